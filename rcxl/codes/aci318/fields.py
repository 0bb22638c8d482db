"""ACI 318 has no fields of its own."""

from rcxl.fields.vocabulary.spec import Field

GROUPS: dict[str, tuple[Field, ...]] = {}
