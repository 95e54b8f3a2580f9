# Written by wazn 0.1.0: costs fit --depth 30 --smoothing 3 --trust 10
# Hashes: grammar cba5199a31890c44, lexicon 788cfa6ec70b885f, pairs 6a431954e2c07643, base abbfd1ee6fbcbd0d
version: 1
about: Fitted on 591 pairs, starting from paper.
every: 1.0
costs:
  missing_consonant: 0.954
  missing_long_vowel: 0.894
  missing_hamza: 0.816
  needless_hamza: 0.849
  hamza_on_alef: 0.843
  hamza_seat: 0.868
  hamza_beside_seat: 1.018
  hamza_on_long_vowel: 0.805
  bare_seat: 0.894
  ha_for_ta_marbuta: 0.684
  ta_marbuta: 0.783
  alef_maqsura: 0.948
  final_a: 0.876
  nunation_as_nun: 0.926
  sound_alike: 0.868
  dots: 1.003
  neighbouring_key: 1.002
  held_key: 1.034
  written_dagger_alef: 1.009
  needless_long_vowel: 1.106
  lost_space: 1.092
  insertion: 1.106
  transposition: 0.993
  substitution: 1.116
  broken_plural: 1.043
  sound_plural: 1.132
  deverbal_noun: 1.179
  verb_vowel: 0.938
pairs:
  missing_long_vowel:
    ε ا: 0.8
  missing_hamza:
    ا أ: 0.792
    ا آ: 0.773
    ا إ: 0.796
  needless_hamza:
    أ ا: 0.838
    إ ا: 0.723
  hamza_on_alef:
    آ أ: 0.691
  needless_long_vowel:
    ا ε: 1.177
again: 0.0
max_errors: 1
word_weight: 0.093
reading_weight: 0.01
fix_margin: 0.5
