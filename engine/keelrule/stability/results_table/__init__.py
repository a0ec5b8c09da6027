"""A table of damage results, as a source of results."""
