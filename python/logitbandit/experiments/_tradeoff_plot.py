"""Final regret against the time that a round takes."""

from typing import TYPE_CHECKING

from logitbandit.experiments._axes import (
    chosen,
    literal,
    new_axes,
    padded,
    scale_regret,
    tick_plainly,
)
from logitbandit.experiments._results import Results

if TYPE_CHECKING:
    from matplotlib.axes import Axes

TRADEOFF_INCHES = (8.0, 6.0)


def plot_tradeoff(
    results: Results, problem: str | None = None, *, ax: "Axes | None" = None
) -> "Axes":
    """Draw a labelled point for each policy's mean time and final regret, and return the axes.

    `problem` may be left out if there is only one. Both axes are logarithmic, except that regret
    is linear below 1. Two dozen labels fit in 8 by 6 inches; short of room they shrink to 5 points,
    and then overlap.
    """
    from logitbandit.experiments._point_labels import PointLabels

    table = results.summary()
    problem = chosen("problem", problem, table["problem"])
    table = table[table["problem"] == problem]
    times = table["microseconds_per_round"]
    # A coarse clock reads 0 for a short run, which a logarithmic axis could not show.
    times = times.where(times > 0, min(times[times > 0], default=2) / 2)

    ax = new_axes(TRADEOFF_INCHES) if ax is None else ax
    colours = [f"C{index}" for index in range(len(table))]
    ax.scatter(times, table["regret"], s=28, c=colours, edgecolors="white", lw=0.5, zorder=3)
    ax.set(xscale="log", xlim=padded(times.min(), times.max()))
    tick_plainly(ax.xaxis)
    scale_regret(ax, table["regret"])
    ax.set(title=literal(problem), xlabel="Time a round (µs)", ylabel="Final regret")
    ax.grid(color="0.94", linewidth=0.6)
    ax.set_axisbelow(True)
    points = list(zip(times, table["regret"], strict=True))
    ax.add_artist(PointLabels(ax, points, [literal(label) for label in table["policy"]], colours))
    return ax
