"""The Python values that a field takes, and their plain form: what an input block would hold."""

import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from rcxl.api.extras import is_pandas

if TYPE_CHECKING:
    import pandas as pd

    Fields: TypeAlias = Mapping[str, Any] | pd.Series[Any]
else:
    Fields = Mapping[str, Any]

# Text is always allowed, since it may carry a unit or be another spelling. None is a blank.
Quantity: TypeAlias = float | np.floating[Any] | np.integer[Any] | str | None
Quantities: TypeAlias = Quantity | Iterable[Quantity]
Label: TypeAlias = str | int | np.integer[Any] | None
Flag: TypeAlias = bool | np.bool_ | int | str | None
CallOut: TypeAlias = str | None
TableRows: TypeAlias = Iterable[Iterable[Any]] | str | None


def plain_value(value: Any) -> Any:
    """Return an unchangeable copy of a value, with tuples for tables and None for NaN and its kin.

    >>> plain_value(np.array([[60, 1960], [540, np.nan]]))
    ((60.0, 1960.0), (540.0, None))
    """
    if _is_missing(value):
        return None
    if type(value) in (str, float, int, bool):
        return value
    if isinstance(value, np.ndarray | np.generic) or is_pandas(value, "Series", "Index"):
        value = value.tolist()
    elif is_pandas(value, "DataFrame"):
        # Headings go with the rows, since they may give units or show columns in the wrong order.
        has_headings = all(isinstance(name, str) for name in value.columns)
        value = [*[value.columns] * has_headings, *value.itertuples(index=False)]
    if isinstance(value, Sequence | Iterator) and not isinstance(value, str | bytes):
        return tuple(map(plain_value, value))
    return None if _is_missing(value) else value


def plain_fields(fields: Any) -> Any:
    """Return a pandas Series as a dict with None for its blanks; anything else as it is."""
    if is_pandas(fields, "Series") and fields.index.is_unique:  # the reader refuses repeats
        return {name: plain_value(value) for name, value in fields.items()}
    return fields


def _is_missing(value: object) -> bool:
    if isinstance(value, float | np.floating | np.datetime64 | np.timedelta64):
        return bool(value != value)
    if isinstance(value, Decimal):
        return value.is_nan()
    pandas = sys.modules.get("pandas")
    return value is None or (pandas is not None and (value is pandas.NA or value is pandas.NaT))
