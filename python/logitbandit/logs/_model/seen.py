"""The impressions that a model has learnt, by event id, so that a retried update is harmless.

Each is two numbers that a double holds exactly: a hash of its id, and its item's hash, its
context's hash and its outcome side by side.
"""

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit._roles import EVENT
from logitbandit._types import Floats, Indices
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._schema import Rows
from logitbandit.logs._table import item_hashes, label_hashes, row_hashes, top_bits

REMEMBERED = 2**22  # impressions, or all those of the last log if it had more
_EVENT_BITS, _PART_BITS, _OUTCOME_BITS = 52, 21, 10
_MOST_STRANGERS = 0.2  # of the rows with a known id, before the ids are taken to be reused


def marks_of(log: Impressions, rows: Rows) -> Floats | None:
    """A row for each impression. One with no id has the event -1."""
    if (event := log.roles[EVENT]) is None:
        return None
    codes, labels = log.table[event].labels
    events = np.where(
        [bool(label) for label in labels], top_bits(label_hashes(labels), _EVENT_BITS), -1
    )
    contexts = top_bits(row_hashes(rows.contexts), _PART_BITS)
    names = rows.shown.names
    items = top_bits(item_hashes(names), _PART_BITS)[rows.items] if names else contexts
    details = (items * 2**_PART_BITS + contexts) * 2**_OUTCOME_BITS + log.outcomes
    return np.column_stack([events[codes], details])


def is_new(seen: Floats | None, marks: Floats | None, log: Impressions) -> NDArray[np.bool_]:
    new = np.ones(len(log), dtype=bool)
    if seen is None or marks is None:
        return new
    met, pairs = _met_before(seen, marks)
    if not met:
        return new
    latest = pairs.drop_duplicates("row", keep="last")
    table, event = log.table, quoted(log.roles[EVENT] or "")
    if _are_reused(pairs, met):
        report(
            f"{table.name}: {counted(met, 'row')} have an {event} of an earlier log, but "
            "often with another item, visitor or outcome, so none is taken for a repeat; "
            "make the ids unique across logs"
        )
        return new
    new[pairs["row"]] = False
    changed = int((latest["outcome_x"] != latest["outcome_y"]).sum())
    report(
        f"{table.name}: skipped {counted(len(latest), 'row')} whose {event} was learnt before"
        + (
            f"; {changed:,} of them now have another outcome, which cannot be taken in, so set "
            "a `wait` that covers late clicks"
            if changed
            else ""
        )
    )
    return new


def learnt_rows(seen: Floats | None, marks: Floats | None) -> Indices:
    """Those that `is_new` would skip."""
    if seen is None or marks is None:
        return np.empty(0, dtype=np.intp)
    met, pairs = _met_before(seen, marks)
    return np.unique(pairs["row"][: 0 if _are_reused(pairs, met) else None])


def _met_before(seen: Floats, marks: Floats) -> tuple[int, pd.DataFrame]:
    """How many rows have a known id, and each of them beside the earlier ones of its item."""
    met = np.flatnonzero(pd.Series(marks[:, 0]).isin(seen[:, 0]))
    earlier = _unpacked(seen[pd.Series(seen[:, 0]).isin(marks[met, 0])])
    return len(met), _unpacked(marks[met]).assign(row=met).merge(earlier, on=["event", "item"])


def _are_reused(pairs: pd.DataFrame, met: int) -> bool:
    agreed = pairs[pairs["context_x"] == pairs["context_y"]].drop_duplicates("row", keep="last")
    now, before = agreed["outcome_x"] > 0, agreed["outcome_y"] > 0
    # Late clicks only come, and a shorter table of clicks only loses some; new visitors do both.
    swapped = min((now & ~before).sum(), (before & ~now).sum())
    return bool(len(agreed) < (1 - _MOST_STRANGERS) * met or swapped > max(before.sum() / 4, 2))


def remembering(seen: Floats | None, marks: Floats | None) -> Floats | None:
    if marks is None:
        return seen
    marks = marks[marks[:, 0] >= 0]
    return marks if seen is None else np.vstack([seen, marks])[-max(REMEMBERED, len(marks)) :]


def _unpacked(marks: Floats) -> pd.DataFrame:
    rest, outcomes = np.divmod(marks[:, 1], 2**_OUTCOME_BITS)
    items, contexts = np.divmod(rest, 2**_PART_BITS)
    parts = {"event": marks[:, 0], "item": items, "context": contexts, "outcome": outcomes}
    return pd.DataFrame(parts)
