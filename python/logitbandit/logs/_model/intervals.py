"""The three kinds of interval."""

from collections.abc import Collection

import numpy as np
from scipy.sparse import csr_array, hstack

from logitbandit._policies.laplace import normal_quantile
from logitbandit._roles import USER
from logitbandit._types import Floats
from logitbandit.logs._messages import quoted, report, suggestion
from logitbandit.logs._model.amounts import report_doubts
from logitbandit.logs._model.clusters import robust
from logitbandit.logs._model.learners import AMOUNT, CHANCE, Coefficients, Learner
from logitbandit.logs._model.state import State

PROMISES = {
    "each": "about 95% for each one, at a single look, if no bandit chose the items",
    "anytime": "about 95% for each one, however often you look",
    "certified": "at least 95% for all at once, at every look",
}
_TYPICAL_EFFECT = 0.5  # tau, in log-odds. The anytime boundary holds only if it is fixed beforehand


def interval_kind(learner: Learner, asked: str | None) -> str:
    """The one asked for, or the policy's default. It warns if that may not keep its promise."""
    if asked is not None and (not isinstance(asked, str) or asked not in PROMISES):
        raise ValueError(f"intervals is {asked!r}; {suggestion(str(asked), [*PROMISES])}")
    if learner.schema.roles.sampled:
        report(
            "the model counts a row of sampling weight w as w impressions, so its intervals are "
            "too narrow, by up to the root of w; to conclude from them, fit the whole log"
        )
    if asked == "certified" and learner.schema.encoder.level is not None:
        report(
            "certified intervals are proved only for rates that stand still, and these seem to "
            "move; set `intervals` to anytime"
        )
    report_doubts(learner)
    default = learner.default_intervals
    if (asked or default) == "certified" and (user := learner.schema.roles[USER]):
        report(
            f"certified intervals are proved only for independent rows, and make no allowance for "
            f"{quoted(user)}; set `intervals` to anytime"
        )
    if asked is None and default == "each" and learner.schema.roles.adaptive:
        report(
            "the model has learnt a log with unequal propensities, and if a bandit set them these "
            "intervals are too narrow; set `intervals` to anytime, or to each if the items' "
            "shares were fixed beforehand"
        )
    return asked or default


def bounding(bounder: Learner, state: State, kind: str) -> Coefficients:
    """Those of a learner's `certifier` for that kind, and else of its `posterior`."""
    return bounder.coefficients if kind == "certified" else robust(bounder, state.clusters)


def scale_of(parts: Collection[str]) -> str:
    """What the effects on these are measured in."""
    if set(parts) == {AMOUNT}:
        return "log amount"
    return "log-odds or log amount" if set(parts) == {CHANCE, AMOUNT} else "log-odds"


def for_outcome(directions: csr_array, outcome: int, outcomes: int) -> csr_array:
    """The directions in that outcome's row of theta."""
    nothing = csr_array(directions.shape)
    return hstack([directions if k == outcome else nothing for k in range(outcomes)], format="csr")


def effect_bounds(policy: Coefficients, directions: csr_array, kind: str) -> Floats:
    """`policy` is from `bounding`."""
    bounds = policy.effect_interval(directions)
    if kind != "anytime":
        return bounds
    errors = np.maximum(standard_errors(policy, bounds), 1e-150)
    reach = errors * anytime_z(errors, policy.delta)
    return np.asarray(bounds.mean(axis=1, keepdims=True) + np.outer(reach, [-1, 1]))


def anytime_z(errors: Floats, delta: float) -> Floats:
    """Robbins' normal mixture: z^2 = (1 + 1/r)(log(1 + r) + 2 log(1/delta)), r = tau^2/se^2.

    That is 1.55 to 1.8 times as wide as `each` for an se from 0.02 to 0.45, and wider outside.
    """
    ratios = (_TYPICAL_EFFECT / errors) ** 2
    return np.asarray(np.sqrt((1 + 1 / ratios) * (np.log1p(ratios) - 2 * np.log(delta))))


def standard_errors(posterior: Coefficients, bounds: Floats) -> Floats:
    return (bounds[:, 1] - bounds[:, 0]) / (2 * normal_quantile(posterior.delta / 2))
