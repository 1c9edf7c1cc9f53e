"""One clear error for whatever a library raises on a damaged file."""

from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def reading_as(kind: str, name: str) -> Iterator[None]:
    try:
        yield
    except ImportError:
        raise ValueError(
            f"reading {name} as {kind} needs an extra: pip install 'logitbandit[tables]'"
        ) from None
    except MemoryError:
        raise
    except Exception as error:  # these readers have no common class of error
        raise ValueError(f"{name} cannot be read as {kind} ({error}); export it again") from None
