"""Report every error and warning of a command as one line on standard error."""

import atexit
import errno
import gc
import io
import os
import signal
import sys
import threading
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from typing import Any, TextIO

import click

from logitbandit import _windows
from logitbandit._atomic import before_replacing
from logitbandit._cli._flags import with_flags
from logitbandit._cli.logs import COMMANDS

_INTERRUPTED = 130  # the shell's code for a process ended by Ctrl-C
_CUT_SHORT = "the output was cut short"


class ReportingGroup(click.Group):
    """A group whose commands simply raise and warn, as library code does."""

    def main(self, *args: Any, **options: Any) -> Any:
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):  # escape what the console cannot spell
                stream.reconfigure(errors="backslashreplace")
        options.setdefault("windows_expand_args", False)  # a pattern is one table, even there
        if _windows.IS_WINDOWS and not args and options.get("args") is None:
            options["args"] = [os.path.expanduser(os.path.expandvars(a)) for a in sys.argv[1:]]  # noqa: PTH111
        if not args and options.get("args") is None and options.get("standalone_mode", True):
            atexit.register(gc.freeze)  # on leaving, Python would collect all of pandas
        with redirect_stdout(_checked_output()):
            return super().main(*args, **options)

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with _one_line_errors(ctx):
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with _one_line_errors(ctx), _one_line_warnings(ctx):
            return super().invoke(ctx)


class _Output(io.FileIO):
    """It fails only once, or Python would complain again on leaving."""

    has_failed = False

    def write(self, content: Any) -> int:
        if self.has_failed:
            return len(content)
        try:
            while (written := super().write(content)) is None:  # a full pipe that does not block
                time.sleep(0.001)  # on Windows, `select` takes only sockets
        except OSError as error:
            self.has_failed = True
            if _windows.IS_WINDOWS and error.errno == errno.EINVAL:  # its word for a closed pipe
                raise OSError(errno.EPIPE, os.strerror(errno.EPIPE), _CUT_SHORT) from None
            raise OSError(error.errno, error.strerror, _CUT_SHORT) from None
        return written


def _checked_output() -> TextIO:
    """Unbuffered, Python ignores a write that is done in part, and all writes if it is closed."""
    stream = sys.stdout
    if stream is None:
        return io.TextIOWrapper(_Output(os.open(os.devnull, os.O_RDONLY), "w"), "utf-8")
    if sys.stdout is not sys.__stdout__ or stream.isatty():
        return stream
    stream.flush()
    buffer = io.BufferedWriter(_Output(stream.fileno(), "w", closefd=False))
    return io.TextIOWrapper(buffer, stream.encoding, stream.errors, line_buffering=True)


@contextmanager
def finishing_once_saved() -> Iterator[None]:
    """From the moment that a file is replaced, Ctrl-C cannot keep the command from saying so."""
    handler = signal.getsignal(signal.SIGINT)
    if handler is None or threading.current_thread() is not threading.main_thread():
        yield
        return
    token = before_replacing.set(lambda: signal.signal(signal.SIGINT, signal.SIG_IGN))
    try:
        yield
    finally:
        before_replacing.reset(token)
        signal.signal(signal.SIGINT, handler)


@contextmanager
def output_as_receipt() -> Iterator[None]:
    """For a command that must not be repeated: a closed pipe or a full disk is then no failure."""
    receipt = io.StringIO()
    try:
        with redirect_stdout(receipt):
            yield
    finally:
        try:
            click.echo(receipt.getvalue(), nl=False)
        except OSError as error:
            with suppress(OSError):
                _say(f"Warning: {_describe(error, None)}. It was to say: {receipt.getvalue()}")


@contextmanager
def _one_line_errors(ctx: click.Context) -> Iterator[None]:
    try:
        yield
    except (click.exceptions.Exit, click.exceptions.NoArgsIsHelpError, BrokenPipeError):
        raise  # click ends these quietly
    except click.ClickException as error:
        message = error.format_message()
        if isinstance(error, click.UsageError) and error.ctx is not None:
            message += f" See '{error.ctx.command_path} --help'."
        _say(f"Error: {message}")
        raise click.exceptions.Exit(error.exit_code) from None
    except (KeyboardInterrupt, click.Abort) as stop:
        _say(" ".join(["Interrupted.", *getattr(stop, "__notes__", [])]))
        raise click.exceptions.Exit(_INTERRUPTED) from None
    except Exception as error:
        if os.environ.get("LOGITBANDIT_TRACEBACK") == "1":
            raise
        _say(f"Error: {_describe(error, ctx.invoked_subcommand)}")
        raise click.exceptions.Exit(1) from None


def _describe(error: Exception, command: str | None) -> str:
    """The message, after any notes that say where it arose."""
    if isinstance(error, OSError) and error.filename and error.strerror:
        is_refused = _windows.IS_WINDOWS and isinstance(error, PermissionError)
        message = f"{error.filename}: {_windows.REFUSED if is_refused else error.strerror}"
    elif isinstance(error, MemoryError):
        message = f"out of memory. {error}"
    elif isinstance(error, ValueError | TypeError | OSError | ImportError) and str(error):
        message = str(error)
    else:
        message = f"{type(error).__name__}: {error} (LOGITBANDIT_TRACEBACK=1 shows where)"
    parts = [*reversed(getattr(error, "__notes__", [])), message]
    return ": ".join(_for_command(part, command) for part in parts)  # a flag may open any of them


@contextmanager
def _one_line_warnings(ctx: click.Context) -> Iterator[None]:
    shown = set()

    def show(message: Warning | str, *_where: object, **_more: object) -> None:
        if str(message) not in shown:
            shown.add(str(message))
            _say(f"Warning: {_for_command(str(message), ctx.invoked_subcommand)}")

    with warnings.catch_warnings():
        warnings.showwarning = show
        yield


def _say(message: str) -> None:
    from tqdm import tqdm  # its write moves any progress bar out of the way

    tqdm.write(" ".join(line.strip() for line in message.splitlines()), file=sys.stderr)


def _for_command(message: str, command: str | None) -> str:
    """An experiment's messages name the keys of its file, so they stay as they are."""
    return with_flags(message, COMMANDS) if command in (own.name for own in COMMANDS) else message
