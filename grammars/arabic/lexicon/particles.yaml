# Prepositions, conjunctions, particles and closed adverbs. Model-written.
version: 1
entries:
  # Prepositions
  - {lemma: فِي, pos: ADP, gloss: in, rarity: 0, features: {pronoun: [none, me, other], question: yes, preposition: la}}
  - {lemma: مِنْ, pos: ADP, gloss: from, rarity: 0, features: {question: yes, preposition: la},
     stems: [{whole: مِنْ, features: {pronoun: [none, other]}},
             {whole: مِنْ, features: {pronoun: nii}}]}
  - {lemma: عَلَى, pos: ADP, gloss: on, rarity: 0.2, features: {question: yes, preposition: la},
     stems: [{whole: عَلَى},
             {whole: عَلَيْ, features: {pronoun: [me, other]}}]}
  - {lemma: إِلَى, pos: ADP, gloss: to, rarity: 0.3, features: {question: yes, preposition: la},
     stems: [{whole: إِلَى},
             {whole: إِلَيْ, features: {pronoun: [me, other]}}]}
  - {lemma: عَنْ, pos: ADP, gloss: about, rarity: 0.6, features: {question: yes},
     stems: [{whole: عَنْ, features: {pronoun: [none, other]}},
             {whole: عَنْ, features: {pronoun: nii}}]}
  - {lemma: بِ, pos: ADP, gloss: with, rarity: 0, features: {question: yes},
     stems: [{whole: بِ, features: {pronoun: [me, other]}},
             {whole: بِ}]}
  - {lemma: لِ, pos: ADP, gloss: for, rarity: 0, features: {question: yes},
     stems: [{whole: لَ, features: {pronoun: other}},
             {whole: لِ, features: {pronoun: me}},
             {whole: لِ}]}
  - {lemma: كَ, pos: ADP, gloss: like, rarity: 3.5}
  - {lemma: مَعَ, pos: ADP, gloss: with, rarity: 0.8, features: {pronoun: [none, me, other], question: yes, preposition: la}}
  - {lemma: لَدَى, pos: ADP, gloss: "at, with", rarity: 1.7, features: {question: yes},
     stems: [{whole: لَدَى},
             {whole: لَدَيْ, features: {pronoun: [me, other]}}]}
  - {lemma: لَدُنْ, pos: ADP, gloss: "at, with", rarity: 3.8,
     stems: [{whole: لَدُنْ, features: {pronoun: [none, other]}},
             {whole: لَدُنْ, features: {pronoun: nii}}]}
  - {lemma: حَتَّى, pos: ADP, gloss: "until, even", rarity: 1.2}
  - {lemma: مُنْذُ, pos: ADP, gloss: since, rarity: 1.4}
  - {lemma: مُذْ, pos: ADP, gloss: since, rarity: 3.6}
  - {lemma: رُبَّ, pos: ADP, gloss: many a, rarity: 3.4}
  - {lemma: عَدَا, pos: ADP, gloss: except, rarity: 2.8, features: {pronoun: [none, other]}}
  - {lemma: خَلَا, pos: ADP, gloss: except, rarity: 3.8}
  - {lemma: حَاشَا, pos: ADP, gloss: "except, far be it", rarity: 3.8, features: {pronoun: [none, me, other]}}
  - {lemma: سِوَى, pos: ADP, gloss: other than, rarity: 2, features: {pronoun: [none, me, other], preposition: [bi, li]}}
  # Nouns of place and time that act as prepositions; the form in i follows another preposition
  - {lemma: عِنْدَ, pos: ADP, gloss: at, rarity: 1.3, root: عند, features: {pronoun: [none, me, other], question: yes},
     stems: [{whole: عِنْدَ},
             {whole: عِنْدِ}]}
  - {lemma: بَيْنَ, pos: ADP, gloss: between, rarity: 0.9, root: بين, features: {pronoun: [none, me, other]},
     stems: [{whole: بَيْنَ},
             {whole: بَيْنِ}]}
  - {lemma: بَعْدَ, pos: ADP, gloss: after, rarity: 0.9, root: بعد, features: {pronoun: [none, me, other], question: yes},
     stems: [{whole: بَعْدَ},
             {whole: بَعْدِ}]}
  - {lemma: قَبْلَ, pos: ADP, gloss: before, rarity: 1.1, root: قبل, features: {pronoun: [none, me, other]},
     stems: [{whole: قَبْلَ},
             {whole: قَبْلِ}]}
  - {lemma: تَحْتَ, pos: ADP, gloss: under, rarity: 1.6, root: تحت, features: {pronoun: [none, me, other]},
     stems: [{whole: تَحْتَ},
             {whole: تَحْتِ}]}
  - {lemma: فَوْقَ, pos: ADP, gloss: above, rarity: 2, root: فوق, features: {pronoun: [none, me, other]},
     stems: [{whole: فَوْقَ},
             {whole: فَوْقِ}]}
  - {lemma: أَمَامَ, pos: ADP, gloss: in front of, rarity: 1.6, root: ءمم, features: {pronoun: [none, me, other]},
     stems: [{whole: أَمَامَ},
             {whole: أَمَامِ}]}
  - {lemma: وَرَاءَ, pos: ADP, gloss: behind, rarity: 2.1, root: وري,
     stems: [{whole: وَرَاءَ, features: {pronoun: [none, other]}},
             {whole: وَرَائِ, features: {pronoun: [none, me, other]}},
             {whole: وَرَاءِ}]}
  - {lemma: خَلْفَ, pos: ADP, gloss: behind, rarity: 2.3, root: خلف, features: {pronoun: [none, me, other]},
     stems: [{whole: خَلْفَ},
             {whole: خَلْفِ}]}
  - {lemma: حَوْلَ, pos: ADP, gloss: "around, about", rarity: 1.4, root: حول, features: {pronoun: [none, me, other]},
     stems: [{whole: حَوْلَ},
             {whole: حَوْلِ}]}
  - {lemma: دُونَ, pos: ADP, gloss: without, rarity: 1.5, root: دون, features: {pronoun: [none, me, other]},
     stems: [{whole: دُونَ},
             {whole: دُونِ, features: {preposition: bi}}]}
  - {lemma: خِلَالَ, pos: ADP, gloss: during, rarity: 1.1, root: خلل, features: {pronoun: [none, me, other]},
     stems: [{whole: خِلَالَ},
             {whole: خِلَالِ}]}
  - {lemma: ضِدَّ, pos: ADP, gloss: against, rarity: 1.6, root: ضدد, features: {pronoun: [none, me, other]}, stems: [{whole: ضِدَّ}]}
  - {lemma: نَحْوَ, pos: ADP, gloss: "towards, about", rarity: 1.6, root: نحو, features: {pronoun: [none, me, other]}, stems: [{whole: نَحْوَ}]}
  - {lemma: عَبْرَ, pos: ADP, gloss: across, rarity: 1.8, root: عبر, features: {pronoun: [none, me, other]}, stems: [{whole: عَبْرَ}]}
  - {lemma: ضِمْنَ, pos: ADP, gloss: within, rarity: 1.9, root: ضمن, features: {pronoun: [none, me, other]}, stems: [{whole: ضِمْنَ}]}
  - {lemma: أَثْنَاءَ, pos: ADP, gloss: during, rarity: 1.9, root: ثني, features: {pronoun: [none, other]}, stems: [{whole: أَثْنَاءَ}]}
  - {lemma: إِزَاءَ, pos: ADP, gloss: regarding, rarity: 2.6, root: ءزي, features: {pronoun: [none, other]}, stems: [{whole: إِزَاءَ}]}
  - {lemma: تُجَاهَ, pos: ADP, gloss: towards, rarity: 2.3, root: وجه, features: {pronoun: [none, me, other]},
     stems: [{whole: تُجَاهَ},
             {whole: تِجَاهَ}]}
  - {lemma: إِبَّانَ, pos: ADP, gloss: during, rarity: 3, root: ءبن, features: {pronoun: [none, other]}, stems: [{whole: إِبَّانَ}]}
  - {lemma: حِيَالَ, pos: ADP, gloss: regarding, rarity: 2.8, root: حول, features: {pronoun: [none, me, other]}, stems: [{whole: حِيَالَ}]}
  - {lemma: طِوَالَ, pos: ADP, gloss: throughout, rarity: 2.5, root: طول,
     stems: [{whole: طِوَالَ},
             {whole: طَوَالَ}]}
  - {lemma: طِيلَةَ, pos: ADP, gloss: throughout, rarity: 2.9, root: طول, stems: [{whole: طِيلَةَ}]}
  - {lemma: قُبَيْلَ, pos: ADP, gloss: shortly before, rarity: 2.9, root: قبل, stems: [{whole: قُبَيْلَ}]}
  - {lemma: بُعَيْدَ, pos: ADP, gloss: shortly after, rarity: 3.4, root: بعد, stems: [{whole: بُعَيْدَ}]}
  - {lemma: قُبَالَةَ, pos: ADP, gloss: opposite, rarity: 3, root: قبل, stems: [{whole: قُبَالَةَ}]}
  - {lemma: حَوَالَيْ, pos: ADP, gloss: about, rarity: 2, root: حول, features: {pronoun: [me, other]},
     stems: [{whole: حَوَالَيْ, features: {pronoun: [none, me, other]}},
             {whole: حَوَالَى, features: {preposition: none}}]}
  - {lemma: زُهَاءَ, pos: ADP, gloss: about, rarity: 3.3, root: زهو, stems: [{whole: زُهَاءَ}]}
  # Prepositions joined to مَا and مَنْ
  - {lemma: مِمَّا, pos: PRON, gloss: from what, rarity: 1.7}
  - {lemma: مِمَّنْ, pos: PRON, gloss: from whom, rarity: 2.7}
  - {lemma: عَمَّا, pos: PRON, gloss: about what, rarity: 2.4}
  - {lemma: عَمَّنْ, pos: PRON, gloss: about whom, rarity: 3.6}
  - {lemma: فِيمَا, pos: PRON, gloss: "in what, while", rarity: 1.6}
  - {lemma: فِيمَنْ, pos: PRON, gloss: in whom, rarity: 3.8}
  - {lemma: لِمَ, pos: PRON, gloss: why, rarity: 3}
  - {lemma: بِمَ, pos: PRON, gloss: with what, rarity: 3.6}
  - {lemma: فِيمَ, pos: PRON, gloss: in what, rarity: 3.9}
  - {lemma: عَمَّ, pos: PRON, gloss: about what, rarity: 4}
  - {lemma: مِمَّ, pos: PRON, gloss: from what, rarity: 4}
  - {lemma: عَلَامَ, pos: PRON, gloss: for what, rarity: 4}
  - {lemma: إِلَامَ, pos: PRON, gloss: to what, rarity: 4.2}
  - {lemma: حَتَّامَ, pos: PRON, gloss: until when, rarity: 4.8}
  # Coordinating conjunctions
  - {lemma: وَ, pos: CCONJ, gloss: and, rarity: 1.5, features: {conjunction: no}}
  - {lemma: فَ, pos: CCONJ, gloss: so, rarity: 3.8, features: {conjunction: no}}
  - {lemma: أَوْ, pos: CCONJ, gloss: or, rarity: 0.9, features: {conjunction: no}}
  - {lemma: أَمْ, pos: CCONJ, gloss: or, rarity: 2, features: {conjunction: no}}
  - {lemma: ثُمَّ, pos: CCONJ, gloss: then, rarity: 1.5}
  - {lemma: بَلْ, pos: CCONJ, gloss: rather, rarity: 1.8}
  - {lemma: لٰكِنْ, pos: CCONJ, gloss: but, rarity: 1.4}
  - {lemma: إِمَّا, pos: CCONJ, gloss: either, rarity: 2.5}
  - {lemma: أَمَّا, pos: CCONJ, gloss: as for, rarity: 1.8}
  # Subordinating conjunctions
  - {lemma: أَنَّ, pos: SCONJ, gloss: that, rarity: 0.3, features: {pronoun: [none, me, nii, other], preposition: bi},
     stems: [{whole: أَنَّ},
             {whole: أَنَّا, features: {preposition: none}}]}
  - {lemma: أَنْ, pos: SCONJ, gloss: "to, that", rarity: 0.3, features: {preposition: [bi, li, ka]}}
  - {lemma: إِنَّ, pos: SCONJ, gloss: "indeed, that", rarity: 0.9, features: {pronoun: [none, me, nii, other], question: yes}}
  - {lemma: إِنَّا, pos: SCONJ, gloss: indeed we, rarity: 2.9, features: {question: yes}}
  - {lemma: إِنْ, pos: SCONJ, gloss: if, rarity: 1.5, features: {question: yes}}
  - {lemma: لٰكِنَّ, pos: SCONJ, gloss: but, rarity: 1.4, features: {pronoun: [none, me, nii, other]}}
  - {lemma: لٰكِنَّا, pos: SCONJ, gloss: but we, rarity: 3.7}
  - {lemma: كَأَنَّ, pos: SCONJ, gloss: as if, rarity: 2.2, features: {pronoun: [none, me, nii, other], preposition: la}}
  - {lemma: كَأَنَّمَا, pos: SCONJ, gloss: as if, rarity: 3.2, features: {preposition: la}}
  - {lemma: لِأَنَّ, pos: SCONJ, gloss: because, rarity: 1.4, features: {pronoun: [none, me, nii, other], question: yes}}
  - {lemma: لَعَلَّ, pos: SCONJ, gloss: perhaps, rarity: 2.5, features: {pronoun: [none, me, nii, other]}}
  - {lemma: عَلَّ, pos: SCONJ, gloss: perhaps, rarity: 4, features: {pronoun: [none, me, nii, other]}}
  - {lemma: لَيْتَ, pos: SCONJ, gloss: if only, rarity: 3.1, features: {pronoun: [none, me, nii, other]}}
  - {lemma: إِنَّمَا, pos: SCONJ, gloss: "only, rather", rarity: 2.1}
  - {lemma: أَنَّمَا, pos: SCONJ, gloss: that, rarity: 3.8}
  - {lemma: إِذَا, pos: SCONJ, gloss: "if, when", rarity: 1.3, features: {question: yes}, stems: [{whole: إذا}]}
  - {lemma: إِذْ, pos: SCONJ, gloss: "since, when", rarity: 1.8}
  - {lemma: لَوْ, pos: SCONJ, gloss: if, rarity: 1.8}
  - {lemma: لَوْلَا, pos: SCONJ, gloss: were it not for, rarity: 2.7, features: {pronoun: [none, me, other]}}
  - {lemma: لَئِنْ, pos: SCONJ, gloss: if indeed, rarity: 3.3}
  - {lemma: كَيْ, pos: SCONJ, gloss: in order to, rarity: 2.2, features: {preposition: li}}
  - {lemma: كَيْلَا, pos: SCONJ, gloss: lest, rarity: 3.7, features: {preposition: li}}
  - {lemma: كَيْمَا, pos: SCONJ, gloss: in order to, rarity: 4.2, features: {preposition: li}}
  - {lemma: لِئَلَّا, pos: SCONJ, gloss: lest, rarity: 3.4}
  - {lemma: أَلَّا, pos: SCONJ, gloss: that not, rarity: 2.3, features: {preposition: bi}}
  - {lemma: لَمَّا, pos: SCONJ, gloss: "when, not yet", rarity: 2.2}
  - {lemma: كَمَا, pos: SCONJ, gloss: as, rarity: 1.1}
  - {lemma: كُلَّمَا, pos: SCONJ, gloss: whenever, rarity: 2.6, features: {question: yes}}
  - {lemma: عِنْدَمَا, pos: SCONJ, gloss: when, rarity: 1.6}
  - {lemma: بَعْدَمَا, pos: SCONJ, gloss: after, rarity: 2.2}
  - {lemma: قَبْلَمَا, pos: SCONJ, gloss: before, rarity: 4.2}
  - {lemma: بَيْنَمَا, pos: SCONJ, gloss: while, rarity: 2}
  - {lemma: حِينَمَا, pos: SCONJ, gloss: when, rarity: 2.5}
  - {lemma: حَيْثُمَا, pos: SCONJ, gloss: wherever, rarity: 3.3}
  - {lemma: أَيْنَمَا, pos: SCONJ, gloss: wherever, rarity: 3.1}
  - {lemma: كَيْفَمَا, pos: SCONJ, gloss: however, rarity: 3.6}
  - {lemma: مَهْمَا, pos: SCONJ, gloss: whatever, rarity: 2.4}
  - {lemma: مِثْلَمَا, pos: SCONJ, gloss: just as, rarity: 2.8}
  - {lemma: حَسْبَمَا, pos: SCONJ, gloss: according to what, rarity: 2.7,
     stems: [{whole: حَسْبَمَا},
             {whole: حَسَبَمَا}]}
  - {lemma: رَيْثَمَا, pos: SCONJ, gloss: until, rarity: 3.6}
  - {lemma: حَالَمَا, pos: SCONJ, gloss: as soon as, rarity: 3.3}
  - {lemma: طَالَمَا, pos: SCONJ, gloss: "as long as, often", rarity: 2.6, features: {preposition: la}}
  - {lemma: وَقْتَمَا, pos: SCONJ, gloss: whenever, rarity: 3.8}
  - {lemma: دُونَمَا, pos: SCONJ, gloss: without, rarity: 3.5}
  - {lemma: بَيْدَ, pos: SCONJ, gloss: yet, rarity: 3.1}
  # Particles
  - {lemma: لَا, pos: PART, gloss: "no, not", rarity: 0.6, features: {question: yes, preposition: bi}}
  - {lemma: لَمْ, pos: PART, gloss: did not, rarity: 0.9, features: {question: yes}}
  - {lemma: لَنْ, pos: PART, gloss: will not, rarity: 1.6, features: {question: yes}}
  - {lemma: مَا, pos: PART, gloss: not, rarity: 1.2, features: {question: yes, preposition: la}}
  - {lemma: قَدْ, pos: PART, gloss: "already, may", rarity: 1, features: {question: yes, preposition: la}}
  - {lemma: سَوْفَ, pos: PART, gloss: will, rarity: 2, features: {preposition: la}}
  - {lemma: هَلْ, pos: PART, gloss: whether, rarity: 1.8}
  - {lemma: أَلَا, pos: PART, gloss: lo, rarity: 2.7}
  - {lemma: هَلَّا, pos: PART, gloss: why not, rarity: 3.8}
  - {lemma: إِلَّا, pos: PART, gloss: except, rarity: 1.4}
  - {lemma: يَا, pos: PART, gloss: O, rarity: 1.8}
  - {lemma: أَيَا, pos: PART, gloss: O, rarity: 4}
  - {lemma: أَيُّهَا, pos: PART, gloss: O, rarity: 2.7, features: {Gender: Masc}}
  - {lemma: أَيَّتُهَا, pos: PART, gloss: O, rarity: 3.5, features: {Gender: Fem}}
  - {lemma: أَيْ, pos: PART, gloss: that is, rarity: 2.1}
  - {lemma: هَا, pos: PART, gloss: here is, rarity: 3}
  - {lemma: إِذَنْ, pos: PART, gloss: then, rarity: 2.7,
     stems: [{whole: إِذَنْ},
             {whole: إِذًا}]}
  - {lemma: رُبَّمَا, pos: PART, gloss: perhaps, rarity: 2.1, features: {preposition: la}}
  - {lemma: قَلَّمَا, pos: PART, gloss: seldom, rarity: 3.6}
  - {lemma: سِيَّمَا, pos: PART, gloss: especially, rarity: 2.3}
  - {lemma: لَاسِيَّمَا, pos: PART, gloss: especially, rarity: 2.7}
  - {lemma: لَابُدَّ, pos: PART, gloss: it is necessary, rarity: 2.7}
  - {lemma: لَاتَ, pos: PART, gloss: it is not, rarity: 4.8}
  - {lemma: الْ, pos: PART, gloss: the, rarity: 3, features: {preposition: [bi, li, ka]}}
  - {lemma: أَوَلَمْ, pos: PART, gloss: "did not?", rarity: 3.9, features: {conjunction: no}}
  - {lemma: أَفَلَمْ, pos: PART, gloss: "did not?", rarity: 4.2, features: {conjunction: no}}
  - {lemma: أَوَلَا, pos: PART, gloss: "not?", rarity: 4.3, features: {conjunction: no}}
  # Adverbs
  - {lemma: هُنَا, pos: ADV, gloss: here, rarity: 1.8, features: {preposition: li}}
  - {lemma: هُنَاكَ, pos: ADV, gloss: there, rarity: 1.4, features: {question: yes}}
  - {lemma: هُنَالِكَ, pos: ADV, gloss: there, rarity: 2.7}
  - {lemma: هٰهُنَا, pos: ADV, gloss: right here, rarity: 3.8,
     stems: [{whole: هٰهُنَا},
             {whole: هَاهُنَا}]}
  - {lemma: ثَمَّ, pos: ADV, gloss: there, rarity: 2.8}
  - {lemma: ثَمَّةَ, pos: ADV, gloss: there is, rarity: 2.5, features: {question: yes}}
  - {lemma: حَيْثُ, pos: ADV, gloss: where, rarity: 1.3, features: {preposition: bi}}
  - {lemma: أَيْنَ, pos: ADV, gloss: "where?", rarity: 2.3}
  - {lemma: مَتَى, pos: ADV, gloss: "when?", rarity: 2.4}
  - {lemma: كَيْفَ, pos: ADV, gloss: "how?", rarity: 1.8}
  - {lemma: كَمْ, pos: ADV, gloss: "how many?", rarity: 2.3, features: {preposition: [bi, la]}}
  - {lemma: أَنَّى, pos: ADV, gloss: "how?", rarity: 3.9}
  - {lemma: أَيَّانَ, pos: ADV, gloss: "when?", rarity: 4.6}
  - {lemma: لِمَاذَا, pos: ADV, gloss: "why?", rarity: 2.1}
  - {lemma: الْآنَ, pos: ADV, gloss: now, rarity: 1.6, root: ءون, features: {preposition: li}, stems: [{form: A l ʔ a A n a}]}
  - {lemma: أَمْسِ, pos: ADV, gloss: yesterday, rarity: 1.5, root: ءمس, stems: [{whole: أَمْسِ}]}
  - {lemma: فَقَطْ, pos: ADV, gloss: only, rarity: 1.7}
  - {lemma: قَطُّ, pos: ADV, gloss: ever, rarity: 3}
  - {lemma: أَيْضًا, pos: ADV, gloss: also, rarity: 1.4, root: ءيض, stems: [{whole: أَيْضًا}]}
  - {lemma: أَوَّلًا, pos: ADV, gloss: firstly, rarity: 2.4, root: ءول, stems: [{whole: أَوَّلًا}]}   # the adjective is diptote
  - {lemma: مَعًا, pos: ADV, gloss: together, rarity: 2.3}
  - {lemma: جِدًّا, pos: ADV, gloss: very, rarity: 1.8, root: جدد, stems: [{whole: جِدًّا}]}
  - {lemma: فَحَسْبُ, pos: ADV, gloss: only, rarity: 2.7, root: حسب, features: {conjunction: no}, stems: [{whole: فَحَسْبُ}]}
  - {lemma: بَعْدُ, pos: ADV, gloss: "yet, afterwards", rarity: 2.3, root: بعد, stems: [{whole: بَعْدُ}]}
  - {lemma: قَبْلُ, pos: ADV, gloss: before, rarity: 2.3, root: قبل, stems: [{whole: قَبْلُ}]}
  - {lemma: فَوْقُ, pos: ADV, gloss: above, rarity: 3.5, root: فوق, stems: [{whole: فَوْقُ}]}
  - {lemma: تَحْتُ, pos: ADV, gloss: below, rarity: 3.6, root: تحت, stems: [{whole: تَحْتُ}]}
  - {lemma: غَيْرُ, pos: ADV, gloss: else, rarity: 3.3, root: غير, stems: [{whole: غَيْرُ}]}
  - {lemma: هٰكَذَا, pos: ADV, gloss: thus, rarity: 2.2, features: {question: yes}}
  - {lemma: كَذَا, pos: ADV, gloss: "so, such", rarity: 2.8, features: {preposition: [bi, li]}}
  - {lemma: كَذٰلِكَ, pos: ADV, gloss: likewise, rarity: 1.7, features: {question: yes}}
  - {lemma: لِذَا, pos: ADV, gloss: therefore, rarity: 2.3}
  - {lemma: حِينَئِذٍ, pos: ADV, gloss: then, rarity: 3.1}
  - {lemma: عِنْدَئِذٍ, pos: ADV, gloss: then, rarity: 3.1}
  - {lemma: يَوْمَئِذٍ, pos: ADV, gloss: on that day, rarity: 3.5}
  - {lemma: وَقْتَئِذٍ, pos: ADV, gloss: at that time, rarity: 3.7}
  - {lemma: بَعْدَئِذٍ, pos: ADV, gloss: afterwards, rarity: 3.7}
  - {lemma: آنَئِذٍ, pos: ADV, gloss: at that time, rarity: 4}
  - {lemma: سَاعَتَئِذٍ, pos: ADV, gloss: at that hour, rarity: 4.4}
  - {lemma: آنَذَاكَ, pos: ADV, gloss: at that time, rarity: 2.7}
  - {lemma: حِينَذَاكَ, pos: ADV, gloss: at that time, rarity: 3.4}
  - {lemma: وَقْتَذَاكَ, pos: ADV, gloss: at that time, rarity: 3.9}
  - {lemma: يَوْمَذَاكَ, pos: ADV, gloss: on that day, rarity: 4.1}
  - {lemma: سُرْعَانَ, pos: ADV, gloss: how soon, rarity: 2.9, root: سرع, stems: [{whole: سُرْعَانَ}]}
  # Interjections
  - {lemma: نَعَمْ, pos: INTJ, gloss: yes, rarity: 2.2}
  - {lemma: بَلَى, pos: INTJ, gloss: yes indeed, rarity: 3.5}
  - {lemma: أَجَلْ, pos: INTJ, gloss: yes, rarity: 3.2}
  - {lemma: كَلَّا, pos: INTJ, gloss: by no means, rarity: 3.1}
  - {lemma: آمِينَ, pos: INTJ, gloss: amen, rarity: 3.2}
  - {lemma: آهِ, pos: INTJ, gloss: ah, rarity: 3.4,
     stems: [{whole: آهِ},
             {whole: آهٍ}]}
  - {lemma: أُفٍّ, pos: INTJ, gloss: ugh, rarity: 4.3}
  - {lemma: هَيَّا, pos: INTJ, gloss: come on, rarity: 3.3}
  - {lemma: هَلُمَّ, pos: INTJ, gloss: come, rarity: 3.9}
  - {lemma: هَيْهَاتَ, pos: INTJ, gloss: how far it is, rarity: 3.9}
  - {lemma: شَتَّانَ, pos: INTJ, gloss: how different, rarity: 3.9}
  - {lemma: حَبَّذَا, pos: INTJ, gloss: how good, rarity: 3.7}
  - {lemma: صَهْ, pos: INTJ, gloss: hush, rarity: 4.8}
  - {lemma: وَيْحَ, pos: INTJ, gloss: woe to, rarity: 4.1, features: {pronoun: [none, me, other]}}
  - {lemma: لَبَّيْكَ, pos: INTJ, gloss: at your service, rarity: 3.9}
  - {lemma: رُوَيْدَ, pos: INTJ, gloss: gently, rarity: 4.3, features: {pronoun: other}}
  - {lemma: حَذَارِ, pos: INTJ, gloss: beware, rarity: 3.9}
  - {lemma: هَاتِ, pos: INTJ, gloss: give, rarity: 3.7,
     stems: [{whole: هَاتِ, features: {pronoun: [none, other]}},
             {whole: هَاتِي, features: {pronoun: [none, other]}},
             {whole: هَاتُوا}]}
  - {lemma: تَتْرَى, pos: ADV, gloss: one after another, rarity: 5}
  - {lemma: إِلَخْ, pos: INTJ, gloss: et cetera, rarity: 3.1}

  # Units, which are written without vowels
  - {lemma: كغم, pos: X, gloss: kg, rarity: 4.5, features: {vowels: unknown}}
  - {lemma: كجم, pos: X, gloss: kg, rarity: 4.5, features: {vowels: unknown}}
  - {lemma: ملغ, pos: X, gloss: mg, rarity: 5, features: {vowels: unknown}}
