"""Play one rule for one seed, and return its regret. All rules meet the same draws."""

from dataclasses import replace
from statistics import NormalDist

import numpy as np

import logitbandit as lb
from logitbandit._types import Floats, Indices
from rules import Rule, policy_seed
from suite import Draw
from worlds import Menus, World

BATCH = 1000


def with_horizon(draw: Draw, horizon: int) -> Draw:
    return lambda seed: replace(draw(seed), horizon=horizon)


def stepwise(draw: Draw, rule: Rule, seed: int) -> float:
    """An update after every choice."""
    world = draw(seed)
    policy, menus = rule(world, policy_seed(seed)), world.environment
    if not isinstance(menus, Menus):
        return float(lb.simulate(policy, menus, world.horizon, seed=seed).regret[-1])
    kinds, draws = menus.visitors(world.horizon, seed)
    candidates, rows = list(menus.arms), [list(arms) for arms in menus.arms]
    select, update, rates = policy.select, policy.update, menus.rates.tolist()
    choices = []
    for kind, uniform in zip(kinds.tolist(), draws.tolist(), strict=True):
        choice = select(candidates[kind])
        update(rows[kind][choice], uniform < rates[kind][choice])
        choices.append(choice)
    return menus.regret(kinds, np.array(choices))


def in_batches(draw: Draw, rule: Rule, seed: int) -> float:
    """An update after every `BATCH` choices."""
    world: World = draw(seed)
    policy, menus = rule(world, policy_seed(seed)), world.environment
    rng = np.random.default_rng(policy_seed(seed)).spawn(1)[0]
    kinds, draws = menus.visitors(world.horizon, seed)
    learn = getattr(policy, "update_many", policy.update)
    choices = np.empty(world.horizon, dtype=np.intp)
    for start in range(0, world.horizon, BATCH):
        batch = slice(start, start + BATCH)
        for kind in np.unique(kinds[batch]):
            visitors = start + np.flatnonzero(kinds[batch] == kind)
            choices[visitors] = choose_many(policy, menus.arms[kind], len(visitors), rng)
        shown = kinds[batch], choices[batch]
        learn(menus.arms[shown], draws[batch] < menus.rates[shown])
    return menus.regret(kinds, choices)


def choose_many(policy: lb.Policy, arms: Floats, count: int, rng: np.random.Generator) -> Indices:
    """Distributed as `count` calls of `select`, so Thompson has a draw for each visitor."""
    if hasattr(policy, "select_many"):
        return policy.select_many(arms, count)
    if not isinstance(policy, lb.LaplaceThompson):
        return rng.choice(len(arms), count, p=policy.choice_probabilities(arms))
    mean, covariance = arms @ policy.estimate, _logit_covariance(policy, arms)
    return rng.multivariate_normal(mean, covariance, count, method="eigh").argmax(axis=1)


def _logit_covariance(policy: lb.Policy, arms: Floats) -> Floats:
    """From the intervals of sums: var(a + b) = var(a) + var(b) + 2 cov(a, b)."""
    first, second = np.triu_indices(len(arms))
    lower, upper = policy.effect_interval(arms[first] + arms[second]).T
    deviations = (upper - lower) / (-2 * NormalDist().inv_cdf(policy.delta / 2))
    of_sums = np.empty((len(arms), len(arms)))
    of_sums[first, second] = of_sums[second, first] = deviations**2
    own = of_sums.diagonal() / 4
    return (of_sums - own - own[:, None]) / 2
