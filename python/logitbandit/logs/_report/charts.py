"""The pictures of a report, as SVG whose text the browser draws."""

import io
import math
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from logitbandit._types import Floats, Indices
from logitbandit.logs._evaluation import Record
from logitbandit.logs._model import BASELINE, Model, height_for, panels, plot_curves, plot_effects
from logitbandit.logs._report.appraisal import Bin
from logitbandit.logs._report.verdicts import Units, visible
from logitbandit.logs._table import DAY

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

# Okabe and Ito's, which the colour-blind can tell apart.
COLOURS = "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9"
MOST_EFFECTS = 20

_HOUR, _MONDAY = DAY / 24, 4 * DAY
_PERIODS = {
    "second": 1,
    "minute": 60,
    "ten minutes": 600,
    "hour": _HOUR,
    "six hours": 6 * _HOUR,
    "day": DAY,
    "week": 7 * DAY,
    "four weeks": 28 * DAY,
    "thirteen weeks": 91 * DAY,
    "52 weeks": 364 * DAY,
}
_FEWEST_PERIODS, _MOST_PERIODS = 8, 40
_EVENTS_A_POINT = 10
_STRAY = 1e-3  # of the rows, whose times would squeeze all the others' into a corner
_SPARK_WIDTH, _SPARK_HEIGHT = 80, 24


@dataclass(frozen=True)
class History:
    """Groups by periods of equal length, without those that have no rows."""

    starts: Floats
    length: float
    period: str | None  # None if the times are not dates
    impressions: Floats
    rewards: Floats

    @classmethod
    def of(
        cls, record: Record, groups: Indices, count: int, is_dated: bool, for_rates: bool
    ) -> "History | None":
        if (times := record.times) is None or not np.ptp(times):
            return None
        sizes, most = record.impressions, _MOST_PERIODS
        if for_rates:
            points = sizes @ record.sample.events / _EVENTS_A_POINT / min(count, len(COLOURS))
            most = int(np.clip(points, _FEWEST_PERIODS, _MOST_PERIODS))
        low, high = np.quantile(times, [_STRAY, 1 - _STRAY], method="nearest")
        margin = high - low or np.ptp(times)
        kept = (low - margin <= times) & (times <= high + margin)
        times = times[kept]
        least = np.ptp(times) / most
        period = next((own for own, length in _PERIODS.items() if length > least), None)
        if is_dated and period is not None:
            length, origin = float(_PERIODS[period]), _MONDAY
        else:
            unit = 10.0 ** math.floor(math.log10(least))
            length, origin, period = unit * math.ceil(least / unit), 0.0, None
        places = np.floor((times - origin) / length).astype(np.int64)
        width = int(np.ptp(places)) + 1
        cells = groups[kept] * width + places - places.min()
        sums = [
            np.bincount(cells, own[kept], count * width).reshape(count, width).astype(float)
            for own in (sizes, sizes * record.sample.rewards)
        ]
        starts, used = origin + length * (places.min() + np.arange(width)), sums[0].any(axis=0)
        return cls(starts[used], length, period, *(own[:, used] for own in sums))

    @property
    def rates(self) -> Floats:
        return self.rewards / np.where(self.impressions > 0, self.impressions, np.nan)

    @property
    def shares(self) -> Floats:
        return np.asarray(self.impressions / self.impressions.sum(axis=0))

    @property
    def each(self) -> str:
        return f"each {self.period} (UTC)" if self.period else f"each {self.length:g} of time"


def sparkline(values: Floats) -> str:
    """An SVG path, from 0 to the row's own highest."""
    known = np.nan_to_num(values)
    low, high = min(known.min(), 0), max(known.max(), 0)
    across = np.linspace(2, _SPARK_WIDTH - 2, len(values))
    down = _SPARK_HEIGHT - 2 - (_SPARK_HEIGHT - 4) * (known - low) / (high - low or 1)
    follows = np.append(False, ~np.isnan(values[:-1]))
    points = zip(across, down, follows, values, strict=True)
    # A lone point needs a stroke of no length to show.
    return "".join(
        f"L{x:.0f} {y:.0f}" if is_joined else f"M{x:.0f} {y:.0f}h0"
        for x, y, is_joined, value in points
        if not math.isnan(value)
    )


def over_time(history: History, lines: Floats, is_percent: bool) -> str:
    from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

    with _drawing(4.6, 2.7) as figure:
        ax = figure.subplots()
        starts = history.starts
        places = (1000 * starts).astype("M8[ms]") if history.period else starts
        for line, colour in zip(lines, COLOURS, strict=False):
            ax.plot(places, line, color=colour, marker=".", markersize=4, linewidth=1.3)
        if history.period:
            locator = AutoDateLocator(minticks=2, maxticks=6)  # type: ignore[no-untyped-call]
            ax.xaxis.set_major_locator(locator)
            ax.xaxis.set_major_formatter(ConciseDateFormatter(locator))  # type: ignore[no-untyped-call]
        if not (lines < 0).any():
            ax.set_ylim(0, 1.08 * np.nan_to_num(lines).max() or 1)
        _tidy(ax, is_percent)
        return _svg(figure)


def calibration(bins: list[Bin], units: Units) -> str:
    predicted = np.array([own.predicted for own in bins])
    values, lowers, uppers = np.array([own.observed for own in bins]).T
    with _drawing(4.6, 3.6) as figure:
        ax = figure.subplots()
        ends = min(predicted.min(), lowers.min()), max(predicted.max(), uppers.max())
        ax.plot(ends, ends, color="gray", linewidth=0.8)
        ax.vlines(predicted, lowers, uppers, color=COLOURS[0])
        ax.plot(predicted, values, "o", color=COLOURS[0], markersize=4)
        ax.set(xlabel="predicted", ylabel="observed")
        _tidy(ax, units.is_rate)
        if units.is_rate:
            ax.xaxis.set_major_formatter(lambda value, _: f"{100 * value:g}%")
        return _svg(figure)


def effects(table: pd.DataFrame) -> str | None:
    if (count := min((table["feature"] != BASELINE).sum(), MOST_EFFECTS)) == 0:
        return None
    with _drawing(9, 1.5 + 0.25 * count) as figure:
        plot_effects(table, figure.subplots(), limit=MOST_EFFECTS)
        return _svg(figure)


def curves(model: Model, intervals: str) -> str | None:
    if not (count := len(panels(model._state.learner))):
        return None
    with _drawing(min(2 + 3 * count, 9), height_for(count)) as figure:
        plot_curves(model, figure, intervals=intervals)
        return _svg(figure)


def _tidy(ax: "Axes", is_percent: bool) -> None:
    ax.spines[["top", "right"]].set_visible(False)
    ax.grid(axis="y", color="#e4e4e4", linewidth=0.6)
    if is_percent:
        ax.yaxis.set_major_formatter(lambda value, _: f"{100 * value:g}%")


@contextmanager
def _drawing(width: float, height: float) -> Iterator["Figure"]:
    """Whatever the user's own style is."""
    from matplotlib import style
    from matplotlib.figure import Figure

    settings = {"svg.fonttype": "none", "svg.hashsalt": "logitbandit", "font.size": 9}
    with style.context(["default", settings]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph|Matplotlib currently does not support")
        yield Figure((width, height), layout="constrained")


def _svg(figure: "Figure") -> str:
    drawn = io.StringIO()
    figure.savefig(
        drawn, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type"))
    )
    return visible(drawn.getvalue()[drawn.getvalue().index("<svg") :])
