"""The runs of an experiment, as tidy tables."""

from collections.abc import Hashable, Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from logitbandit._checks import whole_number
from logitbandit._simulation import MAX_HORIZON, Simulation
from logitbandit._spreadsheet import as_text
from logitbandit.experiments._store import RunName
from logitbandit.experiments._sweep import SweepPoint

_LABELS = ["problem", "policy"]


class Results(Mapping[RunName, Simulation]):
    """Maps (problem, policy, seed) to that run's `Simulation`. Printing it gives a table.

    `swept` gives, by a policy's label, the label of its sweep, the parameter and the value.
    If there are any, each table ends in the columns `sweep`, `parameter` and `value`, which are
    empty for the other policies.
    """

    _swept: Mapping[str, tuple[str, str, Any]] = {}  # pickles from 0.1.0 have none

    def __init__(
        self,
        simulations: Mapping[RunName, Simulation],
        *,
        swept: Mapping[str, tuple[str, str, Any]] | None = None,
    ) -> None:
        self._simulations = dict(simulations)
        # Plain tuples, so that a pickle names no private module.
        self._swept = {label: (*point,) for label, point in (swept or {}).items()}

    def __getitem__(self, name: RunName) -> Simulation:
        return self._simulations[name]

    def __iter__(self) -> Iterator[RunName]:
        return iter(self._simulations)

    def __len__(self) -> int:
        return len(self._simulations)

    def to_frame(self) -> pd.DataFrame:
        """One row for each run.

        The columns are problem, policy, seed, horizon, regret, reward, microseconds_per_round,
        kappa_star, kappa_x and kappa.
        """
        return self._with_sweeps(self._runs())

    def _runs(self) -> pd.DataFrame:
        return pd.DataFrame(
            {
                "problem": problem,
                "policy": policy,
                "seed": seed,
                "horizon": len(run.regret),
                "regret": run.regret[-1],
                "reward": run.rewards.sum(),
                "microseconds_per_round": 1e6 * run.seconds / len(run.regret),
                "kappa_star": run.kappa_star,
                "kappa_x": run.kappa_x,
                "kappa": run.kappa,
            }
            for (problem, policy, seed), run in self.items()
        )

    def summary(self) -> pd.DataFrame:
        """One row for each problem and policy: means over seeds, and regret's standard error."""
        runs = self._runs().drop(columns="seed").groupby([*_LABELS, "horizon"], sort=False)
        table = runs.mean()
        table.insert(0, "runs", runs.size())
        table.insert(2, "standard_error", runs["regret"].sem())
        return self._with_sweeps(table.reset_index())

    def curves(self, *, points: int = 200) -> pd.DataFrame:
        """Mean regret and its standard error at up to `points` evenly spaced rounds."""
        points = whole_number("points", points, 1, MAX_HORIZON)
        grouped: dict[tuple[str, str], list[Simulation]] = {}
        for name, run in self.items():
            grouped.setdefault(name[:2], []).append(run)
        tables = []
        for (problem, policy), runs in grouped.items():
            horizon = len(runs[0].regret)
            count = min(points, horizon)
            rounds = np.arange(1, count + 1) * horizon // count
            regret = pd.DataFrame(np.array([run.regret[rounds - 1] for run in runs]))
            columns = {"round": rounds, "regret": regret.mean(), "standard_error": regret.sem()}
            tables.append(pd.DataFrame({"problem": problem, "policy": policy, **columns}))
        return self._with_sweeps(pd.concat(tables, ignore_index=True))

    def to_csv(self, folder: str | PathLike[str]) -> None:
        """Write summary.csv, runs.csv and curves.csv, from `summary`, `to_frame` and `curves`.

        A label that a spreadsheet would run as a formula gets a leading apostrophe.
        """
        Path(folder).mkdir(parents=True, exist_ok=True)
        tables = {"summary": self.summary(), "runs": self.to_frame(), "curves": self.curves()}
        for name, table in tables.items():
            for column in table.columns.intersection([*_LABELS, *SweepPoint._fields]):
                cells = [as_text(cell) if isinstance(cell, str) else cell for cell in table[column]]
                table[column] = pd.Series(cells, dtype=object)
            table.to_csv(Path(folder, f"{name}.csv"), index=False, lineterminator="\r\n")

    def _with_sweeps(self, table: pd.DataFrame) -> pd.DataFrame:
        if not self._swept:
            return table
        points = [self._swept.get(label, (None, None, np.nan)) for label in table["policy"]]
        return table.join(pd.DataFrame(points, columns=list(SweepPoint._fields)))

    def __repr__(self) -> str:
        groups = self.summary().groupby("problem", sort=False)
        return "\n\n".join(_problem_table(rows.to_dict("records")) for _, rows in groups)


def _problem_table(rows: list[dict[Hashable, Any]]) -> str:
    first = rows[0]
    facts = [f"{first['horizon']} rounds", f"{first['runs']} run(s)"]
    facts += [
        f"{name} {first[name]:.4g}"
        for name in ("kappa_star", "kappa_x", "kappa")
        if not np.isnan(first[name])
    ]
    width = max(len("policy"), *(len(row["policy"]) for row in rows))
    lines = [
        f"{first['problem']}: {', '.join(facts)}",
        f"  {'policy':{width}} {'regret':>10} {'std. error':>11} {'us/round':>10}",
    ]
    for row in rows:
        error = "-" if row["runs"] == 1 else f"{row['standard_error']:.1f}"
        lines.append(
            f"  {row['policy']:{width}} {row['regret']:10.1f} {error:>11} "
            f"{row['microseconds_per_round']:10.1f}"
        )
    return "\n".join(lines)
