"""The released build, which is compiled once from a git worktree and then kept."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import logitbandit

COMMIT = "cfa4738"
_ROOT = Path(__file__).resolve().parents[2]
FOLDER = _ROOT / "build" / f"release-{COMMIT}-{sys.implementation.cache_tag}"


def is_available() -> bool:
    try:
        return FOLDER.exists() or _git("cat-file", "-e", COMMIT, check=False).returncode == 0
    except FileNotFoundError:  # git is not installed
        return False


def built() -> Path:
    """The folder to import it from."""
    if FOLDER.exists():
        return FOLDER
    print(f"Building {COMMIT} into {FOLDER}, which takes a few minutes.", file=sys.stderr)
    FOLDER.parent.mkdir(exist_ok=True)
    with TemporaryDirectory(dir=FOLDER.parent) as scratch:
        source, package = Path(scratch, "source"), Path(scratch, "package")
        _git("worktree", "add", "--detach", source, COMMIT)
        try:
            install = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps"]
            subprocess.run([*install, "--target", package, source], stdout=sys.stderr, check=True)
        finally:
            _git("worktree", "remove", "--force", source)
        package.rename(FOLDER)  # last, so that an interrupted build is never reused
    return FOLDER


def python_on(folder: Path | None) -> tuple[str, dict[str, str]]:
    """A Python and its environment, for the package in `folder`, or with None for this one."""
    if folder is None:
        return sys.executable, os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    # An editable install comes before any path, so the release runs outside the virtual
    # environment, as do the processes that it starts.
    outside = getattr(sys, "_base_executable", sys.executable)
    return outside, os.environ | {"PYTHONPATH": os.pathsep.join([str(folder), *sys.path])}


def check_used(used: str, folder: Path | None) -> None:
    """`used` is the folder that a job, run by `python_on(folder)`, got the package from."""
    if not Path(used).samefile(folder or Path(logitbandit.__file__).parents[1]):
        raise RuntimeError(f"the job imported the wrong build, from {used}")


def _git(*arguments: str | Path, check: bool = True) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(["git", "-C", _ROOT, *arguments], capture_output=True, check=check)
