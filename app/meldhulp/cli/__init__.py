"""The `meldhulp` command. Its arguments and JSON are a contract: see docs/command-line.md."""

import io
import logging
import os
import sys
from pathlib import Path

import click

from meldhulp import __version__
from meldhulp.cli import catalogue, classify, desk, exercise, region, report, settings
from meldhulp.cli.dutch import Group, usage_message
from meldhulp.errors import UserError
from meldhulp.text import one_line


@click.group(cls=Group, invoke_without_command=True, subcommand_metavar="[OPDRACHT]")
@click.option("--text", metavar="TEKST", help="Begin met deze tekst in het zoekveld.")
@click.option("--screenshot", metavar="PNG", type=Path, help="Bewaar een afbeelding van het venster en stop.")
@click.version_option(__version__, prog_name="meldhulp", message="%(prog)s %(version)s", help="Toon de versie.")
@click.pass_context
def meldhulp(context: click.Context, text: str | None, screenshot: Path | None) -> None:
    """Intakehulp voor centralisten. Zonder opdracht opent het venster."""
    if context.invoked_subcommand is None:
        from meldhulp.ui.display import open_window  # Qt is only loaded for the window.

        context.exit(open_window(text, screenshot))


for command in (
    *(classify.classify, region.address),
    *(catalogue.catalogue, catalogue.import_file, catalogue.restore, catalogue.check, region.template),
    *(desk.desk, desk.export, desk.print_pdf, desk.purge, desk.hub),
    *(exercise.exercise, report.report, settings.settings, settings.setup),
):
    meldhulp.add_command(command)


def main() -> None:
    for stream, encoding in ((sys.stdin, "utf-8-sig"), (sys.stdout, "utf-8"), (sys.stderr, "utf-8")):
        if isinstance(stream, io.TextIOWrapper):  # A windowed Windows build has none; click then prints nothing.
            # A line ends at a line feed only: a lone carriage return in a note must not become a command.
            stream.reconfigure(encoding=encoding, errors="replace", newline="\n")
    try:
        status = meldhulp.main(prog_name="meldhulp", standalone_mode=False, windows_expand_args=False)
    except UserError as error:
        status = _fail(str(error), 1)
    except click.UsageError as error:
        status = _fail(usage_message(error), 2)
    except click.Abort:
        status = _fail("Afgebroken.", 130)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 1
    except Exception as error:
        logging.getLogger(__name__).exception("Unexpected error")
        status = _fail(f"Er ging onverwacht iets mis ({type(error).__name__}); zie fouten.log in de gegevensmap.", 70)
    sys.exit(status)


def _fail(message: str, status: int) -> int:
    click.echo(one_line(message), err=True)
    return status
