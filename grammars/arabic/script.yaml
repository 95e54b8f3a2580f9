# The script, the symbols that are never written, and the sets that the rules use.
version: 1
script:
  letters: {
    ʔ: ء, Ā: آ, Â: أ, ŵ: ؤ, Ǎ: إ, ŷ: ئ, A: ا, b: ب, ẗ: ة, t: ت, θ: ث, ǰ: ج, ḥ: ح, x: خ, d: د, ð: ذ,
    r: ر, z: ز, s: س, š: ش, ṣ: ص, ḍ: ض, ṭ: ط, ẓ: ظ, ʕ: ع, ġ: غ, f: ف, q: ق, k: ك, l: ل, m: م, n: ن,
    h: ه, w: و, ỳ: ى, y: ي,
    # Letters of foreign names.
    p: پ, č: چ, ž: ژ, ṿ: ڤ, g: گ,
    # Persian kaf and yeh. No word has them: error rules correct them.
    ḱ: "\u06a9", ẏ: "\u06cc"}
  marks: {"~": "\u0651", a: "\u064e", i: "\u0650", u: "\u064f", ã: "\u064b", ĩ: "\u064d", ũ: "\u064c",
          o: "\u0652", á: "\u0670"}
  sort_marks: true
  aliases: {ٱ: A, "\u08f0": ã, "\u08f1": ũ, "\u08f2": ĩ, "\u06e1": o}
  # Marks that are often typed after the alef, though they belong to the letter before it.
  respell: {
    A ã: ã A, a A ã: ã A, A ~ ã: ~ ã A, ỳ ã: ã ỳ, a ỳ ã: ã ỳ, ỳ ~ ã: ~ ã ỳ,
    l A a: l a A, l A ~: l ~ A, l A ~ a: l ~ a A, l A ~ ã: l ~ ã A}
  ignore: [ـ, "\u0610-\u061a", "\u0653", "\u0657", "\u065e", "\u06d6-\u06e0", "\u06e2-\u06ed"]
  encodings: [cp1256, iso-8859-6]

symbols:
  - c0      # the slot of a weak radical that is not written
  - c1
  - c2
  - c3
  - c4
  - v       # the slot of a vowel
  - t8      # the infix of measure 8
  - W       # a second or later radical و, until its fate is known
  - Y       # the same for ي; also the ending ـَى
  - ø       # the jussive ending
  - Æ       # the silent alef of ـُوا
  - ī       # the pronoun "my"
  - Ɂ       # a hamza that the glottal change turns into و
  - ✗       # no later rule reads this, so a form that has it does not exist

sets:
  vowel: a i u
  nunation: ã ĩ ũ
  vocalic: vowel nunation
  alef: A ỳ
  glide: w y
  weak: W Y
  sun: t θ d ð r z s š ṣ ḍ ṭ ẓ l n
  strong: sun ʔ b ǰ ḥ x ʕ ġ f q k m h p č ž ṿ g
  seat: Â Ǎ ŵ ŷ
  consonant: strong glide seat ẗ Ɂ
  # Letters that do not join the next one, and the consonants that do.
  unjoined: A Ā Â Ǎ ŵ ʔ d ð r z ž w
  joined: b t θ ǰ ḥ x s š ṣ ḍ ṭ ẓ ʕ ġ f q k l m n h y ŷ p č ṿ g
  written: consonant alef Ā vocalic ~ á
  # The first symbol of a verb's ending that closes the stem's last syllable.
  closing: t n ø

variables: {V: vowel, G: weak}
