"""A fleet with and without an amendment, in each format."""
