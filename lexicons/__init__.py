"""Entries, their readers, and the compiled lexicon with its index."""
