"""Plain NumPy/SciPy versions of every formula, sharing no code with the package.

Arms lie in the unit ball. A parameter is a (K, d) matrix; a vector is read as K = 1.
"""

from . import baselines, constants, radii
from .adaptive import AdaptivePosterior
from .bonuses import improved_mnl_ucb_plus_scores, mnl_ucb_plus_scores
from .confidence import ConfidenceSet, fit_mle, fit_ridge
from .intersection import constrained_estimate, past_levels
from .laplace import FullRefitLaplace, LaplaceRecursion
from .likelihood import covariance, expected_reward, gradient, hessian, loss, probabilities
from .optimism import box_scores, logit_box, ofulog_logits

__all__ = [
    "AdaptivePosterior",
    "ConfidenceSet",
    "FullRefitLaplace",
    "LaplaceRecursion",
    "baselines",
    "box_scores",
    "constants",
    "constrained_estimate",
    "covariance",
    "expected_reward",
    "fit_mle",
    "fit_ridge",
    "gradient",
    "hessian",
    "improved_mnl_ucb_plus_scores",
    "logit_box",
    "loss",
    "mnl_ucb_plus_scores",
    "ofulog_logits",
    "past_levels",
    "probabilities",
    "radii",
]
