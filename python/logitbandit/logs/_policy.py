"""Which policy a log gets, and how rows reach it."""

import inspect
import re
from typing import Any

import numpy as np

from logitbandit._checks import MAX_PARAMETERS
from logitbandit._policies import Policy
from logitbandit._policies.registry import POLICIES
from logitbandit._types import Floats, Indices
from logitbandit.logs._encoder import Encoder
from logitbandit.logs._groups import row_codes
from logitbandit.logs._messages import chunks, report, suggestion
from logitbandit.logs._options import Options
from logitbandit.logs._schema import Schema

_TUNED: dict[str, Any] = {"radius": "mixture", "exploration": 0.1}

# Each policy that a log can use, with its default settings.
_DEFAULT_SETTINGS: dict[str, dict[str, Any]] = {
    "OFULogPlus": _TUNED,
    "LaplaceThompson": {},
    "LaplaceUCB": {},
    "OptimisticMNL": _TUNED,
    "MNLUCBPlus": _TUNED,
    "ImprovedMNLUCBPlus": _TUNED,
}
_SMALL, _LARGE, _MULTINOMIAL = "OFULogPlus", "LaplaceThompson", "OptimisticMNL"

# An exact choice or interval makes tens of passes, each of rows x parameters^2, and `evaluate`
# wants a choice for every context. Past this size it is slow, and having no prior it overfits.
_EXACT_WORK = 2e7
_EXACT_PARAMETERS = 40


def build_policy(schema: Schema, values: Floats, options: Options) -> Policy:
    """A policy that has seen nothing, of a kind that suits these rows."""
    encoder, outcomes = schema.encoder, schema.outcomes.count
    if outcomes * encoder.dim > MAX_PARAMETERS:
        raise ValueError(
            f"the model would have {outcomes * encoder.dim:,} parameters, over the limit of "
            f"{MAX_PARAMETERS:,}; use fewer `features` or `interactions`"
        )
    name = (
        _default_name(schema, values, options) if options.policy is None else _known(options.policy)
    )
    takes = inspect.signature(POLICIES[name]).parameters
    settings = {**_DEFAULT_SETTINGS[name], "epsilon": options.epsilon, "seed": options.seed}
    if options.exploration is not None:
        settings["exploration"] = options.exploration
    if options.forgetting is not None:
        if "forgetting" not in takes:
            raise ValueError(f"{name} cannot forget; forgetting needs a Laplace policy")
        settings["forgetting"] = options.forgetting
    if "rewards" in takes:
        settings["rewards"] = schema.outcomes.policy_rewards
    elif outcomes > 1:
        raise ValueError(f"{name} takes two outcomes, not {outcomes + 1}; use {_MULTINOMIAL}")
    bound = encoder.norm_bound(outcomes) if options.norm_bound is None else options.norm_bound
    return POLICIES[name](dim=encoder.dim, norm_bound=bound, **settings)


def _known(policy: str) -> str:
    spelling = re.sub(r"[-_ ]", "", str(policy)).replace("+", "plus").casefold()
    for name in _DEFAULT_SETTINGS:
        if name.casefold() == spelling:
            return name
    raise ValueError(
        f"policy {policy!r} is unknown; {suggestion(str(policy), [*_DEFAULT_SETTINGS])}"
    )


def _default_name(schema: Schema, values: Floats, options: Options) -> str:
    dim = schema.encoder.dim
    if schema.outcomes.count > 1:
        return _MULTINOMIAL
    if options.forgetting is not None or dim > _EXACT_PARAMETERS:
        return _LARGE
    # Exact policies merge equal rows, so only distinct ones cost.
    distinct = row_codes(values).max() + 1
    return _SMALL if distinct * dim**2 <= _EXACT_WORK else _LARGE


def feed(
    policy: Policy, encoder: Encoder, values: Floats, outcomes: Indices, progress: bool
) -> None:
    """Update the policy a chunk at a time, so that the whole design never exists at once."""
    order = np.arange(len(values))
    if getattr(policy, "forgetting", None) == 1:
        # A one-pass approximation is misled by a log sorted by item or by outcome.
        np.random.default_rng(0).shuffle(order)
    for part in chunks(len(order), encoder.chunk_rows, "learning", "row", progress):
        policy.update(encoder.encode(values[order[part]]), outcomes[order[part]])


def report_pressure(policy: Policy) -> None:
    if np.linalg.norm(policy.estimate) >= 0.99 * policy.norm_bound:
        report(
            f"the estimate presses on the norm bound {policy.norm_bound:.4g}: either some "
            "category has had only one outcome so far, which more data cures, or the effects are "
            "larger than the bound allows, so fit again with a larger `norm_bound`"
        )
