"""Keeps a learner of the C++ core: builds, locks, queries and pickles it, and relays warnings."""

import inspect
import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from copy import deepcopy
from functools import cache
from threading import RLock
from typing import Any, Self, TypeVar
from weakref import WeakValueDictionary

from logitbandit._archive import archive_from_bytes, archive_to_bytes
from logitbandit._forks import fork_between_calls
from logitbandit._native import core
from logitbandit._policies.arguments import checked
from logitbandit._streams import Stream, generator_for
from logitbandit._types import Arrays
from logitbandit._warnings import ModelMismatchWarning, warn, warn_unconverged

Answer = TypeVar("Answer")


class CoreHost:
    _misfit_message = ""
    _is_sparse = False
    _learns_in_python = False  # whether its attributes hold a part of what it learnt
    _seed_stream = Stream.POLICY
    _wrapped: Any = None  # the policy under a guard

    def __init__(self, **arguments: Any) -> None:
        self._arguments = checked(arguments, self._is_sparse)
        self._dim: int = self._arguments["dim"]
        self._epsilon: float = self._arguments["epsilon"]
        self._gap_is_given = callable(self._arguments.get("radius"))
        self._lock = RLock()
        self._start_stream()
        self._core = self._make_core(self._settings())
        self._prepared: core.Learner | None = None
        self._incidents = 0
        self._reported = self._core.counters()
        _LIVING[id(self)] = self

    def __getstate__(self) -> dict[str, Any]:
        """The stored format, and beside it what that cannot hold."""
        with self._lock:
            header, arrays = self._export_core()
            attributes = self._attributes_for(self)  # of the same moment as the core
        functions = {name: each for name, each in self._arguments.items() if callable(each)}
        header["arguments"] = self._arguments | dict.fromkeys(functions)
        archive = archive_to_bytes("policy", header, arrays)
        return {"policy_archive": archive, "functions": functions, "attributes": attributes}

    def __setstate__(self, state: dict[str, Any]) -> None:
        if "policy_archive" in state:
            _, header, arrays = archive_from_bytes(state["policy_archive"])
        else:  # release 0.1.0 pickled the fields of format version 1 as they are
            header, arrays = state, state["arrays"]
        # A subclass's constructor may take other arguments.
        CoreHost.__init__(self, **header["arguments"] | state.get("functions", {}))
        self._restore_core(header, arrays)
        vars(self).update(state.get("attributes", {}))

    def _start_stream(self) -> None:
        self._rng = generator_for(self._seed_stream, self._arguments["seed"])

    def _resume_stream(self, state: Mapping[str, Any]) -> None:
        if self._arguments["seed"] is not None:  # else every copy would repeat the same draws
            self._rng.bit_generator.state = state

    def _users_attributes(self) -> dict[str, Any]:
        return {name: each for name, each in vars(self).items() if name not in _TRANSIENT}

    def _attributes_for(self, other: Self) -> dict[str, Any]:
        """The user's attributes. Any that learn are copied, with `other` where they had us."""
        if not self._learns_in_python:
            return self._users_attributes()
        return deepcopy(self._users_attributes(), {id(self): other})

    def _blank(self, **changes: Any) -> Self:
        """A policy like this one, but for these arguments, that has learnt nothing."""
        blank = object.__new__(type(self))  # a subclass's constructor may take other arguments
        CoreHost.__init__(blank, **self._arguments | changes)
        vars(blank).update(self._attributes_for(blank))
        return blank

    def _twin(self) -> Self:
        """A copy that keeps the solver's caches and counters. Its changes do not reach us."""
        twin = object.__new__(type(self))
        with self._lock:
            vars(twin).update(vars(self), _lock=RLock(), _core=self._core.clone())
            vars(twin).update(self._attributes_for(twin))
            twin._start_stream()
            twin._resume_stream(self._rng.bit_generator.state)
        _LIVING[id(twin)] = twin
        return twin

    @contextmanager
    def _unshared(self) -> Iterator[None]:
        """For a long call while only this thread has the policy. A fork need not wait for it."""
        _LIVING.pop(id(self), None)
        try:
            yield
        finally:
            _LIVING[id(self)] = self

    def _export_core(self) -> tuple[dict[str, Any], Arrays]:
        with self._lock:
            header = {
                "class": library_class(type(self)).__name__,
                "arguments": self._arguments,
                "random_state": self._rng.bit_generator.state,
            }
            return header, self._core.save()

    def _restore_core(self, header: Mapping[str, Any], arrays: Arrays) -> None:
        """The inverse of `_export_core`, on a new policy with the same arguments."""
        self._resume_stream(header["random_state"])
        self._core.restore(arrays)

    def _settings(self) -> core.Settings:
        radius = self._arguments.get("radius", "r2cs")
        return core.Settings(
            self._arguments["dim"],
            self._arguments.get("rewards", [1.0]),
            self._arguments["norm_bound"],
            self._arguments["arm_norm_bound"],
            self._arguments["delta"],
            "given" if callable(radius) else radius,
            self._arguments.get("exploration", 1.0),
        )

    def _make_core(self, settings: core.Settings) -> core.Learner:
        raise NotImplementedError

    def _give_gap(self) -> None:
        """Tells the core this round's gap, if the user supplies it."""

    def _prepare(self) -> None:
        """Solves the MLE and keeps it, so that a saved policy need not."""
        with self._lock:
            self._prepared = None
            self._core.prepare()
            self._report()

    def _query(self, ask: Callable[[core.Learner], Answer]) -> Answer:
        """Asks a throwaway clone, so that the answer depends on no earlier query."""
        with self._lock:
            if self._prepared is None:
                self._give_gap()
                prepared = self._core.clone()
                self._watched(prepared, lambda clone: clone.prepare())
                self._prepared = prepared
            return self._watched(self._prepared.clone(), ask)

    def _watched(self, learner: core.Learner, ask: Callable[[core.Learner], Answer]) -> Answer:
        before = learner.counters()
        answer = ask(learner)
        self._warn_of(before, learner.counters())
        return answer

    def _report(self) -> None:
        incidents = self._core.incidents()
        if incidents != self._incidents:
            before, self._reported = self._reported, self._core.counters()
            self._incidents = incidents
            self._warn_of(before, self._reported)

    def _warn_of(self, before: core.Counters, after: core.Counters) -> None:
        if after.unconverged > before.unconverged:
            self._warn_unconverged()
        if after.misfits > before.misfits:
            self._warn_of_misfit(first=before.misfits == 0)

    def _warn_unconverged(self) -> None:
        warn_unconverged()

    def _warn_of_misfit(self, first: bool) -> None:
        warn(self._misfit_message, ModelMismatchWarning)


def library_class(kind: type) -> type:
    """The class itself, or the one of ours that a user's class derives from."""
    return next(base for base in kind.__mro__ if base.__module__.split(".")[0] == "logitbandit")


def constructor_arguments(kind: type) -> tuple[str, ...]:
    """Those of its `library_class`."""
    return _parameters(library_class(kind))


@cache
def _parameters(kind: type) -> tuple[str, ...]:
    return tuple(inspect.signature(kind).parameters)


def _living() -> list[CoreHost]:
    """Other threads may add to them meanwhile."""
    return [host for reference in _LIVING.valuerefs() if (host := reference()) is not None]


def _part_streams_after_fork() -> None:
    """The child has one thread, so it needs no lock, and must not wait for one."""
    for host in _living():
        if host._arguments["seed"] is None:
            host._start_stream()


# By identity, since a user's subclass need not be hashable.
_LIVING: WeakValueDictionary[int, CoreHost] = WeakValueDictionary()
fork_between_calls(_living)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_part_streams_after_fork)

# What the constructor rebuilds. Any other attribute is a user's, and is pickled as it is.
_TRANSIENT = frozenset(
    (
        "_arguments",
        "_dim",
        "_epsilon",
        "_gap_is_given",
        "_lock",
        "_rng",
        "_core",
        "_prepared",
        "_served",
        "_incidents",
        "_reported",
    )
)
