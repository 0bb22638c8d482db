"""From named fields in the user's units to named results."""
