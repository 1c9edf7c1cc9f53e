"""The options of `fit` and the other commands, gathered so that they travel together."""

import contextlib
import math
import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from numbers import Real
from typing import Any, Self

import numpy as np
import pandas as pd

from logitbandit._checks import whole_number
from logitbandit._policies import Policy
from logitbandit._roles import ROLES, Role
from logitbandit.logs._io import Source
from logitbandit.logs._table import JOINER, as_written, name_key

LARGEST_BATCH = 2**40

Wait = timedelta | str | float  # a number is of seconds
PolicyChoice = str | Callable[..., Policy]  # a name, a class, or a partial of a class


@dataclass(frozen=True, kw_only=True)
class RowOptions:
    """What a row means. `fit` describes each."""

    columns: Mapping[Role, str] = field(default_factory=dict)
    clicks: Source | None = None
    wait: Wait | None = None

    def __post_init__(self) -> None:
        if self.wait is not None and not 0 <= self.seconds_to_wait < math.inf:
            raise ValueError(
                f"wait is {self.wait!r}; give a length of time such as '90min' or '2h'"
            )

    @classmethod
    def of(cls, **arguments: Any) -> Self:
        """From the keywords that a user gave, among which each role has its own."""
        named = {role.name: arguments.pop(role.name, None) for role in ROLES}
        return cls(columns=role_columns(**named), **arguments)

    @property
    def seconds_to_wait(self) -> float:
        wait: Any = self.wait
        with contextlib.suppress(ValueError, TypeError):
            if isinstance(wait, str | Real):
                return float(wait)
        if isinstance(wait, str):  # pandas is dropping "d", "w", "H", "MIN" and the like
            wait = wait if "P" in wait else wait.lower()
            wait = re.sub("(?<![a-z])[dw](?![a-z])", lambda unit: unit[0].upper(), wait)
        try:
            return float(pd.Timedelta(wait).total_seconds())
        except (ValueError, TypeError):
            return math.nan


@dataclass(frozen=True, kw_only=True)
class Options(RowOptions):
    """`fit` describes each."""

    reward: str | None = None
    rewards: Mapping[Any, float] | None = None
    item: str | None = None
    items: Source | None = None
    features: Sequence[str] | None = None
    exclude: Sequence[str] = ()
    categorical: Sequence[str] = ()
    tags: Sequence[str] = ()
    interactions: Sequence[tuple[str, str]] | None = None
    curves: bool = True
    drift: bool = True
    policy: PolicyChoice | None = None
    norm_bound: float | None = None
    exploration: float | None = None
    epsilon: float = 0.0
    forgetting: float | None = None
    batch_size: int | None = None
    seed: int | None = None

    def __post_init__(self) -> None:
        super().__post_init__()
        object.__setattr__(self, "item", item_name(self.item))
        if self.reward is not None:
            object.__setattr__(self, "reward", spelt("reward", self.reward))
        for option in ("features", "exclude", "categorical", "tags"):
            if isinstance(names := getattr(self, option), str):
                raise TypeError(f"{option} must be a list of column names, such as [{names!r}]")
            if names is not None or option != "features":
                object.__setattr__(
                    self, option, [] if names is None else list(map(as_written, names))
                )
        for option in ("curves", "drift"):
            if not isinstance(switch := getattr(self, option), bool | np.bool_):
                raise TypeError(f"{option} is {switch!r:.60}; give True or False")
        if self.batch_size is not None:
            whole_number("batch_size", self.batch_size, 1, LARGEST_BATCH)
        pairs = () if self.interactions is None else self.interactions
        if not isinstance(pairs, Sequence) or any(
            isinstance(pair, str) or len(pair) != 2 for pair in pairs
        ):
            raise TypeError("interactions must be a list of pairs, such as [('device', 'item')]")

    @property
    def follows_time(self) -> bool:
        """`forgetting` is the user's own answer to a world that moves."""
        return bool(self.drift) and self.forgetting in (None, 1)


def role_columns(**named: str | None) -> dict[Role, str]:
    """The roles that are given a column. Every role must be passed, so that none is forgotten."""
    given = ((role, named[role.name]) for role in ROLES)
    return {role: spelt(role.name, name) for role, name in given if name is not None}


def item_name(item: object) -> str | None:
    """A table finds several columns under their joined name."""
    if not isinstance(item, list):
        return None if item is None else spelt("item", item)
    if not item or len(set(map(name_key, item))) < len(item):
        raise ValueError(f"item is {item!r}; name one column, or several different ones")
    return JOINER.join(spelt("item", part) for part in item)


def spelt(option: str, name: object) -> str:
    """A DataFrame's column may be labelled by a number."""
    if not isinstance(name, Hashable):
        raise TypeError(f"{option} must name a column, not be a {type(name).__name__}")
    return as_written(name)
