"""Questions about a whole list of rows, before any of them is read."""

from collections.abc import Iterable, Mapping

from rcxl.fields.names import field_name
from rcxl.fields.spelling import is_blank


def any_gives_shear_span(rows: Iterable[object]) -> bool:
    """Return whether any row gives a shear span, and so describes a member, not only a section."""
    return any(
        field_name(key) == "shear_span" and not is_blank(value)
        for row in rows
        if isinstance(row, Mapping)
        for key, value in row.items()
    )
