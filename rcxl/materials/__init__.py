"""Stress-strain laws, in MPa with compression positive."""
