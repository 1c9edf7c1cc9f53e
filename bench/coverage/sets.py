"""How often does the truth ever leave the confidence set, with the policy choosing the arms?

"At most" is the exact one-sided 95% bound on the share of runs. "Closest" is the largest ratio, in
any run and round, of the truth's excess loss to the gap; above 1 the truth is outside.
"""

from collections.abc import Callable

import joblib
from scipy import stats

import logitbandit as lb
from logitbandit._types import Floats
from logitbandit.experiments import Problem
from problems import LOGISTIC, THREE_OUTCOMES

DELTA = 0.05
CONTROL = "chi-square (control)"


class Watched:
    """A policy whose confidence set is compared with the truth after every round."""

    def __init__(self, policy: lb.Policy, truth: Floats) -> None:
        self._policy, self._truth = policy, truth
        self.select = policy.select
        self.closest = 0.0  # the truth's largest excess loss over the gap; above 1 it is outside

    def update(self, arm: Floats, outcome: int) -> None:
        self._policy.update(arm, outcome)
        region = self._policy.confidence_set
        self.closest = max(self.closest, region.excess_loss(self._truth) / region.gap)


def chi_square_radius(parameters: int) -> Callable[[int], float]:
    """Wilks's gap, which holds at one late round but not at all rounds: the study must catch it."""
    gap = float(stats.chi2.ppf(1 - DELTA, parameters)) / 2
    return lambda _round: gap


def closest_approach(problem: Problem, radius: str, horizon: int, seed: int) -> float:
    environment = problem.environment()
    truth, rewards = environment.theta, environment.rewards
    gap = chi_square_radius(truth.size) if radius == CONTROL else radius
    options = {"radius": gap, "delta": DELTA, "seed": seed}
    if len(rewards) == 1:
        policy = lb.OFULogPlus(environment.dim, problem.norm_bound, **options)
    else:
        policy = lb.OptimisticMNL(environment.dim, problem.norm_bound, rewards, **options)
    watched = Watched(policy, truth)
    lb.simulate(watched, environment, horizon, seed=seed)
    return watched.closest


def run(runs: int, horizon: int, first_seed: int, workers: int) -> None:
    problems = {"logistic": LOGISTIC["paper, S = 5"], "multinomial": THREE_OUTCOMES}
    print("| loss | radius | runs that left | share | at most (95%) | delta | closest |")
    print("|---|---|---|---|---|---|---|")
    for loss, problem in problems.items():
        for radius in "r2cs", "ofuglb", "mixture", CONTROL:
            closest = joblib.Parallel(workers)(
                joblib.delayed(closest_approach)(problem, radius, horizon, seed)
                for seed in range(first_seed, first_seed + runs)
            )
            left = sum(ratio > 1 for ratio in closest)
            test = stats.binomtest(left, runs, alternative="less")
            print(
                f"| {loss} | {radius} | {left} of {runs} | {test.statistic:.3f} "
                f"| {test.proportion_ci().high:.3f} | {DELTA} | {max(closest):.2f} |",
                flush=True,
            )
