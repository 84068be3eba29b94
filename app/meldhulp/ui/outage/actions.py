"""What the keys and buttons of the fallback do."""

from collections.abc import Callable
from functools import partial, wraps
from typing import TYPE_CHECKING, Concatenate, ParamSpec

from meldhulp.errors import StorageError, UserError
from meldhulp.journal.codes import MERGED, NO_TURNOUT_CODE, TURNED_OUT, codes
from meldhulp.journal.commands import COMMANDS, execute
from meldhulp.journal.duplicates import likely_duplicates
from meldhulp.journal.incident import Incident
from meldhulp.journal.wording import alarm_text, kladblok_text
from meldhulp.region.model import Unit
from meldhulp.ui.outage.attention import Matter
from meldhulp.ui.outage.incident_list import FOR_GMS, OPEN
from meldhulp.ui.widgets import no_mnemonic, popup

if TYPE_CHECKING:
    from meldhulp.ui.outage.mode import OutageMode

P = ParamSpec("P")
_MERGE_CHOICES = 15


def action(do: Callable[Concatenate["Actions", P], str | None]) -> Callable[Concatenate["Actions", P], None]:
    """Shows what an action returns, or why it failed. What was typed is only cleared by an action that succeeded."""

    @wraps(do)
    def run(self: "Actions", /, *args: P.args, **kwargs: P.kwargs) -> None:
        self.warning = ""
        try:
            said = do(self, *args, **kwargs)
        except UserError as error:
            self.page.reply.say(str(error), "urgent")
            if isinstance(error, StorageError):
                self.window.notices.add(f"NIET opgeslagen. {error} Wat je typte, staat er nog.")
        else:
            if said or self.warning:
                self.page.reply.say(f"{said or ''} {self.warning}".strip(), "warning" if self.warning else "done")

    return run


class Actions:
    def __init__(self, mode: "OutageMode") -> None:
        self.mode, self.window, self.desk, self.page = mode, mode.window, mode.desk, mode.page
        self.warning = ""

    @property
    def incident(self) -> Incident:
        if self.page.is_taking_a_call:
            raise UserError("Registreer eerst deze melding (Enter), of wis die (Esc).")
        if not (incident := self.page.incidents.selected):
            raise UserError("Kies eerst een incident, met Alt+↓ of de muis.")
        return incident

    @property
    def unit(self) -> Unit:
        if not self.page.units.table.key:
            raise UserError("Kies eerst een eenheid.")
        return self.desk.unit(self.page.units.table.key)

    # Incidents

    @action
    def register(self) -> str:
        changing = self.window.intake.call.incident
        return f"{self._register().label} is {'gewijzigd' if changing else 'geregistreerd'}."

    @action
    def edit(self) -> str:
        incident = self.incident
        self.window.intake.resume(incident.call)
        self.window.box.setFocus()
        return f"Je wijzigt {incident.label}. Enter slaat op, Esc laat het zoals het was."

    @action
    def start_note(self) -> str:
        said = f"Schrijf bij {self.incident.label}; Enter slaat op."
        self.page.note.setFocus()
        return said

    @action
    def note(self) -> str:
        self.desk.note(incident := self.incident, self.page.note.text())
        self.page.note.clear()
        self.window.save_draft()
        return f"Genoteerd bij {incident.label}."

    @action
    def prioritise(self, priority: str) -> str:
        self.desk.prioritise(incident := self.incident, priority)
        return f"{incident.label} heeft nu prio {priority}."

    @action
    def dispatch(self) -> str:
        if self.page.is_taking_a_call:  # The proposal must be seen before it is taken.
            return f"{self._register().label} is geregistreerd. Nog eens Ctrl+Enter koppelt het voorstel."
        incident, units = self.incident, [pick.unit for pick in self.page.incident.proposal.picks]
        if not units:
            raise UserError("Er is geen voorstel; koppel zelf een eenheid met Ctrl+U en Enter.")
        return self._assign(incident, units)

    @action
    def offer_closing(self) -> None:
        incident = self.incident
        choices = [(f"&{n}  {code}: {meaning}", code) for n, (code, meaning) in enumerate(codes().closing.items(), 1)]
        items = [
            (text, self.offer_merge if code == MERGED else partial(self._close, incident, code))
            for text, code in choices
        ]
        popup(
            self.page.incident.badge,
            [("Heropen", partial(self._reopen, incident))] if incident.closing_code else items,
            first=0
            if incident.closing_code
            else list(codes().closing).index(TURNED_OUT if incident.units else NO_TURNOUT_CODE),
        )

    @action
    def offer_merge(self) -> str | None:
        if self.page.is_taking_a_call and (found := self.page.catch_up().duplicates):
            self._merge(self._register(), found[0])
            return None
        incident = self.incident
        likely = likely_duplicates(self.desk.board, incident.assessment, incident.details, incident.time)
        recent = sorted(self.desk.board.open_incidents(), key=lambda one: one.time, reverse=True)
        others = list({one.id: one for one in (*likely, *recent) if one.id != incident.id}.values())[:_MERGE_CHOICES]
        if not others:
            raise UserError("Er is geen ander open incident.")
        titles = (
            no_mnemonic(f"Voeg bij {one.label}: {one.assessment.pager}, {one.details.location}") for one in others
        )
        popup(
            self.page.incident.badge,
            [(text, partial(self._merge, incident, one)) for text, one in zip(titles, others, strict=True)],
        )
        return None

    @action
    def copy_alarm(self) -> str:
        self.window.copy(alarm_text(self.desk.rated(self.incident), self.desk.mark))
        return "De alarmtekst is gekopieerd. Alarmeer zelf."

    @action
    def copy_kladblok(self) -> str:
        self.window.copy(kladblok_text(incident := self.incident, self.desk.mark))
        return f"{incident.label} is gekopieerd. Plak het in het GMS-kladblok, en vink af met Ctrl+H."

    @action
    def hand_back(self) -> str:
        incident, incidents = self.incident, self.page.incidents
        done = not incident.is_handed_back
        self.desk.hand_back(incident, done)
        if done and incidents.tabs.currentIndex() == FOR_GMS:
            incidents.table.step(1)
        return f"{incident.label} staat {'nu' if done else 'nog niet'} in GMS."

    # Units

    @action
    def set_status(self, key: str) -> str:
        unit, board = self.unit, self.desk.board
        in_roll_call = not board.is_confirmed(board.unit(unit.id))
        self.desk.set_status(unit, key)
        if in_roll_call:
            self.page.units.next_unconfirmed()
        return f"{unit.id}: {codes().status(key).name.lower()}."

    @action
    def find_unit(self, roepnummer: str) -> str:
        self.page.units.table.pick(key := self.desk.unit(roepnummer).id)
        return f"{key} is gekozen."

    @action
    def offer_for_unit(self) -> None:
        unit, incident, desk = self.unit, self.page.incidents.selected, self.desk
        state = desk.board.unit(unit.id)
        free = incident and not incident.closing_code and unit.id not in incident.busy
        lines = [
            *([("Spraakaanvraag is beantwoord", f"beantwoord {unit.id}")] if state.request else []),
            *([(f"Koppel aan {incident.label}", f"koppel {incident.label} {unit.id}")] if incident and free else []),
            *(
                (f"Ontkoppel van {one.label}", f"ontkoppel {one.label} {unit.id}")
                for one in desk.board.incidents_of(state)
            ),
        ]
        roles = [
            (
                f"Inzetrol {no_mnemonic(role)} {'weer in' if role in state.roles_out else 'buiten'} dienst",
                partial(self._toggle_role, unit, role),
            )
            for role in unit.roles
        ]
        roll_call = [
            (f"Appel: post {no_mnemonic(unit.post)} staat op de kazerne", partial(self.run, f"appel {unit.post}"))
        ]
        popup(
            self.page.units.table.horizontalHeader(),
            [(text, partial(self.run, line)) for text, line in lines],
            roles,
            [*roll_call[: bool(unit.post)], ("Appel: alle overige staan op de kazerne", partial(self.run, "appel"))],
        )

    @action
    def take_up(self, matters: list[Matter]) -> None:
        items: list[tuple[str, Callable[[], object]]] = []
        for matter in matters:
            items += [(f"{unit} is beantwoord", partial(self.run, f"beantwoord {unit}")) for unit in matter.units]
            if matter.incident:
                items.append(
                    (f"Toon {self.desk.board.incident(matter.incident).label}", partial(self._show, matter.incident))
                )
            if matter.conflict and matter.conflict.key:
                items.append(
                    (f"Dit klopt zo: {no_mnemonic(matter.text[:60])}…", partial(self._acknowledge, matter.conflict.key))
                )
        if not items:
            raise UserError("Er is niets dat aandacht vraagt.")
        popup(self.page.attention, items)

    # The command line

    @action
    def run(self, line: str = "") -> str:
        """Without a line, the one that was typed."""
        reply = execute(self.desk, line or self.page.command.text(), self._sync)
        if not line:
            self.page.command.clear()
            self.window.save_draft()
        if reply.incident:
            self._show(reply.incident.id)
        if reply.unit:
            self.page.units.table.pick(reply.unit)
        self.warning = reply.warning
        return reply.text or reply.said or "Opgeslagen."

    def explain_command(self, typed: str) -> None:
        word = "".join(typed.lower().split()[:1])
        found = {name: one for name, one in COMMANDS.items() if name.startswith(word)}
        if len(found) == 1:
            self.page.reply.say("".join(f"{name} {one.usage}: {one.does}" for name, one in found.items()), "muted")
        else:
            self.page.reply.say("  ".join(found) or "EENHEID STATUS: zet een status" * word[:1].isdigit(), "muted")

    def _sync(self) -> None:
        self.mode.link.request()  # Not waited for: the banner shows how far it is.

    def _register(self) -> Incident:
        intake = self.window.intake
        incident = self.desk.register(intake.call, intake.advice)
        intake.forget()
        self.window.save_draft()
        self.mode.close_tree()
        self._show(incident.id)
        self.window.box.setFocus()
        return incident

    def _show(self, key: str) -> None:
        if key not in self.page.incidents.table.rows.keys:
            self.page.incidents.search.clear()
            self.page.incidents.tabs.setCurrentIndex(OPEN)
        self.page.incidents.table.pick(key)

    def _assign(self, incident: Incident, units: list[Unit]) -> str:
        self.warning = self.desk.assign(incident, units)
        return f"{', '.join(unit.id for unit in units)} gekoppeld aan {incident.label}. Alarmeer nu zelf."

    @action
    def _close(self, incident: Incident, code: str) -> str:
        self.warning = self.desk.close(incident, code)
        return f"{incident.label} is afgesloten met {code}."

    @action
    def _reopen(self, incident: Incident) -> str:
        self.desk.reopen(incident)
        return f"{incident.label} is heropend."

    @action
    def _merge(self, duplicate: Incident, into: Incident) -> str:
        self.warning = self.desk.merge(duplicate, into)
        self._show(into.id)
        return f"{duplicate.label} is bij {into.label} gevoegd."

    @action
    def _toggle_role(self, unit: Unit, role: str) -> str:
        self.desk.set_role(unit, role, in_service := role in self.desk.board.unit(unit.id).roles_out)
        return f"{role} van {unit.id} is {'weer in' if in_service else 'buiten'} dienst."

    @action
    def _acknowledge(self, key: str) -> str:
        self.desk.acknowledge(key)
        return "Bevestigd."
