# Errors that only a sentence shows. The costs are where fitting starts: weights.yaml adds to them.
version: 1
# Slips that often spell another word.
confusions: [missing_hamza, needless_hamza, hamza_on_alef, hamza_seat, ha_for_ta_marbuta, ta_marbuta, alef_maqsura,
             missing_silent_alef, needless_silent_alef, needless_nunation_alef, nunation_as_nun, final_a,
             nunation_opens_ta_marbuta, missing_final_hamza, hamza_on_long_vowel, bare_seat, sound_alike,
             relative_lam, written_dagger_alef, joined_phrase, joined_particle, indicative_after_lam,
             needless_pronoun, missing_pronoun, spoken_demonstrative]
# A name is rare by nature, so a common word that looks like it shows nothing.
trusted: name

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
    word: [demonstrative, relative, numeral three_to_ten|ten|one_or_two|ones, few, verb Person=3]
    feature: Gender
    cost: 0.7
  - name: wrong_gender_of_adjective
    word: adjective -collectives
    feature: Gender
    # A masculine with no alef is not accusative, though its feminine may be.
    along: {Case: [Acc]}
    cost: 0.7
  - name: wrong_number
    word: [relative, demonstrative]
    feature: Number
    values: [Sing, Plur]
    along: {Gender: [Masc, Fem]}
    cost: 1.2
  - name: needless_plural
    word: verb Person=3 Number=Plur|Dual
    feature: Number
    values: [Sing]
    along: {Gender: [Fem]}
    cost: 1.2
  - name: needless_plural_of_adjective
    word: adjective Number=Plur|Dual
    feature: Number
    values: [Sing]
    along: {Gender: [Fem], Case: [Acc]}
    cost: 1.2
  - name: verb_after_plural
    word: third_singular plain
    feature: Number
    values: [Plur]
    along: {Gender: [Fem]}
    after: &plural [declined Number=Plur human, relative Number=Plur, pronoun Number=Plur, inna attached=Plur]
    cost: 1.2
    message: &as_plural {en: "this agrees with {head}, which is plural", ar: "تُجمع الكلمة لتطابق «{head}»"}
    example: الأولاد يلعب في الحديقة -> الأولاد يلعبون في الحديقة
  - name: adjective_after_plural
    word: [adjective plain Number=Sing -elative -has_broken_plural -as_adverb,
           descriptive indefinite plain Number=Sing -has_broken_plural -as_adverb]
    feature: Number
    values: [Plur]
    along: {Case: [Acc]}
    after: *plural
    cost: 1.2
    message: *as_plural
  - name: broken_plural_after_plural
    word: has_broken_plural plain Number=Sing -as_adverb
    feature: Number
    values: [Plur]
    any_stem: true
    along: {Case: [Acc]}
    after: *plural
    cost: 1.2
    message: *as_plural
    example: الأولاد ذكي -> الأولاد أذكياء
  - name: verb_after_dual
    word: third_singular plain
    feature: Number
    values: [Dual]
    after: &dual [declined Number=Dual, relative Number=Dual, pronoun Number=Dual, inna attached=Dual]
    cost: 1.2
    message: &as_dual {en: "this agrees with {head}, which is dual", ar: "تُثنى الكلمة لتطابق «{head}»"}
  - name: adjective_after_dual
    word: [adjective plain Number=Sing -elative -as_adverb, adjective plain Number=Plur]
    feature: Number
    values: [Dual]
    along: {Case: [Acc]}
    after: *dual
    cost: 1.2
    message: *as_dual
  - name: relative_after_dual
    word: relative plain
    feature: Number
    values: [Dual]
    along: &any_form {Gender: [Masc, Fem], Case: [Nom, Acc, Gen]}
    after: declined Number=Dual definite
    cost: 1.2
    message: *as_dual
  - name: demonstrative_before_dual
    word: demonstrative
    feature: Number
    values: [Dual]
    along: *any_form
    before: declined plain Number=Dual Definite=Def
    cost: 1.2
    message: *as_dual
  - name: plural_before_subject
    word: verb Person=3 Number=Plur|Dual
    feature: Number
    values: [Sing]
    before: [noun plain Number=Plur definite endings!=uun, noun plain Number=Plur|Dual definite Case=Nom,
             noun plain Number=Plur construct human endings!=uun,
             adjective plain Number=Plur|Dual Definite=Def Case=Nom, collectives plain definite]
    cost: 1
    message: {en: "a verb before its subject, {head}, is singular", ar: "يُفرد الفعل إذا تقدم على فاعله «{head}»"}
    example: ناموا الأطفال مبكرا -> نام الأطفال مبكرا
  - name: singular_after_few
    word: declined plain Number=Sing Definite!=Def -numeral -collectives
    feature: Number
    values: [Plur]
    any_stem: true
    after: [numeral three_to_ten Number=Sing Definite!=Def -suffixed, few -suffixed]
    cost: 1.2
    message: {en: "after {head} the noun is plural", ar: "المعدود بعد «{head}» جمع"}
    example: اشترينا سبعة قميص -> اشترينا سبعة قمصان
  - name: plural_after_many
    word: indefinite plain Number=Plur
    feature: Number
    values: [Sing]
    along: {Case: [Acc]}
    any_stem: true
    after: [tens Definite!=Def, thousands Number=Sing Definite!=Def]
    cost: 1.2
    message: {en: "after {head} the noun is singular", ar: "المعدود بعد «{head}» مفرد"}
    example: سافر أربعون رجال -> سافر أربعون رجلا
  - name: article_on_construct
    word: noun Definite=Def
    feature: Definite
    values: [Cons]
    before: [noun plain definite -descriptive, demonstrative plain]
    cost: 2
    message: {en: "a noun in construct with {head} has no article", ar: "لا تدخل «ال» على المضاف إلى «{head}»"}
    example: تخرجت في الكلية الطب -> تخرجت في كلية الطب
  - name: article_on_qualifier
    word: qualifier Definite=Def
    feature: Definite
    values: [Cons]
    before: [adjective plain, descriptive plain]
    cost: 1
    message: {en: "the article belongs on {head}, the word after", ar: "موضع «ال» الكلمة التالية «{head}»"}
  - name: bare_after_qualifier
    word: [adjective plain -definite, descriptive plain -definite]
    feature: Definite
    values: [Def]
    after: qualifier Definite=Def
    cost: 1
    message: {en: "the article of {head} belongs on this word", ar: "موضع «ال» هذه الكلمة لا «{head}»"}
    example: تجنب المياه الغير نظيفة -> تجنب المياه غير النظيفة
  - name: bare_before_adjective
    word: noun -definite
    feature: Definite
    values: [Def]
    before: [adjective plain Definite=Def, relative plain]
    cost: 2
    message: {en: "a noun is definite if what describes it, {head}, is", ar: "يطابق المنعوت نعته «{head}» في التعريف"}
    example: درست تاريخ لغة العربية -> درست تاريخ اللغة العربية
  - name: article_on_adjective
    word: [adjective plain Definite=Def, descriptive plain Definite=Def]
    feature: Definite
    values: [Ind]
    after: noun -definite
    cost: 2
    message: {en: "an adjective is definite only if its noun, {head}, is", ar: "يطابق النعت منعوته «{head}» في التعريف والتنكير"}
  - name: bare_adjective_after_article
    word: [bare_adjective plain Derivation=Nisba, indefinite plain relative_forms]
    feature: Definite
    values: [Def]
    after: noun Definite=Def
    cost: 2
    message: {en: "an adjective is definite if its noun, {head}, is", ar: "يطابق النعت منعوته «{head}» في التعريف"}
  - name: long_ending_alone
    about: A noun such as قاضي keeps its ي only with the article, in construct or in the accusative.
    word: construct ending=y
    feature: Definite
    values: [Ind]
    before: [-plain, -nominal, adjective indefinite]
    cost: 1
    message: {en: "an indefinite noun like this loses its ي, unless it is accusative", ar: "تحذف ياء المنقوص النكرة في الرفع والجر"}
    example: دفعنا الثمن لتاجر غني في حي راقي جدا -> دفعنا الثمن لتاجر غني في حي راق جدا
  - name: nun_in_construct
    word: declined endings=uun|dual Definite=Ind -numeral
    feature: Definite
    values: [Cons]
    before: noun plain definite
    cost: 1.5
    message: {en: "in construct with {head}, a dual or a sound plural loses its ن", ar: "تحذف نون المثنى وجمع المذكر السالم عند الإضافة إلى «{head}»"}
    example: تحدثنا مع موظفين الشركة -> تحدثنا مع موظفي الشركة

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
  - name: uncontracted
    about: The ن of من and عن merges with the م of a relative, and the ما of time is joined to its adverb.
    mends: contraction
    becomes: {من ما: مما, عن ما: عما, ومن ما: ومما, وعن ما: وعما, عن من: عمن, عند ما: عندما, وعند ما: وعندما,
              حين ما: حينما, وحين ما: وحينما}
    cost: 0.3
    message: {en: these two words are written as one, ar: تُكتب الكلمتان كلمة واحدة}
    example: أخذت أكثر من ما أحتاج -> أخذت أكثر مما أحتاج
  - name: repeated_word
    about: An indefinite noun is repeated for "one by one", and an adverb for stress.
    mends: repeat
    unless: [indefinite, name, pos=ADV|INTJ, pos=PART particle=لَا]
    cost: 0
    message: {en: "{word} is typed twice", ar: "«{word}» مكررة"}
    example: عاد من من السفر -> عاد من السفر
  - name: list_without_conjunction
    about: English has "and" only before the last item of a list. Arabic has و before each.
    mends: list
    words: [و]
    word: [declined plain -bare_adjective]
    after: comma
    before: declined conjoined
    unless: [-phrase, pronoun]
    cost: 0.5
    message: {en: each item of a list is joined with و, ar: تُعطف عناصر القائمة كلها بالواو}
    example: اشترينا الخبز، الحليب، الجبن والبيض -> اشترينا الخبز، والحليب، والجبن والبيض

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
