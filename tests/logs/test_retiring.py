"""A retired item is never chosen, and nothing learnt of it is lost."""

import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logs.shop import plain_log, rates_of

LOG = plain_log(3000)
VISITORS = LOG[["device"]].head(40)
OFFER = pd.DataFrame({"item": list("abc"), "device": "pc"})


@pytest.fixture
def model():
    return logs.fit(LOG, reward="click", epsilon=0.5)


def chosen(model):
    return set(model.choose(VISITORS, top=3)["item"])


@pytest.mark.may_warn("equals a log learnt before")
@pytest.mark.parametrize("names", ["c", ["C"], pd.Series(["c"]), OFFER[2:]], ids=type)
def test_a_retired_item_is_not_offered_but_still_learnt(model, names):
    before = rates_of(model)
    model.retire(names)
    assert (chosen(model), rates_of(model)) == ({"a", "b"}, before)
    assert set(model.choose(VISITORS)["propensity"]) == {0.25, 0.75}
    assert model.update(LOG, items=OFFER[["item"]]) == 3000
    assert chosen(model) == {"a", "b"}
    model.reinstate(names)
    assert chosen(model) == {"a", "b", "c"}


def test_a_stale_list_of_candidates_loses_it_with_a_warning(model):
    model.retire("c")
    for table, items in (OFFER, None), (VISITORS, OFFER[["item"]]):
        with pytest.warns(LogWarning, match="left out the retired 'c'"):
            assert set(model.choose(table, top=3, items=items)["item"]) == {"a", "b"}
    with pytest.raises(ValueError, match="only the retired 'c'"):
        model.choose(OFFER[2:])


@pytest.mark.may_warn("has no propensity column")
@pytest.mark.parametrize(("greedy", "value"), [(True, 0.15), (False, 0.125)])
def test_a_model_is_judged_without_its_retired_items(model, greedy, value):
    model.retire("c")
    result = logs.evaluate(plain_log(9000, seed=1), model, greedy=greedy).loc["ips"]
    assert result["lower"] < value < result["upper"]


@pytest.mark.may_warn("equals a log learnt before")
@pytest.mark.parametrize(
    ("names", "message"), [(["a", "cc"], "no item 'cc'; did you mean 'c'"), ("a,b,c", "every item")]
)
def test_a_refused_retirement_undoes_the_whole_command(model, command, names, message):
    model.save("m")
    LOG.to_csv("log.csv", index=False)
    listed = names if isinstance(names, str) else ",".join(names)
    assert message in command("update", "m", "log.csv", "--retire", listed, fails=True).stderr
    assert (logs.load("m").policy.n_observations, len(chosen(logs.load("m")))) == (3000, 3)


def test_the_command_needs_no_log(model, command):
    model.save("m")
    assert command("update", "m", "--retire", "a,c").stdout == "retired a, c in m\n"
    assert chosen(logs.load("m")) == {"b"}
    command("update", "m", "--reinstate", "a", "--retire", "b")
    assert chosen(logs.load("m")) == {"a"}
    assert "give a LOG" in command("update", "m", fails=True).stderr
