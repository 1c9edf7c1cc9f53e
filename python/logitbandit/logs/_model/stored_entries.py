"""The entries of a stored header, each checked for its type and range."""

from typing import Any, TypeVar, cast

from logitbandit.logs._table import LARGEST

T = TypeVar("T")


def require(condition: object, problem: str) -> None:
    if not condition:
        raise ValueError(problem)


def of_type(value: Any, kind: type[T]) -> T:
    if type(value) is not kind:
        raise ValueError(f"it has a {type(value).__name__} where a {kind.__name__} belongs")
    if isinstance(value, str) and not value.isascii():  # releases kept half a character
        return cast(T, value.encode(errors="backslashreplace").decode())
    return value


def as_number(value: Any) -> float:
    require(type(value) in (int, float) and abs(value) <= 4 * LARGEST, "a number is out of range")
    return float(value)


def as_count(value: Any, low: int, high: int) -> int:
    require(low <= of_type(value, int) <= high, "a count is out of range")
    return int(value)


def as_texts(values: Any) -> tuple[str, ...]:
    return tuple(of_type(value, str) for value in of_type(values, list))


def as_labels(values: Any) -> tuple[str, ...]:
    labels = as_texts(values)
    require(len(set(labels)) == len(labels), "a name is repeated")
    return labels


def as_numbers(values: Any) -> tuple[float, ...]:
    return tuple(map(as_number, of_type(values, list)))
