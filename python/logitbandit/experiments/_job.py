"""One run, made so that its result depends neither on where it runs nor on what ran before."""

import random
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np
from threadpoolctl import threadpool_limits

from logitbandit._simulation import Recorder, simulate
from logitbandit.experiments._errors import located
from logitbandit.experiments._setup import PolicyFactory, Problem, set_up
from logitbandit.experiments._store import Run, RunName

_PROCESS_STATE = threading.RLock()  # warning filters and global generators belong to the process


@dataclass(frozen=True)
class Job:
    name: RunName
    problem: Problem
    policy: PolicyFactory
    record: tuple[str, ...] = ()
    record_every: int = 1

    def __str__(self) -> str:
        problem, policy, seed = self.name
        return f"policy {policy!r} on problem {problem!r}, seed {seed}"

    def rehearse(self) -> None:
        """Raise any error in the settings now, and not hours into the experiment."""
        with self._isolated():
            policy, environment = set_up(self.problem, self.policy, self.name[2])
            Recorder(policy, environment, self.record, self.record_every)

    def run(self) -> Run:
        problem, seed = self.problem, self.name[2]
        with self._isolated() as raised:
            policy, environment = set_up(problem, self.policy, seed)
            with threadpool_limits(1):  # BLAS rounds differently with more threads
                simulation = simulate(
                    policy,
                    environment,
                    problem.horizon,
                    seed=seed,
                    norm_bound=problem.norm_bound,
                    record=self.record,
                    record_every=self.record_every,
                )
        return Run(simulation, raised)

    @contextmanager
    def _isolated(self) -> Iterator[dict[str, str]]:
        """Gather warnings, and seed the global generators for classes that draw from them."""
        raised: dict[str, str] = {}

        def keep(message: Warning | str, category: type[Warning], *_: object, **__: object) -> None:
            raised.setdefault(category.__name__, str(message))

        with _PROCESS_STATE, located(str(self)), warnings.catch_warnings():
            warnings.simplefilter("always")
            warnings.simplefilter("ignore", DeprecationWarning)
            warnings.showwarning = keep
            python_state, numpy_state = random.getstate(), np.random.get_state()  # noqa: NPY002
            random.seed(self.name[2])
            np.random.seed(self.name[2])  # noqa: NPY002
            try:
                yield raised
            finally:
                random.setstate(python_state)
                np.random.set_state(numpy_state)  # noqa: NPY002
