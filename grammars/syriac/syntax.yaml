# A first syntax: the three states, and agreement. The costs are set by judgement, and nothing is fitted.
# Seyame need no rule. A word that has them has only plural readings, and one that lacks them keeps both.
version: 1

function_words: pos=ADP|CCONJ|SCONJ|PART|DET|PRON|AUX|NUM

lists:
  be: ܗܘܳܐ
  collective: ܥܰܡܳܐ ܟܶܢܫܳܐ ܐ̱ܢܳܫܳܐ ܥܳܢܳܐ
  every: ܟܽܠ ܟܽܘܠ
  without: ܕܠܳܐ
  not: ܠܳܐ
  when: ܟܰܕ
  second_place: ܕܶܝܢ ܓܶܝܪ ܗܳܟܺܝܠ ܠܰܡ ܟܺܝܬ

sorts:
  conjoined: proclitic=CCONJ
  governed: proclitic=ADP
  relative: proclitic=SCONJ
  plain: proclitic=none
  suffixed: enclitic=PRON

  verb: pos=VERB VerbForm=Fin
  imperative: verb Mood=Imp
  participle: pos=VERB VerbForm=Part
  noun: [pos=NOUN, participle Definite=Def|Cons]
  adjective: pos=ADJ
  name: pos=PROPN
  pronoun: pos=PRON PronType=Prs
  demonstrative: pos=PRON PronType=Dem
  numeral: pos=NUM
  nominal: [noun, name, adjective Definite=Def|Cons, pos=PRON|DET|NUM]
  preposition: pos=ADP -suffixed -without

  # The three states. A noun with a suffix is as definite as an emphatic one.
  emphatic: [Definite=Def, Definite=Cons suffixed]
  construct: Definite=Cons -suffixed
  absolute: Definite=Ind
  predicate: [participle absolute Clitic!=Yes, adjective absolute Clitic!=Yes]
  finite_or_predicate: [verb, predicate]
  intransitive: verb -imperative -be transitive=no
  takes_object: pos=VERB Voice=Act transitive!=no

  # What may stand between words that belong together: "but", "for", "to him".
  aside: [second_place pos=CCONJ|PART, pos=ADP suffixed]
  phrase: [aside, nominal, preposition, pos=ADV]

agreements:
  concord:
    - {same: [Gender, Number]}
    # A noun such as "people" or "crowd" may take the plural.
    - {head: collective, dependent: Number=Plur}
  subject_first:
    - {dependent: pronoun, same: [Person, Gender, Number]}
    - {head: Person!=1|2, dependent: -pronoun, same: [Gender, Number]}
    - {head: Person!=1|2 Number=Plur, dependent: collective}
  verb_first:
    - {same: [Gender, Number]}
    - {head: Number=Plur, dependent: collective}

needs:
  - {name: stray_noun, word: [noun -governed -relative, name -governed -relative], cost: 2}
  - {name: stray_absolute, word: pos=NOUN absolute, role: state, cost: 1,
     about: A noun is absolute only where something calls for it.}
  - {name: open_construct, word: construct, role: complement, cost: 2.5, about: A construct has its genitive.}
  - {name: stray_adjective, word: adjective emphatic, cost: 4.5}
  - {name: stray_demonstrative, word: demonstrative, cost: 4}
  - {name: stray_pronoun, word: pronoun, cost: 1.5}
  - {name: open_preposition, word: preposition, role: complement, cost: 2}
  - {name: no_subject, word: verb Person=3, role: subject, cost: 0.3}
  - {name: predicate_alone, word: predicate Number=Sing, role: subject, cost: 0.6}
  - {name: governed_predicate, word: predicate governed, role: state, cost: 1.5}
  - {name: imperative_after_dalath, word: imperative relative, role: state, cost: 1.5}
  - {name: bare_infinitive, word: VerbForm=Inf -governed, role: state, cost: 2, about: An infinitive has ܠ.}
  - {name: open_particle, word: [not pos=PART, when pos=SCONJ], role: verb, cost: 1}

rules:
  # The states
  - name: construct
    about: A noun in the construct state leans on the next.
    head: construct
    dependent: nominal plain
    role: complement
    message: "{head} is in the construct state before {word}"
    example: ܡܠܟܘܬ ܫܡܝܐ
  - name: absolute_after_quantifier
    about: A noun is absolute after a numeral, "every" or "without".
    head: [numeral, every -suffixed, without pos=ADP]
    dependent: pos=NOUN plain
    assigns: absolute
    fills: state
    message: after {head} a noun is in the absolute state
    example: [ܬܠܬܐ ܝܘܡܝܢ, ܟܠ ܡܕܝܢܐ]
  - name: emphatic_after_quantifier
    about: It may be emphatic all the same.
    head: [numeral, every, without pos=ADP]
    dependent: noun emphatic plain
    cost: 0.3
    example: ܟܠܗ ܥܡܐ
  - name: absolute_before_numeral
    about: The numeral may follow its noun.
    head: numeral plain
    dependent: pos=NOUN absolute
    side: before
    fills: state
    tier: state
    example: ܝܘܡܝܢ ܬܠܬܐ
  - name: preposition
    about: A preposition has a noun, a pronoun or a clause after it.
    head: preposition
    dependent: [nominal plain, relative, pos=ADV|ADP plain]
    within: 2
    between: second_place pos=CCONJ|PART
    role: complement
    example: ܢܦܩ ܡܢ ܒܝܬܐ

  # Agreement with a noun
  - name: adjective
    about: An adjective follows its noun, and has its gender, number and state.
    head: noun emphatic
    dependent: [adjective plain, participle plain]
    assigns: Definite=Def
    agree: [concord]
    within: 4
    between: [aside, adjective emphatic, demonstrative plain, numeral plain, nominal relative]
    message: "{word} describes {head}, and has its gender and number"
    example: [ܡܠܟܬܐ ܫܦܝܪܬܐ, ܓܒܪܐ ܚܟܝܡܬܐ -> ܓܒܪܐ ܚܟܝܡܐ]
  - name: absolute_adjective
    about: After an absolute noun it is absolute too.
    head: pos=NOUN absolute
    dependent: adjective plain
    assigns: absolute
    agree: [concord]
    fills: subject
    message: "{word} describes {head}, and has its gender, number and state"
    example: ܟܠ ܡܠܐ ܒܝܫܐ
  - name: adjective_as_noun
    about: Where it follows no noun, an adjective may stand for one.
    dependent: adjective emphatic
    follows: [-noun, construct]
    cost: 0.7
    example: ܐܡܪܘ ܚܟܝ̈ܡܐ
  - name: adjective_with_proclitic
    about: So it may behind a proclitic.
    dependent: adjective emphatic -plain
    cost: 0.7
    example: ܝܗܒ ܠܚܡܐ ܠܡܣܟܢܐ
  - name: demonstrative_before
    about: A demonstrative has the gender and number of its noun.
    head: [noun emphatic plain, name plain, adjective emphatic plain]
    dependent: demonstrative
    side: before
    agree: [concord]
    within: 3
    between: [aside, every, numeral, pronoun plain]
    message: &demonstrative "{word} points to {head}, and has its gender and number"
    example: [ܗܕܐ ܡܕܝܢܬܐ, ܗܢܐ ܬܠܡܝ̈ܕܐ -> ܗܢܐ ܬܠܡܝܕܐ]
  - name: demonstrative_after
    about: It may follow the noun.
    head: [noun emphatic, name]
    dependent: demonstrative plain
    agree: [concord]
    within: 3
    between: [aside, adjective]
    message: *demonstrative
    example: ܓܒܪܐ ܗܢܐ
  - name: demonstrative_alone
    about: It may stand for a noun.
    dependent: demonstrative
    cost: 3.5
    example: ܗܕܐ ܓܒܪܐ ܥܒܕ
  - name: demonstrative_before_no_noun
    about: That is usual where no bare noun follows.
    head: [-noun, -plain]
    dependent: demonstrative
    side: before
    cost: 0.5
    example: ܗܢܐ ܕܐܡܪ
  - name: apposition
    about: A noun or a name may stand beside another, or be joined to it by "and".
    head: nominal
    dependent: [noun emphatic, name]
    within: 3
    between: [aside, adjective]
    cost: 0.8
    example: ܡܢ ܡܘܫܐ ܢܒܝܐ

  # Agreement with a verb
  - name: subject_just_after
    about: A noun just after a singular verb that takes no object can only be its subject.
    head: intransitive Person=3 Number=Sing
    dependent: noun emphatic plain
    agree: [verb_first]
    role: subject
    message: &subject "{word} is the subject of {head}, which has its gender and number"
    example: ܐܬܐ ܐܢܬܬܐ -> ܐܬܬ ܐܢܬܬܐ
  - name: subject_just_before
    about: So can a noun just before such a verb, in either number.
    head: intransitive plain
    dependent: noun emphatic plain
    side: before
    agree: [subject_first]
    role: subject
    message: &agrees "{head} agrees with its subject, {word}"
    example: ܐܢܬܬܐ ܢܦܩ -> ܐܢܬܬܐ ܢܦܩܬ
  - name: subject_after
    about: A verb has the gender and number of the subject that follows it.
    head: [verb Person=3, predicate]
    dependent: [noun -governed -relative -conjoined, name plain]
    agree: [verb_first]
    within: 5
    between: [aside, pos=ADV, be pos=VERB, governed, every, demonstrative plain]
    role: subject
    cost: 0.1
    message: *subject
    example: ܐܡܪܬ ܠܗ ܐܢܬܬܐ
  - name: first_of_subjects
    about: Where several subjects follow, the verb may agree with them all.
    head: verb Person=3 Number=Plur
    dependent: [noun plain, name plain]
    role: subject
    cost: 1
    example: ܢܦܩܘ ܐܢܬܬܐ ܘܒܪܗ
  - name: subject_before
    about: A verb or a predicate agrees with the subject before it.
    head: finite_or_predicate -imperative -conjoined
    dependent: [noun -governed, name -governed, pronoun]
    side: before
    agree: [subject_first]
    within: 6
    between: [phrase, not pos=PART]
    role: subject
    cost: 0.1
    message: *agrees
    example: [ܬܠܡܝܕܐ ܐܡܪܘ, ܐܢܬܬܐ ܫܦܝܪܐ]
  - name: subject_of_existence
    about: '"There is" and "is" have a noun after them.'
    head: pos=AUX
    dependent: [noun -governed, name plain]
    within: 4
    between: [aside, be pos=VERB, governed]
    role: subject
    example: ܠܝܬ ܠܢ ܠܚܡܐ
  - name: subject_before_existence
    about: The noun may come first.
    head: pos=AUX
    dependent: [noun -governed, name -governed, pronoun]
    side: before
    within: 3
    between: [aside, adjective]
    example: ܐܠܗܐ ܐܝܬܘܗܝ
  - name: enclitic_subject
    about: A pronoun after a participle or an adjective is its subject.
    head: predicate
    dependent: pronoun plain
    agree: [Gender, Number]
    role: subject
    message: *subject
    example: ܐܡܪ ܐܢܐ
  - name: auxiliary
    about: The verb "to be" after a participle agrees with it, and puts it in the past.
    head: [predicate, pos=AUX]
    dependent: verb be plain Aspect=Perf
    agree: [Gender, Number]
    role: subject
    fills: subject
    message: "{word} goes with {head}, and has its gender and number"
    example: ܟܬܒ ܗܘܐ
  - name: object
    about: A noun after an active verb may be its object.
    head: takes_object
    dependent: [noun -governed, name -governed, pronoun plain]
    within: 6
    between: [phrase, be pos=VERB]
    cost: 0.5
    example: ܟܬܒܬ ܐܓܪܬܐ ܐܢܬܬܐ
  - name: object_before
    about: The object may come first.
    head: takes_object -conjoined
    dependent: noun -governed
    side: before
    within: 4
    between: [aside, adjective, not pos=PART]
    cost: 1
    example: ܠܚܡܐ ܐܟܠܢܢ
  - name: verb_after_particle
    about: '"Not" and "when" come before a verb or a predicate, and never before an imperative.'
    head: [not pos=PART, when pos=SCONJ]
    dependent: [verb -imperative, predicate]
    within: 2
    between: [second_place, not pos=PART]
    role: verb
    tier: particle
    example: ܠܐ ܫܡܥܘ

inflection_errors:
  - {name: wrong_gender, word: [adjective, pos=VERB], feature: Gender, cost: 1}
  - {name: wrong_number, word: [adjective, pos=VERB], feature: Number, cost: 1}
  - name: stray_seyame
    about: Seyame make a noun plural where its neighbours are singular.
    word: pos=NOUN Number=Plur
    feature: Number
    values: [Sing]
    cost: 2.3

guessed_clitics:
  - {text: ܘ, proclitic: [ܘ, CCONJ], cost: 0.5}
  - {text: ܕ, proclitic: [ܕ, SCONJ], cost: 0.5}
  - {text: ܒ, proclitic: [ܒ, ADP], cost: 0.7}
  - {text: ܠ, proclitic: [ܠ, ADP], cost: 0.7}

guesses:
  - {about: A word with no reading is taken for a name., features: {pos: PROPN}, cost: 9}
  - {kind: number, features: {pos: NUM}}
  - {kind: [foreign, address], features: {pos: PROPN}}
  - {kind: fragment, features: {pos: X}}
  - {kind: punctuation, features: {pos: PUNCT}}
