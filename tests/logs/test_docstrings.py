"""Everything public in `logs` has an example, which runs as it is printed."""

import doctest
import inspect
from operator import attrgetter

import matplotlib
import matplotlib.pyplot as plt
import pandas as pd
import pytest

from logitbandit import logs

NAMES = [*logs.__all__, *(f"Model.{name}" for name in vars(logs.Model) if name[0] != "_")]


@pytest.mark.parametrize("name", NAMES)
def test_the_example_runs(name, tmp_path, monkeypatch):
    matplotlib.use("Agg")
    monkeypatch.chdir(tmp_path)
    text = inspect.getdoc(attrgetter(name)(logs))
    example = doctest.DocTestParser().get_doctest(text, {}, name, None, 0)  # it makes its imports
    assert example.examples, "it has no example"
    runner = doctest.DocTestRunner(
        verbose=False, optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    )
    report = []
    with pd.option_context("display.width", 100, "display.max_columns", None):  # on any terminal
        failed, _ = runner.run(example, out=report.append)
    plt.close("all")
    assert not failed, "".join(report)
