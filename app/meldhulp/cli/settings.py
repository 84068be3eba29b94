"""The commands that set a desk up."""

from pathlib import Path

import click
import msgspec

from meldhulp.cli.common import echo_json
from meldhulp.cli.dutch import Command
from meldhulp.errors import UserError
from meldhulp.paths import data_folder
from meldhulp.settings import Settings, read_settings, save_settings

_NAMES = ["desk", "country", "retention", "hub"]


@click.command(cls=Command)
@click.argument("name", metavar="[NAAM", type=click.Choice(_NAMES), required=False)
@click.argument("value", metavar="WAARDE]", required=False)
def settings(name: str | None, value: str | None) -> None:
    """Toon de instellingen van deze tafel, of wijzig er één."""
    home = data_folder()
    current = msgspec.to_builtins(read_settings(home))
    if name and value is not None:
        try:
            save_settings(home, msgspec.convert({**current, name: value}, Settings, strict=False))
        except msgspec.ValidationError as error:
            raise UserError(f"'{value[:20]}' is geen aantal dagen.") from error
    else:
        echo_json({key: current[key] for key in ([name] if name else _NAMES)})


@click.command(cls=Command)
@click.argument("file", metavar="BESTAND", type=Path)
def setup(file: Path) -> None:
    """Schrijf catalogus, regio en instellingen naar één .meldhulp-bestand, om op elke tafel te importeren."""
    from meldhulp.desk_setup import write_setup

    write_setup(data_folder(), file)
