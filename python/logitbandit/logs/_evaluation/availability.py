"""Which items were on offer in each row: as the log lists them, or else as its times show.

Without lists, an item was not on offer where it is absent too long for chance.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import ItemLists
from logitbandit.logs._table import spans

_FALSE_ABSENCE = 1e-3  # the chance of one in a whole log
_RARE_PROPENSITY = 0.01  # the quantile of the propensities to which any item's may have fallen
_CERTAIN_ROWS = 0.01  # a share; fewer may be the edges of periods with a single item
_MOST_WEIGHT = 1.1  # of a uniform choice among the candidates; it averages 1, if those are right


@dataclass(frozen=True)
class Availability:
    """Periods are stretches of time, numbered in order, in which the same items were on offer."""

    items: int
    absent: Indices  # for each absence: the item,
    starts: Indices  # its first period,
    ends: Indices  # and the one after its last

    @classmethod
    def always(cls, items: int) -> "Availability":
        return cls(items, *np.empty((3, 0), dtype=np.intp))

    @property
    def note(self) -> str:
        return "among the items on offer at the time" * bool(len(self.absent))

    def counts(self, periods: Indices) -> Indices:
        """How many items were on offer in each."""
        gone, back = (
            np.searchsorted(np.sort(at), periods, "right") for at in (self.starts, self.ends)
        )
        return self.items - gone + back

    def by_period(self, periods: Indices) -> Iterator[tuple[Indices, Indices]]:
        """The items of each period, and where it occurs among these."""
        for members in equal_places(periods):
            period, offered = periods[members[0]], np.ones(self.items, dtype=bool)
            offered[self.absent[(self.starts <= period) & (period < self.ends)]] = False
            yield np.flatnonzero(offered), members


@dataclass(frozen=True)
class Eligibility:
    """In place of its period, a row has the number of its list. Those are in no order of time."""

    lists: ItemLists

    @property
    def note(self) -> str:
        return "among each row's candidates" * bool(self.lists.sizes.min() < len(self.lists.names))

    def counts(self, periods: Indices) -> Indices:
        return self.lists.sizes[periods]

    def by_period(self, periods: Indices) -> Iterator[tuple[Indices, Indices]]:
        sizes = self.lists.sizes
        for members in equal_places(periods):
            own = periods[members[0]]
            yield self.lists.items(own, np.arange(sizes[own])), members


def equal_places(codes: Indices) -> list[Indices]:
    """Where each distinct code occurs, from the least."""
    order = np.argsort(codes, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(codes[order])) + 1)


def find_availability(
    items: Indices, times: Floats | None, draws: Floats, propensities: Floats
) -> tuple[Availability, Indices]:
    """With each row's period. Every item has a row, and a propensity that is unknown is NaN."""
    count = int(items.max()) + 1
    throughout = Availability.always(count), np.zeros(len(items), dtype=np.intp)
    if times is None:
        return throughout
    moments = np.unique(times, return_inverse=True)[1]
    edges = np.append(0, np.cumsum(np.bincount(moments, draws)))
    least, sightings = np.full(count, np.nan), np.bincount(items, draws).astype(float)
    np.fmin.at(least, items, propensities)
    known = ~np.isnan(propensities)

    def found_at(rare: float, only_arrivals: bool = False) -> tuple[Availability, Indices]:
        gaps = np.array(_absences(items, moments, edges, sightings, np.fmin(least, rare)))
        gaps = gaps[:, gaps[1] == 0] if only_arrivals else gaps
        changes = np.unique(gaps[1:])
        periods = np.searchsorted(changes, moments, "right")
        return Availability(count, gaps[0], *np.searchsorted(changes, gaps[1:], "right")), periods

    if known.any():
        rare = float(np.quantile(propensities[known], _RARE_PROPENSITY))
        found, periods = found_at(rare)
        # A policy that is ever certain drops items by itself, so only their arrivals are believed.
        if np.mean((propensities == 1) & (found.counts(periods) > 1)) > _CERTAIN_ROWS:
            found, periods = found_at(rare, only_arrivals=True)
    else:  # fewer candidates mean shorter gaps by chance, which shows more absences
        most = count + 1
        found, periods = throughout
        while most > (most := int(found.counts(periods).max())):
            found, periods = found_at(1 / most)

    # Items that take turns, or a time that is each item's own, show nothing about the candidates.
    counts = found.counts(periods)
    weights = np.nan_to_num(1 / (counts * propensities))
    least_weight = weights.mean() - 3 * weights.std() / len(weights) ** 0.5
    return throughout if np.median(counts) == 1 or least_weight > _MOST_WEIGHT else (found, periods)


def _absences(
    items: Indices, moments: Indices, edges: Floats, sightings: Floats, least_chances: Floats
) -> tuple[Indices, Indices, Indices]:
    """Each one's item, first moment and the moment after its last. `edges` count the draws."""
    last = len(edges) - 1
    seen_items, seen = np.divmod(np.unique(items * last + moments), last)
    firsts = spans(np.bincount(seen_items))
    # The gaps before, between and after an item's moments.
    owners = np.repeat(np.arange(len(sightings)), np.diff(firsts) + 1)
    starts, ends = np.insert(seen + 1, firsts[:-1], 0), np.insert(seen, firsts[1:], last)
    lengths = edges[ends] - edges[starts]

    lifetimes = edges[seen[firsts[1:] - 1] + 1] - edges[seen[firsts[:-1]]]
    rates = np.minimum(sightings / (lifetimes + 1 / least_chances), least_chances)
    too_long = lengths * rates[owners] > math.log(len(lengths) / _FALSE_ABSENCE)
    owners, starts, ends = owners[too_long], starts[too_long], ends[too_long]

    # An item was on offer for about one of its usual gaps beyond its last row.
    on_offer = edges[-1] - np.bincount(owners, lengths[too_long], len(sightings))
    usual = ((on_offer + 1 / least_chances) / sightings - 1)[owners]
    middles = (edges[1:] + edges[:-1]) / 2
    starts = np.where(starts > 0, np.searchsorted(middles, edges[starts] + usual), 0)
    ends = np.where(ends < last, np.searchsorted(middles, edges[ends] - usual), last)
    left = starts < ends
    return owners[left], starts[left], ends[left]
