"""`meldhulp report`."""

from datetime import datetime
from pathlib import Path

import click

from meldhulp.cli.common import workplace
from meldhulp.cli.dutch import Command

_DAY = click.DateTime(["%Y-%m-%d", "%d-%m-%Y"])


@click.command(cls=Command)
@click.argument("file", metavar="BESTAND", type=Path)
@click.option("--from", "first", type=_DAY, metavar="DATUM", help="Vanaf deze dag.")
@click.option("--to", "last", type=_DAY, metavar="DATUM", help="Tot en met deze dag.")
@click.option("--box-h", is_flag=True, help="Neem vak H mee. Dat mag geen persoonsgegevens bevatten.")
def report(file: Path, first: datetime | None, last: datetime | None, box_h: bool) -> None:
    """Exporteer de definitieve interventieverslagen voor het KCCE: als .xml of .csv."""
    from meldhulp.report.output import BOX_H_WARNING, export_reports, in_period
    from meldhulp.report.store import ReportStore
    from meldhulp.report.tables import COUNTRY, incident_types

    with workplace(COUNTRY) as place:
        reports = ReportStore(place.home, incident_types(place.store.load())).all()
    click.echo(export_reports(in_period(reports, first and first.date(), last and last.date()), file, box_h))
    if box_h:
        click.echo(BOX_H_WARNING, err=True)
