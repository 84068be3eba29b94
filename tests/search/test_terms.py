import pytest

from tests.helpers import fire, keys, values


@pytest.mark.parametrize(
    ("text", "key", "term"),
    [
        ("-brand woning", "brgb01", "-brgb01"),
        ("\u2013BRGB01", "brgb01", "-brgb01"),
        ("-brgb05", "brgb05", "-brgb05"),
        ("-brand industrie", "brgb05-industrie", "-brand industrie"),
        ("-ogsp", "ogsp", "-ongeval spoorvervoer"),
        ("-brgb -brgb01 -br", "brgb01", "-brgb01"),
        ("man neergestoken -lmolgl", "lmolgl", "-lmolgl"),
    ],
)
def test_a_term_wins_and_the_right_one_is_copied(advise, text, key, term):
    assert (advise(text).entry.key, advise(text).line.split(" -")[0]) == (key, term)


def test_all_five_kinds_amid_free_text(advise):
    advice = advise(
        "woningbrand -ops br zeer groot -aantal gewonden 2 bij de buren -explosie ja -soort woning flat "
        "-soort woning portiekwoning -kenteken 12-AB-34, meer weet ik niet"
    )
    assert values(advice) == {
        ("Ops Br", "Zeer groot"),
        ("Aantal gewonden", "2"),
        ("Explosie", "Ja"),
        ("Soort woning", "Flat"),
        ("Soort woning", "Portiekwoning"),
        ("Kenteken", "12-AB-34"),
    }
    assert (keys(advice, 1), advice.unknown_terms) == (["brgb01"], ())


def test_of_one_value_the_last_typed_holds(advise):
    assert values(advise("-brgb -ops br middel -ops br groot")) == {("Ops Br", "Groot")}


def test_a_free_text_value_does_not_swallow_the_call(advise):
    assert keys(advise("-kenteken 12-AB-34 auto te water"), 1) == ["ogwewt"]


def test_a_typed_value_steers_the_search(advise):
    advice = advise("kop-staart -aantal gewonden 2")
    assert (advice.entry.key, fire(advice)) == ("ogwels", "1")


def test_an_unknown_term_is_flagged_kept_and_not_corrected(advise):
    advice = advise("-brgb10x")
    assert (advice.unknown_terms[0].text, advice.sure) == ("-brgb10x", False)
    assert "-brgb10" in advice.unknown_terms[0].near
    assert advise("-brwe -onzin").line == "-brwe -onzin"


def test_a_hyphen_in_a_word_or_between_words_is_no_term(advise):
    assert advise("kop-staart - geen letsel").unknown_terms == ()


def test_completion(adviser):
    start, terms = adviser.engine.terms.completions("rook -ops br z")
    assert (start, terms) == (5, ["-ops br zeer groot"])
    assert adviser.engine.terms.completions("rook")[1] == []
