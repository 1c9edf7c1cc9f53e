"""A policy from the header and arrays of a file."""

import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from logitbandit._archive import read_archive
from logitbandit._policies.adaptive import AdaptiveUCB
from logitbandit._policies.base import Policy
from logitbandit._policies.guarded import Guarded
from logitbandit._policies.registry import POLICIES
from logitbandit._policies.saving import INNER_PREFIX
from logitbandit._types import Arrays, Floats

POLICY_PREFIX = "policy."  # of the policy's arrays in a model's file
_LARGEST = 1e140  # the longest rows' squares, at the greatest weight, sum to 1e115
_LARGEST_CACHED = 1e50  # higher powers may be sound, so the solver then works its cache out again
_UNKNOWN_CACHE = np.full((1, 1), -1.0)


def load(path: str | os.PathLike[str]) -> Policy:
    """The policy in a file from `policy.save` or `logitbandit fit`. It runs no stored code."""
    kind, header, arrays = read_archive(path)
    if kind == "model":
        header, arrays = header.get("policy", {}), policy_arrays(arrays)
    elif kind != "policy":
        raise ValueError(f"{path} holds a {kind!r}, not a policy; pass a file from policy.save")
    try:
        return restore_policy(header, arrays)
    except ValueError as error:
        raise ValueError(f"{path} cannot be loaded: {error}") from None


def policy_arrays(of_model: Arrays, prefix: str = POLICY_PREFIX) -> Arrays:
    return {
        name.removeprefix(prefix): array
        for name, array in of_model.items()
        if name.startswith(prefix)
    }


def restore_policy(header: Mapping[str, Any], arrays: Arrays) -> Policy:
    """The inverse of `export_policy`. Raises ValueError for anything inconsistent."""
    try:
        if any(array.ndim != 2 for array in arrays.values()):
            raise ValueError("an array has the wrong shape")
        return _restored(header, {name: _bounded(name, array) for name, array in arrays.items()})
    except (ValueError, TypeError, LookupError, OverflowError) as error:
        cause = f"the field {error} is missing" if isinstance(error, KeyError) else error
        raise ValueError(
            f"the stored policy is corrupt or from a newer release ({cause}); "
            "upgrade logitbandit or restore the file from a backup"
        ) from None


def _bounded(name: str, array: Floats) -> Floats:
    """The core refuses what is not finite, but not what would overflow at its first use."""
    largest = max(array.max(initial=0), -array.min(initial=0))
    if name.endswith("cache") and _LARGEST_CACHED < largest < np.inf:
        return _UNKNOWN_CACHE
    if _LARGEST < largest < np.inf:
        raise ValueError(f"the array {name!r} has a number out of range")
    return array


def _restored(header: Mapping[str, Any], arrays: Arrays) -> Policy:
    if header["class"] not in POLICIES:
        raise ValueError(f"the policy {header['class']!r:.60} is unknown")
    # Every policy stores something as long as an arm. Making a wider one could fill the memory.
    if header["arguments"]["dim"] > max((max(each.shape) for each in arrays.values()), default=0):
        raise ValueError("its arrays have the wrong shape for its `dim`")
    if header["class"] == Guarded.__name__:
        inner = _restored(header["inner"], policy_arrays(arrays, INNER_PREFIX))
        policy: Policy = Guarded(inner, **header["arguments"])
    else:
        policy = POLICIES[header["class"]](**header["arguments"])
    policy._restore_core(header, arrays)
    if isinstance(policy, AdaptiveUCB):
        # The core trusts its index to be a number, which depends on several arrays at once.
        blank = np.zeros((1, policy.dim))
        if not np.isfinite(policy._core.scores(blank)).all():
            raise ValueError("its index is not a number")
    return policy
