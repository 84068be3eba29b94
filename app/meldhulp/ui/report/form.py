"""Boxes A to H."""

from collections.abc import Sequence
from functools import partial

from meldhulp.report import model
from meldhulp.report.checks import DOOR_HELP, LIFT_HELP, Problem
from meldhulp.report.tables import Codes, tables
from meldhulp.ui.forms import AnyInput, Column, Form, Grid, Line, Paragraph, Picker, Rows, Tick
from meldhulp.ui.widgets import Text

_TIME = "uu:mm, of dd-mm-jjjj uu:mm"


class ReportForm(Form):
    def __init__(self, types: Codes) -> None:
        super().__init__()
        self.remarks: dict[str, Text] = {}
        """Under each field: what is wrong with it."""
        self._place_and_times()
        self._intervention(types)
        self._people()
        self._aid_and_summary()

    def show_problems(self, problems: Sequence[Problem]) -> None:
        for name, label in self.remarks.items():
            label.say("\n".join(problem.text for problem in problems if problem.field == name))
            self.inputs[name].setAccessibleDescription(label.text())

    def add(self, name: str, label: str, widget: AnyInput) -> None:
        super().add(name, label, widget)
        self.remarks[name] = self.add_text("", "problem", under_field=bool(label))

    def _box(self, letter: str, title: str, explanation: str = "") -> None:
        self.add_text(f"{letter}  {title}", "box")
        if explanation:
            self.add_text(explanation, "small")

    def _place_and_times(self) -> None:
        known = tables()
        self._box("A", "Zone, plaats en melding")
        self.add("zone", "Zone", Picker(known.zones))
        self.add("competent", "", Tick("Territoriaal bevoegd"))
        self.add("number", "Nr. oproepcentrum", Line("CCJJDDDNNNN: centrale of zone, jaar, dagnummer, volgnummer"))
        self.add("source", "Bron", Picker(model.SOURCES, codes=False))
        self.add("centre", "NC 112", Picker(known.centres))
        self.add("reported_date", "Datum melding", Line("dd-mm-jjjj"))
        self.add("reported_time", "Uur melding", Line("uu:mm"))
        self.add("alarm_time", "Alarmering", Line(_TIME))
        for name, label in (
            ("street", "Straat"),
            ("house_number", "Huisnummer"),
            ("postcode", "Postcode"),
            ("municipality", "Gemeente"),
        ):
            self.add(name, label, Line())
        self._box(
            "B",
            "Tijd",
            f"Tijden: {_TIME}. Laat de terugkeer leeg als het voertuig doorrijdt naar een andere interventie.",
        )
        self.add("no_turnout", "", Tick("Geen uitruk"))
        times: list[Column] = [(name, title, 2, Line) for name, title in model.VEHICLE_TIMES.items()]
        self.add(
            "vehicles",
            "",
            Rows(
                [("code", "Voertuig (tabel 4)", 5, partial(Picker, known.vehicles)), ("post", "Post", 3, Line), *times]
            ),
        )

    def _intervention(self, types: Codes) -> None:
        known = tables()

        def counted(title: str, table: Codes) -> Rows:
            return Rows([("code", title, 6, partial(Picker, table)), ("count", "Aantal", 1, Line)])

        self._box("C", "Interventie")
        self.add("reported_type", "Gemeld incident", Picker(types))
        self.add("main_type", "Vastgesteld hoofdincident", Picker(types))
        self.add("main_count", "Aantal", Line("Leeg is één"))
        self.add("other_types", "Verder vastgesteld", counted("Tabel 1", types))
        for name, title in model.FLAGS.items():
            self.add(name, "", Tick(title))
        self.add("substances", "Naam van de stoffen", Line())
        self.add("cause", "Vermoedelijke brandoorzaak", Picker(known.causes))
        self.add("aggression", "Agressie", Picker(known.aggression))
        self.add("buildings", "Type gebouwen", counted("Tabel 2", known.buildings))
        self.add("vehicle_type", "Type voertuig", Picker(known.vehicle_types))
        self.add("weather", "Oorsprong bij slecht weer", Picker(known.weather))
        self.add_text(
            "Komt de schade door slecht onderhoud of nalatigheid? Kies dan 1, niet weersgerelateerd.", "small"
        )
        self.add("actions", "Acties", Rows([("code", "Actie", 1, partial(Picker, known.actions))]))

    def _people(self) -> None:
        only = "Alleen voor de territoriaal bevoegde zone, en niet bij Logistiek."
        self._box("D", "Interventiemiddelen", "Reserve: wie is opgeroepen en in de kazerne is gebleven.")
        self.add("personnel", "", Grid(model.EMPLOYMENTS, model.RANKS))
        self._box("E", "Slachtoffers", f"{only} Tel ieder één keer, bij het zwaarste gevolg.")
        self.add("victim_total", "Aantal personen", Line("Ter controle van de tabel"))
        self.add("victims", "", Grid(model.OUTCOMES, model.VICTIM_GROUPS))
        self.add("male", "Mannen", Line("Alleen bij brand en explosie"))
        self.add("female", "Vrouwen", Line("Alleen bij brand en explosie"))
        rescued = "Gered is wie er zonder de brandweer niet uit was gekomen."
        self._box("F", "Geredde personen", f"{only} {rescued} {LIFT_HELP} {DOOR_HELP}")
        self.add("rescued", "", Grid({"n": "Gered via"}, model.RESCUES))
        self.add("evacuated", "Geëvacueerd", Line("Bij benadering, en zonder de geredden"))

    def _aid_and_summary(self) -> None:
        known = tables()
        self._box("G", "Versterking")
        self.add("joint", "", Tick("Gezamenlijke interventie met een andere zone"))
        columns: list[Column] = [
            ("kind", "Soort", 4, partial(Picker, model.AID_KINDS, codes=False)),
            ("zone", "Zone", 4, partial(Picker, known.zones)),
            ("vehicle", "Voertuig", 4, partial(Picker, known.vehicles)),
            ("count", "Aantal", 1, Line),
        ]
        self.add("aid", "", Rows(columns))
        self.add("special_team", "Speciaal team van elders", Line())
        self._box("H", "Beknopt verslag", "Gaat niet naar het KCCE, tenzij je daarvoor kiest.")
        self.add("summary", "Verslag", Paragraph(10))
        self.add("signed_at", "Gedaan te", Line())
        self.add("leader", "Interventieleider", Line())
