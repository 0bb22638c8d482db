"""The pages that every sheet for one member and a design code shares."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from openpyxl import Workbook

from rcxl.templates.kit import charts, freshness, style, verdict
from rcxl.templates.kit.data import Data
from rcxl.templates.kit.page import EVEN, EVEN_TITLE, Page, new_book, quoted
from rcxl.templates.kit.verdict import FAILS, NO_VERDICT, OK, REVIEW, Objection
from rcxl.templates.parts import calculation, curves, load_cases
from rcxl.templates.parts.calculation import STEP_TITLES, STEP_WIDTHS
from rcxl.templates.parts.results import define, or_words, value_row

CHECKS_TOP = calculation.UNDER_IDENTITY
# That code checks the ties by a rule, so its ductility may be far under a demand that it meets.
UNCONFINED = ('design_code="en1998_1"', "with no confinement")
_CHART_ROWS, _BASIS_ROWS, _STEP_PAGES = 21, 36, 4


class Sheets(NamedTuple):
    """``points`` lies beside the printed part of ``basis``."""

    book: Workbook
    front: Page
    basis: Page
    hidden: Data
    points: Data

    def end(self, method: Mapping[str, str]) -> Workbook:
        """Write the basis: two curves, the method and the assumptions. Finish the workbook."""
        left, right = charts.ChartPlace(6, _CHART_ROWS).halves()
        data = self.points, self.hidden
        curves.moment_curvature(self.basis, left, *data, [curves.bilinear(self.hidden)])
        marks = curves.limit_states(self.hidden, "displacement", "shear")
        define(self.hidden, "demand_displacement")
        # The envelope is the default model's; a code's own shear strength is among its checks.
        curves.pushover(self.basis, right, *data, marks, 'design_code=""', "demand_displacement")
        last = 5 + _CHART_ROWS
        if method:
            last = self.basis.paragraphs(last + 2, "Using this sheet", dict(method))
        self.basis.end(calculation.assumptions(self.basis, self.hidden, last + 2, _BASIS_ROWS))
        self.book.move_sheet(self.hidden.page.sheet, len(self.book.worksheets))
        freshness.watch(self.hidden)
        return self.book


def member_sheets(name: str, title: str, subtitle: str) -> Sheets:
    """Start a workbook: page one down to its checks, the steps, and the head of the basis."""
    book = new_book(title)
    front, steps = Page(book, name), Page(book, "Steps", STEP_WIDTHS, STEP_TITLES)
    basis = Page(book, "Basis", EVEN, EVEN_TITLE)
    front.title_block(title, subtitle)
    load_cases.list_sheet(book)
    hidden = Data(book)
    calculation.identity(front, hidden)
    calculation.steps(steps, hidden, _STEP_PAGES, "Calculation")
    basis.title_block("Curves and basis", '=id&""')
    return Sheets(book, front, basis, hidden, hidden.beside(basis))


def utilisation(page: Page, row: int, ratio: str = 'RC_RESULT(inputs,"utilisation")') -> None:
    value_row(page, row, "utilisation", or_words(ratio, "none"), "utilisation", style.KEY_VALUE)


def code_verdict(
    sheets: Sheets,
    first: Sequence[Objection] = (),
    basis: str = '"lower bound"',
    more: str = '""',
) -> None:
    """Write the result ``verdict`` as the sheet's own, after any objections that come ``first``.

    ``basis`` is an expression for what the capacity is when there is no code, and ``more`` one for
    a further sentence.
    """
    word = sheets.hidden.value("Verdict", '=RC_RESULT(inputs,"verdict")')
    check = '_xlfn.IFNA(RC_RESULT(inputs,"governing_check"),"none")'
    sheets.hidden.named("governing_check", f"={check}")
    against = f'IF(design_code=""," of the "&{basis},", governed by "&governing_check)'
    finding = f'"Utilisation "&FIXED(utilisation,3,TRUE)&{against}&"."&{more}'
    unjudged = quoted("The member could not be checked; see the notes.")
    objections = (
        *first,
        Objection(f'OR({word}="{NO_VERDICT}",COUNT(utilisation)=0)', NO_VERDICT, unjudged),
        load_cases.reading(NO_VERDICT),
        Objection(f'{word}="{FAILS}"', FAILS, finding),
        load_cases.reading(FAILS),
        Objection(f'{word}<>"{OK}"', REVIEW, f"{finding}&{quoted(' ' + verdict.READ_THE_NOTES)}"),
        load_cases.reading(REVIEW),
    )
    standing = verdict.standing(("verdict",))
    verdict.verdict_lines(
        sheets.front, sheets.hidden, objections, finding, *standing, first="load_notes"
    )
