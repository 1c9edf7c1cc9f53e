"""Read a log of which nothing is known yet, for `fit` and `replay`."""

from dataclasses import replace

from logitbandit.logs._column_report import report_columns
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._inference.roles import find_item
from logitbandit.logs._inference.schema import infer_schema
from logitbandit.logs._inference.screening import is_time
from logitbandit.logs._messages import quoted, report
from logitbandit.logs._options import Options
from logitbandit.logs._outcomes import Outcomes
from logitbandit.logs._policy import is_sparse
from logitbandit.logs._records import Context, is_position_name, read_impressions
from logitbandit.logs._roles import Roles
from logitbandit.logs._schema import Rows, Schema, require_one_row_each
from logitbandit.logs._tables import Source, Table, read_table
from logitbandit.logs._tables.cells import name_key

_CLICK = "click"  # the reward's name, where only a table of clicks gives it


def read_first_log(
    source: Source, options: Options, ordered: bool = False
) -> tuple[Schema, Rows, Impressions]:
    """`ordered` asks for the rows in order of time, even if the options do not need it."""
    if options.reward is None and options.clicks is None:
        raise TypeError("give the `reward` option, or a table in the `clicks` option")
    reward = _CLICK if options.reward is None else options.reward
    table = read_table(source, "log", [reward, *options.role_columns])
    if options.clicks is None or reward in table:
        reward = table[reward].name
    outcomes = Outcomes.from_rewards(reward, options.rewards)
    if not len(table):
        raise ValueError(f"{table.name} has no rows; fitting needs at least one")
    items = None if options.items is None else read_table(options.items, "items", table.names)
    item = _item(table, items, reward, options)

    declined = _declined(table, options)
    taken = {name_key(name) for name in (reward, item or "", *declined)}
    free = [name for name in table.names if name_key(name) not in taken]
    # An attribute that both tables have may change, and an item keeps its latest.
    changing = items is not None and any(name in items for name in free)
    ordered = ordered or changing or options.forgetting not in (None, 1)
    free = [name for name in free if items is None or name not in items]
    log = read_impressions(table, options, Context(outcomes, item, Roles(), free, ordered))
    if not len(log):
        raise ValueError(f"{table.name} has no impressions left to learn from; give a longer log")
    if log.table is not table:
        table.release()
    log = replace(log, roles=replace(log.roles, declined=declined))
    schema, rows = infer_schema(log, items, item, outcomes, options, is_sparse(options))
    report_columns(schema)
    return schema, rows, log


def _item(log: Table, items: Table | None, reward: str, options: Options) -> str | None:
    if options.item is None:
        item = find_item(log, items, taken=[reward, *options.role_columns])
    elif (item := log[options.item].name) == reward:
        raise ValueError(f"item and reward are both {quoted(item)}; name two columns")
    if item is None:
        report(
            f"{log.name}: found no item column, so rows differ by their features alone; "
            "if one names the item shown, put it in the `item` option"
        )
    elif items is not None:
        require_one_row_each(items[item])
    return item


def _declined(log: Table, options: Options) -> tuple[str, ...]:
    """The columns that the options keep from being taken for a count, a slot or an event id."""
    crossed = [name for pair in options.interactions or () for name in pair]
    named = {name_key(name) for name in (*options.exclude, *options.categorical, *crossed)}
    features = set(map(name_key, options.features or ()))

    def declines(name: str) -> bool:
        if is_position_name(name) and options.features is not None:
            return name_key(name) in named or name_key(name) not in features
        # Keeping a time out of the features, or in them, says nothing against its order.
        return (name_key(name) in named or name_key(name) in features) and not is_time(log[name])

    return tuple(filter(declines, log.names))
