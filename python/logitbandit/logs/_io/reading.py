"""Open a DataFrame, an Arrow stream, some mappings, or files in any supported format, as a Table.

A table may be too large to hold. Its head sample then says what matters, and the rest is counted.
"""

import itertools
import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import ExitStack, closing
from functools import partial
from typing import Any

import pandas as pd

from logitbandit import _cluster, _thresholds
from logitbandit._warnings import warn
from logitbandit.logs._io.files import Files, Job, TableFile
from logitbandit.logs._io.frames import plain_frame
from logitbandit.logs._io.layout import tidied_frame
from logitbandit.logs._io.merging import MergePlan, merged
from logitbandit.logs._io.partitions import DaskFrame, Partitions, is_dask_frame
from logitbandit.logs._io.pieces import Piece, as_table, stacked
from logitbandit.logs._io.records import table_of_records
from logitbandit.logs._io.streams import ArrowTable, LazyFrame, Stream, is_stream
from logitbandit.logs._messages import (
    LogWarning,
    Remark,
    collecting_remarks,
    listing,
    progress_bar,
    quoted,
    remark,
    report,
    summing_remarks,
)
from logitbandit.logs._table import Merger, Table, arrays_of, name_key, trim_after

Record = Mapping[Any, Any]
Frame = pd.DataFrame | DaskFrame | ArrowTable | LazyFrame
Source = Frame | TableFile | str | os.PathLike[str] | Record | Iterable[Record]
_ROWS_A_PIECE = 2**12  # what one weighs, however few it has


def read_table(source: Source, argument: str, expected: Collection[str]) -> Table:
    """`argument` names a DataFrame in messages; the `expected` names help to find the header."""
    if isinstance(source, pd.DataFrame):
        return _table_of_frame(source, argument, expected)
    if (reader := _open_pieces(source, argument, expected)) is None:
        return table_of_records(source, argument, expected)
    with closing(reader), summing_remarks():
        return as_table(_whole(reader), reader.name, reader.decimal)


def _table_of_frame(source: pd.DataFrame, name: str, expected: Collection[str]) -> Table:
    """The columns are taken out again only after a step that has changed the frame."""
    arrays = arrays_of(source)
    plain, nested = plain_frame(source, expected, arrays)
    arrays = arrays if plain is source else arrays_of(plain)
    table = Table(tidied_frame(plain, name, arrays), name)
    table.nested = nested
    if table.frame is plain:
        table.arrays = arrays
    return table


def _whole(reader: Files | Partitions | Stream) -> Piece:
    pieces = reader.at_once() if isinstance(reader, Partitions) else reader.pieces()
    return stacked(list(pieces), reader.name)


def _open_pieces(
    source: Source, argument: str, expected: Collection[str], client: Any = None
) -> Files | Partitions | Stream | None:
    """None for a table that is in memory already."""
    if isinstance(source, str | os.PathLike):
        source = TableFile(source)
    if isinstance(source, TableFile):
        return Files(source, expected)
    if is_dask_frame(source):
        return Partitions(source, argument, expected, client)
    return Stream(source, argument) if is_stream(source) else None


def read_large(
    source: Source,
    argument: str,
    expected: Collection[str],
    planner: Callable[[Table], MergePlan | None],
    scheduler: str | None = None,
    progress: bool = False,
) -> Table:
    """`planner` sees the first rows of a large table, and returns None if all rows must be kept."""
    with ExitStack() as stack:
        client = None if scheduler is None else stack.enter_context(_cluster.connected(scheduler))
        reader = _open_pieces(source, argument, expected, client)
        if reader is None:
            return read_table(source, argument, expected)
        stack.enter_context(closing(reader))
        name, pieces = reader.name, reader.pieces()
        with summing_remarks():
            first, is_all = _read_head(pieces, name)
            restarts = isinstance(reader, Partitions) and reader.restart()
            if is_all:
                return as_table(_whole(reader) if restarts else first, name, reader.decimal)
            with collecting_remarks():  # what matters is said of the whole table
                head_sample = as_table(first.head(_thresholds.HEAD_ROWS), name, reader.decimal)
                plan = _planned(planner, head_sample)
            if plan is not None and plan.clock is not None:  # make room for the periods
                head_sample.forget()
                trim_after(len(head_sample))
            rest: Iterable[Piece]
            if isinstance(reader, Partitions):
                rest = reader.reduced(_cluster.for_workers(partial(merged, name=name, plan=plan)))
            elif client is not None and isinstance(reader, Files):
                rest = _on_cluster(client, reader.jobs(), name, plan)
            else:
                rest = pieces
            if not restarts:
                first = merged([first], name, plan)
                rest = itertools.chain([first], rest)
            whole = _gathered(rest, name, plan, progress, is_all=True)
            table = as_table(whole, name, reader.decimal)
    if plan is not None:
        _mark_merged(table, whole, head_sample, plan)
    trim_after(len(head_sample))
    return table


def _read_head(pieces: Iterator[Piece], name: str) -> tuple[Piece, bool]:
    """The first pieces as one, and whether there are no others."""
    read, rows, size = [], 0, 0
    for piece in pieces:
        read.append(piece)
        rows, size = rows + len(piece), size + sum(origin.size for origin in piece.origins)
        if rows > _thresholds.HEAD_ROWS or (rows and size > _thresholds.HEAD_BYTES):
            return stacked(read, name), False
    return stacked(read, name), True


def _planned(planner: Callable[[Table], MergePlan | None], head_sample: Table) -> MergePlan | None:
    try:
        return planner(head_sample)
    except ValueError as error:
        error.add_note(f"in the first {len(head_sample):,} rows")
        raise


def _gathered(
    pieces: Iterable[Piece], name: str, plan: MergePlan | None, progress: bool, is_all: bool = False
) -> Piece:
    """Merges each piece, and then all now and then, so that each row takes part in few merges."""
    held: list[Piece] = []
    pending, warned = 0, False
    with progress_bar(None, "reading", "row", progress) as bar:
        for piece in pieces:
            if piece.repeats is None:
                piece = merged([piece], name, plan, after=held[0].periods if held else None)
            held.append(piece)
            bar.update(len(piece) if piece.repeats is None else int(piece.repeats.sum()))
            pending += max(len(piece), _ROWS_A_PIECE)
            if plan is not None and pending > max(len(held[0]), _thresholds.PENDING_ROWS):
                held, pending = [merged(held, name, plan)], 0
                trim_after(len(held[0]))
            if (
                not warned
                and (pending if plan is None else len(held[0])) > _thresholds.MEMORY_WARNING_ROWS
            ):
                warned = True
                _warn_of_memory(held[0], name, plan)
    is_done = len(held) == 1 and not (is_all and held[0].periods)
    return held[0] if is_done else merged(held, name, plan, is_all)


def _warn_of_memory(piece: Piece, name: str, plan: MergePlan | None) -> None:
    """At once, since the process may not live to the end."""
    if plan is None:
        cause = "with event ids or `forgetting` every row is kept, so learn it in several updates"
    else:
        table = Table(piece.frame.head(_thresholds.HEAD_ROWS), name)
        widest = max(table.names, key=lambda column: len(table[column].distinct))
        cause = f"{quoted(widest)} has the most values, so round it, or fit without it"
    rows = _thresholds.MEMORY_WARNING_ROWS
    warn(f"{name} has over {rows:,} distinct rows; if memory runs short, {cause}", LogWarning)


def _on_cluster(
    client: Any, jobs: Iterable[Job], name: str, plan: MergePlan | None
) -> Iterator[Piece]:
    tasks = (partial(_done_by_worker, job, name, plan) for job in jobs)
    for piece, remarks in _cluster.in_order(client, tasks):
        for said in remarks:
            remark(said)
        yield piece


def _done_by_worker(job: Job, name: str, plan: MergePlan | None) -> tuple[Piece, list[Remark]]:
    with collecting_remarks() as remarks:
        return _gathered(job(), name, plan, progress=False), remarks


def _mark_merged(table: Table, whole: Piece, head_sample: Table, plan: MergePlan) -> None:
    labels = dict.fromkeys(label for origin in whole.origins for label in origin.columns)
    if late := [label for label in labels if label not in head_sample]:
        report(
            f"{table.name}: the first {len(head_sample):,} rows lack {listing(late)}, and only "
            "they can give a column a role, such as that of a weight or a slot"
        )
    names = [*head_sample.names, *late]
    ignored = {
        name: plan.ignored.get(name_key(name)) for name in names if not plan.counts(name_key(name))
    }
    table.repeats, table.merger = whole.repeats, Merger(head_sample, ignored, whole.samples)
    table.shown_decimal = head_sample.shown_decimal
    if whole.periods is not None and plan.clock is not None:
        table.times = whole.periods.times(table, plan.clock)
