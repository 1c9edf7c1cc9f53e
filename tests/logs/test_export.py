"""An export has all that `predict` needs, as a scorer written from docs/export.md alone shows."""

import doctest
import json
import pickle
import re
import shutil
import subprocess
import warnings
from functools import cache, partial
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import logitbandit as lb
from fixtures.make import ROWS
from logitbandit import logs
from logitbandit.logs._model import exporting
from logs.shop import MARGINS, plain_log, sales_log, shop_log

ROOT = Path(__file__).parents[2]
SCORER = ROOT / "examples" / "scorer.mjs"
FIXTURES = ROOT / "tests" / "fixtures"
needs_node = pytest.mark.skipif(shutil.which("node") is None, reason="node is not on PATH")

ABSENT = object()  # the row lacks the key
CASES = {}  # each one's maker, and the parts that its export must have


def case(*parts):
    """For a function that gives a model, and the cells to try in each column."""

    def register(make):
        CASES[make.__name__] = make, parts
        return make

    return register


def rows_of(cells):
    """Every cell occurs, beside cells of the other columns that are drawn at random."""
    draw, count = np.random.default_rng(0), max(24, *map(len, cells.values()))
    picks = {name: draw.permutation(count) % len(own) for name, own in cells.items()}
    rows = [{name: own[picks[name][at]] for name, own in cells.items()} for at in range(count)]
    return [{name: cell for name, cell in row.items() if cell is not ABSENT} for row in rows]


@cache
def made(name):
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        model, cells = CASES[name][0]()
    return model, rows_of(cells)


def predicted(model, rows):
    """One at a time, since a table cannot lack a column in only some of its rows."""
    with warnings.catch_warnings(action="ignore", category=logs.LogWarning):
        return [model.predict([row]).item() for row in rows]


def run_scorer(document, rows, folder):
    (folder / "shop.json").write_text(json.dumps(document))
    lines = "".join(json.dumps(row) + "\n" for row in rows)
    arguments = ["node", SCORER, folder / "shop.json"]
    return subprocess.run(arguments, input=lines, capture_output=True, encoding="utf-8")


def scored(document, rows, folder):
    result = run_scorer(document, rows, folder)
    assert result.returncode == 0, result.stderr
    return list(map(float, result.stdout.split()))


def parts_of(document):
    """Words for what it has. A term counts only if some weight of it would show in an estimate."""
    parts = {term["name"] for term in document["terms"] if np.abs(term["weights"]).max() > 1e-6}
    for each in document["inputs"]:
        marks = (key for key in ("default", "parts", "dated") if each.get(key))
        parts |= {f"{each['column']}: {word}" for word in (each["kind"], *marks)}
    parts |= {key for key in ("item", "value", "cost") if document[key] is not None}
    parts |= {"amounts"} if document["amounts"] else set()
    parts |= {"retired" for item in document["items"] if item["retired"]}
    return parts | {f"{len(document['outcomes'])} outcomes"}


def random_log(rows=600, seed=0, **columns):
    """Each cell that a column may have moves the click rate by an amount of its own."""
    draw, log, logit = np.random.default_rng(seed), {}, -0.5
    for name, cells in columns.items():
        picks = draw.integers(len(cells), size=rows)
        log[name] = pd.Series([cells[at] for at in picks], dtype=object)
        logit = logit + draw.normal(0, 0.5, len(cells))[picks]
    return pd.DataFrame(log).assign(click=(draw.random(rows) < 1 / (1 + np.exp(-logit))) * 1)


def moving_log(times, items="abc", seed=0):
    """The rates swing, each item's in its own way, and the last item comes late."""
    draw, share = np.random.default_rng(seed), np.linspace(0, 1, len(times))
    item = draw.integers(len(items) - (share < 0.3), size=len(times))
    logit = -0.5 + 1.5 * np.sin(7 * share + item)
    log = pd.DataFrame({"time": times, "item": np.array(list(items))[item]})
    return log.assign(click=(draw.random(len(log)) < 1 / (1 + np.exp(-logit))) * 1)


SHOP = {
    "item": ["007", "7", 7, 7.0, "7.0", "café crème", "CAFE\u0301\xa0CRÈME", "new"],
    "device": ["mobile", " Mobile\t", "desktop", "tv", "", None],
    "age": [20.5, 25, 33.3, 40, 59.5, -1e9, 1e9, 0, True, None],
}
ITEMS = ["a", "b", "c", "C", "new"]
MINUTES = pd.date_range("2025-03-03", periods=3000, freq="431s")
TIMES = [
    *("1999-12-31", "2025-03-02T23:59:59Z", "2025-03-03", "2025-03-05 14:05", "2031-07-01T05:00"),
    *("2025-03-09T23:50:30.25-08:00", "2025-03-12T01:00:00.123456789+05:30", "1960-05-05 23:10"),
    *(str(MINUTES[-1]), str(MINUTES[-1] + pd.Timedelta("1s")), "2025-03-19 12:00:00"),
    *map(str, MINUTES[::97]),
    *(1741184100, 1741500000.5, None, ABSENT),
]


def shop(**options):
    return logs.fit(shop_log(600).drop(columns="propensity"), reward="click", **options), SHOP


case("device x item", "age x item", "age curve", "age curve x item")(shop)


class Greedy(lb.Policy):
    def score(self, arms, rng):
        return self.predict(arms)


class OddEstimate(lb.LaplaceUCB):
    @property
    def estimate(self):
        return np.zeros(self.dim)


for policy in (
    *("OFULogPlus", "LaplaceUCB", "LaplaceThompson", "Guarded"),
    *("OptimisticMNL", "MNLUCBPlus", "ImprovedMNLUCBPlus", Greedy, OddEstimate),
):
    CASES[getattr(policy, "__name__", policy)] = partial(shop, policy=policy), ["age x item"]
CASES["forgetting"] = partial(shop, forgetting=0.99, epsilon=0.1), ["age x item"]
CASES["context_cross"] = partial(shop, interactions=[("device", "age")]), ["age x device"]


@case("kind: label", "size", "flag", "bit", "case", "__proto__ x item")
def odd_labels():
    kinds = ["__proto__", "constructor", "", "Straße", "ΟΔΟΣ", "😀", 'a"\\b', "x\u2028y", "NA"]
    columns = {
        "item": ["toString", "İstanbul", "1", "0"],
        "kind": kinds,
        "size": [1, 2.5, -3, 1000000, 0],
        "flag": [True, False],
        "bit": [0, 1, None],
        "case": ["ab", "AB", "Cd"],
        "__proto__": ["x", "y"],
    }
    model = logs.fit(random_log(**columns), reward="click", categorical=list(columns)[1:])
    return model, {
        "item": ["toString", "TOSTRING", "İstanbul", 1, 0, True, "valueOf"],
        "kind": [*kinds, None, "STRASSE", "straße", "οδος", "na", "hasOwnProperty", " \n"],
        "size": [1, 1.0, "1.00", "1,0", "1.000", "01", 2.5, "2.50", -3, "-3.0", 1e6, -0.0, None],
        "flag": [True, False, 1, 0, "TRUE", "0", "yes", None],
        "bit": [True, False, 1, 0.0, "False", 2, None],
        "case": ["ab", "AB", "Ab", "cd", "CD"],
        "__proto__": ["x", "Y", "z"],
    }


@case("income missing", "income curve", "tiny curve", "member: number")
def numbers():
    incomes = [None, 0, 0, 0, 1e3, 2e4, 3e4, 5e4, 8e4, 2e5]
    log = random_log(item="ab", income=incomes, tiny=[1e-12, 2e-12, 5e-12], member=["yes", "no"])
    return logs.fit(log, reward="click"), {
        "item": ITEMS,
        "income": [*incomes, -5, 12345.678, 1e100],
        "tiny": [0, 1.5e-12, 4e-12, 1, None],
        "member": [True, False, 1, 0.5, None],
    }


@case("likes: tags", "taste: vector", "likes x item", "taste x item", "taste x likes")
def lists():
    vectors = [[0.5, 1, -2], [0.1, 1, 3], [-0.7, 1, 0.25], [0.2, 1, 1], None]
    log = random_log(item="ab", likes=["x|y", "y", "Z|7|x", "7", ""], taste=vectors)
    crosses = [("likes", "item"), ("taste", "item"), ("taste", "likes")]
    return logs.fit(log, reward="click", tags=["likes"], interactions=crosses), {
        "item": ITEMS,
        "likes": [["x"], ["y", "x", "X"], [7, "z", None], ["7.0", " y ", ""], ["no"], [], None],
        "taste": [*vectors, [9, 9, -9], [0, None, 0], [None, 1, 0.5], []],
    }


def slots(first):
    log = random_log(item="abc", position=[first, first + 1, first + 2])
    cells = {"item": ITEMS, "position": [first, first + 1.0, first + 2, 50, 500, None, ABSENT]}
    return logs.fit(log, reward="click", position="position"), cells


for first in 0, 1:
    CASES[f"slots_from_{first}"] = partial(slots, first), ["position: slot", "position"]


@case("tone + image: parts", "tone + image")
def joined_item():
    tones, images = ["calm", "1 + 1", '"so"\\\n<é>', "+"], ["cat", "", 7]
    model = logs.fit(random_log(tone=tones, image=images), reward="click", item=["tone", "image"])
    return model, {
        "tone": [*tones, "CALM ", "new"],
        "image": [*images, None, 7.0],
        "tone + image": [ABSENT] * 6 + ["calm + cat", '"1 + 1" + ""'],
    }


def attributes(**options):
    items = pd.DataFrame(
        {
            "item": list("edcba"),
            "price": [1, 4, 2.5, None, 9],
            "colour": ["red", "red", "green", None, "green"],
            "themes": ["x|y", "y", "", "x", "x|z"],
            "shape": [[0, 1], [1, 3], None, [2, 2], [0.5, 0]],
        }
    )
    log = random_log(item="abcdf", device=["pc", "phone"])  # e is never shown, and f not described
    crosses = [("device", name) for name in items.columns[1:]]
    model = logs.fit(
        log, reward="click", items=items, tags=["themes"], interactions=crosses, **options
    )
    return model, {
        "item": [*"abcdefA", "new"],
        "device": ["pc", "phone", "tv"],
        "price": [ABSENT, ABSENT, ABSENT, 3, 100, None],
        "colour": [ABSENT, ABSENT, ABSENT, "green", "blue", None],
        "themes": [ABSENT, ABSENT, ABSENT, ["z", "y"], [], None],
        "shape": [ABSENT, ABSENT, ABSENT, [1, 9], None],
    }


for name, options in {
    "attributes": {},
    "attributes_alone": {"exclude": ["item"]},
    "attributes_dense": {"policy": "LaplaceUCB"},
}.items():
    described = "price", "colour", "themes", "shape"
    parts = [part.format(each) for each in described for part in ("{}: default", "device x {}")]
    CASES[name] = partial(attributes, **options), parts


@case("price departure", "price: default")
def changing_price():
    log = random_log(item="abc", price=[1, 2, 4, None])
    model = logs.fit(log, reward="click", items=[{"item": x, "price": 2} for x in "abc"])
    model.update(items=[{"item": "d", "price": None}])
    return model, {"item": [*ITEMS, "d"], "price": [ABSENT, 1, 3.5, 50, None]}


@case("level", "drift x item", "age of item", "hour", "weekday", "time: dated")
def dated():
    return logs.fit(moving_log(MINUTES), reward="click"), {"item": ITEMS, "time": TIMES}


@case("level", "drift x item", "age of item", "weekday")
def daily_in_a_zone():
    days = pd.date_range("2025-02-01", periods=60, tz="+09:00").repeat(40)
    return logs.fit(moving_log(days), reward="click"), {"item": ITEMS, "time": TIMES}


@case("level", "drift x item", "age of item", "time: time")
def rounds():
    model = logs.fit(moving_log(np.arange(2000)), reward="click", time="time")
    times = [-50, 0, 0.5, *range(1, 2000, 111), 1999, 2000, 45_000, 1.7e9, None, ABSENT]
    return model, {"item": ITEMS, "time": times}


@case("level", "hour")
def time_without_items():
    log = moving_log(MINUTES).rename(columns={"item": "grade"})
    return logs.fit(log, reward="click"), {"grade": ITEMS, "time": TIMES}


def outcomes(**options):
    log = moving_log(MINUTES[::3]).assign(age=np.arange(1000) * 7 % 11)
    log["did"] = np.where(log.pop("click"), np.where(log.index % 3, "buy", "spam"), "none")
    model = logs.fit(log, reward="did", rewards={"buy": 5, "none": 0.5, "spam": -2}, **options)
    return model, {"item": ITEMS, "time": TIMES, "age": [0, 2.5, 99, None]}


case("3 outcomes", "level", "age curve x item")(outcomes)
CASES["outcomes_exact"] = partial(outcomes, policy="OptimisticMNL"), ["3 outcomes", "age x item"]
CASES["two_rewards"] = partial(shop, rewards={0: 3, 1: -1}), ["2 outcomes"]

MONEY = {
    "item": ITEMS,
    "device": ["pc", "phone", None],
    "margin": [ABSENT, ABSENT, None, 0, 2.5],
    "fee": [ABSENT, ABSENT, None, 0, 0.75],
}


@case("amounts", "value", "cost", "margin: default", "retired")
def money():
    items = MARGINS.assign(margin=[0.9, None, 0.4], fee=[0.1, 0.3, None])
    model = logs.fit(sales_log(3000), reward="spend", items=items, value="margin", cost="fee")
    model.retire("b")
    return model, MONEY


@case("value", "margin: number", "margin: money")
def value_as_a_feature():
    options = {"items": MARGINS, "value": "margin", "features": ["device", "margin"]}
    return logs.fit(plain_log(600), reward="click", rewards={0: -1, 1: 4}, **options), MONEY


@case("value", "cost")
def money_without_items():
    log = random_log(device=["pc", "phone"], margin=[1, 2], fee=[0, 0.1])
    return logs.fit(log, reward="click", value="margin", cost="fee"), MONEY


@case("amounts", "level", "drift x item", "hour")
def amounts_in_time():
    log = moving_log(MINUTES)
    log["basket"] = log["click"] * np.random.default_rng(0).lognormal(12, 0.5, len(log))
    return logs.fit(log, reward="click", amount="basket"), {"item": ITEMS, "time": TIMES}


@case("amounts", "value")
def unlearnt():
    return logs.start(MARGINS, amount="basket", value="margin", cost="fee"), MONEY


@case("device x item", "age curve x item", "position", "level", "drift x item", "retired")
def grown():
    samples = [{"device": "pc", "age": 25}, {"device": "phone", "age": 60}]
    model = logs.start(["b", "a"], context=samples)
    log = moving_log(MINUTES, "abcd")
    log["device"] = np.where(log.index < 900, "pc", np.where(log.index % 2, "tv", "phone"))
    log["age"], log["position"] = 20 + log.index * 7 % 41, 1 + log.index % 3
    model.update(log[:60].drop(columns="position"))
    for start, end in (60, 1000), (1000, 2980), (2980, 2999), (2999, 3000):
        model.update(log[start:end])
    model.update(items=[{"item": "e"}])
    model.retire("a")
    return model, {
        "item": [*ITEMS, "d", "e"],
        "device": ["pc", "phone", "tv", "watch"],
        "age": SHOP["age"],
        "position": [1, 2, 3, 4, ABSENT],
        "time": TIMES,
    }


@case("device x item")
def grown_dense():
    model = logs.fit(plain_log(300), reward="click", policy="LaplaceThompson")
    model.update(random_log(100, item="cd", device=["tv", "pc"]))
    return model, {"item": [*ITEMS, "d"], "device": ["pc", "phone", "tv", "watch"]}


@case("item")
def more_items_than_effects():
    names = [f"n{number}" for number in range(503)]
    model = logs.start(names, policy="LaplaceUCB")
    model.update(random_log(40, item=names[498:]))
    return model, {"item": [*names[497:], "new"]}


def stored(path):
    if path.suffix == ".pickle" and b"numpy._core" in path.read_bytes():
        pytest.importorskip("numpy._core", reason="NumPy before 1.26.1 cannot unpickle 2's arrays")
    model = logs.load(path) if path.suffix == ".lb" else pickle.loads(path.read_bytes())
    return model, ROWS | {
        "price": [ABSENT, ABSENT, 3, None],
        "colour": [ABSENT, ABSENT, "g", "b"],
        "likes": [["a"], ["b", "c"], None],
        "taste": [[0.1, -0.4], None],
        "position": [0, 1, 2],
        "time": ["2025-01-01 12:00", "2025-01-04 02:00", "2025-02-01", ABSENT],
        "new": [0, 1],
        "tone": ["calm", "loud"],
        "image": ["cat", "dog"],
    } | ({"item": ITEMS, "age": [21, 24.5, None]} if path.stem in ("Terms", "Money") else {})


STORED = "default", "exact", "laplace", "multinomial", "Roles", "Terms", "Money", "Users"
for path in sorted(FIXTURES.rglob("*.*")):
    is_model = path.stem in (*STORED, "started", "model-subclass")
    if is_model and path.suffix in (".lb", ".pickle"):
        CASES[path.relative_to(FIXTURES).as_posix()] = partial(stored, path), ["item"]


@pytest.mark.parametrize("name", CASES)
def test_an_export_has_the_parts_of_its_model_as_strict_json(name, tmp_path):
    document = logs.export(made(name)[0], tmp_path / "shop.json")
    assert set(CASES[name][1]) - parts_of(document) == set()
    written = json.loads((tmp_path / "shop.json").read_text("ascii"), parse_constant=pytest.fail)
    assert repr(written) == repr(document)  # which tells NumPy's types and tuples apart


@needs_node
@pytest.mark.parametrize("name", CASES)
def test_the_scorer_gives_what_predict_does(name, tmp_path, monkeypatch):
    monkeypatch.setenv("TZ", "America/St_Johns")  # which must not matter
    model, rows = made(name)
    expected = predicted(model, rows)
    found = scored(logs.export(model), rows, tmp_path)
    assert found == pytest.approx(expected, rel=1e-9, abs=1e-9)


@needs_node
@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("shop", {"device": ABSENT}),
        ("shop", {"item": None}),
        ("shop", {"item": " "}),
        ("shop", {"age": "40"}),
        ("shop", {"device": ["mobile"]}),
        ("lists", {"likes": "x|y"}),
        ("lists", {"taste": [1, 2]}),
        ("slots_from_1", {"position": 0}),
        ("dated", {"time": "05/03/2025"}),
        ("dated", {"time": 1741184100000}),
        ("rounds", {"time": "2025-03-05"}),
        ("money", {"margin": -1}),
    ],
)
def test_the_scorer_refuses_a_row_that_the_page_does_not_allow(name, change, tmp_path):
    model, rows = made(name)
    document = logs.export(model)
    assert len(scored(document, rows[:1], tmp_path)) == 1
    row = {key: cell for key, cell in (rows[0] | change).items() if cell is not ABSENT}
    result = run_scorer(document, [row], tmp_path)
    assert (result.returncode != 0, result.stdout.strip()) == (True, "")


@needs_node
@pytest.mark.parametrize(
    ("known", "unknown"),
    [
        ('"version": 1', '"version": 2'),
        ('"logitbandit-export"', '"other"'),
        ('"kind": "number"', '"kind": "complex"'),
        ('"kind": "curve"', '"kind": "spline"'),
    ],
)
def test_the_scorer_refuses_what_it_does_not_know_but_for_keys(known, unknown, tmp_path):
    model, rows = made("shop")
    text = json.dumps(logs.export(model))
    assert len(scored(json.loads(text) | {"note": "new"}, rows, tmp_path)) == len(rows)
    result = run_scorer(json.loads(text.replace(known, unknown)), rows, tmp_path)
    assert (result.returncode != 0, result.stdout.strip()) == (True, "")


def test_the_worked_example_is_a_real_export(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (ROOT / "docs" / "export.md").read_text("utf-8").partition("## A worked example")[2]
    code, shown = re.findall(r"^```\w+\n(.*?)^```", page, re.S | re.M)[:2]
    exec(code, names := {})
    document, shown = names["document"], json.loads(shown)
    for ours, theirs in zip(document["terms"], shown["terms"], strict=True):
        np.testing.assert_allclose(ours.pop("weights"), theirs.pop("weights"), atol=1e-4)
    assert document == shown
    row = json.loads(re.search(r"The row `(.*?)`", page)[1])
    assert f"{predicted(names['model'], [row])[0]:.3f}" in page


def test_it_lists_the_items_and_which_are_retired():
    items = logs.export(made("grown")[0])["items"]
    assert {item["name"]: item["retired"] for item in items} == {x: x == "a" for x in "abcde"}


def test_ids_and_the_number_of_rows_leave_no_trace():
    def exported(rows):
        log = plain_log(rows).assign(id=lambda log: [f"event-{n}" for n in log.index])
        log["who"] = [f"user-{n % 97}" for n in log.index]
        return json.dumps(logs.export(logs.fit(log, reward="click", event="id", user="who")))

    few, many = exported(300), exported(6000)
    assert not re.search("event-|user-", many)
    assert few.count(",") == many.count(",")


@pytest.mark.parametrize("method", ["predict", "outcome_probabilities"])
def test_a_policy_that_predicts_by_its_own_code_is_refused(method, tmp_path):
    def halved(self, arms):
        return getattr(lb.LaplaceUCB, method)(self, arms) / 2

    model = logs.start(["a", "b"], policy=type("Mine", (lb.LaplaceUCB,), {method: halved}))
    with pytest.raises(ValueError, match=f"Mine has its own {method}, .* serve this model from"):
        logs.export(model, tmp_path / "shop.json")
    assert list(tmp_path.iterdir()) == []


def test_so_is_such_a_model_and_what_is_no_model():
    model = logs.start(["a", "b"])
    model.predict = lambda rows: 0
    with pytest.raises(ValueError, match="Model has its own predict"):
        logs.export(model)
    with pytest.raises(TypeError, match=r"pass a model, such as logs\.load"):
        logs.export("shop.lb")


def test_the_command_replaces_an_export_but_never_a_model(command):
    model = made("money")[0]
    model.save("shop.lb")
    model.save("other.lb")
    Path("shop.json").write_text("{}")
    output = command("export", "shop.lb", "--out", "shop.json").output
    assert output.endswith("columns: item, device, margin, fee\nexported to shop.json\n")
    assert json.loads(Path("shop.json").read_text()) == logs.export(model)
    for out, cause in {
        "shop.lb": "would overwrite the input",
        "other.lb": "other.lb holds a saved model",
        "nowhere/shop.json": "does not exist",
    }.items():
        assert cause in command("export", "shop.lb", "--out", out, fails=True).output
    assert repr(logs.load("other.lb")) == repr(logs.load("shop.lb")) == repr(model)


def test_the_docstring_runs():
    result = doctest.testmod(exporting)
    assert result.attempted > 0
    assert result.failed == 0
