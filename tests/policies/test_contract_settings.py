"""Every policy: constructor arguments land where they should, or are refused by name."""

import pickle

import numpy as np
import pytest

import logitbandit as lb
from policies.zoo import DIM, assert_same_behaviour, every_policy, play

# Distinct from each other and from every default.
UNUSUAL = {
    "dim": 5,
    "norm_bound": 2.5,
    "arm_norm_bound": 1.75,
    "arm_rule": "ellipsoid",
    "batch_size": 40,
    "delta": 0.02,
    "epsilon": 0.15,
    "exploration": 0.35,
    "forgetting": 0.97,
    "groups": [3, 0, 3, 3, 8],
    "horizon": 777,
    "kappa": 31.0,
    "max_arms": 500,
    "max_curvature": 0.07,
    "max_slope": 0.21,
    "radius": "ofuglb",
    "rewards": (0.4, -3.0),
    "ridge": 6.5,
    "seed": 12,
    "slack": 2.25,
    "strict": False,
    "variant": "experiment",
    "warm_up": 9,
}

NOT_POSITIVE = [0.0, -1.0, np.nan, "1"]
SENSELESS = {
    "dim": [0, -1, 2.5, "3", None, True, 4097],
    "norm_bound": [*NOT_POSITIVE, np.inf, 1e200, 1e-200, None],
    "arm_norm_bound": [*NOT_POSITIVE, np.inf, 1e200, 1e-200, None],
    "arm_rule": ["elipsoid", 1],
    "batch_size": [0, -1, 2.5, "3", None],
    "delta": [*NOT_POSITIVE, 1.0, 5],
    "epsilon": [-0.1, 1.1, np.nan],
    "exploration": [-0.1, np.nan, np.inf],
    "forgetting": [*NOT_POSITIVE, 1.1],
    "groups": [[0, 1], [0, 1, 2, 3], [0, 0.5, 1], [0, np.nan, 1], [[0, 1, 2]], "abc", 3, []],
    "horizon": [0, 1, 2.5],
    "kappa": NOT_POSITIVE,
    "max_arms": [0, 2.5, "3"],
    "max_curvature": [-1.0, np.nan, np.inf],
    "max_slope": [-1.0, np.nan, np.inf],
    "radius": ["R2CS+", None, 3.0],
    "rewards": [[], [1.0, np.nan], [[1.0, 2.0]], "ab", np.ones(257)],
    "ridge": [*NOT_POSITIVE, np.inf],
    "seed": [-1, 1.5, "0"],
    "slack": [-0.1, np.nan, np.inf, "4", None],
    "strict": [0, "no", None],
    "variant": ["paper", None],
    "warm_up": [-1, 0.5, None],
}
# AdaptiveUCB needs no bounds, and has a limit of its own.
SENSELESS_IF_SPARSE = SENSELESS | {
    "dim": [*SENSELESS["dim"][:-1], 2**21 + 1],
    "norm_bound": SENSELESS["norm_bound"][:-1],
    "arm_norm_bound": SENSELESS["arm_norm_bound"][:-1],
}


@every_policy
def test_each_argument_lands_in_its_own_attribute(recipe):
    settings = {name: UNUSUAL[name] for name in recipe.parameters}
    policy = recipe.construct(**settings)
    for holder in policy, pickle.loads(pickle.dumps(policy)):
        for name, value in settings.items():
            np.testing.assert_array_equal(getattr(holder, name), value, err_msg=name)
        assert holder.outcomes == len(holder.rewards)
        assert holder.n_observations == 0


@every_policy
def test_a_reloaded_policy_acts_on_every_setting(recipe, tmp_path):
    settings = {name: UNUSUAL[name] for name in recipe.parameters}
    smaller = {"dim": DIM} | ({"groups": UNUSUAL["groups"][:DIM]} if "groups" in settings else {})
    policy = recipe.construct(**settings | smaller)
    play(policy, rounds=31)
    policy.save(tmp_path / "policy")
    assert_same_behaviour(policy, lb.load(tmp_path / "policy"))


@every_policy
def test_options_are_keyword_only(recipe):
    parameters = recipe.parameters.values()
    positional = [p.name for p in parameters if p.kind is not p.KEYWORD_ONLY]
    assert positional in (["dim", "norm_bound"], ["dim", "norm_bound", "rewards"])


@every_policy
def test_a_senseless_argument_is_named(recipe):
    for name in recipe.parameters:
        for value in (SENSELESS_IF_SPARSE if recipe.kind is lb.AdaptiveUCB else SENSELESS)[name]:
            with pytest.raises((ValueError, TypeError), match=name):  # noqa: PT012
                recipe.build(**{name: value})
                pytest.fail(f"{name}={value!r} was accepted")


@every_policy
def test_a_setting_cannot_be_changed_behind_the_cores_back(recipe):
    policy = recipe.build()
    for name in recipe.parameters:
        with pytest.raises(AttributeError):
            setattr(policy, name, UNUSUAL[name])
