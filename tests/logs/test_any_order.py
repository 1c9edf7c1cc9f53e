"""Whatever is done to a model, in whatever order, it equals a plain reference."""

import copy
import pickle
from collections import Counter
from dataclasses import dataclass, field

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logs.interrupting import at_step
from logs.shop import plain_log

pytestmark = [
    pytest.mark.usefixtures("either_side"),
    pytest.mark.may_warn("for the id of an impression", "has the new", "was learnt before"),
]

FIRST = plain_log(300).assign(event_id=range(300))
POOL = plain_log(900, 1, dict.fromkeys("abcde", 0.3)).assign(event_id=range(300, 1200))
VISITOR = {"device": "pc"}


@dataclass
class Reference:
    """Lists and sets, and a model that is given each row once and is never stopped or stored."""

    batches: list = field(default_factory=list)
    events: set = field(default_factory=lambda: set(FIRST["event_id"]))
    items: set = field(default_factory=lambda: set("abc"))
    retired: set = field(default_factory=set)

    def update(self, rows):
        new = rows[~rows["event_id"].isin(self.events)]
        self.batches.append(new)
        self.events |= set(new["event_id"])
        self.items |= set(new["item"])
        return len(new)

    def model(self, policy):
        model = logs.fit(FIRST, reward="click", policy=policy)
        for batch in self.batches:
            model.update(batch)
        model.retire(self.retired)
        return model


class Life:
    """Each public method is one thing that may happen next."""

    def __init__(self, policy, seed, path):
        self.draw, self.path = np.random.default_rng(seed), path
        self.model, self.expected = logs.fit(FIRST, reward="click", policy=policy), Reference()
        self.save()

    def _window(self):
        """It often overlaps an earlier one."""
        start = self.draw.integers(len(POOL) - 40)
        return POOL[start : start + self.draw.integers(1, 40)]

    def update(self):
        rows = self._window()
        assert self.model.update(rows) == self.expected.update(rows)

    def interrupted_update(self):
        rows, counted = self._window(), copy.copy(self.model)
        with at_step(lambda _: False) as steps:
            counted.update(rows)
        step = int(self.draw.integers(len(steps) // 2, len(steps) * 21 // 20))
        try:
            with at_step(step.__eq__):
                self.model.update(rows)
        except KeyboardInterrupt as stop:
            if not hasattr(stop, "__notes__"):
                if self.draw.random() < 0.5:
                    return
                self.model.update(rows)
        self.expected.update(rows)

    def refused_update(self):
        with pytest.raises(ValueError, match="'click' is '7'"):
            self.model.update(self._window().assign(click=7))

    def retire(self):
        offered = sorted(self.expected.items - self.expected.retired)
        if len(offered) == 1:
            with pytest.raises(ValueError, match="every item"):
                self.model.retire(offered)
        else:
            self.model.retire(item := str(self.draw.choice(offered)))
            self.expected.retired.add(item)

    def reinstate(self):
        self.model.reinstate(item := str(self.draw.choice(sorted(self.expected.items))))
        self.expected.retired.discard(item)

    def decide(self):
        item, _, estimate = self.model.decide(VISITOR)
        assert item in self.expected.items - self.expected.retired
        assert estimate == pytest.approx(self.model.predict([VISITOR | {"item": item}]).item())

    def save(self):
        self.model.save(self.path)
        self.saved = copy.deepcopy(self.expected)

    def load(self):
        self.model, self.expected = logs.load(self.path), copy.deepcopy(self.saved)

    def pickle(self):
        self.model = pickle.loads(pickle.dumps(self.model))


EVENTS = [name for name in vars(Life) if not name.startswith("_")] + ["update", "save"]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("policy", [None, "LaplaceUCB"])
def test_any_order_of_events_equals_the_reference(policy, seed, tmp_path):
    life = Life(policy, seed, tmp_path / "shop.lb")
    for event in life.draw.permutation(EVENTS * 4):
        getattr(life, event)()
        assert life.model.policy.n_observations == len(life.expected.events), event
    model, expected = life.model, life.expected
    ours, theirs = (
        each.choose([VISITOR], top=5, seed=0) for each in (model, expected.model(policy))
    )
    assert set(ours["item"]) == expected.items - expected.retired
    pd.testing.assert_frame_equal(ours, theirs, rtol=1e-6)
    learnt = pd.concat([FIRST, *expected.batches])
    assert model.update(learnt) == 0
    if policy is None:
        _, outcomes, weights = model.policy._history()
        assert Counter(np.repeat(outcomes, weights.astype(int))) == Counter(learnt["click"])
