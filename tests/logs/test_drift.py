"""Rates that move: a level, items, ages, hours and weekdays."""

import pickle

import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from scipy.special import expit, logit

from logitbandit import logs

START = pd.Timestamp("2025-03-03")  # a Monday
MOVES = "the rates do not stand still"
pytestmark = pytest.mark.may_warn(MOVES)


def shop(logits, first=0, last=14, rows=100_000, seed=0, items="abc"):
    """`logits` takes the days and the items' numbers."""
    draw = np.random.default_rng([seed, round(100 * abs(first))])
    days, item = np.sort(draw.uniform(first, last, rows)), draw.integers(len(items), size=rows)
    log = pd.DataFrame({"time": START + pd.to_timedelta(days, "D").round("s")})
    log["item"] = np.array(list(items))[item]
    log["device"] = draw.choice(["pc", "phone"], rows)
    return log.assign(click=(draw.random(rows) < expit(logits(days, item))) * 1)


def still(days, item):
    return -2.5 + 0.3 * item


def switch(days, item):
    return -2.5 + 0.5 * np.where(days < 7, item, 2 - item)


def fit(log, **options):
    return logs.fit(log, **{"reward": "click"} | options)


def at(model, item, *days):
    times = START + pd.to_timedelta(days, "D")
    return logit(model.predict(pd.DataFrame({"item": item, "device": "pc", "time": times})))


def rates(model):
    return model.item_rates().set_index("item")["rate"].sort_index().to_numpy()


def follows(model):
    return model._state.schema.encoder.level is not None


AFTER_SWITCH = pytest.approx(expit([-1.5, -2, -2.5]), rel=0.2)  # a still model has 0.13 for all


@pytest.fixture(scope="module")
def switched():
    with pytest.warns(logs.LogWarning, match=f"{MOVES}: .*'[ac]', '[ac]' rose or fell"):
        return fit(shop(switch))


@pytest.mark.may_warn(left_out=["time"])
def test_a_still_shop_gets_the_model_without_time():
    log = shop(still)
    assert np.array_equal(fit(log).policy.estimate, fit(log, drift=False).policy.estimate)
    assert sum(follows(fit(shop(still, rows=5000, seed=seed))) for seed in range(60)) <= 2


def test_rates_are_for_now_or_for_a_requests_own_time(switched):
    assert rates(switched) == AFTER_SWITCH
    assert at(switched, "a", 3, 11).tolist() == pytest.approx([-2.5, -1.5], abs=0.15)
    assert switched.decide({"device": "pc"}).item == "a"
    assert switched.decide({"device": "pc", "time": START + pd.Timedelta("3D")}).item == "c"


@pytest.mark.parametrize("options", [{"drift": False}, {"policy": "LaplaceUCB"}])
@pytest.mark.may_warn("left out")
def test_others_stand_still(options):
    model = fit(shop(switch), **options)
    assert np.ptp(at(model, "a", 3, 11)) == 0


def test_a_ramp_up_during_a_sale_finds_no_winner():
    draw, days = np.random.default_rng(0), np.arange(14).repeat(2)
    log = pd.DataFrame({"date": START + pd.to_timedelta(days, "D"), "item": ["old", "new"] * 14})
    shares = np.where(days < 7, np.tile([0.95, 0.05], 14), 0.5)
    log["impressions"] = draw.poisson(10_000 * shares)
    log["clicks"] = draw.binomial(log["impressions"], np.where(days < 7, 0.03, 0.06))
    with pytest.warns(logs.LogWarning, match=r"all items together .* factor of 2\.\d\d\. "):
        model = fit(log, reward="clicks", trials="impressions")
    gap = model.effects().iloc[1]
    assert gap["lower"] < 0 < gap["upper"]
    assert gap["log_odds"] == pytest.approx(0, abs=0.1)  # a still model has 0.4
    assert rates(model) == pytest.approx([0.06, 0.06], abs=0.007)


def test_hours_and_weekdays_carry_into_the_future():
    def cycles(days, item):
        return still(days, item) + 0.5 * np.sin(2 * np.pi * days) + 0.4 * (days % 7 >= 5)

    said = "at 06:00 UTC as at 18:00 UTC; .* on S(atur|un)days"
    with pytest.warns(logs.LogWarning, match=said):
        model = fit(shop(cycles, last=28, rows=300_000))
    days = np.array([28.25, 28.75, 33.25])
    assert at(model, "a", *days).tolist() == pytest.approx(cycles(days, 0), abs=0.15)
    labels = [ax.get_xlabel() for ax in logs.plot_curves(model, Figure()).axes]
    assert labels == ["time, for all items", "hour, UTC", "weekday"]


def test_a_new_item_is_taken_to_be_fresh():
    draw, days = np.random.default_rng(0), np.linspace(0, 20, 200_000)
    born = np.floor((days - draw.uniform(0, 1, len(days))) * 4) / 4
    log = pd.DataFrame({"time": START + pd.to_timedelta(days, "D"), "item": born.astype(str)})
    log = log.assign(click=(draw.random(len(log)) < expit(-1.5 - 2 * (days - born))) * 1)[born >= 0]
    with pytest.warns(logs.LogWarning, match="odds fall by a factor of .* as it ages"):
        model = fit(log, item="item", categorical=["item"])
    with pytest.warns(logs.LogWarning, match="'new'"):
        found = logit(model.predict([{"item": "new"}, {"item": "19.0"}]))
    assert found.tolist() == pytest.approx([-1.5, -3.5], abs=0.3)


@pytest.mark.parametrize("started", [False, True])
def test_many_updates_follow_a_switch_in_bounded_room(started):
    first = shop(switch, 0, 0.1, 600)
    model = logs.start(list("abc"), context=first[["device"]]) if started else fit(first)
    sizes = []
    for tenth in range(1, 140):
        model.update(shop(switch, tenth / 10, tenth / 10 + 0.1, 600))
        sizes.append(model.policy.dim)
    found = model.item_rates()
    assert found["item"].tolist() == list("abc")
    assert (
        (found["lower"] < expit([-1.5, -2, -2.5])) & (expit([-1.5, -2, -2.5]) < found["upper"])
    ).all()
    assert (found["upper"] < 2 * found["lower"]).all()
    assert sizes[0] < sizes[-1] == sizes[-20] < 150


@pytest.mark.parametrize("order", [(2, 1, 0), (0, 2, 1), (1, 2, 0)])
@pytest.mark.may_warn("check the feed")
def test_late_and_shuffled_rows_are_ordinary(order):
    log = shop(switch).sample(frac=1, random_state=0)
    thirds = np.digitize((log["time"] - START).dt.days, [4, 10])
    model = fit(log[thirds == order[0]])
    for third in order[1:]:
        model.update(log[thirds == third])
    assert rates(model) == AFTER_SWITCH
    assert at(model, "a", 5.5, 8.5).tolist() == pytest.approx([-2.5, -1.5], abs=0.25)


@pytest.mark.may_warn("log: took", "learnt before")
@pytest.mark.may_warn("check the feed")
def test_a_late_click_finds_a_row_from_before_the_model_followed_time():
    log = shop(switch, rows=40_000).rename_axis("event_id").reset_index()
    model = fit(log[:15_000].assign(click=log["click"] * (log.index % 3 > 0)))
    assert not follows(model)
    model.update(log[15_000:])
    model.update(log)
    assert model.policy._core.remembers_all()
    assert at(model, "c", 2.6).iloc[0] == pytest.approx(-1.5, abs=0.15)


def test_the_future_is_less_sure_and_a_long_gap_is_ordinary(switched):
    times = START + pd.to_timedelta([14, 21, 28, 7000], "D")
    chosen = switched.choose(pd.DataFrame({"device": "pc", "time": times}), items=["a"])
    widths = (logit(chosen["upper"]) - logit(chosen["lower"])).tolist()
    assert widths == sorted(widths)
    assert 2 * widths[0] < widths[-1] < 6
    model = pickle.loads(pickle.dumps(switched))
    model.update(shop(lambda days, item: -4 + 0.5 * item, 400, 402, 60_000))
    assert rates(model) == pytest.approx(expit([-4, -3.5, -3]), rel=0.25)


@pytest.mark.parametrize("stray", ["2099-01-01", "2025-04-10", "1970-01-01"])
def test_a_wrong_clock_does_not_become_now(stray):
    log = shop(switch, last=7.5)
    log.loc[5, "time"] = pd.Timestamp(stray)
    with pytest.warns(logs.LogWarning, match="'time' lies far from all other times in 1 row"):
        model = fit(log)
    model.update(shop(switch, 7.5))
    assert model._state.schema.encoder.level.now < (START + pd.Timedelta("14D")).timestamp() + 1
    assert rates(model) == AFTER_SWITCH


def test_a_sample_may_come_before_the_rest_of_its_log():
    log = shop(switch)
    model = fit(log[::400])
    assert not follows(model)
    model.update(log[log.index % 400 > 0])
    assert rates(model) == AFTER_SWITCH


@pytest.mark.may_warn("check the feed")
def test_a_still_model_too_says_that_times_are_missing():
    log = shop(switch)
    model = fit(log[:50_000])
    with pytest.warns(logs.LogWarning, match="no times like those of earlier logs"):
        model.update(log[50_000:].drop(columns="time"))
    assert rates(model) == AFTER_SWITCH


def daily(dates, chances):
    log = pd.DataFrame({"date": dates.repeat(2), "item": ["a", "b"] * len(dates)})
    clicks = np.random.default_rng(0).binomial(10_000, np.repeat(chances, 2))
    return fit(log.assign(impressions=10_000, clicks=clicks), reward="clicks", trials="impressions")


@pytest.mark.parametrize("zone", [None, "Europe/Berlin", "Asia/Tokyo", "America/Chicago"])
def test_dates_of_any_zone_keep_their_weekday(zone):
    dates = pd.date_range(START, periods=70, tz=zone)
    with pytest.warns(logs.LogWarning, match="as high on Mondays"):
        model = daily(dates, np.where(dates.day_of_week == 0, 0.1, 0.05))
    times = dates[-1] + pd.to_timedelta([12, 30, 44, 54], "h")
    found = model.predict(pd.DataFrame({"item": "a", "date": times}))
    assert found.tolist() == pytest.approx([0.05, 0.1, 0.1, 0.05], rel=0.1)


def test_weekly_rows_have_no_weekday_and_a_rise_is_not_taken_for_late_rewards():
    with pytest.warns(logs.LogWarning, match="request's own$"):
        model = daily(pd.date_range(START, periods=3, freq="7D"), [0.03, 0.06, 0.09])
    assert [term.name for term in model._state.schema.encoder.terms] == ["level", "age", "drift"]


def test_rows_without_times_count_as_of_now(switched):
    model = pickle.loads(pickle.dumps(switched))
    with pytest.warns(logs.LogWarning, match="no times like those of earlier logs"):
        model.update(shop(still, rows=200_000).drop(columns="time"))
    assert rates(model) == pytest.approx(expit([-2.5, -2.2, -1.9]), rel=0.1)


@pytest.mark.parametrize("form", ["%d/%m/%Y", "%m/%d/%Y"])
def test_dates_give_one_model_however_they_are_written(form):
    log = shop(lambda days, item: switch(days + 2, item), last=9, rows=30_000)
    iso, local = (fit(log.assign(time=log["time"].dt.strftime(x))) for x in ("%Y-%m-%d", form))
    assert follows(local)
    assert np.array_equal(iso.policy.estimate, local.policy.estimate)


def test_rounds_stay_rounds_when_they_come_to_look_like_dates():
    log = shop(switch, rows=70_000).assign(time=np.arange(70_000))
    model = fit(log[:29_000], time="time")
    for part in log[29_000:31_000], log[31_000:45_000], log[45_000:]:
        model.update(part)
    assert model._state.schema.encoder.level.now == 69_999
    assert rates(model) == AFTER_SWITCH


def test_each_outcome_drifts_on_its_own():
    log = shop(switch, rows=200_000)
    saved = np.random.default_rng(1).random(len(log)) < 0.1
    log["action"] = np.where(log.pop("click"), "buy", np.where(saved, "save", "none"))
    model = fit(log, reward="action", rewards={"buy": 1, "save": 0.001, "none": 0})
    assert rates(model) == AFTER_SWITCH


@pytest.mark.may_warn("'time' has times unlike")
@pytest.mark.parametrize(
    "time",
    [None, "2025-03-18 06:07", "18 Mar 2025 06:07", 1742278020, 1742278020000, START, "soon"],
    ids=str,
)
def test_all_ways_to_ask_agree(switched, time):
    visitor = {"device": "pc", "time": time}
    item, propensity, estimate = switched.decide(visitor, seed=0)
    assert estimate == pytest.approx(switched.predict([visitor | {"item": item}]).iloc[0])
    among = [visitor | {"item": name} for name in "abc"]
    for chosen in (switched.choose(rows, top=3, seed=0) for rows in ([visitor], among)):
        assert chosen.set_index("item")["estimate"][item] == pytest.approx(estimate)
        if chosen["item"].iloc[0] == item:
            assert chosen["propensity"].iloc[0] == pytest.approx(propensity)


@pytest.mark.parametrize("days", [3, 9], ids=["testing", "following"])
def test_a_saved_model_goes_on_as_it_would_have(tmp_path, days):
    model = fit(shop(switch, last=days, rows=20_000))
    assert follows(model) == (days > 7)
    model.save(tmp_path / "m.lb")
    loaded = logs.load(tmp_path / "m.lb")
    for each in model, loaded:
        each.update(shop(switch, days, rows=20_000))
    assert loaded._state.schema.encoder == model._state.schema.encoder
    assert loaded.policy.estimate == pytest.approx(model.policy.estimate, abs=1e-6)


def test_evaluation_does_not_look_ahead(switched):
    """At their own time the model would know that 'c' was best, from rows that came after them."""
    with pytest.warns(logs.LogWarning, match="from before the latest that the model learnt"):
        past = logs.evaluate(
            shop(switch, 0, 7, 30_000, seed=1).assign(p=1 / 3), switched, propensity="p"
        )
    assert past.loc["snips", "value"] == pytest.approx(expit(-2.5), abs=0.01)
    later = logs.evaluate(shop(switch, 14, 15, 30_000).assign(p=1 / 3), switched, propensity="p")
    assert later.loc["snips", "value"] == pytest.approx(expit(-1.5), abs=0.015)
    folds = logs.cross_validate(
        shop(switch, rows=30_000).assign(propensity=1 / 3), reward="click", features=["item"]
    )
    assert folds.loc["snips", "value"] < 0.14  # each half's best item would earn 0.18


@pytest.mark.may_warn("log: took", "learnt before", "The rates allow for that")
def test_late_rewards_are_not_taken_for_a_fall_and_mend_a_drifting_model():
    def seen(log, day):
        came = (log["click"] > 0) & (log["clicked_at"] < START + pd.Timedelta(days=day))
        return log.assign(click=came * 1, clicked_at=log["clicked_at"].where(came))

    for logits, expected in (
        (still, pytest.approx(expit([-2.5, -2.2, -1.9]), rel=0.1)),
        (switch, AFTER_SWITCH),
    ):
        log = shop(logits).rename_axis("event_id").reset_index()
        delays = np.random.default_rng(2).exponential(1, len(log))
        log["clicked_at"] = log["time"] + pd.to_timedelta(delays, "D").round("s")
        model = fit(seen(log, 14))
        assert follows(model) == (logits is switch)
        model.update(seen(log, 40))
        assert model.policy.n_observations == pytest.approx(len(log), rel=0.001)
        assert rates(model) == expected
        assert model.policy._core.remembers_all()  # every row was found in its epoch


@pytest.mark.may_warn("'size' is missing")
def test_late_attributes_leave_the_rows_their_times():
    items = pd.DataFrame({"item": list("abc"), "size": [1.0, 2.0, np.nan]})
    model = fit(shop(switch), items=items)
    model.update(shop(switch, 14, 14.1, 500), items=items.fillna(1.5))
    assert at(model, "c", 3, 11).tolist() == pytest.approx([-1.5, -2.5], abs=0.15)
