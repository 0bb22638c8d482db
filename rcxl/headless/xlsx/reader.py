"""Opens a workbook file: its sheets, cells, names and tables."""

from functools import cached_property
from pathlib import Path
from xml.etree.ElementTree import Element

from rcxl.errors import InputError
from rcxl.headless import limits
from rcxl.headless.addresses import parse_area
from rcxl.headless.model import Book, Sheet, Table
from rcxl.headless.xlsx import cells, markup
from rcxl.headless.xlsx.package import Package
from rcxl.headless.xlsx.patch import SheetText
from rcxl.worksheet import CellError

_NO_VALUE = frozenset(map(CellError, ("#NAME?", "#REF!", "#SPILL!")))  # left by a failed attempt
_TAGS_A_CELL = 8  # so that a flood of other tags counts too


class Source:
    """A workbook file and the ``book`` that it holds."""

    def __init__(self, path: Path) -> None:
        self.package = package = Package(path)
        main = [link.part for link in package.relations("") if link.kind == "officeDocument"]
        self.main_part = main[0] if main else "xl/workbook.xml"
        if self.main_part.endswith(".bin"):
            raise InputError(f"{path}: this is the binary .xlsb format; save it as .xlsx or .xlsm")
        root = package.tree(self.main_part)
        if root.tag != "workbook":
            raise InputError(f"{path}: this Office file is not a workbook")
        self.links = package.relations(self.main_part)
        entries = root.findall("sheets/sheet")
        if not entries:
            raise package.damaged("it lists no sheet")
        self.book = Book([Sheet(markup.uncoded(entry.get("name", ""))) for entry in entries])
        self.sheets: dict[int, SheetText] = {}
        self.table_parts: list[str] = []
        try:
            self._read(root, entries)
        except InputError:
            raise
        except (ValueError, LookupError) as error:
            raise package.damaged(f"a cell, name or table cannot be read: {error}") from None

    def part_of_kind(self, kind: str) -> str | None:
        parts = (link.part for link in self.links if link.kind == kind)
        return next((part for part in parts if part in self.package), None)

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
        part = self.part_of_kind("styles")
        styles = self.package.tree(part).findall("cellXfs/xf") if part else []
        return {
            number
            for number, style in enumerate(styles)
            if any(rule.get("locked") in ("0", "false") for rule in style.iter("protection"))
        }

    def _read(self, root: Element, entries: list[Element]) -> None:
        book, package = self.book, self.package
        settings = {**_settings(root, "workbookPr"), **_settings(root, "calcPr")}
        book.dates_from_1904 = markup.is_true(settings.get("date1904"))
        book.precision_as_displayed = not markup.is_true(settings.get("fullPrecision", "1"))
        book.saved_uncalculated = not markup.is_true(settings.get("calcCompleted", "1")) or (
            settings.get("calcMode") == "manual"
            and not markup.is_true(settings.get("calcOnSave", "1"))
        )
        for name in root.findall("definedNames/definedName"):
            scope = int(name.attrib["localSheetId"]) if "localSheetId" in name.attrib else None
            book.names[scope, name.attrib["name"].casefold()] = name.text or "#REF!"
        links = {link.id: link for link in self.links}
        parts = {
            number: links[entry.attrib["id"]].part
            for number, entry in enumerate(entries)
            if entry.get("id") and links[entry.attrib["id"]].kind == "worksheet"
        }
        self._read_sheets(parts)
        for number, part in parts.items():
            for link in package.relations(part):
                if link.kind == "table":
                    self._read_table(number, link.part)
        # Libraries that calculate nothing store 0, and ask Excel to calculate on opening.
        placeholders = (0.0, "") if markup.is_true(settings.get("fullCalcOnLoad")) else ()
        for key, formula in book.formulas.items():
            value = book.values.get(key)
            if value in _NO_VALUE or (value in placeholders and value is not False):
                formula.has_value = False

    def _read_sheets(self, parts: dict[int, str]) -> None:
        package, strings_part = self.package, self.part_of_kind("sharedStrings")
        self._check_size([part for part in (*parts.values(), strings_part) if part])
        strings = []
        if strings_part:
            strings = cells.shared_strings(package.text(strings_part, limits.XML_BYTES))
        for number, part in parts.items():
            xml = cells.usual_form(package.text(part, limits.XML_BYTES))
            cells.read_cells(self.book, number, xml, strings)
            self.sheets[number] = SheetText(part, number, xml)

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
            self.book.tables[table.get("displayName", table.get("name", "")).casefold()] = Table(
                area,
                tuple(markup.uncoded(name).casefold() for name in columns),
                int(table.get("headerRowCount", "1")),
                int(table.get("totalsRowCount", "0")),
            )
            self.table_parts.append(part)
            self.book.sheets[sheet].filtered |= table.find("autoFilter/filterColumn") is not None


def _settings(root: Element, tag: str) -> dict[str, str]:
    element = root.find(tag)
    return {} if element is None else element.attrib
