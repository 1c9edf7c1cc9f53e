"""Find the class or function that an experiment file names."""

import importlib
import inspect
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from logitbandit import environments
from logitbandit.experiments._errors import unknown

Factory = Callable[..., Any]

ENVIRONMENTS: dict[str, Factory] = {
    name: getattr(environments, name) for name in environments.__all__ if name != "Environment"
}

_imported_for_files: set[str] = set()
_added_folders: list[str] = []


def resolve(kind: str, name: object, built_in: Mapping[str, Factory]) -> Factory:
    """A built-in name, or "module:Name" for the user's own."""
    if not isinstance(name, str):
        raise TypeError(f"{kind} must be a name in quotes; got {name!r}")
    module_name, colon, member = name.rpartition(":")
    if not colon:
        if name not in built_in:
            raise ValueError(f'{unknown(kind, name, built_in)}; name your own as "module:Name"')
        return built_in[name]
    module_name = module_name.removesuffix(".py")
    if not all(part.isidentifier() for part in module_name.split(".")):
        raise ValueError(f'{kind} {name!r} must read "module:Name", or "folder.module:Name"')
    module = importlib.import_module(module_name)
    found: dict[str, Factory] = dict(inspect.getmembers(module, callable))
    if member not in found:
        raise unknown(f"name in {module_name}", member, (n for n in found if n[0] != "_"))
    return found[member]


@contextmanager
def importing_from(folder: Path) -> Iterator[None]:
    """Import modules beside an experiment file from their source as it is now.

    The folder stays on the path, as a script's does, until the next file is read.
    """
    while _imported_for_files:
        sys.modules.pop(_imported_for_files.pop(), None)
    if _added_folders and (previous := _added_folders.pop()) in sys.path:
        sys.path.remove(previous)
    sys.path.insert(0, str(folder))
    _added_folders.append(str(folder))
    importlib.invalidate_caches()
    # Cached bytecode is matched by size and whole seconds, so it would hide a quick edit.
    before, setting, sys.dont_write_bytecode = set(sys.modules), sys.dont_write_bytecode, True
    try:
        yield
    finally:
        sys.dont_write_bytecode = setting
        for name in set(sys.modules) - before:
            top_level = name.partition(".")[0]
            is_beside = (folder / f"{top_level}.py").is_file() or (folder / top_level).is_dir()
            if is_beside and top_level not in before:
                _imported_for_files.add(name)
