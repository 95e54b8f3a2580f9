# Corrections to the dictionaries, model-written. Nouns are vocalised, without a case ending.
version: 1

# Misspellings that a dictionary lists as words. These alone are matched without their marks.
misspelt: >-
  آلخ ألخ

# Feminine, with no ending to show it.
feminine: >-
  أَرْض شَمْس نَفْس حَرْب دَار نَار رِيح بِئْر كَأْس فَأْس عَصَا سَمَاء يَد رِجْل عَيْن أُذُن قَدَم سَاق كَفّ كَتِف
  ذِرَاع سِنّ فَخِذ كَبِد رَحِم أُمّ أُخْت بِنْت عَرُوس عَجُوز أَتَان جَهَنَّم نَعْل يَمِين خَمْر رَحَى

# Diptote, against what the shape suggests. Plurals may stand here too.
diptote: >-
  أَشْيَاء أُخَر أَوَّل آخَر جَهَنَّم

# A last hamza that turns into و before the relative ending, though it is no feminine ending.
changing_hamza: >-
  سَمَاء كِيمْيَاء

roots: {}
plurals: {}
wrong_plurals: {}
