"""A made-up log. Its libraries load in the process that writes it, to keep the parent small."""

from pathlib import Path


def write_log(path: Path, rows: int) -> None:
    """Twenty items; an id, a time and a continuous score make every row distinct."""
    import numpy as np
    import pandas as pd

    generator = np.random.default_rng(0)
    item, mobile = generator.integers(20, size=rows), generator.random(rows) < 0.5
    score = generator.normal(size=rows)
    logit = -3.5 + 0.05 * item + 0.3 * score + 0.5 * mobile * (item % 2)
    columns = {
        "event": np.arange(rows),
        "time": pd.date_range("2025-01-01", periods=rows, freq="s"),
        "item": item,
        "device": np.where(mobile, "mobile", "desktop"),
        "country": generator.choice(["DE", "FR", "GB", "US"], rows),
        "score": score.round(8),
        "click": (generator.random(rows) < 1 / (1 + np.exp(-logit))).astype(int),
    }
    pd.DataFrame(columns).to_csv(path, index=False)
