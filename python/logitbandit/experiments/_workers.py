"""Spread jobs over processes or a Dask cluster, and yield each run as it finishes."""

import importlib
import pickle
import signal
import threading
import uuid
import warnings
from collections.abc import Generator, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

import joblib

from logitbandit._cluster import connected, for_workers
from logitbandit.experiments._errors import located
from logitbandit.experiments._job import Job
from logitbandit.experiments._packing import pack
from logitbandit.experiments._store import Run, RunName

Task = tuple[RunName, bytes]  # the arguments of _run_packed


def run_jobs(
    jobs: Sequence[Job], workers: int | None, scheduler: str | None
) -> Generator[tuple[RunName, Run], None, None]:
    """Closing the generator stops the workers."""
    workers = min(workers or joblib.cpu_count(), len(jobs))
    if workers == 0 or (workers == 1 and scheduler is None):
        yield from ((job.name, job.run()) for job in jobs)
        return
    packed = _pack(jobs)
    tasks = [(job.name, packed[job.name[:2]]) for job in jobs]
    yield from _on_processes(tasks, workers) if scheduler is None else _on_cluster(tasks, scheduler)


def _pack(jobs: Iterable[Job]) -> dict[tuple[str, str], bytes]:
    """Once for each problem and policy, since their seeds differ only in the job's name."""
    packed = {}
    for pair, job in {job.name[:2]: job for job in jobs}.items():
        with located(f"{job} cannot be sent to other processes (use one worker)"):
            packed[pair] = pack(job)
    return packed


def _run_packed(name: RunName, packed: bytes) -> tuple[RunName, Run]:
    return name, replace(pickle.loads(packed), name=name).run()


def _on_processes(tasks: list[Task], workers: int) -> Iterator[tuple[RunName, Run]]:
    parallel = joblib.Parallel(
        workers,
        backend="loky",
        return_as="generator_unordered",
        batch_size=1,  # batches would hold finished runs back, and an interruption would lose them
        initializer=_start_worker,
        initargs=(uuid.uuid4(),),  # or joblib would reuse old workers, which hold old modules
    )
    earlier_threads = set(threading.enumerate())
    with _children_ignore_interrupts():
        finished = parallel(joblib.delayed(for_workers(_run_packed))(*task) for task in tasks)
    try:
        while (item := next(finished, None)) is not None:
            yield item
    except BaseException:
        with warnings.catch_warnings(action="ignore"):  # joblib remarks on cancelled jobs
            finished.close()
        # Exiting while joblib's thread still frees its semaphores gets them reported as leaked.
        for thread in set(threading.enumerate()) - earlier_threads:
            if thread.name == "QueueFeederThread":
                thread.join(timeout=1)
        raise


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


def _on_cluster(tasks: list[Task], address: str) -> Iterator[tuple[RunName, Run]]:
    """Not through joblib, which would run everything here if the cluster began with one worker."""
    with connected(address) as client:
        as_completed = importlib.import_module("distributed").as_completed
        futures = (client.submit(for_workers(_run_packed), *task, pure=False) for task in tasks)
        for future in as_completed(futures, loop=client.loop):
            yield future.result()
