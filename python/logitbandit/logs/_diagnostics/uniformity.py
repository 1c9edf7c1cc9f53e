"""Did a log show each visitor every item on offer with the same chance?"""

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse import csr_array

from logitbandit._types import Floats, Indices
from logitbandit.logs._diagnostics.evidence import Evidence, Sign
from logitbandit.logs._diagnostics.strata import Strata
from logitbandit.logs._impressions import Impressions
from logitbandit.logs._messages import quoted
from logitbandit.logs._schema import Schema
from logitbandit.logs._table import as_number, name_key

PROPENSITY_ROUNDING = 0.02  # 1/34 may have been logged as 0.029

_FALSE_ALARM = 1e-4  # for the whole log, and again for all its groups of visitors together
_LEAST_EXPECTED = 5  # rows of an item in a group, for the chi-squared test to hold


def is_adaptively_collected(log: Impressions, schema: Schema) -> bool:
    """Whether its propensities rule out a uniform choice. No cell is refused: `fit` needs none."""
    features = set(map(name_key, schema.encoder.columns))
    names = (name for name in log.propensity_columns if name_key(name) not in features)
    texts = (text for name in names for text in log.table.sample_of(name))
    numbers = (as_number(text.replace(",", "."), ".") for text in texts)
    chances = [number for number in numbers if 0 < number <= 1]
    most = 1 if len(schema.catalogue.names) == 1 else 1 / 2  # that a uniform choice can have
    return bool(chances) and max(chances) > (1 + PROPENSITY_ROUNDING) * min(*chances, most)


def unequal_propensities(evidence: Evidence) -> Iterator[Sign]:
    if is_adaptively_collected(evidence.log, evidence.schema):
        name = evidence.log.propensity_columns[0]
        yield Sign(name, f"{quoted(name)} is not that of a uniform choice")


def uneven_choices(evidence: Evidence) -> Iterator[Sign]:
    if phrase := evidence.unevenness:
        yield Sign(evidence.schema.item or "", f"the items were not shown evenly ({phrase})")


def unevenness(
    strata: Strata,
    names: Sequence[str],
    items: Indices,
    contexts: Floats,
    sizes: Floats,
    draws: Floats,
    blocks: Indices,
    odds: csr_array,
) -> str:
    """Evidence against it in the items' counts, as a phrase. It is empty if there is none.

    Each row has an item among `names`, a context, and a number of impressions and of independent
    draws. `odds` has a row for each of the rows' `blocks`, to which the items' chances there are
    proportional: for a uniform choice, 1 for each item on offer.
    """
    from scipy.special import chdtrc  # slow to import

    (found,) = strata.item_totals(contexts, items, len(names), sizes)
    shares = csr_array(odds.multiply(1 / np.maximum(odds.sum(axis=1), 1e-300)[:, None]))
    expected = strata.spread(contexts, sizes, blocks, shares)
    # A sampled row is one draw, however much it weighs.
    totals = strata.totals(contexts, np.column_stack([sizes, sizes**2 / draws]))
    units = np.divide(
        totals[:, 1:], totals[:, :1], out=np.ones((len(totals), 1)), where=totals[:, :1] > 0
    )
    tested = expected >= _LEAST_EXPECTED * units
    tested[0] = expected[0] > 0
    misfits = np.divide((found - expected) ** 2, units * expected, out=0 * found, where=tested)
    freedom = np.maximum(tested.sum(axis=1) - tested.all(axis=1), 1)
    chances = chdtrc(freedom, misfits.sum(axis=1))
    chances[1:] *= max(tested[1:].any(axis=1).sum(), 1)
    group = 0 if chances[0] < _FALSE_ALARM else int(chances.argmin())
    if chances[group] >= _FALSE_ALARM:
        return ""
    item = misfits[group].argmax()
    return (
        f"{quoted(names[item])} has {found[group, item]:,.0f} rows{strata.describe(group)}, "
        f"not about {expected[group, item]:,.0f}"
    )
