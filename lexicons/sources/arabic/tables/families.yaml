# How a noun is tied to the word that it comes from. A template's name is followed by +ta if the noun has ة.
version: 1

deverbal: deverbal noun
relative: relative adjective
relative_noun: relative noun

# Templates of deverbal nouns that a measure does not predict, with the measures that often have them.
unpredictable:
  fiʕaal: [3, 1]
  tafʕil+ta: [2]
  tafʕaal: [2]
  fiʕlaal: [Q1]
  faʕl: &simple [1]
  fiʕl: *simple
  fuʕl: *simple
  faʕal: *simple
  faʕil: *simple
  fiʕal: *simple
  fuʕuul: *simple
  faʕaal: *simple
  fuʕaal: *simple
  faʕalaan: *simple
  fiʕlaan: *simple
  fuʕlaan: *simple
  faʕaal+ta: *simple
  fiʕaal+ta: *simple
  fuʕuul+ta: *simple
  fayluul+ta: *simple
  ʕil+ta: *simple

# What a noun of each template is to the verb of its root in some measure.
by_template:
  faaʕil: [active participle, 1]
  mufaʕʕil: [active participle, 2]
  mufaaʕil: [active participle, 3]
  mufʕil: [active participle, 4]
  mutafaʕʕil: [active participle, 5]
  mutafaaʕil: [active participle, 6]
  munfaʕil: [active participle, 7]
  muftaʕil: [active participle, 8]
  mufʕall: [active participle, 9]
  mustafʕil: [active participle, 10]
  mufʕawʕil: [active participle, 12]
  mufaʕlil: [active participle, Q1]
  mutafaʕlil: [active participle, Q2]
  mufʕalill: [active participle, Q4]
  mafʕuul: [passive participle, 1]
  mufaʕʕal: [passive participle, 2]
  mufaaʕal: [passive participle, 3]
  mufʕal: [passive participle, 4]
  mutafaʕʕal: [passive participle, 5]
  mutafaaʕal: [passive participle, 6]
  muftaʕal: [passive participle, 8]
  mustafʕal: [passive participle, 10]
  mufaʕlal: [passive participle, Q1]
  tafʕiil: [deverbal noun, 2]
  tafʕil+ta: [deverbal noun, 2]
  mufaaʕal+ta: [deverbal noun, 3]
  ʔifʕaal: [deverbal noun, 4]
  ʔifaal+ta: [deverbal noun, 4]
  tafaʕʕul: [deverbal noun, 5]
  tafaaʕul: [deverbal noun, 6]
  infiʕaal: [deverbal noun, 7]
  iftiʕaal: [deverbal noun, 8]
  ifʕilaal: [deverbal noun, 9]
  istifʕaal: [deverbal noun, 10]
  istifaal+ta: [deverbal noun, 10]
  faʕlal+ta: [deverbal noun, Q1]
  tafaʕlul: [deverbal noun, Q2]
  ifʕillaal: [deverbal noun, Q4]
  mafʕal: [noun of place, 1]
  mafʕil: [noun of place, 1]
  mafʕal+ta: [noun of place, 1]
  munfaʕal: [noun of place, 7]
  mifʕal: [noun of instrument, 1]
  mifʕal+ta: [noun of instrument, 1]
  mifʕaal: [noun of instrument, 1]
  faʕʕaal+ta: [noun of instrument, 1]
  faʕʕaal: [intensive, 1]
  ʔafʕal: [elative, 1]
