import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from meldhulp.advice.intake import Intake
from meldhulp.advice.model import Call
from meldhulp.advice.wording import why_wanted
from tests.helpers import fire, import_file, write_csv

HEADER = [
    "NIVO1",
    "NIVO2",
    "NIVO3",
    "KARAKTERISTIEKEN",
    "VOERTUIGSOORTEN",
    "LOCATIEVERZAMELING",
    "OBJECTTYPE",
    "OBJECT",
]


@pytest.fixture
def with_matrix(workplace, tmp_path):
    def with_matrix(*rules):
        rows = [[*([*path.split(" > "), "", ""][:3]), *rest] for path, *rest in rules]
        proposal = import_file(workplace, write_csv(tmp_path / "matrix.csv", [HEADER, *rows]))
        adviser = workplace.load_adviser()
        return lambda text: adviser.advise(Call(text=text)).need, proposal.remarks

    return with_matrix


@pytest.mark.parametrize(
    ("text", "counts"),
    [
        ("vlammen uit dak flat -ops br middel", {"TS-6": 2, "RV": 1, "OvD": 1}),
        ("-brbtct", {"TS": 1}),
        ("-brgb10", {"TS-6": 1}),
        ("schoorsteenbrand", {"TS-6": 1, "RV": 1}),
        ("-brgb10 -ops br groot", {"TS-6": 3, "OvD": 1, "HOvD": 1}),
        ("-brwe -ops br zeer groot", {"TS": 4, "OvD": 1, "HOvD": 1}),
        ("-ogwels -ops hv middel", {"TS": 2, "HV": 1, "OvD": 1}),
        ("-ogovgs -ops ibgs groot", {"TS": 3, "HV": 1, "OvD": 1, "HOvD": 1, "AGS": 1}),
        ("persoon te water", {"TS": 1, "WO": 1, "OvD": 1}),
        ("winkeldiefstal", {}),
        ("-gzoz", {}),
        ("afhijsen voor de ambulance", {"TS": 1, "RV": 1}),
        ("-brgb10 =Hoogstraat 12 Oefendam", {"TS-6": 2, "RV": 1}),
        ("-brgb01 =Hoogstraat 10 Oefendam", {"TS-6": 2, "RV": 1}),
        ("-brbtct =Hoogstraat 12 Oefendam", {"TS": 1}),
        ("-brgb01 =Flat De Proeftuin", {"TS-6": 1, "RV": 1}),
        ("-brgb06 =Havenweg 1 Oefendam", {"TS-IB": 1}),
        ("-brgb06 -ops br middel =Havenweg 1 Oefendam", {"TS-IB": 1, "TS": 1, "OvD": 1}),
        ("-brnthe =Heideweg 3", {"TST-NB": 1, "WT": 1}),
        ("-brgb06 =Chemie Fictiva", {"TS-IB": 1, "AGS": 1}),
    ],
)
def test_the_starter_matrix(advise, text, counts):
    need = advise(text).need
    assert need.counts == counts
    assert all(map(why_wanted, need.units))


def test_every_urgent_class_has_units_or_says_why_not(adviser, advise):
    assert adviser.region.starter_matrix.problems == []
    for entry in adviser.catalogue.live:
        advice = advise("", chosen=entry.key)
        assert not fire(advice).isdigit() or advice.need.counts or advice.need.consult or advice.need.notes, entry.key


def test_a_call_without_urgency_goes_to_the_overlegfunctionaris(advise):
    assert (advise("kat in de boom").need.consult, advise("kat in de boom").need.counts) == (True, {})
    assert not advise("winkeldiefstal").need.consult


@given(data=st.data(), override=st.sampled_from(["1", "2", "3", "NVT"]))
def test_priority_never_changes_the_need(adviser, data, override):
    key = data.draw(st.sampled_from([entry.key for entry in adviser.catalogue.live]))
    assert adviser.advise(Call(chosen=key, fire_override=override)).need == adviser.advise(Call(chosen=key)).need


def test_the_most_specific_rule_wins_for_each_type(with_matrix):
    need, _ = with_matrix(
        ["Brand", "", "1 TS | 1 DV-OVD"],
        ["Brand > Natuur > Duin", "", "0 TS | 2 TS-NB"],
        ["Brand > Gebouw", "", "3 TS | 1 RV"],
        ["Brand > Gebouw > 10 Winkel", "", "2 TS"],
        ["Brand > Gebouw", "", "0 RV", "Binnenstad"],
        ["Brand", "", "1 WT", "", "Hotel"],
        ["Brand", "", "2 WT", "", "", "Hotel De Generale"],
    )
    assert need("-brntdu").counts == {"TS-NB": 2, "DV-OVD": 1}
    assert need("-brgb10").counts == {"TS": 2, "RV": 1, "DV-OVD": 1}
    assert need("-brwe =Hotel De Generale").counts == {"TS": 1, "DV-OVD": 1, "WT": 2}


def test_a_zero_does_not_cancel_what_a_rule_beside_it_asks(with_matrix):
    need, _ = with_matrix(["Brand", "", "1 TS"], ["Brand", "GRIP 1", "0 TS"], ["Brand > Gebouw", "", "2 TS"])
    assert (need("-brwe -grip 1").counts, need("-brgb -grip 1").counts) == ({}, {"TS": 2})


def test_ranges_and_combinations(with_matrix):
    need, _ = with_matrix(
        ["Ongeval", "Aantal gewonden(1-999)", "1 TS"],
        ["Ongeval", "Aantal gewonden(5-9)", "2 TS"],
        ["Ongeval", "Aantal gewonden(1-999) | Beknel/Bedel/Insluit", "1 HV"],
    )
    assert need("-ogwels -aantal gewonden 4").counts == {"TS": 1}
    assert need("-ogwels -aantal gewonden 5").counts == {"TS": 2}
    assert need("-ogwels -aantal gewonden 10 bekneld").counts == {"TS": 1, "HV": 1}


def test_the_starter_opschaling_stays_as_a_marked_minimum(with_matrix):
    need, _ = with_matrix(["Brand > Gebouw", "", "2 TS | 1 DV-OVD"], ["Brand > Natuur", "", "0 TS | 2 TS-NB"])
    large = need("-brgb -ops br zeer groot")
    assert large.counts == {"TS": 4, "DV-OVD": 1, "HOvD": 1}
    assert "minimum bij Ops Br Zeer groot (startinhoud)" in why_wanted(large.units[0])
    assert need("-brnt -ops br middel").counts == {"TS-NB": 2, "OvD": 1}
    assert (need("-brwe").counts, need("-bzib").counts) == ({"TS": 1}, {})


def test_unknown_and_conflicting_rules_are_listed(with_matrix):
    need, remarks = with_matrix(
        ["Brand", "", "1 TS"],
        ["Brand", "", "2 TS"],
        ["Brand > Ruimtevaart", "", "1 TS"],
        ["Brand", "Kleur Paars", "1 RV"],
        ["Brand", "", "1 RV", "Atlantis"],
    )
    for remark, said in zip(remarks, ["strijdig met rij 2", "Ruimtevaart", "Kleur Paars", "atlantis"], strict=True):
        assert said in remark
    assert need("-br").counts == {"TS": 2}


def test_uitruk_op_maat_is_a_setting(workplace, tmp_path):
    import_file(workplace, write_csv(tmp_path / "i.csv", [["instelling", "waarde"], ["Uitruk op maat", "Ja"]]))
    advise = workplace.load_adviser().advise
    assert advise(Call(text="-brbtct")).need.counts == {"TS-4": 1}
    assert advise(Call(text="-brbtct -ops br middel")).need.counts == {"TS-4": 1, "TS": 1, "OvD": 1}
    assert "SI plus een TS-4" in advise(Call(text="-brgb")).need.notes[0]


def test_changes_survive_an_opschaling_and_travel_in_the_line(adviser, advise):
    intake = Intake(adviser)
    intake.type("-brgb01 flat")
    intake.change_units("TS-6", 1)
    intake.change_units("RV", -1)
    intake.change_units("RV", -1)
    intake.fill_in("change_reason", "smalle [steeg] -br")
    assert (intake.advice.need.counts, intake.advice.need.warning) == ({"TS-6": 2}, "")
    intake.type("-brgb01 flat -ops br zeer groot")
    assert intake.advice.need.counts == {"TS-6": 5, "OvD": 1, "HOvD": 1}
    assert "hooguit 4" in intake.advice.need.warning
    assert advise(intake.advice.line).need == intake.advice.need


def test_the_real_matrix(shared, workplace, tmp_path):
    path = shared / "samples" / "inzetvoorstellen-rt.json"
    remarks = import_file(workplace, path).remarks
    assert any("Type CIN" in remark for remark in remarks)
    assert any("strijdig" in remark for remark in remarks)
    advise = workplace.load_adviser().advise
    dune = advise(Call(text="-brntdu")).need.counts
    assert (dune["TS-NB"], "TS" in dune) == (2, False)
    assert advise(Call(text="-brgb01 -ops br zeer groot")).need.counts == {"TS": 4, "RV": 1, "OvD": 1, "HOvD": 1}
    records = json.loads(path.read_text(encoding="utf-8"))
    same = write_csv(tmp_path / "matrix.csv", [list(records[0]), *(record.values() for record in records)])
    assert import_file(workplace, same).commit is None
