"""The same questions for every ship of a register."""
