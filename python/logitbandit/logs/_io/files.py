"""The pieces of a table in files. Cutting them is quick, and parsing is a job for any process.

A format is told by the content, never by the name. Parts come in the order of their names.
"""

import hashlib
import os
from collections.abc import Callable, Collection, Generator, Iterator
from dataclasses import KW_ONLY, dataclass, replace
from functools import partial

import pandas as pd

from logitbandit.logs._io import vowpal
from logitbandit.logs._io.blocks import ZIP, peeked
from logitbandit.logs._io.decoding import Decoder
from logitbandit.logs._io.delimited import delimited_parsers
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.folders import File, Part, find_files
from logitbandit.logs._io.json_lines import is_json, json_parsers
from logitbandit.logs._io.parquet import parquet_parsers
from logitbandit.logs._io.pieces import Origin, Piece
from logitbandit.logs._io.records import Parser
from logitbandit.logs._io.vowpal_text import is_vowpal_text, vowpal_parsers
from logitbandit.logs._io.workbook import read_workbook
from logitbandit.logs._table import name_key

_TELLING_BYTES = 4096  # smaller parts, such as those with no rows, may be equal by chance

Job = Callable[[], Iterator[Piece]]


@dataclass(frozen=True)
class TableFile:
    """A path, together with how its text is to be read. It goes wherever a table does.

    A plain path is nearly always enough, since the format is told from the content. Use this when a
    warning or an error says that the encoding or the decimal mark is in doubt.

    Attributes:
        path: A file, a folder of files, or a pattern such as `logs/*.csv`.
        encoding: The code page, used if the file has no byte-order mark and is not UTF-8.
        decimal: "." or ",", which settles whether 1,234 is above a thousand or below two.

    Examples:
        >>> from logitbandit import logs
        >>> log = logs.example().replace({"item": {"scarf": "écharpe"}})
        >>> log.to_csv("export.csv", index=False, sep=";", decimal=",", encoding="cp1252")
        >>> table = logs.TableFile("export.csv", encoding="cp1252", decimal=",")
        >>> model = logs.fit(table, reward="click", propensity="propensity")
        >>> model.item_rates()["item"].tolist()
        ['écharpe', 'hat', 'boots']
    """

    path: str | os.PathLike[str]
    _: KW_ONLY
    encoding: str | None = None
    decimal: str | None = None

    def __post_init__(self) -> None:
        if self.decimal not in (None, ".", ","):
            raise ValueError(f"decimal must be '.' or ',', not {self.decimal!r}")
        try:
            "a".encode(self.encoding or "utf-8")
        except LookupError:
            raise ValueError(f"encoding {self.encoding!r} is unknown; try cp1252") from None


class Files:
    """Each piece is read once: by `pieces`, or if that has not reached it, by one of `jobs`."""

    def __init__(self, source: TableFile, expected: Collection[str]) -> None:
        self.name, self.decimal = os.fspath(source.path), source.decimal
        self._decoder, self._expected = Decoder(source.encoding), Expected.of(expected)
        self._by_file = False
        self._jobs = self._all_jobs()

    def pieces(self) -> Iterator[Piece]:
        for job in self._jobs:
            yield from job()

    def jobs(self) -> Iterator[Job]:
        """One for each file of a folder, which it opens itself. A lone file is cut up here."""
        self._by_file = True
        return self._jobs

    def close(self) -> None:
        self._jobs.close()

    def _all_jobs(self) -> Generator[Job, None, None]:
        files = find_files(self.name)
        for file in files:
            if self._by_file and len(files) > 1:
                yield partial(_read_file, file.absolute(), self._decoder, self._expected)
            else:
                yield from _jobs_of(file, self._decoder, self._expected)


def _read_file(file: File, decoder: Decoder, expected: Expected) -> Iterator[Piece]:
    if not file.path.exists():
        raise ValueError(f"a worker cannot see {file.path}; all must have the log at that path")
    for job in _jobs_of(file, decoder, expected):
        yield from job()


def _jobs_of(file: File, decoder: Decoder, expected: Expected) -> Iterator[Job]:
    for part in file.parts():
        first = part.content.first
        telling = part.place and len(first.content) >= _TELLING_BYTES
        digest = hashlib.sha256(first.content).digest() if telling else b""
        kind, parsers = _parsers(part, decoder, expected)
        for parser in parsers:
            origin = Origin(
                part.place,
                kind,
                size=parser.size,
                delimiter=parser.delimiter,
                code_page=decoder.guessed,
                digest=digest,
                is_one_block=first.is_last,
            )
            yield partial(_parsed, parser, origin, part.partition, expected)


def _parsers(part: Part, decoder: Decoder, expected: Expected) -> tuple[str, Iterator[Parser]]:
    """The name of the format, and a parser for each piece."""
    content, start, name = part.content, part.content.first.content, part.name
    if start.startswith(b"PAR1\x15"):
        return "Parquet", parquet_parsers(content.as_file(), name, expected)
    if start.startswith(ZIP):
        book = content.as_file().read()
        return "xlsx", iter([Parser(partial(read_workbook, book, name, expected), len(book))])
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise ValueError(f"{name} is an xls or a locked workbook; save it as plain xlsx or CSV")
    first, blocks = peeked(decoder.to_utf8(content.blocks, name))
    if first.is_last and not first.content.strip():
        return "text", iter([Parser(pd.DataFrame, 0)])
    if is_json(first.content):
        return json_parsers(blocks, name, expected)
    if is_vowpal_text(first.content, expected):
        return vowpal.TEXT, vowpal_parsers(blocks, name, expected)
    return "text", delimited_parsers(blocks, name, expected)


def _parsed(
    parser: Parser, origin: Origin, partition: dict[str, str], expected: Expected
) -> Iterator[Piece]:
    frame = parser.parse()
    keys = set(map(name_key, frame.columns))
    for column, value in partition.items():
        if keys and name_key(column) not in keys:
            frame = frame.assign(**{column: pd.Series(value, frame.index, dtype=object)})
    if origin.kind in vowpal.KINDS and expected.absent:
        keys.update(map(name_key, partition))
        absent = {
            name: cell for name, cell in expected.absent.items() if name_key(name) not in keys
        }
        frame = pd.concat([frame, pd.DataFrame(absent, frame.index)], axis=1)
        origin = replace(origin, absent=frozenset(absent))
    yield Piece.of(frame, replace(origin, columns=tuple(map(str, frame.columns))))
