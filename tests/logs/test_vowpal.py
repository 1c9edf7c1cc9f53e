"""Vowpal Wabbit's text and DSJSON."""

import gzip
import json

import numpy as np
import pytest

from logitbandit import logs
from logitbandit.logs import LogWarning
from logitbandit.logs._io import limits, read_table
from logs.reading import cells, read

pytestmark = pytest.mark.may_warn(
    "for each row's candidates",
    "for the id of an impression",
    left_out=["probability", "action.i.id", "action.a.topic", "device"],
)

RATES = {"news": 0.05, "food": 0.2, "sport": 0.5}
SIZES = {"news": 1, "food": 2, "sport": 4}


def decisions(count, seed=0):
    """The device, two of the actions in any order, the place of the chosen one, and its click."""
    draw = np.random.default_rng(seed)
    for _ in range(count):
        offer, place = draw.permutation(list(RATES))[:2].tolist(), int(draw.integers(2))
        yield draw.choice(["pc", "phone"]), offer, place, int(draw.random() < RATES[offer[place]])


def as_lines(decisions):
    return "".join(
        f"{offer[place]}:{-click}:0.5 {offer[1 - place]} | device={device}\n"
        for device, offer, place, click in decisions
    )


def as_multiline(decisions):
    return "".join(
        f"shared | device={device}\n"
        + "".join(
            f"{f'0:{-click}:0.5 ' * (at == place)}|a topic={own} size:{SIZES[own]}\n"
            for at, own in enumerate(offer)
        )
        + "\n"
        for device, offer, place, click in decisions
    )


def event(device="pc", offer=("news", "food"), place=1, click=1, **more):
    label = {"_label_cost": -click, "_label_probability": 0.5, "_label_Action": place + 1}
    ranking = {"_labelIndex": place, "a": [place + 1, 2 - place], "p": [0.5, 0.5]}
    context = {"device": device, "_multi": [{"_tag": own, "i": {"id": own}} for own in offer]}
    record = label | ranking | {"Version": "1", "c": context, "VWState": {"m": "N/A"}} | more
    return json.dumps({key: value for key, value in record.items() if value is not None}) + "\n"


def as_dsjson(decisions):
    return "".join(
        event(*own, EventId=f"e{k}", Timestamp=f"2025-03-01T10:{k // 60:02}:{k % 60:02}.0000000Z")
        for k, own in enumerate(decisions)
    )


every_format = pytest.mark.parametrize("written", [as_lines, as_multiline, as_dsjson])


def rows(folder, content, expected=("reward",)):
    return cells(read(folder, content, expected))


def saved(folder, content, name="log.vw"):
    (folder / name).write_text(content)
    return folder / name


@every_format
@pytest.mark.usefixtures("either_side")
@pytest.mark.may_warn("if memory runs short")
def test_a_log_is_learnt_judged_and_chosen_for(written, tmp_path):
    model = logs.fit(saved(tmp_path, written(decisions(1200))), reward="reward")
    rates = model.item_rates().set_index("item")["rate"].to_dict()
    assert rates == pytest.approx(RATES, abs=0.05)
    assert set(model.features) - {"action.a.size"} == {"action", "device"}

    later = saved(tmp_path, written(decisions(1200, seed=1)).replace('Id": "e', 'Id": "f'))
    row = logs.evaluate(later, model, greedy=True).loc["doubly_robust"]
    assert row["lower"] < (0.2 + 0.5 + 0.5) / 3 < row["upper"] < 0.48
    chosen = model.choose(later, visitors=True, seed=0)
    assert not any(name.startswith("action.") for name in chosen)
    best = [max(json.loads(offer), key=RATES.get) for offer in chosen["eligible"]]
    assert (chosen["action"] == best).mean() > 0.97
    assert model.update(later) == 1200


@every_format
@pytest.mark.usefixtures("either_side")
@pytest.mark.parametrize("end", ["\r\n", "\r", " \n"])
def test_line_ends_and_compression_change_nothing(written, end, tmp_path):
    text = written(decisions(150))
    content = gzip.compress(text.replace("\n", end).encode("utf-8-sig"))
    table, plain = read(tmp_path, content, ["reward"]), read(tmp_path, text, ["reward"])
    assert len(table) == 150
    assert cells(table) == cells(plain)
    assert table.frame.index.equals(plain.frame.index)


def test_features_become_columns(tmp_path):
    text = (
        "2:-1:0.25 'first |user age:30 hour=7 os:mac new mobile |page:2 depth:1.5 :4 top | sale\n"
        "01:0:1 3 4 second|user age:1 age:2 hour=8 new | item=x cost:3\n"
    )
    assert rows(tmp_path, text) == {
        "action": ["2", "1"],
        "reward": ["1", "0"],
        "probability": ["0.25", "1"],
        "eligible": ["", '["1", "3", "4"]'],
        "user.age": ["30", "3"],
        "user.hour": ["7", "8"],
        "user.os": ["mac", ""],
        "user": ['["mobile", "new"]', "new"],
        "page.depth": ["3", "0"],
        "page.0": ["8", "0"],
        "page.top": ["2", "0"],
        "features": ["sale", ""],
        "shared.item": ["", "x"],
        "shared.cost": ["0", "3"],
    }
    assert read(tmp_path, text)["user.hour"].declared_categorical


def test_json_features_become_columns(tmp_path):
    user = {"age": 30, "os": "mac os", "paid": True, "new": False, "_ip": "x", "none": None}
    context = {"u": user | {"v": [1, 0.5], "tier=gold": 1, "_text": "b a"}, "j": [{"k": {"z": 2}}]}
    found = rows(tmp_path, event(c=context | {"_multi": [{"n": 1}, {"_tag": "x", "n": 2}]}))
    assert found == {
        "action": ["n:2"],
        "reward": ["1"],
        "probability": ["0.5"],
        "eligible": ['["n:1", "n:2"]'],
        "u.age": ["30"],
        "u.os": ["mac os"],
        "u.paid": ["1"],
        "u.new": ["0"],
        "u.v": ["[1.0, 0.5]"],
        "u.tier": ["gold"],
        "u": ['["a", "b"]'],
        "j.k.z": ["2"],
        "action.n": ["2"],
    }


@pytest.mark.parametrize(
    ("chosen", "other", "name"),
    [
        ("x|a id=7 red", "y|a id=8 red", "x"),
        ("e1|a id=7 red", "e1|a id=8 red", "7"),
        ("e1|a topic=news price:3", "|a topic=food price:3", "news"),
        ("|a news=1", "|a food=1", "a.news=1"),
        ("|a red y:2 x:1", "|a red x:3", "a.x:1 a.y:2 a=red"),
        ("|", "|", "2"),
    ],
)
@pytest.mark.parametrize("shared", ["shared |u pc\n", ""])
def test_an_action_is_named_by_what_lasts(chosen, other, name, shared, tmp_path):
    assert rows(tmp_path, f"{shared}{other}\n0:-1:0.5 {chosen}\n")["action"] == [name]


def test_actions_that_never_recur_are_reported(tmp_path):
    text = "".join(f"0:0:0.5 | x:{k}.1\n| x:{k}.2\n\n" for k in range(300))
    with pytest.warns(LogWarning, match="actions, such as 'x:0.1', seldom recur"):
        assert len(read(tmp_path, text)) == 300


def test_long_names_are_cut_and_stay_apart(tmp_path):
    vector = " ".join(f":0.{k}" for k in range(100))
    found = rows(tmp_path, f"0:0:0.5 | {vector} z:1\n| {vector} z:2\n")
    names = json.loads(found["eligible"][0])
    assert list(map(len, names)) == [60, 60]
    assert found["action"][0] in names


@pytest.mark.parametrize("line", ["1:0:0.5 | {}\n", '{{"click": 1, "note": "{}"}}\n'])
def test_a_huge_cell_is_refused(line, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "CELL_BYTES", 100)
    assert len(read(tmp_path, line.format("x") + line.format("x" * 85))) == 2
    with pytest.raises(ValueError, match=r"row 2 .* of over 100 bytes"):
        read(tmp_path, line.format("x") + line.format("x" * 101))


@pytest.mark.usefixtures("either_side")
def test_half_a_character_is_read(tmp_path):
    assert rows(tmp_path, '{"click": 1, "a\\ud83d": 2}\n' * 400)[r"a\ud83d"] == ["2"] * 400
    assert rows(tmp_path, event(device="pc\ud83d"))["device"] == ["pc?"]


def test_an_action_listed_twice_had_both_chances(tmp_path):
    label = {"_label_probability": 0.7, "a": [2, 1, 3], "p": [0.7, 0.1, 0.2]}
    assert rows(tmp_path, event(offer="abb", **label))["probability"] == [str(0.7 + 0.2)]
    with pytest.warns(LogWarning, match="1 example whose chosen action is listed twice"):
        rows(tmp_path, "0:0:0.3 | a\n| a\n| b\n")


@pytest.mark.parametrize(
    ("costs", "options"),
    [
        ((0, -1), {"reward": "reward"}),
        ((1, 0), {"reward": "cost", "rewards": {0: 1, 1: 0}}),
        ((1, -1), {"reward": "_label_cost", "rewards": {-1: 1, 1: 0}}),
    ],
)
def test_each_way_to_write_a_click(costs, options, tmp_path):
    text = "".join(f"{1 + k % 2}:{costs[k % 4 == 1 or k % 10 == 0]}:0.5 |\n" for k in range(800))
    model = logs.fit(saved(tmp_path, text), **options)
    assert model.features == ["action"]
    assert model.predict([{"action": 1}, {"action": 2}]).tolist() == pytest.approx(
        [0.2, 0.5], abs=0.02
    )


def test_a_cost_above_zero_needs_its_worth(tmp_path):
    with pytest.raises(ValueError, match=r"row 2 has the cost 1, .* 0=1,1=0 if 0 is a click"):
        logs.fit(saved(tmp_path, "1:0:0.5 |\n2:1:0.5 |\n"), reward="reward")


@pytest.mark.may_warn("took 'reward' for amounts")
def test_negative_costs_are_amounts(tmp_path):
    text = "".join(f"{1 + k % 2}:{-(k % 4 > 1) * (k % 7 + 0.5)}:0.5 |\n" for k in range(800))
    model = logs.fit(saved(tmp_path, text), reward="reward")
    assert model.predict([{"action": 1}]).item() == pytest.approx(1.75, abs=0.1)


@pytest.mark.usefixtures("either_side")
def test_what_vowpal_wabbit_does_not_learn_is_left_out(tmp_path):
    odd = event(_skipLearn=True) + event(_label_cost=None) + '{"RewardValue": 1, "EventId": "e"}\n'
    with pytest.warns(LogWarning) as said:
        assert len(read(tmp_path, (event(_skipLearn=False) + odd) * 30)) == 30
    assert [str(each.message).partition("left out ")[2] for each in said] == [
        "30 examples marked _skipLearn, first in row 2",
        "30 examples without a cost (if that means no click, write 0), first in row 3",
        "30 examples with no decision, such as a reward that was not joined, first in row 4",
    ]


@pytest.mark.usefixtures("either_side")
@pytest.mark.may_warn("for how many impressions a row stands for")
def test_dropped_decisions_count_through_those_kept(tmp_path):
    text = event(click=0, pdrop=0.75) * 100 + event(click=1) * 100 + event(place=0, click=0) * 50
    model = logs.fit(saved(tmp_path, text), reward="reward")
    assert model.predict([{"action": "food"}]).item() == pytest.approx(0.2, abs=0.01)


@pytest.mark.usefixtures("either_side")
def test_an_actions_feature_that_changes_is_still_its_attribute(tmp_path):
    prices = {"news": 5, "food": 1}  # the last that each had
    text = "".join(
        f"shared | device=pc\n0:{-(k % 7 < 6 - price)}:0.5 {own}|a price:{price}\nsport|a\n\n"
        for k in range(70)
        for own, last in prices.items()
        for price in (1, 5, last)
    )
    model = logs.fit(saved(tmp_path, text), reward="reward")
    found = model.predict([{"action": own} for own in prices]).tolist()
    assert found == pytest.approx([1 / 7, 5 / 7], abs=0.05)
    assert model.decide({}, seed=0).item == "food"


def test_examples_without_labels_are_requests(tmp_path):
    model = logs.fit(saved(tmp_path, as_multiline(decisions(600))), reward="reward")
    text = "shared | device=pc\n|a topic=news\n|a topic=food\n\nshared | device=pc\n|a topic=news\n"
    assert model.choose(saved(tmp_path, text), seed=0)["action"].tolist() == ["food", "news"]
    assert model.choose(saved(tmp_path, "| device=pc\n"), seed=0)["action"].tolist() == ["sport"]


@pytest.mark.usefixtures("either_side")
def test_a_number_that_is_absent_is_zero_in_every_piece_and_later_log(tmp_path):
    plain, marked = "1:0:0.5 |\n2:0:0.5 |\n" * 300, "1:-1:0.5 | x:2\n2:0:0.5 | x:1\n2:0:0.5 | x:2\n"
    table = read(tmp_path, plain + marked + plain)
    assert table["x"].numbers().tolist() == [0] * 600 + [2, 1, 2] + [0] * 600
    mixed = "".join(f"{a}:{c}:0.5 |{x}\n" for a in (1, 2) for c in (0, -1) for x in ("", " x:2"))
    model = logs.fit(saved(tmp_path, mixed * 50), reward="reward")
    with pytest.warns(LogWarning, match="no example has the model's 'x', taken as 0"):
        found = model.predict(saved(tmp_path, plain))
    assert found.iloc[0] == model.predict([{"action": 1, "x": 0}]).item()


def test_parts_may_have_different_features(tmp_path):
    saved(tmp_path, "1:0:0.5 | a:1 b:1 c:1 d:1 os=mac\n", "0.vw")
    saved(tmp_path, "2:-1:0.5 | e:1 f:1 g:1 h:1\n", "1.vw")
    found = cells(read_table(tmp_path, "log", ["reward"]))
    assert (found["a"], found["e"], found["os"]) == (["1", "0"], ["0", "1"], ["mac", ""])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("ccb shared |u a\nccb action |a x\nccb slot 0:0:0.5 |s\n", "row 1: .*CCB logs cannot"),
        ("slates shared 0.8 |u a\nslates action 0 |a x\n", "row 1: .*slates cannot"),
        ("ca 185.1:0.6:0.5 | a\n", "row 1: .*continuous actions"),
        (event(c={"_multi": [{}], "_slots": [{}]}), "row 1: .*CCB logs and slates"),
        ("1:0:0.5 | a\n2:0:0.", "row 2: '2:0:0.' has no '|'"),
        ("1:0:0.5 | a\n2:0:0.5| a\n", "row 2: '2:0:0.5' touches"),
        ("1:0:0.5 | a\n2:0 | a\n", "row 2: '2:0' is not"),
        ("1:0:0.5 | a\n2:0:0 | a\n", "row 2: the probability is 0"),
        ("1:0:0.5 | a\n2:nan:0.5 | a\n", "row 2: the cost is nan"),
        ("1:0:0.5 2:1:0.5 | a\n", "row 1: two actions have a cost"),
        ("1:0:0.5 tag | a\n", "row 1: 'tag' is not an action's number"),
        ("1:0:0.5 | a:1:2\n", "row 1: 'a:1:2' is not a feature"),
        ("1:0:0.5 |os:mac\n", "row 1: 'os:mac' is not a namespace"),
        ("shared | a\n0:0:0.5 | x\nshared | a\n| x\n", "row 3 is a second shared line"),
        ("shared | a\n0:0:0.5 | x\n0:1:0.5 | y\n", "row 3 is a second labelled line"),
        ("Shared | a\n0:0:0.5 | x\n", "row 1: 'Shared' is neither"),
        ("shared | a\n\n0:0:0.5 | x\n", "row 1 is a shared line with no actions"),
        (event() + event(_labelIndex=2), "row 2: its label is for none of its actions"),
        (event(pdrop=1), "row 1: 'pdrop' is 1"),
        (event(_label_cost="-1"), "row 1: '_label_cost' is '-1'; give a number"),
        (event(_label_probability=None, p=None), "row 1: it has a cost but no"),
        (event(c={"_multi": [{"__aid": 1}]}), "row 1: an action is only a reference"),
    ],
)
def test_what_cannot_be_read_is_refused(content, message, tmp_path):
    with pytest.raises(ValueError, match=r"log\.dat, " + message.replace("|", r"\|")):
        read(tmp_path, content)


@pytest.mark.parametrize(
    "content",
    [
        "time | click\n12:30:01 | 1\n",
        "shared | click\nyes | 1\n",
        "|click\n0|1\n",
        'line,click\n"1:0:0.5 | a",1\n',
        '{"click": 1, "vw": {"_multi": [{}]}}\n',
        '{"click": 1, "_label_cost": -1}\n',
    ],
)
def test_other_tables_are_not_taken_for_it(content, tmp_path):
    assert rows(tmp_path, content, ["click"])["click"] == ["1"]


def test_dsjson_is_plain_json_if_its_keys_are_asked_for(tmp_path):
    path = saved(tmp_path, as_dsjson(decisions(100)))
    options = {"rewards": {-1: 1, 0: 0}, "item": "_label_Action", "features": ["c.device"]}
    model = logs.fit(path, reward="_label_cost", **options)
    assert model.features == ["_label_Action", "c.device"]
    assert len(model.predict(path)) == 100


def parsed_by_vowpal_wabbit(arguments, example):
    """The labelled line's place, label and weight, and the features of it and the shared line."""
    workspace = pytest.importorskip("vowpalwabbit").Workspace(f"{arguments} --quiet --noconstant")
    lines = workspace.parse(example)
    lines = lines if isinstance(lines, list) else [lines]
    labels = [line.get_label() for line in lines]
    [(place, label)] = [
        (at, own) for at, each in enumerate(labels) for own in each.costs if own.probability > 0
    ]
    features = [pair for at in {0, place} for pair in lines[at].iter_features()]
    return workspace, lines[place].get_tag(), label, labels[place], features


@pytest.mark.parametrize("is_multiline", [False, True])
@pytest.mark.parametrize("seed", range(10))
def test_text_agrees_with_vowpal_wabbit(seed, is_multiline, tmp_path):
    draw = np.random.default_rng(seed)

    def features(*spaces):
        tokens = ["w", "k=v", "é=ü", "x:2.5", "y:-1e-2", "z:+.5", "q:0"]
        scales = draw.choice(["", "", ":0.5"], len(spaces))
        return "".join(
            f"|{space}{space and scale} {'  '.join(draw.permutation(tokens)[:4])} "
            for space, scale in zip(spaces, scales, strict=True)
        )

    label = f"{draw.integers(1, 4)}:{draw.normal():.3g}:{draw.uniform(0.1, 1):.2f}"
    text = f"5 {label} 4 'tag {features('', 'u', 'page')}"
    if is_multiline:
        actions = [f"one{features('a')}", f"{label} two{features('a', 'b')}"]
        text = "\n".join([f"shared {features('', 'u')}", *draw.permutation(actions)])
    arguments = "--cb_adf" if is_multiline else "--cb 5"
    workspace, tag, label, whole, theirs = parsed_by_vowpal_wabbit(arguments, text)
    row = read(tmp_path, text, ["cost"]).frame.iloc[0].to_dict()
    assert row.pop("action") == (tag if is_multiline else str(label.action))
    assert (row.pop("cost"), row.pop("probability")) == pytest.approx(
        (label.cost, label.probability)
    )
    listed = ["one", "two"] if is_multiline else sorted(str(own.action) for own in whole.costs)
    assert json.loads(row.pop("eligible")) == listed
    ours = {}
    for column, cell in row.items():
        space, _, name = column.removeprefix("action.").rpartition(".")
        if isinstance(cell, str):
            space, name = (
                (name.replace("features", ""), cell) if cell == "w" else (space, f"{name}={cell}")
            )
        index = workspace.hash_feature(name, workspace.hash_space(space) if space else 0)
        ours[index] = 1 if isinstance(cell, str) else cell
    assert {index: value for index, value in ours.items() if value} == pytest.approx(dict(theirs))


@pytest.mark.parametrize("more", [{}, {"pdrop": 0.75}, {"_label_Action": 1}, {"a": [2], "p": [1]}])
def test_dsjson_agrees_with_vowpal_wabbit(more, tmp_path):
    user = {"age": 30, "os": "mac os", "paid": True, "new": False, "_ip": 5, "n": {"deep": -2}}
    actions = [{"_tag": "x", "i": {"price": 3}}, {"_tag": "y", "j": [{"price": 7}, {"red": "a"}]}]
    text = event(c={"u": user, "top": 0.5, "_multi": actions}, **more)
    _, tag, label, whole, theirs = parsed_by_vowpal_wabbit("--cb_adf --dsjson", text)
    row = read(tmp_path, text, ["cost"]).frame.iloc[0].to_dict()
    assert (row.pop("action"), row.pop("eligible")) == (tag, '["x", "y"]')
    ours = row.pop("cost"), row.pop("probability"), row.pop("sample_weight", 1)
    assert ours == (label.cost, label.probability, whole.weight)
    values = [1 if isinstance(cell, str) else cell for cell in row.values() if cell]
    assert sorted(values) == sorted(value for _, value in theirs)
