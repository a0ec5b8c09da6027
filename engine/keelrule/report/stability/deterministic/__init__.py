"""Damage extents, named results and the limiting GM, in each format."""
