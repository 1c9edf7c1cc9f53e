"""Keeps a learner of the C++ core: builds, locks, queries and pickles it, and relays warnings."""

from collections.abc import Callable
from threading import RLock
from typing import Any, TypeVar

import numpy as np

from logitbandit._native import core
from logitbandit._policies.arguments import checked
from logitbandit._warnings import ModelMismatchWarning, warn, warn_unconverged

_T = TypeVar("_T")


class CoreHost:
    _misfit_message = ""

    def __init__(self, **arguments: Any) -> None:
        self._arguments = checked(arguments)
        self._start()

    def __getstate__(self) -> dict[str, Any]:
        with self._lock:
            return {
                "arguments": self._arguments,
                "random_state": self._rng.bit_generator.state,
                "arrays": self._core.save(),
                "attributes": {
                    name: value for name, value in vars(self).items() if name not in _TRANSIENT
                },
            }

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._arguments = state["arguments"]
        self._start()
        self._rng.bit_generator.state = state["random_state"]
        self._core.restore(state["arrays"])
        vars(self).update(state.get("attributes", {}))

    def _start(self) -> None:
        self._dim: int = self._arguments["dim"]
        self._epsilon: float = self._arguments["epsilon"]
        self._lock = RLock()
        self._rng = np.random.Generator(np.random.PCG64(self._arguments["seed"]))
        self._core = self._make_core(self._settings())
        self._prepared: core.Learner | None = None
        self._incidents = 0
        self._reported = self._core.counters()

    def _settings(self) -> core.Settings:
        radius = self._arguments.get("radius", "r2cs")
        return core.Settings(
            self._arguments["dim"],
            self._arguments.get("rewards", [1.0]),
            self._arguments["norm_bound"],
            self._arguments["arm_norm_bound"],
            self._arguments["delta"],
            core.Radius.given if callable(radius) else getattr(core.Radius, radius),
            self._arguments.get("exploration", 1.0),
        )

    def _make_core(self, settings: core.Settings) -> core.Learner:
        raise TypeError("Policy is only a base class; make a policy such as OFULogPlus")

    def _give_gap(self) -> None:
        """Tells the core this round's gap, if the user supplies it."""

    def _prepare(self) -> None:
        """Solves the MLE and keeps it, so that a saved policy need not."""
        with self._lock:
            self._prepared = None
            self._core.prepare()
            self._report()

    def _query(self, ask: Callable[[core.Learner], _T]) -> _T:
        """Asks a throwaway clone, so that the answer depends on no earlier query."""
        with self._lock:
            if self._prepared is None:
                self._give_gap()
                prepared = self._core.clone()
                self._watched(prepared, lambda clone: clone.prepare())
                self._prepared = prepared
            return self._watched(self._prepared.clone(), ask)

    def _watched(self, learner: core.Learner, ask: Callable[[core.Learner], _T]) -> _T:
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
            warn_unconverged()
        if after.misfits > before.misfits:
            self._warn_of_misfit(first=before.misfits == 0)

    def _warn_of_misfit(self, first: bool) -> None:
        warn(self._misfit_message, ModelMismatchWarning)


# What `_start` rebuilds. Any other attribute is a user's, and is pickled as it is.
_TRANSIENT = frozenset(
    (
        "_arguments",
        "_dim",
        "_epsilon",
        "_lock",
        "_rng",
        "_core",
        "_prepared",
        "_incidents",
        "_reported",
    )
)
