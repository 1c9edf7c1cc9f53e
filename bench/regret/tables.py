"""Markdown tables of whatever runs a store holds."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from scipy.stats import gmean, sem

from logitbandit._types import Floats
from store import Run

Runs = Mapping[int, Run]  # by seed
Grid = Mapping[str, Mapping[str, Runs]]  # by problem, then by rule

_SEEDS_FOR_A_TAIL = 50


def print_markdown(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    print(f"\n| {' | '.join(header)} |\n{'|---' * len(header)}|")
    for row in rows:
        print(f"| {' | '.join(row)} |")


def regrets(runs: Runs, seeds: Iterable[int] | None = None) -> Floats:
    return np.array([runs[seed].regret for seed in (runs if seeds is None else seeds)])


def paired_ratio(ours: Floats, theirs: Floats) -> tuple[float, float]:
    """The ratio of two means over the same seeds, and its standard error by the delta method."""
    ratio = float(ours.mean() / theirs.mean())
    return ratio, _error((ours - ratio * theirs) / theirs.mean())


def with_error(value: float, error: float, digits: int) -> str:
    return f"{value:,.{digits}f}" + ("" if np.isnan(error) else f" ± {error:,.{digits}f}")


def print_regret(grid: Grid, heavy_tailed: Iterable[str]) -> None:
    rules = _rules(grid)
    rows = [
        [problem, *(_summary(row.get(rule), problem in heavy_tailed) for rule in rules)]
        for problem, row in grid.items()
    ]
    if len(grid) > 1:
        rows.append([f"geometric mean of {len(grid)}", *(_overall(grid, rule) for rule in rules)])
    print_markdown(["mean regret (seeds; 99th percentile)", *rules], rows)


def print_ratios(grid: Grid, ours: str) -> None:
    """Each ratio is over the seeds that both rules have played."""
    rivals = [rule for rule in _rules(grid) if rule != ours]
    ratios: dict[str, dict[str, tuple[float, float]]] = {}
    for problem, row in grid.items():
        for rival in rivals:
            if shared := sorted(row.get(ours, {}).keys() & row.get(rival, {}).keys()):
                pair = regrets(row[ours], shared), regrets(row[rival], shared)
                ratios.setdefault(problem, {})[rival] = paired_ratio(*pair)
    if not ratios:
        return
    rows = [
        [problem, *(with_error(*row[rival], 2) if rival in row else "" for rival in rivals)]
        for problem, row in ratios.items()
    ]
    columns = [[row[rival] for row in ratios.values() if rival in row] for rival in rivals]
    rows.append(["geometric mean (problems)", *map(_overall_ratio, columns)])
    rows.append(["largest", *(f"{max(each)[0]:.2f}" if each else "" for each in columns)])
    print_markdown([f"regret of {ours} over that of", *rivals], rows)


def print_costs(grid: Grid) -> None:
    rules = _rules(grid)
    rows = [[problem, *(_cost(row.get(rule)) for rule in rules)] for problem, row in grid.items()]
    print_markdown(["CPU seconds a run (runs that warned)", *rules], rows)


def _rules(grid: Grid) -> list[str]:
    widest_first = sorted(grid.values(), key=len, reverse=True)
    return list(dict.fromkeys(rule for row in widest_first for rule in row))


def _error(samples: Floats) -> float:
    return float(sem(samples)) if len(samples) > 1 else np.nan


def _summary(runs: Runs | None, heavy_tailed: bool) -> str:
    if not runs:
        return ""
    values = regrets(runs)
    has_tail = heavy_tailed and len(values) >= _SEEDS_FOR_A_TAIL
    tail = f"; {np.percentile(values, 99):,.0f}" if has_tail else ""
    digits = 1 if values.mean() < 100 else 0
    return f"{with_error(values.mean(), _error(values), digits)} ({len(values)}{tail})"


def _overall(grid: Grid, rule: str) -> str:
    if not all(rule in row for row in grid.values()):
        return ""
    return f"{gmean([regrets(row[rule]).mean() for row in grid.values()]):,.1f}"


def _overall_ratio(column: list[tuple[float, float]]) -> str:
    if not column:
        return ""
    ratios, errors = np.transpose(column)
    relative_error = np.linalg.norm(errors / ratios) / len(column)
    return f"{with_error(gmean(ratios), gmean(ratios) * relative_error, 2)} ({len(column)})"


def _cost(runs: Runs | None) -> str:
    if not runs:
        return ""
    warned = sum(bool(run.warnings) for run in runs.values())
    seconds = np.mean([run.seconds for run in runs.values()])
    return f"{seconds:.2f}" + (f" ({warned})" if warned else "")
