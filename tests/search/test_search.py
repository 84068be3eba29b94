from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.accuracy import measure
from meldhulp.errors import ContentError, TextTooLongError
from meldhulp.search.inflection import base_forms
from meldhulp.search.rules import parse_rule
from tests.helpers import keys


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("vlammen uit het dak bij de buren", "brgb01"),
        ("brand in de keuken", "brgb01"),
        ("kop-staart geen gewonden", "ogwemt"),
        ("knokpartij", "vogwve"),
        ("ligt al in het water", "ogwtpw"),
        ("woonboot in brand", "brgb01"),
        ("strook riet langs de sloot brandt", "brbtbb"),
        ("auto brandt naast de school", "brwe"),
        ("verward persoon", "lmolps"),
        ("huiselijk geweld", "vogwmh"),
        ("gaslucht", "lmst"),
        ("gaslek", "ogovgs"),
        ("plofkraak", "bzibbi"),
        ("afhijsen", "gzoz"),
        ("BR woning (dak)", "brgb01"),
        ("Ass. Ambu", "gzoz"),
        ("Ongeval wegvervoer (met letsel)", "ogwels"),
        ("contianerbrand", "brbtct"),
        ("spookrij", "vkwesr"),
        ("vrouw bewustelo", "gzoz"),
        ("grote bosbr", "brntbo"),
        ("woninginbaak", "bzibwn"),
        ("druk op de borst", "gzoz"),
        ("er is om drie uur iets ontploft, buurman belde", "voexex"),
        ("rook melder gaat af", "allorm"),
        ("boten branden", "brsh"),
        ("verdagt pakket", "vovspv"),
        ("geen brand, wel wateroverlast", "lmwwol"),
        ("ademt niet bewusteloos", "gzra"),
        ("inbraak woning Brandstraat 4", "bzibwn"),
        ("meneer Brand is onwel", "gzoz"),
        ("bij mevrouw brand in de keuken", "brgb01"),
        ("BRAND IN WONING", "brgb01"),
        ("wo\u200bning\tbrand 🔥", "brgb01"),
    ],
)
def test_free_text(advise, text, key):
    assert keys(advise(text), 1) == [key]


@pytest.mark.parametrize("text", ["", "   ", "🔥🚒", "qwerty", "meneer Brand", "Schietbaanlaan 12", "geen brand"])
def test_nothing_fits(advise, text):
    advice = advise(text)
    assert (advice.candidates, advice.sure, advice.priority) == ((), False, None)


@pytest.mark.parametrize("text", ["aanrijding", "kantoor", "gladheid", "-ogwemt -brwe", "-brand vlammen uit flat"])
def test_no_pretence_when_several_fit(advise, text):
    assert advise(text).candidates
    assert not advise(text).sure


@pytest.mark.parametrize("text", ["er is brand, burenruzie om de heg", "winkeldief gepakt en er is brand"])
def test_a_second_emergency_stays_in_sight(advise, text):
    advice = advise(text)
    assert "Brand" in [candidate.entry.path[0] for candidate in advice.candidates[:3]]
    assert not advice.sure or advice.entry.path[0] == "Brand"


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("reanimatie, let op grote hond in de woning", "gzra"),
        ("buurman heeft zich opgehangen, hond blaft", "gzpz"),
        ("vrouw mishandeld, hond zit erbij", "vogwmh"),
        ("man ligt op straat met hond ernaast", "gzoz"),
        ("gestoken door een wesp en haar keel zwelt op", "gzoz"),
    ],
)
def test_an_animal_at_the_scene_does_not_hide_a_person_in_need(advise, text, key):
    assert keys(advise(text), 1) == [key]


@pytest.mark.parametrize("text", ["onze kat is bewusteloos", "mijn kat is niet lekker, ademt niet meer"])
def test_an_animal_is_not_taken_for_a_patient_with_confidence(advise, text):
    assert not advise(text).sure


def test_a_wild_guess_at_every_word_is_not_sure(advise):
    assert advise("bla bla bla").candidates
    assert not advise("bla bla bla").sure
    assert advise("contianerbrand").sure


def test_a_term_does_not_turn_a_guess_into_certainty(advise):
    assert keys(advise("zakkerollers -ops br klein"), 1) == ["bzdszk"]
    assert not advise("zakkerollers -ops br klein").sure


def test_a_result_says_which_words_found_it(advise):
    assert advise("er komen vlammen uit die hoge flat -ops br middel").candidates[0].why == "vlammen, flat"


def test_every_class_is_found_by_its_term_its_code_and_its_path(advise, catalogue):
    for entry in catalogue.live:
        for text in (entry.term, entry.term[1:].upper(), f"knokpartij {entry.term}", " ".join(entry.path)):
            assert advise(text).entry is entry, text
        assert advise(f"-{entry.code}").entry.code == entry.code


@given(st.text(st.one_of(st.characters(), st.sampled_from("- ,()[]<>&/.0a")), max_size=60))
def test_any_text_gets_an_advice(advise, text):
    advice = advise(text)
    assert (advice.priority is None) == (advice.candidates == ())


PIECES = "brand geen niet -ops br -aantal gewonden 2 -kenteken ( ) , water - te"


@given(st.lists(st.sampled_from(PIECES.split())))
def test_any_mix_of_terms_and_words_gets_an_advice(advise, words):
    advice = advise(" ".join(words))
    assert advice.entry is not None or not advice.sure


def test_past_2000_characters_the_text_is_refused(advise):
    assert keys(advise(("brand in de flat " * 200)[:2000]), 1) == ["brgb01"]
    with pytest.raises(TextTooLongError, match=r"2\.000 tekens"):
        advise("a" * 2001)


@pytest.mark.parametrize(
    ("word", "base"),
    [("boten", "boot"), ("botten", "bot"), ("huizen", "huis"), ("brandje", "brand"), ("ingestort", "instorten")],
)
def test_base_forms(word, base):
    assert base in base_forms(word)


@pytest.mark.parametrize(("word", "other"), [("boten", "bot"), ("roken", "rok"), ("gast", "gas"), ("pa", "pan")])
def test_base_forms_keep_words_apart(word, other):
    assert other not in base_forms(word)


@pytest.mark.parametrize("expression", ["brand", "veel: brand", "8: brand +", "8: !brand"])
def test_a_malformed_rule_is_named(expression):
    with pytest.raises(ContentError, match="zoekregel"):
        parse_rule("br", expression)


def test_phrases_that_the_vocabulary_was_tuned_on_keep_working():
    """A guard against regressions. It measures nothing: see docs/benchmarks.md for that."""
    outcomes = measure([Path(__file__).parents[1] / "data" / "tuned-phrases.tsv"])
    incidents = [outcome for outcome in outcomes if outcome.kind != "none"]
    assert sum(outcome.right_within(1) for outcome in incidents) >= 0.96 * len(incidents)
    assert sum(outcome.right_within(3) for outcome in incidents) >= 0.985 * len(incidents)
    assert sum(outcome.result.sure for outcome in outcomes if outcome.kind == "none") <= 3
