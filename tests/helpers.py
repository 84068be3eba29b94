"""Small files in the layouts of the real ones, and short ways to look at an advice."""

import csv
import io
import json
import os
import subprocess
import sys

import openpyxl
from pypdf import PdfReader

from meldhulp.importing import propose_import

CLASS_HEADER = ["MELDINGCLASSNIVO1", "MELDINGCLASSNIVO2", "MELDINGCLASSNIVO3"]
OWN_HEADER = ["soort", "classificatie", "tekst", "karakteristieken", "prioriteit", "antwoord", "wordt", "uitruk"]


def fire(advice):
    return advice.priority.fire.figure.value


def values(advice):
    return {tuple(setting.value) for setting in advice.settings}


def keys(advice, first=3):
    return [candidate.entry.key for candidate in advice.candidates[:first]]


def padded(path):
    return [*path, "", ""][:3]


def write_csv(path, rows, delimiter=";", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    path.write_bytes(text.getvalue().encode(encoding))
    return path


def write_xlsx(path, sheets):
    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(path)
    return path


def import_file(workplace, path):
    proposal = propose_import(workplace, path)
    if proposal.commit:
        proposal.commit()
    proposal.discard()
    return proposal


def run(*arguments, stdin=b"", **environment):
    """The real command in a process of its own. A variable set to None is removed."""
    env = {name: value for name, value in (os.environ | environment).items() if value is not None}
    command = [sys.executable, "-m", "meldhulp", *map(str, arguments)]
    done = subprocess.run(command, input=stdin, capture_output=True, env=env, timeout=120, check=False)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


def older_workbook(catalogue):
    """Sheets like the national workbook's, of an LMC without Gevaarlijke stof and with Lijkvinding."""
    classes = [[*CLASS_HEADER, "AFKORTING", "DEFAULT_PRIO_POL", "DEFAULT_PRIO_BRW", "Primaire parser", "Wijz."]]
    class_terms = [[*CLASS_HEADER, "PARSERTERM", "NAAM_TERM_HOOFD", "Wijziging"]]
    for entry in catalogue.walk():
        path, code = padded(entry.path), entry.code
        if code == "vovsop":
            path[2], code = "Lijkvinding", "vovslv"
        term = f"-term {code} {len(classes)}" if code != "brgb01" else "-brand woning"
        change = "V" if entry.name == "Gevaarlijke stof" else ""
        classes.append([*path, code, "", 1.0 if code == "brbtct" else "", term, change])
        class_terms.append([*path, term, "", change])
    class_terms += [
        ["", "", "", "-331", "-brand woning", ""],
        ["Brand", "Gebouw", "01 Woning/Woongebouw", "-brand schoorsteen", "", ""],
        ["", "", "", "-schoorsteenbrand", "-brand schoorsteen", ""],
        ["", "", "", "-dubbel", "-brand woning", ""],
        ["", "", "", "-dubbel", "-term al 1", ""],
        ["", "", "", "-nergens", "-bestaat niet", ""],
        ["", "", "", "-geschrapt", "-brand woning", "V"],
    ]
    return {
        "Legenda": [["Legenda"], ["", "Verwijderd"]],
        "Meldingsclassificaties": classes,
        "Karakteristieken": [
            ["NAAM", "TYPE", "WAARDE", "Primaire parser", "Basis prio inzet brw*", "Wijz."],
            ["Instortgevaar", "Ja/Nee", "Ja", "-instortgevaar ja", 1.0, "N"],
            ["Instortgevaar", "Ja/Nee", "Nee", "-instortgevaar nee", "", "N"],
            ["Aantal ladders", "Getal", "", "-aantal ladders", "", ""],
            ["Geschrapt", "Vrije tekst", "", "#N/A", "", "V"],
        ],
        "Hints-tabblad": [["VRAAG_KAR_NAAM", "TAB_NAAM"], ["Instortgevaar", "Brw"]],
        "Parsers_MC": class_terms,
        "Parsers_KAR": [
            ["NAAM", "WAARDE", "PARSERTERM", "NAAM_TERM_HOOFD", "Wijziging"],
            ["Instortgevaar", "Ja", "-instortgevaar ja", "", ""],
            ["", "", "-igj", "-instortgevaar ja", ""],
            ["Aantal ladders", "", "-aantal ladders", "", ""],
            ["Onderdeel gebouw", "schoorsteen", "-brand schoorsteen", "", ""],
            ["", "", "-schoorsteenbrand", "-brand schoorsteen", ""],
        ],
    }


def desk_commands(*lines, **environment):
    status, out, err = run("desk", stdin="".join(f"{line}\n" for line in lines).encode(), **environment)
    assert (status, err) == (0, "")
    return [json.loads(line) for line in out.splitlines()]


def files_holding(folder, text):
    return [path.name for path in folder.rglob("*") if path.is_file() and text.encode() in path.read_bytes()]


def pdf_text(data):
    """Of each page, with single spaces."""
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]


def carry(source, *targets):
    """All events of one desk to others."""
    for target in targets:
        with target.journal.writing():
            target.journal.add(stored for _, _, stored in source.journal.after(0))
        target.catch_up()
