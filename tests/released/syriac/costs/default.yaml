version: 1
about: One error a word, with the slips of learners and copyists cheaper than slips of the hand.
# Set by judgement: no corpus of Syriac errors was at hand to fit them.
costs:
  perfect_vowel: 0.4
  imperfect_vowel: 0.4
  imperative_vowel: 0.4
  plural_ending: 0.6
  silent_letter_dropped: 0.4
  silent_ending_dropped: 0.5
  silent_alaph_dropped: 0.5
  vowel_shift: 0.5
  eastern_vowel_shift: 0.5
  vowel_early: 0.55
  wrong_vowel: 0.6
  wrong_eastern_vowel: 0.6
  stray_mark: 0.8
  dalath_rish: 0.5
  look_alike: 0.7
  sound_alike: 0.7
  transposition: 0.9
  omission: 0.95
  insertion: 1
  substitution: 1.1
  lost_space: 1.1
pairs:
  wrong_vowel: {a ā: 0.5, ā a: 0.5}
  wrong_eastern_vowel: {A Ā: 0.5, Ā A: 0.5}
again: 0.05
max_errors: 1
word_weight: 0
reading_weight: 0.08
fix_margin: 0.4
