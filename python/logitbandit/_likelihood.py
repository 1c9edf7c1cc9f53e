"""The loss, its derivatives and its minimiser on the ball, for a caller's arrays."""

from dataclasses import dataclass

from numpy.typing import ArrayLike

from logitbandit import _checks
from logitbandit._native import core
from logitbandit._types import Floats
from logitbandit._warnings import warn_unconverged


@dataclass(frozen=True, eq=False)
class MLEFit:
    """The result of `fit_mle`. The true minimum is at least `loss - optimality_gap`."""

    theta: Floats
    loss: float
    converged: bool
    iterations: int
    optimality_gap: float


def loss(theta: ArrayLike, X: ArrayLike, y: ArrayLike, weight: ArrayLike | None = None) -> float:
    """The negative log-likelihood. `theta` is (d,) or (K, d), and `y` holds outcomes 0..K.

    `weight` is one number, or one for each row, as in `Policy.update`: a row of weight 3 is three
    rows, and one of weight 0 is no row.
    """
    return _evaluate(theta, X, y, weight, "value").value


def gradient(
    theta: ArrayLike, X: ArrayLike, y: ArrayLike, weight: ArrayLike | None = None
) -> Floats:
    """The gradient of `loss`, in the shape of `theta`."""
    point = _checks.as_floats("theta", theta)
    return _evaluate(point, X, y, weight, "gradient").gradient.reshape(point.shape).copy()


def hessian(
    theta: ArrayLike, X: ArrayLike, y: ArrayLike, weight: ArrayLike | None = None
) -> Floats:
    """The (K d, K d) Hessian of `loss`, in the order of `theta.ravel()`."""
    return _evaluate(theta, X, y, weight, "hessian").hessian.copy()


def fit_mle(
    X: ArrayLike,
    y: ArrayLike,
    norm_bound: float,
    outcomes: int = 1,
    weight: ArrayLike | None = None,
) -> MLEFit:
    """Minimise `loss` over the ball |theta| <= norm_bound, with no regulariser."""
    rows, labels, outcomes, norm_bound = _checked(X, y, outcomes, norm_bound)
    weights = _checks.as_weights("weight", weight, len(rows))
    fit = core.fit_mle(rows, labels, outcomes, norm_bound, weights)
    if not fit.converged:
        warn_unconverged()
    theta = fit.theta.reshape(_checks.parameter_shape(rows.shape[1], outcomes)).copy()
    return MLEFit(theta, fit.upper, fit.converged, fit.iterations, fit.uncertainty)


def fit_set(
    X: ArrayLike,
    y: ArrayLike,
    norm_bound: float,
    gap: float,
    outcomes: int,
    weight: ArrayLike | None,
) -> tuple[core.ConfidenceSet, tuple[int, ...]]:
    """The core's solved set, and the shape of its parameter."""
    rows, labels, outcomes, norm_bound = _checked(X, y, outcomes, norm_bound)
    weights = _checks.as_weights("weight", weight, len(rows))
    fitted = core.fit(rows, labels, outcomes, norm_bound, gap, weights)
    if not fitted.mle.converged:
        warn_unconverged()
    return fitted, _checks.parameter_shape(rows.shape[1], outcomes)


def _checked(
    X: ArrayLike, y: ArrayLike, outcomes: int, norm_bound: float
) -> tuple[Floats, Floats, int, float]:
    outcomes = _checks.whole_number("outcomes", outcomes, 1, _checks.MAX_OUTCOMES)
    norm_bound = _checks.positive("norm_bound", norm_bound)
    rows = _checks.as_rows("X", X)
    _checks.check_size("X", rows.shape[1], outcomes)
    return rows, _checks.as_labels("y", y), outcomes, norm_bound


def _evaluate(
    theta: ArrayLike, X: ArrayLike, y: ArrayLike, weight: ArrayLike | None, order: str
) -> core.Evaluation:
    point = _checks.as_floats("theta", theta)
    if point.ndim not in (1, 2):
        raise ValueError(f"theta has shape {point.shape}; pass shape (d,) or (K, d)")
    point = point[None] if point.ndim == 1 else point
    outcomes, dim = point.shape
    _checks.whole_number("the number of outcomes in theta", outcomes, 1, _checks.MAX_OUTCOMES)
    _checks.check_size("theta", dim, outcomes)
    rows = _checks.as_rows("X", X, dim)
    if rows.shape[1] != dim:
        raise ValueError(f"theta has {dim} features but X has {rows.shape[1]}; make them equal")
    weights = _checks.as_weights("weight", weight, len(rows))
    return core.evaluate(point, rows, _checks.as_labels("y", y), order, weights)
