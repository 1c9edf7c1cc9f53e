"""The options that several commands share, and what is done with them before the work."""

import csv
import glob
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from logitbandit._roles import AMOUNT, COST, ROLES, VALUE, Role
from logitbandit._windows import check_name

if TYPE_CHECKING:
    from logitbandit.logs import TableFile

F = TypeVar("F", bound=Callable[..., Any])


class _TablePath(click.Path):
    """A file, a folder, or a glob that matches something."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        is_glob = not Path(value).exists() and any(glob.iglob(str(value), recursive=True))  # noqa: PTH207
        return value if is_glob else super().convert(value, param, ctx)


TABLE = _TablePath(exists=True)
MODEL = click.Path(exists=True, dir_okay=False)
OUTPUT = click.Path(dir_okay=False, path_type=Path)


def prepare(path: str, options: dict[str, Any]) -> tuple["TableFile", dict[str, Any]]:
    """The table at `path`, and those of the other options that were given."""
    from logitbandit.logs import TableFile

    given = {name: value for name, value in options.items() if value is not None}
    spelling = {name: given.pop(name, None) for name in ("encoding", "decimal")}
    for option in given.keys() & {"items", "clicks", "context"}:
        given[option] = TableFile(given[option], **spelling)
    return TableFile(path, **spelling), given


def check_output(option: str, path: Path, *inputs: str | None) -> None:
    """Fail before the work, not after it."""
    check_name(path)
    if not path.absolute().parent.is_dir():
        raise click.UsageError(f"{option}: the folder {path.parent} does not exist; create it")
    files = [Path(source) for source in inputs if source]  # a glob is none
    if path.exists() and any(file.exists() and path.samefile(file) for file in files):
        raise click.UsageError(f"{option} would overwrite the input {path}; give another name")


def _split(values: tuple[str, ...]) -> list[str]:
    """Entries may be repeated, or separated by commas with CSV quoting."""
    rows = csv.reader(values, skipinitialspace=True)
    return [entry.strip() for row in rows for entry in row if entry.strip()]


def table_or_names(context: click.Context, parameter: click.Parameter, value: str) -> Any:
    """A list has a comma, so a mistyped path does not pass for an item."""
    try:
        return TABLE.convert(value, parameter, context)
    except (click.BadParameter, OSError):  # a long list is too long for a path
        if "," not in value:
            raise
    return _split((value,))


def _names(_: click.Context, __: click.Parameter, values: tuple[str, ...]) -> list[str] | None:
    return _split(values) if values else None


def _pairs(
    _: click.Context, __: click.Parameter, values: tuple[str, ...]
) -> list[tuple[str, ...]] | None:
    pairs = [tuple(entry.split(":")) for entry in _split(values) if entry.lower() != "none"]
    if any(len(pair) != 2 for pair in pairs):
        raise click.BadParameter("write pairs of columns as device:item,hour:item, or none")
    return pairs if values else None


def _rewards(
    _: click.Context, __: click.Parameter, values: tuple[str, ...]
) -> dict[str, float] | None:
    rewards: dict[str, float] = {}
    for entry in _split(values):
        outcome, equals, reward = (part.strip() for part in entry.rpartition("="))
        if outcome in rewards:
            raise click.BadParameter(f"{outcome!r} is named twice; keep one")
        try:
            rewards[outcome] = float(reward if equals else "")
        except ValueError:
            raise click.BadParameter(f"{entry!r} is not like buy=5,save=0.5,none=0") from None
    return rewards if values else None


def _together(*options: Callable[[Any], Any]) -> Callable[[F], F]:
    def decorate(command: F) -> F:
        for option in reversed(options):
            command = option(command)
        return command

    return decorate


def _listed(name: str, text: str, parse: Any = _names, form: str = "A,B") -> Callable[[Any], Any]:
    return click.option(name, multiple=True, callback=parse, metavar=form, help=text)


csv_option = click.option("--csv", "as_csv", is_flag=True, help="Print CSV, not aligned text.")

# Those of `Experiment.run`, under the same names.
running_options = _together(
    click.option(
        "--workers", type=click.IntRange(min=1), help="Processes to use. [default: all cores]"
    ),
    click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster."),
    click.option("--fresh", is_flag=True, help="Repeat the runs that are already finished."),
    click.option("--progress/--no-progress", default=True, help="Show a progress bar."),
)

spelling_options = _together(
    click.option("--encoding", metavar="NAME", help="Code page of files that are not UTF-8."),
    click.option("--decimal", type=click.Choice([".", ","]), help="Decimal mark, if in doubt."),
)

table_options = _together(
    click.option(
        "--items",
        type=TABLE,
        help="A table with one row an item, to join. After fit, it has new or changed items.",
    ),
    spelling_options,
)


def _role_option(role: Role) -> Callable[[Any], Any]:
    return click.option(f"--{role.name.replace('_', '-')}", metavar="COLUMN", help=role.help)


money_options = _together(*map(_role_option, (AMOUNT, VALUE, COST)))

# What a row means.
row_options = _together(
    *map(_role_option, ROLES),
    click.option("--clicks", type=TABLE, help="A table of the event ids that were clicked."),
    click.option("--wait", metavar="1h", help="Hold back rows this close to the log's end."),
)

catalogue_options = _together(
    _listed("--retire", "Stop offering these items."),
    _listed("--reinstate", "Offer these retired items again."),
)

column_options = _together(
    _listed(
        "--rewards",
        "What each outcome is worth. List all; =0 stands for an empty cell. Effects are against "
        "the one worth nearest 0, or the worse of two.",
        _rewards,
        "buy=5,none=0",
    ),
    click.option(
        "--item", metavar="COLUMN", help="The column naming what was shown, or several: A,B."
    ),
    _listed("--features", "Use just these columns, and that of --item."),
    _listed("--exclude", "Do not use these columns. Without the item's, its attributes remain."),
    _listed("--categorical", "Read these columns as categories."),
    _listed("--tags", "Read these columns as several tags a cell."),
)

fit_options = _together(
    column_options,
    _listed("--interactions", "Cross these pairs of columns, or `none`.", _pairs, "A:B,C:D"),
    click.option("--curves/--no-curves", default=None, help="Let each number's effect bend (on)."),
    click.option("--drift/--no-drift", default=None, help="Follow rates that move in time (on)."),
    click.option(
        "--policy",
        metavar="NAME",
        help="AdaptiveUCB (default), Guarded, OFULogPlus, OptimisticMNL, MNLUCBPlus, "
        "ImprovedMNLUCBPlus, LaplaceUCB or LaplaceThompson.",
    ),
    click.option(
        "--norm-bound",
        type=float,
        help="Replace the bound derived from the encoding. It also sets a prior's start.",
    ),
    click.option(
        "--exploration",
        type=float,
        help="How much to explore; 0 is greedy (1; for an exact policy 0.1).",
    ),
    click.option("--epsilon", type=float, help="Share of choices made uniformly at random."),
    click.option(
        "--forgetting",
        type=float,
        help="Weight that the past keeps at each row, such as 0.9999. Not for exact policies.",
    ),
    click.option(
        "--batch-size",
        type=click.IntRange(1),
        metavar="N",
        help="Choices between two updates, for AdaptiveUCB (what the calls show; in a replay 1).",
    ),
    click.option("--seed", type=int, help="Seed of the policy."),
)
