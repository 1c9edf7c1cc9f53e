"""Files of every format and release open, and still say the same. See tests/fixtures/make.py."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import logitbandit as lb
from fixtures.make import rows_that_share_values
from logitbandit import _archive, _thresholds, logs
from logitbandit._archive import VERSION, read_archive, write_archive
from logitbandit._policies.loading import restore_policy

pytestmark = pytest.mark.usefixtures("either_side")
FIXTURES = Path(__file__).parents[1] / "fixtures"
EXPECTED = {
    path.parent.relative_to(FIXTURES).as_posix(): json.loads(path.read_text())
    for path in FIXTURES.rglob("expected.json")
}
SOLVER_TOLERANCE = 1e-4  # another CPU build, or another solver, stops at another point
# AdaptiveUCB's index is no part of its file, and these releases had another.
EARLIER_INDEX = ("v2", "releases/0.2.0/files")


def each(kind):
    cases = [(version, name) for version in sorted(EXPECTED) for name in EXPECTED[version][kind]]
    return pytest.mark.parametrize(("version", "name"), cases)


def assert_close(actual, expected):
    np.testing.assert_allclose(actual, expected, rtol=SOLVER_TOLERANCE, atol=SOLVER_TOLERANCE)


def test_every_policy_has_a_file_of_the_current_format():
    members = [getattr(module, name) for module in (lb, lb.baselines) for name in module.__all__]
    classes = [member for member in members if isinstance(member, type)]
    policies = {own.__name__ for own in classes if lb.Policy in own.__mro__[1:]}
    assert policies == set(EXPECTED[f"v{VERSION}"]["policies"])


@each("policies")
@pytest.mark.parametrize("cache", ["kept", "of an unknown layout"])
def test_a_stored_policy_opens_unchanged(version, name, cache, tmp_path):
    path, expected = FIXTURES / version / f"{name}.lb", EXPECTED[version]["policies"][name]
    if cache != "kept":
        kind, header, arrays = read_archive(path)
        if "cache" in arrays:
            arrays["cache"] = np.full((1, 1), -1.0)
        write_archive(path := tmp_path / "policy.lb", kind, header, arrays)
    policy, arms = lb.load(path), EXPECTED[version]["arms"]
    assert type(policy).__name__ == name
    for argument, value in expected["arguments"].items():
        np.testing.assert_array_equal(getattr(policy, argument), value)
    assert_close(policy.estimate, expected["estimate"])
    for query in ("predict", "interval", "scores"):
        if query != "scores" or name != "AdaptiveUCB" or version not in EARLIER_INDEX:
            assert_close(getattr(policy, query)(arms), expected[query])
    policy.update(arms[policy.select(arms)], 1)
    assert policy.n_observations == expected["n_observations"] + 1


@each("policies")
def test_a_stored_policy_takes_weights_and_is_saved_again(version, name, tmp_path):
    weighted, repeated = (lb.load(FIXTURES / version / f"{name}.lb") for _ in range(2))
    arms, outcomes, counts = np.array(EXPECTED[version]["arms"]), np.array([1, 0, 1]), [3, 0, 2]
    weighted.update(arms, outcomes, counts)
    repeated.update(arms.repeat(counts, axis=0), outcomes.repeat(counts))
    weighted.save(tmp_path / "policy.lb")
    weighted = lb.load(tmp_path / "policy.lb")
    assert weighted.n_observations == EXPECTED[version]["policies"][name]["n_observations"] + 5
    for query in ("predict", "interval", "scores"):
        assert_close(getattr(weighted, query)(arms), getattr(repeated, query)(arms))


def test_an_unseeded_policy_of_version_1_draws_afresh(tmp_path, monkeypatch):
    kind, header, arrays = read_archive(FIXTURES / "v1" / "LaplaceThompson.lb")
    header["arguments"]["seed"] = None
    monkeypatch.setattr(_archive, "VERSION", 1)
    write_archive(tmp_path / "policy.lb", kind, header, arrays)
    monkeypatch.undo()
    policies = [lb.load(tmp_path / "policy.lb") for _ in range(2)]
    for _ in range(2):  # as the pickles of 0.1.0 open
        policies.append(object.__new__(lb.LaplaceThompson))
        policies[-1].__setstate__(header | {"arrays": arrays})
    assert len({policy.scores([[1, 0]])[0] for policy in policies}) == 4


@pytest.mark.parametrize(
    ("name", "numbers"),
    [
        ("totals", [[2, 5]]),
        ("totals", [[0, 0.75]]),
        ("totals", [[2.5, 0.75]]),
        ("counts", [[-0.75]]),
        ("counts", [[1e300]]),
        ("lightest", [[0.0]]),
    ],
)
def test_impossible_weights_in_a_file_are_refused(name, numbers, tmp_path):
    policy, path = lb.OFULogPlus(1, 3), tmp_path / "policy.lb"
    policy.update([[1], [1]], [1, 1], [0.5, 0.25])
    policy.save(path)
    kind, header, arrays = read_archive(path)
    assert (arrays["counts"].tolist(), arrays["totals"].tolist()) == ([[0.75]], [[2, 0.75]])
    write_archive(path, kind, header, arrays | {name: np.array(numbers)})
    with pytest.raises(ValueError, match="corrupt"):
        lb.load(path)


@pytest.mark.parametrize("version", [each for each in EXPECTED if "blocks" in EXPECTED[each]])
def test_a_covariance_in_blocks_opens_unchanged(version):
    policy, expected = lb.load(FIXTURES / version / "Blocks.lb"), EXPECTED[version]["blocks"]
    arms = expected["arms"]
    if version not in EARLIER_INDEX:
        for query in ("interval", "scores"):
            assert_close(getattr(policy, query)(arms), expected[query])
        return
    # Their intervals also lacked what the draws add, so those are set aside.
    header, arrays = policy._export_core()
    stored = read_archive(FIXTURES / version / "Blocks.lb")[2]
    np.testing.assert_equal({name: arrays[name] for name in stored}, stored)
    bare = restore_policy(header, arrays | {"draws": arrays["draws"][:0]})
    assert_close(bare.interval(arms), expected["interval"])
    np.testing.assert_allclose(policy.interval(arms), expected["interval"], atol=0.01)


def test_rows_that_share_their_values_open_unchanged():
    path = FIXTURES / "v3" / "SharedValues.lb"
    assert "value_starts" in read_archive(path)[2]
    (rows, outcomes, _), expected = lb.load(path)._history(), rows_that_share_values()
    np.testing.assert_equal((rows.toarray(), outcomes), expected)


@pytest.mark.may_warn(
    "has the new",
    "outside the fitted range",
    "presses on the norm bound",
    "share one effect",
    "take the fitted mean",
)
@each("models")
def test_a_stored_model_opens_unchanged(version, name):
    model, expected = (
        logs.load(FIXTURES / version / f"{name}.lb"),
        EXPECTED[version]["models"][name],
    )
    rows = pd.DataFrame(EXPECTED[version]["rows"])
    assert type(model.policy).__name__ == expected["policy"]
    assert model.features == expected["features"]
    assert_close(model.predict(rows), expected["predict"])
    pd.testing.assert_frame_equal(
        model.effects()[list(expected["effects"])],  # a later release may add columns
        pd.DataFrame(expected["effects"]),
        rtol=SOLVER_TOLERANCE,
        atol=SOLVER_TOLERANCE,
    )
    chosen = model.choose(rows.drop(columns="item"), top=3, seed=0)
    assert set(chosen["item"]) == set(rows["item"])
    light = logs.load(FIXTURES / version / f"{name}.lb", history=False)
    pd.testing.assert_frame_equal(light.choose(rows.drop(columns="item"), top=3, seed=0), chosen)
    assert light.policy._keeps_rows or not len(light.policy._export_core()[1].get("weights", ()))
    model.update(chosen.assign(click=0, did="none"))
    assert model.policy.n_observations == expected["n_observations"] + len(chosen)


@pytest.mark.may_warn("held back", "repeats are not noticed", "too few clicks", "was learnt before")
@pytest.mark.parametrize(
    "version", [version for version in EXPECTED if "roles" in EXPECTED[version]]
)
def test_a_stored_model_remembers_its_roles_events_and_retired_items(version):
    model, expected = logs.load(FIXTURES / version / "Roles.lb"), EXPECTED[version]["roles"]
    log = pd.DataFrame(expected["log"])
    assert_close(model.predict(log), expected["predict"])
    assert set(model.choose(log[["likes", "taste"]], top=3)["item"]) == {"007", "café"}
    with pytest.warns(logs.LogWarning, match="learnt rows"):  # by the stored hashes alone
        logs.evaluate(log[30::-1].drop(columns="id").assign(propensity=1 / 3), model)
    assert (model.update(log), model.update(log, wait=0)) == (0, 2)
    assert model.policy.n_observations == log["views"].sum()


def test_a_stored_model_keeps_its_curves_and_its_time():
    model, expected = logs.load(FIXTURES / "v3" / "Terms.lb"), EXPECTED["v3"]["terms"]
    names = {term.name for term in model._state.schema.encoder.terms}
    assert names == {"curve", "departure", "level", "drift", "age", "hour", "weekday"}
    assert_close(model.predict(pd.DataFrame(expected["rows"])), expected["predict"])


def test_a_stored_model_keeps_its_money():
    with pytest.warns(logs.LogWarning, match="far above"):
        rates = logs.load(FIXTURES / "v3" / "Money.lb").item_rates()
    for name in "rate", "lower", "upper", "chance", "amount":
        assert_close(rates[name], EXPECTED["v3"]["money"][name])


def test_a_stored_model_keeps_its_users(monkeypatch):
    monkeypatch.setattr(_thresholds, "CLUSTER_NUMBERS", 2**24)  # fewer groups give other widths
    effects = logs.load(FIXTURES / "v3" / "Users.lb").effects()
    assert effects["change"].tolist() == EXPECTED["v3"]["users"]["change"]
    for name in "lower", "upper":
        assert_close(effects[name], EXPECTED["v3"]["users"][name])


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("worth", -1),
        ("policy.amounts.gamma", 0),
        ("policy.amounts.outcomes", -1),
        ("policy.amounts", None),
    ],
)
def test_damaged_money_is_refused(name, value, tmp_path):
    kind, header, arrays = read_archive(FIXTURES / "v3" / "Money.lb")
    kept = {key: array for key, array in arrays.items() if not key.startswith(name)}
    if value is not None:
        kept[name] = np.full_like(arrays[name], value)
    write_archive(tmp_path / "model.lb", kind, header, kept)
    with pytest.raises(ValueError, match="corrupt"):
        logs.load(tmp_path / "model.lb")


@pytest.mark.may_warn("")
@pytest.mark.parametrize("version", ["v2", "releases/0.2.0/files"])
def test_a_model_of_an_earlier_release_stays_straight_and_still(version, tmp_path):
    model, steps = logs.load(FIXTURES / version / "default.lb"), np.arange(2000)
    log = pd.DataFrame({"time": pd.Timestamp("2025-01-01") + pd.to_timedelta(steps, "h")})
    log = log.assign(item="7", device="mobile", age=20 + steps % 40, price=1 + steps % 3)
    before = model.policy.dim
    model.save(tmp_path / "again.lb")
    for each in model, logs.load(tmp_path / "again.lb"):
        each.update(log.assign(click=(steps > 1000) * 1))
        assert each.policy.dim == before


@pytest.mark.parametrize(
    ("name", "entry", "value"),
    [
        ("curve", "knots", [3, 2, 1]),
        ("curve", "source", 0),
        ("departure", "origins", [1, 2, 3]),
        ("level", "epochs", [[2, 1, 1, 0]]),
        ("level", "span", 0),
        ("hour", "period", 1),
        ("age", "name", "level"),
    ],
)
def test_a_damaged_term_is_refused(name, entry, value, tmp_path):
    kind, header, arrays = read_archive(FIXTURES / "v3" / "Terms.lb")
    next(term for term in header["encoder"]["terms"] if term["name"] == name)[entry] = value
    write_archive(tmp_path / "model.lb", kind, header, arrays)
    with pytest.raises(ValueError, match="corrupt"):
        logs.load(tmp_path / "model.lb")
