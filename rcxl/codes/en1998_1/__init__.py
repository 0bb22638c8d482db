"""EN 1998-1:2004, section 5: the local ductility of new columns, beams and walls.

Equations are in kN, kNm, mm and MPa. They were checked against open implementations, not against
the standard; one with ``without`` is recalled.
"""
