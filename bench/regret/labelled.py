"""Classification data sets, played as bandits."""

import math
from collections.abc import Callable
from typing import Any

from sklearn.datasets import load_breast_cancer, load_digits, load_wine
from sklearn.decomposition import PCA
from sklearn.preprocessing import add_dummy_feature, scale

from logitbandit.environments import LabelledData
from logitbandit.experiments import Problem


def labelled() -> dict[str, Problem]:
    return {
        "wine": _one_pass(load_wine, components=5),
        "breast cancer": _one_pass(load_breast_cancer, components=5),
        "digits": _one_pass(load_digits, components=5),
    }


def _one_pass(load: Callable[..., Any], components: int) -> Problem:
    """Every row once, as principal components of the standardised columns and a constant."""
    columns, labels = load(return_X_y=True)
    reduced = PCA(components, svd_solver="full").fit_transform(scale(columns))
    environment = LabelledData(add_dummy_feature(reduced), labels)
    # A length of 20 for each class's weights lets a typical row reach a logit of about 8.
    norm_bound = 20 * math.sqrt(len(environment.classes))
    return Problem(environment, horizon=len(labels), norm_bound=norm_bound)
