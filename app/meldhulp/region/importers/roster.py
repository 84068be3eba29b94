"""Posts and units: the template's layout, and a roster copied out of a spreadsheet without its header."""

import re
from collections.abc import Iterator
from itertools import islice

from meldhulp.region.importers.common import COORDINATES, point_in, records
from meldhulp.region.model import Post, Unit, unit_id
from meldhulp.tables.reader import Source
from meldhulp.tables.sheet import Layout, Row, Sheet
from meldhulp.text import squash

UNITS = Layout(
    {"id": ["roepnummer"], "roles": ["inzetrollen"], "post": ["post"]},
    {"kind": ["type"], "description": ["omschrijving"]},
)
POSTS = Layout({"name": ["post"], **COORDINATES})

_ROEPNUMMER = re.compile(r"[0-9]{2}-[0-9]{3,4}")
_ROLE = re.compile(r"[A-Z][A-Z0-9-]{1,9}")
_LEAST_COLUMNS = 5
_LOOKED_AT = 30


def read_posts(source: Source) -> tuple[Post, ...] | None:
    def post(row: Row) -> Post:
        return Post(name=row.required("name", "de naam van de post"), point=point_in(row))

    return records(source, POSTS, post, lambda post: squash(post.name))


def read_units(source: Source, remarks: list[str]) -> tuple[Unit, ...] | None:
    units = records(source, UNITS, _unit, lambda unit: unit.id)
    bare = None if units else next(filter(_is_bare_roster, source.sheets), None)
    return _read_bare(bare, remarks) if bare else units


def _unit(row: Row) -> Unit:
    if not (number := unit_id(row["id"])):
        raise row.refuse("het roepnummer ontbreekt")
    return Unit(
        id=number,
        kind=row["kind"],
        roles=row.listed("roles", "[|,/]") or row.listed("kind", "/"),
        post=row["post"],
        description=row["description"],
    )


def _is_bare_roster(sheet: Sheet) -> bool:
    rows = [cells for _, cells in islice(sheet.rows(), _LOOKED_AT) if len(cells) >= _LEAST_COLUMNS]
    fitting = [cells for cells in rows if cells[0].isdecimal() and _ROEPNUMMER.fullmatch(cells[1])]
    return 2 * len(fitting) > len(rows)


def _read_bare(sheet: Sheet, remarks: list[str]) -> tuple[Unit, ...]:
    """Number, roepnummer, type, description, roles, and last the post. Real ones are untidy: report, do not refuse."""
    rows = list(sheet.rows())
    last = max(index for _, cells in rows for index, cell in enumerate(cells) if cell)
    found: dict[str, tuple[int, Unit]] = {}
    for number, short in rows:
        cells = short + [""] * (max(last + 1, _LEAST_COLUMNS) - len(short))
        written, roepnummer, kind, description = cells[:4]
        # A spreadsheet drops the zero of 090131, and leaves 09-0131 alone.
        same = unit_id(written).lstrip("0") == unit_id(roepnummer).lstrip("0")
        roles = [*kind.split("/"), *filter(_ROLE.fullmatch, description.replace(" / ", "/").split("/")), *cells[4:last]]
        unit = Unit(
            id=unit_id(roepnummer if same or not written else written),
            kind=kind,
            roles=tuple(dict.fromkeys(filter(None, map(str.strip, roles)))),
            post=cells[last],
            description=description,
        )
        if not any(map(str.isdigit, unit.id)) or " " in written:
            odd = ["geen nummer; de rij is overgeslagen"]
        elif (first := found.setdefault(unit.id, (number, unit)))[0] != number:
            odd = [f"{unit.id} staat al {'' if first[1] == unit else 'anders '}in rij {first[0]}; die rij geldt"]
        else:
            odd = list(_oddities(unit, roepnummer, same))
        remarks.extend([f"{sheet.place(number)}: {'; '.join(odd)}."] if odd else [])
    return tuple(unit for _, unit in found.values())


def _oddities(unit: Unit, roepnummer: str, same: bool) -> Iterator[str]:
    if not roepnummer:
        yield f"{unit.id} heeft geen roepnummer"
    elif not same and unit.id != unit_id(roepnummer):
        yield f"{unit.id} past niet bij het roepnummer {roepnummer}"
    if not unit.roles:
        yield f"{unit.id} heeft geen type of inzetrol, en komt in geen inzetvoorstel"
    if not unit.post:
        yield f"{unit.id} heeft geen post"
