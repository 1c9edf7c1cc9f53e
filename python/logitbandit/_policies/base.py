"""The methods that all policies share."""

import math
import os
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from logitbandit import _checks
from logitbandit._archive import write_archive
from logitbandit._checks import as_floats, as_rows, is_floats
from logitbandit._native import core
from logitbandit._policies.arguments import Argument
from logitbandit._policies.growth import check_positions, widened
from logitbandit._policies.host import CoreHost
from logitbandit._policies.requests import in_parts
from logitbandit._policies.saving import export_policy
from logitbandit._sparse import Arms, Csr, as_csr, densified, is_sparse
from logitbandit._types import Floats, Indices

_PLAIN_NUMBERS = frozenset({int, bool, float, np.int64, np.bool_, np.float64})


class Policy(CoreHost):
    """The methods of every policy. Threads may share one.

    Only `select`, `select_with_probability`, `rank`, `update` and `reseed` affect later choices.
    Each call holds the policy's lock, and the core releases the GIL.

    `arms` is any (n, dim) array-like of real numbers, or a SciPy sparse matrix or array of any
    format. It is never changed, and is copied if it is kept. All policies but `AdaptiveUCB` make
    sparse rows dense, and refuse more than 2^28 cells in a call.
    """

    _update_needs_gap = False

    dim = Argument[int]()
    norm_bound = Argument[float]()
    arm_norm_bound = Argument[float]()
    delta = Argument[float]()
    epsilon = Argument[float]()
    seed = Argument[int | None]()

    def select(self, arms: Arms) -> int:
        """The index of the arm to play, among the rows of `arms`. Ties are drawn evenly."""
        # The usual case skips two calls, which would show in a small round.
        rows = arms if is_floats(arms) and arms.ndim == 2 else self._rows(arms)
        with self._lock:
            best = self._rank(rows, 1)[0]
            return self._pick(best, rows.shape[0]) if self._epsilon or len(best) > 1 else best[0]

    def select_with_probability(self, arms: Arms) -> tuple[int, float]:
        """`select`, with the probability that the choice had. Log it to evaluate later."""
        rows = self._rows(arms)
        with self._lock:
            best = self._rank(rows, 1)[0]
            arm = self._pick(best, rows.shape[0])
        return arm, float(self._with_floor(_even_probabilities(best, rows.shape[0]))[arm])

    def rank(self, arms: Arms, k: int) -> Indices:
        """The indices of the best `k` arms, best first.

        With `epsilon`, each place goes with that probability to a random arm not yet placed.
        """
        rows = self._rows(arms)
        k = _checks.whole_number("k", k, 1, 2**53)
        with self._lock:
            groups = self._rank(rows, k)
            order = [arm for group in groups for arm in self._rng.permutation(group).tolist()]
            if self._epsilon:
                order = self._explore(order, rows.shape[0], k)
        return np.array(order[:k], dtype=np.intp)

    def update(self, arm: Arms, outcome: ArrayLike, weight: ArrayLike | None = None) -> None:
        """Learn from one row and its outcome, or from (n, dim) rows and (n,) outcomes.

        `weight` is one number, or one for each row: a row of weight 3 is three rows, also under
        `forgetting`, and one of weight 0 is no row. Intervals stay valid for true counts, and for
        weights up to 1 that were fixed before the outcome. So an inverse propensity must be divided
        by a bound fixed beforehand, and a weight that depends on the outcome voids them.

        Feedback may come late. A refused batch changes nothing. The order of a batch's rows matters
        only with `forgetting`, or in a rival that takes one step for each observation.
        """
        rows: Any = arm
        label: Any = outcome
        dense = is_floats(arm)
        if not dense and not is_sparse(arm):
            rows, dense = as_floats("arm", arm), True
        plain = dense and weight is None and type(label) in _PLAIN_NUMBERS
        single = plain and rows.ndim == 1 and abs(label) < 1e300
        if not single:
            rows, label = self._batch(rows, as_floats("outcome", outcome))
            weights = _checks.as_weights("weight", weight, rows.shape[0])
        with self._lock:
            self._prepared = None  # it shares the history, which would then have to be copied
            if self._update_needs_gap:
                self._give_gap()
            if single:
                self._core.update_one(rows, label)
            else:
                self._core.update(rows, label, weights)
            self._report()

    def reseed(self, seed: int | None = None) -> None:
        """Draw from now on as a new policy with this `seed` would. What was learnt stays.

        With a seed, a saved, copied or forked policy continues the same draws. With None, each
        draws afresh. To copy an unseeded policy together with its future draws, seed it first.
        """
        seed = _checks.as_seed(seed)
        with self._lock:
            self._arguments = self._arguments | {"seed": seed}
            self._start_stream()

    def scores(self, arms: Arms) -> Floats:
        """Each arm's score, by which the policy chooses: its optimistic expected reward.

        A score with a bonus can exceed every reward.
        """
        rows = self._rows(arms)
        return self._query(lambda learner: self._drawn(learner).scores(rows))

    def predict(self, arms: Arms) -> Floats:
        """Each arm's expected reward at the estimate."""
        return self.outcome_probabilities(arms)[:, 1:] @ self.rewards

    def outcome_probabilities(self, arms: Arms) -> Floats:
        """(n, K + 1) probabilities at the estimate. Column 0 is "nothing chosen"."""
        rows = self._rows(arms)
        return self._query(lambda learner: learner.probabilities(rows))

    def interval(self, arms: Arms) -> Floats:
        """(n, 2) bounds on each arm's expected reward. `exploration` does not narrow them."""
        rows = self._rows(arms)
        return self._query(lambda learner: learner.intervals(rows))

    def effect_interval(self, directions: Arms) -> Floats:
        """(n, 2) bounds on <direction, theta>, for n directions shaped like the estimate.

        Sparse directions have shape (n, K * dim), in the order of `estimate.ravel()`.
        """
        if is_sparse(directions):
            rows = self._for_core(as_csr("directions", directions, self.outcomes * self._dim))
        else:
            rows = _checks.as_parameters("directions", directions, self._dim, self.outcomes)
        return self._query(lambda learner: learner.effect_intervals(rows))

    def choice_probabilities(self, arms: Arms) -> Floats:
        """The probability that the next choice among `arms` is each of them.

        Each of n arms has at least `epsilon` / n.
        """
        rows = self._rows(arms)
        with self._lock:
            self._give_gap()
            learner = self._core.clone()
            best = self._watched(learner, lambda clone: clone.rank(rows, 1)[0])
        return self._with_floor(_even_probabilities(best, rows.shape[0]))

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the policy to one file, atomically. `logitbandit.load` reads it."""
        write_archive(path, "policy", *export_policy(self))

    @property
    def rewards(self) -> Floats:
        """The reward of each outcome 1..K."""
        return np.array(self._arguments.get("rewards", [1.0]))

    @property
    def outcomes(self) -> int:
        """K: outcomes run from 0 to K."""
        return len(self.rewards)

    @property
    def n_observations(self) -> int:
        """The total weight of the rows learnt, rounded."""
        with self._lock:
            return self._core.observations()

    @property
    def estimate(self) -> Floats:
        """The parameter behind `predict`: (dim,) for one outcome, else (K, dim)."""
        theta = self._query(lambda learner: learner.estimate())
        return theta.reshape(_checks.parameter_shape(self._dim, self.outcomes))

    @property
    def counters(self) -> dict[str, int]:
        """The solver's work for choices and updates, since this object was made or loaded.

        It counts `passes` over the rows, `solves`, and `unconverged` solves.
        """
        with self._lock:
            counted = self._core.counters()
        return {name: getattr(counted, name) for name in ("passes", "solves", "unconverged")}

    def __repr__(self) -> str:
        arguments = ", ".join(f"{name}={value!r}" for name, value in self._arguments.items())
        return f"{type(self).__name__}({arguments})"

    def _rows(self, arms: Any, name: str = "arms") -> Any:
        """Arms as the core takes them: a dense array, or what `_for_core` makes of sparse ones."""
        if is_floats(arms) and arms.ndim == 2:
            return arms
        if not is_sparse(arms):
            return as_rows(name, arms, self._dim)
        return self._for_core(as_csr(name, arms, self._dim))

    def _for_core(self, rows: Csr) -> Any:
        """Canonical sparse rows of the right width, as the core takes them. It has a `shape`."""
        return densified(rows)

    def _batch(self, rows: Any, labels: Floats) -> tuple[Any, Floats]:
        """One row or many, dense or sparse, as rows for the core and their outcomes."""
        dim = self._dim
        if rows.shape == (dim,) and labels.size != 1:
            raise ValueError(
                f"outcome has {labels.size} values for one arm; give one outcome per row"
            )
        if rows.ndim == 1 and rows.shape[0] and labels.size == 1:
            rows, labels = rows.reshape(1, -1), labels.reshape(1)
        elif rows.shape == (1, dim) and labels.ndim == 0:
            labels = labels[None]
        return self._rows(rows, "arm"), _checks.as_labels("outcome", labels)

    def _request_probabilities(
        self, arms: Csr, starts: Indices, batch_size: int, rng: np.random.Generator
    ) -> Floats:
        """Each row's choice probability within its request, rows starts[r] up to starts[r + 1].

        `batch_size` is for policies that spread their choices, and `rng` for those that draw.
        """
        if not (sizes := np.diff(starts)).size:
            return np.empty(0)
        chances = self._probabilities_before_floor(arms, starts, batch_size, rng)
        return self._with_floor(chances, np.repeat(sizes, sizes))

    def _probabilities_before_floor(
        self, arms: Csr, starts: Indices, batch_size: int, rng: np.random.Generator
    ) -> Floats:
        parts = in_parts(arms, starts)
        return np.concatenate(
            [self._part_probabilities(self._rows(own), at, rng) for own, at in parts]
        )

    def _part_probabilities(
        self, rows: Floats, starts: Indices, rng: np.random.Generator
    ) -> Floats:
        """The same for rows that are ready for the core."""
        return self._query(lambda learner: learner.request_probabilities(rows, starts))

    def _grown(self, dim: int, positions: Indices, **changes: Any) -> Self:
        """A policy of `dim` features, with our feature j at positions[j] and the others unseen.

        The norm bound grows so that each feature's prior variance, norm_bound^2 / dim, stays.
        `changes` replace other arguments.
        """
        check_positions(positions, self._dim, dim)
        with self._lock:
            header, arrays = self._export_core()
            bound = self.norm_bound * math.sqrt(dim / self._dim)
            grown = self._blank(dim=dim, norm_bound=bound, **changes)
        grown._restore_core(header, widened(arrays, grown._core.save(), positions))
        return grown

    def _drawn(self, learner: core.Learner) -> core.Learner:
        """Gives a clone the random draw that the next choice will use."""
        return learner

    def _rank(self, rows: Floats, k: int) -> list[list[int]]:
        self._prepared = None
        if self._gap_is_given:
            self._give_gap()
        groups = self._core.rank(rows, k)
        self._report()
        return groups

    def _pick(self, best: list[int], n_arms: int) -> int:
        if self._epsilon and self._rng.random() < self._epsilon:
            return int(self._rng.integers(n_arms))
        return best[self._rng.integers(len(best))] if len(best) > 1 else best[0]

    def _explore(self, order: list[int], n_arms: int, k: int) -> list[int]:
        by_merit, at_random = iter(order), iter(self._rng.permutation(n_arms).tolist())
        placed: dict[int, None] = {}
        for explores in self._rng.random(k) < self._epsilon:
            source = at_random if explores else by_merit
            placed[next(arm for arm in source if arm not in placed)] = None
        return list(placed)

    def _with_floor(self, chances: Floats, n_arms: Indices | int | None = None) -> Floats:
        """`n_arms` is the size of each row's request, if there are several."""
        floor = self._epsilon / (len(chances) if n_arms is None else n_arms)
        return (1 - self._epsilon) * chances + floor


def _even_probabilities(best: list[int], n_arms: int) -> Floats:
    chances = np.zeros(n_arms)
    chances[best] = 1 / len(best)
    return chances
