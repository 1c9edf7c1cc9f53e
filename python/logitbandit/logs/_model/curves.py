"""Each of a model's curves as differences in log-odds, with their band; and the picture of them."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from scipy.sparse import coo_array, csr_array

from logitbandit._checks import whole_number
from logitbandit._types import Floats
from logitbandit.logs._features import AGE, CURVE, HOUR, WEEKDAY, Categorical, Curve, Numeric
from logitbandit.logs._model.intervals import (
    PROMISES,
    bounding,
    effect_bounds,
    for_outcome,
    interval_kind,
    scale_of,
)
from logitbandit.logs._model.learners import Coefficients, Learner
from logitbandit.logs._model.model import Model, state_of
from logitbandit.logs._model.movement import DAYS, common_movement, term_rows
from logitbandit.logs._schema import Schema
from logitbandit.logs._table import DAY

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure, SubFigure

_POINTS = 33  # beside the knots
_FEW_KNOTS = 8
_MOST_ITEMS = 8  # with more, their own curves would hide each other
_ACROSS, _LONGEST = 3, 40  # panels, and characters of a label
MOST_PANELS = 12


@dataclass(frozen=True)
class Panel:
    label: str
    against: str
    places: Any  # along the axis
    directions: csr_array
    of_items: dict[str, csr_array]


def panels(learner: Learner) -> list[Panel]:
    """Those of time first, and then the numbers, from the one that moves the log-odds most."""
    schema = learner.schema
    estimate = np.atleast_2d(learner.coefficients.estimate)[list(learner.parts)].T
    curves = [term for term in schema.encoder.terms if term.name == CURVE and not term.by_item]
    numbers = [_of_number(schema, curve) for curve in curves if isinstance(curve, Curve)]
    numbers.sort(key=lambda panel: -np.ptp(panel.directions @ estimate, axis=0).max())
    return [*_of_time(schema), *numbers]


def _of_number(schema: Schema, curve: Curve) -> Panel:
    encoder, j = schema.encoder, curve.source
    assert j is not None
    feature, typical = encoder.features[j], schema.average()
    assert isinstance(feature, Numeric)
    knots = np.array(curve.knots)
    inner = knots[1:-1] if len(knots) > _FEW_KNOTS else knots
    ends = np.clip(inner[[0, -1]] + np.ptp(inner) * np.array([-1, 1]), knots[0], knots[-1])
    places = np.union1d(np.linspace(ends[0], ends[1], _POINTS), inner)  # without a long tail
    count, centre = len(places), np.full(len(places), feature.centre)
    line = (places - feature.centre)[:, None] / feature.scale
    moves = {j: coo_array(np.pad(line, ((0, 0), (0, feature.width - 1))))}
    for k, term in enumerate(encoder.terms, len(encoder.features)):
        if term.source == j:
            bent = term.block(places) - term.block(centre) if term.name == CURVE else line
            moves[k] = coo_array(bent)
    main = encoder.main_terms(moves, count) + encoder.cross_terms(typical, moves, (1, count))
    of_items = {}
    if 1 < encoder.items <= _MOST_ITEMS and (j, 0) in encoder.pairs:
        identity = encoder.features[0]
        assert isinstance(identity, Categorical)
        for level, name in enumerate(identity.levels):
            own = typical | {0: coo_array(np.eye(1, identity.width, level))}
            of_items[name] = csr_array(main + encoder.cross_terms(moves, own, (count, 1)))
    directions = csr_array(main + encoder.cross_terms(moves, typical, (count, 1)))
    mean = round(feature.centre / feature.scale, 9) * feature.scale  # or 0 would print as 1e-16
    return Panel(feature.name, f"{mean:z.3g}", places, directions, of_items)


def _of_time(schema: Schema) -> Iterator[Panel]:
    encoder, level = schema.encoder, schema.encoder.level
    if level is None or schema.timeline is None:
        return
    is_dated, (times, common, terms) = schema.timeline.is_dated, common_movement(encoder)
    axis = (1000 * times).astype("M8[ms]") if is_dated else times
    yield Panel("time, for all items", "the latest", axis, _less(common, -1), {})
    for name, t in terms.items():
        if not isinstance(term := encoder.terms[t], Curve):
            continue
        knots = np.array(term.knots)
        if name == AGE:
            item = int(np.nanargmin(births := term.origin_array))
            ages = np.unique(np.minimum(knots, level.now - births[item]))
            rows = term_rows(encoder, t, births[item] + ages, item)
            label = "the item's age" + (", in days" if is_dated else "")
            yield Panel(label, "a new item", ages / (DAY if is_dated else 1), rows, {})
        elif name == HOUR:
            hours = np.append(knots, DAY)
            rows = _less(term_rows(encoder, t, hours), None)
            yield Panel("hour, UTC", "the mean", hours * 24 / DAY, rows, {})
        elif name == WEEKDAY:
            week = np.roll(np.arange(7), 3)  # from Monday
            rows = _less(term_rows(encoder, t, knots[week]), None)
            yield Panel("weekday", "the mean", [DAYS[day][:3] for day in week], rows, {})


def _less(rows: csr_array, row: int | None) -> csr_array:
    """Less one of them, or less their mean."""
    count = rows.shape[0]
    return csr_array(
        csr_array(np.eye(count) - (1 / count if row is None else np.eye(count)[row])) @ rows
    )


def plot_curves(
    model: Model,
    figure: "Figure | SubFigure | None" = None,
    *,
    intervals: str | None = None,
    limit: int = MOST_PANELS,
) -> "Figure | SubFigure":
    """Draw how the log-odds bend along each number, and move with time, each with its band.

    Each curve has a panel. Those of time come first, and then the strongest. Up to eight items
    have their own curves beside the mean one.

    Args:
        model: A model with the default policy.
        figure: The Matplotlib figure to draw on; by default a new pyplot figure.
        intervals: The kind of band: "each", "anytime" or "certified", as in `Model.effects`.
        limit: The most panels to draw.

    Returns:
        The figure.

    Raises:
        ValueError: If the model has no curves, as when its log had no numbers and no drift.

    Examples:
        >>> from logitbandit import logs
        >>> model = logs.fit(logs.example(), reward="click", propensity="propensity")
        >>> logs.plot_curves(model).savefig("curves.png")  # clicks rise with age, and then fall
    """
    learner = state_of(model).learner
    if not (every := panels(learner)):
        raise ValueError(
            "the model has no curves; they need the default policy, and a column of numbers with "
            "`curves` or rates that move with `drift`"
        )
    shown, kind = every[: whole_number("limit", limit, 1, 2**62)], interval_kind(learner, intervals)
    if figure is None:
        import matplotlib.pyplot as plt

        figure = plt.figure(figsize=(9, height_for(len(shown))), layout="constrained")
    across = min(_ACROSS, len(shown))
    fitted = bounding(learner.certifier() if kind == "certified" else learner, model._state, kind)
    for place, panel in enumerate(shown):
        ax = figure.add_subplot(math.ceil(len(shown) / across), across, place + 1)
        _draw(ax, panel, learner, fitted, kind)
    title = "Curves" if len(shown) == len(every) else f"{len(shown)} of {len(every)} curves"
    figure.suptitle(title)
    figure.supxlabel(f"bands are {kind}: {PROMISES[kind]}", fontsize="small")
    return figure


def height_for(count: int) -> float:
    """In inches."""
    return 0.8 + 2.6 * math.ceil(min(count, MOST_PANELS) / _ACROSS)


def _draw(ax: "Axes", panel: Panel, learner: Learner, fitted: Coefficients, kind: str) -> None:
    from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

    labels = learner.parts
    estimate: Floats = np.atleast_2d(learner.coefficients.estimate)
    lines, names = [], []
    for k, label in labels.items():
        colour = "black" if len(labels) == 1 else f"C{k}"
        bounds = effect_bounds(fitted, for_outcome(panel.directions, k, fitted.outcomes), kind)
        ax.fill_between(panel.places, *bounds.T, color=colour, alpha=0.15, linewidth=0)
        lines += ax.plot(panel.places, panel.directions @ estimate[k], color=colour)
        names.append(label if len(labels) > 1 else "all items")
    for name, directions in panel.of_items.items() if len(labels) == 1 else ():
        lines += ax.plot(panel.places, directions @ estimate[-1], linewidth=0.8)
        names.append(name)
    if len(lines) > 1:
        legend = ax.legend(lines, [name[:_LONGEST] for name in names], fontsize="x-small", ncols=2)
        for text in legend.get_texts():
            text.set_parse_math(False)
    if np.asarray(panel.places).dtype.kind == "M":
        locator = AutoDateLocator(minticks=2, maxticks=6)  # type: ignore[no-untyped-call]
        ax.xaxis.set_major_locator(locator)
        ax.xaxis.set_major_formatter(ConciseDateFormatter(locator, show_offset=False))  # type: ignore[no-untyped-call]
    ax.axhline(0, color="gray", linewidth=0.5)
    ax.set_xlabel(panel.label[:_LONGEST], parse_math=False)
    ax.set_ylabel(f"{scale_of(labels.values())} against {panel.against}", fontsize="small")
    ax.tick_params(labelsize="small")
