"""The curves that several templates draw."""

from collections.abc import Sequence

from openpyxl.chart.series import Series

from rcxl.templates.kit import charts, style
from rcxl.templates.kit.data import Data, point
from rcxl.templates.kit.page import Page

MOMENT_CURVATURE = {"Curvature": "curvature", "Moment": "moment"}
FORCE_DISPLACEMENT = {"Displacement": "length", "Lateral force": "force"}


def limit_states(x: str, y: str) -> dict[str, tuple[str, str]]:
    """Return the named results that mark yield, the peak and the ultimate point."""
    states = ("yield", "peak", "ultimate")
    return {state.capitalize(): (f"{state}_{x}", f"{state}_{y}") for state in states}


def moment_curvature(
    page: Page, place: charts.Place, curves: Data, hidden: Data, others: Sequence[Series] = ()
) -> None:
    x, y = curves.curve("Moment-curvature", "RC_MPHI(inputs)", MOMENT_CURVATURE)
    marks = charts.marks(hidden, limit_states("curvature", "moment"))
    series = [charts.line(x.cells, y.cells), *others, *marks]
    charts.scatter(page, place, "Moment-curvature", x, y, series)


def pushover(
    page: Page,
    place: charts.Place,
    curves: Data,
    hidden: Data,
    points: dict[str, tuple[str, str]],
) -> None:
    """Draw the pushover under its shear envelope, with these points marked."""
    x, y = curves.curve("Pushover", "RC_PUSHOVER(inputs)", FORCE_DISPLACEMENT)
    # Where shear cannot be checked the notes say so, and the envelope is left out.
    call = "IFERROR(RC_SHEAR_ENVELOPE(inputs),NA())"
    sway, strength = hidden.curve("Shear envelope", call, FORCE_DISPLACEMENT, 4)
    # An idealised yield point lies off the curve; the secant shows where it comes from.
    secant = hidden.rows("Secant", [["=0", "=0"], point(*points["Yield"])], FORCE_DISPLACEMENT)
    series = [
        charts.line(x.cells, y.cells),
        charts.line(secant[0].cells, secant[1].cells, None, style.GREEN, 0.75, "sysDot"),
        charts.line(sway.cells, strength.cells, "Shear envelope", style.GREY, 1.25, "dash"),
        *charts.marks(hidden, points),
    ]
    charts.scatter(page, place, "Pushover, net of P-delta", x, y, series)
