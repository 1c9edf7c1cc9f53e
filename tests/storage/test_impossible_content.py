"""A file with a sound checksum may still hold what no model could. `bench/fuzz` found these."""

from pathlib import Path

import numpy as np
import pytest

import logitbandit as lb
from logitbandit import logs
from logitbandit._archive import read_archive, write_archive
from logitbandit.logs._table import item_hashes, label_hashes

FIXTURES = Path(__file__).parents[1] / "fixtures" / "v3"


def changed(folder, name, place, value):
    """`place` is an array's name and a position in it, or the keys of an entry in the header."""
    kind, header, arrays = read_archive(FIXTURES / f"{name}.lb")
    holder = arrays[place[0]].reshape(-1) if place[0] in arrays and len(place) == 2 else header
    for key in place[:-1] if holder is header else ():
        holder = holder[key]
    holder[place[-1]] = value
    write_archive(folder / "m.lb", kind, header, arrays)
    return folder / "m.lb"


@pytest.mark.parametrize(
    ("name", "place", "value", "cause"),
    [
        ("Roles", ("policy.information", 0), 1e308, "'information' has a number out of range"),
        ("default", ("policy.tallies", 4), 5e-324, "its index is not a number"),
        ("Money", ("policy.amounts.mean", 2), 1e9, "its amounts are damaged"),
        ("Roles", ("catalogue", 0), np.nan, "an item has no effect"),
        ("Roles", ("cells", 1), np.inf, "its sample of rows is damaged"),
        ("default", ("encoder", "pairs", 0, 0), 2, "its encoder is inconsistent"),
        ("laplace", ("policy", "arguments", "arm_norm_bound"), 0.5, "cannot take its rows"),
        ("exact", ("policy", "arguments", "dim"), 10**6, "wrong shape for its `dim`"),
        ("Money", ("encoder", "features", 1, "scale"), 1e-300, "has an impossible range"),
        ("Money", ("item",), "margin", "its items are not amounts"),
        ("exact", ("item",), "device", "its catalogue is inconsistent"),
    ],
)
def test_it_is_refused(tmp_path, name, place, value, cause):
    with pytest.raises(ValueError, match=rf"m\.lb is corrupt: .*{cause}"):
        logs.load(changed(tmp_path, name, place, value))


def test_a_cache_that_would_overflow_is_worked_out_again(tmp_path):
    sound = lb.load(FIXTURES / "exact.lb")
    policy = lb.load(changed(tmp_path, "exact", ("policy.cache", 3764), -1e308))
    arms = np.eye(3, sound.dim) / 2
    np.testing.assert_allclose(policy.scores(arms), sound.scores(arms), atol=1e-4)


def test_names_of_items(tmp_path):
    kind, header, arrays = read_archive(FIXTURES / "laplace.lb")
    header["catalogue"][0] = ""
    write_archive(tmp_path / "m.lb", kind, header, arrays)
    with pytest.raises(ValueError, match="its catalogue is inconsistent"):
        logs.load(tmp_path / "m.lb")
    header["catalogue"][0] = "Sale \ud83d"  # as the releases stored half a character
    write_archive(tmp_path / "m.lb", kind, header, arrays)
    chosen = logs.load(tmp_path / "m.lb").choose({"device": "mobile", "age": 30}, top=3)
    assert r"Sale \ud83d" in chosen["item"].tolist()
    assert item_hashes([r"Sale \ud83d"]) == label_hashes(["sale \ud83d"])
