# The diminutive is productive: each template lists the singular templates that it serves.
version: 1
morphemes:
  template:
    - name: fuʕayl
      tapes: {pattern: c1 v c2 v y c3, vocalism: u a}
      rarity: 4.5
      features:
        <<: &diminutive {Derivation: Dim, diminutive: yes, base: singular, hollow: sound}
        template: &short [faʕl, fiʕl, fuʕl, faʕal, faʕil, faʕul, fiʕal, fiʕil, fuʕal, fuʕul]
        bare: [Masc, none]
    # A short feminine noun shows its ة in the diminutive: شُمَيْسَة.
    - name: fuʕayla
      tapes: {pattern: c1 v c2 v y c3 v ẗ, vocalism: u a a}
      rarity: 4.5
      features: {<<: *diminutive, template: *short, bare: Fem, ta: none}
    - name: fuʕayyil
      tapes: {pattern: c1 v c2 v y ~ v c3, vocalism: u a i}
      rarity: 4.8
      features: {<<: *diminutive, template: [faʕaal, fiʕaal, fuʕaal, faʕiil, faʕuul]}
    - name: fuwayʕil
      tapes: {pattern: c1 v w v y c2 v c3, vocalism: u a i}
      rarity: 5
      features: {<<: *diminutive, template: [faaʕil, faaʕal, fawʕal]}
    - name: mufayʕil
      tapes: {pattern: m v c1 v y c2 v c3, vocalism: u a i}
      rarity: 5
      features: {<<: *diminutive, template: [mafʕal, mafʕil, mifʕal, mufʕal, mufʕil]}
    - name: mufayʕiil
      tapes: {pattern: m v c1 v y c2 v y c3, vocalism: u a i}
      rarity: 5.5
      features: {<<: *diminutive, template: [mifʕaal, mifʕiil, mafʕuul]}
    - name: fuʕaylaan
      tapes: {pattern: c1 v c2 v y c3 v A n, vocalism: u a a}
      rarity: 5.5
      features: {<<: *diminutive, template: [faʕlaan, fuʕlaan]}
    - name: fuʕaylil
      tapes: {pattern: c1 v c2 v y c3 v c4, vocalism: u a i}
      rarity: 5
      features: {<<: *diminutive, template: [faʕlal, fiʕlil, fuʕlul, fiʕlal, fuʕlal], doubled: apart}
    - name: fuʕayliil
      tapes: {pattern: c1 v c2 v y c3 v y c4, vocalism: u a i}
      rarity: 5
      features: {<<: *diminutive, template: [fiʕlaal, fuʕlaal, fiʕliil, fuʕluul]}
