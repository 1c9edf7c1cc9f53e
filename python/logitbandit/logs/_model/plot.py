"""A forest plot of a table of effects."""

import re
import textwrap
from collections import Counter
from itertools import takewhile
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from logitbandit.logs._model.effects import BASELINE, PER_UNIT
from logitbandit.logs._model.intervals import PROMISES, scale_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_CAPTION_WIDTH = 56  # characters
_LONGEST = 90  # characters of a label
_KEPT = 30  # of a long label's start, and again from just before where it parts from its twins


def plot_effects(effects: pd.DataFrame, ax: "Axes | None" = None, *, limit: int = 30) -> "Axes":
    """Draw a model's effects, each as a dot on its interval. Those that exclude 0 are blue.

    The effect of a number is drawn for its `step`, such as 30 years, and not for one unit.

    Args:
        effects: The table from `Model.effects`, or some of its rows.
        ax: The Matplotlib axes to draw on; by default those of a new pyplot figure.
        limit: The most effects to draw. It keeps the clearest, which are those that are largest
            beside the width of their intervals.

    Returns:
        The axes.

    Examples:
        >>> from logitbandit import logs
        >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
        >>> ax = logs.plot_effects(model.effects())
        >>> ax.figure.savefig("effects.png")
    """
    shown = effects[effects["feature"] != BASELINE].reset_index(drop=True)
    total = len(shown)
    clarity = shown["log_odds"].abs() / (shown["upper"] - shown["lower"])
    shown = shown.loc[clarity.nlargest(limit).index].sort_index()
    if ax is None:
        import matplotlib.pyplot as plt

        _, ax = plt.subplots(figsize=(9, 1.5 + 0.25 * len(shown)), layout="constrained")

    steps = shown["step"].to_numpy() if "step" in shown else np.ones(len(shown))
    middles, lowers, uppers = shown[["log_odds", "lower", "upper"]].to_numpy().T * steps
    heights = np.arange(len(shown))
    colours = np.where((lowers > 0) | (uppers < 0), "tab:blue", "tab:gray")
    ax.axvline(0, color="black", linewidth=0.8)
    ax.hlines(heights, lowers, uppers, colors=list(colours))
    ax.scatter(middles, heights, c=list(colours), s=16, zorder=3)
    rows = zip(shown["feature"], shown["change"], steps, strict=True)
    labels = [f"{feature}: {_for_step(change, step)}" for feature, change, step in rows]
    several = effects["outcome"].nunique() > 1
    ends = [f" [{outcome}]" if several else "" for outcome in shown["outcome"]]
    ax.set_yticks(heights, _short_and_distinct(labels, ends), fontsize="small", parse_math=False)
    ax.set_ylim(len(shown), -1)
    kinds = effects["intervals"].unique() if "intervals" in effects else ()
    ax.locator_params(axis="x", nbins=5)  # long labels leave the axes narrow
    captions = ("\n" + textwrap.fill(f"{kind}: {PROMISES[kind]}", _CAPTION_WIDTH) for kind in kinds)
    scale = scale_of(effects["outcome"].unique().tolist())
    ax.set_xlabel(f"change in {scale} (blue excludes 0)" + "".join(captions), fontsize="small")
    ax.set_title(
        "Effects" if len(shown) == total else f"The {len(shown)} clearest of {total} effects"
    )
    return ax


def _for_step(change: str, step: float) -> str:
    if step == 1:
        return change
    if change.count(PER_UNIT) == 1:
        return change.replace(PER_UNIT, f"per {step:g}")
    return f"{change}, times {step:g}"


def _short_and_distinct(labels: list[str], ends: list[str]) -> list[str]:
    cut = list(map(_short, labels))
    met: Counter[str] = Counter()
    distinct = []
    for label, short, end in zip(labels, cut, ends, strict=True):
        twins = {other for other, its in zip(labels, cut, strict=True) if its == short} - {label}
        text = (_where_it_differs(label, twins) if twins else short) + end
        met[text] += 1
        distinct.append(text if met[text] == 1 else f"{text} ({met[text]})")
    return distinct


def _short(label: str) -> str:
    """Cuts long words, such as hashed categories, so that the labels leave room for the plot."""
    label = re.sub(r"\w{25,}", lambda word: word[0][:6] + "…", label)
    return label if len(label) <= _LONGEST else label[: _LONGEST - 1] + "…"


def _where_it_differs(label: str, twins: set[str]) -> str:
    if len(label) <= _LONGEST:
        return label
    shared = max(len(list(takewhile(bool, map(str.__eq__, label, twin)))) for twin in twins)
    start = max(shared - _KEPT, _KEPT)
    return label[:_KEPT] + "…" * (start > _KEPT) + label[start : start + _LONGEST - _KEPT]
