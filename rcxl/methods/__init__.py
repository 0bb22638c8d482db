"""How a paper or a code declares its results, functions, range and remarks."""
