"""How a log's rows were dealt into groups, such as items: with what chances, and if at random."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from scipy.sparse import csr_array

from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics import PROPENSITY_ROUNDING, Strata, unevenness
from logitbandit.logs._evaluation import Record, check_items, is_one_in
from logitbandit.logs._messages import report
from logitbandit.logs._table import joint_codes

_FALSE_ALARM = 1e-3  # for shares that move
_TESTED_STRETCHES, _MOST_STRETCHES = 20, 200
_ROWS_A_CELL = 50  # of a group in a stretch of time


@dataclass(frozen=True)
class Design:
    """Within a block, the same groups were open to every row."""

    names: tuple[str, ...]
    groups: Indices
    chances: Floats  # of each row's group
    blocks: Indices
    is_open: csr_array  # (groups, blocks)
    is_adaptive: bool = False
    doubt: str = ""  # evidence that the groups got different visitors, by chances that are unknown
    missing: Floats | None = None  # the share of the visitors that each group is seen to lack

    def blocks_of(self, group: int) -> NDArray[np.bool_]:
        return np.asarray(self.is_open[[group]].toarray()[0] > 0)

    @classmethod
    def of_items(cls, record: Record) -> Self:
        names, items, periods = record.shown.names, record.items, record.periods
        known = cls(names, items, record.propensities, periods, csr_array(record.offers.T))
        lacks = f"{record.name} has no propensity column"
        if record.has_propensities:
            is_fixed = is_fixed_split(record)
            if not is_fixed or record.availability.note or not _shares_move(record, items, periods):
                missing, doubt = check_items(record)
                return replace(known, is_adaptive=not is_fixed, doubt=doubt, missing=missing)
            lacks = f"{record.name} has propensities that never change"
        if seems_uniform(record):
            report(f"{lacks}, so each item on offer is taken to have had the same chance")
            return known
        counted = cls.counted(record, names, items, periods)
        if counted.is_adaptive:
            report(f"{lacks}, and the items' shares moved, so they are compared period by period")
        elif not counted.doubt:
            shares = np.bincount(items, record.impressions) / record.impressions.sum()
            report(
                f"{lacks}, so the items' shares, from {shares[shares > 0].min():.1%} to "
                f"{shares.max():.1%}, are taken to have been fixed beforehand"
                + "; if a bandit set them, give `propensity` or `time`"
                * (record.times is None)
            )
        return counted

    @classmethod
    def counted(
        cls, record: Record, names: tuple[str, ...], groups: Indices, blocks: Indices
    ) -> Self:
        """Each group's chance is its share of the block, or of a stretch of time if it moves."""
        sizes = record.impressions
        if moves := _shares_move(record, groups, blocks):
            count = int(record.independent_draws.sum() / _ROWS_A_CELL / len(names))
            stretches = _stretches(record, np.clip(count, _TESTED_STRETCHES, _MOST_STRETCHES))
            blocks = _halved(record, groups, joint_codes([blocks, stretches], len(record)))
        totals = _table(groups, blocks, len(names), sizes)
        cells = joint_codes([blocks, groups], len(record))
        chances = np.bincount(cells, sizes)[cells] / np.bincount(blocks, sizes)[blocks]
        strata = Strata.of(record.schema.encoder, record.contexts, len(names))
        rows = groups, record.contexts, sizes, _draws(record, groups)
        doubt = unevenness(strata, names, *rows, blocks, csr_array(totals.T))
        return cls(names, groups, chances, blocks, totals, moves, doubt)


def seems_uniform(record: Record) -> bool:
    return not (record.unevenness() or _shares_move(record, record.items, record.periods))


def _table(rows: Indices, columns: Indices, count: int, sizes: Floats | None = None) -> csr_array:
    entries = np.ones(len(rows)) if sizes is None else sizes
    return csr_array((entries, (rows, columns)), (count, columns.max() + 1))


def is_fixed_split(record: Record) -> bool:
    """Uniform among the candidates, or with one chance for each item throughout."""
    if is_one_in(record.propensities, record.availability.counts(record.periods)).all():
        return True
    own = pd.Series(record.propensities).groupby(record.items)
    is_steady = (own.max() <= own.min() * (1 + PROPENSITY_ROUNDING)).all()
    return bool(is_steady and own.min().sum() <= 1 + PROPENSITY_ROUNDING)


def _stretches(record: Record, count: int) -> Indices:
    """Each row's, of about as many impressions as the others."""
    assert record.times is not None
    moments = np.unique(record.times, return_inverse=True)[1]
    sizes = np.bincount(moments, record.impressions)
    return np.asarray((np.cumsum(sizes) - sizes) * count // sizes.sum(), np.intp)[moments]


def _draws(record: Record, groups: Indices) -> Floats:
    """Each row's share of the independent draws of a group, which a user may keep for long."""
    if record.users is None:
        return record.sample.draws
    stays = joint_codes([record.users, groups], len(record))
    return record.sample.draws / np.bincount(stays, record.sample.draws)[stays]


def _halved(record: Record, groups: Indices, blocks: Indices) -> Indices:
    """Until no block's halves differ in their shares. A switch of groups then parts two blocks."""
    from scipy.special import chdtrc  # slow to import

    assert record.times is not None
    moments, draws = np.unique(record.times, return_inverse=True)[1], _draws(record, groups)
    while True:
        ends = pd.Series(moments).groupby(blocks).agg(["min", "max"]).to_numpy()
        late = moments > ends.mean(axis=1)[blocks]
        cells = joint_codes([blocks, groups], len(record))
        owners = blocks[np.unique(cells, return_index=True)[1]]
        share = (np.bincount(blocks, draws * late) / np.bincount(blocks, draws))[owners]
        sizes = np.bincount(cells, draws)
        variances = np.maximum(sizes * share * (1 - share), np.finfo(float).tiny)
        misfits = np.bincount(
            owners, (np.bincount(cells, draws * late) - sizes * share) ** 2 / variances
        )
        differ = chdtrc(np.maximum(np.bincount(owners) - 1, 1), misfits) < _FALSE_ALARM
        if not (moved := differ[blocks] & late).any():
            return blocks
        blocks = joint_codes([blocks, moved.astype(np.intp)], len(record))


def _shares_move(record: Record, groups: Indices, blocks: Indices) -> bool:
    """A chi-squared test of the groups against stretches of time, within the blocks."""
    from scipy.special import chdtrc  # slow to import

    if record.times is None:
        return False
    stretches, draws = _stretches(record, _TESTED_STRETCHES), _draws(record, groups)
    count = groups.max() + 1
    found = _table(groups, stretches, count, draws).toarray()
    shares = _table(groups, blocks, count, draws / np.bincount(blocks, draws)[blocks])
    expected = (shares @ _table(blocks, stretches, blocks.max() + 1, draws)).toarray()
    tested = expected > 0
    freedom = tested.sum() - tested.any(axis=0).sum() - tested.any(axis=1).sum() + 1
    misfit = ((found - expected)[tested] ** 2 / expected[tested]).sum()
    return bool(freedom > 0 and chdtrc(freedom, misfit) < _FALSE_ALARM)
