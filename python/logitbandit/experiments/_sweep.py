"""One policy at several values of one of its arguments."""

import inspect
from collections.abc import Iterable, Mapping, Set
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from logitbandit.experiments._errors import unknown
from logitbandit.experiments._setup import PolicyFactory, parameters, takes_any_keyword


class Sweep:
    """Stands in an experiment's `policies` for one policy at each value of one argument.

    `Sweep(OFULogPlus, exploration=[0.1, 1])` under the label "a" gives the policies
    "a, exploration = 0.1" and "a, exploration = 1". The values must differ, and may be of any
    type. What is not a number is text in the tables, and a category in the plot.
    """

    def __init__(self, policy: PolicyFactory, /, **values: Iterable[Any]) -> None:
        if not callable(policy):
            raise TypeError("a sweep needs a class or function that makes a policy")
        if len(values) != 1:
            raise ValueError(
                f"a sweep varies one argument, but this names {' and '.join(values) or 'none'}; "
                "list the values of one, and give each value of any other a policy of its own"
            )
        self.policy = policy
        ((self.parameter, listed),) = values.items()
        if not takes_any_keyword(policy) and self.parameter not in parameters(policy):
            raise unknown("argument to sweep", self.parameter, parameters(policy))
        self.values = _distinct(self.parameter, listed)


class SweepPoint(NamedTuple):
    """Where a policy stands in a sweep. The fields are columns of the tables."""

    sweep: str
    parameter: str
    value: int | float | str


def expand(
    entries: Mapping[str, PolicyFactory | Sweep],
) -> tuple[dict[str, PolicyFactory], dict[str, SweepPoint]]:
    """Every policy by its label, and the points of those that come from a sweep."""
    policies: dict[str, PolicyFactory] = {}
    points: dict[str, SweepPoint] = {}
    for label, entry in entries.items():
        if not isinstance(entry, Sweep):
            policies[label] = entry
            continue
        for value in entry.values:
            point = SweepPoint(label, entry.parameter, _as_cell(value))
            own_label = f"{label}, {point.parameter} = {point.value}"
            if own_label in entries or own_label in policies:
                raise ValueError(
                    f"the sweep {label!r} makes the label {own_label!r}, which another policy "
                    "has; rename one of them"
                )
            policies[own_label] = _with_option(entry.policy, {entry.parameter: value})
            points[own_label] = point
    return policies, points


def _with_option(policy: PolicyFactory, option: dict[str, Any]) -> PolicyFactory:
    """A single partial, since a run copies and respects only the outermost one's options."""
    if isinstance(policy, partial):
        return partial(policy.func, *policy.args, **(policy.keywords | option))
    return partial(policy, **option)


def _distinct(parameter: str, values: Iterable[Any]) -> tuple[Any, ...]:
    if not isinstance(values, Iterable) or isinstance(values, str | bytes | Mapping | Set):
        raise TypeError(
            f"the sweep of {parameter} needs a list of values, such as [0.1, 1]; got {values!r}"
        )
    listed = tuple(each.item() if isinstance(each, np.generic) else each for each in values)
    if not listed:
        raise ValueError(f"the sweep of {parameter} is empty; list at least one value")
    seen: set[object] = set()
    for cell in map(_as_cell, listed):
        if seen & {cell, str(cell)}:
            raise ValueError(f"the sweep of {parameter} lists {cell!r} twice; remove or rename one")
        seen |= {cell, str(cell)}
    return listed


def _as_cell(value: Any) -> int | float | str:
    """A number stays one, and anything else becomes text."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return value
    if inspect.isroutine(value) or inspect.isclass(value):
        return str(value.__name__)
    return str(value.tolist() if isinstance(value, np.ndarray) else value)
