"""The answer about an alteration, in each format."""
