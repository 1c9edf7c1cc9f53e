"""A forest plot of a table of effects."""

import re
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from logitbandit.logs._effects.table import BASELINE

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def plot_effects(effects: pd.DataFrame, ax: "Axes | None" = None, *, limit: int = 30) -> "Axes":
    """Draw the `limit` clearest rows of `Model.effects()` with their intervals.

    An effect is the clearer the larger it is beside the width of its interval. Without `ax`,
    the axes belong to a new pyplot figure.
    """
    shown = effects[effects["feature"] != BASELINE].reset_index(drop=True)
    total = len(shown)
    clarity = shown["log_odds"].abs() / (shown["upper"] - shown["lower"])
    shown = shown.loc[clarity.nlargest(limit).index].sort_index()
    if ax is None:
        import matplotlib.pyplot as plt

        _, ax = plt.subplots(figsize=(9, 1.5 + 0.25 * len(shown)), layout="constrained")

    heights = np.arange(len(shown))
    colours = np.where((shown["lower"] > 0) | (shown["upper"] < 0), "tab:blue", "tab:gray")
    ax.axvline(0, color="black", linewidth=0.8)
    ax.hlines(heights, shown["lower"], shown["upper"], colors=list(colours))
    ax.scatter(shown["log_odds"], heights, c=list(colours), s=16, zorder=3)
    labels = [
        _short(f"{feature}: {change}")
        + (f" [{outcome}]" if effects["outcome"].nunique() > 1 else "")
        for feature, change, outcome in shown[["feature", "change", "outcome"]].to_numpy()
    ]
    ax.set_yticks(heights, labels, fontsize="small", parse_math=False)
    ax.set_ylim(len(shown), -1)
    ax.set_xlabel("change in log-odds (blue excludes 0)")
    ax.set_title(
        "Effects" if len(shown) == total else f"The {len(shown)} clearest of {total} effects"
    )
    return ax


def _short(label: str) -> str:
    """Cut long words, such as hashed categories, so that the labels leave room for the plot."""
    return re.sub(r"\w{25,}", lambda word: word[0][:6] + "…", label)[:90]
