"""What the checks of every design code share: the demand, the kind of member, and the verdict."""
