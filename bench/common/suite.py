"""The thirteen problems by name, each a function from a seed to a `World`."""

from collections.abc import Callable
from functools import partial

from scipy.special import expit

from clicks import headlines, shop
from labelled import KEEL, SCIKIT_LEARN, labelled
from logitbandit.environments import Catalogue
from logitbandit.experiments import Problem
from problems import LOGISTIC, environment_of
from worlds import Menus, World

Draw = Callable[[int], World]


def bundled(problem: Problem, seed: int) -> World:
    environment = environment_of(problem, seed)
    if isinstance(environment, Catalogue):
        arms = environment.arms[None]
        environment = Menus(arms, expit(arms @ environment.theta))
    return World(environment, problem.horizon, problem.norm_bound)


FRESH_ARMS: dict[str, Draw] = {
    name: partial(bundled, problem) for name, problem in LOGISTIC.items() if name != "catalogue"
}
FIXED_ARMS: dict[str, Draw] = {
    "catalogue": partial(bundled, LOGISTIC["catalogue"]),
    "headlines": headlines,
    "shop": shop,
    "flat shop": partial(shop, cross_effects=0),
}
LABELLED: dict[str, Draw] = {
    name: lambda _seed, name=name: labelled(name) for name in (*SCIKIT_LEARN, *KEEL)
}
KINDS = {"fresh arms": FRESH_ARMS, "fixed arms": FIXED_ARMS, "labelled sets": LABELLED}
SUITE = FRESH_ARMS | FIXED_ARMS | LABELLED
