"""Remarks on a member's inputs, above all on those that are ignored."""
