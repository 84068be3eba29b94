"""What the commands share."""

import json
from collections.abc import Iterator
from contextlib import contextmanager

import click

from meldhulp.cli.dutch import DutchUsageError
from meldhulp.text import without_surrogates
from meldhulp.workplace import Workplace

json_option = click.option("--json", "as_json", is_flag=True, help="Antwoord in JSON.")
batch_option = click.option("--batch", is_flag=True, help="Lees regels van stdin; elke regel geeft één regel JSON.")
country_option = click.option("--country", default="nl", metavar="LAND", help="Het profiel (standaard nl).")


@contextmanager
def workplace(country: str = "nl") -> Iterator[Workplace]:
    """The desk's data. Repairs are reported on stderr, so that stdout stays valid JSON."""
    place = Workplace(country=country)
    try:
        yield place
    finally:
        for notice in place.take_notices():
            click.echo(notice, err=True)


def echo_json(value: object) -> None:
    text = json.dumps(value, ensure_ascii=False)
    # Valid in JSON, but many readers would end the line there.
    click.echo(text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085"))


def text_or_batch(words: tuple[str, ...], batch: bool) -> str:
    if batch == bool(words):
        message = "Geef een tekst of --batch, niet allebei" if batch else "TEKST ontbreekt"
        raise DutchUsageError(message, click.get_current_context())
    return without_surrogates(" ".join(words))
