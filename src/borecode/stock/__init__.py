"""Lists in and out: reading a table as people save it, and finding the codes in it."""
