"""Calibration and held-out log loss on public logs, beside a constant and scikit-learn.

FOLDER has obd-men/{random,bts,items}.csv, a sample of the Open Bandit Dataset (Saito et al. 2020),
and hillstrom.csv.gz, Kevin Hillstrom's e-mail experiment of 2008.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from sklearn.compose import make_column_transformer
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import log_loss
from sklearn.model_selection import GridSearchCV, StratifiedKFold
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import OneHotEncoder, StandardScaler

from logitbandit import logs

FOLDS = 5
OURS: dict[str, dict[str, Any]] = {
    "default": {},
    "no crosses": {"interactions": []},
    "LaplaceUCB": {"policy": "LaplaceUCB"},
}


def study(folder: Path) -> None:
    print(f"log loss in thousandths, over {FOLDS} folds; then the mean prediction over the rate")
    titles = ["constant", "scikit-learn", *OURS, "fitted rows", "held out"]
    print(f"{'':22}" + "".join(f"{title:>13}" for title in titles))
    for name, log, item, options in _logs(folder):
        clicks = log[options["reward"]].to_numpy()
        model = logs.fit(log, **options)
        features = log[[feature for feature in model.features if feature in log]].astype(
            {item: str}
        )
        predicted = {title: np.empty(len(log)) for title in titles[:-2]}
        for train, test in StratifiedKFold(FOLDS, shuffle=True, random_state=0).split(log, clicks):
            predicted["constant"][test] = clicks[train].mean()
            peer = _peer(features).fit(features.iloc[train], clicks[train])
            predicted["scikit-learn"][test] = peer.predict_proba(features.iloc[test])[:, 1]
            for title, own in OURS.items():
                fitted = logs.fit(log.iloc[train], **options, **own)
                predicted[title][test] = fitted.predict(log.iloc[test])
        figures = [1000 * log_loss(clicks, own) for own in predicted.values()]
        figures += [
            own.mean() / clicks.mean() for own in (model.predict(log), predicted["default"])
        ]
        print(f"{name:22}" + "".join(f"{figure:13.3f}" for figure in figures), flush=True)


def _logs(folder: Path) -> Iterator[tuple[str, pd.DataFrame, str, dict[str, Any]]]:
    options = {"reward": "click", "items": folder / "obd-men" / "items.csv"}
    for name in "random", "bts":
        yield (
            f"obd-men, {name}",
            pd.read_csv(folder / "obd-men" / f"{name}.csv"),
            "item_id",
            options,
        )
    mails, outcomes = pd.read_csv(folder / "hillstrom.csv.gz"), {"visit", "conversion", "spend"}
    for reward in "visit", "conversion":
        log = mails.drop(columns=list(outcomes - {reward}))
        yield f"Hillstrom, {reward}", log, "treatment", {"reward": reward}


def _peer(features: pd.DataFrame) -> Any:
    """Main effects under one ridge penalty, which is chosen by cross-validation."""
    numbers = list(features.select_dtypes("number"))
    columns = make_column_transformer(
        (StandardScaler(), numbers),
        remainder=OneHotEncoder(handle_unknown="ignore"),
        sparse_threshold=0,
    )
    penalties = {"C": np.logspace(-4, 1, 6)}
    search = GridSearchCV(
        LogisticRegression(solver="newton-cholesky"), penalties, scoring="neg_log_loss", cv=3
    )
    return make_pipeline(columns, search)
