"""A policy as the header and arrays of a file."""

from typing import Any

from logitbandit._policies.host import CoreHost, library_class
from logitbandit._types import Arrays


def export_policy(policy: CoreHost) -> tuple[dict[str, Any], Arrays]:
    """Refuses what a file could not give back, since it holds no code."""
    kind = type(policy)
    if library_class(kind) is not kind:
        raise TypeError(
            f"{kind.__name__} is not a policy of this library, so it cannot be saved; pickle it"
        )
    if callable(policy._arguments.get("radius")):
        raise ValueError(
            "a policy whose radius is a function cannot be saved, because the file holds no code; "
            "use a named radius, or pickle the policy"
        )
    return policy._export_core()
