"""Read a log for a model that exists, for `update` and `evaluate`."""

from dataclasses import replace

from logitbandit.logs._impressions import Context, Impressions, plan_for, read_impressions
from logitbandit.logs._io import Plan
from logitbandit.logs._messages import quoted
from logitbandit.logs._options import RowOptions
from logitbandit.logs._schema import Schema
from logitbandit.logs._table import Table, name_key


def read_later_log(
    table: Table, schema: Schema, options: RowOptions, forgets: bool = False
) -> Impressions:
    features = {name_key(name) for name in (*schema.context_columns, *schema.attribute_columns)}
    for name in options.role_columns:
        if name_key(name) in features and name != options.time:
            raise ValueError(
                f"{quoted(name)} is a feature of the model; to give it another role, fit again"
            )
    # An item keeps the attributes of its latest row.
    attributes = (table[name] for name in schema.attribute_columns if name in table)
    ordered = forgets or not all(own.follows(table[schema.item or ""]) for own in attributes)
    free = schema.free_columns(table.opening)
    return read_impressions(
        table, options, Context(schema.outcomes, schema.item, schema.roles, free, ordered)
    )


def plan_later_log(
    opening: Table, schema: Schema, options: RowOptions, forgets: bool
) -> Plan | None:
    if forgets or options.clicks is not None:
        return None
    log = read_later_log(opening, schema, replace(options, wait=0))
    waits = bool(schema.roles.wait if options.wait is None else options.seconds_to_wait)
    attributes = any(name in opening for name in schema.attribute_columns)
    free = schema.free_columns(opening)
    context = Context(schema.outcomes, schema.item, schema.roles, free, ordered=attributes)
    return plan_for(log, context, schema.encoder.columns, {}, waits)
