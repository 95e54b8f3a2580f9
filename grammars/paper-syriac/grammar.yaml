# The Syriac examples of Bowden and Kiraz (1995): a whole grammar in one file.
# The rules have the names that they have in the grammar `paper`, which explains them more fully.
version: 1
about: The Syriac examples of Bowden and Kiraz (1995), on vocalisms and syncopation.

tapes: [pattern, root, vocalism]

script:
  # A long vowel is one letter here, and is always written.
  letters: [ʔ, b, g, d, h, w, z, ḥ, ṭ, y, k, l, m, n, s, ʕ, p, ṣ, q, r, š, t, â, ī, ū]
  marks: [a, e, i, o, u]
  aliases: {"'": ʔ, H: ḥ, S: š}

symbols: [c1, c2, c3, v1]

sets:
  consonant: ʔ b g d h w z ḥ ṭ y k l m n s ʕ p ṣ q r š t
  long_vowel: â ī ū
  vowel: mark
  segment: letter mark
  c_slot: c1 c2 c3

variables: {C: consonant, L: long_vowel, V: vowel, X: segment, Y: segment, Pc: c_slot}

features:
  Measure: [1]
  Aspect: [Perf]
  Number: [Sing]

private_features:
  # Each root chooses the vowel of its perfect.
  perfect_vowel: [a, e]

morphemes:
  pattern:
    - {form: c1 c2 v1 c3, features: {pos: VERB, Measure: 1}}
  vocalism:
    - {tapes: {vocalism: a}, features: {Aspect: Perf, perfect_vowel: a}}
    - {tapes: {vocalism: e}, features: {Aspect: Perf, perfect_vowel: e}}

stem: [pattern, vocalism]

words:
  word: {slots: [stem]}

layers:
  - name: morphology
    rules:
      - name: R0
        about: A letter of a whole stem is written as it is.
        lex: X
        surf: X
        example: mdīntâ

      - name: R1
        about: A consonant slot takes the next radical.
        lex: (Pc, C, ε)
        surf: C
        example: ktab

      - name: R2
        about: The vowel slot takes the vowel of the vocalism.
        lex: (v1, ε, V)
        surf: V
        example: nḥet

      - name: R3
        about: A whole stem ends.
        llc: (!+, ε, ε)
        lex: +
        surf: ε
        example: mdīntâ

      - name: R4
        about: A stem of root and pattern ends, on all three tapes at once.
        llc: (!+, *, *)
        lex: (+, +, +)
        surf: ε
        example: ktab

      - name: R8
        about: A short vowel is left out between consonants.
        llc: (c_slot, *, ε)
        lex: (v1, ε, V)
        rlc: (c_slot, *, ε)
        surf: ε
        omission: V
        example: ktb

errors:
  - name: E0
    about: The vowel was typed too late.
    errsurf: V
    surf: ε
    plc: <R8, ε, (*, *, V)> ...
    reap: shift
    restore: true
    cost: 1
    message: the vowel {typed} belongs on an earlier letter
    example: ktba -> ktab

  - name: E2
    about: A consonant was left out, as one that is written but not spoken often is.
    errsurf: ε
    surf: C
    cost: 1
    message: the consonant {correct} is missing
    example: mdītâ -> mdīntâ

  - name: E3
    about: A long vowel was left out.
    errsurf: ε
    surf: L
    cost: 1
    message: the long vowel {correct} is missing
    example: mdntâ -> mdīntâ

  # A wrong vocalism needs no rule of its own: only the root's vowel unifies.
  - name: substitution
    about: One letter was typed for another.
    errsurf: X
    surf: Y
    cost: 1
    message: "{typed} should be {correct}"
    example: kteb -> ktab

  - name: transposition
    about: Two neighbours changed places.
    errsurf: X Y
    surf: Y X
    cost: 1
    message: "{typed} should be {correct}"
    example: tkab -> ktab

  # Damerau's omission is E2 and E3 together, for a missing short vowel is no error.
  - name: insertion
    about: A letter too many was typed.
    errsurf: X
    surf: ε
    cost: 1
    message: "{typed} does not belong here"
    example: nḥett -> nḥet

generation:
  citation:
    - {Aspect: Perf}
    - {Number: Sing}
  any_root: {pos: VERB}

lexicon:
  tape: root
  files: [lexicon.yaml]
  personal:
    - {pos: NOUN, features: {Number: Sing}}
