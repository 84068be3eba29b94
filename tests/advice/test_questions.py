import pytest
from msgspec.structs import replace

from meldhulp.advice.consistency import problems
from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Call, Discipline
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.model import Answer, Question
from tests.helpers import fire, values


@pytest.fixture
def intake(adviser):
    return Intake(adviser)


def reply(intake, start):
    """Give the first open answer that starts so."""
    pairs = ((q, a) for q in intake.advice.questions for a in q.answers if a.text.startswith(start))
    intake.answer(*next(pairs))
    return intake.advice


@pytest.mark.parametrize(
    ("text", "answers", "key", "priority", "alarm"),
    [
        ("-alabab", [], "alabab", "NTBP", False),
        ("-alabab", ["Er is brand"], "brgb", "1", True),
        ("-alabbm", ["Brand is uit", "Ja"], "brsfnc", "2", True),
        ("-alabab", ["Brand is uit", "Nee"], "alabab", "NVT", False),
        ("-alabab", ["Zeker geen brand"], "alabab", "NVT", False),
        ("-alabab", ["Geen contact"], "brsfbg", "2", True),
        ("-allorm", ["Twijfel"], "brsfbg", "2", True),
        ("-alloco", ["Nee, of niet zeker"], "alloco", "1", True),
    ],
)
def test_decisions_from_the_sources(intake, text, answers, key, priority, alarm):
    intake.type(text)
    for answer in answers:
        reply(intake, answer)
    assert (intake.advice.entry.key, fire(intake.advice), intake.advice.alarm_now) == (key, priority, alarm)


def outcomes(advise, text):
    for question in advise(text).questions:
        yield from (advise(text, answers={question.id: answer.text}) for answer in question.answers)


def test_people_aboard_make_an_aircraft_fire_an_accident(advise):
    assert ("Ongeval", "Luchtvaart") in {advice.entry.path[:2] for advice in outcomes(advise, "-brlu")}


def test_ambulance_assistance_stays_gezondheid(advise):
    assisting = [one for one in outcomes(advise, "-gzoz") if ("Inzet Brw Alg", "Afhijsen") in values(one)]
    assert {advice.entry.path[0] for advice in assisting} == {"Gezondheid"}


def test_priority_1_needs_no_question(advise):
    assert advise("woning in brand").alarm_now
    assert advise("woning in brand").questions


def test_close_candidates_get_the_question_that_separates_them(intake):
    intake.type("aanrijding")
    assert "gewond" in intake.advice.questions[0].text
    advice = reply(intake, "Ja")
    assert (advice.entry.key, advice.sure, advice.alarm_now) == ("ogwels", True, True)


def test_an_answer_survives_more_typing_but_not_another_incident(intake):
    intake.type("aanrijding")
    reply(intake, "Ja")
    intake.type("aanrijding op de brug")
    assert intake.advice.entry.key == "ogwels"
    intake.type("aanrijding op de brug -lmolgl")
    assert (intake.advice.entry.key, intake.advice.answered) == ("lmolgl", ())


@pytest.mark.parametrize("next_text", ["", "s"])
def test_nothing_of_one_call_reaches_the_next(intake, next_text):
    intake.type("woningbrand")
    intake.choose("brbg")
    intake.override(Discipline.FIRE, "3")
    before = intake.call
    intake.type(next_text)
    assert intake.call == Call(text=next_text)
    intake.undo()
    assert intake.call == before


def test_removing_a_term_takes_it_out_of_the_text(intake):
    intake.type("flat -ops br middel in brand")
    intake.dismiss(intake.advice.settings[0])
    assert intake.call.text == "flat in brand"


@pytest.mark.parametrize(
    ("changes", "answer", "found"),
    [
        ({}, Answer(text="b", key="brxx"), "de code brxx bestaat niet"),
        ({}, Answer(text="b", follow_up="weg"), "vervolgvraag weg bestaat niet"),
        ({}, Answer(text="b", follow_up="proef"), "in een kring"),
        ({}, Answer(text="b"), "loopt dood"),
        ({}, Answer(text="b", values={"Ops Br": "Enorm"}), "Ops Br: Enorm bestaat niet"),
        ({"within": ()}, Answer(text="b", priority="1"), "wordt nergens gesteld"),
    ],
)
def test_check_finds_dead_ends_and_unknown_codes(catalogue, changes, answer, found):
    question = replace(Question(id="proef", text="?", within=("br",), answers=(Answer(text="a"), answer)), **changes)
    content = replace(catalogue.content, questions=(*catalogue.content.questions, question))
    assert [found in problem for problem in problems(Catalogue(content))] == [True]
