"""The materials and rules of Nakamura, Niwa and Tanabe (1990)."""

from rcxl.assembly.presets.preset import Preset
from rcxl.fields.inputs import Inputs

# The paper's mesh, tie details and bond curve were in figures that are lost. These four are fitted
# together to the analysis columns of its Table 3.
FITTED = {
    "zone": 0.26,  # of the shear span
    "tie_index": 1.5,  # Kent and Park's rho_s sqrt(b''/s), over the web ratio
    "bond": 0.48,  # times sqrt(fc), in MPa
    "yielded_bond": 0.048,
}
_DEPTH_OVER_BAR = 16  # as in the specimens, with D13 bars in a depth of 200 mm


def _peak_strain(fc: float) -> float:
    """Return the strain at the concrete's peak: the paper's 0.003, or less above its 30 MPa.

    It must stay short of Kent and Park's e50. That exceeds 0.002 by 5/(145 fc - 1000), and the peak
    keeps its share of the excess.
    """
    return 0.002 + 0.001 * (145 * 30 - 1000) / (145 * max(fc, 30) - 1000)


def _fill_blanks(values: Inputs) -> None:
    values.eps_c0 = values.eps_c0 or _peak_strain(values.fc or 30)
    if depth := values.depth or values.diameter:
        values.bar_diameter = values.bar_diameter or min(max(depth / _DEPTH_OVER_BAR, 6.0), 32.0)


NAKAMURA = Preset(
    "the layered beam analysis of Nakamura, Niwa and Tanabe (1990)",
    {
        "concrete": "kent_park",
        "tension": "softening",
        "ft": 0.6,
        "steel": "bilinear",
        "Es": 160_000.0,
        "method": "fibre",
        "slip": True,
    },
    rules=("peak_moment",),
    deduct_bars=False,
    derive=_fill_blanks,
    hinge_share=FITTED["zone"],
    tie_index_per_web_ratio=FITTED["tie_index"],
)
