"""Compiling a lexicon, which needs both its sources and the rules to be run."""
