"""The published methods: a module or folder for each, with its equations and its declaration."""
