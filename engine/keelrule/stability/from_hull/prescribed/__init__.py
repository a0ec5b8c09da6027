"""The damages that the deterministic requirements prescribe."""
