# Corrections to the dictionaries, model-written. Nouns are vocalised, without a case ending.
version: 1

# Misspellings that a dictionary lists as words. These alone are matched without their marks.
misspelt: >-
  آلخ ألخ شئ أولائك بارنامج صلوة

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

# Roots that no dictionary gives, or that the word no longer shows.
roots: {
  مَاء: موه, تَارِيخ: ءرخ, تَحْت: تحت, أَثْنَاء: ثني, فِئَة: فءي, مِئَة: مءي, رِئَة: رءي, تُجَاه: وجه, حَوَالَي: حول,
  مُؤَقَّت: وقت, اِئْتِلَاف: ءلف, اِتِّخَاذ: ءخذ, اِدِّخَار: ذخر, إِنْسَان: ءنس, بِدَايَة: بدء, اِبْنَة: بنو, بِنْت: بنو,
  بِطَاقَة: بطق, تَنْمَوِيّ: نمو, جَيِّد: جود, رَيِّس: رءس, شَاة: شوه, شَفَة: شفه, تَقْوَى: وقي, إِتْقَان: تقن}

plurals: {}
wrong_plurals: {}

# Glosses of verbs that are given in the past tense.
verb_glosses: {said: say, "was; were": be}
