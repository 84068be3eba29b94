"""Importing and looking up generated addresses: `python -m benchmarks.addresses [COUNT...]`."""

import csv
import random
import sqlite3
import sys
from contextlib import closing
from functools import partial
from itertools import islice
from pathlib import Path
from statistics import median

from benchmarks.timing import measured_command, milliseconds, percentile, report, scratch_home, start_to_window
from meldhulp.catalogue.seeds import DICTIONARY, profile_folder
from meldhulp.workplace import Workplace

HEADER = "openbareruimte huisnummer huisletter huisnummertoevoeging postcode woonplaats gemeente provincie object_id "
HEADER += "object_type nevenadres x y lon lat"
ENDINGS = ["straat"] * 5 + ["weg", "weg", "laan", "plein", "dijk", "hof", "kade"]
BEFORE = [""] * 12 + ["Van ", "Burgemeester ", "Eerste ", "Oude ", "Sint ", "Van der "]
EVERYWHERE = ["Kerkstraat", "Schoolstraat", "Molenweg", "Dorpsstraat", "Julianastraat", "Stationsweg"]


def generate(path: Path, count: int) -> None:
    """In the country's proportions: 36 addresses a street, 110 streets a town, and a few names in every town."""
    chance = random.Random(1)
    stems = [word for word in (profile_folder("nl") / DICTIONARY).read_text().split() if word.isalpha()]

    def rows():
        for town_number in range(count):
            town = chance.choice(stems).title() + chance.choice(["dam", "veen", "hoven", "en", "rade"])
            names = [chance.choice(BEFORE) + chance.choice(stems).title() + chance.choice(ENDINGS) for _ in range(104)]
            for index, street in enumerate(EVERYWHERE + names):
                for number in range(1, chance.randint(2, 71)):
                    letters = "".join(chr(65 + n) for n in divmod(4 * index + number // 20, 26))
                    x, y = 100_000 + chance.randrange(99_999), 400_000 + chance.randrange(99_999)
                    yield [
                        *(street, number, chance.choice(["", "", "", "", "A"]), ""),
                        *(f"{1000 + town_number % 9000}{letters}", town, f"Gemeente {town_number // 7}", "Provincie"),
                        *(f"0363{chance.randrange(10**12):012}", "VBO", "f", x, y, x / 23456.7, y / 8765.4),
                    ]

    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=";").writerows([HEADER.split()])
        csv.writer(file, delimiter=";").writerows(islice(rows(), count))


def queries(path: Path, count: int) -> list[tuple[str, tuple[str, str]]]:
    """Each with the street and town that it means."""
    chance = random.Random(2)
    with path.open(encoding="utf-8", newline="") as file:
        rows = list(islice(csv.reader(file, delimiter=";"), 1, None, count // 150))
    found = []
    for street, number, _, _, postcode, town, *_ in rows:
        slip = chance.randrange(len(street) - 6, len(street) - 1)
        mistyped = street[:slip] + street[slip + 1] + street[slip] + street[slip + 2 :]
        short = street.replace("straat", "str").replace("Van ", "v. ").replace("Eerste", "1e")
        texts = [
            f"{street} {number} {town}",
            f"{town} {short} {number}",
            f"{postcode} {number}",
            f"{mistyped} {number} {town}",
        ]
        found += [(text, (street, town)) for text in texts]
    return found


def plain_import(path: Path, target: Path) -> None:
    with path.open(encoding="utf-8", newline="") as file, closing(sqlite3.connect(target)) as db, db:
        db.execute(f"CREATE TABLE plain ({', '.join(HEADER.split())})")
        db.executemany(f"INSERT INTO plain VALUES ({', '.join('?' * 15)})", csv.reader(file, delimiter=";"))


def run(count: int, home: Path) -> None:
    print(f"{count:,} addresses")
    path, million = home / "bag.csv", count == 1_000_000
    generate(path, count)
    before = start_to_window()
    plain = milliseconds(partial(plain_import, path, home / "plain.sqlite")) / 1000
    seconds, megabytes = measured_command("import", path)
    report("import", seconds, "s", f"csv into one plain table {plain:.1f} s", 60 if million else None)
    report("peak memory of the import", megabytes, "MB", limit=300 if million else None)
    report(
        "on disk",
        (home / "adressen-nl.db").stat().st_size / 2**20,
        "MB",
        f"the CSV {path.stat().st_size / 2**20:.0f} MB",
    )

    find, asked = Workplace(home).load_region().locator.find, queries(path, count)
    with closing(sqlite3.connect(home / "plain.sqlite")) as db:
        scan = milliseconds(lambda: db.execute("SELECT * FROM plain WHERE openbareruimte LIKE '%qq%'").fetchall())
    whole = [milliseconds(partial(find, text)) for text, _ in asked]
    report("look-up, p95", percentile(whole, 0.95), "ms", f"median {median(whole):.1f} ms; LIKE scan {scan:.0f} ms", 20)
    typing = [milliseconds(partial(find, text[:end])) for text, _ in asked[:160] for end in range(1, len(text))]
    report("look-up at each keystroke, p95", percentile(typing, 0.95), "ms", f"median {median(typing):.1f} ms", 20)
    right = sum(
        meant in [(one.address.street, one.address.town) for one in find(text).matches[:1]] for text, meant in asked
    )
    report("right street and town first", 100 * right / len(asked), "%")
    report("start to window, median", start_to_window(), "ms", f"before the import {before:.0f} ms")


def main(counts: list[int]) -> None:
    for count in counts:
        with scratch_home() as home:
            run(count, home)


if __name__ == "__main__":
    main([int(argument) for argument in sys.argv[1:]] or [100_000, 1_000_000])
