"""One requirement and one ship: whether it applies, and how the ship stands against it."""
