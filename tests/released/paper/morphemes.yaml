# Affixes, patterns and vocalisms. Roots are in lexicon.yaml.
# Nothing here lists what goes with what: morphemes combine if their features unify.
version: 1

morphemes:
  conjunction:
    - {form: w a, gloss: and}
  person:
    - {form: a, gloss: he, features: {VerbForm: Fin, Person: 3, Gender: Masc, Number: Sing}}
  relative:
    - {form: i y y, gloss: relating to, features: {Derivation: Nisba}}

  pattern:
    # Active verbs. Every vowel slot is v1, so that one vowel spreads through the stem.
    - {form: c1 v1 c2 v1 c3, features: {<<: &active {pos: VERB, VerbForm: Fin, Voice: Act}, Measure: 1}}
    - {form: c1 v1 c2 c2 v1 c3, features: {<<: *active, Measure: 2}}
    - {form: c1 v1 v1 c2 v1 c3, features: {<<: *active, Measure: 3}}
    - {form: ʔ v1 c1 c2 v1 c3, features: {<<: *active, Measure: 4}}
    - {form: t v1 c1 v1 c2 c2 v1 c3, features: {<<: *active, Measure: 5}}
    - {form: t v1 c1 v1 v1 c2 v1 c3, features: {<<: *active, Measure: 6}}
    - {form: n c1 v1 c2 v1 c3, features: {<<: *active, Measure: 7}}
    - {form: c1 t v1 c2 v1 c3, features: {<<: *active, Measure: 8}}
    - {form: c1 c2 v1 c3 v1 c3, features: {<<: *active, Measure: 9}}
    - {form: s t v1 c1 c2 v1 c3, features: {<<: *active, Measure: 10}}
    - {form: c1 c2 v1 v1 c3 v1 c3, features: {<<: *active, Measure: 11}}
    - {form: c1 c2 v1 w c2 v1 c3, features: {<<: *active, Measure: 12}}
    - {form: c1 c2 v1 w w v1 c3, features: {<<: *active, Measure: 13}}
    - {form: c1 c2 v1 n c3 v1 c3, features: {<<: *active, Measure: 14}}
    - {form: c1 c2 v1 n c3 v1 y, features: {<<: *active, Measure: 15}}
    - {form: c1 v1 c2 c3 v1 c4, features: {<<: *active, Measure: Q1}}
    - {form: t v1 c1 v1 c2 c3 v1 c4, features: {<<: *active, Measure: Q2}}
    - {form: c1 c2 v1 n c3 v1 c4, features: {<<: *active, Measure: Q3}}
    - {form: c1 c2 v1 c3 c4 v1 c4, features: {<<: *active, Measure: Q4}}

    # Passive verbs. The last slot is v2, for the second vowel. Measures 9 and 11 to 15 have none.
    - {form: c1 v1 c2 v2 c3, features: {<<: &passive {pos: VERB, VerbForm: Fin, Voice: Pass}, Measure: 1}}
    - {form: c1 v1 c2 c2 v2 c3, features: {<<: *passive, Measure: 2}}
    - {form: c1 v1 v1 c2 v2 c3, features: {<<: *passive, Measure: 3}}
    - {form: ʔ v1 c1 c2 v2 c3, features: {<<: *passive, Measure: 4}}
    - {form: t v1 c1 v1 c2 c2 v2 c3, features: {<<: *passive, Measure: 5}}
    - {form: t v1 c1 v1 v1 c2 v2 c3, features: {<<: *passive, Measure: 6}}
    - {form: n c1 v1 c2 v2 c3, features: {<<: *passive, Measure: 7}}
    - {form: c1 t v1 c2 v2 c3, features: {<<: *passive, Measure: 8}}
    - {form: s t v1 c1 c2 v2 c3, features: {<<: *passive, Measure: 10}}
    - {form: c1 v1 c2 c3 v2 c4, features: {<<: *passive, Measure: Q1}}
    - {form: t v1 c1 v1 c2 c3 v2 c4, features: {<<: *passive, Measure: Q2}}
    - {form: c1 c2 v1 n c3 v2 c4, features: {<<: *passive, Measure: Q3}}
    - {form: c1 c2 v1 c3 c4 v2 c4, features: {<<: *passive, Measure: Q4}}

    # Nouns. A shape is named by its form for the root f-ʕ-l, and the vocalism tells which it is.
    - {form: c1 v1 c2 c3, features: {pos: NOUN, shape: [faʕl, fuʕl]}}
    - {form: c1 v1 c2 v1 c3, features: {pos: NOUN, shape: fuʕul}}
    - {form: c1 v1 c2 v2 c3, features: {pos: NOUN, shape: faʕil}}
    - {form: c1 v1 v1 c2 v2 c3, features: {pos: NOUN, shape: faaʕil}}
    - {form: c1 v1 c2 v1 v1 c3, features: {pos: NOUN, shape: [faʕaal, fuʕuul]}}
    - {form: c1 v1 c2 v2 v2 c3, features: {pos: NOUN, shape: [faʕiil, fiʕaal]}}
    - {form: c1 v1 c2 c2 v2 c3, features: {pos: NOUN, shape: fuʕʕal}}
    - {form: c1 v1 c2 c2 v2 v2 c3, features: {pos: NOUN, shape: fuʕʕaal}}
    - {form: c1 v1 c2 v2 c3 v2 v2 ʔ, features: {pos: NOUN, shape: fuʕalaaʔ}}
    - {form: ʔ v1 c1 c2 v2 c3, features: {pos: NOUN, shape: ʔafʕul}}
    - {form: ʔ v1 c1 c2 v1 v1 c3, features: {pos: NOUN, shape: ʔafʕaal}}

    # Diminutives.
    - {form: c1 v1 c2 v2 y c3, features: {pos: NOUN, shape: fuʕayl}}
    - {form: c1 v1 w v2 y c2 v2 c3, features: {pos: NOUN, shape: fuwayʕil}}

    # Deverbal nouns of measure 2.
    - {form: t v1 c1 c2 v2 v2 c3, features: {pos: VERB, Measure: 2, shape: tafʕiil}}
    - {form: t v1 c1 c2 v2 c3 v2 t, features: {pos: VERB, Measure: 2, shape: tafʕilat}}

  # The vocalism carries the inflection. Only v1 spreads, so later vowels are all spelt out.
  vocalism:
    - {tapes: {vocalism: a}, features: *active}
    - {tapes: {vocalism: u i}, features: *passive}

    - {tapes: {vocalism: a}, features: {<<: &singular {pos: NOUN, Number: Sing}, shape: [faʕl, faʕaal]}}
    - {tapes: {vocalism: a i}, features: {<<: *singular, shape: [faʕil, faaʕil]}}
    - {tapes: {vocalism: a i i}, features: {<<: *singular, shape: faʕiil}}
    - {tapes: {vocalism: i a a}, features: {<<: *singular, shape: fiʕaal}}

    - {tapes: {vocalism: u}, features: {<<: &plural {pos: NOUN, Number: Plur}, shape: [fuʕl, fuʕul, fuʕuul]}}
    - {tapes: {vocalism: a}, features: {<<: *plural, shape: ʔafʕaal}}
    - {tapes: {vocalism: a u}, features: {<<: *plural, shape: ʔafʕul}}
    - {tapes: {vocalism: i a a}, features: {<<: *plural, shape: fiʕaal}}
    - {tapes: {vocalism: u a}, features: {<<: *plural, shape: fuʕʕal}}
    - {tapes: {vocalism: u a a}, features: {<<: *plural, shape: fuʕʕaal}}
    - {tapes: {vocalism: u a a a}, features: {<<: *plural, shape: fuʕalaaʔ}}

    - {tapes: {vocalism: u a}, features: {<<: *singular, Derivation: Dim, melody: diminutive, shape: fuʕayl}}
    - {tapes: {vocalism: u a i}, features: {<<: *singular, Derivation: Dim, melody: diminutive, shape: fuwayʕil}}

    - {tapes: {vocalism: a i i}, features: {pos: VERB, VerbForm: Vnoun, shape: tafʕiil}}
    - {tapes: {vocalism: a i a}, features: {pos: VERB, VerbForm: Vnoun, shape: tafʕilat}}
