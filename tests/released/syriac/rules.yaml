# Six layers lead from the three tapes to the written word. In the ordered ones the first rule that
# matches a symbol wins, and every context sees the layer's input.
version: 1

layers:
  - name: stem
    rules:
      - name: affix_letter
        about: An affix, a whole stem or a pattern's own letter is copied.
        lex: X
        surf: X
        example: ܢܶܟܬܽܘܒ
      - name: radical
        about: A consonant slot takes the next radical.
        lex: (P, C, ε)
        surf: C
        where: {P: c1 c2 c3}
        example: ܟܬܰܒ
      - name: strong_last_radical
        about: The last slot of a strong template takes any radical but yod.
        lex: (P, L, ε)
        surf: L
        where: {P: s3 s4, L: not_yod}
        example: ܟܬܰܒ
      - name: final_yod
        about: A last radical yod is left to the ending.
        lex: (P, y, ε)
        surf: ε
        where: {P: y3 y4}
        example: ܚܙܳܐ
      - name: stem_vowel
        about: A vowel slot takes the next vowel of the vocalism.
        lex: (v, ε, V)
        surf: V
        where: {V: any_vowel}
        example: ܟܬܰܒ
      - name: affix_end
        about: An affix or a whole stem ends.
        lex: +
        surf: +
        example: ܢܶܟܬܽܘܒ
      - name: stem_end
        about: A stem ends on all its tapes at once.
        lex: (+, +, +?)
        surf: +
        example: ܟܬܰܒ

  - name: weak_roots
    ordered: true
    rules:
      # A noun with no shape may be listed as a dictionary cites it, with its emphatic ending.
      - name: cited_vowel
        about: The ending -ā of the dictionary form is no part of the stem.
        lex: ā
        rlc: ʔ +
        surf: ε
        obligatory: true
        if: &whole {shape: none}
        unless: &no_ending {singular: bare}
        example: ܡܓܽܘܫ̈ܶܐ
      - name: cited_alaph
        about: Nor is its alaph.
        llc: ā
        lex: ʔ
        rlc: +
        surf: ε
        obligatory: true
        if: *whole
        unless: *no_ending
        example: ܡܓܽܘܫ̈ܶܐ
      - name: cited_feminine
        about: Nor is the rest of -tā, -ūtā or -ītā, in a noun that takes those endings.
        lex: t
        rlc: ā ʔ +
        surf: ε
        obligatory: true
        if: {shape: none, singular: [t, ūt, ōt, īt], pos: NOUN}
        example: ܡܢܳܪ̈ܳܬܳܐ
      - name: cited_long_vowel
        about: That takes in the long vowel before the taw.
        lex: "[u i]"
        rlc: "[w y] t ā ʔ +"
        surf: ε
        obligatory: true
        if: {shape: none, singular: [ūt, ōt, īt]}
        example: ܚܰܣܺܝܪܽܘ
      - name: cited_vowel_letter
        about: It takes in its vowel letter too.
        llc: "[u i]"
        lex: "[w y]"
        rlc: t ā ʔ +
        surf: ε
        obligatory: true
        if: {shape: none, singular: [ūt, ōt, īt]}
        example: ܚܰܣܺܝܪܽܘ

      # Middle waw. Roots that end in yod keep it, for no stem vowel follows it there.
      - name: hollow_lost_vowel
        about: A hollow root has no vowel before its waw in the Peal and Ethpeel.
        lex: "[á ú a]"
        rlc: w any_vowel? consonant +
        surf: ε
        obligatory: true
        if: {Measure: [1, 2]}
        unless: &keeps_middle {middle_radical: kept}
        example: ܩܳܡ
      - name: hollow_open_prefix
        about: The prefix of a hollow Peal stands in an open syllable and loses its vowel.
        lex: e
        rlc: &hollow consonant w any_vowel consonant +
        surf: ε
        obligatory: true
        if: {Measure: 1}
        unless: *keeps_middle
        example: ܢܩܽܘܡ
      - name: hollow_open_aphel
        about: So does that of a hollow Aphel or Ettaphal, unless it is an alaph.
        llc: ["[n t m] +", t t]
        lex: a
        rlc: *hollow
        surf: ε
        obligatory: true
        if: {Measure: [5, 6]}
        unless: *keeps_middle
        example: ܢܩܺܝܡ
      - name: hollow_ethpeel
        about: The Ethpeel of a hollow root doubles its taw, which then keeps its place.
        llc: e
        lex: t
        rlc: consonant any_vowel? w any_vowel? consonant +
        surf: t ṯ
        obligatory: true
        if: {Measure: 2}
        unless: *keeps_middle
        example: ܐܶܬܬܣܺܝܡ
      - name: hollow_ethpeel_sibilant
        about: A first radical after that taw stays as it is.
        llc: e t
        lex: C
        rlc: any_vowel? w any_vowel? consonant +
        surf: C
        obligatory: true
        if: {Measure: 2}
        unless: *keeps_middle
        example: ܐܶܬܬܣܺܝܡ
      - name: hollow_participle_yod
        about: In the active participle the waw is a yod when an ending takes the vowel after it.
        llc: ā
        lex: w
        rlc: ĕ consonant + ¨? +? vowel
        surf: y
        obligatory: true
        unless: *keeps_middle
        example: ܩܳܝܡܺܝܢ
      - name: hollow_participle_alaph
        about: Otherwise it is an alaph there.
        llc: ā
        lex: w
        rlc: ĕ consonant +
        surf: ʔ
        obligatory: true
        unless: *keeps_middle
        example: ܩܳܐܶܡ
      - name: hollow_participle_vowel
        about: The active participle keeps its short vowel.
        llc: ā w
        lex: ĕ
        rlc: "![ʔ h ḥ ʕ r] +"
        surf: ĕ
        obligatory: true
        example: ܩܳܐܶܡ
      - name: hollow_pael
        about: The doubled middle radical of a hollow root is a yod.
        llc: a
        lex: w
        rlc: any_vowel consonant +
        surf: y
        obligatory: true
        if: {Measure: [3, 4]}
        unless: {middle_radical: [kept, kept_in_pael]}
        example: ܩܰܝܶܡ
      - name: hollow_noun
        about: So is the middle radical of these nouns.
        lex: w
        rlc: ā consonant +
        surf: y
        obligatory: true
        if: {shape: [pʕāl, paʕʕāl, pūʕʕāl]}
        example: ܩܝܳܡܳܐ
      - name: hollow_imperative
        about: With no vowel after it, the waw of the Ethpeel imperative is the long vowel itself.
        llc: a
        lex: w
        rlc: consonant +
        surf: ī
        obligatory: true
        if: {Measure: 2}
        unless: *keeps_middle
        example: ܐܶܬܬܥܺܝܪܝ
      - name: hollow_waw
        about: Elsewhere the waw merges with the vowel after it.
        llc: [consonant, consonant helping]
        lex: w
        rlc: any_vowel consonant +
        surf: ε
        obligatory: true
        if: &contracts {Measure: [1, 2, 5, 6]}
        unless: *keeps_middle
        example: ܩܳܡ
      - name: hollow_ettaphal_vowel
        about: The Ettaphal then has the vowel of the Ethpeel.
        llc: consonant w
        lex: ă
        surf: ī
        obligatory: true
        if: {Measure: 6}
        unless: *keeps_middle
        example: ܐܶܬܬܪܺܝܡ
      - name: hollow_long_vowel
        about: The vowel that the waw merges with is long.
        llc: [consonant w, helping w]
        lex: V
        surf: L
        where: {V L: [ă ā, ĕ ī, ŏ ū]}
        obligatory: true
        if: *contracts
        unless: *keeps_middle
        example: [ܩܳܡ, ܐܰܩܺܝܡ, ܢܩܽܘܡ]

      # Second and third radical alike.
      - name: geminate_lost_vowel
        about: In the Peal perfect and imperative and in short nouns, no vowel parts the two.
        llc: helping C
        lex: "[fleeting closing]"
        rlc: C +
        surf: ε
        obligatory: true
        unless: &uncontracted {Measure: 2, middle_radical: kept}
        example: [ܒܰܙ, ܥܰܡܳܐ]
      - name: geminate_doubled
        about: They are then one doubled letter.
        llc: helping C [fleeting closing]
        lex: C
        rlc: +
        surf: ː
        obligatory: true
        unless: *uncontracted
        example: ܒܶܙܰܬ
      - name: geminate_after_prefix
        about: After a prefix the first radical is doubled instead, and the second is lost.
        llc: "[a e] consonant"
        lex: C
        rlc: "[fleeting ā] C +"
        surf: ε
        obligatory: true
        if: {Measure: [1, 5, 6]}
        unless: *keeps_middle
        example: [ܢܶܒܽܘܙ, ܐܰܥܶܠ]
      - name: geminate_participle_short
        about: The active participle loses the second radical when an ending takes its vowel.
        llc: ā
        lex: C
        rlc: ĕ C + ¨? +? vowel
        surf: ε
        obligatory: true
        if: {Measure: 1}
        unless: {middle_radical: [kept, alaph]}
        example: ܒܳܙܺܝܢ
      - name: geminate_participle_alaph
        about: Otherwise it has an alaph, as if the root were hollow.
        llc: ā
        lex: C
        rlc: ĕ C +
        surf: ʔ
        obligatory: true
        if: {Measure: 1}
        unless: *keeps_middle
        example: ܒܳܐܶܙ

      # First nun, and the few roots that behave like it.
      - name: nun_assimilates
        about: A first nun with no vowel merges with the next radical, unless that is a he or a hollow waw.
        llc: "[a e]"
        lex: n
        rlc: "![h w + any_vowel]"
        surf: ε
        obligatory: true
        if: {Measure: [1, 5, 6]}
        unless: &keeps_first {first_radical: kept}
        example: [ܢܶܦܽܘܩ, ܐܰܦܶܩ]
      - name: nun_imperative
        about: The Peal imperative drops it.
        llc: &stem_start ["#", +]
        lex: n
        rlc: helping ![h w] fleeting
        surf: ε
        obligatory: true
        if: {use: imperative, Measure: 1}
        unless: *keeps_first
        example: ܦܽܘܩ
      - name: nun_imperative_helper
        about: The helping vowel goes with it.
        llc: n
        lex: helping
        rlc: "![h w] fleeting"
        surf: ε
        obligatory: true
        if: {use: imperative, Measure: 1}
        unless: *keeps_first
        example: ܦܽܘܩ
      - name: nun_imperative_vowel
        about: The one vowel that is left never drops.
        llc: n helping ![h w]
        lex: V
        surf: L
        where: &full_vowels {V L: [ă a, ĕ e, ŏ ō]}
        obligatory: true
        if: {use: imperative, Measure: 1}
        unless: *keeps_first
        example: ܣܰܒܽܘܗ̱ܝ
      - name: yod_assimilates
        about: In the Peal of a few roots a first yod merges with the next radical.
        llc: e
        lex: y
        rlc: consonant
        surf: ε
        obligatory: true
        if: {Measure: 1, first_radical: assimilated}
        example: ܢܶܕܰܥ
      - name: lamad_assimilates
        about: A middle lamad may merge with a first radical that has no vowel.
        llc: "[a e] consonant"
        lex: l
        rlc: any_vowel
        surf: ε
        obligatory: true
        if: {Measure: [1, 5, 6], middle_radical: assimilated}
        example: ܢܶܣܰܩ

      # First alaph and first yod.
      - name: prefix_vowel_before_yod
        about: The prefix of a Peal has ê before a first yod.
        lex: e
        rlc: y consonant
        surf: ê
        obligatory: true
        if: {Measure: 1}
        unless: {first_radical: assimilated}
        example: ܢܺܐܠܰܕ
      - name: prefix_vowel_before_alaph
        about: It has ê before a first alaph too, unless the imperfect has o.
        lex: e
        rlc: [ʔ consonant +, ʔ consonant fleeting]
        surf: ê
        obligatory: true
        if: {Measure: 1, imperfect: [a, e]}
        example: ܢܺܐܡܰܪ
      - name: yod_as_alaph
        about: A first yod is written as an alaph after that vowel.
        llc: e
        lex: y
        rlc: consonant
        surf: ʔ
        obligatory: true
        if: {Measure: 1}
        example: ܢܺܐܠܰܕ
      - name: causative_yod
        about: A few roots have ay in the Aphel.
        llc: a
        lex: "[ʔ y]"
        rlc: consonant
        surf: y
        obligatory: true
        if: {Measure: [5, 6], first_radical: yod}
        example: ܐܰܝܬܺܝ
      - name: causative_waw
        about: The rest have aw in the Aphel and Shaphel.
        llc: a
        lex: "[ʔ y]"
        rlc: consonant
        surf: w
        obligatory: true
        if: {Measure: [5, 6, 7, 8]}
        example: [ܐܰܘܟܶܠ, ܐܰܘܠܶܕ]
      - name: noun_waw
        about: A first yod is a waw after the prefix of a noun.
        llc: "[m t š] [a ū]"
        lex: y
        rlc: consonant
        surf: w
        obligatory: true
        if: {shape: [mapʕal, tapʕ]}
        example: ܡܰܘܬܒܳܐ
      - name: alaph_as_taw
        about: A first alaph may merge with the taw of the Ethpeel.
        llc: e t
        lex: ʔ
        surf: t
        obligatory: true
        if: {Measure: 2, first_radical: taw}
        example: ܐܶܬܬܚܶܕ
      - name: alaph_elided
        about: A first alaph may be left unwritten after a prefix.
        llc: consonant +
        lex: ʔ
        rlc: a
        surf: ε
        obligatory: true
        if: {first_radical: elided}
        example: ܡܰܠܶܦ

      # The taw of the passives changes places with a sibilant.
      - name: sibilant_first
        about: A sibilant comes before the taw.
        llc: e
        lex: t
        rlc: S
        surf: S
        where: {S: sibilant}
        obligatory: true
        if: &passives {Measure: [2, 4, 8, Q2]}
        example: ܐܶܫܬܡܰܥ
      - name: taw_second
        about: The taw follows it, voiced after zayn and emphatic after sade.
        llc: e t
        lex: S
        surf: T
        where: {S T: [s t, š t, z d, ṣ ṭ]}
        obligatory: true
        if: *passives
        example: [ܐܶܫܬܡܰܥ, ܐܶܙܕܰܒܰܢ, ܐܶܨܛܠܶܒ]

      - name: guttural_a
        about: An e becomes a before a last guttural or rish.
        lex: V
        rlc: guttural +
        surf: L
        where: {V L: [ĕ ă, è à]}
        obligatory: true
        example: ܐܳܡܰܪ
      - name: yod_once
        about: A stem's last yod and an ending's first are one letter.
        llc: "[a ā á]"
        lex: y
        rlc: + y [a ā]
        surf: ε
        obligatory: true
        if: {use: participle}
        example: ܚܳܝܳܐ
      - name: strong
        about: Everything else is copied.
        lex: Z
        surf: Z
        where: &anything {Z: segment +}
        example: ܟܬܰܒ

  - name: syllables
    ordered: true
    rules:
      - name: syncope
        about: A short vowel drops when the ending opens its syllable.
        lex: fleeting
        rlc: consonant + ¨? +? vowel
        surf: ε
        obligatory: true
        example: ܢܶܟܬܒܽܘܢ
      - name: closed_syllable
        about: In a closed syllable it stays.
        lex: V
        surf: L
        where: *full_vowels
        obligatory: true
        example: ܢܶܟܬܽܘܒ
      - name: closing_vowel
        about: A short noun with no ending has its vowel before the last radical.
        lex: V
        rlc: "consonant + #"
        surf: L
        where: {V L: [à a, è e, ò ō]}
        obligatory: true
        example: ܡܠܶܟ
      - name: closing_helper
        about: It then needs no vowel after the first.
        lex: helping
        rlc: "consonant closing consonant + #"
        surf: ε
        obligatory: true
        example: ܡܠܶܟ
      - name: perfect_e
        about: The Peal perfect has e after its first radical before -at and -et.
        lex: á
        rlc:
          - consonant [fleeting ~] consonant + [a e] t +
          - consonant ː + [a e] t +
          - consonant + y a t +
        surf: e
        obligatory: true
        if: {Measure: 1, use: perfect}
        example: ܟܶܬܒܰܬ
      - name: geminate_imperative
        about: The imperative of a geminate root keeps its o.
        lex: ú
        rlc: consonant ː
        surf: ō
        obligatory: true
        if: {use: imperative}
        example: ܥܽܘܠ
      - name: helping_vowel
        about: A helping vowel sounds when the next letter has no vowel.
        lex: V
        rlc:
          - consonant fleeting consonant + ¨? +? vowel
          - consonant [closing consonant ː ~]
          - consonant + consonant
        surf: L
        where: {V L: [á a, é e, ú ū]}
        obligatory: true
        example: [ܟܰܬܒܶܗ, ܡܰܠܟܳܐ]
      - name: sounded_letter
        about: A letter that may be silent is sounded when the ending starts with a vowel.
        lex: "~"
        rlc: [consonant + vowel, + ā]
        surf: ε
        obligatory: true
        example: ܝܶܗܒܰܬ
      - name: silent_letter
        about: Otherwise it has the line.
        lex: "~"
        surf: _
        obligatory: true
        example: ܡܕܺܝܢ̱ܬܳܐ
      - name: no_vowel
        about: Other helping and closing vowels drop, with the signs that steered this layer.
        lex: "[helping closing = ː]"
        surf: ε
        obligatory: true
        example: ܟܬܰܒ
      - name: full_syllable
        about: Everything else is copied.
        lex: Z
        surf: Z
        where: *anything
        example: ܟܬܰܒ

  - name: alaph_and_yod
    ordered: true
    rules:
      - name: one_alaph
        about: A first radical alaph is not written after the prefix alaph.
        llc: ʔ + vowel?
        lex: ʔ
        rlc: "!+"
        surf: ε
        obligatory: true
        if: &verb {pos: VERB}
        example: ܐܶܟܽܘܠ
      - name: one_alaph_prefix
        about: The prefix then needs no vowel, for it has the radical's.
        lex: ʔ
        rlc: + ʔ a
        surf: ʔ
        obligatory: true
        example: ܐܰܣܶܐ
      - name: one_alaph_vowel
        about: That vowel stays where it is.
        llc: ʔ + ʔ
        lex: a
        surf: a
        obligatory: true
        example: ܐܰܣܶܐ
      - name: initial_alaph_a
        about: An alaph that starts a word takes a before a syllable in ō or ī.
        llc: &word_start ["#", ə +]
        lex: ʔ
        rlc: consonant [ō ī]
        surf: ʔ a
        obligatory: true
        example: ܐܰܟܽܘܠ
      - name: initial_alaph_e
        about: Before any other it takes e.
        llc: *word_start
        lex: ʔ
        rlc: +? consonant
        surf: ʔ e
        obligatory: true
        example: ܐܶܡܰܪ
      - name: alaph_between_consonants
        about: An alaph between two consonants rests in an e.
        llc: consonant
        lex: ʔ
        rlc: [consonant, + consonant]
        surf: e ʔ
        obligatory: true
        if: *verb
        example: ܐܶܬܶܐܡܰܪ
      - name: alaph_gives_vowel
        about: An alaph gives its vowel to a letter before it that has none.
        llc: consonant +?
        lex: ʔ
        rlc: V
        surf: L ʔ
        where: {V L: [a a, ā ā, e e, ī i, ō u]}
        obligatory: true
        example: ܢܶܫܰܐܠ
      - name: alaph_rests
        about: It is then left with none.
        llc: consonant +? ʔ
        lex: "[a ā e]"
        surf: ε
        obligatory: true
        if: &stem {pos: [VERB, NOUN, ADJ, PROPN]}
        example: ܫܶܐܠ
      - name: alaph_rests_long
        about: Of a long vowel the vowel letter is left.
        llc: consonant +? ʔ
        lex: V
        surf: L
        where: {V L: [ī y, ō w]}
        obligatory: true
        if: *stem
        example: ܫܺܐܝܠ
      - name: initial_yod
        about: A yod that starts a word and has no vowel takes i.
        llc: "#"
        lex: y
        rlc: consonant
        surf: y i
        obligatory: true
        example: ܝܺܠܶܕ
      - name: yod_as_vowel
        about: After a proclitic or the taw of the Ethpeel it is the vowel ī.
        llc: [ə +, + e t]
        lex: y
        rlc: consonant
        surf: ī
        obligatory: true
        if: *stem
        example: [ܘܺܝܠܶܕ, ܐܶܬܺܝܠܶܕ]
      - name: plain_letter
        about: Everything else is copied.
        lex: Z
        surf: Z
        where: *anything
        example: ܟܬܰܒ

  - name: proclitics_and_seyame
    ordered: true
    rules:
      - name: proclitic_takes_vowel
        about: A proclitic takes the vowel of an alaph after it.
        lex: ə
        rlc: + ʔ +? V
        surf: L
        where: {V L: [a a, ā ā, e e, ê ê, i i, u u, ī i, ū u, ō u]}
        obligatory: true
        example: ܘܶܐܡܰܪ
      - name: alaph_after_proclitic
        about: The alaph is marked as having given it.
        llc: ə +
        lex: ʔ
        rlc: +? vowel
        surf: ʔ ^
        obligatory: true
        example: ܘܶܐܡܰܪ
      - name: proclitic_a
        about: A proclitic takes a before a letter with no vowel, which may be the next proclitic.
        lex: ə
        rlc:
          - + consonant +? consonant
          - + consonant _ consonant consonant
          - +? consonant ə + !ʔ +? vowel
          - +? consonant ə + consonant _ consonant vowel
          - +? consonant ə +? consonant ə + consonant +? consonant
          - +? consonant ə +? consonant ə + consonant _ consonant consonant
          - +? consonant ə +? consonant ə + ʔ +? vowel
          - +? consonant ə +? consonant ə + ī
          - +? consonant ə +? consonant ə +? consonant ə + !ʔ +? vowel
        surf: a
        obligatory: true
        example: [ܘܰܟܬܰܒ, ܘܰܠܡܰܠܟܳܐ]
      - name: seyame_on_rish
        about: Seyame stand on the last rish of the word.
        lex: r
        rlc: "!r* ¨"
        surf: r ¨
        obligatory: true
        example: ܓܰܒܪ̈ܶܐ
      - name: seyame_on_stem
        about: In a word with no rish they stand on the last letter of the stem.
        llc: "# !r*"
        lex: +
        rlc: .* ¨
        surf: ¨
        obligatory: true
        if: *stem
        example: ܡܰܠܟ̈ܶܐ
      - name: seyame_of_whole_word
        about: Seyame that the lexicon has put on a letter stay there.
        lex: ¨
        surf: ¨
        obligatory: true
        if: {pos: [NUM, PRON, DET]}
        example: ܐ̱ܚܪ̈ܳܢܶܐ
      - name: join
        about: The morphemes are joined, and a proclitic that needs no vowel has none.
        lex: "[+ ə ¨]"
        surf: ε
        obligatory: true
        example: ܘܟܳܬܶܒ
      - name: joined_letter
        about: Everything else is copied.
        lex: X
        surf: X
        example: ܟܬܰܒ

  - name: writing
    rules:
      - name: letter
        about: A letter is written.
        lex: C
        surf: C
        example: ܟܬܒ
      - name: vowel
        about: A vowel is written with its western sign.
        llc: &own "!^"
        lex: V
        surf: S
        where: &western_signs {V S: [a a, ā ā, e e, i i, u u, ê i]}
        example: ܟܬܰܒ
      - name: omit_vowel
        about: Its sign is left out.
        llc: *own
        lex: V
        surf: ε
        omission: S
        where: *western_signs
        example: ܟܬܒ
      - name: eastern_vowel
        about: It is written with an eastern sign. Scribes differ on the two signs for e.
        llc: *own
        lex: V
        surf: T
        variant: S
        where: {V S T: [a a A, ā ā Ā, e e E, e e Ē, ê i Ē, ê i E, i i I]}
        example: ܟܬܲܒ
      - name: eastern_aw
        about: The eastern spelling of aw is āw.
        llc: *own
        lex: a
        rlc: w
        surf: Ā
        variant: a
        example: ܝܵܘܡܵܐ
      - name: long_vowel
        about: A long vowel is a western sign and a vowel letter.
        llc: *own
        lex: V
        surf: S L
        where: &long_vowels {V S L: [ī i y, ū u w, ō u w]}
        example: ܩܽܘܡ
      - name: omit_long_vowel
        about: Its sign is left out.
        llc: *own
        lex: V
        surf: L
        omission: S L
        where: *long_vowels
        example: ܩܘܡ
      - name: sign_on_vowel_letter
        about: The sign stands on the vowel letter, as an eastern one always does.
        llc: *own
        lex: V
        surf: L T
        variant: S L
        where: {V S L T: [ī i y i, ū u w u, ō u w u, ī i y I, ū u w I, ō u w O]}
        example: [ܩܘܽܡ, ܩܘܼܡ]
      - name: sign_on_listed_letter
        about: So it may in a stem that is listed in western spelling, which does not tell u from o.
        llc: V
        lex: L
        surf: L T
        variant: L
        where: {V L T: [i y i, u w u, i y I, u w I, u w O]}
        example: ܡܓܘܼܫܵܐ
      - name: moved_vowel_sign
        about: The sign for a vowel that a proclitic took is not written.
        lex: ^
        surf: ε
        example: ܘܶܐܡܰܪ
      - name: moved_vowel
        about: Nor is that vowel.
        llc: ^
        lex: "[western ê]"
        surf: ε
        example: ܘܶܐܡܰܪ
      - name: moved_long_vowel
        about: Of a long one the vowel letter is written.
        llc: ^
        lex: V
        surf: L
        where: {V L: [ī y, ū w, ō w]}
        example: ܕܺܐܝܬ
      - name: unmoved_vowel
        about: Some scribes leave the sign on the alaph.
        llc: ^
        lex: V
        surf: T
        variant: ε
        where: {V T: [a a, ā ā, e e, i i, u u, ê i, a A, ā Ā, e E, e Ē, ê Ē]}
        example: ܘܐܶܡܰܪ
      - name: unmoved_long_vowel
        about: They do so with a long vowel too.
        llc: ^
        lex: V
        surf: S L
        variant: L
        where: *long_vowels
        example: ܕܐܺܝܬ
      - name: unmoved_eastern_vowel
        about: An eastern sign stays on its vowel letter.
        llc: ^
        lex: V
        surf: L T
        variant: L
        where: {V L T: [ī y I, ū w I, ō w O]}
        example: ܕܐܝܼܬ
      - name: dots_and_line
        about: Seyame and the line of a silent letter are written.
        lex: M
        surf: M
        where: {M: ¨ _}
        example: ܡܕܺܝܢ̱ܬܳܐ
      - name: no_dots_or_line
        about: They are left out, even in a fully vocalised text.
        lex: M
        surf: ε
        variant: M
        where: {M: ¨ _}
        example: ܡܕܺܝܢܬܳܐ
      - name: seyame_earlier
        about: Seyame may stand on any letter of their word.
        lex: C
        rlc: "!¨ .* ¨"
        surf: C ¨
        variant: C
        example: ܡ̈ܠܟܐ
      - name: seyame_later
        about: That may be a letter of the ending.
        llc: ¨ .*
        lex: C
        surf: C ¨
        variant: C
        example: ܡܠܟܬ̈ܐ
      - name: seyame_on_vowel_letter
        about: It may be a vowel letter of the ending.
        llc: ¨ .*
        lex: V
        surf: &dotted_vowel_letter (S L ¨ | L ¨ | L ¨ T)
        variant: S L
        where: &vowel_letters {V S L T: [ī i y I, ū u w I, ō u w O]}
        example: ܡܠܟܝ̈ܢ
      - name: seyame_on_earlier_vowel_letter
        about: It may be one of the stem.
        lex: V
        rlc: .* ¨
        surf: *dotted_vowel_letter
        variant: S L
        where: *vowel_letters
        example: ܬܠܡܝ̈ܕܐ
      - name: line_on_vowelless_letter
        about: Any letter with no vowel may have a line, which scribes also use to ease or hurry a cluster.
        lex: C
        rlc: [consonant, "#"]
        surf: C _
        variant: C
        example: ܗ̱ܘܳܐ
      - name: silent_last_radical
        about: A last radical may fall silent after a letter with no vowel.
        llc: consonant
        lex: C
        rlc: vowel
        surf: C _
        variant: C
        if: &silent {last_radical: silent}
        example: ܐܳܙܺܠ̱ܝܢ
      - name: vowel_before_silent_radical
        about: The ending's vowel is then written on that letter.
        llc: [vowel, vowel ʔ]
        lex: C
        rlc: consonant V
        surf: C S
        variant: C
        where: {V S: [a a, ā ā, e e, ī i, ū u]}
        if: *silent
        example: ܐܳܙܺܠ̱ܝܢ
      - name: second_taw
        about: The doubled taw of a hollow Ethpeel is written twice.
        lex: ṯ
        surf: t
        example: ܐܶܬܬܣܺܝܡ
      - name: one_taw
        about: It may be written once.
        lex: ṯ
        surf: ε
        variant: t
        example: ܐܶܬܣܺܝܡ
