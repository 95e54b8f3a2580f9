# Sounds that have come to stand side by side, inside the stem and where clitics join it.
# An ending that was dropped leaves its boundary, hence `+*`.
version: 1
layers:
  - name: junctions
    ordered: true
    rules:
      # The article and connecting alef
      - name: no_question_before_alef
        about: The question clitic is not read before a connecting alef, where it looks like a misspelt hamza.
        llc: "# ʔ"
        lex: a
        surf: ✗
        rlc: + A
        obligatory: true
        example: "*أَاسْتَخْرَجَ"
      - name: no_question_before_article
        about: Nor before وَ or فَ and the article, where it looks like a lost space.
        llc: "# ʔ"
        lex: a
        surf: ✗
        rlc: "+ [w f] a + A a l +"
        obligatory: true
        example: "*أَوَالْكِتَابُ"
      - name: article_alef_drops
        about: The article loses its alef after لـ.
        llc: l [a i] +
        lex: A
        surf: ε
        rlc: a? l
        obligatory: true
        example: لِلْمَدْرَسَةِ
      - name: article_vowel_drops
        about: The alef's vowel goes with it.
        llc: l [a i] + A
        lex: a
        surf: ε
        rlc: l
        obligatory: true
        example: لِلْمَدْرَسَةِ
      - name: article_lam_drops
        about: Of three ل in a row, the article's is not written.
        llc: l [a i] + A a?
        lex: l
        surf: ε
        rlc: +? l
        obligatory: true
        example: [لِلَّيْلِ, لِلّٰهِ]
      - name: article_helping_vowel
        about: The article takes i before a connecting alef.
        llc: A a
        lex: l
        surf: l i
        rlc: + A
        obligatory: true
        example: الِافْتِتَاح
      - name: sun_letter
        about: A sun letter doubles after the article.
        llc: A a l +
        lex: C
        surf: C ~
        where: {C: sun}
        obligatory: true
        example: الشَّمْس
      - name: imperative_alef_drops
        about: An imperative needs no connecting alef once its first consonant has a vowel.
        lex: A
        surf: ε
        rlc: vowel consonant +? vowel
        if: &imperative {Measure: 1, inflection: imperative}
        obligatory: true
        example: [قُلْ, عِدْ]
      - name: imperative_vowel_drops
        about: The alef's vowel goes with it.
        llc: A
        lex: vowel
        surf: ε
        rlc: consonant +? vowel
        if: *imperative
        obligatory: true
        example: مُدَّ
      - name: alef_before_hamza_drops
        about: After وَ or فَ, an imperative loses its connecting alef before hamza.
        llc: a +
        lex: A
        surf: ε
        rlc: vowel ʔ
        if: *imperative
        obligatory: true
        example: فَأْتِ
      - name: vowel_before_hamza_drops
        about: The alef's vowel goes with it.
        llc: a + A
        lex: vowel
        surf: ε
        rlc: ʔ
        if: *imperative
        obligatory: true
        example: وَأْمُرْ
      - name: jussive_lam
        about: The لِ of command loses its vowel after وَ or فَ.
        llc: "[w f] a + l"
        lex: i
        surf: ε
        if: {Mood: Jus}
        obligatory: true
        example: فَلْيَكْتُبْ

      # Hamza
      - name: two_hamzas
        about: A vowelless hamza after another lengthens the vowel between them.
        llc: ʔ +? S
        lex: ʔ
        surf: L
        rlc: consonant
        where: {S L: [a A, i y, u w]}
        unless: &rooted {template: none}
        obligatory: true
        example: [آمَنَ, إِيمَان, آكُلُ]
      - name: changing_hamza
        about: Where the entry says so, a last hamza changes before ـِيّ, the dual and ـَات.
        llc: A
        lex: ʔ
        surf: Ɂ
        rlc: [+? i y ~, "+ a [A y]"]
        if: {glottal: changes}
        obligatory: true
        example: [سَمَاوِيّ, صَحْرَاوَات]

      # Pronouns
      - name: vowel_before_my
        about: A short ending drops before "my".
        lex: vowel
        surf: ε
        rlc: + ī
        obligatory: true
        example: كِتَابِي
      - name: plural_u_before_my
        about: The plural's ū becomes ī before "my".
        lex: u
        surf: i
        rlc: w + ī
        obligatory: true
        example: مُعَلِّمِيَّ
      - name: plural_waw_before_my
        about: Its و becomes ي.
        lex: w
        surf: y
        rlc: + ī
        obligatory: true
        example: مُعَلِّمِيَّ
      - name: my_after_glide
        about: '"My" merges with a ي.'
        llc: glide + +*
        lex: ī
        surf: ~ a
        obligatory: true
        example: عَلَيَّ
      - name: my_after_alef
        about: It is ـيَ after alef.
        llc: alef + +*
        lex: ī
        surf: y a
        obligatory: true
        example: يَدَايَ
      - name: my
        about: Otherwise it is ī.
        lex: ī
        surf: i y
        obligatory: true
        example: كِتَابِي
      - name: pronoun_harmony
        about: The u of a third-person pronoun is i after i or ي.
        llc: "[i y] + +* h"
        lex: u
        surf: i
        if: {pronoun: other}
        obligatory: true
        example: [بِهِ, عَلَيْهِمْ]
      - name: second_pronoun_harmony
        about: So is that of a second object.
        llc: "[i y] + h"
        lex: u
        surf: i
        if: {first_object: near}
        obligatory: true
        example: أَعْطَانِيهِ
      - name: kumuu
        about: The pronoun ـكُمْ is ـكُمُو before another.
        llc: k u
        lex: m
        surf: m u w
        rlc: + h
        if: {pronoun: other, transitive: yes}
        obligatory: true
        example: أَعْطَاكُمُوهَا
      - name: tumuu
        about: The ending ـتُمْ is ـتُمُو before a pronoun.
        llc: t u
        lex: m
        surf: m u w
        rlc: + consonant
        if: {Person: 2, onset: consonant}
        obligatory: true
        example: كَتَبْتُمُوهُ
      - name: silent_alef
        about: A verb's last ū is followed by a silent alef.
        lex: Æ
        surf: A
        rlc: "+ #"
        obligatory: true
        example: كَتَبُوا
      - name: no_silent_alef
        about: There is none before a pronoun.
        lex: Æ
        surf: ε
        obligatory: true
        example: كَتَبُوهُ

      # The end of a stem before a suffix
      - name: stem_ending_drops
        about: A stem's own ـَة, or a loan's last ā, drops before ـِيّ and ـَات.
        lex: "[alef ẗ]"
        surf: ε
        rlc: [+ i y ~, + a A t]
        obligatory: true
        example: كَنَدِيّ
      - name: stem_ending_vowel_drops
        about: So does the a before it.
        lex: a
        surf: ε
        rlc: ["[alef ẗ] + i y ~", "[alef ẗ] + a A t"]
        obligatory: true
        example: كَنَدِيّ
      - name: ta_opens
        about: ة is ت before a pronoun or the dual.
        lex: ẗ
        surf: t
        rlc: ["+ vowel? +* [consonant ī]", + a A]
        obligatory: true
        example: [مَدْرَسَتُهُمْ, مَدْرَسَتَانِ]
      - name: alef_maqsura_opens
        about: ى is ا before a pronoun.
        lex: ỳ
        surf: A
        rlc: + +* [consonant ī]
        obligatory: true
        example: رَمَاهُ
      - name: suffix_merges
        about: A suffix's ت or ن merges with the same letter before it.
        llc: C + +*
        lex: C
        surf: "~"
        where: {C: t n}
        unless: {base: [verb, singular, plural, masdar, none]}      # only stems have a base
        obligatory: true
        example: [سَكَتُّ, كُنَّا, مِنِّي]

      # Neighbours in a stem
      - name: waw_before_ya
        about: A vowelless و becomes a following ي.
        lex: w
        surf: y
        rlc: y
        unless: &merging {template: none, doubled: apart, Measure: [3, 6]}     # قُووِمَ, بُويِعَ
        obligatory: true
        example: [طَيّ, مَرْمِيّ]
      - name: u_before_ya
        about: A u before them becomes i.
        lex: u
        surf: i
        rlc: w y
        unless: *merging
        obligatory: true
        example: مَبْنِيّ
      - name: glides_merge
        about: Two glides merge.
        llc: glide
        lex: glide
        surf: "~"
        unless: *merging
        obligatory: true
        example: [مَدْعُوّ, أَيَّام]
      - name: equal_consonants_merge
        about: So do two equal consonants.
        llc: C
        lex: C
        surf: "~"
        where: {C: strong}
        unless: *rooted
        obligatory: true
        example: حَقّ
      - name: waw_after_i
        about: A vowelless و after i makes ī.
        llc: i
        lex: w
        surf: y
        rlc: strong
        unless: *rooted
        obligatory: true
        example: مِيزَان
      - name: ya_after_u
        about: A vowelless ي after u makes ū.
        llc: u
        lex: y
        surf: w
        rlc: strong
        unless: *rooted
        obligatory: true
        example: يُوقِظُ

      - name: keep_junction
        about: Anything else stays.
        lex: X
        surf: X
        where: {X: written +}
        example: كَتَبَ
