"""The answers about stability."""
