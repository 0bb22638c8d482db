"""The code's fields, all of which the other bridge code has too."""

from rcxl.codes.bridge_columns import fields as shared

GROUPS = shared.GROUPS
