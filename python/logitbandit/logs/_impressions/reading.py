"""From a table to impressions."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np

from logitbandit._roles import (
    AMOUNT,
    ELIGIBLE,
    EVENT,
    POSITION,
    PROPENSITY,
    REWARD_TIME,
    ROLES,
    TIME,
    TRIALS,
    WEIGHT,
    Role,
)
from logitbandit.logs._impressions import counts, delays, eligible, events, money, slots, timing
from logitbandit.logs._impressions.impressions import Impressions, Roles, in_table_order
from logitbandit.logs._impressions.names import rank_of_choose
from logitbandit.logs._impressions.outcomes import Outcomes
from logitbandit.logs._io import MergePlan, read_table
from logitbandit.logs._messages import counted, quoted, report, took
from logitbandit.logs._options import RowOptions
from logitbandit.logs._table import Clock, Table, name_key, name_parts

_OF_CLICKS = REWARD_TIME, AMOUNT  # the roles that a table of clicks may fill


@dataclass(frozen=True)
class LogSpec:
    """What is known of a log before its rows are read."""

    outcomes: Outcomes
    item: str | None
    remembered: Roles
    free: list[str]  # the columns that may be given a role unasked
    ordered: bool  # whether the order of the rows matters
    timed: bool = False  # whether the model follows time


def read_impressions(log: Table, options: RowOptions, spec: LogSpec) -> Impressions:
    """One row for each impression, or for several equal ones, in order of time if that matters."""
    outcomes, item = spec.outcomes, spec.item
    clicks = None
    if options.clicks is not None:
        clicks = read_table(options.clicks, "clicks", [*log.names, outcomes.column])
    named = {**spec.remembered.columns, **options.columns}
    if outcomes.are_amounts and outcomes.column in log and len(log) and TRIALS not in named:
        money.check_totals(log.head_sample[outcomes.column], spec.free, named.get(WEIGHT))
    roles = _roles(log, clicks, options, spec)
    _report_missing(log, spec.remembered, roles.columns)
    if clicks is None and outcomes.column not in log and spec.remembered[EVENT] is not None:
        raise ValueError(
            f"{log.name} has no column {quoted(outcomes.column)}; add it, or give `clicks`"
        )
    rows = _counted(log, roles, outcomes, has_outcomes=clicks is None or outcomes.column in log)
    placed, roles = slots.with_slots(log, roles, spec.remembered)
    roles = replace(roles, sampled=rows.sampled and bool((log.row_weights > rows.draws).any()))
    rows = replace(rows, roles=roles, slots=placed)
    rows, click_times = delays.with_stamps(rows, clicks)
    if spec.ordered:
        times = timing.times_for_order(log, roles[TIME], insist=TIME in options.columns)
        if times is not None:
            rows = replace(rows, times=times).select(np.argsort(times, kind="stable"))
    rows = events.without_repeats(rows, item, outcomes)
    if clicks is not None:
        rows = events.with_clicks(rows, clicks, item, outcomes, click_times)
    rows = timing.old_enough(delays.with_sound_stamps(rows, outcomes.nothing), clicks)
    amount = outcomes.column if outcomes.are_amounts else roles[AMOUNT] or spec.remembered[AMOUNT]
    rows = money.with_sound_amounts(rows, amount, outcomes.column)
    rows = money.with_sound_worth(rows, item)
    return rows if rows.table.weights is None else rows.select(rows.table.weights > 0)


def _counted(log: Table, roles: Roles, outcomes: Outcomes, has_outcomes: bool) -> Impressions:
    weights, sampled, clicks, amounts = None, False, None, None
    if outcomes.are_amounts and outcomes.column in log:
        amounts = money.own_amounts(log[outcomes.column])
        money.report_blanks(log[outcomes.column])
    elif (amount := roles[AMOUNT]) is not None and amount in log:
        amounts = money.read_money(log[amount], "an amount")
    if (weight := roles[WEIGHT]) is not None:
        weights = counts.read_counts(log[weight], "weight")
        sampled = counts.is_sampling_weight(log, weight, outcomes.column)
    if (trials := roles[TRIALS]) is not None:
        if outcomes.are_amounts:
            raise ValueError(
                "with `trials` the reward counts the events; put the orders in `reward`, and "
                f"{quoted(outcomes.column)} in `amount`"
            )
        if not outcomes.is_click or not has_outcomes:
            raise ValueError(
                "with `trials` the reward is a column of the log that counts clicks; for other "
                "outcomes, give each a row of its own and put its count in the `weight` option"
            )
        clicks, shown = counts.read_clicks(log[outcomes.column], log[trials])
        amounts = None if amounts is None else amounts / np.where(clicks > 0, clicks, 1)
        clicks, weights = (each if weights is None else each * weights for each in (clicks, shown))
        observed = (clicks > 0).astype(np.intp)
    else:
        observed = outcomes.read(log) if has_outcomes else np.full(len(log), outcomes.nothing)
    if log.repeats is not None:
        weights = log.repeats.astype(np.float64) if weights is None else weights * log.repeats
        clicks = None if clicks is None else clicks * log.repeats
    log.weights = weights
    return Impressions(log, roles, observed, clicks, sampled=sampled, amounts=amounts)


@dataclass(frozen=True)
class _Search:
    """For the columns of a log's roles. Each `guess` tests those that are left."""

    log: Table
    clicks: Table | None
    spec: LogSpec
    found: dict[Role, str]

    @property
    def left(self) -> list[str]:
        return [name for name in self.spec.free if name not in self.found.values()]

    def guess_trials(self) -> str | None:
        head, outcomes = self.log.head_sample, self.spec.outcomes
        may_count = outcomes.is_click and outcomes.column in head
        return counts.guess_trials(head[outcomes.column], self.left) if may_count else None

    def guess_weight(self) -> str | None:
        outcomes = self.spec.outcomes
        kind = outcomes.is_click, outcomes.are_amounts
        return counts.guess_weight(self.log, outcomes.column, *kind, self.left)

    def guess_position(self) -> str | None:
        return slots.guess_position(self.log, self.spec.item, self.spec.outcomes.column, self.left)

    def guess_event(self) -> str | None:
        if TRIALS in self.found:
            return None
        head, item, reward = self.log.head_sample, self.spec.item, self.spec.outcomes.column
        name = events.guess_event(head, item, reward, self.left)
        if name or self.clicks is None:
            return name
        return events.shared_key(head, self.clicks, [reward, item, *self.found.values()])

    def guess_time(self) -> str | None:
        return timing.guess_time(self.log.head_sample, self.left)

    def guess_reward_time(self) -> str | None:
        if TIME not in self.found or TRIALS in self.found or not self.spec.remembered.late:
            return None
        head, time, outcomes = self.log.head_sample, self.found[TIME], self.spec.outcomes
        return delays.guess_reward_time(head, self.clicks, time, outcomes, self.left)

    def guess_eligible(self) -> str | None:
        return eligible.guess_eligible(self.log.head_sample, self.spec.item, self.left)


# A role that is not listed gets a column only from its option.
_GUESSES = {
    TRIALS: _Search.guess_trials,
    WEIGHT: _Search.guess_weight,
    POSITION: _Search.guess_position,
    EVENT: _Search.guess_event,
    TIME: _Search.guess_time,
    REWARD_TIME: _Search.guess_reward_time,
    ELIGIBLE: _Search.guess_eligible,
}


def _roles(log: Table, clicks: Table | None, options: RowOptions, spec: LogSpec) -> Roles:
    """Each role's column: the one given, else the one remembered, else a safe guess."""
    head, remembered = log.head_sample, spec.remembered
    found = _given(head, clicks, options, spec)
    search = _Search(log, clicks, spec, found)
    free = search.left
    for role, name in remembered.columns.items():
        is_free = name in head and (head[name].name in free or bool(head.parts_of(name)))
        if role not in found and role is not POSITION and is_free:
            found[role] = head[name].name
    for role in _OF_CLICKS:
        if clicks is not None and (listed := remembered[role]) and listed in clicks:
            found.setdefault(role, clicks[listed].name)
    if POSITION not in found and (slot := slots.find_position(head, remembered[POSITION], free)):
        found[POSITION] = head[slot].name
    for role in ROLES if len(head) else ():
        if role in _GUESSES and _is_open(role, found) and (guessed := _GUESSES[role](search)):
            found[role] = guessed
            # A lone time, or our own rank, is hardly a guess.
            idle = role is TIME and not (spec.ordered and timing.has_rivals(head, guessed))
            if not idle and guessed != rank_of_choose(head):
                took(head.name, guessed, role.meaning)
    wait = remembered.wait if options.wait is None else options.seconds_to_wait
    return Roles(in_table_order(found), wait)


def _is_open(role: Role, found: Collection[Role]) -> bool:
    return not any(other.name in (role.name, role.rival) for other in found)


def _given(log: Table, clicks: Table | None, options: RowOptions, spec: LogSpec) -> dict[Role, str]:
    used = {name_key(spec.outcomes.column): "reward", name_key(spec.item or ""): "item"}
    given = {}
    for role, name in options.columns.items():
        if role is AMOUNT and spec.outcomes.are_amounts:
            continue
        has_it = log
        if role in _OF_CLICKS and clicks is not None and (name in clicks or name not in log):
            has_it = clicks  # a name that neither has was most likely meant for them
        may_be_elsewhere = role in money.WORTH and name not in log  # in the table of items
        given[role] = name if may_be_elsewhere else has_it[name].name
        if (other := used.setdefault(name_key(name), role.name)) != role.name:
            raise ValueError(
                f"`{other}` and `{role.name}` are both {quoted(name)}; name two columns"
            )
    return given


def _report_missing(log: Table, remembered: Roles, found: Collection[Role]) -> None:
    for role, name in remembered.columns.items():
        if role.if_missing and len(log) and _is_open(role, found):
            effect = role.if_missing.format(rows=counted(log.count(), "row"))
            report(f"{log.name} has no column {quoted(name)}, so {effect}; else set `{role.name}`")


def plan_for(
    head_sample: Impressions,
    spec: LogSpec,
    features: Collection[str] | None,
    left_out: Mapping[str, str | None],
    waits: bool,
) -> MergePlan | None:
    """Which rows of a large log are equal for the model, so that only their number need be kept.

    None where rows have event ids or may be counts already, so that all of them differ, and
    where rewards take so long that each row's age matters.
    The `features` count, or if there is no such list, all columns that are not `left_out`. So do
    those that have a role, or may yet get one. `spec.ordered` says that attributes may change.
    With `spec.timed`, a time that does not count is kept coarsely.
    """
    roles, reward = head_sample.roles, spec.outcomes.column
    free = [name for name in spec.free if name not in roles.columns.values()]
    if roles[EVENT] is not None or (
        not roles.hold_counts and counts.may_be_grouped(head_sample.table, reward, free)
    ):
        return None
    if head_sample.had_repeats or not delays.are_brief(head_sample):
        return None
    needed = [name for role, name in roles.columns.items() if role is not TIME or waits]
    for name in filter(None, (roles[REWARD_TIME], roles[ELIGIBLE], roles[PROPENSITY])):
        needed.remove(name)
        if name_key(name) not in map(name_key, features or ()):
            left_out = {**left_out, name: None}
    needed += [
        name for name in free if slots.is_position_name(name) or counts.is_plain_weight(name)
    ]
    needed += [reward, spec.item or ""]
    kept = frozenset(name_key(each) for name in needed for each in (name, *name_parts(name)))
    plan = MergePlan(
        only=None if features is None else kept.union(map(name_key, features)),
        ignored={
            name_key(name): why for name, why in left_out.items() if name_key(name) not in kept
        },
        sampled=frozenset(map(name_key, head_sample.propensity_columns)),
        latest=spec.ordered,
        time=name_key(column) if spec.ordered and (column := roles[TIME]) else None,
    )
    if not spec.timed or (time := roles[TIME]) is None or plan.counts(name_key(time)):
        return plan
    return replace(plan, clock=Clock.of(head_sample.table[time]))
