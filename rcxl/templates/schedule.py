"""A building's columns, one a row, through one RC_CHECK call, with the worst listed first."""

from typing import Any

from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from rcxl.schedule.results import RESULTS
from rcxl.templates.kit import charts, demand, style, verdict, wording
from rcxl.templates.kit.data import Data, put_array
from rcxl.templates.kit.fields import input_row, validation
from rcxl.templates.kit.members import Members, column_head, member_table
from rcxl.templates.kit.page import Page, TitleColumns, new_book, quoted, span
from rcxl.templates.kit.results import value_row
from rcxl.templates.kit.verdict import FAILS, IS_LOWER, NO_VERDICT, OK, REVIEW, Objection

ROWS = 300
_NO_DEMAND = "Give a ductility_demand of 1 or more."
_SHOWN, _WORST, _HEAD = 26, 10, 8
_FIELDS = (
    {"id": 10, "shape": 8, "width": 6, "depth": 6, "diameter": 6, "cover": 5}
    | {"bars_top": 7, "bars_bottom": 7, "bars_side": 7, "bars": 7}
    | {"ties": 9, "tie_legs": 4, "tie_legs_cross": 4, "fc": 5, "fy": 5, "fyt": 5}
    | {"axial": 7, "shear_span": 7, "ductility_demand": 5}
)
_JUDGED = {"verdict": 13, "utilisation": 7}
_RESULTS = {"displacement_ductility": 7, "lower_bound_ductility": 7, "ultimate_drift": 8} | {
    "peak_moment": 8,
    "peak_shear": 8,
    "failure_mode": 13,
    "status": 8,
}
_LETTERS = {
    name: get_column_letter(place)
    for place, name in enumerate([*_FIELDS, "units", *_JUDGED, *_RESULTS, "notes"], 1)
}


def _examples() -> list[dict[str, Any]]:
    """Four storeys of a frame: interior, edge, corner and round columns."""
    kinds: dict[str, tuple[int, dict[str, Any]]] = {
        "C1": (620, {"width": 600, "depth": 600, "bars_top": "4x25", "bars_side": "2x25"}),
        "C2": (390, {"width": 450, "depth": 550, "bars_top": "3x25", "bars_side": "1x25"}),
        "C3": (240, {"width": 450, "depth": 450, "bars_top": "3x20", "bars_side": "1x20"}),
        "C4": (430, {"shape": "circle", "diameter": 550, "bars": "10x25"}),
    }
    rows = []
    for floor in range(1, 5):
        for mark, (load_a_floor, section) in kinds.items():
            row = {"id": f"L{floor}-{mark}", "shape": "rect", "cover": 40, "fy": 420} | section
            if "bars_top" in row:
                legs = int(row["bars_top"][0])
                row |= {"bars_bottom": row["bars_top"], "tie_legs": legs, "tie_legs_cross": legs}
            lower = floor <= 2
            row |= {"ties": "10@100" if lower else "10@150", "fc": 35 if lower else 30}
            row |= {"axial": load_a_floor * (5 - floor), "ductility_demand": 4 if floor == 1 else 3}
            rows.append(row | {"shear_span": 1900 if floor == 1 else 1500})
    return rows


def build() -> Workbook:
    book = new_book("Column schedule")
    summary = Page(book, "Summary")
    widths = [*_FIELDS.values(), 1, *_JUDGED.values(), *_RESULTS.values()]
    page = Page(book, "Schedule", widths, TitleColumns("A:B", "C:S", "U:W", "X:AC"), landscape=True)
    hidden = Data(book, "Chart data")
    summary.title_block("Column schedule: summary", "The members are typed on the Schedule sheet")
    page.title_block("Column schedule", f'="Capacity is "&{verdict.BASIS_IN_WORDS}')
    table = _schedule(page)
    _totals(summary, page, table)
    last, first = _worst(summary, page, table, hidden)
    _verdict(summary, first)
    summary.end(summary.paragraphs(last + 2, "Basis of the calculation", wording.BEST_ESTIMATE))
    return book


def _schedule(page: Page) -> Members:
    shapes = ("rect", "circle", "octagon")
    table = member_table(page, _HEAD, [*_FIELDS], _examples(), ROWS, shapes)
    table, top = table._replace(letters=_LETTERS), table.top
    page.height(5, 27)
    page.put(span(page.titles.label, 5), "=verdict", style.VERDICT)
    line = '=verdict_reason&IF(status="ok",""," "&notes)'
    page.put(span(page.beside_label, 5), line, style.SMALL_SENTENCE)
    verdict.colour(page, span(page.columns, 5), "$A$5")

    page.heading(_HEAD - 1, "Results", f"{_LETTERS['verdict']}:{_LETTERS['status']}")
    for name in (*_JUDGED, *_RESULTS):
        kind = (
            RESULTS[name].kind if name in RESULTS else "number" if name == "utilisation" else "text"
        )
        column_head(page, _LETTERS[name], _HEAD, name, kind)
        page.paint(
            table.cells(name), style.VALUE.aligned("center").showing(style.number_format(kind))
        )
    page.put(f"{_LETTERS['notes']}{_HEAD}", "notes", style.REMARK.ruled(None))
    page.paint(table.cells("notes"), style.UNIT.ruled(None))
    answered = f"{_LETTERS[next(iter(_RESULTS))]}:{_LETTERS['notes']}"
    call = f'_xlfn.IFNA(RC_CHECK(members,{span(answered, _HEAD)}),"none")'
    put_array(page, span(answered, top, ROWS), f'IF({table.cells("units")}="","",{call})')
    for row in range(top, top + ROWS):
        _judge(page, row)
        if row >= top + _SHOWN:
            page.sheet.row_dimensions[row].hidden = True
            page.sheet.row_dimensions[row].outlineLevel = 1
    judged = span(f"{_LETTERS['verdict']}:{_LETTERS['utilisation']}", top, ROWS)
    first_verdict = f"${_LETTERS['verdict']}{top}"
    verdict.colour(page, judged, first_verdict)
    verdict.colour(page, table.cells("id"), first_verdict, (REVIEW, FAILS, NO_VERDICT))

    end = top + ROWS
    folded = f'COUNTIF({span(_LETTERS["units"], top + _SHOWN, ROWS - _SHOWN)},"?*")'
    more = f"The + in the margin unfolds rows for {ROWS} members. Members in those rows: "
    page.put(span(page.columns, end), f"={quoted(more)}&{folded}", style.REMARK.ruled(None))
    page.sheet.row_dimensions[end].collapsed = True
    page.sheet.print_title_rows = f"{_HEAD - 1}:{_HEAD + 1}"
    page.sheet.freeze_panes = f"B{top}"
    page.end(end, one_page=False)
    return table


def _judge(page: Page, row: int) -> None:
    at = {name: f"{letter}{row}" for name, letter in _LETTERS.items()}
    needed, used, status = at["ductility_demand"], at["utilisation"], at["status"]
    lower, best = at["lower_bound_ductility"], at["displacement_ductility"]
    capacity = f"IF({IS_LOWER},{lower},IF(capacity_basis={quoted(verdict.BEST)},{best},NA()))"
    ratio = f'IFERROR(IF(AND(ISNUMBER({needed}),{needed}>=1),{needed}/{capacity},"none"),"none")'
    passes = f'IF({status}="ok","{OK}",IF({status}="warning","{REVIEW}","{NO_VERDICT}"))'
    word = f'IF(ISNUMBER({used}),IF({used}>1,"{FAILS}",{passes}),"{NO_VERDICT}")'
    page.sheet[used] = f'=IF({at["units"]}="","",{ratio})'
    page.sheet[at["verdict"]] = f'=IF({at["units"]}="","",IFERROR({word},"{NO_VERDICT}"))'


def _totals(summary: Page, page: Page, table: Members) -> None:
    row = demand.TOP
    summary.heading(row, "For every member", "A:D")
    summary.heading(row, "Members", "F:H")
    input_row(summary, row + 1, "units", "SI", wording.ABOUT["units"], validation("units"))
    demand.basis(summary, row + 2, verdict.BASES, "Best estimate, or 16th percentile")
    words = page.address(table.cells("verdict"))
    counts = {
        "members_listed": f'=SUMPRODUCT(--({words}<>""))',
        "members_failing": f'=COUNTIF({words},"{FAILS}")',
        "members_to_review": f'=COUNTIF({words},"{REVIEW}")',
        "members_unjudged": f'=COUNTIF({words},"{NO_VERDICT}")',
    }
    for place, (name, formula) in enumerate(counts.items(), row + 1):
        value_row(summary, place, name, formula, "count")
    page.name("member_statuses", table.cells("status"))
    page.name(
        "under_the_table", span(f"A:{_LETTERS['ductility_demand']}", table.top + ROWS + 1, 2000)
    )


def _worst(summary: Page, page: Page, table: Members, hidden: Data) -> tuple[int, str]:
    """List and draw the worst members. Return the last row, and words about the first bad one."""

    def whole(name: str) -> str:
        return page.address(table.cells(name))

    # Ranked by verdict, then by utilisation; the row number settles ties.
    words, used = whole("verdict"), whole("utilisation")
    rank = f'({words}="{REVIEW}")+2*({words}="{FAILS}")+3*({words}="{NO_VERDICT}")'
    score = f'IF({words}="",-1,1+{rank}+IFERROR({used}/(1+{used}),0)-ROW({words})/1E+9)'
    scores = hidden.array("Rank", score, {"Score": "text"}, ROWS)[0].cells
    ranked = [f"LARGE({scores},{place + 1})" for place in range(_WORST)]
    rows = [[f'=IF({score}<0,"",MATCH({score},{scores},0))'] for score in ranked]
    places = hidden.rows("Worst", rows, {"Place": "text"})[0]

    def label(place: str) -> str:
        mark = f"INDEX({whole('id')},{place})"
        return f'IFERROR(IF({mark}="",NA(),{mark}&""),"row "&{place}+{table.top - 1})'

    top = demand.TOP + 8
    summary.heading(top - 2, f"The {_WORST} worst members")
    heads = {"A": "Member", "B": "Verdict", "C": "Utilisation", "D:H": "Failure mode and notes"}
    summary.column_heads(top - 1, heads, left=("A", "B", "D:H"))
    bars = []
    for index in range(_WORST):
        row, place = top + index, places.cell(index)
        mode, notes, word, ratio = (
            f"INDEX({whole(name)},{place})"
            for name in ("failure_mode", "notes", "verdict", "utilisation")
        )
        unjudged = f'IF(AND({word}="{NO_VERDICT}",{notes}=""),"{_NO_DEMAND}",{notes})'
        remark = f'IFERROR({mode}&". ","")&{unjudged}'
        cells = {
            "A": (label(place), style.TEXT.aligned("left", 1)),
            "B": (word, style.TEXT.aligned("left", 1)),
            "C": (ratio, style.VALUE.showing("0.00")),
            "D:H": (remark, style.SMALL_PRINT.aligned("left", 1)),
        }
        for columns, (expression, look) in cells.items():
            summary.put(span(columns, row), f'=IF({place}="","",IFERROR({expression},""))', look)
        summary.height(row, 22.5)
        name, value = summary.address(f"A{row}"), summary.address(f"C{row}")
        bars.append([f"={name}", f"=IF(ISNUMBER({value}),{value},0)"])
    verdict.colour(summary, span("B", top, _WORST), f"$B{top}")
    names, values = hidden.rows(
        "Bars", bars, {"Member": "text", "Ductility demand over capacity": "bar"}
    )
    below = charts.below(summary, top + _WORST - 1, 19)
    charts.bars(summary, below, "Utilisation of the worst members", values.title, names, [values])

    statuses = whole("status")
    bad = hidden.value(
        "First noted",
        f'=IFERROR(MATCH("error",{statuses},0),IFERROR(MATCH("warning",{statuses},0),1))',
    )
    return below.last_row, f'{label(bad)}&": "&INDEX({whole("notes")},{bad})'


def _verdict(summary: Page, notes: str) -> None:
    sound, warned = (f'COUNTIF(member_statuses,"{word}")' for word in ("ok", "warning"))
    status = (
        f'IF({sound}=members_listed,"ok",IF({sound}+{warned}=members_listed,"warning","error"))'
    )
    basis = f'" Capacity is "&{verdict.BASIS_IN_WORDS}&"."'
    overflow = f"Rows under the table are not checked; it holds {ROWS}. Use rcxl check for more."
    objections = (
        Objection("members_listed=0", NO_VERDICT, quoted("The schedule has no members.")),
        Objection("COUNTA(under_the_table)>0", NO_VERDICT, quoted(overflow)),
        verdict.basis_objection(verdict.BASES),
        Objection(
            "members_unjudged>0",
            NO_VERDICT,
            '"Members with no demand or no capacity: "&members_unjudged&"."',
        ),
        Objection(
            "members_failing>0",
            FAILS,
            f'"Members short of their ductility demand: "&members_failing&" of "&members_listed&"."&{basis}',
        ),
    )
    finding = f'"Every member has the ductility demanded of it."&{basis}'
    verdict.verdict_lines(summary, objections, finding, status, notes)
