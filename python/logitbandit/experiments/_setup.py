"""Build the environment and the policy of one run."""

import copy
import inspect
from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from functools import partial
from typing import Any, TypeGuard

import numpy as np

from logitbandit._checks import positive, whole_number
from logitbandit._simulation import MAX_HORIZON, Player, check_environment, check_match
from logitbandit.environments._protocol import Environment, rewards_of

PolicyFactory = Callable[..., Player]

OFFERED = ("dim", "norm_bound", "rewards", "horizon", "seed")  # to a policy that names them
_NAMED = (inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.KEYWORD_ONLY)


@dataclass(frozen=True)
class Problem:
    """An environment, how long to play it, and the bound on |theta| that policies are told.

    `environment` is an instance, copied for each run, or a class or function that makes one.
    If that takes `seed`, each run's seed gives it a different one.
    """

    environment: Environment | Callable[..., Environment]
    _: KW_ONLY
    horizon: int
    norm_bound: float

    def __post_init__(self) -> None:
        object.__setattr__(self, "horizon", whole_number("horizon", self.horizon, 1, MAX_HORIZON))
        object.__setattr__(self, "norm_bound", positive("norm_bound", self.norm_bound))


def set_up(problem: Problem, factory: PolicyFactory, seed: int) -> tuple[Player, Environment]:
    """A new policy and a new environment, which share nothing with any other run."""
    environment = _make_environment(problem, seed)
    policy: Player = _call(
        factory,
        dim=environment.dim,
        norm_bound=problem.norm_bound,
        rewards=rewards_of(environment),
        horizon=problem.horizon,
        seed=seed,
    )
    check_match(policy, environment)
    return policy, environment


def is_factory(source: object) -> TypeGuard[Callable[..., Any]]:
    """Whether it makes environments. One that is made may be callable too."""
    return isinstance(source, type) or (callable(source) and not hasattr(source, "rounds"))


def _make_environment(problem: Problem, seed: int) -> Environment:
    source: Any = problem.environment
    if is_factory(source):
        # Given the policy's own seed, it could draw the very numbers that the policy draws.
        own_seed = int(np.random.SeedSequence([seed, 1]).generate_state(1)[0])
        environment: Environment = _call(source, seed=own_seed)
    else:
        environment = copy.deepcopy(source)
    check_environment(environment)
    return environment


def _call(factory: Callable[..., Any], **offered: object) -> Any:
    """Call `factory` with those of the offered arguments that it names and leaves open."""
    args: tuple[Any, ...] = ()
    options: dict[str, Any] = {}
    if isinstance(factory, partial):
        args, options = copy.deepcopy((factory.args, factory.keywords))
        factory = factory.func
    taken = parameters(factory)[len(args) :]
    return factory(*args, **({name: offered[name] for name in taken if name in offered} | options))


def takes_any_keyword(factory: Callable[..., Any]) -> bool:
    declared = inspect.signature(factory).parameters.values()
    return any(each.kind is inspect.Parameter.VAR_KEYWORD for each in declared)


def parameters(factory: Callable[..., Any]) -> list[str]:
    """The keywords that `factory` names, with those that its **kwargs hands to a base class."""
    names: list[str] = []
    for function in factory.__mro__[:-1] if isinstance(factory, type) else (factory,):
        declared = inspect.signature(function).parameters.values()
        names += [each.name for each in declared if each.kind in _NAMED and each.name not in names]
        if all(each.kind is not inspect.Parameter.VAR_KEYWORD for each in declared):
            break
    return names
