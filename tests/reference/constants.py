"""Default constants of the bonus policies, each a bound over logits with |z| <= S."""

import numpy as np


def kappa(S, K):
    """Bounds 1 / lambda_min(A)."""
    if K == 1:
        return 2 + 2 * np.cosh(S)
    return 1 + np.exp(S) + (K - 1) * np.exp(np.sqrt(2) * S) + K * (1 + K * np.exp(S))


def max_slope(K):
    """Bounds lambda_max(A)."""
    return 1 / 4 if K == 1 else 1 / 2


def max_curvature(K):
    """Bounds the operator norm of each probability's Hessian in the logits."""
    return 1 / (6 * np.sqrt(3)) if K == 1 else 8 / 27
