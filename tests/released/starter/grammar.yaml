# yaml-language-server: $schema=schemas/grammar.json
# A made-up language with one of everything. Change it a step at a time, and run `wazn grammar check`.
version: 1
about: A small grammar to start from.
profile: default

# A stem is read from three tapes at once. Affixes stand on the first.
tapes: [pattern, root, vocalism]

script:
  # For another script, give each symbol its text: {b: б, d: д}.
  letters: [b, d, k, l, m, n, r, s, t]
  # Marks are the signs that a writer may leave out.
  marks: [a, i, u]

# The slots of a pattern, for a consonant and a vowel. They are never written.
symbols: [c, v]
sets:
  segment: letter mark
variables: {C: letter, D: letter, V: mark, X: segment}

features:
  Aspect: [Perf, Imp]
  Number: [Sing, Plur]
private_features:
  # Each root chooses the vowel of its imperfect.
  imperfect: [i, u]

morphemes:
  template:
    - {tapes: {pattern: c v c v c, vocalism: a a}, features: {Aspect: Perf}}
    - {tapes: {pattern: n v c c v c, vocalism: a i}, features: {Aspect: Imp, imperfect: i}}
    - {tapes: {pattern: n v c c v c, vocalism: a u}, features: {Aspect: Imp, imperfect: u}}
  number:
    - {form: "", features: {Number: Sing}}
    - {form: u m, features: {Number: Plur}}

stem: [template]
words:
  verb: {slots: [stem, number], features: {pos: VERB}}

layers:
  # Each layer writes what the next one reads.
  - name: stem
    rules:
      - name: affix_letter
        about: A letter of an affix or a pattern is copied.
        lex: X
        surf: X
        example: katabum
      - name: radical
        about: A consonant slot takes the next radical.
        lex: (c, C, ε)
        surf: C
        example: katab
      - name: stem_vowel
        about: A vowel slot takes the next vowel of the vocalism.
        lex: (v, ε, V)
        surf: V
        example: katab
      - name: boundary
        about: An affix ends, or a stem on all its tapes at once.
        lex: (+, +?, +?)
        surf: ε
        example: katabum

  - name: writing
    rules:
      - name: written
        about: A letter or a vowel is written.
        lex: X
        surf: X
        example: katab
      - name: vowel_left_out
        about: A vowel may be left out.
        lex: V
        surf: ε
        omission: V
        example: ktb

errors:
  - name: substitution
    about: One letter was typed for another.
    errsurf: C
    surf: D
    message: "{typed} should be {correct}"
    example: kadab -> katab

repairs:
  - name: imperfect_vowel
    about: The imperfect has the vowel of another verb.
    waive: [imperfect]
    when: {Aspect: Imp}
    message: the imperfect of {lemma} is {forms}
    example: naktib -> naktub

generation:
  citation:
    - {Aspect: Perf, Number: Sing}
  any_root: {pos: VERB}
  rows: [Number]

lexicon:
  tape: root
  files: [lexicon.yaml]
