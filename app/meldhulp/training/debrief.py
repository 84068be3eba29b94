"""Results as documents and tables. Every page and row says that it is an exercise."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path

from meldhulp.documents import Document, render
from meldhulp.errors import UserError
from meldhulp.journal.desk import EXERCISE
from meldhulp.storage import write_whole
from meldhulp.tables.writer import as_csv
from meldhulp.times import local_text
from meldhulp.training.results import EXTENSION, GRADE_NAMES, Result, as_file

KINDS = {".pdf": "PDF", ".csv": "CSV", EXTENSION: "Voor een ander werkstation"}
_MOST_CONFUSIONS = 10


def debrief(result: Result) -> Document:
    return render("debrief", f"nabespreking van {result.title}", EXERCISE, result=result, grades=GRADE_NAMES)


def by_trainee(results: Iterable[Result]) -> dict[str, list[Result]]:
    """Names that differ only in case or spaces are one trainee."""
    found: dict[str, list[Result]] = defaultdict(list)
    for result in results:
        found[" ".join(result.trainee.casefold().split())].append(result)
    return {theirs[-1].trainee: theirs for _, theirs in sorted(found.items())}


def confusions(results: Iterable[Result]) -> list[tuple[tuple[str, str], int]]:
    return Counter(one.confused for result in results for one in result.findings if one.confused).most_common(
        _MOST_CONFUSIONS
    )


def export_results(results: list[Result], path: Path, as_pdf: Callable[[Document], bytes]) -> None:
    if path.suffix.lower() == ".pdf":
        document = render(
            "progress", "Voortgang", EXERCISE, trainees=by_trainee(results), confusions=confusions(results)
        )
        write_whole(path, as_pdf(document))
    elif path.suffix.lower() == ".csv":
        write_whole(path, as_csv(_rows(results)))
    elif path.suffix.lower() == EXTENSION:
        write_whole(path, as_file(results))
    else:
        raise UserError(f"Kan {path.name} niet maken: de naam moet eindigen op {', '.join(KINDS)}.")


def _rows(results: list[Result]) -> list[list[str]]:
    header = [
        "Soort",
        "Tijd",
        "Cursist",
        "Oefening",
        "Examen",
        "Score",
        "Melding",
        "Onderdeel",
        "Oordeel",
        "Bevinding",
        "Regel",
    ]
    return [
        header,
        *(
            [
                *(
                    EXERCISE,
                    local_text(result.time, date=True),
                    result.trainee,
                    result.title,
                    "ja" if result.exam else "nee",
                ),
                *(
                    str(result.score),
                    one.call,
                    one.aspect,
                    GRADE_NAMES[one.grade] if one.grade else "goed",
                    one.text,
                    one.rule,
                ),
            ]
            for result in results
            for one in result.findings
        ),
    ]
