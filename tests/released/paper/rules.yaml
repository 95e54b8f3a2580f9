# The two-level rules, under the paper's names.
# A tuple is (pattern, root, vocalism); a bare expression reads the pattern tape alone.
# A context that is left out is the paper's *. Each item of a context is one partition.
version: 1

layers:
  - name: morphology
    rules:
      # General rules

      - name: R0
        about: A letter of an affix, or one that a pattern spells out, is written as it is.
        lex: X
        surf: X
        example: nkatab

      - name: R1
        about: A consonant slot takes the next radical.
        lex: (Pc, C, ε)
        surf: C
        example: katab

      - name: R2
        about: A vowel slot takes the next vowel of the vocalism.
        lex: (Pv, ε, V)
        surf: V
        example: kutib

      # Boundary rules

      - name: R3
        about: An affix ends.
        llc: (!+, ε, ε)
        lex: +
        surf: ε
        example: wakatab

      - name: R4
        about: A stem ends, on all three tapes at once.
        llc: (!+, *, *)
        lex: (+, +, +)
        surf: ε
        example: dḥunriǰa

      # Spreading rules. The ellipsis skips left to the nearest partition that matches.

      - name: R5
        about: A consonant spreads to a later copy of its slot.
        llc: (P, C, ε) ...
        lex: P
        surf: C
        where: {P: c2 c3 c4}
        example: [kattab, ktabab]

      - name: R6
        about: The first vowel spreads to a later v1.
        llc: (v1, ε, V) ...
        lex: v1
        surf: V
        example: kaatab

      # Short vowels may go unwritten. Half of a long vowel has a vowel beside it, so it stays.
      # `omission` gives what the full spelling has there.

      - name: R7
        about: The short vowel of an affix is left out.
        llc: (!vowel, *, *)
        lex: V
        rlc: (!vowel, *, *)
        surf: ε
        omission: V
        example: [wkatab, samaawyy]

      # The paper's om_stmv.
      - name: R8
        about: A short vowel of the vocalism is left out between consonants.
        llc: (c_like, *, ε)
        lex: (Pv, ε, V)
        rlc: (c_like, *, ε)
        surf: ε
        omission: V
        example: kutb

      # The paper's om_sprv.
      - name: R9
        about: A short vowel that R6 would spread is left out between consonants.
        llc: (v1, ε, V) ... (c_like, *, ε)
        lex: v1
        rlc: (c_like, *, ε)
        surf: ε
        omission: V
        example: katb

      # A spelling change. It is obligatory (⇔), so R1 may not write the glottal stop here.

      - name: glottal_change
        about: In the nouns marked for it, a final glottal stop is w before -iyy.
        obligatory: true
        lex: (Pc, ʔ, ε)
        rlc: (+, +, +) i y y
        surf: w
        if: {glottal: changes}
        example: samaawiyy
