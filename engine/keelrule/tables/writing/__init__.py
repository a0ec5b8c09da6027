"""Tables as CSV or XLSX files."""
