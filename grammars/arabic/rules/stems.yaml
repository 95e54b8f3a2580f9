# Changes inside the stem: first radicals, the infix of measure 8, hollow roots, and which weak radical ends it.
# `i? y? ~? +` is the end of a stem, with or without the ـِيّ of a listed relative adjective.
version: 1
layers:
  - name: stems
    ordered: true
    rules:
      # Morphemes that go with one class of roots
      - name: doubled_jussive
        about: A doubled root may end its jussive in a vowel.
        llc: C vowel C +
        lex: V
        surf: V
        where: {C: strong}
        if: {only_for: doubled}
        obligatory: true
        example: يَمُدِّ
      - name: no_doubled_jussive
        about: No other root may.
        lex: vowel
        surf: ✗
        if: {only_for: doubled}
        obligatory: true
        example: "*فَلْيَكْتُبَ"
      - name: hollow_deverbal
        about: Measures 4 and 10 lose a hollow root's radical in the deverbal noun, which takes ة instead.
        lex: weak
        surf: ε
        rlc: a A strong +
        if: {only_for: hollow}
        unless: &hollow {hollow: sound}
        obligatory: true
        example: إِقَامَة
      - name: hollow_deverbal_alef
        about: Its alef stays.
        llc: weak a
        lex: A
        surf: A
        rlc: strong +
        if: {only_for: hollow}
        unless: *hollow
        obligatory: true
        example: اِسْتِقَامَة
      - name: no_hollow_deverbal
        about: No other root has that noun.
        llc: a
        lex: A
        surf: ✗
        if: {only_for: hollow}
        obligatory: true
        example: "*اِسْتِخْرَاجَةٌ"
      - name: no_sound_deverbal
        about: A hollow root lacks the plain one.
        lex: weak
        surf: ✗
        rlc: a A strong +
        if: {not_for: hollow}
        unless: *hollow
        obligatory: true
        example: "*اِسْتِقْوَامٌ"
      - name: no_tafʕila
        about: The deverbal noun of measure 2 is تَفْعِلَة only if the last radical is weak or hamza.
        lex: i
        surf: ✗
        rlc: "![weak ʔ] +"
        if: {only_for: defective}
        obligatory: true
        example: "*تَدْرِسَةٌ"
      - name: no_tafʕiil
        about: It is never تَفْعِيل if the last radical is weak.
        lex: weak
        surf: ✗
        rlc: +
        if: {not_for: defective}
        obligatory: true
        example: "*تَسْمِيٌّ"

      # Whole stems are brought to the form that a template would give
      - name: whole_hamza
        about: A declined whole stem's last hamza loses its seat, which depends on the ending.
        lex: seat
        surf: ʔ
        rlc: ~? +
        if: &declined {template: none, declension: [triptote, diptote]}
        obligatory: true
        example: اِمْرُؤٌ
      - name: whole_alef
        about: Its last alef is a weak radical.
        llc: a
        lex: L
        surf: S
        rlc: +
        where: &alefs {L S: [A W, ỳ Y]}
        if: *declined
        obligatory: true
        example: مُوسِيقَى
      - name: whole_bare_alef
        about: The same, where the entry leaves out the fatha.
        llc: "[consonant ~]"
        lex: L
        surf: a S
        rlc: +
        where: *alefs
        if: *declined
        obligatory: true
        example: إِحْدَى
      - name: whole_defective
        about: So is its last long ī.
        llc: i
        lex: y
        surf: Y
        rlc: +
        if: *declined
        obligatory: true
        example: ثَمَانٍ
      - name: whole_fatha
        about: An entry may leave out the fatha before alef.
        llc: "[consonant ~]"
        lex: L
        surf: a L
        where: {L: alef}
        obligatory: true
        example: إِذَا
      - name: whole_kasra
        about: It may leave out the kasra under إ.
        lex: Ǎ
        surf: Ǎ i
        rlc: "![mark +]"
        obligatory: true
        example: إِذَا
      - name: whole_dagger
        about: It may write a fatha with a dagger alef.
        lex: a
        surf: ε
        rlc: á
        obligatory: true
        example: هٰذَا

      # First radicals and lost hamzas
      - name: first_w_stays
        about: A doubled root keeps its first و.
        lex: w
        surf: w
        rlc: C vowel C +
        where: {C: strong}
        if: &simple_imperfect {Measure: 1, inflection: [imperfect, imperative], Voice: Act}
        obligatory: true
        example: يَوَدُّ
      - name: first_w_before_i
        about: Measure 1 drops a first و in an imperfect with i.
        lex: w
        surf: ε
        rlc: . i . +
        if: *simple_imperfect
        unless: {first_w: stays}
        obligatory: true
        example: يَعِدُ
      - name: first_w_before_a
        about: Also in one with a, if the perfect has a too.
        lex: w
        surf: ε
        rlc: . a . +
        if: *simple_imperfect
        unless: {first_w: stays, perfect: [i, u]}
        obligatory: true
        example: يَضَعُ
      - name: first_w_listed
        about: Also where the entry says so.
        lex: w
        surf: ε
        if: {<<: *simple_imperfect, first_w: drops}
        obligatory: true
        example: يَسَعُ
      - name: lost_hamza
        about: رأى and أرى lose their hamza after a vowelless ر.
        llc: strong
        lex: ʔ
        surf: ε
        rlc: [vowel weak +, a A weak +]
        if: {hamza: drops}
        obligatory: true
        example: يَرَى
      - name: imperative_hamza
        about: A few verbs lose their hamza in the imperative.
        lex: ʔ
        surf: ε
        if: {hamza: drops_in_imperative, inflection: imperative}
        obligatory: true
        example: خُذْ
      - name: optional_imperative_hamza
        about: A few may.
        lex: ʔ
        surf: ε
        if: {hamza: may_drop_in_imperative, inflection: imperative}
        example: سَلْ

      # Measure 8
      - name: first_glide_assimilates
        about: A first و or ي becomes the infix's ت.
        lex: glide
        surf: t
        rlc: t8
        obligatory: true
        example: اِتَّصَلَ
      - name: first_hamza_assimilates
        about: So does the hamza of اتخذ.
        lex: ʔ
        surf: t
        rlc: t8
        if: {hamza: assimilates}
        obligatory: true
        example: اِتَّخَذَ
      - name: infix_after_hamza
        about: The infix then doubles it.
        llc: ʔ
        lex: t8
        surf: "~"
        if: {hamza: assimilates}
        obligatory: true
        example: اِتَّخَذَ
      - name: first_dhal_assimilates
        about: A first ذ becomes د.
        lex: ð
        surf: d
        rlc: t8
        obligatory: true
        example: اِدَّخَرَ
      - name: infix_merges
        about: The infix merges with a dental or a glide.
        llc: "[t θ d ð ṭ ẓ glide]"
        lex: t8
        surf: "~"
        obligatory: true
        example: اِطَّلَعَ
      - name: infix_emphatic
        about: It is ط after ص and ض.
        llc: "[ṣ ḍ]"
        lex: t8
        surf: ṭ
        obligatory: true
        example: اِضْطَرَبَ
      - name: infix_voiced
        about: It is د after ز.
        llc: z
        lex: t8
        surf: d
        obligatory: true
        example: اِزْدَهَرَ
      - name: infix
        about: Otherwise it is ت.
        lex: t8
        surf: t
        obligatory: true
        example: اِجْتَمَعَ

      # Hollow roots
      - name: hollow_perfect_u
        about: In a closed syllable, the perfect of measure 1 has u for و.
        lex: a
        surf: u
        rlc: [W a strong + closing, weak u strong + closing]
        if: &simple_perfect {Measure: 1, inflection: perfect}
        unless: *hollow
        obligatory: true
        example: قُلْتُ
      - name: hollow_perfect_i
        about: It has i for ي, and in verbs whose own vowel is i.
        lex: a
        surf: i
        rlc: weak vowel strong + closing
        if: *simple_perfect
        unless: *hollow
        obligatory: true
        example: [بِعْتُ, خِفْتُ]
      - name: hollow_passive_u
        about: In a closed syllable, the passive of measure 1 keeps u where the active has i.
        lex: u
        surf: u
        rlc: Y i strong + closing
        if: *simple_perfect
        obligatory: true
        example: بُعْتُ
      - name: hollow_passive_u_of_faʕila
        about: The same in verbs whose own vowel is i.
        lex: u
        surf: u
        rlc: W i strong + closing
        if: {<<: *simple_perfect, perfect: i}
        obligatory: true
        example: خُفْتُ
      - name: hollow_passive
        about: The passive perfect has i before the weak radical.
        lex: u
        surf: i
        rlc: weak i strong +
        unless: *hollow
        obligatory: true
        example: قِيلَ
      - name: hollow_closed
        about: The weak radical drops in a closed syllable.
        lex: weak
        surf: ε
        rlc: vowel strong + closing
        if: &finite {inflection: [perfect, imperfect, imperative]}
        unless: *hollow
        obligatory: true
        example: يَقُلْ
      - name: hollow_alef
        about: Between a and a short vowel it becomes alef.
        llc: a
        lex: weak
        surf: A
        rlc: &last_syllable vowel strong i? y? ~? +
        unless: *hollow
        obligatory: true
        example: [قَالَ, بَاب]
      - name: hollow_passive_ya
        about: Between u and i it becomes ي.
        llc: u
        lex: weak
        surf: y
        rlc: i strong +
        unless: *hollow
        obligatory: true
        example: قِيلَ
      - name: hollow_vowel_drops
        about: The vowel after that alef drops.
        llc: a weak
        lex: vowel
        surf: ε
        rlc: &last_radical strong i? y? ~? +
        unless: *hollow
        obligatory: true
        example: اِخْتَارَ
      - name: hollow_passive_vowel_drops
        about: So does the vowel after that ي.
        llc: u weak
        lex: i
        surf: ε
        rlc: strong +
        unless: *hollow
        obligatory: true
        example: اُخْتِيرَ
      - name: hollow_after_consonant
        about: After a consonant, the weak radical gives way to its vowel.
        llc: strong
        lex: weak
        surf: ε
        rlc: [*last_syllable, u w strong +]
        unless: *hollow
        obligatory: true
        example: [يَقُولُ, مَقُول]
      - name: hollow_short_vowel
        about: That vowel is short in a closed syllable.
        llc: strong weak
        lex: V
        surf: V
        rlc: strong + closing
        if: *finite
        unless: *hollow
        obligatory: true
        example: أَقَمْتُ
      - name: hollow_long_vowel
        about: Otherwise it is long.
        llc: strong weak
        lex: S
        surf: S L
        rlc: *last_radical
        where: {S L: [a A, i y, u w]}
        unless: *hollow
        obligatory: true
        example: [يَخَافُ, مُقِيم]
      - name: hollow_passive_participle
        about: The passive participle of a root with ي has ī.
        llc: strong Y
        lex: u
        surf: i
        rlc: w strong +
        unless: *hollow
        obligatory: true
        example: مَبِيع
      - name: hollow_hamza
        about: Between alef and i, the weak radical becomes hamza.
        llc: A
        lex: weak
        surf: ʔ
        rlc: i strong i? y? ~? +
        unless: *hollow
        obligatory: true
        example: قَائِل
      - name: second_hamza
        about: A last hamza after that one becomes ي.
        llc: A weak i
        lex: ʔ
        surf: Y
        rlc: +
        unless: *hollow
        obligatory: true
        example: جَاءٍ
      - name: hollow_after_i
        about: و becomes ي between i and a.
        llc: i
        lex: W
        surf: y
        rlc: a A? strong i? y? ~? +
        unless: *hollow
        obligatory: true
        example: [قِيَام, اِحْتِيَاج]

      # The last radical: و or ي
      - name: listed_ya
        about: A last و acts as ي where the entry says so.
        lex: W
        surf: Y
        rlc: +
        if: {final: ya}
        obligatory: true
        example: ضُحًى
      - name: ya_of_faʕila
        about: Also throughout a verb whose perfect has i.
        lex: W
        surf: Y
        rlc: +
        if: {perfect: i, base: verb}
        obligatory: true
        example: مَشْقِيّ
      - name: short_verb_waw
        about: It stays و in the perfect of measure 1.
        llc: a
        lex: W
        surf: W
        if: *simple_perfect
        obligatory: true
        example: دَعَوْتُ
      - name: short_noun_waw
        about: Also in a noun of three letters.
        llc: a
        lex: W
        surf: W
        if: {template: [faʕal, fiʕal, fuʕal]}
        obligatory: true
        example: عَصًا
      - name: last_waw
        about: Elsewhere it is ي after a or i.
        llc: "[a i]"
        lex: W
        surf: Y
        rlc: +
        obligatory: true
        example: اِسْتَدْعَيْتُ
      - name: noun_waw
        about: No noun ends in u and a weak radical. The radical becomes ي.
        llc: u
        lex: W
        surf: Y
        rlc: +
        if: {inflection: nominal}
        obligatory: true
        example: التَّعَالِي
      - name: noun_u
        about: The u becomes i.
        lex: u
        surf: i
        rlc: weak +
        if: {inflection: nominal}
        obligatory: true
        example: تَمَنٍّ
      - name: defective_diptote
        about: A diptote in ī has nunation in the nominative and genitive.
        llc: "[i u] weak +"
        lex: vowel
        surf: ĩ
        if: {endings: diptote, Definite: Ind, Case: [Nom, Gen]}
        obligatory: true
        example: لَيَالٍ
      - name: whole_defective_diptote
        about: The same after a whole stem.
        llc: i y +
        lex: vowel
        surf: ĩ
        if: {endings: diptote, Definite: Ind, Case: [Nom, Gen]}
        obligatory: true
        example: أَوَانٍ

      - name: keep_stem
        about: Anything else stays.
        lex: X
        surf: X
        where: {X: written weak ø Æ ī +}
        example: كَتَبَ
