# The common words of computing and science. Model-written.
# modern.yaml explains the format.
version: 1
groups:
  loans:
    pos: NOUN
    rarity: 5.8
    foreign: true
    words:
      icon: أَيْقونَة
      bit: بِتّ
      kilobyte: كيلوبايْت
      gigahertz: غيغاهِرْتْز
      megahertz: ميغاهِرْتْز
      megapixel: ميغابِكْسِل
      code: كود > أَكْواد
      script: سْكْرِبْت
      proxy: بْروكْسي
      domain: دومين
      driver: دْرايْفَر
      flash: فْلاش
      cable: كابِل
      transistor: تْرانْزِسْتور
      diode: دايود
      microphone: مِيكْروفون مايِكْروفون
      blockchain: بْلوكْتْشين
      emoji: إيموجي
      logarithm: لوغاريتْم لوغاريثْم
      topology: طوبولوجْيا
      tensor: تِنْسور
      entropy: إِنْتْروبْيا
      thermodynamics: ثيرْموديناميكا
      boson: بوزون
      fermion: فِرْميون
      neutrino: نْيوتْرينو
      positron: بوزيتْرون
      hadron: هادْرون
      lepton: لِبْتون
      gluon: غْلوون
      quasar: كْوازار
      supernova: سوبَرْنوفا
      graphene: غْرافين
      graphite: غْرافيت
      isotope: إيزوتوب
      joule: جول
      kelvin: كِلْفِن
      newton: نْيوتُن
      pascal: باسْكال
      volt: فولْت
      ohm: أوم
      micrometre: ميكْرومِتْر
      litre: ليتْر
      argon: أَرْغون
      xenon: زينون
      radon: رادون
      neon: نِيون
      boron: بورون
      cadmium: كادْميوم
      cobalt: كوبالْت
      calcium: كالْسْيوم
      barium: بارْيوم
      thorium: ثورْيوم
      selenium: سيلينْيوم
      manganese: مَنْغَنيز
      nitrate: نِتْرات
      carbonate: كَرْبونات
      chloride: كْلوريد
      fluoride: فْلوريد
      hydroxide: هيدْروكْسيد
      peroxide: بيروكْسيد
      alkane: أَلْكان
      ester: إِسْتَر
      acetone: أَسيتون
      propane: بْروبان
      ethylene: إيثيلين
      methanol: ميثانول
      cellulose: سِليلوز
      fructose: فْرَكْتوز
      lactose: لاكْتوز
      sucrose: سُكْروز
      glycogen: غْلايْكوجين
      peptide: بِبْتيد
      nucleotide: نْيوكْلْيوتيد
      ribosome: رَيْبوسوم
      mitochondria: ميتوكونْدْرِيا
      cytoplasm: سيتوبْلازْم
      chlorophyll: كْلوروفيل
      keratin: كيراتين
      melanin: ميلانين
      serotonin: سيروتونين
      oestrogen: إِسْتْروجين
      testosterone: تِسْتوسْتيرون
      cortisol: كورْتيزول
      steroid: سْتيرويْد
      penicillin: بِنْسِلين
      aspirin: أَسْبِرين
      paracetamol: باراسيتامول
      salmonella: سالْمونيلا
      AIDS: أَيْدْز إيدْز
      anaemia: أَنيمْيا
      eczema: أَكْزيما
      magma: ماغْما
      basalt: بازَلْت
      mammoth: ماموث
      methodology: ميثودولوجْيا
      epistemology: إِبِسْتيمولوجْيا
      ontology: أَنْطولوجْيا
      morphology: مورْفولوجْيا
      phoneme: فونيم
      morpheme: مورْفيم
      music: موسيقا
      studios: اِسْتودْيوهات سْتودْيوهات
      scenarios: سينارْيوهات
      videos: فيدْيوهات
      casinos: كازينوهات
      non-violence: لاعُنْف
      the unconscious: لاوَعْي لاشُعور
      infinity: لانِهايَة
      unreason: لامَعْقول
      inequality: لامُساواة
      anarchism: لاسُلْطَوِيَّة
      agnosticism: لاأَدْرِيَّة
  loan_adjectives:
    pos: ADJ
    rarity: 5.8
    foreign: true
    words:
      logarithmic: لوغاريتْمِيّ
      topological: طوبولوجِيّ
      Cartesian: ديكارْتِيّ
      Euclidean: إِقْليدِيّ
      Boolean: بولْيانِيّ
      tectonic: تَكْتونِيّ
      Jurassic: جوراسِيّ
      genomic: جينومِيّ
      enzymatic: إِنْزيمِيّ
      microbial: ميكْروبِيّ
      photonic: فوتونِيّ
      neutronic: نْيوتْرونِيّ
      electrochemical: كَهْروكيمْيائِيّ
      electrostatic: كَهْروسْتاتيكِيّ
      biochemical: بَيوكيمْيائِيّ
      geophysical: جِيوفيزْيائِيّ
      biometric: بَيومِتْرِيّ
      iconic: أَيْقونِيّ
      non-linear: لاخَطِّيّ
      anaerobic: لاهَوائِيّ
      invertebrate: لافَقارِيّ
      inorganic: لاعُضْوِيّ
      involuntary: لاإِرادِيّ
      irreligious: لادينِيّ
      immoral: لاأَخْلاقِيّ
      inhuman: لاإِنْسانِيّ
      anarchist: لاسُلْطَوِيّ
      Polish: بولونِيّ
      Talmudic: تَلْمودِيّ
  nouns:
    pos: NOUN
    rarity: 5.8
    words:
      function: دالَّة > دَوالّ
      matrix: مَصْفوفَة
      vector: مُتَّجِه
      derivative: مُشْتَقَّة
      inequality: مُتَبايِنَة
      sequence: مُتَتالِيَة
      series: مُتَسَلْسِلَة
      theorem: مُبَرْهَنَة
      coordinate: إِحْداثِيَّة
      variable: مُتَغَيِّر
      parameter: مُعامِل
      processor: مُعالِج
      compiler: مُصَرِّف
      interpreter: مُفَسِّر
      debugger: مُنَقِّح
      router: مُوَجِّه
      emulator: مُحاكِي
      folder: مُجَلَّد
      file: مِلَفّ
      attachment: مُرْفَق
      notification: إِشْعار
      query: اِسْتِعْلام
      authentication: مُصادَقَة اِسْتيثاق
      synchronisation: مُزامَنَة
      recursion: عَوْدِيَّة
      initialisation: تَهْيِئَة
      indexing: فَهْرَسَة
      hashing: تَلْبيد
      routing: تَسْيير
      phishing: تَصَيُّد
      vulnerability: ثَغْرَة
      plug-in: مُلْحَق
      thumbnail: مُصَغَّرَة
      usability: اِسْتِخْدامِيَّة
      scalability: تَوَسُّعِيَّة
      compatibility: تَوافُقِيَّة
      standardisation: مَعْيَرَة
      calibration: مُعايَرَة
      particle: جُسَيْم
      molecule: جُزَيْء
      organelle: عُضَيَّة
      receptor: مُسْتَقْبِل
      antigen: مُسْتَضِدّ
      inhibitor: مُثَبِّط
      catalyst: مُحَفِّز
      solvent: مُذيب
      reactant: مُتَفاعِل
      accelerator: مُسَرِّع
      collider: مُصادِم
      capacitor: مُكَثِّف
      asteroid: كُوَيْكِب
      nebula: سَديم > سُدُم
      fossil: أُحْفورَة > أَحافير
      mutation: طَفْرَة
      metabolism: أَيْض اِسْتِقْلاب
      polymerisation: بَلْمَرَة
      ionisation: تَأَيُّن
      oxidation: أَكْسَدَة
      hydrogenation: هَدْرَجَة
      pasteurisation: بَسْتَرَة
      conductivity: مُوَصِّلِيَّة
      permeability: نَفاذِيَّة
      viscosity: لُزوجَة
      vaccine: لَقاح
      syndrome: مُتَلازِمَة
      biopsy: خَزْعَة
      catheter: قَسْطَرَة
      habitat: مَوْئِل > مَوائِل
  people:
    pos: NOUN
    rarity: 5.5
    human: true
    words:
      user: مُسْتَخْدِم
      developer: مُطَوِّر
      programmer: مُبَرْمِج
      blogger: مُدَوِّن
      designer: مُصَمِّم
      subscriber: مُشْتَرِك
      follower: مُتابِع
      intruder: مُخْتَرِق
  adjectives:
    pos: ADJ
    rarity: 5.8
    words:
      quantum: كُمومِيّ
      exponential: أُسِّيّ
      recursive: عَوْدِيّ
      hexadecimal: سُداسِيّ
      cloud-based: سَحابِيّ
      networked: شَبَكِيّ
      algorithmic: خُوارِزْمِيّ
      probabilistic: اِحْتِمالِيّ
      molecular: جُزَيْئِيّ
      metabolic: أَيْضِيّ
      immune: مَناعِيّ
      epidemiological: وَبائِيّ
      fossil: أُحْفورِيّ
      galactic: مَجَرِّيّ
      gravitational: ثَقالِيّ
      spectral: طَيْفِيّ
      asynchronous: لاتَزامُنِيّ
      embedded: مُضَمَّن
      ionised: مُتَأَيِّن
      hydrogenated: مُهَدْرَج
      pasteurised: مُبَسْتَر
  verbs:
    pos: VERB
    rarity: 5.8
    words:
      synchronise: زامَنَ
      calibrate: عايَرَ
      polymerise: بَلْمَرَ
      hydrogenate: هَدْرَجَ
      pasteurise: بَسْتَرَ
      oxidise: أَكْسَدَ
      model: نَمْذَجَ
      tweet: غَرَّدَ
