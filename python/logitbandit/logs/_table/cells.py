"""What one cell means: as a name, as a label and as a number."""

import json
import math
import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from decimal import Decimal
from functools import lru_cache
from itertools import permutations

import numpy as np
import pandas as pd

from logitbandit._forks import cached
from logitbandit._types import Indices

TRUTH = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}
# Only among numbers do these mean "missing": as a label, NA may be Namibia.
NO_NUMBER = frozenset(
    {"", "na", "n/a", "#n/a", "#div/0!", "<na>", "nan", "null", "none", "\\n", "-", "--", "?"}
)

JOINER = " + "  # between the names, and the labels, of columns that count as one
_UNCLEAR_PART = re.compile(r'^$|^"|(^| )\+( |$)')
_QUOTED = re.compile(r'"(?:[^"\\]|\\["\\bfnrt]|\\u[0-9a-f]{4})*"')
_PART = re.compile(rf" \+ ({_QUOTED.pattern}|.*?)(?= \+ |$)", re.DOTALL)

_INVISIBLE = "\ufeff\u200b\u200e\u200f"
_GUARDED = re.compile(r"'+\s*[=+\-@\d.]")
_WHOLE = re.compile(r"(-?\d+)[.,]0+")
# -0, a whole number in the style of 1e+06, and what may be a float32 that was widened.
_ODD_NUMBER = re.compile(r"-0|-?\d(\.\d+)?e\+(0\d|1[0-4])|-?(?=.{12})\d+\.\d+(e-\d\d)?", re.ASCII)
_CONTROL = re.compile(r"[\0-\x08\x0b\x0c\x0e-\x1f\x7f]")
_UUID = re.compile(r"([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})")
_MOMENT = re.compile(r"(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)(\.\d+)?(Z| UTC|[+-][\d:]+)?")
_TICKS = re.compile(r"-?\d+ (nano|micro|milli)?seconds")
_CURRENCY = "$€£¥₹"
_NIL = re.compile(rf"[{_CURRENCY}] *-|- *[{_CURRENCY}]")  # 0, in a spreadsheet's accounting format
_DIGITS_ONLY = {
    ".": str.maketrans("", "", ", '\u2019"),
    ",": str.maketrans(",", ".", ". '\u2019"),
}
_TYPOGRAPHY = str.maketrans("\u2212\u2013\xa0\u202f\u2009", "--   ") | {
    code + 0xFEE0: code
    for code in range(0x21, 0x7F)  # full-width forms of ASCII
}


def _number_pattern(decimal: str, grouping: str) -> re.Pattern[str]:
    whole = rf"(?:[1-9]\d{{0,2}}(?:[{grouping} '\u2019]\d{{3}})+|\d+)"
    digits = rf"(?:{whole}(?:[{decimal}]\d*)?|[{decimal}]\d+)(?:[eE][+-]?\d+)?"
    return re.compile(rf"([+-]?)[{_CURRENCY}]? ?([+-]?)({digits}) ?([%{_CURRENCY}]?)", re.ASCII)


_RESPELT_TYPES = (
    *(bytes, bytearray, memoryview, Decimal),
    *(datetime, np.datetime64, timedelta, np.timedelta64),
)
_NUMBER = {".": _number_pattern(".", ","), ",": _number_pattern(",", ".")}


class _Respelt(str):
    """A text that releases up to 0.2.0 spelt otherwise. Their models hold those spellings."""

    formers: tuple[str, ...]


def _respelt(text: str, *formers: str) -> str:
    if all(former == text for former in formers):
        return text
    marked = _Respelt(text)
    marked.formers = tuple(_without_zeros(former) for former in formers)
    return marked


def former_spellings(label: str) -> tuple[str, ...]:
    """What a stored model may call the cell that this label came from."""
    return label.formers if type(label) is _Respelt else ()


def as_written(cell: object) -> str:
    """The text of a cell, without the padding or the apostrophe that guards it in a spreadsheet.

    Equal values have one text, whatever their type, their precision or their unit.
    """
    if type(cell) is str and cell.isascii() and "'" not in cell:
        return cell.strip()
    if not isinstance(cell, str):
        if isinstance(cell, bool | np.bool_):
            return str(cell).lower()
        if isinstance(cell, float | np.floating):
            return str(cell).removesuffix(".0")
        if isinstance(cell, _RESPELT_TYPES):
            return _typed_text(cell)
    text = _trimmed(str(cell))
    if text.isascii() or text.isprintable():
        return text
    # JSON can hold half a character, which pandas cannot.
    return _respelt(text.encode(errors="backslashreplace").decode(), text)


def _trimmed(text: str) -> str:
    text = text.strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\xa0", " ").strip(_INVISIBLE + " ")
    return text[1:].strip() if text.startswith("'") and _GUARDED.match(text) else text


def _typed_text(cell: object) -> str:
    former = str(cell)
    if isinstance(cell, bytes | bytearray | memoryview):
        formers = [former]
        with suppress(UnicodeDecodeError):
            formers.append(_trimmed(bytes(cell).decode()))  # as it was read from Parquet
        return _respelt(_trimmed(text_of_bytes(bytes(cell))), *formers)
    if isinstance(cell, Decimal):
        return _respelt(as_written(number_of_decimal(cell)), former)
    if isinstance(cell, timedelta | np.timedelta64):
        with suppress(ValueError, OverflowError):  # months, or many centuries
            return _respelt(str(pd.Timedelta(cell)), former)
    elif moment := _MOMENT.fullmatch(former):
        return _respelt(_moment_text(*moment.groups("")), former)
    return former


def text_of_bytes(raw: bytes) -> str:
    """Hexadecimal for what is not text, such as a hash, a UUID or a packed number."""
    with suppress(UnicodeDecodeError):
        if not _CONTROL.search(text := raw.decode()):
            return text
    return raw.hex()


def number_of_decimal(value: Decimal) -> int | float:
    is_whole = value.is_finite() and value == value.to_integral_value()
    return int(value) if is_whole else float(value)


def _moment_text(day: str, clock: str, fraction: str, zone: str) -> str:
    clock = f"{clock}:00"[:8] + fraction.rstrip("0").rstrip(".") + zone
    return day if clock == "00:00:00" else f"{day} {clock}"


def folded(text: str) -> str:
    """Without letter case, and with full-width letters made plain."""
    return (text if text.isascii() else text.translate(_TYPOGRAPHY)).casefold()


def name_key(name: object) -> str:
    """Column names match whatever their letter case, and however their words are joined."""
    return _key_of(name if type(name) is str else as_written(name), type(name) is str)


@lru_cache(maxsize=2**16)
def _key_of(text: str, is_raw: bool) -> str:
    key = re.sub(r"[\s_-]+", "_", folded(as_written(text) if is_raw else text))
    return key.removesuffix("_00:00:00")  # as stored models spell a heading that is a date


def name_parts(name: str) -> list[str]:
    """The columns that a name such as "headline + image" or "headline,image" would join."""
    parts = name.split(JOINER if JOINER in name else ",")
    return parts if len(parts) > 1 else []


def joined_label(parts: Sequence[str]) -> str:
    """A part is quoted where it could be mistaken for several."""
    if not any(parts):
        return ""
    return JOINER.join(
        json.dumps(part, ensure_ascii=False) if _UNCLEAR_PART.search(part) else part
        for part in parts
    )


def label_parts(label: str) -> list[str]:
    found = _PART.findall(JOINER + label)
    return [json.loads(part, strict=False) if _QUOTED.fullmatch(part) else part for part in found]


def as_label(text: str) -> str:
    """7 and 7.0 are one category, since a blank cell makes pandas write the second. 007 is not."""
    if text[:1].isalpha():
        return text
    label = _without_zeros(text)
    if _ODD_NUMBER.fullmatch(label):
        return _respelt(_plain_number(label), label, *former_spellings(text))
    return label if label is text else _respelt(label, *former_spellings(text))


def _without_zeros(text: str) -> str:
    whole = _WHOLE.fullmatch(text)
    return whole[1] if whole and not text.endswith("000") else text


def _plain_number(text: str) -> str:
    value = float(text)
    if text == "-0" or "+" in text:
        return str(int(value)) if value.is_integer() else text
    if math.ldexp(math.frexp(value)[0], 24).is_integer() and repr(value) == text:
        return repr(float(str(np.float32(value))))
    return text


def label_key(label: str) -> str:
    """Equal for the ways to write one UUID, one moment or one length of time."""
    if len(label) in (32, 36) and (parts := _UUID.fullmatch(label.lower())):
        return "-".join(parts.groups())
    if label[:1].isalpha():
        return label
    if moment := _MOMENT.fullmatch(label):
        day, clock, fraction, zone = moment.groups("")
        with suppress(ValueError, OverflowError):
            if zone.startswith(("+", "-")):
                there = datetime.fromisoformat(f"{day} {clock}{zone}")
                day, clock = there.astimezone(UTC).isoformat()[:19].split("T")
            return _moment_text(day, clock, fraction, "")
    elif label.endswith("seconds") and _TICKS.fullmatch(label):
        with suppress(ValueError, OverflowError):
            return str(pd.Timedelta(label))
    return label


def as_number(text: str, decimal: str) -> float:
    """The value under one decimal mark, or NaN."""
    text = folded(text)
    if text.startswith("(") and text.endswith(")"):  # an accountant's negative
        text = "-" + text[1:-1]
    match = _NUMBER[decimal].fullmatch(text)
    if not match or (match[1] and match[2]):
        return 0.0 if _NIL.fullmatch(text) else TRUTH.get(text, math.nan)
    value = float(match[1] + match[2] + match[3].translate(_DIGITS_ONLY[decimal]))
    return value / 100 if match[4] == "%" else value


def currencies(text: str) -> list[str]:
    return [symbol for symbol in _CURRENCY if symbol in text]


@lru_cache(maxsize=2**16)
def words(name: str) -> str:
    """userId, "User ID" and user_id all give the last."""
    return name_key(re.sub(r"(?<=[a-z])(?=[A-Z])", "_", name))


class LabelIndex:
    """Finds labels among known ones. Letter case counts only if it tells two apart."""

    def __init__(self, known: Sequence[str]) -> None:
        self._known = known
        self._exact = {label: position for position, label in enumerate(known)}

    def positions(self, labels: Sequence[str]) -> Indices:
        """Where each label stands, or -1."""
        exact = self._exact
        found = [exact[label] if label in exact else self._otherwise(label) for label in labels]
        return np.array(found, dtype=np.intp)

    def _otherwise(self, label: str) -> int:
        for former in former_spellings(label):
            if former in self._exact:
                return self._exact[former]
        key = label_key(label)
        return self._by_key[key] if key in self._by_key else self._loose.get(folded(key), -1)

    @cached
    def _by_key(self) -> dict[str, int]:
        by_key: dict[str, int] = {}
        for position, label in enumerate(self._known):
            by_key.setdefault(label_key(as_label(label)), position)
        # A database with no boolean type writes 0 and 1.
        flags = {folded(key): position for key, position in by_key.items() if key}
        for own, other in permutations((("false", "true"), ("0", "1"))):
            if flags.keys() == set(own):
                by_key |= {other[value]: flags[own[value]] for value in (0, 1)}
        return by_key

    @cached
    def _loose(self) -> dict[str, int]:
        loose: dict[str, int] = {}
        for key, position in self._by_key.items():
            loose[folded(key)] = -1 if folded(key) in loose else position
        return loose


def positions(labels: Sequence[str], known: Sequence[str]) -> Indices:
    return LabelIndex(known).positions(labels)
