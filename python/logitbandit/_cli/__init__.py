"""The `logitbandit` command. Commands import what they need when they run, to keep help quick."""

import click

from logitbandit._cli import example, experiments, logs
from logitbandit._cli._reporting import ReportingGroup, finishing_once_saved, output_as_receipt


@click.group(
    "logitbandit",
    cls=ReportingGroup,
    commands=[*experiments.COMMANDS, *logs.COMMANDS, example.example],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(package_name="logitbandit")
@click.pass_context
def main(context: click.Context) -> None:
    """Logistic and multinomial-logistic contextual bandits."""
    if context.invoked_subcommand == logs.update.name:
        context.with_resource(finishing_once_saved())
        context.with_resource(output_as_receipt())
