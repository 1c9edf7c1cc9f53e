import os
import warnings
from contextlib import suppress

import pytest
from click.testing import CliRunner

from logitbandit import logs
from logitbandit._cli import main
from logs.shop import shop_log


@pytest.fixture(scope="session", params=[None, "OFULogPlus"], ids=["default", "exact"])
def shop_model(request):
    """Shared between tests, so never updated."""
    log = shop_log(6000).drop(columns="propensity")
    return logs.fit(log, reward="click", policy=request.param, seed=0)


@pytest.fixture
def link_to():
    """A symbolic link beside a file. Where Windows allows none, another spelling of its path."""

    def make(path):
        link = path.with_name("link.lb")
        with suppress(OSError):
            link.symlink_to(path)
        if os.name == "nt" and not link.exists():
            return path.with_name(path.name.upper())
        return link

    return make


@pytest.fixture
def command(tmp_path, monkeypatch):
    """Run a command line in an empty folder, and check its exit code."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, fails=False):
        with warnings.catch_warnings():
            # What the test allows is printed. Any other LogWarning fails the command.
            for action, message, category, *_ in warnings.filters[::-1]:
                if (action, category) == ("ignore", logs.LogWarning):
                    warnings.filterwarnings("always", message.pattern, category)
            result = CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)
        assert (result.exit_code != 0) == fails, result.output
        return result

    return run
