"""Items that are no longer offered. The model keeps what it learnt of them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from logitbandit.logs._messages import quoted, suggestion
from logitbandit.logs._schema import Schema, item_labels
from logitbandit.logs._tables import positions
from logitbandit.logs._tables.cells import as_label, as_written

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
    known = schema.catalogue.names
    return np.isin(positions(names, known), positions(schema.retired, known))


def _known(schema: Schema, names: Names) -> dict[str, None]:
    """The catalogue's spelling of each."""
    if isinstance(names, pd.DataFrame):
        names = item_labels(schema.items_table(names)[schema.item or ""])[1]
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
