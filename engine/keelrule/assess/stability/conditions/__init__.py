"""The steps that calculate the intact conditions from the hull, and compare stated figures."""
