"""The container: what is written comes back, and every kind of damage is named."""

import hashlib
import json
import os
import signal
import stat
import struct
import subprocess
import sys

import numpy as np
import pytest

from logitbandit import _archive
from logitbandit._archive import read_archive, write_archive

pytestmark = pytest.mark.usefixtures("either_side")

HEADER = {"name": "café", "state": 2**127 + 1, "ratio": 0.1, "nested": [None, True]}
ARRAYS = {
    "strided": np.arange(12.0).reshape(3, 4).T,
    "empty": np.empty((0, 5)),
    "scalar": np.array(2.5),
    "special": np.array([np.inf, -0.0, 5e-324]),
}
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files and limits")


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "model.lb"
    write_archive(path, "policy", HEADER, ARRAYS)
    return path


def by_the_documentation(description, data=b"", version=1):
    """Build a file from docs/model-format.md alone."""
    text = description if isinstance(description, bytes) else json.dumps(description).encode()
    content = b"\x89logitbandit\r\n\x1a\n" + struct.pack("<II", version, len(text)) + text + data
    return content + hashlib.sha256(content).digest()


def describing(shape):
    return {"kind": "policy", "header": {}, "arrays": [{"name": "a", "shape": shape}]}


def test_round_trip_is_exact(path):
    kind, header, arrays = read_archive(path)
    assert (kind, header) == ("policy", HEADER)
    assert list(arrays) == list(ARRAYS)
    for name, array in ARRAYS.items():
        assert arrays[name].shape == array.shape
        assert arrays[name].tobytes() == array.tobytes()


@pytest.mark.parametrize("version", [1, 2, 3])
def test_reads_a_file_built_from_the_documentation(path, version):
    path.write_bytes(by_the_documentation(describing([1, 2]), struct.pack("<2d", 1.5, -2), version))
    assert read_archive(path)[2]["a"].tolist() == [[1.5, -2.0]]


def test_every_truncation_is_named(path):
    content = path.read_bytes()
    for length in range(len(content)):
        path.write_bytes(content[:length])
        with pytest.raises(ValueError, match=r"model\.lb is truncated"):
            read_archive(path)


def test_every_changed_byte_is_refused(path):
    content = path.read_bytes()
    for position in range(len(content)):
        changed = bytearray(content)
        changed[position] ^= 0x01
        path.write_bytes(changed)
        with pytest.raises(ValueError, match=r"is corrupt|is truncated|is not a|newer"):
            read_archive(path)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"item,click\n1,0\n", "not a logitbandit model"),
        (by_the_documentation(describing([0]), version=4), "version 4.*upgrade"),
        (by_the_documentation(describing([0])) + b"\n", "corrupt: it has"),
        (by_the_documentation(b"[" * 100_000), "cannot be read"),
        (by_the_documentation([1, 2]), "cannot be read"),
        (by_the_documentation(describing([-1])), "malformed"),
        (by_the_documentation(describing([1.0]), bytes(8)), "malformed"),
        (by_the_documentation(describing([0, 10**30])), "byte limit"),
    ],
    ids=["foreign", "newer", "appended", "nested", "list", "negative", "float", "absurd"],
)
def test_other_files_are_named(path, content, message):
    path.write_bytes(content)
    with pytest.raises(ValueError, match=message):
        read_archive(path)


UNDER_A_CAP = """
import resource, sys
from logitbandit._archive import read_archive
with open("/proc/self/statm") as file:
    cap = int(file.read().split()[0]) * resource.getpagesize() + 32 * 2**20
resource.setrlimit(resource.RLIMIT_AS, (cap, cap))
for path in sys.argv[1:]:
    try:
        read_archive(path)
    except ValueError as error:
        print(error)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs RLIMIT_AS and sparse files")
def test_huge_claims_are_refused_under_a_memory_cap(tmp_path):
    cases = {  # name: (numbers claimed, whether the file is stretched to match, message)
        "terabytes": (10**12, False, "byte limit"),
        "gigabytes": (10**9, False, "truncated"),
        "hollow": (2**24, True, "checksum"),
        "oversized": (2**32, True, "over the limit"),
    }
    for name, (numbers, stretched, _) in cases.items():
        content = by_the_documentation(describing([numbers]))
        (tmp_path / name).write_bytes(content)
        if stretched:
            os.truncate(tmp_path / name, len(content) + 8 * numbers)
    command = [sys.executable, "-c", UNDER_A_CAP, *cases]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    for line, (_, _, message) in zip(run.stdout.splitlines(), cases.values(), strict=True):
        assert message in line


def test_a_model_over_the_limit_is_not_written(path, monkeypatch):
    before = path.read_bytes()
    monkeypatch.setattr(_archive, "MAX_FILE_BYTES", 1000)
    with pytest.raises(ValueError, match="limits are 1,000"):
        write_archive(path, "policy", {}, {"a": np.zeros(200)})
    assert path.read_bytes() == before


def test_a_failed_write_keeps_the_old_file_and_leaves_nothing(path, monkeypatch):
    def full_disk(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full_disk)
    with pytest.raises(OSError, match=r"No space.*model\.lb'"):
        write_archive(path, "policy", {}, {})
    assert read_archive(path)[1] == HEADER
    assert list(path.parent.iterdir()) == [path]


@posix_only
def test_a_killed_write_keeps_the_old_file(path):
    script = (
        "import os, signal, sys; from logitbandit._archive import write_archive;"
        "os.fsync = lambda _: os.kill(os.getpid(), signal.SIGKILL);"
        "write_archive(sys.argv[1], 'policy', {}, {})"
    )
    assert subprocess.run([sys.executable, "-c", script, path]).returncode == -signal.SIGKILL
    assert read_archive(path)[1] == HEADER


@posix_only
def test_permissions_and_links_survive(path):
    path.chmod(0o640)
    link = path.with_name("current.lb")
    link.symlink_to(path.name)
    write_archive(link, "model", {}, {})
    assert link.is_symlink()
    assert read_archive(path)[0] == "model"
    assert stat.S_IMODE(path.stat().st_mode) == 0o640


@posix_only
def test_a_new_file_follows_the_umask(path):
    ordinary = path.with_name("ordinary")
    ordinary.touch()
    assert path.stat().st_mode == ordinary.stat().st_mode


@posix_only
def test_only_a_regular_file_is_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(OSError, match="Not a regular file"):
        write_archive(tmp_path / "pipe", "policy", {}, {})
    assert (tmp_path / "pipe").is_fifo()


def test_a_missing_folder_is_named_by_the_callers_path(tmp_path):
    with pytest.raises(FileNotFoundError, match=r"absent[/\\]+model\.lb'"):
        write_archive(tmp_path / "absent" / "model.lb", "policy", {}, {})
