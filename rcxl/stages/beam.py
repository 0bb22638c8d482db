"""From a case to the member that the layered beam analyses."""

import math
from collections.abc import Iterator
from functools import partial

from rcxl.assembly.presets.nakamura import FITTED
from rcxl.errors import InputError, RangeError
from rcxl.materials.cyclic import UnloadingRules
from rcxl.member.elastic import shear_rigidity
from rcxl.member.fibre.model import Bond, LayeredBeam, Truss
from rcxl.member.hinge_length import strain_penetration
from rcxl.stages.case import Case, stage
from rcxl.stages.curves import in_words
from rcxl.stages.hinged import hinge_length_of

_ELEMENTS = 10
_LEVER_ARM = 7 / 8  # jd over d


def held_sideways(case: Case) -> Case:
    """Return the case with lateral restraint, as the layered beam bends in only one plane."""
    if not case.section.free:
        return case
    if case.angle % 90 and not case.is_ring:
        raise RangeError(
            f"load_angle: the layered beam bends in one plane, so takes 0, 90, 180 or 270, not "
            f"{case.values.load_angle:g}; use the hinge method, or set lateral_restraint to "
            "TRUE if the member is held"
        )
    return _restrained(case)


@stage
def _restrained(case: Case) -> Case:
    return case.changed(lateral_restraint=True)


def layered_beam_of(case: Case) -> LayeredBeam:
    """Return the layered beam, with its model's plastic zone, slip, shear and unloading rules."""
    case = held_sideways(case)
    values, is_textbook = case.values, case.model == "textbook"
    bond = _bond(case)
    zone, penetration = _plastic_zone(case, penetrates=values.slip and bond is None)
    return LayeredBeam(
        case.section,
        case.shear_span,
        case.axial,
        elements=values.elements or _ELEMENTS,
        zone=zone,
        double_curvature=case.spans == 2,
        finite_displacement=values.p_delta,
        shear_stiffness=_shear_stiffness(case),
        bond=bond,
        penetration=penetration,
        rules=UnloadingRules(
            half_strain_unloading=case.model == "nakamura", softened_reloading=not is_textbook
        ),
        from_rest=not is_textbook,
    )


def _bond(case: Case) -> Bond | None:
    """Return the bond stresses in the footing; None if slip is off, or is strain penetration."""
    values = case.values
    is_given = values.bond_stress or values.yielded_bond_stress
    if not values.slip or (case.preset.calibration and not is_given):
        return None
    root = math.sqrt(case.fc)
    return Bond(
        values.bond_stress or FITTED["bond"] * root,
        values.yielded_bond_stress or FITTED["yielded_bond"] * root,
    )


def _plastic_zone(case: Case, penetrates: bool) -> tuple[float, float]:
    """Return the plastic zone's length within the member, and within the footing."""
    if case.model == "textbook" and not case.values.hinge_length:
        return 0.0, 0.0
    length = hinge_length_of(case)
    if not penetrates:
        return length, 0.0
    penetration = strain_penetration(case.column.fy, case.column.bar_diameter)
    return max(length - penetration, length / 2), penetration


def _shear_stiffness(case: Case) -> float | Truss:
    """Return GA, or the truss that gives it; infinity for no shear deformation."""
    values = case.values
    kind = values.shear_deformation
    if values.shear_stiffness:
        if kind:
            raise InputError("shear_stiffness: given with shear_deformation; give one or the other")
        return values.shear_stiffness
    if kind == "elastic" or (not kind and case.preset.calibration):
        return shear_rigidity(case.column)
    if kind == "truss":
        column = case.column
        if not column.web_ratio:
            raise InputError("shear_deformation: a truss needs ties; give ties or web_ratio")
        area = _LEVER_ARM * column.effective_depth * column.width
        return Truss(column.shear_tie_area_per_length / column.width, area, column.steel_modulus)
    return math.inf


def assumptions(case: Case) -> Iterator[str]:
    """Yield, in words, how the member is modelled."""
    member = layered_beam_of(case)

    shown = partial(in_words, case)

    ends = "in double curvature" if member.double_curvature else "as a cantilever"
    zone = f"a plastic zone of {shown(member.zone, 'length')}" if member.zone else "no plastic zone"
    yield f"Layered beam {ends}: {member.elements} elements in a shear span, {zone}"
    if not member.finite_displacement:
        yield "Displacements are taken as small, so there is no P-delta"
    if member.bond:
        elastic, plastic = (shown(stress, "stress") for stress in member.bond)
        size = shown(member.section.layers[-1].diameter, "length")
        yield f"Bars of {size} slip against a bond of {elastic}, or {plastic} once yielded"
    elif member.penetration:
        yield f"The base's curvature runs {shown(member.penetration, 'length')} into the footing"
    else:
        yield "No bar slip"
    if isinstance(member.shear_stiffness, Truss):
        yield "Shear stiffness by the truss analogy"
    elif member.shear_stiffness < math.inf:
        yield f"Shear stiffness GA {shown(member.shear_stiffness, 'force')}"
    else:
        yield "No shear deformation"
