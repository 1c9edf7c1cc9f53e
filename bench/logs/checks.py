"""The checks of a log: their power, their false alarms, what they say of real logs, and their cost.

FOLDER has the public logs of `real` and `effects`, and yogurt.csv and shuttle.csv.gz.
"""

import tempfile
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
import pandas as pd

from check_worlds import FAULTS, SOUND, Case, Maker, Shop, dressed
from logitbandit import logs
from logitbandit.logs._diagnostics import CHECKS, Evidence, Finding, checks, listing_findings
from made_up import big_log

POWER_ROWS = 1000, 10_000
SOUND_ROWS = {
    100: 1,
    1000: 1,
    10_000: 1,
    100_000: 0.2,
    1_000_000: 0.04,
}  # with a share of the seeds
REPEATS = 5


def study(folder: Path, parts: Sequence[str], seeds: int, first_seed: int) -> None:
    for part in parts:
        if part == "real":
            _real(folder)
        elif part == "cost":
            _cost()
        else:
            {"power": _power, "sound": _sound, "users": _users}[part](seeds, first_seed)


def case_of(make: Maker, rows: int, seed: int) -> Case:
    rng = np.random.default_rng([seed, rows])
    return dressed(make(Shop(rng, rows)), rng)


def found_in(case: Case) -> set[str]:
    """The checks that `fit` and `update` warn of. A column that they drop counts as a leak."""
    with listing_findings() as findings:
        model = logs.fit(case.log, **case.options)
        if case.later is not None:
            model.update(case.later)
    named = [option for option in case.options.values() if isinstance(option, str)]
    is_dropped = case.column in case.log and case.column not in (*model.features, *named)
    return {finding.check for finding in findings} | ({"leak"} if is_dropped else set())


def finds(check: str, case: Case) -> bool:
    """`fit` does not warn of how the items were chosen, which matters only for conclusions."""
    if check in ("uniformity", "adaptive collection"):
        return check in set(logs.check(case.log, logs.fit(case.log, **case.options))["check"])
    return check in found_in(case)


def _power(seeds: int, first: int) -> None:
    print(f"\npercent of {seeds} logs in which the check finds its fault, by their rows")
    print(f"{'':44}{'check':18}" + "".join(f"{rows:8,}" for rows in POWER_ROWS))
    for fault, (check, make) in FAULTS.items():
        shares = (
            np.mean([finds(check, case_of(make, rows, first + k)) for k in range(seeds)])
            for rows in POWER_ROWS
        )
        print(
            f"{fault:44}{check:18}" + "".join(f"{100 * share:8.0f}" for share in shares), flush=True
        )


def _sound(seeds: int, first: int) -> None:
    print("\nsound logs with a finding, by their rows")
    for rows, share in SOUND_ROWS.items():
        count, alarms, logs_with_any = max(round(seeds * share), 1), Counter(), 0
        for kind, make in SOUND.items():
            for seed in range(first, first + count):
                found = found_in(case_of(make, rows, seed))
                alarms.update(f"{check} in {kind}" for check in found)
                logs_with_any += bool(found)
        total = count * len(SOUND)
        print(
            f"{rows:9,}: {logs_with_any} of {total} ({logs_with_any / total:.1%})",
            dict(alarms),
            flush=True,
        )


def _users(seeds: int, first: int) -> None:
    """Equal variants, which each user keeps, and habits that differ."""
    wrong = Counter[tuple[str, str]]()
    for seed in range(first, first + 10 * seeds):
        shop = Shop(np.random.default_rng(seed), 8000)
        shop.items, shop.logits = shop.items[:2], np.full(2, -2.0)
        first_log, log = (_with_habits(shop) for _ in range(2))
        ways = {
            "without the ids": (log.drop(columns="id"), None),
            "found unasked": (log, None),
            "`user`": (log, "id"),
        }
        rule = logs.fit(first_log.drop(columns="id"), reward="click")
        for way, (own, user) in ways.items():
            model = logs.fit(own, reward="click", user=user)
            effect = model.effects().query("feature == 'item'").iloc[0]
            wrong[way, "effects"] += effect["lower"] * effect["upper"] > 0
            wrong[way, "item_rates"] += model.item_rates()["chance_best"].max() > 0.975
            table = logs.evaluate(own.assign(propensity=0.5), rule, greedy=True, user=user)
            wrong[way, "evaluate"] += (
                table.loc["doubly_robust", "gain_lower"] * table.loc["doubly_robust", "gain_upper"]
                > 0
            )
    print(f"\npercent of {10 * seeds} tests of equal variants that give a winner")
    print((pd.Series(wrong).unstack() * 10 / seeds).round(1).to_string())


def _with_habits(shop: Shop) -> pd.DataFrame:
    log, users = shop.returning(keep_item=True)
    return shop.clicked(log, shop.rng.normal(0, 3, len(log))[users])


def _real(folder: Path) -> None:
    print("\nfindings in public logs")
    for name, log, options in _public_logs(folder):
        with listing_findings() as warned:
            model = logs.fit(log, **options)
        listed = [Finding(*row) for row in logs.check(log, model).itertuples(index=False)]
        print(f"{name}: {len(warned)} warned of, {len(listed)} listed")
        for finding in dict.fromkeys([*warned, *listed]):
            print(f"  {'*' if finding in warned else ' '} {finding.check}: {finding.finding}")


def _public_logs(folder: Path) -> Iterator[tuple[str, Any, dict[str, Any]]]:
    for name in "random", "bts":
        options = {"reward": "click", "items": folder / "obd-men" / "items.csv"}
        yield f"Open Bandit, {name}", folder / "obd-men" / f"{name}.csv", options
    for reward in "visit", "conversion", "spend":
        yield f"Hillstrom, {reward}", folder / "hillstrom.csv.gz", {"reward": reward}
    yield "Upworthy", folder / "upworthy.csv", {"reward": "clicks"}
    options = {"reward": "clicks", "item": "package", "interactions": [("test", "package")]}
    yield "Upworthy, by package", folder / "upworthy.csv", options
    brands = {"yoplait": 1, "dannon": 0, "hiland": 0, "weight": 0}
    yield "yogurt", folder / "yogurt.csv", {"reward": "choice", "rewards": brands}
    shuttle = pd.read_csv(folder / "shuttle.csv.gz")
    label = shuttle.columns[-1]
    yield (
        "Shuttle",
        shuttle.assign(**{label: shuttle[label] == shuttle[label].mode()[0]}),
        {"reward": label},
    )


def _cost() -> None:
    """By turns, in CPU seconds. Without them the table is empty, and no evidence is gathered."""
    with tempfile.TemporaryDirectory() as folder:
        big_log(10**6, 1000)[0].to_csv(path := Path(folder) / "log.csv", index=False)

        def idle(call: Any, schema: Any, log: Any, rows: Any, times: Any) -> Evidence:
            return Evidence(call, log, schema, rows, None, None, ())

        def seconds(table: Sequence[Any], gather: Any) -> float:
            with (
                mock.patch.object(checks, "CHECKS", table),
                mock.patch.object(Evidence, "of", gather),
            ):
                start = time.process_time()
                logs.fit(path, reward="click")
                return time.process_time() - start

        pairs = [(seconds(CHECKS, Evidence.of), seconds((), idle)) for _ in range(REPEATS)]
    checked, unchecked = np.median(pairs, axis=0)
    print(f"\n`fit` on the big log: {checked:.2f} s, and {unchecked:.2f} s without the checks")
    print(f"they add {checked / unchecked - 1:.1%}")
