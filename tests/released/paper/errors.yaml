# Error rules: `errsurf` was typed where `surf` is right.
# A context item is <rule, surface, (pattern, root, vocalism)>, and sees the corrected word.
# Order settles ties: of two rules that give one correction at one cost, the first is reported.
version: 1

errors:
  # Vowel shifts. The stray vowel is deleted, and `restore` writes it where it was left out.
  # All three share one `reap`, so a whole run of shifted vowels is one error.

  - name: E0
    about: A vowel of the vocalism was typed too late.
    errsurf: V
    surf: ε
    plc: <R8, ε, (*, *, V)> ...
    reap: shift
    restore: true
    cost: 1
    message: the vowel {typed} belongs on an earlier letter
    example: dḥruǰi -> duḥriǰ

  # Not in the paper, whose example *wkatubi needs it for the vowel of wa-.
  - name: E0a
    about: The vowel of an affix was typed too late.
    errsurf: V
    surf: ε
    plc: <R7, ε, (V, ε, ε)> ...
    reap: shift
    restore: true
    cost: 1
    message: the vowel {typed} belongs on an earlier letter
    example: wkatubi -> wakutib

  - name: E1
    about: A spread vowel was typed too late.
    errsurf: V
    surf: ε
    plc: <*, *, (v1, ε, V)> ... <R9, ε, (*, *, ε)> ...
    reap: shift
    restore: true
    cost: 1
    message: the vowel {typed} belongs on an earlier letter
    example: tuktutib -> tukuttib

  # What these two put back is a variable. The lexical tapes bind it, so only words come out.

  - name: E2
    about: A consonant was left out.
    errsurf: ε
    surf: C
    cost: 1
    message: the consonant {correct} is missing
    example: tuktib -> tukttib

  - name: E3
    about: A long vowel was left out.
    errsurf: ε
    surf: V V
    cost: 1
    message: the long vowel {correct} is missing
    example: tuktib -> tukuutib

  - name: E4
    about: A glottal stop was kept where glottal_change applies.
    errsurf: ʔ
    surf: w
    prc: <glottal_change, w, (Pc, ʔ, ε)>
    cost: 1
    message: in this word {typed} becomes {correct} before -iyy
    example: samaaʔiyy -> samaawiyy

  # Damerau's four slips of typing, which belong to no language.

  - name: substitution
    about: One letter was typed for another.
    errsurf: X
    surf: Y
    cost: 1
    message: "{typed} should be {correct}"
    example: stadtab -> staktab

  - name: transposition
    about: Two neighbours changed places.
    errsurf: X Y
    surf: Y X
    cost: 1
    message: "{typed} should be {correct}"
    example: tsaktab -> staktab

  - name: omission
    about: A letter was left out. E2 comes first, so this one reports half of a long vowel.
    errsurf: ε
    surf: X
    cost: 1
    message: "{correct} is missing"
    example: kafil -> kafiil

  - name: insertion
    about: A letter too many was typed.
    errsurf: X
    surf: ε
    cost: 1
    message: "{typed} does not belong here"
    example: staktrab -> staktab

# Words that the rules spell but whose features clash: the root does not take that shape.
# The root's choice wins, and its own form for the same inflection is generated.
repairs:
  - name: broken_plural
    about: The plural has a shape that this noun does not take.
    waive: [shape]
    when: {Number: Plur}
    regenerate: [stem]
    keep: [Number]
    cost: 1
    message: the plural of {lemma} is {forms}
    example: kidaaš -> kudš

  - name: diminutive
    about: The diminutive has a shape that this noun does not take.
    waive: [shape]
    when: {Derivation: Dim, melody: diminutive}
    regenerate: [stem]
    keep: [Number]
    cost: 1
    message: the diminutive of {lemma} is {forms}
    example: suwayhim -> suhaym

  - name: deverbal_noun
    about: The deverbal noun has a shape that this verb does not take.
    waive: [shape]
    when: {VerbForm: Vnoun}
    regenerate: [stem]
    keep: [Measure]
    cost: 1
    message: the deverbal noun of {lemma} is {forms}
    example: taktibat -> taktiib
