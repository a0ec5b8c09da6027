"""A comparison of two editions, in each format."""
