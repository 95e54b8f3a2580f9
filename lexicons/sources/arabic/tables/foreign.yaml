# How foreign words are said and spelt. Each change is a regular expression and what replaces it.
version: 1

# No Arabic word starts with two consonants or has three in a row, so a vowel parts them.
helping_vowels:
  - ["^([^سا])\u0652([^ي]\u064f)", "\\1\u064f\\2"]
  - ["^([^سا])\u0652", "\\1\u0650"]
  - ["\u0652(.)\u0652(.[\u064e\u064f\u0650])", "\u0652\\1\u0650\\2"]
# A name may start with س and another consonant, but a common noun must be able to take the article.
helping_vowels_of_nouns:
  - ["^س\u0652(.\u064f)", "س\u064f\\1"]
  - ["^س\u0652", "س\u0650"]

# Vowels that are usual today where Buckwalter has others, in a name whose English spelling matches `gloss`.
vowels:
  - {gloss: '\w+er\b', old: "\u0650ر$", new: "\u064eر"}

# Other spellings of a name that is long enough to hide no slip.
shortest_respelt: 5
letters:
  # The g of "go".
  - {gloss: '\w*[gG](?![eiy])', old: غ, new: ج}
  - {gloss: '\w*[gG](?![eiy])', old: ج, new: غ}
