"""The commands that list, change and check the catalogue."""

import sqlite3
import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from meldhulp import __version__
from meldhulp.advice.as_json import entry_json
from meldhulp.advice.consistency import problems
from meldhulp.cli.common import country_option, echo_json, json_option, workplace
from meldhulp.cli.dutch import Command
from meldhulp.errors import UserError
from meldhulp.storage import describe_database
from meldhulp.text import dutch_number
from meldhulp.workplace import Workplace

if TYPE_CHECKING:
    from meldhulp.importing import Proposal

_LINES_PER_HEADING = 12


@click.command(cls=Command)
@json_option
@country_option
def catalogue(as_json: bool, country: str | None) -> None:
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
@click.option("--municipality", multiple=True, metavar="NAAM", help="Neem uit een BAG-bestand alleen deze gemeente.")
def import_file(file: Path, dry_run: bool, municipality: tuple[str, ...]) -> None:
    """Importeer een bestand: helemaal, of helemaal niet."""
    from meldhulp.importing import propose_import  # A desk that only takes calls starts faster without the readers.

    with workplace() as place:
        try:
            proposal = propose_import(place, file, _show_progress, municipality)
        finally:
            _show_progress("")
        _carry_out(proposal, dry_run)


@click.command(cls=Command)
@click.argument(
    "which", metavar="previous|shipped|region|journal", type=click.Choice(["previous", "shipped", "region", "journal"])
)
def restore(which: str) -> None:
    """Ga terug naar de vorige of de meegeleverde catalogus, of naar de Oefenregio; of herstel het journaal."""
    from meldhulp.importing import propose_practice_region, propose_previous, propose_shipped
    from meldhulp.journal import store, upkeep

    propose = {"previous": propose_previous, "shipped": propose_shipped, "region": propose_practice_region}
    with workplace() as place:
        if which in propose:
            _carry_out(propose[which](place))
        else:
            click.echo(upkeep.restore(place.journal_path, store.REAL))


@click.command(cls=Command)
@country_option
def check(country: str | None) -> None:
    """Controleer de databases, de catalogus en de regels."""
    with workplace(country) as place:
        adviser = place.load_adviser().warm_up()
    loaded, region = adviser.catalogue, adviser.region
    content = loaded.content
    click.echo(f"meldhulp {__version__}, SQLite {sqlite3.sqlite_version}, gegevensmap {place.home}")
    for path in sorted(place.home.glob("*.db")):
        click.echo(f"{path.name}: {describe_database(path)}")
    click.echo(f"Catalogus: {', '.join(['meegeleverd', *content.files])}")
    click.echo(
        f"{len(loaded.live)} classificaties, {len(content.characteristics)} karakteristieken, "
        f"{dutch_number(len(content.terms))} termen, {len(content.questions)} vragen"
    )
    click.echo(
        f"Regio: {region.label}, {len(region.units)} eenheden, {'eigen matrix' if region.own_matrix else 'startmatrix'}"
    )
    for remark in region.loose_ends(region.own):
        click.echo(f"Let op: {remark}")
    for remark in _scenario_remarks(place):
        click.echo(f"Let op: {remark}")
    click.echo(f"Tafel {place.settings.desk_in_use}, {'met' if place.settings.hub_in_use else 'zonder'} hub")
    if found := problems(loaded):
        click.echo("\n".join(found))
        raise UserError(f"De controle vond {len(found)} {'fout' if len(found) == 1 else 'fouten'}.")
    click.echo("Alles is in orde.")


def _scenario_remarks(place: Workplace) -> list[str]:
    from meldhulp.training import library, stage, validation

    scenarios, remarks = library.read_library(place.home)
    adviser = stage.Stage(place.home, place.country).practice
    for name, one in scenarios.items():
        if one.country == place.country:
            remarks += [
                f"oefening {name}: {text}"
                for text in validation.problems(one, adviser) + validation.outdated(one, adviser)
            ]
    return remarks


def _show_progress(text: str) -> None:
    if sys.stderr and sys.stderr.isatty():
        click.echo(f"\r{text:60.60}\r", err=True, nl=False)


def _carry_out(proposal: "Proposal", dry_run: bool = False) -> None:
    try:
        if proposal.commit and not dry_run:
            proposal.commit()
    finally:
        proposal.discard()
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
