"""The national workbook itself, compared with a plain reading of its sheets that shares no code with the importer."""

from collections import defaultdict

import pytest
from python_calamine import CalamineWorkbook

from meldhulp.advice.consistency import problems
from meldhulp.advice.model import Call
from meldhulp.workplace import Workplace
from tests.helpers import CLASS_HEADER, fire, import_file


def plain(cell):
    return " ".join(str(cell).removesuffix(".0").lower().split())


@pytest.fixture(scope="module")
def path(shared):
    return shared / "samples/LMC10.0.1.xlsx"


@pytest.fixture(scope="module")
def national(path, tmp_path_factory):
    workplace = Workplace(tmp_path_factory.mktemp("national"))
    import_file(workplace, path)
    return workplace.load_adviser()


def meanings(path, sheet, columns):
    header, *rows = CalamineWorkbook.from_path(path).get_sheet_by_name(sheet).to_python()
    live = [row for cells in rows if (row := dict(zip(header, cells, strict=True)))["Wijziging"] != "V"]
    targets, primaries = defaultdict(set), defaultdict(set)
    for row in live:
        term = plain(row["PARSERTERM"])
        primaries[term].add(plain(row["NAAM_TERM_HOOFD"]) or term)
        if row[columns[0]] and not row["NAAM_TERM_HOOFD"]:
            targets[term].add(tuple(plain(row[column]) for column in columns))
    return {term: targets.get(min(names)) if len(names) == 1 else None for term, names in primaries.items()}


def test_every_sound_term_gives_what_the_workbook_says(path, national):
    classes, values = meanings(path, "Parsers_MC", CLASS_HEADER), meanings(path, "Parsers_KAR", ["NAAM", "WAARDE"])
    sound = [term for term in classes | values if classes.get(term, True) and values.get(term, True)]
    assert len(sound) > 7400
    for term in sound:
        advice = national.advise(Call(text=term))
        found = {tuple(map(plain, [*advice.entry.path, "", ""][:3]))} if advice.entry else None
        assert found == classes.get(term), term
        assert {tuple(map(plain, setting.value)) for setting in advice.settings} == values.get(term, set()), term


def test_the_catalogue_is_the_workbooks_and_consistent(national):
    assert len(national.catalogue.live) == 335
    assert problems(national.catalogue) == []
    assert national.catalogue.entries["voex"].term == "-explosief-munitie"


@pytest.mark.parametrize("term", ["-eps", "-br agrarisch", "-agrarische brand", "-zeilboot gezonken", "-lekgs"])
def test_doubtful_aliases_are_flagged(national, term):
    assert [doubt.text for doubt in national.advise(Call(text=term)).unknown_terms] == [term]


@pytest.mark.parametrize(
    ("text", "code", "priority"),
    [("gaslek binnen", "ogov", "1"), ("verkracht", "vozdvk", "NTBP"), ("ligt al in het water", "ogwtpw", "1")],
)
def test_everyday_words_still_work(national, text, code, priority):
    advice = national.advise(Call(text=text))
    assert (advice.entry.code, fire(advice)) == (code, priority)
