"""The questions about one ship: its regime, what applies to it, and whether it complies."""
