"""Whether a log agrees with the assumptions of the model, and of its evaluation."""

from logitbandit.logs._diagnostics.checks import CHECKS, Finding, Stage, checked, listing_findings
from logitbandit.logs._diagnostics.evidence import Call, Evidence, Reading
from logitbandit.logs._diagnostics.leaks import Leaks
from logitbandit.logs._diagnostics.strata import Strata
from logitbandit.logs._diagnostics.uniformity import (
    PROPENSITY_ROUNDING,
    is_adaptively_collected,
    unevenness,
)

__all__ = [
    "CHECKS",
    "PROPENSITY_ROUNDING",
    "Call",
    "Evidence",
    "Finding",
    "Leaks",
    "Reading",
    "Stage",
    "Strata",
    "checked",
    "is_adaptively_collected",
    "listing_findings",
    "unevenness",
]
