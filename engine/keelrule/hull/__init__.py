"""Hull geometry and flotation. It knows no law."""
