"""From a table to impressions."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np

from logitbandit.logs._impressions import counts, events, slots, timing
from logitbandit.logs._impressions.impressions import Impressions
from logitbandit.logs._impressions.names import find_propensities, rank_of_choose
from logitbandit.logs._impressions.outcomes import Outcomes
from logitbandit.logs._io import Plan, read_table
from logitbandit.logs._messages import counted, quoted, report, took
from logitbandit.logs._options import RowOptions
from logitbandit.logs._roles import COLUMN_ROLES, Roles
from logitbandit.logs._table import Table, name_key

_MEANINGS = {
    "trials": "the number of impressions",
    "weight": "how many impressions a row stands for",
    "position": "the slot",
    "event": "the id of an impression",
    "time": "the time",
}


@dataclass(frozen=True)
class Context:
    """What is known of a log before its rows are read."""

    outcomes: Outcomes
    item: str | None
    remembered: Roles
    free: list[str]  # the columns that may be given a role unasked
    ordered: bool  # whether the order of the rows matters


def read_impressions(log: Table, options: RowOptions, context: Context) -> Impressions:
    """One row for each impression, or for several equal ones, in order of time if that matters."""
    outcomes, item = context.outcomes, context.item
    clicks = None
    if options.clicks is not None:
        clicks = read_table(options.clicks, "clicks", [*log.names, outcomes.column])
    roles = _roles(log, clicks, options, context)
    _report_missing(log, context.remembered, roles.columns)
    if clicks is None and outcomes.column not in log and context.remembered.event is not None:
        raise ValueError(
            f"{log.name} has no column {quoted(outcomes.column)}; add it, or give `clicks`"
        )
    rows = _counted(log, roles, outcomes, has_outcomes=clicks is None or outcomes.column in log)
    placed, roles = slots.with_slots(log, roles, context.remembered)
    roles = replace(roles, sampled=rows.sampled and bool((log.row_weights > rows.draws).any()))
    rows = replace(rows, roles=roles, slots=placed)
    if context.ordered:
        times = timing.times_for_order(log, roles.time, insist=options.time is not None)
        if times is not None:
            rows = replace(rows, times=times).select(np.argsort(times, kind="stable"))
    rows = events.without_repeats(rows, item, outcomes)
    if clicks is not None:
        rows = events.with_clicks(rows, clicks, item, outcomes)
    rows = timing.old_enough(rows, clicks)
    return rows if rows.table.weights is None else rows.select(rows.table.weights > 0)


def _counted(log: Table, roles: Roles, outcomes: Outcomes, has_outcomes: bool) -> Impressions:
    weights, sampled, clicks = None, False, None
    if roles.weight is not None:
        weights = counts.read_counts(log[roles.weight], "weight")
        sampled = counts.is_sampling_weight(log, roles.weight, outcomes.column)
    if roles.trials is not None:
        if not outcomes.is_click or not has_outcomes:
            raise ValueError(
                "with `trials` the reward is a column of the log that counts clicks; for other "
                "outcomes, give each a row of its own and put its count in the `weight` option"
            )
        clicks, shown = counts.read_clicks(log[outcomes.column], log[roles.trials])
        clicks, weights = (own if weights is None else own * weights for own in (clicks, shown))
        observed = (clicks > 0).astype(np.intp)
    else:
        observed = outcomes.read(log) if has_outcomes else np.full(len(log), outcomes.nothing)
    if log.repeats is not None:
        weights = log.repeats.astype(np.float64) if weights is None else weights * log.repeats
        clicks = None if clicks is None else clicks * log.repeats
    log.weights = weights
    return Impressions(log, roles, observed, clicks, sampled=sampled)


def _roles(whole: Table, clicks: Table | None, options: RowOptions, context: Context) -> Roles:
    """Each role's column: the one given, else the one remembered, else a safe guess."""
    log = whole.opening
    reward, item, remembered = context.outcomes.column, context.item, context.remembered
    found = _given(log, options, context)
    free = [name for name in context.free if name not in found.values()]
    for role, name in remembered.columns.items():
        if role not in found and role != "position" and name in log and log[name].name in free:
            found[role] = log[name].name
    if "position" not in found and (slot := slots.find_position(log, remembered.position, free)):
        found["position"] = log[slot].name

    def guess(role: str) -> str | None:
        left = [name for name in free if name not in found.values()]
        match role:
            case "trials" if "weight" not in found and context.outcomes.is_click and reward in log:
                return counts.guess_trials(log[reward], left)
            case "weight" if "trials" not in found:
                return counts.guess_weight(whole, reward, context.outcomes.is_click, left)
            case "position":
                return slots.guess_position(whole, item, reward, left)
            case "event" if "trials" not in found:
                name = events.guess_event(log, item, reward, left)
                taken = [reward, item, *found.values()]
                return name if clicks is None or name else events.shared_key(log, clicks, taken)
            case "time":
                return timing.guess_time(log, left)
        return None

    for role in COLUMN_ROLES:
        if role not in found and len(log) and (guessed := guess(role)):
            found[role] = guessed
            # A lone time, or our own rank, is hardly a guess.
            idle = role == "time" and not (context.ordered and timing.has_rivals(log, guessed))
            if not idle and guessed != rank_of_choose(log):
                took(log.name, guessed, _MEANINGS[role])
    wait = remembered.wait if options.wait is None else options.seconds_to_wait
    return Roles(**found, wait=wait)  # type: ignore[arg-type]


def _given(log: Table, options: RowOptions, context: Context) -> dict[str, str]:
    used = {name_key(context.outcomes.column): "reward", name_key(context.item or ""): "item"}
    given = {}
    for role in COLUMN_ROLES:
        if (name := getattr(options, role)) is not None:
            given[role] = log[name].name
            if (other := used.setdefault(name_key(name), role)) != role:
                raise ValueError(
                    f"`{other}` and `{role}` are both {quoted(name)}; name two columns"
                )
    return given


def _report_missing(log: Table, remembered: Roles, found: dict[str, str]) -> None:
    counts_once = f"each of its {counted(log.count(), 'row')} counts once"
    is_counted = "trials" in found or "weight" in found
    effects = {
        "trials": None if is_counted else counts_once,
        "weight": None if is_counted else counts_once,
        "position": "its rows count as shown in the first slot",
        "event": "repeats are not noticed",
    }
    for role, name in remembered.columns.items():
        if role not in found and len(log) and (effect := effects.get(role)):
            report(f"{log.name} has no column {quoted(name)}, so {effect}; else set `{role}`")


def plan_for(
    opening: Impressions,
    context: Context,
    features: Collection[str] | None,
    left_out: Mapping[str, str | None],
    waits: bool,
) -> Plan | None:
    """Which rows of a large log are equal for the model, so that only their number need be kept.

    None where rows have event ids or may be counts already, so that all of them differ.
    The `features` count, or if there is no such list, all columns that are not `left_out`. So do
    those that have a role, or may yet get one. `context.ordered` says that attributes may change.
    """
    roles, reward = opening.roles, context.outcomes.column
    free = [name for name in context.free if name not in roles.columns.values()]
    is_counted = roles.weight is not None or roles.trials is not None
    if roles.event is not None or (
        not is_counted and counts.may_be_grouped(opening.table, reward, free)
    ):
        return None
    needed = [name for role, name in roles.columns.items() if role != "time" or waits]
    needed += [
        name for name in free if slots.is_position_name(name) or counts.is_plain_weight(name)
    ]
    kept = frozenset(map(name_key, [*needed, reward, context.item or ""]))
    return Plan(
        only=None if features is None else kept.union(map(name_key, features)),
        ignored={name_key(own): why for own, why in left_out.items() if name_key(own) not in kept},
        sampled=frozenset(map(name_key, find_propensities(opening.table))),
        latest=context.ordered,
        time=name_key(roles.time) if context.ordered and roles.time else None,
    )
