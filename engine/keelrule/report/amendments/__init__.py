"""The answers about amendments and deadlines."""
