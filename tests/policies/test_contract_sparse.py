"""Every policy: sparse arms mean what their dense form means."""

import pickle

import numpy as np
import pytest
from scipy import sparse

import logitbandit as lb
from policies.zoo import DIM, assert_same_behaviour, every_policy, methods_taking_arms, some_arms

ARMS = np.array([[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0], [1, 0, 0]])
CLICKS = np.array([1, 0, 1, 0, 1])


def read_only(dense):
    rows = sparse.csr_matrix(dense, dtype=np.float64)
    for part in rows.data, rows.indices, rows.indptr:
        part.flags.writeable = False
    return rows


def untidy(dense):
    """Each cell, zeros too, comes as two halves, and the columns run backwards."""
    count, width = dense.shape
    halves = np.tile(dense[:, ::-1] / 2, 2).ravel()
    columns = np.tile(np.arange(width)[::-1], 2 * count)
    return sparse.csr_array((halves, columns, np.arange(count + 1) * 2 * width), dense.shape)


FORMS = [
    *(getattr(sparse, f"{name}_array") for name in ("bsr", "coo", "csc", "dia", "dok", "lil")),
    sparse.coo_matrix,
    lambda dense: sparse.csr_matrix(dense, dtype=bool),
    lambda dense: sparse.csr_array(dense, dtype=np.float32),
    lambda dense: untidy(dense).tocoo(),
    read_only,
    untidy,
]


def answers(recipe, form):
    policy, arms = recipe.build(), form(ARMS)
    policy.update(arms, CLICKS)
    policy.update(form(ARMS[1:2]), 0, weight=2)
    effects = policy.effect_interval(form(np.eye(DIM * recipe.outcomes, dtype=int)[1:3]))
    return [effects, *(np.ravel(method(arms)) for method in methods_taking_arms(policy))]


@every_policy
def test_every_sparse_form_gives_the_dense_answer(recipe):
    shape = recipe.build().estimate.shape
    expected = answers(recipe, lambda rows: rows if len(rows) != 2 else rows.reshape(2, *shape))
    for form in FORMS:
        for ours, dense in zip(answers(recipe, form), expected, strict=True):
            np.testing.assert_allclose(ours, dense, atol=1e-12)


@every_policy
@pytest.mark.skipif(sparse.coo_array(np.ones(2)).ndim != 1, reason="SciPy has no 1-D arrays yet")
def test_update_takes_a_one_dimensional_row(recipe):
    policy, twin, arm = recipe.trained(), recipe.trained(), np.array([0.5, 0, -0.5])
    policy.update(sparse.coo_array(arm), 1)
    twin.update(arm, 1)
    with pytest.raises(ValueError, match=r"arms has shape \(3,\)"):
        policy.select(sparse.coo_array(arm))
    with pytest.raises(ValueError, match="outcome"):
        policy.update(sparse.coo_array(arm), [0, 1])
    assert_same_behaviour(policy, twin)


@every_policy
def test_the_callers_matrix_is_left_alone(recipe):
    policy = recipe.build()
    for arms in untidy(ARMS), untidy(ARMS).tocoo(), untidy(ARMS).tocsc():
        before = pickle.dumps(arms)
        policy.update(arms, CLICKS)
        policy.select(arms)
        assert pickle.dumps(arms) == before


@every_policy
def test_bad_sparse_arms_are_refused_and_nothing_changes(recipe):
    policy, missing, beyond = recipe.trained(), some_arms(5), sparse.csr_array(ARMS)
    missing[4, 1] = np.nan
    beyond.indices[0] = 10**6
    for arms, error, message in (
        (sparse.csr_array(missing), ValueError, "row 4"),
        (sparse.csr_array(2 * ARMS), ValueError, "arm_norm_bound"),
        (sparse.csr_array((5, 10**12)), ValueError, r"\(n, 3\)"),
        (sparse.csr_array(ARMS * 1j), TypeError, "real"),
        (beyond, ValueError, "malformed"),
    ):
        for method in *methods_taking_arms(policy), lambda rows: policy.update(rows, CLICKS):
            with pytest.raises(error, match=f"arm.*{message}"):
                method(arms)
    with pytest.raises(ValueError, match="directions"):
        policy.effect_interval(sparse.csr_array((1, 10**12)))
    assert_same_behaviour(policy, recipe.trained())


def test_a_batch_too_large_to_make_dense_is_refused():
    with pytest.raises(ValueError, match="at most 536,870 rows at a time"):
        lb.LaplaceUCB(500, 3).update(sparse.csr_array((10**6, 500)), np.zeros(10**6))
