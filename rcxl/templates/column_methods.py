"""The column template's sheet of every published method, side by side."""

from openpyxl import Workbook

from rcxl.papers import berry_eberhard, elwood_moehle, nakamura, sezen_moehle
from rcxl.results.comparison import ROWS
from rcxl.results.named import RESULTS
from rcxl.templates.kit import charts, style, wording
from rcxl.templates.kit.data import Data, or_zero
from rcxl.templates.kit.page import Page, TitleColumns, as_sentences, as_words, within
from rcxl.templates.parts.results import by_size
from rcxl.worksheet.printing.typeset import range_of, sentence

_METHOD_COLUMNS = (28, 17, 11, 7, 14, 60)
_METHODS_TOP, _NOTE_LETTERS = 8, 150
_SOURCES = {
    "Nakamura 1992": f"{wording.NAKAMURA_1992} Range: {range_of(nakamura.RANGE)}.",
    "Yamada": f"{wording.YAMADA_1984} Rectangles with equal steel in two faces, both ends fixed.",
    "Codes": (
        "EN 1998-3:2005, Annex A, for a primary member unless gamma_el is given. ASCE 41-17, "
        "Tables 10-8 and 10-9. Check the values against the standard that governs the project."
    ),
    "Shear strength": (
        f"Sezen and Moehle (2004): {range_of(sezen_moehle.RANGE)}. UCSD: Kowalsky and Priestley "
        "(2000). Hinge length: Priestley, Calvi and Kowalsky (2007)."
    ),
    "Drift at damage": (
        f"Elwood and Moehle (2005): {range_of(elwood_moehle.RANGE)}. "
        f"Berry and Eberhard (2003): {range_of(berry_eberhard.RANGE)}."
    ),
}


def side_by_side(book: Workbook, hidden: Data) -> None:
    page = Page(book, "Methods", _METHOD_COLUMNS, TitleColumns("A", "B:D", "E", "F"))
    page.title_block(
        "Methods side by side", '="Member "&id&". The verdict does not use this sheet."'
    )
    # A method that does not apply has an error for its value; its status says so in words.
    titles = dict.fromkeys(("Quantity", "Method", "Value", "Unit", "Status", "Notes"), "text")
    call = 'IFERROR(RC_METHODS(inputs),"error")'
    _, _, values, units, statuses, notes = hidden.array("Methods", call, titles, len(ROWS) + 1)

    page.heading(_METHODS_TOP - 2, "Strength and deformation capacity")
    heads = {"A": "Quantity", "B": "Method", "C": "Value", "E": "Status", "F": "Notes"}
    page.column_heads(_METHODS_TOP - 1, heads, left="ABEF")
    for place, (quantity, method, name) in enumerate(ROWS, 1):
        row, status = _METHODS_TOP + place - 1, statuses.cell(place)
        is_first = place == 1 or ROWS[place - 2][0] != quantity
        is_last = place == len(ROWS) or ROWS[place][0] != quantity
        rule = style.RULE if is_last else None
        kind = "ratio" if "drift" in quantity else RESULTS[name].kind
        value = f'=IF(AND({values.cell(place)}="error",{status}<>"error"),"–",{values.cell(place)})'
        if kind == "text":
            value = f"={as_words(value[1:])}"
        note = f'{notes.cell(place)}&""'
        note = within(_NOTE_LETTERS, note, "see below" if method == "Yamada" else "cut short")
        cells = (
            (quantity[0].upper() + quantity[1:] if is_first else None, style.LABEL),
            (sentence(method), style.LABEL),
            (value, style.VALUE.showing(style.number_format(kind))),
            (None if kind == "ratio" else f'={units.cell(place)}&""', style.UNIT),
            (f'=IF({status}="ok","in range",{status})', style.UNIT),
            (f"={as_sentences(note)}", style.SMALL_PRINT.aligned("left", 1)),
        )
        for letter, (content, look) in zip("ABCDEF", cells, strict=True):
            page.put(f"{letter}{row}", content, look.ruled(rule))
        by_size(page, f"C{row}", kind)
        page.height(row, 21.5)
    last = _METHODS_TOP + len(ROWS) - 1
    flagged = f'$E{_METHODS_TOP}<>"in range"'
    page.highlight(f"E{_METHODS_TOP}:E{last}", flagged, style.AMBER)

    # His ductility carries every caution that his other rows do.
    his_row = 2 + [name for _, _, name in ROWS].index("yamada_sway_ductility")
    cautions = hidden.value("Yamada", f'=RC_TEXT("RC_METHODS",{his_row},6,inputs)&""')
    said = f'=IFERROR({as_sentences(cautions)},"Not calculated.")'
    page.paragraph(last + 1, "Note on Yamada", said, 2 * _NOTE_LETTERS + 40)
    left, right = charts.below(page, last + 1, 14).halves()
    _compare(page, left, hidden, "Displacement ductility", "demand_ductility")
    _compare(page, right, hidden, "Ultimate drift", "demand_drift")
    page.end(page.paragraphs(right.last_row + 2, "Sources and ranges", _SOURCES))


def _compare(
    page: Page, place: charts.ChartPlace, hidden: Data, quantity: str, needed: str
) -> None:
    rows = []
    for row, (measured, method, _) in enumerate(ROWS, _METHODS_TOP):
        if measured == quantity.lower():
            value, status = page.address(f"C{row}"), page.address(f"E{row}")
            name = f'="{sentence(method)}"&IF({status}="in range",""," ("&{status}&")")'
            rows.append([name, or_zero(value)])
    rows.append(['="Demand"', or_zero(needed)])
    kind, ticks = ("percent_bar", "0.0%") if "drift" in quantity else ("bar", "General")
    names, values = hidden.rows(quantity, rows, {"Method": "text", quantity: kind})
    title = f"{quantity} by method"
    chart = charts.bars(page, place, title, values.title, names, [values], ticks)
    charts.set_apart(chart, len(rows) - 1)
