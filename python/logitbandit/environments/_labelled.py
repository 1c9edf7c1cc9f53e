"""A classification data set played as a bandit."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike

from logitbandit._types import Floats
from logitbandit.environments._protocol import block_length, finite_array


class LabelledData:
    """Every round shows one row; the arms are the classes, and the row's own class pays 1.

    Arm k holds the row in its k-th block and zeros elsewhere, so `dim` is classes x columns and
    regret counts mistakes. All rows are divided by the length of the longest. Nothing else is
    done to them: standardise the columns and add a constant one first. Rows come in random
    order, shuffled again each time they run out.
    """

    def __init__(self, features: ArrayLike, labels: ArrayLike) -> None:
        rows = finite_array("features", features, (2,), "(rows, columns)")
        names = np.asarray(labels)
        if names.shape != (len(rows),):
            raise ValueError(
                f"labels must have shape ({len(rows)},), one for each row of features; "
                f"got {names.shape}"
            )
        for row, name in enumerate(np.asarray(labels, dtype=object)):
            if name is None or str(name == name) != "True":  # neither NaN nor pandas.NA is
                raise ValueError(f"labels[{row}] is missing; label that row or drop it")
        try:
            self.classes, self._class_of_row = np.unique(names, return_inverse=True)
        except TypeError:
            raise TypeError("labels mixes text and numbers; use one or the other") from None
        if len(self.classes) < 2:
            raise ValueError("labels holds one class only; a bandit needs at least two")
        if not rows.any():
            raise ValueError("features is all zeros; add a constant column")
        rows = rows / np.abs(rows).max()  # so that squaring neither overflows nor underflows
        self._rows = rows / np.linalg.norm(rows, axis=1).max()
        self.dim = len(self.classes) * rows.shape[1]
        self.rewards = np.ones(1)

    def rounds(self, rng: np.random.Generator) -> Iterator[tuple[Floats, Floats]]:
        """Yield blocks of arms with their click probabilities, which are 0 or 1, without end."""
        identity = np.eye(len(self.classes))
        length = block_length(len(identity) * self.dim)
        while True:
            order = rng.permutation(len(self._rows))
            for start in range(0, len(order), length):
                shown = order[start : start + length]
                arms = identity[None, :, :, None] * self._rows[shown, None, None, :]
                yield arms.reshape(len(shown), -1, self.dim), identity[self._class_of_row[shown]]
