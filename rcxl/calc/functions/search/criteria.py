"""Criteria such as ``">=90%"`` and ``"C1*"``, and the cells of a range that meet one."""

import operator
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Hashable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from rcxl.calc.functions.search.wildcards import Texts, has_wildcards
from rcxl.calc.memory import remembered
from rcxl.calc.numerals import Regional, read_number
from rcxl.calc.operators import text_order
from rcxl.calc.values import ERRORS, VALUE, Array, Failed, flat, regional
from rcxl.xlsx.values import OMITTED, CellError

Places = NDArray[np.intp]

ORDERS: dict[str, Callable[[Any, Any], Any]] = {
    "<=": operator.le,
    ">=": operator.ge,
    "<": operator.lt,
    ">": operator.gt,
}
_LONGEST = 255
_WORDS = {"TRUE": True, "FALSE": False, **ERRORS}


def key_of(cell: Any) -> Hashable:
    """Return what equal cells share. Case makes no difference, and TRUE is not 1."""
    kind = type(cell)
    if kind is str:
        return cell.lower()
    return (cell,) if kind is bool else (cell.code,) if kind is CellError else cell


class Criterion(NamedTuple):
    """A test of a cell: a ``sign`` of comparison, and the ``key`` to compare with.

    ``sign`` is empty for the criterion "", which both blanks and empty texts meet.
    """

    sign: str
    key: Any
    is_regional: bool = False  # a text such as 4-25, which is a date on some computers

    @property
    def is_plain_equality(self) -> bool:
        return self.sign == "=" and not (type(self.key) is str and has_wildcards(self.key))

    @property
    def is_bound(self) -> bool:
        return self.sign in ORDERS and type(self.key) is float

    @property
    def takes_blanks(self) -> bool:
        return self.sign == "" or self.sign == ("=" if self.key is None else "<>")


def criterion(value: Any) -> Criterion:
    if type(value) is not str:
        return Criterion("=", 0.0 if value is None or value is OMITTED else key_of(value))
    if len(value) > _LONGEST:
        raise Failed(VALUE)
    sign = next((sign for sign in ("<>", *ORDERS, "=") if value.startswith(sign)), "")
    words = value[len(sign) :]
    if not words:
        return Criterion(sign, None)
    try:
        read = read_number(words)
    except Regional:
        if sign not in ("", "="):
            raise regional(words) from None
        return Criterion("=", words.lower(), is_regional=True)
    return Criterion(
        sign or "=", key_of(_WORDS.get(words.upper(), words)) if read is None else read
    )


class SearchedCells:
    """The cells of a range in reading order, indexed as the criteria come to need it."""

    def __init__(self, cells: list[Any]) -> None:
        self.cells = cells
        self.shared: dict[Hashable, Any] = {}  # what is worked out with other columns

    @cached_property
    def numbers(self) -> NDArray[np.float64]:
        """Each cell's number, or NaN where it holds none."""
        return np.array([cell if type(cell) is float else np.nan for cell in self.cells])

    @cached_property
    def errors(self) -> NDArray[np.bool_] | None:
        found = np.array([type(cell) is CellError for cell in self.cells])
        return found if found.any() else None

    @cached_property
    def equality_keys(self) -> list[Hashable]:
        """The key by which each cell is tested for equality.

        The text "25" is equal to 25, although it is also unequal to it.
        """
        read = {cell: _read(cell) for cell in set(self.cells) if type(cell) is str}
        return [
            cell if type(cell) is float else read[cell] if type(cell) is str else key_of(cell)
            for cell in self.cells
        ]

    def check(self, test: Criterion) -> None:
        if test.is_regional and self._has_numbers:
            raise regional(test.key)

    def meeting(self, test: Criterion, places: Places) -> Places:
        """Return those of the places whose cells meet a criterion."""
        if test.is_bound:
            kept: Places = places[ORDERS[test.sign](self.numbers[places], test.key)]
            return kept
        chosen = np.zeros(len(self.cells), bool)
        chosen[self.places_of(test)] = True
        return places[chosen[places] != (test.sign == "<>")]

    def places_of(self, test: Criterion) -> Places:
        """Return, in no order, the cells that meet a criterion; for <>, those that fail it."""
        sign, key = test.sign, test.key
        if sign == "":
            keys: Any = (None, "")
        elif sign not in ORDERS:
            keys = self._texts.fitting(key) if type(key) is str and has_wildcards(key) else [key]
        elif type(key) is str:
            orders, places = self._in_text_order
            cut = (bisect_left if sign in ("<", ">=") else bisect_right)(orders, text_order(key))
            return places[:cut] if "<" in sign else places[cut:]
        elif key in ((True,), (False,)):
            keys = [other for other in ((True,), (False,)) if ORDERS[sign](other, key)]
        else:
            keys = ()
        return np.array([place for key in keys for place in self._places.get(key, ())], np.intp)

    @cached_property
    def _has_numbers(self) -> bool:
        return float in map(type, self.cells)

    @cached_property
    def _places(self) -> dict[Hashable, list[int]]:
        found = defaultdict(list)
        for place, cell in enumerate(self.cells):
            found[key_of(cell)].append(place)
        return found

    @cached_property
    def _texts(self) -> Texts:
        return Texts(key for key in self._places if type(key) is str)

    @cached_property
    def _in_text_order(self) -> tuple[list[Any], Places]:
        texts = ((cell, place) for place, cell in enumerate(self.cells) if type(cell) is str)
        ranked = sorted((text_order(cell.lower()), place) for cell, place in texts)
        return [order for order, _ in ranked], np.array([place for _, place in ranked], np.intp)


def column_of(grid: Array) -> SearchedCells:
    return remembered(grid, SearchedCells, lambda: SearchedCells(flat(grid)))


def _read(words: str) -> Hashable:
    try:
        read = read_number(words)
    except Regional:
        read = None
    return words.lower() if read is None else read
