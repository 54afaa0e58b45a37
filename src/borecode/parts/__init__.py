"""A spec joined with its rows: the part as ordered."""
