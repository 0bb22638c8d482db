"""One sweep over the formulas that are due, each calculated after the cells it reads."""

import math
from collections.abc import Iterable, Mapping, Set
from functools import cached_property
from typing import Any

from rcxl.calc.frame import FormulaFrame, Step
from rcxl.calc.program import Program
from rcxl.calc.serials import FROM_1904
from rcxl.calc.values import (
    CALC,
    NA,
    NAME,
    Array,
    NoSuchName,
    NotCalculable,
    as_array,
    check_size,
    stretched,
)
from rcxl.worksheet import OMITTED, Cell, CellError
from rcxl.xlsx import limits
from rcxl.xlsx.addresses import ROW, SHEET, Area, cell_area
from rcxl.xlsx.model import Formula, FormulaKind

_LONG = 16_384  # a range this long is read only as far as the book has cells


class _Pending(Exception):
    """A formula read cells that are not calculated yet; it starts again when they are."""

    def __init__(self, formulas: Iterable[Formula]) -> None:
        self.formulas = formulas


class Sweep:
    """The values of a book after one pass.

    ``footprints`` are the cells that formulas are expected to spill into. A formula that cannot
    be calculated keeps its saved value, unless it has none or is in ``stale``.
    """

    def __init__(
        self,
        program: Program,
        inputs: Mapping[int, Cell],
        due: Iterable[Formula],
        footprints: Mapping[Formula, Area],
        stale: Set[Formula],
    ) -> None:
        self.program, self.book = program, program.book
        self.values = {**self.book.values, **inputs}
        self.results: dict[int, Cell] = {}
        self.spills: dict[Formula, Area] = {}
        self.failures: dict[int, CellError] = {}
        self.warnings: dict[int, str] = {}
        self.kept: dict[Formula, NotCalculable | None] = {}  # None: it only reads the clock
        self.lost: dict[Formula, NotCalculable] = {}
        self.indexes: dict[Any, Any] = {}
        self.blanks_read: set[int] = set()
        self.areas_read: set[Area] = set()
        self._footprints, self._stale = footprints, stale
        self._due = dict.fromkeys(due)
        self._waiting = {formula.key: formula for formula in self._due}
        self._grids: dict[tuple[Area, int], Array] = {}
        self._grid_cells, self._margin, self._cut_short = 0, 1, False
        for formula in self._due:
            if formula.area:
                self._waiting.update(dict.fromkeys(formula.area.cells(), formula))
        for formula, area in footprints.items():
            if formula in self._due:
                for key in area.cells():
                    if self.values.get(key) is None:
                        self._waiting.setdefault(key, formula)

    def peek(self, key: int) -> Cell:
        """Return one cell, calculating only what it needs."""
        if key in self._waiting:
            self.run([self._waiting[key]])
        return self.values.get(key)

    def run(self, formulas: Iterable[Formula] | None = None) -> None:
        FROM_1904.set(self.book.dates_from_1904)
        for formula in list(formulas or self._due):
            if formula in self._due:
                try:
                    self._calculate(formula)
                except _Pending as pending:
                    self._work_back(formula, pending)

    def finished(self) -> "Sweep":
        """Let cells that were not calculated be read, as the errors that they now hold."""
        self._waiting = {}
        return self

    def _work_back(self, first: Formula, pending: _Pending) -> None:
        """Calculate what a formula waits for, with a stack: chains may be very long."""
        path = {first: iter(pending.formulas)}
        while path:
            formula = next(reversed(path))
            needed = next((other for other in path[formula] if other in self._due), None)
            if needed in path:
                reason = NotCalculable("it is part of a circular reference", "#REF!")
                while needed in path:
                    self._give_up(path.popitem()[0], reason)
                continue
            try:
                self._calculate(needed or formula)
                path.pop(needed or formula, None)
            except _Pending as more:
                path[needed or formula] = iter(more.formulas)

    def cell(self, key: int) -> Cell:
        if key in self._waiting:
            self._wait_for([self._waiting[key]])
        value = self.values.get(key)
        if value is None:
            self.blanks_read.add(key)
        return value

    def grid(self, area: Area, blanks_count: bool = True) -> Array:
        whole = area
        if area.height >= _LONG or area.width >= _LONG:
            rows, columns = (extent + self._margin for extent in self._extent)
            area = area.resized(
                min(area.height, rows) if area.height >= _LONG else area.height,
                min(area.width, columns) if area.width >= _LONG else area.width,
            )
            self._cut_short |= blanks_count and area != whole
        grid = self._grids.get((whole, self._margin))
        if grid is None:
            check_size(area.height, area.width)
            waiting, get = self._waiting, self.values.get
            if not waiting.keys().isdisjoint(area.cells()):
                self._wait_for(dict.fromkeys(waiting[k] for k in area.cells() if k in waiting))
            if area.width == 1:
                grid = [[value] for value in map(get, area.cells())]
            else:
                grid = [list(map(get, keys)) for keys in area.rows()]
            self._grid_cells += area.size
            if self._grid_cells > limits.CELLS // 2:
                self._grids, self._grid_cells = {}, area.size
            self._grids[whole, self._margin] = grid
            self.areas_read.add(whole)
        return grid

    def spill_of(self, key: int) -> Area | None:
        value, formula = self.cell(key), self.book.formulas.get(key)
        if formula is None or (isinstance(value, CellError) and value.code == "#SPILL!"):
            return None
        return self.spills.get(formula) or formula.area or cell_area(key)

    def name(self, frame: FormulaFrame, sheet: str | None, name: str) -> Any:
        return self.program.name(frame, sheet, name)

    def reference(self, frame: FormulaFrame, text: str) -> Any:
        return self.program.reference(frame, text)

    @cached_property
    def _extent(self) -> tuple[int, int]:
        keys = [*self.values, *self._waiting, ROW + 1]
        return max(key % SHEET for key in keys) // ROW, max(key % ROW for key in keys)

    def _wait_for(self, formulas: Iterable[Formula]) -> None:
        for formula in formulas:
            if formula in self.lost:
                where = self.book.address(formula.key)
                raise _ReadsLost(f"it depends on {where}", self.lost[formula].code)
        raise _Pending(formulas)

    def _calculate(self, formula: Formula) -> None:
        pattern, operands = self.program.code[formula]
        if pattern.keeps_saved_value and formula.has_value and formula not in self._stale:
            self.kept[formula] = None
            self._release(formula)
            return
        kind = formula.kind
        frame = FormulaFrame(
            self, formula.key, operands, formula.area if kind is FormulaKind.ARRAY else None
        )
        try:
            if kind is FormulaKind.DATA_TABLE:
                raise NotCalculable("it is a what-if data table")
            result = self._evaluate(
                pattern.plain if kind is FormulaKind.PLAIN else pattern.array, frame
            )
            if kind is FormulaKind.PLAIN and (type(result) is list or frame.intersected):
                result, kind = self._plain_or_spilled(formula, frame, result)
            if kind is FormulaKind.PLAIN:
                self._store(formula.key, result)
            elif kind is FormulaKind.SPILL:
                self._spill(formula, as_array(result))
            else:
                self._fill_array(formula, result)
        except NotCalculable as reason:
            self._give_up(formula, reason)
        except RecursionError:
            self._give_up(formula, NotCalculable("it is nested too deeply"))
        except _Pending:
            raise
        except Exception as error:  # one formula must not cost the whole workbook
            self._give_up(formula, NotCalculable(f"a fault in rcxl; please report it: {error!r}"))
        else:
            self._release(formula)

    def _evaluate(self, step: Step, frame: FormulaFrame) -> Any:
        self._cut_short = False
        result = step(frame)
        if self._cut_short:
            self._margin = 2
            try:
                again = step(frame)
                numbers = type(again) is type(result) is float
                if not (math.isclose(again, result, rel_tol=1e-13) if numbers else again == result):
                    raise NotCalculable("it counts the blanks of a whole column or row")
            finally:
                self._margin = 1
        return result

    def _plain_or_spilled(
        self, formula: Formula, frame: FormulaFrame, result: Any
    ) -> tuple[Any, FormulaKind]:
        """Return the result of a formula stored as plain, and whether it stays plain or spills.

        Libraries such as openpyxl cannot mark a formula as dynamic. One that has never had a
        value spills, if it calls a function that is meant to.
        """
        pattern = self.program.code[formula].pattern
        is_new = not formula.has_value or type(self.book.values[formula.key]) is CellError
        if is_new and pattern.may_spill and not formula.is_shared:
            if "ANCHORARRAY" in pattern.calls:
                return self._evaluate(pattern.array, frame), FormulaKind.SPILL
            if type(result) is list or (type(result) is CellError and result.message):
                whole = self._evaluate(pattern.array, frame) if frame.intersected else result
                if type(whole) is list and len(whole) * len(whole[0]) > 1:
                    return whole, FormulaKind.SPILL
        return as_array(result)[0][0], FormulaKind.PLAIN

    def _store(self, key: int, value: Any) -> None:
        kind = type(value)
        if kind is float:
            value += 0.0  # no negative zero
        elif kind is CellError:
            if value.message:  # the message belongs to this cell, not to those that read it
                self.failures[key], value = value, CellError(value.code)
        elif value is None or value is OMITTED:
            value = 0.0
        elif kind is not str and kind is not bool:
            value = CALC
        self.values[key] = self.results[key] = value

    def _store_rows(self, area: Area, rows: Array) -> None:
        cells = [cell for row in rows for cell in row]
        found = dict(zip(area.cells(), cells, strict=True))
        self.values.update(found)
        self.results.update(found)
        for key, cell in found.items():
            if not ((type(cell) is float and cell) or type(cell) is str or cell is NA):
                self._store(key, cell)

    def _fill_array(self, formula: Formula, result: Any) -> None:
        area = formula.area or cell_area(formula.key)
        self._store_rows(area, stretched(result, area.height, area.width))
        if type(result) is list and 1 < area.height < len(result):
            hidden = (cell for row in result[area.height :] for cell in row)
            if self.program.code[formula].pattern.calls_rcxl and float in map(type, hidden):
                self.warnings[formula.key] = (
                    f"the result has {len(result)} rows, and {area.text()} shows only the first"
                    f" {area.height}; extend the array formula"
                )

    def _spill(self, formula: Formula, rows: Array) -> None:
        area = cell_area(formula.key).resized(len(rows), len(rows[0]))
        if len(self.results) + area.size > limits.CELLS:
            raise NotCalculable(f"its result would pass the limit of {limits.CELLS:,} cells")
        if formula.area:
            for key in formula.area.cells():
                if self._waiting.get(key) is formula and key not in self.results:
                    self.values[key] = self.results[key] = None
        if obstacle := self._obstacle(formula, area):
            message = f"the result needs {area.text()}, but {obstacle}"
            area, rows = cell_area(formula.key), [[CellError("#SPILL!", message)]]
        self._store_rows(area, rows)
        self.spills[formula] = area

    def _obstacle(self, formula: Formula, area: Area) -> str | None:
        if area.size == 1:
            return None
        if not area.on_sheet():
            return "that runs off the sheet; move the formula"
        if any(area.overlap(merged) for merged in self.book.sheets[area.sheet].merged):
            return "that has merged cells; unmerge them"
        if any(area.overlap(table.area) for table in self.book.tables.values()):
            return "a result cannot spill in a table; move the formula"
        for key in area.cells():
            if key != formula.key and (
                self.values.get(key) is not None
                or key in self.book.formulas
                or self._waiting.get(key, formula).kind is FormulaKind.ARRAY
            ):
                return f"{cell_area(key).text()} is not empty; clear it or move the formula"
        return None

    def _give_up(self, formula: Formula, reason: NotCalculable) -> None:
        has_value = formula.has_value or (
            type(reason) is NoSuchName and self.book.values.get(formula.key) == NAME  # Excel agreed
        )
        if has_value and formula not in self._stale and type(reason) is not _ReadsLost:
            self.kept[formula] = reason
            self._release(formula)
            return
        del self._due[formula]
        self.lost[formula] = reason  # its cells go on waiting, so that their readers are lost too
        for key in formula.area.cells() if formula.area else (formula.key,):
            self.values[key] = self.results[key] = CellError(reason.code)

    def _release(self, formula: Formula) -> None:
        waiting = self._waiting
        del self._due[formula], waiting[formula.key]
        if formula.area or formula in self._footprints:
            for area in {formula.area, self._footprints.get(formula)}:
                for key in area.cells() if area else ():
                    if waiting.get(key) is formula:
                        del waiting[key]


class _ReadsLost(NotCalculable):
    """The formula reads a cell that has no value."""
