"""Remarks on fields that only some published methods read."""

from rcxl.methods.remark import only_for, unused
from rcxl.results.remarks.codes import is_read_by, results_of_codes

_YAMADA = ("yamada", "wall_")

REMARKS = (
    unused(
        "clear_height",
        lambda c: (
            not is_read_by(c.values.design_code, "clear_height") and "outside Yamada's results"
        ),
        warns=False,
        read_by=(*_YAMADA, *results_of_codes(reading="clear_height")),
    ),
    only_for("yamada_alpha cycles sway_amplitude", "Yamada's results", _YAMADA),
    only_for("count storey_method", "a storey"),
)
