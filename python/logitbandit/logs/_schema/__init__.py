"""Which columns of a log a model uses, which it crosses, and which items it knows."""

from logitbandit.logs._schema.growing import grown, with_log_times
from logitbandit.logs._schema.inference import infer_schema, report_columns, schema_from_samples
from logitbandit.logs._schema.items import (
    Names,
    is_retired,
    items_on_offer,
    late_attributes,
    report_late,
    unretired,
    with_retired,
)
from logitbandit.logs._schema.schema import (
    Catalogue,
    Items,
    Rows,
    Schema,
    item_labels,
    near_miss,
    read_item_list,
    require_one_row_each,
)
from logitbandit.logs._schema.selection import LeakScreen, Selection
from logitbandit.logs._schema.timeline import Timeline, plain_request_time, request_grain
from logitbandit.logs._schema.worth import with_worth_roles

__all__ = [
    "Catalogue",
    "Items",
    "LeakScreen",
    "Names",
    "Rows",
    "Schema",
    "Selection",
    "Timeline",
    "grown",
    "infer_schema",
    "is_retired",
    "item_labels",
    "items_on_offer",
    "late_attributes",
    "near_miss",
    "plain_request_time",
    "read_item_list",
    "report_columns",
    "report_late",
    "request_grain",
    "require_one_row_each",
    "schema_from_samples",
    "unretired",
    "with_log_times",
    "with_retired",
    "with_worth_roles",
]
