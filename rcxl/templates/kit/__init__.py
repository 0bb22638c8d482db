"""The layout toolkit that the builders share."""
