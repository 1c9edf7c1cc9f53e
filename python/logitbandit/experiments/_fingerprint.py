"""Digests of everything that a run depends on, so that a kept run is never stale.

A user's code is digested as it stands in memory, not as it stands on disk: after an edit without
a reload, and in a notebook, only the former says what will run.
"""

import dis
import hashlib
import importlib
import importlib.util
import sys
import types
import uuid
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path, PurePath
from typing import Any

import numpy as np

from logitbandit.experiments._installed import (
    BINARY_SUFFIXES,
    BUILD,
    SOURCE_DIGEST,
    file_digest,
    is_library,
    library_version,
)

_SCALARS = (type(None), bool, int, float, complex, bytes, type(...))
_DESCRIPTORS = (types.GetSetDescriptorType, types.MemberDescriptorType)
# Filled in by the interpreter, copy, abc and dataclasses; they follow from the rest or are caches.
_BOOKKEEPING = {"_abc_impl", "__slotnames__", "__dataclass_fields__", "__firstlineno__", "__doc__"}


class Fingerprint:
    """The digest of a value, of the code and data that it reaches, and of this package."""

    def __init__(self, value: object) -> None:
        self.user_modules: set[types.ModuleType] = set()
        self.unreadable: str | None = None  # the type of an object whose state is hidden
        self._hash = hashlib.sha256()
        self._seen: dict[int, tuple[int, object]] = {}  # holds each object, so ids stay unique
        self._write(SOURCE_DIGEST, BUILD)
        self._add(value)
        self.digest = self._hash.hexdigest()

    def _write(self, *parts: object) -> None:
        self._hash.update(ascii(parts).encode())

    def _add(self, value: Any) -> None:
        if type(value) in _SCALARS:
            self._write(value)
        elif type(value) is str or isinstance(value, PurePath):
            self._write(value)
            self._add_file(Path(value))
        elif type(value) in (tuple, list):
            self._write(type(value).__name__, len(value))
            for item in value:
                self._add(item)
        elif type(value) in (set, frozenset):
            self._add(sorted(value, key=repr))  # their own order changes from process to process
        elif id(value) in self._seen:
            self._write("again", self._seen[id(value)][0])
        else:
            self._seen[id(value)] = len(self._seen), value
            self._add_object(value)

    def _add_object(self, value: Any) -> None:
        if type(value) in (dict, types.MappingProxyType):
            self._add(list(value.items()))
        elif type(value) is np.ndarray and not value.dtype.hasobject:
            self._write(value.dtype, value.shape, hashlib.sha256(value.tobytes()).digest())
        elif isinstance(value, types.ModuleType):
            if self._enter_module(value.__name__, value):
                self._add({k: v for k, v in vars(value).items() if not k.startswith("__")})
        elif isinstance(value, type):
            self._add_class(value)
        elif isinstance(value, types.FunctionType):
            self._add_function(value)
        elif isinstance(value, property):
            self._add((value.fget, value.fset))
        elif isinstance(value, cached_property):
            self._add(value.func)
        elif callable(value) and hasattr(value, "__wrapped__"):  # staticmethod, functools.cache
            self._add((type(value), value.__wrapped__))
        elif isinstance(value, classmethod):
            self._add(value.__func__)
        elif not isinstance(value, _DESCRIPTORS):
            self._add_state(value)

    def _add_class(self, cls: type) -> None:
        self._write(cls.__qualname__)
        if self._enter_module(cls.__module__, sys.modules.get(cls.__module__)):
            self._add(
                (cls.__bases__, {k: v for k, v in vars(cls).items() if k not in _BOOKKEEPING})
            )

    def _add_function(self, function: types.FunctionType) -> None:
        self._write(function.__qualname__)
        # A decorator copies __module__ from what it wraps; the globals name the true home.
        home = function.__globals__.get("__name__", "")
        is_users = self._enter_module(home, sys.modules.get(home))
        if is_users:
            self._add_code(function.__code__, function.__globals__)
            self._add((function.__defaults__, function.__kwdefaults__, vars(function)))
        for cell in function.__closure__ or ():
            with suppress(ValueError):  # an empty cell
                self._add(cell.cell_contents)

    def _add_code(self, code: types.CodeType, namespace: Mapping[str, Any]) -> None:
        self._write(code.co_code, code.co_names, code.co_varnames, code.co_exceptiontable)
        for constant in code.co_consts:
            if isinstance(constant, types.CodeType):
                self._add_code(constant, namespace)
                continue
            self._add(constant)
            if isinstance(constant, str) and namespace.get("__file__"):
                self._add_file(Path(namespace["__file__"]).parent / constant)
        self._add([namespace[name] for name in code.co_names if name in namespace])
        for name in _imported_inside(code, namespace.get("__package__")):
            with suppress(ImportError):
                self._add(importlib.import_module(name))

    def _add_state(self, value: Any) -> None:
        """Digest what pickle would store. What cannot be read counts as changed."""
        try:
            recipe = value.__reduce_ex__(4)
        except Exception:
            self.unreadable = type(value).__name__
            self._write(uuid.uuid4())
            return
        if isinstance(recipe, str):  # a built-in function or a singleton
            self._add((recipe, sys.modules.get(getattr(value, "__module__", None) or "")))
        else:
            self._add([list(part) if isinstance(part, Iterator) else part for part in recipe])

    def _add_file(self, path: Path) -> None:
        """Text that names a file stands for the file's content."""
        with suppress(OSError, ValueError):
            if path.is_file():
                self._write(file_digest(path))

    def _enter_module(self, name: str, module: types.ModuleType | None) -> bool:
        """Whether to walk the module's code. A library stands for its version instead."""
        if module is None or name == "__main__":
            return True
        if is_library(module):
            self._write(name, library_version(name))
            return False
        file = Path(getattr(module, "__file__", None) or "")
        if file.suffix in BINARY_SUFFIXES:
            self._add_file(file)
            return False
        self.user_modules.add(module)
        return True


def _imported_inside(code: types.CodeType, package: str | None) -> Iterator[str]:
    """The modules that import statements in a function's body may load."""
    steps = [step for step in dis.get_instructions(code) if step.opname != "EXTENDED_ARG"]
    for level, members, step in zip(steps, steps[1:], steps[2:], strict=False):
        if step.opname == "IMPORT_NAME":
            name = importlib.util.resolve_name("." * level.argval + step.argval, package)
            yield name
            yield from (f"{name}.{member}" for member in members.argval or ())
