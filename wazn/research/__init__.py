"""Research on error costs: pairs files, comparing and fitting profiles, synthetic errors, explanations."""
