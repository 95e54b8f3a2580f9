# Corrections to the dictionaries, model-written. Nouns are vocalised, without a case ending.
version: 1

# Misspellings that a dictionary lists as words. These alone are matched without their marks.
misspelt: >-
  آلخ ألخ شئ أولائك بارنامج صلوة

# The dictionaries list these as nouns, but they are particles, numerals or forms of another entry.
not_nouns: >-
  مَع لَدَى مَا ذَا عَلَى كَيْف كَذَا كِلَا عِنْد بَيْد وَي سِيّ بِن اللَّهُمّ تُجَاه حِيَال إِزَاء قُبَيْل بُعَيْد طِيلَة طَوَال
  عَشَر عَشَرَة عِشْرِين ثَلَاثِين أَرْبَعِين خَمْسِين سِتِّين سَبْعِين ثَمَانِين تِسْعِين ثَلَاثُون أَرْبَعُون
  أُخْرَى نَاس أُنَاس مَرْأَة أَبَا أَبِي أَخُو أَخَا أَخِي

not_names: اللَّه بْن

# Foreign words that an Arabic root and pattern would give by chance.
foreign: إِيرَان دِي بُوتَان بِيتَا

# Most of the count of the first lemma belongs to the second, one of whose forms is spelt like one of its own.
miscounted: {
  لَيّ: لِي, مَشّ: مِش, مَعْلُوم: مَعْلُومَة, حَيَاتِيّ: حَيَاة, أُمِّيّ: أُمّ, شَجِر: شَجَرَة, فَعَّالِيَّة: فَعَالِيَّة, أَمْبِير: أَمَد,
  مُجْلِس: مَجْلِس, مُعْتَبِر: مُعْتَبَر, حَرِب: حَرْب, رَجِل: رَجُل, أَمِن: أَمْن, عَامِّيّ: عَام, كَرَّام: كَرِيم}

# Verbs that are spelt alike in the perfect, by the vowel that the commoner one has in the imperfect.
usual_imperfects:
  u: شَدَّ حَلَّ عَدَّ مَدَّ رَدَّ صَدَّ عَمَّ حَدَّ هَدَّ فَكَّ نَفَذَ حَصَرَ نَشَرَ دَرَسَ نَظَرَ حَكَمَ خَلَفَ
  i: عَرَضَ هَدَفَ قَدَرَ فَرَضَ عَرَفَ قَصَدَ حَمَلَ كَسَبَ قَلَّ خَفَّ

# The vowels that are usual in modern prose, where the counts of lemmas favour others for the same letters.
usual: >-
  سُعُودِيّ سُعُودِيَّة صِحَافَة صِحَافِيّ شَرَاكَة حَصَانَة كَفَالَة دَلَالَة رِقَابَة حِرَاسَة جِنَازَة حَضَانَة عِمَارَة
  خُطْوَة فِقْرَة شِحْنَة عُرْضَة رُفْقَة حِقْبَة نُخْبَة قُدْوَة رِشْوَة ذُرْوَة حَلْقَة دُفْعَة بَعْثَة ضِفَّة خِطْبَة فُرْصَة نَكْسَة جَعْبَة
  جِلْد عُنُق رُبْع ثُلُث لَعِب وَفْق نُطْق صِفْر حُلْم عُمْر جَهْد نَهْر بُعْد صُنْع نُصْح كَذِب ضَحِك وَحْدَة فَخِذ كَتِف كَبِد
  مَصْرِف مَصْرِفِيّ مَعْرِض مَرْصَد مُتْحَف مَعْدِن مَعْدِنِيّ مِنْطَقَة مَنْصِب مَوْكِب مَرْفِق مَفْصِل مِظَلَّة مِرْوَحَة مِسْطَرَة مِنَصَّة
  مُسْتَخْدِم مُنَظِّم مُؤَسِّس مُسْتَهْلِك مُسْتَثْمِر مُتَوَسِّط مُعَلِّم مُدَرِّب مُصَوِّر مُطَوِّر مُبَرْمِج مُصَمِّم مُتَصَفِّح مُشَغِّل مُحَرِّك مُسْتَهْتِر
  دَوْلِيّ تِقْنِيّ تِقْنِيَّة تَجْرِبَة تَكْلِفَة مِهْنِيّ قَبَلِيّ بَدَوِيّ لُغَوِيّ نَحْوِيّ كُلْوِيّ قَبُول خِلَاف غِذَاء نِقَاش
  بَيُولُوجِيّ بَيُولُوجْيَا أَمِيرِكِيّ أَمِيرِكَا بَلْجِيكِيّ بَلْجِيكَا سِوِيسْرِيّ سِوِيسْرَا نِمْسَاوِيّ
  دِبْلُومَاسِيّ دِبْلُومَاسِيَّة بَرْلَمَان بَرْلَمَانِيّ خُرْطُوم
  أُورُوبِّيّ أُورُوبَّا آسْيَا

# Nouns that the dictionaries call adjectives, or that are spelt like a particle and as common as it.
nouns: >-
  عَدِيد كَثِير قَلِيل مَزِيد مَجْمُوع مُحِيط مُعْتَقَد مُسْتَقْبَل مُقْتَرَح مُنْتَج مُسَلْسَل مُجَمَّع مُخَيَّم مُؤَشِّر حَاضِر وَاقِع دَاخِل خَارِج
  نَحْو بَعْض

# Adjectives that also stand as nouns, as in مِنَ الْمُمْكِنِ أَنْ.
also_nouns: >-
  مُمْكِن مُسْتَحِيل مُحْتَمَل مُتَوَقَّع مُنْتَظَر مُقَرَّر مُفْتَرَض مُرَجَّح مُؤَكَّد مُسْتَبْعَد مَعْرُوف مَعْلُوم مَعْقُول مَفْرُوض مَطْلُوب مَذْكُور
  وَاضِح ضَرُورِيّ طَبِيعِيّ مُهِمّ صَعْب سَهْل غَرِيب جَدِير جَدِيد قَدِيم لَازِم وَاجِب أَفْضَل أَرْجَح مُفِيد مُنَاسِب شَائِع نَادِر مُؤْسِف
  غَنِيّ فَقِير ثَرِيّ كَبِير صَغِير ضَعِيف قَوِيّ مَدَنِيّ عَسْكَرِيّ سِيَاسِيّ رِيَاضِيّ صِنَاعِيّ أَجْنَبِيّ

# Common verbs that take no object in modern prose, whatever a dictionary says.
intransitive: >-
  ذَهَبَ خَرَجَ جَلَسَ قَعَدَ نَامَ مَاتَ قَامَ سَقَطَ وَقَعَ حَدَثَ جَرَى مَشَى رَكَضَ طَارَ سَبَحَ هَرَبَ فَرَّ ظَهَرَ بَدَا غَابَ بَقِيَ ظَلَّ بَاتَ
  صَارَ أَصْبَحَ أَمْسَى أَضْحَى دَامَ مَضَى مَرَّ نَجَحَ فَشِلَ رَسَبَ فَازَ نَجَا ضَحِكَ صَرَخَ صَاحَ سَكَتَ صَمَتَ نَمَا نَشَأَ ثَبَتَ صَدَرَ بَرَزَ
  لَجَأَ سَعَى رَحَلَ سَافَرَ هَاجَرَ نَهَضَ سَجَدَ رَكَعَ تَابَ فَرِحَ غَضِبَ تَعِبَ مَرِضَ عَطِشَ جَاعَ غَرِقَ ذَابَ ضَاعَ ثَارَ دَارَ سَالَ فَاضَ لَمَعَ
  أَشْرَقَ أَسْفَرَ أَسْهَمَ أَفْلَحَ أَخْفَقَ أَضْرَبَ أَشْرَفَ أَصَرَّ أَقْدَمَ أَفْرَجَ أَعْرَبَ أَدْلَى أَوْشَكَ أَفْضَى
  اِجْتَمَعَ اِرْتَفَعَ اِنْتَشَرَ اِنْتَقَلَ اِنْتَهَى اِنْتَصَرَ اِنْتَمَى اِخْتَلَفَ اِخْتَفَى اِتَّفَقَ اِتَّصَلَ اِتَّجَهَ اِتَّضَحَ اِتَّسَعَ اِقْتَرَبَ اِبْتَعَدَ
  اِبْتَسَمَ اِسْتَمَعَ اِشْتَرَكَ اِشْتَبَكَ اِشْتَدَّ اِشْتَعَلَ اِمْتَدَّ اِمْتَنَعَ اِمْتَلَأَ اِهْتَمَّ اِعْتَرَفَ اِعْتَذَرَ اِحْتَجَّ اِحْتَفَلَ اِحْتَرَقَ اِكْتَفَى
  اِكْتَمَلَ اِرْتَبَطَ اِزْدَهَرَ اِصْطَدَمَ اِسْتَمَرَّ اِسْتَقَرَّ اِسْتَيْقَظَ اِسْتَعَدَّ اِسْتَقَالَ اِسْتَجَابَ اِسْتَسْلَمَ اِسْتَرَاحَ
  تَمَكَّنَ تَوَقَّفَ تَأَخَّرَ تَغَيَّرَ تَطَوَّرَ تَحَسَّنَ تَحَوَّلَ تَحَرَّكَ تَوَجَّهَ تَوَفَّرَ تَخَرَّجَ تَكَوَّنَ تَأَلَّفَ تَأَسَّسَ تَأَثَّرَ تَمَيَّزَ تَعَرَّضَ تَعَلَّقَ
  تَحَدَّثَ تَدَخَّلَ تَخَلَّصَ تَخَلَّى تَسَبَّبَ تَوَصَّلَ تَمَتَّعَ تَفَوَّقَ تَصَرَّفَ تَدَهْوَرَ تَعَاوَنَ تَرَاجَعَ تَزَايَدَ تَصَاعَدَ تَوَاصَلَ تَعَامَلَ تَفَاعَلَ
  تَرَاوَحَ تَسَاءَلَ تَنَافَسَ تَفَاوَضَ تَظَاهَرَ تَوَاجَدَ تَلَاشَى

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
  بِطَاقَة: بطق, تَنْمَوِيّ: نمو, جَيِّد: جود, رَيِّس: رءس, شَاة: شوه, شَفَة: شفه, تَقْوَى: وقي, إِتْقَان: تقن,
  غَيْبُوبَة: غيب, صَيْرُورَة: صير, دَيْمُومَة: دوم, كَيْنُونَة: كون, قَيْلُولَة: قيل, حَيْلُولَة: حول, شَيْخُوخَة: شيخ, بَيْنُونَة: بين,
  سَيْرُورَة: سير, بَيْتُوتَة: بيت, دَيْنُونَة: دين, أَوْلَوِيَّة: ولي, بَرِيء: برء, جِهَوِيّ: وجه, شَفَوِيّ: شفه, جَزَائِيّ: جزي,
  سَرِيَّة: سري, شِكَايَة: شكو, دِينَار: دنر, إِقْلِيم: ءقلم, إِقْلِيمِيّ: ءقلم, بُرْكَانِيّ: بركن, تَوْأَم: تءم, نِسَاء: نسو, إِطَاحَة: طوح,
  بَصْرَة: بصر, جَزَائِر: جزر, كُوَيْت: كوت, فَلُّوجَة: فلج, إِمَارَاتِيّ: ءمر, بَغْدَاد: بغدد, قَاهِرَة: قهر, مَغْرِب: غرب}

# A verb's root and, after a space, the vowel of the imperfect that it has with that root.
verb_roots: {زَالَ: زيل a, تَبَنَّى: بنو, أَطَاحَ: طوح}

# Plurals that the dictionaries lack, the usual one first.
plurals: {
  إِنْسَان: نَاس أُنَاس, سَهْم: أَسْهُم سِهَام, بَدِين: بُدَنَاء, نَحِيف: نُحَفَاء نِحَاف, نَحِيل: نُحَلَاء, سَعِيد: سُعَدَاء, بَخِيل: بُخَلَاء, نَشِيط: نُشَطَاء,
  رَشِيق: رُشَقَاء, لَطِيف: لُطَفَاء, ظَرِيف: ظُرَفَاء, بَسِيط: بُسَطَاء, نَزِيه: نُزَهَاء, وَسِيط: وُسَطَاء, دَالَّة: دَوَالّ,
  سَائِح: سُيَّاح سُوَّاح, فِيل: فِيَلَة أَفْيَال, صَاع: آصُع, أَحَد: آحَاد, ضَبّ: ضِبَاب, مَطْلُوب: مَطَالِيب, تَأْرِيخ: تَوَارِيخ,
  شَكْوَى: شَكَاوَى شَكَاوِي, فَتْوَى: فَتَاوَى فَتَاوِي, دَعْوَى: دَعَاوَى دَعَاوِي, بَرِّيَّة: بَرَارِي بَرَارِيّ, مَغْبِن: مَغَابِن}

# Lemmas that are plural.
plural_only: نِسَاء

# The feminines of elatives and colours that a dictionary lists apart, or not at all.
feminines: {آخَر: أُخْرَى}

# The usual deverbal nouns of common verbs, where no dictionary ties the two.
deverbal_nouns: {
  بَدَأَ: بَدْء بِدَايَة, حَمَلَ: حَمْل, سَعَى: سَعْي, خَدَمَ: خِدْمَة, دَرَسَ: دِرَاسَة, دَلَّ: دَلَالَة دِلَالَة, دَامَ: دَوَام, لَفَتَ: لَفْت,
  شَاءَ: مَشِيئَة, بَعَثَ: بَعْث, حَثَّ: حَثّ, نَتَجَ: نِتَاج, عَجَزَ: عَجْز, حَرَصَ: حِرْص, حَسَبَ: حِسَاب, حَسِبَ: حُسْبَان, نَشِطَ: نَشَاط,
  قَاسَ: قِيَاس, سَرَّ: سُرُور, رَزَقَ: رِزْق, خَطَا: خَطْو, حَظِيَ: حُظْوَة, جَرَى: جَرَيَان, صَارَ: صَيْرُورَة, نَصَحَ: نُصْح, جَرَحَ: جَرْح,
  قَرُبَ: قُرْب, شَكَا: شِكَايَة, رَضِيَ: رِضَا, لَحِقَ: لُحُوق, عَدَا: عَدْو, خَلَا: خُلُوّ, خَصَّ: خُصُوص, شَغَلَ: شَغْل, شَرِبَ: شُرْب,
  حَفِظَ: حِفْظ, سَبَحَ: سِبَاحَة, طَارَ: طَيَرَان, صَامَ: صَوْم صِيَام, غَسَلَ: غَسْل, لَبِسَ: لُبْس, رَكِبَ: رُكُوب, طَبَخَ: طَبْخ, صَبَرَ: صَبْر,
  صَدَقَ: صِدْق, كَذَبَ: كَذِب, غَفَرَ: غُفْرَان مَغْفِرَة, رَحِمَ: رَحْمَة, عَبَدَ: عِبَادَة, قَدَرَ: قُدْرَة, كَرِهَ: كُرْه كَرَاهِيَة, فَرِحَ: فَرَح,
  حَزِنَ: حُزْن, أَحَبَّ: حُبّ مَحَبَّة, سَافَرَ: سَفَر, صَارَعَ: صِرَاع, عَالَجَ: عِلَاج, دَافَعَ: دِفَاع, قَاتَلَ: قِتَال, نَاقَشَ: نِقَاش,
  حَاوَرَ: حِوَار, جَاهَدَ: جِهَاد, كَافَحَ: كِفَاح, نَاضَلَ: نِضَال, نَازَعَ: نِزَاع, خَالَفَ: خِلَاف, سَابَقَ: سِبَاق, حَاصَرَ: حِصَار,
  عَاقَبَ: عِقَاب, نَادَى: نِدَاء, جَادَلَ: جِدَال, فَارَقَ: فِرَاق, جَرَّبَ: تَجْرِبَة, كَرَّرَ: تَكْرَار}

# Glosses for common words that have none. That of a name starts with a capital.
glosses: {
  اِثْنَيْن: Monday, جُمْعَة: Friday, وَفْق: accordance, وِفْق: accordance, تِشْرِين: October; November, عَقِب: heel; just after,
  شِيعَة: Shiites; adherents, جَرَّاء: because of, خِلَال: interval; course, إِثْر: trace; just after, وَسْط: amid, جَدْوَى: benefit,
  كَلّ: weariness, قَبْل: time before, بَعْد: time after, تَحْت: lower part, بَيْن: separation, عَرَض: symptom; accident, دِيسْك: disc,
  حَيَّا: greet, ثِقَل: weight, قُدُم: forward, حَمِيد: praiseworthy; benign, مُنَظِّر: theorist, كَبُرَ: grow; be great, أَهَّلَ: qualify,
  أَمَّ: lead in prayer; head for, أَوْجُه: aspects, تِلْو: after, فْرَانْكُوفُونِيّ: francophone, حَذِر: cautious, قُبَّعَة: hat,
  تَحْفِيز: stimulation, رُبُع: quarter, تَارَة: once; at times, صَحَفِيّ: journalist; press, شَرَكَة: snare, حُقّ: socket; small box,
  حَرِب: furious, حَثّ: urging, زَخَم: momentum, شَغْل: occupying, ثَمْر: bearing fruit, خِلْيَوِيّ: cellular, رَجِل: on foot,
  رَجْل: people on foot, فْرَانْك: franc, مُثُل: ideals, عِلَاقَة: strap; relation, مَنّ: favour; manna, رِيَادَة: pioneering,
  أَلِفَ: be used to, شَعَب: distance between horns, حَسَاسِيَّة: sensitivity; allergy, حَكْي: speech, ثَمَانِينِيّ: of the eighties,
  لَمّ: gathering, أُورُو: euro, سُمِّيّ: toxic, مَامَا: mum, قُبَل: kisses, قُبُل: front, قُبْل: front, أُسَرِيّ: of the family,
  رِحَاب: precincts, قَيْس: measuring, أَجَلَ: be delayed, مُونْسِنِيُور: monsignor, اِمْتِنَان: gratitude, خِصِّيص: special,
  سِكَنْدْرِيّ: Alexandrian, عُشُر: tenth, زَادَ: take provisions, رَشْق: pelting, عَلَّى: raise, طَفْل: tender; clay,
  مْتْرُوبُولِيت: metropolitan bishop, مَنَاطِقِيّ: regional, أَمِن: safe, أَيْرْلَنْدِيّ: Irish, خَدَمَة: servants, حَوَالَي: about,
  عَلْم: marking, كَاد: catechu, مِينِي: mini, مَلَك: angel, نُوع: thirst, رَصّ: aligning, لَجْم: curbing, تَفَاجَأَ: be surprised,
  سُعْرَة: calorie, سَوَق: length of leg, تَنْظِير: theorising; endoscopy, حَاجِيّ: necessary, رِيَادِيّ: pioneering, مَرَّ: be bitter,
  حِكْر: monopoly, نُجُومِيَّة: stardom, صَفَوِيّ: Safavid, إِيمَانِيّ: of faith, صَارَ: incline,
  أَمَد: term; duration, غِيَر: vicissitudes, سِرِيلَانْكِيّ: Sri Lankan,
  يَمَن: Yemen, طَه: Taha, أُولْمِرْت: Olmert, نِت: Net, يَانْغ: Yang, ظَبِي: Dhabi, فَالُوجَة: Fallujah, رِيَال: Real,
  مُونْدِيَال: World Cup, رُوم: Byzantines, سُوَيْس: Suez, مَجَر: Hungary, أُولِمْبِيَاد: Olympiad, يُونِيفِيل: UNIFIL, نُوح: Noah,
  شِينْخُوَا: Xinhua, بَيْجِينْغ: Beijing, زَائِير: Zaire, بِيبْلُوس: Byblos, تُومَا: Thomas, حَبَش: Abyssinians}

# Glosses for the commonest entry of a lemma, where the dictionary's first sense would mislead.
better_glosses: {
  قَالَ: say, تَمَّ: take place; be done; be complete, قَامَ: stand up; undertake, جَاءَ: come, أَتَى: come, أَدَّى: lead (to); perform,
  وَقَعَ: happen; fall; be situated, تَعَالَى: be exalted; rise, سَلَّمَ: hand over; greet; grant peace, طَالَبَ: demand,
  مِثْل: like; the likes of, شَكْل: form; shape; manner, حَدّ: limit; border, حَقّ: right; truth, وَضْع: situation; placing,
  قَلْب: heart, صَوْت: voice; sound; vote, ظِلّ: shade; shadow, كُرَة: ball; globe, سَاكِن: inhabitant; still, نَفْس: self; soul; same,
  طَوِيل: long; tall, رَسُول: messenger, اِقْتِصَادِيّ: economic, عَرَبِيّ: Arab; Arabic, غَيْر: other than; not, سَوَاء: equal; whether,
  لُعْبَة: game; toy, لَجْنَة: committee, دَلِيل: evidence; guide, قَنَاة: channel; canal, بَيَان: statement, بَحْث: research; search,
  مُحَافَظَة: governorate; preservation, قَضِيَّة: issue; case, عَقْد: contract; decade; holding, غَرْبِيّ: western,
  شَمَالِيّ: northern, فِعْل: act; verb, قَادِم: next; coming, سَيِّد: Mr; master, عَيْن: eye; spring, حَرَكَة: movement,
  مَرَّة: time; occasion, مَكْتَب: office; desk, قِسْم: section; department, قُوَّة: force; power, أَمْر: matter; order,
  نَحْو: direction; manner; grammar, حَيَاة: life, عِيد: festival; holiday, فَتْرَة: period, مَوْقِع: site; position,
  صَالِح: good; interest, وَلَد: boy; child, حَال: state; situation, أَجْل: sake, رِيَال: riyal, قَائِم: standing; existing,
  جُمْهُورِيَّة: republic, دَاخِلِيَّة: interior, مَوْجَة: wave, جَوْدَة: quality, رَابِط: link, فَجْأَة: suddenness, مَلْمَح: feature,
  مُوَسَّع: expanded, مُتَطَلَّب: requirement, خُصُوصِيَّة: privacy; particularity, جُورْجِيّ: Georgian, حَسَّاسِيَّة: sensitivity; allergy,
  ضَيَاع: loss, تَوَافُقِيّ: consensual, مَصْرَف: bank, مَغَارِبِيّ: of the Maghreb, تَعَثُّر: stumbling, بَطْرِيَرْكِيّ: patriarchal,
  مُبَرَّر: justified, تَجَاذُب: mutual attraction, مُزْمَع: planned, مُسْتَلْزَم: requisite, وَلَايَة: guardianship}
