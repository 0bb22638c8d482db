"""One member's stages of analysis, from its section to its pushover, each run on first use."""
