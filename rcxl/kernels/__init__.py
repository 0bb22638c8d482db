"""Compiling the solvers, caching them on disk, and sharing work among the cores."""
