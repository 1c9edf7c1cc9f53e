"""The commands `reproduce`, `run` and `problems`."""

import tomllib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from logitbandit._cli._options import running_options

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from logitbandit.experiments import Results

_FOLDER = click.Path(file_okay=False, path_type=Path)


@click.command()
@click.option(
    "--out", type=_FOLDER, default="results/paper", show_default=True, help="Folder to write to."
)
@running_options
def reproduce(out: Path, **options: Any) -> None:
    """Run the paper's experiment and draw its figure.

    The paper is Lee, Yun and Jun (AISTATS 2024), arXiv:2310.18554.
    """
    from logitbandit.experiments import Experiment
    from logitbandit.experiments._paper import paper_figure

    experiment = Experiment.bundled("paper")
    results = experiment.run(out, **options)
    _report(results, lambda done: [("figure.png", paper_figure(experiment, done))], out)


class _ExperimentPath(click.Path):
    """A file, or else the name of a bundled one."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        from logitbandit.experiments._toml import bundled_files

        bundled = None if Path(value).is_file() else bundled_files().get(str(value))
        return super().convert(bundled or value, param, ctx)


def _sweeps(_: click.Context, __: click.Parameter, given: tuple[str, ...]) -> dict[str, list[Any]]:
    """Values are read as in a file, except that words need no quotes."""
    sweeps: dict[str, list[Any]] = {}
    for each in given:
        name, _equals, listed = (part.strip() for part in each.partition("="))
        if not (name and listed):
            raise click.BadParameter(f"{each!r} must read NAME=VALUE,VALUE, as in dim=2,4,8")
        if name in sweeps:
            raise click.BadParameter(f"{name} is given twice; list all its values at once")
        words = [word.strip() for word in listed.split(",") if word.strip()]
        sweeps[name] = _toml_list(listed) or [(_toml_list(word) or [word])[0] for word in words]
    return sweeps


def _toml_list(text: str) -> list[Any]:
    try:
        return list(tomllib.loads(f"values = [{text}]")["values"])
    except tomllib.TOMLDecodeError:
        try:
            return [float(text)]  # TOML has no .5
        except ValueError:
            return []


@click.command()
@click.argument("experiment", type=_ExperimentPath(dir_okay=False, exists=True, path_type=Path))
@click.option("--out", type=_FOLDER, help="Folder to write to. [default: results/EXPERIMENT]")
@click.option(
    "--sweep",
    "sweeps",
    multiple=True,
    callback=_sweeps,
    metavar="NAME=VALUES",
    help="Try these values of an argument, as in dim=2,4,8, in each problem or policy that takes "
    "it. They replace the file's. Repeat it for every combination of several.",
)
@click.option(
    "--record",
    multiple=True,
    metavar="NAMES",
    help="Any of radius, error and covered, in place of the file's.",
)
@click.option(
    "--record-every", type=click.IntRange(min=1), metavar="N", help="Rounds between records."
)
@running_options
def run(
    experiment: Path,
    out: Path | None,
    sweeps: dict[str, list[Any]],
    record: tuple[str, ...],
    record_every: int | None,
    **options: Any,
) -> None:
    """Compare policies as a TOML file describes.

    Finished runs are kept, so the same command resumes an interrupted experiment.
    `logitbandit problems` has files to start from, and EXPERIMENT may be the name of one.
    """
    from logitbandit.experiments import Experiment
    from logitbandit.experiments._figures import figures
    from logitbandit.experiments._sweep import sweep_argument

    out = out or Path("results", experiment.stem)
    read = Experiment.from_toml(experiment)
    for name, values in sweeps.items():
        sweep_argument(read.problems, read.policies, name, values)
    changed = Experiment(
        read.problems,
        read.policies,
        seeds=read.seeds,
        record=[name.strip() for each in record for name in each.split(",")] or read.record,
        record_every=record_every or read.record_every,
    )
    _report(changed.run(out, **options), figures, out)


@click.command()
@click.argument("name", required=False)
def problems(name: str | None) -> None:
    """List the bundled experiment files, or print one.

    \b
    logitbandit problems catalogue > mine.toml
    logitbandit run mine.toml
    """
    from logitbandit.experiments._toml import bundled_files, bundled_path

    if name is not None:
        click.echo(bundled_path(name).read_text(encoding="utf-8"), nl=False)
        return
    for known, path in bundled_files().items():
        title = path.read_text(encoding="utf-8").splitlines()[0].removeprefix("# ")
        click.echo(f"{known:20}{title}")


def _report(
    results: "Results", draw: "Callable[[Results], Iterable[tuple[str, Figure]]]", out: Path
) -> None:
    from logitbandit.experiments._results import measures_of

    click.echo(results)
    results.to_csv(out)
    written = ["summary.csv", "runs.csv", "curves.csv"]
    if measures_of(results):
        written.append("records.csv")
    for name, figure in draw(results):
        figure.savefig(out / name)
        written.append(name)
    click.echo(f"\nWrote {', '.join(written[:-1])} and {written[-1]} to {out}")


COMMANDS = [reproduce, run, problems]
