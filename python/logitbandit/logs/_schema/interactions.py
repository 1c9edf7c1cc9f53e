"""Which features to cross. Without a context x item term, every context gets the same item."""

import itertools
from collections import defaultdict
from collections.abc import Sequence

from logitbandit.logs._features import Encoder, Limits
from logitbandit.logs._messages import listing, report, suggestion
from logitbandit.logs._table import Table, name_key

Pair = tuple[int, int]

# For a dense policy, pairs are added up to this many parameters. Several outcomes need an exact
# policy, which costs far more for each.
_BUDGET, _MULTINOMIAL_BUDGET = 300, 100
# The rest are for the sparse policy.
_ITEM_BUDGET = 64  # parameters of one item, whose covariance it keeps whole up to this size
_ATTRIBUTE_BUDGET = 256  # those of all crosses with attributes
_SOLE_BUDGET = 2**14  # the same, where items have no effects of their own
_PART_OF_LIMIT = 4  # crosses leave the other parts for the items to come
_SHARING = 10
_NEARLY_CONSTANT = 0.95


def choose_pairs(
    encoder: Encoder,
    log: Table,
    item: str | None,
    limits: Limits,
    named: Sequence[tuple[str, str]] | None,
) -> tuple[Pair, ...]:
    if named is not None:
        return _named_pairs(encoder, named)
    names = [feature.name for feature in encoder.features]
    of_item = range(encoder.item_features)
    context = range(encoder.item_features, len(names) - (encoder.slot is not None))
    with_identity = list(itertools.product(context, (j for j in of_item if names[j] == item)))
    with_attributes = list(itertools.product(context, (j for j in of_item if names[j] != item)))
    outcomes = limits.outcomes
    if limits.sparse:
        wanted = with_identity or with_attributes
        chosen = _sparse_pairs(encoder, log, limits, with_identity, with_attributes)
    else:
        room = (_BUDGET if outcomes == 1 else _MULTINOMIAL_BUDGET // outcomes) - encoder.dim
        if with_identity and sum(map(encoder.pair_width, with_identity)) <= room:
            return tuple(with_identity)
        wanted = with_attributes or with_identity
        chosen = _narrowest(encoder, log, _varying(encoder, log, wanted), room)
    crosses = _by_columns(encoder, wanted)
    if len(kept := [cross for cross in _by_columns(encoder, chosen) if cross in crosses]) < len(
        crosses
    ):
        listed = listing(f"{a} x {b}" for a, b in kept) or "none"
        report(
            f"to keep the model small it has {len(kept)} of {len(crosses)} context x item "
            f"interactions ({listed}); choose others with the `interactions` option"
        )
    return tuple(sorted(chosen))


def _sparse_pairs(
    encoder: Encoder, log: Table, limits: Limits, with_identity: list[Pair], shared: list[Pair]
) -> list[Pair]:
    """Among the pairs with the item's identity, and those with its attributes."""
    room = limits.dim // _PART_OF_LIMIT - encoder.dim
    if not with_identity:
        return _narrowest(encoder, log, shared, min(room, _SOLE_BUDGET // limits.outcomes))
    items = encoder.features[0].crossed_width
    room = min(room, items * max(_ITEM_BUDGET // limits.outcomes - 1, 1))
    # An attribute says something about a new item only if many known ones share each value.
    shared = [(a, b) for a, b in shared if encoder.features[b].crossed_width * _SHARING <= items]
    shared = _varying(encoder, log, shared)
    return _narrowest(encoder, log, with_identity, room) + _narrowest(
        encoder, log, shared, _ATTRIBUTE_BUDGET // limits.outcomes
    )


def _narrowest(encoder: Encoder, log: Table, pairs: list[Pair], room: int) -> list[Pair]:
    """All the pairs if they fit in this many columns, else the narrowest that do."""
    if sum(map(encoder.pair_width, pairs)) > room:
        pairs = _varying(encoder, log, pairs)
    crosses = _by_columns(encoder, pairs)
    widths = {cross: sum(map(encoder.pair_width, members)) for cross, members in crosses.items()}
    ranked = sorted(crosses, key=lambda cross: (widths[cross], cross))
    totals = zip(ranked, itertools.accumulate(map(widths.__getitem__, ranked)), strict=True)
    return [pair for cross, total in totals if total <= room for pair in crosses[cross]]


def _by_columns(encoder: Encoder, pairs: list[Pair]) -> dict[tuple[str, str], list[Pair]]:
    """The tags or components of a column are crossed together, or not at all."""
    crosses = defaultdict(list)
    for a, b in pairs:
        crosses[encoder.features[a].name, encoder.features[b].name].append((a, b))
    return crosses


def _varying(encoder: Encoder, log: Table, pairs: list[Pair]) -> list[Pair]:
    """Those whose context column is not nearly constant."""
    columns = {a: log[encoder.features[a].name] for a, _ in pairs}
    commonest = {a: log.totals(column.codes).max() for a, column in columns.items()}
    most = _NEARLY_CONSTANT * log.row_weights.sum()
    return [pair for pair in pairs if commonest[pair[0]] < most]


def _named_pairs(encoder: Encoder, pairs: Sequence[tuple[str, str]]) -> tuple[Pair, ...]:
    columns = {name_key(name): span for name, span in encoder.columns.items()}
    chosen: set[Pair] = set()
    for pair in pairs:
        for name in pair:
            if name_key(name) not in columns:
                hint = suggestion(str(name), list(encoder.columns))
                raise ValueError(f"interactions names {name!r}, which is not a feature; {hint}")
        low, high = sorted((columns[name_key(name)] for name in pair), key=min)
        if encoder.features[high[0]] is encoder.slot:
            raise ValueError(
                f"interactions crosses {pair[0]!r} with {pair[1]!r}, but a slot is not crossed; "
                "to use it as an ordinary column, leave out the `position` option"
            )
        if low == high or high[0] < encoder.item_features:
            raise ValueError(
                f"interactions crosses {pair[0]!r} with {pair[1]!r}; "
                "cross two different columns, at least one of which describes the context"
            )
        chosen.update(itertools.product(high, low))
    return tuple(sorted(chosen))
