# yaml-language-server: $schema=../schemas/costs.json
version: 1
about: One error a word, at the cost that its rule gives.
max_errors: 1
# To change a cost here, name its rule: `costs: {substitution: 0.5}`.
