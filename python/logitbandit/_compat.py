"""Where to find what the pickles of earlier releases name.

A pickle names the module that defines a class or a function. When one moves, list it here, unless
its old module still offers it. tests/releases/ opens the pickles of every release.
"""

import sys
from importlib import import_module
from types import ModuleType
from typing import Any

# Each module that is gone, the one that now has its members, and those that pickles name.
_MOVED = {
    "_policies.storage": ("_policies", "load"),
    "logs._encoder": ("logs._features", "Encoder"),
    "logs._fitting": ("logs", "fit"),
    "logs._outcomes": ("logs._impressions", "Outcomes"),
    "logs._plot": ("logs", "plot_effects"),
    "logs._reading": ("logs", "TableFile"),
}


class _OldModule(ModuleType):
    """It imports nothing until a pickle asks, so that `import logitbandit` stays quick."""

    def __getattr__(self, name: str) -> Any:
        home, *members = _MOVED[self.__name__.removeprefix("logitbandit.")]
        if name not in members:
            raise AttributeError(f"module {self.__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"logitbandit.{home}"), name)


def register_old_modules() -> None:
    for old in _MOVED:
        sys.modules[f"logitbandit.{old}"] = _OldModule(f"logitbandit.{old}")
