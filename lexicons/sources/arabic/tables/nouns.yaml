# How a dictionary's noun is fitted to the grammar.
version: 1

article: ال
# Each suffix as unmarked text mostly has it, and the one that a dictionary's plural may end in.
endings: {ta: ة, aat: ات, uun: ين}
cited_uun: ُون

# The sound changes that a root of each shape may escape.
exceptions:
  - {roots: ".[وي].*", feature: hollow, value: sound}
  - {roots: '.*(.)\1 .+[وي].*', feature: doubled, value: apart}
  - {roots: ".*[وي]", feature: final, value: sound}
  - {roots: .*و, feature: final, value: ya}

# The vowels that may part the last two radicals before ات: حَلْقَة gives حَلَقَات. A weak last radical allows no
# vowel that is foreign to it: خُطُوَات, but only كُلْيَات.
parting_vowels:
  faʕl: {roots: ".[^وي].", vowels: [َ]}
  fuʕl: {roots: ".[^وي][^ي]", vowels: [ُ, َ]}
  fiʕl: {roots: ".[^وي][^وي]", vowels: [َ]}

# From the sounds of a singular to those of each sound feminine plural that it could have.
sound_plurals:
  - [(ap)?$, aAt]
  - ["aA'(ap)?$", aAwaAt]
  - ["aA'(ap)?$", awaAt]
# The sounds of a relative adjective, with those of its noun as the first group.
relative: (.*?)(aw)?iy~(ap)?
# A plural such as بَرَامِج is made on four consonants, whether or not they have a verb.
long_plural: ([^متوي])([^وي])ا([^ءوي])ي?([^وي])

# Most templates are ruled out by a look at a word's outline: its sounds, with C for each strong consonant.
outline:
  strong: "[^aiuAYp~'wy]"
  # A first letter that stays in the outline, as it may be a prefix.
  prefixes: mt
  # What the outline ends in, by the word's suffix.
  suffixes: {bare: $, ta: a?p$, aat: aAC$}
  # What it starts with, by the first symbol of the pattern.
  starts: {m: m, t: t, y: y, ʔ: "'", A: A, other: "[^A]"}
  # The symbols of patterns: slots, the infix, those that sound changes touch, and the sounds of other weak ones.
  radicals: [c1, c2, c3, c4]
  vowel: v
  infix: t8
  changing: [Y, c0]
  sounds: {A: A, w: w, y: y, ʔ: "'", "~": "~"}
  # If a pattern has the first of a pair, the outline has the second.
  signs:
    - ["v A ", .*aA]
    - [c2 c2, .*~]
    - [v y ~$, .*iy~$]
    - [v Y$, ".*(?:[AYy]|a|aw)$"]
    - [v A ʔ$, ".*A['w]$"]
    - [v A n, .*AC]
    - ["v [wy] c", ".*[wy]"]
