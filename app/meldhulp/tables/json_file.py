"""A JSON list of flat objects, read as a table whose rows are numbered from 1."""

import json
import re

from meldhulp.errors import FileRefusedError
from meldhulp.tables.cells import clean_value
from meldhulp.tables.sheet import Cells
from meldhulp.tables.text_file import TextFile

_START = re.compile(r'\s*(?:\[\s*(?:[{\]]|$)|\{\s*["}])')
_MOST_KEYS = 200


def looks_like_json(start: str) -> bool:
    return bool(_START.match(start))


def json_rows(name: str, text: TextFile) -> list[Cells]:
    try:
        records = json.loads("".join(text.lines()))
    except json.JSONDecodeError as error:
        raise FileRefusedError(f"{name}, regel {error.lineno}: de JSON klopt hier niet, of is afgebroken.") from error
    except (RecursionError, ValueError) as error:
        raise FileRefusedError(f"{name}: de JSON is niet te lezen.") from error
    if not isinstance(records, list):
        raise FileRefusedError(f"{name}: de JSON is geen lijst van regels.")
    for number, record in enumerate(records, 1):
        if not isinstance(record, dict) or any(isinstance(value, list | dict) for value in record.values()):
            raise FileRefusedError(f"{name}, rij {number}: dit is geen regel met enkelvoudige waarden.")
    keys = list({key: None for record in records for key in record})
    if len(keys) > _MOST_KEYS:
        raise FileRefusedError(f"{name}: de regels hebben meer dan {_MOST_KEYS} verschillende velden.")
    rows = (
        [clean_value(value) if (value := record.get(key)) is not None else "" for key in keys] for record in records
    )
    return [(0, keys), *((number, cells) for number, cells in enumerate(rows, 1) if any(cells))]
