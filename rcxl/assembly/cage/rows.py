"""Rows of bars, and the sizes that every kind of call-out shares."""

from functools import partial
from typing import NamedTuple

from rcxl.assembly.outline import Outline
from rcxl.assembly.ties import Hoops
from rcxl.errors import InputError
from rcxl.fields.inputs import Inputs
from rcxl.fields.notation import BarGroup, Bars

FACE_FIELDS = (
    "bars_top",
    "bars_bottom",
    "bars_side",
    "tension_ratio",
    "compression_ratio",
    "bars_top_row2",
    "bars_bottom_row2",
)
NO_BARS = Bars(0, 0.0, 0.0, ())
SMEARED_RING, SMEARED_ROWS = 24, 6  # bars or rows that stand for steel given as an area


class Row(NamedTuple):
    """Bars at one depth, and the field that put them there. ``bars`` is 0 for a plain area."""

    depth: float
    area: float
    diameter: float
    bars: int
    field: str  # "existing" for any bar inside a concrete jacket
    x: float | None = None  # of a lone bar, or else the bars run from -x to x; None: on the ties
    groups: tuple[BarGroup, ...] = ()  # the sizes if they may differ, or how a plain area is split
    fy: float = 0.0  # of bars with a steel of their own


new_row = partial(tuple.__new__, Row)  # from all its items, in half the time of Row(*items)


class Cage(NamedTuple):
    """The longitudinal bars, as rows in order of depth.

    ``cover`` is the clear cover to the ties, given or implied, and ``area`` that of all the bars.
    """

    rows: list[Row]
    cover: float
    area: float
    existing: "Existing | None" = None


class Existing(NamedTuple):
    """The member inside a concrete jacket, with depths from its own top face."""

    values: Inputs
    outline: Outline
    cage: Cage
    hoops: Hoops


def side_pair(depth: float, bar: BarGroup, assumed: float, name: str, fy: float = 0.0) -> Row:
    """Return a row of one bar on each side face.

    A bar with no diameter is a share of a plain area, and takes the ``assumed`` one.
    """
    if bar.diameter:
        return new_row((depth, 2 * bar.area, bar.diameter, 2, name, None, (), fy))
    return Row(depth, 2 * bar.area, assumed, 0, name, None, (BarGroup(2, assumed, bar.area),), fy)


def bar_size(bars: Bars, values: Inputs, outline: Outline) -> float:
    """Return the largest bar's diameter; for a plain area, ``bar_diameter`` or an assumed one."""
    return bars.diameter or values.bar_diameter or min(max(outline.depth / 20, 6.0), 32.0)


def inset_of(bars: Bars, values: Inputs, outline: Outline, tie_diameter: float) -> float | None:
    """Return the distance from a face to the centroid of its bars; None if ``cover`` is blank."""
    if values.cover is None:
        return None
    diameter = bars.diameter or bar_size(bars, values, outline)
    if len(bars.groups) > 1:
        diameter = sum(g.count * g.area * g.diameter for g in bars.groups) / bars.area
    return values.cover + tie_diameter + diameter / 2


def own_strength(values: Inputs, name: str, fy: float | None) -> float:
    """Return a group's yield strength, converted as the model converts ``fy``; 0 if it has none."""
    if fy is None:
        return 0.0
    if values.steel == "table":
        raise InputError(
            f"{name}: steel_table is the law of every bar; for bars of several strengths, give fy "
            "and blank the table"
        )
    if not 150 <= fy <= 2000:
        raise InputError(f"{name}: a yield strength of {fy:g} MPa is outside 150 to 2000 MPa")
    return values.as_analysed(fy) if values.as_analysed else fy
