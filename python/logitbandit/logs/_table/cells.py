"""What one cell means: as a name, as a label and as a number."""

import math
import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from logitbandit._forks import cached
from logitbandit._types import Indices

TRUTH = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}
# Only among numbers do these mean "missing": as a label, NA may be Namibia.
NO_NUMBER = frozenset(
    {"", "na", "n/a", "#n/a", "#div/0!", "<na>", "nan", "null", "none", "\\n", "-", "--", "?"}
)

_INVISIBLE = "\ufeff\u200b\u200e\u200f"
_GUARDED = re.compile(r"'+\s*[=+\-@\d.]")
_WHOLE = re.compile(r"(-?\d+)[.,]0+")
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


_NUMBER = {".": _number_pattern(".", ","), ",": _number_pattern(",", ".")}


def as_written(cell: object) -> str:
    """The text of a cell, without the padding or the apostrophe that guards it in a spreadsheet."""
    if isinstance(cell, bool | np.bool_):
        return str(cell).lower()
    if isinstance(cell, float | np.floating):
        return str(cell).removesuffix(".0")
    text = str(cell).strip()
    if not text.isascii():
        text = unicodedata.normalize("NFC", text).replace("\xa0", " ").strip(_INVISIBLE + " ")
    return text[1:].strip() if text.startswith("'") and _GUARDED.match(text) else text


def folded(text: str) -> str:
    """Without letter case, and with full-width letters made plain."""
    return (text if text.isascii() else text.translate(_TYPOGRAPHY)).casefold()


def name_key(name: object) -> str:
    """Column names match whatever their letter case, and however their words are joined."""
    return re.sub(r"[\s_-]+", "_", folded(as_written(name)))


def as_label(text: str) -> str:
    """7 and 7.0 are one category, since a blank cell makes pandas write the second. 007 is not."""
    whole = _WHOLE.fullmatch(text)
    return whole[1] if whole and not text.endswith("000") else text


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
        found = [
            exact[label] if label in exact else self._loose.get(folded(label), -1)
            for label in labels
        ]
        return np.array(found, dtype=np.intp)

    @cached
    def _loose(self) -> dict[str, int]:
        loose: dict[str, int] = {}
        for position, label in enumerate(map(folded, self._known)):
            loose[label] = -1 if label in loose else position
        return loose


def positions(labels: Sequence[str], known: Sequence[str]) -> Indices:
    return LabelIndex(known).positions(labels)
