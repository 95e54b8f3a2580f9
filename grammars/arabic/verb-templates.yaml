# The templates of verbs, with their participles and regular deverbal nouns. An imperfect template starts
# with the vowel of the prefix. In a passive, finite or not, an intransitive verb has the masculine singular only.
# Common participles and deverbal nouns have entries of their own, so those made here count as rare.
version: 1
morphemes:
  template:

    # Measure 1
    - {name: faʕala, tapes: {pattern: c1 v c2 v c3, vocalism: a a},
       features: {<<: &perfect {base: verb, inflection: perfect, Voice: Act}, Measure: 1, perfect: a}}
    - {name: faʕila, tapes: {pattern: c1 v c2 v c3, vocalism: a i},
       features: {<<: *perfect, Measure: 1, perfect: i}}
    - {name: faʕula, tapes: {pattern: c1 v c2 v c3, vocalism: a u},
       features: {<<: *perfect, Measure: 1, perfect: u}}
    - {name: fuʕila, tapes: {pattern: c1 v c2 v c3, vocalism: u i}, rarity: 1.3,
       features: {<<: &perfect_passive {base: verb, inflection: perfect, Voice: Pass, transitive: $t, any_subject: $t}, Measure: 1}}
    - {name: yafʕalu, tapes: {pattern: v c1 c2 v c3, vocalism: a a},
       features: {<<: &imperfect {base: verb, inflection: imperfect, Voice: Act}, Measure: 1, imperfect: a}}
    - {name: yafʕilu, tapes: {pattern: v c1 c2 v c3, vocalism: a i},
       features: {<<: *imperfect, Measure: 1, imperfect: i}}
    - {name: yafʕulu, tapes: {pattern: v c1 c2 v c3, vocalism: a u},
       features: {<<: *imperfect, Measure: 1, imperfect: u}}
    - {name: yufʕalu, tapes: {pattern: v c1 c2 v c3, vocalism: u a}, rarity: 1.2,
       features: {<<: &imperfect_passive {base: verb, inflection: imperfect, Voice: Pass, transitive: $t, any_subject: $t}, Measure: 1}}
    - {name: ifʕal, tapes: {pattern: A v c1 c2 v c3, vocalism: i a}, rarity: 2.8,
       features: {<<: &imperative {base: verb, inflection: imperative, Voice: Act}, Measure: 1, imperfect: a}}
    - {name: ifʕil, tapes: {pattern: A v c1 c2 v c3, vocalism: i i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 1, imperfect: i}}
    - {name: ufʕul, tapes: {pattern: A v c1 c2 v c3, vocalism: u u}, rarity: 2.8,
       features: {<<: *imperative, Measure: 1, imperfect: u}}
    - {name: faaʕil, tapes: {pattern: c1 v A c2 v c3, vocalism: a i}, rarity: 2,
       features: {<<: &active_participle {base: verb, inflection: nominal, VerbForm: Part, Voice: Act, bare: Masc, ta: Fem, uun: Masc, aat: Fem}, Measure: 1, perfect: [a, i]}}
    - {name: mafʕuul, tapes: {pattern: m v c1 c2 v w c3, vocalism: a u}, rarity: 2.2,
       features: {<<: &passive_participle {base: verb, inflection: nominal, VerbForm: Part, Voice: Pass, bare: Masc, ta: Fem, uun: Masc, aat: Fem,
                                           transitive: $t, any_subject: $t}, Measure: 1, perfect: [a, i]}}

    # Measure 2
    - {name: faʕʕala, tapes: {pattern: c1 v c2 c2 v c3, vocalism: a a},
       features: {<<: *perfect, Measure: 2, hollow: sound}}
    - {name: fuʕʕila, tapes: {pattern: c1 v c2 c2 v c3, vocalism: u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 2, hollow: sound}}
    - {name: yufaʕʕilu, tapes: {pattern: v c1 v c2 c2 v c3, vocalism: u a i},
       features: {<<: *imperfect, Measure: 2, hollow: sound}}
    - {name: yufaʕʕalu, tapes: {pattern: v c1 v c2 c2 v c3, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 2, hollow: sound}}
    - {name: faʕʕil, tapes: {pattern: c1 v c2 c2 v c3, vocalism: a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 2, hollow: sound}}
    - {name: mufaʕʕil, tapes: {pattern: m v c1 v c2 c2 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 2, hollow: sound}}
    - {name: mufaʕʕal, tapes: {pattern: m v c1 v c2 c2 v c3, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 2, hollow: sound}}
    - {name: tafʕiil, tapes: {pattern: t v c1 c2 v y c3, vocalism: a i}, rarity: 1.6,
       features: {<<: &deverbal {base: verb, inflection: nominal, VerbForm: Vnoun, bare: Masc, ta: none, uun: none, aat: Masc}, Measure: 2, hollow: sound, doubled: apart, not_for: defective}}
    - {name: tafʕila, tapes: {pattern: t v c1 c2 v c3, vocalism: a i}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 2, hollow: sound, only_for: defective, bare: none, ta: Fem, aat: Fem}}

    # Measure 3
    - {name: faaʕala, tapes: {pattern: c1 v A c2 v c3, vocalism: a a},
       features: {<<: *perfect, Measure: 3, hollow: sound}}
    - {name: fuuʕila, tapes: {pattern: c1 v w c2 v c3, vocalism: u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 3, hollow: sound}}
    - {name: yufaaʕilu, tapes: {pattern: v c1 v A c2 v c3, vocalism: u a i},
       features: {<<: *imperfect, Measure: 3, hollow: sound}}
    - {name: yufaaʕalu, tapes: {pattern: v c1 v A c2 v c3, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 3, hollow: sound}}
    - {name: faaʕil, tapes: {pattern: c1 v A c2 v c3, vocalism: a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 3, hollow: sound}}
    - {name: mufaaʕil, tapes: {pattern: m v c1 v A c2 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 3, hollow: sound}}
    - {name: mufaaʕal, tapes: {pattern: m v c1 v A c2 v c3, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 3, hollow: sound}}
    - {name: mufaaʕala, tapes: {pattern: m v c1 v A c2 v c3, vocalism: u a a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 3, hollow: sound, bare: none, ta: Fem, aat: Fem}}

    # Measure 4
    - {name: ʔafʕala, tapes: {pattern: ʔ v c1 c2 v c3, vocalism: a a},
       features: {<<: *perfect, Measure: 4}}
    - {name: ʔufʕila, tapes: {pattern: ʔ v c1 c2 v c3, vocalism: u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 4}}
    - {name: yufʕilu, tapes: {pattern: v c1 c2 v c3, vocalism: u i},
       features: {<<: *imperfect, Measure: 4}}
    - {name: yufʕalu, tapes: {pattern: v c1 c2 v c3, vocalism: u a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 4}}
    - {name: ʔafʕil, tapes: {pattern: ʔ v c1 c2 v c3, vocalism: a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 4}}
    - {name: mufʕil, tapes: {pattern: m v c1 c2 v c3, vocalism: u i}, rarity: 2,
       features: {<<: *active_participle, Measure: 4}}
    - {name: mufʕal, tapes: {pattern: m v c1 c2 v c3, vocalism: u a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 4}}
    - {name: ʔifʕaal, tapes: {pattern: ʔ v c1 c2 v A c3, vocalism: i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 4, not_for: hollow}}
    - {name: ʔifaala, tapes: {pattern: ʔ v c1 c2 v A c3, vocalism: i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 4, only_for: hollow, bare: none, ta: Fem, aat: Fem}}

    # Measure 5
    - {name: tafaʕʕala, tapes: {pattern: t v c1 v c2 c2 v c3, vocalism: a a a},
       features: {<<: *perfect, Measure: 5, hollow: sound}}
    - {name: tufuʕʕila, tapes: {pattern: t v c1 v c2 c2 v c3, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 5, hollow: sound}}
    - {name: yatafaʕʕalu, tapes: {pattern: v t v c1 v c2 c2 v c3, vocalism: a a a a},
       features: {<<: *imperfect, Measure: 5, hollow: sound}}
    # After the prefix ت, classical prose may drop the measure's own: تَذَكَّرُونَ.
    - {name: tafaʕʕalu, tapes: {pattern: v c1 v c2 c2 v c3, vocalism: a a a}, rarity: 1.5,
       features: {<<: &one_ta {<<: *imperfect, prefix: t, register: classical, hollow: sound}, Measure: 5}}
    - {name: yutafaʕʕalu, tapes: {pattern: v t v c1 v c2 c2 v c3, vocalism: u a a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 5, hollow: sound}}
    - {name: tafaʕʕal, tapes: {pattern: t v c1 v c2 c2 v c3, vocalism: a a a}, rarity: 2.8,
       features: {<<: *imperative, Measure: 5, hollow: sound}}
    - {name: mutafaʕʕil, tapes: {pattern: m v t v c1 v c2 c2 v c3, vocalism: u a a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 5, hollow: sound}}
    - {name: mutafaʕʕal, tapes: {pattern: m v t v c1 v c2 c2 v c3, vocalism: u a a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 5, hollow: sound}}
    - {name: tafaʕʕul, tapes: {pattern: t v c1 v c2 c2 v c3, vocalism: a a u}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 5, hollow: sound}}

    # Measure 6
    - {name: tafaaʕala, tapes: {pattern: t v c1 v A c2 v c3, vocalism: a a a},
       features: {<<: *perfect, Measure: 6, hollow: sound}}
    - {name: tufuuʕila, tapes: {pattern: t v c1 v w c2 v c3, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 6, hollow: sound}}
    - {name: yatafaaʕalu, tapes: {pattern: v t v c1 v A c2 v c3, vocalism: a a a a},
       features: {<<: *imperfect, Measure: 6, hollow: sound}}
    - {name: tafaaʕalu, tapes: {pattern: v c1 v A c2 v c3, vocalism: a a a}, rarity: 1.5,
       features: {<<: *one_ta, Measure: 6}}
    - {name: yutafaaʕalu, tapes: {pattern: v t v c1 v A c2 v c3, vocalism: u a a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 6, hollow: sound}}
    - {name: tafaaʕal, tapes: {pattern: t v c1 v A c2 v c3, vocalism: a a a}, rarity: 2.8,
       features: {<<: *imperative, Measure: 6, hollow: sound}}
    - {name: mutafaaʕil, tapes: {pattern: m v t v c1 v A c2 v c3, vocalism: u a a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 6, hollow: sound}}
    - {name: mutafaaʕal, tapes: {pattern: m v t v c1 v A c2 v c3, vocalism: u a a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 6, hollow: sound}}
    - {name: tafaaʕul, tapes: {pattern: t v c1 v A c2 v c3, vocalism: a a u}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 6, hollow: sound}}

    # Measure 7
    - {name: infaʕala, tapes: {pattern: A v n c1 v c2 v c3, vocalism: i a a},
       features: {<<: *perfect, Measure: 7}}
    - {name: unfuʕila, tapes: {pattern: A v n c1 v c2 v c3, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 7}}
    - {name: yanfaʕilu, tapes: {pattern: v n c1 v c2 v c3, vocalism: a a i},
       features: {<<: *imperfect, Measure: 7}}
    - {name: yunfaʕalu, tapes: {pattern: v n c1 v c2 v c3, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 7}}
    - {name: infaʕil, tapes: {pattern: A v n c1 v c2 v c3, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 7}}
    - {name: munfaʕil, tapes: {pattern: m v n c1 v c2 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 7}}
    - {name: munfaʕal, tapes: {pattern: m v n c1 v c2 v c3, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 7}}
    - {name: infiʕaal, tapes: {pattern: A v n c1 v c2 v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 7}}

    # Measure 8
    - {name: iftaʕala, tapes: {pattern: A v c1 t8 v c2 v c3, vocalism: i a a},
       features: {<<: *perfect, Measure: 8}}
    - {name: uftuʕila, tapes: {pattern: A v c1 t8 v c2 v c3, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 8}}
    - {name: yaftaʕilu, tapes: {pattern: v c1 t8 v c2 v c3, vocalism: a a i},
       features: {<<: *imperfect, Measure: 8}}
    - {name: yuftaʕalu, tapes: {pattern: v c1 t8 v c2 v c3, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 8}}
    - {name: iftaʕil, tapes: {pattern: A v c1 t8 v c2 v c3, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 8}}
    - {name: muftaʕil, tapes: {pattern: m v c1 t8 v c2 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 8}}
    - {name: muftaʕal, tapes: {pattern: m v c1 t8 v c2 v c3, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 8}}
    - {name: iftiʕaal, tapes: {pattern: A v c1 t8 v c2 v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 8}}

    # Measure 9
    - {name: ifʕalala, tapes: {pattern: A v c1 c2 v c3 v c3, vocalism: i a a},
       features: {<<: *perfect, Measure: 9, hollow: sound}}
    - {name: yafʕalilu, tapes: {pattern: v c1 c2 v c3 v c3, vocalism: a a i},
       features: {<<: *imperfect, Measure: 9, hollow: sound}}
    - {name: ifʕalil, tapes: {pattern: A v c1 c2 v c3 v c3, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 9, hollow: sound}}
    - {name: mufʕalil, tapes: {pattern: m v c1 c2 v c3 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 9, hollow: sound}}
    - {name: ifʕilaal, tapes: {pattern: A v c1 c2 v c3 v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 9, hollow: sound}}

    # Measure 10
    - {name: istafʕala, tapes: {pattern: A v s t v c1 c2 v c3, vocalism: i a a},
       features: {<<: *perfect, Measure: 10}}
    - {name: ustufʕila, tapes: {pattern: A v s t v c1 c2 v c3, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 10}}
    - {name: yastafʕilu, tapes: {pattern: v s t v c1 c2 v c3, vocalism: a a i},
       features: {<<: *imperfect, Measure: 10}}
    - {name: yustafʕalu, tapes: {pattern: v s t v c1 c2 v c3, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 10}}
    - {name: istafʕil, tapes: {pattern: A v s t v c1 c2 v c3, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 10}}
    - {name: mustafʕil, tapes: {pattern: m v s t v c1 c2 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 10}}
    - {name: mustafʕal, tapes: {pattern: m v s t v c1 c2 v c3, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 10}}
    - {name: istifʕaal, tapes: {pattern: A v s t v c1 c2 v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 10, not_for: hollow}}
    - {name: istifaala, tapes: {pattern: A v s t v c1 c2 v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 10, only_for: hollow, bare: none, ta: Fem, aat: Fem}}

    # Measure 11
    - {name: ifʕaalala, tapes: {pattern: A v c1 c2 v A c3 v c3, vocalism: i a a},
       features: {<<: *perfect, Measure: 11, hollow: sound}}
    - {name: yafʕaalilu, tapes: {pattern: v c1 c2 v A c3 v c3, vocalism: a a i},
       features: {<<: *imperfect, Measure: 11, hollow: sound}}
    - {name: ifʕaalil, tapes: {pattern: A v c1 c2 v A c3 v c3, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 11, hollow: sound}}
    - {name: mufʕaalil, tapes: {pattern: m v c1 c2 v A c3 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 11, hollow: sound}}
    - {name: ifʕiilaal, tapes: {pattern: A v c1 c2 v y c3 v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 11, hollow: sound}}

    # Measure 12
    - {name: ifʕawʕala, tapes: {pattern: A v c1 c2 v w c2 v c3, vocalism: i a a},
       features: {<<: *perfect, Measure: 12, hollow: sound, doubled: apart}}
    - {name: ufʕuuʕila, tapes: {pattern: A v c1 c2 v w c2 v c3, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: 12, hollow: sound, doubled: apart}}
    - {name: yafʕawʕilu, tapes: {pattern: v c1 c2 v w c2 v c3, vocalism: a a i},
       features: {<<: *imperfect, Measure: 12, hollow: sound, doubled: apart}}
    - {name: yufʕawʕalu, tapes: {pattern: v c1 c2 v w c2 v c3, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: 12, hollow: sound, doubled: apart}}
    - {name: ifʕawʕil, tapes: {pattern: A v c1 c2 v w c2 v c3, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 12, hollow: sound, doubled: apart}}
    - {name: mufʕawʕil, tapes: {pattern: m v c1 c2 v w c2 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 12, hollow: sound, doubled: apart}}
    - {name: mufʕawʕal, tapes: {pattern: m v c1 c2 v w c2 v c3, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: 12, hollow: sound, doubled: apart}}
    - {name: ifʕiiʕaal, tapes: {pattern: A v c1 c2 v y c2 v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 12, hollow: sound, doubled: apart}}

    # Measure 13
    - {name: ifʕawwala, tapes: {pattern: A v c1 c2 v w ~ v c3, vocalism: i a a},
       features: {<<: *perfect, Measure: 13, hollow: sound, doubled: apart}}
    - {name: yafʕawwilu, tapes: {pattern: v c1 c2 v w ~ v c3, vocalism: a a i},
       features: {<<: *imperfect, Measure: 13, hollow: sound, doubled: apart}}
    - {name: ifʕawwil, tapes: {pattern: A v c1 c2 v w ~ v c3, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 13, hollow: sound, doubled: apart}}
    - {name: mufʕawwil, tapes: {pattern: m v c1 c2 v w ~ v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 13, hollow: sound, doubled: apart}}
    - {name: ifʕiwwaal, tapes: {pattern: A v c1 c2 v w ~ v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 13, hollow: sound, doubled: apart}}

    # Measure 14
    - {name: ifʕanlala, tapes: {pattern: A v c1 c2 v n c3 v c3, vocalism: i a a},
       features: {<<: *perfect, Measure: 14, hollow: sound, doubled: apart}}
    - {name: yafʕanlilu, tapes: {pattern: v c1 c2 v n c3 v c3, vocalism: a a i},
       features: {<<: *imperfect, Measure: 14, hollow: sound, doubled: apart}}
    - {name: ifʕanlil, tapes: {pattern: A v c1 c2 v n c3 v c3, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 14, hollow: sound, doubled: apart}}
    - {name: mufʕanlil, tapes: {pattern: m v c1 c2 v n c3 v c3, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 14, hollow: sound, doubled: apart}}
    - {name: ifʕinlaal, tapes: {pattern: A v c1 c2 v n c3 v A c3, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 14, hollow: sound, doubled: apart}}

    # Measure 15
    - {name: ifʕanlaa, tapes: {pattern: A v c1 c2 v n c3 v Y, vocalism: i a a},
       features: {<<: *perfect, Measure: 15, hollow: sound, doubled: apart}}
    - {name: yafʕanlii, tapes: {pattern: v c1 c2 v n c3 v Y, vocalism: a a i},
       features: {<<: *imperfect, Measure: 15, hollow: sound, doubled: apart}}
    - {name: ifʕanlii, tapes: {pattern: A v c1 c2 v n c3 v Y, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: 15, hollow: sound, doubled: apart}}
    - {name: mufʕanlii, tapes: {pattern: m v c1 c2 v n c3 v Y, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: 15, hollow: sound, doubled: apart}}
    - {name: ifʕinlaaʔ, tapes: {pattern: A v c1 c2 v n c3 v A Y, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: 15, hollow: sound, doubled: apart}}

    # Measure Q1
    - {name: faʕlala, tapes: {pattern: c1 v c2 c3 v c4, vocalism: a a},
       features: {<<: *perfect, Measure: Q1, hollow: sound, doubled: apart}}
    - {name: fuʕlila, tapes: {pattern: c1 v c2 c3 v c4, vocalism: u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: Q1, hollow: sound, doubled: apart}}
    - {name: yufaʕlilu, tapes: {pattern: v c1 v c2 c3 v c4, vocalism: u a i},
       features: {<<: *imperfect, Measure: Q1, hollow: sound, doubled: apart}}
    - {name: yufaʕlalu, tapes: {pattern: v c1 v c2 c3 v c4, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: Q1, hollow: sound, doubled: apart}}
    - {name: faʕlil, tapes: {pattern: c1 v c2 c3 v c4, vocalism: a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: Q1, hollow: sound, doubled: apart}}
    - {name: mufaʕlil, tapes: {pattern: m v c1 v c2 c3 v c4, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: Q1, hollow: sound, doubled: apart}}
    - {name: mufaʕlal, tapes: {pattern: m v c1 v c2 c3 v c4, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: Q1, hollow: sound, doubled: apart}}
    - {name: faʕlala, tapes: {pattern: c1 v c2 c3 v c4, vocalism: a a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: Q1, hollow: sound, doubled: apart, bare: none, ta: Fem, aat: Fem}}

    # Measure Q2
    - {name: tafaʕlala, tapes: {pattern: t v c1 v c2 c3 v c4, vocalism: a a a},
       features: {<<: *perfect, Measure: Q2, hollow: sound, doubled: apart}}
    - {name: tufuʕlila, tapes: {pattern: t v c1 v c2 c3 v c4, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: Q2, hollow: sound, doubled: apart}}
    - {name: yatafaʕlalu, tapes: {pattern: v t v c1 v c2 c3 v c4, vocalism: a a a a},
       features: {<<: *imperfect, Measure: Q2, hollow: sound, doubled: apart}}
    - {name: yutafaʕlalu, tapes: {pattern: v t v c1 v c2 c3 v c4, vocalism: u a a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: Q2, hollow: sound, doubled: apart}}
    - {name: tafaʕlal, tapes: {pattern: t v c1 v c2 c3 v c4, vocalism: a a a}, rarity: 2.8,
       features: {<<: *imperative, Measure: Q2, hollow: sound, doubled: apart}}
    - {name: mutafaʕlil, tapes: {pattern: m v t v c1 v c2 c3 v c4, vocalism: u a a i}, rarity: 2,
       features: {<<: *active_participle, Measure: Q2, hollow: sound, doubled: apart}}
    - {name: mutafaʕlal, tapes: {pattern: m v t v c1 v c2 c3 v c4, vocalism: u a a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: Q2, hollow: sound, doubled: apart}}
    - {name: tafaʕlul, tapes: {pattern: t v c1 v c2 c3 v c4, vocalism: a a u}, rarity: 1.6,
       features: {<<: *deverbal, Measure: Q2, hollow: sound, doubled: apart}}

    # Measure Q3
    - {name: ifʕanlala, tapes: {pattern: A v c1 c2 v n c3 v c4, vocalism: i a a},
       features: {<<: *perfect, Measure: Q3, hollow: sound, doubled: apart}}
    - {name: ufʕunlila, tapes: {pattern: A v c1 c2 v n c3 v c4, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: Q3, hollow: sound, doubled: apart}}
    - {name: yafʕanlilu, tapes: {pattern: v c1 c2 v n c3 v c4, vocalism: a a i},
       features: {<<: *imperfect, Measure: Q3, hollow: sound, doubled: apart}}
    - {name: yufʕanlalu, tapes: {pattern: v c1 c2 v n c3 v c4, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: Q3, hollow: sound, doubled: apart}}
    - {name: ifʕanlil, tapes: {pattern: A v c1 c2 v n c3 v c4, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: Q3, hollow: sound, doubled: apart}}
    - {name: mufʕanlil, tapes: {pattern: m v c1 c2 v n c3 v c4, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: Q3, hollow: sound, doubled: apart}}
    - {name: mufʕanlal, tapes: {pattern: m v c1 c2 v n c3 v c4, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: Q3, hollow: sound, doubled: apart}}
    - {name: ifʕinlaal, tapes: {pattern: A v c1 c2 v n c3 v A c4, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: Q3, hollow: sound, doubled: apart}}

    # Measure Q4
    - {name: ifʕallala, tapes: {pattern: A v c1 c2 v c3 c4 v c4, vocalism: i a a},
       features: {<<: *perfect, Measure: Q4, hollow: sound}}
    - {name: ufʕullila, tapes: {pattern: A v c1 c2 v c3 c4 v c4, vocalism: u u i}, rarity: 1.3,
       features: {<<: *perfect_passive, Measure: Q4, hollow: sound}}
    - {name: yafʕallilu, tapes: {pattern: v c1 c2 v c3 c4 v c4, vocalism: a a i},
       features: {<<: *imperfect, Measure: Q4, hollow: sound}}
    - {name: yufʕallalu, tapes: {pattern: v c1 c2 v c3 c4 v c4, vocalism: u a a}, rarity: 1.2,
       features: {<<: *imperfect_passive, Measure: Q4, hollow: sound}}
    - {name: ifʕallil, tapes: {pattern: A v c1 c2 v c3 c4 v c4, vocalism: i a i}, rarity: 2.8,
       features: {<<: *imperative, Measure: Q4, hollow: sound}}
    - {name: mufʕallil, tapes: {pattern: m v c1 c2 v c3 c4 v c4, vocalism: u a i}, rarity: 2,
       features: {<<: *active_participle, Measure: Q4, hollow: sound}}
    - {name: mufʕallal, tapes: {pattern: m v c1 c2 v c3 c4 v c4, vocalism: u a a}, rarity: 2.2,
       features: {<<: *passive_participle, Measure: Q4, hollow: sound}}
    - {name: ifʕillaal, tapes: {pattern: A v c1 c2 v c3 c4 v A c4, vocalism: i i a}, rarity: 1.6,
       features: {<<: *deverbal, Measure: Q4, hollow: sound}}
