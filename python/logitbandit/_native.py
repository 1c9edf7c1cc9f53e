"""Loads the one build of the C++ core that suits this processor."""

import os
from importlib import import_module
from importlib.util import find_spec
from typing import TYPE_CHECKING

__all__ = ["core", "cpu_build"]

_AVX2_CORE = "logitbandit._core_avx2"
_AVX512_LOSSES = "logitbandit._avx512_losses"  # they go into the AVX2 core


def usable_builds() -> list[str]:
    """The installed builds that this processor can run, fastest last."""
    builds = ["baseline"]
    if find_spec(_AVX2_CORE) and (cpu := import_module("logitbandit._cpu")).has_avx2():
        builds.append("avx2")
        if find_spec(_AVX512_LOSSES) and cpu.has_avx512():
            builds.append("avx512")
    return builds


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
    core = import_module("logitbandit._core" if cpu_build == "baseline" else _AVX2_CORE)

if cpu_build == "avx512":
    core.use_losses(import_module(_AVX512_LOSSES).make_loss)
