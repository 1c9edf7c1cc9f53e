"""JSON Lines, and the ways in which one JSON document holds a table."""

import itertools
import json
import re
from collections import Counter
from collections.abc import Collection, Iterator
from functools import partial
from typing import Any

import pandas as pd

from logitbandit import _thresholds
from logitbandit.logs._io import dsjson, layout, limits, vowpal
from logitbandit.logs._io.blocks import Block, line_ends, peeked, recut, whole
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.records import Parser, as_frame, flat_columns
from logitbandit.logs._io.vowpal import Naming
from logitbandit.logs._messages import collecting_remarks, quoted, report

_START = re.compile(rb"""(?>\s|\x1e|(?://|#)[^\r\n]*+)*+(?:\[\s*)?(?:\{\s*["'}]|\]\s*$)""")
_STRING = re.compile(r'"(?>[^"\\]++|\\.)*+"')
_BETWEEN = re.compile(r"(?:[\s,\x1e\ufeff]|(?://|#)[^\r\n]*)*")


def is_json(content: bytes) -> bool:
    return bool(_START.match(content))


def json_parsers(
    blocks: Iterator[Block], name: str, expected: Expected
) -> tuple[str, Iterator[Parser]]:
    """With the name of the format."""
    pieces = _pieces(blocks)
    first = next(pieces)
    naming = _naming(*first, name, expected)
    return "JSON" if naming is None else vowpal.DSJSON, (
        Parser(partial(_read_json, content, before, name, expected, naming), len(content))
        for content, before in itertools.chain([first], pieces)
    )


def _pieces(blocks: Iterator[Block]) -> Iterator[tuple[bytes, int | None]]:
    """Each with the lines before it. A single document cannot be cut, and has None."""
    first, blocks = peeked(blocks)
    if first.is_last or not _has_several_values(first.content.decode()):
        yield whole(blocks), None
        return
    lines = 0
    for content, _ in recut(blocks, lambda text: max(text.rfind(b"\n{"), text.rfind(b"\r{")) + 1):
        yield content, lines
        lines += line_ends(content)


def _naming(content: bytes, before: int | None, name: str, expected: Expected) -> Naming | None:
    """That of the actions, if these are Vowpal Wabbit's decisions."""
    if not dsjson.TELLING_KEY.search(content, 0, _thresholds.SAMPLED_BYTES):
        return None
    with collecting_remarks():  # they are made when the rows are read
        records = _records(content, before, name, expected)
        sample = list(itertools.islice(records, vowpal.SAMPLED_EXAMPLES))
        if not dsjson.is_dsjson([record for _, record in sample], expected):
            return None
        examples = list(dsjson.examples_of(sample, name, expected))
    return Naming.of(examples, name)


def _has_several_values(text: str) -> bool:
    try:
        return _skip(text, json.JSONDecoder().raw_decode(text, _skip(text, 0))[1]) < len(text)
    except (ValueError, RecursionError):
        return False


def _read_json(
    content: bytes, before: int | None, name: str, expected: Expected, naming: Naming | None
) -> pd.DataFrame:
    numbered = _records(content, before, name, expected)
    if naming is None:
        frame = _frame_of(numbered, name, expected)
    else:
        frame = vowpal.frame_of(
            dsjson.examples_of(numbered, name, expected), naming, name, expected
        )
    # An escape can spell half a character, which pandas cannot have in a name.
    labels = [label.encode(errors="backslashreplace").decode() for label in frame.columns]
    return frame.set_axis(pd.Index(labels, dtype=object), axis=1)


def _frame_of(
    numbered: Iterator[tuple[int, dict[str, Any]]], name: str, expected: Expected
) -> pd.DataFrame:
    rows: list[int] = []

    def records() -> Iterator[dict[str, Any]]:
        for row, record in numbered:
            rows.append(row)
            yield record

    columns = flat_columns(records(), name, expected)
    return as_frame(columns, pd.Index(rows, dtype="int64"))


def _records(
    content: bytes, before: int | None, name: str, expected: Collection[str]
) -> Iterator[tuple[int, dict[str, Any]]]:
    """Rows are numbered by their lines; those of a single document, from 1."""
    for line, value, alone in _values(content.decode(), name, before):
        held = _rows_within(value, name, expected) if alone else value
        several = type(held) is list
        for position, record in enumerate(held if several else [held], 1):
            row = position if alone and several else line
            if type(record) is not dict:
                raise ValueError(
                    f"{name}, row {row} is not a JSON object; write each row like "
                    '{"item": "a", "click": 1}'
                )
            yield row, record


def _values(text: str, name: str, before: int | None) -> Iterator[tuple[int, Any, bool]]:
    """Each value with its line, and whether it is the only one."""
    if "\n" not in text:
        text = text.replace("\r", "\n")
    decoder = json.JSONDecoder(object_pairs_hook=_without_repeats)
    first = start = _skip(text, 0)
    line = 1 + (before or 0) + text.count("\n", 0, start)
    while start < len(text):
        try:
            value, end = decoder.raw_decode(text, start)
        except (ValueError, RecursionError) as error:
            raise _invalid(error, text, start, line, name) from None
        if end - start > limits.CELL_BYTES:
            _check_strings(text, start, end, line, name)
        following = _skip(text, end)
        yield line, value, before is None and start == first and following == len(text)
        line += text.count("\n", start, following)
        start = following


def _check_strings(text: str, start: int, end: int, line: int, name: str) -> None:
    for string in _STRING.finditer(text, start, end):
        if string.end() - string.start() > limits.CELL_BYTES + 2:
            row = line + text.count("\n", start, string.start())
            raise limits.long_cell(f"{name}, row {row}")


def _skip(text: str, position: int) -> int:
    gap = _BETWEEN.match(text, position)
    return gap.end() if gap else position


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    record = dict(pairs)
    if len(record) < len(pairs):
        repeated = Counter(key for key, _ in pairs).most_common()[0][0]
        raise ValueError(f"it has the key {quoted(repeated)} twice")
    return record


def _invalid(error: Exception, text: str, start: int, line: int, name: str) -> ValueError:
    cause = str(error)
    if isinstance(error, json.JSONDecodeError):
        # A row that was cut short shows only at the start of the next.
        line += text[start : error.pos].rstrip().count("\n")
        cause = f"{error.msg.removesuffix(' at')} at {quoted(text[error.pos : error.pos + 20])}"
    return ValueError(f"{name}, row {line} is not valid JSON ({cause}); correct or remove it")


def _rows_within(document: Any, name: str, expected: Collection[str]) -> Any:
    """The rows of what pandas' `to_json` writes, or of {"rows": [...]}; else `document` itself."""
    if type(document) is not dict or not document:
        return document
    names, data = document.get("columns"), document.get("data")
    if type(names) is list and type(data) is list and all(type(row) is list for row in data):
        if {len(set(map(str, names))), *map(len, data)} != {len(names)}:
            raise ValueError(f"{name}: its 'data' do not match its 'columns'; export it again")
        return [dict(zip(map(str, names), row, strict=True)) for row in data]
    parts = list(document.values())
    if all(type(part) is dict and part and part.keys() == parts[0].keys() for part in parts):
        if all(map(str.isdigit, document)):
            return parts
        if all(map(str.isdigit, parts[0])):
            return [{key: part[row] for key, part in document.items()} for row in parts[0]]
    lists = [key for key, part in document.items() if _is_list_of_records(part)]
    if len(lists) == 1 and not layout.matches(list(document), expected):
        report(f"{name}: read the rows under {quoted(lists[0])}")
        return document[lists[0]]
    return document


def _is_list_of_records(value: object) -> bool:
    return type(value) is list and bool(value) and all(type(entry) is dict for entry in value)
