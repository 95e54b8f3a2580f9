# A made-up language after Maltese: capitals, the digraphs ie and għ, and an article with a hyphen.
version: 1
profile: default
tapes: [word]

script:
  letters: [a, b, d, e, ie, i, g, ħ, għ, k, l, m, r, s, t, u, "-", "'"]
  capitals: true
  aliases: {"’": "'", "\u2011": "-", "\u01c9": l l}
  punctuation: {"-": [inside], "'": [inside, end]}
  lone_letters: true
sets:
  sun: d r s t
  sound: a b d e ie i g ħ għ k l m r s t u
variables: {X: letter, C: sound, D: sound}

features:
  Number: [Sing, Plur]
  Definite: [Def]

morphemes:
  article:
    - {form: i l -, features: {Definite: Def}}
  number:
    - {form: "", features: {Number: Sing}}
    - {form: e t, features: {Number: Plur}}
words:
  noun: {slots: ["article?", stem, number], features: {pos: NOUN}}
  particle: {slots: [stem], features: {pos: PART}}
clitics: [article]

layers:
  - name: sounds
    ordered: true
    rules:
      - name: sun_letter
        lex: l
        rlc: "- + S"
        surf: S
        where: {S: sun}
        obligatory: true
        if: {Definite: Def}
        example: id-dar
      - {name: boundary, lex: +, surf: ε, obligatory: true, example: dar}
      - {name: copy, lex: X, surf: X, example: dar}

errors:
  - {name: substitution, errsurf: C, surf: D, example: dur -> dar}
  - {name: transposition, errsurf: C D, surf: D C, example: dra -> dar}
  - {name: omission, surf: C, example: da -> dar}
  - {name: insertion, errsurf: C, example: darr -> dar}

generation:
  citation: [{Number: Sing}]
lexicon:
  files: [lexicon.yaml]
  personal: [{pos: NOUN}]
