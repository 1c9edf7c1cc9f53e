"""The plumbing of the speed benchmark. No speed is judged here."""

from importlib import import_module
from pathlib import Path

import pytest

BENCH = Path(__file__).parents[2] / "bench"


@pytest.fixture(autouse=True)
def _paths(monkeypatch):
    for folder in "common", "speed":
        monkeypatch.syspath_prepend(BENCH / folder)


def test_each_horizon_is_compared_with_the_one_before(monkeypatch):
    scaling = import_module("scaling")
    monkeypatch.setattr(scaling, "HORIZONS", [(2, 5, "r2cs", (10, 100, 1000))])
    monkeypatch.setattr(scaling, "play_until", lambda policy, environment, end: end * 1e-7)
    first, second = scaling.horizon()
    assert "round 100 against 10 | 10 µs | 1 µs | 10.00" in first
    assert "round 1,000 against 100 | 100 µs | 10 µs | 10.00" in second


def test_the_release_is_skipped_outside_a_clone(monkeypatch, tmp_path):
    release = import_module("release")
    monkeypatch.setattr(release, "_ROOT", tmp_path)
    monkeypatch.setattr(release, "FOLDER", tmp_path / "absent")
    (row,) = import_module("progress").against_release()
    assert "skipped" in row


def test_a_job_on_the_wrong_build_is_refused(monkeypatch, tmp_path):
    (job := tmp_path / "job.py").write_text(f"print(1, {str(tmp_path.parent)!r})")
    monkeypatch.setattr(import_module("jobs"), "__file__", str(job))
    with pytest.raises(RuntimeError, match="wrong build"):
        import_module("progress").seconds_on(tmp_path, "paper, S = 5, `r2cs`")
