"""`meldhulp exercise`."""

from pathlib import Path

import click

from meldhulp.cli.common import echo_json, json_option, pdf_of
from meldhulp.cli.dutch import Command, Group
from meldhulp.paths import data_folder


@click.group(cls=Group, subcommand_metavar="OPDRACHT")
def exercise() -> None:
    """Oefeningen en hun uitslagen."""


@click.command("list", cls=Command)
@json_option
def _list(as_json: bool) -> None:
    """Toon de scenario's."""
    from meldhulp.training.library import read_library

    scenarios, problems = read_library(data_folder())
    for problem in problems:
        click.echo(problem, err=True)
    if as_json:
        echo_json(
            [
                {"id": name, "title": one.title, "level": one.level, "country": one.country}
                for name, one in scenarios.items()
            ]
        )
    else:
        click.echo("\n".join(f"{one.country} {one.level}  {name:36}{one.title}" for name, one in scenarios.items()))


@click.command("export", cls=Command)
@click.argument("file", metavar="BESTAND", type=Path)
def _export(file: Path) -> None:
    """Exporteer de uitslagen: als .pdf, .csv of .uitslagen."""
    from meldhulp.training.debrief import export_results
    from meldhulp.training.results import ResultStore

    export_results(ResultStore(data_folder()).all(), file, pdf_of)


exercise.add_command(_list)
exercise.add_command(_export)
