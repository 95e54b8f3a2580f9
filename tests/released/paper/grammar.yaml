# The Arabic grammar of Bowden and Kiraz (1995), in their transliteration.
# Read this file, then morphemes.yaml, lexicon.yaml, rules.yaml and errors.yaml.
version: 1
about: The Arabic examples of Bowden and Kiraz (1995), rule for rule.
include: [morphemes.yaml, rules.yaml, errors.yaml]

tapes: [pattern, root, vocalism]

script:
  letters: [ʔ, b, t, ṯ, ǰ, ḥ, x, d, ḏ, r, z, s, š, ṣ, ḍ, ṭ, ẓ, ʕ, ġ, f, q, k, l, m, n, h, w, y]
  # A long vowel is a short one written twice.
  marks: [a, i, u]
  # For keyboards without the special letters.
  aliases: {"'": ʔ, H: ḥ, j: ǰ, S: š}

# The slots of a pattern. They are filled from the other two tapes and never written.
symbols: [c1, c2, c3, c4, v1, v2]

sets:
  consonant: letter
  vowel: mark
  segment: consonant vowel
  c_slot: c1 c2 c3 c4
  v_slot: v1 v2
  # Whatever stands for a consonant on the pattern tape.
  c_like: c_slot consonant

variables: {C: consonant, V: vowel, X: segment, Y: segment, Pc: c_slot, Pv: v_slot}

features:
  Measure: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, Q1, Q2, Q3, Q4]
  Voice: [Act, Pass]
  VerbForm: [Fin, Vnoun]
  Person: [3]
  Gender: [Masc]
  Number: [Sing, Plur]
  Derivation: [none, Dim, Nisba]

private_features:
  # Ties a noun's pattern to its vocalism, and both to the roots that take them.
  shape: any
  # Whether a final glottal stop gives way before -iyy.
  glottal: [changes]
  # Marks a diminutive's vocalism, so that no other wrong shape is repaired as a diminutive.
  melody: [diminutive]

# With a root from the lexicon, a pattern and a vocalism make a stem.
stem: [pattern, vocalism]

words:
  verb: {slots: ["conjunction?", stem, "person?"], features: {pos: VERB}}
  noun: {slots: ["conjunction?", stem, "relative?"], features: {pos: NOUN}}
clitics: [conjunction]

generation:
  defaults: {Derivation: none, VerbForm: Fin}
  citation:
    - {VerbForm: Fin, Voice: Act}
    - {Number: Sing}
  any_root: {pos: VERB, VerbForm: Fin}

lexicon:
  tape: root
  files: [lexicon.yaml]
  defaults:
    VERB: {VerbForm: Fin}
  personal:
    - {pos: NOUN, features: {Number: Sing}}
