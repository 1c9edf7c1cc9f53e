"""A large log is counted a piece at a time, here or on a cluster, and gives the same model."""

import subprocess
import sys
import warnings

import numpy as np
import pandas as pd
import pytest

from logitbandit import _thresholds, logs
from logitbandit.logs._io.files import Files
from logitbandit.logs._model.learners import Learner
from logs.shop import shop_log

pytestmark = pytest.mark.may_warn("take the fitted mean", left_out=["propensity", "time"])

ROWS = 6000
ITEMS = pd.DataFrame({"item": ["007", "7", "café crème"], "price": [1, 2, 3]})


@pytest.fixture
def shrink(monkeypatch):
    """From then on, a log of a thousand rows is large."""

    def limits():
        monkeypatch.setattr(_thresholds, "BLOCK_BYTES", 2**14)
        monkeypatch.setattr(_thresholds, "PARQUET_ROWS", 200)
        monkeypatch.setattr(_thresholds, "CODED_ROWS", 0)
        monkeypatch.setattr(_thresholds, "HEAD_ROWS", 1000)
        monkeypatch.setattr(_thresholds, "PENDING_ROWS", 10_000)
        monkeypatch.setattr(_thresholds, "TIMED_ROWS", 2000)

    return limits


def served_log(seed=0):
    """As a server writes it: no two rows are equal, though only 60 differ to a model."""
    log, draw = shop_log(ROWS, seed), np.random.default_rng(seed)
    log["time"] = pd.date_range("2025-03-01", periods=ROWS, freq="s")
    log["request_id"] = [f"r{seed}-{number}" for number in range(ROWS)]
    log["token"] = [f"{number:x}" for number in draw.integers(2**40, size=ROWS)]
    log.loc[5000:, "propensity"] = draw.uniform(0.1, 0.9, 1000)
    return log


def changed(change):
    def log(seed=0):
        return served_log(seed).assign(**change(np.random.default_rng(seed + 10)))

    return log


def with_prices(seed=0):
    """The latest price of each item is not that of its last row."""
    log = served_log(seed)
    return log.assign(price=np.where(log.index % 3000 < 2900, 1, 5 + seed))[::-1]


def with_late_values(seed=0):
    log = served_log(seed)
    log.loc[5900:, ["item", "device", "age"]] = ["late", "tv", np.nan]
    return log.assign(revenue=log["click"] * (1 + log.index / 7))


def with_a_rare_value(seed=0):
    log = served_log(seed)
    log.loc[[300, 3000], "device"] = ["tv", "watch"]
    return log


def grouped(seed=0):
    """Counts by outcome, shuffled, so that the first rows hold few of their twins."""
    log = pd.MultiIndex.from_product(
        [ITEMS["item"], [f"s{n}" for n in range(40)], [f"h{n}" for n in range(25)], [0, 1]],
        names=["item", "site", "hour", "click"],
    ).to_frame(index=False)
    log["event_count"] = np.random.default_rng(seed).poisson(100 - 95 * log["click"]) + 1
    return log.sample(frac=1, random_state=seed)


def thinned(seed=0):
    log = served_log(seed).sort_values("click")
    return log.assign(weight=10 - 9 * log["click"])


def billed(seed=0):
    clicks = np.random.default_rng(seed).integers(1, 6, ROWS)
    return served_log(seed).assign(click=clicks, impressions=50, billed=0.4 * clicks)


def late_slots(draw):
    return {"position": np.where(np.arange(ROWS) < 3000, np.nan, draw.integers(1, 4, ROWS))}


# A log, the options, and whether its rows merge.
CASES = {
    "served": (served_log, {}, True),
    "late values and a leak": (with_late_values, {}, True),
    "sorted by outcome": (lambda seed=0: shop_log(ROWS, seed).sort_values("click"), {}, True),
    "a rare value": (with_a_rare_value, {}, True),
    "grouped": (grouped, {}, False),
    "grouped and sorted": (lambda seed=0: grouped(seed).sort_values("click"), {}, False),
    "thinned and sorted": (thinned, {}, True),
    "a multiple of the clicks": (billed, {}, True),
    "late slots": (changed(late_slots), {}, True),
    "features": (served_log, {"features": ["item", "age"]}, True),
    "excluded": (served_log, {"exclude": ["age", "token"]}, True),
    "slots": (changed(lambda draw: {"position": draw.integers(1, 4, ROWS)}), {}, True),
    "tags": (changed(lambda draw: {"likes": draw.choice(["a|b", "a", "b"], ROWS)}), {}, True),
    "weights": (changed(lambda draw: {"sample_weight": draw.choice([1, 2.5], ROWS)}), {}, True),
    "trials": (changed(lambda draw: {"n": draw.integers(1, 4, ROWS)}), {"trials": "n"}, True),
    "changing prices": (with_prices, {"items": ITEMS}, True),
    "exact": (served_log, {"policy": "OFULogPlus"}, True),
    "wait": (served_log, {"wait": "10min"}, False),
    "forgetting": (served_log, {"forgetting": 0.999}, False),
    "events": (served_log, {"event": "request_id"}, False),
}


def outcome(call):
    with warnings.catch_warnings(record=True, action="always") as caught:
        result = call()
    said = [str(own.message) for own in caught if own.category is logs.LogWarning]
    return result, sorted(sorted(message.replace(";", "").split()) for message in said)


def assert_alike(ours, theirs, log):
    assert ours.features == theirs.features
    assert ours.policy.n_observations == theirs.policy.n_observations
    assert ours._state.schema.roles == theirs._state.schema.roles
    assert ours._state.traffic == theirs._state.traffic
    assert ours._state.ledger.sketches["cells"] == pytest.approx(
        theirs._state.ledger.sketches["cells"]
    )
    rows = log.drop(columns="price", errors="ignore")  # so that the catalogue's counts
    assert ours.predict(rows).to_numpy() == pytest.approx(theirs.predict(rows), rel=1e-5)


@pytest.mark.may_warn("shown in the first slot")
@pytest.mark.parametrize(("make", "options", "merges"), CASES.values(), ids=CASES)
def test_counting_gives_the_model_and_the_warnings_of_the_whole(
    tmp_path, shrink, monkeypatch, make, options, merges
):
    first, later = tmp_path / "first.csv", tmp_path / "later.csv"
    make().to_csv(first, index=False)
    make(seed=1).to_csv(later, index=False)

    def learnt():
        model, fitting = outcome(lambda: logs.fit(first, reward="click", **options))
        return model, fitting, outcome(lambda: model.update(later))

    whole, *expected = learnt()
    shrink()
    held, learn = [], Learner.learn
    monkeypatch.setattr(
        Learner, "learn", lambda *given: (held.append(len(given[1])), learn(*given))
    )
    counted, *found = learnt()
    assert found == expected
    assert_alike(counted, whole, make(seed=2))
    assert [rows < ROWS / 2 for rows in held] == [merges, merges]


@pytest.fixture
def folder(tmp_path):
    """Days as folders. One part is empty, and one has a short row."""
    log = with_late_values()
    for day, start in enumerate(range(0, ROWS, 500)):
        (path := tmp_path / "log" / f"shop={'ab'[day % 2]}").mkdir(parents=True, exist_ok=True)
        log[start : start + 500].to_csv(path / f"{day}.csv", index=False)
    (path / "12.csv").touch()
    with (path / "11.csv").open("a") as part:
        part.write("7,mobile,40.0,0.5,1\n")
    return tmp_path / "log"


@pytest.mark.may_warn("shorter than the header", left_out=["request_id", "revenue", "token"])
def test_a_bad_cell_is_named_with_its_place_and_number(folder, shrink):
    shrink()
    model = logs.fit(folder, reward="click")
    with (folder / "shop=b" / "9.csv").open("a") as part:
        part.write("7,mobile,40.0,0.5,maybe\n" * 3)
    for call in lambda: logs.fit(folder, reward="click"), lambda: model.update(folder):
        with pytest.raises(ValueError, match=r"row 502 of shop=b/9.csv \(and 2 more\): 'click' is"):
            call()
    assert model.policy.n_observations == ROWS + 1


@pytest.mark.may_warn("shorter than the header", left_out=["request_id", "revenue", "token"])
def test_a_large_log_is_known_again(folder, shrink):
    shrink()
    model = logs.fit(folder, reward="click")
    with pytest.warns(logs.LogWarning, match="count twice"):
        assert model.update(folder) == ROWS + 1
    (folder / "shop=b" / "9.csv").unlink()
    assert not any("twice" in words for words in outcome(lambda: model.update(folder))[1])


def test_a_column_that_comes_late_is_learnt_and_reported(tmp_path, shrink):
    log, path = shop_log(ROWS), tmp_path / "log.jsonl"
    parts = log[:4000], log[4000:].assign(member=log.index[4000:] % 2 == 0, junk=range(2000))
    path.write_text("".join(part.to_json(orient="records", lines=True) for part in parts))
    shrink()
    with pytest.warns(logs.LogWarning, match="first 1,000 rows lack 'member', 'junk'"):
        assert logs.fit(path, reward="click", exclude=["junk"]).features[-1] == "member"


@pytest.mark.may_warn(left_out=["Unnamed: 0"])
def test_an_id_is_judged_by_the_first_rows_unless_it_is_named(tmp_path, shrink):
    sites = np.random.default_rng(0).integers(500, size=ROWS)
    shop_log(ROWS).assign(site_id=sites).to_csv(path := tmp_path / "log.csv")
    shrink()
    with pytest.warns(logs.LogWarning, match="'site_id' .*seldom recur in the first 1,000 rows"):
        logs.fit(path, reward="click")
    assert "site_id" in logs.fit(path, reward="click", interactions=[("site_id", "item")]).features


def test_pieces_of_parquet_are_cut_by_their_bytes(tmp_path):
    pd.DataFrame({"click": 0, "page": ["x" * 2000] * 20_000}).to_parquet(path := tmp_path / "log")
    assert (
        max(map(len, Files(logs.TableFile(path), []).pieces())) * 2000 < 2 * _thresholds.BLOCK_BYTES
    )


@pytest.mark.may_warn(left_out=["Unnamed: 0"])
def test_too_many_distinct_rows_are_reported(tmp_path, shrink, monkeypatch):
    shop_log(ROWS).assign(score=np.sin(np.arange(ROWS))).to_csv(tmp_path / "log.csv")
    shrink()
    monkeypatch.setattr(_thresholds, "MEMORY_WARNING_ROWS", 2000)
    with pytest.warns(logs.LogWarning, match="over 2,000 distinct rows.*'score' has the most"):
        logs.fit(tmp_path / "log.csv", reward="click")


PEAK = """
import re, sys
from logitbandit import logs
assert logs.fit(sys.argv[1], reward="click").policy.n_observations == int(sys.argv[2])
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_memory_does_not_follow_the_file(tmp_path):
    pair = b"a,%s,0\nb,%s,1\n" % (b"x" * 95, b"y" * 95)

    def peak(megabytes):
        with (tmp_path / "log.csv").open("wb") as file:
            file.writelines([b"item,page,click\n", *[pair * 5000] * megabytes])
        command = [sys.executable, "-c", PEAK, tmp_path / "log.csv", str(megabytes * 10_000)]
        return int(subprocess.run(command, capture_output=True, check=True).stdout) / 1000

    assert peak(400) < peak(100) + 100


@pytest.fixture(scope="module")
def cluster():
    distributed = pytest.importorskip("distributed")
    with (
        distributed.LocalCluster(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
        ) as cluster,
        distributed.Client(cluster, set_as_default=False) as client,
    ):
        yield client


def tasks_done(client):
    return sum(client.run(lambda dask_worker: dask_worker.state.executed_count).values())


def assert_same(ours, theirs):
    assert ours.policy.estimate.tolist() == theirs.policy.estimate.tolist()
    assert (ours._state.schema.encoder, ours._state.schema.roles) == (
        theirs._state.schema.encoder,
        theirs._state.schema.roles,
    )


@pytest.mark.may_warn(
    "each of which counts",
    "equals a log learnt before",
    "shorter than the header",
    "was learnt before",
)
@pytest.mark.parametrize("form", ["folder", "csv.gz", "jsonl", "parquet", "events"])
def test_a_cluster_gives_the_same_model_and_warnings(cluster, folder, shrink, form):
    log, path, options = with_late_values(), folder.with_suffix(f".{form}"), {"reward": "click"}
    match form:
        case "folder":
            path = folder
        case "events":
            path, options["event"] = folder, "request_id"
        case "csv.gz":
            log.to_csv(path, index=False)
        case "jsonl":
            log.to_json(path, orient="records", lines=True, date_format="iso")
        case "parquet":
            log.to_parquet(path)
    shrink()
    before, address = tasks_done(cluster), cluster.scheduler.address
    here, said_here = outcome(lambda: logs.fit(path, **options))
    there, said_there = outcome(lambda: logs.fit(path, scheduler=address, **options))
    assert tasks_done(cluster) - before >= 8
    assert said_there == said_here
    assert there.update(path, scheduler=address) == here.update(path)
    assert_same(there, here)


@pytest.mark.may_warn("equals a log learnt before", left_out=["request_id", "revenue", "token"])
@pytest.mark.parametrize("where", ["threads", "cluster"])
def test_a_dask_frame_gives_the_same_model(cluster, tmp_path, shrink, where):
    frames = pytest.importorskip("dask.dataframe")
    log, address = with_late_values(), cluster.scheduler.address if where == "cluster" else None
    frame = frames.from_pandas(log, npartitions=40)
    small = logs.fit(frame, reward="click", scheduler=address)
    assert_same(small, logs.fit(log, reward="click"))
    log.to_parquet(tmp_path / "log.parquet")
    shrink()
    before = tasks_done(cluster)
    model = logs.fit(frame, reward="click", scheduler=address)
    assert (tasks_done(cluster) - before >= 40) == (where == "cluster")
    assert_same(model, logs.fit(tmp_path / "log.parquet", reward="click"))
    assert model.update(frame[frame["click"] >= 0], scheduler=address) == ROWS
    bad = frames.from_pandas(log.assign(click=np.where(log.index == 5851, 7, 0)), npartitions=40)
    with pytest.raises(ValueError, match="log, row 1 of partition 39: 'click' is '7'"):
        model.update(bad, scheduler=address)


@pytest.mark.may_warn("equals a log learnt before", "shorter than the header")
def test_the_commands_on_a_cluster(cluster, command, folder, shrink):
    shrink()
    there = ["--scheduler", cluster.scheduler.address]
    assert "6,001 rows" in command("fit", "log", "--reward", "click", "--out", "m", *there).stdout
    assert "added 6,001 rows" in command("update", "m", "log", *there).stdout
    with (folder / "shop=b" / "9.csv").open("a") as part:
        part.write("7," * 20 + "\n")
    error = command("update", "m", "log", *there, fails=True).stderr
    assert "9.csv, row 502 has more cells" in error
    assert logs.load("m").policy.n_observations == 2 * (ROWS + 1)
