"""The publications' calculations.

Each is a package or a module that offers its `Options`, its result (a subclass of `Calculation`)
and `calculate`, which applies pure formulas to a part. What is one maker's own method is in a
module that bears its name.
"""
