# Cardinal numbers. Ordinals are ordinary adjectives. Model-written.
version: 1
entries:
  - {lemma: وَاحِد, pos: NUM, root: وحد, gloss: one, rarity: 1.4, features: {template: faaʕil, ta: Fem, dual: no}}
  - {lemma: أَحَد, pos: NUM, root: ءحد, gloss: one, rarity: 1.4, features: {dual: no},
     stems: [{features: {template: faʕal}},
             {whole: إِحْدى, rarity: 0.6, features: {bare: Fem, declension: diptote, states: Cons}}]}
  - {lemma: إِحْدَى, pos: NUM, root: ءحد, gloss: one, rarity: 1.8,
     stems: [{whole: إِحْدى, features: {bare: Fem, declension: diptote, dual: no, states: Cons}}]}
  - {lemma: اِثْنَانِ, pos: NUM, root: ثني, gloss: two, rarity: 0.4,
     stems: [{whole: اِثْن, features: {Number: Dual, ta: Fem}}]}
  # Three to nine. The plural in ـُونَ is ten times as much.
  - {lemma: ثَلَاث, pos: NUM, root: ثلث, gloss: three, rarity: 1.4,
     features: {template: faʕaal, bare: Fem, ta: Masc, uun: Masc, dual: no}}
  - {lemma: أَرْبَع, pos: NUM, root: ربع, gloss: four, rarity: 1.7,
     features: {template: ʔafʕal, bare: Fem, ta: Masc, uun: Masc, dual: no}}
  - {lemma: خَمْس, pos: NUM, root: خمس, gloss: five, rarity: 1.7,
     features: {template: faʕl, bare: Fem, ta: Masc, uun: Masc, dual: no}}
  - {lemma: سِتّ, pos: NUM, root: ستت, gloss: six, rarity: 1.9,
     features: {template: fiʕl, bare: Fem, ta: Masc, uun: Masc, dual: no}}
  - {lemma: سَبْع, pos: NUM, root: سبع, gloss: seven, rarity: 2,
     features: {template: faʕl, bare: Fem, ta: Masc, uun: Masc, dual: no}}
  - {lemma: تِسْع, pos: NUM, root: تسع, gloss: nine, rarity: 2.2,
     features: {template: fiʕl, bare: Fem, ta: Masc, uun: Masc, dual: no}}
  - {lemma: ثَمَانٍ, pos: NUM, root: ثمن, gloss: eight, rarity: 2.1, features: {bare: Fem, dual: no},
     stems: [{whole: ثَمَانِي, features: {ta: Masc, uun: Masc}},
             {whole: ثَمَان, rarity: 0.5, features: {states: [Def, Cons], pronoun: none}}]}
  - {lemma: عَشْر, pos: NUM, root: عشر, gloss: ten, rarity: 1.6, features: {dual: no},
     stems: [{features: {template: faʕl, bare: Fem}},
             {features: {template: faʕal, bare: none, ta: Masc, aat: Fem}}]}
  # This follows a unit, as in أَحَدَ عَشَرَ and إِحْدَى عَشْرَةَ, and counts nothing alone.
  - {lemma: عَشَر, pos: NUM, root: عشر, gloss: ten, rarity: 1.8, features: {dual: no},
     stems: [{features: {template: faʕal, bare: Masc}},
             {features: {template: faʕl, bare: none, ta: Fem}, rarity: 0.4}]}
  - {lemma: عِشْرُونَ, pos: NUM, root: عشر, gloss: twenty, rarity: 1.5,
     features: {template: fiʕl, bare: none, uun: Masc}}
  - {lemma: مِائَة, pos: NUM, root: مءي, gloss: hundred, rarity: 1.7, features: {bare: none, ta: Fem, aat: Fem},
     stems: [{whole: مِئ}, {whole: مِائ, features: {aat: none}}]}
  - {lemma: أَلْف, pos: NUM, root: ءلف, gloss: thousand, rarity: 1.4,
     stems: [{features: {template: faʕl}},
             {features: {template: [ʔafʕaal, fuʕuul], base: plural, count: Plur}, rarity: 0.4}]}
  # The hundreds are one word, with the case ending in the middle.
  - {lemma: ثَلَاثُمِائَة, pos: NUM, gloss: three hundred, rarity: 3.4, features: &hundreds {bare: none, ta: Fem, dual: no, Case: Gen, pronoun: none},
     stems: [{whole: ثَلَاثَمِائ}, {whole: ثَلَاثَمِئ}, {whole: ثَلَاثُمِائ}, {whole: ثَلَاثُمِئ}, {whole: ثَلَاثِمِائ}, {whole: ثَلَاثِمِئ}]}
  - {lemma: أَرْبَعُمِائَة, pos: NUM, gloss: four hundred, rarity: 3.4, features: *hundreds,
     stems: [{whole: أَرْبَعَمِائ}, {whole: أَرْبَعَمِئ}, {whole: أَرْبَعُمِائ}, {whole: أَرْبَعُمِئ}, {whole: أَرْبَعِمِائ}, {whole: أَرْبَعِمِئ}]}
  - {lemma: خَمْسُمِائَة, pos: NUM, gloss: five hundred, rarity: 3.4, features: *hundreds,
     stems: [{whole: خَمْسَمِائ}, {whole: خَمْسَمِئ}, {whole: خَمْسُمِائ}, {whole: خَمْسُمِئ}, {whole: خَمْسِمِائ}, {whole: خَمْسِمِئ}]}
  - {lemma: سِتُّمِائَة, pos: NUM, gloss: six hundred, rarity: 3.4, features: *hundreds,
     stems: [{whole: سِتَّمِائ}, {whole: سِتَّمِئ}, {whole: سِتُّمِائ}, {whole: سِتُّمِئ}, {whole: سِتِّمِائ}, {whole: سِتِّمِئ}]}
  - {lemma: سَبْعُمِائَة, pos: NUM, gloss: seven hundred, rarity: 3.4, features: *hundreds,
     stems: [{whole: سَبْعَمِائ}, {whole: سَبْعَمِئ}, {whole: سَبْعُمِائ}, {whole: سَبْعُمِئ}, {whole: سَبْعِمِائ}, {whole: سَبْعِمِئ}]}
  - {lemma: ثَمَانِمِائَة, pos: NUM, gloss: eight hundred, rarity: 3.4, features: *hundreds,
     stems: [{whole: ثَمَانِمِائ}, {whole: ثَمَانِمِئ}]}
  - {lemma: تِسْعُمِائَة, pos: NUM, gloss: nine hundred, rarity: 3.4, features: *hundreds,
     stems: [{whole: تِسْعَمِائ}, {whole: تِسْعَمِئ}, {whole: تِسْعُمِائ}, {whole: تِسْعُمِئ}, {whole: تِسْعِمِائ}, {whole: تِسْعِمِئ}]}
