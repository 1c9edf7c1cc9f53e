"""Which policy a log gets."""

import inspect
import re
from dataclasses import replace
from functools import partial
from typing import Any, cast

import numpy as np

from logitbandit._policies import AdaptiveUCB, Guarded, Policy
from logitbandit._policies.amounts import Amounts
from logitbandit._policies.host import constructor_arguments, library_class
from logitbandit._policies.registry import POLICIES
from logitbandit.logs._messages import listing, report, suggestion
from logitbandit.logs._options import Options
from logitbandit.logs._schema import Schema

_TUNED: dict[str, Any] = {"radius": "mixture", "exploration": 0.1}
_DEFAULT = "AdaptiveUCB"
MOST_GUARDED = 64  # parameters. Each distinct visitor costs the guard a few exact solves

# Each policy that a log can use, with its default settings.
_DEFAULT_SETTINGS: dict[str, dict[str, Any]] = {
    _DEFAULT: {},
    "Guarded": {},
    "OFULogPlus": _TUNED,
    "LaplaceThompson": {},
    "LaplaceUCB": {},
    "OptimisticMNL": _TUNED,
    "MNLUCBPlus": _TUNED,
    "ImprovedMNLUCBPlus": _TUNED,
}
# The options that are a policy's arguments, each with the value that leaves it out.
_PASSED_ON = {
    "exploration": None,
    "forgetting": None,
    "batch_size": None,
    "epsilon": 0,
    "seed": None,
}
_BYPASSED = ("select", "select_with_probability", "rank", "scores", "choice_probabilities")
# The options that not every policy of ours takes.
_REFUSALS = {
    "forgetting": f"cannot forget; forgetting needs {_DEFAULT} or a Laplace policy",
    "batch_size": f"cannot spread its choices over a batch; batch_size needs {_DEFAULT}",
}


def is_sparse(options: Options) -> bool:
    return issubclass(_choice(options).func, AdaptiveUCB)  # type: ignore[arg-type]


def build_policy(schema: Schema, options: Options) -> Policy:
    """A policy that has seen nothing."""
    encoder, outcomes, make = schema.encoder, schema.outcomes.count, _choice(options)
    require_money_policy(schema, make.func)
    if issubclass(make.func, Guarded):  # type: ignore[arg-type]
        return _guarded(make, schema, options)
    name, takes = make.func.__name__, _keywords(make.func)
    settings: dict[str, Any] = {}
    for option, unset in _PASSED_ON.items():
        if (value := getattr(options, option)) != unset:
            if option not in takes:
                raise ValueError(f"{name} {_refusal(make.func, option)}")
            settings[option] = value
    if "rewards" in takes:
        settings["rewards"] = schema.outcomes.policy_rewards
    elif outcomes > 1:
        raise ValueError(
            f"{name} takes two outcomes, not {outcomes + 1}; use {_DEFAULT} or OptimisticMNL"
        )
    for needed in "dim", "norm_bound", "groups" if is_sparse(options) else "arm_norm_bound":
        if needed not in takes:
            raise TypeError(f"{name} {_refusal(make.func, needed)}")
    make, dim = partial(make, **settings), encoder.dim
    bound = encoder.norm_bound(outcomes) if options.norm_bound is None else options.norm_bound
    if not is_sparse(options):
        policy = make(dim=dim, norm_bound=bound, arm_norm_bound=encoder.longest_row)
        _check_passed_on(policy, settings | {"dim": dim, "arm_norm_bound": encoder.longest_row})
        if policy._is_in_python:
            policy._remake = make
        return policy
    # The bound must leave room for large effects, though the prior should not expect them all.
    start = encoder.prior_scale * dim**0.5 if options.norm_bound is None else bound
    sparse = cast(AdaptiveUCB, make(dim=dim, norm_bound=start, groups=encoder.groups))
    _check_passed_on(sparse, settings | {"dim": dim})
    owners = encoder.owners(schema.identity)
    sparse = sparse._grown(dim, np.arange(dim), encoder.groups, owners, bound, encoder.walks)
    if schema.has_amounts:
        Amounts.add_to(sparse)
    return sparse


def require_money_policy(schema: Schema, kind: Any) -> None:
    if schema.has_money and not issubclass(kind, AdaptiveUCB):
        raise ValueError(
            f"{kind.__name__} takes no amounts, values or costs; fit with the default policy, "
            f"{_DEFAULT}"
        )
    require_plain_event(schema)


def require_plain_event(schema: Schema) -> None:
    if schema.has_amounts and (schema.outcomes.count > 1 or schema.outcomes.rewards[0]):
        raise ValueError(
            "amounts need one kind of event, and nothing earned without it; in `rewards`, give one "
            "outcome 0 and one other more than that"
        )


def _guarded(make: partial[Policy], schema: Schema, options: Options) -> Policy:
    """Its `policy` is chosen as any other, and gets the options that say how to explore."""
    encoder = schema.encoder
    if schema.outcomes.count > 1:
        raise ValueError(
            f"Guarded takes two outcomes, not {schema.outcomes.count + 1}; use {_DEFAULT} or "
            "OptimisticMNL"
        )
    if encoder.dim > MOST_GUARDED:
        raise ValueError(
            f"the model would have {encoder.dim:,} parameters, and Guarded takes up to "
            f"{MOST_GUARDED}; name fewer `features` or `interactions`, or use {_DEFAULT}"
        )
    if options.forgetting not in (None, 1):
        raise ValueError(f"Guarded {_REFUSALS['forgetting']}")
    inner = build_policy(schema, replace(options, policy=make.keywords.get("policy"), epsilon=0))
    bounds = {"norm_bound": inner.norm_bound, "arm_norm_bound": encoder.longest_row}
    floor = {"epsilon": options.epsilon} if options.epsilon else {}
    return make(policy=inner, dim=encoder.dim, **bounds, **floor)


def report_bypassed_methods(policy: Policy) -> None:
    if isinstance(policy, Guarded):
        report_bypassed_methods(policy.policy)
    ours = library_class(type(policy))
    if own := [name for name in _BYPASSED if getattr(type(policy), name) != getattr(ours, name)]:
        report(
            f"{type(policy).__name__} has its own {listing(own)}, which `choose`, `decide` and "
            "`evaluate` do not call; to change their choices, subclass `Policy` and write `score`"
        )


def _choice(options: Options) -> partial[Policy]:
    """A class, with its settings."""
    policy: Any = _DEFAULT if options.policy is None else options.policy
    if isinstance(policy, Policy):
        raise TypeError(
            f"policy is an instance of {type(policy).__name__}, but the log decides its size; "
            "pass the class, with any arguments in a functools.partial"
        )
    if not callable(policy):
        name = _name(policy)
        named: Any = Guarded if name == Guarded.__name__ else POLICIES[name]
        return partial(named, **_DEFAULT_SETTINGS[name])
    make = partial(policy)  # which unwraps a partial
    kind = make.func
    if not (isinstance(kind, type) and issubclass(kind, Policy)) or make.args:
        raise TypeError(
            f"policy is {policy!r:.60}; pass a name, a subclass of logitbandit.Policy, or a "
            "functools.partial of one with keywords"
        )
    if kind._is_in_python and kind.score is Policy.score:
        raise TypeError(f"{kind.__name__} has no score(arms, rng); write that method")
    if not kind._is_in_python and library_class(kind).__name__ not in _DEFAULT_SETTINGS:
        raise ValueError(
            f"{kind.__name__} cannot serve a log; use one of {', '.join(_DEFAULT_SETTINGS)}, or "
            "subclass `Policy`"
        )
    return make


def _name(policy: object) -> str:
    spelling = re.sub(r"[-_ ]", "", str(policy)).replace("+", "plus").casefold()
    for name in _DEFAULT_SETTINGS:
        if name.casefold() == spelling:
            return name
    raise ValueError(
        f"policy {policy!r} is unknown; {suggestion(str(policy), [*_DEFAULT_SETTINGS])}"
    )


def _keywords(kind: Any) -> set[str]:
    """Those that its constructor names, or hands on to a base class's."""
    names: set[str] = set()
    for base in kind.__mro__[:-1]:
        declared = inspect.signature(base).parameters
        names.update(declared)
        if all(each.kind is not each.VAR_KEYWORD for each in declared.values()):
            break
    return names


def _refusal(kind: Any, option: str) -> str:
    if library_class(kind) is kind:
        return _REFUSALS[option]
    if option in constructor_arguments(kind):
        return f"takes no {option}; let it take **options, and pass them to super().__init__"
    return f"takes no {option}; leave that option out, or add it to the constructor"


def _check_passed_on(policy: Policy, settings: dict[str, Any]) -> None:
    for name in sorted(settings.keys() & set(constructor_arguments(type(policy)))):
        taken: Any = getattr(policy, "_arguments", {}).get(name)
        if not np.array_equal(taken, settings[name]):
            raise TypeError(
                f"{type(policy).__name__} does not pass its {name} on; give that argument, as it "
                "came, to super().__init__"
            )
