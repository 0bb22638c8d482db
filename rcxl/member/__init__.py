"""Member response: plastic hinge, layered beam elements, stability and storeys."""
