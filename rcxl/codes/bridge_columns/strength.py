"""A bridge column's lateral strength: the least that it needs, and the most that it may reach."""

from rcxl.equations.calculation import Calculation
from rcxl.equations.equation import Equation


class LeastLateralStrength:
    """The shear at the plastic moment must be at least ``share_of_load`` of the dead load."""

    def __init__(self, *, clause: str, share_of_load: float) -> None:
        self.clause = clause
        self.strengths = (
            Equation("Vy", "Lateral strength", "Mp/L", "kip", clause),
            Equation("Vmin", "Least lateral strength", f"{share_of_load}*P", "kip", clause),
        )

    def write(self, sheet: Calculation) -> None:
        """Write the column's lateral strength, and the least that it needs."""
        sheet.let(*self.strengths)

    def check(self, sheet: Calculation) -> None:
        """Check the two strengths that ``write`` wrote."""
        sheet.check("least lateral strength", "Vmin", "Vy", self.clause)


class Overstrength:
    """The hinge may reach ``factor`` times its plastic moment."""

    def __init__(self, *, clause: str, factor: float) -> None:
        self.forces = (
            Equation("Mo", "Overstrength moment", f"{factor}*Mp", "kip-in", clause),
            Equation("Vo", "Overstrength shear", "Mo/L", "kip", clause),
        )

    def write(self, sheet: Calculation) -> None:
        """Write the overstrength moment, and the shear that goes with it."""
        sheet.let(*self.forces)
