"""Once an update is saved it has succeeded, and its lock shuts out nobody who shares the model."""

import errno
import os
import stat
import subprocess
import sys

import pytest
from click.testing import CliRunner

from logitbandit import logs
from logitbandit._cli import main
from logs.shop import shop_log

pytestmark = pytest.mark.may_warn("equals a log learnt before", left_out=["propensity"])

LOG = shop_log(100).replace("007", "東京")
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.fixture
def path(tmp_path):
    LOG.to_csv(tmp_path / "log.csv", index=False)
    logs.fit(LOG, reward="click").save(tmp_path / "Łódź.lb")
    return tmp_path / "Łódź.lb"


def rows_learnt(path):
    return logs.load(path).policy.n_observations


def test_a_folder_that_cannot_be_synced(path, monkeypatch):
    def sync_files_only(descriptor):
        if stat.S_ISDIR(os.fstat(descriptor).st_mode):
            raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(os, "fsync", sync_files_only)
    assert logs.update(path, LOG) == 100
    assert rows_learnt(path) == 200


def test_a_console_that_cannot_spell(path):
    console = CliRunner(charset="cp1252")
    updated = console.invoke(main, ["update", str(path), str(path.with_name("log.csv"))])
    assert (updated.exit_code, rows_learnt(path)) == (0, 200)
    assert "\\u0141ód\\u017a.lb" in updated.stdout
    assert "\\u6771\\u4eac" in console.invoke(main, ["inspect", str(path)]).stdout


@posix
def test_output_that_nobody_reads(path):
    reader, writer = os.pipe()
    os.close(reader)
    script = "from logitbandit._cli import main; main()"
    command = [sys.executable, "-c", script, "update", path, path.with_name("log.csv")]
    done = subprocess.run(command, stdout=writer, check=False)
    os.close(writer)
    assert (done.returncode, rows_learnt(path)) == (0, 200)


@posix
def test_the_lock_follows_the_models_access(path):
    if os.geteuid() == 0:
        os.chown(path, 1234, 4321)
    for mode, expected in ((0o660, 0o660), (0o600, 0o600), (0o444, 0o644)):
        path.chmod(mode)
        logs.update(path, LOG)
        model, lock = path.stat(), path.with_name(f".{path.name}.lock").stat()
        assert stat.S_IMODE(lock.st_mode) == expected
        assert (lock.st_uid, lock.st_gid) == (model.st_uid, model.st_gid)


@pytest.mark.skipif(os.name != "posix" or os.geteuid() != 0, reason="needs root")
def test_root_updates_a_users_model_in_a_sticky_folder(path):
    path.parent.chmod(0o1777)
    os.chown(path, 1234, 4321)
    assert [logs.update(path, LOG) for _ in range(2)] == [100, 100]
