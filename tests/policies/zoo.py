"""Finds every public policy, so that a new one meets the contract without being listed."""

import copy
import inspect
import pickle
from dataclasses import dataclass

import numpy as np
import pytest

import logitbandit as lb
from logitbandit import baselines
from reference import sampling

DIM, NORM_BOUND = 3, 4.0
REWARDS = (0.2, -0.5, 1.0)

KINDS = [
    member
    for module in (lb, baselines)
    for member in (getattr(module, name) for name in module.__all__)
    if inspect.isclass(member) and issubclass(member, lb.Policy) and member is not lb.Policy
]


@dataclass(frozen=True)
class Recipe:
    """A policy class with a number of outcomes."""

    kind: type
    outcomes: int

    @property
    def parameters(self):
        """The constructor's, without the policy that a guard wraps."""
        declared = inspect.signature(self.kind).parameters
        return {name: each for name, each in declared.items() if name != "policy"}

    def takes(self, name):
        return name in self.parameters

    def construct(self, **arguments):
        if self.kind is not lb.Guarded:
            return self.kind(**arguments)
        # Nearly greedy, and indifferent to the order of its rows, so that few clauses exempt it.
        shared = ("dim", "norm_bound", "arm_norm_bound", "seed")
        inner = lb.OFULogPlus(
            **{name: arguments[name] for name in shared}, radius="mixture", exploration=0.1
        )
        return lb.Guarded(inner, **arguments)

    def build(self, **settings):
        # The mixture radius binds after a few rows, where the default leaves the whole ball.
        optional = {"rewards": REWARDS[: self.outcomes] if self.outcomes > 1 else (1.0,)}
        optional |= {"radius": "mixture", "arm_norm_bound": 1.0}
        # The contract gives batches and many lists, and starts after SupLogistic's warm-up.
        optional |= {"strict": False, "horizon": 1500}
        accepted = {name: value for name, value in optional.items() if self.takes(name)}
        common = {"dim": DIM, "norm_bound": NORM_BOUND, "seed": 1}
        return self.construct(**common | accepted | settings)

    def history(self, rows=80):
        return sampling.history(np.random.default_rng(0), rows, DIM, self.outcomes)

    def trained(self, rows=80, **settings):
        policy = self.build(**settings)
        policy.update(*self.history(rows)[:2])
        return policy

    def __str__(self):
        return f"{self.kind.__name__}-{self.outcomes}"


RECIPES = [Recipe(kind, 1) for kind in KINDS]
RECIPES += [Recipe(recipe.kind, len(REWARDS)) for recipe in RECIPES if recipe.takes("rewards")]


def policies_where(condition):
    return pytest.mark.parametrize("recipe", [r for r in RECIPES if condition(r)], ids=str)


def policies_except(*kinds):
    return policies_where(lambda recipe: recipe.kind not in kinds)


every_policy = policies_except()

LAPLACE = (lb.LaplaceThompson, lb.LaplaceUCB)

# Their choice is a draw, so no arm is the best, and a probability is a share of 1000 draws.
SAMPLING = (lb.LaplaceThompson, baselines.EVILL)

# One step for each observation: weights are whole numbers, and the order of rows matters.
MIRROR_DESCENT = (baselines.GLBOMD, baselines.OFULMLogB)
STAGED = (baselines.HOMER, baselines.RSGLinCB, baselines.SupLogistic)
STEPWISE = (baselines.AdaOFUECOLog, baselines.EMK, *MIRROR_DESCENT, *STAGED)

# These keep no history: each update moves a running estimate.
RECURSIVE = (*LAPLACE, baselines.AdaOFUECOLog, *MIRROR_DESCENT)

# Between its refits a row is taken in approximately, so the order and batching matter a little.
REFITTING = (lb.AdaptiveUCB,)


def some_arms(count=6, seed=5):
    return sampling.in_ball(np.random.default_rng(seed), count, DIM)


def through_a_file(policy, folder):
    policy.save(folder / "policy")
    return lb.load(folder / "policy")


COPIERS = {
    "file": through_a_file,
    "pickle": lambda policy, _: pickle.loads(pickle.dumps(policy)),
    "deepcopy": lambda policy, _: copy.deepcopy(policy),
}


def methods_taking_arms(policy):
    return [
        policy.select,
        policy.select_with_probability,
        policy.choice_probabilities,
        policy.scores,
        policy.predict,
        policy.interval,
        policy.outcome_probabilities,
        lambda arms: policy.rank(arms, 1),
    ]


def play(policy, rounds=25, seed=2, before_choosing=lambda arms: None):
    """The choices made on arms that come in tied and nearly tied triples."""
    rng, choices = np.random.default_rng(seed), []
    theta = sampling.parameter(np.random.default_rng(0), policy.outcomes, DIM, 2.0)
    for _ in range(rounds):
        arms = sampling.in_ball(rng, 3, DIM)
        arms = np.vstack([arms, arms, arms * (1 - 1e-6 * rng.random((3, DIM)))])
        before_choosing(arms)
        choices.append(policy.select(arms))
        arm = arms[choices[-1]]
        policy.update(arm, sampling.draw_outcomes(rng, theta, arm[None])[0])
    return choices


def assert_same_behaviour(policy, twin):
    assert policy.n_observations == twin.n_observations
    assert play(policy) == play(twin)
    np.testing.assert_array_equal(policy.scores(some_arms()), twin.scores(some_arms()))


def assert_same_model(policy, twin):
    assert policy.n_observations == twin.n_observations
    for name in "predict", "interval":
        ours, theirs = getattr(policy, name)(some_arms()), getattr(twin, name)(some_arms())
        np.testing.assert_allclose(ours, theirs, atol=1e-5)


def assert_drawn_from(draws, probabilities):
    """Each index's count is within five standard deviations of what it should be."""
    probabilities = np.asarray(probabilities)
    counts, expected = np.bincount(draws, minlength=len(probabilities)), len(draws) * probabilities
    deviation = np.sqrt(expected * np.maximum(1 - probabilities, 0))
    assert np.all(np.abs(counts - expected) <= 5 * deviation + 1e-6), (counts, expected)
