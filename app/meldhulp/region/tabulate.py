"""A region's parts as the tables that it imports: for templates, and to show what an import changes."""

from collections.abc import Iterator

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.region.importers import matrix, roster, sites
from meldhulp.region.matrix import units_text
from meldhulp.region.model import NeedRule, Parts, Point, Policy, Site
from meldhulp.tables.sheet import Layout
from meldhulp.text import dutch_date

Cells = dict[str, str]


def tabulate(parts: Parts, catalogue: Catalogue) -> dict[str, list[list[str]]]:
    """Each table by its Dutch name, with its header."""

    def site(one: Site) -> Cells:
        classes = (" > ".join(catalogue.entries[key].path) if key in catalogue.entries else key for key in one.classes)
        return {
            "name": one.name,
            "town": one.town,
            "risks": " | ".join(one.risks),
            "classes": " | ".join(classes),
            "priority": one.priority,
            "steps": " | ".join(one.steps),
        }

    units = [
        {
            "id": one.id,
            "roles": " | ".join(one.roles),
            "post": one.post,
            "kind": one.kind,
            "description": one.description,
        }
        for one in parts.units or ()
    ]
    objects = [
        {
            **site(one),
            **_point(one.point),
            "kind": one.kind,
            "street": one.street,
            "number": one.number,
            "postcode": one.postcode,
        }
        for one in parts.objects or ()
    ]
    areas = [
        site(one) | {name: " | ".join(getattr(one, name)) for name in ("postcodes", "streets", "stations")}
        for one in parts.areas or ()
    ]
    appointments = [
        {"site": one.site, "text": one.text, "start": dutch_date(one.start), "end": dutch_date(one.end)}
        for one in parts.appointments or ()
    ]
    return {
        "inzetregels": _rows(matrix.LAYOUT, [_rule(rule) for rule in parts.rules or ()], ("name", "value", "priority")),
        "posten": _rows(roster.POSTS, [{"name": one.name, **_point(one.point)} for one in parts.posts or ()]),
        "eenheden": _rows(roster.UNITS, units),
        "objecten": _rows(sites.OBJECTS, objects),
        "gebieden": _rows(sites.AREAS, areas),
        "afspraken": _rows(sites.APPOINTMENTS, appointments),
        "instellingen": _rows(matrix.POLICY, list(_policy(parts.policy or Policy()))),
    }


def changes(old: Parts, new: Parts, catalogue: Catalogue) -> dict[str, list[str]]:
    """Lines under headings. A changed row is listed as gone and as new."""
    found = {}
    for (name, before), after in zip(tabulate(old, catalogue).items(), tabulate(new, catalogue).values(), strict=True):
        was, now = (dict.fromkeys("; ".join(filter(None, row)) for row in rows) for rows in (before, after))
        found[f"{name.capitalize()} toegevoegd"] = [line for line in now if line not in was]
        found[f"{name.capitalize()} vervallen"] = [line for line in was if line not in now]
    return {heading: lines for heading, lines in found.items() if lines}


def _rows(layout: Layout, records: list[Cells], without: tuple[str, ...] = ()) -> list[list[str]]:
    columns = {
        column: names[0] for column, names in {**layout.required, **layout.optional}.items() if column not in without
    }
    return [list(columns.values()), *([record.get(column, "") for column in columns] for record in records)]


def _rule(rule: NeedRule) -> Cells:
    return {
        **{f"mc{level}": name for level, name in enumerate(rule.path, 1)},
        **{
            name: str(getattr(rule, name))
            for name in ("area", "risk", "object_type", "object", "kind", "note", "origin")
        },
        "conditions": " | ".join(rule.conditions),
        "units": " | ".join(filter(None, (units_text(rule.units, " | "), matrix.CONSULT * rule.consult))),
    }


def _policy(policy: Policy) -> Iterator[Cells]:
    for setting, value in zip(
        matrix.SETTINGS, (policy.name, "ja" if policy.tailored else "nee", policy.consultant), strict=True
    ):
        yield {"setting": setting, "value": value}


def _point(point: Point | None) -> Cells:
    return {"x": str(point[0]), "y": str(point[1])} if point else {}
