"""Spread jobs over processes or a Dask cluster, and yield each run as it finishes."""

import pickle
import signal
import threading
import uuid
import warnings
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from types import ModuleType

import cloudpickle
import joblib

from logitbandit.experiments._errors import located
from logitbandit.experiments._installed import SOURCE_DIGEST
from logitbandit.experiments._job import Job, RunName
from logitbandit.experiments._store import Run


def run_jobs(
    jobs: Sequence[Job], user_modules: set[ModuleType], workers: int | None, scheduler: str | None
) -> Generator[tuple[RunName, Run], None, None]:
    """Closing the generator stops the workers."""
    workers = min(workers or joblib.cpu_count(), len(jobs))
    if workers == 0 or (workers == 1 and scheduler is None):
        yield from ((job.name, job.run()) for job in jobs)
        return
    packed = _pack(jobs, user_modules)
    calls = [
        joblib.delayed(_run_packed)(job.name, packed[job.name[:2]], SOURCE_DIGEST) for job in jobs
    ]
    with ExitStack() as stack:
        stack.enter_context(_processes(workers) if scheduler is None else _cluster(scheduler))
        # Batches would hold finished runs back, and an interruption would lose them.
        parallel = joblib.Parallel(return_as="generator_unordered", batch_size=1)
        with _children_ignore_interrupts():
            finished = parallel(calls)
        try:
            while (item := next(finished, None)) is not None:
                yield item
        finally:
            with warnings.catch_warnings(action="ignore"):  # joblib remarks on cancelled jobs
                finished.close()


def _pack(jobs: Iterable[Job], user_modules: set[ModuleType]) -> dict[tuple[str, str], bytes]:
    """Pickle users' code by value: a worker may lack their files, or hold another version."""
    registered = cloudpickle.list_registry_pickle_by_value()
    with ExitStack() as stack:
        for module in user_modules:
            if module.__name__ not in registered:
                cloudpickle.register_pickle_by_value(module)
                stack.callback(cloudpickle.unregister_pickle_by_value, module)
        packed = {}
        for pair, job in {job.name[:2]: job for job in jobs}.items():
            with located(f"{job} cannot be sent to other processes (use one worker)"):
                packed[pair] = cloudpickle.dumps(job)
        return packed


def _run_packed(name: RunName, packed: bytes, source_digest: str) -> tuple[RunName, Run]:
    if source_digest != SOURCE_DIGEST:
        raise ValueError(
            "a worker has another version of logitbandit than this process; "
            "install the same one everywhere and restart"
        )
    return name, replace(pickle.loads(packed), name=name).run()


@contextmanager
def _processes(workers: int) -> Iterator[None]:
    # joblib reuses workers unless their initial arguments change; old ones may hold old modules.
    start = {"initializer": _start_worker, "initargs": (uuid.uuid4(),)}
    with joblib.parallel_config("loky", n_jobs=workers, inner_max_num_threads=1, **start):
        yield


def _start_worker(_identity: uuid.UUID) -> None:
    """Leave Ctrl-C to the parent, which stops the workers itself."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)


@contextmanager
def _children_ignore_interrupts() -> Iterator[None]:
    """Processes started here inherit the setting, so Ctrl-C cannot break their start-up."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


@contextmanager
def _cluster(address: str) -> Iterator[None]:
    try:
        from distributed import Client
    except ImportError:
        raise ImportError("a scheduler needs Dask; install logitbandit's 'dask' extra") from None
    with located(f"Dask scheduler {address}"):
        client = Client(address)  # type: ignore[no-untyped-call]
    with client, joblib.parallel_config("dask", n_jobs=-1, client=client):
        yield
