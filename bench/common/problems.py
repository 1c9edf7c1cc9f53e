"""The benchmark problems. The named ones are the bundled experiment files, and nothing else."""

import inspect
import math

import numpy as np

from logitbandit.environments import Environment, FreshArms
from logitbandit.experiments import Experiment, Problem

_PAPER = Experiment.bundled("paper").problems

LOGISTIC: dict[str, Problem] = {
    **{f"paper, {label}": problem for label, problem in _PAPER.items()},
    **Experiment.bundled("ten-dimensions").problems,
    **Experiment.bundled("catalogue").problems,
}
THREE_OUTCOMES = Experiment.bundled("three-outcomes").problems["three outcomes"]


def environment_of(problem: Problem, seed: int) -> Environment:
    """The seed matters only to a problem that draws its truth."""
    draws = "seed" in inspect.signature(problem.environment).parameters
    return problem.environment(seed=seed) if draws else problem.environment()


def fresh_arms(dim: int, n_arms: int = 20, length: float = 4) -> FreshArms:
    """The paper's problem at another size, for sweeps. `length` is the truth's."""
    return FreshArms(np.full(dim, length / math.sqrt(dim)), n_arms)


def three_outcomes(dim: int) -> FreshArms:
    """`random_logit` with seed 0, which the release lacks."""
    theta = np.random.default_rng(0).standard_normal((3, dim))
    return FreshArms(4 * theta / np.linalg.norm(theta), 20, rewards=np.arange(1, 4) / 3)
