import re
import runpy
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import special

ROOT = Path(__file__).parents[2]
PURCHASES = ROOT.parent / "shared" / "data" / "yogurt.csv"


@pytest.fixture
def run_script(monkeypatch, capsys):
    def run(script, *arguments):
        monkeypatch.setattr(sys, "argv", [script, *map(str, arguments)])
        monkeypatch.setattr(sys, "path", list(sys.path))
        runpy.run_path(str(ROOT / script), run_name="__main__")
        return capsys.readouterr().out

    return run


def numbers_after(name, printed):
    (line,) = (line for line in printed.splitlines() if line.startswith(f"{name}  "))
    return [float(number) for number in re.findall(r"-?\d+\.?\d*", line)]


def test_breast_cancer_is_diagnosed_better_than_by_chance(run_script):
    printed = run_script("examples/breast_cancer.py")
    assert 44 < numbers_after("uniform", printed)[1] < 56
    assert numbers_after("OFULog+", printed)[1] > 60
    assert numbers_after("OFULog+, mixture radius", printed)[1] > 90


def made_up_purchases(path):
    rng, brands = np.random.default_rng(0), np.array(["dannon", "yoplait", "weight", "hiland"])
    prices, adverts = rng.uniform(6, 10, (1000, 4)), rng.random((1000, 4)) < 0.2
    chosen = rng.multinomial(1, special.softmax(adverts - 0.6 * prices, axis=1)).argmax(axis=1)
    columns = [f"{kind}.{brand}" for kind in ("price", "feat") for brand in brands]
    table = pd.DataFrame(np.hstack([prices, adverts]), columns=columns)
    table.assign(choice=brands[chosen]).to_csv(path)
    return path


@pytest.mark.parametrize("source", ["made up", "real"])
def test_yogurt_promotions_are_learnt(run_script, tmp_path, source):
    if source == "real" and not PURCHASES.exists():
        pytest.skip("the yogurt data is not here")
    path = PURCHASES if source == "real" else made_up_purchases(tmp_path / "purchases.csv")
    printed = run_script("examples/yogurt.py", path, "--shoppers", 400)
    assert numbers_after("OptimisticMNL", printed)[1] < numbers_after("uniform", printed)[1] / 2


def test_yogurt_names_the_missing_columns(run_script, tmp_path, capsys):
    (tmp_path / "other.csv").write_text("a,b\n1,2\n")
    with pytest.raises(SystemExit):
        run_script("examples/yogurt.py", tmp_path / "other.csv")
    assert "lacks the columns price.dannon" in capsys.readouterr().err


def test_the_coverage_study_catches_a_radius_that_is_too_small(run_script):
    printed = run_script("bench/coverage", "--runs", 20, "--horizon", 25, "--workers", 1)
    rows = [line.split(" | ") for line in printed.splitlines()[2:]]
    closest = {(row[0][2:], row[1]): float(row[-1].strip("| ")) for row in rows}
    assert len(closest) == 8
    assert max(ratio for (_, radius), ratio in closest.items() if "control" in radius) > 1
    assert 0 < closest["logistic", "r2cs"] < closest["logistic", "mixture"] < 1
