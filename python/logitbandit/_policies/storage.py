"""Policies to and from the stored format."""

import os
from collections.abc import Mapping
from typing import Any

from logitbandit._archive import read_archive, write_archive
from logitbandit._checks import Floats
from logitbandit._policies.base import Policy
from logitbandit._policies.bonus import ImprovedMNLUCBPlus, MNLUCBPlus
from logitbandit._policies.laplace import LaplaceThompson, LaplaceUCB
from logitbandit._policies.naive import Greedy, Uniform
from logitbandit._policies.optimistic import OFULogPlus, OptimisticMNL
from logitbandit._policies.published import MNLUCB, AdaOFUECOLog, OFULogR

# A file can name these classes and nothing else.
_CLASSES: dict[str, type[Policy]] = {
    policy.__name__: policy
    for policy in (
        OFULogPlus,
        OptimisticMNL,
        MNLUCBPlus,
        ImprovedMNLUCBPlus,
        LaplaceThompson,
        LaplaceUCB,
        OFULogR,
        AdaOFUECOLog,
        MNLUCB,
        Greedy,
        Uniform,
    )
}
_PREFIX = "policy."


def save(policy: Policy, path: str | os.PathLike[str]) -> None:
    write_archive(path, "policy", *export_policy(policy))


def load(path: str | os.PathLike[str]) -> Policy:
    """The policy in a file from `policy.save` or `logitbandit fit`. It runs no stored code."""
    kind, header, arrays = read_archive(path)
    if kind == "model":
        header = header.get("policy", {})
        arrays = {
            name.removeprefix(_PREFIX): array
            for name, array in arrays.items()
            if name.startswith(_PREFIX)
        }
    elif kind != "policy":
        raise ValueError(f"{path} holds a {kind!r}, not a policy; pass a file from policy.save")
    try:
        return restore_policy(header, arrays)
    except ValueError as error:
        raise ValueError(f"{path} cannot be loaded: {error}") from None


def export_policy(policy: Policy) -> tuple[dict[str, Any], dict[str, Floats]]:
    """The JSON header and the arrays of a policy."""
    name = type(policy).__name__
    if _CLASSES.get(name) is not type(policy):
        raise TypeError(f"{name} is not a policy of this library, so it cannot be saved; pickle it")
    state = policy.__getstate__()
    if callable(state["arguments"].get("radius")):
        raise ValueError(
            "a policy whose radius is a function cannot be saved, because the file holds no code; "
            "use a named radius, or pickle the policy"
        )
    header = {"class": name, "arguments": state["arguments"], "random_state": state["random_state"]}
    return header, state["arrays"]


def restore_policy(header: Mapping[str, Any], arrays: Mapping[str, Floats]) -> Policy:
    """The inverse of `export_policy`. Raises ValueError for anything inconsistent."""
    try:
        if header["class"] not in _CLASSES:
            raise ValueError(f"the policy {header['class']!r:.60} is unknown")
        if any(array.ndim != 2 for array in arrays.values()):
            raise ValueError("an array has the wrong shape")
        policy = _CLASSES[header["class"]](**header["arguments"])
        policy._rng.bit_generator.state = header["random_state"]
        policy._core.restore(dict(arrays))
    except (ValueError, TypeError, LookupError, OverflowError) as error:
        cause = f"the field {error} is missing" if isinstance(error, KeyError) else error
        raise ValueError(
            f"the stored policy is corrupt or from a newer release ({cause}); "
            "upgrade logitbandit or restore the file from a backup"
        ) from None
    return policy
