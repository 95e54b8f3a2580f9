# Written by wazn 0.1.0: costs fit --depth 30 --smoothing 10 --trust 2
# Hashes: grammar cba5199a31890c44, lexicon 788cfa6ec70b885f, pairs 0747de6ea9c40fb7, base 96a5830d23e46fe6
version: 1
about: Fitted on 595 pairs, starting from base.
costs:
  missing_consonant: 0.701
  missing_long_vowel: 0.654
  missing_hamza: 0.127
  needless_hamza: 0.224
  hamza_on_alef: 0.392
  hamza_seat: 0.518
  hamza_beside_seat: 0.301
  hamza_on_long_vowel: 0.452
  bare_seat: 0.513
  missing_final_hamza: 0.525
  ha_for_ta_marbuta: 0.164
  ta_marbuta: 0.468
  alef_maqsura: 0.232
  final_a: 0.697
  needless_silent_alef: 0.45
  nunation_as_nun: 0.753
  sound_alike: 0.608
  dots: 0.842
  neighbouring_key: 0.914
  held_key: 0.572
  needless_long_vowel: 0.849
  lost_space: 0.946
  insertion: 0.849
  transposition: 0.701
  substitution: 0.956
  broken_plural: 0.657
  diminutive: 0.651
  deverbal_noun: 0.549
  verb_vowel: 0.271
pairs:
  missing_hamza:
    ا أ: 0.157
    ا آ: 0.144
    ا إ: 0.108
  needless_hamza:
    إ ا: 0.243
again: 0.0
max_errors: 2
budget: 1.4
word_weight: 0.071
reading_weight: 0.048
doubt:
  rarity: 4.2
  cost: 1.1
  margin: 1.5
  slope: 4.0
fix_cost: 0.7
fix_margin: 0.5
