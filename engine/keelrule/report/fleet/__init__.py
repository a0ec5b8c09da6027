"""The answers about a fleet, in each format."""
