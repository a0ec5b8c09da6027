"""The step between reading a ship and judging it: facts from curves, tables or a hull."""
