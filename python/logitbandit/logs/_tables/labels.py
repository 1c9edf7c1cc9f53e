"""Find labels among known ones. Letter case counts only if it tells two apart."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from logitbandit._types import Indices
from logitbandit.logs._tables.cells import folded


class LabelIndex:
    def __init__(self, known: Sequence[str]) -> None:
        self._known = known
        self._exact = {label: position for position, label in enumerate(known)}

    def positions(self, labels: Sequence[str]) -> Indices:
        """Where each label stands, or -1."""
        exact = self._exact
        found = [exact[own] if own in exact else self._loose.get(folded(own), -1) for own in labels]
        return np.array(found, dtype=np.intp)

    @cached_property
    def _loose(self) -> dict[str, int]:
        loose: dict[str, int] = {}
        for position, label in enumerate(map(folded, self._known)):
            loose[label] = -1 if label in loose else position
        return loose


def positions(labels: Sequence[str], known: Sequence[str]) -> Indices:
    return LabelIndex(known).positions(labels)
