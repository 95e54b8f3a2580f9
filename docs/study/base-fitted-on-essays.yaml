# Written by wazn 0.1.0: costs fit --depth 30 --smoothing 10 --trust 2
# Hashes: grammar cba5199a31890c44, lexicon 788cfa6ec70b885f, pairs 6a431954e2c07643, base 96a5830d23e46fe6
version: 1
about: Fitted on 591 pairs, starting from base.
costs:
  missing_consonant: 0.701
  missing_long_vowel: 0.431
  missing_hamza: 0.096
  needless_hamza: 0.191
  hamza_on_alef: 0.358
  hamza_seat: 0.258
  hamza_beside_seat: 0.303
  hamza_on_long_vowel: 0.434
  bare_seat: 0.489
  missing_final_hamza: 0.441
  ha_for_ta_marbuta: 0.158
  ta_marbuta: 0.319
  alef_maqsura: 0.348
  final_a: 0.499
  missing_silent_alef: 0.182
  needless_silent_alef: 0.461
  needless_nunation_alef: 0.2
  nunation_as_nun: 0.701
  sound_alike: 0.544
  dots: 0.767
  neighbouring_key: 0.827
  held_key: 0.679
  relative_lam: 0.25
  written_dagger_alef: 0.249
  needless_long_vowel: 0.912
  lost_space: 0.881
  insertion: 1.022
  transposition: 0.73
  substitution: 1.1
  broken_plural: 0.812
  sound_plural: 0.777
  diminutive: 0.651
  deverbal_noun: 0.86
  verb_vowel: 0.251
pairs:
  missing_consonant:
    ε ل: 0.701
  missing_long_vowel:
    ε ا: 0.329
    ε و: 0.472
    ε ي: 0.492
  missing_hamza:
    ا أ: 0.103
    ا آ: 0.095
    ا إ: 0.088
  needless_hamza:
    أ ا: 0.201
    إ ا: 0.191
  hamza_on_alef:
    أ إ: 0.358
    آ أ: 0.382
  needless_long_vowel:
    ا ε: 0.822
    و ε: 0.889
  insertion:
    ت ε: 0.766
again: 0.0
max_errors: 2
budget: 1.4
word_weight: 0.178
reading_weight: 0.095
doubt:
  rarity: 4.2
  cost: 1.1
  margin: 1.5
  slope: 4.0
fix_cost: 0.7
fix_margin: 0.5
