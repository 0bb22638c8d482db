"""COUNTIF, SUMIFS and their kin. Each takes the frame first.

A table is grouped once by the columns that are tested for equality, and a group is sorted once by
a column that is tested against bounds. A formula then costs about the same however long the table.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from itertools import accumulate, count
from typing import Any

import numpy as np

from rcxl.calc.frame import FormulaFrame
from rcxl.calc.functions.search.criteria import (
    Criterion,
    Places,
    SearchedCells,
    column_of,
    criterion,
)
from rcxl.calc.functions.search.running import Running
from rcxl.calc.values import DIV0, VALUE, Areas, Failed, as_array, checked, finite, shape_of
from rcxl.xlsx.addresses import MAX_ROW, Area
from rcxl.xlsx.values import OMITTED

Test = tuple[SearchedCells, Criterion]

_FEW = 128  # up to this many rows, or formulas, are simply tested and added in Excel's order


class _Sorted:
    """The rows of a group in the order of one column's numbers, with running totals of another."""

    def __init__(
        self, places: Places, tested: SearchedCells, totalled: SearchedCells | None
    ) -> None:
        places = places[~np.isnan(tested.numbers[places])]
        self._totalled = totalled
        self._places = places = places[np.argsort(tested.numbers[places], kind="stable")]
        self._limits = tested.numbers[places].tolist()
        cells = [totalled.cells[place] for place in places.tolist()] if totalled else []
        # In whole numbers, so that the difference of two totals loses no digits.
        ratios = [cell.as_integer_ratio() if type(cell) is float else (0, 1) for cell in cells]
        self._unit = unit = max((below for _, below in ratios), default=1)
        self._sums = list(accumulate((n * (unit // below) for n, below in ratios), initial=0))
        self._counts = list(accumulate((type(cell) is float for cell in cells), initial=0))

    def total(self, kind: str, bounds: Sequence[Criterion]) -> Any:
        start, end = 0, len(self._limits)
        for sign, limit, _ in bounds:
            place = (bisect_left if sign in ("<", ">=") else bisect_right)(self._limits, limit)
            start, end = (start, min(end, place)) if "<" in sign else (max(start, place), end)
        end, totalled = max(start, end), self._totalled
        if totalled is None or totalled.errors is not None or kind in ("MAX", "MIN"):
            return _total(kind, totalled, self._places[start:end])
        amount = (self._sums[end] - self._sums[start]) / self._unit
        return _total_or_average(kind, amount, self._counts[end] - self._counts[start])


def _total_or_average(kind: str, amount: float, terms: int) -> Any:
    return finite(amount) if kind != "AVERAGE" else finite(amount / terms) if terms else DIV0


def _cached_on(owner: SearchedCells, what: Hashable, make: Callable[[], Any]) -> Any:
    if what not in owner.shared:
        owner.shared[what] = make()
    return owner.shared[what]


def _groups(columns: Sequence[SearchedCells]) -> dict[Hashable, list[int]]:
    found = defaultdict(list)
    for place, keys in enumerate(zip(*(column.equality_keys for column in columns), strict=True)):
        found[keys].append(place)
    return found  # type: ignore[return-value]


def _group(tests: Sequence[Test], equal: Sequence[Test]) -> Places:
    """Return the rows that meet the tests for equality."""
    first = tests[0][0]
    if not equal:
        return _cached_on(first, "all", lambda: np.arange(len(first.cells)))
    columns, keys = tuple(c for c, _ in equal), tuple(test.key for _, test in equal)
    groups = _cached_on(first, columns, lambda: _groups(columns))
    if type(places := groups.get(keys, [])) is list:
        places = groups[keys] = np.array(places, np.intp)
    return places


def _total(kind: str, totalled: SearchedCells | None, places: Places) -> Any:
    if totalled is None:
        return float(len(places))
    if totalled.errors is not None and len(failed := places[totalled.errors[places]]):
        return totalled.cells[failed.min()]
    numbers = totalled.numbers[places]
    numbers = numbers[~np.isnan(numbers)]
    if kind in ("MAX", "MIN"):
        return float(numbers.max() if kind == "MAX" else numbers.min()) if len(numbers) else 0.0
    with np.errstate(all="ignore"):  # cumsum adds in order, as Excel does
        return _total_or_average(
            kind, float(numbers.cumsum()[-1]) if len(numbers) else 0.0, len(numbers)
        )


def _answer(kind: str, totalled: SearchedCells | None, tests: Sequence[Test]) -> Any:
    equal = [pair for pair in tests if pair[1].is_plain_equality]
    rest = [pair for pair in tests if not pair[1].is_plain_equality]
    if len(tests) == 1 and rest and not rest[0][1].is_bound:
        column, test = rest[0]
        if kind == "COUNT":
            found = len(column.places_of(test))
            return float(len(column.cells) - found if test.sign == "<>" else found)
        if test.sign == "=":
            return _total(kind, totalled, np.sort(column.places_of(test)))
    places = _group(tests, equal)
    if rest and len(places) > _FEW:
        tested = next((column for column, test in rest if test.is_bound), None)
        bounds = [test for column, test in rest if column is tested and test.is_bound]
        others = tuple(pair for pair in rest if not (pair[0] is tested and pair[1].is_bound))
        group = _Sorted, tuple(equal), others, totalled
        if tested and next(_cached_on(tested, (group, count), count)) >= _FEW:
            rows = _cached_on(
                tested, group, lambda: _Sorted(_meeting(others, places), tested, totalled)
            )
            return rows.total(kind, bounds)
    return _total(kind, totalled, _meeting(rest, places))


def _meeting(tests: Sequence[Test], places: Places) -> Places:
    for column, test in tests:
        places = column.meeting(test, places)
    return places


def _column(frame: FormulaFrame, source: Any) -> SearchedCells:
    if type(source) is Area:
        return column_of(frame.cells.grid(source, blanks_count=False))
    return column_of(as_array(source))


def _running(
    kind: str, frame: FormulaFrame, ranges: list[Any], tests: list[Criterion]
) -> Running | None:
    """Return running totals once these columns have been asked for at two lengths."""
    if not all(type(area) is Area and area.width == 1 and area.bottom < MAX_ROW for area in ranges):
        return None
    if any(test.is_regional for test in tests):
        return None
    fixed = (None if test.is_plain_equality else test for test in tests)
    key, height = (kind, *(area.corner for area in ranges), *fixed), ranges[0].height
    known = frame.cells.indexes.setdefault(key, height)
    if type(known) is int and known != height:
        known = frame.cells.indexes[key] = Running(kind)
    return None if type(known) is int else known


def _conditional(kind: str, frame: FormulaFrame, source: Any, *pairs: Any) -> Any:
    if not pairs or len(pairs) % 2:
        raise TypeError
    ranges = [checked(source), *map(checked, pairs[::2])]
    if Areas in map(type, ranges) or len(set(map(shape_of, ranges))) > 1:
        raise Failed(VALUE)
    criteria = [criterion(value) for value in pairs[1::2]]
    if running := _running(kind, frame, ranges, criteria):
        amount, terms = running.total(frame.cells, ranges, criteria)
        return _total_or_average(kind, amount, terms) if type(amount) is float else amount
    columns = [_column(frame, part) for part in ranges]
    tests = tuple(zip(columns[1:], criteria, strict=True))
    for column, test in tests:
        column.check(test)
    totalled = None if kind == "COUNT" else columns[0]
    answer = _cached_on(columns[1], (kind, totalled, tests), lambda: _answer(kind, totalled, tests))
    if kind == "COUNT" and all(test.takes_blanks for _, test in tests):
        height, width = shape_of(source)  # a whole column is read only as far as it has cells
        answer += height * width - len(columns[0].cells)
    return answer


def _count(frame: FormulaFrame, *pairs: Any) -> Any:
    return _conditional("COUNT", frame, pairs[0], *pairs)


def _one_test(
    kind: str, frame: FormulaFrame, tested: Any, test: Any, totalled: Any = OMITTED
) -> Any:
    """Calculate SUMIF or AVERAGEIF, whose last range takes the size of the first."""
    if totalled is OMITTED:
        totalled = tested
    elif type(totalled) is Area:
        totalled = totalled.resized(*shape_of(tested))
    return _conditional(kind, frame, totalled, tested, test)


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "COUNTIF": _count,
    "COUNTIFS": _count,
    "COUNTBLANK": lambda frame, source: _count(frame, source, ""),
    "SUMIF": partial(_one_test, "SUM"),
    "AVERAGEIF": partial(_one_test, "AVERAGE"),
    **{f"{kind}IFS": partial(_conditional, kind) for kind in ("SUM", "AVERAGE", "MAX", "MIN")},
}
