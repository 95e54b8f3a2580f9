version: 1

entries:
  - {lemma: ktab, root: ktb, pos: VERB, gloss: write, features: {perfect_vowel: a}}
  - {lemma: nḥet, root: nḥt, pos: VERB, gloss: go down, features: {perfect_vowel: e}}

  # With no root, the lemma stands whole on the first tape. Its n is written but not spoken.
  - {lemma: mdīntâ, pos: NOUN, gloss: city, features: {Number: Sing}}
