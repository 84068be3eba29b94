"""Every rule of the circular that a form can check."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from meldhulp.report.model import AID_KINDS, SOURCES, Counted, Report, count, is_count
from meldhulp.report.moments import BELGIUM, Moments, read_moments
from meldhulp.report.tables import Codes, among, tables

LIFT_HELP = (
    "Wie uit een lift is bevrijd, telt alleen als gered na flauwvallen, bij een claustrofobische aanval, of als ze "
    "hoogzwanger is."
)
DOOR_HELP = "Een deur openen voor een andere hulpdienst is geen redding."
HOUSE_NUMBER = re.compile(r"[ ,]+(?:nr\.? ?)?[0-9]{1,3} ?[A-Za-z]?(?: ?(?:bus|/) ?\w+)?$")
_CITYGIS = re.compile(r"(?P<centre>[0-9]{2})(?P<year>[0-9]{2})(?P<day>[0-9]{3})[0-9]{4}")
_1722 = re.compile(r"[F0-9](?P<centre>99)(?P<year>[0-9]{2})(?P<day>[0-9]{3})[0-9]{6}")
_ASTRID = re.compile(r"F[VWNO][0-9]{9}")
_VEHICLE_PARTS = {
    "code": "de code",
    "post": "de post",
    "left": "het vertrek",
    "arrived": "de aankomst",
    "left_scene": "het vertrek van de plaats",
}
_REQUIRED = {
    "zone": ("A", "De zone"),
    "number": ("A", "Het oproepnummer"),
    "source": ("A", "De bron van de melding"),
    "reported_time": ("A", "Het uur van de melding"),
    "alarm_time": ("A", "De alarmering, of zonder uitruk het uur van afsluiten,"),
    "street": ("A", "De straat of locatie"),
    "postcode": ("A", "De postcode"),
    "municipality": ("A", "De gemeente"),
    "reported_type": ("C", "Het gemelde incident"),
    "main_type": ("C", "Het vastgestelde incident"),
    "aggression": ("C", "De code voor agressie"),
    "summary": ("H", "Het beknopt verslag"),
}


class Problem(NamedTuple):
    box: str
    field: str
    text: str
    cell: tuple[int, str] | None = None
    """In a list: the row and the column."""
    blocking: bool = True
    """What does not block is a question that only the author can answer."""


def check(report: Report, types: Codes) -> list[Problem]:
    moments = read_moments(report)
    found = [
        *(
            Problem(box, name, f"{what} ontbreekt.")
            for name, (box, what) in _REQUIRED.items()
            if not getattr(report, name).strip()
        ),
        *(Problem(*problem) for problem in moments.problems),
        *_codes(report, types),
        *_counts(report),
        *_box_a(report, moments),
        *_box_b(report),
        *_box_c(report),
        *_boxes_e_and_f(report),
        *_box_g(report),
    ]
    return sorted(dict.fromkeys(found), key=lambda problem: problem.box)


def victims_apply(report: Report) -> bool:
    return report.competent and not among(report.main_type, tables().rules.logistics)


def _codes(report: Report, types: Codes) -> Iterator[Problem]:
    known = tables()
    for box, name, codes, table, title in (
        ("A", "zone", [report.zone], known.zones, "de zonecodes"),
        ("A", "centre", [report.centre], known.centres, "de codes van de NC 112"),
        ("A", "source", [report.source], SOURCES, "de keuzes voor de melding"),
        ("B", "vehicles", [one.code for one in report.vehicles], known.vehicles, "tabel 4"),
        ("C", "reported_type", [report.reported_type], types, "de volledige codes van tabel 1"),
        ("C", "main_type", report.established, types, "de volledige codes van tabel 1"),
        ("C", "buildings", _of(report.buildings), known.buildings, "tabel 2"),
        ("C", "actions", _of(report.actions), known.actions, "tabel 3"),
        ("C", "cause", [report.cause], known.causes, "tabel 5"),
        ("C", "aggression", [report.aggression], known.aggression, "tabel 6"),
        ("C", "vehicle_type", [report.vehicle_type], known.vehicle_types, "tabel 7"),
        ("C", "weather", [report.weather], known.weather, "tabel 8"),
        ("G", "aid", [one.zone for one in report.aid], known.zones, "de zonecodes"),
        ("G", "aid", [one.vehicle for one in report.aid], known.vehicles, "tabel 4"),
    ):
        yield from (
            Problem(box, name, f"'{code[:30]}' staat niet in {title}.") for code in codes if code and code not in table
        )


def _counts(report: Report) -> Iterator[Problem]:
    for box, name, texts in (
        ("C", "main_count", [report.main_count, *(one.count for one in (*report.other_types, *report.buildings))]),
        ("D", "personnel", list(report.personnel.values())),
        ("E", "victims", [*report.victims.values(), report.victim_total, report.male, report.female]),
        ("F", "rescued", [*report.rescued.values(), report.evacuated]),
        ("G", "aid", [one.count for one in report.aid]),
    ):
        yield from (Problem(box, name, f"'{text[:20]}' is geen aantal.") for text in texts if not is_count(text))


def _box_a(report: Report, moments: Moments) -> Iterator[Problem]:
    if report.postcode.strip() and not re.fullmatch("[0-9]{4}", report.postcode.strip()):
        yield Problem("A", "postcode", "Een postcode heeft vier cijfers.")
    if HOUSE_NUMBER.search(report.street.strip()):
        yield Problem(
            "A", "street", "Zet het huisnummer in zijn eigen veld: het gaat niet naar het KCCE.", blocking=False
        )
    if report.source == "112" and not report.centre:
        yield Problem("A", "centre", "De code van de NC 112 ontbreekt.")
    if cause := _call_number(report, moments):
        yield Problem("A", "number", f"Het oproepnummer {cause}.")


def _call_number(report: Report, moments: Moments) -> str:
    number, known = report.number.replace(" ", "").upper(), tables()
    if not number or _ASTRID.fullmatch(number):
        return ""
    if not (match := _1722.fullmatch(number) or _CITYGIS.fullmatch(number)):
        return (
            "heeft niet de vorm CCJJDDDNNNN, F99JJDDDNNNNNN (1722), of FV, FW, FN of FO met negen cijfers (CAD Astrid)"
        )
    centre = match["centre"]
    if match.re is _CITYGIS and centre not in known.centres | known.zones:
        return f"begint met {centre}, en dat is geen code van een NC 112 of een zone"
    if report.source and (centre in known.zones) != (report.source == "zone"):
        kind = "een zone" if centre in known.zones else "een centrale"
        return f"begint met code {centre}, en dat is {kind}; de bron zegt anders"
    if centre in known.centres and report.source == "112" and report.centre not in ("", centre):
        return f"is van NC 112 {centre}, terwijl {report.centre} is gekozen"
    day = moments.reported.astimezone(BELGIUM).strftime("%y%j") if moments.reported else ""
    if day not in ("", match["year"] + match["day"]):
        return f"noemt dag {match['day']} van jaar {match['year']}, maar de melding was op dag {day[2:]} van {day[:2]}"
    return ""


def _box_b(report: Report) -> Iterator[Problem]:
    rules, vehicles = tables().rules, report.vehicles
    if report.no_turnout == bool(vehicles):
        yield Problem(
            "B",
            "vehicles",
            "Bij 'geen uitruk' horen geen voertuigen of tijden."
            if vehicles
            else "Vul een voertuig in, of kruis 'geen uitruk' aan.",
        )
    for number, one in enumerate(() if report.no_turnout else vehicles, 1):
        needed = [
            "code",
            "post",
            "left",
            *(("arrived", "left_scene") if one.arrived.strip() or one.left_scene.strip() else ()),
        ]
        for name in (name for name in needed if not getattr(one, name).strip()):
            yield Problem("B", "vehicles", f"Voertuig {number}: {_VEHICLE_PARTS[name]} ontbreekt.", (number - 1, name))
    arrived = any(one.arrived.strip() for one in vehicles)
    if among(report.main_type, rules.turned_back) and (arrived or not vehicles):
        yield Problem(
            "B", "vehicles", f"Bij {report.main_type} is er een voertuig vertrokken, en geen enkel aangekomen."
        )
    if among(report.main_type, rules.in_vain) and not arrived:
        yield Problem("B", "vehicles", f"Bij {report.main_type} is minstens één voertuig ter plaatse geweest.")
    if vehicles and not any(map(count, report.personnel.values())):
        yield Problem("D", "personnel", "Het personeel ontbreekt.")


def _box_c(report: Report) -> Iterator[Problem]:
    rules = tables().rules
    if among(report.reported_type, rules.only_established):
        yield Problem("C", "reported_type", "Hoofdgroep 8 kan alleen het vastgestelde incident zijn, niet het gemelde.")
    for code in () if report.no_turnout else report.established:
        for needed, name, what in (
            (among(code, rules.building) and not any(_of(report.buildings)), "buildings", "het type gebouw (tabel 2)"),
            (among(code, rules.vehicle) and not report.vehicle_type, "vehicle_type", "het type voertuig (tabel 7)"),
            (among(code, rules.weather) and not report.weather, "weather", "de oorsprong van de schade (tabel 8)"),
            (
                among(code, rules.fire) and not among(code, rules.no_fire) and not report.cause,
                "cause",
                "de vermoedelijke brandoorzaak (tabel 5)",
            ),
        ):
            if needed:
                yield Problem("C", name, f"Bij {code} is {what} verplicht.")
    if report.hazardous and not report.substances.strip():
        yield Problem("C", "substances", "De naam van de gevaarlijke stof ontbreekt.")
    if report.vehicles and not any(_of(report.actions)):
        yield Problem("C", "actions", "Kies minstens één actie (tabel 3).")


def _boxes_e_and_f(report: Report) -> Iterator[Problem]:
    rules = tables().rules
    victims, rescued = (sum(map(count, grid.values())) for grid in (report.victims, report.rescued))
    by_sex = count(report.male) + count(report.female)
    if not victims_apply(report):
        why = "hoort niet bij Logistiek" if report.competent else "is alleen voor de territoriaal bevoegde zone"
        filled = (
            ("E", "victims", victims + by_sex + count(report.victim_total)),
            ("F", "rescued", rescued + count(report.evacuated)),
        )
        yield from (Problem(box, name, f"Dit vak {why}; maak het leeg.") for box, name, total in filled if total)
        return
    if victims != count(report.victim_total):
        said = f"De tabel telt {victims}, en het aantal personen is {count(report.victim_total)}."
        yield Problem("E", "victim_total", f"{said} Tel ieder één keer, bij het zwaarste gevolg.")
    if not any(among(code, rules.by_sex) for code in report.established):
        yield from [
            Problem("E", "male", "Aantallen per geslacht horen alleen bij brand (1.x) en explosie (2.3).")
        ] * bool(by_sex)
    elif by_sex > victims:
        yield Problem("E", "male", f"Mannen en vrouwen samen ({by_sex}) zijn meer dan de slachtoffers ({victims}).")
    elif by_sex < victims:
        yield Problem(
            "E", "male", "Vermeld bij brand en explosie zo mogelijk het aantal mannen en vrouwen.", blocking=False
        )
    if rescued and rescued == count(report.evacuated):
        yield Problem(
            "F", "evacuated", "Zijn dit dezelfde personen? Wie geëvacueerd is, telt niet ook als gered.", blocking=False
        )
    for codes, text in ((rules.lift, LIFT_HELP), (rules.door, DOOR_HELP)):
        if rescued and any(among(code, codes) for code in report.established):
            yield Problem("F", "rescued", text, blocking=False)


def _box_g(report: Report) -> Iterator[Problem]:
    for number, aid in enumerate(report.aid, 1):
        for wrong, cause in (
            (aid.kind not in AID_KINDS, "kies ontvangen of geboden"),
            (not aid.zone, "de zone ontbreekt"),
            (bool(aid.zone) and aid.zone == report.zone, "dit is de eigen zone"),
            (
                aid.kind.startswith("received") and not (aid.vehicle and count(aid.count)),
                "voertuigcode of aantal ontbreekt",
            ),
        ):
            if wrong:
                yield Problem("G", "aid", f"Versterking {number}: {cause}.")


def _of(rows: Iterable[Counted]) -> list[str]:
    return [row.code for row in rows]
