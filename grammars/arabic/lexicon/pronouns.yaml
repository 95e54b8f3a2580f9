# Personal, demonstrative, relative and interrogative pronouns. Model-written.
version: 1
entries:
  # Personal
  - {lemma: أَنَا, pos: PRON, gloss: I, rarity: 1.7, features: {Person: 1, Number: Sing, question: yes, preposition: la}}
  - {lemma: نَحْنُ, pos: PRON, gloss: we, rarity: 1.8, features: {Person: 1, Number: Plur, question: yes, preposition: la}}
  - {lemma: أَنْتَ, pos: PRON, gloss: you, rarity: 2.1, features: {Person: 2, Gender: Masc, Number: Sing, question: yes, preposition: la}}
  - {lemma: أَنْتِ, pos: PRON, gloss: you, rarity: 2.7, features: {Person: 2, Gender: Fem, Number: Sing, question: yes, preposition: la}}
  - {lemma: أَنْتُمَا, pos: PRON, gloss: you two, rarity: 3.9, features: {Person: 2, Number: Dual, question: yes}}
  - {lemma: أَنْتُمْ, pos: PRON, gloss: you, rarity: 2.7, features: {Person: 2, Gender: Masc, Number: Plur, question: yes, preposition: la}}
  - {lemma: أَنْتُنَّ, pos: PRON, gloss: you, rarity: 4.3, features: {Person: 2, Gender: Fem, Number: Plur, question: yes}}
  - {lemma: هُوَ, pos: PRON, gloss: he, rarity: 0.9, features: {Person: 3, Gender: Masc, Number: Sing, question: yes, preposition: la}}
  - {lemma: هِيَ, pos: PRON, gloss: she, rarity: 1.1, features: {Person: 3, Gender: Fem, Number: Sing, question: yes, preposition: la}}
  - {lemma: هُمَا, pos: PRON, gloss: they two, rarity: 2.4, features: {Person: 3, Number: Dual, question: yes}}
  - {lemma: هُمْ, pos: PRON, gloss: they, rarity: 1.8, features: {Person: 3, Gender: Masc, Number: Plur, question: yes}}
  - {lemma: هُنَّ, pos: PRON, gloss: they, rarity: 3.2, features: {Person: 3, Gender: Fem, Number: Plur, question: yes}}
  - {lemma: إِيَّا, pos: PRON, gloss: object pronoun, rarity: 2.6, features: {pronoun: [me, other], question: yes}}
  - {lemma: هَأَنَذَا, pos: PRON, gloss: here I am, rarity: 4.4, features: {Person: 1, Number: Sing}}
  - {lemma: مَاهُوَ, pos: PRON, gloss: "what is it?", rarity: 3.6, features: {Person: 3, Gender: Masc, Number: Sing}}
  - {lemma: مَاهِيَ, pos: PRON, gloss: "what is it?", rarity: 3.6, features: {Person: 3, Gender: Fem, Number: Sing}}
  # Demonstrative
  - {lemma: هٰذَا, pos: DET, gloss: this, rarity: 0.7, features: {Gender: Masc, Number: Sing, question: yes, preposition: [bi, li, ka]},
     stems: [{whole: هَٰذَا}]}
  - {lemma: هٰذِهِ, pos: DET, gloss: this, rarity: 0.8, features: {Gender: Fem, Number: Sing, question: yes, preposition: [bi, li, ka]}}
  - {lemma: هٰذِي, pos: DET, gloss: this, rarity: 3.8, features: {Gender: Fem, Number: Sing, preposition: [bi, li, ka]}}
  - {lemma: هٰذَانِ, pos: DET, gloss: these two, rarity: 2.8, features: {Gender: Masc, Number: Dual},
     stems: [{whole: هٰذَانِ, features: {Case: Nom}},
             {whole: هٰذَيْنِ, features: {Case: [Acc, Gen], preposition: [bi, li, ka]}}]}
  - {lemma: هَاتَانِ, pos: DET, gloss: these two, rarity: 3, features: {Gender: Fem, Number: Dual},
     stems: [{whole: هَاتَانِ, features: {Case: Nom}},
             {whole: هَاتَيْنِ, features: {Case: [Acc, Gen], preposition: [bi, li, ka]}}]}
  - {lemma: هٰؤُلَاءِ, pos: DET, gloss: these, rarity: 2, features: {Number: Plur, question: yes, preposition: [bi, li, ka]}}
  - {lemma: ذٰلِكَ, pos: DET, gloss: that, rarity: 0.9, features: {Gender: Masc, Number: Sing, question: yes, preposition: [bi, li, ka]},
     stems: [{whole: ذٰلِكَ},
             {whole: ذٰلِكُمْ},
             {whole: ذٰلِكُمَا}]}
  - {lemma: تِلْكَ, pos: DET, gloss: that, rarity: 1.5, features: {Gender: Fem, Number: Sing, question: yes, preposition: [bi, li, ka]},
     stems: [{whole: تِلْكَ},
             {whole: تِلْكُمْ}]}
  - {lemma: ذَاكَ, pos: DET, gloss: that, rarity: 2.7, features: {Gender: Masc, Number: Sing, question: yes, preposition: [bi, li, ka]}}
  - {lemma: ذَا, pos: DET, gloss: this, rarity: 3.2, features: {Gender: Masc, Number: Sing, preposition: bi}}
  - {lemma: ذَانِكَ, pos: DET, gloss: those two, rarity: 5, features: {Gender: Masc, Number: Dual},
     stems: [{whole: ذَانِكَ, features: {Case: Nom}},
             {whole: ذَيْنِكَ, features: {Case: [Acc, Gen], preposition: [bi, li, ka]}}]}
  - {lemma: تَانِكَ, pos: DET, gloss: those two, rarity: 5, features: {Gender: Fem, Number: Dual},
     stems: [{whole: تَانِكَ, features: {Case: Nom}},
             {whole: تَيْنِكَ, features: {Case: [Acc, Gen], preposition: [bi, li, ka]}}]}
  - {lemma: أُولٰئِكَ, pos: DET, gloss: those, rarity: 2.6, features: {Number: Plur, question: yes, preposition: [bi, li, ka]}}
  - {lemma: أُولَاءِ, pos: DET, gloss: these, rarity: 4.6, features: {Number: Plur}}
  # Relative and interrogative
  - {lemma: الَّذِي, pos: PRON, gloss: "who, which", rarity: 0.7, features: {Gender: Masc, Number: Sing, preposition: [bi, li, ka]}}
  - {lemma: الَّتِي, pos: PRON, gloss: "who, which", rarity: 0.6, features: {Gender: Fem, Number: Sing, preposition: [bi, li, ka]}}
  - {lemma: الَّذِينَ, pos: PRON, gloss: who, rarity: 1.5, features: {Gender: Masc, Number: Plur, preposition: [bi, li, ka]}}
  - {lemma: اللَّذَانِ, pos: PRON, gloss: "who, which", rarity: 2.8, features: {Gender: Masc, Number: Dual},
     stems: [{whole: اللَّذَانِ, features: {Case: Nom}},
             {whole: اللَّذَيْنِ, features: {Case: [Acc, Gen], preposition: [bi, li, ka]}}]}
  - {lemma: اللَّتَانِ, pos: PRON, gloss: "who, which", rarity: 3, features: {Gender: Fem, Number: Dual},
     stems: [{whole: اللَّتَانِ, features: {Case: Nom}},
             {whole: اللَّتَيْنِ, features: {Case: [Acc, Gen], preposition: [bi, li, ka]}}]}
  - {lemma: اللَّاتِي, pos: PRON, gloss: who, rarity: 3.1, features: {Gender: Fem, Number: Plur, preposition: [bi, li, ka]}}
  - {lemma: اللَّوَاتِي, pos: PRON, gloss: who, rarity: 3.1, features: {Gender: Fem, Number: Plur, preposition: [bi, li, ka]}}
  - {lemma: اللَّائِي, pos: PRON, gloss: who, rarity: 3.7, features: {Gender: Fem, Number: Plur, preposition: [bi, li, ka]}}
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
