"""A user's rule folder keeps its names, even where a later release has the same ones."""
