# `Spelling=eastern` generates with this layer in place of the last. Its input still tells o from u.
version: 1

spellings:
  - name: eastern
    about: The vowel points of the Church of the East.
    ordered: true
    rules:
      - name: east_long_vowel
        about: A long vowel is a point on its vowel letter.
        lex: V
        surf: L T
        where: {V L T: [ī y I, ū w I, ō w O]}
        obligatory: true
        example: [ܩܘܼܡ, ܢܸܟܬܘܿܒ]
      - name: east_moved_vowel
        about: A short vowel that a proclitic took is not written again.
        llc: ^
        lex: vowel
        surf: ε
        obligatory: true
        example: ܘܸܐܡܲܪ
      - name: east_listed_letter
        about: A stem that is listed in western spelling has its point on the vowel letter too.
        llc: V ʔ?
        lex: L
        surf: L I
        where: {V L: [i y, u w]}
        obligatory: true
        example: ܚܲܒܘܼܫܵܐ
      - name: east_initial_yod
        about: A yod that is the vowel i has its point.
        llc: y
        lex: i
        rlc: "![y ʔ]"
        surf: I
        obligatory: true
        example: ܝܼܠܸܕ
      - name: east_unwritten_vowel
        about: No sign then stands before that letter.
        lex: i
        rlc: ʔ? y
        surf: ε
        obligatory: true
        example: ܩܲܛܘܼܠܝܼܩܵܐ
      - name: east_short_u
        about: A u with no waw of its own has no sign.
        lex: u
        surf: ε
        obligatory: true
        example: ܟܠ
      - name: east_e_with_letter
        about: An e is long before a vowel letter, and in the suffix -ēh.
        lex: e
        rlc: ["¨? [ʔ y] ¨? #", "¨? y ¨? [consonant]", "h #"]
        surf: Ē
        obligatory: true
        example: [ܡܲܠܟܹ̈ܐ, ܡܲܠܟܹܗ]
      - name: east_e_of_participle
        about: So it is in the Peal participle.
        lex: e
        surf: Ē
        obligatory: true
        if: {use: participle, Measure: 1}
        example: ܟܵܬܹܒ
      - name: east_e_of_first_person
        about: So it is in the ending -ēt of the perfect.
        lex: e
        rlc: "t #"
        surf: Ē
        obligatory: true
        if: {Person: 1}
        example: ܟܸܬܒܹܬ
      - name: east_aw
        about: The diphthong aw is āw.
        lex: a
        rlc: ["w consonant", "w #"]
        surf: Ā
        obligatory: true
        example: ܝܵܘܡܵܐ
      - name: east_vowel
        about: Any other vowel has its own sign.
        lex: V
        surf: S
        where: {V S: [a A, ā Ā, e E, ê Ē, i E]}
        obligatory: true
        example: ܟܬܲܒ
      - name: east_signs
        about: The signs that only steer the rules are not written.
        lex: "[^ ˚]"
        surf: ε
        obligatory: true
        example: ܘܸܐܡܲܪ
      - name: east_second_taw
        about: A taw that merges with the next letter is written.
        lex: ṯ
        surf: t
        obligatory: true
        example: ܐܸܬܬܣܝܼܡ
      - name: east_letter
        about: Letters, seyame and the line are copied.
        lex: L
        surf: L
        where: {L: consonant ¨ _}
        example: ܟܬܲܒ
