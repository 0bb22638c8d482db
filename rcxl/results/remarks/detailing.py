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
_TRUE_WITH_A_STRESS_BLOCK = (
    *("ultimate_moment", "ultimate_curvature", "ultimate_neutral_axis", "peak_moment"),
    *("ultimate_concrete_strain", "ultimate_steel_strain", "governed_by", "section_governed_by"),
    *("gross_area", "steel_ratio", "tie_ratio", "axial_load_ratio", "squash_load"),
)


def _typed_values(case: Case) -> Inputs:
    """Return the values of the member as typed: the old one, if it is in a concrete jacket."""
    values = case.unturned.values
    return values.existing or values


def _why_shape_ignores(case: Case, *shapes: str) -> str | bool:
    """Return "by the ... shape" unless the section has one of these shapes."""
    shape = case.shape
    return shape not in shapes and f"by the {shape} shape"


def _why_bars_absent(case: Case, *names: str) -> str | bool:
    """Return "because there are no ..." unless one of these fields gives bars."""
    has_bars = any(name in case.given and case.given.named(name).area for name in names)
    return not has_bars and f"because there are no {' or '.join(names)}"


def _why_core_unused(case: Case, *shapes: str) -> str | bool:
    tied = case.values.ties or ("polygon" in shapes and case.hoops.area > 0)
    return _why_shape_ignores(case, *shapes) or (not tied and "because ties is blank")


def _why_inner_cover_unused(case: Case) -> str | bool:
    has_curtain = has_inner_hoops(case.values)
    return _why_shape_ignores(case, *HOLLOW_SHAPES) or (
        not has_curtain and _why_bars_absent(case, "bars_inner")
    )


def _law_ignores_confinement(case: Case, name: str) -> str:
    law = case.values.concrete
    if case.core and law not in CONFINABLE:
        return f"{law} concrete gains nothing from {name}; mander does"
    return ""


def _hollow_wall(case: Case, name: str) -> str:
    """Return a statement of how the ties are taken to confine a hollow section's wall."""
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
    """Return a warning if a polygon's core starts far from the compression face."""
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
    """Return a statement of where the bars of a ring with several sizes are placed."""
    areas = sorted(g.area for g in case.given.named(name).groups for _ in range(g.count))
    if len(set(areas)) < 2:
        return ""
    if case.shape in ROUND_SHAPES:
        return f"{name} mixes sizes round a circle, so each bar is given their mean area"
    if len(set(areas[:-4])) < 2 and len(set(areas[-4:])) < 2:
        return f"the four largest of {name} are at the corners"
    return f"the four largest of {name} are at the corners, and bars placed alike share their area"


def _shared_tendons(case: Case, name: str) -> str:
    """Return a statement if one tendon area is shared between several depths."""
    depths = case.given.tendon_depth
    if isinstance(depths, tuple) and not isinstance(case.given.tendon_area, tuple):
        return f"tendon_area is the total, shared equally between {len(depths)} depths"
    return ""


def _why_no_concrete_jacket(case: Case) -> str | bool:
    if case.cage.existing:
        return False
    kind = case.given.jacket_type
    return f"by a jacket of {kind}" if kind else "because jacket_thickness is blank"


def _jacket_is_bonded(case: Case, name: str) -> str:
    ratio = "; axial_ratio is of the enlarged section" * (case.given.axial_ratio is not None)
    text = "the jacket is taken as fully bonded and anchored, and shares the axial load"
    return text + ratio if case.cage.existing else ""


def _stress_block_warning(case: Case, name: str) -> str:
    if not is_stress_block(_typed_values(case)) or (
        name == "concrete" and case.given.concrete_table
    ):
        return ""
    return (
        "a stress block holds only at crushing, so yield, stiffness and ductility are not true; "
        "choose another concrete for those"
    )


def _narrowing_zone(case: Case, name: str) -> str:
    """Return a statement if EN 1992 would reduce its stress block for this shape."""
    narrows = case.shape in (*ROUND_SHAPES, "polygon") or case.section.free
    if case.given.concrete == "en1992_block" and narrows:
        return "EN 1992 takes 10% off the block if the zone narrows to its edge; that is not done"
    return ""


def _why_table_overrides_tension(case: Case) -> str | bool:
    values = _typed_values(case)
    if values.concrete != "table" or values.tension == "none":
        return False
    pulls = any(stress < 0 for _, stress in values.concrete_table)
    return pulls and "because concrete_table has its own points in tension"


REMARKS = (
    unused("wall_tie_pitch", lambda c: _why_core_unused(c, *HOLLOW_SHAPES)),
    unused("core_vertices", lambda c: _why_core_unused(c, "polygon")),
    unused("inner_cover", _why_inner_cover_unused),
    Remark("wall_tie_pitch core_vertices", _law_ignores_confinement, warns=False),
    Remark("ties", _hollow_wall, warns=False),
    Remark("core_vertices", _deep_core),
    unused("fy_side", lambda c: _why_bars_absent(c, "bars_side")),
    unused("fy_inner", lambda c: _why_bars_absent(c, "bars_inner")),
    unused(
        "bar_row_gap",
        lambda c: _why_bars_absent(c, "bars_top_row2", "bars_bottom_row2"),
        warns=False,
    ),
    unused("top_bars_in", lambda c: _why_shape_ignores(c, "tee", "i"), warns=False),
    Remark("bars bars_inner jacket_bars", _mixed_ring, warns=False),
    Remark("tendon_area", _shared_tendons, warns=False),
    unused(" ".join(JACKET_FIELDS), _why_no_concrete_jacket),
    unused(
        "jacket_type",
        lambda c: not c.values.jacket_thickness and "because jacket_thickness is blank",
    ),
    Remark("jacket_thickness", _jacket_is_bonded, warns=False),
    Remark("concrete concrete_table", _stress_block_warning, read_by=_TRUE_WITH_A_STRESS_BLOCK),
    Remark("concrete", _narrowing_zone, warns=False),
    unused("tension ft eps_tu", _why_table_overrides_tension),
)
