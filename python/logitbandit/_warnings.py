"""The library's warnings."""

import sys
import warnings
from types import FrameType

_INSIDE = ("logitbandit", "contextlib")  # the second stands between a `with` and its generator


class ConvergenceWarning(RuntimeWarning):
    """A solve stopped short of its tolerance. An exact bound then errs on the optimistic side."""


class ModelMismatchWarning(UserWarning):
    """The data contradict an assumption of the policy, which carries on without its guarantee."""


def warn(message: str, category: type[Warning]) -> None:
    """Warn, pointing at the first caller outside the package."""
    frame: FrameType | None = sys._getframe()
    level = 1
    while frame and frame.f_globals.get("__name__", "").partition(".")[0] in _INSIDE:
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)


def warn_unconverged() -> None:
    warn(
        "a solve did not converge, so its bound is wider than the exact one; "
        "lower norm_bound or bring the features to similar scales",
        ConvergenceWarning,
    )
