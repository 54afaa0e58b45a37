"""What to order instead. equivalents.py leads through the steps, and each has a module."""
