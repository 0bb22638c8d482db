"""The demand on a member: typed, or the target displacement from an elastic spectrum."""
