"""5.4.1.1 and 5.5.1.1: the ductility classes, and the concrete and bars that each allows.

The other limits of each class stand with their clauses, in tables by class.
"""

from collections.abc import Iterator
from typing import NamedTuple

from rcxl.checking.new_work import stipulate
from rcxl.codes.en1998_1 import fields
from rcxl.equations.calculation import INPUT, Calculation
from rcxl.fields.inputs import Inputs
from rcxl.fields.vocabulary.spec import CodeField


class DuctilityClass(NamedTuple):
    """DCM or DCH, whose sections of the standard number their clauses alike."""

    name: str
    section: str
    least_concrete: float  # fck, MPa
    lowest_steel_class: str

    def clause(self, number: str) -> str:
        """Return the citation of a clause in this class's section.

        >>> DCH.clause("3.2.2")
        'EN 1998-1 5.5.3.2.2'
        """
        return f"EN 1998-1 {self.section}.{number}"


DCM = DuctilityClass(name="DCM", section="5.4", least_concrete=16, lowest_steel_class="B")
DCH = DuctilityClass(name="DCH", section="5.5", least_concrete=20, lowest_steel_class="C")
_BY_NAME = {it.name: it for it in (DCM, DCH)}


def write_classes(values: Inputs, sheet: Calculation) -> tuple[DuctilityClass, str]:
    """Write and return the ductility class and the class of the bars, typed or assumed."""

    def write(field: CodeField[str], meaning: str, if_blank: str) -> str:
        choice = values.get(field)
        sheet.state(meaning, choice or if_blank, INPUT if choice else "assumed")
        if not choice:
            sheet.assumed.append(f"{field.name} is taken as {if_blank}")
        return choice or if_blank

    ductility = _BY_NAME[write(fields.DUCTILITY_CLASS, "Ductility class", DCM.name)]
    lowest = ductility.lowest_steel_class
    return ductility, write(fields.STEEL_DUCTILITY_CLASS, "Class of the bars", lowest)


def steel_class_doubts(ductility: DuctilityClass, steel_class: str) -> Iterator[str]:
    """Yield a doubt if the bars are of too low a class. A is the lowest, and C the highest."""
    if steel_class < ductility.lowest_steel_class:
        yield f"{ductility.name} does not allow bars of class {steel_class} in a critical region"


def check_concrete(sheet: Calculation, ductility: DuctilityClass) -> None:
    """Check the least strength of the concrete."""
    clause = ductility.clause("1.1")
    stipulate(sheet, "concrete class", "fck", clause, least=ductility.least_concrete)
