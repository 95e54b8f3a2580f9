# What `fix` and `vocalise` leave as it was typed. `check` still reports what it finds there.
version: 1

untouched:
  quotations:
    - {reason: it is in a quotation from the Quran, open: "\ufd3f", close: "\ufd3e"}

  # A word weighs what the first pattern that it matches does. A sentence whose words weigh 1 is left.
  sentences:
    - reason: its sentence is in Quranic spelling
      signs:
        - about: Connecting alef, the Quran's own sukun and nunation, and small letters
          weight: 1
          words: ["*[\u0671\u06dd-\u06ed\u08f0-\u08f3]*"]
        - about: A madda that marks a lengthened vowel, and not a hamza
          weight: 1
          words: ["*\u064fو\u0653*", "*\u0650[يى]\u0653*", "*\u0670\u0653*", "*ى\u0653*",
                  "*?\u064eآ", "*?\u064e\u0651آ", "*\u064eآ[ءئؤ]*", "*\u064e\u0651آ[ءئؤ]*"]
        - about: A dagger alef where ordinary spelling has a letter, and hamza with alef for آ
          weight: 1
          words: ["*و\u0670*", "*ى\u0670[ء-ي]*", "*\u0670[تبمفرق]*", "ء\u064eا*", "[وف]\u064eء\u064eا*"]
        - about: Signs of pause, and marks that other texts may have too
          weight: 0.6
          words: ["*[\u06d6-\u06dc\u0653\u0657\u065e]*"]

    - reason: its sentence is not Arabic
      signs:
        - about: Letters of Urdu, Pashto, Kurdish, Sindhi and Uyghur
          weight: 1
          words: ["*[ٹڈڑںےۓہۂۃۀټډړږښڼځڅېۍڕڵۆێەڭۇۈٺٻٽٿڀڄڃڇڊڌڍڏڙڦڳڱڻ]*"]
        - about: Persian prefixes and endings that stand apart without a space
          weight: 1
          words: ["م[یي]\u200c*", "نم[یي]\u200c*", "*\u200cها", "*\u200cها[یي]", "*\u200cا[یيم]", "*\u200cاند"]
        - about: Common words of Persian and Urdu that Arabic lacks
          weight: 1
          words: [است, "ا[یي]ن\u200c*", این, "[کك]ه", را, از, برای, "ن[یي]ست", هست, هستم, هستند, بود, بودم, بودند,
                  شده, شود, "م[یي]شود", "[کك]رده", "[کك]ردم", "[کك]ردند", "[کك]ند", "[کك]ن[یي][دم]", "[کك]نند",
                  دارد, دارم, دارند, "با[یي]د", خود, "آ[یي]ا", چه, چرا, چون, اگر, "د[یي]گر", خیلی, یک, شما, آنها,
                  اور, کا, کو, کر, میں]
        - about: Endings of the Persian past
          weight: 1
          words: ["*??یدم", "*??یدیم", "*??یدند", "*??یدن"]
        - about: Signs of Arabic, which outweigh a few Persian letters from a Persian keyboard
          weight: -0.6
          words: ["ال??*", "[وفبك]ال??*", "لل??*", "*ة", "[أإ]*", "ف[يی]", "عل[ىی]", عن, هذا, هذه]
        - about: Persian verb prefixes, and words that Arabic seldom uses
          weight: 0.6
          words: ["می???*", "نمی??*", در, با, تا, آن, او, هم, شد, کرد, یا]
        - about: Letters that Arabic has only in foreign names, or by mistake
          weight: 0.3
          words: ["*[پچژگکیھ]*"]

  # A vowel in a stem may be the writer's choice: the place الدَّخُول is not الدُّخُول.
  stem_rules: [wrong_vowel, wrong_mark, needless_mark]
