# From the full spelling to what people write: accepted variants, and marks left out.
version: 1
layers:
  - name: writing
    ordered: true
    rules:
      - name: boundary
        about: A boundary is not written.
        lex: +
        surf: ε
        obligatory: true
        example: كَتَبَتْ
      - name: glottal_change
        about: The changed hamza is written و.
        lex: Ɂ
        surf: w
        obligatory: true
        example: صَفْرَاوِيّ

      # Connecting alef
      - name: connecting_vowel_written
        about: Some write the vowel of the article's alef, or of a connecting alef after a clitic.
        llc: [+ A, "# A"]
        lex: a
        surf: a
        variant: ε
        example: اَلْكِتَابُ
      - name: article_vowel
        about: The full spelling leaves the article's out.
        llc: [+ A, "# A"]
        lex: a
        surf: ε
        obligatory: true
        example: الْكِتَابُ
      - name: elided_vowel_written
        about: Some write the vowel of a connecting alef after a clitic.
        llc: + A
        lex: V
        surf: V
        variant: ε
        example: وَاِسْتَخْرَجَ
      - name: elided_vowel
        about: It is not spoken there, and the full spelling leaves it out.
        llc: + A
        lex: vowel
        surf: ε
        obligatory: true
        example: وَاسْتَخْرَجَ
      - name: article_without_helping_vowel
        about: Some keep the article's sukun before a connecting alef.
        llc: l
        lex: i
        surf: o
        rlc: + A
        if: {Definite: Def}
        variant: i
        example: الْاِفْتِتَاح

      # The end of the word
      - name: pause
        about: In a pause, sukun takes the place of the last vowel or nunation.
        llc: ["[consonant ~]", "[consonant ~] + +*"]
        lex: M
        surf: o
        rlc: &end "+* #"
        where: {M: vocalic}
        variant: M
        example: [كِتَابْ, مَدْرَسَةْ]
      - name: pause_on_alef
        about: In a pause, the nunation before an alef is a.
        lex: ã
        surf: a
        rlc: "alef +* #"
        variant: ã
        example: كِتَابَا
      - name: helping_i
        about: A last sukun becomes i before the next word's connecting alef.
        lex: o
        surf: i
        rlc: ["+* #", "A +* #"]
        variant: o
        example: كَتَبَتِ
      - name: helping_u
        about: It becomes u after the م of a plural, and after aw.
        llc: ["[h k t] [i u] m", "a +* w"]
        lex: o
        surf: u
        rlc: "A? +* #"
        variant: o
        example: [عَلَيْكُمُ, رَمَوُا]
      - name: helping_a
        about: It becomes a in مِنْ.
        llc: m i n
        lex: o
        surf: a
        rlc: *end
        if: {pos: ADP}
        variant: o
        example: مِنَ
      - name: my_with_fatha
        about: The pronouns ـِي and ـنِي may end in a.
        llc: i
        lex: y
        surf: y a
        rlc: *end
        if: {pronoun: [me, nii]}
        variant: y
        example: كِتَابِيَ
      - name: rhyme_alef
        about: In a rhyme, a noun's last a may be drawn out by an alef.
        lex: a
        surf: a A
        rlc: *end
        if: {endings: [triptote, diptote, uun]}
        variant: a
        example: الظُّنُونَا
      - name: rhyme_alef_of_verb
        about: So may an imperfect's.
        lex: a
        surf: a A
        rlc: *end
        if: {subject: [plain, uu], Mood: [Ind, Sub]}
        variant: a
        example: يَعْلَمُونَا

      # Other conventions
      - name: short_pronoun
        about: After وَ, فَ or لَ, the pronouns هُوَ and هِيَ may lose their first vowel.
        llc: "[w f l] a + +* h"
        lex: M
        surf: o
        rlc: "glide a +* #"
        where: {M: u i}
        if: {pos: PRON}
        variant: M
        example: [وَهْوَ, فَهْيَ]
      - name: sukun_on_long_vowel
        about: Some write a sukun on the letter of a long vowel.
        llc: S
        lex: L
        surf: L o
        rlc: ["+* [consonant A Ā]", "+* #"]
        where: {S L: [a A, i y, u w]}
        variant: L
        example: فِيْ
      - name: fatha_for_dagger
        about: A dagger alef is often written as a fatha, or with one.
        lex: á
        surf: a á?
        variant: á
        example: [هَذَا, هَٰذَا]
      - name: dagger_on_alef_maqsura
        about: ى may carry a dagger alef.
        lex: ỳ
        surf: ỳ á
        variant: ỳ
        example: عَلَىٰ
      - name: hamza_joined_before_waw
        about: Before ū, some avoid two و by writing ئ after a letter that joins.
        llc: joined mark*
        lex: ŵ
        surf: ŷ
        rlc: &long_u +* u w
        variant: ŵ
        example: مَسْئُول
      - name: hamza_alone_before_waw
        about: After any other letter they write ء.
        llc: unjoined mark*
        lex: ŵ
        surf: ʔ
        rlc: *long_u
        variant: ŵ
        example: [رُءُوس, جَاءُوا]
      - name: hamza_keeps_alef
        about: A verb's last أ may stay before an ending in u.
        llc: a
        lex: ŵ
        surf: Â
        rlc: + u
        if: {inflection: [perfect, imperfect, imperative]}
        variant: ŵ
        example: [قَرَأُوا, يَقْرَأُهُ]
      - name: last_hamza_below
        about: Some write a last أ under its alef when the case is genitive.
        llc: a
        lex: Â
        surf: Ǎ
        rlc: "+ +* [i ĩ] +* #"
        variant: Â
        example: الْخَطَإِ
      - name: hamza_before_dual
        about: A verb's last أ may also stay apart from the alef of the dual.
        llc: a
        lex: Ā
        surf: Â a? A
        rlc: +
        if: {inflection: [perfect, imperfect, imperative]}
        variant: Ā
        example: قَرَأَا
      - name: hamza_after_diphthong
        about: Some treat aw and ay as long vowels, after which hamza is ء and ئ.
        llc: a L o
        lex: Â
        surf: H
        where: {L H: [w ʔ, y ŷ]}
        variant: Â
        example: [تَوْءَم, يَيْئَسُ]
      - name: hamza_stays_alone
        about: A last ء may stay after aw before a pronoun.
        llc: w o
        lex: ŵ
        surf: ʔ
        rlc: + u +
        variant: ŵ
        example: ضَوْءُهُ
      - name: hamza_on_waw_after_long_vowel
        about: Hamza with u may be ؤ after ū or ي.
        llc: [u w, y o?]
        lex: H
        surf: ŵ
        rlc: ["+? u +? [consonant]"]
        where: {H: ʔ ŷ}
        variant: H
        example: [يَسُوؤُهُ, شَيْؤُهُ]

      # Foreign words have no settled vowels
      - name: foreign_vowel
        about: A foreign word may have another vowel, or none.
        lex: M
        surf: N
        rlc: ["+* [strong seat]", "+* glide ~? +* vocalic", "+* #"]
        where: {M N: [a i, a u, a o, i a, i u, i o, u a, u i, u o, o a, o i, o u]}
        if: {vowels: [free, unknown]}
        variant: M
        example: لُنْدُن
      - name: foreign_diphthong
        about: Before the letter of a long vowel, only ī and ay, or ū and aw, stand for each other.
        lex: M
        surf: N
        rlc: L [strong seat o]
        where: {M N L: [i a y, a i y, u a w, a u w]}
        if: {vowels: [free, unknown]}
        variant: M
        example: رَومَا
      - name: foreign_shadda
        about: It may double a consonant that its entry does not.
        lex: X
        surf: X ~
        rlc: vowel
        where: {X: strong}
        if: {vowels: free}
        variant: X
        example: لَنْدَّن
      - name: unknown_mark
        about: A word whose vowels are unknown may have any marks.
        lex: X
        surf: X (~ | ~? [vowel o])
        rlc: letter
        where: {X: consonant}
        if: {vowels: unknown}
        variant: X
        example: كِغم

      - name: write
        about: A letter or a mark is written.
        lex: X
        surf: X
        where: {X: letter mark}
        example: كَتَبَ

      # Marks that even fully vocalised books leave out, so that they never count as missing
      - name: implied_fatha
        about: The fatha before an alef.
        lex: a
        surf: ε
        rlc: alef
        variant: a
        obligatory: true
        example: كِتابٌ
      - name: implied_vowel
        about: The vowel of a connecting alef, and of إ.
        llc: "[A Ǎ]"
        lex: V
        surf: ε
        variant: V
        obligatory: true
        example: [اسْتَخْرَجَ, إلَى]
      - name: implied_dagger
        about: The dagger alef.
        lex: á
        surf: ε
        variant: á
        obligatory: true
        example: هذَا
      - name: implied_sukun
        about: The article's sukun.
        llc: [A a? l, "l [a i] + +* l"]
        lex: o
        surf: ε
        rlc: +
        if: {Definite: Def}
        variant: o
        obligatory: true
        example: الكِتَابُ

      - name: omit_classical_mark
        about: A mark that would tell a classical form from a modern one, or from a slip, is left out.
        lex: M
        surf: ε
        where: {M: vowel}
        if: {register: classical}
        omission: M
        obligatory: true
        example: أعطانيه
      - name: omit_mark
        about: Any other mark may be left out.
        lex: M
        surf: ε
        where: {M: mark}
        omission: M
        example: كتب

unlikely:
  - about: A classical form lacks the marks that would select it.
    partitions: <omit_classical_mark, *, *>
    rarity: 4.5
  - about: An alef draws out a rhyme.
    partitions: <rhyme_alef|rhyme_alef_of_verb, *, *>
    rarity: 2
  - about: A vowel is written on a letter whose shadda is not.
    partitions: "<omit_mark, ε, ~> <boundary, ε, +>* <*, vocalic, *>"
    rarity: 3
  - about: A foreign word has other marks than its entry.
    partitions: <foreign_vowel|foreign_diphthong|foreign_shadda, *, *>
    rarity: 1
  - about: A long vowel has a sukun.
    partitions: <sukun_on_long_vowel, *, *>
    rarity: 1
  - about: One vowel is left out between two letters that have their marks.
    partitions: "<write, mark, *> <boundary, ε, +>* <write, letter, *> <write, ~, *>? <boundary, ε, +>*
                 <omit_mark, ε, vowel> <boundary, ε, +>* <write, letter, *> <boundary, ε, +>* <write, vocalic, *>"
    rarity: 1.5
