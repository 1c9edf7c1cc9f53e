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
