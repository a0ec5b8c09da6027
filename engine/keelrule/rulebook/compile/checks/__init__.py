"""Checks on a rulebook as a whole, once each of its entries has been read."""
