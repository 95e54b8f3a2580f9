"""Judging a word, and the ways to mend it.

A way to mend is a file with one function, `queue(mending)`, which puts its work on the agenda and offers
what it finds. `ranking.py` lists the ways, and `Mending.best` runs their work, most promising first.
"""
