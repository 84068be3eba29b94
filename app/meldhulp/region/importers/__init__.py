"""Reads a region's spreadsheets into `Parts`. Addresses are too many for that: see `bag`."""

from meldhulp.catalogue.lookup import Catalogue
from meldhulp.region.importers import matrix, roster, sites
from meldhulp.region.model import Parts
from meldhulp.tables.reader import Source

LAYOUTS = (matrix.LAYOUT, roster.UNITS, roster.POSTS, sites.OBJECTS, sites.AREAS, sites.APPOINTMENTS, matrix.POLICY)


def read_parts(source: Source, catalogue: Catalogue | None, remarks: list[str]) -> Parts:
    """Every table in the file; a workbook may hold them all. What is odd but no reason to refuse goes to `remarks`."""
    return Parts(
        rules=matrix.read_rules(source, remarks),
        policy=matrix.read_policy(source),
        posts=roster.read_posts(source),
        units=roster.read_units(source, remarks),
        objects=sites.read_objects(source, catalogue),
        areas=sites.read_areas(source, catalogue),
        appointments=sites.read_appointments(source),
    )
