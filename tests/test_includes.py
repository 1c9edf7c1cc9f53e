"""The core's folders include one another in one direction, as docs/architecture.md says."""

import re
from pathlib import Path

CORE = Path(__file__).parents[1] / "cpp" / "logitbandit"
# Lowest first. Folders on one line may not include each other.
LAYERS = [
    ["."],
    ["numerics", "data"],
    ["loss"],
    ["solver", "posterior"],
    ["search"],
    ["learners"],
    ["learners/paper", "learners/posterior"],
    ["learners/rivals", "kernels"],  # only the table in kernels.hpp reaches the second
]
HEIGHT = {folder: height for height, layer in enumerate(LAYERS) for folder in layer}


def folder_of(header):
    return header.parent.relative_to(CORE).as_posix()


def test_includes_point_down():
    edges = {
        (header, CORE.parent / name)
        for header in CORE.rglob("*.[ch]pp")
        for name in re.findall(r'^#include "(.*)"', header.read_text("utf-8"), re.M)
    }
    assert {folder_of(header) for edge in edges for header in edge} == HEIGHT.keys()
    upward = [
        (header.name, included.name)
        for header, included in edges
        if header.parent != included.parent
        and HEIGHT[folder_of(included)] >= HEIGHT[folder_of(header)]
    ]
    assert upward == []


def test_no_source_file_compiles_two_learners():
    """Or a change to one would rebuild the other. One may extend another, and so include it."""
    own_classes = {path.stem for path in (CORE.parent / "bindings" / "classes").iterdir()}
    extended = {
        ("emk", "ofu_log_plus"),
        ("ofu_log_r", "ofu_log_plus"),
        ("improved_mnl_ucb_plus", "mnl_ucb_plus"),
        ("adaptive", "adaptive_ucb"),  # its binding
    }
    others = {
        (path.stem, included)
        for folder in (CORE, CORE.parent / "bindings")
        for path in folder.rglob("*.[ch]pp")
        for included in re.findall(r'^#include ".*/(\w+)\.hpp"', path.read_text("utf-8"), re.M)
        if included in own_classes | {"adaptive_ucb"} and included != path.stem
    }
    assert others == extended
