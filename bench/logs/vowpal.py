"""Vowpal Wabbit's own driver on its own text format, with logistic loss and item x device."""

import time
from pathlib import Path

import numpy as np
import pandas as pd
import vowpalwabbit

SETTINGS = (
    "",
    "-l 0.1",
    "--coin",
    "--ftrl --ftrl_alpha 0.1",
    "--ftrl --ftrl_alpha 0.2",
    "--ftrl --ftrl_alpha 0.3",
    "--ftrl --ftrl_alpha 0.2 --l2 2",
    "--ftrl --ftrl_alpha 0.2 --l1 1",
)
_COMMON = "--loss_function logistic --link logistic -q id -b 20"


def write(log: pd.DataFrame, path: Path) -> None:
    line = "{} |i {} |d {} |s {} |h {} |a age:{:.3f}\n".format
    words = (log[name] for name in ("item", "device", "site", "hour"))
    with path.open("w") as file:
        file.writelines(map(line, 2 * log["click"] - 1, *words, (log["age"] - 43.5) / 30))


def fit(train: Path, setting: str) -> float:
    """Seconds to read, learn and save. Starting Python is not counted against it."""
    start = time.perf_counter()
    _run("-d", train, "-f", train.with_suffix(".model"), *f"{_COMMON} {setting}".split())
    return time.perf_counter() - start


def predict(train: Path, test: Path) -> np.ndarray:
    output = test.with_suffix(".predicted")
    _run("-d", test, "-i", train.with_suffix(".model"), "-t", "-p", output)
    return np.loadtxt(output)


def _run(*arguments: object) -> None:
    vowpalwabbit.Workspace(arg_list=[*map(str, arguments), "--quiet"]).finish()
