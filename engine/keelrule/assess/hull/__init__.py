"""What the hull and its rooms show: their figures, and the facts that rules ask for."""
