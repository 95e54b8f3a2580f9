# The noun phrase. A rule's cost is where fitting starts: weights.yaml adds to it.
version: 1
needs:
  - {name: stray_case, word: declined -name, cost: 3.2, about: A case has a cause.}
  - {name: no_noun, word: adjective plain Definite=Def, role: noun, cost: 2, about: An adjective has its noun.}
  - {name: stray_name, word: name, cost: 1.5}
  - {name: stray_pointer, word: [demonstrative, relative], cost: 2.5}
  - {name: open_construct, word: construct -name, role: complement, cost: 3.5, about: A construct has its genitive.}
  - {name: open_name, word: construct name, role: complement, cost: 0.5}
  - {name: open_preposition, word: open_preposition, role: complement, cost: 3}
  - {name: stray_genitive_preposition, word: declined_prepositions pos=ADP ending=i, cost: 2}

rules:
  # Prepositions
  - name: joined_preposition
    about: A noun that carries ب, ل or ك is genitive.
    dependent: [nominal governed, declined_prepositions governed]
    assigns: genitive
    message: {en: "after ب, ل or ك a noun is genitive", ar: "الاسم بعد الباء واللام والكاف مجرور"}
    example: كتبت بالقلم
  - name: preposition
    about: A preposition puts its noun in the genitive.
    head: open_preposition
    dependent: nominal plain
    assigns: genitive
    within: 3
    between: aside
    role: complement
    message: {en: "after {head} a noun is genitive", ar: "الاسم بعد «{head}» مجرور"}
    example: [جلس في الحديقة, تحدثت مع المهندسون -> تحدثت مع المهندسين]
  - name: preposition_with_clause
    about: A clause, an adverb or a second preposition may take the place of that noun.
    head: open_preposition
    dependent: [subordinator plain, pos=ADV plain, declined_prepositions pos=ADP ending=i plain,
                pos=ADP plain particle=نَحْوَ|حَوَالَيْ|دُونَ]
    role: complement
    message: {en: "{word} follows {head}", ar: "«{word}» تتبع «{head}»"}
    example: [أصر على أن يسافر, نظر من خلالِ النافذة]
  - name: since
    about: منذ may have a verb.
    head: pos=ADP particle=مُنْذُ
    dependent: perfect plain
    role: complement
    cost: 0.5
    example: لم أره منذ سافرنا

  # The construct
  - name: construct
    about: A noun in the construct state puts the next in the genitive.
    head: [construct -counting -one_of -ten, pos=DET -demonstrative -suffixed]
    dependent: nominal plain -bare_adjective
    assigns: genitive
    within: 3
    between: aside
    role: complement
    message: &construct {en: "after {head} a noun is genitive, as the second term of a construct",
              ar: "المضاف إليه بعد «{head}» مجرور"}
    example: هذا باب البيت
  - name: qualified_adjective
    about: After غير, كل and their like, that may be an indefinite adjective.
    head: [construct qualifier, construct quantifier, construct elative, pos=DET -demonstrative -suffixed]
    dependent: bare_adjective plain
    assigns: genitive
    within: 3
    between: aside
    role: complement
    message: *construct
    example: الطعام غَيْرُ لذيذٍ
  - name: construct_with_adjective
    about: After any other noun, such an adjective far more often describes it.
    head: construct -counting -qualifier -quantifier -elative
    dependent: bare_adjective plain
    assigns: genitive
    role: complement
    cost: 1.5
    message: *construct
    example: سمعنا صرخةَ مذعورٍ
  - name: construct_with_clause
    about: A few nouns stand in construct with a clause, or with أمس.
    head: [construct adverbial, construct qualifier]
    dependent: [subordinator plain, verb plain, days pos=ADV plain]
    role: complement
    tier: clause
    example: سافرنا مساءَ أمسِ
  - name: shared_genitive
    about: Two constructs joined by و or أو may share one genitive.
    head: construct
    dependent: construct conjoined
    agree: [Case]
    role: complement
    cost: 1.5
    message: &coordinated {en: "{word} is joined to {head}, and takes its case", ar: "«{word}» معطوف على «{head}» فيتبعه في الإعراب"}
    example: شارك في تَصْمِيمِ وَبِنَاءِ الجسر

  # What describes a noun
  - name: adjective
    about: An adjective agrees with its noun in case, definiteness, gender and number.
    head: declined -construct
    dependent: adjective plain
    agree: [Case, definiteness, concord]
    within: 3
    between: [adjective plain, quote]
    fills: noun
    cost: -0.8
    message: &described
      en: "{word} describes {head}, and agrees with it in case, gender and number"
      ar: "«{word}» نعت لـ«{head}» فيطابقه في الإعراب والجنس والعدد"
    example: [قرأت القصة الطويلة, سكنا في مدينة كبير -> سكنا في مدينة كبيرة]
  - name: adjective_after_name
    about: A name, a number or another noun in apposition may stand between them.
    head: declined -construct
    dependent: adjective plain
    agree: [Case, definiteness, concord]
    follows: -adjective -construct
    within: 5
    between: [declined plain, quote, digits, foreign, demonstrative, bracket]
    fills: noun
    cost: 0.5
    message: *described
    example: سلمنا على الكاتبةِ Anna الشهيرةِ
  - name: adjective_as_noun
    about: An adjective with the article serves as a noun, but seldom just after a noun with the article.
    dependent: adjective plain Definite=Def
    follows: [-declined, declined Definite!=Def]
    fills: noun
    tier: noun
    example: نجح المجتهد
  - name: noun_as_adjective
    about: So does a noun that has the form of an adjective.
    head: declined -construct
    dependent: descriptive plain
    agree: [Case, definiteness, concord]
    within: 2
    between: [adjective plain, descriptive plain, quote]
    cost: 0.2
    message: *described
    example: بحثنا عن طفلٍ يتيمٍ
  - name: adjective_of_adverb
    about: An accusative noun that the dictionaries list as an adverb may still have an adjective.
    head: pos=ADV ending=A -clause_openers -existentials
    dependent: [adjective plain, descriptive plain]
    assigns: Case=Acc Definite=Ind Gender=Masc Number=Sing
    example: مَرْحَبًا طَيِّبًا
  - name: adjective_of_construct
    about: The adjective of a construct comes after its genitive.
    head: construct
    dependent: adjective plain
    agree: [Case, definiteness, concord]
    follows: -construct
    within: 7
    between: [nominal genitive -governed -relative, adjective plain, quote, bracket]
    fills: noun
    cost: -0.3
    message: *described
    example: وصل وزيرُ الصحةِ الجديدُ
  - name: qualifier
    about: غير, ذو and an adjective in construct describe the noun before them.
    head: declined
    dependent: [qualifier plain, adjective construct plain, intensifiers suffixed plain]
    agree: [Case]
    follows: -construct
    within: 5
    between: [nominal plain -relative, quote]
    cost: 0.5
    message: &apposed {en: "{word} goes with {head}, and takes its case", ar: "«{word}» تابع لـ«{head}» فيوافقه في الإعراب"}
    example: هذا أمرٌ غير مقبول
  - name: distant_adjective
    about: A phrase with a preposition may part a noun from its adjective.
    head: noun
    dependent: adjective plain
    agree: [Case, definiteness, concord]
    follows: -construct -open_preposition
    within: 8
    between: [oblique, adjective]
    fills: noun
    cost: 1
    message: *described
    example: مررنا بممثلٍ في الشركةِ جديدٍ
  - name: demonstrative
    about: A noun with the article takes the case of the demonstrative before it, and agrees with it.
    head: demonstrative
    dependent: declined plain Definite=Def
    agree: [Case, concord_ahead]
    within: 2
    between: quote
    cost: -0.7
    message: {en: "{head} and its noun agree in case, gender and number", ar: "اسم الإشارة «{head}» يطابق المشار إليه في الإعراب والجنس والعدد"}
    example: [أحب هذه المدينة, سكنا في هذا المدينة -> سكنا في هذه المدينة]
  - name: free_relative
    about: A relative pronoun may also stand with no noun, after a preposition or as a topic.
    dependent: relative
    follows: [open_preposition, construct, clause_edge, verb, pronoun, inna]
    cost: 0.2
    example: لا أعرف ما هو الذي حدث
  - name: late_demonstrative
    about: A demonstrative follows a name, a construct or a noun with a pronoun.
    head: [declined definite, construct]
    dependent: demonstrative plain
    agree: [Case, concord]
    within: 3
    between: nominal genitive plain
    cost: 0.7
    message: *described
    example: قرأت كتابه هذا
  - name: relative
    about: A relative pronoun agrees with the definite noun that it describes.
    head: [nominal definite, construct, digits]
    dependent: relative -governed
    agree: [Case, concord]
    follows: -construct -open_preposition
    within: 10
    between: [phrase, comma]
    message: {en: "{word} refers to {head}, and agrees with it in gender and number", ar: "الاسم الموصول «{word}» يعود على «{head}» فيطابقه في الجنس والعدد"}
    cost: -0.5
    example: [هذا الرجل الذي جاء, رجعنا إلى القرية الذي ولدنا فيها -> رجعنا إلى القرية التي ولدنا فيها]

  # Apposition
  - name: name_in_apposition
    about: A name takes the case of the title or the name before it.
    head: declined
    dependent: [name plain, kin plain, titles Definite=Def plain]
    agree: [Case]
    follows: -construct
    within: 7
    between: [nominal -conjoined -relative, quote, bracket, comma]
    cost: -0.3
    message: *apposed
    example: سلمنا على الأستاذِ خالدٍ
  - name: apposition
    about: A definite noun may rename the one before it.
    head: [declined definite, construct]
    dependent: [noun plain Definite=Def, numeral plain Definite=Def]
    agree: [Case, same_people]
    follows: -construct
    within: 3
    between: [nominal plain -relative, quote, bracket]
    cost: 0.6
    message: *apposed
    example: بحثنا في الكتبِ الثلاثةِ
  - name: title_in_apposition
    about: A title may follow a name, or a comma.
    head: declined
    dependent: declined plain -name
    agree: [Case]
    follows: [name, comma, bracket, pos=PUNCT particle=dash|colon]
    within: 7
    between: [nominal -relative, punctuation]
    cost: 1.2
    message: *apposed
    example: سلمنا على خالدٍ، مديرِ المدرسة
  - name: numeral_as_adjective
    about: One, two and any numeral may follow their noun as an adjective does.
    head: noun indefinite
    dependent: numeral plain indefinite
    agree: [Case, numbered]
    cost: -0.4
    message: *described
    example: [كتبنا بقلمٍ واحدٍ, حجزنا في غرفة واحد -> حجزنا في غرفة واحدة]

  # Coordination
  - name: coordination
    about: A noun with و or ف takes the case of the one that it is joined to.
    head: [declined, demonstrative]
    dependent: [declined conjoined -governed, demonstrative conjoined -governed]
    agree: [Case, alike]
    follows: -open_preposition
    within: 10
    between: [phrase, comma]
    cost: 0.2
    message: *coordinated
    example: [اشتريت الخبز والحليب, تحدثت مع الأطباء والمهندسون -> تحدثت مع الأطباء والمهندسين]
  - name: coordination_after_particle
    about: So does one after أو, أم, ثم or بل.
    head: [declined, demonstrative]
    dependent: [declined plain, demonstrative plain]
    agree: [Case, alike]
    follows: [coordinator, pos=PART particle=لَا|أَيْ conjoined]
    within: 10
    between: [phrase, comma, pos=PART particle=لَا|أَيْ]
    cost: -0.4
    message: *coordinated
    example: سافرنا بالقطار أو السيارة

  # Numerals
  - name: counted_plural
    about: Three to ten stand in construct with a plural, and take the gender that its singular has.
    head: counting
    dependent: declined plain Number=Plur
    assigns: genitive
    agree: [counted_gender]
    role: complement
    cost: -1.5
    message:
      en: three to ten have ة before a masculine noun, and none before a feminine one
      ar: الأعداد من ثلاثة إلى عشرة تخالف المعدود في التذكير والتأنيث
    example: [عندي خمسة أقلام, سافر خمس رجال -> سافر خمسة رجال, انتظرت ستة لحظات -> انتظرت ست لحظات]
  - name: one_of_several
    about: أحد and إحدى have the gender of the singular of what follows.
    head: one_of
    dependent: declined plain Number=Plur|Dual
    assigns: genitive
    agree: [counted_gender]
    role: complement
    cost: -1.5
    message: {en: "أحد goes before a masculine noun and إحدى before a feminine one, which is genitive",
              ar: "«أحد» للمذكر و«إحدى» للمؤنث، وما بعدهما مجرور"}
    example: [سألت أحد الجيران, سكنا في إحدى القرى]
  - name: counted_otherwise
    about: They may also count a collective, a hundred, or what a demonstrative points to.
    head: [counting, one_of]
    dependent: nominal plain Number!=Plur
    assigns: genitive
    within: 2
    between: aside
    role: complement
    cost: 0.5
    message: {en: "after {head} the noun is genitive", ar: "المعدود بعد «{head}» مجرور"}
    example: عندي خمسُ مئةِ كتاب
  - name: counted_singular
    about: After eleven to ninety-nine the noun is singular, indefinite and accusative.
    head: [tens, digits particle=tens|number, pos=ADV particle=كَمْ]
    dependent: declined plain Number=Sing
    assigns: [Case=Acc Definite=Ind, thousands Case=Acc]
    cost: -0.5
    message: {en: "after {head} the noun is singular and accusative", ar: "تمييز العدد بعد «{head}» مفرد منصوب"}
    example: [عندي عشرون كتابا, نام ثلاثون طالب -> نام ثلاثون طالبا]
  - name: counted_by_teen
    about: After eleven to nineteen it also has the gender of عشر.
    head: numeral ten ending=a
    dependent: declined plain Number=Sing
    assigns: [Case=Acc Definite=Ind, thousands Case=Acc]
    agree: [counted_alone]
    cost: -1.5
    message: {en: "after eleven to nineteen the noun is singular and accusative, and عشر has its gender",
              ar: "تمييز الأعداد المركبة مفرد منصوب، و«عشر» توافقه في التذكير والتأنيث"}
    example: [عندي ثلاث عشرة بطاقة, غاب أربعة عشر موظف -> غاب أربعة عشر موظفا]
  - name: counted_by_unit
    about: Before twenty to ninety a unit has the gender that it would have alone.
    head: [units indefinite Number!=Plur, one_or_two indefinite]
    dependent: indefinite plain Number=Sing
    agree: [counted_alone]
    follows: tens conjoined
    within: 2
    tier: agreement
    cost: -2
    message: {en: "one and two agree with {word}, and three to nine have ة only before a masculine noun",
              ar: "الواحد والاثنان يوافقان المعدود «{word}»، والثلاثة إلى التسعة تخالفه"}
    example: عمرها سبع وعشرون سنة
  - name: counted_after_digits
    about: After other numbers in digits it is genitive.
    head: digits
    dependent: declined plain
    assigns: genitive
    cost: 0.4
    message: {en: "after {head} the noun is genitive", ar: "المعدود بعد «{head}» مجرور"}
    example: عندي 5 أقلام
  - name: teens
    about: Both parts of eleven to nineteen end in a, whatever their case.
    head: [units ending=a|ỳ, units Number=Dual, ordinals ending=a|y]
    dependent: ten plain numeral
    assigns: Case=Acc Definite=Cons -suffixed
    agree: [Gender]
    role: complement
    fills: complement
    cost: -1.5
    message: {en: "both parts of eleven to nineteen end in a", ar: "الأعداد المركبة مبنية على فتح الجزأين"}
    example: عندي خمسة عشر قلما
  - name: first_of_teens
    about: So the first part needs no other cause for its ending, unless it is the dual اثنا.
    head: ten plain numeral Case=Acc Definite=Cons
    side: before
    dependent: [units declined Number!=Dual, ordinals declined]
    assigns: Case=Acc Definite!=Ind
    cost: -1
    message: {en: "both parts of eleven to nineteen end in a", ar: "الأعداد المركبة مبنية على فتح الجزأين"}
    example: جاء ثلاثة عشر رجلا
  - name: date
    about: A month is genitive after its day, and after its other name.
    head: [digits, month, pos=PUNCT particle=dash|open]
    dependent: month plain
    assigns: genitive
    message: {en: "in a date the month is genitive", ar: "اسم الشهر في التاريخ مجرور"}
    cost: -1
    example: سافرنا يوم 5 رمضانَ
