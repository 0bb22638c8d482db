"""A book's formulas, parsed and compiled on first use and kept for every later calculation."""

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from rcxl.calc import operands, signatures
from rcxl.calc.calls import AddIn, refusal
from rcxl.calc.compiler import Compiler
from rcxl.calc.frame import Cells, FormulaFrame, Step, sheet_span, table_area
from rcxl.calc.syntax import Node, parse
from rcxl.calc.values import REF, Areas, NoSuchName, NotCalculable
from rcxl.xlsx.addresses import SHEET, Area, position
from rcxl.xlsx.model import Book, Formula, FormulaKind

_DEEPEST_NAME = 64


class Pattern:
    """What formulas that differ only in their operands have in common."""

    def __init__(self, text: str, program: "Program") -> None:
        self.text, self._program = text, program
        try:
            self.tree: Node | None = parse(text)
        except (SyntaxError, RecursionError):
            self.tree = None
        self.nodes = list(self.tree.walk()) if self.tree else []
        self.is_fixed = not any(mark in text for mark in operands.CELLS[:3])
        self.calls = {node.detail for node in self.nodes if node.kind == "call"}
        self.names = {node.detail[1].casefold() for node in self.nodes if node.kind == "name"}
        self.names |= {name.casefold() for name in self.calls}

    @cached_property
    def plain(self) -> Step:
        return self._compiled(self._program.compiler.formula, False)

    @cached_property
    def array(self) -> Step:
        return self._compiled(self._program.compiler.formula, True)

    @cached_property
    def reference(self) -> Step:
        return self._compiled(self._program.compiler.step, True)

    def _compiled(self, build: Any, arrays: bool) -> Step:
        if self.tree is None:
            return refusal(
                "the formula cannot be read; check its brackets and quotes, and use English"
                " function names with commas between the arguments"
            )
        step: Step = build(self.tree, arrays)
        return step

    @cached_property
    def functions(self) -> set[str]:
        """Every function called, those inside defined names included."""
        found, seen, waiting = set(), {self}, [self]
        while waiting:
            pattern = waiting.pop()
            found |= pattern.calls
            for name in pattern.names:
                for text in self._program.definitions.get(name, ()):
                    if (inner := self._program.read(text).pattern) not in seen:
                        seen.add(inner)
                        waiting.append(inner)
        return found

    @cached_property
    def calls_rcxl(self) -> bool:
        if self.tree is None:
            return "RC_" in self.text.upper()
        add_in = self._program.add_in
        return any(name.startswith("RC_") or name in add_in for name in self.functions)

    @cached_property
    def may_spill(self) -> bool:
        add_in = self._program.add_in
        return any(
            name in signatures.SPILLING or (name in add_in and add_in[name].returns_array)
            for name in self.functions
        )

    @cached_property
    def reads_anywhere(self) -> bool:
        """Whether the cells it reads cannot be told without calculating it."""
        return self.tree is None or not self.functions.isdisjoint(signatures.READ_ANYWHERE)

    @cached_property
    def keeps_saved_value(self) -> bool:
        """Whether it reads the clock or chance, so that a new value would say nothing."""
        return not (self.calls_rcxl or self.functions.isdisjoint(signatures.CLOCK_AND_CHANCE))


class Code(NamedTuple):
    pattern: Pattern
    operands: list[Any]

    def moved(self, rows: int, columns: int) -> "Code":
        return Code(self.pattern, operands.moved(self.pattern.text, self.operands, rows, columns))


class Program:
    """The code of every formula and defined name in a book."""

    def __init__(self, book: Book, add_in: AddIn) -> None:
        self.book, self.add_in, self.compiler = book, add_in, Compiler(book, add_in)
        self._patterns: dict[str, Pattern] = {}
        self._texts: dict[str, Code] = {}
        self.definitions: dict[str, list[str]] = {}
        for (_, name), text in book.names.items():
            self.definitions.setdefault(name, []).append(text)
        self.code = {formula: self._code_of(formula) for formula in book.formulas.values()}

    def read(self, text: str) -> Code:
        if text not in self._texts:
            self._texts[text] = self._split(text)
        return self._texts[text]

    def _split(self, text: str) -> Code:
        key, found = operands.split(text)
        if key not in self._patterns:
            self._patterns[key] = Pattern(key, self)
        return Code(self._patterns[key], found)

    def _code_of(self, formula: Formula) -> Code:
        if formula.kind is FormulaKind.DATA_TABLE:
            return self.read("TABLE()")
        if formula.origin == formula.key:
            return self._split(formula.text)
        (_, row, column), (_, top, left) = position(formula.key), position(formula.origin)
        return self.read(formula.text).moved(row - top, column - left)

    def definition(self, key: int, sheet: str | None, name: str) -> Code | None:
        """Return a defined name's formula as seen from a cell."""
        scope = key // SHEET if sheet is None else self.book.sheet_numbers.get(sheet.casefold())
        names, name = self.book.names, name.casefold()
        text = names.get((scope, name)) or names.get((None, name))
        if text is None:
            return None
        code = self.read(text)
        if code.pattern.is_fixed:
            return code
        _, row, column = position(key)
        return code.moved(row - 1, column - 1)  # stored as seen from A1

    def name(self, frame: FormulaFrame, sheet: str | None, name: str) -> Any:
        code = self.definition(frame.key, sheet, name)
        if code is None:
            if name.casefold() in self.book.tables:
                return table_area(self.book, frame.key, name.casefold(), "")
            raise NoSuchName(f"the workbook defines no name {name!r}; text needs quotes")
        if frame.depth > _DEEPEST_NAME:
            raise NotCalculable(f"the name {name!r} refers to itself", "#REF!")
        return code.pattern.reference(frame.inner(code.operands, None))

    def reference(self, frame: FormulaFrame, text: str) -> Any:
        """Return the range that a text names, as INDIRECT does."""
        code = self._split(text)
        tree = code.pattern.tree
        if tree is None or tree.kind not in ("cells", "name", "table", "outside"):
            return REF
        try:
            found = code.pattern.reference(frame.inner(code.operands, None))
        except NotCalculable:
            if tree.kind == "outside" or (
                tree.kind == "name" and self.definition(frame.key, *tree.detail)
            ):
                raise
            return REF
        return found if type(found) is Area else REF

    def precedents(self, formula: Formula) -> Iterator[Area]:
        """Yield every range that a formula names, whether or not it reads it this time."""
        if formula.kind is FormulaKind.DATA_TABLE and formula.area:
            yield formula.area._replace(top=formula.area.top - 1, left=formula.area.left - 1)
        else:
            code = self.code[formula]
            yield from self._named_areas(code, code.pattern.nodes, formula.key, set())

    def areas_in(self, code: Code, node: Node, key: int) -> list[Area]:
        """Return the ranges named in one part of a formula."""
        return list(self._named_areas(code, list(node.walk()), key, set()))

    def _named_areas(
        self, code: Code, nodes: list[Node], key: int, seen: set[str]
    ) -> Iterator[Area]:
        for node in nodes:
            if node.kind == "cells":
                yield from self._cell_areas(code, node, key)
            elif node.kind == "table" or (
                node.kind == "name" and node.detail[1].casefold() in self.book.tables
            ):
                detail = node.detail if node.kind == "table" else (node.detail[1].casefold(), "")
                try:
                    area = table_area(self.book, key, *detail)
                except NotCalculable:
                    continue
                if isinstance(area, Area):
                    yield area
            elif node.kind == "range":  # A1:INDEX(...) reads the cells between its ends too
                ends = [area for end in node.children for area in self.areas_in(code, end, key)]
                yield from (ends[0].span(end) for end in ends if end.sheet == ends[0].sheet)
            elif node.kind == "call" and node.detail in ("SUMIF", "AVERAGEIF"):
                for tested in self.areas_in(code, node.children[0], key) if node.children else ():
                    for summed in self.areas_in(code, node.children[-1], key):
                        yield summed.resized(tested.height, tested.width)
            elif node.kind in ("name", "call"):
                sheet, name = node.detail if node.kind == "name" else (None, node.detail)
                inner = self.definition(key, sheet, name) if self.definitions else None
                if inner and f"{sheet}!{name}" not in seen:
                    seen.add(f"{sheet}!{name}")
                    yield from self._named_areas(inner, inner.pattern.nodes, key, seen)

    def _cell_areas(self, code: Code, node: Node, key: int) -> Iterator[Area]:
        name, first, last = node.detail
        (_, top, left), (_, bottom, right) = map(
            position, (code.operands[i] for i in (first, last))
        )
        for sheet in (key // SHEET,) if name is None else sheet_span(self.book, name):
            yield Area(
                sheet, min(top, bottom), min(left, right), max(top, bottom), max(left, right)
            )

    def areas_of(self, cells: Cells, text: str, key: int) -> list[Area]:
        """Return the ranges that a reference, such as a chart's, stands for now."""
        code = self.read(text)
        try:
            found = code.pattern.reference(FormulaFrame(cells, key, code.operands))
        except NotCalculable:
            return []
        return [found] if type(found) is Area else found if type(found) is Areas else []
