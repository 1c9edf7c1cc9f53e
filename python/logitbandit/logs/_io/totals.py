"""The rows that add up others. Each would pass for one more item, with all their clicks.

A sum may agree by chance, and an item may be called Total. So rows are judged in kinds, such as
those with one label, by the chance that ordinary rows would agree as well. The less that a kind
stands out by its labels, the smaller that chance must be.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit._types import Floats, Indices
from logitbandit.logs._io.figures import CERTAIN, MENTIONED, NAMED, Figures, Mask
from logitbandit.logs._messages import Remark, remark, report
from logitbandit.logs._table import Array

# The most that the chance may be, for rows named as totals, with no label at all, with a gap or
# a word for totals, and with nothing to mark them.
_IF_NAMED, _IF_BARE, _IF_MARKED, _IF_PLAIN = 0.1, 0.02, 2e-3, 2.5e-4
_ROUNDING = 1e-3  # of a sum of amounts
_LEVELS = 8  # of subtotals within subtotals
_LEADS = 3  # columns by which the rows that a total adds up are sought


def without_totals(
    grid: pd.DataFrame,
    name: str,
    is_first: bool = True,
    is_last: bool = True,
    arrays: list[Array] | None = None,
) -> pd.DataFrame:
    """`grid` may be one block of a file."""
    if len(grid) < 3 or not _may_have_totals(grid, figures := Figures(grid, arrays)):
        return grid
    search = _Search(figures, is_first, is_last)
    totals = search.totals()
    if (doubt := search.doubt) is not None and not totals[doubt]:
        report(
            f"{name}, row {grid.index[doubt]} holds as much as all the rows around it, and was "
            "kept; if it holds their totals, remove it or label it Total"
        )
    if not totals.any():
        return grid
    first = int(totals.argmax())
    if is_last and totals[first:].all():
        report(f"{name}: skipped the totals from row {grid.index[first]} on")
    else:
        rest = f", first row {grid.index[first]}"
        remark(Remark(f"{name}: skipped the totals in ", rest, "totals", int(totals.sum()), "row"))
    return grid[~totals]


def _may_have_totals(grid: pd.DataFrame, figures: Figures) -> bool:
    """Quickly, since most tables have none."""
    glance = _thresholds.GLANCE_FOR_TOTALS
    is_long = len(grid) > 2 * glance
    ends = Figures(grid.take(np.r_[:glance, -glance:0])) if is_long else figures
    if any(column.is_binary for column in figures.columns):
        # No row adds it up or leaves it blank, so only a label could show totals.
        says = (column.says for column in ends.labels)
        return any(
            own is not None and own.max() >= (NAMED if is_long else MENTIONED) for own in says
        )
    if not is_long or (ends.says >= NAMED).any() or _Search(ends, False, False).totals().any():
        return True
    sums = (np.nansum(column.values.reshape(2, -1), axis=1) for column in ends.counts)
    if sum(max(pair) > 1.5 * min(pair) + glance for pair in sums) > 1:  # all may be at one end
        return True
    for column, whole in zip(ends.columns, figures.columns, strict=True):
        if column.is_count:
            is_quick = column.is_typed or column.codes.max() < 1.5 * glance or len(grid) < 2**15
            if _has_a_giant(column.values) or (is_quick and _has_a_giant(whole.values)):
                return True
    return False


def _has_a_giant(values: Floats) -> bool:
    known = values[np.isfinite(values)]
    return bool(known.max() > max(1, (known / 8).sum()))


class _Sums:
    """Some claims, each beside the rows that it may add up. All are claims x columns."""

    def __init__(self, table: "_Rows", claims: Floats, moments: Floats) -> None:
        self._table = table
        self._size, self._nonzero, self._sums, squares = moments
        self._scatter = squares - self._sums**2 / np.maximum(self._size, 1)
        slack = np.where(table.is_count, 0, _ROUNDING * self._sums)
        self.agrees = np.abs(claims - self._sums) <= slack
        # The day of a group, or its rounded mean, is no sum and was never meant to be.
        is_mean = np.abs(claims * self._size - self._sums) < np.minimum(self._size, claims)
        self.misses = table.is_count & ~(self.agrees | np.isnan(claims))
        # Visitors who came to several rows count once in the total.
        is_near = (np.maximum(100, 0.8 * self._sums) <= claims) & (claims < self._sums)
        self.differs = self.misses & ~(is_near | is_mean & (self._size > 1))
        self._is_even = self._scatter <= self._size / 4  # as when the numbers were planned

    @cached
    def marked(self) -> Floats:
        """The log of each claim's chance, for a row that stands out."""
        telling = self.agrees & ~(
            self._is_even & (self._sums > self._size) & self.misses.any(axis=1)[:, None]
        )
        units = np.where(self._table.is_count, 1, np.maximum(0.01, self._sums * _ROUNDING**1.5))
        return self._log_chance(telling, units, np.ones_like(self.agrees), 1)

    @cached
    def plain(self) -> Floats:
        """For any row. A test may well give one arm as many views as all the others, on purpose."""
        telling = self.agrees & self._table.is_independent & ~self._is_even
        return self._log_chance(telling, self._table.units, self._scatter > 8 * self._sums, 2)

    def _log_chance(self, telling: Mask, units: Floats, is_uneven: Mask, least: int) -> Floats:
        """At worst two counts have one mean. Columns depend on each other, so only two count."""
        telling = telling & (self._nonzero > 1)
        spreads = np.where(telling, np.log(np.maximum(1, 4 * np.pi * self._sums / units)) / 2, 0)
        # The more rows there are, the rarer one that is as large as all.
        terms = np.where(telling & is_uneven, self._nonzero - 1, 1).max(axis=1).clip(1, 5)
        evidence = np.sort(spreads, axis=1)[:, -2:].sum(axis=1) + 2 * np.log(terms)
        evidence -= 2 * np.log1p(self.differs.sum(axis=1))
        return np.where(telling.sum(axis=1) >= least, -np.maximum(evidence, 0), 0)


class _Rows:
    """The numbers of the rows that are not yet known to be totals."""

    def __init__(self, figures: Figures, rows: Indices) -> None:
        self.claims = np.column_stack([column.values[rows] for column in figures.summed])
        self.values = np.nan_to_num(self.claims)
        self.is_count = np.array([column.is_count for column in figures.summed])
        self.whole = self.values.sum(axis=0)

    @cached
    def moments(self) -> Floats:
        values = self.values
        return np.stack([np.ones_like(values), values > 0, values, values**2])

    @cached
    def running(self) -> Floats:
        return np.concatenate([0 * self.moments[:, :1], self.moments.cumsum(axis=1)], axis=1)

    @cached
    def units(self) -> Floats:
        """Round numbers agree more often."""
        common, powers = np.gcd.reduce(self.values.astype(np.int64)), 10 ** np.arange(1, 10)
        return np.asarray(10.0 ** (common[:, None] % powers == 0).sum(axis=1))

    @cached
    def is_independent(self) -> Mask:
        """The counts that are no multiples of earlier ones."""
        first = self.values[: _thresholds.GLANCE_FOR_TOTALS]
        shares = first / np.maximum(first.sum(axis=0), 1)
        alike = np.abs(shares[:, :, None] - shares[:, None, :]).max(axis=0) < 1e-9
        return np.asarray(self.is_count & ~np.tril(alike, -1).any(axis=1))

    @cached
    def leads(self) -> list[int]:
        order = np.lexsort((-self.whole, ~self.is_count)).tolist()
        return [lead for lead in order if self.values[:, lead].max() > 1][:_LEADS]

    def runs(self, lead: int, are_above: bool) -> tuple[Indices, Indices, Indices]:
        """The rows whose `lead` is the sum of some just above or below; and where those lie."""
        claims = self.values[:, lead]
        running = np.concatenate([[0], claims.cumsum()])
        slack = 0 if self.is_count[lead] else _ROUNDING * claims
        rows = np.arange(len(claims))
        if are_above:
            starts, stops = np.searchsorted(running, running[:-1] - claims - slack), rows
        else:
            starts = rows + 1
            stops = np.searchsorted(running, running[1:] + claims + slack, side="right") - 1
        found = (starts < stops) & (np.abs(running[stops] - running[starts] - claims) <= slack)
        found &= ~np.isnan(self.claims[:, lead])
        return rows[found], starts[found], stops[found]


class _Kind(NamedTuple):
    members: Mask
    most_chance: float


class _Finding(NamedTuple):
    margin: float  # the log of its chance over the most that its kind allows
    rows: Indices


class _Search:
    """`doubt` is a row that may hold the totals."""

    def __init__(self, figures: Figures, is_first: bool, is_last: bool) -> None:
        self._figures, self._is_first, self._is_last = figures, is_first, is_last
        self._left = np.arange(figures.size)
        self.doubt: int | None = None

    def totals(self) -> Mask:
        figures, totals = self._figures, np.zeros(self._figures.size, dtype=bool)
        if not (figures.says.any() or figures.gaps or len(figures.counts) > 1):
            return totals
        totals |= figures.has_formula & (figures.says >= NAMED)
        for _ in range(_LEVELS if figures.summed else 0):
            self._left = np.flatnonzero(~totals)
            if len(self._left) < 3:
                break
            table = _Rows(figures, self._left)
            findings = [*self._of_runs(table), *self._of_halves(table)]
            best = min(findings, key=lambda finding: finding.margin, default=None)
            rows = best.rows if best and best.margin <= 0 else self._by_label(table, totals)
            if not len(rows) or self._are_new_days(self._left[rows]):
                break
            totals[self._left[rows]] = True
        return totals

    def _are_new_days(self, rows: Indices) -> bool:
        """A third day may be planned as large as two others. Totals have no date of their own."""
        if self._figures.says[rows].any():
            return False
        others = np.setdiff1d(self._left, rows)
        return any(
            column.has_dates(rows) and not np.isin(column.codes[rows], column.codes[others]).any()
            for column in self._figures.columns
        )

    def _marked_kinds(self) -> Iterator[_Kind]:
        figures, says = self._figures, self._figures.says[self._left]
        kinds = [(says >= CERTAIN, _IF_NAMED), (says >= NAMED, _IF_NAMED)]
        kinds += [(says >= MENTIONED, _IF_MARKED)]
        kinds += [(blank[self._left], _IF_MARKED) for blank in figures.gaps]
        if figures.gaps and figures.labels:
            bare = np.all([column.is_blank[self._left] for column in figures.labels], axis=0)
            kinds.append((bare, _IF_BARE))
        return (_Kind(*kind) for kind in kinds if kind[0].any() and not kind[0].all())

    def _labelled_kinds(
        self, weights: Floats | Indices, low: float, high: float
    ) -> Iterator[_Kind]:
        """The rows of each label that has such a share of the weights."""
        for column in self._figures.labels:
            codes = column.codes[self._left]
            shares = np.bincount(codes, weights) / max(weights.sum(), 1)
            for code in np.flatnonzero((low <= shares) & (shares <= high)):
                yield _Kind(codes == code, _IF_PLAIN)

    def _of_runs(self, table: _Rows) -> Iterator[_Finding]:
        """Totals that stand just below their rows, or just above."""
        marked, size = list(self._marked_kinds()), len(self._left)
        may_be_plain = table.is_count.sum() > 1
        for lead in table.leads if marked or may_be_plain else ():
            for are_above in True, False:
                rows, starts, stops = table.runs(lead, are_above)
                if not (stops - starts > 1).any():
                    continue
                sums = _Sums(
                    table, table.claims[rows], table.running[:, stops] - table.running[:, starts]
                )
                is_cut = not (self._is_first if are_above else self._is_last)
                runs, kinds = _Runs(size, rows, starts, stops, sums, is_cut), list(marked)
                if may_be_plain and sums.plain.any():
                    telling = np.bincount(rows, sums.plain < 0, size)
                    kinds += self._labelled_kinds(telling, 0.5, 1)
                    yield from runs.of_any_label()
                for kind in kinds:
                    yield from runs.of_kind(kind)

    def _of_halves(self, table: _Rows) -> Iterator[_Finding]:
        """Wherever they stand, totals make up half of a column, or more if of several levels."""
        kinds = list(self._marked_kinds())
        for lead in table.leads if table.is_count.sum() > 1 else ():
            values = table.values[:, lead]
            # With one or two levels of subtotals, the grand total is a third or a quarter.
            if len(values) > 6 and table.whole[lead] / values.max() in (3, 4):
                kind = _Kind(np.arange(len(values)) == values.argmax(), _IF_PLAIN)
                yield self._of_half(table, kind, values.max() / (table.whole[lead] - values.max()))
            if 2 * values.max() == table.whole[lead]:
                kinds.append(_Kind(np.arange(len(values)) == values.argmax(), _IF_PLAIN))
            else:
                kinds += self._labelled_kinds(values, 0.5, 0.5)
                if (upper := 2 * values.cumsum() <= table.whole[lead]) @ values == table.whole[
                    lead
                ] / 2:
                    kinds.append(_Kind(upper if upper.mean() < 0.5 else ~upper, _IF_PLAIN))
        for kind in kinds:
            ours = table.values[kind.members].sum(axis=0)
            times = ours / np.maximum(table.whole - ours, 1e-9)
            levels = np.round(times[np.abs(times - np.round(times)) <= _ROUNDING])
            for level in {1} if kind.most_chance == _IF_PLAIN else {1, 2, 3} & set(levels):
                yield self._of_half(table, kind, level)

    def _of_half(self, table: _Rows, kind: _Kind, level: float) -> _Finding:
        members, rows = kind.members, np.flatnonzero(kind.members)
        claims = np.round(table.values[members].sum(axis=0) / level, 6)
        claims[np.isnan(table.claims[members]).all(axis=0)] = np.nan
        sums = _Sums(table, claims[None], table.moments[:, ~members].sum(axis=1, keepdims=True))
        margin = _log_chances(sums, kind)[0] - math.log(_allowed(kind, sums.differs))
        if len(rows) == 1:
            chance = math.exp((sums.marked if len(members) > 3 else sums.plain)[0])
            if level == 1 and sums.agrees.sum() > 1 and chance < _IF_MARKED:
                self.doubt = int(self._left[rows[0]])
        elif self._figures.says[self._left[rows]].min() < (CERTAIN if sums.misses.any() else NAMED):
            stands_out = kind.most_chance > _IF_PLAIN and 2 * len(rows) < len(members)
            margin = margin - math.log(_IF_MARKED) if stands_out else math.inf
            # Two segments with planned, equal counts are as many rows, and neither is a total.
            if level == 1 and (kind.most_chance > _IF_PLAIN or 2 * len(rows) < len(members)):
                margin = min(margin, self._by_key(table, kind, sums))
        return _Finding(margin, rows)

    def _by_key(self, table: _Rows, kind: _Kind, whole: _Sums) -> float:
        """One arm of a test may have half of all. But it does not have half on every day."""
        margin, members, summed = math.inf, kind.members, whole.agrees[0]
        for column in self._figures.columns:
            if summed.any() and (column.is_text or column.is_typed or column.is_dated):
                keys = pd.factorize(column.codes[self._left])[0]
                claims = np.zeros((keys.max() + 1, len(summed)))
                moments = np.zeros((4, *claims.shape))
                np.add.at(claims, keys[members], table.values[members])
                for ours, terms in zip(moments, table.moments, strict=True):
                    np.add.at(ours, keys[~members], terms[~members])
                claims[:, np.isnan(table.claims[members]).all(axis=0)] = np.nan
                claims[:, whole.misses[0]] = -1  # so that it cannot agree by chance on some days
                sums = _Sums(table, claims, moments)
                if len(claims) > 1 and sums.agrees[:, summed].all():
                    chance = _joint(_log_chances(sums, kind))
                    margin = min(margin, chance - math.log(_IF_MARKED * kind.most_chance))
        return margin

    def _by_label(self, table: _Rows, totals: Mask) -> Indices:
        """Totals that do not add up, as when they count removed ads, or the rest of the file."""
        says, left = self._figures.says[self._left], self._left
        is_partial = not (self._is_first and self._is_last)
        found = says >= (NAMED if is_partial else CERTAIN)
        ends = np.zeros(len(left), dtype=bool)
        if is_partial and len(left) > _thresholds.GLANCE_FOR_TOTALS:
            ends[[0, -1]] = self._is_first, self._is_last
            found |= ends & np.any([says > 0, *(gap[left] for gap in self._figures.gaps)], axis=0)
        _, nonzero, others, _ = table.moments[:, (says < NAMED) & ~ends].sum(axis=1)
        several = nonzero > 1
        claims = np.where(several, table.claims, np.nan)
        reaches = claims >= (1 - _ROUNDING) * others
        exceeds = reaches.any(axis=1) & ~(~reaches & ~np.isnan(claims) & table.is_count).any(axis=1)
        is_near = (reaches & (claims <= (1 + _ROUNDING) * others) & (claims > 1000)).any(axis=1)
        if (doubts := ends & exceeds & (reaches.sum(axis=1) > 1)).any():
            self.doubt = int(left[doubts.argmax()])
        beside = np.convolve(totals, [1, 0, 1], "same")[left] > 0
        return np.flatnonzero(
            exceeds & (found | is_near & (says >= NAMED)) | beside & (says == CERTAIN)
        )


class _Runs(NamedTuple):
    """Of `size` rows, these may add up those from `starts` to `stops`."""

    size: int
    rows: Indices
    starts: Indices
    stops: Indices
    sums: _Sums
    is_cut: bool  # on the side where the runs lie, as a block of a file may be

    def of_kind(self, kind: _Kind) -> Iterator[_Finding]:
        chances, ours = _log_chances(self.sums, kind), kind.members[self.rows]
        if not (telling := ours & (chances < 0)).any():
            return
        summed = self.sums.agrees[telling].mean(axis=0) > 0.5
        ours &= ~self.sums.misses[:, summed].any(axis=1)
        members, count = int(kind.members.sum()), int(ours.sum())
        chance = _joint(chances[ours]) + _log_ways(members, count)
        allowed = _allowed(kind, self.sums.differs[ours])
        are_few, leave_much = 2 * count <= members, 3 * self._uncovered(ours) >= self.size
        if leave_much and (are_few or kind.most_chance == _IF_PLAIN):
            return
        allowed *= _IF_MARKED if are_few or leave_much else 1
        if count:
            rows = self._with_edge(ours)
            yield _Finding(chance - math.log(allowed), rows[kind.members[rows]])

    def of_any_label(self) -> Iterator[_Finding]:
        """Subtotals that nothing marks must leave few rows out."""
        ours = self.sums.plain < math.log(0.02)
        ours &= self._depth(ours)[self.rows] == 0
        count, uncovered = int(ours.sum()), self._uncovered(ours)
        if count and 5 * uncovered <= self.size:
            chance = _joint(self.sums.plain[ours]) + _log_ways(uncovered + count, count)
            yield _Finding(chance - math.log(_IF_PLAIN), self._with_edge(ours))

    def _with_edge(self, ours: Mask) -> Indices:
        """The total of a group that was cut has too few rows. It stands next to the last run."""
        rows, starts = self.rows[ours], self.starts[ours]
        edge = starts.min() - 1 if starts[0] < rows[0] else self.stops[ours].max()
        return np.append(rows, edge) if self.is_cut and 0 <= edge < self.size else rows

    def _depth(self, ours: Mask) -> Indices:
        """In how many of these runs each row lies."""
        begun, ended = (
            np.bincount(at[ours], minlength=self.size + 1) for at in (self.starts, self.stops)
        )
        return (begun - ended).cumsum()[:-1]

    def _uncovered(self, ours: Mask) -> int:
        depth = self._depth(ours)
        depth[self.rows[ours]] = 1
        return int((depth == 0).sum())


def _log_chances(sums: _Sums, kind: _Kind) -> Floats:
    return sums.plain if kind.most_chance == _IF_PLAIN else sums.marked


def _allowed(kind: _Kind, differs: Mask) -> float:
    """A name is not enough for a row whose other counts do not add up."""
    return min(kind.most_chance, _IF_MARKED) if differs.any() else kind.most_chance


def _joint(log_chances: Floats) -> float:
    """A group that is repeated tells no more than once."""
    return float(np.unique(log_chances).sum())


def _log_ways(size: int, count: int) -> float:
    return math.lgamma(size + 1) - math.lgamma(count + 1) - math.lgamma(size - count + 1)
