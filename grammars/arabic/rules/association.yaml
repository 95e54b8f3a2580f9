# The three tapes become one. Weak radicals after the first stay recognisable, as W and Y.
version: 1
layers:
  - name: association
    rules:
      - name: affix
        about: A symbol of an affix, of a whole stem or of the pattern itself is copied.
        lex: X
        surf: X
        where: {X: written t8 Y ø Æ ī}
        example: وَاسْتَخْرَجُوا
      - name: stem_sukun
        about: A whole stem's sukun is dropped, as spelling supplies every sukun.
        lex: o
        surf: ε
        example: كَيْفَ
      - name: first_radical
        about: The first slot takes the first radical.
        lex: (c1, C, ε)
        surf: C
        where: {C: strong glide}
        example: كَتَبَ
      - name: radical
        about: A later slot, where it first occurs, takes the next radical.
        llc: &first_use "([c0 c1], ., ε) (!P, *, *)*"
        lex: (P, C, ε)
        surf: C
        where: {P: c2 c3 c4, C: strong}
        example: كَتَبَ
      - name: weak_radical
        about: The same for و and ي.
        llc: *first_use
        lex: (P, C, ε)
        surf: S
        where: {P: c2 c3 c4, C S: [w W, y Y]}
        example: قَالَ
      - name: lost_radical
        about: A weak radical that the pattern leaves out.
        lex: (c0, glide, ε)
        surf: ε
        example: صِلَة
      - name: gemination
        about: A slot that follows itself doubles its radical.
        llc: (P, ., ε)
        lex: P
        surf: "~"
        where: {P: c2 c3 c4}
        example: عَلَّمَ
      - name: spreading
        about: A slot that comes again after a vowel repeats its radical.
        llc: &earlier_use "(P, C, ε) (v, ε, .) [A w y]?"
        lex: P
        surf: C
        where: {P: c2 c3 c4, C: strong}
        example: اِحْمَرَرْتُ
      - name: weak_spreading
        about: The same for و and ي.
        llc: *earlier_use
        lex: P
        surf: S
        where: {P: c2 c3 c4, C S: [w W, y Y]}
        example: اِرْعَوَى
      - name: vowel
        about: A vowel slot takes the next vowel of the vocalism.
        lex: (v, ε, V)
        surf: V
        example: كُتِبَ
      - name: stem_boundary
        about: The three tapes of a stem end together.
        lex: (+, +, +)
        surf: +
        example: كَتَبَ
      - name: affix_boundary
        about: The end of an affix or a whole stem.
        lex: +
        surf: +
        example: كَتَبَتْ
