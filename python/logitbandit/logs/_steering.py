"""Whether a bandit may have chosen a log's items."""

from logitbandit.logs._impressions import find_propensities
from logitbandit.logs._schema import Schema
from logitbandit.logs._table import Table, as_number, name_key

PROPENSITY_ROUNDING = 0.02  # 1/34 may have been logged as 0.029


def is_steered(log: Table, schema: Schema) -> bool:
    """Whether its propensities rule out a uniform choice. No cell is refused: `fit` needs none."""
    features = set(map(name_key, schema.encoder.columns))
    names = (name for name in find_propensities(log.opening) if name_key(name) not in features)
    texts = (text for name in names for text in log.sample_of(name))
    numbers = (as_number(text.replace(",", "."), ".") for text in texts)
    chances = [number for number in numbers if 0 < number <= 1]
    return bool(chances) and max(chances) > (1 + PROPENSITY_ROUNDING) * min(*chances, 1 / 2)
