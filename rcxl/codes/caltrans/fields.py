"""The code's fields, which are those that the bridge codes share."""

from rcxl.codes.bridge_columns.fields import GROUPS

__all__ = ["GROUPS"]
