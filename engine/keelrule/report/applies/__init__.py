"""Which requirements apply to a ship, in each format."""
