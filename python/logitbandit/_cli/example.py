"""The command that writes a made-up log, on which to try the others."""

from pathlib import Path

import click

from logitbandit._cli._options import OUTPUT, check_output


@click.command()
@click.option(
    "--out", type=OUTPUT, default="log.csv", show_default=True, help="A new CSV file to write."
)
@click.option(
    "--rows",
    type=click.IntRange(1),
    default=20_000,
    show_default=True,
    metavar="N",
    help="The number of impressions.",
)
@click.option(
    "--seed",
    type=click.IntRange(0),
    default=0,
    show_default=True,
    metavar="S",
    help="Another seed gives another log of the same shop.",
)
def example(out: Path, rows: int, seed: int) -> None:
    """Write a made-up log, to try the other commands on.

    For four weeks, a shop showed each visitor one of three items at random. Of the visitors, 40%
    are on mobile. These are the true click rates:

    \b
           desktop  mobile    all
    boots     8.8%    5.8%   7.6%
    hat       4.4%   21.4%  11.2%
    scarf    18.1%   11.9%  15.6%

    So the scarf is the best single item, and showing the hat on mobile instead raises the rate to
    19.4%. Visitors of 40 click most, and younger and older ones less. Nothing changes with time.
    """
    from logitbandit import logs
    from logitbandit.logs._messages import counted

    check_output("--out", out)
    log = logs.example(rows, seed=seed)
    _write_new(out, log.to_csv(index=False, lineterminator="\n").encode())
    click.echo(f"wrote {counted(rows, 'made-up impression')} to {out}: {', '.join(log.columns)}")
    click.echo("`logitbandit example --help` gives the true click rates")


def _write_new(path: Path, content: bytes) -> None:
    try:
        file = path.open("xb")
    except FileExistsError:
        raise click.ClickException(
            f"{path} already exists, and was left as it is; give another name in --out"
        ) from None
    try:
        with file:
            file.write(content)
    except BaseException as error:
        path.unlink()  # half a log would pass for a whole one
        if isinstance(error, OSError):
            error.filename = str(path)
        raise
