"""What a model supplies when fields are blank."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from rcxl.member.calibration import Calibration

Values = dict[str, Any]
"""Fields by their canonical names, in N, mm and MPa."""


@dataclass(frozen=True)
class Preset:
    """A model. ``rules`` are the choices of the ``ultimate`` field that apply together."""

    description: str
    defaults: Mapping[str, Any]
    rules: tuple[str, ...]
    deduct_bars: bool
    derive: Callable[[Values], None] | None = None  # fills blanks that depend on other fields
    peak_drop: float = 0.01  # a smaller dip of the moment does not end the peak
    # If set, Kent and Park's rho_s sqrt(b''/s) is this times the web ratio, over the whole section.
    tie_index_per_web_ratio: float | None = None
    hinge_share: float | None = None  # of the shear span; if None, the hinge has Priestley's length
    through_first_yield: bool = False  # equal areas start there, even after the concrete's peak
    calibration: Calibration | None = None  # if set, the member has shear and bar buckling

    def filled(self, given: Values) -> Values:
        """Return the user's fields, with this model's values for the blank ones."""
        values = {**self.defaults, **given}
        for material in ("concrete", "steel"):
            if f"{material}_table" in values and material not in given:
                values[material] = "table"
        if self.derive:
            self.derive(values)
        return values
