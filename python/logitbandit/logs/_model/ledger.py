"""What a model remembers of the rows that it has learnt, to notice those that come again.

A digest is a short hash of a whole log. A mark stands for one impression that has an event id, and
makes a retried update harmless. It is two numbers that a double holds exactly: a hash of the id,
and the item's hash, the context's hash and the outcome side by side.
"""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit import _thresholds
from logitbandit._roles import EVENT
from logitbandit._types import Floats, Indices
from logitbandit.logs._features import Categorical, Encoder
from logitbandit.logs._impressions import Impressions, Outcomes
from logitbandit.logs._messages import counted, quoted, report
from logitbandit.logs._model.seen import Seen
from logitbandit.logs._model.sketches import sketched
from logitbandit.logs._schema import Rows
from logitbandit.logs._table import (
    cached_parts,
    event_hashes,
    item_hashes,
    mixed,
    row_hashes,
    top_bits,
)

_EVENT_BITS, _PART_BITS, _OUTCOME_BITS = 52, 21, 10
_MOST_STRANGERS = 0.2  # of the rows with a known id, before the ids are taken to be reused

TELLING_ROWS = 50  # fewer rows than this may be equal by chance
_VERSION_2 = "2:"  # tells these hashes from those of format version 1


class Repeats(NamedTuple):
    rows: Indices  # of the log
    places: Indices  # among the ledger's marks
    before: Floats  # the outcomes that were learnt
    corrects: NDArray[np.bool_]  # whether the row's outcome is to replace that


@dataclass(frozen=True)
class Ledger:
    digests: tuple[str, ...] = ()
    seen: Seen | None = None  # once a log has had event ids
    sketches: Mapping[str, Floats] = field(default_factory=dict)

    def after(
        self, outcomes: Outcomes, log: Impressions, rows: Rows, marks: Floats | None
    ) -> "Ledger":
        """New levels are appended, so a log keeps its values and digest as the encoder grows."""
        latest = [_hash(rows.values, log)] if log.total >= TELLING_ROWS else []
        return Ledger(
            (*self.digests, *latest)[-_thresholds.REMEMBERED_LOGS :],
            self.seen if marks is None else (self.seen or Seen()).after(marks[marks[:, 0] >= 0]),
            sketched(self.sketches, outcomes, log, rows),
        )

    def holds(self, encoder: Encoder, values: Floats, log: Impressions) -> bool:
        """Whether this very log was learnt."""
        if log.total < TELLING_ROWS:
            return False
        if _hash(values, log) in self.digests:
            return True
        if all(digest.startswith(_VERSION_2) for digest in self.digests):
            return False
        return _version_1_hash(encoder, values, log.outcomes) in self.digests

    def repeats(
        self, marks: Floats | None, log: Impressions, outcomes: Outcomes, revises: bool
    ) -> Repeats | None:
        """The rows that were learnt before, by their ids, if there are any. It reports them."""
        if (found := self._met(marks)) is None:
            return None
        met, pairs = found
        latest = pairs.drop_duplicates("row", keep="last")
        table, event = log.table, quoted(log.roles[EVENT] or "")
        if _are_reused(pairs, met):
            report(
                f"{table.name}: {counted(met, 'row')} have an {event} of an earlier log, but "
                "often with another item, visitor or outcome, so none is taken for a repeat; "
                "make the ids unique across logs"
            )
            return None
        rows, places, now, before = (
            latest[name].to_numpy(np.intp) for name in ("row", "place", "outcome_x", "outcome_y")
        )
        # An outcome never goes back, or a retry of an old log would undo the rewards since.
        gains = outcomes.most_telling(np.arange(len(rows)), now, before) != before
        revises &= log.clicks is None
        corrects = gains & revises & (latest["context_x"] == latest["context_y"]).to_numpy()
        changed = int(((now != before) & ~corrects).sum())
        if corrects.any():
            report(
                f"{table.name}: corrected the outcome of {counted(int(corrects.sum()), 'row')} "
                f"whose {event} was learnt before"
            )
        if skipped := int((~corrects).sum()):
            why = "so set a `wait` that covers late clicks"
            if revises:
                why = "as a correction needs the same context and an outcome further from none"
            # The marks hold no amounts, so a change in one cannot be seen.
            has_amounts = log.amounts is not None and bool(before.any())
            report(
                f"{table.name}: skipped {counted(skipped, 'row')} whose {event} was learnt before"
                + ", so their amounts stay as first learnt" * has_amounts
                + f"; {changed:,} of them now have another outcome, which cannot be taken in, {why}"
                * (changed > 0)
            )
        return Repeats(rows, places, before.astype(np.float64), corrects)

    def corrected(self, repeats: Repeats, theirs: Floats) -> "Ledger":
        """`theirs` are the marks of the repeats."""
        if self.seen is None or not repeats.corrects.any():
            return self
        marks = self.seen.table()  # the refit that a correction needs costs far more
        marks[repeats.places[repeats.corrects]] = theirs[repeats.corrects]
        return replace(self, seen=Seen.of(marks))

    def learnt_rows(self, marks: Floats | None) -> Indices:
        """Those that `repeats` would give."""
        if (found := self._met(marks)) is None:
            return np.empty(0, dtype=np.intp)
        met, pairs = found
        return np.unique(pairs["row"][: 0 if _are_reused(pairs, met) else None])

    def _met(self, marks: Floats | None) -> tuple[int, pd.DataFrame] | None:
        if self.seen is None or marks is None:
            return None
        places, earlier = self.seen.with_events(marks[:, 0])
        return _met_before(places, earlier, marks) if len(places) else None


def marks_of(log: Impressions, rows: Rows, ledger: Ledger | None = None) -> Floats | None:
    """A row for each impression. One with no id has the event -1."""
    if (event := log.roles[EVENT]) is None:
        return None
    codes, labels = log.table[event].labels
    is_seen = None if ledger is None or ledger.seen is None else ledger.seen.has
    events = np.where(list(map(bool, labels)), event_hashes(labels, _EVENT_BITS, is_seen), -1)
    contexts = top_bits(row_hashes(rows.contexts), _PART_BITS)
    names = rows.known_as
    items = top_bits(item_hashes(names), _PART_BITS)[rows.items] if names else contexts
    details = (items * 2**_PART_BITS + contexts) * 2**_OUTCOME_BITS + log.outcomes
    return np.column_stack([events[codes], details])


def places_among(seen: Floats, marks: Floats) -> Indices:
    """For each mark, which must have an id, the last of `seen` with its id and item, or -1."""
    alike = np.flatnonzero(pd.Series(seen[:, 0]).isin(marks[:, 0]))
    latest = _met_before(alike, seen[alike], marks)[1].drop_duplicates("row", keep="last")
    places = np.full(len(marks), -1)
    places[latest["row"]] = latest["place"]
    return places


def _met_before(places: Indices, earlier: Floats, marks: Floats) -> tuple[int, pd.DataFrame]:
    """How many rows have an id of the `earlier` marks, and each beside those of its item."""
    met = np.flatnonzero(pd.Series(marks[:, 0]).isin(earlier[:, 0]))
    theirs = _unpacked(earlier).assign(place=places)
    return len(met), _unpacked(marks[met]).assign(row=met).merge(theirs, on=["event", "item"])


def _are_reused(pairs: pd.DataFrame, met: int) -> bool:
    agreed = pairs[pairs["context_x"] == pairs["context_y"]].drop_duplicates("row", keep="last")
    now, before = agreed["outcome_x"] > 0, agreed["outcome_y"] > 0
    # Late clicks only come, and a shorter table of clicks only loses some; new visitors do both.
    swapped = min((now & ~before).sum(), (before & ~now).sum())
    return bool(len(agreed) < (1 - _MOST_STRANGERS) * met or swapped > max(before.sum() / 4, 2))


def _unpacked(marks: Floats) -> pd.DataFrame:
    rest, outcomes = np.divmod(marks[:, 1], 2**_OUTCOME_BITS)
    items, contexts = np.divmod(rest, 2**_PART_BITS)
    parts = {"event": marks[:, 0], "item": items, "context": contexts, "outcome": outcomes}
    return pd.DataFrame(parts)


def _hash(values: Floats, log: Impressions) -> str:
    if log.table.merger is not None or len(log) >= _thresholds.UNORDERED_DIGEST_ROWS:
        return _VERSION_2 + _hash_of_counts(values, log)
    digest = hashlib.blake2b(np.ascontiguousarray(values.T, "<f8").data, digest_size=8)
    digest.update(np.ascontiguousarray(log.outcomes, "<u2").data)
    for counts in log.table.weights, log.clicks, log.amounts:
        if counts is not None:
            digest.update(np.ascontiguousarray(counts, "<f8").data)
    return _VERSION_2 + digest.hexdigest()


def _hash_of_counts(values: Floats, log: Impressions) -> str:
    """A sum over the draws, which merging equal rows does not change."""
    total, draws, positives, weights = 0, log.draws, log.positives, log.table.row_weights
    for part in cached_parts(len(values)):
        keys = row_hashes(values[part])
        if log.amounts is not None:
            keys += mixed(np.nan_to_num(log.amounts[part]).view(np.uint64))
        events = draws[part] * (positives[part] / weights[part])
        for counts, kind in (draws[part], np.zeros(1)), (events, 1 + log.outcomes[part]):
            total += int(np.rint(counts).astype(np.uint64) @ mixed(keys + kind.astype(np.uint64)))
    return f"{total % 2**64:016x}"


def _version_1_hash(encoder: Encoder, values: Floats, outcomes: Indices) -> str:
    """That version read every value that `fit` had not met as "other"."""
    others = [
        len(feature.levels) - feature.added if isinstance(feature, Categorical) else np.inf
        for feature in encoder.features
    ]
    digest = hashlib.sha256(np.ascontiguousarray(np.minimum(values, others), "<f8").data)
    digest.update(np.ascontiguousarray(outcomes, "<i8").data)
    return digest.hexdigest()[:16]
