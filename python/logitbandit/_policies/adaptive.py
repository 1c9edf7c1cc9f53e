"""The default policy for logs: an adaptive index on a sparse, refitted posterior."""

import math
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any, Self, cast

import numpy as np
from numpy.typing import ArrayLike

from logitbandit import _checks, _thresholds
from logitbandit._confidence import ConfidenceSet
from logitbandit._native import core
from logitbandit._policies.arguments import Argument, checked, given
from logitbandit._policies.base import Policy
from logitbandit._policies.groups import expanded
from logitbandit._policies.growth import check_positions, within_weight_limit
from logitbandit._policies.host import Answer
from logitbandit._policies.laplace import normal_quantile
from logitbandit._policies.saving import AMOUNTS_PREFIX
from logitbandit._sparse import MAX_DENSE_CELLS, Arms, Csr
from logitbandit._types import Arrays, Floats, Indices, Integers
from logitbandit._warnings import ConvergenceWarning, warn

if TYPE_CHECKING:
    from scipy.sparse import csr_array

_ENTRIES_PER_PARAMETER = 32  # non-zeros of the history are always kept, however many that makes

# A `worth` has a row for each arm, with its value and its cost. With none, only the outcomes count.
NO_WORTH = np.empty((0, 2))


class _NoConfidenceSetError(AttributeError, ValueError):
    """An AttributeError too, so that `hasattr` answers as for the policies that never have one."""


class AdaptiveUCB(Policy):
    """Nearly greedy where that is safe, and never drops an arm for good. It has no regret proof.

    It learns its prior's scales from the data, and keeps sparse arms sparse.

    Args:
        norm_bound: With S, each prior variance starts at S^2 / dim and `confidence_set` is on
            offer. Without, the prior starts from each feature's size in the arms.
        rewards: The reward of outcomes 1..K; outcome 0 pays nothing.
        groups: A whole number for each feature. Features with one number share a prior scale.
        batch_size: The number of choices expected between updates. Above 1 they are spread over
            the arms that are close.
        exploration: Multiplies the variance for choosing. 0 is greedy.
        forgetting: Each row shrinks the weight of earlier ones by this factor.
        delta: Each interval misses with about this chance.

    The other arguments are those of `OFULogPlus`.
    """

    _is_sparse = True
    _misfit_message = (
        "an earlier release took this model's features for independent, but some go together, so "
        "its intervals are too narrow; any update mends that, as does fitting it again"
    )
    _core: core.AdaptiveUcb
    # The core as of the last update, once `_serve` is called.
    _served: core.AdaptiveUcb | None = None

    norm_bound = Argument[float | None]()  # type: ignore[assignment]
    arm_norm_bound = Argument[float | None]()  # type: ignore[assignment]
    batch_size = Argument[int]()
    exploration = Argument[float]()
    forgetting = Argument[float]()

    def __init__(
        self,
        dim: int,
        norm_bound: float | None = None,
        rewards: ArrayLike = (1.0,),
        *,
        groups: ArrayLike | None = None,
        batch_size: int = 1,
        exploration: float = 1.0,
        forgetting: float = 1.0,
        delta: float = 0.05,
        arm_norm_bound: float | None = None,
        epsilon: float = 0.0,
        seed: int | None = None,
    ) -> None:
        super().__init__(**given(locals()))

    def update(self, arm: Arms, outcome: ArrayLike, weight: ArrayLike | None = None) -> None:
        with self._lock:
            try:
                super().update(arm, outcome, weight)
            finally:  # a warning may be raised after the rows are learnt
                if self._served is not None:
                    self._served = self._core.clone()

    def select_with_probability(self, arms: Arms) -> tuple[int, float]:
        with self._lock:
            probabilities = self.choice_probabilities(arms)
            arm = self.select(arms)
        return arm, float(probabilities[arm])

    def choice_probabilities(self, arms: Arms) -> Floats:
        rows = self._rows(arms)
        with self._lock:
            chances = self._core.action_probabilities(
                rows, np.array([0, rows.shape[0]]), self.batch_size, NO_WORTH
            )
        return self._with_floor(chances)

    @property
    def groups(self) -> Integers | None:
        runs = self._arguments["groups"]
        return None if runs is None else expanded(runs)

    @property
    def prior_scales(self) -> Floats:
        """The prior standard deviation of each feature's coefficients, as learnt so far.

        With several outcomes it is the root mean square of `prior_scales_by_outcome`.
        """
        return np.asarray(np.hypot.reduce(self.prior_scales_by_outcome) / math.sqrt(self.outcomes))

    @property
    def prior_scales_by_outcome(self) -> Floats:
        """(K, dim) prior standard deviations. Each outcome learns its own."""
        with self._lock:
            return self._core.prior_scales().reshape(self.outcomes, self._dim)

    @property
    def confidence_set(self) -> ConfidenceSet:
        """The paper's set with the mixture radius, which holds however the arms were chosen.

        It needs a `norm_bound`, no forgetting, and a model small enough for the exact solver.
        """
        with self._lock:
            if lack := self._lack_for_exact_solver():
                remedy = "make the policy with one" if self.norm_bound is None else "use `interval`"
                raise _NoConfidenceSetError(f"confidence_set needs {lack}; {remedy}")
            history = self._dense_history()
        exact = core.OptimisticMnl(self._settings())
        exact.update(*history)
        solved = self._watched(exact, lambda _: exact.confidence_set())
        return ConfidenceSet(solved, _checks.parameter_shape(self._dim, self.outcomes))

    def _lack_for_exact_solver(self) -> str:
        """What the exact solver needs that this policy lacks, if anything."""
        with self._lock:
            if self.norm_bound is None:
                return "a norm_bound"
            if not self._core.remembers_all():
                return "every row, and this policy has forgotten or thinned some"
            if self._dim * self.outcomes > _checks.MAX_PARAMETERS:
                return f"at most {_checks.MAX_PARAMETERS:,} parameters"
            rows = self._core.distinct_rows()
        if rows * self._dim > MAX_DENSE_CELLS:
            return (
                f"at most {MAX_DENSE_CELLS:,} cells, and the history has {rows:,} distinct rows "
                f"of {self._dim:,} features"
            )
        return ""

    def _dense_history(self) -> tuple[Floats, Floats, Floats]:
        rows, outcomes, weights = within_weight_limit(*self._history())
        return rows.toarray(), outcomes, weights

    def _history(self) -> tuple["csr_array", Floats, Floats]:
        """The distinct rows, with their outcomes and weights."""
        with self._lock:
            own = self._core.clone()  # so that others need not wait for a copy of the rows
        own.distinct_rows()  # refuses if it has dropped them
        saved = own.save()
        return self._saved_rows(saved), saved["outcomes"].ravel(), saved["weights"].ravel()

    def _drop_history(self) -> None:
        """It still answers every query that needs no rows, and refuses to learn."""
        with self._lock:
            self._core.drop_history()
            self._prepared = self._served = None

    def _saved_rows(self, saved: Arrays, prefix: str = "") -> "csr_array":
        from scipy.sparse import csr_array

        values, *places = (
            saved[prefix + name].ravel() for name in ("values", "features", "starts")
        )
        features, starts = (each.astype(np.intp) for each in places)
        if (pooled := saved.get(prefix + "value_starts")) is not None:
            shifts = pooled.ravel().astype(np.intp) - starts[:-1]
            values = values[np.arange(len(features)) + shifts.repeat(np.diff(starts))]
        return csr_array((values, features, starts), shape=(len(starts) - 1, self._dim))

    def _with_rows(self, change: Callable[["csr_array"], "csr_array | None"]) -> Self:
        """A copy, refitted with what `change` makes of each posterior's rows, unless it is None."""
        with self._lock:
            changed = self._blank()
            changed._resume_stream(self._rng.bit_generator.state)
            changed._core = self._core.clone()
        own = changed._core
        saved = own.save()
        for prefix, refit in ("", own.replace_rows), (AMOUNTS_PREFIX, own.replace_amount_rows):
            has_rows = len(saved.get(prefix + "weights", ()))
            if has_rows and (rows := change(self._saved_rows(saved, prefix))) is not None:
                refit(self._rows(rows))
        changed._report()
        return changed

    def _update_from_values(
        self, encoder: core.ArmEncoder, values: Floats, outcomes: Floats, weights: Floats | None
    ) -> None:
        """As `update` with the rows that the encoder makes, which are never all held at once."""
        labels = _checks.as_labels("outcome", outcomes)
        weights = _checks.as_weights("weight", weights, len(values))
        with self._lock:
            self._prepared = self._served = None
            self._core.update_from_values(encoder, np.asfortranarray(values), labels, weights)
            self._report()

    def _revise(self, rows: Csr, old: tuple[Floats, Floats], new: tuple[Floats, Floats]) -> None:
        """Refits as if the rows had been learnt with the new outcomes and weights, not the old."""
        with self._lock:
            self._core.revise(self._rows(rows), *old, *new)
            self._prepared = self._served = None
            self._report()

    def _restore_core(self, header: Mapping[str, Any], arrays: Arrays) -> None:
        super()._restore_core(header, arrays)
        self._report()

    def _settings(self) -> core.Settings:
        bounds = self.norm_bound or math.inf, self.arm_norm_bound or math.inf
        return core.Settings(
            self._dim,
            self.rewards.tolist(),
            *bounds,
            self.delta,
            "mixture",
            self.exploration,
        )

    def _make_core(
        self, settings: core.Settings, blocks: Indices | None = None
    ) -> core.AdaptiveUcb:
        return core.AdaptiveUcb(settings, *self._of_posterior(blocks))

    def _of_posterior(
        self, blocks: Indices | None
    ) -> tuple[core.PosteriorSettings, Indices, float]:
        runs = self._arguments["groups"] or {"numbers": [0], "lengths": [self._dim]}
        limits = core.SizeLimits(
            max(_thresholds.HISTORY_ENTRIES, _ENTRIES_PER_PARAMETER * self._dim * self.outcomes),
            _thresholds.WHOLE_PARAMETERS,
            _thresholds.WHOLE_PARAMETERS_WITH_ITEMS,
            _thresholds.CROSSED_MOMENTS,
        )
        of_posterior = core.PosteriorSettings(
            np.unique(runs["numbers"], return_inverse=True)[1].repeat(runs["lengths"]),
            None if self.norm_bound is None else self.norm_bound**2 / self._dim,
            self.forgetting,
            limits,
        )
        items = np.full(self._dim, -1) if blocks is None else blocks
        return of_posterior, items, normal_quantile(self.delta / 2)

    def _warn_unconverged(self) -> None:
        warn(
            "a refit did not converge, so the estimate and its intervals are rough; "
            "lower norm_bound or bring the features to similar scales",
            ConvergenceWarning,
        )

    def _make_player(self, host: core.Host) -> core.Player | None:
        is_plain = self.batch_size == 1 and self._served is None
        return self._core.player(host) if is_plain else None

    def _for_core(self, rows: Csr) -> Csr:
        return rows

    def _rank(self, rows: Any, k: int) -> list[list[int]]:
        batch_size = self._arguments["batch_size"]
        if batch_size == 1:
            return self._core.rank(rows, k)
        self._core.check_arms(rows, k)  # a refused call must not use up a draw
        return [[arm] for arm in self._core.draw(rows, batch_size, self._rng.random(k))]

    def _serve(self) -> core.AdaptiveUcb:
        """From now on queries take no lock, and each update copies the posterior."""
        if (served := self._served) is None:
            with self._lock:
                served = self._served = self._core.clone()
        return served

    def _query(self, ask: Callable[[Any], Answer]) -> Answer:
        served = self._served
        return super()._query(ask) if served is None else ask(served)

    def _twin(self) -> Self:
        twin = super()._twin()
        twin._served = None
        return twin

    def _probabilities_before_floor(
        self, arms: Csr, starts: Indices, batch_size: int, rng: np.random.Generator
    ) -> Floats:
        return self._shares(arms, starts, batch_size, NO_WORTH)

    def _probabilities_by_worth(
        self, arms: Csr, starts: Indices, batch_size: int, worth: Floats
    ) -> Floats:
        """As `_request_probabilities`, for arms that earn reward x amount x value - cost."""
        chances = self._shares(arms, starts, batch_size, worth)
        return self._with_floor(chances, np.repeat(sizes := np.diff(starts), sizes))

    def _shares(self, arms: Csr, starts: Indices, batch_size: int, worth: Floats) -> Floats:
        given = self._rows(arms), starts, batch_size, worth
        return cast(Floats, self._query(lambda own: own.action_probabilities(*given)))

    def _decide(
        self,
        offer: core.Offer,
        items: Floats,
        worth: Floats,
        context: list[float],
        batch_size: int,
        uniform: float,
    ) -> tuple[int, float, float]:
        """The item drawn, its probability and its expected reward."""
        served = self._served or self._serve()
        return served.decide(offer, items, worth, context, batch_size, self._epsilon, uniform)

    def _crossed_probabilities(
        self,
        offer: core.Offer,
        items: Floats,
        worth: Floats,
        contexts: Floats,
        batch_size: int,
        taken: Indices | None = None,
    ) -> Floats:
        """(contexts, items) choice probabilities, without the items in each row of `taken`."""
        gone = [] if taken is None or not taken.size else taken.tolist()
        given = offer, items, worth, contexts, batch_size, gone
        chances: Floats = self._query(lambda own: own.crossed_probabilities(*given))
        if self._epsilon:
            chances = self._with_floor(chances, chances.shape[1] - (len(gone[0]) if gone else 0))
            if gone:
                np.put_along_axis(chances, cast(Indices, taken), 0, axis=1)
        return chances

    def _crossed_predict(self, offer: core.Offer, items: Floats, contexts: Floats) -> Floats:
        """(contexts, items) expected rewards, times any amounts."""
        return cast(Floats, self._query(lambda own: own.crossed_rewards(offer, items, contexts)))

    def _grown(
        self,
        dim: int,
        positions: Indices,
        groups: Indices | None = None,
        blocks: Indices | None = None,
        norm_bound: float | None = None,
        walks: core.WalkSettings | None = None,
        **changes: Any,
    ) -> Self:
        """`blocks` numbers the item whose own effect or cross each feature is, and is else -1.

        A `norm_bound` replaces the grown one. The prior's start stays as it is. With `walks`,
        neighbouring epochs may have one position.
        """
        check_positions(positions, self._dim, dim, may_merge=walks is not None)
        bound = norm_bound or (self.norm_bound and self.norm_bound * math.sqrt(dim / self._dim))
        changes |= {"dim": dim, "norm_bound": bound, "groups": groups}
        grown = self._twin()
        grown._arguments, grown._dim = checked(grown._arguments | changes, self._is_sparse), dim
        old = grown._core, positions, walks or core.WalkSettings()
        grown._core = core.AdaptiveUcb.grown(grown._settings(), *grown._of_posterior(blocks), *old)
        grown._prepared = None
        grown._incidents, grown._reported = grown._core.incidents(), grown._core.counters()
        return grown
