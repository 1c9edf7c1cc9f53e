"""What the checks cure comes out right, and what they find names the column and the remedy."""

import io
import re
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from logitbandit import _thresholds, logs
from logitbandit.logs import LogWarning
from logitbandit.logs._diagnostics import CHECKS
from logs.shop import RATES, plain_log, rates_of, sales_log

pytestmark = pytest.mark.may_warn("left out", "took '", "no propensity column", "too few clicks")

RIGHT = pytest.approx(list(RATES.values()), rel=0.15)


def fit(log, **options):
    return logs.fit(log, **{"reward": "click"} | options)


def keyed(log):
    return log.assign(key=[f"k{k * 7919 % 100_003}" for k in range(len(log))])


def report(days=30, seed=0):
    draw = np.random.default_rng(seed)
    cells = pd.date_range("2025-03-01", periods=days), list(RATES), ["pc", "phone"]
    log = pd.MultiIndex.from_product(cells, names=["date", "item", "device"]).to_frame(False)
    log["shown"] = draw.integers(400, 600, len(log))
    return log.assign(click=draw.binomial(log["shown"], log["item"].map(RATES)))


def running(log, *columns):
    return log.assign(**log.groupby(["item", "device"])[["shown", "click", *columns]].cumsum())


def with_habits(rows=6000):
    draw = np.random.default_rng(0)
    people = keyed(plain_log(rows // 3)).assign(habit=draw.beta(0.1, 0.4, rows // 3))
    log = people.loc[people.index.repeat(3)].reset_index(drop=True)
    return log.assign(click=(draw.random(rows) < log.pop("habit")) * 1)


def mediated(rows=8000):
    draw, log = np.random.default_rng(0), plain_log(rows)
    log["opened"] = (draw.random(rows) < log["item"].map({"a": 0.2, "b": 0.4, "c": 0.6})) * 1
    return log.assign(click=(draw.random(rows) < 0.02 + 0.2 * log["opened"]) * 1)


class TestRepeats:
    @pytest.mark.parametrize("head", [700, 2**20])
    def test_copies_count_once_in_every_call(self, head, monkeypatch, tmp_path):
        monkeypatch.setattr(_thresholds, "HEAD_ROWS", head)
        log = keyed(plain_log(900))
        pd.concat([log, log[300:]]).sort_index().to_csv(path := tmp_path / "log.csv", index=False)
        with pytest.warns(LogWarning, match="600 rows repeat an earlier 'key'.*`exclude`"):
            model = fit(path)
        assert rates_of(model) == pytest.approx(rates_of(fit(log)))
        assert model.update(plain_log(900, seed=2).assign(key=log["key"][0])) == 900
        other = fit(plain_log(900, seed=1))
        with pytest.warns(LogWarning, match="repeat an earlier 'key'"):
            assert logs.evaluate(path, other).loc["logged", "effective_rows"] == pytest.approx(900)
        with pytest.warns(LogWarning, match="repeat an earlier 'key'"):
            assert other.update(path) == 900

    @pytest.mark.parametrize("slots", [1, 8])
    def test_a_view_and_its_click_are_one_impression(self, slots):
        log = plain_log(3000).assign(key=[f"k{k // slots}" for k in range(3000)])
        log["item"] += (log.index % slots).astype(str)
        stream = pd.concat([log.assign(click=0), log[log["click"] == 1]])
        with pytest.warns(LogWarning, match="each event has a second row with its 'key'"):
            model = fit(stream, features=["item", "device"])
        plain = fit(log, features=["item", "device"])
        assert model.predict(log).tolist() == pytest.approx(plain.predict(log).tolist())

    @pytest.mark.may_warn("are alike")
    def test_exclude_undoes_the_cure(self):
        log = keyed(plain_log(900))
        with pytest.warns(LogWarning, match="50% of its rows repeat another"):
            assert fit(pd.concat([log, log]), exclude=["key"]).policy.n_observations == 1800

    def test_a_doubled_file_of_few_distinct_rows_is_doubted(self, either_side, tmp_path):
        log = plain_log(2000).assign(hour=np.arange(2000) % 7)
        pd.concat([log, log]).to_csv(tmp_path / "log.csv", index=False)
        with pytest.warns(LogWarning, match="a multiple of 2 times"):
            fit(tmp_path / "log.csv")

    def test_days_that_a_report_has_twice_are_doubted(self):
        with pytest.warns(LogWarning, match="repeat another in every cell"):
            fit(pd.concat([report(), report()[-12:]]), trials="shown")

    @pytest.mark.parametrize("leak", [lambda y: y, lambda y: y * np.arange(len(y)) / 7])
    def test_a_leak_does_not_pass_for_copies(self, leak):
        log = plain_log(3000).assign(age=np.arange(3000) % 300 / 3)
        assert "x" not in fit(log.assign(x=leak(log["click"]))).features


class TestRunningTotals:
    @pytest.mark.parametrize("order", [slice(None), slice(None, None, -1)])
    @pytest.mark.parametrize("dropped", [[], ["date"]])
    def test_they_give_the_model_of_their_increases(self, order, dropped):
        log = report()
        with pytest.warns(LogWarning, match="'shown' and 'click' keep growing"):
            model = fit(running(log)[order].drop(columns=dropped), trials="shown")
        assert model.policy.n_observations == log["shown"].sum()
        assert rates_of(model) == pytest.approx(rates_of(fit(log, trials="shown")))

    def test_so_do_their_amounts(self):
        log = report().eval("spend = click * shown / 20")
        with pytest.warns(LogWarning, match="keep growing"):
            model = fit(running(log, "spend"), trials="shown", amount="spend")
        plain = fit(log, trials="shown", amount="spend")
        assert rates_of(model) == pytest.approx(rates_of(plain))

    def test_a_day_that_comes_twice_adds_nothing(self):
        totals = running(report())
        with pytest.warns(LogWarning, match="keep growing|repeat another"):
            model = fit(pd.concat([totals, totals[-6:]]), trials="shown")
        assert model.policy.n_observations == report()["shown"].sum()

    def test_a_revised_total_leaves_a_doubt(self):
        totals = running(report())
        totals.loc[90, "click"] -= 60
        with pytest.warns(LogWarning, match="keep growing.*if they are"):
            fit(totals, trials="shown")

    @pytest.mark.may_warn("keep growing")
    def test_clicks_worked_out_from_a_rate_are_not_differenced(self):
        log = report().assign(shown=lambda own: 1000 + own.index // 6 * 1000)
        log["click"] = (log["shown"] * log["item"].map(RATES)).round()
        assert fit(log, trials="shown").policy.n_observations == log["shown"].sum()

    @pytest.mark.may_warn("do not stand still", "beyond the norm bound")
    def test_totals_whose_rates_swing_are_only_doubted(self):
        log = report(14)
        log["shown"] *= 1000
        log["click"] = log["shown"] // np.random.default_rng(0).integers(5, 20, len(log))
        with pytest.warns(LogWarning, match="keep growing.*if they are, give the counts"):
            model = fit(totals := running(log), trials="shown")
        assert model.policy.n_observations == totals["shown"].sum()


class TestColumns:
    @pytest.mark.parametrize("figure", ["shown - click", "click * 0.4 + shown / 50", "step"])
    def test_a_figure_of_a_report_is_left_out_under_any_name(self, figure):
        log = report()
        log["step"] = log["click"] + np.random.default_rng(0).binomial(log["shown"] // 2, 0.3)
        log["warmth"] = log.groupby("date")["shown"].transform("sum") // 100
        model = fit(log.eval(f"x = {figure}").drop(columns="step"), trials="shown")
        assert model.features == ["item", "device", "warmth"]
        assert rates_of(model, warmth=30) == RIGHT

    def test_with_a_row_for_each_item_a_column_describes_it(self):
        log = pd.DataFrame({"item": list("abc"), "state": ["on", "on", "off"], "shown": 10_000})
        model = fit(log.assign(click=[500, 1500, 3000]), trials="shown")
        assert model.item_rates()["rate"].tolist() == pytest.approx([0.3, 0.15, 0.05], rel=0.01)

    def test_a_leak_is_found_where_the_event_is_a_loss(self):
        log = plain_log(3000).eval("refund = click * index")
        assert "refund" not in fit(log, rewards={1: -1, 0: 0}).features

    @pytest.mark.parametrize("extra", [{}, {"propensity": 1 / 3}])
    @pytest.mark.parametrize("looked_at", [3000, 2**17])
    def test_a_step_that_the_item_moves_is_named(self, extra, looked_at, monkeypatch):
        monkeypatch.setattr(_thresholds, "CHECKED_ROWS", looked_at)
        with pytest.warns(LogWarning, match="rows where 'opened' is [01],.*`exclude`"):
            fit(mediated().assign(**extra))
        assert "opened" in fit(mediated(), features=["item", "opened"]).features

    @pytest.mark.may_warn("beyond the norm bound")
    @pytest.mark.parametrize("moved", ["amount", "outcome"])
    def test_so_is_one_that_moves_only_what_an_event_brings(self, moved):
        log = mediated().rename(columns={"opened": "opened_same_day"})
        log["click"] = np.random.default_rng(1).integers(2, size=len(log))
        log["click"] *= 20 + 60 * log["opened_same_day"] * (log.index % 8 > 0)
        options = {"rewards": {0: 0, 20: 1, 80: 4}} if moved == "outcome" else {"amount": "click"}
        with pytest.warns(LogWarning, match="rows where 'opened_same_day'"):
            fit(log, **options)

    def test_a_ramp_up_is_seen_by_a_time_of_any_name(self):
        log = plain_log(8000).assign(
            Zeitpunkt=pd.date_range("2025-03-01", periods=8000, freq="min")
        )
        log["click"] = np.random.default_rng(1).random(8000) < np.where(log.index < 4000, 0.1, 0.3)
        with pytest.warns(LogWarning, match="move with 'Zeitpunkt'.*put it in `time`"):
            fit(log[(log.index > 4000) | (log["item"] != "a") | (log.index % 10 == 0)])

    def test_a_column_that_the_propensities_explain_is_not(self):
        log = mediated()
        shares = log.groupby("opened")["item"].value_counts(normalize=True)
        log["share"] = shares[list(zip(log["opened"], log["item"], strict=True))].to_numpy()
        assert fit(log, propensity="share").features == ["item", "device", "opened"]

    @pytest.mark.parametrize("amounts", [1, np.arange(1, 3001) / 7])
    def test_the_kind_of_event_is_not_taken_for_the_item(self, amounts):
        log = plain_log(3000).rename(columns={"item": "product"})
        log["click"] *= amounts
        model = fit(log.assign(action=np.where(log["click"], "click", "view")))
        assert model.features == ["product", "device"]

    @pytest.mark.parametrize("name", ["version", "Group", "experiment", "alt", "Subject Line"])
    def test_a_few_variants_may_have_a_vaguer_name(self, name):
        log = plain_log(3000).rename(columns={"item": name})
        assert sorted(fit(log).item_rates()["rate"]) == RIGHT
        assert len(fit(log.assign(item=np.arange(3000) % 2)).item_rates()) == 2
        with pytest.warns(LogWarning, match="found no item column"):
            fit(log.assign(**{name: np.arange(3000) % 21}))

    @pytest.mark.parametrize("label", ["none", "Nan Goldin", "summer|red"])
    def test_an_ordinary_item_is_not_doubted(self, label):
        assert label in set(fit(plain_log(900).replace({"a": label})).item_rates()["item"])

    def test_rewards_answer_the_doubt_about_a_cost(self):
        log = plain_log(900).rename(columns={"click": "cost"})
        with pytest.warns(LogWarning, match="'cost' is named like a loss.*`rewards`"):
            fit(log, reward="cost")
        assert fit(log, reward="cost", rewards={0: 1, 1: 0}).item_rates()["item"][0] == "a"


class TestPropensities:
    def test_a_score_is_doubted_until_it_is_named(self):
        scores = np.random.default_rng(0).uniform(0.05, 0.4, 6000)
        log = plain_log(6000, seed=1).assign(buy_propensity=scores)
        with pytest.warns(LogWarning, match="'buy_propensity' varies.*averages 5.* for 3 items"):
            fit(log)
        fit(log, propensity="buy_propensity")

    def test_a_policy_on_what_the_log_lacks_is_not(self):
        draw, log = np.random.default_rng(0), plain_log(9000)
        liked, share = draw.integers(3, size=9000), draw.uniform(0.4, 0.9, 9000)
        picks = np.where(draw.random(9000) < share, liked, (liked + draw.integers(1, 3, 9000)) % 3)
        log["propensity"] = np.where(picks == liked, share, (1 - share) / 2)
        clicks = draw.random(9000) < 0.05 + 0.2 * (picks == liked)
        assert fit(log.assign(item=picks, click=clicks)).features == ["item", "device"]

    def test_a_named_one_is_remembered_and_is_no_feature(self, either_side, tmp_path):
        log = plain_log(3000, seed=1)
        log = log[(log["item"] == "a") | (log.index % 2 == 0)]
        log = log.assign(share=np.where(log["item"] == "a", 0.5, 0.25))
        log[::2].to_csv(tmp_path / "log.csv", index=False)
        model = fit(tmp_path / "log.csv", propensity="share")
        assert model.features == ["item", "device"]
        with pytest.warns(LogWarning, match="unequal propensities"):
            model.effects()
        assert "ips" in logs.evaluate(log[1::2], model).index
        assert "share" not in model.choose(log, visitors=True)


class TestUsers:
    @staticmethod
    def width(model):
        return np.ptp(model.item_rates().loc[0, ["lower", "upper"]])

    def test_they_are_found_under_any_name_and_allowed_for(self):
        with pytest.warns(LogWarning, match="share 'key' are alike.*now allow for it"):
            model = fit(with_habits())
        assert self.width(model) == pytest.approx(self.width(fit(with_habits(), user="key")))
        assert self.width(model) > 1.4 * self.width(fit(with_habits().drop(columns="key")))

    def test_so_they_are_by_an_update_and_an_evaluation(self):
        model = fit(with_habits()[::3].drop(columns="key"))
        with pytest.warns(LogWarning, match="share 'key' are alike"):
            table = logs.cross_validate(with_habits(), reward="click")
        pd.testing.assert_frame_equal(
            table, logs.cross_validate(with_habits(), reward="click", user="key")
        )
        with pytest.warns(LogWarning, match="share 'key' are alike"):
            model.update(with_habits())

    @pytest.mark.parametrize("way", ["tastes", "amounts", "counts"])
    def test_so_they_are_in_other_ways_of_being_alike(self, way):
        draw, log = np.random.default_rng(0), plain_log(6000).assign(key=with_habits()["key"])
        users, options = log.index // 3, {}
        if way == "tastes":
            liked = draw.choice(list(RATES), 2000)[users] == log["item"]
            log["click"] = draw.random(6000) < np.where(liked, 0.9, 0.05)
        elif way == "amounts":
            log["click"] = (draw.lognormal(3, 0.7, 2000)[users] * draw.gamma(8, 1, 6000)).round(2)
        else:
            log = with_habits().groupby(["key", "item"])["click"].agg(n="size", click="sum")
            log, options = log.reset_index(), {"trials": "n"}
        with pytest.warns(LogWarning, match="share 'key' are alike.*now allow for it"):
            fit(log, **options)

    def test_a_merged_log_is_judged_by_its_first_rows(self, monkeypatch, tmp_path):
        monkeypatch.setattr(_thresholds, "HEAD_ROWS", 3000)
        with_habits().to_csv(tmp_path / "log.csv", index=False)
        with pytest.warns(LogWarning, match="share 'key' are alike.*put it in `user`"):
            fit(tmp_path / "log.csv")
        model = fit(tmp_path / "log.csv", user="key")
        assert self.width(model) == pytest.approx(self.width(fit(with_habits(), user="key")))


class TestNewRows:
    @pytest.mark.parametrize("policy", [None, "OFULogPlus", "LaplaceUCB"])
    def test_a_broken_feed_is_noticed_before_it_is_learnt(self, policy):
        model, later = fit(plain_log(3000), policy=policy), plain_log(1500, seed=1)
        with pytest.raises(LogWarning, match=r"is 0 where 'device' is 'phone'.*check the feed"):
            model.update(later.assign(click=later["click"] * (later["device"] == "pc")))
        assert model.policy.n_observations == 3000
        assert model.update(later) == 1500

    @pytest.mark.may_warn("has the new")
    def test_nothing_is_expected_of_a_new_item_or_by_a_blank_model(self):
        model = fit(plain_log(3000))
        assert model.update(plain_log(3000, seed=1, rates=RATES | {"d": 0.9})) == 3000
        blank = logs.start(list(RATES), context=[{"device": "pc"}, {"device": "phone"}])
        assert blank.update(plain_log(30_000, rates=dict.fromkeys(RATES, 0.002))) == 30_000

    @pytest.mark.may_warn("outside the fitted", "far above", "heavy a tail")
    @pytest.mark.parametrize("factor", [100, 0.01])
    def test_another_unit_is_noticed(self, factor):
        model, later = fit(sales_log(4000), reward="spend"), sales_log(2000, seed=1)
        with pytest.warns(LogWarning, match="'spend' is about .* times the model's"):
            model.update(later.assign(spend=later["spend"] * factor))


class TestListing:
    def test_a_sound_log_has_no_rows(self):
        model = fit(plain_log(3000))
        for seed in 0, 1:
            table = logs.check(plain_log(3000, seed), model)
            assert (list(table), len(table)) == (["check", "column", "finding", "remedy"], 0)

    def test_it_lists_what_fit_warned_of_cured_or_left_out(self):
        log = keyed(mediated()).eval("paid = click * index")
        log = pd.concat([log, log])
        with warnings.catch_warnings(action="ignore"):
            model = fit(log)
            table = logs.check(log, model)
        found = dict(zip(table["check"], table["column"], strict=True))
        wanted = {"repeats": "key", "leak": "paid", "follows the item": "opened"}
        assert found == wanted | {"uniformity": "item"}
        assert model.policy.n_observations == 8000

    def test_it_lists_what_only_evaluation_and_intervals_mind(self):
        model, log = fit(plain_log(3000)), plain_log(3000, seed=1)
        log = log[(log["item"] == "a") | (log.index % 2 == 0)]
        shares = np.where(log["item"] == "a", 0.5, 0.25)
        for extra, names in [
            ({}, ["uniformity"]),
            ({"propensity": shares}, ["adaptive collection"]),
            ({"propensity": 1 / 3}, ["propensity"]),
        ]:
            assert logs.check(log.assign(**extra), model)["check"].tolist() == names

    def test_the_command_names_flags(self, command):
        mediated().to_csv("log.csv", index=False)
        fit(mediated(), features=["item", "device"]).save("sound.lb")
        assert "found nothing" in command("check", "log.csv", "--model", "sound.lb").stdout
        with pytest.warns(LogWarning):
            fit(mediated()).save("shop.lb")
        arguments = "check", "log.csv", "--model", "shop.lb"
        assert re.match("follows the item: .*'opened'.*--exclude", command(*arguments).stdout)
        table = pd.read_csv(io.StringIO(command(*arguments, "--csv").stdout))
        assert table["column"].tolist() == ["opened", "item"]

    def test_the_manual_has_every_check(self):
        page = (Path(__file__).parents[2] / "docs" / "checks.md").read_text(encoding="utf-8")
        assert all(f"| `{check.name}` |" in page for check in CHECKS)
