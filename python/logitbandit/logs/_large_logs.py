"""Which rows of a large log are equal for the model, so that only their number need be kept."""

from collections.abc import Collection, Mapping

from logitbandit.logs._impressions import Impressions
from logitbandit.logs._inference.roles import find_propensities
from logitbandit.logs._io import Plan
from logitbandit.logs._records.count_guesses import is_plain_weight, may_be_grouped
from logitbandit.logs._records.reading import Context
from logitbandit.logs._records.slots import is_position_name
from logitbandit.logs._table import name_key


def plan_for(
    opening: Impressions,
    context: Context,
    features: Collection[str] | None,
    left_out: Mapping[str, str | None],
    waits: bool,
) -> Plan | None:
    """None where rows have event ids or may be counts already, so that all of them differ.

    The `features` count, or if there is no such list, all columns that are not `left_out`. So do
    those that have a role, or may yet get one. `context.ordered` says that attributes may change.
    """
    roles, reward = opening.roles, context.outcomes.column
    free = [name for name in context.free if name not in roles.columns.values()]
    is_counted = roles.weight is not None or roles.trials is not None
    if roles.event is not None or (not is_counted and may_be_grouped(opening.table, reward, free)):
        return None
    needed = [name for role, name in roles.columns.items() if role != "time" or waits]
    needed += [name for name in free if is_position_name(name) or is_plain_weight(name)]
    kept = frozenset(map(name_key, [*needed, reward, context.item or ""]))
    return Plan(
        only=None if features is None else kept.union(map(name_key, features)),
        ignored={name_key(own): why for own, why in left_out.items() if name_key(own) not in kept},
        sampled=frozenset(map(name_key, find_propensities(opening.table))),
        latest=context.ordered,
        time=name_key(roles.time) if context.ordered and roles.time else None,
    )
