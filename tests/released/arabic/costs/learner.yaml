# Model-written, and not fitted: `wazn costs fit PAIRS --costs learner` adapts it to a class's own errors.
version: 1
about: For learners, who mistake vowels, their length and patterns more often than keys.
extends: default
costs:
  # The wrong pattern for the root.
  broken_plural: 0.4
  sound_plural: 0.4
  diminutive: 0.4
  deverbal_noun: 0.45
  verb_vowel: 0.2
  # Vowels.
  wrong_vowel: 0.25
  wrong_mark: 0.4
  missing_long_vowel: 0.55
  needless_long_vowel: 0.55
  # Spelling by ear.
  nunation_as_nun: 0.55
  nunation_as_vowel_and_nun: 0.3
  written_dagger_alef: 0.2
  sound_alike: 0.55
