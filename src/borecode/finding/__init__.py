"""The code in a free text."""
