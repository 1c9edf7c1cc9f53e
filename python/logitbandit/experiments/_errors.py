"""Error messages that say where, and what was probably meant."""

import difflib
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager


def unknown(kind: str, name: object, valid: Iterable[str]) -> ValueError:
    """The error for a wrong name, with the nearest valid one."""
    by_lower_case = {option.lower(): option for option in valid}
    typed = unicodedata.normalize("NFKC", str(name)).lower().strip()
    nearest = difflib.get_close_matches(typed, by_lower_case, n=1, cutoff=0)
    if not nearest:
        return ValueError(f"unknown {kind} {name!r}; there is none to choose from")
    return ValueError(
        f"unknown {kind} {name!r}; the nearest is {by_lower_case[nearest[0]]!r} "
        f"(valid: {', '.join(by_lower_case.values())})"
    )


@contextmanager
def located(where: str) -> Iterator[None]:
    """Note `where` on any error. A note, unlike a wrapper, keeps the type and the traceback."""
    try:
        yield
    except Exception as error:
        error.add_note(where)
        raise
