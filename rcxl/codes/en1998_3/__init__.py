"""EN 1998-3:2005 as corrected, Annex A: chord rotation and cyclic shear of existing members.

Equations are in kN, kNm, mm and MPa. They were checked against open implementations, not against
the standard; one with ``without`` is recalled.
"""
