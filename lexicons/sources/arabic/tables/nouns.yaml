# How a dictionary's noun is fitted to the grammar.
version: 1

article: ال
# Each suffix as unmarked text mostly has it, and the one that a dictionary's plural may end in.
endings: {ta: ة, aat: ات, uun: ين}
cited_uun: ُون

# The sound changes that a root of each shape may escape, and the sounds of the words that could show it.
exceptions:
  - {roots: ".[وي].*", words: ".+[wy].+", feature: hollow, value: sound}
  - {roots: '.*(.)\1 .+[وي].*', words: '.*([^aiuA~])[aiu]?\1.* .*[wy]{2}.*', feature: doubled, value: apart}
  - {roots: ".*[وي]", words: ".*A[wy].*", feature: final, value: sound}
  - {roots: .*و, words: ".*[yY].*", feature: final, value: ya}

# The vowels that may part the last two radicals before ات, or `always` do, the usual one first: حَلْقَة gives حَلَقَات. A weak last
# radical allows no vowel that is foreign to it: خُطُوَات, but only كُلْيَات.
parting_vowels:
  faʕl: {roots: ".[^وي].", vowels: [َ], always: true}
  fuʕl: {roots: ".[^وي][^ي]", vowels: [ُ, ْ, َ], always: true}
  fiʕl: {roots: ".[^وي][^وي]", vowels: [َ]}

# From the sounds of a singular to those of each sound feminine plural that it could have.
sound_plurals:
  - [(ap)?$, aAt]
  - ["aA'(ap)?$", aAwaAt]
  - ["aA'(ap)?$", awaAt]
# The plurals that a noun of each template, with +ta if it has ة, is given if texts have them.
predicted_plurals:
  faʕl: &short [ʔafʕaal]
  fiʕl: *short
  fuʕl: *short
  faʕal: *short
  faʕiil: [fuʕalaaʔ]
  faaʕil: &long_first [fawaaʕil]
  faaʕil+ta: *long_first
  faaʕuul: [fawaaʕiil]
  faʕiil+ta: &long_second [faʕaaʔil]
  fiʕaal+ta: *long_second
  mafʕal: &place [mafaaʕil]
  mafʕil: *place
  mifʕal: *place
  mafʕal+ta: *place
  mifʕal+ta: *place
  mafʕuul: &long_last [mafaaʕiil]
  mifʕaal: *long_last
  tafʕiil: [tafaaʕiil]
  ʔafʕal: [ʔafaaʕil]
  faʕlal: &four [faʕaalil]
  faʕlal+ta: *four
  fuʕlul: *four
  fiʕlaal: &four_and_long [faʕaaliil]
  fiʕliil: *four_and_long
  fuʕluul: *four_and_long

# The sounds that a noun loses before the ending of a relative adjective.
dropped_before_relative: (ap|iyaA|aA)$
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
