"""How a policy grows and learns a log's rows, and which fit of those rows gives its intervals.

That depends on what it keeps of them: a Gaussian, every row dense, or every row sparse.
"""

import math
from functools import singledispatch
from typing import Any, Protocol, cast

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, vstack

from logitbandit import _thresholds
from logitbandit._policies import AdaptiveUCB, Guarded, OptimisticMNL, Policy
from logitbandit._policies.amounts import Amounts
from logitbandit._policies.growth import within_weight_limit
from logitbandit._sparse import Arms
from logitbandit._types import Floats
from logitbandit.logs._features import Feature, old_columns
from logitbandit.logs._impressions import Impressions, Tally
from logitbandit.logs._messages import chunks, counted, quoted, report
from logitbandit.logs._model.awaiting import Revision
from logitbandit.logs._model.policies import MOST_GUARDED, build_policy
from logitbandit.logs._model.scorers import Scorer, scorer_of
from logitbandit.logs._options import Options
from logitbandit.logs._schema import Catalogue, Schema, is_retired, late_attributes, report_late
from logitbandit.logs._table import row_codes

_QUICK_EXACT = 150  # parameters
_EVENTS_AN_ITEM = 5  # with fewer, an item's rate is not known within a factor of two

CHANCE, AMOUNT = "chance", "amount"  # the two parts of a model of amounts


class Coefficients(Protocol):
    """A row for each of `outcomes`: a policy, or one with its amounts."""

    @property
    def outcomes(self) -> int: ...
    @property
    def delta(self) -> float: ...
    @property
    def estimate(self) -> Floats: ...
    def effect_interval(self, directions: Arms) -> Floats: ...


class Learner:
    """A policy with the schema of its rows. This one takes it to keep only a Gaussian of them."""

    is_sparse = False
    default_intervals = "each"

    def __init__(self, policy: Policy, schema: Schema) -> None:
        self.policy, self.schema = policy, schema
        self.amounts = Amounts.of(policy) if schema.has_amounts else None

    @property
    def coefficients(self) -> Coefficients:
        return self.amounts or self.policy

    @property
    def parts(self) -> dict[int, str]:
        """The rows of the coefficients that say something, with their labels."""
        if self.amounts is None:
            return dict(enumerate(self.schema.outcomes.labels[1:]))
        return {1: AMOUNT} if self.amounts.are_sure else {0: CHANCE, 1: AMOUNT}

    @property
    def may_be_sure(self) -> bool:
        """Whether nothing yet speaks against an event in every row."""
        return bool(self.amounts and (self.amounts.are_sure or not self.policy.n_observations))

    @property
    def scorer(self) -> Scorer:
        return scorer_of(self.policy, self.schema)

    @property
    def forgetting(self) -> float:
        return float(getattr(self.policy, "forgetting", 1))

    @property
    def effects_per_call(self) -> int:
        return _thresholds.SOLVED_EFFECTS

    def grown(self, schema: Schema, **parts: Policy) -> Policy:
        """A new policy, for a schema whose encoder has more levels. `parts` are grown already."""
        encoder = schema.encoder
        columns = old_columns(self.schema.encoder, encoder)
        return self.policy._grown(encoder.dim, columns, arm_norm_bound=encoder.longest_row, **parts)

    def with_attributes(self, newer: Catalogue) -> Policy:
        """The policy, or a copy in whose history the items have the attributes that they lacked."""
        report_late(self.schema, newer, "fit again with these attributes")
        return self.policy

    def enter_choices(
        self, values: Floats, log: Impressions, before: Schema, progress: bool
    ) -> None:
        """Tells the policy that it chose these rows, under that schema. Call it before `learn`."""

    def learn(self, values: Floats, tally: Tally, progress: bool) -> None:
        """It changes the policy, which after an error may have learnt some of the rows."""
        values, outcomes, weights = values[tally.rows], tally.outcomes, tally.weights
        if tally.amounts is not None:
            self.learn_amounts(values, tally.amounts, weights, tally.draws)
        encoder, rows = self.schema.encoder, len(outcomes)
        size = max(rows, 1) if self.is_sparse else encoder.chunk_rows
        if rows > size and getattr(self.policy, "forgetting", None) == 1:
            # Earlier chunks are kept as a Gaussian, which a log sorted by outcome would mislead.
            order = np.random.default_rng(0).permutation(rows)
            values, outcomes = values[order], outcomes[order]
            weights = None if weights is None else weights[order]
        for part in chunks(rows, size, "learning", "row", progress):
            counts = None if weights is None else weights[part]
            self._update(values[part], outcomes[part], counts)
        self.policy._prepare()

    def _update(self, values: Floats, outcomes: Any, weights: Floats | None) -> None:
        self.policy.update(self.schema.encoder.encode(values), outcomes, weights)

    def learn_amounts(
        self, values: Floats, amounts: Floats, weights: Floats | None, draws: float = math.inf
    ) -> None:
        # The rows without an event matter only in that they discount the others.
        rows = np.flatnonzero(~np.isnan(amounts) | (self.forgetting < 1))
        if self.amounts is not None and len(rows):
            arms = self.schema.encoder.encode(values[rows])
            self.amounts.learn(
                arms, amounts[rows], None if weights is None else weights[rows], draws
            )

    @property
    def revises(self) -> bool:
        """Whether a row that was learnt can be given another outcome or weight."""
        return False

    def revise(self, revision: Revision) -> None:
        raise NotImplementedError

    def report_scarcity(self, tally: Tally) -> None:
        totals = np.bincount(tally.outcomes, tally.weights, self.policy.outcomes + 1)
        needed, unknowns = self._evidence_needed()
        if self.amounts is not None:  # a dwell time needs no rows without an event
            if totals[1] < needed:
                report(
                    f"{quoted(self.schema.outcomes.column)} has an event in {totals[1]:,.0f} of "
                    f"{counted(round(totals.sum()), 'impression')}: too little evidence for "
                    f"{unknowns}, so expect wide intervals and much exploring"
                )
        elif totals.min() < needed:
            outcomes = self.schema.outcomes
            rarest = outcomes.labels[totals.argmin()]
            report(
                f"{quoted(outcomes.column)} is {quoted(rarest) if rarest else 'empty'} in "
                f"{totals.min():,.0f} of {counted(round(totals.sum()), 'impression')}: too little "
                f"evidence for {unknowns}, so expect wide intervals and much exploring"
            )

    def _evidence_needed(self) -> tuple[int, str]:
        """The fewest impressions of each outcome, and what they are for."""
        parameters = self.policy.dim * self.policy.outcomes
        return parameters, counted(parameters, "parameter")

    def report_norm(self) -> None:
        if np.linalg.norm(self.policy.estimate) >= 0.99 * (bound := self.policy.norm_bound):
            report(
                f"the estimate presses on the norm bound {bound:.4g}: either some "
                "category has had only one outcome so far, which more data cures, or the effects "
                "are larger than the bound allows, so fit again with a larger `norm_bound`"
            )

    def history(self) -> tuple[Floats, Floats] | None:
        """The values and the weights of the distinct rows, if a posterior keeps them."""
        return None

    def posterior(self) -> "Learner":
        """One of the same rows whose policy has a Gaussian posterior."""
        return self

    def covariance_times(self, vector: Floats) -> Floats:
        """That of a `posterior`, for a vector that is laid out as the coefficients are."""
        with self.policy._lock:
            return cast(Floats, cast(Any, self.policy._core).covariance_times(vector))

    def certifier(self) -> "Learner":
        """One of the same rows whose policy has the paper's confidence set."""
        raise _uncertified("every row, which a Laplace policy does not keep")


class _ExactLearner(Learner):
    default_intervals = "certified"
    _quick_parameters = _QUICK_EXACT

    def grown(self, schema: Schema, **parts: Policy) -> Policy:
        if (parameters := schema.encoder.dim * self.policy.outcomes) > self._quick_parameters:
            report(
                f"the model grows to {parameters:,} parameters, at which "
                f"{type(self.policy).__name__} can take seconds or minutes to choose; for many "
                "items, fit again with the default policy"
            )
        return super().grown(schema, **parts)

    def posterior(self) -> Learner:
        policy = build_policy(self.schema, Options())
        policy.update(*within_weight_limit(*self.policy._history()))
        return learner_of(policy, self.schema).posterior()

    def certifier(self) -> Learner:
        return self


class _GuardedLearner(_ExactLearner):
    """Choosing changes no model, so the guard's accounts are kept when the outcomes arrive."""

    policy: Guarded
    _quick_parameters = MOST_GUARDED

    @property
    def _inner(self) -> Learner:
        return learner_of(self.policy.policy, self.schema)

    def grown(self, schema: Schema, **parts: Policy) -> Policy:
        return super().grown(schema, inner=self._inner.grown(schema))

    def enter_choices(
        self, values: Floats, log: Impressions, before: Schema, progress: bool
    ) -> None:
        """Each row of the first slot is taken to have won over all the items then on offer."""
        encoder, catalogue, tally = self.schema.encoder, self.schema.catalogue, log.tally()
        known = np.isin(catalogue.names, before.catalogue.names)
        items = catalogue.values[known & ~is_retired(before, catalogue.names)]
        values = values[tally.rows]
        weights = np.ones(len(values)) if tally.weights is None else tally.weights
        if encoder.slot is not None:
            values, weights = values[values[:, -1] == 0], weights[values[:, -1] == 0]
        if not (len(items) and len(values)):
            self.policy._enter_unseen(float(weights.sum()))
            return
        codes = row_codes(values)
        shown, counts = values[np.unique(codes, return_index=True)[1]], np.bincount(codes, weights)
        size = len(items) + 1  # the row as it was shown comes last
        step = max(1, encoder.chunk_rows // size)
        for part in chunks(len(shown), step, "certifying", "row", progress):
            offers = np.repeat(shown[part, None], size, axis=1)
            offers[:, :-1, : encoder.item_features] = items
            played = np.zeros(offers.shape[:2])
            played[:, -1] = counts[part]
            arms = encoder.encode(offers.reshape(played.size, -1))
            self.policy._enter_choices(arms, np.arange(len(offers) + 1) * size, played.ravel())

    def report_scarcity(self, tally: Tally) -> None:
        self._inner.report_scarcity(tally)

    def posterior(self) -> Learner:
        return self._inner.posterior()


class _SparseLearner(Learner):
    policy: AdaptiveUCB
    is_sparse = True

    @property
    def effects_per_call(self) -> int:
        return _thresholds.SPARSE_EFFECTS

    def grown(self, schema: Schema, **parts: Policy) -> Policy:
        encoder = schema.encoder
        columns, owners = old_columns(self.schema.encoder, encoder), encoder.owners(schema.identity)
        return self.policy._grown(encoder.dim, columns, encoder.groups, owners, walks=encoder.walks)

    def _update(self, values: Floats, outcomes: Any, weights: Floats | None) -> None:
        if type(self.policy) is AdaptiveUCB:
            encoder = self.schema.encoder.compiled()
            self.policy._update_from_values(encoder, values, outcomes, weights)
        else:  # a subclass may want to see the rows
            super()._update(values, outcomes, weights)

    def with_attributes(self, newer: Catalogue) -> Policy:
        known, late = late_attributes(self.schema, newer)
        if not late.any():
            return self.policy
        return self.policy._with_rows(lambda rows: self._described(rows, newer, known, late))

    def _described(
        self, history: csr_array, newer: Catalogue, known: Floats, late: NDArray[np.bool_]
    ) -> csr_array | None:
        encoder, levels = self.schema.encoder, newer.values[:, 0]
        shown = history[:, encoder.feature_start(0) + levels[late.any(axis=1)].astype(np.intp)]
        rows = np.flatnonzero(np.diff(shown.indptr))
        if not rows.size:
            return None
        values = encoder.decode(history[rows])
        order = np.argsort(levels)
        items = order[np.searchsorted(levels, values[:, 0], sorter=order)]
        for j, feature in enumerate(encoder.of_item):
            # An item that had a value in some row has a changing attribute, not a late one.
            differs = ~_alike(feature, values[:, j], known[items, j])
            filled = late[items, j] & (np.bincount(items, differs, len(levels))[items] == 0)
            values[filled, j] = newer.values[items[filled], j]
        sources = np.arange(history.shape[0])
        sources[rows] = len(sources) + np.arange(len(rows))
        described, timed = encoder.encode(values), encoder.time_columns
        if timed.any():
            described = csr_array(described.multiply(~timed) + history[rows].multiply(timed))
            described.eliminate_zeros()
        both = vstack([history, described], format="csr")
        return csr_array(both[sources])

    @property
    def revises(self) -> bool:
        return self.forgetting == 1 and not self.policy._learns_in_python

    def revise(self, revision: Revision) -> None:
        old, new = revision[1:3], revision[3:]
        self.policy._revise(self.schema.encoder.encode(revision.values), old, new)

    def _evidence_needed(self) -> tuple[int, str]:
        """A learnt prior shrinks the parameters that are not needed, so those do not count."""
        items = len(self.schema.catalogue.names)
        count, noun = (items, "item") if items else (len(self.schema.encoder.columns), "feature")
        return _EVENTS_AN_ITEM * count, counted(count, noun)

    def report_norm(self) -> None:
        bound, length = self.policy.norm_bound or math.inf, np.linalg.norm(self.policy.estimate)
        # That set allows no drift, and knows no amounts.
        if length > bound and self.schema.encoder.level is None and self.amounts is None:
            report(
                f"the estimate, of length {length:.4g}, is beyond the norm bound {bound:.4g}, so "
                "the policy's `confidence_set` may miss the truth; if you use that set, fit again "
                "with a larger `norm_bound`"
            )

    def history(self) -> tuple[Floats, Floats]:
        rows, _, weights = self.policy._history()
        return self.schema.encoder.decode(rows), weights

    def posterior(self) -> Learner:
        return self

    def certifier(self) -> Learner:
        policy = self.policy
        if self.amounts is not None:
            raise _uncertified("a largest reward, which amounts lack")
        if lack := policy._lack_for_exact_solver():
            raise _uncertified(lack)
        exact = OptimisticMNL(
            policy.dim,
            policy.norm_bound or 0,
            policy.rewards,
            delta=policy.delta,
            radius="mixture",
            arm_norm_bound=self.schema.encoder.longest_row,
        )
        exact.update(*policy._dense_history())
        return learner_of(exact, self.schema)


@singledispatch
def learner_of(policy: Policy, schema: Schema) -> Learner:
    return (_ExactLearner if policy._keeps_rows else Learner)(policy, schema)


learner_of.register(Guarded, _GuardedLearner)
learner_of.register(AdaptiveUCB, _SparseLearner)


def _uncertified(lack: str) -> ValueError:
    return ValueError(f"certified intervals need {lack}; set `intervals` to anytime")


def _alike(feature: Feature, ours: Floats, theirs: Floats) -> NDArray[np.bool_]:
    (offsets, amounts), (other_offsets, others) = feature.entries(ours), feature.entries(theirs)
    return np.where(offsets == other_offsets, np.isclose(amounts, others), False)
