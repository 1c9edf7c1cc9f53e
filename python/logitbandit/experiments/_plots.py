"""Plots that draw on the caller's Matplotlib axes."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from logitbandit._confidence import ConfidenceSet
from logitbandit.experiments._axes import (
    COLOURS,
    add_legend,
    chosen,
    legend_columns_outside,
    literal,
    new_axes,
)
from logitbandit.experiments._errors import unknown
from logitbandit.experiments._results import Results

if TYPE_CHECKING:  # workers import this package too, and should not wait for these
    import pandas as pd
    from matplotlib.axes import Axes

_DASHES = ("-", "--", ":", "-.")
_CURVE_POINTS = 1000
_MEASURE_LABELS = {
    "radius": "Radius (the set's gap)",
    "error": "Distance from the estimate to the truth",
    "covered": "Share of runs whose set holds the truth",
}


def plot_regret(
    results: Results,
    problem: str | None = None,
    *,
    ax: "Axes | None" = None,
    styles: Mapping[str, Mapping[str, Any]] | None = None,
) -> "Axes":
    """Draw each policy's mean regret with a band of one standard error, and return the axes.

    `problem` may be left out if there is only one. `styles` maps a policy's label to keywords
    for `Axes.plot`. A legend of more than six entries stands to the right of the axes, so give a
    figure of your own `layout="constrained"`.
    """
    curves = results.curves(points=_CURVE_POINTS).rename(columns={"regret": "mean"})
    return _plot_curves(curves, problem, "Regret", ax, styles)


def plot_record(
    results: Results,
    measure: str | None = None,
    problem: str | None = None,
    *,
    ax: "Axes | None" = None,
    styles: Mapping[str, Mapping[str, Any]] | None = None,
) -> "Axes":
    """Draw the mean of a recorded measure against the round, as `plot_regret` draws regret.

    `measure` is "radius", "error" or "covered", and may be left out if only one was recorded.
    """
    records = results.records()
    measure = chosen("measure", measure, records["measure"])
    curves = records[records["measure"] == measure]
    ax = _plot_curves(curves, problem, _MEASURE_LABELS[measure], ax, styles)
    ax.set_ylim(0, 1.03 if measure == "covered" else None)
    return ax


def _plot_curves(
    curves: "pd.DataFrame",
    problem: str | None,
    ylabel: str,
    ax: "Axes | None",
    styles: Mapping[str, Mapping[str, Any]] | None,
) -> "Axes":
    problem = chosen("problem", problem, curves["problem"])
    curves = curves[curves["problem"] == problem]
    policies = list(curves["policy"].unique())
    for label in styles or {}:
        if label not in policies:
            raise unknown("policy in styles", label, policies)

    from matplotlib.cbook import normalize_kwargs
    from matplotlib.lines import Line2D

    ax = new_axes((8, 5) if legend_columns_outside(len(policies)) else None) if ax is None else ax
    for index, policy in enumerate(policies):
        curve = curves[curves["policy"] == policy]
        dashes = _DASHES[index // COLOURS % len(_DASHES)]
        style: dict[str, Any] = {"label": literal(policy), "linestyle": dashes}
        style |= normalize_kwargs(dict((styles or {}).get(policy, {})), Line2D)
        rounds, mean, error = curve["round"], curve["mean"], curve["standard_error"]
        (line,) = ax.plot(rounds, mean, **style)
        ax.fill_between(
            rounds, mean - error, mean + error, color=line.get_color(), alpha=0.25, lw=0
        )
    ax.set(title=literal(problem), xlabel="Round", ylabel=ylabel, xlim=(0, rounds.max()))
    add_legend(ax)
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
    ax = new_axes() if ax is None else ax
    (dot,) = ax.plot(*confidence_set.estimate.ravel(), "o", color=color, markersize=4)
    color = dot.get_color()
    ax.fill(*boundary.T, facecolor=to_rgba(color, 0.15), edgecolor=color, label=label)
    ax.set(xlabel=r"$\theta_1$", ylabel=r"$\theta_2$", aspect="equal")
    return ax
