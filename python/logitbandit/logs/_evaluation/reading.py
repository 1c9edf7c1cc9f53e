"""From a log's impressions to the record that evaluation works on."""

from dataclasses import replace

import numpy as np

from logitbandit._types import Floats
from logitbandit.logs._evaluation.availability import find_availability
from logitbandit.logs._evaluation.propensities import leave_room, read_propensities, unrounded
from logitbandit.logs._evaluation.record import Record
from logitbandit.logs._impressions import Impressions, times_for_order
from logitbandit.logs._messages import listing, quoted, report
from logitbandit.logs._schema import Catalogue, Rows, Schema, is_retired
from logitbandit.logs._table import Table, positions

_SAME_OFFERS = "taken to have had the same items on offer throughout"


def require_items(table: Table, schema: Schema) -> None:
    if schema.item is None:
        raise ValueError("evaluation needs to know what else could be shown; set the `item` option")
    if not len(table):
        raise ValueError(f"{table.name} has no rows; evaluation needs at least one")


def read_record(
    schema: Schema, log: Impressions, rows: Rows, propensity: str | None, times: Floats | None
) -> Record:
    require_items(log.table, schema)
    order = np.argsort(np.array(rows.shown.names, dtype=object))
    shown = rows.shown.select(order)
    items, given = np.argsort(order)[rows.items], read_propensities(log, propensity)
    unshown = unshown_items(schema, shown)
    if unshown.names and given is not None and leave_room(given, items, rows.contexts):
        shown = shown.merged(unshown)
    chances = np.full(len(log), np.nan) if given is None else unrounded(given, len(shown.names))
    availability, periods = find_availability(items, times, log.draws, chances)
    availability = replace(availability, items=len(shown.names))
    if given is None:
        chances = 1 / availability.counts(periods)
    if len(availability.absent):
        names = listing(shown.names[at] for at in np.unique(availability.absent))
        report(
            f"{log.table.name} lacks {names} for long stretches of {quoted(log.roles.time or '')}, "
            "so they count as not on offer then, and the result is that of a policy without them"
        )
    whole = Record(
        log=log,
        schema=schema,
        shown=shown,
        availability=availability,
        has_propensities=given is not None,
        rows=np.arange(len(log)),
        items=items,
        values=rows.values,
        outcomes=log.outcomes,
        sizes=None,
        propensities=chances,
        times=times,
        periods=periods,
    )
    tally = log.tally()
    parts = whole if isinstance(tally.rows, slice) else whole.select(tally.rows)
    return replace(parts, outcomes=tally.outcomes, sizes=tally.weights)


def unshown_items(schema: Schema, shown: Catalogue) -> Catalogue:
    """Those that the model would offer."""
    known = schema.catalogue.names
    unshown = (positions(known, shown.names) < 0) & ~is_retired(schema, known)
    return schema.catalogue.select(np.flatnonzero(unshown))


def times_of(log: Impressions, insist: bool, otherwise: str = _SAME_OFFERS) -> Floats | None:
    """`otherwise` says what happens to a log whose times are not known."""
    if log.times is not None:
        return log.times
    return times_for_order(log.table, log.roles.time, insist, otherwise)
