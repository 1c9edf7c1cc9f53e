"""Loads the one build of the C++ core that suits this processor."""

import os
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

__all__ = ["core", "cpu_build"]

_MODULES = {"baseline": "logitbandit._core", "avx2": "logitbandit._core_avx2"}


def usable_builds() -> list[str]:
    """The installed builds that this processor can run, fastest last."""
    if find_spec(_MODULES["avx2"]) and import_module("logitbandit._cpu").has_avx2():
        return ["baseline", "avx2"]
    return ["baseline"]


def _choose_build() -> str:
    usable = usable_builds()
    wanted = os.environ.get("LOGITBANDIT_CPU") or usable[-1]
    if wanted not in usable:
        raise ImportError(
            f"LOGITBANDIT_CPU is {wanted!r}, which is not a build that can run here; "
            f"unset it or use {' or '.join(usable)}"
        )
    return wanted


cpu_build: str = _choose_build()

if TYPE_CHECKING:
    from logitbandit import _core as core
else:
    core = import_module(_MODULES[cpu_build])
