"""Which code page some words are in.

A log may hold only a word or two beyond ASCII, too little for letter statistics alone. So readings
that no language would spell are set aside first, and statistics choose among the rest.
"""

import re
import unicodedata
from collections.abc import Sequence

_WESTERN = "cp1252"
_WINDOWS = [_WESTERN, *(f"cp{number}" for number in (1250, 1251, *range(1253, 1259), 874))]
_OLDER_WESTERN = ["mac-roman", "cp850"]  # Excel's "CSV (Macintosh)" and "CSV (MS-DOS)"
# The bytes of the punctuation and the everyday characters of each double-byte page.
_EVERYDAY = {
    "gb18030": re.compile(rb"[\xa1\xa3\xb0-\xd7][\xa1-\xfe]|\xa8[\xa1-\xba]"),  # and pinyin
    "cp932": re.compile(rb"[\x81-\x83\x88-\x98].", re.DOTALL),
    "cp949": re.compile(rb"[\xa1\xa3\xb0-\xc8][\xa1-\xfe]"),
    "cp950": re.compile(rb"[\xa1\xa4-\xc6].", re.DOTALL),
}
_DETECTED_AS = {"big5hkscs": "cp950"}
# Much GBK text is valid in these pages too, and on a few characters chardet leans to them.
_HANDICAP = {"cp949": 0.42, "cp950": 0.42, "cp874": 0.5}
_WESTERN_ALPHABETS = [
    set(letters)
    for letters in ("àâæçéèêëîïôœùûü", "äöüßé", "áéíñóúüºª", "áàâãçéêíóôõú", "àèéìòù", "åäöæøé")
]
_SYMBOLS = set("€£¥¢©®™°±²³µ½¼¾§«»¿¡·•…№\xa0\xd7\u2013\u2014\u2018\u2019\u201c\u201d\u201e")
_INSIDE_WORDS = set("·\xa0\u2013\u2014\u2019")
# In terms of `_kind`: a rare sign, two scripts, a sign or a capital inside a word, accents alone.
_MISSHAPEN = re.compile(
    r"\?|[aAlL][xX]|[xX][aAlL]|[a-zA-Z]s+[aAlLxX]|[alx][LX]|XXx|[lL]{4}|^[lLs]{2,}$"
)
_MISPLACED = re.compile(r"[£¥][^\W\d]|\w[¿¡]")
_ODD_SHARE_TOLERATED = 0.1


def likely_code_pages(words: Sequence[bytes]) -> list[str]:
    """The pages that spell `words` best, the likeliest first; none if no page can read them."""
    text = b" ".join(words)
    readings = {}
    for codec in (*_WINDOWS, *_EVERYDAY):
        try:
            readings[codec] = text.decode(codec).split(" ")
        except UnicodeDecodeError:
            continue
    if _WESTERN in readings and all(map(_is_western, readings[_WESTERN])):
        return [_WESTERN]
    odd = {codec: _odd_share(reading, codec) for codec, reading in readings.items()}
    if all(odd.values()):
        for codec in _OLDER_WESTERN:
            if all(_is_western(word.decode(codec)) for word in words):
                return [codec]
    scores = _statistics(text)
    best = [codec for codec in odd if odd[codec] <= min(odd.values()) + _ODD_SHARE_TOLERATED]
    handicap = _HANDICAP if "gb18030" in best else {}
    return sorted(best, key=lambda codec: -scores.get(codec, 0) * handicap.get(codec, 1))


def _statistics(text: bytes) -> dict[str, float]:
    import chardet  # few files need it

    found = chardet.detect_all(
        b" %s " % text,
        ignore_threshold=True,
        include_encodings=[*_WINDOWS, *_EVERYDAY],
        compat_names=False,
    )
    names = [str(result["encoding"]).lower() for result in found]
    return {
        _DETECTED_AS.get(name, name): result["confidence"]
        for name, result in zip(names, found, strict=True)
    }


def _is_western(word: str) -> bool:
    letters = {letter for letter in word.lower() if not letter.isascii()} - _SYMBOLS
    has_plain = len(word) == 1 or not letters or any(map(str.isascii, word))
    fits = any(letters <= alphabet for alphabet in _WESTERN_ALPHABETS)
    return has_plain and fits and not _is_misspelt(word)


def _odd_share(words: Sequence[str], codec: str) -> float:
    if codec not in _EVERYDAY:
        return sum(map(_is_misspelt, words)) / len(words)
    return sum(_is_unusual(word, codec) for word in words) / len(words)


def _is_unusual(word: str, codec: str) -> bool:
    wide = [character.encode(codec, "replace") for character in word if not character.isascii()]
    return not all(map(_EVERYDAY[codec].fullmatch, wide))


def _is_misspelt(word: str) -> bool:
    return bool(_MISPLACED.search(word) or _MISSHAPEN.search("".join(map(_kind, word))))


def _kind(character: str) -> str:
    """Letters: a plain, l accented, x not Latin (or capitals). Signs: s usual, ? rare."""
    if character in _SYMBOLS:
        return " " if character in _INSIDE_WORDS else "s"
    if unicodedata.category(character) == "Mn":
        return ""
    if not character.isalpha():
        return " " if character.isascii() else "?"
    latin = unicodedata.name(character, "").startswith(("LATIN", "MASCULINE", "FEMININE"))
    kind = "a" if character.isascii() else "l" if latin else "x"
    return kind.upper() if character.isupper() else kind
