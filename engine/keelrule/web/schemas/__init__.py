"""The JSON Schema of each answer, for the OpenAPI document."""
