"""The library's messages name Python arguments. A command names its flags instead."""

import re

import click

from logitbandit._cli.logs import COMMANDS

_OPTIONS = "|".join(
    {
        str(option.name)
        for command in COMMANDS
        for option in command.params
        if isinstance(option, click.Option)
    }
)
_USERS_TEXT = r"""(?<!\w)(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
_VERBS = "is|must|needs|names|holds|crosses|gives|and"
_ARGUMENT = re.compile(
    rf"{_USERS_TEXT}"
    rf"|`({_OPTIONS})`"
    rf"|(?:^|(?<=; )|(?<=^item and ))({_OPTIONS})(?= (?:{_VERBS}|are)\b| ')"
    rf"|(?<= )(norm_bound|batch_size)\b"
)


def with_flags(message: str, command: str | None) -> str:
    """An experiment's messages name the keys of its file, so they stay as they are."""

    def flag(match: re.Match[str]) -> str:
        name = match[1] or match[2] or match[3]
        return "--" + name.replace("_", "-") if name else match[0]

    return _ARGUMENT.sub(flag, message) if command in (own.name for own in COMMANDS) else message
