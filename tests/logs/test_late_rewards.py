"""Rewards that have not come yet, and impressions that come again with theirs."""

import pickle
import warnings

import numpy as np
import pandas as pd
import pytest

from logitbandit import _thresholds, logs
from logitbandit._archive import read_archive, write_archive
from logitbandit._native import core
from logitbandit.logs import LogWarning
from logs.shop import plain_log, rates_of

pytestmark = pytest.mark.may_warn(
    "for the id of an impression",
    "for the time of the reward",
    "was learnt before",
    "The rates allow for that",
    left_out=["time"],
)

approx = pytest.approx
START = pd.Timestamp("2025-03-01")
RATES = {"old": 0.2, "new": 0.4}


def dated(days):
    return START + pd.to_timedelta(days, unit="D").round("s")


class Shop:
    """Purchases take three days on average, and the better item comes on day 16."""

    def __init__(self, rows=16_000, days=20, delay=3.0, seed=0):
        draw = np.random.default_rng(seed)
        self.shown = np.sort(draw.uniform(0, days, rows))
        self.items = np.where((self.shown > 16) & (draw.random(rows) < 0.7), "new", "old")
        buys = draw.random(rows) < pd.Series(self.items).map(RATES)
        self.bought = np.where(buys, self.shown + draw.exponential(delay, rows), np.inf)
        self.devices = draw.choice(["pc", "phone"], rows)

    def log(self, now=20, since=0):
        """The rows from `since` on, as they stand `now`."""
        done = self.bought < now
        log = pd.DataFrame({"item": self.items, "device": self.devices, "time": dated(self.shown)})
        log["event_id"], log["buy"] = log.index, done.astype(int)
        log["converted_at"] = dated(np.where(done, self.bought, np.nan))
        return log[(self.shown >= since) & (self.shown < now)]

    def purchases(self, now, since):
        log = self.log(now)
        return log[log["converted_at"] >= dated([since])[0]]


SHOP = Shop()
LOG = SHOP.log()


def fit(log=LOG, **options):
    return logs.fit(log, reward="buy", **options)


def rates(model):
    rows = pd.DataFrame({"item": [*RATES] * 2, "device": ["pc", "pc", "phone", "phone"]})
    return model.predict(rows).groupby(rows["item"]).mean().to_dict()


def said_by(call, *arguments, **options):
    with warnings.catch_warnings(record=True, action="always") as caught:
        call(*arguments, **options)
    return "\n".join(str(warning.message) for warning in caught)


def pending(model):
    return model._state.awaited.pending


class TestDelays:
    def test_truncation_is_allowed_for(self):
        draw = np.random.default_rng(0)
        delays, ages = draw.exponential(1000, 100_000), draw.uniform(0, 10_000, 100_000) ** 2 / 1e4
        seen, at = delays <= ages, np.array([200.0, 1000, 3000])
        ones = np.ones(seen.sum())
        curve = core.Delays(*(core.Delays.histogram(x[seen], ones) for x in (delays, ages)))
        assert curve.shares(at) == approx(-np.expm1(-at / 1000), rel=0.03)
        assert curve.quantile(0.5) == approx(693, rel=0.04)

    def test_a_young_item_gets_its_rate(self, either_side):
        with pytest.warns(LogWarning, match="half of the rewards come within (2 days|4. hours)"):
            assert rates(fit()) == approx(RATES, rel=0.08)
        with pytest.warns(LogWarning, match="if rewards are still to come, set `reward_time`"):
            assert rates(fit(exclude=["converted_at"]))["new"] < 0.2

    @pytest.mark.parametrize("options", [{"policy": "LaplaceUCB"}, {"forgetting": 0.99999}])
    def test_a_policy_that_cannot_revise_weighs_each_row_once(self, options):
        with warnings.catch_warnings(action="ignore"):
            model = fit(**options)
        assert rates(model) == approx(RATES, rel=0.15)
        assert not len(pending(model))

    def test_prompt_rewards_change_nothing(self):
        log = Shop(delay=0.001).log()
        assert "not yet" not in said_by(fit, log)
        assert rates(model := fit(log)) == approx(rates(fit(log.iloc[:, :-1])), rel=0.005)
        assert len(pending(model)) < 50

    def test_several_outcomes(self):
        kinds = np.where(LOG["buy"], np.where(LOG.index % 4, "small", "large"), "none")
        model = fit(LOG.assign(buy=kinds), rewards={"small": 1, "large": 5, "none": 0})
        assert rates(model) == approx({item: 2 * rate for item, rate in RATES.items()}, rel=0.1)

    def test_an_event_that_is_worse_than_none(self):
        model = fit(rewards={1: -1, 0: 0})
        assert rates(model) == approx({item: -rate for item, rate in RATES.items()}, rel=0.08)

    @pytest.mark.parametrize("columns", [["time"], ["converted_at"], ["time", "converted_at"]])
    def test_dates(self, columns):
        log = LOG.assign(**{name: LOG[name].dt.strftime("%Y-%m-%d") for name in columns})
        assert rates(fit(log)) == approx(RATES, rel=0.1)

    @pytest.mark.may_warn("for how many impressions", "for the number of impressions")
    @pytest.mark.may_warn("repeat another in every cell")
    def test_a_weight_counts_equal_rows(self):
        log = LOG.drop(columns="event_id")
        twice = fit(pd.concat([log, log]))
        assert rates(fit(log.assign(k=2), weight="k")) == approx(rates(twice), rel=0.01)

    def test_a_table_of_clicks_may_hold_the_times(self):
        shown, clicks = LOG.iloc[:, :-2], LOG.loc[LOG["buy"] == 1, ["event_id", "converted_at"]]
        assert rates(logs.fit(shown, clicks=clicks)) == approx(rates(fit()))
        clicks.columns = ["event_id", "when"]
        assert rates(logs.fit(shown, clicks=clicks, reward_time="when")) == approx(rates(fit()))

    @pytest.mark.may_warn("repeat an earlier")
    def test_a_repeat_may_bring_the_time(self):
        stream = pd.concat([LOG.assign(buy=0, converted_at=pd.NaT), LOG[LOG["buy"] == 1]])
        assert rates(fit(stream)) == approx(rates(fit()))

    def test_purchases_from_before_the_log_do_not_make_delays_look_long(self):
        log = pd.concat([SHOP.log(since=6), SHOP.purchases(20, since=6).query("event_id < 4000")])
        assert rates(fit(log, drift=False))["new"] == approx(0.4, rel=0.1)

    def test_a_log_that_is_too_short_says_so(self):
        assert "too short to show" in said_by(fit, SHOP.log(now=3))
        assert "too short" not in said_by(fit)

    def test_wait_leaves_the_older_rows_their_age(self):
        with pytest.warns(LogWarning, match="held back"):
            assert rates(fit(wait="1D")) == approx(RATES, rel=0.08)

    @pytest.mark.parametrize("delay", [3, 0.0001])
    def test_a_large_log_is_merged_only_if_rewards_are_prompt(self, delay, monkeypatch, tmp_path):
        Shop(delay=delay).log().drop(columns="event_id").to_csv(tmp_path / "l.csv", index=False)
        monkeypatch.setattr(_thresholds, "HEAD_ROWS", 2000)
        model = fit(tmp_path / "l.csv")
        assert rates(model) == approx(RATES, rel=0.08)
        assert (len(pending(model)) > 0) == (delay == 3)

    def test_evaluation_says_that_it_takes_outcomes_as_they_stand(self):
        assert "makes the values too low" in said_by(logs.evaluate, Shop(seed=1).log(), fit())

    def test_the_command(self, command):
        LOG.rename(columns={"converted_at": "when"}).to_csv("log.csv", index=False)
        said = command("fit", "log.csv", "--reward=buy", "--reward-time=when", "--out=m").output
        assert "reward time" in said
        assert "not yet come" in said
        assert rates(logs.load("m")) == approx(rates(fit()))


class TestColumns:
    @pytest.mark.parametrize("name", ["clicked_at", "purchase_time", "ConversionTs", "buy_date"])
    def test_usual_names(self, name):
        with pytest.warns(LogWarning, match=f"took '{name}' for the time of the reward"):
            fit(LOG.head(2000).rename(columns={"converted_at": name}))

    @pytest.mark.parametrize(
        "cells",
        [
            {"converted_at": LOG["time"]},
            {"converted_at": LOG["converted_at"] - pd.Timedelta(days=400)},
            {"converted_at": LOG["buy"].replace(0, np.nan) * 12.5},
            {"converted_at": None},
            {"time": "a"},
        ],
        ids=["always filled", "earlier", "no time", "empty", "rows without times"],
    )
    def test_a_name_alone_is_not_enough(self, cells):
        assert "time of the reward" not in said_by(fit, LOG.assign(**cells).head(2000))

    @pytest.mark.parametrize(
        ("log", "options", "problem"),
        [
            (LOG.drop(columns="time"), {}, "no column of times, which `reward_time` needs"),
            (LOG.assign(converted_at=LOG["buy"] * 3), {}, "its numbers have no known unit"),
            (LOG.assign(converted_at="soon"), {}, "not a time like the others"),
            (LOG.assign(k=2), {"trials": "k"}, "a row of `trials` has many rewards"),
            (LOG, {"time": "converted_at"}, "are both 'converted_at'"),
        ],
    )
    def test_refusals(self, log, options, problem):
        with pytest.raises(ValueError, match=problem):
            fit(log.head(500), reward_time="converted_at", **options)

    @pytest.mark.parametrize(
        ("buy", "when", "problem"),
        [
            (0, "2025-03-09 10:00", "filled in 1 row .* without a reward"),
            (1, None, "empty in 1 row .* with a reward"),
            (1, "1970-01-01 10:00", "before the impression"),
            (1, "2200-01-01 10:00", "in the future"),
        ],
    )
    def test_an_odd_row_is_reported_and_harmless(self, buy, when, problem):
        log = LOG.copy()
        log.loc[7, ["buy", "converted_at"]] = buy, pd.Timestamp(when)
        with pytest.warns(LogWarning, match=problem):
            assert rates(fit(log)) == approx(rates(fit()), rel=0.01)

    @pytest.mark.may_warn("repeats are not noticed", "do not stand still")
    def test_a_later_log_may_lack_the_column_or_any_reward(self):
        model, later = fit(), Shop(days=21).log(now=21, since=20).drop(columns="event_id")
        model.update(later.assign(buy=0, converted_at=None))
        before = model.policy.n_observations
        with pytest.warns(LogWarning, match="count as final"):
            model.update(later.drop(columns="converted_at"))
        assert model.policy.n_observations == approx(before + len(later), rel=0.01)


@pytest.mark.may_warn("has the new")
class TestUpdates:
    @pytest.mark.parametrize("way", ["windows", "purchases", "together"])
    def test_rows_that_are_followed_up_end_as_in_one_fit(self, way):
        model = fit(SHOP.log(now=2))
        for now in range(4, 22, 2):
            fresh, late = SHOP.log(now, now - 2), SHOP.purchases(now, now - 2)
            late = late[late.index < fresh.index[0]]
            sent = {
                "windows": [SHOP.log(now)],
                "purchases": [fresh, late],
                "together": [pd.concat([late, fresh])],
            }
            assert sum(map(model.update, sent[way])) == len(fresh)
        assert rates(model) == approx(rates(fit()), rel=0.02)

    @pytest.mark.may_warn("repeats are not noticed")
    @pytest.mark.parametrize("window", [1, 3])
    def test_rows_that_stop_coming_keep_their_age(self, window):
        shop = Shop(32_000, days=40)
        model = fit(shop.log(now=16))
        for now in range(17, 41):
            model.update(shop.log(now, since=now - window))
        assert rates(model) == approx(RATES, rel=0.12)

    def test_one_row_mended_by_hand_does_not_age_the_others(self):
        model = fit()
        model.update(SHOP.purchases(40, since=35).tail(1))
        assert rates(model) == approx(rates(fit()), rel=0.02)

    def test_a_retry_changes_nothing_however_late(self):
        model, earlier = fit(SHOP.log(now=12)), SHOP.log(now=17, since=10)
        model.update(earlier)
        model.update(latest := SHOP.log(since=15))
        before = model.policy.estimate
        assert (model.update(latest), model.update(earlier)) == (0, 0)
        np.testing.assert_array_equal(model.policy.estimate, before)

    def test_a_change_of_rate_is_not_taken_for_one_of_delay(self):
        log = SHOP.log()
        log.loc[(log["item"] == "old") & (log["time"] > "2025-03-15"), "buy"] = 0
        log["converted_at"] = log["converted_at"].where(log["buy"] == 1)
        assert rates(fit(log, drift=False))["new"] == approx(0.4, rel=0.1)

    def test_a_started_model(self):
        model = logs.start(list(RATES), context=LOG[["device"]].head(50), reward="buy")
        for now in 5, 10, 15, 20:
            model.update(SHOP.log(now))
        assert rates(model) == approx(rates(fit()), rel=0.02)

    @pytest.mark.may_warn("never shown", "count as missing there", "form their own category")
    def test_pending_rows_follow_new_slots_and_attributes(self):
        items = pd.DataFrame({"item": ["old", "b", "c", "new"], "kind": list("xyxy")})
        model = fit(items=items.head(3), features=["item", "kind", "device"])
        assert np.isnan(pending(model).values).any()
        fresh = Shop(days=21).log(21, since=20).assign(event_id=lambda log: -1 - log.index)
        model.update(fresh.assign(position=fresh.index % 2), items=items, position="position")
        assert pending(model).values.shape[1] == 5  # the last is the time
        assert not np.isnan(pending(model).values).any()
        model.update(LOG.assign(position=0))
        assert model.policy._core.remembers_all()

    def test_a_full_store_is_reported_if_rows_count_in_full_too_soon(self, monkeypatch):
        monkeypatch.setattr(_thresholds, "PENDING_NUMBERS", 11_000)
        model = fit(SHOP.log(now=18))
        assert len(pending(model)) == 1000
        with pytest.warns(LogWarning, match="only 1,000 rows can wait"):
            model.update(LOG)


class TestStorage:
    def test_a_saved_model_goes_on_alike(self, tmp_path):
        (model := fit(SHOP.log(now=18))).save(tmp_path / "m")
        copies = model, logs.load(tmp_path / "m"), pickle.loads(pickle.dumps(model))
        for each in copies:
            each.update(LOG)
            assert rates(each) == approx(rates(model), rel=1e-6)

    def test_an_empty_store(self, tmp_path):
        fit(policy="LaplaceUCB").save(tmp_path / "m")
        assert logs.load(tmp_path / "m")._state.awaited.delays.are_known

    @pytest.mark.parametrize(
        ("name", "damage"),
        [
            ("delays", np.negative),
            ("delays", np.transpose),
            ("pending", np.ravel),
            ("pending", lambda rows: rows[:, :-2]),
            ("pending", lambda rows: rows + 5),
            ("pending", lambda rows: rows * np.nan),
        ],
    )
    def test_damage_is_refused(self, name, damage, tmp_path):
        fit(LOG.head(2000)).save(path := tmp_path / "m")
        kind, header, arrays = read_archive(path)
        write_archive(path, kind, header, arrays | {name: damage(arrays[name])})
        with pytest.raises(ValueError, match=f"corrupt: its {name}"):
            logs.load(path)

    @pytest.mark.may_warn("the rates move with 'time'")
    def test_an_older_model_keeps_its_ways_until_it_is_asked(self, tmp_path):
        fit(SHOP.log(now=18).drop(columns="converted_at"), drift=False).save(path := tmp_path / "m")
        kind, header, arrays = read_archive(path)
        del header["roles"]["late"], header["roles"]["reward_time"]
        write_archive(path, kind, header, arrays)
        said = said_by(logs.update, path, SHOP.log(now=19))
        assert "cannot be taken in" in said
        assert "time of the reward" not in said
        assert "corrected" in said_by(logs.update, path, LOG, reward_time="converted_at")


class TestCorrections:
    WHOLE = plain_log(3000).assign(event_id=range(3000))
    EARLY = WHOLE.assign(click=WHOLE["click"] * (WHOLE.index % 3 == 0))

    @pytest.mark.parametrize("only_clicks", [False, True])
    def test_a_late_click_corrects_its_impression(self, only_clicks, either_side):
        model, late = logs.fit(self.EARLY, reward="click"), self.WHOLE != self.EARLY
        with pytest.warns(LogWarning, match=f"corrected the outcome of {late['click'].sum()} rows"):
            assert model.update(self.WHOLE[late["click"]] if only_clicks else self.WHOLE) == 0
        expected = approx(rates_of(logs.fit(self.WHOLE, reward="click")), abs=1e-3)
        assert (rates_of(model), model.policy.n_observations) == (expected, 3000)
        assert model.policy._core.remembers_all()
        for retried in self.WHOLE, self.EARLY:
            assert "corrected" not in said_by(model.update, retried)
            assert rates_of(model) == expected

    def test_an_outcome_may_rise_twice(self):
        rewards, steps = {"none": 0, "save": 1, "buy": 5}, np.array(["none", "save", "buy"])
        final = self.WHOLE["click"] * (1 + self.WHOLE.index % 2)
        first, *later = (
            self.WHOLE.assign(click=steps[outcomes])
            for outcomes in (final * (final.index < 1000), final.clip(upper=1), final)
        )
        model = logs.fit(first, reward="click", rewards=rewards)
        for log in later:
            model.update(log)
        expected = rates_of(logs.fit(later[-1], reward="click", rewards=rewards))
        assert rates_of(model) == approx(expected, rel=0.01)

    def test_rows_that_were_thinned_away(self, monkeypatch):
        # A row's bits decide whether it stays, and the last of a sine's differ between systems.
        x = np.round(np.sin(self.WHOLE.index) * 2**20) / 2**20
        whole, early = (log.assign(x=x) for log in (self.WHOLE, self.EARLY))
        expected = rates_of(logs.fit(whole, reward="click", curves=False), x=0)
        monkeypatch.setattr(_thresholds, "HISTORY_ENTRIES", 6000)
        model = logs.fit(early, reward="click", curves=False)
        assert len(model.policy._history()[1]) < 1500
        model.update(whole)
        assert rates_of(model, x=0) == approx(expected, rel=0.1)

    def test_a_row_that_is_not_found_is_still_corrected(self):
        """It comes again without the price that it had, so it gets that of today."""
        prices = self.WHOLE["item"].map({"a": 1, "b": 2, "c": 4})
        items = pd.DataFrame({"item": list("abc"), "price": [1.001, 2.001, 3.999]})
        model = logs.fit(self.EARLY.assign(price=prices), reward="click")
        model.update(self.WHOLE, items=items)
        assert not model.policy._core.remembers_all()
        assert rates_of(model) == approx(rates_of(logs.fit(self.WHOLE, reward="click")), rel=0.05)

    def test_another_context_is_no_correction(self):
        model, log = logs.fit(self.EARLY, reward="click"), self.EARLY.copy()
        log.loc[log["click"].idxmin(), ["device", "click"]] = "tablet", 1
        assert "a correction needs the same context" in said_by(model.update, log)

    def test_a_failed_update_corrects_nothing(self):
        model = logs.fit(self.EARLY, reward="click")
        before = rates_of(model)
        with warnings.catch_warnings(action="error"), pytest.raises(LogWarning, match="corrected"):
            model.update(self.WHOLE)
        assert rates_of(model) == before
        assert "corrected" in said_by(model.update, self.WHOLE)
