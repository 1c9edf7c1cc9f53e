"""One pass against NumPy, the MLE against scikit-learn and glum, and the rows' memory.

Times are the best with a warm cache; a cold one follows a sweep through 256 MB of other memory.
The pass reads a stored history, as in a policy, whereas `lb.hessian` must also check and copy its
arguments. The ball does not bind the MLE, and a library's time is that of its fastest solver.
"""

import resource
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib.util import find_spec
from multiprocessing import get_context
from pathlib import Path

import numpy as np
from scipy.special import softmax
from sklearn.linear_model import LogisticRegression
from threadpoolctl import threadpool_limits

import logitbandit as lb
from logitbandit._native import core
from logitbandit._types import Floats
from report import row, speed_up
from timing import best_cold_seconds, best_seconds

ROWS = 100_000

Solver = Callable[[float, Floats], Floats]  # from a tolerance and the outcomes to the estimate


def sample(rows: int, dim: int, outcomes: int, seed: int = 0) -> tuple[Floats, Floats, Floats]:
    rng = np.random.default_rng(seed)
    X = rng.normal(size=(rows, dim))
    X *= rng.random((rows, 1)) ** (1 / dim) / np.linalg.norm(X, axis=1, keepdims=True)
    theta = rng.normal(size=(outcomes, dim))
    theta *= 4 / np.linalg.norm(theta)
    chances = softmax(np.insert(X @ theta.T, 0, 0, axis=1), axis=1)
    return X, (rng.random((rows, 1)) > chances.cumsum(axis=1)[:, :-1]).sum(axis=1) * 1.0, theta


def numpy_pass(theta: Floats, columns: Floats, observed: Floats) -> tuple[float, Floats, Floats]:
    """Contiguous columns, one exp for each logit, BLAS for the rest, and y summed beforehand."""
    outcomes, dim = theta.shape
    logits = theta @ columns
    if outcomes == 1:
        tails = np.exp(-np.abs(logits))
        total = np.maximum(logits, 0).sum() + np.log1p(tails).sum()
        p = np.where(logits > 0, 1, tails) / (1 + tails)
    else:
        top = np.maximum(logits.max(axis=0), 0)
        p = np.exp(logits - top)
        sums = p.sum(axis=0) + np.exp(-top)
        total = top.sum() + np.log(sums).sum()
        p /= sums
    hessian = np.empty((outcomes, dim, outcomes, dim))
    for k in range(outcomes):
        for j in range(k + 1):
            hessian[k, :, j] = hessian[j, :, k] = (columns * (p[k] * ((k == j) - p[j]))) @ columns.T
    gradient = p @ columns.T - observed
    return total - np.vdot(observed, theta), gradient.ravel(), hessian.reshape(theta.size, -1)


def fused_pass() -> Iterator[str]:
    # Freeing one large array makes glibc reuse its pages, which can double NumPy's speed below.
    np.ones(3_000_000)
    for dim, outcomes, target in ((2, 1, 5), (10, 1, 3), (2, 3, 3), (10, 3, 3)):
        X, y, theta = sample(ROWS, dim, outcomes)
        ours = partial(core.fit(X, y, outcomes, 5, 1).evaluate, theta.ravel(), "hessian")
        observed = (y == np.arange(1, outcomes + 1)[:, None]) @ X
        theirs = partial(numpy_pass, theta, np.ascontiguousarray(X.T), observed)
        result = ours()
        parts = (result.value, result.gradient, result.hessian)
        for part, expected in zip(parts, theirs(), strict=True):
            np.testing.assert_allclose(part, expected, atol=1e-6)
        name = f"one pass, d = {dim}, K = {outcomes}, against NumPy"
        yield speed_up(name, *best_seconds(ours, theirs), target)
        yield speed_up(f"{name}, cold cache", *best_cold_seconds(ours, theirs), None)


def mle() -> Iterator[str]:
    """Ours always solves to rounding, which 1e-9 is near. The 1e-6 rows favour the others."""
    X, y, _ = sample(ROWS, 20, 1)
    yield from against_fits("scikit-learn", scikit_learn_solvers(X), X, y, 5)
    if find_spec("glum"):
        solvers = glum_solvers(X)
        with threadpool_limits(1):  # importing glum loads an OpenMP of its own
            yield from against_fits("glum", solvers, X, y, 1)
    else:
        yield row("`fit_mle`, against glum", "skipped", "install the `peers` extra", "", "")


def against_fits(
    library: str, solvers: dict[str, Solver], X: Floats, y: Floats, target: float
) -> Iterator[str]:
    ours = partial(lb.fit_mle, X, y, 100)
    least = lb.loss(ours().theta, X, y)
    for accuracy, goal in ((1e-9, target), (1e-6, None)):
        rivals = quickest_fits(solvers, X, y, least + accuracy)
        our_time, *times = best_seconds(ours, *rivals.values(), repeats=7)
        their_time, solver = min(zip(times, rivals, strict=True))
        name = f"`fit_mle`, d = 20, against {library}'s {solver} within {accuracy:g}"
        yield speed_up(name, our_time, their_time, goal)
        cold = best_cold_seconds(ours, rivals[solver], repeats=7)
        yield speed_up(f"{name}, cold cache", *cold, None)


def scikit_learn_solvers(X: Floats) -> dict[str, Solver]:
    def fit(solver: str, tolerance: float, y: Floats) -> Floats:
        model = LogisticRegression(C=1e15, fit_intercept=False, solver=solver, tol=tolerance)
        return model.fit(X, y).coef_

    names = "lbfgs", "newton-cholesky", "newton-cg", "liblinear"
    return {name: partial(fit, name) for name in names}


def glum_solvers(X: Floats) -> dict[str, Solver]:
    """Each is also given the rows stored by column, which glum's documentation advises."""
    from glum import GeneralizedLinearRegressor

    def fit(solver: str, rows: Floats, tolerance: float, y: Floats) -> Floats:
        model = GeneralizedLinearRegressor(
            family="binomial", alpha=0, fit_intercept=False, solver=solver, gradient_tol=tolerance
        )
        return model.fit(rows, y).coef_

    return {
        f"{name}{layout}": partial(fit, name, rows)
        for name in ("irls-ls", "irls-cd", "lbfgs")
        for layout, rows in (("", X), (" by column", np.asfortranarray(X)))
    }


def quickest_fits(
    solvers: dict[str, Solver], X: Floats, y: Floats, loss: float
) -> dict[str, Callable[[], Floats]]:
    """Each solver at the loosest tolerance that reaches this loss."""
    fits = {}
    for name, solver in solvers.items():
        for tolerance in 10.0 ** -np.arange(2, 13):
            if lb.loss(solver(tolerance, y), X, y) <= loss:
                fits[name] = partial(solver, tolerance, y)
                break
    return fits


def resident_bytes() -> int:
    pages = int(Path("/proc/self/statm").read_text().split()[1])
    return pages * resource.getpagesize()


def bytes_for_a_million_rows(dim: int) -> int:
    policy = lb.OFULogPlus(dim, 5, seed=0)
    before = resident_bytes()
    for batch in range(1000):
        X, y, _ = sample(1000, dim, 1, seed=batch)
        policy.update(X, y)
    policy.select(X)
    return resident_bytes() - before


def memory() -> Iterator[str]:
    """Growth of a fresh process. A raw row is d features and an outcome, as doubles."""
    if sys.platform != "linux":
        yield row("memory", "skipped", "needs Linux", "", "")
        return
    for dim in (2, 10):
        with ProcessPoolExecutor(1, get_context("spawn")) as fresh_process:
            used = fresh_process.submit(bytes_for_a_million_rows, dim).result() / 1e6
        raw = 8 * (dim + 1)
        name = f"memory for a million rows, d = {dim}, against raw rows"
        yield row(
            name, f"{used:.0f} MB", f"{raw} MB", f"{used / raw:.2f}", "at most 3", used <= 3 * raw
        )
