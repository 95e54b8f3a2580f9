# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  change:
    accepted: 3.02
    accepted confusion: 0.26
    accepted letters: 1.65
    rare: 1.37
    rare confusion: 0.61
    rare letters: 0.75
    spelling: 0.78
    spelling confusion: 0.12
    spelling letters: 0.66
  change after:
    ADJ/PRON frame=takes_object: -0.21
    ADJ/PRON particle=comma: 0.52
    ADJ/PRON particle=أَنَّ: 0.14
    ADJ/PRON particle=لِ: -0.36
    ADJ/PRON particle=مِنْ: -0.32
    ADJ/PRON particle=وَ: 0.26
    ADJ/PRON role=descriptive: -0.16
    ADJ/PRON role=human: -0.19
    ADJ/PRON state=construct: -0.53
    ADJ/PRON state=definite: -0.31
    ADJ/PRON state=suffixed: -0.49
    ADJ/PRON tag=coordinator: 0.26
    ADJ/PRON tag=imperfect: -0.22
    ADJ/PRON tag=inna: 0.12
    ADJ/PRON tag=name: -0.22
    ADJ/PRON tag=noun: -0.75
    ADJ/PRON tag=preposition: -0.76
    ADJ/PRON tag=punctuation: 0.53
    ADJ/none edge: -0.46
    ADJ/none frame=kana: -0.16
    ADJ/none frame=passive: -0.14
    ADJ/none frame=reporting: -0.3
    ADJ/none frame=takes_object: -0.55
    ADJ/none frame=two_objects: -0.32
    ADJ/none particle=comma: -0.13
    ADJ/none particle=dash: 0.14
    ADJ/none particle=stop: 0.39
    ADJ/none particle=أَمْ: -0.41
    ADJ/none particle=أَنَّ: -0.28
    ADJ/none particle=أَوْ: -0.57
    ADJ/none particle=إِنَّ: -0.1
    ADJ/none particle=الَّذِي: 0.2
    ADJ/none particle=عَلَى: 0.32
    ADJ/none particle=عَنْ: 0.49
    ADJ/none particle=عِنْدَ: -0.23
    ADJ/none particle=فِي: 1.12
    ADJ/none particle=لٰكِنَّ: 0.16
    ADJ/none particle=مَعَ: -0.41
    ADJ/none particle=مَنْ: -0.17
    ADJ/none particle=مِنْ: -0.6
    ADJ/none particle=هَلْ: 0.12
    ADJ/none particle=هٰذَا: -0.42
    ADJ/none particle=وَ: 0.69
    ADJ/none role=action: 0.43
    ADJ/none role=descriptive: 0.33
    ADJ/none role=human: 0.25
    ADJ/none role=kin: -0.14
    ADJ/none role=qualifier: -0.55
    ADJ/none role=quantifier: 0.56
    ADJ/none role=times: -0.22
    ADJ/none role=titles: 0.22
    ADJ/none state=construct: -1.13
    ADJ/none state=definite: -1.47
    ADJ/none state=indefinite: 1.37
    ADJ/none state=suffixed: -1.61
    ADJ/none tag=adverb: -0.16
    ADJ/none tag=coordinator: -0.29
    ADJ/none tag=demonstrative: -0.43
    ADJ/none tag=free_relative: -0.15
    ADJ/none tag=imperfect: -0.22
    ADJ/none tag=inna: -0.24
    ADJ/none tag=kana: -0.16
    ADJ/none tag=name: 0.18
    ADJ/none tag=noun: -1.57
    ADJ/none tag=perfect: -1.04
    ADJ/none tag=preposition: 0.77
    ADJ/none tag=punctuation: 0.5
    ADJ/none tag=relative: 0.2
    ADV/none edge: -0.3
    ADV/none frame=kana: -0.47
    ADV/none frame=takes_object: -0.43
    ADV/none particle=colon: 0.11
    ADV/none particle=comma: -0.13
    ADV/none particle=كَمَا: 0.6
    ADV/none particle=هُوَ: 0.18
    ADV/none particle=وَ: 0.98
    ADV/none role=descriptive: -0.14
    ADV/none role=human: 0.16
    ADV/none state=suffixed: -0.29
    ADV/none tag=adverb: -0.29
    ADV/none tag=coordinator: 0.98
    ADV/none tag=imperfect: -0.84
    ADV/none tag=kana: -0.47
    ADV/none tag=noun: -0.45
    ADV/none tag=preposition: -0.26
    ADV/none tag=pronoun: 0.18
    NOUN/PRON edge: 0.5
    NOUN/PRON frame=impersonal: -0.36
    NOUN/PRON frame=kana: -0.4
    NOUN/PRON frame=reporting: -0.5
    NOUN/PRON frame=takes_object: -0.74
    NOUN/PRON particle=أَنَّ: -0.52
    NOUN/PRON particle=أَوْ: -0.32
    NOUN/PRON particle=عَنْ: -0.43
    NOUN/PRON particle=فِي: -0.96
    NOUN/PRON particle=لِ: 0.15
    NOUN/PRON particle=مَعَ: 0.31
    NOUN/PRON particle=مِنْ: 0.17
    NOUN/PRON particle=وَ: 1.23
    NOUN/PRON role=action: -0.63
    NOUN/PRON role=descriptive: 0.51
    NOUN/PRON role=human: -0.49
    NOUN/PRON role=manners: 0.32
    NOUN/PRON role=ordinals: 0.17
    NOUN/PRON role=quantifier: -0.36
    NOUN/PRON state=construct: -0.65
    NOUN/PRON state=definite: 0.79
    NOUN/PRON state=indefinite: -0.19
    NOUN/PRON state=suffixed: -0.64
    NOUN/PRON tag=adjective: -0.39
    NOUN/PRON tag=coordinator: 0.87
    NOUN/PRON tag=inna: -0.6
    NOUN/PRON tag=kana: -0.4
    NOUN/PRON tag=name: 0.13
    NOUN/PRON tag=noun: -0.95
    NOUN/PRON tag=perfect: -0.84
    NOUN/PRON tag=preposition: -0.67
    NOUN/none edge: -1.49
    NOUN/none frame=impersonal: -0.12
    NOUN/none frame=passive: 0.56
    NOUN/none frame=reporting: -0.53
    NOUN/none frame=saying: -0.24
    NOUN/none frame=seldom_transitive: -0.79
    NOUN/none frame=takes_object: 0.34
    NOUN/none frame=two_objects: 0.47
    NOUN/none particle=colon: -0.49
    NOUN/none particle=comma: 0.14
    NOUN/none particle=dash: -0.25
    NOUN/none particle=open: 0.14
    NOUN/none particle=quote: 0.66
    NOUN/none particle=إِلَى: -0.16
    NOUN/none particle=إِنَّ: -0.18
    NOUN/none particle=الَّذِي: 0.38
    NOUN/none particle=بَعْدَ: -0.18
    NOUN/none particle=بِ: 0.15
    NOUN/none particle=حَتَّى: 0.2
    NOUN/none particle=خَلْفَ: -0.11
    NOUN/none particle=دُونَ: -0.5
    NOUN/none particle=ذٰلِكَ: 0.24
    NOUN/none particle=عَلَى: 0.56
    NOUN/none particle=عِنْدَ: -0.22
    NOUN/none particle=فَ: -0.4
    NOUN/none particle=فِي: -0.34
    NOUN/none particle=قَبْلَ: -0.48
    NOUN/none particle=قَدْ: 0.24
    NOUN/none particle=قُبَيْلَ: 0.37
    NOUN/none particle=كَذٰلِكَ: -0.21
    NOUN/none particle=لَا: 0.21
    NOUN/none particle=لَدَى: 0.42
    NOUN/none particle=لَعَلَّ: 0.5
    NOUN/none particle=لِ: -0.11
    NOUN/none particle=لِأَنَّ: -0.12
    NOUN/none particle=لٰكِنْ: 0.53
    NOUN/none particle=مَعَ: 0.45
    NOUN/none particle=مَنْ: 0.15
    NOUN/none particle=مِنْ: 0.11
    NOUN/none particle=هُنَاكَ: 0.1
    NOUN/none particle=هُوَ: -0.32
    NOUN/none particle=هٰذَا: -0.25
    NOUN/none particle=وَ: 2.04
    NOUN/none particle=يَا: -0.2
    NOUN/none role=action: 0.47
    NOUN/none role=descriptive: -0.19
    NOUN/none role=elative: 0.43
    NOUN/none role=human: -0.56
    NOUN/none role=kin: 0.54
    NOUN/none role=manners: -0.24
    NOUN/none role=ordinals: 0.41
    NOUN/none role=places: 0.56
    NOUN/none role=qualifier: 0.27
    NOUN/none role=quantifier: -0.52
    NOUN/none role=times: -0.56
    NOUN/none state=construct: 0.56
    NOUN/none state=definite: 0.42
    NOUN/none state=indefinite: 0.39
    NOUN/none state=suffixed: 0.1
    NOUN/none tag=adjective: 0.12
    NOUN/none tag=adverb: -0.25
    NOUN/none tag=coordinator: 1.6
    NOUN/none tag=free_relative: 0.23
    NOUN/none tag=imperative: 0.14
    NOUN/none tag=imperfect: -2.07
    NOUN/none tag=inna: 0.23
    NOUN/none tag=name: 1.68
    NOUN/none tag=noun: -0.75
    NOUN/none tag=numeral: -0.11
    NOUN/none tag=perfect: 0.61
    NOUN/none tag=pronoun: -0.31
    NOUN/none tag=punctuation: 0.24
    NOUN/none tag=relative: 0.38
    NUM/none frame=takes_object: -0.51
    NUM/none particle=مِنْ: 0.1
    NUM/none particle=هٰذَا: -0.23
    NUM/none role=times: 0.55
    NUM/none state=construct: 0.12
    NUM/none state=definite: -0.23
    NUM/none state=indefinite: 0.48
    NUM/none state=suffixed: -0.21
    NUM/none tag=demonstrative: -0.23
    NUM/none tag=imperfect: -0.49
    NUM/none tag=noun: 0.49
    NUM/none tag=perfect: -0.11
    PROPN/none edge: -0.43
    PROPN/none frame=kana: -0.15
    PROPN/none particle=comma: 0.51
    PROPN/none particle=quote: 0.48
    PROPN/none particle=أَنَّ: 0.1
    PROPN/none particle=عَنْ: -0.19
    PROPN/none particle=فِي: -0.11
    PROPN/none particle=مَعَ: 0.3
    PROPN/none particle=مِنْ: 0.16
    PROPN/none particle=وَ: 0.12
    PROPN/none role=descriptive: 0.78
    PROPN/none role=human: 0.1
    PROPN/none role=manners: 0.48
    PROPN/none role=times: 0.54
    PROPN/none role=titles: -0.44
    PROPN/none state=construct: -0.21
    PROPN/none state=definite: 1.52
    PROPN/none state=indefinite: 0.27
    PROPN/none state=suffixed: 0.66
    PROPN/none tag=adjective: 0.34
    PROPN/none tag=coordinator: 0.21
    PROPN/none tag=imperfect: -0.19
    PROPN/none tag=inna: 0.1
    PROPN/none tag=kana: -0.15
    PROPN/none tag=name: 0.22
    PROPN/none tag=noun: 1.36
    PROPN/none tag=perfect: 0.24
    PROPN/none tag=preposition: 0.15
    PROPN/none tag=punctuation: 1.12
    VERB/PRON edge: -1.13
    VERB/PRON frame=kana: 0.1
    VERB/PRON frame=reporting: 0.44
    VERB/PRON frame=takes_object: -0.31
    VERB/PRON particle=comma: -0.6
    VERB/PRON particle=أَنَّ: 0.25
    VERB/PRON particle=الَّذِي: -0.27
    VERB/PRON particle=عَلَى: -0.51
    VERB/PRON particle=كُلَّمَا: -0.11
    VERB/PRON particle=لِمَاذَا: 0.28
    VERB/PRON particle=مَا: -0.18
    VERB/PRON particle=مِنْ: 0.11
    VERB/PRON particle=وَ: 0.33
    VERB/PRON role=action: 0.21
    VERB/PRON role=descriptive: -0.49
    VERB/PRON role=human: -0.31
    VERB/PRON role=quantifier: -0.12
    VERB/PRON state=construct: -0.41
    VERB/PRON state=definite: -0.88
    VERB/PRON state=indefinite: -0.28
    VERB/PRON state=suffixed: -0.81
    VERB/PRON tag=adverb: 0.24
    VERB/PRON tag=coordinator: 0.32
    VERB/PRON tag=free_relative: -0.21
    VERB/PRON tag=inna: 0.22
    VERB/PRON tag=kana: 0.1
    VERB/PRON tag=noun: -0.8
    VERB/PRON tag=numeral: -0.13
    VERB/PRON tag=perfect: 0.12
    VERB/PRON tag=preposition: -0.26
    VERB/PRON tag=punctuation: -0.51
    VERB/PRON tag=relative: -0.27
    VERB/none edge: 0.38
    VERB/none frame=kana: -0.43
    VERB/none frame=saying: 0.28
    VERB/none frame=seldom_transitive: -0.14
    VERB/none frame=takes_object: 1.08
    VERB/none frame=two_objects: -0.15
    VERB/none particle=comma: -0.54
    VERB/none particle=dash: 0.29
    VERB/none particle=open: 0.52
    VERB/none particle=أَمْ: 0.13
    VERB/none particle=أَنَا: 0.15
    VERB/none particle=أَنَّ: -0.36
    VERB/none particle=أَوْ: -0.34
    VERB/none particle=أَيْنَ: -0.26
    VERB/none particle=إِلَى: -0.39
    VERB/none particle=إِنَّ: 0.12
    VERB/none particle=الَّذِي: -0.25
    VERB/none particle=ثُمَّ: -0.33
    VERB/none particle=ذٰلِكَ: -0.1
    VERB/none particle=سَوْفَ: -0.13
    VERB/none particle=عَلَى: 0.28
    VERB/none particle=عِنْدَ: -0.38
    VERB/none particle=فِي: 0.35
    VERB/none particle=قَدْ: -0.74
    VERB/none particle=كَذٰلِكَ: 0.11
    VERB/none particle=كَيْفَ: -0.14
    VERB/none particle=لَا: -0.11
    VERB/none particle=لَمْ: -0.46
    VERB/none particle=لَنْ: -0.2
    VERB/none particle=لِ: -0.21
    VERB/none particle=مَا: 0.44
    VERB/none particle=مَاذَا: -0.18
    VERB/none particle=مَنْ: 0.11
    VERB/none particle=مِمَّا: 0.53
    VERB/none particle=هَلْ: 0.14
    VERB/none particle=هُنَا: -0.21
    VERB/none particle=هُوَ: 0.29
    VERB/none particle=هٰذَا: 0.26
    VERB/none particle=وَ: 1.32
    VERB/none role=action: 0.57
    VERB/none role=circumstances: 0.3
    VERB/none role=elative: -0.11
    VERB/none role=human: 0.15
    VERB/none role=manners: -0.18
    VERB/none role=qualifier: 0.16
    VERB/none role=times: -1.12
    VERB/none role=titles: 0.19
    VERB/none state=construct: 1.12
    VERB/none state=definite: -0.12
    VERB/none state=indefinite: -0.97
    VERB/none state=suffixed: -0.29
    VERB/none tag=adjective: -1.21
    VERB/none tag=adverb: -0.13
    VERB/none tag=coordinator: 0.79
    VERB/none tag=demonstrative: 0.17
    VERB/none tag=free_relative: 1.08
    VERB/none tag=imperative: -0.3
    VERB/none tag=imperfect: 1.09
    VERB/none tag=inna: -0.25
    VERB/none tag=kana: -0.43
    VERB/none tag=name: 0.14
    VERB/none tag=noun: 0.33
    VERB/none tag=numeral: -0.15
    VERB/none tag=perfect: -0.16
    VERB/none tag=preposition: -0.21
    VERB/none tag=pronoun: 0.45
    VERB/none tag=punctuation: 0.2
    VERB/none tag=relative: -0.25
    أَمَامَ/none/none frame=takes_object: -0.11
    أَمَامَ/none/none tag=perfect: -0.11
    أَمَّا/CCONJ/none particle=مِنْ: 0.13
    أَمَّا/CCONJ/none state=indefinite: -0.16
    أَمَّا/CCONJ/none state=suffixed: 0.13
    أَمَّا/CCONJ/none tag=adjective: -0.16
    أَمَّا/CCONJ/none tag=preposition: 0.13
    أَمَّا/none/none frame=takes_object: 0.38
    أَمَّا/none/none particle=comma: 0.28
    أَمَّا/none/none particle=وَ: 0.12
    أَمَّا/none/none role=action: -0.61
    أَمَّا/none/none role=descriptive: 0.12
    أَمَّا/none/none role=elative: -0.14
    أَمَّا/none/none role=quantifier: 0.4
    أَمَّا/none/none role=times: 0.13
    أَمَّا/none/none state=construct: -0.59
    أَمَّا/none/none state=definite: -0.16
    أَمَّا/none/none state=indefinite: 0.42
    أَمَّا/none/none state=suffixed: 0.31
    أَمَّا/none/none tag=adjective: -0.16
    أَمَّا/none/none tag=coordinator: 0.12
    أَمَّا/none/none tag=imperfect: 0.38
    أَمَّا/none/none tag=noun: 0.24
    أَمَّا/none/none tag=punctuation: 0.28
    أَمْ/none/none particle=مِنْ: 0.37
    أَمْ/none/none state=definite: 0.23
    أَمْ/none/none state=indefinite: -0.21
    أَمْ/none/none state=suffixed: 0.3
    أَمْ/none/none tag=preposition: 0.29
    أَنَا/CCONJ/none role=human: 0.15
    أَنَا/CCONJ/none state=construct: 0.47
    أَنَا/CCONJ/none state=definite: 0.2
    أَنَا/CCONJ/none tag=adjective: 0.12
    أَنَا/CCONJ/none tag=name: 0.48
    أَنَا/CCONJ/none tag=noun: 0.12
    أَنَا/none/none edge: 0.28
    أَنَا/none/none particle=colon: 0.13
    أَنَا/none/none particle=عَلَى: 0.2
    أَنَا/none/none particle=مَهْمَا: 0.12
    أَنَا/none/none particle=وَ: 0.11
    أَنَا/none/none state=definite: 0.61
    أَنَا/none/none state=suffixed: 0.17
    أَنَا/none/none tag=coordinator: 0.11
    أَنَا/none/none tag=imperfect: 0.12
    أَنَا/none/none tag=noun: 0.55
    أَنَا/none/none tag=preposition: 0.21
    أَنَا/none/none tag=punctuation: 0.17
    أَنَّ/ADP/PRON frame=takes_object: 0.43
    أَنَّ/ADP/PRON tag=imperfect: 0.37
    أَنَّ/ADP/none particle=quote: 0.1
    أَنَّ/ADP/none state=definite: 0.5
    أَنَّ/ADP/none tag=name: 0.47
    أَنَّ/ADP/none tag=punctuation: 0.1
    أَنَّ/CCONJ/PRON particle=comma: -0.11
    أَنَّ/CCONJ/PRON role=weekdays: 0.27
    أَنَّ/CCONJ/PRON state=construct: 0.27
    أَنَّ/CCONJ/PRON state=definite: -0.48
    أَنَّ/CCONJ/PRON tag=noun: -0.53
    أَنَّ/CCONJ/PRON tag=numeral: 0.27
    أَنَّ/CCONJ/PRON tag=punctuation: -0.11
    أَنَّ/CCONJ/none role=times: -0.14
    أَنَّ/CCONJ/none role=weekdays: 0.23
    أَنَّ/CCONJ/none tag=noun: -0.21
    أَنَّ/CCONJ/none tag=numeral: 0.23
    أَنَّ/none/PRON edge: 0.21
    أَنَّ/none/PRON frame=impersonal: 0.17
    أَنَّ/none/PRON frame=kana: -0.12
    أَنَّ/none/PRON frame=reporting: -1.18
    أَنَّ/none/PRON frame=saying: 0.61
    أَنَّ/none/PRON frame=takes_object: 0.34
    أَنَّ/none/PRON particle=comma: 0.13
    أَنَّ/none/PRON particle=حَيْثُ: 0.34
    أَنَّ/none/PRON particle=كَمَا: -0.49
    أَنَّ/none/PRON particle=كَيْ: 0.44
    أَنَّ/none/PRON particle=مَعَ: -0.27
    أَنَّ/none/PRON particle=مِنْ: 0.3
    أَنَّ/none/PRON particle=هُوَ: -1.42
    أَنَّ/none/PRON role=descriptive: -0.11
    أَنَّ/none/PRON role=human: 1.16
    أَنَّ/none/PRON role=manners: -0.18
    أَنَّ/none/PRON role=qualifier: -0.25
    أَنَّ/none/PRON state=construct: 0.33
    أَنَّ/none/PRON state=definite: -1.14
    أَنَّ/none/PRON state=indefinite: -0.17
    أَنَّ/none/PRON state=suffixed: 0.61
    أَنَّ/none/PRON tag=adjective: -0.85
    أَنَّ/none/PRON tag=imperfect: 0.26
    أَنَّ/none/PRON tag=kana: -0.12
    أَنَّ/none/PRON tag=name: 0.12
    أَنَّ/none/PRON tag=noun: 1.08
    أَنَّ/none/PRON tag=perfect: -0.17
    أَنَّ/none/PRON tag=preposition: 0.15
    أَنَّ/none/PRON tag=pronoun: -1.42
    أَنَّ/none/PRON tag=punctuation: 0.13
    أَنَّ/none/none edge: 0.85
    أَنَّ/none/none frame=impersonal: -0.4
    أَنَّ/none/none frame=kana: -0.1
    أَنَّ/none/none frame=passive: -0.25
    أَنَّ/none/none frame=reporting: 0.5
    أَنَّ/none/none frame=saying: -0.86
    أَنَّ/none/none frame=seldom_transitive: 0.42
    أَنَّ/none/none frame=takes_object: -1.21
    أَنَّ/none/none frame=two_objects: 1.13
    أَنَّ/none/none particle=comma: 0.71
    أَنَّ/none/none particle=أَمْ: -0.3
    أَنَّ/none/none particle=أَوْ: 0.24
    أَنَّ/none/none particle=أَيْ: 0.11
    أَنَّ/none/none particle=بَعْدَ: -0.11
    أَنَّ/none/none particle=بِ: 0.42
    أَنَّ/none/none particle=حَيْثُ: 0.11
    أَنَّ/none/none particle=خِلَالَ: -0.17
    أَنَّ/none/none particle=عَلَى: -1.03
    أَنَّ/none/none particle=كَمَا: 0.17
    أَنَّ/none/none particle=لَابُدَّ: -0.11
    أَنَّ/none/none particle=لٰكِنَّ: 0.14
    أَنَّ/none/none particle=مَا: -0.54
    أَنَّ/none/none particle=مُنْذُ: -0.11
    أَنَّ/none/none particle=مِنْ: 0.19
    أَنَّ/none/none particle=هُوَ: 1.16
    أَنَّ/none/none role=action: -0.1
    أَنَّ/none/none role=descriptive: -0.45
    أَنَّ/none/none role=human: 0.17
    أَنَّ/none/none role=manners: -0.23
    أَنَّ/none/none role=qualifier: 0.17
    أَنَّ/none/none role=times: -0.2
    أَنَّ/none/none role=titles: 0.13
    أَنَّ/none/none state=construct: 0.23
    أَنَّ/none/none state=definite: 1.44
    أَنَّ/none/none state=indefinite: -0.66
    أَنَّ/none/none state=suffixed: 0.29
    أَنَّ/none/none tag=adjective: -0.72
    أَنَّ/none/none tag=adverb: -0.17
    أَنَّ/none/none tag=free_relative: -0.54
    أَنَّ/none/none tag=imperfect: -0.92
    أَنَّ/none/none tag=inna: 0.1
    أَنَّ/none/none tag=kana: -0.1
    أَنَّ/none/none tag=name: 0.39
    أَنَّ/none/none tag=noun: 0.71
    أَنَّ/none/none tag=perfect: 0.32
    أَنَّ/none/none tag=preposition: -0.79
    أَنَّ/none/none tag=pronoun: 1.15
    أَنَّ/none/none tag=punctuation: 0.72
    أَنْتَ/CCONJ/none particle=عِنْدَ: -0.11
    أَنْتَ/CCONJ/none state=suffixed: -0.11
    أَنْتَ/CCONJ/none tag=imperfect: 0.52
    أَنْتَ/CCONJ/none tag=preposition: -0.11
    أَنْتَ/none/none particle=وَ: 0.19
    أَنْتَ/none/none tag=coordinator: 0.19
    أَوْ/none/none particle=comma: 0.17
    أَوْ/none/none state=indefinite: -0.66
    أَوْ/none/none tag=adjective: -0.65
    أَوْ/none/none tag=noun: -0.19
    أَوْ/none/none tag=punctuation: 0.22
    أَيْ/CCONJ/none role=times: -0.1
    أَيْ/CCONJ/none state=construct: -0.1
    أَيْ/CCONJ/none tag=noun: -0.1
    أَيْ/none/none frame=takes_object: 0.11
    أَيْ/none/none state=suffixed: -0.13
    أَيْ/none/none tag=adverb: 0.17
    أَيْ/none/none tag=imperfect: 0.11
    أَيْ/none/none tag=preposition: -0.14
    أَيْنَ/CCONJ/none state=indefinite: -0.11
    أَيْنَ/CCONJ/none tag=adjective: -0.14
    أَيْنَ/none/none state=definite: -0.1
    إِذَا/CCONJ/none state=definite: -0.24
    إِذَا/CCONJ/none tag=adjective: -0.15
    إِذَا/none/none particle=حَيْثُ: 0.41
    إِذَا/none/none particle=وَ: 0.24
    إِذَا/none/none role=descriptive: -0.14
    إِذَا/none/none state=suffixed: -0.14
    إِذَا/none/none tag=adverb: 0.41
    إِذَا/none/none tag=coordinator: 0.24
    إِذَا/none/none tag=noun: -0.14
    إِذْ/none/none particle=حَيْثُ: 0.21
    إِذْ/none/none tag=adverb: 0.21
    إِلَى/none/PRON frame=takes_object: 0.55
    إِلَى/none/PRON tag=perfect: 0.56
    إِلَى/none/none frame=passive: -0.44
    إِلَى/none/none frame=reporting: 0.12
    إِلَى/none/none frame=seldom_transitive: -0.3
    إِلَى/none/none frame=takes_object: 0.79
    إِلَى/none/none role=human: 0.26
    إِلَى/none/none role=manners: 0.12
    إِلَى/none/none role=quantifier: 0.29
    إِلَى/none/none state=construct: -0.37
    إِلَى/none/none state=definite: 0.2
    إِلَى/none/none state=indefinite: 0.1
    إِلَى/none/none state=suffixed: 0.21
    إِلَى/none/none tag=imperative: 0.26
    إِلَى/none/none tag=imperfect: 0.52
    إِلَى/none/none tag=name: -0.1
    إِلَى/none/none tag=noun: 0.15
    إِلَى/none/none tag=preposition: 0.16
    إِلَّا/CCONJ/none state=construct: -0.16
    إِلَّا/CCONJ/none tag=noun: -0.26
    إِلَّا/none/none frame=measuring: -0.13
    إِلَّا/none/none frame=passive: 0.41
    إِلَّا/none/none frame=reporting: -0.25
    إِلَّا/none/none frame=seldom_transitive: -0.14
    إِلَّا/none/none particle=ذٰلِكَ: 0.51
    إِلَّا/none/none particle=هٰذَا: 0.1
    إِلَّا/none/none role=manners: -0.12
    إِلَّا/none/none role=quantifier: -0.3
    إِلَّا/none/none state=construct: -0.26
    إِلَّا/none/none state=definite: 1.07
    إِلَّا/none/none state=suffixed: -0.38
    إِلَّا/none/none tag=adjective: 0.45
    إِلَّا/none/none tag=demonstrative: 0.61
    إِلَّا/none/none tag=imperfect: -0.12
    إِلَّا/none/none tag=name: -0.11
    إِلَّا/none/none tag=noun: -0.24
    إِلَّا/none/none tag=preposition: -0.19
    إِمَّا/CCONJ/none particle=مِنْ: -0.21
    إِمَّا/CCONJ/none state=suffixed: -0.21
    إِمَّا/CCONJ/none tag=preposition: -0.21
    إِمَّا/none/none edge: 0.1
    إِمَّا/none/none frame=takes_object: -0.44
    إِمَّا/none/none role=action: 0.25
    إِمَّا/none/none role=descriptive: -0.13
    إِمَّا/none/none role=quantifier: -0.46
    إِمَّا/none/none role=times: -0.15
    إِمَّا/none/none state=construct: 0.26
    إِمَّا/none/none state=indefinite: -0.57
    إِمَّا/none/none state=suffixed: -0.42
    إِمَّا/none/none tag=imperfect: -0.44
    إِمَّا/none/none tag=noun: -0.76
    إِنَّ/CCONJ/PRON frame=takes_object: -0.19
    إِنَّ/CCONJ/PRON particle=comma: 0.1
    إِنَّ/CCONJ/PRON role=weekdays: -0.53
    إِنَّ/CCONJ/PRON state=construct: -0.53
    إِنَّ/CCONJ/PRON state=suffixed: -0.19
    إِنَّ/CCONJ/PRON tag=imperfect: -0.19
    إِنَّ/CCONJ/PRON tag=numeral: -0.53
    إِنَّ/CCONJ/PRON tag=punctuation: 0.1
    إِنَّ/none/PRON edge: -0.34
    إِنَّ/none/PRON frame=kana: 0.11
    إِنَّ/none/PRON frame=reporting: 0.39
    إِنَّ/none/PRON frame=saying: -0.14
    إِنَّ/none/PRON particle=إِلَى: -0.55
    إِنَّ/none/PRON particle=إِلَّا: -1.18
    إِنَّ/none/PRON particle=حَيْثُ: -1.13
    إِنَّ/none/PRON particle=كَمَا: 0.1
    إِنَّ/none/PRON particle=مَعَ: 0.19
    إِنَّ/none/PRON particle=هُوَ: 0.1
    إِنَّ/none/PRON role=descriptive: 0.1
    إِنَّ/none/PRON role=human: -0.12
    إِنَّ/none/PRON role=manners: 0.33
    إِنَّ/none/PRON state=definite: 0.67
    إِنَّ/none/PRON state=indefinite: 0.42
    إِنَّ/none/PRON state=suffixed: 0.19
    إِنَّ/none/PRON tag=adjective: 0.69
    إِنَّ/none/PRON tag=adverb: -0.93
    إِنَّ/none/PRON tag=imperfect: -0.2
    إِنَّ/none/PRON tag=kana: 0.11
    إِنَّ/none/PRON tag=noun: 0.21
    إِنَّ/none/PRON tag=perfect: 0.54
    إِنَّ/none/PRON tag=preposition: -0.19
    إِنَّ/none/PRON tag=pronoun: 0.1
    إِنَّ/none/none frame=kana: 0.1
    إِنَّ/none/none frame=passive: 0.15
    إِنَّ/none/none frame=reporting: 0.42
    إِنَّ/none/none frame=saying: 0.8
    إِنَّ/none/none frame=seldom_transitive: -0.46
    إِنَّ/none/none frame=takes_object: 0.36
    إِنَّ/none/none particle=comma: -0.43
    إِنَّ/none/none particle=أَمَّا: -0.2
    إِنَّ/none/none particle=أَمْ: 0.29
    إِنَّ/none/none particle=إِذْ: -0.5
    إِنَّ/none/none particle=إِلَّا: -1.77
    إِنَّ/none/none particle=بِ: -0.44
    إِنَّ/none/none particle=حَتَّى: -0.46
    إِنَّ/none/none particle=حَيْثُ: -0.4
    إِنَّ/none/none particle=كَمَا: 0.73
    إِنَّ/none/none particle=لَابُدَّ: 0.11
    إِنَّ/none/none particle=لِ: 0.11
    إِنَّ/none/none particle=لٰكِنَّ: -0.29
    إِنَّ/none/none particle=مَا: 0.8
    إِنَّ/none/none particle=هُوَ: 0.11
    إِنَّ/none/none role=action: 0.22
    إِنَّ/none/none role=descriptive: -0.17
    إِنَّ/none/none role=human: -0.69
    إِنَّ/none/none role=manners: -0.58
    إِنَّ/none/none role=quantifier: 0.4
    إِنَّ/none/none role=times: 0.13
    إِنَّ/none/none role=titles: -0.14
    إِنَّ/none/none state=construct: 0.15
    إِنَّ/none/none state=suffixed: -0.1
    إِنَّ/none/none tag=adjective: -0.26
    إِنَّ/none/none tag=adverb: -0.39
    إِنَّ/none/none tag=coordinator: 0.32
    إِنَّ/none/none tag=free_relative: 0.8
    إِنَّ/none/none tag=imperfect: 1.03
    إِنَّ/none/none tag=inna: -0.29
    إِنَّ/none/none tag=kana: 0.1
    إِنَّ/none/none tag=name: -0.55
    إِنَّ/none/none tag=noun: 0.88
    إِنَّ/none/none tag=perfect: 0.29
    إِنَّ/none/none tag=preposition: -0.49
    إِنَّ/none/none tag=pronoun: 0.11
    إِنَّ/none/none tag=punctuation: -0.41
    إِنَّا/CCONJ/none role=human: 0.1
    إِنَّا/CCONJ/none state=construct: -0.5
    إِنَّا/CCONJ/none state=definite: 0.11
    إِنَّا/CCONJ/none tag=name: -0.5
    إِنَّا/CCONJ/none tag=noun: 0.11
    إِنَّا/none/none state=definite: -0.59
    إِنَّا/none/none tag=noun: -0.59
    إِنْ/CCONJ/none particle=comma: 0.11
    إِنْ/CCONJ/none role=intensifiers: 0.11
    إِنْ/CCONJ/none state=definite: 0.1
    إِنْ/CCONJ/none tag=adverb: -0.55
    إِنْ/CCONJ/none tag=name: -0.53
    إِنْ/CCONJ/none tag=noun: 0.76
    إِنْ/CCONJ/none tag=punctuation: 0.12
    الَّذِي/none/none particle=stop: 0.39
    الَّذِي/none/none role=human: -0.55
    الَّذِي/none/none state=definite: -0.65
    الَّذِي/none/none tag=noun: -0.52
    الَّذِي/none/none tag=punctuation: 0.39
    بَعْدَ/none/none frame=kana: 0.24
    بَعْدَ/none/none role=human: 0.16
    بَعْدَ/none/none state=definite: 0.17
    بَعْدَ/none/none tag=kana: 0.24
    بَعْدَ/none/none tag=noun: 0.16
    بَيْنَ/none/none state=construct: 0.15
    بَيْنَ/none/none tag=noun: 0.15
    بِ/none/PRON tag=imperfect: -0.31
    بِ/none/none particle=quote: 0.14
    بِ/none/none role=action: 0.26
    بِ/none/none state=suffixed: 0.26
    بِ/none/none tag=noun: 0.28
    بِ/none/none tag=punctuation: 0.14
    ثُمَّ/none/none particle=comma: 0.1
    ثُمَّ/none/none tag=punctuation: 0.11
    حَتَّى/CCONJ/none role=human: 0.2
    حَتَّى/CCONJ/none state=definite: 0.25
    حَتَّى/CCONJ/none tag=noun: 0.25
    حَوْلَ/none/PRON state=construct: 0.13
    حَوْلَ/none/PRON tag=noun: 0.13
    دُونَ/none/PRON particle=مِنْ: 0.1
    دُونَ/none/PRON tag=preposition: 0.1
    دُونَ/none/none frame=takes_object: 0.4
    دُونَ/none/none tag=perfect: 0.4
    ذٰلِكَ/ADP/none particle=comma: 0.28
    ذٰلِكَ/ADP/none state=construct: 0.32
    ذٰلِكَ/ADP/none tag=noun: 0.3
    ذٰلِكَ/ADP/none tag=punctuation: 0.27
    ذٰلِكَ/none/none particle=قَبْلَ: 0.1
    عَلَى/none/none frame=impersonal: -0.3
    عَلَى/none/none frame=takes_object: -0.12
    عَلَى/none/none particle=quote: 0.24
    عَلَى/none/none particle=لٰكِنَّ: 0.1
    عَلَى/none/none role=human: -0.22
    عَلَى/none/none state=construct: 0.46
    عَلَى/none/none state=definite: -0.55
    عَلَى/none/none state=indefinite: -0.2
    عَلَى/none/none state=suffixed: -0.17
    عَلَى/none/none tag=adjective: -0.21
    عَلَى/none/none tag=imperfect: -0.38
    عَلَى/none/none tag=inna: 0.1
    عَلَى/none/none tag=noun: -0.24
    عَلَى/none/none tag=punctuation: 0.22
    عَنْ/none/none role=descriptive: 0.42
    عَنْ/none/none role=manners: 0.22
    عَنْ/none/none state=definite: 0.65
    عَنْ/none/none tag=noun: 0.67
    عِنْدَ/none/PRON state=indefinite: 0.11
    عِنْدَ/none/PRON tag=adjective: 0.11
    عِنْدَمَا/none/none role=descriptive: 0.11
    عِنْدَمَا/none/none state=definite: 0.11
    عِنْدَمَا/none/none tag=noun: 0.2
    فِي/CCONJ/none edge: 0.1
    فِي/none/none particle=comma: 0.22
    فِي/none/none role=elative: 0.16
    فِي/none/none role=manners: 0.33
    فِي/none/none state=construct: 0.41
    فِي/none/none state=definite: 0.1
    فِي/none/none tag=noun: 0.39
    فِي/none/none tag=punctuation: 0.32
    كَأَنَّ/none/PRON state=definite: -0.24
    كَأَنَّ/none/PRON state=suffixed: -0.31
    كَأَنَّ/none/PRON tag=noun: -0.48
    كَمَا/none/none role=human: -0.53
    كَمَا/none/none state=definite: -0.53
    كَمَا/none/none tag=adjective: -0.53
    لَا/CCONJ/none frame=seldom_transitive: 0.19
    لَا/CCONJ/none particle=comma: -0.29
    لَا/CCONJ/none particle=أَنَا: 0.3
    لَا/CCONJ/none particle=لَا: -0.53
    لَا/CCONJ/none state=definite: 0.3
    لَا/CCONJ/none tag=adverb: 0.13
    لَا/CCONJ/none tag=imperfect: 0.23
    لَا/CCONJ/none tag=pronoun: 0.3
    لَا/CCONJ/none tag=punctuation: -0.28
    لَا/PART/none frame=takes_object: 0.2
    لَا/PART/none particle=ذٰلِكَ: -0.54
    لَا/PART/none state=definite: -0.79
    لَا/PART/none tag=adjective: -0.47
    لَا/PART/none tag=demonstrative: -0.45
    لَا/PART/none tag=imperfect: 0.28
    لَا/PART/none tag=noun: 0.1
    لَا/none/none edge: -0.28
    لَا/none/none particle=أَنَا: 0.34
    لَا/none/none particle=أَنْ: -0.14
    لَا/none/none role=human: -0.29
    لَا/none/none state=construct: -0.11
    لَا/none/none state=definite: -0.18
    لَا/none/none tag=adjective: -0.11
    لَا/none/none tag=name: -0.37
    لَا/none/none tag=pronoun: 0.34
    لَدَى/none/none state=definite: 0.45
    لَدَى/none/none tag=adjective: 0.43
    لَمَّا/CCONJ/none frame=takes_object: 0.16
    لَمَّا/CCONJ/none tag=perfect: 0.16
    لَمْ/none/none edge: 0.13
    لَوْ/none/none role=descriptive: 0.15
    لَوْ/none/none state=construct: 0.15
    لَوْ/none/none tag=noun: 0.15
    لِأَنَّ/CCONJ/none tag=adverb: 0.41
    لِأَنَّ/none/PRON particle=بَعْدَ: -0.15
    لِأَنَّ/none/PRON role=action: 0.29
    لِأَنَّ/none/PRON role=human: 0.42
    لِأَنَّ/none/PRON role=quantifier: 0.27
    لِأَنَّ/none/PRON role=times: 0.27
    لِأَنَّ/none/PRON state=definite: 0.67
    لِأَنَّ/none/PRON state=indefinite: -0.5
    لِأَنَّ/none/PRON tag=adjective: -0.47
    لِأَنَّ/none/PRON tag=noun: 0.55
    لِأَنَّ/none/PRON tag=preposition: -0.17
    لِأَنَّ/none/none role=descriptive: 0.29
    لِأَنَّ/none/none role=human: -0.66
    لِأَنَّ/none/none role=quantifier: 0.14
    لِأَنَّ/none/none role=times: -0.28
    لِأَنَّ/none/none state=construct: 0.17
    لِأَنَّ/none/none state=definite: -0.47
    لِأَنَّ/none/none state=indefinite: 0.4
    لِأَنَّ/none/none state=suffixed: -0.29
    لِأَنَّ/none/none tag=adjective: 0.35
    لِأَنَّ/none/none tag=noun: -0.54
    لِذَا/none/none role=action: -0.2
    لِذَا/none/none state=definite: -0.2
    لِذَا/none/none tag=noun: -0.2
    لٰكِنَّ/CCONJ/PRON particle=comma: 0.56
    لٰكِنَّ/CCONJ/PRON tag=punctuation: 0.56
    لٰكِنَّ/none/none state=definite: -0.11
    لٰكِنَّ/none/none tag=adjective: -0.19
    لٰكِنْ/CCONJ/none tag=adjective: -0.12
    مَا/CCONJ/none role=human: 0.21
    مَا/CCONJ/none state=definite: 0.35
    مَا/CCONJ/none state=indefinite: 0.2
    مَا/CCONJ/none tag=adjective: 0.2
    مَا/CCONJ/none tag=noun: 0.44
    مَا/none/none edge: -0.17
    مَا/none/none frame=reporting: -0.15
    مَا/none/none frame=takes_object: -0.1
    مَا/none/none particle=comma: -0.24
    مَا/none/none particle=أَنَّ: 0.18
    مَا/none/none particle=فَ: 0.18
    مَا/none/none particle=فِي: 0.12
    مَا/none/none particle=لٰكِنْ: -0.28
    مَا/none/none particle=وَ: 0.71
    مَا/none/none role=elative: 0.1
    مَا/none/none role=qualifier: 0.25
    مَا/none/none role=quantifier: -0.12
    مَا/none/none state=construct: 0.41
    مَا/none/none state=definite: -0.15
    مَا/none/none state=indefinite: 0.22
    مَا/none/none tag=adjective: 0.39
    مَا/none/none tag=coordinator: 0.89
    مَا/none/none tag=inna: 0.18
    مَا/none/none tag=name: 0.26
    مَا/none/none tag=noun: -0.16
    مَا/none/none tag=preposition: 0.11
    مَا/none/none tag=punctuation: -0.24
    مَعَ/none/none role=human: 0.11
    مَعَ/none/none state=definite: 0.17
    مَعَ/none/none tag=imperfect: -0.21
    مَعَ/none/none tag=noun: 0.17
    مِنْ/none/none role=human: 0.13
    مِنْ/none/none state=definite: 0.45
    مِنْ/none/none tag=imperfect: 0.19
    مِنْ/none/none tag=noun: 0.48
    هَا/CCONJ/none tag=adverb: -0.19
    هَلْ/none/none particle=stop: 0.11
    هَلْ/none/none tag=punctuation: 0.11
    هُنَاكَ/none/none particle=quote: 0.1
    هُنَاكَ/none/none tag=punctuation: 0.1
    هُوَ/CCONJ/none role=quantifier: -0.3
    هُوَ/CCONJ/none role=times: -0.38
    هُوَ/CCONJ/none state=definite: -0.14
    هُوَ/CCONJ/none state=indefinite: -0.38
    هُوَ/CCONJ/none tag=name: 0.19
    هُوَ/CCONJ/none tag=noun: -0.67
    هُوَ/none/none edge: 0.19
    هُوَ/none/none frame=takes_object: 0.52
    هُوَ/none/none state=indefinite: 0.35
    هُوَ/none/none state=suffixed: 0.34
    هُوَ/none/none tag=adjective: 0.13
    هُوَ/none/none tag=imperfect: 0.18
    هُوَ/none/none tag=noun: 0.18
    هُوَ/none/none tag=perfect: 0.34
    هٰذَا/ADP/none role=descriptive: -0.52
    هٰذَا/ADP/none state=definite: -0.52
    هٰذَا/ADP/none tag=noun: -0.48
    هٰذَا/CCONJ/none particle=comma: -0.17
    هٰذَا/CCONJ/none tag=punctuation: -0.17
    هٰذَا/none/none frame=takes_object: 0.19
    هٰذَا/none/none particle=فِي: -0.12
    هٰذَا/none/none particle=مِنْ: -0.6
    هٰذَا/none/none particle=وَ: 0.11
    هٰذَا/none/none role=action: 0.38
    هٰذَا/none/none role=times: -0.25
    هٰذَا/none/none state=construct: 0.6
    هٰذَا/none/none state=definite: -0.34
    هٰذَا/none/none state=indefinite: 0.29
    هٰذَا/none/none state=suffixed: -0.25
    هٰذَا/none/none tag=adjective: 0.29
    هٰذَا/none/none tag=coordinator: 0.11
    هٰذَا/none/none tag=imperfect: 0.2
    هٰذَا/none/none tag=preposition: -0.72
    هٰكَذَا/CCONJ/none role=human: 0.34
    هٰكَذَا/CCONJ/none state=suffixed: 0.34
    هٰكَذَا/CCONJ/none tag=noun: 0.31
    هٰكَذَا/none/none particle=وَ: 0.13
    هٰكَذَا/none/none tag=coordinator: 0.13
    وَرَاءَ/none/PRON frame=two_objects: -0.34
    وَرَاءَ/none/PRON tag=perfect: -0.34
    يَا/none/none edge: -0.1
    يَا/none/none state=construct: -0.17
    يَا/none/none tag=noun: -0.22
    يَا/none/none tag=perfect: -0.18
  change before:
    ADJ/PRON particle=comma: -0.36
    ADJ/PRON particle=أَمَامَ: 0.1
    ADJ/PRON particle=إِلَى: -0.47
    ADJ/PRON particle=مَهْمَا: -0.25
    ADJ/PRON particle=وَ: -0.44
    ADJ/PRON role=action: 0.21
    ADJ/PRON state=construct: -0.19
    ADJ/PRON state=indefinite: 0.12
    ADJ/PRON state=suffixed: 0.45
    ADJ/PRON tag=adjective: -0.15
    ADJ/PRON tag=adverb: 0.15
    ADJ/PRON tag=coordinator: -0.45
    ADJ/PRON tag=noun: 0.33
    ADJ/PRON tag=preposition: -0.28
    ADJ/PRON tag=punctuation: -0.35
    ADJ/none edge: -0.79
    ADJ/none frame=kana: -0.43
    ADJ/none frame=seldom_transitive: -0.13
    ADJ/none frame=takes_object: -0.17
    ADJ/none particle=comma: -0.38
    ADJ/none particle=stop: 0.48
    ADJ/none particle=أَمَامَ: 0.37
    ADJ/none particle=أَمَّا: -0.12
    ADJ/none particle=أَنَّ: -0.17
    ADJ/none particle=أَوْ: 0.59
    ADJ/none particle=إِلَى: -0.9
    ADJ/none particle=سَوْفَ: -0.13
    ADJ/none particle=ضِدَّ: -0.1
    ADJ/none particle=عَبْرَ: 0.31
    ADJ/none particle=عَلَى: -0.21
    ADJ/none particle=عَنْ: 0.1
    ADJ/none particle=فِي: -0.73
    ADJ/none particle=لَا: -0.36
    ADJ/none particle=مِنْ: 0.8
    ADJ/none particle=هُوَ: 0.16
    ADJ/none particle=هٰذَا: -0.24
    ADJ/none particle=يَا: 0.12
    ADJ/none role=action: 0.58
    ADJ/none role=circumstances: -0.16
    ADJ/none role=descriptive: -0.2
    ADJ/none role=human: 0.32
    ADJ/none role=manners: -0.46
    ADJ/none role=quantifier: -0.15
    ADJ/none role=times: -0.24
    ADJ/none role=titles: 0.11
    ADJ/none state=construct: -0.57
    ADJ/none state=definite: 0.38
    ADJ/none state=indefinite: 0.14
    ADJ/none state=suffixed: -0.6
    ADJ/none tag=adjective: -0.21
    ADJ/none tag=adverb: -0.48
    ADJ/none tag=coordinator: 0.47
    ADJ/none tag=demonstrative: -0.25
    ADJ/none tag=free_relative: -0.12
    ADJ/none tag=imperfect: -0.44
    ADJ/none tag=inna: -0.25
    ADJ/none tag=kana: -0.43
    ADJ/none tag=name: 0.43
    ADJ/none tag=numeral: -0.23
    ADJ/none tag=preposition: -0.44
    ADJ/none tag=pronoun: 0.17
    ADJ/none tag=punctuation: 0.17
    ADV/none edge: -0.53
    ADV/none frame=kana: -0.69
    ADV/none frame=seldom_transitive: 0.58
    ADV/none frame=takes_object: -0.12
    ADV/none frame=two_objects: -0.16
    ADV/none particle=أَنَّ: -0.11
    ADV/none particle=بِ: -0.16
    ADV/none particle=فِي: 0.15
    ADV/none particle=لَا: 0.27
    ADV/none particle=لِأَنَّ: 0.61
    ADV/none role=action: -0.35
    ADV/none role=descriptive: 0.24
    ADV/none role=elative: -0.18
    ADV/none state=construct: 0.17
    ADV/none state=definite: -0.12
    ADV/none tag=imperfect: -0.32
    ADV/none tag=inna: 0.5
    ADV/none tag=kana: -0.69
    ADV/none tag=noun: -0.17
    ADV/none tag=perfect: 0.49
    ADV/none tag=preposition: -0.14
    ADV/none tag=punctuation: -0.18
    NOUN/PRON edge: -0.84
    NOUN/PRON frame=takes_object: -0.37
    NOUN/PRON particle=stop: 0.65
    NOUN/PRON particle=أَمْ: -0.32
    NOUN/PRON particle=أَوْ: 0.14
    NOUN/PRON particle=بَلْ: -0.22
    NOUN/PRON particle=بَيْنَ: -0.27
    NOUN/PRON particle=فَوْقَ: 0.1
    NOUN/PRON particle=فِي: 0.4
    NOUN/PRON particle=قَبْلَ: -0.29
    NOUN/PRON particle=قَدْ: -0.51
    NOUN/PRON particle=كَمَا: -0.16
    NOUN/PRON particle=لَا: -0.43
    NOUN/PRON particle=لَمْ: -0.1
    NOUN/PRON particle=لَوْ: 0.46
    NOUN/PRON particle=مَا: 0.18
    NOUN/PRON particle=مِنْ: 0.25
    NOUN/PRON particle=هُوَ: -0.43
    NOUN/PRON particle=وَ: 0.63
    NOUN/PRON role=action: 0.32
    NOUN/PRON role=descriptive: -0.32
    NOUN/PRON role=human: 0.25
    NOUN/PRON role=manners: -0.3
    NOUN/PRON role=times: -0.32
    NOUN/PRON state=construct: -1.03
    NOUN/PRON state=suffixed: -0.36
    NOUN/PRON tag=adjective: 0.32
    NOUN/PRON tag=adverb: -0.15
    NOUN/PRON tag=coordinator: 0.2
    NOUN/PRON tag=free_relative: 0.18
    NOUN/PRON tag=imperfect: -0.49
    NOUN/PRON tag=name: -0.32
    NOUN/PRON tag=noun: -0.61
    NOUN/PRON tag=pronoun: -0.41
    NOUN/PRON tag=punctuation: 0.74
    NOUN/none edge: -1.29
    NOUN/none frame=kana: -0.53
    NOUN/none frame=passive: 0.11
    NOUN/none frame=seldom_transitive: -0.44
    NOUN/none frame=takes_object: -0.4
    NOUN/none frame=two_objects: 0.8
    NOUN/none particle=comma: 0.94
    NOUN/none particle=open: 0.11
    NOUN/none particle=quote: 1.11
    NOUN/none particle=stop: -0.22
    NOUN/none particle=أَمَّا: 0.13
    NOUN/none particle=أَنَا: -0.15
    NOUN/none particle=أَنَّ: -0.34
    NOUN/none particle=أَنْتَ: 0.43
    NOUN/none particle=أَوْ: -0.44
    NOUN/none particle=إِذَا: -0.38
    NOUN/none particle=إِلَى: 1.06
    NOUN/none particle=بَيْنَ: -0.19
    NOUN/none particle=ثُمَّ: 0.23
    NOUN/none particle=حَوْلَ: -0.2
    NOUN/none particle=سَوْفَ: 0.55
    NOUN/none particle=عَبْرَ: -0.7
    NOUN/none particle=عَلَى: -0.43
    NOUN/none particle=عَنْ: 0.49
    NOUN/none particle=قَبْلَ: 0.17
    NOUN/none particle=كَمْ: 0.14
    NOUN/none particle=كَيْ: -0.16
    NOUN/none particle=كَيْفَ: -0.13
    NOUN/none particle=لَدَى: -0.11
    NOUN/none particle=لَوْ: -0.65
    NOUN/none particle=لِأَنَّ: 0.39
    NOUN/none particle=لٰكِنَّ: 0.2
    NOUN/none particle=لٰكِنْ: 0.25
    NOUN/none particle=مَا: -0.99
    NOUN/none particle=مَعَ: -0.88
    NOUN/none particle=مِمَّا: -0.18
    NOUN/none particle=مِنْ: 0.66
    NOUN/none particle=هٰذَا: -0.5
    NOUN/none particle=وَ: 1.47
    NOUN/none role=action: 0.87
    NOUN/none role=circumstances: -0.24
    NOUN/none role=descriptive: 0.59
    NOUN/none role=elative: 0.14
    NOUN/none role=human: 0.16
    NOUN/none role=intensifiers: 0.11
    NOUN/none role=kin: -0.13
    NOUN/none role=manners: 0.26
    NOUN/none role=qualifier: 0.14
    NOUN/none role=times: -0.94
    NOUN/none role=titles: -0.19
    NOUN/none role=weekdays: 0.25
    NOUN/none state=construct: 0.23
    NOUN/none state=definite: 0.82
    NOUN/none state=indefinite: 0.9
    NOUN/none state=suffixed: -0.43
    NOUN/none tag=adjective: -1.35
    NOUN/none tag=coordinator: 1.25
    NOUN/none tag=demonstrative: -0.57
    NOUN/none tag=free_relative: -1.18
    NOUN/none tag=imperative: -0.17
    NOUN/none tag=imperfect: 1.79
    NOUN/none tag=inna: 0.27
    NOUN/none tag=kana: -0.53
    NOUN/none tag=name: 1.35
    NOUN/none tag=noun: 0.16
    NOUN/none tag=numeral: 0.54
    NOUN/none tag=perfect: -0.89
    NOUN/none tag=preposition: -0.36
    NOUN/none tag=pronoun: 0.34
    NOUN/none tag=punctuation: 1.87
    NUM/none particle=close: 0.12
    NUM/none particle=colon: 0.49
    NUM/none role=times: -0.54
    NUM/none state=construct: -0.38
    NUM/none state=definite: 0.16
    NUM/none state=indefinite: -0.64
    NUM/none tag=noun: -0.8
    NUM/none tag=punctuation: 0.74
    PROPN/none edge: -0.17
    PROPN/none frame=takes_object: -0.29
    PROPN/none particle=comma: 0.58
    PROPN/none particle=open: 0.1
    PROPN/none particle=quote: 0.11
    PROPN/none particle=stop: 1.3
    PROPN/none particle=حَتَّى: -0.1
    PROPN/none particle=حَيْثُ: 0.25
    PROPN/none particle=عَلَى: 0.27
    PROPN/none particle=كَيْ: 0.46
    PROPN/none particle=لَمْ: -0.12
    PROPN/none particle=وَ: 0.48
    PROPN/none role=action: 0.11
    PROPN/none role=elative: -0.12
    PROPN/none role=human: -0.49
    PROPN/none role=manners: -0.37
    PROPN/none role=ordinals: 0.15
    PROPN/none role=times: 0.24
    PROPN/none state=definite: 0.86
    PROPN/none state=indefinite: -0.19
    PROPN/none tag=adjective: -0.37
    PROPN/none tag=adverb: 0.24
    PROPN/none tag=coordinator: 0.48
    PROPN/none tag=imperfect: -0.35
    PROPN/none tag=name: 0.71
    PROPN/none tag=noun: 0.41
    PROPN/none tag=perfect: -0.43
    PROPN/none tag=preposition: 0.11
    PROPN/none tag=punctuation: 2.19
    VERB/PRON edge: -0.29
    VERB/PRON frame=kana: -0.12
    VERB/PRON frame=seldom_transitive: -0.7
    VERB/PRON frame=takes_object: -0.72
    VERB/PRON particle=comma: 0.12
    VERB/PRON particle=quote: 0.12
    VERB/PRON particle=أَنَّ: -0.54
    VERB/PRON particle=إِذَا: -0.2
    VERB/PRON particle=إِلَى: 0.52
    VERB/PRON particle=عَلَى: -0.25
    VERB/PRON particle=عَنْ: -0.25
    VERB/PRON particle=فِي: -0.52
    VERB/PRON particle=مَا: 0.47
    VERB/PRON role=action: 0.33
    VERB/PRON role=human: -0.61
    VERB/PRON role=qualifier: -0.41
    VERB/PRON role=times: 0.12
    VERB/PRON state=definite: -0.29
    VERB/PRON state=suffixed: -1.08
    VERB/PRON tag=adjective: -0.29
    VERB/PRON tag=adverb: 0.51
    VERB/PRON tag=free_relative: 0.47
    VERB/PRON tag=imperfect: -1.33
    VERB/PRON tag=inna: -0.54
    VERB/PRON tag=kana: -0.12
    VERB/PRON tag=noun: -0.32
    VERB/PRON tag=preposition: -0.34
    VERB/PRON tag=punctuation: 0.28
    VERB/none edge: 1.2
    VERB/none frame=kana: 0.21
    VERB/none frame=seldom_transitive: 0.17
    VERB/none frame=takes_object: -0.36
    VERB/none frame=two_objects: 0.35
    VERB/none particle=colon: 0.23
    VERB/none particle=comma: 0.11
    VERB/none particle=quote: 0.31
    VERB/none particle=stop: 0.16
    VERB/none particle=أَمَامَ: -0.35
    VERB/none particle=أَنَّ: -1.51
    VERB/none particle=أَيْنَ: -0.22
    VERB/none particle=إِذَا: 0.15
    VERB/none particle=إِلَى: 0.12
    VERB/none particle=إِلَّا: 0.65
    VERB/none particle=بَعْدَ: -0.37
    VERB/none particle=بَيْنَ: 0.18
    VERB/none particle=بِ: -0.18
    VERB/none particle=عَلَى: 1.13
    VERB/none particle=عَنْ: -0.42
    VERB/none particle=فِي: -0.49
    VERB/none particle=لَا: -0.23
    VERB/none particle=لَنْ: -0.41
    VERB/none particle=لِ: 0.34
    VERB/none particle=مَا: -0.51
    VERB/none particle=مَعَ: 0.53
    VERB/none particle=مِمَّا: 0.17
    VERB/none particle=مِنْ: -0.91
    VERB/none particle=هُنَا: 0.12
    VERB/none particle=هُوَ: -0.21
    VERB/none particle=هٰذَا: 0.12
    VERB/none particle=وَ: 0.81
    VERB/none particle=يَا: -0.61
    VERB/none role=action: -0.58
    VERB/none role=descriptive: 1.11
    VERB/none role=human: 0.46
    VERB/none role=intensifiers: -0.16
    VERB/none role=manners: 0.16
    VERB/none role=qualifier: 0.11
    VERB/none role=quantifier: -0.88
    VERB/none role=times: 0.55
    VERB/none state=construct: 0.73
    VERB/none state=definite: 0.18
    VERB/none state=indefinite: -1.28
    VERB/none state=suffixed: 0.79
    VERB/none tag=adjective: 0.55
    VERB/none tag=adverb: -1.25
    VERB/none tag=coordinator: 0.81
    VERB/none tag=free_relative: -0.37
    VERB/none tag=imperfect: 0.33
    VERB/none tag=inna: -1.5
    VERB/none tag=kana: 0.21
    VERB/none tag=noun: 1.07
    VERB/none tag=numeral: -0.51
    VERB/none tag=perfect: -0.31
    VERB/none tag=preposition: -0.17
    VERB/none tag=pronoun: -0.19
    VERB/none tag=punctuation: 0.84
    أَمَامَ/none/none tag=noun: -0.1
    أَمَّا/CCONJ/none particle=أَنَّ: 0.13
    أَمَّا/CCONJ/none state=suffixed: -0.16
    أَمَّا/CCONJ/none tag=adjective: -0.12
    أَمَّا/CCONJ/none tag=inna: 0.13
    أَمَّا/none/none particle=أَنَّ: 1.36
    أَمَّا/none/none particle=عَلَى: -0.55
    أَمَّا/none/none role=action: 0.41
    أَمَّا/none/none role=times: -0.1
    أَمَّا/none/none state=construct: 0.55
    أَمَّا/none/none state=definite: -0.52
    أَمَّا/none/none tag=adjective: 0.22
    أَمَّا/none/none tag=inna: 1.36
    أَمَّا/none/none tag=preposition: -0.73
    أَمْ/none/none particle=أَنَّ: -0.13
    أَمْ/none/none particle=بِ: 0.19
    أَمْ/none/none particle=عَلَى: -0.1
    أَمْ/none/none particle=فِي: 0.52
    أَمْ/none/none role=action: 0.37
    أَمْ/none/none state=definite: -0.34
    أَمْ/none/none state=indefinite: -0.1
    أَمْ/none/none state=suffixed: 0.56
    أَمْ/none/none tag=adjective: -0.3
    أَمْ/none/none tag=inna: -0.13
    أَمْ/none/none tag=name: -0.1
    أَمْ/none/none tag=noun: 0.26
    أَمْ/none/none tag=preposition: 0.61
    أَنَا/CCONJ/none particle=إِلَى: 0.48
    أَنَا/CCONJ/none particle=لَا: 0.13
    أَنَا/CCONJ/none state=indefinite: 0.3
    أَنَا/CCONJ/none state=suffixed: 0.47
    أَنَا/CCONJ/none tag=adjective: 0.3
    أَنَا/CCONJ/none tag=preposition: 0.36
    أَنَا/none/none frame=takes_object: 0.18
    أَنَا/none/none particle=مِنْ: 0.13
    أَنَا/none/none state=construct: 0.68
    أَنَا/none/none state=definite: 0.39
    أَنَا/none/none tag=imperfect: 0.2
    أَنَا/none/none tag=name: 0.68
    أَنَا/none/none tag=noun: 0.41
    أَنَا/none/none tag=preposition: 0.22
    أَنَّ/ADP/PRON frame=kana: 0.43
    أَنَّ/ADP/PRON particle=لَا: -0.13
    أَنَّ/ADP/PRON tag=kana: 0.43
    أَنَّ/ADP/none particle=هٰذَا: 0.44
    أَنَّ/ADP/none role=elative: 0.14
    أَنَّ/ADP/none state=construct: 0.21
    أَنَّ/ADP/none state=definite: 0.44
    أَنَّ/ADP/none tag=adjective: 0.14
    أَنَّ/ADP/none tag=demonstrative: 0.44
    أَنَّ/CCONJ/PRON frame=takes_object: 0.17
    أَنَّ/CCONJ/PRON particle=هُوَ: -0.21
    أَنَّ/CCONJ/PRON state=construct: 0.3
    أَنَّ/CCONJ/PRON state=definite: -0.21
    أَنَّ/CCONJ/PRON tag=imperfect: 0.28
    أَنَّ/CCONJ/PRON tag=noun: 0.3
    أَنَّ/CCONJ/PRON tag=perfect: -0.68
    أَنَّ/CCONJ/PRON tag=pronoun: -0.21
    أَنَّ/CCONJ/none particle=لَا: 0.2
    أَنَّ/CCONJ/none tag=imperfect: -0.16
    أَنَّ/none/PRON frame=impersonal: -1.72
    أَنَّ/none/PRON frame=kana: -0.16
    أَنَّ/none/PRON frame=passive: -0.61
    أَنَّ/none/PRON frame=reporting: 0.14
    أَنَّ/none/PRON frame=seldom_transitive: 0.4
    أَنَّ/none/PRON frame=takes_object: 0.55
    أَنَّ/none/PRON frame=two_objects: 0.13
    أَنَّ/none/PRON particle=فِي: -0.34
    أَنَّ/none/PRON particle=لَنْ: 0.17
    أَنَّ/none/PRON particle=مَعَ: -0.38
    أَنَّ/none/PRON particle=مِنْ: 0.2
    أَنَّ/none/PRON role=elative: -0.11
    أَنَّ/none/PRON role=qualifier: 0.12
    أَنَّ/none/PRON state=definite: 0.73
    أَنَّ/none/PRON state=suffixed: 0.11
    أَنَّ/none/PRON tag=imperfect: -0.51
    أَنَّ/none/PRON tag=kana: -0.16
    أَنَّ/none/PRON tag=name: 0.56
    أَنَّ/none/PRON tag=noun: 0.37
    أَنَّ/none/PRON tag=perfect: -0.22
    أَنَّ/none/PRON tag=preposition: -0.51
    أَنَّ/none/none frame=impersonal: 2.18
    أَنَّ/none/none frame=passive: 0.57
    أَنَّ/none/none frame=reporting: -0.27
    أَنَّ/none/none frame=seldom_transitive: -0.5
    أَنَّ/none/none frame=takes_object: -1.01
    أَنَّ/none/none frame=two_objects: 0.1
    أَنَّ/none/none particle=عَلَى: -0.15
    أَنَّ/none/none particle=لَا: -0.21
    أَنَّ/none/none particle=لَدَى: -0.1
    أَنَّ/none/none particle=لِ: 0.43
    أَنَّ/none/none particle=مَعَ: 0.25
    أَنَّ/none/none particle=هُنَاكَ: -0.23
    أَنَّ/none/none particle=هٰذَا: -0.39
    أَنَّ/none/none role=action: 0.24
    أَنَّ/none/none role=descriptive: 0.56
    أَنَّ/none/none role=human: -0.32
    أَنَّ/none/none role=quantifier: -0.34
    أَنَّ/none/none role=titles: 0.12
    أَنَّ/none/none state=construct: -1.18
    أَنَّ/none/none state=definite: -0.15
    أَنَّ/none/none state=indefinite: 0.34
    أَنَّ/none/none tag=adjective: 0.86
    أَنَّ/none/none tag=adverb: -0.23
    أَنَّ/none/none tag=demonstrative: -0.39
    أَنَّ/none/none tag=imperfect: 1.28
    أَنَّ/none/none tag=noun: -1.39
    أَنَّ/none/none tag=perfect: 0.76
    أَنَّ/none/none tag=preposition: 0.42
    أَنْتَ/CCONJ/none state=indefinite: -0.11
    أَنْتَ/CCONJ/none state=suffixed: 0.51
    أَنْتَ/CCONJ/none tag=adjective: -0.11
    أَنْتَ/CCONJ/none tag=noun: 0.51
    أَنْتَ/none/none state=indefinite: 0.11
    أَنْتَ/none/none tag=adjective: 0.1
    أَوْ/none/none frame=passive: 0.11
    أَوْ/none/none particle=comma: -0.14
    أَوْ/none/none role=manners: -0.31
    أَوْ/none/none state=definite: -0.33
    أَوْ/none/none tag=noun: -0.41
    أَوْ/none/none tag=punctuation: -0.13
    أَيْ/CCONJ/none state=construct: -0.14
    أَيْ/CCONJ/none tag=noun: -0.14
    أَيْ/none/none frame=takes_object: 0.2
    أَيْ/none/none particle=dash: 0.11
    أَيْ/none/none role=action: 0.14
    أَيْ/none/none state=construct: -0.24
    أَيْ/none/none state=definite: 0.28
    أَيْ/none/none state=suffixed: 0.13
    أَيْ/none/none tag=imperfect: 0.2
    أَيْ/none/none tag=name: 0.28
    أَيْ/none/none tag=punctuation: 0.11
    أَيْنَ/CCONJ/none state=indefinite: -0.11
    أَيْنَ/CCONJ/none tag=noun: -0.14
    أَيْنَ/none/none frame=seldom_transitive: -0.11
    أَيْنَ/none/none tag=imperfect: -0.1
    أَيْنَ/none/none tag=noun: -0.19
    إِذَا/CCONJ/none state=suffixed: -0.1
    إِذَا/none/none frame=kana: 0.39
    إِذَا/none/none tag=kana: 0.39
    إِذَا/none/none tag=perfect: -0.12
    إِذْ/none/none frame=kana: 0.21
    إِذْ/none/none tag=kana: 0.21
    إِلَى/CCONJ/none role=times: -0.12
    إِلَى/CCONJ/none state=definite: -0.11
    إِلَى/CCONJ/none tag=noun: -0.1
    إِلَى/none/PRON particle=هُوَ: 0.6
    إِلَى/none/PRON state=definite: 0.68
    إِلَى/none/PRON tag=pronoun: 0.6
    إِلَى/none/none frame=takes_object: -0.26
    إِلَى/none/none particle=tens: -0.1
    إِلَى/none/none particle=أَنَّ: 0.12
    إِلَى/none/none particle=مِنْ: 0.44
    إِلَى/none/none role=action: 0.44
    إِلَى/none/none role=human: 0.46
    إِلَى/none/none role=intensifiers: 0.16
    إِلَى/none/none role=manners: 0.63
    إِلَى/none/none state=construct: 0.13
    إِلَى/none/none state=definite: 0.59
    إِلَى/none/none state=indefinite: 0.18
    إِلَى/none/none state=suffixed: -0.25
    إِلَى/none/none tag=adjective: -0.12
    إِلَى/none/none tag=digits: -0.1
    إِلَى/none/none tag=inna: 0.12
    إِلَى/none/none tag=noun: 0.8
    إِلَى/none/none tag=perfect: -0.27
    إِلَى/none/none tag=preposition: 0.45
    إِلَّا/CCONJ/none frame=seldom_transitive: -0.19
    إِلَّا/CCONJ/none particle=لِمَاذَا: -0.1
    إِلَّا/CCONJ/none tag=adverb: -0.1
    إِلَّا/CCONJ/none tag=perfect: -0.19
    إِلَّا/none/none particle=stop: 0.26
    إِلَّا/none/none particle=إِلَى: -0.1
    إِلَّا/none/none particle=فِي: -0.17
    إِلَّا/none/none particle=هُوَ: 0.98
    إِلَّا/none/none role=descriptive: 0.1
    إِلَّا/none/none role=human: -0.44
    إِلَّا/none/none role=quantifier: -0.13
    إِلَّا/none/none state=definite: 0.31
    إِلَّا/none/none state=indefinite: -0.1
    إِلَّا/none/none state=suffixed: 0.14
    إِلَّا/none/none tag=adjective: -0.3
    إِلَّا/none/none tag=noun: -0.17
    إِلَّا/none/none tag=preposition: -0.33
    إِلَّا/none/none tag=pronoun: 0.98
    إِلَّا/none/none tag=punctuation: 0.26
    إِمَّا/CCONJ/none particle=أَنَّ: -0.21
    إِمَّا/CCONJ/none tag=adjective: 0.14
    إِمَّا/CCONJ/none tag=inna: -0.21
    إِمَّا/none/none particle=أَنَّ: -0.83
    إِمَّا/none/none particle=عَلَى: 0.23
    إِمَّا/none/none role=action: -0.46
    إِمَّا/none/none state=construct: -0.62
    إِمَّا/none/none state=definite: 0.23
    إِمَّا/none/none state=indefinite: -0.13
    إِمَّا/none/none tag=adjective: -0.19
    إِمَّا/none/none tag=inna: -0.83
    إِمَّا/none/none tag=noun: -0.39
    إِمَّا/none/none tag=preposition: 0.3
    إِنَّ/CCONJ/PRON frame=takes_object: -0.42
    إِنَّ/CCONJ/PRON particle=هُوَ: 0.17
    إِنَّ/CCONJ/PRON state=construct: -0.35
    إِنَّ/CCONJ/PRON state=definite: 0.17
    إِنَّ/CCONJ/PRON tag=imperfect: -0.53
    إِنَّ/CCONJ/PRON tag=noun: -0.35
    إِنَّ/CCONJ/PRON tag=perfect: 0.1
    إِنَّ/CCONJ/PRON tag=pronoun: 0.17
    إِنَّ/none/PRON frame=impersonal: -0.23
    إِنَّ/none/PRON frame=kana: 0.54
    إِنَّ/none/PRON frame=takes_object: -0.31
    إِنَّ/none/PRON particle=لَا: -0.72
    إِنَّ/none/PRON particle=لَمْ: 0.13
    إِنَّ/none/PRON particle=لَنْ: -0.16
    إِنَّ/none/PRON particle=مِنْ: -0.28
    إِنَّ/none/PRON role=action: -0.22
    إِنَّ/none/PRON role=qualifier: -0.12
    إِنَّ/none/PRON state=construct: 0.34
    إِنَّ/none/PRON state=indefinite: 0.15
    إِنَّ/none/PRON state=suffixed: -0.56
    إِنَّ/none/PRON tag=imperfect: -0.87
    إِنَّ/none/PRON tag=kana: 0.54
    إِنَّ/none/PRON tag=noun: -0.27
    إِنَّ/none/PRON tag=perfect: 0.39
    إِنَّ/none/PRON tag=preposition: -0.22
    إِنَّ/none/none frame=impersonal: 0.13
    إِنَّ/none/none frame=kana: -0.41
    إِنَّ/none/none frame=seldom_transitive: -0.54
    إِنَّ/none/none frame=takes_object: 0.52
    إِنَّ/none/none frame=two_objects: -0.33
    إِنَّ/none/none particle=عَلَى: 0.15
    إِنَّ/none/none particle=لَا: 0.15
    إِنَّ/none/none particle=لَمْ: -0.14
    إِنَّ/none/none particle=لِ: -0.52
    إِنَّ/none/none particle=هُنَاكَ: 0.21
    إِنَّ/none/none particle=هٰذَا: 0.23
    إِنَّ/none/none role=action: -0.18
    إِنَّ/none/none role=descriptive: -0.38
    إِنَّ/none/none role=quantifier: -0.97
    إِنَّ/none/none role=titles: -0.11
    إِنَّ/none/none state=construct: 0.63
    إِنَّ/none/none state=definite: -0.38
    إِنَّ/none/none state=suffixed: -0.73
    إِنَّ/none/none tag=adjective: -1.41
    إِنَّ/none/none tag=adverb: 0.46
    إِنَّ/none/none tag=demonstrative: 0.23
    إِنَّ/none/none tag=imperfect: 0.19
    إِنَّ/none/none tag=kana: -0.41
    إِنَّ/none/none tag=name: 0.53
    إِنَّ/none/none tag=noun: 0.29
    إِنَّ/none/none tag=perfect: -0.4
    إِنَّا/CCONJ/none particle=إِلَى: -0.5
    إِنَّا/CCONJ/none state=suffixed: -0.5
    إِنَّا/CCONJ/none tag=preposition: -0.47
    إِنَّا/none/none state=construct: -0.61
    إِنَّا/none/none tag=name: -0.61
    إِنْ/CCONJ/none frame=takes_object: 0.13
    إِنْ/CCONJ/none particle=لَا: 0.1
    إِنْ/CCONJ/none particle=لَابُدَّ: 0.58
    إِنْ/CCONJ/none role=human: -0.53
    إِنْ/CCONJ/none state=construct: -0.59
    إِنْ/CCONJ/none state=definite: -0.76
    إِنْ/CCONJ/none state=indefinite: 0.17
    إِنْ/CCONJ/none state=suffixed: 0.15
    إِنْ/CCONJ/none tag=adjective: 0.11
    إِنْ/CCONJ/none tag=noun: -1.26
    إِنْ/CCONJ/none tag=perfect: 0.11
    الَّذِي/none/none particle=comma: 0.39
    الَّذِي/none/none particle=مِنْ: -0.52
    الَّذِي/none/none tag=imperfect: -0.14
    الَّذِي/none/none tag=preposition: -0.52
    الَّذِي/none/none tag=punctuation: 0.39
    بَعْدَ/none/none role=quantifier: 0.16
    بَعْدَ/none/none role=times: 0.24
    بَعْدَ/none/none state=construct: 0.16
    بَعْدَ/none/none state=indefinite: 0.24
    بَعْدَ/none/none tag=noun: 0.42
    بَيْنَ/none/none role=human: 0.15
    بَيْنَ/none/none state=definite: 0.15
    بَيْنَ/none/none tag=name: 0.15
    بِ/none/PRON edge: -0.31
    بِ/none/none particle=quote: 0.14
    بِ/none/none state=definite: 0.27
    بِ/none/none tag=name: 0.27
    بِ/none/none tag=punctuation: 0.18
    ثُمَّ/none/none role=action: 0.11
    ثُمَّ/none/none tag=noun: 0.13
    حَتَّى/CCONJ/none frame=takes_object: 0.25
    حَتَّى/CCONJ/none tag=imperfect: 0.21
    حَوْلَ/none/PRON role=times: 0.13
    حَوْلَ/none/PRON state=indefinite: 0.13
    حَوْلَ/none/PRON tag=noun: 0.13
    دُونَ/none/PRON particle=أَيْ: 0.1
    دُونَ/none/none state=definite: 0.4
    دُونَ/none/none tag=name: 0.4
    ذٰلِكَ/ADP/none frame=seldom_transitive: 0.28
    ذٰلِكَ/ADP/none role=action: 0.32
    ذٰلِكَ/ADP/none state=construct: 0.32
    ذٰلِكَ/ADP/none tag=imperfect: 0.27
    ذٰلِكَ/ADP/none tag=noun: 0.32
    ذٰلِكَ/none/none frame=takes_object: 0.1
    ذٰلِكَ/none/none tag=imperfect: 0.1
    عَلَى/none/none particle=أَنَّ: 0.42
    عَلَى/none/none particle=بِ: -0.12
    عَلَى/none/none particle=مَا: -0.13
    عَلَى/none/none role=action: 0.4
    عَلَى/none/none role=kin: -0.38
    عَلَى/none/none state=construct: -0.1
    عَلَى/none/none state=definite: -0.18
    عَلَى/none/none state=indefinite: -0.46
    عَلَى/none/none state=suffixed: -0.2
    عَلَى/none/none tag=adjective: -0.14
    عَلَى/none/none tag=free_relative: -0.13
    عَلَى/none/none tag=inna: 0.42
    عَلَى/none/none tag=noun: -0.68
    عَلَى/none/none tag=preposition: -0.12
    عَنْ/none/none frame=impersonal: 0.42
    عَنْ/none/none frame=kana: 0.25
    عَنْ/none/none tag=kana: 0.25
    عَنْ/none/none tag=perfect: 0.42
    عِنْدَ/none/PRON frame=takes_object: 0.11
    عِنْدَ/none/PRON tag=imperfect: 0.11
    عِنْدَمَا/none/none frame=impersonal: 0.11
    عِنْدَمَا/none/none tag=perfect: 0.11
    فِي/none/PRON state=construct: 0.1
    فِي/none/PRON tag=noun: 0.11
    فِي/none/none particle=مَا: 0.33
    فِي/none/none particle=هٰذَا: -0.39
    فِي/none/none state=construct: 0.41
    فِي/none/none tag=demonstrative: -0.39
    فِي/none/none tag=free_relative: 0.33
    فِي/none/none tag=name: 0.22
    فِي/none/none tag=noun: 0.51
    كَأَنَّ/none/PRON frame=takes_object: -0.24
    كَأَنَّ/none/PRON role=human: -0.31
    كَأَنَّ/none/PRON state=indefinite: -0.31
    كَأَنَّ/none/PRON tag=adjective: -0.31
    كَأَنَّ/none/PRON tag=imperfect: -0.16
    كَمَا/none/none particle=أَنَّ: -0.46
    كَمَا/none/none state=suffixed: -0.46
    كَمَا/none/none tag=inna: -0.46
    لَا/CCONJ/none frame=kana: 0.13
    لَا/CCONJ/none frame=passive: 0.14
    لَا/CCONJ/none frame=takes_object: 0.3
    لَا/CCONJ/none particle=إِلَّا: -0.53
    لَا/CCONJ/none particle=فِي: -0.4
    لَا/CCONJ/none state=construct: 0.24
    لَا/CCONJ/none tag=imperfect: 0.46
    لَا/CCONJ/none tag=kana: 0.13
    لَا/CCONJ/none tag=noun: 0.22
    لَا/CCONJ/none tag=preposition: -0.43
    لَا/PART/none particle=هُوَ: -1.01
    لَا/PART/none state=construct: 0.23
    لَا/PART/none state=definite: -0.95
    لَا/PART/none state=suffixed: 0.14
    لَا/PART/none tag=noun: 0.39
    لَا/PART/none tag=pronoun: -1.01
    لَا/none/none frame=seldom_transitive: -0.37
    لَا/none/none frame=takes_object: 0.61
    لَا/none/none particle=أَنَّ: -0.15
    لَا/none/none particle=فِي: -0.31
    لَا/none/none particle=لِ: -0.14
    لَا/none/none particle=مِنْ: -0.49
    لَا/none/none state=definite: -0.13
    لَا/none/none state=suffixed: -0.23
    لَا/none/none tag=imperfect: 0.51
    لَا/none/none tag=inna: -0.15
    لَا/none/none tag=preposition: -0.96
    لَدَى/none/none state=suffixed: 0.43
    لَدَى/none/none tag=adjective: 0.43
    لَمَّا/CCONJ/none frame=takes_object: 0.16
    لَمَّا/CCONJ/none tag=perfect: 0.16
    لَمْ/none/none tag=imperfect: 0.13
    لَوْ/none/none role=kin: 0.15
    لَوْ/none/none state=construct: 0.15
    لَوْ/none/none tag=noun: 0.16
    لِأَنَّ/CCONJ/none frame=kana: 0.41
    لِأَنَّ/CCONJ/none tag=kana: 0.41
    لِأَنَّ/none/PRON frame=takes_object: -0.35
    لِأَنَّ/none/PRON particle=أَنَا: 0.15
    لِأَنَّ/none/PRON particle=إِذَا: 0.15
    لِأَنَّ/none/PRON particle=فِي: -0.11
    لِأَنَّ/none/PRON particle=لَا: -0.1
    لِأَنَّ/none/PRON particle=لَمْ: -0.18
    لِأَنَّ/none/PRON role=elative: 0.36
    لِأَنَّ/none/PRON role=quantifier: 0.15
    لِأَنَّ/none/PRON role=times: 0.27
    لِأَنَّ/none/PRON state=construct: 0.52
    لِأَنَّ/none/PRON state=definite: 0.43
    لِأَنَّ/none/PRON state=indefinite: -0.79
    لِأَنَّ/none/PRON state=suffixed: 0.17
    لِأَنَّ/none/PRON tag=adjective: -0.43
    لِأَنَّ/none/PRON tag=imperfect: -0.36
    لِأَنَّ/none/PRON tag=name: 0.13
    لِأَنَّ/none/PRON tag=noun: 0.68
    لِأَنَّ/none/PRON tag=preposition: -0.14
    لِأَنَّ/none/PRON tag=pronoun: 0.15
    لِأَنَّ/none/none frame=takes_object: 0.47
    لِأَنَّ/none/none particle=أَنَا: 0.26
    لِأَنَّ/none/none particle=إِذَا: -0.28
    لِأَنَّ/none/none particle=فِي: -0.11
    لِأَنَّ/none/none particle=لَمْ: 0.14
    لِأَنَّ/none/none role=action: -0.36
    لِأَنَّ/none/none role=elative: -0.37
    لِأَنَّ/none/none role=quantifier: -0.16
    لِأَنَّ/none/none role=times: -0.28
    لِأَنَّ/none/none state=construct: -0.28
    لِأَنَّ/none/none state=indefinite: 0.75
    لِأَنَّ/none/none state=suffixed: -0.62
    لِأَنَّ/none/none tag=adjective: 0.38
    لِأَنَّ/none/none tag=imperfect: 0.42
    لِأَنَّ/none/none tag=name: -0.13
    لِأَنَّ/none/none tag=noun: -0.82
    لِأَنَّ/none/none tag=preposition: -0.1
    لِأَنَّ/none/none tag=pronoun: 0.26
    لِذَا/none/none frame=impersonal: -0.2
    لِذَا/none/none tag=imperfect: -0.2
    لٰكِنَّ/CCONJ/PRON state=construct: 0.56
    لٰكِنَّ/CCONJ/PRON tag=noun: 0.56
    لٰكِنَّ/none/none particle=قَدْ: -0.14
    لٰكِنَّ/none/none state=definite: 0.12
    لٰكِنَّ/none/none tag=noun: 0.12
    لٰكِنْ/CCONJ/none state=definite: -0.1
    لٰكِنْ/CCONJ/none tag=noun: -0.11
    مَا/CCONJ/none particle=مِنْ: 0.38
    مَا/CCONJ/none state=indefinite: 0.12
    مَا/CCONJ/none tag=adjective: 0.13
    مَا/CCONJ/none tag=imperative: 0.19
    مَا/CCONJ/none tag=imperfect: -0.15
    مَا/CCONJ/none tag=preposition: 0.38
    مَا/none/none edge: 0.11
    مَا/none/none frame=reporting: -0.15
    مَا/none/none frame=takes_object: -0.15
    مَا/none/none particle=close: -0.11
    مَا/none/none particle=مَا: 0.29
    مَا/none/none particle=مِنْ: 0.14
    مَا/none/none role=action: -0.12
    مَا/none/none state=construct: -0.3
    مَا/none/none state=definite: 0.86
    مَا/none/none tag=adjective: 0.21
    مَا/none/none tag=free_relative: 0.29
    مَا/none/none tag=imperative: 0.18
    مَا/none/none tag=imperfect: -0.43
    مَا/none/none tag=name: 0.61
    مَا/none/none tag=noun: -0.13
    مَا/none/none tag=preposition: 0.11
    مَعَ/none/none role=descriptive: 0.11
    مَعَ/none/none role=human: -0.21
    مَعَ/none/none state=construct: 0.11
    مَعَ/none/none state=suffixed: -0.21
    مَعَ/none/none tag=noun: -0.1
    مِنْ/none/none frame=takes_object: 0.23
    مِنْ/none/none role=human: 0.18
    مِنْ/none/none state=definite: 0.26
    مِنْ/none/none state=suffixed: 0.15
    مِنْ/none/none tag=adjective: 0.2
    مِنْ/none/none tag=imperfect: 0.23
    مِنْ/none/none tag=noun: 0.22
    هَا/CCONJ/none tag=imperfect: -0.19
    هَلْ/none/none frame=seldom_transitive: 0.11
    هَلْ/none/none tag=imperfect: 0.11
    هُنَاكَ/none/none state=definite: 0.15
    هُنَاكَ/none/none tag=name: 0.1
    هُوَ/CCONJ/none frame=kana: -0.3
    هُوَ/CCONJ/none particle=خِلَالَ: 0.19
    هُوَ/CCONJ/none particle=مِنْ: -0.38
    هُوَ/CCONJ/none tag=kana: -0.3
    هُوَ/CCONJ/none tag=preposition: -0.19
    هُوَ/none/none particle=colon: 0.27
    هُوَ/none/none particle=stop: 0.17
    هُوَ/none/none particle=الَّذِي: -0.23
    هُوَ/none/none role=action: 0.3
    هُوَ/none/none role=quantifier: 0.34
    هُوَ/none/none role=titles: 0.19
    هُوَ/none/none state=construct: 0.33
    هُوَ/none/none state=definite: -0.1
    هُوَ/none/none state=indefinite: 0.34
    هُوَ/none/none tag=adjective: 0.34
    هُوَ/none/none tag=noun: 0.46
    هُوَ/none/none tag=punctuation: 0.44
    هُوَ/none/none tag=relative: -0.23
    هٰذَا/ADP/none frame=kana: -0.52
    هٰذَا/ADP/none tag=kana: -0.52
    هٰذَا/CCONJ/none frame=takes_object: -0.18
    هٰذَا/CCONJ/none tag=imperfect: -0.18
    هٰذَا/none/none particle=وَ: -0.24
    هٰذَا/none/none role=descriptive: -0.13
    هٰذَا/none/none role=times: -0.55
    هٰذَا/none/none state=indefinite: 0.18
    هٰذَا/none/none tag=adjective: 0.18
    هٰذَا/none/none tag=coordinator: -0.24
    هٰكَذَا/CCONJ/none frame=kana: 0.36
    هٰكَذَا/CCONJ/none tag=kana: 0.36
    هٰكَذَا/none/none frame=kana: 0.13
    هٰكَذَا/none/none tag=kana: 0.13
    وَرَاءَ/none/PRON state=construct: -0.34
    وَرَاءَ/none/PRON tag=noun: -0.34
    يَا/none/none frame=takes_object: -0.1
    يَا/none/none particle=لَا: -0.18
    يَا/none/none state=definite: -0.27
    يَا/none/none tag=imperative: -0.13
    يَا/none/none tag=noun: -0.19
  change commoner:
    accepted confusion -1: 0.88
    accepted confusion -2: 1.98
    accepted confusion 0: 1.28
    accepted confusion 1: 0.12
    accepted confusion 2: -2.04
    accepted confusion 3: -1.13
    accepted confusion 4: 0.28
    accepted letters -1: 0.17
    accepted letters -2: 0.2
    accepted letters 0: 0.85
    accepted letters 1: 0.22
    accepted letters 2: -0.14
    accepted letters 3: 0.16
    accepted letters 4: 0.19
    rare confusion -1: 1.73
    rare confusion -2: 0.13
    rare confusion 0: 0.15
    rare confusion 1: -1.24
    rare confusion 2: -1.12
    rare confusion 3: 0.76
    rare confusion 4: 0.2
    rare letters -2: 0.24
    rare letters 0: 1.52
    rare letters 1: -0.32
    rare letters 2: -0.21
    rare letters 3: -0.26
    rare letters 4: -0.16
    spelling confusion -1: 1.74
    spelling confusion -2: 1.8
    spelling confusion 0: 0.28
    spelling confusion 1: -2.12
    spelling confusion 2: -1.79
    spelling confusion 3: -1.41
    spelling confusion 4: 1.62
    spelling letters -1: 0.63
    spelling letters -2: 1.98
    spelling letters 0: 1.49
    spelling letters 1: -0.26
    spelling letters 2: -0.17
    spelling letters 3: -1.92
    spelling letters 4: -1.09
  change cost:
    accepted: 5.72
    rare: 4.44
    spelling: 6.04
  change edits:
    accepted confusion 1: 0.47
    accepted confusion 2: 0.89
    accepted letters 1: 1.65
    rare confusion 1: -1.0
    rare confusion 2: 1.61
    rare letters 1: -1.5
    rare letters 2: 2.22
    spelling confusion 1: -1.8
    spelling confusion 2: 1.91
    spelling letters 1: -2.82
    spelling letters 11: 0.18
    spelling letters 2: 1.94
    spelling letters 3: 0.55
    spelling letters 4: 0.21
    spelling letters 5: 0.12
    spelling letters 6: 0.4
  change expected:
    accepted: -1.56
    accepted more: -1.2
    other: -2.69
    other more: 0.9
  change gap:
    rare confusion first: -1.76
    rare confusion later: 1.18
    rare letters first: -1.73
    rare letters later: 0.51
    spelling confusion first: -4.37
    spelling confusion later: 1.37
    spelling letters first: -4.2
    spelling letters later: 1.25
  change in a length:
    accepted: -1.18
    rare: 0.82
    spelling: 0.81
  change length:
    accepted confusion 3: 1.99
    accepted confusion 4: 0.59
    accepted confusion 6: 0.11
    accepted confusion 7: -0.56
    accepted confusion 8: -0.8
    accepted letters 2: 2.01
    accepted letters 4: 0.3
    accepted letters 5: -0.31
    accepted letters 6: 0.53
    accepted letters 7: -1.49
    accepted letters 8: 0.53
    rare confusion 3: 2.34
    rare confusion 5: -0.23
    rare confusion 6: -1.35
    rare confusion 8: -0.21
    rare letters 2: 1.65
    rare letters 3: 0.22
    rare letters 4: 1.36
    rare letters 5: -0.42
    rare letters 6: 0.67
    rare letters 7: -1.44
    rare letters 8: -1.28
    spelling confusion 2: 1.79
    spelling confusion 3: -0.55
    spelling confusion 4: 0.93
    spelling confusion 5: -0.33
    spelling confusion 6: -0.33
    spelling confusion 7: -0.14
    spelling confusion 8: -1.25
    spelling letters 2: 2.55
    spelling letters 3: 2.9
    spelling letters 4: 1.43
    spelling letters 5: -0.75
    spelling letters 6: -0.94
    spelling letters 7: -1.59
    spelling letters 8: -2.93
  change pairs:
    any: -2.97
    new accepted confusion: 1.72
    new accepted letters: -1.42
    new rare confusion: -0.47
    new spelling confusion: -0.12
    new spelling letters: -1.46
    old accepted confusion: -0.64
    old accepted letters: -0.64
    old rare letters: 0.4
    old spelling confusion: 0.31
    old spelling letters: 0.3
  change past a confusion:
    rare: -0.95
  change place:
    rare confusion first: -0.96
    rare confusion later: 1.57
    rare letters first: -0.63
    rare letters later: 1.39
    spelling confusion first: -0.5
    spelling confusion later: 0.61
    spelling letters first: -0.57
    spelling letters later: 1.23
  change reading rarity:
    accepted: -1.29
    rare: -2.17
    spelling: -0.15
  change slips:
    accepted confusion few: 0.14
    accepted confusion many: 0.14
    accepted confusion none: 1.47
    accepted confusion some: -0.77
    accepted confusion unknown: 0.38
    accepted few: 0.85
    accepted letters few: 0.71
    accepted letters none: 0.78
    accepted letters some: 0.23
    accepted many: 0.11
    accepted none: 2.25
    accepted some: -0.54
    accepted unknown: 0.34
    rare confusion few: 0.46
    rare confusion many: -0.63
    rare confusion none: 0.43
    rare confusion unknown: 0.31
    rare letters few: -0.37
    rare letters many: 0.53
    rare letters none: 2.21
    rare letters some: -0.94
    rare letters unknown: -0.67
    rare many: -0.1
    rare none: 2.64
    rare some: -0.89
    rare unknown: -0.36
    spelling confusion few: 0.53
    spelling confusion some: 0.25
    spelling confusion unknown: -0.63
    spelling few: -0.37
    spelling letters few: -0.9
    spelling letters many: 0.21
    spelling letters none: 2.1
    spelling letters some: -0.87
    spelling letters unknown: 0.12
    spelling many: 0.23
    spelling none: 2.05
    spelling some: -0.62
    spelling unknown: -0.51
  change to:
    rare confusion ADJ/PRON: 0.23
    rare confusion ADJ/none: -1.34
    rare confusion ADV/none: -0.75
    rare confusion NOUN/PRON: 0.3
    rare confusion NOUN/none: 1.48
    rare confusion NUM/PRON: -0.12
    rare confusion NUM/none: -0.34
    rare confusion PROPN/none: 0.21
    rare confusion VERB/PRON: -0.24
    rare confusion VERB/none: 0.13
    rare confusion marked: -0.48
    rare confusion أَنَا/CCONJ/none: 0.35
    rare confusion أَنَّ/CCONJ/PRON: 0.58
    rare confusion أَنَّ/CCONJ/none: 0.18
    rare confusion أَنَّ/none/PRON: 0.4
    rare confusion أَنَّ/none/none: -0.23
    rare confusion أَنْتَ/CCONJ/none: 0.77
    rare confusion أَنْتَ/none/none: 0.28
    rare confusion أَيْنَ/CCONJ/none: -0.39
    rare confusion أَيْنَ/none/none: -0.71
    rare confusion إِنَّ/CCONJ/PRON: -1.22
    rare confusion إِنَّ/none/PRON: -0.35
    rare confusion إِنَّ/none/none: 0.71
    rare confusion إِنَّا/CCONJ/none: -0.77
    rare confusion إِنْ/CCONJ/none: 0.1
    rare confusion ذٰلِكَ/ADP/none: -0.15
    rare confusion ذٰلِكَ/CCONJ/none: -0.11
    rare confusion ذٰلِكَ/none/none: -0.22
    rare confusion كَذٰلِكَ/CCONJ/none: -0.17
    rare confusion كَذٰلِكَ/none/none: 0.12
    rare confusion لَا/CCONJ/none: 0.32
    rare confusion لَا/none/none: 0.16
    rare confusion لَمْ/PART/none: -0.17
    rare confusion لِأَنَّ/CCONJ/none: 0.82
    rare confusion لِأَنَّ/none/PRON: -0.28
    rare confusion لِأَنَّ/none/none: 0.75
    rare confusion لٰكِنَّ/CCONJ/PRON: 1.12
    rare confusion لٰكِنَّ/none/none: -0.11
    rare confusion لٰكِنْ/CCONJ/none: -0.31
    rare confusion مَا/none/none: 0.45
    rare confusion هُوَ/none/none: 0.21
    rare confusion هٰذَا/CCONJ/none: -0.23
    rare letters ADJ/none: -0.43
    rare letters ADV/none: -0.87
    rare letters NOUN/PRON: -1.59
    rare letters NOUN/none: -0.78
    rare letters NUM/none: -0.46
    rare letters PROPN/none: 0.4
    rare letters VERB/PRON: -0.89
    rare letters VERB/none: -1.63
    rare letters marked: 0.88
    rare letters أَنَا/CCONJ/none: 0.25
    rare letters أَنَا/none/none: 0.19
    rare letters أَنَّ/none/none: 0.26
    rare letters أَوْ/none/none: -0.59
    rare letters إِنْ/CCONJ/none: 0.14
    rare letters بِ/none/none: 0.19
    rare letters حَتَّى/CCONJ/none: 0.53
    rare letters ذٰلِكَ/ADP/none: 1.21
    rare letters عَنْ/none/none: 1.35
    rare letters عِنْدَمَا/none/none: 0.39
    rare letters فِي/none/none: 1.05
    rare letters كُلَّمَا/CCONJ/none: 0.11
    rare letters لَا/none/none: 0.12
    rare letters لَمَّا/CCONJ/none: 0.32
    rare letters لَمْ/none/none: 0.17
    rare letters هُنَاكَ/none/none: 0.2
    rare letters هُوَ/CCONJ/none: -1.35
    rare letters هُوَ/none/none: 0.64
    spelling confusion ADJ/PRON: -0.44
    spelling confusion ADV/none: -1.39
    spelling confusion NOUN/PRON: -0.51
    spelling confusion NOUN/none: -0.42
    spelling confusion NUM/none: 0.28
    spelling confusion PROPN/none: 0.43
    spelling confusion VERB/PRON: -0.78
    spelling confusion VERB/none: -0.27
    spelling confusion marked: -1.3
    spelling confusion أَمَّا/none/none: 0.38
    spelling confusion أَمْ/none/none: 0.21
    spelling confusion أَنَا/CCONJ/none: 0.62
    spelling confusion أَنَا/none/none: 1.46
    spelling confusion أَنَّ/ADP/PRON: 0.6
    spelling confusion أَنَّ/none/none: 2.0
    spelling confusion أَوْ/none/none: -0.72
    spelling confusion أَيْ/CCONJ/none: -0.14
    spelling confusion أَيْ/none/none: -0.32
    spelling confusion إِذَا/CCONJ/none: -0.54
    spelling confusion إِذْ/none/none: 0.41
    spelling confusion إِلَى/none/PRON: 0.87
    spelling confusion إِلَى/none/none: 1.66
    spelling confusion إِلَّا/CCONJ/none: -0.66
    spelling confusion إِلَّا/none/none: 0.34
    spelling confusion إِمَّا/CCONJ/none: -0.13
    spelling confusion إِمَّا/none/none: -2.09
    spelling confusion إِنَّ/none/PRON: -0.29
    spelling confusion إِنَّ/none/none: -0.22
    spelling confusion إِنَّا/none/none: -1.16
    spelling confusion لَا/CCONJ/none: 0.82
    spelling confusion لَا/PART/none: -1.14
    spelling confusion لَا/none/none: -0.92
    spelling confusion لِأَنَّ/PART/PRON: 0.26
    spelling confusion لِأَنَّ/none/PRON: 1.85
    spelling confusion لِأَنَّ/none/none: -0.39
    spelling confusion مَا/CCONJ/none: 0.93
    spelling confusion مَا/none/none: 0.73
    spelling confusion مَعَ/none/PRON: 0.46
    spelling confusion هَا/CCONJ/none: -0.38
    spelling confusion هُوَ/CCONJ/none: 0.38
    spelling confusion هُوَ/none/none: 0.49
    spelling confusion هٰذَا/none/none: -0.12
    spelling confusion هٰكَذَا/CCONJ/none: 0.58
    spelling confusion هٰكَذَا/none/none: 0.25
    spelling confusion وَرَاءَ/none/none: -0.17
    spelling confusion يَا/none/none: -1.21
    spelling letters ADJ/PRON: -1.51
    spelling letters ADV/none: 0.82
    spelling letters NOUN/PRON: -0.55
    spelling letters NOUN/none: -0.38
    spelling letters NUM/none: 0.62
    spelling letters PROPN/none: 2.1
    spelling letters VERB/PRON: -1.07
    spelling letters VERB/none: -0.56
    spelling letters marked: -1.01
    spelling letters أَمَامَ/none/PRON: 0.21
    spelling letters أَنَا/CCONJ/none: 0.24
    spelling letters أَنَا/none/none: 0.64
    spelling letters أَنَّ/none/PRON: -0.94
    spelling letters أَنَّ/none/none: -0.11
    spelling letters أَوْ/none/none: -0.63
    spelling letters أَيْ/none/none: 0.3
    spelling letters إِذَا/none/none: 0.83
    spelling letters إِلَى/none/PRON: 0.18
    spelling letters إِلَى/none/none: 0.11
    spelling letters إِلَّا/none/none: 0.31
    spelling letters إِنَّ/none/none: 0.14
    spelling letters الَّذِي/none/none: -0.26
    spelling letters بَيْنَ/none/none: 0.3
    spelling letters بِ/CCONJ/PRON: 0.13
    spelling letters بِ/none/none: 0.74
    spelling letters دُونَ/none/none: 0.62
    spelling letters فِي/none/none: 0.23
    spelling letters كَمَا/none/none: -0.1
    spelling letters لَا/CCONJ/none: -0.86
    spelling letters لَا/PART/none: 0.2
    spelling letters لَا/none/none: 0.22
    spelling letters لِأَنَّ/none/PRON: -1.98
    spelling letters مَا/CCONJ/none: 0.27
    spelling letters مَا/none/none: 1.03
    spelling letters مَعَ/none/PRON: -0.54
    spelling letters مِنْ/none/none: 0.21
    spelling letters هُوَ/none/none: 0.4
    spelling letters هٰذَا/ADP/none: -1.03
    spelling letters هٰذَا/CCONJ/none: 0.1
    spelling letters هٰذَا/none/none: -0.1
    spelling letters يَا/none/none: 0.26
  change to a particle after:
    أَمَّا ADJ/none: -0.31
    أَمَّا NOUN/PRON: 0.34
    أَمَّا VERB/none: 0.42
    أَمَّا guess/none/none: 0.28
    أَمَّا مِنْ/none/PRON: 0.19
    أَمْ مِنْ/none/PRON: 0.37
    أَنَا NOUN/none: 0.73
    أَنَا PROPN/none: 0.5
    أَنَا VERB/none: 0.16
    أَنَا X/none: 0.32
    أَنَا guess/none/none: 0.17
    أَنَا عَلَى/none/PRON: 0.2
    أَنَا مَهْمَا/none/none: 0.12
    أَنَّ ADJ/none: -1.43
    أَنَّ ADV/none: -0.52
    أَنَّ NOUN/PRON: 0.34
    أَنَّ NOUN/none: 1.09
    أَنَّ NUM/none: 0.48
    أَنَّ PROPN/none: 0.4
    أَنَّ VERB/PRON: 0.75
    أَنَّ VERB/none: -0.7
    أَنَّ X/none: 1.12
    أَنَّ guess/none: -0.24
    أَنَّ guess/none/none: 0.85
    أَنَّ أَنَا/none/none: 0.12
    أَنَّ أَنَّ/none/none: -0.35
    أَنَّ أَوْ/none/none: 0.24
    أَنَّ أَيْ/none/none: 0.11
    أَنَّ بِ/none/PRON: 0.4
    أَنَّ حَيْثُ/none/none: 0.46
    أَنَّ خِلَالَ/none/PRON: -0.17
    أَنَّ عَلَى/CCONJ/PRON: -0.57
    أَنَّ عَلَى/none/PRON: -0.24
    أَنَّ عَلَى/none/none: -0.14
    أَنَّ كَمَا/none/none: -0.26
    أَنَّ كَيْ/ADP/none: 0.5
    أَنَّ لَابُدَّ/none/none: -0.11
    أَنَّ لٰكِنَّ/none/none: 0.18
    أَنَّ مَا/ADP/none: -0.53
    أَنَّ مَعَ/none/none: -0.31
    أَنَّ مِنْ/CCONJ/PRON: 0.58
    أَنَّ هُوَ/none/none: -0.23
    أَنْتَ VERB/none: 0.59
    أَوْ NOUN/none: -0.17
    أَيْ ADV/none: 0.2
    أَيْ X/none: 0.22
    أَيْنَ ADJ/none: -0.15
    أَيْنَ VERB/none: -0.1
    إِذَا NOUN/PRON: -0.14
    إِذَا حَيْثُ/none/none: 0.41
    إِذْ حَيْثُ/none/none: 0.21
    إِلَى NOUN/none: 0.1
    إِلَى VERB/none: 1.36
    إِلَّا ADJ/none: 0.41
    إِلَّا NOUN/none: -0.47
    إِلَّا VERB/none: -0.16
    إِلَّا بِ/none/PRON: -0.1
    إِلَّا ذٰلِكَ/none/none: 0.51
    إِمَّا ADJ/none: 0.12
    إِمَّا NOUN/PRON: -0.43
    إِمَّا NOUN/none: -0.25
    إِمَّا VERB/none: -0.48
    إِمَّا X/none: 0.1
    إِمَّا مِنْ/none/PRON: -0.21
    إِنَّ ADJ/none: 0.45
    إِنَّ ADV/none: 0.2
    إِنَّ NOUN/none: 0.16
    إِنَّ NUM/none: -0.52
    إِنَّ PROPN/none: -0.32
    إِنَّ VERB/none: 1.47
    إِنَّ X/none: -0.4
    إِنَّ guess/none: 0.26
    إِنَّ guess/none/none: -0.31
    إِنَّ أَنَا/none/none: -0.2
    إِنَّ أَنَّ/none/none: 0.47
    إِنَّ إِذْ/none/none: -0.5
    إِنَّ إِلَى/none/none: -3.47
    إِنَّ بِ/none/PRON: -0.44
    إِنَّ حَتَّى/none/none: -0.46
    إِنَّ حَيْثُ/none/none: -1.53
    إِنَّ كَمَا/CCONJ/none: 0.64
    إِنَّ كَمَا/none/none: 0.19
    إِنَّ لَابُدَّ/none/none: 0.11
    إِنَّ لِ/none/PRON: 0.13
    إِنَّ لٰكِنَّ/none/none: -0.34
    إِنَّ مَا/ADP/none: 0.87
    إِنَّ مَعَ/none/none: 0.2
    إِنَّ مِنْ/none/PRON: 0.1
    إِنَّ هُوَ/none/none: 0.18
    إِنَّا NOUN/none: -0.48
    إِنَّا PROPN/none: -0.5
    إِنْ ADV/none: -0.55
    إِنْ NOUN/none: 0.72
    إِنْ PROPN/none: -0.53
    إِنْ guess/none/none: 0.12
    الَّذِي NOUN/PRON: 0.13
    الَّذِي NOUN/none: -0.6
    الَّذِي guess/none/none: 0.39
    بَعْدَ NOUN/none: 0.16
    بَعْدَ VERB/none: 0.24
    بَيْنَ NOUN/none: 0.15
    بِ NOUN/PRON: 0.28
    بِ VERB/none: -0.31
    بِ guess/none/none: 0.15
    ثُمَّ guess/none/none: 0.11
    حَتَّى NOUN/none: 0.25
    حَوْلَ NOUN/none: 0.13
    دُونَ مِنْ/none/none: 0.1
    ذٰلِكَ NOUN/none: 0.32
    ذٰلِكَ guess/none/none: 0.28
    ذٰلِكَ قَبْلَ/none/none: 0.1
    عَلَى ADJ/none: -0.16
    عَلَى NOUN/PRON: -0.16
    عَلَى VERB/none: -0.45
    عَلَى guess/none/none: 0.23
    عَلَى لٰكِنْ/CCONJ/none: 0.1
    عِنْدَ ADJ/none: 0.11
    عِنْدَمَا NOUN/none: 0.2
    فِي NOUN/none: 0.4
    فِي VERB/none: 0.12
    فِي X/none: 0.13
    فِي guess/none/none: 0.4
    كَأَنَّ NOUN/none: -0.43
    كَمَا ADJ/none: -0.53
    لَا ADJ/none: -0.43
    لَا ADV/none: 0.13
    لَا NOUN/PRON: 0.1
    لَا NOUN/none: 0.31
    لَا VERB/none: 0.3
    لَا guess/none/none: 0.16
    لَا ذٰلِكَ/none/none: -0.54
    لَدَى ADJ/none: 0.43
    لَمَّا VERB/none: 0.16
    لِأَنَّ ADJ/none: -0.12
    لِأَنَّ ADV/none: 0.5
    لِأَنَّ NOUN/PRON: -0.24
    لِأَنَّ NOUN/none: 0.29
    لِذَا NOUN/none: -0.2
    لٰكِنَّ ADJ/none: -0.1
    لٰكِنَّ guess/none/none: 0.56
    مَا ADJ/none: 0.41
    مَا NOUN/none: 0.23
    مَا X/none: 0.1
    مَا أَنَا/none/none: 0.18
    مَا مِنْ/none/PRON: 0.12
    مَعَ NOUN/none: 0.41
    مَعَ VERB/none: -0.21
    مِنْ NOUN/none: 0.48
    مِنْ VERB/none: 0.19
    هَلْ guess/none/none: 0.11
    هُنَاكَ guess/none/none: 0.11
    هُوَ ADJ/none: 0.11
    هُوَ NOUN/none: -0.75
    هُوَ VERB/PRON: 0.34
    هُوَ X/none: 0.19
    هٰذَا ADJ/none: 0.28
    هٰذَا NOUN/PRON: -0.25
    هٰذَا NOUN/none: -0.18
    هٰذَا VERB/none: 0.13
    هٰذَا guess/none/none: -0.17
    هٰذَا فِي/none/none: -0.12
    هٰذَا مِنْ/none/none: -0.6
    هٰكَذَا NOUN/none: 0.44
    وَرَاءَ VERB/none: -0.34
  change to a particle before:
    أَمَّا ADJ/none: 0.18
    أَمَّا أَنَا/none/none: 1.4
    أَمَّا عَلَى/none/none: -0.55
    أَمْ ADJ/none: -0.31
    أَمْ NOUN/PRON: 0.37
    أَمْ NOUN/none: -0.11
    أَمْ أَنَا/none/none: -0.13
    أَمْ بِ/none/PRON: 0.19
    أَمْ عَلَى/none/none: -0.1
    أَمْ فِي/none/none: 0.52
    أَنَا ADJ/none: 0.31
    أَنَا NOUN/none: 0.41
    أَنَا PROPN/none: 0.69
    أَنَا VERB/none: 0.26
    أَنَا إِلَى/none/PRON: 0.48
    أَنَا لَا/none/none: 0.16
    أَنَّ ADJ/none: 0.55
    أَنَّ NOUN/PRON: 0.21
    أَنَّ NOUN/none: -0.19
    أَنَّ VERB/PRON: -0.41
    أَنَّ VERB/none: 1.49
    أَنَّ guess/none/none: 0.1
    أَنَّ عَلَى/none/PRON: -0.15
    أَنَّ فِي/none/none: -0.27
    أَنَّ لَا/none/none: -0.16
    أَنَّ لَدَى/none/none: -0.1
    أَنَّ لَنْ/none/none: 0.17
    أَنَّ لِ/none/PRON: 0.43
    أَنَّ مَا/none/none: 0.18
    أَنَّ مَعَ/none/none: -0.13
    أَنَّ مِنْ/none/none: 0.17
    أَنَّ هُنَاكَ/none/none: -0.21
    أَنَّ هُوَ/none/none: -0.19
    أَنْتَ NOUN/PRON: 0.59
    أَوْ NOUN/none: -0.15
    أَيْ ADJ/none: 0.28
    أَيْ NOUN/none: -0.36
    أَيْ VERB/none: 0.2
    أَيْ guess/none/none: 0.13
    أَيْنَ NOUN/none: -0.33
    أَيْنَ VERB/none: -0.17
    إِذَا VERB/PRON: -0.15
    إِذَا VERB/none: 0.42
    إِذْ VERB/none: 0.21
    إِلَى ADJ/none: -0.19
    إِلَى NOUN/PRON: -0.31
    إِلَى NOUN/none: 1.08
    إِلَى VERB/none: -0.2
    إِلَى مِنْ/none/none: 0.42
    إِلَى هُوَ/none/none: 0.6
    إِلَّا ADJ/none: -0.3
    إِلَّا NOUN/none: -0.28
    إِلَّا VERB/none: -0.13
    إِلَّا guess/none/none: 0.26
    إِلَّا إِلَى/none/none: -0.1
    إِلَّا فِي/none/none: -0.17
    إِلَّا لِمَاذَا/none/none: -0.1
    إِلَّا هُوَ/CCONJ/none: 0.98
    إِمَّا ADJ/none: -0.11
    إِمَّا NOUN/none: -0.4
    إِمَّا أَنَا/none/none: -1.01
    إِمَّا عَلَى/none/none: 0.23
    إِنَّ ADJ/PRON: -0.59
    إِنَّ ADJ/none: -0.57
    إِنَّ ADV/none: 0.17
    إِنَّ NOUN/PRON: -0.65
    إِنَّ NOUN/none: 0.26
    إِنَّ VERB/PRON: 0.19
    إِنَّ VERB/none: -1.18
    إِنَّ guess/none/none: 0.1
    إِنَّ عَلَى/none/PRON: 0.15
    إِنَّ فِي/none/none: 0.12
    إِنَّ لَا/none/none: -0.57
    إِنَّ لَنْ/none/none: -0.15
    إِنَّ لِ/none/PRON: -0.51
    إِنَّ مَا/none/none: -0.19
    إِنَّ مِنْ/none/none: -0.2
    إِنَّ هُنَاكَ/none/none: 0.22
    إِنَّ هُوَ/none/none: 0.17
    إِنَّ هٰذَا/none/none: 0.23
    إِنَّا PROPN/none: -0.61
    إِنَّا إِلَى/none/PRON: -0.5
    إِنْ NOUN/none: -1.29
    إِنْ VERB/PRON: 0.12
    إِنْ VERB/none: 0.13
    إِنْ لَا/none/none: 0.1
    إِنْ لَابُدَّ/none/none: 0.58
    الَّذِي guess/none/none: 0.4
    الَّذِي مِنْ/none/none: -0.52
    بَعْدَ NOUN/none: 0.42
    بَيْنَ PROPN/none: 0.15
    بِ NOUN/none: 0.31
    بِ X/none: -0.31
    بِ guess/none/none: 0.19
    حَتَّى VERB/none: 0.23
    حَوْلَ NOUN/none: 0.13
    دُونَ أَيْ/none/none: 0.1
    ذٰلِكَ NOUN/none: 0.25
    ذٰلِكَ VERB/none: 0.31
    عَلَى NOUN/none: -0.56
    عَلَى PROPN/none: 0.11
    عَلَى أَنَّ/none/none: 0.42
    عَلَى بِ/none/PRON: -0.12
    عَلَى مَا/none/none: -0.24
    عِنْدَ VERB/none: 0.11
    عِنْدَمَا VERB/none: 0.2
    فِي NOUN/none: 1.04
    فِي PROPN/none: 0.22
    فِي guess/none/none: 0.1
    فِي أَيْ/none/none: 0.13
    فِي هٰذَا/none/none: -0.39
    كَأَنَّ ADJ/none: -0.29
    كَأَنَّ VERB/none: -0.11
    كَمَا أَنَّ/none/PRON: -0.46
    لَا NOUN/none: 0.39
    لَا VERB/none: 0.37
    لَا هُوَ/CCONJ/none: -1.01
    لَدَى ADJ/PRON: 0.43
    لَمَّا VERB/none: 0.16
    لِأَنَّ NOUN/PRON: -0.35
    لِأَنَّ NOUN/none: 0.22
    لِأَنَّ VERB/none: 0.51
    لِأَنَّ أَنَا/none/none: 0.41
    لِأَنَّ إِذَا/none/none: -0.13
    لِأَنَّ فِي/none/none: -0.18
    لِذَا VERB/none: -0.2
    لٰكِنَّ NOUN/none: 0.68
    لٰكِنَّ قَدْ/none/none: -0.14
    لٰكِنْ NOUN/none: -0.11
    مَا ADJ/none: 0.43
    مَا NOUN/PRON: 0.12
    مَا NOUN/none: 0.15
    مَا أَنَا/none/none: 0.1
    مَعَ ADJ/none: 0.23
    مَعَ NOUN/PRON: -0.21
    مَعَ NOUN/none: 0.12
    مِنْ ADJ/none: 0.2
    مِنْ NOUN/PRON: 0.14
    مِنْ VERB/none: 0.27
    هَلْ VERB/none: 0.11
    هُنَاكَ NOUN/none: 0.15
    هُوَ ADJ/none: 0.34
    هُوَ NOUN/none: 0.44
    هُوَ VERB/none: -0.31
    هُوَ الَّذِي/none/none: -0.23
    هُوَ مِنْ/none/none: -0.37
    هٰذَا ADJ/none: 0.18
    هٰذَا NOUN/none: -0.31
    هٰذَا VERB/none: -0.63
    هٰكَذَا VERB/none: 0.44
    وَرَاءَ NOUN/none: -0.34
  change usage:
    any: -0.56
    new accepted confusion: -0.21
    new accepted letters: 1.43
    new rare confusion: -1.22
    new rare letters: 0.75
    new spelling confusion: 1.02
    new spelling letters: -1.58
    old accepted confusion: 1.96
    old accepted letters: -0.7
    old rare letters: 0.41
    old spelling confusion: -0.1
    old spelling letters: -1.13
  change word rarity:
    accepted: 1.91
    accepted confusion: 0.67
    accepted letters: 1.23
    rare: 1.94
    rare confusion: 0.74
    rare letters: 1.19
    spelling: 0.98
    spelling confusion: 1.35
    spelling letters: -0.36
  distance:
    adjective 1: -0.23
    adjective 2: 0.41
    adjective 3: 0.42
    adjective_after_name 1: 0.15
    adjective_as_predicate 1: -0.42
    adjective_as_predicate 2: -0.18
    adjective_as_predicate 3: 0.35
    adjective_as_predicate 4: 0.47
    adjective_as_predicate 6: 0.24
    adjective_as_predicate 9: 0.14
    adjective_of_construct 2: -0.25
    adjective_of_construct 3: 0.39
    adjective_of_construct 4: 0.48
    adjective_of_kana 1: -0.44
    adjective_of_kana 2: -0.44
    adjective_of_kana 3: 0.24
    adjective_of_kana 4: 0.24
    adjective_of_kana 6: 0.23
    adjective_of_kana 9: 0.17
    answer_of_condition 3: -0.1
    apposition 1: 0.08
    clause_as_object 2: 0.1
    clause_as_object 3: -0.2
    clause_as_subject 1: 0.1
    clause_as_subject 2: -0.26
    clause_as_subject 4: 0.09
    condition 1: -0.14
    condition 2: -0.17
    condition 3: 0.11
    condition 4: 0.42
    condition 6: 0.14
    construct 2: 0.36
    construct_with_adjective 1: 0.2
    construct_with_clause 1: 0.11
    coordinated_verb 1: -0.24
    coordinated_verb 3: 0.22
    coordinated_verb 4: 0.08
    coordinated_verb 6: 0.22
    coordinated_verb_after_particle 4: 0.15
    coordinated_verb_after_particle 9: 0.15
    coordination 1: -0.43
    coordination 2: -0.14
    coordination 3: 0.3
    coordination 4: 0.48
    coordination 6: 0.26
    coordination 9: 0.34
    coordination_after_particle 3: -0.14
    coordination_after_particle 6: 0.43
    coordination_after_particle 9: 0.12
    counted_otherwise 1: 0.23
    counted_plural 1: -0.36
    counted_singular 1: -0.14
    demonstrative 1: -0.17
    demonstrative_of_time 1: -0.14
    distant_adjective 1: -0.21
    distant_adjective 2: -0.24
    distant_adjective 3: 0.43
    distant_adjective 4: 0.39
    first_of_teens 1: 0.11
    inna_opens_clause 1: 0.15
    jussive 1: -0.11
    late_demonstrative 1: 0.23
    late_demonstrative 2: -0.3
    late_noun_of_inna 2: -0.34
    late_noun_of_inna 4: 0.17
    late_noun_of_inna 6: 0.11
    late_topic 1: 0.33
    late_topic 2: -0.6
    late_topic 3: 0.18
    name_in_apposition 2: 0.44
    name_in_apposition 4: 0.18
    noun_as_adjective 2: 0.24
    noun_of_inna 1: -0.29
    noun_of_inna 2: -0.12
    numeral_as_adjective 1: -0.13
    object 1: -0.14
    object 2: -0.5
    object 3: -0.11
    object 4: 0.68
    object 6: 0.59
    object 9: 0.39
    object_of_action 2: 0.15
    object_of_action 3: 0.15
    object_of_any_verb 2: -0.12
    object_of_any_verb 3: 0.4
    perfect_after_particle 1: -0.44
    perfect_after_particle 2: 0.19
    phrase_as_predicate 1: -1.17
    phrase_as_predicate 2: 0.58
    phrase_as_predicate 3: 0.67
    phrase_as_predicate 4: 0.41
    predicate 1: -0.53
    predicate 2: 0.21
    predicate 3: 0.28
    predicate 4: 0.37
    predicate 6: 0.2
    predicate 9: 0.1
    predicate_after_clause 1: -0.23
    predicate_after_clause 6: 0.31
    predicate_before_clause 1: 0.14
    predicate_of_inna 1: -0.35
    predicate_of_inna 2: -0.16
    predicate_of_inna 4: 0.2
    predicate_of_inna 6: 0.23
    predicate_of_inna 9: 0.39
    predicate_of_kana 1: -0.39
    predicate_of_kana 2: 0.17
    predicate_of_kana 3: 0.32
    predicate_of_kana 6: 0.2
    preposition 1: -0.4
    prohibition_of_others 1: 0.2
    qualified_adjective 1: -0.11
    qualifier 1: -0.23
    qualifier 2: 0.13
    qualifier 3: 0.14
    qualifier 4: 0.22
    relative 1: -0.42
    relative 2: -0.25
    relative 3: -0.22
    relative 4: 0.49
    relative 6: 0.55
    relative 9: 0.27
    relative_as_subject 2: 0.28
    said_of 1: -0.72
    said_of 2: 0.32
    said_of 3: 0.16
    said_of 4: 0.48
    said_of 6: 0.11
    same_subject 2: 0.11
    same_subject 6: 0.21
    same_subject 9: -0.19
    second_object 1: 0.51
    second_object 2: -0.21
    second_object 3: -0.46
    second_object 6: 0.35
    second_object 9: -0.08
    shared_genitive 1: 0.09
    specification 1: -0.1
    specification 3: 0.22
    specification 4: 0.12
    state 1: 0.39
    state 2: -0.2
    state 4: -0.42
    state 6: 0.32
    subject 1: -0.16
    subject 2: -0.36
    subject 3: 0.28
    subject 4: 0.78
    subject 6: 0.97
    subject 9: 0.43
    subject_after_object 1: -0.3
    subject_after_object 2: 0.35
    subject_after_object 3: 0.59
    subject_after_object 4: 0.49
    subject_apart_from_masculine_verb 2: 0.17
    subject_apart_from_masculine_verb 3: 0.13
    subject_apart_from_masculine_verb 4: 0.09
    subject_before 1: -0.67
    subject_before 3: 0.3
    subject_before 4: 0.42
    subject_before 6: 0.82
    subject_before_particle 2: 0.21
    subject_before_particle 4: 0.09
    subject_before_particle 6: -0.3
    subject_in_genitive 1: 0.14
    subject_in_genitive 4: 0.11
    subject_in_inna 1: -0.36
    subject_in_inna 2: 0.31
    subject_in_inna 3: 0.18
    subject_of_masculine_verb 3: 0.08
    subject_of_masculine_verb 4: 0.27
    subjunctive 1: -0.4
    subjunctive_after_until 1: -0.27
    teens 1: -0.26
    title_in_apposition 2: 0.28
    title_in_apposition 3: -0.2
    title_in_apposition 4: 0.26
    topic_after_phrase 1: -0.23
    topic_after_phrase 4: 0.09
    topic_after_phrase 6: 0.44
    verb_after_when 1: 0.17
    verb_as_predicate 1: -0.16
    verb_as_predicate 2: -0.26
    verb_as_predicate 4: 0.32
    verb_as_predicate 6: 0.21
    vocative 1: -0.15
    without 1: -0.36
  edit:
    alef_maqsura: -1.99
    alef_maqsura accepted: -1.65
    alef_maqsura rare: 0.74
    alef_maqsura spelling: -1.08
    bare_seat accepted: 0.37
    bare_seat rare: 0.57
    bare_seat spelling: -0.98
    broken_plural: 2.37
    broken_plural rare: 0.15
    broken_plural spelling: 2.22
    deverbal_noun: -0.51
    deverbal_noun rare: -0.68
    deverbal_noun spelling: 0.17
    dots: 2.68
    dots accepted: 0.94
    dots rare: 0.49
    dots spelling: 1.25
    doubled_mark: 3.63
    doubled_mark spelling: 3.63
    final_a: 0.51
    final_a accepted: 0.64
    final_a rare: -0.22
    ha_for_ta_marbuta: -1.85
    ha_for_ta_marbuta accepted: -0.47
    ha_for_ta_marbuta rare: -1.64
    ha_for_ta_marbuta spelling: 0.26
    hamza_beside_seat: -0.65
    hamza_beside_seat spelling: -0.65
    hamza_on_alef: 1.04
    hamza_on_alef rare: 1.23
    hamza_on_alef spelling: -0.12
    hamza_seat: -0.82
    hamza_seat accepted: -1.53
    hamza_seat rare: 0.51
    hamza_seat spelling: 0.19
    held_key: -0.74
    held_key accepted: -0.16
    held_key rare: -0.3
    held_key spelling: -0.27
    hidden_lost_space: 0.2
    hidden_lost_space rare: -0.43
    hidden_lost_space spelling: 0.62
    indicative_after_lam: -1.96
    indicative_after_lam accepted: -1.96
    insertion: 3.42
    insertion accepted: 2.04
    insertion rare: 0.22
    insertion spelling: 1.16
    joined_particle: 1.6
    joined_particle accepted: -0.11
    joined_particle rare: 0.91
    joined_particle spelling: 0.8
    joined_phrase: -0.93
    joined_phrase accepted: -1.38
    joined_phrase rare: -0.17
    joined_phrase spelling: 0.61
    lost_space: 2.02
    lost_space rare: 1.62
    lost_space spelling: 0.41
    missing_consonant: 0.71
    missing_consonant accepted: 0.18
    missing_consonant rare: -0.74
    missing_consonant spelling: 1.27
    missing_final_hamza: -0.23
    missing_final_hamza accepted: -0.42
    missing_final_hamza rare: 0.25
    missing_hamza: -1.07
    missing_hamza accepted: 0.17
    missing_hamza rare: -0.19
    missing_hamza spelling: -1.04
    missing_long_vowel: -0.3
    missing_long_vowel accepted: -1.22
    missing_long_vowel rare: -0.23
    missing_long_vowel spelling: 1.15
    missing_pronoun: -1.56
    missing_pronoun spelling: -1.52
    missing_silent_alef: -1.43
    missing_silent_alef accepted: -0.75
    missing_silent_alef spelling: -0.7
    needless_hamza: 1.6
    needless_hamza accepted: 0.25
    needless_hamza rare: 1.14
    needless_hamza spelling: 0.21
    needless_long_vowel: 2.11
    needless_long_vowel accepted: 1.39
    needless_long_vowel rare: -0.19
    needless_long_vowel spelling: 0.92
    needless_mark: 0.3
    needless_mark spelling: 0.3
    needless_nunation_alef: -0.19
    needless_nunation_alef rare: -0.17
    needless_pronoun: 1.73
    needless_pronoun accepted: 1.2
    needless_pronoun rare: 0.9
    needless_pronoun spelling: -0.37
    needless_silent_alef: -1.43
    needless_silent_alef accepted: -1.26
    needless_silent_alef rare: -0.17
    neighbouring_key: 1.34
    neighbouring_key accepted: 0.34
    neighbouring_key spelling: 1.07
    nominative_after_preposition: -0.28
    nominative_after_preposition rare: -0.22
    nunation_as_nun: 1.21
    nunation_as_nun accepted: 1.64
    nunation_as_nun rare: 0.24
    nunation_as_nun spelling: -0.67
    nunation_opens_ta_marbuta: 2.7
    nunation_opens_ta_marbuta accepted: 1.99
    nunation_opens_ta_marbuta rare: 0.23
    nunation_opens_ta_marbuta spelling: 0.47
    shifted_mark: 0.43
    shifted_mark spelling: 0.41
    sound_alike: 2.05
    sound_alike accepted: 2.87
    sound_alike rare: -0.98
    sound_alike spelling: 0.17
    sound_plural: 1.68
    sound_plural spelling: 1.67
    substitution: 4.41
    substitution accepted: 0.43
    substitution rare: 1.88
    substitution spelling: 2.09
    ta_marbuta: 0.52
    ta_marbuta accepted: 0.31
    ta_marbuta rare: 0.61
    ta_marbuta spelling: -0.41
    transposition: -1.96
    transposition accepted: -2.3
    transposition rare: 1.07
    transposition spelling: -0.72
    verb_vowel: -1.92
    verb_vowel rare: -0.69
    verb_vowel spelling: -1.24
    written_dagger_alef: 2.24
    written_dagger_alef accepted: 2.36
    written_dagger_alef rare: -0.1
    wrong_mark: 1.05
    wrong_mark spelling: 1.05
    wrong_vowel: -1.09
    wrong_vowel rare: -0.29
    wrong_vowel spelling: -0.8
  edit from:
    alef_maqsura accepted ADJ/none: 0.44
    alef_maqsura accepted NOUN/none: -0.98
    alef_maqsura accepted PROPN/none: 0.55
    alef_maqsura accepted VERB/none: -1.1
    alef_maqsura accepted guess/none: 0.3
    alef_maqsura accepted إِلَى/none/PRON: -0.78
    alef_maqsura accepted عَلَى/none/PRON: -1.14
    alef_maqsura accepted لَدَى/none/PRON: 1.0
    alef_maqsura rare VERB/none: 1.18
    alef_maqsura rare guess/none: -0.36
    alef_maqsura spelling guess/none: -1.08
    bare_seat accepted NOUN/none: 0.56
    bare_seat accepted VERB/none: -0.18
    bare_seat rare guess/none: 0.55
    bare_seat spelling guess/none: -0.98
    final_a accepted ADJ/none: -0.92
    final_a accepted NOUN/none: 0.93
    final_a accepted NUM/none: 0.37
    final_a accepted PROPN/none: -0.14
    final_a accepted VERB/PRON: -0.78
    final_a accepted VERB/none: 0.43
    final_a accepted إِلَّا/none/none: 0.68
    final_a rare VERB/none: -0.46
    final_a rare guess/none: 0.24
    ha_for_ta_marbuta accepted ADJ/PRON: -1.36
    ha_for_ta_marbuta accepted NOUN/PRON: -1.72
    ha_for_ta_marbuta accepted NOUN/none: 1.26
    ha_for_ta_marbuta accepted NUM/PRON: -0.15
    ha_for_ta_marbuta accepted PROPN/none: 0.79
    ha_for_ta_marbuta accepted VERB/PRON: 0.12
    ha_for_ta_marbuta accepted VERB/none: 1.15
    ha_for_ta_marbuta accepted guess/none: -0.57
    ha_for_ta_marbuta rare ADJ/PRON: 0.99
    ha_for_ta_marbuta rare NOUN/PRON: -0.37
    ha_for_ta_marbuta rare VERB/PRON: -0.36
    ha_for_ta_marbuta rare VERB/none: -0.75
    ha_for_ta_marbuta rare guess/none: -1.09
    ha_for_ta_marbuta spelling guess/none: 0.26
    hamza_on_alef accepted ADJ/none: 0.25
    hamza_on_alef accepted NOUN/none: 0.46
    hamza_on_alef accepted PROPN/none: 0.41
    hamza_on_alef accepted VERB/PRON: 0.17
    hamza_on_alef accepted VERB/none: -2.0
    hamza_on_alef accepted X/none: 0.57
    hamza_on_alef rare guess/none: 1.31
    hamza_on_alef spelling guess/none: -0.12
    hamza_seat accepted ADJ/PRON: -0.59
    hamza_seat accepted ADJ/none: 0.3
    hamza_seat accepted NOUN/PRON: 1.01
    hamza_seat accepted PROPN/none: 0.21
    hamza_seat accepted VERB/PRON: 0.4
    hamza_seat accepted VERB/none: 0.58
    hamza_seat accepted X/none: 0.63
    hamza_seat accepted أَنَّ/CCONJ/none: -1.79
    hamza_seat accepted أَنَّ/none/PRON: -1.68
    hamza_seat accepted أَنَّ/none/none: -2.08
    hamza_seat accepted أَنْ/CCONJ/none: 1.1
    hamza_seat accepted إِمَّا/none/none: 1.03
    hamza_seat accepted إِنَّ/CCONJ/PRON: -1.03
    hamza_seat accepted إِنَّ/none/PRON: 0.1
    hamza_seat accepted إِنَّ/none/none: 0.89
    hamza_seat accepted وَرَاءَ/none/PRON: -0.68
    hamza_seat rare VERB/none: 0.11
    hamza_seat rare guess/none: 0.48
    hamza_seat spelling guess/none: 0.19
    indicative_after_lam accepted VERB/none: -1.96
    joined_particle accepted ADJ/none: 0.51
    joined_particle accepted ADV/none: 0.79
    joined_particle accepted NOUN/PRON: 0.94
    joined_particle accepted NOUN/none: -0.73
    joined_particle accepted VERB/PRON: 0.29
    joined_particle accepted ضِدَّ/none/PRON: 0.17
    joined_particle accepted لَاسِيَّمَا/CCONJ/none: -0.8
    joined_particle accepted مَاهُوَ/none/none: -0.96
    joined_particle accepted مَاهِيَ/none/none: -0.53
    joined_particle rare guess/none: 0.84
    joined_particle spelling guess/none: 0.8
    joined_phrase accepted لَابُدَّ/none/none: -1.45
    joined_phrase rare VERB/none: -0.21
    joined_phrase spelling guess/none: 0.61
    missing_final_hamza accepted NOUN/none: -1.15
    missing_final_hamza accepted PROPN/none: 0.21
    missing_final_hamza accepted VERB/none: 0.51
    missing_final_hamza rare VERB/none: 0.23
    missing_hamza accepted ADJ/none: 1.0
    missing_hamza accepted NOUN/PRON: 0.26
    missing_hamza accepted NOUN/none: -0.55
    missing_hamza accepted PROPN/none: 2.84
    missing_hamza accepted VERB/PRON: -0.59
    missing_hamza accepted VERB/none: -2.54
    missing_hamza accepted guess/none: 1.1
    missing_hamza accepted الْ/none/none: -0.17
    missing_hamza accepted هُنَا/none/none: -1.22
    missing_hamza rare ADJ/none: 0.15
    missing_hamza rare NOUN/none: -0.14
    missing_hamza rare VERB/PRON: -0.5
    missing_hamza rare VERB/none: 0.73
    missing_hamza rare guess/none: -0.44
    missing_hamza spelling guess/none: -1.04
    missing_pronoun rare VERB/none: -0.78
    missing_pronoun rare guess/none: 0.63
    missing_pronoun spelling guess/none: -1.52
    missing_silent_alef accepted ADJ/none: 0.15
    missing_silent_alef accepted NOUN/none: -0.72
    missing_silent_alef accepted PROPN/none: -0.13
    missing_silent_alef rare NOUN/none: 0.74
    missing_silent_alef rare VERB/none: -0.6
    missing_silent_alef rare guess/none: -0.12
    missing_silent_alef spelling guess/none: -0.7
    needless_hamza accepted NOUN/none: 0.12
    needless_hamza accepted VERB/PRON: -0.23
    needless_hamza accepted VERB/none: -0.71
    needless_hamza accepted كَأَنَّ/CCONJ/none: 0.49
    needless_hamza accepted كَأَنَّ/none/none: 0.48
    needless_hamza rare PROPN/none: 0.96
    needless_hamza rare VERB/none: 0.12
    needless_hamza spelling guess/none: 0.21
    needless_nunation_alef rare NOUN/none: -0.17
    needless_pronoun accepted أَنَّ/ADP/PRON: 0.43
    needless_pronoun accepted أَنَّ/none/PRON: 1.56
    needless_pronoun accepted إِنَّ/CCONJ/PRON: -0.15
    needless_pronoun accepted لِأَنَّ/none/PRON: -0.65
    needless_pronoun rare VERB/PRON: 0.47
    needless_pronoun rare VERB/none: 0.43
    needless_pronoun spelling guess/none: -0.37
    needless_silent_alef accepted VERB/none: -1.27
    needless_silent_alef rare VERB/none: -0.17
    nunation_as_nun accepted ADJ/none: 0.14
    nunation_as_nun accepted NOUN/PRON: 1.16
    nunation_as_nun accepted NOUN/none: 0.83
    nunation_as_nun accepted PROPN/none: 0.65
    nunation_as_nun accepted VERB/PRON: 0.16
    nunation_as_nun accepted VERB/none: -1.65
    nunation_as_nun accepted لِ/none/PRON: 0.1
    nunation_as_nun accepted مِنْ/none/PRON: 0.13
    nunation_as_nun rare VERB/none: 0.69
    nunation_as_nun rare guess/none: -0.41
    nunation_as_nun spelling guess/none: -0.67
    nunation_opens_ta_marbuta accepted ADJ/none: 0.69
    nunation_opens_ta_marbuta accepted NOUN/none: 1.17
    nunation_opens_ta_marbuta accepted VERB/none: 0.11
    nunation_opens_ta_marbuta rare VERB/none: 0.23
    nunation_opens_ta_marbuta spelling guess/none: 0.47
    sound_alike accepted ADJ/none: 0.27
    sound_alike accepted NOUN/PRON: 1.02
    sound_alike accepted NOUN/none: 0.92
    sound_alike accepted VERB/PRON: 0.22
    sound_alike accepted VERB/none: -0.19
    sound_alike accepted X/none: 0.14
    sound_alike accepted guess/none: 0.1
    sound_alike accepted أَمْ/none/none: 0.22
    sound_alike rare NOUN/none: -0.22
    sound_alike rare VERB/none: -0.62
    sound_alike rare guess/none: -0.15
    sound_alike spelling guess/none: 0.17
    ta_marbuta accepted ADJ/none: 0.19
    ta_marbuta accepted PROPN/none: -0.47
    ta_marbuta accepted VERB/none: 0.54
    ta_marbuta rare VERB/none: -0.2
    ta_marbuta rare guess/none: 0.82
    ta_marbuta spelling guess/none: -0.41
    written_dagger_alef accepted ADJ/none: 2.36
    written_dagger_alef rare NOUN/PRON: -0.22
    written_dagger_alef rare VERB/none: -0.39
    written_dagger_alef rare guess/none: 0.51
  edit letters:
    'accepted -  ': -1.49
    accepted - ء: -0.42
    accepted - أ: 0.38
    accepted - ا: -0.27
    accepted - ب: -1.01
    accepted - ت: -1.52
    accepted - ح: 0.38
    accepted - د: 0.86
    accepted - ر: -0.43
    accepted - ظ: -0.45
    accepted - ف: 0.21
    accepted - ل: 0.25
    accepted - م: -0.33
    accepted - ن: 0.68
    accepted - ه: 0.78
    accepted - و: -0.74
    accepted - ى: -0.19
    accepted - ي: -0.77
    accepted ء أ: -0.41
    accepted ء ئ: -0.12
    accepted ء ة: -1.22
    accepted آ أ: 0.48
    accepted آ إ: 0.14
    accepted أ -: 0.34
    accepted أ ء: 0.11
    accepted أ آ: -0.93
    accepted أ ؤ: -0.36
    accepted أ إ: -2.37
    accepted أ ئ: -0.11
    accepted أ ا: 0.27
    accepted أر رأ: 0.25
    accepted ؤ ء: 0.2
    accepted ؤ أ: 0.6
    accepted ؤ ئ: 0.2
    accepted ؤ و: 0.15
    accepted إ آ: 0.23
    accepted إ أ: 2.56
    accepted ئ ء: -1.4
    accepted ئ أ: -0.64
    accepted ئ ؤ: 0.18
    accepted ئ ي: 0.11
    accepted ا -: 0.72
    accepted ا آ: -0.35
    accepted ا ؤ: 0.22
    accepted ا إ: 0.43
    accepted ا ة: 1.8
    accepted ا ص: 0.1
    accepted ا ى: -1.2
    accepted ا ي: -2.22
    accepted اس سا: -1.02
    accepted اف فا: -0.15
    accepted اق قا: -0.95
    accepted ان نا: 0.19
    accepted اه ها: 0.43
    accepted ب -: -1.17
    accepted ب ح: 0.24
    accepted ب ف: 0.11
    accepted ب ل: 0.21
    accepted ة -: 0.27
    accepted ة ا: 0.9
    accepted ة ت: 0.44
    accepted ة ه: -0.15
    accepted ت -: 0.66
    accepted ت أ: 0.17
    accepted ت ث: -0.73
    accepted ت د: 0.37
    accepted ت ل: 0.33
    accepted ت ي: 0.11
    accepted تا ة: 1.99
    accepted تج جت: -0.22
    accepted تن نت: 0.14
    accepted ث ت: 0.11
    accepted ث س: 0.43
    accepted ج غ: 0.83
    accepted ج ف: 0.18
    accepted ح خ: 0.1
    accepted ح م: 0.1
    accepted ح ه: 0.86
    accepted خ إ: 0.12
    accepted خ ه: -0.34
    accepted خ ي: 0.14
    accepted د -: 0.68
    accepted د ج: 0.28
    accepted د ذ: -0.34
    accepted د ض: 0.27
    accepted د م: 0.1
    accepted ذ ت: -1.15
    accepted ذ ك: 0.14
    accepted ر إ: 0.21
    accepted ر ف: 0.11
    accepted رد در: -0.88
    accepted ري ير: -0.23
    accepted ز ذ: -0.86
    accepted ز ظ: 0.28
    accepted س -: 0.2
    accepted س ث: 0.21
    accepted س ز: -1.09
    accepted س ش: 0.15
    accepted س ص: 1.43
    accepted سو وس: -0.73
    accepted ش س: 0.18
    accepted ص ب: 0.1
    accepted ص س: 0.34
    accepted ص ك: 0.11
    accepted ص ه: 0.23
    accepted صي يص: -0.16
    accepted ض د: 0.63
    accepted ض ظ: -3.34
    accepted ط -: 0.75
    accepted ط ت: 0.17
    accepted طب بط: 0.41
    accepted طع عط: 0.42
    accepted ظ ض: -2.15
    accepted ع أ: 0.12
    accepted ع ب: 0.1
    accepted ع ح: -1.0
    accepted ع س: 0.11
    accepted ع ق: 0.12
    accepted عج جع: -0.55
    accepted عر رع: 0.15
    accepted غ -: 0.13
    accepted غ ج: 1.1
    accepted غ ع: 0.11
    accepted غ ف: 0.1
    accepted غ ق: 0.43
    accepted ف -: 0.71
    accepted ف م: 0.37
    accepted ف و: 0.16
    accepted فق قف: 0.55
    accepted في يف: -0.58
    accepted ق د: 0.28
    accepted ق غ: 0.41
    accepted ق ك: 0.31
    accepted ق ي: 0.15
    accepted ك -: 0.64
    accepted ك ة: 0.25
    accepted ك س: 0.11
    accepted ك ق: 0.52
    accepted ك ى: 0.1
    accepted كم مك: 0.24
    accepted ل -: -0.39
    accepted ل ا: -0.76
    accepted ل ب: 0.35
    accepted ل د: 0.19
    accepted ل ك: 0.37
    accepted لز زل: -0.75
    accepted لو ول: 0.26
    accepted م -: 0.41
    accepted م ب: 0.1
    accepted م ت: -0.68
    accepted م ل: 0.1
    accepted م ن: 1.58
    accepted م ى: 0.29
    accepted م ي: -1.44
    accepted ن -: 2.55
    accepted ن ا: -3.76
    accepted ن ت: 0.37
    accepted ن م: 0.45
    accepted ن ه: 0.14
    accepted ن ي: 0.17
    accepted ه -: 0.48
    accepted ه ة: -0.47
    accepted ه ح: 0.41
    accepted ه د: -0.85
    accepted ه ع: -0.34
    accepted ه ن: 0.31
    accepted و -: 1.21
    accepted و ؤ: -0.44
    accepted و د: 0.23
    accepted و س: 0.6
    accepted و ى: -0.12
    accepted وز زو: 0.37
    accepted ى ا: -0.98
    accepted ى ة: 0.1
    accepted ى ي: -0.83
    accepted ي -: 0.21
    accepted ي ئ: 0.32
    accepted ي ب: -0.79
    accepted ي ل: 0.1
    accepted ي ه: -2.22
    accepted ي ى: -0.81
    'rare -  ': 1.93
    rare - ء: -0.2
    rare - ا: 0.1
    rare - ت: 0.15
    rare - ح: 0.17
    rare - د: 0.33
    rare - ر: 0.27
    rare - س: -0.17
    rare - ط: -0.46
    rare - ع: -0.48
    rare - ف: -1.44
    rare - ق: -0.66
    rare - ك: 0.12
    rare - ل: 0.79
    rare - م: 0.16
    rare - ن: 0.26
    rare - و: 0.19
    rare - ى: -0.3
    rare - ي: -0.45
    rare آ -: 0.12
    rare آ أ: 1.49
    rare آ ا: 1.02
    rare أ ء: 0.21
    rare أ آ: -0.47
    rare أ ؤ: -0.11
    rare أ إ: -0.49
    rare أ ا: 0.13
    rare إ آ: 0.2
    rare إ أ: 0.64
    rare ئ ء: 0.21
    rare ئ ق: 0.51
    rare ئا أ: -1.21
    rare ا -: 0.56
    rare ا آ: 1.45
    rare ا إ: -1.68
    rare ا ل: -0.9
    rare ا ى: -0.6
    rare ار را: -0.55
    rare ب -: -1.02
    rare ة ا: 0.27
    rare ة ه: 0.47
    rare ت -: 0.44
    rare ت ب: 0.13
    rare ت ث: -0.36
    rare تقضية قضاء: 0.81
    rare تن ة: 0.23
    rare ث أ: 0.18
    rare ح ه: 0.18
    rare د -: 0.47
    rare د ذ: -0.66
    rare د ك: 0.13
    rare ذل لذ: 1.19
    rare س -: 0.56
    rare س ي: 0.61
    rare ص س: -0.21
    rare ض د: 0.55
    rare ض ظ: -1.23
    rare ظ ز: 0.72
    rare ظ ض: -1.34
    rare ظ ط: -0.21
    rare عن نع: -0.74
    rare ف -: 0.15
    rare ف ق: 0.28
    rare ك ف: 0.71
    rare ك ق: 0.22
    rare كو وك: 0.14
    rare ل -: -0.84
    rare لأ أل: -0.2
    rare لع عل: -0.3
    rare لو ول: 0.53
    rare م -: -0.22
    rare م ن: 0.31
    rare محظت حظ: 0.82
    rare مس سم: 0.14
    rare ن -: 1.9
    rare ن ا: -1.43
    rare ه -: 0.24
    rare ه ة: -1.64
    rare ه ح: 0.25
    rare هل له: -0.12
    rare و -: -1.68
    rare و ؤ: 0.27
    rare و ت: 0.1
    rare و ي: -0.22
    rare ى ئ: 0.25
    rare ى ي: -0.74
    rare ي -: 0.72
    rare ي ت: 0.1
    rare ي ن: -0.29
    rare ي و: 0.69
    rare َ ُ: 0.96
    rare َ ِ: -1.21
    rare ُ َ: 0.45
    rare ُ ِ: -0.5
    rare ِ َ: -0.25
    rare ِ ُ: 0.54
    'spelling -  ': 2.45
    spelling - ء: -0.35
    spelling - أ: -0.89
    spelling - إ: 1.55
    spelling - ئ: 0.42
    spelling - ا: 0.22
    spelling - ب: 0.77
    spelling - ة: -1.09
    spelling - ت: -2.13
    spelling - ج: 0.72
    spelling - ح: -1.1
    spelling - خ: 1.34
    spelling - د: 0.22
    spelling - ر: 1.26
    spelling - س: -0.12
    spelling - ش: 0.44
    spelling - ص: 0.17
    spelling - ض: 0.11
    spelling - ع: 0.3
    spelling - ف: -0.85
    spelling - ك: -0.77
    spelling - ل: -0.85
    spelling - م: -0.23
    spelling - ن: 0.86
    spelling - ه: -0.79
    spelling - و: 0.38
    spelling - ي: -0.24
    spelling ء -: -0.88
    spelling ء أ: -1.3
    spelling ء ؤ: 0.22
    spelling ء ئ: -0.36
    spelling ء ق: 0.34
    spelling آ أ: 1.14
    spelling آ ؤ: -0.46
    spelling آ ع: 0.19
    spelling أ -: -0.2
    spelling أ آ: -1.29
    spelling أ إ: 0.39
    spelling أ ئ: -0.21
    spelling أ ا: 0.72
    spelling أت تأ: -0.1
    spelling أَ -: 0.17
    spelling ؤ أ: 0.79
    spelling ؤ ئ: 0.89
    spelling ؤ و: -0.16
    spelling إ -: 0.69
    spelling إ أ: 0.82
    spelling إ ا: -0.49
    spelling إشا شو: 0.15
    spelling إِلْيَاتْ آلَاءَ: 0.13
    spelling ئ -: -1.21
    spelling ئ ء: -0.61
    spelling ئ أ: -0.71
    spelling ئ ؤ: -1.27
    spelling ئ ق: -0.4
    spelling ئ ي: 0.43
    spelling ئ يء: -0.12
    spelling ا -: -0.9
    spelling ا آ: 0.26
    spelling ا أ: -0.64
    spelling ا ؤ: -0.74
    spelling ا إ: -0.67
    spelling ا ة: 0.53
    spelling ا ت: 0.87
    spelling ا ر: 0.25
    spelling ا ل: -0.86
    spelling ا م: 0.24
    spelling ا و: 0.46
    spelling ا ى: -0.4
    spelling اء أ: -0.29
    spelling ات -: 0.33
    spelling اث ثا: -0.2
    spelling اج جا: 0.37
    spelling اد دا: -0.15
    spelling اسئ س: 0.23
    spelling اق قا: -0.26
    spelling الين ل: 0.25
    spelling ام ما: 0.72
    spelling ان نا: 0.1
    spelling او -: 0.7
    spelling او وا: -0.16
    spelling اي يا: 0.12
    spelling اَ َا: -0.5
    spelling ب -: 0.14
    spelling ب ع: 0.16
    spelling ب ل: 1.26
    spelling ب ن: 0.3
    spelling ب ي: 1.28
    spelling بحوثات أبحاث: 0.59
    spelling بط طب: 0.93
    spelling ة -: 0.44
    spelling ة ت: 0.27
    spelling ة ه: -0.11
    spelling ة ى: -0.46
    spelling ةب بة: -0.15
    spelling ةر رة: -0.1
    spelling ةَ َة: -0.43
    spelling ت -: -0.4
    spelling ت ا: 0.29
    spelling ت ب: 0.87
    spelling ت ة: -0.57
    spelling ت ث: -0.48
    spelling ت ر: 0.29
    spelling ت س: 0.13
    spelling ت ط: 0.27
    spelling ت ع: -0.24
    spelling ت ي: 1.44
    spelling تا ات: -0.44
    spelling تا ة: 0.47
    spelling تر رت: -0.3
    spelling تش شتا: 0.22
    spelling تشاجرة أشجار: 0.71
    spelling تشاجرة شجر: 0.15
    spelling تع عت: -0.26
    spelling توصا وصو: 0.46
    spelling تِ -: 0.13
    spelling ث -: 0.14
    spelling ث ب: 0.18
    spelling ج -: -0.13
    spelling ج غ: 0.11
    spelling جت تج: 0.18
    spelling جل لج: -0.1
    spelling ح -: -0.81
    spelling ح ء: -1.07
    spelling ح ج: -1.02
    spelling ح ه: 0.73
    spelling حا اح: -0.16
    spelling حن نح: -0.99
    spelling حوالين أحوال: 0.61
    spelling خ -: 0.17
    spelling د -: -0.1
    spelling د ذ: -1.71
    spelling د ض: 0.4
    spelling دق قد: 0.1
    spelling دل لد: 0.24
    spelling دو ود: 0.39
    spelling ذ -: 0.12
    spelling ذ ئ: -0.23
    spelling ذ د: 0.98
    spelling ذ و: 0.29
    spelling ر -: -0.53
    spelling ر ا: 0.6
    spelling ر س: 0.28
    spelling ر و: -0.69
    spelling ر ى: 0.23
    spelling را ار: -0.43
    spelling رش شر: -0.14
    spelling رم مر: -0.24
    spelling رَ َر: 0.2
    spelling ز -: -0.12
    spelling ز ة: 0.11
    spelling ز ذ: -1.73
    spelling زُ -: 0.78
    spelling س -: 0.55
    spelling س ب: -1.48
    spelling س ت: 0.12
    spelling س ط: 0.18
    spelling س ي: -0.85
    spelling سم مس: 0.22
    spelling ش -: 0.17
    spelling ش س: 0.49
    spelling شْتِ ِشْت: 1.11
    spelling ص -: 0.16
    spelling صا اص: -0.54
    spelling صف فص: 0.1
    spelling ض -: 0.13
    spelling ض د: 0.68
    spelling ض ظ: -2.56
    spelling ض ل: 0.49
    spelling ط ت: 0.38
    spelling ط ظ: -0.69
    spelling ط ل: 0.14
    spelling طح حط: -0.21
    spelling طو وط: 1.16
    spelling ظ -: -0.11
    spelling ظ ض: -0.45
    spelling ع -: 0.17
    spelling ع ة: -0.55
    spelling ع س: -1.31
    spelling ع ل: 0.1
    spelling ع ه: 0.27
    spelling عا اع: -0.86
    spelling عب بع: -0.31
    spelling عض ضع: 0.41
    spelling عم مع: 0.43
    spelling عو وع: -0.14
    spelling غ -: 0.28
    spelling غ ج: 0.37
    spelling غ ع: 0.13
    spelling غ ق: 0.24
    spelling غل لغ: -0.19
    spelling ف -: 0.34
    spelling ف ر: 0.1
    spelling ف م: 0.1
    spelling فا اف: -0.29
    spelling فة وف: 0.25
    spelling فل لف: -0.1
    spelling ق غ: 0.96
    spelling ق ف: -1.16
    spelling ق ك: 0.39
    spelling قي يق: -0.54
    spelling ك -: -1.28
    spelling ك خ: 0.42
    spelling ك ع: 0.13
    spelling ك ق: 0.62
    spelling كت تك: -0.41
    spelling ل -: -1.34
    spelling ل ا: -0.75
    spelling ل ر: 0.31
    spelling ل ي: -0.35
    spelling لا ال: 0.24
    spelling لح حل: -0.35
    spelling لع عل: 0.56
    spelling لك كل: -0.73
    spelling لم مل: -0.26
    spelling م -: 2.33
    spelling م ا: 0.24
    spelling م ن: 0.65
    spelling ما ام: -1.05
    spelling مو وم: 0.33
    spelling ن -: 2.16
    spelling ن ا: -3.56
    spelling ن ب: 0.51
    spelling ن ت: -0.48
    spelling ن م: 0.17
    spelling ن ي: 0.14
    spelling نا ان: -0.72
    spelling نبو أنابي: 0.66
    spelling نت تن: 0.39
    spelling نو ون: -0.25
    spelling نُ -: 0.15
    spelling نِ ِن: -0.14
    spelling ه -: 2.07
    spelling ه ة: 0.26
    spelling ه ت: 1.35
    spelling ه ح: 0.19
    spelling ه و: -1.14
    spelling هم مه: 1.42
    spelling و -: 0.39
    spelling و ا: 0.24
    spelling و ة: 0.15
    spelling و ع: 0.1
    spelling و م: -1.14
    spelling وا او: 1.47
    spelling واع اعة: 0.17
    spelling وبات ب: 0.17
    spelling وحة اح: 0.23
    spelling ور رو: 0.11
    spelling وو يا: 0.14
    spelling وي يو: -0.13
    spelling وُ ُو: -0.12
    spelling ى ا: 0.12
    spelling ى ة: 0.21
    spelling ى د: -0.32
    spelling ى ي: -1.4
    spelling ىء ئ: -0.37
    spelling ي -: -1.14
    spelling ي ئ: -0.12
    spelling ي ب: -1.42
    spelling ي ت: 0.48
    spelling ي ف: 0.13
    spelling ي ن: -0.28
    spelling ي ى: 0.32
    spelling يا اي: -0.14
    spelling يع عي: -0.12
    spelling يل لي: -0.13
    spelling يِ ِي: -0.46
    spelling َ -: 2.36
    spelling َ َ: 0.12
    spelling َ ُ: -0.36
    spelling َ ِ: -0.55
    spelling َ ْ: 0.12
    spelling ُ -: 0.77
    spelling ُ َ: -0.37
    spelling ُ ُ: 0.11
    spelling ُ ِ: -0.46
    spelling ُ ْ: 0.25
    spelling ِ -: 0.5
    spelling ِ َ: 0.13
    spelling ِ ُ: 0.11
    spelling ِ ْ: 0.4
    spelling ِينَ َاتِ: 0.48
    spelling ّ -: 0.29
    spelling ّ ّ: 0.32
    spelling ْ ْ: 0.19
  edit to:
    alef_maqsura ADJ/PRON: -0.67
    alef_maqsura ADJ/none: 0.56
    alef_maqsura NOUN/PRON: -0.2
    alef_maqsura NOUN/none: -0.34
    alef_maqsura PROPN/none: -0.59
    alef_maqsura VERB/none: -0.51
    alef_maqsura أَنَّ/none/PRON: -0.66
    alef_maqsura إِلَى/none/none: -0.43
    alef_maqsura إِنَّ/none/PRON: 0.28
    alef_maqsura الَّذِي/none/none: 0.12
    alef_maqsura حَتَّى/CCONJ/none: 0.53
    alef_maqsura عَلَى/none/none: -1.14
    alef_maqsura لَدَى/none/none: 1.0
    bare_seat ADJ/none: 0.24
    bare_seat NOUN/PRON: 0.11
    bare_seat NOUN/none: 0.11
    bare_seat PROPN/none: 0.37
    bare_seat VERB/PRON: 0.31
    bare_seat VERB/none: -1.14
    final_a ADV/none: 0.56
    final_a NOUN/none: 0.66
    final_a NUM/none: 0.37
    final_a VERB/PRON: 0.12
    final_a VERB/none: -2.5
    final_a أَنَا/none/none: 0.22
    final_a إِذَا/none/none: -0.27
    final_a إِلَى/none/none: 1.39
    final_a إِلَّا/CCONJ/none: 0.13
    final_a عَلَى/none/none: -0.15
    final_a لِذَا/none/none: -0.4
    final_a مِنْ/none/PRON: 0.16
    ha_for_ta_marbuta ADJ/none: -1.34
    ha_for_ta_marbuta NOUN/none: -0.56
    ha_for_ta_marbuta NUM/none: -0.19
    ha_for_ta_marbuta PROPN/none: -0.25
    ha_for_ta_marbuta VERB/none: 0.47
    hamza_on_alef ADV/none: -0.43
    hamza_on_alef NOUN/PRON: -0.27
    hamza_on_alef NOUN/none: 1.69
    hamza_on_alef PROPN/none: 0.65
    hamza_on_alef VERB/none: -0.98
    hamza_on_alef أَيْ/none/none: 0.56
    hamza_on_long_vowel NOUN/none: -0.52
    hamza_on_long_vowel VERB/none: 0.45
    hamza_seat ADJ/none: 0.21
    hamza_seat ADV/none: -0.37
    hamza_seat NOUN/PRON: -0.74
    hamza_seat NOUN/none: 0.98
    hamza_seat PROPN/none: 0.39
    hamza_seat VERB/PRON: 1.16
    hamza_seat VERB/none: -1.94
    hamza_seat أَمَّا/none/none: 1.03
    hamza_seat أَمْ/none/none: 0.38
    hamza_seat أَنَّ/ADP/PRON: 0.6
    hamza_seat أَنَّ/CCONJ/PRON: -1.04
    hamza_seat أَنَّ/none/PRON: 0.1
    hamza_seat أَنَّ/none/none: 0.9
    hamza_seat أَيْ/none/none: 0.21
    hamza_seat إِنَّ/none/PRON: -1.31
    hamza_seat إِنَّ/none/none: -2.06
    hamza_seat إِنْ/CCONJ/none: -0.69
    hamza_seat لِأَنَّ/none/PRON: 0.76
    hamza_seat لِأَنَّ/none/none: 0.68
    hamza_seat مَا/none/none: 0.31
    hamza_seat وَرَاءَ/none/PRON: -0.68
    indicative_after_lam VERB/none: -1.96
    joined_particle أَوْ/none/none: 0.83
    joined_particle ضِدَّ/none/none: 0.17
    joined_particle لَا/none/none: -0.64
    joined_particle لَوْ/none/none: 0.31
    joined_particle مَا/CCONJ/none: 1.02
    joined_particle مَا/none/none: -0.39
    joined_particle هَا/CCONJ/none: -0.38
    joined_particle هُوَ/CCONJ/none: 0.38
    joined_particle هُوَ/none/none: 0.84
    joined_particle يَا/none/none: -0.7
    joined_phrase إِنَّ/none/none: 0.99
    joined_phrase لَا/none/none: -1.78
    joined_phrase مَا/none/none: 0.33
    joined_phrase يَا/none/none: -0.46
    missing_final_hamza NOUN/none: -0.62
    missing_final_hamza VERB/none: 0.51
    missing_final_hamza وَرَاءَ/none/none: -0.17
    missing_hamza ADJ/PRON: -0.29
    missing_hamza ADJ/none: -1.53
    missing_hamza ADV/none: -0.71
    missing_hamza NOUN/PRON: 0.41
    missing_hamza NUM/PRON: -0.1
    missing_hamza NUM/none: -0.18
    missing_hamza PROPN/none: 0.81
    missing_hamza VERB/PRON: -0.56
    missing_hamza VERB/none: -0.49
    missing_hamza أَمَامَ/none/PRON: 0.15
    missing_hamza أَمَّا/none/none: 0.41
    missing_hamza أَمْ/none/none: 0.21
    missing_hamza أَنَا/CCONJ/none: 1.46
    missing_hamza أَنَا/none/none: 1.99
    missing_hamza أَنَّ/ADP/PRON: 0.11
    missing_hamza أَنَّ/ADP/none: 0.95
    missing_hamza أَنَّ/CCONJ/PRON: 0.58
    missing_hamza أَنَّ/CCONJ/none: 0.22
    missing_hamza أَنَّ/none/PRON: -0.52
    missing_hamza أَنَّ/none/none: 1.58
    missing_hamza أَنْتَ/CCONJ/none: 0.78
    missing_hamza أَنْتَ/none/none: 0.28
    missing_hamza أَوْ/none/none: -1.33
    missing_hamza أَيْ/CCONJ/none: -0.14
    missing_hamza أَيْ/none/none: -0.28
    missing_hamza أَيْنَ/CCONJ/none: -0.39
    missing_hamza أَيْنَ/none/none: -0.71
    missing_hamza إِذَا/CCONJ/none: -0.46
    missing_hamza إِذَا/none/none: 0.8
    missing_hamza إِذْ/none/none: 0.41
    missing_hamza إِلَى/CCONJ/none: -0.27
    missing_hamza إِلَى/none/PRON: 1.13
    missing_hamza إِلَى/none/none: 1.77
    missing_hamza إِلَّا/CCONJ/none: -0.53
    missing_hamza إِلَّا/none/none: 0.65
    missing_hamza إِمَّا/CCONJ/none: -0.13
    missing_hamza إِمَّا/none/none: -2.09
    missing_hamza إِنَّ/CCONJ/PRON: -1.22
    missing_hamza إِنَّ/none/PRON: -0.53
    missing_hamza إِنَّ/none/none: 0.45
    missing_hamza إِنَّا/CCONJ/none: -0.77
    missing_hamza إِنَّا/none/none: -1.16
    missing_hamza إِنْ/CCONJ/none: 0.24
    missing_hamza كَأَنَّ/CCONJ/none: 0.1
    missing_hamza كَأَنَّ/none/PRON: -1.1
    missing_hamza كَأَنَّ/none/none: 0.1
    missing_hamza كَمَا/none/none: -0.1
    missing_hamza لَا/PART/none: -0.94
    missing_hamza لَا/none/none: -0.14
    missing_hamza لَمْ/PART/none: -0.17
    missing_hamza لِأَنَّ/CCONJ/none: 0.82
    missing_hamza لِأَنَّ/PART/PRON: 0.51
    missing_hamza لِأَنَّ/none/PRON: -1.15
    missing_hamza لِأَنَّ/none/none: -0.32
    missing_hamza مَا/CCONJ/none: 0.36
    missing_hamza مَا/none/none: 0.33
    missing_hamza يَا/none/none: -0.38
    missing_pronoun أَنَّ/none/PRON: -1.52
    missing_pronoun لِأَنَّ/none/PRON: -0.22
    missing_silent_alef NOUN/none: 0.16
    missing_silent_alef VERB/none: -1.5
    needless_hamza ADJ/none: -1.19
    needless_hamza ADV/none: 0.18
    needless_hamza NOUN/none: -0.79
    needless_hamza NUM/none: 1.15
    needless_hamza PROPN/none: 1.03
    needless_hamza VERB/PRON: -0.21
    needless_hamza VERB/none: 0.45
    needless_hamza إِلَّا/none/none: 0.52
    needless_hamza لَا/PART/none: 0.11
    needless_hamza لَا/none/none: 0.18
    needless_nunation_alef NOUN/none: -0.24
    needless_pronoun أَنَّ/ADP/none: 0.44
    needless_pronoun أَنَّ/CCONJ/none: 0.46
    needless_pronoun أَنَّ/none/none: 1.32
    needless_pronoun إِنَّ/none/none: 0.67
    needless_pronoun إِنْ/CCONJ/none: -0.15
    needless_pronoun لِأَنَّ/none/none: -1.04
    needless_silent_alef NOUN/none: 0.12
    needless_silent_alef VERB/none: -1.38
    needless_silent_alef هُوَ/none/none: -0.14
    nunation_as_nun ADJ/none: -0.51
    nunation_as_nun ADV/none: -0.27
    nunation_as_nun NOUN/PRON: 1.24
    nunation_as_nun NOUN/none: -2.38
    nunation_as_nun PROPN/none: -0.11
    nunation_as_nun VERB/PRON: 0.16
    nunation_as_nun VERB/none: 0.49
    nunation_as_nun فِي/none/PRON: 0.29
    nunation_as_nun لَا/CCONJ/none: 0.25
    nunation_as_nun لَا/none/none: 0.36
    nunation_as_nun لِ/none/PRON: 0.1
    nunation_as_nun مَا/none/none: 0.36
    nunation_as_nun مَعَ/none/PRON: 0.46
    nunation_as_nun مَعَ/none/none: 0.35
    nunation_as_nun مِنْ/none/PRON: 0.13
    nunation_opens_ta_marbuta ADJ/none: 0.65
    nunation_opens_ta_marbuta NOUN/none: 1.43
    nunation_opens_ta_marbuta PROPN/none: 0.6
    sound_alike NOUN/PRON: 0.22
    sound_alike NOUN/none: -0.66
    sound_alike NUM/none: -0.45
    sound_alike PROPN/none: 0.1
    sound_alike VERB/PRON: 0.34
    sound_alike VERB/none: -0.8
    sound_alike أَنَا/CCONJ/none: 0.62
    sound_alike أَنَا/none/none: 0.33
    sound_alike أَنَّ/none/none: 0.64
    sound_alike إِنَّ/none/PRON: 0.14
    sound_alike إِنَّ/none/none: 0.41
    sound_alike الَّذِي/CCONJ/none: 0.19
    sound_alike ثُمَّ/none/none: 0.25
    sound_alike مَاذَا/none/none: -0.15
    sound_alike هُوَ/none/none: 0.73
    sound_alike هٰذَا/none/none: -0.14
    ta_marbuta ADJ/PRON: -0.2
    ta_marbuta ADJ/none: 0.91
    ta_marbuta NOUN/PRON: 0.13
    ta_marbuta NOUN/none: -1.45
    ta_marbuta NUM/none: -0.45
    ta_marbuta PROPN/none: 0.33
    ta_marbuta VERB/PRON: 0.59
    ta_marbuta VERB/none: 0.79
    ta_marbuta مِنْ/none/PRON: -0.17
    written_dagger_alef ذٰلِكَ/ADP/none: -0.13
    written_dagger_alef ذٰلِكَ/CCONJ/none: -0.11
    written_dagger_alef ذٰلِكَ/none/none: -0.22
    written_dagger_alef كَذٰلِكَ/CCONJ/none: -0.17
    written_dagger_alef كَذٰلِكَ/none/none: 0.12
    written_dagger_alef لٰكِنَّ/CCONJ/PRON: 1.12
    written_dagger_alef لٰكِنْ/CCONJ/none: -0.29
    written_dagger_alef هٰذَا/ADP/none: -1.07
    written_dagger_alef هٰذَا/CCONJ/none: -0.12
    written_dagger_alef هٰذَا/none/none: 2.32
    written_dagger_alef هٰكَذَا/CCONJ/none: 0.62
    written_dagger_alef هٰكَذَا/none/none: 0.26
  inflection:
    adjective_after_dual: -0.94
    adjective_after_dual Sing Dual: 0.11
    adjective_after_plural: -0.72
    adjective_after_plural Sing Plur: 0.38
    article_on_construct: -0.71
    article_on_construct Def Cons: 0.39
    article_on_qualifier: -0.91
    article_on_qualifier Def Cons: 0.19
    bare_after_qualifier: -1.68
    bare_after_qualifier Ind Def: -0.58
    bare_before_adjective: -0.46
    bare_before_adjective Cons Def: -0.32
    bare_before_adjective Ind Def: 0.96
    broken_plural_after_plural: -0.95
    broken_plural_after_plural Sing Plur: 0.15
    demonstrative_before_dual: -1.1
    long_ending_alone: -0.92
    long_ending_alone Cons Ind: 0.18
    marked: 5.51
    marked adjective_after_dual: 0.34
    marked adjective_after_plural: 0.15
    marked bare_before_adjective: 0.51
    marked needless_plural: -2.62
    marked verb_after_dual: 0.18
    marked verb_after_plural: 0.11
    marked wrong_case: -3.71
    marked wrong_gender: -2.15
    marked wrong_gender_of_adjective: -1.14
    marked wrong_mood: -2.98
    marked wrong_number: -3.07
    needless_plural: 0.01
    needless_plural Dual Sing: 0.53
    needless_plural Plur Sing: 0.58
    nun_in_construct: -1.1
    plural_before_subject: -1.0
    plural_before_subject Dual Sing: 0.22
    plural_before_subject Plur Sing: -0.12
    relative_after_dual: -1.2
    relative_after_dual Sing Dual: -0.13
    verb_after_dual: -0.86
    verb_after_dual Sing Dual: 0.24
    verb_after_plural: -0.74
    verb_after_plural Sing Plur: 0.36
    wrong_case: -0.47
    wrong_case Acc Gen: 0.25
    wrong_case Acc Nom: 0.81
    wrong_case Gen Acc: -0.46
    wrong_case Gen Nom: -0.63
    wrong_case Nom Gen: 0.59
    wrong_gender: 0.4
    wrong_gender Fem Masc: 1.01
    wrong_gender Masc Fem: 0.49
    wrong_gender_of_adjective: 0.46
    wrong_gender_of_adjective Fem Masc: 0.93
    wrong_gender_of_adjective Masc Fem: 0.63
    wrong_mood: -0.06
    wrong_mood Ind Jus: -0.12
    wrong_mood Ind Sub: -0.88
    wrong_mood Jus Ind: 2.49
    wrong_mood Jus Sub: 0.19
    wrong_mood Sub Ind: -0.64
    wrong_number: 0.02
    wrong_number Dual Plur: -0.25
    wrong_number Dual Sing: 0.33
    wrong_number Sing Plur: 1.04
  inflection after:
    adjective_after_dual Dual role=human: 0.22
    adjective_after_plural Plur particle=أَنَا: -0.15
    adjective_after_plural Plur role=human: 0.24
    adjective_after_plural Plur role=times: 0.11
    adjective_after_plural Plur state=construct: 0.2
    adjective_after_plural Plur tag=name: -0.12
    adjective_after_plural Plur tag=noun: 0.36
    adjective_after_plural Plur tag=pronoun: -0.18
    article_on_construct Cons edge: 0.12
    article_on_construct Cons frame=kana: -0.29
    article_on_construct Cons frame=reporting: 0.18
    article_on_construct Cons frame=seldom_transitive: -0.2
    article_on_construct Cons frame=takes_object: -0.12
    article_on_construct Cons particle=عَبْرَ: -0.2
    article_on_construct Cons particle=فِي: 0.41
    article_on_construct Cons particle=مِنْ: -0.18
    article_on_construct Cons particle=هُوَ: 0.25
    article_on_construct Cons role=action: -0.21
    article_on_construct Cons role=descriptive: 0.12
    article_on_construct Cons role=human: 0.21
    article_on_construct Cons role=kin: 0.14
    article_on_construct Cons role=manners: -0.16
    article_on_construct Cons role=quantifier: -0.33
    article_on_construct Cons state=construct: -0.36
    article_on_construct Cons state=definite: 0.46
    article_on_construct Cons state=indefinite: -0.15
    article_on_construct Cons state=suffixed: -0.13
    article_on_construct Cons tag=adjective: 0.11
    article_on_construct Cons tag=imperfect: 0.41
    article_on_construct Cons tag=kana: -0.29
    article_on_construct Cons tag=noun: -0.38
    article_on_construct Cons tag=perfect: -0.42
    article_on_construct Cons tag=preposition: 0.11
    article_on_construct Cons tag=pronoun: 0.25
    article_on_qualifier Cons tag=noun: 0.1
    bare_after_qualifier Def role=qualifier: -0.29
    bare_after_qualifier Def state=definite: -0.29
    bare_after_qualifier Def tag=noun: -0.29
    bare_before_adjective Def edge: 0.28
    bare_before_adjective Def frame=takes_object: -0.14
    bare_before_adjective Def particle=فِي: 0.17
    bare_before_adjective Def role=elative: -0.23
    bare_before_adjective Def role=ordinals: -0.34
    bare_before_adjective Def role=quantifier: 0.15
    bare_before_adjective Def state=construct: -0.42
    bare_before_adjective Def tag=adjective: -0.54
    bare_before_adjective Def tag=noun: 0.18
    bare_before_adjective Def tag=perfect: -0.18
    bare_before_adjective Def tag=preposition: 0.48
    long_ending_alone Ind frame=kana: 0.2
    long_ending_alone Ind particle=لَا: -0.12
    long_ending_alone Ind particle=مِنْ: -0.16
    long_ending_alone Ind particle=هُنَاكَ: -0.1
    long_ending_alone Ind particle=هٰذَا: 0.21
    long_ending_alone Ind role=descriptive: -0.18
    long_ending_alone Ind state=construct: 0.34
    long_ending_alone Ind state=definite: 0.2
    long_ending_alone Ind state=indefinite: -0.36
    long_ending_alone Ind tag=adjective: 0.14
    long_ending_alone Ind tag=adverb: -0.1
    long_ending_alone Ind tag=demonstrative: 0.21
    long_ending_alone Ind tag=kana: 0.2
    long_ending_alone Ind tag=noun: -0.16
    long_ending_alone Ind tag=preposition: -0.14
    needless_plural Sing frame=seldom_transitive: 0.1
    needless_plural Sing frame=takes_object: 0.3
    needless_plural Sing particle=أَنَّ: 0.14
    needless_plural Sing particle=الَّذِي: -0.21
    needless_plural Sing particle=لَا: 0.15
    needless_plural Sing particle=لٰكِنْ: -0.33
    needless_plural Sing particle=مَا: -0.18
    needless_plural Sing particle=مِنْ: 0.1
    needless_plural Sing particle=هُنَاكَ: -0.3
    needless_plural Sing role=action: 0.19
    needless_plural Sing role=descriptive: -0.24
    needless_plural Sing role=human: -0.64
    needless_plural Sing role=kin: -0.18
    needless_plural Sing role=manners: -0.39
    needless_plural Sing role=quantifier: -0.25
    needless_plural Sing state=construct: 0.32
    needless_plural Sing state=definite: -1.17
    needless_plural Sing state=indefinite: 0.12
    needless_plural Sing state=suffixed: 0.32
    needless_plural Sing tag=adjective: 0.28
    needless_plural Sing tag=adverb: -0.25
    needless_plural Sing tag=free_relative: -0.18
    needless_plural Sing tag=imperfect: 0.54
    needless_plural Sing tag=inna: 0.18
    needless_plural Sing tag=name: 0.38
    needless_plural Sing tag=noun: -1.1
    needless_plural Sing tag=perfect: 0.26
    needless_plural Sing tag=preposition: 0.25
    needless_plural Sing tag=relative: -0.21
    nun_in_construct Cons role=descriptive: 0.15
    nun_in_construct Cons role=quantifier: -0.21
    plural_before_subject Sing edge: -0.18
    plural_before_subject Sing particle=أَنَّ: 0.21
    plural_before_subject Sing particle=عَلَى: -0.13
    plural_before_subject Sing particle=وَ: 0.16
    plural_before_subject Sing role=action: -0.1
    plural_before_subject Sing state=construct: 0.12
    plural_before_subject Sing state=definite: -0.13
    plural_before_subject Sing tag=coordinator: 0.17
    plural_before_subject Sing tag=inna: 0.21
    plural_before_subject Sing tag=noun: -0.14
    plural_before_subject Sing tag=preposition: -0.13
    verb_after_dual Dual particle=الَّذِي: 0.27
    verb_after_dual Dual role=descriptive: 0.16
    verb_after_dual Dual role=human: -0.4
    verb_after_dual Dual role=kin: -0.28
    verb_after_dual Dual role=weekdays: -0.15
    verb_after_dual Dual state=definite: -0.24
    verb_after_dual Dual state=indefinite: 0.36
    verb_after_dual Dual tag=numeral: -0.15
    verb_after_dual Dual tag=relative: 0.27
    verb_after_plural Plur state=definite: 0.17
    verb_after_plural Plur tag=adjective: 0.17
    verb_after_plural Plur tag=name: 0.11
    verb_after_plural Plur tag=noun: -0.18
    wrong_case Acc frame=impersonal: 0.22
    wrong_case Acc frame=kana: -1.45
    wrong_case Acc frame=measuring: 0.37
    wrong_case Acc frame=reporting: 0.28
    wrong_case Acc frame=saying: -0.19
    wrong_case Acc frame=seldom_transitive: -1.43
    wrong_case Acc frame=takes_object: -0.21
    wrong_case Acc frame=two_objects: -0.2
    wrong_case Acc particle=number: 0.22
    wrong_case Acc particle=quote: 0.15
    wrong_case Acc particle=tens: 0.11
    wrong_case Acc particle=أَمْ: -0.28
    wrong_case Acc particle=أَنْتَ: -0.37
    wrong_case Acc particle=أَوْ: -0.3
    wrong_case Acc particle=إِلَّا: 0.14
    wrong_case Acc particle=إِمَّا: 0.1
    wrong_case Acc particle=بِ: -0.1
    wrong_case Acc particle=ذٰلِكَ: -0.11
    wrong_case Acc particle=فِي: -0.42
    wrong_case Acc particle=كَأَنَّ: -0.31
    wrong_case Acc particle=كَمْ: -0.26
    wrong_case Acc particle=لَا: 0.24
    wrong_case Acc particle=لِ: 0.26
    wrong_case Acc particle=لِأَنَّ: 0.21
    wrong_case Acc particle=لٰكِنَّ: 0.36
    wrong_case Acc particle=لٰكِنْ: 0.24
    wrong_case Acc particle=هُنَاكَ: 0.88
    wrong_case Acc particle=هُنَالِكَ: 0.31
    wrong_case Acc particle=هٰذَا: -0.1
    wrong_case Acc particle=وَ: -0.1
    wrong_case Acc particle=وَرَاءَ: -0.14
    wrong_case Acc role=circumstances: -0.21
    wrong_case Acc role=descriptive: -0.77
    wrong_case Acc role=elative: 0.63
    wrong_case Acc role=human: -1.39
    wrong_case Acc role=kin: 0.13
    wrong_case Acc role=manners: 0.32
    wrong_case Acc role=ordinals: -0.21
    wrong_case Acc role=quantifier: 0.35
    wrong_case Acc role=thousands: -0.23
    wrong_case Acc role=times: -0.48
    wrong_case Acc role=titles: -1.38
    wrong_case Acc role=weekdays: 0.13
    wrong_case Acc state=construct: 0.64
    wrong_case Acc state=definite: 0.85
    wrong_case Acc state=indefinite: -1.03
    wrong_case Acc state=suffixed: -0.32
    wrong_case Acc tag=adjective: 0.68
    wrong_case Acc tag=adverb: 1.79
    wrong_case Acc tag=coordinator: -0.59
    wrong_case Acc tag=demonstrative: -0.21
    wrong_case Acc tag=digits: 0.33
    wrong_case Acc tag=imperative: 0.25
    wrong_case Acc tag=imperfect: -1.02
    wrong_case Acc tag=inna: 0.16
    wrong_case Acc tag=kana: -1.45
    wrong_case Acc tag=name: 0.87
    wrong_case Acc tag=numeral: -0.7
    wrong_case Acc tag=perfect: -0.79
    wrong_case Acc tag=preposition: -0.4
    wrong_case Acc tag=pronoun: -0.36
    wrong_case Acc tag=punctuation: 0.26
    wrong_case Gen edge: 0.1
    wrong_case Gen frame=takes_object: -0.28
    wrong_case Gen particle=quote: 0.48
    wrong_case Gen particle=أَنَا: -0.38
    wrong_case Gen particle=إِلَّا: 0.25
    wrong_case Gen particle=فِي: 0.51
    wrong_case Gen particle=قَبْلَ: 0.17
    wrong_case Gen particle=مِنْ: 0.34
    wrong_case Gen role=action: 0.33
    wrong_case Gen role=circumstances: -0.13
    wrong_case Gen role=descriptive: -0.23
    wrong_case Gen role=elative: -0.22
    wrong_case Gen role=human: -0.62
    wrong_case Gen role=kin: -0.13
    wrong_case Gen role=places: -0.11
    wrong_case Gen role=quantifier: 0.19
    wrong_case Gen role=thousands: 0.2
    wrong_case Gen role=titles: 0.11
    wrong_case Gen role=weekdays: 0.37
    wrong_case Gen state=construct: 0.28
    wrong_case Gen state=definite: -0.41
    wrong_case Gen state=indefinite: -0.7
    wrong_case Gen state=suffixed: -0.52
    wrong_case Gen tag=adjective: -0.45
    wrong_case Gen tag=name: -0.12
    wrong_case Gen tag=noun: -0.51
    wrong_case Gen tag=numeral: 0.34
    wrong_case Gen tag=perfect: -0.29
    wrong_case Gen tag=preposition: 0.86
    wrong_case Gen tag=pronoun: -0.38
    wrong_case Gen tag=punctuation: 0.49
    wrong_case Nom edge: 0.73
    wrong_case Nom frame=impersonal: -0.12
    wrong_case Nom frame=measuring: 0.11
    wrong_case Nom frame=reporting: 0.41
    wrong_case Nom frame=seldom_transitive: -1.0
    wrong_case Nom frame=takes_object: 0.11
    wrong_case Nom frame=two_objects: 0.32
    wrong_case Nom particle=comma: 0.25
    wrong_case Nom particle=stop: 0.55
    wrong_case Nom particle=أَمَّا: 0.2
    wrong_case Nom particle=أَنَّ: 0.11
    wrong_case Nom particle=إِلَّا: -0.15
    wrong_case Nom particle=بِ: 0.14
    wrong_case Nom particle=ذٰلِكَ: -0.17
    wrong_case Nom particle=عَلَى: 0.15
    wrong_case Nom particle=عِنْدَ: 0.35
    wrong_case Nom particle=فِي: 0.11
    wrong_case Nom particle=لَا: -0.33
    wrong_case Nom particle=لِ: -0.32
    wrong_case Nom particle=هُوَ: 0.28
    wrong_case Nom particle=هٰذَا: 0.22
    wrong_case Nom particle=وَ: 0.11
    wrong_case Nom particle=يَا: 0.12
    wrong_case Nom role=elative: 0.1
    wrong_case Nom role=human: 0.43
    wrong_case Nom role=kin: -0.31
    wrong_case Nom role=manners: -0.31
    wrong_case Nom role=ordinals: -0.57
    wrong_case Nom role=places: 0.17
    wrong_case Nom role=times: 0.18
    wrong_case Nom state=construct: -0.56
    wrong_case Nom state=definite: -0.57
    wrong_case Nom state=indefinite: -0.52
    wrong_case Nom state=suffixed: -0.45
    wrong_case Nom tag=adjective: -0.83
    wrong_case Nom tag=adverb: 0.47
    wrong_case Nom tag=coordinator: 0.18
    wrong_case Nom tag=imperfect: -0.1
    wrong_case Nom tag=name: 0.64
    wrong_case Nom tag=noun: -2.39
    wrong_case Nom tag=numeral: -0.15
    wrong_case Nom tag=perfect: -0.24
    wrong_case Nom tag=preposition: 0.6
    wrong_case Nom tag=pronoun: 0.25
    wrong_case Nom tag=punctuation: 0.9
    wrong_gender Fem edge: 0.27
    wrong_gender Fem frame=kana: -0.44
    wrong_gender Fem frame=takes_object: -0.21
    wrong_gender Fem frame=two_objects: 0.11
    wrong_gender Fem particle=quote: 0.11
    wrong_gender Fem particle=stop: 0.2
    wrong_gender Fem particle=أَنَّ: 0.1
    wrong_gender Fem particle=أَوْ: 0.11
    wrong_gender Fem particle=أَيْنَ: -0.19
    wrong_gender Fem particle=إِلَى: 0.11
    wrong_gender Fem particle=إِنَّ: -0.28
    wrong_gender Fem particle=الَّذِي: -0.5
    wrong_gender Fem particle=بَيْنَمَا: -0.33
    wrong_gender Fem particle=ثُمَّ: 0.15
    wrong_gender Fem particle=ذٰلِكَ: 0.23
    wrong_gender Fem particle=سَوْفَ: 0.12
    wrong_gender Fem particle=عِنْدَ: -0.25
    wrong_gender Fem particle=عِنْدَمَا: 0.11
    wrong_gender Fem particle=قَدْ: -0.37
    wrong_gender Fem particle=كَيْفَ: 0.19
    wrong_gender Fem particle=لَا: 0.25
    wrong_gender Fem particle=لَمْ: -0.44
    wrong_gender Fem particle=لَوْ: -0.28
    wrong_gender Fem particle=لِأَنَّ: -0.29
    wrong_gender Fem particle=لٰكِنَّ: -0.3
    wrong_gender Fem particle=لٰكِنْ: 0.14
    wrong_gender Fem particle=مَا: 0.27
    wrong_gender Fem particle=مِمَّا: 0.3
    wrong_gender Fem particle=مِنْ: 0.35
    wrong_gender Fem particle=هُنَاكَ: 0.36
    wrong_gender Fem particle=هُوَ: 0.18
    wrong_gender Fem particle=هٰذَا: 0.22
    wrong_gender Fem particle=وَ: 0.1
    wrong_gender Fem role=descriptive: -1.28
    wrong_gender Fem role=elative: 0.18
    wrong_gender Fem role=human: 0.66
    wrong_gender Fem role=manners: 0.21
    wrong_gender Fem role=ordinals: 0.55
    wrong_gender Fem role=quantifier: 0.25
    wrong_gender Fem role=thousands: 0.15
    wrong_gender Fem role=titles: 0.28
    wrong_gender Fem role=weekdays: -0.13
    wrong_gender Fem state=construct: -0.3
    wrong_gender Fem state=indefinite: -0.37
    wrong_gender Fem state=suffixed: -0.89
    wrong_gender Fem tag=adjective: -0.67
    wrong_gender Fem tag=adverb: 0.37
    wrong_gender Fem tag=coordinator: 0.37
    wrong_gender Fem tag=demonstrative: 0.45
    wrong_gender Fem tag=free_relative: 0.64
    wrong_gender Fem tag=imperfect: 0.17
    wrong_gender Fem tag=inna: -0.78
    wrong_gender Fem tag=kana: -0.44
    wrong_gender Fem tag=name: 0.59
    wrong_gender Fem tag=noun: -0.63
    wrong_gender Fem tag=numeral: 0.19
    wrong_gender Fem tag=perfect: -0.16
    wrong_gender Fem tag=preposition: 0.36
    wrong_gender Fem tag=pronoun: 0.18
    wrong_gender Fem tag=punctuation: 0.28
    wrong_gender Fem tag=relative: -0.5
    wrong_gender Masc edge: 0.56
    wrong_gender Masc frame=kana: -0.55
    wrong_gender Masc frame=measuring: 0.37
    wrong_gender Masc frame=takes_object: 0.41
    wrong_gender Masc particle=comma: -1.14
    wrong_gender Masc particle=أَنَّ: -0.99
    wrong_gender Masc particle=أَوْ: -0.37
    wrong_gender Masc particle=إِذَا: 0.69
    wrong_gender Masc particle=بَعْدَ: -0.11
    wrong_gender Masc particle=بَلْ: 0.22
    wrong_gender Masc particle=ثُمَّ: 0.12
    wrong_gender Masc particle=حَيْثُ: 0.27
    wrong_gender Masc particle=سَوْفَ: 0.32
    wrong_gender Masc particle=عَنْ: -0.35
    wrong_gender Masc particle=عِنْدَ: -0.32
    wrong_gender Masc particle=قَدْ: -0.14
    wrong_gender Masc particle=كَيْ: -0.18
    wrong_gender Masc particle=كَيْفَ: 0.18
    wrong_gender Masc particle=لَا: 0.67
    wrong_gender Masc particle=لَمْ: 0.11
    wrong_gender Masc particle=لَنْ: 0.16
    wrong_gender Masc particle=لِأَنَّ: -0.3
    wrong_gender Masc particle=مَا: -0.13
    wrong_gender Masc particle=مَنْ: 0.15
    wrong_gender Masc particle=مِمَّا: -0.26
    wrong_gender Masc particle=هَلْ: 0.31
    wrong_gender Masc particle=وَ: 0.16
    wrong_gender Masc role=descriptive: -0.38
    wrong_gender Masc role=human: 1.21
    wrong_gender Masc role=kin: 0.17
    wrong_gender Masc role=manners: -0.11
    wrong_gender Masc role=month: 0.27
    wrong_gender Masc role=quantifier: 0.13
    wrong_gender Masc role=times: -0.2
    wrong_gender Masc role=weekdays: -0.14
    wrong_gender Masc state=construct: -0.57
    wrong_gender Masc state=indefinite: -0.29
    wrong_gender Masc state=suffixed: -0.64
    wrong_gender Masc tag=adjective: 0.56
    wrong_gender Masc tag=adverb: 0.87
    wrong_gender Masc tag=coordinator: 0.12
    wrong_gender Masc tag=free_relative: -0.19
    wrong_gender Masc tag=imperfect: 0.8
    wrong_gender Masc tag=inna: -1.23
    wrong_gender Masc tag=kana: -0.55
    wrong_gender Masc tag=name: 0.9
    wrong_gender Masc tag=noun: -1.03
    wrong_gender Masc tag=numeral: -0.95
    wrong_gender Masc tag=preposition: -0.57
    wrong_gender Masc tag=pronoun: 0.13
    wrong_gender Masc tag=punctuation: -1.01
    wrong_gender_of_adjective Fem edge: 0.13
    wrong_gender_of_adjective Fem frame=kana: 0.3
    wrong_gender_of_adjective Fem frame=reporting: -0.45
    wrong_gender_of_adjective Fem frame=takes_object: 0.6
    wrong_gender_of_adjective Fem particle=بِ: -0.17
    wrong_gender_of_adjective Fem particle=فِي: 0.25
    wrong_gender_of_adjective Fem particle=لٰكِنَّ: -0.25
    wrong_gender_of_adjective Fem particle=مَا: -0.24
    wrong_gender_of_adjective Fem role=action: -0.68
    wrong_gender_of_adjective Fem role=descriptive: 0.41
    wrong_gender_of_adjective Fem role=human: -0.52
    wrong_gender_of_adjective Fem role=manners: -0.13
    wrong_gender_of_adjective Fem role=times: 0.34
    wrong_gender_of_adjective Fem state=definite: -0.1
    wrong_gender_of_adjective Fem state=indefinite: 0.25
    wrong_gender_of_adjective Fem state=suffixed: -0.56
    wrong_gender_of_adjective Fem tag=adjective: -0.8
    wrong_gender_of_adjective Fem tag=adverb: -0.72
    wrong_gender_of_adjective Fem tag=coordinator: 0.1
    wrong_gender_of_adjective Fem tag=free_relative: -0.24
    wrong_gender_of_adjective Fem tag=imperfect: -0.15
    wrong_gender_of_adjective Fem tag=inna: -0.1
    wrong_gender_of_adjective Fem tag=kana: 0.3
    wrong_gender_of_adjective Fem tag=name: 0.69
    wrong_gender_of_adjective Fem tag=noun: 0.15
    wrong_gender_of_adjective Fem tag=perfect: 0.35
    wrong_gender_of_adjective Fem tag=preposition: 0.35
    wrong_gender_of_adjective Masc edge: -0.35
    wrong_gender_of_adjective Masc frame=kana: 0.1
    wrong_gender_of_adjective Masc frame=measuring: -0.21
    wrong_gender_of_adjective Masc frame=seldom_transitive: 0.15
    wrong_gender_of_adjective Masc frame=takes_object: 0.65
    wrong_gender_of_adjective Masc particle=comma: -0.18
    wrong_gender_of_adjective Masc particle=quote: -0.29
    wrong_gender_of_adjective Masc particle=بِ: 0.11
    wrong_gender_of_adjective Masc particle=مِنْ: -0.22
    wrong_gender_of_adjective Masc role=action: -0.52
    wrong_gender_of_adjective Masc role=descriptive: -0.13
    wrong_gender_of_adjective Masc role=human: 0.59
    wrong_gender_of_adjective Masc role=manners: 0.14
    wrong_gender_of_adjective Masc role=titles: -0.18
    wrong_gender_of_adjective Masc state=construct: 0.94
    wrong_gender_of_adjective Masc state=definite: -0.74
    wrong_gender_of_adjective Masc state=suffixed: 0.12
    wrong_gender_of_adjective Masc tag=kana: 0.1
    wrong_gender_of_adjective Masc tag=noun: 0.13
    wrong_gender_of_adjective Masc tag=perfect: 0.53
    wrong_gender_of_adjective Masc tag=punctuation: -0.37
    wrong_mood Ind edge: 0.22
    wrong_mood Ind frame=kana: -0.12
    wrong_mood Ind frame=takes_object: 0.15
    wrong_mood Ind particle=comma: -0.24
    wrong_mood Ind particle=year: 0.19
    wrong_mood Ind particle=أَنْتَ: -0.48
    wrong_mood Ind particle=أَيْنَ: -0.19
    wrong_mood Ind particle=الَّذِي: 0.24
    wrong_mood Ind particle=سَوْفَ: -0.15
    wrong_mood Ind particle=مَاذَا: -0.12
    wrong_mood Ind particle=مَتَى: 0.55
    wrong_mood Ind particle=مِنْ: 0.28
    wrong_mood Ind particle=هُنَا: -0.15
    wrong_mood Ind particle=يَا: -0.12
    wrong_mood Ind role=action: 0.28
    wrong_mood Ind role=descriptive: -0.33
    wrong_mood Ind role=human: -0.45
    wrong_mood Ind role=manners: 0.11
    wrong_mood Ind state=definite: 0.29
    wrong_mood Ind state=indefinite: 0.43
    wrong_mood Ind state=suffixed: -0.44
    wrong_mood Ind tag=adjective: 0.17
    wrong_mood Ind tag=adverb: 0.18
    wrong_mood Ind tag=coordinator: 0.2
    wrong_mood Ind tag=digits: 0.19
    wrong_mood Ind tag=imperative: -0.29
    wrong_mood Ind tag=imperfect: 0.56
    wrong_mood Ind tag=kana: -0.12
    wrong_mood Ind tag=name: 0.12
    wrong_mood Ind tag=noun: 0.24
    wrong_mood Ind tag=preposition: 0.28
    wrong_mood Ind tag=pronoun: -0.48
    wrong_mood Ind tag=punctuation: -0.22
    wrong_mood Ind tag=relative: 0.24
    wrong_mood Jus edge: 0.24
    wrong_mood Jus frame=takes_object: -0.21
    wrong_mood Jus particle=quote: -0.38
    wrong_mood Jus particle=لَا: -0.23
    wrong_mood Jus particle=لَمْ: -0.22
    wrong_mood Jus role=human: 0.12
    wrong_mood Jus state=definite: 0.26
    wrong_mood Jus tag=imperfect: -0.21
    wrong_mood Jus tag=noun: 0.23
    wrong_mood Jus tag=punctuation: -0.36
    wrong_mood Sub particle=أَنَّ: -0.37
    wrong_mood Sub tag=inna: -0.34
    wrong_number Plur edge: 0.2
    wrong_number Plur frame=takes_object: -0.47
    wrong_number Plur particle=comma: 0.12
    wrong_number Plur particle=عَلَى: -0.31
    wrong_number Plur particle=عَنْ: -0.13
    wrong_number Plur particle=فِي: 0.11
    wrong_number Plur role=descriptive: 0.14
    wrong_number Plur role=human: -0.3
    wrong_number Plur role=quantifier: -0.16
    wrong_number Plur state=definite: 0.25
    wrong_number Plur state=suffixed: 0.22
    wrong_number Plur tag=imperfect: -0.52
    wrong_number Plur tag=noun: 0.51
    wrong_number Plur tag=preposition: -0.1
    wrong_number Plur tag=punctuation: 0.13
    wrong_number Sing edge: -0.24
    wrong_number Sing frame=takes_object: -0.12
    wrong_number Sing role=descriptive: 0.28
    wrong_number Sing role=human: 0.21
    wrong_number Sing role=times: -0.38
    wrong_number Sing state=definite: 0.18
    wrong_number Sing tag=adjective: 0.18
    wrong_number Sing tag=imperative: -0.18
    wrong_number Sing tag=name: 0.11
    wrong_number Sing tag=preposition: 0.15
  inflection before:
    adjective_after_dual Dual edge: 0.11
    adjective_after_dual Dual particle=عَلَى: 0.23
    adjective_after_dual Dual role=human: 0.13
    adjective_after_dual Dual state=definite: -0.15
    adjective_after_dual Dual tag=adverb: -0.2
    adjective_after_dual Dual tag=preposition: 0.24
    adjective_after_plural Plur particle=comma: 0.27
    adjective_after_plural Plur particle=الَّذِي: -0.27
    adjective_after_plural Plur particle=مُنْذُ: -0.13
    adjective_after_plural Plur particle=وَ: 0.14
    adjective_after_plural Plur role=action: 0.1
    adjective_after_plural Plur state=construct: 0.12
    adjective_after_plural Plur state=definite: -0.12
    adjective_after_plural Plur state=suffixed: -0.1
    adjective_after_plural Plur tag=adjective: 0.13
    adjective_after_plural Plur tag=coordinator: 0.14
    adjective_after_plural Plur tag=name: -0.22
    adjective_after_plural Plur tag=noun: 0.3
    adjective_after_plural Plur tag=preposition: -0.14
    adjective_after_plural Plur tag=punctuation: 0.24
    adjective_after_plural Plur tag=relative: -0.27
    article_on_construct Cons role=action: -1.6
    article_on_construct Cons role=circumstances: 0.16
    article_on_construct Cons role=human: 0.18
    article_on_construct Cons state=suffixed: 0.22
    article_on_construct Cons tag=name: 0.23
    article_on_construct Cons tag=noun: -0.13
    article_on_qualifier Cons state=indefinite: 0.11
    article_on_qualifier Cons tag=adjective: 0.1
    bare_after_qualifier Def particle=stop: -0.16
    bare_after_qualifier Def tag=punctuation: -0.19
    bare_before_adjective Def particle=الَّذِي: -0.41
    bare_before_adjective Def role=human: 0.19
    bare_before_adjective Def role=ordinals: 0.33
    bare_before_adjective Def state=definite: 0.27
    bare_before_adjective Def tag=adjective: 1.0
    bare_before_adjective Def tag=name: -0.32
    bare_before_adjective Def tag=relative: -0.41
    broken_plural_after_plural Plur edge: 0.12
    broken_plural_after_plural Plur particle=عَنْ: -0.3
    broken_plural_after_plural Plur particle=كِلَا: 0.18
    broken_plural_after_plural Plur state=suffixed: 0.18
    broken_plural_after_plural Plur tag=preposition: -0.3
    long_ending_alone Ind frame=takes_object: 0.16
    long_ending_alone Ind particle=أَنَّ: -0.37
    long_ending_alone Ind particle=حَتَّى: -0.16
    long_ending_alone Ind particle=لِأَنَّ: -0.13
    long_ending_alone Ind particle=مِنْ: 0.19
    long_ending_alone Ind particle=هَلْ: 0.33
    long_ending_alone Ind state=construct: 0.16
    long_ending_alone Ind tag=adjective: 0.19
    long_ending_alone Ind tag=adverb: -0.22
    long_ending_alone Ind tag=inna: -0.5
    long_ending_alone Ind tag=perfect: 0.13
    needless_plural Sing edge: -0.35
    needless_plural Sing frame=reporting: -0.2
    needless_plural Sing particle=stop: 0.14
    needless_plural Sing particle=إِلَى: 0.2
    needless_plural Sing particle=ذٰلِكَ: -0.26
    needless_plural Sing particle=عَلَى: -0.4
    needless_plural Sing particle=فِي: -0.28
    needless_plural Sing particle=لِ: 0.12
    needless_plural Sing particle=لٰكِنَّ: 0.13
    needless_plural Sing particle=مِنْ: 0.13
    needless_plural Sing particle=هٰذَا: 0.23
    needless_plural Sing role=action: 0.1
    needless_plural Sing role=elative: -0.24
    needless_plural Sing role=human: -0.35
    needless_plural Sing state=construct: 0.6
    needless_plural Sing state=indefinite: -0.14
    needless_plural Sing state=suffixed: -0.2
    needless_plural Sing tag=adjective: -0.38
    needless_plural Sing tag=imperfect: 0.23
    needless_plural Sing tag=inna: 0.22
    needless_plural Sing tag=noun: 0.7
    needless_plural Sing tag=perfect: -0.19
    needless_plural Sing tag=punctuation: 0.22
    plural_before_subject Sing role=descriptive: 0.11
    plural_before_subject Sing role=manners: -0.18
    plural_before_subject Sing state=definite: -0.13
    plural_before_subject Sing state=suffixed: 0.18
    plural_before_subject Sing tag=noun: 0.1
    verb_after_dual Dual particle=إِلَى: 0.16
    verb_after_dual Dual particle=بِ: 0.46
    verb_after_dual Dual particle=عَلَى: -0.15
    verb_after_dual Dual particle=عَنْ: 0.1
    verb_after_dual Dual particle=فِي: -0.12
    verb_after_dual Dual state=construct: -0.17
    verb_after_dual Dual state=suffixed: 0.31
    verb_after_dual Dual tag=noun: -0.39
    verb_after_dual Dual tag=preposition: 0.45
    verb_after_plural Plur particle=بَعْدَ: -0.22
    verb_after_plural Plur state=construct: 0.12
    verb_after_plural Plur state=suffixed: 0.16
    verb_after_plural Plur tag=noun: 0.15
    verb_after_plural Plur tag=preposition: -0.17
    wrong_case Acc edge: -1.39
    wrong_case Acc frame=impersonal: 0.2
    wrong_case Acc frame=kana: -0.59
    wrong_case Acc frame=passive: -0.64
    wrong_case Acc frame=reporting: 0.6
    wrong_case Acc frame=seldom_transitive: 0.68
    wrong_case Acc frame=takes_object: 1.44
    wrong_case Acc frame=two_objects: -0.35
    wrong_case Acc particle=colon: 0.13
    wrong_case Acc particle=comma: 0.5
    wrong_case Acc particle=few: 0.24
    wrong_case Acc particle=open: 0.2
    wrong_case Acc particle=quote: 0.14
    wrong_case Acc particle=stop: 0.1
    wrong_case Acc particle=year: 0.23
    wrong_case Acc particle=أَمَامَ: -0.14
    wrong_case Acc particle=أَمَّا: 0.1
    wrong_case Acc particle=أَمْ: 0.28
    wrong_case Acc particle=أَنَا: -0.45
    wrong_case Acc particle=أَنَّ: 0.56
    wrong_case Acc particle=أَوْ: -0.14
    wrong_case Acc particle=أَيْنَ: -0.26
    wrong_case Acc particle=إِذَا: 0.15
    wrong_case Acc particle=إِلَى: -0.55
    wrong_case Acc particle=الَّذِي: 0.36
    wrong_case Acc particle=بَعْدَ: 0.33
    wrong_case Acc particle=بَيْنَ: 0.84
    wrong_case Acc particle=بِ: -0.36
    wrong_case Acc particle=تَحْتَ: 0.19
    wrong_case Acc particle=حَتَّى: -0.22
    wrong_case Acc particle=طِوَالَ: 0.2
    wrong_case Acc particle=عَنْ: 0.21
    wrong_case Acc particle=عِنْدَ: -0.34
    wrong_case Acc particle=فَوْقَ: -0.1
    wrong_case Acc particle=فِي: 0.54
    wrong_case Acc particle=كَمَا: -0.2
    wrong_case Acc particle=كَيْ: 0.21
    wrong_case Acc particle=لَا: -1.17
    wrong_case Acc particle=لَدَى: -0.14
    wrong_case Acc particle=لَمْ: -0.32
    wrong_case Acc particle=لَنْ: -0.1
    wrong_case Acc particle=لِ: 0.29
    wrong_case Acc particle=لِأَنَّ: -0.19
    wrong_case Acc particle=لِمَاذَا: -0.51
    wrong_case Acc particle=لٰكِنَّ: 0.17
    wrong_case Acc particle=مَنْ: 0.12
    wrong_case Acc particle=مِنْ: 0.4
    wrong_case Acc particle=وَ: 0.84
    wrong_case Acc particle=يَا: -0.65
    wrong_case Acc role=action: -0.1
    wrong_case Acc role=descriptive: -0.64
    wrong_case Acc role=elative: -0.47
    wrong_case Acc role=manners: -0.55
    wrong_case Acc role=places: 0.1
    wrong_case Acc role=qualifier: -0.53
    wrong_case Acc role=quantifier: -0.22
    wrong_case Acc role=thousands: 0.77
    wrong_case Acc role=times: 0.64
    wrong_case Acc role=titles: -0.46
    wrong_case Acc role=weekdays: -0.19
    wrong_case Acc state=indefinite: 0.65
    wrong_case Acc state=suffixed: -0.61
    wrong_case Acc tag=adjective: 0.26
    wrong_case Acc tag=adverb: -0.76
    wrong_case Acc tag=coordinator: 0.78
    wrong_case Acc tag=digits: 0.5
    wrong_case Acc tag=imperative: -0.35
    wrong_case Acc tag=imperfect: 0.33
    wrong_case Acc tag=inna: 0.52
    wrong_case Acc tag=kana: -0.59
    wrong_case Acc tag=name: 0.2
    wrong_case Acc tag=numeral: -0.49
    wrong_case Acc tag=perfect: 0.67
    wrong_case Acc tag=preposition: 1.05
    wrong_case Acc tag=pronoun: -0.46
    wrong_case Acc tag=punctuation: 1.13
    wrong_case Acc tag=relative: 0.36
    wrong_case Gen edge: 0.13
    wrong_case Gen frame=kana: 0.24
    wrong_case Gen frame=seldom_transitive: 0.37
    wrong_case Gen frame=takes_object: -0.34
    wrong_case Gen particle=comma: 0.59
    wrong_case Gen particle=few: -0.31
    wrong_case Gen particle=stop: 0.26
    wrong_case Gen particle=أَيْ: -0.23
    wrong_case Gen particle=فِي: -0.28
    wrong_case Gen particle=قَبْلَ: 0.25
    wrong_case Gen particle=لَا: -0.68
    wrong_case Gen particle=مَا: -0.12
    wrong_case Gen particle=مَعَ: 0.6
    wrong_case Gen particle=مِنْ: -0.3
    wrong_case Gen particle=هُوَ: 0.17
    wrong_case Gen particle=وَ: -0.31
    wrong_case Gen role=action: -0.25
    wrong_case Gen role=descriptive: 0.68
    wrong_case Gen role=kin: 0.24
    wrong_case Gen role=manners: -0.17
    wrong_case Gen role=quantifier: 0.25
    wrong_case Gen state=construct: -0.21
    wrong_case Gen state=definite: 0.26
    wrong_case Gen state=suffixed: 0.23
    wrong_case Gen tag=coordinator: -0.29
    wrong_case Gen tag=digits: -0.31
    wrong_case Gen tag=free_relative: -0.11
    wrong_case Gen tag=inna: 0.11
    wrong_case Gen tag=kana: 0.24
    wrong_case Gen tag=name: 0.13
    wrong_case Gen tag=noun: -0.13
    wrong_case Gen tag=preposition: 0.39
    wrong_case Gen tag=pronoun: 0.17
    wrong_case Gen tag=punctuation: 0.85
    wrong_case Nom edge: 0.86
    wrong_case Nom frame=seldom_transitive: -0.1
    wrong_case Nom frame=takes_object: -0.57
    wrong_case Nom particle=comma: -0.18
    wrong_case Nom particle=stop: 0.29
    wrong_case Nom particle=أَمَامَ: 0.13
    wrong_case Nom particle=أَنَّ: 0.18
    wrong_case Nom particle=أَوْ: -0.14
    wrong_case Nom particle=أَيْ: -0.16
    wrong_case Nom particle=إِلَى: 0.3
    wrong_case Nom particle=الَّذِي: -0.16
    wrong_case Nom particle=عَلَى: -0.51
    wrong_case Nom particle=عَنْ: 0.12
    wrong_case Nom particle=عِنْدَ: -0.29
    wrong_case Nom particle=فِي: -0.47
    wrong_case Nom particle=لَا: -0.85
    wrong_case Nom particle=لِ: -0.51
    wrong_case Nom particle=لٰكِنَّ: 0.38
    wrong_case Nom particle=مَا: 0.17
    wrong_case Nom particle=مِنْ: 0.24
    wrong_case Nom particle=هُنَاكَ: 0.1
    wrong_case Nom particle=هٰذَا: 0.19
    wrong_case Nom particle=وَ: -0.14
    wrong_case Nom particle=وَرَاءَ: 0.17
    wrong_case Nom particle=يَا: 0.14
    wrong_case Nom role=descriptive: -0.28
    wrong_case Nom role=elative: -0.28
    wrong_case Nom role=human: -0.74
    wrong_case Nom role=kin: 0.28
    wrong_case Nom role=manners: 0.14
    wrong_case Nom role=qualifier: -0.22
    wrong_case Nom role=quantifier: -0.1
    wrong_case Nom role=thousands: 0.12
    wrong_case Nom role=times: -0.84
    wrong_case Nom state=construct: 0.64
    wrong_case Nom state=definite: -1.62
    wrong_case Nom state=indefinite: 0.5
    wrong_case Nom state=suffixed: 0.33
    wrong_case Nom tag=adjective: -0.28
    wrong_case Nom tag=adverb: 0.48
    wrong_case Nom tag=coordinator: -0.23
    wrong_case Nom tag=demonstrative: 0.19
    wrong_case Nom tag=free_relative: 0.17
    wrong_case Nom tag=imperfect: -0.35
    wrong_case Nom tag=inna: 0.65
    wrong_case Nom tag=name: 0.14
    wrong_case Nom tag=noun: -0.77
    wrong_case Nom tag=numeral: 0.35
    wrong_case Nom tag=preposition: -0.49
    wrong_case Nom tag=punctuation: 0.2
    wrong_case Nom tag=relative: -0.16
    wrong_gender Fem edge: 0.47
    wrong_gender Fem frame=impersonal: 0.12
    wrong_gender Fem frame=kana: -0.26
    wrong_gender Fem frame=reporting: 0.41
    wrong_gender Fem frame=takes_object: 0.68
    wrong_gender Fem frame=two_objects: -0.21
    wrong_gender Fem particle=stop: 0.27
    wrong_gender Fem particle=أَنَّ: -0.53
    wrong_gender Fem particle=إِلَى: -0.55
    wrong_gender Fem particle=بَعْدَ: -0.14
    wrong_gender Fem particle=بِ: 0.95
    wrong_gender Fem particle=حَوْلَ: 0.15
    wrong_gender Fem particle=ذٰلِكَ: 0.1
    wrong_gender Fem particle=عَلَى: -0.4
    wrong_gender Fem particle=عَنْ: 0.24
    wrong_gender Fem particle=عِنْدَ: -0.14
    wrong_gender Fem particle=فِي: -0.43
    wrong_gender Fem particle=لَدَى: 0.33
    wrong_gender Fem particle=لِ: -0.32
    wrong_gender Fem particle=مَعَ: -0.14
    wrong_gender Fem particle=مُنْذُ: 0.11
    wrong_gender Fem particle=مِنْ: -0.66
    wrong_gender Fem particle=هُنَاكَ: 0.25
    wrong_gender Fem particle=وَ: 0.14
    wrong_gender Fem role=circumstances: 0.15
    wrong_gender Fem role=descriptive: -0.49
    wrong_gender Fem role=elative: -0.15
    wrong_gender Fem role=human: -0.19
    wrong_gender Fem role=intensifiers: -0.75
    wrong_gender Fem role=kin: -0.21
    wrong_gender Fem role=manners: -0.29
    wrong_gender Fem role=qualifier: 0.1
    wrong_gender Fem role=quantifier: -0.39
    wrong_gender Fem role=times: -0.43
    wrong_gender Fem role=titles: 0.33
    wrong_gender Fem state=construct: -0.29
    wrong_gender Fem state=definite: 0.45
    wrong_gender Fem state=indefinite: -0.22
    wrong_gender Fem state=suffixed: 0.35
    wrong_gender Fem tag=adjective: -0.11
    wrong_gender Fem tag=coordinator: 0.16
    wrong_gender Fem tag=demonstrative: 0.2
    wrong_gender Fem tag=inna: -0.47
    wrong_gender Fem tag=kana: -0.26
    wrong_gender Fem tag=name: 0.36
    wrong_gender Fem tag=noun: -0.94
    wrong_gender Fem tag=numeral: -0.19
    wrong_gender Fem tag=perfect: 1.15
    wrong_gender Fem tag=preposition: -0.87
    wrong_gender Fem tag=punctuation: 0.48
    wrong_gender Masc edge: 0.55
    wrong_gender Masc frame=impersonal: -0.13
    wrong_gender Masc frame=reporting: 0.3
    wrong_gender Masc frame=seldom_transitive: -0.76
    wrong_gender Masc frame=takes_object: -0.14
    wrong_gender Masc frame=two_objects: -0.12
    wrong_gender Masc particle=comma: 0.15
    wrong_gender Masc particle=quote: 0.25
    wrong_gender Masc particle=stop: 0.18
    wrong_gender Masc particle=أَمَّا: -0.28
    wrong_gender Masc particle=أَمْ: 0.21
    wrong_gender Masc particle=أَنَّ: 0.4
    wrong_gender Masc particle=بَعْدَ: -0.2
    wrong_gender Masc particle=بِ: 0.31
    wrong_gender Masc particle=حَتَّى: -0.32
    wrong_gender Masc particle=طِوَالَ: -0.26
    wrong_gender Masc particle=عَلَى: -0.32
    wrong_gender Masc particle=عِنْدَ: -0.11
    wrong_gender Masc particle=فِي: 0.57
    wrong_gender Masc particle=قَدْ: 0.1
    wrong_gender Masc particle=لَا: 0.3
    wrong_gender Masc particle=لَدَى: 0.15
    wrong_gender Masc particle=لِ: 0.12
    wrong_gender Masc particle=مَا: -0.15
    wrong_gender Masc particle=مَعَ: 0.29
    wrong_gender Masc particle=مِنْ: -0.52
    wrong_gender Masc particle=هُنَا: -0.15
    wrong_gender Masc particle=هٰذَا: 0.28
    wrong_gender Masc particle=وَ: -0.18
    wrong_gender Masc role=action: -0.5
    wrong_gender Masc role=circumstances: 0.17
    wrong_gender Masc role=descriptive: 0.18
    wrong_gender Masc role=elative: 0.11
    wrong_gender Masc role=human: 0.25
    wrong_gender Masc role=manners: 0.37
    wrong_gender Masc role=quantifier: 0.64
    wrong_gender Masc role=times: -0.57
    wrong_gender Masc state=construct: -0.32
    wrong_gender Masc state=definite: 1.42
    wrong_gender Masc state=suffixed: -0.72
    wrong_gender Masc tag=adjective: 0.12
    wrong_gender Masc tag=demonstrative: 0.3
    wrong_gender Masc tag=free_relative: -0.15
    wrong_gender Masc tag=imperative: -0.14
    wrong_gender Masc tag=imperfect: -0.29
    wrong_gender Masc tag=inna: 0.52
    wrong_gender Masc tag=name: -0.21
    wrong_gender Masc tag=noun: -0.77
    wrong_gender Masc tag=numeral: 0.3
    wrong_gender Masc tag=perfect: -0.64
    wrong_gender Masc tag=pronoun: 0.14
    wrong_gender Masc tag=punctuation: 0.6
    wrong_gender_of_adjective Fem edge: -0.42
    wrong_gender_of_adjective Fem frame=kana: -0.15
    wrong_gender_of_adjective Fem frame=seldom_transitive: 0.39
    wrong_gender_of_adjective Fem frame=takes_object: 0.54
    wrong_gender_of_adjective Fem particle=close: 0.12
    wrong_gender_of_adjective Fem particle=comma: 0.41
    wrong_gender_of_adjective Fem particle=stop: -0.85
    wrong_gender_of_adjective Fem particle=أَنَّ: 0.2
    wrong_gender_of_adjective Fem particle=إِلَى: 0.13
    wrong_gender_of_adjective Fem particle=بَعْدَ: 0.23
    wrong_gender_of_adjective Fem particle=عَلَى: -0.14
    wrong_gender_of_adjective Fem particle=عِنْدَمَا: -0.34
    wrong_gender_of_adjective Fem particle=فِي: -0.75
    wrong_gender_of_adjective Fem particle=قَدْ: 0.16
    wrong_gender_of_adjective Fem particle=لَا: 0.1
    wrong_gender_of_adjective Fem particle=لِ: 0.12
    wrong_gender_of_adjective Fem particle=مَهْمَا: -0.15
    wrong_gender_of_adjective Fem particle=مِنْ: 0.36
    wrong_gender_of_adjective Fem particle=هُوَ: 0.1
    wrong_gender_of_adjective Fem particle=هٰذَا: -0.14
    wrong_gender_of_adjective Fem particle=وَ: 0.19
    wrong_gender_of_adjective Fem role=action: -0.38
    wrong_gender_of_adjective Fem role=human: -0.1
    wrong_gender_of_adjective Fem role=manners: -0.18
    wrong_gender_of_adjective Fem role=times: 0.13
    wrong_gender_of_adjective Fem state=construct: -0.26
    wrong_gender_of_adjective Fem state=definite: -0.39
    wrong_gender_of_adjective Fem state=indefinite: 0.78
    wrong_gender_of_adjective Fem tag=adjective: -0.12
    wrong_gender_of_adjective Fem tag=adverb: 0.21
    wrong_gender_of_adjective Fem tag=coordinator: 0.23
    wrong_gender_of_adjective Fem tag=demonstrative: -0.14
    wrong_gender_of_adjective Fem tag=free_relative: 0.1
    wrong_gender_of_adjective Fem tag=imperfect: 0.54
    wrong_gender_of_adjective Fem tag=inna: 0.24
    wrong_gender_of_adjective Fem tag=kana: -0.15
    wrong_gender_of_adjective Fem tag=name: -0.41
    wrong_gender_of_adjective Fem tag=noun: 0.52
    wrong_gender_of_adjective Fem tag=perfect: -0.21
    wrong_gender_of_adjective Fem tag=preposition: 0.19
    wrong_gender_of_adjective Fem tag=pronoun: 0.1
    wrong_gender_of_adjective Fem tag=punctuation: -0.29
    wrong_gender_of_adjective Masc edge: 0.32
    wrong_gender_of_adjective Masc frame=passive: -0.38
    wrong_gender_of_adjective Masc frame=seldom_transitive: 0.25
    wrong_gender_of_adjective Masc frame=takes_object: -0.17
    wrong_gender_of_adjective Masc particle=comma: 0.22
    wrong_gender_of_adjective Masc particle=stop: -1.35
    wrong_gender_of_adjective Masc particle=أَمَامَ: -0.12
    wrong_gender_of_adjective Masc particle=أَنَّ: -0.24
    wrong_gender_of_adjective Masc particle=إِلَى: -0.32
    wrong_gender_of_adjective Masc particle=بَيْنَ: -0.18
    wrong_gender_of_adjective Masc particle=عَلَى: 0.14
    wrong_gender_of_adjective Masc particle=فِي: 0.45
    wrong_gender_of_adjective Masc particle=مَا: -0.34
    wrong_gender_of_adjective Masc particle=مَعَ: 0.18
    wrong_gender_of_adjective Masc particle=وَ: 0.46
    wrong_gender_of_adjective Masc role=action: 0.16
    wrong_gender_of_adjective Masc role=human: 0.24
    wrong_gender_of_adjective Masc role=qualifier: -0.27
    wrong_gender_of_adjective Masc state=construct: 0.36
    wrong_gender_of_adjective Masc state=definite: 0.23
    wrong_gender_of_adjective Masc state=indefinite: 0.62
    wrong_gender_of_adjective Masc state=suffixed: -0.31
    wrong_gender_of_adjective Masc tag=adjective: 0.45
    wrong_gender_of_adjective Masc tag=adverb: 0.16
    wrong_gender_of_adjective Masc tag=coordinator: 0.5
    wrong_gender_of_adjective Masc tag=free_relative: -0.29
    wrong_gender_of_adjective Masc tag=imperfect: -0.4
    wrong_gender_of_adjective Masc tag=inna: -0.14
    wrong_gender_of_adjective Masc tag=name: -0.24
    wrong_gender_of_adjective Masc tag=noun: 0.77
    wrong_gender_of_adjective Masc tag=preposition: 0.36
    wrong_gender_of_adjective Masc tag=punctuation: -1.04
    wrong_mood Ind edge: 0.74
    wrong_mood Ind frame=reporting: 0.18
    wrong_mood Ind frame=takes_object: 0.16
    wrong_mood Ind particle=stop: 0.12
    wrong_mood Ind particle=أَنَّ: -0.4
    wrong_mood Ind particle=إِلَى: 0.29
    wrong_mood Ind particle=طِوَالَ: -0.12
    wrong_mood Ind particle=عَلَى: -0.46
    wrong_mood Ind particle=فِي: -0.15
    wrong_mood Ind particle=مَعَ: 0.14
    wrong_mood Ind particle=مِنْ: 0.18
    wrong_mood Ind role=human: 0.48
    wrong_mood Ind role=quantifier: -0.18
    wrong_mood Ind role=times: 0.31
    wrong_mood Ind state=definite: 0.26
    wrong_mood Ind state=indefinite: -0.12
    wrong_mood Ind state=suffixed: -0.23
    wrong_mood Ind tag=imperfect: 0.28
    wrong_mood Ind tag=inna: -0.4
    wrong_mood Ind tag=name: 0.22
    wrong_mood Ind tag=preposition: -0.11
    wrong_mood Ind tag=punctuation: 0.14
    wrong_mood Jus particle=quote: -0.39
    wrong_mood Jus particle=أَنَّ: 0.1
    wrong_mood Jus particle=عَلَى: -0.27
    wrong_mood Jus particle=مَا: -0.19
    wrong_mood Jus role=human: 0.43
    wrong_mood Jus state=definite: 0.31
    wrong_mood Jus tag=free_relative: -0.19
    wrong_mood Jus tag=inna: 0.1
    wrong_mood Jus tag=noun: 0.3
    wrong_mood Jus tag=preposition: -0.11
    wrong_mood Jus tag=punctuation: -0.35
    wrong_mood Sub edge: -0.41
    wrong_mood Sub frame=takes_object: -0.27
    wrong_mood Sub state=definite: 0.28
    wrong_mood Sub tag=name: 0.13
    wrong_mood Sub tag=noun: 0.18
    wrong_mood Sub tag=perfect: -0.28
    wrong_number Plur frame=reporting: -0.32
    wrong_number Plur frame=takes_object: 0.15
    wrong_number Plur particle=حَوْلَ: -0.35
    wrong_number Plur particle=قَدْ: 0.13
    wrong_number Plur particle=هُوَ: 0.11
    wrong_number Plur role=human: -0.53
    wrong_number Plur role=times: -0.1
    wrong_number Plur state=suffixed: -0.66
    wrong_number Plur tag=imperfect: -0.15
    wrong_number Plur tag=perfect: 0.23
    wrong_number Plur tag=preposition: -0.25
    wrong_number Plur tag=pronoun: 0.12
    wrong_number Sing frame=impersonal: 0.3
    wrong_number Sing frame=passive: -0.14
    wrong_number Sing frame=takes_object: 0.11
    wrong_number Sing particle=لَدَى: 0.1
    wrong_number Sing particle=مَا: 0.12
    wrong_number Sing state=construct: -0.18
    wrong_number Sing state=definite: -0.5
    wrong_number Sing state=suffixed: 0.37
    wrong_number Sing tag=free_relative: 0.12
    wrong_number Sing tag=imperfect: 0.16
    wrong_number Sing tag=name: -0.33
    wrong_number Sing tag=noun: -0.4
    wrong_number Sing tag=perfect: 0.24
    wrong_number Sing tag=preposition: 0.13
  inflection behind:
    adjective_after_plural: 0.3
    article_on_construct: 0.14
    article_on_qualifier: -0.14
    bare_before_adjective: -0.4
    broken_plural_after_plural: 0.18
    long_ending_alone: -0.34
    needless_plural: 0.35
    verb_after_plural: -0.36
    wrong_case: 0.5
    wrong_gender: 0.92
    wrong_gender_of_adjective: 0.56
    wrong_mood: -0.3
  inflection endings state Case:
    adjective_after_dual triptote construct Nom: -0.51
    adjective_after_dual triptote definite Nom: 0.15
    adjective_after_dual triptote indefinite Acc: -0.2
    adjective_after_dual triptote indefinite Nom: 0.6
    adjective_after_plural triptote definite Gen: -0.48
    adjective_after_plural triptote definite Nom: 0.32
    adjective_after_plural triptote indefinite Acc: 0.18
    adjective_after_plural triptote indefinite Gen: 0.24
    article_on_construct diptote construct Gen: -2.21
    article_on_construct diptote construct Nom: -0.83
    article_on_construct triptote construct Acc: 0.81
    article_on_construct triptote construct Gen: 1.93
    article_on_construct triptote construct Nom: 0.44
    article_on_qualifier triptote construct Acc: -0.57
    article_on_qualifier triptote construct Nom: 0.73
    bare_after_qualifier triptote definite Gen: -0.58
    bare_before_adjective aat definite Gen: 0.18
    bare_before_adjective diptote definite Gen: 0.42
    bare_before_adjective five definite Gen: 0.12
    bare_before_adjective triptote definite Acc: -0.35
    bare_before_adjective triptote definite Gen: -0.5
    bare_before_adjective triptote definite Nom: 0.63
    broken_plural_after_plural triptote definite Acc: 0.11
    broken_plural_after_plural triptote definite Gen: 0.36
    broken_plural_after_plural triptote indefinite Acc: -0.43
    long_ending_alone triptote indefinite Gen: -1.13
    long_ending_alone triptote indefinite Nom: 1.11
    long_ending_alone uun indefinite Gen: 0.13
    needless_plural - - -: -0.46
    needless_plural - suffixed -: -0.22
    needless_plural aat construct Nom: -0.58
    needless_plural aat definite Gen: 0.1
    needless_plural aat definite Nom: -0.54
    needless_plural aat indefinite Acc: 0.26
    needless_plural aat indefinite Nom: -0.14
    needless_plural diptote definite Nom: 1.07
    needless_plural dual indefinite Nom: 0.11
    needless_plural triptote definite Gen: -0.8
    needless_plural triptote definite Nom: 0.46
    needless_plural triptote indefinite Gen: 0.19
    needless_plural triptote indefinite Nom: 0.78
    needless_plural uun definite Gen: 0.25
    needless_plural uun definite Nom: 0.11
    needless_plural uun indefinite Acc: 0.3
    needless_plural uun indefinite Gen: 0.15
    needless_plural uun indefinite Nom: -0.59
    nun_in_construct dual construct Gen: 0.3
    nun_in_construct dual construct Nom: 0.11
    nun_in_construct uun construct Gen: -0.39
    plural_before_subject - - -: 0.32
    plural_before_subject - suffixed -: -0.22
    relative_after_dual - definite Acc: -0.14
    verb_after_dual - - -: -0.15
    verb_after_dual - suffixed -: 0.39
    verb_after_plural - - -: 0.27
    wrong_case - definite Acc: -0.44
    wrong_case - definite Nom: 0.13
    wrong_case diptote indefinite Acc: 0.52
    wrong_case diptote indefinite Gen: -0.58
    wrong_case diptote indefinite Nom: -0.21
    wrong_case diptote suffixed Acc: -0.48
    wrong_case diptote suffixed Gen: -1.12
    wrong_case diptote suffixed Nom: 0.45
    wrong_case dual construct Acc: 0.39
    wrong_case dual construct Gen: 0.1
    wrong_case dual construct Nom: 0.26
    wrong_case dual definite Gen: 0.61
    wrong_case dual definite Nom: 0.44
    wrong_case dual indefinite Acc: 0.15
    wrong_case dual indefinite Gen: 0.41
    wrong_case dual indefinite Nom: -0.6
    wrong_case dual suffixed Acc: 0.66
    wrong_case dual suffixed Gen: 0.59
    wrong_case dual suffixed Nom: -0.34
    wrong_case five construct Acc: 0.49
    wrong_case five construct Nom: 0.22
    wrong_case five suffixed Acc: 0.24
    wrong_case five suffixed Gen: -0.12
    wrong_case five suffixed Nom: 0.19
    wrong_case triptote construct Acc: 0.1
    wrong_case triptote indefinite Acc: -0.11
    wrong_case triptote indefinite Gen: 0.95
    wrong_case triptote indefinite Nom: 1.65
    wrong_case triptote suffixed Acc: -0.57
    wrong_case triptote suffixed Nom: -0.48
    wrong_case uun construct Acc: -0.64
    wrong_case uun construct Gen: 0.35
    wrong_case uun definite Acc: -0.63
    wrong_case uun definite Gen: 0.36
    wrong_case uun definite Nom: -1.36
    wrong_case uun indefinite Acc: -0.16
    wrong_case uun indefinite Gen: -0.74
    wrong_case uun indefinite Nom: -0.19
    wrong_gender - - -: 0.28
    wrong_gender - definite -: 0.62
    wrong_gender - definite Gen: -0.17
    wrong_gender - definite Nom: 1.08
    wrong_gender - suffixed -: 0.24
    wrong_gender triptote construct Acc: -1.24
    wrong_gender triptote construct Gen: -0.43
    wrong_gender triptote construct Nom: 1.39
    wrong_gender triptote definite Gen: 0.19
    wrong_gender triptote definite Nom: 0.11
    wrong_gender triptote indefinite Acc: -0.33
    wrong_gender triptote indefinite Gen: -0.41
    wrong_gender triptote indefinite Nom: 0.18
    wrong_gender_of_adjective aat construct Gen: 0.13
    wrong_gender_of_adjective aat definite Acc: 0.13
    wrong_gender_of_adjective aat definite Gen: 0.39
    wrong_gender_of_adjective aat definite Nom: -0.33
    wrong_gender_of_adjective aat indefinite Acc: -0.27
    wrong_gender_of_adjective aat indefinite Nom: -0.15
    wrong_gender_of_adjective aat suffixed Nom: 0.45
    wrong_gender_of_adjective diptote construct Acc: 0.13
    wrong_gender_of_adjective diptote construct Gen: 0.21
    wrong_gender_of_adjective diptote construct Nom: -0.99
    wrong_gender_of_adjective diptote definite Acc: -0.5
    wrong_gender_of_adjective diptote definite Gen: 0.14
    wrong_gender_of_adjective diptote definite Nom: 0.1
    wrong_gender_of_adjective diptote indefinite Acc: 0.13
    wrong_gender_of_adjective diptote indefinite Gen: 0.46
    wrong_gender_of_adjective diptote indefinite Nom: 0.69
    wrong_gender_of_adjective dual construct Nom: 0.33
    wrong_gender_of_adjective dual indefinite Acc: -0.24
    wrong_gender_of_adjective dual indefinite Nom: -0.9
    wrong_gender_of_adjective triptote construct Acc: 0.28
    wrong_gender_of_adjective triptote construct Gen: 0.49
    wrong_gender_of_adjective triptote construct Nom: -0.29
    wrong_gender_of_adjective triptote definite Gen: 0.1
    wrong_gender_of_adjective triptote definite Nom: -0.51
    wrong_gender_of_adjective triptote indefinite Acc: 0.17
    wrong_gender_of_adjective triptote indefinite Gen: 0.67
    wrong_gender_of_adjective triptote indefinite Nom: 0.46
    wrong_gender_of_adjective triptote suffixed Nom: 0.19
    wrong_gender_of_adjective uun construct Acc: -0.66
    wrong_gender_of_adjective uun definite Gen: 0.16
    wrong_gender_of_adjective uun indefinite Nom: -0.11
    wrong_mood - - -: 0.85
    wrong_mood - suffixed -: 0.19
    wrong_number - definite -: 0.78
    wrong_number - definite Nom: 0.37
  inflection expected:
    marked: -1.64
    marked more: 0.5
    plain: -1.43
    plain more: -0.77
  inflection in a length:
    any: 0.21
  inflection of:
    ADJ/none: 1.12
    ADV/none: 0.21
    NOUN/PRON: 1.5
    NOUN/none: 1.26
    NUM/none: 0.45
    VERB/PRON: 0.26
    VERB/none: 0.91
    adjective_after_dual adjective construct - -: 0.12
    adjective_after_dual adjective indefinite - -: -0.39
    adjective_after_dual noun construct descriptive -: 0.21
    adjective_after_dual noun definite human -: 0.14
    adjective_after_plural adjective definite - -: -0.48
    adjective_after_plural adjective definite human -: 0.19
    adjective_after_plural adjective indefinite - -: 0.43
    adjective_after_plural noun construct descriptive -: -0.16
    adjective_after_plural noun construct human -: -0.34
    adjective_after_plural noun construct places -: 0.22
    adjective_after_plural noun indefinite descriptive -: -0.19
    adjective_after_plural perfect - - -: 0.43
    article_on_construct adjective definite - -: -0.34
    article_on_construct noun definite - -: -0.23
    article_on_construct noun definite action -: -0.17
    article_on_construct noun definite descriptive -: 0.19
    article_on_construct noun definite human -: 0.39
    article_on_construct noun definite manners -: 0.17
    article_on_construct noun definite quantifier -: 0.55
    article_on_construct noun definite times -: 0.32
    article_on_construct noun definite titles -: -0.58
    article_on_qualifier noun definite qualifier -: 0.19
    bare_after_qualifier adjective indefinite - -: -0.26
    bare_after_qualifier adjective indefinite manners -: -0.32
    bare_before_adjective name definite human -: 0.26
    bare_before_adjective noun construct action -: -0.6
    bare_before_adjective noun construct circumstances -: 0.1
    bare_before_adjective noun construct descriptive -: -0.3
    bare_before_adjective noun construct human -: 0.28
    bare_before_adjective noun construct month -: 0.63
    bare_before_adjective noun indefinite - -: 0.17
    bare_before_adjective noun indefinite action -: 0.12
    broken_plural_after_plural adjective definite - -: 0.55
    broken_plural_after_plural noun indefinite manners -: -0.56
    guess/none: 0.13
    long_ending_alone adjective construct - -: 0.64
    long_ending_alone adjective construct - reporting: 0.42
    long_ending_alone adjective construct ordinals -: -0.11
    long_ending_alone adjective indefinite - -: -0.73
    long_ending_alone noun construct human -: -0.23
    needless_plural adjective definite human -: 0.86
    needless_plural adjective indefinite - -: 0.9
    needless_plural adjective indefinite human -: -0.1
    needless_plural adjective indefinite quantifier -: -0.6
    needless_plural imperfect - - -: -0.5
    needless_plural imperfect - - reporting: -0.41
    needless_plural imperfect - - saying: 0.22
    needless_plural imperfect - - seldom_transitive: -0.14
    needless_plural imperfect - - takes_object: 0.54
    needless_plural imperfect suffixed - takes_object: 0.19
    needless_plural kana - - kana: -0.37
    needless_plural noun construct - -: 0.28
    needless_plural noun definite human -: 0.13
    needless_plural noun indefinite - -: 0.17
    needless_plural perfect - - -: -0.15
    needless_plural perfect - - saying: 0.14
    needless_plural perfect - - seldom_transitive: 0.1
    needless_plural perfect - - takes_object: -0.11
    needless_plural perfect suffixed - takes_object: -0.61
    nun_in_construct adjective indefinite human -: 0.1
    nun_in_construct noun indefinite human -: -0.45
    nun_in_construct noun indefinite times -: 0.3
    plural_before_subject imperfect - - -: -0.2
    plural_before_subject imperfect - - takes_object: 0.19
    plural_before_subject perfect - - -: 0.37
    plural_before_subject perfect - - seldom_transitive: -0.31
    plural_before_subject perfect - - takes_object: 0.38
    plural_before_subject perfect suffixed - takes_object: -0.22
    relative_after_dual relative definite - -: -0.1
    verb_after_dual imperfect - - -: 0.92
    verb_after_dual imperfect - - takes_object: -0.44
    verb_after_dual noun construct - -: -0.41
    verb_after_dual perfect - - takes_object: -0.54
    verb_after_dual perfect - - two_objects: 0.19
    verb_after_dual perfect suffixed - reporting: 0.19
    verb_after_dual perfect suffixed - takes_object: 0.14
    verb_after_plural - - - -: 0.1
    verb_after_plural imperfect - - reporting: 0.14
    verb_after_plural imperfect - - takes_object: 0.42
    verb_after_plural imperfect suffixed - takes_object: -0.14
    verb_after_plural noun construct human -: -0.11
    verb_after_plural perfect - - -: -0.3
    verb_after_plural perfect - - reporting: 0.19
    verb_after_plural perfect - - takes_object: -0.27
    verb_after_plural perfect suffixed - takes_object: 0.16
    wrong_case - - - -: 0.21
    wrong_case adjective construct - -: -0.17
    wrong_case adjective construct human -: -0.18
    wrong_case adjective definite - -: 0.18
    wrong_case adjective definite human -: -0.77
    wrong_case adjective definite manners -: -0.6
    wrong_case adjective indefinite - -: -0.67
    wrong_case adjective indefinite human -: 0.39
    wrong_case adjective indefinite manners -: 0.27
    wrong_case adjective indefinite times -: 0.28
    wrong_case adjective suffixed human -: -0.52
    wrong_case adverb - - -: 0.11
    wrong_case imperfect - - reporting: 0.13
    wrong_case imperfect - - seldom_transitive: 0.11
    wrong_case imperfect - - takes_object: -0.58
    wrong_case kana - - kana: -0.82
    wrong_case name definite - -: 0.78
    wrong_case name definite human -: -1.02
    wrong_case noun construct - -: -0.23
    wrong_case noun construct action -: 1.29
    wrong_case noun construct circumstances -: -0.12
    wrong_case noun construct descriptive -: -0.52
    wrong_case noun construct human -: -0.2
    wrong_case noun construct kin -: -0.21
    wrong_case noun construct manners -: -0.24
    wrong_case noun construct month -: 0.25
    wrong_case noun construct places -: 0.22
    wrong_case noun construct qualifier -: 1.2
    wrong_case noun construct quantifier -: 0.48
    wrong_case noun construct times -: 0.61
    wrong_case noun construct titles -: -1.52
    wrong_case noun definite - -: 0.44
    wrong_case noun definite human -: -0.7
    wrong_case noun definite manners -: 0.63
    wrong_case noun definite times -: 0.39
    wrong_case noun indefinite - -: -0.25
    wrong_case noun indefinite action -: 0.43
    wrong_case noun indefinite circumstances -: 0.57
    wrong_case noun indefinite descriptive -: 1.33
    wrong_case noun indefinite kin -: 0.1
    wrong_case noun indefinite manners -: 1.29
    wrong_case noun indefinite ordinals -: 0.67
    wrong_case noun indefinite places -: -1.74
    wrong_case noun indefinite qualifier -: -0.64
    wrong_case noun indefinite quantifier -: 0.33
    wrong_case noun indefinite times -: -1.02
    wrong_case noun indefinite titles -: -1.02
    wrong_case noun suffixed circumstances -: 0.25
    wrong_case noun suffixed human -: 0.3
    wrong_case noun suffixed intensifiers -: 0.42
    wrong_case noun suffixed kin -: -0.96
    wrong_case numeral construct - -: 0.38
    wrong_case numeral construct weekdays -: 0.94
    wrong_case numeral definite weekdays -: -0.2
    wrong_case numeral indefinite - -: -0.67
    wrong_case numeral indefinite weekdays -: 0.42
    wrong_case perfect - - -: -0.29
    wrong_case perfect - - seldom_transitive: -0.6
    wrong_case perfect - - takes_object: 1.0
    wrong_case preposition - - -: 0.33
    wrong_case pronoun definite - -: 0.1
    wrong_case relative definite - -: -0.21
    wrong_gender adjective construct elative -: 0.16
    wrong_gender adverb - - -: 0.1
    wrong_gender demonstrative definite - -: 0.86
    wrong_gender imperfect - - measuring: 0.35
    wrong_gender imperfect - - passive: -2.03
    wrong_gender imperfect - - reporting: 0.72
    wrong_gender imperfect - - saying: 0.74
    wrong_gender imperfect - - seldom_transitive: -0.43
    wrong_gender imperfect - - takes_object: 0.52
    wrong_gender imperfect - - two_objects: -0.3
    wrong_gender imperfect suffixed - reporting: 0.68
    wrong_gender imperfect suffixed - seldom_transitive: -0.6
    wrong_gender imperfect suffixed - two_objects: -1.19
    wrong_gender kana - - kana: 1.21
    wrong_gender noun construct action -: -0.58
    wrong_gender noun construct human -: -1.0
    wrong_gender noun construct kin -: 0.27
    wrong_gender noun suffixed - -: -0.29
    wrong_gender noun suffixed action -: 0.14
    wrong_gender noun suffixed human -: 0.47
    wrong_gender numeral construct - -: -0.13
    wrong_gender numeral definite - -: 0.32
    wrong_gender numeral indefinite - -: -0.7
    wrong_gender perfect - - -: -0.75
    wrong_gender perfect - - impersonal: 0.69
    wrong_gender perfect - - measuring: 0.12
    wrong_gender perfect - - passive: 0.22
    wrong_gender perfect - - reporting: -0.39
    wrong_gender perfect - - saying: 0.42
    wrong_gender perfect - - seldom_transitive: 0.12
    wrong_gender perfect - - takes_object: 0.27
    wrong_gender perfect - - two_objects: 0.16
    wrong_gender perfect - human passive: -0.74
    wrong_gender perfect - human takes_object: 0.14
    wrong_gender perfect suffixed - impersonal: 0.8
    wrong_gender perfect suffixed - measuring: -0.18
    wrong_gender perfect suffixed - reporting: -0.22
    wrong_gender perfect suffixed - takes_object: 0.13
    wrong_gender relative definite - -: 0.53
    wrong_gender_of_adjective adjective construct - -: -0.57
    wrong_gender_of_adjective adjective construct elative -: -0.24
    wrong_gender_of_adjective adjective construct human -: -0.53
    wrong_gender_of_adjective adjective construct ordinals -: 0.21
    wrong_gender_of_adjective adjective definite human -: 0.54
    wrong_gender_of_adjective adjective definite manners -: 0.46
    wrong_gender_of_adjective adjective definite ordinals -: -0.24
    wrong_gender_of_adjective adjective definite places -: 0.36
    wrong_gender_of_adjective adjective definite quantifier -: 0.16
    wrong_gender_of_adjective adjective definite times -: -0.7
    wrong_gender_of_adjective adjective indefinite - -: -0.11
    wrong_gender_of_adjective adjective indefinite elative -: 0.6
    wrong_gender_of_adjective adjective indefinite manners -: 0.16
    wrong_gender_of_adjective adjective indefinite quantifier -: 0.13
    wrong_gender_of_adjective adjective indefinite times -: 0.81
    wrong_gender_of_adjective adjective suffixed - -: 0.32
    wrong_gender_of_adjective noun construct - -: -0.41
    wrong_gender_of_adjective noun construct descriptive -: 0.22
    wrong_gender_of_adjective noun construct human -: 0.24
    wrong_gender_of_adjective noun definite - -: -0.56
    wrong_gender_of_adjective noun definite descriptive -: 0.12
    wrong_gender_of_adjective noun definite human -: 0.1
    wrong_gender_of_adjective noun definite places -: -0.59
    wrong_gender_of_adjective noun definite times -: 0.16
    wrong_gender_of_adjective noun indefinite - -: -0.21
    wrong_gender_of_adjective noun indefinite descriptive -: -0.46
    wrong_gender_of_adjective noun indefinite human -: 0.14
    wrong_gender_of_adjective noun suffixed - -: 0.2
    wrong_gender_of_adjective noun suffixed descriptive -: 0.4
    wrong_gender_of_adjective noun suffixed human -: 0.23
    wrong_mood imperfect - - -: 0.1
    wrong_mood imperfect - - impersonal: -0.26
    wrong_mood imperfect - - saying: 0.11
    wrong_mood imperfect - - takes_object: 0.27
    wrong_mood imperfect - circumstances passive: -0.16
    wrong_mood imperfect suffixed - reporting: 0.16
    wrong_mood imperfect suffixed - takes_object: -0.26
    wrong_mood kana suffixed - kana: 0.52
    wrong_mood noun construct - -: 0.16
    wrong_mood perfect - - -: 0.11
    wrong_number demonstrative definite - -: 0.4
    wrong_number relative definite - -: 0.66
    الَّذِي/CCONJ/none: 0.66
    الَّذِي/none/none: 0.16
    بَعْدَ/none/none: 0.33
    ذٰلِكَ/ADP/none: 0.26
    ذٰلِكَ/CCONJ/none: 0.2
    ذٰلِكَ/none/none: 0.35
    قَدْ/CCONJ/none: 0.15
    لَمْ/PART/none: 0.13
    هٰذَا/CCONJ/none: -0.27
    هٰذَا/none/none: 0.75
  inflection of a change:
    adjective_after_dual: -0.46
    adjective_after_plural: -0.28
    article_on_construct: 0.84
    bare_before_adjective: -0.13
    needless_plural: 0.45
    verb_after_dual: 0.33
    wrong_case: 0.14
    wrong_gender: -0.41
    wrong_gender_of_adjective: 0.48
    wrong_mood: -1.32
    wrong_number: 0.32
  inflection pairs:
    any: -1.22
    new adjective_after_plural: 0.19
    new article_on_construct: -0.42
    new bare_before_adjective: -0.59
    old adjective_after_plural: 0.17
    old article_on_construct: 0.57
    old bare_before_adjective: -0.27
    old broken_plural_after_plural: -0.5
    old long_ending_alone: -0.16
  inflection rarity:
    adjective_after_dual: 0.29
    adjective_after_plural: 0.71
    article_on_construct: 1.49
    bare_after_qualifier: -1.57
    bare_before_adjective: 1.0
    broken_plural_after_plural: 0.23
    long_ending_alone: 0.73
    needless_plural: 1.12
    nun_in_construct: 0.52
    plural_before_subject: 0.38
    verb_after_dual: 1.12
    verb_after_plural: 1.08
    wrong_case: 0.45
    wrong_gender: 0.58
    wrong_gender_of_adjective: 0.88
    wrong_mood: 0.45
    wrong_number: 0.7
  inflection slips:
    adjective_after_dual unknown: 0.13
    adjective_after_plural Sing Plur few: 0.52
    adjective_after_plural Sing Plur none: 0.12
    adjective_after_plural Sing Plur some: -0.21
    adjective_after_plural few: 0.52
    adjective_after_plural none: 0.12
    adjective_after_plural some: -0.21
    article_on_construct Def Cons few: 0.24
    article_on_construct Def Cons many: 0.45
    article_on_construct Def Cons none: 0.33
    article_on_construct Def Cons some: 0.71
    article_on_construct Def Cons unknown: -1.34
    article_on_construct few: 0.24
    article_on_construct many: 0.45
    article_on_construct none: 0.33
    article_on_construct some: 0.71
    article_on_construct unknown: -1.34
    article_on_qualifier Def Cons none: 0.21
    article_on_qualifier none: 0.21
    bare_after_qualifier Ind Def few: -0.32
    bare_after_qualifier Ind Def none: -0.21
    bare_after_qualifier few: -0.32
    bare_after_qualifier none: -0.21
    bare_before_adjective Cons Def none: 0.25
    bare_before_adjective Cons Def unknown: -0.62
    bare_before_adjective Ind Def few: 0.23
    bare_before_adjective Ind Def many: 0.19
    bare_before_adjective Ind Def none: 1.17
    bare_before_adjective Ind Def unknown: -0.58
    bare_before_adjective few: 0.23
    bare_before_adjective many: 0.21
    bare_before_adjective none: 1.42
    bare_before_adjective unknown: -1.21
    broken_plural_after_plural Sing Plur many: -0.58
    broken_plural_after_plural Sing Plur unknown: 0.57
    broken_plural_after_plural many: -0.58
    broken_plural_after_plural unknown: 0.57
    long_ending_alone Cons Ind few: -0.27
    long_ending_alone Cons Ind many: -0.6
    long_ending_alone Cons Ind some: 0.73
    long_ending_alone Cons Ind unknown: 0.3
    long_ending_alone few: -0.27
    long_ending_alone many: -0.6
    long_ending_alone some: 0.73
    long_ending_alone unknown: 0.3
    needless_plural Dual Sing many: 0.3
    needless_plural Dual Sing none: 0.1
    needless_plural Dual Sing unknown: 0.1
    needless_plural Plur Sing few: -0.45
    needless_plural Plur Sing many: 0.27
    needless_plural Plur Sing none: 0.23
    needless_plural Plur Sing some: 0.56
    needless_plural few: -0.45
    needless_plural many: 0.58
    needless_plural none: 0.34
    needless_plural some: 0.59
    nun_in_construct Ind Cons many: -0.12
    nun_in_construct Ind Cons none: 0.18
    nun_in_construct many: -0.12
    nun_in_construct none: 0.18
    plural_before_subject Dual Sing none: 0.22
    plural_before_subject Plur Sing few: 0.55
    plural_before_subject Plur Sing unknown: -0.6
    plural_before_subject few: 0.55
    plural_before_subject none: 0.15
    plural_before_subject unknown: -0.6
    relative_after_dual Sing Dual unknown: -0.13
    relative_after_dual unknown: -0.13
    verb_after_dual Sing Dual unknown: 0.16
    verb_after_dual unknown: 0.16
    verb_after_plural Sing Plur few: 0.23
    verb_after_plural Sing Plur many: 0.48
    verb_after_plural Sing Plur some: 0.45
    verb_after_plural Sing Plur unknown: -0.82
    verb_after_plural few: 0.23
    verb_after_plural many: 0.48
    verb_after_plural some: 0.45
    verb_after_plural unknown: -0.82
    wrong_case Acc Gen few: -0.32
    wrong_case Acc Gen many: 0.3
    wrong_case Acc Gen none: 0.99
    wrong_case Acc Gen some: 0.37
    wrong_case Acc Gen unknown: -1.09
    wrong_case Acc Nom few: 0.31
    wrong_case Acc Nom many: -0.26
    wrong_case Acc Nom none: 0.52
    wrong_case Acc Nom some: -0.12
    wrong_case Acc Nom unknown: 0.36
    wrong_case Gen Acc many: -0.58
    wrong_case Gen Nom many: -0.19
    wrong_case Gen Nom none: -0.56
    wrong_case Gen Nom some: 0.17
    wrong_case Nom Acc many: -0.19
    wrong_case Nom Acc none: -0.26
    wrong_case Nom Acc some: -0.49
    wrong_case Nom Acc unknown: 1.09
    wrong_case Nom Gen few: 0.35
    wrong_case Nom Gen none: 0.55
    wrong_case Nom Gen unknown: -0.19
    wrong_case few: 0.26
    wrong_case many: -0.96
    wrong_case none: 1.3
    wrong_case some: -0.16
    wrong_case unknown: 0.19
    wrong_gender Fem Masc few: 0.55
    wrong_gender Fem Masc many: 0.37
    wrong_gender Fem Masc none: 0.35
    wrong_gender Fem Masc some: 0.11
    wrong_gender Fem Masc unknown: -0.38
    wrong_gender Masc Fem few: -0.16
    wrong_gender Masc Fem many: -0.15
    wrong_gender Masc Fem none: 0.23
    wrong_gender Masc Fem some: 0.34
    wrong_gender Masc Fem unknown: 0.23
    wrong_gender few: 0.39
    wrong_gender many: 0.23
    wrong_gender none: 0.58
    wrong_gender some: 0.46
    wrong_gender unknown: -0.15
    wrong_gender_of_adjective Fem Masc few: 0.46
    wrong_gender_of_adjective Fem Masc many: 0.35
    wrong_gender_of_adjective Fem Masc none: 0.31
    wrong_gender_of_adjective Fem Masc some: 0.31
    wrong_gender_of_adjective Fem Masc unknown: -0.49
    wrong_gender_of_adjective Masc Fem many: -0.32
    wrong_gender_of_adjective Masc Fem none: 0.72
    wrong_gender_of_adjective Masc Fem some: 0.32
    wrong_gender_of_adjective Masc Fem unknown: -0.15
    wrong_gender_of_adjective few: 0.51
    wrong_gender_of_adjective none: 1.03
    wrong_gender_of_adjective some: 0.63
    wrong_gender_of_adjective unknown: -0.65
    wrong_mood Ind Jus few: -0.4
    wrong_mood Ind Jus many: 0.33
    wrong_mood Ind Jus none: 0.21
    wrong_mood Ind Jus some: 0.75
    wrong_mood Ind Jus unknown: -1.01
    wrong_mood Ind Sub some: -0.62
    wrong_mood Ind Sub unknown: -0.11
    wrong_mood Jus Ind few: 0.15
    wrong_mood Jus Ind many: 0.13
    wrong_mood Jus Ind none: 0.29
    wrong_mood Jus Ind some: -0.13
    wrong_mood Jus Ind unknown: 2.05
    wrong_mood Jus Sub few: 0.12
    wrong_mood Sub Ind few: -0.4
    wrong_mood Sub Ind many: -0.35
    wrong_mood Sub Ind some: 0.2
    wrong_mood few: -0.62
    wrong_mood many: 0.12
    wrong_mood none: 0.46
    wrong_mood some: 0.22
    wrong_mood unknown: 0.85
    wrong_number Dual Plur many: -0.13
    wrong_number Dual Plur some: -0.27
    wrong_number Dual Plur unknown: 0.16
    wrong_number Dual Sing many: 0.1
    wrong_number Dual Sing some: 0.14
    wrong_number Plur Sing many: 0.22
    wrong_number Plur Sing none: 0.32
    wrong_number Plur Sing unknown: -0.49
    wrong_number Sing Plur few: 0.51
    wrong_number Sing Plur many: 0.55
    wrong_number Sing Plur none: -0.1
    wrong_number Sing Plur some: 0.32
    wrong_number Sing Plur unknown: -0.24
    wrong_number few: 0.56
    wrong_number many: 0.74
    wrong_number none: 0.22
    wrong_number some: 0.11
    wrong_number unknown: -0.51
  inflection usage:
    any: -0.62
    new adjective_after_plural: -0.62
    new article_on_qualifier: 0.3
    new bare_after_qualifier: -0.28
    new bare_before_adjective: -0.23
    new broken_plural_after_plural: 0.33
    new long_ending_alone: -0.19
    new nun_in_construct: 0.17
    new plural_before_subject: 0.29
    old adjective_after_dual: 0.5
    old adjective_after_plural: -0.1
    old article_on_construct: 0.59
    old bare_after_qualifier: -0.35
    old bare_before_adjective: -0.13
    old broken_plural_after_plural: -0.1
    old nun_in_construct: 0.33
    old relative_after_dual: -0.18
    old verb_after_dual: -0.7
    old verb_after_plural: 0.15
  joining:
    clitic_apart: -0.57
    clitic_apart accepted: -2.4
    clitic_apart spelling: 1.88
    split_word: 2.41
    split_word accepted: 2.41
    uncontracted: -1.15
    uncontracted accepted: -1.15
  joining clitic:
    ال: 1.66
    ب: -0.52
    ل: 0.99
    و: -2.77
  joining of:
    clitic_apart الْ/none/none: 1.66
    clitic_apart بِ/none/none: -0.52
    clitic_apart لِ/none/none: 0.99
    clitic_apart وَ/none/none: -2.77
    split_word ADJ/none: 0.81
    split_word NOUN/none: 0.73
    split_word PROPN/none: 0.13
    split_word VERB/none: 0.65
    split_word guess/none: 0.46
    split_word كَيْ/ADP/none: 0.16
    split_word لَا/none/none: -0.75
    uncontracted عَنْ/none/none: 0.39
    uncontracted عِنْدَ/CCONJ/none: -0.45
    uncontracted مِنْ/none/none: -1.09
  joining slips:
    clitic_apart few: -2.01
    clitic_apart many: 0.64
    clitic_apart none: 0.34
    clitic_apart some: -0.19
    clitic_apart unknown: 0.65
    split_word few: 0.19
    split_word many: 0.67
    split_word some: 1.45
    uncontracted few: -0.15
    uncontracted many: -0.33
    uncontracted none: -0.13
    uncontracted some: -0.54
  joining to:
    clitic_apart ADJ/PRON: -1.15
    clitic_apart ADJ/none: -2.63
    clitic_apart ADV/none: -2.54
    clitic_apart NOUN/PRON: 0.91
    clitic_apart NOUN/none: -3.11
    clitic_apart NUM/none: -0.24
    clitic_apart PROPN/none: 1.76
    clitic_apart VERB/PRON: 0.37
    clitic_apart VERB/none: -1.24
    clitic_apart guess/none: 4.78
    clitic_apart أَنَا/CCONJ/none: -0.64
    clitic_apart أَنَّ/CCONJ/PRON: -1.13
    clitic_apart أَنَّ/CCONJ/none: 1.68
    clitic_apart أَنْتَ/CCONJ/none: 0.82
    clitic_apart أَيْ/CCONJ/none: -0.21
    clitic_apart إِذَا/CCONJ/none: -0.53
    clitic_apart إِمَّا/CCONJ/none: -0.28
    clitic_apart إِنَّ/CCONJ/PRON: 0.5
    clitic_apart إِنَّا/CCONJ/none: 0.22
    clitic_apart إِنْ/CCONJ/none: -2.04
    clitic_apart الَّذِي/CCONJ/none: 0.85
    clitic_apart بَعْدَ/CCONJ/PRON: -0.22
    clitic_apart بَيْنَ/CCONJ/none: -0.1
    clitic_apart بَيْنَمَا/CCONJ/none: 1.1
    clitic_apart بِ/CCONJ/PRON: -0.16
    clitic_apart ذٰلِكَ/ADP/none: -0.13
    clitic_apart ذٰلِكَ/CCONJ/none: -0.63
    clitic_apart سَوْفَ/CCONJ/none: -0.17
    clitic_apart عَلَى/CCONJ/PRON: -0.21
    clitic_apart عَلَى/CCONJ/none: -0.25
    clitic_apart عَنْ/CCONJ/none: -0.15
    clitic_apart فِي/CCONJ/none: 0.62
    clitic_apart فِي/none/PRON: 0.12
    clitic_apart قَدْ/CCONJ/none: -1.12
    clitic_apart كَأَنَّ/CCONJ/PRON: -0.12
    clitic_apart كَذٰلِكَ/CCONJ/none: -0.24
    clitic_apart كُلَّمَا/CCONJ/none: 0.11
    clitic_apart لَا/CCONJ/none: -0.26
    clitic_apart لَمَّا/CCONJ/none: 0.32
    clitic_apart لَمْ/CCONJ/none: -0.11
    clitic_apart لِ/CCONJ/PRON: -0.51
    clitic_apart لٰكِنَّ/CCONJ/PRON: -0.21
    clitic_apart لٰكِنْ/CCONJ/none: -1.09
    clitic_apart مَا/ADP/none: -0.16
    clitic_apart مَا/CCONJ/none: 0.58
    clitic_apart مَاهِيَ/CCONJ/none: 0.93
    clitic_apart مَنْ/ADP/none: -0.11
    clitic_apart مِنْ/CCONJ/PRON: 1.53
    clitic_apart مِنْ/CCONJ/none: 2.99
    clitic_apart هُنَاكَ/CCONJ/none: 0.82
    clitic_apart هُوَ/CCONJ/none: 1.6
    clitic_apart هٰذَا/CCONJ/none: -1.39
    clitic_apart هٰكَذَا/CCONJ/none: 0.53
    split_word ADJ/none: 0.94
    split_word NOUN/PRON: 0.17
    split_word NOUN/none: -0.39
    split_word PROPN/none: 0.98
    split_word VERB/none: 0.54
    uncontracted عَمَّا/none/none: 0.39
    uncontracted عِنْدَمَا/CCONJ/none: -0.45
    uncontracted مِمَّا/none/none: -1.09
  joining usage:
    clitic_apart: -0.74
    split_word: -0.28
    uncontracted: -3.3
  link Case | conjoined:
    adjective - | -: 0.68
    adjective Nom | -: -0.22
    adjective_after_name Nom | -: 0.12
    adjective_as_noun  | -: 0.1
    adjective_as_predicate Nom | -: 0.14
    adjective_of_construct Acc | -: 0.12
    adjective_of_construct Gen | -: 0.17
    adjective_of_construct Nom | -: -0.34
    adjective_of_kana - | -: -0.18
    adverbial_construct  | +: 0.3
    adverbial_construct  | -: -0.11
    answer_of_condition - | -: -0.11
    apposition - | -: 0.34
    condition - | -: 0.11
    construct - | -: -0.08
    construct Acc | -: 0.23
    construct Gen | -: -0.28
    construct Nom | -: 0.1
    construct_with_adjective Acc | -: -0.48
    construct_with_adjective Gen | -: 0.53
    construct_with_adjective Nom | -: 0.15
    construct_with_clause Acc | -: -0.3
    construct_with_clause Nom | -: 0.5
    coordinated_verb - | +: 0.19
    coordinated_verb_after_particle - | -: 0.24
    coordination - | +: 0.17
    coordination_after_particle Acc | -: 0.22
    counted_otherwise Gen | -: 0.27
    counted_plural Acc | -: -0.15
    counted_plural Gen | -: -0.39
    counted_plural Nom | -: 0.14
    counted_singular Acc | -: -0.2
    counted_singular Gen | -: -0.24
    counted_singular Nom | -: 0.09
    demonstrative Acc | -: -0.11
    demonstrative Nom | -: -0.15
    demonstrative_of_time Acc | -: -0.14
    distant_adjective Acc | -: 0.1
    distant_adjective Gen | -: -0.09
    distant_adjective Nom | -: 0.09
    first_of_teens Acc | -: 0.11
    free_relative  | +: 0.17
    inna_opens_clause - | -: 0.09
    joined_preposition  | +: 0.29
    joined_preposition  | -: -0.32
    jussive - | -: -0.11
    late_demonstrative - | -: -0.08
    late_demonstrative Acc | -: 0.12
    late_demonstrative Gen | -: -0.09
    late_noun_of_inna - | -: -0.16
    late_topic Gen | -: -0.1
    manner  | -: 0.24
    name_in_apposition - | -: -0.24
    name_in_apposition Acc | -: 0.45
    name_in_apposition Gen | -: 0.12
    noun_as_adjective Acc | -: 0.25
    noun_as_adjective Gen | -: -0.17
    noun_of_inna - | -: -0.35
    numeral_as_adjective Acc | -: -0.1
    object_of_action Gen | -: 0.23
    object_of_action Nom | -: 0.17
    object_of_any_verb - | -: 0.18
    perfect_after_particle - | -: -0.34
    phrase_as_predicate - | -: -0.17
    predicate - | -: 0.14
    predicate_before_clause - | +: 0.08
    predicate_of_kana - | -: 0.08
    predicate_of_kana Acc | -: -0.17
    preposition - | -: -0.42
    prohibition_of_others - | -: 0.2
    qualified_adjective Acc | -: 0.27
    qualified_adjective Gen | -: -0.09
    qualified_adjective Nom | -: -0.34
    qualifier Acc | -: 0.27
    qualifier Nom | -: -0.17
    relative Acc | +: -0.24
    relative Acc | -: -0.15
    relative Gen | -: 0.18
    relative Nom | +: 0.24
    relative_as_subject - | -: 0.16
    relative_as_subject Gen | -: -0.08
    relative_as_subject Nom | -: -0.21
    same_subject - | +: -0.08
    same_subject - | -: 0.17
    second_object - | -: 0.09
    shared_genitive - | +: -0.08
    shared_genitive Acc | +: 0.11
    shared_genitive Gen | +: -0.09
    shared_genitive Nom | +: 0.15
    specification Gen | -: 0.35
    specification Nom | -: -0.2
    subject_after_object - | -: 0.14
    subject_apart_from_masculine_verb - | -: 0.36
    subject_before Acc | +: 0.66
    subject_before Acc | -: -0.13
    subject_before Gen | +: 0.53
    subject_before Nom | +: 0.33
    subject_before Nom | -: -0.24
    subject_in_genitive Gen | +: 0.18
    subject_of_masculine_verb - | -: 0.33
    subjunctive - | -: -0.42
    subjunctive_after_until - | -: -0.27
    teens Acc | -: 0.14
    teens Gen | -: -0.16
    teens Nom | -: -0.3
    time_and_place  | +: 0.3
    title_in_apposition Acc | -: 0.41
    title_in_apposition Nom | -: -0.14
    topic_with_conjunction  | +: 0.26
    unnamed_subject  | -: 0.23
    unnamed_subject_after_noun  | +: 0.21
    unnamed_subject_after_noun  | -: 0.08
    verb_after_when - | -: 0.17
    vocative - | -: -0.15
    without - | -: -0.36
  link Number human | Number Gender:
    adjective - - | Dual Masc: 0.12
    adjective - - | Plur Masc: 0.19
    adjective - - | Sing Fem: -0.09
    adjective - - | Sing Masc: 0.35
    adjective Dual + | Dual Fem: -0.12
    adjective Dual + | Dual Masc: -0.14
    adjective Dual - | Dual Fem: 0.12
    adjective Dual - | Dual Masc: -0.79
    adjective Plur + | Plur Masc: -0.58
    adjective Plur + | Sing Masc: 0.18
    adjective Plur - | Plur Fem: 0.44
    adjective Plur - | Plur Masc: 0.26
    adjective Plur - | Sing Fem: -0.93
    adjective Sing + | - -: 0.12
    adjective Sing + | Plur Masc: 0.08
    adjective Sing + | Sing Fem: 0.38
    adjective Sing + | Sing Masc: 0.22
    adjective Sing - | - -: -0.08
    adjective Sing - | Dual Masc: 0.22
    adjective Sing - | Sing Masc: 0.23
    adjective_after_name Plur - | Sing Fem: -0.2
    adjective_after_name Sing + | Plur Masc: 0.09
    adjective_after_name Sing - | Sing Fem: -0.26
    adjective_after_name Sing - | Sing Masc: 0.41
    adjective_as_noun  | - -: 0.09
    adjective_as_noun  | Plur Fem: -0.1
    adjective_as_noun  | Plur Masc: -0.23
    adjective_as_noun  | Sing Fem: 0.17
    adjective_as_noun  | Sing Masc: 0.12
    adjective_as_predicate - - | Sing Fem: 0.11
    adjective_as_predicate - - | Sing Masc: 0.27
    adjective_as_predicate Dual - | Dual Fem: 0.22
    adjective_as_predicate Dual - | Dual Masc: -0.24
    adjective_as_predicate Plur + | Plur Fem: -0.08
    adjective_as_predicate Plur - | Plur Fem: -0.09
    adjective_as_predicate Plur - | Plur Masc: -0.1
    adjective_as_predicate Sing + | Plur Masc: -0.1
    adjective_as_predicate Sing + | Sing Fem: 0.17
    adjective_as_predicate Sing + | Sing Masc: 0.28
    adjective_as_predicate Sing - | Plur Fem: 0.08
    adjective_as_predicate Sing - | Sing Fem: 0.14
    adjective_as_predicate Sing - | Sing Masc: -0.17
    adjective_of_construct - - | Sing Masc: 0.21
    adjective_of_construct Dual - | Dual Fem: -0.3
    adjective_of_construct Dual - | Dual Masc: -0.61
    adjective_of_construct Plur + | Plur Masc: -0.17
    adjective_of_construct Plur - | Plur Masc: 0.24
    adjective_of_construct Plur - | Sing Fem: 0.14
    adjective_of_construct Plur - | Sing Masc: -0.19
    adjective_of_construct Sing + | Sing Fem: 0.2
    adjective_of_construct Sing + | Sing Masc: -0.21
    adjective_of_construct Sing - | Dual Masc: -0.11
    adjective_of_construct Sing - | Plur Fem: 0.09
    adjective_of_construct Sing - | Plur Masc: 0.2
    adjective_of_construct Sing - | Sing Fem: -0.18
    adjective_of_construct Sing - | Sing Masc: 0.44
    adjective_of_kana Dual - | Dual Masc: -0.16
    adjective_of_kana Dual - | Plur Masc: 0.21
    adjective_of_kana Dual - | Sing Masc: 0.08
    adjective_of_kana Plur - | Dual Masc: 0.38
    adjective_of_kana Plur - | Plur Masc: -0.61
    adjective_of_kana Plur - | Sing Fem: 0.1
    adjective_of_kana Sing - | Plur Masc: 0.39
    adjective_of_kana Sing - | Sing Masc: -0.22
    adverbial_construct  | Sing Masc: 0.09
    answer_of_condition - - | Sing Fem: -0.14
    answer_of_topic - - | Sing -: -0.15
    answer_of_topic - - | Sing Masc: 0.09
    apposition - - | Dual Masc: -0.08
    apposition - - | Plur Fem: -0.14
    apposition - - | Sing Masc: -0.23
    apposition Dual + | Sing Masc: 0.09
    apposition Dual - | Sing Masc: 0.13
    apposition Plur + | Plur Fem: -0.12
    apposition Plur + | Plur Masc: -0.31
    apposition Plur + | Sing Masc: -0.24
    apposition Plur - | Sing Fem: -0.15
    apposition Plur - | Sing Masc: -0.26
    apposition Sing + | Plur Masc: 0.09
    apposition Sing + | Sing Fem: 0.12
    apposition Sing - | - -: -0.21
    apposition Sing - | Plur Fem: 0.13
    apposition Sing - | Plur Masc: 0.36
    apposition Sing - | Sing Fem: 0.33
    apposition Sing - | Sing Masc: 0.45
    clause_as_object Dual - | - -: 0.21
    condition - - | Plur Masc: 0.2
    condition - - | Sing Fem: 0.12
    condition Dual - | Sing Masc: 0.23
    condition Plur - | Plur -: -0.12
    condition Plur - | Plur Masc: -0.16
    condition Sing - | Sing -: 0.1
    condition Sing - | Sing Fem: -0.36
    condition Sing - | Sing Masc: 0.2
    construct Dual + | Dual Fem: -0.12
    construct Dual + | Sing Fem: 0.12
    construct Dual + | Sing Masc: 0.14
    construct Dual - | Dual Fem: -0.1
    construct Dual - | Dual Masc: 0.09
    construct Dual - | Plur Masc: 0.45
    construct Dual - | Sing Masc: 0.12
    construct Plur + | - -: 0.16
    construct Plur + | Sing Fem: -0.46
    construct Plur + | Sing Masc: -0.19
    construct Plur - | - -: 0.33
    construct Plur - | Dual Masc: 0.14
    construct Plur - | Plur Fem: -0.34
    construct Plur - | Plur Masc: -0.73
    construct Plur - | Sing Masc: 0.25
    construct Sing + | - -: 0.23
    construct Sing + | Dual Masc: 0.18
    construct Sing + | Plur Fem: -0.31
    construct Sing + | Sing Fem: 0.09
    construct Sing + | Sing Masc: 0.19
    construct Sing - | - -: 0.55
    construct Sing - | Plur -: -0.11
    construct Sing - | Plur Fem: -0.54
    construct Sing - | Plur Masc: -0.59
    construct Sing - | Sing Masc: 0.16
    construct_with_adjective Plur + | Sing Masc: 0.08
    construct_with_adjective Plur - | Sing Fem: -0.12
    construct_with_adjective Plur - | Sing Masc: 0.49
    construct_with_adjective Sing + | Sing Fem: 0.25
    construct_with_adjective Sing + | Sing Masc: -0.12
    construct_with_adjective Sing - | Sing Masc: -0.09
    construct_with_clause Dual - | Sing Masc: 0.08
    construct_with_clause Plur - | Sing Masc: 0.21
    construct_with_clause Sing - | - -: -0.14
    construct_with_clause Sing - | Plur -: 0.11
    construct_with_clause Sing - | Plur Masc: 0.1
    construct_with_clause Sing - | Sing -: -0.14
    construct_with_clause Sing - | Sing Masc: -0.2
    coordinated_verb Dual - | Dual Masc: -0.13
    coordinated_verb Plur - | Plur Masc: -0.22
    coordinated_verb Sing - | Plur Masc: 0.23
    coordinated_verb Sing - | Sing -: 0.26
    coordinated_verb Sing - | Sing Fem: -0.24
    coordinated_verb Sing - | Sing Masc: 0.23
    coordination - - | - -: 0.23
    coordination - - | Plur Fem: 0.17
    coordination - - | Plur Masc: 0.24
    coordination - - | Sing Masc: 0.12
    coordination Dual + | Plur Masc: 0.12
    coordination Dual + | Sing Masc: 0.14
    coordination Dual - | Dual Fem: -0.21
    coordination Dual - | Dual Masc: 0.09
    coordination Dual - | Plur Fem: 0.21
    coordination Dual - | Sing Masc: 0.09
    coordination Plur + | - -: 0.11
    coordination Plur + | Dual Masc: 0.2
    coordination Plur + | Plur Masc: -0.69
    coordination Plur + | Sing Fem: -0.15
    coordination Plur + | Sing Masc: 0.15
    coordination Plur - | - -: -0.29
    coordination Plur - | Plur Fem: -0.57
    coordination Plur - | Plur Masc: -0.28
    coordination Plur - | Sing Fem: -0.17
    coordination Plur - | Sing Masc: 0.67
    coordination Sing + | Plur Fem: 0.21
    coordination Sing + | Plur Masc: -0.1
    coordination Sing + | Sing Masc: 0.23
    coordination Sing - | - -: -0.21
    coordination Sing - | Dual Fem: 0.17
    coordination Sing - | Plur Fem: 0.45
    coordination Sing - | Plur Masc: 0.19
    coordination Sing - | Sing Fem: -0.35
    coordination_after_particle Dual - | Sing Masc: -0.1
    coordination_after_particle Plur + | Plur Masc: -0.33
    coordination_after_particle Plur + | Sing Masc: 0.27
    coordination_after_particle Plur - | Plur Fem: -0.2
    coordination_after_particle Plur - | Sing Fem: -0.11
    coordination_after_particle Plur - | Sing Masc: 0.29
    coordination_after_particle Sing + | Plur Masc: 0.09
    coordination_after_particle Sing + | Sing Fem: 0.11
    coordination_after_particle Sing + | Sing Masc: -0.17
    coordination_after_particle Sing - | Dual Masc: 0.15
    coordination_after_particle Sing - | Plur Fem: 0.16
    coordination_after_particle Sing - | Plur Masc: 0.11
    coordination_after_particle Sing - | Sing Fem: -0.09
    counted_after_digits - - | - -: -0.14
    counted_after_digits - - | Plur Masc: -0.11
    counted_after_digits - - | Sing Fem: 0.36
    counted_after_digits - - | Sing Masc: -0.21
    counted_otherwise Sing - | Sing Fem: 0.08
    counted_otherwise Sing - | Sing Masc: 0.17
    counted_plural Sing - | Plur Fem: -0.28
    counted_singular - - | Sing Fem: -0.2
    counted_singular - - | Sing Masc: 0.23
    counted_singular Plur - | Sing Fem: -0.16
    counted_singular Sing - | Sing Masc: -0.24
    demonstrative Plur - | Plur Fem: 0.38
    demonstrative Plur - | Plur Masc: 0.11
    demonstrative Sing - | - -: 0.09
    demonstrative Sing - | Plur Fem: -0.6
    demonstrative Sing - | Plur Masc: -0.59
    demonstrative Sing - | Sing Fem: -0.35
    demonstrative Sing - | Sing Masc: 0.75
    demonstrative_of_time Sing - | Sing Masc: -0.12
    denial - - | Sing Fem: 0.17
    distant_adjective - - | Sing Fem: -0.25
    distant_adjective - - | Sing Masc: 0.12
    distant_adjective Plur + | Plur Masc: -0.09
    distant_adjective Plur - | Sing Fem: -0.14
    distant_adjective Sing + | Sing Fem: -0.18
    distant_adjective Sing + | Sing Masc: 0.22
    distant_adjective Sing - | Sing Fem: 0.14
    distant_adjective Sing - | Sing Masc: 0.08
    exception - - | Plur Masc: 0.15
    exception - - | Sing Fem: -0.12
    first_of_teens Sing - | Dual Fem: 0.09
    first_of_teens Sing - | Dual Masc: 0.2
    free_relative  | Sing Fem: 0.41
    free_relative  | Sing Masc: -0.29
    inna_opens_clause - - | - -: 0.15
    joined_particle_of_mood  | Dual Fem: 0.09
    joined_particle_of_mood  | Dual Masc: -0.12
    joined_particle_of_mood  | Plur -: -0.17
    joined_particle_of_mood  | Plur Masc: -0.24
    joined_particle_of_mood  | Sing Fem: 0.29
    joined_particle_of_mood  | Sing Masc: -0.12
    joined_preposition  | - -: 0.22
    joined_preposition  | Dual Masc: 0.21
    joined_preposition  | Plur -: -0.15
    joined_preposition  | Plur Fem: -0.39
    joined_preposition  | Plur Masc: -0.54
    joined_preposition  | Sing Fem: 0.22
    jussive - - | Plur Fem: -0.12
    jussive - - | Plur Masc: 0.18
    jussive - - | Sing -: -0.13
    late_demonstrative Plur + | Plur Masc: 0.1
    late_demonstrative Sing - | Sing Fem: -0.29
    late_demonstrative Sing - | Sing Masc: 0.29
    late_noun_of_inna - - | Plur Fem: 0.39
    late_noun_of_inna - - | Plur Masc: -0.12
    late_noun_of_inna - - | Sing Masc: -0.41
    late_topic - - | Dual Fem: -0.1
    late_topic - - | Dual Masc: -0.14
    late_topic - - | Plur Masc: 0.09
    late_topic - - | Sing Fem: 0.24
    late_topic Sing - | Plur Masc: -0.09
    late_topic Sing - | Sing Masc: -0.2
    manner  | Dual Fem: 0.31
    manner  | Plur Fem: 0.35
    manner  | Plur Masc: 0.46
    manner  | Sing Fem: 0.13
    manner  | Sing Masc: -0.24
    name_in_apposition - - | - -: -0.14
    name_in_apposition - - | Sing Masc: -0.08
    name_in_apposition Plur + | Sing Fem: -0.08
    name_in_apposition Plur + | Sing Masc: 0.12
    name_in_apposition Plur - | - -: 0.09
    name_in_apposition Plur - | Sing Masc: 0.21
    name_in_apposition Sing + | - -: -0.22
    name_in_apposition Sing + | Sing Fem: -0.18
    name_in_apposition Sing + | Sing Masc: 0.12
    name_in_apposition Sing - | - -: 0.09
    name_in_apposition Sing - | Plur Masc: 0.08
    name_in_apposition Sing - | Sing Fem: 0.18
    name_in_apposition Sing - | Sing Masc: 0.27
    noun_as_adjective Plur + | Plur Fem: -0.21
    noun_as_adjective Plur + | Plur Masc: -0.16
    noun_as_adjective Plur - | Sing Fem: -0.34
    noun_as_adjective Sing + | Sing Masc: 0.18
    noun_as_adjective Sing - | Plur Masc: -0.14
    noun_as_adjective Sing - | Sing Fem: 0.17
    noun_as_adjective Sing - | Sing Masc: 0.46
    noun_of_inna - - | Dual Fem: -0.12
    noun_of_inna - - | Dual Masc: -0.21
    noun_of_inna - - | Plur -: -0.15
    noun_of_inna - - | Plur Masc: 0.14
    noun_of_inna - - | Sing Fem: 0.19
    noun_of_inna - - | Sing Masc: -0.3
    numeral_as_adjective Sing - | Dual Masc: 0.24
    numeral_as_adjective Sing - | Plur Masc: 0.28
    numeral_as_adjective Sing - | Sing Fem: -0.39
    numeral_as_adjective Sing - | Sing Masc: -0.13
    object Dual - | - -: -0.14
    object Dual - | Dual Fem: 0.1
    object Dual - | Dual Masc: -0.2
    object Dual - | Sing Fem: -0.23
    object Dual - | Sing Masc: -0.12
    object Plur - | Dual Masc: 0.11
    object Plur - | Plur Fem: -0.41
    object Plur - | Plur Masc: -0.26
    object Plur - | Sing Fem: -0.24
    object Plur - | Sing Masc: -0.31
    object Sing + | Sing Fem: 0.21
    object Sing - | - -: 0.26
    object Sing - | Dual Fem: 0.42
    object Sing - | Plur Fem: 0.17
    object Sing - | Plur Masc: 0.09
    object Sing - | Sing Fem: 0.42
    object Sing - | Sing Masc: -0.1
    object_of_action Dual + | Dual Fem: 0.1
    object_of_action Dual + | Sing Fem: 0.08
    object_of_action Dual + | Sing Masc: 0.21
    object_of_action Dual - | Dual Fem: 0.09
    object_of_action Plur + | Sing Fem: -0.29
    object_of_action Plur + | Sing Masc: -0.16
    object_of_action Plur - | Plur Masc: -0.15
    object_of_action Plur - | Sing Fem: -0.1
    object_of_action Sing + | Plur Fem: 0.09
    object_of_action Sing + | Sing Fem: -0.08
    object_of_action Sing + | Sing Masc: 0.13
    object_of_action Sing - | Dual Fem: -0.12
    object_of_action Sing - | Dual Masc: 0.14
    object_of_action Sing - | Plur Fem: -0.09
    object_of_action Sing - | Sing Fem: 0.62
    object_of_action Sing - | Sing Masc: -0.23
    object_of_any_verb Dual - | Sing Masc: 0.16
    object_of_any_verb Plur - | Dual Masc: 0.1
    object_of_any_verb Plur - | Sing Fem: 0.11
    object_of_any_verb Sing - | - -: -0.08
    object_of_any_verb Sing - | Plur Fem: 0.14
    object_of_any_verb Sing - | Plur Masc: 0.38
    object_of_any_verb Sing - | Sing Masc: -0.31
    only - - | Plur Masc: -0.1
    only - - | Sing Fem: 0.27
    only - - | Sing Masc: -0.26
    perfect_after_particle - - | Dual Masc: -0.09
    perfect_after_particle - - | Plur -: 0.15
    perfect_after_particle - - | Plur Masc: -0.46
    perfect_after_particle - - | Sing -: 0.13
    perfect_after_particle - - | Sing Masc: -0.25
    phrase_as_predicate Dual - | - -: -0.1
    phrase_as_predicate Sing - | - -: -0.24
    phrase_as_predicate Sing - | Plur Masc: 0.32
    phrase_as_predicate Sing - | Sing Fem: 0.17
    phrase_as_predicate Sing - | Sing Masc: -0.23
    predicate - - | Plur Fem: 0.13
    predicate - - | Plur Masc: 0.21
    predicate - - | Sing Masc: 0.15
    predicate Dual + | Sing Masc: -0.11
    predicate Dual - | Dual Masc: -0.12
    predicate Plur + | Plur Masc: -0.09
    predicate Plur + | Sing Fem: 0.26
    predicate Plur + | Sing Masc: 0.37
    predicate Plur - | Plur Fem: 0.19
    predicate Plur - | Sing Fem: 0.21
    predicate Plur - | Sing Masc: 0.12
    predicate Sing + | Plur Fem: 0.1
    predicate Sing - | Dual Fem: -0.11
    predicate Sing - | Dual Masc: -0.27
    predicate Sing - | Plur Masc: 0.28
    predicate Sing - | Sing Fem: -0.34
    predicate Sing - | Sing Masc: -0.18
    predicate_after_clause Dual + | Dual Masc: -0.17
    predicate_after_clause Dual - | Dual Fem: -0.34
    predicate_after_clause Plur + | Plur Fem: -0.29
    predicate_after_clause Plur + | Plur Masc: -0.35
    predicate_after_clause Plur - | Sing Fem: -0.44
    predicate_after_clause Sing + | - -: 0.09
    predicate_after_clause Sing + | Dual Fem: -0.08
    predicate_after_clause Sing + | Sing Fem: 0.37
    predicate_after_clause Sing + | Sing Masc: 0.62
    predicate_after_clause Sing - | Sing Fem: 0.16
    predicate_before_clause - - | Sing Masc: 0.14
    predicate_of_inna - - | - -: 0.18
    predicate_of_inna - - | Dual Masc: -0.09
    predicate_of_inna - - | Plur Fem: 0.17
    predicate_of_inna - - | Plur Masc: 0.24
    predicate_of_inna - - | Sing Fem: 0.21
    predicate_of_inna - - | Sing Masc: -0.28
    predicate_of_kana Dual - | Dual Masc: -0.11
    predicate_of_kana Dual - | Plur Masc: 0.11
    predicate_of_kana Plur - | Dual Masc: 0.14
    predicate_of_kana Plur - | Plur Masc: -0.19
    predicate_of_kana Plur - | Sing Fem: 0.09
    predicate_of_kana Plur - | Sing Masc: 0.11
    predicate_of_kana Sing - | - -: 0.12
    predicate_of_kana Sing - | Plur Fem: 0.19
    predicate_of_kana Sing - | Plur Masc: 0.23
    predicate_of_kana Sing - | Sing Fem: 0.3
    predicate_of_kana Sing - | Sing Masc: -0.29
    preposition - - | - -: 0.2
    preposition - - | Dual Fem: -0.14
    preposition - - | Plur -: -0.17
    preposition - - | Plur Fem: -0.21
    preposition - - | Plur Masc: -0.32
    preposition - - | Sing Fem: 0.11
    preposition - - | Sing Masc: -0.14
    prohibition - - | Plur Fem: 0.18
    prohibition - - | Plur Masc: -0.13
    prohibition - - | Sing Fem: -0.19
    prohibition - - | Sing Masc: 0.09
    prohibition_of_others - - | Sing Fem: 0.12
    prohibition_of_others - - | Sing Masc: 0.09
    qualified_adjective Sing - | Plur Masc: 0.13
    qualified_adjective Sing - | Sing Masc: -0.35
    qualifier - - | Sing Masc: -0.24
    qualifier Dual - | Dual Masc: 0.08
    qualifier Plur + | Dual Masc: 0.11
    qualifier Plur + | Plur Masc: -0.11
    qualifier Plur - | Sing Fem: -0.47
    qualifier Sing + | Dual Fem: 0.1
    qualifier Sing + | Sing Fem: 0.2
    qualifier Sing - | Dual Masc: 0.11
    qualifier Sing - | Plur Fem: 0.22
    qualifier Sing - | Plur Masc: 0.39
    qualifier Sing - | Sing Masc: -0.14
    relative - - | Plur Masc: 0.08
    relative - - | Sing Masc: 0.37
    relative Dual + | Dual Masc: -0.4
    relative Dual - | Dual Masc: -0.14
    relative Plur + | Plur Fem: -0.33
    relative Plur + | Plur Masc: -0.11
    relative Plur - | Plur Fem: 0.26
    relative Plur - | Sing Fem: -0.74
    relative Sing + | Plur Masc: 0.1
    relative Sing + | Sing Fem: 0.52
    relative Sing + | Sing Masc: -0.35
    relative Sing - | Plur Masc: 0.27
    relative Sing - | Sing Masc: 0.35
    relative_as_subject Dual - | Dual Fem: -0.13
    relative_as_subject Dual - | Dual Masc: -0.35
    relative_as_subject Plur - | Plur Fem: -0.34
    relative_as_subject Plur - | Plur Masc: -0.13
    relative_as_subject Plur - | Sing Fem: 0.41
    relative_as_subject Sing - | Sing Fem: -0.11
    relative_as_subject Sing - | Sing Masc: 0.3
    said_of - - | - -: 0.09
    said_of - - | Dual Masc: -0.14
    said_of - - | Plur Masc: 0.23
    said_of - - | Sing Masc: 0.34
    said_of Dual + | Dual Masc: -0.67
    said_of Dual - | Dual Fem: -0.47
    said_of Dual - | Dual Masc: -0.3
    said_of Plur + | Plur Fem: -0.14
    said_of Plur + | Plur Masc: -0.22
    said_of Plur + | Sing Fem: 0.17
    said_of Plur + | Sing Masc: -0.16
    said_of Plur - | Dual Masc: 0.09
    said_of Plur - | Plur Masc: -0.09
    said_of Plur - | Sing Fem: 0.1
    said_of Sing + | - -: 0.1
    said_of Sing + | Plur Fem: 0.12
    said_of Sing + | Plur Masc: -0.17
    said_of Sing + | Sing Fem: 0.24
    said_of Sing + | Sing Masc: 0.28
    said_of Sing - | - -: 0.17
    said_of Sing - | Dual Masc: 0.09
    said_of Sing - | Sing Fem: -0.14
    said_of Sing - | Sing Masc: 0.09
    same_subject Dual - | Dual Fem: -0.16
    same_subject Dual - | Dual Masc: -0.76
    same_subject Dual - | Sing Masc: 0.22
    same_subject Plur - | Dual Masc: 0.21
    same_subject Plur - | Plur Fem: -0.55
    same_subject Plur - | Plur Masc: -0.5
    same_subject Plur - | Sing Fem: 0.28
    same_subject Plur - | Sing Masc: 0.71
    same_subject Sing - | Dual Fem: 0.25
    same_subject Sing - | Dual Masc: 0.46
    same_subject Sing - | Plur Fem: 0.31
    second_object Dual - | Sing Masc: -0.11
    second_object Plur - | Plur Masc: -0.1
    second_object Plur - | Sing Fem: -0.14
    second_object Plur - | Sing Masc: -0.39
    second_object Sing - | Dual Masc: 0.41
    second_object Sing - | Plur Fem: 0.28
    second_object Sing - | Plur Masc: 0.47
    second_object Sing - | Sing Fem: 0.21
    second_object Sing - | Sing Masc: -0.37
    shared_genitive Plur - | Plur Fem: -0.1
    shared_genitive Plur - | Sing Masc: 0.09
    shared_genitive Sing - | Plur Masc: 0.11
    shared_genitive Sing - | Sing Fem: 0.35
    shared_genitive Sing - | Sing Masc: -0.28
    since - - | Sing -: -0.08
    since - - | Sing Fem: 0.08
    specification Sing - | Plur Fem: 0.08
    specification Sing - | Plur Masc: 0.11
    specification Sing - | Sing Masc: -0.1
    state Dual - | Dual Masc: -0.32
    state Dual - | Plur Masc: 0.18
    state Plur - | Dual Fem: 0.14
    state Plur - | Dual Masc: 0.45
    state Plur - | Plur Masc: -0.42
    state Plur - | Sing Fem: 0.2
    state Plur - | Sing Masc: -0.29
    state Sing - | - -: 0.21
    state Sing - | Dual Fem: 0.08
    state Sing - | Dual Masc: -0.18
    state Sing - | Plur Fem: 0.27
    state Sing - | Plur Masc: 0.3
    state Sing - | Sing Masc: -0.32
    subject Sing + | Sing Fem: -0.11
    subject Sing - | - -: 0.14
    subject Sing - | Dual Masc: 0.1
    subject Sing - | Plur Fem: -0.34
    subject Sing - | Plur Masc: -0.23
    subject Sing - | Sing Fem: -0.1
    subject Sing - | Sing Masc: 0.37
    subject_after_object Sing + | Sing Masc: -0.13
    subject_after_object Sing - | - -: -0.14
    subject_after_object Sing - | Dual Fem: -0.19
    subject_after_object Sing - | Dual Masc: -0.38
    subject_after_object Sing - | Plur Fem: 0.3
    subject_after_object Sing - | Plur Masc: 0.14
    subject_after_object Sing - | Sing Fem: -0.17
    subject_after_object Sing - | Sing Masc: 0.32
    subject_apart_from_masculine_verb Sing - | Sing Fem: 0.34
    subject_before - - | Dual Fem: 0.13
    subject_before - - | Dual Masc: 0.11
    subject_before - - | Plur Fem: 0.28
    subject_before - - | Plur Masc: -0.15
    subject_before - - | Sing Fem: 0.18
    subject_before Dual + | Dual Fem: -0.24
    subject_before Dual + | Dual Masc: -0.42
    subject_before Dual - | Dual Masc: -0.41
    subject_before Plur + | Plur Fem: -0.58
    subject_before Plur + | Plur Masc: -0.37
    subject_before Plur - | Plur Fem: 0.09
    subject_before Plur - | Plur Masc: 0.34
    subject_before Plur - | Sing Fem: -0.43
    subject_before Sing + | Dual Masc: -0.14
    subject_before Sing + | Sing Fem: 0.09
    subject_before Sing - | Dual Fem: 0.18
    subject_before Sing - | Dual Masc: 0.2
    subject_before Sing - | Plur Fem: 0.23
    subject_before Sing - | Plur Masc: -0.09
    subject_before Sing - | Sing -: -0.26
    subject_before Sing - | Sing Fem: -0.09
    subject_before Sing - | Sing Masc: 0.51
    subject_before_particle Dual + | Dual Masc: -0.15
    subject_before_particle Plur + | Plur Masc: -0.14
    subject_before_particle Sing + | Sing Masc: 0.11
    subject_before_particle Sing - | Sing Masc: 0.22
    subject_in_genitive - - | Plur Masc: -0.09
    subject_in_genitive Sing + | Sing Masc: -0.28
    subject_in_genitive Sing - | Sing Fem: 0.22
    subject_in_genitive Sing - | Sing Masc: 0.23
    subject_in_inna - - | Dual Masc: -0.15
    subject_in_inna - - | Plur Masc: -0.11
    subject_in_inna - - | Sing -: -0.54
    subject_in_inna - - | Sing Fem: 0.21
    subject_in_inna - - | Sing Masc: 0.26
    subject_of_masculine_verb Sing - | Dual Fem: 0.11
    subject_of_masculine_verb Sing - | Plur Fem: 0.53
    subject_of_masculine_verb Sing - | Plur Masc: -0.39
    subject_of_masculine_verb Sing - | Sing Fem: 0.38
    subjunctive - - | Dual Fem: 0.2
    subjunctive - - | Dual Masc: -0.41
    subjunctive - - | Plur -: -0.2
    subjunctive - - | Sing -: -0.25
    subjunctive_after_until - - | Dual Fem: 0.08
    subjunctive_after_until - - | Dual Masc: -0.1
    subjunctive_after_until - - | Plur Fem: 0.15
    subjunctive_after_until - - | Plur Masc: -0.18
    teens Sing - | Sing Masc: -0.12
    time_and_place  | Dual Fem: -0.27
    time_and_place  | Plur Fem: 0.44
    time_and_place  | Plur Masc: 0.74
    time_and_place  | Sing Fem: 0.14
    time_and_place  | Sing Masc: -0.28
    title_in_apposition - - | Sing Fem: -0.26
    title_in_apposition - - | Sing Masc: -0.55
    title_in_apposition Dual - | Sing Fem: -0.15
    title_in_apposition Plur + | Plur Masc: 0.15
    title_in_apposition Plur + | Sing Fem: -0.2
    title_in_apposition Plur + | Sing Masc: 0.18
    title_in_apposition Plur - | Plur Masc: 0.11
    title_in_apposition Plur - | Sing Fem: -0.28
    title_in_apposition Plur - | Sing Masc: 0.34
    title_in_apposition Sing + | - -: -0.12
    title_in_apposition Sing + | Plur Masc: 0.22
    title_in_apposition Sing + | Sing Fem: 0.09
    title_in_apposition Sing + | Sing Masc: -0.27
    title_in_apposition Sing - | Sing Fem: 0.45
    title_in_apposition Sing - | Sing Masc: 0.43
    topic  | - -: 0.17
    topic  | Dual Fem: -0.29
    topic  | Dual Masc: -0.16
    topic  | Plur -: -0.33
    topic  | Plur Fem: 0.38
    topic  | Sing Masc: 0.09
    topic_after_phrase - - | - -: -0.09
    topic_after_phrase - - | Dual Fem: 0.08
    topic_after_phrase - - | Dual Masc: 0.16
    topic_after_phrase - - | Plur Fem: 0.43
    topic_after_phrase - - | Plur Masc: -0.2
    topic_after_phrase - - | Sing Fem: 0.29
    topic_after_phrase - - | Sing Masc: -0.15
    topic_after_phrase Plur - | Sing Fem: -0.1
    topic_of_quotation  | - -: 0.11
    topic_of_quotation  | Plur Fem: 0.29
    topic_of_quotation  | Plur Masc: 0.16
    topic_of_quotation  | Sing Fem: -0.54
    topic_of_quotation  | Sing Masc: 0.19
    topic_with_conjunction  | Sing Masc: 0.22
    unnamed_subject  | Sing Fem: 0.23
    unnamed_subject_after_noun  | Sing Masc: 0.13
    verb_after_when - - | Sing Fem: 0.09
    verb_as_predicate Plur - | Plur -: -0.16
    verb_as_predicate Plur - | Plur Masc: -0.33
    verb_as_predicate Plur - | Sing -: 0.09
    verb_as_predicate Plur - | Sing Fem: 0.1
    verb_as_predicate Plur - | Sing Masc: 0.19
    verb_as_predicate Sing - | Plur -: 0.29
    verb_as_predicate Sing - | Plur Fem: 0.08
    verb_as_predicate Sing - | Sing -: -0.15
    verb_of_condition - - | Plur Masc: -0.11
    verb_of_condition - - | Sing -: 0.08
    verb_of_condition - - | Sing Masc: 0.15
    vocative - - | Plur Masc: 0.1
    vocative - - | Sing Masc: -0.28
    without - - | Plur Masc: -0.11
    without - - | Sing Fem: -0.14
    without - - | Sing Masc: -0.15
  link frame tag |:
    'adjective - adjective | ': 0.27
    'adjective - name | ': 0.32
    'adjective - noun | ': -0.42
    'adjective - numeral | ': 0.4
    'adjective seldom_transitive noun | ': 0.09
    'adjective_after_name - name | ': 0.17
    'adjective_as_noun  | ': 0.1
    'adjective_as_predicate - adjective | ': 0.35
    'adjective_as_predicate - demonstrative | ': -0.09
    'adjective_as_predicate - free_relative | ': 0.34
    'adjective_as_predicate - name | ': 0.41
    'adjective_as_predicate - pronoun | ': -0.61
    'adjective_as_predicate - relative | ': 0.11
    'adjective_of_construct - adjective | ': 0.33
    'adjective_of_construct - name | ': 0.15
    'adjective_of_construct - noun | ': -0.14
    'adjective_of_construct - numeral | ': 0.46
    'adjective_of_kana kana kana | ': -0.18
    'answer_of_condition - - | ': -0.11
    'apposition - adjective | ': 0.21
    'apposition - numeral | ': 0.29
    'clause_as_object impersonal imperfect | ': 0.23
    'clause_as_object impersonal perfect | ': 0.09
    'clause_as_object reporting imperfect | ': -0.12
    'clause_as_object reporting perfect | ': -0.34
    'clause_as_object takes_object perfect | ': 0.17
    'clause_as_object two_objects imperfect | ': 0.15
    'clause_as_subject - imperfect | ': -0.39
    'clause_as_subject - perfect | ': 0.12
    'clause_as_subject impersonal imperfect | ': -0.42
    'clause_as_subject impersonal perfect | ': -0.39
    'clause_as_subject passive imperfect | ': -0.49
    'clause_as_subject passive perfect | ': 0.3
    'clause_as_subject reporting imperfect | ': 0.2
    'clause_as_subject saying imperfect | ': 0.13
    'clause_as_subject saying perfect | ': 0.09
    'clause_as_subject seldom_transitive imperfect | ': -0.08
    'clause_as_subject takes_object imperfect | ': 0.51
    'clause_as_subject takes_object perfect | ': 0.18
    'clause_as_subject two_objects imperfect | ': 0.1
    'clause_as_subject two_objects perfect | ': -0.09
    'condition - - | ': 0.17
    'condition saying imperative | ': -0.1
    'condition takes_object imperative | ': 0.08
    'construct - - | ': -0.16
    'construct - name | ': 0.45
    'construct - noun | ': -0.11
    'construct reporting adjective | ': -0.16
    'construct seldom_transitive noun | ': 0.09
    'construct_with_adjective - noun | ': 0.19
    'construct_with_clause - numeral | ': 0.09
    'coordinated_verb - imperfect | ': -0.18
    'coordinated_verb kana kana | ': 0.21
    'coordinated_verb reporting imperfect | ': 0.17
    'coordinated_verb two_objects imperfect | ': 0.08
    'coordinated_verb_after_particle - imperfect | ': -0.09
    'coordinated_verb_after_particle reporting imperfect | ': 0.2
    'coordinated_verb_after_particle takes_object imperfect | ': 0.2
    'coordination - adjective | ': 0.12
    'coordination - demonstrative | ': 0.42
    'coordination - name | ': 0.21
    'coordination - numeral | ': -0.34
    'coordination seldom_transitive adjective | ': 0.08
    'coordination two_objects adjective | ': 0.14
    'coordination_after_particle - adjective | ': 0.08
    'coordination_after_particle - demonstrative | ': 0.19
    'coordination_after_particle - name | ': 0.16
    'coordination_after_particle seldom_transitive adjective | ': 0.08
    'counted_otherwise - numeral | ': 0.23
    'counted_plural - numeral | ': -0.36
    'counted_singular - numeral | ': -0.37
    'date - digits | ': 0.11
    'demonstrative - demonstrative | ': -0.17
    'demonstrative_of_time - noun | ': -0.18
    'first_of_teens - numeral | ': 0.11
    'free_relative  | ': 0.17
    'inna_opens_clause - - | ': 0.15
    'joined_preposition  | ': -0.18
    'jussive - - | ': -0.11
    'late_noun_of_inna - inna | ': -0.16
    'late_topic - adjective | ': 0.18
    'late_topic - adverb | ': -0.24
    'late_topic - demonstrative | ': -0.17
    'late_topic - preposition | ': 0.23
    'manner  | ': 0.26
    'name_in_apposition - adjective | ': 0.22
    'name_in_apposition - name | ': -0.09
    'name_in_apposition - noun | ': 0.24
    'noun_as_adjective - adjective | ': 0.28
    'noun_as_adjective - numeral | ': 0.09
    'noun_of_inna - inna | ': -0.35
    'object impersonal imperfect | ': 1.02
    'object impersonal perfect | ': 0.68
    'object measuring imperfect | ': -0.54
    'object measuring perfect | ': -0.1
    'object reporting imperative | ': 0.24
    'object reporting imperfect | ': -0.29
    'object reporting perfect | ': -0.12
    'object saying perfect | ': 0.94
    'object seldom_transitive imperfect | ': 0.3
    'object seldom_transitive perfect | ': 0.48
    'object takes_object perfect | ': -0.29
    'object two_objects imperative | ': -0.16
    'object two_objects imperfect | ': -0.53
    'object two_objects perfect | ': -0.27
    'object_of_action - noun | ': 0.1
    'object_of_any_verb - imperative | ': 0.15
    'object_of_any_verb - perfect | ': -0.26
    'object_of_any_verb impersonal imperfect | ': 0.27
    'object_of_any_verb impersonal perfect | ': 0.08
    'object_of_any_verb seldom_transitive perfect | ': 0.52
    'perfect_after_particle - - | ': -0.34
    'phrase_as_predicate kana kana | ': -0.17
    'predicate - adjective | ': 0.35
    'predicate - demonstrative | ': -0.39
    'predicate - free_relative | ': 0.29
    'predicate - name | ': 0.3
    'predicate - pronoun | ': -0.54
    'predicate - relative | ': 0.26
    'predicate saying noun | ': -0.1
    'predicate_after_clause - adjective | ': 0.34
    'predicate_after_clause - name | ': 0.3
    'predicate_after_clause - noun | ': -0.33
    'predicate_before_clause - - | ': 0.15
    'predicate_of_kana - noun | ': -0.14
    'predicate_of_kana kana kana | ': 0.08
    'preposition - preposition | ': -0.42
    'prohibition_of_others - - | ': 0.2
    'qualified_adjective - adjective | ': 0.11
    'qualified_adjective - noun | ': -0.26
    'qualified_adjective - numeral | ': 0.12
    'qualifier - name | ': 0.23
    'qualifier - noun | ': -0.16
    'qualifier - numeral | ': -0.1
    'relative - name | ': 0.22
    'relative - noun | ': -0.32
    'relative - numeral | ': 0.16
    'said_of - adjective | ': 0.15
    'said_of - demonstrative | ': 0.17
    'said_of - name | ': 0.11
    'said_of - noun | ': -0.17
    'same_subject - imperfect | ': 0.13
    'same_subject impersonal imperfect | ': 0.54
    'same_subject impersonal perfect | ': 0.08
    'same_subject measuring perfect | ': 0.2
    'same_subject passive imperfect | ': 0.12
    'same_subject passive perfect | ': 0.12
    'same_subject reporting imperfect | ': -0.28
    'same_subject saying perfect | ': 0.3
    'same_subject seldom_transitive imperfect | ': 0.16
    'same_subject seldom_transitive perfect | ': -0.17
    'same_subject takes_object perfect | ': -0.24
    'same_subject two_objects imperfect | ': -0.14
    'second_object impersonal imperfect | ': 0.17
    'second_object measuring imperfect | ': 0.1
    'second_object passive imperfect | ': -0.35
    'second_object reporting imperfect | ': -0.28
    'second_object saying perfect | ': 0.17
    'second_object seldom_transitive perfect | ': 0.22
    'second_object takes_object imperative | ': 0.15
    'second_object takes_object imperfect | ': 0.74
    'second_object takes_object perfect | ': 0.49
    'second_object two_objects imperative | ': -0.14
    'second_object two_objects imperfect | ': -0.43
    'second_object two_objects perfect | ': -0.55
    'state - imperative | ': -0.1
    'state - imperfect | ': 0.2
    'state impersonal imperfect | ': -0.13
    'state impersonal perfect | ': 0.18
    'state passive perfect | ': 0.33
    'state reporting perfect | ': -0.17
    'state seldom_transitive imperfect | ': -0.14
    'state seldom_transitive perfect | ': -0.3
    'state takes_object perfect | ': 0.12
    'subject - imperfect | ': -0.27
    'subject - perfect | ': -0.16
    'subject impersonal imperfect | ': -0.46
    'subject impersonal perfect | ': -0.46
    'subject kana kana | ': -0.25
    'subject measuring imperfect | ': 0.22
    'subject measuring perfect | ': 0.24
    'subject reporting imperfect | ': 0.45
    'subject saying imperfect | ': 0.23
    'subject takes_object imperfect | ': 0.1
    'subject takes_object perfect | ': 0.26
    'subject two_objects imperfect | ': 0.44
    'subject two_objects perfect | ': 0.24
    'subject_after_object - imperfect | ': 0.14
    'subject_after_object impersonal imperfect | ': -0.6
    'subject_after_object impersonal perfect | ': -0.47
    'subject_after_object measuring imperfect | ': 0.17
    'subject_after_object measuring perfect | ': 0.16
    'subject_after_object passive perfect | ': -0.1
    'subject_after_object reporting imperfect | ': 0.18
    'subject_after_object saying imperfect | ': 0.14
    'subject_after_object saying perfect | ': -0.14
    'subject_after_object takes_object perfect | ': 0.23
    'subject_after_object two_objects imperfect | ': 0.38
    'subject_after_object two_objects perfect | ': 0.44
    'subject_apart_from_masculine_verb takes_object imperfect | ': 0.12
    'subject_apart_from_masculine_verb takes_object perfect | ': 0.11
    'subject_before - adjective | ': 0.11
    'subject_before - demonstrative | ': 0.24
    'subject_before - digits | ': 0.14
    'subject_before - name | ': -0.09
    'subject_before - numeral | ': 0.33
    'subject_before - pronoun | ': -0.34
    'subject_before saying noun | ': -0.12
    'subject_before_particle - demonstrative | ': 0.17
    'subject_in_genitive - adjective | ': 0.23
    'subject_in_genitive - name | ': -0.32
    'subject_in_genitive - noun | ': 0.17
    'subject_in_genitive - numeral | ': -0.1
    'subject_of_masculine_verb impersonal imperfect | ': -0.47
    'subject_of_masculine_verb kana kana | ': -0.23
    'subject_of_masculine_verb measuring imperfect | ': 0.24
    'subject_of_masculine_verb measuring perfect | ': 0.1
    'subject_of_masculine_verb passive perfect | ': -0.12
    'subject_of_masculine_verb reporting imperfect | ': 0.14
    'subject_of_masculine_verb seldom_transitive perfect | ': 0.27
    'subject_of_masculine_verb takes_object imperfect | ': 0.18
    'subject_of_masculine_verb takes_object perfect | ': 0.42
    'subject_of_masculine_verb two_objects perfect | ': 0.1
    'subjunctive - - | ': -0.42
    'subjunctive_after_until - preposition | ': -0.27
    'teens - numeral | ': -0.25
    'title_in_apposition - adjective | ': 0.14
    'title_in_apposition - name | ': -0.1
    'topic_after_phrase - - | ': -0.09
    'topic_after_phrase - coordinator | ': 0.17
    'topic_after_phrase - inna | ': -0.12
    'topic_after_phrase - punctuation | ': 0.13
    'topic_with_conjunction  | ': 0.26
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.24
    'verb_after_when - - | ': 0.17
    'verb_as_predicate kana kana | ': -0.17
    'verb_as_predicate passive imperfect | ': 0.14
    'verb_as_predicate takes_object perfect | ': -0.24
    'verb_as_predicate two_objects perfect | ': 0.18
    'vocative - - | ': -0.15
    'without - - | ': -0.36
  link frame | human definite:
    adjective - | + +: 0.56
    adjective - | + -: -0.08
    adjective - | - +: 0.08
    adjective - | - -: -0.36
    adjective reporting | - -: 0.1
    adjective seldom_transitive | - +: 0.09
    adjective_after_name - | + +: 0.1
    adjective_after_name - | - +: -0.09
    adjective_after_name - | - -: 0.23
    adjective_as_noun  | + +: 0.08
    adjective_as_predicate - | + +: 0.11
    adjective_as_predicate - | + -: 0.08
    adjective_of_construct - | + +: 0.11
    adjective_of_construct - | + -: 0.32
    adjective_of_construct - | - +: -0.17
    adjective_of_kana kana | - -: -0.15
    answer_of_condition - | - -: -0.11
    answer_of_topic - | - +: -0.08
    apposition - | + +: -0.51
    apposition - | - +: 0.44
    clause_as_object impersonal | - -: 0.29
    clause_as_object reporting | - -: -0.38
    clause_as_object takes_object | - -: 0.12
    clause_as_object two_objects | - -: 0.17
    clause_as_subject - | - -: -0.23
    clause_as_subject impersonal | - -: -0.71
    clause_as_subject passive | - -: -0.23
    clause_as_subject reporting | - -: 0.15
    clause_as_subject saying | - -: 0.21
    clause_as_subject takes_object | - -: 0.55
    condition - | - -: 0.13
    condition saying | - -: -0.1
    condition takes_object | - -: 0.08
    construct - | + -: 0.53
    construct - | - +: -0.21
    construct reporting | - +: -0.19
    construct seldom_transitive | - +: 0.08
    construct_with_adjective - | + -: 0.12
    construct_with_adjective - | - -: 0.11
    construct_with_clause - | - -: 0.11
    coordinated_verb - | - -: -0.18
    coordinated_verb kana | - -: 0.21
    coordinated_verb reporting | - -: 0.17
    coordinated_verb two_objects | - -: 0.08
    coordinated_verb_after_particle - | - -: -0.09
    coordinated_verb_after_particle reporting | - -: 0.2
    coordinated_verb_after_particle takes_object | - -: 0.2
    coordination - | + +: 0.48
    coordination - | + -: -0.16
    coordination - | - -: 0.17
    coordination_after_particle - | + +: -0.3
    coordination_after_particle - | + -: -0.15
    coordination_after_particle - | - +: 0.41
    coordination_after_particle - | - -: 0.16
    coordination_after_particle seldom_transitive | - +: 0.08
    counted_otherwise - | - -: 0.17
    counted_plural - | + -: -0.45
    counted_singular - | + -: -0.14
    counted_singular - | - -: -0.12
    date - | - -: 0.09
    demonstrative - | + +: 0.12
    demonstrative - | - +: -0.3
    demonstrative_of_time - | - +: -0.14
    distant_adjective - | + -: 0.08
    distant_adjective - | - -: 0.26
    exception - | - +: -0.22
    exception - | - -: 0.28
    free_relative  | - +: 0.17
    inna_opens_clause - | - -: 0.15
    joined_preposition  | - +: -0.12
    jussive - | - -: -0.11
    late_noun_of_inna - | + +: 0.12
    late_noun_of_inna - | + -: -0.12
    late_noun_of_inna - | - +: 0.24
    late_noun_of_inna - | - -: -0.32
    late_topic - | + +: 0.14
    manner  | + -: 0.15
    manner  | - -: 0.11
    name_in_apposition - | + +: 0.4
    name_in_apposition - | + -: 0.3
    noun_as_adjective - | - +: 0.21
    noun_of_inna - | + -: -0.12
    noun_of_inna - | - +: -0.33
    object impersonal | + -: -0.16
    object impersonal | - +: 0.96
    object impersonal | - -: 0.85
    object measuring | + +: -0.2
    object measuring | - +: 0.1
    object measuring | - -: -0.59
    object reporting | + +: 0.17
    object reporting | + -: 0.14
    object reporting | - +: -0.46
    object saying | + -: 0.23
    object saying | - +: 0.29
    object saying | - -: 0.39
    object seldom_transitive | + +: 0.22
    object seldom_transitive | + -: 0.44
    object seldom_transitive | - +: 0.42
    object takes_object | + -: 0.43
    object takes_object | - +: -0.28
    object takes_object | - -: -0.26
    object two_objects | + +: -0.78
    object two_objects | - +: -0.33
    object two_objects | - -: 0.11
    object_of_action - | + -: 0.1
    object_of_action - | - -: 0.13
    object_of_any_verb - | + +: 0.28
    object_of_any_verb - | + -: 0.13
    object_of_any_verb - | - +: 0.45
    object_of_any_verb - | - -: -0.61
    object_of_any_verb impersonal | - -: 0.21
    object_of_any_verb seldom_transitive | + +: 0.14
    object_of_any_verb seldom_transitive | - +: 0.17
    object_of_any_verb seldom_transitive | - -: 0.26
    only - | - +: 0.27
    only - | - -: -0.2
    perfect_after_particle - | - -: -0.34
    phrase_as_predicate kana | + +: -0.17
    predicate - | + +: -0.16
    predicate - | + -: -0.16
    predicate - | - +: 0.32
    predicate - | - -: 0.11
    predicate saying | - +: -0.1
    predicate_after_clause - | + -: -0.16
    predicate_before_clause - | - -: 0.14
    predicate_of_inna - | + +: 0.22
    predicate_of_inna - | + -: -0.34
    predicate_of_inna - | - +: 0.64
    predicate_of_inna - | - -: -0.27
    predicate_of_kana - | + -: -0.15
    predicate_of_kana kana | + -: -0.22
    predicate_of_kana kana | - +: 0.46
    preposition - | + +: 0.18
    preposition - | + -: 0.27
    preposition - | - +: -0.42
    preposition - | - -: -0.35
    prohibition_of_others - | - -: 0.2
    qualified_adjective - | + -: -0.24
    qualifier - | + -: 0.1
    qualifier - | - +: -0.22
    relative_after_verb seldom_transitive | - +: -0.12
    said_of - | + -: -0.24
    same_subject impersonal | - -: 0.54
    same_subject measuring | - -: 0.12
    same_subject passive | - -: 0.2
    same_subject reporting | - -: -0.22
    same_subject saying | - -: 0.23
    same_subject takes_object | - -: -0.16
    same_subject two_objects | - -: -0.21
    second_object passive | + -: -0.36
    second_object passive | - +: 0.25
    second_object passive | - -: -0.33
    second_object reporting | + +: 0.08
    second_object reporting | + -: -0.17
    second_object reporting | - +: 0.15
    second_object reporting | - -: -0.21
    second_object saying | + +: 0.09
    second_object saying | - -: 0.08
    second_object takes_object | + +: 0.33
    second_object takes_object | + -: 0.63
    second_object takes_object | - +: 0.38
    second_object takes_object | - -: 0.35
    second_object two_objects | + +: 0.21
    second_object two_objects | + -: -0.1
    second_object two_objects | - +: -0.53
    second_object two_objects | - -: -0.64
    shared_genitive - | + -: 0.11
    shared_genitive - | - -: -0.1
    specification - | + -: 0.41
    specification - | - -: -0.18
    state passive | + -: 0.18
    state passive | - -: 0.1
    state seldom_transitive | - -: -0.3
    state takes_object | - -: 0.17
    state two_objects | + -: 0.09
    state two_objects | - -: -0.2
    subject - | + +: -0.27
    subject - | - -: -0.08
    subject impersonal | + +: 0.1
    subject impersonal | - +: -0.42
    subject impersonal | - -: -0.6
    subject kana | + +: 0.26
    subject kana | - +: -0.21
    subject kana | - -: -0.24
    subject measuring | + -: 0.25
    subject measuring | - -: 0.35
    subject passive | + +: 0.34
    subject passive | + -: 0.17
    subject passive | - +: -0.14
    subject passive | - -: -0.18
    subject reporting | + +: -0.18
    subject reporting | + -: 0.12
    subject reporting | - +: 0.26
    subject reporting | - -: 0.14
    subject saying | + -: -0.19
    subject saying | - +: 0.24
    subject saying | - -: 0.15
    subject seldom_transitive | - +: -0.23
    subject takes_object | + +: -0.44
    subject takes_object | - +: 0.32
    subject takes_object | - -: 0.39
    subject two_objects | + +: -0.12
    subject two_objects | + -: 0.26
    subject two_objects | - -: 0.72
    subject_after_object - | - +: 0.08
    subject_after_object impersonal | + -: -0.12
    subject_after_object impersonal | - +: -0.38
    subject_after_object impersonal | - -: -0.64
    subject_after_object measuring | - -: 0.34
    subject_after_object passive | - +: 0.13
    subject_after_object passive | - -: -0.18
    subject_after_object reporting | + -: -0.09
    subject_after_object reporting | - +: 0.15
    subject_after_object reporting | - -: 0.17
    subject_after_object saying | + +: -0.09
    subject_after_object saying | - -: 0.14
    subject_after_object seldom_transitive | + +: 0.22
    subject_after_object seldom_transitive | + -: -0.19
    subject_after_object takes_object | + +: -0.2
    subject_after_object takes_object | + -: -0.52
    subject_after_object takes_object | - +: 0.56
    subject_after_object takes_object | - -: 0.37
    subject_after_object two_objects | + +: 0.12
    subject_after_object two_objects | - +: 0.2
    subject_after_object two_objects | - -: 0.47
    subject_apart_from_masculine_verb takes_object | + +: 0.1
    subject_apart_from_masculine_verb takes_object | + -: 0.14
    subject_before - | + -: -0.12
    subject_before saying | - -: -0.12
    subject_of_masculine_verb - | - +: 0.13
    subject_of_masculine_verb impersonal | - +: -0.14
    subject_of_masculine_verb impersonal | - -: -0.38
    subject_of_masculine_verb kana | - +: 0.28
    subject_of_masculine_verb kana | - -: -0.5
    subject_of_masculine_verb measuring | - +: 0.15
    subject_of_masculine_verb measuring | - -: 0.21
    subject_of_masculine_verb reporting | - -: 0.12
    subject_of_masculine_verb seldom_transitive | - -: 0.22
    subject_of_masculine_verb takes_object | - +: 0.12
    subject_of_masculine_verb takes_object | - -: 0.52
    subject_of_masculine_verb two_objects | - +: 0.11
    subjunctive - | - -: -0.42
    subjunctive_after_until - | - -: -0.27
    teens - | - -: -0.26
    time_and_place  | + -: 0.31
    time_and_place  | - +: 0.1
    title_in_apposition - | + +: -0.16
    title_in_apposition - | + -: -0.16
    title_in_apposition - | - +: 0.12
    title_in_apposition - | - -: 0.25
    topic  | + +: -0.08
    topic  | + -: 0.1
    topic  | - +: -0.29
    topic  | - -: 0.27
    topic_after_phrase - | + +: 0.33
    topic_after_phrase - | + -: 0.16
    topic_after_phrase - | - -: -0.26
    topic_of_quotation  | - +: -0.18
    topic_of_quotation  | - -: 0.12
    topic_with_conjunction  | - +: 0.09
    topic_with_conjunction  | - -: 0.17
    unnamed_subject  | - -: 0.18
    unnamed_subject_after_noun  | - -: 0.19
    verb_after_when - | - -: 0.17
    verb_as_predicate kana | - -: -0.17
    verb_as_predicate passive | - -: 0.18
    verb_as_predicate takes_object | - -: -0.16
    verb_as_predicate two_objects | - -: 0.22
    vocative - | - +: 0.13
    vocative - | - -: -0.31
    without - | - -: -0.36
  link particle |:
    'adjective_after_name - | ': 0.13
    'adjective_as_noun  | ': 0.1
    'adjective_as_predicate - | ': 0.33
    'adjective_as_predicate أَنَا | ': 0.09
    'adjective_as_predicate الَّذِي | ': 0.11
    'adjective_as_predicate مَا | ': 0.12
    'adjective_as_predicate مَنْ | ': 0.23
    'adjective_as_predicate هُوَ | ': -0.72
    'adjective_as_predicate هٰذَا | ': -0.15
    'adjective_of_kana - | ': -0.21
    'apposition - | ': 0.16
    'condition إِنْ | ': 0.17
    'construct كِلَا | ': -0.12
    'construct_with_adjective - | ': 0.2
    'construct_with_clause - | ': 0.11
    'coordinated_verb - | ': 0.19
    'coordinated_verb_after_particle - | ': 0.24
    'coordination - | ': 0.19
    'coordination ذٰلِكَ | ': 0.29
    'coordination هٰذَا | ': 0.16
    'coordination_after_particle - | ': 0.08
    'coordination_after_particle ذٰلِكَ | ': 0.08
    'coordination_after_particle هٰذَا | ': 0.08
    'counted_after_digits few | ': -0.4
    'counted_after_digits number | ': -0.64
    'counted_after_digits tens | ': 0.54
    'counted_after_digits year | ': 0.19
    'counted_otherwise - | ': 0.23
    'counted_plural - | ': -0.36
    'counted_singular - | ': -0.37
    'counted_singular number | ': 0.77
    'counted_singular tens | ': -0.48
    'date tens | ': 0.11
    'demonstrative ذٰلِكَ | ': 0.2
    'demonstrative هٰذَا | ': -0.32
    'demonstrative_of_time - | ': -0.14
    'first_of_teens - | ': 0.11
    'free_relative  | ': 0.17
    'inna_opens_clause - | ': 0.15
    'joined_preposition  | ': -0.18
    'jussive لَمْ | ': -0.11
    'late_noun_of_inna أَنَّ | ': 0.17
    'late_noun_of_inna إِنَّ | ': -0.13
    'late_noun_of_inna لٰكِنَّ | ': -0.19
    'late_topic أَثْنَاءَ | ': 0.17
    'late_topic أَمَامَ | ': -0.12
    'late_topic إِلَى | ': 0.33
    'late_topic بَيْنَ | ': -0.23
    'late_topic بِ | ': 0.3
    'late_topic تَحْتَ | ': -0.1
    'late_topic حَتَّى | ': 0.22
    'late_topic سِوَى | ': -0.12
    'late_topic عَبْرَ | ': 0.08
    'late_topic عَلَى | ': 0.22
    'late_topic عِنْدَ | ': -0.1
    'late_topic فِي | ': -0.36
    'late_topic قَبْلَ | ': 0.09
    'late_topic لَدَى | ': -0.41
    'late_topic لِ | ': 0.15
    'late_topic مَعَ | ': 0.12
    'late_topic مِنْ | ': 0.46
    'late_topic هُنَا | ': 0.12
    'late_topic هُنَاكَ | ': -0.32
    'late_topic هٰذَا | ': -0.15
    'manner  | ': 0.26
    'name_in_apposition - | ': 0.35
    'noun_as_adjective - | ': 0.11
    'noun_of_inna أَنَّ | ': -0.17
    'noun_of_inna لِأَنَّ | ': -0.3
    'numeral_as_adjective - | ': -0.13
    'object_of_action - | ': 0.17
    'object_of_any_verb - | ': 0.18
    'perfect_after_particle أَنْ | ': 0.47
    'perfect_after_particle إِذَا | ': -0.67
    'perfect_after_particle إِنْ | ': -0.46
    'perfect_after_particle عِنْدَمَا | ': 0.15
    'perfect_after_particle لَمَّا | ': 0.27
    'perfect_after_particle لَوْ | ': -0.18
    'perfect_after_particle مَهْمَا | ': -0.08
    'phrase_as_predicate - | ': -0.17
    'predicate - | ': 0.36
    'predicate أَنَا | ': -0.1
    'predicate أَنْتَ | ': -0.1
    'predicate الَّذِي | ': 0.26
    'predicate ذٰلِكَ | ': 0.3
    'predicate مَا | ': -0.1
    'predicate مَنْ | ': 0.33
    'predicate هُوَ | ': -0.4
    'predicate هٰذَا | ': -0.71
    'predicate_before_clause أَنْ | ': 0.15
    'predicate_of_inna أَنَّ | ': 0.2
    'predicate_of_inna إِنَّ | ': -0.19
    'predicate_of_inna كَأَنَّ | ': -0.3
    'predicate_of_inna لَعَلَّ | ': -0.1
    'predicate_of_inna لِأَنَّ | ': -0.14
    'predicate_of_inna لٰكِنَّ | ': 0.54
    'preposition أَثْنَاءَ | ': 0.12
    'preposition تَحْتَ | ': 0.12
    'preposition حَتَّى | ': 0.62
    'preposition حَوَالَيْ | ': -0.12
    'preposition حَوْلَ | ': 0.15
    'preposition دُونَ | ': 0.12
    'preposition ضِدَّ | ': -0.11
    'preposition عَلَى | ': -0.36
    'preposition عَنْ | ': -0.38
    'preposition فِي | ': -0.95
    'preposition لِ | ': 0.37
    'preposition مَعَ | ': 0.21
    'preposition مُنْذُ | ': 0.1
    'preposition مِنْ | ': -0.59
    'preposition نَحْوَ | ': 0.21
    'preposition_with_clause حَتَّى | ': 0.49
    'preposition_with_clause عَلَى | ': 0.29
    'preposition_with_clause عَنْ | ': 0.18
    'preposition_with_clause فِي | ': -0.08
    'preposition_with_clause مُنْذُ | ': -0.08
    'preposition_with_clause مِنْ | ': -0.6
    'prohibition_of_others لَا | ': 0.2
    'qualified_adjective - | ': -0.11
    'said_of ذٰلِكَ | ': 0.12
    'second_object - | ': 0.09
    'shared_genitive - | ': 0.09
    'subject_after_object - | ': 0.14
    'subject_apart_from_masculine_verb - | ': 0.36
    'subject_before - | ': 0.15
    'subject_before few | ': -0.1
    'subject_before tens | ': 0.14
    'subject_before أَنَا | ': -0.23
    'subject_before أَنْتَ | ': -0.13
    'subject_before ذٰلِكَ | ': 0.18
    'subject_before عَمَّا | ': -0.09
    'subject_before فِيمَا | ': 0.45
    'subject_before مَا | ': 0.61
    'subject_before مَنْ | ': -0.59
    'subject_before_particle ذٰلِكَ | ': 0.09
    'subject_before_particle هٰذَا | ': 0.09
    'subject_in_genitive هٰذَا | ': 0.09
    'subject_in_inna أَنَّ | ': -0.14
    'subject_in_inna إِنَّ | ': 0.45
    'subject_in_inna لٰكِنَّ | ': -0.27
    'subject_of_masculine_verb - | ': 0.33
    'subjunctive أَلَّا | ': 0.22
    'subjunctive أَنْ | ': -0.59
    'subjunctive_after_until حَتَّى | ': -0.27
    'teens - | ': -0.26
    'title_in_apposition - | ': 0.12
    'topic_after_phrase - | ': -0.24
    'topic_after_phrase dash | ': 0.2
    'topic_after_phrase open | ': -0.31
    'topic_after_phrase stop | ': 0.31
    'topic_after_phrase أَنَّ | ': -0.18
    'topic_after_phrase أَيْ | ': 0.12
    'topic_after_phrase إِنَّمَا | ': 0.12
    'topic_after_phrase ثُمَّ | ': 0.17
    'topic_after_phrase حَيْثُ | ': -0.09
    'topic_after_phrase لٰكِنْ | ': 0.29
    'topic_after_phrase هَلْ | ': -0.12
    'topic_with_conjunction  | ': 0.26
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.24
    'verb_after_when إِذَا | ': 0.09
    'vocative يَا | ': -0.1
    'without لَا | ': -0.36
  link role |:
    'adjective - | ': -0.09
    'adjective action | ': -0.28
    'adjective circumstances | ': -0.21
    'adjective descriptive | ': -0.28
    'adjective human | ': 0.29
    'adjective kin | ': 0.15
    'adjective manners | ': 0.4
    'adjective month | ': -0.47
    'adjective places | ': 0.4
    'adjective qualifier | ': 0.44
    'adjective quantifier | ': 0.79
    'adjective thousands | ': 0.11
    'adjective times | ': -0.42
    'adjective titles | ': -0.25
    'adjective weekdays | ': 0.48
    'adjective_after_name - | ': 0.08
    'adjective_as_noun  | ': 0.1
    'adjective_as_predicate - | ': -0.11
    'adjective_as_predicate action | ': 0.09
    'adjective_as_predicate descriptive | ': -0.08
    'adjective_as_predicate titles | ': 0.15
    'adjective_of_construct - | ': -0.33
    'adjective_of_construct action | ': 0.87
    'adjective_of_construct descriptive | ': -0.39
    'adjective_of_construct elative | ': 0.15
    'adjective_of_construct human | ': 0.28
    'adjective_of_construct kin | ': -0.14
    'adjective_of_construct manners | ': 0.25
    'adjective_of_construct places | ': 0.18
    'adjective_of_construct qualifier | ': 0.43
    'adjective_of_construct quantifier | ': 0.67
    'adjective_of_construct times | ': -0.23
    'adjective_of_construct titles | ': -0.59
    'adjective_of_construct weekdays | ': 0.09
    'adjective_of_kana - | ': -0.21
    'answer_of_condition - | ': -0.11
    'apposition - | ': 0.12
    'apposition action | ': 0.15
    'apposition descriptive | ': 0.4
    'apposition manners | ': 0.13
    'apposition quantifier | ': -0.08
    'apposition times | ': -0.33
    'apposition titles | ': -0.26
    'condition - | ': 0.09
    'construct - | ': 0.47
    'construct action | ': 0.3
    'construct circumstances | ': -0.13
    'construct descriptive | ': 0.28
    'construct elative | ': -0.29
    'construct human | ': 0.29
    'construct intensifiers | ': -0.1
    'construct month | ': 0.52
    'construct ordinals | ': -0.94
    'construct places | ': -0.62
    'construct qualifier | ': -0.54
    'construct quantifier | ': -1.06
    'construct thousands | ': -0.46
    'construct times | ': 0.15
    'construct weekdays | ': 0.1
    'construct_with_adjective - | ': 0.31
    'construct_with_adjective descriptive | ': 0.09
    'construct_with_adjective places | ': -0.34
    'construct_with_adjective times | ': 0.12
    'construct_with_adjective titles | ': 0.09
    'construct_with_clause circumstances | ': 0.1
    'construct_with_clause qualifier | ': 0.12
    'construct_with_clause times | ': -0.12
    'construct_with_clause weekdays | ': 0.13
    'coordinated_verb - | ': 0.15
    'coordinated_verb_after_particle - | ': 0.24
    'coordination - | ': -0.18
    'coordination action | ': 0.09
    'coordination circumstances | ': 0.18
    'coordination descriptive | ': 0.2
    'coordination elative | ': -0.36
    'coordination human | ': 0.21
    'coordination kin | ': -0.15
    'coordination manners | ': 0.16
    'coordination month | ': 0.12
    'coordination ordinals | ': 0.12
    'coordination qualifier | ': 0.09
    'coordination quantifier | ': 0.3
    'coordination times | ': 0.29
    'coordination titles | ': -0.14
    'coordination weekdays | ': -0.1
    'coordination_after_particle circumstances | ': -0.15
    'coordination_after_particle descriptive | ': 0.12
    'coordination_after_particle elative | ': 0.09
    'coordination_after_particle human | ': -0.12
    'coordination_after_particle month | ': -0.09
    'coordination_after_particle ordinals | ': -0.08
    'coordination_after_particle quantifier | ': 0.33
    'coordination_after_particle times | ': 0.09
    'counted_otherwise - | ': 0.23
    'counted_plural - | ': -0.36
    'counted_singular - | ': -0.14
    'demonstrative - | ': -0.17
    'demonstrative_of_time times | ': -0.14
    'distant_adjective - | ': -0.1
    'distant_adjective descriptive | ': 0.15
    'distant_adjective manners | ': 0.09
    'distant_adjective quantifier | ': 0.15
    'distant_adjective times | ': -0.1
    'first_of_teens - | ': 0.11
    'free_relative  | ': 0.17
    'inna_opens_clause - | ': 0.15
    'joined_preposition  | ': -0.18
    'jussive - | ': -0.11
    'late_demonstrative - | ': -0.15
    'late_demonstrative action | ': 0.23
    'late_noun_of_inna - | ': -0.16
    'late_topic - | ': 0.16
    'late_topic action | ': -0.19
    'late_topic quantifier | ': -0.34
    'manner  | ': 0.26
    'name_in_apposition - | ': 0.29
    'name_in_apposition human | ': -0.3
    'name_in_apposition kin | ': 0.2
    'name_in_apposition ordinals | ': 0.09
    'name_in_apposition times | ': -0.14
    'name_in_apposition titles | ': 0.28
    'noun_as_adjective action | ': 0.12
    'noun_as_adjective kin | ': -0.08
    'noun_as_adjective month | ': 0.09
    'noun_as_adjective ordinals | ': 0.08
    'noun_as_adjective places | ': 0.09
    'noun_as_adjective times | ': 0.12
    'noun_as_adjective titles | ': -0.22
    'noun_of_inna - | ': -0.35
    'numeral_as_adjective action | ': 0.1
    'numeral_as_adjective descriptive | ': -0.27
    'numeral_as_adjective human | ': -0.2
    'numeral_as_adjective kin | ': 0.28
    'numeral_as_adjective quantifier | ': 0.21
    'numeral_as_adjective times | ': -0.3
    'object - | ': 0.09
    'object human | ': 0.28
    'object kin | ': -0.24
    'object manners | ': -0.39
    'object times | ': 0.08
    'object_of_action - | ': 0.34
    'object_of_action action | ': -0.36
    'object_of_action descriptive | ': 0.11
    'object_of_action elative | ': 0.08
    'object_of_action kin | ': -0.18
    'object_of_action manners | ': -0.17
    'object_of_action places | ': 0.11
    'object_of_action times | ': 0.17
    'object_of_any_verb - | ': 0.18
    'perfect_after_particle - | ': -0.34
    'phrase_as_predicate - | ': -0.17
    'predicate - | ': 0.17
    'predicate action | ': -0.55
    'predicate descriptive | ': -0.38
    'predicate elative | ': -0.46
    'predicate human | ': 0.36
    'predicate intensifiers | ': 0.08
    'predicate manners | ': 0.21
    'predicate places | ': 0.1
    'predicate qualifier | ': 0.14
    'predicate quantifier | ': 0.13
    'predicate titles | ': -0.4
    'predicate_after_clause - | ': -0.1
    'predicate_after_clause action | ': 0.2
    'predicate_after_clause descriptive | ': -0.33
    'predicate_after_clause intensifiers | ': -0.09
    'predicate_after_clause kin | ': 0.09
    'predicate_after_clause quantifier | ': 0.16
    'predicate_after_clause titles | ': 0.25
    'predicate_before_clause - | ': 0.14
    'preposition - | ': -0.42
    'prohibition_of_others - | ': 0.2
    'qualified_adjective qualifier | ': -0.38
    'qualified_adjective quantifier | ': 0.2
    'qualified_adjective weekdays | ': 0.12
    'qualifier action | ': 0.22
    'qualifier descriptive | ': -0.21
    'qualifier elative | ': -0.21
    'qualifier human | ': -0.08
    'qualifier kin | ': 0.24
    'qualifier quantifier | ': 0.1
    'qualifier titles | ': 0.11
    'qualifier weekdays | ': -0.08
    'relative - | ': -0.2
    'relative action | ': 0.12
    'relative circumstances | ': 0.11
    'relative descriptive | ': -0.17
    'relative human | ': -0.44
    'relative manners | ': 0.24
    'relative qualifier | ': 0.44
    'relative quantifier | ': 0.41
    'relative times | ': -0.11
    'relative titles | ': 0.12
    'said_of action | ': 0.17
    'said_of descriptive | ': -0.1
    'said_of elative | ': 0.12
    'said_of human | ': -0.35
    'said_of intensifiers | ': -0.13
    'said_of kin | ': -0.11
    'said_of quantifier | ': 0.27
    'said_of times | ': -0.28
    'said_of titles | ': 0.43
    'said_of weekdays | ': 0.2
    'same_subject circumstances | ': 0.15
    'second_object circumstances | ': 0.34
    'shared_genitive action | ': -0.34
    'shared_genitive descriptive | ': 0.15
    'shared_genitive human | ': 0.17
    'shared_genitive manners | ': -0.08
    'shared_genitive places | ': -0.11
    'shared_genitive times | ': 0.17
    'specification places | ': -0.09
    'subject circumstances | ': 0.19
    'subject human | ': -0.15
    'subject manners | ': 0.17
    'subject times | ': 0.08
    'subject_after_object - | ': 0.14
    'subject_after_object human | ': -0.13
    'subject_apart_from_masculine_verb - | ': 0.36
    'subject_before action | ': -0.11
    'subject_before descriptive | ': -0.17
    'subject_before elative | ': 0.09
    'subject_before human | ': -0.45
    'subject_before kin | ': -0.09
    'subject_before manners | ': 0.52
    'subject_before month | ': 0.15
    'subject_before ordinals | ': 0.31
    'subject_before places | ': 0.09
    'subject_before qualifier | ': 0.3
    'subject_before quantifier | ': 0.32
    'subject_before thousands | ': 0.12
    'subject_before times | ': 0.79
    'subject_before weekdays | ': 0.13
    'subject_before_particle action | ': 0.09
    'subject_before_particle descriptive | ': 0.14
    'subject_before_particle human | ': -0.13
    'subject_before_particle manners | ': 0.23
    'subject_before_particle month | ': -0.12
    'subject_before_particle places | ': 0.08
    'subject_before_particle quantifier | ': -0.23
    'subject_before_particle times | ': -0.1
    'subject_before_particle titles | ': -0.14
    'subject_in_genitive - | ': 0.18
    'subject_in_genitive action | ': -0.2
    'subject_in_genitive descriptive | ': 0.09
    'subject_in_genitive human | ': -0.32
    'subject_in_genitive manners | ': 0.12
    'subject_in_genitive month | ': -0.08
    'subject_in_genitive qualifier | ': 0.18
    'subject_in_genitive times | ': 0.17
    'subject_in_genitive weekdays | ': 0.1
    'subject_of_masculine_verb - | ': 0.3
    'subject_of_masculine_verb manners | ': 0.11
    'subjunctive - | ': -0.42
    'subjunctive_after_until - | ': -0.27
    'teens weekdays | ': -0.15
    'title_in_apposition - | ': 0.26
    'title_in_apposition action | ': -0.1
    'title_in_apposition descriptive | ': 0.09
    'title_in_apposition kin | ': 0.19
    'title_in_apposition manners | ': -0.17
    'title_in_apposition places | ': -0.15
    'title_in_apposition qualifier | ': 0.09
    'title_in_apposition thousands | ': -0.12
    'title_in_apposition titles | ': -0.19
    'topic_after_phrase - | ': 0.08
    'topic_with_conjunction  | ': 0.26
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.24
    'verb_after_when - | ': 0.17
    'vocative - | ': -0.15
    'without - | ': -0.36
  link tag state |:
    'adjective adjective definite | ': 0.15
    'adjective adjective indefinite | ': 0.18
    'adjective name definite | ': 0.32
    'adjective noun definite | ': 0.1
    'adjective noun indefinite | ': -0.51
    'adjective numeral definite | ': 0.17
    'adjective numeral indefinite | ': 0.29
    'adjective_after_name name definite | ': 0.17
    'adjective_after_name noun definite | ': 0.09
    'adjective_after_name noun indefinite | ': 0.17
    'adjective_after_name noun suffixed | ': -0.32
    'adjective_after_name numeral indefinite | ': 0.11
    'adjective_as_noun  | ': 0.1
    'adjective_as_predicate adjective definite | ': 0.34
    'adjective_as_predicate demonstrative definite | ': -0.09
    'adjective_as_predicate free_relative - | ': 0.34
    'adjective_as_predicate name definite | ': 0.35
    'adjective_as_predicate noun construct | ': -0.13
    'adjective_as_predicate noun definite | ': 0.09
    'adjective_as_predicate noun suffixed | ': -0.08
    'adjective_as_predicate numeral construct | ': 0.1
    'adjective_as_predicate numeral suffixed | ': -0.09
    'adjective_as_predicate pronoun definite | ': -0.61
    'adjective_as_predicate relative definite | ': 0.11
    'adjective_of_construct adjective construct | ': 0.33
    'adjective_of_construct name construct | ': 0.15
    'adjective_of_construct noun construct | ': -0.14
    'adjective_of_construct numeral construct | ': 0.46
    'adjective_of_kana kana - | ': -0.18
    'answer_of_condition - - | ': -0.11
    'apposition adjective definite | ': 0.14
    'apposition numeral construct | ': 0.13
    'apposition numeral definite | ': 0.16
    'clause_as_object imperfect - | ': 0.08
    'clause_as_subject imperfect - | ': -0.14
    'clause_as_subject imperfect suffixed | ': -0.1
    'clause_as_subject perfect - | ': 0.23
    'condition - - | ': 0.17
    'condition imperative - | ': -0.1
    'construct - - | ': -0.16
    'construct name construct | ': 0.45
    'construct noun construct | ': -0.1
    'construct_with_adjective noun construct | ': 0.19
    'construct_with_clause numeral construct | ': 0.09
    'coordinated_verb imperfect suffixed | ': 0.24
    'coordinated_verb kana - | ': 0.21
    'coordinated_verb_after_particle imperfect - | ': 0.11
    'coordinated_verb_after_particle imperfect suffixed | ': 0.16
    'coordination adjective definite | ': 0.24
    'coordination adjective suffixed | ': -0.17
    'coordination demonstrative definite | ': 0.42
    'coordination name construct | ': -0.11
    'coordination name definite | ': 0.2
    'coordination noun construct | ': -0.56
    'coordination noun definite | ': 0.26
    'coordination noun suffixed | ': 0.31
    'coordination numeral construct | ': -0.31
    'coordination numeral definite | ': -0.17
    'coordination_after_particle adjective definite | ': 0.17
    'coordination_after_particle demonstrative definite | ': 0.19
    'coordination_after_particle name construct | ': 0.16
    'coordination_after_particle noun construct | ': -0.09
    'coordination_after_particle noun definite | ': 0.66
    'coordination_after_particle noun indefinite | ': -0.62
    'coordination_after_particle noun suffixed | ': 0.14
    'counted_otherwise numeral construct | ': 0.23
    'counted_plural numeral construct | ': -0.36
    'counted_singular numeral construct | ': -0.21
    'counted_singular numeral indefinite | ': -0.2
    'date digits - | ': 0.11
    'demonstrative demonstrative definite | ': -0.17
    'demonstrative_of_time noun definite | ': -0.18
    'distant_adjective noun construct | ': 0.13
    'distant_adjective noun indefinite | ': 0.2
    'first_of_teens numeral construct | ': 0.11
    'free_relative  | ': 0.17
    'inna_opens_clause - - | ': 0.15
    'joined_preposition  | ': -0.18
    'jussive - - | ': -0.11
    'late_demonstrative noun construct | ': -0.15
    'late_demonstrative noun definite | ': 0.17
    'late_noun_of_inna inna - | ': -0.16
    'late_topic adjective definite | ': 0.18
    'late_topic adverb - | ': -0.24
    'late_topic demonstrative definite | ': -0.17
    'late_topic noun construct | ': -0.16
    'late_topic noun indefinite | ': 0.12
    'late_topic preposition - | ': -0.29
    'late_topic preposition suffixed | ': 0.47
    'manner  | ': 0.26
    'name_in_apposition adjective indefinite | ': 0.2
    'name_in_apposition name construct | ': -0.11
    'name_in_apposition noun construct | ': -0.14
    'name_in_apposition noun indefinite | ': 0.33
    'name_in_apposition noun suffixed | ': 0.14
    'noun_as_adjective adjective definite | ': 0.12
    'noun_as_adjective adjective indefinite | ': 0.15
    'noun_as_adjective noun indefinite | ': -0.27
    'noun_as_adjective numeral indefinite | ': 0.09
    'noun_of_inna inna - | ': -0.35
    'numeral_as_adjective noun indefinite | ': -0.13
    'object_of_action adjective suffixed | ': 0.08
    'object_of_action noun construct | ': 0.18
    'object_of_any_verb perfect - | ': 0.12
    'perfect_after_particle - - | ': -0.34
    'phrase_as_predicate kana - | ': -0.16
    'predicate adjective definite | ': 0.57
    'predicate adjective suffixed | ': -0.3
    'predicate demonstrative definite | ': -0.39
    'predicate free_relative - | ': 0.29
    'predicate name construct | ': -0.2
    'predicate name definite | ': 0.4
    'predicate noun construct | ': 0.3
    'predicate noun definite | ': -0.43
    'predicate numeral construct | ': 0.1
    'predicate numeral suffixed | ': -0.12
    'predicate pronoun definite | ': -0.54
    'predicate relative definite | ': 0.26
    'predicate_after_clause adjective definite | ': 0.34
    'predicate_after_clause name definite | ': 0.29
    'predicate_after_clause noun definite | ': -0.33
    'predicate_after_clause noun suffixed | ': -0.09
    'predicate_before_clause - - | ': 0.15
    'predicate_of_inna inna - | ': 0.29
    'predicate_of_inna inna suffixed | ': -0.32
    'predicate_of_kana kana - | ': 0.08
    'predicate_of_kana noun suffixed | ': -0.14
    'preposition preposition - | ': -0.42
    'prohibition_of_others - - | ': 0.2
    'qualified_adjective adjective construct | ': 0.11
    'qualified_adjective noun construct | ': -0.26
    'qualified_adjective numeral construct | ': 0.12
    'qualifier adjective construct | ': -0.1
    'qualifier adjective definite | ': 0.3
    'qualifier adjective indefinite | ': -0.13
    'qualifier name definite | ': 0.21
    'qualifier noun construct | ': 0.23
    'qualifier noun definite | ': 0.42
    'qualifier noun indefinite | ': -0.71
    'qualifier noun suffixed | ': 0.11
    'qualifier numeral indefinite | ': -0.12
    'relative adjective construct | ': -0.32
    'relative adjective definite | ': 0.14
    'relative name construct | ': -0.16
    'relative name definite | ': 0.34
    'relative noun construct | ': -0.21
    'relative noun definite | ': -0.2
    'relative noun suffixed | ': 0.18
    'relative numeral construct | ': 0.09
    'said_of adjective suffixed | ': 0.15
    'said_of demonstrative definite | ': 0.17
    'said_of name construct | ': 0.12
    'said_of noun definite | ': -0.14
    'said_of numeral definite | ': -0.1
    'same_subject imperfect - | ': 0.12
    'same_subject imperfect suffixed | ': 0.27
    'same_subject perfect - | ': -0.17
    'same_subject perfect suffixed | ': 0.2
    'second_object imperative - | ': -0.19
    'second_object imperfect - | ': -0.4
    'second_object imperfect suffixed | ': 0.33
    'second_object perfect - | ': -0.34
    'second_object perfect suffixed | ': 0.45
    'specification adjective construct | ': 0.24
    'specification adjective definite | ': 0.18
    'specification adjective indefinite | ': -0.14
    'state imperative - | ': -0.19
    'state imperative suffixed | ': 0.09
    'state perfect suffixed | ': 0.12
    'subject imperfect - | ': -0.1
    'subject imperfect suffixed | ': 0.2
    'subject kana - | ': -0.24
    'subject perfect suffixed | ': 0.4
    'subject_after_object imperfect - | ': 0.32
    'subject_after_object imperfect suffixed | ': -0.28
    'subject_after_object perfect - | ': 0.14
    'subject_after_object perfect suffixed | ': -0.18
    'subject_apart_from_masculine_verb imperfect - | ': 0.12
    'subject_apart_from_masculine_verb perfect - | ': 0.24
    'subject_before adjective construct | ': 0.18
    'subject_before adjective definite | ': -0.21
    'subject_before adjective indefinite | ': 0.3
    'subject_before adjective suffixed | ': -0.08
    'subject_before demonstrative definite | ': 0.24
    'subject_before digits - | ': 0.14
    'subject_before name definite | ': -0.16
    'subject_before noun construct | ': -0.31
    'subject_before noun definite | ': -0.11
    'subject_before noun indefinite | ': 0.17
    'subject_before noun suffixed | ': 0.17
    'subject_before numeral construct | ': 0.09
    'subject_before numeral indefinite | ': 0.27
    'subject_before numeral suffixed | ': 0.09
    'subject_before pronoun definite | ': -0.34
    'subject_before_particle demonstrative definite | ': 0.17
    'subject_before_particle noun construct | ': 0.41
    'subject_before_particle noun suffixed | ': -0.26
    'subject_in_genitive adjective construct | ': 0.14
    'subject_in_genitive adjective definite | ': 0.13
    'subject_in_genitive name definite | ': -0.3
    'subject_in_genitive noun construct | ': 0.12
    'subject_in_genitive noun definite | ': 0.15
    'subject_in_genitive numeral definite | ': -0.12
    'subject_of_masculine_verb imperfect - | ': 0.17
    'subject_of_masculine_verb imperfect suffixed | ': -0.11
    'subject_of_masculine_verb kana - | ': -0.23
    'subject_of_masculine_verb perfect - | ': 0.55
    'subject_of_masculine_verb perfect suffixed | ': 0.08
    'subjunctive - - | ': -0.42
    'subjunctive_after_until preposition - | ': -0.27
    'teens numeral construct | ': -0.25
    'title_in_apposition name construct | ': -0.14
    'title_in_apposition noun definite | ': 0.09
    'title_in_apposition noun suffixed | ': 0.1
    'topic_after_phrase - - | ': -0.09
    'topic_after_phrase coordinator - | ': 0.17
    'topic_after_phrase inna suffixed | ': -0.12
    'topic_after_phrase punctuation - | ': 0.13
    'topic_with_conjunction  | ': 0.26
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.24
    'verb_after_when - - | ': 0.17
    'verb_as_predicate imperfect - | ': 0.21
    'verb_as_predicate kana - | ': -0.17
    'vocative - - | ': -0.15
    'without - - | ': -0.36
  link tag state | tag state:
    adjective adjective definite | adjective definite: 0.15
    adjective adjective indefinite | adjective indefinite: 0.18
    adjective name definite | adjective definite: 0.29
    adjective noun definite | adjective definite: 0.09
    adjective noun indefinite | adjective indefinite: -0.51
    adjective numeral definite | adjective definite: 0.17
    adjective numeral indefinite | adjective indefinite: 0.29
    adjective_after_name name definite | adjective definite: 0.17
    adjective_after_name noun definite | adjective definite: 0.09
    adjective_after_name noun indefinite | adjective indefinite: 0.17
    adjective_after_name noun suffixed | adjective definite: -0.32
    adjective_after_name numeral indefinite | adjective indefinite: 0.11
    adjective_as_noun  | adjective definite: 0.1
    adjective_as_predicate adjective definite | adjective indefinite: 0.32
    adjective_as_predicate demonstrative definite | adjective definite: -0.11
    adjective_as_predicate free_relative - | adjective indefinite: 0.21
    adjective_as_predicate name definite | adjective definite: 0.14
    adjective_as_predicate name definite | adjective indefinite: 0.34
    adjective_as_predicate noun definite | adjective indefinite: 0.09
    adjective_as_predicate noun suffixed | adjective indefinite: -0.08
    adjective_as_predicate numeral construct | adjective indefinite: 0.1
    adjective_as_predicate numeral suffixed | adjective indefinite: -0.09
    adjective_as_predicate pronoun definite | adjective construct: 0.25
    adjective_as_predicate pronoun definite | adjective definite: 0.15
    adjective_as_predicate pronoun definite | adjective indefinite: -0.85
    adjective_of_construct adjective construct | adjective definite: 0.22
    adjective_of_construct adjective construct | adjective indefinite: 0.13
    adjective_of_construct name construct | adjective indefinite: 0.1
    adjective_of_construct noun construct | adjective definite: -0.2
    adjective_of_construct numeral construct | adjective definite: 0.12
    adjective_of_construct numeral construct | adjective indefinite: 0.36
    adjective_of_kana kana - | adjective indefinite: -0.18
    adverbial_construct  | adjective construct: 0.29
    adverbial_construct  | adjective indefinite: 0.2
    adverbial_construct  | noun construct: -0.36
    answer_of_topic - - | adjective indefinite: 0.11
    answer_of_topic - - | imperfect -: -0.2
    answer_of_topic - - | noun indefinite: -0.08
    answer_of_topic - - | perfect -: 0.23
    apposition adjective definite | noun definite: 0.23
    apposition adjective definite | numeral definite: -0.08
    apposition noun construct | numeral definite: -0.14
    apposition noun definite | noun definite: 0.16
    apposition noun definite | numeral definite: -0.39
    apposition numeral construct | noun definite: 0.13
    apposition numeral definite | noun definite: 0.16
    clause_as_object imperfect - | - -: 0.08
    clause_as_object perfect - | - -: -0.08
    clause_as_object perfect - | punctuation -: 0.12
    clause_as_subject imperfect - | - -: -0.34
    clause_as_subject imperfect - | inna suffixed: 0.1
    clause_as_subject imperfect suffixed | - -: -0.23
    clause_as_subject imperfect suffixed | inna -: 0.12
    clause_as_subject kana - | inna suffixed: -0.15
    clause_as_subject perfect - | - -: 0.14
    clause_as_subject perfect - | inna -: 0.14
    condition - - | imperfect -: 0.1
    condition - - | kana -: 0.08
    condition free_relative - | imperfect suffixed: 0.08
    condition imperative - | imperfect -: -0.1
    condition imperative suffixed | imperfect -: 0.15
    condition imperative suffixed | kana -: -0.14
    construct - - | noun definite: -0.18
    construct adjective construct | adjective construct: -0.11
    construct adjective construct | demonstrative definite: 0.13
    construct adjective construct | digits -: 0.16
    construct adjective construct | name definite: -0.17
    construct adjective construct | noun construct: 0.16
    construct adjective construct | noun definite: -0.24
    construct name construct | adjective definite: 0.1
    construct name construct | adjective suffixed: 0.08
    construct name construct | name construct: -0.19
    construct name construct | name definite: -0.2
    construct name construct | noun construct: 0.34
    construct name construct | noun definite: 0.32
    construct name construct | noun indefinite: 0.2
    construct noun construct | adjective definite: 0.25
    construct noun construct | demonstrative definite: -0.26
    construct noun construct | digits -: -0.28
    construct noun construct | foreign definite: -0.09
    construct noun construct | free_relative -: 0.12
    construct noun construct | name definite: -0.15
    construct noun construct | noun definite: -0.2
    construct noun construct | noun indefinite: -0.1
    construct noun construct | numeral definite: 0.14
    construct noun construct | numeral indefinite: 0.1
    construct numeral construct | demonstrative definite: 0.11
    construct numeral construct | noun construct: -0.45
    construct numeral construct | noun suffixed: 0.37
    construct numeral construct | numeral indefinite: 0.1
    construct_with_adjective noun construct | adjective indefinite: 0.19
    construct_with_clause noun construct | adverb -: -0.22
    construct_with_clause noun construct | imperfect -: 0.27
    construct_with_clause noun construct | kana -: 0.09
    construct_with_clause noun construct | perfect -: -0.17
    coordinated_verb imperfect suffixed | imperfect -: 0.17
    coordinated_verb kana - | imperfect -: 0.13
    coordinated_verb_after_particle imperfect - | imperfect suffixed: 0.12
    coordinated_verb_after_particle imperfect suffixed | imperfect -: 0.13
    coordination adjective construct | adjective indefinite: 0.16
    coordination adjective construct | noun suffixed: -0.08
    coordination adjective definite | adjective construct: -0.15
    coordination adjective definite | demonstrative definite: 0.09
    coordination adjective definite | name construct: -0.1
    coordination adjective definite | noun construct: 0.09
    coordination adjective definite | noun definite: 0.11
    coordination adjective definite | noun indefinite: 0.37
    coordination adjective indefinite | adjective indefinite: -0.92
    coordination adjective indefinite | adjective suffixed: 0.08
    coordination adjective indefinite | name definite: 0.1
    coordination adjective indefinite | noun construct: 0.38
    coordination adjective indefinite | noun definite: 0.2
    coordination adjective indefinite | noun suffixed: 0.43
    coordination adjective suffixed | noun suffixed: -0.26
    coordination demonstrative definite | noun definite: 0.12
    coordination demonstrative definite | noun indefinite: 0.08
    coordination demonstrative definite | noun suffixed: 0.09
    coordination name construct | name construct: 0.09
    coordination name construct | noun definite: -0.38
    coordination name construct | noun indefinite: 0.35
    coordination name construct | noun suffixed: -0.08
    coordination name definite | adjective definite: 0.16
    coordination name definite | name definite: -0.25
    coordination name definite | noun construct: 0.43
    coordination name definite | noun suffixed: 0.12
    coordination noun construct | adjective construct: -0.08
    coordination noun construct | adjective definite: 0.27
    coordination noun construct | adjective suffixed: 0.12
    coordination noun construct | demonstrative definite: 0.09
    coordination noun construct | noun construct: -0.91
    coordination noun construct | noun definite: -0.12
    coordination noun construct | noun indefinite: 0.32
    coordination noun construct | noun suffixed: -0.16
    coordination noun construct | numeral construct: 0.08
    coordination noun definite | adjective construct: 0.24
    coordination noun definite | adjective definite: -0.39
    coordination noun definite | noun construct: 0.22
    coordination noun definite | noun definite: -0.3
    coordination noun definite | noun indefinite: 0.52
    coordination noun definite | noun suffixed: 0.14
    coordination noun definite | numeral indefinite: 0.24
    coordination noun indefinite | adjective construct: -0.17
    coordination noun indefinite | adjective definite: 0.23
    coordination noun indefinite | adjective indefinite: 0.45
    coordination noun indefinite | demonstrative definite: 0.11
    coordination noun indefinite | name definite: -0.15
    coordination noun indefinite | noun construct: 0.6
    coordination noun indefinite | noun definite: 0.32
    coordination noun indefinite | noun indefinite: -1.08
    coordination noun indefinite | noun suffixed: 0.34
    coordination noun indefinite | numeral indefinite: 0.14
    coordination noun suffixed | adjective construct: 0.15
    coordination noun suffixed | demonstrative definite: 0.15
    coordination noun suffixed | noun construct: 0.21
    coordination noun suffixed | noun definite: 0.1
    coordination noun suffixed | noun indefinite: 0.48
    coordination noun suffixed | noun suffixed: -0.44
    coordination numeral construct | noun construct: -0.09
    coordination numeral construct | noun indefinite: -0.23
    coordination numeral definite | noun construct: -0.15
    coordination numeral indefinite | demonstrative definite: 0.08
    coordination numeral indefinite | noun definite: 0.15
    coordination numeral indefinite | numeral indefinite: -0.26
    coordination_after_particle adjective definite | adjective definite: -0.2
    coordination_after_particle adjective definite | noun construct: 0.33
    coordination_after_particle adjective indefinite | adjective indefinite: -0.21
    coordination_after_particle adjective indefinite | noun indefinite: 0.12
    coordination_after_particle demonstrative definite | noun indefinite: 0.19
    coordination_after_particle name construct | noun indefinite: 0.12
    coordination_after_particle name definite | noun suffixed: 0.09
    coordination_after_particle noun construct | noun construct: -0.25
    coordination_after_particle noun construct | noun indefinite: 0.4
    coordination_after_particle noun construct | noun suffixed: -0.23
    coordination_after_particle noun definite | noun construct: 0.35
    coordination_after_particle noun definite | noun indefinite: 0.44
    coordination_after_particle noun definite | noun suffixed: 0.15
    coordination_after_particle noun indefinite | adjective definite: 0.23
    coordination_after_particle noun indefinite | adjective indefinite: -0.15
    coordination_after_particle noun indefinite | noun construct: 0.14
    coordination_after_particle noun indefinite | noun definite: 0.12
    coordination_after_particle noun indefinite | noun indefinite: -1.09
    coordination_after_particle noun indefinite | noun suffixed: 0.25
    coordination_after_particle noun suffixed | noun indefinite: 0.33
    coordination_after_particle noun suffixed | noun suffixed: -0.22
    counted_after_digits digits - | adjective definite: -0.15
    counted_after_digits digits - | adjective indefinite: 0.26
    counted_after_digits digits - | name definite: -0.2
    counted_after_digits digits - | noun definite: 0.24
    counted_after_digits digits - | noun indefinite: -0.35
    counted_after_digits digits - | noun suffixed: 0.22
    counted_otherwise numeral construct | noun indefinite: 0.12
    counted_plural numeral construct | adjective indefinite: -0.11
    counted_plural numeral construct | noun construct: 0.34
    counted_plural numeral construct | noun indefinite: -0.52
    counted_singular adverb - | adjective indefinite: 0.17
    counted_singular adverb - | noun indefinite: -0.11
    counted_singular digits - | noun construct: 0.19
    counted_singular digits - | numeral construct: -0.2
    counted_singular numeral construct | noun indefinite: -0.21
    counted_singular numeral indefinite | noun indefinite: -0.18
    date punctuation - | name definite: -0.09
    demonstrative demonstrative definite | adjective definite: 0.28
    demonstrative demonstrative definite | name definite: 0.12
    demonstrative demonstrative definite | noun definite: -0.44
    demonstrative_of_time noun definite | demonstrative definite: -0.18
    denial - - | adjective construct: 0.24
    denial - - | numeral construct: -0.2
    distant_adjective noun construct | adjective indefinite: 0.17
    distant_adjective noun indefinite | adjective indefinite: 0.2
    exception - - | adjective indefinite: 0.1
    exception - - | noun indefinite: 0.12
    exception - - | noun suffixed: -0.17
    free_relative  | relative definite: 0.17
    inna_opens_clause - - | inna -: 0.15
    joined_particle_of_mood  | kana -: -0.08
    joined_preposition  | adjective indefinite: 0.4
    joined_preposition  | demonstrative definite: -0.21
    joined_preposition  | free_relative -: 0.23
    joined_preposition  | name construct: 0.28
    joined_preposition  | noun definite: -0.12
    joined_preposition  | noun indefinite: -0.24
    joined_preposition  | noun suffixed: -0.16
    joined_preposition  | numeral definite: -0.09
    joined_preposition  | numeral suffixed: 0.08
    joined_preposition  | preposition -: -0.08
    jussive - - | imperfect -: 0.12
    jussive - - | kana -: -0.2
    late_demonstrative noun construct | demonstrative definite: -0.15
    late_demonstrative noun definite | demonstrative definite: 0.17
    late_noun_of_inna inna - | adjective definite: 0.18
    late_noun_of_inna inna - | noun construct: 0.35
    late_noun_of_inna inna - | noun definite: 0.21
    late_noun_of_inna inna - | noun indefinite: -0.57
    late_noun_of_inna inna - | numeral construct: -0.09
    late_topic adjective definite | noun definite: 0.08
    late_topic adjective definite | noun suffixed: 0.11
    late_topic adverb - | adjective definite: -0.18
    late_topic adverb - | adjective indefinite: 0.1
    late_topic adverb - | noun construct: 0.12
    late_topic adverb - | noun indefinite: -0.23
    late_topic demonstrative definite | noun definite: -0.16
    late_topic noun construct | noun construct: 0.12
    late_topic noun construct | noun indefinite: -0.14
    late_topic noun construct | numeral indefinite: -0.17
    late_topic noun definite | numeral definite: 0.08
    late_topic noun indefinite | noun indefinite: 0.1
    late_topic noun suffixed | noun definite: -0.12
    late_topic preposition - | adjective definite: 0.09
    late_topic preposition - | noun construct: 0.17
    late_topic preposition - | noun indefinite: -0.48
    late_topic preposition suffixed | adjective definite: -0.31
    late_topic preposition suffixed | adjective indefinite: 0.18
    late_topic preposition suffixed | name definite: 0.16
    late_topic preposition suffixed | noun definite: 0.17
    late_topic preposition suffixed | noun indefinite: 0.19
    late_topic preposition suffixed | noun suffixed: 0.11
    late_topic preposition suffixed | numeral construct: -0.12
    late_topic preposition suffixed | numeral indefinite: 0.09
    manner  | noun indefinite: 0.39
    manner  | numeral indefinite: -0.09
    name_in_apposition adjective definite | name definite: -0.1
    name_in_apposition adjective indefinite | name definite: 0.16
    name_in_apposition name definite | name definite: -0.16
    name_in_apposition name definite | noun construct: 0.09
    name_in_apposition name definite | noun definite: 0.12
    name_in_apposition noun construct | name definite: -0.27
    name_in_apposition noun construct | noun construct: 0.18
    name_in_apposition noun construct | noun definite: -0.09
    name_in_apposition noun definite | name construct: -0.27
    name_in_apposition noun definite | name definite: 0.25
    name_in_apposition noun definite | noun definite: 0.08
    name_in_apposition noun indefinite | name definite: 0.13
    name_in_apposition noun indefinite | noun construct: 0.09
    name_in_apposition noun indefinite | noun definite: 0.13
    name_in_apposition noun suffixed | noun indefinite: 0.11
    name_in_apposition noun suffixed | noun suffixed: 0.08
    noun_as_adjective adjective definite | noun definite: 0.12
    noun_as_adjective adjective indefinite | noun indefinite: 0.15
    noun_as_adjective noun indefinite | noun indefinite: -0.27
    noun_as_adjective numeral indefinite | noun indefinite: 0.09
    noun_of_inna inna - | adjective construct: -0.09
    noun_of_inna inna - | adjective suffixed: 0.11
    noun_of_inna inna - | demonstrative definite: -0.14
    noun_of_inna inna - | free_relative -: -0.2
    noun_of_inna inna - | name definite: -0.21
    noun_of_inna inna - | noun construct: -0.17
    noun_of_inna inna - | noun definite: -0.29
    noun_of_inna inna - | noun indefinite: 0.23
    noun_of_inna inna - | noun suffixed: 0.16
    noun_of_inna inna - | numeral construct: 0.08
    numeral_as_adjective noun indefinite | numeral indefinite: -0.13
    object imperative - | adjective indefinite: 0.1
    object imperative - | noun construct: 0.16
    object imperative - | noun indefinite: 0.1
    object imperative - | noun suffixed: -0.21
    object imperfect - | adjective construct: 0.22
    object imperfect - | adjective definite: 0.23
    object imperfect - | adjective indefinite: 0.12
    object imperfect - | demonstrative definite: -0.16
    object imperfect - | digits -: -0.27
    object imperfect - | free_relative -: -0.15
    object imperfect - | noun indefinite: -0.23
    object imperfect - | numeral construct: 0.36
    object imperfect - | numeral indefinite: 0.21
    object perfect - | adjective definite: 0.21
    object perfect - | adjective indefinite: 0.35
    object perfect - | adjective suffixed: 0.11
    object perfect - | demonstrative definite: -0.25
    object perfect - | name construct: 0.17
    object perfect - | name definite: 0.08
    object perfect - | noun definite: -0.29
    object perfect - | noun suffixed: -0.18
    object perfect - | numeral construct: 0.15
    object perfect - | numeral suffixed: -0.09
    object_of_action adjective indefinite | adjective indefinite: -0.15
    object_of_action adjective indefinite | noun suffixed: 0.12
    object_of_action noun construct | adjective construct: 0.09
    object_of_action noun construct | adjective indefinite: -0.12
    object_of_action noun construct | noun construct: 0.15
    object_of_action noun construct | noun definite: 0.12
    object_of_action noun construct | noun suffixed: -0.08
    object_of_action noun suffixed | adjective construct: -0.08
    object_of_action noun suffixed | adjective indefinite: 0.16
    object_of_action noun suffixed | noun construct: -0.09
    object_of_action noun suffixed | noun suffixed: -0.22
    object_of_action noun suffixed | numeral construct: 0.13
    object_of_action numeral suffixed | noun definite: -0.12
    object_of_any_verb imperfect - | noun construct: -0.2
    object_of_any_verb imperfect - | noun definite: 0.12
    object_of_any_verb imperfect - | noun suffixed: 0.26
    object_of_any_verb perfect - | adjective indefinite: -0.33
    object_of_any_verb perfect - | name definite: 0.09
    object_of_any_verb perfect - | noun construct: 0.5
    object_of_any_verb perfect - | noun definite: 0.18
    object_of_any_verb perfect - | noun indefinite: -0.17
    object_of_any_verb perfect - | noun suffixed: 0.22
    object_of_any_verb perfect - | numeral construct: -0.33
    only - - | adjective definite: -0.14
    only - - | noun construct: 0.09
    only - - | noun definite: 0.09
    only - - | noun indefinite: -0.23
    only - - | noun suffixed: 0.17
    perfect_after_particle - - | perfect -: -0.36
    perfect_after_particle - - | perfect suffixed: 0.1
    phrase_as_predicate kana - | adverb -: -0.3
    phrase_as_predicate kana - | name definite: 0.12
    phrase_as_predicate kana - | noun construct: 0.23
    phrase_as_predicate kana - | noun indefinite: 0.14
    phrase_as_predicate kana - | noun suffixed: -0.17
    phrase_as_predicate kana - | preposition suffixed: -0.24
    predicate adjective construct | noun definite: -0.14
    predicate adjective construct | noun indefinite: 0.09
    predicate adjective definite | name construct: 0.12
    predicate adjective definite | name definite: 0.09
    predicate adjective definite | noun indefinite: 0.53
    predicate adjective definite | numeral construct: 0.08
    predicate adjective suffixed | noun construct: -0.08
    predicate adjective suffixed | noun definite: -0.33
    predicate demonstrative definite | noun construct: 0.25
    predicate demonstrative definite | noun indefinite: -0.48
    predicate demonstrative definite | noun suffixed: -0.09
    predicate free_relative - | noun construct: 0.08
    predicate free_relative - | noun indefinite: 0.22
    predicate name construct | noun construct: -0.23
    predicate name definite | name definite: -0.34
    predicate name definite | noun construct: 0.21
    predicate name definite | noun definite: 0.31
    predicate name definite | noun indefinite: 0.47
    predicate noun construct | name construct: -0.1
    predicate noun construct | name definite: 0.31
    predicate noun construct | noun construct: 0.48
    predicate noun construct | noun suffixed: 0.12
    predicate noun construct | numeral construct: -0.27
    predicate noun definite | name construct: -0.09
    predicate noun definite | noun construct: -0.1
    predicate noun definite | noun indefinite: -0.49
    predicate noun definite | numeral construct: 0.08
    predicate noun suffixed | name definite: 0.11
    predicate noun suffixed | noun definite: -0.22
    predicate noun suffixed | noun indefinite: 0.08
    predicate noun suffixed | numeral indefinite: -0.13
    predicate numeral suffixed | noun suffixed: -0.09
    predicate pronoun definite | noun construct: -0.26
    predicate pronoun definite | noun indefinite: -0.42
    predicate pronoun definite | noun suffixed: 0.37
    predicate pronoun definite | numeral construct: -0.08
    predicate pronoun definite | numeral indefinite: -0.08
    predicate relative definite | noun indefinite: 0.28
    predicate relative definite | noun suffixed: 0.13
    predicate_after_clause adjective definite | adjective indefinite: 0.34
    predicate_after_clause name definite | adjective indefinite: 0.29
    predicate_after_clause noun definite | adjective indefinite: -0.33
    predicate_after_clause noun suffixed | adjective indefinite: -0.09
    predicate_before_clause - - | adjective indefinite: 0.15
    predicate_of_inna inna - | adjective construct: -0.14
    predicate_of_inna inna - | adjective definite: 0.23
    predicate_of_inna inna - | adjective indefinite: -0.48
    predicate_of_inna inna - | name definite: 0.15
    predicate_of_inna inna - | noun construct: 0.09
    predicate_of_inna inna - | noun definite: 0.43
    predicate_of_inna inna - | noun suffixed: 0.27
    predicate_of_inna inna - | numeral indefinite: 0.12
    predicate_of_inna inna suffixed | adjective construct: 0.12
    predicate_of_inna inna suffixed | adjective indefinite: -0.18
    predicate_of_inna inna suffixed | noun definite: -0.14
    predicate_of_inna inna suffixed | noun indefinite: -0.21
    predicate_of_kana kana - | adjective construct: -0.27
    predicate_of_kana kana - | adjective suffixed: -0.11
    predicate_of_kana kana - | demonstrative definite: 0.15
    predicate_of_kana kana - | noun construct: 0.1
    predicate_of_kana kana - | noun definite: 0.3
    predicate_of_kana kana - | noun suffixed: 0.16
    predicate_of_kana kana - | numeral construct: -0.09
    predicate_of_kana kana - | numeral definite: 0.09
    predicate_of_kana noun suffixed | noun indefinite: -0.14
    preposition preposition - | adjective construct: -0.18
    preposition preposition - | adjective indefinite: 0.54
    preposition preposition - | adjective suffixed: -0.12
    preposition preposition - | free_relative -: -0.13
    preposition preposition - | name definite: -0.2
    preposition preposition - | noun construct: -0.11
    preposition preposition - | noun definite: -0.11
    preposition preposition - | noun indefinite: -0.21
    preposition preposition - | numeral construct: -0.14
    preposition_with_clause preposition - | - -: -0.27
    preposition_with_clause preposition - | adverb -: -0.08
    preposition_with_clause preposition - | inna -: -0.09
    preposition_with_clause preposition - | inna suffixed: 0.11
    preposition_with_clause preposition - | preposition -: 0.45
    prohibition_of_others - - | imperfect -: 0.14
    prohibition_of_others - - | kana -: 0.08
    qualified_adjective adjective construct | adjective indefinite: 0.11
    qualified_adjective noun construct | adjective indefinite: -0.26
    qualified_adjective numeral construct | adjective indefinite: 0.12
    qualifier adjective definite | adjective construct: 0.12
    qualifier adjective definite | noun suffixed: 0.11
    qualifier name definite | noun construct: 0.12
    qualifier noun construct | adjective construct: 0.23
    qualifier noun construct | noun construct: 0.28
    qualifier noun construct | noun suffixed: -0.21
    qualifier noun definite | adjective construct: 0.43
    qualifier noun definite | noun construct: 0.28
    qualifier noun definite | noun suffixed: -0.16
    qualifier noun indefinite | adjective construct: -0.16
    qualifier noun indefinite | noun construct: -0.77
    qualifier noun indefinite | noun indefinite: 0.09
    qualifier noun suffixed | noun construct: 0.1
    qualifier noun suffixed | noun indefinite: 0.1
    relative adjective construct | relative definite: -0.32
    relative adjective definite | relative definite: 0.14
    relative name construct | relative definite: -0.16
    relative name definite | relative definite: 0.34
    relative noun construct | relative definite: -0.21
    relative noun definite | relative definite: -0.2
    relative noun suffixed | relative definite: 0.18
    relative numeral construct | relative definite: 0.09
    relative_as_subject relative definite | imperfect -: -0.21
    relative_as_subject relative definite | imperfect suffixed: 0.51
    relative_as_subject relative definite | kana -: 0.13
    relative_as_subject relative definite | perfect -: -0.27
    relative_as_subject relative definite | perfect suffixed: 0.22
    said_of adjective suffixed | adjective indefinite: 0.15
    said_of demonstrative definite | adjective indefinite: 0.17
    said_of name construct | adjective indefinite: 0.12
    said_of noun definite | adjective indefinite: -0.14
    said_of numeral definite | adjective indefinite: -0.1
    same_subject imperfect - | imperfect -: -0.42
    same_subject imperfect - | imperfect suffixed: -0.12
    same_subject imperfect - | kana -: 0.27
    same_subject imperfect - | perfect -: 0.3
    same_subject imperfect - | perfect suffixed: 0.62
    same_subject imperfect suffixed | imperfect -: 0.27
    same_subject imperfect suffixed | kana -: -0.11
    same_subject imperfect suffixed | perfect -: 0.12
    same_subject imperfect suffixed | perfect suffixed: 0.1
    same_subject kana - | imperfect -: -0.17
    same_subject kana - | imperfect suffixed: -0.16
    same_subject kana - | kana -: 0.17
    same_subject kana - | perfect -: 0.1
    same_subject perfect - | imperfect -: 0.17
    same_subject perfect - | imperfect suffixed: 0.12
    same_subject perfect - | kana -: 0.4
    same_subject perfect - | perfect -: -0.33
    same_subject perfect - | perfect suffixed: -0.38
    same_subject perfect suffixed | imperfect -: 0.14
    same_subject perfect suffixed | imperfect suffixed: 0.1
    same_subject perfect suffixed | kana -: 0.23
    same_subject perfect suffixed | perfect -: 0.16
    same_subject perfect suffixed | perfect suffixed: -0.41
    second_object imperative - | noun indefinite: -0.17
    second_object imperative - | noun suffixed: -0.08
    second_object imperative suffixed | noun indefinite: 0.21
    second_object imperfect - | adjective construct: -0.28
    second_object imperfect - | adjective indefinite: -0.33
    second_object imperfect - | noun construct: 0.23
    second_object imperfect - | noun definite: 0.13
    second_object imperfect - | noun indefinite: -0.4
    second_object imperfect - | noun suffixed: 0.22
    second_object imperfect suffixed | noun construct: -0.13
    second_object imperfect suffixed | noun definite: 0.21
    second_object imperfect suffixed | noun indefinite: 0.29
    second_object perfect - | adjective construct: 0.16
    second_object perfect - | adjective indefinite: -0.25
    second_object perfect - | noun definite: 0.13
    second_object perfect - | noun indefinite: -0.47
    second_object perfect - | noun suffixed: 0.09
    second_object perfect suffixed | name definite: 0.09
    second_object perfect suffixed | noun construct: 0.27
    second_object perfect suffixed | noun indefinite: 0.14
    second_object perfect suffixed | noun suffixed: 0.2
    shared_genitive adjective construct | noun construct: 0.09
    shared_genitive noun construct | name construct: 0.09
    specification adjective construct | noun indefinite: 0.24
    specification adjective definite | noun indefinite: 0.18
    specification adjective indefinite | noun indefinite: -0.14
    state imperative - | adjective indefinite: -0.19
    state imperative suffixed | adjective indefinite: 0.09
    state perfect suffixed | adjective indefinite: 0.12
    subject imperfect - | adjective construct: 0.18
    subject imperfect - | adjective definite: 0.28
    subject imperfect - | adjective indefinite: 0.21
    subject imperfect - | free_relative -: 0.14
    subject imperfect - | name construct: 0.09
    subject imperfect - | name definite: 0.15
    subject imperfect - | noun definite: -0.22
    subject imperfect - | noun indefinite: -0.25
    subject imperfect - | numeral construct: 0.21
    subject imperfect - | numeral indefinite: 0.17
    subject imperfect - | numeral suffixed: -0.16
    subject imperfect suffixed | adjective indefinite: 0.1
    subject imperfect suffixed | free_relative -: -0.11
    subject imperfect suffixed | name construct: 0.09
    subject imperfect suffixed | name definite: -0.17
    subject imperfect suffixed | noun construct: 0.27
    subject imperfect suffixed | noun definite: -0.08
    subject imperfect suffixed | noun suffixed: 0.27
    subject imperfect suffixed | numeral indefinite: -0.15
    subject kana - | adjective construct: 0.17
    subject kana - | adjective definite: 0.14
    subject kana - | adjective indefinite: 0.45
    subject kana - | digits -: -0.17
    subject kana - | noun construct: 0.14
    subject kana - | noun indefinite: -0.49
    subject kana - | numeral construct: -0.24
    subject kana - | numeral indefinite: 0.15
    subject perfect - | adjective construct: -0.12
    subject perfect - | adjective definite: 0.12
    subject perfect - | adjective indefinite: 0.34
    subject perfect - | digits -: -0.13
    subject perfect - | name construct: 0.11
    subject perfect - | noun definite: -0.37
    subject perfect - | noun suffixed: -0.14
    subject perfect - | numeral construct: 0.28
    subject perfect - | numeral definite: 0.09
    subject perfect suffixed | adjective indefinite: 0.23
    subject perfect suffixed | digits -: 0.14
    subject perfect suffixed | noun definite: 0.13
    subject perfect suffixed | noun indefinite: 0.15
    subject perfect suffixed | numeral construct: 0.16
    subject_after_object imperfect - | name definite: 0.09
    subject_after_object imperfect - | noun definite: 0.38
    subject_after_object imperfect - | noun indefinite: -0.1
    subject_after_object imperfect - | numeral construct: 0.1
    subject_after_object imperfect suffixed | name definite: 0.09
    subject_after_object imperfect suffixed | noun indefinite: -0.45
    subject_after_object imperfect suffixed | noun suffixed: 0.17
    subject_after_object perfect - | adjective indefinite: 0.25
    subject_after_object perfect - | name construct: -0.1
    subject_after_object perfect - | name definite: -0.23
    subject_after_object perfect - | noun construct: -0.09
    subject_after_object perfect - | noun definite: 0.28
    subject_after_object perfect - | noun indefinite: 0.09
    subject_after_object perfect - | numeral construct: -0.14
    subject_after_object perfect suffixed | adjective indefinite: 0.17
    subject_after_object perfect suffixed | noun definite: -0.3
    subject_apart_from_masculine_verb imperfect - | noun definite: 0.08
    subject_apart_from_masculine_verb perfect - | noun definite: 0.09
    subject_before adjective construct | imperfect -: 0.2
    subject_before adjective definite | imperfect -: -0.34
    subject_before adjective definite | imperfect suffixed: 0.26
    subject_before adjective definite | perfect -: -0.29
    subject_before adjective definite | perfect suffixed: 0.3
    subject_before adjective indefinite | imperfect suffixed: 0.08
    subject_before adjective indefinite | kana -: 0.15
    subject_before adjective indefinite | perfect -: 0.2
    subject_before adjective indefinite | perfect suffixed: 0.17
    subject_before adjective suffixed | perfect -: -0.17
    subject_before demonstrative definite | imperfect -: -0.1
    subject_before demonstrative definite | perfect -: 0.34
    subject_before demonstrative definite | perfect suffixed: 0.09
    subject_before digits - | imperfect -: 0.08
    subject_before foreign definite | imperfect -: 0.09
    subject_before free_relative - | imperfect -: -0.26
    subject_before free_relative - | kana -: 0.2
    subject_before free_relative - | perfect -: 0.22
    subject_before name definite | imperfect -: 0.12
    subject_before name definite | kana -: -0.15
    subject_before name definite | perfect -: -0.26
    subject_before noun construct | imperfect -: -0.12
    subject_before noun construct | kana -: 0.14
    subject_before noun construct | perfect -: -0.36
    subject_before noun definite | imperfect -: -0.23
    subject_before noun definite | kana -: -0.17
    subject_before noun definite | perfect -: 0.09
    subject_before noun definite | perfect suffixed: 0.14
    subject_before noun indefinite | imperfect -: -0.23
    subject_before noun indefinite | imperfect suffixed: 0.34
    subject_before noun indefinite | perfect -: 0.18
    subject_before noun suffixed | imperfect -: 0.38
    subject_before noun suffixed | imperfect suffixed: -0.11
    subject_before noun suffixed | perfect -: 0.17
    subject_before numeral construct | imperfect -: 0.21
    subject_before numeral construct | kana -: 0.16
    subject_before numeral construct | perfect -: -0.18
    subject_before numeral definite | perfect -: 0.09
    subject_before numeral indefinite | imperfect -: 0.3
    subject_before pronoun definite | imperfect -: -0.34
    subject_before pronoun definite | imperfect suffixed: -0.2
    subject_before pronoun definite | perfect -: 0.2
    subject_before_particle adjective definite | imperfect -: -0.27
    subject_before_particle adjective definite | imperfect suffixed: 0.09
    subject_before_particle adjective definite | kana -: 0.16
    subject_before_particle demonstrative definite | kana -: 0.09
    subject_before_particle noun construct | imperfect -: 0.31
    subject_before_particle noun construct | kana -: 0.09
    subject_before_particle noun definite | imperfect -: -0.2
    subject_before_particle noun definite | imperfect suffixed: 0.16
    subject_before_particle noun definite | perfect -: 0.11
    subject_before_particle noun suffixed | imperfect -: 0.09
    subject_before_particle noun suffixed | perfect -: -0.38
    subject_in_genitive adjective definite | imperfect -: 0.11
    subject_in_genitive adjective definite | perfect -: 0.1
    subject_in_genitive name construct | perfect -: -0.09
    subject_in_genitive name definite | imperfect suffixed: -0.14
    subject_in_genitive name definite | perfect -: -0.15
    subject_in_genitive noun construct | kana -: -0.08
    subject_in_genitive noun construct | perfect suffixed: 0.12
    subject_in_genitive noun definite | imperfect -: 0.12
    subject_in_genitive noun definite | imperfect suffixed: 0.09
    subject_in_genitive noun definite | kana -: 0.32
    subject_in_genitive noun definite | perfect suffixed: -0.17
    subject_in_inna inna suffixed | kana -: -0.08
    subject_of_masculine_verb imperfect - | adjective definite: -0.29
    subject_of_masculine_verb imperfect - | noun construct: -0.22
    subject_of_masculine_verb imperfect - | noun indefinite: 0.49
    subject_of_masculine_verb imperfect - | noun suffixed: 0.17
    subject_of_masculine_verb imperfect suffixed | noun construct: 0.14
    subject_of_masculine_verb imperfect suffixed | noun suffixed: -0.19
    subject_of_masculine_verb kana - | adjective indefinite: 0.25
    subject_of_masculine_verb kana - | noun construct: 0.34
    subject_of_masculine_verb kana - | noun definite: 0.27
    subject_of_masculine_verb kana - | noun indefinite: -0.97
    subject_of_masculine_verb perfect - | adjective definite: -0.34
    subject_of_masculine_verb perfect - | adjective indefinite: 0.09
    subject_of_masculine_verb perfect - | noun construct: -0.11
    subject_of_masculine_verb perfect - | noun definite: 0.27
    subject_of_masculine_verb perfect - | noun indefinite: 0.55
    subject_of_masculine_verb perfect - | noun suffixed: 0.23
    subjunctive - - | imperfect -: -0.18
    subjunctive - - | imperfect suffixed: -0.11
    subjunctive - - | kana -: -0.28
    subjunctive_after_until preposition - | perfect -: -0.18
    subjunctive_after_until preposition - | perfect suffixed: -0.15
    teens numeral construct | numeral construct: -0.25
    time_and_place  | adjective definite: 0.18
    time_and_place  | adjective indefinite: 0.09
    time_and_place  | noun construct: -0.38
    time_and_place  | noun definite: -0.1
    time_and_place  | numeral construct: 0.32
    time_and_place  | numeral indefinite: 0.37
    time_and_place  | numeral suffixed: 0.27
    title_in_apposition adjective construct | noun construct: 0.11
    title_in_apposition adjective definite | adjective definite: 0.1
    title_in_apposition adjective definite | noun construct: 0.1
    title_in_apposition adjective definite | noun indefinite: -0.11
    title_in_apposition name construct | noun construct: -0.42
    title_in_apposition name construct | noun indefinite: 0.3
    title_in_apposition name definite | noun definite: 0.1
    title_in_apposition name definite | noun indefinite: 0.16
    title_in_apposition name definite | numeral indefinite: -0.15
    title_in_apposition noun construct | adjective construct: -0.09
    title_in_apposition noun construct | noun construct: 0.24
    title_in_apposition noun construct | noun definite: -0.39
    title_in_apposition noun definite | adjective indefinite: 0.24
    title_in_apposition noun definite | noun construct: -0.22
    title_in_apposition noun definite | noun indefinite: 0.15
    title_in_apposition noun definite | noun suffixed: 0.2
    title_in_apposition noun indefinite | adjective definite: 0.11
    title_in_apposition noun indefinite | adjective indefinite: -0.12
    title_in_apposition noun indefinite | noun construct: -0.1
    title_in_apposition noun indefinite | noun definite: 0.14
    title_in_apposition noun suffixed | adjective indefinite: -0.15
    title_in_apposition noun suffixed | noun construct: 0.09
    topic  | adjective construct: 0.16
    topic  | adjective definite: 0.33
    topic  | adjective indefinite: 0.45
    topic  | demonstrative definite: -0.29
    topic  | name construct: -0.24
    topic  | noun definite: -0.24
    topic  | noun indefinite: 0.18
    topic  | numeral construct: -0.12
    topic_after_phrase - - | adjective indefinite: 0.64
    topic_after_phrase - - | name construct: 0.09
    topic_after_phrase - - | noun construct: 0.33
    topic_after_phrase - - | noun definite: 0.11
    topic_after_phrase - - | noun indefinite: -0.64
    topic_after_phrase - - | noun suffixed: 0.08
    topic_after_phrase - - | numeral construct: -0.2
    topic_after_phrase adverb - | noun indefinite: -0.09
    topic_after_phrase inna suffixed | noun indefinite: -0.18
    topic_after_phrase punctuation - | adjective definite: 0.1
    topic_after_phrase punctuation - | adjective indefinite: -0.1
    topic_after_phrase punctuation - | name definite: -0.1
    topic_after_phrase punctuation - | noun construct: -0.18
    topic_after_phrase punctuation - | noun indefinite: 0.41
    topic_after_phrase relative definite | noun indefinite: -0.08
    topic_of_quotation  | demonstrative definite: -0.15
    topic_of_quotation  | name construct: -0.08
    topic_of_quotation  | name definite: 0.19
    topic_of_quotation  | noun construct: 0.11
    topic_of_quotation  | noun definite: -0.09
    topic_of_quotation  | noun suffixed: -0.08
    topic_with_conjunction  | adjective indefinite: 0.09
    topic_with_conjunction  | noun indefinite: 0.09
    topic_with_conjunction  | noun suffixed: 0.09
    unnamed_subject  | imperfect -: 0.12
    unnamed_subject_after_noun  | imperfect -: 0.09
    unnamed_subject_after_noun  | imperfect suffixed: 0.08
    unnamed_subject_after_noun  | perfect -: 0.09
    verb_after_when - - | imperfect -: 0.17
    verb_as_predicate imperfect - | imperfect suffixed: 0.12
    verb_as_predicate imperfect - | perfect -: 0.1
    verb_as_predicate kana - | imperative -: 0.21
    verb_as_predicate kana - | imperfect suffixed: -0.32
    verb_as_predicate kana - | kana -: 0.09
    verb_as_predicate kana - | perfect -: -0.48
    verb_as_predicate kana - | perfect suffixed: 0.25
    verb_as_predicate perfect - | perfect -: 0.09
    vocative - - | noun construct: -0.54
    vocative - - | noun indefinite: 0.31
    vocative - - | noun suffixed: 0.18
    without - - | adjective indefinite: 0.11
    without - - | noun construct: 0.24
    without - - | noun indefinite: -0.62
  link |:
    'adjective_after_name  | ': 0.13
    'adjective_as_noun  | ': 0.1
    'adjective_as_predicate  | ': 0.08
    'adjective_of_kana  | ': -0.21
    'answer_of_condition  | ': -0.11
    'apposition  | ': 0.16
    'condition  | ': 0.11
    'construct_with_adjective  | ': 0.2
    'construct_with_clause  | ': 0.11
    'coordinated_verb  | ': 0.19
    'coordinated_verb_after_particle  | ': 0.24
    'coordination  | ': 0.29
    'coordination_after_particle  | ': 0.16
    'counted_otherwise  | ': 0.23
    'counted_plural  | ': -0.36
    'counted_singular  | ': -0.14
    'demonstrative  | ': -0.17
    'demonstrative_of_time  | ': -0.14
    'first_of_teens  | ': 0.11
    'free_relative  | ': 0.17
    'inna_opens_clause  | ': 0.15
    'joined_preposition  | ': -0.18
    'jussive  | ': -0.11
    'late_noun_of_inna  | ': -0.16
    'manner  | ': 0.26
    'name_in_apposition  | ': 0.35
    'noun_as_adjective  | ': 0.11
    'noun_of_inna  | ': -0.35
    'numeral_as_adjective  | ': -0.13
    'object_of_action  | ': 0.17
    'object_of_any_verb  | ': 0.18
    'perfect_after_particle  | ': -0.34
    'phrase_as_predicate  | ': -0.17
    'predicate  | ': 0.08
    'predicate_before_clause  | ': 0.14
    'preposition  | ': -0.42
    'prohibition_of_others  | ': 0.2
    'qualified_adjective  | ': -0.11
    'second_object  | ': 0.09
    'shared_genitive  | ': 0.09
    'subject_after_object  | ': 0.14
    'subject_apart_from_masculine_verb  | ': 0.36
    'subject_of_masculine_verb  | ': 0.33
    'subjunctive  | ': -0.42
    'subjunctive_after_until  | ': -0.27
    'teens  | ': -0.26
    'title_in_apposition  | ': 0.12
    'topic_after_phrase  | ': 0.08
    'topic_with_conjunction  | ': 0.26
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.24
    'verb_after_when  | ': 0.17
    'vocative  | ': -0.15
    'without  | ': -0.36
  link | Case conjoined:
    adjective  | Nom -: -0.16
    adjective_after_name  | Acc -: 0.14
    adjective_as_noun  | Nom -: 0.13
    adjective_as_predicate  | Nom -: 0.08
    adjective_of_construct  | Acc -: 0.14
    adjective_of_construct  | Gen -: 0.16
    adjective_of_construct  | Nom -: -0.36
    adjective_of_kana  | Acc -: -0.21
    adverbial_construct  | Acc +: 0.3
    adverbial_construct  | Acc -: -0.11
    answer_of_condition  | - -: -0.11
    answer_of_topic  | Acc +: 0.19
    answer_of_topic  | Nom +: -0.24
    apposition  | Acc -: 0.18
    condition  | - -: 0.11
    construct  | - -: -0.21
    construct_with_adjective  | Gen -: 0.2
    construct_with_clause  | - -: 0.11
    coordinated_verb  | - +: 0.19
    coordinated_verb_after_particle  | - -: 0.24
    coordination_after_particle  | Acc -: 0.22
    counted_otherwise  | Gen -: 0.23
    counted_plural  | Gen -: -0.36
    counted_singular  | Acc -: -0.14
    date  | - -: 0.26
    date  | Gen -: -0.15
    demonstrative  | Acc -: -0.11
    demonstrative  | Nom -: -0.15
    demonstrative_of_time  | Acc -: -0.14
    distant_adjective  | Acc -: 0.1
    distant_adjective  | Gen -: -0.09
    distant_adjective  | Nom -: 0.09
    first_of_teens  | Acc -: 0.11
    free_relative  | - +: 0.17
    inna_opens_clause  | - -: 0.09
    joined_preposition  | - +: 0.16
    joined_preposition  | Gen +: 0.17
    joined_preposition  | Gen -: -0.34
    jussive  | - -: -0.11
    late_demonstrative  | Gen -: -0.09
    late_demonstrative  | Nom -: 0.09
    late_noun_of_inna  | Acc -: -0.21
    manner  | Acc -: 0.24
    name_in_apposition  | - -: -0.28
    name_in_apposition  | Acc -: 0.41
    name_in_apposition  | Gen -: 0.09
    name_in_apposition  | Nom -: 0.29
    noun_as_adjective  | Acc -: 0.21
    noun_as_adjective  | Gen -: -0.1
    noun_of_inna  | - -: -0.32
    noun_of_inna  | Acc -: -0.17
    numeral_as_adjective  | Acc -: -0.1
    object  | - -: -0.09
    object_of_action  | Acc -: 0.14
    object_of_any_verb  | Acc -: 0.18
    perfect_after_particle  | - -: -0.34
    phrase_as_predicate  | - -: -0.26
    phrase_as_predicate  | Gen -: 0.1
    predicate  | - -: -0.12
    predicate  | Nom -: 0.11
    predicate_before_clause  | Nom +: 0.08
    predicate_of_inna  | - -: 0.08
    predicate_of_kana  | - -: -0.12
    predicate_of_kana  | Acc -: 0.09
    preposition  | Gen -: -0.39
    prohibition_of_others  | - -: 0.2
    qualified_adjective  | Gen -: -0.11
    qualifier  | Acc -: 0.24
    qualifier  | Nom -: -0.18
    relative  | - +: -0.15
    relative  | - -: 0.2
    relative  | Acc -: -0.11
    said_of  | Acc -: -0.11
    said_of  | Nom -: 0.15
    same_subject  | - +: -0.08
    same_subject  | - -: 0.17
    second_object  | - -: 0.22
    shared_genitive  | Acc +: 0.11
    shared_genitive  | Gen +: -0.09
    shared_genitive  | Nom +: 0.15
    subject_after_object  | - -: -0.09
    subject_after_object  | Nom -: 0.16
    subject_apart_from_masculine_verb  | Nom -: 0.36
    subject_before  | - +: 0.99
    subject_before  | - -: -0.35
    subject_in_genitive  | - +: 0.18
    subject_of_masculine_verb  | Nom -: 0.32
    subjunctive  | - -: -0.42
    subjunctive_after_until  | - -: -0.27
    teens  | Acc -: -0.26
    time_and_place  | Acc +: 0.3
    title_in_apposition  | Acc -: 0.27
    title_in_apposition  | Gen -: 0.13
    title_in_apposition  | Nom -: -0.25
    topic  | - +: 0.08
    topic  | - -: 0.29
    topic_with_conjunction  | Nom +: 0.26
    unnamed_subject  | - -: 0.23
    unnamed_subject_after_noun  | - +: 0.21
    unnamed_subject_after_noun  | - -: 0.08
    verb_after_when  | - -: 0.17
    vocative  | Acc -: -0.11
    without  | Gen -: -0.36
  link | particle:
    adjective_after_name  | -: 0.13
    adjective_as_noun  | -: 0.1
    adjective_as_predicate  | -: 0.08
    adjective_of_kana  | -: -0.21
    answer_of_condition  | -: -0.11
    apposition  | -: 0.16
    clause_as_object  | colon: 0.14
    clause_as_object  | أَنَّ: -0.18
    clause_as_object  | إِنَّ: -0.14
    clause_as_object  | كَأَنَّ: -0.08
    clause_as_object  | لِأَنَّ: 0.4
    clause_as_subject  | أَنْ: -0.32
    clause_as_subject  | إِنَّ: 0.23
    clause_as_subject  | لِأَنَّ: 0.26
    condition  | -: 0.11
    construct  | few: 0.1
    construct  | number: 0.26
    construct  | tens: -0.12
    construct  | year: -0.39
    construct  | مَا: -0.18
    construct  | مَنْ: 0.23
    construct  | مِمَّا: 0.21
    construct_with_adjective  | -: 0.2
    construct_with_clause  | أَنَّ: -0.1
    construct_with_clause  | لِأَنَّ: 0.08
    coordinated_verb  | -: 0.19
    coordinated_verb_after_particle  | -: 0.24
    coordination  | -: 0.17
    coordination  | ذٰلِكَ: 0.34
    coordination  | هٰذَا: 0.22
    coordination_after_particle  | -: 0.16
    counted_otherwise  | -: 0.23
    counted_plural  | -: -0.36
    counted_singular  | -: -0.14
    demonstrative  | -: -0.17
    demonstrative_of_time  | هٰذَا: -0.2
    first_of_teens  | -: 0.11
    free_relative  | الَّذِي: 0.17
    inna_opens_clause  | إِنَّ: 0.15
    joined_preposition  | -: -0.19
    joined_preposition  | دُونَ: -0.08
    joined_preposition  | مَا: 0.32
    joined_preposition  | مَنْ: -0.09
    joined_preposition  | هٰذَا: -0.17
    jussive  | -: -0.11
    late_noun_of_inna  | -: -0.16
    manner  | -: 0.26
    name_in_apposition  | -: 0.35
    noun_as_adjective  | -: 0.11
    noun_of_inna  | -: -0.16
    noun_of_inna  | مَنْ: -0.14
    noun_of_inna  | هٰذَا: -0.14
    numeral_as_adjective  | -: -0.13
    object  | -: 0.21
    object  | number: -0.38
    object  | ذٰلِكَ: -0.27
    object  | مَا: -0.15
    object  | مَنْ: -0.08
    object  | هٰذَا: -0.12
    object_of_action  | -: 0.17
    object_of_any_verb  | -: 0.14
    object_of_any_verb  | هٰذَا: 0.09
    perfect_after_particle  | -: -0.32
    phrase_as_predicate  | -: 0.18
    phrase_as_predicate  | إِلَى: 0.12
    phrase_as_predicate  | بَعْدَ: 0.15
    phrase_as_predicate  | بَيْنَ: -0.14
    phrase_as_predicate  | تَحْتَ: -0.12
    phrase_as_predicate  | عَلَى: 0.22
    phrase_as_predicate  | عَنْ: 0.1
    phrase_as_predicate  | عِنْدَ: 0.1
    phrase_as_predicate  | لَدَى: -0.28
    phrase_as_predicate  | لِ: -0.26
    phrase_as_predicate  | مِنْ: 0.21
    phrase_as_predicate  | هُنَاكَ: -0.3
    phrase_as_predicate  | هٰذَا: -0.08
    predicate  | -: 0.08
    predicate_before_clause  | -: 0.14
    predicate_of_kana  | هٰذَا: 0.11
    preposition  | -: -0.42
    preposition  | tens: 0.09
    preposition_with_clause  | أَنَّ: -0.09
    preposition_with_clause  | أَنْ: -0.25
    preposition_with_clause  | أَيْنَ: -0.13
    preposition_with_clause  | بَعْدَ: 0.27
    preposition_with_clause  | بَيْنَ: -0.2
    preposition_with_clause  | حَوَالَيْ: -0.12
    preposition_with_clause  | قَبْلَ: 0.2
    preposition_with_clause  | لٰكِنَّ: 0.11
    preposition_with_clause  | نَحْوَ: 0.21
    preposition_with_clause  | هُنَا: -0.08
    prohibition_of_others  | -: 0.2
    qualified_adjective  | -: -0.11
    second_object  | -: 0.09
    shared_genitive  | -: 0.09
    subject  | -: 0.16
    subject  | few: -0.23
    subject  | فِيمَا: -0.11
    subject  | مَنْ: 0.17
    subject_after_object  | -: 0.14
    subject_apart_from_masculine_verb  | -: 0.36
    subject_of_masculine_verb  | -: 0.26
    subject_of_masculine_verb  | هٰذَا: 0.11
    subjunctive  | -: -0.42
    subjunctive_after_until  | -: -0.27
    teens  | -: -0.26
    title_in_apposition  | -: 0.12
    topic  | ذٰلِكَ: -0.16
    topic  | هٰذَا: -0.14
    topic_after_phrase  | -: 0.08
    topic_of_quotation  | هٰذَا: -0.15
    topic_with_conjunction  | -: 0.26
    unnamed_subject  | -: 0.23
    unnamed_subject_after_noun  | -: 0.24
    verb_after_when  | -: 0.17
    vocative  | -: -0.15
    without  | -: -0.36
  link | role state:
    adjective  | - indefinite: -0.57
    adjective  | elative definite: 0.39
    adjective  | elative indefinite: 0.99
    adjective  | human definite: 0.52
    adjective  | human indefinite: 0.1
    adjective  | manners definite: 0.17
    adjective  | ordinals indefinite: 0.2
    adjective  | quantifier definite: 0.29
    adjective  | quantifier indefinite: -0.51
    adjective  | times definite: -0.3
    adjective  | times indefinite: -0.24
    adjective_after_name  | - indefinite: 0.24
    adjective_after_name  | human definite: 0.1
    adjective_after_name  | manners definite: -0.2
    adjective_after_name  | ordinals definite: 0.11
    adjective_as_noun  | - definite: 0.37
    adjective_as_noun  | elative definite: -0.11
    adjective_as_noun  | manners definite: -0.2
    adjective_as_noun  | ordinals definite: 0.14
    adjective_as_noun  | places definite: -0.35
    adjective_as_noun  | quantifier definite: -0.18
    adjective_as_noun  | times definite: 0.15
    adjective_as_predicate  | - definite: 0.14
    adjective_as_predicate  | - indefinite: -0.1
    adjective_as_predicate  | - suffixed: 0.14
    adjective_as_predicate  | elative construct: 0.15
    adjective_as_predicate  | elative definite: -0.09
    adjective_as_predicate  | elative indefinite: -0.23
    adjective_as_predicate  | human definite: 0.08
    adjective_as_predicate  | manners definite: 0.12
    adjective_as_predicate  | manners indefinite: 0.1
    adjective_as_predicate  | ordinals definite: -0.12
    adjective_as_predicate  | ordinals indefinite: 0.12
    adjective_of_construct  | elative definite: 0.33
    adjective_of_construct  | human definite: 0.14
    adjective_of_construct  | human indefinite: 0.31
    adjective_of_construct  | manners definite: -0.11
    adjective_of_construct  | ordinals definite: -0.39
    adjective_of_construct  | places definite: -0.1
    adjective_of_construct  | quantifier definite: -0.15
    adjective_of_kana  | - indefinite: -0.24
    adjective_of_kana  | elative indefinite: -0.22
    adjective_of_kana  | human indefinite: -0.15
    adjective_of_kana  | manners indefinite: 0.2
    adjective_of_kana  | ordinals indefinite: 0.09
    adjective_of_kana  | quantifier indefinite: 0.14
    adjective_of_kana  | times indefinite: 0.09
    adverbial_construct  | elative construct: 0.29
    adverbial_construct  | elative indefinite: 0.2
    adverbial_construct  | qualifier construct: -0.36
    answer_of_condition  | - -: -0.08
    apposition  | - definite: 0.48
    apposition  | action definite: 0.28
    apposition  | descriptive definite: -0.23
    apposition  | human definite: -0.58
    apposition  | quantifier definite: -0.08
    apposition  | times definite: 0.37
    apposition  | weekdays definite: -0.34
    condition  | - suffixed: 0.08
    construct  | - definite: -0.22
    construct  | - indefinite: -0.29
    construct  | - suffixed: 0.19
    construct  | action construct: -0.18
    construct  | action definite: -0.58
    construct  | action indefinite: -0.31
    construct  | action suffixed: -0.09
    construct  | circumstances construct: 0.3
    construct  | circumstances indefinite: 0.11
    construct  | circumstances suffixed: 0.14
    construct  | descriptive construct: 0.37
    construct  | descriptive definite: -0.43
    construct  | descriptive indefinite: 0.16
    construct  | descriptive suffixed: 0.29
    construct  | elative construct: -0.31
    construct  | elative suffixed: 0.19
    construct  | human definite: 0.15
    construct  | human indefinite: 0.64
    construct  | human suffixed: -0.42
    construct  | intensifiers construct: -0.09
    construct  | kin construct: -0.18
    construct  | kin definite: 0.18
    construct  | kin suffixed: -0.19
    construct  | manners construct: 0.17
    construct  | manners indefinite: 0.63
    construct  | month definite: -0.16
    construct  | ordinals construct: -0.16
    construct  | ordinals definite: 0.51
    construct  | ordinals indefinite: 0.1
    construct  | places construct: -0.36
    construct  | places definite: -0.9
    construct  | places indefinite: 0.25
    construct  | qualifier construct: 0.7
    construct  | qualifier indefinite: 0.09
    construct  | quantifier construct: 0.41
    construct  | quantifier definite: 0.23
    construct  | quantifier suffixed: 0.09
    construct  | thousands construct: -0.24
    construct  | thousands definite: 0.12
    construct  | thousands indefinite: -0.12
    construct  | times construct: 0.13
    construct  | times definite: 0.41
    construct  | times indefinite: -0.39
    construct  | times suffixed: 0.31
    construct  | titles construct: 0.24
    construct  | weekdays definite: 0.17
    construct  | weekdays indefinite: -0.47
    construct_with_adjective  | - indefinite: 0.2
    construct_with_adjective  | elative indefinite: -0.14
    construct_with_adjective  | manners indefinite: 0.13
    construct_with_adjective  | quantifier indefinite: 0.12
    construct_with_clause  | - -: 0.09
    coordinated_verb  | - -: 0.17
    coordinated_verb_after_particle  | - -: 0.11
    coordinated_verb_after_particle  | - suffixed: 0.22
    coordination  | - indefinite: 0.1
    coordination  | - suffixed: -0.08
    coordination  | action indefinite: -0.09
    coordination  | descriptive definite: 0.3
    coordination  | descriptive indefinite: -0.29
    coordination  | descriptive suffixed: -0.18
    coordination  | elative construct: 0.1
    coordination  | elative indefinite: -0.21
    coordination  | human construct: 0.15
    coordination  | human definite: 0.09
    coordination  | human indefinite: -0.2
    coordination  | human suffixed: 0.41
    coordination  | places definite: -0.16
    coordination  | quantifier construct: 0.21
    coordination  | quantifier definite: 0.14
    coordination  | quantifier suffixed: 0.19
    coordination  | thousands construct: 0.11
    coordination  | thousands indefinite: 0.15
    coordination_after_particle  | - construct: 0.1
    coordination_after_particle  | - definite: 0.28
    coordination_after_particle  | - indefinite: -0.09
    coordination_after_particle  | - suffixed: 0.31
    coordination_after_particle  | action construct: 0.34
    coordination_after_particle  | action indefinite: -0.18
    coordination_after_particle  | action suffixed: -0.11
    coordination_after_particle  | elative construct: 0.09
    coordination_after_particle  | human construct: 0.08
    coordination_after_particle  | human definite: -0.16
    coordination_after_particle  | human indefinite: -0.31
    coordination_after_particle  | human suffixed: 0.08
    coordination_after_particle  | kin suffixed: -0.22
    coordination_after_particle  | places suffixed: 0.12
    coordination_after_particle  | quantifier construct: -0.08
    coordination_after_particle  | quantifier indefinite: 0.11
    coordination_after_particle  | titles construct: 0.12
    coordination_after_particle  | weekdays indefinite: 0.12
    counted_after_digits  | - construct: 0.43
    counted_after_digits  | - definite: -0.1
    counted_after_digits  | - indefinite: -0.44
    counted_after_digits  | - suffixed: 0.18
    counted_after_digits  | action indefinite: 0.12
    counted_after_digits  | descriptive indefinite: 0.21
    counted_after_digits  | human indefinite: -0.21
    counted_after_digits  | month definite: -0.16
    counted_after_digits  | thousands construct: -0.24
    counted_after_digits  | thousands indefinite: -0.16
    counted_after_digits  | times definite: 0.17
    counted_after_digits  | times indefinite: 0.15
    counted_after_digits  | titles construct: 0.16
    counted_after_digits  | titles indefinite: 0.1
    counted_otherwise  | times indefinite: 0.09
    counted_plural  | - construct: 0.35
    counted_plural  | - indefinite: -0.18
    counted_plural  | human construct: 0.2
    counted_plural  | human indefinite: -0.43
    counted_plural  | thousands construct: -0.26
    counted_plural  | thousands indefinite: 0.23
    counted_plural  | times construct: 0.14
    counted_plural  | times indefinite: -0.38
    counted_singular  | ordinals indefinite: 0.08
    counted_singular  | quantifier indefinite: 0.08
    counted_singular  | thousands indefinite: 0.14
    counted_singular  | times indefinite: -0.36
    date  | month construct: 0.14
    demonstrative  | - definite: -0.1
    demonstrative  | descriptive definite: -0.39
    demonstrative  | human definite: 0.12
    demonstrative  | manners definite: 0.18
    demonstrative_of_time  | - definite: -0.14
    denial  | action construct: 0.15
    denial  | qualifier construct: 0.12
    denial  | weekdays construct: -0.2
    distant_adjective  | - indefinite: 0.25
    distant_adjective  | elative definite: -0.23
    distant_adjective  | human indefinite: 0.09
    distant_adjective  | manners definite: 0.22
    distant_adjective  | quantifier definite: -0.15
    distant_adjective  | times definite: 0.08
    exception  | - definite: -0.12
    exception  | - indefinite: 0.27
    exception  | action definite: -0.09
    exception  | human definite: 0.15
    exception  | human indefinite: -0.1
    exception  | human suffixed: -0.1
    exception  | titles indefinite: 0.09
    first_of_teens  | - construct: -0.15
    first_of_teens  | ordinals definite: 0.08
    first_of_teens  | weekdays construct: 0.15
    free_relative  | - definite: 0.17
    inna_opens_clause  | - -: 0.15
    joined_preposition  | - -: 0.16
    joined_preposition  | - construct: 0.36
    joined_preposition  | - definite: -0.15
    joined_preposition  | - indefinite: 0.15
    joined_preposition  | action construct: -0.29
    joined_preposition  | action definite: 0.13
    joined_preposition  | action indefinite: 0.12
    joined_preposition  | circumstances definite: -0.08
    joined_preposition  | circumstances indefinite: 0.09
    joined_preposition  | descriptive construct: -0.12
    joined_preposition  | descriptive definite: 0.15
    joined_preposition  | descriptive indefinite: -0.34
    joined_preposition  | descriptive suffixed: -0.11
    joined_preposition  | elative construct: -0.29
    joined_preposition  | human construct: 0.31
    joined_preposition  | human definite: -0.14
    joined_preposition  | human indefinite: -0.49
    joined_preposition  | human suffixed: 0.2
    joined_preposition  | kin construct: 0.28
    joined_preposition  | kin definite: -0.12
    joined_preposition  | kin indefinite: 0.08
    joined_preposition  | kin suffixed: -0.09
    joined_preposition  | manners construct: -0.25
    joined_preposition  | manners indefinite: 0.21
    joined_preposition  | qualifier definite: -0.09
    joined_preposition  | qualifier suffixed: 0.21
    joined_preposition  | quantifier construct: -0.2
    joined_preposition  | thousands construct: -0.1
    joined_preposition  | thousands suffixed: 0.08
    joined_preposition  | times indefinite: -0.12
    joined_preposition  | titles construct: -0.1
    joined_preposition  | titles indefinite: 0.1
    jussive  | - -: -0.12
    jussive  | manners -: 0.12
    late_noun_of_inna  | - construct: 0.2
    late_noun_of_inna  | - definite: 0.38
    late_noun_of_inna  | - indefinite: -0.31
    late_noun_of_inna  | action construct: 0.13
    late_noun_of_inna  | descriptive definite: 0.15
    late_noun_of_inna  | descriptive indefinite: -0.28
    late_noun_of_inna  | human indefinite: -0.12
    late_noun_of_inna  | quantifier construct: 0.08
    late_noun_of_inna  | times definite: -0.14
    late_topic  | - construct: 0.15
    late_topic  | - definite: 0.15
    late_topic  | - indefinite: -0.22
    late_topic  | action construct: 0.31
    late_topic  | action suffixed: 0.09
    late_topic  | circumstances indefinite: -0.22
    late_topic  | descriptive suffixed: -0.12
    late_topic  | human indefinite: 0.12
    late_topic  | human suffixed: 0.11
    late_topic  | kin construct: 0.09
    late_topic  | kin indefinite: 0.1
    late_topic  | manners definite: -0.24
    late_topic  | manners indefinite: 0.19
    late_topic  | quantifier indefinite: 0.19
    manner  | - indefinite: 0.17
    manner  | action indefinite: 0.23
    manner  | descriptive indefinite: 0.53
    manner  | elative indefinite: 0.23
    manner  | human indefinite: 0.17
    manner  | manners indefinite: -0.85
    manner  | quantifier indefinite: -0.18
    name_in_apposition  | - construct: 0.19
    name_in_apposition  | human construct: 0.08
    name_in_apposition  | human definite: 0.08
    name_in_apposition  | kin construct: 0.1
    name_in_apposition  | kin suffixed: 0.23
    name_in_apposition  | titles definite: 0.21
    noun_as_adjective  | descriptive definite: 0.14
    noun_as_adjective  | descriptive indefinite: -0.09
    noun_as_adjective  | manners indefinite: -0.14
    noun_as_adjective  | titles indefinite: 0.19
    noun_of_inna  | - -: -0.12
    noun_of_inna  | - definite: -0.09
    noun_of_inna  | - suffixed: 0.17
    noun_of_inna  | action suffixed: 0.1
    noun_of_inna  | descriptive construct: -0.46
    noun_of_inna  | descriptive definite: -0.34
    noun_of_inna  | descriptive indefinite: 0.23
    noun_of_inna  | elative construct: -0.2
    noun_of_inna  | human construct: -0.12
    noun_of_inna  | places definite: -0.14
    noun_of_inna  | times construct: 0.23
    noun_of_inna  | times indefinite: -0.14
    noun_of_inna  | titles construct: -0.09
    noun_of_inna  | weekdays construct: 0.08
    numeral_as_adjective  | - indefinite: -0.42
    numeral_as_adjective  | thousands indefinite: 0.12
    numeral_as_adjective  | weekdays indefinite: 0.42
    object  | - -: -0.44
    object  | - construct: -0.17
    object  | - indefinite: -0.19
    object  | - suffixed: -0.08
    object  | action construct: -0.16
    object  | action suffixed: 0.15
    object  | circumstances indefinite: -0.26
    object  | descriptive construct: 0.16
    object  | descriptive definite: -0.12
    object  | descriptive indefinite: -0.09
    object  | descriptive suffixed: -0.31
    object  | elative construct: 0.08
    object  | elative definite: 0.17
    object  | elative indefinite: -0.13
    object  | human construct: 0.28
    object  | human definite: -0.33
    object  | human suffixed: -0.18
    object  | intensifiers construct: -0.09
    object  | intensifiers definite: 0.12
    object  | intensifiers indefinite: 0.08
    object  | intensifiers suffixed: -0.1
    object  | kin construct: 0.08
    object  | kin definite: -0.09
    object  | manners construct: 0.17
    object  | manners indefinite: 0.45
    object  | manners suffixed: -0.12
    object  | ordinals construct: 0.12
    object  | ordinals definite: -0.09
    object  | ordinals indefinite: 0.1
    object  | places construct: -0.1
    object  | places definite: 0.12
    object  | qualifier construct: 0.12
    object  | qualifier indefinite: 0.12
    object  | qualifier suffixed: 0.1
    object  | quantifier construct: 0.26
    object  | quantifier definite: 0.3
    object  | quantifier indefinite: 0.58
    object  | quantifier suffixed: 0.17
    object  | thousands indefinite: 0.09
    object  | times definite: -0.31
    object  | times indefinite: 0.3
    object  | times suffixed: -0.18
    object  | titles construct: 0.45
    object  | titles indefinite: 0.2
    object  | weekdays construct: 0.17
    object  | weekdays definite: 0.18
    object_of_action  | - construct: 0.23
    object_of_action  | - definite: -0.19
    object_of_action  | - indefinite: 0.15
    object_of_action  | - suffixed: 0.15
    object_of_action  | action construct: 0.15
    object_of_action  | action definite: 0.22
    object_of_action  | action indefinite: -0.13
    object_of_action  | action suffixed: -0.36
    object_of_action  | descriptive construct: 0.21
    object_of_action  | descriptive indefinite: -0.17
    object_of_action  | descriptive suffixed: -0.1
    object_of_action  | elative indefinite: 0.09
    object_of_action  | human indefinite: 0.26
    object_of_action  | human suffixed: 0.09
    object_of_action  | kin indefinite: -0.11
    object_of_action  | kin suffixed: -0.09
    object_of_action  | manners indefinite: -0.2
    object_of_action  | ordinals definite: 0.12
    object_of_action  | quantifier construct: -0.41
    object_of_any_verb  | - construct: 0.2
    object_of_any_verb  | - definite: 0.22
    object_of_any_verb  | - indefinite: 0.17
    object_of_any_verb  | - suffixed: 0.23
    object_of_any_verb  | action indefinite: -0.54
    object_of_any_verb  | descriptive construct: 0.09
    object_of_any_verb  | descriptive indefinite: 0.26
    object_of_any_verb  | descriptive suffixed: 0.09
    object_of_any_verb  | elative indefinite: -0.09
    object_of_any_verb  | human construct: 0.08
    object_of_any_verb  | human definite: 0.11
    object_of_any_verb  | human suffixed: 0.08
    object_of_any_verb  | intensifiers indefinite: 0.12
    object_of_any_verb  | kin definite: 0.08
    object_of_any_verb  | manners indefinite: -0.55
    object_of_any_verb  | quantifier construct: -0.29
    object_of_any_verb  | quantifier indefinite: -0.08
    object_of_any_verb  | times indefinite: -0.17
    object_of_any_verb  | titles suffixed: 0.08
    object_of_any_verb  | weekdays indefinite: 0.08
    only  | - definite: 0.19
    only  | - indefinite: -0.24
    only  | action definite: 0.09
    only  | human definite: -0.15
    only  | human suffixed: 0.1
    only  | manners indefinite: -0.09
    only  | times indefinite: 0.23
    only  | titles indefinite: -0.12
    perfect_after_particle  | - -: -0.41
    perfect_after_particle  | - suffixed: 0.1
    phrase_as_predicate  | - construct: 0.3
    phrase_as_predicate  | - definite: 0.27
    phrase_as_predicate  | - indefinite: 0.15
    phrase_as_predicate  | - suffixed: -0.26
    phrase_as_predicate  | descriptive definite: -0.2
    phrase_as_predicate  | human suffixed: -0.15
    phrase_as_predicate  | quantifier construct: -0.1
    predicate  | - construct: 0.16
    predicate  | - definite: 0.1
    predicate  | - indefinite: -0.11
    predicate  | action construct: 0.16
    predicate  | action indefinite: 0.17
    predicate  | action suffixed: 0.47
    predicate  | descriptive construct: -0.2
    predicate  | descriptive definite: -0.2
    predicate  | descriptive indefinite: -0.23
    predicate  | descriptive suffixed: -0.09
    predicate  | human indefinite: -0.23
    predicate  | kin construct: 0.29
    predicate  | kin definite: -0.12
    predicate  | manners construct: 0.1
    predicate  | manners definite: 0.15
    predicate  | manners indefinite: -0.21
    predicate  | times definite: -0.08
    predicate  | titles construct: -0.31
    predicate  | titles definite: -0.15
    predicate  | titles indefinite: 0.29
    predicate  | weekdays definite: 0.08
    predicate  | weekdays indefinite: 0.21
    predicate_after_clause  | - indefinite: 0.21
    predicate_after_clause  | elative indefinite: -0.35
    predicate_after_clause  | human indefinite: -0.21
    predicate_after_clause  | manners indefinite: 0.12
    predicate_after_clause  | places indefinite: -0.13
    predicate_before_clause  | - indefinite: 0.1
    predicate_of_inna  | - construct: 0.36
    predicate_of_inna  | - definite: 0.41
    predicate_of_inna  | - indefinite: -0.35
    predicate_of_inna  | - suffixed: 0.26
    predicate_of_inna  | action construct: 0.35
    predicate_of_inna  | action definite: 0.09
    predicate_of_inna  | circumstances construct: -0.21
    predicate_of_inna  | descriptive construct: 0.25
    predicate_of_inna  | elative construct: -0.14
    predicate_of_inna  | elative indefinite: -0.28
    predicate_of_inna  | human construct: 0.08
    predicate_of_inna  | human definite: 0.25
    predicate_of_inna  | human indefinite: -0.18
    predicate_of_inna  | ordinals construct: -0.09
    predicate_of_inna  | places indefinite: 0.15
    predicate_of_inna  | qualifier construct: -0.51
    predicate_of_inna  | quantifier construct: 0.08
    predicate_of_inna  | quantifier indefinite: 0.08
    predicate_of_inna  | quantifier suffixed: 0.19
    predicate_of_inna  | times construct: -0.12
    predicate_of_inna  | times definite: -0.14
    predicate_of_inna  | titles indefinite: -0.17
    predicate_of_kana  | - construct: 0.21
    predicate_of_kana  | - definite: 0.49
    predicate_of_kana  | action construct: 0.33
    predicate_of_kana  | action indefinite: 0.23
    predicate_of_kana  | action suffixed: 0.14
    predicate_of_kana  | descriptive construct: -0.17
    predicate_of_kana  | descriptive indefinite: -0.15
    predicate_of_kana  | elative definite: -0.18
    predicate_of_kana  | elative suffixed: -0.11
    predicate_of_kana  | human construct: -0.1
    predicate_of_kana  | human indefinite: -0.21
    predicate_of_kana  | manners indefinite: -0.12
    predicate_of_kana  | ordinals construct: -0.42
    predicate_of_kana  | qualifier construct: -0.23
    predicate_of_kana  | quantifier construct: 0.3
    predicate_of_kana  | quantifier suffixed: 0.1
    predicate_of_kana  | times construct: -0.12
    predicate_of_kana  | weekdays construct: -0.1
    preposition  | - construct: -0.09
    preposition  | - suffixed: -0.1
    preposition  | action construct: -0.19
    preposition  | action definite: 0.08
    preposition  | action indefinite: 0.17
    preposition  | circumstances indefinite: 0.17
    preposition  | descriptive definite: 0.5
    preposition  | descriptive indefinite: -0.26
    preposition  | elative definite: -0.14
    preposition  | elative indefinite: -0.15
    preposition  | human construct: 0.17
    preposition  | human indefinite: 0.43
    preposition  | human suffixed: 0.22
    preposition  | kin indefinite: -0.11
    preposition  | kin suffixed: -0.24
    preposition  | manners definite: 0.09
    preposition  | manners indefinite: 0.1
    preposition  | manners suffixed: -0.15
    preposition  | month construct: 0.2
    preposition  | month definite: -0.25
    preposition  | ordinals definite: 0.09
    preposition  | quantifier construct: -0.17
    preposition  | quantifier definite: -0.16
    preposition  | thousands construct: -0.1
    preposition  | thousands definite: -0.08
    preposition  | times definite: -0.83
    preposition  | times indefinite: -0.18
    preposition  | times suffixed: 0.24
    preposition  | titles construct: 0.21
    preposition  | titles indefinite: -0.15
    preposition  | titles suffixed: 0.15
    preposition  | weekdays construct: 0.21
    preposition  | weekdays indefinite: -0.18
    prohibition_of_others  | - -: 0.21
    qualified_adjective  | - indefinite: -0.09
    qualified_adjective  | human indefinite: -0.24
    qualified_adjective  | times indefinite: 0.24
    qualifier  | - construct: 0.15
    qualifier  | human construct: 0.21
    qualifier  | manners construct: -0.1
    qualifier  | ordinals construct: 0.09
    qualifier  | places construct: 0.11
    qualifier  | qualifier construct: -0.34
    qualifier  | qualifier indefinite: 0.23
    qualifier  | qualifier suffixed: 0.1
    qualifier  | quantifier construct: 0.2
    qualifier  | quantifier suffixed: -0.41
    qualifier  | titles construct: -0.12
    relative_as_subject  | - -: -0.23
    relative_as_subject  | - suffixed: 0.61
    relative_as_subject  | manners -: -0.12
    relative_as_subject  | weekdays suffixed: -0.08
    said_of  | - indefinite: -0.17
    said_of  | elative indefinite: 0.16
    said_of  | human indefinite: -0.16
    said_of  | manners indefinite: 0.5
    said_of  | ordinals indefinite: 0.18
    said_of  | quantifier indefinite: -0.11
    second_object  | - construct: 0.28
    second_object  | - indefinite: -0.24
    second_object  | - suffixed: -0.1
    second_object  | action construct: 0.18
    second_object  | action indefinite: -0.3
    second_object  | descriptive construct: 0.17
    second_object  | descriptive definite: 0.09
    second_object  | descriptive indefinite: -0.48
    second_object  | descriptive suffixed: 0.13
    second_object  | elative construct: -0.15
    second_object  | elative indefinite: -0.12
    second_object  | human construct: 0.09
    second_object  | human definite: 0.39
    second_object  | human indefinite: -0.2
    second_object  | human suffixed: 0.21
    second_object  | kin construct: 0.18
    second_object  | kin suffixed: 0.09
    second_object  | manners indefinite: 0.21
    second_object  | ordinals construct: -0.12
    second_object  | places construct: 0.09
    second_object  | quantifier construct: -0.2
    second_object  | times construct: -0.1
    second_object  | times indefinite: -0.09
    second_object  | titles construct: -0.09
    second_object  | titles definite: 0.08
    second_object  | weekdays indefinite: 0.09
    shared_genitive  | - construct: 0.28
    shared_genitive  | action construct: -0.38
    shared_genitive  | human construct: 0.11
    shared_genitive  | places construct: -0.11
    specification  | - indefinite: -0.44
    specification  | descriptive indefinite: 0.27
    specification  | human indefinite: 0.37
    specification  | manners indefinite: -0.12
    specification  | times indefinite: 0.22
    state  | - indefinite: -0.22
    state  | manners indefinite: 0.2
    state  | ordinals indefinite: 0.08
    state  | times indefinite: 0.08
    subject  | - -: -0.14
    subject  | - definite: -0.28
    subject  | - indefinite: 0.1
    subject  | action construct: 0.08
    subject  | action definite: 0.11
    subject  | action indefinite: 0.2
    subject  | action suffixed: -0.12
    subject  | circumstances definite: -0.32
    subject  | circumstances suffixed: 0.29
    subject  | descriptive construct: -0.08
    subject  | descriptive indefinite: -0.12
    subject  | descriptive suffixed: 0.26
    subject  | elative construct: 0.25
    subject  | elative definite: -0.25
    subject  | elative indefinite: -0.14
    subject  | human construct: 0.6
    subject  | human definite: -0.24
    subject  | human indefinite: 0.08
    subject  | human suffixed: -0.28
    subject  | intensifiers construct: -0.08
    subject  | intensifiers indefinite: -0.11
    subject  | kin suffixed: -0.39
    subject  | manners indefinite: 0.2
    subject  | manners suffixed: 0.09
    subject  | ordinals definite: 0.34
    subject  | ordinals indefinite: 0.11
    subject  | places definite: -0.14
    subject  | qualifier construct: 0.53
    subject  | qualifier suffixed: -0.3
    subject  | quantifier definite: -0.41
    subject  | quantifier indefinite: -0.17
    subject  | thousands indefinite: 0.23
    subject  | times construct: 0.17
    subject  | times definite: 0.43
    subject  | times indefinite: 0.25
    subject  | times suffixed: 0.17
    subject  | titles construct: 0.17
    subject  | titles definite: 0.1
    subject  | titles indefinite: -0.3
    subject  | titles suffixed: -0.1
    subject  | weekdays construct: -0.3
    subject  | weekdays definite: 0.39
    subject  | weekdays indefinite: -0.35
    subject  | weekdays suffixed: -0.2
    subject_after_object  | - definite: 0.42
    subject_after_object  | action construct: -0.35
    subject_after_object  | action definite: 0.21
    subject_after_object  | action indefinite: 0.12
    subject_after_object  | action suffixed: -0.14
    subject_after_object  | circumstances indefinite: 0.18
    subject_after_object  | descriptive definite: 0.22
    subject_after_object  | descriptive indefinite: 0.23
    subject_after_object  | elative indefinite: 0.11
    subject_after_object  | human construct: -0.17
    subject_after_object  | human indefinite: -0.41
    subject_after_object  | kin suffixed: 0.09
    subject_after_object  | places construct: 0.09
    subject_after_object  | quantifier construct: 0.16
    subject_after_object  | quantifier indefinite: 0.09
    subject_after_object  | thousands construct: 0.12
    subject_after_object  | times construct: 0.14
    subject_after_object  | times definite: 0.12
    subject_after_object  | times indefinite: 0.23
    subject_after_object  | titles definite: -0.28
    subject_after_object  | titles indefinite: -0.18
    subject_after_object  | weekdays indefinite: -0.13
    subject_apart_from_masculine_verb  | human definite: 0.17
    subject_apart_from_masculine_verb  | human indefinite: 0.16
    subject_before  | - suffixed: 0.33
    subject_before  | human -: -0.12
    subject_before  | manners suffixed: 0.09
    subject_before  | weekdays -: 0.09
    subject_before_particle  | - suffixed: 0.29
    subject_before_particle  | ordinals -: -0.09
    subject_in_genitive  | - -: 0.12
    subject_of_masculine_verb  | - suffixed: 0.14
    subject_of_masculine_verb  | action definite: 0.12
    subject_of_masculine_verb  | descriptive construct: 0.14
    subject_of_masculine_verb  | descriptive definite: 0.2
    subject_of_masculine_verb  | descriptive indefinite: 0.11
    subject_of_masculine_verb  | descriptive suffixed: 0.08
    subject_of_masculine_verb  | thousands definite: -0.09
    subject_of_masculine_verb  | thousands indefinite: -0.09
    subject_of_masculine_verb  | times construct: -0.08
    subject_of_masculine_verb  | times indefinite: 0.1
    subjunctive  | - -: -0.35
    subjunctive  | - suffixed: -0.11
    subjunctive_after_until  | - suffixed: -0.22
    teens  | - construct: -0.26
    time_and_place  | circumstances construct: -0.18
    time_and_place  | circumstances definite: 0.43
    time_and_place  | circumstances indefinite: 0.1
    time_and_place  | circumstances suffixed: -0.12
    time_and_place  | places construct: -0.41
    time_and_place  | places definite: 0.35
    time_and_place  | places indefinite: 0.23
    time_and_place  | times definite: -0.28
    time_and_place  | times indefinite: -0.14
    time_and_place  | times suffixed: 0.17
    time_and_place  | weekdays construct: 0.35
    time_and_place  | weekdays definite: -0.24
    time_and_place  | weekdays indefinite: 0.37
    time_and_place  | weekdays suffixed: 0.3
    title_in_apposition  | - construct: 0.31
    title_in_apposition  | - definite: -0.11
    title_in_apposition  | - indefinite: -0.12
    title_in_apposition  | - suffixed: 0.28
    title_in_apposition  | action construct: 0.24
    title_in_apposition  | action definite: 0.17
    title_in_apposition  | descriptive construct: -0.1
    title_in_apposition  | descriptive definite: -0.27
    title_in_apposition  | elative indefinite: 0.12
    title_in_apposition  | human construct: -0.17
    title_in_apposition  | human indefinite: 0.28
    title_in_apposition  | ordinals construct: -0.15
    title_in_apposition  | places indefinite: -0.1
    title_in_apposition  | qualifier construct: -0.15
    title_in_apposition  | times definite: 0.11
    title_in_apposition  | titles construct: -0.42
    title_in_apposition  | titles definite: -0.12
    title_in_apposition  | titles indefinite: 0.08
    title_in_apposition  | weekdays construct: -0.13
    topic  | - construct: -0.17
    topic  | - definite: -0.09
    topic  | - indefinite: 0.36
    topic  | - suffixed: 0.26
    topic  | action definite: 0.1
    topic  | action indefinite: -0.46
    topic  | action suffixed: 0.12
    topic  | circumstances suffixed: -0.12
    topic  | descriptive definite: -0.15
    topic  | elative suffixed: -0.11
    topic  | human construct: -0.39
    topic  | human definite: 0.1
    topic  | human indefinite: 0.36
    topic  | human suffixed: -0.26
    topic  | intensifiers suffixed: -0.09
    topic  | kin indefinite: 0.09
    topic  | manners construct: 0.27
    topic  | manners indefinite: 0.35
    topic  | month construct: 0.1
    topic  | ordinals definite: -0.14
    topic  | places construct: -0.19
    topic  | places definite: -0.1
    topic  | qualifier construct: 0.26
    topic  | qualifier definite: -0.1
    topic  | thousands construct: 0.33
    topic  | times construct: -0.1
    topic  | times definite: -0.24
    topic  | titles definite: 0.28
    topic  | titles suffixed: 0.1
    topic_after_phrase  | - construct: -0.2
    topic_after_phrase  | - definite: 0.18
    topic_after_phrase  | - indefinite: -0.45
    topic_after_phrase  | - suffixed: -0.12
    topic_after_phrase  | action construct: 0.21
    topic_after_phrase  | action definite: -0.21
    topic_after_phrase  | action indefinite: -0.28
    topic_after_phrase  | action suffixed: 0.12
    topic_after_phrase  | descriptive construct: 0.22
    topic_after_phrase  | descriptive indefinite: 0.1
    topic_after_phrase  | human definite: 0.1
    topic_after_phrase  | human indefinite: 0.31
    topic_after_phrase  | human suffixed: 0.12
    topic_after_phrase  | manners indefinite: -0.09
    topic_after_phrase  | thousands construct: 0.12
    topic_after_phrase  | titles construct: -0.09
    topic_after_phrase  | weekdays construct: -0.21
    topic_of_quotation  | - construct: -0.15
    topic_of_quotation  | - definite: -0.28
    topic_of_quotation  | action definite: 0.12
    topic_of_quotation  | action indefinite: 0.21
    topic_of_quotation  | action suffixed: 0.09
    topic_of_quotation  | descriptive construct: 0.09
    topic_of_quotation  | descriptive indefinite: -0.15
    topic_of_quotation  | human definite: 0.16
    topic_of_quotation  | human suffixed: -0.12
    topic_of_quotation  | titles indefinite: -0.08
    topic_with_conjunction  | - indefinite: 0.12
    unnamed_subject  | - -: 0.17
    unnamed_subject_after_noun  | - -: 0.09
    unnamed_subject_after_noun  | - suffixed: 0.1
    verb_after_when  | - -: 0.17
    vocative  | - construct: -0.36
    vocative  | - suffixed: 0.13
    vocative  | human construct: -0.1
    vocative  | kin indefinite: 0.17
    without  | - construct: 0.15
    without  | - indefinite: -0.25
    without  | action construct: 0.1
    without  | action indefinite: -0.27
    without  | descriptive indefinite: -0.11
  link | tag state:
    adjective  | adjective definite: 0.35
    adjective  | adjective indefinite: -0.33
    adjective_after_name  | adjective indefinite: 0.21
    adjective_as_noun  | adjective definite: 0.1
    adjective_as_predicate  | adjective construct: 0.27
    adjective_as_predicate  | adjective definite: 0.09
    adjective_of_construct  | adjective definite: -0.12
    adjective_of_construct  | adjective indefinite: 0.19
    adjective_of_kana  | adjective indefinite: -0.21
    adverbial_construct  | adjective construct: 0.29
    adverbial_construct  | adjective indefinite: 0.2
    adverbial_construct  | noun construct: -0.36
    answer_of_topic  | adjective indefinite: 0.11
    answer_of_topic  | imperfect -: -0.2
    answer_of_topic  | noun indefinite: -0.08
    answer_of_topic  | perfect -: 0.23
    apposition  | noun definite: 0.43
    apposition  | numeral definite: -0.56
    clause_as_object  | inna -: -0.1
    clause_as_object  | punctuation -: 0.14
    clause_as_subject  | - -: -0.29
    clause_as_subject  | inna -: 0.24
    condition  | imperfect suffixed: 0.08
    construct  | adjective definite: 0.34
    construct  | adjective suffixed: 0.1
    construct  | demonstrative definite: -0.1
    construct  | digits -: -0.16
    construct  | foreign definite: -0.09
    construct  | free_relative -: 0.15
    construct  | name construct: -0.19
    construct  | name definite: -0.33
    construct  | noun construct: 0.12
    construct  | noun definite: -0.27
    construct  | noun indefinite: -0.09
    construct  | noun suffixed: 0.15
    construct  | numeral construct: 0.08
    construct  | numeral definite: 0.14
    construct  | numeral indefinite: 0.12
    construct_with_adjective  | adjective indefinite: 0.2
    construct_with_clause  | adverb -: -0.22
    construct_with_clause  | imperfect -: 0.29
    construct_with_clause  | inna -: 0.09
    construct_with_clause  | kana -: 0.09
    construct_with_clause  | perfect -: -0.17
    coordinated_verb  | imperfect -: 0.1
    coordinated_verb_after_particle  | imperfect -: 0.14
    coordinated_verb_after_particle  | imperfect suffixed: 0.22
    coordination  | adjective definite: 0.1
    coordination  | adjective indefinite: -0.4
    coordination  | adjective suffixed: 0.26
    coordination  | demonstrative definite: 0.52
    coordination  | name definite: -0.21
    coordination  | noun construct: 0.16
    coordination  | noun definite: 0.11
    coordination  | noun suffixed: 0.12
    coordination  | numeral construct: 0.11
    coordination  | numeral indefinite: 0.11
    coordination_after_particle  | adjective construct: 0.09
    coordination_after_particle  | adjective definite: 0.1
    coordination_after_particle  | adjective indefinite: -0.3
    coordination_after_particle  | noun construct: 0.46
    coordination_after_particle  | noun definite: -0.08
    coordination_after_particle  | noun indefinite: -0.2
    coordination_after_particle  | noun suffixed: 0.12
    coordination_after_particle  | numeral indefinite: 0.12
    counted_after_digits  | adjective definite: -0.15
    counted_after_digits  | adjective indefinite: 0.26
    counted_after_digits  | name definite: -0.2
    counted_after_digits  | noun definite: 0.24
    counted_after_digits  | noun indefinite: -0.35
    counted_after_digits  | noun suffixed: 0.22
    counted_otherwise  | noun indefinite: 0.12
    counted_plural  | adjective indefinite: -0.11
    counted_plural  | noun construct: 0.34
    counted_plural  | noun indefinite: -0.52
    counted_singular  | adjective indefinite: 0.17
    counted_singular  | noun construct: 0.19
    counted_singular  | noun indefinite: -0.31
    counted_singular  | numeral construct: -0.21
    date  | noun construct: 0.09
    demonstrative  | adjective definite: 0.28
    demonstrative  | name definite: 0.12
    demonstrative  | noun definite: -0.44
    demonstrative_of_time  | demonstrative definite: -0.14
    denial  | adjective construct: 0.24
    denial  | numeral construct: -0.2
    distant_adjective  | adjective indefinite: 0.29
    exception  | adjective indefinite: 0.1
    exception  | noun indefinite: 0.12
    exception  | noun suffixed: -0.17
    free_relative  | relative definite: 0.17
    inna_opens_clause  | inna -: 0.15
    joined_particle_of_mood  | kana -: -0.08
    joined_preposition  | adjective indefinite: 0.4
    joined_preposition  | demonstrative definite: -0.21
    joined_preposition  | free_relative -: 0.23
    joined_preposition  | name construct: 0.28
    joined_preposition  | noun definite: -0.12
    joined_preposition  | noun indefinite: -0.24
    joined_preposition  | noun suffixed: -0.16
    joined_preposition  | numeral definite: -0.09
    joined_preposition  | numeral suffixed: 0.08
    joined_preposition  | preposition -: -0.08
    jussive  | imperfect -: 0.12
    jussive  | kana -: -0.2
    late_noun_of_inna  | adjective definite: 0.18
    late_noun_of_inna  | noun construct: 0.35
    late_noun_of_inna  | noun definite: 0.21
    late_noun_of_inna  | noun indefinite: -0.57
    late_noun_of_inna  | numeral construct: -0.09
    late_topic  | adjective definite: -0.39
    late_topic  | adjective indefinite: 0.26
    late_topic  | name definite: 0.23
    late_topic  | noun construct: 0.34
    late_topic  | noun indefinite: -0.26
    late_topic  | numeral construct: -0.12
    late_topic  | numeral definite: 0.08
    late_topic  | numeral indefinite: -0.1
    manner  | noun indefinite: 0.39
    manner  | numeral indefinite: -0.09
    name_in_apposition  | name definite: 0.08
    name_in_apposition  | noun construct: 0.26
    name_in_apposition  | noun definite: 0.08
    name_in_apposition  | noun suffixed: 0.23
    noun_as_adjective  | noun definite: 0.17
    noun_of_inna  | adjective construct: -0.09
    noun_of_inna  | adjective suffixed: 0.11
    noun_of_inna  | demonstrative definite: -0.14
    noun_of_inna  | free_relative -: -0.2
    noun_of_inna  | name definite: -0.21
    noun_of_inna  | noun construct: -0.17
    noun_of_inna  | noun definite: -0.29
    noun_of_inna  | noun indefinite: 0.23
    noun_of_inna  | noun suffixed: 0.16
    noun_of_inna  | numeral construct: 0.08
    numeral_as_adjective  | numeral indefinite: -0.13
    object  | adjective construct: 0.22
    object  | adjective definite: 0.32
    object  | adjective indefinite: 0.45
    object  | demonstrative definite: -0.32
    object  | digits -: -0.28
    object  | free_relative -: -0.25
    object  | name construct: 0.11
    object  | name definite: 0.11
    object  | noun construct: 0.09
    object  | noun definite: -0.17
    object  | noun indefinite: -0.12
    object  | noun suffixed: -0.28
    object  | numeral construct: 0.4
    object  | numeral indefinite: 0.12
    object_of_action  | adjective definite: 0.12
    object_of_action  | noun construct: 0.08
    object_of_action  | noun suffixed: -0.14
    object_of_action  | numeral construct: 0.13
    object_of_any_verb  | adjective indefinite: -0.27
    object_of_any_verb  | demonstrative definite: 0.09
    object_of_any_verb  | name definite: 0.09
    object_of_any_verb  | noun construct: 0.28
    object_of_any_verb  | noun definite: 0.29
    object_of_any_verb  | noun indefinite: -0.21
    object_of_any_verb  | noun suffixed: 0.43
    object_of_any_verb  | numeral construct: -0.28
    object_of_any_verb  | numeral indefinite: -0.09
    only  | adjective definite: -0.14
    only  | noun construct: 0.09
    only  | noun definite: 0.09
    only  | noun indefinite: -0.23
    only  | noun suffixed: 0.17
    perfect_after_particle  | perfect -: -0.36
    perfect_after_particle  | perfect suffixed: 0.1
    phrase_as_predicate  | adverb -: -0.3
    phrase_as_predicate  | name definite: 0.12
    phrase_as_predicate  | noun construct: 0.23
    phrase_as_predicate  | noun indefinite: 0.14
    phrase_as_predicate  | noun suffixed: -0.21
    phrase_as_predicate  | preposition suffixed: -0.24
    predicate  | noun construct: 0.21
    predicate  | noun definite: -0.08
    predicate  | noun indefinite: -0.09
    predicate  | noun suffixed: 0.26
    predicate  | numeral construct: -0.18
    predicate_before_clause  | adjective indefinite: 0.14
    predicate_of_inna  | adjective definite: 0.23
    predicate_of_inna  | adjective indefinite: -0.58
    predicate_of_inna  | name definite: 0.15
    predicate_of_inna  | noun definite: 0.3
    predicate_of_inna  | noun indefinite: -0.09
    predicate_of_inna  | noun suffixed: 0.27
    predicate_of_inna  | numeral construct: 0.14
    predicate_of_inna  | numeral indefinite: 0.12
    predicate_of_kana  | adjective construct: -0.27
    predicate_of_kana  | adjective suffixed: -0.11
    predicate_of_kana  | demonstrative definite: 0.15
    predicate_of_kana  | noun construct: 0.1
    predicate_of_kana  | noun definite: 0.3
    predicate_of_kana  | noun indefinite: -0.16
    predicate_of_kana  | noun suffixed: 0.16
    predicate_of_kana  | numeral construct: -0.09
    predicate_of_kana  | numeral definite: 0.09
    preposition  | adjective construct: -0.18
    preposition  | adjective indefinite: 0.54
    preposition  | adjective suffixed: -0.12
    preposition  | free_relative -: -0.13
    preposition  | name definite: -0.2
    preposition  | noun construct: -0.11
    preposition  | noun definite: -0.11
    preposition  | noun indefinite: -0.21
    preposition  | numeral construct: -0.14
    preposition_with_clause  | - -: -0.27
    preposition_with_clause  | adverb -: -0.08
    preposition_with_clause  | inna -: -0.09
    preposition_with_clause  | inna suffixed: 0.11
    preposition_with_clause  | preposition -: 0.45
    prohibition_of_others  | imperfect -: 0.14
    prohibition_of_others  | kana -: 0.08
    qualified_adjective  | adjective indefinite: -0.11
    qualifier  | adjective construct: 0.35
    qualifier  | noun construct: -0.34
    qualifier  | noun indefinite: 0.23
    qualifier  | noun suffixed: -0.3
    relative_as_subject  | imperfect -: -0.21
    relative_as_subject  | imperfect suffixed: 0.51
    relative_as_subject  | kana -: 0.13
    relative_as_subject  | perfect -: -0.27
    relative_as_subject  | perfect suffixed: 0.22
    same_subject  | imperfect -: -0.17
    same_subject  | kana -: 0.53
    second_object  | adjective indefinite: -0.54
    second_object  | name definite: 0.17
    second_object  | noun construct: 0.38
    second_object  | noun definite: 0.35
    second_object  | noun indefinite: -0.26
    second_object  | noun suffixed: 0.25
    shared_genitive  | name construct: 0.09
    subject  | adjective construct: 0.18
    subject  | adjective definite: 0.38
    subject  | adjective indefinite: 0.85
    subject  | digits -: -0.22
    subject  | name construct: 0.2
    subject  | name definite: 0.12
    subject  | noun construct: 0.17
    subject  | noun definite: -0.42
    subject  | noun indefinite: -0.24
    subject  | noun suffixed: -0.08
    subject  | numeral construct: 0.36
    subject  | numeral definite: 0.18
    subject  | numeral indefinite: 0.14
    subject  | numeral suffixed: -0.11
    subject_after_object  | adjective construct: 0.09
    subject_after_object  | adjective indefinite: 0.4
    subject_after_object  | name construct: -0.17
    subject_after_object  | name definite: -0.12
    subject_after_object  | noun definite: 0.3
    subject_after_object  | noun indefinite: -0.16
    subject_after_object  | noun suffixed: 0.1
    subject_after_object  | numeral construct: -0.14
    subject_apart_from_masculine_verb  | adjective indefinite: 0.09
    subject_apart_from_masculine_verb  | noun definite: 0.17
    subject_before  | imperfect -: -0.33
    subject_before  | imperfect suffixed: 0.17
    subject_before  | kana -: 0.3
    subject_before  | perfect suffixed: 0.28
    subject_before_particle  | imperfect -: -0.21
    subject_before_particle  | imperfect suffixed: 0.26
    subject_before_particle  | kana -: 0.42
    subject_before_particle  | perfect -: -0.14
    subject_in_genitive  | imperfect -: 0.17
    subject_in_genitive  | imperfect suffixed: 0.1
    subject_in_genitive  | kana -: 0.15
    subject_in_genitive  | perfect -: -0.09
    subject_in_inna  | kana -: -0.08
    subject_of_masculine_verb  | adjective definite: -0.56
    subject_of_masculine_verb  | adjective indefinite: 0.27
    subject_of_masculine_verb  | demonstrative definite: 0.15
    subject_of_masculine_verb  | noun construct: 0.1
    subject_of_masculine_verb  | noun definite: 0.44
    subject_of_masculine_verb  | noun indefinite: -0.09
    subject_of_masculine_verb  | noun suffixed: 0.2
    subjunctive  | imperfect -: -0.18
    subjunctive  | imperfect suffixed: -0.11
    subjunctive  | kana -: -0.28
    subjunctive_after_until  | perfect -: -0.18
    subjunctive_after_until  | perfect suffixed: -0.15
    teens  | numeral construct: -0.26
    time_and_place  | adjective definite: 0.18
    time_and_place  | adjective indefinite: 0.09
    time_and_place  | noun construct: -0.38
    time_and_place  | noun definite: -0.1
    time_and_place  | numeral construct: 0.32
    time_and_place  | numeral indefinite: 0.37
    time_and_place  | numeral suffixed: 0.27
    title_in_apposition  | adjective construct: -0.15
    title_in_apposition  | adjective definite: -0.12
    title_in_apposition  | adjective indefinite: -0.11
    title_in_apposition  | noun definite: -0.1
    title_in_apposition  | noun indefinite: 0.49
    title_in_apposition  | noun suffixed: 0.2
    title_in_apposition  | numeral construct: -0.11
    title_in_apposition  | numeral indefinite: -0.12
    topic  | adjective construct: 0.16
    topic  | adjective definite: 0.33
    topic  | adjective indefinite: 0.45
    topic  | demonstrative definite: -0.29
    topic  | name construct: -0.24
    topic  | noun definite: -0.24
    topic  | noun indefinite: 0.18
    topic  | numeral construct: -0.12
    topic_after_phrase  | adjective definite: 0.1
    topic_after_phrase  | adjective indefinite: 0.55
    topic_after_phrase  | noun construct: 0.21
    topic_after_phrase  | noun definite: 0.14
    topic_after_phrase  | noun indefinite: -0.46
    topic_after_phrase  | numeral construct: -0.17
    topic_of_quotation  | demonstrative definite: -0.15
    topic_of_quotation  | name construct: -0.08
    topic_of_quotation  | name definite: 0.19
    topic_of_quotation  | noun construct: 0.11
    topic_of_quotation  | noun definite: -0.09
    topic_of_quotation  | noun suffixed: -0.08
    topic_with_conjunction  | adjective indefinite: 0.09
    topic_with_conjunction  | noun indefinite: 0.09
    topic_with_conjunction  | noun suffixed: 0.09
    unnamed_subject  | imperfect -: 0.12
    unnamed_subject_after_noun  | imperfect -: 0.09
    unnamed_subject_after_noun  | imperfect suffixed: 0.08
    unnamed_subject_after_noun  | perfect -: 0.09
    verb_after_when  | imperfect -: 0.17
    verb_as_predicate  | imperative -: 0.24
    verb_as_predicate  | imperfect suffixed: -0.21
    verb_as_predicate  | kana -: 0.09
    verb_as_predicate  | perfect -: -0.36
    verb_as_predicate  | perfect suffixed: 0.29
    vocative  | noun construct: -0.54
    vocative  | noun indefinite: 0.31
    vocative  | noun suffixed: 0.18
    without  | adjective indefinite: 0.11
    without  | noun construct: 0.24
    without  | noun indefinite: -0.62
  need:
    no_condition: 0.38
    no_noun: -1.52
    no_object: -0.09
    no_predicate_of_inna: -0.09
    no_predicate_of_kana: 0.27
    no_subject_of_passive: 0.63
    open_name: -0.09
    stray_genitive_preposition: -0.1
  paid:
    dependent Case: -1.18
    dependent Gender: -0.23
    dependent Number: -0.43
    head Case: -0.88
    head Gender: -0.8
  paid by:
    adjective dependent Case: -1.43
    adjective dependent Gender: 0.24
    adjective dependent Number: -0.36
    adjective head Case: 0.23
    adjective head Gender: -0.84
    adjective head Number: 0.15
    adjective_after_name dependent Number: 0.1
    adjective_after_name dependent spelling: -0.14
    adjective_as_predicate dependent Case: 0.49
    adjective_as_predicate dependent Gender: 1.27
    adjective_as_predicate dependent Number: -0.77
    adjective_as_predicate dependent spelling: -0.54
    adjective_as_predicate head Gender: -0.94
    adjective_as_predicate head Number: -0.17
    adjective_as_predicate head spelling: 0.5
    adjective_of_adverb dependent Case: 0.77
    adjective_of_adverb dependent Gender: -0.14
    adjective_of_adverb dependent spelling: 1.01
    adjective_of_adverb head spelling: 2.01
    adjective_of_construct dependent Case: -0.14
    adjective_of_construct dependent Gender: 0.37
    adjective_of_construct dependent Number: 0.49
    adjective_of_construct dependent spelling: -1.12
    adjective_of_construct head Case: -0.21
    adjective_of_construct head Gender: -0.13
    adjective_of_construct head spelling: -1.54
    adjective_of_kana dependent Case: -0.86
    adjective_of_kana dependent Gender: -0.12
    adjective_of_kana dependent spelling: -0.75
    adjective_of_kana head Gender: 0.23
    adjective_of_kana head spelling: -1.54
    adverbial_construct dependent Case: 0.99
    adverbial_construct dependent spelling: -0.35
    alternative dependent spelling: -2.77
    alternative head spelling: -2.85
    answer_of_condition dependent Mood: -0.46
    answer_of_condition head spelling: -0.59
    answer_of_topic dependent spelling: -0.22
    answer_of_topic head spelling: 0.22
    apposition dependent Case: 0.59
    apposition dependent Gender: 0.3
    apposition dependent spelling: 0.68
    apposition head Case: 0.51
    apposition head spelling: -1.2
    clause_as_object dependent spelling: -0.52
    clause_as_object head spelling: -1.76
    clause_as_subject dependent spelling: -0.28
    clause_as_subject head spelling: -1.75
    condition dependent Mood: 0.13
    construct dependent Case: -0.24
    construct dependent spelling: -0.52
    construct head spelling: 0.76
    construct_with_adjective dependent Case: -0.71
    construct_with_clause head spelling: 0.45
    coordinated_verb dependent spelling: 0.13
    coordinated_verb head spelling: -0.72
    coordination dependent Case: -1.44
    coordination dependent Gender: -1.44
    coordination dependent spelling: -1.91
    coordination head Case: 1.27
    coordination head Gender: -0.46
    coordination head spelling: -0.58
    coordination_after_particle dependent Case: -0.95
    coordination_after_particle dependent Gender: -0.21
    coordination_after_particle dependent spelling: 1.14
    coordination_after_particle head Case: 0.58
    coordination_after_particle head Gender: 0.48
    coordination_after_particle head spelling: -0.71
    counted_after_digits dependent Case: -0.56
    counted_otherwise dependent spelling: 0.1
    counted_plural dependent spelling: -0.37
    counted_plural head Gender: 1.18
    counted_plural head spelling: -1.21
    counted_singular dependent spelling: -0.7
    counted_singular head spelling: -0.46
    demonstrative dependent Case: -1.19
    demonstrative dependent spelling: -0.88
    demonstrative head Case: -0.1
    demonstrative head Gender: -0.66
    demonstrative head Number: -0.71
    demonstrative head spelling: -1.66
    demonstrative_of_time dependent spelling: -1.09
    denial dependent spelling: -0.54
    denial head spelling: 0.39
    distant_adjective dependent Case: -0.1
    distant_adjective dependent Gender: 0.29
    distant_adjective dependent spelling: -1.27
    distant_adjective head Case: -1.02
    exception dependent Case: 0.77
    exception dependent spelling: 0.19
    exception head spelling: 1.17
    first_of_teens dependent Case: 0.19
    inna_after_saying dependent spelling: 2.13
    inna_after_saying head spelling: 0.22
    inna_opens_clause dependent spelling: -4.98
    joined_particle_of_mood dependent spelling: -1.87
    joined_preposition dependent spelling: -1.26
    jussive dependent Mood: -0.43
    jussive dependent spelling: 0.19
    jussive head spelling: 0.15
    late_demonstrative dependent Gender: 0.16
    late_demonstrative dependent spelling: 0.44
    late_noun_of_inna dependent Case: 0.43
    late_noun_of_inna dependent spelling: 0.76
    late_noun_of_inna head spelling: -0.41
    late_topic dependent Case: 1.04
    late_topic dependent spelling: 1.24
    late_topic head spelling: -0.17
    manner dependent Case: -0.25
    manner dependent spelling: -0.22
    name_in_apposition dependent Case: 0.36
    name_in_apposition dependent spelling: 3.27
    name_in_apposition head Case: 0.68
    name_in_apposition head spelling: 0.2
    namely head spelling: -2.03
    noun_as_adjective dependent Case: -0.66
    noun_as_adjective dependent spelling: -0.25
    noun_as_adjective head Case: -1.17
    noun_as_adjective head spelling: -0.4
    noun_of_inna dependent Case: 0.75
    noun_of_inna head spelling: -1.57
    numeral_as_adjective dependent spelling: 0.26
    numeral_as_adjective head Case: 0.39
    numeral_as_adjective head spelling: -0.81
    object dependent Case: -0.5
    object dependent spelling: -0.94
    object head spelling: -0.87
    object_of_action dependent Case: 0.43
    object_of_action dependent spelling: 0.36
    object_of_action head spelling: 1.59
    object_of_any_verb dependent Case: -0.57
    object_of_any_verb dependent spelling: -0.13
    object_of_any_verb head spelling: 0.58
    only dependent Case: -0.23
    only dependent spelling: -0.26
    only head spelling: -2.11
    perfect_after_particle dependent spelling: 0.22
    perfect_after_particle head spelling: 2.55
    phrase_as_predicate dependent spelling: 1.62
    phrase_as_predicate head spelling: 0.34
    predicate dependent Case: 0.46
    predicate dependent Number: -0.12
    predicate dependent spelling: -0.87
    predicate head Gender: -0.94
    predicate head Number: -0.37
    predicate head spelling: 0.76
    predicate_after_clause dependent Case: 0.82
    predicate_after_clause dependent spelling: 0.15
    predicate_after_clause head Gender: 0.11
    predicate_after_clause head spelling: 0.92
    predicate_before_clause head spelling: -1.16
    predicate_of_inna dependent Case: 0.57
    predicate_of_inna dependent spelling: -0.94
    predicate_of_inna head spelling: 0.51
    predicate_of_kana dependent Case: -0.75
    predicate_of_kana dependent spelling: -1.18
    predicate_of_kana head spelling: 2.62
    preposition dependent Case: 1.24
    preposition dependent spelling: -1.29
    preposition head spelling: 3.84
    preposition_with_clause dependent spelling: -1.29
    preposition_with_clause head spelling: 0.99
    prohibition dependent Mood: -0.61
    prohibition dependent spelling: -0.46
    prohibition_of_others dependent Mood: 0.18
    qualified_adjective dependent spelling: -1.11
    qualified_adjective head spelling: 0.1
    qualifier dependent Case: -0.23
    qualifier dependent spelling: 0.17
    qualifier head Case: -1.6
    qualifier head spelling: 0.62
    relative dependent Case: -0.42
    relative dependent spelling: -1.03
    relative head Case: -0.12
    relative head Number: -0.45
    relative head spelling: 0.4
    relative_as_subject dependent Gender: -0.25
    relative_as_subject dependent Number: 0.19
    relative_as_subject dependent spelling: -0.11
    relative_as_subject head Gender: 0.35
    relative_as_subject head Number: 0.32
    relative_as_subject head spelling: 0.19
    said_of dependent Gender: -0.44
    said_of dependent Number: -0.26
    said_of dependent spelling: 0.52
    said_of head Gender: 0.62
    said_of head Number: 0.9
    said_of head spelling: -1.04
    same_subject dependent Gender: 0.5
    same_subject dependent spelling: 0.3
    same_subject head Gender: 0.18
    same_subject head spelling: -0.1
    second_object dependent Case: 0.31
    second_object dependent spelling: -2.41
    second_object head spelling: 1.52
    shared_genitive dependent spelling: -0.63
    shared_genitive head spelling: -0.31
    specification dependent spelling: 0.77
    specification head spelling: 1.23
    state dependent Case: -0.21
    state dependent Gender: 0.66
    state dependent spelling: -0.71
    state head Gender: 0.24
    state head spelling: -1.18
    subject dependent Case: -0.26
    subject dependent Gender: 0.29
    subject dependent spelling: -0.35
    subject head Gender: 1.75
    subject_after_object dependent Case: -0.51
    subject_after_object dependent spelling: 0.18
    subject_after_object head Gender: -0.21
    subject_after_object head spelling: 1.54
    subject_before dependent Gender: -0.21
    subject_before dependent Number: 0.61
    subject_before dependent spelling: -0.78
    subject_before head Gender: -1.03
    subject_before head Number: 0.28
    subject_before head spelling: -0.38
    subject_before_particle dependent Gender: -0.43
    subject_before_particle dependent spelling: -1.31
    subject_before_particle head Gender: 0.12
    subject_before_particle head spelling: -1.06
    subject_in_genitive dependent Gender: -0.43
    subject_in_genitive dependent Number: -0.43
    subject_in_genitive dependent spelling: 1.5
    subject_in_genitive head spelling: 0.12
    subject_in_inna dependent spelling: -0.35
    subject_in_inna head spelling: -0.17
    subject_of_masculine_verb dependent Case: 0.14
    subject_of_masculine_verb dependent spelling: 0.43
    subject_of_masculine_verb head spelling: -0.92
    subjunctive dependent Mood: 0.56
    subjunctive dependent spelling: 0.55
    subjunctive head spelling: -0.96
    subjunctive_after_until dependent Mood: 0.5
    subjunctive_after_until head spelling: 0.52
    teens dependent Gender: -0.76
    teens head Gender: -0.77
    time_and_place dependent Case: 0.15
    time_and_place dependent spelling: 0.75
    title_in_apposition dependent Case: 1.06
    title_in_apposition dependent spelling: 0.98
    title_in_apposition head Case: -0.32
    topic dependent Case: -0.42
    topic dependent spelling: 1.01
    topic_after_phrase dependent spelling: -0.27
    topic_after_phrase head spelling: -0.44
    topic_of_quotation dependent Case: 0.14
    topic_of_quotation dependent spelling: 0.5
    topic_with_conjunction dependent Case: -0.84
    verb_as_predicate dependent spelling: -0.54
    verb_as_predicate head spelling: 0.63
    verb_of_condition dependent spelling: 0.35
    verb_of_condition head spelling: 0.22
    vocative dependent Case: 0.27
    vocative dependent spelling: -0.29
    vocative head spelling: 0.16
  pair frame suffixed | tag Case state governed:
    '- + | - - - +': -0.09
    '- + | - - - -': -0.08
    '- + | adjective Gen construct -': 0.2
    '- + | adjective Gen definite +': 0.18
    '- + | adjective Gen definite -': -0.3
    '- + | adjective Gen indefinite -': 0.27
    '- + | adjective Nom construct -': -0.09
    '- + | adjective Nom indefinite -': -0.29
    '- + | adjective Nom suffixed -': 0.12
    '- + | coordinator - - -': -0.19
    '- + | demonstrative Gen definite -': -0.12
    '- + | demonstrative Nom definite -': -0.11
    '- + | digits - - -': -0.14
    '- + | imperfect - - -': 0.1
    '- + | imperfect - suffixed -': 0.09
    '- + | inna - - -': 0.27
    '- + | inna - suffixed +': 0.09
    '- + | name - definite -': 0.25
    '- + | name Acc definite -': -0.13
    '- + | name Gen definite +': 0.14
    '- + | name Nom definite -': -0.09
    '- + | noun - construct -': 0.13
    '- + | noun - indefinite -': -0.13
    '- + | noun Acc construct -': -0.16
    '- + | noun Acc definite -': 0.12
    '- + | noun Acc indefinite +': 0.24
    '- + | noun Acc suffixed -': -0.11
    '- + | noun Gen construct -': -0.15
    '- + | noun Gen definite +': 0.14
    '- + | noun Gen indefinite +': -0.46
    '- + | noun Gen indefinite -': 1.13
    '- + | noun Gen suffixed +': 0.08
    '- + | noun Gen suffixed -': 0.08
    '- + | noun Nom construct -': -0.12
    '- + | noun Nom definite -': -0.26
    '- + | noun Nom indefinite +': 0.22
    '- + | noun Nom indefinite -': -0.41
    '- + | numeral Acc construct -': 0.21
    '- + | numeral Gen definite -': -0.14
    '- + | numeral Nom construct -': -0.31
    '- + | numeral Nom definite -': 0.09
    '- + | numeral Nom indefinite -': -0.19
    '- + | perfect - - -': -0.17
    '- + | preposition - suffixed -': 0.26
    '- + | punctuation - - -': -0.12
    '- - | - - - +': 0.1
    '- - | - - - -': -0.32
    '- - | - - suffixed -': -0.11
    '- - | adjective - definite -': -0.12
    '- - | adjective - indefinite -': 0.12
    '- - | adjective Acc suffixed -': 0.2
    '- - | adjective Gen construct +': -0.1
    '- - | adjective Gen construct -': 0.16
    '- - | adjective Gen definite -': -0.16
    '- - | adjective Gen indefinite +': 0.16
    '- - | adjective Gen suffixed -': 0.21
    '- - | adverb - - -': 0.09
    '- - | demonstrative Acc definite -': 0.12
    '- - | demonstrative Gen definite +': -0.29
    '- - | demonstrative Nom definite +': 0.2
    '- - | demonstrative Nom definite -': 0.14
    '- - | digits - - -': -0.17
    '- - | free_relative - - +': 0.19
    '- - | imperative - - -': -0.11
    '- - | imperative - suffixed -': -0.17
    '- - | imperfect - suffixed -': -0.11
    '- - | inna - - -': -0.21
    '- - | kana - - -': -0.35
    '- - | name - construct -': -0.26
    '- - | name - definite -': -0.17
    '- - | name Acc construct -': 0.12
    '- - | name Acc definite -': 0.18
    '- - | name Gen construct +': 0.21
    '- - | name Gen definite -': -0.12
    '- - | name Nom construct -': 0.12
    '- - | name Nom definite -': 0.11
    '- - | noun - definite -': -0.09
    '- - | noun Acc construct +': 0.08
    '- - | noun Acc construct -': -0.31
    '- - | noun Acc indefinite +': 0.72
    '- - | noun Gen construct +': -0.17
    '- - | noun Gen definite +': -0.2
    '- - | noun Gen definite -': -0.15
    '- - | noun Gen indefinite -': 0.26
    '- - | noun Nom construct -': 0.12
    '- - | noun Nom definite +': 0.08
    '- - | noun Nom definite -': 0.33
    '- - | noun Nom indefinite +': 0.8
    '- - | noun Nom indefinite -': -0.16
    '- - | noun Nom suffixed +': 0.09
    '- - | noun Nom suffixed -': -0.22
    '- - | numeral Acc construct -': -0.18
    '- - | numeral Acc definite -': 0.14
    '- - | numeral Acc indefinite -': 0.12
    '- - | numeral Acc suffixed -': 0.14
    '- - | numeral Gen construct +': -0.09
    '- - | numeral Gen definite +': -0.09
    '- - | numeral Gen indefinite -': 0.08
    '- - | numeral Gen suffixed +': 0.08
    '- - | numeral Gen suffixed -': 0.09
    '- - | numeral Nom definite -': 0.15
    '- - | numeral Nom suffixed -': -0.17
    '- - | perfect - suffixed -': -0.21
    '- - | preposition - - +': -0.08
    '- - | preposition - - -': -0.11
    '- - | preposition - suffixed -': 0.1
    '- - | pronoun - definite -': -0.36
    '- - | punctuation - - -': -0.28
    impersonal + | adjective Nom indefinite -: -0.12
    impersonal + | imperfect - - -: -0.08
    impersonal + | imperfect - suffixed -: 0.08
    impersonal + | name - definite -: -0.08
    impersonal + | name Nom definite -: -0.1
    impersonal + | noun Acc indefinite -: 0.18
    impersonal + | noun Acc suffixed -: 0.09
    impersonal + | noun Nom construct -: -0.2
    impersonal + | noun Nom definite -: 0.15
    impersonal + | noun Nom indefinite -: -0.27
    impersonal + | noun Nom suffixed -: -0.22
    impersonal + | numeral Nom indefinite -: 0.14
    impersonal + | preposition - suffixed -: -0.16
    impersonal - | - - - -: -0.23
    impersonal - | adjective Acc indefinite -: -0.28
    impersonal - | inna - - -: 0.12
    impersonal - | name - definite -: 0.09
    impersonal - | noun Acc construct -: 0.32
    impersonal - | noun Acc definite -: 0.08
    impersonal - | noun Acc indefinite -: 0.53
    impersonal - | noun Acc suffixed -: 0.43
    impersonal - | noun Gen indefinite -: 0.09
    impersonal - | noun Nom construct -: -0.54
    impersonal - | noun Nom definite -: -0.09
    impersonal - | noun Nom indefinite -: 0.19
    impersonal - | noun Nom suffixed -: -0.72
    impersonal - | perfect - - -: 0.14
    impersonal - | preposition - suffixed -: -0.19
    impersonal - | punctuation - - -: 0.11
    kana - | - - - -: 0.09
    kana - | adjective Acc construct -: -0.15
    kana - | adjective Acc indefinite -: -0.54
    kana - | adjective Acc suffixed -: -0.11
    kana - | adjective Gen construct -: -0.1
    kana - | adjective Nom construct -: 0.15
    kana - | adjective Nom indefinite -: 0.48
    kana - | adverb - - -: -0.08
    kana - | demonstrative Acc definite -: 0.18
    kana - | demonstrative Gen definite +: -0.09
    kana - | demonstrative Nom definite -: -0.17
    kana - | imperative - - -: 0.17
    kana - | imperfect - - -: -0.34
    kana - | imperfect - suffixed -: -0.2
    kana - | kana - - -: 0.15
    kana - | name Nom definite -: -0.17
    kana - | noun Acc definite -: 0.33
    kana - | noun Acc indefinite -: -0.64
    kana - | noun Gen construct +: 0.12
    kana - | noun Gen construct -: 0.09
    kana - | noun Gen definite +: 0.17
    kana - | noun Gen indefinite +: 0.11
    kana - | noun Nom construct -: -0.23
    kana - | noun Nom definite -: -0.42
    kana - | noun Nom indefinite -: 1.19
    kana - | noun Nom suffixed -: -0.15
    kana - | perfect - suffixed -: 0.16
    kana - | preposition - suffixed -: 0.1
    kana - | punctuation - - -: -0.08
    measuring + | noun Nom construct -: 0.09
    measuring + | noun Nom definite -: 0.18
    measuring + | noun Nom indefinite -: 0.15
    measuring - | adjective Acc construct -: 0.1
    measuring - | adjective Acc definite -: -0.1
    measuring - | demonstrative Acc definite -: 0.1
    measuring - | digits - - -: 0.25
    measuring - | inna - - -: -0.11
    measuring - | name Acc definite -: -0.14
    measuring - | name Nom definite -: 0.17
    measuring - | noun Acc indefinite -: -0.14
    measuring - | noun Acc suffixed -: 0.36
    measuring - | noun Gen construct +: 0.09
    measuring - | noun Gen construct -: -0.08
    measuring - | noun Nom construct -: -0.15
    measuring - | noun Nom indefinite -: 0.52
    measuring - | noun Nom suffixed -: -0.3
    measuring - | numeral Acc construct -: -0.1
    measuring - | numeral Acc definite -: -0.25
    measuring - | numeral Nom construct -: 0.09
    measuring - | numeral Nom definite -: 0.18
    measuring - | perfect - suffixed -: -0.14
    measuring - | preposition - - -: 0.21
    passive - | - - - +: 0.15
    passive - | adjective Acc indefinite -: 0.21
    passive - | adjective Gen definite +: -0.21
    passive - | adjective Nom construct -: -0.15
    passive - | adjective Nom definite -: -0.11
    passive - | adjective Nom indefinite -: -0.47
    passive - | coordinator - - -: -0.32
    passive - | demonstrative Nom definite -: -0.1
    passive - | free_relative - - -: 0.22
    passive - | imperfect - - -: 0.24
    passive - | imperfect - suffixed -: 0.09
    passive - | inna - - -: -0.16
    passive - | inna - suffixed -: 0.16
    passive - | name - definite -: 0.35
    passive - | name Nom construct -: 0.18
    passive - | noun Acc construct -: -0.33
    passive - | noun Acc suffixed -: -0.08
    passive - | noun Gen construct +: -0.12
    passive - | noun Gen definite +: -0.27
    passive - | noun Gen definite -: 0.14
    passive - | noun Gen indefinite +: -0.11
    passive - | noun Gen indefinite -: 0.09
    passive - | noun Nom construct -: 0.42
    passive - | noun Nom indefinite -: -0.2
    passive - | noun Nom suffixed -: 0.08
    passive - | numeral Acc construct -: 0.12
    passive - | numeral Acc definite -: -0.14
    passive - | numeral Gen construct +: -0.25
    passive - | numeral Nom suffixed -: 0.09
    passive - | perfect - - -: -0.27
    passive - | pronoun - definite -: 0.12
    passive - | punctuation - - -: -0.2
    reporting + | - - - -: 0.18
    reporting + | adjective Acc construct -: 0.11
    reporting + | adjective Acc indefinite -: -0.23
    reporting + | adjective Nom indefinite -: -0.08
    reporting + | demonstrative Nom definite -: 0.14
    reporting + | free_relative - - -: -0.12
    reporting + | imperfect - - -: -0.08
    reporting + | noun Acc construct -: 0.27
    reporting + | noun Acc definite -: 0.08
    reporting + | noun Acc indefinite -: -0.16
    reporting + | noun Gen definite +: 0.1
    reporting + | noun Nom construct -: -0.12
    reporting + | noun Nom indefinite -: 0.43
    reporting + | noun Nom suffixed -: 0.1
    reporting + | preposition - - -: 0.25
    reporting + | punctuation - - -: 0.15
    reporting - | adjective Acc definite -: 0.24
    reporting - | adjective Acc indefinite -: 0.34
    reporting - | adjective Gen definite +: 0.11
    reporting - | adverb - - -: -0.19
    reporting - | free_relative - - -: -0.23
    reporting - | inna - - -: -0.45
    reporting - | inna - suffixed -: -0.13
    reporting - | name - definite -: -0.14
    reporting - | name Acc definite -: -0.25
    reporting - | name Gen definite +: -0.14
    reporting - | noun Acc construct -: 0.08
    reporting - | noun Acc definite -: -0.36
    reporting - | noun Acc indefinite -: -0.12
    reporting - | noun Gen construct +: 0.17
    reporting - | noun Gen definite +: -0.16
    reporting - | noun Gen suffixed -: -0.08
    reporting - | noun Nom construct -: -0.28
    reporting - | noun Nom definite -: -0.09
    reporting - | noun Nom indefinite -: -0.1
    reporting - | noun Nom suffixed -: 0.29
    reporting - | numeral Nom construct -: -0.16
    reporting - | perfect - suffixed -: 0.08
    reporting - | preposition - - -: 0.1
    reporting - | preposition - suffixed -: -0.42
    saying + | adjective Acc indefinite -: 0.09
    saying + | adjective Nom indefinite -: -0.09
    saying + | name Nom definite -: -0.11
    saying + | noun Acc definite -: 0.09
    saying + | noun Nom definite -: -0.09
    saying + | preposition - - -: 0.18
    saying + | punctuation - - -: 0.14
    saying - | - - - -: 0.13
    saying - | adjective Acc definite -: 0.09
    saying - | demonstrative Acc definite -: -0.12
    saying - | demonstrative Nom definite -: 0.14
    saying - | name - definite -: -0.21
    saying - | name Nom construct -: 0.08
    saying - | name Nom definite -: -0.23
    saying - | noun Acc construct -: 0.1
    saying - | noun Acc definite -: 0.29
    saying - | noun Acc indefinite -: 0.24
    saying - | noun Acc suffixed -: -0.19
    saying - | noun Gen construct +: 0.21
    saying - | noun Nom construct -: 0.19
    saying - | noun Nom definite -: -0.1
    saying - | noun Nom indefinite -: -0.39
    saying - | noun Nom suffixed -: 0.15
    saying - | perfect - suffixed -: -0.13
    seldom_transitive + | adjective Acc indefinite -: -0.15
    seldom_transitive + | demonstrative Nom definite -: 0.09
    seldom_transitive + | noun Acc construct -: -0.14
    seldom_transitive + | noun Acc indefinite -: 0.15
    seldom_transitive + | noun Nom construct -: 0.2
    seldom_transitive + | noun Nom definite -: 0.17
    seldom_transitive + | noun Nom indefinite -: -0.13
    seldom_transitive + | preposition - - -: -0.16
    seldom_transitive + | preposition - suffixed -: 0.15
    seldom_transitive - | - - - -: -0.2
    seldom_transitive - | adjective Acc construct -: -0.08
    seldom_transitive - | adjective Acc indefinite -: -0.28
    seldom_transitive - | adjective Gen definite -: 0.12
    seldom_transitive - | adjective Nom definite -: -0.13
    seldom_transitive - | adjective Nom indefinite -: 0.33
    seldom_transitive - | demonstrative Acc definite -: 0.09
    seldom_transitive - | demonstrative Gen definite +: 0.11
    seldom_transitive - | demonstrative Gen definite -: 0.13
    seldom_transitive - | demonstrative Nom definite -: -0.29
    seldom_transitive - | imperfect - - -: -0.31
    seldom_transitive - | inna - - -: 0.09
    seldom_transitive - | noun - definite -: 0.09
    seldom_transitive - | noun Acc suffixed -: 0.21
    seldom_transitive - | noun Gen construct +: -0.24
    seldom_transitive - | noun Gen construct -: 0.1
    seldom_transitive - | noun Gen definite -: 0.35
    seldom_transitive - | noun Gen suffixed -: 0.14
    seldom_transitive - | noun Nom construct -: -0.08
    seldom_transitive - | noun Nom definite -: -0.26
    seldom_transitive - | noun Nom indefinite -: -0.36
    seldom_transitive - | noun Nom suffixed -: -0.21
    seldom_transitive - | numeral Acc construct -: -0.15
    seldom_transitive - | numeral Nom construct -: 0.21
    seldom_transitive - | preposition - - -: -0.49
    seldom_transitive - | preposition - suffixed -: -0.58
    takes_object + | adjective Acc indefinite -: 0.15
    takes_object + | adjective Gen indefinite +: 0.17
    takes_object + | adjective Nom indefinite -: 0.2
    takes_object + | adverb - - -: -0.17
    takes_object + | coordinator - - -: -0.08
    takes_object + | digits - - -: 0.25
    takes_object + | imperfect - - -: 0.09
    takes_object + | inna - suffixed +: -0.2
    takes_object + | kana - - -: 0.08
    takes_object + | name Gen definite -: 0.11
    takes_object + | name Nom definite -: -0.08
    takes_object + | noun Acc construct -: 0.1
    takes_object + | noun Acc definite -: 0.09
    takes_object + | noun Gen construct -: 0.09
    takes_object + | noun Gen definite +: -0.1
    takes_object + | noun Gen definite -: 0.22
    takes_object + | noun Gen indefinite -: 0.24
    takes_object + | noun Gen suffixed -: 0.12
    takes_object + | noun Nom definite -: -0.52
    takes_object + | noun Nom indefinite -: -0.57
    takes_object + | numeral Acc construct -: -0.23
    takes_object + | numeral Nom construct -: 0.12
    takes_object + | numeral Nom indefinite -: -0.21
    takes_object + | perfect - suffixed -: 0.17
    takes_object + | preposition - - -: -0.2
    takes_object + | preposition - suffixed -: 0.08
    takes_object + | punctuation - - -: -0.13
    takes_object - | - - - +: -0.17
    takes_object - | - - - -: 0.37
    takes_object - | adjective Acc construct -: -0.13
    takes_object - | adjective Acc indefinite -: 0.3
    takes_object - | adjective Acc suffixed -: -0.1
    takes_object - | adjective Gen construct +: 0.1
    takes_object - | adjective Gen definite +: 0.14
    takes_object - | adjective Gen definite -: -0.1
    takes_object - | adjective Nom construct -: 0.08
    takes_object - | adjective Nom definite -: -0.26
    takes_object - | adverb - - -: -0.13
    takes_object - | coordinator - - -: 0.36
    takes_object - | demonstrative Acc definite -: -0.16
    takes_object - | demonstrative Gen definite +: 0.09
    takes_object - | digits - - -: -0.27
    takes_object - | imperative - - -: -0.22
    takes_object - | imperfect - - -: 0.32
    takes_object - | inna - - -: 0.42
    takes_object - | kana - - -: 0.08
    takes_object - | name - construct -: 0.13
    takes_object - | name - definite -: -0.34
    takes_object - | name Acc construct -: 0.17
    takes_object - | name Gen definite -: 0.12
    takes_object - | name Nom construct -: -0.51
    takes_object - | noun Acc definite -: -0.32
    takes_object - | noun Acc indefinite -: -0.1
    takes_object - | noun Acc suffixed -: -0.41
    takes_object - | noun Gen construct -: -0.24
    takes_object - | noun Gen definite +: 0.25
    takes_object - | noun Gen suffixed +: -0.11
    takes_object - | noun Gen suffixed -: -0.14
    takes_object - | noun Nom indefinite -: 0.33
    takes_object - | noun Nom suffixed -: 0.53
    takes_object - | numeral Acc suffixed -: 0.11
    takes_object - | numeral Gen construct +: 0.22
    takes_object - | numeral Nom construct -: -0.14
    takes_object - | numeral Nom indefinite -: 0.22
    takes_object - | numeral Nom suffixed -: -0.18
    takes_object - | perfect - - -: 0.26
    takes_object - | perfect - suffixed -: 0.09
    takes_object - | preposition - - -: 0.24
    takes_object - | preposition - suffixed -: 0.24
    takes_object - | punctuation - - -: 0.23
    two_objects + | adjective Nom indefinite -: -0.26
    two_objects + | demonstrative Acc definite -: -0.09
    two_objects + | demonstrative Nom definite -: -0.23
    two_objects + | free_relative - - -: 0.15
    two_objects + | inna - - -: -0.09
    two_objects + | noun Acc construct -: -0.23
    two_objects + | noun Acc definite -: -0.21
    two_objects + | noun Acc indefinite -: -0.75
    two_objects + | noun Acc suffixed -: -0.13
    two_objects + | noun Gen definite +: -0.09
    two_objects + | noun Gen suffixed +: -0.17
    two_objects + | noun Nom construct -: -0.14
    two_objects + | noun Nom indefinite -: 0.59
    two_objects + | noun Nom suffixed -: -0.12
    two_objects + | punctuation - - -: 0.15
    two_objects - | - - - -: 0.25
    two_objects - | adjective Acc definite -: -0.24
    two_objects - | adjective Acc indefinite -: -0.2
    two_objects - | adverb - - -: 0.28
    two_objects - | demonstrative Acc definite -: -0.14
    two_objects - | demonstrative Nom definite -: 0.12
    two_objects - | inna - - -: 0.32
    two_objects - | name - definite -: 0.12
    two_objects - | name Nom definite -: 0.16
    two_objects - | noun Acc indefinite -: 0.21
    two_objects - | noun Acc suffixed -: -0.19
    two_objects - | noun Gen definite +: 0.1
    two_objects - | noun Nom definite -: -0.15
    two_objects - | noun Nom indefinite -: 0.48
    two_objects - | noun Nom suffixed -: 0.23
    two_objects - | numeral Acc indefinite -: -0.2
    two_objects - | numeral Nom indefinite -: 0.11
    two_objects - | perfect - - -: -0.12
    two_objects - | preposition - - -: 0.3
    two_objects - | preposition - suffixed -: 0.21
    two_objects - | punctuation - - -: 0.16
  pair frame | particle:
    '- | -': 0.31
    '- | close': 0.23
    '- | comma': -0.3
    '- | few': -0.12
    '- | quote': -0.17
    '- | stop': -0.34
    '- | tens': -0.11
    '- | year': -0.15
    '- | أَثْنَاءَ': 0.12
    '- | أَلَا': -0.12
    '- | أَلَّا': 0.29
    '- | أَمَامَ': -0.21
    '- | أَنَا': -0.42
    '- | أَنَّ': 0.09
    '- | أَنْ': 0.26
    '- | أَيْنَ': -0.12
    '- | إِذَا': -0.21
    '- | إِذَنْ': 0.21
    '- | إِلَى': 0.4
    '- | إِنَّ': -0.08
    '- | إِنْ': -0.15
    '- | الَّذِي': -0.11
    '- | الْ': 0.12
    '- | بَيْدَ': -0.12
    '- | بُعَيْدَ': 0.09
    '- | بِ': 0.21
    '- | تَحْتَ': 0.17
    '- | حَوَالَيْ': -0.12
    '- | خَلْفَ': -0.14
    '- | دُونَ': 0.14
    '- | ذٰلِكَ': 0.26
    '- | سِوَى': -0.22
    '- | ضِدَّ': -0.11
    '- | ضِمْنَ': 0.14
    '- | عَلَى': -0.12
    '- | عَمَّا': -0.18
    '- | قَدْ': -0.18
    '- | كَيْ': -0.1
    '- | كَيْفَ': 0.1
    '- | كِلَا': -0.19
    '- | لَا': -0.22
    '- | لَدَى': -0.29
    '- | لَمَّا': 0.16
    '- | لَمْ': -0.31
    '- | لَنْ': -0.09
    '- | لَوْلَا': -0.08
    '- | لِ': 0.14
    '- | لٰكِنَّ': -0.13
    '- | لٰكِنْ': -0.12
    '- | مَا': -0.17
    '- | مَاذَا': 0.08
    '- | مَعَ': -0.1
    '- | مَنْ': 0.31
    '- | مُنْذُ': 0.12
    '- | مِنْ': -0.48
    '- | نَحْوَ': 0.46
    '- | هَلْ': -0.24
    '- | هٰكَذَا': 0.08
    impersonal | -: -0.13
    impersonal | comma: 0.09
    impersonal | أَنَّ: 0.09
    impersonal | أَنْ: -0.28
    impersonal | بَعْدَ: 0.15
    impersonal | بِ: -0.09
    impersonal | عَنْ: -0.11
    impersonal | فِي: -0.11
    impersonal | مِنْ: 0.11
    kana | comma: -0.08
    kana | عَلَى: 0.15
    kana | مِنْ: 0.18
    measuring | -: 0.21
    measuring | tens: 0.27
    measuring | أَمَامَ: 0.27
    measuring | أَنَّ: -0.1
    measuring | أَنْ: 0.11
    measuring | ذٰلِكَ: 0.1
    measuring | مِنْ: 0.09
    measuring | نَحْوَ: -0.08
    passive | close: -0.15
    passive | comma: -0.1
    passive | number: -0.09
    passive | open: -0.39
    passive | quote: 0.22
    passive | stop: 0.15
    passive | tens: 0.16
    passive | أَمَامَ: 0.09
    passive | أَنَّ: 0.12
    passive | أَوْ: -0.15
    passive | أَيْ: 0.15
    passive | إِلَى: -0.35
    passive | بَعْدَ: 0.12
    passive | ثُمَّ: -0.18
    passive | خِلَالَ: -0.11
    passive | ذٰلِكَ: -0.17
    passive | ضِمْنَ: -0.14
    passive | عَنْ: 0.09
    passive | فِي: -0.11
    passive | لَوْ: -0.19
    passive | لِ: 0.1
    passive | لِأَنَّ: -0.11
    passive | مَا: 0.1
    passive | مَتَى: 0.14
    passive | مَعَ: 0.24
    passive | هُوَ: 0.12
    reporting | comma: 0.26
    reporting | dash: -0.21
    reporting | open: 0.13
    reporting | quote: -0.21
    reporting | stop: 0.17
    reporting | أَنَّ: -0.43
    reporting | أَنْ: 0.34
    reporting | إِذَا: -0.12
    reporting | إِلَى: -0.08
    reporting | بَعْدَ: -0.27
    reporting | عَلَى: 0.2
    reporting | فِي: 0.21
    reporting | لَنْ: 0.09
    reporting | لِ: -0.3
    reporting | مَا: -0.2
    reporting | مَعَ: -0.24
    reporting | مَنْ: -0.23
    reporting | مِنْ: 0.24
    reporting | هٰذَا: 0.21
    saying | colon: 0.14
    saying | أَنْ: 0.08
    saying | عَنْ: 0.08
    saying | لِ: -0.08
    saying | مَعَ: 0.15
    seldom_transitive | -: -0.09
    seldom_transitive | stop: 0.08
    seldom_transitive | بَعْدَ: -0.18
    seldom_transitive | عَلَى: -0.5
    seldom_transitive | فِي: -0.08
    seldom_transitive | مِنْ: -0.27
    takes_object | -: 0.17
    takes_object | close: -0.1
    takes_object | comma: 0.12
    takes_object | dash: 0.08
    takes_object | few: 0.08
    takes_object | number: 0.09
    takes_object | open: 0.17
    takes_object | quote: -0.11
    takes_object | tens: -0.28
    takes_object | year: 0.15
    takes_object | أَمَامَ: -0.24
    takes_object | أَنَّ: 0.16
    takes_object | أَنْ: -0.2
    takes_object | أَوْ: 0.1
    takes_object | إِلَى: 0.08
    takes_object | إِنْ: 0.26
    takes_object | الَّذِي: 0.15
    takes_object | بَعْدَ: 0.2
    takes_object | تَحْتَ: -0.19
    takes_object | ثُمَّ: 0.12
    takes_object | حَوْلَ: 0.16
    takes_object | ذٰلِكَ: -0.14
    takes_object | ضِمْنَ: 0.11
    takes_object | عَلَى: 0.43
    takes_object | فَوْقَ: -0.1
    takes_object | فِي: 0.1
    takes_object | قَبْلَ: -0.09
    takes_object | قَلَّمَا: 0.09
    takes_object | لَدَى: 0.1
    takes_object | مَاذَا: -0.08
    takes_object | مُنْذُ: -0.14
    takes_object | مِنْ: 0.12
    takes_object | هٰذَا: 0.08
    takes_object | هٰكَذَا: -0.08
    two_objects | -: -0.22
    two_objects | open: 0.08
    two_objects | quote: 0.11
    two_objects | أَنَّ: 0.23
    two_objects | إِلَى: 0.1
    two_objects | بَعْدَ: 0.18
    two_objects | ذٰلِكَ: -0.15
    two_objects | لَا: 0.15
    two_objects | لِ: 0.14
    two_objects | مِنْ: -0.09
    two_objects | هٰذَا: -0.17
  pair particle pos suffixed | tag plain Case:
    '- - - | - + -': -0.16
    '- - - | adjective + Acc': 0.2
    '- - - | adjective + Gen': -0.43
    '- - - | adjective + Nom': 0.34
    '- - - | adjective - Acc': -0.12
    '- - - | adjective - Gen': 0.18
    '- - - | adjective - Nom': 0.31
    '- - - | adverb + -': -0.18
    '- - - | adverb - -': -0.1
    '- - - | demonstrative + Acc': 0.25
    '- - - | demonstrative + Nom': -0.19
    '- - - | free_relative + -': -0.32
    '- - - | free_relative - -': 0.14
    '- - - | imperative + -': -0.43
    '- - - | imperative - -': 0.26
    '- - - | imperfect + -': -0.13
    '- - - | imperfect - -': 0.1
    '- - - | inna + -': -0.18
    '- - - | name + -': 0.08
    '- - - | name + Acc': 0.35
    '- - - | name + Gen': 0.38
    '- - - | name + Nom': -0.22
    '- - - | noun + Acc': 0.33
    '- - - | noun + Nom': -0.21
    '- - - | noun - Acc': -0.14
    '- - - | noun - Gen': 0.23
    '- - - | noun - Nom': 0.17
    '- - - | numeral + Acc': 0.33
    '- - - | numeral + Nom': -0.16
    '- - - | perfect + -': -0.18
    '- - - | perfect - -': -0.24
    '- - - | preposition + -': 0.43
    '- ADJ + | - + -': 0.09
    '- ADJ + | inna - -': 0.09
    '- ADJ + | noun + Acc': -0.12
    '- ADJ + | noun + Nom': -0.36
    '- ADJ + | perfect - -': -0.17
    '- ADJ + | preposition + -': 0.21
    '- ADJ - | - + -': 0.41
    '- ADJ - | - - -': 0.17
    '- ADJ - | adjective + -': -0.13
    '- ADJ - | adjective + Gen': 0.22
    '- ADJ - | adjective - Gen': -0.1
    '- ADJ - | adjective - Nom': -0.24
    '- ADJ - | adverb + -': 0.14
    '- ADJ - | adverb - -': 0.17
    '- ADJ - | coordinator + -': 0.37
    '- ADJ - | demonstrative + Acc': -0.12
    '- ADJ - | demonstrative + Nom': 0.09
    '- ADJ - | digits + -': 0.12
    '- ADJ - | free_relative - -': -0.25
    '- ADJ - | imperative + -': 0.2
    '- ADJ - | imperative - -': -0.3
    '- ADJ - | imperfect - -': -0.17
    '- ADJ - | inna + -': -0.44
    '- ADJ - | kana + -': 0.25
    '- ADJ - | name + -': 0.09
    '- ADJ - | name + Acc': 0.17
    '- ADJ - | name - Acc': -0.15
    '- ADJ - | noun + Acc': -0.28
    '- ADJ - | noun + Nom': 0.44
    '- ADJ - | noun - -': 0.08
    '- ADJ - | noun - Acc': 0.1
    '- ADJ - | noun - Gen': -0.34
    '- ADJ - | numeral + Acc': -0.1
    '- ADJ - | numeral + Nom': 0.23
    '- ADJ - | perfect + -': 0.2
    '- ADJ - | preposition + -': -0.54
    '- ADJ - | punctuation + -': -0.09
    '- ADJ - | relative + Acc': -0.08
    '- ADJ - | relative + Gen': 0.09
    '- ADJ - | relative + Nom': 0.08
    '- ADV - | - + -': -0.19
    '- ADV - | adjective + Acc': 0.11
    '- ADV - | adjective + Nom': -0.21
    '- ADV - | digits + -': 0.18
    '- ADV - | imperfect + -': 0.12
    '- ADV - | imperfect - -': -0.16
    '- ADV - | inna + -': 0.12
    '- ADV - | inna - -': 0.15
    '- ADV - | noun + Acc': -0.46
    '- ADV - | noun + Gen': 0.12
    '- ADV - | noun + Nom': 0.17
    '- ADV - | noun - Acc': -0.13
    '- ADV - | noun - Gen': 0.14
    '- ADV - | numeral + Nom': 0.08
    '- ADV - | perfect + -': 0.4
    '- ADV - | preposition - -': 0.33
    '- ADV - | punctuation + -': -0.3
    '- INTJ - | imperfect + -': 0.08
    '- INTJ - | noun + Nom': -0.13
    '- NOUN + | - + -': -0.1
    '- NOUN + | - - -': -0.09
    '- NOUN + | adjective + Gen': -0.18
    '- NOUN + | adjective + Nom': 0.09
    '- NOUN + | adjective - Acc': -0.09
    '- NOUN + | adjective - Gen': 0.08
    '- NOUN + | adjective - Nom': 0.2
    '- NOUN + | adverb + -': 0.12
    '- NOUN + | demonstrative + Gen': -0.13
    '- NOUN + | digits + -': -0.2
    '- NOUN + | free_relative + -': -0.14
    '- NOUN + | imperfect + -': 0.13
    '- NOUN + | imperfect - -': -0.14
    '- NOUN + | inna - -': 0.09
    '- NOUN + | kana + -': -0.08
    '- NOUN + | kana - -': 0.1
    '- NOUN + | name + -': 0.08
    '- NOUN + | name + Acc': -0.27
    '- NOUN + | name + Nom': 0.1
    '- NOUN + | name - Gen': 0.14
    '- NOUN + | noun + Acc': -0.38
    '- NOUN + | noun + Nom': 0.34
    '- NOUN + | noun - Gen': -0.22
    '- NOUN + | noun - Nom': 0.41
    '- NOUN + | numeral + Acc': -0.09
    '- NOUN + | numeral + Nom': -0.13
    '- NOUN + | perfect + -': 0.09
    '- NOUN + | perfect - -': -0.15
    '- NOUN + | pronoun - -': 0.09
    '- NOUN - | - + -': 0.23
    '- NOUN - | - - -': -0.08
    '- NOUN - | adjective + Gen': -0.19
    '- NOUN - | adjective + Nom': -0.22
    '- NOUN - | adjective - Acc': 0.18
    '- NOUN - | adjective - Gen': 0.12
    '- NOUN - | coordinator + -': -0.08
    '- NOUN - | demonstrative + Gen': -0.12
    '- NOUN - | demonstrative + Nom': 0.39
    '- NOUN - | demonstrative - Acc': 0.2
    '- NOUN - | demonstrative - Gen': -0.1
    '- NOUN - | demonstrative - Nom': -0.21
    '- NOUN - | digits + -': -0.4
    '- NOUN - | free_relative + -': 0.27
    '- NOUN - | free_relative - -': -0.19
    '- NOUN - | imperative + -': 0.26
    '- NOUN - | imperative - -': -0.3
    '- NOUN - | imperfect - -': 0.13
    '- NOUN - | name + -': -0.08
    '- NOUN - | name + Gen': -0.09
    '- NOUN - | name + Nom': 0.17
    '- NOUN - | name - Acc': -0.11
    '- NOUN - | noun + Acc': -0.32
    '- NOUN - | noun + Gen': 0.09
    '- NOUN - | noun + Nom': 0.38
    '- NOUN - | noun - -': -0.08
    '- NOUN - | noun - Acc': 0.38
    '- NOUN - | noun - Gen': -0.18
    '- NOUN - | numeral + Acc': 0.39
    '- NOUN - | numeral - Gen': 0.17
    '- NOUN - | numeral - Nom': -0.27
    '- NOUN - | perfect + -': 0.17
    '- NOUN - | preposition - -': -0.3
    '- NOUN - | pronoun + -': 0.16
    '- NOUN - | pronoun - -': -0.14
    '- NOUN - | relative + -': -0.12
    '- NUM + | imperfect + -': 0.09
    '- NUM + | noun + Acc': -0.13
    '- NUM + | noun + Nom': 0.1
    '- NUM - | - + -': -0.09
    '- NUM - | adjective + Acc': 0.21
    '- NUM - | adjective + Gen': 0.08
    '- NUM - | adjective + Nom': 0.3
    '- NUM - | adverb + -': -0.15
    '- NUM - | demonstrative + Gen': 0.11
    '- NUM - | free_relative + -': 0.09
    '- NUM - | imperative + -': -0.14
    '- NUM - | imperfect + -': 0.12
    '- NUM - | inna + -': 0.09
    '- NUM - | noun + Acc': -0.41
    '- NUM - | noun + Gen': -0.26
    '- NUM - | noun + Nom': 0.31
    '- NUM - | noun - Acc': 0.15
    '- NUM - | noun - Nom': -0.17
    '- NUM - | numeral + Acc': -0.4
    '- NUM - | numeral + Gen': 0.15
    '- NUM - | numeral + Nom': 0.18
    '- NUM - | numeral - Nom': 0.14
    '- NUM - | perfect + -': 0.23
    '- NUM - | perfect - -': -0.16
    '- NUM - | preposition + -': -0.29
    '- NUM - | preposition - -': 0.08
    '- NUM - | pronoun - -': -0.15
    '- NUM - | punctuation + -': -0.15
    '- PROPN - | - + -': 0.1
    '- PROPN - | adjective + Nom': 0.1
    '- PROPN - | adjective - Acc': 0.21
    '- PROPN - | adjective - Gen': -0.15
    '- PROPN - | adjective - Nom': -0.1
    '- PROPN - | coordinator + -': 0.25
    '- PROPN - | demonstrative + Acc': -0.15
    '- PROPN - | demonstrative + Nom': 0.21
    '- PROPN - | free_relative - -': 0.16
    '- PROPN - | imperative + -': 0.15
    '- PROPN - | imperfect + -': 0.24
    '- PROPN - | imperfect - -': 0.14
    '- PROPN - | inna + -': -0.12
    '- PROPN - | kana - -': -0.17
    '- PROPN - | name + -': -0.66
    '- PROPN - | name + Acc': 0.1
    '- PROPN - | name + Gen': -0.31
    '- PROPN - | name + Nom': 0.29
    '- PROPN - | name - -': -0.13
    '- PROPN - | name - Gen': -0.34
    '- PROPN - | name - Nom': 0.21
    '- PROPN - | noun + Acc': -0.45
    '- PROPN - | noun + Nom': 0.24
    '- PROPN - | noun - Acc': 0.2
    '- PROPN - | noun - Gen': -0.26
    '- PROPN - | noun - Nom': 0.15
    '- PROPN - | numeral + Acc': 0.2
    '- PROPN - | numeral + Gen': -0.1
    '- PROPN - | numeral + Nom': -0.1
    '- PROPN - | numeral - Gen': 0.09
    '- PROPN - | perfect + -': 0.32
    '- PROPN - | perfect - -': 0.09
    '- PROPN - | preposition - -': 0.12
    '- PROPN - | relative + -': 0.1
    '- VERB + | - + -': -0.11
    '- VERB + | - - -': 0.15
    '- VERB + | adjective + Acc': 0.15
    '- VERB + | adjective + Gen': 0.08
    '- VERB + | adjective + Nom': -0.14
    '- VERB + | adverb - -': -0.08
    '- VERB + | demonstrative + Acc': -0.14
    '- VERB + | demonstrative + Gen': 0.15
    '- VERB + | digits + -': 0.25
    '- VERB + | free_relative + -': 0.17
    '- VERB + | free_relative - -': -0.15
    '- VERB + | inna + -': 0.08
    '- VERB + | inna - -': -0.22
    '- VERB + | kana + -': 0.14
    '- VERB + | name + Gen': 0.15
    '- VERB + | name + Nom': -0.24
    '- VERB + | noun + Acc': -0.15
    '- VERB + | noun + Gen': 0.54
    '- VERB + | noun + Nom': -0.38
    '- VERB + | noun - Nom': 0.09
    '- VERB + | perfect + -': 0.39
    '- VERB + | perfect - -': -0.22
    '- VERB + | preposition + -': -0.17
    '- VERB + | preposition - -': 0.23
    '- VERB + | pronoun - -': -0.08
    '- VERB + | punctuation + -': 0.12
    '- VERB - | - + -': -0.34
    '- VERB - | - - -': -0.1
    '- VERB - | adjective + Acc': -0.42
    '- VERB - | adjective + Gen': 0.26
    '- VERB - | adjective + Nom': 0.29
    '- VERB - | adjective - Nom': -0.12
    '- VERB - | adverb - -': 0.08
    '- VERB - | coordinator + -': -0.34
    '- VERB - | demonstrative + Acc': -0.08
    '- VERB - | demonstrative + Gen': 0.24
    '- VERB - | demonstrative + Nom': -0.09
    '- VERB - | free_relative + -': 0.17
    '- VERB - | free_relative - -': -0.09
    '- VERB - | imperative + -': 0.15
    '- VERB - | imperfect - -': -0.14
    '- VERB - | inna + -': 0.29
    '- VERB - | name + Gen': 0.27
    '- VERB - | name + Nom': -0.16
    '- VERB - | name - Gen': 0.15
    '- VERB - | noun + -': 0.17
    '- VERB - | noun + Acc': -0.33
    '- VERB - | noun + Gen': 0.67
    '- VERB - | noun + Nom': -0.12
    '- VERB - | noun - Acc': 0.26
    '- VERB - | noun - Nom': -0.21
    '- VERB - | numeral + Acc': -0.32
    '- VERB - | numeral + Nom': 0.15
    '- VERB - | numeral - Gen': -0.13
    '- VERB - | perfect + -': 0.42
    '- VERB - | perfect - -': 0.11
    '- VERB - | preposition - -': 0.29
    '- VERB - | pronoun + -': 0.12
    '- VERB - | punctuation + -': -0.17
    '- X - | - + -': 0.2
    '- X - | name + -': -0.17
    '- X - | name + Gen': -0.26
    '- X - | preposition + -': 0.13
    '- X - | punctuation + -': 0.17
    close PUNCT - | - + -: -0.54
    close PUNCT - | - - -: -0.09
    close PUNCT - | adjective + Acc: -0.08
    close PUNCT - | adjective + Nom: 0.22
    close PUNCT - | adverb + -: 0.14
    close PUNCT - | imperfect + -: 0.14
    close PUNCT - | inna + -: 0.09
    close PUNCT - | name + -: 0.12
    close PUNCT - | name + Nom: 0.16
    close PUNCT - | name - -: 0.09
    close PUNCT - | noun + Acc: -0.13
    close PUNCT - | noun + Gen: 0.15
    close PUNCT - | noun + Nom: 0.1
    close PUNCT - | noun - Gen: -0.12
    close PUNCT - | numeral + Acc: -0.15
    close PUNCT - | numeral + Nom: 0.15
    close PUNCT - | preposition + -: -0.12
    colon PUNCT - | - + -: -0.21
    colon PUNCT - | adjective + Acc: 0.17
    colon PUNCT - | adjective + Nom: -0.1
    colon PUNCT - | free_relative + -: -0.17
    colon PUNCT - | free_relative - -: 0.14
    colon PUNCT - | imperative + -: -0.27
    colon PUNCT - | noun + Acc: 0.09
    colon PUNCT - | noun + Gen: 0.25
    colon PUNCT - | noun + Nom: -0.21
    colon PUNCT - | noun - Gen: 0.09
    colon PUNCT - | perfect + -: 0.26
    colon PUNCT - | perfect - -: -0.11
    colon PUNCT - | preposition + -: 0.17
    colon PUNCT - | preposition - -: -0.14
    comma PUNCT - | - + -: 0.11
    comma PUNCT - | adjective + Acc: -0.88
    comma PUNCT - | adjective + Gen: 0.18
    comma PUNCT - | adjective + Nom: 0.48
    comma PUNCT - | adjective - Nom: 0.11
    comma PUNCT - | adverb + -: 0.21
    comma PUNCT - | adverb - -: -0.12
    comma PUNCT - | free_relative + -: 0.09
    comma PUNCT - | free_relative - -: 0.24
    comma PUNCT - | imperative + -: 0.11
    comma PUNCT - | imperfect - -: 0.09
    comma PUNCT - | inna + -: -0.2
    comma PUNCT - | inna - -: -0.21
    comma PUNCT - | name + Gen: 0.15
    comma PUNCT - | name - Gen: 0.11
    comma PUNCT - | noun + Acc: -0.5
    comma PUNCT - | noun + Gen: 0.26
    comma PUNCT - | noun + Nom: 0.35
    comma PUNCT - | noun - Acc: -0.17
    comma PUNCT - | noun - Gen: 0.57
    comma PUNCT - | noun - Nom: -0.34
    comma PUNCT - | numeral + Gen: -0.15
    comma PUNCT - | numeral + Nom: 0.15
    comma PUNCT - | perfect + -: 0.09
    comma PUNCT - | perfect - -: -0.08
    comma PUNCT - | preposition - -: -0.17
    comma PUNCT - | pronoun - -: -0.15
    dash PUNCT - | adjective + Gen: -0.21
    dash PUNCT - | adjective + Nom: 0.09
    dash PUNCT - | imperative + -: 0.12
    dash PUNCT - | imperfect + -: 0.1
    dash PUNCT - | name + -: 0.12
    dash PUNCT - | name + Gen: 0.2
    dash PUNCT - | name + Nom: -0.17
    dash PUNCT - | noun + Acc: 0.62
    dash PUNCT - | noun + Gen: 0.2
    dash PUNCT - | noun + Nom: -0.4
    dash PUNCT - | noun - Nom: 0.09
    dash PUNCT - | perfect + -: -0.46
    dash PUNCT - | preposition + -: -0.12
    few NUM - | adjective + Gen: 0.14
    few NUM - | noun + Acc: 0.29
    few NUM - | noun + Gen: -0.35
    few NUM - | numeral + Gen: -0.12
    few NUM - | numeral + Nom: 0.08
    number NUM - | adjective + Gen: 0.1
    number NUM - | name + -: 0.16
    number NUM - | name + Gen: -0.09
    number NUM - | noun + -: -0.08
    number NUM - | noun + Acc: 0.45
    number NUM - | noun + Gen: -0.34
    number NUM - | numeral + Acc: 0.43
    number NUM - | numeral + Gen: -0.43
    number NUM - | perfect + -: -0.25
    open PUNCT - | adjective + Acc: 0.34
    open PUNCT - | adjective - Gen: 0.09
    open PUNCT - | free_relative + -: 0.16
    open PUNCT - | free_relative - -: -0.15
    open PUNCT - | imperative + -: -0.1
    open PUNCT - | name + -: -0.09
    open PUNCT - | name + Acc: 0.1
    open PUNCT - | name + Gen: -0.09
    open PUNCT - | noun + Acc: 0.39
    open PUNCT - | noun + Nom: -0.21
    open PUNCT - | noun - Gen: -0.48
    open PUNCT - | noun - Nom: 0.26
    open PUNCT - | numeral + Acc: 0.22
    open PUNCT - | numeral + Nom: -0.17
    open PUNCT - | perfect - -: 0.1
    open PUNCT - | preposition + -: -0.12
    open PUNCT - | preposition - -: 0.15
    quote PUNCT - | adjective + Acc: 0.24
    quote PUNCT - | adjective + Gen: 0.12
    quote PUNCT - | adjective + Nom: -0.08
    quote PUNCT - | demonstrative + Acc: 0.1
    quote PUNCT - | demonstrative + Nom: -0.15
    quote PUNCT - | imperfect - -: 0.08
    quote PUNCT - | name + -: -0.23
    quote PUNCT - | name + Nom: 0.24
    quote PUNCT - | name - Gen: -0.17
    quote PUNCT - | noun + Acc: -0.17
    quote PUNCT - | noun + Gen: -0.22
    quote PUNCT - | noun - Acc: -0.15
    quote PUNCT - | noun - Gen: 0.2
    quote PUNCT - | noun - Nom: 0.21
    quote PUNCT - | perfect + -: 0.32
    stop PUNCT - | - + -: -0.13
    stop PUNCT - | adjective + Gen: -0.48
    stop PUNCT - | inna + -: 0.08
    stop PUNCT - | name + Acc: 0.12
    stop PUNCT - | name + Gen: 0.17
    stop PUNCT - | name + Nom: -0.22
    stop PUNCT - | noun + Nom: 0.26
    stop PUNCT - | noun - Acc: 0.11
    stop PUNCT - | noun - Gen: -0.24
    stop PUNCT - | perfect + -: 0.13
    stop PUNCT - | pronoun + -: -0.08
    tens NUM - | adjective + Acc: -0.2
    tens NUM - | name + -: 0.1
    tens NUM - | name + Gen: -0.16
    tens NUM - | noun + -: -0.1
    tens NUM - | noun + Acc: -0.58
    tens NUM - | noun + Gen: 0.48
    tens NUM - | noun + Nom: 0.49
    tens NUM - | noun - Gen: -0.08
    tens NUM - | numeral + Acc: -0.73
    tens NUM - | numeral + Gen: 0.54
    tens NUM - | numeral + Nom: 0.14
    tens NUM - | perfect + -: 0.09
    unit SYM - | adjective + Acc: 0.09
    unit SYM - | adjective + Nom: -0.14
    unit SYM - | free_relative + -: 0.13
    unit SYM - | noun + Acc: -0.08
    year NUM - | adjective + Acc: -0.09
    year NUM - | adjective - Acc: -0.14
    year NUM - | name + Acc: -0.14
    year NUM - | noun + Acc: -0.33
    year NUM - | noun + Gen: 0.2
    year NUM - | noun - Acc: 0.2
    year NUM - | noun - Nom: -0.12
    year NUM - | perfect + -: 0.17
    أَثْنَاءَ ADP - | noun + Gen: 0.12
    أَلَا PART - | imperfect + -: -0.1
    أَلَّا SCONJ - | imperfect + -: 0.22
    أَمَامَ ADP + | noun + Nom: -0.1
    أَمَامَ ADP - | adjective + Gen: -0.13
    أَمَامَ ADP - | noun + Gen: 0.13
    أَمَّا CCONJ - | adjective + Gen: 0.12
    أَمَّا CCONJ - | adjective + Nom: -0.11
    أَمَّا CCONJ - | free_relative + -: -0.17
    أَمَّا CCONJ - | imperfect + -: 0.09
    أَمَّا CCONJ - | kana + -: 0.11
    أَمَّا CCONJ - | pronoun + -: -0.08
    أَمْ CCONJ - | adjective + Acc: -0.14
    أَمْ CCONJ - | adjective + Nom: -0.15
    أَمْ CCONJ - | noun + Acc: 0.08
    أَمْ CCONJ - | noun + Gen: 0.1
    أَنَا PRON - | adjective + Gen: 0.09
    أَنَا PRON - | adverb + -: -0.13
    أَنَا PRON - | imperfect - -: -0.12
    أَنَا PRON - | name - Nom: -0.15
    أَنَا PRON - | noun + Acc: -0.21
    أَنَا PRON - | numeral + Nom: -0.08
    أَنَّ SCONJ + | adverb + -: 0.18
    أَنَّ SCONJ + | imperfect + -: 0.23
    أَنَّ SCONJ + | noun + Acc: 0.09
    أَنَّ SCONJ + | noun + Gen: 0.09
    أَنَّ SCONJ + | perfect + -: -0.56
    أَنَّ SCONJ - | - + -: -0.09
    أَنَّ SCONJ - | adjective + Gen: 0.08
    أَنَّ SCONJ - | adverb + -: -0.09
    أَنَّ SCONJ - | free_relative + -: -0.09
    أَنَّ SCONJ - | imperfect + -: 0.14
    أَنَّ SCONJ - | noun + Gen: 0.1
    أَنَّ SCONJ - | noun + Nom: 0.23
    أَنَّ SCONJ - | noun - Gen: -0.26
    أَنَّ SCONJ - | preposition + -: -0.1
    أَنْ SCONJ - | adverb + -: 0.14
    أَنْ SCONJ - | imperfect + -: -0.38
    أَنْ SCONJ - | kana + -: -0.21
    أَنْ SCONJ - | noun - Gen: 0.08
    أَنْ SCONJ - | perfect + -: 0.4
    أَنْتَ PRON - | numeral + Acc: 0.08
    أَنْتَ PRON - | numeral + Nom: -0.08
    أَوْ CCONJ - | - + -: 0.09
    أَوْ CCONJ - | adjective + Gen: -0.26
    أَوْ CCONJ - | adjective + Nom: 0.18
    أَوْ CCONJ - | noun + Gen: -0.43
    أَوْ CCONJ - | numeral + Gen: 0.08
    أَوْ CCONJ - | numeral + Nom: -0.1
    أَوْ CCONJ - | perfect + -: 0.17
    أَوْ CCONJ - | preposition + -: 0.23
    أَيُّمَا PRON - | noun + Acc: 0.08
    أَيُّمَا PRON - | noun + Gen: -0.26
    أَيُّمَا PRON - | noun + Nom: 0.2
    أَيْ PART - | adjective + Gen: -0.26
    أَيْ PART - | adjective + Nom: 0.12
    أَيْ PART - | coordinator + -: -0.14
    أَيْ PART - | noun + Acc: 0.21
    أَيْ PART - | noun + Gen: -0.7
    أَيْ PART - | noun + Nom: 0.6
    أَيْ PART - | perfect + -: 0.23
    أَيْ PART - | preposition + -: 0.19
    أَيْ PART - | punctuation + -: -0.09
    أَيْ PART - | relative + -: -0.09
    أَيْنَ ADV - | perfect + -: -0.08
    إِذَا SCONJ - | imperfect + -: 0.2
    إِذَا SCONJ - | noun + Acc: 0.11
    إِذَا SCONJ - | noun + Gen: 0.15
    إِذَا SCONJ - | perfect + -: -0.67
    إِذَنْ PART - | noun + Nom: 0.14
    إِذْ SCONJ - | noun + Acc: 0.09
    إِذْ SCONJ - | noun + Nom: 0.2
    إِذْ SCONJ - | perfect + -: -0.28
    إِلَى ADP + | adjective + Acc: 0.12
    إِلَى ADP + | noun + Nom: -0.12
    إِلَى ADP + | noun - Gen: 0.14
    إِلَى ADP + | noun - Nom: -0.21
    إِلَى ADP - | - + -: 0.23
    إِلَى ADP - | adjective + Gen: 0.15
    إِلَى ADP - | inna + -: -0.19
    إِلَى ADP - | name + Gen: 0.15
    إِلَى ADP - | noun + Acc: -0.09
    إِلَى ADP - | noun + Gen: -0.17
    إِلَّا PART - | adjective + Acc: 0.16
    إِلَّا PART - | adjective + Nom: -0.15
    إِلَّا PART - | name - Gen: 0.08
    إِلَّا PART - | noun + Acc: -0.18
    إِلَّا PART - | noun + Gen: 0.11
    إِلَّا PART - | noun - Acc: -0.09
    إِلَّا PART - | noun - Gen: -0.08
    إِلَّا PART - | perfect + -: 0.14
    إِلَّا PART - | pronoun - -: 0.11
    إِمَّا CCONJ - | adjective + Nom: -0.17
    إِمَّا CCONJ - | noun + Nom: 0.11
    إِنَّ SCONJ + | adjective + Nom: -0.18
    إِنَّ SCONJ + | noun + Acc: 0.3
    إِنَّ SCONJ + | noun + Gen: 0.12
    إِنَّ SCONJ + | noun + Nom: -0.55
    إِنَّ SCONJ + | perfect + -: 0.14
    إِنَّ SCONJ - | demonstrative + Acc: -0.09
    إِنَّ SCONJ - | kana + -: 0.09
    إِنَّ SCONJ - | noun + Acc: 0.11
    إِنَّ SCONJ - | noun + Gen: 0.15
    إِنَّ SCONJ - | noun + Nom: 0.16
    إِنَّ SCONJ - | preposition + -: -0.3
    إِنَّمَا SCONJ - | adjective + Gen: 0.08
    إِنَّمَا SCONJ - | adjective + Nom: -0.18
    إِنَّمَا SCONJ - | noun + Nom: 0.16
    إِنْ SCONJ - | demonstrative + Nom: 0.09
    إِنْ SCONJ - | kana + -: -0.12
    إِنْ SCONJ - | noun + Gen: -0.08
    إِنْ SCONJ - | noun + Nom: 0.19
    إِنْ SCONJ - | perfect + -: -0.34
    إِنْ SCONJ - | preposition + -: 0.17
    الَّذِي PRON - | adjective + Acc: 0.16
    الَّذِي PRON - | adjective + Nom: 0.08
    الَّذِي PRON - | imperative + -: 0.21
    الَّذِي PRON - | imperfect + -: -0.3
    الَّذِي PRON - | kana + -: 0.09
    الَّذِي PRON - | noun + Acc: 0.15
    الَّذِي PRON - | noun + Gen: 0.11
    الَّذِي PRON - | noun + Nom: 0.39
    الَّذِي PRON - | perfect + -: -0.63
    الْ PART - | name + Gen: 0.08
    بَعْدَ ADP + | adjective + Acc: -0.1
    بَعْدَ ADP + | noun + Nom: -0.12
    بَعْدَ ADP - | - + -: -0.33
    بَعْدَ ADP - | digits + -: 0.09
    بَعْدَ ADP - | inna + -: 0.42
    بَعْدَ ADP - | numeral + Gen: -0.09
    بَعْدَ ADP - | preposition + -: 0.08
    بَعْدَ ADP - | punctuation + -: 0.21
    بَلْ CCONJ - | imperfect + -: -0.15
    بَلْ CCONJ - | noun + Acc: 0.12
    بَيْدَ SCONJ - | inna + -: -0.12
    بَيْنَ ADP + | adjective + Nom: -0.15
    بَيْنَ ADP + | name + Nom: 0.08
    بَيْنَ ADP + | noun + Acc: 0.31
    بَيْنَ ADP + | noun + Nom: -0.48
    بَيْنَ ADP + | noun - Acc: -0.15
    بَيْنَ ADP + | noun - Nom: 0.09
    بَيْنَ ADP - | adjective + Gen: 0.18
    بَيْنَ ADP - | inna - -: 0.14
    بَيْنَ ADP - | name + Gen: 0.17
    بَيْنَ ADP - | noun + Gen: -0.37
    بَيْنَ ADP - | noun + Nom: 0.14
    بِ ADP + | - + -: 0.28
    بِ ADP + | adjective + Acc: 0.27
    بِ ADP + | adjective + Nom: -0.34
    بِ ADP + | name + -: 0.09
    بِ ADP + | numeral + Acc: -0.11
    بِ ADP + | numeral + Gen: -0.14
    بِ ADP + | numeral + Nom: 0.18
    بِ ADP + | perfect + -: 0.13
    بِ ADP + | perfect - -: -0.09
    تَحْتَ ADP - | - + -: -0.12
    تُجَاهَ ADP - | adjective + Gen: 0.18
    تُجَاهَ ADP - | name + Gen: 0.12
    تُجَاهَ ADP - | noun + Gen: -0.29
    ثُمَّ CCONJ - | adjective + Acc: 0.18
    ثُمَّ CCONJ - | adjective + Gen: 0.17
    ثُمَّ CCONJ - | adjective + Nom: -0.17
    ثُمَّ CCONJ - | imperative + -: -0.32
    ثُمَّ CCONJ - | inna - -: -0.14
    ثُمَّ CCONJ - | noun + Acc: 0.35
    ثُمَّ CCONJ - | noun + Gen: 0.36
    ثُمَّ CCONJ - | noun + Nom: -0.12
    ثُمَّ CCONJ - | perfect + -: -0.55
    ثُمَّ CCONJ - | punctuation + -: 0.15
    حَتَّى ADP - | adverb + -: 0.49
    حَتَّى ADP - | imperfect + -: -0.56
    حَتَّى ADP - | noun + Gen: 0.59
    حَتَّى ADP - | noun + Nom: -0.57
    حَتَّى ADP - | perfect + -: -0.32
    حَوَالَيْ ADP - | noun + Gen: -0.08
    حَوْلَ ADP - | noun + Gen: 0.15
    حَيْثُ ADV - | noun + Acc: 0.22
    حَيْثُ ADV - | perfect + -: -0.24
    خِلَالَ ADP - | adjective + Gen: 0.12
    دُونَ ADP - | noun + Gen: 0.12
    ذٰلِكَ DET - | adjective + Acc: -0.32
    ذٰلِكَ DET - | adjective + Gen: 0.28
    ذٰلِكَ DET - | adjective + Nom: 0.18
    ذٰلِكَ DET - | demonstrative - Gen: -0.1
    ذٰلِكَ DET - | demonstrative - Nom: 0.1
    ذٰلِكَ DET - | imperfect + -: -0.12
    ذٰلِكَ DET - | inna + -: 0.09
    ذٰلِكَ DET - | name + Gen: 0.12
    ذٰلِكَ DET - | name + Nom: -0.15
    ذٰلِكَ DET - | noun + Acc: 0.19
    ذٰلِكَ DET - | noun + Gen: 0.14
    ذٰلِكَ DET - | noun + Nom: -0.21
    ذٰلِكَ DET - | noun - Gen: 0.12
    ذٰلِكَ DET - | noun - Nom: -0.15
    ذٰلِكَ DET - | preposition + -: -0.08
    رُبَّمَا PART - | coordinator + -: -0.08
    رُبَّمَا PART - | noun + Gen: 0.08
    سَوْفَ PART - | imperfect + -: -0.09
    سَوْفَ PART - | perfect + -: 0.09
    سِوَى ADP + | adjective + Nom: -0.12
    سِوَى ADP - | preposition + -: -0.16
    ضِدَّ ADP - | noun + Gen: -0.14
    ضِمْنَ ADP + | imperfect - -: 0.14
    عَلَى ADP + | - + -: -0.16
    عَلَى ADP + | - - -: -0.14
    عَلَى ADP + | adjective + Acc: -0.14
    عَلَى ADP + | coordinator + -: -0.17
    عَلَى ADP + | inna + -: 0.12
    عَلَى ADP + | name - Nom: -0.15
    عَلَى ADP + | noun + Acc: 0.3
    عَلَى ADP + | noun + Gen: 0.19
    عَلَى ADP + | noun + Nom: -0.21
    عَلَى ADP + | noun - Acc: 0.08
    عَلَى ADP - | adjective + Gen: -0.22
    عَلَى ADP - | adverb + -: 0.08
    عَلَى ADP - | imperfect + -: 0.23
    عَلَى ADP - | name + -: 0.11
    عَلَى ADP - | name + Gen: -0.1
    عَلَى ADP - | noun + Gen: -0.17
    عَلَى ADP - | perfect + -: 0.1
    عَلَى ADP - | preposition + -: 0.44
    عَمَّا PRON - | - + -: -0.1
    عَمَّا PRON - | perfect + -: -0.09
    عَنْ ADP + | adjective + Acc: 0.09
    عَنْ ADP + | noun + Acc: 0.16
    عَنْ ADP + | noun + Nom: -0.1
    عَنْ ADP - | adverb + -: 0.15
    عَنْ ADP - | name + Gen: -0.32
    عَنْ ADP - | noun + Gen: -0.12
    عَنْ ADP - | perfect + -: 0.14
    عِنْدَ ADP + | adjective + Nom: 0.09
    عِنْدَ ADP + | noun + Nom: -0.23
    عِنْدَ ADP - | adjective + Gen: 0.08
    عِنْدَ ADP - | noun + Gen: -0.13
    عِنْدَمَا SCONJ - | imperfect + -: -0.09
    عِنْدَمَا SCONJ - | perfect + -: 0.15
    فَوْقَ ADP - | noun + Gen: -0.09
    فِي ADP + | - + -: 0.24
    فِي ADP + | adjective + Acc: -0.34
    فِي ADP + | adjective + Gen: 0.09
    فِي ADP + | adjective + Nom: 0.08
    فِي ADP + | noun + Acc: 0.53
    فِي ADP + | numeral + Acc: 0.18
    فِي ADP + | numeral + Nom: -0.12
    فِي ADP + | perfect + -: 0.12
    فِي ADP - | - + -: -0.1
    فِي ADP - | adjective + Gen: 0.09
    فِي ADP - | name + -: 0.12
    فِي ADP - | name + Gen: -0.21
    فِي ADP - | noun + Acc: 0.08
    فِي ADP - | noun + Gen: -0.69
    قَبْلَ ADP - | adjective + Gen: 0.2
    قَبْلَ ADP - | numeral + Gen: -0.1
    قَبْلَ ADP - | preposition - -: -0.12
    قَبْلَ ADP - | punctuation + -: 0.1
    قَدْ PART - | imperfect + -: 0.29
    قَدْ PART - | noun + Gen: 0.16
    قَدْ PART - | perfect + -: -0.72
    قَلَّمَا PART - | kana + -: 0.09
    كَأَنَّ SCONJ + | noun + Gen: 0.08
    كَمَا SCONJ - | imperfect + -: 0.19
    كَمَا SCONJ - | name + Nom: -0.14
    كَمَا SCONJ - | noun + Nom: 0.17
    كَمَا SCONJ - | perfect + -: -0.42
    كَمْ ADV - | adjective + Acc: 0.17
    كَمْ ADV - | noun + Acc: -0.11
    كَمْ ADV - | noun + Nom: 0.08
    كَمْ ADV - | perfect + -: -0.14
    كَمْ ADV - | preposition + -: -0.11
    كَيْ SCONJ - | imperative + -: -0.09
    كَيْفَ ADV - | - + -: 0.17
    كَيْفَ ADV - | inna + -: -0.17
    كَيْفَ ADV - | noun + Acc: 0.11
    كِلَا DET + | adjective + Nom: -0.09
    كِلَا DET + | noun + Nom: 0.1
    كِلَا DET + | perfect + -: -0.12
    كِلَا DET - | noun + Gen: -0.12
    لَا PART - | adjective + Acc: 0.14
    لَا PART - | adjective + Gen: 0.09
    لَا PART - | adjective - Gen: 0.19
    لَا PART - | imperative + -: 0.09
    لَا PART - | imperfect + -: -0.64
    لَا PART - | name + Nom: -0.17
    لَا PART - | noun + Nom: -0.66
    لَا PART - | noun - Gen: -0.21
    لَا PART - | numeral + Acc: -0.15
    لَا PART - | numeral + Nom: 0.08
    لَا PART - | perfect + -: 1.05
    لَدَى ADP + | adjective - Gen: 0.11
    لَدَى ADP + | noun + Acc: 0.28
    لَدَى ADP + | noun + Gen: 0.08
    لَدَى ADP + | noun + Nom: -0.54
    لَمَّا SCONJ - | - + -: -0.16
    لَمَّا SCONJ - | kana + -: 0.14
    لَمَّا SCONJ - | perfect + -: 0.17
    لَمْ PART - | kana + -: -0.2
    لَمْ PART - | noun + Gen: -0.15
    لَمْ PART - | perfect + -: 0.15
    لَوْ SCONJ - | adjective + Acc: -0.08
    لَوْ SCONJ - | adjective + Gen: 0.09
    لَوْ SCONJ - | noun + Acc: -0.13
    لَوْ SCONJ - | noun + Gen: 0.08
    لَوْ SCONJ - | noun + Nom: 0.18
    لَوْ SCONJ - | perfect + -: -0.32
    لَوْلَا SCONJ - | imperfect + -: 0.08
    لَوْلَا SCONJ - | noun + Nom: -0.18
    لِ ADP + | adjective + Acc: -0.22
    لِ ADP + | digits + -: 0.08
    لِ ADP + | imperfect + -: 0.09
    لِ ADP + | name + Nom: -0.08
    لِ ADP + | noun + Acc: -0.39
    لِ ADP + | noun + Gen: 0.35
    لِ ADP + | noun - Nom: -0.14
    لِ ADP + | numeral + Nom: -0.11
    لِ ADP + | perfect + -: 0.12
    لِ ADP - | noun + Gen: 0.29
    لِأَنَّ SCONJ + | imperfect + -: -0.18
    لِأَنَّ SCONJ + | noun + Acc: 0.22
    لِأَنَّ SCONJ + | noun + Nom: -0.26
    لِأَنَّ SCONJ + | perfect + -: 0.22
    لِأَنَّ SCONJ - | noun + Acc: -0.31
    لِأَنَّ SCONJ - | noun + Gen: 0.13
    لِمَ PRON - | imperfect + -: 0.08
    لٰكِنَّ SCONJ + | imperfect + -: -0.22
    لٰكِنَّ SCONJ + | noun + Nom: 0.17
    لٰكِنَّ SCONJ - | adverb + -: -0.14
    لٰكِنَّ SCONJ - | preposition + -: -0.27
    لٰكِنْ CCONJ - | adverb + -: 0.14
    لٰكِنْ CCONJ - | noun + Nom: -0.12
    مَا PART - | - + -: 0.09
    مَا PART - | imperfect + -: 0.22
    مَا PART - | perfect + -: -0.3
    مَا PRON - | - + -: 0.16
    مَا PRON - | demonstrative + Nom: -0.11
    مَا PRON - | kana + -: -0.16
    مَا PRON - | noun + Acc: 0.2
    مَا PRON - | perfect + -: -0.3
    مَا PRON - | preposition + -: -0.17
    مَعَ ADP + | adverb + -: -0.14
    مَعَ ADP + | noun + Acc: -0.29
    مَعَ ADP + | noun + Nom: 0.27
    مَعَ ADP - | adjective + Gen: -0.15
    مَعَ ADP - | name + Gen: 0.1
    مَعَ ADP - | noun + Gen: 0.31
    مَنْ PRON - | adjective + Acc: 0.14
    مَنْ PRON - | adjective + Nom: 0.23
    مَنْ PRON - | adverb + -: 0.2
    مَنْ PRON - | coordinator + -: 0.27
    مَنْ PRON - | imperative + -: 0.12
    مَنْ PRON - | imperfect + -: -0.65
    مَنْ PRON - | inna + -: 0.18
    مَنْ PRON - | name + -: 0.14
    مَنْ PRON - | noun + Acc: 0.18
    مَنْ PRON - | noun + Nom: 0.29
    مَنْ PRON - | perfect + -: -0.44
    مَنْ PRON - | preposition + -: 0.46
    مَنْ PRON - | pronoun + -: -0.12
    مُنْذُ ADP - | adverb + -: -0.12
    مُنْذُ ADP - | numeral + Gen: 0.15
    مِمَّا PRON - | perfect + -: -0.14
    مِنْ ADP + | - + -: -0.08
    مِنْ ADP + | adjective + Acc: 0.11
    مِنْ ADP + | adjective + Nom: -0.2
    مِنْ ADP + | demonstrative + Acc: 0.08
    مِنْ ADP + | demonstrative + Nom: -0.08
    مِنْ ADP + | noun + Acc: -0.17
    مِنْ ADP + | noun + Gen: 0.28
    مِنْ ADP + | noun - Acc: 0.1
    مِنْ ADP + | noun - Gen: -0.31
    مِنْ ADP + | noun - Nom: 0.18
    مِنْ ADP + | numeral + Acc: 0.2
    مِنْ ADP + | numeral + Nom: -0.24
    مِنْ ADP + | perfect + -: -0.11
    مِنْ ADP - | - + -: 0.11
    مِنْ ADP - | adjective + Gen: -0.34
    مِنْ ADP - | adverb + -: -0.72
    مِنْ ADP - | coordinator + -: -0.12
    مِنْ ADP - | imperfect + -: 0.79
    مِنْ ADP - | inna + -: -0.18
    مِنْ ADP - | name + -: -0.18
    مِنْ ADP - | name + Gen: 0.08
    مِنْ ADP - | noun - Gen: 0.08
    مِنْ ADP - | numeral + Gen: -0.2
    مِنْ ADP - | perfect + -: 0.24
    مِنْ ADP - | preposition + -: 0.15
    مِنْ ADP - | pronoun + -: 0.08
    نَحْوَ ADP + | punctuation + -: 0.15
    نَحْوَ ADP - | numeral + Gen: 0.08
    هَلْ PART - | adjective + Acc: -0.09
    هَلْ PART - | imperfect + -: -0.13
    هَلْ PART - | noun + Nom: -0.11
    هُنَا ADV - | adjective + Acc: -0.15
    هُنَا ADV - | adjective + Nom: 0.12
    هُنَاكَ ADV - | adjective + Nom: -0.23
    هُنَاكَ ADV - | noun + Acc: 0.43
    هُنَاكَ ADV - | noun + Gen: 0.26
    هُنَاكَ ADV - | noun + Nom: -0.47
    هُوَ PRON - | - + -: 0.09
    هُوَ PRON - | adjective + Acc: 0.32
    هُوَ PRON - | adjective + Gen: 0.08
    هُوَ PRON - | adjective + Nom: -0.56
    هُوَ PRON - | demonstrative + Acc: 0.12
    هُوَ PRON - | imperfect + -: -0.11
    هُوَ PRON - | name + -: -0.12
    هُوَ PRON - | noun + Acc: 0.27
    هُوَ PRON - | noun + Gen: 0.27
    هُوَ PRON - | noun + Nom: -0.48
    هُوَ PRON - | perfect + -: 0.41
    هٰذَا DET - | adjective + Gen: 0.08
    هٰذَا DET - | adjective + Nom: 0.14
    هٰذَا DET - | adverb + -: -0.12
    هٰذَا DET - | imperfect + -: 0.15
    هٰذَا DET - | noun + Acc: 0.32
    هٰذَا DET - | noun + Gen: -0.12
    هٰذَا DET - | noun + Nom: -0.32
    هٰذَا DET - | perfect + -: 0.09
    هٰذَا DET - | pronoun + -: -0.09
    وَرَاءَ ADP + | noun + Acc: 0.08
    يَا PART - | adjective + Acc: -0.12
    يَا PART - | adjective + Nom: 0.12
    يَا PART - | noun + Nom: -0.09
    يَا PART - | perfect + -: 0.17
  pair particle | tag Voice Person:
    '- | - - -': 0.15
    '- | adjective Act -': -0.1
    '- | adjective Pass -': -0.18
    '- | adverb - -': -0.12
    '- | demonstrative - -': 0.15
    '- | digits - -': -0.15
    '- | imperative Act 2': -0.26
    '- | imperfect Act 1': 0.34
    '- | imperfect Act 2': 0.48
    '- | imperfect Act 3': -0.29
    '- | imperfect Pass 1': 0.3
    '- | imperfect Pass 3': -0.2
    '- | kana Act 1': -0.15
    '- | kana Act 2': 0.11
    '- | kana Act 3': 0.17
    '- | name - -': 0.12
    '- | numeral - -': 0.22
    '- | perfect Act 1': -0.18
    '- | perfect Act 2': 0.38
    '- | perfect Act 3': 0.24
    '- | perfect Pass 1': 0.21
    '- | perfect Pass 2': 0.12
    '- | perfect Pass 3': 0.18
    '- | preposition - -': -0.19
    '- | pronoun - 1': -0.3
    '- | pronoun - 3': 0.32
    '- | punctuation - -': -0.38
    close | - - -: -0.59
    close | adjective - -: 0.14
    close | adverb - -: 0.14
    close | imperfect Act 1: -0.12
    close | imperfect Act 2: 0.2
    close | imperfect Act 3: 0.08
    close | inna - -: 0.09
    close | name - -: 0.33
    close | perfect Act 1: 0.18
    close | perfect Act 3: -0.1
    close | preposition - -: -0.12
    colon | - - -: -0.21
    colon | adjective - -: 0.08
    colon | imperative Act 2: -0.27
    colon | imperfect Act 1: 0.09
    colon | imperfect Act 2: -0.12
    colon | imperfect Pass 3: 0.15
    colon | noun - -: 0.19
    colon | perfect Act 1: -0.17
    colon | perfect Act 2: 0.09
    colon | perfect Act 3: 0.2
    comma | adjective - -: -0.48
    comma | adjective Act -: 0.17
    comma | adjective Pass -: 0.15
    comma | adverb - -: 0.12
    comma | free_relative - -: 0.32
    comma | imperative Act 2: 0.1
    comma | imperfect Act 1: -0.12
    comma | imperfect Act 2: 0.24
    comma | imperfect Pass 3: -0.09
    comma | inna - -: -0.36
    comma | name - -: 0.28
    comma | noun - -: 0.12
    comma | perfect Act 1: 0.5
    comma | perfect Act 2: 0.33
    comma | perfect Act 3: -0.3
    comma | perfect Pass 3: -0.23
    comma | preposition - -: -0.2
    comma | pronoun - 3: -0.15
    dash | adjective Act -: -0.16
    dash | imperative Act 2: 0.12
    dash | imperfect Act 1: 0.1
    dash | name - -: 0.1
    dash | noun - -: 0.41
    dash | perfect Act 1: 0.46
    dash | perfect Act 2: 0.08
    dash | perfect Act 3: -0.79
    dash | preposition - -: -0.12
    few | adjective - -: 0.14
    number | adjective - -: 0.11
    number | name - -: 0.08
    number | perfect Act 3: -0.25
    open | adjective - -: 0.33
    open | imperfect Act 3: 0.11
    open | imperfect Pass 3: -0.21
    open | name - -: -0.14
    open | noun - -: -0.1
    open | perfect Act 3: 0.27
    open | perfect Pass 3: -0.26
    quote | adjective - -: 0.2
    quote | adjective Act -: 0.08
    quote | imperfect Act 2: 0.24
    quote | imperfect Act 3: -0.24
    quote | imperfect Pass 3: 0.1
    quote | name - -: -0.21
    quote | noun - -: -0.38
    quote | perfect Act 1: 0.12
    quote | perfect Act 3: 0.08
    stop | - - -: -0.13
    stop | adjective - -: -0.41
    stop | imperfect Act 2: -0.11
    stop | imperfect Act 3: 0.11
    stop | inna - -: 0.08
    stop | noun - -: 0.32
    stop | perfect Act 3: 0.09
    stop | perfect Pass 3: 0.1
    stop | pronoun - 1: -0.08
    tens | adjective - -: -0.18
    tens | noun - -: 0.17
    tens | numeral - -: -0.14
    unit | free_relative - -: 0.13
    unit | imperfect Act 3: -0.15
    unit | imperfect Pass 3: 0.15
    year | perfect Act 3: 0.11
    أَثْنَاءَ | noun - -: 0.12
    أَلَا | imperfect Act 1: 0.08
    أَلَا | imperfect Act 2: -0.15
    أَلَا | imperfect Pass 3: -0.1
    أَلَّا | imperfect Act 1: -0.2
    أَلَّا | imperfect Act 2: 0.14
    أَلَّا | imperfect Act 3: 0.3
    أَمَامَ | adjective - -: -0.13
    أَمَّا | free_relative - -: -0.17
    أَمَّا | imperfect Act 3: 0.08
    أَمَّا | kana Act 2: 0.11
    أَمَّا | pronoun - 1: -0.08
    أَمْ | adjective - -: -0.24
    أَمْ | noun - -: 0.2
    أَنَا | adjective - -: 0.09
    أَنَا | adverb - -: -0.13
    أَنَا | imperfect Act 1: -0.16
    أَنَا | noun - -: -0.16
    أَنَا | numeral - -: -0.08
    أَنَا | perfect Act 3: 0.09
    أَنَّ | - - -: -0.09
    أَنَّ | adjective - -: 0.3
    أَنَّ | adjective Act -: -0.13
    أَنَّ | adjective Pass -: -0.1
    أَنَّ | adverb - -: 0.09
    أَنَّ | free_relative - -: -0.09
    أَنَّ | imperfect Act 1: 0.09
    أَنَّ | imperfect Act 2: -0.1
    أَنَّ | imperfect Act 3: 0.19
    أَنَّ | imperfect Pass 3: 0.21
    أَنَّ | noun - -: 0.18
    أَنَّ | numeral - -: 0.08
    أَنَّ | perfect Act 1: -0.33
    أَنَّ | perfect Act 2: -0.28
    أَنَّ | preposition - -: -0.1
    أَنْ | adverb - -: 0.14
    أَنْ | imperfect Act 1: -0.14
    أَنْ | imperfect Act 2: -0.77
    أَنْ | imperfect Act 3: 0.24
    أَنْ | imperfect Pass 1: 0.19
    أَنْ | kana Act 1: -0.26
    أَنْ | noun - -: 0.17
    أَنْ | perfect Act 2: 0.17
    أَنْ | perfect Act 3: 0.15
    أَنْ | perfect Pass 3: 0.12
    أَنْتَ | adjective - -: 0.12
    أَنْتَ | noun - -: -0.12
    أَوْ | - - -: 0.09
    أَوْ | imperfect Act 2: -0.42
    أَوْ | imperfect Act 3: 0.47
    أَوْ | imperfect Pass 3: -0.11
    أَوْ | noun - -: -0.57
    أَوْ | perfect Act 3: 0.3
    أَوْ | preposition - -: 0.23
    أَيْ | - - -: -0.08
    أَيْ | adjective - -: -0.19
    أَيْ | coordinator - -: -0.14
    أَيْ | imperfect Act 2: -0.14
    أَيْ | imperfect Act 3: 0.25
    أَيْ | imperfect Pass 3: -0.12
    أَيْ | noun - -: 0.19
    أَيْ | perfect Act 3: 0.17
    أَيْ | preposition - -: 0.19
    أَيْ | punctuation - -: -0.09
    أَيْ | relative - -: -0.09
    أَيْنَ | perfect Act 1: 0.15
    أَيْنَ | perfect Act 2: -0.39
    أَيْنَ | perfect Act 3: 0.2
    إِذَا | imperfect Act 1: 0.13
    إِذَا | kana Act 1: 0.24
    إِذَا | kana Act 2: -0.27
    إِذَا | noun - -: 0.29
    إِذَا | perfect Act 1: 0.25
    إِذَا | perfect Act 2: -0.23
    إِذَا | perfect Act 3: -0.35
    إِذَا | perfect Pass 3: -0.28
    إِذَنْ | noun - -: 0.14
    إِذْ | imperfect Act 3: 0.1
    إِذْ | imperfect Pass 3: -0.1
    إِذْ | noun - -: 0.28
    إِذْ | perfect Act 3: -0.28
    إِلَى | - - -: 0.23
    إِلَى | adjective - -: 0.17
    إِلَى | adverb - -: 0.12
    إِلَى | inna - -: -0.19
    إِلَى | name - -: 0.1
    إِلَى | noun - -: -0.25
    إِلَى | preposition - -: -0.11
    إِلَّا | name - -: 0.15
    إِلَّا | noun - -: -0.24
    إِلَّا | perfect Act 1: -0.11
    إِلَّا | perfect Act 3: 0.21
    إِلَّا | pronoun - 3: 0.11
    إِمَّا | adjective Act -: -0.09
    إِمَّا | noun - -: 0.11
    إِنَّ | adjective - -: -0.15
    إِنَّ | demonstrative - -: -0.09
    إِنَّ | free_relative - -: -0.1
    إِنَّ | imperfect Act 3: 0.23
    إِنَّ | imperfect Pass 3: -0.24
    إِنَّ | kana Act 3: 0.09
    إِنَّ | noun - -: 0.17
    إِنَّ | perfect Act 1: -0.09
    إِنَّ | perfect Act 3: 0.29
    إِنَّ | preposition - -: -0.26
    إِنَّمَا | imperfect Act 2: -0.14
    إِنَّمَا | imperfect Act 3: 0.26
    إِنَّمَا | imperfect Pass 3: -0.14
    إِنَّمَا | noun - -: 0.1
    إِنْ | demonstrative - -: 0.09
    إِنْ | imperfect Act 1: 0.08
    إِنْ | imperfect Act 2: -0.14
    إِنْ | imperfect Act 3: 0.08
    إِنْ | kana Act 3: -0.12
    إِنْ | name - -: 0.1
    إِنْ | noun - -: 0.11
    إِنْ | perfect Act 1: 0.1
    إِنْ | perfect Act 2: -0.32
    إِنْ | perfect Act 3: -0.14
    إِنْ | preposition - -: 0.17
    الَّذِي | adjective - -: 0.2
    الَّذِي | imperative Act 2: 0.21
    الَّذِي | imperfect Act 1: 0.34
    الَّذِي | imperfect Act 2: 0.14
    الَّذِي | imperfect Act 3: -0.3
    الَّذِي | imperfect Pass 3: -0.26
    الَّذِي | noun - -: 0.61
    الَّذِي | perfect Act 3: -0.33
    الَّذِي | perfect Pass 1: -0.13
    الَّذِي | perfect Pass 3: -0.23
    الْ | name - -: 0.12
    بَعْدَ | - - -: -0.33
    بَعْدَ | digits - -: 0.09
    بَعْدَ | inna - -: 0.42
    بَعْدَ | numeral - -: -0.17
    بَعْدَ | preposition - -: 0.08
    بَعْدَ | punctuation - -: 0.12
    بَعْدَمَا | perfect Act 1: 0.23
    بَعْدَمَا | perfect Act 2: 0.08
    بَعْدَمَا | perfect Act 3: -0.44
    بَعْدَمَا | perfect Pass 3: 0.15
    بَلْ | imperfect Act 3: -0.21
    بَيْدَ | inna - -: -0.12
    بَيْنَ | adjective - -: 0.1
    بَيْنَ | inna - -: 0.14
    بَيْنَ | name - -: 0.27
    بَيْنَ | noun - -: -0.36
    بَيْنَ | perfect Act 1: -0.14
    بِ | - - -: 0.28
    بِ | imperfect Act 2: -0.14
    بِ | imperfect Act 3: 0.14
    بِ | name - -: 0.09
    بِ | noun - -: 0.14
    بِ | perfect Act 1: 0.11
    بِ | perfect Act 3: -0.1
    تَحْتَ | - - -: -0.12
    تُجَاهَ | adjective - -: 0.18
    تُجَاهَ | name - -: 0.12
    تُجَاهَ | noun - -: -0.29
    ثُمَّ | adjective - -: 0.21
    ثُمَّ | imperative Act 2: -0.32
    ثُمَّ | imperfect Act 1: -0.08
    ثُمَّ | imperfect Act 3: 0.18
    ثُمَّ | inna - -: -0.14
    ثُمَّ | noun - -: 0.43
    ثُمَّ | perfect Act 1: -0.48
    ثُمَّ | perfect Pass 3: -0.12
    ثُمَّ | punctuation - -: 0.15
    حَتَّى | adverb - -: 0.49
    حَتَّى | imperfect Act 2: -0.16
    حَتَّى | imperfect Pass 3: -0.45
    حَتَّى | noun - -: 0.23
    حَتَّى | perfect Act 1: -0.22
    حَتَّى | perfect Act 2: 0.08
    حَتَّى | perfect Act 3: -0.11
    حَوَالَيْ | noun - -: -0.08
    حَوْلَ | noun - -: 0.15
    حَيْثُ | imperfect Act 3: 0.23
    حَيْثُ | imperfect Pass 3: -0.2
    حَيْثُ | noun - -: 0.2
    حَيْثُ | perfect Act 1: 0.2
    حَيْثُ | perfect Act 3: -0.43
    خَلْفَ | noun - -: -0.14
    خِلَالَ | adjective - -: 0.14
    خِلَالَ | noun - -: -0.1
    ذٰلِكَ | adjective - -: 0.14
    ذٰلِكَ | adjective Act -: 0.11
    ذٰلِكَ | perfect Act 2: -0.12
    ذٰلِكَ | preposition - -: -0.08
    رُبَّمَا | coordinator - -: -0.08
    رُبَّمَا | noun - -: 0.08
    سَوْفَ | imperfect Act 3: -0.17
    سَوْفَ | perfect Act 3: 0.09
    سِوَى | preposition - -: -0.16
    ضِدَّ | noun - -: -0.14
    ضِمْنَ | imperfect Act 3: 0.14
    عَلَى | - - -: -0.29
    عَلَى | adjective - -: -0.26
    عَلَى | adverb - -: 0.18
    عَلَى | coordinator - -: -0.17
    عَلَى | imperfect Act 2: 0.22
    عَلَى | imperfect Act 3: -0.18
    عَلَى | imperfect Pass 3: 0.21
    عَلَى | inna - -: 0.12
    عَلَى | preposition - -: 0.44
    عَمَّا | - - -: -0.1
    عَنْ | adjective - -: 0.17
    عَنْ | imperfect Act 2: -0.17
    عَنْ | name - -: -0.28
    عَنْ | noun - -: -0.08
    عَنْ | perfect Act 3: 0.14
    عِنْدَ | adjective - -: 0.24
    عِنْدَ | name - -: 0.14
    عِنْدَ | noun - -: -0.34
    عِنْدَ | pronoun - 3: -0.09
    عِنْدَمَا | imperfect Act 1: -0.14
    عِنْدَمَا | imperfect Act 2: 0.09
    عِنْدَمَا | perfect Act 2: 0.08
    عِنْدَمَا | perfect Pass 3: 0.09
    فَوْقَ | noun - -: -0.09
    فِي | - - -: 0.16
    فِي | adjective Act -: -0.12
    فِي | imperfect Act 1: -0.09
    فِي | imperfect Act 3: 0.14
    فِي | name - -: -0.12
    فِي | noun - -: -0.15
    فِي | perfect Act 1: 0.11
    فِي | perfect Act 3: 0.12
    فِيمَ | imperfect Act 2: -0.11
    فِيمَا | imperfect Act 3: 0.13
    فِيمَا | imperfect Pass 3: -0.13
    قَبْلَ | adjective - -: 0.13
    قَبْلَ | numeral - -: -0.14
    قَبْلَ | punctuation - -: 0.1
    قَدْ | imperfect Act 1: 0.3
    قَدْ | imperfect Act 2: -0.09
    قَدْ | imperfect Act 3: -0.21
    قَدْ | imperfect Pass 3: 0.38
    قَدْ | kana Act 1: 0.11
    قَدْ | kana Act 2: -0.11
    قَدْ | noun - -: 0.25
    قَدْ | perfect Act 2: 0.23
    قَدْ | perfect Act 3: -0.59
    قَدْ | perfect Pass 3: -0.23
    كَأَنَّ | noun - -: 0.11
    كَمَا | imperfect Act 1: 0.08
    كَمَا | imperfect Act 2: 0.1
    كَمَا | imperfect Act 3: 0.21
    كَمَا | imperfect Pass 1: 0.16
    كَمَا | imperfect Pass 3: -0.36
    كَمَا | name - -: -0.14
    كَمَا | noun - -: 0.23
    كَمَا | perfect Act 1: 0.48
    كَمَا | perfect Act 2: 0.21
    كَمَا | perfect Act 3: -0.61
    كَمَا | perfect Pass 3: -0.38
    كَمْ | adjective - -: 0.17
    كَمْ | imperfect Act 3: -0.1
    كَمْ | perfect Act 2: -0.22
    كَمْ | preposition - -: -0.11
    كَيْ | imperative Act 2: -0.09
    كَيْ | imperfect Act 3: -0.15
    كَيْ | imperfect Pass 3: 0.15
    كَيْفَ | - - -: 0.17
    كَيْفَ | imperfect Act 3: 0.15
    كَيْفَ | imperfect Pass 3: -0.08
    كَيْفَ | inna - -: -0.17
    كَيْفَ | perfect Act 1: 0.22
    كَيْفَ | perfect Act 2: -0.29
    كُلَّمَا | perfect Act 1: -0.27
    كُلَّمَا | perfect Act 2: 0.27
    كِلَا | perfect Act 3: -0.12
    لَا | - - -: 0.1
    لَا | adjective - -: 0.35
    لَا | imperative Act 2: 0.09
    لَا | imperfect Act 1: -0.45
    لَا | imperfect Pass 2: 0.08
    لَا | imperfect Pass 3: -0.27
    لَا | kana Act 3: -0.08
    لَا | name - -: -0.2
    لَا | noun - -: -0.7
    لَا | perfect Act 3: 0.93
    لَا | perfect Pass 3: 0.27
    لَدَى | noun - -: -0.28
    لَعَلَّ | perfect Act 2: -0.18
    لَعَلَّ | perfect Act 3: 0.11
    لَمَّا | - - -: -0.16
    لَمَّا | kana Act 3: 0.11
    لَمَّا | perfect Act 1: -0.18
    لَمَّا | perfect Act 2: 0.23
    لَمَّا | perfect Act 3: 0.11
    لَمْ | imperfect Act 1: -0.26
    لَمْ | imperfect Act 3: -0.21
    لَمْ | imperfect Pass 1: 0.14
    لَمْ | imperfect Pass 3: 0.34
    لَمْ | kana Act 2: 0.31
    لَمْ | kana Act 3: -0.47
    لَمْ | name - -: -0.11
    لَمْ | noun - -: -0.15
    لَمْ | perfect Act 3: 0.15
    لَنْ | imperfect Act 2: 0.32
    لَنْ | imperfect Act 3: -0.55
    لَنْ | imperfect Pass 3: 0.26
    لَوْ | perfect Act 3: -0.15
    لَوْ | perfect Pass 3: -0.09
    لَوْلَا | noun - -: -0.18
    لِ | demonstrative - -: -0.12
    لِ | digits - -: 0.08
    لِ | free_relative - -: 0.09
    لِ | name - -: -0.08
    لِ | noun - -: -0.17
    لِ | numeral - -: -0.08
    لِ | perfect Act 3: 0.2
    لِأَنَّ | imperfect Act 1: -0.23
    لِأَنَّ | noun - -: -0.27
    لِأَنَّ | perfect Act 1: 0.1
    لِأَنَّ | perfect Pass 3: 0.09
    لِمَاذَا | imperfect Act 2: -0.11
    لِمَاذَا | imperfect Act 3: 0.17
    لِمَاذَا | perfect Act 1: 0.2
    لِمَاذَا | perfect Act 2: -0.24
    لِمَاذَا | perfect Act 3: 0.1
    لٰكِنَّ | adverb - -: -0.14
    لٰكِنَّ | imperfect Act 1: -0.16
    لٰكِنَّ | imperfect Act 2: -0.1
    لٰكِنَّ | name - -: 0.09
    لٰكِنَّ | noun - -: 0.17
    لٰكِنَّ | perfect Act 3: 0.17
    لٰكِنَّ | preposition - -: -0.27
    لٰكِنْ | adverb - -: 0.14
    لٰكِنْ | imperfect Act 3: -0.09
    لٰكِنْ | noun - -: -0.15
    لٰكِنْ | perfect Pass 3: -0.1
    مَا | - - -: 0.24
    مَا | imperfect Act 1: 0.13
    مَا | imperfect Act 2: -0.63
    مَا | imperfect Act 3: 0.62
    مَا | kana Act 1: -0.11
    مَا | name - -: -0.15
    مَا | noun - -: 0.23
    مَا | perfect Act 1: -0.38
    مَا | perfect Act 2: -0.15
    مَا | preposition - -: -0.17
    مَاذَا | imperfect Act 2: -0.15
    مَاذَا | imperfect Act 3: 0.15
    مَتَى | imperfect Act 2: -0.17
    مَتَى | imperfect Act 3: 0.1
    مَتَى | perfect Act 1: 0.18
    مَتَى | perfect Act 2: -0.22
    مَعَ | adjective - -: -0.1
    مَعَ | adverb - -: -0.14
    مَعَ | imperfect Act 2: 0.11
    مَعَ | imperfect Act 3: -0.11
    مَعَ | name - -: 0.14
    مَعَ | noun - -: 0.29
    مَعَ | perfect Act 3: -0.12
    مَنْ | adjective - -: 0.24
    مَنْ | adjective Act -: 0.12
    مَنْ | adverb - -: 0.2
    مَنْ | coordinator - -: 0.27
    مَنْ | imperative Act 2: 0.12
    مَنْ | imperfect Act 1: 0.14
    مَنْ | imperfect Act 3: -0.84
    مَنْ | imperfect Pass 3: 0.09
    مَنْ | inna - -: 0.18
    مَنْ | name - -: 0.14
    مَنْ | noun - -: 0.42
    مَنْ | perfect Act 2: -0.16
    مَنْ | perfect Act 3: -0.25
    مَنْ | perfect Pass 3: -0.28
    مَنْ | preposition - -: 0.47
    مَنْ | pronoun - 3: -0.12
    مَهْمَا | perfect Act 3: -0.09
    مُنْذُ | adverb - -: -0.12
    مُنْذُ | numeral - -: 0.11
    مُنْذُ | perfect Act 1: -0.1
    مُنْذُ | perfect Act 3: 0.1
    مِمَّا | noun - -: 0.14
    مِمَّا | perfect Act 1: -0.28
    مِمَّنْ | perfect Act 3: 0.13
    مِمَّنْ | perfect Pass 3: -0.13
    مِنْ | adjective - -: -0.41
    مِنْ | adjective Act -: 0.12
    مِنْ | adverb - -: -0.72
    مِنْ | coordinator - -: -0.12
    مِنْ | imperfect Act 3: 0.58
    مِنْ | imperfect Pass 3: 0.25
    مِنْ | inna - -: -0.11
    مِنْ | name - -: -0.08
    مِنْ | numeral - -: -0.2
    مِنْ | perfect Act 2: 0.12
    مِنْ | perfect Act 3: 0.19
    مِنْ | preposition - -: 0.17
    مِنْ | pronoun - 3: 0.08
    مِنْ | punctuation - -: -0.1
    نَحْوَ | numeral - -: 0.08
    نَحْوَ | punctuation - -: 0.15
    هَلْ | imperfect Act 3: -0.11
    هَلْ | kana Act 2: 0.08
    هَلْ | kana Act 3: -0.08
    هَلْ | noun - -: -0.09
    هَلْ | perfect Act 1: 0.31
    هَلْ | perfect Act 2: -0.47
    هَلْ | perfect Act 3: 0.32
    هُنَا | imperfect Act 2: 0.15
    هُنَا | imperfect Act 3: 0.1
    هُنَا | imperfect Pass 3: -0.24
    هُنَاكَ | adjective - -: -0.19
    هُنَاكَ | noun - -: 0.14
    هُوَ | - - -: 0.09
    هُوَ | adjective - -: -0.45
    هُوَ | adjective Act -: 0.18
    هُوَ | adjective Pass -: 0.09
    هُوَ | imperfect Act 3: -0.27
    هُوَ | name - -: -0.12
    هُوَ | perfect Act 3: 0.41
    هٰذَا | adjective - -: 0.12
    هٰذَا | adverb - -: -0.12
    هٰذَا | imperfect Act 1: 0.12
    هٰذَا | imperfect Act 3: 0.08
    هٰذَا | kana Act 1: 0.08
    هٰذَا | kana Act 3: -0.08
    هٰذَا | name - -: 0.09
    هٰذَا | noun - -: -0.18
    هٰذَا | perfect Act 3: 0.08
    هٰذَا | pronoun - 3: -0.09
    وَرَاءَ | noun - -: 0.08
    يَا | noun - -: -0.17
    يَا | perfect Pass 3: 0.13
  pair role state | tag state plain:
    '- - | - - -': -0.14
    '- - | - suffixed +': -0.09
    '- - | adjective construct +': 0.14
    '- - | adjective definite +': -0.4
    '- - | adjective definite -': 0.14
    '- - | adjective indefinite +': 0.34
    '- - | adjective indefinite -': 0.15
    '- - | adjective suffixed -': 0.18
    '- - | demonstrative definite +': -0.2
    '- - | demonstrative definite -': 0.1
    '- - | digits - +': 0.13
    '- - | free_relative - +': -0.27
    '- - | free_relative - -': 0.2
    '- - | imperative - +': -0.28
    '- - | imperative - -': 0.19
    '- - | imperfect - +': -0.15
    '- - | inna - +': -0.1
    '- - | inna suffixed +': -0.1
    '- - | kana - +': -0.12
    '- - | name construct -': 0.08
    '- - | name definite +': 0.12
    '- - | name definite -': 0.29
    '- - | noun construct -': 0.12
    '- - | noun definite +': -0.38
    '- - | noun definite -': 0.16
    '- - | noun indefinite +': 0.4
    '- - | noun indefinite -': 0.26
    '- - | noun suffixed +': -0.22
    '- - | noun suffixed -': -0.42
    '- - | numeral construct +': -0.32
    '- - | numeral definite +': -0.21
    '- - | numeral indefinite +': 0.18
    '- - | perfect - +': -0.24
    '- - | perfect - -': -0.33
    '- - | perfect suffixed +': -0.21
    '- - | perfect suffixed -': 0.25
    '- - | preposition - +': 0.21
    '- - | preposition - -': 0.2
    '- - | preposition suffixed +': -0.62
    '- - | preposition suffixed -': 0.16
    '- - | pronoun definite +': -0.14
    '- - | punctuation - +': 0.3
    '- - | relative definite +': -0.13
    '- construct | - - +': -0.3
    '- construct | adjective construct +': 0.54
    '- construct | adjective definite +': 0.22
    '- construct | adjective indefinite +': 0.22
    '- construct | digits - +': -0.32
    '- construct | free_relative - +': 0.34
    '- construct | imperfect - -': -0.21
    '- construct | imperfect suffixed +': -0.09
    '- construct | inna suffixed -': -0.13
    '- construct | name construct +': 0.2
    '- construct | name definite -': 0.14
    '- construct | noun construct +': -0.33
    '- construct | noun definite +': -0.36
    '- construct | noun definite -': -0.23
    '- construct | noun indefinite +': 0.67
    '- construct | noun suffixed +': -0.28
    '- construct | noun suffixed -': 0.16
    '- construct | perfect - +': 0.15
    '- construct | perfect - -': 0.08
    '- construct | preposition - +': 0.17
    '- construct | preposition suffixed +': -0.34
    '- construct | preposition suffixed -': 0.08
    '- construct | punctuation - +': -0.23
    '- definite | - - +': 0.23
    '- definite | - - -': 0.17
    '- definite | - suffixed +': -0.09
    '- definite | adjective construct +': 0.12
    '- definite | adjective construct -': -0.17
    '- definite | adjective definite +': -0.09
    '- definite | adjective definite -': -0.27
    '- definite | adjective indefinite +': -0.17
    '- definite | adverb - +': -0.09
    '- definite | adverb - -': 0.09
    '- definite | coordinator - +': 0.17
    '- definite | digits - +': -0.15
    '- definite | free_relative - +': 0.09
    '- definite | free_relative - -': -0.09
    '- definite | imperative - +': 0.2
    '- definite | imperative suffixed +': 0.13
    '- definite | imperfect - +': -0.3
    '- definite | imperfect suffixed -': -0.13
    '- definite | inna - +': -0.22
    '- definite | inna - -': -0.24
    '- definite | inna suffixed +': 0.12
    '- definite | inna suffixed -': 0.14
    '- definite | kana - +': -0.09
    '- definite | kana - -': -0.15
    '- definite | name construct +': -0.11
    '- definite | name definite +': 0.11
    '- definite | noun construct -': 0.09
    '- definite | noun definite +': 0.08
    '- definite | noun definite -': -0.12
    '- definite | noun indefinite -': 0.34
    '- definite | noun suffixed +': 0.17
    '- definite | numeral indefinite +': 0.16
    '- definite | numeral indefinite -': 0.09
    '- definite | perfect - -': 0.27
    '- definite | preposition - +': -0.23
    '- definite | preposition suffixed -': -0.08
    '- definite | pronoun definite +': -0.11
    '- definite | pronoun definite -': -0.39
    '- definite | punctuation - +': -0.14
    '- indefinite | - - +': -0.2
    '- indefinite | - - -': 0.23
    '- indefinite | adjective definite +': 0.42
    '- indefinite | adjective definite -': -0.18
    '- indefinite | adjective indefinite +': -0.22
    '- indefinite | adjective indefinite -': -0.33
    '- indefinite | adjective suffixed +': -0.12
    '- indefinite | adverb - +': -0.33
    '- indefinite | adverb - -': 0.16
    '- indefinite | coordinator - +': -0.34
    '- indefinite | demonstrative definite +': 0.08
    '- indefinite | digits - +': 0.11
    '- indefinite | free_relative - +': -0.1
    '- indefinite | free_relative - -': -0.27
    '- indefinite | imperative - +': 0.24
    '- indefinite | imperative - -': -0.14
    '- indefinite | imperative suffixed +': -0.09
    '- indefinite | imperative suffixed -': -0.33
    '- indefinite | imperfect - +': 0.2
    '- indefinite | imperfect - -': 0.09
    '- indefinite | imperfect suffixed -': 0.1
    '- indefinite | inna - +': -0.16
    '- indefinite | inna - -': -0.34
    '- indefinite | inna suffixed +': -0.11
    '- indefinite | kana - +': -0.18
    '- indefinite | name construct +': 0.27
    '- indefinite | name definite +': 0.15
    '- indefinite | name definite -': -0.17
    '- indefinite | noun construct +': -0.32
    '- indefinite | noun definite +': 0.79
    '- indefinite | noun definite -': -0.3
    '- indefinite | noun indefinite +': 0.21
    '- indefinite | perfect - +': 0.32
    '- indefinite | perfect suffixed -': -0.1
    '- indefinite | preposition - +': 0.16
    '- indefinite | preposition - -': -0.11
    '- indefinite | preposition suffixed +': 0.34
    '- indefinite | preposition suffixed -': 0.1
    '- indefinite | pronoun definite +': 0.13
    '- suffixed | - - +': 0.12
    '- suffixed | adjective construct +': 0.15
    '- suffixed | adjective definite +': -0.19
    '- suffixed | adjective definite -': 0.09
    '- suffixed | adjective indefinite -': 0.31
    '- suffixed | adjective suffixed +': 0.17
    '- suffixed | adjective suffixed -': 0.08
    '- suffixed | adverb - +': 0.11
    '- suffixed | adverb - -': -0.08
    '- suffixed | coordinator - +': -0.34
    '- suffixed | demonstrative definite +': -0.18
    '- suffixed | digits - +': 0.08
    '- suffixed | free_relative - +': 0.08
    '- suffixed | free_relative - -': -0.18
    '- suffixed | imperfect - +': -0.09
    '- suffixed | imperfect - -': 0.11
    '- suffixed | imperfect suffixed +': 0.31
    '- suffixed | imperfect suffixed -': -0.15
    '- suffixed | kana - +': 0.24
    '- suffixed | kana - -': 0.17
    '- suffixed | name definite -': 0.12
    '- suffixed | noun definite +': -0.14
    '- suffixed | noun indefinite +': -0.23
    '- suffixed | noun suffixed -': -0.32
    '- suffixed | numeral indefinite +': -0.11
    '- suffixed | perfect - -': -0.21
    '- suffixed | perfect suffixed +': 0.36
    '- suffixed | perfect suffixed -': 0.19
    '- suffixed | preposition - +': -0.09
    '- suffixed | preposition - -': 0.24
    '- suffixed | preposition suffixed +': 0.1
    '- suffixed | pronoun definite -': -0.14
    '- suffixed | punctuation - +': -0.09
    action construct | adjective construct +: -0.08
    action construct | digits - +: 0.27
    action construct | imperative - +: -0.12
    action construct | noun construct +: -0.45
    action construct | noun construct -: -0.36
    action construct | noun definite +: 0.1
    action construct | noun definite -: 0.15
    action construct | noun indefinite +: 0.43
    action construct | noun suffixed +: 0.28
    action construct | numeral construct +: -0.11
    action construct | numeral definite +: 0.19
    action construct | perfect - +: -0.15
    action construct | preposition - +: 0.22
    action construct | punctuation - +: 0.21
    action definite | - - +: -0.23
    action definite | - - -: -0.12
    action definite | adjective construct +: 0.1
    action definite | adjective indefinite +: -0.18
    action definite | adverb - +: 0.29
    action definite | imperative - -: -0.08
    action definite | imperfect - +: 0.17
    action definite | noun construct +: -0.32
    action definite | noun construct -: 0.13
    action definite | noun definite +: 0.17
    action definite | noun indefinite +: -0.17
    action definite | noun indefinite -: -0.21
    action definite | noun suffixed -: -0.09
    action definite | perfect - +: 0.21
    action definite | perfect - -: 0.24
    action definite | preposition - +: 0.15
    action definite | punctuation - +: -0.12
    action indefinite | - - -: 0.09
    action indefinite | adjective construct +: 0.16
    action indefinite | adjective definite +: 0.12
    action indefinite | adjective indefinite +: -0.28
    action indefinite | adverb - +: -0.16
    action indefinite | demonstrative definite +: 0.2
    action indefinite | free_relative - +: 0.12
    action indefinite | imperative - +: 0.12
    action indefinite | imperfect - +: 0.12
    action indefinite | imperfect - -: 0.09
    action indefinite | name definite +: 0.14
    action indefinite | noun construct -: 0.23
    action indefinite | noun definite +: 0.2
    action indefinite | noun definite -: -0.35
    action indefinite | noun indefinite +: 0.86
    action indefinite | noun indefinite -: -0.17
    action indefinite | noun suffixed +: 0.4
    action indefinite | noun suffixed -: -0.26
    action indefinite | preposition - +: -0.47
    action indefinite | preposition suffixed +: 0.08
    action indefinite | punctuation - +: -0.27
    action suffixed | adjective definite +: 0.19
    action suffixed | adjective indefinite +: -0.18
    action suffixed | adjective indefinite -: -0.08
    action suffixed | adverb - +: 0.15
    action suffixed | imperative suffixed -: 0.08
    action suffixed | inna - +: 0.26
    action suffixed | kana - +: -0.1
    action suffixed | name definite +: 0.08
    action suffixed | noun construct +: -0.56
    action suffixed | noun construct -: -0.43
    action suffixed | noun indefinite +: 0.14
    action suffixed | noun indefinite -: 0.49
    action suffixed | noun suffixed +: -0.1
    action suffixed | noun suffixed -: 0.1
    action suffixed | perfect - +: 0.27
    action suffixed | perfect suffixed -: -0.27
    action suffixed | preposition - +: -0.09
    circumstances - | noun definite +: 0.12
    circumstances construct | - - +: -0.24
    circumstances construct | adjective construct +: 0.13
    circumstances construct | imperfect - +: 0.09
    circumstances construct | noun construct +: -0.24
    circumstances construct | noun indefinite +: 0.17
    circumstances construct | noun suffixed +: -0.22
    circumstances definite | free_relative - +: 0.09
    circumstances definite | preposition - +: -0.09
    circumstances indefinite | free_relative - -: -0.17
    circumstances indefinite | noun construct -: -0.11
    circumstances indefinite | noun definite -: -0.14
    circumstances indefinite | noun indefinite +: 0.13
    circumstances suffixed | noun definite +: 0.15
    circumstances suffixed | noun indefinite +: 0.19
    circumstances suffixed | punctuation - +: -0.09
    descriptive construct | adjective construct +: -0.08
    descriptive construct | adjective definite +: -0.15
    descriptive construct | imperfect - +: -0.15
    descriptive construct | inna - +: -0.16
    descriptive construct | name definite +: -0.3
    descriptive construct | noun construct +: -0.08
    descriptive construct | noun definite +: 0.1
    descriptive construct | noun indefinite +: 0.75
    descriptive construct | noun suffixed +: -0.09
    descriptive construct | noun suffixed -: 0.09
    descriptive construct | numeral indefinite +: 0.23
    descriptive construct | punctuation - +: 0.1
    descriptive definite | - - +: 0.41
    descriptive definite | adjective definite +: -0.1
    descriptive definite | adjective indefinite +: 0.13
    descriptive definite | digits - +: 0.14
    descriptive definite | imperative - +: -0.11
    descriptive definite | imperative - -: 0.12
    descriptive definite | imperfect - +: -0.09
    descriptive definite | inna - -: 0.27
    descriptive definite | kana - +: 0.14
    descriptive definite | name definite +: -0.13
    descriptive definite | noun construct -: -0.12
    descriptive definite | noun definite +: 0.1
    descriptive definite | noun definite -: -0.34
    descriptive definite | numeral construct +: -0.14
    descriptive definite | numeral definite +: 0.1
    descriptive definite | perfect - +: 0.15
    descriptive definite | perfect - -: -0.3
    descriptive definite | preposition - +: -0.2
    descriptive definite | preposition suffixed +: 0.21
    descriptive definite | punctuation - +: 0.1
    descriptive definite | relative definite +: -0.16
    descriptive indefinite | - - -: -0.1
    descriptive indefinite | adjective construct +: -0.23
    descriptive indefinite | adjective definite -: 0.09
    descriptive indefinite | adjective indefinite +: -0.23
    descriptive indefinite | adjective indefinite -: 0.12
    descriptive indefinite | coordinator - +: 0.26
    descriptive indefinite | free_relative - +: -0.09
    descriptive indefinite | imperfect - +: -0.2
    descriptive indefinite | imperfect - -: -0.12
    descriptive indefinite | inna - +: 0.34
    descriptive indefinite | inna - -: -0.08
    descriptive indefinite | inna suffixed +: 0.13
    descriptive indefinite | kana - +: -0.12
    descriptive indefinite | kana - -: 0.08
    descriptive indefinite | name definite +: 0.16
    descriptive indefinite | name definite -: -0.18
    descriptive indefinite | noun construct +: 0.15
    descriptive indefinite | noun definite +: 0.29
    descriptive indefinite | noun indefinite +: -0.2
    descriptive indefinite | noun indefinite -: 0.23
    descriptive indefinite | noun suffixed +: 0.15
    descriptive indefinite | noun suffixed -: -0.24
    descriptive indefinite | numeral indefinite +: -0.27
    descriptive indefinite | perfect - +: 0.15
    descriptive indefinite | perfect suffixed +: -0.13
    descriptive indefinite | preposition - +: 0.16
    descriptive indefinite | punctuation - +: 0.3
    descriptive suffixed | - - +: -0.18
    descriptive suffixed | adjective definite +: -0.32
    descriptive suffixed | imperfect - +: 0.27
    descriptive suffixed | imperfect - -: 0.09
    descriptive suffixed | inna - +: 0.12
    descriptive suffixed | noun construct +: 0.24
    descriptive suffixed | noun construct -: 0.09
    descriptive suffixed | noun definite +: 0.17
    descriptive suffixed | noun definite -: -0.14
    descriptive suffixed | noun indefinite -: 0.17
    descriptive suffixed | noun suffixed -: 0.15
    descriptive suffixed | perfect - +: -0.15
    descriptive suffixed | perfect - -: -0.09
    descriptive suffixed | preposition - +: -0.2
    descriptive suffixed | punctuation - +: -0.24
    elative construct | name definite +: 0.21
    elative construct | noun definite +: 0.18
    elative construct | noun indefinite +: -0.61
    elative construct | preposition - +: 0.09
    elative construct | preposition suffixed +: 0.12
    elative construct | punctuation - +: -0.12
    elative definite | - - +: -0.15
    elative definite | adjective indefinite +: -0.12
    elative definite | noun definite -: -0.14
    elative definite | relative definite +: 0.15
    elative indefinite | adjective indefinite -: -0.09
    elative indefinite | noun construct +: -0.19
    elative indefinite | noun construct -: 0.1
    elative indefinite | noun definite -: 0.09
    elative indefinite | noun indefinite -: 0.13
    elative indefinite | preposition - +: -0.23
    elative indefinite | preposition suffixed +: -0.21
    elative suffixed | noun construct +: -0.24
    elative suffixed | noun definite +: -0.17
    elative suffixed | noun definite -: 0.09
    elative suffixed | noun indefinite +: -0.08
    human - | noun construct -: -0.13
    human - | noun definite +: -0.17
    human - | noun indefinite -: 0.13
    human - | preposition - +: 0.12
    human construct | - - +: 0.15
    human construct | - - -: 0.11
    human construct | adjective construct +: 0.17
    human construct | adjective definite +: -0.08
    human construct | adjective definite -: 0.13
    human construct | adjective indefinite +: 0.2
    human construct | adjective suffixed +: 0.09
    human construct | coordinator - +: 0.16
    human construct | demonstrative definite +: -0.16
    human construct | digits - +: 0.09
    human construct | free_relative - +: 0.14
    human construct | name construct +: -0.22
    human construct | name construct -: 0.09
    human construct | name definite +: -0.43
    human construct | noun construct +: -0.12
    human construct | noun construct -: 0.13
    human construct | noun definite +: -0.49
    human construct | noun indefinite +: 0.51
    human construct | noun indefinite -: 0.16
    human construct | noun suffixed +: 0.51
    human construct | numeral indefinite +: 0.09
    human construct | preposition - +: 0.15
    human construct | punctuation - +: 0.15
    human definite | - - +: 0.14
    human definite | - - -: -0.17
    human definite | adjective construct +: -0.18
    human definite | adjective definite -: 0.42
    human definite | adjective indefinite +: 0.38
    human definite | adjective indefinite -: -0.12
    human definite | coordinator - +: -0.09
    human definite | free_relative - -: 0.16
    human definite | inna - -: 0.12
    human definite | inna suffixed -: -0.1
    human definite | kana - +: 0.15
    human definite | name construct +: 0.11
    human definite | name definite +: -0.1
    human definite | name definite -: -0.22
    human definite | noun construct -: -0.18
    human definite | noun definite +: -0.17
    human definite | noun definite -: 0.12
    human definite | noun indefinite -: 0.25
    human definite | noun suffixed +: -0.35
    human definite | noun suffixed -: -0.26
    human definite | numeral construct -: -0.08
    human definite | numeral suffixed -: 0.08
    human definite | perfect - -: -0.12
    human definite | perfect suffixed +: 0.2
    human definite | perfect suffixed -: -0.08
    human definite | preposition suffixed +: 0.1
    human definite | punctuation - +: -0.21
    human indefinite | - - +: 0.15
    human indefinite | - - -: -0.22
    human indefinite | adjective construct +: -0.14
    human indefinite | adjective definite +: 0.23
    human indefinite | adjective indefinite -: 0.15
    human indefinite | adjective suffixed +: 0.08
    human indefinite | digits - +: -0.08
    human indefinite | free_relative - -: -0.1
    human indefinite | imperative - -: 0.11
    human indefinite | imperfect - +: 0.12
    human indefinite | imperfect - -: 0.15
    human indefinite | imperfect suffixed +: 0.18
    human indefinite | imperfect suffixed -: -0.08
    human indefinite | inna - +: 0.22
    human indefinite | inna - -: 0.12
    human indefinite | kana - +: 0.1
    human indefinite | kana - -: -0.18
    human indefinite | name construct -: 0.09
    human indefinite | name definite -: -0.13
    human indefinite | noun construct +: 0.2
    human indefinite | noun construct -: 0.23
    human indefinite | noun definite +: 0.59
    human indefinite | noun indefinite +: -0.58
    human indefinite | noun indefinite -: -0.1
    human indefinite | noun suffixed +: -0.28
    human indefinite | noun suffixed -: 0.12
    human indefinite | numeral construct +: 0.08
    human indefinite | numeral indefinite +: -0.25
    human indefinite | perfect - +: -0.14
    human indefinite | perfect - -: -0.14
    human indefinite | perfect suffixed -: -0.1
    human indefinite | preposition - +: -0.26
    human indefinite | pronoun definite -: -0.08
    human indefinite | punctuation - +: 0.12
    human suffixed | - - +: -0.12
    human suffixed | adjective definite +: -0.22
    human suffixed | adverb - +: -0.13
    human suffixed | imperative - +: 0.1
    human suffixed | imperfect - +: -0.22
    human suffixed | imperfect suffixed +: -0.1
    human suffixed | inna - +: -0.1
    human suffixed | name definite +: -0.14
    human suffixed | noun construct +: 0.11
    human suffixed | noun definite +: 0.24
    human suffixed | noun indefinite +: -0.22
    human suffixed | noun indefinite -: -0.17
    human suffixed | numeral indefinite +: -0.14
    human suffixed | perfect - +: 0.13
    human suffixed | punctuation - +: 0.37
    intensifiers construct | noun definite +: -0.11
    intensifiers indefinite | preposition - +: 0.15
    intensifiers suffixed | adjective indefinite +: -0.13
    intensifiers suffixed | noun suffixed +: 0.08
    intensifiers suffixed | perfect - -: -0.1
    kin construct | - - +: -0.12
    kin construct | adjective construct +: -0.46
    kin construct | demonstrative definite +: 0.09
    kin construct | imperfect - +: 0.15
    kin construct | name construct +: -0.22
    kin construct | name definite +: -0.12
    kin construct | noun construct +: 0.29
    kin construct | noun indefinite +: 0.56
    kin construct | noun suffixed +: 0.09
    kin construct | numeral indefinite +: -0.08
    kin definite | adjective construct +: 0.12
    kin definite | adjective indefinite +: 0.08
    kin definite | kana - -: -0.11
    kin definite | name definite +: -0.21
    kin definite | noun construct +: -0.1
    kin definite | noun suffixed +: 0.08
    kin indefinite | - - +: 0.1
    kin indefinite | - - -: 0.12
    kin indefinite | adjective indefinite +: 0.21
    kin indefinite | imperative - -: -0.15
    kin indefinite | noun indefinite -: -0.15
    kin indefinite | numeral indefinite +: 0.08
    kin suffixed | - - -: -0.22
    kin suffixed | adjective indefinite +: -0.11
    kin suffixed | free_relative - +: -0.1
    kin suffixed | noun construct +: -0.19
    kin suffixed | noun definite +: -0.26
    kin suffixed | perfect - +: -0.15
    kin suffixed | preposition - +: -0.09
    manners - | - - +: 0.08
    manners - | demonstrative definite +: 0.12
    manners - | name definite +: -0.09
    manners - | noun construct +: 0.1
    manners - | noun definite +: -0.09
    manners - | noun definite -: 0.13
    manners - | noun suffixed -: 0.08
    manners - | numeral definite -: -0.09
    manners - | preposition - +: 0.3
    manners construct | - - +: 0.23
    manners construct | - - -: 0.08
    manners construct | name definite +: -0.11
    manners construct | noun construct +: -0.14
    manners construct | noun construct -: -0.08
    manners construct | noun definite +: 0.34
    manners construct | preposition - +: 0.09
    manners construct | punctuation - +: 0.11
    manners definite | - - +: -0.09
    manners definite | imperfect - +: 0.09
    manners definite | imperfect - -: -0.14
    manners definite | name definite +: -0.1
    manners definite | noun construct +: 0.11
    manners definite | noun definite +: 0.14
    manners definite | perfect - +: 0.11
    manners definite | preposition - +: 0.09
    manners indefinite | adjective indefinite +: 0.17
    manners indefinite | adverb - +: 0.2
    manners indefinite | imperative suffixed -: -0.08
    manners indefinite | inna - +: -0.17
    manners indefinite | inna - -: 0.12
    manners indefinite | noun construct -: -0.08
    manners indefinite | noun definite +: -0.21
    manners indefinite | noun definite -: 0.17
    manners indefinite | noun indefinite +: -0.12
    manners indefinite | noun suffixed +: -0.11
    manners indefinite | numeral construct +: -0.12
    manners indefinite | numeral indefinite +: 0.11
    manners indefinite | perfect - +: -0.16
    manners indefinite | perfect - -: 0.12
    manners indefinite | perfect suffixed +: 0.13
    manners indefinite | perfect suffixed -: 0.08
    manners indefinite | preposition - +: -0.48
    manners indefinite | preposition - -: -0.15
    manners indefinite | preposition suffixed +: 0.11
    manners indefinite | punctuation - +: -0.5
    manners suffixed | noun construct +: -0.08
    manners suffixed | preposition - +: 0.23
    month construct | adjective definite +: 0.22
    month construct | noun definite +: 0.09
    month definite | adjective definite +: -0.35
    month indefinite | adjective definite +: 0.09
    ordinals construct | adverb - +: -0.14
    ordinals construct | noun construct +: -0.1
    ordinals construct | noun definite +: -0.27
    ordinals construct | noun indefinite +: -0.44
    ordinals construct | noun suffixed +: -0.21
    ordinals construct | preposition - +: -0.14
    ordinals construct | punctuation - +: 0.31
    ordinals definite | adjective construct +: 0.08
    ordinals definite | adjective definite -: -0.1
    ordinals definite | adjective indefinite +: -0.09
    ordinals definite | imperative - -: 0.12
    ordinals definite | noun construct +: -0.12
    ordinals definite | noun construct -: -0.11
    ordinals definite | noun definite -: 0.18
    ordinals definite | noun indefinite +: 0.21
    ordinals definite | punctuation - +: 0.21
    ordinals indefinite | noun indefinite +: 0.24
    ordinals indefinite | preposition - +: 0.33
    ordinals suffixed | noun definite +: -0.17
    places construct | - - +: 0.08
    places construct | adjective construct +: -0.26
    places construct | adjective definite +: -0.09
    places construct | adjective indefinite +: -0.38
    places construct | coordinator - +: -0.08
    places construct | imperfect - +: 0.15
    places construct | name definite +: -0.32
    places construct | noun construct +: -0.32
    places construct | noun construct -: -0.11
    places construct | noun indefinite +: 0.21
    places construct | noun suffixed +: -0.08
    places construct | perfect - +: -0.17
    places construct | punctuation - +: 0.24
    places definite | - - +: -0.09
    places definite | adjective definite +: -0.43
    places definite | coordinator - +: -0.09
    places definite | imperfect - +: -0.08
    places definite | inna - +: -0.12
    places definite | name definite -: -0.09
    places definite | noun construct +: -0.12
    places definite | noun indefinite +: -0.1
    places definite | perfect - +: -0.1
    places definite | perfect - -: 0.12
    places indefinite | adjective indefinite +: 0.45
    places indefinite | coordinator - +: 0.15
    places indefinite | imperfect - +: -0.08
    places indefinite | noun construct +: 0.08
    places indefinite | noun suffixed +: 0.09
    places indefinite | punctuation - +: -0.27
    places suffixed | noun construct -: 0.08
    qualifier construct | adjective construct +: 0.1
    qualifier construct | adjective definite +: -0.44
    qualifier construct | adjective indefinite +: -0.36
    qualifier construct | demonstrative definite +: -0.12
    qualifier construct | inna - +: -0.09
    qualifier construct | name definite +: 0.13
    qualifier construct | noun construct +: 0.17
    qualifier construct | noun definite +: 0.21
    qualifier construct | noun indefinite +: -0.63
    qualifier construct | perfect - +: 0.18
    qualifier definite | punctuation - +: -0.09
    qualifier indefinite | adjective indefinite +: 0.52
    qualifier suffixed | noun definite -: 0.21
    qualifier suffixed | perfect suffixed +: -0.14
    qualifier suffixed | preposition - +: -0.15
    qualifier suffixed | preposition suffixed +: 0.12
    quantifier construct | - - +: -0.13
    quantifier construct | adjective construct +: -0.14
    quantifier construct | adjective definite +: 0.18
    quantifier construct | adjective indefinite +: 0.2
    quantifier construct | imperfect - -: 0.12
    quantifier construct | name definite +: 0.28
    quantifier construct | noun construct +: 1.06
    quantifier construct | noun definite +: 0.2
    quantifier construct | noun indefinite +: -2.04
    quantifier construct | numeral construct +: 0.1
    quantifier construct | numeral indefinite +: -0.12
    quantifier construct | preposition - +: 0.4
    quantifier construct | preposition suffixed +: 0.63
    quantifier construct | pronoun definite -: 0.12
    quantifier construct | relative definite +: 0.09
    quantifier definite | imperfect - -: -0.16
    quantifier indefinite | adjective indefinite +: 0.64
    quantifier indefinite | coordinator - +: 0.14
    quantifier indefinite | imperfect - +: 0.12
    quantifier indefinite | imperfect - -: -0.12
    quantifier indefinite | noun definite +: 0.12
    quantifier indefinite | noun definite -: 0.09
    quantifier indefinite | noun indefinite +: 0.24
    quantifier indefinite | numeral construct +: 0.11
    quantifier indefinite | numeral indefinite +: 0.21
    quantifier indefinite | perfect - +: 0.08
    quantifier indefinite | perfect - -: 0.09
    quantifier indefinite | preposition - +: -0.33
    quantifier indefinite | preposition suffixed +: -0.79
    quantifier indefinite | punctuation - +: -0.11
    quantifier suffixed | adjective definite +: 0.12
    quantifier suffixed | adjective indefinite +: 0.27
    quantifier suffixed | adverb - +: -0.09
    quantifier suffixed | noun construct +: -0.08
    quantifier suffixed | noun construct -: 0.08
    quantifier suffixed | noun indefinite +: -0.39
    quantifier suffixed | perfect - +: 0.11
    quantifier suffixed | perfect - -: -0.15
    thousands construct | adjective construct +: 0.12
    thousands construct | adjective definite +: 0.16
    thousands construct | demonstrative definite +: 0.11
    thousands construct | name definite +: -0.37
    thousands construct | noun construct +: 0.55
    thousands construct | noun definite +: 0.18
    thousands construct | noun indefinite +: -1.3
    thousands construct | noun suffixed +: 0.39
    thousands construct | numeral construct +: -0.1
    thousands construct | punctuation - +: 0.28
    thousands definite | inna - +: 0.15
    thousands definite | preposition - +: -0.12
    thousands indefinite | adjective indefinite +: 0.26
    thousands indefinite | coordinator - +: -0.1
    thousands indefinite | noun construct +: 0.2
    thousands indefinite | noun construct -: -0.12
    thousands indefinite | noun definite +: -0.14
    thousands indefinite | noun indefinite +: 0.46
    thousands indefinite | perfect - +: 0.12
    thousands indefinite | punctuation - +: -0.28
    thousands suffixed | noun indefinite +: 0.15
    times - | name definite +: 0.08
    times construct | - - +: -0.13
    times construct | adjective definite +: 0.09
    times construct | adjective indefinite +: 0.12
    times construct | adverb - +: -0.22
    times construct | digits - +: -0.37
    times construct | imperfect - -: -0.22
    times construct | inna - +: 0.11
    times construct | kana - +: 0.09
    times construct | name definite +: -0.11
    times construct | noun construct +: 0.24
    times construct | noun construct -: 0.09
    times construct | noun definite +: -0.39
    times construct | noun indefinite +: 0.62
    times construct | noun suffixed +: -0.2
    times construct | numeral construct +: -0.09
    times construct | perfect - +: -0.26
    times construct | preposition - +: -0.09
    times definite | adjective definite +: 0.14
    times definite | adjective indefinite +: -0.21
    times definite | digits - +: -0.15
    times definite | imperative - -: -0.11
    times definite | imperfect - +: -0.15
    times definite | imperfect - -: 0.08
    times definite | noun construct +: 0.11
    times definite | noun construct -: -0.12
    times definite | noun definite +: -0.1
    times definite | noun indefinite +: 0.11
    times definite | noun indefinite -: 0.14
    times definite | perfect - +: -0.15
    times definite | preposition - +: -0.36
    times definite | preposition - -: -0.18
    times definite | preposition suffixed +: -0.15
    times definite | punctuation - +: -0.27
    times indefinite | - - -: -0.14
    times indefinite | adjective construct -: -0.15
    times indefinite | adjective definite -: 0.08
    times indefinite | adjective indefinite +: -0.24
    times indefinite | adjective indefinite -: -0.12
    times indefinite | adverb - +: 0.26
    times indefinite | digits - +: 0.3
    times indefinite | imperative - +: 0.09
    times indefinite | imperfect - +: -0.27
    times indefinite | inna - +: -0.28
    times indefinite | name definite +: 0.16
    times indefinite | name definite -: 0.16
    times indefinite | noun construct -: -0.21
    times indefinite | noun definite +: 0.36
    times indefinite | noun indefinite +: -0.27
    times indefinite | noun indefinite -: 0.36
    times indefinite | noun suffixed +: 0.26
    times indefinite | numeral construct +: 0.13
    times indefinite | numeral definite +: 0.21
    times indefinite | numeral indefinite +: -0.18
    times indefinite | perfect - -: -0.2
    times indefinite | perfect suffixed +: -0.21
    times indefinite | preposition - +: 0.18
    times indefinite | punctuation - +: -0.19
    times suffixed | - - +: 0.19
    times suffixed | imperfect - +: 0.11
    times suffixed | noun indefinite +: 0.11
    times suffixed | perfect - +: -0.14
    titles construct | adjective definite +: -0.09
    titles construct | adjective indefinite +: 0.09
    titles construct | name definite +: 0.15
    titles construct | noun definite +: -0.21
    titles construct | noun indefinite +: 0.15
    titles construct | noun suffixed +: -0.1
    titles definite | adjective construct +: -0.13
    titles definite | adjective construct -: -0.15
    titles definite | adjective indefinite +: 0.38
    titles definite | adverb - +: 0.12
    titles definite | name construct +: 0.15
    titles definite | noun construct +: -0.12
    titles definite | noun indefinite +: -0.32
    titles definite | noun indefinite -: -0.08
    titles indefinite | adjective construct +: 0.17
    titles indefinite | adjective definite +: 0.16
    titles indefinite | adjective indefinite +: -0.2
    titles indefinite | name definite +: -0.12
    titles indefinite | noun definite +: 0.15
    titles indefinite | perfect - +: -0.08
    titles indefinite | punctuation - +: -0.08
    titles suffixed | preposition - +: 0.12
    titles suffixed | punctuation - +: 0.2
    weekdays construct | adjective construct +: -0.13
    weekdays construct | adjective indefinite +: 0.12
    weekdays construct | imperfect - +: -0.12
    weekdays construct | noun construct +: -0.29
    weekdays construct | noun definite +: -0.24
    weekdays construct | noun indefinite +: 0.39
    weekdays construct | noun suffixed +: 0.28
    weekdays definite | noun construct -: 0.1
    weekdays definite | noun indefinite +: 0.08
    weekdays definite | noun indefinite -: -0.1
    weekdays definite | perfect - -: 0.08
    weekdays definite | perfect suffixed -: -0.1
    weekdays indefinite | adjective construct +: 0.21
    weekdays indefinite | imperfect - +: 0.12
    weekdays indefinite | noun definite +: 0.24
    weekdays indefinite | noun indefinite +: -0.36
    weekdays indefinite | noun suffixed +: -0.18
    weekdays suffixed | imperfect - +: 0.09
    weekdays suffixed | preposition - +: -0.08
  pair tag Case | tag Voice:
    '- - | adjective -': 0.22
    '- - | coordinator -': -0.13
    '- - | demonstrative -': 0.09
    '- - | free_relative -': -0.26
    '- - | imperative Act': -0.17
    '- - | imperfect Pass': -0.22
    '- - | inna -': -0.16
    '- - | kana Act': -0.35
    '- - | name -': 0.14
    '- - | noun -': 0.2
    '- - | numeral -': 0.22
    '- - | perfect Act': -0.33
    '- - | preposition -': 0.72
    '- - | relative -': -0.09
    adjective - | adjective -: -0.18
    adjective - | imperfect Act: 0.08
    adjective Acc | - -: -0.28
    adjective Acc | adjective -: 0.09
    adjective Acc | adverb -: 0.21
    adjective Acc | coordinator -: -0.13
    adjective Acc | demonstrative -: 0.11
    adjective Acc | digits -: 0.2
    adjective Acc | imperative Act: -0.27
    adjective Acc | imperfect Pass: 0.26
    adjective Acc | kana Act: 0.25
    adjective Acc | name -: -0.12
    adjective Acc | numeral -: 0.14
    adjective Acc | pronoun -: 0.1
    adjective Gen | - -: 0.3
    adjective Gen | coordinator -: -0.18
    adjective Gen | demonstrative -: -0.11
    adjective Gen | digits -: 0.33
    adjective Gen | imperfect Act: -0.09
    adjective Gen | imperfect Pass: -0.12
    adjective Gen | inna -: 0.24
    adjective Gen | kana Act: -0.12
    adjective Gen | name -: 0.25
    adjective Gen | noun -: 0.17
    adjective Gen | perfect Act: -0.12
    adjective Gen | perfect Pass: -0.15
    adjective Gen | relative -: -0.1
    adjective Nom | - -: -0.2
    adjective Nom | adjective -: 0.34
    adjective Nom | adjective Act: -0.26
    adjective Nom | adjective Pass: -0.17
    adjective Nom | coordinator -: 0.28
    adjective Nom | digits -: -0.27
    adjective Nom | free_relative -: -0.21
    adjective Nom | imperative Act: 0.23
    adjective Nom | imperfect Act: -0.34
    adjective Nom | imperfect Pass: -0.09
    adjective Nom | inna -: -0.32
    adjective Nom | kana Act: -0.1
    adjective Nom | noun -: -0.15
    adjective Nom | perfect Act: 0.24
    adjective Nom | perfect Pass: 0.23
    adverb - | - -: -0.11
    adverb - | adjective -: -0.21
    adverb - | digits -: 0.18
    adverb - | imperfect Pass: -0.08
    adverb - | inna -: 0.12
    adverb - | numeral -: 0.09
    adverb - | perfect Pass: 0.08
    adverb - | preposition -: 0.22
    adverb - | punctuation -: -0.26
    coordinator - | - -: 0.2
    coordinator - | free_relative -: 0.12
    coordinator - | imperative Act: -0.3
    coordinator - | imperfect Act: 0.12
    coordinator - | imperfect Pass: -0.12
    coordinator - | inna -: -0.14
    coordinator - | perfect Act: -0.26
    coordinator - | perfect Pass: -0.12
    coordinator - | preposition -: 0.17
    coordinator - | punctuation -: 0.15
    demonstrative Acc | - -: 0.1
    demonstrative Acc | noun -: -0.16
    demonstrative Acc | perfect Act: 0.09
    demonstrative Acc | preposition -: -0.14
    demonstrative Acc | punctuation -: 0.14
    demonstrative Acc | relative -: 0.09
    demonstrative Gen | adjective -: 0.28
    demonstrative Gen | adjective Act: 0.09
    demonstrative Gen | demonstrative -: -0.1
    demonstrative Gen | imperfect Act: 0.11
    demonstrative Gen | imperfect Pass: -0.13
    demonstrative Gen | inna -: -0.09
    demonstrative Gen | perfect Act: -0.11
    demonstrative Gen | punctuation -: -0.15
    demonstrative Nom | adverb -: -0.1
    demonstrative Nom | demonstrative -: 0.1
    demonstrative Nom | inna -: 0.15
    demonstrative Nom | perfect Act: 0.13
    demonstrative Nom | pronoun -: -0.14
    demonstrative Nom | relative -: -0.15
    digits - | noun -: 0.17
    digits - | numeral -: -0.15
    digits - | perfect Act: -0.12
    digits - | perfect Pass: 0.1
    free_relative - | adjective -: 0.26
    free_relative - | adjective Act: 0.12
    free_relative - | adverb -: 0.15
    free_relative - | coordinator -: 0.27
    free_relative - | imperative Act: 0.12
    free_relative - | imperfect Act: -0.52
    free_relative - | inna -: 0.18
    free_relative - | kana Act: -0.16
    free_relative - | name -: 0.09
    free_relative - | noun -: 0.61
    free_relative - | perfect Act: -0.46
    free_relative - | perfect Pass: -0.44
    free_relative - | preposition -: 0.38
    free_relative - | pronoun -: -0.15
    free_relative - | punctuation -: 0.09
    imperative - | - -: 0.21
    imperative - | adjective -: 0.1
    imperative - | adjective Act: -0.09
    imperative - | demonstrative -: 0.09
    imperative - | perfect Pass: -0.11
    imperative - | preposition -: -0.41
    imperative - | pronoun -: 0.1
    imperfect - | adjective -: -0.14
    imperfect - | adjective Act: -0.46
    imperfect - | adjective Pass: 0.09
    imperfect - | adverb -: -0.13
    imperfect - | demonstrative -: 0.13
    imperfect - | imperative Act: -0.21
    imperfect - | imperfect Pass: 0.09
    imperfect - | kana Act: 0.12
    imperfect - | name -: 0.18
    imperfect - | noun -: -0.2
    imperfect - | perfect Act: 0.55
    imperfect - | perfect Pass: 0.09
    imperfect - | preposition -: -0.23
    imperfect - | punctuation -: 0.14
    inna - | adjective -: 0.22
    inna - | adjective Act: -0.14
    inna - | adjective Pass: -0.14
    inna - | adverb -: -0.1
    inna - | demonstrative -: -0.12
    inna - | free_relative -: -0.2
    inna - | imperfect Act: 0.08
    inna - | kana Act: 0.13
    inna - | noun -: 0.28
    inna - | numeral -: 0.12
    inna - | perfect Act: -0.17
    inna - | perfect Pass: 0.12
    inna - | preposition -: -0.52
    kana - | - -: 0.09
    kana - | adjective -: -0.23
    kana - | adjective Pass: -0.09
    kana - | adverb -: -0.08
    kana - | imperative Act: 0.17
    kana - | imperfect Act: -0.49
    kana - | kana Act: 0.15
    kana - | name -: -0.1
    kana - | noun -: 0.17
    kana - | perfect Act: 0.1
    kana - | preposition -: 0.09
    kana - | punctuation -: -0.08
    name - | - -: 0.08
    name - | imperfect Pass: 0.23
    name - | kana Act: -0.1
    name - | name -: -0.72
    name - | noun -: 0.43
    name - | perfect Pass: 0.32
    name - | relative -: 0.09
    name Acc | - -: -0.1
    name Acc | kana Act: -0.11
    name Acc | noun -: -0.12
    name Acc | numeral -: -0.23
    name Acc | punctuation -: 0.34
    name Acc | relative -: 0.11
    name Gen | - -: 0.21
    name Gen | adjective -: -0.28
    name Gen | adverb -: -0.12
    name Gen | coordinator -: 0.11
    name Gen | free_relative -: 0.2
    name Gen | imperative Act: 0.12
    name Gen | inna -: -0.23
    name Gen | noun -: 0.15
    name Gen | numeral -: 0.19
    name Gen | perfect Act: 0.2
    name Gen | preposition -: 0.21
    name Gen | punctuation -: -0.12
    name Gen | relative -: -0.14
    name Nom | - -: -0.12
    name Nom | coordinator -: 0.15
    name Nom | demonstrative -: 0.08
    name Nom | digits -: -0.15
    name Nom | imperfect Act: 0.21
    name Nom | inna -: 0.21
    name Nom | noun -: -0.51
    name Nom | numeral -: 0.14
    name Nom | perfect Act: 0.24
    name Nom | perfect Pass: -0.32
    name Nom | preposition -: -0.08
    name Nom | pronoun -: -0.1
    name Nom | punctuation -: 0.08
    name Nom | relative -: 0.09
    noun - | adjective -: 0.23
    noun - | noun -: -0.1
    noun Acc | - -: -0.11
    noun Acc | adjective -: -0.1
    noun Acc | adjective Act: -0.35
    noun Acc | adverb -: -0.1
    noun Acc | coordinator -: -0.23
    noun Acc | demonstrative -: -0.17
    noun Acc | digits -: 0.08
    noun Acc | free_relative -: -0.1
    noun Acc | imperfect Act: -0.18
    noun Acc | inna -: -0.26
    noun Acc | kana Act: -0.1
    noun Acc | name -: 0.29
    noun Acc | perfect Act: -0.25
    noun Acc | perfect Pass: -0.08
    noun Acc | pronoun -: -0.11
    noun Acc | punctuation -: 0.16
    noun Gen | adjective Act: 0.29
    noun Gen | coordinator -: -0.24
    noun Gen | demonstrative -: 0.45
    noun Gen | digits -: -0.21
    noun Gen | foreign -: -0.08
    noun Gen | free_relative -: 0.09
    noun Gen | imperative Act: 0.19
    noun Gen | imperfect Pass: 0.35
    noun Gen | inna -: 0.13
    noun Gen | kana Act: 0.21
    noun Gen | name -: -0.08
    noun Gen | numeral -: 0.17
    noun Gen | perfect Act: 0.11
    noun Gen | perfect Pass: 0.17
    noun Gen | punctuation -: -0.29
    noun Nom | - -: 0.08
    noun Nom | adjective -: -0.19
    noun Nom | adjective Act: 0.28
    noun Nom | adjective Pass: -0.25
    noun Nom | adverb -: 0.23
    noun Nom | coordinator -: 0.32
    noun Nom | demonstrative -: -0.21
    noun Nom | digits -: -0.35
    noun Nom | free_relative -: 0.13
    noun Nom | imperative Act: -0.27
    noun Nom | inna -: 0.1
    noun Nom | noun -: 0.1
    noun Nom | perfect Act: 0.17
    noun Nom | perfect Pass: 0.15
    noun Nom | pronoun -: 0.12
    noun Nom | punctuation -: 0.1
    numeral Acc | - -: -0.1
    numeral Acc | adjective -: 0.18
    numeral Acc | coordinator -: -0.1
    numeral Acc | imperfect Act: -0.2
    numeral Acc | noun -: -0.1
    numeral Acc | preposition -: 0.1
    numeral Acc | pronoun -: 0.16
    numeral Gen | - -: 0.15
    numeral Gen | adjective -: 0.17
    numeral Gen | adverb -: -0.17
    numeral Gen | imperfect Act: 0.11
    numeral Gen | imperfect Pass: 0.08
    numeral Gen | inna -: 0.12
    numeral Gen | numeral -: -0.17
    numeral Gen | preposition -: -0.11
    numeral Nom | - -: -0.15
    numeral Nom | adjective -: 0.21
    numeral Nom | demonstrative -: 0.09
    numeral Nom | imperfect Act: 0.2
    numeral Nom | name -: 0.11
    numeral Nom | noun -: -0.19
    numeral Nom | numeral -: 0.17
    numeral Nom | preposition -: -0.2
    numeral Nom | pronoun -: -0.21
    numeral Nom | punctuation -: -0.15
    perfect - | - -: 0.39
    perfect - | adjective Act: -0.11
    perfect - | free_relative -: 0.1
    perfect - | imperfect Act: 0.46
    perfect - | kana Act: 0.17
    perfect - | noun -: -0.24
    perfect - | numeral -: -0.34
    perfect - | preposition -: -0.24
    perfect - | punctuation -: 0.23
    preposition - | - -: -0.16
    preposition - | adjective -: 0.23
    preposition - | adjective Act: 0.12
    preposition - | adverb -: -0.23
    preposition - | coordinator -: -0.28
    preposition - | demonstrative -: -0.16
    preposition - | digits -: 0.11
    preposition - | free_relative -: -0.14
    preposition - | imperative Act: -0.14
    preposition - | imperfect Act: 0.55
    preposition - | imperfect Pass: 0.1
    preposition - | inna -: 0.2
    preposition - | noun -: -0.53
    preposition - | numeral -: -0.42
    preposition - | perfect Act: 0.23
    preposition - | perfect Pass: 0.09
    preposition - | preposition -: 0.36
    preposition - | punctuation -: 0.19
    pronoun - | - -: 0.09
    pronoun - | adjective -: -0.35
    pronoun - | adjective Act: 0.28
    pronoun - | adjective Pass: 0.09
    pronoun - | adverb -: -0.09
    pronoun - | imperfect Act: -0.3
    pronoun - | name -: -0.12
    pronoun - | noun -: -0.18
    pronoun - | numeral -: -0.08
    pronoun - | perfect Act: 0.48
    punctuation - | - -: -0.72
    punctuation - | adjective -: -0.17
    punctuation - | adjective Pass: 0.18
    punctuation - | adverb -: 0.32
    punctuation - | free_relative -: 0.27
    punctuation - | imperative Act: -0.08
    punctuation - | imperfect Act: 0.27
    punctuation - | inna -: -0.21
    punctuation - | name -: 0.17
    punctuation - | noun -: 0.25
    punctuation - | perfect Act: 0.21
    punctuation - | perfect Pass: -0.22
    punctuation - | preposition -: -0.27
    punctuation - | pronoun -: -0.22
    relative - | adjective -: 0.16
    relative - | imperative Act: 0.21
    relative - | imperfect Pass: -0.26
    relative - | kana Act: 0.09
    relative - | noun -: 0.41
    relative - | perfect Pass: -0.4
    relative Acc | noun -: 0.1
    relative Acc | perfect Act: -0.17
    relative Gen | noun -: 0.14
    relative Nom | perfect Act: -0.17
    relative Nom | perfect Pass: 0.09
  pair tag state Case | tag state Case conjoined governed:
    '- - - | adjective construct Acc - -': 0.27
    '- - - | adjective definite Acc - -': -0.13
    '- - - | adjective definite Gen - -': -0.27
    '- - - | adjective indefinite Acc + -': -0.16
    '- - - | adjective indefinite Acc - -': 0.16
    '- - - | adjective indefinite Gen - +': 0.16
    '- - - | adjective indefinite Nom + -': 0.32
    '- - - | adjective suffixed Gen - +': 0.09
    '- - - | adjective suffixed Nom - -': 0.08
    '- - - | coordinator - - - -': -0.13
    '- - - | demonstrative definite Acc - -': 0.25
    '- - - | demonstrative definite Nom - -': -0.08
    '- - - | free_relative - - + +': 0.24
    '- - - | free_relative - - - -': -0.36
    '- - - | imperative - - + -': 0.23
    '- - - | imperative - - - -': -0.27
    '- - - | imperfect - - - -': -0.36
    '- - - | imperfect suffixed - + -': 0.17
    '- - - | imperfect suffixed - - -': 0.11
    '- - - | inna - - - -': -0.13
    '- - - | inna suffixed - - -': -0.12
    '- - - | kana - - - -': -0.33
    '- - - | name construct - - -': -0.1
    '- - - | name construct Nom - -': 0.08
    '- - - | name definite Acc - -': 0.19
    '- - - | name definite Gen + -': -0.08
    '- - - | name definite Gen - +': 0.25
    '- - - | name definite Gen - -': 0.35
    '- - - | name definite Nom - -': -0.44
    '- - - | noun construct Acc + -': -0.14
    '- - - | noun construct Acc - -': 0.2
    '- - - | noun construct Gen - +': 0.26
    '- - - | noun construct Gen - -': -0.1
    '- - - | noun construct Nom - -': 0.09
    '- - - | noun definite Acc - -': 0.21
    '- - - | noun definite Gen + -': 0.12
    '- - - | noun definite Gen - +': 0.15
    '- - - | noun definite Gen - -': -0.2
    '- - - | noun definite Nom - -': -0.14
    '- - - | noun indefinite Acc - -': 0.19
    '- - - | noun indefinite Gen + +': -0.12
    '- - - | noun indefinite Gen - +': -0.17
    '- - - | noun indefinite Gen - -': 0.16
    '- - - | noun indefinite Nom + -': 0.1
    '- - - | noun suffixed Acc - -': -0.26
    '- - - | noun suffixed Gen + -': -0.28
    '- - - | noun suffixed Gen - +': 0.17
    '- - - | noun suffixed Gen - -': -0.53
    '- - - | noun suffixed Nom - -': 0.31
    '- - - | numeral construct Nom - -': -0.14
    '- - - | numeral indefinite Acc - -': 0.23
    '- - - | perfect - - + -': -0.19
    '- - - | perfect - - - -': -0.35
    '- - - | perfect suffixed - - -': 0.14
    '- - - | preposition - - - -': 0.53
    '- - - | preposition suffixed - - -': 0.45
    '- - - | pronoun definite - + -': 0.13
    '- - - | pronoun definite - - -': -0.13
    '- - - | relative definite - - -': -0.09
    '- suffixed - | adjective indefinite Nom - -': -0.09
    '- suffixed - | perfect - - - -': -0.12
    adjective construct Acc | adjective definite Gen - -: 0.12
    adjective construct Acc | adverb - - - -: -0.14
    adjective construct Acc | name definite - - -: 0.2
    adjective construct Acc | name definite Gen - -: -0.09
    adjective construct Acc | noun construct Gen - +: -0.15
    adjective construct Acc | noun construct Gen - -: 0.15
    adjective construct Acc | noun indefinite Gen - -: -0.39
    adjective construct Acc | noun suffixed Gen - -: -0.33
    adjective construct Acc | preposition - - - -: -0.1
    adjective construct Acc | preposition suffixed - - -: 0.09
    adjective construct Gen | - - - + -: 0.08
    adjective construct Gen | - - - - -: 0.08
    adjective construct Gen | adjective indefinite Gen - -: 0.18
    adjective construct Gen | demonstrative definite Gen - -: 0.09
    adjective construct Gen | digits - - - -: 0.12
    adjective construct Gen | free_relative - - - -: 0.23
    adjective construct Gen | name definite - - -: -0.18
    adjective construct Gen | name definite Gen - -: -0.15
    adjective construct Gen | noun construct Gen - -: -0.17
    adjective construct Gen | noun definite Gen - -: -0.32
    adjective construct Gen | noun indefinite Gen - +: 0.13
    adjective construct Gen | noun suffixed Gen - -: 0.12
    adjective construct Gen | perfect - - - -: -0.08
    adjective construct Gen | preposition suffixed - - -: 0.17
    adjective construct Gen | punctuation - - - -: 0.3
    adjective construct Nom | - - - - -: -0.08
    adjective construct Nom | adjective construct Gen - -: -0.2
    adjective construct Nom | adjective definite Gen - -: -0.09
    adjective construct Nom | adjective indefinite Nom - -: 0.08
    adjective construct Nom | free_relative - - - -: -0.29
    adjective construct Nom | name definite - - -: 0.17
    adjective construct Nom | name definite Gen - -: -0.17
    adjective construct Nom | noun construct Gen - -: 0.36
    adjective construct Nom | noun construct Nom - -: -0.4
    adjective construct Nom | noun definite Acc - -: -0.13
    adjective construct Nom | noun definite Gen - -: -0.1
    adjective construct Nom | noun indefinite Gen - -: 0.39
    adjective construct Nom | noun suffixed Gen - -: 0.2
    adjective construct Nom | preposition - - - -: 0.18
    adjective construct Nom | punctuation - - - -: -0.28
    adjective definite - | adjective indefinite Nom - -: -0.12
    adjective definite - | imperfect - - - -: 0.08
    adjective definite - | noun definite Gen + -: -0.12
    adjective definite Acc | - - - + -: -0.22
    adjective definite Acc | - - - - -: -0.26
    adjective definite Acc | - suffixed - - -: -0.09
    adjective definite Acc | adjective definite - - -: -0.09
    adjective definite Acc | adjective definite Acc + -: -0.35
    adjective definite Acc | adjective definite Acc - -: -0.28
    adjective definite Acc | adjective definite Gen - +: 0.17
    adjective definite Acc | adjective indefinite Acc + -: -0.15
    adjective definite Acc | adjective indefinite Nom - -: -0.32
    adjective definite Acc | coordinator - - - -: 0.22
    adjective definite Acc | digits - - - -: 0.2
    adjective definite Acc | free_relative - - - +: 0.08
    adjective definite Acc | imperative - - + -: -0.21
    adjective definite Acc | imperative - - - -: 0.08
    adjective definite Acc | imperfect - - + -: -0.37
    adjective definite Acc | imperfect - - - -: 0.24
    adjective definite Acc | inna - - + -: -0.14
    adjective definite Acc | inna suffixed - - -: 0.12
    adjective definite Acc | name construct Nom - -: -0.14
    adjective definite Acc | name definite Gen - +: -0.24
    adjective definite Acc | name definite Gen - -: 0.09
    adjective definite Acc | noun construct Acc - -: 0.09
    adjective definite Acc | noun construct Gen - +: -0.15
    adjective definite Acc | noun construct Gen - -: 0.26
    adjective definite Acc | noun definite Gen + -: 0.15
    adjective definite Acc | noun definite Gen - +: -0.2
    adjective definite Acc | noun definite Nom - -: 0.14
    adjective definite Acc | noun indefinite Acc + -: 0.1
    adjective definite Acc | noun indefinite Acc - -: -0.36
    adjective definite Acc | noun indefinite Gen - +: -0.26
    adjective definite Acc | noun indefinite Nom - -: 0.39
    adjective definite Acc | noun suffixed Acc - -: 0.17
    adjective definite Acc | noun suffixed Gen + -: 0.11
    adjective definite Acc | noun suffixed Nom - -: 0.18
    adjective definite Acc | perfect - - + -: -0.12
    adjective definite Acc | perfect - - - -: 0.39
    adjective definite Acc | preposition suffixed - - -: 0.4
    adjective definite Acc | punctuation - - - -: -0.1
    adjective definite Acc | relative definite Acc - -: -0.08
    adjective definite Acc | relative definite Nom - -: 0.08
    adjective definite Gen | - - - + -: 0.21
    adjective definite Gen | - - - - -: 0.1
    adjective definite Gen | adjective construct Acc - -: -0.14
    adjective definite Gen | adjective construct Gen + -: -0.12
    adjective definite Gen | adjective construct Gen - -: 0.23
    adjective definite Gen | adjective construct Nom - -: 0.23
    adjective definite Gen | adjective definite Acc + -: 0.14
    adjective definite Gen | adjective definite Gen + -: -0.12
    adjective definite Gen | adjective definite Gen - +: 0.29
    adjective definite Gen | adjective definite Nom + -: 0.15
    adjective definite Gen | adjective indefinite Acc - -: -0.3
    adjective definite Gen | adjective indefinite Gen + +: 0.12
    adjective definite Gen | adjective indefinite Gen - -: 0.22
    adjective definite Gen | coordinator - - - -: -0.35
    adjective definite Gen | demonstrative definite Gen - -: -0.09
    adjective definite Gen | free_relative - - + -: -0.23
    adjective definite Gen | imperative - - + -: 0.22
    adjective definite Gen | imperative - - - -: -0.12
    adjective definite Gen | imperfect - - + -: -0.32
    adjective definite Gen | inna - - - -: 0.14
    adjective definite Gen | inna suffixed - - -: 0.18
    adjective definite Gen | kana - - + -: 0.08
    adjective definite Gen | kana - - - -: -0.13
    adjective definite Gen | name construct Gen - -: -0.14
    adjective definite Gen | name definite - + -: -0.11
    adjective definite Gen | name definite - - -: -0.28
    adjective definite Gen | name definite Acc - -: 0.08
    adjective definite Gen | name definite Gen + -: 0.18
    adjective definite Gen | name definite Gen - +: 0.16
    adjective definite Gen | name definite Gen - -: 0.32
    adjective definite Gen | name definite Nom - -: 0.15
    adjective definite Gen | noun construct Acc + -: -0.12
    adjective definite Gen | noun construct Gen + +: -0.15
    adjective definite Gen | noun construct Gen + -: -0.3
    adjective definite Gen | noun construct Gen - +: -0.17
    adjective definite Gen | noun construct Gen - -: -0.14
    adjective definite Gen | noun construct Nom + -: 0.29
    adjective definite Gen | noun construct Nom - -: 0.27
    adjective definite Gen | noun definite Acc + -: 0.2
    adjective definite Gen | noun definite Acc - -: -0.18
    adjective definite Gen | noun definite Gen + -: -0.23
    adjective definite Gen | noun definite Gen - +: -0.13
    adjective definite Gen | noun definite Gen - -: 0.22
    adjective definite Gen | noun indefinite Acc + -: -0.25
    adjective definite Gen | noun indefinite Acc - -: -0.21
    adjective definite Gen | noun indefinite Gen + +: -0.12
    adjective definite Gen | noun indefinite Gen + -: 0.2
    adjective definite Gen | noun indefinite Gen - +: 0.09
    adjective definite Gen | noun indefinite Gen - -: 0.34
    adjective definite Gen | noun indefinite Nom + -: 0.15
    adjective definite Gen | noun suffixed Acc - -: 0.12
    adjective definite Gen | noun suffixed Gen + -: -0.31
    adjective definite Gen | noun suffixed Gen - +: 0.14
    adjective definite Gen | noun suffixed Nom + -: 0.12
    adjective definite Gen | noun suffixed Nom - -: -0.34
    adjective definite Gen | numeral construct Acc - -: -0.38
    adjective definite Gen | numeral construct Nom - -: 0.19
    adjective definite Gen | numeral definite Gen - -: -0.21
    adjective definite Gen | numeral indefinite Acc - -: 0.08
    adjective definite Gen | numeral indefinite Gen - -: -0.12
    adjective definite Gen | perfect - - - -: -0.08
    adjective definite Gen | perfect suffixed - - -: 0.1
    adjective definite Gen | preposition - - + -: -0.08
    adjective definite Gen | preposition - - - +: -0.08
    adjective definite Gen | preposition suffixed - - -: -0.38
    adjective definite Gen | relative definite - + -: -0.1
    adjective definite Gen | relative definite Gen - -: 0.09
    adjective definite Nom | - - - + -: 0.25
    adjective definite Nom | - - - - +: -0.1
    adjective definite Nom | adjective construct Acc - -: -0.12
    adjective definite Nom | adjective construct Nom - -: -0.19
    adjective definite Nom | adjective definite Gen - +: -0.23
    adjective definite Nom | adjective definite Nom + -: -0.12
    adjective definite Nom | adjective indefinite Acc - -: 0.35
    adjective definite Nom | adjective indefinite Gen - -: 0.08
    adjective definite Nom | adverb - - - -: 0.13
    adjective definite Nom | coordinator - - - -: 0.15
    adjective definite Nom | digits - - - -: -0.1
    adjective definite Nom | free_relative - - - +: -0.08
    adjective definite Nom | imperfect - - + -: 0.3
    adjective definite Nom | imperfect suffixed - + -: -0.14
    adjective definite Nom | inna - - - -: -0.26
    adjective definite Nom | inna suffixed - + -: 0.09
    adjective definite Nom | inna suffixed - - -: -0.09
    adjective definite Nom | kana - - - -: 0.22
    adjective definite Nom | name construct Gen - -: 0.08
    adjective definite Nom | name definite - + -: -0.14
    adjective definite Nom | name definite Gen - -: 0.1
    adjective definite Nom | name definite Nom + -: -0.1
    adjective definite Nom | name definite Nom - -: -0.32
    adjective definite Nom | noun construct Acc - -: -0.17
    adjective definite Nom | noun construct Gen - +: 0.17
    adjective definite Nom | noun construct Nom + -: 0.21
    adjective definite Nom | noun construct Nom - -: 0.14
    adjective definite Nom | noun definite Acc + -: -0.12
    adjective definite Nom | noun definite Acc - -: -0.12
    adjective definite Nom | noun definite Gen - +: 0.08
    adjective definite Nom | noun definite Gen - -: 0.16
    adjective definite Nom | noun definite Nom - -: -0.19
    adjective definite Nom | noun indefinite Acc - -: -0.14
    adjective definite Nom | noun indefinite Nom + -: 0.11
    adjective definite Nom | noun indefinite Nom - -: -0.21
    adjective definite Nom | noun suffixed Acc - -: -0.45
    adjective definite Nom | numeral definite Acc - -: 0.12
    adjective definite Nom | numeral indefinite Acc - -: -0.11
    adjective definite Nom | perfect - - + -: 0.41
    adjective definite Nom | perfect - - - -: -0.08
    adjective definite Nom | perfect suffixed - - -: 0.2
    adjective definite Nom | preposition - - - -: -0.22
    adjective definite Nom | preposition suffixed - - -: -0.14
    adjective indefinite - | noun construct Gen + -: 0.1
    adjective indefinite Acc | - - - + -: -0.24
    adjective indefinite Acc | - - - - -: 0.14
    adjective indefinite Acc | adjective construct Acc - -: -0.24
    adjective indefinite Acc | adjective construct Nom + -: 0.13
    adjective indefinite Acc | adjective indefinite Acc + -: 0.26
    adjective indefinite Acc | adjective indefinite Acc - -: 0.11
    adjective indefinite Acc | adjective indefinite Gen + -: 0.1
    adjective indefinite Acc | adjective suffixed Acc - -: 0.1
    adjective indefinite Acc | adverb - - + -: 0.08
    adjective indefinite Acc | adverb - - - -: 0.26
    adjective indefinite Acc | coordinator - - - -: -0.24
    adjective indefinite Acc | demonstrative definite Acc - -: -0.15
    adjective indefinite Acc | demonstrative definite Gen - +: 0.17
    adjective indefinite Acc | free_relative - - - -: -0.08
    adjective indefinite Acc | imperative - - + -: -0.27
    adjective indefinite Acc | imperative - - - -: 0.16
    adjective indefinite Acc | imperative suffixed - + -: -0.12
    adjective indefinite Acc | imperfect - - + -: -0.43
    adjective indefinite Acc | imperfect - - - -: 0.51
    adjective indefinite Acc | imperfect suffixed - + -: -0.33
    adjective indefinite Acc | imperfect suffixed - - -: 0.47
    adjective indefinite Acc | kana - - + -: 0.19
    adjective indefinite Acc | kana - - - -: 0.17
    adjective indefinite Acc | name definite - + -: 0.14
    adjective indefinite Acc | name definite - - -: -0.16
    adjective indefinite Acc | name definite Acc + -: -0.09
    adjective indefinite Acc | noun construct Acc + -: 0.16
    adjective indefinite Acc | noun construct Gen + +: 0.09
    adjective indefinite Acc | noun construct Gen + -: -0.28
    adjective indefinite Acc | noun construct Gen - +: -0.17
    adjective indefinite Acc | noun definite Acc + -: 0.12
    adjective indefinite Acc | noun definite Acc - -: 0.09
    adjective indefinite Acc | noun definite Gen + -: -0.16
    adjective indefinite Acc | noun definite Gen - +: -0.14
    adjective indefinite Acc | noun definite Gen - -: 0.09
    adjective indefinite Acc | noun indefinite Acc + -: -0.23
    adjective indefinite Acc | noun indefinite Gen + -: 0.3
    adjective indefinite Acc | noun indefinite Gen - +: 0.15
    adjective indefinite Acc | noun indefinite Nom + -: 0.38
    adjective indefinite Acc | noun indefinite Nom - -: 0.56
    adjective indefinite Acc | noun suffixed Acc + -: 0.09
    adjective indefinite Acc | noun suffixed Acc - -: -0.32
    adjective indefinite Acc | noun suffixed Gen + +: -0.14
    adjective indefinite Acc | noun suffixed Gen - +: -0.26
    adjective indefinite Acc | noun suffixed Gen - -: -0.09
    adjective indefinite Acc | perfect - - + -: -0.22
    adjective indefinite Acc | perfect - - - -: -0.14
    adjective indefinite Acc | perfect suffixed - + -: -0.2
    adjective indefinite Acc | perfect suffixed - - -: 0.26
    adjective indefinite Acc | preposition - - + -: -0.2
    adjective indefinite Acc | preposition - - - -: -0.12
    adjective indefinite Acc | preposition suffixed - - -: -0.09
    adjective indefinite Acc | pronoun definite - + -: 0.23
    adjective indefinite Gen | - - - + -: 0.12
    adjective indefinite Gen | - - - - +: 0.08
    adjective indefinite Gen | adjective construct Acc + -: -0.15
    adjective indefinite Gen | adjective construct Gen - -: 0.17
    adjective indefinite Gen | adjective construct Nom + -: -0.12
    adjective indefinite Gen | adjective definite Acc - -: 0.17
    adjective indefinite Gen | adjective definite Gen + +: -0.28
    adjective indefinite Gen | adjective definite Nom - -: 0.15
    adjective indefinite Gen | adjective indefinite Gen + -: -0.28
    adjective indefinite Gen | adjective indefinite Gen - +: 0.09
    adjective indefinite Gen | adjective indefinite Nom + -: 0.14
    adjective indefinite Gen | adjective indefinite Nom - -: 0.1
    adjective indefinite Gen | adjective suffixed Nom - -: -0.15
    adjective indefinite Gen | demonstrative definite Nom + -: -0.13
    adjective indefinite Gen | digits - - - -: 0.24
    adjective indefinite Gen | free_relative - - - +: 0.12
    adjective indefinite Gen | imperfect - - - -: 0.1
    adjective indefinite Gen | imperfect suffixed - + -: 0.22
    adjective indefinite Gen | imperfect suffixed - - -: -0.36
    adjective indefinite Gen | inna - - + -: 0.12
    adjective indefinite Gen | inna - - - -: 0.12
    adjective indefinite Gen | kana - - - -: -0.08
    adjective indefinite Gen | name construct Gen - +: 0.09
    adjective indefinite Gen | name definite - - -: 0.12
    adjective indefinite Gen | name definite Acc - -: 0.09
    adjective indefinite Gen | name definite Gen + -: -0.09
    adjective indefinite Gen | name definite Gen - +: -0.28
    adjective indefinite Gen | name definite Nom - -: 0.28
    adjective indefinite Gen | noun construct Acc - -: -0.48
    adjective indefinite Gen | noun construct Gen + -: 0.3
    adjective indefinite Gen | noun construct Gen - +: -0.2
    adjective indefinite Gen | noun construct Gen - -: -0.22
    adjective indefinite Gen | noun construct Nom - -: 0.29
    adjective indefinite Gen | noun definite Acc - -: 0.31
    adjective indefinite Gen | noun definite Gen - -: 0.17
    adjective indefinite Gen | noun definite Nom + -: -0.22
    adjective indefinite Gen | noun definite Nom - -: 0.47
    adjective indefinite Gen | noun indefinite Acc + -: 0.29
    adjective indefinite Gen | noun indefinite Gen + +: -0.12
    adjective indefinite Gen | noun indefinite Nom + -: -0.14
    adjective indefinite Gen | noun indefinite Nom - -: -0.1
    adjective indefinite Gen | noun suffixed Acc - -: 0.33
    adjective indefinite Gen | noun suffixed Gen + -: 0.3
    adjective indefinite Gen | noun suffixed Gen - +: 0.28
    adjective indefinite Gen | noun suffixed Nom + -: -0.21
    adjective indefinite Gen | numeral construct Gen + -: 0.12
    adjective indefinite Gen | perfect - - + -: 0.21
    adjective indefinite Gen | perfect - - - -: -0.2
    adjective indefinite Gen | perfect suffixed - - -: -0.17
    adjective indefinite Gen | preposition - - + -: 0.08
    adjective indefinite Gen | preposition suffixed - + -: 0.16
    adjective indefinite Gen | pronoun definite - - -: -0.09
    adjective indefinite Gen | punctuation - - - -: -0.21
    adjective indefinite Nom | - - - - +: 0.09
    adjective indefinite Nom | - - - - -: -0.34
    adjective indefinite Nom | adjective definite Gen + +: 0.14
    adjective indefinite Nom | adjective definite Gen - +: 0.13
    adjective indefinite Nom | adjective definite Nom - -: -0.18
    adjective indefinite Nom | adjective indefinite Acc - -: 0.28
    adjective indefinite Nom | adjective indefinite Gen + -: 0.12
    adjective indefinite Nom | adjective indefinite Nom + -: -0.49
    adjective indefinite Nom | adjective indefinite Nom - -: 0.28
    adjective indefinite Nom | adjective suffixed Nom + -: 0.08
    adjective indefinite Nom | adjective suffixed Nom - -: -0.11
    adjective indefinite Nom | adverb - - - -: -0.15
    adjective indefinite Nom | coordinator - - - -: 0.17
    adjective indefinite Nom | demonstrative definite Acc - -: 0.11
    adjective indefinite Nom | demonstrative definite Gen - +: -0.24
    adjective indefinite Nom | demonstrative definite Nom + -: 0.11
    adjective indefinite Nom | imperative - - + -: 0.15
    adjective indefinite Nom | imperative - - - -: 0.12
    adjective indefinite Nom | imperfect - - + -: 0.5
    adjective indefinite Nom | imperfect - - - -: -0.65
    adjective indefinite Nom | imperfect suffixed - + -: 0.31
    adjective indefinite Nom | imperfect suffixed - - -: -0.21
    adjective indefinite Nom | inna - - + -: -0.1
    adjective indefinite Nom | inna - - - -: -0.22
    adjective indefinite Nom | inna suffixed - - -: -0.24
    adjective indefinite Nom | kana - - + -: -0.22
    adjective indefinite Nom | name construct Nom - -: 0.13
    adjective indefinite Nom | name definite - + -: 0.08
    adjective indefinite Nom | name definite - - -: 0.14
    adjective indefinite Nom | name definite Gen - +: 0.21
    adjective indefinite Nom | name definite Gen - -: 0.11
    adjective indefinite Nom | noun construct Acc - -: 0.25
    adjective indefinite Nom | noun construct Gen + -: 0.29
    adjective indefinite Nom | noun construct Gen - +: 0.15
    adjective indefinite Nom | noun construct Nom + -: -0.38
    adjective indefinite Nom | noun definite Gen + +: 0.12
    adjective indefinite Nom | noun definite Gen - -: 0.09
    adjective indefinite Nom | noun definite Nom + -: -0.34
    adjective indefinite Nom | noun indefinite Acc + -: 0.24
    adjective indefinite Nom | noun indefinite Acc - -: -0.36
    adjective indefinite Nom | noun indefinite Gen + -: 0.3
    adjective indefinite Nom | noun indefinite Gen - -: -0.22
    adjective indefinite Nom | noun indefinite Nom + -: -0.34
    adjective indefinite Nom | noun suffixed Acc + -: -0.21
    adjective indefinite Nom | noun suffixed Acc - -: 0.3
    adjective indefinite Nom | noun suffixed Nom - -: -0.17
    adjective indefinite Nom | numeral indefinite Nom - -: -0.22
    adjective indefinite Nom | perfect - - + -: 0.09
    adjective indefinite Nom | perfect - - - -: 0.17
    adjective indefinite Nom | perfect suffixed - + -: -0.09
    adjective indefinite Nom | pronoun definite - + -: -0.24
    adjective indefinite Nom | pronoun definite - - -: 0.18
    adjective indefinite Nom | punctuation - - - -: 0.15
    adjective suffixed Acc | - - - - -: 0.09
    adjective suffixed Acc | adjective indefinite Nom - -: 0.15
    adjective suffixed Acc | noun indefinite Acc - -: -0.21
    adjective suffixed Acc | preposition - - - -: -0.11
    adjective suffixed Gen | digits - - - -: 0.11
    adjective suffixed Gen | noun construct Nom - -: -0.12
    adjective suffixed Gen | noun definite Gen - +: 0.09
    adjective suffixed Gen | noun suffixed Gen + -: -0.15
    adjective suffixed Gen | perfect - - + -: -0.16
    adjective suffixed Gen | preposition - - - -: 0.14
    adjective suffixed Gen | punctuation - - - -: 0.12
    adjective suffixed Nom | digits - - - -: -0.11
    adjective suffixed Nom | noun construct Nom - -: -0.15
    adjective suffixed Nom | noun definite Nom + -: 0.11
    adjective suffixed Nom | noun definite Nom - -: -0.33
    adjective suffixed Nom | perfect - - + -: -0.14
    adjective suffixed Nom | preposition - - - -: 0.17
    adverb - - | - - - - -: -0.11
    adverb - - | adjective construct Acc - -: 0.09
    adverb - - | adjective definite Nom - -: -0.27
    adverb - - | adjective indefinite Acc + -: -0.09
    adverb - - | digits - - - -: 0.18
    adverb - - | imperative - - - -: 0.09
    adverb - - | imperfect - - + -: -0.09
    adverb - - | imperfect - - - -: -0.1
    adverb - - | inna - - + -: 0.23
    adverb - - | inna suffixed - - -: -0.08
    adverb - - | noun definite Gen + -: 0.08
    adverb - - | noun definite Nom + -: -0.11
    adverb - - | noun indefinite Acc + -: -0.2
    adverb - - | noun indefinite Gen - -: 0.36
    adverb - - | noun indefinite Nom - -: -0.35
    adverb - - | noun suffixed Acc - -: 0.14
    adverb - - | noun suffixed Nom - -: -0.09
    adverb - - | numeral construct Acc - -: 0.09
    adverb - - | preposition - - + -: 0.29
    adverb - - | preposition suffixed - - -: -0.16
    adverb - - | punctuation - - - -: -0.26
    coordinator - - | - - - - -: 0.2
    coordinator - - | adjective construct Acc - -: 0.18
    coordinator - - | adjective definite Acc - -: 0.11
    coordinator - - | adjective definite Gen - -: 0.12
    coordinator - - | adjective definite Nom - -: -0.15
    coordinator - - | adjective indefinite Acc - -: -0.1
    coordinator - - | adjective indefinite Gen - -: -0.21
    coordinator - - | free_relative - - - -: 0.12
    coordinator - - | imperative - - - -: -0.28
    coordinator - - | inna - - + -: -0.14
    coordinator - - | name definite Nom - -: 0.12
    coordinator - - | noun construct Acc - -: 0.18
    coordinator - - | noun construct Nom - -: -0.17
    coordinator - - | noun definite Acc - -: 0.17
    coordinator - - | noun definite Gen - -: -0.36
    coordinator - - | noun definite Nom - -: 0.23
    coordinator - - | noun indefinite Nom - -: -0.16
    coordinator - - | noun suffixed Acc - -: 0.16
    coordinator - - | numeral indefinite Nom - -: -0.1
    coordinator - - | perfect - - - -: -0.22
    coordinator - - | perfect suffixed - - -: -0.2
    coordinator - - | preposition suffixed - - -: 0.15
    coordinator - - | punctuation - - - -: 0.15
    demonstrative definite Acc | adjective indefinite Nom - -: 0.17
    demonstrative definite Acc | noun definite Acc - -: -0.16
    demonstrative definite Acc | noun indefinite Nom - -: -0.18
    demonstrative definite Acc | noun suffixed Acc - -: -0.15
    demonstrative definite Acc | noun suffixed Nom - -: 0.15
    demonstrative definite Acc | preposition - - - -: -0.14
    demonstrative definite Acc | punctuation - - - -: 0.14
    demonstrative definite Acc | relative definite - - -: 0.09
    demonstrative definite Gen | adjective construct Acc - -: -0.15
    demonstrative definite Gen | adjective definite Gen - -: 0.36
    demonstrative definite Gen | adjective indefinite Nom - -: 0.09
    demonstrative definite Gen | demonstrative definite Gen + -: -0.1
    demonstrative definite Gen | imperfect suffixed - - -: -0.09
    demonstrative definite Gen | name definite Gen - -: 0.16
    demonstrative definite Gen | name definite Nom - -: -0.15
    demonstrative definite Gen | noun construct Gen - +: 0.2
    demonstrative definite Gen | noun definite Acc - -: 0.28
    demonstrative definite Gen | noun definite Gen + -: 0.15
    demonstrative definite Gen | noun definite Gen - -: -0.28
    demonstrative definite Gen | noun definite Nom + -: -0.15
    demonstrative definite Gen | noun definite Nom - -: 0.21
    demonstrative definite Gen | noun indefinite Acc - -: 0.23
    demonstrative definite Gen | noun indefinite Nom - -: -0.14
    demonstrative definite Gen | noun suffixed Gen - -: -0.12
    demonstrative definite Gen | noun suffixed Nom - -: 0.12
    demonstrative definite Gen | perfect - - - -: -0.21
    demonstrative definite Gen | punctuation - - - -: -0.15
    demonstrative definite Nom | adjective indefinite Acc - -: -0.19
    demonstrative definite Nom | adjective indefinite Nom - -: 0.09
    demonstrative definite Nom | adverb - - - -: -0.1
    demonstrative definite Nom | demonstrative definite Nom + -: 0.1
    demonstrative definite Nom | inna - - - -: 0.15
    demonstrative definite Nom | noun construct Acc - -: -0.26
    demonstrative definite Nom | noun construct Gen - +: -0.22
    demonstrative definite Nom | noun construct Nom - -: 0.26
    demonstrative definite Nom | noun definite Acc - -: 0.18
    demonstrative definite Nom | noun definite Nom - -: -0.2
    demonstrative definite Nom | noun indefinite Acc - -: 0.5
    demonstrative definite Nom | noun indefinite Gen - +: 0.11
    demonstrative definite Nom | noun indefinite Gen - -: 0.47
    demonstrative definite Nom | noun indefinite Nom - -: -0.66
    demonstrative definite Nom | perfect - - - -: 0.17
    demonstrative definite Nom | pronoun definite - - -: -0.14
    demonstrative definite Nom | relative definite - - -: -0.15
    digits - - | adjective definite Acc + -: -0.14
    digits - - | adjective definite Acc - -: -0.15
    digits - - | adjective indefinite Acc - -: -0.1
    digits - - | adjective indefinite Gen - -: 0.26
    digits - - | name definite - - -: 0.23
    digits - - | name definite Gen - -: -0.27
    digits - - | name definite Nom - -: 0.09
    digits - - | noun construct - - -: 0.09
    digits - - | noun construct Acc - -: -0.15
    digits - - | noun construct Gen + -: -0.13
    digits - - | noun definite Acc - -: -0.17
    digits - - | noun definite Gen + -: 0.14
    digits - - | noun definite Gen - -: 0.24
    digits - - | noun indefinite - - -: -0.24
    digits - - | noun indefinite Gen - +: -0.24
    digits - - | noun indefinite Gen - -: -0.27
    digits - - | noun indefinite Nom - -: 0.46
    digits - - | noun suffixed Acc + -: 0.12
    digits - - | noun suffixed Acc - -: -0.15
    digits - - | noun suffixed Gen - -: 0.22
    digits - - | noun suffixed Nom + -: -0.12
    digits - - | numeral construct Acc - -: -0.21
    digits - - | numeral construct Nom - -: 0.22
    foreign definite - | adjective definite Acc - -: -0.09
    free_relative - - | adjective indefinite Nom - -: 0.09
    free_relative - - | adverb - - - -: 0.15
    free_relative - - | coordinator - - - -: 0.27
    free_relative - - | imperative - - - -: 0.12
    free_relative - - | imperfect - - - -: -0.49
    free_relative - - | imperfect suffixed - - -: -0.1
    free_relative - - | inna - - - -: 0.18
    free_relative - - | kana - - - -: -0.16
    free_relative - - | name definite - - -: 0.14
    free_relative - - | noun construct Acc - -: 0.22
    free_relative - - | noun construct Nom - -: 0.12
    free_relative - - | noun indefinite Acc - -: 0.09
    free_relative - - | noun indefinite Nom - -: 0.24
    free_relative - - | noun suffixed Acc - -: 0.09
    free_relative - - | perfect - - - -: -0.49
    free_relative - - | perfect suffixed - - -: -0.41
    free_relative - - | preposition - - - -: 0.33
    free_relative - - | pronoun definite - - -: -0.15
    free_relative - - | punctuation - - - -: 0.09
    imperative - - | - - - - -: 0.32
    imperative - - | name definite Nom - -: -0.15
    imperative - - | noun construct Acc - -: 0.41
    imperative - - | noun definite Acc - -: -0.15
    imperative - - | noun definite Gen - +: 0.12
    imperative - - | noun indefinite Acc - -: -0.14
    imperative - - | perfect - - - -: 0.11
    imperative - - | perfect suffixed - - -: -0.14
    imperative - - | preposition - - - -: -0.2
    imperative - - | preposition suffixed - - -: -0.41
    imperative - - | punctuation - - - -: 0.21
    imperative suffixed - | - - - - -: -0.14
    imperative suffixed - | imperfect - - - -: -0.1
    imperative suffixed - | noun indefinite Gen - +: -0.16
    imperative suffixed - | punctuation - - - -: -0.17
    imperfect - - | - - - + -: 0.08
    imperfect - - | adjective construct Nom - -: -0.1
    imperfect - - | adjective definite Acc - -: -0.08
    imperfect - - | adjective definite Nom - -: -0.17
    imperfect - - | adjective indefinite Acc - -: -0.35
    imperfect - - | adjective indefinite Nom - -: 0.14
    imperfect - - | adverb - - + -: 0.08
    imperfect - - | demonstrative definite Gen - +: 0.09
    imperfect - - | demonstrative definite Gen - -: 0.19
    imperfect - - | free_relative - - - +: -0.17
    imperfect - - | free_relative - - - -: 0.18
    imperfect - - | imperative - - - -: -0.14
    imperfect - - | imperfect - - + -: -0.21
    imperfect - - | imperfect - - - -: 0.26
    imperfect - - | kana - - - -: 0.12
    imperfect - - | name construct Acc - -: -0.11
    imperfect - - | name construct Nom - -: 0.24
    imperfect - - | name definite - - -: 0.09
    imperfect - - | name definite Acc - -: -0.3
    imperfect - - | name definite Gen + -: 0.12
    imperfect - - | noun construct Acc + -: -0.1
    imperfect - - | noun construct Nom + -: -0.17
    imperfect - - | noun definite Acc + -: 0.12
    imperfect - - | noun definite Acc - -: -0.36
    imperfect - - | noun definite Gen + -: 0.08
    imperfect - - | noun definite Gen - -: 0.45
    imperfect - - | noun definite Nom + -: -0.18
    imperfect - - | noun definite Nom - -: -0.12
    imperfect - - | noun indefinite Acc - -: -0.17
    imperfect - - | noun indefinite Gen + -: -0.08
    imperfect - - | noun indefinite Nom + -: 0.23
    imperfect - - | noun indefinite Nom - +: 0.14
    imperfect - - | noun indefinite Nom - -: 0.38
    imperfect - - | noun suffixed Acc - -: -0.09
    imperfect - - | noun suffixed Gen - +: -0.28
    imperfect - - | noun suffixed Nom - -: -0.28
    imperfect - - | numeral construct Acc - -: 0.18
    imperfect - - | numeral definite Gen - +: -0.09
    imperfect - - | numeral indefinite Acc - -: -0.21
    imperfect - - | numeral indefinite Nom - -: 0.21
    imperfect - - | numeral suffixed Acc - -: 0.12
    imperfect - - | numeral suffixed Nom - -: -0.18
    imperfect - - | perfect - - + -: 0.3
    imperfect - - | perfect - - - -: 0.12
    imperfect - - | preposition - - + -: 0.08
    imperfect - - | preposition - - - -: -0.11
    imperfect - - | preposition suffixed - - -: -0.25
    imperfect - - | pronoun definite - - -: 0.13
    imperfect - - | punctuation - - - -: 0.18
    imperfect suffixed - | - - - - -: -0.1
    imperfect suffixed - | adjective construct Acc - -: 0.11
    imperfect suffixed - | adverb - - + -: -0.08
    imperfect suffixed - | adverb - - - -: -0.18
    imperfect suffixed - | free_relative - - + -: -0.15
    imperfect suffixed - | free_relative - - - -: 0.12
    imperfect suffixed - | imperative suffixed - + -: -0.08
    imperfect suffixed - | noun construct Acc - -: -0.26
    imperfect suffixed - | noun construct Nom - -: 0.1
    imperfect suffixed - | noun definite Acc - -: 0.23
    imperfect suffixed - | noun definite Gen - -: 0.14
    imperfect suffixed - | noun definite Nom - -: -0.14
    imperfect suffixed - | noun indefinite Gen - +: 0.15
    imperfect suffixed - | noun indefinite Gen - -: 0.22
    imperfect suffixed - | noun indefinite Nom - -: -0.21
    imperfect suffixed - | noun suffixed Acc - -: -0.16
    imperfect suffixed - | noun suffixed Gen + -: 0.08
    imperfect suffixed - | noun suffixed Gen - +: -0.12
    imperfect suffixed - | noun suffixed Nom - -: 0.16
    imperfect suffixed - | numeral construct Nom - -: 0.1
    imperfect suffixed - | numeral indefinite Nom - -: -0.17
    imperfect suffixed - | perfect - - - -: 0.21
    imperfect suffixed - | perfect suffixed - + -: 0.12
    imperfect suffixed - | perfect suffixed - - -: 0.14
    imperfect suffixed - | preposition - - + -: 0.21
    imperfect suffixed - | preposition - - - -: -0.23
    imperfect suffixed - | preposition suffixed - - -: 0.14
    imperfect suffixed - | pronoun definite - + -: -0.08
    inna - - | adjective construct Acc - -: -0.09
    inna - - | adjective suffixed Acc - -: 0.11
    inna - - | adverb - - - -: -0.22
    inna - - | demonstrative definite Acc - -: -0.14
    inna - - | free_relative - - - -: -0.17
    inna - - | imperfect - - - -: 0.21
    inna - - | kana - - - -: 0.13
    inna - - | name definite - - -: 0.09
    inna - - | noun construct Acc - -: -0.16
    inna - - | noun construct Gen - +: -0.13
    inna - - | noun construct Gen - -: 0.18
    inna - - | noun definite Acc - -: -0.21
    inna - - | noun definite Gen - +: -0.2
    inna - - | noun definite Gen - -: 0.26
    inna - - | noun definite Nom - -: 0.09
    inna - - | noun indefinite Acc - -: 0.23
    inna - - | noun indefinite Gen - +: 0.1
    inna - - | noun indefinite Gen - -: -0.08
    inna - - | noun indefinite Nom - -: 0.28
    inna - - | noun suffixed Acc - -: 0.12
    inna - - | noun suffixed Gen - +: -0.12
    inna - - | numeral construct Acc - -: 0.08
    inna - - | perfect - - - -: 0.09
    inna - - | preposition suffixed - - -: -0.6
    inna suffixed - | adjective construct Nom - -: 0.12
    inna suffixed - | adjective indefinite Acc - -: 0.1
    inna suffixed - | adjective indefinite Gen - -: 0.08
    inna suffixed - | adjective indefinite Nom - -: -0.32
    inna suffixed - | adverb - - - -: 0.15
    inna suffixed - | imperfect - - - -: -0.12
    inna suffixed - | noun construct - - -: 0.13
    inna suffixed - | noun construct Nom - -: -0.22
    inna suffixed - | noun definite Nom - -: -0.11
    inna suffixed - | noun indefinite - - -: -0.13
    inna suffixed - | noun indefinite Acc - -: 0.44
    inna suffixed - | noun indefinite Gen - +: 0.1
    inna suffixed - | noun indefinite Gen - -: 0.2
    inna suffixed - | noun indefinite Nom - -: -0.35
    inna suffixed - | perfect - - - -: -0.18
    inna suffixed - | preposition - - - -: 0.09
    kana - - | adjective construct Acc - -: -0.15
    kana - - | adjective construct Gen - -: -0.1
    kana - - | adjective construct Nom - -: 0.15
    kana - - | adjective indefinite Acc - -: -0.54
    kana - - | adjective indefinite Nom - -: 0.48
    kana - - | adjective suffixed Acc - -: -0.11
    kana - - | adverb - - - -: -0.08
    kana - - | demonstrative definite Acc - -: 0.18
    kana - - | demonstrative definite Gen - +: -0.09
    kana - - | demonstrative definite Nom - -: -0.17
    kana - - | imperative - - - -: 0.17
    kana - - | imperfect - - - -: -0.34
    kana - - | imperfect suffixed - - -: -0.2
    kana - - | kana - - + -: 0.08
    kana - - | name definite Nom - -: -0.17
    kana - - | noun construct Gen - +: 0.12
    kana - - | noun construct Gen - -: 0.13
    kana - - | noun construct Nom - -: -0.26
    kana - - | noun definite Acc - -: 0.33
    kana - - | noun definite Gen - +: 0.17
    kana - - | noun definite Nom - -: -0.42
    kana - - | noun indefinite Acc - -: -0.64
    kana - - | noun indefinite Gen - +: 0.11
    kana - - | noun indefinite Nom - -: 1.19
    kana - - | noun suffixed Nom - -: -0.15
    kana - - | perfect suffixed - - -: 0.16
    kana - - | preposition suffixed - - -: 0.1
    kana - - | punctuation - - - -: -0.08
    name construct - | adjective suffixed Gen - -: 0.08
    name construct - | name definite Gen - -: -0.36
    name construct - | noun construct Gen + -: -0.08
    name construct - | noun construct Gen - -: 0.13
    name construct - | noun definite Gen + -: -0.1
    name construct - | noun definite Gen - -: 0.08
    name construct - | noun definite Nom + -: 0.12
    name construct - | noun definite Nom - -: -0.09
    name construct - | noun indefinite Gen - -: 0.1
    name construct - | preposition - - - -: -0.11
    name construct Acc | noun indefinite Acc - -: 0.09
    name construct Acc | noun indefinite Gen - -: 0.09
    name construct Acc | perfect - - - -: 0.09
    name construct Acc | preposition suffixed - - -: 0.17
    name construct Gen | adjective definite Gen - -: 0.15
    name construct Gen | imperfect - - - -: 0.12
    name construct Gen | name construct Gen - -: -0.23
    name construct Gen | name definite - - -: 0.13
    name construct Gen | name definite Gen - -: 0.15
    name construct Gen | noun construct Gen - -: -0.5
    name construct Gen | noun construct Nom - -: -0.15
    name construct Gen | noun definite Gen + -: -0.21
    name construct Gen | noun definite Gen - +: 0.18
    name construct Gen | noun indefinite Gen - -: 0.12
    name construct Gen | perfect - - - -: -0.09
    name construct Gen | preposition - - - -: 0.11
    name construct Gen | punctuation - - - -: 0.25
    name construct Nom | inna - - - -: 0.11
    name construct Nom | name construct Nom + -: 0.09
    name construct Nom | name definite - - -: -0.1
    name construct Nom | name definite Gen - -: -0.21
    name construct Nom | name definite Nom + -: -0.08
    name construct Nom | name definite Nom - -: -0.15
    name construct Nom | noun construct Gen - -: 0.53
    name construct Nom | noun construct Nom - -: -0.33
    name construct Nom | noun definite Acc - -: -0.23
    name construct Nom | noun definite Gen + -: 0.09
    name construct Nom | noun definite Gen - -: 0.17
    name construct Nom | noun definite Nom + -: -0.32
    name construct Nom | noun indefinite Acc - -: -0.29
    name construct Nom | noun indefinite Nom - -: 0.16
    name construct Nom | perfect - - - -: 0.2
    name construct Nom | preposition suffixed - - -: -0.33
    name definite - | adjective construct Acc - -: -0.09
    name definite - | adjective construct Gen - +: 0.08
    name definite - | adjective construct Gen - -: 0.12
    name definite - | adjective definite Acc - -: 0.24
    name definite - | adjective definite Gen + -: -0.26
    name definite - | adjective definite Gen - -: -0.24
    name definite - | adjective definite Nom + -: 0.12
    name definite - | adjective indefinite Acc - -: -0.12
    name definite - | adjective indefinite Gen + -: -0.26
    name definite - | adjective indefinite Gen - +: -0.16
    name definite - | adjective indefinite Gen - -: -0.1
    name definite - | adjective indefinite Nom - -: 0.27
    name definite - | adjective suffixed Nom - -: -0.12
    name definite - | name construct Gen - -: 0.08
    name definite - | name definite - + -: -0.11
    name definite - | name definite - - -: -0.58
    name definite - | name definite Acc - -: -0.17
    name definite - | name definite Gen + -: -0.22
    name definite - | name definite Gen - +: -0.2
    name definite - | name definite Gen - -: -0.21
    name definite - | name definite Nom + -: 0.12
    name definite - | name definite Nom - -: 0.2
    name definite - | noun construct Acc + -: 0.12
    name definite - | noun construct Acc - -: -0.08
    name definite - | noun construct Gen + -: 0.12
    name definite - | noun construct Gen - -: -0.09
    name definite - | noun construct Nom + -: -0.1
    name definite - | noun definite Acc + -: -0.08
    name definite - | noun definite Acc - -: 0.12
    name definite - | noun definite Gen + -: -0.1
    name definite - | noun definite Gen - -: 0.09
    name definite - | noun definite Nom + -: 0.16
    name definite - | noun definite Nom - -: 0.31
    name definite - | noun indefinite Gen - -: 0.14
    name definite - | noun indefinite Nom - -: 0.43
    name definite - | noun suffixed Acc - -: -0.21
    name definite - | noun suffixed Gen + -: -0.42
    name definite - | noun suffixed Gen - -: 0.09
    name definite - | noun suffixed Nom + -: 0.12
    name definite - | numeral definite Acc - -: -0.15
    name definite - | perfect - - + -: 0.14
    name definite - | perfect - - - -: 0.1
    name definite - | preposition suffixed - - -: 0.09
    name definite - | relative definite - + -: 0.09
    name definite Acc | - - - - -: -0.11
    name definite Acc | adjective definite Acc + -: 0.11
    name definite Acc | adjective definite Acc - -: 0.21
    name definite Acc | adjective definite Nom - -: -0.14
    name definite Acc | adjective indefinite Acc - -: -0.17
    name definite Acc | adjective indefinite Nom - -: -0.08
    name definite Acc | inna - - - -: 0.08
    name definite Acc | name definite Acc + -: -0.16
    name definite Acc | name definite Acc - -: 0.15
    name definite Acc | noun construct Acc + -: 0.1
    name definite Acc | noun construct Acc - -: -0.2
    name definite Acc | noun construct Gen - +: -0.22
    name definite Acc | noun construct Gen - -: -0.18
    name definite Acc | noun construct Nom - -: 0.12
    name definite Acc | noun definite Acc + -: -0.15
    name definite Acc | noun definite Acc - -: -0.12
    name definite Acc | noun definite Gen + -: 0.12
    name definite Acc | noun definite Gen - -: -0.1
    name definite Acc | noun indefinite Acc - -: 0.17
    name definite Acc | noun indefinite Gen - -: -0.18
    name definite Acc | noun indefinite Nom - -: 0.12
    name definite Acc | numeral indefinite Nom - -: -0.23
    name definite Acc | perfect - - + -: -0.18
    name definite Acc | perfect - - - -: 0.08
    name definite Acc | preposition - - - -: -0.21
    name definite Acc | punctuation - - - -: 0.34
    name definite Acc | relative definite - - -: 0.11
    name definite Gen | - - - - -: 0.24
    name definite Gen | adjective construct Gen + -: 0.16
    name definite Gen | adjective construct Gen - +: -0.24
    name definite Gen | adjective construct Gen - -: 0.16
    name definite Gen | adjective construct Nom + -: -0.27
    name definite Gen | adjective construct Nom - -: -0.17
    name definite Gen | adjective definite Gen + -: 0.16
    name definite Gen | adjective definite Gen - -: -0.23
    name definite Gen | adjective definite Nom + -: -0.11
    name definite Gen | adjective indefinite Acc - -: -0.43
    name definite Gen | adjective indefinite Gen + -: 0.11
    name definite Gen | adjective indefinite Nom + -: -0.08
    name definite Gen | adjective indefinite Nom - -: 0.28
    name definite Gen | adverb - - - -: -0.12
    name definite Gen | demonstrative definite Acc - -: -0.08
    name definite Gen | free_relative - - - +: 0.16
    name definite Gen | imperfect - - - -: -0.14
    name definite Gen | inna - - - -: -0.12
    name definite Gen | name construct Acc - -: 0.09
    name definite Gen | name construct Gen - -: 0.21
    name definite Gen | name construct Nom + -: -0.17
    name definite Gen | name construct Nom - -: 0.11
    name definite Gen | name definite - + -: -0.34
    name definite Gen | name definite - - -: -0.14
    name definite Gen | name definite Acc + -: 0.2
    name definite Gen | name definite Gen + -: -0.09
    name definite Gen | name definite Gen - +: -0.17
    name definite Gen | name definite Nom + -: 0.21
    name definite Gen | noun construct Acc - -: 0.27
    name definite Gen | noun construct Gen + -: 0.15
    name definite Gen | noun construct Nom + -: -0.12
    name definite Gen | noun definite - - -: -0.09
    name definite Gen | noun definite Acc + -: 0.24
    name definite Gen | noun definite Acc - -: -0.15
    name definite Gen | noun definite Gen - +: -0.15
    name definite Gen | noun definite Gen - -: -0.27
    name definite Gen | noun definite Nom - -: 0.21
    name definite Gen | noun indefinite Acc + -: -0.08
    name definite Gen | noun indefinite Acc - -: 0.1
    name definite Gen | noun indefinite Gen + -: -0.21
    name definite Gen | noun indefinite Gen - +: 0.23
    name definite Gen | noun indefinite Gen - -: 0.15
    name definite Gen | noun indefinite Nom + -: 0.17
    name definite Gen | noun indefinite Nom - -: 0.22
    name definite Gen | noun suffixed Acc - -: -0.1
    name definite Gen | noun suffixed Gen + -: -0.09
    name definite Gen | noun suffixed Gen - -: 0.11
    name definite Gen | numeral construct Acc - -: 0.08
    name definite Gen | numeral indefinite Acc - -: 0.16
    name definite Gen | numeral indefinite Gen - +: 0.09
    name definite Gen | numeral indefinite Gen - -: -0.15
    name definite Gen | numeral indefinite Nom - -: 0.08
    name definite Gen | perfect - - + -: 0.15
    name definite Gen | perfect - - - -: 0.14
    name definite Gen | preposition suffixed - - -: 0.17
    name definite Gen | punctuation - - - -: -0.28
    name definite Gen | relative definite - + -: -0.09
    name definite Gen | relative definite - - -: -0.13
    name definite Nom | - - - + -: -0.11
    name definite Nom | adjective definite Gen - +: 0.1
    name definite Nom | adjective definite Nom - -: -0.14
    name definite Nom | adjective indefinite Acc - -: 0.12
    name definite Nom | coordinator - - - -: 0.15
    name definite Nom | demonstrative definite Nom - -: 0.08
    name definite Nom | digits - - - -: -0.2
    name definite Nom | imperfect - - + -: 0.08
    name definite Nom | imperfect - - - -: 0.2
    name definite Nom | inna - - - -: -0.12
    name definite Nom | inna suffixed - - +: 0.1
    name definite Nom | name construct - - -: -0.24
    name definite Nom | name definite - + -: 0.15
    name definite Nom | name definite - - -: 0.09
    name definite Nom | name definite Gen + -: 0.17
    name definite Nom | name definite Nom + -: -0.09
    name definite Nom | name definite Nom - -: 0.2
    name definite Nom | noun construct Acc - -: 0.17
    name definite Nom | noun construct Nom + -: -0.09
    name definite Nom | noun construct Nom - -: -0.26
    name definite Nom | noun definite Acc - -: -0.14
    name definite Nom | noun definite Gen + -: 0.27
    name definite Nom | noun definite Gen - -: -0.23
    name definite Nom | noun definite Nom - -: -0.08
    name definite Nom | noun indefinite Acc - -: -0.38
    name definite Nom | noun indefinite Gen - +: -0.18
    name definite Nom | noun indefinite Gen - -: -0.12
    name definite Nom | noun indefinite Nom + -: 0.11
    name definite Nom | noun indefinite Nom - -: -0.18
    name definite Nom | noun suffixed Acc - -: 0.15
    name definite Nom | noun suffixed Gen - -: -0.28
    name definite Nom | noun suffixed Nom + -: 0.17
    name definite Nom | noun suffixed Nom - -: -0.12
    name definite Nom | numeral indefinite Acc - -: 0.12
    name definite Nom | perfect - - - -: -0.14
    name definite Nom | preposition - - - -: 0.1
    name definite Nom | pronoun definite - + -: -0.08
    name definite Nom | punctuation - - - -: 0.12
    name definite Nom | relative definite - - -: 0.09
    noun construct - | noun indefinite Gen - -: 0.21
    noun construct Acc | - - - - -: -0.28
    noun construct Acc | adjective definite Acc - -: -0.15
    noun construct Acc | adjective definite Gen - -: 0.62
    noun construct Acc | adjective definite Nom - -: -0.13
    noun construct Acc | adjective indefinite Acc - -: -0.1
    noun construct Acc | adjective indefinite Gen - -: -0.1
    noun construct Acc | adjective indefinite Nom - -: -0.12
    noun construct Acc | coordinator - - - -: -0.08
    noun construct Acc | digits - - - -: -0.36
    noun construct Acc | imperfect - - + -: -0.28
    noun construct Acc | imperfect - - - -: -0.33
    noun construct Acc | inna - - - -: -0.08
    noun construct Acc | inna suffixed - + -: -0.1
    noun construct Acc | inna suffixed - - -: 0.18
    noun construct Acc | name definite - - -: -0.12
    noun construct Acc | name definite Gen - -: 0.27
    noun construct Acc | noun construct Acc + -: 0.1
    noun construct Acc | noun construct Gen - -: 0.12
    noun construct Acc | noun definite Acc - -: -0.16
    noun construct Acc | noun definite Gen - -: 0.19
    noun construct Acc | noun definite Nom - -: -0.09
    noun construct Acc | noun indefinite Acc - -: -0.08
    noun construct Acc | noun indefinite Gen - -: -0.35
    noun construct Acc | noun suffixed Gen - -: -0.29
    noun construct Acc | numeral definite Gen - -: 0.2
    noun construct Acc | perfect - - - -: -0.32
    noun construct Acc | preposition - - + -: 0.09
    noun construct Acc | preposition - - - -: -0.17
    noun construct Acc | preposition suffixed - - -: -0.2
    noun construct Acc | punctuation - - - -: 0.33
    noun construct Acc | relative definite - - -: 0.21
    noun construct Gen | - - - + -: 0.21
    noun construct Gen | adjective construct Nom - -: -0.14
    noun construct Gen | adjective definite Gen - -: -0.27
    noun construct Gen | adjective indefinite Gen - -: 0.32
    noun construct Gen | adverb - - - -: -0.17
    noun construct Gen | coordinator - - - -: 0.23
    noun construct Gen | demonstrative definite Gen - -: 0.17
    noun construct Gen | digits - - - -: -0.69
    noun construct Gen | foreign definite - - -: -0.08
    noun construct Gen | imperative - - - -: -0.12
    noun construct Gen | imperfect - - - -: 0.46
    noun construct Gen | inna - - - -: -0.37
    noun construct Gen | inna suffixed - - -: -0.08
    noun construct Gen | kana - - - -: 0.11
    noun construct Gen | name construct Gen - -: -0.11
    noun construct Gen | name definite - - -: -0.16
    noun construct Gen | name definite Gen - -: -0.22
    noun construct Gen | noun construct Acc - -: -0.36
    noun construct Gen | noun construct Gen + -: -0.17
    noun construct Gen | noun construct Gen - +: 0.12
    noun construct Gen | noun definite Acc - -: -0.28
    noun construct Gen | noun definite Gen - +: 0.25
    noun construct Gen | noun definite Gen - -: -0.31
    noun construct Gen | noun indefinite Gen - -: 0.08
    noun construct Gen | noun indefinite Nom - -: 0.1
    noun construct Gen | noun suffixed Gen + -: 0.09
    noun construct Gen | noun suffixed Gen - +: 0.14
    noun construct Gen | noun suffixed Gen - -: 0.18
    noun construct Gen | numeral construct Gen - -: 0.09
    noun construct Gen | numeral definite Gen - -: -0.17
    noun construct Gen | perfect - - + -: 0.12
    noun construct Gen | perfect - - - -: 0.19
    noun construct Gen | preposition - - - -: 0.65
    noun construct Gen | preposition suffixed - - -: 0.58
    noun construct Gen | punctuation - - - -: 0.35
    noun construct Gen | relative definite - - -: -0.14
    noun construct Nom | - - - - -: -0.29
    noun construct Nom | adjective construct Acc - -: -0.19
    noun construct Nom | adjective definite Gen - -: -0.12
    noun construct Nom | adjective indefinite Gen - -: -0.34
    noun construct Nom | adjective suffixed Gen - -: 0.16
    noun construct Nom | demonstrative definite Gen - -: -0.44
    noun construct Nom | digits - - - -: 0.46
    noun construct Nom | free_relative - - - -: 0.2
    noun construct Nom | imperfect - - - -: 0.15
    noun construct Nom | imperfect suffixed - - -: -0.12
    noun construct Nom | inna - - - -: 0.2
    noun construct Nom | name construct Gen - -: -0.09
    noun construct Nom | name definite - - -: 0.2
    noun construct Nom | name definite Gen - -: -0.1
    noun construct Nom | noun construct Acc - -: -0.14
    noun construct Nom | noun construct Gen - +: -0.15
    noun construct Nom | noun construct Gen - -: 0.18
    noun construct Nom | noun construct Nom + -: -0.18
    noun construct Nom | noun construct Nom - -: -0.28
    noun construct Nom | noun definite Gen - -: -0.24
    noun construct Nom | noun definite Nom - -: -0.23
    noun construct Nom | noun indefinite Gen - -: 0.2
    noun construct Nom | noun suffixed Acc - -: -0.1
    noun construct Nom | numeral construct Gen - -: -0.12
    noun construct Nom | numeral definite Gen - -: 0.12
    noun construct Nom | numeral indefinite Gen - -: 0.29
    noun construct Nom | preposition - - - -: 0.33
    noun construct Nom | preposition suffixed - - -: -0.11
    noun construct Nom | pronoun definite - + -: 0.08
    noun construct Nom | punctuation - - - -: -0.51
    noun construct Nom | relative definite - - -: -0.11
    noun definite - | adjective definite Acc - -: -0.11
    noun definite Acc | - - - - +: -0.12
    noun definite Acc | adjective construct Acc + -: 0.1
    noun definite Acc | adjective construct Acc - -: -0.17
    noun definite Acc | adjective construct Gen - +: 0.08
    noun definite Acc | adjective definite Acc + -: 0.15
    noun definite Acc | adjective definite Acc - -: -0.28
    noun definite Acc | adjective definite Gen - -: 0.25
    noun definite Acc | adjective definite Nom - -: 0.24
    noun definite Acc | adjective indefinite Acc - -: -0.13
    noun definite Acc | adjective indefinite Nom - -: -0.29
    noun definite Acc | adverb - - + -: -0.29
    noun definite Acc | adverb - - - -: 0.27
    noun definite Acc | coordinator - - - -: 0.08
    noun definite Acc | demonstrative definite Acc - -: -0.09
    noun definite Acc | digits - - - -: 0.09
    noun definite Acc | free_relative - - + -: 0.12
    noun definite Acc | imperative - - + -: -0.12
    noun definite Acc | imperative - - - -: 0.08
    noun definite Acc | imperfect - - - -: 0.18
    noun definite Acc | imperfect suffixed - - -: -0.14
    noun definite Acc | inna - - + -: 0.15
    noun definite Acc | inna - - - -: 0.2
    noun definite Acc | inna suffixed - - -: 0.09
    noun definite Acc | kana - - + -: 0.2
    noun definite Acc | name construct Gen - +: 0.08
    noun definite Acc | name construct Nom - -: 0.12
    noun definite Acc | name definite - - -: -0.14
    noun definite Acc | name definite Acc + -: -0.11
    noun definite Acc | name definite Acc - -: -0.17
    noun definite Acc | name definite Gen - +: 0.23
    noun definite Acc | name definite Gen - -: 0.08
    noun definite Acc | name definite Nom - -: 0.16
    noun definite Acc | noun construct Acc + -: 0.28
    noun definite Acc | noun construct Acc - -: -0.24
    noun definite Acc | noun construct Gen + -: 0.09
    noun definite Acc | noun construct Gen - -: 0.34
    noun definite Acc | noun definite Acc + -: -0.17
    noun definite Acc | noun definite Acc - -: -0.17
    noun definite Acc | noun definite Gen + -: 0.27
    noun definite Acc | noun definite Gen - +: 0.08
    noun definite Acc | noun definite Nom + -: 0.18
    noun definite Acc | noun definite Nom - -: 0.5
    noun definite Acc | noun indefinite Acc - +: 0.09
    noun definite Acc | noun indefinite Acc - -: -0.73
    noun definite Acc | noun indefinite Gen - +: -0.61
    noun definite Acc | noun indefinite Gen - -: 0.58
    noun definite Acc | noun indefinite Nom - +: 0.34
    noun definite Acc | noun indefinite Nom - -: -0.11
    noun definite Acc | noun suffixed Acc - -: -0.18
    noun definite Acc | noun suffixed Gen - +: -0.18
    noun definite Acc | noun suffixed Nom + -: -0.09
    noun definite Acc | noun suffixed Nom - -: 0.3
    noun definite Acc | numeral construct Nom - -: -0.14
    noun definite Acc | numeral indefinite Acc - -: -0.2
    noun definite Acc | perfect - - + -: -0.24
    noun definite Acc | perfect suffixed - + -: -0.2
    noun definite Acc | preposition suffixed - - -: 0.33
    noun definite Acc | pronoun definite - + -: -0.11
    noun definite Acc | relative definite Acc - -: -0.21
    noun definite Gen | - - - - -: 0.17
    noun definite Gen | adjective construct Acc - -: -0.17
    noun definite Gen | adjective construct Gen + -: 0.08
    noun definite Gen | adjective construct Gen - -: 0.43
    noun definite Gen | adjective construct Nom + -: -0.23
    noun definite Gen | adjective construct Nom - -: -0.29
    noun definite Gen | adjective definite - - -: -0.14
    noun definite Gen | adjective definite Acc + -: 0.1
    noun definite Gen | adjective definite Gen - +: -0.14
    noun definite Gen | adjective definite Nom - -: 0.26
    noun definite Gen | adjective indefinite Acc - -: -0.38
    noun definite Gen | adjective indefinite Gen + -: 0.12
    noun definite Gen | adjective indefinite Gen - -: 0.85
    noun definite Gen | adjective indefinite Nom + -: 0.18
    noun definite Gen | adjective indefinite Nom - -: -0.23
    noun definite Gen | adjective suffixed Acc - -: -0.14
    noun definite Gen | adverb - - + -: 0.12
    noun definite Gen | coordinator - - - -: -0.29
    noun definite Gen | demonstrative definite Acc + -: 0.13
    noun definite Gen | demonstrative definite Nom + -: -0.15
    noun definite Gen | digits - - - -: -0.17
    noun definite Gen | free_relative - - - -: 0.14
    noun definite Gen | imperative suffixed - - -: 0.09
    noun definite Gen | imperfect - - + -: 0.16
    noun definite Gen | imperfect - - - -: -0.54
    noun definite Gen | imperfect suffixed - + -: 0.17
    noun definite Gen | imperfect suffixed - - -: 0.1
    noun definite Gen | inna - - - -: 0.16
    noun definite Gen | inna suffixed - + -: -0.13
    noun definite Gen | inna suffixed - - -: -0.27
    noun definite Gen | kana - - - -: 0.15
    noun definite Gen | name construct - - -: -0.14
    noun definite Gen | name construct Acc - -: 0.08
    noun definite Gen | name construct Nom - -: -0.1
    noun definite Gen | name definite - + -: 0.1
    noun definite Gen | name definite - - -: 0.15
    noun definite Gen | name definite Gen + -: -0.18
    noun definite Gen | name definite Nom + -: 0.09
    noun definite Gen | noun construct Acc + -: -0.37
    noun definite Gen | noun construct Gen - +: 0.2
    noun definite Gen | noun construct Nom + -: -0.49
    noun definite Gen | noun construct Nom - -: -0.1
    noun definite Gen | noun definite - + -: -0.08
    noun definite Gen | noun definite Acc + -: 0.11
    noun definite Gen | noun definite Acc - -: 0.79
    noun definite Gen | noun definite Gen + -: -0.72
    noun definite Gen | noun definite Gen - +: 0.14
    noun definite Gen | noun definite Gen - -: -0.17
    noun definite Gen | noun definite Nom + -: 0.16
    noun definite Gen | noun definite Nom - -: 0.43
    noun definite Gen | noun indefinite - - -: 0.09
    noun definite Gen | noun indefinite Acc + -: 0.2
    noun definite Gen | noun indefinite Acc - -: 0.41
    noun definite Gen | noun indefinite Gen + +: 0.15
    noun definite Gen | noun indefinite Gen - -: 0.55
    noun definite Gen | noun indefinite Nom - +: 0.14
    noun definite Gen | noun indefinite Nom - -: -0.75
    noun definite Gen | noun suffixed Acc + -: 0.18
    noun definite Gen | noun suffixed Acc - -: 0.32
    noun definite Gen | noun suffixed Gen - -: -0.12
    noun definite Gen | noun suffixed Nom + -: -0.3
    noun definite Gen | noun suffixed Nom - -: 0.2
    noun definite Gen | numeral construct Acc - -: 0.27
    noun definite Gen | numeral construct Gen + -: 0.11
    noun definite Gen | numeral construct Nom + -: -0.14
    noun definite Gen | numeral construct Nom - -: -0.31
    noun definite Gen | numeral definite Gen - -: -0.14
    noun definite Gen | numeral definite Nom - -: 0.2
    noun definite Gen | numeral indefinite Acc - -: 0.28
    noun definite Gen | numeral indefinite Nom - -: 0.08
    noun definite Gen | perfect - - + -: 0.53
    noun definite Gen | perfect - - - -: -0.36
    noun definite Gen | preposition - - + -: -0.21
    noun definite Gen | preposition - - - -: -0.23
    noun definite Gen | preposition suffixed - - -: 0.12
    noun definite Gen | pronoun definite - + -: -0.16
    noun definite Gen | punctuation - - - -: -0.24
    noun definite Gen | relative definite Acc - -: 0.18
    noun definite Gen | relative definite Gen - -: -0.09
    noun definite Nom | - - - + -: -0.21
    noun definite Nom | adjective construct Acc - -: -0.14
    noun definite Nom | adjective construct Nom - -: 0.09
    noun definite Nom | adjective definite - - -: 0.08
    noun definite Nom | adjective definite Acc - -: 0.09
    noun definite Nom | adjective definite Gen - +: 0.1
    noun definite Nom | adjective definite Gen - -: 0.1
    noun definite Nom | adjective definite Nom + -: -0.1
    noun definite Nom | adjective definite Nom - -: -0.34
    noun definite Nom | adjective indefinite Acc + -: 0.09
    noun definite Nom | adjective indefinite Acc - -: 0.78
    noun definite Nom | adjective indefinite Gen - +: 0.09
    noun definite Nom | adjective indefinite Gen - -: 0.23
    noun definite Nom | adjective indefinite Nom - -: -0.29
    noun definite Nom | adjective suffixed Gen - +: -0.15
    noun definite Nom | adverb - - + -: 0.17
    noun definite Nom | adverb - - - -: 0.09
    noun definite Nom | demonstrative definite Acc - -: -0.09
    noun definite Nom | demonstrative definite Nom - -: 0.09
    noun definite Nom | imperfect suffixed - + -: -0.15
    noun definite Nom | imperfect suffixed - - -: -0.12
    noun definite Nom | inna - - + -: 0.16
    noun definite Nom | inna - - - -: -0.36
    noun definite Nom | kana - - + -: -0.31
    noun definite Nom | kana - - - -: -0.1
    noun definite Nom | name construct Nom - -: 0.1
    noun definite Nom | name definite - + -: -0.18
    noun definite Nom | name definite - - -: 0.29
    noun definite Nom | name definite Acc - -: 0.09
    noun definite Nom | name definite Gen - -: 0.14
    noun definite Nom | name definite Nom - -: -0.19
    noun definite Nom | noun construct Acc - -: -0.27
    noun definite Nom | noun construct Gen + -: 0.14
    noun definite Nom | noun construct Gen - +: 0.15
    noun definite Nom | noun construct Nom + -: 0.16
    noun definite Nom | noun construct Nom - -: 0.15
    noun definite Nom | noun definite Acc - -: -0.72
    noun definite Nom | noun definite Gen + -: 0.14
    noun definite Nom | noun definite Gen - +: 0.08
    noun definite Nom | noun definite Nom + -: 0.17
    noun definite Nom | noun definite Nom - -: -0.12
    noun definite Nom | noun indefinite Acc - +: 0.15
    noun definite Nom | noun indefinite Acc - -: -0.19
    noun definite Nom | noun indefinite Gen - +: -0.09
    noun definite Nom | noun indefinite Gen - -: 0.53
    noun definite Nom | noun suffixed Acc - -: -0.68
    noun definite Nom | noun suffixed Gen - +: 0.27
    noun definite Nom | noun suffixed Nom - -: 0.09
    noun definite Nom | numeral construct Acc - -: -0.11
    noun definite Nom | numeral construct Gen - +: -0.09
    noun definite Nom | numeral construct Gen - -: 0.08
    noun definite Nom | numeral construct Nom - -: 0.08
    noun definite Nom | numeral definite Gen - -: 0.17
    noun definite Nom | numeral definite Nom - -: -0.3
    noun definite Nom | numeral suffixed Gen - +: 0.08
    noun definite Nom | perfect - - + -: -0.16
    noun definite Nom | perfect - - - -: 0.28
    noun definite Nom | perfect suffixed - + -: 0.12
    noun definite Nom | preposition - - + -: 0.09
    noun definite Nom | preposition suffixed - - -: -0.15
    noun definite Nom | pronoun definite - + -: 0.12
    noun definite Nom | pronoun definite - - -: 0.08
    noun definite Nom | punctuation - - - -: 0.17
    noun indefinite - | adjective indefinite Acc - -: 0.16
    noun indefinite - | adjective indefinite Gen - -: -0.14
    noun indefinite - | adjective indefinite Nom - -: 0.22
    noun indefinite - | noun indefinite Acc - -: -0.18
    noun indefinite - | noun indefinite Nom - -: -0.13
    noun indefinite - | numeral indefinite Nom - -: 0.08
    noun indefinite Acc | adjective construct Acc - -: 0.11
    noun indefinite Acc | adjective definite Gen - -: -0.08
    noun indefinite Acc | adjective definite Nom - -: 0.17
    noun indefinite Acc | adjective indefinite - - -: 0.1
    noun indefinite Acc | adjective indefinite Acc + -: -0.15
    noun indefinite Acc | adjective indefinite Acc - -: -0.24
    noun indefinite Acc | adjective indefinite Gen - +: -0.14
    noun indefinite Acc | adjective indefinite Gen - -: -0.18
    noun indefinite Acc | adjective indefinite Nom + -: -0.21
    noun indefinite Acc | adjective indefinite Nom - -: 0.76
    noun indefinite Acc | adjective suffixed Nom + -: -0.14
    noun indefinite Acc | adjective suffixed Nom - -: 0.09
    noun indefinite Acc | adverb - - - -: -0.08
    noun indefinite Acc | coordinator - - - -: -0.09
    noun indefinite Acc | demonstrative definite Gen - +: -0.27
    noun indefinite Acc | demonstrative definite Nom - -: 0.09
    noun indefinite Acc | digits - - - -: 0.09
    noun indefinite Acc | free_relative - - + -: 0.11
    noun indefinite Acc | free_relative - - - +: -0.31
    noun indefinite Acc | imperfect - - - -: 0.18
    noun indefinite Acc | imperfect suffixed - + -: -0.5
    noun indefinite Acc | imperfect suffixed - - -: 0.21
    noun indefinite Acc | inna - - + -: -0.19
    noun indefinite Acc | inna - - - -: -0.36
    noun indefinite Acc | inna suffixed - + -: -0.25
    noun indefinite Acc | inna suffixed - - -: -0.16
    noun indefinite Acc | name definite - + -: 0.11
    noun indefinite Acc | name definite Acc + -: -0.12
    noun indefinite Acc | name definite Gen + -: -0.13
    noun indefinite Acc | name definite Nom + -: 0.09
    noun indefinite Acc | noun construct Acc + -: 0.21
    noun indefinite Acc | noun construct Gen + -: 0.19
    noun indefinite Acc | noun construct Gen - -: -0.1
    noun indefinite Acc | noun construct Nom - -: 0.45
    noun indefinite Acc | noun definite Acc + -: 0.26
    noun indefinite Acc | noun definite Acc - -: 0.26
    noun indefinite Acc | noun definite Gen + +: 0.15
    noun indefinite Acc | noun definite Gen + -: 0.11
    noun indefinite Acc | noun definite Gen - +: -0.23
    noun indefinite Acc | noun definite Nom - -: 0.21
    noun indefinite Acc | noun indefinite Acc + -: -0.1
    noun indefinite Acc | noun indefinite Acc - -: -0.24
    noun indefinite Acc | noun indefinite Gen + -: 0.11
    noun indefinite Acc | noun indefinite Gen - +: -0.16
    noun indefinite Acc | noun indefinite Gen - -: 0.12
    noun indefinite Acc | noun indefinite Nom + -: 0.24
    noun indefinite Acc | noun indefinite Nom - +: 0.08
    noun indefinite Acc | noun indefinite Nom - -: 0.56
    noun indefinite Acc | noun suffixed Acc - -: 0.24
    noun indefinite Acc | noun suffixed Gen - +: -0.35
    noun indefinite Acc | noun suffixed Nom - -: -0.1
    noun indefinite Acc | numeral construct Acc - -: 0.12
    noun indefinite Acc | numeral construct Gen - +: -0.15
    noun indefinite Acc | numeral definite Acc - -: 0.09
    noun indefinite Acc | numeral indefinite Acc - -: -0.1
    noun indefinite Acc | perfect - - + -: -0.26
    noun indefinite Acc | perfect suffixed - - -: -0.08
    noun indefinite Acc | preposition - - - -: -0.24
    noun indefinite Acc | preposition suffixed - + -: -0.22
    noun indefinite Acc | preposition suffixed - - -: 0.13
    noun indefinite Acc | pronoun definite - + -: -0.09
    noun indefinite Acc | pronoun definite - - -: 0.09
    noun indefinite Acc | punctuation - - - -: -0.16
    noun indefinite Gen | - - - + -: -0.09
    noun indefinite Gen | - - - - +: -0.15
    noun indefinite Gen | - - - - -: 0.09
    noun indefinite Gen | adjective construct Gen - -: -0.45
    noun indefinite Gen | adjective construct Nom - -: 0.16
    noun indefinite Gen | adjective definite Acc - -: 0.27
    noun indefinite Gen | adjective definite Nom - -: 0.28
    noun indefinite Gen | adjective indefinite - - -: 0.09
    noun indefinite Gen | adjective indefinite Acc - -: 0.23
    noun indefinite Gen | adjective indefinite Gen + -: -0.23
    noun indefinite Gen | adjective indefinite Gen - -: -0.67
    noun indefinite Gen | adjective indefinite Nom - -: 0.81
    noun indefinite Gen | adverb - - - -: -0.14
    noun indefinite Gen | coordinator - - - -: -0.1
    noun indefinite Gen | demonstrative definite Acc - -: 0.14
    noun indefinite Gen | demonstrative definite Gen + -: 0.12
    noun indefinite Gen | demonstrative definite Nom + -: -0.18
    noun indefinite Gen | demonstrative definite Nom - -: 0.2
    noun indefinite Gen | imperative - - + -: -0.1
    noun indefinite Gen | imperative - - - -: 0.15
    noun indefinite Gen | imperative suffixed - + -: 0.08
    noun indefinite Gen | imperfect - - + -: 0.09
    noun indefinite Gen | imperfect - - - -: 0.17
    noun indefinite Gen | imperfect suffixed - + -: 0.15
    noun indefinite Gen | inna - - + -: 0.08
    noun indefinite Gen | inna - - - -: 0.41
    noun indefinite Gen | inna suffixed - - -: 0.14
    noun indefinite Gen | kana - - - -: -0.08
    noun indefinite Gen | name construct Gen + -: 0.12
    noun indefinite Gen | name construct Nom + -: -0.12
    noun indefinite Gen | name construct Nom - -: 0.1
    noun indefinite Gen | name definite - - -: 0.08
    noun indefinite Gen | name definite Gen + -: -0.1
    noun indefinite Gen | name definite Gen - -: -0.21
    noun indefinite Gen | name definite Nom - -: 0.29
    noun indefinite Gen | noun construct Gen - +: -0.45
    noun indefinite Gen | noun construct Gen - -: -0.68
    noun indefinite Gen | noun construct Nom - -: 0.49
    noun indefinite Gen | noun definite Acc + -: -0.22
    noun indefinite Gen | noun definite Acc - -: 0.15
    noun indefinite Gen | noun definite Gen + -: 0.38
    noun indefinite Gen | noun definite Gen - +: -0.12
    noun indefinite Gen | noun definite Gen - -: 0.18
    noun indefinite Gen | noun definite Nom - -: 0.32
    noun indefinite Gen | noun indefinite Acc - -: 0.44
    noun indefinite Gen | noun indefinite Gen + +: 0.09
    noun indefinite Gen | noun indefinite Gen + -: -0.46
    noun indefinite Gen | noun indefinite Gen - +: 0.31
    noun indefinite Gen | noun indefinite Gen - -: -0.61
    noun indefinite Gen | noun indefinite Nom + -: 0.33
    noun indefinite Gen | noun indefinite Nom - -: 0.21
    noun indefinite Gen | noun suffixed Acc - -: 0.42
    noun indefinite Gen | noun suffixed Gen - +: -0.18
    noun indefinite Gen | noun suffixed Nom + -: -0.23
    noun indefinite Gen | numeral construct Nom - -: 0.13
    noun indefinite Gen | numeral definite Acc - -: 0.12
    noun indefinite Gen | numeral indefinite Gen + -: 0.14
    noun indefinite Gen | numeral indefinite Gen - +: -0.09
    noun indefinite Gen | perfect - - + -: -0.08
    noun indefinite Gen | perfect - - - -: 0.36
    noun indefinite Gen | perfect suffixed - - -: -0.24
    noun indefinite Gen | preposition - - - +: -0.08
    noun indefinite Gen | preposition - - - -: -0.13
    noun indefinite Gen | preposition suffixed - - -: 0.17
    noun indefinite Gen | pronoun definite - + -: 0.09
    noun indefinite Gen | punctuation - - - -: -0.15
    noun indefinite Nom | - - - - +: 0.15
    noun indefinite Nom | adjective construct Nom + -: -0.15
    noun indefinite Nom | adjective definite Acc + -: -0.14
    noun indefinite Nom | adjective definite Acc - -: 0.08
    noun indefinite Nom | adjective definite Nom + -: 0.11
    noun indefinite Nom | adjective indefinite Acc - -: 0.84
    noun indefinite Nom | adjective indefinite Gen - +: 0.15
    noun indefinite Nom | adjective indefinite Gen - -: -0.14
    noun indefinite Nom | adjective indefinite Nom + -: 0.21
    noun indefinite Nom | adjective indefinite Nom - -: -0.32
    noun indefinite Nom | adjective suffixed Nom - -: -0.08
    noun indefinite Nom | coordinator - - - -: 0.21
    noun indefinite Nom | demonstrative definite Acc - -: 0.09
    noun indefinite Nom | free_relative - - + -: -0.15
    noun indefinite Nom | imperative - - + -: -0.11
    noun indefinite Nom | imperative suffixed - + -: -0.2
    noun indefinite Nom | imperfect - - + -: 0.23
    noun indefinite Nom | imperfect - - - -: -0.14
    noun indefinite Nom | imperfect suffixed - + -: 0.27
    noun indefinite Nom | imperfect suffixed - - -: -0.3
    noun indefinite Nom | inna - - - +: -0.15
    noun indefinite Nom | inna - - - -: 0.24
    noun indefinite Nom | inna suffixed - + -: 0.26
    noun indefinite Nom | inna suffixed - - -: 0.33
    noun indefinite Nom | kana - - - -: -0.12
    noun indefinite Nom | name definite Acc - -: 0.1
    noun indefinite Nom | name definite Gen - +: -0.15
    noun indefinite Nom | name definite Gen - -: -0.14
    noun indefinite Nom | name definite Nom + -: -0.14
    noun indefinite Nom | name definite Nom - -: -0.12
    noun indefinite Nom | noun construct Acc - -: 0.31
    noun indefinite Nom | noun construct Gen + -: 0.12
    noun indefinite Nom | noun construct Gen - +: 0.14
    noun indefinite Nom | noun construct Nom + -: 0.12
    noun indefinite Nom | noun construct Nom - -: -0.44
    noun indefinite Nom | noun definite Acc - -: 0.1
    noun indefinite Nom | noun definite Gen + -: 0.34
    noun indefinite Nom | noun definite Gen - +: 0.14
    noun indefinite Nom | noun definite Nom + -: -0.32
    noun indefinite Nom | noun definite Nom - -: 0.3
    noun indefinite Nom | noun indefinite Acc + -: 0.2
    noun indefinite Nom | noun indefinite Acc - -: 0.47
    noun indefinite Nom | noun indefinite Gen + -: 0.1
    noun indefinite Nom | noun indefinite Gen - +: -0.23
    noun indefinite Nom | noun indefinite Gen - -: 0.09
    noun indefinite Nom | noun indefinite Nom + -: -0.28
    noun indefinite Nom | noun indefinite Nom - -: -0.3
    noun indefinite Nom | noun suffixed Acc - -: -0.12
    noun indefinite Nom | noun suffixed Gen - +: 0.35
    noun indefinite Nom | noun suffixed Nom + -: 0.11
    noun indefinite Nom | numeral construct Acc - -: 0.14
    noun indefinite Nom | numeral construct Gen - +: 0.13
    noun indefinite Nom | numeral suffixed Acc - -: 0.09
    noun indefinite Nom | numeral suffixed Nom - -: -0.09
    noun indefinite Nom | perfect - - + -: 0.28
    noun indefinite Nom | preposition suffixed - + -: 0.12
    noun indefinite Nom | preposition suffixed - - -: -0.5
    noun indefinite Nom | pronoun definite - + -: -0.08
    noun indefinite Nom | punctuation - - - -: 0.2
    noun suffixed Acc | - - - + -: -0.25
    noun suffixed Acc | - - - - +: -0.16
    noun suffixed Acc | - - - - -: 0.17
    noun suffixed Acc | adjective construct Gen - +: -0.11
    noun suffixed Acc | adjective definite Acc - -: -0.17
    noun suffixed Acc | adjective definite Gen - -: -0.39
    noun suffixed Acc | adjective definite Nom - -: 0.17
    noun suffixed Acc | adjective indefinite Acc - -: -0.21
    noun suffixed Acc | adjective indefinite Gen - +: -0.15
    noun suffixed Acc | coordinator - - - -: -0.15
    noun suffixed Acc | digits - - - -: 0.38
    noun suffixed Acc | free_relative - - - +: -0.08
    noun suffixed Acc | imperative - - - -: 0.1
    noun suffixed Acc | imperfect suffixed - - -: 0.15
    noun suffixed Acc | kana - - - -: -0.39
    noun suffixed Acc | name definite Gen + -: -0.08
    noun suffixed Acc | name definite Nom - -: -0.1
    noun suffixed Acc | noun construct Acc + -: -0.18
    noun suffixed Acc | noun construct Gen - +: -0.11
    noun suffixed Acc | noun construct Nom - -: -0.12
    noun suffixed Acc | noun definite Acc + -: 0.15
    noun suffixed Acc | noun definite Acc - -: 0.24
    noun suffixed Acc | noun definite Gen - +: 0.24
    noun suffixed Acc | noun definite Gen - -: -0.12
    noun suffixed Acc | noun definite Nom - -: -0.1
    noun suffixed Acc | noun indefinite Acc - +: 0.09
    noun suffixed Acc | noun indefinite Acc - -: -0.59
    noun suffixed Acc | noun indefinite Gen - -: 0.1
    noun suffixed Acc | noun indefinite Nom + -: 0.12
    noun suffixed Acc | noun indefinite Nom - -: 0.35
    noun suffixed Acc | noun suffixed Acc + -: -0.21
    noun suffixed Acc | noun suffixed Gen + -: 0.12
    noun suffixed Acc | noun suffixed Gen - +: -0.13
    noun suffixed Acc | numeral construct Acc - -: 0.12
    noun suffixed Acc | numeral definite Acc - -: -0.08
    noun suffixed Acc | perfect - - - -: 0.27
    noun suffixed Acc | preposition - - + -: -0.12
    noun suffixed Acc | preposition - - - -: -0.1
    noun suffixed Acc | preposition suffixed - - -: 0.33
    noun suffixed Acc | punctuation - - - -: 0.21
    noun suffixed Acc | relative definite - - -: 0.1
    noun suffixed Gen | - - - - -: -0.15
    noun suffixed Gen | adjective construct Acc - -: -0.11
    noun suffixed Gen | adjective construct Gen - -: 0.2
    noun suffixed Gen | adjective definite Acc - -: 0.12
    noun suffixed Gen | adjective definite Gen - +: 0.14
    noun suffixed Gen | adjective definite Gen - -: -0.09
    noun suffixed Gen | adjective indefinite Acc + -: -0.12
    noun suffixed Gen | adjective indefinite Acc - -: -0.21
    noun suffixed Gen | adjective indefinite Gen - -: 0.12
    noun suffixed Gen | adjective indefinite Nom + -: 0.12
    noun suffixed Gen | adjective suffixed Nom - -: 0.08
    noun suffixed Gen | adverb - - - -: 0.16
    noun suffixed Gen | demonstrative definite Nom + -: -0.15
    noun suffixed Gen | digits - - - -: 0.74
    noun suffixed Gen | imperfect - - - -: -0.09
    noun suffixed Gen | imperfect suffixed - + -: -0.11
    noun suffixed Gen | imperfect suffixed - - -: 0.14
    noun suffixed Gen | inna - - - -: 0.23
    noun suffixed Gen | kana - - - -: 0.08
    noun suffixed Gen | name definite - - -: -0.08
    noun suffixed Gen | name definite Acc - -: -0.13
    noun suffixed Gen | name definite Nom - -: 0.21
    noun suffixed Gen | noun construct Acc + -: -0.08
    noun suffixed Gen | noun construct Acc - -: -0.19
    noun suffixed Gen | noun construct Gen + -: -0.17
    noun suffixed Gen | noun construct Gen - -: -0.19
    noun suffixed Gen | noun construct Nom + -: 0.19
    noun suffixed Gen | noun construct Nom - -: 0.31
    noun suffixed Gen | noun definite Acc - -: -0.24
    noun suffixed Gen | noun definite Gen + -: -0.2
    noun suffixed Gen | noun definite Gen - +: -0.24
    noun suffixed Gen | noun definite Nom + -: -0.11
    noun suffixed Gen | noun definite Nom - -: 0.37
    noun suffixed Gen | noun indefinite Acc - +: 0.12
    noun suffixed Gen | noun indefinite Acc - -: 0.19
    noun suffixed Gen | noun indefinite Gen + -: 0.27
    noun suffixed Gen | noun indefinite Gen - +: -0.17
    noun suffixed Gen | noun indefinite Gen - -: 0.26
    noun suffixed Gen | noun indefinite Nom + -: 0.1
    noun suffixed Gen | noun indefinite Nom - +: 0.11
    noun suffixed Gen | noun indefinite Nom - -: -0.26
    noun suffixed Gen | noun suffixed Acc + -: 0.08
    noun suffixed Gen | noun suffixed Acc - -: -0.3
    noun suffixed Gen | noun suffixed Gen + -: -0.12
    noun suffixed Gen | noun suffixed Gen - +: 0.15
    noun suffixed Gen | noun suffixed Nom + -: -0.08
    noun suffixed Gen | noun suffixed Nom - -: 0.09
    noun suffixed Gen | perfect suffixed - + -: -0.09
    noun suffixed Gen | perfect suffixed - - -: -0.1
    noun suffixed Gen | preposition - - - -: -0.2
    noun suffixed Gen | preposition suffixed - - -: 0.08
    noun suffixed Gen | pronoun definite - + -: -0.15
    noun suffixed Gen | pronoun definite - - -: 0.15
    noun suffixed Gen | punctuation - - - -: -0.26
    noun suffixed Nom | - - - + -: 0.23
    noun suffixed Nom | - - - - +: 0.13
    noun suffixed Nom | - - - - -: -0.22
    noun suffixed Nom | adjective construct Gen - +: 0.14
    noun suffixed Nom | adjective construct Nom - -: -0.1
    noun suffixed Nom | adjective definite Gen - -: -0.24
    noun suffixed Nom | adjective definite Nom - -: 0.27
    noun suffixed Nom | adjective indefinite Acc - -: 0.58
    noun suffixed Nom | adjective indefinite Gen - +: 0.15
    noun suffixed Nom | adjective indefinite Nom - -: -0.32
    noun suffixed Nom | coordinator - - - -: 0.14
    noun suffixed Nom | demonstrative definite Gen - -: -0.15
    noun suffixed Nom | demonstrative definite Nom + -: 0.08
    noun suffixed Nom | digits - - - -: -1.08
    noun suffixed Nom | free_relative - - + -: 0.08
    noun suffixed Nom | imperative - - - -: -0.14
    noun suffixed Nom | imperfect suffixed - - -: -0.09
    noun suffixed Nom | inna - - - -: -0.18
    noun suffixed Nom | kana - - - -: 0.2
    noun suffixed Nom | name definite - - -: 0.12
    noun suffixed Nom | name definite Acc - -: -0.2
    noun suffixed Nom | name definite Gen - +: 0.11
    noun suffixed Nom | name definite Nom - -: -0.1
    noun suffixed Nom | noun construct Acc + -: -0.12
    noun suffixed Nom | noun construct Gen - +: 0.3
    noun suffixed Nom | noun construct Nom + -: 0.17
    noun suffixed Nom | noun construct Nom - -: -0.14
    noun suffixed Nom | noun definite Acc - -: -0.22
    noun suffixed Nom | noun definite Gen - +: 0.1
    noun suffixed Nom | noun definite Nom + -: 0.14
    noun suffixed Nom | noun definite Nom - -: -0.1
    noun suffixed Nom | noun indefinite Acc + -: 0.12
    noun suffixed Nom | noun indefinite Gen - +: -0.28
    noun suffixed Nom | noun indefinite Gen - -: -0.09
    noun suffixed Nom | noun indefinite Nom - -: 0.2
    noun suffixed Nom | noun suffixed Acc - -: 0.15
    noun suffixed Nom | noun suffixed Gen + -: 0.15
    noun suffixed Nom | noun suffixed Gen - +: 0.16
    noun suffixed Nom | noun suffixed Nom + -: 0.08
    noun suffixed Nom | numeral construct Acc - -: -0.16
    noun suffixed Nom | numeral indefinite Acc - -: 0.08
    noun suffixed Nom | numeral indefinite Nom - -: -0.13
    noun suffixed Nom | perfect - - + -: -0.13
    noun suffixed Nom | perfect - - - -: -0.09
    noun suffixed Nom | perfect suffixed - - -: -0.1
    noun suffixed Nom | pronoun definite - + -: 0.2
    noun suffixed Nom | pronoun definite - - -: -0.15
    numeral construct Acc | adjective definite Gen - -: -0.13
    numeral construct Acc | adjective indefinite Gen - -: 0.17
    numeral construct Acc | adjective suffixed Gen - -: 0.09
    numeral construct Acc | imperfect - - - -: -0.2
    numeral construct Acc | noun construct Acc - -: -0.16
    numeral construct Acc | noun definite Gen - -: 0.43
    numeral construct Acc | noun indefinite Acc - -: -0.18
    numeral construct Acc | noun indefinite Gen - -: -0.56
    numeral construct Acc | noun suffixed Gen - -: 0.2
    numeral construct Acc | numeral construct Acc - -: 0.08
    numeral construct Acc | numeral construct Gen - -: 0.13
    numeral construct Acc | punctuation - - - -: 0.08
    numeral construct Gen | - - - - -: 0.15
    numeral construct Gen | adjective definite Gen - -: 0.12
    numeral construct Gen | noun construct Gen - -: -0.22
    numeral construct Gen | noun definite Gen - -: -0.1
    numeral construct Gen | noun indefinite Gen - -: -0.15
    numeral construct Gen | numeral construct Gen - -: -0.09
    numeral construct Gen | numeral indefinite Gen - -: 0.12
    numeral construct Nom | adjective construct Gen - -: 0.12
    numeral construct Nom | adjective indefinite Gen - -: -0.18
    numeral construct Nom | adjective suffixed Gen - -: -0.19
    numeral construct Nom | noun construct - - -: -0.08
    numeral construct Nom | noun construct Gen - -: 0.15
    numeral construct Nom | noun definite Gen - -: -0.28
    numeral construct Nom | noun indefinite Acc - -: -0.11
    numeral construct Nom | noun indefinite Gen - -: 0.16
    numeral construct Nom | noun suffixed Gen - -: 0.12
    numeral construct Nom | numeral construct Acc - -: -0.3
    numeral construct Nom | numeral construct Gen - -: -0.08
    numeral definite Acc | adjective definite Acc - -: 0.14
    numeral definite Acc | adjective indefinite Nom - -: -0.14
    numeral definite Acc | kana - - + -: -0.15
    numeral definite Acc | noun indefinite Gen - +: -0.08
    numeral definite Acc | preposition - - - -: -0.26
    numeral definite Gen | adjective definite Gen - -: -0.24
    numeral definite Gen | adjective definite Nom - -: -0.08
    numeral definite Gen | adjective indefinite Gen - -: 0.09
    numeral definite Gen | adverb - - - -: -0.17
    numeral definite Gen | imperfect - - + -: 0.09
    numeral definite Gen | imperfect - - - -: 0.12
    numeral definite Gen | inna - - - -: 0.12
    numeral definite Gen | noun construct Gen + -: -0.15
    numeral definite Gen | noun construct Gen - +: 0.21
    numeral definite Gen | noun definite Gen - -: 0.19
    numeral definite Gen | noun indefinite Gen - -: -0.09
    numeral definite Gen | perfect - - + -: -0.14
    numeral definite Gen | pronoun definite - + -: -0.15
    numeral definite Gen | punctuation - - - -: -0.17
    numeral definite Nom | - - - - -: -0.1
    numeral definite Nom | name definite - + -: 0.1
    numeral definite Nom | preposition - - - -: 0.23
    numeral indefinite Acc | - - - - -: -0.12
    numeral indefinite Acc | coordinator - - - -: -0.1
    numeral indefinite Acc | imperative suffixed - - -: -0.16
    numeral indefinite Acc | kana - - + -: 0.14
    numeral indefinite Acc | noun definite Acc - -: -0.14
    numeral indefinite Acc | noun indefinite Acc - -: -0.1
    numeral indefinite Acc | noun indefinite Nom - -: 0.22
    numeral indefinite Acc | noun suffixed Acc - -: -0.18
    numeral indefinite Acc | numeral indefinite Acc - -: -0.35
    numeral indefinite Acc | numeral indefinite Nom - -: 0.11
    numeral indefinite Acc | preposition - - - -: 0.14
    numeral indefinite Acc | pronoun definite - + -: 0.16
    numeral indefinite Gen | adjective indefinite Gen - -: 0.14
    numeral indefinite Gen | imperfect suffixed - - -: -0.08
    numeral indefinite Gen | kana - - + -: -0.09
    numeral indefinite Gen | noun construct Acc - -: 0.1
    numeral indefinite Gen | noun definite Gen + -: 0.12
    numeral indefinite Gen | noun definite Nom + -: -0.18
    numeral indefinite Gen | noun definite Nom - -: 0.1
    numeral indefinite Gen | noun indefinite Nom - -: -0.13
    numeral indefinite Gen | numeral construct Gen + -: -0.14
    numeral indefinite Gen | numeral indefinite Gen + -: -0.17
    numeral indefinite Gen | numeral indefinite Nom + -: 0.08
    numeral indefinite Gen | perfect - - + -: -0.08
    numeral indefinite Gen | perfect - - - -: 0.17
    numeral indefinite Gen | perfect suffixed - - -: 0.08
    numeral indefinite Gen | punctuation - - - -: 0.18
    numeral indefinite Nom | - - - - -: -0.12
    numeral indefinite Nom | adjective construct Acc - -: 0.14
    numeral indefinite Nom | adjective construct Nom - -: 0.12
    numeral indefinite Nom | adjective indefinite Nom - -: 0.18
    numeral indefinite Nom | imperfect - - + -: -0.17
    numeral indefinite Nom | imperfect - - - -: 0.16
    numeral indefinite Nom | kana - - + -: -0.09
    numeral indefinite Nom | noun construct Acc - -: 0.14
    numeral indefinite Nom | noun definite Acc - -: 0.08
    numeral indefinite Nom | numeral indefinite Acc - -: 0.09
    numeral indefinite Nom | numeral indefinite Gen + -: 0.12
    numeral indefinite Nom | preposition - - - -: -0.36
    numeral indefinite Nom | pronoun definite - + -: -0.21
    numeral indefinite Nom | punctuation - - - -: -0.21
    numeral suffixed Acc | noun construct Acc - -: -0.08
    numeral suffixed Acc | noun construct Nom - -: 0.09
    numeral suffixed Acc | noun definite Nom - -: 0.14
    numeral suffixed Acc | noun suffixed Acc - -: 0.12
    numeral suffixed Gen | noun definite Nom - -: 0.08
    numeral suffixed Gen | noun indefinite Acc - -: 0.12
    numeral suffixed Nom | imperfect - - - -: 0.09
    numeral suffixed Nom | noun definite Acc - -: -0.12
    numeral suffixed Nom | noun suffixed Nom - -: -0.09
    perfect - - | - - - + -: -0.23
    perfect - - | - - - - -: 0.39
    perfect - - | adjective construct Nom - -: -0.14
    perfect - - | adjective definite Gen - +: -0.14
    perfect - - | adjective definite Nom - -: -0.18
    perfect - - | adjective indefinite Acc - -: 0.13
    perfect - - | demonstrative definite Acc - -: -0.18
    perfect - - | demonstrative definite Gen - -: 0.09
    perfect - - | imperfect - - + -: 0.24
    perfect - - | imperfect - - - -: 0.28
    perfect - - | name construct - - -: 0.14
    perfect - - | name construct Acc - -: 0.29
    perfect - - | name construct Nom - -: -0.36
    perfect - - | name definite - - -: -0.16
    perfect - - | name definite Gen - -: 0.17
    perfect - - | noun construct Acc - -: 0.13
    perfect - - | noun construct Gen + +: 0.12
    perfect - - | noun construct Gen - +: -0.23
    perfect - - | noun construct Gen - -: -0.18
    perfect - - | noun construct Nom - -: -0.2
    perfect - - | noun definite - - -: 0.09
    perfect - - | noun definite Acc - -: 0.08
    perfect - - | noun definite Gen - +: -0.15
    perfect - - | noun definite Gen - -: 0.33
    perfect - - | noun definite Nom - -: -0.29
    perfect - - | noun indefinite Acc - +: 0.09
    perfect - - | noun indefinite Acc - -: -0.19
    perfect - - | noun indefinite Gen + -: 0.1
    perfect - - | noun indefinite Gen - -: 0.3
    perfect - - | noun indefinite Nom + -: -0.16
    perfect - - | noun indefinite Nom - -: 0.16
    perfect - - | noun suffixed Gen - -: 0.11
    perfect - - | numeral construct Acc - -: -0.35
    perfect - - | numeral definite Acc - -: -0.21
    perfect - - | numeral indefinite Nom - -: 0.15
    perfect - - | numeral suffixed Acc - -: -0.09
    perfect - - | perfect - - + -: -0.39
    perfect - - | perfect - - - -: 0.25
    perfect - - | perfect suffixed - + -: 0.12
    perfect - - | preposition - - - -: -0.14
    perfect - - | preposition suffixed - + -: 0.1
    perfect - - | preposition suffixed - - -: -0.16
    perfect - - | punctuation - - - -: 0.08
    perfect suffixed - | - - - + -: 0.2
    perfect suffixed - | - - - - -: 0.15
    perfect suffixed - | adjective construct Acc - -: 0.08
    perfect suffixed - | adjective construct Nom - -: 0.08
    perfect suffixed - | adjective definite Gen - +: -0.14
    perfect suffixed - | adjective indefinite Acc - -: 0.09
    perfect suffixed - | adjective indefinite Gen - +: 0.17
    perfect suffixed - | adjective indefinite Nom - -: -0.23
    perfect suffixed - | demonstrative definite Gen - -: 0.08
    perfect suffixed - | digits - - - -: 0.25
    perfect suffixed - | inna suffixed - - +: -0.18
    perfect suffixed - | kana - - - -: 0.15
    perfect suffixed - | name construct Nom - -: -0.16
    perfect suffixed - | noun construct Acc + -: 0.11
    perfect suffixed - | noun construct Acc - -: 0.25
    perfect suffixed - | noun construct Nom - -: -0.23
    perfect suffixed - | noun definite Gen - +: -0.22
    perfect suffixed - | noun definite Gen - -: 0.09
    perfect suffixed - | noun definite Nom - -: -0.17
    perfect suffixed - | noun indefinite Acc - -: -0.34
    perfect suffixed - | noun suffixed Acc - -: 0.18
    perfect suffixed - | noun suffixed Nom - -: -0.28
    perfect suffixed - | numeral construct Acc - -: -0.16
    perfect suffixed - | numeral construct Nom - -: 0.14
    perfect suffixed - | perfect suffixed - + -: -0.1
    perfect suffixed - | perfect suffixed - - -: 0.12
    perfect suffixed - | preposition suffixed - - -: -0.12
    perfect suffixed - | punctuation - - - -: 0.2
    preposition - - | - - - - -: -0.1
    preposition - - | adjective construct Gen - -: -0.18
    preposition - - | adjective indefinite Gen - -: 0.54
    preposition - - | adjective suffixed Gen - -: -0.12
    preposition - - | adverb - - - -: -0.08
    preposition - - | coordinator - - - -: -0.12
    preposition - - | free_relative - - - -: -0.13
    preposition - - | imperfect - - - -: 0.42
    preposition - - | imperfect suffixed - - -: 0.14
    preposition - - | inna - - + -: 0.14
    preposition - - | inna - - - -: -0.09
    preposition - - | inna suffixed - - -: 0.11
    preposition - - | kana - - - -: 0.08
    preposition - - | name construct - - -: 0.14
    preposition - - | noun construct - - -: -0.09
    preposition - - | noun construct Acc - -: -0.09
    preposition - - | noun construct Gen - +: 0.12
    preposition - - | noun construct Nom - -: -0.16
    preposition - - | noun definite Gen - -: -0.11
    preposition - - | noun definite Nom - -: -0.14
    preposition - - | noun indefinite - - -: 0.15
    preposition - - | noun indefinite Gen - -: -0.25
    preposition - - | noun suffixed Nom - -: -0.1
    preposition - - | numeral construct Acc - -: -0.18
    preposition - - | numeral construct Gen - -: -0.14
    preposition - - | perfect - - - -: 0.24
    preposition - - | perfect suffixed - - -: -0.17
    preposition - - | preposition - - - -: 0.51
    preposition - - | preposition suffixed - - -: 0.13
    preposition - - | punctuation - - - -: 0.27
    preposition suffixed - | - - - + -: -0.17
    preposition suffixed - | - - - - -: 0.18
    preposition suffixed - | adjective definite Acc - -: 0.31
    preposition suffixed - | adjective definite Gen - -: 0.12
    preposition suffixed - | adjective definite Nom - -: -0.47
    preposition suffixed - | adjective indefinite Acc - -: -0.32
    preposition suffixed - | adjective indefinite Gen - +: 0.13
    preposition suffixed - | adjective indefinite Gen - -: 0.09
    preposition suffixed - | adverb - - - -: -0.14
    preposition suffixed - | coordinator - - - -: -0.17
    preposition suffixed - | demonstrative definite Nom - -: -0.12
    preposition suffixed - | imperfect - - + -: 0.14
    preposition suffixed - | inna - - - -: 0.17
    preposition suffixed - | name definite - - -: 0.16
    preposition suffixed - | name definite Nom + -: -0.15
    preposition suffixed - | name definite Nom - -: -0.1
    preposition suffixed - | noun construct Acc - -: 0.23
    preposition suffixed - | noun construct Gen + -: -0.08
    preposition suffixed - | noun construct Gen - -: 0.16
    preposition suffixed - | noun construct Nom + -: -0.1
    preposition suffixed - | noun construct Nom - -: -0.26
    preposition suffixed - | noun definite Acc + -: -0.13
    preposition suffixed - | noun definite Acc - -: 0.46
    preposition suffixed - | noun definite Gen - +: -0.09
    preposition suffixed - | noun definite Gen - -: 0.16
    preposition suffixed - | noun definite Nom + -: 0.09
    preposition suffixed - | noun definite Nom - -: -0.4
    preposition suffixed - | noun indefinite Acc + -: 0.12
    preposition suffixed - | noun indefinite Acc - -: 0.08
    preposition suffixed - | noun indefinite Gen - -: 0.64
    preposition suffixed - | noun indefinite Nom - -: -0.52
    preposition suffixed - | noun suffixed Nom + -: -0.13
    preposition suffixed - | numeral construct Acc - -: 0.22
    preposition suffixed - | numeral construct Nom - -: -0.24
    preposition suffixed - | numeral definite Gen - -: -0.14
    preposition suffixed - | numeral indefinite Nom - -: -0.1
    preposition suffixed - | perfect suffixed - - -: 0.17
    preposition suffixed - | preposition - - - -: -0.1
    pronoun definite - | - - - - -: 0.09
    pronoun definite - | adjective construct Gen - +: 0.09
    pronoun definite - | adjective construct Nom - -: 0.21
    pronoun definite - | adjective definite Nom - -: 0.09
    pronoun definite - | adjective indefinite Acc - -: 0.3
    pronoun definite - | adjective indefinite Gen - +: -0.09
    pronoun definite - | adjective indefinite Gen - -: 0.21
    pronoun definite - | adjective indefinite Nom - -: -0.68
    pronoun definite - | adverb - - - -: -0.09
    pronoun definite - | demonstrative definite Acc - -: 0.12
    pronoun definite - | imperfect - - + -: -0.12
    pronoun definite - | imperfect - - - -: -0.1
    pronoun definite - | name definite - - -: -0.12
    pronoun definite - | name definite Nom + -: -0.15
    pronoun definite - | noun construct Acc - -: -0.16
    pronoun definite - | noun construct Nom - -: -0.28
    pronoun definite - | noun indefinite Acc - -: 0.22
    pronoun definite - | noun indefinite Gen - -: 0.29
    pronoun definite - | noun indefinite Nom - -: -0.36
    pronoun definite - | noun suffixed Nom - -: 0.28
    pronoun definite - | numeral construct Nom - -: -0.08
    pronoun definite - | numeral indefinite Acc - -: 0.08
    pronoun definite - | numeral indefinite Nom - -: -0.08
    pronoun definite - | perfect - - - -: 0.45
    punctuation - - | - - - + -: -0.09
    punctuation - - | - - - - +: -0.09
    punctuation - - | - - - - -: -0.72
    punctuation - - | adjective construct Acc - -: 0.2
    punctuation - - | adjective construct Gen - +: 0.09
    punctuation - - | adjective construct Gen - -: -0.21
    punctuation - - | adjective construct Nom - -: 0.32
    punctuation - - | adjective definite Acc - -: 0.12
    punctuation - - | adjective definite Gen + -: 0.12
    punctuation - - | adjective definite Gen - +: 0.08
    punctuation - - | adjective definite Gen - -: -0.17
    punctuation - - | adjective indefinite Acc - -: -0.55
    punctuation - - | adjective indefinite Gen - -: 0.12
    punctuation - - | adjective indefinite Nom - -: 0.23
    punctuation - - | adverb - - + -: -0.12
    punctuation - - | adverb - - - -: 0.4
    punctuation - - | demonstrative definite Acc - -: 0.1
    punctuation - - | demonstrative definite Nom - -: -0.15
    punctuation - - | free_relative - - + -: 0.17
    punctuation - - | free_relative - - - -: 0.1
    punctuation - - | imperative - - - -: -0.17
    punctuation - - | imperfect - - + -: 0.17
    punctuation - - | imperfect - - - -: 0.25
    punctuation - - | inna - - + -: -0.18
    punctuation - - | name construct Gen - -: 0.14
    punctuation - - | name construct Nom - -: -0.36
    punctuation - - | name definite - + -: 0.08
    punctuation - - | name definite Acc - -: 0.11
    punctuation - - | name definite Gen + -: -0.17
    punctuation - - | name definite Gen - -: 0.16
    punctuation - - | name definite Nom + -: 0.09
    punctuation - - | name definite Nom - -: 0.17
    punctuation - - | noun construct Acc + -: -0.26
    punctuation - - | noun construct Gen + +: -0.08
    punctuation - - | noun construct Gen - +: -0.12
    punctuation - - | noun construct Nom + -: 0.27
    punctuation - - | noun construct Nom - -: 0.12
    punctuation - - | noun definite Acc - -: -0.23
    punctuation - - | noun definite Gen + -: 0.3
    punctuation - - | noun definite Gen - +: -0.13
    punctuation - - | noun definite Gen - -: 0.15
    punctuation - - | noun definite Nom + -: -0.26
    punctuation - - | noun definite Nom - -: 0.22
    punctuation - - | noun indefinite Acc - +: 0.15
    punctuation - - | noun indefinite Gen + +: 0.09
    punctuation - - | noun indefinite Gen + -: -0.13
    punctuation - - | noun indefinite Gen - +: 0.2
    punctuation - - | noun indefinite Gen - -: 0.13
    punctuation - - | noun indefinite Nom - -: -0.27
    punctuation - - | noun suffixed Acc - -: 0.11
    punctuation - - | noun suffixed Gen - +: 0.1
    punctuation - - | noun suffixed Gen - -: 0.17
    punctuation - - | noun suffixed Nom - -: -0.13
    punctuation - - | numeral construct Acc - -: 0.12
    punctuation - - | numeral construct Gen - -: -0.2
    punctuation - - | perfect - - + -: -0.08
    punctuation - - | perfect - - - -: 0.13
    punctuation - - | perfect suffixed - - -: 0.15
    punctuation - - | preposition - - + -: -0.09
    punctuation - - | preposition - - - -: -0.23
    punctuation - - | pronoun definite - + -: -0.15
    punctuation - - | pronoun definite - - -: -0.08
    relative definite - | adjective indefinite Acc - -: 0.12
    relative definite - | imperative - - - -: 0.09
    relative definite - | imperative suffixed - - -: 0.12
    relative definite - | imperfect - - - -: -0.44
    relative definite - | imperfect suffixed - - -: 0.13
    relative definite - | kana - - - -: 0.14
    relative definite - | noun construct Nom - -: -0.15
    relative definite - | noun indefinite Nom - -: 0.34
    relative definite - | noun suffixed Nom - -: 0.13
    relative definite - | perfect - - - -: -0.16
    relative definite - | perfect suffixed - - -: -0.34
    relative definite Acc | noun indefinite Acc - -: 0.09
    relative definite Acc | perfect suffixed - - -: -0.12
    relative definite Gen | noun indefinite Acc - -: 0.14
    relative definite Gen | perfect - - - -: -0.12
    relative definite Nom | perfect - - - -: -0.15
  pair tag state | particle pos plain:
    '- - | - ADJ -': 0.45
    '- - | - NOUN +': 0.15
    '- - | - NOUN -': 0.17
    '- - | - NUM +': 0.22
    '- - | - PROPN +': 0.1
    '- - | - PROPN -': 0.19
    '- - | - VERB +': -0.92
    '- - | - VERB -': 0.12
    '- - | - X +': 0.2
    '- - | close PUNCT +': -0.1
    '- - | dash PUNCT +': 0.2
    '- - | open PUNCT +': -0.18
    '- - | stop PUNCT +': 0.09
    '- - | أَلَا PART +': -0.26
    '- - | أَلَّا SCONJ +': 0.49
    '- - | أَمْ CCONJ +': -0.08
    '- - | أَنَا PRON +': -0.14
    '- - | أَوْ CCONJ +': -0.14
    '- - | أَيْ PART +': 0.21
    '- - | إِنَّ SCONJ -': 0.16
    '- - | إِنْ SCONJ +': 0.1
    '- - | الَّذِي PRON +': -0.09
    '- - | بَعْدَ ADP -': -0.17
    '- - | بَيْدَ SCONJ +': -0.12
    '- - | بِ ADP +': 0.23
    '- - | تَحْتَ ADP -': 0.21
    '- - | حَوْلَ ADP +': 0.11
    '- - | رُبَّ ADP -': -0.08
    '- - | عَلَى ADP +': 0.09
    '- - | عِنْدَ ADP +': 0.13
    '- - | قَبْلَ ADP +': 0.1
    '- - | قَدْ PART +': -0.08
    '- - | كَمْ ADV +': -0.09
    '- - | كَمْ ADV -': -0.1
    '- - | كِلَا DET +': -0.12
    '- - | لَا PART +': -0.19
    '- - | لَدَى ADP +': -0.12
    '- - | لَمَّا SCONJ +': -0.1
    '- - | لَمَّا SCONJ -': -0.24
    '- - | لِ ADP +': 0.12
    '- - | لِمَ PRON +': -0.1
    '- - | لٰكِنَّ SCONJ +': -0.19
    '- - | لٰكِنَّ SCONJ -': -0.21
    '- - | لٰكِنْ CCONJ +': 0.15
    '- - | لٰكِنْ CCONJ -': 0.21
    '- - | مَا PART -': 0.12
    '- - | مَا PRON +': 0.08
    '- - | مَا PRON -': 0.16
    '- - | مَعَ ADP +': 0.1
    '- - | مَنْ PRON +': -0.45
    '- - | مِنْ ADP +': 0.52
    '- - | هُنَاكَ ADV +': 0.15
    '- - | هُوَ PRON -': 0.17
    '- - | هٰذَا DET +': 0.09
    '- suffixed | - VERB +': -0.16
    adjective construct | - - +: 0.09
    adjective construct | - ADJ +: 0.15
    adjective construct | - ADJ -: 0.1
    adjective construct | - ADV +: -0.14
    adjective construct | - NOUN +: -0.3
    adjective construct | - NUM +: 0.16
    adjective construct | - PROPN +: -0.22
    adjective construct | close PUNCT +: -0.21
    adjective construct | stop PUNCT +: 0.23
    adjective construct | year NUM +: 0.15
    adjective construct | إِلَى ADP +: 0.09
    adjective construct | الْ PART -: 0.08
    adjective construct | بَعْدَ ADP +: -0.09
    adjective construct | بِ ADP +: 0.14
    adjective construct | مَا PRON +: -0.15
    adjective construct | هَلْ PART +: -0.1
    adjective construct | هٰذَا DET +: 0.13
    adjective definite | - - +: 0.46
    adjective definite | - ADJ +: -0.38
    adjective definite | - ADJ -: -0.38
    adjective definite | - ADV +: 0.14
    adjective definite | - PROPN -: -0.12
    adjective definite | - VERB +: 0.49
    adjective definite | close PUNCT +: 0.15
    adjective definite | colon PUNCT +: -0.13
    adjective definite | comma PUNCT +: -0.09
    adjective definite | أَلَّا SCONJ +: 0.09
    adjective definite | أَنْ SCONJ +: -0.46
    adjective definite | إِلَى ADP +: 0.1
    adjective definite | إِنَّ SCONJ +: 0.1
    adjective definite | إِنَّ SCONJ -: -0.18
    adjective definite | بَعْدَ ADP +: 0.2
    adjective definite | بِ ADP +: -0.11
    adjective definite | حَوْلَ ADP +: 0.12
    adjective definite | ضِمْنَ ADP +: -0.12
    adjective definite | عَبْرَ ADP +: 0.1
    adjective definite | عَلَى ADP +: 0.3
    adjective definite | عَنْ ADP +: -0.3
    adjective definite | عِنْدَ ADP +: -0.15
    adjective definite | فِي ADP +: -0.17
    adjective definite | قَبْلَ ADP +: -0.15
    adjective definite | قَدْ PART +: 0.09
    adjective definite | كِلَا DET +: -0.09
    adjective definite | لَنْ PART +: -0.08
    adjective definite | لِأَنَّ SCONJ +: 0.08
    adjective definite | مَا PART -: 0.13
    adjective definite | مَعَ ADP +: 0.14
    adjective definite | مَنْ PRON +: 0.12
    adjective definite | مِمَّا PRON +: -0.14
    adjective indefinite | - - +: -0.1
    adjective indefinite | - ADJ +: 0.65
    adjective indefinite | - ADJ -: -0.09
    adjective indefinite | - NOUN +: 0.58
    adjective indefinite | - PROPN +: 0.55
    adjective indefinite | - VERB +: -0.09
    adjective indefinite | - VERB -: -0.35
    adjective indefinite | close PUNCT +: 0.4
    adjective indefinite | colon PUNCT +: -0.1
    adjective indefinite | comma PUNCT +: -0.23
    adjective indefinite | dash PUNCT +: 0.13
    adjective indefinite | open PUNCT +: -0.09
    adjective indefinite | quote PUNCT +: 0.15
    adjective indefinite | stop PUNCT +: -0.26
    adjective indefinite | year NUM +: 0.21
    adjective indefinite | أَمْ CCONJ +: -0.14
    adjective indefinite | أَنَا PRON -: 0.08
    adjective indefinite | أَنَّ SCONJ +: -0.21
    adjective indefinite | أَنْ SCONJ +: 0.2
    adjective indefinite | أَنْ SCONJ -: 0.2
    adjective indefinite | أَوْ CCONJ +: 0.15
    adjective indefinite | بَعْدَ ADP +: 0.2
    adjective indefinite | بَيْنَ ADP +: -0.34
    adjective indefinite | بِ ADP +: -0.12
    adjective indefinite | ذٰلِكَ DET +: -0.15
    adjective indefinite | فِي ADP -: -0.18
    adjective indefinite | قَبْلَ ADP +: 0.18
    adjective indefinite | كَمْ ADV +: 0.08
    adjective indefinite | كَمْ ADV -: 0.12
    adjective indefinite | كُلَّمَا SCONJ +: -0.14
    adjective indefinite | لَا PART +: -0.23
    adjective indefinite | لَدَى ADP +: -0.09
    adjective indefinite | لَمَّا SCONJ +: 0.19
    adjective indefinite | لِ ADP -: 0.08
    adjective indefinite | لٰكِنَّ SCONJ +: -0.09
    adjective indefinite | لٰكِنْ CCONJ +: -0.21
    adjective indefinite | مَا PRON -: -0.13
    adjective indefinite | مَعَ ADP +: -0.09
    adjective indefinite | مَعَ ADP -: 0.08
    adjective indefinite | هُوَ PRON +: 0.09
    adjective indefinite | هُوَ PRON -: -0.11
    adjective suffixed | - - +: 0.09
    adjective suffixed | - ADJ +: 0.13
    adjective suffixed | - ADJ -: 0.08
    adjective suffixed | - NOUN +: -0.41
    adjective suffixed | - VERB -: -0.11
    adjective suffixed | بَيْنَ ADP +: -0.14
    adjective suffixed | لَمْ PART -: 0.09
    adjective suffixed | مِنْ ADP +: 0.12
    adverb - | - - +: -0.38
    adverb - | - ADJ +: -0.2
    adverb - | - NUM +: 0.09
    adverb - | - PROPN +: -0.08
    adverb - | - VERB +: 0.18
    adverb - | - VERB -: -0.17
    adverb - | comma PUNCT +: 0.31
    adverb - | few NUM +: 0.15
    adverb - | quote PUNCT +: 0.1
    adverb - | stop PUNCT +: -0.59
    adverb - | أَثْنَاءَ ADP -: 0.12
    adverb - | أَنْ SCONJ +: 0.29
    adverb - | إِلَى ADP +: 0.21
    adverb - | إِلَّا PART +: -0.12
    adverb - | إِنَّ SCONJ -: 0.11
    adverb - | بَيْنَ ADP +: 0.09
    adverb - | بِ ADP +: -0.14
    adverb - | عَبْرَ ADP +: -0.08
    adverb - | عَلَى ADP +: 0.09
    adverb - | فِي ADP +: -0.11
    adverb - | فِي ADP -: 0.27
    adverb - | كُلَّمَا SCONJ +: 0.14
    adverb - | لَا PART +: 0.23
    adverb - | لَدَى ADP +: 0.12
    adverb - | لَمَّا SCONJ +: 0.09
    adverb - | لَوْ SCONJ +: -0.14
    adverb - | لِ ADP +: -0.1
    adverb - | لِأَنَّ SCONJ +: 0.11
    adverb - | لِأَنَّ SCONJ -: 0.12
    adverb - | لٰكِنَّ SCONJ +: -0.15
    coordinator - | - NOUN -: 0.08
    coordinator - | - VERB +: -0.51
    coordinator - | stop PUNCT +: 0.15
    coordinator - | أَيْ PART +: 0.16
    coordinator - | إِنَّ SCONJ -: -0.14
    coordinator - | لَوْ SCONJ +: 0.14
    coordinator - | نَحْوَ ADP +: 0.15
    demonstrative definite | - ADJ +: 0.26
    demonstrative definite | - ADV +: -0.1
    demonstrative definite | - NOUN +: -0.17
    demonstrative definite | - VERB +: 0.15
    demonstrative definite | أَنَّ SCONJ +: 0.11
    demonstrative definite | أَنْ SCONJ +: -0.11
    demonstrative definite | أَيْ PART +: 0.09
    demonstrative definite | بَعْدَ ADP +: -0.15
    demonstrative definite | هُوَ PRON +: -0.14
    digits - | - NOUN -: 0.11
    digits - | - NUM +: -0.15
    free_relative - | - - +: 0.29
    free_relative - | - ADJ +: 0.26
    free_relative - | - NOUN +: 0.72
    free_relative - | - PROPN +: 0.09
    free_relative - | - VERB +: -0.98
    free_relative - | close PUNCT +: 0.16
    free_relative - | أَنَّ SCONJ +: 0.18
    free_relative - | أَيْنَ ADV +: 0.09
    free_relative - | بَيْنَ ADP +: 0.13
    free_relative - | ثُمَّ CCONJ +: 0.27
    free_relative - | دُونَ ADP +: 0.08
    free_relative - | عَلَى ADP +: 0.14
    free_relative - | قَبْلَ ADP +: 0.09
    free_relative - | لَا PART +: -0.32
    free_relative - | هُنَا ADV +: 0.08
    free_relative - | هُوَ PRON +: -0.15
    imperative - | - ADJ +: 0.08
    imperative - | - NOUN -: 0.14
    imperative - | - X +: 0.18
    imperative - | open PUNCT +: -0.15
    imperative - | stop PUNCT +: 0.21
    imperative - | أَمَامَ ADP +: 0.1
    imperative - | أَنْ SCONJ +: 0.17
    imperative - | إِلَى ADP +: -0.14
    imperative - | بِ ADP +: -0.33
    imperative - | حَتَّى ADP +: -0.26
    imperative - | عَلَى ADP +: -0.14
    imperative - | عِنْدَ ADP +: -0.09
    imperative - | فِي ADP +: 0.37
    imperative - | لِ ADP +: -0.17
    imperative - | مَعَ ADP +: -0.1
    imperative - | مِنْ ADP +: -0.21
    imperative suffixed | - NOUN -: -0.1
    imperative suffixed | - VERB +: -0.1
    imperative suffixed | stop PUNCT +: -0.14
    imperative suffixed | أَنْ SCONJ +: -0.08
    imperative suffixed | إِلَى ADP +: -0.12
    imperative suffixed | خِلَالَ ADP +: 0.14
    imperfect - | - ADJ +: -0.28
    imperfect - | - ADJ -: 0.1
    imperfect - | - NOUN +: -0.27
    imperfect - | - NUM +: 0.14
    imperfect - | - NUM -: -0.09
    imperfect - | - PROPN -: 0.26
    imperfect - | - VERB +: 0.13
    imperfect - | - VERB -: 0.1
    imperfect - | open PUNCT +: -0.14
    imperfect - | stop PUNCT +: 0.24
    imperfect - | أَلَّا SCONJ +: -0.15
    imperfect - | أَنْ SCONJ +: -0.2
    imperfect - | أَيْ PART +: 0.2
    imperfect - | إِلَى ADP +: -0.31
    imperfect - | بَعْدَ ADP +: 0.27
    imperfect - | بِ ADP +: -0.13
    imperfect - | تَحْتَ ADP +: -0.12
    imperfect - | خَلْفَ ADP +: -0.09
    imperfect - | عَلَى ADP +: 0.16
    imperfect - | فِي ADP +: -0.23
    imperfect - | كَيْفَ ADV +: -0.1
    imperfect - | لَا PART +: 0.14
    imperfect - | لِ ADP +: 0.1
    imperfect - | لِ ADP -: 0.08
    imperfect - | لِأَنَّ SCONJ +: 0.11
    imperfect - | مَا PRON +: 0.18
    imperfect - | مَا PRON -: -0.08
    imperfect - | مَنْ PRON -: -0.09
    imperfect - | هُوَ PRON +: 0.15
    imperfect - | هٰذَا DET +: 0.08
    imperfect - | هٰكَذَا ADV -: 0.08
    imperfect suffixed | - ADJ +: 0.08
    imperfect suffixed | - ADV +: -0.18
    imperfect suffixed | - VERB +: 0.34
    imperfect suffixed | quote PUNCT +: 0.18
    imperfect suffixed | stop PUNCT +: -0.23
    imperfect suffixed | أَنَّ SCONJ +: 0.1
    imperfect suffixed | أَنْ SCONJ +: -0.23
    imperfect suffixed | أَيْ PART +: 0.08
    imperfect suffixed | لِأَنَّ SCONJ +: -0.11
    imperfect suffixed | مَنْ PRON +: 0.17
    imperfect suffixed | مَنْ PRON -: -0.15
    imperfect suffixed | مِنْ ADP +: -0.18
    imperfect suffixed | مِنْ ADP -: 0.15
    imperfect suffixed | هُوَ PRON -: -0.08
    imperfect suffixed | هٰكَذَا ADV -: -0.08
    inna - | - ADJ +: 0.2
    inna - | - NOUN +: 0.33
    inna - | - NOUN -: -0.33
    inna - | - NUM +: 0.08
    inna - | - VERB +: 0.29
    inna - | open PUNCT +: 0.14
    inna - | quote PUNCT +: -0.11
    inna - | خَلْفَ ADP +: -0.09
    inna - | عَلَى ADP +: -0.12
    inna - | عِنْدَ ADP +: -0.13
    inna - | لَدَى ADP +: -0.09
    inna - | لِ ADP +: -0.16
    inna - | مَنْ PRON +: -0.14
    inna - | مِنْ ADP +: 0.09
    inna - | هُنَاكَ ADV +: -0.17
    inna - | هٰذَا DET +: -0.09
    inna suffixed | - ADV +: 0.18
    inna suffixed | - NOUN +: 0.18
    inna suffixed | - NOUN -: 0.11
    inna suffixed | - VERB +: -0.46
    kana - | - - +: 0.14
    kana - | - ADJ +: -0.3
    kana - | - ADV +: -0.08
    kana - | - NOUN +: 0.09
    kana - | - NOUN -: 0.28
    kana - | - PROPN +: -0.1
    kana - | comma PUNCT +: -0.08
    kana - | عَلَى ADP +: 0.15
    kana - | مِنْ ADP +: 0.18
    name construct | - ADJ +: 0.36
    name construct | - ADJ -: 0.16
    name construct | - NOUN -: -0.2
    name construct | - PROPN +: -0.43
    name construct | - VERB +: 0.3
    name construct | - X +: -0.08
    name construct | comma PUNCT +: 0.16
    name construct | stop PUNCT +: 0.2
    name construct | أَنْ SCONJ +: 0.11
    name construct | الَّذِي PRON +: 0.09
    name construct | خِلَالَ ADP +: -0.15
    name construct | عَلَى ADP +: -0.12
    name construct | فِي ADP +: 0.2
    name construct | مِنْ ADP +: -0.16
    name definite | - ADJ +: -0.38
    name definite | - ADJ -: -0.2
    name definite | - ADV +: -0.08
    name definite | - NOUN +: -0.2
    name definite | - NUM -: 0.09
    name definite | - PROPN +: -0.12
    name definite | - PROPN -: -0.2
    name definite | - VERB +: 0.38
    name definite | - VERB -: 0.21
    name definite | - X +: -0.26
    name definite | close PUNCT +: 0.1
    name definite | colon PUNCT +: 0.28
    name definite | comma PUNCT +: -0.55
    name definite | dash PUNCT +: 0.12
    name definite | few NUM +: -0.09
    name definite | quote PUNCT +: -0.11
    name definite | stop PUNCT +: 0.1
    name definite | أَنَّ SCONJ +: -0.09
    name definite | أَنْ SCONJ +: 0.2
    name definite | أَوْ CCONJ +: 0.19
    name definite | إِذَا SCONJ +: 0.2
    name definite | إِلَى ADP +: -0.22
    name definite | إِنَّ SCONJ +: -0.11
    name definite | بَيْنَ ADP +: 0.32
    name definite | خِلَالَ ADP +: 0.19
    name definite | عَلَى ADP +: -0.16
    name definite | لَمَّا SCONJ +: -0.16
    name definite | لَمْ PART -: -0.09
    name definite | لِ ADP -: 0.11
    name definite | لِأَنَّ SCONJ +: 0.11
    name definite | مَا PRON +: -0.09
    name definite | مَا PRON -: 0.16
    name definite | مَنْ PRON +: 0.15
    name definite | هَلْ PART +: 0.1
    name definite | هَلْ PART -: -0.09
    noun construct | - - +: -0.15
    noun construct | - ADJ +: 0.15
    noun construct | - ADV +: -0.28
    noun construct | - NOUN +: -0.34
    noun construct | - NOUN -: 0.1
    noun construct | - NUM +: 0.2
    noun construct | - PROPN +: -0.14
    noun construct | - PROPN -: 0.18
    noun construct | - VERB +: 0.28
    noun construct | - VERB -: 0.15
    noun construct | - X +: -0.1
    noun construct | colon PUNCT +: 0.18
    noun construct | comma PUNCT +: 0.17
    noun construct | dash PUNCT +: -0.25
    noun construct | few NUM +: 0.1
    noun construct | number NUM +: 0.17
    noun construct | open PUNCT +: 0.45
    noun construct | quote PUNCT +: -0.58
    noun construct | stop PUNCT +: 0.38
    noun construct | tens NUM +: -0.39
    noun construct | year NUM +: -0.55
    noun construct | أَنَّ SCONJ +: -0.35
    noun construct | أَنْ SCONJ +: -0.41
    noun construct | أَيْ PART +: 0.09
    noun construct | إِلَى ADP +: 0.12
    noun construct | الْ PART +: -0.12
    noun construct | بَعْدَ ADP +: 0.09
    noun construct | بَيْنَ ADP +: -0.17
    noun construct | بِ ADP +: -0.14
    noun construct | خِلَالَ ADP +: -0.14
    noun construct | ضِمْنَ ADP +: -0.08
    noun construct | عَلَى ADP +: 0.1
    noun construct | فِي ADP +: 0.23
    noun construct | لَا PART +: 0.28
    noun construct | لَدَى ADP +: -0.09
    noun construct | لِأَنَّ SCONJ +: 0.08
    noun construct | مَا PART +: -0.27
    noun construct | مَا PRON +: -0.15
    noun construct | مَنْ PRON +: 0.22
    noun construct | مِمَّا PRON +: 0.18
    noun construct | مِنْ ADP +: 0.83
    noun construct | هُوَ PRON -: 0.14
    noun construct | هٰذَا DET +: -0.23
    noun definite | - - +: -0.36
    noun definite | - ADJ +: -0.55
    noun definite | - ADJ -: 0.21
    noun definite | - ADV +: 0.27
    noun definite | - PROPN +: 0.34
    noun definite | - PROPN -: 0.12
    noun definite | - VERB +: 0.21
    noun definite | close PUNCT +: -0.27
    noun definite | dash PUNCT +: -0.12
    noun definite | few NUM +: -0.15
    noun definite | quote PUNCT +: 0.1
    noun definite | stop PUNCT +: -0.1
    noun definite | أَلَّا SCONJ +: -0.13
    noun definite | أَنَّ SCONJ -: 0.11
    noun definite | أَنْ SCONJ +: 0.5
    noun definite | إِذَا SCONJ -: -0.09
    noun definite | إِلَى ADP +: -0.21
    noun definite | إِلَّا PART +: 0.17
    noun definite | إِنَّ SCONJ -: 0.11
    noun definite | بَعْدَ ADP +: 0.1
    noun definite | بَيْنَ ADP +: 0.27
    noun definite | ثُمَّ CCONJ +: -0.23
    noun definite | حَوْلَ ADP +: -0.12
    noun definite | ذٰلِكَ DET -: -0.1
    noun definite | سِوَى ADP +: -0.16
    noun definite | ضِدَّ ADP +: -0.11
    noun definite | ضِمْنَ ADP +: 0.12
    noun definite | عَبْرَ ADP +: -0.1
    noun definite | عَلَى ADP +: 0.1
    noun definite | عَنْ ADP +: 0.27
    noun definite | عِنْدَ ADP +: 0.15
    noun definite | فِي ADP +: 0.11
    noun definite | فِي ADP -: -0.14
    noun definite | قَبْلَ ADP +: -0.08
    noun definite | قَدْ PART +: -0.09
    noun definite | لَمْ PART -: -0.11
    noun definite | لَنْ PART +: 0.08
    noun definite | لِ ADP -: 0.09
    noun definite | لِأَنَّ SCONJ +: -0.26
    noun definite | لٰكِنْ CCONJ +: -0.09
    noun definite | مَنْ PRON +: 0.21
    noun definite | مِمَّا PRON +: 0.14
    noun definite | مِنْ ADP +: -0.26
    noun definite | هُوَ PRON -: -0.16
    noun indefinite | - - +: 0.16
    noun indefinite | - ADV +: -0.18
    noun indefinite | - NOUN +: 0.83
    noun indefinite | - NOUN -: -0.09
    noun indefinite | - NUM +: 0.22
    noun indefinite | - NUM -: -0.12
    noun indefinite | - PROPN +: 0.16
    noun indefinite | - PROPN -: -0.33
    noun indefinite | - VERB -: -0.23
    noun indefinite | - X +: 0.19
    noun indefinite | close PUNCT +: -0.23
    noun indefinite | comma PUNCT +: 0.1
    noun indefinite | dash PUNCT +: -0.09
    noun indefinite | open PUNCT +: -0.22
    noun indefinite | quote PUNCT +: 0.34
    noun indefinite | stop PUNCT +: -0.23
    noun indefinite | tens NUM +: 0.16
    noun indefinite | year NUM +: 0.13
    noun indefinite | أَمَّا CCONJ -: 0.12
    noun indefinite | أَمْ CCONJ +: 0.1
    noun indefinite | أَنَا PRON -: -0.16
    noun indefinite | أَنَّ SCONJ +: 0.4
    noun indefinite | أَنَّ SCONJ -: -0.17
    noun indefinite | أَنْ SCONJ +: 0.41
    noun indefinite | أَنْ SCONJ -: 0.09
    noun indefinite | أَوْ CCONJ +: -0.1
    noun indefinite | إِلَى ADP +: 0.09
    noun indefinite | إِلَّا PART -: 0.09
    noun indefinite | إِنَّ SCONJ +: 0.15
    noun indefinite | إِنَّ SCONJ -: 0.08
    noun indefinite | إِنْ SCONJ -: -0.08
    noun indefinite | الْ PART +: 0.16
    noun indefinite | بَعْدَ ADP +: -0.16
    noun indefinite | بَيْنَ ADP +: 0.08
    noun indefinite | بِ ADP +: 0.33
    noun indefinite | ذٰلِكَ DET +: 0.18
    noun indefinite | ضِمْنَ ADP +: 0.12
    noun indefinite | عَنْ ADP +: 0.14
    noun indefinite | فِي ADP -: 0.11
    noun indefinite | قَدْ PART +: -0.16
    noun indefinite | قَدْ PART -: 0.1
    noun indefinite | كَمَا SCONJ +: -0.09
    noun indefinite | كَمْ ADV +: -0.08
    noun indefinite | لَا PART +: -0.58
    noun indefinite | لَا PART -: -0.18
    noun indefinite | لَدَى ADP +: 0.2
    noun indefinite | لَمَّا SCONJ +: 0.24
    noun indefinite | لَمْ PART +: -0.14
    noun indefinite | لَمْ PART -: -0.1
    noun indefinite | لِ ADP +: -0.2
    noun indefinite | لِ ADP -: -0.1
    noun indefinite | لِأَنَّ SCONJ +: -0.25
    noun indefinite | لِأَنَّ SCONJ -: -0.12
    noun indefinite | لٰكِنَّ SCONJ +: 0.12
    noun indefinite | مَا PART +: 0.3
    noun indefinite | مَا PRON +: 0.09
    noun indefinite | مَا PRON -: -0.28
    noun indefinite | مَعَ ADP +: 0.21
    noun indefinite | مَعَ ADP -: -0.12
    noun indefinite | مُنْذُ ADP +: 0.08
    noun indefinite | مِمَّا PRON +: -0.18
    noun indefinite | مِنْ ADP +: -0.74
    noun indefinite | نَحْوَ ADP +: 0.21
    noun indefinite | هٰذَا DET +: 0.22
    noun indefinite | هٰذَا DET -: -0.1
    noun suffixed | - ADJ +: -0.27
    noun suffixed | - ADV +: 0.12
    noun suffixed | - NOUN +: -0.11
    noun suffixed | - NOUN -: 0.28
    noun suffixed | - NUM +: -0.29
    noun suffixed | - PROPN +: -0.12
    noun suffixed | - PROPN -: 0.2
    noun suffixed | - VERB +: 0.34
    noun suffixed | comma PUNCT +: 0.28
    noun suffixed | open PUNCT +: -0.12
    noun suffixed | tens NUM +: -0.08
    noun suffixed | أَنْ SCONJ +: -0.12
    noun suffixed | إِذَا SCONJ +: -0.23
    noun suffixed | إِلَى ADP +: 0.24
    noun suffixed | إِنْ SCONJ -: -0.3
    noun suffixed | بَيْنَ ADP +: 0.08
    noun suffixed | ثُمَّ CCONJ +: -0.23
    noun suffixed | ضِمْنَ ADP +: 0.12
    noun suffixed | عَمَّا PRON +: -0.1
    noun suffixed | عَنْ ADP +: -0.15
    noun suffixed | فِي ADP +: 0.15
    noun suffixed | قَبْلَ ADP +: -0.2
    noun suffixed | لَا PART +: 0.3
    noun suffixed | لَا PART -: 0.19
    noun suffixed | لَمَّا SCONJ +: 0.22
    noun suffixed | لٰكِنْ CCONJ -: -0.16
    noun suffixed | مَا PRON +: -0.09
    noun suffixed | مِنْ ADP +: -0.11
    noun suffixed | هُوَ PRON -: 0.09
    noun suffixed | وَ CCONJ +: 0.11
    numeral construct | - NOUN +: -0.61
    numeral construct | - NUM +: -0.12
    numeral construct | - NUM -: 0.1
    numeral construct | stop PUNCT +: 0.08
    numeral construct | قَبْلَ ADP +: 0.08
    numeral construct | لِ ADP -: 0.08
    numeral construct | هٰذَا DET +: 0.11
    numeral definite | - ADV +: -0.15
    numeral definite | - NOUN +: 0.23
    numeral definite | - NOUN -: 0.11
    numeral definite | عَلَى ADP +: -0.08
    numeral definite | لِأَنَّ SCONJ +: 0.15
    numeral definite | هُوَ PRON -: -0.15
    numeral indefinite | - ADJ +: 0.62
    numeral indefinite | - PROPN +: 0.11
    numeral indefinite | - VERB +: 0.15
    numeral indefinite | - VERB -: -0.15
    numeral indefinite | stop PUNCT +: -0.08
    numeral indefinite | أَنْ SCONJ +: -0.09
    numeral indefinite | قَبْلَ ADP +: -0.08
    numeral indefinite | مِنْ ADP +: -0.21
    numeral suffixed | - VERB +: 0.14
    perfect - | - - +: 0.18
    perfect - | - ADJ +: 0.08
    perfect - | - ADJ -: -0.11
    perfect - | - NOUN -: -0.09
    perfect - | - NUM +: -0.3
    perfect - | - VERB +: 0.14
    perfect - | - VERB -: -0.15
    perfect - | - X +: -0.15
    perfect - | close PUNCT +: -0.09
    perfect - | colon PUNCT +: -0.12
    perfect - | comma PUNCT +: 0.15
    perfect - | dash PUNCT +: 0.14
    perfect - | number NUM +: -0.1
    perfect - | open PUNCT +: 0.14
    perfect - | quote PUNCT +: -0.2
    perfect - | أَمَامَ ADP +: -0.09
    perfect - | أَنْ SCONJ +: 0.16
    perfect - | إِلَى ADP +: 0.12
    perfect - | إِلَّا PART -: -0.09
    perfect - | بَيْنَ ADP +: 0.2
    perfect - | بِ ADP +: 0.18
    perfect - | حَتَّى ADP +: 0.12
    perfect - | عَلَى ADP +: -0.1
    perfect - | عِنْدَ ADP +: 0.09
    perfect - | فِي ADP +: -0.27
    perfect - | قَبْلَ ADP +: -0.11
    perfect - | قَلَّمَا PART +: 0.09
    perfect - | لَا PART -: 0.08
    perfect - | لَدَى ADP -: 0.1
    perfect - | لَمْ PART +: 0.12
    perfect - | لَمْ PART -: -0.15
    perfect - | لٰكِنَّ SCONJ +: 0.13
    perfect - | مَا PRON +: -0.14
    perfect - | مَعَ ADP +: -0.12
    perfect - | مَنْ PRON +: 0.18
    perfect - | مُنْذُ ADP +: -0.09
    perfect - | مِنْ ADP +: -0.14
    perfect - | هٰذَا DET -: 0.1
    perfect suffixed | - NOUN +: -0.32
    perfect suffixed | - VERB +: 0.26
    perfect suffixed | close PUNCT +: -0.12
    perfect suffixed | open PUNCT +: 0.16
    perfect suffixed | stop PUNCT +: 0.2
    perfect suffixed | tens NUM +: 0.11
    perfect suffixed | year NUM +: 0.15
    perfect suffixed | أَنَّ SCONJ -: -0.23
    perfect suffixed | إِنْ SCONJ -: 0.26
    perfect suffixed | خِلَالَ ADP +: -0.14
    perfect suffixed | لَا PART -: -0.1
    preposition - | - - +: -0.22
    preposition - | - ADJ +: 0.31
    preposition - | - NOUN +: -0.59
    preposition - | - NOUN -: 0.19
    preposition - | - NUM +: -0.33
    preposition - | - VERB +: 0.61
    preposition - | close PUNCT +: -0.12
    preposition - | stop PUNCT +: 0.34
    preposition - | tens NUM +: 0.09
    preposition - | أَثْنَاءَ ADP +: 0.08
    preposition - | أَثْنَاءَ ADP -: -0.12
    preposition - | أَنَّ SCONJ +: -0.09
    preposition - | أَنَّ SCONJ -: 0.14
    preposition - | أَنْ SCONJ +: -0.25
    preposition - | أَيْ PART +: 0.15
    preposition - | أَيْنَ ADV +: -0.13
    preposition - | بَعْدَ ADP +: 0.27
    preposition - | بَيْنَ ADP +: -0.2
    preposition - | ثُمَّ CCONJ +: -0.12
    preposition - | حَوَالَيْ ADP +: -0.12
    preposition - | عَلَى ADP +: -0.12
    preposition - | قَبْلَ ADP +: 0.2
    preposition - | لَا PART +: 0.23
    preposition - | لَمْ PART +: 0.09
    preposition - | لٰكِنَّ SCONJ +: 0.11
    preposition - | مِنْ ADP +: 0.14
    preposition - | نَحْوَ ADP +: 0.21
    preposition - | هُنَا ADV +: -0.08
    preposition - | وَرَاءَ ADP +: 0.08
    preposition suffixed | - ADJ +: -0.23
    preposition suffixed | - ADJ -: 0.14
    preposition suffixed | - ADV +: -0.14
    preposition suffixed | - NUM +: -0.12
    preposition suffixed | - PROPN +: 0.16
    preposition suffixed | - VERB +: 0.22
    preposition suffixed | - VERB -: 0.17
    preposition suffixed | - X +: 0.18
    preposition suffixed | close PUNCT +: 0.15
    preposition suffixed | comma PUNCT +: -0.1
    preposition suffixed | quote PUNCT +: 0.08
    preposition suffixed | stop PUNCT +: -0.14
    preposition suffixed | أَنَّ SCONJ +: 0.17
    preposition suffixed | أَنْ SCONJ +: -0.29
    preposition suffixed | أَوْ CCONJ +: -0.17
    preposition suffixed | أَيْ PART +: 0.24
    preposition suffixed | فِي ADP +: -0.15
    preposition suffixed | قَدْ PART -: -0.09
    preposition suffixed | لَا PART -: -0.09
    preposition suffixed | هٰذَا DET +: -0.1
    pronoun definite | - - +: 0.11
    pronoun definite | - ADJ +: -0.37
    pronoun definite | - ADV +: -0.16
    pronoun definite | - NOUN +: -0.3
    pronoun definite | - NOUN -: 0.11
    pronoun definite | - NUM +: -0.08
    pronoun definite | - PROPN +: -0.12
    pronoun definite | - VERB +: 0.46
    punctuation - | - ADJ +: -0.29
    punctuation - | - ADJ -: 0.12
    punctuation - | - ADV +: 0.4
    punctuation - | - INTJ +: -0.13
    punctuation - | - NOUN +: 0.26
    punctuation - | - PROPN +: 0.19
    punctuation - | - VERB +: 0.29
    punctuation - | - VERB -: 0.14
    punctuation - | أَلَّا SCONJ +: 0.13
    punctuation - | أَنَا PRON +: -0.08
    punctuation - | أَنَّ SCONJ +: 0.08
    punctuation - | أَنَّ SCONJ -: -0.08
    punctuation - | أَيْ PART +: -0.6
    punctuation - | إِنَّ SCONJ -: -0.09
    punctuation - | إِنْ SCONJ -: 0.09
    punctuation - | بَعْدَ ADP +: -0.16
    punctuation - | كَأَنَّ SCONJ +: 0.09
    punctuation - | لَا PART +: -0.13
    punctuation - | لَمَّا SCONJ -: -0.09
    punctuation - | لَوْ SCONJ +: -0.08
    punctuation - | لِ ADP +: 0.09
    punctuation - | لٰكِنَّ SCONJ +: -0.17
    punctuation - | مَا PART -: -0.12
    punctuation - | مَا PRON -: 0.12
    punctuation - | مَنْ PRON -: 0.09
    punctuation - | مِنْ ADP +: -0.08
    punctuation - | مِنْ ADP -: -0.09
    punctuation - | هُوَ PRON -: -0.15
    relative definite | - ADJ +: 0.2
    relative definite | - NOUN +: 0.57
    relative definite | - VERB +: -0.76
  pair tag state | tag state plain:
    '- - | adjective construct +': 0.21
    '- - | adjective definite +': -0.4
    '- - | adjective definite -': 0.11
    '- - | adjective indefinite +': 0.17
    '- - | adjective indefinite -': 0.3
    '- - | adjective suffixed +': 0.08
    '- - | adjective suffixed -': 0.16
    '- - | adverb - -': -0.1
    '- - | coordinator - +': -0.13
    '- - | demonstrative definite +': 0.09
    '- - | free_relative - +': -0.36
    '- - | free_relative - -': 0.14
    '- - | imperative - +': -0.27
    '- - | imperative - -': 0.23
    '- - | imperfect - +': -0.36
    '- - | imperfect suffixed +': 0.11
    '- - | imperfect suffixed -': 0.17
    '- - | inna - +': -0.13
    '- - | inna suffixed +': -0.12
    '- - | kana - +': -0.33
    '- - | name definite -': 0.2
    '- - | noun construct +': 0.21
    '- - | noun construct -': 0.16
    '- - | noun definite +': -0.19
    '- - | noun definite -': 0.22
    '- - | noun indefinite +': 0.25
    '- - | noun suffixed +': -0.26
    '- - | numeral indefinite +': 0.23
    '- - | perfect - +': -0.35
    '- - | perfect - -': -0.19
    '- - | perfect suffixed +': 0.14
    '- - | preposition - +': 0.53
    '- - | preposition suffixed +': 0.45
    '- - | pronoun definite +': -0.13
    '- - | pronoun definite -': 0.13
    '- - | relative definite +': -0.09
    '- suffixed | adjective indefinite +': -0.09
    '- suffixed | perfect - +': -0.12
    adjective construct | - - -: 0.08
    adjective construct | adjective construct +: -0.11
    adjective construct | adjective indefinite +: 0.23
    adjective construct | adverb - +: -0.14
    adjective construct | demonstrative definite +: 0.13
    adjective construct | digits - +: 0.16
    adjective construct | imperfect - +: 0.1
    adjective construct | name definite +: -0.21
    adjective construct | noun definite +: -0.33
    adjective construct | perfect - +: -0.08
    adjective construct | preposition - +: 0.1
    adjective construct | preposition suffixed +: 0.24
    adjective definite | - - -: 0.23
    adjective definite | - suffixed +: -0.09
    adjective definite | adjective construct +: 0.1
    adjective definite | adjective construct -: -0.18
    adjective definite | adjective definite +: -0.32
    adjective definite | adjective definite -: -0.23
    adjective definite | adjective suffixed -: 0.11
    adjective definite | adverb - +: 0.14
    adjective definite | imperfect - +: 0.15
    adjective definite | imperfect - -: -0.32
    adjective definite | imperfect suffixed -: -0.09
    adjective definite | inna - +: -0.1
    adjective definite | inna - -: -0.18
    adjective definite | inna suffixed +: 0.23
    adjective definite | noun construct +: 0.2
    adjective definite | noun definite -: -0.25
    adjective definite | noun indefinite +: -0.16
    adjective definite | noun indefinite -: 0.17
    adjective definite | noun suffixed +: -0.18
    adjective definite | noun suffixed -: 0.12
    adjective definite | perfect - +: 0.21
    adjective definite | perfect - -: 0.2
    adjective definite | perfect suffixed +: 0.35
    adjective definite | preposition - +: 0.08
    adjective definite | preposition suffixed +: -0.29
    adjective definite | punctuation - +: -0.12
    adjective indefinite | - - +: -0.28
    adjective indefinite | adjective construct +: -0.1
    adjective indefinite | adjective definite +: 0.21
    adjective indefinite | adjective definite -: -0.19
    adjective indefinite | adjective indefinite +: 0.5
    adjective indefinite | adjective indefinite -: -0.2
    adjective indefinite | adjective suffixed -: 0.11
    adjective indefinite | adverb - -: 0.11
    adjective indefinite | digits - +: 0.15
    adjective indefinite | free_relative - -: -0.18
    adjective indefinite | imperative - +: 0.24
    adjective indefinite | imperative suffixed -: -0.24
    adjective indefinite | imperfect - +: -0.12
    adjective indefinite | imperfect suffixed -: 0.16
    adjective indefinite | inna - +: -0.18
    adjective indefinite | inna suffixed +: -0.27
    adjective indefinite | kana - -: -0.09
    adjective indefinite | name construct +: 0.2
    adjective indefinite | name construct -: 0.09
    adjective indefinite | name definite +: 0.39
    adjective indefinite | noun definite +: 0.86
    adjective indefinite | noun definite -: -0.41
    adjective indefinite | noun indefinite -: 0.33
    adjective indefinite | numeral construct +: -0.14
    adjective indefinite | perfect - +: -0.16
    adjective indefinite | perfect - -: 0.09
    adjective indefinite | perfect suffixed +: 0.1
    adjective indefinite | perfect suffixed -: -0.18
    adjective indefinite | preposition - +: -0.12
    adjective indefinite | preposition - -: -0.16
    adjective indefinite | preposition suffixed -: 0.1
    adjective indefinite | pronoun definite +: 0.1
    adjective indefinite | punctuation - +: -0.09
    adjective suffixed | - - +: 0.14
    adjective suffixed | - - -: 0.09
    adjective suffixed | adjective indefinite +: 0.18
    adjective suffixed | adjective suffixed -: 0.08
    adjective suffixed | noun construct +: -0.3
    adjective suffixed | noun definite +: -0.32
    adjective suffixed | noun definite -: 0.2
    adjective suffixed | noun suffixed -: -0.17
    adjective suffixed | perfect - -: -0.25
    adjective suffixed | preposition - +: 0.17
    adjective suffixed | punctuation - +: 0.12
    adverb - | - - +: -0.11
    adverb - | adjective definite +: -0.23
    adverb - | digits - +: 0.18
    adverb - | imperative - +: 0.09
    adverb - | imperfect - +: -0.1
    adverb - | imperfect - -: -0.09
    adverb - | inna - -: 0.17
    adverb - | inna suffixed +: -0.08
    adverb - | noun construct -: 0.18
    adverb - | noun indefinite +: -0.09
    adverb - | noun indefinite -: -0.12
    adverb - | noun suffixed -: -0.1
    adverb - | numeral construct +: 0.09
    adverb - | preposition - -: 0.29
    adverb - | preposition suffixed +: -0.16
    adverb - | punctuation - +: -0.26
    coordinator - | - - +: 0.2
    coordinator - | adjective construct +: 0.17
    coordinator - | adjective definite +: 0.1
    coordinator - | adjective indefinite +: -0.29
    coordinator - | free_relative - +: 0.12
    coordinator - | imperative - +: -0.28
    coordinator - | inna - -: -0.14
    coordinator - | noun indefinite +: -0.15
    coordinator - | noun suffixed +: 0.21
    coordinator - | perfect - +: -0.22
    coordinator - | perfect suffixed +: -0.2
    coordinator - | preposition suffixed +: 0.15
    coordinator - | punctuation - +: 0.15
    demonstrative definite | adjective construct +: -0.13
    demonstrative definite | adjective definite +: 0.32
    demonstrative definite | adverb - +: -0.1
    demonstrative definite | imperfect - +: 0.12
    demonstrative definite | imperfect suffixed +: -0.09
    demonstrative definite | inna - +: 0.09
    demonstrative definite | noun construct +: 0.1
    demonstrative definite | noun definite +: -0.28
    demonstrative definite | noun indefinite -: 0.1
    demonstrative definite | preposition - +: -0.08
    demonstrative definite | pronoun definite +: -0.14
    digits - | adjective definite +: -0.09
    digits - | name definite +: -0.09
    digits - | noun definite +: 0.12
    free_relative - | adjective construct +: 0.08
    free_relative - | adjective definite +: 0.15
    free_relative - | adjective indefinite +: 0.09
    free_relative - | adverb - +: 0.15
    free_relative - | coordinator - +: 0.27
    free_relative - | imperative - +: 0.12
    free_relative - | imperfect - +: -0.49
    free_relative - | imperfect suffixed +: -0.1
    free_relative - | inna - +: 0.18
    free_relative - | kana - +: -0.16
    free_relative - | name definite +: 0.09
    free_relative - | noun construct +: 0.34
    free_relative - | noun indefinite +: 0.33
    free_relative - | noun suffixed +: 0.15
    free_relative - | perfect - +: -0.49
    free_relative - | perfect suffixed +: -0.41
    free_relative - | preposition - +: 0.33
    free_relative - | pronoun definite +: -0.15
    free_relative - | punctuation - +: 0.09
    imperative - | - - +: 0.32
    imperative - | noun construct +: 0.33
    imperative - | noun definite +: -0.15
    imperative - | noun definite -: 0.12
    imperative - | noun indefinite +: -0.1
    imperative - | perfect - +: 0.11
    imperative - | perfect suffixed +: -0.14
    imperative - | preposition - +: -0.2
    imperative - | preposition suffixed +: -0.41
    imperative - | punctuation - +: 0.21
    imperative suffixed | - - +: -0.14
    imperative suffixed | imperfect - +: -0.1
    imperative suffixed | noun indefinite -: -0.16
    imperative suffixed | punctuation - +: -0.17
    imperfect - | - - -: 0.08
    imperfect - | adjective definite +: -0.21
    imperfect - | adjective indefinite +: -0.22
    imperfect - | adverb - -: 0.08
    imperfect - | demonstrative definite +: 0.13
    imperfect - | free_relative - +: 0.18
    imperfect - | free_relative - -: -0.17
    imperfect - | imperative - +: -0.14
    imperfect - | imperfect - +: 0.26
    imperfect - | imperfect - -: -0.21
    imperfect - | kana - +: 0.12
    imperfect - | name construct +: 0.15
    imperfect - | name definite -: 0.24
    imperfect - | noun construct -: -0.09
    imperfect - | noun definite +: -0.26
    imperfect - | noun indefinite +: 0.26
    imperfect - | noun indefinite -: 0.2
    imperfect - | noun suffixed +: -0.43
    imperfect - | noun suffixed -: -0.25
    imperfect - | numeral construct +: 0.21
    imperfect - | numeral definite -: -0.09
    imperfect - | perfect - +: 0.12
    imperfect - | perfect - -: 0.3
    imperfect - | preposition - +: -0.11
    imperfect - | preposition - -: 0.08
    imperfect - | preposition suffixed +: -0.25
    imperfect - | pronoun definite +: 0.13
    imperfect - | punctuation - +: 0.18
    imperfect suffixed | - - +: -0.1
    imperfect suffixed | - - -: -0.08
    imperfect suffixed | adverb - +: -0.18
    imperfect suffixed | adverb - -: -0.08
    imperfect suffixed | free_relative - +: 0.12
    imperfect suffixed | free_relative - -: -0.15
    imperfect suffixed | imperative suffixed -: -0.08
    imperfect suffixed | noun construct +: -0.09
    imperfect suffixed | noun definite +: 0.22
    imperfect suffixed | noun indefinite +: -0.18
    imperfect suffixed | noun indefinite -: 0.14
    imperfect suffixed | numeral indefinite +: -0.1
    imperfect suffixed | perfect - +: 0.21
    imperfect suffixed | perfect suffixed +: 0.14
    imperfect suffixed | perfect suffixed -: 0.12
    imperfect suffixed | preposition - +: -0.23
    imperfect suffixed | preposition - -: 0.21
    imperfect suffixed | preposition suffixed +: 0.14
    imperfect suffixed | pronoun definite -: -0.08
    inna - | adjective construct +: -0.09
    inna - | adjective indefinite +: 0.1
    inna - | adjective suffixed +: 0.11
    inna - | adverb - +: -0.22
    inna - | demonstrative definite +: -0.09
    inna - | free_relative - +: -0.17
    inna - | imperfect - +: 0.21
    inna - | kana - +: 0.13
    inna - | noun construct -: -0.13
    inna - | noun definite +: 0.11
    inna - | noun definite -: -0.2
    inna - | noun indefinite +: 0.36
    inna - | noun indefinite -: 0.1
    inna - | noun suffixed +: 0.16
    inna - | noun suffixed -: -0.12
    inna - | numeral construct +: 0.08
    inna - | perfect - +: 0.09
    inna - | preposition suffixed +: -0.6
    inna suffixed | adjective construct +: 0.12
    inna suffixed | adjective indefinite +: -0.2
    inna suffixed | adverb - +: 0.15
    inna suffixed | imperfect - +: -0.12
    inna suffixed | noun indefinite +: 0.11
    inna suffixed | noun indefinite -: 0.1
    inna suffixed | perfect - +: -0.18
    inna suffixed | preposition - +: 0.09
    kana - | adjective indefinite +: -0.11
    kana - | adverb - +: -0.08
    kana - | imperative - +: 0.17
    kana - | imperfect - +: -0.34
    kana - | imperfect suffixed +: -0.2
    kana - | kana - -: 0.08
    kana - | name definite +: -0.1
    kana - | noun construct +: -0.18
    kana - | noun construct -: 0.12
    kana - | noun definite +: -0.12
    kana - | noun definite -: 0.17
    kana - | noun indefinite +: 0.43
    kana - | noun indefinite -: 0.11
    kana - | perfect suffixed +: 0.16
    kana - | preposition suffixed +: 0.1
    kana - | punctuation - +: -0.08
    name construct | adjective definite +: 0.16
    name construct | adjective definite -: 0.13
    name construct | adjective indefinite +: 0.11
    name construct | adjective suffixed +: 0.08
    name construct | digits - +: 0.09
    name construct | imperfect - +: 0.11
    name construct | name construct +: -0.19
    name construct | name definite +: -0.3
    name construct | name definite -: 0.1
    name construct | noun construct +: -0.33
    name construct | noun definite +: 0.09
    name construct | noun definite -: -0.32
    name construct | noun indefinite +: 0.18
    name construct | noun indefinite -: 0.19
    name construct | perfect - +: 0.21
    name construct | punctuation - +: 0.22
    name construct | relative definite +: 0.09
    name definite | - - +: 0.08
    name definite | adjective construct -: -0.14
    name definite | adjective definite +: -0.23
    name definite | adjective definite -: 0.12
    name definite | adjective indefinite +: -0.16
    name definite | adjective indefinite -: -0.2
    name definite | adverb - +: -0.08
    name definite | coordinator - +: 0.19
    name definite | free_relative - -: 0.16
    name definite | imperative - +: 0.12
    name definite | imperfect - -: 0.16
    name definite | inna - +: -0.16
    name definite | kana - -: -0.14
    name definite | name construct +: 0.23
    name definite | name definite +: -0.26
    name definite | name definite -: -0.24
    name definite | noun construct +: -0.2
    name definite | noun construct -: -0.1
    name definite | noun definite +: -0.14
    name definite | noun definite -: 0.24
    name definite | noun indefinite +: 0.29
    name definite | noun indefinite -: 0.14
    name definite | noun suffixed +: -0.31
    name definite | noun suffixed -: -0.21
    name definite | numeral indefinite -: 0.09
    name definite | perfect - -: 0.09
    name definite | perfect suffixed +: 0.15
    name definite | preposition - +: -0.14
    name definite | preposition - -: 0.12
    name definite | preposition suffixed +: 0.26
    name definite | punctuation - +: -0.12
    noun construct | - - +: -0.28
    noun construct | - - -: 0.15
    noun construct | adverb - +: -0.27
    noun construct | coordinator - +: 0.12
    noun construct | demonstrative definite +: -0.23
    noun construct | digits - +: -0.57
    noun construct | free_relative - +: 0.17
    noun construct | imperfect - +: 0.12
    noun construct | imperfect - -: -0.18
    noun construct | imperfect suffixed +: -0.11
    noun construct | inna - +: -0.23
    noun construct | inna suffixed -: -0.1
    noun construct | kana - +: 0.17
    noun construct | kana - -: 0.11
    noun construct | name construct +: -0.11
    noun construct | name construct -: 0.09
    noun construct | name definite +: -0.11
    noun construct | name definite -: 0.09
    noun construct | noun definite +: -0.38
    noun construct | noun definite -: 0.23
    noun construct | noun suffixed -: 0.26
    noun construct | numeral definite +: 0.14
    noun construct | numeral indefinite +: 0.1
    noun construct | perfect - -: 0.18
    noun construct | perfect suffixed +: 0.09
    noun construct | preposition - +: 0.57
    noun construct | preposition - -: 0.09
    noun construct | preposition suffixed +: 0.24
    noun construct | pronoun definite -: 0.14
    noun construct | punctuation - +: 0.12
    noun definite | - - +: 0.21
    noun definite | - - -: -0.24
    noun definite | adjective construct +: -0.09
    noun definite | adjective definite +: -0.39
    noun definite | adjective definite -: 0.1
    noun definite | adjective indefinite +: 0.22
    noun definite | adjective indefinite -: 0.24
    noun definite | adverb - +: 0.29
    noun definite | coordinator - +: -0.15
    noun definite | demonstrative definite -: -0.1
    noun definite | digits - +: -0.09
    noun definite | free_relative - +: 0.27
    noun definite | imperative suffixed +: 0.09
    noun definite | imperfect - +: -0.25
    noun definite | imperfect - -: 0.11
    noun definite | imperfect suffixed +: -0.13
    noun definite | inna - -: 0.29
    noun definite | inna suffixed +: -0.22
    noun definite | inna suffixed -: -0.09
    noun definite | kana - +: 0.15
    noun definite | kana - -: -0.1
    noun definite | name construct -: 0.15
    noun definite | name definite +: 0.32
    noun definite | noun definite +: 0.3
    noun definite | noun definite -: -0.08
    noun definite | noun indefinite +: -0.51
    noun definite | noun suffixed +: -0.1
    noun definite | numeral construct +: -0.21
    noun definite | numeral indefinite +: 0.17
    noun definite | numeral suffixed -: 0.08
    noun definite | perfect suffixed +: 0.17
    noun definite | perfect suffixed -: -0.15
    noun definite | preposition - +: -0.22
    noun definite | preposition - -: -0.13
    noun definite | preposition suffixed +: 0.32
    noun definite | preposition suffixed -: -0.2
    noun definite | pronoun definite -: -0.14
    noun definite | punctuation - +: -0.12
    noun indefinite | - - +: 0.31
    noun indefinite | adjective definite +: 0.74
    noun indefinite | adjective definite -: 0.08
    noun indefinite | adjective indefinite +: -0.41
    noun indefinite | adjective suffixed -: -0.12
    noun indefinite | adverb - +: -0.17
    noun indefinite | demonstrative definite +: 0.42
    noun indefinite | digits - +: 0.23
    noun indefinite | free_relative - +: -0.11
    noun indefinite | free_relative - -: -0.31
    noun indefinite | imperative - +: 0.24
    noun indefinite | imperative - -: -0.23
    noun indefinite | imperative suffixed -: -0.17
    noun indefinite | imperfect - +: 0.17
    noun indefinite | imperfect - -: 0.24
    noun indefinite | imperfect suffixed -: -0.14
    noun indefinite | inna - +: 0.22
    noun indefinite | inna - -: -0.22
    noun indefinite | inna suffixed +: 0.26
    noun indefinite | kana - +: -0.31
    noun indefinite | name construct +: 0.21
    noun indefinite | name definite -: -0.35
    noun indefinite | noun definite +: 0.97
    noun indefinite | noun indefinite +: 0.34
    noun indefinite | noun suffixed +: 0.33
    noun indefinite | noun suffixed -: -0.11
    noun indefinite | numeral construct +: 0.41
    noun indefinite | numeral definite +: 0.23
    noun indefinite | numeral indefinite +: -0.11
    noun indefinite | perfect - +: 0.32
    noun indefinite | perfect - -: -0.12
    noun indefinite | perfect suffixed +: -0.3
    noun indefinite | preposition - +: -0.15
    noun indefinite | preposition - -: -0.1
    noun indefinite | preposition suffixed +: -0.16
    noun indefinite | pronoun definite -: -0.11
    noun indefinite | punctuation - +: -0.15
    noun suffixed | - - +: -0.13
    noun suffixed | - - -: -0.09
    noun suffixed | adjective definite +: -0.17
    noun suffixed | adjective definite -: 0.17
    noun suffixed | adverb - +: 0.12
    noun suffixed | digits - +: -0.2
    noun suffixed | free_relative - +: -0.14
    noun suffixed | imperative suffixed -: 0.12
    noun suffixed | imperfect suffixed +: 0.17
    noun suffixed | imperfect suffixed -: -0.11
    noun suffixed | kana - +: -0.08
    noun suffixed | kana - -: 0.1
    noun suffixed | name definite +: -0.18
    noun suffixed | name definite -: 0.17
    noun suffixed | noun construct +: -0.24
    noun suffixed | noun definite +: -0.1
    noun suffixed | noun indefinite -: 0.26
    noun suffixed | noun suffixed +: 0.08
    noun suffixed | numeral construct +: -0.17
    noun suffixed | numeral indefinite +: -0.14
    noun suffixed | perfect - +: 0.21
    noun suffixed | perfect suffixed +: -0.15
    noun suffixed | perfect suffixed -: -0.17
    noun suffixed | preposition - +: -0.18
    noun suffixed | preposition suffixed +: 0.3
    noun suffixed | pronoun definite -: 0.09
    numeral construct | - - +: 0.11
    numeral construct | demonstrative definite +: 0.11
    numeral construct | imperfect - +: -0.16
    numeral construct | noun construct +: -0.11
    numeral construct | noun indefinite +: -0.73
    numeral construct | noun suffixed +: 0.37
    numeral construct | numeral construct +: -0.32
    numeral construct | numeral indefinite +: 0.17
    numeral construct | preposition suffixed -: 0.08
    numeral construct | punctuation - +: 0.08
    numeral definite | adjective definite +: -0.11
    numeral definite | adverb - +: -0.15
    numeral definite | imperfect - +: 0.12
    numeral definite | imperfect - -: 0.09
    numeral definite | noun construct -: 0.12
    numeral definite | noun definite +: 0.23
    numeral definite | perfect - -: -0.09
    numeral definite | preposition - +: -0.09
    numeral definite | pronoun definite -: -0.15
    numeral indefinite | - - +: -0.18
    numeral indefinite | adjective construct +: 0.3
    numeral indefinite | adjective indefinite +: 0.34
    numeral indefinite | imperative suffixed +: -0.14
    numeral indefinite | imperfect - +: 0.11
    numeral indefinite | name definite +: 0.11
    numeral indefinite | noun construct +: 0.13
    numeral indefinite | noun definite -: -0.11
    numeral indefinite | noun suffixed +: -0.1
    numeral indefinite | perfect - +: 0.17
    numeral indefinite | perfect - -: -0.08
    numeral indefinite | preposition - +: -0.2
    numeral indefinite | punctuation - +: -0.18
    numeral suffixed | imperfect - +: 0.09
    perfect - | - - +: 0.39
    perfect - | - - -: -0.24
    perfect - | adjective construct +: -0.12
    perfect - | adjective definite +: -0.16
    perfect - | adjective definite -: -0.14
    perfect - | adjective indefinite +: 0.17
    perfect - | demonstrative definite +: -0.1
    perfect - | imperfect - +: 0.28
    perfect - | imperfect - -: 0.24
    perfect - | noun construct +: -0.16
    perfect - | noun construct -: -0.12
    perfect - | noun definite -: -0.08
    perfect - | noun indefinite +: 0.12
    perfect - | noun indefinite -: 0.13
    perfect - | numeral construct +: -0.26
    perfect - | numeral definite +: -0.14
    perfect - | numeral indefinite +: 0.13
    perfect - | perfect - +: 0.25
    perfect - | perfect - -: -0.39
    perfect - | perfect suffixed -: 0.12
    perfect - | preposition - +: -0.14
    perfect - | preposition suffixed +: -0.16
    perfect - | preposition suffixed -: 0.1
    perfect - | punctuation - +: 0.08
    perfect suffixed | - - +: 0.15
    perfect suffixed | - - -: 0.17
    perfect suffixed | adjective construct +: 0.15
    perfect suffixed | adjective definite -: -0.14
    perfect suffixed | adjective indefinite +: -0.11
    perfect suffixed | adjective indefinite -: 0.17
    perfect suffixed | digits - +: 0.25
    perfect suffixed | inna suffixed -: -0.18
    perfect suffixed | kana - +: 0.15
    perfect suffixed | name construct +: -0.14
    perfect suffixed | noun construct -: 0.08
    perfect suffixed | noun definite +: -0.14
    perfect suffixed | noun definite -: -0.22
    perfect suffixed | noun indefinite +: -0.24
    perfect suffixed | noun suffixed +: -0.11
    perfect suffixed | perfect suffixed +: 0.12
    perfect suffixed | perfect suffixed -: -0.1
    perfect suffixed | preposition suffixed +: -0.12
    perfect suffixed | punctuation - +: 0.2
    preposition - | - - +: -0.1
    preposition - | adjective construct +: -0.18
    preposition - | adjective indefinite +: 0.54
    preposition - | adjective suffixed +: -0.12
    preposition - | adverb - +: -0.08
    preposition - | coordinator - +: -0.12
    preposition - | free_relative - +: -0.13
    preposition - | imperfect - +: 0.42
    preposition - | imperfect suffixed +: 0.14
    preposition - | inna - +: -0.09
    preposition - | inna - -: 0.14
    preposition - | inna suffixed +: 0.11
    preposition - | kana - +: 0.08
    preposition - | name definite +: -0.11
    preposition - | noun construct +: -0.17
    preposition - | noun construct -: 0.12
    preposition - | noun definite +: -0.15
    preposition - | noun indefinite +: -0.21
    preposition - | numeral construct +: -0.3
    preposition - | perfect - +: 0.24
    preposition - | perfect suffixed +: -0.17
    preposition - | preposition - +: 0.51
    preposition - | preposition suffixed +: 0.13
    preposition - | punctuation - +: 0.27
    preposition suffixed | - - +: 0.18
    preposition suffixed | - - -: -0.21
    preposition suffixed | adjective definite -: 0.09
    preposition suffixed | adjective indefinite +: -0.17
    preposition suffixed | adjective indefinite -: 0.09
    preposition suffixed | adverb - +: -0.14
    preposition suffixed | coordinator - +: -0.17
    preposition suffixed | demonstrative definite +: -0.1
    preposition suffixed | imperfect - -: 0.14
    preposition suffixed | inna - +: 0.17
    preposition suffixed | name definite +: 0.11
    preposition suffixed | noun construct -: -0.19
    preposition suffixed | noun definite +: 0.12
    preposition suffixed | noun indefinite +: -0.18
    preposition suffixed | noun indefinite -: 0.21
    preposition suffixed | perfect suffixed +: 0.17
    preposition suffixed | preposition - +: -0.1
    pronoun definite | - - +: 0.09
    pronoun definite | adjective construct +: 0.21
    pronoun definite | adjective construct -: 0.12
    pronoun definite | adjective definite +: 0.09
    pronoun definite | adjective indefinite +: -0.34
    pronoun definite | adjective indefinite -: -0.09
    pronoun definite | adverb - +: -0.09
    pronoun definite | imperfect - +: -0.1
    pronoun definite | imperfect - -: -0.12
    pronoun definite | name definite +: -0.12
    pronoun definite | noun construct +: -0.39
    pronoun definite | noun suffixed +: 0.21
    pronoun definite | numeral construct +: -0.08
    pronoun definite | perfect - +: 0.45
    punctuation - | - - +: -0.72
    punctuation - | - - -: -0.12
    punctuation - | adjective construct +: 0.3
    punctuation - | adjective construct -: 0.12
    punctuation - | adjective definite +: -0.1
    punctuation - | adjective definite -: 0.12
    punctuation - | adjective indefinite +: -0.35
    punctuation - | adjective indefinite -: -0.09
    punctuation - | adverb - +: 0.4
    punctuation - | adverb - -: -0.12
    punctuation - | free_relative - +: 0.1
    punctuation - | free_relative - -: 0.2
    punctuation - | imperative - +: -0.17
    punctuation - | imperfect - +: 0.25
    punctuation - | imperfect - -: 0.17
    punctuation - | inna - -: -0.18
    punctuation - | name construct +: -0.24
    punctuation - | name definite +: 0.36
    punctuation - | noun construct +: 0.19
    punctuation - | noun construct -: -0.17
    punctuation - | noun definite +: 0.2
    punctuation - | noun indefinite +: -0.17
    punctuation - | noun indefinite -: 0.26
    punctuation - | noun suffixed +: 0.1
    punctuation - | perfect - +: 0.13
    punctuation - | perfect - -: -0.08
    punctuation - | perfect suffixed +: 0.15
    punctuation - | preposition - +: -0.23
    punctuation - | preposition - -: -0.09
    punctuation - | pronoun definite +: -0.08
    punctuation - | pronoun definite -: -0.15
    relative definite | adjective indefinite +: 0.2
    relative definite | imperative - +: 0.09
    relative definite | imperative suffixed +: 0.12
    relative definite | imperfect - +: -0.44
    relative definite | imperfect suffixed +: 0.14
    relative definite | kana - +: 0.14
    relative definite | noun indefinite +: 0.47
    relative definite | noun suffixed +: 0.18
    relative definite | perfect - +: -0.36
    relative definite | perfect suffixed +: -0.38
  scale:
    rarity: 0.68
  typed reading rarity:
    accepted: 0.6
    rare: 0.73
    spelling: 1.73
  typed word rarity:
    accepted: -1.3
    accepted confusion: -0.62
    accepted letters: -0.69
    rare: -0.69
    rare confusion: -0.66
    spelling: -1.58
    spelling confusion: -1.51
  word frame tag Person:
    '- - -': -0.19
    '- coordinator -': -0.1
    '- inna -': -0.11
    '- name -': 0.2
    '- numeral -': -0.17
    '- perfect 1': 0.1
    '- perfect 3': -0.12
    '- preposition -': -0.08
    '- pronoun 1': -0.38
    impersonal adjective -: 0.39
    impersonal imperfect 3: -0.18
    impersonal noun -: 0.08
    impersonal perfect 2: -0.15
    impersonal perfect 3: -0.42
    kana kana 2: 0.14
    kana kana 3: -0.27
    measuring adjective -: 0.15
    measuring imperfect 1: 0.32
    measuring imperfect 3: -0.18
    measuring perfect 1: 0.52
    measuring perfect 2: 0.14
    passive imperfect 1: 0.73
    passive imperfect 2: 0.08
    passive imperfect 3: -0.23
    passive perfect 1: 0.1
    passive perfect 2: 0.12
    passive perfect 3: -0.15
    reporting imperative 2: 0.3
    reporting imperfect 1: -0.12
    reporting imperfect 2: -0.41
    reporting imperfect 3: 0.3
    reporting noun -: 0.14
    reporting perfect 1: -0.27
    reporting perfect 2: -0.15
    reporting perfect 3: -0.1
    saying adjective -: 0.12
    saying imperfect 2: -0.26
    saying imperfect 3: 0.4
    saying noun -: 0.16
    saying perfect 1: -0.18
    saying perfect 2: 0.17
    seldom_transitive adjective -: 0.46
    seldom_transitive imperative 2: -0.1
    seldom_transitive imperfect 1: -0.37
    seldom_transitive imperfect 3: -0.47
    seldom_transitive noun -: 0.26
    seldom_transitive perfect 2: -0.17
    seldom_transitive perfect 3: -0.43
    takes_object imperative 2: -0.17
    takes_object perfect 3: 0.37
    two_objects adjective -: 0.14
    two_objects imperative 2: -0.33
    two_objects imperfect 1: 0.2
    two_objects imperfect 2: -0.09
    two_objects imperfect 3: 0.28
    two_objects perfect 1: -0.08
    two_objects perfect 2: -0.23
    two_objects perfect 3: 0.2
  word lemma Voice:
    آسِف -: -0.14
    آلَمَ Act: -0.14
    آمَنَ Act: -0.17
    آن -: 0.35
    أَب -: -0.41
    أَبَانَ Act: 0.08
    أَبِي -: 0.08
    أَبِيك -: 0.09
    أَبِيّ -: 0.13
    أَبْعَد -: -0.11
    أَبْقَى Act: -0.16
    أَبْكَم -: 0.08
    أَبْلَغ -: -0.21
    أَبْلَغَ Act: 0.2
    أَتَمَّ Act: -0.2
    أَتْعَبَ Act: -0.18
    أَتْقَنَ Pass: -0.1
    أَثَر -: -0.09
    أَثَّرَ Act: -0.24
    أَثَّرَ Pass: 0.13
    أَثِمَ Act: -0.14
    أَثْنَاءَ -: 0.12
    أَجَابَ Act: -0.29
    أَجَلَ Act: 0.12
    أَجَّلَ Act: 0.17
    أَجَّلَ Pass: -0.17
    أَجْرَى Act: 0.15
    أَجْرَى Pass: -0.17
    أَجْزَى Act: -0.08
    أَجْلَسَ Act: 0.15
    أَجْمَلَ Pass: 0.08
    أَجْوَف -: 0.23
    أَحَبَّ Act: -0.33
    أَحَبّ -: 0.24
    أَحَد -: -0.09
    أَحَسَّ Act: -0.08
    أَحَلَّ Act: -0.11
    أَحْبَطَ Pass: -0.21
    أَحْدَثَ Act: -0.08
    أَحْرَجَ Act: -0.09
    أَحْرَزَ Act: -0.09
    أَحْزَنَ Act: -0.15
    أَحْسَنَ Act: 0.17
    أَحْضَرَ Act: -0.15
    أَحْفَظَ Act: 0.13
    أَحْلَى -: 0.17
    أَخَافَ Pass: 0.09
    أَخَّرَ Act: -0.14
    أَخِير -: 0.15
    أَخِيرًا -: -0.15
    أَخْبَرَ Act: -0.2
    أَخْجَلَ Act: 0.15
    أَخْذ -: 0.1
    أَخْرَجَ Pass: 0.09
    أَخْفَقَ Act: 0.1
    أَخْفَى Act: -0.15
    أَخْفَى Pass: 0.1
    أَخْلَفَ Act: -0.2
    أَدْرَجَ Pass: -0.09
    أَدْرَكَ Act: -0.09
    أَدْلَى Act: -0.15
    أَرَاحَ Act: -0.11
    أَرَادَ Act: -0.11
    أَرَادَ Pass: 0.32
    أَرَّقَ Act: 0.09
    أَرْجَعَ Act: 0.12
    أَرْجُوحَة -: 0.22
    أَرْز -: 0.29
    أَرْضَى Act: 0.08
    أَرْطَبَ Act: 0.1
    أَرْوَاق -: -0.09
    أَزَاحَ Pass: -0.27
    أَزْعَجَ Act: -0.16
    أَزْمَة -: -0.08
    أَزْهَرَ Act: -0.1
    أَزْوَر -: 0.1
    أَسَالَ Act: -0.1
    أَسَّسَ Act: 0.14
    أَسَّسَ Pass: -0.14
    أَسْدَلَ Act: 0.1
    أَسْر -: 0.34
    أَسْعَد -: 0.08
    أَسْقَى Act: 0.12
    أَسْكَنَ Act: 0.08
    أَسْمَى -: -0.09
    أَسْمَى Act: 0.11
    أَشَادَ Act: 0.09
    أَشَدّ -: -0.09
    أَشْبَعَ Act: -0.14
    أَشْبَهَ Act: -0.16
    أَشْحَنَ Act: 0.08
    أَشْرَبَ Act: 0.08
    أَشْرَقَ Act: -0.08
    أَشْكَلَ Act: -0.14
    أَشْمَل -: -0.08
    أَشْهَدَ Act: -0.21
    أَصَابَ Act: 0.33
    أَصَابَ Pass: -0.12
    أَصَلَة -: 0.12
    أَصْل -: -0.31
    أَصْلَح -: 0.15
    أَصْلَحَ Act: -0.23
    أَضَاعَ Act: 0.24
    أَطَلَّ Act: -0.15
    أَطْعَمَ Act: -0.28
    أَطْلَقَ Act: 0.36
    أَطْلَقَ Pass: -0.12
    أَظْهَرَ Act: 0.12
    أَعَادَ Pass: -0.14
    أَعَارَ Act: -0.09
    أَعَانَ Act: -0.29
    أَعْرَف -: 0.16
    أَعْطَبَ Act: 0.08
    أَعْطَبَ Pass: -0.08
    أَعْطَى Act: 0.1
    أَعْطَى Pass: -0.16
    أَعْقَبَ Act: 0.15
    أَعْلَم -: 0.12
    أَعْلَنَ Act: 0.34
    أَعْلَنَ Pass: -0.31
    أَعْمَرَ Act: -0.22
    أَعْمَلَ Act: 0.08
    أَعْمَى -: 0.15
    أَعْمَى Act: -0.12
    أَغْرَى Act: -0.12
    أَغْضَبَ Act: 0.2
    أَغْلَقَ Act: 0.42
    أَغْلَقَ Pass: -0.35
    أَغْنَى Act: -0.15
    أَفَادَ Act: -0.09
    أَفَرَ Act: -0.09
    أَفْرَدَ Act: 0.08
    أَفْرَدَ Pass: -0.29
    أَفْسَحَ Act: -0.11
    أَفْصَح -: -0.09
    أَفْصَحَ Act: 0.09
    أَفْضَلَ Act: 0.36
    أَقَامَ Act: 0.12
    أَقَامَ Pass: -0.12
    أَقَرَّ Act: 0.1
    أَقَلَّ Act: 0.08
    أَقْبَلَ Act: -0.18
    أَقْدَم -: -0.12
    أَقْدَمَ Act: 0.23
    أَقْرَب -: -0.15
    أَقْرَضَ Act: -0.09
    أَقْلَعَ Act: -0.12
    أَقْنَعَ Act: -0.15
    أَقْوَى -: 0.28
    أَقْوَى Act: 0.11
    أَكَلَ Act: -0.21
    أَكْبَر -: -0.09
    أَكْبَرَ Act: 0.15
    أَكْتَبَ Act: 0.21
    أَكْسَبَ Act: -0.09
    أَكْل -: -0.12
    أَكْمَل -: 0.09
    أَكْمَلَ Act: -0.23
    أَلَّا -: 0.17
    أَلْبَسَ Act: 0.12
    أَلْزَمَ Act: -0.09
    أَلْغَى Pass: -0.19
    أَلْف -: 0.18
    أَلْقَى Pass: -0.11
    أَمَة -: -0.23
    أَمَرّ -: 0.15
    أَمَل -: -0.08
    أَمَّ Act: 0.13
    أَمَّنَ Act: 0.17
    أَمِنَ Act: -0.15
    أَمْ -: 0.14
    أَمْر -: -0.18
    أَمْس -: 0.14
    أَمْسَكَ Act: -0.27
    أَمْسِ -: -0.15
    أَمْطَرَ Act: -0.09
    أَمْكَنَ Act: -0.12
    أَمْلَى Act: 0.12
    أَمْنَى Act: -0.08
    أَنَا -: -0.3
    أَنَامَ Act: 0.08
    أَنَّ -: 0.12
    أَنْ -: 0.15
    أَنْتَجَ Act: -0.2
    أَنْذَرَ Pass: -0.12
    أَنْزَلَ Pass: 0.08
    أَنْسَى Act: 0.08
    أَنْشَأَ Act: 0.1
    أَنْشَأَ Pass: -0.09
    أَنْصَتَ Act: -0.14
    أَنْضَجَ Pass: 0.08
    أَنْعَم -: -0.11
    أَنْعَمَ Pass: 0.13
    أَنْفَقَ Act: -0.18
    أَهَمّ -: -0.13
    أَهَّلَ Act: 0.15
    أَهْدَأ -: 0.08
    أَهْدَرَ Act: -0.15
    أَهْلًا -: -0.17
    أَهْلَكَ Pass: -0.15
    أَهْلِيّ -: 0.08
    أَوَّل -: -0.21
    أَوَّلًا -: -0.29
    أَوِدَ Act: 0.09
    أَوْجَدَ Act: 0.24
    أَوْجُه -: 0.12
    أَوْحَشَ Act: -0.09
    أَوْرَقَ Act: -0.09
    أَوْسَع -: -0.12
    أَوْسَعَ Act: 0.17
    أَوْصَى Act: -0.12
    أَوْصَى Pass: 0.1
    أَوْضَحَ Act: -0.3
    أَوْفَى Act: 0.18
    أَوْلَى -: -0.12
    أَيَّنَ Act: 0.12
    أَيّ -: 0.37
    أَيْ -: -0.37
    أَيْض -: 0.34
    أَيْضًا -: -0.34
    أَيْقَظَ Act: -0.1
    أَيْقَظَ Pass: 0.1
    أَيْنَ -: -0.12
    أُخْت -: -0.24
    أُرْجُوحَة -: -0.22
    أُسْرَة -: -0.33
    أُغْنِيَة -: 0.1
    أُغْنِيَّة -: -0.1
    أُمَيَّة -: -0.14
    أُمَّة -: 0.14
    أُمِّيَّة -: 0.11
    أُمّ -: -0.18
    أُورُوبِي -: -0.26
    أُورُوبِّيّ -: 0.26
    إِبِل -: -0.37
    إِبْل -: 0.37
    إِذَا -: -0.21
    إِذَنْ -: 0.21
    إِسْبَانِيَا -: -0.12
    إِسْبَانِيّ -: 0.12
    إِسْكَنْدَرُون -: 0.09
    إِكْسْتَر -: 0.1
    إِنْ -: -0.11
    إِنْس -: 0.18
    إِنْسِيّ -: -0.15
    الْآنَ -: -0.43
    اِبْن -: -0.27
    اِتَّبَعَ Act: 0.17
    اِتَّهَمَ Act: 0.16
    اِتَّهَمَ Pass: -0.16
    اِثْنَانِ -: -0.14
    اِثْنَيْن -: 0.14
    اِجْتَمَعَ Act: -0.14
    اِحْتَاجَ Act: -0.17
    اِحْتَاجَ Pass: 0.13
    اِحْتَفَظَ Act: -0.08
    اِحْتَفَظَ Pass: 0.08
    اِحْتَلَّ Pass: -0.08
    اِحْتَمَلَ Act: -0.23
    اِحْتَمَلَ Pass: 0.26
    اِخْتَارَ Act: -0.43
    اِخْتَارَ Pass: 0.33
    اِدَّعَى Act: 0.12
    اِدَّعَى Pass: -0.09
    اِرْتَدَى Act: -0.09
    اِرْتَفَعَ Act: -0.1
    اِسْتَأْذَنَ Act: -0.17
    اِسْتَأْذَنَ Pass: 0.11
    اِسْتَأْمَنَ Pass: -0.14
    اِسْتَبْدَلَ Act: 0.08
    اِسْتَبْدَلَ Pass: -0.08
    اِسْتَبْرَأَ Act: -0.17
    اِسْتَبْعَدَ Act: 0.12
    اِسْتَبْعَدَ Pass: -0.12
    اِسْتَحَقَّ Pass: 0.14
    اِسْتَحْدَثَ Act: 0.09
    اِسْتَحْدَثَ Pass: -0.09
    اِسْتَحْسَنَ Act: 0.16
    اِسْتَحْسَنَ Pass: -0.18
    اِسْتَخْرَجَ Pass: -0.11
    اِسْتَدْرَجَ Act: 0.08
    اِسْتَدْرَجَ Pass: -0.08
    اِسْتَشَارَ Act: -0.09
    اِسْتَطَاعَ Act: -0.09
    اِسْتَطَاعَ Pass: 0.09
    اِسْتَعَادَ Act: 0.08
    اِسْتَعَدَّ Act: -0.14
    اِسْتَعْجَلَ Act: -0.12
    اِسْتَعْمَلَ Act: -0.1
    اِسْتَعْمَلَ Pass: 0.12
    اِسْتَهْدَفَ Act: 0.09
    اِسْتَهْدَفَ Pass: -0.09
    اِسْتْرَاتِيجِيَّة -: 0.08
    اِسْتْرَاتِيجِيّ -: -0.08
    اِشْتَبَهَ Act: -0.08
    اِشْتَرَى Act: -0.29
    اِشْتَرَى Pass: 0.23
    اِشْتَهَرَ Act: 0.28
    اِشْتَهَرَ Pass: -0.28
    اِصْطَافَ Act: 0.11
    اِصْطَفَّ Act: -0.11
    اِضْطَرَّ Act: 0.32
    اِضْطَرَّ Pass: -0.32
    اِطْمَأَنَّ Act: -0.1
    اِعْتَبَرَ Act: 0.27
    اِعْتَبَرَ Pass: -0.26
    اِعْتَدَى Act: 0.14
    اِعْتَدَّ Act: -0.14
    اِعْتَمَدَ Act: -0.08
    اِعْتِبَار -: 0.08
    اِعْتِبَارِيّ -: -0.08
    اِفْتَتَحَ Act: 0.3
    اِفْتَتَحَ Pass: -0.3
    اِفْتَقَدَ Act: 0.08
    اِفْتَقَدَ Pass: -0.08
    اِقْتَرَحَ Act: -0.09
    اِقْتَرَحَ Pass: 0.09
    اِقْتَطَعَ Act: 0.12
    اِقْتَطَعَ Pass: -0.12
    اِكْتَسَبَ Act: 0.09
    اِكْتَشَفَ Act: 0.21
    اِكْتَشَفَ Pass: -0.15
    اِلْتَفَتَ Act: 0.15
    اِلْتَفَتَ Pass: -0.15
    اِلْتَقَى Act: -0.15
    اِلْتَقَى Pass: 0.15
    اِمْتَلَأَ Act: -0.08
    اِمْرَأَة -: 0.09
    اِنْتَبَهَ Act: -0.12
    اِنْتَخَبَ Act: 0.12
    اِنْتَخَبَ Pass: -0.16
    اِنْتَزَعَ Act: 0.22
    اِنْتَزَعَ Pass: -0.22
    اِنْتَظَرَ Act: -0.35
    اِنْتَظَرَ Pass: 0.38
    اِنْعَقَدَ Act: -0.14
    اِنْقَطَعَ Act: -0.12
    اِنْقَطَعَ Pass: 0.09
    اِهْتَمَّ Act: -0.09
    بَاب -: -0.11
    بَابَا -: 0.11
    بَاع -: 0.09
    بَاعَ Act: -0.09
    بَاكِي -: 0.11
    بَال -: -0.09
    بَالِي -: 0.09
    بَانَ Act: 0.17
    بَبَّغَاء -: -0.1
    بَبْغَاء -: 0.1
    بَتَّة -: 0.15
    بَثَّ Act: 0.08
    بَثَّ Pass: -0.14
    بَحَّار -: 0.11
    بَحْرَيْن -: -0.1
    بَدَأَ Act: -0.12
    بَدَأَ Pass: 0.12
    بَدَلَ Act: 0.11
    بَدَن -: -0.12
    بَدَّلَ Act: -0.12
    بَذَلَ Pass: -0.17
    بَذْرَة -: -0.08
    بَرَدَ Act: -0.1
    بَرَعَ Act: -0.08
    بَرَكَة -: 0.14
    بَرَى Act: -0.08
    بَرَى Pass: 0.08
    بَرُعَ Act: 0.11
    بَرِيد -: 0.17
    بَرّ -: 0.41
    بَرْء -: 0.15
    بَرْد -: -0.11
    بَرْمِيل -: 0.27
    بَرْهَنَ Act: 0.09
    بَسَطَ Act: 0.09
    بَشَرَة -: -0.09
    بَطَالَة -: -0.1
    بَطَل -: -0.1
    بَطِّيخ -: 0.15
    بَعَثَ Act: -0.25
    بَعَّضَ Pass: -0.14
    بَعُدَ Act: 0.09
    بَعِيد -: -0.09
    بَعْث -: 0.11
    بَعْدَ -: 0.15
    بَقَر -: -0.1
    بَقِيَ Pass: 0.16
    بَكَى Act: -0.23
    بَكَّرَ Act: -0.12
    بَكِيء -: 0.09
    بَلَد -: 0.17
    بَلِيّ -: -0.14
    بَلّ -: 0.12
    بَلْدَة -: -0.29
    بَنَى Act: -0.18
    بَنَّاء -: 0.15
    بَنْد -: -0.09
    بَنْدَا -: 0.09
    بَهَرَ Act: 0.09
    بَهْز -: -0.35
    بَيَّنَ Act: 0.14
    بَيُّوت -: 0.16
    بَيْت -: -0.24
    بَيْع -: -0.09
    بَيْنَ -: -0.19
    بُدّ -: 0.09
    بُرَادَة -: -0.12
    بُرْء -: -0.15
    بُسْتَان -: -0.08
    بُعَيْدَ -: 0.09
    بُكَاء -: -0.09
    بُلْغَة -: 0.29
    بُنَي -: -0.09
    بُنّ -: 0.13
    بِ -: 0.15
    بِذْرَة -: 0.08
    بِرّ -: -0.34
    بِرْكَة -: -0.14
    بِرْمِيل -: -0.27
    بِطَاقَة -: -0.23
    بِطَالَة -: 0.1
    بِطِّيخ -: -0.15
    بِن -: 0.22
    بِنَاء -: -0.15
    بِنْيَة -: -0.11
    بِي -: -0.26
    بِيب -: 0.08
    بِيَانُو -: -0.09
    بْرُوفِيسُور -: 0.14
    بْيُونْغ -: 0.09
    تَأَكَّدَ Act: -0.11
    تَأَكُّد -: 0.13
    تَأَمَّلَ Act: 0.15
    تَأَمَّلَ Pass: -0.15
    تَابَعَ Act: -0.09
    تَاجَرَ Act: 0.2
    تَاجِر -: -0.2
    تَامّ -: 0.09
    تَبَادَلَ Act: 0.09
    تَبَادُل -: -0.12
    تَبَرَّعَ Act: -0.14
    تَبَنِّي -: 0.08
    تَبَيَّنَ Act: -0.19
    تَبِعَة -: -0.1
    تَتَبُّع -: -0.1
    تَتَمَّرَ Act: -0.15
    تَجَلَّلَ Act: 0.09
    تَجَمُّع -: 0.09
    تَحَدَّثَ Act: -0.12
    تَحَدُّث -: 0.1
    تَحَرَّكَ Act: -0.08
    تَحَرُّك -: 0.08
    تَحَسَّبَ -: -0.08
    تَحَسَّنَ Act: 0.08
    تَحَسُّب -: 0.17
    تَحَفَّظَ Act: 0.09
    تَحَفُّظ -: 0.08
    تَحَقَّقَ Act: -0.09
    تَحَقُّق -: 0.18
    تَحْتَ -: 0.14
    تَحْدِيد -: 0.08
    تَخَاصَمَ Act: -0.1
    تَخَرَّجَ Act: -0.08
    تَخَرُّج -: -0.09
    تَدَخَّلَ Act: 0.15
    تَدَخُّل -: -0.15
    تَدَرَّبَ Act: -0.09
    تَذْكَرَة -: 0.39
    تَذْكِرَة -: -0.35
    تَرَاجُع -: 0.22
    تَرَافَقَ -: -0.1
    تَرَافَقَ Act: 0.1
    تَرَاكَمَ Act: -0.16
    تَرَتَّبَ Act: 0.09
    تَرَدُّد -: 0.1
    تَرَف -: -0.1
    تَرِف -: 0.1
    تَرْجَمَ Act: 0.11
    تَرْجَمَ Pass: -0.17
    تَرْك -: -0.1
    تَزَوَّجَ Act: -0.15
    تَسَبَّبَ Act: 0.15
    تَسَرَّبَ Act: -0.15
    تَشَارَكَ Act: -0.09
    تَشَرُّب -: 0.13
    تَصَالَحَ Act: -0.08
    تَصَدَّرَ Act: 0.18
    تَصَدَّقَ Act: -0.12
    تَصَرَّفَ Act: 0.08
    تَصَرُّف -: -0.08
    تَصَوَّرَ Act: 0.16
    تَصَوَّرَ Pass: -0.14
    تَصَوُّر -: -0.15
    تَصَيُّد -: 0.1
    تَطَلَّبَ Act: 0.08
    تَطَوَّعَ Act: -0.2
    تَطَوَّعَ Pass: 0.08
    تَعَب -: -0.55
    تَعَرُّف -: 0.16
    تَعَطَّلَ Act: -0.15
    تَعَلَّمَ Act: -0.12
    تَعَلَّمَ Pass: 0.11
    تَعَلُّم -: -0.24
    تَعْب -: 0.54
    تَغَدَّى Act: -0.08
    تَغَزُّل -: 0.08
    تَغَيُّب -: 0.1
    تَفَادَى -: -0.11
    تَفَادَى Act: 0.11
    تَفَاعُلِيَّة -: -0.08
    تَفَاعُلِيّ -: 0.08
    تَفَتَّحَ Act: 0.1
    تَفَضُّل -: 0.08
    تَقَاعَدَ Act: -0.1
    تَقَبَّلَ Act: -0.1
    تَقَدَّمَ -: -0.16
    تَقَدَّمَ Act: -0.21
    تَقَلَّدَ Act: 0.12
    تَقَلَّصَ Act: -0.08
    تَقْرِيب -: 0.12
    تَقْرِيبًا -: -0.12
    تَكَسُّب -: 0.11
    تَكَلُّف -: -0.08
    تَكَّ Act: 0.15
    تَلَف -: -0.08
    تَمَاثُل -: -0.09
    تَمَثَّلَ Act: 0.13
    تَمَدَّدَ Act: -0.09
    تَمَلُّك -: 0.14
    تَمَوُّر -: 0.17
    تَمَيُّز -: 0.09
    تَمِرَ Act: 0.12
    تَمْر -: -0.21
    تَنَصَّتَ Act: 0.09
    تَنَعُّل -: 0.09
    تَوَاصُل -: -0.1
    تَوَفَّرَ Act: 0.11
    تَوَفَّى Pass: -0.23
    تَوَهُّم -: -0.11
    تَوّ -: 0.08
    تُرَبِيّ -: 0.09
    تِبَاع -: 0.17
    تِقْنِيَّة -: -0.15
    تِقْنِيّ -: 0.09
    ثَابِتَة -: 0.09
    ثَانِي -: 0.24
    ثَانِيَة -: -0.21
    ثَبَّتَ Act: 0.08
    ثَعْلَب -: 0.09
    ثَعْلَبَة -: -0.09
    ثَقُلَ Act: 0.08
    ثَمَر -: -0.14
    ثَمَن -: -0.22
    ثَمَّنَ Act: 0.17
    ثَمْر -: 0.14
    ثُقْب -: 0.09
    ثِقَل -: -0.08
    ثِنْي -: -0.12
    جَائِع -: 0.17
    جَار -: -0.3
    جَارِي -: 0.3
    جَاعَ Act: -0.17
    جَامِع -: 0.09
    جَان -: -0.09
    جَانِي -: 0.09
    جَدَا Act: 0.09
    جَدّ -: -0.42
    جَدْي -: 0.19
    جَذَع -: 0.11
    جَرَب -: 0.12
    جَرَحَ Pass: 0.09
    جَرَّار -: 0.11
    جَرَّبَ Act: -0.22
    جَرَّة -: -0.11
    جَرِبَ Act: 0.09
    جَرِد -: 0.08
    جَرْبَا -: -0.09
    جَرْد -: -0.08
    جَزَى Pass: 0.08
    جَزَّأَ Act: 0.4
    جَعَلَ Act: -0.12
    جَعْل -: 0.09
    جَفَّ Pass: 0.08
    جَفَّفَ Act: 0.12
    جَفَّفَ Pass: -0.18
    جَلَسَ Act: -0.23
    جَلَّلَ Act: 0.12
    جَلَّلَ Pass: -0.23
    جَلْسَة -: 0.1
    جَمَعَ Pass: -0.19
    جَمَل -: -0.45
    جَمَّال -: 0.15
    جَنَبَ Act: 0.08
    جَنِين -: -0.23
    جَهْد -: 0.39
    جَوَّزَ Act: -0.12
    جَوْرَب -: -0.08
    جَوْز -: 0.12
    جَوْف -: -0.23
    جُدَّة -: -0.12
    جُمُعَة -: -0.28
    جُمْعَة -: 0.32
    جُمْلَة -: 0.28
    جُنْدُول -: 0.17
    جُهْد -: -0.42
    جُونْقَلِي -: 0.09
    جِدًّا -: -0.24
    جِدِّيّ -: 0.3
    جِدّ -: 0.24
    جِذْع -: -0.11
    جِلْسَة -: -0.1
    جِنِين -: 0.23
    حَادِي -: 0.13
    حَارِث -: 0.15
    حَارِثَة -: -0.15
    حَازَ Act: 0.13
    حَاطَ Act: 0.12
    حَال -: -0.09
    حَالَ Act: 0.15
    حَبَا Act: 0.16
    حَبَكَ Act: 0.09
    حَبَّ Act: 0.15
    حَبْل -: -0.09
    حَجَا Act: 0.08
    حَجَّ Act: -0.14
    حَدَث -: 0.32
    حَدَّثَ Act: -0.39
    حَذَر -: -0.38
    حَرَصَ Act: -0.09
    حَرَمَ Act: 0.09
    حَرَمَ Pass: -0.09
    حَرَّكَ Act: -0.12
    حَرَّكَ Pass: 0.1
    حَرَّمَ Act: 0.15
    حَرَّمَ Pass: -0.12
    حَرِجَ Act: 0.09
    حَرِصَ Act: 0.09
    حَرْف -: 0.27
    حَزَنَ Act: 0.24
    حَزِنَ Act: -0.23
    حَسَاسِيَّة -: -0.08
    حَسَّاسِيَّة -: 0.08
    حَسِبَ Act: 0.38
    حَسِبَ Pass: -0.14
    حَصَاد -: -0.38
    حَضَرَ Pass: 0.18
    حَطَّ Act: -0.13
    حَفَرَ Act: -0.15
    حَفِظَ Act: -0.17
    حَفِظَ Pass: -0.08
    حَقَّ Act: 0.13
    حَقَّقَ Act: -0.17
    حَقَّقَ Pass: 0.22
    حَكَم -: -0.17
    حَكَمَ -: -0.09
    حَلَفَ Act: -0.23
    حَلَق -: 0.08
    حَلَمَ Act: 0.11
    حَلَّ Pass: -0.15
    حَلُوَ Act: 0.13
    حَلْق -: -0.08
    حَلْوَانِيّ -: -0.1
    حَلْوَى -: -0.09
    حَم -: -0.16
    حَمَام -: 0.23
    حَمَل -: -0.08
    حَمَلَ Act: -0.23
    حَمَّام -: -0.27
    حَمَّلَ Act: 0.12
    حَمْل -: 0.21
    حَنِثَ Act: -0.22
    حَنِثَ Pass: 0.11
    حَيَاة -: -0.27
    حَيَّرَ Act: -0.09
    حَيْن -: 0.14
    حُبّ -: -0.27
    حُفْرَة -: 0.14
    حُكْم -: 0.12
    حُلُول -: 0.11
    حُلْم -: -0.11
    حُلْو -: -0.08
    حُلْوَانِيّ -: 0.1
    حُمُّص -: 0.19
    حِدَة -: 0.1
    حِدَّة -: -0.1
    حِذْر -: 0.34
    حِرْفَة -: -0.24
    حِصَاد -: 0.35
    حِلْف -: 0.13
    حِمَى -: 0.15
    حِمَّص -: -0.23
    حِمْل -: -0.14
    حِين -: 0.18
    خَائِف -: 0.12
    خَارِج -: -0.16
    خَارِجِيّ -: 0.16
    خَازِن -: 0.18
    خَاصَمَ Act: 0.1
    خَاصَّة -: 0.09
    خَاصّ -: -0.09
    خَافَ Pass: 0.08
    خَال -: -0.2
    خَالَ -: -0.12
    خَالَ Pass: 0.09
    خَالِع -: 0.08
    خَالِي -: 0.11
    خَبَرَ Act: 0.09
    خَبَزَ Act: -0.14
    خَتْم -: -0.09
    خَتْن -: 0.14
    خَجِلَ Act: -0.17
    خَرَجَ -: 0.09
    خَرِكَ Act: 0.1
    خَرْج -: 0.23
    خَزَّنَ Pass: -0.1
    خَسِرَ Act: -0.17
    خَشَب -: 0.1
    خَشَبِيّ -: -0.1
    خَصَمَ Act: 0.14
    خَصَمَ Pass: -0.26
    خَصَّ Act: 0.12
    خَصَّصَ Pass: -0.16
    خَصِب -: 0.33
    خَصِيم -: 0.18
    خَضَار -: 0.11
    خَضِر -: 0.12
    خَطَر -: -0.11
    خَطِر -: 0.14
    خَفَتَ Act: -0.08
    خَفَقَ Act: -0.1
    خَفِيف -: -0.09
    خَلَا Pass: 0.18
    خَلَقَ Act: 0.15
    خَلَّفَ Act: 0.21
    خَلَّى Act: -0.16
    خَلَّى Pass: -0.11
    خَلِيَّة -: 0.12
    خَلِيّ -: 0.08
    خَلْع -: 0.25
    خَلْف -: -0.09
    خَلْفَ -: -0.18
    خَلْق -: 0.39
    خَيَّاط -: 0.25
    خَيَّلَ Act: 0.12
    خَيِّر -: 0.09
    خَيْل -: -0.09
    خُبْز -: 0.14
    خُسْر -: 0.09
    خُضَار -: -0.11
    خُضْرَة -: -0.12
    خُطْبَة -: -0.17
    خُفَيْف -: 0.09
    خُفّ -: -0.15
    خُلُق -: -0.55
    خُلْع -: -0.25
    خِتَام -: 0.09
    خِزَانَة -: -0.19
    خِصْب -: -0.12
    خِصْبَة -: -0.24
    خِطْبَة -: 0.17
    خِيَاطَة -: -0.25
    دَائِر -: 0.11
    دَائِم -: 0.38
    دَائِمًا -: -0.3
    دَاخِلِيّ -: -0.11
    دَار -: -0.12
    دَانْيِيل -: 0.12
    دَاي -: 0.13
    دَخَلَ Act: -0.27
    دَخَلَ Pass: 0.3
    دَرَج -: 0.15
    دَرَجَ Act: 0.13
    دَرَجَة -: 0.36
    دَرَّبَ Act: -0.2
    دَرِبَ Act: 0.18
    دَعَا Pass: 0.21
    دَعَّ Act: 0.08
    دَفَنَ Pass: -0.09
    دَفْع -: -0.11
    دَقَّقَ Act: -0.11
    دَقِيق -: -0.12
    دَقِيقَة -: 0.12
    دَلَّ Act: -0.11
    دَلَّلَ Act: 0.1
    دَمَّرَ Act: 0.15
    دَمَّرَ Pass: -0.15
    دَمِعَة -: 0.11
    دَمْعَة -: -0.11
    دَوَّرَ Act: 0.08
    دَوَّنَ Act: -0.13
    دَوْرِيَّة -: -0.09
    دَوْرِيّ -: 0.08
    دُبُر -: -0.14
    دُبْر -: 0.14
    دُرَّاج -: 0.11
    دُرّ -: 0.12
    دُرْج -: -0.51
    دِرْهَم -: -0.12
    دِقَّة -: 0.1
    دِي -: 0.12
    دِين -: -0.08
    دِينَا -: 0.11
    ذَات -: -0.11
    ذَاقَ Act: -0.1
    ذَاكِرَة -: -0.15
    ذَبَلَ Act: 0.16
    ذَبُلَ Act: -0.26
    ذَبْل -: 0.08
    ذَكَرَ Act: 0.17
    ذَكَرَ Pass: -0.11
    ذَكَّرَ Pass: 0.08
    ذَمِيَ Act: 0.08
    ذَهَب -: 0.12
    ذَهَبَ Pass: -0.14
    ذَوْق -: 0.1
    ذُلّ -: 0.1
    ذِكْر -: -0.11
    ذِمِّيّ -: -0.17
    رَأَسَ Act: -0.11
    رَأَى Act: -0.1
    رَأْس -: 0.11
    رَاجِحِي -: -0.21
    رَاجِع -: -0.13
    رَاحَ Act: 0.12
    رَاحِل -: 0.14
    رَاكَمَ Act: 0.15
    رَامَ Act: 0.16
    رَانَ Act: 0.18
    رَبَّى Act: -0.11
    رَبِحَ -: -0.08
    رَتَّبَ Act: -0.16
    رَجَعَ Act: -0.15
    رَحَلَ Act: -0.15
    رَحَّال -: 0.08
    رَحَّالَة -: -0.08
    رَحَّبَ Act: -0.15
    رَحَّبَ Pass: 0.15
    رَدَّ Act: -0.22
    رَزَقَ Pass: -0.11
    رَشَد -: 0.29
    رَشَّ Act: -0.09
    رَصَدَ Pass: -0.1
    رَضِيَ Act: -0.22
    رَطَّبَ Act: -0.1
    رَطِبَ Act: 0.09
    رَطْب -: 0.08
    رَطْل -: 0.22
    رَفَضَ Pass: -0.21
    رَفَعَ Act: 0.09
    رَقَعَ Act: 0.11
    رَقَمِيّ -: 0.27
    رَقَّعَ Act: -0.11
    رَقْم -: -0.27
    رَكَضَ Act: -0.08
    رَكَّ Act: 0.21
    رَكَّبَ Act: 0.11
    رَكُوب -: 0.08
    رَكِبَ Act: -0.17
    رَكْض -: 0.08
    رَمَى Act: -0.16
    رَمَّاح -: 0.08
    رَمَّال -: 0.09
    رَمَّمَ Act: 0.12
    رَمَّمَ Pass: -0.16
    رَمْل -: -0.09
    رَنَّ Act: -0.18
    رَهَنَ Act: -0.14
    رَوْق -: 0.09
    رَيَّا -: 0.14
    رَيَّان -: 0.09
    رَيَّحَ Act: 0.08
    رَيَّشَ Act: 0.08
    رُشْد -: -0.29
    رُطَب -: -0.21
    رُكُوب -: -0.08
    رُمَّة -: 0.14
    رُمْح -: -0.08
    رُوسِيَا -: -0.16
    رُوسِيّ -: 0.22
    رِزْق -: 0.08
    رِطْل -: -0.22
    رِيَان -: -0.09
    زَادَ -: 0.09
    زَادَ Act: -0.09
    زَارَ Act: -0.24
    زَالَ Pass: 0.11
    زَجَّاج -: -0.27
    زَحَفَ Act: 0.1
    زَحْف -: -0.1
    زَرَعَ -: -0.17
    زَرَعَ Pass: -0.09
    زَرَّاع -: 0.09
    زَرْع -: 0.18
    زَلَّ Act: 0.09
    زَمّ -: 0.09
    زَهَرَ Act: 0.09
    زَهْر -: -0.11
    زَوَّجَ Act: 0.08
    زَوْجَة -: -0.14
    زَيَّنَ Act: -0.14
    زَيْن -: 0.1
    زَيْنَة -: 0.14
    زُجّ -: 0.24
    زُهُور -: 0.11
    زُوكَرْبِيرْغ -: 0.14
    زِمَام -: 0.08
    زِينَة -: -0.14
    زِيَادَة -: -0.09
    سَأَلَ Act: -0.15
    سَأَلَ Pass: 0.12
    سَاجِد -: 0.08
    سَادَ Act: -0.15
    سَاذَج -: -0.14
    سَاذِج -: 0.14
    سَارَ Act: 0.16
    سَاعَة -: 0.15
    سَاعَدَ Act: -0.09
    سَاعَدَ Pass: 0.09
    سَاعِي -: -0.08
    سَافَرَ Act: -0.18
    سَافِر -: 0.19
    سَاق -: -0.09
    سَاقَ Act: 0.1
    سَاقِي -: 0.09
    سَانَا -: 0.12
    سَبَب -: -0.11
    سَبَحَ Act: -0.19
    سَبَقَ Act: -0.12
    سَبَّبَ Act: -0.14
    سَبَّحَ Act: 0.19
    سَبْق -: 0.16
    سَجَدَ Act: -0.08
    سَجَّاد -: 0.09
    سَجَّادَة -: -0.09
    سَجَّلَ Pass: -0.12
    سَجْن -: 0.08
    سَحَبَ Act: 0.12
    سَحَر -: 0.21
    سَخَّرَ Act: 0.11
    سَخَّنَ Act: -0.1
    سَخِرَ Act: -0.15
    سَرَحَ Act: 0.21
    سَرَقَ Act: 0.33
    سَرَقَ Pass: -0.3
    سَرَّحَ Act: -0.14
    سَرِبَ Act: 0.15
    سَرِي -: 0.12
    سَعَة -: 0.09
    سَعُودِيّ -: 0.12
    سَفَر -: -0.14
    سَفَلَ Act: -0.08
    سَفِلَ Act: 0.08
    سَقَى Act: -0.24
    سَكَتَ Act: -0.12
    سَكَنَ Act: -0.41
    سَكَّنَ Act: 0.16
    سَكْت -: 0.11
    سَلَطَة -: -0.17
    سَلَف -: -0.08
    سَلَفًا -: 0.08
    سَلَكَ Act: -0.1
    سَلَمَة -: -0.27
    سَلَّمَ Act: -0.2
    سَلَّمَ Pass: -0.09
    سَلِعَ Act: 0.08
    سَلِمَ Act: 0.15
    سَمَك -: 0.11
    سَمَّكَ Act: 0.08
    سَمِعَ Pass: -0.15
    سَمِيك -: -0.14
    سَمِيّ -: 0.14
    سَمّ -: -0.12
    سَن -: 0.17
    سَنَام -: -0.22
    سَنَة -: -0.39
    سَنّ -: 0.26
    سَهَّلَ Act: 0.15
    سَهُلَ Act: -0.08
    سَوَّرَ Act: 0.09
    سَيِّد -: 0.09
    سَيِّدَة -: -0.09
    سَيْرَة -: 0.09
    سُحُب -: -0.11
    سُرِّيّ -: -0.14
    سُعَال -: -0.15
    سُعُودِيَّة -: -0.17
    سُلَّم -: -0.13
    سُلَّمَة -: 0.18
    سُلْطَة -: 0.17
    سُور -: -0.17
    سُورَة -: 0.08
    سُول -: 0.1
    سِبَاق -: -0.12
    سِتّ -: 0.08
    سِجِلّ -: 0.16
    سِجْن -: -0.08
    سِحْر -: -0.21
    سِرِي -: -0.08
    سِرِّيّ -: 0.09
    سِعْلَى -: 0.15
    سِقَاء -: -0.14
    سِلْعَة -: -0.08
    سِلْم -: 0.33
    سِوَار -: -0.08
    سِيرَة -: -0.09
    سِيشِل -: 0.1
    سْتُون -: -0.08
    شَاءَ Pass: 0.12
    شَارَكَ Act: 0.12
    شَاهَدَ Act: -0.16
    شَاهِد -: 0.2
    شَبَاب -: -0.4
    شَبَه -: -0.12
    شَبَّ Act: 0.13
    شَبّ -: 0.48
    شَبْع -: 0.14
    شَتْلَة -: -0.08
    شَحَنَ Act: -0.1
    شَخْصِيَّة -: -0.19
    شَخْصِيّ -: 0.28
    شَدّ -: 0.15
    شَرَحَ Act: -0.1
    شَرَحَ Pass: 0.08
    شَرَعَ Act: 0.12
    شَرَّعَ Act: -0.12
    شَرِبَ Act: -0.1
    شَرِير -: 0.08
    شَرِيعَة -: 0.15
    شَرْطِيّ -: 0.08
    شَعَرَ Act: 0.28
    شَعَرَ Pass: -0.21
    شَعْر -: -0.31
    شَغَلَ Pass: -0.11
    شَفَة -: -0.09
    شَقّ -: -0.14
    شَكَّلَ Act: 0.08
    شَمَال -: 0.1
    شَهَّى Act: -0.09
    شَهِدَ Act: 0.09
    شَهِيّ -: 0.09
    شَيَّعَ Pass: -0.09
    شَيْء -: -0.12
    شَيْبَة -: -0.15
    شُرْطِيّ -: -0.15
    شِبَع -: -0.14
    شِبْه -: 0.12
    شِرَّة -: 0.09
    شِرِّير -: -0.08
    شِعَار -: 0.19
    شِفْت -: 0.09
    شِقّ -: 0.14
    شِيبَة -: 0.15
    شِيلِي -: -0.12
    شِيلِيّ -: 0.12
    صَاحَبَ Act: 0.19
    صَاحِب -: -0.19
    صَادَ Act: -0.1
    صَارِي -: 0.22
    صَاع -: -0.09
    صَبَا -: 0.17
    صَبَاح -: -0.16
    صَبَرَ Act: -0.13
    صَبَغَ Act: 0.14
    صَبَغَ Pass: -0.11
    صَبْر -: -0.15
    صَبْرَا -: 0.14
    صَحَّ Act: 0.15
    صَدَّرَ Act: -0.12
    صَدَّرَ Pass: -0.1
    صَدَّقَ Act: 0.15
    صَدَّقَ Pass: -0.22
    صَدِيق -: -0.21
    صَدّ -: -0.09
    صَرَفَ Act: 0.3
    صَرَفَ Pass: -0.33
    صَعِدَ Act: -0.08
    صَعِدَ Pass: 0.08
    صَغُرَ Act: -0.08
    صَفَّ Act: 0.21
    صَفَّ Pass: -0.22
    صَفَّقَ Act: -0.09
    صَفَّقَ Pass: 0.09
    صَلَاة -: -0.09
    صَلَى Act: 0.17
    صَلُحَ Act: 0.09
    صَنَعَ Act: -0.2
    صَنَعَ Pass: 0.2
    صَوَّتَ Act: 0.2
    صَوَّرَ Pass: -0.09
    صَوْت -: -0.2
    صُبَاح -: 0.08
    صِبَا -: -0.17
    صِدِّيق -: 0.21
    صِدْق -: 0.12
    صِغَر -: 0.08
    صِلَة -: 0.09
    صِين -: 0.11
    ضَارّ -: -0.12
    ضَاعَ Act: -0.22
    ضَاعَفَ Act: 0.14
    ضَحِك -: 0.08
    ضَحِكَ Act: -0.27
    ضَرَاوَة -: 0.15
    ضَرَبَ Act: 0.1
    ضَرَبَ Pass: -0.1
    ضَرَس -: 0.17
    ضَرَّ Act: -0.12
    ضَعْف -: -0.48
    ضَفْدَع -: 0.12
    ضَلَّ Act: -0.14
    ضَلَّلَ Act: 0.09
    ضَمَدَ Act: 0.26
    ضَمَّدَ Act: -0.3
    ضَمِنَ Act: -0.14
    ضُعْف -: 0.3
    ضِرْس -: -0.17
    ضِعْف -: 0.11
    ضِفْدَع -: -0.12
    ضِمْنَ -: 0.14
    طَابَع -: -0.36
    طَابِع -: 0.32
    طَازَج -: -0.48
    طَازِج -: 0.48
    طَاقَة -: 0.23
    طَالَ Act: 0.14
    طَالَبَ Act: 0.12
    طَالِب -: -0.26
    طَالِبَان -: 0.12
    طَاهِي -: -0.09
    طَبَق -: -0.44
    طَبَّقَ Act: 0.13
    طَحَنَ Act: 0.2
    طَحَنَ Pass: -0.23
    طَرَحَ Act: 0.17
    طَرَحَ Pass: -0.2
    طَرَقَ Act: -0.12
    طَرِيق -: 0.14
    طَعِمَ Act: 0.39
    طَعْم -: -0.22
    طَفَل -: 0.08
    طَفْل -: 0.08
    طَلَبَ Act: -0.1
    طَلَق -: 0.15
    طَلَقَة -: 0.25
    طَلَى Act: -0.23
    طَلَى Pass: -0.12
    طَلَّ Act: 0.14
    طَلْق -: -0.15
    طَلْقَة -: -0.25
    طَمَع -: -0.09
    طَهَا Pass: -0.11
    طَهَى Act: 0.11
    طَوَى -: 0.1
    طَوَى Act: -0.18
    طَوَّرَ Act: 0.1
    طَوَّلَ Act: 0.14
    طَوِيل -: 0.31
    طَوِيلًا -: -0.31
    طَيِّب -: -0.12
    طُعْمَة -: 0.17
    طُمُوح -: -0.11
    طُول -: -0.14
    طِبْق -: 0.4
    طِفْل -: -0.15
    طِيبَة -: 0.12
    ظَالِم -: 0.21
    ظَلَام -: -0.21
    ظَلَمَ Act: 0.08
    ظَلَّلَ Pass: -0.18
    ظَهَرَ Act: -0.29
    ظَهَرَ Pass: 0.08
    ظَهِر -: 0.09
    ظَهْر -: -0.12
    ظُلْم -: -0.09
    ظُهْر -: 0.12
    ظِلّ -: -0.11
    عَائِد -: -0.08
    عَاتِق -: 0.22
    عَادَ Pass: -0.24
    عَاشِر -: -0.14
    عَاصِي -: -0.16
    عَامَلَ Act: 0.19
    عَامَلَ Pass: -0.15
    عَبَدَ Act: -0.2
    عَبَرَ Act: -0.24
    عَبَّدَ Act: 0.14
    عَبَّرَ Act: 0.17
    عَبّ -: 0.19
    عَبْدُه -: 0.17
    عَتَقَ Act: -0.24
    عَجَّلَ Act: 0.11
    عَجَّلَ Pass: -0.11
    عَجِبَ Act: -0.1
    عَدَا Act: 0.09
    عَدَاء -: 0.12
    عَدَد -: -0.2
    عَدَّ Pass: -0.21
    عَدَّاء -: -0.12
    عَدَّى Pass: -0.11
    عَدُوّ -: 0.09
    عَدِيّ -: -0.55
    عَدّ -: 0.14
    عَرَضَ Act: -0.2
    عَرَضَ Pass: 0.23
    عَرَفَ Act: -0.37
    عَرَفَ Pass: 0.22
    عَرَق -: -0.24
    عَرَّفَ Act: -0.24
    عَرْضَة -: -0.09
    عَزَرَ Act: 0.14
    عَزَى Act: 0.12
    عَزَّرَ Act: -0.14
    عَزَّى Act: -0.12
    عَشْر -: 0.09
    عَصَاة -: 0.16
    عَصْر -: 0.1
    عَضَّ Act: -0.11
    عَطَسَ Act: -0.08
    عَطَسَ Pass: 0.08
    عَطَفَ Act: 0.19
    عَطَفَ Pass: -0.19
    عَطَّ Act: 0.11
    عَطَّلَ Act: 0.17
    عَطِر -: 0.11
    عَظِيم -: 0.1
    عَظْم -: -0.1
    عَقَبَ Act: -0.15
    عَقَدَ Pass: 0.14
    عَقَلَ Pass: -0.15
    عَقَّدَ Act: -0.08
    عَقِب -: 0.09
    عَقْلِيّ -: -0.09
    عَلَا Act: -0.2
    عَلَا Pass: 0.09
    عَلَم -: 0.09
    عَلَوِيّ -: 0.26
    عَلَى -: -0.09
    عَلَّقَ Act: 0.23
    عَلَّمَ Act: -0.27
    عَلِقَ Act: -0.3
    عَلِمَ Act: 0.2
    عَلِمَ Pass: -0.09
    عَلِيّ -: 0.12
    عَمَل -: -0.18
    عَمَّ -: -0.11
    عَمَّا -: -0.22
    عَمَّان -: 0.12
    عَمَّة -: 0.1
    عَمَّرَ Act: 0.27
    عَمَّمَ Pass: -0.08
    عَمِلَ -: 0.13
    عَمِلَ Act: -0.09
    عَمِيَ Act: 0.15
    عَمْد -: -0.14
    عَوَّضَ Act: 0.16
    عَوَّضَ Pass: -0.16
    عَوْدًا -: 0.08
    عَيَّرَ Act: 0.09
    عَيَّنَ Act: 0.17
    عَيَّنَ Pass: 0.11
    عَيِّنَة -: -0.15
    عَيْشَة -: 0.1
    عَيْنِيّ -: 0.09
    عُبَيْد -: -0.12
    عُدَيّ -: 0.5
    عُدَّة -: -0.14
    عُرْضَة -: 0.09
    عُرْف -: 0.1
    عُشّ -: -0.12
    عُقَاب -: 0.08
    عُقْب -: -0.09
    عُلْوِيّ -: -0.26
    عُمَان -: -0.15
    عُمَر -: -0.21
    عُمَرِيّ -: 0.2
    عُمُر -: -0.15
    عُمْر -: 0.11
    عِدَة -: 0.29
    عِرْق -: 0.24
    عِطْر -: -0.11
    عِقَاب -: -0.08
    عِقْد -: -0.18
    عِلْم -: 0.14
    عِمَاد -: 0.14
    عِيشَة -: -0.1
    غَابَ Act: -0.16
    غَاز -: -0.11
    غَازِي -: 0.17
    غَالِي -: -0.12
    غَالِيّ -: 0.26
    غَدًا -: -0.22
    غَدَا Act: 0.24
    غَرَق -: 0.14
    غَرَّدَ Act: -0.24
    غَرَّمَ Act: -0.08
    غَرَّمَ Pass: -0.12
    غَرَّى Act: 0.08
    غَرِدَ Act: 0.24
    غَرِقَ Act: -0.16
    غَرِمَ Act: 0.08
    غَرِيب -: -0.13
    غَزَال -: -0.08
    غَزَلَ Act: -0.11
    غَزَّال -: 0.08
    غَسَلَ Act: 0.18
    غَسْل -: -0.48
    غَشَّ Act: -0.16
    غَشِيَ Act: 0.09
    غَصَبَ Pass: -0.14
    غَضَب -: -0.09
    غَضِب -: 0.09
    غَضِبَ Act: -0.2
    غَطَا -: -0.29
    غَطَّى Pass: 0.08
    غَفَلَ Act: -0.13
    غَلَبَ Act: -0.11
    غَلَى Act: -0.25
    غَمَزَ Act: -0.11
    غَمْز -: 0.11
    غَيَّرَ Pass: 0.08
    غُرَيْب -: 0.13
    غُرَّة -: -0.14
    غُسْل -: 0.32
    غِرَّة -: 0.14
    غِطَاء -: 0.29
    غِيَاب -: -0.16
    غِيَابِيّ -: 0.21
    فَاتَ Act: -0.24
    فَاتِحَة -: 0.09
    فَاتِك -: 0.14
    فَارَ Act: -0.19
    فَارِق -: 0.23
    فَاضَلَ Act: 0.08
    فَاضِل -: -0.08
    فَتَحَ Pass: -0.45
    فَحَصَ Act: -0.24
    فَحْص -: 0.26
    فَرَج -: -0.08
    فَرَزَ Act: 0.08
    فَرَضَ Act: 0.31
    فَرَضَ Pass: -0.2
    فَرَّدَ Act: 0.2
    فَرَّعَ Act: 0.08
    فَرِح -: -0.24
    فَرِحَ Act: -0.12
    فَرْض -: -0.1
    فَرْع -: -0.08
    فَرْق -: -0.33
    فَصَلَ Act: 0.08
    فَصْل -: -0.08
    فَضَّلَ Act: -0.44
    فَضَّلَ Pass: 0.26
    فَضْح -: 0.11
    فَطُور -: -0.18
    فَعَلَ Act: -0.12
    فَعَلَ Pass: 0.12
    فَعَّالِيَّة -: -0.09
    فَقَدَ Pass: -0.33
    فَقُرَ Act: 0.08
    فَقْد -: 0.21
    فَقْر -: -0.11
    فَكَّرَ Pass: 0.16
    فَلَاح -: 0.12
    فَلَّاح -: -0.12
    فَلّ -: 0.12
    فَم -: 0.09
    فَنَاء -: 0.26
    فَهِمَ Pass: -0.11
    فَهْم -: -0.17
    فَوَّرَ Act: 0.11
    فَوَّرَ Pass: 0.1
    فُؤَاد -: -0.09
    فُؤَادِي -: 0.09
    فُرْجَة -: 0.08
    فُطُور -: -0.2
    فُطْر -: 0.34
    فِرَاق -: -0.17
    فِرْقَة -: 0.3
    فِعْل -: 0.1
    فِلْفِل -: 0.32
    فِنَاء -: -0.26
    فِي -: 0.1
    قَائِل -: -0.12
    قَائِم -: 0.16
    قَائِمَة -: -0.09
    قَابَلَ Act: 0.13
    قَابَلَ Pass: -0.17
    قَاتَلَ Act: 0.14
    قَاتَلَ Pass: -0.14
    قَاسَ Act: -0.12
    قَاسَ Pass: -0.08
    قَاعِد -: 0.1
    قَاعِدَة -: -0.1
    قَالَ Act: 0.13
    قَالَ Pass: -0.11
    قَبَّلَ Act: -0.12
    قَبِلَ Act: 0.11
    قَبْل -: -0.09
    قَبْلُ -: -0.24
    قَتَلَ Act: -0.16
    قَتْل -: 0.08
    قَدَر -: 0.1
    قَدَّرَ Act: 0.15
    قَدَّرَ Pass: -0.08
    قَدَّمَ Act: 0.12
    قَدَّمَ Pass: -0.17
    قَدّ -: 0.11
    قَدْ -: -0.12
    قَدْر -: 0.08
    قَرَأَ Act: -0.14
    قَرَأَ Pass: 0.11
    قَرَا Act: 0.09
    قَرَنَ Act: -0.12
    قَرَّ Act: -0.09
    قَرَّاب -: 0.09
    قَرَّبَ Act: -0.24
    قَرُبَ Act: 0.15
    قَرِبَ Act: 0.09
    قَرْن -: 0.12
    قَسَمَ Pass: -0.12
    قَسَمَة -: 0.12
    قَشَرَ Act: 0.15
    قَشَّرَ Act: -0.28
    قَصَدَ Act: -0.11
    قَصَرَ Act: -0.12
    قَصَفَ Act: -0.09
    قَصَّ Act: -0.11
    قَصْر -: 0.2
    قَصْف -: 0.09
    قَضَى Act: -0.09
    قَطَعَ Act: -0.29
    قَطَفَ Pass: -0.11
    قَطَّعَ Act: -0.1
    قَطُّ -: -0.14
    قَطّ -: 0.14
    قَطْر -: 0.17
    قَطْع -: 0.24
    قَطْعَة -: 0.14
    قَفَا Act: -0.12
    قَفَّ Act: 0.09
    قَلَق -: 0.08
    قَلَم -: -0.17
    قَلَمَ Act: 0.2
    قَلَى Act: -0.1
    قَلَّدَ Act: 0.26
    قَلَّدَ Pass: -0.29
    قَلَّصَ Act: 0.08
    قَلَّلَ Act: -0.08
    قَلَّمَ Act: -0.21
    قَلَّمَا -: 0.17
    قَلِق -: -0.08
    قَلِيل -: 0.25
    قَلِيلًا -: -0.25
    قَوَى -: 0.13
    قَوَّى Act: -0.15
    قَوِيَ Act: -0.31
    قَوْل -: 0.09
    قَيَّدَ Act: 0.21
    قَيَّدَ Pass: -0.14
    قَيْس -: 0.08
    قَيْل -: 0.2
    قُدُس -: 0.19
    قُدُم -: 0.21
    قُدْس -: -0.19
    قُرَشِيّ -: -0.14
    قُرْبَان -: -0.09
    قُوت -: -0.17
    قُوَّة -: 0.09
    قِبَل -: 0.41
    قِدْر -: -0.18
    قِرَّة -: 0.1
    قِرْش -: 0.14
    قِسْمَة -: -0.12
    قِشْر -: 0.11
    قِصَر -: -0.14
    قِطَار -: -0.17
    قِلْي -: 0.14
    قِمَّة -: 0.11
    كَادَ Act: -0.08
    كَادَ Pass: 0.08
    كَانَ Act: -0.33
    كَانَ Pass: 0.33
    كَتَبَ Act: -0.12
    كَتَبَ Pass: -0.35
    كَتّ -: 0.09
    كَذَبَ Act: -0.1
    كَرُمَ Act: -0.12
    كَرِهَ Act: -0.14
    كَرّ -: 0.09
    كَسَبَ Act: 0.15
    كَسَرَ Act: 0.17
    كَسَرَ Pass: -0.36
    كَسَل -: -0.24
    كَسُول -: -0.1
    كَسِل -: 0.14
    كَسْر -: -0.1
    كَشَفَ Act: 0.1
    كَشَّاف -: -0.12
    كَشْف -: -0.15
    كَفَّ Act: -0.08
    كَفْر -: 0.39
    كَمَّلَ Act: 0.14
    كَمِلَ Act: -0.1
    كَمّ -: 0.18
    كَنَسَ Pass: 0.12
    كَنَّ Act: 0.09
    كَنّ -: 0.08
    كَيّ -: 0.14
    كَيْ -: -0.1
    كَيْس -: 0.18
    كُثْر -: 0.08
    كُفْر -: -0.39
    كُلِّيّ -: 0.09
    كُمّ -: -0.12
    كُوب -: -0.39
    كُوبَا -: 0.33
    كِتَاب -: 0.19
    كِشَافَة -: 0.12
    كِلَا -: -0.19
    كِيس -: -0.31
    لَائِم -: 0.11
    لَابَ Act: 0.09
    لَامَ Act: -0.16
    لَاهَ Act: 0.08
    لَبَن -: -0.23
    لَبَّى Act: -0.09
    لَبِسَ Act: -0.1
    لَبِسَ Pass: -0.12
    لَحَمَ Act: 0.08
    لَحْم -: 0.14
    لَدَى -: -0.18
    لَزَّ Act: -0.08
    لَسَعَ Act: -0.09
    لَعِب -: 0.08
    لَعِبَ Pass: 0.13
    لَعْب -: -0.1
    لَعْبَة -: 0.09
    لَفَتَ Act: 0.17
    لَفَّ Pass: -0.19
    لَقَاح -: 0.18
    لَقَّحَ Act: 0.11
    لَقَّحَ Pass: -0.11
    لَمَحَ Act: -0.23
    لَمَعَ Act: -0.17
    لَمَّحَ Act: 0.23
    لَمَّعَ Act: -0.11
    لَمّ -: 0.15
    لَمْ -: -0.22
    لَوَّثَ Act: -0.15
    لَوِثَ Act: 0.15
    لَوْ -: -0.2
    لَوْحَة -: 0.08
    لَوْلَا -: -0.12
    لَوْم -: -0.11
    لَوْن -: -0.31
    لَيّ -: 0.17
    لَيْسَ Act: -0.26
    لَيْل -: 0.12
    لَيْلَة -: -0.12
    لَيْمُون -: -0.1
    لُحْمَة -: -0.24
    لُعْبَة -: -0.25
    لُغَة -: -0.29
    لُقْمَة -: -0.11
    لُو -: 0.12
    لُولَا -: 0.12
    لِ -: -0.18
    لِأَنَّ -: -0.09
    لِسَان -: -0.12
    لِصّ -: -0.11
    لِقَاح -: -0.18
    لٰكِنَّ -: -0.16
    مَارَ Act: 0.11
    مَارّ -: 0.08
    مَالِك -: -0.16
    مَبْنَى -: 0.14
    مَتَّ Act: 0.14
    مَجْمَع -: 0.17
    مَحْضَر -: 0.14
    مَحْفَظَة -: 0.33
    مَخْزَن -: -0.14
    مَدَّ Act: -0.08
    مَدْخَل -: -0.12
    مَدْرَسَة -: -0.09
    مَرَج -: 0.12
    مَرَّ Act: -0.29
    مَرَّ Pass: 0.09
    مَرَّرَ Act: -0.12
    مَرْبَى -: 0.12
    مَرْتَبَة -: 0.11
    مَرْج -: -0.12
    مَزْح -: 0.26
    مَزْرَع -: 0.14
    مَزْكُوم -: -0.11
    مَزْهَرِيَّة -: 0.11
    مَسَكَ Act: 0.13
    مَسِير -: -0.09
    مَسْك -: 0.19
    مَسْكَن -: -0.18
    مَشَطَ Act: 0.2
    مَشَى Act: -0.1
    مَشَّطَ Act: -0.2
    مَشْغُول -: 0.11
    مَصَبّ -: 0.08
    مَصْدَر -: -0.29
    مَصْعَد -: 0.4
    مَصْل -: 0.09
    مَصْنَع -: -0.2
    مَضَرَّة -: 0.08
    مَضَى Act: -0.1
    مَضَى Pass: 0.09
    مَطْعَم -: -0.09
    مَعْرُوف -: 0.08
    مَعْصَرَة -: -0.09
    مَعْلَم -: 0.16
    مَعْمَل -: -0.08
    مَغْرِيّ -: 0.09
    مَفْتُوح -: 0.12
    مَفْرِق -: 0.09
    مَفْقُود -: 0.1
    مَقَال -: -0.17
    مَقْبِض -: 0.32
    مَقْسَم -: 0.14
    مَقْطَع -: -0.08
    مَقْعَد -: -0.12
    مَكَا Act: -0.1
    مَكْسُور -: 0.15
    مَكْنَكَ Act: 0.08
    مَلَأ -: 0.09
    مَلَأَ Act: -0.19
    مَلَأَ Pass: 0.1
    مَلَك -: -0.14
    مَلَكَ Act: 0.1
    مَلِك -: 0.22
    مَنَاخ -: 0.11
    مَنَحَ Act: 0.41
    مَنَحَ Pass: -0.32
    مَنَعَ Act: 0.13
    مَنّ -: 0.12
    مَنْ -: -0.53
    مَنْح -: -0.08
    مَنْدِيل -: 0.32
    مَنْزِل -: -0.13
    مَنْظَر -: -0.24
    مَنْفَذ -: -0.08
    مَنْفَس -: 0.25
    مَهَارَة -: 0.09
    مَهَل -: -0.24
    مَهْل -: 0.24
    مَوَّنَ Act: 0.1
    مَوْجَة -: 0.09
    مَوْرِد -: -0.17
    مَوْطِن -: 0.17
    مَوْقِف -: -0.09
    مَوْلَاة -: -0.13
    مَيَّزَ Act: -0.09
    مَيِّت -: 0.08
    مَيْل -: 0.11
    مُؤَثِّر -: 0.12
    مُبَان -: -0.14
    مُتَّفَق -: -0.11
    مُتَّفِق -: 0.09
    مُتَّقِن -: 0.15
    مُتْعَب -: -0.28
    مُتْعِب -: 0.33
    مُثَقَّل -: 0.1
    مُثَنَاة -: 0.17
    مُثَنَّى -: -0.17
    مُجَمَّع -: -0.17
    مُجْتَمَع -: -0.1
    مُجْتَمِع -: 0.17
    مُجْزِئ -: 0.15
    مُحَاسَبَة -: 0.12
    مُحَاسِب -: -0.12
    مُحَاضَرَة -: -0.28
    مُحَاضِر -: 0.15
    مُحَافَظَة -: -0.12
    مُحَافِظ -: 0.12
    مُحَمَّر -: 0.11
    مُحَمِّص -: 0.11
    مُحْبِط -: 0.2
    مُحْتَاج -: 0.09
    مُحْدَث -: 0.19
    مُحْرَج -: -0.08
    مُحْرِج -: 0.08
    مُحْرِم -: -0.14
    مُحْكَم -: -0.12
    مُحْمَرّ -: -0.11
    مُخَالَفَة -: -0.09
    مُخَالِف -: 0.12
    مُخَزِّن -: 0.14
    مُخَلِّص -: 0.1
    مُخَيَّم -: 0.17
    مُخَيِّم -: -0.17
    مُخْتَرَع -: 0.17
    مُخْتَرِع -: -0.17
    مُخْتَلَف -: 0.11
    مُخْتَلِف -: -0.15
    مُخْلِص -: -0.16
    مُدَخِّن -: 0.12
    مُدَرَّب -: -0.12
    مُدَرِّب -: 0.17
    مُدَرِّس -: 0.09
    مُدَقَّق -: 0.1
    مُدِلّ -: 0.15
    مُدْخَل -: 0.12
    مُذَنَّب -: 0.21
    مُذْنِب -: -0.21
    مُرَاد -: -0.16
    مُرَبَّى -: -0.14
    مُرَكَّز -: -0.08
    مُرْضِي -: 0.12
    مُرْهَق -: 0.12
    مُرْهِق -: -0.08
    مُزَارِع -: -0.14
    مُزْعِج -: 0.12
    مُسَلَّم -: -0.15
    مُسَيِّر -: 0.09
    مُسِنّ -: -0.08
    مُسْتَأْمِن -: 0.14
    مُسْتَحَقّ -: -0.15
    مُسْتَحِقّ -: 0.1
    مُسْتَخْدَم -: -0.08
    مُسْتَخْدِم -: 0.08
    مُسْتَعْجَل -: 0.26
    مُسْتَعْجِل -: -0.17
    مُسْتَوْرَد -: -0.12
    مُسْتَوْرِد -: 0.14
    مُسْتَوْطَنَة -: -0.09
    مُسْتَوْطِن -: 0.09
    مُسْلِم -: 0.13
    مُشَاهَدَة -: -0.12
    مُشَبَّع -: 0.12
    مُشْتَبَه -: 0.15
    مُشْتَرِي -: 0.09
    مُشْرِف -: -0.11
    مُصَاب -: -0.08
    مُصَدِّر -: 0.24
    مُصَلِّي -: -0.09
    مُصَنَّف -: 0.27
    مُصَنِّع -: 0.17
    مُصَنِّف -: -0.27
    مُصَوِّر -: 0.15
    مُصِرّ -: 0.09
    مُصِيبَة -: -0.08
    مُضِرّ -: -0.08
    مُطَالَب -: -0.12
    مُطَالِب -: 0.24
    مُطَعَّم -: 0.09
    مُطْفَأ -: -0.1
    مُظَلِّل -: 0.18
    مُعَارِض -: 0.12
    مُعَامِل -: 0.08
    مُعَرَّض -: -0.08
    مُعَطِّل -: 0.1
    مُعَظَّم -: -0.16
    مُعَلَّق -: -0.09
    مُعَلَّم -: 0.09
    مُعَلِّق -: 0.09
    مُعَلِّم -: -0.29
    مُعَيَّن -: -0.12
    مُعِين -: 0.09
    مُعْتَمَد -: 0.14
    مُعْتَمّ -: 0.16
    مُعْتِم -: -0.16
    مُعْظَم -: 0.16
    مُغَنِّي -: 0.15
    مُغْلَق -: -0.17
    مُفَارَقَة -: 0.2
    مُفَارِق -: -0.2
    مُفَرِّق -: -0.09
    مُفَضَّل -: -0.11
    مُفِيد -: 0.23
    مُقَابَلَة -: -0.2
    مُقَابِل -: 0.2
    مُقَاسِم -: -0.14
    مُقَدَّم -: 0.18
    مُقَدِّمَة -: -0.14
    مُقَيَّد -: 0.08
    مُقَيِّد -: -0.16
    مُقْنِع -: 0.12
    مُكَوَّن -: -0.18
    مُكَيَّف -: 0.32
    مُكَيِّف -: -0.32
    مُكْتَمَل -: 0.09
    مُكْتَنَز -: 0.08
    مُكْتَنِز -: -0.08
    مُلَوِّث -: 0.14
    مُلَوِّحَة -: 0.15
    مُلُوحَة -: -0.15
    مُلِحّ -: 0.22
    مُلْكِيّ -: -0.09
    مُمَثَّل -: 0.09
    مُمَثِّل -: -0.13
    مُمَسَّك -: 0.09
    مُمْتَحَن -: -0.18
    مُمْتَحِن -: 0.18
    مُمْتَلِئ -: 0.08
    مُنَاخ -: -0.11
    مُنَافِس -: -0.17
    مُنَظَّم -: -0.27
    مُنَظَّمَة -: 0.17
    مُنَظِّر -: 0.24
    مُنَظِّم -: 0.16
    مُنْتَظَر -: 0.3
    مُنْتَظِر -: -0.33
    مُنْخَرِط -: 0.09
    مُنْعَقَد -: 0.14
    مُنْفَق -: 0.09
    مُنْكِر -: 0.15
    مُنْهَك -: -0.35
    مُنْهِك -: 0.35
    مُهَذَّب -: -0.08
    مُهَذِّب -: 0.08
    مُهْتَزّ -: -0.09
    مُهْتَمّ -: 0.09
    مُهْدَر -: 0.2
    مُهْدِر -: -0.09
    مُهْمَل -: 0.15
    مُهْمِل -: -0.14
    مُوجَب -: -0.33
    مُوجِب -: 0.3
    مُوحِش -: 0.09
    مُودِع -: 0.23
    مُوَاطِن -: -0.17
    مُوَالِي -: 0.13
    مُوَدِّع -: -0.19
    مُوَرَّد -: -0.08
    مُوَرِّد -: 0.14
    مُوَضِّح -: 0.38
    مِئَة -: -0.09
    مِائَة -: 0.09
    مِحْفَظَة -: -0.33
    مِدْخَنَة -: -0.12
    مِرَار -: 0.09
    مِزْهَرِيَّة -: -0.11
    مِسَنّ -: 0.08
    مِصْعَد -: -0.4
    مِطْفَأَة -: 0.1
    مِعْصَرَة -: 0.09
    مِغْلَق -: 0.16
    مِقْبَس -: 0.15
    مِقْبَض -: -0.32
    مِقْلَى -: 0.11
    مِلَفّ -: 0.2
    مِلْح -: -0.21
    مِلْك -: -0.35
    مِلْكِيَّة -: 0.09
    مِنْ -: 0.48
    مِنْدِيل -: -0.32
    مِنْه -: 0.09
    مِيدَالِيَة -: 0.12
    مِيل -: -0.15
    نَائِم -: 0.2
    نَاب -: 0.08
    نَادَى Act: -0.09
    نَافَسَ Act: -0.11
    نَافِذ -: 0.35
    نَافِذَة -: -0.42
    نَاقِص -: 0.1
    نَالَ Act: -0.1
    نَالَ Pass: 0.1
    نَامَ Act: -0.6
    نَبَتَ Act: -0.11
    نَبَّهَ Act: -0.14
    نَتَجَ Act: 0.14
    نَحَتَ Act: -0.11
    نَحْو -: -0.25
    نَحْوَ -: 0.25
    نَخَرَ Act: 0.08
    نَدَم -: 0.1
    نَدِمَ Act: -0.13
    نَزَحَ Act: -0.13
    نَزَحَ Pass: 0.13
    نَزَعَ Act: -0.18
    نَزَلَ Act: -0.28
    نَزَلَ Pass: 0.12
    نَزْع -: 0.11
    نَسَبَ -: -0.53
    نَسِيَ Pass: -0.19
    نَسْخ -: -0.15
    نَشَرَ Pass: -0.18
    نَشَطَ Act: 0.27
    نَشَّطَ Act: -0.18
    نَشِبَ Act: -0.11
    نَصَبَ Act: -0.09
    نَصَحَ Act: -0.16
    نَصَحَ Pass: 0.09
    نَضِجَ Act: -0.17
    نَضْج -: 0.3
    نَظَر -: -0.15
    نَظَّفَ Act: -0.27
    نَظَّمَ Act: 0.08
    نَظَّمَ Pass: -0.15
    نَظُفَ Act: 0.27
    نَظْم -: -0.14
    نَعَلَ Pass: -0.14
    نَغَم -: -0.11
    نَغْم -: 0.11
    نَفَس -: -0.13
    نَفَعَ Act: -0.08
    نَفِدَ Act: -0.1
    نَفِدَ Pass: 0.08
    نَفِسَ Act: 0.08
    نَقَرَ Act: -0.1
    نَقَشَ Pass: -0.11
    نَقَصَ Act: -0.22
    نَقَلَ Act: -0.42
    نَقَلَ Pass: 0.27
    نَقَّى Act: -0.11
    نَقْل -: -0.09
    نَمَا Act: 0.11
    نَمَّ Act: 0.15
    نَمّ -: 0.1
    نَوَى Act: -0.12
    نَوَى Pass: 0.12
    نَوَّمَ Act: -0.08
    نَوْم -: -0.12
    نَيْل -: 0.23
    نُضْج -: -0.23
    نُطْق -: -0.16
    نُورَا -: 0.11
    نِت -: 0.08
    نِحْلَة -: 0.1
    نِسَاء -: -0.11
    نِسْبَة -: 0.45
    نِصَاب -: 0.09
    نِصْف -: -0.24
    نِطَاق -: 0.16
    نِظَام -: 0.13
    نِيل -: -0.23
    نِيَّة -: 0.13
    هَابَ Act: 0.28
    هَاتِف -: -0.08
    هَاتِفِيّ -: 0.08
    هَبَّ Act: -0.16
    هَدَى Act: 0.08
    هَرَب -: 0.08
    هَرَبَ Act: -0.3
    هَرَّبَ Act: 0.18
    هَزَّ Pass: 0.09
    هَزّ -: 0.27
    هَلَكَ Act: 0.15
    هَلْ -: -0.11
    هَنَأَ Act: 0.1
    هَيَّبَ Act: 0.14
    هَيْل -: -0.08
    هُوَ -: 0.21
    وَاتَرَ Act: 0.08
    وَاجَهَ Pass: 0.09
    وَارِث -: -0.08
    وَالِد -: -0.14
    وَبَّخَ Act: -0.08
    وَجَبَ Act: 0.2
    وَجَدَ Act: -0.44
    وَجَّهَ Act: 0.29
    وَجْه -: -0.33
    وَحْد -: -0.14
    وَدَج -: -0.11
    وَدَعَ Act: 0.09
    وَدَى Act: 0.16
    وَدَّعَ Act: -0.52
    وَرَدَ Act: 0.12
    وَرَشَ Act: 0.15
    وَرَّبَ Act: 0.08
    وَرْد -: -0.16
    وَرْشَة -: 0.27
    وَزَّعَ Act: 0.1
    وَزَّعَ Pass: -0.13
    وَسَّعَ Act: -0.27
    وَشَل -: -0.1
    وَصَفَ Pass: 0.08
    وَصَلَ Act: -0.14
    وَصَلَ Pass: 0.14
    وَضَعَ Pass: -0.12
    وَضُوء -: 0.18
    وَعَدَ Act: 0.14
    وَعْد -: 0.15
    وَفَاة -: 0.11
    وَفَّرَ Act: -0.18
    وَفَّى Act: 0.14
    وَفَّى Pass: -0.15
    وَفِيّ -: -0.1
    وَفْر -: 0.16
    وَقَصَ Act: 0.14
    وَقَفَ Act: -0.17
    وَقَفَ Pass: 0.12
    وَقَّفَ Act: 0.09
    وَقْف -: 0.12
    وَكَفَ Act: 0.08
    وَكَلَ Act: 0.14
    وَلَايَة -: -0.12
    وَلَد -: -0.12
    وَلَدَ Act: 0.24
    وَلَدَ Pass: -0.23
    وَلَغَ Act: 0.1
    وَلَّدَ Act: -0.1
    وَلِيد -: 0.21
    وَلِيَ Act: 0.12
    وَنّ -: 0.08
    وَهَل -: 0.09
    وَهْب -: -0.14
    وَهْم -: 0.11
    وُرُود -: 0.12
    وُسْع -: 0.16
    وُضُوء -: -0.18
    وِفْق -: -0.15
    وِفْقًا -: 0.13
    وِلَايَة -: 0.08
    وِيلْز -: 0.08
    يَد -: -0.28
    يَسَّرَ Act: 0.12
    يَسِير -: -0.16
    يَوْم -: -0.19
    يَوْمًا -: 0.09
    يَوْمِيّ -: 0.15
    يُونْغ -: -0.09
    يِن -: 0.09
  word lemma construct:
    آخَر +: 0.49
    آخَر -: -0.33
    آخِر +: -0.45
    آخِر -: 0.38
    آسِف -: -0.14
    آلَمَ -: -0.12
    آمَنَ -: -0.17
    آن -: 0.35
    أَب +: 0.14
    أَب -: -0.52
    أَبَانَ -: 0.08
    أَبِيك -: 0.09
    أَبِيّ -: 0.13
    أَبْرَز +: -0.12
    أَبْسَط +: -0.09
    أَبْعَد -: -0.12
    أَبْقَى -: -0.16
    أَبْكَم -: 0.08
    أَبْلَغ -: -0.21
    أَبْلَغَ -: 0.11
    أَتَمَّ -: -0.2
    أَتْعَبَ -: -0.18
    أَتْقَنَ -: -0.1
    أَثَّرَ -: -0.1
    أَثْقَلَ -: -0.1
    أَثْنَاءَ -: 0.12
    أَجَابَ -: -0.29
    أَجَل -: -0.14
    أَجَلَ -: 0.12
    أَجْزَى -: -0.08
    أَجْل +: -0.19
    أَجْل -: 0.18
    أَجْلَسَ -: 0.15
    أَجْمَل +: -0.15
    أَجْمَل -: 0.12
    أَجْمَلَ -: 0.11
    أَجْوَف -: 0.18
    أَحَبَّ -: -0.29
    أَحَبّ +: 0.13
    أَحَبّ -: 0.11
    أَحَد +: 0.3
    أَحَد -: -0.37
    أَحَلَّ -: -0.11
    أَحْبَطَ -: -0.23
    أَحْدَث +: 0.08
    أَحْدَثَ -: -0.08
    أَحْرَجَ -: -0.09
    أَحْزَنَ -: -0.15
    أَحْسَن -: -0.12
    أَحْسَنَ -: 0.21
    أَحْضَرَ -: -0.15
    أَحْفَظَ -: 0.15
    أَحْلَى -: 0.13
    أَخ -: -0.11
    أَخَذَ -: -0.1
    أَخَّرَ -: -0.1
    أَخِير -: 0.12
    أَخِيرًا -: -0.15
    أَخْبَرَ -: -0.2
    أَخْجَلَ -: 0.17
    أَخْذ -: 0.08
    أَخْفَقَ -: 0.1
    أَخْلَفَ -: -0.2
    أَدَب +: 0.08
    أَدَب -: -0.08
    أَدْرَجَ -: -0.09
    أَدْلَى -: -0.15
    أَذْكَرَ -: 0.12
    أَرَاحَ -: -0.11
    أَرَادَ -: 0.21
    أَرَّقَ -: 0.09
    أَرْبَع +: -0.11
    أَرْجَعَ -: 0.12
    أَرْجُوحَة -: 0.22
    أَرْز -: 0.29
    أَرْض +: 0.24
    أَرْض -: -0.24
    أَرْضَى -: 0.08
    أَرْطَبَ -: 0.1
    أَرْوَاق +: -0.09
    أَزَاحَ -: -0.23
    أَزْعَجَ -: -0.12
    أَزْمَة -: -0.12
    أَزْهَرَ -: -0.09
    أَسَالَ -: -0.1
    أَسِير +: -0.11
    أَسِير -: 0.11
    أَسْر -: 0.34
    أَسْعَد +: 0.08
    أَسْقَى -: 0.12
    أَسْكَنَ -: 0.08
    أَسْمَعَ -: 0.15
    أَسْوَأ +: -0.17
    أَسْوَأ -: 0.17
    أَشَادَ -: 0.09
    أَشَدّ +: 0.09
    أَشَدّ -: -0.21
    أَشْبَعَ -: -0.12
    أَشْبَهَ -: -0.16
    أَشْحَنَ -: 0.08
    أَشْرَبَ -: 0.08
    أَشْرَقَ -: -0.08
    أَشْكَلَ -: -0.14
    أَشْمَل +: -0.08
    أَشْهَدَ -: -0.21
    أَصَابَ -: 0.21
    أَصَلَة -: 0.12
    أَصْل +: -0.23
    أَصْل -: -0.11
    أَصْلَح +: 0.15
    أَصْلَحَ -: -0.23
    أَضَاعَ -: 0.24
    أَطَلَّ -: -0.15
    أَطْعَمَ -: -0.28
    أَطْلَقَ -: 0.27
    أَطْوَل +: -0.18
    أَطْوَل -: 0.18
    أَظْهَرَ -: 0.15
    أَعَادَ -: -0.11
    أَعَارَ -: -0.09
    أَعَانَ -: -0.29
    أَعْرَف -: 0.12
    أَعْقَبَ -: 0.15
    أَعْلَم -: 0.12
    أَعْلَى -: -0.11
    أَعْمَرَ -: -0.22
    أَعْمَلَ -: 0.11
    أَعْمَى +: -0.21
    أَعْمَى -: 0.24
    أَغْرَى -: -0.12
    أَغْضَبَ -: 0.2
    أَغْلَب -: 0.15
    أَغْنَى +: -0.15
    أَفَادَ -: -0.12
    أَفَرَ -: -0.09
    أَفْرَدَ -: -0.22
    أَفْصَحَ -: 0.09
    أَفْضَل +: -0.47
    أَفْضَل -: 0.44
    أَفْضَلَ -: 0.36
    أَقَرَّ -: 0.1
    أَقَلَّ -: 0.08
    أَقَلّ +: 0.39
    أَقَلّ -: -0.4
    أَقْبَلَ -: -0.18
    أَقْدَمَ -: 0.23
    أَقْرَب +: -0.21
    أَقْرَضَ -: -0.09
    أَقْنَعَ -: -0.15
    أَقْوَى -: 0.48
    أَكَلَ -: -0.15
    أَكْبَر +: -0.12
    أَكْبَرَ -: 0.21
    أَكْتَبَ -: 0.21
    أَكْثَر +: 0.5
    أَكْثَر -: -0.56
    أَكْسَبَ -: -0.09
    أَكْل +: -0.14
    أَكْمَل +: 0.19
    أَكْمَل -: -0.08
    أَكْمَلَ -: -0.2
    أَلَّا -: 0.17
    أَلْبَسَ -: 0.12
    أَلْزَمَ -: -0.09
    أَلْغَى -: -0.14
    أَلْف -: 0.21
    أَمَة -: -0.24
    أَمَرّ -: 0.15
    أَمَل -: -0.08
    أَمَّ -: 0.1
    أَمَّنَ -: 0.17
    أَمِنَ -: -0.18
    أَمْ -: 0.14
    أَمْر +: 0.1
    أَمْر -: -0.27
    أَمْس +: 0.08
    أَمْسَكَ -: -0.23
    أَمْسِ -: -0.15
    أَمْطَرَ -: -0.09
    أَمْلَى -: 0.12
    أَمْنَى -: -0.08
    أَنَا -: -0.3
    أَنَامَ -: 0.08
    أَنَّ -: 0.12
    أَنْ -: 0.15
    أَنْتَجَ -: -0.14
    أَنْسَى -: 0.08
    أَنْصَتَ -: -0.14
    أَنْضَجَ -: 0.08
    أَنْعَم -: -0.14
    أَنْعَمَ -: 0.08
    أَنْف +: 0.12
    أَنْف -: -0.14
    أَنْفَقَ -: -0.14
    أَنْقَى -: 0.11
    أَهَمّ +: -0.15
    أَهَّلَ -: 0.15
    أَهْدَأ -: 0.08
    أَهْدَرَ -: -0.12
    أَهْدَى -: -0.11
    أَهْل +: -0.21
    أَهْل -: 0.15
    أَهْلًا -: -0.17
    أَهْلَكَ -: -0.15
    أَهْلِيّ -: 0.08
    أَوَّل +: -0.48
    أَوَّل -: 0.3
    أَوَّلًا -: -0.29
    أَوِدَ -: 0.09
    أَوْجَدَ -: 0.24
    أَوْجُه -: 0.12
    أَوْحَشَ -: -0.09
    أَوْسَع -: -0.14
    أَوْسَعَ -: 0.17
    أَوْضَحَ +: -0.22
    أَوْضَحَ -: -0.1
    أَوْفَى -: 0.18
    أَيَّنَ -: 0.12
    أَيّ +: 0.28
    أَيّ -: 0.12
    أَيْ -: -0.37
    أَيْض -: 0.34
    أَيْضًا -: -0.34
    أَيْنَ -: -0.12
    أُخْت +: 0.09
    أُخْت -: -0.33
    أُذُن +: -0.09
    أُرْجُوحَة -: -0.22
    أُسْبُوع +: 0.13
    أُسْبُوع -: -0.13
    أُسْتَاذ +: 0.15
    أُسْتَاذ -: -0.15
    أُسْرَة +: 0.18
    أُسْرَة -: -0.47
    أُسْلُوب +: 0.09
    أُسْلُوب -: -0.09
    أُغْنِيَة -: 0.1
    أُغْنِيَّة -: -0.1
    أُمَيَّة -: -0.14
    أُمَّة -: 0.14
    أُمِّيَّة +: 0.11
    أُمّ -: -0.16
    أُورُوبِي -: -0.26
    أُورُوبِّيّ -: 0.26
    إِبِل -: -0.37
    إِبْل -: 0.37
    إِذَا -: -0.21
    إِذَنْ -: 0.21
    إِسْبَانِيَا -: -0.12
    إِسْبَانِيّ -: 0.12
    إِسْكَنْدَرُون -: 0.09
    إِصْبَع +: -0.09
    إِصْبَع -: 0.09
    إِعْدَاد +: -0.09
    إِعْدَاد -: 0.09
    إِكْسْتَر -: 0.1
    إِنْ -: -0.11
    إِنْتَاج +: -0.09
    إِنْتَاج -: 0.09
    إِنْس -: 0.15
    إِنْسَان +: 0.17
    إِنْسَان -: -0.09
    إِنْسِيّ -: -0.15
    الْآنَ -: -0.43
    اِبْن +: -0.41
    اِبْن -: 0.17
    اِتَّبَعَ -: 0.17
    اِتِّسَاع +: 0.09
    اِتِّسَاع -: -0.09
    اِتِّفَاق +: 0.1
    اِتِّفَاق -: -0.1
    اِثْنَانِ -: -0.14
    اِجْتَمَعَ -: -0.1
    اِحْتِمَال +: -0.1
    اِحْتِمَال -: 0.14
    اِخْتَارَ -: -0.13
    اِرْتَدَى -: -0.09
    اِرْتَفَعَ -: -0.1
    اِسْتَأْمَنَ -: -0.14
    اِسْتَبْرَأَ -: -0.17
    اِسْتَشَارَ -: -0.09
    اِسْتَعَادَ -: 0.08
    اِسْتَعَدَّ -: -0.12
    اِسْتَعْجَلَ -: -0.09
    اِسْتِحْضَار +: -0.1
    اِسْتِحْضَار -: 0.1
    اِسْتِفْتَاء +: 0.16
    اِسْتِفْتَاء -: -0.16
    اِسْتْرَاتِيجِيَّة -: 0.08
    اِسْتْرَاتِيجِيّ -: -0.08
    اِشْتَبَهَ -: -0.08
    اِشْتَرَى -: -0.09
    اِصْطَافَ -: 0.11
    اِصْطَفَّ -: -0.11
    اِطْمَأَنَّ -: -0.1
    اِعْتَدَى -: 0.14
    اِعْتَدَّ -: -0.14
    اِعْتَمَدَ -: -0.08
    اِعْتِبَار -: 0.15
    اِعْتِبَارِيّ -: -0.08
    اِمْتَلَأَ -: -0.08
    اِمْرَأَة +: 0.14
    اِنْتَبَهَ -: -0.09
    اِنْتِخَاب +: -0.09
    اِنْتِخَاب -: 0.09
    اِنْعَقَدَ -: -0.14
    اِهْتَزَّ -: 0.09
    اِهْتَمَّ -: -0.09
    بَاب -: -0.12
    بَابَا -: 0.11
    بَاحِث -: -0.08
    بَاعَ -: -0.14
    بَاكِي -: 0.11
    بَالِي -: 0.09
    بَانَ -: 0.17
    بَانِي -: 0.1
    بَبَّغَاء -: -0.1
    بَبْغَاء -: 0.1
    بَتَّة -: 0.15
    بَحَّار -: 0.11
    بَحْث -: -0.12
    بَحْرَيْن -: -0.1
    بَدَل +: -0.1
    بَدَلَ -: 0.11
    بَدَن -: -0.12
    بَدَّلَ -: -0.12
    بَذَلَ -: -0.12
    بَذْرَة -: -0.08
    بَرَدَ -: -0.1
    بَرَعَ -: -0.08
    بَرَكَة -: 0.14
    بَرُعَ -: 0.11
    بَرِيد -: 0.17
    بَرّ +: 0.24
    بَرّ -: 0.2
    بَرْء -: 0.15
    بَرْد +: 0.15
    بَرْد -: -0.24
    بَرْمِيل -: 0.27
    بَرْنَامَج +: 0.08
    بَرْنَامَج -: -0.08
    بَرْهَنَ -: 0.09
    بَسَطَ -: 0.09
    بَسِيط +: 0.11
    بَسِيط -: -0.12
    بَشَرَة +: -0.09
    بَطَالَة -: -0.1
    بَطَل +: -0.08
    بَطِّيخ -: 0.15
    بَعَثَ -: -0.18
    بَعَّضَ -: -0.11
    بَعُدَ -: 0.09
    بَعِيد +: 0.14
    بَعِيد -: -0.22
    بَعْث +: 0.11
    بَعْدَ -: 0.15
    بَعْض -: -0.09
    بَقَر -: -0.1
    بَقِيَ -: 0.15
    بَكَى -: -0.23
    بَكَّرَ -: -0.12
    بَكْر +: -0.14
    بَكْر -: 0.11
    بَلَد +: 0.2
    بَلِيّ -: -0.14
    بَلّ -: 0.12
    بَلْدَة -: -0.29
    بَنَى -: -0.15
    بَنَّاء -: 0.15
    بَنْد -: -0.12
    بَنْدَا -: 0.09
    بَهَرَ -: 0.09
    بَهْز -: -0.36
    بَيَّنَ -: 0.14
    بَيُّوت -: 0.16
    بَيْت -: -0.15
    بَيْض -: -0.08
    بَيْع +: -0.15
    بَيْنَ -: -0.19
    بُدّ +: -0.2
    بُدّ -: 0.29
    بُرَادَة +: -0.12
    بُرْء -: -0.15
    بُسْتَان -: -0.15
    بُعَيْدَ -: 0.09
    بُلْغَة +: 0.09
    بُلْغَة -: 0.21
    بُنَي +: -0.32
    بُنَي -: 0.2
    بُنّ -: 0.13
    بُوغَاز +: -0.08
    بُوغَاز -: 0.08
    بِ -: 0.15
    بِئْر +: 0.12
    بِئْر -: -0.12
    بِذْرَة -: 0.08
    بِرّ +: -0.21
    بِرّ -: -0.15
    بِرْكَة -: -0.14
    بِرْمِيل -: -0.27
    بِطَاقَة +: -0.15
    بِطَالَة -: 0.1
    بِطِّيخ -: -0.15
    بِن -: 0.22
    بِنَاء +: -0.17
    بِنْيَة +: -0.11
    بِي -: -0.2
    بِيب -: 0.08
    بِيَانُو -: -0.09
    بْرُوفِيسُور -: 0.14
    بْيُونْغ -: 0.09
    تَأَخُّر -: 0.1
    تَأَكَّدَ -: -0.11
    تَأَكُّد -: 0.13
    تَابَعَ -: -0.09
    تَاجَرَ -: 0.24
    تَاجِر +: -0.13
    تَامّ -: 0.09
    تَبَادَلَ -: 0.09
    تَبَادُل +: -0.12
    تَبَرَّعَ -: -0.11
    تَبَنِّي +: 0.08
    تَبَوُّل -: -0.08
    تَبَيَّنَ -: -0.19
    تَبِعَة -: -0.1
    تَتَمَّرَ -: -0.15
    تَجَلَّلَ -: 0.09
    تَجَمُّع +: 0.09
    تَحَدَّثَ -: -0.12
    تَحَسَّنَ -: 0.08
    تَحَسُّب +: 0.11
    تَحَسُّن +: 0.16
    تَحَسُّن -: -0.17
    تَحَفَّظَ -: 0.09
    تَحَفُّظ +: 0.08
    تَحَقَّقَ -: -0.19
    تَحَقُّق +: 0.11
    تَحْتَ -: 0.14
    تَحْرِيم +: -0.2
    تَحْرِيم -: 0.2
    تَخَاصَمَ -: -0.1
    تَخَرَّجَ -: -0.08
    تَدَخَّلَ -: 0.15
    تَدَخُّل +: -0.08
    تَدَخُّل -: -0.08
    تَدَرَّبَ -: -0.09
    تَذْكَرَة -: 0.39
    تَذْكِرَة -: -0.35
    تَرَاجُع +: 0.18
    تَرَاكَمَ -: -0.16
    تَرَتَّبَ -: 0.09
    تَرَدُّد +: 0.21
    تَرَدُّد -: -0.11
    تَرَف -: -0.1
    تَرَكَ -: -0.08
    تَرِف -: 0.1
    تَرْك +: -0.15
    تَزَوَّجَ -: -0.15
    تَسَبَّبَ -: 0.15
    تَسَرَّبَ -: -0.15
    تَشَارَكَ -: -0.09
    تَشَرُّب -: 0.09
    تَصَالَحَ -: -0.08
    تَصَدَّرَ -: 0.18
    تَصَدَّقَ -: -0.12
    تَصَرَّفَ -: 0.08
    تَصَرُّف -: -0.12
    تَصَوُّر -: -0.15
    تَصَيُّد +: 0.1
    تَطَلَّبَ -: 0.12
    تَطَوَّعَ -: -0.1
    تَعَارَضَ -: 0.1
    تَعَب -: -0.49
    تَعَرُّف +: 0.16
    تَعَطَّلَ -: -0.15
    تَعَلُّم +: -0.27
    تَعْب -: 0.49
    تَغَزُّل +: 0.08
    تَغَيُّب +: 0.1
    تَغَيُّر +: 0.1
    تَفَاعُلِيَّة -: -0.08
    تَفَاعُلِيّ -: 0.08
    تَفَتَّحَ -: 0.1
    تَفَضُّل -: 0.08
    تَقَاعَدَ -: -0.1
    تَقَبَّلَ -: -0.1
    تَقَدَّمَ +: -0.09
    تَقَدَّمَ -: -0.26
    تَقَدُّم +: 0.14
    تَقَدُّم -: -0.11
    تَقَلَّدَ -: 0.12
    تَقَلَّصَ -: -0.08
    تَقْرِيب -: 0.12
    تَقْرِيبًا -: -0.12
    تَكَسُّب +: 0.11
    تَكَلُّف -: -0.08
    تَكَّ -: 0.15
    تَلَف -: -0.08
    تَمَاثُل -: -0.09
    تَمَثَّلَ -: 0.13
    تَمَدَّدَ -: -0.09
    تَمَلُّك +: 0.14
    تَمَوُّر -: 0.17
    تَمَيُّز +: 0.09
    تَمِرَ -: 0.12
    تَمْر -: -0.24
    تَنَاوُب +: 0.08
    تَنَاوُب -: -0.08
    تَنَصَّتَ -: 0.09
    تَنَقُّل +: 0.12
    تَوَاصُل -: -0.1
    تَوَفَّرَ -: 0.11
    تَوَفَّى -: -0.19
    تَوَقُّف +: 0.21
    تَوَقُّف -: -0.14
    تَوَهُّم +: -0.11
    تَوّ -: 0.08
    تَوْفِير +: -0.25
    تَوْفِير -: 0.25
    تُرَبِيّ -: 0.09
    تِبَاع +: 0.17
    تِقْنِيَّة -: -0.17
    تِقْنِيّ -: 0.09
    ثَابِتَة -: 0.09
    ثَانِي -: 0.22
    ثَانِيَة -: -0.29
    ثَبَّتَ -: 0.08
    ثَعْلَب -: 0.09
    ثَعْلَبَة -: -0.12
    ثَقَافَة +: 0.08
    ثَقَافَة -: -0.08
    ثَقُلَ -: 0.08
    ثَقِيل +: 0.12
    ثَقِيل -: -0.12
    ثَقْب -: -0.14
    ثَمَر -: -0.14
    ثَمَن +: -0.34
    ثَمَن -: 0.12
    ثَمَّ -: 0.12
    ثَمَّنَ -: 0.22
    ثَمْر -: 0.14
    ثُقْب -: 0.09
    ثُلُث +: -0.1
    ثُلُث -: 0.1
    ثِقَل -: -0.08
    ثِنْي +: -0.12
    جَائِزَة +: -0.18
    جَائِزَة -: 0.18
    جَائِع -: 0.17
    جَار -: -0.32
    جَارِي -: 0.3
    جَاعَ -: -0.17
    جَامِع -: 0.15
    جَان -: -0.09
    جَانِي -: 0.09
    جَدَا -: 0.16
    جَدِيد +: 0.26
    جَدِيد -: -0.26
    جَدّ +: 0.1
    جَدّ -: -0.5
    جَدْي +: 0.19
    جَذَع -: 0.11
    جَرَحَ -: 0.11
    جَرَّار -: 0.11
    جَرَّبَ -: -0.22
    جَرَّة -: -0.11
    جَرِبَ -: 0.09
    جَرِد -: 0.08
    جَرْبَا -: -0.09
    جَرْد -: -0.08
    جَرْف -: 0.08
    جَزَى -: 0.08
    جَزَّأَ -: 0.4
    جَزِيرَة +: -0.14
    جَزِيرَة -: 0.12
    جَعَلَ -: -0.08
    جَعْفَر +: -0.08
    جَعْفَر -: 0.08
    جَلَسَ -: -0.18
    جَلَّلَ -: -0.09
    جَلْسَة +: 0.1
    جَمَعَ -: -0.11
    جَمَل -: -0.45
    جَمَّال -: 0.15
    جَمْر +: 0.11
    جَمْر -: -0.11
    جَنَاح +: -0.11
    جَنَاح -: 0.11
    جَنَبَ -: 0.08
    جَنِين -: -0.23
    جَهْد +: 0.17
    جَهْد -: 0.24
    جَوَاز +: -0.19
    جَوَاز -: 0.19
    جَوَّزَ -: -0.12
    جَوْرَب -: -0.08
    جَوْز +: 0.12
    جَوْف -: -0.18
    جُدَّة -: -0.12
    جُرْح +: -0.11
    جُغْرَافِيّ +: -0.09
    جُمُعَة -: -0.28
    جُمْعَة -: 0.32
    جُمْلَة -: 0.23
    جُمْهُورِيَّة +: -0.09
    جُمْهُورِيَّة -: 0.09
    جُنْدُول -: 0.14
    جُهْد +: -0.14
    جُهْد -: -0.3
    جُونْقَلِي -: 0.08
    جِدًّا -: -0.24
    جِدِّيّ -: 0.28
    جِدّ -: 0.24
    جِذْع -: -0.11
    جِلْسَة +: -0.1
    جِنِين -: 0.23
    جِهَاز +: 0.1
    جِهَاز -: -0.1
    حَادِي -: 0.13
    حَارِث +: 0.15
    حَازَ -: 0.13
    حَاطَ -: 0.12
    حَافَّة -: 0.09
    حَالَ -: 0.15
    حَالَة +: -0.28
    حَالَة -: 0.27
    حَامِل +: 0.11
    حَامِل -: -0.09
    حَبَا -: 0.16
    حَبَكَ -: 0.09
    حَبَّ -: 0.15
    حَبْل -: -0.09
    حَجَا -: 0.08
    حَجَر +: 0.18
    حَجَر -: -0.14
    حَجَّ -: -0.14
    حَدَث +: 0.17
    حَدَث -: 0.18
    حَدَّثَ -: -0.39
    حَدِيث +: -0.14
    حَدِيث -: 0.14
    حَذَر -: -0.38
    حَرَصَ -: -0.09
    حَرِجَ -: 0.09
    حَرِصَ -: 0.09
    حَرّ +: 0.08
    حَرْف -: 0.27
    حَزَنَ -: 0.24
    حَزِنَ -: -0.23
    حَزْم +: 0.17
    حَزْم -: -0.14
    حَسَاسِيَّة -: -0.08
    حَسَن +: 0.17
    حَسَن -: -0.18
    حَسَّاسِيَّة -: 0.08
    حَسِبَ -: 0.28
    حَصَاد -: -0.38
    حَضَرَ -: 0.14
    حَطَّ -: -0.12
    حَفَرَ -: -0.15
    حَفِظَ -: -0.25
    حَفْل -: -0.09
    حَقَّ -: 0.13
    حَقّ +: -0.25
    حَقّ -: 0.17
    حَكَم +: 0.1
    حَكَم -: -0.24
    حَكَمَ +: -0.09
    حَكَمَ -: 0.12
    حَلَفَ -: -0.17
    حَلَق -: 0.08
    حَلَمَ -: 0.11
    حَلُوَ -: 0.13
    حَلْق -: -0.08
    حَلْقَة +: 0.11
    حَلْقَة -: -0.11
    حَلْوَانِيّ -: -0.1
    حَلْوَى -: -0.09
    حَم -: -0.16
    حَمَام -: 0.18
    حَمَل -: -0.08
    حَمَلَ -: -0.26
    حَمَّام -: -0.21
    حَمَّلَ -: 0.12
    حَمْل +: -0.11
    حَمْل -: 0.32
    حَنِثَ -: -0.09
    حَيَاة +: -0.27
    حَيَّرَ -: -0.09
    حَيّ +: 0.16
    حَيّ -: -0.16
    حَيْن -: 0.14
    حُبّ +: -0.15
    حُبّ -: -0.14
    حُرّ +: 0.11
    حُسْن +: -0.23
    حُسْن -: 0.22
    حُفْرَة -: 0.14
    حُكْم +: -0.14
    حُكْم -: 0.23
    حُلُول -: 0.11
    حُلْو -: -0.08
    حُلْوَانِيّ -: 0.1
    حُمُّص -: 0.19
    حِدَة -: 0.1
    حِدَّة -: -0.1
    حِذَاء +: 0.12
    حِذَاء -: -0.12
    حِذْر -: 0.28
    حِرْفَة -: -0.24
    حِصَاد -: 0.29
    حِلْف -: 0.08
    حِمَار +: 0.11
    حِمَار -: -0.11
    حِمَى -: 0.15
    حِمَّص -: -0.23
    حِمْل +: 0.12
    حِمْل -: -0.24
    حِوَار -: -0.08
    حِين +: -0.86
    حِين -: 0.97
    خَائِف -: 0.12
    خَارِج +: -0.08
    خَارِجِيّ -: 0.16
    خَازِن -: 0.16
    خَاصَمَ -: 0.1
    خَاصَّة -: 0.09
    خَاصّ -: -0.14
    خَال -: -0.23
    خَالِع -: 0.08
    خَالِي +: 0.15
    خَبَرَ -: 0.09
    خَبَزَ -: -0.14
    خَتْم -: -0.09
    خَتْن -: 0.14
    خَجِلَ -: -0.17
    خَرِكَ -: 0.1
    خَرْج +: 0.1
    خَرْج -: 0.08
    خَسِرَ -: -0.16
    خَشَب -: 0.1
    خَشَبِيّ -: -0.1
    خَصَمَ -: -0.14
    خَصَّ -: 0.12
    خَصَّصَ -: -0.12
    خَصِب -: 0.33
    خَصِيم -: 0.18
    خَصْم +: 0.11
    خَصْم -: -0.16
    خَضَار -: 0.11
    خَضِر -: 0.12
    خَطَر +: -0.09
    خَطَّطَ -: 0.09
    خَطِر -: 0.14
    خَفَتَ -: -0.08
    خَفَقَ -: -0.1
    خَلَا -: 0.26
    خَلَقَ -: 0.12
    خَلَّفَ -: 0.21
    خَلَّى -: -0.26
    خَلِيَّة +: 0.15
    خَلِيّ -: 0.08
    خَلْع -: 0.25
    خَلْف -: -0.09
    خَلْفَ -: -0.18
    خَلْق -: 0.39
    خَمِيس +: 0.08
    خَمِيس -: -0.08
    خَيَّاط -: 0.25
    خَيَّلَ -: 0.12
    خَيِّر -: 0.09
    خَيْر -: -0.09
    خَيْل -: -0.16
    خُبْز +: 0.09
    خُرُوج +: -0.12
    خُسْر +: 0.09
    خُصُوص +: 0.09
    خُضَار -: -0.11
    خُضْرَة -: -0.12
    خُطْبَة +: -0.09
    خُطْبَة -: -0.09
    خُفّ -: -0.15
    خُلُق -: -0.57
    خُلْع -: -0.25
    خِبْرَة -: -0.11
    خِتَام -: 0.09
    خِزَانَة -: -0.19
    خِصْب -: -0.12
    خِصْبَة -: -0.18
    خِطَاب -: 0.15
    خِطْبَة +: 0.09
    خِطْبَة -: 0.09
    خِيَاطَة -: -0.25
    دَائِر -: 0.11
    دَائِم -: 0.33
    دَائِمًا -: -0.3
    دَاخِل +: 0.08
    دَاخِلِيّ -: -0.11
    دَار +: -0.12
    دَانْيِيل -: 0.08
    دَاي -: 0.13
    دَجَاج +: 0.09
    دَجَاج -: -0.09
    دَخْل +: 0.1
    دَرَج -: 0.15
    دَرَجَ -: 0.13
    دَرَجَة -: 0.36
    دَرَّبَ -: -0.22
    دَرِبَ -: 0.18
    دَرْس +: 0.12
    دَرْس -: -0.08
    دَعَا -: 0.2
    دَعَّ -: 0.08
    دَفْتَر -: -0.09
    دَقَّة -: -0.09
    دَقَّقَ -: -0.1
    دَقِيق -: -0.11
    دَقِيقَة +: 0.32
    دَقِيقَة -: -0.18
    دَلَّ -: -0.11
    دَلَّلَ -: 0.1
    دَلِيل +: -0.09
    دَلِيل -: 0.09
    دَم -: -0.09
    دَمْعَة -: -0.11
    دَوَاء +: 0.21
    دَوَاء -: -0.21
    دَوْر -: -0.09
    دَوْرِيَّة -: -0.09
    دَوْرِيّ -: 0.08
    دُبُر -: -0.14
    دُبْر -: 0.14
    دُرَّاج -: 0.11
    دُرّ -: 0.12
    دُرْج -: -0.51
    دُفْعَة +: 0.09
    دُولَار +: 0.14
    دُولَار -: -0.14
    دِرْهَم -: -0.12
    دِقَّة +: 0.09
    دِي -: 0.12
    دِين -: -0.11
    دِينَا -: 0.11
    ذَات +: -0.16
    ذَاقَ -: -0.12
    ذَاكِرَة -: -0.18
    ذَبَلَ -: 0.17
    ذَبُلَ -: -0.26
    ذَبْل -: 0.08
    ذَكَرَ -: 0.08
    ذَمِيَ -: 0.08
    ذَهَبَ -: -0.15
    ذَوْق -: 0.1
    ذُلّ +: 0.1
    ذِرَاع +: 0.12
    ذِرَاع -: -0.12
    ذِكْر -: -0.17
    ذِمِّيّ -: -0.17
    رَأَسَ -: -0.11
    رَأْس +: 0.19
    رَأْس -: -0.1
    رَأْي +: 0.09
    رَاجِحِي -: -0.21
    رَاجِع +: -0.13
    رَاحَ -: 0.12
    رَاحِل -: 0.14
    رَاكَمَ -: 0.15
    رَامَ -: 0.16
    رَانَ -: 0.22
    رَبَّى -: -0.11
    رَبِيع -: 0.12
    رَبْط +: -0.1
    رَبْط -: 0.08
    رَتَّبَ -: -0.23
    رَجَعَ -: -0.15
    رَجُل +: 0.32
    رَجُل -: -0.3
    رَحَلَ -: -0.15
    رَحَّال -: 0.08
    رَحَّالَة -: -0.08
    رَدَّ -: -0.25
    رَدّ -: 0.1
    رَزَقَ -: -0.08
    رَسْم +: 0.09
    رَسْم -: -0.09
    رَشَد -: 0.29
    رَشَّ -: -0.09
    رَصَدَ -: -0.12
    رَضِيَ -: -0.17
    رَطَّبَ -: -0.1
    رَطِبَ -: 0.09
    رَطْب -: 0.08
    رَطْل -: 0.22
    رَفَضَ -: -0.15
    رَفْض +: 0.16
    رَقَبَة -: -0.1
    رَقَعَ -: 0.11
    رَقَمِيّ -: 0.27
    رَقَّعَ -: -0.11
    رَقْم -: -0.3
    رَكَضَ -: -0.08
    رَكَّ -: 0.21
    رَكَّبَ -: 0.13
    رَكُوب +: 0.08
    رَكِبَ -: -0.17
    رَكْض +: 0.08
    رَمَى -: -0.16
    رَمَّاح -: 0.08
    رَمَّال +: 0.09
    رَمْزِيّ -: -0.08
    رَمْل +: -0.09
    رَنَّ -: -0.18
    رَهَنَ -: -0.14
    رَوْق +: 0.09
    رَيَّا -: 0.12
    رَيَّحَ -: 0.08
    رَيَّشَ -: 0.08
    رُبْع +: -0.22
    رُبْع -: 0.22
    رُشْد -: -0.29
    رُطَب -: -0.21
    رُفْقَة -: -0.09
    رُكُوب +: -0.08
    رُمَّة -: 0.09
    رُمْح -: -0.08
    رُوسِيَا -: -0.16
    رُوسِيّ -: 0.21
    رِجْل +: 0.08
    رِجْل -: -0.18
    رِسَالَة +: 0.23
    رِسَالَة -: -0.23
    رِطْل -: -0.22
    رِيش -: -0.08
    رِيَاضَة +: 0.15
    رِيَاضَة -: -0.15
    زَارَ -: -0.18
    زَجَّاج -: -0.3
    زَحَفَ -: 0.1
    زَحْف +: -0.1
    زَرَعَ -: -0.27
    زَرَّاع -: 0.09
    زَرْع -: 0.09
    زَلَّ -: 0.09
    زَمَن +: 0.2
    زَمَن -: -0.16
    زَمّ -: 0.09
    زَهَرَ -: 0.09
    زَهْر -: -0.11
    زَوَّجَ -: 0.08
    زَوْجَة -: -0.14
    زَيَّنَ -: -0.09
    زَيْد +: -0.14
    زَيْد -: 0.14
    زَيْنَة -: 0.14
    زُجّ -: 0.32
    زُهُور -: 0.11
    زُوكَرْبِيرْغ -: 0.14
    زِمَام -: 0.08
    زِينَة -: -0.14
    سَاجِد -: 0.08
    سَاذَج -: -0.14
    سَاذِج -: 0.14
    سَارَ -: 0.21
    سَاعَة +: 0.4
    سَاعَة -: -0.27
    سَاعِي +: -0.22
    سَاعِي -: 0.15
    سَافَرَ -: -0.18
    سَافِر -: 0.24
    سَاق -: -0.09
    سَاقَ -: 0.1
    سَاقِي -: 0.09
    سَانَا -: 0.12
    سَبَب +: -0.4
    سَبَب -: 0.34
    سَبَحَ -: -0.19
    سَبَقَ -: -0.12
    سَبَّبَ -: -0.14
    سَبَّحَ -: 0.19
    سَبْق -: 0.16
    سَجَدَ -: -0.08
    سَجَّاد -: 0.09
    سَجَّادَة -: -0.09
    سَجَّلَ -: -0.17
    سَجْن -: 0.08
    سَحَبَ -: 0.1
    سَحَر -: 0.21
    سَحْب +: -0.1
    سَحْب -: 0.11
    سَخَّرَ -: 0.13
    سَخَّنَ -: -0.1
    سَخِرَ -: -0.13
    سَرَحَ -: 0.21
    سَرَّحَ -: -0.14
    سَرِبَ -: 0.15
    سَرِي -: 0.08
    سَرِيع +: -0.08
    سَرِيع -: 0.14
    سَعَة -: 0.09
    سَعُودِيّ -: 0.12
    سَفَر -: -0.17
    سَفَلَ -: -0.08
    سَفِلَ -: 0.08
    سَقَى -: -0.3
    سَكَتَ -: -0.12
    سَكَن +: 0.09
    سَكَن -: -0.1
    سَكَنَ -: -0.33
    سَكَّنَ -: 0.2
    سَلَطَة -: -0.17
    سَلَف +: -0.08
    سَلَفًا -: 0.08
    سَلَكَ -: -0.1
    سَلَمَة -: -0.27
    سَلَّمَ -: -0.28
    سَلِعَ -: 0.08
    سَلِمَ -: 0.15
    سَمَاحَة +: -0.21
    سَمَاحَة -: 0.21
    سَمَر -: -0.08
    سَمَك +: 0.2
    سَمَك -: -0.12
    سَمَّكَ -: 0.08
    سَمَّى -: -0.14
    سَمِيك -: -0.14
    سَمِيّ -: 0.14
    سَمّ -: -0.12
    سَن -: 0.12
    سَنَام -: -0.26
    سَنَة +: 0.24
    سَنَة -: -0.58
    سَنّ -: 0.22
    سَهَّلَ -: 0.15
    سَهُلَ -: -0.08
    سَهْل +: -0.11
    سَهْم -: -0.12
    سَوَّرَ -: 0.09
    سَيِّد -: 0.1
    سَيِّدَة -: -0.16
    سُحُب -: -0.11
    سُرِّيّ -: -0.14
    سُعَال -: -0.15
    سُعُودِيَّة -: -0.17
    سُكُوت +: -0.08
    سُلَيْمَان +: 0.1
    سُلَيْمَان -: -0.1
    سُلَّم -: -0.1
    سُلَّمَة -: 0.18
    سُلُوك +: 0.09
    سُلُوك -: -0.09
    سُلْطَة -: 0.17
    سُمْك +: -0.1
    سُودَانِيّ +: 0.09
    سُور +: -0.09
    سُور -: -0.08
    سُورَة -: 0.08
    سُورِيّ +: -0.09
    سُورِيّ -: 0.09
    سُول -: 0.1
    سِبَاق -: -0.12
    سِتّ +: -0.15
    سِتّ -: 0.23
    سِجِلّ -: 0.12
    سِجْن -: -0.08
    سِحْر -: -0.21
    سِعْلَى -: 0.15
    سِقَاء -: -0.14
    سِلْعَة +: -0.08
    سِلْم +: 0.09
    سِلْم -: 0.25
    سِوَار -: -0.08
    سِيشِل -: 0.1
    سْتُون -: -0.08
    شَاءَ -: 0.12
    شَابَّة -: -0.1
    شَابّ +: 0.12
    شَابّ -: -0.15
    شَاحِنَة +: 0.08
    شَاحِنَة -: -0.08
    شَارَكَ -: 0.12
    شَاهَدَ -: -0.16
    شَاهِد -: 0.15
    شَبَاب -: -0.4
    شَبَه -: -0.13
    شَبَّ -: 0.16
    شَبّ -: 0.45
    شَبْع -: 0.14
    شَتْلَة -: -0.08
    شَجَرَة +: 0.09
    شَجَرَة -: -0.09
    شَحَنَ -: -0.08
    شَخْص +: 0.08
    شَخْصِيَّة -: -0.17
    شَخْصِيّ -: 0.28
    شَدّ -: 0.15
    شَرَعَ -: 0.12
    شَرَّعَ -: -0.12
    شَرِبَ -: -0.14
    شَرِير -: 0.08
    شَرِيعَة -: 0.15
    شَرْط +: -0.37
    شَرْط -: 0.41
    شَرْطِيّ -: 0.08
    شَرْق -: 0.12
    شَعَرَ -: 0.11
    شَعْر +: -0.46
    شَعْر -: 0.08
    شَفَة -: -0.09
    شَقّ -: -0.14
    شَكْل +: 0.09
    شَكْل -: -0.1
    شَمَال -: 0.1
    شَمْعَة +: 0.1
    شَمْعَة -: -0.1
    شَهَّى -: -0.09
    شَهِدَ -: 0.17
    شَهِيّ -: 0.09
    شَهْر +: 0.08
    شَهْر -: -0.08
    شَهْرِيّ +: 0.13
    شَهْرِيّ -: -0.11
    شَيْء -: -0.18
    شَيْبَة -: -0.15
    شُحّ +: 0.09
    شُحّ -: -0.09
    شُرْب +: -0.1
    شُرْطِيّ -: -0.15
    شِبَع -: -0.14
    شِبْه +: -0.08
    شِبْه -: 0.21
    شِرَاء +: -0.29
    شِرَاء -: 0.29
    شِرَّة +: 0.09
    شِرِّير -: -0.08
    شِعَار -: 0.19
    شِعْر +: 0.12
    شِفْت -: 0.09
    شِقّ -: 0.14
    شِيبَة -: 0.15
    شِيلِي -: -0.12
    شِيلِيّ -: 0.12
    صَاحَبَ -: 0.19
    صَاحِب +: -0.23
    صَارِي -: 0.22
    صَاع -: -0.09
    صَافِي +: 0.11
    صَافِي -: -0.11
    صَبَا -: 0.17
    صَبَاح -: -0.18
    صَبَّ -: -0.1
    صَبْر +: 0.15
    صَبْر -: -0.3
    صَبْرَا -: 0.14
    صَحَّ -: 0.15
    صَدَّرَ -: -0.21
    صَدِيق +: 0.29
    صَدِيق -: -0.46
    صَعْب -: -0.11
    صَغُرَ -: -0.08
    صَلَاة -: -0.09
    صَلَاح +: -0.1
    صَلَاح -: 0.1
    صَلَى -: 0.17
    صَلُحَ -: 0.09
    صَنْع +: -0.1
    صَوَّتَ -: 0.2
    صَوَّرَ -: -0.15
    صَوْت -: -0.17
    صُبَاح -: 0.08
    صُنْدُوق +: 0.09
    صُنْدُوق -: -0.09
    صِبَا -: -0.17
    صِدِّيق -: 0.18
    صِدْق -: 0.12
    صِرَاع +: 0.09
    صِرَاع -: -0.09
    صِغَر +: 0.08
    صِلَة -: 0.09
    صِنْف -: -0.09
    صِهْر +: 0.1
    صِهْر -: -0.1
    صِين -: 0.11
    صِيَام +: -0.12
    ضَابِط +: -0.09
    ضَابِط -: 0.09
    ضَارّ -: -0.12
    ضَاعَ -: -0.22
    ضَحِكَ -: -0.22
    ضَرَاوَة -: 0.15
    ضَرَس -: 0.17
    ضَرَّ -: -0.09
    ضَعْف +: -0.28
    ضَعْف -: -0.26
    ضَفْدَع -: 0.12
    ضَلَّ -: -0.14
    ضَلَّلَ -: 0.09
    ضَمَدَ -: 0.26
    ضَمَّدَ -: -0.3
    ضَمِنَ -: -0.14
    ضُعْف +: 0.17
    ضُعْف -: 0.13
    ضِرْس -: -0.17
    ضِعْف -: 0.09
    ضِفْدَع -: -0.12
    ضِمْنَ -: 0.14
    طَابَع -: -0.36
    طَابِع -: 0.32
    طَازَج -: -0.48
    طَازِج -: 0.48
    طَاقَة +: 0.15
    طَالَ -: 0.14
    طَالَبَ -: 0.12
    طَالِب -: -0.23
    طَالِبَان -: 0.12
    طَاهِي -: -0.09
    طَاوِلَة +: 0.12
    طَاوِلَة -: -0.12
    طَبَق +: -0.08
    طَبَق -: -0.38
    طَبْع +: 0.1
    طَرَف +: -0.17
    طَرَف -: 0.12
    طَرَقَ -: -0.12
    طَرِيق +: 0.18
    طَرْد +: 0.1
    طَرْد -: -0.1
    طَعَام +: 0.21
    طَعَام -: -0.21
    طَعِمَ -: 0.39
    طَعْم +: -0.15
    طَفَل -: 0.08
    طَلَب +: -0.11
    طَلَق -: 0.15
    طَلَقَة -: 0.23
    طَلَى -: -0.33
    طَلَّ -: 0.14
    طَلْق -: -0.15
    طَلْقَة -: -0.25
    طَمَع -: -0.09
    طَهَا -: -0.11
    طَهَى -: 0.11
    طَوَّرَ -: 0.09
    طَوَّلَ -: 0.14
    طَوِيل -: 0.32
    طَوِيلًا -: -0.31
    طُعْمَة -: 0.13
    طُمُوح -: -0.11
    طُول +: -0.24
    طُول -: 0.11
    طِبْق +: 0.09
    طِبْق -: 0.32
    طِفْل +: 0.1
    طِفْل -: -0.24
    ظَالِم -: 0.21
    ظَرْف +: 0.09
    ظَرْف -: -0.09
    ظَلَام -: -0.21
    ظَلَمَ -: 0.09
    ظَلَّلَ -: -0.18
    ظَهَرَ -: -0.24
    ظَهِر -: 0.09
    ظَهْر -: -0.11
    ظُلْم -: -0.09
    ظُهْر -: 0.08
    ظِلّ -: -0.15
    عَائِد +: 0.08
    عَائِد -: -0.16
    عَاتِق -: 0.22
    عَادَ -: -0.23
    عَادَة +: 0.13
    عَادَة -: -0.13
    عَازِف +: -0.08
    عَازِف -: 0.08
    عَاشَ -: 0.1
    عَاشِر +: -0.14
    عَاصِي +: -0.25
    عَاصِي -: 0.1
    عَالَم +: 0.17
    عَالَم -: -0.12
    عَالِم +: -0.21
    عَالِم -: 0.13
    عَام -: 0.12
    عَامِل -: -0.16
    عَامّ -: -0.14
    عَبَدَ -: -0.2
    عَبَرَ -: -0.24
    عَبَّدَ -: 0.18
    عَبَّرَ -: 0.21
    عَبّ +: 0.09
    عَبّ -: 0.11
    عَبْد +: -0.1
    عَبْدُه -: 0.17
    عَتَقَ -: -0.24
    عَجِبَ -: -0.1
    عَدَا -: 0.16
    عَدَاء -: 0.12
    عَدَد -: -0.21
    عَدَم +: -0.23
    عَدَم -: 0.21
    عَدَّ -: -0.26
    عَدَّاء -: -0.12
    عَدَّلَ -: -0.1
    عَدَّى -: -0.11
    عَدُوّ -: 0.09
    عَدِيد +: 0.09
    عَدِيد -: -0.09
    عَدِيّ +: -0.56
    عَدّ -: 0.1
    عَذْب +: -0.12
    عَرَفَ -: -0.25
    عَرَفَة +: 0.08
    عَرَفَة -: -0.08
    عَرَق -: -0.24
    عَرَّفَ -: -0.24
    عَرْضَة -: -0.09
    عَزَرَ -: 0.14
    عَزَى -: 0.12
    عَزَّرَ -: -0.14
    عَزَّى -: -0.12
    عَشَر +: -0.27
    عَشَر -: 0.22
    عَشْر +: 0.15
    عَصَاة +: 0.16
    عَصَرَ -: -0.1
    عَصْر +: 0.18
    عَضَّ -: -0.11
    عَطَّ -: 0.11
    عَطَّلَ -: 0.12
    عَطِر -: 0.11
    عَظِيم -: 0.1
    عَظْم +: -0.12
    عَقَبَ -: -0.15
    عَقَدَ -: 0.1
    عَقِب +: 0.12
    عَقْد +: 0.15
    عَقْلِيّ -: -0.09
    عَلَاء +: -0.14
    عَلَاء -: 0.1
    عَلَم +: -0.14
    عَلَم -: 0.22
    عَلَوِيّ -: 0.26
    عَلَى -: -0.09
    عَلَّقَ -: 0.26
    عَلَّمَ -: -0.22
    عَلِقَ -: -0.3
    عَلِمَ -: 0.15
    عَلِيّ -: 0.12
    عَمَل +: 0.34
    عَمَل -: -0.52
    عَمَّ -: -0.17
    عَمَّا -: -0.22
    عَمَّان -: 0.12
    عَمَّة +: 0.1
    عَمَّرَ -: 0.27
    عَمِيَ -: 0.15
    عَمْد -: -0.14
    عَمْرو +: -0.23
    عَمْرو -: 0.23
    عَوْدًا -: 0.08
    عَيَّرَ -: 0.09
    عَيَّنَ -: 0.28
    عَيِّنَة -: -0.15
    عَيْب +: 0.1
    عَيْب -: -0.15
    عَيْش -: -0.09
    عَيْشَة -: 0.1
    عَيْنِيّ -: 0.09
    عُبَيْد +: -0.15
    عُدَيّ -: 0.46
    عُدَّة -: -0.14
    عُرْضَة -: 0.09
    عُشّ -: -0.12
    عُطْل +: 0.08
    عُطْل -: -0.11
    عُقَاب -: 0.08
    عُقْب +: -0.12
    عُلْوِيّ -: -0.26
    عُمَان -: -0.17
    عُمَر -: -0.22
    عُمَرِيّ -: 0.15
    عُمُر -: -0.15
    عُمْر +: 0.11
    عِدَة -: 0.29
    عِدَّة +: 0.15
    عِدَّة -: -0.13
    عِرْق -: 0.24
    عِطْر -: -0.11
    عِقَاب -: -0.08
    عِقْد +: -0.1
    عِقْد -: -0.09
    عِلْم -: 0.08
    عِمَاد -: 0.14
    عِيشَة -: -0.1
    غَابَ -: -0.2
    غَاز -: -0.11
    غَازِي -: 0.17
    غَالِي -: -0.17
    غَالِيّ -: 0.26
    غَدًا -: -0.22
    غَدَا -: 0.24
    غَرَق -: 0.1
    غَرَّدَ -: -0.24
    غَرَّمَ -: -0.18
    غَرَّى -: 0.08
    غَرِدَ -: 0.24
    غَرِقَ -: -0.16
    غَرِمَ -: 0.11
    غَرِيب +: 0.12
    غَرِيب -: -0.23
    غَزَال -: -0.08
    غَزَلَ -: -0.11
    غَزَّال -: 0.08
    غَسَلَ -: 0.17
    غَسْل +: -0.18
    غَسْل -: -0.34
    غَشَّ -: -0.16
    غَشِيَ -: 0.09
    غَضَب -: -0.13
    غَضِب -: 0.09
    غَضِبَ -: -0.2
    غَطَا -: -0.25
    غَفَلَ -: -0.13
    غَلَبَ -: -0.11
    غَلَى -: -0.25
    غَمَزَ -: -0.11
    غَمْز +: 0.11
    غَيَّرَ -: 0.09
    غَيّ +: -0.29
    غَيّ -: 0.29
    غَيْر +: -0.27
    غَيْر -: 0.22
    غُرَيْب -: 0.09
    غُرَّة -: -0.14
    غُرْفَة +: 0.23
    غُرْفَة -: -0.25
    غُسْل -: 0.27
    غِرَّة -: 0.14
    غِطَاء +: 0.09
    غِطَاء -: 0.21
    غِيَاب -: -0.16
    غِيَابِيّ -: 0.21
    فَاتَ -: -0.24
    فَاتِحَة +: 0.09
    فَارَ -: -0.19
    فَارِق +: 0.1
    فَارِق -: 0.15
    فَاضَلَ -: 0.08
    فَاضِل +: -0.2
    فَاضِل -: 0.14
    فَتَاة +: 0.17
    فَتَاة -: -0.17
    فَتَحَ +: -0.09
    فَتَحَ -: -0.35
    فَتْح +: -0.17
    فَتْح -: 0.14
    فَحَصَ -: -0.26
    فَحْص +: 0.2
    فَرَج -: -0.08
    فَرَزَ -: 0.08
    فَرَضَ -: 0.1
    فَرَّدَ -: 0.2
    فَرَّعَ -: 0.08
    فَرِح -: -0.24
    فَرِحَ -: -0.12
    فَرِيق +: 0.08
    فَرِيق -: -0.08
    فَرْض +: -0.18
    فَرْع -: -0.08
    فَرْق -: -0.35
    فَصَلَ -: 0.08
    فَصْل -: -0.17
    فَضَّلَ -: -0.24
    فَضْح -: 0.11
    فَطُور -: -0.18
    فَقَدَ -: -0.29
    فَقُرَ -: 0.08
    فَقْد +: 0.21
    فَلَاح -: 0.12
    فَلَّاح -: -0.12
    فَلّ -: 0.12
    فَم -: 0.09
    فَنَاء -: 0.26
    فَهِمَ -: -0.16
    فَهْم -: -0.1
    فَوَّرَ -: 0.19
    فُؤَاد -: -0.09
    فُرْجَة -: 0.08
    فُرْصَة +: 0.19
    فُرْصَة -: -0.19
    فُطُور -: -0.2
    فُطْر -: 0.31
    فُلَان +: 0.36
    فُلَان -: -0.4
    فِرَاق +: -0.1
    فِرْقَة -: 0.3
    فِعْل +: -0.21
    فِعْل -: 0.29
    فِلْفِل -: 0.32
    فِنَاء -: -0.26
    فِي -: 0.1
    فِيلْم +: -0.17
    فِيلْم -: 0.17
    قَائِل -: -0.16
    قَائِم -: 0.16
    قَاحِل +: 0.09
    قَاسَ -: -0.2
    قَاعِد -: 0.1
    قَبَّلَ -: -0.12
    قَبِلَ -: 0.1
    قَبْل -: -0.09
    قَبْلُ -: -0.24
    قَتَلَ -: -0.11
    قَتْل -: 0.08
    قَدَم +: 0.16
    قَدَم -: -0.17
    قَدِيم +: 0.11
    قَدِيم -: -0.11
    قَدّ +: 0.11
    قَدْ -: -0.12
    قَدْر -: 0.08
    قَرَا -: 0.09
    قَرَنَ -: -0.12
    قَرَّ -: -0.09
    قَرَّاب -: 0.09
    قَرَّبَ -: -0.24
    قَرُبَ -: 0.15
    قَرِبَ -: 0.09
    قَرْض +: 0.09
    قَرْض -: -0.08
    قَرْن -: 0.11
    قَرْيَة -: -0.09
    قَسَمَ -: -0.12
    قَسَمَة -: 0.12
    قَشَرَ -: 0.15
    قَشَّرَ -: -0.28
    قَصَرَ -: -0.12
    قَصَفَ -: -0.09
    قَصَّ -: -0.11
    قَصْر +: 0.24
    قَصْف +: 0.09
    قَطَعَ -: -0.4
    قَطَفَ -: -0.09
    قَطَّعَ -: -0.1
    قَطُّ -: -0.14
    قَطّ -: 0.14
    قَطْر -: 0.17
    قَطْع -: 0.18
    قَطْعَة -: 0.09
    قَفَا -: -0.12
    قَفَّ -: 0.09
    قَفِيز +: -0.13
    قَفِيز -: 0.13
    قَلَق +: 0.15
    قَلَم -: -0.17
    قَلَمَ -: 0.2
    قَلَى -: -0.08
    قَلَّدَ -: -0.15
    قَلَّصَ -: 0.08
    قَلَّلَ -: -0.08
    قَلَّمَ -: -0.21
    قَلَّمَا -: 0.17
    قَلِق -: -0.08
    قَلِيل +: 0.2
    قَلِيل -: 0.08
    قَلِيلًا -: -0.25
    قَهْوَة +: 0.11
    قَهْوَة -: -0.11
    قَوَى -: 0.13
    قَوَّى -: -0.15
    قَوِيَ -: -0.31
    قَوِيّ -: -0.08
    قَوْل +: -0.17
    قَوْل -: 0.22
    قَيَّدَ -: 0.09
    قَيْد +: 0.23
    قَيْد -: -0.27
    قَيْل -: 0.2
    قُدُس -: 0.19
    قُدُم -: 0.21
    قُدْس -: -0.19
    قُرَشِيّ -: -0.14
    قُرْبَان -: -0.09
    قُوت +: -0.17
    قِبَل +: 0.16
    قِبَل -: 0.27
    قِدْر -: -0.16
    قِرَّة -: 0.1
    قِرْش -: 0.14
    قِسْمَة -: -0.12
    قِشْر +: 0.11
    قِصَر +: -0.14
    قِصَّة +: 0.08
    قِطَار -: -0.17
    قِلْي -: 0.14
    قِمَّة -: 0.11
    كَائِن -: -0.08
    كَاتِب +: 0.15
    كَاتِب -: -0.19
    كَبُرَ -: -0.09
    كَبِير +: 0.13
    كَبِير -: -0.13
    كَتَبَ -: -0.45
    كَتّ +: 0.09
    كَثِير +: 0.16
    كَثِير -: -0.16
    كَرَم -: -0.13
    كَرُمَ -: -0.12
    كَرِهَ -: -0.14
    كَرّ +: 0.09
    كَرْم +: -0.09
    كَرْم -: 0.16
    كَسَبَ -: 0.15
    كَسَرَ -: -0.21
    كَسَل -: -0.24
    كَسُول -: -0.1
    كَسِل -: 0.14
    كَشَفَ -: 0.12
    كَشَّاف -: -0.12
    كَشْف +: -0.15
    كَفَّ -: -0.08
    كَفْر +: 0.08
    كَفْر -: 0.33
    كَمَّلَ -: 0.14
    كَمِلَ -: -0.1
    كَمّ -: 0.12
    كَنَّ -: 0.09
    كَهْرَبَاء +: -0.15
    كَهْرَبَاء -: 0.15
    كَوْن -: -0.14
    كَيّ +: 0.1
    كَيْ -: -0.1
    كَيْس +: 0.09
    كَيْس -: 0.09
    كُثْر +: 0.08
    كُفْر +: -0.15
    كُفْر -: -0.31
    كُلِّيّ -: 0.09
    كُلّ +: -0.24
    كُلّ -: 0.21
    كُمّ -: -0.12
    كُوب +: -0.12
    كُوب -: -0.29
    كُوبَا -: 0.3
    كُوم -: -0.12
    كِتَاب +: 0.43
    كِتَاب -: -0.23
    كِشَافَة -: 0.12
    كِلَا -: -0.19
    كِيس -: -0.27
    لَائِم -: 0.11
    لَابَ -: 0.09
    لَاعِب +: 0.13
    لَاعِب -: -0.13
    لَامَ -: -0.16
    لَاهَ -: 0.08
    لَبَن -: -0.28
    لَبَّى -: -0.09
    لَبِسَ -: -0.21
    لَحَمَ -: 0.08
    لَحْم +: 0.12
    لَدَى -: -0.18
    لَزَّ -: -0.08
    لَسَعَ -: -0.09
    لَعْبَة -: 0.09
    لَفَتَ -: 0.17
    لَفَّ -: -0.15
    لَقَاح -: 0.18
    لَقَب +: -0.1
    لَقَب -: 0.1
    لَمَحَ -: -0.23
    لَمَعَ -: -0.17
    لَمَّحَ -: 0.23
    لَمَّعَ -: -0.11
    لَمّ -: 0.11
    لَمْ -: -0.22
    لَوَّثَ -: -0.2
    لَوَّنَ -: 0.1
    لَوِثَ -: 0.15
    لَوْ -: -0.2
    لَوْح +: 0.08
    لَوْح -: -0.12
    لَوْحَة -: 0.08
    لَوْلَا -: -0.12
    لَوْم -: -0.11
    لَوْن -: -0.29
    لَيّ +: 0.14
    لَيْسَ -: -0.26
    لَيْل -: 0.12
    لَيْلَة -: -0.2
    لَيْمُون -: -0.17
    لُحْمَة +: -0.2
    لُحْمَة -: -0.11
    لُعْبَة -: -0.29
    لُغَة +: 0.1
    لُغَة -: -0.39
    لُقْمَة -: -0.11
    لُو -: 0.12
    لُولَا -: 0.12
    لِ -: -0.18
    لِأَنَّ -: -0.09
    لِحَاف +: 0.1
    لِحَاف -: -0.1
    لِسَان -: -0.12
    لِصّ -: -0.18
    لِقَاح -: -0.18
    لٰكِنَّ -: -0.16
    مَاء +: 0.16
    مَاء -: -0.16
    مَادَّة -: -0.09
    مَارَ -: 0.11
    مَارّ -: 0.08
    مَالِك +: -0.15
    مَتَّ -: 0.14
    مَثَار +: -0.08
    مَجْمَع -: 0.17
    مَجْمُوعَة -: -0.08
    مَحْصُول +: 0.14
    مَحْصُول -: -0.09
    مَحْضَر -: 0.14
    مَحْفَظَة -: 0.4
    مَخْزَن -: -0.14
    مَدَّ -: -0.08
    مَدَّدَ -: 0.09
    مَدِينَة +: 0.2
    مَدِينَة -: -0.18
    مَدْرَسَة +: 0.16
    مَدْرَسَة -: -0.24
    مَرَج -: 0.12
    مَرَض -: -0.1
    مَرَّ -: -0.18
    مَرَّة +: 0.46
    مَرَّة -: -0.41
    مَرَّرَ -: -0.12
    مَرْبَى -: 0.08
    مَرْتَبَة -: 0.11
    مَرْج -: -0.12
    مَزَار -: -0.08
    مَزْح -: 0.26
    مَزْرَع +: 0.12
    مَزْكُوم -: -0.11
    مَزْهَرِيَّة -: 0.11
    مَسَاء +: 0.17
    مَسَاء -: -0.09
    مَسَكَ -: 0.13
    مَسِير -: -0.09
    مَسْؤُول +: 0.09
    مَسْؤُول -: -0.12
    مَسْك -: 0.19
    مَسْكَن -: -0.22
    مَشَطَ -: 0.2
    مَشَى -: -0.16
    مَشَّطَ -: -0.2
    مَشْرُوع +: -0.1
    مَشْرُوع -: 0.1
    مَشْغُول +: 0.16
    مَصَبّ -: 0.08
    مَصْدَر -: -0.29
    مَصْعَد +: 0.08
    مَصْعَد -: 0.33
    مَصْل -: 0.09
    مَصْنَع -: -0.24
    مَضَرَّة -: 0.08
    مَطَر +: 0.17
    مَطَر -: -0.22
    مَطْعَم -: -0.14
    مَطْلَب -: -0.14
    مَعْرِض -: 0.1
    مَعْصَرَة -: -0.09
    مَعْلَم -: 0.16
    مَعْمَل -: -0.08
    مَعْنَى +: -0.14
    مَعْنَى -: 0.14
    مَغْرِيّ -: 0.09
    مَفْتُوح -: 0.12
    مَفْرِق +: 0.09
    مَفْقُود -: 0.1
    مَقَال -: -0.2
    مَقْبِض +: 0.13
    مَقْبِض -: 0.21
    مَقْسَم -: 0.14
    مَقْطَع -: -0.08
    مَقْعَد -: -0.16
    مَكَا +: -0.1
    مَكَان +: 0.27
    مَكَان -: -0.27
    مَكْتَب +: 0.1
    مَكْتَب -: -0.1
    مَكْسُور -: 0.15
    مَكْنَكَ -: 0.08
    مَلَأ +: 0.09
    مَلَأَ -: -0.09
    مَلَك +: -0.14
    مَلَكَ -: 0.17
    مَلَكَة +: -0.14
    مَلَكَة -: 0.16
    مَلَكِيّ -: -0.09
    مَلِك +: 0.28
    مَنَحَ -: 0.12
    مَنّ -: 0.08
    مَنْ -: -0.53
    مَنْبِت +: -0.12
    مَنْدِيل -: 0.32
    مَنْزِل +: 0.19
    مَنْزِل -: -0.3
    مَنْظَر -: -0.21
    مَنْع -: -0.12
    مَنْفَذ -: -0.08
    مَنْفَس -: 0.25
    مَهَل -: -0.24
    مَهَمَّة +: -0.08
    مَهَمَّة -: 0.13
    مَهْل -: 0.24
    مَوَّنَ -: 0.1
    مَوْجَة -: 0.1
    مَوْرِد -: -0.17
    مَوْطِن -: 0.12
    مَوْعِد +: -0.09
    مَوْعِد -: 0.14
    مَوْقِع +: -0.14
    مَوْقِف +: 0.11
    مَوْقِف -: -0.19
    مَوْلَاة +: -0.13
    مَيَّزَ -: -0.09
    مَيِّت -: 0.08
    مَيْل -: 0.11
    مُؤَثِّر -: 0.12
    مُؤَخَّر +: -0.15
    مُؤَخَّر -: 0.2
    مُؤَسِّس +: -0.09
    مُؤَسِّس -: 0.09
    مُؤْلِم +: 0.08
    مُبَان +: -0.14
    مُبْهِر +: 0.09
    مُبْهِر -: -0.09
    مُتَأَمِّل +: 0.08
    مُتَأَمِّل -: -0.08
    مُتَرْجِم -: -0.09
    مُتَّفَق -: -0.11
    مُتَّفِق -: 0.09
    مُتَّقِن -: 0.15
    مُتْعَب -: -0.28
    مُتْعِب -: 0.29
    مُثَقَّل -: 0.1
    مُثَنَاة -: 0.17
    مُثَنَّى -: -0.17
    مُجَرَّد +: -0.2
    مُجَرَّد -: 0.2
    مُجَمَّع -: -0.17
    مُجْتَمَع -: -0.08
    مُجْتَمِع -: 0.15
    مُجْزِئ -: 0.15
    مُحَاسَبَة -: 0.12
    مُحَاسِب -: -0.12
    مُحَاضَرَة -: -0.31
    مُحَاضِر -: 0.1
    مُحَافَظَة -: -0.12
    مُحَافِظ -: 0.12
    مُحَذِّر +: 0.09
    مُحَذِّر -: -0.09
    مُحَمَّد +: -0.18
    مُحَمَّد -: 0.18
    مُحَمَّر -: 0.11
    مُحَمِّص -: 0.11
    مُحْبِط -: 0.2
    مُحْدَث -: 0.14
    مُحْرَج -: -0.08
    مُحْرِج -: 0.08
    مُحْرِم -: -0.14
    مُحْكَم -: -0.12
    مُحْمَرّ -: -0.11
    مُخَالَفَة -: -0.09
    مُخَالِف -: 0.12
    مُخَزِّن -: 0.14
    مُخَلِّص -: 0.1
    مُخَيَّم -: 0.17
    مُخَيِّم -: -0.17
    مُخْتَرَع -: 0.17
    مُخْتَرِع -: -0.17
    مُخْتَصّ +: 0.14
    مُخْتَصّ -: -0.14
    مُخْتَلَف -: 0.11
    مُخْتَلِف -: -0.15
    مُخْرِج +: -0.08
    مُخْلِص -: -0.17
    مُدَخِّن -: 0.12
    مُدَرَّب -: -0.16
    مُدَرِّب -: 0.15
    مُدَقَّق -: 0.1
    مُدِلّ -: 0.12
    مُدِير +: -0.14
    مُدِير -: 0.15
    مُذَنَّب -: 0.21
    مُذْنِب -: -0.21
    مُرَاد -: -0.16
    مُرَبَّى -: -0.1
    مُرَكَّز -: -0.08
    مُرّ +: 0.08
    مُرْضِي -: 0.12
    مُرْهَق -: 0.12
    مُرْهِق -: -0.08
    مُزَارِع -: -0.16
    مُزْعِج -: 0.12
    مُسَافِر +: 0.1
    مُسَافِر -: -0.11
    مُسَلَّم -: -0.15
    مُسَيِّر -: 0.09
    مُسِنّ -: -0.08
    مُسْتَأْمِن -: 0.14
    مُسْتَحَقّ -: -0.15
    مُسْتَحِقّ -: 0.1
    مُسْتَخْدَم -: -0.12
    مُسْتَخْدِم -: 0.08
    مُسْتَعْجَل -: 0.22
    مُسْتَعْجِل -: -0.17
    مُسْتَوْرَد -: -0.12
    مُسْتَوْرِد -: 0.14
    مُسْتَوْطَنَة -: -0.09
    مُسْتَوْطِن -: 0.09
    مُسْلِم +: 0.17
    مُشَاهَدَة +: -0.09
    مُشَاهِد +: 0.09
    مُشَاهِد -: -0.09
    مُشَبَّع -: 0.12
    مُشْتَبَه -: 0.15
    مُشْتَرِي -: 0.09
    مُشْرِف -: -0.11
    مُشْكِلَة +: 0.08
    مُشْكِلَة -: -0.09
    مُصَاب -: -0.08
    مُصَدِّر -: 0.24
    مُصَلِّي -: -0.09
    مُصَنَّف -: 0.27
    مُصَنِّع -: 0.17
    مُصَنِّف -: -0.27
    مُصَوِّر -: 0.15
    مُصِرّ -: 0.09
    مُصِيبَة -: -0.08
    مُضِرّ -: -0.08
    مُطَالَب -: -0.12
    مُطَالِب +: 0.08
    مُطَالِب -: 0.16
    مُطَعَّم -: 0.09
    مُطْفَأ -: -0.12
    مُظَلِّل -: 0.18
    مُعَامِل -: 0.08
    مُعَدَّل +: -0.09
    مُعَدَّل -: 0.09
    مُعَرَّض -: -0.08
    مُعَطِّل -: 0.1
    مُعَظَّم -: -0.16
    مُعَلَّق -: -0.09
    مُعَلَّم -: 0.09
    مُعَلِّق -: 0.09
    مُعَلِّم -: -0.24
    مُعَيَّن -: -0.15
    مُعِين -: 0.09
    مُعْتَمَد -: 0.14
    مُعْتَمّ -: 0.16
    مُعْتِم -: -0.16
    مُعْظَم -: 0.09
    مُغْلَق -: -0.17
    مُفَارَقَة -: 0.2
    مُفَارِق -: -0.2
    مُفَرِّق -: -0.15
    مُفَضَّل -: -0.11
    مُفِيد -: 0.23
    مُقَابَلَة -: -0.2
    مُقَابِل -: 0.18
    مُقَاسِم -: -0.14
    مُقَاوَمَة +: -0.09
    مُقَاوَمَة -: 0.09
    مُقَدَّم -: 0.13
    مُقَدِّمَة +: -0.1
    مُقَوِّي +: -0.08
    مُقَيَّد -: 0.08
    مُقَيِّد -: -0.16
    مُقْنِع -: 0.12
    مُكَوَّن -: -0.18
    مُكَيَّف -: 0.32
    مُكَيِّف -: -0.32
    مُكْتَمَل -: 0.09
    مُكْتَنَز -: 0.08
    مُكْتَنِز -: -0.08
    مُلَاحَظَة -: -0.15
    مُلَوِّث -: 0.14
    مُلَوِّحَة -: 0.15
    مُلُوحَة -: -0.15
    مُلِحّ -: 0.22
    مُلْصَق +: 0.09
    مُلْصَق -: -0.09
    مُلْكِيّ +: -0.09
    مُمَثَّل -: 0.09
    مُمَثِّل +: -0.17
    مُمَسَّك -: 0.09
    مُمْتَحَن -: -0.18
    مُمْتَحِن -: 0.18
    مُمْتَلِئ -: 0.08
    مُنَافِس -: -0.21
    مُنَظَّم -: -0.27
    مُنَظَّمَة -: 0.22
    مُنَظِّر -: 0.21
    مُنَظِّم -: 0.2
    مُنْتَج -: -0.14
    مُنْتَصَف +: -0.09
    مُنْتَصَف -: 0.09
    مُنْتَظَر -: 0.3
    مُنْتَظِر -: -0.33
    مُنْتِج -: 0.1
    مُنْخَرِط -: 0.09
    مُنْعَقَد -: 0.14
    مُنْفَق -: 0.09
    مُنْكِر -: 0.15
    مُنْهَك -: -0.35
    مُنْهِك -: 0.35
    مُهَذَّب -: -0.08
    مُهَذِّب -: 0.08
    مُهَنْدِس +: 0.18
    مُهَنْدِس -: -0.18
    مُهْتَزّ -: -0.09
    مُهْتَمّ -: 0.09
    مُهْدَر -: 0.2
    مُهْدِر -: -0.09
    مُهْمَل -: 0.15
    مُهْمِل -: -0.14
    مُوجَب +: -0.21
    مُوجَب -: -0.15
    مُوجِب -: 0.25
    مُوحِش -: 0.09
    مُودِع -: 0.19
    مُونْدِيَال +: -0.15
    مُونْدِيَال -: 0.15
    مُوَاطِن -: -0.17
    مُوَدِّع -: -0.19
    مُوَرَّد -: -0.08
    مُوَرِّد -: 0.14
    مُوَضِّح +: 0.13
    مُوَضِّح -: 0.28
    مُوَظَّف +: 0.15
    مُوَظَّف -: -0.15
    مِئَة +: -0.09
    مِائَة -: 0.11
    مِثْل +: -0.11
    مِحْفَظَة -: -0.4
    مِدْخَنَة -: -0.12
    مِرَار -: 0.09
    مِزْهَرِيَّة -: -0.11
    مِسَنّ +: 0.08
    مِسْكِين +: 0.09
    مِسْكِين -: -0.09
    مِسْمَار +: 0.11
    مِسْمَار -: -0.11
    مِصْبَاح +: -0.11
    مِصْبَاح -: 0.11
    مِصْعَد +: -0.08
    مِصْعَد -: -0.33
    مِطْفَأَة -: 0.1
    مِعْصَرَة -: 0.09
    مِعْطَف +: 0.12
    مِعْطَف -: -0.12
    مِغْلَق -: 0.16
    مِقْبَس -: 0.15
    مِقْبَض +: -0.1
    مِقْبَض -: -0.24
    مِلَفّ -: 0.14
    مِلْح -: -0.21
    مِلْك -: -0.3
    مِلْكِيَّة -: 0.09
    مِلْيُون +: -0.14
    مِلْيُون -: 0.13
    مِنْ -: 0.48
    مِنْدِيل -: -0.32
    مِنْه -: 0.09
    مِيدَالِيَة -: 0.12
    مِيل -: -0.15
    نَائِم -: 0.14
    نَاب -: 0.08
    نَادِي +: -0.09
    نَاشِر +: 0.09
    نَافِذ -: 0.31
    نَافِذَة +: -0.09
    نَافِذَة -: -0.34
    نَاقِص -: 0.1
    نَامَ -: -0.6
    نَبَتَ -: -0.11
    نَتَجَ -: 0.18
    نَجْم +: 0.1
    نَجْم -: -0.14
    نَحَتَ -: -0.11
    نَحْو +: -0.28
    نَحْوَ -: 0.25
    نَخَرَ -: 0.08
    نَدِمَ -: -0.16
    نَزَعَ -: -0.11
    نَزَلَ -: -0.17
    نَزْع +: 0.11
    نَسَبَ +: -0.14
    نَسَبَ -: -0.38
    نَسِيَ -: -0.13
    نَسْخ -: -0.15
    نَشَرَ -: -0.15
    نَشَطَ -: 0.27
    نَشَّطَ -: -0.18
    نَشْر +: -0.09
    نَشْر -: 0.09
    نَصَبَ -: -0.09
    نَصِيحَة +: -0.09
    نَصِيحَة -: 0.09
    نَصْرَانِيّ +: 0.09
    نَصْرَانِيّ -: -0.09
    نَضِجَ -: -0.17
    نَضْج +: 0.08
    نَضْج -: 0.23
    نَظَر -: -0.14
    نَظَّارَة +: 0.09
    نَظَّارَة -: -0.09
    نَظَّفَ -: -0.27
    نَظُفَ -: 0.27
    نَظْم -: -0.14
    نَعَلَ -: -0.21
    نَغَم -: -0.11
    نَغْم -: 0.11
    نَفَس -: -0.13
    نَفَعَ -: -0.08
    نَفِسَ -: 0.08
    نَفْس +: 0.3
    نَفْس -: -0.2
    نَقَرَ -: -0.1
    نَقَصَ -: -0.17
    نَقَلَ -: -0.15
    نَقَّى -: -0.11
    نَقْل -: -0.12
    نَمَا -: 0.11
    نَمَّ -: 0.18
    نَمّ -: 0.1
    نَوْم -: -0.12
    نَيْل -: 0.23
    نُصْب -: -0.09
    نُضْج -: -0.23
    نُطْق -: -0.16
    نُور -: -0.09
    نُورَا -: 0.11
    نِت -: 0.08
    نِحْلَة -: 0.1
    نِسَاء -: -0.08
    نِسْبَة -: 0.5
    نِصَاب -: 0.09
    نِصْف +: -0.32
    نِصْف -: 0.1
    نِطَاق -: 0.1
    نِظَام +: 0.09
    نِهَايَة +: -0.09
    نِهَايَة -: 0.09
    نِيل -: -0.23
    نِيَّة +: 0.15
    هَابَ -: 0.28
    هَبَّ -: -0.16
    هَدَف +: 0.12
    هَدَف -: -0.16
    هَدَى -: 0.08
    هَرَب +: 0.08
    هَرَبَ -: -0.29
    هَرَّبَ -: 0.16
    هَزّ +: 0.22
    هَلَكَ -: 0.15
    هَلْ -: -0.11
    هَمّ +: 0.18
    هَمّ -: -0.14
    هَنَأَ -: 0.1
    هَيَّبَ -: 0.14
    هَيْل -: -0.08
    هُوَ -: 0.21
    وَاتَرَ -: 0.08
    وَاجِب +: 0.09
    وَاجِب -: -0.13
    وَاحِد +: 0.49
    وَاحِد -: -0.49
    وَارِث -: -0.08
    وَبَّخَ -: -0.08
    وَجَبَ -: 0.23
    وَجَدَ -: -0.3
    وَجَّهَ -: 0.23
    وَجْه +: -0.28
    وَجْه -: -0.1
    وَحْد -: -0.14
    وَدَج -: -0.11
    وَدَعَ -: 0.09
    وَدَى -: 0.16
    وَدَّعَ -: -0.5
    وَرَدَ -: 0.12
    وَرَشَ -: 0.15
    وَرَق -: -0.1
    وَرَّبَ -: 0.08
    وَرْد +: 0.15
    وَرْد -: -0.29
    وَرْشَة -: 0.27
    وَزِير -: -0.08
    وَسَط -: -0.1
    وَسَّعَ -: -0.27
    وَسْط +: 0.11
    وَشَل +: -0.1
    وَضَعَ -: -0.1
    وَضُوء -: 0.18
    وَعَدَ -: 0.09
    وَعْد -: 0.15
    وَعْر -: -0.1
    وَفَاة -: 0.12
    وَفَّرَ -: -0.17
    وَفِيّ -: -0.1
    وَفْر -: 0.16
    وَقَصَ -: 0.14
    وَقَّفَ -: 0.09
    وَقْع -: 0.1
    وَقْف -: 0.16
    وَكَفَ -: 0.08
    وَكَلَ -: 0.14
    وَلَايَة -: -0.12
    وَلَد +: 0.11
    وَلَد -: -0.22
    وَلَغَ -: 0.1
    وَلَّدَ -: -0.12
    وَلَّفَ -: 0.12
    وَلِيد -: 0.21
    وَلِيمَة +: 0.1
    وَلِيمَة -: -0.1
    وَلِيَ -: 0.16
    وَلْس -: -0.08
    وَنّ +: 0.09
    وَهَل -: 0.09
    وَهْب +: -0.14
    وَهْم -: 0.11
    وُجُود +: -0.24
    وُجُود -: 0.18
    وُرُود -: 0.12
    وُسْع +: 0.17
    وُضُوء -: -0.18
    وُضُوح +: 0.12
    وُضُوح -: -0.12
    وُقُوع +: -0.15
    وُقُوع -: 0.15
    وِسَادَة +: 0.19
    وِسَادَة -: -0.19
    وِفْق -: -0.15
    وِفْقًا -: 0.13
    وِلَايَة -: 0.08
    وِيلْز -: 0.08
    يَد +: -0.09
    يَد -: -0.17
    يَسَّرَ -: 0.12
    يَسِير -: -0.16
    يَوْم +: 0.3
    يَوْم -: -0.44
    يَوْمًا -: 0.09
    يَوْمِيّ -: 0.15
    يُونْغ -: -0.09
    يِن -: 0.08
  word lemma pos:
    آخِر ADJ: 0.21
    آخِر NOUN: -0.24
    آسِف NOUN: -0.14
    آلَمَ VERB: -0.12
    آمَنَ VERB: -0.17
    آن NOUN: 0.43
    آن PROPN: -0.08
    أَب NOUN: -0.41
    أَبَانَ VERB: 0.08
    أَبِي PROPN: 0.08
    أَبِيك PROPN: 0.09
    أَبِيّ ADJ: 0.13
    أَبْعَد ADJ: -0.11
    أَبْقَى VERB: -0.16
    أَبْكَم ADJ: 0.08
    أَبْلَغ ADJ: -0.21
    أَبْلَغَ VERB: 0.11
    أَتَمَّ VERB: -0.2
    أَتْعَبَ VERB: -0.18
    أَتْقَنَ VERB: -0.1
    أَثَر NOUN: -0.09
    أَثَّرَ VERB: -0.1
    أَثْقَلَ VERB: -0.1
    أَثْنَاءَ ADP: 0.12
    أَجَابَ VERB: -0.29
    أَجَلَ VERB: 0.12
    أَجْزَى VERB: -0.08
    أَجْلَسَ VERB: 0.15
    أَجْمَلَ VERB: 0.11
    أَجْنَبِيّ ADJ: -0.1
    أَجْنَبِيّ NOUN: 0.1
    أَجْوَف NOUN: 0.2
    أَحَبَّ VERB: -0.29
    أَحَبّ ADJ: 0.24
    أَحَد NUM: -0.09
    أَحَلَّ VERB: -0.11
    أَحْبَطَ VERB: -0.2
    أَحْدَثَ VERB: -0.08
    أَحْرَجَ VERB: -0.09
    أَحْزَنَ VERB: -0.15
    أَحْسَنَ VERB: 0.21
    أَحْضَرَ VERB: -0.15
    أَحْفَظَ VERB: 0.15
    أَحْلَى NOUN: 0.17
    أَخَذَ VERB: -0.1
    أَخَّرَ VERB: -0.1
    أَخِير ADJ: 0.15
    أَخِيرًا ADV: -0.15
    أَخْبَرَ VERB: -0.2
    أَخْجَلَ VERB: 0.17
    أَخْذ NOUN: 0.1
    أَخْفَقَ VERB: 0.1
    أَخْلَفَ VERB: -0.2
    أَدْرَجَ VERB: -0.09
    أَدْلَى VERB: -0.15
    أَذْكَرَ VERB: 0.12
    أَرَاحَ VERB: -0.11
    أَرَادَ VERB: 0.21
    أَرَّقَ VERB: 0.09
    أَرْجَعَ VERB: 0.12
    أَرْجُوحَة NOUN: 0.22
    أَرْز NOUN: 0.29
    أَرْضَى VERB: 0.08
    أَرْطَبَ VERB: 0.1
    أَرْمَل ADJ: 0.1
    أَرْوَاق NOUN: -0.09
    أَزَاحَ VERB: -0.23
    أَزْعَجَ VERB: -0.12
    أَزْمَة NOUN: -0.08
    أَزْهَرَ VERB: -0.09
    أَزْوَر ADJ: 0.09
    أَسَالَ VERB: -0.1
    أَسْر NOUN: 0.34
    أَسْعَد ADJ: 0.08
    أَسْقَى VERB: 0.12
    أَسْكَنَ VERB: 0.08
    أَسْمَعَ VERB: 0.15
    أَسْمَى NOUN: -0.09
    أَسْمَى VERB: 0.11
    أَسْوَأ ADJ: -0.17
    أَسْوَأ NOUN: 0.17
    أَشَادَ VERB: 0.09
    أَشَدّ ADJ: -0.09
    أَشْبَعَ VERB: -0.12
    أَشْبَهَ VERB: -0.16
    أَشْحَنَ VERB: 0.08
    أَشْرَبَ VERB: 0.08
    أَشْرَف ADJ: 0.08
    أَشْرَقَ VERB: -0.08
    أَشْكَلَ VERB: -0.14
    أَشْمَل ADJ: -0.08
    أَشْهَدَ VERB: -0.21
    أَصَابَ VERB: 0.21
    أَصَلَة NOUN: 0.12
    أَصْل NOUN: -0.31
    أَصْلَح ADJ: 0.15
    أَصْلَحَ VERB: -0.23
    أَضَاعَ VERB: 0.24
    أَطَلَّ VERB: -0.15
    أَطْعَمَ VERB: -0.28
    أَطْلَقَ VERB: 0.27
    أَظْهَرَ VERB: 0.15
    أَعَادَ VERB: -0.11
    أَعَارَ VERB: -0.09
    أَعَانَ VERB: -0.29
    أَعْرَف ADJ: 0.16
    أَعْقَبَ VERB: 0.15
    أَعْلَم ADJ: 0.12
    أَعْمَرَ VERB: -0.22
    أَعْمَلَ VERB: 0.11
    أَعْمَى ADJ: 0.27
    أَعْمَى NOUN: -0.12
    أَعْمَى VERB: -0.12
    أَغْرَى VERB: -0.12
    أَغْضَبَ VERB: 0.2
    أَغْنَى VERB: -0.15
    أَفَادَ VERB: -0.12
    أَفَرَ VERB: -0.09
    أَفْرَدَ VERB: -0.22
    أَفْصَح ADJ: -0.09
    أَفْصَحَ VERB: 0.09
    أَفْضَل ADJ: -0.08
    أَفْضَلَ VERB: 0.36
    أَقَرَّ VERB: 0.1
    أَقَلَّ VERB: 0.08
    أَقْبَلَ VERB: -0.18
    أَقْدَم ADJ: -0.12
    أَقْدَمَ VERB: 0.23
    أَقْرَب ADJ: -0.15
    أَقْرَضَ VERB: -0.09
    أَقْصَى ADJ: -0.09
    أَقْصَى NOUN: 0.09
    أَقْنَعَ VERB: -0.15
    أَقْوَى ADJ: 0.21
    أَقْوَى VERB: 0.16
    أَكَلَ VERB: -0.15
    أَكْبَر ADJ: -0.09
    أَكْبَرَ VERB: 0.21
    أَكْتَبَ VERB: 0.21
    أَكْثَر ADJ: -0.25
    أَكْثَر NOUN: 0.15
    أَكْسَبَ VERB: -0.09
    أَكْل NOUN: -0.12
    أَكْمَل ADJ: 0.15
    أَكْمَلَ VERB: -0.2
    أَلَّا SCONJ: 0.17
    أَلْبَسَ VERB: 0.12
    أَلْزَمَ VERB: -0.09
    أَلْغَى VERB: -0.14
    أَلْف NUM: 0.18
    أَمَة NOUN: -0.23
    أَمَرّ ADJ: 0.15
    أَمَل NOUN: -0.08
    أَمَّ VERB: 0.1
    أَمَّنَ VERB: 0.17
    أَمِنَ VERB: -0.18
    أَمِين NOUN: -0.08
    أَمْ CCONJ: 0.14
    أَمْر NOUN: -0.18
    أَمْس NOUN: 0.14
    أَمْسَكَ VERB: -0.23
    أَمْسِ ADV: -0.15
    أَمْطَرَ VERB: -0.09
    أَمْلَى VERB: 0.12
    أَمْنَى VERB: -0.08
    أَنَا PRON: -0.3
    أَنَامَ VERB: 0.08
    أَنَّ SCONJ: 0.12
    أَنْ SCONJ: 0.15
    أَنْتَجَ VERB: -0.14
    أَنْسَى VERB: 0.08
    أَنْصَارِيّ ADJ: 0.1
    أَنْصَارِيّ PROPN: -0.1
    أَنْصَتَ VERB: -0.14
    أَنْضَجَ VERB: 0.08
    أَنْعَم ADJ: -0.11
    أَنْعَمَ VERB: 0.08
    أَنْفَقَ VERB: -0.14
    أَهَمّ ADJ: -0.13
    أَهَّلَ VERB: 0.15
    أَهْدَأ NOUN: 0.08
    أَهْدَرَ VERB: -0.12
    أَهْدَى VERB: -0.11
    أَهْلًا ADV: -0.17
    أَهْلَكَ VERB: -0.15
    أَوَّل ADJ: -0.21
    أَوَّلًا ADV: -0.29
    أَوِدَ VERB: 0.09
    أَوْجَدَ VERB: 0.24
    أَوْجُه NOUN: 0.12
    أَوْحَشَ VERB: -0.09
    أَوْسَع ADJ: -0.12
    أَوْسَعَ VERB: 0.17
    أَوْضَحَ VERB: -0.27
    أَوْفَى VERB: 0.18
    أَوْلَى NOUN: -0.12
    أَوْلَى VERB: 0.11
    أَيَّنَ VERB: 0.12
    أَيّ NOUN: 0.37
    أَيْ PART: -0.37
    أَيْسَر ADJ: -0.11
    أَيْسَر NOUN: 0.11
    أَيْض NOUN: 0.34
    أَيْضًا ADV: -0.34
    أَيْنَ ADV: -0.12
    أُخْت NOUN: -0.24
    أُرْجُوحَة NOUN: -0.22
    أُسْتُرَالِيّ ADJ: -0.16
    أُسْتُرَالِيّ NOUN: 0.16
    أُسْرَة NOUN: -0.33
    أُغْنِيَة NOUN: 0.1
    أُغْنِيَّة NOUN: -0.1
    أُمَيَّة PROPN: -0.14
    أُمَّة NOUN: 0.14
    أُمِّيَّة NOUN: 0.11
    أُمّ NOUN: -0.24
    أُورُوبِي ADJ: -0.26
    أُورُوبِّيّ ADJ: 0.26
    إِبِل NOUN: -0.37
    إِبْل NOUN: 0.37
    إِذَا SCONJ: -0.21
    إِذَنْ PART: 0.21
    إِسْبَانِيَا PROPN: -0.12
    إِسْبَانِيّ ADJ: 0.23
    إِسْبَانِيّ NOUN: -0.11
    إِسْكَنْدَرُون PROPN: 0.09
    إِكْسْتَر PROPN: 0.1
    إِنْ SCONJ: -0.11
    إِنْس NOUN: 0.18
    إِنْسِيّ ADJ: -0.15
    إِنْكْلِيزِيّ ADJ: -0.09
    الْآنَ ADV: -0.43
    اِبْن NOUN: -0.36
    اِبْن PROPN: 0.19
    اِتَّبَعَ VERB: 0.17
    اِثْنَانِ NUM: -0.14
    اِثْنَيْن NOUN: 0.14
    اِجْتَمَعَ VERB: -0.1
    اِحْتِمَالِيّ ADJ: 0.12
    اِحْتِمَالِيّ NOUN: -0.15
    اِخْتَارَ VERB: -0.13
    اِرْتَدَى VERB: -0.09
    اِرْتَفَعَ VERB: -0.1
    اِسْتَأْمَنَ VERB: -0.14
    اِسْتَبْرَأَ VERB: -0.17
    اِسْتَشَارَ VERB: -0.09
    اِسْتَعَادَ VERB: 0.08
    اِسْتَعَدَّ VERB: -0.12
    اِسْتَعْجَلَ VERB: -0.09
    اِسْتْرَاتِيجِيَّة NOUN: 0.08
    اِسْتْرَاتِيجِيّ ADJ: -0.08
    اِشْتَبَهَ VERB: -0.08
    اِشْتَرَى VERB: -0.09
    اِصْطَافَ VERB: 0.11
    اِصْطَفَّ VERB: -0.11
    اِطْمَأَنَّ VERB: -0.1
    اِعْتَدَى VERB: 0.14
    اِعْتَدَّ VERB: -0.14
    اِعْتَمَدَ VERB: -0.08
    اِعْتِبَار NOUN: 0.08
    اِعْتِبَارِيّ ADJ: -0.08
    اِمْتَلَأَ VERB: -0.08
    اِمْرَأَة NOUN: 0.09
    اِنْتَبَهَ VERB: -0.09
    اِنْعَقَدَ VERB: -0.14
    اِهْتَزَّ VERB: 0.09
    اِهْتَمَّ VERB: -0.09
    بَاب PROPN: -0.09
    بَابَا PROPN: 0.11
    بَاع NOUN: 0.09
    بَاعَ VERB: -0.14
    بَاقِي ADJ: -0.09
    بَاقِي NOUN: 0.09
    بَاكِي NOUN: 0.11
    بَال NOUN: -0.09
    بَالِي NOUN: 0.09
    بَانَ VERB: 0.17
    بَبَّغَاء NOUN: -0.1
    بَبْغَاء NOUN: 0.1
    بَتَّة NOUN: 0.15
    بَحَّار NOUN: 0.11
    بَحْرَيْن PROPN: -0.1
    بَدَلَ VERB: 0.11
    بَدَن NOUN: -0.12
    بَدَّلَ VERB: -0.12
    بَذَلَ VERB: -0.12
    بَذْرَة NOUN: -0.08
    بَرَدَ VERB: -0.1
    بَرَعَ VERB: -0.08
    بَرَكَة NOUN: 0.14
    بَرُعَ VERB: 0.11
    بَرِيد NOUN: 0.17
    بَرّ NOUN: 0.41
    بَرْء NOUN: 0.15
    بَرْد NOUN: -0.11
    بَرْمِيل NOUN: 0.27
    بَرْهَنَ VERB: 0.09
    بَسَطَ VERB: 0.09
    بَشَرَة NOUN: -0.09
    بَطَالَة NOUN: -0.1
    بَطَل NOUN: -0.1
    بَطِّيخ NOUN: 0.15
    بَعَثَ VERB: -0.18
    بَعَّضَ VERB: -0.11
    بَعُدَ VERB: 0.09
    بَعِيد ADJ: 0.11
    بَعِيد NOUN: -0.22
    بَعْث NOUN: 0.11
    بَعْدَ ADP: 0.15
    بَعْض ADJ: 0.12
    بَعْض NOUN: -0.12
    بَقَر NOUN: -0.1
    بَقِيَ VERB: 0.15
    بَكَى VERB: -0.23
    بَكَّرَ VERB: -0.12
    بَكِيء ADJ: 0.09
    بَكْر NOUN: -0.14
    بَكْر PROPN: 0.11
    بَلَد NOUN: 0.17
    بَلِيّ NOUN: -0.14
    بَلّ NOUN: 0.12
    بَلْدَة NOUN: -0.29
    بَنَى VERB: -0.15
    بَنَّاء NOUN: 0.16
    بَنْد NOUN: -0.09
    بَنْدَا NOUN: 0.09
    بَهَرَ VERB: 0.09
    بَهْز PROPN: -0.35
    بَيَّنَ VERB: 0.14
    بَيُّوت NOUN: 0.16
    بَيْت NOUN: -0.21
    بَيْع NOUN: -0.09
    بَيْنَ ADP: -0.19
    بُدّ NOUN: 0.09
    بُرَادَة NOUN: -0.12
    بُرْء NOUN: -0.15
    بُسْتَان NOUN: -0.08
    بُعَيْدَ ADP: 0.09
    بُكَاء NOUN: -0.09
    بُلْغَة NOUN: 0.29
    بُنَي NOUN: -0.09
    بُنّ NOUN: 0.13
    بِ ADP: 0.15
    بِذْرَة NOUN: 0.08
    بِرّ NOUN: -0.34
    بِرْكَة NOUN: -0.14
    بِرْمِيل NOUN: -0.27
    بِطَاقَة NOUN: -0.23
    بِطَالَة NOUN: 0.1
    بِطِّيخ NOUN: -0.15
    بِن PROPN: 0.22
    بِنَاء NOUN: -0.15
    بِنْيَة NOUN: -0.11
    بِي PROPN: -0.26
    بِيب PROPN: 0.08
    بِيَانُو NOUN: -0.09
    بْرُوفِيسُور NOUN: 0.14
    بْرِيطَانِيّ ADJ: 0.17
    بْرِيطَانِيّ NOUN: -0.17
    بْيُونْغ PROPN: 0.09
    تَأَكَّدَ VERB: -0.11
    تَأَكُّد NOUN: 0.13
    تَابَعَ VERB: -0.09
    تَاج NOUN: -0.12
    تَاج PROPN: 0.12
    تَاجَرَ VERB: 0.24
    تَاجِر NOUN: -0.2
    تَالِي ADJ: 0.1
    تَالِي NOUN: -0.1
    تَامّ ADJ: 0.09
    تَبَادَلَ VERB: 0.09
    تَبَادُل NOUN: -0.12
    تَبَرَّعَ VERB: -0.11
    تَبَنِّي NOUN: 0.08
    تَبَيَّنَ VERB: -0.19
    تَبِعَة NOUN: -0.1
    تَتَبُّع NOUN: -0.1
    تَتَمَّرَ VERB: -0.15
    تَجَلَّلَ VERB: 0.09
    تَجَمُّع NOUN: 0.09
    تَحَدَّثَ VERB: -0.12
    تَحَدُّث NOUN: 0.1
    تَحَرُّك NOUN: 0.08
    تَحَسَّنَ VERB: 0.08
    تَحَسُّب NOUN: 0.17
    تَحَفَّظَ VERB: 0.09
    تَحَفُّظ NOUN: 0.08
    تَحَقَّقَ VERB: -0.19
    تَحَقُّق NOUN: 0.18
    تَحْتَ ADP: 0.14
    تَحْدِيد NOUN: 0.08
    تَخَاصَمَ VERB: -0.1
    تَخَرَّجَ VERB: -0.08
    تَخَرُّج NOUN: -0.09
    تَدَخَّلَ VERB: 0.15
    تَدَخُّل NOUN: -0.15
    تَدَرَّبَ VERB: -0.09
    تَذْكَرَة NOUN: 0.39
    تَذْكِرَة NOUN: -0.35
    تَرَاجُع NOUN: 0.22
    تَرَاكَمَ VERB: -0.16
    تَرَتَّبَ VERB: 0.09
    تَرَدُّد NOUN: 0.1
    تَرَف NOUN: -0.1
    تَرَكَ VERB: -0.08
    تَرِف ADJ: 0.1
    تَرْك NOUN: -0.1
    تَزَوَّجَ VERB: -0.15
    تَسَبَّبَ VERB: 0.15
    تَسَرَّبَ VERB: -0.15
    تَشَارَكَ VERB: -0.09
    تَشَرُّب NOUN: 0.13
    تَصَالَحَ VERB: -0.08
    تَصَدَّرَ VERB: 0.18
    تَصَدَّقَ VERB: -0.12
    تَصَرَّفَ VERB: 0.08
    تَصَرُّف NOUN: -0.08
    تَصَوُّر NOUN: -0.15
    تَصَيُّد NOUN: 0.1
    تَطَلَّبَ VERB: 0.12
    تَطَوَّعَ VERB: -0.1
    تَعَب NOUN: -0.55
    تَعَرُّف NOUN: 0.16
    تَعَطَّلَ VERB: -0.15
    تَعَلُّم NOUN: -0.24
    تَعْب NOUN: 0.54
    تَغَزُّل NOUN: 0.08
    تَغَيُّب NOUN: 0.1
    تَفَاعُلِيَّة NOUN: -0.08
    تَفَاعُلِيّ ADJ: 0.08
    تَفَتَّحَ VERB: 0.1
    تَفَضُّل NOUN: 0.08
    تَقَاعَدَ VERB: -0.1
    تَقَبَّلَ VERB: -0.1
    تَقَدَّمَ VERB: -0.32
    تَقَلَّدَ VERB: 0.12
    تَقَلَّصَ VERB: -0.08
    تَقْرِيب NOUN: 0.12
    تَقْرِيبًا ADV: -0.12
    تَكَسُّب NOUN: 0.11
    تَكَلُّف NOUN: -0.08
    تَكَّ VERB: 0.15
    تَلَف NOUN: -0.08
    تَلّ NOUN: -0.08
    تَمَاثُل NOUN: -0.09
    تَمَثَّلَ VERB: 0.13
    تَمَدَّدَ VERB: -0.09
    تَمَلُّك NOUN: 0.14
    تَمَوُّر NOUN: 0.17
    تَمَيُّز NOUN: 0.09
    تَمِرَ VERB: 0.12
    تَمْر NOUN: -0.21
    تَنَصَّتَ VERB: 0.09
    تَنَعُّل NOUN: 0.09
    تَوَاصُل NOUN: -0.1
    تَوَفَّرَ VERB: 0.11
    تَوَفَّى VERB: -0.19
    تَوَهُّم NOUN: -0.11
    تَوّ NOUN: 0.08
    تِبَاع NOUN: 0.17
    تِقْنِيَّة NOUN: -0.15
    تِقْنِيّ ADJ: 0.17
    تِلْفَاز NOUN: -0.12
    تِلْفَاز PROPN: 0.12
    ثَابِتَة NOUN: 0.09
    ثَالِث ADJ: -0.14
    ثَالِث NOUN: 0.14
    ثَانِي ADJ: 0.24
    ثَانِيَة ADJ: -0.27
    ثَبَّتَ VERB: 0.08
    ثَرِيّ ADJ: 0.11
    ثَرِيّ NOUN: -0.11
    ثَعْلَب NOUN: 0.09
    ثَعْلَبَة PROPN: -0.09
    ثَقُلَ VERB: 0.08
    ثَمَر NOUN: -0.14
    ثَمَن NOUN: -0.22
    ثَمَّنَ VERB: 0.22
    ثَمْر NOUN: 0.14
    ثُقْب NOUN: 0.09
    ثِقَل NOUN: -0.08
    ثِنْي NOUN: -0.12
    جَائِع NOUN: 0.17
    جَار NOUN: -0.3
    جَارِي ADJ: 0.3
    جَاعَ VERB: -0.17
    جَامِع ADJ: 0.15
    جَان PROPN: -0.09
    جَانِي ADJ: 0.09
    جَدَا VERB: 0.16
    جَدِيد ADJ: 0.09
    جَدِيد NOUN: -0.09
    جَدّ NOUN: -0.42
    جَدْي NOUN: 0.19
    جَذَع NOUN: 0.11
    جَرَب NOUN: 0.12
    جَرَحَ VERB: 0.11
    جَرَّار NOUN: 0.11
    جَرَّبَ VERB: -0.22
    جَرَّة NOUN: -0.11
    جَرِبَ VERB: 0.09
    جَرِد NOUN: 0.08
    جَرِيح ADJ: 0.15
    جَرِيح NOUN: -0.15
    جَرْبَا PROPN: -0.09
    جَرْد NOUN: -0.08
    جَزَى VERB: 0.08
    جَزَّأَ VERB: 0.4
    جَزِيرَة NOUN: -0.09
    جَعَلَ VERB: -0.09
    جَعْل NOUN: 0.09
    جَلَسَ VERB: -0.18
    جَلَّلَ VERB: -0.09
    جَلْسَة NOUN: 0.1
    جَمَعَ VERB: -0.11
    جَمَل NOUN: -0.42
    جَمَّال NOUN: 0.15
    جَمِيل ADJ: -0.16
    جَمِيل NOUN: 0.12
    جَنَبَ VERB: 0.08
    جَنِين NOUN: -0.23
    جَهْد NOUN: 0.39
    جَوَّزَ VERB: -0.12
    جَوْرَب NOUN: -0.08
    جَوْز NOUN: 0.12
    جَوْف NOUN: -0.23
    جُدَّة PROPN: -0.12
    جُمُعَة NOUN: -0.28
    جُمْعَة NOUN: 0.28
    جُمْلَة NOUN: 0.28
    جُنْدُول NOUN: 0.17
    جُهْد NOUN: -0.42
    جُونْقَلِي PROPN: 0.09
    جِدًّا ADV: -0.24
    جِدِّيّ ADJ: 0.3
    جِدّ NOUN: 0.24
    جِذْع NOUN: -0.11
    جِلْسَة NOUN: -0.1
    جِنِين PROPN: 0.23
    جِيم PROPN: 0.09
    حَادِي ADJ: 0.11
    حَارِث NOUN: 0.17
    حَارِثَة PROPN: -0.15
    حَارّ ADJ: -0.12
    حَارّ NOUN: 0.12
    حَازَ VERB: 0.13
    حَاطَ VERB: 0.12
    حَال NOUN: -0.09
    حَالَ VERB: 0.15
    حَامِل ADJ: -0.21
    حَامِل NOUN: 0.23
    حَبَا VERB: 0.16
    حَبَكَ VERB: 0.09
    حَبَّ VERB: 0.15
    حَبِيب NOUN: 0.08
    حَبْل NOUN: -0.09
    حَجَا VERB: 0.08
    حَجَّ VERB: -0.14
    حَدَث NOUN: 0.32
    حَدَثَ VERB: 0.11
    حَدَّثَ VERB: -0.39
    حَذَر NOUN: -0.38
    حَرَصَ VERB: -0.09
    حَرِجَ VERB: 0.09
    حَرِصَ VERB: 0.09
    حَرْف NOUN: 0.27
    حَزَنَ VERB: 0.24
    حَزِنَ VERB: -0.23
    حَسَاسِيَّة NOUN: -0.08
    حَسَن NOUN: -0.3
    حَسَن PROPN: 0.28
    حَسَّاسِيَّة NOUN: 0.08
    حَسِبَ VERB: 0.28
    حَصَاد NOUN: -0.38
    حَضَرَ VERB: 0.14
    حَطَّ VERB: -0.12
    حَفَرَ VERB: -0.15
    حَفِظَ VERB: -0.25
    حَقَّ VERB: 0.13
    حَقّ NOUN: -0.1
    حَكَم NOUN: -0.17
    حَلَفَ VERB: -0.17
    حَلَق NOUN: 0.08
    حَلَمَ VERB: 0.11
    حَلُوَ VERB: 0.13
    حَلْق NOUN: -0.08
    حَلْوَانِيّ ADJ: -0.1
    حَلْوَى NOUN: -0.09
    حَم NOUN: -0.16
    حَمَاة NOUN: 0.09
    حَمَاة PROPN: -0.09
    حَمَاس NOUN: 0.23
    حَمَاس PROPN: -0.23
    حَمَام NOUN: 0.23
    حَمَل NOUN: -0.08
    حَمَلَ VERB: -0.26
    حَمَّام NOUN: -0.27
    حَمَّلَ VERB: 0.12
    حَمْل NOUN: 0.21
    حَنِثَ VERB: -0.09
    حَنِين ADJ: 0.11
    حَنِين NOUN: -0.11
    حَيَاة NOUN: -0.45
    حَيَاة PROPN: 0.22
    حَيَوَان ADJ: 0.09
    حَيَوَان NOUN: -0.09
    حَيَّرَ VERB: -0.09
    حَيْن NOUN: 0.14
    حُبّ NOUN: -0.27
    حُفْرَة NOUN: 0.14
    حُكْم NOUN: 0.12
    حُلُول NOUN: 0.11
    حُلْم NOUN: -0.11
    حُلْوَانِيّ ADJ: 0.1
    حُمُّص NOUN: 0.19
    حِدَّة NOUN: -0.1
    حِذْر NOUN: 0.34
    حِرَفِيّ ADJ: 0.12
    حِرَفِيّ NOUN: -0.08
    حِرْفَة NOUN: -0.24
    حِصَاد NOUN: 0.35
    حِلْف NOUN: 0.13
    حِمَى NOUN: 0.15
    حِمَّص NOUN: -0.23
    حِمْل NOUN: -0.14
    حِين NOUN: 0.18
    خَائِف ADJ: 0.12
    خَارِج NOUN: -0.15
    خَارِجِيّ ADJ: 0.16
    خَازِن NOUN: 0.18
    خَاصَمَ VERB: 0.1
    خَاصَّة NOUN: 0.09
    خَاصّ ADJ: -0.09
    خَال NOUN: -0.2
    خَالِد ADJ: 0.23
    خَالِد PROPN: -0.23
    خَالِع NOUN: 0.08
    خَالِي ADJ: 0.11
    خَبَرَ VERB: 0.09
    خَبَزَ VERB: -0.14
    خَتْم NOUN: -0.09
    خَتْن NOUN: 0.14
    خَجِلَ VERB: -0.17
    خَرِكَ VERB: 0.1
    خَرْج NOUN: 0.23
    خَسِرَ VERB: -0.16
    خَشَب NOUN: 0.1
    خَشَبِيّ ADJ: -0.1
    خَصَمَ VERB: -0.14
    خَصَّ VERB: 0.12
    خَصَّصَ VERB: -0.12
    خَصِب ADJ: 0.33
    خَصِيم NOUN: 0.18
    خَضَار NOUN: 0.11
    خَطَر NOUN: -0.11
    خَطَّطَ VERB: 0.09
    خَطِر ADJ: 0.14
    خَفَتَ VERB: -0.08
    خَفَقَ VERB: -0.1
    خَفِيف ADJ: -0.09
    خَلَا VERB: 0.26
    خَلَف NOUN: 0.1
    خَلَقَ VERB: 0.12
    خَلَّفَ VERB: 0.21
    خَلَّى VERB: -0.26
    خَلِيَّة NOUN: 0.12
    خَلِيّ ADJ: 0.08
    خَلْع NOUN: 0.25
    خَلْف NOUN: -0.09
    خَلْفَ ADP: -0.18
    خَلْق NOUN: 0.39
    خَيَّاط NOUN: 0.25
    خَيَّلَ VERB: 0.12
    خَيِّر ADJ: 0.09
    خَيْر ADJ: -0.09
    خَيْل NOUN: -0.09
    خُبْز NOUN: 0.14
    خُسْر NOUN: 0.09
    خُضَار NOUN: -0.11
    خُضْرَة NOUN: -0.12
    خُطْبَة NOUN: -0.17
    خُفَيْف NOUN: 0.09
    خُفّ NOUN: -0.15
    خُلُق NOUN: -0.55
    خُلْع NOUN: -0.25
    خِتَام NOUN: 0.09
    خِزَانَة NOUN: -0.19
    خِصْب NOUN: -0.12
    خِصْبَة NOUN: -0.24
    خِطْبَة NOUN: 0.17
    خِيَاطَة NOUN: -0.25
    دَائِر ADJ: 0.11
    دَائِم ADJ: 0.38
    دَائِمًا ADV: -0.3
    دَاخِلِيّ ADJ: -0.11
    دَار NOUN: -0.12
    دَانْيِيل PROPN: 0.12
    دَاي NOUN: 0.13
    دَجَاج ADJ: 0.14
    دَجَاج NOUN: -0.14
    دَرَج NOUN: 0.15
    دَرَجَ VERB: 0.13
    دَرَجَة NOUN: 0.36
    دَرَّبَ VERB: -0.22
    دَرِبَ VERB: 0.18
    دَعَا VERB: 0.2
    دَعَّ VERB: 0.08
    دَفْع NOUN: -0.11
    دَقَّقَ VERB: -0.1
    دَقِيق NOUN: -0.2
    دَقِيقَة NOUN: 0.12
    دَلَّ VERB: -0.11
    دَلَّلَ VERB: 0.1
    دَمِعَة NOUN: 0.11
    دَمْعَة NOUN: -0.11
    دَوْرِيَّة NOUN: -0.09
    دُبُر NOUN: -0.14
    دُبْر NOUN: 0.14
    دُرَّاج NOUN: 0.11
    دُرّ NOUN: 0.12
    دُرْج NOUN: -0.51
    دِبْلُومَاسِيّ ADJ: 0.14
    دِبْلُومَاسِيّ NOUN: -0.14
    دِرْهَم NOUN: -0.12
    دِقَّة NOUN: 0.1
    دِي PROPN: 0.12
    دِينَا PROPN: 0.11
    ذَات NOUN: -0.11
    ذَاقَ VERB: -0.12
    ذَاكِرَة NOUN: -0.15
    ذَبَلَ VERB: 0.17
    ذَبُلَ VERB: -0.26
    ذَبْل NOUN: 0.08
    ذَكَرَ VERB: 0.08
    ذَمِيَ VERB: 0.08
    ذَهَب NOUN: 0.12
    ذَهَبَ VERB: -0.15
    ذَوْق NOUN: 0.1
    ذُلّ NOUN: 0.1
    ذِكْر NOUN: -0.11
    ذِمِّيّ ADJ: -0.17
    رَأَسَ VERB: -0.11
    رَأْس NOUN: 0.14
    رَاجِحِي PROPN: -0.21
    رَاجِع ADJ: -0.13
    رَاحَ VERB: 0.12
    رَاحِل ADJ: 0.19
    رَاغِب NOUN: -0.08
    رَاكَمَ VERB: 0.15
    رَامَ VERB: 0.16
    رَانَ VERB: 0.22
    رَبَّى VERB: -0.11
    رَبِيع PROPN: 0.08
    رَتَّبَ VERB: -0.23
    رَجَعَ VERB: -0.15
    رَحَلَ VERB: -0.15
    رَحَّال NOUN: 0.08
    رَحَّالَة NOUN: -0.08
    رَدَّ VERB: -0.22
    رَزَقَ VERB: -0.08
    رَشَد NOUN: 0.29
    رَشَّ VERB: -0.09
    رَصَدَ VERB: -0.12
    رَضِيَ VERB: -0.17
    رَطَّبَ VERB: -0.1
    رَطِبَ VERB: 0.09
    رَطْب NOUN: 0.08
    رَطْل NOUN: 0.22
    رَفَضَ VERB: -0.15
    رَقَعَ VERB: 0.11
    رَقَمِيّ ADJ: 0.27
    رَقَّعَ VERB: -0.11
    رَقْم NOUN: -0.27
    رَكَضَ VERB: -0.08
    رَكَّ VERB: 0.21
    رَكَّبَ VERB: 0.13
    رَكُوب NOUN: 0.08
    رَكِبَ VERB: -0.17
    رَكْض NOUN: 0.08
    رَمَى VERB: -0.16
    رَمَّاح NOUN: 0.08
    رَمَّال NOUN: 0.09
    رَمْل NOUN: -0.09
    رَنَّ VERB: -0.18
    رَهَنَ VERB: -0.14
    رَوْق NOUN: 0.09
    رَيَّا NOUN: 0.14
    رَيَّحَ VERB: 0.08
    رَيَّشَ VERB: 0.08
    رُشْد PROPN: -0.25
    رُطَب NOUN: -0.21
    رُكُوب NOUN: -0.08
    رُمَّة NOUN: 0.14
    رُمْح NOUN: -0.08
    رُوسِيَا PROPN: -0.16
    رُوسِيّ ADJ: 0.16
    رِزْق PROPN: 0.08
    رِطْل NOUN: -0.22
    رِيَان PROPN: -0.09
    زَارَ VERB: -0.18
    زَبُون ADJ: 0.14
    زَبُون NOUN: -0.14
    زَجَّاج NOUN: -0.28
    زَحَفَ VERB: 0.1
    زَحْف NOUN: -0.1
    زَرَعَ VERB: -0.27
    زَرَّاع ADJ: 0.09
    زَرْع NOUN: 0.18
    زَلَّ VERB: 0.09
    زَمّ NOUN: 0.09
    زَهَرَ VERB: 0.09
    زَهْر NOUN: -0.11
    زَوَّجَ VERB: 0.08
    زَوْجَة NOUN: -0.14
    زَيَّنَ VERB: -0.09
    زَيْن PROPN: 0.09
    زَيْنَة PROPN: 0.14
    زُجّ NOUN: 0.24
    زُهُور NOUN: 0.11
    زُوكَرْبِيرْغ PROPN: 0.14
    زِمَام NOUN: 0.08
    زِينَة NOUN: -0.14
    زِيَادَة NOUN: -0.09
    سَاجِد NOUN: 0.08
    سَاذَج ADJ: -0.14
    سَاذِج ADJ: 0.14
    سَارَ VERB: 0.21
    سَاعَة NOUN: 0.15
    سَاعِي NOUN: -0.08
    سَافَرَ VERB: -0.18
    سَافِر ADJ: 0.19
    سَاق NOUN: -0.09
    سَاقَ VERB: 0.1
    سَاقِي NOUN: 0.09
    سَاكِن ADJ: 0.3
    سَاكِن NOUN: -0.27
    سَانَا PROPN: 0.12
    سَبَب NOUN: -0.11
    سَبَحَ VERB: -0.19
    سَبَقَ VERB: -0.12
    سَبَّبَ VERB: -0.14
    سَبَّحَ VERB: 0.19
    سَبْق NOUN: 0.16
    سَجَدَ VERB: -0.08
    سَجَّاد NOUN: 0.09
    سَجَّادَة NOUN: -0.09
    سَجَّلَ VERB: -0.17
    سَجْن NOUN: 0.08
    سَحَبَ VERB: 0.1
    سَحَر NOUN: 0.21
    سَخَّرَ VERB: 0.13
    سَخَّنَ VERB: -0.1
    سَخِرَ VERB: -0.13
    سَرَحَ VERB: 0.21
    سَرَّحَ VERB: -0.14
    سَرِبَ VERB: 0.15
    سَرِي PROPN: 0.12
    سَعَة NOUN: 0.09
    سَعُودِيّ NOUN: 0.08
    سَفَر NOUN: -0.14
    سَفَلَ VERB: -0.08
    سَفِلَ VERB: 0.08
    سَقَى VERB: -0.3
    سَكَتَ VERB: -0.12
    سَكَنَ VERB: -0.33
    سَكَّنَ VERB: 0.2
    سَكْت NOUN: 0.11
    سَلَطَة NOUN: -0.17
    سَلَف NOUN: -0.08
    سَلَفًا ADV: 0.08
    سَلَكَ VERB: -0.1
    سَلَمَة PROPN: -0.27
    سَلَّمَ VERB: -0.29
    سَلِعَ VERB: 0.08
    سَلِمَ VERB: 0.15
    سَلِيم PROPN: -0.08
    سَمَك NOUN: 0.11
    سَمَّكَ VERB: 0.08
    سَمَّى VERB: -0.14
    سَمِيك NOUN: -0.14
    سَمِيّ NOUN: 0.14
    سَمّ NOUN: -0.12
    سَن PROPN: 0.17
    سَنَام NOUN: -0.22
    سَنَة NOUN: -0.39
    سَنّ NOUN: 0.26
    سَهَّلَ VERB: 0.15
    سَهُلَ VERB: -0.08
    سَهْل ADJ: 0.08
    سَهْل NOUN: -0.12
    سَوَّرَ VERB: 0.09
    سَيِّئ NOUN: -0.1
    سَيِّد NOUN: 0.09
    سَيِّدَة NOUN: -0.09
    سَيْرَة NOUN: 0.09
    سُحُب NOUN: -0.11
    سُرِّيّ ADJ: -0.14
    سُعَال NOUN: -0.15
    سُعُودِيَّة PROPN: -0.17
    سُلَّم NOUN: -0.13
    سُلَّمَة NOUN: 0.18
    سُلْطَة NOUN: 0.17
    سُوبَر NOUN: 0.09
    سُوبَر PROPN: -0.09
    سُور NOUN: -0.17
    سُورَة NOUN: 0.08
    سُول PROPN: 0.1
    سِبَاق NOUN: -0.12
    سِتِّينِيّ ADJ: 0.08
    سِتِّينِيّ NOUN: -0.08
    سِتّ NUM: 0.08
    سِجِلّ NOUN: 0.16
    سِجْن NOUN: -0.08
    سِحْر NOUN: -0.21
    سِرِي PROPN: -0.08
    سِرِّيّ ADJ: 0.09
    سِعْلَى NOUN: 0.15
    سِقَاء NOUN: -0.14
    سِلْعَة NOUN: -0.08
    سِلْم NOUN: 0.33
    سِوَار NOUN: -0.08
    سِيرَة NOUN: -0.09
    سِيشِل PROPN: 0.1
    سْتُون PROPN: -0.08
    شَاءَ VERB: 0.12
    شَائِع ADJ: 0.12
    شَائِع NOUN: -0.12
    شَارَكَ VERB: 0.12
    شَاهَدَ VERB: -0.16
    شَاهِد NOUN: 0.2
    شَبَاب PROPN: -0.4
    شَبَه NOUN: -0.12
    شَبَّ VERB: 0.16
    شَبّ NOUN: 0.48
    شَبْع NOUN: 0.14
    شَتْلَة NOUN: -0.08
    شَحَنَ VERB: -0.08
    شَخْصِيَّة NOUN: -0.19
    شَخْصِيّ ADJ: 0.28
    شَدّ NOUN: 0.15
    شَرَعَ VERB: 0.12
    شَرَّعَ VERB: -0.12
    شَرِبَ VERB: -0.14
    شَرِيعَة NOUN: 0.15
    شَرْطِيّ ADJ: 0.08
    شَعَرَ VERB: 0.11
    شَعْر NOUN: -0.31
    شَفَة NOUN: -0.09
    شَقّ NOUN: -0.14
    شَمَال NOUN: 0.1
    شَهَّى VERB: -0.09
    شَهِدَ VERB: 0.17
    شَهِيّ ADJ: 0.09
    شَيْء NOUN: -0.12
    شَيْبَة PROPN: -0.15
    شُرْطِيّ ADJ: 0.12
    شُرْطِيّ NOUN: -0.27
    شِبَع NOUN: -0.14
    شِبْه NOUN: 0.12
    شِرَّة NOUN: 0.09
    شِرِّير ADJ: -0.08
    شِعَار NOUN: 0.19
    شِفْت NOUN: 0.09
    شِقّ NOUN: 0.14
    شِيبَة PROPN: 0.15
    شِيلِي PROPN: -0.12
    صَاحَبَ VERB: 0.19
    صَاحِب NOUN: -0.19
    صَارِي NOUN: 0.22
    صَاع NOUN: -0.09
    صَبَا NOUN: 0.17
    صَبَاح NOUN: -0.16
    صَبَّ VERB: -0.1
    صَبُور NOUN: 0.1
    صَبُور PROPN: -0.1
    صَبْر NOUN: -0.15
    صَبْرَا PROPN: 0.14
    صَحَفِيّ ADJ: 0.15
    صَحَفِيّ NOUN: -0.14
    صَحَّ VERB: 0.15
    صَدَّرَ VERB: -0.21
    صَدِيق NOUN: -0.21
    صَدّ NOUN: -0.09
    صَعْب NOUN: -0.1
    صَغُرَ VERB: -0.08
    صَغِير ADJ: 0.33
    صَغِير NOUN: -0.31
    صَفِيَّة NOUN: 0.1
    صَفِيَّة PROPN: -0.13
    صَلَاة NOUN: -0.09
    صَلَاح NOUN: -0.1
    صَلَاح PROPN: 0.1
    صَلَى VERB: 0.17
    صَلُحَ VERB: 0.09
    صَوَّتَ VERB: 0.2
    صَوَّرَ VERB: -0.15
    صَوْت NOUN: -0.2
    صُبَاح PROPN: 0.08
    صُحُفِيّ ADJ: -0.13
    صُحُفِيّ NOUN: 0.12
    صِبَا NOUN: -0.17
    صِدِّيق NOUN: 0.18
    صِدْق NOUN: 0.12
    صِغَر NOUN: 0.08
    صِلَة NOUN: 0.09
    صِين PROPN: 0.11
    ضَارّ ADJ: -0.12
    ضَاعَ VERB: -0.22
    ضَحِك NOUN: 0.08
    ضَحِكَ VERB: -0.22
    ضَرَاوَة NOUN: 0.15
    ضَرَس NOUN: 0.17
    ضَرَّ VERB: -0.09
    ضَعْف NOUN: -0.48
    ضَفْدَع NOUN: 0.12
    ضَلَّ VERB: -0.14
    ضَلَّلَ VERB: 0.09
    ضَمَدَ VERB: 0.26
    ضَمَّدَ VERB: -0.3
    ضَمِنَ VERB: -0.14
    ضُعْف NOUN: 0.3
    ضِرْس NOUN: -0.17
    ضِعْف NOUN: 0.11
    ضِفَّة NOUN: -0.11
    ضِفَّة PROPN: 0.11
    ضِفْدَع NOUN: -0.12
    ضِمْنَ ADP: 0.14
    طَابَع NOUN: -0.36
    طَابِع NOUN: 0.32
    طَازَج ADJ: -0.48
    طَازِج ADJ: 0.44
    طَاقَة NOUN: 0.23
    طَالَ VERB: 0.14
    طَالَبَ VERB: 0.12
    طَالِب ADJ: 0.12
    طَالِب NOUN: -0.3
    طَالِبَان PROPN: 0.12
    طَاهِي NOUN: -0.09
    طَبَق NOUN: -0.44
    طَرَقَ VERB: -0.12
    طَرِيق NOUN: 0.14
    طَعِمَ VERB: 0.39
    طَعْم NOUN: -0.22
    طَفَل NOUN: 0.08
    طَفْل NOUN: 0.08
    طَلَق NOUN: 0.15
    طَلَقَة NOUN: 0.25
    طَلَى VERB: -0.33
    طَلَّ VERB: 0.14
    طَلْق NOUN: -0.15
    طَلْقَة NOUN: -0.25
    طَمَع NOUN: -0.09
    طَهَا VERB: -0.11
    طَهَى VERB: 0.11
    طَوَى NOUN: 0.1
    طَوَى VERB: -0.11
    طَوَّرَ VERB: 0.09
    طَوَّلَ VERB: 0.14
    طَوِيل ADJ: 0.29
    طَوِيلًا ADV: -0.31
    طَيِّب ADJ: -0.16
    طُعْمَة NOUN: 0.17
    طُمُوح NOUN: -0.11
    طُول NOUN: -0.14
    طِبْق NOUN: 0.4
    طِفْل NOUN: -0.15
    ظَالِم ADJ: 0.14
    ظَالِم NOUN: 0.08
    ظَاهِر ADJ: 0.11
    ظَاهِر NOUN: -0.14
    ظَلَام NOUN: -0.21
    ظَلَمَ VERB: 0.09
    ظَلَّلَ VERB: -0.18
    ظَهَرَ VERB: -0.24
    ظَهِر ADJ: 0.09
    ظَهْر NOUN: -0.12
    ظُلْم NOUN: -0.09
    ظُهْر NOUN: 0.12
    ظِلّ NOUN: -0.11
    عَائِد ADJ: -0.09
    عَاتِق NOUN: 0.22
    عَادَ VERB: -0.23
    عَاشَ VERB: 0.1
    عَاصِي ADJ: -0.16
    عَالِم ADJ: 0.09
    عَالِم NOUN: -0.15
    عَامِر ADJ: 0.2
    عَامِر PROPN: -0.2
    عَامِل ADJ: -0.18
    عَامِل NOUN: 0.15
    عَبَدَ VERB: -0.2
    عَبَرَ VERB: -0.23
    عَبَّدَ VERB: 0.18
    عَبَّرَ VERB: 0.21
    عَبّ NOUN: 0.19
    عَبْد NOUN: -0.12
    عَبْد PROPN: 0.15
    عَبْدُه PROPN: 0.17
    عَتَقَ VERB: -0.24
    عَجُوز ADJ: 0.27
    عَجُوز NOUN: -0.27
    عَجِبَ VERB: -0.1
    عَدَا VERB: 0.15
    عَدَاء NOUN: 0.12
    عَدَد NOUN: -0.2
    عَدَّ VERB: -0.26
    عَدَّاء NOUN: -0.12
    عَدَّلَ VERB: -0.1
    عَدَّى VERB: -0.11
    عَدُوّ NOUN: 0.09
    عَدِيد ADJ: 0.11
    عَدِيد NOUN: -0.11
    عَدِيّ ADJ: -0.55
    عَدّ NOUN: 0.14
    عَرَفَ VERB: -0.25
    عَرَق NOUN: -0.24
    عَرَّفَ VERB: -0.24
    عَرْضَة NOUN: -0.09
    عَزَرَ VERB: 0.14
    عَزَى VERB: 0.12
    عَزَّرَ VERB: -0.14
    عَزَّى VERB: -0.12
    عَشْر NUM: 0.09
    عَصَاة NOUN: 0.16
    عَصَرَ VERB: -0.1
    عَصْر NOUN: 0.1
    عَضَّ VERB: -0.11
    عَطَّ VERB: 0.11
    عَطَّلَ VERB: 0.12
    عَطِر ADJ: 0.11
    عَظْم NOUN: -0.1
    عَقَبَ VERB: -0.15
    عَقَدَ VERB: 0.1
    عَقِب NOUN: 0.09
    عَقْلِيّ ADJ: -0.09
    عَلَاء NOUN: -0.08
    عَلَم NOUN: 0.09
    عَلَوِيّ ADJ: 0.17
    عَلَوِيّ NOUN: 0.08
    عَلَى ADP: -0.09
    عَلَّقَ VERB: 0.26
    عَلَّمَ VERB: -0.22
    عَلِقَ VERB: -0.3
    عَلِمَ VERB: 0.15
    عَلِيّ ADJ: 0.08
    عَمَل NOUN: -0.18
    عَمَّ VERB: -0.17
    عَمَّا PRON: -0.22
    عَمَّان PROPN: 0.12
    عَمَّة NOUN: 0.1
    عَمَّرَ VERB: 0.27
    عَمِيَ VERB: 0.15
    عَمْد NOUN: -0.14
    عَوْدًا ADV: 0.08
    عَيَّرَ VERB: 0.09
    عَيَّنَ VERB: 0.28
    عَيِّنَة NOUN: -0.15
    عَيْشَة NOUN: 0.1
    عَيْنِيّ ADJ: 0.09
    عُبَيْد PROPN: -0.12
    عُدَيّ PROPN: 0.5
    عُدَّة NOUN: -0.14
    عُرْضَة NOUN: 0.09
    عُرْف NOUN: 0.1
    عُشّ NOUN: -0.12
    عُقَاب NOUN: 0.08
    عُقْب NOUN: -0.09
    عُلْوِيّ ADJ: -0.26
    عُمَان PROPN: -0.15
    عُمَر PROPN: -0.21
    عُمَرِيّ PROPN: 0.2
    عُمُر NOUN: -0.15
    عُمْر NOUN: 0.21
    عُمْر PROPN: -0.11
    عِدَة NOUN: 0.29
    عِرْق NOUN: 0.24
    عِطْر NOUN: -0.11
    عِقَاب NOUN: -0.08
    عِقْد NOUN: -0.18
    عِلْم NOUN: 0.14
    عِمَاد NOUN: 0.14
    عِيشَة NOUN: -0.1
    غَابَ VERB: -0.2
    غَاز NOUN: -0.11
    غَازِي NOUN: 0.11
    غَالِب ADJ: 0.09
    غَالِي NOUN: -0.12
    غَالِيّ ADJ: 0.26
    غَدًا ADV: -0.22
    غَدَا VERB: 0.24
    غَرَق NOUN: 0.14
    غَرَّدَ VERB: -0.24
    غَرَّمَ VERB: -0.18
    غَرَّى VERB: 0.08
    غَرِدَ VERB: 0.24
    غَرِقَ VERB: -0.16
    غَرِمَ VERB: 0.11
    غَرِيب ADJ: -0.13
    غَزَال NOUN: -0.08
    غَزَلَ VERB: -0.11
    غَزَّال NOUN: 0.08
    غَسَلَ VERB: 0.17
    غَسْل NOUN: -0.48
    غَشَّ VERB: -0.16
    غَشِيَ VERB: 0.09
    غَضَب NOUN: -0.09
    غَضِب ADJ: 0.09
    غَضِبَ VERB: -0.2
    غَطَا VERB: -0.29
    غَفَلَ VERB: -0.13
    غَلَبَ VERB: -0.11
    غَلَى VERB: -0.25
    غَمَزَ VERB: -0.11
    غَمْز NOUN: 0.11
    غَوْص ADJ: 0.1
    غَوْص NOUN: -0.1
    غَيَّرَ VERB: 0.09
    غُرَيْب PROPN: 0.13
    غُرَّة NOUN: -0.14
    غُسْل NOUN: 0.32
    غِرَّة NOUN: 0.14
    غِطَاء NOUN: 0.29
    غِيَاب NOUN: -0.16
    غِيَابِيّ ADJ: 0.21
    فَاتَ VERB: -0.24
    فَاتِحَة NOUN: 0.09
    فَاتِك NOUN: 0.14
    فَارَ VERB: -0.19
    فَارِق NOUN: 0.29
    فَاضَلَ VERB: 0.08
    فَاضِل ADJ: -0.1
    فَتَحَ VERB: -0.46
    فَتْح NOUN: -0.1
    فَحَصَ VERB: -0.26
    فَحْص NOUN: 0.26
    فَرَج NOUN: -0.08
    فَرَح NOUN: 0.1
    فَرَزَ VERB: 0.08
    فَرَضَ VERB: 0.1
    فَرَنْسِيّ ADJ: -0.17
    فَرَنْسِيّ NOUN: 0.17
    فَرَّدَ VERB: 0.2
    فَرَّعَ VERB: 0.08
    فَرِح NOUN: -0.24
    فَرِحَ VERB: -0.12
    فَرْد ADJ: 0.19
    فَرْد NOUN: -0.16
    فَرْض NOUN: -0.1
    فَرْع NOUN: -0.08
    فَرْق NOUN: -0.33
    فَصَلَ VERB: 0.08
    فَصْل NOUN: -0.08
    فَضَّلَ VERB: -0.24
    فَضْح NOUN: 0.11
    فَطُور NOUN: -0.18
    فَعَّالِيَّة NOUN: -0.09
    فَقَدَ VERB: -0.29
    فَقُرَ VERB: 0.08
    فَقِير ADJ: 0.09
    فَقِير NOUN: -0.09
    فَقْد NOUN: 0.21
    فَقْر NOUN: -0.11
    فَلَاح NOUN: 0.12
    فَلَّاح NOUN: -0.12
    فَلّ NOUN: 0.12
    فَم NOUN: 0.09
    فَنَاء NOUN: 0.26
    فَهِمَ VERB: -0.16
    فَهْم NOUN: -0.17
    فَوَّرَ VERB: 0.19
    فُؤَاد NOUN: -0.09
    فُؤَادِي PROPN: 0.09
    فُرْجَة NOUN: 0.08
    فُطُور NOUN: -0.2
    فُطْر NOUN: 0.34
    فِرَاق NOUN: -0.17
    فِرْقَة NOUN: 0.3
    فِعْل NOUN: 0.1
    فِلْفِل NOUN: 0.32
    فِنَاء NOUN: -0.26
    فِي ADP: 0.1
    قَائِل ADJ: -0.24
    قَائِل NOUN: 0.12
    قَائِم ADJ: 0.15
    قَائِمَة NOUN: -0.09
    قَاسَ VERB: -0.2
    قَاعِد ADJ: 0.1
    قَاعِدَة NOUN: -0.18
    قَبَّلَ VERB: -0.12
    قَبِلَ VERB: 0.1
    قَبْل NOUN: -0.09
    قَبْلُ ADV: -0.24
    قَتَلَ VERB: -0.11
    قَتْل NOUN: 0.08
    قَدَر NOUN: 0.1
    قَدّ NOUN: 0.11
    قَدْ PART: -0.12
    قَدْر NOUN: 0.08
    قَرَا VERB: 0.09
    قَرَنَ VERB: -0.12
    قَرَّ VERB: -0.09
    قَرَّاب NOUN: 0.09
    قَرَّبَ VERB: -0.24
    قَرُبَ VERB: 0.15
    قَرِبَ VERB: 0.09
    قَرِيب ADJ: 0.26
    قَرِيب NOUN: -0.21
    قَرْن NOUN: 0.12
    قَسَمَ VERB: -0.12
    قَسَمَة NOUN: 0.12
    قَشَرَ VERB: 0.15
    قَشَّرَ VERB: -0.28
    قَصَرَ VERB: -0.12
    قَصَفَ VERB: -0.09
    قَصَّ VERB: -0.11
    قَصْر NOUN: 0.2
    قَصْف NOUN: 0.09
    قَطَعَ VERB: -0.37
    قَطَفَ VERB: -0.09
    قَطَّعَ VERB: -0.1
    قَطُّ ADV: -0.14
    قَطْر NOUN: 0.17
    قَطْع NOUN: 0.24
    قَطْعَة NOUN: 0.14
    قَفَا VERB: -0.12
    قَفَّ VERB: 0.09
    قَفْز ADJ: 0.24
    قَفْز NOUN: -0.18
    قَلَق NOUN: 0.08
    قَلَم NOUN: -0.17
    قَلَمَ VERB: 0.2
    قَلَى VERB: -0.08
    قَلَّدَ VERB: -0.15
    قَلَّصَ VERB: 0.08
    قَلَّلَ VERB: -0.08
    قَلَّمَ VERB: -0.21
    قَلَّمَا PART: 0.17
    قَلِيل ADJ: 0.2
    قَلِيلًا ADV: -0.25
    قَوَى NOUN: 0.13
    قَوَّى VERB: -0.15
    قَوِيَ VERB: -0.31
    قَوِيّ ADJ: -0.09
    قَوْل NOUN: 0.09
    قَيَّدَ VERB: 0.09
    قَيْس PROPN: 0.13
    قَيْل NOUN: 0.2
    قُدُس NOUN: 0.19
    قُدُم NOUN: 0.21
    قُدْس PROPN: -0.19
    قُرْبَان NOUN: -0.09
    قُوت NOUN: -0.17
    قُوَّة NOUN: 0.09
    قِبَل NOUN: 0.41
    قِدْر NOUN: -0.18
    قِرَّة NOUN: 0.1
    قِرْش NOUN: 0.14
    قِسْمَة NOUN: -0.12
    قِشْر NOUN: 0.11
    قِصَر NOUN: -0.14
    قِطَار NOUN: -0.17
    قِلْي NOUN: 0.14
    قِمَّة NOUN: 0.11
    كَبُرَ VERB: -0.09
    كَبِير ADJ: 0.24
    كَبِير NOUN: -0.24
    كَتَبَ VERB: -0.45
    كَتّ NOUN: 0.09
    كَثِير ADJ: 0.27
    كَثِير NOUN: -0.27
    كَرَم NOUN: -0.09
    كَرُمَ VERB: -0.12
    كَرِهَ VERB: -0.14
    كَرّ NOUN: 0.09
    كَرْم NOUN: 0.1
    كَسَبَ VERB: 0.15
    كَسَرَ VERB: -0.21
    كَسَل NOUN: -0.24
    كَسُول NOUN: -0.1
    كَسِل NOUN: 0.14
    كَسْر NOUN: -0.1
    كَشَفَ VERB: 0.12
    كَشَّاف NOUN: -0.12
    كَشْف NOUN: -0.15
    كَفَّ VERB: -0.08
    كَفْر NOUN: 0.38
    كَمَّلَ VERB: 0.14
    كَمِلَ VERB: -0.1
    كَمّ NOUN: 0.18
    كَنَّ VERB: 0.09
    كَنّ NOUN: 0.08
    كَيّ NOUN: 0.14
    كَيْ SCONJ: -0.1
    كَيْس NOUN: 0.18
    كُثْر NOUN: 0.08
    كُفْر NOUN: -0.39
    كُلِّيّ NOUN: 0.09
    كُمّ NOUN: -0.12
    كُوب NOUN: -0.39
    كُوبَا PROPN: 0.33
    كُورِيّ ADJ: -0.12
    كُورِيّ NOUN: 0.16
    كِتَاب NOUN: 0.19
    كِشَافَة NOUN: 0.12
    كِلَا DET: -0.19
    كِيس NOUN: -0.31
    لَائِم ADJ: 0.11
    لَابَ VERB: 0.09
    لَامَ VERB: -0.16
    لَاهَ VERB: 0.08
    لَبَن NOUN: -0.23
    لَبَّى VERB: -0.09
    لَبِسَ VERB: -0.21
    لَحَمَ VERB: 0.08
    لَحْم NOUN: 0.15
    لَدَى ADP: -0.18
    لَزَّ VERB: -0.08
    لَسَعَ VERB: -0.09
    لَعِب NOUN: 0.08
    لَعْب NOUN: -0.1
    لَعْبَة NOUN: 0.09
    لَفَتَ VERB: 0.17
    لَفَّ VERB: -0.15
    لَقَاح NOUN: 0.18
    لَمَحَ VERB: -0.23
    لَمَعَ VERB: -0.17
    لَمَّحَ VERB: 0.23
    لَمَّعَ VERB: -0.11
    لَمّ NOUN: 0.15
    لَمْ PART: -0.22
    لَوَّثَ VERB: -0.2
    لَوَّنَ VERB: 0.1
    لَوِثَ VERB: 0.15
    لَوْ SCONJ: -0.2
    لَوْحَة NOUN: 0.08
    لَوْلَا SCONJ: -0.12
    لَوْم NOUN: -0.11
    لَوْن NOUN: -0.31
    لَيّ NOUN: 0.17
    لَيْسَ VERB: -0.26
    لَيْل NOUN: 0.12
    لَيْلَة NOUN: -0.12
    لَيْمُون NOUN: -0.1
    لُحْمَة NOUN: -0.24
    لُعْبَة NOUN: -0.25
    لُغَة NOUN: -0.29
    لُقْمَة NOUN: -0.11
    لُو PROPN: 0.12
    لُولَا PROPN: 0.12
    لِ ADP: -0.18
    لِأَنَّ SCONJ: -0.09
    لِسَان NOUN: -0.12
    لِصّ NOUN: -0.11
    لِقَاح NOUN: -0.18
    لٰكِنَّ SCONJ: -0.16
    مَا PART: -0.47
    مَا PRON: 0.45
    مَارَ VERB: 0.11
    مَارّ NOUN: 0.08
    مَالِك NOUN: -0.16
    مَبْنَى NOUN: 0.14
    مَتَّ VERB: 0.14
    مَجَّان ADJ: -0.16
    مَجَّان NOUN: 0.16
    مَجْمَع NOUN: 0.17
    مَجْمُوع ADJ: 0.17
    مَجْمُوع NOUN: -0.14
    مَجْهُول ADJ: -0.12
    مَجْهُول NOUN: 0.12
    مَحْضَر NOUN: 0.14
    مَحْفَظَة NOUN: 0.33
    مَخْزَن NOUN: -0.14
    مَدَنِيّ ADJ: 0.09
    مَدَنِيّ NOUN: -0.09
    مَدَّ VERB: -0.08
    مَدَّدَ VERB: 0.09
    مَدِينَة PROPN: 0.09
    مَدْخَل NOUN: -0.12
    مَدْرَسَة NOUN: -0.09
    مَرَج NOUN: 0.12
    مَرَّ VERB: -0.18
    مَرَّرَ VERB: -0.12
    مَرِيض ADJ: 0.25
    مَرِيض NOUN: -0.25
    مَرْبَى NOUN: 0.12
    مَرْتَبَة NOUN: 0.11
    مَرْج NOUN: -0.12
    مَزْح NOUN: 0.26
    مَزْرَع NOUN: 0.14
    مَزْكُوم ADJ: -0.11
    مَزْهَرِيَّة NOUN: 0.11
    مَسَكَ VERB: 0.13
    مَسِيحِيّ NOUN: -0.09
    مَسِير NOUN: -0.09
    مَسْؤُول ADJ: 0.12
    مَسْؤُول NOUN: -0.15
    مَسْك NOUN: 0.19
    مَسْكَن NOUN: -0.18
    مَشَطَ VERB: 0.2
    مَشَى VERB: -0.16
    مَشَّطَ VERB: -0.2
    مَشْرُوع ADJ: 0.21
    مَشْرُوع NOUN: -0.21
    مَشْغُول ADJ: 0.11
    مَصَبّ NOUN: 0.08
    مَصْدَر NOUN: -0.29
    مَصْعَد NOUN: 0.4
    مَصْل NOUN: 0.09
    مَصْنَع NOUN: -0.2
    مَضَرَّة NOUN: 0.08
    مَطْعَم NOUN: -0.09
    مَطْلُوب ADJ: 0.08
    مَعْصَرَة NOUN: -0.09
    مَعْلَم NOUN: 0.16
    مَعْمَل NOUN: -0.08
    مَغْرِيّ ADJ: 0.09
    مَفْتُوح ADJ: 0.12
    مَفْرِق NOUN: 0.09
    مَفْقُود NOUN: 0.1
    مَقَال NOUN: -0.17
    مَقْبِض NOUN: 0.32
    مَقْسَم NOUN: 0.14
    مَقْطَع NOUN: -0.08
    مَقْعَد NOUN: -0.12
    مَكَا VERB: -0.1
    مَكْسُور ADJ: 0.15
    مَكْنَكَ VERB: 0.08
    مَلَأ NOUN: 0.09
    مَلَأَ VERB: -0.09
    مَلَك NOUN: -0.14
    مَلَكَ VERB: 0.17
    مَلِك NOUN: 0.22
    مَنَاخ NOUN: 0.11
    مَنَحَ VERB: 0.12
    مَنّ NOUN: 0.12
    مَنْ PRON: -0.53
    مَنْح NOUN: -0.08
    مَنْدِيل NOUN: 0.32
    مَنْزِل NOUN: -0.13
    مَنْظَر NOUN: -0.24
    مَنْفَذ NOUN: -0.08
    مَنْفَس NOUN: 0.25
    مَهَارَة NOUN: 0.09
    مَهَل NOUN: -0.24
    مَهْل NOUN: 0.24
    مَوَّنَ VERB: 0.1
    مَوْجَة NOUN: 0.09
    مَوْرِد NOUN: -0.17
    مَوْضُوع ADJ: 0.1
    مَوْضُوع NOUN: -0.1
    مَوْطِن NOUN: 0.17
    مَوْقِف NOUN: -0.09
    مَوْلَاة NOUN: -0.13
    مَيَّزَ VERB: -0.09
    مَيِّت NOUN: 0.08
    مَيْل NOUN: 0.11
    مُؤَثِّر ADJ: 0.12
    مُؤَجَّل ADJ: 0.11
    مُؤَجَّل NOUN: -0.11
    مُؤَخَّر ADJ: 0.09
    مُبَان ADJ: -0.14
    مُتَأَخِّر ADJ: -0.08
    مُتَأَخِّر NOUN: 0.09
    مُتَأَمِّل ADJ: -0.09
    مُتَأَمِّل NOUN: 0.09
    مُتَابِع NOUN: -0.1
    مُتَحَامِل ADJ: -0.08
    مُتَحَامِل NOUN: 0.08
    مُتَقَاعِد NOUN: 0.1
    مُتَّجِه ADJ: 0.08
    مُتَّجِه NOUN: -0.08
    مُتَّفَق ADJ: -0.11
    مُتَّفِق ADJ: 0.09
    مُتَّقِن ADJ: 0.15
    مُتَّهَم ADJ: 0.21
    مُتَّهَم NOUN: -0.21
    مُتْعَب NOUN: -0.27
    مُتْعِب NOUN: 0.35
    مُثَقَّل ADJ: 0.1
    مُثَنَاة NOUN: 0.17
    مُثَنَّى NOUN: -0.17
    مُجَمَّع NOUN: -0.17
    مُجْتَمَع NOUN: -0.1
    مُجْتَمِع NOUN: 0.17
    مُجْتَهِد ADJ: -0.08
    مُجْتَهِد NOUN: 0.09
    مُجْزِئ ADJ: 0.15
    مُحَاسَبَة NOUN: 0.12
    مُحَاسِب NOUN: -0.12
    مُحَاضَرَة NOUN: -0.28
    مُحَاضِر NOUN: 0.15
    مُحَافَظَة NOUN: -0.12
    مُحَافِظ NOUN: 0.12
    مُحَمَّر ADJ: 0.11
    مُحَمَّل ADJ: 0.08
    مُحَمَّل NOUN: -0.08
    مُحَمِّص ADJ: 0.11
    مُحْبِط ADJ: 0.2
    مُحْتَاج NOUN: 0.09
    مُحْتَرِف ADJ: 0.08
    مُحْتَرِف NOUN: -0.08
    مُحْدَث ADJ: 0.19
    مُحْرَج ADJ: -0.08
    مُحْرِج ADJ: 0.08
    مُحْرِم ADJ: -0.14
    مُحْكَم ADJ: -0.12
    مُحْمَرّ ADJ: -0.11
    مُخَالَفَة NOUN: -0.09
    مُخَزِّن ADJ: 0.14
    مُخَلِّص NOUN: 0.1
    مُخَيَّم NOUN: 0.17
    مُخَيِّم ADJ: -0.17
    مُخْتَرَع ADJ: 0.09
    مُخْتَرَع NOUN: 0.08
    مُخْتَرِع NOUN: -0.17
    مُخْتَلَف ADJ: 0.11
    مُخْتَلِف ADJ: -0.15
    مُخْلِص ADJ: -0.16
    مُدَخِّن NOUN: 0.12
    مُدَرَّب ADJ: -0.12
    مُدَرِّب ADJ: 0.2
    مُدَرِّس NOUN: 0.09
    مُدَقَّق ADJ: 0.1
    مُدِلّ ADJ: 0.15
    مُدْخَل NOUN: 0.12
    مُذَنَّب NOUN: 0.21
    مُذْنِب ADJ: -0.21
    مُرَاد ADJ: -0.09
    مُرَاد PROPN: -0.09
    مُرَبَّى NOUN: -0.1
    مُرَتَّب NOUN: -0.11
    مُرَكَّز ADJ: -0.08
    مُرّ ADJ: -0.2
    مُرّ NOUN: 0.28
    مُرْتَفِع NOUN: 0.09
    مُرْضِي ADJ: 0.12
    مُرْهَق ADJ: 0.12
    مُرْهِق ADJ: -0.08
    مُزَارِع NOUN: -0.14
    مُزْعِج ADJ: 0.12
    مُسَافِر ADJ: 0.15
    مُسَافِر NOUN: -0.16
    مُسَجِّل ADJ: 0.12
    مُسَجِّل NOUN: -0.08
    مُسَلَّم ADJ: -0.15
    مُسَيِّر NOUN: 0.09
    مُسِنّ NOUN: -0.08
    مُسْتَأْمِن NOUN: 0.08
    مُسْتَحَقّ ADJ: -0.15
    مُسْتَحِقّ ADJ: 0.1
    مُسْتَخْدِم NOUN: 0.08
    مُسْتَعْجَل ADJ: 0.26
    مُسْتَعْجِل ADJ: -0.17
    مُسْتَوْرَد ADJ: -0.12
    مُسْتَوْرِد ADJ: 0.09
    مُسْتَوْطَنَة NOUN: -0.09
    مُسْتَوْطِن NOUN: 0.09
    مُسْلِم ADJ: 0.34
    مُسْلِم NOUN: -0.23
    مُشَاهَدَة NOUN: -0.12
    مُشَبَّع ADJ: 0.12
    مُشْتَبَه ADJ: 0.15
    مُشْتَرِي NOUN: 0.09
    مُصَاب NOUN: -0.17
    مُصَدِّر NOUN: 0.21
    مُصَلِّي NOUN: -0.13
    مُصَمِّم NOUN: -0.1
    مُصَنَّف ADJ: 0.08
    مُصَنَّف NOUN: 0.2
    مُصَنِّع NOUN: 0.17
    مُصَنِّف NOUN: -0.27
    مُصِرّ ADJ: 0.09
    مُصِيبَة NOUN: -0.08
    مُضِرّ ADJ: -0.08
    مُطَالَب ADJ: -0.12
    مُطَالِب NOUN: 0.24
    مُطَعَّم ADJ: 0.09
    مُطْفَأ ADJ: -0.1
    مُظَلِّل ADJ: 0.18
    مُعَارِض NOUN: 0.14
    مُعَرَّض ADJ: -0.08
    مُعَطِّل NOUN: 0.1
    مُعَظَّم ADJ: -0.16
    مُعَلَّق ADJ: -0.09
    مُعَلَّم ADJ: 0.09
    مُعَلِّق ADJ: 0.14
    مُعَلِّم NOUN: -0.29
    مُعَيَّن ADJ: -0.12
    مُعِين NOUN: 0.09
    مُعْتَمّ ADJ: 0.16
    مُعْتِم ADJ: -0.16
    مُعْظَم NOUN: 0.16
    مُغَنِّي NOUN: 0.15
    مُغْلَق ADJ: -0.17
    مُفَارَقَة NOUN: 0.2
    مُفَارِق ADJ: -0.2
    مُفَرِّق NOUN: -0.09
    مُفَضَّل ADJ: -0.11
    مُفِيد ADJ: 0.23
    مُقَابَلَة NOUN: -0.2
    مُقَابِل ADJ: 0.08
    مُقَابِل NOUN: 0.14
    مُقَاسِم NOUN: -0.14
    مُقَدَّم NOUN: 0.1
    مُقَدِّم NOUN: -0.1
    مُقَدِّمَة NOUN: -0.14
    مُقَرَّر NOUN: -0.08
    مُقَيَّد ADJ: 0.08
    مُقَيِّد ADJ: -0.16
    مُقْنِع ADJ: 0.12
    مُكَوَّن ADJ: -0.18
    مُكَيَّف ADJ: 0.08
    مُكَيَّف NOUN: 0.27
    مُكَيِّف ADJ: -0.32
    مُكْتَشِف ADJ: -0.09
    مُكْتَمَل ADJ: 0.09
    مُكْتَنَز ADJ: 0.08
    مُكْتَنِز ADJ: -0.08
    مُلَوِّث ADJ: 0.14
    مُلَوِّحَة NOUN: 0.15
    مُلُوحَة NOUN: -0.15
    مُلِحّ ADJ: 0.22
    مُلْكِيّ ADJ: -0.09
    مُمَثَّل ADJ: 0.09
    مُمَثِّل NOUN: -0.14
    مُمَسَّك NOUN: 0.09
    مُمْتَحَن ADJ: -0.18
    مُمْتَحِن NOUN: 0.18
    مُمْتَلِئ NOUN: 0.08
    مُمْكِن ADJ: 0.12
    مُمْكِن NOUN: -0.15
    مُنَاخ NOUN: -0.11
    مُنَاسِب ADJ: -0.11
    مُنَاسِب NOUN: 0.09
    مُنَافِس NOUN: -0.17
    مُنَبِّه ADJ: 0.17
    مُنَبِّه NOUN: -0.17
    مُنَظَّم ADJ: -0.27
    مُنَظَّمَة NOUN: 0.17
    مُنَظِّر NOUN: 0.24
    مُنَظِّم ADJ: 0.23
    مُنَفِّذ NOUN: 0.08
    مُنْتَظَر ADJ: 0.2
    مُنْتَظَر NOUN: 0.12
    مُنْتَظِر ADJ: -0.18
    مُنْتَظِر NOUN: -0.15
    مُنْخَرِط ADJ: 0.09
    مُنْعَقَد ADJ: 0.14
    مُنْفَق ADJ: 0.09
    مُنْكِر NOUN: 0.15
    مُنْهَك ADJ: -0.35
    مُنْهِك ADJ: 0.35
    مُهَذَّب ADJ: -0.08
    مُهَذِّب NOUN: 0.08
    مُهِمّ ADJ: 0.08
    مُهْتَزّ ADJ: -0.09
    مُهْتَمّ ADJ: 0.09
    مُهْدَر ADJ: 0.2
    مُهْدِر ADJ: -0.09
    مُهْمَل ADJ: 0.15
    مُهْمِل ADJ: -0.14
    مُوجَب NOUN: -0.33
    مُوجِب ADJ: 0.11
    مُوجِب NOUN: 0.21
    مُوحِش NOUN: 0.09
    مُودِع ADJ: 0.09
    مُودِع NOUN: 0.15
    مُونْدِيَال NOUN: -0.18
    مُونْدِيَال PROPN: 0.18
    مُوَاطِن NOUN: -0.17
    مُوَالِي NOUN: 0.1
    مُوَدِّع NOUN: -0.15
    مُوَرَّد ADJ: -0.08
    مُوَرِّد NOUN: 0.14
    مُوَضِّح ADJ: 0.11
    مُوَضِّح NOUN: 0.28
    مُوَظَّف ADJ: 0.14
    مُوَظَّف NOUN: -0.14
    مِئَة NOUN: -0.09
    مِائَة NUM: 0.09
    مِحْفَظَة NOUN: -0.33
    مِدْخَنَة NOUN: -0.12
    مِرَار NOUN: 0.09
    مِزْهَرِيَّة NOUN: -0.11
    مِسَنّ NOUN: 0.08
    مِصْرِيّ ADJ: -0.09
    مِصْعَد NOUN: -0.4
    مِطْفَأَة NOUN: 0.1
    مِعْصَرَة NOUN: 0.09
    مِغْلَق NOUN: 0.16
    مِقْبَس NOUN: 0.15
    مِقْبَض NOUN: -0.32
    مِقْلَى NOUN: 0.11
    مِلَفّ NOUN: 0.2
    مِلْح NOUN: -0.21
    مِلْك NOUN: -0.35
    مِلْكِيَّة NOUN: 0.09
    مِنْ ADP: 0.48
    مِنْدِيل NOUN: -0.32
    مِنْه PROPN: 0.09
    مِيدَالِيَة NOUN: 0.12
    مِيل NOUN: -0.15
    نَائِم ADJ: 0.2
    نَاب NOUN: 0.08
    نَاصِر PROPN: -0.08
    نَاظِر ADJ: 0.11
    نَاظِر NOUN: -0.11
    نَافِذ ADJ: 0.35
    نَافِذَة NOUN: -0.42
    نَاقِص ADJ: 0.1
    نَامَ VERB: -0.6
    نَبَتَ VERB: -0.11
    نَبِيذ ADJ: 0.08
    نَبِيذ NOUN: -0.08
    نَتَجَ VERB: 0.18
    نَجَّار PROPN: 0.08
    نَحَتَ VERB: -0.11
    نَحْو NOUN: -0.25
    نَحْوَ ADP: 0.25
    نَخَرَ VERB: 0.08
    نَدَم NOUN: 0.1
    نَدِمَ VERB: -0.16
    نَزَعَ VERB: -0.11
    نَزَلَ VERB: -0.17
    نَزْع NOUN: 0.11
    نَسَبَ VERB: -0.45
    نَسِيَ VERB: -0.13
    نَسْخ PROPN: -0.15
    نَشَرَ VERB: -0.15
    نَشَطَ VERB: 0.27
    نَشَّطَ VERB: -0.18
    نَصَبَ VERB: -0.09
    نَصْرَانِيّ ADJ: 0.12
    نَصْرَانِيّ NOUN: -0.12
    نَضِجَ VERB: -0.17
    نَضْج NOUN: 0.3
    نَظَر NOUN: -0.15
    نَظَّفَ VERB: -0.27
    نَظُفَ VERB: 0.27
    نَظْم NOUN: -0.14
    نَعَلَ VERB: -0.21
    نَغَم NOUN: -0.11
    نَغْم NOUN: 0.11
    نَفَس NOUN: -0.13
    نَفَعَ VERB: -0.08
    نَفِسَ VERB: 0.08
    نَقَرَ VERB: -0.1
    نَقَصَ VERB: -0.17
    نَقَلَ VERB: -0.15
    نَقَّى VERB: -0.11
    نَقْل NOUN: -0.09
    نَمَا VERB: 0.11
    نَمَّ VERB: 0.18
    نَمّ NOUN: 0.1
    نَهَار NOUN: 0.14
    نَهَار PROPN: -0.1
    نَوْم NOUN: -0.12
    نَيْل NOUN: 0.23
    نُضْج NOUN: -0.23
    نُطْق NOUN: -0.16
    نُورَا PROPN: 0.11
    نِت PROPN: 0.08
    نِحْلَة NOUN: 0.1
    نِسَاء NOUN: -0.11
    نِسْبَة NOUN: 0.45
    نِصَاب NOUN: 0.09
    نِصْف NOUN: -0.24
    نِطَاق NOUN: 0.16
    نِظَام NOUN: 0.13
    نِيل NOUN: -0.23
    نِيَّة NOUN: 0.13
    هَابَ VERB: 0.28
    هَاتِف NOUN: -0.08
    هَاتِفِيّ ADJ: 0.08
    هَبَّ VERB: -0.16
    هَدَى VERB: 0.08
    هَرَب NOUN: 0.08
    هَرَبَ VERB: -0.29
    هَرَّبَ VERB: 0.16
    هَزّ NOUN: 0.27
    هَلَكَ VERB: 0.15
    هَلْ PART: -0.11
    هَنَأَ VERB: 0.1
    هَيَّبَ VERB: 0.14
    هَيْل NOUN: -0.08
    هُوَ PRON: 0.21
    هِبَة NOUN: -0.12
    هِبَة PROPN: 0.12
    وَاتَرَ VERB: 0.08
    وَاجِب ADJ: 0.08
    وَاجِب NOUN: -0.12
    وَارِث NOUN: -0.08
    وَاضِح ADJ: -0.08
    وَاضِح NOUN: 0.08
    وَاقِع NOUN: -0.08
    وَالِد NOUN: -0.14
    وَبَّخَ VERB: -0.08
    وَجَبَ VERB: 0.23
    وَجَدَ VERB: -0.3
    وَجَّهَ VERB: 0.23
    وَجْه NOUN: -0.33
    وَحْد NOUN: -0.14
    وَدَج NOUN: -0.11
    وَدَعَ VERB: 0.09
    وَدَى VERB: 0.16
    وَدَّعَ VERB: -0.5
    وَرَدَ VERB: 0.12
    وَرَشَ VERB: 0.15
    وَرَّبَ VERB: 0.08
    وَرْد NOUN: -0.16
    وَرْشَة NOUN: 0.27
    وَسَط ADJ: -0.09
    وَسَّعَ VERB: -0.27
    وَشَل NOUN: -0.1
    وَضَعَ VERB: -0.1
    وَضُوء NOUN: 0.18
    وَعَدَ VERB: 0.09
    وَعْد NOUN: 0.15
    وَفَاة NOUN: 0.11
    وَفَّرَ VERB: -0.17
    وَفِيّ ADJ: -0.1
    وَفْر NOUN: 0.16
    وَقَصَ VERB: 0.14
    وَقَّفَ VERB: 0.09
    وَقْف NOUN: 0.12
    وَكَفَ VERB: 0.08
    وَكَلَ VERB: 0.14
    وَكِيل ADJ: 0.11
    وَكِيل NOUN: -0.12
    وَلَايَة NOUN: -0.12
    وَلَد NOUN: -0.12
    وَلَغَ VERB: 0.1
    وَلَّدَ VERB: -0.12
    وَلَّفَ VERB: 0.12
    وَلِيد NOUN: 0.21
    وَلِيَ VERB: 0.16
    وَنّ NOUN: 0.08
    وَهَل NOUN: 0.09
    وَهْب PROPN: -0.14
    وَهْم NOUN: 0.11
    وُرُود NOUN: 0.12
    وُسْع NOUN: 0.16
    وُضُوء NOUN: -0.18
    وِفْق NOUN: -0.15
    وِفْقًا ADV: 0.13
    وِلَايَة NOUN: 0.08
    وِيلْز PROPN: 0.08
    يَد NOUN: -0.28
    يَسَّرَ VERB: 0.12
    يَسِير ADJ: -0.16
    يَوْم NOUN: -0.19
    يَوْمًا ADV: 0.09
    يَوْمِيّ ADJ: 0.15
    يُورُو NOUN: -0.24
    يُورُو PROPN: 0.24
    يُونْغ PROPN: -0.09
    يِن NOUN: 0.09
  word lemma stem:
    آسَفَ آسَف: 0.08
    آسِف آسِف: -0.14
    آلَمَ ُؤْلِم: -0.11
    آمَنَ ُؤْمِن: -0.17
    آن آن: 0.43
    آن آنْ: -0.08
    أَب أَب: -0.41
    أَبَانَ ُبِين: 0.08
    أَبِي أَبِي: 0.08
    أَبِيك أَبِيكْ: 0.09
    أَبِيّ أَبِيّ: 0.13
    أَبْعَد أَبْعَد: -0.11
    أَبْعَدَ أَبْعَد: 0.08
    أَبْقَى أَبْقَيْ: -0.08
    أَبْكَم بُكْم: 0.08
    أَبْلَغ أَبْلَغ: -0.21
    أَبْلَغَ أَبْلَغ: 0.24
    أَبْلَغَ أَبْلِغ: -0.08
    أَبْلَغَ أَبْلِغْ: -0.08
    أَتَمَّ ُتِمّ: -0.14
    أَتْعَبَ أَتْعَب: 0.14
    أَتْعَبَ ُتْعِب: -0.22
    أَتْقَنَ أَتْقَنْ: 0.09
    أَتْقَنَ مُتْقَن: -0.16
    أَتْقَنَ ُتْقِن: -0.1
    أَثَر أَثَر: -0.09
    أَثَّرَ مُؤَثِّر: -0.18
    أَثَّرَ ُؤَثِّر: -0.08
    أَثِمَ أَثِم: -0.14
    أَثْمَرَ أَثْمَر: -0.12
    أَثْمَرَ أَثْمَرْ: 0.12
    أَثْنَاءَ أَثْنَاءَ: 0.12
    أَجَابَ ُجِبْ: -0.29
    أَجَّلَ أَجَّل: 0.27
    أَجَّلَ أُجِّل: -0.09
    أَجَّلَ ُؤَجِّل: 0.27
    أَجَّلَ ُؤَجِّلْ: -0.22
    أَجْرَى أُجْرِي: -0.19
    أَجْرَى ُجْرِي: 0.17
    أَجْزَى مُجْزِي: -0.08
    أَجْلَسَ أَجْلَس: 0.08
    أَجْلَسَ ُجْلِس: 0.11
    أَجْمَلَ أَجْمَل: -0.09
    أَجْمَلَ أُجْمِل: 0.08
    أَجْمَلَ ُجْمِل: 0.09
    أَجْوَف جُوف: 0.23
    أَحَبَّ أَحَبّ: 0.53
    أَحَبَّ أَحِبّ: 0.22
    أَحَبَّ ُحِبّ: -0.92
    أَحَبّ أَحَبّ: 0.24
    أَحَد أَحَد: -0.09
    أَحَدَّ أَحَدّ: 0.09
    أَحَدَّ ُحِدّ: -0.08
    أَحَلَّ ُحِلّ: -0.11
    أَحْبَطَ مُحْبَط: -0.21
    أَحْدَثَ مُحْدِث: -0.16
    أَحْدَثَ ُحْدِثْ: 0.15
    أَحْزَنَ ُحْزِن: -0.15
    أَحْسَنَ أَحْسَن: 0.16
    أَحْضَرَ أَحْضَر: -0.16
    أَحْضَرَ أَحْضَرْ: -0.19
    أَحْضَرَ أَحْضِرْ: 0.1
    أَحْضَرَ ُحْضِرْ: 0.08
    أَحْفَظَ أَحْفَظ: 0.13
    أَحْلَى أَحْلًى: 0.08
    أَحْلَى حُلْوَى: 0.09
    أَخَذَ أَخَذ: 0.1
    أَخَذَ أَخَذْ: -0.23
    أَخَّرَ أَخَّر: -0.1
    أَخِير أَخِير: 0.15
    أَخِيرًا أَخِيرًا: -0.15
    أَخْبَرَ أَخْبَرْ: -0.13
    أَخْبَرَ أَخْبِر: -0.09
    أَخْجَلَ ُخْجِل: 0.11
    أَخْذ أَخْذ: 0.1
    أَخْرَجَ أَخْرِجْ: -0.16
    أَخْرَجَ أُخْرِج: 0.09
    أَخْرَجَ ُخْرِجْ: 0.11
    أَخْطَأَ أَخْطَأ: 0.2
    أَخْطَأَ أَخْطَأْ: -0.24
    أَخْفَقَ ُخْفِق: 0.1
    أَخْفَى ُخْفَى: 0.1
    أَخْفَى ُخْفِ: -0.12
    أَخْلَفَ ُخْلِف: -0.2
    أَدْرَجَ ُدْرَجْ: -0.09
    أَدْرَكَ أَدْرَك: 0.18
    أَدْرَكَ أَدْرَكْ: -0.08
    أَدْرَكَ ُدْرِك: -0.19
    أَدْلَى مُدْل: -0.15
    أَدْهَشَ أَدْهَش: -0.18
    أَرَاحَ ُرِيح: -0.11
    أَرَادَ أُرِيد: 0.23
    أَرَادَ مُرَاد: 0.09
    أَرَادَ ُرِدْ: 0.16
    أَرَادَ ُرِيد: -0.23
    أَرَى ُرِ: -0.1
    أَرَّقَ أَرَّق: 0.09
    أَرْجَعَ ُرْجِع: 0.09
    أَرْجُوحَة أَرْجُوح: 0.22
    أَرْدَمَ أَرْدَم: 0.17
    أَرْدَمَ أَرْدِمْ: -0.17
    أَرْز أَرْز: 0.29
    أَرْسَلَ أَرْسَلْ: 0.14
    أَرْسَلَ أَرْسِلْ: 0.13
    أَرْسَلَ ُرْسِل: -0.29
    أَرْضَى ُرْضِ: 0.08
    أَرْطَبَ ُرْطِب: 0.1
    أَرْفَقَ أَرْفَق: -0.09
    أَرْفَقَ أَرْفَقْ: 0.09
    أَرْكَبَ أَرْكَب: 0.12
    أَرْكَبَ أَرْكَبْ: -0.12
    أَرْوَاق أَرْوَاق: -0.09
    أَزَاحَ مُزَاح: -0.23
    أَزْعَجَ مُزْعِج: -0.14
    أَزْمَة أَزْم: -0.08
    أَزْهَرَ أَزْهَر: -0.15
    أَزْهَرَ أَزْهَرْ: 0.15
    أَزْهَرَ ُزْهِر: -0.1
    أَزْوَر أَزْوَر: 0.1
    أَسَالَ ُسِيل: -0.1
    أَسَّسَ أَسَّس: -0.12
    أَسَّسَ أَسَّسْ: 0.15
    أَسَّسَ أُسِّس: -0.1
    أَسِفَ سَف: 0.1
    أَسْدَلَ مُسْدِل: 0.1
    أَسْر أَسْر: 0.34
    أَسْرَعَ أَسْرَع: 0.16
    أَسْرَعَ مُسْرِع: -0.1
    أَسْعَد أَسْعَد: 0.08
    أَسْقَى أَسْقَيْ: 0.12
    أَسْكَتَ أَسْكَت: -0.1
    أَسْمَعَ أَسْمَع: -0.09
    أَسْمَعَ أَسْمَعْ: 0.12
    أَسْمَى أَسْمَا: -0.09
    أَسْمَى ُسْمِي: 0.11
    أَسْنَدَ أَسْنَد: 0.15
    أَسْنَدَ أَسْنَدْ: -0.12
    أَسْهَمَ ُسْهِم: 0.15
    أَسْهَمَ ُسْهِمْ: -0.22
    أَشَدّ أَشَدّ: -0.09
    أَشْبَعَ مُشْبِع: -0.14
    أَشْبَهَ ُشْبِه: -0.16
    أَشْحَنَ ُشْحِن: 0.08
    أَشْرَبَ أَشْرَب: 0.08
    أَشْرَقَ ُشْرِق: -0.11
    أَشْعَلَ أَشْعَل: 0.18
    أَشْعَلَ أَشْعَلْ: -0.09
    أَشْعَلَ ُشْعِل: -0.14
    أَشْكَلَ ُشْكِل: -0.14
    أَشْمَل أَشْمَل: -0.08
    أَشْهَدَ ُشْهِدْ: -0.15
    أَصَابَ أُصِيب: -0.23
    أَصَابَ مُصِيب: 0.08
    أَصَابَ ُصَبْ: 0.1
    أَصَابَ ُصِيب: 0.31
    أَصَلَة أَصَل: 0.12
    أَصْبَحَ أَصْبَح: -0.37
    أَصْبَحَ ُصْبِح: 0.37
    أَصْدَرَ أَصْدَر: -0.15
    أَصْدَرَ ُصْدِر: 0.1
    أَصْل أَصْل: -0.31
    أَصْلَح أَصْلَح: 0.15
    أَصْلَحَ أَصْلَح: -0.08
    أَصْلَحَ ُصْلِح: -0.14
    أَضَاعَ ُضِيع: 0.24
    أَضَافَ أَضِفْ: -0.16
    أَضَافَ ُضِفْ: 0.16
    أَطَلَّ ُطِلّ: -0.15
    أَطْعَمَ أَطْعَمْ: -0.1
    أَطْعَمَ ُطْعِم: -0.2
    أَطْفَأَ أَطْفَأ: 0.13
    أَطْفَأَ أَطْفَأْ: -0.13
    أَطْلَقَ أَطْلَق: 0.13
    أَطْلَقَ أُطْلِق: -0.16
    أَطْلَقَ ُطْلِق: 0.13
    أَظْلَمَ مُظْلِم: -0.08
    أَظْهَرَ أَظْهَرْ: 0.08
    أَعَادَ أَعَاد: -0.15
    أَعَادَ أُعِيد: -0.14
    أَعَادَ ُعِيد: 0.14
    أَعَارَ ُعِير: -0.09
    أَعَانَ ُعِين: -0.29
    أَعَدَّ ُعَدّ: -0.09
    أَعْجَبَ أَعْجَب: -0.17
    أَعْجَبَ ُعْجَب: -0.08
    أَعْرَف أَعْرَف: 0.16
    أَعْطَبَ أُعْطِب: -0.08
    أَعْطَى أَعْط: -0.11
    أَعْطَى أُعْطِي: -0.16
    أَعْطَى ُعْطِي: 0.27
    أَعْقَبَ ُعْقِب: 0.15
    أَعْلَم أَعْلَم: 0.09
    أَعْلَمَ أَعْلَم: -0.17
    أَعْلَمَ ُعْلِم: 0.1
    أَعْلَنَ أَعْلَن: -0.38
    أَعْلَنَ أَعْلَنْ: 0.4
    أَعْلَنَ أُعْلِن: -0.12
    أَعْلَنَ ُعْلَن: -0.17
    أَعْلَنَ ُعْلِن: 0.17
    أَعْلَى أَعْلَى: -0.18
    أَعْمَرَ أَعْمَر: -0.22
    أَعْمَى أَعْمًى: 0.38
    أَعْمَى أَعْمَى: -0.38
    أَغْرَى ُغْرِي: -0.08
    أَغْضَبَ ُغْضِب: 0.13
    أَغْلَب غُلْب: 0.1
    أَغْلَقَ أَغْلَق: 0.45
    أَغْلَقَ أُغْلِق: -0.26
    أَغْلَقَ ُغْلَق: -0.13
    أَغْنَى مُغْنِي: -0.15
    أَفَادَ مُفِيد: -0.23
    أَفَادَ ُفِدْ: 0.11
    أَفَرَ آفِر: -0.09
    أَفْرَدَ ُفْرَد: -0.29
    أَفْرَدَ ُفْرِدْ: 0.08
    أَفْسَحَ أَفْسَح: 0.12
    أَفْسَحَ أَفْسِح: -0.1
    أَفْصَح أَفْصَح: -0.09
    أَفْضَلَ أَفْضَل: 0.29
    أَفْضَلَ ُفْضِل: 0.09
    أَفْلَتَ أَفْلَت: -0.12
    أَقَامَ أُقِيم: -0.12
    أَقَامَ ُقِيم: 0.12
    أَقَرَّ أَقَرّ: -0.09
    أَقَرَّ ُقِرّ: 0.18
    أَقَلَّ ُقِلّ: 0.15
    أَقْبَلَ أَقْبَل: -0.17
    أَقْدَم أَقْدَم: -0.12
    أَقْدَمَ أَقْدَم: 0.15
    أَقْدَمَ ُقْدِم: 0.08
    أَقْرَب أَقَارِب: -0.08
    أَقْفَلَ أَقْفَل: 0.1
    أَقْفَلَ أَقْفَلْ: -0.1
    أَقْلَعَ ُقْلِع: -0.12
    أَقْنَعَ أَقْنَع: 0.11
    أَقْنَعَ أَقْنَعْ: -0.11
    أَقْنَعَ مُقْنِع: -0.15
    أَقْوَى أَقْوًى: 0.36
    أَقْوَى أَقْوَى: -0.19
    أَقْوَى ُقْوِي: 0.21
    أَكَلَ َأْكُل: -0.14
    أَكَلَ َأْكُلْ: 0.1
    أَكْبَرَ ُكْبِر: 0.15
    أَكْتَبَ أَكْتَب: 0.21
    أَكْرَمَ أَكْرَم: 0.14
    أَكْرَمَ ُكْرِم: -0.09
    أَكْسَبَ ُكْسِب: -0.09
    أَكْل أَكْل: -0.12
    أَكْمَل أَكْمَل: 0.09
    أَكْمَلَ أَكْمَل: 0.09
    أَكْمَلَ ُكْمِل: -0.21
    أَكْمَلَ ُكْمِلْ: -0.08
    أَلَّا أَلَّا: 0.17
    أَلَّفَ أَلَّف: -0.14
    أَلِفَ أُلِف: -0.08
    أَلْبَسَ أَلْبَس: 0.18
    أَلْبَسَ أَلْبَسْ: -0.09
    أَلْبَسَ ُلْبِس: 0.08
    أَلْغَى أَلْغَيْ: 0.17
    أَلْغَى أُلْغِي: -0.19
    أَلْغَى ُلْغِ: -0.1
    أَلْف أَلْف: 0.18
    أَمَة أَم: -0.17
    أَمَة أَمَو: -0.08
    أَمَرّ أَمَرّ: 0.15
    أَمَل أَمَل: -0.08
    أَمَلَ آمِل: 0.08
    أَمَلَ أَمَل: 0.08
    أَمَلَ مَل: -0.09
    أَمَّنَ ُؤَمِّن: 0.17
    أَمِنَ أَمِن: -0.15
    أَمِين أَمِين: -0.12
    أَمْ أَمْ: 0.14
    أَمْر أَمْر: -0.18
    أَمْس أَمْس: 0.14
    أَمْسَكَ أَمْسَك: 0.28
    أَمْسَكَ أَمْسِك: -0.13
    أَمْسَكَ ُمْسِك: -0.3
    أَمْسِ أَمْسِ: -0.15
    أَمْطَرَ ُمْطِرْ: -0.09
    أَمْنَى أَمْنَى: -0.08
    أَمْهَلَ أَمْهَل: 0.08
    أَمْهَلَ أَمْهَلْ: -0.08
    أَنَا أَنَا: -0.3
    أَنَامَ أَنَام: 0.08
    أَنَّ أَنَّ: -0.11
    أَنَّ أَنَّا: 0.3
    أَنْ أَنْ: 0.15
    أَنْتَجَ أَنْتَج: -0.1
    أَنْتَجَ ُنْتِج: -0.21
    أَنْجَزَ ُنْجِز: -0.18
    أَنْذَرَ أُنْذِر: -0.12
    أَنْزَلَ أَنْزَل: 0.11
    أَنْزَلَ أَنْزَلْ: -0.11
    أَنْزَلَ أُنْزِل: 0.08
    أَنْشَأَ أُنْشِئ: -0.15
    أَنْشَأَ ُنْشِئ: 0.15
    أَنْصَتَ أَنْصَت: 0.16
    أَنْصَتَ ُنْصِت: -0.25
    أَنْعَشَ أَنْعَش: -0.11
    أَنْعَشَ أَنْعَشْ: 0.11
    أَنْعَم أَنْعَم: -0.11
    أَنْعَمَ أَنْعَمْ: -0.14
    أَنْعَمَ أُنْعِم: 0.13
    أَنْفَقَ مُنْفِق: -0.12
    أَنْقَى ُنْقِي: 0.11
    أَنْكَرَ ُنْكِر: -0.09
    أَهَمّ أَهَمّ: -0.13
    أَهَّلَ أَهَّل: 0.09
    أَهْدَأ أَهْدَأ: 0.08
    أَهْدَرَ مُهْدِر: -0.15
    أَهْلًا أَهْلًا: -0.17
    أَهْلَكَ أَهْلَك: 0.15
    أَهْلَكَ أُهْلِك: -0.15
    أَهْلَكَ ُهْلِك: -0.15
    أَهْلِيّ أَهْلِيّ: 0.08
    أَوَّل أَوَّل: -0.34
    أَوَّل أُولَى: 0.12
    أَوَّلًا أَوَّلًا: -0.29
    أَوِدَ أَوِد: 0.09
    أَوْجَدَ ُوجِد: 0.21
    أَوْجُه أَوْجُه: 0.12
    أَوْحَشَ مُوحِش: -0.09
    أَوْدَى ُودِي: -0.09
    أَوْرَقَ ُورِق: -0.09
    أَوْسَع أَوْسَع: -0.12
    أَوْسَعَ ُوسِع: 0.12
    أَوْشَكَ أَوْشَك: -0.08
    أَوْشَكَ ُوشِك: 0.08
    أَوْضَحَ مُوضِح: -0.4
    أَوْفَى ُوفِي: 0.16
    أَوْقَعَ أَوْقَع: -0.09
    أَوْقَعَ أَوْقَعْ: 0.09
    أَوْقَفَ أَوْقَف: 0.26
    أَوْقَفَ أَوْقَفْ: -0.17
    أَوْقَفَ ُوقِف: -0.12
    أَوْقَفَ ُوقِفْ: 0.09
    أَوْلَى أَوْلَى: -0.12
    أَيَّنَ أَيَّن: 0.12
    أَيُّمَا أَيَّمَا: 0.15
    أَيُّمَا أَيُّمَا: -0.26
    أَيُّمَا أَيِّمَا: 0.12
    أَيّ أَيّ: 0.37
    أَيْ أَيْ: -0.37
    أَيْض أَيْض: 0.34
    أَيْضًا أَيْضًا: -0.34
    أَيْقَظَ أَيْقَظْ: -0.1
    أَيْقَظَ أُوقِظ: 0.1
    أَيْقَظَ ُوقِظ: -0.1
    أَيْنَ أَيْنَ: -0.12
    أُخْت أَخَو: -0.11
    أُخْت أُخْت: -0.14
    أُرْجُوحَة أُرْجُوح: -0.22
    أُسْرَة أُسَر: -0.34
    أُغْنِيَة أُغْنِي: 0.1
    أُغْنِيَّة أُغْنِيّ: -0.1
    أُمَيَّة أُمَيّ: -0.14
    أُمَّة أُمّ: 0.14
    أُمِّيَّة أُمِّيّ: 0.11
    أُمّ أُمّ: -0.18
    أُورُوبِي أُورُوبِي: -0.26
    أُورُوبِّيّ أُورُوبِّيّ: 0.26
    إِبِل إِبِل: -0.37
    إِبْل إِبْل: 0.37
    إِذَا إِذَا: -0.21
    إِذَنْ إِذًا: 0.21
    إِسْبَانِيَا إِسْبَانِيَا: -0.12
    إِسْبَانِيّ إِسْبَانِيّ: 0.12
    إِنْ إِنْ: -0.11
    إِنْس إِنْس: 0.15
    إِنْسَان نَاس: 0.08
    إِنْسِيّ إِنْسِيّ: -0.15
    الْآنَ الْآنَ: -0.43
    اِبْتَسَمَ ابْتَسَم: -0.13
    اِبْتَسَمَ ابْتَسَمْ: 0.13
    اِبْتَكَرَ اِبْتَكَر: -0.12
    اِبْن اِبْن: -0.22
    اِبْن اِبْنْ: 0.19
    اِبْن بِن: 0.3
    اِبْن بْن: -0.45
    اِتَّبَعَ َتَّبِعْ: 0.12
    اِتَّخَذَ اُتُّخِذ: 0.08
    اِتَّخَذَ اِتَّخَذ: -0.36
    اِتَّخَذَ اِتَّخَذْ: 0.2
    اِتَّخَذَ اِتَّخِذْ: 0.09
    اِتَّخَذَ َتَّخِذْ: 0.12
    اِتَّخَذَ ُتَّخَذْ: -0.1
    اِتَّصَلَ اتَّصَل: 0.2
    اِتَّصَلَ اتَّصِل: -0.1
    اِتَّصَلَ اتَّصِلْ: -0.15
    اِتَّصَلَ اِتَّصَل: 0.24
    اِتَّصَلَ اِتَّصِلْ: -0.22
    اِتَّفَقَ َتَّفِق: 0.12
    اِتَّفَقَ َتَّفِقْ: -0.12
    اِتَّهَمَ َتَّهِم: 0.26
    اِتَّهَمَ ُتَّهَم: -0.19
    اِجْتَمَعَ اِجْتَمَع: -0.17
    اِجْتَمَعَ اِجْتَمِعْ: 0.09
    اِجْتَمَعَ مُجْتَمِع: -0.1
    اِجْتَهَدَ اِجْتَهِدْ: -0.15
    اِحْتَاجَ مُحْتَاج: -0.09
    اِحْتَاجَ َحْتَاج: -0.13
    اِحْتَاجَ ُحْتَاج: 0.13
    اِحْتَرَقَ اِحْتَرَق: -0.08
    اِحْتَرَقَ اِحْتَرِقْ: 0.08
    اِحْتَرَمَ اِحْتَرَم: 0.14
    اِحْتَرَمَ اِحْتَرَمْ: -0.09
    اِحْتَفَظَ اُحْتُفِظ: 0.08
    اِحْتَفَظَ اِحْتَفِظْ: -0.08
    اِحْتَلَّ اُحْتُلّ: -0.08
    اِحْتَمَلَ َحْتَمِل: -0.28
    اِحْتَمَلَ ُحْتَمَل: 0.26
    اِخْتَارَ اخْتَرْ: -0.08
    اِخْتَارَ َخْتَار: -0.33
    اِخْتَارَ ُخْتَار: 0.33
    اِخْتَتَمَ َخْتَتِم: 0.09
    اِخْتَتَمَ ُخْتَتَم: -0.09
    اِدَّخَرَ اِدَّخَر: 0.17
    اِدَّخَرَ اِدَّخَرْ: -0.17
    اِدَّعَى َدَّعِ: 0.08
    اِدَّعَى ُدَّعَى: -0.09
    اِرْتَفَعَ اِرْتَفَع: -0.09
    اِرْتَفَعَ اِرْتَفَعْ: 0.09
    اِرْتَفَعَ مُرْتَفِع: -0.1
    اِسْتَأْذَنَ مُسْتَأْذَن: 0.11
    اِسْتَأْذَنَ مُسْتَأْذِن: -0.17
    اِسْتَأْمَنَ مُسْتَأْمَن: -0.14
    اِسْتَبَدَّ اسْتَبَدّ: -0.11
    اِسْتَبْدَلَ اسْتُبْدِل: -0.08
    اِسْتَبْرَأَ اِسْتَبْرِئ: -0.17
    اِسْتَبْعَدَ َسْتَبْعِدْ: 0.08
    اِسْتَبْعَدَ ُسْتَبْعَد: -0.08
    اِسْتَحَقَّ َسْتَحِقّ: -0.14
    اِسْتَحَقَّ ُسْتَحَقّ: 0.14
    اِسْتَحْدَثَ َسْتَحْدِث: 0.09
    اِسْتَحْدَثَ ُسْتَحْدَث: -0.09
    اِسْتَحْسَنَ َسْتَحْسِن: 0.18
    اِسْتَحْسَنَ ُسْتَحْسَن: -0.18
    اِسْتَخْدَمَ اِسْتَخْدَم: 0.14
    اِسْتَخْرَجَ ُسْتَخْرَج: -0.11
    اِسْتَدْرَجَ اُسْتُدْرِج: -0.08
    اِسْتَصْغَرَ َسْتَصْغِر: 0.08
    اِسْتَصْغَرَ َسْتَصْغِرْ: -0.08
    اِسْتَطَاعَ َسْتَطِعْ: -0.09
    اِسْتَطَاعَ ُسْتَطَعْ: 0.09
    اِسْتَعَادَ اِسْتَعَدْ: 0.08
    اِسْتَعَدَّ اِسْتَعَدّ: -0.08
    اِسْتَعْجَلَ مُسْتَعْجِل: -0.08
    اِسْتَعْمَلَ اسْتَعْمَل: 0.1
    اِسْتَغْرَقَ اِسْتَغْرَق: -0.11
    اِسْتَغْرَقَ اِسْتَغْرَقْ: 0.09
    اِسْتَقْبَلَ اسْتَقْبَل: -0.18
    اِسْتَقْبَلَ اسْتَقْبَلْ: 0.18
    اِسْتَقْبَلَ اِسْتَقْبِل: -0.08
    اِسْتَهْدَفَ اُسْتُهْدِف: -0.09
    اِسْتَهْدَفَ اِسْتَهْدَف: 0.09
    اِسْتَوْقَفَ اِسْتَوْقَف: -0.08
    اِسْتَيْقَظَ اِسْتَيْقَظ: -0.09
    اِسْتَيْقَظَ اِسْتَيْقَظْ: 0.09
    اِسْتْرَاتِيجِيَّة اِسْتِرَاتِيجِيّ: 0.08
    اِسْتْرَاتِيجِيّ اِسْتِرَاتِيجِيّ: -0.08
    اِشْتَبَهَ مُشْتَبِه: -0.08
    اِشْتَرَى اشْتُرِي: 0.09
    اِشْتَرَى اُشْتُرِي: 0.09
    اِشْتَرَى اِشْتَرَيْ: -0.09
    اِشْتَعَلَ اِشْتَعَل: -0.09
    اِشْتَعَلَ اِشْتَعِلْ: 0.09
    اِشْتَمَلَ َشْتَمِل: -0.08
    اِشْتَمَلَ َشْتَمِلْ: 0.08
    اِشْتَهَرَ اشْتَهَر: 0.28
    اِشْتَهَرَ اشْتُهِر: -0.28
    اِصْطَافَ اِصْطَفْ: 0.11
    اِصْطَحَبَ اِصْطَحَب: 0.08
    اِصْطَحَبَ اِصْطَحَبْ: -0.08
    اِصْطَفَّ اِصْطَفّ: -0.11
    اِضْطَرَّ اضْطَرَرْ: 0.09
    اِضْطَرَّ اضْطُرِرْ: -0.09
    اِضْطَرَّ َضْطَرّ: 0.22
    اِضْطَرَّ ُضْطَرّ: -0.22
    اِعْتَبَرَ اُعْتُبِر: -0.11
    اِعْتَبَرَ مُعْتَبَر: -0.12
    اِعْتَبَرَ مُعْتَبِر: 0.15
    اِعْتَبَرَ َعْتَبِر: 0.22
    اِعْتَبَرَ َعْتَبِرْ: -0.17
    اِعْتَدَى اِعْتَد: 0.14
    اِعْتَدَّ اِعْتَدّ: -0.14
    اِعْتَذَرَ َعْتَذِر: 0.08
    اِعْتَذَرَ َعْتَذِرْ: -0.08
    اِعْتَرَفَ اِعْتَرَف: -0.09
    اِعْتَمَدَ اعْتَمَد: 0.15
    اِعْتَمَدَ اعْتَمَدْ: -0.15
    اِعْتَمَدَ مُعْتَمِد: -0.08
    اِعْتِبَار اِعْتِبَار: 0.08
    اِعْتِبَارِيّ اِعْتِبَارِيّ: -0.08
    اِفْتَتَحَ اُفْتُتِح: -0.28
    اِفْتَتَحَ اِفْتَتَحْ: 0.26
    اِفْتَرَضَ اِفْتَرَضْ: -0.09
    اِفْتَقَدَ اِفْتَقَد: 0.15
    اِفْتَقَدَ اِفْتَقَدْ: -0.18
    اِفْتَقَدَ َفْتَقِد: 0.08
    اِفْتَقَدَ ُفْتَقَد: -0.08
    اِقْتَرَضَ اِقْتَرَض: 0.11
    اِقْتَرَضَ اِقْتَرَضْ: -0.11
    اِقْتَسَمَ اِقْتَسَم: 0.16
    اِقْتَسَمَ اِقْتَسِم: -0.1
    اِكْتَشَفَ اكْتَشَف: 0.14
    اِكْتَشَفَ اكْتَشَفْ: -0.14
    اِكْتَشَفَ اُكْتُشِف: -0.15
    اِكْتَشَفَ اِكْتَشَف: 0.17
    اِلْتَحَقَ اِلْتَحَق: -0.35
    اِلْتَحَقَ اِلْتَحَقْ: 0.21
    اِلْتَحَقَ اِلْتَحِقْ: 0.17
    اِلْتَفَتَ ُلْتَفَت: -0.15
    اِلْتَقَى اُلْتُقِي: 0.11
    اِلْتَقَى اِلْتَقَيْ: -0.11
    اِمْتَحَنَ اِمْتَحَن: 0.12
    اِمْتَحَنَ اِمْتَحَنْ: -0.12
    اِمْتَلَأَ مُمْتَلِئ: -0.08
    اِمْرَأَة نِّسَاء: 0.09
    اِنْتَبَهَ اِنْتَبَه: 0.16
    اِنْتَبَهَ اِنْتَبِهْ: -0.12
    اِنْتَخَبَ اُنْتُخِب: -0.1
    اِنْتَخَبَ اِنْتَخَب: 0.1
    اِنْتَخَبَ مُنْتَخَب: -0.11
    اِنْتَزَعَ انْتَزَع: 0.18
    اِنْتَزَعَ انْتُزِع: -0.22
    اِنْتَشَرَ اِنْتَشَر: -0.13
    اِنْتَشَرَ اِنْتَشِرْ: 0.1
    اِنْتَظَرَ انْتَظَر: 0.21
    اِنْتَظَرَ انْتَظِرْ: -0.14
    اِنْتَظَرَ اِنْتَظَر: 0.25
    اِنْتَظَرَ اِنْتَظَرْ: -0.2
    اِنْتَظَرَ َنْتَظِر: -0.22
    اِنْتَظَرَ َنْتَظِرْ: -0.17
    اِنْتَظَرَ ُنْتَظَر: 0.35
    اِنْتَفَعَ َنْتَفِع: -0.08
    اِنْتَفَعَ َنْتَفِعْ: 0.08
    اِنْصَرَفَ انْصَرَف: 0.13
    اِنْعَقَدَ مُنْعَقِد: -0.14
    اِنْفَتَحَ انْفَتَح: -0.14
    اِنْفَتَحَ انْفَتِحْ: 0.14
    اِنْفَجَرَ اِنْفَجَر: -0.12
    اِنْفَجَرَ اِنْفَجَرْ: 0.12
    اِنْقَطَعَ اِنْقَطَع: -0.1
    اِهْتَزَّ مُهْتَزّ: 0.09
    اِهْتَمَّ مُهْتَمّ: -0.09
    بَاب بَاب: -0.11
    بَابَا بَابَا: 0.11
    بَاع بَاع: 0.09
    بَاعَ بَاع: -0.09
    بَاعَ بِيع: 0.09
    بَاعَ ُبَاع: -0.17
    بَاكِي بَاكِي: 0.11
    بَال بَال: -0.09
    بَانَ َبِنْ: 0.1
    بَايْثُون بَايْثُون: 0.08
    بَايْثُون بَايْثُونْ: -0.08
    بَبَّغَاء بَبَّغَاء: -0.1
    بَبْغَاء بَبْغَاء: 0.1
    بَتَّة بَتّ: 0.15
    بَثَّ َبُثّ: 0.08
    بَثَّ ُبَثّ: -0.08
    بَحَثَ بَحَث: 0.09
    بَحَثَ بَحَثْ: -0.15
    بَحَّار بَحَّار: 0.11
    بَحْرَيْن بَحْرَيْن: -0.1
    بَدَأَ بَدَأ: -0.18
    بَدَأَ بَدَأْ: 0.18
    بَدَأَ َبْدَأ: -0.15
    بَدَأَ ُبْدَأ: 0.12
    بَدَلَ بَدَل: 0.11
    بَدَن بَدَن: -0.12
    بَدَّلَ بَدَّلْ: -0.18
    بَذَلَ بُذِل: -0.17
    بَذْرَة بَذْر: -0.08
    بَرَعَ بَرَع: -0.11
    بَرَكَة بَرَك: 0.14
    بَرَى بَرَيْ: -0.08
    بَرَى بُرِي: 0.08
    بَرُدَ بَرُد: 0.12
    بَرُعَ بَرُع: 0.11
    بَرِيد بُرُد: 0.17
    بَرّ بَرّ: 0.41
    بَرْء بَرْء: 0.15
    بَرْد بَرْد: -0.11
    بَرْمِيل بَرْمِيل: 0.27
    بَرْهَنَ بَرْهَن: 0.09
    بَشَرَة بَشَر: -0.09
    بَطَالَة بَطَال: -0.1
    بَطَل بَطَل: -0.1
    بَطِّيخ بَطِّيخ: 0.15
    بَعَثَ بَعَث: -0.2
    بَعَّضَ مُبَعَّض: -0.14
    بَعُدَ بَعُد: 0.11
    بَعِيد بَعِيد: -0.09
    بَعْث بَعْث: 0.11
    بَعْدَ بَعْدِ: 0.15
    بَقَر بَقَر: -0.1
    بَكَى بَاكِي: -0.15
    بَكَى بَكَ: -0.09
    بَكَّرَ بَكَّر: -0.12
    بَكِيء بِكَاء: 0.09
    بَكْر بَكْر: -0.12
    بَكْر بَكْرْ: 0.08
    بَلَد بُلْدَان: 0.26
    بَلَغَ بَلَغ: -0.16
    بَلَغَ بَلَغْ: 0.14
    بَلِيّ بَلِيّ: -0.14
    بَلّ بَلّ: 0.12
    بَلْدَة بَلْد: -0.29
    بَنَى بَنَ: 0.09
    بَنَى َبْنِ: -0.21
    بَنَى َبْنِي: -0.08
    بَنَى ُبْنَ: 0.11
    بَنَّاء بَنَّاء: 0.15
    بَنْد بَنْد: -0.09
    بَنْدَا بَنْدَا: 0.09
    بَهْز بَهْز: -0.35
    بَيَّنَ بَيَّن: 0.11
    بَيُّوت بَيُّوت: 0.16
    بَيْت بَيْت: -0.11
    بَيْت بُيُوت: -0.16
    بَيْع بَيْع: -0.09
    بَيْنَ بَيْنِ: -0.15
    بُدّ بُدّ: 0.09
    بُرَادَة بُرَاد: -0.12
    بُرْء بُرْء: -0.15
    بُسْتَان بُسْتَان: -0.08
    بُعَيْدَ بُعَيْدَ: 0.09
    بُكَاء بُكَاء: -0.09
    بُلْغَة بُلْغ: 0.25
    بُنَي بُنَي: -0.09
    بُنّ بُنّ: 0.13
    بِ ب: 0.37
    بِ بِ: -0.24
    بِذْرَة بِذْر: 0.08
    بِرّ بِرّ: -0.34
    بِرْكَة بِرْك: -0.14
    بِرْمِيل بِرْمِيل: -0.27
    بِطَاقَة بِطَاق: -0.23
    بِطَالَة بِطَال: 0.1
    بِطِّيخ بِطِّيخ: -0.15
    بِن بِنْ: 0.22
    بِنَاء بِنَاء: -0.15
    بِنْت بَن: -0.14
    بِنْت بِن: 0.09
    بِنْيَة بُنَى: -0.13
    بِنْيَة بِنَى: 0.13
    بِنْيَة بِنْي: -0.11
    بِي بِي: -0.26
    بِيب بِيب: 0.08
    بِيَانُو بِيب: -0.09
    بْرُوفِيسُور بُرُوفِيسُور: 0.14
    تَأَجَّلَ تَأَجَّل: -0.19
    تَأَجَّلَ تَأَجَّلْ: 0.14
    تَأَخَّرَ تَأَخَّرْ: -0.09
    تَأَكَّدَ تَأَكَّد: 0.21
    تَأَكَّدَ تَأَكَّدْ: -0.32
    تَأَكُّد تَأَكُّد: 0.13
    تَأَمَّلَ ُتَأَمَّلْ: -0.15
    تَابَعَ تَابَع: 0.12
    تَابَعَ تَابَعْ: -0.17
    تَاج تَاج: -0.12
    تَاج تَاجْ: 0.12
    تَاجَرَ تَاجَر: 0.2
    تَاجِر تَاجِر: -0.2
    تَامّ تَامّ: 0.09
    تَبَادُل تَبَادُل: -0.12
    تَبَخَّرَ تَبَخَّر: -0.09
    تَبَخَّرَ تَبَخَّرْ: 0.09
    تَبَرَّعَ تَبَرَّع: -0.22
    تَبَرَّعَ تَبَرَّعْ: 0.09
    تَبَنِّي تَبَنِّي: 0.08
    تَبَيَّنَ تَبَيَّن: -0.19
    تَبِعَ تَبِع: 0.16
    تَبِعَ َتْبَعْ: -0.12
    تَبِعَة تَبِع: -0.1
    تَتَبُّع تَتَبُّع: -0.1
    تَتَمَّرَ تَتَمَّر: -0.15
    تَجَلَّلَ تَجَلَّل: 0.09
    تَجَمَّعَ تَجَمَّع: -0.26
    تَجَمَّعَ تَجَمَّعْ: 0.16
    تَجَمُّع تَجَمُّع: 0.09
    تَحَدُّث تَحَدُّث: 0.1
    تَحَرَّكَ مُتَحَرِّك: -0.08
    تَحَرُّك تَحَرُّك: 0.08
    تَحَسَّبَ تَحَسُّب: -0.08
    تَحَسَّنَ تَحَسَّن: 0.08
    تَحَسُّب تَحَسُّب: 0.17
    تَحَفَّظَ تَحَفَّظ: 0.09
    تَحَفُّظ تَحَفُّظ: 0.08
    تَحَقَّقَ تَحَقَّق: -0.23
    تَحَقَّقَ تَحَقَّقْ: 0.19
    تَحَقَّقَ تُحُقِّق: -0.12
    تَحَقُّق تَحَقُّق: 0.18
    تَحْتَ تَحْتَ: 0.14
    تَحْدِيد حُدُود: 0.08
    تَخَاصَمَ تَخَاصَم: -0.1
    تَخَرَّجَ تَخَرَّجْ: -0.19
    تَخَرُّج تَخَرُّج: -0.09
    تَخَيَّلَ تَخَيَّل: 0.17
    تَخَيَّلَ تَخَيَّلْ: -0.21
    تَدَحْرَجَ تَدَحْرَج: -0.11
    تَدَحْرَجَ تَدَحْرَجْ: 0.11
    تَدَخَّلَ تَدَخَّل: 0.15
    تَدَخُّل تَدَخُّل: -0.15
    تَدَرَّبَ تَدَرَّبْ: -0.13
    تَذَكَّرَ تَذَكَّر: 0.11
    تَذَكَّرَ تَذَكَّرْ: -0.21
    تَذْكَرَة تَذْكَر: 0.24
    تَذْكَرَة تَّذْكَر: 0.17
    تَذْكِرَة تَذْكِر: -0.24
    تَذْكِرَة تَّذْكِر: -0.12
    تَرَاجَعَ تَرَاجَع: -0.09
    تَرَاجُع تَرَاجُع: 0.22
    تَرَافَقَ تَرَافَق: 0.1
    تَرَافَقَ تَرَافُق: -0.1
    تَرَاكَمَ تَرَاكَم: -0.19
    تَرَتَّبَ تَرَتَّب: 0.09
    تَرَدُّد تَرَدُّد: 0.1
    تَرَف تَرَف: -0.1
    تَرَكَ اتْرُكْ: -0.08
    تَرَكَ تَرَك: 0.26
    تَرَكَ تَرَكْ: -0.31
    تَرَكَ َتْرُك: 0.18
    تَرَكَ َتْرُكْ: -0.15
    تَرِف تَرِف: 0.1
    تَرْجَمَ تَرْجَمْ: 0.17
    تَرْجَمَ تُرْجِم: -0.17
    تَرْك تَرْك: -0.1
    تَزَبَّبَ تَزَبَّب: -0.15
    تَزَوَّجَ تَزَوَّج: -0.08
    تَسَابَقَ تَسَابَق: -0.1
    تَسَابَقَ تَسَابَقْ: 0.1
    تَسَبَّبَ تَسَبَّب: 0.15
    تَسَرَّبَ تَسَرَّب: -0.15
    تَشَارَكَ تَشَارَك: -0.09
    تَشَرُّب تَشَرُّب: 0.13
    تَصَالَحَ تَصَالَح: -0.08
    تَصَدَّرَ تَصَدَّر: 0.18
    تَصَدَّقَ تَصَدَّق: -0.12
    تَصَرَّفَ تَصَرَّف: 0.08
    تَصَرُّف تَصَرُّف: -0.08
    تَصَوَّرَ َتَصَوَّر: 0.14
    تَصَوَّرَ ُتَصَوَّر: -0.14
    تَصَوُّر تَصَوُّر: -0.15
    تَصَيُّد تَصَيُّد: 0.1
    تَضَاعَفَ تَضَاعَف: -0.18
    تَضَاعَفَ تَضَاعَفْ: 0.11
    تَضَايَقَ تَضَايَق: 0.15
    تَضَايَقَ تَضَايَقْ: -0.15
    تَطَلَّبَ تَطَلَّب: 0.08
    تَطَوَّعَ تَطَوَّع: -0.09
    تَعَب تَعَب: -0.33
    تَعَب تَّعَب: -0.26
    تَعَثَّرَ تَعَثَّر: -0.17
    تَعَثَّرَ تَعَثَّرْ: 0.11
    تَعَرَّفَ تَعَرَّف: 0.12
    تَعَرُّف تَعَرُّف: 0.16
    تَعَطَّلَ تَعَطَّل: -0.29
    تَعَطَّلَ تَعَطَّلْ: 0.17
    تَعَلَّمَ تَعَلَّم: 0.27
    تَعَلَّمَ تَعَلَّمْ: -0.27
    تَعَلَّمَ َتَعَلَّم: -0.12
    تَعَلُّم تَعَلُّم: -0.24
    تَعْب تَعْب: 0.33
    تَعْب تَّعْب: 0.26
    تَغَزُّل تَغَزُّل: 0.08
    تَغَيَّرَ تَغَيَّر: -0.25
    تَغَيَّرَ تَغَيَّرْ: 0.2
    تَغَيُّب تَغَيُّب: 0.1
    تَفَادَى تَفَادَي: 0.11
    تَفَادَى تَفَادِي: -0.11
    تَفَاعُلِيَّة تَفَاعُلِيّ: -0.08
    تَفَاعُلِيّ تَفَاعُلِيّ: 0.08
    تَفَتَّحَ تَفَتَّحْ: 0.1
    تَفَضُّل تَفَضُّل: 0.08
    تَفَقَّدَ تَفَقَّد: 0.15
    تَفَقَّدَ تَفَقَّدْ: -0.11
    تَقَبَّلَ تَقَبَّل: -0.1
    تَقَدَّمَ تَقَدَّم: -0.28
    تَقَدَّمَ تَقَدَّمْ: 0.1
    تَقَدَّمَ تَقَدُّم: -0.16
    تَقَلَّدَ تَقَلَّد: 0.12
    تَقَلَّصَ تَقَلَّص: -0.08
    تَقْرِيب تَقْرِيب: 0.12
    تَقْرِيبًا تَقْرِيبًا: -0.12
    تَكَسُّب تَكَسُّب: 0.11
    تَكَلُّف تَكَلُّف: -0.08
    تَكَوَّنَ تَكَوَّنْ: 0.11
    تَكَوَّنَ َتَكَوَّن: -0.15
    تَكَّ َتُكّ: 0.09
    تَلَف تَلَف: -0.08
    تَمَاثُل تَمَاثُل: -0.09
    تَمَثَّلَ تَمَثَّل: 0.13
    تَمَخَّضَ تَمَخَّض: -0.17
    تَمَخَّضَ تَمَخَّضْ: 0.17
    تَمَدَّدَ تَمَدَّد: -0.09
    تَمَلُّك تَمَلُّك: 0.14
    تَمَوُّر تَّمَوُّر: 0.17
    تَمَيُّز تَمَيُّز: 0.09
    تَمَّ تَامّ: -0.09
    تَمَّ َتِمّ: 0.12
    تَمِرَ َتْمَرْ: 0.12
    تَمْر تُّمُور: -0.17
    تَنَزَّهَ تَنَزَّه: -0.12
    تَنَزَّهَ تَنَزَّهْ: 0.12
    تَنَصَّتَ تَنَصَّت: 0.09
    تَنَعُّل تَنَعُّل: 0.09
    تَوَاجَدَ تَوَاجَد: -0.09
    تَوَاجَدَ تَوَاجَدْ: 0.09
    تَوَاصَلَ تَوَاصَل: 0.08
    تَوَاصُل تَوَاصُل: -0.1
    تَوَفَّرَ تَوَفَّر: 0.13
    تَوَفَّى تُوُفِّي: -0.23
    تَوَقَّعَ تَوَقَّع: 0.24
    تَوَقَّعَ تَوَقَّعْ: -0.24
    تَوَقَّفَ تَوَقَّف: -0.17
    تَوَهُّم تَوَهُّم: -0.11
    تَوّ تَوّ: 0.08
    تُرَبِيّ تُرَبِيّ: 0.09
    تِبَاع تِبَاع: 0.17
    تِلْفَاز تِّلْفَاز: -0.08
    تِلْفَاز تِّلْفَازْ: 0.08
    ثَابِتَة ثَابِت: 0.09
    ثَانِي ثَانِي: 0.27
    ثَانِيَة ثَانِي: -0.18
    ثَبَتَ ثَبَت: -0.08
    ثَبَّتَ ثَبَّت: 0.08
    ثَعْلَب ثَعْلَب: 0.09
    ثَعْلَبَة ثَعْلَب: -0.09
    ثَقُلَ ثَقُل: 0.08
    ثَلَاثُمِائَة ثَلَاثَمِئ: 0.08
    ثَلَاثُمِائَة ثَلَاثَمِائ: 0.09
    ثَلَاثُمِائَة ثَلَاثُمِائ: -0.1
    ثَلَاثُمِائَة ثَلَاثِمِئ: -0.1
    ثَمَر ثَمَر: -0.14
    ثَمَن ثَمَن: -0.22
    ثَمَّنَ ثَمَّن: 0.17
    ثَمْر ثَمْر: 0.14
    ثُقْب ثُقْب: 0.09
    ثِقَل ثِقَل: -0.08
    ثِنْي أَثْنَاء: -0.12
    جَائِع جَائِع: 0.17
    جَار جَار: -0.3
    جَارِي جَار: 0.3
    جَاعَ جَائِع: -0.17
    جَامِع جَامِع: 0.09
    جَان جَانْ: -0.09
    جَانِي جَان: 0.09
    جَاوَرَ جَاوَر: 0.13
    جَاوَرَ جَاوَرْ: -0.13
    جَدَا جَدَا: 0.09
    جَدَّدَ جَدَّد: 0.13
    جَدَّدَ جَدَّدْ: -0.1
    جَدِيد جُدَد: 0.09
    جَدِيد جُدُد: -0.09
    جَدّ جَدّ: -0.42
    جَدْي جَدْي: 0.19
    جَذَع جَذَع: 0.11
    جَرَب جَرَب: 0.12
    جَرَحَ جُرِح: 0.09
    جَرَفَ جَرَف: -0.08
    جَرَفَ جَرَفْ: 0.1
    جَرَّ جَرّ: -0.08
    جَرَّ جُرّ: 0.08
    جَرَّار جَرَّار: 0.11
    جَرَّبَ جَرَّب: 0.16
    جَرَّبَ جَرَّبْ: -0.35
    جَرَّة جِرَار: -0.11
    جَرِد جَرِد: 0.08
    جَرْبَا جَرْبَا: -0.09
    جَرْد جَرْد: -0.08
    جَزَى مَجْزِيّ: 0.08
    جَزَّأَ ُجَزِّئ: 0.4
    جَعْل جَعْل: 0.09
    جَفَّ جَفَفْ: 0.09
    جَفَّ جَفّ: -0.1
    جَفَّ َجِفّ: -0.1
    جَفَّفَ ُجَفَّف: -0.11
    جَفَّفَ ُجَفِّف: 0.11
    جَلَبَ َجْلُب: 0.18
    جَلَبَ َجْلِب: -0.18
    جَلَسَ جَلَس: 0.24
    جَلَسَ جَلَسْ: -0.3
    جَلَسَ َجْلِس: -0.18
    جَلَّلَ ُجَلَّل: -0.23
    جَلَّلَ ُجَلِّل: 0.12
    جَلْسَة جَلْس: 0.1
    جَمَعَ جَمَع: 0.08
    جَمَعَ جَمَعْ: -0.17
    جَمَعَ َجْمَعْ: 0.12
    جَمَعَ ُجْمَع: -0.21
    جَمَل جَمَل: -0.26
    جَمَل جِمَال: -0.23
    جَمَّال جَمَّال: 0.15
    جَنَبَ َجْنُب: 0.08
    جَنِين جَنِين: -0.23
    جَهَّزَ جَهَّز: 0.18
    جَهَّزَ جَهَّزْ: 0.11
    جَهَّزَ جَهِّزْ: -0.15
    جَهْد جَهْد: 0.54
    جَهْد جُهُود: -0.19
    جَوَّزَ جَوَّز: -0.12
    جَوْرَب جَوْرَب: -0.08
    جَوْز جَوْز: 0.12
    جَوْف جَوْف: -0.23
    جُدَّة جُدّ: -0.12
    جُرْح جُرْح: -0.11
    جُمُعَة جُمُع: -0.28
    جُمْعَة جُمْع: 0.32
    جُمْلَة جُمَل: 0.26
    جُنْدُول جُنْدُول: 0.17
    جُهْد جُهُود: 0.19
    جُهْد جُهْد: -0.56
    جُونْقَلِي جُونْقَلِي: 0.09
    جِدًّا جِدًّا: -0.24
    جِدِّيّ جِدِّيّ: 0.3
    جِدّ جِدّ: 0.24
    جِذْع جِذْع: -0.11
    جِلْسَة جِلْس: -0.1
    جِنِيف جِنِيف: -0.11
    جِنِيف جِنِيفْ: 0.11
    جِنِين جِنِين: 0.23
    حَاجّ حُجَاج: 0.29
    حَاجّ حُجَّاج: -0.29
    حَادِي حَاد: 0.13
    حَارِث حَارِث: 0.15
    حَارِثَة حَارِث: -0.15
    حَازَ َحُزْ: 0.08
    حَاطَ حُطْ: 0.12
    حَافَظَ حَافَظْ: 0.15
    حَافَظَ حَافِظ: -0.09
    حَافَظَ حَافِظْ: -0.15
    حَال حَال: -0.09
    حَاوَرَ حَاوَر: 0.1
    حَاوَرَ حَاوَرْ: -0.1
    حَاوَلَ حَاوَل: 0.12
    حَاوَلَ حَاوِلْ: -0.1
    حَبَا حَبَا: 0.16
    حَبَسَ َحْبِس: 0.1
    حَبَسَ َحْبِسْ: -0.1
    حَبَّ حَبّ: 0.15
    حَبْل حَبْل: -0.09
    حَثَّ حَثّ: -0.15
    حَثَّ حُثّ: 0.15
    حَجَا َحْجُ: 0.08
    حَجَزَ اُحْجُزْ: 0.08
    حَجَزَ اِحْجِزْ: -0.08
    حَجَزَ حَجَز: 0.19
    حَجَزَ حَجَزْ: -0.19
    حَجَّ حَجّ: -0.08
    حَجَّ َحُجّ: -0.08
    حَدَث حَدَث: 0.32
    حَدَثَ حَدَث: -0.17
    حَدَثَ حَدَثْ: 0.26
    حَدَثَ َحْدُث: 0.13
    حَدَثَ َحْدُثْ: -0.15
    حَدَّ حَادّ: -0.08
    حَدَّ َحُدّ: 0.08
    حَدَّثَ حَدَّثْ: -0.36
    حَدَّدَ حَدَّد: 0.09
    حَدَّدَ حَدِّدْ: -0.2
    حَدَّدَ مُحَدَّد: -0.08
    حَدّ حَدّ: 0.14
    حَدّ حُدُود: -0.08
    حَذَر حَذَر: -0.38
    حَذَفَ حَذَف: 0.19
    حَذَفَ حَذَفْ: -0.16
    حَرَثَ َحْرُث: -0.1
    حَرَثَ َحْرِث: 0.1
    حَرَمَ حَرَم: -0.23
    حَرَمَ حَرَمْ: 0.17
    حَرَمَ حُرِم: -0.09
    حَرَمَ َحْرُم: 0.22
    حَرَمَ َحْرِم: -0.09
    حَرَّكَ ُحَرِّك: -0.08
    حَرَّمَ حَرَّم: 0.15
    حَرَّمَ ُحَرَّم: -0.12
    حَرْف حَرْف: 0.27
    حَزَنَ َحْزُن: 0.2
    حَزِنَ حَزِن: 0.08
    حَزِنَ حَزِنْ: -0.15
    حَزِنَ َحْزَنْ: -0.17
    حَسَاسِيَّة حَسَاسِيّ: -0.08
    حَسَّاسِيَّة حَسَّاسِيّ: 0.08
    حَسَّنَ ُحَسِّن: -0.14
    حَسُنَ َحْسُن: -0.14
    حَسِبَ حَسِب: -0.09
    حَسِبَ حَسِبْ: -0.08
    حَسِبَ َحْسِب: 0.5
    حَسِبَ ُحْسَب: -0.14
    حَصَاد حَصَاد: -0.38
    حَصَدَ َحْصُد: -0.17
    حَصَدَ َحْصُدْ: -0.27
    حَصَدَ َحْصِد: 0.48
    حَصَلَ َحْصُل: 0.11
    حَصَلَ َحْصُلْ: -0.11
    حَضَرَ حَضَر: 0.18
    حَضَرَ حَضَرْ: -0.3
    حَضَرَ َحْضُر: 0.22
    حَضَرَ َحْضُرْ: -0.12
    حَطَّ حَطّ: -0.21
    حَطَّ حُطّ: 0.1
    حَفَرَ حَفَر: -0.17
    حَفِظَ حَفِظ: 0.21
    حَفِظَ حَفِظْ: -0.25
    حَفِظَ حُفِظ: 0.11
    حَفِظَ َحْفَظ: -0.19
    حَفِظَ ُحْفَظ: -0.18
    حَقَّقَ حَقَّق: -0.19
    حَقَّقَ حَقَّقْ: 0.09
    حَقَّقَ ُحَقَّق: 0.09
    حَكَم حَكَم: -0.17
    حَكَمَ حَكَم: 0.15
    حَكَمَ حُكْم: -0.09
    حَلَبَ َحْلُب: -0.11
    حَلَبَ َحْلُبْ: -0.1
    حَلَبَ َحْلِب: 0.11
    حَلَبَ َحْلِبْ: 0.1
    حَلَفَ حَلَف: -0.13
    حَلَق حَلَق: 0.08
    حَلَمَ حَلَم: 0.11
    حَلَّ حَلّ: 0.09
    حَلُوَ َحْل: 0.08
    حَلّ حَلّ: 0.08
    حَلّ حُلُول: -0.11
    حَلْق حَلْق: -0.08
    حَلْوَانِيّ حَلْوَانِيّ: -0.1
    حَلْوَى حَلْوَى: -0.09
    حَم حَم: -0.16
    حَمَام حَمَام: 0.23
    حَمَل حَمَل: -0.08
    حَمَلَ حَمَلْ: -0.22
    حَمَّام حَمَّام: -0.27
    حَمَّلَ حَمَّل: 0.14
    حَمْل حَمْل: 0.21
    حَنِثَ حَانِث: -0.09
    حَنِثَ َحْنَث: -0.11
    حَنِثَ ُحْنَث: 0.11
    حَيَاة حَيَا: -0.27
    حَيْن حَيْن: 0.14
    حُبّ حُبّ: -0.27
    حُفْرَة حُفَر: 0.11
    حُكْم حُكْم: 0.12
    حُلُول حُلُول: 0.11
    حُلْم حُلْم: -0.11
    حُلْو حُلْو: -0.08
    حُلْوَانِيّ حُلْوَانِيّ: 0.1
    حُمَّى حُمَّى: -0.15
    حُمُّص حُمُّص: 0.19
    حِدَة حِد: 0.1
    حِدَّة حِدّ: -0.1
    حِذْر حِذْر: 0.34
    حِرْفَة حِرَف: -0.24
    حِصَاد حِصَاد: 0.35
    حِلْف حِلْف: 0.13
    حِمَى حِمَى: 0.15
    حِمَّص حِمَّص: -0.23
    حِمْل حِمْل: -0.14
    حِين حِين: 0.18
    خَارِج خَارِج: -0.16
    خَارِجِيّ خَارِجِيّ: 0.16
    خَازِن خُزَّان: 0.18
    خَاصَمَ ُخَاصِم: 0.1
    خَاصَّة خَاصّ: 0.09
    خَاصّ خَاصّ: -0.09
    خَافَ خِفْ: 0.09
    خَافَ َخَاف: -0.11
    خَافَ ُخَاف: 0.08
    خَال أَخْوَال: -0.09
    خَال خَال: -0.11
    خَالَ خَيْل: -0.12
    خَالَ خِيل: 0.09
    خَالَفَ خَالَف: 0.11
    خَالَفَ خَالَفْ: -0.11
    خَالِع خَالِع: 0.08
    خَالِي خَالِي: 0.11
    خَبَرَ َخْبُر: 0.09
    خَبَزَ خَبَز: -0.22
    خَبَزَ خَبَزْ: 0.1
    خَبَّأَ خَبَّأ: 0.1
    خَبَّأَ خَبَّأْ: -0.1
    خَتْم خَتْم: -0.09
    خَتْن أَخْتَان: 0.14
    خَجِلَ َخْجَل: -0.1
    خَدَمَ خَدَم: 0.14
    خَدَمَ خَدَمْ: -0.14
    خَرَجَ خَرَج: 0.18
    خَرَجَ خَرَجْ: -0.45
    خَرَجَ َخْرُج: 0.28
    خَرَجَ َخْرُجْ: -0.17
    خَرِكَ َخْرَك: 0.1
    خَرْج خَرْج: 0.23
    خَزَّنَ ُخَزَّن: -0.1
    خَشَبِيّ خَشَبِيّ: -0.1
    خَصَمَ خُصِم: -0.14
    خَصَمَ َخْصِم: 0.14
    خَصَمَ ُخْصَم: -0.14
    خَصَّ خَصَصْ: 0.12
    خَصَّصَ خَصَّص: 0.15
    خَصَّصَ خَصِّصْ: -0.13
    خَصَّصَ خُصِّص: -0.14
    خَصِب خَصِب: 0.33
    خَصِيم خُصْمَان: 0.18
    خَضَار خَضَار: 0.11
    خَضِر خَضِر: 0.12
    خَطَر خَطَر: -0.11
    خَطَرَ خَطَر: -0.17
    خَطَرَ خَطَرْ: 0.11
    خَطَرَ َخْطُرْ: -0.2
    خَطَرَ َخْطِرْ: 0.2
    خَطَّطَ خَطَّط: 0.09
    خَطَّطَ خُطِّط: -0.09
    خَطِر خَطِر: 0.14
    خَفَضَ خَفَض: 0.09
    خَفَضَ َخْفِض: -0.14
    خَفَقَ َخْفِق: -0.11
    خَفَّ َخِفّ: 0.09
    خَفَّضَ ُخَفِّض: 0.1
    خَفَّفَ خَفَّف: 0.11
    خَفَّفَ خَفِّف: -0.11
    خَفِيف خَفِيف: -0.09
    خَفِيَ َخْفَى: -0.1
    خَلَا خُلِي: 0.18
    خَلَطَ خَلَط: -0.09
    خَلَقَ خَلَق: 0.15
    خَلَّفَ خَلَّف: 0.09
    خَلَّفَ ُخَلِّف: 0.12
    خَلَّى خَلَّيْ: -0.16
    خَلَّى خُلِّي: -0.11
    خَلِيَّة خَلِيّ: 0.12
    خَلِيّ خَلِيّ: 0.08
    خَلْع خَلْع: 0.25
    خَلْف خَلْف: -0.09
    خَلْفَ خَلْف: -0.09
    خَلْفَ خَلْفَ: -0.09
    خَلْق خَلْق: 0.39
    خَيَّاط خَيَّاط: 0.25
    خَيَّرَ خَيَّر: 0.14
    خَيَّلَ خَيَّل: 0.12
    خَيِّر خَيِّر: 0.09
    خَيْر خَيْر: -0.09
    خَيْل خَيْل: -0.09
    خُبْز خُبْز: 0.14
    خُسْر خُسْر: 0.09
    خُضَار خُضَار: -0.11
    خُضْرَة خُضَر: -0.12
    خُطْبَة خُطْب: -0.17
    خُطْوَة خَطَو: 0.26
    خُطْوَة خُطُو: -0.26
    خُفَيْف خُفَيْف: 0.09
    خُفّ خُفّ: -0.15
    خُلُق خُلُق: -0.55
    خُلْع خُلْع: -0.25
    خِتَام خُتُم: 0.09
    خِزَانَة خِزَان: -0.19
    خِصْب خِصْب: -0.12
    خِصْبَة خِصْب: -0.24
    خِطْبَة خِطْب: 0.17
    خِيَاطَة خِيَاط: -0.25
    دَائِر دَائِر: 0.11
    دَائِم دَائِم: 0.38
    دَائِمًا دَائِمًا: -0.3
    دَارَ دَار: 0.1
    دَارَ دُرْ: -0.11
    دَارَ َدُرْ: 0.08
    دَارَ َدُور: -0.08
    دَافَعَ دَافَع: -0.11
    دَافَعَ دَافَعْ: 0.11
    دَامَ دَائِم: -0.09
    دَانْيِيل دَانْيِيل: 0.12
    دَاي دَّاي: 0.13
    دَخَلَ دَخَلْ: -0.18
    دَخَلَ دُخِل: 0.19
    دَخَلَ َدْخُل: -0.14
    دَخَلَ ُدْخَل: 0.12
    دَرَج دَرَج: -0.09
    دَرَج دَّرَج: 0.21
    دَرَجَة دَرَج: 0.12
    دَرَجَة دَّرَج: 0.23
    دَرَسَ دَرَسْ: -0.18
    دَرَسَ دُرِس: 0.16
    دَرَى دَرَ: 0.11
    دَرَّاج دَّرَّاج: -0.11
    دَرَّبَ دَرَّبْ: -0.11
    دَرَّبَ ُدَرِّب: -0.09
    دَرِبَ دَرِب: 0.08
    دَرِبَ َدْرَب: 0.09
    دَعَا دَعَ: 0.28
    دَعَا َدْعُ: -0.2
    دَعَا ُدْعَى: 0.09
    دَعَّ دَعّ: 0.08
    دَفَعَ دَفَع: 0.28
    دَفَعَ دَفَعْ: -0.38
    دَفَعَ دُفِع: 0.2
    دَفَعَ ُدْفَع: -0.17
    دَقَّقَ مُدَقِّق: -0.11
    دَقِيق دَّقِيق: -0.08
    دَقِيقَة دَّقِيق: 0.08
    دَلَّ دَلَلْ: -0.1
    دَلَّلَ دَلَّل: 0.1
    دَمَعَ دَمَع: -0.17
    دَمَعَ دَمَعْ: 0.17
    دَمَّرَ دَمَّرْ: 0.09
    دَمَّرَ دُمِّر: -0.15
    دَمِعَة دَمِع: 0.11
    دَمْعَة دَمْع: -0.11
    دَوَّنَ ُدَوِّن: -0.09
    دَوْرِيَّة دَوْرِيّ: -0.09
    دَوْرِيّ دَوْرِيّ: 0.08
    دَيْن دَيْن: -0.2
    دَيْن دَّيْن: 0.21
    دُبُر دُبُر: -0.14
    دُبْر دُبْر: 0.14
    دُرَّاج دُّرَّاج: 0.11
    دُرّ دُرّ: 0.12
    دُرْج دُرْج: -0.14
    دُرْج دُّرْج: -0.41
    دِرْهَم دِرْهَم: -0.12
    دِقَّة دِقّ: 0.1
    دِهَان دِّهَان: 0.1
    دِي دِي: 0.12
    دِين دِين: 0.08
    دِين دِّين: -0.24
    دِينَا دِينَا: 0.11
    ذَات ذَات: -0.11
    ذَاقَ ذُوق: -0.1
    ذَاكَرَ ُذَاكِر: -0.11
    ذَاكِرَة ذَاكِر: -0.1
    ذَبَلَ ذَبَل: -0.08
    ذَبَلَ ذَبَلْ: 0.24
    ذَبُلَ ذَبُل: -0.24
    ذَبْل ذَبْل: 0.08
    ذَكَرَ ذَكَر: 0.26
    ذَكَرَ ذُكِر: -0.3
    ذَكَرَ َذْكُر: 0.17
    ذَكَرَ َذْكُرْ: -0.24
    ذَكَرَ ُذْكَر: -0.14
    ذَكَرَ ُذْكَرْ: 0.28
    ذَكَّرَ ذَكَّر: 0.18
    ذَكَّرَ ُذَكَّر: 0.08
    ذَكَّرَ ُذَكِّر: -0.11
    ذَمِيَ ذَمِي: 0.08
    ذَهَب ذَهَب: 0.12
    ذَهَبَ ذَهَب: 0.4
    ذَهَبَ ذَهَبْ: -0.43
    ذَهَبَ ذُهِب: -0.14
    ذَهَبَ َذْهَبْ: -0.1
    ذَوْق ذَوْق: 0.1
    ذُلّ ذُلّ: 0.1
    ذُو ذَات: 0.11
    ذِكْر ذِكْر: -0.12
    ذِمِّيّ ذِمِّيّ: -0.17
    رَأَسَ رَأَس: -0.11
    رَأْس رَأْس: 0.11
    رَاجَعَ رَاجَع: 0.31
    رَاجَعَ رَاجَعْ: -0.09
    رَاجَعَ ُرَاجِع: -0.21
    رَاجِحِي رَّاجِحِي: -0.21
    رَاجِع رَاجِع: -0.13
    رَاحَ رُحْ: 0.12
    رَاحِل رُحَّل: 0.14
    رَاسَلَ رَاسَل: 0.13
    رَاسَلَ رَاسَلْ: -0.13
    رَافَقَ رَافَق: 0.23
    رَافَقَ رَافَقْ: -0.16
    رَاقَبَ رَاقَب: 0.15
    رَاقَبَ رَاقَبْ: -0.11
    رَاكَمَ ُرَاكِم: 0.15
    رَامَ َرُمْ: 0.16
    رَانَ رَان: 0.15
    رَبَطَ اُرْبُط: 0.23
    رَبَطَ اِرْبِط: -0.23
    رَبَطَ رَبَط: 0.1
    رَبَطَ رَبَطْ: -0.09
    رَبَطَ َرْبُط: 0.34
    رَبَطَ َرْبِط: -0.35
    رَبِحَ رَبِح: 0.2
    رَبِحَ رَبِحْ: -0.12
    رَبِحَ رِبْح: -0.08
    رَتَّبَ رَتَّب: 0.18
    رَتَّبَ رَتَّبْ: -0.23
    رَتَّبَ ُرَتِّب: -0.09
    رَجَعَ رَجَع: 0.21
    رَجَعَ رَجَعْ: -0.24
    رَحَلَ رَحَل: -0.15
    رَحَّال رَّحَّال: 0.08
    رَحَّالَة رَّحَّال: -0.08
    رَحَّبَ مُرَحَّب: 0.1
    رَحَّبَ مُرَحِّب: -0.1
    رَدَّ َرُدّ: -0.37
    رَزَقَ رُزِق: -0.11
    رَسَبَ رَسَب: 0.14
    رَسَبَ رَسَبْ: -0.14
    رَشَد رَشَد: 0.29
    رَشَّ َرُشّ: -0.09
    رَشَّحَ رَشَّح: 0.11
    رَشَّحَ رَشَّحْ: -0.11
    رَصَدَ رُصِد: -0.1
    رَصَدَ َرْصَد: 0.08
    رَصَدَ َرْصُد: -0.14
    رَضِيع رُّضَّع: -0.12
    رَضِيع رُّضُع: 0.08
    رَضِيَ رَضِي: -0.08
    رَضِيَ َرْضَ: -0.08
    رَطَّبَ ُرَطِّب: -0.1
    رَطِبَ رَطِب: 0.09
    رَطْل رَطْل: 0.22
    رَفَضَ َرْفُض: 0.09
    رَفَضَ ُرْفَض: -0.14
    رَفَعَ رَفَع: 0.11
    رَفَعَ رَفَعْ: -0.12
    رَفَعَ َرْفَع: 0.12
    رَفَعَ ُرْفَع: -0.1
    رَقَعَ رَقَع: 0.11
    رَقَمِيّ رَّقَمِيّ: 0.21
    رَقَّعَ رَقَّع: -0.11
    رَقْم رَّقْم: -0.21
    رَكَّ َرُكّ: 0.1
    رَكَّ َرِكّ: 0.09
    رَكَّبَ ُرَكِّب: 0.12
    رَكَّزَ رَكَّز: -0.08
    رَكَّزَ رَكِّز: 0.08
    رَكُوب رَكُوب: 0.08
    رَكِبَ رَكِب: 0.33
    رَكِبَ رَكِبْ: -0.4
    رَكِبَ َرْكَب: -0.15
    رَكْض رَكْض: 0.08
    رَمَى َرْمِ: -0.2
    رَمَّاح رَّمَّاح: 0.08
    رَمَّال رَمَّال: 0.09
    رَمَّمَ رُمِّم: -0.1
    رَمْل رِمَال: -0.09
    رَنَا رَان: -0.15
    رَنَا َرْنُ: 0.11
    رَنَّ َرِنّ: -0.18
    رَهَنَ رَهَن: -0.14
    رَوْق أَرْوَاق: 0.09
    رَيَّا رَيَّا: 0.1
    رَيَّان رَيَّان: 0.09
    رَيَّحَ ُرَيِّح: 0.08
    رَيَّشَ رَيَّش: 0.08
    رُشْد رُشْد: -0.29
    رُطَب رُطَب: -0.22
    رُكُوب رُكُوب: -0.08
    رُمَّة رُمّ: 0.09
    رُمْح رِّمَاح: -0.08
    رُوسِيَا رُوسِيَا: -0.16
    رُوسِيّ رُوسِيّ: 0.16
    رِجْل رِجْل: -0.15
    رِزْق رِزْق: 0.08
    رِطْل رِطْل: -0.22
    رِيَان رِيَان: -0.09
    زَادَ زِيَاد: 0.09
    زَارَ زُرْ: -0.12
    زَارَ َزُور: -0.1
    زَالَ زُلْ: 0.79
    زَالَ زِلْ: -0.82
    زَالَ َزَال: -0.11
    زَالَ ُزَال: 0.11
    زَجَّاج زَجَّاج: -0.15
    زَجَّاج زَّجَّاج: -0.12
    زَحَفَ زَحَف: 0.1
    زَحْف زَحْف: -0.1
    زَرَعَ زَرَع: -0.08
    زَرَعَ زَرَعْ: 0.22
    زَرَعَ زَرْع: -0.09
    زَرَعَ زُرِع: -0.25
    زَرَعَ زِّرَاع: -0.09
    زَرَعَ َزْرَعْ: -0.27
    زَرَعَ ُزْرَع: 0.15
    زَرْع زَرْع: 0.18
    زَمّ زَمّ: 0.09
    زَهَرَ َزْهَر: 0.09
    زَهْر زُهُور: -0.11
    زَوْجَة زَوْج: -0.14
    زَيَّنَ زَيَّن: -0.1
    زَيْن زَيْن: 0.1
    زَيْنَب زَيْنَب: -0.13
    زَيْنَب زَيْنَبْ: 0.13
    زَيْنَة زَّيْن: 0.14
    زُجّ زِجَاج: 0.18
    زُجّ زِّجَاج: 0.12
    زُهُور زُهُور: 0.11
    زُوكَرْبِيرْغ زُوكَرْبِيرْغْ: 0.14
    زِمَام أَزِمّ: 0.08
    زِينَة زِّين: -0.14
    زِيَادَة زِيَاد: -0.09
    سَأَلَ سَأَل: 0.23
    سَأَلَ سَأَلْ: -0.23
    سَأَلَ َسْأَل: -0.15
    سَاجِد سُجَّد: 0.08
    سَاذَج سَاذَج: -0.14
    سَاذِج سَاذِج: 0.14
    سَارَ َسِير: 0.16
    سَاعَة سَاع: 0.15
    سَاعَدَ سَاعَدْ: -0.15
    سَاعَدَ سَاعِد: 0.09
    سَاعَدَ ُسَاعَد: 0.09
    سَاعَدَ ُسَاعِد: -0.14
    سَاعِي سَاعِي: -0.08
    سَافَرَ سَافَر: -0.15
    سَافَرَ سَافَرْ: -0.1
    سَافِر سَافِر: 0.19
    سَاق سَاق: -0.09
    سَاقَ سُقْ: 0.09
    سَاقِي سَاقِي: 0.09
    سَامَحَ سَامَح: 0.19
    سَامَحَ سَامِحْ: -0.11
    سَانَا سَانَا: 0.12
    سَبَب سَبَب: -0.11
    سَبَحَ سَبَح: -0.09
    سَبَقَ َسْبُق: 0.32
    سَبَقَ َسْبُقْ: 0.17
    سَبَقَ َسْبِق: -0.32
    سَبَقَ َسْبِقْ: -0.17
    سَبَّاق سَّبَّاق: 0.12
    سَبَّبَ ُسَبِّب: -0.22
    سَبَّحَ سَبَّح: 0.09
    سَبَّحَ ُسَبِّح: 0.1
    سَبْق سَبْق: 0.16
    سَجَدَ سَجَد: -0.08
    سَجَّلَ سَجَّلْ: -0.19
    سَجَّلَ سَجِّلْ: 0.09
    سَجَّلَ سُجِّل: -0.1
    سَجْن سَّجْن: 0.08
    سَحَبَ سَحَب: 0.09
    سَحَر سَحَر: 0.19
    سَحْب سَحْب: -0.1
    سَحْب سَّحْب: 0.11
    سَخَنَ سَخَنْ: 0.08
    سَخَّرَ ُسَخِّر: 0.09
    سَخَّنَ سَخَّنْ: -0.1
    سَخِرَ َسْخَر: -0.11
    سَدَّ َسُدّ: -0.15
    سَدَّ َسِدّ: 0.15
    سَدَّدَ سَدَّد: 0.18
    سَدَّدَ سَدَّدْ: -0.14
    سَرَحَ سَرَحْ: 0.21
    سَرَقَ سَرَق: 0.11
    سَرَقَ سَرَقْ: 0.23
    سَرَقَ سُرِق: -0.33
    سَرَّ سَرّ: 0.11
    سَرَّ َسُرّ: -0.15
    سَرَّحَ سَرَّحْ: -0.14
    سَرِبَ َسْرَب: 0.15
    سَرِي سَرِي: 0.12
    سَعَة سَع: 0.09
    سَعُودِيّ سَّعُودِيّ: 0.12
    سَفَر سَفَر: -0.14
    سَفَلَ سَفَل: -0.08
    سَفِلَ سَفِل: 0.08
    سَقَى سَقَ: -0.09
    سَقَى سَقَيْ: -0.12
    سَكَبَ سَكَب: 0.11
    سَكَبَ سَكَبْ: -0.11
    سَكَتَ سَكَت: -0.14
    سَكَنَ سَكَنْ: -0.08
    سَكَنَ َسْكُن: -0.28
    سَكَّنَ سَكَّن: 0.09
    سَكَّنَ مُسَكِّن: -0.11
    سَكَّنَ ُسَكِّن: 0.18
    سَكْت سَكْت: 0.11
    سَلَطَة سَّلَط: -0.18
    سَلَف سَلَف: -0.08
    سَلَفًا سَلَفًا: 0.08
    سَلَمَة سَلَم: -0.27
    سَلَّطَ سَلَّطْ: 0.08
    سَلَّطَ سُلِّط: -0.08
    سَلَّمَ سَلَّم: -0.08
    سَلَّمَ سَلَّمْ: -0.33
    سَلَّمَ سَلِّمْ: 0.09
    سَلَّمَ مُسَلِّم: 0.1
    سَلِعَ سَلِع: 0.08
    سَلِمَ سَلِم: 0.12
    سَمَك سَمَك: 0.11
    سَمَّكَ سَمَّك: 0.08
    سَمَّى ُسَمِّي: -0.11
    سَمِعَ سَمِع: 0.7
    سَمِعَ سَمِعْ: -0.61
    سَمِعَ َسْمَع: -0.18
    سَمِعَ َسْمَعْ: 0.14
    سَمِعَ ُسْمَعْ: -0.11
    سَمِيك سَمِيك: -0.14
    سَمِيّ سَمِيّ: 0.14
    سَمّ سَمّ: -0.12
    سَن سَن: 0.1
    سَنَام أَسْنِم: -0.22
    سَنَة سُن: 0.18
    سَنَة سِن: -0.44
    سَنَة سِّن: -0.18
    سَنّ سَنّ: 0.22
    سَهَّلَ ُسَهِّل: 0.11
    سَهُلَ َسْهُل: -0.11
    سَوَّرَ سَوَّر: 0.09
    سَيِّد سَّيِّد: 0.09
    سَيِّدَة سَّيِّد: -0.09
    سَيْرَة سَيْر: 0.09
    سُحُب سُّحُب: -0.11
    سُرِّيّ سُرِّيّ: -0.14
    سُعَال سُعَال: -0.15
    سُعُودِيَّة سُّعُودِيّ: -0.17
    سُلَّم سُّلَّم: -0.13
    سُلَّمَة سُلَّم: 0.18
    سُلْطَة سُلُط: -0.08
    سُلْطَة سُلْط: 0.08
    سُلْطَة سُّلُط: -0.14
    سُلْطَة سُّلْط: 0.29
    سُوبَر سُوبَر: 0.09
    سُوبَر سُوبَرْ: -0.09
    سُور سُور: -0.09
    سُور سُّور: -0.08
    سُورَة سُّوَر: 0.08
    سُول سُولْ: 0.1
    سِبَاق سِّبَاق: -0.16
    سِتّ سِتّ: 0.08
    سِجِلّ سِجِلّ: 0.16
    سِجْن سِّجْن: -0.08
    سِحْر سِحْر: -0.19
    سِرِي سِرِي: -0.08
    سِرِّيّ سِرِّيّ: 0.1
    سِعْلَى سَعَال: 0.15
    سِقَاء سِقَاؤ: -0.14
    سِلْعَة سِلَع: -0.08
    سِلْم سِلْم: 0.22
    سِلْم سِّلْم: 0.13
    سِمَاك أَسْمَاك: 0.09
    سِيرَة سِير: -0.09
    سِيشِل سِيشِلْ: 0.1
    سْتُون سْتُونْ: -0.08
    شَاءَ شِيء: 0.12
    شَارَكَ شَارَك: -0.1
    شَارَكَ شَارِكْ: 0.16
    شَارَكَ ُشَارِك: 0.09
    شَاهَدَ شَاهَد: 0.14
    شَاهَدَ شَاهَدْ: -0.3
    شَاهِد شَاهِد: 0.18
    شَبَاب شَبَاب: -0.1
    شَبَاب شَّبَاب: -0.3
    شَبَكَة شِبَاك: -0.08
    شَبَكَة شِّبَاك: 0.13
    شَبَه شَبَه: -0.12
    شَبَّ َشُبّ: 0.08
    شَبّ شَبَاب: 0.1
    شَبّ شَّبَاب: 0.3
    شَبْع شَّبْع: 0.14
    شَتْلَة شَّتْل: -0.08
    شَجَّعَ شَجَّع: 0.16
    شَحَنَ شَحَن: 0.1
    شَحَنَ شَحَنْ: -0.11
    شَحَنَ َشْحَن: -0.08
    شَخْصِيَّة شَخْصِيّ: -0.19
    شَخْصِيّ شَخْصِيّ: 0.28
    شَدَّ َشُدّ: -0.1
    شَدَّ َشِدّ: 0.1
    شَدّ شَدّ: 0.15
    شَرَحَ شَرَح: -0.12
    شَرَحَ شُرِح: 0.08
    شَرَعَ َشْرَعْ: 0.12
    شَرَقَ َشْرُق: 0.08
    شَرِبَ شَرِب: 0.24
    شَرِبَ شَرِبْ: -0.23
    شَرِبَ َشْرَب: -0.09
    شَرِبَ ُشْرَب: -0.1
    شَرِير شَّرِير: 0.08
    شَرِيعَة شَّرِيع: 0.15
    شَرْطِيّ شَّرْطِيّ: 0.08
    شَعَرَ شَعَر: 0.24
    شَعَرَ شَعَرْ: -0.12
    شَعَرَ َشْعُرْ: 0.11
    شَعَرَ ُشْعَر: -0.24
    شَعْر شَعْر: -0.41
    شَعْر شَّعْر: 0.12
    شَغَلَ شَغَل: -0.09
    شَغَلَ مَشْغُول: -0.11
    شَقّ شَقّ: -0.14
    شَكَرَ شَكَر: 0.44
    شَكَرَ شَكَرْ: -0.35
    شَكَرَ َشْكُر: -0.12
    شَكَّلَ ُشَكِّل: 0.08
    شَلَّ َشُلّ: -0.1
    شَمَال شَمَال: 0.1
    شَمِلَ شَمِل: -0.12
    شَهَّى شَهَّي: -0.09
    شَهِدَ شَهِد: -0.08
    شَهِدَ شَهِدْ: 0.08
    شَهِدَ َشْهَد: -0.08
    شَهِدَ َشْهَدْ: 0.26
    شَهِيّ شَهِيّ: 0.09
    شَيَّعَ ُشَيَّع: -0.09
    شَيْء شَيْء: -0.12
    شَيْبَة شَيْب: -0.15
    شُبَّاك شُّبَّاك: -0.13
    شُرْطِيّ شُرْطِيّ: -0.08
    شُرْطِيّ شُّرْطِيّ: -0.08
    شِبَع شِّبَع: -0.14
    شِبْه شِبْه: 0.12
    شِرَّة شِرّ: 0.09
    شِرِّير شِّرِّير: -0.08
    شِعَار شُّعُر: 0.15
    شِعْر شِعْر: 0.29
    شِعْر شِّعْر: -0.26
    شِقّ شِقّ: 0.14
    شِيبَة شِيب: 0.15
    شِيلِي شِّيلِي: -0.12
    شِيلِيّ شِّيلِيّ: 0.12
    صَاحَبَ صَاحَب: 0.19
    صَاحِب صَاحِب: -0.19
    صَادَ َصِيد: -0.1
    صَادَفَ صَادَف: 0.11
    صَادَفَ صَادَفْ: -0.15
    صَادَقَ صَادَق: 0.08
    صَادَقَ صَادَقْ: -0.08
    صَارَ صَار: -0.22
    صَارَ َصُور: 0.28
    صَارِي صَار: 0.22
    صَاع آصُع: -0.09
    صَافَحَ صَافَح: 0.16
    صَافَحَ صَافَحْ: -0.16
    صَالَحَ صَالَح: 0.17
    صَالَحَ صَالَحْ: -0.17
    صَانَ َصُن: 0.11
    صَانَ َصُنْ: -0.11
    صَبَا صَّبَا: 0.11
    صَبَاح صَبَاح: -0.16
    صَبَغَ صُبِغ: -0.11
    صَبِيّ صَّبِيّ: 0.15
    صَبِيّ صُّبْيَان: 0.27
    صَبِيّ صِّبْي: -0.12
    صَبِيّ صِّبْيَان: -0.31
    صَبْر صَبْر: -0.15
    صَبْرَا صَبْرَا: 0.14
    صَحَافَة صَحَاف: -0.09
    صَحَفِيّ صَحَفِيّ: 0.17
    صَحَفِيّ صَّحَفِيّ: -0.17
    صَحَّحَ صَحَّح: 0.11
    صَحَّحَ صَحَّحْ: -0.11
    صَحِبَ صَحِب: 0.08
    صَحِبَ صَحِبْ: -0.08
    صَدَرَ صَدَر: -0.11
    صَدَّرَ ُصَدَّر: -0.1
    صَدَّرَ ُصَدِّر: -0.17
    صَدَّقَ صَدَّق: 0.12
    صَدَّقَ صَدَّقْ: -0.1
    صَدَّقَ صُدِّق: -0.14
    صَدَّقَ ُصَدِّق: 0.26
    صَدَّقَ ُصَدِّقْ: -0.21
    صَدِيق صَدِيق: -0.17
    صَدّ صَدّ: -0.09
    صَرَفَ صَرَفْ: 0.2
    صَرَفَ صُرِف: -0.26
    صَرَّحَ صَرَّح: -0.1
    صَرَّحَ صَرَّحْ: 0.09
    صَغُرَ صَغُر: -0.08
    صَفَا َصْفُ: -0.09
    صَفَّ صَفّ: 0.15
    صَفَّ صُفّ: -0.22
    صَفَّقَ صَفَّق: -0.23
    صَفَّقَ صُفِّق: 0.09
    صَلَاة صَلَا: -0.09
    صَلَى صَلَى: 0.12
    صَلَّى صَلَّى: -0.12
    صَنَعَ صَنَع: -0.15
    صَنَعَ صُنِع: 0.16
    صَنَعَ َصْنَع: -0.12
    صَنَعَ َصْنَعْ: 0.16
    صَوَّتَ صَوَّت: 0.2
    صَوَّرَ صَوَّر: 0.16
    صَوَّرَ صَوَّرْ: -0.12
    صَوَّرَ ُصَوِّر: -0.08
    صَوْت صَوْت: -0.2
    صُبَاح صُبَاح: 0.08
    صُحُفِيّ صُحُفِيّ: -0.17
    صُحُفِيّ صُّحُفِيّ: 0.17
    صُورَة صُوَر: -0.13
    صِبَا صِّبَا: -0.11
    صِحَافَة صِحَاف: 0.09
    صِدِّيق صِدِّيق: 0.17
    صِدْق صِدْق: 0.12
    صِغَر صِغَر: 0.08
    صِلَة صِل: 0.09
    صِين صِين: 0.11
    ضَارّ ضَارّ: -0.12
    ضَاعَ َضِيع: -0.21
    ضَاعَفَ ُضَاعِف: 0.09
    ضَبَطَ ضَبَط: 0.09
    ضَبَطَ َضْبُط: 0.13
    ضَبَطَ َضْبِط: -0.13
    ضَحِك ضَحِك: 0.08
    ضَحِكَ ضَحِك: -0.08
    ضَحِكَ ضَحِكْ: -0.14
    ضَرَاوَة ضَار: 0.15
    ضَرَبَ ضَرَبْ: 0.12
    ضَرَبَ ضُرِب: -0.12
    ضَرَس ضَرَس: 0.17
    ضَرَّ ضَارّ: -0.09
    ضَعُفَ ضَعُف: 0.09
    ضَعْف ضَعْف: -0.48
    ضَفَرَ ضَفَر: -0.1
    ضَفَرَ ضَفَرْ: 0.1
    ضَفْدَع ضَّفْدَع: 0.12
    ضَلَّ ضَلَلْ: -0.09
    ضَلَّلَ ضَلَّلْ: 0.09
    ضَمَدَ ضَمَد: 0.16
    ضَمَدَ ضَمَدْ: 0.11
    ضَمَّدَ ضَمَّد: -0.3
    ضَمِنَ ضَمِن: -0.14
    ضَيِّق ضَيِّق: -0.11
    ضَيِّق ضَّيِّق: 0.09
    ضُعْف ضُعْف: 0.3
    ضِرْس ضِرْس: -0.17
    ضِعْف ضِعْف: 0.11
    ضِفْدَع ضِّفْدَع: -0.12
    ضِمْنَ ضِمْنَ: 0.14
    طَابَع طَابَع: -0.36
    طَابِع طَابِع: 0.32
    طَازَج طَازَج: -0.34
    طَازَج طَّازَج: -0.17
    طَازِج طَازِج: 0.34
    طَازِج طَّازِج: 0.17
    طَاقَة طَاق: 0.23
    طَالَ َطُلْ: 0.16
    طَالِب طَالِب: -0.18
    طَالِب طَّالِب: -0.08
    طَبَخَ اُطْبُخْ: -0.12
    طَبَخَ اِطْبَخْ: 0.12
    طَبَخَ َطْبَخ: 0.36
    طَبَخَ َطْبُخ: -0.31
    طَبَعَ طَبَع: -0.18
    طَبَق طَبَق: -0.34
    طَبَق طَّبَق: -0.14
    طَبَّقَ طَبَّق: 0.14
    طَبْع طَبْع: 0.12
    طَحَنَ طَحَن: 0.1
    طَحَنَ طَحَنْ: -0.1
    طَحَنَ َطْحَن: 0.2
    طَحَنَ ُطْحَن: -0.23
    طَرَحَ طَرَح: 0.18
    طَرَحَ طُرِح: -0.2
    طَرَقَ طَرَقْ: -0.12
    طَرِيق طُرُق: 0.14
    طَعِمَ طَعِم: 0.13
    طَعِمَ َطْعَم: 0.28
    طَعْم طَعْم: -0.22
    طَلَبَ طُلِب: 0.12
    طَلَعَ طَلَع: -0.15
    طَلَق طَّلَق: 0.15
    طَلَقَة طَلَق: 0.15
    طَلَقَة طَّلَق: 0.15
    طَلَى طُلِي: -0.12
    طَلَى َطْل: -0.18
    طَلَّ َطُلّ: 0.14
    طَلْق طَّلْق: -0.15
    طَلْقَة طَلْق: -0.15
    طَلْقَة طَّلْق: -0.15
    طَهَا ُطْهَى: -0.11
    طَهَى َطْهَى: 0.11
    طَوَّلَ طَوَّل: 0.14
    طَوِيل طَوِيل: 0.31
    طَوِيلًا طَوِيلًا: -0.31
    طَيِّب طَيِّب: -0.16
    طُعْمَة طُعَم: 0.17
    طُول طُول: -0.14
    طِبْق طِبْق: 0.29
    طِبْق طِّبْق: 0.14
    طِفْل طِّفْل: -0.08
    طِوَالَ طَوَالَ: -0.41
    طِوَالَ طِوَالَ: 0.41
    طِيبَة طِيب: 0.12
    ظَالِم ظُلَّام: 0.09
    ظَالِم ظُّلَّام: 0.12
    ظَلَام ظَلَام: -0.09
    ظَلَام ظَّلَام: -0.12
    ظَلَّ ظَلَلْ: -0.11
    ظَلَّ ظَلِلْ: 0.11
    ظَلَّلَ مُظَلَّل: -0.18
    ظَنَّ ظَنّ: 0.08
    ظَنَّ َظُنّ: -0.09
    ظَهَرَ ظَهَر: -0.22
    ظَهَرَ ظَهَرْ: 0.1
    ظَهَرَ َظْهَرْ: -0.15
    ظَهَرَ ُظْهَر: 0.08
    ظَهْر ظَهْر: -0.18
    ظُلْم ظُلْم: -0.09
    ظُهْر ظُهْر: 0.26
    ظُهْر ظُّهْر: -0.11
    ظِلّ ظِلّ: -0.11
    عَائِد عَائِد: -0.08
    عَاتَبَ عَاتَب: 0.13
    عَاتَبَ عَاتَبْ: -0.13
    عَاتِق عُتَّق: 0.22
    عَادَ عَائِد: 0.08
    عَادَ عُدْ: -0.16
    عَادَ عُود: -0.08
    عَادَ ُعَدْ: -0.24
    عَاشِر عُشُر: -0.14
    عَاصِي عُصَا: -0.16
    عَامَلَ عَامَل: 0.16
    عَامَلَ عَامَلْ: -0.1
    عَامَلَ ُعَامَل: -0.15
    عَامَلَ ُعَامِل: 0.15
    عَانَقَ عَانَق: -0.15
    عَانَقَ عَانَقْ: 0.09
    عَبَدَ َعْبُد: -0.18
    عَبَرَ عَبَر: -0.33
    عَبَرَ عَبَرْ: 0.09
    عَبَّدَ ُعَبِّد: 0.14
    عَبَّرَ عَبَّر: 0.18
    عَبّ عَبّ: 0.19
    عَبْد عَبِيد: 0.12
    عَبْد عَبْد: -0.09
    عَبْدُه عَبْدُه: 0.17
    عَتَقَ عَتَق: -0.26
    عَثَرَ عَثَر: 0.18
    عَثَرَ عَثَرْ: -0.2
    عَجَنَ عَجَن: -0.1
    عَجَنَ عَجَنْ: 0.1
    عَجَّلَ عَجَّل: 0.22
    عَجَّلَ عَجِّلْ: -0.27
    عَجَّلَ ُعَجَّل: -0.15
    عَجِبَ َعْجَب: -0.1
    عَدَا َعْد: 0.09
    عَدَاء عَدَاء: 0.12
    عَدَد عَدَد: -0.2
    عَدَلَ عَدَل: 0.08
    عَدَّ عُدّ: 0.25
    عَدَّ َعُدّ: -0.09
    عَدَّ ُعَدّ: -0.41
    عَدَّاء عَدَّاء: -0.12
    عَدَّلَ عَدَّل: -0.1
    عَدَّى عُدِّي: -0.11
    عَدُوّ أَعَاد: 0.11
    عَدِيّ عَدِيّ: -0.55
    عَدّ عَدّ: 0.14
    عَذَرَ عَذَر: 0.12
    عَذَرَ عَذَرْ: -0.12
    عَرَضَ عَرَضْ: 0.11
    عَرَضَ َعْرِض: -0.12
    عَرَضَ َعْرِضْ: -0.09
    عَرَضَ ُعْرَض: 0.2
    عَرَفَ عَرَف: 0.59
    عَرَفَ عَرَفْ: -0.49
    عَرَفَ مَعْرُوف: -0.08
    عَرَفَ َعْرِف: -0.52
    عَرَفَ ُعْرَف: 0.22
    عَرَفَ ُعْرَفْ: 0.14
    عَرَق عَرَق: -0.24
    عَرَّفَ عَرَّف: -0.08
    عَرَّفَ عَرَّفْ: -0.1
    عَرْضَة عَرْض: -0.09
    عَزَرَ َعْزِر: 0.14
    عَزَفَ َعْزُف: 0.21
    عَزَفَ َعْزِف: -0.21
    عَزَى عَزَيْ: 0.12
    عَزَّرَ ُعَزِّر: -0.14
    عَزَّى عَزَّيْ: -0.12
    عَشَر عَشَر: 0.1
    عَشَر عَشْر: -0.17
    عَشْر عَشَر: 0.17
    عَصَاة عَصَا: 0.16
    عَصَرَ عَصَر: -0.1
    عَصَرَ َعْصِر: 0.09
    عَصَرَ ُعْصَر: -0.09
    عَصْر عَصْر: 0.1
    عَضَّ عَضّ: -0.11
    عَطَسَ َعْطِس: -0.08
    عَطَسَ ُعْطَس: 0.08
    عَطَفَ َعْطِف: 0.19
    عَطَفَ ُعْطَف: -0.19
    عَطَّ َعُطّ: 0.11
    عَطَّلَ ُعَطِّل: 0.2
    عَطِر عَطِر: 0.11
    عَظِيم عِظَام: 0.1
    عَظْم عِظَام: -0.1
    عَقَبَ َعْقُب: -0.15
    عَقَدَ عَقَد: -0.08
    عَقَدَ عُقِد: 0.17
    عَقَلَ َعْقِل: 0.15
    عَقَلَ ُعْقَل: -0.15
    عَقَّدَ ُعَقِّد: -0.09
    عَقِب أَعْقَاب: 0.12
    عَقْلِيّ عَقْلِيّ: -0.09
    عَلَا عَلَا: -0.2
    عَلَا عُلِي: 0.09
    عَلَم عَلَم: 0.09
    عَلَوِيّ عَلَوِيّ: 0.26
    عَلَى عَلَى: 0.18
    عَلَى عَلَي: -0.21
    عَلَّقَ عَلَّقْ: 0.09
    عَلَّقَ عَلِّق: 0.12
    عَلَّقَ ُعَلَّقْ: 0.08
    عَلَّمَ عَلَّم: -0.33
    عَلَّمَ ُعَلِّم: -0.16
    عَلَّمَ ُعَلِّمْ: 0.29
    عَلِقَ عَلِق: -0.18
    عَلِقَ َعْلَقْ: -0.08
    عَلِمَ عَلِم: 0.38
    عَلِمَ عَلِمْ: -0.2
    عَلِمَ عُلِم: -0.14
    عَلِمَ َعْلَمْ: -0.14
    عَلِيّ عَلِيّ: 0.12
    عَمَل عَمَل: -0.18
    عَمَّ عَمّ: -0.17
    عَمَّا عَمَّا: -0.22
    عَمَّان عَمَّان: 0.12
    عَمَّة عَمّ: 0.1
    عَمَّرَ عَمَّر: 0.1
    عَمَّرَ ُعَمِّر: 0.19
    عَمَّمَ ُعَمَّم: -0.08
    عَمِلَ عَمَل: 0.13
    عَمِلَ عَمِل: 0.17
    عَمِلَ عُمِل: -0.09
    عَمِلَ َعْمَل: -0.27
    عَمِلَ ُعْمَل: 0.16
    عَمِيَ عَمِي: 0.15
    عَمْد عَمْد: -0.14
    عَمْرو عَمْرٌو: 0.2
    عَمْرو عَمْرٍو: 0.08
    عَمْرو عَمْرُو: -0.33
    عَوَّدَ عَوَّد: 0.11
    عَوَّدَ عَوَّدْ: -0.11
    عَوَّضَ ُعَوَّض: -0.16
    عَوَّضَ ُعَوِّض: 0.16
    عَوْدًا عَوْدًا: 0.08
    عَيَّرَ ُعَيِّر: 0.09
    عَيَّنَ ُعَيَّن: 0.12
    عَيَّنَ ُعَيِّن: 0.17
    عَيِّنَة عَيِّن: -0.15
    عَيْشَة عَيْش: 0.1
    عَيْنِيّ عَيْنِيّ: 0.09
    عُبَيْد عُبَيْد: -0.12
    عُدَيّ عُدَيّ: 0.5
    عُدَّة عُدّ: -0.14
    عُرْضَة عُرْض: 0.09
    عُرْف عُرْف: 0.1
    عُشّ عُشّ: -0.08
    عُقَاب عُقَاب: 0.08
    عُقْب أَعْقَاب: -0.12
    عُلْوِيّ عُلْوِيّ: -0.26
    عُمَان عُمَان: -0.15
    عُمَر عُمَر: -0.21
    عُمَرِيّ عُمَرِيّ: 0.2
    عُمُر عُمُر: -0.18
    عُمْر عُمْر: 0.14
    عِدَة عِد: 0.29
    عِدَّة عِدَد: 0.2
    عِدَّة عِدّ: -0.17
    عِرْق عِرْق: 0.24
    عِطْر عِطْر: -0.11
    عِقَاب عِقَاب: -0.08
    عِقْد عِقْد: -0.18
    عِلْم عِلْم: 0.14
    عِمَاد عُمُد: 0.14
    عِيشَة عِيش: -0.1
    غَابَ َغِيب: -0.14
    غَادَرَ غَادِرْ: 0.15
    غَاز غَاز: -0.11
    غَازِي غَاز: 0.11
    غَالِي غَالِي: -0.12
    غَالِيّ غَالِيّ: 0.26
    غَدًا غَدًا: -0.22
    غَدَا غَدَا: 0.24
    غَرَق غَرَق: 0.14
    غَرَّدَ ُغَرِّد: -0.24
    غَرَّمَ غَرَّم: -0.08
    غَرَّمَ ُغَرَّمْ: -0.12
    غَرَّى ُغَرِّي: 0.08
    غَرِدَ َغْرَد: 0.24
    غَرِقَ غَرِق: -0.14
    غَرِمَ َغْرَم: 0.08
    غَرِيب غَرِيب: -0.13
    غَزَال غَزَال: -0.08
    غَزَلَ َغْزِل: -0.11
    غَزَّال غَزَّال: 0.08
    غَسَلَ غَسَل: 0.09
    غَسَلَ غُسِل: 0.1
    غَسَلَ َغْسِل: 0.16
    غَسَلَ ُغْسَل: -0.1
    غَسْل غَسْل: -0.48
    غَشَّ َغُشّ: -0.16
    غَشِيَ َغْشَ: 0.09
    غَصَبَ غُصِب: -0.14
    غَضَب غَضَب: -0.09
    غَضِب غَضِب: 0.09
    غَضِبَ َغْضَب: -0.2
    غَطَا غِطَاء: -0.27
    غَطَّى غَطَّيْ: -0.08
    غَطَّى غُطِّي: 0.08
    غَلَبَ غَلَبْ: -0.11
    غَلَى غَالِي: -0.17
    غَمَرَ غَمَر: -0.2
    غَمَرَ غَمَرْ: 0.15
    غَمَزَ غَمَز: -0.11
    غَمْز غَمْز: 0.11
    غَيَّرَ غُيِّر: 0.08
    غُرَيْب غُرَيْب: 0.13
    غُرَّة غُرّ: -0.14
    غُسْل غُسْل: 0.32
    غِرَّة غِرّ: 0.14
    غِطَاء غِطَاء: 0.27
    غِيَاب غِيَاب: -0.16
    غِيَابِيّ غِيَابِيّ: 0.21
    فَاتَ فَات: -0.28
    فَاتِحَة فَاتِح: 0.09
    فَاتِك فَاتِك: 0.14
    فَاجَأَ فَاجَأ: -0.11
    فَاجَأَ فَاجَأْ: 0.11
    فَارَ َفُور: -0.19
    فَارَقَ فَارَق: 0.14
    فَارَقَ فَارَقْ: -0.22
    فَارِق فُرَّاق: 0.16
    فَاضَلَ فَاضَل: 0.08
    فَاضِل فَاضِل: -0.08
    فَتَحَ فَاتِح: -0.1
    فَتَحَ فَتَح: 0.17
    فَتَحَ فَتَحْ: -0.11
    فَتَحَ فُتِح: -0.23
    فَتَحَ مَفْتُوح: -0.12
    فَتَحَ ُفْتَح: -0.17
    فَحَصَ فَحَص: -0.33
    فَحَصَ فَحَصْ: 0.1
    فَحْص فَحْص: 0.26
    فَرَج فَرَج: -0.08
    فَرَد أَفْرَاد: -0.12
    فَرَد فَرَد: 0.1
    فَرَشَ افْرُشْ: -0.08
    فَرَشَ افْرِشْ: 0.08
    فَرَضَ فَرَض: 0.17
    فَرَضَ فَرَضْ: 0.09
    فَرَضَ فُرِض: -0.15
    فَرَّدَ ُفَرِّد: 0.09
    فَرَّعَ فَرَّع: 0.08
    فَرِح فَرِح: -0.24
    فَرِحَ فَرِح: 0.17
    فَرِحَ فَرِحْ: -0.24
    فَرْد أَفْرَاد: 0.12
    فَرْد فَرْد: -0.13
    فَرْض فَرْض: -0.1
    فَرْع فَرْع: -0.08
    فَرْق فَرْق: -0.3
    فَصَلَ فَصَل: 0.08
    فَصْل فَصْل: -0.08
    فَضَّلَ ُفَضَّل: 0.26
    فَضَّلَ ُفَضِّل: -0.49
    فَضْح فَضْح: 0.11
    فَطُور فَطُور: -0.18
    فَعَلَ فُعِل: 0.08
    فَعَّالِيَّة فَعَّالِيّ: -0.09
    فَقَدَ فَقَد: 0.09
    فَقَدَ فُقِد: -0.24
    فَقَدَ مَفْقُود: -0.1
    فَقَدَ َفْقِدْ: -0.12
    فَقُرَ فَقُر: 0.08
    فَقْد فَقْد: 0.21
    فَقْر فَقْر: -0.11
    فَقْرَة فَقَر: -0.09
    فَكَّرَ فَكَّرْ: -0.12
    فَكَّرَ ُفَكَّر: 0.09
    فَكَّرَ ُفَكِّر: -0.09
    فَلَاح فَلَاح: 0.12
    فَلَّاح فَلَّاح: -0.12
    فَلّ فَلّ: 0.12
    فَم فَم: 0.09
    فَنَاء فَنَاء: 0.26
    فَهِمَ فَهِم: 0.15
    فَهِمَ فَهِمْ: -0.18
    فَهِمَ ُفْهَم: -0.14
    فَهْم فَهْم: -0.17
    فَوَّرَ ُفَوَّر: 0.1
    فَوَّرَ ُفَوِّر: 0.11
    فُؤَاد فُؤَاد: -0.09
    فُؤَادِي فُؤَادِي: 0.09
    فُرْجَة فُرَج: 0.08
    فُطُور فُطُور: -0.2
    فُطْر فُطُور: 0.34
    فُويَاجَر فُويَاجَر: 0.17
    فُويَاجَر فُويَاجَرْ: -0.17
    فِرَاق فِرَاق: -0.17
    فِرْقَة فِرَق: 0.3
    فِعْل فِعْل: 0.1
    فِلْفِل فِلْفِل: 0.32
    فِنَاء فِنَاء: -0.26
    فِي فِي: 0.1
    قَائِل قَائِل: -0.12
    قَائِم قَائِم: 0.09
    قَائِمَة قَائِم: -0.09
    قَابَلَ قَابَل: 0.31
    قَابَلَ قَابَلْ: -0.31
    قَابَلَ ُقَابَل: -0.19
    قَابَلَ ُقَابِل: 0.19
    قَاتَلَ ُقَاتَل: -0.14
    قَاتَلَ ُقَاتِل: 0.14
    قَارَنَ قَارَن: 0.18
    قَاسَ قِيس: -0.08
    قَاطَعَ قَاطَع: 0.1
    قَاطَعَ قَاطَعْ: -0.09
    قَاعِد قَاعِد: 0.1
    قَاعِدَة قَاعِد: -0.1
    قَالَ قَائِل: 0.12
    قَالَ قِيل: -0.2
    قَالَ َقُلْ: 0.1
    قَبَّلَ قَبَّل: -0.12
    قَبِلَ اقْبَل: -0.15
    قَبِلَ قَبِل: 0.1
    قَبِلَ َقْبَل: 0.19
    قَبْل قَبْل: -0.09
    قَبْلَ قَبْلَ: -0.1
    قَبْلُ قَبْلُ: -0.24
    قَتَلَ قَتَل: -0.09
    قَتَلَ َقْتُل: -0.09
    قَتَلَ ُقْتَل: 0.09
    قَتْل قَتْل: 0.08
    قَدَر قَدَر: 0.1
    قَدَّرَ ُقَدِّرْ: 0.1
    قَدَّمَ قَدَّم: -0.13
    قَدَّمَ قَدَّمْ: -0.21
    قَدَّمَ قَدِّمْ: 0.11
    قَدَّمَ قُدِّم: 0.09
    قَدَّمَ ُقَدَّم: -0.29
    قَدَّمَ ُقَدِّم: 0.23
    قَدَّمَ ُقَدِّمْ: 0.16
    قَدّ قَدّ: 0.11
    قَدْ قَدْ: -0.12
    قَدْر قَدْر: 0.08
    قَرَأَ قَرَأ: 0.51
    قَرَأَ قَرَأْ: -0.51
    قَرَأَ َقْرَأ: -0.16
    قَرَأَ ُقْرَأ: 0.11
    قَرَا قَرَ: 0.09
    قَرَنَ قَرَن: -0.12
    قَرَّ قَرّ: -0.09
    قَرَّاب قَرَّاب: 0.09
    قَرَّبَ قَرَّب: -0.15
    قَرَّبَ ُقَرِّب: -0.15
    قَرَّرَ قَرَّر: -0.09
    قَرُبَ َقْرُب: 0.14
    قَرْن قَرْن: 0.12
    قَسَمَ قَسَمْ: 0.17
    قَسَمَ قُسِم: -0.12
    قَسَمَ َقْسِم: -0.2
    قَسَمَة قَسَم: 0.12
    قَسَّمَ قَسَّمْ: -0.08
    قَسَّمَ ُقَسِّم: 0.12
    قَشَرَ قَشَر: 0.1
    قَشَّرَ قَشَّر: -0.19
    قَشَّرَ قَشَّرْ: -0.11
    قَصَدَ َقْصِد: -0.14
    قَصَدَ َقْصِدْ: 0.1
    قَصَدَ ُقْصَد: 0.08
    قَصَدَ ُقْصَدْ: -0.1
    قَصَرَ قَصَر: -0.12
    قَصَفَ قَصَف: -0.09
    قَصَّ قَصّ: -0.12
    قَصْر قَصْر: 0.2
    قَصْف قَصْف: 0.09
    قَضَى قَضَيْ: -0.09
    قَطَعَ قَطَع: -0.23
    قَطَفَ ُقْطَف: -0.17
    قَطَّعَ قَطَّع: -0.1
    قَطُّ قَطُّ: -0.14
    قَطّ قَطّ: 0.14
    قَطْر قِطَار: 0.17
    قَطْع قَطْع: 0.24
    قَطْعَة قَطْع: 0.14
    قَفَا قَفَا: -0.12
    قَلَق قَلَق: 0.08
    قَلَم قَلَم: -0.17
    قَلَمَ َقْلِم: 0.2
    قَلَى قَلَيْ: -0.1
    قَلَّ قَالّ: 0.09
    قَلَّ قَلَلْ: 0.08
    قَلَّ قَلّ: -0.14
    قَلَّدَ قَلَّدْ: 0.15
    قَلَّدَ قُلِّد: -0.15
    قَلَّدَ ُقَلَّد: -0.25
    قَلَّدَ ُقَلِّد: 0.1
    قَلَّصَ ُقَلِّص: 0.08
    قَلَّمَ ُقَلِّم: -0.21
    قَلَّمَا قَلَّمَا: 0.17
    قَلِق قَلِق: -0.08
    قَلِيل قَلِيل: 0.25
    قَلِيلًا قَلِيلًا: -0.25
    قَوَى قَوَى: 0.13
    قَوَّى ُقَوِّي: -0.21
    قَوِيَ َقْوَ: -0.11
    قَوِيَ َقْوَى: -0.23
    قَوْل قَوْل: 0.09
    قَيَّدَ ُقَيَّد: -0.14
    قَيَّدَ ُقَيِّد: 0.14
    قَيْس قَيْس: 0.08
    قَيْل قَيْل: 0.2
    قُدُس قُدُس: 0.19
    قُدُم قُدُم: 0.21
    قُدْرَة قُدُر: -0.12
    قُدْس قُدْس: -0.19
    قُرَشِيّ قُرَشِيّ: -0.14
    قُرْبَان قَرَابِين: -0.09
    قُوت قُوت: -0.17
    قُوَّة قُوَى: -0.17
    قُوَّة قُوّ: 0.22
    قِبَل قِبَل: 0.41
    قِدْر قِدْر: -0.18
    قِرَّة قِرّ: 0.1
    قِرْش قِرْش: 0.14
    قِسْمَة قِسْم: -0.12
    قِشْر قِشْر: 0.11
    قِصَر قِصَر: -0.14
    قِطَار قِطَار: -0.17
    قِطْعَة قِطَع: 0.17
    قِطْعَة قِطْع: -0.2
    قِلْي قِلْي: 0.14
    قِمَّة قِمّ: 0.11
    كَادَ َكَاد: -0.08
    كَادَ ُكَاد: 0.08
    كَافَأَ كَافَأ: 0.1
    كَافَأَ كَافَأْ: -0.1
    كَانَ كُن: 0.14
    كَانَ كُنْ: -0.29
    كَانَ مَكُون: 0.21
    كَانَ َكُن: 0.23
    كَانَ َكُنْ: -0.29
    كَانَ َكُون: -0.16
    كَانَ ُكَنْ: 0.09
    كَبُرَ كَبُر: -0.09
    كَتَبَ كَتَبْ: -0.21
    كَتَبَ كُتِب: -0.14
    كَتَبَ ُكْتَب: -0.19
    كَتّ كَتّ: 0.09
    كَثُرَ كَثُر: -0.08
    كَرَّمَ ُكَرِّمْ: -0.1
    كَرُمَ كَرُم: -0.12
    كَرِهَ كَرِه: -0.08
    كَرّ كَرّ: 0.09
    كَسَبَ كَسَب: 0.15
    كَسَبَ َكْسِب: 0.09
    كَسَبَ َكْسِبْ: -0.11
    كَسَرَ كَسَرْ: 0.14
    كَسَرَ كُسِر: -0.19
    كَسَرَ مَكْسُور: -0.15
    كَسَل كَسَل: -0.24
    كَسُول كَسُول: -0.1
    كَسِل كَسِل: 0.14
    كَسْر كَسْر: -0.1
    كَشَفَ كَشَف: 0.1
    كَشَّاف كَشَّاف: -0.12
    كَشْف كَشْف: -0.15
    كَفَلَ َكْفُل: -0.1
    كَفَلَ َكْفِل: 0.1
    كَفَّ َكُفّ: -0.08
    كَفْر كَفْر: 0.39
    كَلَّفَ كَلَّفْ: 0.08
    كَلَّفَ كَلِّفْ: -0.08
    كَلَّفَ ُكَلِّفْ: 0.08
    كَلَّمَ كَلَّم: 0.32
    كَلَّمَ كَلَّمْ: -0.32
    كَمَّلَ ُكَمِّل: 0.09
    كَمِلَ كَمِل: -0.1
    كَمّ كَمّ: 0.18
    كَنَسَ كُنِس: 0.08
    كَنّ كَنّ: 0.08
    كَيّ كَيّ: 0.14
    كَيْ كَيْ: -0.1
    كَيْس كَيْس: 0.18
    كُثْر كُثْر: 0.08
    كُفْر كُفْر: -0.39
    كُلِّيّ كُلِّيّ: 0.09
    كُمّ كُمّ: -0.12
    كُوب كُوب: -0.39
    كُوبَا كُوبَا: 0.33
    كِتَاب كُتُب: 0.23
    كِشَافَة كِشَاف: 0.12
    كِلَا كِلَيْ: -0.14
    كِيس كِيس: -0.28
    لَائِم لُّوَّم: 0.11
    لَابَ َلُبْ: 0.09
    لَاحَظَ لَاحَظ: 0.12
    لَاحَظَ لَاحَظْ: -0.18
    لَازَمَ لَازَمْ: -0.1
    لَاعَبَ لَاعَب: 0.1
    لَاعَبَ لَاعَبْ: -0.1
    لَاعِب لَاعِب: 0.11
    لَاعِب لَّاعِب: -0.11
    لَامَ لُمْ: -0.08
    لَاهَ َلِيه: 0.08
    لَبَن لَبَن: -0.23
    لَبَّى ُلَبِّ: -0.09
    لَبِسَ لَبِس: 0.1
    لَبِسَ لَبِسْ: -0.16
    لَبِسَ ُلْبَس: -0.15
    لَحَمَ لَحَم: 0.08
    لَحْم لَحْم: 0.24
    لَحْم لَّحْم: -0.15
    لَدَى لَدَي: -0.14
    لَزَّ َلُزّ: -0.08
    لَسَعَ لَسَع: -0.09
    لَعِب أَلْعَاب: 0.32
    لَعِب لَّعِب: -0.14
    لَعِبَ َلْعَب: -0.14
    لَعْب أَلْعَاب: -0.32
    لَعْب لَّعْب: 0.17
    لَعْبَة لَّعْب: 0.09
    لَفَتَ لَفَت: 0.1
    لَفَّ لُفّ: -0.2
    لَقَاح لَّقَاح: 0.18
    لَقَّحَ ُلَقَّح: -0.11
    لَقَّحَ ُلَقِّح: 0.11
    لَمَحَ لَمَحْ: -0.25
    لَمَسَ َلْمُس: 0.34
    لَمَسَ َلْمُسْ: 0.12
    لَمَسَ َلْمِس: -0.31
    لَمَسَ َلْمِسْ: -0.19
    لَمَعَ لَامِع: -0.09
    لَمَعَ لَمَع: -0.08
    لَمَّحَ لَمَّحْ: 0.19
    لَمَّعَ لَمَّع: -0.11
    لَمّ لَمّ: 0.15
    لَمْ لَمْ: -0.22
    لَنْدَن لَنْدَن: 0.17
    لَنْدَن لَنْدَنْ: -0.17
    لَوَّثَ ُلَوِّث: -0.15
    لَوَّنَ لَوَّن: 0.16
    لَوَّنَ ُلَوِّن: -0.08
    لَوِثَ َلْوَث: 0.15
    لَوْ لَوْ: -0.2
    لَوْح أَلْوَاح: -0.08
    لَوْحَة أَلْوَاح: 0.08
    لَوْلَا لَوْلَا: -0.12
    لَوْم لَّوْم: -0.11
    لَوْن لَوْن: -0.31
    لَيّ لَيّ: 0.17
    لَيْسَ لَيْس: -0.22
    لَيْل لَيَال: 0.12
    لَيْلَة لَيَال: -0.12
    لَيْمُون لَيْمُون: -0.1
    لُحْمَة لُحْم: -0.34
    لُحْمَة لُّحَم: 0.15
    لُعْبَة لُعْب: -0.1
    لُعْبَة لُّعْب: -0.09
    لُغَة لُغ: -0.29
    لُقْمَة لُقْم: -0.11
    لُو لُو: 0.12
    لُولَا لُولَا: 0.12
    لِ ل: -0.29
    لِ لَ: -0.27
    لِ لِ: 0.34
    لِأَنَّ لِأَنَّ: -0.09
    لِسَان لِسَان: -0.12
    لِصّ لِصّ: -0.11
    لِقَاء لِقَاء: 0.08
    لِقَاء لِّقَاء: -0.08
    لِقَاح لِّقَاح: -0.18
    لِينْكُولْن لِينْكُولْن: 0.08
    لِينْكُولْن لِينْكُولْنْ: -0.08
    لٰكِنَّ لٰكِنَّ: -0.16
    مَاتَ مُت: 0.39
    مَاتَ مِت: -0.36
    مَارَ مُرْ: 0.11
    مَارّ مَارّ: 0.08
    مَالَ مَال: 0.1
    مَالِك مَالِك: -0.23
    مَالِك مُلَّك: 0.12
    مَبْنَى مَبَان: 0.14
    مَتَّ َمُتّ: 0.09
    مَثَل مَثَل: -0.08
    مَثَّلَ ُمَثِّل: -0.17
    مَجْمَع مَجْمَع: 0.17
    مَحْضَر مَحَاضِر: 0.14
    مَحْفَظَة مَحْفَظ: 0.33
    مَخْزَن مَخْزَن: -0.14
    مَدَحَ مَدَح: 0.17
    مَدَحَ مَدَحْ: -0.17
    مَدَّ مُدّ: -0.08
    مَدْخَل مَدْخَل: -0.12
    مَدْرَسَة مَدْرَس: -0.09
    مَرَج مَرَج: 0.12
    مَرَّ مَارّ: -0.08
    مَرَّ مَرَرْ: 0.08
    مَرَّ مَرّ: -0.32
    مَرَّ مُرّ: 0.09
    مَرَّة مِرَار: -0.09
    مَرَّرَ مَرَّر: -0.12
    مَرْبَى مَرْبَى: 0.09
    مَرْتَبَة مَرْتَب: 0.11
    مَرْج مَرْج: -0.12
    مَرْيَم مَرْيَم: -0.11
    مَرْيَم مَرْيَمْ: 0.11
    مَزْح مِزَاح: 0.26
    مَزْرَع مَزَارِع: 0.14
    مَزْكُوم مَزْكُوم: -0.11
    مَزْهَرِيَّة مَزْهَرِيّ: 0.11
    مَسَكَ َمْسُك: 0.09
    مَسِير مَسِير: -0.09
    مَسْك مَسْك: 0.19
    مَسْكَن مَسْكَن: -0.18
    مَشَطَ مَشَط: 0.09
    مَشَطَ َمْشِط: 0.08
    مَشَّطَ مَشَّط: -0.1
    مَشَّطَ ُمَشِّط: -0.11
    مَشْغُول مَشْغُول: 0.11
    مَشْهَد مَشَاهِد: 0.08
    مَصَبّ مَصَابّ: 0.08
    مَصْدَر مَصْدَر: -0.29
    مَصْعَد مَصْعَد: 0.4
    مَصْل مَصْل: 0.09
    مَصْنَع مَصْنَع: -0.2
    مَضَرَّة مَضَرّ: 0.08
    مَضَى َمْضِ: -0.12
    مَضَى ُمْضَ: 0.09
    مَطَرَ َمْطُرْ: 0.09
    مَطْعَم مَطْعَم: -0.09
    مَعَ مَعَ: 0.11
    مَعْرُوف مَعْرُوف: 0.08
    مَعْرِض مَعْرِض: 0.08
    مَعْصَرَة مَعْصَر: -0.09
    مَعْلَم مَعْلَم: 0.16
    مَعْنَى مَعْنًى: 0.14
    مَعْنَى مَعْنَى: -0.14
    مَغْرِيّ مَغْرِيّ: 0.09
    مَفْتُوح مَفْتُوح: 0.12
    مَفْرِق مَفْرِق: 0.09
    مَفْقُود مَفْقُود: 0.1
    مَقَال مَقَال: -0.17
    مَقْبِض مَقْبِض: 0.32
    مَقْسَم مَقَاسِم: 0.14
    مَقْطَع مَقَاطِع: -0.08
    مَقْعَد مَقْعَد: -0.12
    مَكَا مَاك: -0.1
    مَكْسُور مَكْسُور: 0.15
    مَكْنَكَ ُمَكْنِك: 0.08
    مَلَأ مَلَأ: 0.09
    مَلَأَ َمْلَأ: -0.1
    مَلَأَ ُمْلَأ: 0.1
    مَلَك مَلَك: -0.14
    مَلَكَ مَالِك: 0.08
    مَلَكَ مَلَك: 0.22
    مَلَكَ َمْلَك: 0.36
    مَلَكَ َمْلِك: -0.52
    مَلِك مَلِك: 0.22
    مَنَاخ مَنَاخ: 0.11
    مَنَحَ مَنَح: 0.19
    مَنَحَ مَنَحْ: 0.14
    مَنَحَ مُنِح: -0.21
    مَنَحَ َمْنَح: 0.12
    مَنَحَ ُمْنَح: -0.12
    مَنَعَ مَنَع: 0.21
    مَنَعَ مَنَعْ: -0.11
    مَنّ مَنّ: 0.12
    مَنْ مَنْ: -0.53
    مَنْح مَنْح: -0.08
    مَنْدِيل مَنْدِيل: 0.32
    مَنْزِل مَنْزِل: -0.08
    مَنْظَر مَنْظَر: -0.24
    مَنْفَذ مَنْفَذ: -0.08
    مَنْفَس مَنَافِس: 0.25
    مَهَارَة مَهَار: 0.09
    مَهَل مَهَل: -0.24
    مَهْل مَهْل: 0.24
    مَوَّنَ مَوِّنْ: -0.09
    مَوَّنَ ُمَوِّن: 0.09
    مَوْج أَمْوَاج: -0.09
    مَوْجَة أَمْوَاج: 0.09
    مَوْرِد مَوْرِد: -0.17
    مَوْطِن مَوَاطِن: 0.17
    مَوْقِف مَوْقِف: -0.09
    مَوْلَاة مَوَالِي: -0.13
    مَيَّزَ ُمَيِّز: -0.09
    مَيِّت أَمْوَات: 0.08
    مَيْل مَيْل: 0.11
    مُؤَثِّر مُؤَثِّر: 0.12
    مُبَان مُبَان: -0.14
    مُتَّفَق مُتَّفَق: -0.11
    مُتَّفِق مُتَّفِق: 0.09
    مُتَّقِن مُتَّقِن: 0.15
    مُتْعَب مُتْعَب: -0.28
    مُتْعِب مُتْعِب: 0.33
    مُثَقَّل مُثَقَّل: 0.1
    مُثَنَاة مُثَنَا: 0.17
    مُثَنَّى مُثَنَّا: -0.17
    مُجَمَّع مُجَمَّع: -0.17
    مُجْتَمَع مُجْتَمَع: -0.1
    مُجْتَمِع مُجْتَمِع: 0.17
    مُجْزِئ مُجْزِئ: 0.15
    مُحَاسَبَة مُحَاسَب: 0.12
    مُحَاسِب مُحَاسِب: -0.12
    مُحَاضَرَة مُحَاضَر: -0.28
    مُحَاضِر مُحَاضِر: 0.15
    مُحَافَظَة مُحَافَظ: -0.12
    مُحَافِظ مُحَافِظ: 0.12
    مُحَمَّر مُحَمَّر: 0.11
    مُحَمِّص مُحَمِّص: 0.11
    مُحْبِط مُحْبِط: 0.2
    مُحْتَاج مُحْتَاج: 0.09
    مُحْدَث مُحْدَث: 0.19
    مُحْرَج مُحْرَج: -0.08
    مُحْرِج مُحْرِج: 0.08
    مُحْرِم مُحْرِم: -0.14
    مُحْكَم مُحْكَم: -0.12
    مُحْمَرّ مُحْمَرّ: -0.11
    مُخَالَفَة مُخَالَف: -0.09
    مُخَالِف مُخَالِف: 0.12
    مُخَزِّن مُخَزِّن: 0.14
    مُخَلِّص مُخَلِّص: 0.1
    مُخَيَّم مُخَيَّم: 0.17
    مُخَيِّم مُخَيِّم: -0.17
    مُخْتَرَع مُخْتَرَع: 0.17
    مُخْتَرِع مُخْتَرِع: -0.17
    مُخْتَلَف مُخْتَلَف: 0.11
    مُخْتَلِف مُخْتَلِف: -0.15
    مُخْلِص مُخْلِص: -0.16
    مُدَخِّن مُدَخِّن: 0.12
    مُدَرَّب مُدَرَّب: -0.12
    مُدَرِّب مُدَرِّب: 0.17
    مُدَرِّس مُدَرِّس: 0.09
    مُدَقَّق مُدَقَّق: 0.1
    مُدِلّ مُدِلّ: 0.15
    مُدْخَل مُدْخَل: 0.12
    مُذَنَّب مُذَنَّب: 0.21
    مُذْنِب مُذْنِب: -0.21
    مُرَاد مُرَاد: -0.16
    مُرَبَّى مُرَبَّى: -0.09
    مُرَكَّز مُرَكَّز: -0.08
    مُرْضِي مُرْض: 0.12
    مُرْهَق مُرْهَق: 0.12
    مُرْهِق مُرْهِق: -0.08
    مُزَارِع مُزَارِع: -0.14
    مُزْعِج مُزْعِج: 0.12
    مُسَلَّم مُسَلَّم: -0.15
    مُسَيِّر مُسَيِّر: 0.09
    مُسِنّ مُسِنّ: -0.08
    مُسْتَأْمِن مُسْتَأْمِن: 0.14
    مُسْتَحَقّ مُسْتَحَقّ: -0.15
    مُسْتَحِقّ مُسْتَحِقّ: 0.1
    مُسْتَخْدَم مُسْتَخْدَم: -0.08
    مُسْتَخْدِم مُسْتَخْدِم: 0.08
    مُسْتَشْفَى مُسْتَشْفًى: -0.09
    مُسْتَشْفَى مُسْتَشْفَى: 0.09
    مُسْتَعْجَل مُسْتَعْجَل: 0.26
    مُسْتَعْجِل مُسْتَعْجِل: -0.17
    مُسْتَوْرَد مُسْتَوْرَد: -0.12
    مُسْتَوْرِد مُسْتَوْرِد: 0.14
    مُسْتَوْطَنَة مُسْتَوْطَن: -0.09
    مُسْتَوْطِن مُسْتَوْطِن: 0.09
    مُسْلِم مُسْلِم: 0.13
    مُشَاهَدَة مُشَاهَد: -0.12
    مُشَبَّع مُشَبَّع: 0.12
    مُشْتَبَه مُشْتَبَه: 0.15
    مُشْتَرِي مُشْتَرِي: 0.09
    مُشْرِف مُشْرِف: -0.11
    مُصَاب مُصَاب: -0.08
    مُصَدِّر مُصَدِّر: 0.24
    مُصَلِّي مُصَلّ: -0.09
    مُصَنَّف مُصَنَّف: 0.27
    مُصَنِّع مُصَنِّع: 0.17
    مُصَنِّف مُصَنِّف: -0.27
    مُصَوِّر مُصَوِّر: 0.15
    مُصِرّ مُصِرّ: 0.09
    مُصِيبَة مُصِيب: -0.08
    مُضِرّ مُضِرّ: -0.08
    مُطَالَب مُطَالَب: -0.12
    مُطَالِب مُطَالِب: 0.24
    مُطَعَّم مُطَعَّم: 0.09
    مُطْفَأ مُطْفَأ: -0.1
    مُظَلِّل مُظَلِّل: 0.18
    مُعَارِض مُعَارِض: 0.12
    مُعَامِل مُعَامِل: 0.08
    مُعَرَّض مُعَرَّض: -0.08
    مُعَطِّل مُعَطِّل: 0.1
    مُعَظَّم مُعَظَّم: -0.16
    مُعَلَّق مُعَلَّق: -0.09
    مُعَلَّم مُعَلَّم: 0.09
    مُعَلِّق مُعَلِّق: 0.09
    مُعَلِّم مُعَلِّم: -0.29
    مُعَيَّن مُعَيَّن: -0.12
    مُعِين مُعِين: 0.09
    مُعْتَمَد مُعْتَمَد: 0.14
    مُعْتَمّ مُعْتَمّ: 0.16
    مُعْتِم مُعْتِم: -0.16
    مُعْظَم مُعْظَم: 0.16
    مُغَنِّي مُغَنِّي: 0.15
    مُغْلَق مُغْلَق: -0.17
    مُفَارَقَة مُفَارَق: 0.2
    مُفَارِق مُفَارِق: -0.2
    مُفَرِّق مُفَرِّق: -0.09
    مُفَضَّل مُفَضَّل: -0.11
    مُفِيد مُفِيد: 0.23
    مُقَابَلَة مُقَابَل: -0.2
    مُقَابِل مُقَابِل: 0.2
    مُقَاسِم مُقَاسِم: -0.14
    مُقَدَّم مُقَدَّم: 0.18
    مُقَدِّمَة مُقَدِّم: -0.14
    مُقَيَّد مُقَيَّد: 0.08
    مُقَيِّد مُقَيِّد: -0.16
    مُقْنِع مُقْنِع: 0.12
    مُكَوَّن مُكَوَّن: -0.18
    مُكَيَّف مُكَيَّف: 0.32
    مُكَيِّف مُكَيِّف: -0.32
    مُكْتَمَل مُكْتَمَل: 0.09
    مُكْتَنَز مُكْتَنَز: 0.08
    مُكْتَنِز مُكْتَنِز: -0.08
    مُلَوِّث مُلَوِّث: 0.14
    مُلَوِّحَة مُلَوِّح: 0.15
    مُلُوحَة مُلُوح: -0.15
    مُلِحّ مُلِحّ: 0.22
    مُلْكِيّ مُلْكِيّ: -0.09
    مُمَثَّل مُمَثَّل: 0.09
    مُمَثِّل مُمَثِّل: -0.13
    مُمَسَّك مُمَسَّك: 0.09
    مُمْتَحَن مُمْتَحَن: -0.18
    مُمْتَحِن مُمْتَحِن: 0.18
    مُمْتَلِئ مُمْتَلِئ: 0.08
    مُنَاخ مُنَاخ: -0.11
    مُنَافِس مُنَافِس: -0.17
    مُنَظَّم مُنَظَّم: -0.27
    مُنَظَّمَة مُنَظَّم: 0.17
    مُنَظِّر مُنَظِّر: 0.24
    مُنَظِّم مُنَظِّم: 0.16
    مُنْتَظَر مُنْتَظَر: 0.3
    مُنْتَظِر مُنْتَظِر: -0.33
    مُنْخَرِط مُنْخَرِط: 0.09
    مُنْعَقَد مُنْعَقَد: 0.14
    مُنْفَق مُنْفَق: 0.09
    مُنْكِر مُنْكِر: 0.15
    مُنْهَك مُنْهَك: -0.35
    مُنْهِك مُنْهِك: 0.35
    مُهَذَّب مُهَذَّب: -0.08
    مُهَذِّب مُهَذِّب: 0.08
    مُهْتَزّ مُهْتَزّ: -0.09
    مُهْتَمّ مُهْتَمّ: 0.09
    مُهْدَر مُهْدَر: 0.2
    مُهْدِر مُهْدِر: -0.09
    مُهْمَل مُهْمَل: 0.15
    مُهْمِل مُهْمِل: -0.14
    مُوجَب مُوجَب: -0.33
    مُوجِب مُوجِب: 0.3
    مُوحِش مُوحِش: 0.09
    مُودِع مُودِع: 0.23
    مُونْدِيَال مُونْدِيَال: -0.19
    مُونْدِيَال مُونْدِيَالْ: 0.19
    مُوَاطِن مُوَاطِن: -0.17
    مُوَالِي مُوَالِي: 0.13
    مُوَدِّع مُوَدِّع: -0.19
    مُوَرَّد مُوَرَّد: -0.08
    مُوَرِّد مُوَرِّد: 0.14
    مُوَضِّح مُوَضِّح: 0.38
    مِئَة مِئ: -0.09
    مِائَة مِئ: 0.09
    مِحْفَظَة مِحْفَظ: -0.33
    مِدْخَنَة مِدْخَن: -0.12
    مِرَار مِرَار: 0.09
    مِزْهَرِيَّة مِزْهَرِيّ: -0.11
    مِسَنّ مِسَنّ: 0.08
    مِصْعَد مِصْعَد: -0.4
    مِطْفَأَة مِطْفَأ: 0.1
    مِعْصَرَة مِعْصَر: 0.09
    مِغْلَق مِغْلَق: 0.16
    مِقْبَس مِقْبَس: 0.15
    مِقْبَض مِقْبَض: -0.32
    مِقْلَى مَقَالِي: 0.11
    مِلَفّ مِلَفّ: 0.2
    مِلْح مِلْح: -0.21
    مِلْك مِلْك: -0.35
    مِلْكِيَّة مِلْكِيّ: 0.09
    مِنْ مِن: -0.08
    مِنْ مِنْ: 0.51
    مِنْدِيل مِنْدِيل: -0.32
    مِنْه مِنْهْ: 0.09
    مِيدَالِيَة مِيدَالِي: 0.12
    مِيل مِيل: -0.15
    نَائِم نَّائِم: 0.08
    نَائِم نُّوَّم: 0.08
    نَاب نَاب: 0.08
    نَابَ نَاب: -0.08
    نَابَ نُبْ: 0.11
    نَافِذ نَافِذ: 0.09
    نَافِذ نَّافِذ: 0.26
    نَافِذَة نَافِذ: -0.09
    نَافِذَة نَّافِذ: -0.34
    نَاقَشَ نَاقَش: 0.1
    نَاقَشَ نَاقَشْ: -0.11
    نَاقِص نَاقِص: 0.1
    نَالَ َنَال: -0.1
    نَالَ َنَلْ: -0.24
    نَالَ َنُلْ: 0.24
    نَالَ ُنَال: 0.1
    نَامَ نَمْ: -0.18
    نَامَ نَّائِم: -0.08
    نَامَ نِمْ: -0.18
    نَامَ َنَام: -0.15
    نَامَ َنَمْ: -0.09
    نَاوَلَ نَاوَل: 0.2
    نَاوَلَ نَاوَلْ: -0.1
    نَاوَلَ نَاوِلْ: -0.1
    نَبَتَ نَبَت: -0.11
    نَبَحَ نَبَح: -0.21
    نَبَحَ نَبَحْ: 0.15
    نَتَجَ َنْتِج: 0.18
    نَثَرَ َنْثُر: -0.1
    نَثَرَ َنْثِر: 0.1
    نَحَتَ نَحَت: -0.11
    نَحْو نَحْو: -0.25
    نَحْوَ نَحْوَ: 0.25
    نَدَم نَدَم: 0.1
    نَدِمَ نَدِم: 0.15
    نَدِمَ نَدِمْ: -0.18
    نَزَحَ نَزَح: -0.13
    نَزَحَ نُزِح: 0.13
    نَزَعَ نَزَع: -0.18
    نَزَلَ نَزَلْ: -0.23
    نَزَلَ َنْزِل: -0.15
    نَزْع نَزْع: 0.11
    نَسَبَ نَسَب: -0.18
    نَسَبَ نَّسَب: -0.34
    نَسَبَ َنْسُب: -0.15
    نَسَجَ َنْسِجْ: -0.09
    نَسِيَ َنْسَ: -0.11
    نَسِيَ َنْسَى: 0.1
    نَسِيَ ُنْسَى: -0.15
    نَسْخ نَسْخ: -0.15
    نَشَرَ نَشَر: -0.11
    نَشَرَ نَشَرْ: 0.33
    نَشَرَ نُشِر: -0.27
    نَشَرَ َنْشُرْ: -0.15
    نَشَطَ َنْشُط: 0.19
    نَشَّطَ ُنَشِّط: -0.18
    نَشِبَ نَشِب: -0.11
    نَصَبَ نَصَب: -0.09
    نَصَحَ َنْصَح: -0.16
    نَصَحَ ُنْصَح: 0.09
    نَصِيب نَصِيب: -0.08
    نَضِجَ نَضِج: -0.09
    نَضْج نَضْج: 0.25
    نَطَقَ نَطَق: -0.08
    نَطَقَ نَطَقْ: 0.08
    نَظَر نَظَر: -0.18
    نَظَرَ نَظَر: 0.11
    نَظَرِيّ نَظَرِيّ: 0.09
    نَظَّفَ نَظَّفْ: -0.21
    نَظَّمَ نَظَّم: 0.15
    نَظَّمَ نَظِّمْ: -0.11
    نَظَّمَ نُظِّم: -0.12
    نَظُفَ نَظُف: 0.15
    نَظْم نَظْم: -0.14
    نَعَلَ ُنْعَل: -0.14
    نَغَم نَغَم: -0.11
    نَغْم نَغْم: 0.11
    نَفَس نَفَس: -0.13
    نَفَعَ نَفَع: -0.09
    نَفَعَ نَفَعْ: 0.09
    نَفَعَ َنْفَع: -0.09
    نَفِدَ نَفِد: -0.14
    نَفِدَ نَفِدْ: 0.11
    نَفِدَ َنْفَد: -0.08
    نَفِدَ ُنْفَد: 0.08
    نَقَرَ نَقَر: -0.1
    نَقَشَ نُقِش: -0.11
    نَقَصَ نَاقِص: -0.1
    نَقَصَ نَقَص: -0.08
    نَقَعَ نَقَع: 0.08
    نَقَعَ نَقَعْ: -0.08
    نَقَلَ َنْقُل: -0.39
    نَقَلَ ُنْقَل: 0.3
    نَقَّى ُنَقِّي: -0.11
    نَقْل نَقْل: -0.09
    نَمَا نَمَ: 0.15
    نَمَّ َنِمّ: 0.09
    نَمّ نَمّ: 0.1
    نَهَى نَهَيْ: -0.1
    نَهِيَ نَهِي: 0.09
    نَوَى َنْوِ: -0.12
    نَوَى ُنْوَ: 0.12
    نَوَّمَ مُنَوِّم: -0.08
    نَوْم نَّوْم: -0.08
    نَيْل نَّيْل: 0.23
    نُضْج نُضْج: -0.17
    نُطْق نُطْق: -0.16
    نُور نُور: -0.17
    نُور نُّوَيْر: 0.12
    نُورَا نُورَا: 0.11
    نِت نِت: 0.08
    نِحْلَة نِّحْل: 0.09
    نِسَاء نِّسَاء: -0.16
    نِسْبَة نِسَب: 0.18
    نِسْبَة نِّسَب: 0.34
    نِصَاب نُصُب: 0.09
    نِصْف نِصْف: -0.24
    نِطَاق نُطُق: 0.16
    نِظَام نُظُم: 0.13
    نِيل نِّيل: -0.23
    نِيَّة نِيّ: 0.13
    هَابَ هِبْ: 0.28
    هَاتِف هَاتِف: -0.08
    هَاتِفِيّ هَاتِفِيّ: 0.08
    هَبَطَ هَبَط: -0.21
    هَبَطَ هَبَطْ: 0.21
    هَبَطَ َهْبِط: -0.08
    هَبَّ هَبّ: -0.15
    هَدَى َهْدِي: 0.08
    هَرَب هَرَب: 0.08
    هَرَبَ هَرَب: -0.17
    هَرَبَ َهْرُب: -0.1
    هَرَّبَ هَرَّب: 0.09
    هَزَّ هَزّ: -0.12
    هَزَّ هُزّ: 0.15
    هَزّ هَزّ: 0.27
    هَلَكَ َهْلِك: 0.15
    هَلْ هَلْ: -0.11
    هَمَسَ هَمَس: -0.17
    هَمَسَ هَمَسْ: 0.17
    هَنَّأَ هَنَّأ: 0.2
    هَنَّأَ هَنَّأْ: -0.23
    هَيَّبَ ُهَيِّب: 0.14
    هَيْل هَيْل: -0.08
    هُوَ هُمْ: 0.3
    وَاتَرَ وَاتَر: 0.08
    وَاجَهَ وُوجِه: 0.09
    وَارِث وَرَث: -0.08
    وَالِد وَالِد: -0.14
    وَجَبَ َجِب: -0.08
    وَجَبَ َجِبْ: 0.26
    وَجَدَ وَجَد: 0.68
    وَجَدَ وَجَدْ: -0.98
    وَجَدَ وُجِد: 0.28
    وَجَدَ َجِد: -0.23
    وَجَدَ ُوجَد: -0.24
    وَجَّهَ وَجَّه: 0.26
    وَجَّهَ ُوَجِّه: 0.11
    وَجْه وَجْه: -0.27
    وَحْد وَحْد: -0.14
    وَدَج وَدَج: -0.11
    وَدَعَ دَعْ: -0.14
    وَدَعَ وَدَع: 0.09
    وَدَعَ وَدَعْ: 0.17
    وَدَى َدِي: 0.16
    وَدَّ َوَدّ: -0.16
    وَدَّعَ وَدَّع: -0.24
    وَدَّعَ وَدَّعْ: -0.32
    وَرَدَ وَرَد: -0.15
    وَرَدَ َرِد: 0.27
    وَرَشَ َرِش: 0.15
    وَرَّبَ وَرَّب: 0.08
    وَرْد وُرُود: -0.12
    وَرْشَة وَرَش: 0.27
    وَزَّعَ وَزَّعْ: 0.1
    وَزَّعَ ُوَزَّع: -0.08
    وَسَّعَ وَسَّع: -0.22
    وَشَل وَشَل: -0.1
    وَصَفَ وَصَف: -0.11
    وَصَفَ َصِف: 0.22
    وَصَلَ وَصَل: -0.64
    وَصَلَ وَصَلْ: 0.43
    وَصَلَ وُصِل: 0.14
    وَضَعَ وَضَع: 0.12
    وَضَعَ وُضِع: -0.09
    وَضُوء وَضُوء: 0.08
    وَضُوء وَضُوئ: 0.1
    وَعَدَ وَعَد: -0.4
    وَعَدَ َعِد: 0.36
    وَعْد وَعْد: 0.19
    وَفَاة وَفَا: 0.11
    وَفَّرَ وَفَّر: -0.16
    وَفَّرَ ُوَفِّر: -0.11
    وَفَّى ُوَفَّ: -0.15
    وَفَّى ُوَفِّ: 0.11
    وَفِيّ وَفِيّ: -0.1
    وَفْر وَفْر: 0.16
    وَقَصَ َقِص: 0.09
    وَقَفَ وَقَفْ: -0.18
    وَقَفَ َقِف: -0.09
    وَقَّعَ وَقَّع: 0.28
    وَقَّعَ وَقَّعْ: -0.31
    وَقَّفَ ُوَقِّف: 0.09
    وَقْف وَقْف: 0.12
    وَكَفَ َكِف: 0.08
    وَكَلَ وَكَلْ: 0.1
    وَكَّلَ وَكَّلْ: -0.1
    وَلَايَة وَلَاي: -0.12
    وَلَد وَلَد: -0.12
    وَلَدَ لِد: 0.09
    وَلَدَ وَلَد: 0.14
    وَلَدَ وَلَدْ: 0.09
    وَلَدَ وُلِد: -0.21
    وَلَدَ وُلِدْ: -0.17
    وَلَغَ َلَغْ: 0.1
    وَلَّدَ ُوَلِّد: -0.14
    وَلِيد وِلْدَان: 0.21
    وَلِيَ وَلِي: 0.14
    وَلِيَ َل: 0.08
    وَلِيَ َلِي: -0.08
    وَنّ وَنّ: 0.08
    وَهَبَ هَب: -0.11
    وَهَل وَهَل: 0.09
    وَهْب وَهْب: -0.14
    وَهْم وَهْم: 0.11
    وُرُود وُرُود: 0.12
    وُسْع وُسْع: 0.16
    وُضُوء وُضُوء: -0.08
    وُضُوء وُضُوئ: -0.1
    وِفْق وِفْق: -0.15
    وِفْقًا وِفْقًا: 0.13
    وِلَايَة وِلَاي: 0.08
    وِيلْز وِيلْزْ: 0.08
    يَد يَد: -0.28
    يَسَّرَ يَسَّر: 0.09
    يَسِير يَسِير: -0.16
    يَوْم يَوْم: -0.19
    يَوْمًا يَوْمًا: 0.09
    يَوْمِيّ يَوْمِيّ: 0.15
    يُونْغ يُونْغْ: -0.09
    يِن يِن: 0.09
  word name vowels endings Definite:
    + - - Ind: 0.27
    + - diptote Cons: 0.3
    + - diptote Def: -0.13
    + - diptote Ind: -0.21
    + - diptote,triptote Cons: -0.16
    + - invariable Cons: -0.17
    + - invariable Ind: 0.41
    + - triptote Def: 0.09
    + - triptote Ind: -0.19
    + free diptote Cons: 0.45
    + free diptote Def: -0.19
    + free diptote,triptote Def: -0.1
    + free invariable Cons: -0.14
    + free invariable Def: 0.31
    + free invariable Ind: -0.28
    '- - - -': -0.39
    '- - - Def': 0.22
    '- - - Ind': 0.84
    '- - aat Cons': 0.1
    '- - diptote Cons': -0.33
    '- - diptote Def': -0.33
    '- - diptote Ind': 0.31
    '- - dual Cons': 0.17
    '- - dual Ind': -0.22
    '- - five Cons': -0.15
    '- - triptote Cons': -0.14
    '- - triptote Def': -0.13
    '- - triptote Ind': 0.29
    '- - uun Def': -0.27
    '- free aat Ind': 0.08
    '- free diptote Cons': -0.31
    '- free diptote Ind': 0.31
    '- free dual Cons': -0.27
    '- free dual Def': 0.33
    '- free dual Ind': 0.09
    '- free invariable Def': -0.22
    '- free invariable Ind': 0.15
    '- free triptote Ind': 0.25
    '- free uun Def': -0.31
    '- unknown - -': 0.17
  word particle pos:
    '- ADJ': 0.11
    '- NUM': -0.17
    '- PROPN': 0.2
    '- X': 0.17
    أَثْنَاءَ ADP: 0.12
    أَلَّا SCONJ: 0.17
    أَنَا PRON: -0.38
    أَنْ SCONJ: 0.21
    أَيْ PART: 0.1
    أَيْنَ ADV: -0.12
    إِذَا SCONJ: -0.21
    إِذَنْ PART: 0.21
    الْ PART: 0.12
    بَعْدَ ADP: 0.17
    بَيْدَ SCONJ: -0.12
    بُعَيْدَ ADP: 0.09
    بِ ADP: 0.27
    ثُمَّ CCONJ: -0.1
    حَوَالَيْ ADP: -0.12
    حَوْلَ ADP: 0.09
    خَلْفَ ADP: -0.18
    سِوَى ADP: -0.22
    ضِدَّ ADP: -0.11
    ضِمْنَ ADP: 0.12
    عَلَى ADP: 0.23
    عَلَّ SCONJ: 0.09
    عَمَّا PRON: -0.22
    فِي ADP: 0.1
    قَدْ PART: -0.16
    قَلَّمَا PART: 0.17
    كَيْ SCONJ: -0.1
    كِلَا DET: -0.19
    لَدَى ADP: -0.18
    لَمَّا SCONJ: 0.18
    لَمْ PART: -0.22
    لَوْ SCONJ: -0.2
    لَوْلَا SCONJ: -0.12
    لِأَنَّ SCONJ: -0.16
    لٰكِنَّ SCONJ: -0.1
    لٰكِنْ CCONJ: -0.12
    مَا PRON: -0.17
    مَنْ PRON: 0.21
    مِنْ ADP: -0.29
    نَحْوَ ADP: 0.33
    هَلْ PART: -0.18
    هُنَا ADV: -0.09
  word particle pos proclitic enclitic ending:
    '- ADJ ADP,CCONJ,بِ,وَ none y': -0.19
    '- ADJ ADP,CCONJ,بِ,وَ none ĩ': 0.12
    '- ADJ ADP,بِ PRON y': 0.08
    '- ADJ ADP,بِ none i': 0.29
    '- ADJ ADP,بِ none y': -0.15
    '- ADJ ADP,كَ none a': 0.08
    '- ADJ ADP,كَ none i': 0.08
    '- ADJ ADP,لِ none a': -0.2
    '- ADJ ADP,لِ none ĩ': 0.21
    '- ADJ CCONJ,فَ none i': 0.09
    '- ADJ CCONJ,فَ none ã': 0.09
    '- ADJ CCONJ,وَ PRON i': 0.12
    '- ADJ CCONJ,وَ none A': -0.12
    '- ADJ CCONJ,وَ none i': 0.14
    '- ADJ CCONJ,وَ none u': -0.2
    '- ADJ CCONJ,وَ none y': -0.3
    '- ADJ CCONJ,وَ none ã': -0.1
    '- ADJ CCONJ,وَ none ũ': 0.38
    '- ADJ none PRON i': 0.14
    '- ADJ none PRON y': -0.24
    '- ADJ none none -': 0.54
    '- ADJ none none A': 0.18
    '- ADJ none none a': -0.25
    '- ADJ none none u': 0.09
    '- ADJ none none y': 0.3
    '- ADJ none none ã': -0.12
    '- ADJ none none ĩ': -0.69
    '- ADJ none none ũ': 0.37
    '- ADJ none none ỳ': 0.22
    '- ADV CCONJ,وَ none A': -0.13
    '- ADV CCONJ,وَ none u': 0.1
    '- ADV none none A': 0.41
    '- ADV none none a': 0.74
    '- ADV none none i': -1.21
    '- ADV none none u': -0.29
    '- ADV none none ã': 0.35
    '- NOUN ADP,CCONJ,بِ,وَ none y': 0.16
    '- NOUN ADP,CCONJ,كَ,وَ none i': 0.21
    '- NOUN ADP,CCONJ,كَ,وَ none ĩ': -0.17
    '- NOUN ADP,CCONJ,لِ,وَ PRON i': -0.12
    '- NOUN ADP,CCONJ,لِ,وَ none ĩ': 0.14
    '- NOUN ADP,PART,أَ,لِ none ĩ': 0.15
    '- NOUN ADP,بِ PRON b': -0.15
    '- NOUN ADP,بِ PRON d': 0.11
    '- NOUN ADP,بِ PRON i': -0.09
    '- NOUN ADP,بِ PRON y': 0.12
    '- NOUN ADP,بِ none -': 0.09
    '- NOUN ADP,بِ none a': 0.1
    '- NOUN ADP,بِ none i': -0.29
    '- NOUN ADP,بِ none o': -0.11
    '- NOUN ADP,بِ none y': 0.12
    '- NOUN ADP,بِ none ĩ': 0.27
    '- NOUN ADP,كَ PRON i': 0.16
    '- NOUN ADP,كَ none i': 0.27
    '- NOUN ADP,كَ none ĩ': -0.23
    '- NOUN ADP,لِ PRON s': -0.08
    '- NOUN ADP,لِ PRON t': -0.12
    '- NOUN ADP,لِ PRON y': 0.28
    '- NOUN ADP,لِ PRON ~': -0.15
    '- NOUN ADP,لِ none a': -0.24
    '- NOUN ADP,لِ none i': -0.21
    '- NOUN ADP,لِ none y': -0.29
    '- NOUN ADP,لِ none ĩ': 0.58
    '- NOUN CCONJ,فَ PRON a': 0.13
    '- NOUN CCONJ,فَ PRON u': -0.08
    '- NOUN CCONJ,فَ none A': -0.09
    '- NOUN CCONJ,فَ none a': 0.51
    '- NOUN CCONJ,فَ none i': 0.42
    '- NOUN CCONJ,فَ none u': -0.66
    '- NOUN CCONJ,وَ PRON a': 0.15
    '- NOUN CCONJ,وَ PRON i': -0.23
    '- NOUN CCONJ,وَ PRON o': -0.09
    '- NOUN CCONJ,وَ PRON r': -0.08
    '- NOUN CCONJ,وَ PRON t': -0.22
    '- NOUN CCONJ,وَ PRON y': 0.21
    '- NOUN CCONJ,وَ none -': -0.14
    '- NOUN CCONJ,وَ none a': -0.26
    '- NOUN CCONJ,وَ none i': -0.16
    '- NOUN CCONJ,وَ none o': 0.12
    '- NOUN CCONJ,وَ none ã': -0.16
    '- NOUN CCONJ,وَ none ũ': 0.67
    '- NOUN CCONJ,وَ none ỳ': -0.14
    '- NOUN PART,أَ none i': 0.11
    '- NOUN PART,لَ PRON u': 0.09
    '- NOUN PART,لَ none a': 0.21
    '- NOUN none PRON A': -0.35
    '- NOUN none PRON a': -0.16
    '- NOUN none PRON b': -0.53
    '- NOUN none PRON d': 0.1
    '- NOUN none PRON f': 0.15
    '- NOUN none PRON i': 0.3
    '- NOUN none PRON m': 0.29
    '- NOUN none PRON n': 0.31
    '- NOUN none PRON o': -0.14
    '- NOUN none PRON q': -0.21
    '- NOUN none PRON r': 0.09
    '- NOUN none PRON s': 0.16
    '- NOUN none PRON t': -0.36
    '- NOUN none PRON w': -0.2
    '- NOUN none PRON x': -0.15
    '- NOUN none PRON y': 0.34
    '- NOUN none PRON z': -0.13
    '- NOUN none PRON ~': -0.36
    '- NOUN none PRON ð': -0.34
    '- NOUN none PRON š': 0.11
    '- NOUN none PRON ŷ': 0.26
    '- NOUN none PRON ʕ': 0.26
    '- NOUN none PRON ḥ': 0.17
    '- NOUN none PRON ṭ': 0.08
    '- NOUN none none -': 0.54
    '- NOUN none none A': -0.53
    '- NOUN none none a': -0.3
    '- NOUN none none o': 0.12
    '- NOUN none none w': -0.12
    '- NOUN none none ĩ': -0.61
    '- NOUN none none ũ': 0.76
    '- NOUN none none ỳ': -0.22
    '- NUM ADP,بِ PRON f': 0.08
    '- NUM ADP,بِ none o': -0.08
    '- NUM ADP,لِ none ĩ': -0.08
    '- NUM CCONJ,وَ none u': -0.14
    '- NUM CCONJ,وَ none ĩ': 0.11
    '- NUM CCONJ,وَ none ũ': -0.11
    '- NUM none PRON a': 0.24
    '- NUM none PRON u': -0.28
    '- NUM none none A': -0.1
    '- NUM none none a': -0.11
    '- NUM none none i': -0.24
    '- NUM none none y': 0.08
    '- NUM none none ã': -0.28
    '- NUM none none ũ': 0.37
    '- PROPN ADP,بِ none -': 0.13
    '- PROPN ADP,بِ none o': -0.12
    '- PROPN ADP,بِ none ĩ': 0.2
    '- PROPN ADP,كَ none o': 0.1
    '- PROPN ADP,لِ none -': -0.14
    '- PROPN ADP,لِ none A': 0.08
    '- PROPN ADP,لِ none a': -0.13
    '- PROPN ADP,لِ none i': 0.36
    '- PROPN ADP,لِ none o': -0.1
    '- PROPN ADP,لِ none y': 0.12
    '- PROPN CCONJ,وَ none a': 0.17
    '- PROPN CCONJ,وَ none y': 0.09
    '- PROPN CCONJ,وَ none ĩ': 0.15
    '- PROPN CCONJ,وَ none ũ': -0.24
    '- PROPN none none -': 0.34
    '- PROPN none none A': -0.26
    '- PROPN none none o': -0.09
    '- PROPN none none u': 0.09
    '- PROPN none none w': 0.23
    '- PROPN none none y': -0.23
    '- PROPN none none ĩ': -0.13
    '- PROPN none none ỳ': 0.26
    '- VERB ADP,بِ none i': 0.31
    '- VERB ADP,بِ none ĩ': 0.15
    '- VERB ADP,لِ none i': 0.11
    '- VERB CCONJ,PART,سَ,وَ PRON u': -0.09
    '- VERB CCONJ,PART,فَ,لِ PRON o': -0.12
    '- VERB CCONJ,PART,فَ,لِ none o': -0.23
    '- VERB CCONJ,PART,لِ,وَ none o': -0.23
    '- VERB CCONJ,SCONJ,فَ,لِ PRON a': 0.12
    '- VERB CCONJ,SCONJ,فَ,لِ none a': 0.18
    '- VERB CCONJ,SCONJ,لِ,وَ none a': 0.26
    '- VERB CCONJ,فَ PRON a': -0.1
    '- VERB CCONJ,فَ PRON o': 0.23
    '- VERB CCONJ,فَ PRON u': -0.28
    '- VERB CCONJ,فَ none A': -0.12
    '- VERB CCONJ,فَ none a': -0.36
    '- VERB CCONJ,فَ none o': 0.3
    '- VERB CCONJ,فَ none u': -0.25
    '- VERB CCONJ,فَ none y': -0.1
    '- VERB CCONJ,وَ PRON A': -0.11
    '- VERB CCONJ,وَ PRON a': -0.19
    '- VERB CCONJ,وَ PRON i': 0.18
    '- VERB CCONJ,وَ PRON o': -0.19
    '- VERB CCONJ,وَ PRON u': 0.11
    '- VERB CCONJ,وَ none A': 0.2
    '- VERB CCONJ,وَ none o': -0.35
    '- VERB CCONJ,وَ none u': 0.38
    '- VERB CCONJ,وَ none ĩ': -0.09
    '- VERB CCONJ,وَ none ũ': -0.16
    '- VERB PART,أَ PRON a': 0.12
    '- VERB PART,أَ none a': 0.19
    '- VERB PART,أَ none i': -0.12
    '- VERB PART,أَ none u': 0.12
    '- VERB PART,سَ none u': -0.12
    '- VERB PART,لَ PRON a': 0.09
    '- VERB PART,لَ PRON o': 0.09
    '- VERB PART,لَ PRON u': -0.13
    '- VERB PART,لَ PRON w': -0.08
    '- VERB PART,لَ none A': -0.16
    '- VERB PART,لَ none a': -0.12
    '- VERB PART,لَ none u': 0.13
    '- VERB none PRON a': -0.12
    '- VERB none PRON i': 0.24
    '- VERB none PRON o': -0.14
    '- VERB none PRON r': -0.09
    '- VERB none PRON w': 0.24
    '- VERB none PRON ʕ': -0.08
    '- VERB none none A': 0.35
    '- VERB none none u': 0.15
    '- VERB none none w': -0.13
    '- VERB none none y': 0.13
    '- VERB none none ã': -0.45
    '- VERB none none ũ': 0.08
    '- VERB none none ỳ': -0.48
    '- X none none o': 0.17
    أَثْنَاءَ ADP none none a: 0.12
    أَلَا PART CCONJ,وَ none A: 0.09
    أَلَا PART none none A: -0.14
    أَلَّا SCONJ CCONJ,وَ none A: -0.09
    أَلَّا SCONJ none none A: 0.24
    أَمَّا CCONJ none none A: -0.09
    أَنَا PRON CCONJ,وَ none A: -0.14
    أَنَا PRON none none A: -0.26
    أَنَّ SCONJ CCONJ,وَ none A: 0.14
    أَنَّ SCONJ CCONJ,وَ none a: -0.16
    أَنَّ SCONJ none none A: 0.26
    أَنْ SCONJ ADP,لِ none o: 0.16
    أَنْ SCONJ CCONJ,وَ none o: 0.16
    أَنْتَ PRON CCONJ,وَ none a: -0.15
    أَنْتَ PRON CCONJ,وَ none i: 0.15
    أَنْتَ PRON none none a: 0.11
    أَنْتَ PRON none none i: -0.11
    أَيْ PART none none o: 0.1
    أَيْنَ ADV none none a: -0.12
    إِذَا SCONJ none none A: -0.12
    إِذَنْ PART none none A: 0.12
    إِنَّ SCONJ CCONJ,وَ none a: 0.22
    إِنَّ SCONJ none none a: -0.14
    إِنْ SCONJ CCONJ,وَ none o: -0.22
    إِنْ SCONJ none none o: 0.14
    الْ PART CCONJ,وَ none o: 0.12
    بَعْدَ ADP CCONJ,وَ none a: -0.12
    بَعْدَ ADP PART,أَ none a: 0.17
    بَعْدَ ADP none PRON a: -0.15
    بَعْدَ ADP none none i: 0.27
    بَيْدَ SCONJ none none a: -0.12
    بَيْنَ ADP none PRON i: -0.16
    بَيْنَ ADP none none a: 0.34
    بَيْنَ ADP none none i: -0.15
    بُعَيْدَ ADP none none a: 0.09
    بِ ADP CCONJ,PART,أَ,وَ PRON i: 0.08
    بِ ADP PART,أَ PRON b: 0.14
    بِ ADP none PRON b: 0.38
    بِ ADP none PRON i: -0.32
    تَحْتَ ADP CCONJ,فَ none a: 0.21
    تَحْتَ ADP none none a: -0.23
    ثُمَّ CCONJ none none a: -0.1
    حَوَالَيْ ADP none none o: -0.12
    حَوْلَ ADP CCONJ,وَ none a: 0.14
    حَوْلَ ADP none PRON a: -0.08
    خَلْفَ ADP none PRON f: -0.09
    دُونَ ADP ADP,بِ none i: -0.08
    دُونَ ADP none none a: 0.38
    دُونَ ADP none none i: -0.29
    رُبَّ ADP CCONJ,وَ none a: -0.08
    سِوَى ADP none none ỳ: -0.16
    ضِدَّ ADP none none a: -0.11
    ضِمْنَ ADP none PRON a: 0.14
    عَلَى ADP PART,أَ none ỳ: 0.38
    عَلَّ SCONJ none PRON a: 0.09
    عَمَّا PRON none none A: -0.22
    فِي ADP CCONJ,وَ PRON y: 0.16
    فِي ADP none PRON y: 0.81
    فِي ADP none none y: -0.81
    قَبْلَ ADP none none a: -0.15
    قَبْلَ ADP none none i: 0.2
    قَدْ PART PART,لَ none o: -0.13
    قَلَّمَا PART none none A: 0.17
    كَمْ ADV PART,لَ none o: 0.08
    كَمْ ADV none none o: -0.12
    كِلَا DET none PRON o: -0.14
    لَا PART ADP,بِ none A: -0.14
    لَا PART CCONJ,PART,أَ,وَ none A: 0.33
    لَا PART CCONJ,فَ none A: -0.09
    لَا PART PART,أَ none A: -0.12
    لَدَى ADP none PRON y: -0.21
    لَمَّا SCONJ CCONJ,وَ none A: -0.31
    لَمَّا SCONJ none none A: 0.45
    لَمْ PART CCONJ,وَ none o: -0.12
    لَمْ PART none none o: -0.08
    لَوْ SCONJ none none o: -0.08
    لَوْلَا SCONJ none none A: -0.12
    لِ ADP CCONJ,PART,أَ,وَ none i: 0.37
    لِ ADP none PRON a: -0.32
    لِ ADP none PRON l: -0.22
    لِأَنَّ SCONJ none none a: -0.16
    لِمَ PRON CCONJ,وَ none a: 0.12
    لٰكِنَّ SCONJ none none a: -0.08
    لٰكِنْ CCONJ none none o: -0.1
    مَا PART CCONJ,فَ none A: -0.08
    مَا PART CCONJ,وَ none A: 0.16
    مَا PART PART,لَ none A: -0.41
    مَا PART none none A: 0.2
    مَا PRON ADP,CCONJ,لِ,وَ none A: 0.28
    مَا PRON ADP,لِ none A: -0.08
    مَا PRON CCONJ,وَ none A: -0.16
    مَا PRON none none A: -0.2
    مَعَ ADP PART,لَ none a: 0.18
    مَنْ PRON ADP,لِ none o: -0.09
    مَنْ PRON CCONJ,فَ none o: -0.13
    مَنْ PRON CCONJ,وَ none o: 0.16
    مَنْ PRON none none o: 0.34
    مِنْ ADP CCONJ,فَ none o: 0.13
    مِنْ ADP CCONJ,وَ none o: -0.16
    مِنْ ADP PART,أَ none o: 0.12
    مِنْ ADP PART,لَ none o: 0.09
    مِنْ ADP none PRON n: -0.08
    مِنْ ADP none PRON o: -0.12
    مِنْ ADP none none o: -0.34
    نَحْوَ ADP none PRON a: 0.15
    نَحْوَ ADP none none a: 0.21
    هَلْ PART CCONJ,وَ none o: -0.12
    هُنَا ADV none none A: -0.09
    هُوَ PRON CCONJ,PART,أَ,فَ none o: 0.08
    هُوَ PRON CCONJ,فَ none o: -0.16
    هُوَ PRON PART,أَ none o: 0.17
    هُوَ PRON none none o: 0.15
  word passive_as_a_rule Voice:
    + Act: 0.1
    + Pass: -0.96
    '- -': 0.19
    '- Act': -0.14
    '- Pass': 0.59
  word pos VerbForm Voice Derivation:
    ADJ - - -: 0.11
    ADP - - -: -0.08
    CCONJ - - -: -0.23
    DET - - -: -0.18
    NOUN - - Dim: 0.1
    NOUN - - Nisba: 0.12
    NUM - - -: -0.17
    PRON - - -: -0.1
    PROPN - - -: 0.08
    PROPN - - Nisba: 0.46
    SCONJ - - -: -0.18
    VERB Fin Act -: -0.18
    VERB Part Pass -: -0.15
    VERB Vnoun - -: 0.33
    X - - -: 0.17
  word tag Case Definite suffixed:
    '- - - +': -0.17
    adjective - Def -: -0.12
    adjective - Ind -: 0.12
    adjective Acc Cons -: -0.09
    adjective Gen Cons +: 0.29
    adjective Gen Cons -: 0.14
    adjective Gen Def -: -0.17
    adjective Gen Ind -: 0.2
    coordinator - - -: -0.1
    demonstrative Nom - -: -0.09
    imperative - - +: -0.18
    imperative - - -: -0.11
    kana - - -: -0.09
    name - Cons -: -0.14
    name - Def -: 0.35
    name - Ind -: -0.24
    name Acc Cons -: 0.23
    name Acc Def -: -0.28
    name Acc Ind -: 0.11
    name Gen Cons -: 0.24
    name Gen Def -: -0.08
    name Nom Cons -: -0.12
    noun Acc Cons +: -0.16
    noun Acc Cons -: -0.18
    noun Gen Cons +: -0.08
    noun Gen Ind -: 0.51
    noun Nom Cons -: -0.18
    noun Nom Ind -: 0.14
    numeral Acc Cons +: 0.22
    numeral Acc Cons -: -0.18
    numeral Gen Cons +: 0.16
    numeral Gen Def -: -0.21
    numeral Gen Ind -: 0.14
    numeral Nom Cons +: -0.26
    numeral Nom Cons -: -0.16
    numeral Nom Def -: 0.24
    pronoun - - -: -0.27
  word tag Mood proclitic:
    '- - ADP,بِ': -0.12
    '- - CCONJ,PART,أَ,وَ': 0.36
    '- - CCONJ,فَ': -0.21
    '- - CCONJ,وَ': -0.16
    '- - PART,أَ': -0.12
    '- - PART,لَ': -0.52
    '- - none': 0.11
    adjective - ADP,بِ: 0.41
    adjective - ADP,كَ: 0.13
    adjective - CCONJ,فَ: 0.18
    adjective - PART,لَ: 0.12
    adverb - PART,لَ: 0.08
    coordinator - none: -0.1
    free_relative - ADP,CCONJ,لِ,وَ: 0.28
    free_relative - ADP,لِ: -0.17
    free_relative - CCONJ,فَ: -0.17
    free_relative - none: 0.14
    imperative Imp CCONJ,فَ: -0.48
    imperfect Enr none: 0.12
    imperfect Ind CCONJ,PART,سَ,وَ: -0.15
    imperfect Ind CCONJ,فَ: -0.12
    imperfect Ind CCONJ,وَ: 0.29
    imperfect Ind PART,سَ: -0.2
    imperfect Ind PART,لَ: 0.13
    imperfect Ind SCONJ,لِ: 0.34
    imperfect Ind none: 0.47
    imperfect Jus CCONJ,PART,فَ,لِ: -0.35
    imperfect Jus CCONJ,PART,لِ,وَ: -0.23
    imperfect Jus CCONJ,فَ: 0.17
    imperfect Jus CCONJ,وَ: 0.15
    imperfect Jus PART,لِ: 0.09
    imperfect Jus SCONJ,لِ: 0.41
    imperfect Jus none: -0.71
    imperfect Sub CCONJ,SCONJ,فَ,لِ: 0.27
    imperfect Sub CCONJ,SCONJ,لِ,وَ: 0.18
    imperfect Sub CCONJ,فَ: 0.12
    imperfect Sub CCONJ,وَ: -0.57
    imperfect Sub SCONJ,لِ: -0.56
    imperfect Sub none: -0.44
    inna - none: -0.12
    kana - CCONJ,وَ: -0.09
    kana - PART,لَ: -0.1
    kana - none: -0.15
    kana Imp CCONJ,فَ: -0.14
    kana Ind CCONJ,PART,فَ,لِ: 0.15
    kana Ind CCONJ,فَ: 0.15
    kana Ind none: 0.53
    kana Jus CCONJ,PART,فَ,لِ: -0.22
    kana Jus SCONJ,لِ: 0.26
    kana Jus none: -0.12
    kana Sub CCONJ,PART,فَ,لِ: 0.08
    kana Sub SCONJ,لِ: -0.28
    kana Sub none: -0.34
    name - ADP,بِ: 0.11
    name - ADP,كَ: 0.09
    name - ADP,لِ: 0.14
    name - none: 0.11
    noun - ADP,CCONJ,بِ,وَ: 0.3
    noun - ADP,PART,أَ,لِ: 0.15
    noun - ADP,بِ: 0.16
    noun - ADP,كَ: 0.15
    noun - CCONJ,فَ: 0.33
    noun - PART,أَ: 0.15
    noun - PART,لَ: 0.39
    numeral - ADP,لِ: -0.09
    numeral - none: -0.14
    perfect - CCONJ,PART,لَ,وَ: 0.08
    perfect - CCONJ,فَ: -0.2
    perfect - CCONJ,وَ: -0.14
    perfect - PART,أَ: 0.26
    perfect - PART,لَ: -0.24
    perfect - none: 0.1
    preposition - ADP,بِ: -0.08
    preposition - CCONJ,PART,أَ,وَ: 0.52
    preposition - CCONJ,فَ: 0.14
    preposition - CCONJ,وَ: -0.21
    preposition - PART,أَ: 0.71
    preposition - PART,لَ: 0.27
    preposition - none: -0.63
    pronoun - CCONJ,PART,أَ,فَ: 0.08
    pronoun - CCONJ,وَ: -0.27
    pronoun - PART,أَ: 0.17
    pronoun - none: -0.14
  word tag Number Gender endings:
    '- Dual Masc -': -0.19
    adjective - - -: 0.54
    adjective Dual Fem dual: -0.08
    adjective Dual Masc dual: -0.28
    adjective Plur Fem aat: -0.51
    adjective Plur Fem diptote: 0.18
    adjective Plur Fem triptote: 0.65
    adjective Plur Fem uun: 0.29
    adjective Plur Masc aat: 1.06
    adjective Plur Masc diptote: -0.33
    adjective Plur Masc uun: -0.71
    adjective Sing Fem aat: 0.27
    adjective Sing Fem diptote: 0.4
    adjective Sing Fem dual: 0.73
    adjective Sing Fem uun: 0.52
    adjective Sing Masc diptote: -0.43
    adjective Sing Masc dual: 0.57
    adjective Sing Masc invariable: -0.09
    adjective Sing Masc triptote: -0.15
    adjective Sing Masc uun: 0.76
    coordinator - - -: -0.1
    demonstrative Dual Masc -: -0.17
    demonstrative Plur - -: -0.9
    demonstrative Plur Fem -: 0.55
    demonstrative Plur Masc -: 0.58
    demonstrative Sing Fem -: 0.21
    demonstrative Sing Masc -: -0.32
    imperative Dual - -: -0.29
    imperative Plur Fem -: -0.15
    imperative Plur Masc -: -0.36
    imperative Sing Fem -: -0.12
    imperative Sing Masc -: 0.35
    imperfect Dual - -: -0.19
    imperfect Dual Masc -: -0.57
    imperfect Plur - -: 0.7
    imperfect Plur Fem -: -0.14
    imperfect Plur Masc -: -0.79
    imperfect Sing Fem -: 0.32
    inna - - -: -0.11
    kana Dual Fem -: -0.09
    kana Plur - -: 0.17
    kana Plur Fem -: 0.1
    kana Plur Masc -: -0.56
    kana Sing Fem -: 0.24
    kana Sing Masc -: -0.08
    name - - -: 0.27
    name Sing Fem diptote: -0.27
    name Sing Fem invariable: -0.33
    name Sing Fem triptote: 0.37
    name Sing Masc diptote: 0.36
    name Sing Masc diptote,triptote: -0.2
    name Sing Masc invariable: 0.15
    name Sing Masc triptote: -0.21
    noun - - -: 0.47
    noun Dual Masc dual: -0.15
    noun Plur Fem diptote: -0.34
    noun Plur Fem triptote: 0.52
    noun Plur Fem uun: -0.42
    noun Plur Masc aat: -0.28
    noun Plur Masc diptote: -0.26
    noun Plur Masc triptote: 0.4
    noun Plur Masc uun: -0.22
    noun Sing Masc diptote: 0.46
    noun Sing Masc five: -0.15
    noun Sing Masc triptote: -0.11
    numeral Plur Fem aat: -0.4
    numeral Plur Fem uun: 0.47
    numeral Plur Masc aat: 0.48
    numeral Plur Masc uun: -0.44
    numeral Sing Masc triptote: -0.19
    perfect Plur - -: 0.18
    perfect Plur Fem -: -0.12
    perfect Plur Masc -: -0.71
    perfect Sing Fem -: 0.33
    preposition - - -: -0.08
    pronoun Plur Masc -: 0.14
    pronoun Sing - -: -0.38
    relative Dual Fem -: -0.17
    relative Dual Masc -: -0.3
    relative Plur Fem -: 0.38
  word tag Voice Measure:
    '- - -': -0.19
    adjective - -: 0.14
    adjective Act 1: 0.2
    adjective Act 10: -0.14
    adjective Act 2: 0.45
    adjective Act 3: 0.24
    adjective Act 4: -0.42
    adjective Act 5: -0.08
    adjective Act 6: -0.12
    adjective Act 7: -0.16
    adjective Act 8: -0.09
    adjective Pass 1: -0.17
    adjective Pass 2: -0.27
    adjective Pass 3: 0.23
    adjective Pass 5: 0.16
    adjective Pass 6: 0.09
    coordinator - -: -0.1
    imperative Act 1: -0.12
    imperative Act 10: -0.24
    imperative Act 2: 0.15
    imperative Act 3: -0.1
    imperative Act 4: 0.12
    imperative Act 5: -0.3
    imperative Act 6: -0.15
    imperative Act 7: 0.2
    imperative Act 9: 0.09
    imperfect Act 2: 0.13
    imperfect Act 4: 0.26
    imperfect Act 5: -0.4
    imperfect Act 6: -0.22
    imperfect Act 7: -0.12
    imperfect Act 8: -0.23
    imperfect Act Q1: 0.18
    imperfect Pass 2: -0.42
    imperfect Pass 5: 0.23
    imperfect Pass 6: 0.22
    imperfect Pass 7: 0.09
    imperfect Pass 8: 0.11
    inna - -: -0.11
    name - -: 0.2
    noun - 1: 0.34
    noun - 3: 0.21
    noun - 5: -0.11
    noun - 6: -0.29
    numeral - -: -0.17
    perfect Act 10: -0.23
    perfect Act 2: 0.17
    perfect Act 3: 0.16
    perfect Act 4: -0.25
    perfect Act 7: -0.28
    perfect Act 9: -0.09
    perfect Act Q1: 0.17
    perfect Pass 1: -0.08
    perfect Pass 10: 0.26
    perfect Pass 2: -0.08
    perfect Pass 3: 0.17
    perfect Pass 4: -0.23
    perfect Pass 5: 0.21
    perfect Pass 7: 0.09
    perfect Pass Q1: -0.17
    preposition - -: -0.08
    pronoun - -: -0.27
  word tag Voice Person Gender Number:
    '- - - Masc Dual': -0.19
    adjective - - - -: 0.54
    adjective - - Fem Dual: -0.13
    adjective - - Fem Plur: 0.1
    adjective - - Fem Sing: 0.2
    adjective - - Masc Dual: -0.15
    adjective - - Masc Plur: -0.38
    adjective Act - Fem Plur: 0.27
    adjective Act - Fem Sing: 0.16
    adjective Act - Masc Dual: -0.14
    adjective Act - Masc Plur: -0.16
    adjective Pass - Fem Sing: 0.15
    adjective Pass - Masc Dual: -0.13
    adjective Pass - Masc Plur: 0.09
    adjective Pass - Masc Sing: -0.29
    coordinator - - - -: -0.1
    demonstrative - - - Plur: -0.9
    demonstrative - - Fem Plur: 0.55
    demonstrative - - Fem Sing: 0.21
    demonstrative - - Masc Dual: -0.17
    demonstrative - - Masc Plur: 0.58
    demonstrative - - Masc Sing: -0.32
    imperative Act 2 - Dual: -0.29
    imperative Act 2 Fem Plur: -0.15
    imperative Act 2 Fem Sing: -0.12
    imperative Act 2 Masc Plur: -0.36
    imperative Act 2 Masc Sing: 0.35
    imperfect Act 1 - Plur: 0.44
    imperfect Act 1 - Sing: -0.18
    imperfect Act 2 - Dual: -0.23
    imperfect Act 2 Fem Plur: 0.19
    imperfect Act 2 Fem Sing: -0.27
    imperfect Act 2 Masc Plur: -0.1
    imperfect Act 2 Masc Sing: -0.19
    imperfect Act 3 Fem Plur: -0.22
    imperfect Act 3 Fem Sing: 0.39
    imperfect Act 3 Masc Dual: -0.53
    imperfect Act 3 Masc Plur: -0.75
    imperfect Pass 1 - Plur: 0.32
    imperfect Pass 1 - Sing: 0.49
    imperfect Pass 2 Fem Sing: 0.1
    imperfect Pass 2 Masc Sing: -0.13
    imperfect Pass 3 Fem Dual: 0.1
    imperfect Pass 3 Fem Sing: -0.21
    imperfect Pass 3 Masc Sing: -0.11
    inna - - - -: -0.11
    kana Act 1 - Plur: 0.17
    kana Act 2 Fem Sing: -0.15
    kana Act 2 Masc Sing: 0.27
    kana Act 3 Fem Dual: -0.09
    kana Act 3 Fem Plur: 0.11
    kana Act 3 Fem Sing: 0.27
    kana Act 3 Masc Plur: -0.56
    kana Act 3 Masc Sing: -0.22
    name - - - -: 0.27
    name - - Fem Sing: -0.41
    name - - Masc Sing: 0.22
    noun - - - -: 0.47
    noun - - Masc Dual: -0.15
    numeral - - Fem Plur: 0.11
    numeral - - Masc Sing: -0.19
    perfect Act 1 - Plur: 0.12
    perfect Act 2 Fem Sing: -0.63
    perfect Act 2 Masc Sing: 0.12
    perfect Act 3 Fem Plur: -0.15
    perfect Act 3 Fem Sing: 0.39
    perfect Act 3 Masc Dual: -0.13
    perfect Act 3 Masc Plur: -0.49
    perfect Pass 1 - Plur: 0.1
    perfect Pass 2 Masc Sing: 0.12
    perfect Pass 3 Fem Sing: 0.12
    perfect Pass 3 Masc Dual: 0.1
    perfect Pass 3 Masc Plur: -0.36
    perfect Pass 3 Masc Sing: -0.2
    preposition - - - -: -0.08
    pronoun - 1 - Sing: -0.38
    pronoun - 3 Masc Plur: 0.14
    relative - - Fem Dual: -0.17
    relative - - Fem Plur: 0.38
    relative - - Masc Dual: -0.3
  word tag enclitic Number:
    '- PRON Dual': -0.17
    adjective PRON Plur: -0.08
    adjective PRON Sing: 0.35
    adjective none -: 0.54
    adjective none Dual: -0.31
    adjective none Plur: -0.21
    adjective none Sing: 0.11
    coordinator none -: -0.1
    demonstrative none Dual: -0.2
    demonstrative none Plur: 0.21
    imperative PRON Sing: -0.15
    imperative none Dual: -0.25
    imperative none Plur: -0.47
    imperative none Sing: 0.34
    imperfect PRON Dual: -0.12
    imperfect PRON Plur: -0.36
    imperfect PRON Sing: 0.26
    imperfect none Dual: -0.72
    imperfect none Plur: -0.33
    imperfect none Sing: 0.53
    kana none Dual: -0.11
    kana none Plur: -0.31
    kana none Sing: 0.2
    name none -: 0.27
    name none Sing: -0.09
    noun PRON Dual: -0.42
    noun PRON Sing: -0.11
    noun none -: 0.47
    numeral PRON Sing: 0.13
    numeral none Plur: 0.11
    numeral none Sing: -0.32
    perfect PRON Dual: -0.19
    perfect none Plur: -0.59
    perfect none Sing: 0.21
    pronoun none Plur: 0.1
    pronoun none Sing: -0.41
    relative none Dual: -0.47
    relative none Plur: 0.3
  word tag endings vowels ends_in_sukun:
    '- - - +': -0.33
    '- - - -': 0.12
    '- - unknown +': 0.17
    adjective - - -: 0.54
    adjective aat - -: 0.48
    adjective diptote - -: -0.24
    adjective dual - -: 0.12
    adjective dual free -: 0.26
    adjective invariable free -: -0.09
    adjective triptote free -: -0.16
    adjective uun - -: -0.08
    adjective uun free -: 0.1
    adverb - - +: -0.08
    coordinator - - -: -0.1
    free_relative - - +: 0.21
    free_relative - - -: -0.29
    imperative - - -: -0.24
    imperfect - - +: -0.41
    imperfect - - -: 0.17
    inna - - -: -0.11
    name - - -: 0.27
    name diptote - -: -0.1
    name diptote free -: 0.17
    name diptote,triptote - -: -0.13
    name diptote,triptote free -: -0.14
    name invariable - -: 0.28
    name invariable free +: -0.22
    name triptote - -: -0.11
    noun - - -: 0.47
    noun aat - -: -0.27
    noun aat free -: 0.15
    noun dual - +: 0.12
    noun dual - -: -0.27
    noun dual free +: -0.2
    noun five - -: -0.15
    noun triptote free -: 0.43
    noun uun - -: -0.21
    noun uun free -: -0.41
    numeral aat - -: 0.09
    numeral dual - +: -0.12
    numeral dual - -: 0.09
    numeral triptote - -: -0.22
    preposition - - +: -0.34
    preposition - - -: 0.21
    pronoun - - +: 0.14
    pronoun - - -: -0.41
  word tag pos guess:
    '- CCONJ -': -0.15
    '- DET -': -0.23
    '- SCONJ -': -0.14
    '- X -': 0.17
    adjective ADJ yes: 0.54
    adjective NOUN -: 0.12
    coordinator CCONJ -: -0.1
    imperative VERB -: -0.17
    inna SCONJ -: -0.11
    kana VERB -: -0.11
    name PROPN yes: 0.27
    noun NOUN -: -0.15
    noun NOUN yes: 0.47
    noun VERB -: 0.33
    numeral NUM -: -0.17
    preposition ADP -: -0.08
    pronoun PRON -: -0.27
  word tag proclitic:
    '- ADP,بِ': -0.12
    '- CCONJ,PART,أَ,وَ': 0.36
    '- CCONJ,فَ': -0.21
    '- CCONJ,وَ': -0.16
    '- PART,أَ': -0.12
    '- PART,لَ': -0.52
    '- none': 0.11
    adjective ADP,بِ: 0.41
    adjective ADP,كَ: 0.13
    adjective CCONJ,فَ: 0.18
    adjective PART,لَ: 0.12
    adverb PART,لَ: 0.08
    coordinator none: -0.1
    free_relative ADP,CCONJ,لِ,وَ: 0.28
    free_relative ADP,لِ: -0.17
    free_relative CCONJ,فَ: -0.17
    free_relative none: 0.14
    imperative CCONJ,فَ: -0.48
    imperfect CCONJ,PART,سَ,وَ: -0.15
    imperfect CCONJ,PART,فَ,لِ: -0.35
    imperfect CCONJ,PART,لِ,وَ: -0.23
    imperfect CCONJ,SCONJ,فَ,لِ: 0.32
    imperfect CCONJ,SCONJ,لِ,وَ: 0.26
    imperfect CCONJ,فَ: 0.11
    imperfect PART,سَ: -0.12
    imperfect PART,لَ: 0.13
    imperfect PART,لِ: 0.09
    imperfect none: -0.15
    inna none: -0.12
    kana CCONJ,فَ: -0.08
    name ADP,بِ: 0.11
    name ADP,كَ: 0.09
    name ADP,لِ: 0.14
    name none: 0.11
    noun ADP,CCONJ,بِ,وَ: 0.3
    noun ADP,PART,أَ,لِ: 0.15
    noun ADP,بِ: 0.16
    noun ADP,كَ: 0.15
    noun CCONJ,فَ: 0.33
    noun PART,أَ: 0.15
    noun PART,لَ: 0.39
    numeral ADP,لِ: -0.09
    numeral none: -0.14
    perfect CCONJ,PART,لَ,وَ: 0.08
    perfect CCONJ,فَ: -0.2
    perfect CCONJ,وَ: -0.14
    perfect PART,أَ: 0.26
    perfect PART,لَ: -0.24
    perfect none: 0.1
    preposition ADP,بِ: -0.08
    preposition CCONJ,PART,أَ,وَ: 0.52
    preposition CCONJ,فَ: 0.14
    preposition CCONJ,وَ: -0.21
    preposition PART,أَ: 0.71
    preposition PART,لَ: 0.27
    preposition none: -0.63
    pronoun CCONJ,PART,أَ,فَ: 0.08
    pronoun CCONJ,وَ: -0.27
    pronoun PART,أَ: 0.17
    pronoun none: -0.14
  word tag proclitic Case state:
    '- ADP,بِ - -': -0.12
    '- CCONJ,PART,أَ,وَ - -': 0.36
    '- CCONJ,فَ - -': -0.21
    '- CCONJ,وَ - -': -0.16
    '- PART,أَ - -': -0.12
    '- PART,لَ - -': -0.52
    '- none - -': 0.23
    '- none - suffixed': -0.17
    adjective ADP,CCONJ,بِ,وَ Gen definite: -0.16
    adjective ADP,CCONJ,بِ,وَ Gen indefinite: 0.12
    adjective ADP,بِ Gen construct: -0.09
    adjective ADP,بِ Gen definite: 0.17
    adjective ADP,بِ Gen indefinite: 0.15
    adjective ADP,بِ Gen suffixed: 0.12
    adjective ADP,كَ Gen construct: 0.08
    adjective ADP,لِ Gen indefinite: 0.11
    adjective CCONJ,فَ Acc definite: 0.1
    adjective CCONJ,فَ Acc indefinite: 0.12
    adjective CCONJ,فَ Nom definite: -0.11
    adjective CCONJ,وَ Acc construct: 0.18
    adjective CCONJ,وَ Acc definite: -0.09
    adjective CCONJ,وَ Acc indefinite: -0.15
    adjective CCONJ,وَ Gen construct: 0.12
    adjective CCONJ,وَ Gen indefinite: -0.23
    adjective CCONJ,وَ Gen suffixed: 0.2
    adjective CCONJ,وَ Nom construct: -0.42
    adjective CCONJ,وَ Nom definite: 0.08
    adjective CCONJ,وَ Nom indefinite: 0.08
    adjective CCONJ,وَ Nom suffixed: 0.1
    adjective none - definite: -0.12
    adjective none - indefinite: 0.12
    adjective none Acc construct: -0.15
    adjective none Gen construct: 0.15
    adjective none Gen definite: -0.2
    adjective none Gen indefinite: 0.15
    adjective none Gen suffixed: 0.12
    adjective none Nom construct: 0.2
    adjective none Nom indefinite: -0.09
    adverb PART,لَ - -: 0.08
    coordinator none - -: -0.1
    demonstrative CCONJ,فَ Nom definite: -0.08
    demonstrative CCONJ,وَ Acc definite: 0.2
    demonstrative CCONJ,وَ Gen definite: 0.11
    demonstrative CCONJ,وَ Nom definite: -0.27
    demonstrative none Acc definite: -0.13
    demonstrative none Gen definite: 0.08
    free_relative ADP,CCONJ,لِ,وَ - -: 0.28
    free_relative ADP,لِ - -: -0.17
    free_relative CCONJ,فَ - -: -0.17
    free_relative none - -: 0.14
    imperative CCONJ,فَ - -: -0.34
    imperative CCONJ,فَ - suffixed: -0.21
    imperative CCONJ,وَ - -: 0.08
    imperative CCONJ,وَ - suffixed: -0.12
    imperfect CCONJ,PART,سَ,وَ - suffixed: -0.12
    imperfect CCONJ,PART,فَ,لِ - -: -0.24
    imperfect CCONJ,PART,فَ,لِ - suffixed: -0.12
    imperfect CCONJ,PART,لِ,وَ - -: -0.23
    imperfect CCONJ,SCONJ,فَ,لِ - -: 0.21
    imperfect CCONJ,SCONJ,فَ,لِ - suffixed: 0.12
    imperfect CCONJ,SCONJ,لِ,وَ - -: 0.26
    imperfect CCONJ,فَ - -: 0.16
    imperfect PART,سَ - -: -0.12
    imperfect PART,لَ - -: 0.13
    imperfect PART,لِ - -: 0.09
    imperfect none - -: -0.15
    inna none - -: -0.14
    kana CCONJ,فَ - -: -0.08
    name ADP,بِ Gen construct: 0.14
    name ADP,كَ Gen definite: 0.09
    name ADP,لِ Gen construct: 0.23
    name CCONJ,وَ Acc definite: -0.11
    name CCONJ,وَ Gen construct: 0.12
    name CCONJ,وَ Gen definite: -0.21
    name CCONJ,وَ Nom construct: -0.11
    name CCONJ,وَ Nom definite: 0.15
    name none - construct: -0.17
    name none Acc construct: 0.23
    name none Nom definite: -0.11
    noun ADP,CCONJ,بِ,وَ Gen definite: 0.16
    noun ADP,CCONJ,بِ,وَ Nom suffixed: 0.09
    noun ADP,CCONJ,كَ,وَ Gen construct: 0.15
    noun ADP,CCONJ,كَ,وَ Gen indefinite: -0.17
    noun ADP,CCONJ,لِ,وَ Gen indefinite: 0.14
    noun ADP,CCONJ,لِ,وَ Gen suffixed: -0.17
    noun ADP,PART,أَ,لِ Gen indefinite: 0.15
    noun ADP,بِ Acc indefinite: 0.7
    noun ADP,بِ Gen construct: -0.15
    noun ADP,بِ Gen indefinite: -0.46
    noun ADP,بِ Nom indefinite: 0.94
    noun ADP,كَ Gen construct: 0.21
    noun ADP,كَ Gen definite: 0.08
    noun ADP,كَ Gen indefinite: -0.33
    noun ADP,كَ Gen suffixed: 0.16
    noun ADP,كَ Nom indefinite: 0.13
    noun ADP,لِ Acc indefinite: 0.36
    noun ADP,لِ Gen construct: -0.22
    noun ADP,لِ Gen definite: -0.23
    noun ADP,لِ Gen indefinite: 0.36
    noun CCONJ,فَ Acc construct: 0.14
    noun CCONJ,فَ Acc definite: 0.36
    noun CCONJ,فَ Acc suffixed: 0.13
    noun CCONJ,فَ Gen construct: 0.4
    noun CCONJ,فَ Gen definite: 0.12
    noun CCONJ,فَ Gen indefinite: 0.12
    noun CCONJ,فَ Nom construct: -0.16
    noun CCONJ,فَ Nom definite: -0.56
    noun CCONJ,فَ Nom indefinite: -0.09
    noun CCONJ,فَ Nom suffixed: -0.08
    noun CCONJ,وَ Gen construct: -0.12
    noun CCONJ,وَ Nom definite: -0.1
    noun CCONJ,وَ Nom indefinite: 0.22
    noun CCONJ,وَ Nom suffixed: -0.24
    noun PART,أَ Gen construct: 0.11
    noun PART,لَ Acc construct: 0.21
    noun PART,لَ Nom suffixed: 0.09
    noun none Acc construct: -0.24
    noun none Acc indefinite: -0.21
    noun none Acc suffixed: -0.26
    noun none Gen indefinite: 0.53
    noun none Gen suffixed: 0.15
    noun none Nom construct: -0.23
    numeral ADP,بِ Gen suffixed: 0.08
    numeral ADP,لِ Gen construct: 0.08
    numeral ADP,لِ Gen definite: -0.09
    numeral ADP,لِ Gen indefinite: -0.08
    numeral CCONJ,وَ Acc indefinite: -0.11
    numeral CCONJ,وَ Gen construct: 0.14
    numeral CCONJ,وَ Gen indefinite: 0.11
    numeral CCONJ,وَ Nom construct: -0.14
    numeral CCONJ,وَ Nom definite: 0.08
    numeral none Acc construct: -0.17
    numeral none Acc suffixed: 0.22
    numeral none Gen definite: -0.12
    numeral none Gen suffixed: 0.09
    numeral none Nom definite: 0.19
    numeral none Nom suffixed: -0.26
    perfect CCONJ,فَ - -: -0.26
    perfect CCONJ,وَ - suffixed: -0.09
    perfect PART,أَ - -: 0.16
    perfect PART,أَ - suffixed: 0.12
    perfect PART,لَ - -: -0.24
    perfect none - -: 0.09
    preposition ADP,بِ - -: -0.08
    preposition CCONJ,PART,أَ,وَ - -: 0.37
    preposition CCONJ,PART,أَ,وَ - suffixed: 0.19
    preposition CCONJ,فَ - -: 0.24
    preposition CCONJ,فَ - suffixed: -0.12
    preposition CCONJ,وَ - -: -0.27
    preposition CCONJ,وَ - suffixed: 0.09
    preposition PART,أَ - -: 0.61
    preposition PART,أَ - suffixed: 0.14
    preposition PART,لَ - -: 0.27
    preposition none - -: -0.5
    preposition none - suffixed: -0.21
    pronoun CCONJ,PART,أَ,فَ - definite: 0.08
    pronoun CCONJ,وَ - definite: -0.27
    pronoun PART,أَ - definite: 0.17
    pronoun none - definite: -0.14
  word tag role Case state:
    '- - - suffixed': -0.17
    adjective - - definite: -0.12
    adjective - - indefinite: 0.12
    adjective - Acc suffixed: 0.11
    adjective - Gen construct: 0.23
    adjective - Nom construct: 0.24
    adjective - Nom indefinite: -0.08
    adjective - Nom suffixed: 0.42
    adjective elative Acc construct: 0.15
    adjective elative Acc definite: 0.12
    adjective elative Acc indefinite: -0.08
    adjective elative Gen construct: -0.13
    adjective elative Gen suffixed: 0.24
    adjective elative Nom construct: -0.29
    adjective elative Nom definite: -0.4
    adjective elative Nom suffixed: -0.38
    adjective human Acc construct: 0.17
    adjective human Acc definite: 0.18
    adjective human Acc indefinite: 0.15
    adjective human Acc suffixed: -0.09
    adjective human Gen construct: 0.45
    adjective human Gen definite: -0.09
    adjective human Gen indefinite: 0.39
    adjective human Nom definite: 0.29
    adjective human Nom indefinite: -0.33
    adjective human Nom suffixed: 0.17
    adjective manners Acc construct: 0.09
    adjective manners Acc definite: -0.16
    adjective manners Acc indefinite: -0.53
    adjective manners Gen construct: 0.32
    adjective manners Nom construct: -0.21
    adjective ordinals Acc construct: -0.64
    adjective ordinals Acc definite: -0.43
    adjective ordinals Acc indefinite: 0.33
    adjective ordinals Gen definite: 0.31
    adjective ordinals Nom definite: 0.15
    adjective ordinals Nom indefinite: 0.3
    adjective ordinals Nom suffixed: -0.18
    adjective places Acc construct: -0.12
    adjective places Acc definite: -0.1
    adjective places Acc indefinite: 0.1
    adjective places Gen construct: -0.39
    adjective places Gen definite: -0.43
    adjective places Nom definite: -0.14
    adjective places Nom indefinite: -0.13
    adjective quantifier Gen construct: -0.23
    adjective quantifier Gen definite: -0.2
    adjective quantifier Gen indefinite: -0.24
    adjective quantifier Nom construct: 0.21
    adjective quantifier Nom indefinite: 0.21
    adjective times Acc construct: 0.15
    adjective times Acc definite: -0.1
    adjective times Acc indefinite: 0.08
    adjective times Gen definite: -0.22
    adjective times Nom indefinite: -0.11
    adjective titles Gen definite: 0.08
    adjective titles Nom construct: -0.12
    adverb - - -: -0.12
    adverb manners - -: 0.27
    coordinator - - -: -0.1
    demonstrative - Nom definite: -0.09
    imperative - - -: -0.15
    imperative - - suffixed: -0.17
    imperative human - -: 0.09
    imperfect - - suffixed: -0.18
    imperfect circumstances - -: 0.12
    imperfect circumstances - suffixed: 0.4
    imperfect human - -: -0.09
    imperfect weekdays - suffixed: -0.08
    kana - - -: -0.09
    name - - construct: 0.09
    name - - definite: 0.13
    name - Acc construct: 0.19
    name - Acc definite: -0.14
    name - Gen construct: 0.13
    name human - definite: -0.39
    name human Gen definite: 0.23
    name human Nom construct: -0.15
    name human Nom definite: -0.22
    name kin - construct: -0.28
    name kin - definite: -0.12
    name kin Gen definite: -0.12
    name month - definite: 0.4
    name month Acc definite: 0.08
    name month Gen construct: 0.14
    name month Gen definite: -0.82
    name month Nom construct: 0.15
    name month Nom definite: 0.11
    name times - definite: -0.08
    name times Gen definite: -0.1
    name titles - definite: 0.15
    name titles Gen definite: 0.13
    noun - Acc construct: -0.26
    noun - Acc definite: -0.18
    noun - Acc indefinite: -0.17
    noun - Gen indefinite: 0.17
    noun - Gen suffixed: 0.09
    noun action Acc definite: 0.08
    noun action Acc indefinite: -0.18
    noun action Acc suffixed: -0.13
    noun action Gen definite: -0.08
    noun action Gen indefinite: 0.23
    noun action Nom construct: 0.29
    noun action Nom indefinite: 0.38
    noun action Nom suffixed: 0.18
    noun circumstances Acc construct: -0.11
    noun circumstances Acc definite: 0.44
    noun circumstances Acc suffixed: -0.17
    noun circumstances Gen definite: -0.08
    noun circumstances Nom construct: -0.14
    noun circumstances Nom definite: -0.48
    noun descriptive Acc construct: 0.15
    noun descriptive Gen indefinite: 0.15
    noun descriptive Gen suffixed: -0.15
    noun descriptive Nom construct: 0.2
    noun descriptive Nom definite: 0.18
    noun descriptive Nom suffixed: 0.12
    noun human Acc construct: 0.14
    noun human Gen construct: 0.42
    noun human Nom construct: -0.21
    noun human Nom definite: -0.18
    noun human Nom indefinite: -0.23
    noun human Nom suffixed: -0.33
    noun intensifiers Acc construct: -0.09
    noun intensifiers Acc definite: 0.12
    noun intensifiers Acc indefinite: 0.27
    noun intensifiers Acc suffixed: -0.15
    noun intensifiers Gen definite: -0.11
    noun intensifiers Gen suffixed: -0.08
    noun intensifiers Nom indefinite: -0.1
    noun kin Acc construct: 0.58
    noun kin Acc suffixed: 0.19
    noun kin Gen construct: -0.17
    noun kin Gen definite: -0.08
    noun kin Gen suffixed: -0.46
    noun kin Nom construct: 0.14
    noun kin Nom indefinite: 0.17
    noun kin Nom suffixed: -0.39
    noun manners Acc construct: -0.15
    noun manners Acc indefinite: -0.7
    noun manners Acc suffixed: -0.15
    noun manners Gen indefinite: 0.58
    noun manners Nom construct: 0.14
    noun manners Nom definite: 0.26
    noun manners Nom indefinite: 0.1
    noun manners Nom suffixed: 0.17
    noun month Acc construct: -0.13
    noun month Gen construct: 0.24
    noun ordinals Acc definite: 0.15
    noun ordinals Gen construct: -0.16
    noun ordinals Gen definite: 0.32
    noun ordinals Gen indefinite: 0.12
    noun ordinals Nom definite: 0.12
    noun places Acc construct: -0.34
    noun places Acc definite: 0.27
    noun places Acc indefinite: 0.13
    noun places Acc suffixed: -0.18
    noun places Gen construct: -0.1
    noun places Gen definite: -0.33
    noun places Gen indefinite: 0.13
    noun places Gen suffixed: 0.28
    noun places Nom definite: -0.15
    noun places Nom indefinite: 0.29
    noun places Nom suffixed: 0.12
    noun qualifier Acc construct: 0.1
    noun qualifier Acc indefinite: 0.26
    noun qualifier Acc suffixed: 0.14
    noun qualifier Gen construct: -0.14
    noun qualifier Gen indefinite: 0.21
    noun qualifier Nom construct: -0.67
    noun qualifier Nom definite: -0.08
    noun qualifier Nom indefinite: 0.21
    noun qualifier Nom suffixed: -0.24
    noun quantifier Acc construct: -0.39
    noun quantifier Acc definite: 0.27
    noun quantifier Acc indefinite: 0.1
    noun quantifier Gen construct: 0.15
    noun quantifier Gen definite: 0.1
    noun quantifier Gen suffixed: -0.15
    noun quantifier Nom definite: -0.35
    noun quantifier Nom indefinite: 0.39
    noun thousands Acc indefinite: 0.27
    noun thousands Gen construct: -0.47
    noun thousands Gen indefinite: -0.08
    noun thousands Nom construct: 0.38
    noun times Acc construct: -0.17
    noun times Acc definite: -0.55
    noun times Acc indefinite: -0.11
    noun times Gen construct: 0.09
    noun times Gen indefinite: -0.54
    noun times Gen suffixed: 0.51
    noun times Nom definite: 0.32
    noun times Nom indefinite: 0.41
    noun titles Acc construct: 0.35
    noun titles Acc definite: 0.13
    noun titles Acc indefinite: 0.33
    noun titles Acc suffixed: 0.1
    noun titles Gen construct: 0.38
    noun titles Gen indefinite: 0.12
    noun titles Gen suffixed: 0.14
    noun titles Nom construct: -0.59
    noun titles Nom definite: -0.44
    noun titles Nom indefinite: -0.46
    noun titles Nom suffixed: 0.17
    noun weekdays Acc definite: -0.14
    noun weekdays Gen construct: 0.08
    noun weekdays Gen definite: -0.27
    noun weekdays Gen indefinite: -0.09
    noun weekdays Nom definite: 0.43
    numeral - Acc construct: -0.34
    numeral - Acc indefinite: -0.22
    numeral - Gen definite: -0.32
    numeral - Gen indefinite: 0.08
    numeral - Nom construct: 0.11
    numeral - Nom definite: 0.12
    numeral - Nom indefinite: 0.23
    numeral thousands Acc construct: -0.24
    numeral thousands Gen indefinite: 0.26
    numeral thousands Gen suffixed: 0.12
    numeral weekdays Acc construct: 0.36
    numeral weekdays Acc definite: -0.08
    numeral weekdays Acc indefinite: 0.42
    numeral weekdays Acc suffixed: 0.24
    numeral weekdays Gen indefinite: -0.17
    numeral weekdays Nom construct: -0.45
    numeral weekdays Nom definite: 0.13
    numeral weekdays Nom indefinite: -0.39
    numeral weekdays Nom suffixed: -0.28
    perfect circumstances - suffixed: -0.14
    perfect manners - -: 0.4
    perfect manners - suffixed: 0.17
    perfect weekdays - -: 0.09
    pronoun - - definite: -0.27
  word tag role state:
    '- - suffixed': -0.17
    adjective - construct: 0.39
    adjective - suffixed: 0.48
    adjective elative construct: -0.25
    adjective elative definite: -0.22
    adjective elative suffixed: -0.2
    adjective human construct: 0.57
    adjective human definite: 0.28
    adjective human indefinite: 0.2
    adjective human suffixed: 0.09
    adjective manners construct: 0.23
    adjective manners definite: -0.11
    adjective manners indefinite: -0.56
    adjective ordinals construct: -0.67
    adjective ordinals indefinite: 0.59
    adjective ordinals suffixed: -0.15
    adjective places construct: -0.46
    adjective places definite: -0.73
    adjective quantifier definite: -0.12
    adjective thousands construct: 0.12
    adjective times construct: 0.12
    adjective times definite: -0.24
    adjective times indefinite: 0.08
    adjective titles construct: -0.08
    adjective titles definite: 0.15
    adjective titles indefinite: 0.09
    adverb - -: -0.12
    adverb manners -: 0.27
    coordinator - -: -0.1
    imperative - -: -0.15
    imperative - suffixed: -0.17
    imperative human -: 0.09
    imperfect - suffixed: -0.18
    imperfect circumstances -: 0.12
    imperfect circumstances suffixed: 0.4
    imperfect human -: -0.09
    imperfect weekdays suffixed: -0.08
    kana - -: -0.09
    name - construct: 0.34
    name - definite: 0.25
    name human definite: -0.28
    name kin construct: -0.28
    name kin definite: -0.14
    name month construct: 0.28
    name month definite: -0.45
    name times definite: -0.12
    name titles definite: 0.3
    noun - suffixed: 0.12
    noun action construct: 0.2
    noun action definite: 0.18
    noun action indefinite: 0.36
    noun circumstances construct: -0.15
    noun circumstances definite: -0.08
    noun circumstances suffixed: -0.2
    noun descriptive construct: 0.37
    noun descriptive definite: 0.28
    noun descriptive indefinite: 0.14
    noun human construct: 0.28
    noun human definite: -0.1
    noun human indefinite: -0.09
    noun human suffixed: -0.32
    noun intensifiers construct: -0.1
    noun intensifiers indefinite: 0.15
    noun intensifiers suffixed: -0.24
    noun kin construct: 0.08
    noun kin indefinite: 0.23
    noun kin suffixed: -0.68
    noun manners construct: 0.08
    noun manners definite: 0.27
    noun manners indefinite: -0.2
    noun month construct: 0.13
    noun month indefinite: 0.09
    noun ordinals construct: -0.16
    noun ordinals definite: 0.51
    noun ordinals indefinite: 0.1
    noun places construct: -0.38
    noun places definite: -0.21
    noun places indefinite: 0.47
    noun places suffixed: 0.2
    noun qualifier construct: -0.76
    noun qualifier definite: -0.16
    noun qualifier indefinite: 0.59
    noun qualifier suffixed: -0.12
    noun quantifier construct: -0.35
    noun quantifier indefinite: 0.47
    noun quantifier suffixed: -0.21
    noun thousands construct: -0.37
    noun thousands indefinite: 0.16
    noun times definite: -0.43
    noun times indefinite: -0.28
    noun times suffixed: 0.55
    noun titles definite: -0.44
    noun titles suffixed: 0.39
    noun weekdays construct: 0.12
    noun weekdays definite: -0.12
    numeral - construct: -0.15
    numeral - definite: -0.19
    numeral - indefinite: 0.09
    numeral thousands construct: -0.24
    numeral thousands indefinite: 0.21
    numeral thousands suffixed: 0.13
    numeral weekdays definite: 0.12
    numeral weekdays indefinite: -0.15
    perfect circumstances suffixed: -0.14
    perfect manners -: 0.4
    perfect manners suffixed: 0.17
    perfect weekdays -: 0.09
    pronoun - definite: -0.27
