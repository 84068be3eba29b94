"""A scenario as the plain values of the editor's forms, and back."""

from functools import partial
from typing import Any

import msgspec

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.errors import UserError
from meldhulp.training.scenario import QUESTIONS, Incoming, Scenario, Topic
from meldhulp.ui.forms import Form, Line, Paragraph, Picker, Rows, Tick

Values = dict[str, Any]


def scenario_form() -> Form:
    form = Form()
    form.add("titel", "Titel", Line("Zonder het antwoord te verklappen"))
    form.add("leerdoel", "Leerdoel", Line())
    form.add("niveau", "Niveau", Picker({"1": "eenvoudig", "2": "met een valkuil", "3": "druk"}))
    form.add("tafel", "Tafel", Picker({"brandweer": "brandweer", "politie": "politie"}, codes=False))
    form.add("storing", "", Tick("GMS is uitgevallen"))
    statuses = partial(
        Picker, {"ut": "uitgerukt", "tp": "ter plaatse", "ir": "ingerukt", "bs": "beschikbaar", "kz": "kazerne"}
    )
    form.add(
        "statussen",
        "Eenheden melden",
        Rows([("na", "Na (s)", 1, Line), ("bij", "Bij melding", 1, Line), ("status", "Status", 2, statuses)]),
    )
    return form


def call_form(catalogue: Catalogue) -> Form:
    classes = {entry.key: entry.title for entry in catalogue.walk()}
    names = {name: name for name in catalogue.characteristics}
    form = Form()
    form.add("id", "Naam", Line())
    form.add("na", "Komt na (s)", Line())
    form.add("melder", "Melder", Line())
    form.add("opening", "Zegt (één variant per regel)", Paragraph(3))
    form.add("adres", "Adres in de Oefenregio", Line("In de teksten: {straat} {nummer} in {plaats}"))
    form.add("vrije_locatie", "Of een vrije locatie", Line("Bijvoorbeeld: A99 | 43,2"))
    form.add("dubbel_van", "Dubbel van melding", Line())
    form.add("vervolg_op", "Nader bericht op melding", Line())
    form.add_text("Wat goed is", "box")
    form.add("classificaties", "Classificaties", Rows([("code", "Classificatie", 1, partial(Picker, classes))]))
    form.add(
        "karakteristieken",
        "Karakteristieken",
        Rows([("key", "Naam", 1, partial(Picker, names, codes=False)), ("value", "Waarde", 1, Line)]),
    )
    form.add("prioriteiten", "Prioriteiten", Line("Leeg volgt de catalogus; anders: 1 | 2"))
    form.add(
        "eenheden", "Eenheden", Rows([("key", "Soort (leeg volgt de matrix)", 2, Line), ("value", "Aantal", 1, Line)])
    )
    form.add("uitruk", "", Tick("Er is een uitruk nodig"))
    form.add("alarm_binnen", "Alarmeren binnen (s)", Line())
    form.add("regel", "De regel erachter", Paragraph(2))
    form.add_text("Wat de melder antwoordt", "box")
    for topic in Topic:
        form.add(f"antwoord {topic}", topic.capitalize(), Line(QUESTIONS[topic]))
    form.add(
        "kernvragen",
        "Kernvragen",
        Rows([("code", "Kernvraag", 1, partial(Picker, {one.value: one.value for one in Topic}, codes=False))]),
    )
    return form


def scenario_values(scenario: Scenario) -> Values:
    return {
        "titel": scenario.title,
        "leerdoel": scenario.goal,
        "niveau": str(scenario.level),
        "tafel": scenario.desk.value,
        "storing": scenario.outage,
        "statussen": [{"na": str(one.at), "bij": one.call, "status": one.status} for one in scenario.reports],
    }


def call_values(call: Incoming) -> Values:
    return {
        "id": call.id,
        "na": str(call.at),
        "melder": call.caller,
        "opening": "\n".join(call.openings),
        "adres": call.address,
        "vrije_locatie": " | ".join(call.landmarks),
        "dubbel_van": call.duplicate_of,
        "vervolg_op": call.follows,
        "classificaties": [{"code": key} for key in call.classes],
        "karakteristieken": [{"key": name, "value": value} for name, value in call.values.items()],
        "prioriteiten": " | ".join(call.priorities),
        "eenheden": [{"key": name, "value": str(count)} for name, count in (call.units or {}).items()],
        "uitruk": call.turnout,
        "alarm_binnen": str(call.within),
        "regel": call.rule,
        "kernvragen": [{"code": topic.value} for topic in call.key_questions],
        **{f"antwoord {topic}": call.answers.get(topic, "") for topic in Topic},
    }


def to_scenario(values: Values, calls: list[Values], country: str) -> Scenario:
    """Raises `UserError` for a field that is of the wrong kind."""
    fields = {**values, "formaat": 1, "land": country, "meldingen": [_call_fields(call) for call in calls]}
    fields["niveau"] = int(values["niveau"]) if values["niveau"] in ("1", "2", "3") else values["niveau"]
    try:
        return msgspec.convert(fields, Scenario, strict=False)
    except msgspec.ValidationError as error:
        place = str(error).rpartition("$.")[2].rstrip("`").rpartition(".")[2].partition("[")[0]
        raise UserError(f"Het veld '{place.replace('_', ' ')}' is niet goed ingevuld.") from error


def _call_fields(call: Values) -> Values:
    def listed(text: str, separator: str) -> list[str]:
        return [part.strip() for part in text.split(separator) if part.strip()]

    return {
        **{name: value for name, value in call.items() if not name.startswith("antwoord ")},
        "opening": listed(call["opening"], "\n"),
        "vrije_locatie": listed(call["vrije_locatie"], "|"),
        "prioriteiten": listed(call["prioriteiten"].upper(), "|"),
        "classificaties": [row["code"] for row in call["classificaties"]],
        "kernvragen": [row["code"] for row in call["kernvragen"]],
        "karakteristieken": {row["key"]: row["value"] for row in call["karakteristieken"]},
        "eenheden": {row["key"]: row["value"] for row in call["eenheden"]} or None,
        "antwoorden": {topic.value: text for topic in Topic if (text := call[f"antwoord {topic}"].strip())},
    }
