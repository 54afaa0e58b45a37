"""What to order instead: successors, equivalents, and the matching of preloads."""
