import gc
import re
import warnings

import pytest

from logitbandit.logs import LogWarning


def pytest_collection_finish():
    """Or each full garbage collection would walk thousands of test items and every library."""
    gc.freeze()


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
