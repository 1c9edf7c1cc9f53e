"""One policy or problem at several values of its arguments."""

import inspect
import math
from collections.abc import Callable, Iterable, Mapping, Set
from dataclasses import replace
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from logitbandit.experiments._errors import located, unknown
from logitbandit.experiments._setup import (
    OFFERED,
    PolicyFactory,
    Problem,
    is_factory,
    parameters,
    takes_any_keyword,
)

Cell = int | float | str
Options = dict[str, Any]
# Where an entry stands in a sweep: the sweep's label, then each argument's name and its value.
Place = tuple[Any, ...]

PROBLEM_SETTINGS = ("horizon", "norm_bound")  # any other argument is the environment's
_MAX_POINTS = 10**5


class Sweep:
    """Stands in an experiment for one policy, or one `Problem`, at each value of its arguments.

    `Sweep(OFULogPlus, exploration=[0.1, 1])` under the label "a" gives the policies
    "a, exploration = 0.1" and "a, exploration = 1". The values must differ, and may be of any
    type. What is not a number is text in the tables, and a category in the plot.

    A problem's arguments are `horizon`, `norm_bound` and those of the class or function that
    makes its environment.

    Several arguments give every combination. Those in a dict under `together` move in step
    instead, as in `together={"norm_bound": [3, 5], "length": [2, 4]}`. A sweep of a `Sweep` adds
    to its arguments, or gives them new values.

    `parameter` and `values` are the name and its values, or tuples of them for several arguments.
    """

    def __init__(
        self, policy: "PolicyFactory | Problem | Sweep", /, **values: Iterable[Any]
    ) -> None:
        if not values:
            raise ValueError("a sweep varies an argument, but this names none; list its values")
        axes = [_axis(name, listed) for name, listed in values.items()]
        names = [name for axis in axes for name in axis[0]]
        if twice := [name for name in names if names.count(name) > 1]:
            raise ValueError(f"{twice[0]} is swept both alone and together; remove one of the two")
        if isinstance(policy, Sweep):
            axes.insert(0, _without(points_of(policy), names))
            policy = policy.policy
        _check_arguments(policy, names)
        if (count := math.prod(map(len, axes))) > _MAX_POINTS:
            raise ValueError(f"the sweep has {count} points; the limit is {_MAX_POINTS}")
        names = [name for axis in axes for name in axis[0]]
        rows = [tuple(v for part in parts for v in part.values()) for parts in product(*axes)]
        self.policy: PolicyFactory | Problem = policy
        self.parameter = names[0] if len(names) == 1 else tuple(names)
        self.values: tuple[Any, ...] = tuple(row[0] if len(names) == 1 else row for row in rows)


def points_of(sweep: Sweep) -> list[Options]:
    if isinstance(sweep.parameter, str):
        return [{sweep.parameter: value} for value in sweep.values]
    return [dict(zip(sweep.parameter, row, strict=True)) for row in sweep.values]


def arguments_of(entry: PolicyFactory | Problem | Sweep) -> list[str]:
    """The names that it declares, and that a sweep can therefore vary."""
    if isinstance(entry, Sweep):
        return arguments_of(entry.policy)
    if not isinstance(entry, Problem):
        return parameters(entry)
    source = entry.environment
    return [*PROBLEM_SETTINGS, *(parameters(source) if is_factory(source) else ())]


def expand(entries: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Place]]:
    """Every policy or problem by its label, and the places of those that come from a sweep."""
    expanded: dict[str, Any] = {}
    places: dict[str, Place] = {}
    for label, entry in entries.items():
        if not isinstance(entry, Sweep):
            expanded[label] = entry
            continue
        for point in points_of(entry):
            cells = {name: _as_cell(value) for name, value in point.items()}
            own_label = label_of(label, cells)
            if own_label in entries or own_label in expanded:
                raise ValueError(
                    f"the sweep {label!r} makes the label {own_label!r}, which is already in use; "
                    "rename one of them"
                )
            with located(repr(own_label)):
                expanded[own_label] = _at(entry.policy, point)
            places[own_label] = (label, *(each for pair in cells.items() for each in pair))
    return expanded, places


def sweep_argument(
    problems: dict[str, Any], policies: dict[str, Any], name: str, values: list[Any]
) -> None:
    """Sweep it in each problem, or each policy, that names it.

    "problem.NAME" or "policy.NAME" says which, as it must where both have the name.
    """
    roles = {"problem": problems, "policy": policies}
    takers: dict[str, list[str]] = {}
    for role, entries in roles.items():
        for label, entry in entries.items():
            for argument in dict.fromkeys(arguments_of(entry)):
                takers.setdefault(f"{role}.{argument}", []).append(label)
    # What a run hands from the problem to the policy is the problem's to vary.
    meant = [name, f"problem.{name}", *([] if name in OFFERED else [f"policy.{name}"])]
    found = [each for each in meant if each in takers]
    if len(found) > 1:
        raise ValueError(f"problems and policies both take {name}; sweep {' or '.join(found)}")
    if not found and name in OFFERED:
        raise ValueError(
            f"no problem takes {name}; use an environment that does, such as random_logit with "
            "its dim and outcomes"
        )
    if not found:
        names = takers if "." in name else (each.partition(".")[2] for each in takers)
        raise unknown("argument to sweep", name, names)
    role, _, argument = found[0].partition(".")
    for label in takers[found[0]]:
        roles[role][label] = Sweep(roles[role][label], **{argument: values})


def label_of(sweep: str, cells: Mapping[str, Cell]) -> str:
    return ", ".join([sweep, *(f"{name} = {cell}" for name, cell in cells.items())])


def _check_arguments(entry: object, names: list[str]) -> None:
    source: Any = entry.environment if isinstance(entry, Problem) else entry
    if not (isinstance(entry, Problem) or callable(entry)):
        raise TypeError("a sweep needs a Problem, or a class or function that makes a policy")
    for name in names:
        if name in arguments_of(entry):
            continue
        if isinstance(entry, Problem) and not is_factory(source):
            raise ValueError(
                f"{name} cannot be swept in an environment that is already made; give the Problem "
                "the class or function that makes it, and set the rest with functools.partial"
            )
        if not takes_any_keyword(source):
            raise unknown("argument to sweep", name, arguments_of(entry))


def _at(entry: PolicyFactory | Problem, point: Options) -> PolicyFactory | Problem:
    if not isinstance(entry, Problem):
        return _with_options(entry, point)
    settings = {name: point[name] for name in PROBLEM_SETTINGS if name in point}
    options = {name: value for name, value in point.items() if name not in settings}
    if options and is_factory(entry.environment):
        settings["environment"] = _with_options(entry.environment, options)
    return replace(entry, **settings)


def _with_options(factory: Callable[..., Any], options: Options) -> Callable[..., Any]:
    """A single partial, since a run copies and respects only the outermost one's options."""
    if isinstance(factory, partial):
        return partial(factory.func, *factory.args, **(factory.keywords | options))
    return partial(factory, **options)


def _axis(name: str, values: Iterable[Any]) -> list[Options]:
    """The points along one argument, or along several that move in step."""
    lists = values if name == "together" and isinstance(values, Mapping) else {name: values}
    columns = {each: _listed(each, listed) for each, listed in lists.items()}
    title = " and ".join(columns)
    if len({len(column) for column in columns.values()}) != 1:
        raise ValueError(
            f"together needs lists of one length, but has {title or 'none'}; "
            "give each argument one value for each step"
        )
    rows = list(zip(*columns.values(), strict=True))
    seen: set[object] = set()
    for row in rows:
        cells = tuple(map(_as_cell, row))
        if seen & (spellings := {cells, tuple(map(str, cells))}):
            shown = " and ".join(map(repr, cells))
            raise ValueError(f"the sweep of {title} lists {shown} twice; remove or rename one")
        seen |= spellings
    return [dict(zip(columns, row, strict=True)) for row in rows]


def _without(points: list[Options], names: list[str]) -> list[Options]:
    rest = [{name: value for name, value in each.items() if name not in names} for each in points]
    return list({tuple(map(_as_cell, each.values())): each for each in rest}.values())


def _listed(name: str, values: Iterable[Any]) -> list[Any]:
    if not isinstance(values, Iterable) or isinstance(values, str | bytes | Mapping | Set):
        raise TypeError(
            f"the sweep of {name} needs a list of values, such as [0.1, 1]; got {values!r}"
        )
    listed = [each.item() if isinstance(each, np.generic) else each for each in values]
    if not listed:
        raise ValueError(f"the sweep of {name} is empty; list at least one value")
    return listed


def _as_cell(value: Any) -> Cell:
    """A number stays one, and anything else becomes text."""
    if isinstance(value, int | float) and not isinstance(value, bool):
        return value
    if inspect.isroutine(value) or inspect.isclass(value):
        return str(value.__name__)
    return str(value.tolist() if isinstance(value, np.ndarray) else value)
