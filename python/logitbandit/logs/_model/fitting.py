"""Make a model: from a log, or for a shop that has no log yet."""

from collections.abc import Mapping, Sequence
from typing import Any

from logitbandit._roles import AMOUNT, COST, VALUE
from logitbandit.logs._diagnostics import Call, Evidence, Stage, checked
from logitbandit.logs._impressions import Outcomes, Roles, find_item
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import gathering_notes, listing, quoted
from logitbandit.logs._model.ledger import Ledger, marks_of
from logitbandit.logs._model.model import Model
from logitbandit.logs._model.policies import build_policy, is_sparse, report_bypassed_methods
from logitbandit.logs._model.reading import read_log_to_fit, with_amounts
from logitbandit.logs._model.state import State, Traffic
from logitbandit.logs._model.updating import TrainingBatch, trained
from logitbandit.logs._options import Options, PolicyChoice, Wait, item_name, role_columns, spelt
from logitbandit.logs._schema import (
    Items,
    read_item_list,
    report_columns,
    require_one_row_each,
    schema_from_samples,
    with_log_times,
    with_worth_roles,
)
from logitbandit.logs._table import Table, name_key

_ITEM = "item"  # the column of a bare list of names


def fit(
    log: Source,
    *,
    reward: str | None = None,
    rewards: Mapping[Any, float] | None = None,
    item: str | list[str] | None = None,
    items: Source | None = None,
    features: Sequence[str] | None = None,
    exclude: Sequence[str] = (),
    categorical: Sequence[str] = (),
    tags: Sequence[str] = (),
    interactions: Sequence[tuple[str, str]] | None = None,
    trials: str | None = None,
    weight: str | None = None,
    position: str | None = None,
    event: str | None = None,
    time: str | None = None,
    reward_time: str | None = None,
    user: str | None = None,
    propensity: str | None = None,
    amount: str | None = None,
    value: str | None = None,
    cost: str | None = None,
    eligible: str | None = None,
    clicks: Source | None = None,
    wait: Wait | None = None,
    curves: bool = True,
    drift: bool = True,
    policy: PolicyChoice | None = None,
    norm_bound: float | None = None,
    exploration: float | None = None,
    epsilon: float = 0.0,
    forgetting: float | None = None,
    batch_size: int | None = None,
    seed: int | None = None,
    scheduler: str | None = None,
    progress: bool = False,
) -> Model:
    """Learn from a log which item earns most for which visitor.

    A log has a row for each impression: what was known of the visitor, the item shown, and what
    came of it. Most logs need only `reward`. What the other columns mean is guessed from their
    names and cells, and a `LogWarning` reports the guesses that you should check.

    Args:
        log: A pandas, Dask, Polars, Arrow or DuckDB table, a list of mappings, a path, or a
            `TableFile`; so is every table in this package. A large one is read a piece at a time,
            and equal rows merged.
        reward: The outcome column: 1/0, true/false or yes/no, unless `rewards` is given; or
            amounts, such as revenue or a dwell time, with an event wherever they are above 0.
        rewards: What each value of that column is worth, as {"buy": 5, "save": 1, "none": 0}.
        item: The column naming what was shown; by default the key of `items`, or a usual name.
            A list of columns, such as a headline and an image, makes each combination an item.
        items: A table with one row an item, joined on the item column.
        features: The columns to use; by default all but ids, timestamps and propensities.
        exclude: Columns not to use.
        categorical: Columns to read as categories whatever they look like.
        tags: Columns whose cells hold several tags; by default those that look so.
        interactions: Pairs of columns to cross, so that the effect of one may depend on the other.
            By default the item is crossed with the context columns that have few parameters.
        trials: The column of impressions, where `reward` counts their clicks.
        weight: The column saying how many impressions a row stands for: a count or a sample's.
        position: The column with the item's place on the page, numbered from 0 or 1. Choices are
            scored for the first place.
        event: The column with an impression's id. Repeats count once, across updates too.
        time: The column that says when each row happened.
        reward_time: The column of the log, or of `clicks`, that says when each reward came. A
            young row without one then counts only in part.
        user: The column that says whose row it is. Intervals then allow for rows of one user being
            alike. It is no feature, unless `features` names it.
        propensity: The column with the probability that the row's item had of being shown; by
            default one with a usual name. It is no feature, unless `features` names it.
        amount: The column of the log, or of `clicks`, with what each event brought, such as a
            basket. Beside `trials` it is the row's total.
        value: The column of `items`, or of the log, with what an event or a unit of its amount is
            worth, such as a margin. A choice earns reward x amount x value - cost.
        cost: Such a column with what showing the item once costs. Both can change with no refit,
            and are features only if `features` names them.
        eligible: The column that lists each row's candidates, as ["a", "b"] or a|b. `choose` and
            the evaluators let the policy choose among them alone.
        clicks: A table of the event ids that were clicked, in place of a `reward` column.
        wait: Hold back rows this close to the log's end, whose clicks may yet come: a timedelta,
            "1h", or seconds.
        curves: Let each number's effect bend. An attribute that changes, such as a price, also gets
            an effect within each item.
        drift: Once the log shows that rates move with time, follow them: overall, by item, by an
            item's age, and by hour and weekday.
        policy: The name of a policy class, by default `AdaptiveUCB`; or a subclass of `Policy`,
            with any arguments of its own in a `functools.partial`.
        norm_bound: A bound on the length of the vector of all effects; by default derived from the
            columns.
        exploration: How readily to try items that may be better than they look; 0 is greedy. The
            default is 1, or 0.1 for an exact policy.
        epsilon: The share of choices to make uniformly at random, so that the model's own log can
            be used to evaluate other policies.
        forgetting: The weight that the past keeps at each new row, such as 0.9999. By default
            nothing is forgotten.
        batch_size: The choices expected between updates; by default what the calls show.
        seed: The seed of the policy. `choose` and `decide` take their own.
        scheduler: The address of a Dask cluster, on which to read a large log.
        progress: Show a bar on stderr when the work is long.

    Returns:
        The fitted model.

    Examples:
        >>> from logitbandit import logs
        >>> log = logs.example()
        >>> model = logs.fit(log, reward="click", propensity="propensity")
        >>> model.features
        ['item', 'device', 'age']
        >>> model.decide({"device": "desktop", "age": 45}).item
        'scarf'
    """
    options = Options(
        columns=role_columns(
            trials=trials,
            weight=weight,
            position=position,
            event=event,
            time=time,
            reward_time=reward_time,
            user=user,
            propensity=propensity,
            amount=amount,
            value=value,
            cost=cost,
            eligible=eligible,
        ),
        clicks=clicks,
        wait=wait,
        reward=reward,
        rewards=rewards,
        item=item_name(item),
        items=items,
        features=features,
        exclude=exclude,
        categorical=categorical,
        tags=tags,
        interactions=interactions,
        curves=curves,
        drift=drift,
        policy=policy,
        norm_bound=norm_bound,
        exploration=exploration,
        epsilon=epsilon,
        forgetting=forgetting,
        batch_size=batch_size,
        seed=seed,
    )
    with gathering_notes():
        schema, rows, impressions = read_log_to_fit(log, options, scheduler, progress)
        schema, times = with_log_times(schema, impressions)
    evidence = checked(Evidence.of(Call.FIT, schema, impressions, rows, times), Stage.COLUMNS)
    traffic = Traffic.of_fit(options, impressions.total)
    blank = State(schema, build_policy(schema, options), traffic, Ledger())
    report_bypassed_methods(blank.policy)
    blank.learner.report_scarcity(impressions.tally())
    batch = TrainingBatch(evidence.log, rows, marks_of(impressions, rows), times, evidence)
    return Model(trained(blank, batch, progress))


def start(
    items: Items,
    *,
    context: Source | None = None,
    reward: str = "click",
    rewards: Mapping[Any, float] | None = None,
    item: str | list[str] | None = None,
    features: Sequence[str] | None = None,
    exclude: Sequence[str] = (),
    categorical: Sequence[str] = (),
    tags: Sequence[str] = (),
    interactions: Sequence[tuple[str, str]] | None = None,
    amount: str | None = None,
    value: str | None = None,
    cost: str | None = None,
    curves: bool = True,
    drift: bool = True,
    policy: PolicyChoice | None = None,
    norm_bound: float | None = None,
    exploration: float | None = None,
    epsilon: float = 0.0,
    forgetting: float | None = None,
    batch_size: int | None = None,
    seed: int | None = None,
) -> Model:
    """Make a model for a shop that has no log yet.

    Let it `decide`, record what comes of each decision, and `update` it with those rows. The
    options that are not described here are those of `fit`.

    Args:
        items: The items' names, or a table with one row an item and their attributes.
        context: A few sample visitors. They fix the columns, the scale of each number, its range
            (four standard deviations either way) and any tags. Updates add the categories that
            they lack. Without it, all visitors are alike.
        reward: The outcome column of the logs to come. If its first events are amounts, or the
            logs have only the column of `amount`, the model becomes one of amounts.
        item: The item column of those logs; by default that of `items`, or "item".

    Returns:
        A model that has learnt nothing.

    Examples:
        >>> from logitbandit import logs
        >>> samples = [{"device": "mobile", "age": 25}, {"device": "desktop", "age": 60}]
        >>> model = logs.start(["boots", "hat", "scarf"], context=samples)
        >>> visitor = {"device": "mobile", "age": 30}
        >>> item, propensity, _ = model.decide(visitor)
        >>> round(propensity, 2)  # it has no favourite yet
        0.33
        >>> model.update([visitor | {"item": item, "propensity": propensity, "click": 1}])
        1
    """
    money = {AMOUNT: amount, VALUE: value, COST: cost}
    options = Options(
        columns={role: spelt(role.name, name) for role, name in money.items() if name is not None},
        reward=reward,
        rewards=rewards,
        item=item_name(item),
        features=features,
        exclude=exclude,
        categorical=categorical,
        tags=tags,
        interactions=interactions,
        curves=curves,
        drift=drift,
        policy=policy,
        norm_bound=norm_bound,
        exploration=exploration,
        epsilon=epsilon,
        forgetting=forgetting,
        batch_size=batch_size,
        seed=seed,
    )
    outcomes = Outcomes.from_rewards(options.reward or "click", rewards)
    outcomes = with_amounts(outcomes, options, None, [], may_guess=lambda: False)
    roles = Roles(
        {k: v for k, v in options.columns.items() if k is not AMOUNT or not outcomes.are_amounts}
    )
    named = options.item or _ITEM
    with gathering_notes():
        listed = read_item_list(items, named, [named])
        named = _item_column(listed, outcomes.column, options)
        visitors = read_table([{}] if context is None else context, "context", features or ())
        if not len(visitors):
            raise ValueError(f"{visitors.name} has no rows; give a few sample visitors")
        if len(listed.names) > 1:  # bare names leave them to the candidates
            with_worth_roles(roles, options.columns, listed, visitors)
        schema = schema_from_samples(
            listed, named, visitors, outcomes, roles, options, is_sparse(options)
        )
        report_columns(schema)
    blank = State(schema, build_policy(schema, options), Traffic.of_fit(options), Ledger())
    report_bypassed_methods(blank.policy)
    return Model(blank)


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
