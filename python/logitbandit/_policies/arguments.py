"""Constructor arguments. A name means the same, and is checked alike, in every policy."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, Generic, NoReturn, TypeVar

import numpy as np

from logitbandit import _checks
from logitbandit._policies import groups

Radius = str | Callable[[int], float]

_T = TypeVar("_T")
_Check = Callable[[str, Any], Any]


def _optional(check: _Check) -> _Check:
    return lambda name, value: None if value is None else check(name, value)


def _radius(name: str, value: object) -> object:
    return value if callable(value) else _checks.one_of(name, value, ("r2cs", "ofuglb", "mixture"))


def _flag(name: str, value: object) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise TypeError(f"{name} must be True or False; got {value!r:.60}")
    return bool(value)


_CHECKS: dict[str, _Check] = {
    "dim": partial(_checks.whole_number, low=1, high=_checks.MAX_PARAMETERS),
    "norm_bound": _checks.positive,
    "arm_norm_bound": _checks.positive,
    "rewards": lambda _, value: _checks.as_rewards(value),
    "delta": partial(_checks.number_in, low=1e-300, high=1, ends="[)"),
    "epsilon": partial(_checks.number_in, low=0, high=1),
    "seed": lambda _, value: _checks.as_seed(value),
    "radius": _radius,
    "exploration": _checks.non_negative,
    "forgetting": partial(_checks.number_in, low=1 / _checks.MAX_MAGNITUDE, high=1),
    "kappa": _optional(
        partial(_checks.number_in, low=1 / _checks.MAX_MAGNITUDE, high=math.inf, ends="[)")
    ),
    "max_slope": _optional(_checks.positive),
    "max_curvature": _optional(_checks.non_negative),
    "ridge": _optional(_checks.positive),
    "horizon": partial(_checks.whole_number, low=2, high=2**53),
    "variant": partial(_checks.one_of, choices=("theory", "experiment")),
    "arm_rule": partial(_checks.one_of, choices=("experiment", "ellipsoid")),
    "groups": _optional(groups.as_runs),
    "batch_size": partial(_checks.whole_number, low=1, high=2**53),
    "warm_up": partial(_checks.whole_number, low=0, high=2**53),
    "max_arms": _optional(partial(_checks.whole_number, low=1, high=2**53)),
    "strict": _flag,
    "slack": _checks.non_negative,
}

# The sparse policy needs no bounds, and takes far more features.
_SPARSE_CHECKS: dict[str, _Check] = _CHECKS | {
    "dim": partial(_checks.whole_number, low=1, high=_checks.MAX_SPARSE_PARAMETERS),
    "norm_bound": _optional(_checks.positive),
    "arm_norm_bound": _optional(_checks.positive),
}


def checked(arguments: dict[str, Any], sparse: bool) -> dict[str, Any]:
    """The arguments as plain Python values."""
    checks = _SPARSE_CHECKS if sparse else _CHECKS
    plain = {name: checks[name](name, value) for name, value in arguments.items()}
    _checks.check_size("dim", plain["dim"], len(plain.get("rewards", [1])), sparse)
    if plain.get("groups"):
        groups.check_length(plain["groups"], plain["dim"])
    if plain.get("strict") and plain["epsilon"]:
        raise ValueError("epsilon plays arms that the algorithm did not choose; pass strict=False")
    return plain


def given(constructor_locals: dict[str, Any]) -> dict[str, Any]:
    """A constructor's arguments, from its `locals()`, so that it need not list them twice."""
    return {name: each for name, each in constructor_locals.items() if name in _CHECKS}


class Argument(Generic[_T]):
    """A read-only attribute for the argument of the same name.

    `default` gives the value in use when the argument is None.
    """

    def __init__(self, default: Callable[[Any], _T] | None = None) -> None:
        self._default = default

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, policy: Any, owner: type | None = None) -> _T:
        value: Any = self if policy is None else policy._arguments[self._name]
        result: _T = self._default(policy) if value is None and self._default else value
        return result

    def __set__(self, policy: Any, value: NoReturn) -> None:
        remedy = "call reseed" if self._name == "seed" else "make a new policy"
        raise AttributeError(f"{self._name} is fixed; {remedy} to change it")
