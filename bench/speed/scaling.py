"""How the cost of a round grows with the horizon, the arms and the dimension."""

from collections.abc import Iterator
from itertools import pairwise, product

import logitbandit as lb
from logitbandit.environments import Environment
from problems import fresh_arms, three_outcomes
from report import duration, growth, row
from timing import play_until

RADII = ("r2cs", "mixture")
# The dimension, the arms, the radius, and the rounds whose costs are compared.
HORIZONS = (
    (2, 20, "r2cs", (40_000, 400_000)),
    (2, 20, "mixture", (40_000, 400_000)),
    (10, 50, "r2cs", (10_000, 100_000, 1_000_000)),
    (10, 50, "mixture", (10_000, 100_000)),
)


def cost_at(policy: lb.Policy, environment: Environment, end: int) -> float:
    """The mean over the last tenth of the rounds up to `end`."""
    play_until(policy, environment, end * 9 // 10)
    return play_until(policy, environment, end)


def horizon() -> Iterator[str]:
    for dim, n_arms, radius, ends in HORIZONS:
        policy, environment = lb.OFULogPlus(dim, 5, radius=radius, seed=0), fresh_arms(dim, n_arms)
        costs = ((end, cost_at(policy, environment, end)) for end in ends)
        for (short, early), (long, late) in pairwise(costs):
            yield growth(f"d = {dim}, `{radius}`, round {long:,} against {short:,}", late, early, 2)


def multinomial_horizon() -> Iterator[str]:
    for (kind, dim), radius in product(((lb.ImprovedMNLUCBPlus, 2), (lb.OptimisticMNL, 5)), RADII):
        environment = three_outcomes(dim)
        policy = kind(dim, 5, environment.rewards, radius=radius, seed=0)
        early, late = (cost_at(policy, environment, end) for end in (10_000, 100_000))
        name = f"`{kind.__name__}`, d = {dim}, K = 3, `{radius}`, round 100,000 against 10,000"
        yield growth(name, late, early, 2)


def arms() -> Iterator[str]:
    for radius in RADII:
        many, few = (
            play_until(lb.OFULogPlus(10, 5, radius=radius, seed=0), fresh_arms(10, n_arms), 3000)
            for n_arms in (10_000, 1000)
        )
        yield growth(f"d = 10, `{radius}`, 10,000 arms against 1,000", many, few, 10)


def dimension() -> Iterator[str]:
    """The mean over the first 2000 rounds."""
    for dim in (20, 50, 100):
        environment = fresh_arms(dim, 50)
        laplace = play_until(lb.LaplaceUCB(dim, 5, seed=0), environment, 2000)
        for radius, exploration in (("r2cs", 1.0), ("mixture", 1.0), ("mixture", 0.1)):
            policy = lb.OFULogPlus(dim, 5, radius=radius, exploration=exploration, seed=0)
            exact = play_until(policy, environment, 2000)
            name = f"d = {dim}, `{radius}`, exploration {exploration:g}, against `LaplaceUCB`"
            yield row(name, duration(exact), duration(laplace), f"{exact / laplace:.1f}", "none")
