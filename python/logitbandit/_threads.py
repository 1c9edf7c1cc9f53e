"""How many threads a refit may use. `threadpoolctl` sets that, as it does for BLAS."""

import os

import threadpoolctl

from logitbandit._native import core


class _Controller(threadpoolctl.LibController):  # type: ignore[misc]
    user_api = internal_api = "logitbandit"
    filename_prefixes = ("_core",)
    check_symbols = ("logitbandit_thread_limit",)  # other packages have a `_core` too

    def get_num_threads(self) -> int:
        return int(self.dynlib.logitbandit_thread_limit())

    def set_num_threads(self, num_threads: int) -> None:
        core.limit_threads(num_threads)

    def get_version(self) -> None:
        return None


def _default_limit() -> int:
    """All usable cores, unless OMP_NUM_THREADS says fewer, as in workers of joblib and Dask."""
    affinity = getattr(os, "sched_getaffinity", None)
    cores = len(affinity(0)) if affinity else os.cpu_count() or 1
    asked = os.environ.get("OMP_NUM_THREADS", "").partition(",")[0].strip()
    return min(int(asked), cores) if asked.isdecimal() and int(asked) > 0 else cores


def register() -> None:
    core.limit_threads(_default_limit())
    threadpoolctl.register(_Controller)
