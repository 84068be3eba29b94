import pytest

from meldhulp.advice.consistency import problems
from meldhulp.advice.model import Call
from meldhulp.catalogue.model import Origin
from meldhulp.errors import FileRefusedError
from meldhulp.importing import propose_import
from tests.helpers import OWN_HEADER, fire, import_file, older_workbook, values, write_csv, write_xlsx

ROWS = [
    OWN_HEADER,
    ["versie", "", "1"],
    ["# een opmerking"],
    ["term", "Brand > Gebouw > 05 Industrie", "havenbrand", "ops br: middel"],
    ["woorden", "brbtct", "kiepton, fik & zwartrijk"],
    ["procedure", "brbtct", "Bel <b>de reiniging</b>."],
    ["procedure", "brbtct", "(ouder)"],
    ["prioriteit", "-dvdiho", "", "", "2"],
    ["politieprioriteit", "vovsop", "", "", "1"],
    ["vraag", "brbtct", "Staat hij tegen een gevel?", "", "", "Ja", "brgb", "ja"],
    ["vraag", "brbtct", "Staat hij tegen een gevel?", "", "3", "Nee"],
]


@pytest.mark.parametrize("then_a_workbook", [False, True])
def test_everything_in_it_works_and_survives_a_catalogue(workplace, catalogue, tmp_path, then_a_workbook):
    import_file(workplace, write_csv(tmp_path / "eigen.csv", ROWS))
    if then_a_workbook:
        import_file(workplace, write_xlsx(tmp_path / "lmc.xlsx", older_workbook(catalogue)))
    adviser = workplace.load_adviser()

    def say(text, **choices):
        return adviser.advise(Call(text=text, **choices))

    assert (say("-havenbrand").entry.name, values(say("-havenbrand"))) == ("05 Industrie", {("Ops Br", "Middel")})
    advice = say("er staat een kiepton")
    assert (advice.entry.key, advice.sure) == ("brbtct", True)
    assert (advice.steps[0].text, advice.steps[0].origin) == ("Bel <b>de reiniging</b>.", Origin.REGION)
    assert advice.steps[1:] == say("-brbt").steps
    assert say("kiepton", answers={advice.questions[0].id: "Ja"}).entry.key == "brgb"
    assert fire(say("kiepton", answers={advice.questions[0].id: "Nee"})) == "3"
    assert say("kat in de boom").priority.fire.reason == "basisprioriteit van de eigen regio (eigen.csv)"
    assert say("lijk gevonden").priority.police.figure.value == "1"
    assert problems(adviser.catalogue) == []


def test_saved_again_it_replaces_its_older_self_and_leaves_other_files(workplace, tmp_path):
    import_file(workplace, write_csv(tmp_path / "eigen.csv", ROWS))
    import_file(workplace, write_csv(tmp_path / "haven.csv", [OWN_HEADER, ["term", "brsh", "bootfik"]]))
    proposal = import_file(workplace, write_xlsx(tmp_path / "eigen.xlsx", {"Blad1": [OWN_HEADER]}))
    assert proposal.changes["Parsertermen vervallen"] == ["-havenbrand"]
    assert "-bootfik" in workplace.store.load().terms


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        (["woorden", "brxx", "iets"], "de classificatie 'brxx' bestaat niet"),
        (["woorden", "brgb05", "iets"], "meer dan één classificatie"),
        (["term", "", "leeg"], "zet geen classificatie"),
        (["term", "br", "#NAAM?"], "laat het streepje weg"),
        (["term", "br", "x", "Ops Br: Midel"], "bedoel je 'Ops Br: Middel'"),
        (["term", "br", "x", "Aantal gewonden: veel"], "vraagt een getal"),
        (["prioriteit", "br", "", "", "7"], "'7' is geen prioriteit"),
        (["vraag", "br", "Wat?", "", "", "Dit"], "2 tot 6 antwoorden"),
        (["recept", "br", "x"], "'recept' is geen soort regel"),
        (["versie", "", "2"], "indeling 2"),
    ],
)
def test_a_mistake_names_its_row(workplace, tmp_path, row, cause):
    with pytest.raises(FileRefusedError, match=f"eigen.csv, rij 2: .*{cause}"):
        propose_import(workplace, write_csv(tmp_path / "eigen.csv", [OWN_HEADER, row]))
