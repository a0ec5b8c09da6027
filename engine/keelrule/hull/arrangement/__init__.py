"""Readers of the rooms, openings and other parts of the arrangement."""
