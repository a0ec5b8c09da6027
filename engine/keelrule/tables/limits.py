"""How large a table may be. Anything over a limit is refused before it can fill the memory."""

MB = 2**20

MAX_STREAMED_BYTES = 2048 * MB
"""CSV and JSON Lines, which are read a block at a time."""
MAX_LOADED_BYTES = 100 * MB
"""Workbooks, JSON and pipes, which are read whole."""
MAX_UNPACKED_BYTES = 500 * MB
MAX_CELLS = 20_000_000
"""Of a workbook: rows times columns, empty cells included."""
MAX_GRID_CELLS = 2_000_000
"""What `Grid.cells` will hand over at once."""
MAX_LINE = MB
MAX_COLUMNS = 16_384
HEADER_ROWS = 100
"""The header is looked for in this many rows, blank ones not counted."""
