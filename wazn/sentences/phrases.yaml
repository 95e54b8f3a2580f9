# What editors show, in each language of `--lang`. The Arabic is model-written.
spelling: {en: Spelling, ar: إملاء}
rare: {en: Rare word, ar: كلمة نادرة}
context: {en: Grammar, ar: نحو وسياق}
style: {en: Punctuation, ar: ترقيم}
spelling_unexplained: {en: "not a known word, and no correction is near", ar: كلمة غير معروفة، ولا تصحيح قريب لها}
rare_unexplained: {en: a rare word, ar: كلمة نادرة}
context_unexplained: {en: this does not fit its sentence, ar: لا يستقيم هذا في جملته}
style_unexplained: {en: check the punctuation, ar: راجع الترقيم}
rare_because: {en: "a rare word; perhaps {}", ar: "كلمة نادرة، ولعل الخطأ: {}"}
add_word: {en: "Add {} to my words", ar: "أضف {} إلى كلماتي"}
fix_all: {en: Fix all that are safe, ar: صحّح كل ما هو مؤكَّد}
vocalise: {en: Vocalise, ar: شكّل}
vocalise_stem: {en: "Vocalise, without the endings", ar: شكّل دون أواخر الكلمات}
root: {en: root, ar: الجذر}
pattern: {en: pattern, ar: الوزن}
other_readings: {en: "Other readings:", ar: "قراءات أخرى:"}
# English words stand between two quotations, which an editor would otherwise show in reversed order.
with_correction: {en: "{reason}; try {word}", ar: "{reason}؛ جرّب «{word}»"}
correction: {en: "Write {word}, since {reason}", ar: "اكتب «{word}»: {reason}"}
