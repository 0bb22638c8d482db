"""4.3.3, 4.8, 4.9, 4.11.5, 4.11.6 and 8.5: the displacement capacity, and the limits on demand."""

from rcxl.checking.demands.spectrum import DemandMethod
from rcxl.codes.bridge_columns.capacity import DisplacementCapacity
from rcxl.codes.bridge_columns.sway import DuctilityLimit, PDeltaLimit

# The magnifier Rd of 4.3.3 is with the other ways from a spectrum, in checking/demands.
DEMAND_METHOD = DemandMethod(name="equal_displacement", magnifies_short_periods=True)

CAPACITY = DisplacementCapacity(
    clause="Guide 4.8", hinge_clause="Guide 4.11.6", section_clause="Guide 8.5"
)

DUCTILITY = DuctilityLimit(clause="Guide 4.9", single_column=5.0, multi_column=6.0)

P_DELTA = PDeltaLimit(clause="Guide 4.11.5", share_of_mp=0.25)
