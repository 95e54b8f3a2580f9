# The full spelling: the seat of hamza, madda, the alef of nunation, and sukun.
version: 1
layers:
  - name: spelling
    ordered: true
    rules:
      - name: unmarked_letter
        about: A word whose vowels are unknown gets no sukun, and keeps its hamza.
        lex: X
        surf: X
        where: {X: consonant}
        rlc: "![+ ~]"
        if: {vowels: unknown}
        obligatory: true
        example: كغم

      # Madda
      - name: madda
        about: Hamza and ā are آ at the start of a word and after a.
        llc: ["#", "[+ a]"]
        lex: ʔ
        surf: Ā
        rlc: +? a A
        obligatory: true
        example: [آمَنَ, مَبْدَآنِ]
      - name: madda_after_consonant
        about: Also after a consonant, inside the stem.
        llc: strong
        lex: ʔ
        surf: Ā
        rlc: a A
        obligatory: true
        example: ظَمْآن
      - name: madda_vowel
        about: Madda stands for the a.
        llc: ["# ʔ +?", "[+ a] ʔ +?", strong ʔ]
        lex: a
        surf: ε
        rlc: A
        obligatory: true
        example: آمَنَ
      - name: madda_alef
        about: It stands for the alef too.
        llc: ["# ʔ +? a", "[+ a] ʔ +? a", strong ʔ a]
        lex: A
        surf: ε
        obligatory: true
        example: آمَنَ

      # A first hamza, with or without clitics before it
      - name: first_hamza_below
        about: A first hamza with i stands under alef.
        llc: &first ["#", +]
        lex: ʔ
        surf: Ǎ
        rlc: +? i
        obligatory: true
        example: بِإِكْرَامٍ
      - name: first_hamza
        about: With a or u it stands on alef.
        llc: *first
        lex: ʔ
        surf: Â
        rlc: +? vowel
        obligatory: true
        example: سَأَكْتُبُ
      - name: vowelless_hamza
        about: A vowelless hamza takes the seat of the vowel before it.
        llc: S +*
        lex: ʔ
        surf: H o
        rlc: &no_vowel ["+* [consonant A]", "+* #"]
        where: &seats {S H: [a Â, i ŷ, u ŵ]}
        obligatory: true
        example: [رَأْس, بِئْر, يُؤْمِنُ]

      # A last hamza
      - name: hamza_joins_alef
        about: After a vowelless letter that joins, a last hamza is ئ before the alef of an ending.
        llc: joined
        lex: ʔ
        surf: ŷ
        rlc: [+ ã, + a A]
        obligatory: true
        example: [شَيْئًا, عِبْئَانِ]
      - name: hamza_after_double_waw
        about: A last hamza has no seat after وُّ.
        llc: w ~ u
        lex: ʔ
        surf: ʔ
        rlc: &last ["~? + vowel +* #", "~? +? nunation", "+* #"]
        obligatory: true
        example: تَبَوُّء
      - name: last_hamza
        about: After any other short vowel it takes that vowel's seat.
        llc: S
        lex: ʔ
        surf: H
        rlc: *last
        where: *seats
        obligatory: true
        example: [قَرَأَ, قَارِئ, تَكَافُؤ]
      - name: last_hamza_alone
        about: After a consonant or a long vowel it has none.
        llc: "!vowel"
        lex: ʔ
        surf: ʔ
        rlc: ["~? + vowel +* #", "~? + nunation", "~? nunation +", "+* #", + a A]
        obligatory: true
        example: [جُزْء, سَمَاء, جُزْءَانِ]
      - name: last_hamza_after_alef
        about: Nor has it after alef, where the last vowel is the stem's.
        llc: A
        lex: ʔ
        surf: ʔ
        rlc: "vowel +* #"
        obligatory: true
        example: هٰؤُلَاءِ

      # A hamza inside the word takes the seat of the stronger of its two vowels: i, then u, then a
      - name: hamza_before_i
        about: Hamza with i is ئ.
        lex: ʔ
        surf: ŷ
        rlc: ~? +* i
        obligatory: true
        example: [سُئِلَ, أَبْنَائِهِ]
      - name: hamza_after_ay
        about: Inside the stem, hamza after ay takes the seat of its own vowel.
        llc: a y
        lex: ʔ
        surf: H
        rlc: S
        where: *seats
        obligatory: true
        example: [يَيْأَسُ, مَيْؤُوس]
      - name: hamza_after_i
        about: Hamza after i or ي is ئ.
        llc: ["[i y]", i A]
        lex: ʔ
        surf: ŷ
        obligatory: true
        example: [فِئَة, بِيئَة]
      - name: hamza_after_long_u
        about: Hamza after ū has no seat.
        llc: u w
        lex: ʔ
        surf: ʔ
        obligatory: true
        example: مُرُوءَة
      - name: hamza_before_u
        about: Hamza with u is ؤ.
        lex: ʔ
        surf: ŵ
        rlc: ~? +* u
        obligatory: true
        example: أَبْنَاؤُهُ
      - name: hamza_after_u
        about: So is hamza after u.
        llc: u
        lex: ʔ
        surf: ŵ
        obligatory: true
        example: سُؤَال
      - name: hamza_after_long_a
        about: Hamza with a has no seat after alef.
        llc: A
        lex: ʔ
        surf: ʔ
        obligatory: true
        example: تَسَاءَلَ
      - name: hamza_after_aw
        about: Nor has a stem's last hamza after aw.
        llc: w
        lex: ʔ
        surf: ʔ
        rlc: +
        obligatory: true
        example: ضَوْءَهُ
      - name: hamza_on_alef
        about: Any other hamza is أ.
        lex: ʔ
        surf: Â
        obligatory: true
        example: [سَأَلَ, مَسْأَلَة]

      # Nunation and sukun
      - name: nunation_without_alef
        about: The accusative's nunation has no alef after ة, أ or اء.
        llc: ["[ẗ Â] +?", "[a A] ʔ ~? +?"]
        lex: ã
        surf: ã
        obligatory: true
        example: [مَدْرَسَةً, مَسَاءً, خَطَأً]
      - name: nunation_alef
        about: Otherwise it has one.
        lex: ã
        surf: ã A
        rlc: +
        obligatory: true
        example: كِتَابًا
      - name: long_vowel
        about: The letter of a long vowel has no sukun.
        llc: S
        lex: L
        surf: L
        where: {S L: [i y, u w]}
        obligatory: true
        example: [كَبِير, نُور]
      - name: silent_waw
        about: Nor has a silent و after nunation.
        llc: nunation
        lex: w
        surf: w
        obligatory: true
        example: عَمْرٌو
      - name: silent_lam
        about: Nor has the article before a sun letter.
        llc: ["A a?", "+ +*"]
        lex: l
        surf: l
        rlc: +? sun ~
        obligatory: true
        example: الشَّمْس
      - name: sukun
        about: Any other consonant with no vowel has one.
        lex: X
        surf: X o
        rlc: *no_vowel
        where: {X: consonant}
        obligatory: true
        example: مَكْتَب
      - name: keep_spelling
        about: Anything else stays.
        lex: X
        surf: X
        where: {X: written +}
        example: كَتَبَ
