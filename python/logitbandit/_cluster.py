"""Work on a Dask cluster, whose workers must run this very code."""

import hashlib
import importlib
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

_T = TypeVar("_T")
_TASKS_A_THREAD = 2  # in flight, so that no thread idles and few results wait


@cache
def source_digest() -> str:
    files = Path(__file__).parent.rglob("*.py")
    digests = sorted(hashlib.sha256(file.read_bytes()).digest() for file in files)
    return hashlib.sha256(b"".join(digests)).hexdigest()


def connected(address: str) -> Any:
    """A client. Closing it cancels the tasks that are waiting."""
    try:
        distributed = importlib.import_module("distributed")
    except ImportError:
        raise ImportError("a scheduler needs Dask; install logitbandit's 'dask' extra") from None
    try:
        return distributed.Client(address, set_as_default=False)
    except Exception as error:
        error.add_note(f"Dask scheduler {address}")
        raise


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
