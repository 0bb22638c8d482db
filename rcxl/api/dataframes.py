"""From a DataFrame to rows, and from their answers to a DataFrame with the same index.

This module imports pandas, so it is itself imported only once a DataFrame has been given.
"""

import warnings
from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd

from rcxl.api.rows import Checked, carried_keys
from rcxl.api.values import plain_value
from rcxl.errors import InputError
from rcxl.fields.names import field_name, is_read
from rcxl.fields.values import read_label
from rcxl.results.building.tables import is_numeric
from rcxl.schedules.loads.columns import roles_of

_MOST_NAMED = 10


def member_rows(frame: pd.DataFrame, has_loads: bool) -> list[dict[Any, Any]]:
    """Return a dict for each member, with the levels of the index that describe it."""

    def describes_it(level: str) -> bool:
        return is_read(level) or (has_loads and "storey" in roles_of((level,)))

    return _rows(frame, "rows", describes_it)


def load_rows(frame: pd.DataFrame) -> list[dict[Any, Any]]:
    """Return a dict for each load case, with the levels of the index that name or describe it."""
    named = frame.rename(columns=str)
    return _rows(named, "loads", lambda level: is_read(level) or bool(roles_of((level,))))


def answers_frame(frame: pd.DataFrame, checked: Checked) -> pd.DataFrame:
    """Return the answers under their members' labels. Warn of loads that match no member."""
    answers, places, strays = [], [], []
    for answer, place in zip(checked.answers, checked.places, strict=True):
        if place < len(frame):
            answers.append(answer)
            places.append(place)
        else:
            strays.append(answer["id"])
    if strays:
        more = f" and {len(strays) - _MOST_NAMED} more" * (len(strays) > _MOST_NAMED)
        warnings.warn(
            f"loads: the DataFrame has no row for {', '.join(strays[:_MOST_NAMED])}{more},"
            " so their loads are not checked; add the members, or take them out of the loads",
            stacklevel=3,
        )
    # The columns are joined by position, since the labels may repeat.
    members = frame.take(places)
    columns = {
        name: _carried_column(members[key].reset_index(drop=True), is_id=name == "id")
        for name, key in carried_keys(tuple(frame.columns))
    }
    for name in checked.names:
        columns[name] = _result_column([answer[name] for answer in answers], is_numeric(name))
    return pd.DataFrame(columns).set_axis(members.index)


def _rows(
    frame: pd.DataFrame, argument: str, is_wanted: Callable[[str], bool]
) -> list[dict[Any, Any]]:
    """Return a dict for each row, with None for a blank. A column wins over the index."""
    if frame.columns.nlevels > 1:
        raise InputError(
            f"{argument}: the columns have {frame.columns.nlevels} levels;"
            " give each one name, as 'fc [ksi]'"
        )
    if not frame.columns.is_unique:
        twice = frame.columns[frame.columns.duplicated()][0]
        raise InputError(f"{argument}: two columns are named {twice!r}; rename or drop one")
    columns: dict[Any, list[Any]] = {name: column.tolist() for name, column in frame.items()}
    given = {field_name(name) or name for name in columns}
    for number, level in enumerate(frame.index.names):
        if (
            isinstance(level, str)
            and (field_name(level) or level) not in given
            and is_wanted(level)
        ):
            columns[level] = frame.index.get_level_values(number).tolist()
    rows: list[dict[Any, Any]] = [{} for _ in range(len(frame))]
    for name, cells in columns.items():
        for row, cell in zip(rows, cells, strict=True):
            row[name] = plain_value(cell)
    return rows


def _carried_column(column: "pd.Series[Any]", is_id: bool) -> "pd.Series[Any]":
    """Return a column as it was given, except that member 101 is not called 101.0."""
    if is_id and pd.api.types.is_float_dtype(column.dtype):
        return column.astype(object).map(lambda it: read_label(it, "id"), na_action="ignore")
    return column


def _result_column(values: list[Any], holds_numbers: bool) -> "pd.Series[Any]":
    if holds_numbers:
        return pd.Series([np.nan if it in (None, "") else it for it in values], dtype=float)
    return pd.Series(values)
