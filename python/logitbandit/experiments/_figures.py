"""The figures that `logitbandit run` writes, with a panel for each problem."""

import math
from collections.abc import Iterator

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from logitbandit.experiments._axes import legend_columns_outside
from logitbandit.experiments._plots import plot_record, plot_regret
from logitbandit.experiments._results import Results, measures_of
from logitbandit.experiments._sweep_plot import plot_sweep, sweep_panels
from logitbandit.experiments._tradeoff_plot import TRADEOFF_INCHES, plot_tradeoff

_PANELS_PER_ROW = 3
_PANEL_INCHES = (6.0, 4.6)


def figures(results: Results) -> Iterator[tuple[str, Figure]]:
    """Each with the name of its file."""
    table = results.summary()
    problems = list(table["problem"].unique())

    figure, panels = _grid(len(problems), _PANEL_INCHES)
    for problem, ax in zip(problems, panels, strict=True):
        plot_regret(results, problem, ax=ax)
    _make_room_for_legends(figure, panels)
    yield "figure.png", figure

    figure, panels = _grid(len(problems), TRADEOFF_INCHES)
    for problem, ax in zip(problems, panels, strict=True):
        plot_tradeoff(results, problem, ax=ax)
    yield "tradeoff.png", figure

    if pairs := sweep_panels(results):
        figure, panels = _grid(len(pairs), _PANEL_INCHES, len(problems))
        for (problem, parameter), ax in zip(pairs, panels, strict=True):
            plot_sweep(results, problem, parameter=parameter, ax=ax)
        _make_room_for_legends(figure, panels)
        yield "sweep.png", figure

    if measures := measures_of(results):
        pairs = [(problem, measure) for problem in problems for measure in measures]
        per_row = len(measures) if len(measures) > 1 else _PANELS_PER_ROW
        figure, panels = _grid(len(pairs), _PANEL_INCHES, per_row)
        for (problem, measure), ax in zip(pairs, panels, strict=True):
            plot_record(results, measure, problem, ax=ax)
        _make_room_for_legends(figure, panels)
        yield "records.png", figure


def _grid(
    count: int, inches: tuple[float, float], per_row: int = _PANELS_PER_ROW
) -> tuple[Figure, list[Axes]]:
    columns = min(count, per_row, _PANELS_PER_ROW)
    rows = math.ceil(count / columns)
    figure = Figure(figsize=(inches[0] * columns, inches[1] * rows), dpi=150, layout="constrained")
    return figure, [figure.add_subplot(rows, columns, index + 1) for index in range(count)]


def _make_room_for_legends(figure: Figure, panels: list[Axes]) -> None:
    """Keep a legend outside the axes only at the end of a row, or where the next one differs."""
    labels = [ax.get_legend_handles_labels()[1] for ax in panels]
    widths: dict[float, float] = {}
    for index, ax in enumerate(panels):
        legend, place = ax.get_legend(), ax.get_position()
        if legend is None or not legend_columns_outside(len(labels[index])):
            continue
        if (
            labels[index + 1 : index + 2] == [labels[index]]
            and panels[index + 1].get_position().x0 > place.x0
        ):
            legend.remove()
        else:
            widths[place.x0] = max(widths.get(place.x0, 0), legend.get_window_extent().width)
    figure.set_figwidth(figure.get_figwidth() + sum(widths.values()) / figure.dpi)
