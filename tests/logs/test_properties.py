"""The encoder and the loader on inputs that nobody thought of."""

import copy
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from logitbandit import AdaptiveUCB, logs
from logitbandit._archive import read_archive, write_archive
from logitbandit._native import core
from logitbandit.logs._io import read_table
from logitbandit.logs._model import CrossedCandidates, read_first_log
from logitbandit.logs._options import Options
from logs.shop import ITEMS, shop_log

pytestmark = pytest.mark.may_warn(
    "form their own category",
    "look alike",
    "outside the fitted range",
    "share one effect",
    "take the fitted mean",
    left_out=["kind", "x", "y"],
)


def seeded(examples):
    checks = [HealthCheck.function_scoped_fixture, HealthCheck.too_slow]
    return settings(
        max_examples=examples,
        derandomize=True,
        phases=[Phase.generate],  # the tables are small already, and shrinking them is slow
        database=None,
        deadline=None,
        suppress_health_check=checks,
    )


NUMBERS = st.none() | st.floats(-1e150, 1e150) | st.integers(-3, 3).map(float)
WORDS = st.none() | st.text("ab,;\"'= é7", max_size=3)
ROW = st.fixed_dictionaries(
    {
        "item": st.sampled_from(["007", "7", "b", "é;"]),
        "x": NUMBERS,
        "y": NUMBERS,
        "kind": WORDS,
        "click": st.integers(0, 1),
    }
)
TABLES = st.lists(ROW, min_size=1, max_size=8).map(pd.DataFrame)
OPTIONS = Options(reward="click", features=["item", "x", "y", "kind"], categorical=["kind"])


def schema_of(source):
    return read_first_log(source, OPTIONS)[0]


def design(schema, source):
    values = schema.read(read_table(source, "rows", ["click"])).values
    return schema.encoder.encode(values).toarray()


@seeded(80)
@given(TABLES, TABLES)
def test_any_row_lands_in_the_unit_ball_but_for_its_terms(fitted, later):
    schema = schema_of(fitted)
    arms = design(schema, later)
    assert arms.shape == (len(later), schema.encoder.dim)
    straight = arms[:, : min(schema.encoder.term_starts, default=None)]
    assert (np.linalg.norm(straight, axis=1) <= 1 + 1e-12).all()
    assert (np.linalg.norm(arms, axis=1) <= schema.encoder.longest_row + 1e-12).all()


@seeded(40)
@given(TABLES, TABLES)
def test_a_row_does_not_depend_on_its_neighbours_or_on_any_order(fitted, later):
    arms = design(schema_of(fitted), later)
    alone = design(schema_of(fitted[::-1]), later.iloc[-1:, ::-1])
    np.testing.assert_array_equal(alone[0], arms[-1])


@seeded(40)
@given(TABLES, TABLES)
def test_crossed_candidates_are_scored_as_their_arms(fitted, later):
    schema = schema_of(fitted)
    encoder = schema.encoder
    every_pair = [(a, b) for a in range(1, len(encoder.features)) for b in range(a)]
    encoder = replace(encoder, pairs=tuple(every_pair))
    rows = schema.read(read_table(later, "rows", ["click"]))
    items, count = rows.shown.values, len(later)
    candidates = CrossedCandidates(encoder, items, rows.contexts)
    arms = candidates.arms(*np.indices((count, len(items))).reshape(2, -1))
    policy = AdaptiveUCB(encoder.dim, 5)
    policy.update(np.eye(encoder.dim), np.arange(encoder.dim) % 2, 1 + np.arange(encoder.dim))
    found = policy._crossed_predict(core.Offer(encoder.compiled(), items, 0), *candidates.crossed)
    np.testing.assert_allclose(found.ravel(), policy.predict(arms), rtol=0, atol=1e-15)


@seeded(40)
@given(TABLES, st.sampled_from([(",", "."), ("\t", "."), (";", ",")]))
def test_a_file_encodes_like_its_dataframe(tmp_path, table, marks):
    table = table.astype({"x": float, "y": float})
    table.to_csv(tmp_path / "t.csv", sep=marks[0], decimal=marks[1], index=False)
    file = logs.TableFile(tmp_path / "t.csv", decimal=marks[1])
    np.testing.assert_array_equal(design(schema_of(file), file), design(schema_of(table), table))


@pytest.mark.may_warn("has the new", "too little evidence")
@seeded(30)
@given(TABLES, TABLES, st.sampled_from([None, "LaplaceUCB"]))
def test_any_model_survives_growing_and_saving(tmp_path, fitted, later, policy):
    model = logs.fit(fitted, reward="click", categorical=["kind"], policy=policy)
    model.update(later.head(2))
    model.save(tmp_path / "m")
    loaded = logs.load(tmp_path / "m")
    pd.testing.assert_series_equal(loaded.predict(later), model.predict(later), check_exact=True)
    assert np.isfinite(loaded.effects()[["log_odds", "lower", "upper"]].to_numpy()).all()


LOG = shop_log(40)
JSON = st.recursive(
    st.sampled_from([None, True, -1, 0, 1, 2, 10**6, 10**400, 0.5, 1e-320, 1e300, "", "item"]),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.just("name"), inner),
    max_leaves=3,
)


@pytest.fixture(scope="module", params=["AdaptiveUCB", "OFULogPlus", "LaplaceThompson"])
def stored(request, tmp_path_factory):
    path = tmp_path_factory.mktemp("stored") / "m"
    items = pd.DataFrame({"item": ITEMS, "price": [1.0, None, 4.0]})
    expected = "left out 'propensity'|too little evidence|the fitted mean|presses on the norm bound"
    with pytest.warns(logs.LogWarning, match=expected):
        logs.fit(LOG, reward="click", items=items, policy=request.param, seed=0).save(path)
    return read_archive(path)


def places(node):
    """Every (container, key) in a JSON value."""
    if isinstance(node, dict | list):
        for key in node if isinstance(node, dict) else range(len(node)):
            yield node, key
            yield from places(node[key])


def assert_refused_or_usable(path):
    try:
        predictions = logs.load(path).predict(LOG)
    except ValueError as error:
        message = str(error)
    else:
        assert np.isfinite(predictions).all()
        return
    assert message.startswith((f"{path} is corrupt", "rows has no column"))


@pytest.mark.may_warn(
    "presses on the norm bound",
    "too little evidence",
    "no items table describes",
    left_out=["propensity"],
)
@seeded(200)
@given(st.data())
def test_a_changed_header_is_refused_or_usable(tmp_path, stored, data):
    kind, header, arrays = copy.deepcopy(stored)
    found = list(places(header))
    node, key = found[data.draw(st.integers(0, len(found) - 1))]
    if data.draw(st.booleans()):
        node[key] = data.draw(JSON)
    else:
        del node[key]
    write_archive(tmp_path / "m", kind, header, arrays)
    assert_refused_or_usable(tmp_path / "m")


@seeded(100)
@given(st.data())
def test_a_changed_array_is_refused_or_usable(tmp_path, stored, data):
    kind, header, arrays = copy.deepcopy(stored)
    name = data.draw(st.sampled_from(sorted(arrays)))
    array = arrays.pop(name)
    change = data.draw(st.sampled_from(["remove", "shorten", "flatten", "value"]))
    if change == "value" and array.size:
        value = data.draw(st.sampled_from([np.nan, np.inf, -1.0, 0.5, 1e300]))
        array.flat[data.draw(st.integers(0, array.size - 1))] = value
    if change != "remove":
        arrays[name] = {"shorten": np.atleast_1d(array)[1:], "flatten": array.ravel()}.get(
            change, array
        )
    write_archive(tmp_path / "m", kind, header, arrays)
    assert_refused_or_usable(tmp_path / "m")
