# Model-written. The costs that it leaves out are those in errors.yaml and repairs.yaml.
version: 1
about: The starting point from which `default` is fitted.
again: 0
max_errors: 2
budget: 1.4
word_weight: 0.1
reading_weight: 0.08
doubt: {rarity: 4.2, cost: 1.1, margin: 1.5, slope: 4}
fix_cost: 0.7
fix_margin: 0.5
