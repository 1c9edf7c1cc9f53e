"""A model for a shop that has no log yet."""

from collections.abc import Mapping, Sequence
from typing import Any

from logitbandit.logs._impressions import Outcomes, find_item
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import gathering_notes, listing, quoted
from logitbandit.logs._model import Model
from logitbandit.logs._options import Options
from logitbandit.logs._policy import build_policy, is_sparse
from logitbandit.logs._schema import (
    Items,
    read_item_list,
    report_columns,
    require_one_row_each,
    schema_from_samples,
)
from logitbandit.logs._table import Table, name_key

_ITEM = "item"  # the column of a bare list of names


def start(
    items: Items,
    *,
    context: Source | None = None,
    reward: str = "click",
    rewards: Mapping[Any, float] | None = None,
    item: str | None = None,
    features: Sequence[str] | None = None,
    exclude: Sequence[str] = (),
    categorical: Sequence[str] = (),
    tags: Sequence[str] = (),
    interactions: Sequence[tuple[str, str]] | None = None,
    policy: str | None = None,
    norm_bound: float | None = None,
    exploration: float | None = None,
    epsilon: float = 0.0,
    forgetting: float | None = None,
    batch_size: int | None = None,
    seed: int | None = None,
) -> Model:
    """Make a model that has learnt nothing, to decide with and to update.

    Args:
        items: The items' names, or a table with one row an item and their attributes.
        context: A few sample visitors. They fix the columns, the scale of each number, its range
            (four standard deviations either way) and any tags. Updates add the categories that
            they lack. Without it, all visitors are alike.
        reward: The outcome column of the logs to come.
        item: Their item column; by default that of `items`, or "item".

    The other options are those of `fit`.
    """
    options = Options.among(locals())
    outcomes = Outcomes.from_rewards(options.reward or "click", rewards)
    named = options.item or _ITEM
    with gathering_notes():
        listed = read_item_list(items, named, [named])
        named = _item_column(listed, outcomes.column, options)
        visitors = read_table([{}] if context is None else context, "context", features or ())
        if not len(visitors):
            raise ValueError(f"{visitors.name} has no rows; give a few sample visitors")
        schema = schema_from_samples(listed, named, visitors, outcomes, options, is_sparse(options))
        report_columns(schema)
    return Model(schema, build_policy(schema, options))


def _item_column(items: Table, reward: str, options: Options) -> str:
    name = options.item or find_item(items, None, taken=())
    if name is None:
        raise ValueError(
            f"{items.name} has no item column among {listing(items.names)}; name it in the `item` "
            f"option, or if the list has no header, put {_ITEM!r} on its first line"
        )
    if name_key(name) == name_key(reward):
        raise ValueError(f"item and reward are both {quoted(name)}; name two columns")
    require_one_row_each(items[name])
    return items[name].name
