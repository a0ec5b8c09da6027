"""The questions about stability: damage cases, the attained index and the limiting GM."""
