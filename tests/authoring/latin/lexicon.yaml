version: 1
entries:
  - {lemma: dar, pos: NOUN}
  - {lemma: ktieb, pos: NOUN}
  - {lemma: għalliem, pos: NOUN}
  # Its plural is i + et, which spells the digraph ie.
  - {lemma: baħri, pos: NOUN}
  - {lemma: u, pos: PART}
  - {lemma: ta', pos: PART}
