# Clitics and inflections. grammar.yaml gives their order.
version: 1
morphemes:
  # The question clitic is rare in print, and its readings would hide misspelt hamzas.
  verb_question:
    - {form: ʔ a, gloss: "?", rarity: 3.5, features: {question: yes},
       word: &question {lemma: أَ, pos: PART}}
  noun_question:
    - {form: ʔ a, gloss: "?", rarity: 4.5, features: {question: yes}, word: *question}
  particle_question:
    - {form: ʔ a, gloss: "?", rarity: 2, features: {question: yes}, word: *question}
  conjunction:
    - {form: w a, gloss: and, rarity: 0.9, features: {conjunction: yes},
       word: &wa {lemma: وَ, pos: CCONJ}}
    - {form: f a, gloss: so, rarity: 1.9, features: {conjunction: yes},
       word: &fa {lemma: فَ, pos: CCONJ}}

  # Verbs
  perfect_particle:
    - {form: l a, gloss: would have, rarity: 2.8, features: {question: no},
       word: &la {lemma: لَ, pos: PART}}
  imperfect_particle:
    - {form: s a, gloss: will, rarity: 1.1, features: {Mood: Ind},
       word: &sa {lemma: سَ, pos: PART}}
    - {form: l i, gloss: so that, rarity: 1, features: {Mood: Sub},
       word: &li_so_that {lemma: لِ, pos: SCONJ}}
    - {form: l i, gloss: let, rarity: 2, features: {Mood: Jus},
       word: &li_let {lemma: لِ, pos: PART}}
    - {form: l a, gloss: surely, rarity: 2.5, features: {Mood: [Ind, Enr], question: no}, word: *la}
  person:
    - {form: y, gloss: he, features: {prefix: other, Person: 3, Gender: Masc, Number: Sing, subject: plain}}
    - {form: t, gloss: she, rarity: 0.1, features: {prefix: t, Person: 3, Gender: Fem, Number: Sing, subject: plain, any_subject: yes}}
    - {form: y, gloss: they, rarity: 1.7, features: {prefix: other, Person: 3, Gender: Masc, Number: Dual, subject: dual, any_subject: yes}}
    - {form: t, gloss: they, rarity: 2, features: {prefix: t, Person: 3, Gender: Fem, Number: Dual, subject: dual, any_subject: yes}}
    - {form: y, gloss: they, rarity: 0.7, features: {prefix: other, Person: 3, Gender: Masc, Number: Plur, subject: uu, any_subject: yes}}
    - {form: y, gloss: they, rarity: 2.1, features: {prefix: other, Person: 3, Gender: Fem, Number: Plur, subject: na, any_subject: yes}}
    - {form: t, gloss: you, rarity: 1.3, features: {prefix: t, Person: 2, Gender: Masc, Number: Sing, subject: plain, any_subject: yes}}
    - {form: t, gloss: you, rarity: 2.2, features: {prefix: t, Person: 2, Gender: Fem, Number: Sing, subject: ii, any_subject: yes}}
    - {form: t, gloss: you, rarity: 2.9, features: {prefix: t, Person: 2, Gender: [Masc, Fem], Number: Dual, subject: dual, any_subject: yes}}
    - {form: t, gloss: you, rarity: 1.8, features: {prefix: t, Person: 2, Gender: Masc, Number: Plur, subject: uu, any_subject: yes}}
    - {form: t, gloss: you, rarity: 3.2, features: {prefix: t, Person: 2, Gender: Fem, Number: Plur, subject: na, any_subject: yes}}
    - {form: ʔ, gloss: I, rarity: 1.1, features: {prefix: other, Person: 1, Gender: [Masc, Fem], Number: Sing, subject: plain, any_subject: yes}}
    - {form: n, gloss: we, rarity: 1, features: {prefix: other, Person: 1, Gender: [Masc, Fem], Number: Plur, subject: plain, any_subject: yes}}
  mood:
    - {form: u, features: {subject: plain, Mood: Ind}}
    - {form: a, rarity: 0.6, features: {subject: plain, Mood: Sub}}
    - {form: ø, rarity: 1, features: {subject: plain, Mood: Jus, merging: no}}
    - {form: ø, rarity: 2.8, features: {subject: plain, Mood: Jus, merging: yes}}     # يَمْدُدْ is rare today
    - {form: a, rarity: 1, features: {subject: plain, Mood: Jus, only_for: doubled, doubled: merges}}
    - {form: i, rarity: 1.6, features: {subject: plain, Mood: Jus, only_for: doubled, doubled: merges}}
    - {form: i y n a, features: {subject: ii, Mood: Ind}}
    - {form: i y, rarity: 0.6, features: {subject: ii, Mood: [Sub, Jus]}}
    - {form: a A n i, features: {subject: dual, Mood: Ind}}
    - {form: a A, rarity: 0.6, features: {subject: dual, Mood: [Sub, Jus]}}
    - {form: u w n a, features: {subject: uu, Mood: Ind}}
    - {form: u w Æ, rarity: 0.5, features: {subject: uu, Mood: [Sub, Jus]}}
    - {form: n a, features: {subject: na, Mood: [Ind, Sub, Jus]}}
    - {form: a n ~ a, rarity: 4, features: {subject: plain, Mood: Enr}}
    - {form: i n ~ a, rarity: 4.5, features: {subject: ii, Mood: Enr}}
    - {form: a A n ~ i, rarity: 4.5, features: {subject: dual, Mood: Enr}}
    - {form: u n ~ a, rarity: 4, features: {subject: uu, Mood: Enr}}
    - {form: n a A n ~ i, rarity: 5, features: {subject: na, Mood: Enr}}
    - {form: a n, rarity: 5.5, features: {subject: plain, Mood: Enr, pronoun: none}}
    - {form: i n, rarity: 6, features: {subject: ii, Mood: Enr, pronoun: none}}
    - {form: u n, rarity: 6, features: {subject: uu, Mood: Enr, pronoun: none}}
  imperative_ending:
    - {form: ø, features: {Mood: Imp, Gender: Masc, Number: Sing}}
    - {form: a, features: {Mood: Imp, Gender: Masc, Number: Sing, only_for: doubled, doubled: merges}}
    - {form: i, rarity: 0.6, features: {Mood: Imp, Gender: Masc, Number: Sing, only_for: doubled, doubled: merges}}
    - {form: i y, rarity: 1, features: {Mood: Imp, Gender: Fem, Number: Sing}}
    - {form: a A, rarity: 2, features: {Mood: Imp, Gender: [Masc, Fem], Number: Dual}}
    - {form: u w Æ, rarity: 0.5, features: {Mood: Imp, Gender: Masc, Number: Plur}}
    - {form: n a, rarity: 2.3, features: {Mood: Imp, Gender: Fem, Number: Plur}}
    - {form: a n ~ a, rarity: 4.5, features: {Mood: Enr, Gender: Masc, Number: Sing}}
    - {form: i n ~ a, rarity: 5, features: {Mood: Enr, Gender: Fem, Number: Sing}}
    - {form: a A n ~ i, rarity: 5.5, features: {Mood: Enr, Gender: [Masc, Fem], Number: Dual}}
    - {form: u n ~ a, rarity: 5, features: {Mood: Enr, Gender: Masc, Number: Plur}}
    - {form: n a A n ~ i, rarity: 6, features: {Mood: Enr, Gender: Fem, Number: Plur}}
  perfect_ending:
    - {form: a, gloss: he, features: {Person: 3, Gender: Masc, Number: Sing, onset: vowel}}
    - {form: a t, gloss: she, rarity: 0.2, features: {Person: 3, Gender: Fem, Number: Sing, onset: vowel, any_subject: yes}}
    - {form: a A, gloss: they, rarity: 1.9, features: {Person: 3, Gender: Masc, Number: Dual, onset: vowel, any_subject: yes}}
    - {form: a t a A, gloss: they, rarity: 2.3, features: {Person: 3, Gender: Fem, Number: Dual, onset: vowel, any_subject: yes}}
    - {form: u w Æ, gloss: they, rarity: 1, features: {Person: 3, Gender: Masc, Number: Plur, onset: vowel, any_subject: yes}}
    - {form: n a, gloss: they, rarity: 2.4, features: {Person: 3, Gender: Fem, Number: Plur, onset: consonant, any_subject: yes}}
    - {form: t a, gloss: you, rarity: 1.7, features: {Person: 2, Gender: Masc, Number: Sing, onset: consonant, any_subject: yes}}
    - {form: t i, gloss: you, rarity: 2.3, features: {Person: 2, Gender: Fem, Number: Sing, onset: consonant, any_subject: yes}}
    - {form: t u m a A, gloss: you, rarity: 3.2, features: {Person: 2, Gender: [Masc, Fem], Number: Dual, onset: consonant, any_subject: yes}}
    - {form: t u m, gloss: you, rarity: 2.1, features: {Person: 2, Gender: Masc, Number: Plur, onset: consonant, any_subject: yes}}
    - {form: t u n ~ a, gloss: you, rarity: 3.6, features: {Person: 2, Gender: Fem, Number: Plur, onset: consonant, any_subject: yes}}
    - {form: t u, gloss: I, rarity: 1.1, features: {Person: 1, Gender: [Masc, Fem], Number: Sing, onset: consonant, any_subject: yes}}
    - {form: n a A, gloss: we, rarity: 1.3, features: {Person: 1, Gender: [Masc, Fem], Number: Plur, onset: consonant, any_subject: yes}}
  object:
    - {form: "", features: {pronoun: none, first_object: far}}
    - {form: n i y, gloss: me, rarity: 2, features: {pronoun: nii, transitive: yes, Voice: Act},
       word: &p1s {lemma: أَنَا, pos: PRON, features: {Person: 1, Number: Sing}}}
    - {form: n a A, gloss: us, rarity: 2.2, features: &object {pronoun: other, transitive: yes, Voice: Act},
       word: &p1p {lemma: أَنَا, pos: PRON, features: {Person: 1, Number: Plur}}}
    - {form: k a, gloss: you, rarity: 2.3, features: &you {<<: *object, Person: [1, 3]},
       word: &p2ms {lemma: أَنْتَ, pos: PRON, features: {Person: 2, Gender: Masc, Number: Sing}}}
    - {form: k i, gloss: you, rarity: 2.8, features: *you,
       word: &p2fs {lemma: أَنْتَ, pos: PRON, features: {Person: 2, Gender: Fem, Number: Sing}}}
    - {form: k u m a A, gloss: you, rarity: 3.8, features: *you,
       word: &p2d {lemma: أَنْتَ, pos: PRON, features: {Person: 2, Number: Dual}}}
    - {form: k u m, gloss: you, rarity: 2.7, features: *you,
       word: &p2mp {lemma: أَنْتَ, pos: PRON, features: {Person: 2, Gender: Masc, Number: Plur}}}
    - {form: k u n ~ a, gloss: you, rarity: 4.2, features: *you,
       word: &p2fp {lemma: أَنْتَ, pos: PRON, features: {Person: 2, Gender: Fem, Number: Plur}}}
    - {form: h u, gloss: him, rarity: 1.3, features: &third {<<: *object, first_object: far},
       word: &p3ms {lemma: هُوَ, pos: PRON, features: {Person: 3, Gender: Masc, Number: Sing}}}
    - {form: h a A, gloss: her, rarity: 1.3, features: *third,
       word: &p3fs {lemma: هُوَ, pos: PRON, features: {Person: 3, Gender: Fem, Number: Sing}}}
    - {form: h u m a A, gloss: them, rarity: 2.7, features: *third,
       word: &p3d {lemma: هُوَ, pos: PRON, features: {Person: 3, Number: Dual}}}
    - {form: h u m, gloss: them, rarity: 1.9, features: *third,
       word: &p3mp {lemma: هُوَ, pos: PRON, features: {Person: 3, Gender: Masc, Number: Plur}}}
    - {form: h u n ~ a, gloss: them, rarity: 3.2, features: *third,
       word: &p3fp {lemma: هُوَ, pos: PRON, features: {Person: 3, Gender: Fem, Number: Plur}}}
  second_object:
    - {form: h u, gloss: it, rarity: 1.5, features: &second {objects: two, first_object: near, register: classical}, word: *p3ms}
    - {form: h a A, gloss: it, rarity: 1.5, features: *second, word: *p3fs}
    - {form: h u m, gloss: them, rarity: 2.2, features: *second, word: *p3mp}

  # Nouns and adjectives
  preposition:
    - {form: b i, gloss: with, rarity: 1.1, features: {Case: Gen},
       word: &bi {lemma: بِ, pos: ADP}}
    - {form: l i, gloss: for, rarity: 1.1, features: {Case: Gen},
       word: &li {lemma: لِ, pos: ADP}}
    - {form: k a, gloss: like, rarity: 2.5, features: {Case: Gen},
       word: &ka {lemma: كَ, pos: ADP}}
    - {form: l a, gloss: surely, rarity: 3.8, features: {Case: [Nom, Acc], Definite: [Ind, Cons], question: no}, word: *la}
  article:
    - {form: "", features: {Definite: [Ind, Cons]}}
    - {form: A a l, gloss: the, features: {Definite: Def, pronoun: none}}
  # A stem says, under bare, ta, uun and aat, which gender it has with each suffix.
  suffix:
    - form: ""
      features: {bare: $g, Gender: $g, count: $n, Number: $n, declension: $d, endings: $d, states: $s, Definite: $s}
    # ة is part of the word, or makes the feminine of an adjective or, less often, of a noun.
    - form: a ẗ
      features: {<<: &ta {ta: $g, Gender: $g, count: $n, Number: $n, declension: $d, endings: $d, states: $s,
                          Definite: $s, any_subject: yes}, bare: none}
    - {form: a ẗ, rarity: 0.15, features: {<<: *ta, bare: [Masc, Fem], pos: [ADJ, NUM, VERB, PRON, DET]}}
    - {form: a ẗ, rarity: 0.7, features: {<<: *ta, bare: [Masc, Fem], pos: [NOUN, PROPN]}}
    - form: ""
      rarity: 1.7
      features: {<<: &dual {Gender: $g, count: Sing, dual: yes, Number: Dual, endings: dual, states: $s, Definite: $s,
                            any_subject: yes}, bare: $g}
    - {form: a ẗ, rarity: 1.7, features: {<<: *dual, ta: $g}}
    - form: ""
      rarity: 0.7
      features: {<<: &plural {Gender: $g, Number: Plur, states: $s, Definite: $s, any_subject: yes}, uun: $g, endings: uun}
    # An adjective has ات only if it describes women or stands as a noun.
    - {form: a A t, rarity: 0.6, features: {<<: *plural, aat: $g, endings: aat, pos: [NOUN, PROPN, NUM, VERB, PRON, DET]}}
    - {form: a A t, rarity: 0.75, features: {<<: *plural, aat: $g, endings: aat, pos: ADJ}}
  nisba:
    - {form: i y ~, gloss: of, rarity: 2.5, features: {nisba: yes, Derivation: Nisba}}
  adjective_suffix:
    - {form: "", features: {Gender: Masc, Number: Sing, endings: triptote}}
    - {form: a ẗ, features: {Gender: Fem, Number: Sing, endings: triptote}}
    - {form: "", rarity: 1.9, features: {Gender: Masc, Number: Dual, endings: dual}}
    - {form: a ẗ, rarity: 1.9, features: {Gender: Fem, Number: Dual, endings: dual}}
    - {form: "", rarity: 0.9, features: {Gender: Masc, Number: Plur, endings: uun}}
    - {form: a A t, rarity: 1.1, features: {Gender: Fem, Number: Plur, endings: aat}}
  # A word alone leads with the form that it is cited in: the nominative, and not in construct.
  case:
    - {form: u, rarity: 0.05, features: {Case: Nom, Definite: [Def, Cons], endings: [triptote, diptote, aat]}}
    - {form: i, rarity: 0.1, features: {Case: Gen, Definite: [Def, Cons], endings: [triptote, diptote, aat]}}
    - {form: a, rarity: 0.3, features: {Case: Acc, Definite: [Def, Cons], endings: [triptote, diptote]}}
    - {form: i, rarity: 0.3, features: {Case: Acc, Definite: [Def, Cons], endings: aat}}
    - {form: ũ, rarity: 0.01, features: {Case: Nom, Definite: Ind, pronoun: none, endings: [triptote, aat]}}
    - {form: ĩ, rarity: 0.08, features: {Case: Gen, Definite: Ind, pronoun: none, endings: [triptote, aat]}}
    - {form: ã, rarity: 0.4, features: {Case: Acc, Definite: Ind, pronoun: none, endings: triptote}}
    - {form: ĩ, rarity: 0.4, features: {Case: Acc, Definite: Ind, pronoun: none, endings: aat}}
    - {form: u, rarity: 0.02, features: {Case: Nom, Definite: Ind, pronoun: none, endings: diptote}}
    - {form: a, rarity: 0.09, features: {Case: Gen, Definite: Ind, pronoun: none, endings: diptote}}
    - {form: a, rarity: 0.3, features: {Case: Acc, Definite: Ind, pronoun: none, endings: diptote}}
    - {form: "", features: {Case: [Nom, Acc, Gen], Definite: Ind, pronoun: none, endings: invariable}}
    - {form: "", rarity: 0.1, features: {Case: [Nom, Acc, Gen], Definite: [Def, Cons], endings: invariable}}
    - {form: a y n i, features: {Case: [Acc, Gen], Definite: [Ind, Def], pronoun: none, endings: dual}}
    - {form: a A n i, rarity: 0.4, features: {Case: Nom, Definite: [Ind, Def], pronoun: none, endings: dual}}
    - {form: a y, rarity: 0.5, features: {Case: [Acc, Gen], Definite: Cons, endings: dual}}
    - {form: a A, rarity: 1.4, features: {Case: Nom, Definite: Cons, endings: dual}}
    - {form: i y n a, features: {Case: [Acc, Gen], Definite: [Ind, Def], pronoun: none, endings: uun}}
    - {form: u w n a, rarity: 0.4, features: {Case: Nom, Definite: [Ind, Def], pronoun: none, endings: uun}}
    - {form: i y, rarity: 0.8, features: {Case: [Acc, Gen], Definite: Cons, endings: uun}}
    - {form: u w, rarity: 1.2, features: {Case: Nom, Definite: Cons, endings: uun}}
    - {form: u w, features: {Case: Nom, Definite: Cons, pronoun: [none, other], endings: five}}
    - {form: a A, rarity: 0.3, features: {Case: Acc, Definite: Cons, pronoun: [none, other], endings: five}}
    - {form: i y, features: {Case: Gen, Definite: Cons, pronoun: [none, other], endings: five}}
  pronoun:
    - {form: "", features: {pronoun: none}}
    - {form: ī, gloss: my, rarity: 1.8, features: {pronoun: me}, word: *p1s}
    - {form: n i y, gloss: me, rarity: 1.5, features: {pronoun: nii}, word: *p1s}
    - {form: n a A, gloss: our, rarity: 1.8, features: &possessor {pronoun: other}, word: *p1p}
    - {form: k a, gloss: your, rarity: 2.2, features: *possessor, word: *p2ms}
    - {form: k i, gloss: your, rarity: 2.7, features: *possessor, word: *p2fs}
    - {form: k u m a A, gloss: your, rarity: 3.7, features: *possessor, word: *p2d}
    - {form: k u m, gloss: your, rarity: 2.5, features: *possessor, word: *p2mp}
    - {form: k u n ~ a, gloss: your, rarity: 4.1, features: *possessor, word: *p2fp}
    - {form: h u, gloss: his, rarity: 1.2, features: *possessor, word: *p3ms}
    - {form: h a A, gloss: her, rarity: 1.2, features: *possessor, word: *p3fs}
    - {form: h u m a A, gloss: their, rarity: 2.5, features: *possessor, word: *p3d}
    - {form: h u m, gloss: their, rarity: 1.6, features: *possessor, word: *p3mp}
    - {form: h u n ~ a, gloss: their, rarity: 3, features: *possessor, word: *p3fp}

  # Particles
  particle_preposition:
    - {form: b i, gloss: with, rarity: 0.9, features: {preposition: bi}, word: *bi}
    - {form: l i, gloss: for, rarity: 0.9, features: {preposition: li}, word: *li}
    - {form: k a, gloss: like, rarity: 1.7, features: {preposition: ka}, word: *ka}
    - {form: l a, gloss: surely, rarity: 2.5, features: {preposition: la}, word: *la}
