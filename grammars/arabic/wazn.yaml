# The names that Arabic grammar gives to patterns. The first item that fits a stem decides.
version: 1
wazn:
  # Every finite form of a verb has the name of its perfect.
  - {name: فَعَلَ, when: {<<: &finite {inflection: [perfect, imperfect, imperative]}, Measure: 1, perfect: a}}
  - {name: فَعِلَ, when: {<<: *finite, Measure: 1, perfect: i}}
  - {name: فَعُلَ, when: {<<: *finite, Measure: 1, perfect: u}}
  - {name: فَعَّلَ, when: {<<: *finite, Measure: 2}}
  - {name: فَاعَلَ, when: {<<: *finite, Measure: 3}}
  - {name: أَفْعَلَ, when: {<<: *finite, Measure: 4}}
  - {name: تَفَعَّلَ, when: {<<: *finite, Measure: 5}}
  - {name: تَفَاعَلَ, when: {<<: *finite, Measure: 6}}
  - {name: اِنْفَعَلَ, when: {<<: *finite, Measure: 7}}
  - {name: اِفْتَعَلَ, when: {<<: *finite, Measure: 8}}
  - {name: اِفْعَلَّ, when: {<<: *finite, Measure: 9}}
  - {name: اِسْتَفْعَلَ, when: {<<: *finite, Measure: 10}}
  - {name: اِفْعَالَّ, when: {<<: *finite, Measure: 11}}
  - {name: اِفْعَوْعَلَ, when: {<<: *finite, Measure: 12}}
  - {name: اِفْعَوَّلَ, when: {<<: *finite, Measure: 13}}
  - {name: اِفْعَنْلَلَ, when: {<<: *finite, Measure: 14}}
  - {name: اِفْعَنْلَى, when: {<<: *finite, Measure: 15}}
  - {name: فَعْلَلَ, when: {<<: *finite, Measure: Q1}}
  - {name: تَفَعْلَلَ, when: {<<: *finite, Measure: Q2}}
  - {name: اِفْعَنْلَلَ, when: {<<: *finite, Measure: Q3}}
  - {name: اِفْعَلَلَّ, when: {<<: *finite, Measure: Q4}}
  # A root whose vowels are left open.
  - {when: *finite, templates: {yafʕalu: فَعَلَ, yafʕilu: فَعَلَ, yafʕulu: فَعَلَ, ifʕal: فَعَلَ, ifʕil: فَعَلَ, ufʕul: فَعَلَ,
                                fuʕila: فَعَلَ, yufʕalu: فَعَلَ}}

  # A suffix that a noun always has is part of its pattern.
  - when: {bare: none, ta: [Masc, Fem]}
    add: "\u064eة"
    templates: &nouns {
      faʕl: فَعْل, fiʕl: فِعْل, fuʕl: فُعْل, faʕal: فَعَل, faʕil: فَعِل, faʕul: فَعُل, fiʕal: فِعَل,
      fiʕil: فِعِل, fuʕal: فُعَل, fuʕul: فُعُل, faʕaal: فَعَال, fiʕaal: فِعَال, fuʕaal: فُعَال,
      faʕiil: فَعِيل, faʕuul: فَعُول, fuʕuul: فُعُول, faaʕil: فَاعِل, faaʕal: فَاعَل, faaʕuul: فَاعُول,
      fayʕil: فَيْعِل, fayʕal: فَيْعَل, fawʕal: فَوْعَل, fayʕaal: فَيْعَال, fayʕuul: فَيْعُول,
      fuʕayl: فُعَيْل, fuʕayyil: فُعَيِّل, faʕʕaal: فَعَّال, fuʕʕaal: فُعَّال, fiʕʕiil: فِعِّيل,
      faʕʕuul: فَعُّول, fuʕʕal: فُعَّل, fiʕʕaal: فِعَّال, fuʕʕuul: فُعُّول, faʕlaan: فَعْلَان,
      fiʕlaan: فِعْلَان, fuʕlaan: فُعْلَان, faʕalaan: فَعَلَان, faʕlaa: فَعْلَى, fiʕlaa: فِعْلَى,
      fuʕlaa: فُعْلَى, faʕlaaʔ: فَعْلَاء, fuʕalaaʔ: فُعَلَاء, faʕaalaa: فَعَالَى, fuʕaalaa: فُعَالَى,
      faʕaalii: فَعَالِي, faʕaaliy: فَعَالِي, fayluul: فَيْلُول, faʕaluut: فَعَلُوت, ʔafʕal: أَفْعَل,
      ʔafʕul: أَفْعُل, ʔafʕil: أَفْعِل, ʔafʕaal: أَفْعَال, ʔafʕilaaʔ: أَفْعِلَاء, ʔufʕuul: أُفْعُول,
      ʔifʕiil: إِفْعِيل, mafʕal: مَفْعَل, mafʕil: مَفْعِل, mafʕul: مَفْعُل, mifʕal: مِفْعَل,
      mifʕaal: مِفْعَال, mifʕiil: مِفْعِيل, mafʕuul: مَفْعُول, tafʕaal: تَفْعَال, tifʕaal: تِفْعَال,
      tafʕul: تَفْعُل, yafʕuul: يَفْعُول, fawaaʕil: فَوَاعِل, fawaaʕiil: فَوَاعِيل, faʕaaʔil: فَعَائِل,
      faʕaaʕiil: فَعَاعِيل, fayaaʕil: فَيَاعِل, mafaaʕil: مَفَاعِل, mafaaʕiil: مَفَاعِيل, ʔafaaʕil: أَفَاعِل,
      ʔafaaʕiil: أَفَاعِيل, tafaaʕil: تَفَاعِل, tafaaʕiil: تَفَاعِيل, yafaaʕiil: يَفَاعِيل,
      faʕaaliin: فَعَالِين, faʕaaliyy: فَعَالِيّ, faʕaalil: فَعَالِل, faʕaaliil: فَعَالِيل,
      mufaʕʕil: مُفَعِّل, mufaʕʕal: مُفَعَّل, mufaaʕil: مُفَاعِل, mufaaʕal: مُفَاعَل, mufʕil: مُفْعِل,
      mufʕal: مُفْعَل, mutafaʕʕil: مُتَفَعِّل, mutafaʕʕal: مُتَفَعَّل, mutafaaʕil: مُتَفَاعِل,
      mutafaaʕal: مُتَفَاعَل, munfaʕil: مُنْفَعِل, munfaʕal: مُنْفَعَل, muftaʕil: مُفْتَعِل,
      muftaʕal: مُفْتَعَل, mufʕall: مُفْعَلّ, mustafʕil: مُسْتَفْعِل, mustafʕal: مُسْتَفْعَل,
      mufʕawʕil: مُفْعَوْعِل, tafʕiil: تَفْعِيل, tafʕil: تَفْعِل, ʔifʕaal: إِفْعَال, ʔifaal: إِفَال,
      tafaʕʕul: تَفَعُّل, tafaaʕul: تَفَاعُل, infiʕaal: اِنْفِعَال, iftiʕaal: اِفْتِعَال,
      ifʕilaal: اِفْعِلَال, istifʕaal: اِسْتِفْعَال, istifaal: اِسْتِفَال, ʕil: عِل, ʕal: عَل, faʕ: فَع,
      fiʕ: فِع, fuʕ: فُع, ifʕ: اِفْع, faʕlal: فَعْلَل, fiʕlil: فِعْلِل, fuʕlul: فُعْلُل, fiʕlal: فِعْلَل,
      fuʕlal: فُعْلَل, faʕlaal: فَعْلَال, fiʕlaal: فِعْلَال, fuʕlaal: فُعْلَال, fiʕliil: فِعْلِيل,
      faʕliil: فَعْلِيل, fuʕluul: فُعْلُول, faʕluul: فَعْلُول, mufaʕlil: مُفَعْلِل, mufaʕlal: مُفَعْلَل,
      mutafaʕlil: مُتَفَعْلِل, tafaʕlul: تَفَعْلُل, mufʕalill: مُفْعَلِلّ, ifʕillaal: اِفْعِلَّال,
      faʕliyy: فَعْلِيّ, fiʕliyy: فِعْلِيّ, fuʕliyy: فُعْلِيّ, faʕaliyy: فَعَلِيّ, fiʕaliyy: فِعَلِيّ,
      fuʕaliyy: فُعَلِيّ, fiʕaaliyy: فِعَالِيّ, fuʕaaliyy: فُعَالِيّ, faʕiiliyy: فَعِيلِيّ,
      fuʕuuliyy: فُعُولِيّ, faaʕiliyy: فَاعِلِيّ, faʕlaaniyy: فَعْلَانِيّ, fuʕlaaniyy: فُعْلَانِيّ,
      mafʕaliyy: مَفْعَلِيّ, mafʕiliyy: مَفْعِلِيّ, mafʕuuliyy: مَفْعُولِيّ, tafʕiiliyy: تَفْعِيلِيّ,
      ʔifʕaaliyy: إِفْعَالِيّ, tafaʕʕuliyy: تَفَعُّلِيّ, tafaaʕuliyy: تَفَاعُلِيّ, infiʕaaliyy: اِنْفِعَالِيّ,
      iftiʕaaliyy: اِفْتِعَالِيّ, istifʕaaliyy: اِسْتِفْعَالِيّ, faʕlaliyy: فَعْلَلِيّ, fuʕayla: فُعَيْلَة,
      fuwayʕil: فُوَيْعِل, mufayʕil: مُفَيْعِل, mufayʕiil: مُفَيْعِيل, fuʕaylaan: فُعَيْلَان,
      fuʕaylil: فُعَيْلِل, fuʕayliil: فُعَيْلِيل, tafʕila: تَفْعِل, mufaaʕala: مُفَاعَل, ʔifaala: إِفَال,
      mufʕalil: مُفْعَلّ, istifaala: اِسْتِفَال, mufʕaalil: مُفْعَالّ, ifʕiilaal: اِفْعِيلَال,
      mufʕawʕal: مُفْعَوْعَل, ifʕiiʕaal: اِفْعِيعَال, mufʕawwil: مُفْعَوِّل, ifʕiwwaal: اِفْعِوَّال,
      mufʕanlil: مُفْعَنْلِل, ifʕinlaal: اِفْعِنْلَال, mufʕanlii: مُفْعَنْلِي, ifʕinlaaʔ: اِفْعِنْلَاء,
      faʕlala: فَعْلَل, mutafaʕlal: مُتَفَعْلَل, mufʕanlal: مُفْعَنْلَل, mufʕallil: مُفْعَلِلّ,
      mufʕallal: مُفْعَلَلّ}
  - {when: {bare: none, aat: [Masc, Fem]}, add: "\u064eات", templates: *nouns}
  - {templates: *nouns}
