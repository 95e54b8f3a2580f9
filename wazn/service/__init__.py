"""The one way to load a grammar and to answer a word, behind every front end."""
