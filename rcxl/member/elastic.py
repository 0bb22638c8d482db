"""The parts of a cantilever's displacement at the elastic limit of its base section."""

import math

from rcxl.member.properties import MemberProperties
from rcxl.section.response import Response

_SHEAR_RIGIDITY = 5 / 6 / 2.4  # G Av over Ec A, at a Poisson's ratio of 0.2


def slip(column: MemberProperties, response: Response, length: float) -> float:
    """Return the tip's displacement from bar slip at the elastic limit, L phi db fs/(8 u).

    The bars pull out against a uniform bond stress u = sqrt(fc).
    """
    limit = response.elastic_limit
    stress = -response.bar_strain(limit) * column.steel_modulus
    stress = min(max(stress, 0.0), column.fy)
    return length * limit.curvature * column.bar_diameter * stress / (8 * math.sqrt(column.fc))


def shear_rigidity(column: MemberProperties) -> float:
    """Return G Av of the uncracked web."""
    return _SHEAR_RIGIDITY * column.concrete_modulus * column.web_area
