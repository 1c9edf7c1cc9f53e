"""What a policy that learns as it goes would have earned on a log."""

from typing import Any

import numpy as np
import pandas as pd

from logitbandit.logs._evaluation.offers import contexts_per_chunk, offers, require_items
from logitbandit.logs._evaluation.propensities import read_propensities, require_uniform
from logitbandit.logs._evaluation.summary import logged_sample, summary
from logitbandit.logs._inference.schema import infer_schema
from logitbandit.logs._messages import chunks
from logitbandit.logs._options import Options
from logitbandit.logs._policy import build_policy
from logitbandit.logs._tables import Source, read_table


def replay(
    log: Source,
    *,
    reward: str,
    propensity: str | None = None,
    progress: bool = False,
    **options: Any,
) -> pd.DataFrame:
    """Estimate the mean reward of a policy that starts from nothing and learns, on a uniform log.

    The policy chooses for each row in turn, and sees the outcome only if it chose the logged
    item. `options` are those of `fit`.
    """
    settings = Options(reward=reward, **options)
    table = read_table(log, "log", [reward])
    schema, rows, outcomes = infer_schema(table, settings)
    require_items(table, schema)
    require_uniform(table, read_propensities(table, propensity, rows), rows)
    policy = build_policy(schema, rows.values, settings)
    matched = np.zeros(len(table))
    for part in chunks(len(table), contexts_per_chunk(schema, rows), "replaying", "row", progress):
        for row, arms in enumerate(offers(schema, rows, rows.contexts[part]), part.start):
            if policy.select(arms) == rows.items[row]:
                policy.update(arms[rows.items[row]], outcomes[row])
                matched[row] = 1
    sample = logged_sample(schema, outcomes)
    return summary(sample, [sample.self_normalised("replay", matched)])
