"""Estimates as a table, each judged against the logged policy."""

from dataclasses import asdict

import numpy as np
import pandas as pd

from logitbandit._types import Indices
from logitbandit.logs._evaluation.estimators import Estimate, Sample
from logitbandit.logs._messages import report
from logitbandit.logs._schema import Schema

_ENOUGH_EVENTS = 100  # fewer give a relative error over 20% at the 95% level


def logged_sample(schema: Schema, outcomes: Indices) -> Sample:
    worth = np.array(schema.outcomes.rewards)
    return Sample(worth[outcomes], (outcomes > 0).astype(float), worth.min(), worth.max())


def summary(sample: Sample, estimates: list[Estimate]) -> pd.DataFrame:
    logged = sample.self_normalised("logged", np.ones(len(sample.rewards)))
    table = pd.DataFrame(map(asdict, [logged, *estimates])).set_index("estimator")
    verdicts = np.select(
        [table["lower"] > logged.upper, table["upper"] < logged.lower],
        ["better", "worse"],
        "unclear",
    )
    table["versus_logged"] = ["", *verdicts[1:]]
    events = estimates[0].effective_events
    if events < _ENOUGH_EVENTS and (verdicts == "unclear").all():
        report(
            f"too few clicks to rank policies: the log's {int(sample.events.sum()):,} weigh as "
            f"{events:.1f} for this policy, and it takes about {_ENOUGH_EVENTS} to know its value "
            "within 20%"
        )
    return table
