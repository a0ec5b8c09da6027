"""Tables of offsets: a grid of half-breadths, or one point in each row."""
