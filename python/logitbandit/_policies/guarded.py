"""Any policy, under a guard that gives it a regret bound."""

import inspect
from collections.abc import Iterator
from contextlib import contextmanager
from copy import deepcopy
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from logitbandit import _checks
from logitbandit._native import core
from logitbandit._policies.arguments import Argument, Radius, given
from logitbandit._policies.base import Policy, is_ours
from logitbandit._policies.history import HistoryPolicy
from logitbandit._policies.requests import in_parts
from logitbandit._sparse import Arms, Csr
from logitbandit._streams import Stream
from logitbandit._types import Floats, Indices

_UNASKED = np.empty(0)
_SUM_ROUNDING = 1e-6  # admits probabilities in single precision


class Guarded(HistoryPolicy):
    """Plays another policy while that is affordable, and else plays as OFULog+ does.

    Its regret then has a bound of the paper's order, whatever the other policy does. Let [L, U] be
    the range of an arm's click rate on the confidence set, and U* the largest U on offer. A choice
    is affordable if, counting it, the sum of U* - U is at most `slack` times the sum of U - L.

    >>> import logitbandit as lb
    >>> policy = lb.Guarded(lb.AdaptiveUCB(2, seed=0), 2, 5.0)
    >>> run = lb.simulate(policy, lb.environments.FreshArms([2.0, -2.0], 10), 500, seed=0)
    >>> bool(run.regret[-1] <= policy.regret_bound)
    True

    Args:
        policy: Any object with `select(arms)` and `update(arm, outcome)`, for outcomes 0 and 1. It
            learns the arms that were played, which need not be those that it chose. Propensities
            need its `choice_probabilities(arms)`.
        slack: More overrules the policy less often, and multiplies the bound by about 1 + slack.
        epsilon: The chance of a uniformly random choice, which the guard does not judge. It does
            judge the policy's own.
        seed: For the guard's draws; by default that of the policy, if it is a `Policy`.

    The other arguments are those of `OFULogPlus`. `scores` are the policy's, if it has any.
    Estimates and intervals are the guard's.
    """

    _core: core.Guard
    _seed_stream = Stream.GUARD

    radius = Argument[Radius]()
    slack = Argument[float]()

    def __init__(
        self,
        policy: Any,
        dim: int,
        norm_bound: float,
        *,
        slack: float = 4.0,
        radius: Radius = "mixture",
        delta: float = 0.05,
        arm_norm_bound: float = 1.0,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        if seed is None and is_ours(policy):
            seed = policy.seed
        super().__init__(**given(locals()))
        _check_inner(policy, self._dim)
        self._wrap(policy)

    @property
    def policy(self) -> Any:
        """The policy under guard: the very object given. Update it only through the guard."""
        return self._wrapped

    @property
    def regret_bound(self) -> float:
        """At least the regret of the choices so far, in clicks, while the set holds the truth."""
        with self._lock:
            return self._core.regret_bound()

    @property
    def overruled(self) -> int:
        """How many of the policy's choices the guard has replaced."""
        with self._lock:
            return self._core.overruled()

    def select(self, arms: Arms) -> int:
        rows = self._rows(arms)
        with self._lock:
            self._core.check_arms(rows, 1)
            return self._choose(rows, self._wrapped.select(self._lent(rows)), _UNASKED)[0]

    def select_with_probability(self, arms: Arms) -> tuple[int, float]:
        rows, inner = self._rows(arms), self._wrapped
        with self._lock:
            proposed = self._proposed(rows)
            if hasattr(inner, "select_with_probability"):
                proposal = inner.select_with_probability(self._lent(rows))[0]
            else:
                proposal = inner.select(self._lent(rows))
            arm, chance = self._choose(rows, proposal, proposed)
        return arm, (1 - self._epsilon) * chance + self._epsilon / len(rows)

    def rank(self, arms: Arms, k: int) -> Indices:
        """The first place is a choice like any other. The rest follow the policy's `rank`.

        If it has none, they are in the order of OFULog+.
        """
        rows, inner = self._rows(arms), self._wrapped
        k = _checks.whole_number("k", k, 1, 2**53)
        with self._lock:
            self._core.check_arms(rows, k)
            if hasattr(inner, "rank"):
                order = [_index("rank", arm, rows) for arm in inner.rank(self._lent(rows), k)]
                proposal = order[0]
            else:
                order = [arm for group in self._rank(rows, k) for arm in group]
                proposal = inner.select(self._lent(rows))
            first = self._choose(rows, proposal, _UNASKED)[0]
        return np.array([first, *(arm for arm in order if arm != first)][:k], dtype=np.intp)

    def update(self, arm: Arms, outcome: ArrayLike, weight: ArrayLike | None = None) -> None:
        # The usual case takes a short way, since the long one would be a quarter of a small round.
        if not (
            (type(outcome) is int and 0 <= outcome <= 1)
            and (weight is None and _checks.is_floats(arm) and arm.ndim == 1)
        ):
            super().update(arm, outcome, weight)
            return
        with self._lock:
            self._core.check_one(arm, outcome)
            self._prepared = None
            try:
                self._wrapped.update(self._lent(arm), outcome)
            except Warning:
                if is_ours(self._wrapped):
                    self._core.update_one(arm, outcome)
                raise
            self._core.update_one(arm, outcome)

    def reseed(self, seed: int | None = None) -> None:
        with self._lock:
            super().reseed(seed)
            if hasattr(self._wrapped, "reseed"):
                self._wrapped.reseed(seed)

    def scores(self, arms: Arms) -> Floats:
        if not hasattr(self._wrapped, "scores"):
            return super().scores(arms)
        rows = self._rows(arms)
        with self._lock:
            self._core.check_arms(rows, 1)
            return np.asarray(self._wrapped.scores(self._lent(rows)))

    def choice_probabilities(self, arms: Arms) -> Floats:
        rows = self._rows(arms)
        with self._lock:
            proposed, starts = self._proposed(rows), np.array([0, len(rows)])
            self._give_gap()
            chances = self._watched(
                self._core.clone(), _guarding(rows, starts, proposed, batch_size=1)
            )
        return self._with_floor(chances)

    def __repr__(self) -> str:
        return super().__repr__().replace("(", f"({self._wrapped!r}, ", 1)

    def __setstate__(self, state: dict[str, Any]) -> None:
        super().__setstate__(state)
        self._wrap(self._wrapped)

    def _make_core(self, settings: core.Settings) -> core.Learner:
        return core.Guard(settings, self.slack)

    def _make_player(self, host: core.Host) -> core.Player | None:
        inner = self._wrapped._player() if is_ours(self._wrapped) else None
        return self._core.guarding(host, inner) if inner else None

    def _wrap(self, policy: Any) -> None:
        self._wrapped = policy
        if is_ours(policy):  # a fork could take two locks in the wrong order
            self._lock = policy._lock

    def _lent(self, rows: Floats) -> Floats:
        """A stranger could change the arms that the guard is about to judge."""
        return rows if isinstance(self._wrapped, Policy) else rows.copy()

    def _choose(self, rows: Floats, proposal: Any, proposed: Floats) -> tuple[int, float]:
        proposal = _index("select", proposal, rows)
        if len(proposed) and not proposed[proposal]:
            raise ValueError(
                f"the policy chose arm {proposal}, to which its choice_probabilities gave 0; "
                "make the two agree"
            )
        self._prepared = None
        if self._gap_is_given:
            self._give_gap()
        choice = self._core.choose(rows, proposal, proposed, self._epsilon, self._rng.random())
        self._report()
        return choice

    def _proposed(self, rows: Floats) -> Floats:
        """The inner policy's probabilities."""
        self._core.check_arms(rows, 1)
        if not hasattr(self._wrapped, "choice_probabilities"):
            raise TypeError(
                f"{type(self._wrapped).__name__} has no choice_probabilities(arms), so its "
                "propensities are unknown; add that method, or call `select`"
            )
        answer = self._wrapped.choice_probabilities(self._lent(rows))
        chances = _checks.as_floats("the result of choice_probabilities", answer)
        is_whole = chances.shape == (len(rows),) and abs(chances.sum() - 1) <= _SUM_ROUNDING
        if not is_whole or chances.min() < 0:
            raise ValueError(
                f"the policy's choice_probabilities returned {answer!r:.60} for {len(rows)} arms; "
                "return a probability for each, with a sum of 1"
            )
        return chances

    def _learn_in_python(self, rows: Floats, labels: Floats, weights: Floats) -> None:
        self._core.check_update(rows, labels, weights)
        inner = self._wrapped
        if not is_ours(inner):
            _teach_row_by_row(inner, rows, labels, weights)
            return
        try:
            if len(rows) == 1 and not len(weights):
                inner.update(rows[0], int(labels[0]))
            else:
                inner.update(rows, labels, weights if len(weights) else None)
        except Warning:  # one that a filter raises comes after the rows are learnt
            self._core.update(rows, labels, weights)
            raise

    def _probabilities_before_floor(
        self, arms: Csr, starts: Indices, batch_size: int, rng: np.random.Generator
    ) -> Floats:
        found = []
        with self._lock:
            for own, at in in_parts(arms, starts):
                proposed = self._wrapped._request_probabilities(own, at, batch_size, rng)
                found.append(self._query(_guarding(self._rows(own), at, proposed, batch_size)))
        return np.concatenate(found)

    def _enter_choices(self, arms: Csr, starts: Indices, counts: Floats) -> None:
        """Choices made from `_request_probabilities`: each arm was played `counts` times."""
        with self._lock:
            self._prepared = None
            self._give_gap()
            self._core.enter_choices(self._rows(arms), starts, counts)
            self._report()

    def _enter_unseen(self, count: float) -> None:
        """Choices whose other candidates are not known."""
        with self._lock:
            self._core.enter_unseen(count)

    def _attributes_for(self, other: Self) -> dict[str, Any]:
        inner, copies = self._wrapped, {id(self): other}
        if is_ours(inner):
            copies[id(inner)] = inner._twin()
        return deepcopy(self._users_attributes(), copies)

    def _twin(self) -> Self:
        twin = super()._twin()
        twin._wrap(twin._wrapped)
        return twin

    def _grown(self, dim: int, positions: Indices, inner: Any = None, **changes: Any) -> Self:
        """`inner` is the policy under guard, if it has been grown already."""
        with self._lock:
            grown = super()._grown(dim, positions, **changes)
            grown._wrap(self._wrapped._grown(dim, positions, **changes) if inner is None else inner)
        return grown

    @contextmanager
    def _unshared(self) -> Iterator[None]:
        with super()._unshared(), self._wrapped._unshared():
            yield


def _check_inner(policy: Any, dim: int) -> None:
    name = type(policy).__name__
    if isinstance(policy, type):
        raise TypeError(f"policy is the class {policy.__name__}; pass an instance of it")
    if not all(callable(getattr(policy, method, None)) for method in ("select", "update")):
        raise TypeError(
            f"policy is {policy!r:.60}; pass an object with select(arms) and update(arm, outcome)"
        )
    if isinstance(policy, Guarded):
        raise ValueError("policy is guarded already; pass its own `policy`")
    if not is_ours(policy):
        return
    if policy.dim != dim:
        raise ValueError(f"dim is {dim}, but the {name} has {policy.dim}; make them equal")
    if policy.rewards.tolist() != [1]:
        raise ValueError(
            f"policy has the rewards {policy.rewards.tolist()}, and the guard takes only clicks, "
            "of reward 1; for several outcomes with a proof, use MNLUCBPlus"
        )
    if policy._arguments.get("strict"):
        raise ValueError(
            f"the {name} would refuse the arms that the guard plays in its place; pass strict=False"
        )


def _index(method: str, arm: Any, rows: Floats) -> int:
    is_whole = type(arm) is int or isinstance(arm, np.integer)
    if not (is_whole and 0 <= arm < len(rows)):
        raise (ValueError if is_whole else TypeError)(
            f"the policy's {method} gave {arm!r:.60}; it must give the index of an arm, "
            f"0..{len(rows) - 1}"
        )
    return int(arm)


def _guarding(rows: Floats, starts: Indices, proposed: Floats, batch_size: int) -> Any:
    return lambda guard: guard.guarded_probabilities(rows, starts, proposed, batch_size)


def _teach_row_by_row(policy: Any, rows: Floats, labels: Floats, weights: Floats) -> None:
    weights = weights if len(weights) else np.ones(len(rows))
    is_weighted = bool(((weights != 0) & (weights != 1)).any())
    if is_weighted and "weight" not in inspect.signature(policy.update).parameters:
        raise TypeError(
            f"the update of {type(policy).__name__} takes no `weight`; add that argument, or "
            "repeat the rows"
        )
    for row, label, weight in zip(rows.copy(), labels.tolist(), weights.tolist(), strict=True):
        if weight:
            policy.update(row, int(label), **{"weight": weight} if is_weighted else {})
