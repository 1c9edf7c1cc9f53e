"""The made-up log: its stated truth is its real one, and its command harms no file."""

import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs._example import click_rate


def percentages(text):
    return [float(number) / 100 for number in re.findall(r"(\d+\.\d)%", text)]


def test_the_stated_rates_are_the_true_ones(command):
    item, device, age = np.meshgrid(range(3), range(2), range(18, 71), indexing="ij")
    rates = click_rate(device, age, item).mean(axis=2)
    shares = [0.6, 0.4]
    true = [*np.column_stack([rates, rates @ shares]).ravel(), rates.max(axis=0) @ shares]
    assert percentages(logs.example.__doc__) == pytest.approx(true, abs=5e-4)
    assert percentages(command("example", "--help").stdout) == pytest.approx(true, abs=5e-4)


def test_a_long_log_shows_the_stated_truth():
    log = logs.example(300_000, seed=1)
    rates = log.pivot_table("click", "item", "device", margins=True).drop("All")
    assert rates.to_numpy().ravel() == pytest.approx(
        percentages(logs.example.__doc__)[:9], abs=6e-3
    )
    assert log["item"].value_counts(normalize=True).to_numpy() == pytest.approx(1 / 3, abs=5e-3)
    young, middle, _, old = log.groupby(
        pd.cut(log["age"], [17, 24, 50, 60, 70]).cat.codes
    ).click.mean()
    assert middle > 1.3 * young > 1.3 * old
    assert log["time"].is_monotonic_increasing
    assert log["time"].dt.date.nunique() == 28


def test_the_command_writes_what_the_function_returns(command):
    said = command("example", "--rows", 50, "--seed", 3, "--out", "small.csv").stdout
    assert "50 made-up impressions to small.csv" in said
    written = pd.read_csv("small.csv", parse_dates=["time"])
    pd.testing.assert_frame_equal(written, logs.example(50, seed=3), check_dtype=False)
    assert not logs.example(50).equals(logs.example(50, seed=3))


def test_the_default_log_draws_no_warning_and_shows_that_personalising_pays(command):
    command("example")
    fitted = command("fit", "log.csv", "--reward", "click", "--out", "shop.lb")
    judged = command("evaluate", "log.csv", "--reward", "click", "--folds", 5, "--csv")
    assert "Warning" not in fitted.stderr + judged.stderr
    assert "20,000 rows" in fitted.stdout
    assert re.search("doubly_robust.*better.*better", judged.stdout)


def test_an_existing_file_is_kept(command):
    Path("log.csv").write_text("mine")
    assert re.search("log.csv already exists.*--out", command("example", fails=True).stderr)
    assert Path("log.csv").read_text() == "mine"


def test_a_missing_folder_is_named(command):
    assert "nowhere does not exist" in command("example", "--out", "nowhere/a", fails=True).stderr


def test_a_failed_write_leaves_no_part_of_a_log(tmp_path):
    pytest.importorskip("resource")
    program = (
        "import resource; from logitbandit._cli import main; "
        "resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)); main(['example'])"
    )
    done = subprocess.run(
        [sys.executable, "-B", "-c", program], cwd=tmp_path, capture_output=True, text=True
    )
    assert (done.returncode, done.stderr) == (1, "Error: log.csv: File too large\n")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("options", [{"rows": 0}, {"rows": 10**9}, {"seed": -1}])
def test_impossible_options_are_refused(options):
    with pytest.raises(ValueError, match=f"{next(iter(options))} is .* but must be"):
        logs.example(**options)
