"""Named results with their status and notes, for one member, a schedule or a building."""
