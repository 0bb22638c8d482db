"""Caltrans Seismic Design Criteria 2.1: ductile columns of Ordinary Standard bridges."""
