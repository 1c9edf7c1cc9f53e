"""Which features to cross. Without a context x item term, every context gets the same item."""

import itertools
from collections.abc import Sequence

import numpy as np

from logitbandit.logs._encoder import Encoder
from logitbandit.logs._messages import listing, report, suggestion
from logitbandit.logs._tables import Table
from logitbandit.logs._tables.cells import name_key

Pair = tuple[int, int]

# The default adds pairs up to this many parameters. Several outcomes need an exact policy,
# which costs far more for each.
_BUDGET, _MULTINOMIAL_BUDGET = 300, 100
_NEARLY_CONSTANT = 0.95


def choose_pairs(
    encoder: Encoder,
    log: Table,
    item: str | None,
    outcomes: int,
    named: Sequence[tuple[str, str]] | None,
) -> tuple[Pair, ...]:
    if named is not None:
        return _named_pairs(encoder, named)
    names = [feature.name for feature in encoder.features]
    context = range(encoder.item_features, len(names))
    identity = [j for j in range(encoder.item_features) if names[j] == item]
    attributes = [j for j in range(encoder.item_features) if names[j] != item]
    room = (_BUDGET if outcomes == 1 else _MULTINOMIAL_BUDGET // outcomes) - encoder.dim
    with_identity = list(itertools.product(context, identity))
    if with_identity and sum(map(encoder.pair_width, with_identity)) <= room:
        return tuple(with_identity)

    wanted = list(itertools.product(context, attributes or identity))
    commonest = {j: np.bincount(log[names[j]].codes).max() / len(log) for j in context}
    chosen = []
    wanted.sort(key=lambda pair: (encoder.pair_width(pair), names[pair[0]], names[pair[1]]))
    for pair in wanted:
        if commonest[pair[0]] < _NEARLY_CONSTANT and encoder.pair_width(pair) <= room:
            chosen.append(pair)
            room -= encoder.pair_width(pair)
    if len(chosen) < len(wanted):
        kept = listing(f"{names[a]} x {names[b]}" for a, b in chosen) or "none"
        report(
            f"to keep the model small it has {len(chosen)} of {len(wanted)} context x item "
            f"interactions ({kept}); choose others with the `interactions` option"
        )
    return tuple(sorted(chosen))


def _named_pairs(encoder: Encoder, pairs: Sequence[tuple[str, str]]) -> tuple[Pair, ...]:
    names = [feature.name for feature in encoder.features]
    keys = [name_key(name) for name in names]
    chosen = set()
    for pair in pairs:
        for name in pair:
            if name_key(name) not in keys:
                hint = suggestion(str(name), names)
                raise ValueError(f"interactions names {name!r}, which is not a feature; {hint}")
        low, high = sorted(keys.index(name_key(name)) for name in pair)
        if low == high or high < encoder.item_features:
            raise ValueError(
                f"interactions crosses {pair[0]!r} with {pair[1]!r}; "
                "cross two different columns, at least one of which describes the context"
            )
        chosen.add((high, low))
    return tuple(sorted(chosen))
