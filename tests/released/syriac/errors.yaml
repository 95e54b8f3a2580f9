# Error rules: `errsurf` was typed where `surf` is right. Of two rules that give one correction at one
# cost the first is reported, so those that can say more come before Damerau's.
version: 1

errors:
  - name: vowel_shift
    about: A vowel sign was typed on a later letter.
    errsurf: V
    surf: ε
    plc: <omit_vowel|omit_long_vowel, *, U> ...
    where: {V U: [a a, ā ā, e e, i i, u u, i ê, i ī, u ū, u ō]}
    reap: shift
    restore: true
    cost: 1
    message: the vowel {typed} belongs on an earlier letter
    example: ܡܠܰܟܳܐ -> ܡܰܠܟܳܐ

  - name: vowel_early
    about: A vowel sign was typed on the letter before its own.
    errsurf: V C
    surf: C V
    where: {V: sign}
    cost: 1
    message: the vowel belongs on the next letter
    example: ܢܶܟܽܬܘܒ -> ܢܶܟܬܽܘܒ

  - name: eastern_vowel_shift
    about: An eastern vowel sign was typed on the letter after its own.
    errsurf: C V
    surf: V C
    where: {V: eastern}
    reap: shift
    cost: 1
    message: the vowel belongs on the letter before
    example: ܡܠܲܟܵܐ -> ܡܲܠܟܵܐ

  - name: silent_letter_dropped
    about: A letter that is written but not spoken was left out.
    errsurf: ε
    surf: C
    prc: <*, *, C> <*, *, _>
    cost: 1
    message: the {correct} is silent, but it is written
    example: ܡܕܝܬܐ -> ܡܕܝܢܬܐ

  - name: silent_ending_dropped
    about: The silent waw or yod of an ending was left out.
    errsurf: ε
    surf: L
    plc: <*, *, [consonant _]>
    prc: "<*, *, L> <*, *, ¨>? #"
    where: {L: w y}
    cost: 1
    message: the final {correct} is silent, but it is written
    example: ܡܰܠܟܶܟ -> ܡܰܠܟܶܟܝ

  - name: silent_alaph_dropped
    about: An alaph that only rests in a vowel was left out.
    errsurf: ε
    surf: ʔ
    plc: <*, *, vowel>
    prc: ["<*, *, ʔ> <*, *, [consonant ^ ¨]>", "<*, *, ʔ> #"]
    cost: 1
    message: the {correct} is silent, but it is written
    example: ܬܺܡܰܪ -> ܬܺܐܡܰܪ

  - name: wrong_vowel
    about: One western vowel sign was typed for another.
    errsurf: V
    surf: U
    where: {V: western, U: western}
    cost: 1
    message: the vowel {typed} should be {correct}
    example: ܡܶܠܟܽܘܬܳܐ -> ܡܰܠܟܽܘܬܳܐ

  - name: wrong_eastern_vowel
    about: One eastern vowel sign was typed for another.
    errsurf: V
    surf: U
    where: {V: eastern, U: eastern}
    cost: 1
    message: the vowel {typed} should be {correct}
    example: ܡܵܠܟܘܼܬܵܐ -> ܡܲܠܟܘܼܬܵܐ

  - name: dalath_rish
    about: Dalath and rish differ only in the place of a dot.
    errsurf: C
    surf: D
    where: {C D: [d r, r d]}
    cost: 1
    message: "{typed} should be {correct}: the dot is on the wrong side"
    example: ܬܠܡܝܪܐ -> ܬܠܡܝܕܐ

  - name: look_alike
    about: A letter was typed for one of much the same shape.
    errsurf: C
    surf: D
    where: {C D: [b k, k b, l ʕ, ʕ l, g ʕ, ʕ g, n y, y n, ḥ y, y ḥ, w q, q w, z n, n z, z ʔ, ʔ z, m q, q m]}
    cost: 1
    message: "{typed} should be {correct}, which looks like it"
    example: ܡܠܒܘܬܐ -> ܡܠܟܘܬܐ

  - name: sound_alike
    about: A letter was typed for one of much the same sound.
    errsurf: C
    surf: D
    where: {C D: [t ṭ, ṭ t, k q, q k, ḥ k, k ḥ, s ṣ, ṣ s, s z, z s, ʔ ʕ, ʕ ʔ, b w, w b, d t, t d, ʔ y, y ʔ]}
    cost: 1
    message: "{typed} should be {correct}, which sounds like it"
    example: ܫܘܠܬܢܐ -> ܫܘܠܛܢܐ

  - name: stray_mark
    about: A vowel sign, a line or seyame stand where the word has none.
    errsurf: M
    surf: ε
    where: {M: mark}
    cost: 1
    message: "{typed} does not belong here"
    example: ܡܰܠܶܟܽܘܬܳܐ -> ܡܰܠܟܽܘܬܳܐ

  # Damerau's four slips of typing.

  - name: substitution
    about: One letter was typed for another.
    errsurf: C
    surf: D
    cost: 1
    message: "{typed} should be {correct}"
    example: ܬܠܡܝܦܐ -> ܬܠܡܝܕܐ

  - name: transposition
    about: Two neighbouring letters changed places.
    errsurf: C D
    surf: D C
    cost: 1
    message: "{typed} should be {correct}"
    example: ܬܡܠܝܕܐ -> ܬܠܡܝܕܐ

  - name: omission
    about: A letter was left out.
    errsurf: ε
    surf: C
    cost: 1
    message: "{correct} is missing"
    example: ܗܝܡܢܘܐ -> ܗܝܡܢܘܬܐ

  - name: insertion
    about: A letter too many was typed.
    errsurf: C
    surf: ε
    cost: 1
    message: "{typed} does not belong here"
    example: ܬܠܡܝܝܕܐ -> ܬܠܡܝܕܐ

  - name: lost_space
    about: Two words were run together.
    splits: true
    cost: 1
    message: these are two words
    example: ܡܠܟܘܬܐܕܫܡܝܐ -> ܡܠܟܘܬܐ ܕܫܡܝܐ

# Words that the rules spell, but with a vowel or an ending that their root does not choose.
repairs:
  - name: imperfect_vowel
    about: The Peal imperfect has another verb's vowel.
    waive: [imperfect]
    when: {Measure: 1, Aspect: Imp}
    regenerate: [stem]
    keep: [Person, Number, Gender]
    cost: 1
    message: this form of the imperfect of {lemma} is {forms}
    example: ܢܶܫܡܽܘܥ -> ܢܶܫܡܰܥ

  - name: imperative_vowel
    about: So has the Peal imperative.
    waive: [imperfect]
    when: {Measure: 1, Mood: Imp}
    regenerate: [stem]
    keep: [Number, Gender]
    cost: 1
    message: this form of the imperative of {lemma} is {forms}
    example: ܫܡܽܘܥܘ -> ܫܡܰܥܘ

  - name: perfect_vowel
    about: So has the Peal perfect.
    waive: [perfect]
    when: {Measure: 1, Aspect: Perf}
    regenerate: [stem, perfect_ending]
    keep: [Person, Number, Gender]
    cost: 1
    message: this form of the perfect of {lemma} is {forms}
    example: ܫܩܶܠܬܽܘܢ -> ܫܩܰܠܬܽܘܢ

  - name: plural_ending
    about: The plural has an ending that this noun does not take.
    waive: [plural]
    when: {Number: Plur, pos: NOUN}
    regenerate: [stem, state]
    keep: [Definite]
    cost: 1
    message: the plural of {lemma} is {forms}
    example: ܢܰܦܫ̈ܶܐ -> ܢܰܦܫ̈ܳܬܳܐ
