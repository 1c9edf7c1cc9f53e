"""A child process can use every model and policy, whatever another thread was doing."""

import os
import signal
import threading

import pytest

import logitbandit as lb
from logitbandit import _forks, logs
from logitbandit._policies import host
from logs.interrupting import at_step
from logs.shop import plain_log

pytestmark = [
    pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork"),
    pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning"),
]

FIRST, LATER, VISITOR = plain_log(300), plain_log(40, seed=1), {"device": "pc"}


def status_of_child(job, meanwhile, place, pause=60):
    """It is forked while a thread that runs `meanwhile` has paused at the step named `place`."""
    inside, forked = threading.Event(), threading.Event()

    def wait():
        inside.set()
        forked.wait(pause)

    def run():
        with at_step(lambda _: steps[-1] == place, wait) as steps:
            meanwhile()

    (thread := threading.Thread(target=run)).start()
    assert inside.wait(60)
    if not (child := os.fork()):
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.alarm(60)  # it only ends a child that has hung
        try:
            os._exit(0 if job() else 1)
        finally:
            os._exit(2)
    forked.set()
    thread.join()
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
@pytest.mark.parametrize("place", ["Column.labels", "Ledger.after", "CoreHost._report"])
def test_a_child_forked_during_an_update_has_the_model_from_before(
    policy, place, tmp_path, monkeypatch
):
    monkeypatch.setattr(_forks, "_LONGEST_WAIT", 0.05)
    model, other = (logs.fit(FIRST, reward="click", policy=policy) for _ in range(2))

    def use_both():
        for each in model, other:
            each.decide(VISITOR)
            each.choose([VISITOR])
            each.update(LATER)
            each.save(tmp_path / "child.lb")
        return model.policy.n_observations == 340

    assert status_of_child(use_both, lambda: model.update(LATER), place) == 0
    assert model.policy.n_observations == 340


@pytest.mark.may_warn("has the new")
@pytest.mark.parametrize("place", ["AdaptiveUCB._of_posterior", "CoreHost._report"])
def test_the_long_steps_of_an_update_hold_up_neither_a_fork_nor_a_choice(place):
    model, held = logs.fit(FIRST, reward="click"), []

    def note_locks():
        if steps[-1] == place:
            held.append([policy._lock._is_owned() for policy in host._living()])

    with at_step(lambda _: note_locks()) as steps:
        model.update(LATER.replace("c", "d"))
    assert held
    assert not any(held[-1])
    assert model.policy in host._living()


def test_a_fork_waits_for_a_call_of_a_policy(monkeypatch):
    monkeypatch.setattr(_forks, "_LONGEST_WAIT", 60)
    policy = lb.LaplaceUCB(1, 3)

    def has_learnt():
        return policy.n_observations == 1

    assert status_of_child(has_learnt, lambda: policy.update([1], 1), "CoreHost._report", 0.1) == 0


def test_a_policy_in_too_long_a_call_is_refused_in_the_child(monkeypatch):
    monkeypatch.setattr(_forks, "_LONGEST_WAIT", 0.05)
    policy, other = lb.LaplaceUCB(1, 3), lb.LaplaceUCB(1, 3)

    def is_refused():
        with pytest.raises(RuntimeError, match="when the process forked"):
            policy.select([[1]])
        return other.select([[1]]) == 0

    assert status_of_child(is_refused, lambda: policy.update([1], 1), "CoreHost._report") == 0
    assert policy.n_observations == 1
