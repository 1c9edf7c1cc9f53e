"""Work on a Dask cluster, whose workers must run this very code."""

import hashlib
import importlib
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

from logitbandit._warnings import warn

_T = TypeVar("_T")
_TASKS_A_THREAD = 2  # in flight, so that no thread idles and few results wait
_PATIENCE = 3.0  # seconds, in which workers that were started with their scheduler have joined it


@cache
def source_digest() -> str:
    files = Path(__file__).parent.rglob("*.py")
    # A client on Windows may have other line ends than its workers.
    sources = (file.read_bytes().replace(b"\r\n", b"\n") for file in files)
    digests = sorted(hashlib.sha256(source).digest() for source in sources)
    return hashlib.sha256(b"".join(digests)).hexdigest()


@contextmanager
def connected(address: str) -> Iterator[Any]:
    """A client. Leaving it cancels the tasks that are waiting.

    Without workers it warns and waits, since a cluster may start them only when tasks come.
    """
    try:
        distributed = importlib.import_module("distributed")
    except ImportError:
        raise ImportError("a scheduler needs Dask; install logitbandit's 'dask' extra") from None
    try:
        client = distributed.Client(address, set_as_default=False)
    except Exception as error:
        error.add_note(f"Dask scheduler {address}")
        raise
    with client:
        is_empty = False
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            is_empty = True
        if is_empty:
            _warn_of_no_workers(address)
        done = threading.Event()
        watcher = threading.Thread(target=_watch, args=(client, address, is_empty, done))
        watcher.daemon = True
        watcher.start()
        try:
            yield client
        finally:
            done.set()


def _watch(client: Any, address: str, was_empty: bool, done: threading.Event) -> None:
    """Says when the last worker has left, and none has come back by the next look."""
    empty_looks = 2 * was_empty
    while not done.wait(_PATIENCE):
        with suppress(Exception):  # the caller meets a lost scheduler itself
            empty_looks = 0 if client.nthreads() else empty_looks + 1
            if empty_looks == 2 and not done.is_set():
                _warn_of_no_workers(address)


def _warn_of_no_workers(address: str) -> None:
    warn(
        f"the Dask cluster at {address} has no workers, so its tasks wait until one joins; "
        f"start one with: dask worker {address}",
        RuntimeWarning,
    )


def for_workers(work: Callable[..., _T]) -> Callable[..., _T]:
    """The same function, which refuses to run on other code than ours."""
    return partial(_on_same_code, source_digest(), work)


def _on_same_code(digest: str, work: Callable[..., _T], *arguments: Any) -> _T:
    if digest != source_digest():
        raise ValueError(
            "a worker has another version of logitbandit than this process; "
            "install the same one everywhere and restart"
        )
    return work(*arguments)


def in_order(client: Any, tasks: Iterable[Callable[[], _T]]) -> Iterator[_T]:
    """Their results. Tasks are taken only as room is made, since each may carry megabytes."""
    config = importlib.import_module("dask.config")
    flying: deque[Any] = deque()
    for task in tasks:
        with config.set({"distributed.admin.large-graph-warning-threshold": "1GB"}):
            flying.append(client.submit(for_workers(task), pure=False))
        while len(flying) > _TASKS_A_THREAD * max(1, sum(client.nthreads().values())):
            yield flying.popleft().result()
    while flying:
        yield flying.popleft().result()
