"""How an encoder takes in new categories and slots, and how large it may become."""

import sys
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from logitbandit._checks import most_features
from logitbandit._roles import POSITION
from logitbandit._types import Indices
from logitbandit.logs._features.columns import Categorical, Slot
from logitbandit.logs._features.encoder import Encoder
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._table import Column

DENSE_LEVELS = 50
_DENSE_ITEMS = 500


@dataclass(frozen=True)
class Limits:
    """The most categories, items and columns of the design. A sparse policy affords far more."""

    sparse: bool
    outcomes: int

    def levels(self, of_item: bool) -> int:
        if self.sparse:
            return sys.maxsize
        return _DENSE_ITEMS if of_item else DENSE_LEVELS

    @property
    def dim(self) -> int:
        return most_features(self.outcomes, self.sparse)

    def check(self, dim: int, remedy: str) -> None:
        if dim > self.dim:
            raise ValueError(
                f"the model would have {self.outcomes * dim:,} parameters, over the limit of "
                f"{self.outcomes * self.dim:,}; {remedy}"
            )


def old_columns(old: Encoder, new: Encoder) -> Indices:
    """Where each column of the old design is in the new one."""
    parts = [np.zeros(1, dtype=np.intp)]
    for j, (before, after) in enumerate(zip(old.features, new.features, strict=False)):
        offsets = np.arange(before.width)
        if isinstance(before, Categorical):
            offsets[-1] = after.width - 1  # "other" stays last
        parts.append(new.feature_start(j) + offsets)
    for (a, b), start in new.pair_starts.items():
        rows, columns = (np.arange(old.features[j].crossed_width) for j in (a, b))
        parts.append(start + np.add.outer(rows * new.features[b].crossed_width, columns).ravel())
    places = {term.key: t for t, term in enumerate(new.terms)}
    for term in old.terms:
        at, owners = places[term.key], old.items if term.by_item else 1
        parts.append(new.term_columns(at)[term.nodes_in(new.terms[at]), :owners].ravel())
    return np.concatenate(parts)


def has_same_columns(old: Encoder, new: Encoder) -> bool:
    """As many epochs may be other ones."""
    return old.dim == new.dim and all(
        ours is theirs or np.array_equal(ours.nodes_in(theirs), np.arange(ours.width))
        for ours, theirs in zip(old.terms, new.terms, strict=True)
    )


def with_deeper_slots(encoder: Encoder, log: Impressions) -> Encoder:
    deepest, slot = 0 if log.slots is None else int(log.slots.max(initial=0)), encoder.slot
    if deepest <= (0 if slot is None else slot.width):
        return encoder
    if slot is None:
        return replace(
            encoder, features=(*encoder.features, Slot(log.roles[POSITION] or "", deepest))
        )
    return replace(encoder, features=(*encoder.features[:-1], replace(slot, width=deepest)))


def with_new_levels(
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
