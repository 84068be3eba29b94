"""What the commands share."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import click

from meldhulp.cli.dutch import DutchUsageError
from meldhulp.errors import UserError
from meldhulp.logs import log_to
from meldhulp.text import without_surrogates
from meldhulp.workplace import Workplace

if TYPE_CHECKING:
    from meldhulp.documents import Document

json_option = click.option("--json", "as_json", is_flag=True, help="Antwoord in JSON.")
batch_option = click.option("--batch", is_flag=True, help="Lees regels van stdin; elke regel geeft één regel JSON.")
country_option = click.option("--country", metavar="nl|be", help="Het profiel, in plaats van het ingestelde.")


@contextmanager
def workplace(country: str | None = None) -> Iterator[Workplace]:
    """The desk's data. Repairs are reported on stderr, so that stdout stays valid JSON."""
    place = Workplace(country=country)
    log_to(place.home)
    try:
        yield place
    finally:
        for notice in place.take_notices():
            click.echo(notice, err=True)


def echo_json(value: object) -> None:
    text = json.dumps(value, ensure_ascii=False)
    # Valid in JSON, but many readers would end the line there.
    click.echo(text.replace("\u2028", "\\u2028").replace("\u2029", "\\u2029").replace("\x85", "\\u0085"))


def pdf_of(document: "Document") -> bytes:
    try:
        from meldhulp.ui.pdf import as_pdf
    except ImportError as error:
        from meldhulp.ui.display import missing_library

        raise UserError(missing_library(str(error), "Een PDF maken") or f"Qt laadt niet ({error}).") from error
    return as_pdf(document)


def text_or_batch(words: tuple[str, ...], batch: bool) -> str:
    if batch == bool(words):
        message = "Geef een tekst of --batch, niet allebei" if batch else "TEKST ontbreekt"
        raise DutchUsageError(message, click.get_current_context())
    return without_surrogates(" ".join(words))
