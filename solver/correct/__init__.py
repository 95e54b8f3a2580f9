"""Judging a word, and the ways to mend it."""
