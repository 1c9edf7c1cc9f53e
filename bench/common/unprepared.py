"""Problems on which a Gaussian posterior is easily sure and wrong."""

import math
from functools import cache, partial
from pathlib import Path

import numpy as np
import pandas as pd

from labelled import load
from logitbandit._types import Floats
from logitbandit.environments import Catalogue, LabelledData
from worlds import World

LOGIT_DEVIATION = 3.0  # the prior's, for a typical row; AdaptiveUCB starts there by itself
RARER = 0.08  # the share that an unbalanced set keeps of all classes but the first

# Each arm's chances of outcomes 1..K, and their rewards. The last arm is the best.
RARE_OUTCOMES = {
    "rare sales, ten arms": ([[0.3, 0.3, 0.001]] * 9 + [[0.3, 0.3, 0.01]], [0.1, 0.2, 100]),
    "rare sales, two arms": ([[0.6, 1e-5], [0.3, 0.01]], [1, 100]),
    "a jackpot": ([[0.2, 1e-5]] * 4 + [[0.1, 0.002]], [1, 1000]),
    "a rare loss": ([[0.5, 0.004]] * 4 + [[0.3, 1e-4]], [1, -100]),
}


def rare_outcomes(name: str, seed: int) -> World:
    """Each arm is a constant and its own indicator. They come in a random order."""
    chances, rewards = map(np.array, RARE_OUTCOMES[name])
    chances = np.random.default_rng(seed).permutation(chances)
    logits = np.log(chances / (1 - chances.sum(axis=1, keepdims=True)))
    arms = np.column_stack([np.ones(len(logits)), np.eye(len(logits))]) / math.sqrt(2)
    theta = math.sqrt(2) * np.vstack([0 * logits[0], logits]).T
    groups = np.repeat([0, 1], [1, len(logits)])
    bound = LOGIT_DEVIATION * math.sqrt(len(groups))
    return World(Catalogue(arms, theta, rewards=rewards), 20_000, bound, groups)


def _unit_rows(rows: Floats, labels: np.ndarray) -> tuple[Floats, np.ndarray]:
    return rows / np.linalg.norm(rows, axis=1, keepdims=True), labels


def _unbalanced(rows: Floats, labels: np.ndarray) -> tuple[Floats, np.ndarray]:
    kept = (labels == min(labels)) | (np.random.default_rng(0).random(len(labels)) < RARER)
    return _unit_rows(rows[kept], labels[kept])


FORMS = {"unit rows": _unit_rows, "raw": lambda *both: both, "unbalanced": _unbalanced}


@cache
def _labelled_set(name: str, form: str, folder: Path | None) -> World:
    if name == "Shuttle":
        table = pd.read_csv(folder / "shuttle.csv.gz")
        loaded = table.iloc[:, :-1].to_numpy(float), table.iloc[:, -1]
    else:
        loaded = load(name)
    rows, labels = FORMS[form](*map(np.asarray, loaded))
    environment, lengths = LabelledData(rows, labels), np.linalg.norm(rows, axis=1)
    typical = math.sqrt(np.mean(lengths**2)) / lengths.max()
    bound = LOGIT_DEVIATION * math.sqrt(environment.dim) / typical
    return World(environment, 10_000 if name == "Shuttle" else 2500, bound)


def labelled_sets(folder: Path | None) -> dict[str, partial[World]]:
    """With no constant and no centring. `folder` holds shuttle.csv.gz."""
    chosen = {
        "unit rows": ["Shuttle", "segment", "vehicle"],
        "raw": ["Shuttle", "wine", "breast cancer", "segment"],
        "unbalanced": ["penbased", "segment"],
    }
    return {
        f"{name}, {form}": partial(lambda key, _seed: _labelled_set(*key), (name, form, folder))
        for form, names in chosen.items()
        for name in names
        if folder or name != "Shuttle"
    }
