"""SLSQP over a ball, restarted until its answer stands still."""

import numpy as np
from scipy.optimize import minimize

RESTARTS = 30


def minimise_on_ball(objective, derivative, start, radius, constraints=()):
    """Minimise over {|v| <= radius, f(v) <= 0 for each (f, f') in constraints}.

    SLSQP often stops early on a stale Hessian estimate, and its status says little either way,
    so an answer counts only when a fresh start from it changes nothing.
    """
    shape = np.shape(start)

    def flat(function, sign=1.0):
        return lambda v: sign * np.ravel(function(v.reshape(shape)))

    inequalities = [
        {
            "type": "ineq",
            "fun": lambda v: (radius**2 - v @ v) / (2 * radius),
            "jac": lambda v: -v / radius,
        },
        *({"type": "ineq", "fun": flat(f, -1), "jac": flat(df, -1)} for f, df in constraints),
    ]
    point, value = np.ravel(start).astype(float), np.inf
    for _ in range(RESTARTS):
        result = minimize(
            lambda v: objective(v.reshape(shape)),
            point,
            jac=flat(derivative),
            method="SLSQP",
            bounds=[(-radius, radius)] * point.size,
            constraints=inequalities,
            options={"ftol": 1e-12, "maxiter": 60},
        )
        point = result.x * radius / max(radius, np.linalg.norm(result.x))
        previous, value = value, objective(point.reshape(shape))
        if abs(value - previous) <= 1e-9 * max(1.0, abs(value)):
            return point.reshape(shape)
    raise RuntimeError("the reference solver did not settle")
