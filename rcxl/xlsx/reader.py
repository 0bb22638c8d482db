"""Opens a workbook file: its sheets, cells, names and tables."""

from contextlib import suppress
from functools import cached_property
from pathlib import Path

from rcxl.xlsx import cells, limits, markup
from rcxl.xlsx.addresses import parse_area
from rcxl.xlsx.contents import Contents
from rcxl.xlsx.model import NamedTable
from rcxl.xlsx.package import Package
from rcxl.xlsx.patch import SheetText
from rcxl.xlsx.values import CellError

_NO_VALUE = frozenset(map(CellError, ("#NAME?", "#REF!", "#SPILL!")))  # left by a failed attempt
_NEWER_ERRORS: dict[str | None, CellError] = {"8": CellError("#SPILL!"), "13": CellError("#CALC!")}
_TAGS_A_CELL = 8  # so that a flood of other tags counts too


class Source(Contents):
    """A workbook file and the whole ``book`` that it holds."""

    def __init__(self, path: Path) -> None:
        super().__init__(Package(path))
        self.sheets: dict[int, SheetText] = {}
        self.table_parts: list[str] = []
        with self.reading():
            self._read()

    @cached_property
    def suffix(self) -> str:
        """The file extension that Excel demands of this content."""
        types = self.package.text("[Content_Types].xml")
        for mark, suffix in (
            ("sheet.macroEnabled.main", ".xlsm"),
            ("template.macroEnabled.main", ".xltm"),
            ("addin.macroEnabled.main", ".xlam"),
            ("spreadsheetml.template.main", ".xltx"),
        ):
            if mark in types:
                return suffix
        return ".xlsx"

    def is_locked(self, key: int, sheet: int) -> bool:
        """Whether sheet protection would stop a person typing in this cell."""
        text = self.sheets[sheet]
        return text.protected and text.style_of(key) not in self._unlocked_styles

    @cached_property
    def _unlocked_styles(self) -> set[int]:
        return {
            number
            for number, style in enumerate(self.styles.findall("cellXfs/xf"))
            if any(rule.get("locked") in ("0", "false") for rule in style.iter("protection"))
        }

    def _read(self) -> None:
        book, package, settings = self.book, self.package, self.settings
        book.precision_as_displayed = not markup.is_true(settings.get("fullPrecision", "1"))
        book.saved_uncalculated = not markup.is_true(settings.get("calcCompleted", "1")) or (
            settings.get("calcMode") == "manual"
            and not markup.is_true(settings.get("calcOnSave", "1"))
        )
        for name in self.root.findall("definedNames/definedName"):
            scope = int(name.attrib["localSheetId"]) if "localSheetId" in name.attrib else None
            book.names[scope, name.attrib["name"].casefold()] = name.text or "#REF!"
        self._read_sheets()
        for number, part in self.sheet_parts.items():
            for link in package.relations(part):
                if link.kind == "table":
                    self._read_table(number, link.part)
        # Libraries that calculate nothing store 0, and ask Excel to calculate on opening.
        placeholders = (0.0, "") if markup.is_true(settings.get("fullCalcOnLoad")) else ()
        for key, formula in book.formulas.items():
            value = book.values.get(key)
            if value in _NO_VALUE or (value in placeholders and value is not False):
                formula.has_value = False

    def _read_sheets(self) -> None:
        parts = (*self.sheet_parts.values(), self.part_of_kind("sharedStrings"))
        self._check_size([part for part in parts if part])
        strings = self.read_strings()
        for number, part in self.sheet_parts.items():
            xml = self.sheet_xml(number)
            cells.read_cells(self.book, number, xml, strings)
            if ' vm="' in xml:
                cells.read_newer_errors(self.book, number, xml, self._newer_errors)
            self.sheets[number] = SheetText(part, number, xml)

    @cached_property
    def _newer_errors(self) -> dict[int, CellError]:
        """Excel saves #SPILL! and #CALC! as #VALUE!, with a number that leads to the real error."""
        parts = list(
            map(self.part_of_kind, ("sheetMetadata", "rdRichValue", "rdRichValueStructure"))
        )
        if None in parts:
            return {}
        metadata, values, structures = (self.package.tree(part) for part in parts if part)
        blocks, found = metadata.findall("futureMetadata[@name='XLRICHVALUE']/bk"), {}
        for number, record in enumerate(metadata.findall("valueMetadata/bk"), 1):
            with suppress(LookupError, ValueError):  # pictures and linked data are kept here too
                block = blocks[int(record[0].attrib["v"])]
                value = values[int(block.findall(".//rvb")[0].attrib["i"])]
                names = [key.get("n") for key in structures[int(value.attrib["s"])]]
                found[number] = _NEWER_ERRORS[value[names.index("errorType")].text]
        return found

    def _check_size(self, parts: list[str]) -> None:
        size = sum(map(self.package.size, parts))
        if size > limits.XML_BYTES:
            raise self.package.too_large(
                f"its sheets unpack to {size // limits.MEGABYTE} MB",
                f"{limits.XML_BYTES // limits.MEGABYTE} MB",
            )
        if size > limits.CELLS * len("<c/>"):
            count = 0
            for part in parts:
                tags, *found = self.package.count(part, b"<", b"<c ", b"<c>", b"<c/", b":c ")
                count += max(sum(found), tags // _TAGS_A_CELL)
                if count > limits.CELLS:
                    raise self.package.too_large("it has too many cells", f"{limits.CELLS:,}")

    def _read_table(self, sheet: int, part: str) -> None:
        table = self.package.tree(part)
        area = parse_area(table.get("ref", ""), sheet)
        if area:
            columns = [column.get("name", "") for column in table.iter("tableColumn")]
            self.book.tables[table.get("displayName", table.get("name", "")).casefold()] = (
                NamedTable(
                    area,
                    tuple(markup.uncoded(name).casefold() for name in columns),
                    int(table.get("headerRowCount", "1")),
                    int(table.get("totalsRowCount", "0")),
                )
            )
            self.table_parts.append(part)
            self.book.sheets[sheet].filtered |= table.find("autoFilter/filterColumn") is not None
