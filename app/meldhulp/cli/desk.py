"""The commands of the fallback. They import the journal when they run, so that the window starts without it."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING

import click

from meldhulp.cli.common import country_option, echo_json, json_option, pdf_of, workplace
from meldhulp.cli.dutch import Command, DutchUsageError
from meldhulp.errors import UserError

if TYPE_CHECKING:
    from meldhulp.journal.commands import Reply


@click.command(cls=Command)
@country_option
def desk(country: str | None) -> None:
    """Lees opdrachten van stdin; elke regel geeft één regel JSON, zodra het op schijf staat."""
    from meldhulp.hub.link import Link
    from meldhulp.journal.commands import execute
    from meldhulp.journal.opening import keep_up, open_desk

    with workplace(country) as place:
        current = open_desk(place)
    with current.journal, Link(place.settings.hub_in_use, current.journal.path, current.name) as link:
        start = current.position
        for line in sys.stdin:
            try:
                echo_json(_answer(execute(current, line.removesuffix("\n").removesuffix("\r"), link.sync)))
            except UserError as error:
                echo_json({"ok": False, "error": str(error)})
        try:
            keep_up(current, place.settings.retention_days, changed=current.position != start)
        except UserError as error:
            click.echo(error, err=True)


@click.command(cls=Command)
@click.argument("file", metavar="[BESTAND]", type=Path, required=False)
@json_option
@click.pass_context
def export(context: click.Context, file: Path | None, as_json: bool) -> None:
    """Exporteer het journaal: als .csv, .xlsx, .pdf, .json of .journaal."""
    from meldhulp.journal import export as views
    from meldhulp.journal.files import export_file
    from meldhulp.journal.opening import open_desk

    if bool(file) == as_json:
        raise DutchUsageError("Geef een bestand of --json", context)
    with workplace() as place, (current := open_desk(place)).journal:
        if file:
            export_file(current, file, pdf_of)
        else:
            echo_json(views.as_json(current))


@click.command("print", cls=Command)
@click.argument("what", metavar="open|forms|cards", type=click.Choice(["open", "forms", "cards"]))
@click.argument("file", metavar="PDF", type=Path)
@country_option
def print_pdf(what: str, file: Path, country: str | None) -> None:
    """Maak een PDF van de open incidenten, lege formulieren of de procedurekaarten."""
    from meldhulp.journal import export as views
    from meldhulp.journal.opening import open_desk
    from meldhulp.storage import write_whole

    with workplace(country) as place:
        if what == "open":
            with (current := open_desk(place)).journal:
                document = views.incidents_document(current, only_open=True)
        else:
            document = views.blank_forms() if what == "forms" else views.procedure_cards(place.store.load())
    write_whole(file, pdf_of(document))


@click.command(cls=Command)
@click.option(
    "--days", type=click.IntRange(0, 3650), metavar="DAGEN", help="In plaats van de ingestelde bewaartermijn."
)
def purge(days: int | None) -> None:
    """Wis de persoonsgegevens van afgesloten incidenten die al in GMS staan."""
    from meldhulp.hub.link import sync_once
    from meldhulp.journal.opening import open_desk, purge_now

    with workplace() as place, (current := open_desk(place)).journal:
        click.echo(purge_now(current, place.settings.retention_days if days is None else days))
    if problem := sync_once(place.settings.hub_in_use, current.journal.path, current.name):
        click.echo(f"{problem} De andere tafels wissen na de volgende uitwisseling.", err=True)


@click.command(cls=Command)
@click.argument("action", metavar="init", type=click.Choice(["init"]))
def hub(action: str) -> None:
    """Maak de tabellen op de hub, of werk ze bij."""
    from meldhulp.hub.link import initialise

    with workplace() as place:
        initialise(place.settings.hub_in_use)
    click.echo("De hub is klaar voor gebruik.")


def _answer(reply: "Reply") -> dict[str, object]:
    extras = {
        "incident": reply.incident and reply.incident.label,
        "warning": reply.warning,
        "text": reply.text,
        "units": reply.units,
    }
    return {"ok": True, **{name: value for name, value in extras.items() if value}}
