"""Tools for the author of a grammar: a starter, a checker and the schemas of the files."""
