"""AASHTO Guide Specifications for LRFD Seismic Bridge Design: ductile columns."""
