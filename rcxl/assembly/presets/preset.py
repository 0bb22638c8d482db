"""What a model supplies when fields are blank."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from rcxl.fields.inputs import Inputs
from rcxl.member.calibration import Calibration


@dataclass(frozen=True)
class Preset:
    """A choice of the ``model`` field: its values for blank fields, and its rules of analysis.

    ``rules`` are the choices of the ``ultimate`` field that apply together.
    """

    description: str
    defaults: Mapping[str, Any]
    rules: tuple[str, ...]
    deduct_bars: bool
    derive: Callable[[Inputs], None] | None = None  # fills blanks that depend on other fields
    peak_drop: float = 0.01  # a smaller dip of the moment does not end the peak
    # If set, Kent and Park's rho_s sqrt(b''/s) is this times the web ratio, over the whole section.
    tie_index_per_web_ratio: float | None = None
    hinge_share: float | None = None  # of the shear span; if None, the hinge has Priestley's length
    through_first_yield: bool = False  # equal areas start there, even after the concrete's peak
    calibration: Calibration | None = None  # if set, the member has shear and bar buckling

    def filled(self, given: Inputs) -> Inputs:
        """Return the user's fields, with this model's values for the blank ones."""
        values = Inputs({**self.defaults, **vars(given)})
        if values.concrete_table and not given.concrete:
            values.concrete = "table"
        if values.steel_table and not given.steel:
            values.steel = "table"
        if self.derive:
            self.derive(values)
        return values
