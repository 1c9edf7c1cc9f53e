"""A large made-up log whose true click rates are known."""

import numpy as np
import pandas as pd
from scipy.special import expit, rel_entr

SITES, TEST_ROWS = 2000, 100_000


def big_log(rows: int, items: int, seed: int = 0) -> tuple[pd.DataFrame, np.ndarray]:
    """Uniformly shown items, a long tail of sites, an item x device effect, and an idle hour."""
    draw, truth = np.random.default_rng(seed), np.random.default_rng(1)
    item, device = draw.integers(items, size=rows), draw.integers(3, size=rows)
    site = np.minimum(draw.zipf(1.3, rows), SITES) - 1
    hour, age = draw.integers(24, size=rows), draw.integers(18, 70, rows)
    logit = -3.3 + 0.5 * truth.normal(size=items)[item] + 0.3 * truth.normal(size=3)[device]
    logit += 0.6 * truth.normal(size=SITES)[site]
    logit += 0.4 * truth.normal(size=(items, 3))[item, device]
    rates = expit(logit + 0.01 * (age - 40))
    log = {
        "item": np.char.add("i", item.astype(str)),
        "device": np.array(["pc", "phone", "tab"])[device],
        "site": np.char.add("s", site.astype(str)),
        "hour": np.char.add("h", hour.astype(str)),
        "age": age,
        "click": (draw.random(rows) < rates) * 1,
    }
    return pd.DataFrame(log), rates


def held_out(items: int) -> tuple[pd.DataFrame, np.ndarray]:
    return big_log(TEST_ROWS, items, seed=1)


def excess_log_loss(rates: np.ndarray, predicted: np.ndarray) -> float:
    """The mean KL divergence from the true rates, in thousandths."""
    divergences = rel_entr(rates, predicted) + rel_entr(1 - rates, 1 - predicted)
    return 1000 * float(np.mean(divergences))
