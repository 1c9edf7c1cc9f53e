"""The five commands, as a shell sees them."""

import io
import re
import subprocess
import sys
from pathlib import Path

import pandas as pd
import pytest

from logitbandit import _thresholds, logs
from logitbandit._cli.logs import COMMANDS
from logs.shop import shop_log

ROOT = Path(__file__).parents[2]
OPEN_BANDIT = ROOT.parent / "shared" / "data" / "obd-men"
FIT = ("fit", "log.csv", "--reward", "click", "--out", "model.lb")


@pytest.fixture
def fitted(command):
    shop_log(3000).to_csv("log.csv")
    return command(*FIT)


def as_frame(result):
    return pd.read_csv(io.StringIO(result.stdout), dtype={"item": str})


@pytest.mark.may_warn(left_out=["propensity"])
def test_the_shell_and_python_agree(command, fitted):
    assert "features: item, device, age" in fitted.stdout
    assert re.search(r"left out: a row id +Unnamed: 0\n.*propensity +propensity", fitted.stderr)
    model = logs.fit(shop_log(3000), reward="click")
    visitors = pd.DataFrame({"device": ["mobile", "desktop"], "age": [25, 50]})
    visitors.to_csv("visitors.csv", index=False)
    chosen = as_frame(command("choose", "model.lb", "visitors.csv", "--top", 3, "--seed", 0))
    pd.testing.assert_frame_equal(
        chosen, model.choose(visitors, top=3, seed=0).reset_index(drop=True)
    )
    effects = as_frame(command("inspect", "model.lb", "--csv")).astype({"outcome": str})
    pd.testing.assert_frame_equal(effects, model.effects())
    rates = as_frame(command("inspect", "model.lb", "--csv", "--rates", "--intervals", "anytime"))
    pd.testing.assert_frame_equal(rates, model.item_rates(intervals="anytime"))


@pytest.mark.may_warn("share one effect")
def test_every_option_reaches_the_model(command):
    log = shop_log(300).rename(columns={"item": "thing"})
    log.to_csv("log.csv", sep=";", decimal=",", encoding="cp850", index=False)
    options = (
        "--item thing --features age,device --exclude device --categorical age --interactions none "
        "--policy laplace-ucb --norm-bound 9 --exploration 0.3 --epsilon 0.2 --forgetting 0.999 "
        "--seed 0 --rewards 1=5,0=1 --encoding cp850 --decimal ,"
    )
    command(*FIT, *options.split())
    model = logs.load("model.lb")
    policy = model.policy
    assert (type(policy).__name__, policy.dim, policy.norm_bound) == ("LaplaceUCB", 1 + 4 + 6, 9)
    assert (policy.exploration, policy.epsilon, policy.forgetting) == (0.3, 0.2, 0.999)
    assert model.effects()["change"].str.contains("café crème").any()
    assert model.predict(log).mean() == pytest.approx(1 + 4 * log["click"].mean(), rel=0.05)


def test_a_glob_may_replace_a_model(command, fitted):
    assert "3,000 rows" in command("fit", "l*.csv", *FIT[2:]).stdout


def test_the_batch_size_reaches_the_model(command, fitted):
    command(*FIT, "--batch-size", 250)
    assert logs.load("model.lb").policy.batch_size == 250


@pytest.mark.may_warn("held back", "seems to have learnt", "too few clicks", "was learnt before")
def test_the_options_for_rows_reach_every_command(command):
    log = shop_log(300).assign(k=range(300), n=2, p=[1, 2] * 150, likes=["a b", "b", "a"] * 100)
    log["t"] = pd.date_range("2025-01-01", periods=300, freq="h")
    log.drop(columns="click").to_csv("log.csv", index=False)
    log.loc[log["click"] == 1, ["k"]].to_csv("clicks.csv", index=False)
    rows = [
        "--clicks",
        "clicks.csv",
        "--event",
        "k",
        "--weight",
        "n",
        "--position",
        "p",
        "--time",
        "t",
        "--wait",
        "10h",
    ]
    fitted = command("fit", "log.csv", "--out", "m", "--tags", "likes", *rows)
    assert "580 rows" in fitted.stdout
    assert re.search(
        r"weight +n\nslot +p\nevent id +k\ntime +t\n(.*\n)*.*tags +likes", fitted.stderr
    )
    assert "added 10 rows" in command("update", "m", "log.csv", *rows[:-1], 0).stdout
    for how in ("--model", "m"), ():
        logged = as_frame(command("evaluate", "log.csv", *how, *rows, "--csv")).iloc[0]
        assert logged["value"] == pytest.approx(log["click"][:290].mean())


@pytest.mark.may_warn("equals a log learnt before", "take the fitted mean")
def test_many_columns_with_gaps_get_one_line(command):
    log = shop_log(300)
    log = log.assign(**{f"x{n}": log["age"].sample(frac=0.8, random_state=n) for n in range(13)})
    log.to_csv("log.csv", index=False)
    stderr = command(*FIT).stderr
    assert re.search(r"missing cells take the fitted mean +x0, x1, .* and 5 more\n", stderr)
    assert "is missing" not in stderr
    assert command("update", "model.lb", "log.csv").stderr.count("missing") == 1


@pytest.mark.may_warn("unequal propensities")
def test_text_stays_text_in_a_spreadsheet_and_comes_back(command):
    log = shop_log(900).replace({"item": {"7": "=1+1"}}).rename(columns={"device": "@device"})
    log.to_csv("log.csv", index=False)
    command(*FIT)
    Path("visitor.csv").write_text("@device,age,change,click\ndesktop,40,-1.5,1\n")
    output = command("choose", "model.lb", "visitor.csv").stdout
    assert output.startswith("'@device,age,change,click,item,rank")
    assert "\ndesktop,40,-1.5,1,'=1+1,1," in output
    Path("feedback.csv").write_text(output)
    assert command("update", "model.lb", "feedback.csv").output == "added 1 row to model.lb\n"
    assert "\n'@device,mobile vs desktop," in command("inspect", "model.lb", "--csv").stdout


def test_a_line_break_in_a_cell_starts_no_row(command, fitted):
    Path("visitor.csv").write_bytes(b'device,age,note\nmobile,40,"a\r=1+1"\n')
    assert b',"a\r=1+1",' in command("choose", "model.lb", "visitor.csv").stdout_bytes


def test_a_large_log_shows_progress(command, fitted, monkeypatch):
    assert "learning" not in fitted.stderr
    monkeypatch.setattr(_thresholds, "LONG_JOB", 3000)
    assert "learning: 100%" in command(*FIT).stderr


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("fit log.csv --reward clik --out m", "did you mean 'click'"),
        ("fit log.csv --reward device --out m", "row 2 (and 2,999 more): 'device' is"),
        ("fit absent.csv --reward click --out m", "does not exist"),
        ("fit log.csv --reward click --out log.csv", "would overwrite the input"),
        ("fit log.csv --reward click --out absent/m", "folder absent does not exist"),
        ("fit log.csv --reward click --out m --rewards buy", "is not like buy=5"),
        ("fit log.csv --reward click --out m --interactions age", "write pairs"),
        ("fit log.csv --reward click --out m --encoding klingon", "'klingon' is unknown"),
        ("fit log.csv --out m", "give --reward, or a table of --clicks"),
        ("fit log.csv --reward device --out m", "fit with the --rewards option"),
        ("fit log.csv --reward click --out m --features x", "--features names 'x'"),
        ("fit log.csv --reward click --out m --item click", "--item and --reward are both"),
        ("fit log.csv --reward click --out m --item `item`", "no column '`item`'"),
        ("fit log.csv --reward click --out m --epsilon 2", "--epsilon"),
        ("fit log.csv --reward click --out m --policy x", "--policy 'x' is unknown"),
        ("fit log.csv --reward click --out m --policy LaplaceUCB --batch-size 9", "--batch-size n"),
        ("update model.lb log.csv --wait 1h", "which --wait needs; set the --time option"),
        ("choose log.csv model.lb", "not a logitbandit model"),
        ("update model.lb model.lb", "not a table"),
        ("inspect model.lb --plot effects.xyz", "xyz"),
        ("evaluate log.csv", "give --model"),
        ("evaluate log.csv --model model.lb --policy LaplaceUCB", "--policy is for use without"),
        ("evaluate log.csv --model model.lb --folds 5", "--folds is for use without"),
        ("evaluate log.csv --reward click --folds 1", "--folds is 1 but"),
        ("evaluate log.csv --reward click --folds 5 --runs 3", "--runs is for a replay"),
        ("evaluate log.csv --reward click --greedy", "--greedy needs --model"),
    ],
)
def test_errors_are_one_line(command, fitted, line, message):
    result = command(*line.split(), fails=True)
    assert result.stdout == ""
    assert re.fullmatch(r"Error: .*\n", result.stderr)
    assert message in result.stderr


@pytest.mark.parametrize("head_rows", [2999, 3000])
def test_errors_name_flags_in_a_large_log_too(command, fitted, monkeypatch, head_rows):
    monkeypatch.setattr(_thresholds, "HEAD_ROWS", head_rows)
    said = command(*FIT, "--item", "click", fails=True).stderr
    assert "--item and --reward are both 'click'" in said
    assert ("in the first 2,999 rows" in said) == (head_rows < 3000)


def test_the_reference_lists_every_option():
    page = (ROOT / "docs" / "command-line.md").read_text(encoding="utf-8")
    names = {name for own in COMMANDS for option in own.params for name in option.opts}
    assert {name for name in names if name.startswith("--")} <= set(re.findall(r"--[a-z-]+", page))


@pytest.mark.may_warn(
    "has the new",
    "outside the fitted range",
    "share one effect",
    "the context is the average one",
    "the runs differ",
    "too few clicks",
    "too little evidence",
    "unequal propensities",
)
@pytest.mark.skipif(not OPEN_BANDIT.is_dir(), reason="the Open Bandit sample is absent")
def test_the_open_bandit_sample_as_it_is(command):
    uniform, thompson, items = (OPEN_BANDIT / f"{name}.csv" for name in ("random", "bts", "items"))
    command("fit", uniform, "--reward", "click", "--items", items, "--out", "model.lb")
    features = logs.load("model.lb").features
    assert {"item_id", "item_feature_0", "position", "user_feature_3"} <= set(features)
    assert not {"Unnamed: 0", "timestamp", "propensity_score"} & set(features)

    chosen = as_frame(command("choose", "model.lb", items, "--top", 3))
    assert chosen["estimate"].between(1e-4, 0.05).tolist() == [True] * 3
    Path("start.csv").write_text("".join(uniform.read_text().splitlines(keepends=True)[:2001]))
    for how in ((thompson, "--model", "model.lb"), ("start.csv", "--reward", "click", "--runs", 2)):
        result = command("evaluate", *how, "--csv")
        assert "too few clicks to rank policies" in result.stderr
        assert set(as_frame(result)["versus_logged"].dropna()) == {"unclear"}
    command("update", "model.lb", thompson)
    assert "20,000 rows" in command("inspect", "model.lb").stdout


def test_serving_does_not_pay_for_the_imports_of_evaluation():
    script = "import sys, logitbandit.logs; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert not {"scipy.optimize", "scipy.special", "scipy.stats"} & set(loaded)
