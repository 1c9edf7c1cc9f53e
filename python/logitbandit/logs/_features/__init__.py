"""From the columns of a table to numbers, and from those to the rows that a policy takes."""

from logitbandit.logs._features.columns import Categorical, Numeric, Slot
from logitbandit.logs._features.encoder import Blocks, Encoder, Feature, read_features
from logitbandit.logs._features.growth import (
    DENSE_LEVELS,
    Limits,
    old_columns,
    with_deeper_slots,
    with_new_levels,
)
from logitbandit.logs._features.lists import Component, Tag

__all__ = [
    "DENSE_LEVELS",
    "Blocks",
    "Categorical",
    "Component",
    "Encoder",
    "Feature",
    "Limits",
    "Numeric",
    "Slot",
    "Tag",
    "old_columns",
    "read_features",
    "with_deeper_slots",
    "with_new_levels",
]
