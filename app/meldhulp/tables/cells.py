"""Makes a cell the same text, however it was saved."""

import re
from datetime import date, datetime, time

# Not 25.000, which is twenty-five thousand.
_WHOLE_NUMBER = re.compile(r"(-?[0-9]+)[.,]0{1,2}")
_EXPONENT = re.compile(r"[0-9](?:[.,][0-9]+)?E\+0[0-6]")
_MOJIBAKE = re.compile("[ÃÂâ]")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\u00ad\u200b-\u200f\u2060\ufeff]|_x000D_")


def clean_text(cell: str) -> str:
    if not (cell.isascii() and cell.isprintable()):
        if _MOJIBAKE.search(cell):
            import ftfy  # slow to import, and few files need it

            cell = ftfy.fix_encoding(cell)
        cell = _INVISIBLE.sub("", cell)
    cell = " ".join(cell.split())
    if cell.endswith("0") and (match := _WHOLE_NUMBER.fullmatch(cell)):
        return match[1]
    if "E+" in cell and _EXPONENT.fullmatch(cell) and (number := float(cell.replace(",", "."))).is_integer():
        return str(int(number))
    # A spreadsheet marks text that looks like a formula with an apostrophe.
    return cell[1:] if cell.startswith(("'-", "'=", "'+", "'@")) else cell


def clean_value(cell: object) -> str:
    if isinstance(cell, str):
        return clean_text(cell)
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, datetime) and cell.time() == time():
        cell = cell.date()
    return cell.isoformat() if isinstance(cell, date) else str(cell)
