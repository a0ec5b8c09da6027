"""The rules and the facts themselves: lists, coverage and schemas."""
