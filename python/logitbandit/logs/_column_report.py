"""What `fit` took each column for."""

from collections import defaultdict

from logitbandit.logs._features import Categorical, Component, Numeric, Slot, Tag
from logitbandit.logs._messages import show_columns
from logitbandit.logs._schema import Schema

_KINDS = {Categorical: "categories", Numeric: "numbers", Tag: "tags", Component: "vectors"}
_ROLES = {"position": "slot", "event": "event id"}


def report_columns(schema: Schema) -> None:
    roles: dict[str, dict[str, None]] = defaultdict(dict)
    named = {"reward": schema.outcomes.column, "item": schema.item, **schema.roles.columns}
    for role, name in named.items():
        if name is not None:
            roles[_ROLES.get(role, role)][name] = None
    for j, feature in enumerate(schema.encoder.features):
        if j != schema.identity and not isinstance(feature, Slot):
            side = "item" if j < schema.encoder.item_features else "context"
            roles[f"{side} {_KINDS[type(feature)]}"][feature.name] = None
    show_columns({role: list(names) for role, names in roles.items()})
