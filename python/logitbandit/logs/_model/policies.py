"""Which policy a log gets."""

import inspect
import re
from typing import Any

import numpy as np

from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._policies.registry import POLICIES
from logitbandit.logs._messages import suggestion
from logitbandit.logs._options import Options
from logitbandit.logs._schema import Schema

_TUNED: dict[str, Any] = {"radius": "mixture", "exploration": 0.1}
_DEFAULT = "AdaptiveUCB"

# Each policy that a log can use, with its default settings.
_DEFAULT_SETTINGS: dict[str, dict[str, Any]] = {
    _DEFAULT: {},
    "OFULogPlus": _TUNED,
    "LaplaceThompson": {},
    "LaplaceUCB": {},
    "OptimisticMNL": _TUNED,
    "MNLUCBPlus": _TUNED,
    "ImprovedMNLUCBPlus": _TUNED,
}
# The options that not every policy takes.
_REFUSALS = {
    "forgetting": f"cannot forget; forgetting needs {_DEFAULT} or a Laplace policy",
    "batch_size": f"cannot spread its choices over a batch; batch_size needs {_DEFAULT}",
}


def is_sparse(options: Options) -> bool:
    return _name(options) == _DEFAULT


def build_policy(schema: Schema, options: Options) -> Policy:
    """A policy that has seen nothing."""
    encoder, outcomes, name = schema.encoder, schema.outcomes.count, _name(options)
    takes = inspect.signature(POLICIES[name]).parameters
    settings = {**_DEFAULT_SETTINGS[name], "epsilon": options.epsilon, "seed": options.seed}
    for option in ("exploration", *_REFUSALS):
        if (value := getattr(options, option)) is not None:
            if option not in takes:
                raise ValueError(f"{name} {_REFUSALS[option]}")
            settings[option] = value
    if "rewards" in takes:
        settings["rewards"] = schema.outcomes.policy_rewards
    elif outcomes > 1:
        raise ValueError(
            f"{name} takes two outcomes, not {outcomes + 1}; use {_DEFAULT} or OptimisticMNL"
        )
    bound = encoder.norm_bound(outcomes) if options.norm_bound is None else options.norm_bound
    if name != _DEFAULT:
        settings["arm_norm_bound"] = encoder.longest_row
        return POLICIES[name](dim=encoder.dim, norm_bound=bound, **settings)
    # The bound must leave room for large effects, though the prior should not expect them all.
    dim, owners = encoder.dim, encoder.owners(schema.identity)
    start = encoder.prior_scale * dim**0.5 if options.norm_bound is None else bound
    policy = AdaptiveUCB(dim, start, groups=encoder.groups, **settings)
    return policy._grown(dim, np.arange(dim), encoder.groups, owners, norm_bound=bound)


def _name(options: Options) -> str:
    policy = _DEFAULT if options.policy is None else options.policy
    spelling = re.sub(r"[-_ ]", "", str(policy)).replace("+", "plus").casefold()
    for name in _DEFAULT_SETTINGS:
        if name.casefold() == spelling:
            return name
    raise ValueError(
        f"policy {policy!r} is unknown; {suggestion(str(policy), [*_DEFAULT_SETTINGS])}"
    )
