"""A bridge column's idealised section, plastic hinge and displacement capacity."""

from rcxl.checking.design_code import CurveSymbols
from rcxl.equations.calculation import SECTION_ANALYSIS, Calculation
from rcxl.equations.equation import Equation
from rcxl.errors import RangeError
from rcxl.section import bilinear, path
from rcxl.stages.case import Case

CURVE = CurveSymbols(moment="Mp", ultimate_displacement="Δc")
_ENDED_BY = {path.CONCRETE_LIMIT: "the core at εcu", path.STEEL_LIMIT: "a bar at εsuR"}
_ROUNDED_UP = 1.001  # a typed hinge length within this factor is the code's own


class DisplacementCapacity:
    """The displacement of ``n`` shear spans, each of length ``L`` with a hinge at one end.

    >>> method = DisplacementCapacity(section_clause="1", hinge_clause="2", clause="3")
    >>> symbols = {"L": 528, "fye": 68, "dbl": 1.693, "φY": 0.000078, "φu": 0.000825, "n": 1}
    >>> for rule in method.hinge_length, *method.displacements:
    ...     symbols[rule.symbol] = rule(symbols)
    >>> [round(symbols[name], 2) for name in ("Lp", "Δy", "Δp", "Δc")]
    [59.51, 7.25, 22.15, 29.4]
    """

    def __init__(self, *, clause: str, section_clause: str, hinge_clause: str) -> None:
        self.clause = clause
        self.yield_curvature = Equation(
            "φY", "Idealised yield curvature", "φy*Mp/My", "1/in", section_clause
        )
        self.hinge_length = Equation(
            "Lp", "Hinge length", "MAX(0.08*L + 0.15*fye*dbl, 0.3*fye*dbl)", "in", hinge_clause
        )
        self.displacements = (
            Equation("θp", "Plastic rotation capacity", "Lp*(φu - φY)", "rad", hinge_clause),
            Equation("Δy", "Yield displacement", "n*φY*L^2/3", "in", clause),
            Equation("Δp", "Plastic displacement", "n*θp*(L - Lp/2)", "in", clause),
            Equation("Δc", "Displacement capacity", "Δy + Δp", "in", clause),
            Equation("μc", "Ductility capacity", "Δc/Δy", "", clause),
        )

    def write(self, case: Case, sheet: Calculation) -> None:
        """Write the section's results, the hinge's length, and the displacements that follow."""
        _write_section_results(case, sheet)
        sheet.let(self.yield_curvature)
        codes_length = sheet.let(self.hinge_length)
        if case.given.hinge_length:
            length = sheet.given(
                "Lp", "Hinge length, in place of that", case.given.hinge_length, "in"
            )
            if length > _ROUNDED_UP * codes_length:
                sheet.doubts.append("hinge_length is longer than the code's for a column")
        if sheet["Lp"] > sheet["L"]:
            raise RangeError(
                "shear_span: shorter than the hinge, so no ductile column; check its unit"
            )
        sheet.let(*self.displacements)

    def check(self, sheet: Calculation) -> None:
        """Check the displacement demand against the capacity."""
        sheet.check("displacement", "ΔD", "Δc", self.clause)


def _write_section_results(case: Case, sheet: Calculation) -> None:
    """Write first yield, the ultimate curvature and the plastic moment."""
    response, given = case.response, sheet.given
    first_yield, ultimate = response.find(path.YIELD), response.ultimate
    if first_yield is None or first_yield.curvature <= 0 or first_yield.moment <= 0:
        raise RangeError(
            "axial: under this load the bars have no first yield, on which the code's hinge rests; "
            "reduce the load, or enlarge the section"
        )
    given("My", "Moment at first yield of a bar", first_yield.moment, "kip-in", SECTION_ANALYSIS)
    given("φy", "Curvature at first yield", first_yield.curvature, "1/in", SECTION_ANALYSIS)
    ended_by = _ENDED_BY.get(int(ultimate.cause), "the end of the section's strength")
    if ultimate.cause == path.CONCRETE_LIMIT and case.values.concrete_strain_limit:
        ended_by = "the face at concrete_strain_limit"
    given("φu", f"Ultimate curvature: {ended_by}", ultimate.curvature, "1/in", SECTION_ANALYSIS)
    plastic_moment = bilinear.equal_area(response, first_yield).yield_moment
    given("Mp", "Plastic moment, by equal areas", plastic_moment, "kip-in", SECTION_ANALYSIS)
