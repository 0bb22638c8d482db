"""Yamada's column, fed from a case. It is fixed at both ends, and sways over its clear height."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rcxl.equations.validity import Limit, Validity, exceeds
from rcxl.errors import InputError, NotReachedError, OutOfRangeError, RangeError
from rcxl.methods.declaration import Scope
from rcxl.papers import sezen_moehle
from rcxl.papers.yamada import column_equations, cyclic_equations
from rcxl.papers.yamada.column_equations import ThreePointSection
from rcxl.stages.case import Case

GREATEST_DRIFT = 0.1  # where a curve ends if Eq. 17 sets no sooner limit
_USUALLY_SHORT = 4  # H/D, section 2.1
_HEIGHTS = ("clear_height", "shear_span")


class SwayCurve(NamedTuple):
    """The curve under one-way sway: a line to ``strength``, then level to the ``ultimate`` sway.

    ``elastic`` is the sway at the corner.
    """

    strength: float
    elastic: float
    ultimate: float
    failure: str


def section(case: Case) -> ThreePointSection:
    """Return the section as Yamada models it: the tension face's bars stand in both faces."""
    properties = case.column
    bottom_inset = properties.depth - properties.effective_depth
    model = ThreePointSection(
        width=properties.area / properties.depth,
        depth=properties.depth,
        bar_inset=(bottom_inset + properties.compression_depth) / 2,
        steel_area=properties.tension_area,
        fc=properties.fc,
        fy=properties.fy,
        yield_strain=properties.fy / properties.steel_modulus,
        axial=properties.axial,
        alpha=case.values.yamada_alpha or 1 / 3,
    )
    if model.symbols["e1"] <= 0:
        raise RangeError("effective_depth: Yamada's section needs its bars in the two outer faces")
    if model.n <= -model.symbols["β"] or not -0.1 < model.symbols["X"] < 1:
        raise RangeError(
            f"axial: {properties.axial / 1e3:.6g} kN leaves Yamada's section no strength; reduce it"
        )
    return model


def section_in_bending(case: Case) -> ThreePointSection:
    """Return the section, or refuse a load past the two axial ranges of the yield moment."""
    model = section(case)
    limit = Limit("axial_ratio", high=model.highest_axial_ratio)
    if not limit.holds(model.n):
        raise OutOfRangeError(
            f"{limit.breach(model.n)}, where Yamada's higher axial range ends and the far bars are"
            " no longer in tension; reduce the load, or use the section analysis"
        )
    return model


def height(case: Case) -> float:
    """Return H, the clear height."""
    if case.values.clear_height:
        return case.values.clear_height
    if not case.values.shear_span:
        raise InputError("clear_height: missing; give it, or shear_span")
    return case.shear_span * spans_in_height(case)


def spans_in_height(case: Case) -> int:
    """Return H over the shear span, for when only one is given: a wall may be a cantilever."""
    return case.spans if case.outline.shape == "wall" else 2


def hinge_length(case: Case) -> float:
    """Return the hinge length, lambda D; the paper takes lambda as 1."""
    return case.given.hinge_length or case.column.depth


def column_class(case: Case) -> str:
    """Return ``short``, ``medium`` or ``long``."""
    return column_equations.column_class(section_in_bending(case), height(case))


def sway(case: Case) -> SwayCurve:
    """Return the curve of the column's own class. The ultimate sway may be infinite."""
    model, clear_height, its_class = section_in_bending(case), height(case), column_class(case)
    if its_class == "short":
        burst = column_equations.shear_drift(model) * clear_height
        return SwayCurve(column_equations.shear_strength(model), burst, burst, "shear")
    if its_class == "medium":
        ultimate = column_equations.ultimate_sway(model, clear_height, hinge_length(case))
        elastic = column_equations.yield_sway(model, clear_height)
        return SwayCurve(
            column_equations.yield_shear(model, clear_height), elastic, ultimate, "flexure"
        )
    slenderness, buckling = clear_height / model.depth, column_equations.buckling_ratio(model)
    if slenderness >= buckling:
        raise RangeError(
            f"clear_height: H/D {slenderness:.3g} is past the {buckling:.3g} at which the"
            " load alone buckles the column; reduce the load or the height"
        )
    reach, strength = column_equations.second_order_yield(model, clear_height)
    return SwayCurve(strength, reach, reach, "instability")


def corners(case: Case) -> tuple[list[tuple[float, float]], str]:
    """Return the corners of the curve, sway and shear, and how it ends."""
    COLUMN.require(case)
    curve = sway(case)
    points = [(0.0, 0.0), (curve.elastic, curve.strength)]
    end = min(curve.ultimate, max(GREATEST_DRIFT * height(case), curve.elastic))
    if end > curve.elastic:
        points.append((end, curve.strength))
    return points, curve.failure if end == curve.ultimate else "drift_limit"


def require_finite(value: float) -> float:
    """Return the value, or raise NotReachedError if it is infinite: the concrete never crushes."""
    if math.isinf(value):
        raise NotReachedError("under so light an axial load Yamada's equation sets no limit")
    return value


def required_cycles(case: Case) -> float:
    """Return the field ``cycles``, or say that it is missing."""
    if not case.values.cycles:
        raise NotReachedError("cycles: missing; give the number that the column must survive")
    return case.values.cycles


def cycles_to_fracture(case: Case) -> float:
    """Return NB at the case's ``sway_amplitude``."""
    if not case.values.sway_amplitude:
        raise NotReachedError("sway_amplitude: missing; give the sway to either side in a cycle")
    model = section_in_bending(case)
    amplitude = _require_past_yield(case, case.values.sway_amplitude)
    curvature = cyclic_equations.curvature_at(model, height(case), hinge_length(case), amplitude)
    return cyclic_equations.cycles_to_fracture(model, curvature)


def loop(case: Case) -> list[tuple[float, float]]:
    """Return the steady loop at the case's ``sway_amplitude``."""
    CYCLIC.require(case)
    if not case.values.sway_amplitude:
        raise InputError("sway_amplitude: missing; give the sway to either side in a cycle")
    if cycles_to_fracture(case) == 0:
        raise RangeError("sway_amplitude: the column fractures in its first cycle; reduce it")
    return cyclic_equations.loop(section_in_bending(case), height(case), case.values.sway_amplitude)


def _require_past_yield(case: Case, amplitude: float) -> float:
    """Return the sway amplitude, or refuse one too small to form a hinge."""
    limit = Limit(
        "sway_amplitude", cyclic_equations.yield_sway(section(case), height(case)), unit="mm"
    )
    if not limit.holds(amplitude):
        raise RangeError(f"{limit.breach(amplitude)}, the cyclic yield sway; no hinge forms")
    return amplitude


def _broken_limits(case: Case) -> list[str]:
    properties = case.column
    top_fy = case.section.layers[0].steel.yield_strength
    balance = properties.compression_area * top_fy / (properties.tension_area * properties.fy)
    return column_equations.RANGE.breaches(
        properties.shape, axial_ratio=properties.axial_ratio, steel_balance=balance
    )


def _broken_cyclic_limits(case: Case) -> list[str]:
    model, broken = section(case), _broken_limits(case)
    if not (tensile_yield := Limit("axial_ratio", high=model.alpha)).holds(model.n):
        broken.append(tensile_yield.breach(model.n))
    if (its_class := column_class(case)) != "medium":
        broken.append(f"the column is {its_class}, not medium")
    return broken


def _side_bar_caution(case: Case) -> Iterator[str]:
    properties = case.column
    if properties.steel_area > 1.001 * (properties.tension_area + properties.compression_area):
        yield "Yamada's section leaves out the bars between the two faces"


def _class_cautions(case: Case) -> Iterator[str]:
    """Yield the warnings that follow from the column's class: short, medium or long."""
    model = section(case)
    if model.n > model.highest_axial_ratio or not case.values.has_any(_HEIGHTS):
        return
    its_class, slenderness = column_class(case), height(case) / model.depth
    if its_class == "short":
        yield "by Yamada's critical ratio the column is short: it bursts in shear before it yields"
    elif its_class == "long":
        yield "by Yamada's critical ratio the column is long: it has no ductility"
    elif exceeds(_USUALLY_SHORT, slenderness):
        yield f"H/D {slenderness:.3g} is above the critical ratio, but Yamada calls under 4 short"
    if its_class == "medium" and model.n < model.symbols["d1"]:
        yield "the compressed zone stops short of the bars, so Yamada's ductility is too high"
    if (
        its_class == "medium"
        and case.hoops.area
        and (ratio := _yield_over_shear_strength(case)) > 1
    ):
        yield (
            f"Yamada's class takes no account of ties: yield needs {ratio:.2f} times the"
            " Sezen-Moehle shear strength, so the column may fail in shear first"
        )


def _yield_over_shear_strength(case: Case) -> float:
    """Return the shear at yield over the Sezen-Moehle shear strength, which counts the ties."""
    properties = case.column
    strength = sezen_moehle.shear_strength(
        fc=properties.fc,
        area=properties.area,
        axial=properties.axial,
        shear_span=height(case) / 2,
        effective_depth=properties.effective_depth,
        tie_area_per_length=properties.shear_tie_area_per_length,
        fyt=properties.fyt,
    )
    return column_equations.yield_shear(section(case), height(case)) / strength


COLUMN = Scope(
    column_equations.RANGE, _broken_limits, (_side_bar_caution, _class_cautions), traced=False
)
CYCLIC = Scope(
    Validity(
        "Yamada's cyclic column", column_equations.RANGE.shapes, **column_equations.RANGE.limits
    ),
    _broken_cyclic_limits,
    COLUMN.cautions,
    traced=False,
)
