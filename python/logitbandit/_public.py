"""The names by which pickles find our classes and functions."""

import sys


def publish(module_name: str, *former_homes: str) -> None:
    """Make a public module the home of all that it exports, so that no pickle names a private one.

    Pickles from release 0.1.0 do. Each of `former_homes` is a module that they may name and that
    no longer exists; it becomes another name for the public one.
    """
    module = sys.modules[module_name]
    for name in module.__all__:
        if callable(member := getattr(module, name)):
            member.__module__ = module_name
    sys.modules.update({f"{module_name}.{former}": module for former in former_homes})
