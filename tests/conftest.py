import gc
import re
import signal
import warnings

import pytest

import thresholds
from logitbandit import _thresholds
from logitbandit.logs import LogWarning

_USUAL_DENSE_NUMBERS = _thresholds.DENSE_NUMBERS


def pytest_configure():
    """A background job ignores Ctrl-C, and so would its children. Tests send it to both."""
    signal.signal(signal.SIGINT, signal.default_int_handler)


def pytest_collection_finish():
    """Or each full garbage collection would walk thousands of test items and every library."""
    gc.freeze()
    gc.set_threshold(20_000)  # pandas makes many objects that die young


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    """A LogWarning is an error, unless `pytest.warns` asks for it or `may_warn` allows it."""
    marks = list(item.iter_markers("may_warn"))
    patterns = [f".*{re.escape(phrase)}" for mark in marks for phrase in mark.args]
    if columns := [name for mark in marks for name in mark.kwargs.get("left_out", ())]:
        name = "|".join(re.escape(repr(name)) for name in columns)
        patterns.append(rf"left out ((({name}),? )+\([^)]*\)(; )?)+(to use a column anyway|$)")
    for pattern in patterns:
        warnings.filterwarnings("ignore", pattern, LogWarning)


@pytest.hookimpl(wrapper=True)
def pytest_fixture_setup(fixturedef):
    """A shared fixture must not lean on what the test that happens to come first allows."""
    if fixturedef.scope == "function":
        return (yield)
    with warnings.catch_warnings(action="error", category=LogWarning):
        return (yield)


@pytest.fixture(params=["usual sizes", "low thresholds"])
def either_side(request, monkeypatch):
    """Runs a test again with every size threshold low, where it must assert the same."""
    if request.param == "low thresholds":
        thresholds.lower(monkeypatch)


@pytest.fixture
def in_one_part(either_side, monkeypatch):
    """A Laplace policy keeps only a Gaussian of each part that it learns, so its fit differs."""
    monkeypatch.setattr(_thresholds, "DENSE_NUMBERS", _USUAL_DENSE_NUMBERS)
