"""The bearings of the general catalogues, and which figures hold for a variant."""
