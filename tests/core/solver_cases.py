"""Problems on which two unrelated solvers agree to 1e-5."""

import json
from pathlib import Path

import numpy as np
import pytest

CASES = [
    case | {"X": np.array(case["X"]), "y": np.array(case["y"])}
    for case in json.loads((Path(__file__).parents[1] / "cases" / "solver.json").read_text())
]
every_case = pytest.mark.parametrize("case", CASES, ids=[case["name"] for case in CASES])
