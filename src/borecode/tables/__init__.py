"""Reading table files into rows of cells, and saving files. Nothing here knows a bearing."""
