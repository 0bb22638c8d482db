"""The fitted constants of ``best_estimate``, and the range of the tests behind them.

The data are 196 columns of the PEER Structural Performance Database (Berry, Parrish and Eberhard,
2004). ``python -m tests.validation.columns --fit`` fits them again.
"""

from typing import NamedTuple

from rcxl.formulas.validity import Limit, Validity


class Calibration(NamedTuple):
    spalled_strain: float = 0.02  # at which the cover has lost all its stress
    crushing_gain: float = 0.5  # the core crushes at 0.004 plus this times fl/fc
    hinge_share: float = 0.14  # of the shear span; a hinge is at least half the depth
    seating: float = 0.1  # displacement at yield from the base crack, in bar diameters
    buckling_factor: float = 1.2  # on Berry and Eberhard's drift at the onset of buckling
    tie_ductility: float = 4.5  # c in 1 + c sqrt(Vs/V), for rectangular ties
    tied_concrete_share: float = 0.7  # of the UCSD concrete term, with rectangular ties
    squat_share: float = 0.8  # of the UCSD strength at a span of one depth; all of it from two
    brittle_ductility: float = 1.5  # ultimate over yield displacement in a shear failure


FITTED = Calibration()
# Fitted: the 16th percentile of measured over predicted ultimate displacement, series left out.
LOWER_BOUND = 0.61

TESTED = Validity(
    "best_estimate",
    ("rect", "circle", "octagon"),
    depth=Limit("depth", 80, 610, "mm"),
    aspect_ratio=Limit("shear_span/depth", 1, 8),
    axial_ratio=Limit("axial_ratio", 0, 0.91),
    fc=Limit("fc", 19.8, 118, "MPa"),
    fy=Limit("fy", 294, 588, "MPa"),
    steel_ratio=Limit("steel ratio", 0.0117, 0.0604, "%"),
    web_ratio=Limit("web_ratio", 0.00045, 0.0164, "%"),
)
