"""The items on offer: which are retired, and which are described only after they were learnt.

A model keeps what it learnt of a retired item. The effect of an item that is described late already
holds what its attributes would add, so they must not count again.
"""

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import cast

import numpy as np
from numpy.typing import NDArray

from logitbandit._types import Floats
from logitbandit.logs._messages import listing, quoted, report, suggestion
from logitbandit.logs._schema.schema import Catalogue, Items, Schema, item_labels
from logitbandit.logs._table import as_label, as_written, positions

Names = Iterable[object] | str | int  # or a DataFrame with the item column


def with_retired(schema: Schema, retire: Names = (), reinstate: Names = ()) -> Schema:
    gone, back = (_known(schema, names) for names in (retire, reinstate))
    if both := set(gone) & set(back):
        raise ValueError(f"{quoted(min(both))} is both retired and reinstated; name it once")
    retired = [name for name in dict.fromkeys([*schema.retired, *gone]) if name not in back]
    if gone and len(retired) == len(schema.catalogue.names):
        raise ValueError("that would retire every item; first add others, with the `items` option")
    return replace(schema, retired=tuple(retired))


def is_retired(schema: Schema, names: Sequence[str]) -> NDArray[np.bool_]:
    if not schema.retired:
        return np.zeros(len(names), dtype=bool)
    return np.isin(schema.catalogue.places_of(names), schema.catalogue.places_of(schema.retired))


def unretired(schema: Schema, names: Sequence[str], offered_by: str | None) -> NDArray[np.bool_]:
    """Which of the items may be chosen. A table that offers others is told so."""
    retired = is_retired(schema, names)
    if retired.any() and offered_by is not None:
        gone = listing(itertools.compress(names, retired))
        if retired.all():
            raise ValueError(f"{offered_by} has only the retired {gone}; `reinstate` one")
        report(f"{offered_by}: left out the retired {gone}")
    return ~retired


def items_on_offer(schema: Schema, items: Items | None) -> Catalogue:
    """Those listed, or all that are known, less the retired."""
    listed, offered_by = schema.catalogue, None
    if items is not None:
        listed, offered_by = schema.read_catalogue(items), "the items table"
        report_late(schema, listed)
    kept = unretired(schema, listed.names, offered_by)
    return listed if kept.all() else listed.select(np.flatnonzero(kept))


def _known(schema: Schema, names: Names) -> dict[str, None]:
    """The catalogue's spelling of each."""
    if hasattr(names, "columns"):  # a table of any library
        names = item_labels(schema.items_table(cast(Items, names))[schema.item or ""])[1]
    several = isinstance(names, Iterable) and not isinstance(names, str)
    labels = [as_label(as_written(name)) for name in (names if several else [names])]  # type: ignore[union-attr]
    if labels and schema.item is None:
        raise ValueError("only items can be retired, and the model has none; fit with `item`")
    known = schema.catalogue.names
    found = positions(labels, known) if labels else np.empty(0, dtype=np.intp)
    if (found < 0).any():
        name = labels[found.argmin()]
        raise ValueError(f"the model knows no item {quoted(name)}; {suggestion(name, known)}")
    return dict.fromkeys(known[at] for at in found)


def report_late(
    schema: Schema, newer: Catalogue, remedy: str = "give them to `update` first"
) -> None:
    late = late_attributes(schema, newer)[1]
    if late.any():
        names = listing(newer.names[row] for row in np.flatnonzero(late.any(axis=1)))
        features = (schema.encoder.features[j] for j in np.flatnonzero(late.any(axis=0)))
        columns = listing(dict.fromkeys(feature.name for feature in features))
        report(
            f"the model knows {names} without {columns}; where it has learnt from such an item, "
            f"the attributes now count twice, so {remedy}"
        )


def late_attributes(schema: Schema, newer: Catalogue) -> tuple[Floats, NDArray[np.bool_]]:
    """What the schema knows of each of these items, and the cells that only `newer` fills."""
    if schema.identity is None or schema.encoder.item_features == 1:
        return newer.values, np.zeros(newer.values.shape, dtype=bool)
    found = schema.catalogue.places_of(newer.names)
    known = np.where(found[:, None] < 0, newer.values, schema.catalogue.values[found])
    blanks = np.array([feature.blank for feature in schema.encoder.of_item])
    before, now = (np.isnan(values) | (values == blanks) for values in (known, newer.values))
    has_own_effect = ~before[:, :1]
    return known, before & ~now & has_own_effect
