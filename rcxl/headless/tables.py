"""A range of members or loads in a book, and the units that each of its cells is in."""

from contextlib import suppress
from functools import cached_property

from rcxl.calc.values import shown
from rcxl.errors import InputError
from rcxl.fields.names import field_name
from rcxl.fields.reading import system_of
from rcxl.fields.spelling import is_blank, plain
from rcxl.headless.sweep import Sweep
from rcxl.schedules.layout import is_units_row, with_unit
from rcxl.xlsx.addresses import ROW, SHEET, Area


class InputTable:
    """A range of members or loads: a header row, perhaps a row of units, then the rest.

    A table of loads is given the table of its ``members``.
    """

    def __init__(self, area: Area, sweep: Sweep, members: "InputTable | None" = None) -> None:
        self._area, self._sweep, self._members = area, sweep, members
        top = [*area.resized(1, area.width).cells()]
        self.names = {key % ROW: shown(sweep.peek(key)) for key in top}
        units = {key % ROW: sweep.peek(key + ROW) for key in top}
        self._units = units if is_units_row([*units.values()], [*self.names.values()]) else {}
        self._systems, self._ids = (
            [column for column, name in self.names.items() if field_name(name) == field]
            for field in ("units", "id")
        )

    def values(self) -> list[int]:
        """Return the cells under the headings that hold something."""
        above = self._area.top + bool(self._units)
        return [key for key in filled(self._area, self._sweep) if key % SHEET // ROW > above]

    def units_cells(self) -> list[int]:
        """Return the `units` cell of each row in use."""
        return [row + column for column in self._systems for row in self._rows]

    def heading(self, key: int) -> tuple[str, str]:
        """Return a cell's header, with its unit if it has one, and its system of units."""
        name = self.names[key % ROW]
        with suppress(InputError):
            name = with_unit(name, self._units.get(key % ROW))
        return name, self._system(key - key % ROW)

    def _system(self, row: int) -> str:
        given = {self.names[column]: self._sweep.peek(row + column) for column in self._systems}
        if self._members and all(map(is_blank, given.values())):
            return self._members._system_of(self._id(row))
        with suppress(InputError):
            return system_of(given)
        return "SI"

    def _system_of(self, member: str) -> str:
        system, *others = self._systems_by_id.get(member) or self._systems_by_id[""] or {"SI"}
        if others:
            raise InputError(
                f"units: the loads of {member!r} could be in several systems of units; give the"
                " loads a column units"
            )
        return system

    def _id(self, row: int) -> str:
        return plain("".join(shown(self._sweep.peek(row + it)) for it in self._ids)).casefold()

    @cached_property
    def _rows(self) -> list[int]:
        used = (key for key in self.values() if not is_blank(self._sweep.peek(key)))
        return [*dict.fromkeys(key - key % ROW for key in used)]

    @cached_property
    def _systems_by_id(self) -> dict[str, set[str]]:
        """The systems of units that each id's rows use; under "" are those of all the rows."""
        found = {"": set[str]()}
        for row in self._rows:
            for name in ("", self._id(row)):
                found.setdefault(name, set()).add(self._system(row))
        return found


def filled(area: Area, sweep: Sweep) -> list[int]:
    """Return the cells of a range that hold something; quick for whole columns."""
    values, formulas = sweep.values, sweep.book.formulas
    keys = area.cells() if area.size < len(values) else filter(area.holds, {*values, *formulas})
    return [key for key in keys if values.get(key) is not None or key in formulas]
