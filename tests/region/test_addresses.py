import json
from datetime import date

import pytest
from hypothesis import given
from hypothesis import strategies as st

from meldhulp.errors import FileRefusedError
from meldhulp.importing import propose_import
from tests.helpers import fire, import_file, keys, run, write_csv

HEADER = ["openbareruimte", "huisnummer", "huisletter", "huisnummertoevoeging", "postcode", "woonplaats", "gemeente"]
ROWS = [
    ["Kade", 1, "", "", "1111AA", "Noord", "Aa", "0363010000000001", "winkelfunctie"],
    ["Kade", 1, "A", "2", "1111AA", "Noord", "Aa", "363010000000002", "woonfunctie"],
    ["Burg. de Withstraat", 2, "E", "", "2222BB", "'s-Gravenhage", "Bb", "", ""],
]


def bag(tmp_path, rows=ROWS, columns=9, **options):
    header = [*HEADER, "object_id", "verblijfsobjectgebruiksdoel"]
    return write_csv(tmp_path / "bag.csv", [row[:columns] for row in (header, *rows)], **options)


def labels(source, text):
    region = source.region if hasattr(source, "region") else source.load_region()
    return [match.address.label for match in region.locator.find(text).matches]


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("v. Goghstr 12", "Van Goghstraat 12, Oefendam"),
        ("vangoghstraat12", "Van Goghstraat 12, Oefendam"),
        ("1e dwarsstr 3", "Eerste Dwarsstraat 3, Oefendam"),
        ("12 proefdorp kerkstaat", "Kerkstraat 12, Proefdorp"),
        ("dorps straat 12 lesven", "Dorpsstraat 12, Lesveen"),
        ("0102 aa 5", "Voorbeeldstraat 5, Oefendam"),
        ("5 0102AA", "Voorbeeldstraat 5, Oefendam"),
        ("plein 1945 12", "Plein 1945 12, Oefendam"),
        ("burg. proefstr", "Burgemeester Proefstraat, Oefendam"),
        ("st jorisweg 3 in oefendam", "Sint Jorisweg 3, Oefendam"),
        ("rembrandtln 7", "Rembrandtlaan 7, Oefendam"),
        ("ziekenhuis", "Oefenziekenhuis, Zorglaan 1, Oefendam"),
        ("avondrod", "Woonzorgcentrum Avondrood, Sint Jorisweg 10, Oefendam"),
    ],
)
def test_any_order_typos_and_short_forms(adviser, text, meant):
    assert labels(adviser, text)[0] == meant


def test_equals_stand_side_by_side_and_none_is_picked(adviser, advise):
    assert {label.split()[-1] for label in labels(adviser, "dorpsstraat 12")} == {"Proefdorp", "Lesveen", "Schijnhoven"}
    for text in ("dorpsstraat 12", "kerkstaat 12 oefendam", "voorbeeldstraat 999"):
        place = advise(f"brand ={text}").place
        assert (place.address, place.text, bool(place.doubt)) == (None, text, True)


def test_a_free_location_is_accepted_and_does_not_swallow_the_call(advise):
    place = advise("aanrijding =A99 Re 43,2").place
    assert (place.text, place.address, place.areas[0].name) == ("A99 Re 43,2", None, "Snelweg A99")
    assert fire(advise("aanrijding =A12 Li 3,0 bestuurder bekneld")) == "1"
    assert keys(advise("=Voorbeeldstraat 3 Oefendam brand in de keuken"), 1) == ["brgb01"]
    assert advise("aanrijding -aantal gewonden = 2").place is None


def test_an_address_brings_its_object_area_and_use(advise):
    advice = advise("-alabab =Zorglaan 1 Oefendam")
    assert (fire(advice), advice.priority.fire.base.value) == ("1", "NTBP")
    assert advice.steps[0].text.startswith("Oefenziekenhuis:")
    again = advise(advice.line)
    assert (again.priority, again.place) == (advice.priority, advice.place)
    assert fire(advise("-dvbwlo =Zorglaan 1 Oefendam")) == "2"
    shop = advise("-brgb =Hoogstraat 12 Oefendam")
    assert (shop.entry.key, keys(shop, 2)) == ("brgb", ["brgb", "brgb10"])
    assert advise("-brwe =Hoogstraat 12 Oefendam").suggested is None


def test_afspraken_hold_between_their_dates(adviser):
    def count(day):
        return len(adviser.region.locator.place("Theater De Repetitie", None, day).appointments)

    assert [count(date(2025, *day)) for day in ((1, 1), (3, 31), (4, 1))] == [1, 1, 0]
    assert count(date(2024, 12, 31)) == 0


@given(st.text(max_size=60) | st.text('0123456789 -"*():^aeORNTkrs', max_size=30))
def test_no_text_is_a_query(adviser, text):
    assert adviser.region.locator.find(text).problem == ""


@pytest.mark.parametrize("options", [{}, {"delimiter": ",", "encoding": "utf-16"}])
def test_an_import_replaces_the_oefenregio_and_keeps_leading_zeros(workplace, tmp_path, options):
    import_file(workplace, bag(tmp_path, **options))
    found = json.loads(run("address", "kade 1a-2", "--json")[1])
    assert (found[0]["number"], found[0]["bag_id"]) == ("1A-2", "0363010000000002")
    assert labels(workplace, "burgemeester de withstr 2e den haag")[0] == "Burg. de Withstraat 2E, 's-Gravenhage"
    assert labels(workplace, "Oefenziekenhuis") == labels(workplace, "Voorbeeldstraat") == []
    assert workplace.load_region().label == "Eenheden van de Oefenregio"
    assert import_file(workplace, bag(tmp_path)).commit is None


def test_a_file_overrides_only_its_municipalities_and_columns(workplace, tmp_path):
    import_file(workplace, bag(tmp_path))
    import_file(workplace, bag(tmp_path, ROWS[:1], columns=7))
    assert labels(workplace, "kade 1") == ["Kade 1, Noord"]
    assert workplace.load_region().locator.find("kade 1").exact.uses == ("winkelfunctie",)
    assert labels(workplace, "withstraat")


def test_chosen_municipalities(workplace, tmp_path):
    assert "komt er niet in voor" in run("import", bag(tmp_path), "--municipality", "Cc")[2]
    assert run("import", bag(tmp_path), "--municipality", "bb")[0] == 0
    assert (labels(workplace, "kade"), len(labels(workplace, "withstraat"))) == ([], 1)


def test_a_bad_row_leaves_everything_as_it_was(workplace, tmp_path, home):
    import_file(workplace, bag(tmp_path))
    with pytest.raises(FileRefusedError, match="rij 3: 'twee' is geen huisnummer"):
        propose_import(workplace, bag(tmp_path, [["Weg", 1, *ROWS[0][2:]], ["Weg", "twee", *ROWS[0][2:]]]))
    assert (labels(workplace, "weg"), bool(labels(workplace, "kade")), list(home.glob("*.tmp"))) == ([], True, [])


def test_a_damaged_address_file_is_set_aside(workplace, home):
    (home / "adressen-nl.db").write_bytes(b"stuk" * 500)
    assert labels(workplace, "Voorbeeldstraat 1")
    assert "beschadigd" in workplace.take_notices()[0]


def test_a_batch_answers_every_line():
    lines = run("address", "--batch", stdin=b"kerkstraat 1\n\n\xff(\n")[1].splitlines()
    assert [len(json.loads(line)) for line in lines] == [3, 0, 0]


@pytest.mark.parametrize("name", ["bagadres.csv", "bagadres-full.csv"])
def test_the_real_files(shared, workplace, name):
    assert import_file(workplace, shared / "samples" / name).changes == {"Gemeenten": ["Amsterdam: 99 adressen"]}
    assert labels(workplace, "ruyterkade 149c")[0] == "De Ruijterkade 149C, Amsterdam"
