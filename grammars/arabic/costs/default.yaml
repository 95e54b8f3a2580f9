# Written by wazn 0.1.0: costs fit --depth 30 --smoothing 10 --trust 2 --keep broken_plural --keep deverbal_noun --keep diminutive --keep lost_space --keep sound_plural --keep verb_vowel
# Hashes: grammar 026f476c77781a88, lexicon e5a141986854a855, pairs c5ffd483ef5096d9, base a63be9113f426674
version: 1
about: Fitted on 1,186 pairs, starting from base.
costs:
  missing_consonant: 0.701
  missing_long_vowel: 0.462
  missing_hamza: 0.097
  needless_hamza: 0.188
  hamza_on_alef: 0.339
  hamza_seat: 0.29
  hamza_beside_seat: 0.307
  hamza_on_long_vowel: 0.438
  bare_seat: 0.489
  missing_final_hamza: 0.455
  ha_for_ta_marbuta: 0.173
  ta_marbuta: 0.39
  alef_maqsura: 0.341
  final_a: 0.538
  missing_silent_alef: 0.207
  needless_silent_alef: 0.461
  needless_nunation_alef: 0.2
  nunation_as_nun: 0.701
  sound_alike: 0.599
  dots: 0.761
  neighbouring_key: 0.841
  held_key: 0.663
  written_dagger_alef: 0.249
  needless_long_vowel: 0.854
  insertion: 1.004
  transposition: 0.734
  substitution: 1.057
pairs:
  missing_consonant:
    ε ل: 0.701
  missing_long_vowel:
    ε ا: 0.404
    ε و: 0.537
    ε ي: 0.506
  missing_hamza:
    ا أ: 0.122
    ا آ: 0.098
    ا إ: 0.069
  needless_hamza:
    أ ا: 0.203
    إ ا: 0.184
  hamza_on_alef:
    أ إ: 0.339
    آ أ: 0.361
    إ أ: 0.339
  hamza_beside_seat:
    ىء ئ: 0.309
  ta_marbuta:
    ة ه: 0.363
  alef_maqsura:
    ى ي: 0.248
  sound_alike:
    ض ظ: 0.465
    ظ ض: 0.3
  needless_long_vowel:
    ا ε: 0.813
    و ε: 0.849
  insertion:
    ن ε: 0.701
    ت ε: 0.766
again: 0.0
max_errors: 2
budget: 1.4
word_weight: 0.139
reading_weight: 0.081
doubt:
  rarity: 4.2
  cost: 1.1
  margin: 1.5
  slope: 4.0
fix_cost: 0.7
fix_margin: 0.5
