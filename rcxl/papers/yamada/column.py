"""Yamada's column, fed from a case. It is fixed at both ends, and sways over its clear height."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from rcxl.equations.validity import Limit, Validity, exceeds
from rcxl.errors import InputError, NotReachedError, OutOfRangeError, RangeError
from rcxl.methods.declaration import Scope
from rcxl.papers import sezen_moehle
from rcxl.papers.yamada import column_equations as column
from rcxl.papers.yamada import cyclic_equations as cyclic
from rcxl.papers.yamada.column_equations import ThreePointSection
from rcxl.stages.case import Case

GREATEST_DRIFT = 0.1  # where a curve ends if Eq. 17 sets no sooner limit
_USUALLY_SHORT = 4  # H/D, section 2.1
_HEIGHTS = ("clear_height", "shear_span")


class Sway(NamedTuple):
    """The one-way curve: a line to ``strength``, then level to the ultimate sway."""

    strength: float
    elastic: float
    ultimate: float
    failure: str


def section(case: Case) -> ThreePointSection:
    """Return the section as Yamada models it: the tension face's bars stand in both faces."""
    plain = case.column
    found = ThreePointSection(
        width=plain.area / plain.depth,
        depth=plain.depth,
        bar_inset=(plain.depth - plain.effective_depth + plain.compression_depth) / 2,
        steel_area=plain.tension_area,
        fc=plain.fc,
        fy=plain.fy,
        yield_strain=plain.fy / plain.steel_modulus,
        axial=plain.axial,
        alpha=case.values.yamada_alpha or 1 / 3,
    )
    if found.symbols["e1"] <= 0:
        raise RangeError("effective_depth: Yamada's section needs its bars in the two outer faces")
    if found.n <= -found.symbols["β"] or not -0.1 < found.symbols["X"] < 1:
        raise RangeError(
            f"axial: {plain.axial / 1e3:.6g} kN leaves Yamada's section no strength; reduce it"
        )
    return found


def bent_section(case: Case) -> ThreePointSection:
    """Return the section, if its load is within one of the two ranges of the yield moment."""
    found = section(case)
    limit = Limit("axial_ratio", high=found.highest_axial_ratio)
    if not limit.holds(found.n):
        raise OutOfRangeError(
            f"{limit.breach(found.n)}, where Yamada's higher axial range ends and the far bars are"
            " no longer in tension; reduce the load, or use the section analysis"
        )
    return found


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
    """Return lambda D; the paper takes lambda as 1."""
    return float(case.given.hinge_length or case.column.depth)


def kind(case: Case) -> str:
    return column.kind(bent_section(case), height(case))


def sway(case: Case) -> Sway:
    """Return the curve of the column's own class. The ultimate sway may be infinite."""
    found, clear, which = bent_section(case), height(case), kind(case)
    if which == "short":
        burst = column.shear_drift(found) * clear
        return Sway(column.shear_strength(found), burst, burst, "shear")
    if which == "medium":
        ultimate = column.ultimate_sway(found, clear, hinge_length(case))
        elastic = column.yield_sway(found, clear)
        return Sway(column.yield_shear(found, clear), elastic, ultimate, "flexure")
    if clear / found.depth >= (buckling := column.buckling_ratio(found)):
        raise RangeError(
            f"clear_height: H/D {clear / found.depth:.3g} is past the {buckling:.3g} at which the"
            " load alone buckles the column; reduce the load or the height"
        )
    reach, strength = column.second_order_yield(found, clear)
    return Sway(strength, reach, reach, "instability")


def corners(case: Case) -> tuple[list[tuple[float, float]], str]:
    """Return the corners of the curve, sway and shear, and how it ends."""
    COLUMN.require(case)
    curve = sway(case)
    points = [(0.0, 0.0), (curve.elastic, curve.strength)]
    end = min(curve.ultimate, max(GREATEST_DRIFT * height(case), curve.elastic))
    if end > curve.elastic:
        points.append((end, curve.strength))
    return points, curve.failure if end == curve.ultimate else "drift_limit"


def limited(value: float) -> float:
    """Return a value, unless it is infinite because the concrete never crushes."""
    if math.isinf(value):
        raise NotReachedError("under so light an axial load Yamada's equation sets no limit")
    return value


def cycles(case: Case) -> float:
    if not case.values.cycles:
        raise NotReachedError("cycles: missing; give the number that the column must survive")
    return case.values.cycles


def cycles_to_fracture(case: Case) -> float:
    """Return NB at the case's ``sway_amplitude``."""
    if not case.values.sway_amplitude:
        raise NotReachedError("sway_amplitude: missing; give the sway to either side in a cycle")
    found, amplitude = bent_section(case), _plastic(case, case.values.sway_amplitude)
    curvature = cyclic.curvature_at(found, height(case), hinge_length(case), amplitude)
    return cyclic.cycles_to_fracture(found, curvature)


def loop(case: Case) -> list[tuple[float, float]]:
    """Return the steady loop at the case's ``sway_amplitude``."""
    CYCLIC.require(case)
    if not case.values.sway_amplitude:
        raise InputError("sway_amplitude: missing; give the sway to either side in a cycle")
    if cycles_to_fracture(case) == 0:
        raise RangeError("sway_amplitude: the column fractures in its first cycle; reduce it")
    return cyclic.loop(bent_section(case), height(case), case.values.sway_amplitude)


def _plastic(case: Case, amplitude: float) -> float:
    limit = Limit("sway_amplitude", cyclic.yield_sway(section(case), height(case)), unit="mm")
    if not limit.holds(amplitude):
        raise RangeError(f"{limit.breach(amplitude)}, the cyclic yield sway; no hinge forms")
    return amplitude


def _limits(case: Case) -> list[str]:
    plain = case.column
    top_fy = case.section.layers[0].steel.yield_strength
    balance = plain.compression_area * top_fy / (plain.tension_area * plain.fy)
    return column.RANGE.breaches(plain.shape, axial_ratio=plain.axial_ratio, steel_balance=balance)


def _cyclic_limits(case: Case) -> list[str]:
    found, broken = section(case), _limits(case)
    if not (tensile_yield := Limit("axial_ratio", high=found.alpha)).holds(found.n):
        broken.append(tensile_yield.breach(found.n))
    if (which := kind(case)) != "medium":
        broken.append(f"the column is {which}, not medium")
    return broken


def _side_bars(case: Case) -> Iterator[str]:
    plain = case.column
    if plain.steel_area > 1.001 * (plain.tension_area + plain.compression_area):
        yield "Yamada's section leaves out the bars between the two faces"


def _class_cautions(case: Case) -> Iterator[str]:
    found = section(case)
    if found.n > found.highest_axial_ratio or not case.values.has_any(_HEIGHTS):
        return
    which, slenderness = kind(case), height(case) / found.depth
    if which == "short":
        yield "by Yamada's critical ratio the column is short: it bursts in shear before it yields"
    elif which == "long":
        yield "by Yamada's critical ratio the column is long: it has no ductility"
    elif exceeds(_USUALLY_SHORT, slenderness):
        yield f"H/D {slenderness:.3g} is above the critical ratio, but Yamada calls under 4 short"
    if which == "medium" and found.n < found.symbols["d1"]:
        yield "the compressed zone stops short of the bars, so Yamada's ductility is too high"
    if which == "medium" and case.hoops.area and (ratio := _over_tied_strength(case)) > 1:
        yield (
            f"Yamada's class takes no account of ties: yield needs {ratio:.2f} times the"
            " Sezen-Moehle shear strength, so the column may fail in shear first"
        )


def _over_tied_strength(case: Case) -> float:
    plain = case.column
    strength = sezen_moehle.shear_strength(
        fc=plain.fc,
        area=plain.area,
        axial=plain.axial,
        shear_span=height(case) / 2,
        effective_depth=plain.effective_depth,
        tie_area_per_length=plain.shear_tie_area_per_length,
        fyt=plain.fyt,
    )
    return column.yield_shear(section(case), height(case)) / strength


COLUMN = Scope(column.RANGE, _limits, (_side_bars, _class_cautions), traced=False)
CYCLIC = Scope(
    Validity("Yamada's cyclic column", column.RANGE.shapes, **column.RANGE.limits),
    _cyclic_limits,
    COLUMN.cautions,
    traced=False,
)
