"""Columns and walls that sway between rigid floors, in N, mm and MPa.

Yamada (1984), "Ultimate state aseismic design of reinforced concrete structures", IABSE Congress
Report 12. Equation numbers are the paper's. What is marked "derived" is not the author's: it is
worked from his section model where the print is inconsistent or gives only a figure.

The ``*_equations`` modules and ``openings`` take plain numbers. ``column`` and ``wall`` feed them
from a member, ``steps`` prints them, and the ``*_results`` modules declare the named results.
"""
