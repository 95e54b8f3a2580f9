# The messages of errors.yaml and repairs.yaml in Arabic. Model-written.
version: 1
messages:
  ar:
    shifted_mark: "الحركة {typed} موضعها حرف سابق"
    shifted_free_mark: "موضع الحركة على الحرف السابق: {correct}"
    missing_consonant: "سقط الحرف «{correct}»"
    missing_long_vowel: "سقط حرف المد «{correct}»"
    unchanged_hamza: تُقلب الهمزة واوًا قبل ياء النسب
    missing_hamza: "سقطت الهمزة: «{correct}»"
    needless_hamza: هذه الألف تُكتب بلا همزة
    hamza_on_alef: &hamza "تُكتب الهمزة «{correct}» لا «{typed}»"
    hamza_seat: *hamza
    hamza_beside_seat: "تُكتب الهمزة على كرسيّها: «{correct}»"
    hamza_on_long_vowel: "تُكتب الهمزة على السطر: «{correct}»"
    madda_in_two_letters: "تُكتب الهمزة والألف مدّةً: «{correct}»"
    bare_seat: &this "الصواب «{correct}» لا «{typed}»"
    missing_final_hamza: سقطت الهمزة من آخر الكلمة
    ha_for_ta_marbuta: تنتهي الكلمة بتاء مربوطة منقوطة
    ta_marbuta: *this
    alef_maqsura: *this
    final_a: "تنتهي الكلمة بـ«{correct}» لا «{typed}»"
    missing_silent_alef: تُزاد ألف بعد واو الجماعة
    needless_silent_alef: لا تُزاد الألف إلا بعد واو الجماعة في الفعل
    needless_nunation_alef: لا تُزاد ألف التنوين هنا
    nunation_opens_ta_marbuta: تنتهي الكلمة بتاء مربوطة، والتنوين حركة لا حرف
    nunation_as_nun: &nunation التنوين حركة ولا يُكتب نونًا
    nunation_as_vowel_and_nun: *nunation
    nominative_after_preposition: الاسم بعد الباء واللام والكاف مجرور
    indicative_after_lam: تُحذف نون الفعل بعد لام التعليل
    subjunctive_after_future: تثبت نون الفعل بعد السين
    nun_before_pronoun: تُحذف نون المثنى وجمع المذكر السالم عند الإضافة إلى الضمير
    needless_pronoun: لا يتصل الضمير بالحرف إذا جاء اسمه بعده
    missing_pronoun: يحتاج الحرف إلى الهاء اسمًا له
    spoken_demonstrative: اسم الإشارة في الفصحى ينتهي بالهاء
    persian_letter: "«{typed}» حرف فارسي، والعربي «{correct}»"
    sound_alike: "«{typed}» تشبه «{correct}» في النطق"
    dots: "خطأ في النقط: «{correct}» لا «{typed}»"
    neighbouring_key: "مفتاح «{typed}» مجاور لمفتاح «{correct}»"
    held_key: "الحرف «{typed}» مكرر"
    relative_lam: تُكتب هذه الكلمة بلام واحدة
    written_dagger_alef: هذه الألف تُنطق ولا تُكتب
    needless_long_vowel: "الحركة قصيرة فلا تُكتب «{typed}»"
    reversed_ligature: "تبادل حرفان موضعيهما، كما في نص منسوخ من PDF: «{correct}»"
    joined_phrase: تُكتب هذه العبارة كلمات منفصلة
    joined_particle: هاتان كلمتان منفصلتان
    hidden_lost_space: سقطت مسافة
    lost_space: سقطت مسافة
    doubled_mark: "الحركة {typed} مكررة"
    wrong_vowel: &mark "الحركة {correct} لا {typed}"
    wrong_mark: *mark
    early_mark: "موضع الحركة على الحرف التالي: {correct}"
    late_mark: "موضع الحركة على الحرف السابق: {correct}"
    needless_mark: "الحركة {typed} زائدة"
    insertion: "الحرف «{typed}» زائد"
    transposition: "تبادل حرفان موضعيهما: «{correct}»"
    substitution: *this
    missing_mark: سقطت حركة
    broken_plural: &plural "جمع «{lemma}»: {forms}"
    sound_plural: *plural
    diminutive: "تصغير «{lemma}»: {forms}"
    deverbal_noun: "مصدر «{lemma}»: {forms}"
    verb_vowel: "ضبط الفعل «{lemma}»: {forms}"
