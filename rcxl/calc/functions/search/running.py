"""Conditional totals of ranges that grow down the sheet, as in ``COUNTIF($A$2:A9,A9)``.

Each row is read once, and each group of equal rows keeps its total so far.
"""

import operator
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Hashable, Sequence
from typing import Any

import numpy as np

from rcxl.calc.frame import Cells
from rcxl.calc.functions.search.criteria import Criterion, SearchedCells
from rcxl.calc.values import flat
from rcxl.xlsx.addresses import Area
from rcxl.xlsx.values import CellError

_COMBINE: dict[str, Any] = {"MAX": max, "MIN": min}


class Running:
    """Running totals by group, extended as later formulas ask for longer ranges.

    ``areas`` are the totalled column, then a column for each test. Only the values that the tests
    for equality seek may change from one formula to the next.
    """

    def __init__(self, kind: str) -> None:
        self._kind, self._rows_read = kind, 0
        self._groups: dict[Hashable, list[tuple[int, Any, int]]] = defaultdict(list)

    def total(self, cells: Cells, areas: Sequence[Area], tests: Sequence[Criterion]) -> Any:
        """Return the total or the first error, and how many cells went into it."""
        height = areas[0].height
        if height > self._rows_read:
            rest = [area._replace(top=area.top + self._rows_read) for area in areas]
            found = [flat(cells.grid(area, blanks_count=False)) for area in rest]
            blanks = [None] * (rest[0].height - len(found[0]))  # past the end of the book
            self._add([SearchedCells(column + blanks) for column in found], tests)
        steps = self._groups[tuple(test.key for test in tests if test.is_plain_equality)]
        place = bisect_left(steps, height, key=operator.itemgetter(0))
        return steps[place - 1][1:] if place else (0.0, 0)

    def _add(self, columns: Sequence[SearchedCells], tests: Sequence[Criterion]) -> None:
        totalled, keys = columns[0].cells, []
        places = np.arange(len(totalled))
        for column, test in zip(columns[1:], tests, strict=True):
            if test.is_plain_equality:
                keys.append(column.equality_keys)
            else:
                places = column.meeting(test, places)
        combine = _COMBINE.get(self._kind, operator.add)
        for place in places.tolist():
            cell = 1.0 if self._kind == "COUNT" else totalled[place]
            steps = self._groups[tuple(column[place] for column in keys)]
            _, amount, terms = steps[-1] if steps else (0, 0.0, 0)
            if type(cell) in (float, CellError) and type(amount) is float:
                amount = combine(amount, cell) if terms and type(cell) is float else cell
                steps.append((self._rows_read + place, amount, terms + 1))
        self._rows_read += len(totalled)
