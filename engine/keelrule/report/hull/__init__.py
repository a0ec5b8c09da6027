"""The figures and the drawings of a hull."""
