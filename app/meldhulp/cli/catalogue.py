"""The commands that list, change and check the catalogue."""

import sqlite3
from pathlib import Path

import click

from meldhulp import __version__
from meldhulp.advice.as_json import entry_json
from meldhulp.advice.consistency import problems
from meldhulp.cli.common import country_option, echo_json, json_option, workplace
from meldhulp.cli.dutch import Command
from meldhulp.errors import UserError
from meldhulp.storage import describe_database
from meldhulp.text import dutch_number
from meldhulp.workplace import Proposal

_LINES_PER_HEADING = 12


@click.command(cls=Command)
@json_option
@country_option
def catalogue(as_json: bool, country: str) -> None:
    """Toon alle classificaties die in gebruik zijn."""
    with workplace(country) as place:
        loaded = place.store.load()
    if as_json:
        echo_json([entry_json(loaded, entry) for entry in loaded.walk()])
    else:
        click.echo("\n".join(f"{entry.code:8}{entry.title}" for entry in loaded.walk()))


@click.command("import", cls=Command)
@click.argument("file", metavar="BESTAND", type=Path)
@click.option("--dry-run", is_flag=True, help="Toon alleen wat er zou veranderen.")
def import_file(file: Path, dry_run: bool) -> None:
    """Importeer een bestand: helemaal, of helemaal niet."""
    with workplace() as place:
        _carry_out(place.propose_import(file), dry_run)


@click.command(cls=Command)
@click.argument("which", metavar="previous|shipped", type=click.Choice(["previous", "shipped"]))
def restore(which: str) -> None:
    """Ga terug naar de vorige of de meegeleverde catalogus."""
    with workplace() as place:
        _carry_out(place.propose_previous() if which == "previous" else place.propose_shipped())


@click.command(cls=Command)
@country_option
def check(country: str) -> None:
    """Controleer de databases, de catalogus en de regels."""
    with workplace(country) as place:
        loaded = place.load_adviser().catalogue
    content = loaded.content
    click.echo(f"meldhulp {__version__}, SQLite {sqlite3.sqlite_version}, gegevensmap {place.home}")
    for path in sorted(place.home.glob("*.db")):
        click.echo(f"{path.name}: {describe_database(path)}")
    click.echo(f"Catalogus: {', '.join(['meegeleverd', *content.files])}")
    click.echo(
        f"{len(loaded.live)} classificaties, {len(content.characteristics)} karakteristieken, "
        f"{dutch_number(len(content.terms))} termen, {len(content.questions)} vragen"
    )
    if found := problems(loaded):
        click.echo("\n".join(found))
        raise UserError(f"De controle vond {len(found)} {'fout' if len(found) == 1 else 'fouten'}.")
    click.echo("Alles is in orde.")


def _carry_out(proposal: Proposal, dry_run: bool = False) -> None:
    if proposal.commit and not dry_run:
        proposal.commit()
    outcome = "er verandert niets" if not proposal.commit else "nog niet uitgevoerd" if dry_run else "uitgevoerd"
    click.echo(f"{proposal.title}: {outcome}.")
    for heading, lines in proposal.changes.items():
        click.echo(f"{heading}: {dutch_number(len(lines))}")
        # A changed priority is never left out.
        shown = lines if dry_run or "Prioriteit" in heading else lines[:_LINES_PER_HEADING]
        click.echo("\n".join(f"  {line}" for line in shown))
        if len(lines) > len(shown):
            click.echo(f"  en nog {dutch_number(len(lines) - len(shown))}")
    if proposal.remarks:
        click.echo(f"Opmerkingen: {dutch_number(len(proposal.remarks))}")
        click.echo("\n".join(f"  {remark}" for remark in proposal.remarks))
