"""The paper's figure: regret, and the confidence sets at the last round of one run."""

from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle
from matplotlib.ticker import MaxNLocator, ScalarFormatter

from logitbandit._simulation import simulate
from logitbandit.experiments._experiment import Experiment
from logitbandit.experiments._plots import plot_confidence_set, plot_regret
from logitbandit.experiments._results import Results
from logitbandit.experiments._setup import set_up
from logitbandit.experiments._sweep import expand

# Okabe and Ito's colours, which colour-blind readers can tell apart; the dashes serve in grey.
_STYLES: dict[str, dict[str, Any]] = {
    "OFULog-r": {"color": "#009E73", "linestyle": "-."},
    "ada-OFU-ECOLog": {"color": "#CC79A7", "linestyle": "--"},
    "OFULog+": {"color": "#D55E00", "linestyle": "-"},
    "OFULog+, mixture radius (ours)": {"color": "#0072B2", "linestyle": (0, (1, 0.8))},
    "AdaptiveUCB, guarded (ours)": {"color": "#000000", "linestyle": (0, (5, 1))},
}
# Hollow markers of different shapes, since the estimates nearly coincide. The guard has none: its
# set is that of the mixture radius, which it would hide.
_ESTIMATES: dict[str, dict[str, Any]] = {
    name: {"marker": marker, "markersize": 7, "markerfacecolor": "none", "markeredgewidth": 1.1}
    for name, marker in zip(_STYLES, "s^oD", strict=False)
}
_TRUTH: dict[str, Any] = {"marker": "*", "color": "black", "markersize": 6, "linestyle": ""}
_LOOK: dict[Any, Any] = {
    "font.family": "STIXGeneral",  # ships with Matplotlib
    "mathtext.fontset": "stix",
    "font.size": 11,
    "axes.titlesize": 11,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "lines.linewidth": 1.6,
}


def paper_figure(experiment: Experiment, results: Results) -> Figure:
    """Four panels for the bundled experiment "paper", or a shorter version of it."""
    with matplotlib.rc_context(_LOOK):
        figure = Figure(figsize=(8, 8.5), dpi=200, layout="constrained")
        axes = figure.subplots(
            2, 2, subplot_kw={"box_aspect": 1}, gridspec_kw={"hspace": 0.05}
        ).ravel()
        for index, label in enumerate(experiment.problems):
            bound = f"$S = {experiment.problems[label].norm_bound:g}$"
            _draw_regret(axes[index], results, label)
            axes[index].set_title(f"({'ab'[index]}) Regret, {bound}")
            _draw_sets(axes[2 + index], experiment, label)
            last = f"$t = {experiment.problems[label].horizon}$"
            axes[2 + index].set_title(f"({'cd'[index]}) Sets and estimates at {last}, {bound}")
        _draw_legend(figure)
        # Ticks take their font when first drawn, and square axes need a second layout to settle.
        for _ in range(2):
            figure.draw_without_rendering()
        figure.set_layout_engine("none")  # or saving would lay it out again
    return figure


def _draw_regret(ax: Axes, results: Results, problem: str) -> None:
    plot_regret(results, problem, ax=ax, styles=_STYLES).legend().remove()
    ax.set(
        yscale="log", ylim=(0.7, 3000), xlabel="Round $t$", ylabel="Regret (mean ± standard error)"
    )
    ax.xaxis.set_major_locator(MaxNLocator(4))
    ax.yaxis.set_major_formatter(ScalarFormatter())
    ax.grid(axis="y", color="0.9", linewidth=0.6)
    ax.set_axisbelow(True)


def _draw_sets(ax: Axes, experiment: Experiment, label: str) -> None:
    problem, seed = experiment.problems[label], experiment.seeds[0]
    for name, factory in expand(experiment.policies)[0].items():
        if name not in _ESTIMATES:
            continue
        policy: Any
        environment: Any
        policy, environment = set_up(problem, factory, seed)
        simulate(policy, environment, problem.horizon - 1, seed=seed)  # round t knows t - 1 rows
        colour = _STYLES[name]["color"]
        if hasattr(policy, "confidence_set"):
            plot_confidence_set(policy.confidence_set, ax=ax, color=colour)
            tint = 0.13 * np.array(to_rgb(colour)) + 0.87  # opaque, so that nested sets stay clean
            ax.patches[-1].set(facecolor=tint, linestyle=_STYLES[name]["linestyle"], linewidth=1.3)
        else:
            ax.plot(*policy.estimate, color=colour)
        ax.lines[-1].set(**_ESTIMATES[name])
    ax.plot(*environment.theta, **_TRUTH)
    ax.add_patch(Circle((0, 0), problem.norm_bound, fill=False, color="0.6", lw=0.7, zorder=0))
    limits = 1.05 * problem.norm_bound * np.array([-1, 1])
    ticks = np.linspace(-1, 1, 5) * problem.norm_bound
    ax.set(xlim=limits, ylim=limits, xticks=ticks, yticks=ticks)


def _draw_legend(figure: Figure) -> None:
    handles = [
        Line2D([], [], label=name, **_STYLES[name], **_ESTIMATES.get(name, {})) for name in _STYLES
    ]
    handles += [
        Line2D([], [], label=r"truth $\theta_\star$", **_TRUTH),
        Line2D([], [], label=r"$\|\theta\| = S$", color="0.6", linewidth=0.7),
    ]
    figure.legend(
        handles=handles, loc="outside lower center", ncols=3, handlelength=3.5, frameon=False
    )
