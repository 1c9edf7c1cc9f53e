"""Locks and caches that a child process can use, whatever other threads did when it was forked."""

import os
import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import cached_property
from threading import RLock, local
from typing import TYPE_CHECKING, Any, NoReturn, TypeVar

_T = TypeVar("_T")
_LONGEST_WAIT = 5.0  # seconds, for all locks together: their holders may be waiting for the fork
_LEAST_WAIT = 0.1  # for each, so that one long call does not cost the others their locks


class cached(cached_property[_T]):
    """It takes no lock, where that of Python 3.11 takes one for all objects of a class."""

    if not TYPE_CHECKING:

        def __get__(self, instance: Any, owner: Any = None) -> Any:
            if instance is None:
                return self
            return vars(instance).setdefault(self.attrname, self.func(instance))


class ProcessLock:
    """A reentrant lock that is free in a child. What it guards must change in one step."""

    def __init__(self) -> None:
        self._locks: dict[int, AbstractContextManager[object]] = {}

    def held(self) -> AbstractContextManager[object]:
        return self._locks.setdefault(os.getpid(), RLock())


class _LostLock:
    def acquire(self, *_: object, **__: object) -> bool:
        return False

    def __enter__(self) -> NoReturn:
        raise RuntimeError(
            "another thread was in a long call of this policy when the process forked, so this "
            "copy may be half changed; load it again here, or fork before starting threads"
        )

    def __exit__(self, *_: object) -> None:
        pass


def fork_between_calls(holders: Callable[[], list[Any]]) -> None:
    """For objects that change in place under their `_lock`: a fork first takes those locks.

    In the child, one that it could not get in time raises an error, where it would hang.
    """
    taken = local()

    def take() -> None:
        taken.locks, deadline = [], time.monotonic() + _LONGEST_WAIT
        for lock in [holder._lock for holder in holders()]:
            if lock.acquire(timeout=max(deadline - time.monotonic(), _LEAST_WAIT)):
                taken.locks.append(lock)

    def release() -> None:
        while taken.locks:
            taken.locks.pop().release()

    def release_in_child() -> None:
        release()
        for holder in holders():
            if holder._lock.acquire(blocking=False):
                holder._lock.release()
            else:
                holder._lock = _LostLock()

    if hasattr(os, "register_at_fork"):
        os.register_at_fork(before=take, after_in_parent=release, after_in_child=release_in_child)
