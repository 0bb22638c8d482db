"""Warnings about the inputs alone: names that are no fields, and fields that change nothing."""

from functools import lru_cache

from rcxl.schedule.case import Case
from rcxl.schedule.laws import CONFINABLE

_SIZES = {
    "rect": "width depth",
    "circle": "diameter",
    "octagon": "diameter",
    "hollow_circle": "diameter wall_thickness",
    "tee": "width depth flange_width flange_thickness",
    "i": "width depth flange_width flange_thickness bottom_flange_width bottom_flange_thickness",
    "box": "width depth wall_thickness flange_thickness",
    "wall": "width depth boundary_length boundary_width",
    "polygon": "vertices",
}
_CONCRETE = {
    "parabola": "eps_c0",
    "kent_park": "eps_c0",
    "modified_kent_park": "eps_c0",
    "en1992_parabola": "eps_c0",
    "mander": "eps_c0 Ec eps_sp",
    "en1992": "eps_c0 Ec",
    "sargin": "eps_c0 Ec sargin_k3 sargin_d load_duration",
    "table": "concrete_table",
}
_STEEL = {
    "bilinear": "Es Esh eps_su fy_top",
    "three_part": "Es Esh eps_su fy_top eps_sh",
    "table": "steel_table",
}


def input_warnings(case: Case) -> list[str]:
    """Return a sentence for each input that the user may wrongly think has counted."""
    values, shape = case.values, case.outline.shape
    unused = _unused(shape, values["concrete"], values["steel"])
    warnings = []
    if not unused.keys().isdisjoint(case.given):
        warnings += [
            f"{name} is not used by {unused[name]}" for name in case.given if name in unused
        ]
    if case.unknown:
        warnings.append(f"not a field, so not used: {', '.join(map(str, case.unknown))}")
    if "ft" in case.given and values.get("tension") == "none":
        warnings.append("ft is not used, because tension is none")
    if ("prestress" in values or "tendon_depth" in values) and "tendon_area" not in values:
        warnings.append("the prestress is not used, because tendon_area is blank")
    if "ties" in values and values["concrete"] in CONFINABLE and case.core is None:
        needs = " without boundary_length" if shape == "wall" else ""
        warnings.append(
            f"the ties of a {shape}{needs} resist shear but are taken to confine nothing"
        )
    return warnings


@lru_cache
def _unused(shape: str, concrete: str, steel: str) -> dict[str, str]:
    unused = {}
    for uses, choice, user in (
        (_SIZES, shape, f"the {shape} shape"),
        (_CONCRETE, concrete, f"{concrete} concrete"),
        (_STEEL, steel, f"{steel} steel"),
    ):
        for name in set(" ".join(uses.values()).split()) - set(uses[choice].split()):
            unused[name] = user
    return unused
