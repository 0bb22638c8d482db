"""Matrix and reshaping functions, which formualizer lacks."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcxl.headless.formula.values import (
    NA,
    NUM,
    VALUE,
    Array,
    Failed,
    as_array,
    check_size,
    checked,
    finite,
    number,
)
from rcxl.worksheet import OMITTED


def _matrix(value: Any, square: bool = False) -> NDArray[np.float64]:
    rows = as_array(value)
    kinds = {type(checked(cell)) for row in rows for cell in row}
    if kinds != {float} or (square and len(rows) != len(rows[0])):
        raise Failed(VALUE)
    return np.array(rows)


def _cells(matrix: NDArray[np.float64]) -> Array:
    return [list(map(finite, row)) for row in matrix.tolist()]


def _product(first: Any, second: Any) -> Any:
    left, right = _matrix(first), _matrix(second)
    if left.shape[1] != right.shape[0]:
        return VALUE
    check_size(left.shape[0], right.shape[1])
    total = np.zeros((left.shape[0], right.shape[1]))
    with np.errstate(all="ignore"):
        # Term by term, as Excel adds them: a library product rounds differently on each machine.
        for column, row in zip(left.T, right, strict=True):
            total += np.outer(column, row)
    return _cells(total)


def _inverse(value: Any) -> Any:
    try:
        return _cells(np.linalg.inv(_matrix(value, square=True)))
    except np.linalg.LinAlgError:
        return NUM


def _determinant(value: Any) -> Any:
    with np.errstate(all="ignore"):
        return finite(float(np.linalg.det(_matrix(value, square=True))))


def _identity(size: Any) -> Any:
    count = int(number(size))
    check_size(count, max(count, 0))
    return _cells(np.eye(count)) if count > 0 else VALUE


def _transposed(value: Any) -> Array:
    return [list(column) for column in zip(*as_array(value), strict=True)]


def _expand(value: Any, height: Any, width: Any = OMITTED, padding: Any = OMITTED) -> Any:
    rows, padding = as_array(value), NA if padding is OMITTED else padding
    height = len(rows) if height is OMITTED else int(height)
    width = len(rows[0]) if width is OMITTED else int(width)
    if height < len(rows) or width < len(rows[0]):
        return VALUE
    check_size(height, width)
    return [row + [padding] * (width - len(row)) for row in rows + [[]] * (height - len(rows))]


def _wrap_rows(value: Any, count: Any, padding: Any = OMITTED) -> Array:
    rows, width = as_array(value), int(number(count))
    if len(rows) > 1 and len(rows[0]) > 1:
        raise Failed(VALUE)
    if width < 1:
        raise Failed(NUM)
    check_size(1, width)
    cells = [cell for row in rows for cell in row]
    cells += [NA if padding is OMITTED else padding] * (-len(cells) % width)
    return [cells[start : start + width] for start in range(0, len(cells), width)]


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "MMULT": _product,
    "MINVERSE": _inverse,
    "MDETERM": _determinant,
    "MUNIT": _identity,
    "TRANSPOSE": _transposed,
    "EXPAND": _expand,
    "WRAPROWS": _wrap_rows,
    "WRAPCOLS": lambda *arguments: _transposed(_wrap_rows(*arguments)),
}
