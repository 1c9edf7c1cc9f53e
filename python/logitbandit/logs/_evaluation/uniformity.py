"""Did a log show each visitor every item on offer with the same chance?"""

import numpy as np

from logitbandit.logs._evaluation.propensities import is_one_in
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._messages import report

_UNSURE_OFFERS = 0.25  # by how much a changing catalogue's size may be misjudged


def report_assumed(record: Record) -> None:
    report(
        f"{record.name} has no propensity column, so each item on offer is taken to have had the "
        "same chance in every row; if not, set the `propensity` option"
    )


def require_uniform(record: Record) -> None:
    if not record.has_propensities:
        if uneven := record.unevenness():
            raise ValueError(
                f"{record.name} has no propensity column and is not uniform ({uneven}); "
                "put the column of logging probabilities in the `propensity` option"
            )
        report_assumed(record)
        return
    counts, propensities = record.availability.counts(record.periods), record.propensities
    odd = ~is_one_in(propensities, counts)
    if (
        len(record.availability.absent)
        and abs(np.median(counts * propensities) - 1) <= _UNSURE_OFFERS
    ):
        odd = ~is_one_in(propensities, np.rint(1 / propensities))
    if odd.any():
        row = int(odd.argmax())
        raise ValueError(
            f"{record.name}, row {record.log.table.frame.index[record.rows[row]]}: the propensity "
            f"is {propensities[row]:.4g}, not 1/{counts[row]}, and replay needs a log that shows "
            "its items uniformly; on this log, set the `folds` option, or evaluate a fitted `model`"
        )
    if uneven := record.unevenness():
        report(
            f"{record.name} is not as uniform as its propensities say ({uneven}), so distrust the "
            "replay; if rows were filtered out, give them all"
        )
