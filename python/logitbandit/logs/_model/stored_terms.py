"""A model's terms and timeline in a file, and back. stored_format.py describes the entries."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

from logitbandit._native import core
from logitbandit._types import Arrays
from logitbandit.logs._features import (
    AGE,
    CURVE,
    DEPARTURE,
    DRIFT,
    HOUR,
    LEVEL,
    WEEKDAY,
    Curve,
    Departure,
    Encoder,
    Numeric,
    Term,
    Walk,
)
from logitbandit.logs._model.drifting import CYCLES, PERIODS
from logitbandit.logs._model.stored_entries import as_count, as_number, as_numbers, of_type, require
from logitbandit.logs._schema import Schema, Timeline

_OF_TIMELINE = "is_dated", "step", "untimed"
_OF_TEST = "epochs", "births", "residuals"
# For each name of a term: its type, whether it has a source, and whether it has origins.
_TERMS = {
    CURVE: ("curve", True, False),
    DEPARTURE: ("departure", True, True),
    LEVEL: ("walk", False, False),
    DRIFT: ("walk", False, False),
    AGE: ("curve", False, True),
    HOUR: ("curve", False, False),
    WEEKDAY: ("curve", False, False),
}


def export_terms(encoder: Encoder) -> list[dict[str, Any]]:
    return [
        {"type": type(term).__name__.lower()}
        | {field.name: getattr(term, field.name) for field in fields(term)}
        for term in encoder.terms
    ]


def export_timeline(timeline: Timeline | None) -> tuple[dict[str, Any] | None, Arrays]:
    if timeline is None:
        return None, {}
    arrays = {name: getattr(timeline, name) for name in _OF_TEST if len(timeline.epochs)}
    return {name: getattr(timeline, name) for name in _OF_TIMELINE}, arrays


def _term(entry: Any, encoder: Encoder) -> Term:
    source, origins, problem = entry["source"], entry["origins"], "a term is inconsistent"
    form = entry["type"], source is not None, origins is not None
    require(_TERMS.get(of_type(entry["name"], str)) == form, problem)
    if source is not None:
        feature = encoder.features[as_count(source, 0, len(encoder.features) - 1)]
        require(isinstance(feature, Numeric), problem)
    if origins is not None:
        origins = tuple(
            None if each is None else as_number(each) for each in of_type(origins, list)
        )
    shared: dict[str, Any] = {"name": entry["name"], "source": source, "origins": origins}
    shared |= {"by_item": of_type(entry["by_item"], bool), "weight": as_number(entry["weight"])}
    term: Term
    if entry["type"] == "walk":
        epochs = tuple(map(as_numbers, of_type(entry["epochs"], list)))
        require(epochs and {len(epoch) for epoch in epochs} == {4}, problem)
        term = Walk(**shared, epochs=epochs, span=as_number(entry["span"]))
        require(term.span > 0 and len(term.partition.ends()), problem)
    elif entry["type"] == "departure":
        term = Departure(
            **shared, scale=as_number(entry["scale"]), largest=as_number(entry["largest"])
        )
        require(term.scale > 0 and source < encoder.item_features, problem)
    else:
        knots = as_numbers(entry["knots"])
        require(len(knots) > 1 and (np.diff(knots) > 0).all(), problem)
        term = Curve(
            **shared,
            knots=knots,
            root=as_count(entry["root"], 0, len(knots) - 1),
            blank=as_number(entry["blank"]),
            period=as_number(entry["period"]),
            grain=as_count(entry["grain"], 0, 2**20),
            shares=as_numbers(entry["shares"]),
        )
        require(len(term.shares) == (0 if source is None else term.width), problem)
        require(term.period == 0 or term.period > knots[-1] - knots[0], problem)
    require(term.weight > 0 and len(origins or ()) <= encoder.items, problem)
    require(encoder.has_identity or not term.needs_item, problem)
    return term


def with_terms(schema: Schema, header: dict[str, Any], arrays: Arrays) -> Schema:
    encoder = replace(schema.encoder, has_identity=schema.identity is not None)
    terms = tuple(
        _term(each, encoder) for each in of_type(header["encoder"].get("terms", []), list)
    )
    encoder, timeline = replace(encoder, terms=terms), None
    if (entry := header.get("timeline")) is not None:
        is_dated = None if entry["is_dated"] is None else of_type(entry["is_dated"], bool)
        untimed: Any = None if entry["untimed"] is None else as_numbers(entry["untimed"])
        require(untimed is None or (len(untimed) == 3 and encoder.level), "its times are damaged")
        timeline = Timeline(is_dated, as_number(entry["step"]), untimed)
        if _OF_TEST[0] in arrays:
            epochs, births, sums = (arrays[name] for name in _OF_TEST)
            timeline = replace(timeline, epochs=epochs, births=births, residuals=sums)
            require(
                0 < len(core.Epochs(epochs).ends()) <= PERIODS
                and births.ndim == 1
                and len(births) <= encoder.items
                and sums.shape[1:]
                in {(2 * (schema.outcomes.count + more),) for more in (0, schema.has_amounts)}
                and len(sums) % PERIODS == 0
                and CYCLES < len(sums) // PERIODS <= CYCLES + max(encoder.items, 1)
                and np.isfinite(sums).all(),
                "its test for drift is damaged",
            )
    require(
        len({term.key for term in terms}) == len(terms)
        and (
            all(term.source is not None for term in terms)
            or (encoder.level is not None and timeline is not None)
        ),
        "its terms are inconsistent",
    )
    curves = of_type(header.get("curves", False), bool)
    return replace(schema, encoder=encoder, curves=curves, timeline=timeline)
