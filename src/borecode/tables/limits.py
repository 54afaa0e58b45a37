"""Limits on the size of an input file. Each is checked before the memory is spent."""

MAX_CELL_CHARACTERS = 100_000
MAX_LINE_CHARACTERS = 1_000_000
MAX_COLUMNS = 2_000

# A sheet is held in memory, as the whole rectangle from A1 to its farthest cell.
MAX_UNPACKED_BYTES = 300_000_000
MAX_SHEET_CELLS = 10_000_000

# Of a web page or an XML file.
MAX_SHEETS = 1_000
MAX_NESTING = 50

# What Excel opens.
MAX_XLSX_ROWS = 1_048_576
MAX_XLSX_CELL_CHARACTERS = 32_767
