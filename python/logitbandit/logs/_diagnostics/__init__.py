"""Whether a log agrees with the assumptions of the model, and of its evaluation."""

from logitbandit.logs._diagnostics.leaks import Leaks
from logitbandit.logs._diagnostics.strata import Strata
from logitbandit.logs._diagnostics.uniformity import (
    PROPENSITY_ROUNDING,
    is_adaptively_collected,
    unevenness,
)

__all__ = ["PROPENSITY_ROUNDING", "Leaks", "Strata", "is_adaptively_collected", "unevenness"]
