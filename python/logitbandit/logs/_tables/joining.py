"""The parts of a table, one below the other."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from logitbandit.logs._messages import counted, listing, quoted, report
from logitbandit.logs._tables.cells import name_key


@dataclass(frozen=True)
class Piece:
    """What was read from one part. `kind` is its format, and only text has a `delimiter`."""

    frame: pd.DataFrame
    place: str
    kind: str
    delimiter: str = ""

    @property
    def form(self) -> str:
        return f"{self.kind} with {self.delimiter!r}" if self.delimiter else self.kind


def joined(pieces: Sequence[Piece], name: str) -> pd.DataFrame:
    """Rows are named like "12 of part-3.csv", so that a message leads to them."""
    if len(pieces) == 1:
        return pieces[0].frame
    labels: dict[str, str] = {}
    columns: dict[str, dict[int, pd.Series[Any]]] = {}
    for number, piece in enumerate(pieces):
        _require_alike(pieces[0], piece, name)
        for label, cells in piece.frame.items():
            key = name_key(label)
            labels.setdefault(key, str(label))
            if columns.setdefault(key, {}).setdefault(number, cells) is not cells:
                raise ValueError(
                    f"{name}: {piece.place} has two columns named {quoted(str(label))}; rename one"
                )
    uneven = [key for key, found in columns.items() if len(found) < len(pieces)]
    if uneven and pieces[0].kind != "JSON":  # whose writers leave out what is null
        lacking = [
            p.place for n, p in enumerate(pieces) if any(n not in columns[k] for k in uneven)
        ]
        report(
            f"{name}: {listing(labels[key] for key in uneven)} taken as empty in "
            f"{counted(len(lacking), 'part')} without such a column, first {lacking[0]}"
        )
    frame = pd.DataFrame({labels[key]: _stacked(columns[key], pieces) for key in columns})
    rows = [f"{row} of {piece.place}" for piece in pieces for row in piece.frame.index]
    return frame.set_axis(pd.Index(rows, dtype=object))


def _require_alike(first: Piece, other: Piece, name: str) -> None:
    remedy = "name the files that belong together with a pattern such as 'clicks-*.csv'"
    if first.form != other.form:
        raise ValueError(
            f"{name}: {first.place} is {first.form}, but {other.place} is {other.form}; {remedy}"
        )
    ours, theirs = (set(map(name_key, piece.frame.columns)) for piece in (first, other))
    if 2 * len(ours & theirs) <= min(len(ours), len(theirs)):
        raise ValueError(
            f"{name}: {first.place} has the columns {listing(map(str, first.frame.columns))}, but "
            f"{other.place} has {listing(map(str, other.frame.columns))}; give each part the "
            f"header row, or {remedy}"
        )


def _stacked(found: dict[int, "pd.Series[Any]"], pieces: Sequence[Piece]) -> "pd.Series[Any]":
    blank = "" if pieces[0].delimiter else None
    parts = [
        found[number]
        if number in found
        else pd.Series(np.full(len(piece.frame), blank), dtype=object)
        for number, piece in enumerate(pieces)
    ]
    kinds = {part.dtype for part in parts}
    if len(kinds) > 1 and {kind.kind for kind in kinds} not in ({"f"}, {"i"}, {"M"}):
        # Otherwise a long id beside a part with a null would be rounded to a float.
        parts = [part.astype(object) for part in parts]
    stacked = pd.concat(parts, ignore_index=True)
    coded = all(isinstance(kind, pd.CategoricalDtype) for kind in kinds)
    return stacked.astype("category") if coded else stacked
