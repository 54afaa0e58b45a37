"""The publications' calculations.

Each is a package or a module that offers its `Options`, its result (a subclass of `Calculation`)
and `calculate`, which applies pure formulas to a part.
"""
