"""Both ways of ranking, by bounds and by solving every arm, follow the scores."""

import numpy as np
import pytest

import logitbandit as lb
from reference import sampling


@pytest.mark.parametrize("k", [5, 100, 150, 300])
@pytest.mark.parametrize("outcomes", [1, 2])
def test_a_long_list_is_ranked_by_score(k, outcomes):
    rng = np.random.default_rng(0)
    if outcomes == 1:
        policy = lb.OFULogPlus(3, 4, radius="mixture", seed=0)
    else:
        policy = lb.OptimisticMNL(3, 4, [1, -0.5], radius="mixture", seed=0)
    policy.update(*sampling.history(rng, 300, 3, outcomes)[:2])
    arms = sampling.in_ball(rng, 300, 3)
    scores = policy.scores(arms)
    order = policy.rank(arms, k)
    assert len(set(order)) == k
    assert scores[order] == pytest.approx(np.sort(scores)[::-1][:k], abs=1e-6)
