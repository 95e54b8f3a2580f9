"""Judging a word, and the ways to mend it.

A way to mend is a file with one function, `queue(mending)`, which puts its work on the agenda and offers
what it finds to the shortlist. `ranking.py` lists the ways and runs their work, most promising first.
"""
