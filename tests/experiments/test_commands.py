import os
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pandas as pd
import pytest
from click.testing import CliRunner
from matplotlib.image import imread

from logitbandit._cli import main
from logitbandit.experiments import Experiment

COMMAND = [sys.executable, "-c", "from logitbandit._cli import main; main()"]
EXPERIMENT = """seeds = 4
[problems.p]
environment = "FreshArms"
theta = [1]
horizon = 5
norm_bound = 2
[policies.mine]
policy = "own_class:Mine"
"""
POLICY = """import os, time, warnings
class Mine:
    def __init__(self, seed): self.seed = seed
    def select(self, arms): return 0
    def update(self, arm, outcome):
        {}
"""


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def without_figures(monkeypatch):
    """They take longer than all the rest of a small experiment."""
    monkeypatch.setattr("logitbandit.experiments._figures.figures", lambda _: [])


def invoke(*arguments):
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def write_experiment(update):
    Path("e.toml").write_text(EXPERIMENT)
    Path("own_class.py").write_text(POLICY.format(update))


def test_reproduce_writes_its_table_and_figure(monkeypatch):
    paper = Experiment.bundled("paper")
    short = {label: replace(problem, horizon=300) for label, problem in paper.problems.items()}
    monkeypatch.setattr(Experiment, "bundled", lambda _: Experiment(short, paper.policies, seeds=2))
    result = invoke("reproduce", "--workers", "1")
    assert result.exit_code == 0, result.stderr
    assert "20/20" in result.stderr
    summary = pd.read_csv("results/paper/summary.csv")
    assert len(summary) == 10
    assert all(f"{regret:.1f}" in result.stdout for regret in summary["regret"])
    regret = summary.pivot(index="problem", columns="policy", values="regret")
    assert (regret["OFULog+, mixture radius (ours)"] < regret["OFULog+"]).all()
    assert (regret["OFULog+"] < regret["OFULog-r"]).all()
    picture = imread("results/paper/figure.png")
    assert picture.std() > 0.05
    for edge in picture[0], picture[-1], picture[:, 0], picture[:, -1]:
        assert (edge == 1).all()  # nothing is cut off


@pytest.mark.usefixtures("without_figures")
def test_run_takes_a_bundled_name_unless_a_file_has_it(monkeypatch):
    write_experiment("pass")
    bundled = {"rivals": Path("e.toml").absolute()}
    monkeypatch.setattr("logitbandit.experiments._toml.bundled_files", lambda: bundled)
    Path("rivals").mkdir()  # as an earlier `--out rivals` leaves
    assert "4 run(s)" in invoke("run", "rivals", "--workers", "1").stdout
    Path("rivals").rmdir()
    Path("rivals").write_text(EXPERIMENT.replace("seeds = 4", "seeds = 2"))
    assert "2 run(s)" in invoke("run", "rivals", "--workers", "1").stdout


def test_a_printed_problem_runs():
    assert "three-outcomes" in invoke("problems").stdout
    text = invoke("problems", "catalogue").stdout.replace("20000", "3")
    Path("mine.toml").write_text(text)
    assert invoke("run", "mine.toml", "--workers", "1").exit_code == 0
    assert len(pd.read_csv("results/mine/runs.csv")) == 60
    text = text.replace("seeds = 10", "seeds = 1").replace("exploration =", "sweep.exploration =")
    Path("mine.toml").write_text(text.replace("= 0.1\n", "= [0.1, 1]\n"))
    result = invoke("run", "mine.toml", "--workers", "1")
    assert "figure.png, tradeoff.png and sweep.png to" in result.stdout
    assert pd.read_csv("results/mine/runs.csv")["value"].dropna().tolist() == [0.1, 1]
    for name in "figure", "tradeoff", "sweep":
        assert imread(f"results/mine/{name}.png").std() > 0.03


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["rnu"], "'run'"),
        (["--nonsense"], "--nonsense"),
        (["run", "absent.toml"], "absent.toml"),
        (["run", "own_class.py"], "own_class.py: not valid TOML"),
        (["run", "e.toml", "--workers", "0"], "--workers"),
        (
            ["run", "e.toml", "--out", "e.toml/below"],
            "e.toml: " if os.name == "nt" else "e.toml/below",
        ),
        (["run", "e.toml", "--workers", "1", "--no-progress"], "seed 0: KeyError: 7"),
        (["run", "e.toml", "--workers", "2", "--no-progress"], "policy 'mine' on problem 'p'"),
        (["problems", "papr"], "nearest is 'paper'"),
    ],
)
def test_an_error_is_one_line(arguments, message):
    write_experiment("dict()[7]")
    result = invoke(*arguments)
    (line,) = result.stderr.splitlines()
    assert result.exit_code != 0
    assert line.startswith("Error: ")
    assert message in line


def test_a_traceback_can_be_asked_for(monkeypatch):
    write_experiment("dict()[7]")
    monkeypatch.setenv("LOGITBANDIT_TRACEBACK", "1")
    with pytest.raises(KeyError):
        invoke("run", "e.toml", "--workers", "1")


@pytest.mark.usefixtures("without_figures")
def test_a_repeated_warning_is_one_line():
    write_experiment(r"warnings.warn('two\nlines')")
    result = invoke("run", "e.toml", "--workers", "1", "--no-progress")
    assert result.exit_code == 0
    assert result.stderr == "Warning: policy 'mine' on problem 'p', in 4 run(s): two lines\n"


def test_help_loads_no_heavy_library():
    code = (
        "import sys; from logitbandit._cli import main; main(['--help'], standalone_mode=False);"
        "print({'pandas', 'scipy', 'matplotlib', 'joblib'} & set(sys.modules))"
    )
    printed = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert "reproduce" in printed
    assert printed.endswith("set()\n")


@pytest.mark.skipif(os.name != "posix", reason="sends a signal to a process group")
@pytest.mark.usefixtures("without_figures")
@pytest.mark.parametrize("workers", ["1", "2"])
def test_ctrl_c_stops_runs_in_progress_and_the_experiment_resumes(workers):
    write_experiment("if self.seed > 1 and 'STALL' in os.environ: time.sleep(1e6)")
    with subprocess.Popen(
        [*COMMAND, "run", "e.toml", "--workers", workers],
        env=os.environ | {"STALL": "1", "TQDM_MININTERVAL": "0", "TQDM_MINITERS": "1"},
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            shown = ""
            while "2/4" not in shown and (character := process.stderr.read(1)):
                shown += character
            os.killpg(process.pid, signal.SIGINT)  # as a terminal does
            shown += process.communicate(timeout=120)[1]  # ends once every worker has gone
        except BaseException:
            os.killpg(process.pid, signal.SIGKILL)
            raise
    assert process.returncode == 130
    # joblib's resource tracker is another process, which may still remark after we have exited.
    ours = "".join(
        line
        for line in shown.splitlines(True)
        if "resource_tracker" not in line and "warnings.warn" not in line
    )
    assert ours.endswith("Interrupted. 2 of 4 runs are kept; run again to resume.\n")
    assert "Traceback" not in shown
    kept = {path: path.stat().st_mtime_ns for path in Path("results/e/runs").iterdir()}
    assert invoke("run", "e.toml", "--workers", "1").exit_code == 0
    assert (len(kept), len(list(Path("results/e/runs").iterdir()))) == (2, 4)
    assert all(path.stat().st_mtime_ns == written for path, written in kept.items())


def test_a_worker_imports_no_table_or_plotting_library():
    script = (
        "import sys, logitbandit.experiments._workers\n"
        "print({'pandas', 'scipy', 'matplotlib'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "set()"
