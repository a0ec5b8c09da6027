"""An alteration: what changed, what that requires, and whether the ship still complies."""
