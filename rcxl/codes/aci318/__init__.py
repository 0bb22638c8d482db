"""ACI 318: columns of special moment frames, and the shear strength of a wall."""
