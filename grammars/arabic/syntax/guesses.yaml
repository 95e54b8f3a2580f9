# What a token with no reading is taken for, so that its neighbours can still be read.
version: 1
guessed_clitics:
  - {text: و, proclitic: [وَ, CCONJ], cost: 0.2}
  - {text: ب, proclitic: [بِ, ADP], cost: 0.7}
  - {text: ل, proclitic: [لِ, ADP], cost: 0.7}
  - {text: وب, proclitic: [وَ, CCONJ, بِ, ADP], cost: 1.2}
  - {text: ول, proclitic: [وَ, CCONJ, لِ, ADP], cost: 1.2}

guesses:
  - about: A name.
    features: {pos: PROPN, inflection: nominal, Definite: Ind, Case: &cases [Nom, Acc, Gen]}
    cost: 5.5
  - about: A noun with the article, which ل shortens.
    shape: ال??* ل???*
    features: {pos: NOUN, inflection: nominal, Definite: Def, Case: *cases}
    cost: 5.6
  - about: A relative adjective.
    shape: ال?*ي ال?*ية ال?*يين ال?*يون
    features: {pos: ADJ, inflection: nominal, Definite: Def, Case: *cases}
    cost: 5.3
  - shape: "??*ي ??*ية"
    features: {pos: ADJ, inflection: nominal, Definite: Ind, Case: *cases}
    cost: 6
  - about: A noun with a feminine ending.
    shape: "??*ة ??*ات"
    features: {pos: NOUN, inflection: nominal, Definite: [Ind, Cons], Case: *cases}
    cost: 6

  # Numbers in digits govern as their words do.
  - {kind: number, shape: "1[5-9][0-9][0-9] 20[0-9][0-9]", features: {pos: NUM, particle: year}}
  - {kind: number, shape: "[3-9] 10 *0[3-9] *[0-9]10", features: {pos: NUM, particle: few}}
  - {kind: number, shape: "[1-9][0-9] *[0-9][1-9][0-9]", features: {pos: NUM, particle: tens}}
  - {kind: number, features: {pos: NUM, particle: number}}

  - {kind: [foreign, address], features: {pos: PROPN}}
  - {kind: fragment, features: {pos: X}}
  - {kind: punctuation, shape: "\" « » “ ” ' ‘ ’ „", features: {pos: PUNCT, particle: quote}}
  - {kind: punctuation, shape: "( [[] { ﴿", features: {pos: PUNCT, particle: open}}
  - {kind: punctuation, shape: ") ] } ﴾", features: {pos: PUNCT, particle: close}}
  - {kind: punctuation, shape: "، ,", features: {pos: PUNCT, particle: comma}}
  - {kind: punctuation, shape: ":", features: {pos: PUNCT, particle: colon}}
  - {kind: punctuation, shape: "- – — /", features: {pos: PUNCT, particle: dash}}
  - {kind: punctuation, shape: "% ٪ $ € £", features: {pos: SYM, particle: unit}}
  - about: What stands in for code or a placeholder is read as a name.
    kind: punctuation
    shape: "\ufffc"
    features: {pos: PROPN, token: foreign}
  - {kind: punctuation, features: {pos: PUNCT, particle: stop}}

abbreviations: [إلخ, الخ, هـ, ص, ج, Dr, Mr, Mrs, Ms, Prof, St, No, vs, etc]
