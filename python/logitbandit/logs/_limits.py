"""How large a model may be, which depends on whether its policy works on dense rows."""

import sys
from dataclasses import dataclass

from logitbandit._checks import most_features

DENSE_LEVELS = 50
_DENSE_ITEMS = 500


@dataclass(frozen=True)
class Limits:
    """The most categories of a column, items, and columns of the design."""

    sparse: bool
    outcomes: int

    def levels(self, of_item: bool) -> int:
        if self.sparse:
            return sys.maxsize
        return _DENSE_ITEMS if of_item else DENSE_LEVELS

    @property
    def dim(self) -> int:
        return most_features(self.outcomes, self.sparse)

    def check(self, dim: int, remedy: str) -> None:
        if dim > self.dim:
            raise ValueError(
                f"the model would have {self.outcomes * dim:,} parameters, over the limit of "
                f"{self.outcomes * self.dim:,}; {remedy}"
            )
