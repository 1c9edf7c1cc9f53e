"""Which rows of a large log are equal for the model, so that only their number need be kept."""

from collections.abc import Collection, Mapping

from logitbandit.logs._impressions import Impressions
from logitbandit.logs._inference.roles import find_propensities
from logitbandit.logs._tables import Plan
from logitbandit.logs._tables.cells import name_key


def plan_for(
    opening: Impressions,
    needed: Collection[str],
    features: Collection[str] | None,
    left_out: Mapping[str, str | None],
    waits: bool,
    attributes_change: bool,
) -> Plan | None:
    """Rows with event ids all differ, and have no plan.

    Args:
        needed: Columns that count in any case, as do those that have a role.
        features: The others that may count; None for all that are not `left_out`.
    """
    roles = opening.roles
    if roles.event is not None:
        return None
    with_roles = (name for role, name in roles.columns.items() if role != "time" or waits)
    kept = frozenset(map(name_key, [*needed, *with_roles]))
    return Plan(
        only=None if features is None else kept.union(map(name_key, features)),
        ignored={name_key(own): why for own, why in left_out.items() if name_key(own) not in kept},
        sampled=frozenset(map(name_key, find_propensities(opening.table))),
        latest=attributes_change,
        time=name_key(roles.time) if attributes_change and roles.time else None,
    )
