"""Final regret against the value that was swept."""

import math
from collections import Counter
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from logitbandit.experiments._axes import (
    COLOURS,
    add_legend,
    chosen,
    literal,
    new_axes,
    scale_regret,
)
from logitbandit.experiments._results import Results
from logitbandit.experiments._sweep import Cell, label_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MARKERS = "osD^v"
_DASHES = ("--", ":", "-.")
_LOGARITHMIC_RATIO = 10
_MOST_TICKS = 9


class _Point(NamedTuple):
    """One problem and policy: their labels as they were given, the swept values, and the regret."""

    problem: str
    problem_sweep: str
    policy_sweep: str
    cells: dict[str, Cell]  # by column, such as "problem.dim"
    regret: float
    standard_error: float


def plot_sweep(
    results: Results,
    problem: str | None = None,
    *,
    parameter: str | None = None,
    ax: "Axes | None" = None,
) -> "Axes":
    """Draw mean final regret against `parameter`, with bars of one standard error.

    `problem` is the label of a problem or of a sweep of problems. `parameter` may be written as
    "problem.dim" or "policy.dim" where both have the name. Each may be left out if there is only
    one. Every combination of the other swept values has a line of its own. Against a policy's
    parameter, policies outside any sweep are level lines. It returns the axes.
    """
    points = _points(results)
    if any(point.problem == problem != point.problem_sweep for point in points):
        points = [
            point._replace(cells=_of_role("policy", point.cells))
            for point in points
            if point.problem == problem
        ]
    else:
        problem = chosen("problem", problem, (point.problem_sweep for point in points))
        points = [point for point in points if point.problem_sweep == problem]
    column = _column(parameter, points)
    lines = _lines([point for point in points if column in point.cells], column)
    fixed = [p for p in points if column not in p.cells and not _of_role("policy", p.cells)]

    ax = new_axes((8, 5)) if ax is None else ax
    swept = [point for line in lines.values() for point in line]
    values: list[Any] = [point.cells[column] for point in swept]
    is_numeric = all(not isinstance(each, str) and math.isfinite(each) for each in values)
    places = iter(_number_axis(ax, values) if is_numeric else _category_axis(ax, values))
    for index, (label, line) in enumerate(lines.items()):
        x, y, error = zip(
            *sorted((next(places), point.regret, point.standard_error) for point in line),
            strict=True,
        )
        marker = _MARKERS[(index + index // COLOURS) % len(_MARKERS)]
        style: dict[str, Any] = {"color": f"C{index}", "linestyle": "-" if is_numeric else ""}
        ax.plot(x, y, marker=marker, label=literal(label), **style)
        ax.errorbar(x, y, error, fmt="none", color=style["color"], capsize=3)
    for index, point in enumerate(fixed, start=len(lines)):
        dashes = _DASHES[index // COLOURS % len(_DASHES)]
        label = literal(_label(point, point.cells))
        ax.axhline(point.regret, color=f"C{index}", linestyle=dashes, lw=1, label=label)

    regrets = [point.regret for point in (*swept, *fixed)]
    if max(regrets) > _LOGARITHMIC_RATIO * max(min(regrets), 1):
        scale_regret(ax, regrets)
    xlabel = literal(_names(point.cells for point in points)[column])
    ax.set(title=literal(str(problem)), xlabel=xlabel, ylabel="Final regret")
    add_legend(ax)
    return ax


def sweep_panels(results: Results) -> list[tuple[str, str]]:
    """The `problem` and `parameter` of each plot. Of arguments that move in step, one is enough."""
    by_column: dict[str, dict[str, list[_Point]]] = {}
    for point in _points(results):
        for column in point.cells:
            problem = point.problem_sweep if column.startswith("problem.") else point.problem
            by_column.setdefault(column, {}).setdefault(problem, []).append(point)
    panels: list[tuple[str, str]] = []
    for column, problems in by_column.items():
        for problem, points in problems.items():
            drawn = (other for each, other in panels if each == problem)
            if not any(_in_step(points, column, other) for other in drawn):
                panels.append((problem, column))
    return panels


def _in_step(points: list[_Point], column: str, other: str) -> bool:
    pairs = {(point.cells[column], point.cells.get(other)) for point in points}
    ours, theirs = (set(cells) for cells in zip(*pairs, strict=True))
    return None not in theirs and len(pairs) == len(ours) == len(theirs)


def _points(results: Results) -> list[_Point]:
    points = []
    for row in results.summary().to_dict("records"):
        problem, of_problem = results._place("problem", row["problem"])
        policy, of_policy = results._place("policy", row["policy"])
        measured = row["regret"], row["standard_error"]
        points.append(_Point(row["problem"], problem, policy, of_problem | of_policy, *measured))
    return points


def _of_role(role: str, cells: dict[str, Cell]) -> dict[str, Cell]:
    return {column: cell for column, cell in cells.items() if column.startswith(f"{role}.")}


def _names(cells: Iterable[Iterable[str]]) -> dict[str, str]:
    """Each column's bare name, unless a problem and a policy share it."""
    bare = {column: column.partition(".")[2] for each in cells for column in each}
    shared = Counter(bare.values())
    return {column: column if shared[name] > 1 else name for column, name in bare.items()}


def _column(parameter: str | None, points: list[_Point]) -> str:
    names = _names(point.cells for point in points)
    if not names:
        raise ValueError(
            "these results hold no sweep for this problem; give the experiment a Sweep as a "
            "problem or as a policy"
        )
    if parameter is not None and parameter in names:
        return parameter
    columns = {name: column for column, name in names.items()}
    return columns[chosen("parameter", parameter, columns)]


def _lines(points: list[_Point], column: str) -> dict[str, list[_Point]]:
    """By label. An argument that moves in step with `column` does not set lines apart."""
    seen: dict[tuple[str, str], dict[Cell, set[Cell]]] = {}
    for point in points:
        for other, cell in point.cells.items():
            by_value = seen.setdefault((point.policy_sweep, other), {})
            by_value.setdefault(point.cells[column], set()).add(cell)
    lines: dict[str, list[_Point]] = {}
    for point in points:
        apart = {
            other: cell
            for other, cell in point.cells.items()
            if any(len(cells) > 1 for cells in seen[point.policy_sweep, other].values())
        }
        lines.setdefault(_label(point, apart), []).append(point)
    return lines


def _label(point: _Point, cells: dict[str, Cell]) -> str:
    names = _names([point.cells])
    return label_of(point.policy_sweep, {names[column]: cell for column, cell in cells.items()})


def _number_axis(ax: "Axes", values: list[Any]) -> list[Any]:
    """Logarithmic if the values grow by factors and not by steps. Zero then stands at the left."""
    distinct = np.unique(np.array(values, float))
    positive, gaps = distinct[distinct > 0], np.diff(distinct)
    is_wide = len(positive) > 1 and positive[-1] >= _LOGARITHMIC_RATIO * positive[0]
    if distinct[0] >= 0 and is_wide and gaps.max() > 2 * gaps.min():
        if distinct[0] > 0:
            ax.set_xscale("log")
        else:
            ax.set_xscale("symlog", linthresh=positive[0], linscale=0.5)
    if len(distinct) <= _MOST_TICKS:
        ax.set_xticks(distinct, [f"{each:g}" for each in distinct])
        ax.set_xticks([], minor=True)
    return values


def _category_axis(ax: "Axes", values: list[Any]) -> list[Any]:
    names = [each if isinstance(each, str) else f"{each:.15g}" for each in values]
    distinct = list(dict.fromkeys(names))
    ax.set_xticks(range(len(distinct)), map(literal, distinct))
    ax.set_xlim(-0.5, len(distinct) - 0.5)
    return [distinct.index(name) for name in names]
