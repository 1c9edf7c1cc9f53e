"""Where the pieces of a table came from, and whether they belong together."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from logitbandit.logs._messages import counted, listing, report
from logitbandit.logs._table import name_key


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

    @property
    def form(self) -> str:
        return f"{self.kind} with {self.delimiter!r}" if self.delimiter else self.kind


def require_alike(first: Origin, other: Origin, name: str) -> None:
    if first.place == other.place:
        return
    remedy = "name the files that belong together with a pattern such as 'clicks-*.csv'"
    if first.form != other.form:
        raise ValueError(
            f"{name}: {first.place} is {first.form}, but {other.place} is {other.form}; {remedy}"
        )
    ours, theirs = (set(map(name_key, origin.columns)) for origin in (first, other))
    if 2 * len(ours & theirs) <= min(len(ours), len(theirs)):
        raise ValueError(
            f"{name}: {first.place} has the columns {listing(first.columns)}, but {other.place} "
            f"has {listing(other.columns)}; give each part the header row, or {remedy}"
        )


def report_oddities(origins: Sequence[Origin], name: str) -> None:
    # Only a cluster's workers guess apart.
    if len(pages := sorted({own.code_page for own in origins if own.code_page})) > 1:
        raise ValueError(
            f"{name}: its parts were read as {listing(pages)}; set the `encoding` option"
        )
    _report_copies(origins, name)
    if origins[0].kind != "JSON":  # whose writers leave out what is null
        _report_uneven(origins, name)


def _report_copies(origins: Sequence[Origin], name: str) -> None:
    seen: dict[tuple[PurePosixPath, bytes], str] = {}
    for place, origin in {own.place: own for own in origins if own.digest}.items():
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
    if lacking := [place for place, own in keys.items() if len(own) < len(labels)]:
        uneven = (labels[key] for key in labels if any(key not in keys[own] for own in lacking))
        report(
            f"{name}: {listing(uneven)} taken as empty in "
            f"{counted(len(lacking), 'part')} without such a column, first {lacking[0]}"
        )
