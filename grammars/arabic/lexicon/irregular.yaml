# Nouns and verbs that no class of roots covers. Model-written.
version: 1
entries:
  # The five nouns have long case endings in the construct, except before "my".
  - lemma: أَب
    root: ءبو
    pos: NOUN
    gloss: father
    rarity: 1.8
    features: {<<: &five {nisba: no, diminutive: no, dual: no}, human: yes}
    stems:
      - {whole: أَب, features: &free {states: [Ind, Def]}}
      - {whole: أَب, features: &long {declension: five}}
      - {whole: أَب, features: &mine {pronoun: me}}
      - {whole: أَبَو, features: &dual {Number: Dual, dual: yes}}
      - {features: {template: ʔafʕaal, base: plural, count: Plur}, rarity: 0.8}
  - lemma: أَخ
    root: ءخو
    pos: NOUN
    gloss: brother
    rarity: 1.9
    features: {<<: *five, human: yes}
    stems:
      - {whole: أَخ, features: *free}
      - {whole: أَخ, features: *long}
      - {whole: أَخ, features: *mine}
      - {whole: أَخَو, features: *dual}
      - {features: {template: fiʕl, base: plural, count: Plur, bare: none, ta: Masc}, rarity: 0.6}
      - {features: {template: fiʕlaan, base: plural, count: Plur}, rarity: 0.4}
  - lemma: حَم
    root: حمو
    pos: NOUN
    gloss: father-in-law
    rarity: 4.4
    features: {<<: *five, human: yes}
    stems:
      - {whole: حَم, features: *free}
      - {whole: حَم, features: *long}
      - {whole: حَم, features: *mine}
      - {whole: حَمَو, features: *dual}
      - {features: {template: ʔafʕaal, base: plural, count: Plur}, rarity: 1}
  - lemma: فَم
    root: فوه
    pos: NOUN
    gloss: mouth
    rarity: 2.8
    features: {nisba: no, diminutive: no}
    stems:
      - {whole: فَم}
      - {whole: ف, features: {declension: five, dual: no}, rarity: 1.5}
      - {features: {template: ʔafʕaal, base: plural, count: Plur}, rarity: 0.5}
  - lemma: ذُو
    pos: NOUN
    gloss: having
    rarity: 1.8
    features: {<<: *five, states: Cons, pronoun: none}
    stems:
      - {whole: ذ, features: *long}
      - {whole: ذَو, features: *dual}
      - {whole: ذَو, features: {bare: none, uun: Masc, pronoun: [none, other]}}
      - {whole: أُول, features: {bare: none, uun: Masc}, rarity: 1}
      - {whole: ذَات, features: {bare: Fem, dual: yes}}
      - {whole: ذَوَات, features: {<<: *dual, bare: Fem}}
      - {whole: ذَو, features: {bare: none, aat: Fem}}

  - lemma: اللّٰه
    root: ءله
    pos: PROPN
    gloss: God
    rarity: 1.1
    features: {declension: triptote, states: Cons, nisba: no}
    stems: [{whole: اَللّٰه}]
  - {lemma: اللّٰهُمَّ, root: ءله, pos: INTJ, gloss: O God, rarity: 2.6, stems: [{whole: اَللّٰهُمَّ}]}
  - {lemma: تَاللّٰهِ, root: ءله, pos: INTJ, gloss: by God, rarity: 4.5, stems: [{whole: تَاللّٰهِ}]}
  - {lemma: بِسْمِ, root: سمو, pos: ADP, gloss: in the name of, rarity: 2.9, stems: [{whole: بِسْمِ}]}
  - lemma: اِبْن
    root: بنو
    pos: NOUN
    gloss: son
    rarity: 1.4
    features: {nisba: no, diminutive: no, human: yes}
    stems:
      - {whole: اِبْن}
      - {whole: بْن, features: &between_names {states: Cons, pronoun: none, dual: no}}
      - {whole: بِن, features: *between_names, rarity: 0.2}
      - {whole: بَن, features: {bare: none, uun: Masc}, rarity: 0.6}
      - {features: {template: ʔafʕaal, base: plural, count: Plur}, rarity: 0.4}
  # The vowel before the hamza follows the case.
  - lemma: اِمْرُؤ
    root: مرء
    pos: NOUN
    gloss: man
    rarity: 3.6
    features: {<<: *five, states: [Ind, Cons], pronoun: none, human: yes}
    stems:
      - {whole: اِمْرُؤ, features: {Case: Nom}}
      - {whole: اِمْرَأ, features: {Case: Acc}}
      - {whole: اِمْرِئ, features: {Case: Gen}}
  # It loses its connecting alef after the article.
  - lemma: اِمْرَأَة
    root: مرء
    pos: NOUN
    gloss: woman
    rarity: 1.9
    features: {nisba: no, diminutive: no, human: yes, bare: none, ta: Fem}
    stems:
      - {whole: اِمْرَأ, features: {states: [Ind, Cons]}, rarity: 0.4}
      - {whole: مَرْأ, features: {states: Def}}
      - {whole: مَرْأ, features: {states: Ind}, rarity: 2.5}
      - {whole: نِسَاء, features: {base: plural, count: Plur, bare: Fem, ta: none}, rarity: 0.6}
      - {whole: نِسْو, features: {base: plural, count: Plur}, rarity: 2}
  # Its silent و tells the name from عُمَر.
  - lemma: عَمْرو
    root: عمر
    pos: PROPN
    gloss: Amr
    rarity: 2.7
    features: {declension: invariable, nisba: no, states: Ind, human: yes}
    stems:
      - {form: ʕ a m r ũ w, features: {Case: Nom}}
      - {form: ʕ a m r ĩ w, features: {Case: Gen}}
      - {form: ʕ a m r ã A, features: {Case: Acc}}
      - {form: ʕ a m r u w, features: {Case: Nom, states: Cons}}
      - {form: ʕ a m r i w, features: {Case: Gen, states: Cons}}
      - {form: ʕ a m r a w, features: {Case: Acc, states: Cons}}

  - lemma: لَيْسَ
    root: ليس
    pos: VERB
    gloss: not be
    rarity: 1.3
    features: {Measure: 1, inflection: perfect, Voice: Act, transitive: no}
    stems:
      - {whole: لَيْس, features: {onset: vowel}}
      - {whole: لَس, features: {onset: consonant}}
  - lemma: نِعْمَ
    root: نعم
    pos: VERB
    gloss: how good is
    rarity: 3.4
    features: &frozen {inflection: perfect, Voice: Act, transitive: no, Person: 3, Number: Sing}
    stems: [{whole: نِعْم}]
  - {lemma: بِئْسَ, root: بءس, pos: VERB, gloss: how bad is, rarity: 3.8, features: *frozen, stems: [{whole: بِئْس}]}
  - lemma: عَسَى
    root: عسي
    pos: VERB
    gloss: may, perhaps
    rarity: 3.2
    features: {Measure: 1, perfect: a, imperfect: a, inflection: perfect, Voice: Act}
  - lemma: رَأَى
    root: رءي
    pos: VERB
    gloss: see
    rarity: 1.4
    features: {Measure: 1, perfect: a, imperfect: a, hamza: drops}
    stems:
      - {}
      - features: &deverbal {base: masdar, VerbForm: Vnoun, inflection: nominal, template: faʕl,
                             bare: Masc, ta: none, uun: none, aat: none}
        rarity: 1
      - {features: {<<: *deverbal, template: fuʕl, bare: none, ta: Fem}, rarity: 1}
  - {lemma: أَرَى, root: رءي, pos: VERB, gloss: show, rarity: 3.3, features: {Measure: 4, hamza: drops, objects: two}}
  - lemma: أَخَذَ
    root: ءخذ
    pos: VERB
    gloss: take
    rarity: 1.8
    features: {Measure: 1, perfect: a, imperfect: u, hamza: drops_in_imperative}
    stems: [{}, {features: *deverbal, rarity: 1}]
  - lemma: أَكَلَ
    root: ءكل
    pos: VERB
    gloss: eat
    rarity: 2.5
    features: {Measure: 1, perfect: a, imperfect: u, hamza: drops_in_imperative}
    stems: [{}, {features: *deverbal, rarity: 1}]
  - lemma: أَمَرَ
    root: ءمر
    pos: VERB
    gloss: order
    rarity: 2.4
    features: {Measure: 1, perfect: a, imperfect: u, hamza: may_drop_in_imperative}
    stems: [{}, {features: *deverbal, rarity: 1}]
  - lemma: سَأَلَ
    root: سءل
    pos: VERB
    gloss: ask
    rarity: 2
    features: {Measure: 1, perfect: a, imperfect: a, hamza: may_drop_in_imperative, objects: two}
    stems: [{}, {features: {<<: *deverbal, template: fuʕaal}, rarity: 1}]
  - {lemma: اِتَّخَذَ, root: ءخذ, pos: VERB, gloss: "take, adopt", rarity: 2, features: {Measure: 8, hamza: assimilates}}
  - lemma: كَانَ
    root: كون
    pos: VERB
    gloss: be
    rarity: 0.55
    features: {Measure: 1, perfect: a, imperfect: u}
    stems:
      - {}
      # Classical prose may drop the ن of the jussive: لَمْ يَكُ.
      - form: a k u
        features: {inflection: imperfect, Voice: Act, Mood: Jus, subject: plain, pronoun: none, register: classical}
        rarity: 2.5
      - {features: *deverbal, rarity: 2.2}
      - {features: {<<: *deverbal, template: fiʕaal}, rarity: 2.6}
      - {features: {<<: *deverbal, template: fayluul, bare: none, ta: Fem}, rarity: 4.5}
  # Before a consonant its perfect has either vowel: مُتُّ, مِتُّ.
  - lemma: مَاتَ
    root: موت
    pos: VERB
    gloss: die; pass away
    rarity: 2.3
    features: {Measure: 1, perfect: a, imperfect: u, transitive: no}
    stems:
      - {}
      - {features: {perfect: i, inflection: perfect, Voice: Act, onset: consonant}, rarity: 0.7}
      - {features: *deverbal, rarity: 0.5}
