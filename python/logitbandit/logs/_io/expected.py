"""What a caller knows of a table's columns before it is read."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field

from logitbandit._forks import cached
from logitbandit.logs._table import name_key


@dataclass(frozen=True)
class Expected(Collection[str]):
    """As a collection it is `names`, which help to find a header."""

    names: tuple[str, ...]
    others: tuple[str, ...] = ()  # that options name, which may be those of another table
    # A model's context columns, each with its cell in a format that leaves out what is absent.
    absent: Mapping[str, float | None] = field(default_factory=dict)
    needs_outcomes: bool = True

    @classmethod
    def of(cls, names: Collection[str]) -> "Expected":
        return names if isinstance(names, Expected) else cls(tuple(names))

    def __contains__(self, name: object) -> bool:
        return name in self.names

    def __iter__(self) -> Iterator[str]:
        return iter(self.names)

    def __len__(self) -> int:
        return len(self.names)

    @cached
    def keys(self) -> frozenset[str]:
        """Of all that are asked for."""
        return frozenset(map(name_key, (*self.names, *self.others)))
