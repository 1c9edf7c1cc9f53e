"""How the cost of a round grows with the horizon, the arms and the dimension."""

from collections.abc import Iterator

import logitbandit as lb
from problems import fresh_arms
from report import duration, growth, row
from timing import play_until

RADII = ("r2cs", "mixture")


def horizon() -> Iterator[str]:
    """The cost at round T is the mean over the last tenth of the rounds up to T."""
    for dim, n_arms, short in ((2, 20, 40_000), (10, 50, 10_000)):
        for radius in RADII:
            policy, costs = lb.OFULogPlus(dim, 5, radius=radius, seed=0), []
            for end in (short, 10 * short):
                play_until(policy, fresh_arms(dim, n_arms), end * 9 // 10)
                costs.append(play_until(policy, fresh_arms(dim, n_arms), end))
            name = f"d = {dim}, `{radius}`, round {10 * short:,} against {short:,}"
            yield growth(name, costs[1], costs[0], 2)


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
