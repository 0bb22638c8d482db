"""Section geometry, equilibrium, moment-curvature and limit states, in N, mm and MPa."""
