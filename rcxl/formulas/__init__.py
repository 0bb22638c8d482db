"""Closed-form equations in N, mm and MPa, one module for each source."""
