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
  missing_dot: 0.3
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
# A rare word is doubted if a common one differs from it only by a silent letter, or by the vowel of a verb.
doubt: {rarity: 5, cost: 0.4, margin: 2}
fix_margin: 0.4
# Word order is free and unvocalised words are ambiguous, so disagreement is reported only between neighbours.
check_margins:
  inflection: 10
  inflection adjective: 1.5
  inflection demonstrative_before: 1.5
  inflection demonstrative_after: 1.5
  inflection subject_just_after: 0.8
  inflection subject_just_before: 0.8
  # The same where only marks change, as with seyame.
  ending: 10
  ending adjective: 1.5
  ending demonstrative_before: 0.4
  ending demonstrative_after: 0.4
  ending subject_just_after: 0.8
  ending subject_just_before: 0.8
fix_margins: {inflection: 10, ending: 10}
