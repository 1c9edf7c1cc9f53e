"""Vowpal Wabbit's text: a line for each example (--cb), or for each of its actions (--cb_adf)."""

import itertools
import re
from collections.abc import Iterable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

import pandas as pd

from logitbandit import _thresholds
from logitbandit.logs._io import limits, vowpal
from logitbandit.logs._io.blocks import Block, line_ends, peeked, recut
from logitbandit.logs._io.expected import Expected
from logitbandit.logs._io.records import Parser
from logitbandit.logs._io.vowpal import Action, Example, Features, Label, Naming
from logitbandit.logs._messages import quoted
from logitbandit.logs._table import name_key

_NUMBER = re.compile(
    r"[-+]?(?:(?:\d++\.?\d*+|\.\d++)(?:e[-+]?\d++)?|nan|inf)", re.ASCII | re.IGNORECASE
)
_LABEL = re.compile(r"[^:]+:[-+.\deE]+:[-+.\deE]+")
# A time such as 12:30:01 has no probability at its end.
_SURE = re.compile(
    r"(?:shared[ \t]*\||(?:ccb|slates) (?:shared|action|slot)\b|(?:ca |(?>\w++ ++)*+)"
    r"[\w.-]++:[-+.\deE]++:(?:0?\.\d++|1(?:\.0*+)?|[\d.]++[eE]-\d++)[ \t|])"
)
_LIKELY = re.compile(r"(?>[-+.:\d]++ ++)*+\|(?!.*\|$)")  # a Markdown table's rows end in a bar
_OTHER_KINDS = {"ccb": "CCB logs", "slates": "slates", "ca": "continuous actions"}
_UP_TO_BLANK_LINE = re.compile(rb".*(?:\n[ \t]*+\r?\n|\r[ \t]*+\r(?=[^\n]))", re.DOTALL)
_REMEMBERED_LINES = 2**12


class _Line(NamedTuple):
    is_shared: bool
    listed: tuple[str, ...]  # the actions before the bar
    label: Label | None  # its place is among those
    action: Action


def is_vowpal_text(content: bytes, expected: Expected) -> bool:
    sample = content[: _thresholds.SAMPLED_BYTES]
    if b"|" not in sample:
        return False
    lines = list(filter(None, map(str.strip, _lines(sample.decode(errors="replace")))))
    if len(lines) > 1 and len(sample) < len(content):
        del lines[-1]
    if expected.keys.intersection(map(name_key, re.split(r"[|,;\t]", lines[0]))):
        return any(map(_SURE.match, lines[:1])) and not lines[0].startswith("shared")
    if 2 * sum("|" in line for line in lines) < len(lines):
        return False
    return any(map(_SURE.match, lines)) or all(map(_LIKELY.match, lines))


def vowpal_parsers(blocks: Iterator[Block], name: str, expected: Expected) -> Iterator[Parser]:
    first, blocks = peeked(blocks)
    naming = None
    if _is_multiline(first.content):
        first, blocks = peeked(recut(blocks, _end_of_examples))
        sample = _multiline_examples(first.content, name, 0)
        naming = Naming.of(list(itertools.islice(sample, vowpal.SAMPLED_EXAMPLES)), name)
    before = 0
    for content, _ in blocks:
        yield Parser(partial(_read_rows, content, name, expected, naming, before), len(content))
        before += line_ends(content)


def _lines(text: str) -> list[str]:
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n")


def _is_multiline(content: bytes) -> bool:
    """Without a shared line, blank lines must part groups of lines that have one label at most."""
    lines = _lines(content[: _thresholds.SAMPLED_BYTES].decode(errors="replace"))
    heads = [line.partition("|")[0].split() if line.strip() else None for line in lines]
    if any(head and head[0] == "shared" for head in heads):
        return True
    runs = itertools.groupby(heads, lambda head: head is not None)
    groups = [list(group) for is_filled, group in runs if is_filled]
    labels = [
        sum(any(map(_LABEL.fullmatch, head or ())) for head in group)
        for group in groups
        if len(group) > 1
    ]
    return labels == [1] if len(groups) == 1 else 2 * sum(n <= 1 for n in labels) > len(labels)


def _end_of_examples(content: bytes) -> int:
    found = _UP_TO_BLANK_LINE.match(content)
    return found.end() if found else 0


def _read_rows(
    content: bytes, name: str, expected: Expected, naming: Naming | None, before: int
) -> pd.DataFrame:
    """Only examples of several lines need a `naming`."""
    examples = _one_line_examples if naming is None else _multiline_examples
    return vowpal.frame_of(examples(content, name, before), naming or Naming(), name, expected)


def _one_line_examples(content: bytes, name: str, before: int) -> Iterator[Example]:
    nothing = Features()
    for row, line in _parsed_lines(content, name, before):
        if line is None:
            continue
        if line.is_shared:
            raise ValueError(
                f"{name}, row {row} is a shared line, though the first examples have one line "
                "each; keep --cb and --cb_adf examples in separate files"
            )
        actions = [Action(tag, nothing) for tag in line.listed]
        # A lone label says nothing against the other actions.
        lists_actions = len(actions) > (line.label is not None)
        yield Example(row, line.action.features, actions, line.label, lists_actions)


def _multiline_examples(content: bytes, name: str, before: int) -> Iterator[Example]:
    lines = _parsed_lines(content, name, before)
    for is_filled, group in itertools.groupby(lines, lambda pair: pair[1] is not None):
        if is_filled:
            yield _example([(row, line) for row, line in group if line is not None], name)


def _example(lines: list[tuple[int, _Line]], name: str) -> Example:
    start, first = lines[0]
    actions: list[Action] = []
    label = None
    for row, line in lines[first.is_shared :]:
        if line.is_shared or (line.label and label):
            raise ValueError(
                f"{name}, row {row} is a second {'shared' if line.is_shared else 'labelled'} line "
                f"in the example from row {start}; end each example with a blank line, and label "
                "only its chosen action"
            )
        if line.label is None and not all(map(str.isdigit, line.listed)):
            raise ValueError(
                f"{name}, row {row}: {quoted(line.listed[0])} is neither 'shared' nor a label; "
                "correct it, or if it is a tag, let it touch the '|'"
            )
        if line.label is not None:
            label = line.label._replace(place=len(actions))
        actions.append(line.action)
    if not actions:
        raise ValueError(
            f"{name}, row {start} is a shared line with no actions; put them right below it"
        )
    return Example(start, first.action.features if first.is_shared else Features(), actions, label)


def _parsed_lines(content: bytes, name: str, before: int) -> Iterator[tuple[int, _Line | None]]:
    """None for a blank line."""
    parse = lru_cache(_REMEMBERED_LINES)(_parse_line)  # actions recur
    for row, text in enumerate(_lines(content.decode()), before + 1):
        if len(text) > limits.CELL_BYTES:
            raise limits.long_line(f"{name}, row {row}", limits.CELL_BYTES)
        try:
            line = parse(text)
        except ValueError as error:
            raise ValueError(f"{name}, row {row}: {error}") from None
        yield row, line


def _tokens(text: str) -> list[str]:
    return [token for token in text.replace("\t", " ").split(" ") if token]


def _parse_line(text: str) -> _Line | None:
    if not (text := text.replace("\ufeff", "")).strip():
        return None
    head, *spaces = text.replace("|\xa0", "| ").split("|")
    head = head.replace("\xa0", " ")
    ignored, tab, rest = head.partition("\t")
    tokens = _tokens(rest if tab and rest.strip() and ":" not in ignored else head)
    if len(tokens) > 1 and tokens[0] in _OTHER_KINDS:
        raise vowpal.unsupported(_OTHER_KINDS[tokens[0]])
    if tokens[:1] == ["shared"]:
        return _Line(True, (), None, Action("", _features(spaces)))
    if not spaces:
        raise ValueError(
            f"{quoted(text)} has no '|'; in Vowpal Wabbit's text, write a line like "
            "'2:-1:0.5 | device=pc'"
        )
    tag = ""
    if tokens and (tokens[-1].startswith("'") or not head.endswith((" ", "\t"))):
        tag = tokens.pop()
        if not tokens and _LABEL.fullmatch(tag) and not tag.startswith("'"):
            raise ValueError(
                f"{quoted(tag)} touches the '|', so Vowpal Wabbit takes it for a tag and learns "
                "nothing; put a space after a label"
            )
    return _Line(False, *_label(tokens), Action(tag.removeprefix("'"), _features(spaces)))


def _label(tokens: Iterable[str]) -> tuple[tuple[str, ...], Label | None]:
    listed: dict[str, None] = {}
    label = None
    for token in tokens:
        action, *numbers = token.split(":")
        action = (action.lstrip("0") or "0") if action.isdigit() else action
        listed[action] = None
        if not numbers:
            continue
        if not action or len(numbers) != 2 or not all(map(_NUMBER.fullmatch, numbers)):
            raise ValueError(
                f"{quoted(token)} is not Vowpal Wabbit's action:cost:probability; correct it"
            )
        if label is not None:
            raise ValueError("two actions have a cost; label only the chosen one")
        label = vowpal.checked_label(list(listed).index(action), *map(float, numbers))
    if 0 < len(strays := [action for action in listed if not action.isdigit()]) < len(listed):
        raise ValueError(
            f"{quoted(strays[0])} is not an action's number; if it is a tag, let it touch the '|'"
        )
    return tuple(listed), label


def _features(spaces: Iterable[str]) -> Features:
    features = Features()
    for text in spaces:
        tokens, space, scale = _tokens(text), "", 1.0
        if tokens and text[0] not in " \t":
            space, colon, factor = tokens.pop(0).partition(":")
            if colon and not (space and _NUMBER.fullmatch(factor)):
                raise ValueError(
                    f"{quoted(f'{space}:{factor}')} is not a namespace with its scale; if it is a "
                    "feature, put a space after the '|'"
                )
            scale = float(factor or 1)
        nameless = map(str, itertools.count())
        for token in tokens:
            feature, colon, value = token.partition(":")
            if not colon and scale == 1:
                features.add_word(space, token)
            elif not colon or _NUMBER.fullmatch(value):
                features.add_number(space, feature or next(nameless), scale * float(value or 1))
            elif feature and value and ":" not in value:
                features.add_category(vowpal.joined(space, feature), value)
            else:
                raise ValueError(f"{quoted(token)} is not a feature like name:value; correct it")
    return features
