"""Finds content that names something unknown or leads nowhere."""

from collections.abc import Iterable, Iterator, Mapping

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import MAX_ANSWERS, Question, Scoped
from meldhulp.search.rules import DENIED, parse_rule


def problems(catalogue: Catalogue) -> list[str]:
    return [*_classes(catalogue), *_vocabulary(catalogue), *_rules(catalogue), *_questions(catalogue)]


def _classes(catalogue: Catalogue) -> Iterator[str]:
    for entry in catalogue.live:
        parent = catalogue.parent(entry)
        if len(entry.path) > 1 and (not parent or parent.retired):
            yield f"{entry.title}: het niveau erboven ontbreekt"
        term = catalogue.terms.get(" ".join(entry.term.lower().split()))
        if not term or term.key != entry.key:
            yield f"{entry.title}: de term {entry.term} leidt niet naar deze classificatie"
        yield from _unknown(catalogue, entry.title, (link.key for link in entry.links))
    for term in catalogue.content.terms:
        yield from _unknown(catalogue, f"Term {term.text}", filter(None, [term.key]))


def _vocabulary(catalogue: Catalogue) -> Iterator[str]:
    content = catalogue.content
    concepts = {concept.name for concept in content.concepts}
    for concept in content.concepts:
        for name in {*concept.broader, concept.bystander_to} - concepts - {""}:
            yield f"Begrip {concept.name}: het begrip {name} bestaat niet"
    for written in content.search_rules:
        rule = parse_rule(written.key, written.expression)
        yield from _unknown(catalogue, f"Zoekregel '{written.expression}'", [rule.key])
        for name in sorted({name.removeprefix(DENIED) for name in rule.absent.union(*rule.slots)} - concepts):
            yield f"Zoekregel '{written.expression}' bij {rule.key}: het begrip {name} bestaat niet"


def _rules(catalogue: Catalogue) -> Iterator[str]:
    for item in catalogue.content.characteristics:
        for scoped in (item, *item.options):
            yield from _unknown_scope(catalogue, f"Karakteristiek {item.name}", scoped)
    for rule in catalogue.content.priority_rules:
        where = f"Prioriteitsregel '{rule.reason}'"
        yield from _unknown_scope(catalogue, where, rule)
        for conditions in (rule.all_of, rule.any_of, rule.unless):
            for name, wanted in conditions.items():
                for value in wanted:
                    yield from _unknown_values(catalogue, where, {name: value})


def _questions(catalogue: Catalogue) -> Iterator[str]:
    followed = {answer.follow_up for question in catalogue.content.questions for answer in question.answers}
    for question in catalogue.content.questions:
        where = f"Vraag '{question.text}'"
        yield from _unknown_scope(catalogue, where, question)
        if not question.within and question.id not in followed:
            yield f"{where}: wordt nergens gesteld"
        if not 2 <= len({answer.text for answer in question.answers}) == len(question.answers) <= MAX_ANSWERS:
            yield f"{where}: heeft geen 2 tot {MAX_ANSWERS} verschillende antwoorden"
        if not any(_does_something(question)):
            yield f"{where}: loopt dood, want geen enkel antwoord heeft gevolg"
        if _leads_back(catalogue, question):
            yield f"{where}: de vervolgvragen lopen in een kring"
        for answer in question.answers:
            yield from _unknown(catalogue, where, filter(None, [answer.key]))
            yield from _unknown_values(catalogue, where, answer.values)
            if answer.follow_up and answer.follow_up not in catalogue.questions:
                yield f"{where}: loopt dood, want de vervolgvraag {answer.follow_up} bestaat niet"


def _does_something(question: Question) -> Iterator[bool]:
    for one in question.answers:
        yield bool(one.key or one.values or one.priority or one.advice or one.follow_up) or one.turnout is not None


def _leads_back(catalogue: Catalogue, start: Question) -> bool:
    seen: set[str] = set()
    waiting = [start]
    while waiting:
        for answer in waiting.pop().answers:
            if answer.follow_up in catalogue.questions and answer.follow_up not in seen:
                seen.add(answer.follow_up)
                waiting.append(catalogue.questions[answer.follow_up])
    return start.id in seen


def _unknown(catalogue: Catalogue, where: str, keys: Iterable[str]) -> Iterator[str]:
    return (f"{where}: de code {key} bestaat niet" for key in keys if not catalogue.resolve(key))


def _unknown_scope(catalogue: Catalogue, where: str, scoped: Scoped) -> Iterator[str]:
    return _unknown(catalogue, where, (*scoped.within, *scoped.outside))


def _unknown_values(catalogue: Catalogue, where: str, values: Mapping[str, str]) -> Iterator[str]:
    for name, value in values.items():
        if name not in catalogue.characteristics or (
            value != "*" and catalogue.find_value(name, value) != (name, value)
        ):
            yield f"{where}: de karakteristiek {name}: {value} bestaat niet"
