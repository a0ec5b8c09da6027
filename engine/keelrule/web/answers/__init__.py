"""A function for each route of the API. Each mirrors the command of the same name."""
