"""The tables behind a calculation, which come from several sources.

Each module's `extract` gives its tables by the name of their source.
"""
