"""What the rows of a log mean: counts, slots, events and times."""

from logitbandit.logs._records.count_guesses import is_plain_weight, may_be_grouped
from logitbandit.logs._records.reading import Context, read_impressions
from logitbandit.logs._records.slots import is_position_name, slots_to_predict
from logitbandit.logs._records.steering import is_steered

__all__ = [
    "Context",
    "is_plain_weight",
    "is_position_name",
    "is_steered",
    "may_be_grouped",
    "read_impressions",
    "slots_to_predict",
]
