"""What models and rules would have earned on a log, or by cross-validation a model of that log."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import pandas as pd

from logitbandit._checks import whole_number
from logitbandit._roles import TIME
from logitbandit.logs._evaluation.fixed import played_by_models, require_own_options
from logitbandit.logs._evaluation.folds import USUAL_FOLDS, played_in_folds, usual_folds
from logitbandit.logs._evaluation.holdout import without_holdout
from logitbandit.logs._evaluation.judging import Played, checked_estimator, compare, judge
from logitbandit.logs._evaluation.record import checked_record, times_of
from logitbandit.logs._evaluation.rules import Lineup, Policies, Rule
from logitbandit.logs._io import Source, read_table
from logitbandit.logs._messages import collecting_remarks, gathering_notes
from logitbandit.logs._model import (
    Model,
    build_policy,
    expected_at_first,
    expected_by,
    read_first_log,
)
from logitbandit.logs._options import Options, RowOptions, Wait, role_columns

_MOST_FOLDS = 100


def evaluate(
    log: Source,
    model: Policies | None = None,
    *,
    reward: str | None = None,
    target: str | Sequence[str] | None = None,
    baseline: Model | Rule | None = None,
    estimator: str | None = None,
    holdout: str | None = None,
    propensity: str | None = None,
    items: Source | None = None,
    greedy: bool = False,
    trials: str | None = None,
    weight: str | None = None,
    position: str | None = None,
    event: str | None = None,
    time: str | None = None,
    reward_time: str | None = None,
    user: str | None = None,
    amount: str | None = None,
    value: str | None = None,
    cost: str | None = None,
    eligible: str | None = None,
    clicks: Source | None = None,
    wait: Wait | None = None,
    progress: bool = False,
    **options: Any,
) -> pd.DataFrame:
    """Estimate what a model or a rule would have earned on a log, or compare several of them.

    The options not listed here say what a row means, as in `fit`, whose choices a model remembers.
    An `amount`, a `value` or a `cost` that a model was not fitted with counts its choices in money,
    and does not change them.

    Args:
        log: A table of impressions. A model must not have learnt them.
        model: The policy to judge, or several in a dict by name or in a list. A policy is a
            `Model`; the name of an item to show always; or a function that is given a DataFrame
            of the visitors, and returns an item for each, or a DataFrame with a column of
            probabilities for each item.
        reward: The outcome column. Rules need it, unless a `Model` is among the policies.
        target: A column with the item that another system would have shown, or a list of them.
        baseline: The policy that the others are compared with: the name of one of them, or one
            more. By default it is "logged", the policy that made the log.
        estimator: For several policies: "doubly_robust" (the default), "ips", "snips", or
            "anytime" for bounds that hold however often you look.
        holdout: The rows that a fixed rule served, which are left out; as in `report`.
        items: A table of items, for those that are new or have changed.
        greedy: Judge a model's best item by the estimate, not the exploring choices of `choose`.
        **options: Without a `Model`, more options of `fit`, such as `item` and `features`. They
            shape the reward model, which is fitted to the log itself by cross-fitting.

    Returns:
        For one policy, a row for each estimator, of which `doubly_robust` is the one to read
        first. For several policies, a row for each policy.

        - `value`, `lower`, `upper`: the mean reward per impression, and its 95% interval.
        - `effective_rows`, `effective_events`: how much of the log counts for this policy.
        - `gain`, `gain_lower`, `gain_upper`: the value less that of the baseline.
        - `versus_logged`, or for several policies `versus_baseline`: "better" or "worse" if the
          gain's interval clears 0 by a thousandth of the mean absolute reward; else "unclear".
        - `versus_best_item`: the same against showing everyone the best single item.
        - `note`: what was judged, or why there is no verdict.

    Examples:
        >>> from logitbandit import logs
        >>> log = logs.example()
        >>> def by_device(visitors):
        ...     return visitors["device"].map({"mobile": "hat"}).fillna("scarf")
        >>> table = logs.evaluate(
        ...     log, [by_device, "boots"], baseline="scarf", reward="click", propensity="propensity"
        ... )
        >>> table["versus_baseline"].to_dict()
        {'logged': 'worse', 'by_device': 'better', 'boots': 'worse', 'scarf': 'baseline'}
    """
    columns = role_columns(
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
    )
    lineup = Lineup.of(model, target, baseline)
    estimator = checked_estimator(estimator, lineup.baseline is None)
    if not lineup.models:
        if greedy:
            raise ValueError("greedy is for a model, and a rule is judged as it is; drop it")
        settings = Options(
            columns=columns, clicks=clicks, wait=wait, reward=reward, items=items, **options
        )
        played = _cross_fitted(log, lineup, settings, holdout, None, True, progress)
        return _table(played, lineup, estimator)
    row_options = RowOptions(columns=columns, clicks=clicks, wait=wait)
    first = next(iter(lineup.models.values()))._state.schema
    require_own_options(first, reward, options)
    expected = expected_by(first, row_options)
    if len(lineup.policies) > 1:  # any column may matter to the others
        expected = replace(expected, may_have_role=None)
    table = read_table(log, "log", expected)
    played = played_by_models(table, lineup, row_options, items, holdout, greedy, progress)
    return _table(played, lineup, estimator)


def cross_validate(
    log: Source,
    *,
    reward: str | None = None,
    folds: int = USUAL_FOLDS,
    against: Policies | None = None,
    target: str | Sequence[str] | None = None,
    baseline: Rule | None = None,
    estimator: str | None = None,
    holdout: str | None = None,
    propensity: str | None = None,
    greedy: bool = False,
    progress: bool = False,
    **options: Any,
) -> pd.DataFrame:
    """Estimate what a model of this log would earn, when there is no later log to judge it on.

    The rows are dealt at random into `folds` parts, and each part judges a model that was fitted
    to the others.

    Args:
        against: Rules to compare the model with, as `evaluate` takes them. So are `target`,
            `baseline`, `estimator` and `holdout`. The model's own row is then called "model".
        **options: Those of `fit`. Its `seed` also draws the parts.

    Returns:
        The table of `evaluate`, with no `anytime` row.

    Examples:
        >>> from logitbandit import logs
        >>> table = logs.cross_validate(
        ...     logs.example(), reward="click", propensity="propensity", baseline="scarf"
        ... )
        >>> table.loc["model", "versus_baseline"]
        'better'
    """
    settings = Options.of(reward=reward, propensity=propensity, **options)
    folds = whole_number("folds", folds, 2, _MOST_FOLDS)
    lineup = Lineup.of(against, target, baseline, with_fit=True)
    if lineup.models:
        raise TypeError("cross_validate fits its own model; compare fitted ones with `evaluate`")
    estimator = checked_estimator(estimator, lineup.baseline is None)
    return _table(
        _cross_fitted(log, lineup, settings, holdout, folds, greedy, progress), lineup, estimator
    )


def _cross_fitted(
    log: Source,
    lineup: Lineup,
    settings: Options,
    holdout: str | None,
    folds: int | None,
    greedy: bool,
    progress: bool,
) -> dict[str, Played]:
    expected = expected_at_first(settings)
    if any(policy is not None for policy in lineup.policies.values()):
        expected = replace(expected, may_have_role=None)
    with gathering_notes():
        table = read_table(log, "log", expected)
        settings = replace(settings, exclude=[*settings.exclude, *lineup.columns_in(table)])
        schema, rows, impressions = read_first_log(table, settings)
    if (kept := without_holdout(impressions, schema.item, holdout)) is not impressions:
        with collecting_remarks():  # which the whole log has had
            impressions, rows = kept, schema.read_log(kept, None)
    build_policy(schema, settings)  # to refuse bad options before the work
    record = checked_record(
        schema, impressions, rows, times_of(impressions, TIME in settings.columns)
    )
    return played_in_folds(record, lineup, settings, folds or usual_folds(record), greedy, progress)


def _table(played: dict[str, Played], lineup: Lineup, estimator: str) -> pd.DataFrame:
    if lineup.baseline is None:
        return judge(*played.popitem())
    return compare(played, lineup.baseline, estimator)
