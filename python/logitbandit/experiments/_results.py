"""The runs of an experiment, as tidy tables."""

from collections.abc import Hashable, Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from logitbandit._checks import whole_number
from logitbandit._simulation import MAX_HORIZON, MEASURES, Simulation
from logitbandit._spreadsheet import as_text
from logitbandit._windows import check_writable
from logitbandit.experiments._store import RunName
from logitbandit.experiments._sweep import Cell, Place

if TYPE_CHECKING:  # workers import this package too, and should not wait for pandas
    import pandas as pd

_LABELS = ["problem", "policy"]
_FINAL = {"radius": "radius", "error": "error", "covered": "always_covered"}


class Results(Mapping[RunName, Simulation]):
    """Maps (problem, policy, seed) to that run's `Simulation`. Printing it gives a table.

    `swept` gives, by a policy's label, the label of its sweep and then each parameter with its
    value, in one tuple. `swept_problems` does the same for problems.

    Each table has a column for each swept parameter, such as `problem.dim` or `policy.delta`.
    The label of a problem's sweep is in `problem_sweep`, and that of a policy's in `sweep`. If that
    varies one parameter, the last two columns are `parameter` and `value`. Other cells are empty.
    """

    # Older pickles lack them.
    _swept: Mapping[str, Place] = {}
    _swept_problems: Mapping[str, Place] = {}

    def __init__(
        self,
        simulations: Mapping[RunName, Simulation],
        *,
        swept: Mapping[str, Place] | None = None,
        swept_problems: Mapping[str, Place] | None = None,
    ) -> None:
        self._simulations = dict(simulations)
        # Plain tuples, so that a pickle names no private module.
        self._swept = {label: (*point,) for label, point in (swept or {}).items()}
        self._swept_problems = {label: (*at,) for label, at in (swept_problems or {}).items()}

    def __getitem__(self, name: RunName) -> Simulation:
        return self._simulations[name]

    def __iter__(self) -> Iterator[RunName]:
        return iter(self._simulations)

    def __len__(self) -> int:
        return len(self._simulations)

    def to_frame(self) -> "pd.DataFrame":
        """One row for each run.

        The columns are problem, policy, seed, horizon, regret, reward, microseconds_per_round,
        kappa_star, kappa_x and kappa. If they were recorded, the last `radius` and `error` follow,
        and `always_covered`: whether the set held the truth in every recorded round.
        """
        return self._with_sweeps(self._runs())

    def _runs(self) -> "pd.DataFrame":
        import pandas as pd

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
                **{
                    _FINAL[name]: values.all() if name == "covered" else values[-1]
                    for name, values in _recorded(run).items()
                },
            }
            for (problem, policy, seed), run in self.items()
        )

    def summary(self) -> "pd.DataFrame":
        """One row for each problem and policy: means over seeds, and regret's standard error."""
        runs = self._runs().drop(columns="seed").groupby([*_LABELS, "horizon"], sort=False)
        table = runs.mean()
        table.insert(0, "runs", runs.size())
        table.insert(2, "standard_error", runs["regret"].sem())
        return self._with_sweeps(table.reset_index())

    def curves(self, *, points: int = 200) -> "pd.DataFrame":
        """Mean regret and its standard error at up to `points` evenly spaced rounds."""
        import pandas as pd

        points = whole_number("points", points, 1, MAX_HORIZON)
        tables = []
        for (problem, policy), runs in self._grouped().items():
            horizon = len(runs[0].regret)
            count = min(points, horizon)
            rounds = np.arange(1, count + 1) * horizon // count
            regret = pd.DataFrame(np.array([run.regret[rounds - 1] for run in runs]))
            columns = {"round": rounds, "regret": regret.mean(), "standard_error": regret.sem()}
            tables.append(pd.DataFrame({"problem": problem, "policy": policy, **columns}))
        return self._with_sweeps(pd.concat(tables, ignore_index=True))

    def records(self) -> "pd.DataFrame":
        """The mean over seeds of each recorded measure, in each recorded round.

        The columns are problem, policy, measure, round, mean and standard_error.
        """
        import pandas as pd

        tables = []
        for (problem, policy), runs in self._grouped().items():
            for name in _recorded(runs[0]):
                values = pd.DataFrame(np.array([getattr(run, name) for run in runs], dtype=float))
                labels = {"problem": problem, "policy": policy, "measure": name}
                columns = {"mean": values.mean(), "standard_error": values.sem()}
                tables.append(pd.DataFrame(labels | {"round": runs[0].recorded_rounds} | columns))
        if not tables:
            raise ValueError('nothing was recorded; give the experiment record=["error"] or such')
        return self._with_sweeps(pd.concat(tables, ignore_index=True))

    def to_csv(self, folder: str | PathLike[str]) -> None:
        """Write summary.csv, runs.csv and curves.csv, from `summary`, `to_frame` and `curves`.

        If anything was recorded, `records` goes to records.csv.
        A label that a spreadsheet would run as a formula gets a leading apostrophe.
        """
        import pandas as pd

        Path(folder).mkdir(parents=True, exist_ok=True)
        tables = {"summary": self.summary(), "runs": self.to_frame(), "curves": self.curves()}
        if measures_of(self):
            tables["records"] = self.records()
        for name in tables:
            check_writable(Path(folder, f"{name}.csv"))
        for name, table in tables.items():
            for column in table.select_dtypes(exclude=["number", "bool"]):
                cells = [as_text(cell) if isinstance(cell, str) else cell for cell in table[column]]
                table[column] = pd.Series(cells, dtype=object)
            table.to_csv(Path(folder, f"{name}.csv"), index=False, lineterminator="\r\n")

    def _grouped(self) -> dict[tuple[str, str], list[Simulation]]:
        grouped: dict[tuple[str, str], list[Simulation]] = {}
        for name, run in self.items():
            grouped.setdefault(name[:2], []).append(run)
        return grouped

    def _place(self, role: str, label: str) -> tuple[str, dict[str, Cell]]:
        """A problem's or a policy's label as it was given, and its swept values by column."""
        places = self._swept_problems if role == "problem" else self._swept
        sweep, *rest = places.get(label, (label,))
        return sweep, {f"{role}.{k}": v for k, v in zip(rest[::2], rest[1::2], strict=True)}

    def _with_sweeps(self, table: "pd.DataFrame") -> "pd.DataFrame":
        import pandas as pd

        def joined(role: str, rows: dict[str, dict[str, Any]]) -> "pd.DataFrame":
            return table.join(pd.DataFrame(list(rows.values()), list(rows)), on=role)

        if places := self._swept_problems:
            rows = {
                label: {"problem_sweep": place[0]} | self._place("problem", label)[1]
                for label, place in places.items()
            }
            table = joined("problem", rows)
        if places := self._swept:
            table = joined("policy", {label: self._place("policy", label)[1] for label in places})
            lone = {
                label: at if len(at) == 3 else (at[0], None, np.nan) for label, at in places.items()
            }
            points = [lone.get(label, (None, None, np.nan)) for label in table["policy"]]
            table = table.join(pd.DataFrame(points, columns=["sweep", "parameter", "value"]))
        return table

    def __repr__(self) -> str:
        groups = self.summary().groupby("problem", sort=False)
        return "\n\n".join(_problem_table(rows.to_dict("records")) for _, rows in groups)


def measures_of(results: Results) -> list[str]:
    return list(dict.fromkeys(name for run in results.values() for name in _recorded(run)))


def _recorded(run: Simulation) -> dict[str, Any]:
    return {name: values for name in MEASURES if (values := getattr(run, name)) is not None}


def _problem_table(rows: list[dict[Hashable, Any]]) -> str:
    first = rows[0]
    facts = [f"{first['horizon']} rounds", f"{first['runs']} run(s)"]
    facts += [
        f"{name} {first[name]:.4g}"
        for name in ("kappa_star", "kappa_x", "kappa")
        if not np.isnan(first[name])
    ]
    width = max(len("policy"), *(len(row["policy"]) for row in rows))
    recorded = {name: max(len(name), 8) for name in _FINAL.values() if name in first}
    lines = [
        f"{first['problem']}: {', '.join(facts)}",
        f"  {'policy':{width}} {'regret':>10} {'std. error':>11} {'us/round':>10}"
        + "".join(f" {name:>{room}}" for name, room in recorded.items()),
    ]
    for row in rows:
        error = "-" if row["runs"] == 1 else f"{row['standard_error']:.1f}"
        lines.append(
            f"  {row['policy']:{width}} {row['regret']:10.1f} {error:>11} "
            f"{row['microseconds_per_round']:10.1f}"
            + "".join(f" {row[name]:{room}.3g}" for name, room in recorded.items())
        )
    return "\n".join(lines)
