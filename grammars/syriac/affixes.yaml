# The affixes. `link` ties an ending to the pronoun suffixes that may follow it, and `none` ends the word.
# ¨ asks for seyame, which the rules put on its letter.
version: 1

morphemes:
  conjunction:
    - {form: w ə, gloss: and, rarity: 0.5, word: {lemma: ܘ, pos: CCONJ}}
  relative:
    - {form: d ə, gloss: "of, that, who", rarity: 0.5, word: {lemma: ܕ, pos: SCONJ}}
    - {form: l ə d ə, gloss: to the one who, rarity: 3, word: {lemma: ܠܕ, pos: SCONJ}}
    - {form: b ə d ə, gloss: in that, rarity: 3.5, word: {lemma: ܒܕ, pos: SCONJ}}
    - {form: d ə d ə, gloss: of the one who, rarity: 3, word: {lemma: ܕܕ, pos: SCONJ}}
    - {form: d ə l ə d ə, gloss: that to the one who, rarity: 4, word: {lemma: ܕܠܕ, pos: SCONJ}}
  preposition:
    - {form: b ə, gloss: in, rarity: 0.7, word: {lemma: ܒ, pos: ADP}}
    - {form: l ə, gloss: to, rarity: 0.7, word: {lemma: ܠ, pos: ADP}}

  # A stem that starts with a vowel stands on an alaph.
  prosthesis:
    - {form: "", features: {Measure: [1, 3, 7, Q1]}}
    - {form: ʔ, features: {Measure: [2, 4, 5, 6, 8, Q2]}}
  # Unvocalised, an imperative is often spelt like a perfect, which is far commoner.
  imperative_prosthesis:
    - {form: "", features: {Measure: [1, 3, 7, Q1]}, rarity: 1.1}
    - {form: ʔ, features: {Measure: [2, 4, 5, 6, 8, Q2]}, rarity: 1.1}
  person_prefix:
    - {form: n, features: {Person: 3, Number: Sing, Gender: Masc}}
    - {form: t, features: {Person: 3, Number: Sing, Gender: Fem}}
    - {form: n, features: {Person: 3, Number: Plur}}
    - {form: t, features: {Person: 2}, rarity: 0.2}
    - {form: ʔ, features: {Person: 1, Number: Sing}, rarity: 0.7}
    - {form: n, features: {Person: 1, Number: Plur}, rarity: 0.5}
  infinitive_prefix:
    - {form: m}
  participle_prefix:
    - {form: "", features: {Measure: 1, Definite: Ind}, rarity: 0.2}
    - {form: m, features: {Measure: &derived [2, 3, 4, 5, 6, 7, 8, Q1, Q2], Definite: Ind}, rarity: 0.2}
    # In the other states a participle serves as a noun, which is far rarer.
    - {form: "", features: {Measure: 1, Definite: [Cons, Def], Possessor: none}, rarity: 1.8}
    - {form: m, features: {Measure: *derived, Definite: [Cons, Def], Possessor: none}, rarity: 2}
    # Its suffix stands for the object or the agent, so only a transitive verb has one.
    - {form: "", features: {<<: &suffixed {Definite: Cons, transitive: yes, Possessor: [1s, 2ms, 2fs, 3ms, 3fs, 1p, 2mp, 2fp, 3mp, 3fp]}, Measure: 1}, rarity: 1.8}
    - {form: m, features: {<<: *suffixed, Measure: [3, 5, 7, Q1]}, rarity: 2}

  perfect_ending:
    - {form: "", features: {Person: 3, Number: Sing, Gender: Masc, conjugation: strong, link: [none, light, heavy]}}
    - {form: a t, features: {Person: 3, Number: Sing, Gender: Fem, conjugation: strong, link: [none, heavy]}}
    - {form: t, features: {Person: 3, Number: Sing, Gender: Fem, conjugation: strong, link: light}}
    - {form: t, features: {Person: 2, Number: Sing, Gender: Masc, conjugation: strong, link: none}, rarity: 0.4}
    - {form: t ā, features: {Person: 2, Number: Sing, Gender: Masc, conjugation: strong, link: ā}, rarity: 0.4}
    - {form: t y, features: {Person: 2, Number: Sing, Gender: Fem, conjugation: strong, link: none}, rarity: 0.8}
    - {form: t ī, features: {Person: 2, Number: Sing, Gender: Fem, conjugation: strong, link: ī}, rarity: 0.8}
    - {form: e t, features: {Person: 1, Number: Sing, Gender: [Masc, Fem], conjugation: strong, link: none}, rarity: 0.3}
    - {form: t, features: {Person: 1, Number: Sing, Gender: [Masc, Fem], conjugation: strong, link: [light, heavy]}, rarity: 0.3}
    - {form: w, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: strong, link: none}}
    - {form: "= ū n", features: {Person: 3, Number: Plur, Gender: Masc, conjugation: strong, link: none}, rarity: 1.5}
    - {form: ū, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: strong, link: ū}}
    - {form: ū n, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: strong, link: n}, rarity: 1.5}
    - {form: ˚, features: {Person: 3, Number: Plur, Gender: Fem, conjugation: strong, link: none}, rarity: 1}
    - {form: y ¨, features: {Person: 3, Number: Plur, Gender: Fem, conjugation: strong, link: none}, rarity: 0.7}
    - {form: "= e y n ¨", features: {Person: 3, Number: Plur, Gender: Fem, conjugation: strong, link: none}, rarity: 2}
    - {form: ā, features: {Person: 3, Number: Plur, Gender: Fem, conjugation: strong, link: ā}, rarity: 1}
    - {form: t ō n, features: {Person: 2, Number: Plur, Gender: Masc, conjugation: strong, link: [none, n]}, rarity: 0.4}
    - {form: t e y n, features: {Person: 2, Number: Plur, Gender: Fem, conjugation: strong, link: [none, n]}, rarity: 0.8}
    - {form: n, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: strong, link: none}, rarity: 0.3}
    - {form: n a n, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: strong, link: none}, rarity: 0.8}
    - {form: n ā, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: strong, link: ā}, rarity: 0.3}
    # Final yod: the Peal in -ā.
    - {form: ā ʔ, features: {Person: 3, Number: Sing, Gender: Masc, conjugation: ā, link: none}}
    - {form: ā, features: {Person: 3, Number: Sing, Gender: Masc, conjugation: ā, link: ā}}
    - {form: ā t, features: {Person: 3, Number: Sing, Gender: Fem, conjugation: ā, link: [none, light, heavy]}}
    - {form: a y t, features: {Person: 2, Number: Sing, Gender: Masc, conjugation: ā, link: none}, rarity: 0.4}
    - {form: a y t ā, features: {Person: 2, Number: Sing, Gender: Masc, conjugation: ā, link: ā}, rarity: 0.4}
    - {form: a y t y, features: {Person: 2, Number: Sing, Gender: Fem, conjugation: ā, link: none}, rarity: 0.8}
    - {form: a y t ī, features: {Person: 2, Number: Sing, Gender: Fem, conjugation: ā, link: ī}, rarity: 0.8}
    - {form: a w, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: ā, link: none}}
    - {form: a ʔ ū n, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: ā, link: none}, rarity: 2}
    - {form: a ʔ ū, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: ā, link: ū}}
    - {form: a w, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: ā, link: ū}, rarity: 1}
    - {form: a y ¨, features: {Person: 3, Number: Plur, Gender: Fem, conjugation: ā, link: none}, rarity: 0.7}
    - {form: a y ā, features: {Person: 3, Number: Plur, Gender: Fem, conjugation: ā, link: ā}, rarity: 1}
    - {form: a y t ō n, features: {Person: 2, Number: Plur, Gender: Masc, conjugation: ā, link: [none, n]}, rarity: 0.4}
    - {form: a y t e y n, features: {Person: 2, Number: Plur, Gender: Fem, conjugation: ā, link: [none, n]}, rarity: 0.8}
    - {form: a y n, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: ā, link: none}, rarity: 0.3}
    - {form: a y n a n, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: ā, link: none}, rarity: 0.8}
    - {form: a y n ā, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: ā, link: ā}, rarity: 0.3}
    # Final yod: the Peal in -ī and the other measures.
    - {form: ī, features: {Person: 3, Number: Sing, Gender: Masc, conjugation: [ī, derived, ethpeel], link: [none, heavy]}}
    - {form: y, features: {Person: 3, Number: Sing, Gender: Masc, conjugation: [ī, derived, ethpeel], link: light}}
    - {form: y a t, features: {Person: 3, Number: Sing, Gender: Fem, conjugation: [ī, derived, ethpeel], link: [none, light, heavy]}}
    - {form: ī t, features: {Person: 2, Number: Sing, Gender: Masc, conjugation: [ī, derived, ethpeel], link: none}, rarity: 0.4}
    - {form: ī t ā, features: {Person: 2, Number: Sing, Gender: Masc, conjugation: [ī, derived, ethpeel], link: ā}, rarity: 0.4}
    - {form: ī t y, features: {Person: 2, Number: Sing, Gender: Fem, conjugation: [ī, derived, ethpeel], link: none}, rarity: 0.8}
    - {form: ī t ī, features: {Person: 2, Number: Sing, Gender: Fem, conjugation: [ī, derived, ethpeel], link: ī}, rarity: 0.8}
    - {form: ī w, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: [ī, derived, ethpeel], link: none}}
    - {form: ī ʔ ū n, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: [ī, derived, ethpeel], link: none}, rarity: 2}
    - {form: y ū, features: {Person: 3, Number: Plur, Gender: Masc, conjugation: [ī, derived, ethpeel], link: ū}}
    - {form: ī ¨, features: {Person: 3, Number: Plur, Gender: Fem, conjugation: [ī, derived, ethpeel], link: none}, rarity: 0.7}
    - {form: y ā, features: {Person: 3, Number: Plur, Gender: Fem, conjugation: [ī, derived, ethpeel], link: ā}, rarity: 1}
    - {form: ī t ō n, features: {Person: 2, Number: Plur, Gender: Masc, conjugation: [ī, derived, ethpeel], link: [none, n]}, rarity: 0.4}
    - {form: ī t e y n, features: {Person: 2, Number: Plur, Gender: Fem, conjugation: [ī, derived, ethpeel], link: [none, n]}, rarity: 0.8}
    - {form: ī n, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: [ī, derived, ethpeel], link: none}, rarity: 0.3}
    - {form: ī n a n, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: [ī, derived, ethpeel], link: none}, rarity: 0.8}
    - {form: ī n ā, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: [ī, derived, ethpeel], link: ā}, rarity: 0.3}
    - {form: ī t, features: {Person: 1, Number: Sing, Gender: [Masc, Fem], conjugation: [ā, ī, derived, ethpeel], link: [none, light, heavy]}, rarity: 0.3}

  imperfect_ending:
    - {form: "", features: {Person: [1, 3], Number: Sing, Gender: [Masc, Fem], conjugation: strong, link: [none, light, heavy, imperfect]}}
    - {form: "", features: {Person: 2, Number: Sing, Gender: Masc, conjugation: strong, link: [none, light, imperfect]}}
    - {form: "=", features: {Person: 2, Number: Sing, Gender: Masc, conjugation: strong, link: imperative}, rarity: 0.5}
    - {form: ī n, features: {Person: 2, Number: Sing, Gender: Fem, conjugation: strong, link: [none, n]}, rarity: 0.7}
    - {form: "", features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: strong, link: [none, light, heavy, imperfect]}}
    - {form: ū n, features: {Person: [2, 3], Number: Plur, Gender: Masc, conjugation: strong, link: [none, n]}}
    - {form: ā n ¨, features: {Person: [2, 3], Number: Plur, Gender: Fem, conjugation: strong, link: [none, n]}}
    # Western scribes mark the feminine with a silent yod.
    - {form: y, features: {Person: 3, Number: Sing, Gender: Fem, conjugation: strong, link: none}, rarity: 1.5}
    # Final yod.
    - {form: e ʔ, features: {Person: [1, 3], Number: Sing, Gender: [Masc, Fem], conjugation: [ā, ī, derived, ethpeel], link: none}}
    - {form: e y, features: {Person: [1, 3], Number: Sing, Gender: [Masc, Fem], conjugation: [ā, ī, derived, ethpeel], link: ī}}
    - {form: e ʔ, features: {Person: 2, Number: Sing, Gender: Masc, conjugation: [ā, ī, derived, ethpeel], link: none}}
    - {form: e y, features: {Person: 2, Number: Sing, Gender: Masc, conjugation: [ā, ī, derived, ethpeel], link: ī}}
    - {form: e y n, features: {Person: 2, Number: Sing, Gender: Fem, conjugation: [ā, ī, derived, ethpeel], link: [none, n]}, rarity: 0.7}
    - {form: e ʔ, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: [ā, ī, derived, ethpeel], link: none}}
    - {form: e y, features: {Person: 1, Number: Plur, Gender: [Masc, Fem], conjugation: [ā, ī, derived, ethpeel], link: ī}}
    - {form: ō n, features: {Person: [2, 3], Number: Plur, Gender: Masc, conjugation: [ā, ī, derived, ethpeel], link: [none, n]}}
    - {form: y ā n ¨, features: {Person: [2, 3], Number: Plur, Gender: Fem, conjugation: [ā, ī, derived, ethpeel], link: [none, n]}}

  imperative_ending:
    - {form: "", features: {Number: Sing, Gender: Masc, conjugation: strong, link: none}}
    - {form: "=", features: {Number: Sing, Gender: Masc, conjugation: strong, link: imperative}}
    - {form: "", features: {Number: Sing, Gender: Masc, conjugation: strong, link: imperative}, rarity: 1}
    - {form: y, features: {Number: Sing, Gender: Fem, conjugation: strong, link: none}}
    - {form: "= ī", features: {Number: Sing, Gender: Fem, conjugation: strong, link: ī}}
    - {form: w, features: {Number: Plur, Gender: Masc, conjugation: strong, link: none}}
    - {form: "= ū n", features: {Number: Plur, Gender: Masc, conjugation: strong, link: [none, n]}, rarity: 1}
    - {form: ū, features: {Number: Plur, Gender: Masc, conjugation: strong, link: ū}}
    - {form: "= ū", features: {Number: Plur, Gender: Masc, conjugation: strong, link: ū}, rarity: 0.5}
    - {form: y ¨, features: {Number: Plur, Gender: Fem, conjugation: strong, link: none}, rarity: 0.5}
    - {form: "", features: {Number: Plur, Gender: Fem, conjugation: strong, link: none}, rarity: 1.5}
    - {form: "= e y n ¨", features: {Number: Plur, Gender: Fem, conjugation: strong, link: [none, n]}, rarity: 0.5}
    - {form: "= ā", features: {Number: Plur, Gender: Fem, conjugation: strong, link: ā}, rarity: 1}
    # Final yod.
    - {form: ī, features: {Number: Sing, Gender: Masc, conjugation: [ā, ī], link: [none, ī]}}
    - {form: ā ʔ, features: {Number: Sing, Gender: Masc, conjugation: derived, link: none}}
    - {form: ā, features: {Number: Sing, Gender: Masc, conjugation: derived, link: ā}}
    - {form: a y, features: {Number: Sing, Gender: Masc, conjugation: ethpeel, link: none}}
    - {form: ā y, features: {Number: Sing, Gender: Masc, conjugation: ethpeel, link: none}, rarity: 0.5}
    - {form: ā y, features: {Number: Sing, Gender: Fem, conjugation: [ā, ī, derived, ethpeel], link: none}}
    - {form: ā ʔ ī, features: {Number: Sing, Gender: Fem, conjugation: [ā, ī, derived, ethpeel], link: ī}}
    - {form: a w, features: {Number: Plur, Gender: Masc, conjugation: [ā, ī, derived, ethpeel], link: none}}
    - {form: a ʔ ū n, features: {Number: Plur, Gender: Masc, conjugation: [ā, ī, derived, ethpeel], link: none}, rarity: 2}
    - {form: a ʔ ū, features: {Number: Plur, Gender: Masc, conjugation: [ā, ī, derived, ethpeel], link: ū}}
    - {form: a w, features: {Number: Plur, Gender: Masc, conjugation: [ā, ī, derived, ethpeel], link: ū}, rarity: 1}
    - {form: ā y e y n ¨, features: {Number: Plur, Gender: Fem, conjugation: [ā, ī, derived, ethpeel], link: [none, n]}}

  infinitive_ending:
    - {form: "", features: {Measure: 1, conjugation: strong, link: [none, light, heavy, imperfect]}}
    - {form: ū, features: {Measure: [2, 3, 4, 5, 6, 7, 8, Q1, Q2], conjugation: strong, link: none}}
    - {form: ū t, features: {Measure: [2, 3, 4, 5, 6, 7, 8, Q1, Q2], conjugation: strong, link: [light, heavy]}}
    - {form: ā ʔ, features: {conjugation: ā, link: none}}
    - {form: y, features: {conjugation: ā, link: light}}
    - {form: ā, features: {conjugation: ā, link: heavy}}
    - {form: ā y ū, features: {conjugation: [derived, ethpeel], link: none}}
    - {form: ā y ū t, features: {conjugation: [derived, ethpeel], link: [light, heavy]}}

  # The third person plural is a separate word. No suffix has the person of its subject.
  object:
    - {form: "", features: {Object: none, link: none}}
    - {form: a n y, features: {Object: 1s, transitive: yes, link: light, Person: [2, 3, none]}, gloss: me, rarity: 1,
       word: &p1s {lemma: ܐܶܢܳܐ, pos: PRON, features: {PronType: Prs, Person: 1, Number: Sing}}}
    - {form: n y, features: {Object: 1s, transitive: yes, link: [ā, ī, ū], Person: [2, 3, none]}, gloss: me, rarity: 1, word: *p1s}
    - {form: ā n y, features: {Object: 1s, transitive: yes, link: n, Person: [2, 3, none]}, gloss: me, rarity: 1, word: *p1s}
    - {form: a y n y, features: {Object: 1s, transitive: yes, link: imperative, Person: [2, 3, none]}, gloss: me, rarity: 1, word: *p1s}
    - {form: ā k, features: {Object: 2ms, transitive: yes, link: [light, n], Person: [1, 3, none]}, gloss: you, rarity: 1,
       word: &p2ms {lemma: ܐܰܢ̱ܬ, pos: PRON, features: {PronType: Prs, Person: 2, Number: Sing, Gender: Masc}}}
    - {form: k, features: {Object: 2ms, transitive: yes, link: [ā, ī, ū], Person: [1, 3, none]}, gloss: you, rarity: 1, word: *p2ms}
    - {form: e k y, features: {Object: 2fs, transitive: yes, link: [light, n], Person: [1, 3, none]}, gloss: you, rarity: 1,
       word: &p2fs {lemma: ܐܰܢ̱ܬܝ, pos: PRON, features: {PronType: Prs, Person: 2, Number: Sing, Gender: Fem}}}
    - {form: k y, features: {Object: 2fs, transitive: yes, link: [ā, ī, ū], Person: [1, 3, none]}, gloss: you, rarity: 1, word: *p2fs}
    - {form: e h, features: {Object: 3ms, transitive: yes, link: [light, n]}, gloss: him, rarity: 1,
       word: &p3ms {lemma: ܗܽܘ, pos: PRON, features: {PronType: Prs, Person: 3, Number: Sing, Gender: Masc}}}
    - {form: ī w h _ y, features: {Object: 3ms, transitive: yes, link: imperfect}, gloss: him, rarity: 1, word: *p3ms}
    - {form: y h _ y, features: {Object: 3ms, transitive: yes, link: ā}, gloss: him, rarity: 1, word: *p3ms}
    - {form: w h _ y, features: {Object: 3ms, transitive: yes, link: ī}, gloss: him, rarity: 1, word: *p3ms}
    - {form: h _ y, features: {Object: 3ms, transitive: yes, link: ū}, gloss: him, rarity: 1, word: *p3ms}
    - {form: ā y h _ y, features: {Object: 3ms, transitive: yes, link: [n, imperative]}, gloss: him, rarity: 1, word: *p3ms}
    - {form: ā h, features: {Object: 3fs, transitive: yes, link: [light, n]}, gloss: her, rarity: 1,
       word: &p3fs {lemma: ܗܺܝ, pos: PRON, features: {PronType: Prs, Person: 3, Number: Sing, Gender: Fem}}}
    - {form: ī h, features: {Object: 3fs, transitive: yes, link: imperfect}, gloss: her, rarity: 1, word: *p3fs}
    - {form: h, features: {Object: 3fs, transitive: yes, link: [ā, ī, ū]}, gloss: her, rarity: 1, word: *p3fs}
    - {form: e y h, features: {Object: 3fs, transitive: yes, link: imperative}, gloss: her, rarity: 1, word: *p3fs}
    - {form: a n, features: {Object: 1p, transitive: yes, link: light, Person: [2, 3, none]}, gloss: us, rarity: 1,
       word: &p1p {lemma: ܚܢܰܢ, pos: PRON, features: {PronType: Prs, Person: 1, Number: Plur}}}
    - {form: n, features: {Object: 1p, transitive: yes, link: [ā, ī, ū], Person: [2, 3, none]}, gloss: us, rarity: 1, word: *p1p}
    - {form: ā n, features: {Object: 1p, transitive: yes, link: n, Person: [2, 3, none]}, gloss: us, rarity: 1, word: *p1p}
    - {form: a y n, features: {Object: 1p, transitive: yes, link: imperative, Person: [2, 3, none]}, gloss: us, rarity: 1, word: *p1p}
    - {form: k ō n, features: {Object: 2mp, transitive: yes, link: [heavy, ā, ī, ū], Person: [1, 3, none]}, gloss: you, rarity: 1,
       word: &p2mp {lemma: ܐܰܢ̱ܬܽܘܢ, pos: PRON, features: {PronType: Prs, Person: 2, Number: Plur, Gender: Masc}}}
    - {form: ā k ō n, features: {Object: 2mp, transitive: yes, link: n, Person: [1, 3, none]}, gloss: you, rarity: 1, word: *p2mp}
    - {form: k e y n, features: {Object: 2fp, transitive: yes, link: [heavy, ā, ī, ū], Person: [1, 3, none]}, gloss: you, rarity: 1,
       word: &p2fp {lemma: ܐܰܢ̱ܬܶܝܢ, pos: PRON, features: {PronType: Prs, Person: 2, Number: Plur, Gender: Fem}}}
    - {form: ā k e y n, features: {Object: 2fp, transitive: yes, link: n, Person: [1, 3, none]}, gloss: you, rarity: 1, word: *p2fp}

  # Number and state. A noun names one set for its singular and one for its plural.
  state:
    - {form: "", features: {singular: plain, Number: Sing, ending_gender: Masc, Definite: Ind, link: none, pos: [ADJ, VERB]}}
    # A noun is seldom in the absolute state.
    - {form: "", features: {singular: plain, Number: Sing, ending_gender: Masc, Definite: Ind, link: none, pos: NOUN}, rarity: 1}
    - {form: "", features: {singular: plain, Number: Sing, ending_gender: Masc, Definite: Cons, link: none}, rarity: 1}
    - {form: ā ʔ, features: {singular: plain, Number: Sing, ending_gender: Masc, Definite: Def, link: none}}
    - {form: "", features: {singular: plain, Number: Sing, ending_gender: Masc, Definite: Cons, link: [light, heavy]}}
    # A loan that has no emphatic ending.
    - {form: "", features: {singular: bare, Number: Sing, Definite: Def, link: [none, light, heavy]}}
    - {form: ¨, features: {plural: bare, Number: Plur, Definite: Def, link: none}}
    # Father, brother and father-in-law.
    - {form: ā ʔ, features: {singular: kin, Number: Sing, ending_gender: Masc, Definite: Def, link: none}}
    - {form: ū, features: {singular: kin, Number: Sing, ending_gender: Masc, Definite: Cons, link: ū}}
    - {form: ā ʔ, features: {singular: t, Number: Sing, ending_gender: Fem, Definite: Ind, link: none}}
    - {form: a t, features: {singular: t, Number: Sing, ending_gender: Fem, Definite: Cons, link: none}, rarity: 0.7}
    - {form: t ā ʔ, features: {singular: t, Number: Sing, ending_gender: Fem, Definite: Def, link: none}}
    - {form: t, features: {singular: t, Number: Sing, ending_gender: Fem, Definite: Cons, link: light}}
    - {form: a t, features: {singular: t, Number: Sing, ending_gender: Fem, Definite: Cons, link: heavy}}
    - {form: ū, features: {singular: ūt, Number: Sing, ending_gender: Fem, Definite: Ind, link: none}}
    - {form: ū t, features: {singular: ūt, Number: Sing, ending_gender: Fem, Definite: Cons, link: none}, rarity: 0.7}
    - {form: ū t ā ʔ, features: {singular: ūt, Number: Sing, ending_gender: Fem, Definite: Def, link: none}}
    - {form: ū t, features: {singular: ūt, Number: Sing, ending_gender: Fem, Definite: Cons, link: [light, heavy]}}
    - {form: ō, features: {singular: ōt, Number: Sing, ending_gender: Fem, Definite: Ind, link: none}}
    - {form: ō t, features: {singular: ōt, Number: Sing, ending_gender: Fem, Definite: Cons, link: none}, rarity: 0.7}
    - {form: ō t ā ʔ, features: {singular: ōt, Number: Sing, ending_gender: Fem, Definite: Def, link: none}}
    - {form: ō t, features: {singular: ōt, Number: Sing, ending_gender: Fem, Definite: Cons, link: [light, heavy]}}
    - {form: y ā ʔ, features: {singular: īt, Number: Sing, ending_gender: Fem, Definite: Ind, link: none}}
    - {form: y a t, features: {singular: īt, Number: Sing, ending_gender: Fem, Definite: Cons, link: none}, rarity: 0.7}
    - {form: ī t ā ʔ, features: {singular: īt, Number: Sing, ending_gender: Fem, Definite: Def, link: none}}
    - {form: ī t, features: {singular: īt, Number: Sing, ending_gender: Fem, Definite: Cons, link: [light, heavy]}}
    - {form: e ʔ, features: {singular: ē, Number: Sing, ending_gender: Masc, Definite: Ind, link: none}}
    - {form: e ʔ, features: {singular: ē, Number: Sing, ending_gender: Masc, Definite: Cons, link: none}, rarity: 0.7}
    - {form: a y, features: {singular: ay, Number: Sing, ending_gender: Masc, Definite: Ind, link: none}}
    - {form: a y, features: {singular: ay, Number: Sing, ending_gender: Masc, Definite: Cons, link: none}, rarity: 0.7}
    - {form: y ā ʔ, features: {singular: [ē, ay], Number: Sing, ending_gender: Masc, Definite: Def, link: none}}
    - {form: y, features: {singular: [ē, ay], Number: Sing, ending_gender: Masc, Definite: Cons, link: light}}
    - {form: ī, features: {singular: [ē, ay], Number: Sing, ending_gender: Masc, Definite: Cons, link: heavy}}
    - {form: ī n ¨, features: {plural: plain, Number: Plur, ending_gender: Masc, Definite: Ind, link: none, pos: [NOUN, ADJ]}}
    - {form: ī n ˚, features: {plural: plain, Number: Plur, ending_gender: Masc, Definite: Ind, link: none, pos: VERB}}
    - {form: a y ¨, features: {plural: plain, Number: Plur, ending_gender: Masc, Definite: Cons, link: none}, rarity: 0.7}
    - {form: e ʔ ¨, features: {plural: plain, Number: Plur, ending_gender: Masc, Definite: Def, link: none}}
    - {form: ¨, features: {plural: plain, Number: Plur, ending_gender: Masc, Definite: Cons, link: plural}}
    - {form: ā n ī n ¨, features: {plural: ān, Number: Plur, ending_gender: Masc, Definite: Ind, link: none}}
    - {form: ā n a y ¨, features: {plural: ān, Number: Plur, ending_gender: Masc, Definite: Cons, link: none}, rarity: 0.7}
    - {form: ā n e ʔ ¨, features: {plural: ān, Number: Plur, ending_gender: Masc, Definite: Def, link: none}}
    - {form: ā n ¨, features: {plural: ān, Number: Plur, ending_gender: Masc, Definite: Cons, link: plural}}
    - {form: e y n ¨, features: {plural: ayyā, Number: Plur, ending_gender: Masc, Definite: Ind, link: none, pos: [NOUN, ADJ]}}
    - {form: e y n ˚, features: {plural: ayyā, Number: Plur, ending_gender: Masc, Definite: Ind, link: none, pos: VERB}}
    - {form: a y n ¨, features: {plural: ayn, Number: Plur, ending_gender: Masc, Definite: Ind, link: none, pos: [NOUN, ADJ]}}
    - {form: a y n ˚, features: {plural: ayn, Number: Plur, ending_gender: Masc, Definite: Ind, link: none, pos: VERB}}
    - {form: a y ¨, features: {plural: [ayyā, ayn], Number: Plur, ending_gender: Masc, Definite: Cons, link: none}, rarity: 0.7}
    - {form: a y ā ʔ ¨, features: {plural: [ayyā, ayn], Number: Plur, ending_gender: Masc, Definite: Def, link: none}}
    - {form: ¨, features: {plural: [ayyā, ayn], Number: Plur, ending_gender: Masc, Definite: Cons, link: plural}}
    - {form: ā n ¨, features: {plural: āt, Number: Plur, ending_gender: Fem, Definite: Ind, link: none}}
    - {form: ā t ¨, features: {plural: āt, Number: Plur, ending_gender: Fem, Definite: Cons, link: none}, rarity: 0.7}
    - {form: ā t ā ʔ ¨, features: {plural: āt, Number: Plur, ending_gender: Fem, Definite: Def, link: none}}
    - {form: ā t ¨, features: {plural: āt, Number: Plur, ending_gender: Fem, Definite: Cons, link: [light, heavy]}}
    - {form: w ā n ¨, features: {plural: wāt, Number: Plur, ending_gender: Fem, Definite: Ind, link: none}}
    - {form: w ā t ¨, features: {plural: wāt, Number: Plur, ending_gender: Fem, Definite: Cons, link: none}, rarity: 0.7}
    - {form: w ā t ā ʔ ¨, features: {plural: wāt, Number: Plur, ending_gender: Fem, Definite: Def, link: none}}
    - {form: w ā t ¨, features: {plural: wāt, Number: Plur, ending_gender: Fem, Definite: Cons, link: [light, heavy]}}
    - {form: a w ā n ¨, features: {plural: awāt, Number: Plur, ending_gender: Fem, Definite: Ind, link: none}}
    - {form: a w ā t ¨, features: {plural: awāt, Number: Plur, ending_gender: Fem, Definite: Cons, link: none}, rarity: 0.7}
    - {form: a w ā t ā ʔ ¨, features: {plural: awāt, Number: Plur, ending_gender: Fem, Definite: Def, link: none}}
    - {form: a w ā t ¨, features: {plural: awāt, Number: Plur, ending_gender: Fem, Definite: Cons, link: [light, heavy]}}
    - {form: y ā n ¨, features: {plural: yāt, Number: Plur, ending_gender: Fem, Definite: Ind, link: none}}
    - {form: y ā t ¨, features: {plural: yāt, Number: Plur, ending_gender: Fem, Definite: Cons, link: none}, rarity: 0.7}
    - {form: y ā t ā ʔ ¨, features: {plural: yāt, Number: Plur, ending_gender: Fem, Definite: Def, link: none}}
    - {form: y ā t ¨, features: {plural: yāt, Number: Plur, ending_gender: Fem, Definite: Cons, link: [light, heavy]}}

  # Nouns and adverbs that any verb makes: qāṭōlā and qṭīlūtā in the Peal, mqaṭlānā and mqaṭlūtā in the rest.
  deverbal_prefix:
    - {form: "", features: {Measure: 1}, rarity: 3}
    - {form: m, features: {Measure: *derived}, rarity: 3}
  deverbal_suffix:
    - {form: "", features: {use: agent, Measure: 1}}
    - {form: ā n, features: {<<: &active {use: participle, Measure: [3, 5, 7, Q1], Voice: Act}, singular: plain}}
    - {form: y ā n, features: {<<: *active, singular: ē}}
    - {form: ā n, features: {<<: &passive {use: participle, Measure: [2, 4, 6, 8, Q2]}, singular: plain}, rarity: 0.5}
    - {form: y ā n, features: {<<: *passive, singular: ē}, rarity: 0.5}
    - {form: "", features: {<<: &state_reached {use: participle, Measure: [1, 3, 5, 7, Q1], Voice: Pass, Derivation: [Abstract, Adv]}, singular: plain}}
    - {form: y, features: {<<: *state_reached, singular: [ē, ay]}}
  agent_state:
    - {form: "", features: {Gender: Masc, Number: Sing, Definite: [Ind, Cons], link: none}, rarity: 1}
    - {form: ā ʔ, features: {Gender: Masc, Number: Sing, Definite: Def, link: none}}
    - {form: "", features: {Gender: Masc, Number: Sing, Definite: Cons, link: [light, heavy]}}
    - {form: ī n ¨, features: {Gender: Masc, Number: Plur, Definite: Ind, link: none}, rarity: 1}
    - {form: a y ¨, features: {Gender: Masc, Number: Plur, Definite: Cons, link: none}, rarity: 0.7}
    - {form: e ʔ ¨, features: {Gender: Masc, Number: Plur, Definite: Def, link: none}}
    - {form: ¨, features: {Gender: Masc, Number: Plur, Definite: Cons, link: plural}}
    - {form: t ā ʔ, features: {Gender: Fem, use: agent, Number: Sing, Definite: Def, link: none}, rarity: 0.5}
    - {form: ā t ā ʔ ¨, features: {Gender: Fem, use: agent, Number: Plur, Definite: Def, link: none}, rarity: 0.5}
    - {form: ī t ā ʔ, features: {Gender: Fem, use: participle, Number: Sing, Definite: Def, link: none}, rarity: 0.5}
    - {form: y ā ʔ, features: {Gender: Fem, use: participle, Number: Sing, Definite: Ind, link: none}, rarity: 1}
    - {form: y ā t ā ʔ ¨, features: {Gender: Fem, use: participle, Number: Plur, Definite: Def, link: none}, rarity: 0.5}
  # The abstract noun that any adjective makes.
  abstract_base:
    - {form: "", features: {singular: plain}, rarity: 2}
    - {form: y, features: {singular: [ē, ay]}, rarity: 2}
  abstract_state:
    - {form: ū t, features: {Number: Sing, Definite: Cons, link: none}, rarity: 0.7}
    - {form: ū t ā ʔ, features: {Number: Sing, Definite: Def, link: none}}
    - {form: ū t, features: {Number: Sing, Definite: Cons, link: [light, heavy]}}
    - {form: w ā t ā ʔ ¨, features: {Number: Plur, Definite: Def, link: none}, rarity: 1}
  deverbal_adverb_ending:
    - {form: ā ʔ ī t, rarity: 0.5}
  adverb_ending:
    - {form: ā ʔ ī t, features: {singular: plain}, rarity: 1.5}
    - {form: y ā ʔ ī t, features: {singular: [ē, ay]}, rarity: 1.5}

  possessor:
    - {form: "", features: {Possessor: none, link: none}}
    - {form: y, features: {Possessor: 1s, link: heavy}, gloss: my, rarity: 0.7, word: *p1s}
    - {form: a y, features: {Possessor: 1s, link: plural}, gloss: my, rarity: 0.7, word: *p1s}
    - {form: ī, features: {Possessor: 1s, link: short}, gloss: my, rarity: 0.7, word: *p1s}
    - {form: ā k, features: {Possessor: 2ms, link: [light, short]}, gloss: your, rarity: 0.7, word: *p2ms}
    - {form: a y k, features: {Possessor: 2ms, link: plural}, gloss: your, rarity: 0.7, word: *p2ms}
    - {form: k, features: {Possessor: 2ms, link: ū}, gloss: your, rarity: 0.7, word: *p2ms}
    - {form: e k y, features: {Possessor: 2fs, link: [light, short]}, gloss: your, rarity: 0.7, word: *p2fs}
    - {form: a y k y, features: {Possessor: 2fs, link: plural}, gloss: your, rarity: 0.7, word: *p2fs}
    - {form: k y, features: {Possessor: 2fs, link: ū}, gloss: your, rarity: 0.7, word: *p2fs}
    - {form: e h, features: {Possessor: 3ms, link: [light, short]}, gloss: his, rarity: 0.7, word: *p3ms}
    - {form: a w h _ y, features: {Possessor: 3ms, link: plural}, gloss: his, rarity: 0.7, word: *p3ms}
    - {form: h _ y, features: {Possessor: 3ms, link: ū}, gloss: his, rarity: 0.7, word: *p3ms}
    - {form: ā h, features: {Possessor: 3fs, link: [light, short]}, gloss: her, rarity: 0.7, word: *p3fs}
    - {form: e y h, features: {Possessor: 3fs, link: plural}, gloss: her, rarity: 0.7, word: *p3fs}
    - {form: h, features: {Possessor: 3fs, link: ū}, gloss: her, rarity: 0.7, word: *p3fs}
    - {form: a n, features: {Possessor: 1p, link: [light, short]}, gloss: our, rarity: 0.7, word: *p1p}
    - {form: a y n, features: {Possessor: 1p, link: plural}, gloss: our, rarity: 0.7, word: *p1p}
    - {form: n, features: {Possessor: 1p, link: ū}, gloss: our, rarity: 0.7, word: *p1p}
    - {form: k ō n, features: {Possessor: 2mp, link: [heavy, short, ū]}, gloss: your, rarity: 0.7, word: *p2mp}
    - {form: a y k ō n, features: {Possessor: 2mp, link: plural}, gloss: your, rarity: 0.7, word: *p2mp}
    - {form: k e y n, features: {Possessor: 2fp, link: [heavy, short, ū]}, gloss: your, rarity: 0.7, word: *p2fp}
    - {form: a y k e y n, features: {Possessor: 2fp, link: plural}, gloss: your, rarity: 0.7, word: *p2fp}
    - {form: h ō n, features: {Possessor: 3mp, link: [heavy, short, ū]}, gloss: their, rarity: 0.7,
       word: &p3mp {lemma: ܗܶܢܽܘܢ, pos: PRON, features: {PronType: Prs, Person: 3, Number: Plur, Gender: Masc}}}
    - {form: a y h ō n, features: {Possessor: 3mp, link: plural}, gloss: their, rarity: 0.7, word: *p3mp}
    - {form: h e y n, features: {Possessor: 3fp, link: [heavy, short, ū]}, gloss: their, rarity: 0.7,
       word: &p3fp {lemma: ܗܶܢܶܝܢ, pos: PRON, features: {PronType: Prs, Person: 3, Number: Plur, Gender: Fem}}}
    - {form: a y h e y n, features: {Possessor: 3fp, link: plural}, gloss: their, rarity: 0.7, word: *p3fp}

  # A pronoun written as one word with its participle or adjective.
  subject:
    - {form: n ā ʔ, features: {singular: plain, Person: 1, Number: Sing, Gender: Masc}, rarity: 1.5}
    - {form: a t, features: {singular: plain, Person: 2, Number: Sing, Gender: Masc}, rarity: 1.5}
    - {form: ā n ā ʔ, features: {singular: t, Person: 1, Number: Sing, Gender: Fem}, rarity: 1.5}
    - {form: a t y, features: {singular: t, Person: 2, Number: Sing, Gender: Fem}, rarity: 1.5}
    - {form: ī n a n, features: {plural: plain, Person: 1, Number: Plur, Gender: Masc}, rarity: 1.5}
    - {form: ī t ō n, features: {plural: plain, Person: 2, Number: Plur, Gender: Masc}, rarity: 1.5}
    - {form: ā n a n, features: {plural: āt, Person: 1, Number: Plur, Gender: Fem}, rarity: 1.5}
    - {form: ā t e y n, features: {plural: āt, Person: 2, Number: Plur, Gender: Fem}, rarity: 1.5}
    - {form: e n ā ʔ, features: {singular: ē, Person: 1, Number: Sing, Gender: Masc}, rarity: 1.5}
    - {form: e y t, features: {singular: ē, Person: 2, Number: Sing, Gender: Masc}, rarity: 1.5}
    - {form: y ā n ā ʔ, features: {singular: īt, Person: 1, Number: Sing, Gender: Fem}, rarity: 1.5}
    - {form: y a t y, features: {singular: īt, Person: 2, Number: Sing, Gender: Fem}, rarity: 1.5}
    - {form: e y n a n, features: {plural: ayyā, Person: 1, Number: Plur, Gender: Masc}, rarity: 1.5}
    - {form: e y t ō n, features: {plural: ayyā, Person: 2, Number: Plur, Gender: Masc}, rarity: 1.5}
    - {form: a y n ā ʔ, features: {singular: ay, Person: 1, Number: Sing, Gender: Masc}, rarity: 1.5}
    - {form: a y t, features: {singular: ay, Person: 2, Number: Sing, Gender: Masc}, rarity: 1.5}
    - {form: a y n a n, features: {plural: ayn, Person: 1, Number: Plur, Gender: Masc}, rarity: 1.5}
    - {form: a y t ō n, features: {plural: ayn, Person: 2, Number: Plur, Gender: Masc}, rarity: 1.5}
    - {form: y ā n a n, features: {plural: yāt, Person: 1, Number: Plur, Gender: Fem}, rarity: 1.5}
    - {form: y ā t e y n, features: {plural: yāt, Person: 2, Number: Plur, Gender: Fem}, rarity: 1.5}
