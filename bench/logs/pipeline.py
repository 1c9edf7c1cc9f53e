"""Our estimators beside Open Bandit Pipeline's, on the same logs, policies and predictions.

That package pins old libraries, so it runs in an environment of its own, on arrays in a file.
"""

import subprocess
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

from logitbandit import logs
from logitbandit._types import Floats

ESTIMATORS = ["ips", "snips", "doubly_robust"]
PEER = """
import sys
import numpy as np
from obp.ope import DoublyRobust, InverseProbabilityWeighting
from obp.ope import SelfNormalizedInverseProbabilityWeighting as SelfNormalized

given = dict(np.load(sys.argv[1]))
for kind in InverseProbabilityWeighting, SelfNormalized, DoublyRobust:
    print(repr(float(kind().estimate_policy_value(**given))))
"""


def _cases(folder: Path) -> dict[str, tuple[pd.DataFrame, pd.DataFrame, str, list[str]]]:
    """A log to learn, one to judge on, their item column, and the context."""
    made_up = logs.example()
    mails = pd.read_csv(folder / "hillstrom.csv.gz").rename(columns={"visit": "click"})
    mails["propensity"] = 1 / 3
    uniform, thompson = (
        pd.read_csv(folder / "obd-men" / name).rename(columns={"propensity_score": "propensity"})
        for name in ("random.csv", "bts.csv")
    )
    people = ["user_feature_0", "user_feature_1", "position"]
    return {
        "made up": (made_up[:10_000], made_up[10_000:], "item", ["device", "age"]),
        "Hillstrom": (mails[::2], mails[1::2], "treatment", ["recency", "mens", "womens"]),
        "Open Bandit, uniform": (thompson, uniform, "item_id", people),
        "Open Bandit, Thompson": (uniform, thompson, "item_id", people),
    }


def _policies(predicted: Floats) -> dict[str, Floats]:
    rows, count = predicted.shape
    return {
        "one item": np.eye(count)[np.zeros(rows, int)],
        "greedy": np.eye(count)[predicted.argmax(axis=1)],
        "random probabilities": np.random.default_rng(0).dirichlet(np.ones(count), rows),
    }


def _theirs(python: str, **arrays: np.ndarray) -> list[float]:
    with tempfile.TemporaryDirectory() as folder:
        np.savez(path := Path(folder) / "given.npz", **arrays)
        done = subprocess.run([python, "-c", PEER, path], stdout=subprocess.PIPE, check=True)
    return list(map(float, done.stdout.split()))


def study(folder: Path, python: str) -> None:
    print("| log | policy | their IPS, SNIPS, DR | largest difference | our cross-fitted DR |")
    print("|---" * 5 + "|")
    for name, (earlier, log, item, context) in _cases(folder).items():
        earlier, log = (own[[item, *context, "propensity", "click"]] for own in (earlier, log))
        model = logs.fit(earlier, reward="click", item=item)
        items, shown = np.unique(log[item], return_inverse=True)
        predicted = np.column_stack([model.predict(log.assign(**{item: own})) for own in items])
        for kind, chances in _policies(predicted).items():
            table = pd.DataFrame(chances, columns=items)
            rules = {"model": model, "rule": lambda _, answer=table: answer}
            ours = [
                logs.evaluate(log, rules, estimator=own, greedy=True).loc["rule", "value"]
                for own in ESTIMATORS
            ]
            theirs = _theirs(
                python,
                reward=log["click"].to_numpy(),
                action=shown,
                pscore=log["propensity"].to_numpy(),
                action_dist=chances[..., None],
                estimated_rewards_by_reg_model=predicted[..., None],
            )
            fitted = logs.evaluate(log, rules["rule"], reward="click", item=item)
            cells = ", ".join(f"{own:.6f}" for own in theirs)
            gap, own = np.abs(np.subtract(ours, theirs)).max(), fitted["value"]["doubly_robust"]
            print(f"| {name} | {kind} | {cells} | {gap:.1e} | {own:.6f} |", flush=True)
