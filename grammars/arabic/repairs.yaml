# Clashes that are repaired by generating the form that the entry does have.
# `Gender` under `when` has the message list the forms of both genders.
version: 1
repairs:
  - name: broken_plural
    waive: [template, bare, ta]
    when: {base: plural, Number: Plur, Gender: [Masc, Fem]}
    regenerate: [stem, suffix, case]
    keep: [Number, Case, Definite]
    cost: 0.65
    message: the plural of {lemma} is {forms}
    example: أَسْهَام -> أَسْهُم
  - name: sound_plural
    waive: [uun, aat]
    when: {Number: Plur, Gender: [Masc, Fem]}
    regenerate: [stem, suffix, case]
    keep: [Case, Definite, VerbForm, Voice, Derivation]
    cost: 0.65
    message: the plural of {lemma} is {forms}
    example: المفتاحات -> المفاتيح
  - name: diminutive
    waive: [template]
    when: {Derivation: Dim, Gender: [Masc, Fem]}
    regenerate: [stem]
    keep: [Gender, Number, Case, Definite]
    cost: 0.65
    message: the diminutive of {lemma} is {forms}
    example: الرُّجَيِّل -> الرُّجَيْل
  - name: deverbal_noun
    waive: [template, bare, ta]
    when: {base: masdar, VerbForm: Vnoun, Gender: [Masc, Fem]}
    regenerate: [stem, suffix, case]
    keep: [Number, Case, Definite]
    cost: 0.65
    message: the deverbal noun of {lemma} is {forms}
    example: الجِلَاسَة -> الجُلُوس
  - name: verb_vowel
    waive: [perfect, imperfect]
    when: {Measure: 1, VerbForm: Fin}
    regenerate: [stem]
    keep: [inflection, Mood, Voice, Person, Gender, Number]
    cost: 0.28                        # below wrong_vowel, which makes the same change and says less
    message: "{lemma} has another vowel: {forms}"
    example: يَجْلُسُ -> يَجْلِسُ
