"""Super-precision bearings: their sets, preloads and tolerances."""
