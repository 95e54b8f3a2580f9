# The clause: subjects, objects, predicates, moods and adverbial accusatives.
version: 1
needs:
  - {name: no_subject, word: third_singular -passive -impersonal, role: subject, cost: 2.5}
  - {name: no_subject_of_passive, word: [third_singular passive, third_singular impersonal], role: subject, cost: 1}
  - {name: no_subject_before, word: verb Person=3 Number!=Sing, role: subject, cost: 2.5}
  - {name: no_object, word: takes_object -suffixed, role: object, cost: 0.4}
  - {name: no_predicate_of_kana, word: kana, role: object, cost: 1.3}
  - {name: no_noun_of_inna, word: inna -suffixed, role: complement, cost: 3}
  - {name: no_predicate_of_inna, word: inna, role: predicate, cost: 0.3}
  - name: stray_mood
    word: imperfect Mood=Sub|Jus
    cost: 4
    message: {en: "no particle governs this verb, so it is indicative", ar: "لم يسبق الفعلَ ناصب ولا جازم فهو مرفوع"}
  - {name: no_verb, word: [jussive_particles pos=PART, subjunctive_particles inflection=none], role: verb, cost: 3}
  - {name: no_condition, word: [conditionals pos=SCONJ, verbal_openers pos=SCONJ], role: verb, cost: 1.5}

rules:
  # The verbal clause
  - name: subject
    about: A subject after its verb is nominative, and has no other predicate. The verb is singular, and has its gender.
    head: third_singular
    dependent: nominal plain -relative
    assigns: nominative
    agree: [verb_first]
    follows: &free -construct -open_preposition
    within: 12
    between: [oblique, adverbial, manners, comma, coordinator]
    role: subject
    fills: predicate
    message: {en: "{word} is the subject of {head}: it is nominative, and the verb has its gender",
              ar: "«{word}» فاعل «{head}» فهو مرفوع والفعل يوافقه في التذكير والتأنيث"}
    example: [نام الطفل, وصل المسافرين -> وصل المسافرون, نام الطفلة -> نامت الطفلة]
  - name: subject_of_masculine_verb
    about: A verb may stay masculine before a subject that is not one or two women.
    head: third_singular Gender=Masc
    dependent: [nominal plain -relative Gender=Fem -human, declined plain Number=Plur endings!=uun]
    assigns: nominative
    follows: *free
    within: 8
    between: phrase
    role: subject
    cost: 0.8
    message: &subject {en: "{word} is the subject of {head}, and so is nominative", ar: "«{word}» فاعل «{head}» فهو مرفوع"}
    example: تم إعادة الفتح
  - name: subject_apart_from_masculine_verb
    about: It may before a woman too, if something stands between them.
    head: third_singular Gender=Masc
    dependent: nominal plain -relative Gender=Fem human
    assigns: nominative
    follows: -construct -open_preposition -verb
    within: 8
    between: phrase
    role: subject
    cost: 0.8
    message: *subject
    example: حضر إلى المكتب امرأةٌ
  - name: subject_after_object
    about: The subject may follow the object.
    head: third_singular -kana
    dependent: declined plain
    assigns: nominative
    agree: [verb_first]
    follows: *free
    within: 5
    between: nominal plain Case!=Nom
    role: subject
    cost: 1.5
    message: *subject
    example: حضر الاجتماعَ وزيرٌ
  - name: relative_after_verb
    about: A relative pronoun is the subject only where it has no noun to describe.
    head: third_singular
    dependent: relative plain
    assigns: nominative
    follows: [verb, preposition suffixed]
    within: 2
    role: subject
    example: نجح الذين اجتهدوا
  - name: clause_as_subject
    about: A clause with أن may be the subject of a masculine verb.
    head: third_singular Gender=Masc
    dependent: subordinator plain
    follows: *free
    within: 4
    between: oblique
    role: subject
    cost: 0.5
    example: يجب أن نعمل
  - name: subject_before
    about: A verb after its subject agrees with it in person, gender and number.
    head: [nominal -relative Case!=Gen, indefinite, pronoun]
    dependent: verb -imperative
    agree: [person, concord]
    follows: *free
    within: 14
    between: [phrase, comma, preverbs pos=PART, pronoun, subordinator]
    fills: subject
    tier: subject
    cost: 0.3
    message: &agrees {en: "{word} agrees with its subject, {head}", ar: "الفعل «{word}» يطابق «{head}» في الجنس والعدد"}
    example: الطلاب يدرسون
  - name: subject_in_genitive
    about: A definite genitive is seldom what a later verb is about.
    head: nominal -relative -indefinite Case=Gen
    dependent: verb -imperative
    agree: [person, concord]
    follows: *free
    within: 4
    between: [phrase, comma, preverbs pos=PART, pronoun]
    fills: subject
    tier: subject
    cost: 1.2
    message: *agrees
    example: نظرنا إلى الأولاد يلعبون
  - name: subject_before_particle
    about: It often is if أنْ comes between them.
    head: nominal -relative -indefinite Case=Gen
    dependent: verb -imperative
    agree: [person, concord]
    follows: [subordinator, preverbs pos=PART]
    within: 8
    between: [phrase, preverbs pos=PART, subordinator]
    fills: subject
    tier: subject
    cost: 0.3
    message: *agrees
    example: على الأولاد أن يلعبوا
  - name: relative_as_subject
    about: So it does after a relative pronoun, unless it has a subject of its own.
    head: relative
    dependent: verb -imperative -conjoined
    agree: [person, concord]
    within: 2
    between: preverbs pos=PART
    fills: subject
    tier: subject
    cost: -0.3
    message: *agrees
    example: هي الفتاة التي تدرس في الجامعة
  - name: same_subject
    about: A verb may have the subject of the verb before it.
    head: verb
    dependent: verb Person=3
    agree: [Person, Gender]
    within: 16
    between: [phrase, punctuation, preverbs pos=PART, subordinator, pos=SCONJ]
    fills: subject
    tier: subject
    cost: 0.4
    message: {en: "{word} has the same subject as {head}", ar: "فاعل «{word}» هو فاعل «{head}»"}
    example: دَخَلَ ثم جَلَسَ
  - name: subject_in_inna
    about: The pronoun on إنّ or a sister may be the subject of the next verb.
    head: inna suffixed
    dependent: verb
    agree: [verb_of_attached]
    within: 5
    between: [oblique, preverbs pos=PART]
    fills: subject
    role: predicate
    tier: subject
    message: &attached {en: "{word} agrees with the pronoun on {head}", ar: "«{word}» تطابق الضمير المتصل في «{head}»"}
    example: أظن أنهم سافروا
  - name: clause_after_inna
    about: The ه of أنه may stand for the whole clause, whose verb then need not agree with it.
    head: inna_with_he
    dependent: third_singular Gender=Fem
    within: 2
    between: preverbs pos=PART
    role: predicate
    tier: clause
    cost: -1
    example: تبين أنه تعطلت الحافلة
  - name: unnamed_subject
    about: A verb that does not follow a noun may have a subject from earlier in the text.
    dependent: verb Person=3 -conjoined
    follows: [-nominal -pronoun, suffixed]
    fills: subject
    tier: subject
    cost: 1
    example: لم يسافروا
  - name: unnamed_subject_after_noun
    about: So may one with و, or with a pronoun that stands for the noun before it.
    dependent: [verb Person=3 conjoined, verb Person=3 suffixed]
    fills: subject
    tier: subject
    cost: 1
    example: هذا الدرس يكتبونه غدا
  - name: object
    about: The object of a transitive verb is accusative.
    head: takes_object -suffixed
    dependent: nominal plain -relative
    assigns: accusative
    follows: *free
    within: 14
    between: &inside [phrase, comma]
    role: object
    cost: 0.2
    message: &object {en: "{word} is the object of {head}, and so is accusative", ar: "«{word}» مفعول به لـ«{head}» فهو منصوب"}
    example: [شرب الطفل الحليب, سنقابل المهندسون -> سنقابل المهندسين]
  - name: clause_as_object
    about: A clause or a quotation may be the object.
    head: takes_object -suffixed
    dependent: [subordinator plain, pos=PUNCT particle=colon]
    follows: *free
    within: 16
    between: *inside
    role: object
    example: أكد الوزير أن العمل مستمر
  - name: object_of_any_verb
    about: Writers give objects to some verbs that the dictionaries call intransitive.
    head: verb -takes_object -kana -passive
    dependent: nominal plain -relative
    assigns: accusative
    follows: *free
    within: 6
    between: phrase
    role: object
    cost: 1.3
    message: *object
    example: نام الطفلُ نومَ الهناء
  - name: second_object
    about: Verbs of giving, making and deeming have a second object. An adjective there has no article.
    head: [verb two_objects -passive, verb two_objects -finding, verb suffixed]
    dependent: [declined plain -adjective, declined plain Definite!=Def]
    assigns: accusative
    # It comes after the first, which is definite, or which a pronoun or the passive supplies.
    follows: [-verb -construct -open_preposition -indefinite, verb suffixed, passive]
    within: 10
    between: phrase
    role: second_object
    cost: 0.8
    message: *object
    example: أعطيت الطفل هدية
  - name: object_of_action
    about: A deverbal noun or a participle takes an object, after its genitive or its pronoun.
    head: [declined suffixed, action construct, adjective Case=Acc Definite=Ind]
    dependent: declined plain
    assigns: accusative
    follows: *free
    within: 4
    between: nominal genitive plain
    role: object
    cost: 1.3
    message: *object
    example: بعد استلامه الرسالةَ

  # The nominal clause
  - name: topic
    about: A clause may open with its topic, in the nominative.
    dependent: nominal -governed
    assigns: nominative
    follows: clause_edge
    cost: 0.7
    message: &topic {en: "{word} is the topic of its clause, and so is nominative", ar: "«{word}» مبتدأ فهو مرفوع"}
    example: السماء صافية
  - name: topic_with_conjunction
    about: So may one that starts with و or ف, or after a quotation mark.
    dependent: [nominal conjoined -governed]
    assigns: nominative
    follows: *free
    cost: 1.3
    message: *topic
    example: خرجت والشمسُ طالعةٌ
  - name: topic_of_quotation
    dependent: nominal plain
    assigns: nominative
    follows: quote
    cost: 1.3
    message: *topic
    example: سنكتب "السماءُ صافيةٌ"
  - name: late_topic
    about: An indefinite topic comes after هناك, or after a preposition with a pronoun or with و.
    head: [preposition suffixed, preposition conjoined, governed conjoined, existentials pos=ADV]
    dependent: declined plain
    assigns: nominative
    follows: *free
    within: 5
    between: oblique
    role: topic
    cost: 1
    message: *topic
    example: هناك ضيف
  - name: topic_after_phrase
    about: So it does after any phrase with a preposition that opens its clause.
    head: [clause_edge, relative, inna suffixed]
    dependent: declined plain
    assigns: nominative
    follows: oblique -open_preposition -construct -free_relative
    within: 7
    between: oblique
    role: topic
    cost: 1.1
    message: *topic
    example: في البيت ضيف
  - name: predicate
    about: The predicate of a topic is nominative.
    head: ["nominal nominative -indefinite -digits -foreign", pronoun]
    dependent: declined plain -adjective
    assigns: nominative
    agree: [not_pointed_at, same_kind]
    follows: *free
    within: 10
    between: [phrase, pronoun, comma]
    role: predicate
    cost: 0.6
    message: {en: "{word} is the predicate of {head}: it is nominative, and the two must suit each other",
              ar: "«{word}» خبر «{head}» فهو مرفوع ويناسبه في الجنس والعدد"}
    example: [الصدق فضيلة, هذا حقيبة -> هذه حقيبة]
  - name: adjective_as_predicate
    about: An adjective as predicate also agrees with its topic.
    head: ["nominal nominative -indefinite -digits -foreign", pronoun]
    dependent: adjective plain
    assigns: nominative
    agree: [predicate_concord]
    follows: *free
    within: 10
    between: [phrase, pronoun, comma]
    role: predicate
    cost: 0.3
    message: &agreeing {en: "{word} is the predicate of {head}: it is nominative, and agrees with it",
                        ar: "«{word}» خبر «{head}» فهو مرفوع ويطابقه في الجنس والعدد"}
    example: [البيت واسع, اللاعبون جاهزين -> اللاعبون جاهزون]
  - name: predicate_before_clause
    about: A masculine adjective may come first, as the predicate of a clause with أن.
    head: subordinator plain
    side: before
    dependent: bare_adjective -governed Gender=Masc Number=Sing
    assigns: nominative
    follows: [clause_edge, inna suffixed, pronoun, pos=ADV]
    cost: 0.5
    message: {en: "{word} is the predicate of the clause with {head}, and so is nominative",
              ar: "«{word}» خبر مقدم للمصدر المؤول بعده فهو مرفوع"}
    example: واضحٌ أن الطريق طويل
  - name: predicate_after_clause
    about: A relative clause may stand between the two.
    head: declined definite Case=Nom
    dependent: bare_adjective plain
    assigns: nominative
    agree: [predicate_concord]
    follows: *free
    within: 8
    between: [phrase, relative, verb, preverbs pos=PART]
    role: predicate
    cost: 0.8
    message: *agreeing
    example: الخبز الذي لم نأكله طازج

  # إنّ, كان and their sisters
  - name: noun_of_inna
    about: إنّ and its sisters put their topic in the accusative.
    head: inna -suffixed
    dependent: nominal plain
    assigns: accusative
    within: 2
    between: quote
    role: complement
    message: &noun_of_inna {en: "after {head} the topic is accusative", ar: "اسم «{head}» منصوب"}
    example: [إن العلم نور, لعل المسافرون بخير -> لعل المسافرين بخير]
  - name: late_noun_of_inna
    about: It may come after هناك, or after a phrase with a preposition.
    head: inna -suffixed
    dependent: declined plain
    assigns: accusative
    follows: [oblique -open_preposition -construct]
    within: 7
    between: oblique
    role: complement
    cost: 0.7
    message: *noun_of_inna
    example: إن هناك مشكلة
  - name: predicate_of_inna
    about: Their predicate is nominative.
    head: inna
    dependent: declined plain
    assigns: nominative
    follows: *free
    within: 14
    between: [phrase, pronoun, comma]
    role: predicate
    cost: 0.3
    message: {en: "the predicate of {head} is nominative", ar: "خبر «{head}» مرفوع"}
    example: إن الطريق طويل
  - name: said_of
    about: An adjective there, or after كان, or that tells a state, agrees with the noun that it is said of.
    head: [declined definite Case=Nom|Acc, demonstrative Case=Nom|Acc]
    dependent: bare_adjective plain Case=Nom|Acc
    agree: [predicate_concord]
    follows: *free
    within: 6
    between: phrase
    tier: agreement
    cost: -1.2
    message: {en: "{word} is said of {head}, and agrees with it", ar: "«{word}» خبر عن «{head}» فيطابقه"}
    example: إن الحديقة واسعة
  - name: said_of_attached
    about: It agrees with a pronoun on إنّ or a sister too.
    head: inna suffixed
    dependent: bare_adjective plain
    assigns: nominative
    agree: [adjective_of_attached]
    within: 3
    between: [pos=ADV, preposition, governed]
    tier: agreement
    cost: -1.8
    message: *attached
    example: الغرفة صغيرة لكنها مريح -> الغرفة صغيرة لكنها مريحة
  - name: predicate_of_kana
    about: كان and its sisters put their predicate in the accusative.
    head: [kana, declined suffixed kawn]
    dependent: nominal plain -relative -bare_adjective
    assigns: accusative
    follows: *free
    within: 12
    between: &before_predicate [phrase, pronoun, comma, particle=إِمَّا]
    role: object
    message: {en: "the predicate of {head} is accusative", ar: "خبر «{head}» منصوب"}
    example: كان أبي طبيبا
  - name: adjective_of_kana
    about: An adjective there also has the verb's gender.
    head: [kana, declined suffixed kawn]
    dependent: bare_adjective plain
    assigns: accusative
    agree: [kana_concord]
    follows: *free
    within: 12
    between: *before_predicate
    role: object
    message: {en: "the predicate of {head} is accusative, and agrees with its subject", ar: "خبر «{head}» منصوب ويطابق اسمها"}
    example: [أصبح الماء بارد -> أصبح الماء باردا, كانت الحديقة واسع -> كانت الحديقة واسعة]
  - name: verb_as_predicate
    about: That predicate may be a verb.
    head: verb auxiliaries
    dependent: verb -conjoined
    within: 12
    between: [phrase, comma, preverbs pos=PART]
    role: object
    tier: clause
    example: كان الولد يلعب
  - name: phrase_as_predicate
    about: It may also be a phrase with a preposition, or هناك.
    head: kana
    dependent: [preposition -conjoined, governed -conjoined, existentials pos=ADV]
    follows: *free
    within: 4
    between: nominal plain
    role: object
    tier: clause
    cost: 0.3
    example: كان الولد في البيت
  - name: denial
    about: لا denies a whole kind, with an accusative that has no nunation.
    head: pos=PART particle=لَا -governed
    dependent: declined plain
    assigns: Case=Acc construct
    fills: complement
    cost: 0.3
    message: {en: "after the لا that denies a whole kind, a noun ends in a", ar: "اسم «لا» النافية للجنس مبني على الفتح"}
    example: لا ريب فيه
  - name: without
    about: بلا is a preposition.
    head: pos=PART particle=لَا governed
    dependent: declined plain
    assigns: genitive
    message: {en: "after {head} a noun is genitive", ar: "الاسم بعد «{head}» مجرور"}
    example: جئنا بِلَا موعدٍ
  - name: vocative
    about: After يا a construct is accusative, and a single noun ends in u.
    head: [vocatives pos=PART, vocative_articles pos=PART]
    dependent: declined plain
    assigns: [Case=Acc Definite!=Def, Case=Nom -nunated]
    message: {en: "{word} is called by {head}", ar: "«{word}» منادى بعد «{head}»"}
    example: يا عبد الله

  # Moods
  - name: jussive
    about: After لم a verb is jussive.
    head: jussive_particles pos=PART
    dependent: imperfect -conjoined
    assigns: Mood=Jus
    role: verb
    cost: -0.5
    message: &jussive {en: "after {head} a verb is jussive", ar: "الفعل المضارع بعد «{head}» مجزوم"}
    example: [لم يسافر أحد, الأولاد لم يلعبون -> الأولاد لم يلعبوا]
  - name: subjunctive
    about: After أنْ, لن and كي a verb is subjunctive.
    head: subjunctive_particles inflection=none
    dependent: imperfect -conjoined proclitic!=سَ
    assigns: Mood=Sub
    within: 2
    between: [quote, pos=PART particle=لَا]
    role: verb
    cost: -0.5
    message: &subjunctive {en: "after {head} a verb is subjunctive", ar: "الفعل المضارع بعد «{head}» منصوب"}
    example: [لن نسافر غدا, يريدون أن يلعبون -> يريدون أن يلعبوا]
  - name: subjunctive_after_until
    about: So it is after حتى.
    head: pos=ADP particle=حَتَّى
    dependent: verb -conjoined -imperative
    assigns: [Mood=Sub, perfect]
    within: 2
    between: pos=PART particle=لَا
    role: complement
    message: *subjunctive
    cost: -0.5
    example: [انتظر حتى يعود, انتظروا حتى تسمعون الجرس -> انتظروا حتى تسمعوا الجرس]
  - name: perfect_after_particle
    about: أنْ and the particles of condition and time may have a perfect instead.
    head: [pos=SCONJ particle=أَنْ, conditionals pos=SCONJ, verbal_openers pos=SCONJ]
    dependent: [verb -conjoined -imperative, jussive_particles pos=PART plain]
    assigns: [perfect, pos=PART]
    within: 2
    between: preverbs
    role: verb
    cost: 0.3
    example: عاد بعد أن أكل
  - name: verb_after_when
    about: The particles of time may have an indicative.
    head: verbal_openers pos=SCONJ
    dependent: imperfect Mood=Ind -conjoined
    within: 2
    between: preverbs
    role: verb
    example: يفرح عندما ينجح
  - name: joined_particle_of_mood
    about: ل before a verb is "so that", with the subjunctive, or "let", with the jussive.
    dependent: imperfect proclitic=لِ
    message: {en: "after ل a verb is subjunctive or jussive", ar: "الفعل المضارع بعد اللام منصوب أو مجزوم"}
    example: جاء ليتعلم
  - name: prohibition
    about: لا forbids with the jussive.
    head: pos=PART|SCONJ particle=لَا|لَمَّا
    dependent: imperfect -conjoined Person=2
    assigns: Mood=Jus
    cost: 0.3
    message: *jussive
    example: لا تلعبوا هنا
  - name: prohibition_of_others
    about: It seldom forbids anyone but the hearer.
    head: pos=PART|SCONJ particle=لَا|لَمَّا
    dependent: imperfect -conjoined Person!=2
    assigns: Mood=Jus
    cost: 2
    example: لَا يَنْسَ أحد
  - name: verb_of_condition
    about: Straight after إنْ and its like, an imperfect is jussive.
    head: conditionals pos=SCONJ
    dependent: imperfect -conjoined proclitic!=سَ
    assigns: Mood=Jus
    role: verb
    cost: 0.3
    message: *jussive
    example: حيثما يذهب يجد صديقا
  - name: answer_of_condition
    about: So is the answer, if nothing but the condition comes before it.
    head: conditionals pos=SCONJ
    dependent: imperfect -conjoined proclitic!=سَ
    assigns: Mood=Jus
    follows: [imperfect Mood=Jus, declined]
    within: 4
    between: [imperfect Mood=Jus, declined plain]
    cost: -1.3
    message: *jussive
    example: أينما نسافر نجد صديقا
  - name: condition
    about: A relative pronoun or a command may also govern jussives, and from further away.
    head: [conditionals inflection=none, imperative]
    dependent: imperfect -conjoined
    assigns: Mood=Jus
    within: 6
    between: [phrase, verb]
    role: verb
    cost: 0.7
    message: *jussive
    example: مَنْ يَسْعَ يَلْقَ خيرا
  - name: coordinated_verb
    about: A verb joined to another takes its mood.
    head: imperfect Mood=Sub|Jus
    dependent: imperfect conjoined
    agree: [Mood]
    within: 12
    between: [phrase, comma]
    cost: -1.2
    message: &same_mood {en: "{word} is joined to {head}, and takes its mood", ar: "«{word}» معطوف على «{head}» فيتبعه في الإعراب"}
    example: أريد أن أقرأ وأكتب
  - name: coordinated_verb_after_particle
    head: imperfect Mood=Sub|Jus
    dependent: imperfect -conjoined
    agree: [Mood]
    follows: [coordinator, pos=PART particle=لَا conjoined]
    within: 12
    between: [phrase, comma, pos=PART particle=لَا]
    cost: -1.4
    message: *same_mood
    example: لم يأكل أو يشرب

  # Adverbial accusatives
  - name: time_and_place
    about: A noun of time, place or circumstance is accusative.
    dependent: adverbial -governed
    assigns: Case=Acc
    follows: *free
    cost: 0.3
    message: {en: "{word} is an adverb of time or place, and so is accusative", ar: "«{word}» ظرف فهو منصوب"}
    example: نحن مسافرون يومَ الجمعة
  - name: demonstrative_of_time
    about: So is a demonstrative before a noun of time.
    head: declined times Definite=Def plain
    side: before
    dependent: demonstrative -governed
    assigns: Case=Acc
    follows: *free
    message: {en: "{word} {head} is an adverb of time, and so is accusative", ar: "«{word} {head}» ظرف زمان فهو منصوب"}
    example: نحن مسافرون هذا الأسبوعَ
  - name: manner
    about: An indefinite accusative tells the state, the cause, the manner or the respect.
    dependent: indefinite -governed
    assigns: Case=Acc
    follows: *free
    cost: 1
    message: {en: "{word} tells how or why, and so is accusative", ar: "«{word}» حال أو مصدر فهو منصوب"}
    example: الشارع مزدحم جزئيًّا
  - name: state
    about: An adjective tells the state of a verb's subject, and has the verb's gender.
    head: verb -kana
    dependent: bare_adjective plain -elative
    assigns: Case=Acc
    agree: [kana_concord]
    follows: [verb, definite, pos=ADV]
    within: 6
    between: [nominal definite, construct, preposition -conjoined, pos=ADV]
    cost: 0.6
    message: {en: "{word} tells the state of whoever does {head}, and so is accusative", ar: "«{word}» حال من فاعل «{head}» فهو منصوب"}
    example: استيقظ الرضيع باكيًا
  - name: specification
    about: After a comparative it tells in what respect.
    head: elative
    dependent: noun indefinite plain
    assigns: Case=Acc
    follows: -construct
    within: 4
    between: [declined genitive plain, preposition -conjoined]
    cost: -0.2
    message: {en: "after {head} the noun that tells in what respect is accusative", ar: "التمييز بعد «{head}» منصوب"}
    example: هو أكثرُ خبرةً
  - name: exception
    about: What إلا excepts is accusative.
    head: pos=PART particle=إِلَّا
    dependent: declined plain
    assigns: Case=Acc
    cost: 0.7
    message: {en: "after {head} a noun is accusative", ar: "المستثنى بعد «{head}» منصوب"}
    example: حضر الطلاب إلا واحدا
  - name: only
    about: After a negation, it has the case of its place in the clause.
    head: pos=PART particle=إِلَّا
    dependent: declined plain
    assigns: Case=Nom
    cost: 0.9
    message: *subject
    example: ما حضر إلا واحدٌ
  - name: adverbial_construct
    about: غير and مثل, and a comparative, may be adverbs too.
    dependent: [qualifier construct -governed, elative -governed -definite]
    assigns: Case=Acc
    follows: *free
    cost: 1.2
    message: {en: "{word} is an adverb here, and so is accusative", ar: "«{word}» منصوب هنا على الحال أو الاستثناء"}
    example: الطريق طويل غيرَ أنه آمن

  # أنّ and إنّ
  - name: inna_after_saying
    about: After قال the particle is إنّ.
    head: verb saying
    dependent: pos=SCONJ particle=إِنَّ plain
    follows: *free
    within: 16
    between: [phrase, punctuation]
    tier: particle
    cost: -1
    message: {en: "after {head} the particle is إن, with its hamza below", ar: "تكسر همزة «إن» بعد «{head}»"}
    example: قالت الأم إن الطعام جاهز
  - name: inna_opens_clause
    about: So it is at the start of a sentence, and after حيث and إذ, which take a whole clause.
    head: [token=start, pos=PUNCT particle=stop, particle=حَيْثُ|إِذْ]
    dependent: pos=SCONJ particle=إِنَّ -governed
    tier: particle
    cost: -2
    message: {en: "a whole clause opens with إن, with its hamza below", ar: "تكسر همزة «إن» في أول الجملة وبعد «حيث» و«إذ»"}
    example: تأخر القطار إذ إن الطريق مغلق

  # أمّا, إمّا and ألا
  - name: alternative
    about: إمّا is answered by أو, or by a second إمّا.
    head: particle=إِمَّا
    dependent: [particle=أَوْ, particle=إِمَّا conjoined]
    within: 12
    tier: particle
    cost: -1.8
    message: {en: "the particle of a choice is إما, with its hamza below", ar: "تكسر همزة «إما» التي للتخيير"}
    example: سنسافر إما غدا أو بعد غد
  - name: answer_of_topic
    about: The topic after أمّا is answered by ف.
    head: particle=أَمَّا
    dependent: proclitic=فَ
    within: 10
    tier: particle
    cost: -0.8
    message: {en: "the particle that ف answers is أما, with its hamza above", ar: "تفتح همزة «أما» التي تجاب بالفاء"}
    example: أما الطعام فهو جاهز
  - name: namely
    about: ألا with و and a pronoun brings in what was meant.
    head: pos=PART particle=أَلَا
    dependent: pronoun conjoined Person=3
    tier: particle
    cost: -2.5
    message: {en: "the particle for \"namely\" is ألا, with its hamza above", ar: "تفتح همزة «ألا» التي للتنبيه"}
    example: بقي شرط واحد ألا وهو الصبر

agreements:
  predicate_concord:
    - {head: Number!=Plur, same: [Gender, Number]}
    - {head: things, dependent: Gender!=Masc Number!=Dual|Plur}
    - {head: Number=Plur endings!=aat, dependent: Number=Plur, same: [Gender]}
    - {head: endings=aat, dependent: Number=Plur Gender!=Masc}
    - {head: Number=Plur, dependent: Number=Plur base=plural}
    - {head: feminines, dependent: Gender=Fem, same: [Number]}
    - {head: masculines, dependent: Gender=Masc, same: [Number]}
    - {head: [collectives, name, numeral, quantifier]}
    - {dependent: [elative, construct]}
  adjective_of_attached:
    - {head: inna_with_he, dependent: Gender=Masc Number=Sing}
    - {head: inna_with_she, dependent: Gender=Fem Number!=Dual}
    - {head: inna_with_one, dependent: Number=Sing}
    - {head: inna_with_several, dependent: Number!=Sing}
    - {dependent: elative}
  verb_of_attached:
    - {head: inna_with_he, dependent: third_singular Gender=Masc}
    - {head: inna_with_she, dependent: third_singular Gender=Fem}
    - {head: inna_with_them, dependent: Person=3 Number!=Sing}
    - {head: [inna_with_one, inna_with_several -inna_with_them], dependent: Person!=3}
  kana_concord:
    - {same: [Gender]}
    - {dependent: [Number=Plur, elative]}
  # A demonstrative agrees with a noun that is its predicate, and so do people with a noun for people.
  same_kind:
    - {same: [Gender, Number]}
    - {head: demonstrative Gender=Fem Number=Sing, dependent: [Number=Plur, feminines]}
    - {head: demonstrative Number=Plur, dependent: Number=Plur}
    - {head: -demonstrative, dependent: -human}
    - {head: -demonstrative -pronoun -human}
    - {head: Number=Plur, dependent: Number=Plur base=plural}
    - {head: feminines, dependent: Gender=Fem}
    - {head: [name, numeral, quantifier, collectives, masculines]}
    - {dependent: [name, numeral, quantifier, collectives, masculines]}
  # A noun with the article after a demonstrative is what that points at.
  not_pointed_at:
    - {head: -demonstrative}
    - {dependent: Definite!=Def}
