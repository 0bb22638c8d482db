"""Schedules read from CSV and xlsx files, and result tables written to them."""

from rcxl.schedules.schedule import Schedule, ScheduleRow, read_schedule
from rcxl.schedules.writing import (
    FAILED,
    check_output_path,
    kept_apart,
    write_csv,
    write_table,
)

__all__ = [
    "FAILED",
    "Schedule",
    "ScheduleRow",
    "check_output_path",
    "kept_apart",
    "read_schedule",
    "write_csv",
    "write_table",
]
