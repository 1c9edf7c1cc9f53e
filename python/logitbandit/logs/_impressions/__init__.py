"""What the rows of a log mean: outcomes, counts, slots, events and times."""

from logitbandit.logs._impressions.counts import as_counts
from logitbandit.logs._impressions.delays import (
    Delays,
    ages_of,
    report_unripe,
    reward_time_names,
    telling_delays,
)
from logitbandit.logs._impressions.eligible import ItemLists, read_eligible
from logitbandit.logs._impressions.events import merged_by, repeated_rows
from logitbandit.logs._impressions.impressions import Impressions, Roles, Tally, user_codes
from logitbandit.logs._impressions.money import WORTH, holds_amounts, read_worth, report_ambiguity
from logitbandit.logs._impressions.names import (
    CHOICE_COLUMNS,
    find_item,
    find_propensities,
    find_request,
    is_field_of,
    is_identifier,
    is_item_name,
    is_propensity,
    is_qualified_propensity,
    is_request,
    is_unnamed,
    is_written_by_choose,
    usually_named,
)
from logitbandit.logs._impressions.outcomes import Outcomes
from logitbandit.logs._impressions.reading import LogSpec, plan_for, read_impressions
from logitbandit.logs._impressions.slots import MOST_SLOTS, is_position_name, slots_to_predict
from logitbandit.logs._impressions.timing import (
    Moments,
    discounted_alike,
    is_period_name,
    moments_of,
    times_for_order,
)

__all__ = [
    "CHOICE_COLUMNS",
    "MOST_SLOTS",
    "WORTH",
    "Delays",
    "Impressions",
    "ItemLists",
    "LogSpec",
    "Moments",
    "Outcomes",
    "Roles",
    "Tally",
    "ages_of",
    "as_counts",
    "discounted_alike",
    "find_item",
    "find_propensities",
    "find_request",
    "holds_amounts",
    "is_field_of",
    "is_identifier",
    "is_item_name",
    "is_period_name",
    "is_position_name",
    "is_propensity",
    "is_qualified_propensity",
    "is_request",
    "is_unnamed",
    "is_written_by_choose",
    "merged_by",
    "moments_of",
    "plan_for",
    "read_eligible",
    "read_impressions",
    "read_worth",
    "repeated_rows",
    "report_ambiguity",
    "report_unripe",
    "reward_time_names",
    "slots_to_predict",
    "telling_delays",
    "times_for_order",
    "user_codes",
    "usually_named",
]
