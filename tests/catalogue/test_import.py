import pytest
from msgspec.structs import replace

from meldhulp.advice.consistency import problems
from meldhulp.advice.model import Call
from meldhulp.catalogue.model import Origin
from meldhulp.errors import FileRefusedError, UserError
from meldhulp.importing import propose_import, propose_previous, propose_shipped
from meldhulp.workplace import Workplace
from tests.helpers import fire, import_file, older_workbook, padded, values, write_csv, write_xlsx

PASTED = ["MC1", "MC2", "MC3", "Code", "PRIO", "DEFINITIE"]
FIRE_TABLE = ["MC1", "MC2", "MC3", "Standaard BASIS prioriteit INZET NTBP = nader", "Standaard BASIS prioriteit GMS"]


@pytest.fixture(scope="module")
def workbook(catalogue, tmp_path_factory):
    return write_xlsx(tmp_path_factory.mktemp("files") / "lmc.xlsx", older_workbook(catalogue))


@pytest.fixture(scope="module")
def imported(workbook, tmp_path_factory):
    workplace = Workplace(tmp_path_factory.mktemp("imported"))
    return import_file(workplace, workbook), workplace.load_adviser()


@pytest.fixture
def say(imported):
    return lambda text: imported[1].advise(Call(text=text))


@pytest.fixture
def pasted_rows(catalogue):
    return [PASTED, *([*padded(e.path), e.code, "", f"Tekst {e.key}"] for e in catalogue.walk())]


def test_the_preview_names_what_goes_is_renamed_and_reprioritised(imported):
    changes = imported[0].changes
    assert len(changes["Classificaties vervallen"]) == 5
    assert "Lijkvinding (vovslv)" in changes["Classificaties hernoemd"][0]
    assert "Brand › Buiten › Container: brandweer 2 → 1" in changes["Prioriteiten gewijzigd"]
    assert changes["Karakteristieken toegevoegd"] == ["Instortgevaar", "Aantal ladders"]
    assert problems(imported[1].catalogue) == []


def test_an_alias_gives_the_class_and_the_primary_term_is_copied(say):
    assert (say("-331").entry.key, say("-331").line) == ("brgb01", "-brand woning")


def test_a_term_in_both_sheets_sets_both(say):
    advice = say("-schoorsteenbrand")
    assert (advice.entry.key, values(advice)) == ("brgb01", {("Onderdeel gebouw", "Schoorsteen")})


def test_imported_values_bring_their_priority(say):
    advice = say("stormschade -igj -aantal ladders 3")
    assert (fire(advice), values(advice)) == ("1", {("Instortgevaar", "Ja"), ("Aantal ladders", "3")})


@pytest.mark.parametrize("term", ["-dubbel", "-nergens", "-geschrapt"])
def test_ambiguous_dangling_and_deleted_terms_are_flagged_not_guessed(say, imported, term):
    assert [doubt.text for doubt in say(term).unknown_terms] == [term]
    assert not say(term).sure
    assert any(term in remark for remark in imported[0].remarks) == (term != "-geschrapt")


def test_an_empty_column_erases_nothing(say):
    assert say("autobrand").priority.police.figure.value == "2"
    assert say("containerbrand").priority.fire.figure.origin is Origin.IMPORTED


def test_words_for_a_renamed_class_find_its_successor(say):
    advice = say("lijk gevonden")
    assert (advice.entry.code, advice.priority.police.figure.value) == ("vovslv", "2")


def test_a_gas_leak_becomes_the_parent_with_a_characteristic(say, imported, advise):
    advice = say("gaslek in de keuken")
    assert (advice.entry.key, fire(advice)) == ("ogov", "1")
    assert ("Met gevaarlijke stof", "Ja") in values(advice)
    assert advice.steps == advise("gaslek").steps
    assert imported[1].catalogue.entries["ogovgs"].retired


def test_importing_twice_changes_nothing_and_one_step_goes_back(workplace, workbook):
    shipped = workplace.store.load().content
    import_file(workplace, workbook)
    with_workbook = workplace.store.load().content
    assert propose_import(workplace, workbook).commit is None
    propose_shipped(workplace).commit()
    assert workplace.store.load().content == shipped
    propose_previous(workplace).commit()
    assert workplace.store.load().content == with_workbook
    propose_previous(workplace).commit()
    assert workplace.store.load().content == shipped
    with pytest.raises(UserError, match="geen vorige"):
        propose_previous(workplace)


@pytest.mark.parametrize("order", [1, -1])
def test_sheets_saved_as_csv_give_the_same_terms_in_any_order(workplace, catalogue, imported, tmp_path, order):
    for name, rows in list(older_workbook(catalogue).items())[1:][::order]:
        import_file(workplace, write_csv(tmp_path / f"{name}.csv", rows))
    assert workplace.store.load().terms == imported[1].catalogue.terms


def test_official_wording_replaces_ours_except_where_it_is_misplaced(workplace, catalogue, pasted_rows, tmp_path):
    import_file(workplace, write_csv(tmp_path / "lmc.csv", pasted_rows))
    entries = workplace.store.load().entries
    assert (entries["brwe"].description, entries["brwe"].description_file) == ("Tekst brwe", "lmc.csv")
    assert entries["brgb05-industrie"].description == "Tekst brgb05-industrie"
    assert entries["vkspld"] == catalogue.entries["vkspld"]


def test_a_few_rows_retire_nothing_and_their_prio_is_the_polices(workplace, tmp_path):
    rows = [
        PASTED,
        ["Brand", "Wegvervoer", "", "brwe", "3.0", ""],
        ["Brand", "Buiten", "Laadpaal", "brbtlp", "", "Nieuw"],
    ]
    import_file(workplace, write_csv(tmp_path / "klein.csv", rows))
    adviser = workplace.load_adviser()
    entry = adviser.catalogue.entries["brwe"]
    assert (len(adviser.catalogue.live), entry.police.value, entry.fire.value) == (342, "3", "1")
    assert adviser.advise(Call(text="brand buiten laadpaal")).entry.key == "brbtlp"


def test_blocks_of_text_are_read_and_a_cut_off_block_is_refused(workplace, tmp_path):
    block = (
        "--- CLASSIFICATIE BLOK ---\nMC1 : Brand\nMC2 : Wegvervoer\nMC3 :\nCode : brwe\nPrio : 1.0\nUitleg: Een: auto\n"
    )
    path = tmp_path / "blokken.txt"
    path.write_text(block + "in brand.\n-----\n")
    import_file(workplace, path)
    assert workplace.store.load().entries["brwe"].description == "Een: auto in brand."
    path.write_text(block)
    with pytest.raises(FileRefusedError, match=r"rij 1: .*afgebroken"):
        propose_import(workplace, path)


def test_the_fire_table_is_read_through_its_scanning_errors(workplace, tmp_path):
    rows = [
        ["# Titel"],
        FIRE_TABLE,
        ["Ongeval", "Buiten", "Materieel", "/", "/"],
        FIRE_TABLE,
        ["Brand", "Scenario", "Scenario 01", "RB", "3 / R."],
        ["Dienstverlening", "Brandweer", "Liftopluiging", "VVT", "4"],
        ["Dienstverlening", "KMAR", "Asielzaak", "NTBP", "3"],
    ]
    proposal = import_file(workplace, write_csv(tmp_path / "prio.tsv", rows, "\t"))
    entries = workplace.store.load().entries
    assert [entries[key].fire.value for key in ("ogovmt", "ogwtmt", "dvbwlo")] == ["1", "2", "NVT"]
    assert len(proposal.remarks) == 1


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda rows: rows[:200], r"rij 200: .*afgebroken"),
        (lambda rows: rows[:335], r"rij 335: .*afgebroken"),
        (lambda rows: rows[:1], "onder de kopregel staat niets"),
        (lambda rows: [*rows, [*rows[5][:4], "4", "anders"]], r"rij 343: .*staat er al anders in \(rij 6\)"),
        (lambda rows: [*rows, ["Brand", "Nieuw", "", "brwe", "", ""]], "rij 343: de code brwe hoort al bij"),
        (lambda rows: [*rows, ["Brand", "Nieuw", "Kind", "brxxkd", "", ""]], "rij 343: het niveau erboven"),
        (lambda rows: [*rows, ["Brand", "Nieuw", "", "brxx", "spoed", ""]], "rij 343: 'spoed' is geen prioriteit"),
        (lambda rows: [*rows, ["Brand", "Nieuw", "", "", "", ""]], "rij 343: de code ontbreekt"),
        (lambda rows: [row[:3] + row[4:] for row in rows], "rij 1: de kolom Code ontbreekt"),
        (lambda rows: [["appel", "peer"], ["1", "2"]], "geen kopregel die meldhulp kent"),
    ],
)
def test_a_wrong_file_is_refused_with_row_and_cause(workplace, pasted_rows, tmp_path, spoil, message):
    with pytest.raises(FileRefusedError, match=message):
        propose_import(workplace, write_csv(tmp_path / "fout.csv", spoil(pasted_rows)))
    assert not workplace.store.imports_path.exists()


def test_a_refusal_in_a_workbook_names_the_sheet(workplace, catalogue, tmp_path):
    sheets = older_workbook(catalogue)
    sheets["Karakteristieken"][2][1] = "Kleur"
    with pytest.raises(FileRefusedError, match="blad Karakteristieken, rij 3: 'Kleur' is geen type"):
        propose_import(workplace, write_xlsx(tmp_path / "lmc.xlsx", sheets))


def test_the_real_pasted_files_all_say_the_same(workplace, shared):
    import_file(workplace, shared / "sources/lmc-catalogue.txt")
    for kind in ("txt", "xlsx", "ods"):
        assert propose_import(workplace, shared / f"samples/lmc-pasted.{kind}").commit is None


def test_a_newer_catalogue_brings_retired_classes_back(workplace, workbook, pasted_rows, tmp_path, catalogue):
    import_file(workplace, workbook)
    import_file(workplace, write_csv(tmp_path / "nieuw.csv", pasted_rows))
    adviser = workplace.load_adviser()
    assert [entry.key for entry in adviser.catalogue.walk()] == [entry.key for entry in catalogue.walk()]
    assert adviser.advise(Call(text="gaslek")).entry == replace(
        catalogue.entries["ogovgs"], description="Tekst ogovgs", description_file="nieuw.csv"
    )
