# Written by wazn 0.1.0: costs fit --depth 30 --smoothing 3 --trust 10
# Hashes: grammar cba5199a31890c44, lexicon 788cfa6ec70b885f, pairs 0747de6ea9c40fb7, base abbfd1ee6fbcbd0d
version: 1
about: Fitted on 595 pairs, starting from paper.
every: 1.0
costs:
  missing_consonant: 1.029
  missing_long_vowel: 0.994
  missing_hamza: 0.822
  needless_hamza: 0.881
  hamza_on_alef: 0.936
  hamza_seat: 1.058
  hamza_beside_seat: 0.893
  bare_seat: 1.0
  ha_for_ta_marbuta: 0.827
  ta_marbuta: 0.898
  alef_maqsura: 0.575
  final_a: 1.114
  nunation_as_nun: 1.001
  sound_alike: 0.978
  dots: 1.146
  neighbouring_key: 1.161
  held_key: 1.027
  needless_long_vowel: 1.093
  lost_space: 1.165
  insertion: 1.093
  transposition: 1.003
  substitution: 1.161
  broken_plural: 1.065
  deverbal_noun: 1.019
  verb_vowel: 0.867
pairs:
  missing_hamza:
    ا أ: 0.775
    ا آ: 0.787
    ا إ: 0.73
again: 0.0
max_errors: 1
word_weight: 0.018
reading_weight: 0.037
fix_margin: 0.5
