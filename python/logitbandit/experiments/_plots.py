"""Plots that draw on the caller's Matplotlib axes."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from logitbandit._confidence import ConfidenceSet
from logitbandit.experiments._errors import unknown
from logitbandit.experiments._results import Results

if TYPE_CHECKING:  # workers import this package too, and should not wait for Matplotlib
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_COLOURS = 10  # in Matplotlib's default cycle
_DASHES = ("-", "--", ":", "-.")
_PANELS_PER_ROW = 3
_CURVE_POINTS = 1000


def plot_regret(
    results: Results,
    problem: str | None = None,
    *,
    ax: "Axes | None" = None,
    styles: Mapping[str, Mapping[str, Any]] | None = None,
) -> "Axes":
    """Draw each policy's mean regret with a band of one standard error, and return the axes.

    `problem` may be left out if there is only one. `styles` maps a policy's label to keywords
    for `Axes.plot`.
    """
    curves = results.curves(points=_CURVE_POINTS)
    problems = list(curves["problem"].unique())
    if problem is None and len(problems) > 1:
        raise ValueError(f"problem must say which to draw: {', '.join(problems)}")
    problem = problems[0] if problem is None else problem
    if problem not in problems:
        raise unknown("problem", problem, problems)
    curves = curves[curves["problem"] == problem]
    policies = list(curves["policy"].unique())
    for label in styles or {}:
        if label not in policies:
            raise unknown("policy in styles", label, policies)

    from matplotlib.cbook import normalize_kwargs
    from matplotlib.lines import Line2D

    ax = _new_axes() if ax is None else ax
    for index, policy in enumerate(policies):
        curve = curves[curves["policy"] == policy]
        dashes = _DASHES[index // _COLOURS % len(_DASHES)]
        style: dict[str, Any] = {"label": _literal(policy), "linestyle": dashes}
        style |= normalize_kwargs(dict((styles or {}).get(policy, {})), Line2D)
        rounds, mean, error = curve["round"], curve["regret"], curve["standard_error"]
        (line,) = ax.plot(rounds, mean, **style)
        ax.fill_between(
            rounds, mean - error, mean + error, color=line.get_color(), alpha=0.25, lw=0
        )
    ax.set(title=_literal(problem), xlabel="Round", ylabel="Regret", xlim=(0, rounds.max()))
    ax.legend()
    return ax


def plot_confidence_set(
    confidence_set: ConfidenceSet,
    *,
    ax: "Axes | None" = None,
    label: str | None = None,
    color: Any = None,
) -> "Axes":
    """Draw a set of two parameters, with a dot at its estimate, and return the axes."""
    from matplotlib.colors import to_rgba

    from logitbandit.experiments._boundary import trace_boundary

    boundary = trace_boundary(confidence_set)
    ax = _new_axes() if ax is None else ax
    (dot,) = ax.plot(*confidence_set.estimate.ravel(), "o", color=color, markersize=4)
    color = dot.get_color()
    ax.fill(*boundary.T, facecolor=to_rgba(color, 0.15), edgecolor=color, label=label)
    ax.set(xlabel=r"$\theta_1$", ylabel=r"$\theta_2$", aspect="equal")
    return ax


def regret_figure(results: Results) -> "Figure":
    """One panel of regret for each problem."""
    from matplotlib.figure import Figure

    problems = list(dict.fromkeys(problem for problem, _, _ in results))
    rows, columns = math.ceil(len(problems) / _PANELS_PER_ROW), min(len(problems), _PANELS_PER_ROW)
    figure = Figure(figsize=(6 * columns, 4.2 * rows), dpi=150, layout="constrained")
    for index, problem in enumerate(problems, start=1):
        plot_regret(results, problem, ax=figure.add_subplot(rows, columns, index))
    return figure


def _new_axes() -> "Axes":
    from matplotlib import pyplot

    return pyplot.subplots(layout="constrained")[1]


def _literal(label: str) -> str:
    """Matplotlib reads $...$ as a formula, and leaves a label like _this out of the legend."""
    return (" " if label.startswith("_") else "") + label.replace("$", r"\$")
