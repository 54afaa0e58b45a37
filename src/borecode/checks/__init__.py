"""Physical rules that every figure has to pass."""
