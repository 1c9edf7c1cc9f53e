"""Problems x policies x seeds."""

import builtins
from collections import defaultdict
from collections.abc import Iterable, Mapping
from contextlib import closing
from os import PathLike
from pathlib import Path
from typing import Any, Self

from tqdm.auto import tqdm

import logitbandit
from logitbandit._checks import whole_number
from logitbandit._simulation import MAX_HORIZON, as_measures
from logitbandit._warnings import warn
from logitbandit.experiments._errors import located
from logitbandit.experiments._job import Job
from logitbandit.experiments._results import Results
from logitbandit.experiments._setup import PolicyFactory, Problem
from logitbandit.experiments._store import Run, RunName, RunStore
from logitbandit.experiments._sweep import Sweep, expand
from logitbandit.experiments._toml import bundled_path, read_experiment
from logitbandit.experiments._workers import run_jobs

_MAX_SEED = 2**32 - 1  # what NumPy's global generator, and so most libraries, accept
_MAX_SEEDS = 10**6
_MAX_WORKERS = 4096


class Experiment:
    """Every policy plays every problem once for each seed.

    `problems` and `policies` are keyed by label. A policy is given as a class or function that
    makes one. It is passed those of `dim`, `norm_bound`, `rewards`, `horizon` and `seed` that it
    names; `functools.partial` sets anything else. A `Sweep` of a policy or of a problem tries
    several values. `seeds` is a count, or the seeds themselves. `record` and `record_every` are
    those of `simulate`.
    """

    record: tuple[str, ...] = ()  # pickles from 0.2.0 have neither
    record_every = 1

    def __init__(
        self,
        problems: Mapping[str, Problem | Sweep],
        policies: Mapping[str, PolicyFactory | Sweep],
        *,
        seeds: int | Iterable[int] = 10,
        record: str | Iterable[str] = (),
        record_every: int = 1,
    ) -> None:
        self.problems: dict[str, Any] = _labelled("problems", problems)
        self.policies: dict[str, PolicyFactory | Sweep] = _labelled("policies", policies)
        self.seeds = _as_seeds(seeds)
        self.record = as_measures(record)
        self.record_every = whole_number("record_every", record_every, 1, MAX_HORIZON)
        for label, problem in expand(self.problems)[0].items():
            if not isinstance(problem, Problem):
                raise TypeError(f"problems[{label!r}] must be a Problem; wrap it in one")
        for label, policy in expand(self.policies)[0].items():
            if not callable(policy):
                raise TypeError(
                    f"policies[{label!r}] must be a class or function that makes a policy, since "
                    "each run needs a new one; set its options with functools.partial"
                )

    @classmethod
    def from_toml(cls, path: str | PathLike[str]) -> Self:
        """Read an experiment file. This imports any module that the file names."""
        path = Path(path)
        content = path.read_bytes()
        with located(str(path)):
            return cls(**read_experiment(content, path.absolute().parent))

    @classmethod
    def bundled(cls, name: str) -> Self:
        """An experiment that comes with the package.

        They are "paper", "ten-dimensions", "catalogue", "three-outcomes", "scaling", "rivals" and
        "multinomial-rivals".
        """
        return cls.from_toml(bundled_path(name))

    def run(
        self,
        out: str | PathLike[str] | None = None,
        *,
        workers: int | None = None,
        scheduler: str | None = None,
        fresh: bool = False,
        progress: bool = True,
    ) -> Results:
        """Make all runs, on `workers` processes (default: all cores) or at a Dask `scheduler`.

        Each run gets new objects, one BLAS thread, and seeded global generators for `random` and
        `numpy.random`. Ctrl-C stops the runs in progress, but a Dask worker finishes its own.

        With `out`, each finished run is kept in `out/runs`, which is private and safe to delete.
        Unless `fresh` is set, a run is not made again while all of these stay the same:

        - its seed, its settings, what it records, and your code as it is loaded, with the globals
          that it names. So notebooks resume too, and labels may change;
        - the whole text of each script or module that this code comes from, comments included;
        - the content of any file whose path is a setting or is written out in your code;
        - logitbandit's code and CPU build, the version of Python, and all installed packages.

        A global that differs each time, such as an unseeded generator, has the run made again.
        Your `functools.cache` functions are emptied first. A warning says that runs are not kept
        if your code:

        - names a global that cannot be pickled, such as a lock. Create it inside the class.
        - imports a module of yours or a missing one inside a function, or calls `import_module`
          there. Import it at the top.
        - comes from, or names, a file that changes during the experiment. Run again, and give a
          log file a computed name.
        """
        if workers is not None:
            workers = whole_number("workers", workers, 1, _MAX_WORKERS)
            if scheduler is not None:
                raise ValueError("give workers or scheduler, not both: a cluster has its own")
        problems, swept_problems = expand(self.problems)
        policies, swept = expand(self.policies)
        record, every = as_measures(self.record), self.record_every
        recording = f" {record} {every}" if record else ""
        # Before the rehearsal, which may fill the user's caches.
        store = None if out is None else RunStore(Path(out, "runs"), problems, policies, recording)
        jobs = [
            Job((problem_label, policy_label, seed), problem, policy, record, every)
            for seed in self.seeds
            for problem_label, problem in problems.items()
            for policy_label, policy in policies.items()
        ]
        for job in jobs[: len(problems) * len(policies)]:
            job.rehearse()

        runs: dict[RunName, Run] = {}
        if store:
            store.folder.mkdir(parents=True, exist_ok=True)
            runs = {job.name: run for job in jobs if not fresh and (run := store.load(job.name))}
        missing = [job for job in jobs if job.name not in runs]
        kept = len(runs)
        bar = tqdm(total=len(jobs), initial=len(runs), unit="run", disable=not progress)
        try:
            with bar, closing(run_jobs(missing, workers, scheduler)) as finished:
                for name, run in finished:
                    if store and store.can_keep(name):
                        store.save(name, run)
                        kept += 1
                    runs[name] = run
                    bar.update()
        except KeyboardInterrupt as stop:
            if store:
                stop.add_note(f"{kept} of {len(jobs)} runs are kept; run again to resume.")
            raise

        _repeat_warnings({job.name: runs[job.name] for job in jobs})
        simulations = {job.name: runs[job.name].simulation for job in jobs}
        return Results(simulations, swept=swept, swept_problems=swept_problems)


def _labelled(name: str, entries: Mapping[str, Any]) -> dict[str, Any]:
    if not isinstance(entries, Mapping) or not all(isinstance(label, str) for label in entries):
        raise TypeError(f"{name} must be a dict whose keys are text labels")
    if not entries:
        raise ValueError(f"{name} is empty; give at least one")
    return dict(entries)


def _as_seeds(seeds: int | Iterable[int]) -> tuple[int, ...]:
    if not isinstance(seeds, Iterable) or isinstance(seeds, str | Mapping):
        return tuple(range(whole_number("seeds", seeds, 1, _MAX_SEEDS)))
    listed = tuple(whole_number(f"seeds[{i}]", seed, 0, _MAX_SEED) for i, seed in enumerate(seeds))
    if not listed or len(set(listed)) < len(listed):
        raise ValueError("seeds must list at least one seed, and none twice")
    return listed


def _repeat_warnings(runs: Mapping[RunName, Run]) -> None:
    """Warn once for each problem, policy and category, wherever and whenever the runs were made."""
    messages = defaultdict(list)
    for (problem, policy, _), run in runs.items():
        for category, message in run.warnings.items():
            messages[problem, policy, category].append(message)
    for (problem, policy, category), raised in messages.items():
        warn(
            f"policy {policy!r} on problem {problem!r}, in {len(raised)} run(s): {raised[0]}",
            getattr(logitbandit, category, None) or getattr(builtins, category, UserWarning),
        )
