"""The gap of each named radius in round t = len(X) + 1."""

import numpy as np

NAMES = ("r2cs", "ofuglb", "mixture")


def r2cs(t, d, S, K, delta):
    if K == 1:
        return 10 * d * np.log(S * t / (4 * d) + np.e) - 2 * (np.e - 2 + S) * np.log(delta)
    size = d * (K + 1)
    deviation = -2 * (np.e - 2 + np.sqrt(6 * K) * S) * np.log(delta)
    return 5 * size * np.log(np.e + S * t / size) + deviation


def ofuglb(t, d, S, K, delta):
    lipschitz = (1 + S / 2 if K == 1 else np.sqrt(2)) * (t - 1)
    return K * d * np.log(np.maximum(np.e, 2 * np.e * S * lipschitz / (K * d))) - np.log(delta)


def mixture(X, S, K, delta):
    d = X.shape[1]
    curvature = 1 / 4 if K == 1 else 1 / 2
    information = np.linalg.slogdet(np.eye(d) + curvature * S**2 * X.T @ X / (K * d))[1]
    return K * d / 2 + K / 2 * information - np.log(delta)


def gap(name, X, S, K=1, delta=0.05):
    if name == "mixture":
        return mixture(X, S, K, delta)
    return {"r2cs": r2cs, "ofuglb": ofuglb}[name](len(X) + 1, X.shape[1], S, K, delta)
