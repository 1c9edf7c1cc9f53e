"""How this package speaks to its user: warnings, lists in messages, and progress bars."""

import difflib
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple, NoReturn, Self

from tqdm import tqdm

from logitbandit import _thresholds
from logitbandit._warnings import warn

_LISTED = 6
_SPELT_OUT = 2  # notes of one kind; more are given as one

Columns = Mapping[str, Sequence[str]]  # by what is said of them

_notes: ContextVar[dict[str, dict[str, str]] | None] = ContextVar("notes", default=None)
_column_lists: ContextVar[dict[str, Sequence[str]] | None] = ContextVar("lists", default=None)


class LogWarning(UserWarning):
    """A table was read, or a model used, in a way that its owner should know about.

    The work goes on, and the message says what was done and how to have it done otherwise. In a job
    that nobody watches, `warnings.simplefilter("error", logs.LogWarning)` makes each one an error.

    Examples:
        >>> import warnings
        >>> from logitbandit import logs
        >>> with warnings.catch_warnings(record=True, action="always") as caught:
        ...     model = logs.fit(logs.example(), reward="click")
        >>> print(*(each.message for each in caught if each.category is logs.LogWarning))
        left out 'propensity' (the logging propensity); to use a column anyway, list it in ...
    """


class Remark(NamedTuple):
    """A warning: `lead`, then any count of a noun, then `rest`.

    Each piece of a file may make its own. Those of one `kind` and `lead` are given as the first,
    with the sum of their counts.
    """

    lead: str
    rest: str = ""
    kind: str = ""
    number: int = 0
    noun: str = ""

    def __str__(self) -> str:
        return self.lead + (self.noun and counted(self.number, self.noun)) + self.rest


_remarks: ContextVar[list[Remark] | None] = ContextVar("remarks", default=None)


def report(message: str) -> None:
    remark(Remark(message))


def remark(said: Remark) -> None:
    if (remarks := _remarks.get()) is not None:
        remarks.append(said)
    else:
        warn(str(said), LogWarning)


@contextmanager
def collecting_remarks() -> Iterator[list[Remark]]:
    """Keeps all that would be said, and says none of it."""
    remarks: list[Remark] = []
    tokens = _remarks.set(remarks), _notes.set(None), _column_lists.set(None)
    try:
        yield remarks
    finally:
        for token in tokens:
            token.var.reset(token)  # type: ignore[arg-type]


@contextmanager
def summing_remarks() -> Iterator[None]:
    """Says them in the end, even before an error, which they may explain."""
    remarks: list[Remark] = []
    try:
        with collecting_remarks() as remarks:
            yield
    finally:
        sums: dict[tuple[str, str], Remark] = {}
        for said in remarks:
            first = sums.get((said.lead, said.kind), said._replace(number=0))
            sums[said.lead, said.kind] = first._replace(number=first.number + said.number)
        for said in sums.values():
            remark(said)


def note(kind: str, column: str, message: str) -> None:
    """Reports the message, or leaves it to `gathering_notes`."""
    if (notes := _notes.get()) is None:
        report(message)
    else:
        notes[kind][column] = message


@contextmanager
def taking_notes() -> Iterator[dict[str, dict[str, str]]]:
    """Keeps the notes, by kind and column, in place of reporting them."""
    notes: dict[str, dict[str, str]] = defaultdict(dict)
    token = _notes.set(notes)
    try:
        yield notes
    finally:
        _notes.reset(token)


@contextmanager
def gathering_notes() -> Iterator[None]:
    """Many columns with a note of one kind get one warning, or one row of the table of columns."""
    with taking_notes() as notes:
        yield
    for kind, messages in notes.items():
        if show_columns({kind: list(messages)}):
            continue
        few = len(messages) <= _SPELT_OUT
        for message in messages.values() if few else [f"{kind}, in {listing(messages)}"]:
            report(message)


def show_columns(columns: Columns) -> bool:
    """Adds rows to the table of columns, if one is being made."""
    if (lists := _column_lists.get()) is not None:
        lists.update(columns)
    return lists is not None


@contextmanager
def tabulating_columns(show: Callable[[Columns], None]) -> Iterator[None]:
    """What would be a warning about a column's role goes into one table instead."""
    lists: dict[str, Sequence[str]] = {}
    token = _column_lists.set(lists)
    try:
        yield
    finally:
        _column_lists.reset(token)
    show(lists)


def took(table: str, column: str, meaning: str) -> None:
    """Reports a guessed role. The table of columns has all roles anyway."""
    if _column_lists.get() is None:
        report(f"{table}: took {quoted(column)} for {meaning}; if it is not, put it in `exclude`")


def quoted(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")


def listing(names: Iterable[str]) -> str:
    names = list(names)
    more = f" and {len(names) - _LISTED:,} more" if len(names) > _LISTED else ""
    return ", ".join(map(quoted, names[:_LISTED])) + more


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def suggestion(name: str, known: Sequence[str]) -> str:
    close = difflib.get_close_matches(name, known, n=1)
    return f"did you mean {quoted(close[0])}?" if close else f"there are {listing(known)}"


class _NoBar:
    """Even a disabled tqdm takes a lock, which a child forked just then would never get."""

    total: int | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        pass

    def update(self, done: int) -> None:
        pass


def progress_bar(
    total: int | None, activity: str, unit: str, progress: bool
) -> "tqdm[NoReturn] | _NoBar":
    """A bar on stderr, which shows if the job is large or turns slow."""
    if not progress:
        return _NoBar()
    delay = 0 if total and total >= _thresholds.LONG_JOB else 3
    return tqdm(total=total, desc=activity, unit=unit, delay=delay, mininterval=1)


def chunks(total: int, size: int, activity: str, unit: str, progress: bool) -> Iterator[slice]:
    """Slices that cover range(total), with such a bar."""
    with progress_bar(total, activity, unit, progress) as bar:
        for start in range(0, total, size):
            stop = min(start + size, total)
            yield slice(start, stop)
            bar.update(stop - start)
