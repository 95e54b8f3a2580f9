"""A sentence as variables, constraints and an objective."""
