# What the look of a word, a root or a template says about it.
# A shape is a list of regular expressions, separated by spaces, one of which must match the whole text.
version: 1

# Words as they are said, in Buckwalter's letters: kitaAb, Eal~am, mas'uwl. C is any consonant.
sounds:
  only_plural: >-
    CaCaACi(y?C|y) CaCaAC~ CaCaACiCap CaCaACa[AY] 'aCCaAC 'aACaAC 'aCCuC 'aCCiCap 'aCiC~ap 'aACiCap 'aCCiCaA'
    'aCiC~aA' CuCaCaA' CuC~aC CuCaAp .*aAt
  maybe_plural: >-
    CuCuC C[iu]CaC C[iu]Ca[AY] CuCC CiyC CiCaAC CuCuwC CuCuwCap C[iu]Ciy~ CuC~aAC CaCaCap CiCaCap
    CaACap C[iu]CCaAn CaCCaY CaCiyC CiCCap CiCaACap CaCaC 'aCCiy CuCaACaY CaCaACiy~
  diptote_plural: CaCaACi(y?C|y) CaCaAC~ CuCaCaA' 'aCCiCaA' 'aCiC~aA'
  # وُزَرَاء, أَصْدِقَاء, أَطِبَّاء, طُلَّاب, قُضَاة, أَسَاتِذَة
  plural_of_people: CuCaCaA' 'aCCiCaA' 'aCiC~aA' CuC~aAC CuCaAp CaCaACiCap
  # أَكْبَر, and colours too.
  elative: "'aCCa(C|[AY]) 'aCaC~ 'aACaC"
  # عَطْشَان, and the feminines of both: حَمْرَاء, كُبْرَى, عَطْشَى.
  in_an: CaCCaAn
  own_feminine: CaCCaA' C[aiu]CCaY CuCyaA
  # مِصْرِيّ. In a shorter word, such as قَوِيّ, the ending is a radical.
  relative: .{4,}iy~
  ends_in_long_vowel: .*(A|Y|uw|iy)
  deverbal_of_measure_2: ta[^aiuA]{2}iy[^aiuA~]
  # It may have the infix of measure 8.
  may_have_infix: (Ai|mu).*

# Words as they are written, with their marks.
spellings:
  with_ta: .*ة
  with_aat: .*ات
  with_article: ال.*
  ends_in_alef_maqsura: .*ى
  ends_in_hamza: .*ء
  ends_in_alef_and_hamza: .*اء
  # A foreign name mostly has no case ending, unless it has a letter that European languages lack.
  at_home_in_arabic: .*[حصضعقظذء].*
  # فَرَنْسَا, إِيطَالْيَا, بَاكِسْتَان
  name_of_a_land: .{6,}ا .*سْتَان
  invariable_plural: .*ا .*ُو
  plural_with_changed_hamza: .*وَات
  adverbial: .*ًا
  # In a long word, other vowels make no other word, except between the two participles.
  participle: مُ.*
  # Writers often leave out or misplace its hamza.
  starts_with_doubtful_alef: "[اإ].*"
  often_typed_carelessly: .*[ةى] .*[أإآ].* ا.*

# Roots, with hamza as ء and a doubled radical written twice.
roots:
  doubled: .(.)\1.?
  # قَالَ and مَدَّ: in measure 1 the dictionary form does not show the vowel of the perfect.
  hides_its_vowel: .[وي][^وي].? .([^وي])\1.?
  # The ت of أَصْوَات and the ن of عُيُون belong to no ending.
  ends_in_ta: .*ت
  ends_in_nun: .*ن
  # قُوَّة keeps the root قوي of its family, although only قوو would give it by rule.
  ends_in_two_waws: .*وو
  ends_in_waw_and_ya: .*وي

# The names of templates in noun-templates.yaml.
templates:
  # Their ending is feminine, and so diptote.
  feminine_ending: f.*laaʔ? ʔafʕilaaʔ
  # أَحْمَد, عُثْمَان, عُمَر
  diptote_name: ʔafʕal f[aiu]ʕa?laan fuʕal
  # A woman's name is diptote, but هِنْد need not be.
  light_name: f[aiu]ʕl
  # Passive participles have the endings of people, but mostly name things.
  thing: mafʕuul mu.*al
  # Participles and the names of trades, which take all the sound endings.
  sound_endings: mu.* faaʕil mafʕuul faʕʕaal
  elative: ʔafʕal.*
  in_an: faʕlaan
