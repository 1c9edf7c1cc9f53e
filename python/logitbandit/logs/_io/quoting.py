"""Which quote marks of a delimited file enclose a cell, and which are part of its text.

A parser takes any quote that begins a cell to open it, so one in a search such as `"red boots`
swallows every row up to the next. Here such a file is respelt, so that it has only one reading.
"""

import re
from collections import Counter
from dataclasses import dataclass, field, replace

import pyarrow as pa
import pyarrow.compute as pc

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit.logs._io import limits
from logitbandit.logs._io.blocks import end_of_lines, line_ends

_MANY_DELIMITERS = 6  # fewer may fall evenly on the lines of an address
_REST_OF_LINE = re.compile(rb"[^\r\n]*")
_ESCAPE = re.compile(rb'\\([\\"])')
# A group before *+ is atomic, or Python up to 3.11.4 keeps what a failed repetition has passed.
_UNCLOSED = re.compile(rb'"(?>[^"]++|"")*+\Z|"(?>[^"\\]++|\\.)*+\Z', re.DOTALL)
_OFTEN_UNQUOTED = b"\t|"  # those who choose these delimiters do so to need no quotes


@dataclass
class Requoted:
    """`content` has quotes only around whole cells, and doubled inside them. Rows count from 1."""

    content: bytes
    rows: int  # that have an end
    unfinished: int | None = None  # where a last row begins whose quote the next block may close
    as_text: list[int] = field(default_factory=list)  # a cell's first quote encloses nothing
    enclosing_rows: list[int] = field(default_factory=list)  # a cell's lines look like rows


def requoted(
    content: bytes, delimiter: str, top: bytes | None = None, more: bool = False
) -> Requoted:
    """Of whole lines. `top` is the start of their file, and `more` says whether it goes on."""
    if b'"' not in content or _is_beyond_doubt(content, delimiter):
        return Requoted(content, line_ends(content))
    result, scanner = Requoted(content, 0), _Scanner(content, delimiter.encode(), top or content)
    respelt, done, row, row_start = bytearray(), 0, 1, 0
    cells = 0  # respelt in this row
    while (quote := scanner.next_doubtful_quote(done)) < len(content):
        start = scanner.cell_start(done, quote)
        if passed := line_ends(content[done:start]):
            row, row_start = row + passed, done + end_of_lines(content[done : start + 1])
            cells = 0
        if (cells := cells + 1) > limits.COLUMNS + 1:  # the parser will refuse it
            break
        begins_cell = not content[start:quote].strip(b" ")
        cell = scanner.enclosed(quote) if begins_cell else None
        near_end = more and len(content) - quote < limits.CELL_BYTES
        if begins_cell and not cell and near_end and _UNCLOSED.match(content, quote):
            return replace(requoted(content[:row_start], delimiter, top), unfinished=row_start)
        if cell and (rows := scanner.rows_within(quote, cell[1])):
            if scanner.are_surely_rows(rows):
                cell = None
            else:
                result.enclosing_rows.append(row)
        if begins_cell and not cell:
            result.as_text.append(row)
        text, end = cell or scanner.plain(start)
        respelt += b'%s"%s"' % (content[done:start], text.replace(b'"', b'""'))
        done = end
    if done:
        result.content = bytes(respelt + content[done:])
    result.rows = row - 1 + line_ends(content[done:])
    return result


def _is_beyond_doubt(content: bytes, delimiter: str) -> bool:
    """Whether `_Scanner` would find nothing, which Arrow's expressions tell much sooner."""
    unless = delimiter if delimiter.encode() in _OFTEN_UNQUOTED else ""
    cell = rf'(?:[^"\r\n{delimiter}]*|"(?:[^"\r\n{unless}]|"")*")'
    whole = rf"\A{cell}(?:[\r\n{delimiter}]{cell})*\z"
    return bool(pc.match_substring_regex(pa.scalar(content, pa.large_binary()), whole).as_py())


class _Scanner:
    def __init__(self, content: bytes, delimiter: bytes, top: bytes) -> None:
        self.content, self.delimiter = content, delimiter
        inner = rb"[^%s\r\n]" % delimiter
        harmless = rb'[^"\r\n%s]' % (delimiter if delimiter in _OFTEN_UNQUOTED else b"")
        # Plain text, and cells quoted on one line: nearly every file is these alone.
        self._beyond_doubt = re.compile(
            rb'[^"]*+(?>(?<!%s)"%s*+(?>""%s*+)*+"(?!%s)[^"]*+)*+'
            % (inner, harmless, harmless, inner)
        )
        closing = rb'"[ %s]*+(?!%s)' % (b"" if delimiter == b"\t" else b"\t", inner)
        self._doubled = re.compile(rb'"((?>[^"]++|"")*+)' + closing)
        self._escaped = re.compile(rb'"((?>[^"\\]++|\\.)*+)' + closing, re.DOTALL)  # as Spark does
        self._plain = re.compile(inner + b"*")
        self._top = top[: _thresholds.SAMPLED_BYTES].splitlines()
        counts = Counter(line.count(delimiter) for line in self._top if line)
        self._delimiters_a_row = max(counts, key=counts.__getitem__, default=0)
        self._line_end = b"\n" if b"\n" in content else b"\r"
        self._last_line = 0, 0  # its end, and what `rows_within` said of a cell in it

    def next_doubtful_quote(self, position: int) -> int:
        return self._end(self._beyond_doubt, position)

    def cell_start(self, earliest: int, position: int) -> int:
        ends = (
            self.content.rfind(end, earliest, position) for end in (self.delimiter, b"\r", b"\n")
        )
        return max(ends) + 1

    def enclosed(self, quote: int) -> tuple[bytes, int] | None:
        """The text and the end of the cell that this quote opens, if another closes it."""
        if match := self._doubled.match(self.content, quote):
            return match[1].replace(b'""', b'"'), match.end()
        if match := self._escaped.match(self.content, quote):
            return _ESCAPE.sub(rb"\1", match[1]), match.end()
        return None

    def plain(self, start: int) -> tuple[bytes, int]:
        end = self._end(self._plain, start)
        return self.content[start:end], end

    def rows_within(self, quote: int, end: int) -> int:
        """The lines of a quoted cell, if they would be whole rows with its quotes as text, or 0."""
        cell = self.content[quote:end]
        may_be_one_row = self.delimiter in _OFTEN_UNQUOTED
        if self.delimiter not in cell or not (may_be_one_row or line_ends(cell)):
            return 0
        if end <= self._last_line[0]:
            return self._last_line[1]
        start = self.content.rfind(self._line_end, 0, quote) + 1
        lines = self.content[start : (stop := self._end(_REST_OF_LINE, end))].splitlines()
        rows = len(lines) if all(map(self._is_whole_row, filter(None, lines))) else 0
        if len(lines) == 1:
            self._last_line = stop, rows
        return rows

    def are_surely_rows(self, count: int) -> bool:
        no_accident = count * self._delimiters_a_row >= _MANY_DELIMITERS
        return (no_accident or self.delimiter in _OFTEN_UNQUOTED) and self._needs_no_quotes

    @cached
    def _needs_no_quotes(self) -> bool:
        header = next(filter(self._is_whole_row, filter(None, self._top)), b"")
        lines = filter(None, self.content.splitlines())
        next(filter(self._is_whole_row, lines), None)  # titles may come before the header
        return b'"' not in header and all(map(self._is_whole_row, lines))

    def _is_whole_row(self, line: bytes) -> bool:
        return line.count(self.delimiter) == self._delimiters_a_row

    def _end(self, pattern: re.Pattern[bytes], position: int) -> int:
        match = pattern.match(self.content, position)
        return match.end() if match else position
