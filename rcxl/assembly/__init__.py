"""Assembles a plain section and member from the typed fields, with each model's defaults."""
