"""Excel formulas. References, operators and order are handled here; functions by formualizer."""
