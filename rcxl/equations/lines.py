"""The printed lines of a calculation."""

from enum import Enum
from typing import NamedTuple


class LineKind(Enum):
    """The kinds of line. The value of each kind of remark is the word that it is printed under."""

    STEP = "Step"
    CHECK = "Check"
    VERDICT = "Verdict"
    ASSUMED = "Assumed"
    NOTE = "Note"
    WARNING = "Warning"


class Line(NamedTuple):
    """A printed step. ``numbers`` is an Excel formula, empty for a value that is given."""

    symbol: str
    meaning: str
    equation: str = ""
    numbers: str = ""
    value: float | str = ""
    unit: str = ""
    source: str = ""
    # The rest is data for programs, and is not printed.
    kind: LineKind = LineKind.STEP
    subject: str = ""  # a check's name, or a remark's text
    passes: bool | None = None  # of a check

    @property
    def cells(self) -> tuple[object, ...]:
        """The values under ``COLUMNS``."""
        return self[: len(COLUMNS)]

    def as_check(self, name: str, passes: bool) -> "Line":
        """Return the line as the outcome of a check."""
        meaning = f"Check of {name}: {'passes' if passes else 'fails'}"
        return self._replace(meaning=meaning, kind=LineKind.CHECK, subject=name, passes=passes)


COLUMNS = ("symbol", "meaning", "equation", "numbers", "value", "unit", "source")
"""What ``RC_STEPS`` and ``rcxl.steps`` give of each line."""


def remark_line(kind: LineKind, text: str) -> Line:
    """Return the line of an assumption, a note or a warning."""
    return Line("", f"{kind.value}: {text}", kind=kind, subject=text)
