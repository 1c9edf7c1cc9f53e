"""Where Windows differs. There these tests meet its own rules, and elsewhere an imitation."""

import errno
import io
import itertools
import os
import re
import shutil
import subprocess
import sys
import threading
from contextlib import contextmanager, nullcontext, suppress
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec
from pathlib import Path

import pytest
from click.testing import CliRunner

import logitbandit as lb
from logitbandit import _cluster, _windows, logs
from logitbandit._atomic import write_atomically
from logitbandit._cli import _reporting, main
from logitbandit.experiments import Experiment
from logitbandit.experiments._installed import is_users
from logs.interrupting import at_step

LOG = logs.example(400)[["device", "item", "click"]]
EXPERIMENT = """
format = 1
seeds = 1
[problems."Łódź"]
environment = "FreshArms"
horizon = 5
norm_bound = 5
theta = [1, 2]
n_arms = 3
[policies.uniform]
policy = "Uniform"
"""
COMMAND = [sys.executable, "-c", "from logitbandit._cli import main; main()"]


@pytest.fixture(autouse=True)
def on_windows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(_windows, "IS_WINDOWS", True)


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(_windows, "_READERS_WAIT", 0.02)
    monkeypatch.setattr(_windows, "_WRITERS_WAIT", 0.02)


@pytest.fixture
def model():
    logs.fit(LOG[:300], reward="click").save("m.lb")
    return Path("m.lb").absolute()


@pytest.fixture
def experiment(tmp_path):
    (path := tmp_path / "Łódź.toml").write_bytes(EXPERIMENT.encode())
    return path


@contextmanager
def held(path, shared):
    """Open elsewhere, so that it cannot be replaced; unless it is `shared`, nor opened."""
    if sys.platform == "win32":
        import _winapi

        share = 0b11 if shared else 0  # to read and to write, as Python's `open` does
        handle = _winapi.CreateFile(
            str(path), _winapi.GENERIC_READ, share, 0, _winapi.OPEN_EXISTING, 0, 0
        )
        try:
            yield
        finally:
            _winapi.CloseHandle(handle)
        return

    def refusing(method, position):
        def call(*arguments, **options):
            if Path(arguments[position]).resolve() == path.resolve():
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return method(*arguments, **options)

        return call

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "replace", refusing(Path.replace, 1))
        if not shared:
            patch.setattr(Path, "open", refusing(Path.open, 0))
        yield


@contextmanager
def held_until_refused(path, shared, monkeypatch):
    """It is let go at the first pause, which must come."""
    holding, pauses = held(path, shared), []
    holding.__enter__()

    def let_go(seconds):
        pauses.append(seconds)
        holding.__exit__(None, None, None)

    clock = type("Clock", (), {"monotonic": _windows.time.monotonic, "sleep": let_go})
    monkeypatch.setattr(_windows, "time", clock)
    try:
        yield
    finally:
        holding.__exit__(None, None, None)
    assert pauses


def rows_learnt(path):
    return logs.load(path).policy.n_observations


def test_an_update_waits_for_a_reader(model, monkeypatch):
    with held_until_refused(model, True, monkeypatch):
        assert logs.update(model, LOG[300:]) == 100
    assert rows_learnt(model) == 400


def test_a_reader_waits_for_a_replacement(model, monkeypatch):
    with held_until_refused(model, False, monkeypatch):
        assert rows_learnt(model) == 300


@pytest.mark.parametrize(
    "write",
    [
        lambda path: logs.update(path, LOG[300:]),
        lambda path: logs.load(path).save(path),
        lambda path: logs.report(logs.example(400), reward="click").save(path),
        lambda path: lb.OFULogPlus(2, 5).save(path),
    ],
    ids=["update", "save", "report", "policy"],
)
def test_a_file_that_stays_open_is_kept_and_the_error_says_why(model, write, impatient):
    before = model.read_bytes()
    with held(model, True), pytest.raises(PermissionError, match=r"has it open.*close it.*m\.lb'"):
        write(model)
    assert model.read_bytes() == before
    assert not list(model.parent.glob("*.tmp"))


def test_an_interrupted_save_leaves_no_file_open(tmp_path):
    """Or it could not be deleted. A new descriptor takes the lowest number that is free."""

    def next_descriptor():
        with Path(os.devnull).open("rb") as file:
            return file.fileno()

    path, free = tmp_path / "saved", next_descriptor()
    for step in itertools.count(1):
        with suppress(KeyboardInterrupt), at_step(step.__eq__):
            write_atomically(path, [memoryview(b"content")])
        if path.exists():
            break
        assert (next_descriptor(), list(tmp_path.iterdir())) == (free, [])
    assert step > 5


def test_an_interrupt_just_after_the_replacement_says_so(model, monkeypatch):
    def replace(source, target):
        source.replace(target)
        raise KeyboardInterrupt

    monkeypatch.setattr(_windows, "replace", replace)
    with pytest.raises(KeyboardInterrupt, match="already added 100 rows"):
        logs.update(model, LOG[300:])
    assert rows_learnt(model) == 400


def test_readers_and_a_writer_never_fail_each_other(model):
    done, seen = threading.Event(), set()

    def read():
        while not done.is_set():
            seen.add(rows_learnt(model))

    readers = [threading.Thread(target=read) for _ in range(2)]
    for reader in readers:
        reader.start()
    try:
        for first in range(300, 400, 20):
            logs.update(model, LOG[first : first + 20])
    finally:
        done.set()
        for reader in readers:
            reader.join()
    assert rows_learnt(model) == 400
    assert seen
    assert seen <= set(range(300, 401, 20))


def test_a_folder_is_not_taken_for_a_file_in_use(tmp_path):
    refused = nullcontext() if sys.platform == "win32" else held(tmp_path, False)
    with refused, pytest.raises(IsADirectoryError):
        logs.load(tmp_path)


def test_no_table_of_results_is_written_while_a_spreadsheet_has_one(
    tmp_path, experiment, impatient
):
    results = Experiment.from_toml(experiment).run(workers=1)
    (runs := tmp_path / "runs.csv").write_bytes(b"old")
    with held(runs, False), pytest.raises(PermissionError, match=r"has it open.*runs\.csv"):
        results.to_csv(tmp_path)
    assert set(tmp_path.iterdir()) == {runs, experiment}


def test_a_command_says_why_it_cannot_read_a_log(tmp_path):
    LOG.to_csv("log.csv", index=False)
    with held(tmp_path / "log.csv", False):
        said = CliRunner().invoke(main, "fit log.csv --reward click --out m.lb").stderr
    assert "log.csv: Another program has it open" in said


def test_a_colon_does_not_start_a_hidden_stream(tmp_path):
    with pytest.raises(OSError, match="Windows allows no ':'"):
        lb.OFULogPlus(2, 5).save("at 12:30.lb")
    assert "Windows allows no ':'" in CliRunner().invoke(main, "example --out 12:30.csv").stderr
    assert not list(tmp_path.iterdir())


def test_output_that_nobody_reads_ends_a_command_quietly():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "problems"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (1, b"")


def test_an_invalid_write_is_a_closed_pipe():
    class Invalid(io.FileIO):
        def write(self, content):
            raise OSError(errno.EINVAL, "Invalid argument")

    class Output(_reporting._Output, Invalid):
        pass

    with Output("out", "w") as output, pytest.raises(BrokenPipeError):
        output.write(b"row")


def test_a_cluster_takes_the_same_code_with_other_line_ends(tmp_path, monkeypatch):
    ours, digest = _cluster.source_digest(), _cluster.source_digest.__wrapped__
    copy = Path(shutil.copytree(Path(_cluster.__file__).parent, tmp_path / "copy"))
    for file in copy.rglob("*.py"):
        file.write_bytes(b"".join(line + b"\r\n" for line in file.read_bytes().splitlines()))
    monkeypatch.setattr(_cluster, "__file__", str(copy / "_cluster.py"))
    assert digest() == ours
    (copy / "_cluster.py").write_bytes(b"")
    assert digest() != ours


def test_pythons_compiled_modules_are_not_the_users():
    module = module_from_spec(ModuleSpec("_decimal", None))
    module.__file__ = str(Path(sys.base_exec_prefix, "DLLs", "_decimal.pyd"))
    assert not is_users(module)


def test_no_command_leans_on_the_default_encoding(experiment):
    """On Windows it is not UTF-8."""
    lines = [
        "example --rows 400",
        "fit log.csv --reward click --out m.lb",
        "update m.lb log.csv",
        "report log.csv --model m.lb --out report.html",
        "export m.lb --out m.json",
        "problems paper",
        "run Łódź.toml --workers 1",
    ]
    script = f"""
import warnings
from logitbandit._cli import main
warnings.filterwarnings("error", category=EncodingWarning, module="logitbandit")
for line in {lines}:
    assert not main(line.split(), standalone_mode=False), line
"""
    command = [sys.executable, "-X", "warn_default_encoding", "-c", script]
    done = subprocess.run(command, capture_output=True)
    assert done.returncode == 0, done.stderr


def test_no_thread_local_has_a_destructor():
    """Under MinGW it would corrupt the heap as a thread ends. `per_thread` serves in its place."""
    cpp = Path(__file__).parents[1] / "cpp"
    kinds = {
        (path.name, kind)
        for folder in ("logitbandit", "bindings")
        for path in (cpp / folder).rglob("*.[ch]pp")
        for kind in re.findall(r"\bthread_local (\S+)", path.read_text("utf-8"))
        if not re.fullmatch(r"bool|int|Index|double|.*\*|.*::time_point", kind)
    }
    assert kinds == {("per_thread.hpp", "T")}
