version: 1
about: One omission, insertion, substitution or transposition, of a letter or a mark, and nothing else.
extends: paper
# Any rule that is not named below is past the budget.
every: 2
budget: 1
costs:
  missing_consonant: 1
  missing_long_vowel: 1
  insertion: 1
  needless_mark: 1
  substitution: 1
  wrong_vowel: 1
  wrong_mark: 1
  transposition: 1
  early_mark: 1
  late_mark: 1
