"""ASCE 41-17, chapter 10: hinges and acceptance criteria of existing members.

Equations are in kN, kNm, mm and MPa. They were checked against open implementations, not against
the standard; one with ``without`` is recalled.
"""
