"""Loads the C++ core, with the kernels that suit this processor."""

import os
from importlib import import_module
from importlib.util import find_spec

from logitbandit import _core as core

__all__ = ["core", "cpu_build"]

_KERNELS = "logitbandit._{}_kernels"


def _is_installed(build: str) -> bool:
    return find_spec(_KERNELS.format(build)) is not None


def usable_builds() -> list[str]:
    """The installed builds that this processor can run, fastest last."""
    builds = ["baseline"]
    if _is_installed("avx2") and (cpu := import_module("logitbandit._cpu")).has_avx2():
        builds.append("avx2")
        if _is_installed("avx512") and cpu.has_avx512():
            builds.append("avx512")
    return builds


def _load_build() -> str:
    usable = usable_builds()
    wanted = os.environ.get("LOGITBANDIT_CPU") or usable[-1]
    if wanted not in usable:
        raise ImportError(
            f"LOGITBANDIT_CPU is {wanted!r}, which is not a build that can run here; "
            f"unset it or use {' or '.join(usable)}"
        )
    # Each replaces some of the kernels of the one before it.
    for build in usable[1 : usable.index(wanted) + 1]:
        core.use_kernels(import_module(_KERNELS.format(build)).install)
    return wanted


cpu_build: str = _load_build()
