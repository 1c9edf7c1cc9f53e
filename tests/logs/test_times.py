"""Where order matters it is the clock's, and rows that are too young wait."""

from datetime import timedelta

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logs.shop import plain_log, rates_of

pytestmark = pytest.mark.may_warn("held back", "do not stand still", left_out=["time"])

TIMES = pd.date_range("2025-01-10", periods=1200, freq="h")
LOG = pd.concat(
    [plain_log(600, 0, {"a": 0.6, "b": 0.1, "c": 0.3}), plain_log(600, 1)], ignore_index=True
)
SECONDS = (TIMES - pd.Timestamp(0)) // pd.Timedelta(1, "s")
ZONED = TIMES.tz_localize("UTC")
SPELLINGS = {
    "typed": TIMES,
    "zoned": ZONED.tz_convert("Asia/Tokyo"),
    "objects": pd.Series(TIMES.to_pydatetime(), dtype=object),
    "iso": TIMES.strftime("%Y-%m-%dT%H:%M:%SZ"),
    "warehouse": TIMES.strftime("%Y-%m-%d %H:%M:%S.%f UTC"),
    "two zones": [str(t.tz_convert(f"Etc/GMT+{n % 2 * 9}")) for n, t in enumerate(ZONED)],
    "slashes": TIMES.strftime("%Y/%m/%d %H:%M"),
    "dots": TIMES.strftime("%d.%m.%Y %H:%M"),
    "british": TIMES.strftime("%d/%m/%Y %H:%M"),
    "american": TIMES.strftime("%m/%d/%Y %I:%M %p"),
    "short year": TIMES.strftime("%m/%d/%y %H:%M"),
    "month's name": TIMES.strftime("%d %b %Y %H:%M"),
    "seconds": SECONDS,
    "milliseconds": 1000 * SECONDS,
    "spreadsheet": SECONDS / 86_400 + 25_569,
}


def fit(log, **options):
    return logs.fit(log, reward="click", **options)


def shuffled(log):
    return log.sample(frac=1, random_state=0)


@pytest.mark.may_warn(left_out=["timestamp"])
@pytest.mark.parametrize("times", SPELLINGS.values(), ids=SPELLINGS)
def test_forgetting_and_waiting_follow_the_clock(times):
    model = fit(shuffled(LOG.assign(timestamp=times)), forgetting=0.995, wait="9.5h")
    assert model.policy.n_observations == 1190
    np.testing.assert_allclose(rates_of(model), rates_of(fit(LOG[:1190], forgetting=0.995)), 1e-4)


@pytest.mark.may_warn("has no propensity column", left_out=["k"])
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_an_update_and_a_replay_follow_the_clock(policy):
    log, options = LOG.assign(k=np.arange(1200)), {"policy": policy, "time": "k", "seed": 0}
    models = [fit(log[:100], forgetting=0.995, **options) for _ in range(2)]
    for model, later in zip(models, (log[100:], log[:99:-1]), strict=True):
        model.update(later)
    np.testing.assert_allclose(*map(rates_of, models))
    replays = (logs.replay(own, reward="click", **options) for own in (log, shuffled(log)))
    pd.testing.assert_frame_equal(*replays)


@pytest.mark.may_warn("discounted alike", left_out=["date"])
@pytest.mark.parametrize("dated", [False, True])
def test_rows_of_one_moment_fade_alike_however_they_are_sorted(dated):
    log = plain_log(3000).sort_values("click")
    model = fit(log.assign(date="2025-01-01") if dated else log, forgetting=0.999)
    np.testing.assert_allclose(rates_of(model), rates_of(fit(log)), atol=0.01)


def test_an_item_keeps_its_latest_attribute():
    log = LOG.assign(time=TIMES, price=np.arange(1200) // 100)
    items = pd.DataFrame({"item": list("abc"), "price": 0})
    model = fit(log[::-1], items=items)
    assert rates_of(model) == rates_of(model, price=11) != rates_of(model, price=0)
    model.update(log[:300][::-1])
    assert rates_of(model) == rates_of(model, price=2)


@pytest.mark.may_warn("time of the row before", left_out=["created_at"])
def test_the_rows_own_time_is_preferred_and_a_blank_one_spoils_nothing():
    log = LOG.assign(created_at=TIMES[::-1], time=TIMES.where(LOG.index != 5))[::-1]
    with pytest.warns(LogWarning, match="took 'time' for the time"):
        model = fit(log, forgetting=0.995)
    np.testing.assert_allclose(rates_of(model), rates_of(fit(LOG, forgetting=0.995)), 1e-3)


@pytest.mark.may_warn(left_out=["month"])
def test_a_log_sorted_by_a_period_is_reported():
    with pytest.warns(LogWarning, match="if 'month' says when they happened"):
        fit(LOG.assign(month=TIMES.strftime("%Y-%m"))[::-1], forgetting=0.999)
    model = fit(LOG.assign(month=TIMES.strftime("%Y-%m"))[::-1], forgetting=0.99, time="month")
    assert rates_of(model)[0] < 0.3


@pytest.mark.may_warn(left_out=["date", "signed_up"])
def test_times_that_cannot_order_the_rows_are_never_guessed():
    dates = LOG.assign(date=["01/02/2025", "02/01/2025"] * 600)
    with pytest.warns(LogWarning, match="day or the month first.*order of its rows"):
        fit(dates, forgetting=0.999)
    with pytest.raises(ValueError, match="day or the month first"):
        fit(dates, forgetting=0.999, time="date")
    with pytest.raises(ValueError, match="row 5: 'k' is empty, which is not a time"):
        fit(LOG.assign(k=TIMES.where(LOG.index != 5)), forgetting=0.999, time="k")
    with pytest.warns(LogWarning, match="if 'signed_up' says when they happened"):
        fit(LOG.assign(signed_up=TIMES), forgetting=0.999)


@pytest.mark.may_warn(
    "for the id of an impression", "no row where nothing happened", "was learnt before"
)
@pytest.mark.parametrize("wait", ["3h", "180min", timedelta(hours=3), 10_800, "10800"])
def test_young_rows_wait_whether_clicked_or_not(wait):
    log = LOG.assign(time=TIMES, event_id=LOG.index)
    log.loc[597:, "click"] = 1
    with pytest.warns(LogWarning, match="held back 3 rows, those from 2025-02-03 21:00:00 UTC on"):
        model = fit(log[:600], wait=wait)
    assert model.policy.n_observations == 597
    assert model.update(log[500:700]) == 100
    assert model.update(log[500:700], wait=0) == 3


@pytest.mark.may_warn("for the id of an impression", "too little evidence")
def test_a_later_click_shows_that_time_has_passed():
    shown = LOG.drop(columns="click").assign(time=TIMES, event_id=LOG.index)
    clicks = pd.DataFrame({"event_id": [1199], "time": TIMES[-1] + timedelta(hours=2)})
    assert logs.fit(shown, clicks=clicks, wait="3h").policy.n_observations == 1199


@pytest.mark.may_warn(left_out=["date"])
def test_a_wrong_clock_or_a_bare_date_does_not_make_rows_look_old():
    wrong = LOG.assign(time=TIMES.where(LOG.index != 5, pd.Timestamp("2199-01-01")))
    assert fit(wrong, wait="3h").policy.n_observations == 1200 - 3 - 1
    assert fit(LOG.assign(date=TIMES.date), wait="3h").policy.n_observations == 1200 - 48


@pytest.mark.parametrize(
    ("cells", "options", "message"),
    [
        ({}, {"wait": "1h"}, "no column of times, which `wait` needs"),
        ({"k": np.arange(1200)}, {"wait": "1h", "time": "k"}, "no known unit"),
        ({"time": TIMES}, {"wait": "soon"}, "give a length of time"),
        ({"time": TIMES}, {"wait": -1}, "give a length of time"),
        ({"time": TIMES}, {"wait": "99 days"}, "no impressions left"),
    ],
)
def test_a_wait_that_cannot_be_kept_is_refused(cells, options, message):
    with pytest.raises(ValueError, match=message):
        fit(LOG.assign(**cells), **options)
