"""The expected materials of the Caltrans and AASHTO bridge codes."""

from functools import partial

from rcxl.assembly.presets.preset import Preset
from rcxl.codes.bridge_columns import equations as bridges
from rcxl.codes.bridge_columns.equations import Rules
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.fields.units import KSI

_BAR_FIELDS = (
    *("bars", "bars_top", "bars_bottom", "bars_side"),
    *("bars_inner", "bars_top_row2", "bars_bottom_row2"),
)
_BAR_TABLES = ("bar_layers", "bar_coordinates")
_UNKNOWN_BAR = 36.0  # mm: the least size that has the lower strain limit


def largest_bar(values: Inputs) -> float:
    groups = [values.named(name) for name in _BAR_FIELDS if name in values]
    groups += [cell for name in _BAR_TABLES for row in (values.named(name) or ()) for cell in row]
    size = max([getattr(bars, "diameter", 0.0) for bars in groups], default=0.0)
    return size or (values.bar_diameter or _UNKNOWN_BAR)


def _derive(rules: Rules, values: Inputs) -> None:
    for name in ("fc", "fy"):
        if name not in values:
            raise InputError(f"{name}: missing; the bridge codes start from the specified strength")
    symbols = {"f'c": values.fc / KSI}
    symbols["f'ce"] = rules.concrete.compute(symbols)
    if values.axial_ratio is not None:  # of the specified strength
        values.axial_ratio *= symbols["f'c"] / symbols["f'ce"]
    values.fyt = values.fyt or values.fy
    values.fu = values.fu or KSI * bridges.expected_strengths(values.fy / KSI)[1]
    values.fyt_confinement = values.fyt
    for name in ("fy", "fy_top", "fyt_confinement"):
        if name in values:
            setattr(values, name, KSI * bridges.expected_strengths(values.named(name) / KSI)[0])
    values.fc = KSI * symbols["f'ce"]
    strains = bridges.bar_strains(largest_bar(values))
    values.Ec = values.Ec or KSI * rules.modulus.compute(symbols)
    values.eps_sh = values.eps_sh or strains.hardening
    values.eps_su = values.eps_su or strains.ultimate
    values.steel_strain_limit = values.steel_strain_limit or strains.reduced


def materials_of(rules: Rules) -> Preset:
    return Preset(
        "expected strengths, Mander's concrete, A706 steel by bar size, equal-area idealisation",
        {
            "concrete": "mander",
            "eps_c0": 0.002,
            "eps_sp": 0.005,
            "steel": "three_part",
            "Es": 29_000 * KSI,
            "eps_su_ties": bridges.HOOP_STRAIN,
            "idealisation": "equal_area",
            "method": "hinge",
            "slip": False,
        },
        rules=("concrete_strain",),
        deduct_bars=True,
        derive=partial(_derive, rules),
        through_first_yield=True,
    )
