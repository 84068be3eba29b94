"""The desk commands, the same on stdin and in the window's command line."""

import re
from collections.abc import Callable
from typing import NamedTuple

from msgspec.structs import replace

from meldhulp.advice.model import Call
from meldhulp.errors import UserError
from meldhulp.journal.codes import codes
from meldhulp.journal.conflicts import conflicts, identity_conflicts
from meldhulp.journal.desk import Desk
from meldhulp.journal.dispatch import propose
from meldhulp.journal.duplicates import likely_duplicates
from meldhulp.journal.incident import Incident
from meldhulp.journal.wording import alarm_text, shortfall_text
from meldhulp.text import squash

_FIRST_WORD = re.compile(r"\s*(\S*)\s?(.*)", re.DOTALL)


class Reply(NamedTuple):
    incident: Incident | None = None
    """The one that was made."""
    warning: str = ""
    text: str = ""
    units: tuple[str, ...] = ()
    said: str = ""
    """For the window, which reads back what was done so that a slip is seen."""
    unit: str = ""


class Command(NamedTuple):
    usage: str
    """Its last word says how the arguments are cut: TEKST is the rest as typed, `…` any number more."""
    does: str
    run: Callable[..., Reply | str | None]


def execute(desk: Desk, line: str, sync: Callable[[], None]) -> Reply:
    """Raises `UserError`, and then nothing has changed."""
    word, rest = _split(line)
    if word.lower() == "sync" and not rest.strip():
        sync()
        desk.catch_up()
        for conflict in identity_conflicts(desk.board):
            if conflict.key and conflict.key not in desk.board.acknowledged:
                raise UserError(f"Alles is uitgewisseld. {conflict.text} Bevestig met: gezien.")
        return Reply(warning=" ".join(conflict.text for conflict in conflicts(desk.board)))
    if word[:1].isdigit() and rest.strip():  # "990131 tp"
        word, rest = "status", line
    if not (command := COMMANDS.get(word.lower())):
        cause = f"De opdracht '{word[:30]}' bestaat niet" if word else "De opdracht is leeg"
        raise UserError(f"{cause}; kies uit {', '.join(COMMANDS)}, sync.")
    desk.catch_up()
    outcome = command.run(desk, *_arguments(word.lower(), command, rest))
    return (
        outcome if isinstance(outcome, Reply) else Reply(warning=outcome or "", said=f"Opgeslagen: {line.strip()[:80]}")
    )


def duplicate_warning(desk: Desk, incident: Incident) -> str:
    others = [
        one
        for one in likely_duplicates(desk.board, incident.assessment, incident.details, incident.time)
        if one.id != incident.id
    ]
    return f"Mogelijk hetzelfde als {others[0].label}: voegsamen {incident.label} {others[0].label}." if others else ""


def _split(text: str) -> tuple[str, str]:
    match = _FIRST_WORD.fullmatch(text)
    assert match
    return match[1], match[2]


def _arguments(word: str, command: Command, rest: str) -> list[str]:
    found = []
    for name in command.usage.split():
        if name.strip("[]") in ("TEKST", "STATUS", "POST") or name.endswith("…"):
            value, rest = rest, ""
        else:
            value, rest = _split(rest)
        if not value.strip() and not name.startswith("["):
            raise UserError(f"{name.rstrip('…')} ontbreekt; schrijf: {word} {command.usage}.")
        found.append(value)
    if rest.strip():
        raise UserError(f"Er staat te veel; schrijf: {word} {command.usage}.")
    return found


def _new(desk: Desk, text: str) -> Reply:
    call = Call(text=text)
    advice = desk.adviser.advise(call)
    incident = desk.register(call, advice)
    doubt = (
        ""
        if advice.sure
        else "De classificatie is niet zeker."
        if advice.entry
        else "Er is geen classificatie gevonden."
    )
    warnings = (doubt, advice.place.doubt if advice.place else "", duplicate_warning(desk, incident))
    return Reply(incident, " ".join(filter(None, warnings)), said=f"{incident.label} is geregistreerd.")


def _reclassify(desk: Desk, label: str, text: str) -> None:
    incident = desk.incident(label)
    old, moved = incident.call, "=" in text
    call = Call(text=text, caller=old.caller, phone=old.phone, incident=old.incident, seen=old.seen)
    if not moved or not desk.adviser.advise(call).place:
        call = replace(call, location=incident.details.location, address=incident.details.address)
    desk.register(call, desk.adviser.advise(call))


def _caller(desk: Desk, label: str, text: str) -> None:
    incident = desk.incident(label)
    name, _, phone = text.partition(";")
    desk.set_caller(incident, name.strip(), phone.strip())


def _assign(desk: Desk, label: str, roepnummers: str) -> Reply:
    incident = desk.incident(label)
    warning = desk.assign(incident, [desk.unit(name) for name in roepnummers.replace(",", " ").split()])
    return Reply(warning=warning, said=alarm_text(desk.board.incident(incident.id), desk.mark))


def _propose(desk: Desk, label: str) -> Reply:
    proposal = propose(desk.incident(label), desk.board, desk.adviser.region)
    text = "; ".join(f"{pick.unit.id} als {pick.role} ({pick.reason})" for pick in proposal.picks)
    return Reply(
        warning=shortfall_text(proposal),
        text=text or "Geen eenheden.",
        units=tuple(pick.unit.id for pick in proposal.picks),
    )


def _status(desk: Desk, roepnummer: str, status: str) -> Reply:
    desk.set_status(unit := desk.unit(roepnummer), status.strip())
    return Reply(said=f"{unit.id}: {codes().status(status.strip()).name.lower()}.", unit=unit.id)


def _alarm(desk: Desk, label: str) -> Reply:
    return Reply(text=alarm_text(desk.rated(desk.incident(label)), desk.mark))


def _role(desk: Desk, roepnummer: str, role: str, state: str) -> None:
    if state.lower() not in ("bd", "bs"):
        raise UserError("Een inzetrol is bd (buiten dienst) of bs (beschikbaar).")
    desk.set_role(desk.unit(roepnummer), role, state.lower() == "bs")


def _roll_call(desk: Desk, post: str) -> None:
    units = [unit for unit in desk.units().values() if squash(post) in ("", squash(unit.post))]
    if not units:
        raise UserError(f"De post {post.strip()[:30]} bestaat niet.")
    desk.confirm(units)


def _acknowledge(desk: Desk) -> Reply:
    found = [conflict for conflict in conflicts(desk.board) if conflict.key]
    if not found:
        raise UserError("Er is geen conflict om te bevestigen.")
    desk.acknowledge(found[0].key)
    return Reply(text=f"Bevestigd: {found[0].text}")


COMMANDS = {
    "nieuw": Command("TEKST", "registreer een melding; = begint de locatie", _new),
    "noteer": Command("INCIDENT TEKST", "schrijf in het kladblok", lambda d, i, text: d.note(d.incident(i), text)),
    "koppel": Command("INCIDENT EENHEID…", "stuur eenheden", _assign),
    "status": Command("EENHEID STATUS", "zet een status", _status),
    "sluit": Command("INCIDENT AFSLUITCODE", "sluit af", lambda d, i, code: d.close(d.incident(i), code)),
    "prio": Command("INCIDENT PRIORITEIT", "kies 1, 2, 3 of NVT", lambda d, i, p: d.prioritise(d.incident(i), p)),
    "wijzig": Command("INCIDENT TEKST", "classificeer opnieuw", _reclassify),
    "melder": Command("INCIDENT TEKST", "leg naam; telefoon vast", _caller),
    "voorstel": Command("INCIDENT", "toon het inzetvoorstel", _propose),
    "alarmtekst": Command("INCIDENT", "toon de alarmtekst", _alarm),
    "ontkoppel": Command(
        "INCIDENT EENHEID", "haal een eenheid eraf", lambda d, i, u: d.unassign(d.incident(i), d.unit(u))
    ),
    "heropen": Command("INCIDENT", "open opnieuw", lambda d, i: d.reopen(d.incident(i))),
    "voegsamen": Command("DUBBELE INCIDENT", "voeg samen", lambda d, a, b: d.merge(d.incident(a), d.incident(b))),
    "beantwoord": Command("EENHEID", "de spraakaanvraag is beantwoord", lambda d, u: d.answer(d.unit(u))),
    "rol": Command("EENHEID INZETROL bd|bs", "zet één inzetrol buiten dienst, of terug", _role),
    "appel": Command("[POST]", "onbevestigde eenheden staan op de kazerne", _roll_call),
    "overgezet": Command("INCIDENT", "het staat nu in GMS", lambda d, i: d.hand_back(d.incident(i))),
    "gezien": Command("", "bevestig het eerste conflict", _acknowledge),
}
