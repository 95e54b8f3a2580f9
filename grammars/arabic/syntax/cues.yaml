# What the fitted weights of weights.yaml may depend on.
version: 1
cues:
  word:
    - tag pos guess
    - tag Case Definite suffixed
    - tag role state
    - tag role Case state
    - tag proclitic
    - tag proclitic Case state
    - tag enclitic Number
    - tag Voice Person Gender Number
    - tag Mood proclitic
    - tag Voice Measure
    - frame tag Person
    - passive_as_a_rule Voice
    - pos VerbForm Voice Derivation
    - tag Number Gender endings
    - tag endings vowels ends_in_sukun
    - name vowels endings Definite
    - particle pos
    - particle pos proclitic enclitic ending
    - lemma pos
    - lemma stem
    - lemma Voice
    - lemma construct
  pair:
    - tag state | tag state plain
    - tag state Case | tag state Case conjoined governed
    - particle pos suffixed | tag plain Case
    - tag state | particle pos plain
    - role state | tag state plain
    - frame suffixed | tag Case state governed
    - frame | particle
    - particle | tag Voice Person
    - tag Case | tag Voice
  link:
    - "|"
    - tag state |
    - "| tag state"
    - "| Case conjoined"
    - tag state | tag state
    - role |
    - "| role state"
    - frame tag |
    - frame | human definite
    - Case | conjoined
    - particle |
    - "| particle"
    - Number human | Number Gender
  inflection:
    - endings state Case
