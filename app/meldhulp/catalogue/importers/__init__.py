"""Reads the national files, and a region's own, into a `Layer`."""

from meldhulp.catalogue.importers import characteristics, classes, fire_table, own_file, parser_sheets
from meldhulp.catalogue.layer import Layer
from meldhulp.catalogue.lookup import Catalogue
from meldhulp.tables.reader import Source

LAYOUTS = (
    classes.WORKBOOK_LAYOUT,
    classes.PASTED_LAYOUT,
    fire_table.LAYOUT,
    characteristics.LAYOUT,
    parser_sheets.CLASS_LAYOUT,
    parser_sheets.VALUE_LAYOUT,
    own_file.LAYOUT,
)


def read_layer(source: Source, catalogue: Catalogue, remarks: list[str]) -> Layer | None:
    """None for a file that holds none of these tables. What is odd but no reason to refuse goes to `remarks`."""
    if own := source.table(own_file.LAYOUT):
        return Layer(file=source.name, own=own_file.read(own, catalogue, remarks))
    entries = classes.read(source)
    layer = Layer(
        file=source.name,
        entries=entries,
        whole_catalogue=classes.check_against(catalogue, entries),
        priorities=fire_table.read(source, catalogue, remarks),
        characteristics=characteristics.read(source),
        hints=characteristics.read_hints(source),
        class_terms=parser_sheets.read_class_terms(source, remarks),
        value_terms=parser_sheets.read_value_terms(source, remarks),
    )
    return layer if layer != Layer(file=source.name) else None
