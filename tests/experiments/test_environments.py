import numpy as np
import pandas as pd
import pytest
from scipy import special, stats

from logitbandit.environments import Catalogue, FreshArms, LabelledData, rare_clicks


def first_block(environment):
    return next(environment.rounds(np.random.default_rng(0)))


@pytest.mark.parametrize("dim", [1, 2, 10])
def test_fresh_arms_are_uniform_in_the_ball(dim):
    arms = first_block(FreshArms(np.ones(dim)))[0].reshape(-1, dim)
    assert stats.kstest(np.linalg.norm(arms, axis=1) ** dim, "uniform").pvalue > 0.001
    np.testing.assert_allclose(arms.T @ arms / len(arms), np.eye(dim) / (dim + 2), atol=0.015)


@pytest.mark.parametrize("size", [1, 1e4])
def test_probabilities_follow_the_model(size):
    theta = size * np.array([[1.0, -2.0], [0.5, 3.0]])
    arms, probabilities = first_block(FreshArms(theta, rewards=[1, 2]))
    logits = np.insert(arms @ theta.T, 0, 0, axis=-1)
    np.testing.assert_allclose(probabilities, special.softmax(logits, axis=-1), atol=1e-11)


def test_a_catalogue_repeats_its_own_copy_of_the_arms():
    given = np.eye(2)
    catalogue = Catalogue(given, [1, -1])
    given[:] = 0
    arms, probabilities = first_block(catalogue)
    assert (arms == np.eye(2)).all()
    np.testing.assert_allclose(probabilities[-1, :, 1], special.expit([1, -1]))


def test_rare_clicks_has_the_stated_geometry_and_rate():
    catalogue = rare_clicks(n_arms=1001, seed=3)
    np.testing.assert_allclose(np.linalg.norm(catalogue.arms, axis=1), 1)
    assert (catalogue.theta[0], np.linalg.norm(catalogue.theta)) == pytest.approx((-4, 5))
    assert np.median(first_block(catalogue)[1][0, :, 1]) == pytest.approx(0.06, abs=0.01)
    assert (rare_clicks(seed=3).theta == rare_clicks(seed=3).theta).all()
    assert (rare_clicks(seed=3).theta != rare_clicks(seed=4).theta).any()


@pytest.mark.parametrize("unit", [1e-200, 1, 1e200])
def test_labelled_data_shows_each_row_once_a_pass_and_pays_its_class(unit):
    environment = LabelledData(unit * np.array([[1], [2], [4]]), pd.Series(["b", "a", "b"]))
    arms, clicks = first_block(environment)
    order = np.argsort(arms[:, 0, 0])
    np.testing.assert_allclose(arms[order], np.multiply.outer([0.25, 0.5, 1], np.eye(2)))
    assert environment.classes[clicks[order].argmax(axis=1)].tolist() == ["b", "a", "b"]


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: FreshArms([1, np.nan]), r"theta.*1"),
        (lambda: FreshArms([]), "theta"),
        (lambda: FreshArms([1], 0), "n_arms"),
        (lambda: FreshArms([1], 10**12), "n_arms"),
        (lambda: FreshArms(np.ones((2, 2))), "give rewards"),
        (lambda: FreshArms(np.ones((2, 2)), rewards=[0, 1, 2]), "none for outcome 0"),
        (lambda: Catalogue(np.eye(3), [1, 2]), "3 columns but theta has 2"),
        (lambda: LabelledData(np.eye(2), [0, 1, 1]), "one for each row"),
        (lambda: LabelledData(np.eye(2), [0, 0]), "one class"),
        (lambda: LabelledData(np.eye(2), [0, np.nan]), r"labels\[1\] is missing"),
        (lambda: LabelledData(np.eye(2), ["a", np.nan]), r"labels\[1\] is missing"),
        (lambda: LabelledData(np.eye(2), ["a", pd.NA]), r"labels\[1\] is missing"),
        (lambda: LabelledData(np.zeros((2, 2)), [0, 1]), "all zeros"),
    ],
)
def test_bad_settings_are_named(make, message):
    with pytest.raises(ValueError, match=message):
        make()
