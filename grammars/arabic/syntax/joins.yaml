# Spelling across a space, which `vocalise` applies to the readings that it has chosen. The first that fits is used.
version: 1
joins:
  - name: min_before_article
    about: مِنْ ends in a before the article.
    word: pos=ADP
    ends: m i n o
    becomes: m i n a
    next: [A l, A a l]
    example: جاء من المدرسة -> جَاءَ مِنَ الْمَدْرَسَةِ
  - name: plural_mim
    about: The م of a plural pronoun or ending takes u before a connecting alef.
    word: [suffixed, pronoun, perfect Person=2]
    ends: m o
    becomes: m u
    next: A
    example: عليكم السلام -> عَلَيْكُمُ السَّلَامُ
  - name: plural_waw
    about: So does the و of a plural verb, after a.
    word: verb
    ends: a w o A
    becomes: a w u A
    next: A
    example: رموا الكرة -> رَمَوُا الْكُرَةَ
  - name: helping_vowel
    about: Any other sukun becomes i. A name keeps its own ending.
    word: -name
    ends: o
    becomes: i
    next: A
    example: نامت الطفلة -> نَامَتِ الطِّفْلَةُ

# The vowels of such a word are not known.
unvocalised: vowels=unknown
# Most printers write a fatha for the dagger alef, and older encodings have no other way.
write: {á: a}
