"""What the national sheets have in common."""

from collections.abc import Iterator

from meldhulp.tables.sheet import Row, Table

LEVELS = {f"mc{level}": [f"MELDINGCLASSNIVO{level}"] for level in (1, 2, 3)}
SHORT_LEVELS = {f"mc{level}": [f"MC{level}"] for level in (1, 2, 3)}
CHANGE = {"change": ["Wijz.", "Wijziging"]}
QUEUE_PRIORITIES = ("1", "2", "3", "4", "5")


def live_rows(table: Table) -> Iterator[Row]:
    """A row whose change column says V is deleted."""
    empty = True
    for row in table:
        empty = False
        if row["change"].upper() != "V":
            yield row
    if empty:
        raise table.sheet.refuse("onder de kopregel staat niets", table.header_row)


def path_of(row: Row) -> tuple[str, ...]:
    names = [row[level] if row[level] != "-" else "" for level in LEVELS]
    while names and not names[-1]:
        names.pop()
    if not all(names):
        raise row.refuse(f"MC{names.index('') + 1} is leeg, terwijl het niveau eronder is ingevuld")
    return tuple(names)


def term_in(cell: str) -> str:
    """The helper columns hold #N/A or 0 where they have no term."""
    return "-" + cell[1:].lstrip() if cell.startswith("-") and len(cell) > 1 else ""


def text_in(cell: str) -> str:
    return "" if cell == "0" or cell.startswith("#") else cell
