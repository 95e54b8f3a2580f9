# The stem's last radical meets the ending: doubled and defective roots.
version: 1
layers:
  - name: endings
    ordered: true
    rules:
      # Doubled roots, before a vowel
      - name: doubled_vowel_moves
        about: After a consonant, the vowel between two equal radicals moves before them.
        llc: "[strong glide weak]"
        lex: C
        surf: V C
        rlc: [V C + vocalic, V C i y ~]
        where: &twins {C: strong}
        unless: {doubled: apart, template: none, Derivation: Dim, Measure: [3, 6]}     # their glide is a long vowel
        obligatory: true
        example: يَمُدُّ
      - name: doubled_vowel_drops
        about: It leaves its place.
        llc: C
        lex: vowel
        surf: ε
        rlc: [C + vocalic, C i y ~]
        where: *twins
        unless: &merging {doubled: apart, template: none}
        obligatory: true
        example: مَدَّ
      - name: doubled_radicals_merge
        about: The two radicals merge.
        llc: C vowel
        lex: C
        surf: "~"
        rlc: [+ vocalic, i y ~]
        where: *twins
        unless: *merging
        obligatory: true
        example: شَابّ
      - name: doubled_ya_vowel_moves
        about: تَفْعِلَة merges two ي in the same way.
        lex: Y
        surf: i y
        rlc: i Y +
        if: &tafila {only_for: defective}
        obligatory: true
        example: تَحِيَّة
      - name: doubled_ya_vowel_drops
        about: The i leaves its place.
        llc: Y
        lex: i
        surf: ε
        rlc: Y
        if: *tafila
        obligatory: true
        example: تَحِيَّة

      # Relative adjectives
      - name: nisba_waw
        about: A last weak radical after a short vowel is و before ـِيّ.
        llc: "[a i]"
        lex: weak
        surf: w
        rlc: +? i y ~
        obligatory: true
        example: مَعْنَوِيّ
      - name: nisba_fatha
        about: The vowel before that و is a.
        lex: i
        surf: a
        rlc: weak +? i y ~
        obligatory: true
        example: ثَانَوِيّ

      # Defective stems in a
      - name: alef_nunation
        about: Nunation in any case falls on the stem's a.
        lex: a
        surf: ã
        rlc: weak + nunation
        obligatory: true
        example: فَتًى
      - name: weak_drops_after_a
        about: The radical drops before ـَتْ, ū and ī, and in the jussive.
        llc: a
        lex: weak
        surf: ε
        rlc: [+ a t, + u w, + i y, + ø]
        obligatory: true
        example: [رَمَتْ, رَمَوْا, يَرْضَ]
      - name: alef_before_ta
        about: It is alef before ة.
        llc: a
        lex: weak
        surf: A
        rlc: + a ẗ
        obligatory: true
        example: فَتَاة
      - name: waw_to_alef
        about: و is alef before a short ending, unless hamza would make a madda of it.
        llc: "!ʔ a"
        lex: W
        surf: A
        rlc: &short_ending + vocalic +
        obligatory: true
        example: دَعَا
      - name: alef_after_ya
        about: So is ي, after another ي.
        llc: "[y Y] ~? a"
        lex: Y
        surf: A
        rlc: *short_ending
        obligatory: true
        example: [أَحْيَا, دُنْيَا]
      - name: ya_to_alef_maqsura
        about: Otherwise the radical is ى there.
        llc: a
        lex: weak
        surf: ỳ
        rlc: *short_ending
        obligatory: true
        example: رَمَى
      - name: ending_drops_after_a
        about: The ending loses its short vowel.
        llc: a weak +
        lex: vocalic
        surf: ε
        rlc: "[+ t ẗ]"
        obligatory: true
        example: يَسْعَى
      - name: diphthong
        about: ū and ī join the stem's a in a diphthong.
        llc: a weak +
        lex: "[i u]"
        surf: ε
        rlc: glide !~
        obligatory: true
        example: تَرْضَيْنَ
      - name: energetic_waw
        about: Before the energetic plural the radical is و.
        llc: a
        lex: weak
        surf: w
        rlc: + u n
        obligatory: true
        example: لَتَرْضَوُنَّ

      # Defective stems in i and u
      - name: high_vowel_drops
        about: The stem's i or u drops before an ending in i or u that is more than a short vowel.
        lex: "[i u]"
        surf: ε
        rlc: ["weak + [i u] [glide n]", "weak + [ĩ ũ]"]
        obligatory: true
        example: [يَرْمُونَ, قَاضٍ]
      - name: weak_drops_after_high_vowel
        about: The radical drops with it, and in the jussive.
        llc: "[i u]"
        lex: weak
        surf: ε
        rlc: ["+ [i u] [glide n]", "+ [ĩ ũ ø]"]
        obligatory: true
        example: [رَضُوا, يَدْعُ]
      - name: ending_drops_after_high_vowel
        about: The endings i and u drop, which leaves a long vowel.
        llc: &high "[i u] weak +"
        lex: "[i u]"
        surf: ε
        rlc: +
        obligatory: true
        example: [يَرْمِي, القَاضِي]
      - name: accusative_drops_before_my
        about: So does a, before "my".
        llc: *high
        lex: a
        surf: ε
        rlc: + ī
        obligatory: true
        example: مُحَامِيَّ
      - name: defective_nunation
        about: The nominative has the genitive's nunation.
        llc: *high
        lex: ũ
        surf: ĩ
        obligatory: true
        example: قَاضٍ

      # What is left
      - name: hamza_after_alef
        about: A last weak radical after alef becomes hamza.
        llc: A
        lex: weak
        surf: ʔ
        rlc: [+, i y ~]
        unless: {final: sound}
        obligatory: true
        example: [سَمَاء, اِنْتِهَاء]
      - name: weak_consonant
        about: Anywhere else a weak radical is an ordinary و or ي.
        lex: S
        surf: C
        where: {S C: [W w, Y y]}
        obligatory: true
        example: رَمَيْتُ
      - name: jussive
        about: The jussive ending has no sound.
        lex: ø
        surf: ε
        obligatory: true
        example: يَكْتُبْ
      - name: keep_ending
        about: Anything else stays.
        lex: X
        surf: X
        where: {X: written Æ ī +}
        example: كَتَبَ
