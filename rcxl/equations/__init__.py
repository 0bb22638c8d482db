"""Equations that print themselves, the calculation that they add up to, and their ranges."""
