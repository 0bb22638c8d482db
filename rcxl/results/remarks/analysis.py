"""Remarks on fields of the section analysis that another choice leaves unused."""

from rcxl.methods.remark import Remark, unused
from rcxl.stages.case import Case

_OTHER_RULE = "because ultimate names another rule"


def _why_eps_cu_unused(case: Case) -> str | bool:
    values = case.values
    rules = (values.ultimate,) if values.ultimate else case.preset.rules
    idle = "concrete_strain" not in rules or bool(case.given.concrete_strain_limit)
    return idle and values.concrete != "parabola" and "because another rule sets the ultimate point"


def _unused_limit(name: str, rule: str, warns: bool) -> Remark:
    """Return the remark on a limit that is unused if ``ultimate`` names another rule."""
    return unused(name, lambda c: (c.values.ultimate or rule) != rule and _OTHER_RULE, warns)


REMARKS = (
    unused("eps_cu", _why_eps_cu_unused),
    _unused_limit("steel_strain_limit", "steel_strain", warns=True),
    # These two also steer the interaction diagram and the layered beam.
    _unused_limit("concrete_strain_limit", "concrete_strain", warns=False),
    _unused_limit("strength_loss", "strength_loss", warns=False),
)
