"""What the hull and its rooms show: the arrangement, the attained index and the named damages."""
