"""Plastic hinge length, in mm and MPa.

Priestley, Calvi and Kowalsky (2007), "Displacement-Based Seismic Design of Structures". Checked
against the source of CUMBIA 0.2 (Montejo and Kowalsky), not the book.
"""


def strain_penetration(fy: float, bar_diameter: float) -> float:
    """Return Lsp = 0.022 fy db, the length over which yield reaches into the footing.

    >>> round(strain_penetration(400, 25), 1)
    220.0
    """
    return 0.022 * fy * bar_diameter


def priestley_hinge_length(shear_span: float, fy: float, fu: float, bar_diameter: float) -> float:
    """Return Lp = k L + Lsp, at least 2 Lsp, with k = 0.2 (fu/fy - 1), at most 0.08.

    0.05 x 6000 + 220:

    >>> round(priestley_hinge_length(6000, 400, 500, 25), 1)
    520.0
    """
    penetration = strain_penetration(fy, bar_diameter)
    spread = min(0.2 * (fu / fy - 1), 0.08)
    return max(spread * shear_span + penetration, 2 * penetration)
