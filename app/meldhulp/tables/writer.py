"""Tables that a spreadsheet opens with every cell as the text that it was."""

import csv
import io
import re
from collections.abc import Mapping, Sequence

Rows = Sequence[Sequence[str]]
"""The first is the header."""

# What Excel would run as a formula, or turn into a number or a date at the cost of a zero, a plus or digits.
_MISREAD = re.compile(r"\s*[=+\-@]|[\t\r]|\s*0[\d\s\-/.]+$|\s*\d{12,}$|\s*\d{1,4}[-/]\d{1,4}$|\s*\d+[eE]\d+$")
_WIDEST = 60


def as_csv(rows: Rows) -> bytes:
    """For Dutch Excel: semicolons and a byte-order mark. An apostrophe marks text that it would otherwise change."""
    text = io.StringIO()
    csv.writer(text, delimiter=";").writerows([f"'{c}" if _MISREAD.match(c) else c for c in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(sheets: Mapping[str, Rows]) -> bytes:
    """Whole columns are formatted as text, so that what is typed in later keeps its leading zero too."""
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as workbook:
        plain = workbook.add_format({"num_format": "@", "valign": "top", "text_wrap": True})
        bold = workbook.add_format({"num_format": "@", "bold": True})
        for name, rows in sheets.items():
            sheet = workbook.add_worksheet(name)
            sheet.freeze_panes(1, 0)
            for column, cells in enumerate(zip(*rows, strict=True)):
                sheet.set_column(column, column, min(_WIDEST, max(map(len, cells)) + 3), plain)
                for row, cell in enumerate(cells):
                    if cell.startswith("<r>") and cell.endswith("</r>"):
                        # The library would take this for its own markup. In pieces it is escaped.
                        sheet.write_rich_string(row, column, cell[0], cell[1], cell[2:], plain)
                    elif cell:
                        sheet.write_string(row, column, cell, plain if row else bold)
    return data.getvalue()
