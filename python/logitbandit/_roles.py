"""The roles of a log's columns: each says something about what a row means.

A role's name is its option, its flag and its key in a stored model. The commands read this table
for their help, so it imports nothing slow. A role whose column may be guessed also has a test of
the cells, in logs/_impressions/reading.py.
"""

import re
from dataclasses import dataclass


@dataclass(frozen=True, eq=False, kw_only=True)
class Role:
    name: str
    help: str  # of the flag
    label: str  # in the table of what each column was taken for
    meaning: str  # completes "took the column for"
    usual_names: tuple[re.Pattern[str], ...] = ()  # in snake case, the likeliest first
    if_missing: str = ""  # what follows, and is worth a warning, if a later log lacks the column
    rival: str = ""  # a role that does the same job, so that this one is then not looked for


def _patterns(*texts: str) -> tuple[re.Pattern[str], ...]:
    return tuple(map(re.compile, texts))


_NUMBER_OF = r"((n|num|number|no|total|sum|count)_(of_)?)?({})(_(count|cnt|total|sum))?"
# Other times, such as that of signing up, are not the row's.
_TIME_OF_ROW = (
    r"_?((event|impression|request|log|logged|shown|served|display|view|sent|server)_)?({})"
    r"(_(utc|local|s|ms|us|ns))?"
)

# In the order in which their columns are looked for.
ROLES = (
    TRIALS := Role(
        name="trials",
        help="Impressions, if the reward counts clicks.",
        label="trials",
        meaning="the number of impressions",
        usual_names=_patterns(
            _NUMBER_OF.format(r"impressions?|imps?|impr\.?|trials|exposures?"),
            _NUMBER_OF.format(
                "views|page_?views|shows|shown|displays|sends|sent|delivered|visitors|visits"
                "|sessions|users"
            ),
            r"count(\(.*\)|_star)?|counts|cnt|(n|num)_?(rows|obs)|row_count|occurrences",
            r"n|freq|frequency|size|total|rows|0",  # the last is pandas's
        ),
        if_missing="each of its {rows} counts once",
        rival="weight",
    ),
    WEIGHT := Role(
        name="weight",
        help="How many impressions a row stands for.",
        label="weight",
        meaning="how many impressions a row stands for",
        usual_names=_patterns(
            r"(sampl(e|ing)|row|instance|example|case|survey|obs|event)_?(weights?|wt)",
            r"weights?|w|wt|wgt",
        ),
        if_missing="each of its {rows} counts once",
        rival="trials",
    ),
    POSITION := Role(
        name="position",
        help="The slot in which a row was shown.",
        label="slot",
        meaning="the slot",
        usual_names=_patterns(
            r"((ad|item|display|slot|result|list|page|banner|impression|rec)_)?(position|pos)"
            r"|((display|slot|result|list|model)_)?rank|slot(_(index|number|no))?"
        ),
        if_missing="its rows count as shown in the first slot",
    ),
    EVENT := Role(
        name="event",
        help="An impression's id; repeats count once.",
        label="event id",
        meaning="the id of an impression",
        usual_names=_patterns(r"_?(event|impression|imp|exposure)_?(id|uuid|guid)"),
        if_missing="repeats are not noticed",
    ),
    TIME := Role(
        name="time",
        help="When a row happened.",
        label="time",
        meaning="the time",
        usual_names=_patterns(
            _TIME_OF_ROW.format("timestamp|time_stamp|datetime|date_time|ts|at|epoch"),
            _TIME_OF_ROW.format("time"),
            _TIME_OF_ROW.format("date|day|dt|hour"),
            r"created(_(at|on|time|date|ts))?",
        ),
    ),
    REWARD_TIME := Role(
        name="reward_time",
        help="When a row's reward came, to allow for those still to come.",
        label="reward time",
        meaning="the time of the reward",
        usual_names=_patterns(
            r"(reward(ed)?|outcome|conver(ted|sion|t)|conv|click(ed)?|purchased?|bought"
            r"|order(ed)?|sale|paid|install(ed)?|respon(se|ded))"
            r"_?(at|on|time|timestamp|time_stamp|datetime|date_time|ts|date|dt)"
            r"(_(utc|local|s|ms|us|ns))?"
        ),
        if_missing="the outcomes of its {rows} count as final",
    ),
    ELIGIBLE := Role(
        name="eligible",
        help="Each row's candidates, as a|b; a policy chooses among them alone.",
        label="candidates",
        meaning="each row's candidates",
        usual_names=_patterns(
            r"eligible|candidates|(eligible|available|candidate)_(items|actions|arms|(item_)?ids)"
        ),
    ),
    USER := Role(
        name="user",
        help="Whose row it is; intervals then allow for several rows of one user.",
        label="user",
        meaning="the user",
        # It is found by its rows being alike. These names only have a feature tested too.
        usual_names=_patterns(
            r"(user|visitor|customer|client|member|account|person|cookie|session)_?(u?u?id|key)?|uid"
        ),
        if_missing="its {rows} count as those of as many users",
    ),
    PROPENSITY := Role(
        name="propensity",
        help="The logging probabilities (found by name).",
        label="propensity",
        meaning="the logging propensity",
    ),
    AMOUNT := Role(
        name="amount",
        help="What an event brought, such as a basket; in a report, the row's total.",
        label="amount",
        meaning="the amount",
    ),
    VALUE := Role(
        name="value",
        help="What an item's event, or a unit of its amount, is worth: a margin.",
        label="value",
        meaning="the value",
    ),
    COST := Role(
        name="cost",
        help="What showing an item once costs.",
        label="cost",
        meaning="the cost",
    ),
)

# Those that say what a row means, and so apply to any log of a model that is fitted already.
ROW_OPTIONS = frozenset({"clicks", "wait", *(role.name for role in ROLES)})
