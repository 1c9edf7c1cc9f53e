"""Ctrl-C, or anything else, at a chosen point inside the library."""

import inspect
import sys
from contextlib import contextmanager
from pathlib import Path

import logitbandit

_HOME = str(Path(logitbandit.__file__).parent)


def ctrl_c():
    raise KeyboardInterrupt


@contextmanager
def at_step(chosen, action=ctrl_c):
    """Acts at the first step for whose number `chosen` is true. Yields the names of those so far.

    A step is where Python looks for signals: a function of the library starts, or one in C returns
    to it. Generators are left out, since an error in closing one is dropped.
    """
    steps = []

    def watch(frame, event, _):
        code = frame.f_code
        ours = code.co_filename.startswith(_HOME) and not code.co_flags & inspect.CO_GENERATOR
        if ours and event in ("call", "c_return"):
            steps.append(code.co_qualname)
            if chosen(len(steps)):
                sys.setprofile(None)
                action()

    sys.setprofile(watch)
    try:
        yield steps
    finally:
        sys.setprofile(None)
