"""From the load fields to an axial force and a sense of bending."""

from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs


def axial_force(values: Inputs, area: float, fc: float) -> float:
    """Return the axial force, compression positive."""
    if values.axial_ratio is None:
        return values.axial or 0.0
    if values.axial is not None:
        raise InputError("axial_ratio: given with axial; give one or the other")
    return float(values.axial_ratio * area * fc)


def bending_sign(values: Inputs) -> float:
    """Return 1 if the bending compresses the top, or else -1."""
    end = values.max_curvature
    if end == 0 or (end is not None and end < 0 and values.bending == "positive"):
        raise InputError(
            "max_curvature: give a value other than zero, with the sign of the bending"
        )
    return -1.0 if values.bending == "negative" or (end is not None and end < 0) else 1.0


def load_direction(values: Inputs, sense: float) -> float:
    """Return the degrees, from 0 to under 360, clockwise from the top to the compressed side."""
    if values.load_angle is None:
        return 0.0 if sense > 0 else 180.0
    # Rounding makes a right angle of one given in radians.
    return round((values.load_angle + 180 * (sense < 0)) % 360, 6) % 360
