# Errors that only a sentence shows. The costs are where fitting starts: weights.yaml adds to them.
version: 1
space_errors:
  - name: clitic_apart
    about: A word of one letter, or the article, is written as part of the next word.
    mends: clitic
    words: [و, ف, ب, ل, ك, ال, وال, بال, لل, فال, كال]
    cost: 0.1
    message: {en: "{word} is written with the next word, with no space", ar: "تُكتب «{word}» متصلة بالكلمة التي بعدها"}
