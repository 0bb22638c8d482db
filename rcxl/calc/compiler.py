"""Turns a formula's tree into a Python function of its frame.

``arrays`` says what a range means where one value belongs: every cell of it, as in an array
formula, or the cell in the formula's own row or column, as in a plain one.
"""

from collections.abc import Callable
from typing import Any

from rcxl.calc import calls, control, operators
from rcxl.calc.frame import FormulaFrame, Step, sheet_span, table_area
from rcxl.calc.signatures import OTHER_NAMES, SIGNATURES
from rcxl.calc.syntax import Node, variable_name
from rcxl.calc.values import NULL, REF, VALUE, Areas, NotCalculable, each
from rcxl.xlsx.addresses import ROW, SHEET, Area
from rcxl.xlsx.model import Book
from rcxl.xlsx.values import CellError

_NEVER_REFERENCES = ("constant", "literal", "array", "binary", "unary")


class Compiler:
    """Compiles the formulas of one book."""

    def __init__(self, book: Book, add_in: calls.AddIn) -> None:
        self.book, self.add_in = book, add_in

    def formula(self, node: Node, arrays: bool) -> Step:
        """Compile a whole formula, to give one cell or an array."""
        if node.kind == "binary" and node.detail in operators.LAST_STEP:
            return self._binary(node, arrays, operators.LAST_STEP[node.detail])
        return self.value(node, arrays)

    def value(self, node: Node, arrays: bool) -> Step:
        """Compile to give one cell or an array, never a reference."""
        if cell := self._one_cell(node):
            return cell
        step = self.step(node, arrays)
        if node.kind in _NEVER_REFERENCES:
            return step
        if arrays:
            return lambda frame: frame.values(step(frame))
        return lambda frame: frame.single(step(frame))

    def whole(self, node: Node, arrays: bool) -> Step:
        """Compile an argument of an RC_ function, which takes a range whole."""
        if cell := self._one_cell(node):
            return cell
        step = self.step(node, arrays)
        if node.kind in _NEVER_REFERENCES:
            return step
        return lambda frame: frame.values(step(frame), blanks_count=False)

    def step(self, node: Node, arrays: bool) -> Step:
        """Compile to give any value, references included."""
        build: Callable[[Node, bool], Step] = getattr(self, f"_{node.kind}")
        return build(node, arrays)

    def _one_cell(self, node: Node) -> Step | None:
        if node.kind != "cells" or node.detail[1] != node.detail[2]:
            return None
        sheet, index, _ = node.detail
        if sheet is None:
            return lambda frame: frame.cells.cell(frame.base + frame.operands[index])
        sheets = sheet_span(self.book, sheet)
        if len(sheets) != 1:
            return None
        base = sheets[0] * SHEET
        return lambda frame: frame.cells.cell(base + frame.operands[index])

    def _constant(self, node: Node, arrays: bool) -> Step:
        index = node.detail
        return lambda frame: frame.operands[index]

    def _literal(self, node: Node, arrays: bool) -> Step:
        value = node.detail
        return lambda frame: value

    def _array(self, node: Node, arrays: bool) -> Step:
        items, width = [self.value(child, False) for child in node.children], node.detail
        rows = [items[start : start + width] for start in range(0, len(items), width)]
        return lambda frame: [[item(frame) for item in row] for row in rows]

    def _group(self, node: Node, arrays: bool) -> Step:
        return self.step(node.children[0], arrays)

    def _outside(self, node: Node, arrays: bool) -> Step:
        return calls.refusal("it links to another workbook", "#REF!")

    def _cells(self, node: Node, arrays: bool) -> Step:
        name, first, last = node.detail
        sheets = None if name is None else sheet_span(self.book, name)
        if sheets is not None and not sheets:
            return calls.refusal(f"the workbook has no sheet named {name!r}", "#REF!")

        def cells(frame: FormulaFrame) -> Area | Areas:
            top, left = divmod(frame.operands[first], ROW)
            bottom, right = divmod(frame.operands[last], ROW)
            if top > bottom:
                top, bottom = bottom, top
            if left > right:
                left, right = right, left
            if sheets is None:
                return Area(frame.base // SHEET, top, left, bottom, right)
            areas = Areas(Area(sheet, top, left, bottom, right) for sheet in sheets)
            return areas[0] if len(areas) == 1 else areas

        return cells

    def _table(self, node: Node, arrays: bool) -> Step:
        return lambda frame: table_area(self.book, frame.key, *node.detail)

    def _name(self, node: Node, arrays: bool) -> Step:
        sheet, name = node.detail
        variable = variable_name(name)

        def look_up(frame: FormulaFrame) -> Any:
            if frame.variables and variable in frame.variables:
                return frame.variables[variable]
            return frame.cells.name(frame, sheet, name)

        return look_up

    def _range(self, node: Node, arrays: bool) -> Step:
        return self._of_references(node, arrays, lambda a, b: a.span(b))

    def _overlap(self, node: Node, arrays: bool) -> Step:
        return self._of_references(node, arrays, lambda a, b: a.overlap(b) or NULL)

    def _union(self, node: Node, arrays: bool) -> Step:
        return self._of_references(node, arrays, lambda *areas: Areas(areas))

    def _of_references(self, node: Node, arrays: bool, combine: Callable[..., Any]) -> Step:
        steps = [self.step(child, arrays) for child in node.children]

        def apply(frame: FormulaFrame) -> Any:
            areas = [step(frame) for step in steps]
            for area in areas:
                if type(area) is Areas:
                    raise NotCalculable("it combines lists of ranges")
                if type(area) is not Area:
                    return area if isinstance(area, CellError) else VALUE
            return combine(*areas) if len({area.sheet for area in areas}) == 1 else REF

        return apply

    def _unary(self, node: Node, arrays: bool) -> Step:
        inner = self.value(node.children[0], arrays)
        sign, factor = ("*", -1.0) if node.detail == "-" else ("/", 100.0)
        operate = operators.BINARY[sign]

        def apply(frame: FormulaFrame) -> Any:
            value = inner(frame)
            return each(operate, (value, factor)) if type(value) is list else operate(value, factor)

        return apply

    def _binary(self, node: Node, arrays: bool, last: operators.Operator | None = None) -> Step:
        # A long sum is one loop rather than deep recursion.
        chain = []
        while node.kind == "binary":
            operate = last or operators.BINARY[node.detail]
            chain.append((operate, self.value(node.children[1], arrays)))
            node, last = node.children[0], None
        chain.reverse()
        first = self.value(node, arrays)

        def apply(frame: FormulaFrame) -> Any:
            left = first(frame)
            for operate, step in chain:
                right = step(frame)
                if type(left) is list or type(right) is list:
                    left = each(operate, (left, right))
                else:
                    left = operate(left, right)
            return left

        return apply

    def _invoke(self, node: Node, arrays: bool) -> Step:
        function, *arguments = (self.step(child, True) for child in node.children)
        return control.invocation(function, arguments)

    def _call(self, node: Node, arrays: bool) -> Step:
        name = node.detail
        if name in self.add_in:
            arguments = [self.whole(child, arrays) for child in node.children]
            return calls.supplied(self.add_in[name], arguments)
        if name in control.FORMS:
            return control.FORMS[name](self, node.children, arrays)
        if name in SIGNATURES or name in OTHER_NAMES:
            return calls.built_in(self, name, node.children, arrays)
        return control.named_function(self, name, node.children)
