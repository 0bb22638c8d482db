"""Every input field. Each module here lists its own in ``GROUPS``, under the manual's headings.

Each design code adds its own through ``add_design_code``, as soon as ``rcxl`` is imported.
"""

from collections.abc import Mapping
from dataclasses import replace

from rcxl.fields.vocabulary import analysis, geometry, materials, member, methods, verdict
from rcxl.fields.vocabulary.spec import Field

_FIRST = ("General", "Shape", "Reinforcement", "Concrete", "Steel", "Loading", "Section analysis")

GROUPS: dict[str, tuple[Field, ...]] = dict.fromkeys((*_FIRST, "Member analysis"), ())
FIELDS: dict[str, Field] = {}


def add_design_code(name: str, groups: Mapping[str, tuple[Field, ...]]) -> None:
    """Make ``name`` a choice of ``design_code``, and add the code's own fields."""
    field = FIELDS["design_code"]
    widened = replace(field, choices=(*field.choices, name))
    for heading, group in GROUPS.items():
        GROUPS[heading] = tuple(widened if it is field else it for it in group)
    FIELDS[field.name] = widened
    _add(groups)


def _add(groups: Mapping[str, tuple[Field, ...]]) -> None:
    """List fields under their headings. One that two codes share is listed once."""
    for heading, fields in groups.items():
        for field in fields:
            if field.name not in FIELDS:
                GROUPS[heading] = (*GROUPS.get(heading, ()), field)
            elif FIELDS[field.name] is not field:
                raise ValueError(f"the field {field.name} is declared twice; import the first")
            FIELDS[field.name] = field
    in_order = {field.name: field for group in GROUPS.values() for field in group}
    FIELDS.clear()
    FIELDS.update(in_order)


for _module in (analysis, geometry, materials, member, methods, verdict):
    _add(_module.GROUPS)
