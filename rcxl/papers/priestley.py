"""Priestley's plastic hinge length, whose equation is the engine's own: ``member.hinge_length``."""

from rcxl.equations.validity import Limit, Validity
from rcxl.methods.calls import MEMBER, Example, call
from rcxl.methods.columns import assumed_bar, column_scope, hinge_length
from rcxl.methods.declaration import Compared, Method
from rcxl.methods.samples import TIED_COLUMN
from rcxl.stages.case import Case

# The source sets no numerical limits; a hinge longer than its member has no meaning.
RANGE = Validity("Priestley's hinge length", length_ratio=Limit("hinge length/shear_span", high=1))
_SCOPE = column_scope(RANGE, assumed_bar)
_LENGTH = _SCOPE.result(
    "priestley_hinge_length",
    "length",
    "Priestley's plastic hinge length, with strain penetration.",
    hinge_length,
)


@call(
    "RC_HINGE_PRIESTLEY",
    MEMBER,
    example=Example((TIED_COLUMN,), 352.0, "by hand: 2 x 0.022 x 400 x 20"),
)
def hinge_priestley(inputs: Case) -> float | str:
    """Priestley's plastic hinge length: k L + Lsp, at least 2 Lsp, where Lsp = 0.022 fy db and
    k = 0.2 (fu/fy - 1), at most 0.08.
    """
    return _LENGTH.value(inputs)


PRIESTLEY = Method(
    name="priestley",
    label="Priestley",
    source="Priestley, Calvi and Kowalsky (2007)",
    scopes=(_SCOPE,),
    results=(_LENGTH,),
    compared={_LENGTH.name: Compared("hinge length")},
    calls=(hinge_priestley,),
)
