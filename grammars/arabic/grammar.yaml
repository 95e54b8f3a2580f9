version: 1
about: Modern Standard Arabic, in Arabic script, with any amount of vocalisation.
include:
  - script.yaml
  - verb-templates.yaml
  - noun-templates.yaml
  - diminutives.yaml
  - wazn.yaml
  - affixes.yaml
  - rules/association.yaml
  - rules/stems.yaml
  - rules/endings.yaml
  - rules/junctions.yaml
  - rules/spelling.yaml
  - rules/writing.yaml
  - untouched.yaml
  - headings.yaml
  - repairs.yaml
  - errors.yaml
  - lexicon/offensive.yaml
syntax:
  - lexicon/government.yaml
  - lexicon/people.yaml
  - syntax/words.yaml
  - syntax/guesses.yaml
  - syntax/nouns.yaml
  - syntax/clauses.yaml
  - syntax/joins.yaml
  - syntax/proofreading.yaml
  - syntax/messages.yaml
  - syntax/cues.yaml
  - syntax/weights.yaml
  - syntax/usage.yaml
  - syntax/expectations.yaml
tapes: [pattern, root, vocalism]

features:
  Measure: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, Q1, Q2, Q3, Q4]
  VerbForm: [Fin, Part, Vnoun]
  Derivation: [none, Dim, Nisba]
  Aspect: [Perf, Imp]
  Mood: [Ind, Sub, Jus, Imp, Enr]
  Voice: [Act, Pass]
  Person: [1, 2, 3]
  Gender: [Masc, Fem]
  Number: [Sing, Dual, Plur]
  Case: [Nom, Acc, Gen]
  Definite: [Ind, Def, Cons]

private_features:
  # What entries state: docs/arabic-entries.md explains each.
  inflection: [perfect, imperfect, imperative, nominal, none]
  base: [verb, singular, plural, masdar, none]
  template: any
  perfect: [a, i, u]
  imperfect: [a, i, u]
  transitive: [yes, no]
  objects: [one, two]
  merging: [yes, no]
  human: [yes, no]
  register: [modern, classical]
  first_w: [stays, drops]
  hamza: [drops, drops_in_imperative, may_drop_in_imperative, assimilates]
  hollow: [sound]
  doubled: [apart, merges]
  final: [sound, ya]
  glottal: [changes]
  vowels: [free, unknown]
  count: [Sing, Plur]
  bare: [Masc, Fem, none]
  ta: [Masc, Fem, none]
  uun: [Masc, Fem, none]
  aat: [Masc, Fem, none]
  dual: [yes, no]
  declension: [triptote, diptote, invariable, five]
  states: [Ind, Def, Cons]
  nisba: [yes, no]
  diminutive: [yes, no]
  pronoun: [none, me, nii, other]
  preposition: [none, bi, li, ka, la]
  question: [yes, no]
  conjunction: [yes, no]
  # What affixes and templates tell each other, and the rules.
  endings: [triptote, diptote, invariable, five, dual, uun, aat]
  subject: [plain, ii, dual, uu, na]          # the set of endings that goes with a person's prefix
  any_subject: [yes, no]                      # the form is not the (third) masculine singular
  prefix: [t, other]                          # the letter of an imperfect's person
  first_object: [near, far]                   # only a pronoun of the first or second person may precede another
  onset: [vowel, consonant]                   # how a perfect ending starts
  only_for: [hollow, defective, doubled]      # the morpheme goes with this class of roots alone
  not_for: [hollow, defective]

stem: [template]
words:
  perfect:
    slots: ["verb_question?", "conjunction?", "perfect_particle?", stem, perfect_ending, object, "second_object?"]
    features: {pos: VERB, inflection: perfect, Aspect: Perf, VerbForm: Fin}
  imperfect:
    slots: ["verb_question?", "conjunction?", "imperfect_particle?", person, stem, mood, object, "second_object?"]
    features: {pos: VERB, inflection: imperfect, Aspect: Imp, VerbForm: Fin}
  imperative:
    slots: ["conjunction?", stem, imperative_ending, object, "second_object?"]
    features: {pos: VERB, inflection: imperative, Person: 2, VerbForm: Fin}
  nominal:
    slots: ["noun_question?", "conjunction?", "preposition?", article, stem, suffix, case, pronoun]
    features: {pos: &declined [NOUN, ADJ, NUM, PROPN, VERB, PRON, DET], inflection: nominal,
               Gender: [Masc, Fem], pronoun: [none, me, other]}
  relative:
    slots: ["conjunction?", "preposition?", article, stem, nisba, adjective_suffix, case, pronoun]
    features: {pos: *declined, inflection: nominal, pronoun: [none, other]}
  particle:
    slots: ["particle_question?", "conjunction?", "particle_preposition?", stem, pronoun]
    features: {pos: [ADP, ADV, CCONJ, SCONJ, PART, PRON, DET, INTJ, X, VERB, NUM], inflection: none}
clitics: [verb_question, noun_question, particle_question, conjunction, perfect_particle, imperfect_particle,
          preposition, particle_preposition, object, second_object, pronoun]
endings: [perfect_ending, mood, imperative_ending, case]

generation:
  defaults: {Derivation: none, VerbForm: Fin, Mood: [Ind, Sub, Jus, Imp], register: modern}
  citation:
    - {Aspect: Perf, Voice: Act, Person: 3, Gender: Masc, Number: Sing}
    - {Number: Sing, Case: Nom, Definite: Ind}
  any_root: {pos: VERB, base: verb}
  any_pattern:
    - <<: &any_noun {pos: NOUN, inflection: nominal, base: singular, count: Sing, bare: Masc, ta: none, uun: none,
                     aat: none, dual: yes, declension: triptote, nisba: no, diminutive: no}
      template: [faʕlaa, fiʕlaa, fuʕlaa, faʕlaaʔ]
      bare: Fem
      declension: diptote
    - {<<: *any_noun, template: [ʔafʕal, faʕlaan], declension: diptote}
    - *any_noun
    - {<<: *any_noun, bare: none, ta: Fem, aat: Fem}
    - <<: &any_plural {<<: *any_noun, base: plural, count: Plur}
      template: [fuʕalaaʔ, ʔafʕilaaʔ, faʕaalaa, faʕaalii, fawaaʕil, fawaaʕiil, faʕaaʔil, faʕaaʕiil, fayaaʕil, mafaaʕil,
                 mafaaʕiil, ʔafaaʕil, ʔafaaʕiil, tafaaʕil, tafaaʕiil, yafaaʕiil, faʕaaliin, faʕaalil, faʕaaliil]
      declension: diptote
    - *any_plural
    - {<<: *any_plural, bare: none, ta: Masc}
  derived:
    - {name: deverbal noun, features: {VerbForm: Vnoun}}
    - {name: active participle, features: {VerbForm: Part, Voice: Act}}
    - {name: passive participle, features: {VerbForm: Part, Voice: Pass}, in_family: {transitive: yes}}
    - {name: relative adjective, features: {Derivation: Nisba}, in_family: false}
    - {name: diminutive, features: {Derivation: Dim}, in_family: false}
  phrases:
    - {name: negative, text: "لَا {form}", of: {Mood: Jus, Person: 2, Voice: Act}, beside: {Mood: Imp}}
  rows: [Person, Number, Gender]

lexicon:
  tape: root
  files: [lexicon/particles.yaml, lexicon/pronouns.yaml, lexicon/numerals.yaml, lexicon/irregular.yaml]
  sources: [arabic-dictionaries]
  defaults:
    VERB: {base: verb, transitive: yes, objects: one, merging: no, count: Sing, dual: yes, declension: triptote,
           nisba: no, diminutive: no}
    NOUN: &noun {inflection: nominal, template: none, base: singular, count: Sing, bare: Masc, ta: none, uun: none,
                 aat: none, dual: yes, declension: triptote, nisba: yes, diminutive: yes}
    ADJ: {<<: *noun, ta: Fem, uun: Masc, aat: Fem, nisba: no, diminutive: no}
    NUM: {<<: *noun, nisba: no, diminutive: no}
    PROPN: {<<: *noun, dual: no, declension: diptote, states: [Ind, Cons], pronoun: none, diminutive: no}
    PART: &particle {inflection: none, template: none, base: none, pronoun: none, preposition: none, question: no}
    ADP: *particle
    ADV: *particle
    CCONJ: *particle
    SCONJ: *particle
    PRON: *particle
    DET: *particle
    INTJ: *particle
    X: *particle
  personal:
    - pos: PROPN
      features: {declension: [invariable, triptote], vowels: unknown, bare: [Masc, Fem], states: [Ind, Def, Cons],
                 pronoun: [none, me, other], nisba: no}
