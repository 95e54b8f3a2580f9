# Modern words and names that the dictionaries lack or undercount. Model-written, by category.
#
# Each line is a gloss, then the word's spellings and, after `>`, its broken plurals. Sukun and the vowel
# before a long one may be left out. A name that can take the article is written with it.
# `rarity` is the most that the words of a group may have. A `foreign` word gets no root, and any vowels.
# Such a name has no case ending unless it is `declined`. Groups may also be `feminine`, `human` or `intransitive`.
version: 1
groups:
  countries:
    pos: PROPN
    rarity: 5.0
    foreign: true
    feminine: true
    words:
      Afghanistan: أَفْغانِسْتان
      Albania: أَلْبانْيا
      Andorra: أَنْدورا
      Angola: أَنْغولا أَنْجولا
      Antigua: أَنْتيغْوا
      Argentina: الأَرْجَنْتين
      Armenia: أَرْمينْيا
      Australia: أُسْتُرالْيا
      Azerbaijan: أَذَرْبَيْجان
      Bahamas: الباهاما البَهاما الباهاماس
      Bahrain: البَحْرَيْن
      Bangladesh: بَنْغْلاديش بَنْجْلاديش بَنْغْلادِش بَنْجْلادِش
      Barbados: بَرْبادوس بارْبادوس
      Belarus: بيلاروس بيلاروسْيا
      Belize: بَليز
      Benin: بِنين
      Bhutan: بوتان
      Bolivia: بوليفْيا
      Botswana: بوتْسْوانا
      Brunei: بْروناي
      Burkina: بورْكينا
      Faso: فاسو
      Burundi: بوروندي
      Cambodia: كَمْبودْيا
      Cameroon: الكاميرون
      Chad: تْشاد
      Chile: تْشيلي شيلي
      Colombia: كولومْبِيا
      Congo: الكونْغو
      Costa Rica: كوسْتاريكا
      Costa: كوسْتا
      Rica: ريكا
      Côte: كوت
      d'Ivoire: ديفْوار
      Croatia: كْرُواتْيا
      Czechia: التِشيك تْشيكْيا
      Denmark: الدَنْمارْك الدانْمارْك الدانِمَرْك
      Dominica: دومينيكا
      Dominican Republic: الدومينيكان الدومِنيكان
      Ecuador: الإِكْوادور
      El Salvador: السَلْفادور
      Eritrea: إِريتْرِيا إِرِتْرِيا
      Estonia: إِسْتونْيا
      Eswatini: إِسْواتيني
      Ethiopia: إِثْيوبْيا
      Fiji: فيجي
      Gabon: الغابون الجابون
      Gambia: غامْبِيا جامْبِيا
      Georgia: جورْجِيا
      Grenada: غْرينادا
      Guatemala: غْواتيمالا جْواتيمالا
      Guinea: غينْيا
      Bissau: بيساو
      Guyana: غْيانا غويانا
      Haiti: هايْتي
      Honduras: هُنْدوراس هونْدوراس
      Hungary: هَنْغارْيا
      Iceland: آيْسْلَنْدا أَيْسْلَنْدا
      Indonesia: إِنْدونيسْيا
      Ireland: أَيَرْلَنْدا إِيرْلَنْدا آيَرْلَنْدا
      Jamaica: جامايْكا
      Kazakhstan: كازاخِسْتان كازاخْسِتان
      Kiribati: كيريباتي
      Kosovo: كوسوفو
      Kyrgyzstan: قيرْغيزْسْتان قِرْغيزْسْتان قِرْغيزْيا
      Laos: لاوُس
      Latvia: لاتْفِيا
      Lesotho: ليسوتو
      Liberia: ليبيرْيا
      Liechtenstein: ليخْتِنْشْتايْن
      Lithuania: ليتْوانْيا
      Luxembourg: لوكْسِمْبورْغ لُكْسِمْبورْغ لوكْسِمْبورْج
      Macedonia: مَقْدونْيا
      Madagascar: مَدَغَشْقَر
      Malawi: مالاوي مَلاوي
      Maldives: المالْديف
      Mauritius: موريشْيوس
      Micronesia: ميكْرونيزْيا
      Moldova: مولْدوفا مولْدافْيا
      Monaco: موناكو
      Mongolia: مَنْغولْيا
      Montenegro: مونْتينيغْرو
      Mozambique: موزَمْبيق
      Myanmar: مْيانْمار
      Namibia: ناميبْيا
      Nauru: ناوْرو
      Nepal: نيبال النيبال
      New Zealand: نْيوزيلَنْدا نْيوزِلَنْدا
      Nicaragua: نيكاراغْوا نيكاراجْوا
      Niger: النيجَر
      Palau: بالاو
      Panama: بَنَما
      Papua: بابْوا
      Paraguay: الباراغْواي
      Peru: البيرو
      Philippines: الفِلِبّين الفِلِيبّين
      Rwanda: رُوانْدا
      Samoa: ساموا
      Serbia: صِرْبِيا
      Seychelles: سيشِل
      Sierra Leone: سيراليون
      Singapore: سِنْغافورَة
      Slovakia: سْلوفاكْيا
      Slovenia: سْلوفينْيا
      Sri Lanka: سْريلانْكا سيرْلانْكا سيريلانْكا
      Suriname: سورينام
      Taiwan: تايْوان
      Tajikistan: طاجيكِسْتان طاجِكِسْتان
      Tanzania: تَنْزانْيا
      Thailand: تايْلانْد تايْلَنْد
      Timor: تيمور
      Togo: توغو توجو
      Tonga: تونْغا
      Trinidad: تْرينيداد
      Tobago: توباغو
      Turkmenistan: تُرْكُمانِسْتان
      Tuvalu: توفالو
      Uganda: أُوغَنْدا
      Ukraine: أُوكْرانْيا
      Uruguay: الأُوروغْواي الأُورُغْواي أُوروجْواي
      Uzbekistan: أُوزْبَكِسْتان
      Vanuatu: فانْواتو
      Venezuela: فِنْزْويلا
      Vietnam: فِيِتْنام
      Zambia: زامْبِيا
      Zimbabwe: زيمْبابْوي زِمْبابْوي
      America: أَميرْكا أَمْريكا
      Europe: أُوروبّا أُورُبّا
      Africa: أَفْريقْيا إِفْريقْيا
      England: إِنْكِلْتِرا إِنْغِلْتِرا
      Scotland: اِسْكُتْلَنْدا إِسْكُتْلَنْدا سْكوتْلَنْدا
      Wales: ويلْز
      Syria: سورْيا
      Oceania: أُوقْيانوسْيا
      Antarctica: أَنْتارْكْتيكا
      Greenland: غْرينْلانْد جْرينْلانْد
      Puerto Rico: بورْتوريكو
      Eurasia: أُوراسْيا
  regions:
    pos: PROPN
    rarity: 5.5
    foreign: true
    feminine: true
    words:
      Alabama: أَلاباما
      Alaska: أَلاسْكا
      Arizona: أَريزونا
      Arkansas: أَرْكَنْساس
      California: كاليفورْنْيا
      Colorado: كولورادو
      Connecticut: كونيتيكَت
      Delaware: ديلاوير
      Florida: فْلوريدا
      Hawaii: هاواي
      Idaho: أَيْداهو
      Illinois: إِلينوي
      Indiana: إِنْدِيانا
      Iowa: أَيْوا آيْوا
      Kansas: كانْساس
      Kentucky: كِنْتاكي
      Louisiana: لويزْيانا
      Maryland: ماريلانْد ميريلانْد
      Massachusetts: ماساتْشوسِتْس
      Michigan: ميشيغان ميتْشيغان ميشيغَن ميتْشيجان
      Minnesota: مينيسوتا
      Mississippi: المِسيسيبي ميسيسيبي
      Missouri: ميزوري ميسوري
      Montana: مونْتانا
      Nebraska: نِبْراسْكا
      Nevada: نيفادا
      Hampshire: هامْبْشير
      Jersey: جيرْسي جيرْزي
      New Jersey: نْيوجيرْسي
      Carolina: كارولينا كارولايْنا
      Dakota: داكوتا
      Ohio: أُوهايو
      Oklahoma: أُوكْلاهوما
      Oregon: أُوريغون
      Pennsylvania: بِنْسِلْفانْيا
      Tennessee: تينيسي
      Utah: يوتا
      Vermont: فيرْمونْت
      Virginia: فيرْجينْيا فِرْجينْيا
      Wisconsin: ويسْكونْسِن
      Wyoming: وايومِنْغ
      Ontario: أُونْتارْيو
      Quebec: كيبيك كيبِك
      Alberta: أَلْبِرْتا
      Queensland: كْوينْزْلانْد
      Tasmania: تَسْمانْيا
      Catalonia: كاتالونْيا كَتالونْيا
      Bavaria: بافارْيا
      Normandy: نورْمانْدي
      Tuscany: توسْكانا
      Sardinia: سَرْدينْيا
      Corsica: كورْسيكا
      Crimea: القِرْم
      Donbas: دونْباس
      Siberia: سيبيرْيا
      Dagestan: داغِسْتان
      Abkhazia: أَبْخازْيا
      Ossetia: أُوسيتْيا
      Karabakh: كاراباخ
      Xinjiang: شينْجْيانْغ
      Sichuan: سيتْشْوان
      Tibet: التِبِت
      Punjab: البُنْجاب
      Balochistan: بَلوشِسْتان
      Waziristan: وَزيرِسْتان
      Helmand: هِلْمَنْد
      Kerala: كيرالا
      Gujarat: غوجارات
      Sumatra: سومَطْرَة
      Java: جاوَة
      Bali: بالي
      Borneo: بورْنِيو
      Darfur: دارْفور
      Kordofan: كُرْدُفان
      Tigray: تيغْراي
      Zanzibar: زَنْجِبار
      Caribbean: الكاريبي
      Amazon: الأَمازون
      Andes: الأَنْديز
      Himalayas: الهيمالايا الهِمالايا
      Alps: الأَلْب
      Everest: إِيفِرِسْت
      Danube: الدانوب
      Baltic: البَلْطيق
      Bosporus: البوسْفور
      Anatolia: الأَناضول
      Canary Islands: الكَناري
      Falklands: فوكْلانْد
      Guantanamo: غْوانْتانامو جْوانْتانامو
      Manhattan: مانْهاتِن
      Brooklyn: بْروكْلين
      Scandinavia: إِسْكَنْدِنافْيا
  cities:
    pos: PROPN
    rarity: 5.5
    foreign: true
    feminine: true
    words:
      Abu Dhabi: أَبوظَبْي
      Abuja: أَبوجا
      Accra: أَكْرا
      Addis: أَديس
      Ababa: أَبابا
      Amsterdam: أَمْسْتِرْدام
      Antalya: أَنْطالْيا
      -abad: آباد
      Asmara: أَسْمَرَة أَسْمَرا
      Astana: أَسْتانا
      Atlanta: أَتْلانْتا
      Auckland: أُوكْلانْد
      Baku: باكو
      Baltimore: بالْتيمور
      Bamako: باماكو
      Bangkok: بانْكوك
      Bangui: بانْغي
      Basel: بازِل
      Beijing: بيجين بِكين
      Belfast: بِلْفاسْت
      Belgrade: بِلْغْراد بِلْجْراد
      Bern: بيرْن بِرْن
      Bilbao: بِلْباو
      Birmingham: بِرْمِنْغْهام
      Bishkek: بيشْكيك
      Bogotá: بوغوتا
      Bologna: بولونْيا
      Bordeaux: بورْدو
      Brasília: بْرازيلْيا
      Bratislava: بْراتيسْلافا
      Brazzaville: بْرازافيل
      Bremen: بْريمِن
      Brisbane: بْريزْبِن
      Bristol: بْريسْتول
      Brussels: بْروكْسِل بْروكْسيل
      Bucharest: بوخارِسْت
      Budapest: بودابِسْت
      Buenos: بْوينُس
      Aires: آيْرِس أَيْرِس
      Giza: الجيزَة
      Cambridge: كامْبْريدْج كَمْبْريدْج
      Canberra: كانْبيرا
      Cape: كيب
      Town: تاوْن
      Caracas: كاراكاس كَراكاس
      Cardiff: كارْديف
      Chernobyl: تْشيرْنوبيل تْشيرْنوبِل
      Cleveland: كْليفْلانْد
      Cologne: كولونْيا
      Colombo: كولومْبو
      Conakry: كوناكْري
      Copenhagen: كوبِنْهاغِن كوبِنْهاجِن
      Dakar: داكار
      Dallas: دالاس
      Davos: دافوس
      Denver: دِنْفَر
      Detroit: ديتْرويْت
      Dhaka: دَكّا
      Donetsk: دونيتْسْك
      Dortmund: دورْتْمونْد
      Dublin: دَبْلِن
      Dushanbe: دوشَنْبِه
      Düsseldorf: دوسِلْدورْف
      Edinburgh: إِدِنْبَرَة
      Florence: فْلورَنْسا
      Frankfurt: فْرانْكْفورْت
      Fukushima: فوكوشيما
      Glasgow: غْلاسْكو غْلاسْغو جْلاسْكو
      Guangzhou: قْوانْغْتْشو
      Hamburg: هامْبورْغ هامْبورْج
      Hanoi: هانوي
      Hanover: هانوفَر
      Harare: هَراري
      Havana: هافانا
      Helsinki: هِلْسِنْكي
      Hiroshima: هيروشيما
      Houston: هْيوسْتُن
      Isfahan: أَصْفَهان
      Izmir: إِزْمير
      Jakarta: جاكَرْتا
      Johannesburg: جوهانِسْبِرْغ جوهانِسْبورْغ
      Juba: جوبا
      Kampala: كَمْبالا
      Kathmandu: كاتْمانْدو
      Kharkiv: خارْكيف
      Kigali: كيغالي
      Kinshasa: كينْشاسا
      Kolkata: كَلْكُتّا
      Kuala Lumpur: كْوالالَمْبور
      Kyiv: كييف
      Kyoto: كْيوتو
      Lagos: لاغوس
      Lahore: لاهور
      Las: لاس
      Vegas: فيغاس فيجاس
      Lausanne: لوزان
      Leeds: ليدْز
      Leicester: ليسْتَر
      Leipzig: لايْبْزيغ
      Lima: ليما
      Lisbon: لِشْبونَة
      Liverpool: ليفَرْبول
      Ljubljana: لْيوبْلْيانا
      Angeles: أَنْجِلوس أَنْجِلِس أَنْجِليس
      Luanda: لْوانْدا
      Lusaka: لوساكا
      Lyon: لْيون
      Manchester: مانْشِسْتَر
      Manila: مانيلا
      Maputo: مابوتو
      Marseille: مَرْسيلْيا مارْسيلْيا
      Melbourne: مِلْبورْن
      Mexico: مِكْسيكو
      Miami: مَيامي
      Milan: ميلانو ميلان
      Minsk: مينْسْك
      Mogadishu: مَقْديشو
      Mombasa: مومْباسا
      Montevideo: مونْتيفيدْيو
      Montreal: مونْتِرْيال
      Mumbai: مومْباي
      Munich: مْيونيخ مْيونِخ
      Nagasaki: ناغازاكي
      Nairobi: نَيْروبي
      N'Djamena: نْجامينا
      Newcastle: نْيوكاسِل
      New Delhi: نْيودِلْهي
      Delhi: دِلْهي
      Niamey: نْيامي
      Nice: نيس
      Odesa: أُوديسا
      Orlando: أُورْلانْدو
      Orleans: أُورْلِيانْز
      Osaka: أُوساكا
      Ottawa: أُوتاوا
      Ouagadougou: واغادوغو
      Oxford: أُكْسْفورْد أُوكْسْفورْد
      Peshawar: بيشاوَر
      Petersburg: بُطْرُسْبُرْغ بُطْرُسْبورْغ بُطْرُسْبُرْج
      Philadelphia: فيلادِلْفِيا
      Phoenix: فينيكْس
      Pittsburgh: بيتْسْبِرْغ
      Porto: بورْتو
      Prague: بْراغ
      Pretoria: بْريتورْيا
      Pristina: بْريشْتينا
      Pyongyang: بْيونْغْيانْغ
      Pyong: بْيونْغ بْيونْج
      Quito: كيتو
      Reykjavík: ريكْيافيك
      Riga: ريغا
      Janeiro: جانيرو
      Rotterdam: روتِرْدام
      Francisco: فْرانْسيسْكو
      Santiago: سانْتْياغو
      São: ساو
      Sarajevo: سَراييفو
      Seattle: سِياتِل
      Seoul: سِيول سول
      Shanghai: شَنْغْهاي
      Shiraz: شيراز
      Skopje: سْكوبْيِه
      Sochi: سوتْشي
      Stockholm: سْتوكْهولْم
      Strasbourg: سْتْراسْبورْغ
      Stuttgart: شْتوتْغارْت
      Sydney: سيدْني
      Tabriz: تَبْريز
      Taipei: تايْبيه
      Tallinn: تالين
      Tashkent: طَشْقَنْد
      Tbilisi: تْبيليسي
      Timbuktu: تُمْبُكْتو
      Tirana: تيرانا
      Toronto: تورونْتو تورَنْتو
      Toulouse: تولوز
      Turin: تورينو
      Valencia: فالِنْسِيا
      Vancouver: فانْكوفَر
      Venice: فينيسْيا
      Vienna: فْيينّا
      Vilnius: فيلْنْيوس
      Wellington: ويلينْغْتون
      Wuhan: ووهان
      Yaoundé: ياوُنْدي
      Yerevan: يِريفان
      Zagreb: زَغْرِب
      Zurich: زْيورِخ زوريخ زْيوريخ
  arab_places:
    pos: PROPN
    declined: true
    rarity: 5.5
    foreign: true
    feminine: true
    words:
      Abha: أَبْها
      Abyan: أَبْيَن
      Afrin: عِفْرين
      Agadir: أَكادير أَغادير
      Ahsa: الأَحْساء
      Ajdabiya: أَجْدابْيا
      Ajloun: عَجْلون
      Ajman: عَجْمان
      Anbar: الأَنْبار
      Annaba: عَنّابَة
      Aqaba: العَقَبَة
      Arish: العَريش
      Asir: عَسير
      Aswan: أَسْوان
      Asyut: أَسْيوط
      Baalbek: بَعْلَبَكّ
      Baniyas: بانْياس
      Baqubah: بَعْقوبَة
      Batna: باتْنَة
      Béjaïa: بِجايَة
      Benghazi: بَنْغازي
      Benha: بَنْها
      Beni Suef: سُوَيْف
      Bizerte: بَنْزَرْت
      Blida: البُلَيْدَة
      Buraidah: بُرَيْدَة
      Constantine: قُسَنْطينَة
      Dakahlia: الدَقَهْلِيَّة
      Damanhur: دَمَنْهور
      Damietta: دُمْياط
      Dammam: الدَمّام
      Daraa: دَرْعا
      Darayya: دارَيّا
      Derna: دَرْنَة
      Dhamar: ذَمار
      Dhofar: ظُفار
      Diyala: دِيالَى
      Dohuk: دُهوك
      Douma: دوما
      Erbil: أَرْبيل
      Fallujah: الفَلّوجَة
      Fayoum: الفَيّوم
      Fujairah: الفُجَيْرَة
      Gabès: قابِس
      Gafsa: قَفْصَة
      Ghardaïa: غَرْدايَة
      Ghouta: الغوطَة
      Hadramawt: حَضْرَمَوْت
      Hasakah: الحَسَكَة
      Helwan: حُلْوان
      Hodeidah: الحُدَيْدَة
      Hurghada: الغَرْدَقَة
      Idlib: إِدْلِب
      Irbid: إِرْبِد
      Jahra: الجَهْراء
      Jazan: جازان جيزان
      Jerash: جَرَش
      Jubail: الجُبَيْل
      Kairouan: القَيْرَوان
      Karak: الكَرَك
      Kasserine: القَصْرين
      Kassala: كَسَلا
      Kenitra: القُنَيْطِرَة
      Kirkuk: كَرْكوك
      Kobani: كوباني
      Lahij: لَحْج
      Ma'rib: مَأْرِب
      Madaba: مادَبا
      Manbij: مَنْبِج
      Matruh: مَطْروح
      Meknes: مِكْناس
      Menoufia: المُنوفِيَّة
      Minya: المِنْيا
      Misrata: مِصْراتَة
      Monastir: المُنَسْتير
      Muharraq: المُحَرَّق
      Mukalla: المُكَلّا
      Najran: نَجْران
      Nineveh: نينَوَى
      Nizwa: نِزْوَى
      Nouadhibou: نْواذيبو
      Omdurman: دُرْمان
      Oujda: وَجْدَة
      Palmyra: تَدْمُر
      Port Said: بورْسَعيد
      Qalamoun: القَلَمون
      Qalyubia: القَلْيوبِيَّة
      Qamishli: القامِشْلي
      Qassim: القَصيم
      Qatif: القَطيف
      Qena: قِنا
      Ramadi: الرَمادي
      Raqqa: الرَقَّة
      Saada: صَعْدَة
      Sabha: سَبْها
      Salalah: صَلالَة
      Samarra: سامَرّاء
      Sétif: سَطيف
      Sfax: صَفاقِس
      Shabwa: شَبْوَة
      Sinjar: سِنْجار
      Sirte: سِرْت
      Socotra: سُقُطْرَى
      Sohag: سوهاج
      Sohar: صُحار
      Sousse: سوسَة
      Suwayda: السُوَيْداء
      Tabuk: تَبوك
      Taiz: تَعِزّ
      Tanta: طَنْطا
      Tartus: طَرْطوس
      Tétouan: تِطْوان
      Tikrit: تِكْريت
      Tlemcen: تِلِمْسان
      Tobruk: طُبْرُق
      Yanbu: يَنْبُع
      Zagazig: الزَقازيق
      Zintan: الزِنْتان
      Bouzid: بوزيد
  arab_names:
    pos: PROPN
    human: true
    rarity: 5.5
    words:
      Adham: أَدْهَم
      Adel: عادِل
      Akram: أَكْرَم
      Alaa: عَلاء
      Amjad: أَمْجَد
      Ammar: عَمّار
      Anas: أَنَس
      Ashraf: أَشْرَف
      Ayman: أَيْمَن
      Baher: باهِر
      Basem: باسِم
      Bilal: بِلال
      Diaa: ضِياء
      Ehab: إِيهاب
      Fadi: فادي
      Firas: فِراس
      Ghassan: غَسّان
      Haitham: هَيْثَم
      Hamdan: حَمْدان
      Hamdi: حَمْدي
      Hatem: حاتِم
      Hazem: حازِم
      Hosam: حُسام
      Hudhayfa: حُذَيْفَة
      Iyad: إِياد
      Jasim: جاسِم
      Karam: كَرَم
      Khalfan: خَلْفان
      Louay: لُؤَيّ
      Maan: مَعْن
      Magdy: مَجْدي
      Maktoum: مَكْتوم
      Mazen: مازِن
      Medhat: مِدْحَت
      Mishaal: مِشْعَل
      Moaz: مُعاذ
      Moataz: مُعْتَزّ
      Mohannad: مُهَنَّد
      Moncef: المُنْصِف
      Morsi: مُرْسي
      Musab: مُصْعَب
      Nahyan: نَهْيان
      Nawaf: نَوّاف
      Nayef: نايِف
      Nidal: نِضال
      Qusay: قُصَيّ
      Raafat: رَأْفَت
      Raed: رائِد
      Rakan: راكان
      Ramy: رامي
      Rayan: رَيّان
      Safwat: صَفْوَت
      Sameh: سامِح
      Sherif: شَريف
      Suhaib: صُهَيْب
      Talaat: طَلْعَت
      Tamer: تامِر
      Tamim: تَميم
      Thamer: ثامِر
      Tharwat: ثَرْوَت
      Turki: تُرْكي
      Uday: عُدَيّ
      Wael: وائِل
      Wasim: وَسيم
      Wissam: وِسام
      Yazan: يَزَن
      Yazid: يَزيد
      Ziad: زِياد
      Sisi: السيسي
      Houthi: الحوثي
      Maliki: المالِكي
      Abadi: العَبادي
      Ghannouchi: الغَنّوشي
      Marzouki: المَرْزوقي
      Essebsi: السِبْسي
      Tantawi: طَنْطاوي
      Baradei: البَرادِعي
      Qaradawi: القَرَضاوي
      Haftar: حَفْتَر
      Otaibi: العُتَيْبي
      Qahtani: القَحْطاني
      Ghamdi: الغامِدي
      Zahrani: الزَهْراني
      Dosari: الدَوْسَري
      Shammari: الشَمَّري
      Mutairi: المُطَيْري
      Anazi: العَنَزي
      Jubouri: الجُبوري
      Dulaimi: الدُلَيْمي
      Sistani: السيسْتاني
      Mikati: ميقاتي
      Haniyeh: هَنِيَّة
      Bukhari: البُخاري
      Tirmidhi: التِرْمِذي
      Tabari: الطَبَري
      Farabi: الفارابي
      Khwarizmi: الخُوارِزْمي
      Biruni: البيروني
      Taymiyya: تَيْمِيَّة
      Battuta: بَطّوطَة
      Khaldun: خَلْدون
      Sibawayh: سيبَوَيْه
      Hurayra: هُرَيْرَة
      Ramses: رَمْسيس
      Abu Bakr: أَبوبَكْر
  arab_womens_names:
    pos: PROPN
    human: true
    rarity: 5.5
    feminine: true
    words:
      Abeer: عَبير
      Afaf: عَفاف
      Alia: عَلْياء
      Amani: أَماني
      Arwa: أَرْوَى
      Asma: أَسْماء
      Aya: آيَة
      Basma: بَسْمَة
      Bushra: بُشْرَى
      Dalia: دالْيا
      Dana: دانا
      Dina: دينا
      Doaa: دُعاء
      Elham: إِلْهام
      Faten: فاتِن
      Fayrouz: فَيْروز
      Ghada: غادَة
      Hadeel: هَديل
      Haifa: هَيْفاء
      Hala: هالَة
      Hanan: حَنان
      Heba: هِبَة
      Hind: هِنْد
      Huda: هُدَى
      Iman: إِيمان
      Inas: إِيناس
      Israa: إِسْراء
      Jihan: جيهان
      Jumana: جُمانَة
      Khadija: خَديجَة
      Khawla: خَوْلَة
      Kulthum: كُلْثوم
      Lama: لَمَى
      Lamia: لَمْياء
      Lara: لارا
      Lina: لينا
      Lubna: لُبْنَى
      Maha: مَها
      Manal: مَنال
      Marwa: مَرْوَة
      Maysa: مَيْساء
      Mervat: ميرْفَت
      Mona: مُنَى
      Moza: مَوْزَة
      Nada: نَدَى
      Nadine: نادين
      Najla: نَجْلاء
      Najwa: نَجْوَى
      Nawal: نَوال
      Nisreen: نِسْرين
      Noha: نُهَى
      Noura: نورَة نورا
      Rana: رَنا
      Rania: رانْيا
      Rasha: رَشا
      Reem: ريم
      Rima: ريما
      Ruqayya: رُقَيَّة
      Sahar: سَحَر
      Salma: سَلْمَى
      Samar: سَمَر
      Sara: سارَة سارا
      Sawsan: سَوْسَن
      Shaimaa: شَيْماء
      Shirin: شيرين
      Siham: سِهام
      Soha: سُهَى
      Sumaya: سُمَيَّة
      Wafaa: وَفاء
      Yara: يارا
      Yasmin: ياسْمين
      Yusra: يُسْرا
      Zeina: زينَة
  given_names:
    pos: PROPN
    human: true
    rarity: 5.5
    foreign: true
    words:
      Aaron: آرون
      Adrian: أَدْرِيان
      Alan: آلان
      Albert: أَلْبِرْت أَلْبير
      Alberto: أَلْبِرْتو
      Alejandro: أَليخانْدْرو
      Alex: أَليكْس أَلِكْس
      Alexander: أَلِكْسَنْدَر أَلِكْسانْدَر
      Alexei: أَليكْسي
      Alexis: أَليكْسيس
      Alfred: أَلْفْريد
      Alice: أَليس
      Amanda: أَمانْدا
      Amy: إِيمي
      Andrea: أَنْدْرِيا
      André: أَنْدْريه
      Andrés: أَنْدْريس
      Andrew: أَنْدْرو
      Andy: آنْدي أَنْدي
      Angela: أَنْجيلا أَنْغيلا
      Angelina: أَنْجِلينا
      Anna: آنا
      Anthony: أَنْتوني أَنْطوني
      Antonio: أَنْطونْيو أَنْتونْيو
      Arnold: أَرْنولْد
      Arthur: آرْثَر
      Ashley: آشْلي
      Barack: باراك
      Barbara: بارْبَرا
      Barry: باري
      Benedict: بِنِديكْت بِنِديكْتوس
      Benjamin: بِنْجامين
      Bernard: بِرْنارْد
      Bernie: بيرْني
      Billy: بيلي
      Bobby: بوبي
      Boris: بوريس
      Brad: بْراد
      Bradley: بْرادْلي
      Brian: بْرايان بْرايَن
      Bruce: بْروس
      Bruno: بْرونو
      Carl: كارْل
      Carlo: كارْلو
      Caroline: كارولين
      Catherine: كاثْرين كاتْرين
      Charles: تْشارْلْز
      Charlie: تْشارْلي شارْلي
      Charlotte: شارْلوت
      Chris: كْريس
      Christian: كْريسْتْيان
      Christina: كْريسْتينا
      Christine: كْريسْتين
      Christopher: كْريسْتوفَر
      Claudio: كْلاوْدْيو
      Craig: كْريغ
      Cristiano: كْريسْتْيانو
      Daniel: دانْيال دانْييل
      Danny: داني
      David: ديفيد دايْفيد دافيد
      Diana: دِيانا
      Diego: دْييغو دْييجو
      Dmitry: ديمِتْري ديميتْري دْميتْري
      Dominique: دومينيك
      Donald: دونالْد
      Douglas: دوغْلاس
      Eduardo: إِدْوارْدو
      Edward: إِدْوارْد
      Elena: إِيلينا
      Elizabeth: إِليزابيث
      Elon: إِيلون
      Emily: إِيميلي
      Emma: إِيما
      Emmanuel: إِيمانْويل
      Enrique: إِنْريكي
      Eric: إِريك إِيريك
      Ernest: إِرْنِسْت
      Eva: إِيفا
      Fabio: فابْيو
      Federico: فيديريكو
      Felipe: فيليبي
      Felix: فيليكْس
      Fernando: فِرْنانْدو
      Francesco: فْرانْشيسْكو
      Francis: فْرانْسيس
      François: فْرانْسْوا
      Frank: فْرانْك
      Franklin: فْرانْكْلين
      Frederick: فْريدْريك
      Friedrich: فْريدْريش
      Gabriel: غابْرْييل
      Gareth: غاريث
      Gary: غاري جاري
      Gerard: جيرارْد جيرار
      Giovanni: جوفاني جْيوفاني
      Gordon: غورْدون جورْدون
      Graham: غْراهام
      Greg: غْريغ
      Gregory: غْريغوري
      Hans: هانْز هانْس
      Harold: هارولْد
      Harry: هاري
      Helen: هيلين
      Hillary: هيلاري
      Howard: هْوارْد هاوارْد
      Hugo: هوغو هوجو
      Ian: إِيان
      Isabel: إِيزابيل
      Ivan: إِيفان
      Jacob: جاكوب
      Jamie: جيمي
      Jane: جين
      Janet: جانيت
      Jason: جيسون جايْسون
      Javier: خافْيير
      Jeff: جيف
      Jeffrey: جيفْري
      Jennifer: جينيفَر جِنيفَر
      Jeremy: جيريمي
      Jerry: جيري
      Jessica: جيسيكا
      Joe: جو
      Johann: يوهان
      Johnny: جوني
      Jonathan: جوناثان
      Jorge: خورْخي
      José: خوسيه جوزيه
      Josh: جوش
      Joshua: جوشْوا
      Juan: خْوان
      Julia: جولْيا
      Julian: جولْيان
      Julie: جولي
      Jürgen: يورْغِن
      Justin: جاسْتِن جاسْتين
      Kate: كيت
      Keith: كيث
      Kelly: كيلي
      Kenneth: كينيث
      Kevin: كيفِن كيفين
      Klaus: كْلاوْس
      Larry: لاري
      Laura: لورا
      Laurent: لوران
      Lawrence: لورانْس لورِنْس
      Leo: لِيو
      Leonardo: لِيونارْدو
      Linda: لينْدا
      Lionel: لِيونيل
      Lisa: ليزا
      Luca: لوكا
      Lucas: لوكاس
      Manuel: مانْويل
      Marcelo: مارْسيلو
      Marco: مارْكو
      Marcus: مارْكوس
      Margaret: مارْغْريت مارْجْريت
      Mariano: مارْيانو
      Marilyn: مارْلين
      Mario: مارْيو
      Martha: مارْثا
      Martin: مارْتِن مارْتين
      Matt: مات
      Matteo: ماتِيو
      Matthew: ماثْيو
      Max: ماكْس
      Michelle: ميشيل
      Miguel: ميغيل
      Mike: مايْك
      Monica: مونيكا
      Nancy: نانْسي
      Natalie: ناتالي
      Neil: نيل
      Nelson: نيلْسون
      Nicholas: نيكولاس
      Nicolas: نيكولا
      Nicole: نيكول
      Nikolai: نيكولاي
      Oliver: أُوليفَر
      Olivier: أُوليفْييه
      Oscar: أُوسْكار
      Pablo: بابْلو
      Paolo: باوْلو
      Patricia: باتْريشْيا
      Pedro: بيدْرو
      Philip: فيليب
      Rachel: راشيل
      Rafael: رافاييل رافائيل
      Ralph: رالْف
      Raúl: راؤُول
      Raymond: ريمونْد
      Rebecca: ريبيكا
      Ricardo: ريكارْدو
      Rick: ريك
      Roberto: روبِرْتو
      Robin: روبِن روبين
      Rodrigo: رودْريغو
      Roger: روجَر روجيه
      Ronald: رونالْد
      Ryan: رايان
      Samantha: سامانْثا
      Samuel: صامْويل صَموئيل
      Sandra: سانْدْرا
      Scott: سْكوت
      Sean: شون
      Sebastian: سيباسْتْيان
      Sergei: سيرْغي سيرْجي
      Sergio: سيرْجْيو سيرْخْيو
      Silvio: سيلْفْيو
      Simon: سايْمون سيمون
      Sophie: صوفي
      Stanley: سْتانْلي
      Stefan: سْتيفان
      Stephanie: سْتيفاني
      Stephen: سْتيفِن
      Steve: سْتيف
      Stuart: سْتيوارْت
      Susan: سوزان
      Ted: تيد
      Theodore: ثيودور تيودور
      Theresa: تيريزا
      Thierry: تْييري
      Tim: تيم
      Timothy: تيموثي
      Tommy: تومي
      Victor: فيكْتور
      Vincent: فينْسِنْت
      Volodymyr: فولوديمير
      Walter: والْتَر
      Warren: وارِن
      Wayne: وايْن
      William: ويلْيام وِلْيام وِلْيَم
      Winston: وِنْسْتون
      Wolfgang: فولْفْغانْغ
      Yuri: يوري
      Tayyip: طَيِّب
  surnames:
    pos: PROPN
    human: true
    rarity: 5.5
    foreign: true
    words:
      Adams: آدامْز
      Allen: أَلين
      Anderson: أَنْدِرْسون
      Armstrong: أَرْمِسْتْرونْغ
      Baker: بيكَر
      Bennett: بينيت
      Brown: بْراوْن
      Campbell: كامْبِل
      Clark: كْلارْك
      Collins: كولينْز
      Cooper: كوبَر
      Davis: ديفيس ديفيز
      Edwards: إِدْوارْدْز
      Evans: إِيفانْز
      Fernández: فِرْنانْديز
      Ferguson: فيرْغْسون
      Fischer: فيشَر
      García: غارْسِيا جارْسِيا
      Gómez: غوميز
      González: غونْزاليس غونْزاليز
      Green: غْرين جْرين
      Hamilton: هاميلْتون هامِلْتون
      Harris: هاريس
      Harrison: هاريسون
      Hernández: هيرْنانْديز
      Hughes: هْيوز
      Jackson: جاكْسون
      Johnson: جونْسون
      Jones: جونْز
      King: كينْغ كينْج
      López: لوبيز
      Martínez: مارْتينيز
      Miller: ميلَر
      Moore: مور
      Morgan: مورْغان مورْجان
      Morris: موريس
      Müller: مولَر
      Murphy: ميرْفي مورْفي
      Murray: موراي
      Parker: بارْكَر
      Pérez: بيريز
      Phillips: فيليبْس
      Roberts: روبِرْتْس
      Robinson: روبِنْسون
      Rodríguez: رودْريغيز
      Rogers: روجَرْز
      Sánchez: سانْشيز
      Santos: سانْتوس
      Schmidt: شْميت
      Silva: سيلْفا
      Taylor: تايْلور تايْلَر
      Thompson: تومْسون طومْسون
      Torres: توريس
      Turner: تيرْنَر
      Walker: ووكَر
      Watson: واتْسون
      White: وايْت
      Williams: ويلْيامْز وِلْيامْز
      Wilson: ويلْسون
      Wright: رايْت
      Young: يونْغ يونْج
      Wang: وانْغ
      Zhang: تْشانْغ
      Chen: تْشين تْشِن
      Jinping: جينْبينْغ
      Jong: جونْغ
      Singh: سينْغ
      Obama: أُوباما
      Trump: تْرامْب تْرَمْب
      Biden: بايْدِن
      Romney: رومْني
      McCain: ماكين
      Kerry: كيري
      Pompeo: بومْبِيو
      Blinken: بْلينْكِن
      Lincoln: لينْكولْن
      Roosevelt: روزْفِلْت
      Nixon: نيكْسون
      Reagan: ريغان ريجان
      Kennedy: كينيدي
      Cameron: كاميرون
      Thatcher: تاتْشَر
      Churchill: تْشِرْشِل
      Merkel: ميرْكِل
      Scholz: شولْتْس
      Macron: ماكْرون
      Hollande: هولانْد
      Sarkozy: سارْكوزي
      Berlusconi: بِرْلُسْكوني بيرْلُسْكوني
      Putin: بوتين بوتِن
      Medvedev: ميدْفيديف مِدْفيديف
      Lavrov: لافْروف
      Zelensky: زيلينْسْكي
      Stalin: سْتالين
      Lenin: لينين
      Erdoğan: أَرْدوغان إِرْدوغان
      Oğlu: أُوغْلو
      Atatürk: أَتاتورْك
      Ahmadinejad: نِجاد
      Rouhani: روحاني
      Khamenei: خامِنَئي
      Soleimani: سُلَيْماني
      Karzai: كَرْزاي
      Modi: مودي
      Mandela: مانْديلا
      Chávez: تْشافيز شافيز
      Maduro: مادورو
      Guevara: غيفارا جيفارا
      Guterres: غوتيريش غوتيريس
      Netanyahu: نَتَنْياهو نِتانْياهو
      Lieberman: ليبِرْمان
      Napoleon: نابِلْيون نابولْيون
      Mussolini: موسوليني
      Einstein: أَيْنْشْتايْن آيْنْشْتايْن
      Newton: نْيوتِن
      Darwin: دارْوين
      Galileo: غاليلِيو جاليلِيو
      Edison: إِديسون
      Freud: فْرويْد
      Nietzsche: نيتْشِه
      Hegel: هيغِل
      Descartes: ديكارْت
      Voltaire: فولْتير
      Tolstoy: تولْسْتوي
      Mozart: موزارْت
      Beethoven: بيتْهوفِن
      Picasso: بيكاسو
      Columbus: كولومْبوس
      Gates: غيتْس جيتْس
      Jobs: جوبْز
      Zuckerberg: زوكَرْبيرْغ
      Musk: ماسْك
      Messi: ميسي
      Ronaldo: رونالْدو
      Neymar: نيمار
      Mbappé: مْبابي
      Maradona: مارادونا
      Pelé: بيليه
      Mourinho: مورينْيو
      Guardiola: غْوارْدْيولا جْوارْدْيولا
      Nadal: نادال
      Federer: فيدِرَر
      Djokovic: دْيوكوفيتْش جوكوفيتْش
  organisations:
    pos: PROPN
    rarity: 5.0
    foreign: true
    words:
      Google: غوغِل جوجِل
      Facebook: الفيسْبوك فايْسْبوك
      Twitter: تْويتَر
      YouTube: اليوتْيوب
      Instagram: إِنْسْتَغْرام إِنْسْتِجْرام إِنْسْتاغْرام
      WhatsApp: الواتْساب
      Telegram: تِليغْرام تيليغْرام تِليجْرام
      Snapchat: سْناب
      Skype: سْكايْب
      Yahoo: ياهو
      Wikipedia: ويكيبيدْيا
      Wiki: ويكي
      Microsoft: مايْكْروسوفْت ميكْروسوفْت
      Windows: ويندوز
      Linux: لينُكْس لينوكْس
      Android: الأَنْدْرويْد
      Apple: أَبِل آبِل
      iPhone: الآيْفون أَيْفون
      iPad: الآيْباد
      Samsung: سامْسونْغ سامْسونْج
      Galaxy: غالاكْسي جالاكْسي
      Huawei: هْواوي
      Nokia: نوكْيا
      Sony: سوني
      Intel: إِنْتِل
      Netflix: نِتْفْليكْس
      Uber: أُوبَر
      Tesla: تِسْلا
      Toyota: تويوتا
      Nissan: نيسان
      Honda: هونْدا
      Hyundai: هْيونْداي
      Mercedes: مَرْسيدِس
      Volkswagen: فولْكْسْفاغِن
      Renault: رينو
      Peugeot: بيجو
      Ferrari: فيراري
      Boeing: بوينْغ بوينْج
      Airbus: إِيرْباص
      Siemens: سيمِنْز
      Pfizer: فايْزَر
      Pepsi: بيبْسي
      Cola: كولا
      McDonald's: ماكْدونالْدْز
      Disney: ديزْني
      Aramco: أَرامْكو
      Gazprom: غازْبْروم
      Nasdaq: ناسْداك
      Bitcoin: البيتْكوين
      NASA: ناسا
      NATO: الناتو
      UNESCO: اليونِسْكو اليونيسْكو
      UNICEF: اليونيسيف اليونيسِف
      UNRWA: الأُونْرْوا
      OPEC: الأُوبِك أُوبيك
      ASEAN: الآسِيان
      BRICS: البْريكْس
      Interpol: الإِنْتَرْبول
      FIFA: الفيفا
      UEFA: اليويفا
      Schengen: شِنْغِن
      Daesh: داعِش
      Boko: بوكو
      Hamas: حَماس
      Pentagon: البِنْتاغون البِنْتاجون
      Congress: الكونْغْرِس الكونْجْرِس
      Kremlin: الكْرِمْلين
      Élysée: الإِليزيه
      Harvard: هارْفارْد
      Stanford: سْتانْفورْد
      Sorbonne: السورْبون
      Louvre: اللوفْر
      Reuters: رويْتَرْز
      Bloomberg: بْلومْبِرْغ بْلومْبيرْغ
      Forbes: فورْبْس
      Guardian: الغارْدِيان الجارْدِيان
      Independent: الإِنْدِبِنْدِنْت
      Telegraph: التِلِغْراف
      Daily: دَيْلي
      Mail: ميل
      Times: التايْمْز
      Post: بوسْت
      News: نْيوز
      Journal: جورْنال
      Press: بْرِس
      Associated: أُسوشْيِتِد
      Sky: سْكاي
      Fox: فوكْس
      Human: هْيومَن
      Rights: رايْتْس
      Watch: ووتْش
      Guinness: غينيس جينيس
      Arsenal: الأَرْسِنال آرْسِنال
      Chelsea: تْشيلْسي تْشِلْسي
      Tottenham: توتِنْهام
      Everton: إِيفِرْتون
      United: يونايْتِد
      City: سيتي
      Juventus: يوفِنْتوس
      Inter: الإِنْتَر
      Bayern: البايِرْن
      Borussia: بوروسْيا
      Atlético: أَتْلِتيكو
      Ajax: أَياكْس
      Benfica: بِنْفيكا
      Germain: جيرْمان
      Wimbledon: ويمْبِلْدون
      Formula: الفورْمولا
      Apollo: أَبولو
      Hubble: هابِل
      Pluto: بْلوتو
      Neptune: نِبْتون
      Uranus: أُورانوس
      Richter: ريخْتَر
      Fahrenheit: فَهْرَنْهايْت
      Corona: الكورونا
      Covid: كوفيد
      Ebola: الإِيبولا
      SARS: سارْس
      Alzheimer: أَلْزْهايْمَر الزَهايْمَر
      Parkinson: بارْكِنْسون
  pieces_of_names:
    pos: PROPN
    rarity: 5.5
    foreign: true
    words:
      New: نْيو
      Saint: سانْت سان
      Santa: سانْتا
      Port: بورْت
      Fort: فورْت
      North: نورْث
      South: ساوْث
      West: ويسْت وِسْت
      East: إِيسْت
      Street: سْتْريت
      Park: بارْك
      Hill: هيل
      Beach: بيتْش
      Island: آيْلانْد
      Land: لانْد
      House: هاوْس
      Center: سِنْتَر
      Group: غْروب جْروب
      International: إِنْتَرْناشونال إِنْتَرْناشْيونال
      National: ناشْيونال ناشونال
      World: وورْلْد
      Global: غْلوبال جْلوبال
      General: جِنِرال
      American: أَميرِكان أَمْريكان
      Royal: رويال
      Star: سْتار
      Black: بْلاك
      Blue: بْلو
      Big: بيغ
      Air: إِير
      Online: أُونْلايْن
      Line: لايْن
      Media: ميدْيا
      Book: بوك
      Play: بْلاي
      Plus: بْلَس
      Pro: بْرو
      Motors: موتورْز
      Junior: جونْيور
      von: فون
      van: فان
      Mac: ماك
      B: بي
      C: سي
      K: كيه
      V: في
      X: إِكْس
      W: دَبْلْيو
      Q: كْيو
      F: إِف
      R: آر
      H: إِتْش
  months:
    pos: PROPN
    declined: true
    rarity: 5.0
    foreign: true
    words:
      January: جانْفي
      February: فيفْري
      April: أَفْريل
      June: جْوان يونْيِه
      July: جْويلْيَة يولْيِه يولْيوز
      August: أُوت غُشْت
      September: شُتَنْبِر
      November: نُوَنْبِر
      December: دُجَنْبِر
  loans:
    pos: NOUN
    rarity: 5.5
    foreign: true
    words:
      internet: إِنْتَرْنِت
      web: ويب
      email: إِيميل
      laptop: لابْتوب
      tablet: تابْلِت
      mobile phone: موبايْل
      server: سيرْفَر
      router: راوْتَر
      modem: مودِم
      pixel: بِكْسِل
      byte: بايْت
      gigabyte: غيغابايْت جيجابايْت
      megabyte: ميغابايْت ميجابايْت
      terabyte: تيرابايْت
      hertz: هِرْتْز هيرْتْز
      megawatt: ميغاواط ميجاوات ميغاوات
      kilowatt: كيلووات كيلوواط
      nanometre: نانومِتْر
      nano: نانو
      micron: ميكْرون
      milligram: مِلّيغْرام مِلّيجْرام
      millimetre: مِلّيمِتْر ميلّيمِتْر
      bluetooth: بْلوتوث
      hashtag: هاشْتاغ هاشْتاج
      podcast: بودْكاسْت
      selfie: سيلْفي
      hacker: هاكَر
      robot: روبوت
      drone: دْرون
      video: فيدْيو
      clip: كْليب
      studio: اِسْتودْيو سْتودْيو
      album: أَلْبوم
      poster: بوسْتَر
      scenario: سينارْيو
      montage: مونْتاج
      dubbing: دَبْلَجَة
      cartoon: كارْتون
      anime: أَنِمي
      pop: بوب
      rock: روك
      rap: راب
      jazz: جاز
      orchestra: أُورْكِسْتْرا
      guitar: غيتار جيتار
      carnival: كَرْنَفال
      mall: مول
      supermarket: سوبَرْمارْكِت
      cafeteria: كافيتيرْيا
      chalet: شاليه
      villa: فيلّا
      metro: مِتْرو
      tram: تْرام
      taxi: تاكْسي
      microbus: ميكْروباص
      visa: فيزا
      euro: يورو
      yuan: يُوان
      rouble: روبِل
      shekel: شيكِل
      trillion: تِرِلْيون تْريلْيون
      cent: سِنْت
      lobby: لوبي
      veto: فيتو
      agenda: أَجِنْدَة
      quota: كوتا
      cadre: كادِر
      militia: ميليشْيا مِليشْيا
      mafia: مافْيا
      technocrat: تِكْنوقْراط
      senator: سيناتور
      professor: بْروفيسور بْروفِسور
      master's degree: ماجِسْتير ماسْتَر
      baccalaureate: بَكالورْيا
      protocol: بْروتوكول
      Kalashnikov: كَلاشْنيكوف كَلاشينْكوف
      Molotov cocktail: مولوتوف
      Holocaust: هولوكوسْت
      Islamophobia: إِسْلاموفوبْيا
      phobia: فوبْيا
      World Cup: مونْدِيال
      Olympiad: أُولِمْبِياد أُولَمْبْياد
      marathon: ماراثون
      derby: ديرْبي
      clasico: كْلاسيكو
      super: سوبَر
      rally: رالي
      rugby: رَغْبي رَجْبي
      cricket: كْريكيت كْريكِت
      golf: غولْف جولْف
      baseball: بيسْبول
      hockey: هوكي
      judo: جودو
      karate: كاراتيه
      taekwondo: تايْكْوانْدو تايْكونْدو
      squash: إِسْكْواش
      yoga: يوغا يوجا
      stadium: اِسْتاد سْتاد
      pizza: بيتْزا
      burger: بُرْغَر بُرْجَر
      hamburger: هامْبُرْغَر
      ketchup: كاتْشَب
      mayonnaise: مايونيز
      cake: كيك
      chocolate: شوكولاتَة شوكولا
      avocado: أَفوكادو
      kiwi: كيوي
      mango: مانْجو مانْغو
      broccoli: بْروكْلي
      soya: صويا
      caffeine: كافيين
      nicotine: نيكوتين
      marijuana: ماريجْوانا
      shampoo: شامْبو
      jeans: جينْز
      tsunami: تْسونامي
      ozone: أُوزون
      methane: ميثان
      ethanol: إِيثانول
      ammonia: أَمونْيا
      oxygen: أُكْسِجين أُوكْسِجين أُوكْسيجين أُكْسيجين
      nitrogen: نيتْروجين
      helium: هيلْيوم
      lithium: ليثْيوم
      titanium: تيتانْيوم
      plutonium: بْلوتونْيوم
      silicon: سيليكون
      aluminium: أَلومِنْيوم أَلُمِنْيوم أَلومينْيوم
      magnesium: مَغْنيسْيوم
      caesium: سيزْيوم
      chlorine: كْلور
      sarin: سارين
      polymer: بوليمَر
      plasma: بْلازْما
      laser: ليزَر
      photon: فوتون
      proton: بْروتون
      neutron: نْيوتْرون
      quark: كْوارْك
      gene: جين
      genome: جينوم
      chromosome: كْروموسوم
      enzyme: إِنْزيم
      hormone: هُرْمون
      insulin: أَنْسولين إِنْسولين
      glucose: جْلوكوز غْلوكوز
      cholesterol: كوليسْتْرول كولِسْتْرول
      carbohydrate: كَرْبوهَيْدْرات
      collagen: كولاجين
      dopamine: دوبامين
      adrenaline: أَدْرينالين
      haemoglobin: هيموغْلوبين هيموجْلوبين
      prostate: بْروسْتاتا
      leukaemia: لوكيمْيا
      influenza: إِنْفْلُوَنْزا أَنْفْلُوَنْزا
      bacteria: بَكْتيرْيا
      virus: فَيْروس فايْروس
      dinosaur: ديناصور
      panda: بانْدا
      chimpanzee: شِمْبانْزي
      dolphin: دولْفين
      telescope: تِلِسْكوب تِليسْكوب
      turbine: تورْبين
      capsule: كَبْسولَة
      mechanism: ميكانيزْم
      charisma: كاريزْما
      ideology: أَيْدْيولوجْيا إِيدْيولوجْيا أَيْديولوجِيَّة
      strategy: اِسْتْراتيجِيَّة إِسْتْراتيجِيَّة
      biology: بْيولوجْيا
      anthropology: أَنْثْروبولوجْيا
      technology: تِكْنولوجْيا
      Amazigh: أَمازيغ
      Rohingya: روهينْغا روهينْجا
      Uyghurs: أُويْغور إِيغور
      Peshmerga: بيشْمَرْكَة بَشْمَرْكَة
      Tuareg: طَوارِق
  loan_adjectives:
    pos: ADJ
    rarity: 5.5
    foreign: true
    words:
      cyber: سَيْبَرانِيّ
      logistic: لوجِسْتِيّ لوجيسْتِيّ
      geopolitical: جِيوسِياسِيّ
      demographic: ديموغْرافِيّ ديموجْرافِيّ ديمُغْرافِيّ
      pragmatic: بْراغْماتِيّ بْراجْماتِيّ
      liberal: ليبْرالِيّ ليبِيرالِيّ
      neoliberal: نْيوليبْرالِيّ
      confederal: كونْفِدْرالِيّ كونْفيدْرالِيّ
      ballistic: باليسْتِيّ بالِسْتِيّ
      dramatic: دْراماتيكِيّ
      dynamic: ديناميكِيّ
      ecological: إِيكولوجِيّ
      genetic: جينِيّ
      viral: فَيْروسِيّ
      hormonal: هُرْمونِيّ
      robotic: روبوتِيّ
      nanoscale: نانَوِيّ
      electromagnetic: كَهْرومَغْناطيسِيّ
      hydroelectric: كَهْرومائِيّ
      photovoltaic: كَهْروضَوْئِيّ
      hydrocarbon: هَيْدْروكَرْبونِيّ
      petrochemical: بِتْروكيماوِيّ
      Olympic: أُولِمْبِيّ أُوليمْبِيّ
      Paralympic: بارالِمْبِيّ
      ethnic: إِثْنِيّ
      ideological: أَيْدْيولوجِيّ إِيدْيولوجِيّ
      strategic: اِسْتْراتيجِيّ إِسْتْراتيجِيّ
      Amazigh: أَمازيغِيّ
      Yazidi: إِيزيدِيّ أَيْزيدِيّ
      Houthi: حوثِيّ
      Emirati: إِماراتِيّ
      Catalan: كاتالونِيّ كَتالونِيّ
      Irish: أَيَرْلَنْدِيّ إِيرْلَنْدِيّ
      Scottish: اِسْكُتْلَنْدِيّ إِسْكُتْلَنْدِيّ
      Icelandic: آيْسْلَنْدِيّ أَيْسْلَنْدِيّ
      African: أَفْريقِيّ إِفْريقِيّ
      American: أَميرْكِيّ
      New Zealander: نْيوزيلَنْدِيّ
      Ukrainian: أُوكْرانِيّ
      Belarusian: بيلاروسِيّ
      Argentine: أَرْجَنْتينِيّ
      Venezuelan: فِنْزْويلِّيّ
      Colombian: كولومْبِيّ
      Ivorian: إِيفْوارِيّ
      Congolese: كونْغولِيّ
      Bangladeshi: بَنْغْلاديشِيّ
      Thai: تايْلانْدِيّ تايْلَنْدِيّ
      Azerbaijani: أَذَرْبَيْجانِيّ أَذَرِيّ
      Danish: دَنْمارْكِيّ
      Eurasian: أُوراسِيّ
  modern_nouns:
    pos: NOUN
    rarity: 5.5
    words:
      governance: حَوْكَمَة
      digitisation: رَقْمَنَة
      automation: أَتْمَتَة
      computing: حَوْسَبَة
      privatisation: خَصْخَصَة
      globalisation: عَوْلَمَة
      structuring: هَيْكَلَة
      modelling: نَمْذَجَة
      archiving: أَرْشَفَة
      demonisation: شَيْطَنَة
      militarisation: عَسْكَرَة
      legitimisation: شَرْعَنَة
      updating: تَحْيين
      sustainability: اِسْتِدامَة
      transparency: شَفّافِيَّة
      credibility: مِصْداقِيَّة
      competitiveness: تَنافُسِيَّة
      readiness: جاهِزِيَّة جُهوزِيَّة
      professionalism: اِحْتِرافِيَّة
      reliability: مَوْثوقِيَّة
      profitability: رِبْحِيَّة
      algorithm: خُوارِزْمِيَّة
      software: بَرْمَجِيَّة
      blog: مُدَوَّنَة
      blog post: تَدْوينَة
      tweet: تَغْريدَة
      browser: مُتَصَفِّح
      download: تَنْزيل
      encryption: تَشْفير
      computer: حاسوب > حَواسيب
      server: خادوم > خَواديم
      mobile phone: جَوّال
      sensor: مُسْتَشْعِر
      platform: مِنَصَّة
      pandemic: جائِحَة > جَوائِح
      autism: تَوَحُّد
      bullying: تَنَمُّر
      harassment: تَحَرُّش
      populism: شَعْبَوِيَّة
      feminism: نِسْوِيَّة
      thug: بَلْطَجِيّ > بَلْطَجِيَّة
      thuggery: بَلْطَجَة
      militiaman: شَبّيح > شَبّيحَة
      activist: ناشِط > نُشَطاء
      manager: مُدير > مُدَراء
      movement: حِراك
      repercussion: تَداعِي
      event: فَعالِيَّة فَعّالِيَّة
      input: مُدْخَل
      output: مُخْرَج
      development: مُسْتَجَدّ
      space probe: مِسْبار > مَسابير
      subject: مَوْضوع > مَواضيع
      problem: مُشْكِلَة > مَشاكِل
      sit-in: اِعْتِصام
      leak: تَسْريب
      recycling: تَدْوير
      marginalisation: تَهْميش
      booby-trapping: تَفْخيخ
      enrichment: تَخْصيب
      activation: تَفْعيل
      targeting: اِسْتِهْداف
      hosting: اِسْتِضافَة
      presence: تَواجُد
      evaluation: تَقْييم
  modern_adjectives:
    pos: ADJ
    rarity: 5.5
    words:
      sustainable: مُسْتَدام
      digital: رَقْمِيّ
      interactive: تَفاعُلِيّ
      societal: مُجْتَمَعِيّ
      institutional: مُؤَسَّساتِيّ مُؤَسَّسِيّ
      intelligence-related: اِسْتِخْباراتِيّ اِسْتِخْبارِيّ مُخابَراتِيّ
      informational: مَعْلوماتِيّ
      service-related: خِدْماتِيّ خَدَمِيّ
      developmental: تَنْمَوِيّ
      awareness-raising: تَوْعَوِيّ
      populist: شَعْبَوِيّ
      elitist: نُخْبَوِيّ
      authoritarian: سُلْطَوِيّ
      jihadist: جِهادِيّ
      takfiri: تَكْفيرِيّ
      participatory: تَشارُكِيّ
      pre-emptive: اِسْتِباقِيّ
      computational: حاسوبِيّ
      operational: عَمَلِيّاتِيّ
      youth: شَبابِيّ
      hacked: مُقَرْصَن
      encrypted: مُشَفَّر
      booby-trapped: مُفَخَّخ
      computerised: مُحَوْسَب
      automated: مُؤَتْمَت
      dubbed: مُدَبْلَج
      fabricated: مُفَبْرَك
      systematic: مُمَنْهَج
      politicised: مُسَيَّس
  modern_verbs:
    pos: VERB
    rarity: 5.5
    words:
      digitise: رَقْمَنَ
      automate: أَتْمَتَ
      computerise: حَوْسَبَ
      privatise: خَصْخَصَ
      dub: دَبْلَجَ
      fabricate: فَبْرَكَ
      pirate: قَرْصَنَ
      archive: أَرْشَفَ
      legitimise: شَرْعَنَ
      structure: هَيْكَلَ
      encrypt: شَفَّرَ
      activate: فَعَّلَ
      marginalise: هَمَّشَ
      politicise: سَيَّسَ
      evaluate: قَيَّمَ
      booby-trap: فَخَّخَ
      centre on: تَمَحْوَرَ
      be positioned: تَمَوْضَعَ
      be present: تَواجَدَ
      adapt: تَأَقْلَمَ
      schedule: جَدْوَلَ
      chat: دَرْدَشَ
      filter: فَلْتَرَ
      identify with: تَماهَى
