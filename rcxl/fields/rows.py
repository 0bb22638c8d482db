"""Questions about a whole list of rows, before any of them is read."""

from collections.abc import Container, Iterable, Mapping

from rcxl.fields.names import field_name
from rcxl.fields.spelling import is_blank


def any_gives(rows: Iterable[object], fields: Container[str | None]) -> bool:
    """Return whether any row gives a value for one of these fields."""
    mappings = [row for row in rows if isinstance(row, Mapping)]
    keys = [key for key in set().union(*mappings) if field_name(key) in fields]
    return any(not is_blank(row[key]) for key in keys for row in mappings if key in row)


def any_gives_shear_span(rows: Iterable[object]) -> bool:
    """Return whether any row gives a shear span, and so describes a member, not only a section."""
    return any_gives(rows, ("shear_span",))
