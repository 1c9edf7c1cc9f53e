"""Whole rounds against SLSQP and bayesianbandits. Python calls each, unless a row says otherwise.

Our time is the mean over a whole run. SLSQP is timed on 20 evenly spaced rounds, and must find our
scores in at least 16. bayesianbandits is timed over 1,000 rounds.
"""

import time
from collections.abc import Callable, Iterator
from functools import partial
from importlib.util import find_spec

import numpy as np
from scipy.special import softmax

import logitbandit as lb
from logitbandit._types import Floats
from logitbandit.environments import Environment
from logitbandit.experiments import Problem
from problems import LOGISTIC, THREE_OUTCOMES, environment_of
from report import growth, row, speed_up
from slsqp import Slsqp
from timing import play_until

SAMPLED_ROUNDS = 20
REWARDS = THREE_OUTCOMES.environment().rewards

Scorer = Callable[[Slsqp, Floats, Floats, float], Floats]


class Recorder:
    """Plays the policy again, untimed, to keep the rows that the baseline needs."""

    def __init__(self, policy: lb.Policy) -> None:
        self.policy = policy
        self.rows: list[Floats] = []
        self.outcomes: list[int] = []

    def select(self, arms: Floats) -> int:
        return self.policy.select(arms)

    def update(self, arm: Floats, outcome: int) -> None:
        self.policy.update(arm, outcome)
        self.rows.append(arm)
        self.outcomes.append(outcome)


def against_slsqp(
    make: Callable[..., lb.Policy], problem: Problem, scorer: Scorer
) -> tuple[float, float, float]:
    """Our mean round from Python and in `simulate`, and the baseline's over evenly spaced ones."""
    environment = problem.environment()
    make = partial(make, environment.dim, problem.norm_bound, seed=0)
    timed, simulated, recorder = make(), make(), Recorder(make())
    stretch = problem.horizon // SAMPLED_ROUNDS
    ours, in_core, theirs, agreed = [], [], [], 0
    for sample in range(SAMPLED_ROUNDS):
        played, middle = len(recorder.rows), sample * stretch + stretch // 2
        ours.append(play_until(timed, environment, (sample + 1) * stretch))
        in_core.append(play_until(simulated, environment, (sample + 1) * stretch, in_core=True))
        lb.simulate(recorder, environment, middle - played, seed=played)
        arms = np.asarray(next(environment.rounds(np.random.default_rng(sample)))[0])[0]
        X, y = np.array(recorder.rows), np.array(recorder.outcomes)
        bound, outcomes = timed.norm_bound, timed.outcomes
        warm_start = lb.fit_mle(X[:-1], y[:-1], bound, outcomes).theta.ravel()
        gap = recorder.policy.confidence_set.gap
        slsqp = Slsqp(X, y, bound, outcomes)
        started = time.thread_time()
        scores = scorer(slsqp, arms, slsqp.mle(warm_start), gap)
        theirs.append(time.thread_time() - started)
        agreed += np.allclose(scores, recorder.policy.scores(arms), atol=1e-3)
    if agreed < 0.8 * SAMPLED_ROUNDS:  # SLSQP itself fails now and then
        raise RuntimeError(f"the baseline gave our scores in only {agreed} rounds")
    return float(np.mean(ours)), float(np.mean(in_core)), float(np.mean(theirs))


def both_rows(name: str, times: tuple[float, float, float], target: float) -> Iterator[str]:
    from_python, in_core, theirs = times
    yield speed_up(f"{name}, against SLSQP", from_python, theirs, target)
    yield speed_up(f"{name}, in `simulate`, against SLSQP", in_core, theirs, target)


def ofulog_scores(problem: Slsqp, arms: Floats, estimate: Floats, gap: float) -> Floats:
    return 1 / (1 + np.exp(-problem.supports(arms, estimate, gap)))


def expected_rewards(logits: Floats) -> Floats:
    return softmax(np.insert(logits, 0, 0, axis=-1), axis=-1)[..., 1:] @ REWARDS


def box_scores(problem: Slsqp, arms: Floats, estimate: Floats, gap: float) -> Floats:
    directions = np.kron(np.eye(3), arms)  # outcome by outcome, every arm
    high = problem.supports(directions, estimate, gap).reshape(3, -1).T
    low = -problem.supports(-directions, estimate, gap).reshape(3, -1).T
    corners = [np.where(pivot < REWARDS, high, low) for pivot in (-np.inf, *REWARDS)]
    return expected_rewards(np.array(corners)).max(axis=0)


def bonus_scorer(kappa: float, norm_bound: float) -> Scorer:
    def scores(problem: Slsqp, arms: Floats, estimate: Floats, gap: float) -> Floats:
        ridge = 3 / (4 * norm_bound**2)
        design = 2 * kappa * ridge * np.eye(2) + problem.columns @ problem.columns.T
        norms = np.sqrt(np.sum(arms * np.linalg.solve(design, arms.T).T, axis=1))
        bonus = np.sqrt(2 * kappa * (gap + 3)) * np.linalg.norm(REWARDS) / 2 * norms
        return expected_rewards(arms @ estimate.reshape(3, -1).T) + bonus

    return scores


def logistic() -> Iterator[str]:
    for name, radius, target in (
        ("paper, S = 5", "r2cs", 3500),
        ("paper, S = 10", "r2cs", 3500),
        ("ten dimensions", "r2cs", 4000),
        ("ten dimensions", "mixture", 200),
    ):
        times = against_slsqp(partial(lb.OFULogPlus, radius=radius), LOGISTIC[name], ofulog_scores)
        yield from both_rows(f"{name}, `{radius}`", times, target)


def multinomial() -> Iterator[str]:
    make, bound = partial(lb.MNLUCBPlus, rewards=REWARDS), THREE_OUTCOMES.norm_bound
    kappa = make(THREE_OUTCOMES.environment().dim, bound).kappa
    times = against_slsqp(make, THREE_OUTCOMES, bonus_scorer(kappa, bound))
    yield from both_rows("three outcomes, MNL-UCB+", times, 50)
    for radius in ("r2cs", "mixture"):
        make = partial(lb.OptimisticMNL, rewards=REWARDS, radius=radius)
        times = against_slsqp(make, THREE_OUTCOMES, box_scores)
        yield from both_rows(f"three outcomes, `OptimisticMNL`, `{radius}`", times, 200)


def peers() -> Iterator[str]:
    if not find_spec("bayesianbandits"):
        yield row("against bayesianbandits", "skipped", "install the `peers` extra", "", "")
        return
    from adapters import BayesianBandits

    def peer(rule: str, environment: Environment, norm_bound: float) -> float:
        rival = BayesianBandits(environment.dim, norm_bound, 0, rule)  # its cost is flat in t
        return lb.simulate(rival, environment, 1000, seed=0).seconds / 1000

    catalogue, bound = environment_of(LOGISTIC["catalogue"], 0), LOGISTIC["catalogue"].norm_bound
    for radius, exploration in (("r2cs", 1.0), ("mixture", 0.1)):
        policy = lb.OFULogPlus(catalogue.dim, bound, radius=radius, exploration=exploration, seed=0)
        early, late = (play_until(policy, catalogue, horizon) for horizon in (2000, 20_000))
        name = f"catalogue, `{radius}`, exploration {exploration:g}"
        mean = 0.1 * early + 0.9 * late
        theirs = peer("ucb", catalogue, bound)
        yield speed_up(f"{name}, against bayesianbandits' UCB", mean, theirs, 10)
        latest = play_until(policy, catalogue, 200_000)
        yield growth(f"{name}, to round 200,000 against to 20,000", latest, late, 1.25)
    for name in ("paper, S = 5", "catalogue"):
        environment, bound = environment_of(LOGISTIC[name], 0), LOGISTIC[name].norm_bound
        ours = play_until(lb.LaplaceThompson(environment.dim, bound, seed=0), environment, 20_000)
        theirs = peer("thompson", environment, bound)
        yield speed_up(f"{name}, `LaplaceThompson`, against bayesianbandits'", ours, theirs, 20)
