"""Damage results that are calculated from a hull and its rooms."""
