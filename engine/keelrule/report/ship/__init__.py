"""The answers about one ship, in each format."""
