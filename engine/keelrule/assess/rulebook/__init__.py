"""The questions about the rulebook itself, with no ship at hand."""
