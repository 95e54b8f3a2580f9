# A template is a pattern with its vocalism. The prefixes ʔ-, m-, n- and t- are affixes, so outside the
# Peal one stem serves the perfect, imperfect, imperative and participle.
# Weak roots take the strong templates and rules.yaml does the rest, except for roots that end in yod:
# there the last radical merges with the ending, so they have stems without it and endings of their own.
version: 1

morphemes:
  template:
    # Peal. The root chooses the vowels of the perfect, the imperfect and the imperative.
    - name: pʕal
      tapes: {pattern: c1 v c2 v s3, vocalism: á ă}
      features: {<<: &strong {pos: VERB, conjugation: strong, singular: [plain, t], plural: [plain, āt]}, verb: peal, Measure: 1, Voice: Act, use: perfect, perfect: a}
    - name: pʕel
      tapes: {pattern: c1 v c2 v s3, vocalism: á ĕ}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: perfect, perfect: e}
    - name: pʕol
      tapes: {pattern: c1 v c2 v s3, vocalism: á ŏ}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: perfect, perfect: o}
    - name: -epʕal
      tapes: {pattern: v c1 c2 v s3, vocalism: e ă}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: imperfect, imperfect: a}
    - name: -epʕel
      tapes: {pattern: v c1 c2 v s3, vocalism: e ĕ}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: imperfect, imperfect: e}
    - name: -epʕol
      tapes: {pattern: v c1 c2 v s3, vocalism: e ŏ}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: imperfect, imperfect: o}
    - name: pʕal
      tapes: {pattern: c1 v c2 v s3, vocalism: á ă}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: imperative, imperfect: a}
    - name: pʕel
      tapes: {pattern: c1 v c2 v s3, vocalism: á ĕ}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: imperative, imperfect: e}
    - name: pʕol
      tapes: {pattern: c1 v c2 v s3, vocalism: ú ŏ}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: imperative, imperfect: o}
    - name: -epʕal
      tapes: {pattern: v c1 c2 v s3, vocalism: e ă}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: infinitive}
    - name: pāʕel
      tapes: {pattern: c1 v c2 v s3, vocalism: ā ĕ}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Act, use: participle}
    - name: pʕīl
      tapes: {pattern: c1 c2 v s3, vocalism: ī}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Pass, use: participle}
      rarity: 0.3
    # Verbs with e in the perfect are mostly intransitive, and have this participle of the state reached.
    - name: paʕʕīl
      tapes: {pattern: c1 v c2 v s3, vocalism: a ī}
      features: {<<: *strong, verb: peal, Measure: 1, Voice: Pass, use: participle, perfect: e}
      rarity: 1
    - name: pʕā
      tapes: {pattern: c1 v c2 y3, vocalism: á}
      features: {<<: &final_yod {pos: VERB, singular: [ē, īt], plural: [ayyā, yāt]}, verb: peal, Measure: 1, Voice: Act, use: perfect, perfect: a, conjugation: ā}
    - name: pʕī
      tapes: {pattern: c1 v c2 y3, vocalism: á}
      features: {<<: *final_yod, verb: peal, Measure: 1, Voice: Act, use: perfect, perfect: e, conjugation: ī}
    - name: -epʕē
      tapes: {pattern: v c1 c2 y3, vocalism: e}
      features: {<<: *final_yod, verb: peal, Measure: 1, Voice: Act, use: [imperfect, infinitive], conjugation: ā}
    - name: pʕī
      tapes: {pattern: c1 c2 y3}
      features: {<<: *final_yod, verb: peal, Measure: 1, Voice: Act, use: imperative, conjugation: ā}
    - name: pāʕē
      tapes: {pattern: c1 v c2 y3, vocalism: ā}
      features: {<<: *final_yod, verb: peal, Measure: 1, Voice: Act, use: participle}
    - name: pʕē
      tapes: {pattern: c1 v c2 y3, vocalism: á}
      features: {<<: *final_yod, verb: peal, Measure: 1, Voice: Pass, use: participle}
      rarity: 0.3

    # Ethpeel
    - name: -etpʕel
      tapes: {pattern: v t c1 v c2 v s3, vocalism: e á ĕ}
      features: {<<: *strong, verb: peal, Measure: 2, Voice: Pass, use: [perfect, imperfect, participle]}
      rarity: 0.6
    - name: -etpaʕl
      tapes: {pattern: v t c1 v c2 s3, vocalism: e a}
      features: {<<: *strong, verb: peal, Measure: 2, Voice: Pass, use: imperative}
      rarity: 1
    - name: -etpʕāl
      tapes: {pattern: v t c1 c2 v s3, vocalism: e ā}
      features: {<<: *strong, verb: peal, Measure: 2, Voice: Pass, use: infinitive}
      rarity: 0.6
    - name: -etpʕī
      tapes: {pattern: v t c1 v c2 y3, vocalism: e á}
      features: {<<: *final_yod, verb: peal, Measure: 2, Voice: Pass, conjugation: ethpeel}
      rarity: 0.6

    # Pael and Ethpaal. The script does not show their doubled radical.
    - name: paʕʕel
      tapes: {pattern: c1 v c2 v s3, vocalism: a ĕ}
      features: {<<: *strong, verb: pael, Measure: 3, Voice: Act, use: [perfect, imperfect, imperative, participle]}
    - name: paʕʕal
      tapes: {pattern: c1 v c2 v s3, vocalism: a ă}
      features: {<<: *strong, verb: pael, Measure: 3, Voice: Pass, use: participle}
      rarity: 0.3
    - name: paʕʕāl
      tapes: {pattern: c1 v c2 v s3, vocalism: a ā}
      features: {<<: *strong, verb: pael, Measure: 3, Voice: Act, use: infinitive}
    - name: paʕʕī
      tapes: {pattern: c1 v c2 y3, vocalism: a}
      features: {<<: *final_yod, verb: pael, Measure: 3, Voice: Act, conjugation: derived}
    - name: paʕʕay
      tapes: {pattern: c1 v c2 y3, vocalism: a}
      features: {pos: VERB, singular: [ay, īt], plural: [ayn, yāt], verb: pael, Measure: 3, Voice: Pass, use: participle}
      rarity: 0.3
    - name: -etpaʕʕal
      tapes: {pattern: v t c1 v c2 v s3, vocalism: e a ă}
      features: {<<: *strong, verb: pael, Measure: 4, Voice: Pass, use: [perfect, imperfect, imperative, participle]}
      rarity: 0.5
    - name: -etpaʕʕāl
      tapes: {pattern: v t c1 v c2 v s3, vocalism: e a ā}
      features: {<<: *strong, verb: pael, Measure: 4, Voice: Pass, use: infinitive}
      rarity: 0.5
    - name: -etpaʕʕī
      tapes: {pattern: v t c1 v c2 y3, vocalism: e a}
      features: {<<: *final_yod, verb: pael, Measure: 4, Voice: Pass, conjugation: derived}
      rarity: 0.5

    # Aphel and Ettaphal
    - name: -apʕel
      tapes: {pattern: v c1 c2 v s3, vocalism: a ĕ}
      features: {<<: *strong, verb: aphel, Measure: 5, Voice: Act, use: [perfect, imperfect, imperative, participle]}
    - name: -apʕal
      tapes: {pattern: v c1 c2 v s3, vocalism: a ă}
      features: {<<: *strong, verb: aphel, Measure: 5, Voice: Pass, use: participle}
      rarity: 0.3
    - name: -apʕāl
      tapes: {pattern: v c1 c2 v s3, vocalism: a ā}
      features: {<<: *strong, verb: aphel, Measure: 5, Voice: Act, use: infinitive}
    - name: -apʕī
      tapes: {pattern: v c1 c2 y3, vocalism: a}
      features: {<<: *final_yod, verb: aphel, Measure: 5, Voice: Act, conjugation: derived}
    - name: -apʕay
      tapes: {pattern: v c1 c2 y3, vocalism: a}
      features: {pos: VERB, singular: [ay, īt], plural: [ayn, yāt], verb: aphel, Measure: 5, Voice: Pass, use: participle}
      rarity: 0.3
    - name: -ettapʕal
      tapes: {pattern: v t t v c1 c2 v s3, vocalism: e a ă}
      features: {<<: *strong, verb: aphel, Measure: 6, Voice: Pass, use: [perfect, imperfect, imperative, participle]}
      rarity: 1.5
    - name: -ettapʕāl
      tapes: {pattern: v t t v c1 c2 v s3, vocalism: e a ā}
      features: {<<: *strong, verb: aphel, Measure: 6, Voice: Pass, use: infinitive}
      rarity: 1.5
    - name: -ettapʕī
      tapes: {pattern: v t t v c1 c2 y3, vocalism: e a}
      features: {<<: *final_yod, verb: aphel, Measure: 6, Voice: Pass, conjugation: derived}
      rarity: 1.5

    # Shaphel and Eshtaphal
    - name: šapʕel
      tapes: {pattern: š v c1 c2 v s3, vocalism: a ĕ}
      features: {<<: *strong, verb: shaphel, Measure: 7, Voice: Act, use: [perfect, imperfect, imperative, participle]}
    - name: šapʕal
      tapes: {pattern: š v c1 c2 v s3, vocalism: a ă}
      features: {<<: *strong, verb: shaphel, Measure: 7, Voice: Pass, use: participle}
      rarity: 0.3
    - name: šapʕāl
      tapes: {pattern: š v c1 c2 v s3, vocalism: a ā}
      features: {<<: *strong, verb: shaphel, Measure: 7, Voice: Act, use: infinitive}
    - name: šapʕī
      tapes: {pattern: š v c1 c2 y3, vocalism: a}
      features: {<<: *final_yod, verb: shaphel, Measure: 7, Voice: Act, conjugation: derived}
    - name: šapʕay
      tapes: {pattern: š v c1 c2 y3, vocalism: a}
      features: {pos: VERB, singular: [ay, īt], plural: [ayn, yāt], verb: shaphel, Measure: 7, Voice: Pass, use: participle}
      rarity: 0.3
    - name: -eštapʕal
      tapes: {pattern: v t š v c1 c2 v s3, vocalism: e a ă}
      features: {<<: *strong, verb: shaphel, Measure: 8, Voice: Pass, use: [perfect, imperfect, imperative, participle]}
      rarity: 0.3
    - name: -eštapʕāl
      tapes: {pattern: v t š v c1 c2 v s3, vocalism: e a ā}
      features: {<<: *strong, verb: shaphel, Measure: 8, Voice: Pass, use: infinitive}
      rarity: 0.3
    - name: -eštapʕī
      tapes: {pattern: v t š v c1 c2 y3, vocalism: e a}
      features: {<<: *final_yod, verb: shaphel, Measure: 8, Voice: Pass, conjugation: derived}
      rarity: 0.3

    # Four radicals: Palel and Ethpalal
    - name: paʕlel
      tapes: {pattern: c1 v c2 c3 v s4, vocalism: a ĕ}
      features: {<<: *strong, verb: palel, Measure: Q1, Voice: Act, use: [perfect, imperfect, imperative, participle]}
    - name: paʕlal
      tapes: {pattern: c1 v c2 c3 v s4, vocalism: a ă}
      features: {<<: *strong, verb: palel, Measure: Q1, Voice: Pass, use: participle}
      rarity: 0.3
    - name: paʕlāl
      tapes: {pattern: c1 v c2 c3 v s4, vocalism: a ā}
      features: {<<: *strong, verb: palel, Measure: Q1, Voice: Act, use: infinitive}
    - name: paʕlī
      tapes: {pattern: c1 v c2 c3 y4, vocalism: a}
      features: {<<: *final_yod, verb: palel, Measure: Q1, Voice: Act, conjugation: derived}
    - name: paʕlay
      tapes: {pattern: c1 v c2 c3 y4, vocalism: a}
      features: {pos: VERB, singular: [ay, īt], plural: [ayn, yāt], verb: palel, Measure: Q1, Voice: Pass, use: participle}
      rarity: 0.3
    - name: -etpaʕlal
      tapes: {pattern: v t c1 v c2 c3 v s4, vocalism: e a ă}
      features: {<<: *strong, verb: palel, Measure: Q2, Voice: Pass, use: [perfect, imperfect, imperative, participle]}
      rarity: 0.5
    - name: -etpaʕlāl
      tapes: {pattern: v t c1 v c2 c3 v s4, vocalism: e a ā}
      features: {<<: *strong, verb: palel, Measure: Q2, Voice: Pass, use: infinitive}
      rarity: 0.5
    - name: -etpaʕlī
      tapes: {pattern: v t c1 v c2 c3 y4, vocalism: e a}
      features: {<<: *final_yod, verb: palel, Measure: Q2, Voice: Pass, conjugation: derived}
      rarity: 0.5

    # Nouns and adjectives. An entry names its pattern as its `shape`.
    - {name: pʕel/paʕl, tapes: {pattern: c1 v c2 v c3, vocalism: á è}, features: {pos: [NOUN, ADJ, ADV], shape: pʕel/paʕl}}
    - {name: pʕal/paʕl, tapes: {pattern: c1 v c2 v c3, vocalism: á à}, features: {pos: [NOUN, ADJ, ADV], shape: pʕal/paʕl}}
    - {name: pʕel/peʕl, tapes: {pattern: c1 v c2 v c3, vocalism: é è}, features: {pos: [NOUN, ADJ, ADV], shape: pʕel/peʕl}}
    - {name: pʕal/peʕl, tapes: {pattern: c1 v c2 v c3, vocalism: é à}, features: {pos: [NOUN, ADJ, ADV], shape: pʕal/peʕl}}
    - {name: pʕol/puʕl, tapes: {pattern: c1 v c2 v c3, vocalism: ú ò}, features: {pos: [NOUN, ADJ, ADV], shape: pʕol/puʕl}}
    - {name: peʕal, tapes: {pattern: c1 v c2 v c3, vocalism: é ă}, features: {pos: [NOUN, ADJ, ADV], shape: peʕal}}
    - {name: peʕel, tapes: {pattern: c1 v c2 v c3, vocalism: é ĕ}, features: {pos: [NOUN, ADJ, ADV], shape: peʕel}}
    - {name: paʕl, tapes: {pattern: c1 v c2 c3, vocalism: a}, features: {pos: [NOUN, ADJ, ADV], shape: paʕl}}
    - {name: peʕl, tapes: {pattern: c1 v c2 c3, vocalism: e}, features: {pos: [NOUN, ADJ, ADV], shape: peʕl}}
    - {name: pūʕl, tapes: {pattern: c1 v c2 c3, vocalism: ū}, features: {pos: [NOUN, ADJ, ADV], shape: pūʕl}}
    - {name: pʕāl, tapes: {pattern: c1 c2 v c3, vocalism: ā}, features: {pos: [NOUN, ADJ, ADV], shape: pʕāl}}
    - {name: pʕīl, tapes: {pattern: c1 c2 v c3, vocalism: ī}, features: {pos: [NOUN, ADJ, ADV], shape: pʕīl}}
    - {name: pʕūl, tapes: {pattern: c1 c2 v c3, vocalism: ū}, features: {pos: [NOUN, ADJ, ADV], shape: pʕūl}}
    - {name: pāʕel, tapes: {pattern: c1 v c2 v c3, vocalism: ā ĕ}, features: {pos: [NOUN, ADJ, ADV], shape: pāʕel}}
    - {name: pāʕōl, tapes: {pattern: c1 v c2 v c3, vocalism: ā ō}, features: {pos: [NOUN, ADJ, ADV], shape: pāʕōl}}
    - {name: paʕʕāl, tapes: {pattern: c1 v c2 v c3, vocalism: a ā}, features: {pos: [NOUN, ADJ, ADV], shape: paʕʕāl}}
    - {name: paʕʕīl, tapes: {pattern: c1 v c2 v c3, vocalism: a ī}, features: {pos: [NOUN, ADJ, ADV], shape: paʕʕīl}}
    - {name: paʕʕūl, tapes: {pattern: c1 v c2 v c3, vocalism: a ū}, features: {pos: [NOUN, ADJ, ADV], shape: paʕʕūl}}
    - {name: peʕʕāl, tapes: {pattern: c1 v c2 v c3, vocalism: e ā}, features: {pos: [NOUN, ADJ, ADV], shape: peʕʕāl}}
    - {name: pūʕʕāl, tapes: {pattern: c1 v c2 v c3, vocalism: ū ā}, features: {pos: [NOUN, ADJ, ADV], shape: pūʕʕāl}}
    - {name: pūʕlān, tapes: {pattern: c1 v c2 c3 v n, vocalism: ū ā}, features: {pos: [NOUN, ADJ, ADV], shape: pūʕlān}}
    - {name: peʕlān, tapes: {pattern: c1 v c2 c3 v n, vocalism: e ā}, features: {pos: [NOUN, ADJ, ADV], shape: peʕlān}}
    - {name: paʕlān, tapes: {pattern: c1 v c2 c3 v n, vocalism: a ā}, features: {pos: [NOUN, ADJ, ADV], shape: paʕlān}}
    - {name: paʕlāy, tapes: {pattern: c1 v c2 c3 v y, vocalism: a ā}, features: {pos: [NOUN, ADJ, ADV], shape: paʕlāy}}
    - {name: pʕīlāy, tapes: {pattern: c1 c2 v c3 v y, vocalism: ī ā}, features: {pos: [NOUN, ADJ, ADV], shape: pʕīlāy}}
    - {name: mapʕal, tapes: {pattern: m v c1 c2 v c3, vocalism: a ă}, features: {pos: [NOUN, ADJ, ADV], shape: mapʕal}}
    - {name: mapʕōl, tapes: {pattern: m v c1 c2 v c3, vocalism: a ō}, features: {pos: [NOUN, ADJ, ADV], shape: mapʕōl}}
    - {name: mapʕūl, tapes: {pattern: m v c1 c2 v c3, vocalism: a ū}, features: {pos: [NOUN, ADJ, ADV], shape: mapʕūl}}
    - {name: mpaʕʕlān, tapes: {pattern: m c1 v c2 c3 v n, vocalism: a ā}, features: {pos: [NOUN, ADJ, ADV], shape: mpaʕʕlān}}
    - {name: šūpʕāl, tapes: {pattern: š v c1 c2 v c3, vocalism: ū ā}, features: {pos: [NOUN, ADJ, ADV], shape: šūpʕāl}}
    - {name: tepʕūl, tapes: {pattern: t v c1 c2 v c3, vocalism: e ū}, features: {pos: [NOUN, ADJ, ADV], shape: tepʕūl}}
    - {name: paʕ, tapes: {pattern: c1 v c2 y3, vocalism: á}, features: {pos: [NOUN, ADJ, ADV], shape: paʕ}}
    - {name: pāʕ, tapes: {pattern: c1 v c2 y3, vocalism: ā}, features: {pos: [NOUN, ADJ, ADV], shape: pāʕ}}
    - {name: peʕ, tapes: {pattern: c1 v c2 y3, vocalism: é}, features: {pos: [NOUN, ADJ, ADV], shape: peʕ}}
    - {name: mapʕ, tapes: {pattern: m v c1 c2 y3, vocalism: a}, features: {pos: [NOUN, ADJ, ADV], shape: mapʕ}}
    - {name: tapʕ, tapes: {pattern: t v c1 c2 y3, vocalism: a}, features: {pos: [NOUN, ADJ, ADV], shape: tapʕ}}
