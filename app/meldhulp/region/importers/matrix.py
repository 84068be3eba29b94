"""The inzetbehoefte matrix in the columns of a GMS export, and the settings that go with it."""

import re

from meldhulp.catalogue.importers.common import path_of
from meldhulp.catalogue.model import Origin
from meldhulp.region.model import NeedRule, Policy, RuleKind
from meldhulp.tables.reader import Source
from meldhulp.tables.sheet import Layout, Row

LAYOUT = Layout(
    {"mc1": ["NIVO1"], "mc2": ["NIVO2"], "mc3": ["NIVO3"], "units": ["VOERTUIGSOORTEN"]},
    {
        "conditions": ["KARAKTERISTIEKEN"],
        "area": ["LOCATIEVERZAMELING"],
        "risk": ["RISICOFACTOR"],
        "object_type": ["OBJECTTYPE"],
        "object": ["OBJECT"],
        "kind": ["REGELSOORT"],
        "note": ["OPMERKING"],
        "origin": ["BRON"],
        "name": ["NAAM_KARAKTERISTIEK"],
        "value": ["MOGELIJKE_KAR_WAARDE"],
        "priority": ["PRIORITEIT"],
    },
)
POLICY = Layout({"setting": ["instelling"], "value": ["waarde"]})
SETTINGS = ("naam", "uitruk op maat", "overlegfunctionaris")
CONSULT = "overleg"
_UNITS = re.compile(r"([0-9]{1,2}) ?(?:x )?([^\W\d_].*)")


def read_rules(source: Source, remarks: list[str]) -> tuple[NeedRule, ...] | None:
    table = source.table(LAYOUT)
    if not table:
        return None
    rules = tuple(_rule(row, remarks) for row in table)
    if not any(rule.units for rule in rules):
        raise table.sheet.refuse("geen enkele regel vraagt een eenheid")
    return rules


def read_policy(source: Source) -> Policy | None:
    table = source.table(POLICY)
    if not table:
        return None
    rows = {row.choice("setting", SETTINGS, "instelling"): row for row in table}
    name, tailored, consultant = map(rows.get, SETTINGS)
    return Policy(
        name=name["value"] if name else "",
        tailored=bool(tailored and tailored.choice("value", ("ja", "nee"), "keuze") == "ja"),
        consultant=consultant["value"] if consultant else "",
    )


def _rule(row: Row, remarks: list[str]) -> NeedRule:
    units: dict[str, int] = {}
    asked = [item.strip() for item in row["units"].split("|") if item.strip()]
    for item in asked:
        if match := _UNITS.fullmatch(item):
            if re.search(r"[,;+] ?[0-9]{1,2} [A-Z]{2}", match[2]):
                raise row.refuse(f"zet een | tussen de eenheden in '{item[:40]}'")
            units[match[2]] = units.get(match[2], 0) + int(match[1])
        elif item.lower() != CONSULT:
            raise row.refuse(f"'{item[:40]}' is geen aantal met een voertuigsoort, zoals '2 TS'")
    if row["priority"]:
        remarks.append(row.remark("de prioriteit is genegeerd, want die verandert de inzetbehoefte nooit"))
    return NeedRule(
        row=row.number,
        path=path_of(row),
        conditions=row.listed("conditions") or ((f"{row['name']} {row['value']}".strip(),) if row["name"] else ()),
        area=row["area"],
        risk=row["risk"],
        object_type=row["object_type"],
        object=row["object"],
        units=units,
        consult=CONSULT in map(str.lower, asked),
        kind=RuleKind(row.choice("kind", (RuleKind.MINIMUM, RuleKind.TAILORED), "regelsoort")),
        note=row["note"],
        origin=Origin(row.choice("origin", (Origin.MAR, Origin.STARTER, Origin.REGION), "bron") or Origin.REGION),
    )
