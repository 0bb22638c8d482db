"""The mutants of a Python source file: its numbers, its limits and its equations."""

import ast
import re
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from types import CodeType
from typing import Any

from tests.codes.mutate import formula

_NO_CLAUSES = ("Example", "lru_cache", "enumerate", "split", "rsplit")  # calls left as they are
_TOLERANCES = ("rel_tol", "abs_tol")
_NEGLIGIBLE = 1e-6  # a number up to this only guards against rounding


@dataclass(frozen=True)
class Mutant:
    """One change to a file. ``text`` and ``change`` name it, wherever its line moves to."""

    path: Path
    kind: str  # "text" of an equation, a number that is a call's "argument", or another "value"
    reached_by: range  # the lines of the whole expression
    old: ast.expr
    line: int
    text: str  # the equation, or else the line of code
    change: str
    marked: str  # the text, with «» round what changes
    new: ast.expr

    def compiled(self, source: str) -> CodeType:
        """Return the file's code with this change made."""
        tree: Any = _Replacing(self.old, self.new).visit(ast.parse(source))
        return compile(ast.fix_missing_locations(tree), self.path, "exec", dont_inherit=True)


class _Replacing(ast.NodeTransformer):
    def __init__(self, old: ast.expr, new: ast.expr) -> None:
        self.old, self.new = old, new

    def visit(self, node: ast.AST) -> ast.AST:
        is_old = type(node) is type(self.old) and _place(node) == _place(self.old)
        if is_old and ast.dump(node) == ast.dump(self.old):
            return ast.copy_location(self.new, node)
        return self.generic_visit(node)


def find_mutants(path: Path, source: str, expressions: Collection[str]) -> list[Mutant]:
    """Return a file's mutants, by line. ``expressions`` are those of every known ``Equation``."""
    found, lines = [], source.splitlines()
    for node, parents in _walk(ast.parse(source), (), path.name == "fields.py"):
        if not isinstance(node, ast.expr):
            continue
        whole = next((it for it in parents if isinstance(it, ast.expr)), node)
        statement = next(it for it in reversed(parents) if isinstance(it, ast.stmt))
        reached_by = range(min(statement.lineno, whole.lineno), _place(whole)[2] + 1)
        is_argument = any(isinstance(it, ast.Call) for it in parents)
        for kind, changes in (
            ("argument" if is_argument else "value", _code_changes(node, parents, lines)),
            ("text", _text_changes(node, parents, expressions)),
        ):
            found += [Mutant(path, kind, reached_by, node, *change) for change in changes]
    return list(_numbered(sorted(found, key=lambda it: it.line)))


def _numbered(mutants: list[Mutant]) -> Iterator[Mutant]:
    """Yield the mutants, with #2, #3 and so on after a change that recurs in the same text."""
    seen: Counter[tuple[str, str]] = Counter()
    for mutant in mutants:
        seen[mutant.text, mutant.change] += 1
        count = seen[mutant.text, mutant.change]
        yield mutant if count == 1 else replace(mutant, change=f"{mutant.change} #{count}")


_Parents = tuple[ast.AST, ...]  # from the module down
_Change = tuple[int, str, str, str, ast.expr]  # a mutant's line, text, change, marked and new


def _walk(node: ast.AST, parents: _Parents, is_fields: bool) -> Iterator[tuple[ast.AST, _Parents]]:
    """Yield each node that may hold a clause. In fields.py, calls hold only plausible ranges."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if isinstance(node, ast.Call) and (is_fields or _called(node) in _NO_CLAUSES):
        return
    if isinstance(node, ast.keyword) and node.arg in _TOLERANCES:
        return
    yield node, parents
    children = list(ast.iter_child_nodes(node))
    if isinstance(node, ast.JoinedStr):
        children = [it.value for it in node.values if isinstance(it, ast.FormattedValue)]
    elif isinstance(node, ast.Call) and _called(node) == "round":
        children = [*node.args[:1]]
    for child in children:
        yield from _walk(child, (*parents, node), is_fields)


def _code_changes(node: ast.expr, parents: _Parents, lines: list[str]) -> Iterator[_Change]:
    """Yield the nudge of a number, or a min or max with each argument dropped."""

    def described(part: ast.expr, change: str, new: ast.expr) -> _Change:
        first, start, last, end = _place(part)
        line = lines[first - 1].encode()  # ast counts bytes
        end = end if last == first else len(line)
        marked = f"{line[:start].decode()}«{line[start:end].decode()}»{line[end:].decode()}"
        text, marked = (it.split("  # ")[0].strip() for it in (line.decode(), marked))
        return first, text, change, marked, new

    if isinstance(node, ast.Constant) and isinstance(node.value, int | float):
        number = node.value
        if isinstance(number, bool) or 0 < number <= _NEGLIGIBLE or _is_index(node, parents):
            return
        new = formula.nudged(number, is_count=_is_count(node, parents))
        if number in (0, 1, 2) and _equality_counts_as_below(node, parents[-1]):
            new = round(2 * number - new, 6)  # no count lies between 1 and 1.03, so go down
        yield described(node, f"{number} -> {new}", ast.Constant(new))
    elif isinstance(node, ast.Call) and _called(node) in ("min", "max") and len(node.args) > 1:
        for dropped in node.args:
            kept = [it for it in node.args if it is not dropped]
            is_alone = len(kept) == 1 and not isinstance(kept[0], ast.Starred)
            listed: ast.expr = ast.List(kept, ast.Load())
            shorter = kept[0] if is_alone else ast.Call(node.func, [listed], node.keywords)
            yield described(dropped, f"drop {ast.unparse(dropped)}", shorter)


def _is_index(node: ast.AST, parents: _Parents) -> bool:
    for parent in reversed(parents):
        if isinstance(parent, ast.Subscript):
            return parent.slice is node
        if isinstance(parent, ast.Compare | ast.Call):  # as in limits[ratio > 0.3]
            return False
        node = parent
    return False


def _is_count(node: ast.Constant, parents: _Parents) -> bool:
    """Return whether a whole number is an exponent, or by its place seems to count something."""
    if not isinstance(node.value, int) or node.value == 0:
        return False
    match next(it for it in reversed(parents) if not isinstance(it, ast.IfExp)):
        case ast.BinOp(op=ast.Pow(), right=exponent):
            return exponent is node
        case ast.Call() as call:
            return _called(call) == "range"
        case ast.keyword(arg="least" | "most"):
            return node.value < 10
    return False


def _equality_counts_as_below(limit: ast.expr, parent: ast.AST) -> bool:
    """Return whether x on the limit goes with x below it, as in ``x > 1`` or ``x <= 1``."""
    if not isinstance(parent, ast.Compare):
        return False
    if parent.left is limit:
        return isinstance(parent.ops[0], ast.Lt | ast.GtE)
    return isinstance(parent.ops[parent.comparators.index(limit)], ast.Gt | ast.LtE)


def _text_changes(
    node: ast.expr, parents: _Parents, expressions: Collection[str]
) -> Iterator[_Change]:
    """Yield each change to a string or f-string, if it is an equation's text."""
    text, gaps = "", list[ast.FormattedValue]()
    for part in node.values if isinstance(node, ast.JoinedStr) else [node]:
        if isinstance(part, ast.FormattedValue):
            text += chr(formula.FIRST_GAP + len(gaps))
            gaps.append(part)
        elif isinstance(part, ast.Constant) and isinstance(part.value, str):
            text += part.value
    if not text or not (
        _is_expression(node, parents) or formula.is_equation_text(text, expressions)
    ):
        return

    def gap(mark: str) -> ast.FormattedValue:
        return gaps[ord(mark) - formula.FIRST_GAP]

    def shown(text: str) -> str:
        return formula.GAP.sub(lambda mark: f"{{{ast.unparse(gap(mark[0]).value)}}}", text)

    for start, end, change, result in formula.edits(text):
        pieces = re.split(f"({formula.GAP.pattern})", result)
        new = ast.JoinedStr(
            [gap(it) if formula.GAP.match(it) else ast.Constant(it) for it in pieces]
        )
        marked = f"{text[:start]}«{text[start:end]}»{text[end:]}"
        yield node.lineno, shown(text), shown(change), shown(marked), new


def _is_expression(node: ast.expr, parents: _Parents) -> bool:
    """Return whether a string is written as the expression of an ``Equation``, or its without."""
    match parents[-1]:
        case ast.Call() as call:
            return _called(call) == "Equation" and node in call.args[2:3]
        case ast.keyword(arg="expression" | "without"):
            return True
    return False


def _called(call: ast.Call) -> str:
    return getattr(call.func, "id", None) or getattr(call.func, "attr", "")


def _place(node: ast.AST) -> tuple[int, ...]:
    return tuple(
        getattr(node, it) for it in ("lineno", "col_offset", "end_lineno", "end_col_offset")
    )
