version: 1
about: For adult writers. Cheap errors combine, and common words come first.
again: 0.02
max_errors: 2
budget: 1.4
word_weight: 0.1
reading_weight: 0.08
doubt: {rarity: 6.5, cost: 0.5, margin: 2}
fix_margin: 0.3
