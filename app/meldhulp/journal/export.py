"""The journal as JSON, as tables and as printable documents."""

from collections.abc import Iterable

from meldhulp.advice.wording import ORIGINS, label
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.documents import Document, render
from meldhulp.journal.codes import codes
from meldhulp.journal.conflicts import conflicts
from meldhulp.journal.desk import Desk
from meldhulp.journal.incident import Incident
from meldhulp.journal.wording import closing_text, log_text
from meldhulp.times import local_text

_BLANK_FORMS = 4


def as_json(desk: Desk) -> dict[str, object]:
    board = desk.board
    states = [board.unit(key) for key in desk.units()]
    return {
        "incidents": [_incident_json(incident) for incident in board.incidents()],
        "units": [
            {
                "id": state.id,
                "status": state.standing.status,
                "available": state.standing.available,
                "confirmed": board.is_confirmed(state),
                "incidents": [incident.label for incident in board.incidents_of(state)],
                "speech": state.request and ("U" if state.request.urgent else "A"),
                "roles_out": sorted(state.roles_out),
            }
            for state in states
        ],
        "conflicts": [conflict.text for conflict in conflicts(board)],
        **({"exercise": desk.mark} if desk.mark else {}),
    }


def as_tables(desk: Desk) -> dict[str, list[list[str]]]:
    """Kladblok is also the CSV. It has a row for each line, so that every note is a cell of its own."""
    header = [
        *(
            "Incident",
            "Aangenomen",
            "Prio",
            "Code",
            "Classificatie",
            "Karakteristieken",
            "Locatie",
            "Melder",
            "Telefoon",
        ),
        *("Melding", "Eenheden", "Afgesloten", "In GMS"),
    ]
    incidents = [(incident, _cells(incident, desk.mark)) for incident in desk.board.incidents()]
    return {
        "Incidenten": [header, *(cells for _, cells in incidents)],
        "Kladblok": [
            [*header, "Tijd", "Tafel", "Kladblok"],
            *(
                [*cells, local_text(line.time, date=True), line.desk, line.text]
                for one, cells in incidents
                for line in one.log
            ),
        ],
        "Eenheden": [["Eenheid", "Post", "Status", "Sinds", "Incidenten"], *_unit_rows(desk)],
    }


def incidents_document(desk: Desk, only_open: bool) -> Document:
    incidents: Iterable[Incident] = desk.board.open_incidents() if only_open else desk.board.incidents()
    return render(
        "incidents",
        "Open incidenten" if only_open else "Storingsjournaal",
        desk.mark,
        incidents=[
            {
                "it": one,
                "closing": closing_text(one),
                "values": "; ".join(map(label, one.values)),
                "log": map(log_text, one.log),
            }
            for one in incidents
        ],
        units=_unit_rows(desk),
    )


def blank_forms(mark: str = "") -> Document:
    return render("intake-form", "Aannameformulier", mark, count=_BLANK_FORMS, codes=codes())


def procedure_cards(catalogue: Catalogue, mark: str = "") -> Document:
    cards = [
        {
            "entry": entry,
            "fire": catalogue.figure(entry, "fire"),
            "police": catalogue.figure(entry, "police"),
            "steps": [(step.text, ORIGINS[step.origin]) for step in catalogue.procedure(entry).steps],
        }
        for entry in catalogue.walk()
        if entry.steps
    ]
    return render("procedure-cards", "Procedurekaarten", mark, cards=cards)


def _incident_json(incident: Incident) -> dict[str, object]:
    call = incident.call
    return {
        "id": incident.label,
        "code": incident.assessment.code or None,
        "priority": incident.priority or None,
        "notes": incident.notes,
        "units": list(incident.units),
        "closed": bool(incident.closing_code),
        "closing_code": incident.closing_code or None,
        "time": incident.time.isoformat(),
        "path": incident.assessment.path,
        "sure": incident.assessment.sure,
        "police_priority": incident.assessment.police or None,
        "characteristics": [{"name": name, "value": value} for name, value in incident.values],
        "need": incident.assessment.need,
        "text": call.text,
        "location": incident.details.location,
        "caller": call.caller,
        "phone": call.phone,
        "handed_back": incident.is_handed_back,
        "log": [{"time": line.time.isoformat(), "desk": line.desk, "text": line.text} for line in incident.log],
    }


def _cells(incident: Incident, mark: str) -> list[str]:
    call = incident.call
    return [
        f"{mark} {incident.label}".strip(),
        local_text(incident.time, date=True),
        incident.priority,
        incident.assessment.code,
        incident.title,
        "; ".join(map(label, incident.values)),
        incident.details.location,
        call.caller,
        call.phone,
        call.text,
        " ".join(incident.units),
        incident.closing_code,
        "ja" if incident.is_handed_back else "nee",
    ]


def _unit_rows(desk: Desk) -> list[list[str]]:
    rows = []
    for unit in desk.units().values():
        state = desk.board.unit(unit.id)
        status = state.standing.status + ("" if desk.board.is_confirmed(state) else " (onbevestigd)")
        since = local_text(state.standing.since, date=True) if state.standing.since else ""
        incidents = " ".join(one.label for one in desk.board.incidents_of(state))
        rows.append([f"{desk.mark} {unit.id}".strip(), unit.post, status, since, incidents])
    return rows
