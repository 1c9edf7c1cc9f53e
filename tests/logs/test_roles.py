"""Each role in the one table reaches every function, every command and the stored model."""

import inspect

import pytest

from logitbandit import logs
from logitbandit._archive import read_archive, write_archive
from logitbandit._cli import main
from logitbandit._roles import ROLES
from logs.shop import plain_log

every_role = pytest.mark.parametrize("role", [role.name for role in ROLES])


@every_role
def test_every_function_looks_for_the_column_that_it_is_given(role, tmp_path):
    log = plain_log(300)
    (model := logs.fit(log, reward="click")).save(tmp_path / "shop.lb")
    calls = {
        logs.fit: ([log], {"reward": "click"}),
        logs.cross_validate: ([log], {"reward": "click"}),
        logs.replay: ([log], {"reward": "click"}),
        logs.evaluate: ([log, model], {}),
        logs.update: ([tmp_path / "shop.lb", log], {}),
        model.update: ([log], {}),
    }
    for function, (arguments, options) in calls.items():
        with pytest.raises(ValueError, match="has no column 'absent'"):
            function(*arguments, **options, **{role: "absent"})
    assert f"\n    {role}: " in inspect.getdoc(logs.fit)


@every_role
@pytest.mark.parametrize("name", ["fit", "update", "evaluate"])
def test_every_command_has_its_flag(role, name):
    assert ["--" + role.replace("_", "-")] in [option.opts for option in main.commands[name].params]


@every_role
def test_a_file_from_before_a_role_opens(role, tmp_path):
    (model := logs.fit(plain_log(300), reward="click")).save(path := tmp_path / "shop.lb")
    kind, header, arrays = read_archive(path)
    del header["roles"][role]
    write_archive(path, kind, header, arrays)
    assert logs.load(path).predict(plain_log(5)).equals(model.predict(plain_log(5)))
