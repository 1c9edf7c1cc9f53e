"""Read a first log, of which nothing is known yet, or a later one for a model that exists."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from logitbandit._roles import AMOUNT, EVENT, PROPENSITY, ROLES, TIME, TRIALS, USER
from logitbandit.logs._diagnostics import Call, Leaks, Reading, Stage, checked
from logitbandit.logs._features import Limits, Numeric
from logitbandit.logs._impressions import (
    CHOICE_COLUMNS,
    WORTH,
    Impressions,
    LogSpec,
    Outcomes,
    Roles,
    find_item,
    holds_amounts,
    is_field_of,
    is_identifier,
    is_item_name,
    is_position_name,
    is_propensity,
    plan_for,
    read_impressions,
    report_ambiguity,
    reward_time_names,
)
from logitbandit.logs._io import Expected, MergePlan, Source, read_large, read_table
from logitbandit.logs._messages import Remark, collecting_remarks, quoted, remark, report
from logitbandit.logs._model.policies import is_sparse
from logitbandit.logs._options import Options, RowOptions
from logitbandit.logs._schema import (
    Rows,
    Schema,
    Selection,
    infer_schema,
    report_columns,
    require_one_row_each,
    with_worth_roles,
)
from logitbandit.logs._table import Table, is_time, name_key, words

_CLICK = "click"  # the reward's name, where only a table of clicks gives it


def expected_at_first(options: Options) -> Expected:
    return _FirstLog(options, Call.EVALUATE).expected


def read_first_log(source: Source | Table, options: Options) -> tuple[Schema, Rows, Impressions]:
    """With all its rows."""
    reader = _FirstLog(options, Call.EVALUATE)
    table = source if isinstance(source, Table) else read_table(source, "log", reader.expected)
    return reader.understood(table)


def read_log_to_fit(
    source: Source, options: Options, scheduler: str | None, progress: bool
) -> tuple[Schema, Rows, Impressions]:
    """The equal rows of a large log are merged."""
    reader = _FirstLog(options, Call.FIT)
    table = read_large(source, "log", reader.expected, reader.plan, scheduler, progress)
    return reader.understood(table)


def _checked_impressions(
    table: Table, options: RowOptions, spec: LogSpec, call: Call
) -> Impressions:
    return checked(
        Reading(call, read_impressions(table, options, spec), table, spec), Stage.ROWS
    ).log


class _FirstLog:
    def __init__(self, options: Options, call: Call) -> None:
        otherwise = options.columns.get(AMOUNT) if options.clicks is None else _CLICK
        if (reward := otherwise if options.reward is None else options.reward) is None:
            raise TypeError("give the `reward` option, or a table in the `clicks` option")
        self._reward: str = reward
        crossed = [name for pair in options.interactions or () for name in pair]
        named = *(options.features or ()), *options.exclude, *options.categorical, *options.tags
        others = *named, *crossed, *filter(None, [options.item])
        self._options, self._call = options, call
        is_closed = options.features is not None and (options.item or options.items is None)
        self.expected = Expected(
            (self._reward, *options.columns.values()),
            others,
            allows_losses=options.rewards is not None,
            may_have_role=_may_have_role if is_closed and _has_key(options) else None,
        )
        self._ordered = options.forgetting not in (None, 1)
        self._items: Table | None = None
        self._remarks_on_items: list[Remark] = []

    def understood(self, table: Table) -> tuple[Schema, Rows, Impressions]:
        options = self._options
        spec, declined = self._spec(table)
        log = _checked_impressions(table, options, spec, self._call)
        with_worth_roles(log.roles, options.columns, table.head_sample, self._items)
        if spec.outcomes.are_amounts and AMOUNT not in options.columns:
            report_ambiguity(table[spec.outcomes.column], spec.free)
        if not len(log):
            raise ValueError(
                f"{table.name} has no impressions left to learn from; give a longer log"
            )
        if log.table is not table and table.merger is None:  # the checks need its head sample
            table.release()
        log = replace(log, roles=replace(log.roles, declined=declined))
        leaks = Leaks(log, spec.outcomes, spec.item)
        schema, rows = infer_schema(
            log, self._items, spec.item, spec.outcomes, options, is_sparse(options), leaks
        )
        report_columns(schema)
        schema.worth_of(schema.catalogue)  # to report any that are not known
        return schema, rows, replace(log, leaks=leaks.found)

    def plan(self, head_sample: Table) -> MergePlan | None:
        """It leaves out the columns that a model of the first rows would, for never recurring."""
        options, spec = self._options, self._spec(head_sample)[0]
        if self._ordered or options.clicks is not None:
            return None
        log = _checked_impressions(
            head_sample, replace(options, wait=None), replace(spec, ordered=False), self._call
        )
        left_out: dict[str, str | None] = dict.fromkeys(options.exclude)
        if options.features is None and len(log):
            present: dict[str, Any] = {
                option: [name for name in getattr(options, option) if name in head_sample]
                for option in ("exclude", "categorical", "tags")
            }
            limits = Limits(is_sparse(options), spec.outcomes.count)
            reward, known = spec.outcomes.column, replace(options, **present)
            left_out |= Selection(
                log,
                self._items,
                spec.item,
                reward,
                known,
                limits,
                Leaks(log, spec.outcomes, spec.item),
            ).unrecurring()
        waits = bool(options.wait and options.seconds_to_wait)
        return plan_for(log, spec, options.features, left_out, waits)

    def _spec(self, whole: Table) -> tuple[LogSpec, tuple[str, ...]]:
        """What is known before the rows are read, and the columns that are to get no role."""
        options, reward, table = self._options, self._reward, whole.head_sample
        if options.clicks is None or reward in table:
            reward = table[reward].name
        outcomes = Outcomes.from_rewards(reward, options.rewards)
        if not len(table):
            raise ValueError(f"{table.name} has no rows; fitting needs at least one")
        items = self._read_items(table)
        item, declined = _item(table, items, reward, options), _declined(table, options)
        taken = {name_key(name) for name in (reward, item or "", *declined)}
        free = [name for name in table.names if name_key(name) not in taken]
        # An attribute that both tables have may change, and an item keeps its latest.
        changing = items is not None and any(name in items for name in free)
        changing |= any(is_field_of(item, name) for name in free)
        changing |= any(options.columns.get(role) in table for role in WORTH)
        free = [name for name in free if items is None or name not in items]
        if options.rewards is None:
            outcomes = with_amounts(outcomes, options, whole, free, may_guess=lambda: True)
        timed = is_sparse(options) and options.follows_time
        return LogSpec(outcomes, item, Roles(), free, self._ordered or changing, timed), declined

    def _read_items(self, log: Table) -> Table | None:
        """Only once, as it may be a pipe. A plan is made in silence, so the remarks are kept."""
        if self._items is None and self._options.items is not None:
            with collecting_remarks() as self._remarks_on_items:
                self._items = read_table(self._options.items, "items", log.names)
        for said in self._remarks_on_items:
            remark(said)
        return self._items


def with_amounts(
    outcomes: Outcomes,
    options: RowOptions,
    log: Table | None,
    free: list[str],
    may_guess: Callable[[], bool],
) -> Outcomes:
    """The reward is its own amount if `amount` names it, or if its cells can be nothing else."""
    amount, reward = options.columns.get(AMOUNT), outcomes.column
    is_named = amount is not None and name_key(amount) == name_key(reward)
    if outcomes.are_amounts and amount is not None and not is_named:
        raise ValueError(
            f"the model's amounts are its reward {quoted(reward)}; give {quoted(amount)} that name"
        )
    if outcomes != Outcomes(reward) or (TRIALS in options.columns and not is_named):
        return outcomes
    if amount is None and log is not None and reward in log:
        is_named = holds_amounts(log[reward], free) and may_guess()
    return replace(outcomes, are_amounts=is_named)


def with_later_amounts(
    schema: Schema, log: Table, options: RowOptions, is_blank: Callable[[], bool]
) -> Schema:
    """A model that `is_blank` has learnt no event, so its reward may yet turn out to be amounts."""
    free, roles, outcomes = schema.free_columns(log.head_sample), schema.roles, schema.outcomes
    amount = options.columns.get(AMOUNT, roles[AMOUNT])
    is_alone = outcomes.is_click and outcomes.column not in log and options.clicks is None
    if is_alone and amount is not None and amount in log and is_blank():
        columns = {role: name for role, name in roles.columns.items() if role is not AMOUNT}
        own = Outcomes(amount, are_amounts=True)
        return replace(schema, outcomes=own, roles=replace(roles, columns=columns))
    is_open = not {TRIALS, AMOUNT} & roles.columns.keys()
    outcomes = with_amounts(outcomes, options, log if is_open else None, free, is_blank)
    if outcomes != schema.outcomes and amount is None:
        report_ambiguity(log[outcomes.column], free)
    if amount is not None and not outcomes.are_amounts:
        roles = replace(roles, columns={AMOUNT: amount, **roles.columns})
    return replace(schema, outcomes=outcomes, roles=roles)


def with_money(
    schema: Schema,
    log: Table,
    options: RowOptions,
    items: Table | None,
    is_blank: Callable[[], bool],
) -> Schema:
    """With the amount, the value and the cost that a later log brings."""
    schema = with_later_amounts(schema, log, options, is_blank)
    roles = with_worth_roles(schema.roles, options.columns, log.head_sample, items)
    return replace(schema, roles=roles)


def _item(log: Table, items: Table | None, reward: str, options: Options) -> str | None:
    if options.item is None:
        item = find_item(log, items, [reward, *options.columns.values()], reward)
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
        if name_key(name) in named | features and reward_time_names([name], options.reward or ""):
            return True
        # Keeping a time out of the features, or in them, says nothing against its order.
        return (name_key(name) in named or name_key(name) in features) and not is_time(log[name])

    return tuple(filter(declines, log.names))


def expected_by(schema: Schema, options: RowOptions | None = None) -> Expected:
    """Of a table for a model that exists."""
    numbers = {each.name for each in schema.encoder.of_context if isinstance(each, Numeric)}
    return Expected(
        (*schema.column_names, *(() if options is None else options.columns.values())),
        absent={name: 0.0 if name in numbers else None for name in schema.context_columns},
        may_have_role=_may_have_role if options is None or _has_key(options) else None,
    )


def _has_key(options: RowOptions) -> bool:
    """Else any column may be the one that the clicks share."""
    return options.clicks is None or EVENT in options.columns


def _may_have_role(name: str) -> bool:
    if is_identifier(name) or is_propensity(name) or name_key(name) in CHOICE_COLUMNS:
        return True
    is_usual = any(usual.fullmatch(words(name)) for role in ROLES for usual in role.usual_names)
    return is_usual or is_item_name(name)


def read_later_log(
    table: Table,
    schema: Schema,
    options: RowOptions,
    call: Call = Call.UPDATE,
    forgets: bool = False,
) -> Impressions:
    features = {name_key(name) for name in (*schema.context_columns, *schema.attribute_columns)}
    for role, name in options.columns.items():
        if name_key(name) in features and role not in (TIME, USER, PROPENSITY, *WORTH):
            raise ValueError(
                f"{quoted(name)} is a feature of the model; to give it another role, fit again"
            )
    # An item keeps the attributes of its latest row.
    described = [*schema.attribute_columns, *(schema.worth_columns if schema.item else ())]
    attributes = (table[name] for name in described if name in table)
    ordered = forgets or not all(column.follows(table[schema.item or ""]) for column in attributes)
    free = schema.free_columns(table.head_sample)
    timed = schema.timeline is not None
    spec = LogSpec(schema.outcomes, schema.item, schema.roles, free, ordered, timed)
    return _checked_impressions(table, options, spec, call)


def plan_later_log(
    head_sample: Table, schema: Schema, options: RowOptions, forgets: bool
) -> MergePlan | None:
    if forgets or options.clicks is not None:
        return None
    # Whether the model is blank is seen to when the rows are learnt.
    schema = with_later_amounts(schema, head_sample, options, is_blank=lambda: True)
    free = schema.free_columns(head_sample)
    log = read_later_log(head_sample, schema, replace(options, wait=0))
    waits = bool(schema.roles.wait if options.wait is None else options.seconds_to_wait)
    described = *schema.attribute_columns, *(log.roles[role] for role in WORTH)
    attributes = any(name in head_sample for name in described)
    timed = schema.timeline is not None
    spec = LogSpec(schema.outcomes, schema.item, schema.roles, free, attributes, timed)
    return plan_for(log, spec, schema.encoder.columns, {}, waits)
