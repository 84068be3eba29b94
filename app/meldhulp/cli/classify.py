"""`meldhulp classify`."""

import sys
from collections.abc import Iterator

import click

from meldhulp.advice.adviser import Adviser
from meldhulp.advice.as_json import advice_json
from meldhulp.advice.model import Advice, Call, Discipline
from meldhulp.advice.wording import ORIGINS, appointment_text, doubt_text, label, need_text, priority_name, why_wanted
from meldhulp.cli.common import batch_option, country_option, echo_json, json_option, text_or_batch, workplace
from meldhulp.cli.dutch import Command
from meldhulp.errors import UserError


@click.command(cls=Command, context_settings={"ignore_unknown_options": True})
@click.argument("words", nargs=-1, metavar="TEKST", type=click.UNPROCESSED)
@json_option
@batch_option
@country_option
def classify(words: tuple[str, ...], as_json: bool, batch: bool, country: str | None) -> None:
    """Geef het advies bij een tekst. TEKST mag met een streepje beginnen."""
    text = text_or_batch(words, batch)
    with workplace(country) as place:
        adviser = place.load_adviser()
    if batch:
        _answer_lines(adviser)
        return
    advice = adviser.advise(Call(text=text))
    if as_json:
        echo_json(advice_json(advice))
    else:
        click.echo("\n".join(_as_text(advice, bool(adviser.region.parts.rules))))


def _answer_lines(adviser: Adviser) -> None:
    """A refused line still gets its answer, so that the two streams stay in step."""
    for line in sys.stdin:
        text = line.rstrip("\r\n")
        try:
            echo_json(advice_json(adviser.advise(Call(text=text))))
        except UserError as error:
            echo_json({**advice_json(Advice(text=text)), "error": str(error)})


def _as_text(advice: Advice, has_matrix: bool) -> Iterator[str]:
    yield from map(doubt_text, advice.unknown_terms)
    if not advice.priority:
        yield "Geen passende classificatie gevonden."
    elif not advice.sure:
        yield "Niet zeker: controleer de classificatie."
    for number, candidate in enumerate(advice.candidates[:3], 1):
        yield f"{number}. {candidate.entry.title}  {candidate.entry.term}  ({candidate.why})"
    if place := advice.place:
        yield f"{'Adres' if place.address else 'Vrije locatie'}: {place.text}. {place.doubt}".strip()
        yield from (
            f"  {line}" for line in (*(site.name for site in place.sites), *map(appointment_text, place.appointments))
        )
    if advice.settings:
        yield "Karakteristieken: " + "; ".join(label(setting.value) for setting in advice.settings)
    if advice.priority:
        for discipline, ruling in (
            (Discipline.FIRE, advice.priority.fire),
            (Discipline.POLICE, advice.priority.police),
        ):
            if ruling:
                yield f"{discipline.capitalize()}: {priority_name(ruling.figure.value)}, {ruling.reason}"
        if advice.priority.to_ask:
            yield f"Vraag: {advice.priority.to_ask}"
        if advice.entry and advice.entry.remark:
            yield advice.entry.remark
        if has_matrix:
            yield f"Inzetbehoefte: {need_text(advice.need)}"
        yield from (f"  {one.count} {one.type}: {why_wanted(one)}" for one in advice.need.units)
        yield from (f"  {note}" for note in (advice.need.warning, *advice.need.notes) if note)
        yield "Procedure:"
        yield from (f"  {n}. {step.text} ({ORIGINS[step.origin]})" for n, step in enumerate(advice.steps, 1))
    if advice.line:
        yield f"Kopie: {advice.line}"
