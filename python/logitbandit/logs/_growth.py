"""Give new items and categories columns of their own."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from logitbandit._types import Floats, Indices
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._features import Categorical, Slot
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._limits import Limits
from logitbandit.logs._messages import listing, quoted
from logitbandit.logs._schema import Catalogue, Schema, item_labels
from logitbandit.logs._table import Column, Table, positions


def grown(schema: Schema, log: Impressions, items: Table | None, limits: Limits) -> Schema:
    """The schema with a level for each new value in these tables, as far as a dense policy can."""
    encoder, news = _with_slots(schema.encoder, log), []
    for j, feature in enumerate(encoder.features):
        tables = [log.table, items if j < encoder.item_features else None]
        for column in (
            own[feature.name] for own in tables if own is not None and feature.name in own
        ):
            if j == schema.identity:
                item_labels(column)
            encoder, added = _with_levels(encoder, j, column, limits, j == schema.identity)
            news += [(column, added)] if added else []
    if encoder is schema.encoder:
        return schema
    if news:
        most = max(news, key=lambda new: len(new[1]))
        limits.check(
            encoder.dim,
            f"{most[0].table.name} has {len(most[1]):,} new values of {quoted(most[0].name)}, so "
            "fit again with that column in the `exclude` option, or with fewer `interactions`",
        )
    limits.check(encoder.dim, "there is no room for the slots, so fit again with fewer `features`")
    for column, added in news:
        column.note(
            "new values have effects of their own",
            f"has the new {listing(added)}; each now has an effect of its own",
        )
    return replace(
        schema,
        encoder=encoder,
        catalogue=_moved_catalogue(schema, encoder),
        typical=_moved_typical(schema, encoder),
    )


def old_columns(old: Encoder, new: Encoder) -> Indices:
    """Where each column of the old design is in the new one."""
    parts = [np.zeros(1, dtype=np.intp)]
    for j, (before, after) in enumerate(zip(old.features, new.features, strict=False)):
        slots = np.arange(before.width)
        if isinstance(before, Categorical):
            slots[-1] = after.width - 1  # "other" stays last
        parts.append(new.feature_start(j) + slots)
    for (a, b), start in new.pair_starts.items():
        rows, columns = (np.arange(old.features[j].crossed_width) for j in (a, b))
        parts.append(start + np.add.outer(rows * new.features[b].crossed_width, columns).ravel())
    return np.concatenate(parts)


def _with_slots(encoder: Encoder, log: Impressions) -> Encoder:
    deepest, slot = 0 if log.slots is None else int(log.slots.max(initial=0)), encoder.slot
    if deepest <= (0 if slot is None else slot.width):
        return encoder
    if slot is None:
        return replace(
            encoder, features=(*encoder.features, Slot(log.roles.position or "", deepest))
        )
    return replace(encoder, features=(*encoder.features[:-1], replace(slot, width=deepest)))


def _with_levels(
    encoder: Encoder, j: int, column: Column, limits: Limits, is_identity: bool
) -> tuple[Encoder, Sequence[str]]:
    feature = encoder.features[j]
    if not isinstance(feature, Categorical) or not (unseen := feature.unseen(column)):
        return encoder, ()
    if not limits.sparse:
        partners = (a + b - j for a, b in encoder.pairs if j in (a, b))
        cost = 1 + sum(encoder.features[partner].crossed_width for partner in partners)
        room = limits.levels(is_identity) - len(feature.levels)
        unseen = unseen[: max(0, min(room, (limits.dim - encoder.dim) // cost))]
    if not unseen:
        return encoder, ()
    features = (*encoder.features[:j], feature.extended(unseen, column), *encoder.features[j + 1 :])
    return replace(encoder, features=features), unseen


def _moved_catalogue(schema: Schema, encoder: Encoder) -> Catalogue:
    names, values = schema.catalogue.names, schema.catalogue.values.copy()
    for j, (before, after) in enumerate(zip(schema.encoder.of_item, encoder.of_item, strict=True)):
        if isinstance(before, Categorical) and isinstance(after, Categorical):
            others = np.flatnonzero(values[:, j] == len(before.levels))
            values[others, j] = len(after.levels)
            if j == schema.identity:
                found = positions([names[row] for row in others], after.levels)
                values[others[found >= 0], j] = found[found >= 0]
    return Catalogue(names, values)


def _moved_typical(schema: Schema, encoder: Encoder) -> Floats:
    """The average row stays that of the fitted log, so that effects keep their meaning."""
    typical = np.zeros(sum(feature.width for feature in encoder.features))
    typical[old_columns(schema.encoder, encoder)[1 : 1 + len(schema.typical)] - 1] = schema.typical
    return typical
