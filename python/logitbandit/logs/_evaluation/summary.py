"""Estimates as a table, each judged against the logged policy."""

from dataclasses import asdict

import numpy as np
import pandas as pd

from logitbandit.logs._evaluation.estimators import Estimate, Sample
from logitbandit.logs._impressions import Tally
from logitbandit.logs._messages import report
from logitbandit.logs._schema import Schema

_ENOUGH_EVENTS = 100  # fewer give a relative error over 20% at the 95% level


def logged_sample(schema: Schema, tally: Tally, sampled: bool) -> Sample:
    worth = np.array(schema.outcomes.rewards)
    events = (tally.outcomes > 0).astype(float)
    return Sample(worth[tally.outcomes], events, worth.min(), worth.max(), tally.weights, sampled)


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
        clicks = sample.events.sum() if sample.sizes is None else sample.events @ sample.sizes
        report(
            f"too few clicks to rank policies: the log's {clicks:,.0f} weigh as "
            f"{events:.1f} for this policy, and it takes about {_ENOUGH_EVENTS} to know its value "
            "within 20%"
        )
    return table
