import json
from collections import Counter
from dataclasses import replace
from datetime import timedelta

import pytest
from msgspec import structs

from meldhulp.advice.model import Call, Discipline
from meldhulp.journal.dispatch import propose
from meldhulp.paths import shipped
from meldhulp.training import authoring, library, validation
from meldhulp.training.results import Grade
from meldhulp.training.scenario import Topic
from meldhulp.training.scoring import model_advice
from meldhulp.training.stage import Setup, Stage
from tests.helpers import import_file, older_workbook, run, write_csv, write_xlsx

NAMES = sorted(path.stem for path in (shipped("seeds") / "oefeningen").glob("*.toml"))
SETUP = Setup(trainee="Cursist", seed=3)


@pytest.fixture(scope="module")
def stages(tmp_path_factory):
    home = tmp_path_factory.mktemp("stage")
    return {country: Stage(home, country) for country in ("nl", "be")}, library.read_library(home).scenarios


@pytest.fixture
def play(stages, make_desk, clock):
    """Plays a scenario by the book, as a trainee would enter it. `flaw` spoils the entry of its first call."""

    def play(name, flaw=lambda call: call, skip=(), dawdle=0):
        scenario = stages[1][name]
        stage = stages[0][scenario.country]
        game, adviser = stage.start(scenario, SETUP)
        desk = (
            make_desk(realm="les", clock=lambda: clock() + timedelta(seconds=game.elapsed)) if scenario.outage else None
        )
        if desk:
            game.watch(desk)
        incidents, heard = {}, 0
        while not game.is_over or heard < len(game.spoken):
            for report, unit, _ in game.spoken[heard:]:
                desk.do(f"status {unit} {report.status}")
            heard = len(game.spoken)
            if not (part := game.current):
                game.advance(5)
                continue
            is_first = part is game.parts[0]
            for topic in set(part.call.key_questions) - set(skip if is_first else ()):
                game.ask(topic)
            game.advance(dawdle * is_first, speed=0)
            call = by_the_book(part, scenario, adviser)
            call = flaw(call) if is_first else call
            if desk:
                enter(desk, part, call, incidents, scenario.first_of(part.call).id)
            else:
                game.submit(adviser.advise(call), part.call.turnout, bool(part.call.duplicate_of))
            game.leave_call()
        return stage.result(name, game, SETUP)

    return play


def by_the_book(part, scenario, adviser):
    location = part.address.label if part.address else " ".join(part.call.landmarks)
    if not part.call.classes:
        return Call(text="nog een melder", location=location)
    model = model_advice(part, adviser)[0]
    changes = Counter(part.call.units or {})
    changes.subtract(model.need.counts if part.call.units else {})
    override = "police_override" if scenario.desk is Discipline.POLICE else "fire_override"
    priority = next((one for one in part.call.priorities if one != "NTBP"), "")
    return Call(
        text=model.text, chosen=model.entry.key, location=location, unit_changes=dict(changes), **{override: priority}
    )


def enter(desk, part, call, incidents, first):
    if part.call.follows:
        call = structs.replace(
            call, incident=incidents[first], seen=tuple(desk.board.incident(incidents[first]).opinions)
        )
    incident = desk.register(call, desk.adviser.advise(call))
    incidents.setdefault(first, incident.id)
    if part.call.duplicate_of:
        desk.merge(incident, desk.board.incident(incidents[first]))
    elif not part.call.turnout:
        desk.close(incident, "OAMK")
    else:
        desk.assign(incident, [pick.unit for pick in propose(incident, desk.board, desk.adviser.region).picks])


def errors(result):
    return [(one.aspect, one.grade) for one in result.errors]


@pytest.mark.parametrize("name", NAMES)
def test_a_perfect_run_scores_full_marks(play, name):
    result = play(name)
    assert (result.errors, result.score) == ([], 100)


@pytest.mark.parametrize("name", NAMES)
def test_a_flawed_run_loses_the_right_points(play, stages, name):
    calls = stages[1][name].calls
    first = calls[0]
    result = play(name, lambda call: structs.replace(call, location="Zeedijk 77 Modelzijl"), skip=list(Topic))
    expected = [Grade.CRITICAL if first.turnout else Grade.MODERATE] + [Grade.MODERATE] * len(first.key_questions)
    # The wrong place can also cost what its object or area would have brought.
    own = [one for one in result.errors if one.aspect in ("locatie", "kernvraag")]
    assert ([one.grade for one in own], all(one.rule for one in own)) == (expected, True)
    assert {one.call[:2] for one in result.errors} == {"1."}
    lost = min(100, sum(one.grade for one in result.errors))
    assert result.score == (100 * len(calls) - lost) // len(calls)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"fire_override": "3"}, [("prioriteit", Grade.CRITICAL)]),
        ({"fire_override": "1"}, [("prioriteit", Grade.LIGHT)]),
        ({"fire_override": "NVT"}, [("uitruk", Grade.CRITICAL)]),
        ({"chosen": "dvdipu"}, [("classificatie", Grade.LIGHT)]),
        ({"chosen": "dvbwlo"}, [("classificatie", Grade.MODERATE)]),
        ({"chosen": "brbtct"}, [("classificatie", Grade.SERIOUS)]),
        ({"location": "Polderdijk Lesveen"}, [("locatie", Grade.SERIOUS)]),
        ({"unit_changes": {"RV": 1}}, [("eenheden", Grade.LIGHT)]),
        ({"unit_changes": {"RV": 1, "TS": -1}}, [("eenheden", Grade.SERIOUS)]),
    ],
)
def test_errors_are_weighed_by_harm(play, changes, expected):
    result = play("achter-in-de-wei", lambda call: structs.replace(call, **changes))
    assert (errors(result), result.score) == (expected, 100 - expected[0][1])


def test_time_to_the_first_alarm(play):
    assert [errors(play("achter-in-de-wei", dawdle=late)) for late in (90, 91, 200)] == [
        [],
        [("tijd", Grade.MODERATE)],
        [("tijd", Grade.SERIOUS)],
    ]


def test_a_call_that_was_never_answered_scores_nothing(stages):
    game, _ = stages[0]["nl"].start(stages[1]["achter-in-de-wei"], SETUP)
    result = stages[0]["nl"].result("x", game, SETUP)
    assert (result.score, errors(result)) == (0, [("melding", Grade.CRITICAL)])


def test_the_shipped_set_covers_the_ground(stages, catalogue):
    listed = json.loads(run("exercise", "list", "--json")[1])
    assert {tuple(one) for one in listed} == {("id", "title", "level", "country")}
    counts = Counter((one["country"], one["level"]) for one in listed)
    assert all(counts["nl", level] >= 10 and counts["be", level] for level in (1, 2, 3))
    calls = [call for one in stages[1].values() if one.country == "nl" for call in one.calls]
    assert len({catalogue.entries[call.classes[0]].path[0] for call in calls if call.classes}) == 10


def test_a_seed_replays(stages):
    def openings(seed):
        return [
            part.opening
            for part in stages[0]["nl"].start(stages[1]["een-lange-nacht"], replace(SETUP, seed=seed))[0].parts
        ]

    assert openings(1) == openings(1) != openings(2)


def test_a_scenario_moves_to_the_own_region(workplace, stages, tmp_path):
    rows = [["openbareruimte", "huisnummer", "postcode", "woonplaats"], ["Kade", 7, "1111AA", "Noord"]]
    import_file(workplace, write_csv(tmp_path / "bag.csv", rows))
    stage, setup = Stage(workplace.home, "nl"), replace(SETUP, own_region=True)
    game, adviser = stage.start(stages[1]["achter-in-de-wei"], setup)
    assert ("Kade 7" in game.parts[0].answers[Topic.WHERE], adviser is stage.own) == (True, True)
    assert stage.start(stages[1]["achter-in-de-wei"], SETUP)[0].parts[0].address.town == "Lesveen"


def test_an_exam_answers_nothing_for_the_trainee(stages):
    _, adviser = stages[0]["nl"].start(stages[1]["achter-in-de-wei"], replace(SETUP, exam=True))
    assert adviser.advise(Call(text="vlammen uit het dak, bekneld")).candidates == ()
    advice = adviser.advise(Call(text="-brgb01 flat"))
    assert (advice.priority.fire, advice.need.counts, advice.steps, advice.questions, advice.settings) == (
        None,
        {},
        (),
        (),
        (),
    )
    chosen = adviser.advise(Call(text="-brgb01", fire_override="2", unit_changes={"TS": 1}))
    assert (chosen.priority.fire.figure.value, chosen.priority.fire.base, chosen.need.counts) == ("2", None, {"TS": 1})


def test_a_retired_code_is_named(workplace, catalogue, tmp_path, stages):
    import_file(workplace, write_xlsx(tmp_path / "oud.xlsx", older_workbook(catalogue)))
    scenario = stages[1]["achter-in-de-wei"]
    scenario = structs.replace(scenario, calls=(structs.replace(scenario.calls[0], classes=("ogovgs",)),))
    assert "ogovgs is vervallen" in validation.outdated(scenario, workplace.load_adviser())[0]


def test_an_incident_becomes_a_scenario_without_personal_details(desk, home, adviser):
    desk.do("nieuw Aalbes flat in brand -kenteken Aalbes, =Brinkweg 3", "melder 1 Aalbes; 06", "noteer 1 Aalbes")
    scenario = authoring.from_incident(desk.incident("1").assessment)
    path = library.save_scenario(home, "eigen", scenario)
    assert ("Aalbes" in path.read_text("utf-8"), "Brinkweg" in path.read_text("utf-8")) == (False, False)
    assert (library.read_scenario(path), validation.problems(scenario, adviser)) == (scenario, [])


def test_a_broken_own_file_hides_no_other(home):
    (home / "oefeningen").mkdir()
    (home / "oefeningen" / "stuk.toml").write_text("titel = ")
    status, out, err = run("exercise", "list", "--json")
    assert (status, len(json.loads(out)), "stuk.toml" in err) == (0, len(NAMES), True)


def test_a_class_deals_the_calls_out(stages):
    night = stages[1]["een-lange-nacht"]
    runs = [stages[0]["nl"].start(night, replace(SETUP, seat=seat, seats=3))[0] for seat in (1, 2, 3)]
    assert sorted(part.call.id for game in runs for part in game.parts) == sorted(call.id for call in night.calls)
    assert all(game.parts for game in runs)
