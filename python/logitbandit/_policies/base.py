"""The methods that all policies share, and those that a policy written in Python supplies."""

import math
import os
import re
from collections.abc import Callable, Mapping
from copy import deepcopy
from itertools import pairwise
from typing import TYPE_CHECKING, Any, Self, cast

import numpy as np
from numpy.typing import ArrayLike

from logitbandit import _checks
from logitbandit._archive import write_archive
from logitbandit._checks import as_floats, as_rows, is_floats
from logitbandit._confidence import ConfidenceSet
from logitbandit._native import core
from logitbandit._policies import scoring
from logitbandit._policies.arguments import Argument
from logitbandit._policies.growth import check_positions, widened, within_weight_limit
from logitbandit._policies.host import Answer, CoreHost, constructor_arguments
from logitbandit._policies.requests import in_parts
from logitbandit._policies.saving import export_policy
from logitbandit._sparse import Arms, Csr, as_csr, densified, is_sparse
from logitbandit._types import Floats, Indices, Integers

if TYPE_CHECKING:
    from scipy.sparse import csr_array

_PLAIN_NUMBERS = frozenset({int, bool, float, np.int64, np.bool_, np.float64})
_CLICK = (1.0,)


class Policy(CoreHost):
    """The methods of every policy, and the base class for your own. Threads may share one.

    Only `select`, `select_with_probability`, `rank`, `update` and `reseed` affect later choices.
    Each call holds the policy's lock, and the core releases the GIL.

    `arms` is any (n, dim) array-like of real numbers, or a SciPy sparse matrix or array of any
    format. It is never changed, and is copied if it is kept. All policies but `AdaptiveUCB` make
    sparse rows dense, and refuse more than 2^28 cells in a call.

    A subclass writes `score`, and `learn` if it keeps a state. It inherits the rest: the checks,
    ties, `epsilon`, propensities, `rank`, the lock, seeds and pickling. The base class keeps the
    rows, and takes `estimate`, `predict`, `interval` and `confidence_set` from them.

    >>> import numpy as np
    >>> import logitbandit as lb
    >>> class LinUCB(lb.Policy):
    ...     def __init__(self, dim, norm_bound, alpha=1.0, **options):
    ...         super().__init__(dim, norm_bound, **options)
    ...         self.alpha, self.gram, self.sums = alpha, np.eye(dim), np.zeros(dim)
    ...
    ...     def score(self, arms, rng):
    ...         solved = np.linalg.solve(self.gram, arms.T).T
    ...         return solved @ self.sums + self.alpha * np.sqrt((solved * arms).sum(axis=1))
    ...
    ...     def learn(self, arms, outcomes, weights):
    ...         self.gram += (arms.T * weights) @ arms
    ...         self.sums += (weights * outcomes) @ arms
    >>> policy = LinUCB(2, 5.0, epsilon=0.1, seed=0)
    >>> policy.update(np.eye(2), [1, 0], weight=10)
    >>> policy.choice_probabilities(np.eye(2)).round(2).tolist()
    [0.95, 0.05]

    The arguments are those of `OptimisticMNL`, without `exploration`. `dim` and `norm_bound` must
    be given, and `radius` is by default "mixture".
    """

    _update_needs_gap = False
    _is_in_python = True  # whether `score` chooses, or else the core
    _is_choosing = False
    _remake: Callable[..., Any] | None = None  # how `logs` made it, given the sizes

    dim = Argument[int]()
    norm_bound = Argument[float]()
    arm_norm_bound = Argument[float]()
    delta = Argument[float]()
    epsilon = Argument[float]()
    seed = Argument[int | None]()

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        cls._is_in_python = cls._make_core is Policy._make_core
        cls._learns_in_python = (
            cls._is_in_python or cls._learn_in_python is not Policy._learn_in_python
        )

    def __init__(
        self,
        dim: int | None = None,
        norm_bound: float | None = None,
        rewards: ArrayLike = _CLICK,
        *,
        delta: float = 0.05,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
        **arguments: Any,
    ) -> None:
        if type(self) is Policy:
            raise TypeError("Policy is only a base class; subclass it, or make one like OFULogPlus")
        if self._is_in_python:
            for kind in type(self).__mro__[: type(self).__mro__.index(Policy)]:
                self._check_names(vars(kind))
            if unknown := sorted(arguments.keys() - {"radius"}):
                raise TypeError(f"{type(self).__name__} takes no argument {unknown[0]!r}")
            arguments = {"radius": "mixture"} | arguments
        # A stored policy has exactly the arguments that its class takes.
        if self._is_in_python or "rewards" in constructor_arguments(type(self)):
            arguments = {"rewards": rewards} | arguments
        bounds = {"delta": delta, "arm_norm_bound": arm_norm_bound}
        super().__init__(
            dim=dim, norm_bound=norm_bound, **arguments, **bounds, epsilon=epsilon, seed=seed
        )

    def score(self, arms: Floats, rng: np.random.Generator) -> ArrayLike:
        """For a subclass to write: a number for each row of `arms`. The highest is played.

        `arms` is a checked (n, dim) array of your own. A score may be infinite. Draw only from
        `rng`, and change nothing: queries call this too. If it draws, probabilities are the shares
        of 200 calls, one of which is played.
        """
        raise NotImplementedError(
            f"{type(self).__name__} has no score(arms, rng) of its own; "
            + ("write that method" if self._is_in_python else "call `scores`")
        )

    def learn(self, arms: Floats, outcomes: Indices, weights: Floats) -> None:
        """For a subclass to write: take in n >= 1 checked rows, of positive weight.

        The shapes are (n, dim), (n,) and (n,). The base class learns the rows afterwards, so
        `estimate` does not hold them yet, and never will if this raises.
        """

    def widen(self, positions: Indices) -> None:
        """For a subclass to write, if it likes: `logs` has raised `dim` for a new item or category.

        Move what was learnt of feature j to positions[j]. Without this method, the policy is made
        anew and learns its rows again in one batch, in which equal rows are merged.
        """
        raise NotImplementedError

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
            if self._is_in_python:
                chances = self._with_floor(self._shares_of_wins(rows, self._rng))
                arm = int(self._rng.choice(len(chances), p=chances))
                return arm, float(chances[arm])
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
        single = plain and rows.ndim == 1 and abs(label) < 1e300 and not self._learns_in_python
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
                if self._learns_in_python:
                    self._learn_in_python(rows, label, weights)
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
        if self._is_in_python:
            with self._lock:
                self._core.check_arms(rows, 1)
                return scoring.checked_scores(self.score, rows, deepcopy(self._rng))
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
            if self._is_in_python:
                return self._with_floor(self._shares_of_wins(rows, deepcopy(self._rng)))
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
    def confidence_set(self) -> ConfidenceSet:
        """This round's set at the full radius. Later updates do not change it."""
        if not self._keeps_rows:
            raise AttributeError(f"{type(self).__name__} keeps no rows, so has no confidence_set")
        solved = self._query(lambda learner: cast(core.SetLearner, learner).confidence_set())
        return ConfidenceSet(solved, _checks.parameter_shape(self.dim, self.outcomes))

    @property
    def counters(self) -> dict[str, int]:
        """The solver's work for choices and updates, since this object was made or loaded.

        It counts `passes` over the rows, `solves`, and `unconverged` solves.
        """
        with self._lock:
            counted = self._core.counters()
        return {name: getattr(counted, name) for name in ("passes", "solves", "unconverged")}

    def __repr__(self) -> str:
        names = dict.fromkeys([*constructor_arguments(type(self)), *self._arguments])
        shown = (f"{name}={self._arguments[name]!r}" for name in names if name in self._arguments)
        return f"{type(self).__name__}({', '.join(shown)})"

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.uniform(settings)  # which only keeps the rows

    def _give_gap(self) -> None:
        if self._gap_is_given:
            radius, t = self._arguments["radius"], self._core.observations() + 1
            cast(core.SetLearner, self._core).give_gap(_checks.positive(f"radius({t})", radius(t)))

    def _query(self, ask: Callable[[core.Learner], Answer]) -> Answer:
        with self._lock:
            if self._is_choosing and self._prepared is None:
                self._prepare()  # a fit that `score` asks for is kept, as the next one's start
            return super()._query(ask)

    @property
    def _keeps_rows(self) -> bool:
        return isinstance(self._core, core.SetLearner)

    def _history(self) -> tuple["csr_array", Floats, Floats]:
        """The rows, with their outcomes and weights."""
        from scipy.sparse import csr_array

        with self._lock:
            saved = self._core.save()
        return csr_array(saved["rows"]), saved["outcomes"].ravel(), saved["counts"].ravel()

    def _learn_in_python(self, rows: Floats, labels: Floats, weights: Floats) -> None:
        """Calls `learn`, with copies."""
        self._check_names(vars(self))
        self._core.check_update(rows, labels, weights)
        weights = weights if len(weights) else np.ones(len(rows))
        if (kept := weights > 0).any():
            try:
                self.learn(rows[kept], labels[kept].astype(np.intp), weights[kept])
            finally:
                self._prepared = None  # it may have asked for the estimate

    def _check_names(self, members: Mapping[str, Any]) -> None:
        """A subclass's `_explore` or `_history` would replace ours without a word."""
        if taken := _PRIVATE_METHODS.intersection(members):
            raise TypeError(
                f"{type(self).__name__} has its own {min(taken)}, which Policy uses too; rename it"
            )

    def _shares_of_wins(self, rows: Floats, rng: np.random.Generator) -> Floats:
        self._check_names(vars(self))
        self._core.check_arms(rows, 1)
        return scoring.win_probabilities(self.score, rows, rng)

    def _draws_scores(self, arms: Arms) -> bool:
        """Whether `score` draws, so that its probabilities are shares of draws."""
        with self._lock:
            rows, rng = self._rows(arms), deepcopy(self._rng)
            return scoring.scores_if_fixed(self.score, rows, rng) is None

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
        if self._is_in_python:
            with self._lock:
                requests = (rows[a:b] for a, b in pairwise(starts))
                return np.concatenate([self._shares_of_wins(own, rng) for own in requests])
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
        if not self._is_in_python:
            return grown
        if type(self).widen is not Policy.widen:
            grown.widen(positions.copy())
            return grown
        if self._remake is None:
            raise TypeError(f"{type(self).__name__} cannot take more features; write `widen`")
        remade: Self = self._remake(dim=dim, norm_bound=bound, **changes)
        remade._remake = self._remake
        remade._resume_stream(header["random_state"])
        remade.update(*within_weight_limit(*grown._history()))
        return remade

    def _play_in_core(self, arms: Floats, outcomes: Integers) -> Integers | None:
        """The choices in rounds of (rounds, n, dim) arms, which would bring (rounds, n) outcomes.

        It is `select` and `update` in turn. If those need Python, it does nothing and gives None.
        """
        with self._lock:
            if (player := self._player()) is None:
                return None
            try:
                return player.play(arms.reshape(-1, self._dim), outcomes)
            finally:  # a signal's handler may have asked something on the way
                self._prepared = None
                if self._wrapped is not None:
                    self._wrapped._prepared = None

    def _player(self) -> core.Player | None:
        """For use until the lock is released."""
        replaced = not all(_is_our_method(method, self) for method in (self.select, self.update))
        if replaced or self._is_in_python or self._gap_is_given:
            return None
        self._prepared = None
        return self._make_player(core.Host(self._epsilon, self._rng, self._report))

    def _make_player(self, host: core.Host) -> core.Player | None:
        return self._core.player(host)

    def _drawn(self, learner: core.Learner) -> core.Learner:
        """Gives a clone the random draw that the next choice will use."""
        return learner

    def _rank(self, rows: Floats, k: int) -> list[list[int]]:
        self._prepared = None
        if self._gap_is_given:
            self._give_gap()
        if self._is_in_python:
            return self._rank_by_score(rows, k)
        groups = self._core.rank(rows, k)
        self._report()
        return groups

    def _rank_by_score(self, rows: Floats, k: int) -> list[list[int]]:
        self._check_names(vars(self))
        self._core.check_arms(rows, k)
        self._is_choosing = True
        try:
            return scoring.best_groups(scoring.checked_scores(self.score, rows, self._rng), k)
        finally:
            del self._is_choosing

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


_PRIVATE_METHODS = frozenset(
    name for name in dir(Policy) if re.match("_[a-z]", name) and callable(getattr(Policy, name))
)


def is_ours(policy: Any) -> bool:
    """A class may derive from `Policy` and yet never call its constructor."""
    return isinstance(policy, Policy) and "_core" in vars(policy)


def _is_our_method(method: Any, policy: Policy) -> bool:
    """By its globals, which a wrapper does not copy as it may the name of its module."""
    module: str = getattr(method, "__globals__", {}).get("__name__", "")
    return module.startswith("logitbandit.") and getattr(method, "__self__", None) is policy


def _even_probabilities(best: list[int], n_arms: int) -> Floats:
    chances = np.zeros(n_arms)
    chances[best] = 1 / len(best)
    return chances
