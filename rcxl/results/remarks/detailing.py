"""Remarks on hollow walls, given cores, groups of bars, tendons, jackets and stress blocks."""

from rcxl.assembly.core.hollow import core_edges, cross_tie_pitch, has_inner_hoops
from rcxl.assembly.laws import CONFINABLE, is_stress_block
from rcxl.assembly.outline import HOLLOW_SHAPES
from rcxl.assembly.values import JACKET_FIELDS
from rcxl.fields.inputs import Inputs
from rcxl.member.properties import ROUND_SHAPES
from rcxl.methods.remark import Remark, unused
from rcxl.stages.case import Case

_DEEPEST_COVER = 150.0  # mm
_FROM_A_BLOCK = (
    *("ultimate_moment", "ultimate_curvature", "ultimate_neutral_axis", "peak_moment"),
    *("ultimate_concrete_strain", "ultimate_steel_strain", "governed_by", "section_governed_by"),
    *("gross_area", "steel_ratio", "tie_ratio", "axial_load_ratio", "squash_load"),
)


def _typed(case: Case) -> Inputs:
    """Return the values of the member as typed: the old one, if it is in a concrete jacket."""
    values: Inputs = case.unturned.values
    return values.existing or values


def _unless_shape(case: Case, *shapes: str) -> str | bool:
    shape = case.shape
    return shape not in shapes and f"by the {shape} shape"


def _without(case: Case, *names: str) -> str | bool:
    has_bars = any(name in case.given and case.given.named(name).area for name in names)
    return not has_bars and f"because there are no {' or '.join(names)}"


def _idle_core(case: Case, *shapes: str) -> str | bool:
    tied = case.values.ties is not None or ("polygon" in shapes and case.hoops.area > 0)
    return _unless_shape(case, *shapes) or (not tied and "because ties is blank")


def _idle_inner_cover(case: Case) -> str | bool:
    has_curtain = has_inner_hoops(case.values)
    return _unless_shape(case, *HOLLOW_SHAPES) or (not has_curtain and _without(case, "bars_inner"))


def _gains_nothing(case: Case, name: str) -> str:
    law = case.values.concrete
    if case.core and law not in CONFINABLE:
        return f"{law} concrete gains nothing from {name}; mander does"
    return ""


def _hollow_wall(case: Case, name: str) -> str:
    if case.shape not in HOLLOW_SHAPES or not case.section.regions[-1].concrete.confined:
        return ""
    if not case.values.wall_tie_pitch:
        return "with no wall_tie_pitch only the outer hoop confines, and the inner face is bare"
    legs = "" if case.given.tie_legs else "; 2 legs resist shear unless tie_legs says more"
    inner = core_edges(case.values, case.outline, case.cage, case.hoops)[1]
    pitch = cross_tie_pitch(case.values, case.outline, inner)
    why = ", as far as bars_inner are" * (pitch > case.values.wall_tie_pitch)
    return f"the wall has a hoop at each face, and cross-ties {pitch:.0f} mm apart{why}{legs}"


def _deep_core(case: Case, name: str) -> str:
    core = case.section.regions[-1]
    if case.shape != "polygon" or not core.concrete.confined:
        return ""
    if (depth := core.strips[0][0]) <= _DEEPEST_COVER:
        return ""
    return (
        f"the core of core_vertices starts {depth:.0f} mm from the compression face, and crushing "
        "of the concrete outside it does not end the analysis; set concrete_strain_limit"
    ) * (not case.values.concrete_strain_limit)


def _mixed_ring(case: Case, name: str) -> str:
    areas = sorted(g.area for g in case.given.named(name).groups for _ in range(g.count))
    if len(set(areas)) < 2:
        return ""
    if case.shape in ROUND_SHAPES:
        return f"{name} mixes sizes round a circle, so each bar is given their mean area"
    if len(set(areas[:-4])) < 2 and len(set(areas[-4:])) < 2:
        return f"the four largest of {name} are at the corners"
    return f"the four largest of {name} are at the corners, and bars placed alike share their area"


def _shared_tendons(case: Case, name: str) -> str:
    depths = case.given.tendon_depth
    if isinstance(depths, tuple) and not isinstance(case.given.named(name), tuple):
        return f"tendon_area is the total, shared equally between {len(depths)} depths"
    return ""


def _not_concrete(case: Case) -> str | bool:
    if case.cage.existing:
        return False
    kind = case.given.jacket_type
    return f"by a jacket of {kind}" if kind else "because jacket_thickness is blank"


def _monolithic(case: Case, name: str) -> str:
    ratio = "; axial_ratio is of the enlarged section" * (case.given.axial_ratio is not None)
    text = "the jacket is taken as fully bonded and anchored, and shares the axial load"
    return text + ratio if case.cage.existing else ""


def _block(case: Case, name: str) -> str:
    if not is_stress_block(_typed(case)) or (name == "concrete" and case.given.concrete_table):
        return ""
    return (
        "a stress block holds only at crushing, so yield, stiffness and ductility are not true; "
        "choose another concrete for those"
    )


def _narrowing_zone(case: Case, name: str) -> str:
    narrows = case.shape in (*ROUND_SHAPES, "polygon") or case.section.free
    if case.given.named(name) == "en1992_block" and narrows:
        return "EN 1992 takes 10% off the block if the zone narrows to its edge; that is not done"
    return ""


def _own_tension(case: Case) -> str | bool:
    values = _typed(case)
    if values.concrete != "table" or values.tension == "none":
        return False
    pulls = any(stress < 0 for _, stress in values.concrete_table)
    return pulls and "because concrete_table has its own points in tension"


REMARKS = (
    unused("wall_tie_pitch", lambda c: _idle_core(c, *HOLLOW_SHAPES)),
    unused("core_vertices", lambda c: _idle_core(c, "polygon")),
    unused("inner_cover", _idle_inner_cover),
    Remark("wall_tie_pitch core_vertices", _gains_nothing, warns=False),
    Remark("ties", _hollow_wall, warns=False),
    Remark("core_vertices", _deep_core),
    unused("fy_side", lambda c: _without(c, "bars_side")),
    unused("fy_inner", lambda c: _without(c, "bars_inner")),
    unused("bar_row_gap", lambda c: _without(c, "bars_top_row2", "bars_bottom_row2"), warns=False),
    unused("top_bars_in", lambda c: _unless_shape(c, "tee", "i"), warns=False),
    Remark("bars bars_inner jacket_bars", _mixed_ring, warns=False),
    Remark("tendon_area", _shared_tendons, warns=False),
    unused(" ".join(JACKET_FIELDS), _not_concrete),
    unused(
        "jacket_type",
        lambda c: not c.values.jacket_thickness and "because jacket_thickness is blank",
    ),
    Remark("jacket_thickness", _monolithic, warns=False),
    Remark("concrete concrete_table", _block, read_by=_FROM_A_BLOCK),
    Remark("concrete", _narrowing_zone, warns=False),
    unused("tension ft eps_tu", _own_tension),
)
