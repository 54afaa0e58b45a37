"""The publications' calculations.

Each has a package or a module of pure formulas, and one that applies them to a part. That one
defines `Options`, a subclass of `Calculation`, and `calculate`.
"""
