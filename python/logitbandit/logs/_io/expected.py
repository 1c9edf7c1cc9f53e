"""What a caller knows of a table's columns before it is read."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from logitbandit import _thresholds
from logitbandit._forks import cached
from logitbandit.logs._io import limits
from logitbandit.logs._table import name_key, name_parts

_RARE = 0.01  # of the rows
_MANY_KEYS, _MANY_CELLS = 2**10, 2**23


@dataclass(frozen=True)
class Expected(Collection[str]):
    """As a collection it is `names`, which help to find a header."""

    names: tuple[str, ...]
    others: tuple[str, ...] = ()  # that options name, which may be those of another table
    # A model's context columns, each with its cell in a format that leaves out what is absent.
    absent: Mapping[str, float | None] = field(default_factory=dict)
    needs_outcomes: bool = True
    allows_losses: bool = True  # whether a reward may be below 0
    # If no other column can be a feature: whether its name may yet give it a role.
    may_have_role: Callable[[str], bool] | None = None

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
        names = *self.names, *self.others
        return frozenset(name_key(each) for name in names for each in (name, *name_parts(name)))

    def kept(self, filled: Mapping[str, int], rows: int, name: str) -> Collection[str]:
        """The columns worth making, of keys that have so many cells `filled`."""
        kept = self._kept(filled, rows)
        if sum(map(filled.__getitem__, kept)) < _RARE * rows * len(kept):
            check_sparse(len(kept), rows, name)
        limits.check_columns(len(kept), name)
        return kept

    def _kept(self, filled: Mapping[str, int], rows: int) -> Collection[str]:
        """With some that nobody asks for, since they show whether rows are counts or repeats."""
        if self.may_have_role is None or len(filled) <= _thresholds.SPARE_COLUMNS:
            return filled.keys()
        asked = {column for column in filled if name_key(column) in self.keys}
        others = sorted((c for c in filled if c not in asked), key=lambda c: -filled[c])
        likely, spare = [], []
        for column in others[: limits.COLUMNS]:
            is_common = filled[column] >= _RARE * rows
            if (is_common or "." not in column) and self.may_have_role(column):
                likely.append(column)
            elif is_common:
                spare.append(column)
        return asked.union([*likely, *spare][: _thresholds.SPARE_COLUMNS])

    def places(self, columns: Sequence[object]) -> list[int]:
        """Of those worth making, in a format where every row has every column."""
        kept = self._kept(dict.fromkeys(map(str, columns), 1), 1)
        return [place for place, column in enumerate(columns) if str(column) in kept]


def check_sparse(columns: int, rows: int, name: str) -> None:
    """For a table that is mostly empty, with which a small file could fill the memory."""
    if columns > _MANY_KEYS and columns * rows > _MANY_CELLS:
        raise ValueError(
            f"{name} has {columns:,} different keys in {rows:,} rows, too many for each to be a "
            "column; name those that matter in the `features` option, or write the rare ones as a "
            "list of tags"
        )
