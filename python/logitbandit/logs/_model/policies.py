"""Which policy a log gets, and how rows reach it."""

import copy
import inspect
import re
from typing import Any

import numpy as np

from logitbandit._policies import AdaptiveUCB, Policy
from logitbandit._policies.history import HistoryPolicy
from logitbandit._policies.registry import POLICIES
from logitbandit._types import Floats
from logitbandit.logs._features import Encoder, old_columns
from logitbandit.logs._impressions import Tally
from logitbandit.logs._messages import chunks, counted, quoted, report, suggestion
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
_SPARSE_ENTRIES = 2**20
_QUICK_EXACT = 150  # parameters
_EVENTS_AN_ITEM = 5  # with fewer, an item's rate is not known within a factor of two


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


def laid_out(policy: Policy, old: Encoder, schema: Schema) -> Policy:
    """A new policy for the schema's encoder, from one for an encoder that had fewer levels."""
    encoder = schema.encoder
    columns = old_columns(old, encoder)
    if isinstance(policy, AdaptiveUCB):
        return policy._grown(encoder.dim, columns, encoder.groups, encoder.owners(schema.identity))
    parameters = encoder.dim * policy.outcomes
    if isinstance(policy, HistoryPolicy) and parameters > _QUICK_EXACT:
        report(
            f"the model grows to {parameters:,} parameters, at which {type(policy).__name__} can "
            "take seconds or minutes to choose; for many items, fit again with the default policy"
        )
    return policy._grown(encoder.dim, columns, arm_norm_bound=encoder.longest_row)


def rows_per_call(policy: Policy, encoder: Encoder) -> int:
    """As many as keep the arms of a query to some megabytes, in the form that the policy uses."""
    if isinstance(policy, AdaptiveUCB):
        return max(1, _SPARSE_ENTRIES // encoder.row_entries)
    return encoder.chunk_rows


def fed(policy: Policy, encoder: Encoder, values: Floats, tally: Tally, progress: bool) -> Policy:
    """The policy, or a copy, after these rows. On an error the one given is unchanged."""
    values, outcomes, weights = values[tally.rows], tally.outcomes, tally.weights
    rows = len(values)
    size = max(rows, 1) if isinstance(policy, AdaptiveUCB) else encoder.chunk_rows
    if rows > size:  # one batch is all or nothing by itself
        policy = copy.deepcopy(policy)
        if getattr(policy, "forgetting", None) == 1:
            # Earlier chunks are kept as a Gaussian, which a log sorted by outcome would mislead.
            order = np.random.default_rng(0).permutation(rows)
            values, outcomes = values[order], outcomes[order]
            weights = None if weights is None else weights[order]
    for part in chunks(rows, size, "learning", "row", progress):
        policy.update(
            encoder.encode(values[part]), outcomes[part], None if weights is None else weights[part]
        )
    policy._prepare()
    return policy


def report_scarcity(policy: Policy, schema: Schema, tally: Tally) -> None:
    totals = np.bincount(tally.outcomes, tally.weights, policy.outcomes + 1)
    if isinstance(policy, AdaptiveUCB):
        # A learnt prior shrinks the parameters that the data do not need, so those do not count.
        items = len(schema.catalogue.names)
        count, noun = (items, "item") if items else (len(schema.encoder.columns), "feature")
        needed = _EVENTS_AN_ITEM * count
    else:
        count = needed = policy.dim * policy.outcomes
        noun = "parameter"
    if totals.min() < needed:
        rarest = schema.outcomes.labels[totals.argmin()]
        report(
            f"{quoted(schema.outcomes.column)} is {quoted(rarest) if rarest else 'empty'} in "
            f"{totals.min():,.0f} of {counted(round(totals.sum()), 'impression')}: too little "
            f"evidence for {counted(count, noun)}, so expect wide intervals and much exploring"
        )


def report_pressure(policy: Policy) -> None:
    bound, length = policy.norm_bound, np.linalg.norm(policy.estimate)
    if isinstance(policy, AdaptiveUCB):
        if length > bound:
            report(
                f"the estimate, of length {length:.4g}, is beyond the norm bound {bound:.4g}, so "
                "the policy's `confidence_set` may miss the truth; if you use that set, fit again "
                "with a larger `norm_bound`"
            )
    elif length >= 0.99 * bound:
        report(
            f"the estimate presses on the norm bound {bound:.4g}: either some "
            "category has had only one outcome so far, which more data cures, or the effects are "
            "larger than the bound allows, so fit again with a larger `norm_bound`"
        )
