"""Each step of the proof in docs/guard.md."""

import numpy as np
import pytest
from scipy.special import expit

import logitbandit as lb
from policies.written import Worst
from reference import guard, sampling

LOGITS = np.linspace(-12, 12, 241)[:, None]


def slope(z):
    return expit(z) * expit(-z)


def test_step_1_a_tie_is_worth_under_a_millionth():
    z = np.linspace(-40, 40, 8001)
    assert (expit(z) - expit(z - 1e-6 * np.maximum(1, abs(z)))).max() <= 1e-6


@pytest.mark.parametrize("sign", [1, -1])
def test_step_2_the_curvature_of_one_row(sign):
    delta = np.geomspace(0.05, 24, 200)
    near, middle, far = (np.logaddexp(0, LOGITS + sign * part * delta) for part in (0, 0.5, 1))
    bound = slope(LOGITS) * np.expm1(-delta / 2) ** 2
    ratios = (near + far - 2 * middle) / bound
    assert 1 - 1e-5 <= ratios.min() < 1.001  # it is sharp in the tails
    assert (bound >= slope(LOGITS) * (delta / (2 + delta)) ** 2).all()


def test_step_4_from_logits_to_rates():
    reach = np.geomspace(1e-3, 30, 200)
    widths = expit(LOGITS + reach) - expit(LOGITS - reach)
    assert (widths <= 2 * slope(LOGITS) * reach + reach**2 / 10).all()


def test_step_6_the_slope_and_the_quadratic():
    assert (
        abs(slope(LOGITS) - slope(LOGITS.T)) <= abs(expit(LOGITS) - expit(LOGITS.T)) + 1e-15
    ).all()
    A, B, a = 10 ** np.random.default_rng(0).uniform(-3, 6, (3, 10_000))
    largest = A * (A + np.sqrt(A**2 + 4 * (a + B))) / 2 + B  # solves R = A sqrt(a + R) + B
    assert 0.99 < (largest / guard.closed_form(A, B, a)).max() <= 1


@pytest.mark.parametrize(
    ("d", "S", "slack", "late", "fresh"),
    [(2, 3.0, 0.3, 0, True), (3, 2.0, 0.1, 24, False), (1, 6.0, 1.0, 3, True)],
)
def test_every_step_along_a_run(d, S, slack, late, fresh):
    rng, T = np.random.default_rng(d), 600
    theta, arms = sampling.parameter(rng, 1, d, 0.9 * S)[0], sampling.in_ball(rng, 6, d)
    policy = lb.Guarded(Worst(theta), d, S, slack=slack, seed=0)
    gap = guard.largest_mixture_gap(d, S, T, policy.delta)
    radius = np.sqrt(guard.squared_radius(S, gap, late))
    V, X, y, rounds = np.eye(d) / 4, np.zeros((T, d)), np.zeros(T), []
    for t in range(T):
        arms = sampling.in_ball(rng, 6, d) if fresh else arms
        region, rates = policy.confidence_set, expit(arms @ theta)
        assert region.contains(theta)
        assert region.gap <= gap
        shortfalls, widths = guard.shortfalls_and_widths(*policy.interval(arms).T)
        arm = policy.select(arms)
        X[t], y[t] = (x := arms[arm]), rng.random() < rates[arm]
        v, q = slope(x @ theta), x @ np.linalg.solve(V, x)
        seen = X[: policy.n_observations]
        H = (seen.T * slope(seen @ theta)) @ seen
        for error in (region.support(sign * x).theta - theta for sign in (1, -1)):
            assert error @ H @ error <= 8 * (1 + S) ** 2 * region.gap  # step 2
            assert error @ V @ error <= radius**2  # step 3
        assert np.linalg.eigvalsh(H + (late + 1) / 4 * np.eye(d) - V).min() >= -1e-9
        assert widths[arm] <= 2 * v * radius * np.sqrt(q) + radius**2 * q / 10  # step 4
        best = rates.max()
        rounds.append((best - rates[arm], shortfalls[arm], widths[arm], v, q, best * (1 - best)))
        R, s, W = np.sum(rounds, axis=0)[:3]
        assert R <= s + W <= policy.regret_bound + 1e-6 * (t + 1)  # the certificate
        assert s <= slack * W + 1e-6 * (t + 1)  # step 1
        V += v * np.outer(x, x)
        if t + 1 - policy.n_observations > late:
            policy.update(X[policy.n_observations : t + 1], y[policy.n_observations : t + 1])

    assert policy.overruled > 20
    assert s > 0.9 * slack * W  # the guard is no stricter than its rule
    v, q, at_best = np.transpose(rounds)[3:]
    potential, kappa = guard.potential(d, T), 1 / v.min()
    assert v @ q <= 2 * potential  # step 5
    first, second = radius * np.sqrt(8 * potential), radius**2 * potential * kappa / 5
    assert first * np.sqrt(v.sum()) + second >= W
    assert v.sum() <= at_best.sum() + R  # step 6
    A, B = (1 + slack) * first, (1 + slack) * second + T / 1e6
    assert guard.closed_form(A, B, at_best.sum()) >= R
