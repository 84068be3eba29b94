"""Measures the search on labelled phrases: `python -m benchmarks.accuracy FILE...`.

A file is tab-separated, with the columns `text`, `accept` (right codes, `|` between them) and `kind`.
"""

import argparse
import csv
from collections import Counter
from collections.abc import Iterable
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from meldhulp.catalogue.assemble import assemble
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.catalogue.seeds import DICTIONARY, language_folder, profile_folder, read_seeds
from meldhulp.search.engine import Result, SearchEngine
from meldhulp.search.spelling import read_dictionary

TUNED_ON = Path(__file__).parents[1] / "tests" / "data" / "tuned-phrases.tsv"


class Outcome(NamedTuple):
    kind: str
    accept: list[str]
    urgent: bool
    text: str
    result: Result

    def right_within(self, places: int) -> bool:
        return any(candidate.entry.code in self.accept for candidate in self.result.candidates[:places])


def read_phrases(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))


def measure(files: Iterable[Path], country: str = "nl") -> list[Outcome]:
    folder = profile_folder(country)
    catalogue = Catalogue(assemble(read_seeds(folder), []))
    engine = SearchEngine(catalogue, read_dictionary(language_folder(folder) / DICTIONARY))
    urgent = {
        entry.code
        for entry in catalogue.live
        for figure in (catalogue.figure(entry, "fire"), catalogue.figure(entry, "police"))
        if figure and figure.value == "1"
    }
    outcomes = []
    for row in chain.from_iterable(map(read_phrases, files)):
        accept = row["accept"].split("|")
        outcomes.append(Outcome(row["kind"], accept, accept[0] in urgent, row["text"], engine.search(row["text"])))
    return outcomes


def report(outcomes: list[Outcome]) -> None:
    """Leaves out what the vocabulary was tuned on: independent writers arrive at the same short phrases."""
    known = {row["text"].lower() for row in read_phrases(TUNED_ON)}
    total, outcomes = len(outcomes), [outcome for outcome in outcomes if outcome.text.lower() not in known]
    print(f"{total - len(outcomes)} of {total} phrases are left out, since they are also in {TUNED_ON.name}")
    callers = [outcome for outcome in outcomes if outcome.kind not in ("none", "pager")]
    groups = {kind: [one for one in outcomes if one.kind == kind] for kind in Counter(one.kind for one in outcomes)}
    groups |= {"callers": callers, "priority 1": [outcome for outcome in callers if outcome.urgent]}
    print(f"{'':12}{'n':>6}{'first':>8}{'top 3':>8}{'sure':>8}{'right if sure':>15}")
    for name, group in groups.items():
        if group:
            first, three = (sum(one.right_within(places) for one in group) / len(group) for places in (1, 3))
            sure = [one for one in group if one.result.sure]
            right = f"{sum(one.right_within(1) for one in sure) / len(sure):.1%}" if sure else "-"
            print(f"{name:12}{len(group):6}{first:8.1%}{three:8.1%}{len(sure) / len(group):8.1%}{right:>15}")


def list_misses(outcomes: list[Outcome], prefixes: tuple[str, ...]) -> None:
    for outcome in outcomes:
        result = outcome.result
        found = [candidate.entry.code for candidate in result.candidates[:1]]
        missed = result.sure if outcome.kind == "none" else not outcome.right_within(1)
        if missed and any(code.startswith(prefixes) for code in (outcome.accept[0], *found)):
            shown = "; ".join(f"{one.entry.key} {one.points:.1f} ({one.why})" for one in result.candidates[:3])
            print(f"{'SURE ' * result.sure}{outcome.text}  => {'|'.join(outcome.accept)}  got {shown}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--misses", nargs="*", metavar="PREFIX", help="list the misses, for codes that start so")
    parser.add_argument("--country", default="nl")
    arguments = parser.parse_args()
    outcomes = measure(arguments.files, arguments.country)
    if arguments.misses is not None:
        list_misses(outcomes, tuple(arguments.misses or [""]))
    report(outcomes)


if __name__ == "__main__":
    main()
