"""The pieces of a table: where they came from, whether they belong together, and their stack."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.compute as pc
from pandas.api.types import union_categoricals

from logitbandit._types import Indices
from logitbandit.logs._io import limits, vowpal
from logitbandit.logs._io.expected import check_sparse
from logitbandit.logs._io.layout import tidied_frame
from logitbandit.logs._io.periods import Periods
from logitbandit.logs._messages import counted, listing, quoted, report
from logitbandit.logs._table import Table, name_key


@dataclass(frozen=True)
class Origin:
    place: str  # the part's path within the table; empty for a table of one plain file
    kind: str  # its format
    columns: tuple[str, ...] = ()
    size: int = 0  # of the piece, in bytes
    delimiter: str = ""  # only text has one
    code_page: str | None = None  # if one was guessed
    digest: bytes = b""  # of the part's first block, if that is long enough to tell
    is_one_block: bool = True
    absent: frozenset[str] = frozenset()  # a model's features that none of its examples has

    @property
    def form(self) -> str:
        return f"{self.kind} with {self.delimiter!r}" if self.delimiter else self.kind


def _require_alike(first: Origin, other: Origin, name: str) -> None:
    if first.place == other.place:
        return
    remedy = "name the files that belong together with a pattern such as 'clicks-*.csv'"
    if first.form != other.form:
        raise ValueError(
            f"{name}: {first.place} is {first.form}, but {other.place} is {other.form}; {remedy}"
        )
    ours, theirs = (set(map(name_key, origin.columns)) for origin in (first, other))
    if first.kind not in vowpal.KINDS and 2 * len(ours & theirs) <= min(len(ours), len(theirs)):
        raise ValueError(
            f"{name}: {first.place} has the columns {listing(first.columns)}, but {other.place} "
            f"has {listing(other.columns)}; give each part the header row, or {remedy}"
        )


def _report_oddities(origins: Sequence[Origin], name: str) -> None:
    # Only a cluster's workers guess apart.
    if len(pages := sorted({origin.code_page for origin in origins if origin.code_page})) > 1:
        raise ValueError(
            f"{name}: its parts were read as {listing(pages)}; set the `encoding` option"
        )
    _report_copies(origins, name)
    if origins[0].kind not in ("JSON", *vowpal.KINDS):  # whose writers leave out what is null
        _report_uneven(origins, name)
    if absent := frozenset.intersection(*(origin.absent for origin in origins)):
        report(
            f"{name}: no example has the model's {listing(sorted(absent))}, taken as 0 or empty; "
            "if a feature was renamed, give it its old name"
        )


def _report_copies(origins: Sequence[Origin], name: str) -> None:
    seen: dict[tuple[PurePosixPath, bytes], str] = {}
    for place, origin in {origin.place: origin for origin in origins if origin.digest}.items():
        first = seen.setdefault((PurePosixPath(place).parent, origin.digest), place)
        if first != place and origin.is_one_block:
            report(f"{name}: {place} is a copy of {first}, so its rows count twice; remove one")
        elif first != place:
            report(
                f"{name}: {place} begins with the same megabytes as {first}; if it is a copy, its "
                "rows count twice, so remove one"
            )


def _report_uneven(origins: Sequence[Origin], name: str) -> None:
    labels: dict[str, str] = {}
    keys: dict[str, set[str]] = defaultdict(set)
    for origin in origins:
        for label in origin.columns:
            labels.setdefault(key := name_key(label), label)
            keys[origin.place].add(key)
    if lacking := [place for place, present in keys.items() if len(present) < len(labels)]:
        uneven = (labels[key] for key in labels if any(key not in keys[place] for place in lacking))
        report(
            f"{name}: {listing(uneven)} taken as empty in "
            f"{counted(len(lacking), 'part')} without such a column, first {lacking[0]}"
        )


@dataclass(frozen=True)
class Piece:
    """Some rows of a table. `frame.index` numbers each within its part."""

    frame: pd.DataFrame
    origins: tuple[Origin, ...]
    sources: Indices  # each row's position in `origins`
    repeats: Indices | None = None  # how many equal rows each stands for, once they are merged
    samples: Mapping[str, frozenset[str]] = field(default_factory=dict)  # of columns merged away
    periods: Periods | None = None  # of merged rows, if they keep a time

    @classmethod
    def of(cls, frame: pd.DataFrame, origin: Origin) -> "Piece":
        return cls(frame, (origin,), np.zeros(len(frame), dtype=np.intp))

    def __len__(self) -> int:
        return len(self.frame)

    def head(self, rows: int) -> "Piece":
        """The first of rows that are not merged, with the columns of their own parts."""
        sources = self.sources[:rows]
        origins = self.origins[: sources[-1] + 1]
        keys = {name_key(label) for origin in origins for label in origin.columns}
        has = [name_key(label) in keys for label in self.frame.columns]
        return Piece(self.frame.iloc[:rows, np.flatnonzero(has)], origins, sources)


def stacked(pieces: Sequence[Piece], name: str) -> Piece:
    """All are merged, or none is."""
    # A job with nothing to write leaves an empty part, or a header alone.
    pieces = [p for p in pieces if len(p)] or [max(pieces, key=lambda p: p.frame.shape[1] > 0)]
    if len(pieces) == 1:
        return pieces[0]
    labels: dict[str, str] = {}
    columns: dict[str, dict[int, pd.Series[Any]]] = {}
    samples: dict[str, frozenset[str]] = {}
    for number, piece in enumerate(pieces):
        _require_alike(pieces[0].origins[0], piece.origins[0], name)
        for label, cells in piece.frame.items():
            key = name_key(label)
            labels.setdefault(key, str(label))
            if columns.setdefault(key, {}).setdefault(number, cells) is not cells:
                raise ValueError(
                    f"{name}: {piece.origins[0].place or 'it'} has two columns named "
                    f"{quoted(str(label))}; rename one"
                )
        samples |= {key: cells.union(samples.get(key, ())) for key, cells in piece.samples.items()}
    rows = np.concatenate([piece.frame.index for piece in pieces])
    if 2 * sum(piece.frame.size for piece in pieces) < len(rows) * len(columns):
        check_sparse(len(columns), len(rows), name)
    stacks = {labels[key]: _stacked(key, columns[key], pieces) for key in columns}
    firsts = np.cumsum([0, *(len(piece.origins) for piece in pieces)])
    repeats = [piece.repeats for piece in pieces if piece.repeats is not None]
    return Piece(
        pd.DataFrame(stacks, pd.RangeIndex(len(rows)), copy=False).set_axis(
            pd.Index(rows, copy=False)
        ),
        tuple(origin for piece in pieces for origin in piece.origins),
        np.concatenate(
            [piece.sources + first for piece, first in zip(pieces, firsts, strict=False)]
        ),
        np.concatenate(repeats) if repeats else None,
        samples,
    )


def as_table(piece: Piece, name: str, decimal: str | None) -> Table:
    """Rows of several parts are named like "12 of part-3.csv", so that a message leads to them."""
    if not piece.origins[0].columns:
        raise ValueError(f"{name} is empty; it needs a header row and data")
    _report_oddities(piece.origins, name)
    frame, places = piece.frame, [origin.place for origin in piece.origins]
    if len(set(places)) > 1:
        # Python's strings would take more memory than the cells.
        spelt = [place.encode(errors="backslashreplace").decode() for place in places]
        texts = pa.array(frame.index), pa.array(spelt, pa.large_string()).take(piece.sources)
        of = pa.scalar(" of ", pa.large_string())
        names = pc.binary_join_element_wise(texts[0].cast(pa.large_string()), texts[1], of)
        frame = frame.set_axis(pd.Index(pd.arrays.ArrowExtensionArray(names)))
    if piece.repeats is None and piece.origins[0].kind in ("JSON", "Parquet", "Arrow", "Dask"):
        frame = tidied_frame(frame, name)  # text and sheets were tidied as they were parsed
    elif not piece.origins[0].delimiter:
        limits.check_cells(frame, name)
    return Table(frame, name, decimal, piece.origins[0].delimiter)


def _stacked(
    key: str, found: dict[int, "pd.Series[Any]"], pieces: Sequence[Piece]
) -> "pd.Series[Any]":
    blank = "" if pieces[0].origins[0].delimiter else None

    def lacking(rows: int) -> "pd.Series[Any]":
        if pieces[0].origins[0].kind in vowpal.KINDS:
            return vowpal.absent_cells(key, next(iter(found.values())), rows)
        return pd.Series(np.full(rows, blank), dtype=object)

    parts = [found[at] if at in found else lacking(len(piece)) for at, piece in enumerate(pieces)]
    coded = all(isinstance(part.dtype, pd.CategoricalDtype) for part in parts)
    if coded and blank is not None:
        # pandas may give a union's categories a type of string, which it will not unite with ours.
        plain = (
            pd.Categorical.from_codes(part.cat.codes, part.cat.categories.astype(object))
            for part in parts
        )
        return pd.Series(union_categoricals(list(plain)))
    kinds = {part.dtype for part in parts}
    if len(kinds) > 1 and {kind.kind for kind in kinds} not in ({"f"}, {"i"}, {"M"}):
        # Otherwise a long id beside a part with a null would be rounded to a float.
        parts = [part.astype(object) for part in parts]
    try:
        cells = pd.concat(parts, ignore_index=True)
    except pd.errors.OutOfBoundsDatetime:  # 9999-12-31 beside a part in nanoseconds
        cells = pd.concat([part.dt.as_unit("us") for part in parts], ignore_index=True)
    return cells.astype("category") if coded else cells
