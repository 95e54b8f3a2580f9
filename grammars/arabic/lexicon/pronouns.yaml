# Personal, demonstrative, relative and interrogative pronouns. Model-written.
version: 1
entries:
  # Personal. Each person is one entry, under the pronoun that its suffixes name as their lemma.
  - lemma: أَنَا
    pos: PRON
    gloss: I, we
    rarity: 1.7
    features: {Person: 1, question: yes, preposition: la}
    stems:
      - {whole: أَنَا, features: {Number: Sing}}
      - {whole: نَحْنُ, features: {Number: Plur}, rarity: 0.1}
  - lemma: أَنْتَ
    pos: PRON
    gloss: you
    rarity: 2.1
    features: {Person: 2, question: yes, preposition: la}
    stems:
      - {whole: أَنْتَ, features: {Gender: Masc, Number: Sing}}
      - {whole: أَنْتِ, features: {Gender: Fem, Number: Sing}, rarity: 0.6}
      - {whole: أَنْتُمَا, features: {Number: Dual, preposition: none}, rarity: 1.8}
      - {whole: أَنْتُمْ, features: {Gender: Masc, Number: Plur}, rarity: 0.6}
      - {whole: أَنْتُنَّ, features: {Gender: Fem, Number: Plur, preposition: none}, rarity: 2.2}
  - lemma: هُوَ
    pos: PRON
    gloss: he, she, it, they
    rarity: 0.9
    features: {Person: 3, question: yes}
    stems:
      - {whole: هُوَ, features: {Gender: Masc, Number: Sing, preposition: la}}
      - {whole: هِيَ, features: {Gender: Fem, Number: Sing, preposition: la}, rarity: 0.2}
      - {whole: هُمَا, features: {Number: Dual}, rarity: 1.5}
      - {whole: هُمْ, features: {Gender: Masc, Number: Plur}, rarity: 0.9}
      - {whole: هُنَّ, features: {Gender: Fem, Number: Plur}, rarity: 2.3}
  - {lemma: إِيَّا, pos: PRON, gloss: object pronoun, rarity: 2.6, features: {pronoun: [me, other], question: yes}}
  - {lemma: هَأَنَذَا, pos: PRON, gloss: here I am, rarity: 4.4, features: {Person: 1, Number: Sing}}
  - {lemma: مَاهُوَ, pos: PRON, gloss: "what is it?", rarity: 3.6, features: {Person: 3, Gender: Masc, Number: Sing}}
  - {lemma: مَاهِيَ, pos: PRON, gloss: "what is it?", rarity: 3.6, features: {Person: 3, Gender: Fem, Number: Sing}}
  # Demonstrative
  - lemma: هٰذَا
    pos: DET
    gloss: this
    rarity: 0.7
    features: &pointing {question: yes, preposition: [bi, li, ka]}
    stems:
      - {whole: هَٰذَا, features: &he {Gender: Masc, Number: Sing}}
      - {whole: هٰذِهِ, features: &she {Gender: Fem, Number: Sing}, rarity: 0.1}
      - {whole: هٰذِي, features: {<<: *she, question: no}, rarity: 3.1}
      - {whole: هٰذَانِ, features: &two_men {Gender: Masc, Number: Dual, Case: Nom, question: no, preposition: none}, rarity: 2.1}
      - {whole: هٰذَيْنِ, features: &of_two_men {Gender: Masc, Number: Dual, Case: [Acc, Gen], question: no}, rarity: 2.1}
      - {whole: هَاتَانِ, features: &two_women {<<: *two_men, Gender: Fem}, rarity: 2.3}
      - {whole: هَاتَيْنِ, features: &of_two_women {<<: *of_two_men, Gender: Fem}, rarity: 2.3}
      - {whole: هٰؤُلَاءِ, features: {Number: Plur}, rarity: 1.3}
  - lemma: ذٰلِكَ
    pos: DET
    gloss: that
    rarity: 0.9
    features: *pointing
    stems:
      - {whole: ذٰلِكَ, features: *he}
      - {whole: ذٰلِكُمْ, features: *he, rarity: 2.5}
      - {whole: ذٰلِكُمَا, features: *he, rarity: 3.1}
      - {whole: تِلْكَ, features: *she, rarity: 0.6}
      - {whole: تِلْكُمْ, features: *she, rarity: 3.1}
      - {whole: ذَانِكَ, features: *two_men, rarity: 4.1}
      - {whole: ذَيْنِكَ, features: *of_two_men, rarity: 4.1}
      - {whole: تَانِكَ, features: *two_women, rarity: 4.1}
      - {whole: تَيْنِكَ, features: *of_two_women, rarity: 4.1}
      - {whole: أُولٰئِكَ, features: {Number: Plur}, rarity: 1.7}
  - {lemma: ذَاكَ, pos: DET, gloss: that, rarity: 2.7, features: {<<: [*pointing, *he]}}
  - lemma: ذَا
    pos: DET
    gloss: this
    rarity: 3.2
    stems:
      - {whole: ذَا, features: {<<: *he, preposition: bi}}
      - {whole: أُولَاءِ, features: {Number: Plur}, rarity: 1.4}
  # Relative and interrogative
  - lemma: الَّذِي
    pos: PRON
    gloss: who, which
    rarity: 0.6
    features: {preposition: [bi, li, ka]}
    stems:
      - {whole: الَّذِي, features: *he, rarity: 0.1}
      - {whole: الَّتِي, features: *she}
      - {whole: اللَّذَانِ, features: *two_men, rarity: 2.2}
      - {whole: اللَّذَيْنِ, features: *of_two_men, rarity: 2.2}
      - {whole: اللَّتَانِ, features: *two_women, rarity: 2.4}
      - {whole: اللَّتَيْنِ, features: *of_two_women, rarity: 2.4}
      - {whole: الَّذِينَ, features: {Gender: Masc, Number: Plur}, rarity: 0.9}
      - {whole: اللَّاتِي, features: &women {Gender: Fem, Number: Plur}, rarity: 2.5}
      - {whole: اللَّوَاتِي, features: *women, rarity: 2.5}
      - {whole: اللَّائِي, features: *women, rarity: 3.1}
  - {lemma: مَا, pos: PRON, gloss: what, rarity: 0.7, features: {preposition: [bi, li]}}
  - {lemma: مَنْ, pos: PRON, gloss: who, rarity: 1.4, features: {question: yes, preposition: [bi, li, ka]}}
  - {lemma: مَاذَا, pos: PRON, gloss: "what?", rarity: 2.1, features: {preposition: bi}}
  - {lemma: أَيُّمَا, pos: PRON, gloss: whichever, rarity: 3.9,
     stems: [{whole: أَيُّمَا},
             {whole: أَيَّمَا},
             {whole: أَيِّمَا, features: {preposition: bi}}]}
  # Both
  - {lemma: كِلَا, pos: DET, gloss: both, rarity: 2.7, features: {Gender: Masc, Number: Dual},
     stems: [{whole: كِلَا, features: {pronoun: [none, other], preposition: [bi, li, ka]}},
             {whole: كِلَيْ, features: {pronoun: other, preposition: [bi, li, ka]}}]}
  - {lemma: كِلْتَا, pos: DET, gloss: both, rarity: 3.2, features: {Gender: Fem, Number: Dual},
     stems: [{whole: كِلْتَا, features: {pronoun: [none, other], preposition: [bi, li, ka]}},
             {whole: كِلْتَيْ, features: {pronoun: other, preposition: [bi, li, ka]}}]}

  # The one interrogative that is declined
  - {lemma: أَيّ, pos: NOUN, root: ءيي, gloss: "which, any", rarity: 1.4,
     stems: [{whole: أَيّ, features: {ta: Fem, dual: no, states: [Ind, Cons], nisba: no, diminutive: no}}]}
