"""The intervals of `effects` on public experiments, beside statsmodels.

FOLDER has hillstrom.csv.gz, Kevin Hillstrom's e-mail experiment of 2008, and upworthy.csv, headline
tests of the Upworthy Research Archive (Matias, Munger, Aubin Le Quere and Ebersole 2021).

statsmodels fits the same columns without a penalty. "Worst end" is the larger gap between the two
intervals' ends, over the width of statsmodels'. It is largest where about 50 parameters are fitted
to 578 conversions, which our prior shrinks.
"""

import itertools
from collections import Counter
from pathlib import Path

import numpy as np
import pandas as pd
import statsmodels.api as sm
from statsmodels.stats.proportion import proportions_ztest

from logitbandit import logs

KINDS = "each", "anytime", "certified"


def study(folder: Path) -> None:
    _hillstrom(pd.read_csv(folder / "hillstrom.csv.gz"))
    _upworthy(pd.read_csv(folder / "upworthy.csv"))


def _hillstrom(mails: pd.DataFrame) -> None:
    print("| reward | crosses | change | `each` | statsmodels | worst end, in widths | `anytime` |")
    print("|---|---|---|---|---|---|---|")
    visitors = mails.drop(columns=["treatment", "visit", "conversion", "spend"])
    covariates = pd.get_dummies(visitors, drop_first=True).astype(float)
    covariates = (covariates - covariates.mean()) / covariates.std()
    for reward, crossed in itertools.product(("visit", "conversion"), (True, False)):
        log = visitors.assign(treatment=mails["treatment"], y=mails[reward])
        model = logs.fit(log, reward="y", interactions=None if crossed else [])
        each, anytime = (
            model.effects(intervals=kind).query("feature == 'treatment'").set_index("change")
            for kind in KINDS[:2]
        )
        others = [change.split(" vs ")[0] for change in each.index]
        design = pd.get_dummies(log["treatment"])[others].astype(float)
        crosses = [covariates.mul(design[name], axis=0) for name in others] if crossed else []
        columns = np.column_stack([design, np.ones(len(log)), covariates, *crosses])
        peer = sm.Logit(log["y"].to_numpy(), columns).fit(disp=False, maxiter=200).conf_int()
        for change, theirs in zip(each.index, peer, strict=False):
            ours, wider = (
                own.loc[change, ["lower", "upper"]].to_numpy() for own in (each, anytime)
            )
            print(
                f"| {reward} | {'yes' if crossed else 'no'} | {change} | {_span(ours)} "
                f"| {_span(theirs)} | {np.abs(ours - theirs).max() / np.ptp(theirs):.3f} "
                f"| {_span(wider)} |"
            )


def _span(ends: np.ndarray) -> str:
    return f"{ends[0]:.3f} to {ends[1]:.3f}"


def _upworthy(packages: pd.DataFrame) -> None:
    """A test is decided if some headline differs from the one that was shown most."""
    decided: Counter[str] = Counter()
    for _, test in packages.groupby("test"):
        log = test[["package", "impressions", "clicks"]]
        model = logs.fit(log, reward="clicks", trials="impressions", item="package")
        for kind in KINDS:
            effects = model.effects(intervals=kind).query("feature == 'package'")
            decided[kind] += bool((effects["lower"] * effects["upper"] > 0).any())
        decided["a chance of 95% of being best"] += model.item_rates()["chance_best"].max() >= 0.95
        counts = test.sort_values("impressions", ascending=False)[["clicks", "impressions"]]
        first, *rest = counts.to_numpy()
        least = min(proportions_ztest(*np.transpose([first, other]))[1] for other in rest)
        decided["z-tests of the same pairs"] += least < 0.05
        decided["those with Bonferroni's correction"] += least < 0.05 / len(rest)
    print(f"\n| decided by | of {packages['test'].nunique()} tests |\n|---|---|")
    for name, count in decided.items():
        print(f"| {name} | {count} |")
