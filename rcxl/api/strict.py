"""A member's fields, read strictly: what a schedule would only warn of and pass over is refused."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any

from rcxl.api.values import plain_value
from rcxl.errors import InputError
from rcxl.fields.cells import reader_of
from rcxl.fields.names import check_header, field_name, find_field, may_be_own, resemblance
from rcxl.fields.reading import system_of
from rcxl.fields.spelling import is_blank
from rcxl.fields.units import QUANTITIES, default_unit, split_unit
from rcxl.fields.vocabulary import FIELDS
from rcxl.fields.vocabulary.released import OFFICE_ENTRIES

_MOST_SUGGESTIONS = 3
_PARTS_OF_SIZE = ("width", "depth", "diameter")


def merged_fields(fields: Any, changes: Mapping[str, Any]) -> dict[str, Any]:
    """Return plain copies of the fields that are not blank, with the changes made.

    A change replaces its field under any name. Raise InputError for a name that is no field.
    """
    if not hasattr(fields, "items"):
        raise InputError(
            f"fields: got a {type(fields).__name__}; give keywords, or a mapping of names to values"
        )
    earlier, later = _by_field(fields), _by_field(changes)
    if _gives(later, "size"):
        earlier = {name: it for name, it in earlier.items() if name not in _PARTS_OF_SIZE}
    merged = earlier | later
    given = {key: value for key, value in merged.values() if not is_blank(value)}
    for name, (key, value) in later.items():
        if name in earlier:
            _refuse_unclear_unit(earlier[name][0], key, value, system_of(given))
    _refuse_unreadable(given)
    return given


def _by_field(fields: Any) -> dict[str, tuple[str, Any]]:
    """Return each key and plain value, under the name of its field."""
    found: dict[str, tuple[str, Any]] = {}
    for key, typed in fields.items():
        name, value = _field_of(key), plain_value(typed)
        earlier_key, earlier_value = found.get(name, (key, None))
        if is_blank(earlier_value):
            found[name] = key, value
        elif not is_blank(value):
            raise InputError(f"{name}: given twice, as {earlier_key!r} and {key!r}; keep one")
    return found


def _gives(fields: Mapping[str, tuple[str, Any]], name: str) -> bool:
    return name in fields and not is_blank(fields[name][1])


def _refuse_unclear_unit(earlier_key: str, key: str, value: Any, system: str) -> None:
    """Raise InputError if a bare number replaces a value whose name gave an unusual unit."""
    field, unit = find_field(earlier_key) or (None, "")
    is_bare = isinstance(value, int | float) and not (find_field(key) or (None, ""))[1]
    if not (field and unit and is_bare and value):
        return
    if field.kind not in QUANTITIES or unit != default_unit(field.kind, system):
        raise InputError(
            f"{key}: {value:g} replaces {earlier_key!r}, so its unit is unclear;"
            f" give it, as '{value:g} {unit}'"
        )


def _field_of(key: object) -> str:
    """Return the field that a key names, or raise InputError with the nearest ones."""
    if name := field_name(key):
        return name
    try:
        check_header(str(key))  # explains a slip, or a symbol with two meanings
    except InputError as error:
        # A member has no names of the user's own.
        raise InputError(str(error).removesuffix(", or rename it, if it is your own")) from None
    if near := _nearest_fields(str(key)):
        raise InputError(f"{key}: not a field; did you mean {' or '.join(near)}?")
    raise InputError(f"{key}: not a field; remove it, or see help(rcxl.Member) for the names")


def _nearest_fields(key: str) -> list[str]:
    """Return a few fields that a name is spelt like or is a word of, and one that it may mean."""
    bare = split_unit(key)[0].lower()
    by_spelling = {name.lower(): name for name in FIELDS}
    alike = [by_spelling[it] for it in get_close_matches(bare, by_spelling, cutoff=0.75)]
    alike += [name for name in FIELDS if bare in name.split("_")]
    meant = found.fields[:1] if (found := resemblance(key)) else ()
    return [*dict.fromkeys([*[*dict.fromkeys(alike)][:_MOST_SUGGESTIONS], *meant])]


def _refuse_unreadable(fields: Mapping[str, Any]) -> None:
    """Raise InputError for a bad value that a schedule forgives, as perhaps the user's own."""
    for key, value in fields.items():
        field, unit = find_field(key) or (None, "")
        if field and (may_be_own(key) or field.name in OFFICE_ENTRIES):
            reader_of(field, unit, system_of(fields))(value)
