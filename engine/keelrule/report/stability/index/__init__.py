"""Damage cases and the attained index, in each format."""
