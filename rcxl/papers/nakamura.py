"""Displacement ductility of a column under cyclic load.

Nakamura, Niwa and Tanabe (1992), "An analytical evaluation of the ductility of reinforced concrete
members", Concrete Library of JSCE 21, Eq. 9. Checked against the paper's full-scale pier.

The equations take steel ratios in percent, as the paper does; the functions take fractions.
``axial_ratio`` is the mean axial stress over fc. ``RANGE`` is the range of the analyses that the
equation was fitted to.
"""

from typing import Any

from rcxl.codes.asce41.shear import shear_comes_first
from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation
from rcxl.equations.validity import Limit, Validity
from rcxl.errors import InputError, RangeError
from rcxl.methods.calls import Example, Parameter, call
from rcxl.methods.columns import column_scope, span_over_d, tension_ratio
from rcxl.methods.declaration import Compared, Method
from rcxl.stages.case import Case

RANGE = Validity(
    "the Nakamura 1992 equation",
    ("rect",),
    web_ratio=Limit("web_ratio", 0, 0.01, "%"),
    tension_ratio=Limit("tension_ratio", 0.003, 0.015, "%"),
    shear_span_ratio=Limit("shear_span_ratio", 1, 6),
    axial_ratio=Limit("axial_stress/fc", 0, 8 / 30),
)

# The equations

_SOURCE = "Nakamura 1992 Eq. 9"
FACTORS = _WEB, _TENSION, _SPAN = (
    Equation(
        "μw", "Ductility at Pt 1% and a/d 4", "2.9*EXP(-10/3*n) + 7*EXP(-7*n)*ρw", "", _SOURCE
    ),
    Equation(
        "βPt",
        "Factor for the tension steel",
        "MIN(MAX(1.03*Pt^(-0.85*EXP(-9*n)), 1), 2.8)",
        "",
        _SOURCE,
    ),
    Equation(
        "βAD",
        "Factor for the shear span",
        "MIN(5/7*EXP(8/7*n)*λ^(7/30*EXP(-4.2*n)), 1)",
        "",
        _SOURCE,
    ),
)
DUCTILITY = Equation("μ", "Displacement ductility", "μw*βPt*βAD", "", _SOURCE)


def web_ductility(web_ratio: float, axial_ratio: float) -> float:
    """Return mu_w, the ductility at Pt 1%, a/d 4.

    >>> round(web_ductility(0.002, 0), 3)
    4.3
    """
    return _WEB({"ρw": 100 * web_ratio, "n": axial_ratio})


def tension_factor(tension_ratio: float, axial_ratio: float) -> float:
    """Return beta_Pt, the factor for the tension steel.

    >>> tension_factor(0.01, 0.1)
    1.03
    """
    return _TENSION({"Pt": 100 * tension_ratio, "n": axial_ratio})


def span_factor(shear_span_ratio: float, axial_ratio: float) -> float:
    """Return beta_AD, the factor for the shear span.

    >>> round(span_factor(1, 0), 4)
    0.7143
    """
    return _SPAN({"λ": shear_span_ratio, "n": axial_ratio})


def ductility(
    web_ratio: float, tension_ratio: float, shear_span_ratio: float, axial_ratio: float
) -> float:
    """Return mu = mu_w beta_Pt beta_AD: displacement at peak moment over that at first yield.

    The paper's pier, printed as 4.9:

    >>> round(ductility(0.0014, 0.0055, 3.7, 1 / 30), 1)
    4.9
    """
    return DUCTILITY(
        {
            "μw": web_ductility(web_ratio, axial_ratio),
            "βPt": tension_factor(tension_ratio, axial_ratio),
            "βAD": span_factor(shear_span_ratio, axial_ratio),
        }
    )


# The equations, fed from a member


def _ductility_of(case: Case) -> float:
    column = case.column
    return ductility(column.web_ratio, tension_ratio(case), span_over_d(case), column.axial_ratio)


_SCOPE = column_scope(RANGE, shear_comes_first)


def _write_steps(case: Case, sheet: Calculation) -> None:
    """Write the equation's inputs, its three factors and their product."""
    _SCOPE.require(case)
    sheet.doubts += _SCOPE.warnings(case)
    column = case.column
    sheet.given("ρw", "Tie ratio, Av/(b s)", column.web_ratio, "%")
    sheet.given("Pt", "Tension steel ratio, As/(b d)", tension_ratio(case), "%")
    sheet.given("λ", "Shear span over effective depth, a/d", span_over_d(case))
    sheet.given("n", "Mean axial stress over fc", column.axial_ratio)
    sheet.let(*FACTORS, DUCTILITY)


# The declaration: named results, then worksheet functions, which take plain ratios

_RESULTS = (
    _SCOPE.result(
        "nakamura_ductility",
        "number",
        "Displacement ductility by the 1992 equation: the product of the next three.",
        _ductility_of,
    ),
    _SCOPE.result(
        "nakamura_web_ductility",
        "number",
        "Its mu_w: the ductility with these ties at Pt 1% and a/d 4.",
        lambda c: web_ductility(c.column.web_ratio, c.column.axial_ratio),
    ),
    _SCOPE.result(
        "nakamura_tension_factor",
        "number",
        "Its beta_Pt, for the tension steel.",
        lambda c: tension_factor(tension_ratio(c), c.column.axial_ratio),
    ),
    _SCOPE.result(
        "nakamura_span_factor",
        "number",
        "Its beta_AD, for the shear span.",
        lambda c: span_factor(span_over_d(c), c.column.axial_ratio),
    ),
)

_ARGUMENTS = (
    Parameter("web_ratio", "ratio", "Ties, Av/(b s), as a fraction: 0 to 1%.", 0, 0.05),
    Parameter(
        "tension_ratio", "ratio", "Tension steel, As/(b d), as a fraction: 0.3% to 1.5%.", 0, 0.1
    ),
    Parameter("shear_span_ratio", "number", "Shear span over d: 1 to 6.", 0.01, 100),
    Parameter(
        "axial_stress",
        "stress",
        "Axial force over the gross area, MPa, compression positive: 0 to 0.267 fc.",
        -200,
        200,
    ),
    Parameter("fc", "stress", "Cylinder strength, MPa.", 5, 200),
    Parameter(
        "extrapolate", "flag", "TRUE gives a number outside those ranges too.", optional=True
    ),
)
_PIER = (0.0014, 0.0055, 3.7, 1.0, 30.0)


def _ratios_in_range(
    web_ratio: float,
    tension_ratio: float,
    shear_span_ratio: float,
    axial_stress: float,
    fc: float,
    extrapolate: bool = False,
) -> dict[str, float]:
    """Return the arguments of ``ductility``, or refuse values outside the equation's range."""
    if abs(axial_stress) > fc:
        raise RangeError(
            f"axial_stress: {axial_stress:g} MPa is more than fc, {fc:g} MPa;"
            " give the axial force over the gross area"
        )
    values = {
        "web_ratio": web_ratio,
        "tension_ratio": tension_ratio,
        "shear_span_ratio": shear_span_ratio,
        "axial_ratio": axial_stress / fc,
    }
    broken = RANGE.breaches("rect", **values)
    if broken and not extrapolate:
        hint = ""
        if web_ratio > RANGE.limits["web_ratio"].high:
            hint = f" Ratios are fractions: for {web_ratio:g}%, type {web_ratio:g}%."
        raise RangeError(
            f"{'; '.join(broken)}: outside the range of {RANGE.method}."
            f"{hint} Give TRUE for extrapolate to use it anyway"
        )
    if tension_ratio == 0:
        raise InputError("tension_ratio: with no steel nothing yields; give a ratio above 0")
    return values


@call(
    "RC_DUCTILITY_NAKAMURA",
    *_ARGUMENTS,
    example=Example(
        _PIER,
        4.9,
        "Nakamura, Niwa and Tanabe 1992, the full-scale pier",
        tolerance=0.01,
    ),
)
def ductility_nakamura(**given: Any) -> float:
    """Displacement ductility of a column under cyclic load, by the equation of Nakamura, Niwa and
    Tanabe (1992). Outside the range that they studied it is #NUM!, unless extrapolate is TRUE.

    The ductility is the displacement at peak moment over that at first yield. The paper reports
    0.99 times the measured value on 170 tests, with a scatter of 27%. For a member in an input
    block, ask RC_RESULT for `nakamura_ductility`.
    """
    return ductility(**_ratios_in_range(**given))


@call(
    "RC_FACTORS_NAKAMURA",
    *_ARGUMENTS,
    example=Example(_PIER, 3.371, "by hand: 2.9 x 0.8948 + 7.0 x 0.7919 x 0.14"),
    returns_array=True,
)
def factors_nakamura(**given: Any) -> list[list[float]]:
    """The three factors whose product is RC_DUCTILITY_NAKAMURA, in a row: mu_w for the ties,
    beta_Pt for the tension steel and beta_AD for the shear span.
    """
    values = _ratios_in_range(**given)
    n = values["axial_ratio"]
    web = web_ductility(values["web_ratio"], n)
    tension = tension_factor(values["tension_ratio"], n)
    return [[web, tension, span_factor(values["shear_span_ratio"], n)]]


NAKAMURA = Method(
    name="nakamura",
    label="Nakamura 1992",
    source="Nakamura, Niwa and Tanabe (1992)",
    scopes=(_SCOPE,),
    results=_RESULTS,
    compared={"nakamura_ductility": Compared("displacement ductility")},
    calls=(ductility_nakamura, factors_nakamura),
    write_steps=_write_steps,
)
