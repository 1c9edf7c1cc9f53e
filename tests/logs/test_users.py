"""With `user`, intervals allow for the rows of one user being alike."""

import pickle
import uuid

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit._archive import read_archive, write_archive
from logitbandit.logs import LogWarning

pytestmark = pytest.mark.may_warn("no propensity column", "too few clicks")


def visits(seed=0, users=2000, each=4, keep_item=True):
    """Two equal items, and users whose habits differ widely."""
    draw = np.random.default_rng(seed)
    people = pd.DataFrame({"who": [f"u{k}" for k in range(users)]}).assign(
        item=draw.choice(["a", "b"], users),
        device=draw.choice(["pc", "phone"], users),
        habit=draw.beta(0.1, 0.4, users),
    )
    log = people.loc[people.index.repeat(each)].sample(frac=1, random_state=seed, ignore_index=True)
    if not keep_item:
        log["item"] = draw.choice(["a", "b"], len(log))
    return log.assign(click=(draw.random(len(log)) < log.pop("habit")) * 1)


def fit(log, **options):
    return logs.fit(log, **{"reward": "click", "user": "who", "interactions": []} | options)


def widths(model, **options):
    effects = model.effects(**{"intervals": "each"} | options)
    effects = effects[effects["feature"] != "(baseline)"]
    return (effects["upper"] - effects["lower"]).tolist()


def sandwich_widths(log, formula="click ~ item + device", family="Binomial"):
    sm = pytest.importorskip("statsmodels.api")
    link = sm.families.links.Log() if family == "Gamma" else None
    model = sm.GLM.from_formula(formula, log, family=getattr(sm.families, family)(link))
    fitted = model.fit(cov_type="cluster", cov_kwds={"groups": pd.factorize(log["who"])[0]})
    return (2 * 1.96 * fitted.bse[1:]).tolist()


@pytest.mark.parametrize("policy", [None, "LaplaceUCB", "LaplaceThompson", "OFULogPlus"])
@pytest.mark.parametrize("keep_item", [True, False])
def test_effects_are_as_wide_as_a_sandwich_by_user(policy, keep_item):
    log = visits(keep_item=keep_item)
    assert widths(fit(log, policy=policy)) == pytest.approx(sandwich_widths(log), rel=0.12)


def test_so_they_are_with_blocks_and_fewer_groups(either_side):
    assert widths(fit(visits())) == pytest.approx(sandwich_widths(visits()), rel=0.2)


def test_rates_are_as_wide_as_the_users_means_say():
    log = visits()
    rates = fit(log).item_rates().set_index("item").sort_index()
    errors = log.groupby(["item", "who"])["click"].mean().groupby("item").sem()
    assert (rates["upper"] - rates["lower"]).tolist() == pytest.approx(
        (3.92 * errors).tolist(), rel=0.12
    )


def test_equal_items_seldom_have_a_winner():
    models = [fit(visits(seed, users=400, each=8)) for seed in range(60)]
    effects = pd.concat(model.effects().query("feature == 'item'") for model in models)
    assert (effects["lower"] * effects["upper"] > 0).sum() <= 6
    assert sum(model.item_rates()["chance_best"].max() > 0.975 for model in models) <= 6


def test_each_outcome_and_the_amounts_are_widened():
    log, draw = visits(each=6), np.random.default_rng(1)
    taste = draw.lognormal(0, 0.6, 2000)[pd.factorize(log["who"])[0]]
    log["spend"] = log["click"] * taste * draw.gamma(8, 4, len(log))
    chances, amounts = np.reshape(widths(fit(log, amount="spend")), (2, 2)).T
    assert chances == pytest.approx(sandwich_widths(log), rel=0.12)
    of_orders = sandwich_widths(log[log["click"] > 0], "spend ~ item + device", "Gamma")
    assert amounts == pytest.approx(of_orders, rel=0.15)

    log["did"] = np.where(log.pop("click"), np.where(taste > 1.5, "buy", "save"), "none")
    model = fit(log.drop(columns="spend"), reward="did", rewards={"none": 0, "buy": 5, "save": 1})
    for own, outcome in zip(np.reshape(widths(model), (2, 2)).T, ["buy", "save"], strict=True):
        pairs = log[log["did"].isin(["none", outcome])].eval("click = did != 'none'")
        assert own == pytest.approx(sandwich_widths(pairs.astype({"click": int})), rel=0.15)


@pytest.mark.may_warn("has the new")
def test_a_user_is_known_across_updates_growth_and_storage(tmp_path):
    log = visits()
    log = pd.concat([log, visits(1, 300).assign(item="c", who=lambda own: own["who"] + "c")])
    model = fit(log[:2000])
    for start in range(2000, len(log), 1800):
        model.save(tmp_path / "shop.lb")
        model = pickle.loads(pickle.dumps(logs.load(tmp_path / "shop.lb")))
        model.update(log[start : start + 1800])
    assert widths(model) == pytest.approx(widths(fit(log)), rel=0.1)


def test_a_user_is_the_same_whatever_type_carries_the_id():
    log = visits()
    ids = log["who"].map(lambda name: uuid.uuid5(uuid.NAMESPACE_OID, name))
    alike, mixed = (fit(log.assign(who=ids)[:4000]) for _ in range(2))
    alike.update(log.assign(who=ids)[4000:])
    mixed.update(log.assign(who=[each.bytes for each in ids])[4000:])
    assert widths(mixed) == pytest.approx(widths(alike))


def test_counts_by_user_give_what_their_rows_do():
    log = visits()
    counts = log.groupby(["who", "item", "device"])["click"].agg(n="size", click="sum")
    assert widths(fit(counts.reset_index(), trials="n")) == pytest.approx(
        widths(fit(log)), rel=1e-3
    )


@pytest.mark.parametrize("nobody", [None, "anonymous"])
def test_rows_that_name_nobody_are_independent(nobody):
    log = visits(users=8000, each=1)
    plain = widths(fit(log.drop(columns="who"), user=None))
    assert widths(fit(log.assign(who=nobody))) == pytest.approx(plain, rel=0.1)


def test_rows_without_users_keep_their_share_of_the_variance():
    first, later = visits(1, users=8000, each=1), visits()
    model = fit(first.drop(columns="who"), user=None)
    model.update(later, user="who")
    both = pd.concat([first.assign(who=first["who"] + "x"), later], ignore_index=True)
    assert widths(model) == pytest.approx(sandwich_widths(both), rel=0.12)
    with pytest.warns(LogWarning, match="no column 'who'.*as many users"):
        model.update(visits(2, users=100, each=1).drop(columns="who"))


def test_forgotten_users_are_forgotten():
    model = fit(visits(each=16), forgetting=0.999)
    model.update(later := visits(1, users=12_000, each=1).assign(who=range(12_000)))
    plain = fit(later.drop(columns="who"), user=None, forgetting=0.999)
    assert widths(model) == pytest.approx(widths(plain), rel=0.12)


@pytest.mark.may_warn("never occurs", "beyond the norm bound")
def test_few_users_give_wide_intervals():
    few, many = (widths(fit(visits(0, users, 4000 // users)))[0] for users in (8, 1000))
    assert few > 5 * many


def test_certified_intervals_say_that_they_make_no_allowance():
    with pytest.warns(LogWarning, match="only for independent rows.*'who'"):
        fit(visits(users=200)).effects(intervals="certified")


@pytest.mark.may_warn("beyond the norm bound")
def test_the_user_is_a_feature_only_if_named_as_one():
    assert "who" not in fit(visits(users=100, each=40)).features
    assert "who" in fit(visits(users=100, each=40), features=["item", "who"]).features


@pytest.mark.parametrize("options", [{"exclude": ["age"]}, {"features": ["item", "device"]}])
def test_a_number_that_is_kept_out_is_not_taken_for_the_user(options):
    log = logs.example().drop(columns=["propensity", "time"])
    without = logs.fit(log.drop(columns="age"), reward="click").item_rates()
    pd.testing.assert_frame_equal(logs.fit(log, reward="click", **options).item_rates(), without)


@pytest.mark.parametrize(
    ("name", "keep_item", "users", "options", "is_taken"),
    [
        ("who", False, 99, {"features": ["item"]}, False),
        ("who", False, 100, {"features": ["item"]}, True),
        ("who", False, 1000, {"exclude": ["who"]}, False),
        ("who", True, 50, {"exclude": ["who"]}, True),
        ("visitor_id", False, 50, {"exclude": ["visitor_id"]}, True),
    ],
)
@pytest.mark.may_warn("are alike")
def test_a_column_that_is_kept_out_is_the_user_if_it_seems_an_id(
    name, keep_item, users, options, is_taken
):
    log = visits(users=users, each=20, keep_item=keep_item).rename(columns={"who": name})
    model = fit(log, user=None, **options)
    assert (model._state.clusters is not None) == is_taken


@pytest.mark.parametrize("damage", [lambda own: own + 1e9, lambda own: own * np.nan, np.ravel])
def test_damaged_sums_are_refused(damage, tmp_path):
    fit(visits(users=100)).save(path := tmp_path / "shop.lb")
    kind, header, arrays = read_archive(path)
    write_archive(path, kind, header, arrays | {"user_scores": damage(arrays["user_scores"])})
    with pytest.raises(ValueError, match="sums by user"):
        logs.load(path)


@pytest.mark.parametrize("call", ["evaluate", "cross_validate", "replay"])
def test_the_evaluators_allow_for_users(call):
    log = visits(1, users=1000, each=6)
    if call == "evaluate":
        table = logs.evaluate(log, fit(visits(0)), greedy=True)
    else:
        options = {"runs": 2} if call == "replay" else {}
        with pytest.warns(LogWarning):
            table = getattr(logs, call)(log, reward="click", user="who", **options)
    error = log.groupby("who")["click"].mean().sem()
    assert np.ptp(table.loc["logged", ["lower", "upper"]]) == pytest.approx(3.92 * error, rel=0.05)
    assert np.ptp(table.iloc[1][["lower", "upper"]]) > 3.92 * error


def test_every_estimate_covers_with_users():
    model, missed = fit(visits(100)), 0
    for seed in range(60):
        log = visits(seed, users=300, each=10).assign(propensity=0.5)
        table = logs.evaluate(log, model, greedy=True)
        missed += (table["lower"] > 0.2) | (table["upper"] < 0.2)
    assert missed.max() <= 6
    assert missed["anytime"] <= 1
