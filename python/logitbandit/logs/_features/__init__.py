"""From the columns of a table to numbers, and from those to the rows that a policy takes."""

from logitbandit.logs._features.columns import Categorical, Numeric, Slot
from logitbandit.logs._features.curves import with_curves, with_departures
from logitbandit.logs._features.encoder import Blocks, Encoder, Feature, read_features, with_times
from logitbandit.logs._features.growth import (
    DENSE_LEVELS,
    Limits,
    has_same_columns,
    old_columns,
    with_deeper_slots,
    with_new_levels,
)
from logitbandit.logs._features.lists import Component, Tag
from logitbandit.logs._features.terms import (
    AGE,
    CURVE,
    DEPARTURE,
    DRIFT,
    HOUR,
    LEVEL,
    WEEKDAY,
    Curve,
    Departure,
    Term,
    Walk,
    as_origins,
)

__all__ = [
    "AGE",
    "CURVE",
    "DENSE_LEVELS",
    "DEPARTURE",
    "DRIFT",
    "HOUR",
    "LEVEL",
    "WEEKDAY",
    "Blocks",
    "Categorical",
    "Component",
    "Curve",
    "Departure",
    "Encoder",
    "Feature",
    "Limits",
    "Numeric",
    "Slot",
    "Tag",
    "Term",
    "Walk",
    "as_origins",
    "has_same_columns",
    "old_columns",
    "read_features",
    "with_curves",
    "with_deeper_slots",
    "with_departures",
    "with_new_levels",
    "with_times",
]
