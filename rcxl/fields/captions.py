"""The templates' labels for the fields, in words and symbols. Each is read as its field.

A caption with no symbol is a spelling that the field has anyway, so that none takes over a column
of the user's own.
"""

from rcxl.fields.spelling import squeezed
from rcxl.fields.vocabulary import FIELDS
from rcxl.fields.vocabulary.spec import CodeField

CAPTIONS = {
    "id": "Mark",
    "width": "Width, b",
    "depth": "Depth, h",
    "diameter": "Diameter, D",
    "flange_width": "Flange width, bf",
    "flange_thickness": "Flange thickness, hf",
    "wall_thickness": "Wall thickness, t",
    "boundary_length": "End zone length, lc",
    "boundary_width": "End zone width, bc",
    "cover": "Clear cover, c",
    "effective_depth": "Effective depth, d",
    "top_bar_depth": "Top bar depth, d'",
    "bars_top": "Top bars, As'",
    "bars_bottom": "Bottom bars, As",
    "bars_side": "Side bars",
    "bars": "Ring of bars, Ast",
    "tension_ratio": "Tension steel, ρ",
    "compression_ratio": "Compression steel, ρ'",
    "ties": "Ties and spacing, s",
    "tie_legs": "Legs along h, nh",
    "tie_legs_cross": "Legs along b, nb",
    "web_ratio": "Web steel ratio, ρw",
    "concrete": "Concrete model",
    "steel": "Steel model",
    "fc": "Concrete strength, f'c",
    "ft": "Tensile strength, fct",
    "Ec": "Concrete modulus, Ec",
    "eps_c0": "Strain at peak, εc0",
    "eps_cu": "Crushing strain, εcu",
    "fy": "Bar yield strength, fy",
    "fu": "Bar tensile strength, fu",
    "fyt": "Tie yield strength, fyt",
    "Es": "Steel modulus, Es",
    "axial": "Axial force",
    "load_angle": "Load angle, α",
    "shear_span": "Shear span, Lv",
    "clear_height": "Clear height, H",
    "hinge_length": "Hinge length, Lp",
    "lap_length": "Lap length, l0",
    "displacement_demand": "Displacement demand, Δ",
    "drift_demand": "Drift demand, δ",
    "ductility_demand": "Ductility demand, μ",
    "seismic_weight": "Seismic weight, W",
    "ground_acceleration": "Ground acceleration, ag",
    "sds": "Spectrum plateau, SDS",
    "sd1": "Spectrum at 1 s, SD1",
    "long_period": "Long period, TL",
    "corner_period": "Corner period, TC",
    "bars_inner": "Inner ring of bars, Asi",
    "wall_tie_pitch": "Cross-tie pitch, sc",
    "web_steel": "Web bars and spacing, sh",
    "jacket_thickness": "Jacket thickness, tj",
    "jacket_fc": "Jacket concrete, f'cj",
    "jacket_fy": "Jacket bar strength, fyj",
    "jacket_fyt": "Jacket tie strength, fytj",
    "eps_su_ties": "Tie strain limit, εsut",
}
CAPTIONS |= {
    name: field.caption
    for name, field in FIELDS.items()
    if isinstance(field, CodeField) and field.caption
}
_FIELDS = {squeezed(caption).lower(): name for name, caption in CAPTIONS.items()}


def caption_of(name: str) -> str:
    """Return a field's label."""
    return CAPTIONS.get(name) or (name[0].upper() + name[1:]).replace("_", " ")


def captioned(text: str) -> str | None:
    """Return the name of the field that has this caption."""
    return _FIELDS.get(squeezed(text).lower())
