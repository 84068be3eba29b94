import pytest
from hypothesis import given
from hypothesis import strategies as st

from meldhulp.advice.model import Call, SetBy
from meldhulp.advice.priority import rank
from meldhulp.catalogue.model import Origin, Value
from tests.helpers import fire, values


@pytest.mark.parametrize(
    ("text", "priority"),
    [
        ("bekneld", "1"),
        ("-ogwemt bestuurder bekneld", "1"),
        ("-ogwemt niemand bekneld", "2"),
        ("-ogwemt chauffeur niet bekneld, bijrijder bekneld, kind niet bekneld", "1"),
        ("-dvbwlo arm bekneld", "1"),
        ("-ogwemt bestuurder zit vast", "1"),
        ("containerbrand, nog iemand binnen", "1"),
        ("containerbrand, niemand meer binnen", "2"),
        ("-ogwe 2 gewonden", "1"),
        ("-ogwe 0 gewonden", "2"),
        ("gaslucht", "2"),
        ("gaslucht (binnen)", "1"),
        ("gaslucht in de meterkast", "1"),
        ("gaslucht buiten", "2"),
        ("gaslek binnen", "1"),
        ("gaslek buiten", "2"),
        ("-ogwegs chauffeur onwel", "1"),
        ("kat in de boom", "NTBP"),
        ("paard bekneld in hek", "2"),
        ("-dvdiwa -bekenl-bedel-insl ja", "2"),
        ("-dvdiwa -aantal te water 1", "1"),
    ],
)
def test_what_characteristics_do_to_the_priority(advise, text, priority):
    assert fire(advise(text)) == priority


def test_a_raise_shows_its_reason_its_origin_and_the_base(advise):
    priority = advise("gaslucht binnen").priority
    assert (priority.fire.reason, priority.fire.base.value, priority.fire_gms) == (
        "gaslucht binnen (startinhoud)",
        "2",
        "1",
    )
    assert priority.police.figure.value == "3"


def test_text_sets_characteristics_marked_as_read(advise):
    advice = advise("brand in flat, twee gewonden")
    assert {("Soort woning", "Flat"), ("Aantal gewonden", "2")} <= values(advice)
    assert {setting.set_by for setting in advice.settings} == {SetBy.TEXT}
    assert ("Ops Br", "Zeer groot") in values(advise("(Zeer gr. BR) BR industrie"))


def test_a_reading_can_be_taken_away(advise):
    assert fire(advise("-ogwemt bekneld", dismissed=(Value("Beknel/Bedel/Insluit", "Ja"),))) == "2"


def test_an_override_keeps_base_and_advice_in_sight(advise):
    ruling = advise("gaslucht binnen", fire_override="3").priority.fire
    assert (ruling.figure.value, ruling.figure.origin) == ("3", Origin.CENTRALIST)
    assert (ruling.advised.value, ruling.base.value) == ("1", "2")


def test_a_close_rival_of_priority_1_is_pointed_out(advise):
    assert advise("aanrijding").more_urgent.key == "ogwels"
    assert advise("auto te water", chosen="ogwemt").more_urgent.key == "ogwewt"


@given(st.data())
def test_the_copied_line_gives_the_same_advice(adviser, catalogue, data):
    entry = data.draw(st.sampled_from(catalogue.live))
    terms = sorted(option.term for item in catalogue.content.characteristics for option in item.options)
    extras = st.sampled_from(
        [*terms, *["bekneld", "3 gewonden", "flat", "(binnen)", "-kenteken AB-12-C,", "-onzin"] * 20]
    )
    text = " ".join([entry.term, *data.draw(st.lists(extras, max_size=4))])
    answers = {}
    for _ in range(data.draw(st.integers(0, 3))):
        if questions := adviser.advise(Call(text=text, answers=answers)).questions:
            question = data.draw(st.sampled_from(questions))
            answers[question.id] = data.draw(st.sampled_from(question.answers)).text
    overrides = {name: data.draw(st.sampled_from(["", "", "1", "3"])) for name in ("fire_override", "police_override")}
    first = adviser.advise(Call(text=text, answers=answers, **overrides))
    again = adviser.advise(Call(text=first.line))
    assert (again.entry, values(again), again.steps, again.line) == (
        first.entry,
        values(first),
        first.steps,
        first.line,
    )
    assert (fire(again), again.priority.fire_gms) == (fire(first), first.priority.fire_gms)


def test_no_characteristic_lowers_any_class(advise, catalogue):
    for entry in catalogue.live:
        base = rank(fire(advise(entry.term)))
        assert rank(fire(advise(f"{entry.term} -inzet brw afhijsen"))) == min(base, 2), entry.key
