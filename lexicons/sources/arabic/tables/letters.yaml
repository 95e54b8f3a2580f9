# The letters that the compiling of the lexicon treats specially.
version: 1

weak: وي
# The radicals that sound changes touch. Roots that differ only in other radicals inflect alike.
changing: ءوي
# No rule and no pattern names these, so they can stand in for any other radical.
plain: فقجخ
# As a first radical, these change the infix of measure 8 or merge with it.
dentals: تثدذزصضطظ
# The letters that a sound change can add, drop or replace.
unstable: ءآاوىية
# The other letters that a pattern adds, with what the infix of measure 8 can turn into, and how many at most.
added: متنسطد
most_added: 3
# In Buckwalter's letters: all that a pattern puts around the radicals, and after the first one.
of_patterns: "[aiuFNK`~AYwyp'mtns]*"
after_first_radical: "[Td]?"
# Words with these letters in the same places mostly have the same vowels.
outline: اآأإوىيةم

seats: {أ: ء, ؤ: ء, إ: ء, ئ: ء}
# What is typed by someone who ignores hamza on alef and the dots of ي and ة.
careless: {أ: ا, إ: ا, آ: ا, ى: ي, ة: ه}
# The vowel that each letter makes long.
lengthens: {و: "\u064f", ي: "\u0650"}

# A derived measure does not show whether its radical is و or ي. It belongs to the family of these roots.
usual_roots: >-
  عطو دعو خلو قدو حدو جلو علو قسو عفو رضو صفو شكو غزو نجو لهو دنو رجو زكو عدو غلو كسو محو بلو سطو خطو رشو
  فيد زيد عود حوز طوح نوب سود جوح حوج حوط خون روض صون عون قود

# From a name's sounds to Latin letters, the longest first.
roman: {aA: a, aY: a, iy~: i, iy: i, uw: u, ap: a, A: "", "'": "", E: "", "`": a, "~": y, v: th, H: h, x: kh,
        "*": dh, $: sh, S: s, D: d, T: t, Z: z, g: gh, p: "", Y: a}
