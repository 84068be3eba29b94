"""A region's own terms, words, procedures, questions and priorities. The format is in docs/importing.md."""

from pathlib import PurePath
from typing import Literal

from msgspec.structs import replace

from meldhulp.catalogue.layer import OwnClass, OwnContent
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import MAX_ANSWERS, Answer, Origin, Question, Step, Term, Value
from meldhulp.catalogue.references import class_in, values_in
from meldhulp.tables.sheet import Layout, Row, Table
from meldhulp.text import squash, words

LAYOUT = Layout(
    {"kind": ["soort"], "class": ["classificatie"], "text": ["tekst"]},
    {
        "values": ["karakteristieken", "karakteristiek"],
        "priority": ["prioriteit", "prio"],
        "answer": ["antwoord"],
        "becomes": ["wordt"],
        "turnout": ["uitruk"],
    },
)
_FORMAT = "1"
TEMPLATE = [
    [names[0] for names in {**LAYOUT.required, **LAYOUT.optional}.values()],
    *(
        [*row.split(";"), *[""] * 8][:8]
        for row in (
            f"versie;;{_FORMAT}",
            "# Haal het hekje voor een regel weg om die te gebruiken.",
            "# term;Brand > Gebouw;grote gebouwbrand;Ops Br: Groot",
            "# woorden;Brand > Buiten > Container;ondergrondse bak, milieustraatje",
            "# procedure;Brand > Natuur;Waarschuw de boswachter.",
            "# procedure;Brand > Natuur;(ouder)",
            "# vraag;Brand > Buiten > Container;Staat de bak tegen een gevel?;;1;Ja;Brand > Gebouw;ja",
            "# vraag;Brand > Buiten > Container;Staat de bak tegen een gevel?;;;Nee",
            "# prioriteit;Brand > Buiten > Container;;;1",
        )
    ),
]
_KINDS = ("versie", "term", "woorden", "procedure", "vraag", "prioriteit", "politieprioriteit")
_PARENTS_STEPS = "(ouder)"
_ANSWER_PRIORITIES: dict[str, Literal["", "1", "2", "3"]] = {"": "", "1": "1", "2": "2", "3": "3"}


def read(table: Table, catalogue: Catalogue, remarks: list[str]) -> OwnContent:
    reader = _Reader(catalogue, remarks)
    for row in table:
        if not row["kind"].startswith("#"):
            reader.add(row)
    return reader.result()


class _Reader:
    def __init__(self, catalogue: Catalogue, remarks: list[str]) -> None:
        self._catalogue = catalogue
        self._remarks = remarks
        self._classes: dict[str, OwnClass] = {}
        self._terms: dict[str, Term] = {}
        self._questions: dict[tuple[str, str], tuple[Row, Question]] = {}

    def result(self) -> OwnContent:
        for row, question in self._questions.values():
            if not 2 <= len(question.answers) <= MAX_ANSWERS:
                raise row.refuse(f"een vraag heeft 2 tot {MAX_ANSWERS} antwoorden, elk op een eigen rij")
        return OwnContent(
            classes=tuple(self._classes.values()),
            terms=tuple(self._terms.values()),
            questions=tuple(question for _, question in self._questions.values()),
        )

    def add(self, row: Row) -> None:
        kind = row.choice("kind", _KINDS, "soort regel")
        if not kind:
            raise row.refuse("de kolom soort is leeg")
        if not kind.endswith("prioriteit") and not words(row["text"]):
            raise row.refuse("de kolom tekst is leeg")
        if kind == "versie":
            if row["text"] != _FORMAT:
                raise row.refuse(f"dit bestand heeft indeling {row['text']}, en deze versie leest alleen {_FORMAT}")
        elif kind == "term":
            self._add_term(row)
        elif not row["class"]:
            raise row.refuse("de kolom classificatie is leeg")
        elif kind == "vraag":
            self._add_answer(row)
        else:
            key = self._key(row, "class")
            self._classes[key] = _extended(self._classes.get(key, OwnClass(key=key)), kind, row)

    def _key(self, row: Row, column: str) -> str:
        return class_in(self._catalogue, row, row[column]).key if row[column] else ""

    def _values(self, row: Row) -> tuple[Value, ...]:
        return values_in(self._catalogue, row, "values")

    def _add_term(self, row: Row) -> None:
        # The dash may be left out: a spreadsheet takes it for the start of a formula.
        if row["text"].startswith(("#", "=")):
            raise row.refuse(
                f"de spreadsheet heeft van de term een formule gemaakt ({row['text']}); laat het streepje weg"
            )
        term = Term(text="-" + squash(row["text"]).lstrip("- "), key=self._key(row, "class"), values=self._values(row))
        if not (term.key or term.values):
            raise row.refuse(f"{term.text} zet geen classificatie en geen karakteristiek")
        if self._terms.setdefault(term.text, term) != term:
            raise row.refuse(f"{term.text} staat er eerder in met een andere betekenis")
        current = self._catalogue.terms.get(term.text, term)
        if (current.key, current.values) != (term.key, term.values):
            self._remarks.append(row.remark(f"{term.text} betekende al iets anders; het eigen bestand gaat voor"))

    def _add_answer(self, row: Row) -> None:
        key = self._key(row, "class")
        answer = Answer(
            text=row["answer"],
            key=self._key(row, "becomes"),
            values=dict(self._values(row)),
            priority=_ANSWER_PRIORITIES[row.choice("priority", ("1", "2", "3"), "prioriteit")],
            turnout={"ja": True, "nee": False}.get(row.choice("turnout", ("ja", "nee"), "keuze voor uitruk")),
        )
        if not answer.text:
            raise row.refuse("de kolom antwoord is leeg")
        name = f"{PurePath(row.table.sheet.file).stem}-{len(self._questions) + 1}"
        blank = Question(id=name, text=row["text"], within=(key,), origin=Origin.REGION, answers=())
        first, question = self._questions.get((key, row["text"]), (row, blank))
        self._questions[key, row["text"]] = first, replace(question, answers=(*question.answers, answer))


def _extended(own: OwnClass, kind: str, row: Row) -> OwnClass:
    if kind == "woorden":
        return replace(own, words=f"{own.words}, {row['text']}".removeprefix(", "))
    if kind == "procedure":
        is_parents = row["text"].lower() == _PARENTS_STEPS
        step = Step(parents=True) if is_parents else Step(text=row["text"], origin=Origin.REGION)
        return replace(own, steps=(*own.steps, step))
    is_fire = kind == "prioriteit"
    allowed = ("1", "2", "3", "NTBP", "NVT") if is_fire else ("1", "2", "3", "4", "5")
    if not (value := row.choice("priority", allowed, kind)):
        raise row.refuse("de kolom prioriteit is leeg")
    if (own.fire if is_fire else own.police) not in ("", value):
        raise row.refuse(f"{row['class']} heeft eerder in het bestand een andere {kind} gekregen")
    return replace(own, fire=value) if is_fire else replace(own, police=value)
