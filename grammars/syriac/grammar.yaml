# Classical Syriac. Symbols are a Latin transliteration; the script table maps them to Syriac.
version: 1
about: Classical Syriac, unvocalised or with western or eastern vowel signs.
include: [templates.yaml, affixes.yaml, rules.yaml, eastern.yaml, errors.yaml]
syntax: [syntax.yaml]
profile: default

tapes: [pattern, root, vocalism]

script:
  letters: {ʔ: ܐ, b: ܒ, g: ܓ, d: ܕ, h: ܗ, w: ܘ, z: ܙ, ḥ: ܚ, ṭ: ܛ, y: ܝ, k: ܟ,
            l: ܠ, m: ܡ, n: ܢ, s: ܣ, ʕ: ܥ, p: ܦ, ṣ: ܨ, q: ܩ, r: ܪ, š: ܫ, t: ܬ,
            ṙ: ܖ}  # the letter with no dot, which is a rish under seyame
  marks:
    ¨: "\u0308"      # seyame
    _: "\u0331"      # the line of a silent letter
    a: "\u0730"      # the five western vowels
    ā: "\u0733"
    e: "\u0736"
    i: "\u073a"
    u: "\u073d"
    A: "\u0732"      # the eastern vowels, in capitals
    Ā: "\u0735"
    E: "\u0738"
    Ē: "\u0739"
    I: "\u073c"      # i under a yod, u under a waw
    O: "\u073f"
  sort_marks: true
  # On any other letter, editions use these two signs for the point below and the point above.
  marks_only_on: {I: w y, O: w}
  respell: {ṙ ¨: r ¨}
  aliases:
    "\u0731": a      # the western vowels, written below
    "\u0734": ā
    "\u0737": e
    "\u073b": i
    "\u073e": u
    "\u0304": _      # the line, written above or oblique
    "\u0747": _
    "\u0748": _
    ܤ: s             # final semkath
    ܧ: p             # reversed pe
    "\u0320": _
    "\u0305": _
    "\u0332": _
  ignore:
    - ـ                # tatweel
    - "\u0711"         # the superscript alaph
    - "\u0740-\u0746"  # the feminine dot, the hard and soft dots, and accents
    - "\u0749-\u074a"  # liturgical signs
    - "\u030a"         # the hard and soft dots as rings, and the soft pe
    - "\u0325"
    - "\u032d-\u032e"
    - "\u0303"         # the tildes of borrowed sounds
    - "\u0330"
    - "\u0307"         # the dots that tell homographs apart
    - "\u0323-\u0324"
    - "\u0358"         # the same dots, set to one side of the letter
    - "\u1df8"
    - "\u1dfa"

symbols:
  # Slots. c takes any radical, s any but yod, y only yod; v takes the next vowel of the vocalism.
  [c1, c2, c3, s3, s4, y3, y4, v,
  # Vowels with a vowel letter. ê is western i and eastern ē; ō is western u and eastern o.
  ī, ū, ō, ê,
  # Fleeting vowels drop in an open syllable: ktab, katbeh.
  ă, ĕ, ŏ,
  # Helping vowels sound only when the next syllable has lost its vowel: ktab, katbeh.
  á, é, ú,
  # Closing vowels sound only when nothing follows the stem: mlek, malkā.
  à, è, ò,
  # ə: a proclitic's vowel. =: an ending that leaves the stem as it is. ː: a doubled letter.
  # ~: the letter before is silent unless a vowel follows. ^: the vowel has moved to a proclitic.
  # ṯ: a taw that scribes may leave out. ˚: a plural that only some editions give seyame.
  ə, "=", ː, "~", ^, ṯ, ˚]

sets:
  not_yod: ʔ b g d h w z ḥ ṭ k l m n s ʕ p ṣ q r š t
  consonant: not_yod y
  guttural: ʔ h ḥ ʕ r
  sibilant: s z ṣ š
  western: a ā e i u
  eastern: A Ā E Ē I O
  sign: western eastern
  long: ī ū ō
  vowel: western long ê
  fleeting: ă ĕ ŏ
  helping: á é ú
  closing: à è ò
  any_vowel: vowel fleeting helping closing
  segment: consonant any_vowel ¨ _ ə = ː ~ ^ ṯ ˚

variables: {C: consonant, D: consonant, X: segment}

features:
  # Peal, Ethpeel, Pael, Ethpaal, Aphel, Ettaphal, Shaphel, Eshtaphal; Q is for four radicals.
  Measure: [1, 2, 3, 4, 5, 6, 7, 8, Q1, Q2]
  VerbForm: [Fin, Inf, Part]
  Aspect: [Perf, Imp]
  Mood: [Ind, Imp]
  Voice: [Act, Pass]
  Person: [1, 2, 3, none]
  Number: [Sing, Plur]
  Gender: [Masc, Fem]
  # The absolute, construct and emphatic states.
  Definite: [Ind, Cons, Def]
  Object: [none, 1s, 2ms, 2fs, 3ms, 3fs, 1p, 2mp, 2fp]
  Possessor: [none, 1s, 2ms, 2fs, 3ms, 3fs, 1p, 2mp, 2fp, 3mp, 3fp]
  Clitic: [none, Yes]
  # An adverb in -āʔīt, an agent noun in -ōl or -ān, or an abstract noun in -ūtā.
  Derivation: [none, Adv, Agent, Abstract]
  PronType: [Prs, Dem, Int]

private_features:
  # What the entry is, whatever is derived from it.
  base: [verb, noun, adjective]
  # An active measure together with its passive.
  verb: [peal, pael, aphel, shaphel, palel]
  # What a verb's stem serves as.
  use: [perfect, imperfect, imperative, infinitive, participle, agent]
  # The vowels that a root chooses in the Peal.
  perfect: [a, e, o]
  imperfect: [a, e, o]
  # The set of endings. All but the first are for roots that end in yod.
  conjugation: [strong, ā, ī, derived, ethpeel]
  # Only the common verbs that never have an object are marked.
  transitive: [yes, no]
  # Where a root departs from its class.
  first_radical: [kept, assimilated, elided, yod, taw]
  middle_radical: [kept, kept_in_pael, assimilated, alaph]
  last_radical: [silent]
  # A word that editions write with seyame or without, though it has no plural ending.
  seyame: [optional]
  # A noun's pattern, and its sets of endings.
  shape: any
  singular: [none, plain, bare, kin, t, ūt, ōt, īt, ē, ay]
  plural: [none, plain, bare, āt, wāt, awāt, yāt, ān, ayyā, ayn]
  # The gender that an ending has on an adjective or participle.
  ending_gender: [Masc, Fem]
  # The set of pronoun suffixes that may follow.
  link: [none, light, heavy, imperfect, imperative, ā, ī, ū, n, plural, short]

stem: [template]

words:
  perfect:
    slots: ["conjunction?", "relative?", prosthesis, stem, perfect_ending, object]
    features: {pos: VERB, use: perfect, VerbForm: Fin, Aspect: Perf, Mood: Ind}
  imperfect:
    slots: ["conjunction?", "relative?", person_prefix, stem, imperfect_ending, object]
    features: {pos: VERB, use: imperfect, VerbForm: Fin, Aspect: Imp, Mood: Ind}
  imperative:
    slots: ["conjunction?", "relative?", imperative_prosthesis, stem, imperative_ending, object]
    features: {pos: VERB, use: imperative, VerbForm: Fin, Mood: Imp, Person: 2}
  infinitive:
    slots: ["conjunction?", "relative?", "preposition?", infinitive_prefix, stem, infinitive_ending, object]
    features: {pos: VERB, use: infinitive, VerbForm: Inf, Person: none}
  participle:
    slots: ["conjunction?", "relative?", "preposition?", participle_prefix, stem, state, possessor]
    features: {pos: VERB, use: participle, VerbForm: Part, Gender: $g, ending_gender: $g, Clitic: none}
  participle_with_subject:
    slots: ["conjunction?", "relative?", participle_prefix, stem, subject]
    features: {pos: VERB, use: participle, VerbForm: Part, Definite: Ind, Clitic: Yes}
  noun:
    slots: ["conjunction?", "relative?", "preposition?", stem, state, possessor]
    features: {pos: NOUN, base: noun}
  adjective:
    slots: ["conjunction?", "relative?", "preposition?", stem, state, possessor]
    features: {pos: ADJ, Gender: $g, ending_gender: $g, Clitic: none}
  adjective_with_subject:
    slots: ["conjunction?", "relative?", stem, subject]
    features: {pos: ADJ, Definite: Ind, Clitic: Yes}
  adverb:
    slots: ["conjunction?", "relative?", stem, adverb_ending]
    features: {pos: ADV, base: adjective, Derivation: Adv}
  abstract:
    slots: ["conjunction?", "relative?", "preposition?", stem, abstract_base, abstract_state, possessor]
    features: {pos: NOUN, base: adjective, Derivation: Abstract, Gender: Fem}
  agent:
    slots: ["conjunction?", "relative?", "preposition?", deverbal_prefix, stem, deverbal_suffix, agent_state, possessor]
    features: {pos: NOUN, base: verb, Derivation: Agent}
  abstract_of_verb:
    slots: ["conjunction?", "relative?", "preposition?", deverbal_prefix, stem, deverbal_suffix, abstract_state, possessor]
    features: {pos: NOUN, base: verb, Derivation: Abstract, Gender: Fem}
  adverb_of_verb:
    slots: ["conjunction?", "relative?", deverbal_prefix, stem, deverbal_suffix, deverbal_adverb_ending]
    features: {pos: ADV, base: verb, Derivation: Adv}
  particle:
    slots: ["conjunction?", "relative?", "preposition?", stem, possessor]
    features: {pos: [ADP, ADV, AUX, CCONJ, DET, INTJ, NUM, PART, PRON, PROPN, SCONJ], base: none, singular: none, plural: none}

clitics: [conjunction, relative, preposition]

generation:
  defaults: {VerbForm: Fin, Object: none, Possessor: none, Clitic: none, Derivation: none}
  citation:
    - {Aspect: Perf, Voice: Act, Person: 3, Gender: Masc, Number: Sing}
    # A verb that has no active is cited by its passive.
    - {Aspect: Perf, Person: 3, Gender: Masc, Number: Sing}
    - {Number: Sing, Definite: Def}
  any_root: {pos: VERB, base: verb, perfect: a, imperfect: o}
  derived:
    - {name: agent noun, features: {Derivation: Agent}}
    - {name: abstract noun, features: {Derivation: Abstract}, in_family: false}
    - {name: adverb, features: {Derivation: Adv}, in_family: false}
  rows: [Person, Number, Gender]

# The names of the measures.
wazn:
  - {name: ܦܥܰܠ, when: {base: verb, Measure: 1}}
  - {name: ܐܶܬܦܥܶܠ, when: {base: verb, Measure: 2}}
  - {name: ܦܰܥܶܠ, when: {base: verb, Measure: 3}}
  - {name: ܐܶܬܦܰܥܰܠ, when: {base: verb, Measure: 4}}
  - {name: ܐܰܦܥܶܠ, when: {base: verb, Measure: 5}}
  - {name: ܐܶܬܬܰܦܥܰܠ, when: {base: verb, Measure: 6}}
  - {name: ܫܰܦܥܶܠ, when: {base: verb, Measure: 7}}
  - {name: ܐܶܫܬܰܦܥܰܠ, when: {base: verb, Measure: 8}}
  - {name: ܦܰܥܠܶܠ, when: {base: verb, Measure: Q1}}
  - {name: ܐܶܬܦܰܥܠܰܠ, when: {base: verb, Measure: Q2}}

lexicon:
  tape: root
  files:
    - lexicon/verbs.yaml
    - lexicon/irregular.yaml
    - lexicon/nouns.yaml
    - lexicon/loans.yaml
    - lexicon/adjectives.yaml
    - lexicon/particles.yaml
    - lexicon/names.yaml
  defaults:
    VERB: {pos: [VERB, NOUN, ADV], base: verb, verb: peal, perfect: a, imperfect: o}
    NOUN: {base: noun, Gender: Masc, shape: none, singular: plain, plural: plain}
    ADJ: {pos: [ADJ, ADV, NOUN], base: adjective, shape: none, singular: [plain, t], plural: [plain, āt]}
    ADP: {link: none}
    ADV: {base: none, link: none, singular: none}
    AUX: {link: none}
    CCONJ: {link: none}
    DET: {link: none}
    INTJ: {link: none}
    NUM: {link: none, seyame: optional}
    PART: {link: none}
    PRON: {link: none}
    PROPN: {link: none}
    SCONJ: {link: none}
  personal:
    - {pos: PROPN, features: {link: none}}
