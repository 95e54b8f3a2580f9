version: 1
about: Damerau's edits with the paper's shifts, its glottal change and repair by generation, all at unit cost.
extends: damerau.yaml
costs:
  shifted_mark: 1
  shifted_free_mark: 1
  unchanged_hamza: 1
  broken_plural: 1
  sound_plural: 1
  diminutive: 1
  deverbal_noun: 1
  verb_vowel: 1
