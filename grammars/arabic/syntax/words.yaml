# The sorts of word that the rules of syntax speak of, and how words agree.
version: 1
function_words: [pos=ADP|CCONJ|SCONJ|PART|PRON|DET inflection=none, pos=ADV clause_openers|existentials|how_many]

assume:
  - about: A demonstrative shows no case, but passes one on to its noun.
    word: demonstratives pos=DET
    features: {Case: [Nom, Acc, Gen]}

sorts:
  conjoined: proclitic=CCONJ
  governed: proclitic=ADP
  plain: -conjoined -governed
  suffixed: enclitic=PRON

  # A word that shows no case may stand for any.
  nominative: Case!=Acc|Gen
  accusative: Case!=Nom|Gen
  genitive: Case!=Nom|Acc

  quote: pos=PUNCT particle=quote
  bracket: pos=PUNCT particle=open|close
  comma: pos=PUNCT particle=comma
  punctuation: pos=PUNCT
  # What may stand inside a phrase without being part of it.
  aside: [quote, pos=PUNCT particle=open, pos=PART particle=الْ -governed]

  verb: pos=VERB VerbForm=Fin
  perfect: verb Aspect=Perf
  imperative: verb inflection=imperative
  imperfect: verb inflection=imperfect
  kana: verb kana_and_sisters Voice=Act
  passive: verb Voice=Pass
  takes_object: verb -passive -kana transitive=yes
  # Only such a verb can have its subject after it.
  third_singular: verb Person=3 Number=Sing

  declined: inflection=nominal
  digits: token=number
  foreign: token=foreign|address
  numeral: declined pos=NUM
  name: [declined pos=PROPN, foreign]
  adjective: [declined pos=ADJ, declined VerbForm=Part, declined Derivation=Nisba]
  noun: declined -name -adjective -numeral
  # A noun that has the form of an adjective, and may serve as one.
  descriptive:
    - noun relative_forms
    - noun base=singular template=faaʕil|faʕiil|mafʕuul|mufʕil|mufʕal|mufaʕʕil|mufaʕʕal|mufaaʕil
    - noun base=singular template=mutafaʕʕil|mutafaaʕil|munfaʕil|muftaʕil|muftaʕal|mustafʕil|mustafʕal
  passive_as_a_rule: [verb often_passive, imperfect impersonally_passive]
  adverb: pos=ADV
  elative: adjective template=ʔafʕal -colours
  # Its sound plural is far rarer: كرام, and not كريمون.
  has_broken_plural: [adjective template=faʕiil|fuʕaal|faʕaal Gender=Masc,
                      descriptive Definite=Ind template=faʕiil Gender=Masc]
  as_adverb: [of_actions Case=Acc Definite=Ind Gender=Masc, relative_forms Case=Acc Definite=Ind Gender=Masc]
  # A noun for an action, which may take an object as its verb does.
  action: [declined VerbForm=Vnoun,
           noun template=tafʕiil|ʔifʕaal|iftiʕaal|istifʕaal|infiʕaal|tafaʕʕul|tafaaʕul]
  demonstrative: demonstratives pos=DET
  relative: relatives pos=PRON
  free_relative: free_relatives pos=PRON
  pronoun: pos=PRON Person=1|2|3
  nominal: [declined, digits, foreign, demonstrative, relative, free_relative, pos=DET]

  construct: declined Definite=Cons -suffixed
  counting: [numeral three_to_ten construct Number=Sing, few construct]
  one_of: ones construct Number=Sing
  tens: numeral endings=uun
  definite: [Definite=Def, declined suffixed, name, demonstrative, pronoun, relative]
  indefinite: declined Definite=Ind -name
  bare_adjective: indefinite adjective
  human: [people, human=yes, endings=uun -numeral]
  # Such a plural counts as a feminine singular. A plural pronoun is one of people.
  things: Number=Plur -human -pronoun
  feminine: [Gender=Fem, feminines]
  ends_in_sukun: ending=o
  nunated: ending=ã|ĩ|ũ

  preposition: [pos=ADP, pos=PART particle=الْ governed]
  open_preposition: preposition -suffixed
  inna: inna_and_sisters pos=SCONJ
  inna_with_he: inna attached=3 attached=Masc attached=Sing
  inna_with_she: inna attached=3 attached=Fem attached=Sing
  inna_with_one: inna attached=1|2 attached=Sing
  inna_with_several: inna attached=Plur|Dual
  inna_with_them: inna_with_several attached=3
  coordinator: coordinators pos=CCONJ
  subordinator: [inna, subjunctive_particles pos=SCONJ]
  # What a preposition may have stood before, up to the next word of the clause itself.
  oblique: [preposition, governed, "nominal genitive -relative", quote, bracket, pos=ADV]
  phrase: [nominal -relative, preposition, quote, bracket, coordinator, pos=ADV]
  clause_edge: [token=start, punctuation -quote, clause_openers inflection=none]

  adverbial: [declined times, declined weekdays, declined places, declined circumstances]
  quantifier: declined quantifiers
  qualifier: declined qualifiers
  month: declined months

labels:
  tag: [kana, imperative, perfect, imperfect, digits, foreign, numeral, name, adjective, noun, demonstrative, relative,
        free_relative, pronoun, inna, preposition, coordinator, punctuation, adverb]
  state: [suffixed, construct, definite, indefinite]
  role: [month, weekdays, times, places, circumstances, quantifier, qualifier, intensifiers, kin, titles, thousands,
         ordinals, elative, manners, human, action, descriptive]
  frame: [kana, passive, saying, impersonal, reporting, two_objects, measuring, seldom_transitive, takes_object]

agreements:
  # Gender and number, between a noun and what describes it or points to it.
  concord:
    - {head: Number!=Plur, same: [Gender, Number]}
    - {head: things, dependent: Gender!=Masc Number!=Dual|Plur}
    - {head: Number=Plur -human endings!=aat, dependent: Number=Plur}
    - {head: Number=Plur endings!=aat, dependent: Number=Plur, same: [Gender]}
    # A plural in ات is never one of men, whatever its singular is.
    - {head: endings=aat, dependent: Number=Plur Gender!=Masc}
    # A broken plural describes men and women alike.
    - {head: Number=Plur, dependent: Number=Plur base=plural}
    - {head: feminines, dependent: Gender=Fem, same: [Number]}
    - {head: masculines Number=Sing, dependent: Gender!=Fem Number=Sing}
    - {head: collectives, dependent: Number=Plur}
    - {head: [name, numeral, digits, quantifier]}
    # A comparative with no article has one form.
    - {dependent: elative indefinite Gender=Masc Number=Sing}
  # The same, where what describes the noun comes first.
  concord_ahead:
    - {dependent: Number!=Plur, same: [Gender, Number]}
    - {dependent: Number=Plur -human, head: Gender!=Masc Number!=Dual|Plur}
    - {dependent: Number=Plur, head: Number=Plur}
    - {dependent: feminines, head: Gender=Fem, same: [Number]}
    - {dependent: masculines Number=Sing, head: Gender=Masc Number=Sing}
    - {dependent: collectives, head: Number=Plur}
    - {dependent: [name, numeral, digits, quantifier]}
  # A verb before its subject is singular, and shows only the gender.
  verb_first:
    - {dependent: Number!=Plur, same: [Gender]}
    - {dependent: Number=Plur -human, head: Gender=Fem}
    - {dependent: Number=Plur human endings!=uun}
    - {dependent: endings=uun, same: [Gender]}
    - {dependent: feminines, head: Gender=Fem}
    - {dependent: masculines, head: Gender=Masc}
    - {dependent: [feminines -human, collectives, name, numeral, digits, quantifier]}
  # A noun for people renames one of its own gender and number.
  same_people:
    - {same: [Gender, Number]}
    - {dependent: [-human, numeral]}
    - {head: [name, numeral, collectives, quantifier]}
  # An indefinite adjective is joined to another of its gender, or to an indefinite noun.
  alike:
    - {dependent: -bare_adjective}
    - {head: bare_adjective, same: [Gender]}
    - {head: [indefinite -bare_adjective, construct qualifier, construct adjective, elative]}
  person:
    - {head: pronoun, same: [Person]}
    - {head: -pronoun, dependent: Person=3}
  definiteness:
    - {head: definite, dependent: Definite=Def}
    - {head: indefinite, dependent: Definite=Ind}
    - {head: construct, dependent: Definite=Def|Ind}
  # Three to ten take the gender of the singular of what they count. Any plural in ات may count as feminine.
  counted_gender:
    - {head: -few, same: [Gender]}
    - {head: -few Gender=Fem, dependent: endings=aat}
    # The dictionaries give بضعة the gender of its form.
    - {head: few Gender=Fem, dependent: Gender=Masc}
    - {head: few Gender=Masc, dependent: [Gender=Fem, endings=aat]}
    # A participle with ات may be a masculine noun, as مشروعات is.
    - {dependent: [feminines, collectives, adjective endings=aat -human, descriptive endings=aat -human]}
  counted_alone:
    - {same: [Gender]}
    - {dependent: [feminines, thousands]}
  # After its noun, any other numeral may have either gender.
  numbered:
    - {dependent: -one_or_two}
    - {same: [Gender]}
    - {head: [feminines, Number=Plur]}
