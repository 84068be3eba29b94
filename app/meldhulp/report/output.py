"""A report on paper, and reports for the KCCE. docs/belgium.md describes the CSV and the XML."""

import re
from collections.abc import Iterable, Iterator, Mapping
from datetime import date, datetime
from pathlib import Path
from xml.etree import ElementTree

from meldhulp.documents import Document, render
from meldhulp.errors import UserError
from meldhulp.report import model
from meldhulp.report.checks import HOUSE_NUMBER
from meldhulp.report.model import Counted, Report, count
from meldhulp.report.moments import BELGIUM, belgian_text, read_moments
from meldhulp.report.tables import Codes, tables
from meldhulp.storage import write_whole
from meldhulp.tables.writer import as_csv

KINDS = {".xml": "XML", ".csv": "CSV"}
BOX_H_WARNING = "Vak H mag alleen naar het KCCE als het geen persoonsgegevens bevat; controleer dat zelf."
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
Value = str | list[dict[str, str]]


def document(report: Report, types: Codes) -> Document:
    title = "Interventieverslag" if report.final else "Interventieverslag (ontwerp)"
    moments = read_moments(report)
    return render("report", title, r=report, m=model, t=tables(), types=types, moments=moments, when=belgian_text)


def in_period(reports: Iterable[Report], first: date | None, last: date | None) -> list[Report]:
    """By the date of the intervention, both days included. The oldest first."""
    dated = [(moment, report) for report in reports if (moment := read_moments(report).intervention)]
    days = ((moment.astimezone(BELGIUM).date(), report) for moment, report in sorted(dated, key=lambda pair: pair[0]))
    return [report for day, report in days if (first or day) <= day <= (last or day)]


def export_reports(reports: list[Report], path: Path, with_box_h: bool) -> str:
    """Only final reports go. Returns what was written and what was left out."""
    if path.suffix.lower() not in KINDS:
        raise UserError(f"Kan {path.name} niet maken: de naam moet eindigen op .xml of .csv.")
    records = [_record(report, with_box_h) for report in reports if report.final]
    if not records:
        raise UserError("Er is geen definitief verslag om te exporteren.")
    write_whole(path, _as_xml(records) if path.suffix.lower() == ".xml" else as_csv(list(_as_rows(records))))
    drafts = len(reports) - len(records)
    return (
        f"In {path.name} {'staat 1 verslag' if len(records) == 1 else f'staan {len(records)} verslagen'}."
        + f" Overgeslagen, want nog een ontwerp: {drafts}." * bool(drafts)
    )


def _record(report: Report, with_box_h: bool) -> dict[str, Value]:
    """A list of what does go, so that a new field cannot leave by accident."""
    moments = read_moments(report)
    return {
        "zone": report.zone,
        "territoriaal_bevoegd": _yes(report.competent),
        "oproepnummer": report.number.replace(" ", "").upper(),
        "bron": report.source,
        "nc112": report.centre,
        "datum_interventie": belgian_text(moments.intervention, "%Y-%m-%d"),
        "melding": _iso(moments.reported),
        "alarmering": _iso(moments.alarm),
        "straat": HOUSE_NUMBER.sub("", report.street.strip()),
        "postcode": report.postcode.strip(),
        "gemeente": report.municipality,
        "geen_uitruk": _yes(report.no_turnout),
        "voertuigen": [
            {"code": one.code, "post": one.post, **{dutch: _iso(times.get(name)) for name, dutch in _TIMES.items()}}
            for one, times in zip(report.vehicles, moments.vehicles, strict=True)
        ],
        "gemeld_incident": report.reported_type,
        "hoofdincident": report.main_type,
        "vastgestelde_incidenten": _counted(
            [Counted(code=report.main_type, count=report.main_count), *report.other_types]
        ),
        **{dutch: _yes(getattr(report, name)) for name, dutch in _FLAGS.items()},
        "stoffen": report.substances,
        "brandoorzaak": report.cause,
        "agressie": report.aggression,
        "gebouwen": _counted(report.buildings),
        "type_voertuig": report.vehicle_type,
        "oorsprong_weer": report.weather,
        "acties": [{"code": one.code} for one in report.actions if one.code],
        "personeel": _cells(report.personnel, model.EMPLOYMENTS, model.RANKS),
        "slachtoffers": _cells(report.victims, model.OUTCOMES, model.VICTIM_GROUPS),
        "mannen": report.male.strip(),
        "vrouwen": report.female.strip(),
        "gered": _cells(report.rescued, {"n": "Gered"}, model.RESCUES),
        "geevacueerd": report.evacuated.strip(),
        "gezamenlijk": _yes(report.joint),
        "versterking": [
            {"soort": model.AID_KINDS[one.kind], "zone": one.zone, "code": one.vehicle, "aantal": one.count.strip()}
            for one in report.aid
        ],
        "speciaal_team": report.special_team,
        **({"beknopt_verslag": report.summary} if with_box_h else {}),
    }


_TIMES = dict(zip(model.VEHICLE_TIMES, ("vertrek", "aankomst", "vertrek_plaats", "terugkeer"), strict=True))
_FLAGS = dict(
    zip(
        model.FLAGS,
        ("dgh", "radioactiviteit", "gevaarlijke_stoffen", "zonnepanelen", "psychosociaal", "brandevaluatie"),
        strict=True,
    )
)


def _as_xml(records: list[dict[str, Value]]) -> bytes:
    root = ElementTree.Element("interventieverslagen", versie="1")
    for record in records:
        element = ElementTree.SubElement(root, "verslag")
        for name, value in record.items():
            if value and isinstance(value, str):
                ElementTree.SubElement(element, name).text = _NOT_IN_XML.sub(" ", value)
            elif value and isinstance(value, list):
                rows = ElementTree.SubElement(element, name)
                for row in value:
                    ElementTree.SubElement(
                        rows, "rij", {key: _NOT_IN_XML.sub(" ", text) for key, text in row.items() if text}
                    )
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="utf-8", xml_declaration=True))


def _as_rows(records: list[dict[str, Value]]) -> Iterator[list[str]]:
    def cell(value: Value) -> str:
        if isinstance(value, str):
            return value
        return " | ".join(
            ", ".join(f"{key}={text.replace('|', '/')}" for key, text in row.items() if text) for row in value
        )

    yield ["versie", *records[0]]
    yield from (["1", *map(cell, record.values())] for record in records)


def _counted(rows: Iterable[Counted]) -> list[dict[str, str]]:
    return [{"code": row.code, "aantal": str(count(row.count) or 1)} for row in rows if row.code]


def _cells(grid: Mapping[str, str], rows: Codes, columns: Codes) -> list[dict[str, str]]:
    cells = ((row, column, count(grid.get(f"{r}.{c}", ""))) for r, row in rows.items() for c, column in columns.items())
    return [{"soort": row, "groep": column, "aantal": str(number)} for row, column, number in cells if number]


def _iso(moment: datetime | None) -> str:
    return moment.astimezone(BELGIUM).isoformat() if moment else ""


def _yes(value: bool) -> str:
    return "ja" if value else "nee"
