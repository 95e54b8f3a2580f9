# Errors that only a sentence shows. The costs are where fitting starts: weights.yaml adds to them.
version: 1
# Slips that often spell another word.
confusions: [missing_hamza, needless_hamza, hamza_on_alef, hamza_seat, ha_for_ta_marbuta, ta_marbuta, alef_maqsura,
             missing_silent_alef, needless_silent_alef, needless_nunation_alef, nunation_as_nun, final_a,
             nunation_opens_ta_marbuta, missing_final_hamza, hamza_on_long_vowel, bare_seat, sound_alike,
             relative_lam, written_dagger_alef, joined_phrase, joined_particle]

inflection_errors:
  - name: wrong_case
    about: Duals, sound plurals, the five nouns and the accusative alef show their case in letters.
    word: [declined -name, demonstrative, relative]
    feature: Case
    cost: 0.7
  - name: wrong_mood
    word: imperfect
    feature: Mood
    values: [Ind, Sub, Jus]
    cost: 0.7
  - name: wrong_gender
    word: [adjective -collectives, demonstrative, relative, numeral three_to_ten, third_singular]
    feature: Gender
    cost: 0.7
  - name: wrong_number
    word: [relative, demonstrative, verb Person=3 Number=Plur]
    feature: Number
    values: [Sing, Plur]
    cost: 1.2

space_errors:
  - name: clitic_apart
    about: A word of one letter, or the article, is written as part of the next word.
    mends: clitic
    words: [و, ف, ب, ل, ك, ال, وال, بال, لل, فال, كال]
    cost: 0.1
    message: {en: "{word} is written with the next word, with no space", ar: "تُكتب «{word}» متصلة بالكلمة التي بعدها"}
    example: شربت الشاي و القهوة -> شربت الشاي والقهوة
  - name: split_word
    mends: split
    cost: 2.5
    message: {en: a space splits this word, ar: مسافة زائدة تقسم الكلمة}
    example: زرت المستش فيات أمس -> زرت المستشفيات أمس
  - name: repeated_word
    about: An indefinite noun is repeated for "one by one", and an adverb for stress.
    mends: repeat
    unless: [indefinite, name, pos=ADV|INTJ, pos=PART particle=لَا]
    cost: 0
    message: {en: "{word} is typed twice", ar: "«{word}» مكررة"}
    example: عاد من من السفر -> عاد من السفر

style:
  - name: latin_punctuation
    replace: {",": "،", ";": "؛", "?": "؟"}
    message: {en: "Arabic has {correct} for {typed}", ar: "تُستعمل في العربية «{correct}» بدل «{typed}»"}
    example: جاء, ثم ذهب -> جاء، ثم ذهب
  - name: space_before_punctuation
    no_space_before: ".,،;؛:?؟!)]»"
    message: {en: "no space comes before {typed}", ar: "لا مسافة قبل «{typed}»"}
    example: هل جاء ؟ -> هل جاء؟
  - name: space_inside_bracket
    no_space_after: "([«"
    message: {en: "no space comes after {typed}", ar: "لا مسافة بعد «{typed}»"}
    example: جاء ( أمس) -> جاء (أمس)
  - name: no_space_after_punctuation
    space_after: ".,،;؛:?؟!"
    message: {en: "a space comes after {typed}", ar: "تلزم مسافة بعد «{typed}»"}
    example: جاء،ثم ذهب -> جاء، ثم ذهب
