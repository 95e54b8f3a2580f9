# What the codes of SEDRA III mean in this grammar, for `wazn lexicon import --from sedra`. None of its data is here.
version: 1

symbols: {A: ʔ, B: b, G: g, D: d, H: h, O: w, Z: z, K: ḥ, Y: ṭ, ;: y, C: k, L: l, M: m, N: n, S: s, E: ʕ, I: p, /: ṣ,
          X: q, R: r, W: š, T: t, a: a, o: ā, e: e, i: i, u: u, _: _, "'": ε, ",": ε, "*": ε, "-": ε, " ": ε}
# Marks that SEDRA and this grammar place differently, so they are not compared.
not_compared: ¨ _

# A lexeme's category.
categories: {0: VERB, 1: ADJ, 2: VERB, 3: NOUN, 4: NOUN, 5: PRON, 6: PROPN, 7: NUM, 8: ADJ, 9: PART, 10: PART,
             11: ADV, 12: ADJ, 13: ADV}

# The fields of a word.
gender: {2: {Gender: Masc}, 3: {Gender: Fem}}
person: {1: {Person: 3}, 2: {Person: 2}, 3: {Person: 1}}
number: {1: {Number: Sing}, 2: {Number: Plur}}
state: {1: {Definite: Ind}, 2: {Definite: Cons}, 3: {Definite: Def}}
tense:
  1: {Aspect: Perf}
  2: {Aspect: Imp}
  3: {Mood: Imp}
  4: {VerbForm: Inf}
  5: {VerbForm: Part, Voice: Act}
  6: {VerbForm: Part, Voice: Pass}
  7: {VerbForm: Part}
# A suffix's gender, person and number, as one number.
suffix: {12: 1s, 9: 2ms, 10: 2fs, 5: 3ms, 6: 3fs, 28: 1p, 25: 2mp, 26: 2fp, 21: 3mp, 22: 3fp}
suffix_features: [Object, Possessor]

# One entry is made for each measure and its passive. `roots` are the ways to spell its root here: a digit
# is that letter of SEDRA's root, which cites weak roots short. The way that gives the attested words is taken.
measures:
  - forms: {1: {Measure: 1}, 2: {Measure: 2}}
    roots: &three [1 2 3, 1 2 y, 1 w 2, 1 2 2, 1 w 3]
    choices:
      - [{perfect: a}, {perfect: e}]
      - [{imperfect: o}, {imperfect: a}, {imperfect: e}]
      - &middle [{}, {middle_radical: kept}, {middle_radical: kept_in_pael}, {middle_radical: assimilated}]
      - &first [{}, {first_radical: kept}, {first_radical: assimilated}, {first_radical: yod}, {first_radical: taw},
                {first_radical: elided}]
  - {forms: {3: {Measure: 3}, 4: {Measure: 4}}, features: {verb: pael}, roots: *three, choices: [*middle, *first]}
  - {forms: {5: {Measure: 5}, 6: {Measure: 6}}, features: {verb: aphel}, roots: *three, choices: [*middle, *first]}
  - {forms: {7: {Measure: 7}, 8: {Measure: 8}}, features: {verb: shaphel}, roots: *three}
  - forms: {9: &q1 {Measure: Q1}, 10: &q2 {Measure: Q2}, 11: *q1, 12: *q2, 13: *q1, 14: *q2, 15: *q1, 16: *q2,
            17: *q1, 18: *q2, 19: *q1, 20: *q2, 21: *q1, 22: *q2, 23: *q1, 24: *q2, 25: *q1, 26: *q2, 27: *q1, 28: *q2}
    features: {verb: palel}
    roots: [1 2 3 4, 1 2 3 y, 1 2 1 2, 1 3 1 3, 1 w 2 3, 1 y 2 3, 1 2 3 3, 1 r 2 3, s 1 2 3, t 1 2 3, t 1 2 y, m 1 2 3,
            h y 2 3]
# A verb of four radicals may be coded as a Pael, an Aphel or a Shaphel.
four_radicals: {3: 13, 4: 14, 5: 13, 6: 14, 7: 13, 8: 14}

# The dictionary form of a noun or adjective ends in one of these. The first that fits is used.
endings:
  NOUN:
    - {ends: u w t ā ʔ, features: {singular: ūt}, choices: [[{plural: wāt}, {plural: awāt}]]}
    - {ends: i y t ā ʔ, features: {singular: īt}, choices: [[{plural: yāt}]]}
    - ends: t ā ʔ
      choices:
        - [{singular: t}, {singular: plain}]
        - [{plural: āt}, {plural: plain}, {plural: yāt}, {plural: wāt}]
    - ends: ā ʔ
      choices: [[{}, {plural: āt}, {plural: awāt}, {plural: ān}, {plural: ayyā}, {plural: wāt}]]
    - {ends: "", features: {singular: bare, plural: none}}
  ADJ:
    - {ends: ā ʔ, choices: [[{}, {singular: [plain, īt], plural: [plain, yāt]}]]}
# Of these, the lexeme says the gender.
gendered: [NOUN]
# For the other words.
choices: [[{}, {link: [none, light, heavy]}, {link: [none, plural]}]]
