"""Floodable lengths from the hull, under the regulations before 2009."""
