"""Builders of the workbooks that `rcxl new` writes."""
