"""The headless host: recalculates workbooks without a spreadsheet program."""

from rcxl.headless.workbook import Workbook

__all__ = ["Workbook"]
