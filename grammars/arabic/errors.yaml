# What writers get wrong. The costs here are starting values; costs/default.yaml has those in use.
# Of two rules that give the same correction at the same cost, the earlier one is reported.
version: 1
profile: default

sets:
  arabic_letter: ʔ Ā Â ŵ Ǎ ŷ A b ẗ t θ ǰ ḥ x d ð r z s š ṣ ḍ ṭ ẓ ʕ ġ f q k l m n h w ỳ y
  long_letter: A w y
  hamza_on_alef: Â Ǎ Ā
  hamza: ʔ Â Ǎ ŵ ŷ

errors:
  # The paper's rules
  - name: shifted_mark
    about: A mark was typed on a later letter than its own (E0, E0a and E1, for every mark).
    errsurf: M
    surf: ε
    plc: <omit_mark|omit_classical_mark|implied_fatha|implied_vowel|implied_dagger|implied_sukun, ε, M> ...
    where: {M: mark}
    reap: shift
    restore: true
    cost: 0.25
    message: the mark {typed} belongs on an earlier letter
    example: دحُرجِ -> دُحرِج
  - name: shifted_free_mark
    about: The same for a mark that the full spelling lacks, so that no omission accounts for it.
    errsurf: X M
    surf: M X
    prc: <foreign_vowel|fatha_for_dagger, *, *>
    where: {M: vowel o, X: arabic_letter}
    reap: shift
    cost: 0.25
    message: "the mark belongs on the letter before: {correct}"
    example: هذَه -> هَذه
  - name: missing_consonant
    about: A consonant was left out (E2).
    surf: X
    where: {X: b t θ ǰ ḥ x d ð r z s š ṣ ḍ ṭ ẓ ʕ ġ f q k l m n h ẗ hamza Ā}
    cost: 0.85
    message: "{correct} is missing"
    example: المسشفيات -> المستشفيات
  - name: missing_long_vowel
    about: A long vowel was written as a short one, or not at all (E3).
    surf: X
    where: {X: long_letter ỳ}
    cost: 0.65
    message: the long vowel {correct} is missing
    example: الصيدليت -> الصيدليات
  - name: unchanged_hamza
    about: The hamza was kept before the relative ending, where it becomes و (E4).
    errsurf: hamza
    surf: w
    after: A mark*
    prc: <glottal_change, w, *>
    cost: 0.3
    message: the hamza becomes و before the relative ending
    example: الصفرائي -> الصفراوي

  # Hamza
  - name: missing_hamza
    errsurf: A
    surf: hamza_on_alef
    cost: 0.1
    message: "the hamza is missing: {correct}"
    example: ارنب -> أرنب
  - name: needless_hamza
    errsurf: hamza_on_alef
    surf: A
    cost: 0.2
    message: this alef has no hamza
    example: إستنساخ -> استنساخ
  - name: hamza_on_alef
    about: Hamza above, hamza below and madda were confused.
    errsurf: hamza_on_alef
    surf: hamza_on_alef
    cost: 0.35
    message: the hamza is written {correct}, not {typed}
    example: آسوار -> أسوار
  - name: hamza_seat
    errsurf: hamza
    surf: hamza
    cost: 0.5
    message: the hamza is written {correct}, not {typed}
    example: تثائبهم -> تثاؤبهم
  - name: hamza_beside_seat
    about: The hamza was written after its seat, not on it.
    errsurf: "[ỳ y] [ʔ ŷ]"
    surf: ŷ
    cost: 0.3
    message: "the hamza sits on its seat: {correct}"
    example: المرافىء -> المرافئ
  - name: hamza_beside_seat
    about: The same for a last hamza whose seat is alef or و.
    errsurf: X ʔ
    surf: Z
    before: "mark* #"
    where: {X Z: [A Â, w ŵ]}
    cost: 0.3
    message: "the hamza sits on its seat: {correct}"
    example: [سيلجاء -> سيلجأ, التباطوء -> التباطؤ]
  - name: hamza_on_long_vowel
    about: The hamza was put on a long vowel that it should follow.
    errsurf: X
    surf: Z ʔ
    where: {X Z: [ŷ y, ŵ w, Â A]}
    cost: 0.45
    message: "the hamza stands alone: {correct}"
    example: الهدؤ -> الهدوء
  - name: madda_in_two_letters
    errsurf: "[ʔ Â] A"
    surf: Ā
    cost: 0.4
    message: hamza and alef are written {correct}
    example: القرءان -> القرآن
  - name: bare_seat
    about: A seat was written without its hamza, or a plain letter with one.
    errsurf: X
    surf: Z
    where: {X Z: [w ŵ, y ŷ, ỳ ŷ, ŵ w, ŷ y, ŷ ỳ, A ŵ, Ā ŵ]}
    cost: 0.5
    message: this is {correct}, not {typed}
    example: الموتمر -> المؤتمر
  - name: missing_final_hamza
    surf: ʔ
    after: long_letter mark*
    before: "#"
    cost: 0.45
    message: the hamza at the end is missing
    example: الأصدقا -> الأصدقاء

  # The end of the word
  - name: ha_for_ta_marbuta
    errsurf: h
    surf: ẗ
    before: &last "mark* #"
    cost: 0.15
    message: the word ends in ة, with its dots
    example: القناه -> القناة
  - name: ta_marbuta
    about: ة was written for ه or ت, or ت for ة.
    errsurf: X
    surf: Z
    where: {X Z: [ẗ h, ẗ t, t ẗ]}
    cost: 0.45
    message: this is {correct}, not {typed}
    example: الفواكة -> الفواكه
  - name: alef_maqsura
    about: ى and ي were confused.
    errsurf: "[ỳ y]"
    surf: "[ỳ y]"
    cost: 0.3
    message: this is {correct}, not {typed}
    example: الكرسى -> الكرسي
  - name: final_a
    about: The endings ا, ى and ة sound alike in a pause.
    errsurf: "[A ỳ ẗ]"
    surf: "[A ỳ ẗ]"
    before: *last
    cost: 0.65
    message: the word ends in {correct}, not {typed}
    example: المستشفا -> المستشفى
  - name: missing_silent_alef
    surf: A
    after: w mark*
    before: "#"
    cost: 0.3
    message: the plural ending has a silent alef
    example: ابتعدو -> ابتعدوا
  - name: needless_silent_alef
    errsurf: A
    after: w mark*
    before: "#"
    cost: 0.45
    message: only the plural ending of a verb has a silent alef
    example: مهندسوا -> مهندسو
  - name: needless_nunation_alef
    errsurf: A
    after: ["A ʔ mark*", "[ẗ Â] mark*"]
    before: *last
    cost: 0.2
    message: nunation takes no alef here
    example: مساءا -> مساء
  - name: nunation_opens_ta_marbuta
    about: Nunation sounds the ة as ت, which was then written with an alef or a ن.
    errsurf: t [A n]
    surf: ẗ
    before: "#"
    cost: 0.45
    message: the word ends in ة, and its nunation is only a mark
    example: صراحتن -> صراحة
  - name: nunation_as_nun
    errsurf: n o?
    surf: A?
    before: "#"
    cost: 0.75
    message: nunation is a mark, not the letter ن
    example: أيضن -> أيضا
  - name: nunation_as_vowel_and_nun
    errsurf: V n o?
    surf: N
    before: "#"
    where: {V N: [u ũ, i ĩ]}
    cost: 0.5
    message: nunation is a mark, not the letter ن
    example: مِفْتَاحُنْ -> مِفْتَاحٌ

  # An ending that the word's own clitic forbids. A sentence can reinflect only a word that has a reading.
  - name: nominative_after_preposition
    errsurf: X
    surf: y
    after: "# [w f]? mark* [b l k] [letter mark]*"
    before: "n mark* #"
    where: {X: [w, A]}
    cost: 0.45
    message: &genitive after ب, ل or ك a noun is genitive
    example: [بالمعلمون -> بالمعلمين, للطالبتان -> للطالبتين]
  - name: nominative_after_preposition
    errsurf: X
    surf: y
    after: "# [w f]? mark* [b l k] mark* Â mark* [b x] mark*"
    where: {X: [w, A]}
    cost: 0.45
    message: *genitive
    example: بأخوك -> بأخيك
  - name: indicative_after_lam
    errsurf: n a?
    surf: A?
    after: "# [w f]? mark* l mark* [y t] [letter mark]* [w y A] mark*"
    before: "#"
    cost: 0.45
    message: after the ل of purpose a verb drops its ن
    example: لِيلعبون -> لِيلعبوا
  - name: subjunctive_after_future
    errsurf: A?
    surf: n
    after: "# [w f]? mark* s mark* [y t] [letter mark]* [w y A] mark*"
    before: "#"
    cost: 0.45
    message: after س a verb keeps its ن
    example: سيلعبوا -> سيلعبون
  - name: nun_before_pronoun
    about: Speech keeps the ن of a dual or a sound plural before a pronoun.
    errsurf: n
    after: letter letter letter y
    before: ["[h k] [A m]? #", "n A #"]
    cost: 0.45
    message: a dual or a sound plural loses its ن before a pronoun
    example: لمشجعينهم -> لمشجعيهم
  - name: needless_pronoun
    about: Speech has أنه or أنو for أن, even where a noun follows as the topic.
    errsurf: "[h w]"
    after: &anna "# [w f]? [l b]? [A Â Ǎ] n"
    before: "#"
    cost: 0.4
    message: the particle has no pronoun where its topic follows
    example: فلأنو -> فلأن
  - name: missing_pronoun
    about: أنّ needs a topic, and has ه where its clause gives none.
    errsurf: w?
    surf: h
    after: *anna
    before: "#"
    cost: 0.3
    message: the particle needs the pronoun ه as its topic
    example: فلأنو -> فلأنه
  - name: spoken_demonstrative
    about: Speech ends the feminine demonstrative in ي, which standard prose seldom does.
    errsurf: "[y ỳ]"
    surf: h
    after: "# [w f]? [b l k]? h A? ð"
    before: "#"
    cost: 0.35
    message: the standard form ends in ه
    example: فبهذى -> فبهذه

  # Letters that are confused
  - name: persian_letter
    errsurf: X
    surf: Z
    where: {X Z: [ḱ k, ẏ y, ẏ ỳ]}
    reap: keyboard_layout
    cost: 0.05
    message: "{typed} is the Persian letter; Arabic has {correct}"
    example: "\u06a9تاب -> كتاب"
  - name: sound_alike
    errsurf: X
    surf: Z
    where:
      X Z: [ḍ ẓ, ẓ ḍ, ð z, z ð, θ s, s θ, ð d, d ð, θ t, t θ, s ṣ, ṣ s, t ṭ, ṭ t, d ḍ, ḍ d, ẓ z, z ẓ,
            ð ẓ, ẓ ð, q k, k q, q ġ, ġ q, ŷ q, ʔ q, ḥ h, h ḥ, m n, ġ ǰ, ǰ ġ]
    cost: 0.6
    message: "{typed} sounds like {correct}"
    example: النضافة -> النظافة
  - name: dots
    about: The letters differ only by their dots.
    errsurf: X
    surf: Z
    where:
      X Z: [b t, b θ, b n, b y, t b, t n, t y, θ b, θ n, n b, n t, n θ, n y, y b, y t, y n, ǰ ḥ, ǰ x, ḥ ǰ,
            ḥ x, x ǰ, x ḥ, r z, z r, s š, š s, ṣ ḍ, ḍ ṣ, ṭ ẓ, ẓ ṭ, ʕ ġ, ġ ʕ, f q, q f]
    cost: 0.8
    message: "the dots are wrong: {correct}, not {typed}"
    example: استخرحوا -> استخرجوا
  - name: neighbouring_key
    about: The keys lie side by side on the common Arabic keyboard.
    errsurf: X
    surf: Z
    where:
      X Z: [ṣ θ, θ ṣ, θ q, q θ, f ġ, ġ f, ʕ h, h ʕ, h x, x h, ǰ d, d ǰ, s y, y s, b l, l b, l A, A l, A t, t A,
            n m, m k, k m, k ṭ, ṭ k, ŷ ʔ, ŵ r, r ŵ, r ỳ, ỳ r, ẗ w, w ẗ, w z, z w]
    cost: 0.85
    message: "{typed} is the key beside {correct}"
    example: المفتلح -> المفتاح

  # Letters too many
  - name: held_key
    errsurf: X
    after: X
    where: {X: arabic_letter}
    reap: held_key
    cost: 0.55
    message: "{typed} is repeated"
    example: كتاااب -> كتاب
  - name: relative_lam
    about: الذي and التي were given the two ل of their duals.
    errsurf: l
    after: A mark* l mark*
    before: "mark* [ð t] mark* [y ỳ] #"
    cost: 0.25
    message: this word is written with one ل
    example: كاللتي -> كالتي
  - name: written_dagger_alef
    about: A long a that is only a mark was written as a letter.
    errsurf: A
    after: "[h l m ð ṭ] mark*"
    prc: <*, ε, *>* <implied_dagger, ε, á>
    cost: 0.25
    message: this long a is not written with an alef
    example: هاكذا -> هكذا
  - name: needless_long_vowel
    about: A short vowel was written as a long one.
    errsurf: long_letter
    cost: 0.8
    message: the vowel is short, so there is no {typed}
    example: مكاتاب -> مكاتب
  - name: reversed_ligature
    about: Text copied from a PDF has the two letters of each لا the wrong way round.
    errsurf: X l
    surf: l X
    where: {X: A hamza_on_alef}
    reap: reversed_ligature
    cost: 0.72
    message: "two letters are swapped, as in text copied from a PDF: {correct}"
    example: اإلعالن -> الإعلان

  # Words run together
  - name: joined_phrase
    about: A set phrase was written as one word. The list is model-written.
    splits: true
    phrases: [إن شاء, يا ليت, ها هو, ها هي, ها نحن, ما هو, ما هي, لا حول, لا قوة, لا إله, يا أخي,
              إن شاء الله, ما شاء الله, بسم الله, الحمد لله, سبحان الله, بإذن الله, معاذ الله, رحمه الله,
              عبد الله, عبد الرحمن, عبد العزيز, عبد الكريم, عبد القادر, أبو بكر, السلام عليكم, صباح الخير,
              مساء الخير, مع السلامة, من فضلك, لو سمحت, لا بد, لا شك, لا سيما, لا بأس, لا ريب, لا محالة,
              لا شيء, لا أحد, لا يزال, لا تزال, ما زال, ما زالت, ما دام, ما دامت, ما عدا, بلا شك, غير أن,
              إلا أن, كما أن, بما أن, بما في ذلك, ومع ذلك, بعد ذلك, من أجل, من خلال, من ثم, إلى آخره, يا رب]
    cost: 0.15
    message: this phrase is written as separate words
    example: صباحالخير -> صباح الخير
  - name: joined_particle
    about: A particle or pronoun of two letters, which does not join the next word, is taken for a prefix.
    splits: true
    first: [PART, SCONJ, CCONJ, PRON, DET, ADP]
    second: [VERB, PRON, PART, SCONJ, ADP]
    after: "# [w f]? mark* letter mark* unjoined mark*"
    cost: 0.2
    message: these are two words
    example: لايكتبون -> لا يكتبون
  - name: joined_particle
    about: The same for the particle of calling, which stands before a noun.
    splits: true
    second: [NOUN, PROPN, ADJ, PRON, DET]
    after: "# [w f]? mark* y mark* A"
    cost: 0.2
    message: these are two words
    example: يامعلم -> يا معلم
  - name: hidden_lost_space
    about: After a letter that does not join, a missing space hardly shows.
    splits: true
    after: "[unjoined ỳ ẗ] mark*"
    cost: 0.6
    message: a space is missing
    example: حديقةالمنزل -> حديقة المنزل
  - name: lost_space
    splits: true
    cost: 0.8
    message: a space is missing
    example: ذهبتإلى -> ذهبت إلى

  # Marks
  - name: wrong_vowel
    errsurf: vowel
    surf: vowel
    cost: 0.3
    message: the vowel is {correct}, not {typed}
    example: الدَّرْهم -> الدِّرْهم
  - name: wrong_mark
    about: Sukun or nunation is involved.
    errsurf: "[vocalic o]"
    surf: "[vocalic o]"
    cost: 0.5
    message: the mark is {correct}, not {typed}
    example: مَكَتَب -> مَكْتَب
  - name: early_mark
    about: A mark was typed one letter too soon.
    errsurf: M X
    surf: X M
    where: {M: mark, X: arabic_letter}
    cost: 0.6
    message: "the mark belongs on the next letter: {correct}"
    example: اسِتخراج -> استِخراج
  - name: late_mark
    about: One mark changed places with the next letter. Only a profile without `shifted_mark` needs this.
    errsurf: X M
    surf: M X
    where: {M: mark, X: arabic_letter}
    cost: 0.6
    message: "the mark belongs on the letter before: {correct}"
    example: استخِراج -> استِخراج
  - name: doubled_mark
    about: Marks were typed twice.
    errsurf: M
    after: M
    where: {M: mark}
    reap: doubled_mark
    cost: 0.05
    message: "{typed} is typed twice"
    example: دََخََلََ -> دَخَلَ
  - name: doubled_mark
    about: The same for nunation on an alef, where the first copy is read before the alef.
    errsurf: ã
    after: ã alef
    reap: doubled_mark
    cost: 0.05
    message: "{typed} is typed twice"
    example: قلماًً -> قلماً
  - name: needless_mark
    errsurf: mark
    cost: 0.7
    message: there is no {typed} here
    example: كِتَابّ -> كِتَاب

  # Damerau's, but for omission, which is E2 and E3
  - name: insertion
    errsurf: X [vowel o]?
    where: {X: arabic_letter}
    cost: 1
    message: there is no {typed} here
    example: تستخفرج -> تستخرج
  - name: transposition
    errsurf: X Z
    surf: Z X
    where: {X: arabic_letter, Z: arabic_letter}
    cost: 0.75
    message: "two letters are swapped: {correct}"
    example: المكبتة -> المكتبة
  - name: substitution
    errsurf: letter
    surf: arabic_letter
    cost: 1.05
    message: this is {correct}, not {typed}
    example: الطاصلة -> الطاولة
