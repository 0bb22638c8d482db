"""Compiles a call of an RC_ function or of one of Excel's own."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import lru_cache, partial
from itertools import chain
from typing import Any, Protocol

from rcxl.calc import values
from rcxl.calc.frame import FormulaFrame, Step
from rcxl.calc.functions import (
    arithmetic,
    bases,
    dates,
    engine,
    finance,
    logical,
    matrices,
    references,
    reshaping,
)
from rcxl.calc.functions.search import conditional, database, lookups
from rcxl.calc.functions.statistics import distributions, samples, totals
from rcxl.calc.functions.text import strings
from rcxl.calc.signatures import IGNORE_BLANKS, OTHER_NAMES, SIGNATURES, letters_for
from rcxl.calc.syntax import Node
from rcxl.calc.values import Areas, Failed, NotCalculable
from rcxl.xlsx.addresses import Area
from rcxl.xlsx.model import Book
from rcxl.xlsx.values import OMITTED, CellError


def _strict_number(value: Any) -> float:
    values.require(type(value) is not bool, values.VALUE)
    return values.number(value)


def _needed_number(value: Any) -> float:
    values.require(value is not OMITTED, values.NA)
    return _strict_number(value)


def _optional(read: Callable[[Any], Any]) -> Callable[[Any], Any]:
    return lambda value: value if value is OMITTED else read(value)


_READERS: dict[str, Callable[[Any], Any]] = {
    "n": values.number,
    "N": _optional(values.number),
    "m": _needed_number,
    "M": _optional(_strict_number),
    "i": lambda value: float(int(values.number(value))),
    "t": values.text,
    "T": _optional(values.text),
    "b": values.truth,
    "B": _optional(values.truth),
    "v": values.checked,
    "e": lambda value: value,
}
_FAMILIES = (
    *(arithmetic, bases, dates, distributions, finance, logical, lookups, matrices, reshaping),
    *(samples, strings, totals),
)
_OWN = {name: function for family in _FAMILIES for name, function in family.FUNCTIONS.items()}
_WITH_FRAME = references.FUNCTIONS | conditional.FUNCTIONS | database.FUNCTIONS
# A column holds few different texts, and the same ones in each copy of a batch.
_OF_TEXT, _REMEMBERED = frozenset(("CODE", "FIND", "ISTEXT", "LEN", "SUBSTITUTE")), 2048


class AddInFunction(Protocol):
    """A function that the host supplies. It takes ranges whole, and returns its failures."""

    @property
    def returns_array(self) -> bool: ...
    def __call__(self, *values: Any) -> Any: ...


AddIn = Mapping[str, AddInFunction]


class Compiles(Protocol):
    book: Book
    add_in: AddIn

    def value(self, node: Node, arrays: bool) -> Step: ...
    def step(self, node: Node, arrays: bool) -> Step: ...


def refusal(reason: str, code: str = "#NAME?") -> Step:
    """Return a step that, if it is reached, leaves the cell not calculated."""

    def refuse(frame: FormulaFrame) -> None:
        raise NotCalculable(reason, code)

    return refuse


def supplied(function: AddInFunction, arguments: Sequence[Step]) -> Step:
    def call(frame: FormulaFrame) -> Any:
        result = function(*[argument(frame) for argument in arguments])
        return values.CALC if type(result) is list and not (result and result[0]) else result

    return call


def built_in(compiler: Compiles, name: str, nodes: Sequence[Node], arrays: bool) -> Step:
    name = OTHER_NAMES.get(name, name)
    letters = letters_for(name, len(nodes))
    if letters is None or (not nodes and SIGNATURES[name] and name not in ("ROW", "COLUMN")):
        return refusal(f"rcxl cannot calculate {name} with {len(nodes)} arguments")
    steps = [
        _argument(compiler, name, letter, node, arrays)
        for letter, node in zip(letters, nodes, strict=True)
    ]
    readers = [(i, _READERS[letter]) for i, letter in enumerate(letters) if letter in _READERS]
    function = _implementation(name, arrays, compiler.book.dates_from_1904)

    def once(frame: FormulaFrame, arguments: list[Any]) -> Any:
        try:
            for index, read in readers:
                arguments[index] = read(arguments[index])
            result = function(frame, *arguments)
            return values.finite(result) if type(result) is float else result
        except Failed as failure:
            return failure.error
        except ZeroDivisionError:
            return values.DIV0
        except (ArithmeticError, ValueError):
            return values.NUM
        except TypeError:
            raise NotCalculable(f"{name} has the wrong number or kind of arguments") from None

    def of_text(*items: Any) -> Any:
        return once(None, list(items))  # type: ignore[arg-type]

    remembered = lru_cache(_REMEMBERED, typed=True)(of_text) if name in _OF_TEXT else None

    def call(frame: FormulaFrame) -> Any:
        arguments = [step(frame) for step in steps]
        spread = []
        for index, _ in readers:
            if type(array := arguments[index]) is list:
                if len(array) == len(array[0]) == 1:
                    arguments[index] = array[0][0]
                else:
                    spread.append(index)
        if not spread:
            return once(frame, arguments)

        if name == "INDEX" and (picked := references.picked(frame, *arguments)):
            return picked

        if remembered and CellError not in map(type, _items(arguments)):
            return values.each(remembered, arguments)

        def element(*items: Any) -> Any:
            chosen = list(arguments)
            for index, item in zip(spread, items, strict=True):
                chosen[index] = item
            result = once(frame, chosen)
            if type(result) is float:
                return result
            if type(result) is Area and name in ("OFFSET", "INDIRECT"):
                raise NotCalculable(f"{name} gives an array of references")
            return values.as_array(frame.values(result))[0][0]

        return values.each(element, [arguments[index] for index in spread])

    return call


def _items(arguments: list[Any]) -> Iterator[Any]:
    return chain.from_iterable(values.flat(it) if type(it) is list else (it,) for it in arguments)


def _implementation(name: str, arrays: bool, dates_from_1904: bool) -> Callable[..., Any]:
    if name in ("ROW", "COLUMN"):
        return partial(references.line_numbers, name == "ROW", arrays)
    if name in _WITH_FRAME:
        return _WITH_FRAME[name]
    if own := _OWN.get(name):
        return lambda frame, *arguments: own(*arguments)

    def through_engine(frame: FormulaFrame, *arguments: Any) -> Any:
        given = list(arguments)
        while given and given[-1] is OMITTED:
            given.pop()
        if OMITTED in given:  # the library would take it for 0, whatever the function
            raise NotCalculable(f"{name} has a skipped argument; write it out")
        return engine.call(name, given, dates_from_1904)

    return through_engine


def _argument(compiler: Compiles, name: str, letter: str, node: Node, arrays: bool) -> Step:
    if letter in _READERS:
        return compiler.value(node, arrays)
    if letter == "s":
        return compiler.value(node, True)
    forced = name in ("INDEX", "AGGREGATE", "XLOOKUP", "ROWS", "COLUMNS")
    step = compiler.step(node, arrays or letter == "a" or forced)
    if letter == "x":
        return step
    blanks_count = name not in IGNORE_BLANKS

    def whole(frame: FormulaFrame) -> Any:
        value = step(frame)
        if type(value) is Area:  # even one cell: SUM skips text in a range, but not typed text
            return frame.cells.grid(value, blanks_count)
        if type(value) is Areas:
            grids = [frame.cells.grid(area, blanks_count) for area in value]
            return [[cell] for grid in grids for row in grid for cell in row]
        return value

    return whole
