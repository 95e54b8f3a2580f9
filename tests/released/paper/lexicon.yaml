version: 1

entries:
  # Verbs: one entry for each measure. Several of these measures are only illustrations.
  - {lemma: katab, root: ktb, pos: VERB, gloss: write, features: {Measure: 1}}
  - lemma: kattab
    root: ktb
    pos: VERB
    gloss: cause to write
    features: {Measure: 2}
    stems:
      - features: {VerbForm: Fin}
      - features: {VerbForm: Vnoun, shape: tafʕiil}
  - {lemma: kaatab, root: ktb, pos: VERB, gloss: correspond with, features: {Measure: 3}}
  - {lemma: ʔaktab, root: ktb, pos: VERB, gloss: dictate, features: {Measure: 4}}
  - {lemma: takattab, root: ktb, pos: VERB, gloss: write (measure 5), features: {Measure: 5}}
  - {lemma: takaatab, root: ktb, pos: VERB, gloss: write to each other, features: {Measure: 6}}
  - {lemma: nkatab, root: ktb, pos: VERB, gloss: subscribe, features: {Measure: 7}}
  - {lemma: ktatab, root: ktb, pos: VERB, gloss: be registered, features: {Measure: 8}}
  - {lemma: ktabab, root: ktb, pos: VERB, gloss: write (measure 9), features: {Measure: 9}}
  - {lemma: staktab, root: ktb, pos: VERB, gloss: ask to write, features: {Measure: 10}}
  - {lemma: ktaabab, root: ktb, pos: VERB, gloss: write (measure 11), features: {Measure: 11}}
  - {lemma: ktawtab, root: ktb, pos: VERB, gloss: write (measure 12), features: {Measure: 12}}
  - {lemma: ktawwab, root: ktb, pos: VERB, gloss: write (measure 13), features: {Measure: 13}}
  - {lemma: ktanbab, root: ktb, pos: VERB, gloss: write (measure 14), features: {Measure: 14}}
  - {lemma: ktanbay, root: ktb, pos: VERB, gloss: write (measure 15), features: {Measure: 15}}
  - {lemma: daḥraǰ, root: dḥrǰ, pos: VERB, gloss: roll something, features: {Measure: Q1}}
  - {lemma: tadaḥraǰ, root: dḥrǰ, pos: VERB, gloss: roll along, features: {Measure: Q2}}
  - {lemma: dḥanraǰ, root: dḥrǰ, pos: VERB, gloss: roll (measure Q3), features: {Measure: Q3}}
  - {lemma: dḥarǰaǰ, root: dḥrǰ, pos: VERB, gloss: roll (measure Q4), features: {Measure: Q4}}

  # Nouns. Each stem names the shapes that the root takes for one inflection.
  - lemma: kitaab
    root: ktb
    pos: NOUN
    gloss: book
    stems:
      - features: {Number: Sing, shape: fiʕaal}
      - features: {Number: Plur, shape: fuʕul}
  - lemma: kaatib
    root: ktb
    pos: NOUN
    gloss: writer
    stems:
      - features: {Number: Sing, shape: faaʕil}
      - features: {Number: Sing, Derivation: Dim, shape: fuwayʕil}

  # The table of broken plurals. Its starred forms have a pattern, but no stem here that takes it.
  - lemma: kadiš
    root: kdš
    pos: NOUN
    gloss: cart horse
    stems:
      - features: {Number: Sing, shape: faʕil}
      - features: {Number: Plur, shape: fuʕl}
  - lemma: kaafil
    root: kfl
    pos: NOUN
    gloss: breadwinner
    stems:
      - features: {Number: Sing, shape: faaʕil}
      - features: {Number: Plur, shape: fuʕʕal}
  - lemma: kafiil
    root: kfl
    pos: NOUN
    gloss: guarantor
    stems:
      - features: {Number: Sing, shape: faʕiil}
      - features: {Number: Plur, shape: fuʕalaaʔ}
  - lemma: sahm
    root: shm
    pos: NOUN
    gloss: arrow
    stems:
      - features: {Number: Sing, shape: faʕl}
      - features: {Number: Plur, shape: [fuʕuul, ʔafʕul]}
      - features: {Number: Sing, Derivation: Dim, shape: fuʕayl}

  # Alike but for one feature, which the rule glottal_change asks for.
  - lemma: samaaʔ
    root: smʔ
    pos: NOUN
    gloss: heaven
    features: {glottal: changes}
    stems:
      - features: {Number: Sing, shape: faʕaal}
  - lemma: hawaaʔ
    root: hwʔ
    pos: NOUN
    gloss: air
    stems:
      - features: {Number: Sing, shape: faʕaal}
