"""From a word and its candidates to variables, constraints and an objective, as plain data."""
