version: 1
every: 0.5
