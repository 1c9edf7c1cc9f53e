"""An item may be made of several columns."""

import numpy as np
import pandas as pd
import pytest

from logitbandit import logs
from logitbandit.logs._table.cells import joined_label, label_parts

CHANCES = {"calm + cat": 0.05, "calm + dog": 0.3, "bold + cat": 0.2, "bold + dog": 0.1}
PARTS = ["headline", "image"]


def ads(rows=6000, seed=0):
    draw = np.random.default_rng(seed)
    cells = {"headline": ["calm", "bold"], "image": ["cat", "dog"], "device": ["pc", "phone"]}
    log = pd.DataFrame({name: draw.choice(own, rows) for name, own in cells.items()})
    chances = (log["headline"] + " + " + log["image"]).map(CHANCES)
    return log.assign(click=(draw.random(rows) < chances) * 1)


def rates(model):
    return model.item_rates().set_index("item")["rate"].to_dict()


@pytest.mark.parametrize("item", [PARTS, "Headline,image", "headline + image"])
@pytest.mark.parametrize("features", [None, ["device"]])
def test_each_combination_has_its_rate(item, features, either_side, tmp_path):
    ads().to_csv(tmp_path / "log.csv", index=False)
    logs.fit(tmp_path / "log.csv", reward="click", item=item, features=features).save(
        tmp_path / "m"
    )
    logs.update(tmp_path / "m", ads(seed=1))
    assert rates(logs.load(tmp_path / "m")) == pytest.approx(CHANCES, abs=0.02)


@pytest.mark.may_warn("no propensity column", "unequal propensities")
def test_every_call_takes_the_parts_and_choices_come_back_as_a_log():
    model = logs.fit(ads(), reward="click", item=PARTS)
    assert model.decide({"device": "pc"}, seed=0).item == "calm + dog"
    offered = pd.DataFrame({"headline": "bold", "image": ["cat", "dog"]})
    assert model.decide({"device": "pc"}, offered, seed=0).item == "bold + cat"
    predicted = model.predict(offered.assign(device="pc"))
    assert predicted.tolist() == pytest.approx([0.2, 0.1], abs=0.03)
    table = logs.evaluate(ads(seed=1), model)
    assert table.loc["doubly_robust", "value"] == pytest.approx(0.3, abs=0.03)
    chosen = model.choose(ads(20), visitors=True, seed=0)
    assert set(zip(chosen["headline"], chosen["image"], strict=True)) == {("calm", "dog")}
    model.retire(["calm + dog"])
    assert model.update(chosen.assign(click=0)) == 20
    assert set(rates(model)) == set(CHANCES) - {"calm + dog"}


def test_a_shop_may_start_with_them(command):
    ads().drop_duplicates(PARTS)[PARTS].to_csv("items.csv", index=False)
    ads().to_csv("log.csv", index=False)
    command("start", "items.csv", "--item", "headline,image", "--out", "shop.lb")
    command("update", "shop.lb", "log.csv")
    assert rates(logs.load("shop.lb")) == pytest.approx(CHANCES, abs=0.02)


@pytest.mark.parametrize(
    "parts", [["a + b", "c"], ["a", "b + c"], ["a +", "b"], ["", "+"], ['"a"', "\\"], ["a\nb", "é"]]
)
def test_parts_can_be_told_apart(parts):
    assert label_parts(joined_label(parts)) == parts


def test_a_column_that_has_the_joined_name_is_itself():
    log = ads(900).assign(**{"headline,image": np.arange(900) % 3})
    assert set(rates(logs.fit(log, reward="click", item="headline,image"))) == {"0", "1", "2"}


@pytest.mark.parametrize(
    ("item", "message"),
    [
        (["headline", "imge"], "no column 'imge'.*'image'"),
        ([], "name one"),
        (["a", "A"], "different"),
    ],
)
def test_a_wrong_part_is_named(item, message):
    with pytest.raises(ValueError, match=message):
        logs.fit(ads(900), reward="click", item=item)
