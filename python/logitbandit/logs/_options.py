"""The options of `fit` and `replay`, gathered so that they travel together."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from logitbandit._checks import whole_number
from logitbandit.logs._tables import Source

LARGEST_BATCH = 2**40


@dataclass(frozen=True, kw_only=True)
class Options:
    """`fit` describes each."""

    reward: str
    rewards: Mapping[Any, float] | None = None
    item: str | None = None
    items: Source | None = None
    features: Sequence[str] | None = None
    exclude: Sequence[str] = ()
    categorical: Sequence[str] = ()
    interactions: Sequence[tuple[str, str]] | None = None
    policy: str | None = None
    norm_bound: float | None = None
    exploration: float | None = None
    epsilon: float = 0.0
    forgetting: float | None = None
    batch_size: int | None = None
    seed: int | None = None

    def __post_init__(self) -> None:
        for option in ("features", "exclude", "categorical"):
            if isinstance(names := getattr(self, option), str):
                raise TypeError(f"{option} must be a list of column names, such as [{names!r}]")
        if self.batch_size is not None:
            whole_number("batch_size", self.batch_size, 1, LARGEST_BATCH)
        pairs = () if self.interactions is None else self.interactions
        if not isinstance(pairs, Sequence) or any(
            isinstance(pair, str) or len(pair) != 2 for pair in pairs
        ):
            raise TypeError("interactions must be a list of pairs, such as [('device', 'item')]")
