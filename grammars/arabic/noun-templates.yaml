# The templates of nouns and adjectives. docs/arabic-entries.md explains the slots and features.
version: 1
morphemes:
  template:
    # Short stems
    - {name: faʕl, tapes: {pattern: c1 v c2 c3, vocalism: a}, features: {template: faʕl, base: [singular, masdar]}}
    - {name: fiʕl, tapes: {pattern: c1 v c2 c3, vocalism: i}, features: {template: fiʕl, base: [singular, plural, masdar]}}
    - {name: fuʕl, tapes: {pattern: c1 v c2 c3, vocalism: u}, features: {template: fuʕl, base: [singular, plural, masdar]}}
    - {name: faʕal, tapes: {pattern: c1 v c2 v c3, vocalism: a a}, features: {template: faʕal, base: [singular, plural, masdar], doubled: apart}}
    - {name: faʕil, tapes: {pattern: c1 v c2 v c3, vocalism: a i}, features: {template: faʕil, base: [singular, masdar]}}
    - {name: faʕul, tapes: {pattern: c1 v c2 v c3, vocalism: a u}, features: {template: faʕul, base: singular, doubled: apart}}
    - {name: fiʕal, tapes: {pattern: c1 v c2 v c3, vocalism: i a}, features: {template: fiʕal, base: [singular, plural, masdar], doubled: apart}}
    - {name: fiʕil, tapes: {pattern: c1 v c2 v c3, vocalism: i i}, features: {template: fiʕil, base: singular, doubled: apart}}
    - {name: fuʕal, tapes: {pattern: c1 v c2 v c3, vocalism: u a}, features: {template: fuʕal, base: [singular, plural, masdar], doubled: apart}}
    - {name: fuʕul, tapes: {pattern: c1 v c2 v c3, vocalism: u u}, features: {template: fuʕul, base: [singular, plural], doubled: apart}}
    # A long vowel
    - {name: faʕaal, tapes: {pattern: c1 v c2 v A c3, vocalism: a a}, features: {template: faʕaal, base: [singular, masdar]}}
    - {name: fiʕaal, tapes: {pattern: c1 v c2 v A c3, vocalism: i a}, features: {template: fiʕaal, base: [singular, plural, masdar]}}
    - {name: fuʕaal, tapes: {pattern: c1 v c2 v A c3, vocalism: u a}, features: {template: fuʕaal, base: [singular, masdar]}}
    - {name: faʕiil, tapes: {pattern: c1 v c2 v y c3, vocalism: a i}, features: {template: faʕiil, base: [singular, plural, masdar]}}
    - {name: faʕuul, tapes: {pattern: c1 v c2 v w c3, vocalism: a u}, features: {template: faʕuul, base: [singular, masdar]}}
    - {name: fuʕuul, tapes: {pattern: c1 v c2 v w c3, vocalism: u u}, features: {template: fuʕuul, base: [singular, plural, masdar]}}
    - {name: faaʕil, tapes: {pattern: c1 v A c2 v c3, vocalism: a i}, features: {template: faaʕil, base: [singular, masdar]}}
    - {name: faaʕal, tapes: {pattern: c1 v A c2 v c3, vocalism: a a}, features: {template: faaʕal, base: singular, hollow: sound}}
    - {name: faaʕuul, tapes: {pattern: c1 v A c2 v w c3, vocalism: a u}, features: {template: faaʕuul, base: singular}}
    - {name: fayʕil, tapes: {pattern: c1 v y c2 v c3, vocalism: a i}, features: {template: fayʕil, base: singular, hollow: sound}}
    - {name: fayʕal, tapes: {pattern: c1 v y c2 v c3, vocalism: a a}, features: {template: fayʕal, base: singular, hollow: sound}}
    - {name: fawʕal, tapes: {pattern: c1 v w c2 v c3, vocalism: a a}, features: {template: fawʕal, base: singular, hollow: sound}}
    - {name: fayʕaal, tapes: {pattern: c1 v y c2 v A c3, vocalism: a a}, features: {template: fayʕaal, base: singular}}
    - {name: fayʕuul, tapes: {pattern: c1 v y c2 v w c3, vocalism: a u}, features: {template: fayʕuul, base: singular}}
    - {name: fuʕayl, tapes: {pattern: c1 v c2 v y c3, vocalism: u a}, features: {template: fuʕayl, base: singular}}
    - {name: fuʕayyil, tapes: {pattern: c1 v c2 v y ~ v c3, vocalism: u a i}, features: {template: fuʕayyil, base: singular}}
    # A doubled radical
    - {name: faʕʕaal, tapes: {pattern: c1 v c2 c2 v A c3, vocalism: a a}, features: {template: faʕʕaal, base: singular}}
    - {name: fuʕʕaal, tapes: {pattern: c1 v c2 c2 v A c3, vocalism: u a}, features: {template: fuʕʕaal, base: [singular, plural]}}
    - {name: fiʕʕiil, tapes: {pattern: c1 v c2 c2 v y c3, vocalism: i i}, features: {template: fiʕʕiil, base: singular}}
    - {name: faʕʕuul, tapes: {pattern: c1 v c2 c2 v w c3, vocalism: a u}, features: {template: faʕʕuul, base: singular}}
    - {name: fuʕʕal, tapes: {pattern: c1 v c2 c2 v c3, vocalism: u a}, features: {template: fuʕʕal, base: [singular, plural]}}
    - {name: fiʕʕaal, tapes: {pattern: c1 v c2 c2 v A c3, vocalism: i a}, features: {template: fiʕʕaal, base: singular}}
    - {name: fuʕʕuul, tapes: {pattern: c1 v c2 c2 v w c3, vocalism: u u}, features: {template: fuʕʕuul, base: singular}}
    # An ending of their own
    - {name: faʕlaan, tapes: {pattern: c1 v c2 c3 v A n, vocalism: a a}, features: {template: faʕlaan, base: singular}}
    - {name: fiʕlaan, tapes: {pattern: c1 v c2 c3 v A n, vocalism: i a}, features: {template: fiʕlaan, base: [singular, plural, masdar]}}
    - {name: fuʕlaan, tapes: {pattern: c1 v c2 c3 v A n, vocalism: u a}, features: {template: fuʕlaan, base: [singular, plural, masdar]}}
    - {name: faʕalaan, tapes: {pattern: c1 v c2 v c3 v A n, vocalism: a a a}, features: {template: faʕalaan, base: [singular, masdar]}}
    - {name: faʕlaa, tapes: {pattern: c1 v c2 c3 v Y, vocalism: a a}, features: {template: faʕlaa, base: [singular, plural, masdar]}}
    - {name: fiʕlaa, tapes: {pattern: c1 v c2 c3 v Y, vocalism: i a}, features: {template: fiʕlaa, base: [singular, masdar]}}
    - {name: fuʕlaa, tapes: {pattern: c1 v c2 c3 v Y, vocalism: u a}, features: {template: fuʕlaa, base: [singular, masdar]}}
    - {name: faʕlaaʔ, tapes: {pattern: c1 v c2 c3 v A ʔ, vocalism: a a}, features: {template: faʕlaaʔ, base: singular}}
    - {name: fuʕalaaʔ, tapes: {pattern: c1 v c2 v c3 v A ʔ, vocalism: u a a}, features: {template: fuʕalaaʔ, base: [singular, plural]}}
    - {name: faʕaalaa, tapes: {pattern: c1 v c2 v A c3 v Y, vocalism: a a a}, features: {template: faʕaalaa, base: plural}}
    - {name: fuʕaalaa, tapes: {pattern: c1 v c2 v A c3 v Y, vocalism: u a a}, features: {template: fuʕaalaa, base: [singular, plural]}}
    - {name: faʕaalii, tapes: {pattern: c1 v c2 v A c3 v Y, vocalism: a a i}, features: {template: faʕaalii, base: plural}}
    - {name: faʕaaliy, tapes: {pattern: c1 v c2 v A c3 v y, vocalism: a a i}, features: {template: faʕaaliy, base: [singular, masdar]}}
    - {name: faʕaluut, tapes: {pattern: c1 v c2 v c3 v w t, vocalism: a a u}, features: {template: faʕaluut, base: singular}}
    # With a prefix
    - {name: ʔafʕal, tapes: {pattern: ʔ v c1 c2 v c3, vocalism: a a}, features: {template: ʔafʕal, base: singular, hollow: sound}}
    - {name: ʔafʕul, tapes: {pattern: ʔ v c1 c2 v c3, vocalism: a u}, features: {template: ʔafʕul, base: plural, hollow: sound}}
    - {name: ʔafʕil, tapes: {pattern: ʔ v c1 c2 v c3, vocalism: a i}, features: {template: ʔafʕil, base: plural, hollow: sound}}
    - {name: ʔafʕaal, tapes: {pattern: ʔ v c1 c2 v A c3, vocalism: a a}, features: {template: ʔafʕaal, base: plural}}
    - {name: ʔafʕilaaʔ, tapes: {pattern: ʔ v c1 c2 v c3 v A ʔ, vocalism: a i a}, features: {template: ʔafʕilaaʔ, base: plural, hollow: sound}}
    - {name: ʔufʕuul, tapes: {pattern: ʔ v c1 c2 v w c3, vocalism: u u}, features: {template: ʔufʕuul, base: singular, hollow: sound}}
    - {name: ʔifʕiil, tapes: {pattern: ʔ v c1 c2 v y c3, vocalism: i i}, features: {template: ʔifʕiil, base: singular}}
    - {name: mafʕal, tapes: {pattern: m v c1 c2 v c3, vocalism: a a}, features: {template: mafʕal, base: [singular, masdar]}}
    - {name: mafʕil, tapes: {pattern: m v c1 c2 v c3, vocalism: a i}, features: {template: mafʕil, base: [singular, masdar]}}
    - {name: mafʕul, tapes: {pattern: m v c1 c2 v c3, vocalism: a u}, features: {template: mafʕul, base: singular}}
    - {name: mifʕal, tapes: {pattern: m v c1 c2 v c3, vocalism: i a}, features: {template: mifʕal, base: singular, hollow: sound}}
    - {name: mifʕaal, tapes: {pattern: m v c1 c2 v A c3, vocalism: i a}, features: {template: mifʕaal, base: singular}}
    - {name: mifʕiil, tapes: {pattern: m v c1 c2 v y c3, vocalism: i i}, features: {template: mifʕiil, base: singular}}
    - {name: mafʕuul, tapes: {pattern: m v c1 c2 v w c3, vocalism: a u}, features: {template: mafʕuul, base: singular}}
    - {name: tafʕaal, tapes: {pattern: t v c1 c2 v A c3, vocalism: a a}, features: {template: tafʕaal, base: [singular, masdar]}}
    - {name: tifʕaal, tapes: {pattern: t v c1 c2 v A c3, vocalism: i a}, features: {template: tifʕaal, base: singular}}
    - {name: tafʕul, tapes: {pattern: t v c1 c2 v c3, vocalism: a u}, features: {template: tafʕul, base: singular}}
