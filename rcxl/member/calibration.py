"""The fitted constants of ``best_estimate``, and the range that its lower bound covers.

The data are the tests of docs/validation/tests.md, and ``estimate.rules`` shows where
each constant stands. ``python -m tests.validation.columns --fit`` fits them again.
"""

from typing import NamedTuple

from rcxl.equations.validity import Limit, Validity


class Calibration(NamedTuple):
    """The constants of the default model's equations, under their names in ``estimate.rules``."""

    # The section and the hinge: chosen from a few values each, on 196 PEER columns
    spalled_strain: float = 0.02  # at which the cover has lost all its stress
    crushing_gain: float = 0.5  # the core crushes at 0.004 plus this times fl/fc
    hinge_share: float = 0.14  # of the shear span; a hinge is at least half the depth
    # Yield
    opening: float = 0.756
    # Strength of columns
    hardening: float = 0.02  # chosen from three values
    concrete: float = 0.398
    concrete_round: float = 0.26
    concrete_bars: float = 0.408
    concrete_span: float = 0.759
    concrete_size: float = 0.204
    ties: float = 0.79
    ties_round: float = 0.272
    strut: float = 0.252
    # Strength of walls
    wall_hardening: float = 0.0131
    web: float = 0.372
    web_bars: float = 0.575
    web_flanges: float = 0.769
    web_span: float = 1.79
    web_ties: float = 0.782
    web_strut: float = 0.449
    # Drift of columns
    crushing: float = 0.0355
    crushing_ties: float = 0.422
    crushing_load: float = 1.57
    crushing_bars: float = 0.548
    crushing_spacing: float = 0.304
    crushing_size: float = 0.352
    crushing_grade: float = 0.494
    sliding: float = 0.0388
    sliding_concrete: float = 0.856
    sliding_span: float = 1.23
    sliding_share: float = 1.0
    sliding_round: float = 0.613
    sliding_load: float = 0.692
    # Drift of walls
    toe: float = 0.0174
    toe_ties: float = 0.262
    toe_slenderness: float = 0.332
    toe_span: float = 0.247
    toe_concrete: float = 0.413
    web_reserve: float = 0.878
    web_reserve_power: float = 0.813
    # Failure mode
    reserve: float = 1.24
    reserve_span: float = 1.15
    reserve_concrete: float = 0.937
    reserve_size: float = 0.689
    reserve_spacing: float = 0.783
    wall_brittle: float = 1.22
    wall_reserve: float = 0.689
    # Minus the logarithm of the 16th percentile of measured over predicted, series left out
    tied_scatter: float = 0.38
    round_scatter: float = 0.27
    slender_scatter: float = 0.35
    squat_scatter: float = 0.39


FITTED = Calibration()

# The lower bound widens beyond the tests. Past these limits that is no longer enough.
TESTED = Validity(
    "best_estimate",
    depth=Limit("depth", 80, 3000, "mm"),
    aspect_ratio=Limit("shear_span/depth", 0.8, 15),
    axial_ratio=Limit("axial_ratio", -0.05, 0.91),
    fc=Limit("fc", 12, 120, "MPa"),
    fy=Limit("fy", 220, 690, "MPa"),
    steel_ratio=Limit("steel ratio", 0.004, 0.08, "%"),
)
TESTED_WALLS = Validity(
    "best_estimate",
    depth=Limit("depth", 250, 12_000, "mm"),
    aspect_ratio=Limit("shear_span/depth", 0.25, 15),
    axial_ratio=Limit("axial_ratio", -0.05, 0.4),
    fc=Limit("fc", 12, 120, "MPa"),
    fy=Limit("fy", 220, 690, "MPa"),
    steel_ratio=Limit("steel ratio", 0.002, 0.08, "%"),
)
