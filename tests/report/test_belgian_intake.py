import json

import pytest

from meldhulp.advice.consistency import problems
from meldhulp.advice.model import Call
from tests.helpers import run


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("BR-3", "1.3.0"),
        ("ti-10", "3.10.0"),
        ("TI-3.2", "3.3.2"),
        ("3.7.1", "3.7.1"),
        ("schouwbrand", "1.8.0"),
        ("mazoutspoor op de baan", "3.10.0"),
        ("camion staat in brand", "1.9.2"),
        ("chauffeur gekneld in de wagen", "3.2.0"),
        ("brand in het rusthuis", "1.3.0"),
        ("wagen brandt in de ondergrondse parking op niveau -2", "1.4.0"),
        ("hoornaars", "3.7.0"),
    ],
)
def test_flemish_words_and_short_forms(belgium, text, code):
    assert belgium.advise(Call(text=text)).entry.code == code


def test_table_1_is_whole_and_described(belgium, types):
    assert (len(types), problems(belgium.catalogue)) == (98, [])
    assert all(entry.description and belgium.catalogue.procedure(entry).steps for entry in belgium.catalogue.live)


def test_no_priority_but_where_no_turnout_follows(belgium):
    answer = json.loads(run("classify", "TI-0", "--country", "be", "--json")[1])
    assert (answer["priority"]["fire"], answer["priority"]["police"], answer["need"]) == (None, None, {})
    assert "Geen automatische uitruk" in answer["remark"]
    assert "vastgesteld" in belgium.advise(Call(text="8.0.1")).entry.remark
