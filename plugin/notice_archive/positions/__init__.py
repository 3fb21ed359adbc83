"""A member's positions, carried through the results."""
