"""The printed steps of a member whose results come from an analysis, not from equations."""

from rcxl.equations.calculation import SECTION_ANALYSIS, Calculation
from rcxl.equations.equation import Equation
from rcxl.errors import AnalysisError
from rcxl.section import path
from rcxl.stages.case import Case
from rcxl.stages.pushover import limit_states

_CURVATURE_DUCTILITY = Equation("μφ", "Curvature ductility", "φu/φy", "", "definition")
_DUCTILITY = Equation("μΔ", "Displacement ductility", "MAX(Δu/Δy, 1)", "", "definition")


def write_section(case: Case, sheet: Calculation) -> None:
    """Write the section's areas and load, and its first-yield and ultimate points."""
    response = case.response
    sheet.given("Ag", "Gross area", case.outline.area, "mm2")
    sheet.given("As", "Area of all the bars", case.cage.area, "mm2")
    sheet.given("fc", "Concrete strength", case.fc, "MPa")
    sheet.given("N", "Axial force", case.axial, "kN")
    first = response.find(path.YIELD)
    for mark, when, point in (("y", "first yield", first), ("u", "ultimate", response.ultimate)):
        if point is not None:
            sheet.given(f"M{mark}", f"Moment at {when}", point.moment, "kNm", SECTION_ANALYSIS)
            sheet.given(
                f"φ{mark}", f"Curvature at {when}", point.curvature, "1/m", SECTION_ANALYSIS
            )
    if first is not None and first.curvature > 0:
        sheet.let(_CURVATURE_DUCTILITY)


def write_member(case: Case, sheet: Calculation) -> None:
    """Write the pushover's yield and ultimate displacements, and their ratio."""
    states, source = limit_states(case), f"{case.values.method} analysis"
    if states.ultimate is None:
        raise AnalysisError(f"the analysis stopped before the ultimate point: {states.governed_by}")
    yielding = states.yielding or states.ultimate
    sheet.given("L", "Length", case.spans * case.shear_span, "mm")
    sheet.given("Vy", "Force at yield", yielding.shear, "kN", source)
    sheet.given("Δy", "Yield displacement", yielding.displacement, "mm", source)
    meaning = f"Ultimate displacement, by {states.governed_by}"
    sheet.given("Δu", meaning, states.ultimate.displacement, "mm", source)
    sheet.let(_DUCTILITY)
