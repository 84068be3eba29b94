import csv
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from lxml import etree
from msgspec.structs import replace

from meldhulp.paths import shipped
from meldhulp.report.checks import check
from meldhulp.report.model import Aid, Report
from meldhulp.report.output import document
from meldhulp.report.store import ReportStore, from_incident, lacking_a_report
from meldhulp.ui.pdf import as_pdf
from tests.helpers import pdf_text, run

ODD = "=1+1 <b>&\x01"


@pytest.fixture
def stored(home, types, report):
    store = ReportStore(home, types)
    full = {"hazardous": True, "substances": ODD, "victims": {"dead.old": "1"}, "victim_total": "1", "male": "1"}
    store.save(replace(report, final=True, street="Kade 654", aid=(Aid(kind="given", zone="12"),), **full))
    store.save(
        replace(
            report, id="2", final=True, number="FV123456789", reported_date="01-03-2026", no_turnout=True, vehicles=()
        )
    )
    store.save(replace(report, id="3"))


def test_the_xml_follows_our_schema_and_leaves_out_what_is_personal(stored, tmp_path):
    assert "Overgeslagen, want nog een ontwerp: 1" in run("report", path := tmp_path / "v.xml")[1]
    etree.XMLSchema(file=str(shipped("resources") / "interventieverslag.xsd")).assertValid(tree := etree.parse(path))
    assert (len(tree.getroot()), tree.findtext("verslag/stoffen")) == (2, "=1+1 <b>& ")
    assert tree.find("verslag/voertuigen/rij").get("aankomst") == "2026-02-02T00:03:00+01:00"
    assert not any(word in path.read_text("utf-8") for word in ("987", "654", "Aalbes", "Braam"))


def test_the_csv_for_a_period_with_box_h_after_a_warning(stored, tmp_path):
    assert "persoonsgegevens" in run("report", path := tmp_path / "v.csv", "--to", "01-02-2026", "--box-h")[2]
    with path.open(encoding="utf-8-sig", newline="") as file:
        [row] = csv.DictReader(file, delimiter=";")
    assert (row["stoffen"], "Aalbes" in row["beknopt_verslag"], row["straat"]) == (f"'{ODD}", True, "Kade")
    assert "geen definitief verslag" in run("report", path, "--from", "2027-01-01")[2]


def test_the_pdf_holds_every_box_however_long(qapp, report, types):
    long = replace(
        report, vehicles=report.vehicles * 60, summary="".join(f"<b>regel {n}</b>\n" for n in range(200)) + "slot"
    )
    text = " ".join(pdf_text(as_pdf(document(long, types))))
    assert (text.count("Multifunctionele"), all(f"<b>regel {n}</b>" in text for n in range(200))) == (60, True)
    assert all(part in text for part in ("(ontwerp)", "Kade 987", "G Versterking", "slot", "Handtekening"))
    assert len(pdf_text(as_pdf(document(Report(), types)))) == 2


def test_a_report_is_prefilled_from_the_journal(desk, belgium, clock, types):
    desk.adviser, desk.country = belgium, "be"
    desk.do("nieuw schouwbrand =Brinkweg 3", "nieuw wespennest", "sluit 2 OAMK")
    for line in ("koppel 1 990641", "990641 ut", "990641 tp", "wijzig 1 BR-3", "990641 bs", "990641 kz"):
        clock.advance(minutes=2)
        desk.do(line)
    first, second = (from_incident(one, desk.units(), "11") for one in lacking_a_report(desk.board, []))
    assert (first.street, first.house_number, first.reported_type, first.alarm_time) == (
        "Brinkweg",
        "3",
        "1.8.0",
        "13:02",
    )
    [vehicle] = first.vehicles
    assert (vehicle.code, vehicle.left, vehicle.arrived, vehicle.left_scene, vehicle.returned) == (
        "2",
        "13:04",
        "13:06",
        "13:10",
        "13:12",
    )
    assert (second.no_turnout, second.alarm_time, [one.label for one in lacking_a_report(desk.board, [first])]) == (
        True,
        "13:00",
        ["A-0002"],
    )
    assert not [problem for problem in check(first, types) if problem.box == "B"]


def test_format_1_still_opens(home, types):
    with closing(sqlite3.connect(home / "verslagen.db")) as db:
        db.executescript((Path(__file__).parents[1] / "data" / "reports-1.sql").read_text(encoding="utf-8"))
    [report] = ReportStore(home, types).all()
    assert (report.final, report.vehicles[0].arrived, check(report, types)) == (True, "0:03", [])
