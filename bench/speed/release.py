"""The released build, which is compiled once from a git worktree and then kept."""

import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

COMMIT = "15fa083"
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


def _git(*arguments: str | Path, check: bool = True) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(["git", "-C", _ROOT, *arguments], capture_output=True, check=check)
