"""The materials and rules of Nakamura, Niwa and Tanabe (1990)."""

from rcxl.schedule.presets.preset import Preset

NAKAMURA = Preset(
    "the layered beam analysis of Nakamura, Niwa and Tanabe (1990)",
    {
        "concrete": "kent_park",
        "eps_c0": 0.003,
        "tension": "softening",
        "ft": 0.6,
        "steel": "bilinear",
        "Es": 160_000.0,
        "method": "fibre",
        "slip": True,
    },
    rules=("peak_moment",),
    deduct_bars=False,
    tie_index_per_web_ratio=2.0,  # fitted to the paper's Table 3
)
