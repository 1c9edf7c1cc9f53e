"""The library's messages name Python arguments. A command names its flags instead."""

import re
from collections.abc import Iterable

import click

_USERS_TEXT = r"""(?<!\w)(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_VERBS = "is|must|needs|names|holds|crosses|gives|and"


def with_flags(message: str, commands: Iterable[click.Command]) -> str:
    parameters = (parameter for command in commands for parameter in command.params)
    options = "|".join(
        sorted({str(own.name) for own in parameters if isinstance(own, click.Option)})
    )
    argument = (
        rf"{_USERS_TEXT}"
        rf"|`({options})`"
        rf"|(?:^|(?<=; )|(?<=^item and ))({options})(?= (?:{_VERBS}|are)\b| ')"
        rf"|(?<= )(norm_bound|batch_size)\b"
    )

    def flag(match: re.Match[str]) -> str:
        name = match[1] or match[2] or match[3]
        return "--" + name.replace("_", "-") if name else match[0]

    return re.sub(argument, flag, message)
