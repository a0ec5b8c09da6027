"""GZ curves: how they are read, and the figures taken from them."""
