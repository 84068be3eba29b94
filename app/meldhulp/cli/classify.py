"""`meldhulp classify`."""

import sys
from collections.abc import Iterator

import click

from meldhulp.advice.adviser import Adviser
from meldhulp.advice.as_json import advice_json
from meldhulp.advice.model import Advice, Call, Discipline
from meldhulp.advice.wording import ORIGINS, doubt_text, label, priority_name
from meldhulp.cli.common import batch_option, country_option, echo_json, json_option, workplace
from meldhulp.cli.dutch import Command, DutchUsageError
from meldhulp.errors import UserError
from meldhulp.text import without_surrogates


@click.command(cls=Command, context_settings={"ignore_unknown_options": True})
@click.argument("words", nargs=-1, metavar="TEKST", type=click.UNPROCESSED)
@json_option
@batch_option
@country_option
@click.pass_context
def classify(context: click.Context, words: tuple[str, ...], as_json: bool, batch: bool, country: str) -> None:
    """Geef het advies bij een tekst. TEKST mag met een streepje beginnen."""
    if batch == bool(words):
        raise DutchUsageError("Geef een tekst of --batch, niet allebei" if batch else "TEKST ontbreekt", context)
    with workplace(country) as place:
        adviser = place.load_adviser()
    if batch:
        _answer_lines(adviser)
        return
    advice = adviser.advise(Call(text=without_surrogates(" ".join(words))))
    if as_json:
        echo_json(advice_json(advice))
    else:
        click.echo("\n".join(_as_text(advice)))


def _answer_lines(adviser: Adviser) -> None:
    """A refused line still gets its answer, so that the two streams stay in step."""
    for line in sys.stdin:
        text = line.rstrip("\r\n")
        try:
            echo_json(advice_json(adviser.advise(Call(text=text))))
        except UserError as error:
            echo_json({**advice_json(Advice(text=text)), "error": str(error)})


def _as_text(advice: Advice) -> Iterator[str]:
    yield from map(doubt_text, advice.unknown_terms)
    if not advice.priority:
        yield "Geen passende classificatie gevonden."
    elif not advice.sure:
        yield "Niet zeker: controleer de classificatie."
    for number, candidate in enumerate(advice.candidates[:3], 1):
        yield f"{number}. {candidate.entry.title}  {candidate.entry.term}  ({candidate.why})"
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
        yield "Procedure:"
        yield from (f"  {n}. {step.text} ({ORIGINS[step.origin]})" for n, step in enumerate(advice.steps, 1))
    if advice.line:
        yield f"Voor GMS: {advice.line}"
