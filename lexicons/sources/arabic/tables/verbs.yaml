# How a dictionary's verb is fitted to the grammar.
version: 1

# The forms that are asked of the grammar.
requests:
  perfect: {Aspect: Perf, Voice: Act, Person: 3, Gender: Masc, Number: Sing}
  imperfect: {Aspect: Imp, Mood: Ind, Voice: Act, Person: 3, Gender: Masc, Number: Sing}
  deverbal noun: {VerbForm: Vnoun, Number: Sing, Case: Nom, Definite: Cons}

# The measures that a dictionary form can have, the likeliest first: by the number of its radicals, and then by
# its first two sounds.
measures:
  3: {Ai: [8, 7, 10, 9, 11, 12, 13, 14, 15], "'a": [4, 1, 2, 3], ta: [5, 6, 1, 2, 3], other: [1, 2, 3]}
  4: {Ai: [Q4, Q3], ta: [Q2, Q1], other: [Q1]}
# The measure whose vowels the lexicon must give, and the one with an infix.
simple_measure: 1
infixed_measure: 8
# The measures in which a doubled root's radicals merge.
merging_measures: [1, 3, 4, 6, 7, 8, 10]
vowels: aiu
# The hidden vowel of the perfect that goes with each vowel of the imperfect.
hidden_vowels: {a: i, i: a, u: a}

# The sound changes that a root of each shape may escape.
exceptions:
  - {roots: ".[وي].*", feature: hollow, value: sound}
  - {roots: '.*(.)\1', feature: doubled, value: apart}
  - {roots: ء.*, feature: hamza, value: assimilates}

# The vowels, of the perfect and then the imperfect, with which the grammar drops a first و.
first_w_drops: [ai, ii, ui, aa]

# A verb that no dictionary describes is intransitive in these measures, and with this vowel in its perfect.
intransitive_measures: [7, 9, 11, 12, Q2, Q3, Q4]
intransitive_vowel: u
# Whatever a dictionary says, so is one with that vowel, or in these.
never_transitive: [7, 9, 11]
# Where dictionaries differ, a verb is transitive if texts have its unmarked imperfect with one of these pronouns.
objects: [ه, ها, هم, ني, ك]
before_object: [ى$, ا]

# From the unmarked perfect and imperfect of "he" to those of "she".
she: {perfect: ["[اى]*$", ت], imperfect: [^., ت]}
# The plural ending, and what follows it when it is spelt right.
silent_alef: [و, ا]

# What makes a noun's stem the deverbal noun of a verb's entry.
deverbal: {base: masdar, VerbForm: Vnoun, inflection: nominal, uun: none, aat: none}
