"""The commands on a region's own data."""

import sys
from pathlib import Path

import click

from meldhulp.advice.as_json import address_json
from meldhulp.cli.common import batch_option, echo_json, json_option, text_or_batch, workplace
from meldhulp.cli.dutch import Command
from meldhulp.errors import StorageError
from meldhulp.search.engine import check_length


@click.command(cls=Command, context_settings={"ignore_unknown_options": True})
@click.argument("words", nargs=-1, metavar="TEKST", type=click.UNPROCESSED)
@json_option
@batch_option
def address(words: tuple[str, ...], as_json: bool, batch: bool) -> None:
    """Zoek een adres of een object."""
    text = text_or_batch(words, batch)
    check_length(text)
    with workplace() as place:
        locator = place.load_region().locator
    for line in sys.stdin if batch else [text]:
        if (options := locator.find(line)).problem:
            raise StorageError(options.problem)
        found = [match.address for match in options.matches]
        if as_json or batch:
            echo_json([address_json(one) for one in found])
        else:
            click.echo("\n".join(f"{one.label}  {one.postcode}".strip() for one in found) or "Geen adres gevonden.")


@click.command(cls=Command)
@click.argument("folder", metavar="MAP", type=Path)
def template(folder: Path) -> None:
    """Schrijf van elk bestand van de regio een sjabloon."""
    from meldhulp.importing.templates import write_templates

    with workplace() as place:
        click.echo("\n".join(map(str, write_templates(place.load_region(), folder))))
