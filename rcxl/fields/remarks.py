"""What the reading of a row has to tell the user, carried along with its fields."""

import math
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple


class Said(NamedTuple):
    """A cell's value, with how it was read and the other fields that it implies.

    ``value`` is None for a cell that only implies. ``text`` means the same under any units.
    Each of ``doubts`` sees the whole row, and returns a warning or "".
    """

    value: Any
    statements: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    implied: tuple[tuple[str, Any], ...] = ()
    text: str = ""
    doubts: tuple[Callable[[Mapping[str, Any]], str], ...] = ()


class Remarked(dict[str, Any]):
    """The fields of a row, with the statements and warnings that came of reading them.

    A row with no remarks is a plain dict, which costs less.
    """

    def __init__(self, fields: Mapping[str, Any]) -> None:
        super().__init__(fields)
        self.statements: list[str] = []
        self.warnings: list[str] = []
        self.texts: dict[str, str] = {}

    def take(self, said: list[tuple[str, Said]]) -> None:
        """Add the cells' values and remarks. A typed field wins over one that is implied."""
        for name, it in said:
            if it.value is not None:
                self[name] = it.value
            if it.text:
                self.texts[name] = it.text
            self.statements += it.statements
            self.warnings += it.warnings
        for name, it in said:
            for field, value in it.implied:
                if not _agree(self.setdefault(field, value), value):
                    self.warnings.append(f"{name} disagrees with {field}, and {field} is used")
        self.warnings += [text for _, it in said for doubt in it.doubts if (text := doubt(self))]


_NOTHING = Remarked({})


def remarks_of(fields: Mapping[str, Any]) -> Remarked:
    """Return the remarks that came with the result of ``read_fields``."""
    return fields if type(fields) is Remarked else _NOTHING


def _agree(one: Any, other: Any) -> bool:
    return one == other or (isinstance(other, float) and math.isclose(one, other, rel_tol=0.01))
