"""The dates by which ships must comply."""
