"""The workbook's sheets Parsers_MC and Parsers_KAR.

Only a primary row carries a target; an alias names its primary. An alias that names two, or one that is not there, is
kept as a term that sets nothing, so that typing it gives a warning and never a guess.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import TypeVar

from meldhulp.catalogue.importers.common import CHANGE, LEVELS, live_rows, path_of, term_in
from meldhulp.catalogue.layer import ListedTerm
from meldhulp.catalogue.model import Term, Value
from meldhulp.tables.reader import Source
from meldhulp.tables.sheet import Layout, Row, Table
from meldhulp.text import squash

_TERM_COLUMNS = {"term": ["PARSERTERM"], "primary": ["NAAM_TERM_HOOFD"]}
CLASS_LAYOUT = Layout({**LEVELS, **_TERM_COLUMNS}, CHANGE)
VALUE_LAYOUT = Layout({"name": ["NAAM"], "value": ["WAARDE"], **_TERM_COLUMNS}, CHANGE)

_LONGEST_CHAIN = 3
"""An alias sometimes names another alias."""

T = TypeVar("T")


def read_class_terms(source: Source, remarks: list[str]) -> tuple[ListedTerm, ...]:
    table = source.table(CLASS_LAYOUT)
    terms = []
    for row, text, primary, meanings in _resolve(table, path_of) if table else ():
        paths = {path for meaning in meanings for path in meaning}
        if problem := _problem(row, max(len(meanings), len(paths)), remarks):
            terms.append(ListedTerm(term=Term(text=text, problem=problem), ambiguous=bool(meanings)))
        else:
            terms.append(ListedTerm(term=Term(text=text), path=paths.pop(), primary=primary))
    return tuple(terms)


def read_value_terms(source: Source, remarks: list[str]) -> tuple[ListedTerm, ...]:
    table = source.table(VALUE_LAYOUT)
    terms = []
    for row, text, primary, meanings in _resolve(table, _value_of) if table else ():
        if problem := _problem(row, len(meanings), remarks):
            terms.append(ListedTerm(term=Term(text=text, problem=problem), ambiguous=bool(meanings)))
        else:
            terms.append(ListedTerm(term=Term(text=text, values=meanings[0]), primary=primary))
    return tuple(terms)


def _value_of(row: Row) -> Value | None:
    return Value(row["name"], row["value"]) if row["name"] else None


def _resolve(
    table: Table, target_of: Callable[[Row], T | None]
) -> Iterator[tuple[Row, str, bool, list[tuple[T, ...]]]]:
    """Each term with its first row, whether it is primary, and the targets of every primary that it stands for."""
    rows: dict[str, Row] = {}
    targets: dict[str, list[T]] = defaultdict(list)
    misplaced: dict[str, list[T]] = defaultdict(list)
    primaries: dict[str, list[str]] = defaultdict(list)
    for row in live_rows(table):
        target, primary = target_of(row), squash(term_in(row["primary"]))
        if not (row["term"] or target or primary):
            continue
        if not (text := squash(term_in(row["term"]))):
            raise row.refuse(f"'{row['term'][:40]}' is geen parserterm: die begint met een streepje")
        rows.setdefault(text, row)
        primary = primary or text
        if primary not in primaries[text]:
            primaries[text].append(primary)
        # Where a primary was respelt, its target sometimes stayed behind on the row that became its alias.
        holder = (targets if primary == text else misplaced)[primary]
        if target and target not in holder:
            holder.append(target)

    def meanings(text: str, passed: tuple[str, ...] = ()) -> Iterator[tuple[str, tuple[T, ...]]]:
        for name in primaries.get(text, ()):
            if found := targets.get(name) or misplaced.get(name):
                yield name, tuple(found)
            elif name not in passed and len(passed) < _LONGEST_CHAIN:
                yield from meanings(name, (*passed, name))

    for text, row in rows.items():
        yield row, text, primaries[text] == [text], list(dict(meanings(text)).values())


def _problem(row: Row, meanings: int, remarks: list[str]) -> str:
    if meanings == 1:
        return ""
    problem = "heeft in de werkmap meer dan één betekenis" if meanings else "verwijst in de werkmap nergens naar"
    remarks.append(row.remark(f"{row['term']} {problem}"))
    return problem
