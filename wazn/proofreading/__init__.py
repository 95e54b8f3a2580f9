"""Judging words in their sentence: corrections are options of its model, beside the readings."""
