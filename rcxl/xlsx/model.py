"""A workbook as it was saved. Calculations read it and never change it."""

import re
from dataclasses import dataclass, field
from enum import Enum
from typing import NamedTuple

from rcxl.xlsx.addresses import Area, cell_area
from rcxl.xlsx.values import Cell

_PLAIN_SHEET_NAME = re.compile(r"[^\W\d]\w*")


class FormulaKind(Enum):
    """How a formula is stored."""

    PLAIN = "plain"  # a range where one value belongs means the cell in the same row or column
    ARRAY = "array"  # fills a range of fixed size
    SPILL = "spill"  # fills as many cells as its result has
    DATA_TABLE = "data table"


@dataclass(slots=True, eq=False)
class Formula:
    """A formula. ``text`` was written for the cell ``origin``, which differs if it is shared."""

    key: int
    text: str
    origin: int
    kind: FormulaKind = FormulaKind.PLAIN
    area: Area | None = None  # the cells it filled when saved; None if plain
    has_value: bool = True
    is_shared: bool = False


class NamedTable(NamedTuple):
    area: Area
    columns: tuple[str, ...]  # case folded
    header_rows: int
    totals_rows: int


@dataclass
class Sheet:
    name: str
    merged: list[Area] = field(default_factory=list)
    hidden_rows: frozenset[int] = frozenset()
    filtered: bool = False


@dataclass
class Book:
    """Sheets, cells and names. The keys of ``names`` are (sheet or None, case-folded name)."""

    sheets: list[Sheet]
    values: dict[int, Cell] = field(default_factory=dict)
    formulas: dict[int, Formula] = field(default_factory=dict)
    names: dict[tuple[int | None, str], str] = field(default_factory=dict)
    tables: dict[str, NamedTable] = field(default_factory=dict)
    dates_from_1904: bool = False
    precision_as_displayed: bool = False
    saved_uncalculated: bool = False

    def __post_init__(self) -> None:
        self.sheet_numbers = {sheet.name.casefold(): n for n, sheet in enumerate(self.sheets)}

    def address(self, where: int | Area) -> str:
        """Return ``Sheet!B4``, quoted as a formula would have it."""
        area = cell_area(where) if isinstance(where, int) else where
        name = self.sheets[area.sheet].name
        if not _PLAIN_SHEET_NAME.fullmatch(name):
            name = "'" + name.replace("'", "''") + "'"
        return f"{name}!{area.text()}"
