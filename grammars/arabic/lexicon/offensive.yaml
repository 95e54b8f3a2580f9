# Obscene words and slurs, which are accepted when typed but never suggested. Model-written.
version: 1
offensive:
  lemmas: [
    # Obscenities
    نَاكَ, مَنْيُوك, مَنْيَك, مِتْنَاك, زُبّ, زُبْر, بَظْر, اِسْت, خَرَاء, ضَرَطَ, ضَرْط, فَسَا,
    # Abuse
    قَحْبَة, شَرْمُوطَة, شَرْمُوط, عَاهِرَة, عَاهِر, مُومِس, دَيُّوث, قَوَّاد, مُعَرَّص, نَغْل,
    # Slurs
    لُوطِيّ, خَوَل, مُخَنَّث, زَنْجِيّ, رَافِضِيّ]
  # These also spell something harmless, but a reader sees the other word first.
  spellings: [نيك, نيكي, نياك, منيك, منيوك, متناك, زب, زبر, أير, كس, كسم, طيز, خرا, خرية, عرص, معرص, قحب, لوطي, مأبون]
