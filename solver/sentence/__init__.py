"""Solving a sentence: one class for each word, and the links that license them."""
