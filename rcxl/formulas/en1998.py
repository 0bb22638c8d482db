"""Chord rotations of an existing member: EN 1998-3:2005, Annex A, as corrected; in N, mm and MPa.

The rules are for ribbed, ductile bars with no laps in the hinge. Strengths are mean values over the
confidence factor, which the caller applies.

Checked against open implementations, among them the `streng` package, not the standard. The rules
for walls and the cap on Lv/h are recalled and were not confirmed.
"""

from collections.abc import Iterable
from math import atan, sin, sqrt

from rcxl.formulas.validity import Limit, Validity

RANGE = Validity(
    "the EN 1998-3 chord rotations",
    ("rect", "wall"),
    axial_ratio=Limit("axial_ratio", low=0),
)
PRIMARY = 1.5  # gamma_el of a primary seismic member; a secondary one has 1
SIGNIFICANT_DAMAGE = 0.75  # of the ultimate rotation


def confinement_effectiveness(
    tie_spacing: float, core_width: float, core_depth: float, held_bar_spacings: Iterable[float]
) -> float:
    """Return alpha = (1 - s/2bo) (1 - s/2ho) (1 - sum(bi^2)/(6 bo ho)), Eq. A.2.

    The core is measured to the centre of the tie; bi are the distances round it between bars that
    a tie corner or cross-tie holds. (5/6)^2 x (1 - 250000/540000):

    >>> round(confinement_effectiveness(100, 300, 300, [250] * 4), 4)
    0.3729
    """
    in_plan = 1 - sum(gap**2 for gap in held_bar_spacings) / (6 * core_width * core_depth)
    across = 1 - tie_spacing / (2 * core_width)
    along = 1 - tie_spacing / (2 * core_depth)
    return max(in_plan, 0.0) * max(across, 0.0) * max(along, 0.0)


def ultimate_rotation(
    *,
    axial_ratio: float,
    tension_index: float,
    compression_index: float,
    fc: float,
    aspect_ratio: float,
    confinement: float,
    gamma_el: float = PRIMARY,
    wall: bool = False,
    seismic_detailing: bool = True,
) -> float:
    """Return theta_um, the chord rotation at near collapse, Eq. A.1 without diagonal bars.

    (1/gamma_el) 0.016 0.3^n (fc max(0.01, w')/max(0.01, w))^0.225 min(9, Lv/h)^0.35 25^confinement

    The indices w and w' are As fy/(b d fc) of the tension steel, web bars included, and of the
    compression steel. ``confinement`` is alpha rho_sx fyw/fc. A wall has 0.58 of this, and a member
    without seismic detailing 1/1.2. 0.016 x 0.7860 x 2.1495 x 1.6245 x 1.1746/1.5:

    >>> round(ultimate_rotation(axial_ratio=0.2, tension_index=0.1, compression_index=0.1, fc=30,
    ...     aspect_ratio=4, confinement=0.05), 4)
    0.0344
    """
    balance = max(compression_index, 0.01) / max(tension_index, 0.01)
    mean = (
        0.016
        * 0.3**axial_ratio
        * (balance * fc) ** 0.225
        * min(aspect_ratio, 9.0) ** 0.35
        * 25**confinement
    )
    return mean * (0.58 if wall else 1.0) / (1.0 if seismic_detailing else 1.2) / gamma_el


def yield_rotation(
    *,
    yield_curvature: float,
    shear_span: float,
    depth: float,
    tension_shift: float,
    bar_diameter: float,
    fy: float,
    fc: float,
    wall: bool = False,
) -> float:
    """Return theta_y, the chord rotation at damage limitation, Eq. A.10b and A.11b.

    phi_y (Lv + av z)/3 + 0.0014 (1 + 1.5 h/Lv) + phi_y db fy/(8 sqrt(fc)); a wall's middle term is
    0.0013. ``tension_shift`` is av z: the lever arm if the member cracks in shear before it yields,
    otherwise 0. 0.006 + 0.00196 + 0.002:

    >>> round(yield_rotation(yield_curvature=1e-5, shear_span=1500, depth=400, tension_shift=300,
    ...     bar_diameter=20, fy=400, fc=25), 5)
    0.00996
    """
    flexure = yield_curvature * (shear_span + tension_shift) / 3
    shear = 0.0013 if wall else 0.0014 * (1 + 1.5 * depth / shear_span)
    slip = yield_curvature * bar_diameter * fy / (8 * sqrt(fc))
    return flexure + shear + slip


def cracking_shear(
    *, fc: float, width: float, effective_depth: float, tension_ratio: float, axial_stress: float
) -> float:
    """Return V_R,c of EN 1992-1-1, 6.2.2(1), with no partial factor. It decides av.

    (0.18 x 2 x 27^(1/3) + 0.15 x 2) x 60000:

    >>> round(cracking_shear(fc=27, width=300, effective_depth=200, tension_ratio=0.01,
    ...     axial_stress=2))
    82800
    """
    size = min(1 + sqrt(200 / effective_depth), 2.0)
    with_steel = 0.18 * size * (100 * min(tension_ratio, 0.02) * fc) ** (1 / 3)
    stress = max(with_steel, 0.035 * size**1.5 * sqrt(fc)) + 0.15 * min(axial_stress, 0.2 * fc)
    return max(stress, 0.0) * width * effective_depth


def web_crushing_shear(
    *,
    fc: float,
    web_area: float,
    axial_ratio: float,
    steel_ratio: float,
    aspect_ratio: float,
    plastic_ductility: float = 0.0,
) -> float:
    """Return the mean V_R,max of a squat column, Lv/h up to 2, whose diagonal crushes: Eq. A.16.

    (4/7) (1 - 0.02 min(5, mu_pl)) (1 + 1.35 n) (1 + 45 rho) sqrt(min(40, fc)) bw z sin(2 delta),
    with tan(delta) = h/(2 Lv). ``web_area`` is bw z. Recalled, and not confirmed against a second
    source. 4/7 x 1.27 x 1.9 x 5 x 70000 x 0.8:

    >>> round(web_crushing_shear(fc=25, web_area=70_000, axial_ratio=0.2, steel_ratio=0.02,
    ...     aspect_ratio=1))
    386080
    """
    cycled = 1 - 0.02 * min(plastic_ductility, 5.0)
    stress = 4 / 7 * cycled * (1 + 1.35 * axial_ratio) * (1 + 45 * steel_ratio) * sqrt(min(fc, 40))
    return stress * web_area * sin(2 * atan(1 / (2 * aspect_ratio)))
