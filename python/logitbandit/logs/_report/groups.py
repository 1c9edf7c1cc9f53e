"""The mean reward of each group of rows, and which group is ahead, with no model of the rewards."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._policies.laplace import normal_quantile
from logitbandit._types import Indices
from logitbandit.logs._evaluation import Estimate, Sample, are_certain, self_normalised, verdict
from logitbandit.logs._model import anytime_z
from logitbandit.logs._report.design import Design
from logitbandit.logs._table import spans

_DELTA = 0.05
# Beyond this relative error the mixture's z would grow without end, over only a few more looks.
_WIDEST_ERROR = 0.5
_FALSE_GAP = 1e-3  # the chance of one among all groups
_LEAST_OVERLAP, _ENOUGH_ROWS = 0.1, 100  # a share of a group, or a number; less is a blurred edge
_TELLING_EVENTS = 5  # an item with fewer leads by luck, if at all


class Figure(NamedTuple):
    value: float
    lower: float
    upper: float


@dataclass(frozen=True)
class Ruler:
    """It gives the intervals of one log."""

    whole: Sample
    is_anytime: bool

    def figure(self, sample: Sample, estimate: Estimate, comparisons: int = 1) -> Figure:
        """With a 95% interval that holds for that many at once."""
        z = normal_quantile(_DELTA / comparisons / 2)
        if self.is_anytime:  # relative to the mean reward, an error is about that of the log-odds
            error = np.ptp(sample.interval(estimate.guess, 1.0)) / 2 / self._scale
            z = float(anytime_z(np.clip(error, 1e-150, _WIDEST_ERROR), _DELTA / comparisons))
        return Figure(sample.mean(estimate.guess.values), *estimate.interval(sample, z))

    def value(self, sample: Sample, estimate: Estimate) -> Figure:
        found = self.figure(sample, estimate)
        return Figure(*np.clip(found, self.whole.least, self.whole.most).tolist())

    def difference(self, sample: Sample, estimate: Estimate, comparisons: int = 1) -> Figure:
        span = self.whole.most - self.whole.least
        return Figure(*np.clip(self.figure(sample, estimate, comparisons), -span, span).tolist())

    def sign(self, gain: Figure) -> int:
        """0 if it is not clear."""
        return {"better": 1, "worse": -1}.get(verdict(self.whole, gain.lower, gain.upper), 0)

    @cached
    def _scale(self) -> float:
        whole = self.whole
        return whole.mean(np.abs(whole.rewards)) or (whole.most - whole.least) / whole.draws.sum()


class Groups:
    """A row is weighted by 1 / its chance, so that each group's stand for all visitors."""

    def __init__(self, design: Design, ruler: Ruler) -> None:
        self.design, self.ruler, self._sample = design, ruler, ruler.whole
        count, sample = len(design.names), ruler.whole
        self._sizes = np.ones(len(design.groups)) if sample.sizes is None else sample.sizes
        order = np.argsort(design.groups, kind="stable")
        self._rows = np.split(order, spans(np.bincount(design.groups, minlength=count))[1:-1])
        self.impressions = np.bincount(design.groups, self._sizes, count)
        self.events = np.bincount(design.groups, self._sizes * sample.events, count)
        self.shown = np.flatnonzero(self.impressions > 0).tolist()
        self._certain = are_certain(sample, design.chances)
        self._of_blocks, self._certain_of_blocks = (
            np.bincount(design.blocks, own, design.is_open.shape[1])
            for own in (self._sizes, self._sizes * self._certain)
        )

    @cached
    def rates(self) -> dict[int, Figure]:
        """Each is over the rows to which its group was open."""
        return {own: self.rate(own, self.design.blocks_of(own)) for own in self.shown}

    @cached
    def unsupported(self) -> dict[int, float]:
        return {own: self._missing(own, self.design.blocks_of(own)) for own in self.shown}

    def rate(self, group: int, blocks: NDArray[np.bool_]) -> Figure:
        rows = self._within(group, blocks)
        sample = self._sample.select(rows)
        terms = self_normalised(sample, 1 / self.design.chances[rows])
        value, lower, upper = self.ruler.value(sample, Estimate.plain(terms))
        missing = self._missing(group, blocks)
        least, most = self._sample.least, self._sample.most
        return Figure(value, lower + missing * (least - lower), upper + missing * (most - upper))

    def impressions_in(self, group: int, blocks: NDArray[np.bool_]) -> float:
        return float(self._sizes[self._within(group, blocks)].sum())

    def shared(self, one: int, other: int) -> NDArray[np.bool_] | None:
        """The blocks that were open to both, unless they hardly met."""
        blocks = self.design.blocks_of(one) & self.design.blocks_of(other)
        sizes = np.array([self.impressions_in(own, blocks) for own in (one, other)])
        is_much = (sizes >= _LEAST_OVERLAP * self.impressions[[one, other]]).any()
        return blocks if sizes.all() and (is_much or sizes.min() >= _ENOUGH_ROWS) else None

    def lead(self, one: int, other: int, comparisons: int = 1) -> Figure | None:
        if (blocks := self.shared(one, other)) is None:
            return None
        rows = np.append(self._within(one, blocks), self._within(other, blocks))
        sample, weights = self._sample.select(rows), 1 / self.design.chances[rows]
        ours, theirs = (
            self_normalised(sample, weights * (self.design.groups[rows] == own))
            for own in (one, other)
        )
        found = self.ruler.difference(sample, Estimate.plain(ours - theirs), comparisons)
        if not any(self._missing(own, blocks) for own in (one, other)):
            return found
        a, b = self.rate(one, blocks), self.rate(other, blocks)
        lower, upper = min(found.lower, a.lower - b.upper), max(found.upper, a.upper - b.lower)
        return Figure(found.value, lower, upper)

    def _within(self, group: int, blocks: NDArray[np.bool_]) -> Indices:
        return self._rows[group][blocks[self.design.blocks[self._rows[group]]]]

    def _missing(self, group: int, blocks: NDArray[np.bool_]) -> float:
        """The share of those rows for which the group had no chance, or next to none."""
        rows, total = self._within(group, blocks), self._of_blocks[blocks].sum()
        sizes, chances = self._sizes[rows], self.design.chances[rows]
        ruled_out = self._certain_of_blocks[blocks].sum() - sizes @ self._certain[rows]
        # The weights add up to the total, if they miss nothing. Their lower tail is as Poisson's.
        weights = sizes / chances
        if (users := self._sample.users) is not None:
            squares = np.sum(np.bincount(users[rows], weights) ** 2)
        else:
            squares = np.sum(weights**2 / self._sample.draws[rows])
        gap, unit = total - weights.sum(), squares / weights.sum()
        is_telling = gap > math.sqrt(2 * math.log(len(self.shown) / _FALSE_GAP) * total * unit)
        known = 0 if self.design.missing is None else self.design.missing[group]
        return float(max(gap * is_telling / total, ruled_out / total, known))


@dataclass(frozen=True)
class Ranking:
    """To beat every other item, each at 5%, is to be the best at 5%, as the leader is singled out.

    That is Hung and Fithian's rank verification. Claims about other pairs allow for their number.
    """

    leader: int
    leads: dict[int, Figure]  # over its closest rivals
    rival: int | None  # the best that it does not clearly beat, or else the closest
    is_best: bool
    behind: list[int]
    unmet: list[int]  # which were never on offer beside it

    @classmethod
    def of(cls, groups: Groups) -> "Ranking":
        rates, sign = groups.rates, groups.ruler.sign

        def merit(own: int) -> tuple[float, float]:
            return min(groups.events[own], _TELLING_EVENTS), rates[own].value

        by_merit = sorted(rates, key=merit, reverse=True)
        by_turns = zip(by_merit, sorted(rates, key=lambda own: -rates[own].upper), strict=True)
        contenders = list(dict.fromkeys(own for pair in by_turns for own in pair))
        leader, tried = by_merit[0], set()
        while leader not in tried:  # an item may have owed its rate to being offered at good times
            tried.add(tested := leader)
            unmet = [own for own in rates if own != tested and groups.shared(tested, own) is None]
            met = [own for own in contenders if own != tested and own not in unmet]
            leads = _leads(groups, tested, met)
            leader = next((own for own, lead in leads.items() if sign(lead) < 0), tested)
        unbeaten, pairs = [own for own in leads if sign(leads[own]) <= 0], math.comb(len(rates), 2)
        closest = min(leads, key=lambda own: leads[own].lower, default=None)
        widened = {own: groups.lead(tested, own, pairs) for own in leads if unbeaten}
        behind = [own for own, lead in widened.items() if lead and sign(lead) > 0]
        rival = max(unbeaten, key=merit, default=closest)
        return cls(tested, leads, rival, bool(met) and not unbeaten, behind, unmet)


def _leads(groups: Groups, leader: int, others: list[int]) -> dict[int, Figure]:
    """Over the first of the others, and then over any that may not be beaten, until one is not."""
    leads: dict[int, Figure] = {}
    rates, blocks, beats_all = groups.rates, groups.design.blocks_of(leader), True
    for own in others:
        if len(leads) >= _thresholds.COMPARED_RIVALS:
            if not beats_all:
                break
            is_alike = np.array_equal(groups.design.blocks_of(own), blocks)
            if is_alike and rates[own].upper < rates[leader].lower:
                continue
        if lead := groups.lead(leader, own):
            leads[own] = lead
            beats_all &= groups.ruler.sign(lead) > 0
    return leads
