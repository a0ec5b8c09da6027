"""Readers of the hull surface: meshes, GHS files and tables of offsets."""
