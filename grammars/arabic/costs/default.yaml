# Written by wazn 0.1.0: costs fit --depth 30 --smoothing 10 --trust 2 --keep broken_plural --keep deverbal_noun --keep diminutive --keep lost_space --keep sound_plural --keep verb_vowel
# Hashes: grammar cba5199a31890c44, lexicon 788cfa6ec70b885f, pairs c5ffd483ef5096d9, base 96a5830d23e46fe6
version: 1
about: Fitted on 1,186 pairs, starting from base.
costs:
  missing_consonant: 0.701
  missing_long_vowel: 0.462
  missing_hamza: 0.092
  needless_hamza: 0.194
  hamza_on_alef: 0.358
  hamza_seat: 0.312
  hamza_beside_seat: 0.307
  hamza_on_long_vowel: 0.439
  bare_seat: 0.491
  missing_final_hamza: 0.485
  ha_for_ta_marbuta: 0.173
  ta_marbuta: 0.39
  alef_maqsura: 0.333
  final_a: 0.537
  missing_silent_alef: 0.206
  needless_silent_alef: 0.461
  needless_nunation_alef: 0.2
  nunation_as_nun: 0.701
  sound_alike: 0.598
  dots: 0.763
  neighbouring_key: 0.842
  held_key: 0.664
  relative_lam: 0.25
  written_dagger_alef: 0.249
  needless_long_vowel: 0.902
  insertion: 1.009
  transposition: 0.735
  substitution: 1.058
pairs:
  missing_consonant:
    ε ل: 0.701
  missing_long_vowel:
    ε ا: 0.406
    ε و: 0.534
    ε ي: 0.507
  missing_hamza:
    ا أ: 0.113
    ا آ: 0.091
    ا إ: 0.062
  needless_hamza:
    أ ا: 0.21
    إ ا: 0.195
  hamza_on_alef:
    أ إ: 0.358
    آ أ: 0.374
  hamza_beside_seat:
    ىء ئ: 0.309
  ta_marbuta:
    ة ه: 0.365
  alef_maqsura:
    ى ي: 0.242
  sound_alike:
    ض ظ: 0.466
    ظ ض: 0.3
  needless_long_vowel:
    ا ε: 0.812
    و ε: 0.854
  insertion:
    ن ε: 0.701
    ت ε: 0.773
again: 0.0
max_errors: 2
budget: 1.4
word_weight: 0.145
reading_weight: 0.075
doubt:
  rarity: 4.2
  cost: 1.1
  margin: 1.5
  slope: 4.0
split:
  rarity: 5.0
  short_rarity: 2.8
  pair_rarity: 6.8
  words: 3
  error_cost: 0.4
repeat_cost: 0.5
fix_cost: 0.7
fix_margin: 0.5
check_margins:
  confusion: 0.3
  ending: 1.4
  ending adjective: 1.9
  ending construct: 1.3
  ending object: 1
  ending preposition: 1.4
  ending subject: 1.9
  ending topic: 1
  inflection: 0.3
  inflection adjective: 0.3
  inflection adjective_after_dual: 0.3
  inflection adjective_after_plural: 0.3
  inflection adjective_of_kana: 0.3
  inflection article_on_construct: 0.3
  inflection bare_before_adjective: 0.3
  inflection construct: 0.3
  inflection coordination: 0.3
  inflection counted_plural: 0.3
  inflection demonstrative: 0.3
  inflection jussive: 0.3
  inflection late_noun_of_inna: 0.3
  inflection noun_of_inna: 0.3
  inflection numeral_as_adjective: 0.3
  inflection object: 0.3
  inflection plural_before_subject: 0.3
  inflection predicate_after_clause: 0.3
  inflection predicate_of_kana: 0.3
  inflection preposition: 0.3
  inflection relative: 0.3
  inflection said_of: 0.3
  inflection second_object: 0.3
  inflection stray_mood: 0.9
  inflection subject: 0.3
  inflection subject_before: 0.3
  inflection subjunctive: 0.3
  inflection teens: 0.3
  inflection topic: 0.3
  inflection topic_after_phrase: 0.3
  inflection verb_after_plural: 0.3
  space: 0.3
  space clitic_apart: 0.3
  space list_without_conjunction: 0.3
  typo: 0.3
fix_margins:
  confusion: 5
  ending: 5.6
  ending adjective: 8.7
  ending construct: 6
  ending object: 4.6
  ending preposition: 8.9
  ending subject: 6.2
  ending topic: 5
  inflection: 2.4
  inflection adjective: 2.2
  inflection adjective_after_dual: 2
  inflection adjective_after_plural: 2.5
  inflection adjective_of_kana: 2
  inflection article_on_construct: 1
  inflection bare_before_adjective: 2
  inflection construct: 2.5
  inflection coordination: 0.5
  inflection counted_plural: 2.4
  inflection demonstrative: 1.7
  inflection jussive: 2.3
  inflection late_noun_of_inna: 2.6
  inflection noun_of_inna: 2.4
  inflection numeral_as_adjective: 2.3
  inflection object: 2.2
  inflection plural_before_subject: 1.6
  inflection predicate_after_clause: 2.6
  inflection predicate_of_kana: 0.5
  inflection preposition: 1.9
  inflection relative: 2.1
  inflection said_of: 0.5
  inflection second_object: 2.5
  inflection stray_mood: 3
  inflection subject: 3.6
  inflection subject_before: 2.5
  inflection subjunctive: 1.7
  inflection teens: 2.3
  inflection topic: 3.3
  inflection topic_after_phrase: 1.5
  inflection verb_after_plural: 3.9
  rare: 4.6
  second_error: 0.5
  space: 4.7
  space clitic_apart: 4.4
  space list_without_conjunction: 1.1
  spelling: 3.5
  typo: 4.9
