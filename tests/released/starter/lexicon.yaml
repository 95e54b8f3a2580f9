# yaml-language-server: $schema=schemas/lexicon.json
version: 1
entries:
  - {lemma: katab, root: ktb, pos: VERB, gloss: write, features: {imperfect: u}}
  - {lemma: salam, root: slm, pos: VERB, gloss: greet, features: {imperfect: i}}
