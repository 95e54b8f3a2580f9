# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  change:
    accepted: 1.6
    accepted confusion: -0.1
    accepted letters: 0.89
    rare: 1.63
    rare confusion: 0.89
    rare letters: 0.75
    spelling: 1.04
    spelling confusion: 0.46
    spelling letters: 0.57
  change after:
    ADJ/PRON frame=takes_object: -0.13
    ADJ/PRON particle=comma: 0.33
    ADJ/PRON particle=الَّذِي: 0.13
    ADJ/PRON particle=لِ: -0.29
    ADJ/PRON particle=مِنْ: -0.21
    ADJ/PRON particle=وَ: 0.2
    ADJ/PRON role=descriptive: -0.1
    ADJ/PRON role=human: -0.32
    ADJ/PRON state=construct: -0.45
    ADJ/PRON state=definite: -0.17
    ADJ/PRON state=suffixed: -0.46
    ADJ/PRON tag=coordinator: 0.2
    ADJ/PRON tag=imperfect: -0.14
    ADJ/PRON tag=name: -0.14
    ADJ/PRON tag=noun: -0.82
    ADJ/PRON tag=preposition: -0.57
    ADJ/PRON tag=punctuation: 0.33
    ADJ/PRON tag=relative: 0.13
    ADJ/none edge: -0.33
    ADJ/none frame=kana: -0.14
    ADJ/none frame=passive: -0.26
    ADJ/none frame=reporting: -0.15
    ADJ/none frame=seldom_transitive: 0.18
    ADJ/none frame=takes_object: -0.4
    ADJ/none particle=comma: -0.2
    ADJ/none particle=stop: 0.27
    ADJ/none particle=أَنَّ: -0.36
    ADJ/none particle=أَوْ: -0.36
    ADJ/none particle=إِنَّ: -0.15
    ADJ/none particle=عَلَى: 0.25
    ADJ/none particle=عَنْ: 0.26
    ADJ/none particle=فِي: 0.79
    ADJ/none particle=لٰكِنَّ: 0.13
    ADJ/none particle=مَعَ: -0.22
    ADJ/none particle=مَنْ: -0.13
    ADJ/none particle=مِنْ: -0.51
    ADJ/none particle=هٰذَا: -0.32
    ADJ/none particle=وَ: 0.5
    ADJ/none particle=يَا: 0.12
    ADJ/none role=action: 0.49
    ADJ/none role=descriptive: 0.37
    ADJ/none role=human: -0.28
    ADJ/none role=manners: -0.12
    ADJ/none role=quantifier: 0.48
    ADJ/none role=times: -0.14
    ADJ/none role=titles: 0.13
    ADJ/none state=construct: -0.65
    ADJ/none state=definite: -1.44
    ADJ/none state=indefinite: 0.84
    ADJ/none state=suffixed: -0.95
    ADJ/none tag=adjective: 0.46
    ADJ/none tag=coordinator: 0.14
    ADJ/none tag=demonstrative: -0.33
    ADJ/none tag=free_relative: -0.12
    ADJ/none tag=imperfect: -0.36
    ADJ/none tag=inna: -0.4
    ADJ/none tag=kana: -0.14
    ADJ/none tag=name: 0.14
    ADJ/none tag=noun: -1.4
    ADJ/none tag=perfect: -0.32
    ADJ/none tag=preposition: 0.56
    ADJ/none tag=punctuation: 0.19
    ADV/none edge: -0.34
    ADV/none frame=kana: -0.45
    ADV/none frame=takes_object: -0.23
    ADV/none particle=comma: -0.25
    ADV/none particle=أَيْنَ: 0.1
    ADV/none particle=كَمَا: 0.42
    ADV/none particle=هُوَ: 0.16
    ADV/none particle=وَ: 0.45
    ADV/none role=descriptive: -0.11
    ADV/none state=suffixed: -0.18
    ADV/none tag=adjective: 0.23
    ADV/none tag=adverb: -0.3
    ADV/none tag=coordinator: 0.45
    ADV/none tag=imperfect: -0.35
    ADV/none tag=kana: -0.45
    ADV/none tag=name: -0.17
    ADV/none tag=pronoun: 0.15
    ADV/none tag=punctuation: -0.27
    NOUN/PRON edge: 0.42
    NOUN/PRON frame=impersonal: -0.25
    NOUN/PRON frame=kana: -0.63
    NOUN/PRON frame=reporting: -0.42
    NOUN/PRON frame=takes_object: -0.2
    NOUN/PRON particle=أَنَّ: -0.26
    NOUN/PRON particle=أَوْ: -0.25
    NOUN/PRON particle=عَلَى: 0.48
    NOUN/PRON particle=عَنْ: -0.44
    NOUN/PRON particle=فِي: -0.22
    NOUN/PRON particle=مِنْ: 0.2
    NOUN/PRON particle=وَ: 0.88
    NOUN/PRON role=action: -0.26
    NOUN/PRON role=manners: 0.38
    NOUN/PRON role=quantifier: -0.36
    NOUN/PRON state=construct: -0.32
    NOUN/PRON state=definite: 0.29
    NOUN/PRON state=indefinite: -0.12
    NOUN/PRON state=suffixed: -0.38
    NOUN/PRON tag=adjective: -0.31
    NOUN/PRON tag=coordinator: 0.61
    NOUN/PRON tag=imperfect: 0.17
    NOUN/PRON tag=inna: -0.4
    NOUN/PRON tag=kana: -0.63
    NOUN/PRON tag=noun: -0.63
    NOUN/PRON tag=perfect: -0.76
    NOUN/PRON tag=preposition: 0.24
    NOUN/none edge: -1.05
    NOUN/none frame=impersonal: 0.15
    NOUN/none frame=kana: -0.21
    NOUN/none frame=passive: 0.33
    NOUN/none frame=saying: -0.2
    NOUN/none frame=takes_object: 0.13
    NOUN/none particle=colon: -0.56
    NOUN/none particle=comma: -0.12
    NOUN/none particle=dash: -0.13
    NOUN/none particle=open: 0.13
    NOUN/none particle=quote: 0.49
    NOUN/none particle=stop: -0.37
    NOUN/none particle=أَنَّ: -0.22
    NOUN/none particle=أَوْ: 0.19
    NOUN/none particle=أَيْ: -0.11
    NOUN/none particle=إِلَى: -0.15
    NOUN/none particle=إِلَّا: -0.18
    NOUN/none particle=إِنَّ: -0.12
    NOUN/none particle=الَّذِي: 0.39
    NOUN/none particle=بَعْدَ: -0.18
    NOUN/none particle=بِ: 0.17
    NOUN/none particle=حَتَّى: 0.19
    NOUN/none particle=خَلْفَ: -0.1
    NOUN/none particle=ذٰلِكَ: 0.16
    NOUN/none particle=عَلَى: 0.31
    NOUN/none particle=عَنْ: 0.2
    NOUN/none particle=عِنْدَ: -0.16
    NOUN/none particle=فَ: -0.34
    NOUN/none particle=فِي: -0.25
    NOUN/none particle=قَبْلَ: -0.27
    NOUN/none particle=قُبَيْلَ: 0.22
    NOUN/none particle=كَذٰلِكَ: -0.15
    NOUN/none particle=لَا: 0.21
    NOUN/none particle=لَدَى: 0.29
    NOUN/none particle=لَعَلَّ: 0.26
    NOUN/none particle=لِ: -0.4
    NOUN/none particle=لٰكِنَّ: 0.23
    NOUN/none particle=مَعَ: 0.68
    NOUN/none particle=مَنْ: 0.12
    NOUN/none particle=مِنْ: -0.32
    NOUN/none particle=هُنَاكَ: -0.18
    NOUN/none particle=هُوَ: -0.53
    NOUN/none particle=هٰذَا: -0.71
    NOUN/none particle=وَ: 1.13
    NOUN/none particle=يَا: -0.29
    NOUN/none role=elative: 0.67
    NOUN/none role=human: -0.73
    NOUN/none role=kin: 0.27
    NOUN/none role=qualifier: 0.16
    NOUN/none role=quantifier: -0.47
    NOUN/none role=thousands: 0.19
    NOUN/none role=times: 0.12
    NOUN/none state=construct: 0.57
    NOUN/none state=definite: 0.3
    NOUN/none state=indefinite: 0.41
    NOUN/none tag=adjective: -0.11
    NOUN/none tag=adverb: -1.01
    NOUN/none tag=coordinator: 0.9
    NOUN/none tag=demonstrative: -0.55
    NOUN/none tag=free_relative: 0.21
    NOUN/none tag=imperative: 0.12
    NOUN/none tag=imperfect: -0.76
    NOUN/none tag=kana: -0.21
    NOUN/none tag=name: 1.7
    NOUN/none tag=noun: -0.29
    NOUN/none tag=numeral: 0.18
    NOUN/none tag=perfect: 0.39
    NOUN/none tag=pronoun: -0.52
    NOUN/none tag=punctuation: -0.54
    NOUN/none tag=relative: 0.39
    NUM/none particle=مِنْ: 0.1
    NUM/none particle=هٰذَا: -0.24
    NUM/none role=times: 0.33
    NUM/none state=definite: -0.35
    NUM/none state=indefinite: 0.32
    NUM/none tag=demonstrative: -0.24
    NUM/none tag=noun: 0.32
    PROPN/none edge: -0.17
    PROPN/none frame=kana: -0.3
    PROPN/none frame=takes_object: -0.11
    PROPN/none particle=comma: 0.31
    PROPN/none particle=quote: 0.45
    PROPN/none particle=عَنْ: -0.1
    PROPN/none particle=مَعَ: 0.2
    PROPN/none role=descriptive: 0.46
    PROPN/none role=human: 0.17
    PROPN/none role=times: 0.33
    PROPN/none role=titles: -0.37
    PROPN/none state=definite: 0.92
    PROPN/none state=indefinite: -0.15
    PROPN/none state=suffixed: 0.43
    PROPN/none tag=adjective: -0.18
    PROPN/none tag=imperfect: -0.12
    PROPN/none tag=kana: -0.3
    PROPN/none tag=name: 0.29
    PROPN/none tag=noun: 0.97
    PROPN/none tag=preposition: 0.35
    PROPN/none tag=punctuation: 0.81
    VERB/PRON edge: -0.72
    VERB/PRON frame=reporting: 0.32
    VERB/PRON frame=takes_object: -0.27
    VERB/PRON particle=comma: -0.23
    VERB/PRON particle=quote: 0.1
    VERB/PRON particle=أَنَّ: -0.28
    VERB/PRON particle=الَّذِي: -0.25
    VERB/PRON particle=عَلَى: -0.38
    VERB/PRON particle=مَا: -0.13
    VERB/PRON particle=مِنْ: 0.11
    VERB/PRON particle=وَ: 0.21
    VERB/PRON role=descriptive: -0.29
    VERB/PRON state=definite: -0.54
    VERB/PRON state=suffixed: -0.59
    VERB/PRON tag=adjective: 0.14
    VERB/PRON tag=coordinator: 0.25
    VERB/PRON tag=free_relative: -0.16
    VERB/PRON tag=inna: -0.28
    VERB/PRON tag=name: -0.1
    VERB/PRON tag=noun: -0.28
    VERB/PRON tag=preposition: -0.2
    VERB/PRON tag=punctuation: -0.12
    VERB/PRON tag=relative: -0.25
    VERB/none frame=kana: -0.36
    VERB/none frame=takes_object: 0.99
    VERB/none particle=comma: -0.35
    VERB/none particle=dash: 0.18
    VERB/none particle=open: 0.12
    VERB/none particle=quote: -0.14
    VERB/none particle=أَوْ: -0.24
    VERB/none particle=أَيْنَ: -0.23
    VERB/none particle=إِلَى: -0.37
    VERB/none particle=الَّذِي: -0.1
    VERB/none particle=خِلَالَ: 0.11
    VERB/none particle=ذٰلِكَ: -0.24
    VERB/none particle=سَوْفَ: -0.33
    VERB/none particle=فِي: 0.13
    VERB/none particle=قَدْ: -0.5
    VERB/none particle=كَمَا: 0.19
    VERB/none particle=لَمْ: 0.14
    VERB/none particle=مَا: 0.41
    VERB/none particle=مَنْ: -0.3
    VERB/none particle=مِمَّا: 0.35
    VERB/none particle=مِنْ: -0.12
    VERB/none particle=هُنَا: -0.28
    VERB/none particle=هُوَ: 0.14
    VERB/none particle=هٰذَا: 0.24
    VERB/none particle=وَ: 0.72
    VERB/none role=action: 0.22
    VERB/none role=descriptive: -0.16
    VERB/none role=human: 0.19
    VERB/none role=qualifier: 0.18
    VERB/none role=times: -0.18
    VERB/none state=construct: 1.23
    VERB/none state=definite: 0.18
    VERB/none state=indefinite: -0.52
    VERB/none state=suffixed: -0.37
    VERB/none tag=adjective: -0.41
    VERB/none tag=adverb: -0.65
    VERB/none tag=coordinator: 0.49
    VERB/none tag=free_relative: 0.44
    VERB/none tag=imperative: -0.23
    VERB/none tag=imperfect: 0.76
    VERB/none tag=kana: -0.36
    VERB/none tag=name: 0.29
    VERB/none tag=noun: 0.3
    VERB/none tag=perfect: 0.25
    VERB/none tag=pronoun: 0.13
    VERB/none tag=punctuation: -0.1
    VERB/none tag=relative: -0.1
    أَمَامَ/none/none frame=takes_object: -0.18
    أَمَامَ/none/none tag=perfect: -0.18
    أَمَّا/CCONJ/none role=human: 0.32
    أَمَّا/CCONJ/none state=definite: 0.32
    أَمَّا/CCONJ/none state=indefinite: -0.15
    أَمَّا/CCONJ/none tag=adjective: -0.15
    أَمَّا/CCONJ/none tag=noun: 0.33
    أَمَّا/none/none edge: -0.28
    أَمَّا/none/none frame=takes_object: 0.17
    أَمَّا/none/none particle=comma: 0.15
    أَمَّا/none/none particle=وَ: 0.13
    أَمَّا/none/none role=action: -0.25
    أَمَّا/none/none role=quantifier: 0.14
    أَمَّا/none/none role=times: 0.17
    أَمَّا/none/none state=construct: -0.38
    أَمَّا/none/none state=definite: -0.2
    أَمَّا/none/none state=indefinite: 0.32
    أَمَّا/none/none state=suffixed: 0.32
    أَمَّا/none/none tag=coordinator: 0.13
    أَمَّا/none/none tag=imperfect: 0.17
    أَمَّا/none/none tag=noun: 0.22
    أَمَّا/none/none tag=punctuation: 0.15
    أَنَا/none/none edge: 0.24
    أَنَا/none/none state=definite: 0.15
    أَنَا/none/none state=suffixed: 0.1
    أَنَا/none/none tag=imperfect: 0.14
    أَنَا/none/none tag=noun: 0.17
    أَنَا/none/none tag=punctuation: 0.13
    أَنَّ/ADP/PRON frame=takes_object: -0.12
    أَنَّ/ADP/PRON tag=imperfect: -0.15
    أَنَّ/ADP/none state=definite: 0.17
    أَنَّ/ADP/none tag=name: 0.26
    أَنَّ/CCONJ/PRON role=weekdays: 0.25
    أَنَّ/CCONJ/PRON state=definite: -0.13
    أَنَّ/CCONJ/PRON state=indefinite: 0.25
    أَنَّ/CCONJ/PRON tag=noun: -0.13
    أَنَّ/CCONJ/PRON tag=numeral: 0.25
    أَنَّ/CCONJ/none edge: 0.28
    أَنَّ/CCONJ/none tag=noun: -0.11
    أَنَّ/none/PRON edge: 0.33
    أَنَّ/none/PRON frame=saying: 0.29
    أَنَّ/none/PRON frame=takes_object: -0.1
    أَنَّ/none/PRON particle=حَيْثُ: 0.46
    أَنَّ/none/PRON particle=عَلَى: 0.18
    أَنَّ/none/PRON particle=كَمَا: -0.47
    أَنَّ/none/PRON particle=كَيْ: 0.19
    أَنَّ/none/PRON particle=هُوَ: -0.24
    أَنَّ/none/PRON role=descriptive: -0.13
    أَنَّ/none/PRON role=human: 0.86
    أَنَّ/none/PRON role=qualifier: -0.16
    أَنَّ/none/PRON role=quantifier: -0.23
    أَنَّ/none/PRON state=definite: -0.61
    أَنَّ/none/PRON state=suffixed: 0.12
    أَنَّ/none/PRON tag=adjective: -0.54
    أَنَّ/none/PRON tag=adverb: 0.25
    أَنَّ/none/PRON tag=imperative: -0.11
    أَنَّ/none/PRON tag=imperfect: 0.12
    أَنَّ/none/PRON tag=name: -0.13
    أَنَّ/none/PRON tag=noun: 0.22
    أَنَّ/none/PRON tag=perfect: 0.12
    أَنَّ/none/PRON tag=preposition: 0.19
    أَنَّ/none/PRON tag=pronoun: -0.24
    أَنَّ/none/none edge: 1.65
    أَنَّ/none/none frame=impersonal: -0.11
    أَنَّ/none/none frame=passive: -0.12
    أَنَّ/none/none frame=reporting: -0.14
    أَنَّ/none/none frame=saying: -0.65
    أَنَّ/none/none frame=seldom_transitive: 0.24
    أَنَّ/none/none frame=takes_object: -0.58
    أَنَّ/none/none frame=two_objects: 0.56
    أَنَّ/none/none particle=comma: 0.41
    أَنَّ/none/none particle=أَيْ: -0.19
    أَنَّ/none/none particle=بِ: 0.22
    أَنَّ/none/none particle=حَيْثُ: 0.12
    أَنَّ/none/none particle=عَلَى: -0.5
    أَنَّ/none/none particle=لِ: -0.34
    أَنَّ/none/none particle=مَا: -0.43
    أَنَّ/none/none particle=هُوَ: 0.33
    أَنَّ/none/none role=descriptive: -0.27
    أَنَّ/none/none role=human: 0.47
    أَنَّ/none/none role=manners: -0.44
    أَنَّ/none/none role=times: -0.11
    أَنَّ/none/none role=titles: 0.15
    أَنَّ/none/none state=construct: -0.17
    أَنَّ/none/none state=definite: 0.79
    أَنَّ/none/none state=indefinite: -0.85
    أَنَّ/none/none state=suffixed: 0.16
    أَنَّ/none/none tag=adjective: -0.82
    أَنَّ/none/none tag=free_relative: -0.43
    أَنَّ/none/none tag=imperfect: -0.95
    أَنَّ/none/none tag=name: -0.19
    أَنَّ/none/none tag=noun: 0.87
    أَنَّ/none/none tag=perfect: 0.19
    أَنَّ/none/none tag=preposition: -0.53
    أَنَّ/none/none tag=pronoun: 0.33
    أَنَّ/none/none tag=punctuation: 0.42
    أَنْتَ/CCONJ/none tag=imperfect: 0.34
    أَنْتَ/none/none edge: 0.3
    أَوْ/none/none particle=comma: 0.29
    أَوْ/none/none state=definite: -0.19
    أَوْ/none/none state=indefinite: -0.72
    أَوْ/none/none tag=adjective: -0.67
    أَوْ/none/none tag=noun: -0.36
    أَوْ/none/none tag=punctuation: 0.3
    أَيْ/CCONJ/none particle=dash: 0.13
    أَيْ/CCONJ/none role=times: -0.12
    أَيْ/CCONJ/none state=construct: -0.12
    أَيْ/CCONJ/none tag=noun: -0.12
    أَيْ/CCONJ/none tag=punctuation: 0.13
    أَيْ/none/none state=construct: 0.11
    أَيْ/none/none tag=adverb: 0.13
    أَيْنَ/none/none tag=preposition: -0.11
    إِذَا/CCONJ/none role=human: -0.1
    إِذَا/CCONJ/none state=definite: -0.22
    إِذَا/CCONJ/none tag=adjective: -0.12
    إِذَا/CCONJ/none tag=noun: -0.1
    إِذَا/none/none particle=حَيْثُ: 0.29
    إِذَا/none/none particle=وَ: 0.17
    إِذَا/none/none role=descriptive: -0.16
    إِذَا/none/none state=suffixed: -0.17
    إِذَا/none/none tag=adverb: 0.29
    إِذَا/none/none tag=coordinator: 0.17
    إِذَا/none/none tag=noun: -0.17
    إِذْ/none/none particle=حَيْثُ: 0.14
    إِذْ/none/none tag=adverb: 0.14
    إِلَى/none/PRON frame=takes_object: 0.42
    إِلَى/none/PRON state=definite: 0.25
    إِلَى/none/PRON tag=name: 0.17
    إِلَى/none/PRON tag=noun: 0.11
    إِلَى/none/PRON tag=perfect: 0.42
    إِلَى/none/none frame=passive: -0.31
    إِلَى/none/none frame=takes_object: 0.73
    إِلَى/none/none particle=بِ: 0.12
    إِلَى/none/none role=human: 0.14
    إِلَى/none/none role=manners: 0.13
    إِلَى/none/none state=construct: -0.22
    إِلَى/none/none state=definite: 0.22
    إِلَى/none/none tag=adjective: -0.1
    إِلَى/none/none tag=imperative: 0.3
    إِلَى/none/none tag=imperfect: 0.34
    إِلَى/none/none tag=perfect: 0.14
    إِلَى/none/none tag=preposition: 0.12
    إِلَّا/none/none edge: 0.26
    إِلَّا/none/none frame=passive: 0.26
    إِلَّا/none/none frame=seldom_transitive: -0.26
    إِلَّا/none/none particle=بِ: -0.16
    إِلَّا/none/none particle=ذٰلِكَ: 0.27
    إِلَّا/none/none state=definite: 0.29
    إِلَّا/none/none state=suffixed: -0.16
    إِلَّا/none/none tag=adjective: 0.19
    إِلَّا/none/none tag=demonstrative: 0.27
    إِلَّا/none/none tag=noun: -0.18
    إِلَّا/none/none tag=preposition: -0.16
    إِمَّا/CCONJ/none particle=مِنْ: -0.12
    إِمَّا/CCONJ/none state=suffixed: -0.12
    إِمَّا/CCONJ/none tag=preposition: -0.12
    إِمَّا/none/none edge: 0.28
    إِمَّا/none/none frame=kana: -0.31
    إِمَّا/none/none frame=takes_object: -0.2
    إِمَّا/none/none role=quantifier: -0.24
    إِمَّا/none/none role=times: -0.19
    إِمَّا/none/none state=construct: 0.11
    إِمَّا/none/none state=indefinite: -0.34
    إِمَّا/none/none state=suffixed: -0.43
    إِمَّا/none/none tag=imperfect: -0.2
    إِمَّا/none/none tag=kana: -0.31
    إِمَّا/none/none tag=noun: -0.67
    إِنَّ/CCONJ/PRON frame=takes_object: -0.14
    إِنَّ/CCONJ/PRON role=weekdays: -0.28
    إِنَّ/CCONJ/PRON state=indefinite: -0.28
    إِنَّ/CCONJ/PRON state=suffixed: -0.14
    إِنَّ/CCONJ/PRON tag=imperfect: -0.14
    إِنَّ/CCONJ/PRON tag=numeral: -0.28
    إِنَّ/none/PRON edge: -0.51
    إِنَّ/none/PRON frame=reporting: 0.24
    إِنَّ/none/PRON particle=إِلَى: -0.34
    إِنَّ/none/PRON particle=إِلَّا: -0.79
    إِنَّ/none/PRON particle=حَيْثُ: -1.03
    إِنَّ/none/PRON particle=كَمَا: 0.29
    إِنَّ/none/PRON particle=مِنْ: 0.25
    إِنَّ/none/PRON particle=هُوَ: 0.21
    إِنَّ/none/PRON role=descriptive: 0.12
    إِنَّ/none/PRON role=qualifier: 0.11
    إِنَّ/none/PRON role=quantifier: 0.11
    إِنَّ/none/PRON state=construct: 0.28
    إِنَّ/none/PRON state=definite: 0.77
    إِنَّ/none/PRON state=indefinite: 0.12
    إِنَّ/none/PRON state=suffixed: 0.39
    إِنَّ/none/PRON tag=adjective: 0.44
    إِنَّ/none/PRON tag=adverb: -0.83
    إِنَّ/none/PRON tag=imperfect: 0.15
    إِنَّ/none/PRON tag=name: 0.17
    إِنَّ/none/PRON tag=noun: 0.39
    إِنَّ/none/PRON tag=pronoun: 0.21
    إِنَّ/none/none edge: -1.6
    إِنَّ/none/none frame=kana: 0.11
    إِنَّ/none/none frame=reporting: 0.91
    إِنَّ/none/none frame=saying: 0.57
    إِنَّ/none/none frame=seldom_transitive: -0.28
    إِنَّ/none/none frame=takes_object: 0.33
    إِنَّ/none/none particle=comma: -0.41
    إِنَّ/none/none particle=أَيْ: 0.15
    إِنَّ/none/none particle=إِذْ: -0.48
    إِنَّ/none/none particle=إِلَّا: -1.22
    إِنَّ/none/none particle=بِ: -0.22
    إِنَّ/none/none particle=حَتَّى: -0.45
    إِنَّ/none/none particle=حَيْثُ: -0.81
    إِنَّ/none/none particle=فِي: 0.12
    إِنَّ/none/none particle=كَمَا: 0.62
    إِنَّ/none/none particle=لِ: 0.4
    إِنَّ/none/none particle=لٰكِنَّ: -0.22
    إِنَّ/none/none particle=مَا: 0.42
    إِنَّ/none/none particle=هُوَ: 0.22
    إِنَّ/none/none role=action: 0.3
    إِنَّ/none/none role=human: -0.49
    إِنَّ/none/none role=quantifier: -0.12
    إِنَّ/none/none role=times: 0.14
    إِنَّ/none/none role=titles: -0.15
    إِنَّ/none/none state=construct: 0.91
    إِنَّ/none/none state=definite: 0.53
    إِنَّ/none/none state=indefinite: -0.26
    إِنَّ/none/none state=suffixed: 0.31
    إِنَّ/none/none tag=adjective: -0.2
    إِنَّ/none/none tag=adverb: -0.78
    إِنَّ/none/none tag=free_relative: 0.42
    إِنَّ/none/none tag=imperfect: 1.34
    إِنَّ/none/none tag=inna: -0.22
    إِنَّ/none/none tag=kana: 0.11
    إِنَّ/none/none tag=noun: 1.02
    إِنَّ/none/none tag=perfect: 0.24
    إِنَّ/none/none tag=pronoun: 0.22
    إِنَّ/none/none tag=punctuation: -0.41
    إِنْ/CCONJ/none edge: -0.29
    إِنْ/CCONJ/none tag=adverb: -0.36
    إِنْ/CCONJ/none tag=name: -0.34
    إِنْ/CCONJ/none tag=noun: 0.44
    الَّذِي/none/none particle=stop: 0.24
    الَّذِي/none/none role=descriptive: 0.12
    الَّذِي/none/none role=human: -0.36
    الَّذِي/none/none state=definite: -0.38
    الَّذِي/none/none state=suffixed: 0.12
    الَّذِي/none/none tag=noun: -0.26
    الَّذِي/none/none tag=punctuation: 0.24
    بَيْنَ/none/none state=construct: 0.12
    بَيْنَ/none/none tag=noun: 0.12
    بِ/none/none role=action: 0.17
    بِ/none/none state=suffixed: 0.17
    بِ/none/none tag=noun: 0.18
    حَتَّى/CCONJ/none state=definite: 0.12
    حَتَّى/CCONJ/none tag=noun: 0.12
    دُونَ/none/none frame=takes_object: 0.26
    دُونَ/none/none particle=مِنْ: -0.19
    دُونَ/none/none tag=perfect: 0.26
    دُونَ/none/none tag=preposition: -0.19
    ذٰلِكَ/ADP/none particle=comma: 0.23
    ذٰلِكَ/ADP/none state=construct: 0.25
    ذٰلِكَ/ADP/none tag=noun: 0.25
    ذٰلِكَ/ADP/none tag=punctuation: 0.23
    رُبَّمَا/none/none particle=الَّذِي: -0.35
    رُبَّمَا/none/none state=definite: -0.35
    رُبَّمَا/none/none tag=relative: -0.35
    عَلَى/none/none edge: -0.11
    عَلَى/none/none particle=quote: 0.12
    عَلَى/none/none particle=لٰكِنَّ: 0.15
    عَلَى/none/none role=human: -0.1
    عَلَى/none/none state=definite: -0.43
    عَلَى/none/none state=indefinite: -0.17
    عَلَى/none/none tag=adjective: -0.17
    عَلَى/none/none tag=inna: 0.15
    عَلَى/none/none tag=noun: -0.57
    عَلَى/none/none tag=punctuation: 0.1
    عَنْ/none/none role=descriptive: 0.39
    عَنْ/none/none role=manners: 0.13
    عَنْ/none/none state=definite: 0.52
    عَنْ/none/none tag=noun: 0.54
    عِنْدَمَا/none/none role=human: 0.13
    عِنْدَمَا/none/none state=construct: 0.13
    عِنْدَمَا/none/none tag=noun: 0.16
    فِي/none/none frame=takes_object: 0.1
    فِي/none/none particle=comma: 0.11
    فِي/none/none role=elative: 0.1
    فِي/none/none role=manners: 0.33
    فِي/none/none state=definite: 0.17
    فِي/none/none state=indefinite: 0.21
    فِي/none/none tag=imperfect: 0.1
    فِي/none/none tag=noun: 0.48
    فِي/none/none tag=punctuation: 0.14
    كَمَا/none/none edge: -0.41
    كَمَا/none/none role=human: -0.42
    كَمَا/none/none state=definite: -0.42
    كَمَا/none/none tag=adjective: -0.42
    لَا/PART/none frame=takes_object: 0.17
    لَا/PART/none particle=ذٰلِكَ: -0.31
    لَا/PART/none state=definite: -0.41
    لَا/PART/none tag=adjective: -0.24
    لَا/PART/none tag=demonstrative: -0.3
    لَا/PART/none tag=imperfect: 0.21
    لَا/PART/none tag=noun: 0.14
    لَا/none/none state=definite: -0.21
    لَا/none/none state=suffixed: 0.15
    لَا/none/none tag=name: -0.11
    لَا/none/none tag=noun: -0.13
    لَدَى/none/none state=definite: 0.2
    لَدَى/none/none tag=adjective: 0.19
    لَمَّا/CCONJ/none frame=takes_object: 0.16
    لَمَّا/CCONJ/none tag=perfect: 0.16
    لَوْ/none/none tag=noun: 0.1
    لِأَنَّ/CCONJ/none tag=adverb: 0.25
    لِأَنَّ/none/PRON frame=takes_object: -0.13
    لِأَنَّ/none/PRON role=descriptive: 0.13
    لِأَنَّ/none/PRON role=human: 0.26
    لِأَنَّ/none/PRON role=quantifier: 0.32
    لِأَنَّ/none/PRON role=times: 0.13
    لِأَنَّ/none/PRON state=construct: -0.13
    لِأَنَّ/none/PRON state=definite: 1.04
    لِأَنَّ/none/PRON state=indefinite: -0.16
    لِأَنَّ/none/PRON state=suffixed: -0.32
    لِأَنَّ/none/PRON tag=noun: 0.58
    لِأَنَّ/none/PRON tag=perfect: -0.14
    لِأَنَّ/none/none role=descriptive: -0.17
    لِأَنَّ/none/none role=human: -0.24
    لِأَنَّ/none/none state=construct: 0.15
    لِأَنَّ/none/none state=definite: 0.23
    لِأَنَّ/none/none state=indefinite: 0.18
    لِأَنَّ/none/none state=suffixed: -0.27
    لِأَنَّ/none/none tag=adjective: 0.17
    لِأَنَّ/none/none tag=noun: 0.12
    لِذَا/none/none role=action: -0.27
    لِذَا/none/none state=definite: -0.27
    لِذَا/none/none tag=noun: -0.27
    لٰكِنَّ/CCONJ/PRON particle=comma: 0.38
    لٰكِنَّ/CCONJ/PRON tag=punctuation: 0.38
    لٰكِنَّ/none/none edge: 0.27
    مَا/CCONJ/none state=definite: 0.17
    مَا/CCONJ/none state=indefinite: 0.1
    مَا/CCONJ/none tag=adjective: 0.1
    مَا/CCONJ/none tag=noun: 0.17
    مَا/none/none particle=comma: -0.19
    مَا/none/none particle=أَنَّ: 0.14
    مَا/none/none particle=لٰكِنَّ: -0.12
    مَا/none/none particle=وَ: 0.23
    مَا/none/none role=qualifier: 0.14
    مَا/none/none state=construct: 0.14
    مَا/none/none state=indefinite: 0.1
    مَا/none/none tag=adjective: 0.2
    مَا/none/none tag=coordinator: 0.28
    مَا/none/none tag=punctuation: -0.19
    مَاذَا/none/none edge: -0.11
    مَعَ/none/none role=action: -0.1
    مَعَ/none/none role=human: 0.21
    مَعَ/none/none state=definite: 0.11
    مَعَ/none/none tag=imperfect: -0.21
    مَعَ/none/none tag=noun: 0.11
    مِنْ/none/none role=human: 0.26
    مِنْ/none/none role=quantifier: 0.17
    مِنْ/none/none state=definite: 0.47
    مِنْ/none/none tag=imperfect: 0.16
    مِنْ/none/none tag=noun: 0.49
    هُوَ/CCONJ/none role=quantifier: -0.15
    هُوَ/CCONJ/none role=times: -0.28
    هُوَ/CCONJ/none state=definite: -0.1
    هُوَ/CCONJ/none state=indefinite: -0.28
    هُوَ/CCONJ/none tag=name: 0.1
    هُوَ/CCONJ/none tag=noun: -0.43
    هُوَ/none/none frame=takes_object: 0.5
    هُوَ/none/none state=definite: 0.17
    هُوَ/none/none state=indefinite: 0.12
    هُوَ/none/none state=suffixed: 0.23
    هُوَ/none/none tag=adjective: 0.11
    هُوَ/none/none tag=imperfect: 0.27
    هُوَ/none/none tag=noun: 0.18
    هُوَ/none/none tag=perfect: 0.23
    هٰذَا/ADP/none role=descriptive: -0.26
    هٰذَا/ADP/none role=human: 0.16
    هٰذَا/ADP/none state=definite: -0.26
    هٰذَا/ADP/none state=indefinite: 0.14
    هٰذَا/CCONJ/none particle=comma: -0.1
    هٰذَا/CCONJ/none tag=punctuation: -0.1
    هٰذَا/none/none particle=فِي: -0.35
    هٰذَا/none/none particle=مِنْ: -0.39
    هٰذَا/none/none role=action: 0.17
    هٰذَا/none/none state=construct: 0.29
    هٰذَا/none/none state=indefinite: 0.13
    هٰذَا/none/none tag=adjective: 0.13
    هٰذَا/none/none tag=noun: 0.35
    هٰذَا/none/none tag=preposition: -0.74
    هٰكَذَا/CCONJ/none state=suffixed: 0.26
    هٰكَذَا/CCONJ/none tag=adjective: 0.26
  change before:
    ADJ/PRON particle=comma: -0.35
    ADJ/PRON particle=إِلَى: -0.4
    ADJ/PRON particle=عَنْ: 0.11
    ADJ/PRON particle=مَهْمَا: -0.14
    ADJ/PRON particle=وَ: -0.37
    ADJ/PRON state=construct: -0.16
    ADJ/PRON state=suffixed: 0.24
    ADJ/PRON tag=adjective: -0.13
    ADJ/PRON tag=coordinator: -0.39
    ADJ/PRON tag=noun: 0.11
    ADJ/PRON tag=preposition: -0.19
    ADJ/PRON tag=punctuation: -0.33
    ADJ/none edge: -0.43
    ADJ/none frame=impersonal: -0.14
    ADJ/none frame=kana: -0.34
    ADJ/none particle=comma: -0.17
    ADJ/none particle=stop: -0.18
    ADJ/none particle=أَمَامَ: 0.31
    ADJ/none particle=أَنَّ: -0.18
    ADJ/none particle=أَوْ: 0.39
    ADJ/none particle=إِلَى: -0.61
    ADJ/none particle=حَتَّى: -0.27
    ADJ/none particle=ضِدَّ: -0.23
    ADJ/none particle=عَبْرَ: 0.2
    ADJ/none particle=عَلَى: -0.18
    ADJ/none particle=قَدْ: -0.13
    ADJ/none particle=مِنْ: 0.59
    ADJ/none particle=هٰذَا: -0.17
    ADJ/none particle=وَ: -0.11
    ADJ/none role=action: 0.47
    ADJ/none role=circumstances: -0.15
    ADJ/none role=descriptive: -0.31
    ADJ/none role=human: 0.21
    ADJ/none role=manners: -0.27
    ADJ/none role=qualifier: -0.15
    ADJ/none role=quantifier: -0.19
    ADJ/none state=construct: -0.49
    ADJ/none state=definite: 0.46
    ADJ/none state=suffixed: -0.61
    ADJ/none tag=adverb: -0.32
    ADJ/none tag=coordinator: 0.3
    ADJ/none tag=demonstrative: -0.18
    ADJ/none tag=imperfect: -0.2
    ADJ/none tag=inna: -0.21
    ADJ/none tag=kana: -0.34
    ADJ/none tag=name: 0.25
    ADJ/none tag=noun: -0.3
    ADJ/none tag=preposition: -0.16
    ADJ/none tag=punctuation: -0.3
    ADV/none frame=kana: -0.65
    ADV/none frame=seldom_transitive: 0.38
    ADV/none frame=two_objects: -0.21
    ADV/none particle=comma: -0.14
    ADV/none particle=بِ: -0.14
    ADV/none particle=لَا: 0.17
    ADV/none particle=لِأَنَّ: 0.43
    ADV/none particle=وَ: 0.1
    ADV/none role=action: -0.24
    ADV/none role=human: -0.21
    ADV/none state=construct: -0.1
    ADV/none state=indefinite: 0.11
    ADV/none state=suffixed: -0.24
    ADV/none tag=coordinator: 0.1
    ADV/none tag=imperfect: -0.3
    ADV/none tag=inna: 0.42
    ADV/none tag=kana: -0.65
    ADV/none tag=noun: -0.44
    ADV/none tag=perfect: 0.38
    ADV/none tag=preposition: -0.23
    ADV/none tag=punctuation: -0.23
    NOUN/PRON edge: 0.75
    NOUN/PRON frame=reporting: 0.22
    NOUN/PRON frame=takes_object: -0.51
    NOUN/PRON particle=comma: 0.13
    NOUN/PRON particle=stop: 0.46
    NOUN/PRON particle=بَلْ: -0.25
    NOUN/PRON particle=بَيْنَ: -0.16
    NOUN/PRON particle=عَلَى: -0.21
    NOUN/PRON particle=قَدْ: -0.27
    NOUN/PRON particle=لَوْ: 0.27
    NOUN/PRON particle=مِنْ: 0.34
    NOUN/PRON particle=هُوَ: -0.48
    NOUN/PRON particle=وَ: 0.22
    NOUN/PRON role=action: 0.17
    NOUN/PRON role=descriptive: -0.15
    NOUN/PRON role=human: 0.15
    NOUN/PRON role=manners: -0.3
    NOUN/PRON role=quantifier: -0.19
    NOUN/PRON role=times: -0.44
    NOUN/PRON role=titles: -0.1
    NOUN/PRON state=construct: -0.78
    NOUN/PRON state=definite: -0.69
    NOUN/PRON state=suffixed: -0.26
    NOUN/PRON tag=adjective: 0.3
    NOUN/PRON tag=adverb: -0.2
    NOUN/PRON tag=imperfect: -0.39
    NOUN/PRON tag=name: -0.66
    NOUN/PRON tag=noun: -0.75
    NOUN/PRON tag=pronoun: -0.48
    NOUN/PRON tag=punctuation: 0.62
    NOUN/none edge: -0.86
    NOUN/none frame=impersonal: -0.22
    NOUN/none frame=kana: 0.22
    NOUN/none frame=reporting: -0.21
    NOUN/none frame=seldom_transitive: -0.42
    NOUN/none frame=takes_object: 0.43
    NOUN/none frame=two_objects: 0.55
    NOUN/none particle=comma: 0.16
    NOUN/none particle=open: 0.12
    NOUN/none particle=quote: 0.78
    NOUN/none particle=stop: -0.11
    NOUN/none particle=أَنْتَ: 0.29
    NOUN/none particle=أَوْ: -0.64
    NOUN/none particle=أَيْ: -0.1
    NOUN/none particle=إِلَى: 1.08
    NOUN/none particle=الَّذِي: -0.14
    NOUN/none particle=بَيْنَ: -0.14
    NOUN/none particle=حَوْلَ: -0.16
    NOUN/none particle=ذٰلِكَ: -0.13
    NOUN/none particle=سَوْفَ: 0.3
    NOUN/none particle=عَبْرَ: -0.55
    NOUN/none particle=عَلَى: -0.34
    NOUN/none particle=عَنْ: 0.22
    NOUN/none particle=عِنْدَ: 0.1
    NOUN/none particle=فِي: 0.29
    NOUN/none particle=قُبَيْلَ: -0.1
    NOUN/none particle=كَمْ: 0.17
    NOUN/none particle=كَيْ: -0.24
    NOUN/none particle=لَا: -0.25
    NOUN/none particle=لَدَى: -0.14
    NOUN/none particle=لَوْ: -0.45
    NOUN/none particle=لِأَنَّ: 0.12
    NOUN/none particle=لٰكِنَّ: -0.18
    NOUN/none particle=مَا: -0.48
    NOUN/none particle=مَعَ: -0.61
    NOUN/none particle=مِنْ: 0.33
    NOUN/none particle=هُوَ: 0.15
    NOUN/none particle=وَ: 0.33
    NOUN/none role=action: -0.16
    NOUN/none role=descriptive: 0.14
    NOUN/none role=elative: -0.48
    NOUN/none role=human: 0.36
    NOUN/none role=manners: 0.5
    NOUN/none role=qualifier: -0.1
    NOUN/none role=quantifier: 0.21
    NOUN/none role=times: -0.85
    NOUN/none state=construct: -0.12
    NOUN/none state=indefinite: 0.14
    NOUN/none tag=adjective: -0.64
    NOUN/none tag=adverb: -0.1
    NOUN/none tag=coordinator: -0.27
    NOUN/none tag=demonstrative: -0.19
    NOUN/none tag=free_relative: -0.48
    NOUN/none tag=imperfect: 0.7
    NOUN/none tag=inna: -0.12
    NOUN/none tag=kana: 0.22
    NOUN/none tag=name: 0.94
    NOUN/none tag=noun: -0.51
    NOUN/none tag=numeral: -0.33
    NOUN/none tag=perfect: -0.26
    NOUN/none tag=pronoun: 0.48
    NOUN/none tag=punctuation: 0.89
    NOUN/none tag=relative: -0.14
    NUM/none particle=close: 0.1
    NUM/none particle=colon: 0.33
    NUM/none state=construct: -0.31
    NUM/none state=indefinite: -0.11
    NUM/none tag=adjective: -0.12
    NUM/none tag=noun: -0.22
    NUM/none tag=punctuation: 0.46
    PROPN/none frame=takes_object: -0.32
    PROPN/none particle=comma: 0.26
    PROPN/none particle=quote: 0.1
    PROPN/none particle=stop: 0.6
    PROPN/none particle=حَيْثُ: 0.14
    PROPN/none particle=عَلَى: 0.22
    PROPN/none particle=كَيْ: 0.28
    PROPN/none particle=وَ: 0.19
    PROPN/none role=human: -0.69
    PROPN/none role=manners: -0.34
    PROPN/none role=qualifier: -0.14
    PROPN/none role=times: 0.12
    PROPN/none state=construct: -0.11
    PROPN/none state=definite: 0.35
    PROPN/none state=indefinite: -0.19
    PROPN/none tag=adjective: -0.3
    PROPN/none tag=adverb: 0.13
    PROPN/none tag=coordinator: 0.19
    PROPN/none tag=imperfect: -0.25
    PROPN/none tag=name: 0.32
    PROPN/none tag=preposition: 0.21
    PROPN/none tag=punctuation: 1.08
    VERB/PRON edge: -0.26
    VERB/PRON frame=seldom_transitive: -0.25
    VERB/PRON frame=takes_object: -0.37
    VERB/PRON particle=quote: 0.11
    VERB/PRON particle=أَنَّ: -0.28
    VERB/PRON particle=إِذَا: -0.29
    VERB/PRON particle=إِلَى: 0.24
    VERB/PRON particle=بَعْدَ: 0.11
    VERB/PRON particle=عَنْ: -0.13
    VERB/PRON particle=فِي: -0.24
    VERB/PRON role=action: 0.23
    VERB/PRON role=circumstances: 0.31
    VERB/PRON role=human: -0.37
    VERB/PRON role=qualifier: -0.25
    VERB/PRON role=times: 0.16
    VERB/PRON state=construct: -0.4
    VERB/PRON state=definite: -0.25
    VERB/PRON state=indefinite: 0.22
    VERB/PRON state=suffixed: -0.59
    VERB/PRON tag=adjective: -0.33
    VERB/PRON tag=imperfect: -0.63
    VERB/PRON tag=inna: -0.27
    VERB/PRON tag=punctuation: 0.23
    VERB/none edge: 1.26
    VERB/none frame=kana: 0.13
    VERB/none frame=reporting: 0.13
    VERB/none frame=seldom_transitive: 0.14
    VERB/none frame=takes_object: -0.64
    VERB/none particle=quote: 0.26
    VERB/none particle=أَمَامَ: -0.16
    VERB/none particle=أَنَّ: -1.11
    VERB/none particle=إِذَا: 0.15
    VERB/none particle=إِلَّا: 0.45
    VERB/none particle=بَعْدَ: -0.37
    VERB/none particle=بَيْنَ: 0.11
    VERB/none particle=بِ: -0.21
    VERB/none particle=ذٰلِكَ: -0.16
    VERB/none particle=عَلَى: 0.88
    VERB/none particle=عَنْ: -0.42
    VERB/none particle=عِنْدَ: 0.13
    VERB/none particle=فِي: 0.11
    VERB/none particle=لِ: -0.2
    VERB/none particle=مَا: -0.38
    VERB/none particle=مَعَ: 0.3
    VERB/none particle=مِنْ: -0.37
    VERB/none particle=هُنَاكَ: 0.15
    VERB/none particle=هٰذَا: -0.43
    VERB/none particle=وَ: 0.23
    VERB/none role=action: -0.33
    VERB/none role=descriptive: 0.82
    VERB/none role=intensifiers: -0.1
    VERB/none role=manners: -0.25
    VERB/none role=quantifier: -0.12
    VERB/none role=times: 0.22
    VERB/none state=construct: -0.14
    VERB/none state=definite: -0.48
    VERB/none tag=adjective: 1.27
    VERB/none tag=adverb: -0.43
    VERB/none tag=coordinator: 0.23
    VERB/none tag=demonstrative: -0.59
    VERB/none tag=free_relative: -0.39
    VERB/none tag=inna: -1.12
    VERB/none tag=kana: 0.13
    VERB/none tag=name: -0.24
    VERB/none tag=noun: 0.12
    VERB/none tag=numeral: -0.33
    VERB/none tag=perfect: -0.48
    VERB/none tag=punctuation: 0.37
    أَمَامَ/none/none state=definite: -0.18
    أَمَامَ/none/none tag=noun: -0.18
    أَمَّا/CCONJ/none state=indefinite: 0.33
    أَمَّا/CCONJ/none state=suffixed: -0.15
    أَمَّا/CCONJ/none tag=adjective: 0.18
    أَمَّا/none/none particle=أَنَّ: 0.74
    أَمَّا/none/none particle=عَلَى: -0.38
    أَمَّا/none/none role=action: 0.17
    أَمَّا/none/none state=construct: 0.33
    أَمَّا/none/none state=definite: -0.34
    أَمَّا/none/none state=indefinite: 0.24
    أَمَّا/none/none tag=adjective: 0.32
    أَمَّا/none/none tag=inna: 0.74
    أَمَّا/none/none tag=preposition: -0.61
    أَنَا/none/none frame=takes_object: 0.17
    أَنَا/none/none particle=لَا: 0.13
    أَنَا/none/none state=construct: 0.12
    أَنَا/none/none state=definite: 0.27
    أَنَا/none/none tag=imperfect: 0.16
    أَنَا/none/none tag=noun: 0.35
    أَنَا/none/none tag=preposition: 0.13
    أَنَّ/ADP/PRON frame=kana: -0.12
    أَنَّ/ADP/PRON tag=kana: -0.12
    أَنَّ/ADP/none particle=هٰذَا: 0.26
    أَنَّ/ADP/none state=definite: 0.26
    أَنَّ/ADP/none tag=demonstrative: 0.26
    أَنَّ/CCONJ/PRON frame=takes_object: 0.17
    أَنَّ/CCONJ/PRON particle=هُوَ: -0.15
    أَنَّ/CCONJ/PRON state=construct: 0.22
    أَنَّ/CCONJ/PRON state=definite: -0.15
    أَنَّ/CCONJ/PRON tag=imperfect: 0.26
    أَنَّ/CCONJ/PRON tag=noun: 0.22
    أَنَّ/CCONJ/PRON tag=perfect: -0.23
    أَنَّ/CCONJ/PRON tag=pronoun: -0.15
    أَنَّ/CCONJ/none state=construct: 0.15
    أَنَّ/CCONJ/none state=definite: 0.11
    أَنَّ/CCONJ/none tag=imperfect: -0.17
    أَنَّ/CCONJ/none tag=noun: 0.28
    أَنَّ/none/PRON edge: -0.23
    أَنَّ/none/PRON frame=kana: -0.17
    أَنَّ/none/PRON frame=reporting: 0.31
    أَنَّ/none/PRON frame=seldom_transitive: 0.2
    أَنَّ/none/PRON frame=takes_object: -0.26
    أَنَّ/none/PRON particle=comma: -0.13
    أَنَّ/none/PRON particle=فِي: -0.11
    أَنَّ/none/PRON particle=لَا: -0.1
    أَنَّ/none/PRON particle=لَنْ: 0.27
    أَنَّ/none/PRON role=titles: -0.11
    أَنَّ/none/PRON state=definite: 0.16
    أَنَّ/none/PRON state=indefinite: -0.12
    أَنَّ/none/PRON state=suffixed: -0.28
    أَنَّ/none/PRON tag=imperfect: 0.76
    أَنَّ/none/PRON tag=kana: -0.17
    أَنَّ/none/PRON tag=perfect: -0.28
    أَنَّ/none/PRON tag=preposition: -0.19
    أَنَّ/none/PRON tag=punctuation: -0.13
    أَنَّ/none/none frame=impersonal: 1.33
    أَنَّ/none/none frame=passive: 0.46
    أَنَّ/none/none frame=reporting: -0.13
    أَنَّ/none/none frame=takes_object: -0.77
    أَنَّ/none/none frame=two_objects: 0.1
    أَنَّ/none/none particle=لَا: -0.29
    أَنَّ/none/none particle=لِ: 0.18
    أَنَّ/none/none particle=مَعَ: 0.14
    أَنَّ/none/none particle=هُنَاكَ: -0.36
    أَنَّ/none/none particle=هٰذَا: -0.4
    أَنَّ/none/none role=action: -0.22
    أَنَّ/none/none role=descriptive: 0.27
    أَنَّ/none/none role=qualifier: 0.13
    أَنَّ/none/none role=quantifier: -0.43
    أَنَّ/none/none role=titles: 0.35
    أَنَّ/none/none state=construct: -1.17
    أَنَّ/none/none state=definite: -0.36
    أَنَّ/none/none state=indefinite: 0.16
    أَنَّ/none/none state=suffixed: -0.16
    أَنَّ/none/none tag=adjective: 0.47
    أَنَّ/none/none tag=adverb: -0.36
    أَنَّ/none/none tag=demonstrative: -0.4
    أَنَّ/none/none tag=imperfect: 1.41
    أَنَّ/none/none tag=noun: -1.61
    أَنَّ/none/none tag=perfect: 0.68
    أَنَّ/none/none tag=preposition: 0.12
    أَنْتَ/CCONJ/none state=suffixed: 0.34
    أَنْتَ/CCONJ/none tag=noun: 0.34
    أَنْتَ/none/none particle=الَّذِي: 0.2
    أَنْتَ/none/none state=definite: 0.2
    أَنْتَ/none/none tag=noun: 0.11
    أَنْتَ/none/none tag=relative: 0.2
    أَوْ/none/none frame=passive: 0.26
    أَوْ/none/none frame=takes_object: -0.15
    أَوْ/none/none particle=comma: -0.18
    أَوْ/none/none role=manners: -0.25
    أَوْ/none/none state=definite: -0.34
    أَوْ/none/none state=indefinite: -0.13
    أَوْ/none/none tag=adjective: -0.12
    أَوْ/none/none tag=imperfect: 0.11
    أَوْ/none/none tag=noun: -0.44
    أَوْ/none/none tag=punctuation: -0.17
    أَيْ/CCONJ/none particle=quote: 0.13
    أَيْ/CCONJ/none state=construct: -0.12
    أَيْ/CCONJ/none tag=noun: -0.12
    أَيْ/CCONJ/none tag=punctuation: 0.13
    أَيْ/none/none frame=takes_object: 0.16
    أَيْ/none/none particle=dash: 0.1
    أَيْ/none/none state=definite: 0.26
    أَيْ/none/none tag=imperfect: 0.16
    أَيْ/none/none tag=name: 0.26
    أَيْ/none/none tag=punctuation: 0.1
    أَيْنَ/none/none frame=takes_object: -0.11
    إِذَا/CCONJ/none role=quantifier: -0.1
    إِذَا/none/none frame=kana: 0.28
    إِذَا/none/none frame=takes_object: -0.13
    إِذَا/none/none tag=kana: 0.28
    إِذَا/none/none tag=perfect: -0.14
    إِذْ/none/none frame=kana: 0.14
    إِذْ/none/none tag=kana: 0.14
    إِلَى/none/PRON particle=dash: 0.16
    إِلَى/none/PRON particle=هُوَ: 0.42
    إِلَى/none/PRON state=definite: 0.45
    إِلَى/none/PRON tag=pronoun: 0.42
    إِلَى/none/PRON tag=punctuation: 0.16
    إِلَى/none/none frame=takes_object: -0.14
    إِلَى/none/none particle=tens: -0.17
    إِلَى/none/none particle=مِنْ: 0.17
    إِلَى/none/none role=action: 0.32
    إِلَى/none/none role=human: 0.37
    إِلَى/none/none role=intensifiers: 0.18
    إِلَى/none/none role=manners: 0.49
    إِلَى/none/none state=construct: 0.34
    إِلَى/none/none state=definite: 0.55
    إِلَى/none/none state=indefinite: 0.29
    إِلَى/none/none state=suffixed: -0.4
    إِلَى/none/none tag=digits: -0.17
    إِلَى/none/none tag=noun: 0.83
    إِلَى/none/none tag=perfect: -0.14
    إِلَى/none/none tag=preposition: 0.17
    إِلَّا/none/none frame=takes_object: 0.23
    إِلَّا/none/none particle=إِلَى: -0.22
    إِلَّا/none/none particle=هُوَ: 0.45
    إِلَّا/none/none role=human: -0.32
    إِلَّا/none/none state=construct: -0.17
    إِلَّا/none/none state=definite: 0.35
    إِلَّا/none/none state=suffixed: 0.27
    إِلَّا/none/none tag=adjective: -0.12
    إِلَّا/none/none tag=imperfect: 0.26
    إِلَّا/none/none tag=preposition: -0.21
    إِلَّا/none/none tag=pronoun: 0.45
    إِمَّا/CCONJ/none particle=أَنَّ: -0.12
    إِمَّا/CCONJ/none tag=inna: -0.12
    إِمَّا/none/none particle=أَنَّ: -0.34
    إِمَّا/none/none particle=عَلَى: 0.11
    إِمَّا/none/none role=action: -0.26
    إِمَّا/none/none state=construct: -0.45
    إِمَّا/none/none state=definite: 0.21
    إِمَّا/none/none state=indefinite: -0.49
    إِمَّا/none/none tag=adjective: -0.48
    إِمَّا/none/none tag=inna: -0.34
    إِمَّا/none/none tag=noun: -0.22
    إِمَّا/none/none tag=preposition: 0.24
    إِنَّ/CCONJ/PRON frame=takes_object: -0.2
    إِنَّ/CCONJ/PRON particle=هُوَ: 0.12
    إِنَّ/CCONJ/PRON state=construct: -0.26
    إِنَّ/CCONJ/PRON state=definite: 0.12
    إِنَّ/CCONJ/PRON tag=imperfect: -0.28
    إِنَّ/CCONJ/PRON tag=noun: -0.26
    إِنَّ/CCONJ/PRON tag=pronoun: 0.12
    إِنَّ/none/PRON frame=impersonal: -0.28
    إِنَّ/none/PRON frame=kana: 0.2
    إِنَّ/none/PRON frame=takes_object: 0.24
    إِنَّ/none/PRON particle=لَا: -0.63
    إِنَّ/none/PRON particle=لَنْ: -0.25
    إِنَّ/none/PRON particle=مِنْ: -0.12
    إِنَّ/none/PRON role=action: -0.25
    إِنَّ/none/PRON state=construct: 0.38
    إِنَّ/none/PRON state=indefinite: 0.2
    إِنَّ/none/PRON state=suffixed: -0.27
    إِنَّ/none/PRON tag=kana: 0.2
    إِنَّ/none/PRON tag=perfect: 0.31
    إِنَّ/none/none frame=impersonal: 0.14
    إِنَّ/none/none frame=kana: -0.36
    إِنَّ/none/none frame=takes_object: 0.34
    إِنَّ/none/none frame=two_objects: -0.24
    إِنَّ/none/none particle=بِ: 0.12
    إِنَّ/none/none particle=فِي: 0.13
    إِنَّ/none/none particle=لَدَى: 0.14
    إِنَّ/none/none particle=لِ: -0.32
    إِنَّ/none/none particle=هٰذَا: 0.34
    إِنَّ/none/none role=action: -0.28
    إِنَّ/none/none role=descriptive: -0.1
    إِنَّ/none/none role=human: -0.24
    إِنَّ/none/none role=quantifier: -0.33
    إِنَّ/none/none role=titles: -0.34
    إِنَّ/none/none state=definite: -0.49
    إِنَّ/none/none state=suffixed: -0.39
    إِنَّ/none/none tag=adjective: -0.95
    إِنَّ/none/none tag=adverb: 0.2
    إِنَّ/none/none tag=demonstrative: 0.35
    إِنَّ/none/none tag=imperfect: 0.24
    إِنَّ/none/none tag=kana: -0.36
    إِنَّ/none/none tag=name: 0.15
    إِنَّ/none/none tag=noun: -0.35
    إِنَّ/none/none tag=perfect: -0.19
    إِنَّ/none/none tag=preposition: 0.14
    إِنْ/CCONJ/none particle=لَابُدَّ: 0.36
    إِنْ/CCONJ/none role=human: -0.34
    إِنْ/CCONJ/none state=construct: -0.52
    إِنْ/CCONJ/none state=definite: -0.51
    إِنْ/CCONJ/none state=suffixed: 0.14
    إِنْ/CCONJ/none tag=noun: -0.99
    الَّذِي/none/none frame=passive: -0.15
    الَّذِي/none/none frame=takes_object: 0.1
    الَّذِي/none/none particle=comma: 0.24
    الَّذِي/none/none particle=مِنْ: -0.32
    الَّذِي/none/none state=suffixed: 0.11
    الَّذِي/none/none tag=preposition: -0.31
    الَّذِي/none/none tag=punctuation: 0.24
    بَيْنَ/none/none role=human: 0.12
    بَيْنَ/none/none state=definite: 0.2
    بَيْنَ/none/none tag=name: 0.12
    بَيْنَ/none/none tag=noun: 0.13
    بِ/none/none state=definite: 0.18
    بِ/none/none tag=name: 0.18
    بِ/none/none tag=punctuation: 0.1
    دُونَ/none/none particle=أَيْ: -0.19
    دُونَ/none/none state=definite: 0.26
    دُونَ/none/none tag=name: 0.26
    ذٰلِكَ/ADP/none frame=seldom_transitive: 0.23
    ذٰلِكَ/ADP/none role=action: 0.25
    ذٰلِكَ/ADP/none state=construct: 0.25
    ذٰلِكَ/ADP/none tag=imperfect: 0.23
    ذٰلِكَ/ADP/none tag=noun: 0.25
    رُبَّمَا/none/none particle=لَا: -0.35
    عَلَى/none/none particle=أَنَّ: 0.45
    عَلَى/none/none particle=بِ: -0.1
    عَلَى/none/none particle=مَا: -0.1
    عَلَى/none/none role=action: -0.1
    عَلَى/none/none state=definite: -0.36
    عَلَى/none/none state=indefinite: -0.43
    عَلَى/none/none state=suffixed: -0.14
    عَلَى/none/none tag=free_relative: -0.1
    عَلَى/none/none tag=inna: 0.45
    عَلَى/none/none tag=noun: -0.81
    عَلَى/none/none tag=preposition: -0.1
    عَنْ/none/none frame=impersonal: 0.39
    عَنْ/none/none frame=kana: 0.14
    عَنْ/none/none tag=kana: 0.14
    عَنْ/none/none tag=perfect: 0.39
    عِنْدَمَا/none/none frame=kana: 0.13
    عِنْدَمَا/none/none tag=kana: 0.13
    فِي/none/PRON tag=noun: 0.1
    فِي/none/none particle=مَا: 0.33
    فِي/none/none particle=هٰذَا: -0.26
    فِي/none/none role=descriptive: 0.14
    فِي/none/none role=quantifier: 0.1
    فِي/none/none state=construct: 0.31
    فِي/none/none tag=demonstrative: -0.26
    فِي/none/none tag=free_relative: 0.33
    فِي/none/none tag=name: 0.12
    فِي/none/none tag=noun: 0.53
    كَمَا/none/none particle=أَنَّ: -0.74
    كَمَا/none/none state=suffixed: -0.39
    كَمَا/none/none tag=inna: -0.74
    لَا/CCONJ/none particle=فِي: -0.12
    لَا/CCONJ/none tag=preposition: -0.12
    لَا/PART/none particle=هُوَ: -0.55
    لَا/PART/none state=construct: 0.21
    لَا/PART/none state=definite: -0.54
    لَا/PART/none tag=noun: 0.25
    لَا/PART/none tag=pronoun: -0.55
    لَا/none/none frame=seldom_transitive: -0.11
    لَا/none/none particle=مِنْ: -0.12
    لَا/none/none role=action: -0.1
    لَا/none/none tag=preposition: -0.27
    لَدَى/none/none state=suffixed: 0.19
    لَدَى/none/none tag=adjective: 0.19
    لَدَى/none/none tag=noun: 0.1
    لَمَّا/CCONJ/none frame=takes_object: 0.16
    لَمَّا/CCONJ/none tag=perfect: 0.16
    لِأَنَّ/CCONJ/none frame=kana: 0.25
    لِأَنَّ/CCONJ/none tag=kana: 0.25
    لِأَنَّ/none/PRON frame=impersonal: -0.13
    لِأَنَّ/none/PRON frame=takes_object: -0.17
    لِأَنَّ/none/PRON particle=فِي: -0.23
    لِأَنَّ/none/PRON role=elative: 0.24
    لِأَنَّ/none/PRON role=quantifier: 0.3
    لِأَنَّ/none/PRON role=times: 0.13
    لِأَنَّ/none/PRON state=construct: 0.13
    لِأَنَّ/none/PRON state=definite: 0.62
    لِأَنَّ/none/PRON state=suffixed: 0.12
    لِأَنَّ/none/PRON tag=adjective: 0.24
    لِأَنَّ/none/PRON tag=imperfect: -0.29
    لِأَنَّ/none/PRON tag=name: 0.32
    لِأَنَّ/none/PRON tag=noun: 0.42
    لِأَنَّ/none/PRON tag=perfect: -0.1
    لِأَنَّ/none/PRON tag=preposition: -0.31
    لِأَنَّ/none/none particle=إِذَا: -0.24
    لِأَنَّ/none/none particle=فِي: -0.17
    لِأَنَّ/none/none particle=لَمْ: 0.27
    لِأَنَّ/none/none state=indefinite: 0.5
    لِأَنَّ/none/none tag=adjective: 0.5
    لِأَنَّ/none/none tag=preposition: -0.17
    لِذَا/none/none frame=takes_object: -0.27
    لِذَا/none/none tag=imperfect: -0.27
    لٰكِنَّ/CCONJ/PRON state=construct: 0.38
    لٰكِنَّ/CCONJ/PRON tag=noun: 0.38
    لٰكِنَّ/none/none role=qualifier: 0.13
    لٰكِنَّ/none/none state=construct: 0.2
    لٰكِنَّ/none/none tag=noun: 0.31
    مَا/CCONJ/none frame=takes_object: 0.1
    مَا/CCONJ/none particle=مِنْ: 0.16
    مَا/CCONJ/none tag=imperative: 0.1
    مَا/CCONJ/none tag=preposition: 0.16
    مَا/none/none particle=close: -0.13
    مَا/none/none particle=مِنْ: 0.2
    مَا/none/none role=action: -0.13
    مَا/none/none role=human: 0.17
    مَا/none/none state=construct: -0.15
    مَا/none/none state=definite: 0.19
    مَا/none/none tag=adjective: 0.19
    مَا/none/none tag=name: 0.2
    مَا/none/none tag=noun: -0.26
    مَا/none/none tag=preposition: 0.27
    مَا/none/none tag=punctuation: -0.12
    مَاذَا/none/none frame=takes_object: -0.11
    مَاذَا/none/none tag=imperfect: -0.11
    مَعَ/none/none role=descriptive: 0.21
    مَعَ/none/none role=human: -0.31
    مَعَ/none/none state=construct: 0.21
    مَعَ/none/none state=definite: -0.1
    مَعَ/none/none state=suffixed: -0.21
    مَعَ/none/none tag=noun: -0.1
    مِنْ/none/PRON state=indefinite: -0.18
    مِنْ/none/PRON tag=noun: -0.18
    مِنْ/none/none frame=takes_object: 0.44
    مِنْ/none/none role=human: 0.16
    مِنْ/none/none state=construct: 0.1
    مِنْ/none/none state=suffixed: 0.15
    مِنْ/none/none tag=imperfect: 0.44
    مِنْ/none/none tag=noun: 0.26
    هُوَ/CCONJ/none frame=kana: -0.15
    هُوَ/CCONJ/none particle=خِلَالَ: 0.1
    هُوَ/CCONJ/none particle=مِنْ: -0.28
    هُوَ/CCONJ/none tag=kana: -0.15
    هُوَ/CCONJ/none tag=preposition: -0.18
    هُوَ/none/none particle=colon: 0.19
    هُوَ/none/none particle=stop: 0.27
    هُوَ/none/none role=quantifier: 0.23
    هُوَ/none/none state=construct: 0.11
    هُوَ/none/none state=indefinite: 0.23
    هُوَ/none/none tag=adjective: 0.23
    هُوَ/none/none tag=noun: 0.11
    هُوَ/none/none tag=punctuation: 0.45
    هٰذَا/ADP/none frame=kana: -0.26
    هٰذَا/ADP/none frame=takes_object: 0.14
    هٰذَا/ADP/none tag=imperfect: 0.16
    هٰذَا/ADP/none tag=kana: -0.26
    هٰذَا/CCONJ/none frame=takes_object: -0.1
    هٰذَا/CCONJ/none tag=imperfect: -0.1
    هٰذَا/none/none role=descriptive: -0.35
    هٰذَا/none/none state=definite: -0.12
    هٰكَذَا/CCONJ/none frame=kana: 0.29
    هٰكَذَا/CCONJ/none tag=kana: 0.29
  change commoner:
    accepted confusion -1: 0.15
    accepted confusion -2: 1.31
    accepted confusion 0: 0.38
    accepted confusion 2: -0.89
    accepted confusion 3: -0.58
    accepted confusion 4: 0.4
    accepted letters -1: -0.24
    accepted letters -2: 0.18
    accepted letters 2: -0.21
    accepted letters 3: 0.62
    accepted letters 4: 0.54
    rare confusion -1: 0.94
    rare confusion -2: 0.42
    rare confusion 0: -0.16
    rare confusion 1: -0.33
    rare confusion 2: -0.66
    rare confusion 3: 0.59
    rare letters -1: 0.21
    rare letters -2: 0.21
    rare letters 0: 1.19
    rare letters 1: -0.26
    rare letters 3: -0.25
    rare letters 4: -0.41
    spelling confusion -1: 1.31
    spelling confusion -2: 1.17
    spelling confusion 0: 0.66
    spelling confusion 1: -1.82
    spelling confusion 2: -0.96
    spelling confusion 3: -0.82
    spelling confusion 4: 0.93
    spelling letters -1: 1.3
    spelling letters -2: 0.97
    spelling letters 0: 0.73
    spelling letters 1: -0.31
    spelling letters 3: -1.23
    spelling letters 4: -0.86
  change cost:
    accepted: 3.59
    rare: 2.66
    spelling: 3.61
  change edits:
    accepted confusion 2: 0.66
    accepted letters 1: 0.89
    rare confusion 1: -0.36
    rare confusion 2: 1.25
    rare letters 1: -0.16
    rare letters 2: 0.89
    spelling confusion 1: -1.13
    spelling confusion 2: 1.59
    spelling letters 1: -1.6
    spelling letters 10: 0.14
    spelling letters 2: 1.34
    spelling letters 3: 0.41
    spelling letters 4: 0.14
  change gap:
    rare confusion first: -0.9
    rare confusion later: 0.62
    rare letters first: -1.13
    rare letters later: 0.69
    spelling confusion first: -3.04
    spelling confusion later: 1.29
    spelling letters first: -2.77
    spelling letters later: 1.71
  change length:
    accepted confusion 2: 0.25
    accepted confusion 3: 0.8
    accepted confusion 5: 0.14
    accepted confusion 6: 0.35
    accepted confusion 7: 0.14
    accepted confusion 8: -0.98
    accepted letters 2: 1.6
    accepted letters 3: 0.62
    accepted letters 4: -0.68
    accepted letters 5: -0.49
    accepted letters 6: 0.38
    accepted letters 7: -1.03
    accepted letters 8: 0.49
    rare confusion 3: 1.86
    rare confusion 4: 0.13
    rare confusion 6: -0.97
    rare confusion 8: -0.16
    rare letters 2: 1.14
    rare letters 3: 0.74
    rare letters 4: 1.36
    rare letters 5: -0.69
    rare letters 6: 0.27
    rare letters 7: -1.2
    rare letters 8: -0.87
    spelling confusion 2: 1.92
    spelling confusion 3: 0.15
    spelling confusion 4: 1.3
    spelling confusion 5: -0.78
    spelling confusion 6: -0.4
    spelling confusion 7: -0.41
    spelling confusion 8: -1.31
    spelling letters 2: 2.57
    spelling letters 3: 1.86
    spelling letters 4: 1.38
    spelling letters 5: -0.26
    spelling letters 6: -0.79
    spelling letters 7: -1.49
    spelling letters 8: -2.71
  change pairs:
    any: -3.32
    new accepted confusion: -0.62
    new accepted letters: 0.3
    new rare confusion: 0.41
    new rare letters: -0.27
    new spelling confusion: -0.42
    new spelling letters: -0.71
    old accepted confusion: 0.53
    old accepted letters: -0.33
    old rare letters: 0.27
    old spelling confusion: 0.11
    old spelling letters: -0.23
  change past a confusion:
    rare: -0.42
  change place:
    rare confusion first: -0.85
    rare confusion later: 1.74
    rare letters first: -0.33
    rare letters later: 1.08
    spelling confusion first: -0.3
    spelling confusion later: 0.76
    spelling letters first: -0.3
    spelling letters later: 0.87
  change reading rarity:
    accepted: -1.4
    rare: -1.71
    spelling: -0.55
  change slips:
    accepted confusion few: 0.29
    accepted confusion none: 0.66
    accepted confusion some: -0.76
    accepted confusion unknown: 0.45
    accepted letters few: -0.27
    accepted letters many: -0.58
    accepted letters none: 0.74
    accepted letters some: 0.46
    accepted letters unknown: 0.55
    accepted many: -0.51
    accepted none: 1.4
    accepted some: -0.3
    accepted unknown: 1.0
    rare confusion few: 0.46
    rare confusion many: 0.51
    rare confusion none: 0.18
    rare confusion some: 0.11
    rare confusion unknown: -0.37
    rare letters few: -0.51
    rare letters many: 0.71
    rare letters none: 2.01
    rare letters some: -0.63
    rare letters unknown: -0.84
    rare many: 1.23
    rare none: 2.19
    rare some: -0.52
    rare unknown: -1.21
    spelling confusion few: 0.25
    spelling confusion many: 0.84
    spelling confusion none: 0.11
    spelling confusion some: 0.17
    spelling confusion unknown: -0.9
    spelling few: -0.25
    spelling letters few: -0.5
    spelling letters many: 0.19
    spelling letters none: 1.58
    spelling letters some: -0.5
    spelling letters unknown: -0.19
    spelling many: 1.03
    spelling none: 1.69
    spelling some: -0.34
    spelling unknown: -1.09
  change to:
    rare confusion ADJ/PRON: 0.16
    rare confusion ADJ/none: -0.4
    rare confusion ADV/none: -0.22
    rare confusion NOUN/PRON: -0.31
    rare confusion NOUN/none: 0.34
    rare confusion NUM/PRON: -0.18
    rare confusion NUM/none: 0.11
    rare confusion PROPN/none: -0.76
    rare confusion VERB/PRON: -0.18
    rare confusion VERB/none: 0.45
    rare confusion marked: -0.34
    rare confusion أَنَا/CCONJ/none: -0.21
    rare confusion أَنَّ/CCONJ/PRON: 0.48
    rare confusion أَنَّ/CCONJ/none: 0.16
    rare confusion أَنَّ/none/PRON: 0.7
    rare confusion أَنْتَ/CCONJ/none: 0.65
    rare confusion أَنْتَ/none/none: 0.15
    rare confusion أَيْنَ/none/none: -0.38
    rare confusion إِنَّ/CCONJ/PRON: -0.68
    rare confusion إِنْ/CCONJ/none: -0.48
    rare confusion ذٰلِكَ/ADP/none: -0.11
    rare confusion ذٰلِكَ/none/none: -0.11
    rare confusion لَا/CCONJ/none: 0.19
    rare confusion لَا/none/none: 0.23
    rare confusion لِأَنَّ/CCONJ/none: 0.5
    rare confusion لِأَنَّ/none/none: 0.52
    rare confusion لٰكِنَّ/CCONJ/PRON: 0.77
    rare confusion لٰكِنَّ/CCONJ/none: -0.19
    rare confusion مَا/none/none: 0.26
    rare confusion هُوَ/CCONJ/none: -0.1
    rare confusion هُوَ/none/none: 0.53
    rare confusion هٰذَا/CCONJ/none: -0.1
    rare letters ADV/none: -0.49
    rare letters NOUN/PRON: -1.32
    rare letters NUM/none: -0.64
    rare letters PROPN/none: 0.24
    rare letters VERB/PRON: -1.03
    rare letters VERB/none: -1.24
    rare letters marked: 0.64
    rare letters أَنَا/none/none: 0.1
    rare letters أَنَّ/none/PRON: 0.12
    rare letters أَنَّ/none/none: 0.23
    rare letters أَوْ/none/none: -0.41
    rare letters إِنَّ/none/PRON: 0.14
    rare letters إِنَّ/none/none: 0.34
    rare letters بِ/none/none: 0.15
    rare letters حَتَّى/CCONJ/none: 0.25
    rare letters ذٰلِكَ/ADP/none: 0.96
    rare letters عَلَى/none/PRON: 0.12
    rare letters عَنْ/none/none: 1.07
    rare letters عِنْدَمَا/none/none: 0.32
    rare letters فِي/none/none: 0.81
    rare letters كُلَّمَا/CCONJ/none: 0.1
    rare letters لَمَّا/CCONJ/none: 0.32
    rare letters هُوَ/CCONJ/none: -0.85
    rare letters هُوَ/none/none: 0.21
    spelling confusion ADJ/PRON: -0.95
    spelling confusion ADJ/none: -0.38
    spelling confusion ADV/none: -1.28
    spelling confusion NOUN/PRON: -0.53
    spelling confusion NOUN/none: -0.14
    spelling confusion PROPN/none: 0.9
    spelling confusion VERB/PRON: -0.19
    spelling confusion VERB/none: -0.19
    spelling confusion marked: -1.6
    spelling confusion أَمَّا/CCONJ/none: 0.43
    spelling confusion أَنَا/none/none: 0.52
    spelling confusion أَنَّ/ADP/PRON: 0.49
    spelling confusion أَنَّ/none/PRON: 0.19
    spelling confusion أَنَّ/none/none: 1.32
    spelling confusion أَوْ/none/none: -1.37
    spelling confusion أَيْ/none/none: -0.13
    spelling confusion إِذَا/CCONJ/none: -0.45
    spelling confusion إِذَا/none/none: -0.17
    spelling confusion إِذْ/none/none: 0.29
    spelling confusion إِلَى/none/PRON: 1.07
    spelling confusion إِلَى/none/none: 0.87
    spelling confusion إِلَّا/none/none: 0.8
    spelling confusion إِمَّا/none/none: -1.57
    spelling confusion إِنَّ/none/none: -0.15
    spelling confusion لَا/PART/none: -0.39
    spelling confusion لَا/none/none: -0.93
    spelling confusion لِأَنَّ/PART/PRON: 0.13
    spelling confusion لِأَنَّ/none/PRON: 2.07
    spelling confusion مَا/CCONJ/none: 0.49
    spelling confusion مَا/none/none: 0.26
    spelling confusion هُوَ/CCONJ/none: 0.19
    spelling confusion هُوَ/none/none: 0.34
    spelling confusion هٰكَذَا/CCONJ/none: 0.4
    spelling confusion هٰكَذَا/none/none: 0.18
    spelling letters ADJ/PRON: -0.87
    spelling letters ADJ/none: 0.25
    spelling letters ADV/none: 0.51
    spelling letters NOUN/PRON: -0.47
    spelling letters NOUN/none: 0.1
    spelling letters NUM/none: 0.19
    spelling letters PROPN/none: 1.66
    spelling letters VERB/PRON: -0.84
    spelling letters marked: -0.75
    spelling letters أَنَا/none/none: 0.78
    spelling letters أَنَّ/ADP/PRON: -0.76
    spelling letters أَنَّ/none/PRON: -0.69
    spelling letters أَنَّ/none/none: -0.2
    spelling letters أَوْ/none/none: -0.5
    spelling letters أَيْ/none/none: 0.19
    spelling letters إِذَا/none/none: 0.58
    spelling letters الَّذِي/none/none: -0.1
    spelling letters بَيْنَ/none/none: 0.25
    spelling letters بِ/none/none: 0.4
    spelling letters دُونَ/none/none: 0.45
    spelling letters فِي/none/none: 0.1
    spelling letters لَا/CCONJ/none: 0.11
    spelling letters لَا/none/none: 0.2
    spelling letters لِأَنَّ/none/PRON: -1.54
    spelling letters مَا/ADP/none: 0.12
    spelling letters مَا/none/none: 0.67
    spelling letters مِنْ/none/none: 0.22
    spelling letters هٰذَا/ADP/none: -0.52
    spelling letters يَا/none/none: 0.15
  change usage:
    any: -0.57
    new accepted confusion: -0.71
    new accepted letters: -0.41
    new rare confusion: -1.35
    new rare letters: 0.82
    new spelling confusion: 1.6
    new spelling letters: -0.47
    old accepted confusion: 1.41
    old accepted letters: -0.85
    old rare letters: 0.18
    old spelling confusion: -0.19
    old spelling letters: -0.77
  change word rarity:
    accepted: 1.64
    accepted confusion: 0.91
    accepted letters: 0.72
    rare: 1.35
    rare confusion: 0.54
    rare letters: 0.81
    spelling: 0.95
    spelling confusion: 1.07
    spelling letters: -0.12
  distance:
    adjective 2: 0.27
    adjective 3: 0.22
    adjective_after_name 3: 0.27
    adjective_as_predicate 1: -0.46
    adjective_as_predicate 2: -0.17
    adjective_as_predicate 3: 0.28
    adjective_as_predicate 4: 0.35
    adjective_as_predicate 6: 0.43
    adjective_as_predicate 9: 0.29
    adjective_of_adverb 1: 0.07
    adjective_of_construct 3: 0.27
    adjective_of_construct 4: 0.12
    adjective_of_kana 1: -0.35
    adjective_of_kana 2: -0.3
    adjective_of_kana 4: 0.45
    adjective_of_kana 6: 0.28
    adjective_of_kana 9: -0.1
    answer_of_condition 3: -0.14
    apposition 1: 0.1
    apposition 2: 0.26
    apposition 3: -0.22
    clause_as_object 1: 0.14
    clause_as_subject 1: 0.21
    clause_as_subject 2: -0.18
    clause_as_subject 4: 0.08
    condition 1: 0.15
    condition 2: -0.1
    condition 3: -0.38
    condition 4: 0.35
    condition 6: 0.14
    construct 2: 0.49
    construct_with_adjective 1: 0.16
    coordinated_verb 1: -0.21
    coordinated_verb 2: -0.08
    coordinated_verb 3: 0.21
    coordinated_verb 6: 0.28
    coordinated_verb_after_particle 4: 0.15
    coordinated_verb_after_particle 9: 0.12
    coordination 1: -0.34
    coordination 2: -0.16
    coordination 3: 0.23
    coordination 4: 0.41
    coordination 6: 0.11
    coordination 9: 0.35
    coordination_after_particle 2: -0.11
    coordination_after_particle 3: -0.3
    coordination_after_particle 4: 0.08
    coordination_after_particle 6: 0.43
    coordination_after_particle 9: 0.19
    counted_otherwise 1: 0.11
    counted_plural 1: -0.4
    counted_singular 1: -0.1
    demonstrative 1: -0.14
    demonstrative_of_time 1: -0.15
    distant_adjective 1: -0.57
    distant_adjective 2: -0.15
    distant_adjective 3: 0.57
    distant_adjective 4: 0.65
    distant_adjective 6: 0.35
    exception 1: 0.07
    first_of_teens 1: 0.11
    inna_opens_clause 1: 0.18
    jussive 1: -0.12
    late_demonstrative 1: 0.25
    late_demonstrative 2: -0.23
    late_noun_of_inna 2: -0.39
    late_noun_of_inna 3: -0.11
    late_noun_of_inna 4: 0.22
    late_noun_of_inna 6: 0.14
    late_topic 1: 0.23
    late_topic 2: -0.53
    late_topic 4: 0.41
    name_in_apposition 2: 0.4
    name_in_apposition 3: 0.18
    name_in_apposition 4: 0.29
    noun_as_adjective 2: 0.44
    noun_of_inna 1: -0.24
    noun_of_inna 2: -0.2
    numeral_as_adjective 1: -0.16
    object 1: -0.12
    object 2: -0.37
    object 3: -0.23
    object 4: 0.51
    object 6: 0.56
    object 9: 0.56
    object_of_action 1: 0.17
    object_of_action 4: -0.11
    object_of_any_verb 3: 0.51
    object_of_any_verb 4: -0.1
    perfect_after_particle 1: -0.47
    perfect_after_particle 2: 0.25
    phrase_as_predicate 1: -1.27
    phrase_as_predicate 2: 0.71
    phrase_as_predicate 3: 0.54
    phrase_as_predicate 4: 0.43
    predicate 1: -0.47
    predicate 2: 0.24
    predicate 3: 0.37
    predicate 6: 0.3
    predicate 9: 0.17
    predicate_after_clause 1: -0.17
    predicate_after_clause 2: 0.21
    predicate_after_clause 3: -0.12
    predicate_after_clause 6: 0.18
    predicate_of_inna 1: -0.42
    predicate_of_inna 2: -0.15
    predicate_of_inna 3: 0.15
    predicate_of_inna 4: 0.24
    predicate_of_inna 6: 0.19
    predicate_of_inna 9: 0.29
    predicate_of_kana 1: -0.35
    predicate_of_kana 2: 0.13
    predicate_of_kana 3: 0.21
    predicate_of_kana 6: 0.19
    predicate_of_kana 9: 0.16
    preposition 1: -0.36
    preposition 2: -0.11
    prohibition_of_others 1: 0.17
    qualifier 1: -0.24
    qualifier 2: 0.34
    qualifier 4: 0.12
    relative 1: -0.42
    relative 2: -0.28
    relative 3: -0.09
    relative 4: 0.38
    relative 6: 0.52
    relative 9: 0.35
    relative_as_subject 1: -0.07
    relative_as_subject 2: 0.34
    said_of 1: -0.66
    said_of 2: 0.07
    said_of 4: 0.58
    said_of 6: 0.31
    same_subject 1: -0.13
    same_subject 6: 0.24
    second_object 1: 0.23
    second_object 2: -0.21
    second_object 3: -0.22
    second_object 4: 0.08
    second_object 6: 0.17
    specification 2: -0.12
    specification 3: 0.14
    specification 4: 0.12
    subject 1: -0.29
    subject 2: -0.24
    subject 3: 0.29
    subject 4: 0.93
    subject 6: 0.97
    subject 9: 0.6
    subject_after_object 1: -0.1
    subject_after_object 2: 0.11
    subject_after_object 3: 0.31
    subject_after_object 4: 0.3
    subject_apart_from_masculine_verb 2: 0.26
    subject_apart_from_masculine_verb 4: 0.09
    subject_before 1: -0.55
    subject_before 2: -0.1
    subject_before 3: 0.23
    subject_before 4: 0.4
    subject_before 6: 0.64
    subject_before_particle 2: 0.31
    subject_before_particle 6: -0.26
    subject_in_genitive 1: 0.13
    subject_in_genitive 2: 0.1
    subject_in_genitive 3: -0.1
    subject_in_inna 1: -0.35
    subject_in_inna 2: 0.33
    subject_in_inna 3: 0.11
    subject_of_masculine_verb 2: 0.14
    subject_of_masculine_verb 3: 0.19
    subject_of_masculine_verb 4: 0.14
    subject_of_masculine_verb 6: 0.16
    subjunctive 1: -0.44
    subjunctive_after_until 1: -0.3
    teens 1: -0.25
    title_in_apposition 6: 0.09
    topic_after_phrase 1: -0.14
    topic_after_phrase 2: -0.14
    topic_after_phrase 3: -0.12
    topic_after_phrase 4: 0.14
    topic_after_phrase 6: 0.42
    verb_after_when 1: 0.17
    verb_as_predicate 4: 0.14
    verb_as_predicate 6: 0.1
    verb_as_predicate 9: 0.08
    verb_of_condition 1: -0.11
    vocative 1: -0.15
    without 1: -0.36
  edit:
    alef_maqsura: -1.65
    alef_maqsura accepted: -1.07
    alef_maqsura rare: 0.23
    alef_maqsura spelling: -0.81
    bare_seat: -0.45
    bare_seat rare: 0.36
    bare_seat spelling: -0.83
    broken_plural: 1.51
    broken_plural rare: -0.31
    broken_plural spelling: 1.82
    deverbal_noun rare: -0.16
    deverbal_noun spelling: 0.22
    dots: 1.61
    dots accepted: 0.23
    dots rare: 0.36
    dots spelling: 1.02
    doubled_mark: 2.77
    doubled_mark spelling: 2.77
    final_a: 0.26
    final_a accepted: 0.21
    ha_for_ta_marbuta: -1.19
    ha_for_ta_marbuta accepted: -0.6
    ha_for_ta_marbuta rare: -0.69
    ha_for_ta_marbuta spelling: 0.1
    hamza_beside_seat: -0.36
    hamza_beside_seat spelling: -0.36
    hamza_on_alef: 0.82
    hamza_on_alef rare: 0.94
    hamza_on_alef spelling: -0.12
    hamza_on_long_vowel: -0.21
    hamza_on_long_vowel spelling: -0.25
    hamza_seat: -0.56
    hamza_seat accepted: -0.22
    hamza_seat spelling: -0.33
    held_key: -0.52
    held_key accepted: 0.15
    held_key spelling: -0.6
    hidden_lost_space: 0.69
    hidden_lost_space rare: -0.41
    hidden_lost_space spelling: 1.09
    indicative_after_lam: -1.49
    indicative_after_lam accepted: -1.49
    insertion: 2.26
    insertion accepted: 1.13
    insertion rare: 0.24
    insertion spelling: 0.89
    joined_particle: 1.31
    joined_particle accepted: 0.1
    joined_particle rare: 0.85
    joined_particle spelling: 0.36
    joined_phrase: -0.38
    joined_phrase accepted: -0.36
    lost_space: 1.73
    lost_space rare: 1.18
    lost_space spelling: 0.55
    missing_consonant accepted: -0.35
    missing_consonant rare: -0.38
    missing_consonant spelling: 0.79
    missing_final_hamza: -0.36
    missing_final_hamza accepted: -0.56
    missing_final_hamza rare: 0.19
    missing_hamza accepted: 0.22
    missing_hamza rare: 0.45
    missing_hamza spelling: -0.66
    missing_long_vowel: 0.19
    missing_long_vowel accepted: -0.73
    missing_long_vowel spelling: 0.83
    missing_silent_alef: -0.92
    missing_silent_alef accepted: -0.27
    missing_silent_alef spelling: -0.73
    needless_hamza: 0.86
    needless_hamza rare: 0.52
    needless_hamza spelling: 0.29
    needless_long_vowel: 1.23
    needless_long_vowel accepted: 1.12
    needless_long_vowel rare: -0.44
    needless_long_vowel spelling: 0.54
    needless_mark: 0.19
    needless_mark spelling: 0.19
    needless_silent_alef: -0.32
    needless_silent_alef accepted: -0.26
    neighbouring_key: 0.98
    neighbouring_key accepted: 0.12
    neighbouring_key rare: 0.2
    neighbouring_key spelling: 0.66
    nominative_after_preposition: -0.55
    nominative_after_preposition accepted: -0.46
    nominative_after_preposition spelling: -0.17
    nunation_as_nun: 0.33
    nunation_as_nun accepted: 1.09
    nunation_as_nun spelling: -0.71
    nunation_opens_ta_marbuta: 1.29
    nunation_opens_ta_marbuta accepted: 0.91
    nunation_opens_ta_marbuta spelling: 0.35
    reversed_ligature: 0.1
    reversed_ligature spelling: 0.1
    shifted_mark: 0.23
    shifted_mark spelling: 0.19
    sound_alike: 1.16
    sound_alike accepted: 1.85
    sound_alike rare: -0.84
    sound_alike spelling: 0.15
    sound_plural: 1.18
    sound_plural spelling: 1.17
    substitution: 2.77
    substitution accepted: 0.68
    substitution rare: 1.09
    substitution spelling: 1.0
    ta_marbuta: 0.7
    ta_marbuta accepted: 0.74
    ta_marbuta rare: 0.55
    ta_marbuta spelling: -0.6
    transposition: -1.39
    transposition accepted: -1.01
    transposition rare: 0.55
    transposition spelling: -0.94
    verb_vowel: -1.37
    verb_vowel rare: -0.56
    verb_vowel spelling: -0.81
    written_dagger_alef: 1.27
    written_dagger_alef accepted: 0.97
    written_dagger_alef rare: 0.13
    written_dagger_alef spelling: 0.17
    wrong_mark: 0.77
    wrong_mark spelling: 0.76
    wrong_vowel: -0.87
    wrong_vowel rare: -0.46
    wrong_vowel spelling: -0.41
  edit from:
    alef_maqsura accepted ADJ/none: 0.54
    alef_maqsura accepted NOUN/PRON: 0.13
    alef_maqsura accepted NOUN/none: -0.35
    alef_maqsura accepted PROPN/none: 0.25
    alef_maqsura accepted VERB/none: -1.12
    alef_maqsura accepted إِلَى/none/PRON: -0.13
    alef_maqsura accepted عَلَى/none/PRON: -1.1
    alef_maqsura accepted لَدَى/none/PRON: 0.74
    alef_maqsura rare VERB/none: 0.65
    alef_maqsura rare guess/none: -0.4
    alef_maqsura spelling guess/none: -0.81
    bare_seat accepted NOUN/none: 0.21
    bare_seat accepted VERB/none: -0.26
    bare_seat rare guess/none: 0.36
    bare_seat spelling guess/none: -0.83
    final_a accepted ADJ/none: -0.68
    final_a accepted NOUN/none: -0.1
    final_a accepted NUM/none: 0.11
    final_a accepted PROPN/none: 0.41
    final_a accepted VERB/none: -0.29
    final_a accepted إِلَّا/none/none: 0.71
    final_a rare VERB/none: -0.11
    final_a rare guess/none: 0.2
    ha_for_ta_marbuta accepted ADJ/PRON: -1.2
    ha_for_ta_marbuta accepted NOUN/PRON: -1.03
    ha_for_ta_marbuta accepted PROPN/none: 0.64
    ha_for_ta_marbuta accepted VERB/PRON: 0.22
    ha_for_ta_marbuta accepted VERB/none: 1.03
    ha_for_ta_marbuta accepted guess/none: -0.28
    ha_for_ta_marbuta rare ADJ/PRON: 0.53
    ha_for_ta_marbuta rare NOUN/PRON: -0.83
    ha_for_ta_marbuta rare VERB/PRON: -0.18
    ha_for_ta_marbuta rare guess/none: -0.21
    ha_for_ta_marbuta spelling guess/none: 0.1
    hamza_on_alef accepted ADJ/none: 0.22
    hamza_on_alef accepted NOUN/none: 0.1
    hamza_on_alef accepted PROPN/none: 0.22
    hamza_on_alef accepted VERB/none: -1.15
    hamza_on_alef accepted X/none: 0.54
    hamza_on_alef rare guess/none: 1.02
    hamza_on_alef spelling guess/none: -0.12
    hamza_on_long_vowel spelling guess/none: -0.25
    hamza_seat accepted ADJ/none: 0.11
    hamza_seat accepted NOUN/PRON: 0.4
    hamza_seat accepted NOUN/none: 0.78
    hamza_seat accepted PROPN/none: 0.11
    hamza_seat accepted VERB/PRON: 0.21
    hamza_seat accepted VERB/none: -0.62
    hamza_seat accepted X/none: 0.49
    hamza_seat accepted أَنَّ/CCONJ/none: -0.53
    hamza_seat accepted أَنَّ/none/PRON: -0.78
    hamza_seat accepted أَنَّ/none/none: -1.7
    hamza_seat accepted إِمَّا/none/none: 0.68
    hamza_seat accepted إِنَّ/CCONJ/PRON: -0.25
    hamza_seat accepted إِنَّ/none/PRON: 0.12
    hamza_seat accepted إِنَّ/none/none: 0.57
    hamza_seat rare VERB/none: -0.11
    hamza_seat rare guess/none: 0.13
    hamza_seat spelling guess/none: -0.33
    indicative_after_lam accepted VERB/none: -1.49
    joined_particle accepted ADJ/none: 0.14
    joined_particle accepted ADV/none: 0.69
    joined_particle accepted VERB/PRON: 0.19
    joined_particle accepted لَاسِيَّمَا/CCONJ/none: -0.23
    joined_particle accepted مَاهُوَ/none/none: -0.44
    joined_particle accepted مَاهِيَ/none/none: -0.28
    joined_particle rare guess/none: 0.81
    joined_particle spelling guess/none: 0.36
    joined_phrase accepted لَابُدَّ/none/none: -0.36
    missing_final_hamza accepted NOUN/none: -1.0
    missing_final_hamza accepted PROPN/none: 0.22
    missing_final_hamza accepted VERB/none: 0.22
    missing_final_hamza rare VERB/none: 0.17
    missing_hamza accepted ADJ/none: 0.62
    missing_hamza accepted NOUN/PRON: 0.52
    missing_hamza accepted NOUN/none: 0.75
    missing_hamza accepted PROPN/none: 0.95
    missing_hamza accepted VERB/PRON: 0.13
    missing_hamza accepted VERB/none: -2.64
    missing_hamza accepted guess/none: 0.37
    missing_hamza accepted الْ/none/none: -0.5
    missing_hamza rare ADJ/none: -0.22
    missing_hamza rare VERB/PRON: -0.63
    missing_hamza rare VERB/none: 1.39
    missing_hamza spelling guess/none: -0.66
    missing_silent_alef accepted ADJ/none: 0.36
    missing_silent_alef accepted NOUN/none: -0.68
    missing_silent_alef rare NOUN/none: 0.49
    missing_silent_alef rare VERB/none: -0.44
    missing_silent_alef spelling guess/none: -0.73
    needless_hamza accepted NOUN/none: 0.25
    needless_hamza accepted VERB/PRON: -0.19
    needless_hamza accepted VERB/none: -0.21
    needless_hamza rare PROPN/none: 0.17
    needless_hamza rare guess/none: 0.35
    needless_hamza spelling guess/none: 0.29
    needless_silent_alef accepted VERB/none: -0.3
    nunation_as_nun accepted ADJ/none: 0.14
    nunation_as_nun accepted NOUN/PRON: 0.94
    nunation_as_nun accepted NOUN/none: 0.45
    nunation_as_nun accepted PROPN/none: 0.58
    nunation_as_nun accepted VERB/none: -1.61
    nunation_as_nun accepted لَنْ/none/none: 0.33
    nunation_as_nun accepted هٰذَا/none/none: 0.14
    nunation_as_nun rare VERB/none: 0.3
    nunation_as_nun rare guess/none: -0.35
    nunation_as_nun spelling guess/none: -0.71
    nunation_opens_ta_marbuta accepted ADJ/none: 0.25
    nunation_opens_ta_marbuta accepted NOUN/none: 0.29
    nunation_opens_ta_marbuta accepted VERB/none: 0.28
    nunation_opens_ta_marbuta spelling guess/none: 0.35
    sound_alike accepted ADJ/none: 0.14
    sound_alike accepted NOUN/PRON: 0.52
    sound_alike accepted NOUN/none: 0.83
    sound_alike accepted VERB/PRON: 0.19
    sound_alike accepted VERB/none: -0.31
    sound_alike accepted X/none: 0.23
    sound_alike accepted guess/none: 0.12
    sound_alike rare NOUN/none: -0.17
    sound_alike rare VERB/none: -0.92
    sound_alike rare guess/none: 0.25
    sound_alike spelling guess/none: 0.15
    ta_marbuta accepted ADJ/none: 0.12
    ta_marbuta accepted NOUN/none: 0.55
    ta_marbuta rare NOUN/none: 0.41
    ta_marbuta rare guess/none: 0.22
    ta_marbuta spelling guess/none: -0.6
    written_dagger_alef accepted ADJ/none: 0.97
    written_dagger_alef rare NOUN/PRON: -0.11
    written_dagger_alef rare VERB/none: -0.25
    written_dagger_alef rare guess/none: 0.49
    written_dagger_alef spelling guess/none: 0.17
  edit letters:
    'accepted -  ': -0.26
    accepted - ء: -0.56
    accepted - أ: 0.58
    accepted - ئ: -1.2
    accepted - ا: -0.43
    accepted - ب: -1.07
    accepted - ة: -1.25
    accepted - ت: -1.49
    accepted - ج: 0.24
    accepted - ح: 0.46
    accepted - د: 0.46
    accepted - ذ: 0.22
    accepted - ر: 0.21
    accepted - س: 0.2
    accepted - ش: 0.15
    accepted - ظ: -0.42
    accepted - ع: -0.46
    accepted - ف: 0.16
    accepted - ك: 0.23
    accepted - ل: 1.03
    accepted - م: 0.5
    accepted - ن: 0.39
    accepted - ه: 0.47
    accepted - و: -0.15
    accepted - ى: -0.17
    accepted - ي: -0.24
    accepted ء ئ: -0.37
    accepted ء ة: -0.85
    accepted آ أ: -0.11
    accepted آ إ: 0.13
    accepted آ ا: 0.1
    accepted أ -: 0.59
    accepted أ آ: -0.15
    accepted أ ؤ: -1.42
    accepted أ إ: -1.83
    accepted أ ئ: 0.26
    accepted ؤ ء: 0.1
    accepted ؤ أ: 0.82
    accepted ؤ ئ: 0.1
    accepted إ آ: 0.13
    accepted إ أ: 2.06
    accepted ئ أ: -0.21
    accepted ئ ؤ: 0.17
    accepted ئ ي: 0.15
    accepted ا آ: -0.48
    accepted ا أ: 0.48
    accepted ا إ: 0.22
    accepted ا ة: 0.95
    accepted ا ت: 0.22
    accepted ا ي: -2.07
    accepted ات تا: 0.11
    accepted اس سا: -0.79
    accepted اف فا: -0.24
    accepted اق قا: -0.29
    accepted ان نا: 0.1
    accepted اه ها: 0.35
    accepted ب -: -0.99
    accepted ب ل: 0.15
    accepted ة -: 0.11
    accepted ة ت: 0.33
    accepted ة ه: 0.39
    accepted ت -: 0.62
    accepted ت ث: 0.12
    accepted ت ط: -0.19
    accepted ت ل: 0.15
    accepted ت ن: 0.14
    accepted ت ي: 0.14
    accepted تا ة: 0.91
    accepted تج جت: -0.38
    accepted تن نت: 0.1
    accepted ث -: 0.11
    accepted ح خ: 0.16
    accepted ح ه: 0.58
    accepted خ ه: -0.2
    accepted د ج: 0.23
    accepted د ض: 0.17
    accepted دع عد: 0.73
    accepted دي يد: -0.55
    accepted ذ -: 0.12
    accepted ذ ت: -0.78
    accepted ذ د: 0.34
    accepted ذ ك: 0.14
    accepted را ار: 0.16
    accepted رد در: -0.41
    accepted ري ير: -0.3
    accepted ز ذ: -0.82
    accepted ز ظ: 0.16
    accepted س -: 0.2
    accepted س ث: 0.19
    accepted س ز: -0.84
    accepted س ش: 0.32
    accepted س ص: 0.66
    accepted س ن: 0.13
    accepted سو وس: -0.73
    accepted ش س: 0.16
    accepted ش ف: 0.12
    accepted ص س: 0.16
    accepted ص ك: 0.14
    accepted ص ه: 0.11
    accepted صي يص: -0.35
    accepted ض د: 0.5
    accepted ض ظ: -2.35
    accepted ط -: 0.1
    accepted ط ت: 0.13
    accepted طب بط: 0.15
    accepted طع عط: 0.34
    accepted ظ ض: -1.47
    accepted ع ت: 0.11
    accepted ع ح: -0.77
    accepted ع ه: 0.11
    accepted عج جع: -0.52
    accepted عس سع: 0.6
    accepted عي يع: 0.16
    accepted غ ج: 0.61
    accepted غ ق: 0.31
    accepted ف و: 0.15
    accepted فق قف: 0.19
    accepted في يف: -0.46
    accepted ق -: 0.17
    accepted ق غ: 0.17
    accepted ق ك: 0.22
    accepted ك -: 0.69
    accepted ك ق: 0.44
    accepted كم مك: 0.24
    accepted ل ا: -0.77
    accepted ل ك: 0.21
    accepted لز زل: -0.34
    accepted لك كل: 0.29
    accepted لم مل: 0.21
    accepted م ت: -0.5
    accepted م ل: 0.11
    accepted م ن: 1.2
    accepted م ي: -1.23
    accepted ن -: 1.8
    accepted ن ا: -2.93
    accepted ن ت: -0.26
    accepted ن ل: 0.52
    accepted ن م: 0.23
    accepted ن ي: 0.43
    accepted ه -: 0.18
    accepted ه ة: -0.6
    accepted ه ح: 0.39
    accepted ه د: -0.56
    accepted ه ع: -0.4
    accepted ه ف: 0.35
    accepted ه ن: 0.32
    accepted ه ي: 0.1
    accepted و -: 0.42
    accepted و ؤ: -0.51
    accepted و د: 0.22
    accepted و س: 0.21
    accepted و ي: -0.43
    accepted ى ا: -1.01
    accepted ى ة: 0.11
    accepted ى ي: -0.34
    accepted ي -: 1.12
    accepted ي ئ: 0.35
    accepted ي ب: -1.21
    accepted ي ل: 0.11
    accepted ي ه: -0.69
    accepted ي ى: -0.72
    'rare -  ': 1.62
    rare - ء: -0.18
    rare - ا: 0.22
    rare - ت: 0.15
    rare - د: 0.28
    rare - ر: 0.2
    rare - س: -0.21
    rare - ط: -0.29
    rare - ع: -0.36
    rare - ف: -1.0
    rare - ق: -0.61
    rare - ك: 0.13
    rare - ل: 0.59
    rare - م: 0.16
    rare - ن: 0.23
    rare - و: 0.25
    rare - ي: -0.56
    rare آ أ: 0.85
    rare آ ا: 0.23
    rare أ ؤ: -0.12
    rare أ إ: -0.18
    rare أ ا: 0.12
    rare إ ا: 0.17
    rare ئ ء: 0.27
    rare ئ ق: 0.18
    rare ا -: 0.57
    rare ا آ: 1.01
    rare ا أ: -0.57
    rare ا ل: -0.57
    rare ا ى: -0.26
    rare ا ي: 0.4
    rare ار را: -0.6
    rare ب -: -0.69
    rare بح حب: 0.21
    rare ة ا: 0.15
    rare ة ه: 0.41
    rare ت -: 0.38
    rare ت ب: 0.11
    rare ت ة: 0.16
    rare ت ث: -0.13
    rare تقضية قضاء: 0.36
    rare ث أ: 0.1
    rare د -: 0.35
    rare د ذ: -0.54
    rare د ك: 0.1
    rare ذل لذ: 0.92
    rare س -: 0.25
    rare س ي: 0.6
    rare ش س: 0.11
    rare ص س: -0.17
    rare ض د: 0.3
    rare ض ظ: -0.51
    rare ط ت: 0.1
    rare ظ ز: 0.43
    rare ظ ض: -1.0
    rare عن نع: -0.54
    rare غ ع: 0.12
    rare ف ق: 0.22
    rare ك ف: 0.19
    rare ك ق: 0.13
    rare ل -: -0.29
    rare لأ أل: -0.33
    rare لع عل: -0.24
    rare لو ول: 0.24
    rare م -: -0.3
    rare محظت حظ: 0.59
    rare ن -: 1.57
    rare ن ا: -1.5
    rare ن ب: 0.11
    rare ه -: -0.58
    rare ه ة: -0.69
    rare و -: -1.14
    rare و ؤ: 0.22
    rare و ي: -0.31
    rare ى ئ: 0.14
    rare ى ا: 0.12
    rare ى ي: -0.59
    rare ي -: 0.26
    rare ي ن: -0.61
    rare ي و: 0.23
    rare ي ى: -0.28
    rare َ ُ: 0.55
    rare َ ِ: -0.61
    rare ُ َ: -0.1
    rare ُ ِ: -0.24
    rare ِ ُ: 0.31
    'spelling -  ': 1.99
    spelling - أ: -0.6
    spelling - إ: 1.04
    spelling - ئ: 0.21
    spelling - ا: 0.56
    spelling - ب: 0.32
    spelling - ة: -0.76
    spelling - ت: -1.51
    spelling - ج: 0.49
    spelling - ح: -1.14
    spelling - خ: 0.55
    spelling - ر: 0.59
    spelling - س: -0.13
    spelling - ش: 0.21
    spelling - ص: 0.16
    spelling - ض: 0.11
    spelling - ع: 0.14
    spelling - ف: -0.76
    spelling - ك: 0.5
    spelling - ل: -0.4
    spelling - ن: 0.56
    spelling - ه: 0.52
    spelling - و: -0.24
    spelling - ى: 0.18
    spelling - ي: -0.41
    spelling ء -: -0.67
    spelling ء أ: -0.32
    spelling ء ؤ: 0.13
    spelling آ أ: 0.79
    spelling آ ؤ: -0.63
    spelling أ -: -0.1
    spelling أ آ: -0.91
    spelling أ ا: 0.44
    spelling أت تأ: -0.13
    spelling أقرا قوار: 0.12
    spelling ؤ و: -0.11
    spelling إ -: 0.39
    spelling إ ا: -0.1
    spelling إشا شو: 0.18
    spelling ئ -: -0.85
    spelling ئ ء: -0.6
    spelling ئ أ: -0.31
    spelling ئ ق: -0.31
    spelling ئ ي: 0.34
    spelling ئ يء: -0.26
    spelling ئِ -: 0.23
    spelling ا -: -0.52
    spelling ا آ: 0.53
    spelling ا أ: -0.4
    spelling ا ؤ: -0.41
    spelling ا إ: -0.78
    spelling ا ة: 0.32
    spelling ا ت: 0.23
    spelling ا ر: 0.1
    spelling ا ل: -0.54
    spelling ا م: 0.19
    spelling ات -: 0.22
    spelling اث ثا: -0.17
    spelling اج جا: 0.32
    spelling اد دا: -0.17
    spelling اف فا: -0.12
    spelling اق قا: -0.28
    spelling ال لا: 0.1
    spelling الين ل: 0.16
    spelling ام ما: 0.18
    spelling ان نا: -0.25
    spelling او -: 0.43
    spelling اَ َا: -0.4
    spelling ب -: 0.16
    spelling ب ل: 0.76
    spelling ب ن: 0.16
    spelling ب ي: 0.74
    spelling بحوثات أبحاث: 0.37
    spelling بط طب: 0.66
    spelling ة -: 0.1
    spelling ة ا: 0.15
    spelling ة ت: 0.22
    spelling ة ل: 0.12
    spelling ة ه: -0.22
    spelling ة ى: -0.5
    spelling ةب بة: -0.17
    spelling ةَ َة: -0.26
    spelling ت -: -0.3
    spelling ت ا: 0.14
    spelling ت ب: 0.38
    spelling ت ة: -0.59
    spelling ت ث: -0.44
    spelling ت ر: 0.1
    spelling ت س: 0.24
    spelling ت ط: 0.1
    spelling ت ع: -0.11
    spelling ت ي: 1.02
    spelling تا ات: -0.34
    spelling تا ة: 0.35
    spelling تر رت: -0.24
    spelling تش شتا: 0.14
    spelling تشاجرة أشجار: 0.51
    spelling تشاجرة شجر: 0.12
    spelling تو وت: 0.11
    spelling توصا وصو: 0.19
    spelling تَ َت: -0.15
    spelling ث -: 0.18
    spelling ث ك: 0.17
    spelling ج -: -0.2
    spelling جت تج: 0.19
    spelling ح -: -0.5
    spelling ح ء: -0.77
    spelling حا اح: -0.14
    spelling حم مح: 0.12
    spelling حن نح: -0.76
    spelling حوالين أحوال: 0.49
    spelling خ -: 0.13
    spelling د -: -0.1
    spelling د ر: -0.13
    spelling دق قد: 0.13
    spelling دل لد: 0.1
    spelling دو ود: 0.21
    spelling ذ ئ: -0.12
    spelling ذ د: 0.66
    spelling ر -: -0.45
    spelling ر ا: 0.63
    spelling ر س: 0.23
    spelling ر و: -0.58
    spelling ر ى: 0.46
    spelling را ار: -0.28
    spelling رم مر: -0.22
    spelling رَ َر: 0.17
    spelling ز -: -0.25
    spelling ز ذ: -0.99
    spelling زُ -: 0.73
    spelling س -: 0.66
    spelling س ب: -1.18
    spelling س ح: 0.15
    spelling س ي: -0.37
    spelling سم مس: 0.29
    spelling ش -: 0.12
    spelling ش س: 0.74
    spelling شْتِ ِشْت: 0.71
    spelling صا اص: -0.24
    spelling ض د: 0.39
    spelling ض ظ: -0.67
    spelling ض ل: 0.13
    spelling ط ت: 0.27
    spelling ط ظ: -0.31
    spelling ط ل: 0.14
    spelling طح حط: -0.17
    spelling طو وط: 0.8
    spelling ظ ض: -0.28
    spelling ع -: 0.1
    spelling ع ة: -0.39
    spelling ع س: -1.03
    spelling ع ه: 0.15
    spelling ع و: 0.1
    spelling عا اع: -0.58
    spelling عب بع: -0.26
    spelling عم مع: 0.3
    spelling غ -: 0.25
    spelling ف ر: 0.23
    spelling ف م: 0.11
    spelling فا اف: -0.32
    spelling فة وف: 0.15
    spelling ق غ: 0.47
    spelling ق ف: -0.74
    spelling ق ك: 0.19
    spelling قي يق: -0.34
    spelling ك -: -0.93
    spelling ك ق: 0.43
    spelling كت تك: -0.22
    spelling كس سك: 0.11
    spelling ل -: -0.64
    spelling ل ا: -0.57
    spelling ل ر: 0.3
    spelling لا ال: 0.1
    spelling لح حل: -0.43
    spelling لع عل: 0.35
    spelling لك كل: -0.44
    spelling لم مل: -0.19
    spelling م -: 2.12
    spelling م ا: 0.26
    spelling ما ام: -0.91
    spelling مت تم: 0.17
    spelling مو وم: 0.27
    spelling ن -: 1.87
    spelling ن ا: -3.03
    spelling ن ب: 0.23
    spelling ن ت: -0.3
    spelling نا ان: -0.45
    spelling نبو أنابي: 0.52
    spelling نت تن: 0.34
    spelling نو ون: -0.36
    spelling نُ -: 0.1
    spelling ه -: 0.88
    spelling ه ة: 0.1
    spelling ه ت: 0.51
    spelling ه ح: 0.16
    spelling ه و: -0.83
    spelling هم مه: 1.05
    spelling و ا: 0.16
    spelling و ة: 0.15
    spelling و ل: 0.18
    spelling و م: -0.81
    spelling و ي: -0.11
    spelling وا او: 1.21
    spelling واع اعة: 0.19
    spelling وبات ب: 0.17
    spelling وحة اح: 0.19
    spelling وو يا: 0.1
    spelling وي يو: -0.12
    spelling وُ ُو: -0.1
    spelling ى ة: 0.16
    spelling ى د: -0.54
    spelling ى ي: -0.67
    spelling ىء ئ: -0.35
    spelling ي -: -0.32
    spelling ي ب: -1.04
    spelling ي ت: 0.11
    spelling ي ن: -0.29
    spelling ي ى: -0.14
    spelling يل لي: -0.13
    spelling يم مي: -0.11
    spelling يِ ِي: -0.3
    spelling َ -: 1.93
    spelling َ َ: 0.13
    spelling َ ِ: -0.32
    spelling َ ْ: 0.16
    spelling ُ -: 0.58
    spelling ُ َ: -0.25
    spelling ُ ِ: -0.44
    spelling ُ ْ: 0.22
    spelling ِ -: 0.3
    spelling ِ ُ: 0.17
    spelling ِ ْ: 0.17
    spelling ِينَ َاتِ: 0.53
    spelling ّ -: 0.18
    spelling ّ ّ: 0.1
  edit to:
    alef_maqsura ADJ/PRON: -0.76
    alef_maqsura ADJ/none: 0.76
    alef_maqsura NOUN/PRON: -0.35
    alef_maqsura NOUN/none: 0.11
    alef_maqsura PROPN/none: -0.41
    alef_maqsura VERB/none: -0.6
    alef_maqsura أَنَّ/none/PRON: -0.4
    alef_maqsura إِلَى/none/none: -0.25
    alef_maqsura إِنَّ/none/PRON: 0.29
    alef_maqsura الَّذِي/none/none: 0.2
    alef_maqsura حَتَّى/CCONJ/none: 0.25
    alef_maqsura عَلَى/none/none: -1.1
    alef_maqsura لَدَى/none/none: 0.74
    alef_maqsura مِنْ/none/PRON: -0.24
    bare_seat ADJ/none: 0.21
    bare_seat NOUN/none: 0.12
    bare_seat PROPN/none: 0.22
    bare_seat VERB/PRON: 0.22
    bare_seat VERB/none: -1.25
    final_a ADV/none: 0.46
    final_a NOUN/none: 0.68
    final_a VERB/none: -0.91
    final_a إِذَا/none/none: -0.33
    final_a إِلَى/none/none: 0.7
    final_a عَلَى/none/none: -0.16
    final_a لِذَا/none/none: -0.54
    ha_for_ta_marbuta ADJ/none: -1.33
    ha_for_ta_marbuta PROPN/none: -0.15
    ha_for_ta_marbuta VERB/none: 0.35
    hamza_on_alef ADJ/none: 0.12
    hamza_on_alef ADV/none: -0.59
    hamza_on_alef NOUN/PRON: -0.14
    hamza_on_alef NOUN/none: 1.16
    hamza_on_alef PROPN/none: 0.45
    hamza_on_alef VERB/none: -0.51
    hamza_on_alef أَنَّ/ADP/none: -0.18
    hamza_on_alef أَيْ/none/none: 0.52
    hamza_on_long_vowel NOUN/none: -0.36
    hamza_on_long_vowel VERB/none: 0.15
    hamza_seat ADJ/none: 0.49
    hamza_seat ADV/none: -0.18
    hamza_seat NOUN/none: 0.77
    hamza_seat PROPN/none: 0.33
    hamza_seat VERB/PRON: 0.17
    hamza_seat VERB/none: -1.0
    hamza_seat أَمَّا/none/none: 0.68
    hamza_seat أَنَّ/ADP/PRON: -0.37
    hamza_seat أَنَّ/CCONJ/PRON: -0.25
    hamza_seat أَنَّ/none/PRON: 0.15
    hamza_seat أَنَّ/none/none: 0.57
    hamza_seat أَيْ/none/none: 0.19
    hamza_seat إِنَّ/none/PRON: -0.43
    hamza_seat إِنَّ/none/none: -1.68
    hamza_seat إِنْ/CCONJ/none: -0.53
    hamza_seat لِأَنَّ/none/PRON: 0.28
    indicative_after_lam VERB/none: -1.49
    joined_particle أَوْ/none/none: 0.7
    joined_particle لَا/CCONJ/none: -0.2
    joined_particle لَا/none/none: -0.86
    joined_particle لَوْ/none/none: 0.19
    joined_particle مَا/CCONJ/none: 0.54
    joined_particle مَا/none/none: -0.15
    joined_particle هُوَ/CCONJ/none: 0.19
    joined_particle هُوَ/none/none: 0.88
    joined_phrase لَا/none/none: -0.37
    missing_final_hamza NOUN/none: -0.56
    missing_final_hamza VERB/none: 0.22
    missing_hamza ADJ/PRON: -0.66
    missing_hamza ADJ/none: -1.73
    missing_hamza ADV/none: -0.68
    missing_hamza NOUN/none: -0.19
    missing_hamza NUM/PRON: -0.17
    missing_hamza PROPN/none: -0.14
    missing_hamza VERB/PRON: -0.47
    missing_hamza VERB/none: -0.98
    missing_hamza أَمَّا/CCONJ/none: 0.43
    missing_hamza أَنَا/CCONJ/none: -0.11
    missing_hamza أَنَا/none/none: 1.26
    missing_hamza أَنَّ/ADP/PRON: 0.1
    missing_hamza أَنَّ/ADP/none: 0.57
    missing_hamza أَنَّ/CCONJ/PRON: 0.48
    missing_hamza أَنَّ/CCONJ/none: 0.16
    missing_hamza أَنَّ/none/PRON: 0.26
    missing_hamza أَنَّ/none/none: 1.13
    missing_hamza أَنْتَ/CCONJ/none: 0.65
    missing_hamza أَنْتَ/none/none: 0.15
    missing_hamza أَوْ/none/none: -1.86
    missing_hamza أَيْنَ/none/none: -0.38
    missing_hamza إِذَا/CCONJ/none: -0.4
    missing_hamza إِذَا/none/none: 0.41
    missing_hamza إِذْ/none/none: 0.29
    missing_hamza إِلَى/none/PRON: 1.12
    missing_hamza إِلَى/none/none: 0.89
    missing_hamza إِلَّا/none/none: 0.86
    missing_hamza إِمَّا/none/none: -1.57
    missing_hamza إِنَّ/CCONJ/PRON: -0.68
    missing_hamza إِنَّ/none/PRON: 0.23
    missing_hamza إِنَّ/none/none: -0.21
    missing_hamza إِنْ/CCONJ/none: -0.47
    missing_hamza كَأَنَّ/CCONJ/none: 0.2
    missing_hamza كَأَنَّ/none/none: 0.28
    missing_hamza لَا/PART/none: -0.38
    missing_hamza لِأَنَّ/CCONJ/none: 0.5
    missing_hamza لِأَنَّ/PART/PRON: 0.25
    missing_hamza لِأَنَّ/none/PRON: 0.22
    missing_hamza لِأَنَّ/none/none: 0.53
    missing_hamza مَا/CCONJ/none: 0.16
    missing_silent_alef NOUN/none: -0.73
    missing_silent_alef VERB/none: -0.26
    needless_hamza ADJ/none: -0.59
    needless_hamza ADV/none: 0.22
    needless_hamza NOUN/none: -0.17
    needless_hamza NUM/none: 0.7
    needless_hamza PROPN/none: 0.23
    needless_hamza VERB/PRON: -0.19
    needless_hamza إِلَّا/none/none: 0.1
    needless_hamza لَا/PART/none: 0.16
    needless_hamza لَا/none/none: 0.11
    needless_hamza مَا/ADP/none: 0.12
    needless_silent_alef VERB/none: -0.3
    needless_silent_alef هُوَ/CCONJ/none: -0.1
    nunation_as_nun ADJ/none: -0.33
    nunation_as_nun ADV/none: -0.16
    nunation_as_nun NOUN/PRON: 0.95
    nunation_as_nun NOUN/none: -2.08
    nunation_as_nun PROPN/none: -0.14
    nunation_as_nun VERB/none: 0.15
    nunation_as_nun فِي/none/PRON: 0.13
    nunation_as_nun لَا/CCONJ/none: 0.15
    nunation_as_nun لَا/none/none: 0.55
    nunation_as_nun مَا/none/none: 0.28
    nunation_as_nun مَعَ/none/none: 0.43
    nunation_as_nun هٰذَا/none/none: 0.14
    nunation_opens_ta_marbuta ADJ/none: 0.19
    nunation_opens_ta_marbuta NOUN/none: 0.72
    nunation_opens_ta_marbuta PROPN/none: 0.29
    sound_alike ADJ/none: 0.17
    sound_alike ADV/none: -0.34
    sound_alike NOUN/none: -0.1
    sound_alike NUM/none: -0.47
    sound_alike VERB/PRON: 0.21
    sound_alike VERB/none: -0.36
    sound_alike أَنَا/none/none: 0.33
    sound_alike أَنَّ/none/none: 0.36
    sound_alike إِنَّ/none/none: 0.48
    sound_alike مَاذَا/none/none: -0.14
    sound_alike هُوَ/none/none: 0.48
    ta_marbuta ADJ/PRON: -0.23
    ta_marbuta ADJ/none: 0.43
    ta_marbuta NOUN/PRON: 0.24
    ta_marbuta NOUN/none: -0.27
    ta_marbuta NUM/none: -0.47
    ta_marbuta PROPN/none: 0.45
    ta_marbuta VERB/PRON: 0.58
    written_dagger_alef ذٰلِكَ/ADP/none: -0.1
    written_dagger_alef ذٰلِكَ/none/none: -0.11
    written_dagger_alef لٰكِنَّ/CCONJ/PRON: 0.77
    written_dagger_alef لٰكِنَّ/CCONJ/none: -0.19
    written_dagger_alef هٰذَا/ADP/none: -0.56
    written_dagger_alef هٰذَا/none/none: 0.99
    written_dagger_alef هٰكَذَا/CCONJ/none: 0.44
    written_dagger_alef هٰكَذَا/none/none: 0.19
  inflection:
    adjective_after_dual: -0.8
    adjective_after_plural: -0.57
    adjective_after_plural Sing Plur: 0.23
    article_on_construct: -0.67
    article_on_construct Def Cons: 0.13
    article_on_qualifier: -0.8
    bare_after_qualifier: -1.15
    bare_after_qualifier Ind Def: -0.35
    bare_before_adjective: -0.57
    bare_before_adjective Ind Def: 0.25
    demonstrative_before_dual: -0.8
    long_ending_alone: -0.58
    long_ending_alone Cons Ind: 0.22
    marked: 3.61
    marked adjective_after_dual: 0.26
    marked adjective_after_plural: 0.15
    marked article_on_construct: 0.15
    marked bare_before_adjective: 0.24
    marked needless_plural: -3.3
    marked verb_after_dual: 0.11
    marked wrong_case: -3.6
    marked wrong_gender: -2.01
    marked wrong_gender_of_adjective: -2.01
    marked wrong_mood: -3.13
    marked wrong_number: -3.12
    needless_plural: -0.18
    needless_plural Dual Sing: 0.55
    nun_in_construct: -0.59
    nun_in_construct Ind Cons: 0.21
    plural_before_subject: -0.94
    plural_before_subject Plur Sing: -0.2
    relative_after_dual: -0.8
    verb_after_dual: -0.62
    verb_after_dual Sing Dual: 0.18
    verb_after_plural: -0.46
    verb_after_plural Sing Plur: 0.34
    wrong_case: 0.3
    wrong_case Acc Gen: 0.17
    wrong_case Acc Nom: 0.61
    wrong_case Gen Acc: 0.44
    wrong_case Nom Acc: -0.2
    wrong_gender: 0.62
    wrong_gender Fem Masc: 0.82
    wrong_gender Masc Fem: 0.6
    wrong_gender_of_adjective: 0.9
    wrong_gender_of_adjective Fem Masc: 1.01
    wrong_gender_of_adjective Masc Fem: 0.69
    wrong_mood: -0.16
    wrong_mood Ind Jus: 0.5
    wrong_mood Ind Sub: 0.17
    wrong_mood Jus Ind: 0.9
    wrong_mood Jus Sub: 0.11
    wrong_mood Sub Ind: -1.05
    wrong_number: 0.15
    wrong_number Dual Plur: -0.21
    wrong_number Dual Sing: 0.24
    wrong_number Plur Sing: -0.52
    wrong_number Sing Plur: 1.43
  inflection after:
    adjective_after_plural Plur particle=أَنْتَ: -0.16
    adjective_after_plural Plur role=human: 0.12
    adjective_after_plural Plur role=times: 0.1
    adjective_after_plural Plur state=definite: 0.24
    adjective_after_plural Plur state=suffixed: -0.15
    adjective_after_plural Plur tag=noun: 0.23
    adjective_after_plural Plur tag=pronoun: -0.23
    article_on_construct Cons edge: 0.11
    article_on_construct Cons frame=kana: -0.15
    article_on_construct Cons frame=reporting: 0.15
    article_on_construct Cons frame=seldom_transitive: -0.18
    article_on_construct Cons frame=takes_object: 0.25
    article_on_construct Cons particle=عَبْرَ: -0.1
    article_on_construct Cons particle=فِي: -0.21
    article_on_construct Cons particle=هُوَ: 0.17
    article_on_construct Cons particle=هٰذَا: -0.19
    article_on_construct Cons role=descriptive: 0.24
    article_on_construct Cons role=human: 0.12
    article_on_construct Cons role=manners: -0.13
    article_on_construct Cons role=quantifier: -0.2
    article_on_construct Cons state=suffixed: -0.15
    article_on_construct Cons tag=demonstrative: -0.19
    article_on_construct Cons tag=imperfect: 0.36
    article_on_construct Cons tag=kana: -0.15
    article_on_construct Cons tag=perfect: -0.21
    article_on_construct Cons tag=preposition: -0.23
    article_on_construct Cons tag=pronoun: 0.17
    bare_after_qualifier Def role=qualifier: -0.18
    bare_after_qualifier Def state=definite: -0.18
    bare_after_qualifier Def tag=noun: -0.18
    bare_before_adjective Def edge: 0.16
    bare_before_adjective Def particle=فِي: 0.21
    bare_before_adjective Def particle=هُوَ: -0.14
    bare_before_adjective Def role=elative: -0.19
    bare_before_adjective Def role=human: 0.13
    bare_before_adjective Def role=ordinals: -0.22
    bare_before_adjective Def state=construct: -0.51
    bare_before_adjective Def state=suffixed: 0.1
    bare_before_adjective Def tag=adjective: -0.38
    bare_before_adjective Def tag=perfect: -0.14
    bare_before_adjective Def tag=preposition: 0.41
    bare_before_adjective Def tag=pronoun: -0.14
    long_ending_alone Ind frame=kana: 0.23
    long_ending_alone Ind particle=مِنْ: -0.1
    long_ending_alone Ind role=descriptive: -0.23
    long_ending_alone Ind state=indefinite: -0.18
    long_ending_alone Ind tag=kana: 0.23
    long_ending_alone Ind tag=noun: -0.2
    needless_plural Sing edge: 0.11
    needless_plural Sing frame=takes_object: 0.18
    needless_plural Sing particle=stop: -0.1
    needless_plural Sing particle=الَّذِي: -0.12
    needless_plural Sing particle=لٰكِنَّ: -0.17
    needless_plural Sing particle=مَا: -0.24
    needless_plural Sing particle=هُنَاكَ: -0.22
    needless_plural Sing role=action: 0.14
    needless_plural Sing role=descriptive: -0.13
    needless_plural Sing role=human: -0.38
    needless_plural Sing role=kin: -0.2
    needless_plural Sing role=manners: -0.16
    needless_plural Sing role=quantifier: -0.15
    needless_plural Sing role=times: -0.1
    needless_plural Sing state=construct: 0.19
    needless_plural Sing state=definite: -0.65
    needless_plural Sing state=indefinite: 0.15
    needless_plural Sing state=suffixed: 0.23
    needless_plural Sing tag=adjective: 0.27
    needless_plural Sing tag=adverb: -0.16
    needless_plural Sing tag=free_relative: -0.23
    needless_plural Sing tag=imperfect: 0.12
    needless_plural Sing tag=name: 0.13
    needless_plural Sing tag=noun: -0.61
    needless_plural Sing tag=perfect: 0.13
    needless_plural Sing tag=preposition: 0.32
    needless_plural Sing tag=relative: -0.12
    plural_before_subject Sing edge: -0.3
    plural_before_subject Sing particle=أَنَّ: 0.14
    plural_before_subject Sing particle=وَ: 0.12
    plural_before_subject Sing role=human: 0.1
    plural_before_subject Sing tag=coordinator: 0.12
    plural_before_subject Sing tag=inna: 0.14
    plural_before_subject Sing tag=noun: -0.13
    verb_after_dual Dual role=descriptive: 0.16
    verb_after_dual Dual role=human: -0.43
    verb_after_dual Dual role=kin: -0.16
    verb_after_dual Dual state=definite: -0.37
    verb_after_dual Dual state=indefinite: 0.45
    verb_after_plural Plur particle=الَّذِي: 0.1
    verb_after_plural Plur state=construct: 0.12
    verb_after_plural Plur tag=adjective: 0.19
    verb_after_plural Plur tag=name: 0.15
    verb_after_plural Plur tag=noun: -0.28
    verb_after_plural Plur tag=relative: 0.1
    wrong_case Acc edge: 0.29
    wrong_case Acc frame=impersonal: 0.11
    wrong_case Acc frame=kana: -0.52
    wrong_case Acc frame=measuring: 0.15
    wrong_case Acc frame=reporting: -0.15
    wrong_case Acc frame=saying: -0.11
    wrong_case Acc frame=seldom_transitive: 0.33
    wrong_case Acc frame=takes_object: -0.35
    wrong_case Acc frame=two_objects: -0.49
    wrong_case Acc particle=quote: 0.2
    wrong_case Acc particle=tens: 0.17
    wrong_case Acc particle=أَمَّا: -0.1
    wrong_case Acc particle=أَوْ: -0.16
    wrong_case Acc particle=بِ: 0.33
    wrong_case Acc particle=ذٰلِكَ: 0.13
    wrong_case Acc particle=عَلَى: -0.25
    wrong_case Acc particle=كَمْ: -0.12
    wrong_case Acc particle=لَدَى: -0.49
    wrong_case Acc particle=لِ: 0.12
    wrong_case Acc particle=لِأَنَّ: 0.25
    wrong_case Acc particle=لٰكِنَّ: 0.37
    wrong_case Acc particle=هُنَالِكَ: 0.22
    wrong_case Acc particle=هُوَ: -0.22
    wrong_case Acc role=action: -0.43
    wrong_case Acc role=descriptive: -0.56
    wrong_case Acc role=elative: 0.28
    wrong_case Acc role=human: -0.99
    wrong_case Acc role=kin: 0.13
    wrong_case Acc role=manners: 0.16
    wrong_case Acc role=ordinals: -0.23
    wrong_case Acc role=quantifier: 0.22
    wrong_case Acc role=times: -0.12
    wrong_case Acc role=weekdays: 0.1
    wrong_case Acc state=construct: 0.58
    wrong_case Acc state=indefinite: -1.35
    wrong_case Acc state=suffixed: -0.52
    wrong_case Acc tag=adjective: -0.14
    wrong_case Acc tag=adverb: 0.78
    wrong_case Acc tag=coordinator: -0.23
    wrong_case Acc tag=demonstrative: 0.21
    wrong_case Acc tag=digits: 0.2
    wrong_case Acc tag=imperfect: -0.2
    wrong_case Acc tag=inna: 0.43
    wrong_case Acc tag=kana: -0.52
    wrong_case Acc tag=name: 0.46
    wrong_case Acc tag=noun: -0.27
    wrong_case Acc tag=numeral: -0.37
    wrong_case Acc tag=perfect: -0.45
    wrong_case Acc tag=preposition: -0.33
    wrong_case Acc tag=pronoun: -0.21
    wrong_case Acc tag=punctuation: 0.23
    wrong_case Gen edge: 0.25
    wrong_case Gen frame=takes_object: -0.15
    wrong_case Gen particle=quote: 0.13
    wrong_case Gen particle=خِلَالَ: -0.15
    wrong_case Gen particle=فِي: 0.46
    wrong_case Gen particle=مِنْ: 0.28
    wrong_case Gen role=action: 0.14
    wrong_case Gen role=elative: -0.2
    wrong_case Gen role=human: -0.3
    wrong_case Gen role=kin: 0.12
    wrong_case Gen role=places: -0.16
    wrong_case Gen role=times: -0.17
    wrong_case Gen role=weekdays: 0.13
    wrong_case Gen state=construct: -0.15
    wrong_case Gen state=definite: -0.15
    wrong_case Gen state=indefinite: -0.23
    wrong_case Gen state=suffixed: -0.49
    wrong_case Gen tag=adjective: -0.29
    wrong_case Gen tag=name: -0.3
    wrong_case Gen tag=noun: -0.28
    wrong_case Gen tag=perfect: -0.13
    wrong_case Gen tag=preposition: 0.49
    wrong_case Gen tag=punctuation: 0.14
    wrong_case Nom edge: 0.66
    wrong_case Nom frame=kana: -0.11
    wrong_case Nom frame=reporting: 0.33
    wrong_case Nom frame=seldom_transitive: -0.47
    wrong_case Nom frame=two_objects: 0.17
    wrong_case Nom particle=comma: 0.11
    wrong_case Nom particle=stop: 0.13
    wrong_case Nom particle=إِلَّا: 0.12
    wrong_case Nom particle=بِ: 0.15
    wrong_case Nom particle=عِنْدَ: 0.21
    wrong_case Nom particle=لَا: -0.46
    wrong_case Nom particle=لَدَى: -0.15
    wrong_case Nom particle=لِ: -0.39
    wrong_case Nom particle=هُوَ: 0.34
    wrong_case Nom particle=يَا: 0.14
    wrong_case Nom role=action: 0.24
    wrong_case Nom role=descriptive: 0.15
    wrong_case Nom role=human: -0.19
    wrong_case Nom role=kin: -0.22
    wrong_case Nom role=ordinals: -0.2
    wrong_case Nom state=construct: -0.41
    wrong_case Nom state=definite: 0.15
    wrong_case Nom state=indefinite: -0.34
    wrong_case Nom tag=adjective: -0.43
    wrong_case Nom tag=adverb: 0.12
    wrong_case Nom tag=imperfect: -0.23
    wrong_case Nom tag=kana: -0.11
    wrong_case Nom tag=name: 0.22
    wrong_case Nom tag=noun: -0.66
    wrong_case Nom tag=numeral: 0.17
    wrong_case Nom tag=perfect: 0.16
    wrong_case Nom tag=pronoun: 0.31
    wrong_case Nom tag=punctuation: 0.33
    wrong_gender Fem edge: 0.14
    wrong_gender Fem frame=kana: -0.48
    wrong_gender Fem frame=takes_object: -0.4
    wrong_gender Fem frame=two_objects: 0.1
    wrong_gender Fem particle=comma: 0.28
    wrong_gender Fem particle=أَنَّ: -0.2
    wrong_gender Fem particle=أَيْنَ: -0.24
    wrong_gender Fem particle=إِذَا: 0.12
    wrong_gender Fem particle=الَّذِي: -0.27
    wrong_gender Fem particle=بَيْنَمَا: -0.24
    wrong_gender Fem particle=ذٰلِكَ: 0.17
    wrong_gender Fem particle=قَدْ: -0.41
    wrong_gender Fem particle=لَا: 0.3
    wrong_gender Fem particle=لِأَنَّ: -0.19
    wrong_gender Fem particle=لٰكِنَّ: -0.14
    wrong_gender Fem particle=مَا: 0.27
    wrong_gender Fem particle=مَعَ: -0.17
    wrong_gender Fem particle=مِمَّا: 0.17
    wrong_gender Fem particle=مِنْ: 0.39
    wrong_gender Fem particle=هَلْ: -0.11
    wrong_gender Fem particle=هُنَاكَ: 0.22
    wrong_gender Fem particle=هٰذَا: 0.42
    wrong_gender Fem role=descriptive: -0.77
    wrong_gender Fem role=human: 0.7
    wrong_gender Fem role=manners: 0.28
    wrong_gender Fem role=quantifier: 0.34
    wrong_gender Fem state=definite: -0.62
    wrong_gender Fem state=indefinite: 0.16
    wrong_gender Fem state=suffixed: -0.1
    wrong_gender Fem tag=adjective: -0.47
    wrong_gender Fem tag=adverb: 0.1
    wrong_gender Fem tag=coordinator: 0.2
    wrong_gender Fem tag=demonstrative: 0.59
    wrong_gender Fem tag=free_relative: 0.5
    wrong_gender Fem tag=inna: -0.45
    wrong_gender Fem tag=kana: -0.48
    wrong_gender Fem tag=name: 0.37
    wrong_gender Fem tag=noun: -0.61
    wrong_gender Fem tag=perfect: -0.22
    wrong_gender Fem tag=preposition: 0.29
    wrong_gender Fem tag=punctuation: 0.31
    wrong_gender Fem tag=relative: -0.27
    wrong_gender Masc edge: 0.29
    wrong_gender Masc frame=reporting: -0.14
    wrong_gender Masc frame=takes_object: 0.47
    wrong_gender Masc particle=comma: -0.71
    wrong_gender Masc particle=quote: 0.14
    wrong_gender Masc particle=stop: -0.13
    wrong_gender Masc particle=أَنَّ: -0.27
    wrong_gender Masc particle=إِذَا: 0.58
    wrong_gender Masc particle=حَيْثُ: 0.17
    wrong_gender Masc particle=خِلَالَ: 0.11
    wrong_gender Masc particle=سَوْفَ: 0.12
    wrong_gender Masc particle=عِنْدَ: -0.22
    wrong_gender Masc particle=عِنْدَمَا: -0.25
    wrong_gender Masc particle=قَدْ: -0.16
    wrong_gender Masc particle=كَيْفَ: 0.14
    wrong_gender Masc particle=لَا: 0.34
    wrong_gender Masc particle=مَا: -0.34
    wrong_gender Masc particle=مِمَّا: -0.14
    wrong_gender Masc particle=هَلْ: 0.22
    wrong_gender Masc role=human: 0.22
    wrong_gender Masc role=manners: -0.15
    wrong_gender Masc role=month: 0.14
    wrong_gender Masc role=qualifier: 0.15
    wrong_gender Masc role=times: -0.21
    wrong_gender Masc state=construct: -0.22
    wrong_gender Masc state=definite: -0.11
    wrong_gender Masc state=indefinite: 0.2
    wrong_gender Masc state=suffixed: -0.42
    wrong_gender Masc tag=adjective: 0.11
    wrong_gender Masc tag=adverb: 0.61
    wrong_gender Masc tag=coordinator: 0.21
    wrong_gender Masc tag=free_relative: -0.44
    wrong_gender Masc tag=inna: -0.19
    wrong_gender Masc tag=name: 0.48
    wrong_gender Masc tag=noun: -1.15
    wrong_gender Masc tag=preposition: -0.13
    wrong_gender Masc tag=punctuation: -0.69
    wrong_gender_of_adjective Fem edge: 0.14
    wrong_gender_of_adjective Fem frame=kana: 0.27
    wrong_gender_of_adjective Fem frame=reporting: -0.11
    wrong_gender_of_adjective Fem frame=takes_object: 0.32
    wrong_gender_of_adjective Fem particle=بِ: -0.13
    wrong_gender_of_adjective Fem particle=فِي: -0.19
    wrong_gender_of_adjective Fem particle=لٰكِنَّ: -0.17
    wrong_gender_of_adjective Fem particle=هٰذَا: 0.42
    wrong_gender_of_adjective Fem role=action: 0.74
    wrong_gender_of_adjective Fem role=circumstances: -0.13
    wrong_gender_of_adjective Fem role=descriptive: 0.49
    wrong_gender_of_adjective Fem role=human: -0.13
    wrong_gender_of_adjective Fem role=kin: -0.11
    wrong_gender_of_adjective Fem role=times: 0.28
    wrong_gender_of_adjective Fem state=indefinite: 0.2
    wrong_gender_of_adjective Fem state=suffixed: -0.37
    wrong_gender_of_adjective Fem tag=adverb: -0.56
    wrong_gender_of_adjective Fem tag=demonstrative: 0.42
    wrong_gender_of_adjective Fem tag=imperfect: 0.22
    wrong_gender_of_adjective Fem tag=kana: 0.27
    wrong_gender_of_adjective Fem tag=name: 0.14
    wrong_gender_of_adjective Fem tag=noun: -0.61
    wrong_gender_of_adjective Fem tag=perfect: 0.18
    wrong_gender_of_adjective Fem tag=preposition: -0.11
    wrong_gender_of_adjective Masc edge: -0.19
    wrong_gender_of_adjective Masc frame=takes_object: 0.38
    wrong_gender_of_adjective Masc particle=كَذٰلِكَ: -0.13
    wrong_gender_of_adjective Masc particle=مِنْ: -0.11
    wrong_gender_of_adjective Masc particle=هُوَ: -0.11
    wrong_gender_of_adjective Masc particle=هٰذَا: -0.11
    wrong_gender_of_adjective Masc role=action: -0.63
    wrong_gender_of_adjective Masc role=manners: 0.12
    wrong_gender_of_adjective Masc role=times: -0.14
    wrong_gender_of_adjective Masc state=construct: 0.95
    wrong_gender_of_adjective Masc state=definite: -0.61
    wrong_gender_of_adjective Masc state=indefinite: -0.29
    wrong_gender_of_adjective Masc state=suffixed: 0.48
    wrong_gender_of_adjective Masc tag=adjective: 0.58
    wrong_gender_of_adjective Masc tag=adverb: -0.17
    wrong_gender_of_adjective Masc tag=demonstrative: -0.1
    wrong_gender_of_adjective Masc tag=name: -0.16
    wrong_gender_of_adjective Masc tag=perfect: 0.59
    wrong_gender_of_adjective Masc tag=pronoun: -0.1
    wrong_mood Ind edge: 0.24
    wrong_mood Ind frame=kana: -0.1
    wrong_mood Ind frame=takes_object: 0.21
    wrong_mood Ind particle=comma: -0.15
    wrong_mood Ind particle=year: 0.11
    wrong_mood Ind particle=أَنَّ: -0.28
    wrong_mood Ind particle=أَنْتَ: -0.24
    wrong_mood Ind particle=أَيْنَ: -0.12
    wrong_mood Ind particle=سَوْفَ: -0.13
    wrong_mood Ind particle=لَا: 0.26
    wrong_mood Ind particle=مَاذَا: -0.1
    wrong_mood Ind particle=مَتَى: 0.33
    wrong_mood Ind particle=مِنْ: 0.13
    wrong_mood Ind particle=هُنَا: -0.16
    wrong_mood Ind role=action: 0.22
    wrong_mood Ind role=descriptive: -0.23
    wrong_mood Ind role=human: -0.74
    wrong_mood Ind role=manners: 0.11
    wrong_mood Ind state=indefinite: 0.14
    wrong_mood Ind state=suffixed: -0.4
    wrong_mood Ind tag=adjective: 0.17
    wrong_mood Ind tag=digits: 0.11
    wrong_mood Ind tag=imperfect: 0.24
    wrong_mood Ind tag=inna: -0.27
    wrong_mood Ind tag=kana: -0.1
    wrong_mood Ind tag=noun: -0.28
    wrong_mood Ind tag=preposition: 0.13
    wrong_mood Ind tag=pronoun: -0.24
    wrong_mood Ind tag=punctuation: -0.13
    wrong_mood Jus edge: 0.26
    wrong_mood Jus particle=quote: -0.23
    wrong_mood Jus particle=لَا: -0.22
    wrong_mood Jus particle=لَمْ: -0.35
    wrong_mood Jus role=human: 0.13
    wrong_mood Jus state=definite: 0.28
    wrong_mood Jus tag=noun: 0.22
    wrong_mood Jus tag=punctuation: -0.21
    wrong_mood Sub particle=لَا: -0.11
    wrong_mood Sub state=definite: 0.16
    wrong_mood Sub tag=noun: 0.12
    wrong_number Plur edge: 0.19
    wrong_number Plur frame=takes_object: -0.28
    wrong_number Plur particle=عَلَى: -0.21
    wrong_number Plur particle=عَنْ: -0.17
    wrong_number Plur particle=فِي: 0.14
    wrong_number Plur role=descriptive: 0.1
    wrong_number Plur role=human: -0.27
    wrong_number Plur state=construct: 0.13
    wrong_number Plur state=definite: 0.35
    wrong_number Plur state=suffixed: 0.13
    wrong_number Plur tag=imperfect: -0.28
    wrong_number Plur tag=noun: 0.57
    wrong_number Plur tag=preposition: -0.1
    wrong_number Sing edge: -0.37
    wrong_number Sing frame=kana: 0.22
    wrong_number Sing frame=takes_object: -0.19
    wrong_number Sing particle=أَوْ: 0.17
    wrong_number Sing role=descriptive: 0.16
    wrong_number Sing role=human: 0.19
    wrong_number Sing role=times: -0.23
    wrong_number Sing state=construct: 0.13
    wrong_number Sing state=definite: -0.2
    wrong_number Sing tag=adjective: 0.13
    wrong_number Sing tag=coordinator: 0.17
    wrong_number Sing tag=imperative: -0.19
    wrong_number Sing tag=kana: 0.22
    wrong_number Sing tag=noun: -0.23
    wrong_number Sing tag=preposition: 0.1
  inflection before:
    adjective_after_dual Dual tag=adverb: -0.14
    adjective_after_dual Dual tag=preposition: 0.1
    adjective_after_plural Plur edge: 0.1
    adjective_after_plural Plur particle=بَعْدَ: 0.11
    adjective_after_plural Plur particle=عَنْ: -0.21
    adjective_after_plural Plur particle=فِي: -0.13
    adjective_after_plural Plur particle=كِلَا: 0.16
    adjective_after_plural Plur state=construct: 0.12
    adjective_after_plural Plur tag=noun: 0.1
    adjective_after_plural Plur tag=preposition: -0.18
    article_on_construct Cons role=action: -1.1
    article_on_construct Cons role=circumstances: 0.12
    article_on_construct Cons role=human: -0.17
    article_on_construct Cons state=definite: -0.1
    article_on_construct Cons state=suffixed: 0.15
    article_on_construct Cons tag=name: 0.14
    article_on_construct Cons tag=noun: -0.13
    bare_after_qualifier Def particle=comma: -0.1
    bare_after_qualifier Def tag=punctuation: -0.2
    bare_before_adjective Def particle=الَّذِي: -0.55
    bare_before_adjective Def role=human: 0.32
    bare_before_adjective Def role=ordinals: 0.34
    bare_before_adjective Def tag=adjective: 0.64
    bare_before_adjective Def tag=relative: -0.55
    long_ending_alone Ind particle=أَنَّ: -0.21
    long_ending_alone Ind particle=حَتَّى: -0.1
    long_ending_alone Ind state=construct: 0.2
    long_ending_alone Ind tag=adjective: 0.23
    long_ending_alone Ind tag=inna: -0.21
    needless_plural Sing frame=takes_object: -0.11
    needless_plural Sing particle=stop: 0.12
    needless_plural Sing particle=إِلَى: 0.11
    needless_plural Sing particle=ذٰلِكَ: -0.2
    needless_plural Sing particle=عَلَى: -0.24
    needless_plural Sing particle=فِي: -0.28
    needless_plural Sing particle=مِنْ: 0.15
    needless_plural Sing particle=هٰذَا: 0.17
    needless_plural Sing particle=وَ: 0.2
    needless_plural Sing role=descriptive: 0.1
    needless_plural Sing role=elative: -0.19
    needless_plural Sing role=human: -0.39
    needless_plural Sing state=suffixed: -0.3
    needless_plural Sing tag=adjective: -0.68
    needless_plural Sing tag=coordinator: 0.21
    needless_plural Sing tag=noun: 0.46
    needless_plural Sing tag=preposition: -0.16
    needless_plural Sing tag=punctuation: 0.2
    nun_in_construct Cons state=definite: 0.1
    nun_in_construct Cons tag=noun: 0.11
    plural_before_subject Sing role=human: -0.43
    plural_before_subject Sing state=definite: -0.3
    plural_before_subject Sing state=suffixed: 0.23
    verb_after_dual Dual particle=إِلَى: 0.16
    verb_after_dual Dual particle=بِ: 0.4
    verb_after_dual Dual particle=فِي: -0.15
    verb_after_dual Dual state=construct: -0.21
    verb_after_dual Dual state=suffixed: 0.31
    verb_after_dual Dual tag=noun: -0.27
    verb_after_dual Dual tag=preposition: 0.46
    verb_after_plural Plur particle=بَعْدَ: -0.12
    verb_after_plural Plur particle=عَنْ: -0.18
    verb_after_plural Plur tag=noun: 0.13
    verb_after_plural Plur tag=preposition: -0.2
    wrong_case Acc edge: -0.41
    wrong_case Acc frame=impersonal: 0.16
    wrong_case Acc frame=kana: -0.24
    wrong_case Acc frame=passive: -0.23
    wrong_case Acc frame=reporting: 0.24
    wrong_case Acc frame=takes_object: 0.71
    wrong_case Acc particle=colon: 0.17
    wrong_case Acc particle=few: 0.17
    wrong_case Acc particle=stop: 0.15
    wrong_case Acc particle=year: 0.1
    wrong_case Acc particle=أَمَامَ: -0.15
    wrong_case Acc particle=أَنَّ: 0.31
    wrong_case Acc particle=أَنْتَ: -0.22
    wrong_case Acc particle=أَوْ: -0.24
    wrong_case Acc particle=إِلَى: -0.3
    wrong_case Acc particle=الَّذِي: 0.28
    wrong_case Acc particle=بَيْنَ: 0.13
    wrong_case Acc particle=بِ: -0.13
    wrong_case Acc particle=تَحْتَ: 0.29
    wrong_case Acc particle=ذٰلِكَ: -0.11
    wrong_case Acc particle=عَنْ: 0.11
    wrong_case Acc particle=فَ: -0.14
    wrong_case Acc particle=لِ: 0.15
    wrong_case Acc particle=لِأَنَّ: -0.36
    wrong_case Acc particle=مَا: 0.11
    wrong_case Acc particle=هٰذَا: 0.12
    wrong_case Acc particle=وَ: 0.41
    wrong_case Acc role=action: -0.25
    wrong_case Acc role=circumstances: 0.12
    wrong_case Acc role=descriptive: -0.35
    wrong_case Acc role=elative: -0.34
    wrong_case Acc role=human: 0.53
    wrong_case Acc role=qualifier: -0.71
    wrong_case Acc role=quantifier: -0.49
    wrong_case Acc role=times: 0.31
    wrong_case Acc state=definite: -0.34
    wrong_case Acc state=indefinite: -0.55
    wrong_case Acc state=suffixed: -0.29
    wrong_case Acc tag=adjective: -0.52
    wrong_case Acc tag=adverb: -0.21
    wrong_case Acc tag=digits: 0.3
    wrong_case Acc tag=imperfect: 0.66
    wrong_case Acc tag=kana: -0.24
    wrong_case Acc tag=name: -0.17
    wrong_case Acc tag=noun: -0.36
    wrong_case Acc tag=perfect: 0.1
    wrong_case Acc tag=preposition: 0.11
    wrong_case Acc tag=pronoun: -0.16
    wrong_case Acc tag=punctuation: 0.47
    wrong_case Acc tag=relative: 0.28
    wrong_case Gen edge: 0.1
    wrong_case Gen frame=kana: 0.22
    wrong_case Gen frame=seldom_transitive: 0.2
    wrong_case Gen frame=two_objects: -0.1
    wrong_case Gen particle=comma: 0.31
    wrong_case Gen particle=few: -0.23
    wrong_case Gen particle=عَنْ: -0.13
    wrong_case Gen particle=فِي: -0.16
    wrong_case Gen particle=لَا: -0.21
    wrong_case Gen particle=مَعَ: 0.25
    wrong_case Gen particle=مِنْ: -0.2
    wrong_case Gen particle=وَ: -0.37
    wrong_case Gen role=action: -0.46
    wrong_case Gen role=descriptive: 0.53
    wrong_case Gen role=kin: 0.21
    wrong_case Gen role=manners: -0.1
    wrong_case Gen role=quantifier: 0.16
    wrong_case Gen role=times: 0.18
    wrong_case Gen state=indefinite: 0.11
    wrong_case Gen state=suffixed: 0.11
    wrong_case Gen tag=coordinator: -0.37
    wrong_case Gen tag=digits: -0.23
    wrong_case Gen tag=imperfect: 0.24
    wrong_case Gen tag=kana: 0.22
    wrong_case Gen tag=noun: 0.12
    wrong_case Gen tag=preposition: -0.1
    wrong_case Gen tag=punctuation: 0.35
    wrong_case Nom edge: 0.57
    wrong_case Nom frame=seldom_transitive: -0.24
    wrong_case Nom particle=comma: -0.17
    wrong_case Nom particle=حَيْثُ: 0.1
    wrong_case Nom particle=عَلَى: -0.46
    wrong_case Nom particle=عِنْدَ: -0.24
    wrong_case Nom particle=فِي: -0.19
    wrong_case Nom particle=كِلَا: 0.13
    wrong_case Nom particle=لِأَنَّ: 0.14
    wrong_case Nom particle=مَعَ: 0.22
    wrong_case Nom particle=مِنْ: -0.24
    wrong_case Nom particle=وَ: -0.12
    wrong_case Nom particle=يَا: 0.11
    wrong_case Nom role=descriptive: 0.25
    wrong_case Nom role=human: -0.2
    wrong_case Nom role=kin: 0.12
    wrong_case Nom role=times: -0.65
    wrong_case Nom state=construct: 0.34
    wrong_case Nom state=definite: -0.35
    wrong_case Nom state=indefinite: -0.17
    wrong_case Nom state=suffixed: 0.61
    wrong_case Nom tag=adjective: 0.63
    wrong_case Nom tag=coordinator: -0.18
    wrong_case Nom tag=inna: 0.21
    wrong_case Nom tag=noun: -0.83
    wrong_case Nom tag=numeral: 0.1
    wrong_case Nom tag=preposition: -0.57
    wrong_case Nom tag=punctuation: -0.2
    wrong_gender Fem edge: 0.3
    wrong_gender Fem frame=takes_object: 0.36
    wrong_gender Fem frame=two_objects: -0.13
    wrong_gender Fem particle=إِلَى: -0.47
    wrong_gender Fem particle=بِ: 0.15
    wrong_gender Fem particle=عَلَى: 0.23
    wrong_gender Fem particle=عِنْدَ: -0.15
    wrong_gender Fem particle=فِي: -0.53
    wrong_gender Fem particle=لَدَى: 0.2
    wrong_gender Fem particle=لِ: -0.13
    wrong_gender Fem particle=مَا: -0.16
    wrong_gender Fem particle=وَ: 0.1
    wrong_gender Fem role=action: 0.29
    wrong_gender Fem role=descriptive: -0.37
    wrong_gender Fem role=human: 0.11
    wrong_gender Fem role=intensifiers: -0.44
    wrong_gender Fem role=kin: -0.23
    wrong_gender Fem role=manners: -0.11
    wrong_gender Fem role=quantifier: -0.21
    wrong_gender Fem role=thousands: 0.13
    wrong_gender Fem role=times: -0.39
    wrong_gender Fem role=titles: 0.23
    wrong_gender Fem state=construct: -0.1
    wrong_gender Fem state=definite: 0.35
    wrong_gender Fem state=indefinite: 0.33
    wrong_gender Fem state=suffixed: 0.41
    wrong_gender Fem tag=adjective: 0.49
    wrong_gender Fem tag=coordinator: 0.13
    wrong_gender Fem tag=free_relative: -0.15
    wrong_gender Fem tag=imperfect: -0.22
    wrong_gender Fem tag=inna: 0.14
    wrong_gender Fem tag=name: 0.4
    wrong_gender Fem tag=noun: -1.09
    wrong_gender Fem tag=perfect: 0.51
    wrong_gender Fem tag=preposition: -0.46
    wrong_gender Fem tag=punctuation: 0.11
    wrong_gender Masc edge: 0.32
    wrong_gender Masc frame=kana: -0.12
    wrong_gender Masc frame=passive: -0.14
    wrong_gender Masc frame=reporting: 0.18
    wrong_gender Masc frame=seldom_transitive: -0.49
    wrong_gender Masc frame=takes_object: -0.21
    wrong_gender Masc frame=two_objects: -0.12
    wrong_gender Masc particle=quote: 0.14
    wrong_gender Masc particle=أَمَّا: -0.13
    wrong_gender Masc particle=أَنَّ: 0.35
    wrong_gender Masc particle=إِلَى: 0.24
    wrong_gender Masc particle=ذٰلِكَ: 0.16
    wrong_gender Masc particle=طِوَالَ: -0.15
    wrong_gender Masc particle=عَلَى: -0.2
    wrong_gender Masc particle=فِي: 0.24
    wrong_gender Masc particle=قَدْ: 0.14
    wrong_gender Masc particle=لَا: 0.18
    wrong_gender Masc particle=مَعَ: 0.28
    wrong_gender Masc particle=مِنْ: -0.68
    wrong_gender Masc particle=هُوَ: 0.23
    wrong_gender Masc particle=هٰذَا: 0.3
    wrong_gender Masc particle=وَ: 0.13
    wrong_gender Masc role=action: -0.54
    wrong_gender Masc role=descriptive: 0.33
    wrong_gender Masc role=human: -0.23
    wrong_gender Masc role=manners: -0.1
    wrong_gender Masc role=times: -0.65
    wrong_gender Masc role=titles: -0.19
    wrong_gender Masc role=weekdays: -0.18
    wrong_gender Masc state=construct: -0.32
    wrong_gender Masc state=definite: 0.48
    wrong_gender Masc state=indefinite: -0.19
    wrong_gender Masc state=suffixed: -0.5
    wrong_gender Masc tag=adverb: 0.15
    wrong_gender Masc tag=coordinator: 0.23
    wrong_gender Masc tag=demonstrative: 0.46
    wrong_gender Masc tag=inna: 0.4
    wrong_gender Masc tag=kana: -0.12
    wrong_gender Masc tag=name: -0.15
    wrong_gender Masc tag=noun: -0.48
    wrong_gender Masc tag=numeral: -0.14
    wrong_gender Masc tag=perfect: -0.68
    wrong_gender Masc tag=preposition: -0.29
    wrong_gender Masc tag=pronoun: 0.32
    wrong_gender Masc tag=punctuation: 0.2
    wrong_gender_of_adjective Fem edge: 0.22
    wrong_gender_of_adjective Fem frame=kana: 0.11
    wrong_gender_of_adjective Fem frame=reporting: -0.12
    wrong_gender_of_adjective Fem frame=seldom_transitive: 0.21
    wrong_gender_of_adjective Fem frame=takes_object: -0.2
    wrong_gender_of_adjective Fem particle=comma: 0.31
    wrong_gender_of_adjective Fem particle=stop: -0.96
    wrong_gender_of_adjective Fem particle=أَنَّ: 0.21
    wrong_gender_of_adjective Fem particle=إِلَى: 0.21
    wrong_gender_of_adjective Fem particle=الَّذِي: -0.1
    wrong_gender_of_adjective Fem particle=بَعْدَ: 0.1
    wrong_gender_of_adjective Fem particle=عَلَى: -0.41
    wrong_gender_of_adjective Fem particle=عِنْدَمَا: -0.16
    wrong_gender_of_adjective Fem particle=فَ: -0.18
    wrong_gender_of_adjective Fem particle=فِي: -0.31
    wrong_gender_of_adjective Fem particle=هُوَ: 0.11
    wrong_gender_of_adjective Fem particle=وَ: 0.14
    wrong_gender_of_adjective Fem role=human: -0.22
    wrong_gender_of_adjective Fem role=times: 0.16
    wrong_gender_of_adjective Fem state=construct: 0.33
    wrong_gender_of_adjective Fem state=definite: -0.47
    wrong_gender_of_adjective Fem state=indefinite: 0.72
    wrong_gender_of_adjective Fem tag=inna: 0.27
    wrong_gender_of_adjective Fem tag=kana: 0.11
    wrong_gender_of_adjective Fem tag=name: -0.21
    wrong_gender_of_adjective Fem tag=noun: 0.63
    wrong_gender_of_adjective Fem tag=perfect: -0.22
    wrong_gender_of_adjective Fem tag=preposition: -0.15
    wrong_gender_of_adjective Fem tag=pronoun: 0.11
    wrong_gender_of_adjective Fem tag=punctuation: -0.57
    wrong_gender_of_adjective Fem tag=relative: -0.1
    wrong_gender_of_adjective Masc edge: 0.66
    wrong_gender_of_adjective Masc frame=kana: -0.18
    wrong_gender_of_adjective Masc frame=passive: -0.24
    wrong_gender_of_adjective Masc particle=comma: 0.27
    wrong_gender_of_adjective Masc particle=stop: -0.89
    wrong_gender_of_adjective Masc particle=أَنَّ: -0.16
    wrong_gender_of_adjective Masc particle=إِلَى: -0.11
    wrong_gender_of_adjective Masc particle=بَيْنَ: -0.1
    wrong_gender_of_adjective Masc particle=فِي: 0.27
    wrong_gender_of_adjective Masc particle=قَبْلَ: 0.11
    wrong_gender_of_adjective Masc particle=مَا: -0.22
    wrong_gender_of_adjective Masc particle=هُوَ: 0.1
    wrong_gender_of_adjective Masc role=descriptive: 0.12
    wrong_gender_of_adjective Masc role=human: 0.16
    wrong_gender_of_adjective Masc role=qualifier: -0.16
    wrong_gender_of_adjective Masc role=times: -0.16
    wrong_gender_of_adjective Masc state=construct: -0.13
    wrong_gender_of_adjective Masc state=indefinite: 0.23
    wrong_gender_of_adjective Masc state=suffixed: -0.11
    wrong_gender_of_adjective Masc tag=adjective: -0.17
    wrong_gender_of_adjective Masc tag=adverb: 0.17
    wrong_gender_of_adjective Masc tag=coordinator: 0.17
    wrong_gender_of_adjective Masc tag=free_relative: -0.21
    wrong_gender_of_adjective Masc tag=inna: -0.1
    wrong_gender_of_adjective Masc tag=kana: -0.18
    wrong_gender_of_adjective Masc tag=noun: 0.26
    wrong_gender_of_adjective Masc tag=numeral: -0.18
    wrong_gender_of_adjective Masc tag=perfect: 0.17
    wrong_gender_of_adjective Masc tag=preposition: 0.25
    wrong_gender_of_adjective Masc tag=pronoun: 0.1
    wrong_gender_of_adjective Masc tag=punctuation: -0.59
    wrong_mood Ind edge: 0.43
    wrong_mood Ind frame=reporting: 0.12
    wrong_mood Ind particle=أَنَّ: -0.48
    wrong_mood Ind particle=إِلَى: 0.2
    wrong_mood Ind particle=طِوَالَ: -0.11
    wrong_mood Ind particle=فِي: -0.22
    wrong_mood Ind role=descriptive: -0.1
    wrong_mood Ind role=human: 0.21
    wrong_mood Ind role=quantifier: -0.16
    wrong_mood Ind role=times: 0.19
    wrong_mood Ind state=definite: 0.12
    wrong_mood Ind state=suffixed: -0.13
    wrong_mood Ind tag=adverb: -0.1
    wrong_mood Ind tag=imperfect: 0.18
    wrong_mood Ind tag=inna: -0.48
    wrong_mood Ind tag=noun: -0.24
    wrong_mood Ind tag=preposition: -0.11
    wrong_mood Jus particle=quote: -0.23
    wrong_mood Jus particle=إِلَى: 0.1
    wrong_mood Jus particle=عَلَى: -0.19
    wrong_mood Jus role=human: 0.27
    wrong_mood Jus state=definite: 0.15
    wrong_mood Jus tag=inna: 0.1
    wrong_mood Jus tag=noun: 0.1
    wrong_mood Jus tag=punctuation: -0.19
    wrong_mood Sub tag=name: -0.1
    wrong_mood Sub tag=noun: 0.19
    wrong_mood Sub tag=preposition: 0.1
    wrong_number Plur frame=reporting: -0.2
    wrong_number Plur particle=حَوْلَ: -0.21
    wrong_number Plur role=human: -0.44
    wrong_number Plur role=times: 0.14
    wrong_number Plur state=definite: 0.25
    wrong_number Plur state=indefinite: 0.13
    wrong_number Plur state=suffixed: -0.43
    wrong_number Plur tag=adjective: 0.12
    wrong_number Plur tag=imperfect: -0.15
    wrong_number Plur tag=noun: 0.3
    wrong_number Plur tag=perfect: 0.2
    wrong_number Plur tag=preposition: -0.16
    wrong_number Sing frame=impersonal: 0.18
    wrong_number Sing particle=لَدَى: 0.18
    wrong_number Sing role=descriptive: -0.18
    wrong_number Sing role=human: 0.24
    wrong_number Sing state=construct: -0.36
    wrong_number Sing state=definite: -0.22
    wrong_number Sing state=suffixed: 0.18
    wrong_number Sing tag=imperfect: 0.1
    wrong_number Sing tag=name: -0.19
    wrong_number Sing tag=noun: -0.46
    wrong_number Sing tag=preposition: 0.21
  inflection behind:
    adjective_after_plural: -0.12
    article_on_construct: 0.56
    long_ending_alone: -0.4
    needless_plural: 0.18
    verb_after_plural: -0.19
    wrong_case: 0.25
    wrong_gender: 0.2
    wrong_gender_of_adjective: -0.12
    wrong_mood: -0.61
    wrong_number: 0.1
  inflection endings state Case:
    adjective_after_dual triptote construct Nom: -0.23
    adjective_after_dual triptote indefinite Acc: 0.26
    adjective_after_dual triptote indefinite Nom: -0.21
    adjective_after_plural triptote definite Gen: 0.13
    adjective_after_plural triptote definite Nom: 0.11
    adjective_after_plural triptote indefinite Acc: 0.24
    adjective_after_plural triptote indefinite Nom: -0.33
    article_on_construct diptote construct Gen: -1.32
    article_on_construct diptote construct Nom: -0.84
    article_on_construct triptote construct Acc: 0.72
    article_on_construct triptote construct Gen: 0.92
    article_on_construct triptote construct Nom: 0.57
    article_on_qualifier triptote construct Acc: 0.11
    bare_after_qualifier triptote definite Gen: -0.35
    bare_before_adjective aat definite Nom: 0.1
    bare_before_adjective diptote definite Gen: 0.17
    demonstrative_before_dual - definite Nom: -0.12
    long_ending_alone triptote indefinite Gen: -0.56
    long_ending_alone triptote indefinite Nom: 0.51
    long_ending_alone uun indefinite Gen: 0.17
    needless_plural - - -: -0.85
    needless_plural - suffixed -: -0.34
    needless_plural aat construct Nom: -0.41
    needless_plural aat definite Gen: 0.19
    needless_plural aat definite Nom: -0.24
    needless_plural aat indefinite Acc: 0.16
    needless_plural diptote definite Gen: 0.12
    needless_plural diptote definite Nom: 0.11
    needless_plural dual indefinite Nom: 0.23
    needless_plural triptote construct Gen: 0.14
    needless_plural triptote construct Nom: 0.12
    needless_plural triptote definite Acc: -0.22
    needless_plural triptote definite Gen: 0.51
    needless_plural triptote definite Nom: 0.44
    needless_plural triptote indefinite Gen: 0.1
    needless_plural triptote indefinite Nom: 0.33
    needless_plural uun definite Acc: 0.15
    needless_plural uun definite Gen: 0.27
    needless_plural uun definite Nom: -0.28
    needless_plural uun indefinite Acc: 0.21
    needless_plural uun indefinite Nom: -0.51
    nun_in_construct dual construct Nom: 0.11
    plural_before_subject - - -: -0.14
    verb_after_dual - suffixed -: 0.2
    verb_after_plural - - -: 0.43
    wrong_case - definite Acc: -0.35
    wrong_case diptote indefinite Acc: 0.36
    wrong_case diptote indefinite Gen: -0.7
    wrong_case diptote suffixed Acc: -0.55
    wrong_case diptote suffixed Gen: -0.62
    wrong_case diptote suffixed Nom: 0.69
    wrong_case dual definite Acc: 0.16
    wrong_case dual definite Gen: 0.74
    wrong_case dual definite Nom: 0.42
    wrong_case dual indefinite Acc: -0.14
    wrong_case dual indefinite Gen: 0.35
    wrong_case dual indefinite Nom: -0.54
    wrong_case dual suffixed Acc: 0.44
    wrong_case five construct Acc: 0.37
    wrong_case five construct Nom: -0.14
    wrong_case five suffixed Nom: -0.26
    wrong_case triptote construct Acc: 0.16
    wrong_case triptote construct Nom: 0.18
    wrong_case triptote definite Acc: 0.18
    wrong_case triptote definite Nom: 0.22
    wrong_case triptote indefinite Acc: 0.18
    wrong_case triptote indefinite Gen: 0.74
    wrong_case triptote indefinite Nom: 0.81
    wrong_case triptote suffixed Acc: -0.13
    wrong_case triptote suffixed Nom: -0.25
    wrong_case uun construct Acc: -0.25
    wrong_case uun construct Gen: -0.35
    wrong_case uun definite Nom: -0.47
    wrong_case uun indefinite Acc: -0.37
    wrong_case uun indefinite Gen: -0.3
    wrong_case uun indefinite Nom: -0.13
    wrong_gender - - -: -0.19
    wrong_gender - definite -: 0.12
    wrong_gender - definite Acc: 0.43
    wrong_gender - definite Gen: 0.69
    wrong_gender - definite Nom: -0.11
    wrong_gender - suffixed -: -0.36
    wrong_gender triptote construct Nom: 0.89
    wrong_gender triptote definite Gen: 0.13
    wrong_gender triptote definite Nom: 0.14
    wrong_gender triptote indefinite Acc: -0.68
    wrong_gender triptote indefinite Gen: 0.11
    wrong_gender triptote indefinite Nom: 0.19
    wrong_gender_of_adjective aat definite Gen: 0.18
    wrong_gender_of_adjective aat definite Nom: -0.55
    wrong_gender_of_adjective aat indefinite Acc: -0.13
    wrong_gender_of_adjective diptote construct Acc: 0.1
    wrong_gender_of_adjective diptote construct Gen: 0.18
    wrong_gender_of_adjective diptote construct Nom: -0.19
    wrong_gender_of_adjective diptote definite Acc: -0.14
    wrong_gender_of_adjective diptote definite Gen: 0.52
    wrong_gender_of_adjective diptote definite Nom: 0.21
    wrong_gender_of_adjective diptote indefinite Acc: -0.11
    wrong_gender_of_adjective diptote indefinite Gen: 0.33
    wrong_gender_of_adjective diptote indefinite Nom: 0.75
    wrong_gender_of_adjective dual definite Acc: 0.16
    wrong_gender_of_adjective dual indefinite Nom: -0.61
    wrong_gender_of_adjective triptote construct Acc: 0.33
    wrong_gender_of_adjective triptote construct Gen: 0.45
    wrong_gender_of_adjective triptote construct Nom: 0.1
    wrong_gender_of_adjective triptote definite Acc: -0.12
    wrong_gender_of_adjective triptote definite Gen: 0.76
    wrong_gender_of_adjective triptote indefinite Acc: -0.27
    wrong_gender_of_adjective triptote indefinite Gen: 0.38
    wrong_gender_of_adjective uun construct Acc: -0.47
    wrong_gender_of_adjective uun definite Acc: -0.13
    wrong_gender_of_adjective uun definite Gen: 0.2
    wrong_gender_of_adjective uun indefinite Nom: -0.48
    wrong_mood - - -: 0.64
    wrong_number - definite -: 0.7
    wrong_number - definite Acc: 0.27
    wrong_number - definite Gen: -0.25
    wrong_number - definite Nom: 0.24
  inflection of a change:
    adjective_after_dual: -0.17
    article_on_construct: 0.66
    needless_plural: 0.22
    plural_before_subject: -0.1
    verb_after_dual: 0.32
    wrong_case: -0.39
    wrong_gender_of_adjective: 0.38
    wrong_mood: -0.79
    wrong_number: 0.53
  inflection pairs:
    any: -1.15
    new article_on_construct: -0.3
    new bare_before_adjective: -0.27
    old plural_before_subject: 0.14
  inflection rarity:
    adjective_after_dual: 0.16
    adjective_after_plural: 0.42
    article_on_construct: 0.5
    bare_after_qualifier: -0.95
    bare_before_adjective: 0.6
    long_ending_alone: 0.32
    needless_plural: 0.72
    nun_in_construct: 0.96
    plural_before_subject: 0.27
    verb_after_dual: 0.53
    verb_after_plural: 0.41
    wrong_case: 0.36
    wrong_gender: 0.38
    wrong_gender_of_adjective: 0.46
    wrong_mood: 0.38
    wrong_number: 0.29
  inflection slips:
    adjective_after_plural Sing Plur none: 0.11
    adjective_after_plural none: 0.11
    article_on_construct Def Cons few: 0.2
    article_on_construct Def Cons many: -0.16
    article_on_construct Def Cons some: 0.41
    article_on_construct Def Cons unknown: -0.31
    article_on_construct few: 0.2
    article_on_construct many: -0.16
    article_on_construct some: 0.41
    article_on_construct unknown: -0.31
    article_on_qualifier Def Cons none: 0.12
    article_on_qualifier Def Cons some: -0.1
    article_on_qualifier none: 0.12
    article_on_qualifier some: -0.1
    bare_after_qualifier Ind Def few: -0.18
    bare_after_qualifier Ind Def none: -0.12
    bare_after_qualifier few: -0.18
    bare_after_qualifier none: -0.12
    bare_before_adjective Cons Def none: 0.2
    bare_before_adjective Cons Def unknown: -0.3
    bare_before_adjective Ind Def few: 0.16
    bare_before_adjective Ind Def many: -0.22
    bare_before_adjective Ind Def none: 0.69
    bare_before_adjective Ind Def unknown: -0.42
    bare_before_adjective few: 0.18
    bare_before_adjective many: -0.18
    bare_before_adjective none: 0.89
    bare_before_adjective unknown: -0.72
    long_ending_alone Cons Ind many: -0.41
    long_ending_alone Cons Ind some: 0.38
    long_ending_alone Cons Ind unknown: 0.32
    long_ending_alone many: -0.41
    long_ending_alone some: 0.38
    long_ending_alone unknown: 0.32
    needless_plural Dual Sing unknown: 0.48
    needless_plural Plur Sing few: -0.23
    needless_plural Plur Sing some: 0.44
    needless_plural Plur Sing unknown: -0.14
    needless_plural few: -0.23
    needless_plural some: 0.46
    needless_plural unknown: 0.34
    nun_in_construct Ind Cons many: 0.15
    nun_in_construct Ind Cons none: 0.11
    nun_in_construct many: 0.15
    nun_in_construct none: 0.11
    plural_before_subject Plur Sing few: 0.35
    plural_before_subject Plur Sing unknown: -0.35
    plural_before_subject few: 0.35
    plural_before_subject unknown: -0.33
    verb_after_plural Sing Plur few: 0.14
    verb_after_plural Sing Plur many: 0.29
    verb_after_plural Sing Plur none: 0.15
    verb_after_plural Sing Plur some: 0.31
    verb_after_plural Sing Plur unknown: -0.55
    verb_after_plural few: 0.14
    verb_after_plural many: 0.29
    verb_after_plural none: 0.15
    verb_after_plural some: 0.31
    verb_after_plural unknown: -0.55
    wrong_case Acc Gen few: -0.16
    wrong_case Acc Gen many: 0.23
    wrong_case Acc Gen none: 0.35
    wrong_case Acc Gen some: 0.37
    wrong_case Acc Gen unknown: -0.61
    wrong_case Acc Nom many: 0.41
    wrong_case Acc Nom none: 0.1
    wrong_case Acc Nom some: 0.15
    wrong_case Acc Nom unknown: -0.14
    wrong_case Gen Acc many: -0.1
    wrong_case Gen Acc some: 0.22
    wrong_case Gen Acc unknown: 0.21
    wrong_case Gen Nom many: -0.1
    wrong_case Gen Nom none: -0.15
    wrong_case Gen Nom some: 0.19
    wrong_case Nom Acc many: -0.46
    wrong_case Nom Acc none: 0.5
    wrong_case Nom Acc some: -0.52
    wrong_case Nom Acc unknown: 0.33
    wrong_case Nom Gen few: 0.21
    wrong_case Nom Gen none: 0.23
    wrong_case Nom Gen some: -0.36
    wrong_case few: 0.2
    wrong_case none: 1.08
    wrong_case unknown: -0.24
    wrong_gender Fem Masc few: 0.29
    wrong_gender Fem Masc many: 0.29
    wrong_gender Fem Masc none: 0.32
    wrong_gender Fem Masc some: 0.15
    wrong_gender Fem Masc unknown: -0.23
    wrong_gender Masc Fem none: 0.25
    wrong_gender Masc Fem some: 0.34
    wrong_gender few: 0.35
    wrong_gender many: 0.31
    wrong_gender none: 0.57
    wrong_gender some: 0.49
    wrong_gender unknown: -0.3
    wrong_gender_of_adjective Fem Masc few: 0.79
    wrong_gender_of_adjective Fem Masc none: 0.43
    wrong_gender_of_adjective Fem Masc some: 0.33
    wrong_gender_of_adjective Fem Masc unknown: -0.47
    wrong_gender_of_adjective Masc Fem few: 0.2
    wrong_gender_of_adjective Masc Fem none: 0.51
    wrong_gender_of_adjective Masc Fem some: 0.13
    wrong_gender_of_adjective Masc Fem unknown: -0.18
    wrong_gender_of_adjective few: 0.99
    wrong_gender_of_adjective none: 0.94
    wrong_gender_of_adjective some: 0.47
    wrong_gender_of_adjective unknown: -0.65
    wrong_mood Ind Jus few: -0.17
    wrong_mood Ind Jus many: 0.28
    wrong_mood Ind Jus none: 0.28
    wrong_mood Ind Jus some: 0.65
    wrong_mood Ind Jus unknown: -0.55
    wrong_mood Ind Sub many: 0.34
    wrong_mood Ind Sub unknown: -0.17
    wrong_mood Jus Ind few: 0.1
    wrong_mood Jus Ind many: -0.23
    wrong_mood Jus Ind none: 0.18
    wrong_mood Jus Ind unknown: 0.91
    wrong_mood Sub Ind many: -0.37
    wrong_mood Sub Ind some: -0.39
    wrong_mood Sub Ind unknown: -0.26
    wrong_mood none: 0.52
    wrong_mood some: 0.13
    wrong_number Dual Plur some: -0.34
    wrong_number Dual Plur unknown: 0.17
    wrong_number Dual Sing unknown: 0.19
    wrong_number Plur Sing none: 0.14
    wrong_number Plur Sing some: 0.22
    wrong_number Plur Sing unknown: -0.9
    wrong_number Sing Plur few: 0.38
    wrong_number Sing Plur many: 0.61
    wrong_number Sing Plur some: 0.32
    wrong_number few: 0.41
    wrong_number many: 0.6
    wrong_number none: 0.18
    wrong_number some: 0.22
    wrong_number unknown: -0.46
  inflection usage:
    any: -1.12
    new article_on_qualifier: 0.17
    new bare_after_qualifier: -0.11
    new bare_before_adjective: -0.6
    new verb_after_dual: 0.1
    new verb_after_plural: -0.12
    old adjective_after_dual: 0.27
    old adjective_after_plural: 0.1
    old article_on_construct: 0.26
    old bare_after_qualifier: -0.17
    old bare_before_adjective: -0.26
    old demonstrative_before_dual: -0.14
    old plural_before_subject: -0.22
    old relative_after_dual: -0.1
    old verb_after_plural: 0.2
  joining:
    clitic_apart accepted: -1.82
    clitic_apart rare: 0.31
    clitic_apart spelling: 1.52
    split_word: 2.61
    split_word accepted: 2.61
    uncontracted: -0.93
    uncontracted accepted: -0.93
  joining clitic:
    ال: 1.15
    ب: -0.68
    ف: 0.43
    ل: 0.75
    و: -1.64
  joining of:
    clitic_apart الْ/none/none: 1.15
    clitic_apart بِ/none/none: -0.68
    clitic_apart فَ/none/none: 0.43
    clitic_apart لِ/none/none: 0.75
    clitic_apart وَ/none/none: -1.64
    split_word ADJ/none: 0.62
    split_word NOUN/none: 0.67
    split_word PROPN/none: 0.19
    split_word VERB/none: 0.42
    split_word guess/none: 0.7
    split_word كَيْ/ADP/none: 0.26
    split_word لَا/none/none: -0.39
    split_word هُوَ/none/none: 0.11
    uncontracted عَنْ/none/none: 0.29
    uncontracted مِنْ/none/none: -1.22
  joining slips:
    clitic_apart few: -1.39
    clitic_apart many: 0.73
    clitic_apart none: 0.33
    clitic_apart some: -0.16
    clitic_apart unknown: 0.49
    split_word many: 1.14
    split_word some: 1.33
    uncontracted few: -0.17
    uncontracted many: -0.5
    uncontracted none: -0.15
    uncontracted some: -0.12
  joining to:
    clitic_apart ADJ/PRON: -0.96
    clitic_apart ADJ/none: -1.59
    clitic_apart ADV/none: -1.37
    clitic_apart NOUN/PRON: 0.77
    clitic_apart NOUN/none: -2.35
    clitic_apart NUM/none: -0.19
    clitic_apart PROPN/none: 1.23
    clitic_apart VERB/none: -1.07
    clitic_apart guess/none: 4.01
    clitic_apart أَمَّا/CCONJ/none: -0.24
    clitic_apart أَنَا/CCONJ/none: -0.16
    clitic_apart أَنَّ/CCONJ/PRON: -0.31
    clitic_apart أَنَّ/CCONJ/none: 1.42
    clitic_apart أَنْتَ/CCONJ/none: 0.67
    clitic_apart أَيْ/CCONJ/none: -0.23
    clitic_apart إِذَا/CCONJ/none: -0.46
    clitic_apart إِمَّا/CCONJ/none: -0.15
    clitic_apart إِنْ/CCONJ/none: -1.85
    clitic_apart الَّذِي/CCONJ/none: 0.49
    clitic_apart الَّذِي/none/none: 0.13
    clitic_apart بَعْدَ/CCONJ/PRON: -0.15
    clitic_apart بَيْنَمَا/CCONJ/none: 0.81
    clitic_apart بِ/CCONJ/PRON: -0.1
    clitic_apart ذٰلِكَ/ADP/none: -0.12
    clitic_apart ذٰلِكَ/CCONJ/none: -0.27
    clitic_apart سَوْفَ/CCONJ/none: -0.1
    clitic_apart عَلَى/CCONJ/PRON: -0.16
    clitic_apart عَلَى/CCONJ/none: -0.32
    clitic_apart عَنْ/CCONJ/none: -0.15
    clitic_apart فِي/CCONJ/none: 0.14
    clitic_apart قَدْ/CCONJ/none: -0.2
    clitic_apart كَذٰلِكَ/CCONJ/none: -0.15
    clitic_apart كُلَّمَا/CCONJ/none: 0.1
    clitic_apart لَا/CCONJ/none: -0.19
    clitic_apart لَمَّا/CCONJ/none: 0.31
    clitic_apart لِ/CCONJ/PRON: -0.31
    clitic_apart لٰكِنَّ/CCONJ/PRON: -0.18
    clitic_apart لٰكِنَّ/CCONJ/none: -0.76
    clitic_apart مَا/ADP/none: -0.19
    clitic_apart مَا/CCONJ/none: 0.49
    clitic_apart مَاهِيَ/CCONJ/none: 0.68
    clitic_apart مَنْ/ADP/none: -0.1
    clitic_apart مِنْ/CCONJ/PRON: 0.95
    clitic_apart مِنْ/CCONJ/none: 1.62
    clitic_apart هُنَاكَ/CCONJ/none: 0.53
    clitic_apart هُوَ/CCONJ/none: 1.01
    clitic_apart هٰذَا/CCONJ/none: -0.71
    clitic_apart هٰكَذَا/CCONJ/none: 0.36
    split_word ADJ/none: 0.66
    split_word NOUN/PRON: 0.27
    split_word NOUN/none: 0.11
    split_word PROPN/none: 1.1
    split_word VERB/none: 0.47
    uncontracted عَمَّا/none/none: 0.29
    uncontracted مِمَّا/none/none: -1.22
  joining usage:
    clitic_apart: -0.4
    split_word: -0.16
    uncontracted: -2.48
  link Case | conjoined:
    adjective - | -: 0.32
    adjective Nom | -: -0.21
    adjective_after_name - | -: 0.09
    adjective_as_predicate - | -: -0.07
    adjective_as_predicate Nom | -: 0.13
    adjective_of_adverb - | -: 0.07
    adjective_of_construct Acc | -: 0.22
    adjective_of_construct Gen | -: 0.07
    adjective_of_construct Nom | -: -0.15
    adjective_of_kana - | -: -0.15
    adverbial_construct  | +: 0.3
    answer_of_condition - | -: -0.13
    apposition - | -: 0.28
    apposition Acc | -: 0.08
    clause_as_object - | -: 0.15
    condition - | -: 0.1
    construct - | -: 0.08
    construct Acc | -: 0.22
    construct Gen | -: -0.27
    construct Nom | -: 0.15
    construct_with_adjective Acc | -: -0.61
    construct_with_adjective Gen | -: 0.47
    construct_with_adjective Nom | -: 0.24
    construct_with_clause Acc | -: -0.28
    construct_with_clause Nom | -: 0.58
    coordinated_verb - | +: 0.2
    coordinated_verb_after_particle - | -: 0.23
    coordination - | +: 0.28
    coordination Acc | +: 0.07
    coordination Gen | +: 0.14
    coordination Nom | +: -0.12
    coordination_after_particle - | -: 0.07
    coordination_after_particle Acc | -: 0.2
    coordination_after_particle Nom | -: -0.1
    counted_otherwise Gen | -: 0.07
    counted_plural Acc | -: -0.17
    counted_plural Gen | -: -0.39
    counted_plural Nom | -: 0.17
    counted_singular - | -: 0.1
    counted_singular Acc | -: -0.33
    counted_singular Gen | -: -0.18
    counted_singular Nom | -: 0.14
    demonstrative Acc | -: -0.07
    demonstrative Nom | -: -0.12
    demonstrative_of_time Acc | -: -0.15
    distant_adjective - | -: 0.3
    distant_adjective Nom | -: -0.19
    exception - | -: 0.07
    first_of_teens Acc | -: 0.11
    free_relative  | -: 0.07
    inna_opens_clause - | -: 0.14
    joined_preposition  | +: 0.21
    joined_preposition  | -: -0.28
    jussive - | -: -0.12
    late_demonstrative Acc | -: 0.07
    late_demonstrative Gen | -: -0.1
    late_noun_of_inna - | -: -0.12
    late_topic Gen | -: -0.12
    manner  | +: 0.12
    manner  | -: 0.26
    name_in_apposition - | -: -0.18
    name_in_apposition Acc | -: 0.45
    name_in_apposition Gen | -: 0.33
    name_in_apposition Nom | -: -0.07
    noun_as_adjective - | -: 0.07
    noun_as_adjective Acc | -: 0.11
    noun_of_inna - | -: -0.33
    numeral_as_adjective Acc | -: -0.14
    object - | -: 0.13
    object_of_action Acc | -: 0.1
    object_of_action Gen | -: 0.13
    object_of_any_verb - | -: 0.16
    perfect_after_particle - | -: -0.34
    phrase_as_predicate - | -: -0.15
    predicate - | -: 0.08
    predicate Nom | -: 0.09
    predicate_of_kana - | -: 0.1
    predicate_of_kana Acc | -: -0.2
    preposition - | -: -0.4
    prohibition_of_others - | -: 0.17
    qualified_adjective Acc | -: 0.27
    qualified_adjective Nom | -: -0.31
    qualifier - | -: -0.07
    qualifier Acc | -: 0.24
    qualifier Nom | -: -0.18
    relative - | -: 0.31
    relative Acc | +: -0.24
    relative Acc | -: -0.21
    relative Gen | -: 0.07
    relative Nom | +: 0.18
    relative_as_subject - | -: 0.17
    relative_as_subject Nom | -: -0.27
    same_subject - | +: -0.07
    same_subject - | -: 0.16
    shared_genitive Acc | +: 0.1
    shared_genitive Gen | +: -0.08
    specification Gen | -: 0.46
    specification Nom | -: -0.28
    subject_after_object - | -: 0.18
    subject_apart_from_masculine_verb - | -: 0.4
    subject_before - | +: -0.1
    subject_before - | -: -0.14
    subject_before Acc | +: 0.68
    subject_before Acc | -: -0.08
    subject_before Gen | +: 0.39
    subject_before Nom | +: 0.31
    subject_before Nom | -: -0.19
    subject_before_particle Gen | -: 0.1
    subject_in_genitive Gen | -: 0.11
    subject_of_masculine_verb - | -: 0.34
    subjunctive - | -: -0.44
    subjunctive_after_until - | -: -0.3
    teens Acc | -: 0.12
    teens Gen | -: -0.18
    teens Nom | -: -0.28
    time_and_place  | +: 0.23
    title_in_apposition - | -: 0.15
    title_in_apposition Acc | -: 0.36
    title_in_apposition Gen | -: -0.12
    title_in_apposition Nom | -: -0.21
    topic_of_quotation  | -: 0.14
    unnamed_subject  | -: 0.22
    unnamed_subject_after_noun  | +: 0.2
    verb_after_when - | -: 0.17
    verb_as_predicate - | -: 0.1
    verb_of_condition - | -: -0.11
    vocative - | -: -0.15
    without - | -: -0.36
  link Number human | Number Gender:
    adjective - - | Dual Fem: 0.07
    adjective - - | Plur Masc: 0.11
    adjective - - | Sing Fem: -0.22
    adjective - - | Sing Masc: 0.38
    adjective Dual + | Dual Fem: -0.07
    adjective Dual - | - -: 0.07
    adjective Dual - | Dual Masc: -0.41
    adjective Plur + | Plur Masc: -0.37
    adjective Plur - | - -: -0.13
    adjective Plur - | Plur Fem: 0.2
    adjective Plur - | Plur Masc: 0.12
    adjective Plur - | Sing Fem: -0.6
    adjective Plur - | Sing Masc: 0.11
    adjective Sing + | Dual Masc: 0.07
    adjective Sing + | Sing Fem: 0.42
    adjective Sing + | Sing Masc: 0.23
    adjective Sing - | - -: 0.24
    adjective Sing - | Dual Masc: 0.1
    adjective Sing - | Sing Fem: -0.1
    adjective Sing - | Sing Masc: 0.15
    adjective_after_name Plur - | Sing Fem: -0.21
    adjective_after_name Sing + | Plur Masc: 0.09
    adjective_after_name Sing - | Sing Masc: 0.26
    adjective_as_predicate - - | Plur Masc: 0.15
    adjective_as_predicate - - | Sing Fem: 0.14
    adjective_as_predicate - - | Sing Masc: 0.14
    adjective_as_predicate Dual - | Dual Fem: 0.09
    adjective_as_predicate Dual - | Dual Masc: -0.49
    adjective_as_predicate Plur + | Plur Fem: -0.15
    adjective_as_predicate Plur + | Plur Masc: -0.18
    adjective_as_predicate Plur - | Plur Fem: -0.07
    adjective_as_predicate Plur - | Sing Fem: -0.11
    adjective_as_predicate Sing + | Sing Fem: 0.25
    adjective_as_predicate Sing + | Sing Masc: 0.23
    adjective_as_predicate Sing - | Plur Fem: 0.08
    adjective_of_adverb - - | Sing Masc: 0.07
    adjective_of_construct - - | Sing Masc: 0.09
    adjective_of_construct Dual - | Dual Fem: -0.12
    adjective_of_construct Dual - | Dual Masc: -0.27
    adjective_of_construct Plur + | Plur Masc: -0.19
    adjective_of_construct Plur - | Plur Fem: 0.09
    adjective_of_construct Plur - | Plur Masc: 0.18
    adjective_of_construct Sing + | Sing Fem: 0.12
    adjective_of_construct Sing + | Sing Masc: -0.11
    adjective_of_construct Sing - | - -: -0.08
    adjective_of_construct Sing - | Plur Fem: 0.13
    adjective_of_construct Sing - | Plur Masc: 0.14
    adjective_of_construct Sing - | Sing Fem: -0.08
    adjective_of_construct Sing - | Sing Masc: 0.34
    adjective_of_kana Dual - | Dual Fem: -0.09
    adjective_of_kana Dual - | Dual Masc: -0.16
    adjective_of_kana Dual - | Plur Masc: 0.22
    adjective_of_kana Dual - | Sing Masc: 0.11
    adjective_of_kana Plur - | Dual Masc: 0.39
    adjective_of_kana Plur - | Plur Masc: -0.45
    adjective_of_kana Plur - | Sing Fem: 0.07
    adjective_of_kana Sing - | Dual Fem: 0.07
    adjective_of_kana Sing - | Dual Masc: -0.15
    adjective_of_kana Sing - | Plur Masc: 0.48
    adjective_of_kana Sing - | Sing Fem: -0.1
    adjective_of_kana Sing - | Sing Masc: -0.23
    answer_of_condition - - | Plur Fem: -0.1
    answer_of_condition - - | Plur Masc: 0.12
    answer_of_condition - - | Sing Fem: -0.13
    answer_of_topic - - | Sing -: -0.15
    answer_of_topic - - | Sing Masc: 0.13
    apposition - - | Sing Masc: -0.17
    apposition Dual + | Sing Fem: -0.07
    apposition Dual + | Sing Masc: 0.09
    apposition Dual - | Dual Masc: -0.08
    apposition Plur + | Plur Fem: -0.14
    apposition Plur + | Plur Masc: -0.2
    apposition Plur + | Sing Masc: -0.15
    apposition Plur - | Sing Fem: -0.17
    apposition Plur - | Sing Masc: -0.16
    apposition Sing + | Sing Fem: 0.2
    apposition Sing + | Sing Masc: 0.17
    apposition Sing - | - -: -0.2
    apposition Sing - | Plur Fem: 0.16
    apposition Sing - | Plur Masc: 0.31
    apposition Sing - | Sing Fem: 0.32
    apposition Sing - | Sing Masc: 0.29
    clause_as_object Sing - | - -: 0.15
    condition - - | Plur Masc: 0.27
    condition Dual - | Sing Masc: 0.19
    condition Plur - | Plur -: -0.11
    condition Plur - | Plur Masc: -0.14
    condition Sing - | Sing -: 0.11
    condition Sing - | Sing Fem: -0.31
    condition Sing - | Sing Masc: 0.1
    construct - - | - -: 0.07
    construct - - | Sing Masc: -0.08
    construct Dual + | Dual Fem: -0.12
    construct Dual + | Plur Fem: 0.09
    construct Dual + | Sing Fem: 0.26
    construct Dual + | Sing Masc: 0.17
    construct Dual - | Dual Fem: -0.14
    construct Dual - | Dual Masc: 0.09
    construct Dual - | Plur Masc: 0.41
    construct Dual - | Sing Fem: -0.1
    construct Dual - | Sing Masc: 0.21
    construct Plur + | - -: 0.13
    construct Plur + | Plur Fem: 0.07
    construct Plur + | Sing Fem: -0.67
    construct Plur - | - -: 0.36
    construct Plur - | Plur Fem: -0.34
    construct Plur - | Plur Masc: -0.9
    construct Plur - | Sing Fem: 0.22
    construct Plur - | Sing Masc: 0.25
    construct Sing + | - -: 0.41
    construct Sing + | Dual Masc: 0.09
    construct Sing + | Plur Fem: -0.18
    construct Sing + | Sing Masc: 0.17
    construct Sing - | - -: 0.45
    construct Sing - | Dual Fem: -0.07
    construct Sing - | Dual Masc: -0.2
    construct Sing - | Plur -: -0.11
    construct Sing - | Plur Fem: -0.64
    construct Sing - | Plur Masc: -0.55
    construct Sing - | Sing Masc: 0.15
    construct_with_adjective Plur + | Sing Masc: 0.12
    construct_with_adjective Plur - | Sing Fem: -0.21
    construct_with_adjective Plur - | Sing Masc: 0.47
    construct_with_adjective Sing + | Sing Fem: 0.3
    construct_with_adjective Sing - | Plur Masc: -0.13
    construct_with_adjective Sing - | Sing Fem: -0.18
    construct_with_adjective Sing - | Sing Masc: -0.11
    construct_with_clause Dual - | Sing Masc: 0.09
    construct_with_clause Plur + | - -: 0.09
    construct_with_clause Sing - | - -: -0.14
    construct_with_clause Sing - | Dual Masc: 0.08
    construct_with_clause Sing - | Plur -: 0.07
    construct_with_clause Sing - | Plur Masc: 0.1
    construct_with_clause Sing - | Sing Masc: -0.29
    coordinated_verb Dual - | Dual Masc: -0.17
    coordinated_verb Plur - | Plur Masc: -0.21
    coordinated_verb Sing - | Plur Masc: 0.16
    coordinated_verb Sing - | Sing -: 0.32
    coordinated_verb Sing - | Sing Fem: -0.29
    coordinated_verb Sing - | Sing Masc: 0.27
    coordinated_verb_after_particle Plur - | Plur -: 0.1
    coordinated_verb_after_particle Plur - | Plur Masc: 0.07
    coordinated_verb_after_particle Plur - | Sing Masc: 0.09
    coordinated_verb_after_particle Sing - | Plur Masc: -0.08
    coordination - - | - -: 0.12
    coordination - - | Plur Masc: 0.1
    coordination - - | Sing Masc: 0.18
    coordination Dual + | Sing Fem: -0.08
    coordination Dual - | Dual Fem: -0.24
    coordination Dual - | Dual Masc: 0.1
    coordination Dual - | Plur Fem: 0.23
    coordination Dual - | Sing Fem: -0.09
    coordination Plur + | Dual Masc: 0.16
    coordination Plur + | Plur Fem: 0.07
    coordination Plur + | Plur Masc: -0.84
    coordination Plur + | Sing Masc: 0.23
    coordination Plur - | - -: -0.11
    coordination Plur - | Dual Fem: 0.07
    coordination Plur - | Plur Fem: -0.57
    coordination Plur - | Plur Masc: -0.29
    coordination Plur - | Sing Fem: -0.15
    coordination Plur - | Sing Masc: 0.68
    coordination Sing + | - -: -0.07
    coordination Sing + | Plur Fem: 0.2
    coordination Sing + | Sing Masc: 0.18
    coordination Sing - | - -: -0.18
    coordination Sing - | Dual Fem: 0.17
    coordination Sing - | Dual Masc: 0.07
    coordination Sing - | Plur Fem: 0.27
    coordination Sing - | Plur Masc: 0.17
    coordination Sing - | Sing Fem: -0.23
    coordination Sing - | Sing Masc: 0.1
    coordination_after_particle Plur + | Plur Fem: 0.07
    coordination_after_particle Plur + | Plur Masc: -0.31
    coordination_after_particle Plur + | Sing Masc: 0.33
    coordination_after_particle Plur - | Plur Fem: -0.28
    coordination_after_particle Plur - | Plur Masc: 0.07
    coordination_after_particle Plur - | Sing Fem: -0.07
    coordination_after_particle Plur - | Sing Masc: 0.3
    coordination_after_particle Sing + | Sing Fem: -0.07
    coordination_after_particle Sing + | Sing Masc: -0.16
    coordination_after_particle Sing - | - -: 0.1
    coordination_after_particle Sing - | Dual Masc: 0.07
    coordination_after_particle Sing - | Plur Fem: 0.17
    coordination_after_particle Sing - | Sing Masc: -0.15
    counted_after_digits - - | - -: -0.1
    counted_after_digits - - | Plur Fem: -0.17
    counted_after_digits - - | Sing Fem: 0.38
    counted_after_digits - - | Sing Masc: -0.17
    counted_otherwise Sing - | - -: 0.07
    counted_otherwise Sing - | Sing Fem: -0.08
    counted_otherwise Sing - | Sing Masc: 0.09
    counted_plural Sing - | Plur Fem: -0.28
    counted_plural Sing - | Plur Masc: -0.14
    counted_singular - - | Sing Fem: -0.2
    counted_singular - - | Sing Masc: 0.24
    counted_singular Plur - | Sing Fem: -0.1
    counted_singular Plur - | Sing Masc: -0.09
    counted_singular Sing - | Sing Masc: -0.24
    demonstrative Plur - | Plur Fem: 0.43
    demonstrative Plur - | Plur Masc: 0.22
    demonstrative Sing - | - -: 0.09
    demonstrative Sing - | Plur Fem: -0.7
    demonstrative Sing - | Plur Masc: -0.55
    demonstrative Sing - | Sing Fem: -0.23
    demonstrative Sing - | Sing Masc: 0.59
    demonstrative_of_time Sing - | Sing Fem: -0.12
    demonstrative_of_time Sing - | Sing Masc: -0.1
    distant_adjective - - | Dual Masc: 0.09
    distant_adjective - - | Sing Fem: -0.12
    distant_adjective - - | Sing Masc: 0.09
    distant_adjective Dual - | Dual Fem: -0.09
    distant_adjective Dual - | Dual Masc: -0.54
    distant_adjective Plur + | Plur Masc: -0.25
    distant_adjective Plur - | Plur Fem: 0.24
    distant_adjective Plur - | Plur Masc: 0.34
    distant_adjective Plur - | Sing Fem: -0.23
    distant_adjective Sing + | - -: 0.07
    distant_adjective Sing + | Sing Masc: 0.09
    distant_adjective Sing - | - -: 0.07
    distant_adjective Sing - | Sing Fem: -0.09
    distant_adjective Sing - | Sing Masc: 0.28
    exception - - | Plur Masc: 0.16
    exception - - | Sing Fem: -0.15
    exception - - | Sing Masc: 0.17
    first_of_teens Sing - | Dual Fem: 0.09
    first_of_teens Sing - | Dual Masc: 0.22
    first_of_teens Sing - | Sing Fem: -0.1
    free_relative  | Plur Masc: -0.07
    free_relative  | Sing Fem: 0.27
    free_relative  | Sing Masc: -0.22
    inna_opens_clause - - | - -: 0.18
    joined_particle_of_mood  | Plur -: -0.25
    joined_particle_of_mood  | Plur Masc: -0.27
    joined_particle_of_mood  | Sing -: 0.15
    joined_particle_of_mood  | Sing Fem: 0.2
    joined_preposition  | - -: 0.12
    joined_preposition  | Dual Fem: 0.14
    joined_preposition  | Dual Masc: 0.17
    joined_preposition  | Plur Fem: -0.36
    joined_preposition  | Plur Masc: -0.48
    joined_preposition  | Sing Fem: 0.15
    jussive - - | Plur Fem: -0.09
    jussive - - | Sing -: -0.12
    jussive - - | Sing Masc: -0.09
    late_demonstrative Sing - | Sing Fem: -0.3
    late_demonstrative Sing - | Sing Masc: 0.23
    late_noun_of_inna - - | - -: -0.07
    late_noun_of_inna - - | Plur Fem: 0.49
    late_noun_of_inna - - | Plur Masc: -0.18
    late_noun_of_inna - - | Sing Masc: -0.33
    late_topic - - | Dual Fem: -0.09
    late_topic - - | Plur Fem: -0.12
    late_topic - - | Plur Masc: 0.12
    late_topic - - | Sing Fem: 0.13
    late_topic Plur - | Sing Masc: 0.1
    late_topic Sing - | Sing Fem: 0.15
    late_topic Sing - | Sing Masc: -0.36
    manner  | Dual Fem: 0.17
    manner  | Dual Masc: 0.16
    manner  | Plur Fem: 0.32
    manner  | Plur Masc: 0.22
    manner  | Sing Fem: 0.09
    manner  | Sing Masc: -0.2
    name_in_apposition - - | - -: -0.14
    name_in_apposition - - | Sing Masc: -0.08
    name_in_apposition Plur + | - -: 0.07
    name_in_apposition Plur - | - -: -0.08
    name_in_apposition Plur - | Sing Masc: 0.09
    name_in_apposition Sing + | Sing Masc: 0.09
    name_in_apposition Sing - | - -: 0.14
    name_in_apposition Sing - | Sing Fem: 0.22
    name_in_apposition Sing - | Sing Masc: 0.1
    noun_as_adjective Dual + | Dual Masc: -0.22
    noun_as_adjective Plur + | Plur Fem: -0.08
    noun_as_adjective Plur + | Plur Masc: -0.29
    noun_as_adjective Plur - | Sing Fem: -0.18
    noun_as_adjective Sing + | Sing Masc: 0.26
    noun_as_adjective Sing - | Sing Masc: 0.53
    noun_of_inna - - | - -: -0.1
    noun_of_inna - - | Dual Masc: -0.15
    noun_of_inna - - | Plur -: -0.12
    noun_of_inna - - | Plur Fem: 0.07
    noun_of_inna - - | Plur Masc: 0.26
    noun_of_inna - - | Sing Fem: 0.1
    noun_of_inna - - | Sing Masc: -0.39
    numeral_as_adjective Plur - | Sing Masc: -0.07
    numeral_as_adjective Sing - | Dual Masc: 0.2
    numeral_as_adjective Sing - | Plur Masc: 0.37
    numeral_as_adjective Sing - | Sing Fem: -0.45
    numeral_as_adjective Sing - | Sing Masc: -0.21
    object Dual - | - -: -0.09
    object Dual - | Dual Fem: 0.1
    object Dual - | Dual Masc: -0.26
    object Dual - | Sing Fem: -0.2
    object Dual - | Sing Masc: -0.18
    object Plur - | Dual Masc: 0.34
    object Plur - | Plur Fem: -0.46
    object Plur - | Plur Masc: -0.41
    object Plur - | Sing Fem: -0.21
    object Plur - | Sing Masc: -0.3
    object Sing + | Sing Fem: 0.24
    object Sing + | Sing Masc: 0.09
    object Sing - | - -: 0.48
    object Sing - | Dual Fem: 0.26
    object Sing - | Plur -: -0.07
    object Sing - | Plur Masc: 0.21
    object Sing - | Sing Fem: 0.35
    object Sing - | Sing Masc: -0.13
    object_of_action Dual + | Sing Masc: 0.18
    object_of_action Dual - | Plur Fem: 0.09
    object_of_action Plur + | Plur Masc: 0.07
    object_of_action Plur + | Sing Fem: -0.08
    object_of_action Plur + | Sing Masc: -0.37
    object_of_action Plur - | Dual Masc: 0.09
    object_of_action Plur - | Plur Masc: -0.3
    object_of_action Plur - | Sing Fem: 0.08
    object_of_action Plur - | Sing Masc: -0.17
    object_of_action Sing + | - -: -0.1
    object_of_action Sing + | Sing Masc: 0.2
    object_of_action Sing - | Dual Fem: -0.12
    object_of_action Sing - | Dual Masc: 0.3
    object_of_action Sing - | Plur Masc: 0.1
    object_of_action Sing - | Sing Fem: 0.39
    object_of_action Sing - | Sing Masc: -0.12
    object_of_any_verb Dual - | Sing Masc: 0.22
    object_of_any_verb Plur - | Dual Masc: 0.07
    object_of_any_verb Plur - | Plur Masc: -0.3
    object_of_any_verb Plur - | Sing Fem: 0.17
    object_of_any_verb Plur - | Sing Masc: -0.22
    object_of_any_verb Sing - | Dual Fem: 0.25
    object_of_any_verb Sing - | Dual Masc: -0.18
    object_of_any_verb Sing - | Plur Fem: 0.32
    object_of_any_verb Sing - | Plur Masc: 0.47
    object_of_any_verb Sing - | Sing Masc: -0.28
    only - - | - -: 0.12
    only - - | Plur Fem: 0.08
    only - - | Plur Masc: -0.12
    only - - | Sing Fem: 0.25
    only - - | Sing Masc: -0.22
    perfect_after_particle - - | - -: -0.09
    perfect_after_particle - - | Dual Masc: -0.08
    perfect_after_particle - - | Plur -: 0.2
    perfect_after_particle - - | Plur Masc: -0.47
    perfect_after_particle - - | Sing -: 0.12
    perfect_after_particle - - | Sing Masc: -0.23
    phrase_as_predicate Dual - | - -: -0.11
    phrase_as_predicate Plur - | - -: 0.12
    phrase_as_predicate Plur - | Sing Fem: -0.16
    phrase_as_predicate Sing - | - -: -0.24
    phrase_as_predicate Sing - | Plur Masc: 0.27
    phrase_as_predicate Sing - | Sing Fem: 0.2
    phrase_as_predicate Sing - | Sing Masc: -0.15
    predicate - - | - -: -0.07
    predicate - - | Plur Masc: 0.12
    predicate - - | Sing Fem: 0.07
    predicate - - | Sing Masc: 0.22
    predicate Dual + | Sing Masc: -0.12
    predicate Dual - | Dual Fem: 0.12
    predicate Dual - | Dual Masc: -0.08
    predicate Dual - | Sing Masc: 0.1
    predicate Plur + | Plur Fem: -0.11
    predicate Plur + | Plur Masc: -0.14
    predicate Plur + | Sing Fem: 0.12
    predicate Plur + | Sing Masc: 0.38
    predicate Plur - | Plur Fem: 0.09
    predicate Plur - | Sing Fem: 0.17
    predicate Plur - | Sing Masc: 0.17
    predicate Sing + | Plur Masc: 0.15
    predicate Sing + | Sing Fem: 0.18
    predicate Sing + | Sing Masc: 0.17
    predicate Sing - | - -: -0.23
    predicate Sing - | Dual Masc: -0.3
    predicate Sing - | Plur Fem: 0.12
    predicate Sing - | Plur Masc: 0.59
    predicate Sing - | Sing Fem: -0.22
    predicate Sing - | Sing Masc: -0.3
    predicate_after_clause - - | Dual Fem: -0.11
    predicate_after_clause Dual + | Dual Masc: -0.09
    predicate_after_clause Dual - | Dual Fem: -0.13
    predicate_after_clause Dual - | Dual Masc: 0.1
    predicate_after_clause Plur + | Plur Fem: -0.19
    predicate_after_clause Plur + | Plur Masc: -0.26
    predicate_after_clause Plur - | Sing Fem: -0.52
    predicate_after_clause Sing + | - -: 0.09
    predicate_after_clause Sing + | Sing Fem: 0.12
    predicate_after_clause Sing + | Sing Masc: 0.56
    predicate_after_clause Sing - | Sing Fem: 0.15
    predicate_after_clause Sing - | Sing Masc: 0.09
    predicate_of_inna - - | Plur Fem: 0.21
    predicate_of_inna - - | Plur Masc: 0.41
    predicate_of_inna - - | Sing Masc: -0.23
    predicate_of_kana Dual - | Dual Masc: -0.11
    predicate_of_kana Dual - | Plur Masc: 0.11
    predicate_of_kana Plur - | Dual Masc: 0.08
    predicate_of_kana Plur - | Plur Masc: -0.29
    predicate_of_kana Plur - | Sing Masc: 0.18
    predicate_of_kana Sing - | Dual Fem: -0.08
    predicate_of_kana Sing - | Plur Fem: 0.29
    predicate_of_kana Sing - | Plur Masc: 0.4
    predicate_of_kana Sing - | Sing Fem: 0.21
    predicate_of_kana Sing - | Sing Masc: -0.25
    preposition - - | - -: 0.26
    preposition - - | Dual Fem: -0.17
    preposition - - | Plur -: -0.17
    preposition - - | Plur Fem: -0.17
    preposition - - | Plur Masc: -0.34
    preposition - - | Sing Fem: 0.1
    preposition - - | Sing Masc: -0.1
    prohibition - - | Plur Fem: 0.22
    prohibition - - | Plur Masc: -0.16
    prohibition - - | Sing Fem: -0.21
    prohibition - - | Sing Masc: 0.12
    prohibition_of_others - - | Sing Masc: 0.13
    qualified_adjective Dual - | Sing Masc: 0.07
    qualified_adjective Sing - | Sing Fem: 0.08
    qualified_adjective Sing - | Sing Masc: -0.21
    qualifier - - | Sing Masc: -0.26
    qualifier Dual - | Sing Masc: 0.09
    qualifier Plur + | Dual Masc: 0.07
    qualifier Plur - | Sing Fem: -0.56
    qualifier Sing + | Sing Fem: 0.13
    qualifier Sing - | Dual Fem: 0.09
    qualifier Sing - | Dual Masc: 0.19
    qualifier Sing - | Plur Masc: 0.26
    qualifier Sing - | Sing Masc: -0.11
    relative - - | Dual Masc: 0.11
    relative - - | Sing Fem: 0.09
    relative - - | Sing Masc: 0.12
    relative Dual + | Dual Masc: -0.41
    relative Dual - | Dual Masc: -0.15
    relative Plur + | Plur Fem: -0.34
    relative Plur - | Plur Fem: 0.33
    relative Plur - | Plur Masc: 0.15
    relative Plur - | Sing Fem: -0.73
    relative Sing + | Plur Fem: 0.09
    relative Sing + | Plur Masc: 0.14
    relative Sing + | Sing Fem: 0.5
    relative Sing + | Sing Masc: -0.34
    relative Sing - | Plur Masc: 0.17
    relative Sing - | Sing Masc: 0.42
    relative_after_verb Sing - | Plur Masc: -0.08
    relative_after_verb Sing - | Sing Fem: 0.12
    relative_after_verb Sing - | Sing Masc: -0.07
    relative_as_subject Dual - | Dual Fem: -0.17
    relative_as_subject Dual - | Dual Masc: -0.25
    relative_as_subject Plur - | Plur Fem: -0.29
    relative_as_subject Plur - | Plur Masc: -0.12
    relative_as_subject Plur - | Sing Fem: 0.51
    relative_as_subject Sing - | Sing Masc: 0.27
    said_of - - | Dual Fem: -0.12
    said_of - - | Plur Masc: 0.1
    said_of - - | Sing Fem: 0.12
    said_of - - | Sing Masc: 0.28
    said_of Dual + | Dual Masc: -0.7
    said_of Dual - | Dual Fem: -0.41
    said_of Dual - | Dual Masc: -0.3
    said_of Plur + | Plur Fem: -0.23
    said_of Plur + | Plur Masc: -0.38
    said_of Plur + | Sing Fem: 0.18
    said_of Plur - | Plur Masc: -0.08
    said_of Plur - | Sing Fem: 0.18
    said_of Plur - | Sing Masc: -0.07
    said_of Sing + | Plur Fem: 0.07
    said_of Sing + | Plur Masc: -0.16
    said_of Sing + | Sing Fem: 0.25
    said_of Sing + | Sing Masc: 0.31
    said_of Sing - | Sing Masc: 0.26
    same_subject Dual - | Dual Fem: -0.2
    same_subject Dual - | Dual Masc: -0.7
    same_subject Dual - | Sing Masc: 0.16
    same_subject Plur - | Dual Masc: 0.17
    same_subject Plur - | Plur Fem: -0.6
    same_subject Plur - | Plur Masc: -0.51
    same_subject Plur - | Sing Fem: 0.29
    same_subject Plur - | Sing Masc: 0.58
    same_subject Sing + | Sing Masc: 0.09
    same_subject Sing - | Dual Fem: 0.23
    same_subject Sing - | Dual Masc: 0.5
    same_subject Sing - | Plur Fem: 0.4
    same_subject Sing - | Plur Masc: 0.17
    second_object Dual - | Sing Masc: -0.09
    second_object Plur - | Plur Fem: -0.14
    second_object Plur - | Plur Masc: -0.1
    second_object Plur - | Sing Fem: 0.09
    second_object Plur - | Sing Masc: -0.24
    second_object Sing - | - -: -0.1
    second_object Sing - | Dual Fem: 0.09
    second_object Sing - | Plur Fem: 0.35
    second_object Sing - | Plur Masc: 0.36
    second_object Sing - | Sing Fem: 0.32
    second_object Sing - | Sing Masc: -0.35
    shared_genitive Plur + | Plur Fem: 0.08
    shared_genitive Plur - | Plur Fem: -0.24
    shared_genitive Plur - | Plur Masc: -0.07
    shared_genitive Plur - | Sing Masc: 0.12
    shared_genitive Sing - | Plur Masc: 0.08
    shared_genitive Sing - | Sing Fem: 0.15
    shared_genitive Sing - | Sing Masc: -0.07
    since - - | Sing -: -0.08
    since - - | Sing Fem: 0.08
    specification Sing - | Plur Fem: 0.07
    specification Sing - | Plur Masc: 0.15
    specification Sing - | Sing Masc: -0.09
    subject Sing + | Sing Fem: -0.1
    subject Sing - | Dual Fem: -0.09
    subject Sing - | Dual Masc: -0.1
    subject Sing - | Plur Fem: -0.26
    subject Sing - | Sing Fem: -0.17
    subject Sing - | Sing Masc: 0.39
    subject_after_object Sing - | - -: 0.09
    subject_after_object Sing - | Dual Masc: -0.35
    subject_after_object Sing - | Plur Fem: 0.14
    subject_after_object Sing - | Sing Masc: 0.38
    subject_apart_from_masculine_verb Sing - | Sing Fem: 0.34
    subject_before - - | Dual Fem: 0.12
    subject_before - - | Dual Masc: 0.07
    subject_before - - | Plur Fem: 0.32
    subject_before - - | Plur Masc: -0.33
    subject_before - - | Sing Fem: 0.25
    subject_before - - | Sing Masc: 0.11
    subject_before Dual + | Dual Fem: -0.2
    subject_before Dual + | Dual Masc: -0.44
    subject_before Dual - | Dual Masc: -0.39
    subject_before Dual - | Sing Masc: -0.07
    subject_before Plur + | Plur Fem: -0.67
    subject_before Plur + | Plur Masc: -0.45
    subject_before Plur - | Plur -: -0.09
    subject_before Plur - | Plur Fem: 0.11
    subject_before Plur - | Plur Masc: 0.3
    subject_before Plur - | Sing -: 0.07
    subject_before Plur - | Sing Fem: -0.55
    subject_before Sing + | Dual Fem: 0.09
    subject_before Sing + | Dual Masc: -0.17
    subject_before Sing + | Plur Fem: 0.09
    subject_before Sing + | Plur Masc: 0.1
    subject_before Sing + | Sing Fem: 0.12
    subject_before Sing + | Sing Masc: 0.12
    subject_before Sing - | Dual Fem: 0.21
    subject_before Sing - | Plur Fem: 0.12
    subject_before Sing - | Sing -: -0.3
    subject_before Sing - | Sing Fem: -0.07
    subject_before Sing - | Sing Masc: 0.47
    subject_before_particle - - | Sing Masc: -0.1
    subject_before_particle Dual + | Dual Masc: -0.18
    subject_before_particle Plur + | Plur Masc: -0.15
    subject_before_particle Plur - | Plur Masc: 0.12
    subject_before_particle Sing - | Plur Masc: -0.09
    subject_before_particle Sing - | Sing Fem: 0.18
    subject_before_particle Sing - | Sing Masc: 0.22
    subject_in_genitive - - | Sing Fem: -0.12
    subject_in_genitive Plur + | Plur Masc: 0.13
    subject_in_genitive Plur - | Plur Masc: -0.1
    subject_in_genitive Plur - | Sing Fem: 0.16
    subject_in_genitive Plur - | Sing Masc: 0.08
    subject_in_genitive Sing + | Sing Masc: -0.24
    subject_in_genitive Sing - | Sing Masc: 0.14
    subject_in_inna - - | Dual Masc: -0.18
    subject_in_inna - - | Plur Masc: -0.07
    subject_in_inna - - | Sing -: -0.49
    subject_in_inna - - | Sing Fem: 0.17
    subject_in_inna - - | Sing Masc: 0.19
    subject_of_masculine_verb Sing - | Dual Fem: 0.07
    subject_of_masculine_verb Sing - | Plur Fem: 0.61
    subject_of_masculine_verb Sing - | Plur Masc: -0.38
    subject_of_masculine_verb Sing - | Sing Fem: 0.35
    subjunctive - - | Dual Fem: 0.15
    subjunctive - - | Dual Masc: -0.4
    subjunctive - - | Plur -: -0.27
    subjunctive - - | Plur Masc: -0.11
    subjunctive - - | Sing -: -0.15
    subjunctive - - | Sing Fem: 0.08
    subjunctive_after_until - - | Dual Fem: 0.08
    subjunctive_after_until - - | Dual Masc: -0.1
    subjunctive_after_until - - | Plur -: -0.09
    subjunctive_after_until - - | Plur Fem: 0.18
    subjunctive_after_until - - | Plur Masc: -0.18
    subjunctive_after_until - - | Sing -: -0.17
    subjunctive_after_until - - | Sing Fem: -0.1
    teens Dual - | Sing Masc: -0.08
    teens Sing - | Sing Fem: -0.11
    teens Sing - | Sing Masc: -0.1
    time_and_place  | Dual Fem: -0.2
    time_and_place  | Plur Fem: 0.61
    time_and_place  | Plur Masc: 0.48
    time_and_place  | Sing Fem: 0.22
    time_and_place  | Sing Masc: -0.24
    title_in_apposition - - | Dual Masc: 0.09
    title_in_apposition - - | Sing Fem: -0.4
    title_in_apposition - - | Sing Masc: -0.72
    title_in_apposition Dual - | Sing Fem: -0.1
    title_in_apposition Dual - | Sing Masc: 0.18
    title_in_apposition Plur + | Sing Fem: -0.09
    title_in_apposition Plur + | Sing Masc: 0.07
    title_in_apposition Plur - | Plur Masc: 0.11
    title_in_apposition Plur - | Sing Fem: -0.09
    title_in_apposition Plur - | Sing Masc: 0.38
    title_in_apposition Sing + | Sing Fem: -0.11
    title_in_apposition Sing + | Sing Masc: -0.07
    title_in_apposition Sing - | Dual Fem: -0.07
    title_in_apposition Sing - | Plur Fem: 0.12
    title_in_apposition Sing - | Sing Fem: 0.12
    title_in_apposition Sing - | Sing Masc: 0.54
    topic  | - -: 0.24
    topic  | Dual Fem: -0.32
    topic  | Dual Masc: -0.21
    topic  | Plur -: -0.41
    topic  | Plur Fem: 0.21
    topic  | Plur Masc: 0.12
    topic_after_phrase - - | Dual Fem: 0.15
    topic_after_phrase - - | Dual Masc: 0.33
    topic_after_phrase - - | Plur Fem: 0.33
    topic_after_phrase - - | Plur Masc: -0.21
    topic_after_phrase - - | Sing Masc: -0.14
    topic_of_quotation  | Dual Masc: -0.07
    topic_of_quotation  | Plur Fem: 0.12
    topic_of_quotation  | Plur Masc: 0.12
    topic_of_quotation  | Sing Fem: -0.2
    topic_of_quotation  | Sing Masc: 0.18
    topic_with_conjunction  | Dual Fem: -0.08
    topic_with_conjunction  | Dual Masc: 0.09
    topic_with_conjunction  | Plur Masc: 0.28
    topic_with_conjunction  | Sing Fem: 0.3
    topic_with_conjunction  | Sing Masc: -0.28
    unnamed_subject  | Sing Fem: 0.23
    unnamed_subject_after_noun  | Dual Masc: 0.07
    unnamed_subject_after_noun  | Plur Masc: -0.18
    unnamed_subject_after_noun  | Sing Fem: 0.23
    unnamed_subject_after_noun  | Sing Masc: 0.15
    verb_after_when - - | Sing -: 0.09
    verb_as_predicate Plur - | Plur Masc: -0.23
    verb_as_predicate Plur - | Sing Masc: 0.15
    verb_as_predicate Sing - | Dual Fem: 0.11
    verb_as_predicate Sing - | Dual Masc: -0.07
    verb_as_predicate Sing - | Plur -: 0.09
    verb_as_predicate Sing - | Plur Fem: 0.09
    verb_as_predicate Sing - | Sing -: -0.14
    verb_of_condition - - | Plur -: -0.08
    verb_of_condition - - | Plur Fem: -0.1
    verb_of_condition - - | Plur Masc: -0.07
    verb_of_condition - - | Sing Masc: 0.21
    vocative - - | Plur Masc: 0.2
    vocative - - | Sing Masc: -0.32
    without - - | Sing Fem: -0.1
    without - - | Sing Masc: -0.22
  link frame tag |:
    'adjective - adjective | ': 0.2
    'adjective - name | ': 0.21
    'adjective - noun | ': -0.18
    'adjective - numeral | ': 0.27
    'adjective seldom_transitive adjective | ': 0.08
    'adjective seldom_transitive noun | ': 0.09
    'adjective_after_name - name | ': 0.2
    'adjective_as_predicate - - | ': -0.15
    'adjective_as_predicate - adjective | ': 0.32
    'adjective_as_predicate - demonstrative | ': -0.2
    'adjective_as_predicate - free_relative | ': 0.29
    'adjective_as_predicate - name | ': 0.4
    'adjective_as_predicate - noun | ': -0.1
    'adjective_as_predicate - numeral | ': 0.21
    'adjective_as_predicate - pronoun | ': -0.53
    'adjective_as_predicate - relative | ': 0.18
    'adjective_of_adverb - adverb | ': 0.07
    'adjective_of_construct - adjective | ': 0.16
    'adjective_of_construct - name | ': 0.14
    'adjective_of_construct - numeral | ': 0.32
    'adjective_of_kana kana kana | ': -0.15
    'answer_of_condition - - | ': -0.13
    'apposition - adjective | ': 0.12
    'apposition - name | ': 0.08
    'apposition - numeral | ': 0.17
    'clause_as_object takes_object imperfect | ': 0.08
    'clause_as_subject - imperfect | ': -0.34
    'clause_as_subject impersonal imperfect | ': -0.49
    'clause_as_subject impersonal perfect | ': -0.42
    'clause_as_subject kana kana | ': -0.18
    'clause_as_subject passive imperfect | ': -0.51
    'clause_as_subject passive perfect | ': 0.18
    'clause_as_subject reporting imperfect | ': 0.36
    'clause_as_subject saying imperfect | ': 0.1
    'clause_as_subject saying perfect | ': 0.24
    'clause_as_subject seldom_transitive imperfect | ': -0.08
    'clause_as_subject seldom_transitive perfect | ': 0.08
    'clause_as_subject takes_object imperfect | ': 0.55
    'clause_as_subject takes_object perfect | ': 0.28
    'condition - - | ': 0.17
    'condition - free_relative | ': 0.1
    'condition reporting imperative | ': -0.07
    'condition saying imperative | ': -0.1
    'condition seldom_transitive imperative | ': 0.08
    'condition takes_object imperative | ': 0.09
    'construct - - | ': -0.21
    'construct - name | ': 0.6
    'construct - noun | ': -0.07
    'construct - numeral | ': 0.11
    'construct reporting adjective | ': -0.08
    'construct_with_adjective - noun | ': 0.15
    'construct_with_clause - numeral | ': 0.14
    'coordinated_verb - imperfect | ': -0.1
    'coordinated_verb kana kana | ': 0.24
    'coordinated_verb reporting imperfect | ': 0.15
    'coordinated_verb seldom_transitive imperfect | ': -0.08
    'coordinated_verb_after_particle - imperfect | ': -0.07
    'coordinated_verb_after_particle reporting imperfect | ': 0.23
    'coordinated_verb_after_particle seldom_transitive imperfect | ': 0.12
    'coordinated_verb_after_particle takes_object imperfect | ': 0.11
    'coordinated_verb_after_particle two_objects imperfect | ': -0.07
    'coordination - adjective | ': 0.08
    'coordination - demonstrative | ': 0.38
    'coordination - name | ': 0.24
    'coordination - numeral | ': -0.33
    'coordination_after_particle - adjective | ': 0.1
    'coordination_after_particle - demonstrative | ': 0.14
    'coordination_after_particle - name | ': 0.15
    'coordination_after_particle - noun | ': -0.1
    'counted_otherwise - numeral | ': 0.11
    'counted_plural - numeral | ': -0.4
    'counted_singular - adverb | ': 0.07
    'counted_singular - digits | ': 0.11
    'counted_singular - numeral | ': -0.36
    'demonstrative - demonstrative | ': -0.14
    'demonstrative_of_time - noun | ': -0.15
    'exception - - | ': 0.07
    'first_of_teens - numeral | ': 0.11
    'inna_opens_clause - - | ': 0.18
    'joined_particle_of_mood  | ': -0.08
    'joined_preposition  | ': -0.16
    'jussive - - | ': -0.12
    'late_demonstrative - name | ': 0.15
    'late_demonstrative - noun | ': -0.1
    'late_noun_of_inna - inna | ': -0.12
    'late_topic - adjective | ': 0.19
    'late_topic - adverb | ': -0.28
    'late_topic - demonstrative | ': -0.24
    'late_topic - noun | ': -0.07
    'late_topic - preposition | ': 0.22
    'manner  | ': 0.29
    'name_in_apposition - adjective | ': 0.12
    'name_in_apposition - name | ': -0.14
    'name_in_apposition - noun | ': 0.52
    'noun_as_adjective - adjective | ': 0.11
    'noun_as_adjective - name | ': 0.14
    'noun_as_adjective - noun | ': -0.11
    'noun_as_adjective - numeral | ': 0.14
    'noun_of_inna - inna | ': -0.33
    'numeral_as_adjective - noun | ': -0.12
    'object impersonal imperative | ': 0.14
    'object impersonal imperfect | ': 0.85
    'object impersonal perfect | ': 0.66
    'object measuring imperfect | ': -0.53
    'object reporting imperative | ': 0.28
    'object reporting perfect | ': -0.11
    'object saying imperfect | ': -0.12
    'object saying perfect | ': 0.99
    'object seldom_transitive imperative | ': 0.07
    'object seldom_transitive imperfect | ': 0.2
    'object seldom_transitive perfect | ': 0.32
    'object takes_object perfect | ': -0.3
    'object two_objects imperfect | ': -0.4
    'object two_objects perfect | ': -0.1
    'object_of_action - adjective | ': 0.15
    'object_of_action - noun | ': 0.14
    'object_of_action two_objects noun | ': -0.09
    'object_of_any_verb - imperative | ': 0.26
    'object_of_any_verb - perfect | ': -0.13
    'object_of_any_verb impersonal imperfect | ': 0.14
    'object_of_any_verb seldom_transitive perfect | ': 0.33
    'perfect_after_particle - - | ': -0.34
    'phrase_as_predicate kana kana | ': -0.15
    'predicate - - | ': 0.09
    'predicate - adjective | ': 0.32
    'predicate - demonstrative | ': -0.17
    'predicate - free_relative | ': 0.13
    'predicate - name | ': 0.29
    'predicate - noun | ': -0.12
    'predicate - numeral | ': 0.09
    'predicate - pronoun | ': -0.48
    'predicate - relative | ': 0.36
    'predicate two_objects noun | ': -0.12
    'predicate_after_clause - adjective | ': 0.34
    'predicate_after_clause - name | ': 0.1
    'predicate_after_clause - noun | ': -0.26
    'predicate_of_kana - noun | ': -0.16
    'predicate_of_kana kana kana | ': 0.1
    'preposition - preposition | ': -0.4
    'prohibition_of_others - - | ': 0.17
    'qualified_adjective - adjective | ': 0.3
    'qualified_adjective - noun | ': -0.28
    'qualified_adjective - numeral | ': 0.16
    'qualifier - adjective | ': 0.15
    'qualifier - name | ': 0.28
    'qualifier - noun | ': -0.18
    'qualifier - numeral | ': -0.2
    'relative - adjective | ': -0.12
    'relative - demonstrative | ': 0.1
    'relative - name | ': 0.38
    'relative - noun | ': -0.4
    'relative - numeral | ': 0.12
    'relative_after_verb seldom_transitive imperfect | ': -0.07
    'relative_after_verb takes_object imperfect | ': 0.07
    'said_of - adjective | ': 0.07
    'said_of - demonstrative | ': -0.2
    'said_of - name | ': 0.24
    'said_of - noun | ': -0.13
    'same_subject - imperfect | ': 0.09
    'same_subject - perfect | ': 0.14
    'same_subject impersonal imperfect | ': 0.75
    'same_subject impersonal perfect | ': -0.15
    'same_subject kana kana | ': -0.08
    'same_subject measuring imperfect | ': 0.14
    'same_subject measuring perfect | ': 0.19
    'same_subject passive perfect | ': 0.31
    'same_subject reporting imperfect | ': -0.28
    'same_subject saying perfect | ': 0.22
    'same_subject seldom_transitive imperfect | ': 0.21
    'same_subject seldom_transitive perfect | ': -0.24
    'same_subject takes_object perfect | ': -0.21
    'same_subject two_objects imperfect | ': -0.14
    'same_subject two_objects perfect | ': -0.16
    'second_object impersonal imperfect | ': 0.21
    'second_object measuring imperfect | ': 0.09
    'second_object passive imperfect | ': -0.23
    'second_object reporting imperative | ': 0.07
    'second_object reporting imperfect | ': -0.48
    'second_object reporting perfect | ': -0.12
    'second_object saying perfect | ': 0.09
    'second_object seldom_transitive perfect | ': 0.3
    'second_object takes_object imperative | ': 0.22
    'second_object takes_object imperfect | ': 0.71
    'second_object takes_object perfect | ': 0.43
    'second_object two_objects imperative | ': -0.29
    'second_object two_objects imperfect | ': -0.22
    'second_object two_objects perfect | ': -0.5
    'shared_genitive - adjective | ': 0.09
    'subject - imperfect | ': -0.27
    'subject impersonal imperfect | ': -0.53
    'subject impersonal perfect | ': -0.66
    'subject kana kana | ': -0.21
    'subject measuring imperfect | ': 0.17
    'subject measuring perfect | ': 0.21
    'subject reporting imperfect | ': 0.43
    'subject saying imperfect | ': 0.29
    'subject saying perfect | ': -0.11
    'subject seldom_transitive imperfect | ': -0.11
    'subject takes_object imperfect | ': 0.16
    'subject takes_object perfect | ': 0.29
    'subject two_objects imperfect | ': 0.45
    'subject two_objects perfect | ': 0.26
    'subject_after_object - imperfect | ': -0.09
    'subject_after_object - perfect | ': 0.09
    'subject_after_object impersonal imperfect | ': -0.2
    'subject_after_object impersonal perfect | ': -0.12
    'subject_after_object measuring imperfect | ': 0.42
    'subject_after_object measuring perfect | ': -0.07
    'subject_after_object reporting imperfect | ': 0.17
    'subject_after_object seldom_transitive imperfect | ': -0.14
    'subject_after_object takes_object perfect | ': 0.07
    'subject_after_object two_objects imperfect | ': 0.11
    'subject_after_object two_objects perfect | ': 0.31
    'subject_apart_from_masculine_verb takes_object imperfect | ': 0.13
    'subject_apart_from_masculine_verb takes_object perfect | ': 0.12
    'subject_before - adjective | ': 0.32
    'subject_before - digits | ': 0.32
    'subject_before - name | ': -0.07
    'subject_before - noun | ': -0.14
    'subject_before - numeral | ': 0.36
    'subject_before - pronoun | ': -0.39
    'subject_before reporting noun | ': 0.1
    'subject_before saying noun | ': -0.14
    'subject_before_particle - adjective | ': 0.14
    'subject_before_particle - demonstrative | ': 0.17
    'subject_in_genitive - name | ': -0.15
    'subject_in_genitive - noun | ': 0.18
    'subject_of_masculine_verb - imperfect | ': 0.1
    'subject_of_masculine_verb - perfect | ': 0.1
    'subject_of_masculine_verb impersonal imperfect | ': -0.38
    'subject_of_masculine_verb kana kana | ': -0.19
    'subject_of_masculine_verb measuring imperfect | ': 0.13
    'subject_of_masculine_verb measuring perfect | ': 0.13
    'subject_of_masculine_verb passive perfect | ': -0.12
    'subject_of_masculine_verb saying perfect | ': -0.13
    'subject_of_masculine_verb seldom_transitive imperfect | ': -0.09
    'subject_of_masculine_verb seldom_transitive perfect | ': 0.2
    'subject_of_masculine_verb takes_object imperfect | ': 0.3
    'subject_of_masculine_verb takes_object perfect | ': 0.32
    'subject_of_masculine_verb two_objects perfect | ': 0.2
    'subjunctive - - | ': -0.44
    'subjunctive_after_until - preposition | ': -0.3
    'teens - numeral | ': -0.29
    'time_and_place  | ': 0.07
    'title_in_apposition - adjective | ': 0.13
    'topic_after_phrase - - | ': -0.12
    'topic_after_phrase - coordinator | ': 0.16
    'topic_after_phrase - inna | ': -0.12
    'topic_after_phrase - punctuation | ': 0.12
    'topic_of_quotation  | ': 0.14
    'unnamed_subject  | ': 0.22
    'unnamed_subject_after_noun  | ': 0.22
    'verb_after_when - - | ': 0.17
    'verb_as_predicate - perfect | ': -0.09
    'verb_as_predicate seldom_transitive imperfect | ': 0.13
    'verb_as_predicate takes_object perfect | ': -0.12
    'verb_as_predicate two_objects imperfect | ': 0.08
    'verb_as_predicate two_objects perfect | ': 0.19
    'verb_of_condition - - | ': -0.11
    'vocative - - | ': -0.15
    'without - - | ': -0.36
  link frame | human definite:
    adjective - | + +: 0.39
    adjective - | - -: -0.23
    adjective seldom_transitive | - -: 0.12
    adjective_after_name - | + +: 0.07
    adjective_after_name - | - -: 0.15
    adjective_as_predicate - | + +: 0.16
    adjective_as_predicate - | + -: 0.13
    adjective_of_adverb - | - -: 0.07
    adjective_of_construct - | + +: 0.07
    adjective_of_construct - | + -: 0.35
    adjective_of_kana kana | - -: -0.16
    adverbial_construct  | + -: 0.08
    answer_of_condition - | - -: -0.13
    answer_of_topic - | - +: -0.07
    apposition - | + +: -0.28
    apposition - | - +: 0.39
    clause_as_object takes_object | - -: 0.12
    clause_as_subject - | - -: -0.23
    clause_as_subject impersonal | - -: -0.81
    clause_as_subject kana | - -: -0.18
    clause_as_subject passive | - -: -0.34
    clause_as_subject reporting | - -: 0.3
    clause_as_subject saying | - -: 0.32
    clause_as_subject takes_object | - -: 0.65
    condition - | - -: 0.14
    condition reporting | - -: -0.07
    condition saying | - -: -0.1
    condition seldom_transitive | - -: 0.08
    condition takes_object | - -: 0.09
    construct - | + -: 0.55
    construct - | - +: -0.14
    construct_with_adjective - | - -: 0.15
    coordinated_verb - | - -: -0.1
    coordinated_verb kana | - -: 0.24
    coordinated_verb reporting | - -: 0.15
    coordinated_verb seldom_transitive | - -: -0.08
    coordinated_verb_after_particle - | - -: -0.07
    coordinated_verb_after_particle reporting | - -: 0.23
    coordinated_verb_after_particle seldom_transitive | - -: 0.12
    coordinated_verb_after_particle takes_object | - -: 0.11
    coordinated_verb_after_particle two_objects | - -: -0.07
    coordination - | + +: 0.34
    coordination - | - -: 0.2
    coordination reporting | - +: -0.08
    coordination reporting | - -: 0.11
    coordination seldom_transitive | - -: 0.09
    coordination_after_particle - | + +: -0.24
    coordination_after_particle - | - +: 0.33
    counted_after_digits - | - +: 0.29
    counted_after_digits - | - -: -0.14
    counted_plural - | + -: -0.32
    counted_plural - | - -: -0.13
    counted_singular - | + -: -0.1
    counted_singular - | - -: -0.11
    date - | - -: 0.09
    demonstrative - | + +: 0.07
    demonstrative - | - +: -0.21
    demonstrative_of_time - | - +: -0.15
    distant_adjective - | + +: 0.2
    distant_adjective - | + -: 0.15
    distant_adjective - | - +: -0.23
    distant_adjective - | - -: 0.11
    exception - | + +: 0.12
    exception - | + -: 0.07
    exception - | - +: -0.27
    exception - | - -: 0.2
    inna_opens_clause - | - -: 0.18
    joined_particle_of_mood  | - -: -0.08
    joined_preposition  | - +: -0.09
    jussive - | - -: -0.12
    late_noun_of_inna - | + -: -0.15
    late_noun_of_inna - | - +: 0.24
    late_noun_of_inna - | - -: -0.22
    late_topic - | + +: 0.17
    late_topic - | + -: -0.07
    manner  | + -: 0.26
    manner  | - -: 0.14
    name_in_apposition - | + +: 0.4
    name_in_apposition - | + -: 0.36
    noun_as_adjective - | + -: -0.07
    noun_as_adjective - | - +: 0.24
    noun_of_inna - | - +: -0.36
    numeral_as_adjective - | - -: -0.12
    object impersonal | + -: -0.08
    object impersonal | - +: 0.88
    object impersonal | - -: 0.72
    object measuring | + +: -0.2
    object measuring | + -: 0.1
    object measuring | - -: -0.49
    object reporting | + +: 0.13
    object reporting | + -: 0.46
    object reporting | - +: -0.46
    object reporting | - -: 0.1
    object saying | + +: 0.24
    object saying | + -: 0.31
    object saying | - +: 0.07
    object saying | - -: 0.34
    object seldom_transitive | + +: 0.23
    object seldom_transitive | + -: 0.28
    object seldom_transitive | - +: 0.35
    object seldom_transitive | - -: -0.08
    object takes_object | + +: -0.12
    object takes_object | + -: 0.24
    object takes_object | - +: -0.24
    object takes_object | - -: -0.29
    object two_objects | + +: -0.7
    object two_objects | + -: 0.17
    object two_objects | - +: -0.25
    object two_objects | - -: 0.26
    object_of_action - | + -: 0.13
    object_of_action - | - +: 0.17
    object_of_action two_objects | - -: -0.09
    object_of_any_verb - | + +: 0.21
    object_of_any_verb - | - +: 0.51
    object_of_any_verb - | - -: -0.43
    object_of_any_verb impersonal | - -: 0.09
    object_of_any_verb seldom_transitive | + +: 0.09
    object_of_any_verb seldom_transitive | - +: 0.33
    only - | + +: -0.12
    only - | + -: -0.07
    only - | - +: 0.34
    only - | - -: -0.1
    perfect_after_particle - | - -: -0.34
    phrase_as_predicate kana | + +: -0.15
    predicate - | + +: -0.07
    predicate - | + -: -0.07
    predicate - | - +: 0.19
    predicate - | - -: 0.08
    predicate saying | - +: -0.07
    predicate two_objects | - -: -0.12
    predicate_of_inna - | + +: 0.32
    predicate_of_inna - | + -: -0.22
    predicate_of_inna - | - +: 0.55
    predicate_of_inna - | - -: -0.27
    predicate_of_kana - | + -: -0.12
    predicate_of_kana kana | + +: 0.07
    predicate_of_kana kana | + -: -0.48
    predicate_of_kana kana | - +: 0.49
    preposition - | + +: 0.09
    preposition - | + -: 0.27
    preposition - | - +: -0.43
    preposition - | - -: -0.27
    prohibition_of_others - | - -: 0.17
    qualified_adjective - | + -: -0.1
    qualified_adjective - | - -: 0.12
    qualifier - | + -: 0.11
    qualifier - | - +: -0.19
    relative_after_verb seldom_transitive | - +: -0.07
    relative_after_verb takes_object | - +: 0.07
    relative_as_subject - | + -: -0.07
    said_of - | + -: -0.12
    said_of - | - -: 0.07
    same_subject - | - -: 0.2
    same_subject impersonal | - -: 0.58
    same_subject kana | - -: -0.08
    same_subject measuring | - -: 0.29
    same_subject passive | - -: 0.24
    same_subject reporting | - -: -0.22
    same_subject saying | - -: 0.19
    same_subject takes_object | - -: -0.11
    same_subject two_objects | - -: -0.26
    second_object impersonal | - -: 0.1
    second_object measuring | - +: 0.12
    second_object passive | + -: -0.27
    second_object passive | - +: 0.23
    second_object passive | - -: -0.33
    second_object reporting | + +: 0.16
    second_object reporting | + -: -0.32
    second_object reporting | - -: -0.34
    second_object saying | - -: 0.09
    second_object seldom_transitive | + +: 0.1
    second_object seldom_transitive | + -: 0.1
    second_object seldom_transitive | - -: 0.14
    second_object takes_object | + +: 0.28
    second_object takes_object | + -: 0.42
    second_object takes_object | - +: 0.42
    second_object takes_object | - -: 0.43
    second_object two_objects | + +: 0.2
    second_object two_objects | + -: -0.11
    second_object two_objects | - +: -0.65
    second_object two_objects | - -: -0.37
    shared_genitive - | + -: 0.07
    specification - | + -: 0.41
    specification - | - -: -0.17
    subject - | + +: -0.3
    subject - | + -: 0.08
    subject - | - +: -0.09
    subject impersonal | + +: 0.1
    subject impersonal | + -: -0.19
    subject impersonal | - +: -0.51
    subject impersonal | - -: -0.67
    subject kana | + -: 0.11
    subject kana | - +: -0.13
    subject kana | - -: -0.1
    subject measuring | + +: 0.14
    subject measuring | + -: 0.24
    subject measuring | - +: -0.17
    subject measuring | - -: 0.33
    subject passive | + +: 0.32
    subject passive | + -: 0.22
    subject passive | - +: -0.08
    subject passive | - -: -0.12
    subject reporting | + +: -0.1
    subject reporting | - +: 0.19
    subject reporting | - -: 0.29
    subject saying | + +: -0.07
    subject saying | + -: -0.23
    subject saying | - +: 0.18
    subject saying | - -: 0.21
    subject seldom_transitive | + +: 0.1
    subject seldom_transitive | + -: 0.23
    subject seldom_transitive | - +: -0.18
    subject seldom_transitive | - -: -0.12
    subject takes_object | + +: -0.44
    subject takes_object | - +: 0.41
    subject takes_object | - -: 0.45
    subject two_objects | + +: 0.09
    subject two_objects | + -: 0.15
    subject two_objects | - -: 0.59
    subject_after_object - | - +: 0.1
    subject_after_object impersonal | - -: -0.27
    subject_after_object measuring | - -: 0.33
    subject_after_object passive | + +: -0.09
    subject_after_object passive | + -: -0.1
    subject_after_object passive | - +: 0.24
    subject_after_object reporting | + +: 0.21
    subject_after_object seldom_transitive | + -: -0.1
    subject_after_object seldom_transitive | - +: -0.07
    subject_after_object seldom_transitive | - -: 0.08
    subject_after_object takes_object | + +: -0.19
    subject_after_object takes_object | + -: -0.51
    subject_after_object takes_object | - +: 0.43
    subject_after_object takes_object | - -: 0.27
    subject_after_object two_objects | - +: 0.18
    subject_after_object two_objects | - -: 0.2
    subject_apart_from_masculine_verb takes_object | + +: 0.12
    subject_apart_from_masculine_verb takes_object | + -: 0.13
    subject_before - | + -: -0.07
    subject_before saying | - -: -0.14
    subject_before_particle - | - -: 0.09
    subject_of_masculine_verb - | - +: 0.1
    subject_of_masculine_verb - | - -: 0.1
    subject_of_masculine_verb impersonal | - -: -0.38
    subject_of_masculine_verb kana | - +: 0.27
    subject_of_masculine_verb kana | - -: -0.47
    subject_of_masculine_verb measuring | - -: 0.21
    subject_of_masculine_verb passive | - -: -0.11
    subject_of_masculine_verb saying | - -: -0.14
    subject_of_masculine_verb seldom_transitive | - -: 0.16
    subject_of_masculine_verb takes_object | - -: 0.59
    subject_of_masculine_verb two_objects | - +: 0.1
    subjunctive - | - -: -0.44
    subjunctive_after_until - | - -: -0.3
    teens - | - -: -0.25
    time_and_place  | + -: 0.29
    title_in_apposition - | + +: -0.3
    title_in_apposition - | + -: -0.43
    title_in_apposition - | - +: 0.28
    title_in_apposition - | - -: 0.4
    topic  | + +: -0.1
    topic  | + -: 0.15
    topic  | - +: -0.3
    topic  | - -: 0.27
    topic_after_phrase - | + +: 0.12
    topic_after_phrase - | + -: 0.2
    topic_after_phrase - | - +: 0.24
    topic_after_phrase - | - -: -0.11
    topic_of_quotation  | + +: 0.16
    topic_of_quotation  | + -: 0.09
    topic_of_quotation  | - +: -0.11
    topic_of_quotation  | - -: 0.09
    topic_with_conjunction  | + +: -0.3
    topic_with_conjunction  | + -: 0.28
    topic_with_conjunction  | - +: -0.24
    topic_with_conjunction  | - -: 0.41
    unnamed_subject  | - -: 0.22
    unnamed_subject_after_noun  | - -: 0.22
    verb_after_when - | - -: 0.17
    verb_as_predicate - | - -: -0.09
    verb_as_predicate seldom_transitive | - -: 0.13
    verb_as_predicate takes_object | - -: -0.12
    verb_as_predicate two_objects | - -: 0.26
    verb_of_condition - | - -: -0.11
    vocative - | + -: 0.08
    vocative - | - +: 0.15
    vocative - | - -: -0.36
    without - | - -: -0.36
  link particle |:
    'adjective - | ': 0.12
    'adjective_after_name - | ': 0.15
    'adjective_as_predicate - | ': 0.34
    'adjective_as_predicate أَنَا | ': 0.22
    'adjective_as_predicate أَنْتَ | ': -0.07
    'adjective_as_predicate الَّذِي | ': 0.18
    'adjective_as_predicate ذٰلِكَ | ': 0.1
    'adjective_as_predicate كِلَا | ': -0.15
    'adjective_as_predicate مَا | ': 0.13
    'adjective_as_predicate مَنْ | ': 0.11
    'adjective_as_predicate هُوَ | ': -0.67
    'adjective_as_predicate هٰذَا | ': -0.27
    'adjective_of_adverb - | ': 0.07
    'adjective_of_construct - | ': 0.17
    'adjective_of_kana - | ': -0.17
    'answer_of_condition حَيْثُمَا | ': -0.07
    'apposition - | ': 0.2
    'clause_as_object - | ': 0.15
    'condition - | ': -0.1
    'condition إِنْ | ': 0.17
    'condition مَنْ | ': 0.1
    'construct كِلَا | ': -0.12
    'construct كِلْتَا | ': -0.09
    'construct_with_adjective - | ': 0.16
    'coordinated_verb - | ': 0.2
    'coordinated_verb_after_particle - | ': 0.23
    'coordination - | ': 0.17
    'coordination ذٰلِكَ | ': 0.32
    'coordination هٰذَا | ': 0.12
    'coordination_after_particle ذٰلِكَ | ': 0.08
    'counted_after_digits few | ': -0.38
    'counted_after_digits number | ': -0.65
    'counted_after_digits tens | ': 0.6
    'counted_after_digits year | ': 0.21
    'counted_otherwise - | ': 0.11
    'counted_plural - | ': -0.4
    'counted_singular - | ': -0.36
    'counted_singular number | ': 0.66
    'counted_singular tens | ': -0.34
    'counted_singular كَمْ | ': 0.07
    'demonstrative ذٰلِكَ | ': 0.17
    'demonstrative هٰذَا | ': -0.3
    'demonstrative_of_time - | ': -0.15
    'exception إِلَّا | ': 0.07
    'first_of_teens - | ': 0.11
    'inna_opens_clause - | ': 0.18
    'joined_particle_of_mood  | ': -0.08
    'joined_preposition  | ': -0.16
    'jussive لَمْ | ': -0.12
    'late_noun_of_inna أَنَّ | ': 0.2
    'late_noun_of_inna إِنَّ | ': -0.11
    'late_noun_of_inna لِأَنَّ | ': -0.09
    'late_noun_of_inna لٰكِنَّ | ': -0.22
    'late_topic - | ': 0.09
    'late_topic أَثْنَاءَ | ': 0.21
    'late_topic إِلَى | ': 0.26
    'late_topic بَعْدَ | ': 0.15
    'late_topic بَيْنَ | ': -0.35
    'late_topic بِ | ': 0.45
    'late_topic تَحْتَ | ': -0.1
    'late_topic حَتَّى | ': 0.14
    'late_topic خِلَالَ | ': 0.07
    'late_topic ذٰلِكَ | ': -0.15
    'late_topic عَبْرَ | ': 0.07
    'late_topic عَلَى | ': 0.09
    'late_topic عَنْ | ': 0.07
    'late_topic عِنْدَ | ': -0.2
    'late_topic فِي | ': -0.31
    'late_topic لَدَى | ': -0.09
    'late_topic لِ | ': 0.16
    'late_topic مُنْذُ | ': 0.08
    'late_topic مِنْ | ': 0.17
    'late_topic هُنَا | ': 0.09
    'late_topic هُنَاكَ | ': -0.35
    'late_topic هٰذَا | ': -0.07
    'manner  | ': 0.29
    'name_in_apposition - | ': 0.41
    'noun_as_adjective - | ': 0.1
    'noun_of_inna أَنَّ | ': -0.27
    'noun_of_inna كَأَنَّ | ': 0.07
    'noun_of_inna لِأَنَّ | ': -0.14
    'noun_of_inna لٰكِنَّ | ': 0.07
    'numeral_as_adjective - | ': -0.16
    'object - | ': 0.13
    'object_of_action - | ': 0.15
    'object_of_any_verb - | ': 0.16
    'perfect_after_particle أَنْ | ': 0.36
    'perfect_after_particle إِذَا | ': -0.57
    'perfect_after_particle إِنْ | ': -0.51
    'perfect_after_particle حَيْثُمَا | ': 0.07
    'perfect_after_particle عِنْدَمَا | ': 0.17
    'perfect_after_particle لَمَّا | ': 0.22
    'perfect_after_particle لَوْ | ': -0.12
    'perfect_after_particle مَهْمَا | ': -0.07
    'phrase_as_predicate - | ': -0.15
    'predicate - | ': 0.28
    'predicate أَنَا | ': -0.18
    'predicate أَنْتَ | ': -0.07
    'predicate الَّذِي | ': 0.36
    'predicate ذٰلِكَ | ': 0.34
    'predicate كِلْتَا | ': 0.09
    'predicate مَا | ': -0.08
    'predicate مَنْ | ': 0.2
    'predicate هُوَ | ': -0.36
    'predicate هٰذَا | ': -0.56
    'predicate_of_inna أَنَّ | ': 0.24
    'predicate_of_inna إِنَّ | ': -0.21
    'predicate_of_inna كَأَنَّ | ': -0.2
    'predicate_of_inna لَعَلَّ | ': -0.11
    'predicate_of_inna لَيْتَ | ': 0.07
    'predicate_of_inna لِأَنَّ | ': -0.26
    'predicate_of_inna لٰكِنَّ | ': 0.51
    'preposition أَثْنَاءَ | ': 0.12
    'preposition الْ | ': -0.07
    'preposition بَعْدَ | ': 0.08
    'preposition بُعَيْدَ | ': 0.14
    'preposition بِ | ': 0.1
    'preposition تَحْتَ | ': 0.12
    'preposition حَتَّى | ': 0.66
    'preposition حَوَالَيْ | ': -0.16
    'preposition ضِدَّ | ': -0.07
    'preposition عَلَى | ': -0.37
    'preposition عَنْ | ': -0.4
    'preposition فِي | ': -0.86
    'preposition قَبْلَ | ': 0.1
    'preposition لِ | ': 0.39
    'preposition مَعَ | ': 0.2
    'preposition مُنْذُ | ': 0.1
    'preposition مِنْ | ': -0.73
    'preposition نَحْوَ | ': 0.2
    'preposition_with_clause بَعْدَ | ': -0.12
    'preposition_with_clause بِ | ': -0.07
    'preposition_with_clause حَتَّى | ': 0.44
    'preposition_with_clause دُونَ | ': -0.08
    'preposition_with_clause عَلَى | ': 0.3
    'preposition_with_clause عَنْ | ': 0.15
    'preposition_with_clause فِي | ': -0.08
    'preposition_with_clause مُنْذُ | ': -0.08
    'preposition_with_clause مِنْ | ': -0.49
    'prohibition_of_others لَا | ': 0.17
    'relative - | ': -0.07
    'relative few | ': -0.07
    'relative هٰذَا | ': 0.07
    'said_of هٰذَا | ': -0.31
    'subject_after_object - | ': 0.18
    'subject_apart_from_masculine_verb - | ': 0.4
    'subject_before - | ': 0.15
    'subject_before few | ': 0.12
    'subject_before tens | ': 0.34
    'subject_before أَنَا | ': -0.31
    'subject_before أَنْتَ | ': -0.23
    'subject_before ذٰلِكَ | ': 0.18
    'subject_before عَمَّا | ': -0.1
    'subject_before فِيمَا | ': 0.48
    'subject_before مَا | ': 0.43
    'subject_before مَنْ | ': -0.45
    'subject_before_particle ذٰلِكَ | ': 0.13
    'subject_in_genitive هٰذَا | ': 0.16
    'subject_in_inna أَنَّ | ': -0.07
    'subject_in_inna إِنَّ | ': 0.45
    'subject_in_inna كَأَنَّ | ': -0.08
    'subject_in_inna لٰكِنَّ | ': -0.24
    'subject_of_masculine_verb - | ': 0.34
    'subjunctive أَلَّا | ': 0.29
    'subjunctive أَنْ | ': -0.64
    'subjunctive_after_until حَتَّى | ': -0.3
    'teens - | ': -0.25
    'time_and_place  | ': 0.07
    'title_in_apposition - | ': 0.14
    'topic_after_phrase - | ': -0.28
    'topic_after_phrase close | ': 0.13
    'topic_after_phrase colon | ': -0.2
    'topic_after_phrase comma | ': 0.22
    'topic_after_phrase dash | ': 0.1
    'topic_after_phrase open | ': -0.42
    'topic_after_phrase stop | ': 0.36
    'topic_after_phrase أَنَّ | ': -0.1
    'topic_after_phrase أَيْ | ': 0.17
    'topic_after_phrase إِنَّمَا | ': 0.18
    'topic_after_phrase كَذٰلِكَ | ': 0.09
    'topic_after_phrase لٰكِنْ | ': 0.29
    'topic_after_phrase هَلْ | ': -0.15
    'topic_after_phrase وَ | ': 0.16
    'topic_of_quotation  | ': 0.14
    'unnamed_subject  | ': 0.22
    'unnamed_subject_after_noun  | ': 0.22
    'verb_after_when لَمَّا | ': 0.09
    'verb_as_predicate - | ': 0.1
    'verb_of_condition حَيْثُمَا | ': -0.07
    'vocative يَا | ': -0.15
    'without لَا | ': -0.36
  link role |:
    'adjective action | ': -0.1
    'adjective circumstances | ': -0.14
    'adjective descriptive | ': -0.38
    'adjective human | ': 0.36
    'adjective kin | ': 0.1
    'adjective manners | ': 0.3
    'adjective month | ': -0.42
    'adjective places | ': 0.23
    'adjective qualifier | ': 0.32
    'adjective quantifier | ': 0.56
    'adjective thousands | ': 0.15
    'adjective times | ': -0.23
    'adjective titles | ': -0.18
    'adjective weekdays | ': 0.22
    'adjective_after_name - | ': 0.22
    'adjective_after_name descriptive | ': -0.07
    'adjective_after_name human | ': 0.14
    'adjective_after_name places | ': -0.07
    'adjective_as_predicate - | ': -0.18
    'adjective_as_predicate action | ': 0.19
    'adjective_as_predicate descriptive | ': 0.09
    'adjective_as_predicate elative | ': 0.08
    'adjective_as_predicate human | ': -0.14
    'adjective_as_predicate kin | ': 0.1
    'adjective_as_predicate manners | ': 0.07
    'adjective_as_predicate times | ': -0.07
    'adjective_as_predicate titles | ': 0.12
    'adjective_of_adverb - | ': 0.07
    'adjective_of_construct - | ': 0.1
    'adjective_of_construct action | ': 0.36
    'adjective_of_construct circumstances | ': 0.1
    'adjective_of_construct descriptive | ': -0.34
    'adjective_of_construct elative | ': 0.09
    'adjective_of_construct human | ': 0.15
    'adjective_of_construct intensifiers | ': 0.08
    'adjective_of_construct manners | ': 0.14
    'adjective_of_construct ordinals | ': 0.09
    'adjective_of_construct places | ': 0.1
    'adjective_of_construct qualifier | ': 0.2
    'adjective_of_construct quantifier | ': 0.29
    'adjective_of_construct titles | ': -0.32
    'adjective_of_kana - | ': -0.17
    'answer_of_condition - | ': -0.13
    'apposition - | ': 0.1
    'apposition action | ': 0.22
    'apposition circumstances | ': -0.07
    'apposition descriptive | ': 0.34
    'apposition manners | ': 0.2
    'apposition quantifier | ': -0.11
    'apposition times | ': -0.3
    'apposition weekdays | ': -0.13
    'clause_as_object - | ': 0.15
    'condition manners | ': 0.08
    'construct - | ': 0.49
    'construct action | ': 0.3
    'construct circumstances | ': -0.22
    'construct descriptive | ': 0.29
    'construct elative | ': -0.27
    'construct human | ': 0.28
    'construct kin | ': 0.15
    'construct month | ': 0.43
    'construct ordinals | ': -0.68
    'construct places | ': -0.58
    'construct qualifier | ': -0.39
    'construct quantifier | ': -1.19
    'construct thousands | ': -0.39
    'construct times | ': 0.15
    'construct titles | ': -0.11
    'construct weekdays | ': 0.1
    'construct_with_adjective - | ': 0.11
    'construct_with_adjective action | ': -0.07
    'construct_with_adjective circumstances | ': -0.07
    'construct_with_adjective descriptive | ': 0.09
    'construct_with_adjective kin | ': 0.18
    'construct_with_adjective places | ': -0.35
    'construct_with_adjective titles | ': 0.09
    'construct_with_clause circumstances | ': 0.23
    'construct_with_clause places | ': -0.09
    'construct_with_clause times | ': -0.07
    'construct_with_clause weekdays | ': 0.15
    'coordinated_verb - | ': 0.15
    'coordinated_verb_after_particle - | ': 0.23
    'coordination - | ': -0.18
    'coordination circumstances | ': 0.09
    'coordination descriptive | ': 0.35
    'coordination elative | ': -0.22
    'coordination month | ': 0.1
    'coordination ordinals | ': 0.17
    'coordination qualifier | ': 0.35
    'coordination quantifier | ': 0.41
    'coordination times | ': 0.38
    'coordination titles | ': -0.32
    'coordination_after_particle - | ': 0.17
    'coordination_after_particle action | ': -0.15
    'coordination_after_particle circumstances | ': -0.14
    'coordination_after_particle elative | ': 0.07
    'coordination_after_particle month | ': -0.09
    'coordination_after_particle places | ': -0.14
    'coordination_after_particle qualifier | ': 0.14
    'coordination_after_particle quantifier | ': 0.36
    'coordination_after_particle titles | ': -0.18
    'counted_otherwise - | ': 0.11
    'counted_plural - | ': -0.4
    'counted_singular - | ': -0.1
    'demonstrative - | ': -0.14
    'demonstrative_of_time times | ': -0.15
    'distant_adjective action | ': -0.09
    'distant_adjective circumstances | ': -0.1
    'distant_adjective descriptive | ': -0.12
    'distant_adjective human | ': 0.08
    'distant_adjective intensifiers | ': -0.15
    'distant_adjective kin | ': -0.11
    'distant_adjective manners | ': 0.18
    'distant_adjective ordinals | ': 0.08
    'distant_adjective places | ': 0.15
    'distant_adjective qualifier | ': 0.24
    'distant_adjective quantifier | ': 0.38
    'distant_adjective thousands | ': -0.09
    'distant_adjective times | ': -0.34
    'distant_adjective titles | ': -0.29
    'distant_adjective weekdays | ': 0.2
    'exception - | ': 0.07
    'first_of_teens - | ': 0.11
    'inna_opens_clause - | ': 0.18
    'joined_particle_of_mood  | ': -0.08
    'joined_preposition  | ': -0.16
    'jussive - | ': -0.12
    'late_demonstrative - | ': -0.15
    'late_demonstrative action | ': 0.12
    'late_demonstrative quantifier | ': 0.07
    'late_noun_of_inna - | ': -0.12
    'late_topic - | ': 0.11
    'late_topic action | ': -0.19
    'late_topic descriptive | ': 0.07
    'late_topic quantifier | ': -0.34
    'manner  | ': 0.29
    'name_in_apposition - | ': 0.23
    'name_in_apposition descriptive | ': 0.08
    'name_in_apposition human | ': -0.12
    'name_in_apposition kin | ': 0.15
    'name_in_apposition month | ': -0.07
    'name_in_apposition quantifier | ': 0.07
    'name_in_apposition times | ': -0.24
    'name_in_apposition titles | ': 0.25
    'noun_as_adjective - | ': -0.14
    'noun_as_adjective action | ': 0.3
    'noun_as_adjective human | ': -0.1
    'noun_as_adjective kin | ': -0.12
    'noun_as_adjective manners | ': 0.15
    'noun_as_adjective ordinals | ': 0.08
    'noun_as_adjective thousands | ': 0.13
    'noun_as_adjective times | ': 0.17
    'noun_as_adjective titles | ': -0.12
    'noun_of_inna - | ': -0.33
    'numeral_as_adjective - | ': -0.08
    'numeral_as_adjective action | ': 0.1
    'numeral_as_adjective descriptive | ': -0.23
    'numeral_as_adjective human | ': -0.24
    'numeral_as_adjective kin | ': 0.3
    'numeral_as_adjective quantifier | ': 0.18
    'numeral_as_adjective times | ': -0.22
    'object - | ': 0.12
    'object circumstances | ': -0.08
    'object human | ': 0.38
    'object kin | ': -0.21
    'object manners | ': -0.49
    'object times | ': 0.08
    'object_of_action - | ': 0.17
    'object_of_action action | ': -0.12
    'object_of_action circumstances | ': 0.07
    'object_of_action elative | ': 0.15
    'object_of_action manners | ': -0.14
    'object_of_action places | ': 0.07
    'object_of_action times | ': 0.09
    'object_of_any_verb - | ': 0.16
    'perfect_after_particle - | ': -0.34
    'phrase_as_predicate - | ': -0.15
    'predicate - | ': 0.12
    'predicate action | ': -0.47
    'predicate descriptive | ': -0.17
    'predicate elative | ': -0.34
    'predicate human | ': 0.43
    'predicate kin | ': -0.07
    'predicate manners | ': 0.23
    'predicate month | ': 0.07
    'predicate ordinals | ': -0.14
    'predicate quantifier | ': 0.11
    'predicate thousands | ': 0.16
    'predicate times | ': -0.07
    'predicate titles | ': -0.2
    'predicate_after_clause descriptive | ': -0.18
    'predicate_after_clause kin | ': 0.1
    'predicate_after_clause ordinals | ': 0.07
    'predicate_after_clause quantifier | ': 0.09
    'predicate_after_clause times | ': -0.1
    'preposition - | ': -0.4
    'prohibition_of_others - | ': 0.17
    'qualified_adjective elative | ': 0.23
    'qualified_adjective qualifier | ': -0.51
    'qualified_adjective quantifier | ': 0.31
    'qualified_adjective weekdays | ': 0.16
    'qualifier action | ': 0.07
    'qualifier descriptive | ': -0.09
    'qualifier elative | ': -0.13
    'qualifier human | ': 0.07
    'qualifier kin | ': 0.27
    'qualifier weekdays | ': -0.19
    'relative - | ': -0.1
    'relative action | ': 0.17
    'relative circumstances | ': 0.14
    'relative descriptive | ': -0.17
    'relative human | ': -0.35
    'relative manners | ': 0.27
    'relative ordinals | ': 0.13
    'relative places | ': 0.09
    'relative qualifier | ': 0.39
    'relative quantifier | ': 0.22
    'relative times | ': -0.09
    'relative titles | ': -0.09
    'said_of action | ': 0.24
    'said_of descriptive | ': 0.12
    'said_of human | ': -0.25
    'said_of intensifiers | ': -0.09
    'said_of kin | ': -0.14
    'said_of manners | ': -0.12
    'said_of ordinals | ': 0.07
    'said_of quantifier | ': 0.15
    'said_of weekdays | ': 0.15
    'same_subject circumstances | ': 0.13
    'same_subject human | ': 0.09
    'same_subject manners | ': 0.12
    'second_object circumstances | ': 0.22
    'shared_genitive action | ': -0.32
    'shared_genitive descriptive | ': 0.15
    'shared_genitive human | ': 0.08
    'shared_genitive manners | ': -0.08
    'shared_genitive places | ': -0.11
    'shared_genitive times | ': 0.12
    'specification elative | ': 0.07
    'specification places | ': -0.09
    'subject circumstances | ': 0.11
    'subject manners | ': 0.07
    'subject_after_object - | ': 0.18
    'subject_after_object manners | ': 0.07
    'subject_apart_from_masculine_verb - | ': 0.4
    'subject_before action | ': -0.07
    'subject_before descriptive | ': -0.12
    'subject_before elative | ': 0.1
    'subject_before human | ': -0.45
    'subject_before kin | ': -0.18
    'subject_before manners | ': 0.33
    'subject_before month | ': 0.1
    'subject_before ordinals | ': 0.18
    'subject_before qualifier | ': 0.09
    'subject_before quantifier | ': 0.51
    'subject_before thousands | ': 0.09
    'subject_before times | ': 0.66
    'subject_before titles | ': 0.11
    'subject_before_particle - | ': 0.23
    'subject_before_particle action | ': 0.2
    'subject_before_particle descriptive | ': 0.21
    'subject_before_particle human | ': -0.23
    'subject_before_particle manners | ': 0.15
    'subject_before_particle month | ': -0.09
    'subject_before_particle quantifier | ': -0.39
    'subject_before_particle titles | ': -0.18
    'subject_before_particle weekdays | ': 0.08
    'subject_in_genitive - | ': 0.2
    'subject_in_genitive action | ': -0.34
    'subject_in_genitive descriptive | ': 0.16
    'subject_in_genitive human | ': -0.17
    'subject_in_genitive kin | ': -0.07
    'subject_in_genitive manners | ': 0.16
    'subject_in_genitive month | ': -0.13
    'subject_in_genitive places | ': 0.07
    'subject_in_genitive qualifier | ': 0.15
    'subject_in_genitive quantifier | ': -0.32
    'subject_in_genitive times | ': 0.11
    'subject_in_genitive weekdays | ': 0.07
    'subject_of_masculine_verb - | ': 0.32
    'subject_of_masculine_verb manners | ': 0.08
    'subjunctive - | ': -0.44
    'subjunctive_after_until - | ': -0.3
    'teens - | ': -0.13
    'teens weekdays | ': -0.17
    'time_and_place  | ': 0.07
    'title_in_apposition action | ': -0.07
    'title_in_apposition descriptive | ': 0.12
    'title_in_apposition kin | ': 0.27
    'title_in_apposition manners | ': -0.07
    'title_in_apposition month | ': -0.07
    'title_in_apposition quantifier | ': 0.09
    'title_in_apposition thousands | ': -0.09
    'title_in_apposition times | ': -0.08
    'title_in_apposition titles | ': -0.39
    'topic_of_quotation  | ': 0.14
    'unnamed_subject  | ': 0.22
    'unnamed_subject_after_noun  | ': 0.22
    'verb_after_when - | ': 0.17
    'verb_as_predicate - | ': 0.1
    'verb_of_condition - | ': -0.11
    'vocative - | ': -0.15
    'without - | ': -0.36
  link tag state |:
    'adjective adjective definite | ': 0.14
    'adjective adjective indefinite | ': 0.07
    'adjective name definite | ': 0.21
    'adjective noun definite | ': 0.17
    'adjective noun indefinite | ': -0.34
    'adjective numeral indefinite | ': 0.22
    'adjective_after_name name definite | ': 0.2
    'adjective_after_name noun indefinite | ': 0.12
    'adjective_after_name noun suffixed | ': -0.09
    'adjective_as_predicate - suffixed | ': -0.15
    'adjective_as_predicate adjective definite | ': 0.32
    'adjective_as_predicate demonstrative definite | ': -0.2
    'adjective_as_predicate free_relative - | ': 0.29
    'adjective_as_predicate name definite | ': 0.4
    'adjective_as_predicate noun construct | ': -0.32
    'adjective_as_predicate noun definite | ': 0.15
    'adjective_as_predicate noun suffixed | ': -0.12
    'adjective_as_predicate numeral construct | ': 0.07
    'adjective_as_predicate numeral definite | ': 0.09
    'adjective_as_predicate pronoun definite | ': -0.53
    'adjective_as_predicate relative definite | ': 0.18
    'adjective_of_adverb adverb - | ': 0.07
    'adjective_of_construct adjective construct | ': 0.16
    'adjective_of_construct name construct | ': 0.14
    'adjective_of_construct numeral construct | ': 0.32
    'adjective_of_kana kana - | ': -0.15
    'answer_of_condition - - | ': -0.13
    'apposition adjective definite | ': 0.14
    'apposition name definite | ': 0.08
    'apposition noun construct | ': 0.08
    'apposition noun definite | ': -0.09
    'apposition noun suffixed | ': 0.15
    'apposition numeral definite | ': 0.09
    'clause_as_object imperfect - | ': 0.08
    'clause_as_object perfect - | ': 0.07
    'clause_as_subject imperfect suffixed | ': -0.17
    'clause_as_subject kana - | ': -0.18
    'clause_as_subject perfect - | ': 0.35
    'clause_as_subject perfect suffixed | ': -0.12
    'condition - - | ': 0.17
    'condition free_relative - | ': 0.1
    'condition imperative - | ': -0.11
    'construct - - | ': -0.21
    'construct name construct | ': 0.6
    'construct numeral construct | ': 0.11
    'construct_with_adjective noun construct | ': 0.15
    'construct_with_clause numeral construct | ': 0.14
    'coordinated_verb imperfect suffixed | ': 0.15
    'coordinated_verb kana - | ': 0.24
    'coordinated_verb_after_particle imperfect - | ': 0.15
    'coordination adjective construct | ': -0.09
    'coordination adjective definite | ': 0.35
    'coordination adjective indefinite | ': -0.09
    'coordination adjective suffixed | ': -0.11
    'coordination demonstrative definite | ': 0.38
    'coordination name construct | ': 0.09
    'coordination name definite | ': 0.17
    'coordination noun construct | ': -0.61
    'coordination noun definite | ': 0.24
    'coordination noun suffixed | ': 0.26
    'coordination numeral construct | ': -0.28
    'coordination numeral indefinite | ': -0.1
    'coordination_after_particle adjective definite | ': 0.13
    'coordination_after_particle demonstrative definite | ': 0.14
    'coordination_after_particle name definite | ': 0.15
    'coordination_after_particle noun construct | ': -0.16
    'coordination_after_particle noun definite | ': 0.46
    'coordination_after_particle noun indefinite | ': -0.49
    'coordination_after_particle noun suffixed | ': 0.11
    'counted_otherwise numeral construct | ': 0.11
    'counted_plural numeral construct | ': -0.4
    'counted_singular adverb - | ': 0.07
    'counted_singular digits - | ': 0.11
    'counted_singular numeral construct | ': -0.24
    'counted_singular numeral indefinite | ': -0.16
    'demonstrative demonstrative definite | ': -0.14
    'demonstrative_of_time noun definite | ': -0.15
    'distant_adjective noun construct | ': 0.1
    'distant_adjective noun indefinite | ': -0.12
    'exception - - | ': 0.07
    'first_of_teens numeral construct | ': 0.11
    'inna_opens_clause - - | ': 0.18
    'joined_particle_of_mood  | ': -0.08
    'joined_preposition  | ': -0.16
    'jussive - - | ': -0.12
    'late_demonstrative name definite | ': 0.12
    'late_demonstrative noun construct | ': -0.29
    'late_demonstrative noun definite | ': 0.28
    'late_demonstrative noun suffixed | ': -0.16
    'late_noun_of_inna inna - | ': -0.12
    'late_topic adjective definite | ': 0.19
    'late_topic adverb - | ': -0.28
    'late_topic demonstrative definite | ': -0.24
    'late_topic noun construct | ': -0.21
    'late_topic noun definite | ': 0.07
    'late_topic preposition - | ': -0.36
    'late_topic preposition suffixed | ': 0.48
    'manner  | ': 0.29
    'name_in_apposition adjective indefinite | ': 0.09
    'name_in_apposition name definite | ': -0.16
    'name_in_apposition noun construct | ': 0.09
    'name_in_apposition noun definite | ': 0.25
    'name_in_apposition noun indefinite | ': 0.22
    'name_in_apposition noun suffixed | ': 0.15
    'noun_as_adjective adjective indefinite | ': 0.13
    'noun_as_adjective name definite | ': 0.14
    'noun_as_adjective noun definite | ': 0.12
    'noun_as_adjective noun indefinite | ': -0.29
    'noun_as_adjective numeral indefinite | ': 0.18
    'noun_of_inna inna - | ': -0.33
    'numeral_as_adjective noun indefinite | ': -0.16
    'object imperative - | ': 0.09
    'object perfect - | ': 0.08
    'object_of_action adjective indefinite | ': 0.13
    'object_of_action noun suffixed | ': 0.09
    'object_of_any_verb imperative - | ': 0.15
    'object_of_any_verb imperfect - | ': 0.11
    'object_of_any_verb perfect - | ': 0.09
    'perfect_after_particle - - | ': -0.34
    'phrase_as_predicate kana - | ': -0.15
    'predicate - - | ': 0.09
    'predicate adjective definite | ': 0.58
    'predicate adjective suffixed | ': -0.41
    'predicate demonstrative definite | ': -0.17
    'predicate free_relative - | ': 0.13
    'predicate name definite | ': 0.28
    'predicate noun construct | ': 0.18
    'predicate noun definite | ': -0.41
    'predicate numeral construct | ': 0.17
    'predicate pronoun definite | ': -0.48
    'predicate relative definite | ': 0.36
    'predicate_after_clause adjective definite | ': 0.32
    'predicate_after_clause name definite | ': 0.1
    'predicate_after_clause noun definite | ': -0.32
    'predicate_of_inna inna - | ': 0.15
    'predicate_of_inna inna suffixed | ': -0.21
    'predicate_of_kana kana - | ': 0.1
    'predicate_of_kana noun suffixed | ': -0.16
    'preposition preposition - | ': -0.4
    'prohibition_of_others - - | ': 0.17
    'qualified_adjective adjective construct | ': 0.3
    'qualified_adjective noun construct | ': -0.28
    'qualified_adjective numeral construct | ': 0.16
    'qualifier adjective definite | ': 0.18
    'qualifier name definite | ': 0.24
    'qualifier noun construct | ': 0.15
    'qualifier noun definite | ': 0.41
    'qualifier noun indefinite | ': -0.72
    'qualifier noun suffixed | ': 0.14
    'qualifier numeral indefinite | ': -0.15
    'relative adjective construct | ': -0.29
    'relative adjective definite | ': 0.1
    'relative adjective suffixed | ': -0.07
    'relative demonstrative definite | ': 0.1
    'relative name definite | ': 0.34
    'relative noun construct | ': -0.3
    'relative noun definite | ': -0.23
    'relative noun suffixed | ': 0.26
    'relative numeral construct | ': 0.08
    'said_of adjective definite | ': 0.07
    'said_of demonstrative definite | ': -0.2
    'said_of name definite | ': 0.26
    'said_of noun definite | ': -0.16
    'said_of numeral definite | ': -0.13
    'same_subject imperfect - | ': 0.11
    'same_subject imperfect suffixed | ': 0.36
    'same_subject kana - | ': -0.08
    'same_subject perfect - | ': -0.12
    'same_subject perfect suffixed | ': 0.28
    'second_object imperative - | ': -0.28
    'second_object imperative suffixed | ': 0.18
    'second_object imperfect - | ': -0.35
    'second_object imperfect suffixed | ': 0.45
    'second_object perfect - | ': -0.47
    'second_object perfect suffixed | ': 0.41
    'shared_genitive adjective construct | ': 0.09
    'specification adjective construct | ': 0.08
    'specification adjective definite | ': 0.29
    'specification adjective indefinite | ': -0.18
    'subject imperfect suffixed | ': 0.15
    'subject kana - | ': -0.21
    'subject perfect suffixed | ': 0.23
    'subject_after_object imperfect - | ': 0.27
    'subject_after_object imperfect suffixed | ': -0.23
    'subject_after_object perfect - | ': 0.15
    'subject_apart_from_masculine_verb imperfect - | ': 0.17
    'subject_apart_from_masculine_verb perfect - | ': 0.25
    'subject_before adjective construct | ': 0.09
    'subject_before adjective indefinite | ': 0.38
    'subject_before digits - | ': 0.32
    'subject_before name construct | ': -0.23
    'subject_before noun construct | ': -0.31
    'subject_before noun definite | ': -0.27
    'subject_before noun suffixed | ': 0.2
    'subject_before numeral indefinite | ': 0.35
    'subject_before numeral suffixed | ': 0.09
    'subject_before pronoun definite | ': -0.39
    'subject_before_particle adjective definite | ': 0.12
    'subject_before_particle demonstrative definite | ': 0.17
    'subject_before_particle noun construct | ': 0.22
    'subject_before_particle noun definite | ': -0.1
    'subject_before_particle noun suffixed | ': -0.11
    'subject_in_genitive adjective construct | ': 0.21
    'subject_in_genitive adjective definite | ': -0.1
    'subject_in_genitive adjective suffixed | ': -0.07
    'subject_in_genitive name definite | ': -0.12
    'subject_in_genitive noun construct | ': 0.1
    'subject_in_genitive noun suffixed | ': 0.1
    'subject_of_masculine_verb imperfect - | ': 0.29
    'subject_of_masculine_verb imperfect suffixed | ': -0.17
    'subject_of_masculine_verb kana - | ': -0.19
    'subject_of_masculine_verb perfect - | ': 0.48
    'subject_of_masculine_verb perfect suffixed | ': 0.1
    'subjunctive - - | ': -0.44
    'subjunctive_after_until preposition - | ': -0.3
    'teens numeral construct | ': -0.29
    'time_and_place  | ': 0.07
    'title_in_apposition adjective construct | ': 0.09
    'title_in_apposition adjective definite | ': -0.09
    'title_in_apposition adjective indefinite | ': 0.11
    'title_in_apposition name construct | ': -0.17
    'title_in_apposition noun construct | ': -0.08
    'title_in_apposition noun definite | ': -0.14
    'title_in_apposition noun indefinite | ': 0.14
    'title_in_apposition numeral construct | ': 0.08
    'topic_after_phrase - - | ': -0.12
    'topic_after_phrase coordinator - | ': 0.16
    'topic_after_phrase inna suffixed | ': -0.12
    'topic_after_phrase punctuation - | ': 0.12
    'topic_of_quotation  | ': 0.14
    'unnamed_subject  | ': 0.22
    'unnamed_subject_after_noun  | ': 0.22
    'verb_after_when - - | ': 0.17
    'verb_as_predicate imperfect - | ': 0.17
    'verb_as_predicate imperfect suffixed | ': 0.09
    'verb_as_predicate perfect - | ': -0.12
    'verb_as_predicate perfect suffixed | ': 0.09
    'verb_of_condition - - | ': -0.11
    'vocative - - | ': -0.15
    'without - - | ': -0.36
  link tag state | tag state:
    adjective adjective definite | adjective definite: 0.14
    adjective adjective indefinite | adjective indefinite: 0.07
    adjective name definite | adjective definite: 0.21
    adjective noun definite | adjective definite: 0.16
    adjective noun indefinite | adjective indefinite: -0.34
    adjective numeral indefinite | adjective indefinite: 0.22
    adjective_after_name name definite | adjective definite: 0.2
    adjective_after_name noun indefinite | adjective indefinite: 0.12
    adjective_after_name noun suffixed | adjective definite: -0.09
    adjective_as_predicate - suffixed | adjective indefinite: -0.15
    adjective_as_predicate adjective definite | adjective definite: 0.17
    adjective_as_predicate adjective definite | adjective indefinite: 0.15
    adjective_as_predicate demonstrative definite | adjective definite: -0.11
    adjective_as_predicate free_relative - | adjective construct: 0.12
    adjective_as_predicate free_relative - | adjective indefinite: 0.09
    adjective_as_predicate name definite | adjective indefinite: 0.44
    adjective_as_predicate name definite | adjective suffixed: -0.09
    adjective_as_predicate noun construct | adjective indefinite: -0.19
    adjective_as_predicate noun definite | adjective construct: 0.12
    adjective_as_predicate noun definite | adjective definite: -0.11
    adjective_as_predicate noun definite | adjective indefinite: 0.14
    adjective_as_predicate noun definite | adjective suffixed: 0.12
    adjective_as_predicate noun suffixed | adjective indefinite: -0.07
    adjective_as_predicate noun suffixed | adjective suffixed: -0.1
    adjective_as_predicate numeral construct | adjective indefinite: 0.07
    adjective_as_predicate numeral definite | adjective definite: 0.09
    adjective_as_predicate pronoun definite | adjective construct: 0.09
    adjective_as_predicate pronoun definite | adjective indefinite: -0.64
    adjective_as_predicate relative definite | adjective indefinite: 0.12
    adjective_of_adverb adverb - | noun indefinite: 0.11
    adjective_of_construct adjective construct | adjective definite: 0.12
    adjective_of_construct name construct | adjective indefinite: 0.12
    adjective_of_construct noun construct | adjective definite: -0.09
    adjective_of_construct noun construct | adjective indefinite: 0.1
    adjective_of_construct numeral construct | adjective definite: 0.12
    adjective_of_construct numeral construct | adjective indefinite: 0.22
    adjective_of_kana kana - | adjective indefinite: -0.15
    adverbial_construct  | adjective construct: 0.27
    adverbial_construct  | adjective indefinite: 0.13
    adverbial_construct  | noun construct: -0.23
    answer_of_condition - - | imperfect -: -0.07
    answer_of_topic - - | adjective indefinite: 0.09
    answer_of_topic - - | imperfect -: -0.2
    answer_of_topic - - | perfect -: 0.18
    apposition adjective definite | noun definite: 0.14
    apposition adjective definite | numeral definite: -0.07
    apposition noun construct | noun definite: 0.21
    apposition noun construct | numeral definite: -0.22
    apposition noun definite | noun definite: 0.1
    apposition noun definite | numeral definite: -0.29
    apposition noun suffixed | noun definite: 0.15
    apposition numeral definite | noun definite: 0.09
    clause_as_object imperfect - | - -: 0.08
    clause_as_object perfect - | - -: 0.08
    clause_as_subject imperfect - | - -: -0.37
    clause_as_subject imperfect - | inna -: 0.26
    clause_as_subject imperfect - | inna suffixed: 0.18
    clause_as_subject imperfect suffixed | - -: -0.13
    clause_as_subject kana - | inna suffixed: -0.18
    clause_as_subject perfect - | - -: 0.08
    clause_as_subject perfect - | inna -: 0.29
    clause_as_subject perfect - | inna suffixed: 0.14
    clause_as_subject perfect suffixed | - -: 0.08
    clause_as_subject perfect suffixed | inna -: -0.2
    condition - - | imperfect -: 0.09
    condition free_relative - | imperfect -: 0.08
    condition free_relative - | kana -: -0.07
    condition imperative - | imperfect -: -0.12
    condition imperative suffixed | imperfect -: 0.12
    condition imperative suffixed | kana -: -0.14
    construct - - | noun definite: -0.21
    construct adjective construct | demonstrative definite: 0.13
    construct adjective construct | digits -: 0.16
    construct adjective construct | name construct: 0.1
    construct adjective construct | name definite: -0.2
    construct adjective construct | noun construct: 0.21
    construct adjective construct | noun definite: -0.31
    construct adjective construct | numeral construct: 0.11
    construct name construct | digits -: 0.09
    construct name construct | name construct: -0.19
    construct name construct | noun construct: 0.07
    construct name construct | noun definite: 0.35
    construct name construct | noun indefinite: 0.29
    construct name construct | noun suffixed: 0.18
    construct noun construct | adjective definite: 0.23
    construct noun construct | demonstrative definite: -0.25
    construct noun construct | digits -: -0.22
    construct noun construct | foreign definite: -0.08
    construct noun construct | name definite: -0.27
    construct noun construct | noun definite: -0.16
    construct noun construct | noun indefinite: -0.08
    construct noun construct | numeral definite: 0.2
    construct numeral construct | adjective construct: -0.11
    construct numeral construct | demonstrative definite: 0.11
    construct numeral construct | noun construct: -0.33
    construct numeral construct | noun indefinite: 0.12
    construct numeral construct | noun suffixed: 0.29
    construct numeral construct | numeral indefinite: 0.08
    construct_with_adjective noun construct | adjective indefinite: 0.15
    construct_with_clause noun construct | adverb -: -0.21
    construct_with_clause noun construct | imperfect -: 0.17
    construct_with_clause noun construct | inna -: 0.1
    construct_with_clause noun construct | kana -: 0.09
    construct_with_clause noun construct | perfect -: -0.24
    coordinated_verb imperfect suffixed | imperfect -: 0.09
    coordinated_verb kana - | imperfect -: 0.16
    coordinated_verb_after_particle imperfect - | imperfect suffixed: 0.09
    coordination adjective construct | adjective construct: -0.07
    coordination adjective construct | adjective definite: -0.09
    coordination adjective construct | adjective indefinite: 0.15
    coordination adjective construct | name definite: 0.12
    coordination adjective construct | noun construct: 0.09
    coordination adjective construct | noun definite: -0.14
    coordination adjective construct | noun indefinite: -0.07
    coordination adjective definite | name construct: -0.09
    coordination adjective definite | noun construct: 0.18
    coordination adjective definite | noun indefinite: 0.51
    coordination adjective definite | noun suffixed: -0.08
    coordination adjective indefinite | adjective construct: 0.12
    coordination adjective indefinite | adjective definite: 0.17
    coordination adjective indefinite | adjective indefinite: -0.79
    coordination adjective indefinite | name definite: -0.14
    coordination adjective indefinite | noun construct: 0.28
    coordination adjective indefinite | noun definite: 0.21
    coordination adjective indefinite | noun indefinite: 0.13
    coordination adjective suffixed | noun definite: 0.09
    coordination adjective suffixed | noun suffixed: -0.27
    coordination demonstrative definite | noun definite: 0.18
    coordination demonstrative definite | noun indefinite: 0.12
    coordination demonstrative definite | noun suffixed: 0.12
    coordination name construct | name definite: 0.1
    coordination name construct | noun definite: -0.2
    coordination name construct | noun indefinite: 0.07
    coordination name definite | demonstrative definite: 0.09
    coordination name definite | name construct: 0.14
    coordination name definite | noun construct: 0.39
    coordination name definite | noun definite: -0.13
    coordination name definite | noun indefinite: 0.13
    coordination noun construct | adjective construct: -0.13
    coordination noun construct | adjective definite: 0.24
    coordination noun construct | demonstrative definite: 0.1
    coordination noun construct | name definite: 0.21
    coordination noun construct | noun construct: -0.79
    coordination noun construct | noun definite: -0.35
    coordination noun construct | noun indefinite: 0.29
    coordination noun construct | noun suffixed: -0.3
    coordination noun construct | numeral construct: 0.17
    coordination noun construct | numeral indefinite: 0.09
    coordination noun definite | adjective construct: 0.12
    coordination noun definite | adjective definite: -0.26
    coordination noun definite | demonstrative definite: 0.09
    coordination noun definite | name definite: -0.22
    coordination noun definite | noun definite: -0.43
    coordination noun definite | noun indefinite: 0.59
    coordination noun definite | noun suffixed: 0.47
    coordination noun definite | numeral indefinite: 0.26
    coordination noun indefinite | adjective construct: -0.07
    coordination noun indefinite | adjective definite: 0.22
    coordination noun indefinite | adjective indefinite: 0.42
    coordination noun indefinite | demonstrative definite: 0.17
    coordination noun indefinite | name construct: 0.15
    coordination noun indefinite | noun construct: 0.46
    coordination noun indefinite | noun definite: 0.27
    coordination noun indefinite | noun indefinite: -1.0
    coordination noun indefinite | noun suffixed: 0.46
    coordination noun indefinite | numeral indefinite: 0.07
    coordination noun suffixed | adjective suffixed: 0.09
    coordination noun suffixed | noun construct: 0.2
    coordination noun suffixed | noun definite: 0.1
    coordination noun suffixed | noun indefinite: 0.55
    coordination noun suffixed | noun suffixed: -0.48
    coordination numeral construct | noun construct: -0.16
    coordination numeral construct | noun indefinite: -0.1
    coordination numeral construct | numeral construct: -0.11
    coordination numeral construct | numeral indefinite: 0.07
    coordination numeral definite | adjective definite: 0.09
    coordination numeral definite | noun construct: -0.12
    coordination numeral indefinite | adjective definite: 0.09
    coordination numeral indefinite | noun definite: 0.23
    coordination numeral indefinite | noun indefinite: -0.09
    coordination numeral indefinite | noun suffixed: 0.08
    coordination numeral indefinite | numeral indefinite: -0.42
    coordination_after_particle adjective construct | adjective indefinite: 0.08
    coordination_after_particle adjective definite | adjective definite: -0.21
    coordination_after_particle adjective definite | noun construct: 0.32
    coordination_after_particle adjective definite | noun indefinite: 0.09
    coordination_after_particle adjective indefinite | adjective definite: 0.07
    coordination_after_particle adjective indefinite | adjective indefinite: -0.17
    coordination_after_particle adjective indefinite | noun construct: -0.12
    coordination_after_particle adjective indefinite | noun indefinite: 0.07
    coordination_after_particle adjective indefinite | noun suffixed: 0.07
    coordination_after_particle demonstrative definite | noun indefinite: 0.12
    coordination_after_particle name definite | adjective definite: -0.07
    coordination_after_particle name definite | noun indefinite: 0.15
    coordination_after_particle name definite | noun suffixed: 0.1
    coordination_after_particle noun construct | name definite: 0.07
    coordination_after_particle noun construct | noun construct: -0.34
    coordination_after_particle noun construct | noun indefinite: 0.18
    coordination_after_particle noun construct | noun suffixed: -0.15
    coordination_after_particle noun definite | noun construct: 0.34
    coordination_after_particle noun definite | noun definite: -0.1
    coordination_after_particle noun definite | noun indefinite: 0.21
    coordination_after_particle noun definite | noun suffixed: 0.21
    coordination_after_particle noun indefinite | adjective definite: 0.2
    coordination_after_particle noun indefinite | adjective indefinite: -0.09
    coordination_after_particle noun indefinite | noun construct: 0.3
    coordination_after_particle noun indefinite | noun definite: 0.2
    coordination_after_particle noun indefinite | noun indefinite: -1.04
    coordination_after_particle noun indefinite | noun suffixed: 0.13
    coordination_after_particle noun suffixed | noun indefinite: 0.39
    coordination_after_particle noun suffixed | noun suffixed: -0.26
    counted_after_digits digits - | adjective definite: -0.11
    counted_after_digits digits - | adjective indefinite: 0.22
    counted_after_digits digits - | noun definite: 0.22
    counted_after_digits digits - | noun indefinite: -0.43
    counted_after_digits digits - | noun suffixed: 0.24
    counted_otherwise numeral construct | name definite: 0.07
    counted_plural numeral construct | adjective construct: 0.09
    counted_plural numeral construct | noun construct: 0.38
    counted_plural numeral construct | noun indefinite: -0.65
    counted_plural numeral construct | numeral construct: -0.09
    counted_singular adverb - | adjective indefinite: 0.17
    counted_singular adverb - | noun indefinite: -0.07
    counted_singular digits - | noun construct: 0.14
    counted_singular digits - | numeral construct: -0.15
    counted_singular numeral construct | noun indefinite: -0.28
    counted_singular numeral indefinite | noun indefinite: -0.21
    date digits - | name definite: -0.1
    demonstrative demonstrative definite | adjective definite: 0.21
    demonstrative demonstrative definite | name definite: 0.12
    demonstrative demonstrative definite | noun definite: -0.35
    demonstrative_of_time noun definite | demonstrative definite: -0.15
    denial - - | adjective construct: 0.1
    denial - - | numeral construct: -0.2
    distant_adjective noun construct | adjective definite: -0.17
    distant_adjective noun construct | adjective indefinite: 0.39
    distant_adjective noun indefinite | adjective indefinite: -0.12
    exception - - | adjective definite: 0.13
    exception - - | adjective indefinite: -0.07
    exception - - | noun indefinite: 0.27
    exception - - | noun suffixed: -0.22
    inna_after_saying perfect - | inna -: 0.12
    inna_after_saying perfect - | inna suffixed: -0.07
    inna_opens_clause - - | inna -: 0.18
    joined_particle_of_mood  | kana -: -0.12
    joined_preposition  | adjective indefinite: 0.38
    joined_preposition  | demonstrative definite: -0.27
    joined_preposition  | free_relative -: 0.1
    joined_preposition  | name construct: 0.26
    joined_preposition  | noun definite: -0.24
    joined_preposition  | noun indefinite: -0.17
    joined_preposition  | noun suffixed: -0.12
    joined_preposition  | numeral definite: -0.09
    joined_preposition  | numeral indefinite: -0.08
    joined_preposition  | numeral suffixed: 0.08
    jussive - - | imperfect -: 0.14
    jussive - - | imperfect suffixed: -0.11
    jussive - - | kana -: -0.22
    late_demonstrative name definite | demonstrative definite: 0.12
    late_demonstrative noun construct | demonstrative definite: -0.29
    late_demonstrative noun definite | demonstrative definite: 0.28
    late_demonstrative noun suffixed | demonstrative definite: -0.16
    late_noun_of_inna inna - | adjective definite: 0.21
    late_noun_of_inna inna - | adjective indefinite: 0.15
    late_noun_of_inna inna - | noun construct: 0.38
    late_noun_of_inna inna - | noun definite: 0.14
    late_noun_of_inna inna - | noun indefinite: -0.68
    late_noun_of_inna inna - | numeral construct: -0.08
    late_noun_of_inna inna - | numeral indefinite: 0.09
    late_topic adjective definite | noun construct: 0.07
    late_topic adjective definite | noun suffixed: 0.07
    late_topic adverb - | adjective definite: -0.17
    late_topic adverb - | adjective indefinite: 0.16
    late_topic adverb - | noun construct: 0.17
    late_topic adverb - | noun indefinite: -0.38
    late_topic demonstrative definite | adjective definite: -0.08
    late_topic demonstrative definite | noun definite: -0.18
    late_topic noun construct | noun construct: 0.07
    late_topic noun construct | noun indefinite: -0.17
    late_topic noun construct | numeral indefinite: -0.13
    late_topic noun definite | noun construct: 0.11
    late_topic noun suffixed | noun definite: -0.12
    late_topic noun suffixed | noun indefinite: 0.13
    late_topic preposition - | adjective definite: 0.12
    late_topic preposition - | noun construct: 0.2
    late_topic preposition - | noun indefinite: -0.6
    late_topic preposition - | noun suffixed: -0.08
    late_topic preposition suffixed | adjective definite: -0.3
    late_topic preposition suffixed | noun construct: -0.17
    late_topic preposition suffixed | noun definite: 0.22
    late_topic preposition suffixed | noun indefinite: 0.42
    late_topic preposition suffixed | noun suffixed: 0.29
    late_topic preposition suffixed | numeral construct: -0.1
    manner  | adjective indefinite: -0.21
    manner  | noun indefinite: 0.43
    name_in_apposition adjective definite | name definite: -0.07
    name_in_apposition name definite | name construct: 0.09
    name_in_apposition name definite | name definite: -0.16
    name_in_apposition noun construct | name definite: -0.12
    name_in_apposition noun construct | noun construct: 0.21
    name_in_apposition noun construct | noun definite: -0.07
    name_in_apposition noun definite | name definite: 0.12
    name_in_apposition noun definite | noun suffixed: 0.09
    name_in_apposition noun indefinite | noun definite: 0.09
    name_in_apposition noun suffixed | name definite: 0.07
    name_in_apposition noun suffixed | noun definite: -0.07
    name_in_apposition noun suffixed | noun indefinite: 0.07
    noun_as_adjective adjective indefinite | noun indefinite: 0.13
    noun_as_adjective name definite | noun definite: 0.14
    noun_as_adjective noun definite | noun definite: 0.12
    noun_as_adjective noun indefinite | noun indefinite: -0.29
    noun_as_adjective numeral indefinite | noun indefinite: 0.18
    noun_of_inna inna - | adjective construct: -0.11
    noun_of_inna inna - | adjective definite: 0.12
    noun_of_inna inna - | adjective indefinite: 0.08
    noun_of_inna inna - | demonstrative definite: -0.14
    noun_of_inna inna - | free_relative -: -0.22
    noun_of_inna inna - | name definite: -0.19
    noun_of_inna inna - | noun construct: -0.21
    noun_of_inna inna - | noun definite: -0.31
    noun_of_inna inna - | noun indefinite: 0.2
    noun_of_inna inna - | noun suffixed: 0.13
    noun_of_inna inna - | numeral construct: 0.08
    numeral_as_adjective noun indefinite | numeral indefinite: -0.16
    object imperative - | adjective construct: 0.11
    object imperative - | free_relative -: 0.09
    object imperative - | noun construct: 0.07
    object imperative - | noun indefinite: 0.12
    object imperative - | noun suffixed: -0.18
    object imperfect - | adjective construct: 0.18
    object imperfect - | adjective definite: 0.23
    object imperfect - | adjective indefinite: 0.14
    object imperfect - | demonstrative definite: -0.15
    object imperfect - | digits -: -0.1
    object imperfect - | name construct: -0.14
    object imperfect - | noun indefinite: -0.15
    object imperfect - | noun suffixed: -0.15
    object imperfect - | numeral construct: 0.21
    object imperfect - | numeral indefinite: 0.18
    object perfect - | adjective construct: -0.11
    object perfect - | adjective definite: 0.25
    object perfect - | adjective indefinite: 0.34
    object perfect - | adjective suffixed: 0.21
    object perfect - | demonstrative definite: -0.23
    object perfect - | name construct: 0.27
    object perfect - | name definite: -0.08
    object perfect - | noun definite: -0.15
    object perfect - | noun indefinite: -0.1
    object perfect - | noun suffixed: -0.2
    object perfect - | numeral construct: 0.1
    object perfect - | numeral indefinite: -0.12
    object_of_action adjective indefinite | adjective suffixed: 0.09
    object_of_action adjective indefinite | noun construct: 0.09
    object_of_action adjective indefinite | noun definite: -0.13
    object_of_action adjective indefinite | noun indefinite: 0.17
    object_of_action adjective indefinite | noun suffixed: -0.07
    object_of_action adjective suffixed | noun indefinite: -0.08
    object_of_action noun construct | noun definite: 0.11
    object_of_action noun construct | noun indefinite: -0.11
    object_of_action noun suffixed | adjective definite: 0.18
    object_of_action noun suffixed | name definite: -0.16
    object_of_action noun suffixed | noun construct: -0.12
    object_of_action noun suffixed | noun definite: 0.13
    object_of_action noun suffixed | noun indefinite: 0.1
    object_of_action noun suffixed | noun suffixed: 0.14
    object_of_action numeral suffixed | noun construct: 0.09
    object_of_action numeral suffixed | noun definite: -0.12
    object_of_any_verb imperfect - | adjective construct: -0.08
    object_of_any_verb imperfect - | adjective indefinite: -0.26
    object_of_any_verb imperfect - | noun definite: 0.2
    object_of_any_verb imperfect - | noun suffixed: 0.26
    object_of_any_verb imperfect - | numeral construct: -0.07
    object_of_any_verb perfect - | adjective indefinite: -0.24
    object_of_any_verb perfect - | noun construct: 0.47
    object_of_any_verb perfect - | noun definite: 0.14
    object_of_any_verb perfect - | noun indefinite: -0.2
    object_of_any_verb perfect - | noun suffixed: 0.22
    object_of_any_verb perfect - | numeral construct: -0.47
    only - - | adjective definite: -0.23
    only - - | adjective indefinite: -0.07
    only - - | name definite: 0.12
    only - - | noun definite: 0.1
    only - - | noun indefinite: -0.13
    only - - | noun suffixed: 0.22
    perfect_after_particle - - | - -: -0.09
    perfect_after_particle - - | perfect -: -0.38
    perfect_after_particle - - | perfect suffixed: 0.1
    phrase_as_predicate kana - | adverb -: -0.38
    phrase_as_predicate kana - | name definite: 0.17
    phrase_as_predicate kana - | noun construct: 0.18
    phrase_as_predicate kana - | noun definite: -0.13
    phrase_as_predicate kana - | noun indefinite: 0.18
    phrase_as_predicate kana - | noun suffixed: -0.12
    phrase_as_predicate kana - | numeral indefinite: -0.11
    phrase_as_predicate kana - | preposition -: 0.1
    phrase_as_predicate kana - | preposition suffixed: -0.17
    predicate - - | noun definite: 0.09
    predicate adjective definite | name definite: 0.1
    predicate adjective definite | noun construct: 0.07
    predicate adjective definite | noun definite: 0.2
    predicate adjective definite | noun indefinite: 0.45
    predicate adjective definite | noun suffixed: -0.17
    predicate adjective definite | numeral construct: 0.12
    predicate adjective suffixed | noun construct: -0.22
    predicate adjective suffixed | noun definite: -0.21
    predicate demonstrative definite | noun construct: 0.3
    predicate demonstrative definite | noun indefinite: -0.48
    predicate free_relative - | noun definite: -0.15
    predicate free_relative - | noun indefinite: 0.22
    predicate free_relative - | noun suffixed: 0.07
    predicate name definite | name definite: -0.28
    predicate name definite | noun construct: 0.09
    predicate name definite | noun definite: 0.3
    predicate name definite | noun indefinite: 0.54
    predicate name definite | noun suffixed: -0.14
    predicate noun construct | name definite: 0.09
    predicate noun construct | noun construct: 0.46
    predicate noun construct | noun definite: 0.12
    predicate noun construct | noun indefinite: -0.18
    predicate noun construct | noun suffixed: 0.16
    predicate noun construct | numeral construct: -0.22
    predicate noun definite | noun construct: -0.07
    predicate noun definite | noun definite: -0.2
    predicate noun definite | noun indefinite: -0.57
    predicate noun definite | noun suffixed: 0.12
    predicate noun definite | numeral indefinite: 0.15
    predicate noun suffixed | name definite: -0.15
    predicate noun suffixed | noun definite: -0.21
    predicate noun suffixed | noun indefinite: 0.17
    predicate noun suffixed | noun suffixed: 0.21
    predicate noun suffixed | numeral indefinite: -0.07
    predicate numeral construct | noun indefinite: 0.08
    predicate pronoun definite | noun construct: -0.17
    predicate pronoun definite | noun definite: -0.1
    predicate pronoun definite | noun indefinite: -0.29
    predicate pronoun definite | noun suffixed: 0.3
    predicate pronoun definite | numeral construct: -0.12
    predicate pronoun definite | numeral indefinite: -0.08
    predicate relative definite | noun indefinite: 0.29
    predicate relative definite | noun suffixed: 0.09
    predicate_after_clause adjective definite | adjective indefinite: 0.32
    predicate_after_clause name definite | adjective indefinite: 0.1
    predicate_after_clause noun definite | adjective indefinite: -0.32
    predicate_of_inna inna - | adjective construct: -0.21
    predicate_of_inna inna - | adjective definite: 0.28
    predicate_of_inna inna - | adjective indefinite: -0.54
    predicate_of_inna inna - | name construct: 0.08
    predicate_of_inna inna - | noun construct: 0.08
    predicate_of_inna inna - | noun definite: 0.41
    predicate_of_inna inna - | noun indefinite: 0.07
    predicate_of_inna inna - | noun suffixed: 0.17
    predicate_of_inna inna - | numeral indefinite: 0.12
    predicate_of_inna inna suffixed | adjective construct: 0.17
    predicate_of_inna inna suffixed | adjective indefinite: -0.17
    predicate_of_inna inna suffixed | noun indefinite: -0.29
    predicate_of_kana kana - | adjective construct: -0.24
    predicate_of_kana kana - | adjective definite: 0.14
    predicate_of_kana kana - | noun construct: 0.1
    predicate_of_kana kana - | noun definite: 0.23
    predicate_of_kana kana - | noun indefinite: -0.12
    predicate_of_kana kana - | noun suffixed: 0.19
    predicate_of_kana kana - | numeral construct: -0.15
    predicate_of_kana noun suffixed | noun indefinite: -0.16
    preposition preposition - | adjective construct: -0.21
    preposition preposition - | adjective definite: -0.07
    preposition preposition - | adjective indefinite: 0.49
    preposition preposition - | demonstrative definite: -0.12
    preposition preposition - | free_relative -: -0.17
    preposition preposition - | name definite: -0.14
    preposition preposition - | noun construct: -0.1
    preposition preposition - | noun definite: -0.14
    preposition preposition - | noun indefinite: -0.17
    preposition preposition - | numeral construct: -0.07
    preposition_with_clause preposition - | - -: -0.28
    preposition_with_clause preposition - | adverb -: -0.12
    preposition_with_clause preposition - | inna -: -0.12
    preposition_with_clause preposition - | inna suffixed: 0.17
    preposition_with_clause preposition - | preposition -: 0.33
    prohibition - - | kana -: -0.12
    prohibition_of_others - - | imperfect -: 0.16
    qualified_adjective adjective construct | adjective indefinite: 0.3
    qualified_adjective noun construct | adjective indefinite: -0.28
    qualified_adjective numeral construct | adjective indefinite: 0.16
    qualifier adjective construct | adjective construct: -0.07
    qualifier adjective definite | noun suffixed: 0.09
    qualifier name definite | noun construct: 0.15
    qualifier name definite | noun suffixed: 0.07
    qualifier noun construct | adjective construct: 0.15
    qualifier noun construct | noun construct: 0.27
    qualifier noun construct | noun suffixed: -0.21
    qualifier noun definite | adjective construct: 0.39
    qualifier noun definite | noun construct: 0.21
    qualifier noun definite | noun suffixed: -0.16
    qualifier noun indefinite | noun construct: -0.8
    qualifier noun suffixed | noun construct: 0.1
    qualifier noun suffixed | noun indefinite: 0.13
    qualifier numeral indefinite | noun construct: -0.12
    qualifier numeral indefinite | noun suffixed: -0.07
    relative adjective construct | relative definite: -0.29
    relative adjective definite | relative definite: 0.1
    relative adjective suffixed | relative definite: -0.07
    relative demonstrative definite | relative definite: 0.1
    relative name definite | relative definite: 0.34
    relative noun construct | relative definite: -0.3
    relative noun definite | relative definite: -0.23
    relative noun suffixed | relative definite: 0.26
    relative numeral construct | relative definite: 0.08
    relative_as_subject relative definite | imperfect -: -0.28
    relative_as_subject relative definite | imperfect suffixed: 0.56
    relative_as_subject relative definite | kana -: 0.14
    relative_as_subject relative definite | perfect -: -0.29
    relative_as_subject relative definite | perfect suffixed: 0.2
    said_of adjective definite | adjective indefinite: 0.07
    said_of demonstrative definite | adjective indefinite: -0.2
    said_of name definite | adjective indefinite: 0.26
    said_of noun definite | adjective indefinite: -0.16
    said_of numeral definite | adjective indefinite: -0.13
    same_subject imperfect - | imperfect -: -0.43
    same_subject imperfect - | kana -: 0.34
    same_subject imperfect - | perfect -: 0.28
    same_subject imperfect - | perfect suffixed: 0.41
    same_subject imperfect suffixed | imperfect -: 0.23
    same_subject imperfect suffixed | perfect -: 0.21
    same_subject imperfect suffixed | perfect suffixed: 0.15
    same_subject kana - | imperfect -: -0.3
    same_subject kana - | kana -: 0.09
    same_subject kana - | perfect -: 0.22
    same_subject kana - | perfect suffixed: 0.07
    same_subject perfect - | imperfect -: 0.23
    same_subject perfect - | imperfect suffixed: 0.15
    same_subject perfect - | kana -: 0.23
    same_subject perfect - | perfect -: -0.4
    same_subject perfect - | perfect suffixed: -0.35
    same_subject perfect suffixed | imperfect -: 0.07
    same_subject perfect suffixed | kana -: 0.29
    same_subject perfect suffixed | perfect -: 0.33
    same_subject perfect suffixed | perfect suffixed: -0.38
    second_object imperative - | noun indefinite: -0.32
    second_object imperative - | noun suffixed: -0.08
    second_object imperative suffixed | adjective indefinite: -0.07
    second_object imperative suffixed | noun indefinite: 0.29
    second_object imperfect - | adjective construct: -0.34
    second_object imperfect - | noun construct: 0.28
    second_object imperfect - | noun definite: 0.15
    second_object imperfect - | noun indefinite: -0.44
    second_object imperfect - | noun suffixed: 0.11
    second_object imperfect - | numeral indefinite: -0.07
    second_object imperfect suffixed | adjective construct: 0.07
    second_object imperfect suffixed | adjective indefinite: 0.2
    second_object imperfect suffixed | name definite: -0.07
    second_object imperfect suffixed | noun construct: -0.15
    second_object imperfect suffixed | noun definite: 0.16
    second_object imperfect suffixed | noun indefinite: 0.25
    second_object imperfect suffixed | noun suffixed: -0.08
    second_object imperfect suffixed | numeral construct: 0.13
    second_object perfect - | adjective construct: 0.11
    second_object perfect - | name definite: -0.1
    second_object perfect - | noun construct: -0.14
    second_object perfect - | noun definite: 0.08
    second_object perfect - | noun indefinite: -0.43
    second_object perfect suffixed | adjective construct: 0.07
    second_object perfect suffixed | adjective indefinite: -0.35
    second_object perfect suffixed | name definite: 0.08
    second_object perfect suffixed | noun construct: 0.45
    second_object perfect suffixed | noun definite: 0.19
    second_object perfect suffixed | noun indefinite: 0.13
    second_object perfect suffixed | noun suffixed: 0.27
    second_object perfect suffixed | numeral construct: -0.1
    shared_genitive noun construct | name construct: 0.1
    specification adjective construct | noun indefinite: 0.08
    specification adjective definite | noun indefinite: 0.29
    specification adjective indefinite | noun indefinite: -0.18
    subject imperfect - | adjective construct: 0.22
    subject imperfect - | adjective definite: 0.32
    subject imperfect - | adjective indefinite: 0.21
    subject imperfect - | adjective suffixed: 0.17
    subject imperfect - | free_relative -: 0.09
    subject imperfect - | name construct: 0.1
    subject imperfect - | name definite: -0.13
    subject imperfect - | noun definite: -0.17
    subject imperfect - | noun indefinite: -0.12
    subject imperfect - | noun suffixed: -0.23
    subject imperfect - | numeral construct: 0.11
    subject imperfect - | numeral definite: 0.07
    subject imperfect - | numeral indefinite: 0.26
    subject imperfect - | numeral suffixed: -0.14
    subject imperfect suffixed | adjective indefinite: 0.21
    subject imperfect suffixed | name construct: -0.13
    subject imperfect suffixed | noun construct: 0.17
    subject imperfect suffixed | noun definite: -0.14
    subject imperfect suffixed | noun suffixed: 0.25
    subject imperfect suffixed | numeral indefinite: -0.08
    subject kana - | adjective construct: 0.17
    subject kana - | adjective definite: 0.14
    subject kana - | adjective indefinite: 0.48
    subject kana - | digits -: -0.15
    subject kana - | noun construct: 0.41
    subject kana - | noun definite: -0.12
    subject kana - | noun indefinite: -0.58
    subject kana - | noun suffixed: -0.09
    subject kana - | numeral construct: -0.27
    subject kana - | numeral indefinite: 0.07
    subject kana - | numeral suffixed: -0.07
    subject perfect - | - suffixed: -0.09
    subject perfect - | adjective construct: -0.1
    subject perfect - | adjective definite: 0.23
    subject perfect - | adjective indefinite: 0.62
    subject perfect - | digits -: -0.18
    subject perfect - | free_relative -: 0.08
    subject perfect - | name construct: -0.24
    subject perfect - | name definite: 0.23
    subject perfect - | noun definite: -0.33
    subject perfect - | numeral construct: 0.23
    subject perfect - | numeral definite: 0.09
    subject perfect - | numeral suffixed: 0.08
    subject perfect suffixed | adjective definite: 0.08
    subject perfect suffixed | adjective indefinite: 0.24
    subject perfect suffixed | demonstrative definite: 0.1
    subject perfect suffixed | digits -: 0.12
    subject perfect suffixed | name construct: -0.12
    subject perfect suffixed | name definite: 0.12
    subject perfect suffixed | noun definite: -0.09
    subject perfect suffixed | noun indefinite: 0.07
    subject perfect suffixed | numeral construct: 0.18
    subject_after_object imperfect - | adjective definite: 0.09
    subject_after_object imperfect - | name definite: 0.09
    subject_after_object imperfect - | noun construct: 0.12
    subject_after_object imperfect - | noun definite: 0.15
    subject_after_object imperfect - | noun indefinite: -0.09
    subject_after_object imperfect - | noun suffixed: 0.34
    subject_after_object imperfect - | numeral indefinite: -0.25
    subject_after_object imperfect suffixed | adjective indefinite: 0.14
    subject_after_object imperfect suffixed | noun construct: 0.13
    subject_after_object imperfect suffixed | noun definite: 0.07
    subject_after_object imperfect suffixed | noun indefinite: -0.53
    subject_after_object perfect - | adjective definite: -0.07
    subject_after_object perfect - | adjective indefinite: 0.2
    subject_after_object perfect - | name definite: -0.16
    subject_after_object perfect - | noun definite: 0.29
    subject_after_object perfect - | noun indefinite: 0.14
    subject_after_object perfect - | numeral construct: -0.15
    subject_after_object perfect suffixed | adjective indefinite: 0.07
    subject_after_object perfect suffixed | noun indefinite: 0.1
    subject_after_object perfect suffixed | noun suffixed: -0.14
    subject_apart_from_masculine_verb imperfect - | noun construct: 0.09
    subject_apart_from_masculine_verb perfect - | noun indefinite: 0.08
    subject_before adjective construct | imperfect -: 0.1
    subject_before adjective definite | imperfect -: -0.07
    subject_before adjective definite | kana -: 0.2
    subject_before adjective definite | perfect -: -0.3
    subject_before adjective definite | perfect suffixed: 0.14
    subject_before adjective indefinite | imperfect -: 0.31
    subject_before adjective indefinite | kana -: 0.12
    subject_before adjective indefinite | perfect suffixed: 0.09
    subject_before demonstrative definite | imperfect -: -0.38
    subject_before demonstrative definite | imperfect suffixed: 0.11
    subject_before demonstrative definite | perfect -: 0.49
    subject_before demonstrative definite | perfect suffixed: -0.09
    subject_before digits - | imperfect -: 0.11
    subject_before digits - | kana -: 0.22
    subject_before digits - | perfect -: 0.14
    subject_before free_relative - | imperfect -: -0.28
    subject_before free_relative - | imperfect suffixed: -0.27
    subject_before free_relative - | kana -: 0.26
    subject_before free_relative - | perfect -: 0.26
    subject_before free_relative - | perfect suffixed: 0.18
    subject_before name construct | imperfect -: -0.17
    subject_before name construct | perfect -: -0.09
    subject_before name definite | imperfect -: 0.35
    subject_before name definite | imperfect suffixed: -0.18
    subject_before name definite | perfect -: -0.33
    subject_before name definite | perfect suffixed: 0.1
    subject_before noun construct | imperfect -: -0.17
    subject_before noun construct | perfect -: -0.26
    subject_before noun construct | perfect suffixed: 0.09
    subject_before noun definite | imperfect -: -0.15
    subject_before noun definite | imperfect suffixed: 0.1
    subject_before noun definite | kana -: -0.4
    subject_before noun definite | perfect -: -0.15
    subject_before noun definite | perfect suffixed: 0.21
    subject_before noun indefinite | imperfect -: -0.33
    subject_before noun indefinite | imperfect suffixed: 0.48
    subject_before noun indefinite | kana -: 0.14
    subject_before noun indefinite | perfect -: 0.17
    subject_before noun indefinite | perfect suffixed: -0.13
    subject_before noun suffixed | imperfect -: 0.23
    subject_before noun suffixed | perfect -: 0.16
    subject_before numeral construct | imperfect -: 0.14
    subject_before numeral construct | kana -: 0.12
    subject_before numeral construct | perfect -: -0.24
    subject_before numeral indefinite | imperfect -: 0.27
    subject_before numeral indefinite | kana -: 0.09
    subject_before numeral suffixed | imperfect -: 0.08
    subject_before pronoun definite | imperfect -: -0.4
    subject_before pronoun definite | imperfect suffixed: -0.29
    subject_before pronoun definite | perfect -: 0.33
    subject_before pronoun definite | perfect suffixed: -0.07
    subject_before_particle adjective definite | imperfect suffixed: 0.07
    subject_before_particle demonstrative definite | imperfect -: 0.09
    subject_before_particle demonstrative definite | kana -: 0.09
    subject_before_particle noun construct | imperfect -: 0.17
    subject_before_particle noun construct | imperfect suffixed: 0.09
    subject_before_particle noun definite | imperfect -: -0.28
    subject_before_particle noun definite | imperfect suffixed: 0.17
    subject_before_particle noun definite | kana -: 0.08
    subject_before_particle noun definite | perfect -: 0.07
    subject_before_particle noun suffixed | imperfect -: 0.07
    subject_before_particle noun suffixed | kana -: 0.2
    subject_before_particle noun suffixed | perfect -: -0.3
    subject_in_genitive adjective construct | kana -: 0.07
    subject_in_genitive adjective construct | perfect -: 0.08
    subject_in_genitive adjective definite | imperfect -: 0.19
    subject_in_genitive adjective definite | kana -: -0.32
    subject_in_genitive adjective suffixed | imperfect -: -0.07
    subject_in_genitive demonstrative definite | kana -: 0.08
    subject_in_genitive name construct | perfect -: -0.08
    subject_in_genitive name definite | imperfect -: -0.09
    subject_in_genitive name definite | perfect -: -0.1
    subject_in_genitive noun construct | kana -: 0.1
    subject_in_genitive noun definite | imperfect -: 0.1
    subject_in_genitive noun definite | imperfect suffixed: -0.13
    subject_in_genitive noun definite | kana -: 0.3
    subject_in_genitive noun definite | perfect -: -0.12
    subject_in_genitive noun definite | perfect suffixed: -0.22
    subject_in_inna inna suffixed | imperative -: 0.09
    subject_in_inna inna suffixed | kana -: -0.12
    subject_in_inna inna suffixed | perfect -: -0.1
    subject_of_masculine_verb imperfect - | adjective definite: -0.31
    subject_of_masculine_verb imperfect - | noun construct: -0.18
    subject_of_masculine_verb imperfect - | noun definite: 0.07
    subject_of_masculine_verb imperfect - | noun indefinite: 0.43
    subject_of_masculine_verb imperfect - | noun suffixed: 0.26
    subject_of_masculine_verb imperfect suffixed | adjective indefinite: -0.07
    subject_of_masculine_verb imperfect suffixed | noun suffixed: -0.13
    subject_of_masculine_verb kana - | adjective indefinite: 0.2
    subject_of_masculine_verb kana - | demonstrative definite: 0.07
    subject_of_masculine_verb kana - | noun construct: 0.42
    subject_of_masculine_verb kana - | noun definite: 0.24
    subject_of_masculine_verb kana - | noun indefinite: -0.98
    subject_of_masculine_verb kana - | numeral construct: 0.07
    subject_of_masculine_verb perfect - | adjective definite: -0.34
    subject_of_masculine_verb perfect - | adjective indefinite: 0.14
    subject_of_masculine_verb perfect - | noun construct: -0.12
    subject_of_masculine_verb perfect - | noun definite: 0.24
    subject_of_masculine_verb perfect - | noun indefinite: 0.52
    subject_of_masculine_verb perfect - | noun suffixed: 0.22
    subject_of_masculine_verb perfect suffixed | noun construct: 0.07
    subjunctive - - | imperfect -: -0.21
    subjunctive - - | imperfect suffixed: -0.07
    subjunctive - - | kana -: -0.34
    subjunctive_after_until preposition - | imperfect suffixed: -0.12
    subjunctive_after_until preposition - | perfect -: -0.15
    subjunctive_after_until preposition - | perfect suffixed: -0.17
    teens numeral construct | numeral construct: -0.29
    time_and_place  | adjective definite: 0.27
    time_and_place  | adjective indefinite: 0.29
    time_and_place  | noun construct: -0.44
    time_and_place  | noun definite: -0.12
    time_and_place  | numeral construct: 0.32
    time_and_place  | numeral definite: -0.1
    time_and_place  | numeral indefinite: 0.39
    time_and_place  | numeral suffixed: 0.3
    title_in_apposition adjective definite | adjective definite: -0.13
    title_in_apposition adjective definite | noun construct: 0.12
    title_in_apposition adjective definite | numeral construct: -0.07
    title_in_apposition name construct | noun construct: -0.28
    title_in_apposition name definite | adjective definite: 0.12
    title_in_apposition name definite | adjective suffixed: 0.07
    title_in_apposition name definite | noun construct: -0.07
    title_in_apposition name definite | noun definite: -0.12
    title_in_apposition name definite | noun suffixed: 0.15
    title_in_apposition noun construct | adjective construct: -0.14
    title_in_apposition noun construct | noun definite: -0.34
    title_in_apposition noun construct | noun indefinite: 0.18
    title_in_apposition noun definite | adjective indefinite: 0.16
    title_in_apposition noun definite | noun construct: -0.14
    title_in_apposition noun definite | noun indefinite: -0.1
    title_in_apposition noun indefinite | noun definite: 0.17
    topic  | adjective definite: 0.34
    topic  | adjective indefinite: 0.3
    topic  | adjective suffixed: -0.07
    topic  | demonstrative definite: -0.29
    topic  | name definite: -0.14
    topic  | noun definite: -0.2
    topic  | noun indefinite: 0.14
    topic  | noun suffixed: -0.08
    topic  | relative definite: 0.08
    topic_after_phrase - - | adjective indefinite: 0.58
    topic_after_phrase - - | name construct: 0.07
    topic_after_phrase - - | noun construct: 0.32
    topic_after_phrase - - | noun definite: 0.07
    topic_after_phrase - - | noun indefinite: -0.54
    topic_after_phrase - - | noun suffixed: 0.07
    topic_after_phrase - - | numeral construct: -0.24
    topic_after_phrase - - | numeral indefinite: -0.17
    topic_after_phrase coordinator - | noun definite: 0.21
    topic_after_phrase coordinator - | noun indefinite: -0.08
    topic_after_phrase inna suffixed | noun indefinite: -0.07
    topic_after_phrase punctuation - | adjective definite: 0.19
    topic_after_phrase punctuation - | adjective indefinite: -0.1
    topic_after_phrase punctuation - | name definite: -0.1
    topic_after_phrase punctuation - | noun definite: -0.18
    topic_after_phrase punctuation - | noun indefinite: 0.28
    topic_after_phrase punctuation - | noun suffixed: 0.08
    topic_of_quotation  | demonstrative definite: -0.07
    topic_of_quotation  | name definite: 0.08
    topic_of_quotation  | noun indefinite: 0.09
    topic_with_conjunction  | adjective construct: -0.12
    topic_with_conjunction  | adjective indefinite: 0.31
    topic_with_conjunction  | adjective suffixed: 0.12
    topic_with_conjunction  | demonstrative definite: -0.37
    topic_with_conjunction  | name construct: -0.14
    topic_with_conjunction  | name definite: -0.14
    topic_with_conjunction  | noun construct: 0.08
    topic_with_conjunction  | noun definite: -0.1
    topic_with_conjunction  | noun indefinite: 0.45
    topic_with_conjunction  | numeral construct: -0.11
    unnamed_subject  | imperfect -: 0.1
    unnamed_subject  | perfect -: 0.08
    unnamed_subject_after_noun  | imperfect -: 0.26
    unnamed_subject_after_noun  | imperfect suffixed: 0.09
    verb_after_when - - | imperfect -: 0.14
    verb_as_predicate imperfect - | imperfect -: 0.07
    verb_as_predicate imperfect - | perfect -: 0.09
    verb_as_predicate imperfect suffixed | imperfect -: 0.09
    verb_as_predicate kana - | imperfect suffixed: -0.18
    verb_as_predicate kana - | perfect -: -0.09
    verb_as_predicate kana - | perfect suffixed: 0.14
    verb_as_predicate perfect - | imperfect -: -0.12
    verb_as_predicate perfect - | perfect -: 0.07
    verb_as_predicate perfect suffixed | perfect -: 0.09
    verb_of_condition - - | imperfect -: -0.11
    vocative - - | noun construct: -0.6
    vocative - - | noun indefinite: 0.33
    vocative - - | noun suffixed: 0.17
    without - - | adjective indefinite: 0.11
    without - - | noun construct: 0.22
    without - - | noun indefinite: -0.6
  link |:
    'adjective  | ': 0.12
    'adjective_after_name  | ': 0.15
    'adjective_as_predicate  | ': 0.08
    'adjective_of_adverb  | ': 0.07
    'adjective_of_construct  | ': 0.17
    'adjective_of_kana  | ': -0.17
    'answer_of_condition  | ': -0.13
    'apposition  | ': 0.2
    'clause_as_object  | ': 0.15
    'condition  | ': 0.1
    'construct_with_adjective  | ': 0.16
    'coordinated_verb  | ': 0.2
    'coordinated_verb_after_particle  | ': 0.23
    'coordination  | ': 0.27
    'coordination_after_particle  | ': 0.1
    'counted_otherwise  | ': 0.11
    'counted_plural  | ': -0.4
    'counted_singular  | ': -0.1
    'demonstrative  | ': -0.14
    'demonstrative_of_time  | ': -0.15
    'exception  | ': 0.07
    'first_of_teens  | ': 0.11
    'inna_opens_clause  | ': 0.18
    'joined_particle_of_mood  | ': -0.08
    'joined_preposition  | ': -0.16
    'jussive  | ': -0.12
    'late_noun_of_inna  | ': -0.12
    'manner  | ': 0.29
    'name_in_apposition  | ': 0.41
    'noun_as_adjective  | ': 0.1
    'noun_of_inna  | ': -0.33
    'numeral_as_adjective  | ': -0.16
    'object  | ': 0.13
    'object_of_action  | ': 0.15
    'object_of_any_verb  | ': 0.16
    'perfect_after_particle  | ': -0.34
    'phrase_as_predicate  | ': -0.15
    'predicate  | ': 0.14
    'preposition  | ': -0.4
    'prohibition_of_others  | ': 0.17
    'subject_after_object  | ': 0.18
    'subject_apart_from_masculine_verb  | ': 0.4
    'subject_before_particle  | ': 0.1
    'subject_of_masculine_verb  | ': 0.34
    'subjunctive  | ': -0.44
    'subjunctive_after_until  | ': -0.3
    'teens  | ': -0.25
    'time_and_place  | ': 0.07
    'title_in_apposition  | ': 0.14
    'topic_of_quotation  | ': 0.14
    'unnamed_subject  | ': 0.22
    'unnamed_subject_after_noun  | ': 0.22
    'verb_after_when  | ': 0.17
    'verb_as_predicate  | ': 0.1
    'verb_of_condition  | ': -0.11
    'vocative  | ': -0.15
    'without  | ': -0.36
  link | Case conjoined:
    adjective  | - -: -0.09
    adjective  | Acc -: 0.15
    adjective  | Nom -: -0.18
    adjective_after_name  | Acc -: 0.1
    adjective_after_name  | Nom -: 0.08
    adjective_as_predicate  | Nom -: 0.08
    adjective_of_adverb  | Acc -: 0.07
    adjective_of_construct  | Acc -: 0.22
    adjective_of_construct  | Gen -: 0.07
    adjective_of_construct  | Nom -: -0.14
    adjective_of_kana  | Acc -: -0.17
    adverbial_construct  | Acc +: 0.3
    answer_of_condition  | - -: -0.13
    answer_of_topic  | Acc +: 0.1
    answer_of_topic  | Nom +: -0.14
    apposition  | Acc -: 0.12
    apposition  | Gen -: 0.15
    clause_as_object  | - -: 0.15
    condition  | - -: 0.1
    construct  | - -: -0.17
    construct_with_adjective  | Gen -: 0.16
    coordinated_verb  | - +: 0.2
    coordinated_verb_after_particle  | - -: 0.23
    coordination  | - +: 0.29
    coordination_after_particle  | Acc -: 0.2
    counted_otherwise  | Gen -: 0.11
    counted_plural  | Gen -: -0.4
    counted_singular  | Acc -: -0.1
    date  | - -: 0.29
    date  | Gen -: -0.23
    demonstrative  | Acc -: -0.07
    demonstrative  | Nom -: -0.12
    demonstrative_of_time  | Acc -: -0.15
    distant_adjective  | Nom -: -0.17
    exception  | Acc -: 0.07
    first_of_teens  | Acc -: 0.11
    free_relative  | Acc -: 0.09
    inna_opens_clause  | - -: 0.14
    joined_preposition  | - +: 0.13
    joined_preposition  | Gen +: 0.11
    joined_preposition  | Gen -: -0.27
    jussive  | - -: -0.12
    late_demonstrative  | Acc -: 0.07
    late_demonstrative  | Gen -: -0.08
    late_noun_of_inna  | Acc -: -0.16
    manner  | Acc +: 0.12
    manner  | Acc -: 0.26
    name_in_apposition  | - -: -0.18
    name_in_apposition  | Acc -: 0.31
    name_in_apposition  | Gen -: 0.41
    noun_as_adjective  | Acc -: 0.1
    noun_of_inna  | - -: -0.21
    noun_of_inna  | Acc -: -0.24
    numeral_as_adjective  | Acc -: -0.14
    object  | Acc -: 0.07
    object_of_action  | Acc -: 0.19
    object_of_any_verb  | Acc -: 0.16
    perfect_after_particle  | - -: -0.34
    phrase_as_predicate  | - -: -0.21
    phrase_as_predicate  | Gen -: 0.1
    predicate  | - -: -0.12
    predicate  | Nom -: 0.18
    predicate_of_inna  | - -: 0.08
    preposition  | Gen -: -0.4
    prohibition_of_others  | - -: 0.17
    qualifier  | Acc -: 0.27
    qualifier  | Nom -: -0.23
    relative  | - +: -0.17
    relative  | - -: 0.17
    relative  | Acc -: -0.11
    said_of  | Acc -: -0.17
    said_of  | Nom -: 0.18
    same_subject  | - +: -0.07
    same_subject  | - -: 0.16
    second_object  | - -: 0.13
    shared_genitive  | Acc +: 0.1
    shared_genitive  | Gen +: -0.08
    subject  | - -: 0.21
    subject_after_object  | - -: -0.17
    subject_after_object  | Nom -: 0.26
    subject_apart_from_masculine_verb  | Nom -: 0.35
    subject_before  | - +: 0.92
    subject_before  | - -: -0.34
    subject_before_particle  | - -: 0.1
    subject_in_genitive  | - -: 0.11
    subject_of_masculine_verb  | Nom -: 0.33
    subjunctive  | - -: -0.44
    subjunctive_after_until  | - -: -0.3
    teens  | Acc -: -0.25
    time_and_place  | Acc +: 0.23
    title_in_apposition  | Acc -: 0.47
    title_in_apposition  | Nom -: -0.27
    topic  | - +: 0.17
    topic  | - -: 0.26
    topic  | Nom +: -0.07
    topic_after_phrase  | - -: -0.07
    topic_of_quotation  | Nom -: 0.1
    topic_with_conjunction  | - +: -0.2
    topic_with_conjunction  | Nom +: 0.14
    unnamed_subject  | - -: 0.22
    unnamed_subject_after_noun  | - +: 0.2
    verb_after_when  | - -: 0.17
    verb_as_predicate  | - -: 0.1
    verb_of_condition  | - -: -0.11
    vocative  | Nom -: -0.11
    without  | Gen -: -0.36
  link | particle:
    adjective  | -: 0.12
    adjective_after_name  | -: 0.15
    adjective_as_predicate  | -: 0.08
    adjective_of_adverb  | -: 0.07
    adjective_of_construct  | -: 0.17
    adjective_of_kana  | -: -0.17
    answer_of_condition  | -: -0.13
    apposition  | -: 0.2
    clause_as_object  | أَنْ: 0.16
    clause_as_subject  | أَلَّا: -0.12
    clause_as_subject  | أَنَّ: 0.07
    clause_as_subject  | أَنْ: -0.24
    clause_as_subject  | إِنَّ: 0.28
    clause_as_subject  | لِأَنَّ: 0.18
    condition  | -: 0.1
    construct  | number: 0.34
    construct  | year: -0.34
    construct  | ذٰلِكَ: -0.12
    construct  | مَا: -0.22
    construct  | مَنْ: 0.14
    construct  | مِمَّا: 0.3
    construct_with_adjective  | -: 0.16
    coordinated_verb  | -: 0.2
    coordinated_verb_after_particle  | -: 0.23
    coordination  | -: 0.1
    coordination  | ذٰلِكَ: 0.29
    coordination  | هٰذَا: 0.29
    coordination_after_particle  | -: 0.1
    counted_otherwise  | -: 0.11
    counted_plural  | -: -0.4
    counted_singular  | -: -0.1
    demonstrative  | -: -0.14
    demonstrative_of_time  | هٰذَا: -0.23
    exception  | -: 0.07
    first_of_teens  | -: 0.11
    inna_opens_clause  | إِنَّ: 0.18
    joined_particle_of_mood  | -: -0.08
    joined_preposition  | -: -0.1
    joined_preposition  | ذٰلِكَ: -0.15
    joined_preposition  | مَا: 0.22
    joined_preposition  | مَنْ: -0.15
    joined_preposition  | هٰذَا: -0.14
    jussive  | -: -0.12
    late_noun_of_inna  | -: -0.12
    manner  | -: 0.29
    name_in_apposition  | -: 0.41
    noun_as_adjective  | -: 0.1
    noun_of_inna  | -: -0.16
    noun_of_inna  | مَا: -0.17
    noun_of_inna  | مَنْ: -0.08
    noun_of_inna  | هٰذَا: -0.14
    numeral_as_adjective  | -: -0.16
    object  | -: 0.18
    object  | number: -0.21
    object  | ذٰلِكَ: -0.24
    object  | هٰذَا: -0.14
    object_of_action  | -: 0.15
    object_of_any_verb  | -: 0.13
    object_of_any_verb  | هٰذَا: 0.09
    perfect_after_particle  | -: -0.29
    perfect_after_particle  | لَمْ: -0.09
    phrase_as_predicate  | -: 0.15
    phrase_as_predicate  | إِلَى: 0.1
    phrase_as_predicate  | بَيْنَ: -0.13
    phrase_as_predicate  | حَتَّى: 0.09
    phrase_as_predicate  | عَلَى: 0.15
    phrase_as_predicate  | عَنْ: 0.12
    phrase_as_predicate  | عِنْدَ: 0.09
    phrase_as_predicate  | فِي: -0.22
    phrase_as_predicate  | لَدَى: -0.21
    phrase_as_predicate  | لِ: -0.23
    phrase_as_predicate  | مِنْ: 0.28
    phrase_as_predicate  | هُنَاكَ: -0.38
    phrase_as_predicate  | هٰذَا: -0.09
    predicate  | -: 0.14
    preposition  | -: -0.36
    preposition  | number: -0.08
    preposition  | tens: 0.18
    preposition  | ذٰلِكَ: -0.09
    preposition  | مَا: -0.16
    preposition_with_clause  | أَنَّ: -0.12
    preposition_with_clause  | أَنْ: -0.28
    preposition_with_clause  | أَيْنَ: -0.13
    preposition_with_clause  | بَعْدَ: 0.27
    preposition_with_clause  | بَيْنَ: -0.21
    preposition_with_clause  | حَوَالَيْ: -0.12
    preposition_with_clause  | دُونَ: -0.09
    preposition_with_clause  | قَبْلَ: 0.31
    preposition_with_clause  | لٰكِنَّ: 0.12
    preposition_with_clause  | نَحْوَ: 0.2
    prohibition_of_others  | -: 0.17
    subject  | -: 0.12
    subject  | few: -0.13
    subject  | number: -0.11
    subject  | ذٰلِكَ: 0.08
    subject  | مَنْ: 0.26
    subject  | هٰذَا: -0.11
    subject_after_object  | -: 0.18
    subject_apart_from_masculine_verb  | -: 0.4
    subject_before_particle  | -: 0.1
    subject_of_masculine_verb  | -: 0.27
    subject_of_masculine_verb  | ذٰلِكَ: 0.09
    subject_of_masculine_verb  | هٰذَا: 0.08
    subjunctive  | -: -0.44
    subjunctive_after_until  | -: -0.3
    teens  | -: -0.25
    time_and_place  | -: 0.07
    title_in_apposition  | -: 0.14
    topic  | -: 0.11
    topic  | الَّذِي: 0.08
    topic  | ذٰلِكَ: -0.18
    topic  | هٰذَا: -0.11
    topic_of_quotation  | -: 0.1
    topic_of_quotation  | هٰذَا: -0.07
    topic_with_conjunction  | -: 0.24
    topic_with_conjunction  | ذٰلِكَ: -0.16
    topic_with_conjunction  | هٰذَا: -0.2
    unnamed_subject  | -: 0.22
    unnamed_subject_after_noun  | -: 0.22
    verb_after_when  | -: 0.17
    verb_as_predicate  | -: 0.1
    verb_of_condition  | -: -0.11
    vocative  | -: -0.15
    without  | -: -0.36
  link | role state:
    adjective  | - indefinite: -0.45
    adjective  | elative definite: 0.51
    adjective  | elative indefinite: 0.92
    adjective  | human definite: 0.36
    adjective  | human indefinite: 0.07
    adjective  | manners definite: 0.13
    adjective  | ordinals indefinite: 0.15
    adjective  | places definite: -0.13
    adjective  | quantifier definite: 0.14
    adjective  | quantifier indefinite: -0.16
    adjective  | times definite: -0.17
    adjective  | times indefinite: -0.1
    adjective_after_name  | - definite: 0.09
    adjective_after_name  | - indefinite: 0.19
    adjective_after_name  | human definite: 0.07
    adjective_after_name  | manners definite: -0.12
    adjective_after_name  | ordinals definite: -0.12
    adjective_after_name  | places definite: 0.09
    adjective_as_predicate  | - construct: 0.22
    adjective_as_predicate  | - indefinite: -0.11
    adjective_as_predicate  | - suffixed: 0.07
    adjective_as_predicate  | elative definite: -0.14
    adjective_as_predicate  | elative indefinite: -0.23
    adjective_as_predicate  | elative suffixed: -0.08
    adjective_as_predicate  | human definite: 0.18
    adjective_as_predicate  | manners definite: 0.15
    adjective_as_predicate  | ordinals construct: 0.1
    adjective_as_predicate  | places indefinite: -0.12
    adjective_as_predicate  | titles indefinite: 0.11
    adjective_of_adverb  | descriptive indefinite: 0.07
    adjective_of_construct  | - definite: 0.12
    adjective_of_construct  | - indefinite: 0.18
    adjective_of_construct  | elative definite: 0.17
    adjective_of_construct  | elative indefinite: -0.12
    adjective_of_construct  | human definite: 0.1
    adjective_of_construct  | human indefinite: 0.3
    adjective_of_construct  | manners definite: 0.09
    adjective_of_construct  | manners indefinite: -0.1
    adjective_of_construct  | ordinals definite: -0.17
    adjective_of_construct  | places definite: -0.07
    adjective_of_kana  | - indefinite: -0.13
    adjective_of_kana  | elative indefinite: -0.24
    adjective_of_kana  | human indefinite: -0.13
    adjective_of_kana  | manners indefinite: 0.1
    adjective_of_kana  | ordinals indefinite: 0.23
    adverbial_construct  | elative construct: 0.27
    adverbial_construct  | elative indefinite: 0.15
    adverbial_construct  | qualifier construct: -0.23
    answer_of_condition  | - -: -0.07
    answer_of_topic  | - -: -0.1
    answer_of_topic  | - indefinite: 0.09
    answer_of_topic  | descriptive indefinite: -0.1
    apposition  | - definite: 0.29
    apposition  | action definite: 0.3
    apposition  | circumstances definite: -0.08
    apposition  | descriptive definite: -0.22
    apposition  | human definite: -0.24
    apposition  | quantifier definite: -0.08
    apposition  | times definite: 0.42
    apposition  | weekdays definite: -0.33
    clause_as_object  | - -: 0.08
    clause_as_subject  | - suffixed: 0.1
    condition  | - suffixed: 0.11
    construct  | - definite: -0.15
    construct  | - indefinite: -0.26
    construct  | - suffixed: 0.24
    construct  | action construct: -0.1
    construct  | action definite: -0.6
    construct  | action indefinite: -0.27
    construct  | action suffixed: -0.13
    construct  | circumstances construct: 0.33
    construct  | circumstances suffixed: 0.17
    construct  | descriptive construct: 0.23
    construct  | descriptive definite: -0.41
    construct  | descriptive indefinite: 0.19
    construct  | descriptive suffixed: 0.3
    construct  | elative construct: -0.31
    construct  | elative definite: -0.12
    construct  | elative suffixed: 0.12
    construct  | human construct: 0.14
    construct  | human definite: 0.2
    construct  | human indefinite: 0.59
    construct  | human suffixed: -0.51
    construct  | intensifiers construct: -0.07
    construct  | kin construct: -0.15
    construct  | kin definite: 0.3
    construct  | kin suffixed: -0.14
    construct  | manners construct: 0.12
    construct  | manners indefinite: 0.61
    construct  | manners suffixed: -0.09
    construct  | month definite: -0.17
    construct  | ordinals construct: 0.15
    construct  | ordinals definite: 0.54
    construct  | places construct: -0.17
    construct  | places definite: -0.8
    construct  | places indefinite: 0.07
    construct  | places suffixed: 0.09
    construct  | qualifier construct: 0.62
    construct  | qualifier indefinite: 0.14
    construct  | quantifier construct: 0.2
    construct  | quantifier definite: 0.34
    construct  | quantifier indefinite: 0.17
    construct  | quantifier suffixed: 0.13
    construct  | thousands construct: -0.24
    construct  | thousands definite: 0.12
    construct  | thousands indefinite: -0.13
    construct  | times construct: 0.15
    construct  | times definite: 0.38
    construct  | times indefinite: -0.35
    construct  | times suffixed: 0.35
    construct  | titles construct: 0.26
    construct  | titles indefinite: -0.1
    construct  | weekdays construct: -0.21
    construct  | weekdays definite: 0.12
    construct  | weekdays indefinite: -0.38
    construct_with_adjective  | - indefinite: 0.34
    construct_with_adjective  | elative indefinite: -0.27
    construct_with_adjective  | ordinals indefinite: -0.24
    construct_with_adjective  | quantifier indefinite: 0.21
    construct_with_clause  | - suffixed: 0.1
    coordinated_verb  | - -: 0.16
    coordinated_verb_after_particle  | - -: 0.12
    coordinated_verb_after_particle  | - suffixed: 0.17
    coordination  | - construct: 0.07
    coordination  | - definite: -0.11
    coordination  | - indefinite: 0.1
    coordination  | - suffixed: -0.07
    coordination  | action definite: 0.11
    coordination  | action suffixed: -0.08
    coordination  | descriptive construct: -0.09
    coordination  | descriptive definite: 0.19
    coordination  | descriptive indefinite: -0.47
    coordination  | descriptive suffixed: -0.24
    coordination  | elative construct: 0.19
    coordination  | elative definite: 0.12
    coordination  | elative indefinite: -0.16
    coordination  | elative suffixed: 0.12
    coordination  | human definite: 0.09
    coordination  | human suffixed: 0.32
    coordination  | manners construct: 0.11
    coordination  | manners indefinite: 0.34
    coordination  | places definite: -0.12
    coordination  | qualifier suffixed: -0.22
    coordination  | quantifier construct: 0.32
    coordination  | quantifier definite: 0.07
    coordination  | quantifier suffixed: 0.29
    coordination  | thousands construct: 0.14
    coordination  | thousands indefinite: 0.15
    coordination  | times construct: 0.07
    coordination  | times definite: -0.1
    coordination  | titles construct: -0.12
    coordination  | titles definite: -0.1
    coordination  | titles indefinite: 0.09
    coordination_after_particle  | - construct: 0.1
    coordination_after_particle  | - definite: 0.17
    coordination_after_particle  | - indefinite: 0.15
    coordination_after_particle  | - suffixed: 0.12
    coordination_after_particle  | action construct: 0.33
    coordination_after_particle  | action indefinite: -0.2
    coordination_after_particle  | circumstances indefinite: -0.12
    coordination_after_particle  | descriptive indefinite: -0.12
    coordination_after_particle  | human construct: 0.08
    coordination_after_particle  | human indefinite: -0.22
    coordination_after_particle  | kin suffixed: -0.21
    coordination_after_particle  | places suffixed: 0.09
    coordination_after_particle  | qualifier construct: 0.07
    coordination_after_particle  | quantifier construct: -0.08
    coordination_after_particle  | times indefinite: -0.22
    coordination_after_particle  | titles construct: 0.15
    coordination_after_particle  | weekdays indefinite: 0.15
    counted_after_digits  | - construct: 0.52
    counted_after_digits  | - indefinite: -0.42
    counted_after_digits  | - suffixed: 0.2
    counted_after_digits  | action indefinite: 0.12
    counted_after_digits  | descriptive indefinite: 0.13
    counted_after_digits  | human indefinite: -0.17
    counted_after_digits  | manners definite: -0.09
    counted_after_digits  | ordinals indefinite: 0.09
    counted_after_digits  | thousands construct: -0.28
    counted_after_digits  | thousands indefinite: -0.18
    counted_after_digits  | times definite: 0.15
    counted_after_digits  | times indefinite: 0.07
    counted_after_digits  | titles construct: 0.16
    counted_after_digits  | titles indefinite: 0.08
    counted_otherwise  | - definite: 0.07
    counted_otherwise  | - indefinite: -0.08
    counted_plural  | - construct: 0.28
    counted_plural  | - indefinite: -0.21
    counted_plural  | human construct: 0.21
    counted_plural  | human indefinite: -0.3
    counted_plural  | thousands construct: -0.17
    counted_plural  | thousands indefinite: 0.13
    counted_plural  | times indefinite: -0.34
    counted_singular  | - indefinite: -0.1
    counted_singular  | action indefinite: -0.09
    counted_singular  | human indefinite: -0.12
    counted_singular  | places indefinite: 0.1
    counted_singular  | thousands indefinite: 0.21
    counted_singular  | times indefinite: -0.25
    date  | month construct: 0.09
    date  | month definite: -0.1
    demonstrative  | action definite: -0.09
    demonstrative  | descriptive definite: -0.3
    demonstrative  | human definite: 0.07
    demonstrative  | manners definite: 0.18
    demonstrative  | times definite: 0.1
    demonstrative_of_time  | - definite: -0.15
    denial  | - construct: 0.12
    denial  | action construct: -0.07
    denial  | elative construct: 0.09
    denial  | qualifier construct: 0.12
    denial  | weekdays construct: -0.2
    distant_adjective  | elative definite: -0.12
    distant_adjective  | elative indefinite: 0.32
    distant_adjective  | human definite: 0.17
    distant_adjective  | human indefinite: 0.31
    distant_adjective  | manners definite: 0.14
    distant_adjective  | ordinals definite: -0.15
    distant_adjective  | ordinals indefinite: 0.29
    distant_adjective  | places definite: 0.07
    distant_adjective  | quantifier definite: -0.07
    distant_adjective  | quantifier indefinite: -0.36
    distant_adjective  | times definite: -0.1
    distant_adjective  | times indefinite: -0.1
    exception  | - definite: -0.17
    exception  | - indefinite: 0.2
    exception  | human definite: 0.23
    exception  | human suffixed: -0.1
    exception  | manners indefinite: 0.07
    exception  | times indefinite: -0.09
    exception  | titles indefinite: 0.09
    first_of_teens  | - construct: -0.17
    first_of_teens  | ordinals definite: 0.07
    first_of_teens  | weekdays construct: 0.19
    inna_after_saying  | - suffixed: -0.07
    inna_opens_clause  | - -: 0.18
    joined_preposition  | - construct: 0.26
    joined_preposition  | - definite: -0.26
    joined_preposition  | - indefinite: 0.11
    joined_preposition  | - suffixed: -0.12
    joined_preposition  | action construct: -0.23
    joined_preposition  | action definite: 0.16
    joined_preposition  | action indefinite: 0.23
    joined_preposition  | action suffixed: 0.1
    joined_preposition  | circumstances construct: 0.08
    joined_preposition  | circumstances definite: -0.08
    joined_preposition  | descriptive definite: 0.11
    joined_preposition  | descriptive indefinite: -0.3
    joined_preposition  | descriptive suffixed: -0.14
    joined_preposition  | elative construct: -0.26
    joined_preposition  | human construct: 0.29
    joined_preposition  | human definite: -0.2
    joined_preposition  | human indefinite: -0.47
    joined_preposition  | human suffixed: 0.18
    joined_preposition  | kin construct: 0.28
    joined_preposition  | kin definite: -0.08
    joined_preposition  | kin suffixed: -0.09
    joined_preposition  | manners construct: -0.21
    joined_preposition  | manners indefinite: 0.19
    joined_preposition  | ordinals definite: 0.11
    joined_preposition  | qualifier construct: -0.07
    joined_preposition  | qualifier suffixed: 0.18
    joined_preposition  | quantifier indefinite: -0.09
    joined_preposition  | quantifier suffixed: -0.1
    joined_preposition  | thousands construct: -0.08
    joined_preposition  | thousands suffixed: 0.08
    joined_preposition  | times construct: -0.1
    joined_preposition  | titles construct: -0.12
    joined_preposition  | titles indefinite: 0.12
    jussive  | - -: -0.18
    jussive  | - suffixed: -0.11
    jussive  | manners -: 0.14
    late_noun_of_inna  | - construct: 0.23
    late_noun_of_inna  | - definite: 0.3
    late_noun_of_inna  | - indefinite: -0.24
    late_noun_of_inna  | action construct: 0.12
    late_noun_of_inna  | action indefinite: -0.1
    late_noun_of_inna  | descriptive definite: 0.12
    late_noun_of_inna  | descriptive indefinite: -0.27
    late_noun_of_inna  | human indefinite: -0.14
    late_noun_of_inna  | manners indefinite: -0.09
    late_noun_of_inna  | thousands construct: -0.08
    late_noun_of_inna  | times definite: -0.14
    late_topic  | - definite: 0.07
    late_topic  | - indefinite: -0.25
    late_topic  | - suffixed: -0.07
    late_topic  | action definite: -0.07
    late_topic  | action indefinite: 0.18
    late_topic  | action suffixed: 0.07
    late_topic  | circumstances indefinite: -0.24
    late_topic  | descriptive indefinite: -0.08
    late_topic  | descriptive suffixed: -0.07
    late_topic  | human indefinite: -0.1
    late_topic  | human suffixed: 0.12
    late_topic  | kin indefinite: 0.14
    late_topic  | manners definite: -0.16
    late_topic  | manners indefinite: 0.22
    late_topic  | quantifier construct: 0.12
    late_topic  | quantifier indefinite: 0.14
    late_topic  | times suffixed: 0.12
    late_topic  | weekdays construct: 0.07
    manner  | - indefinite: 0.17
    manner  | action indefinite: 0.17
    manner  | descriptive indefinite: 0.38
    manner  | elative indefinite: 0.15
    manner  | human indefinite: 0.17
    manner  | manners indefinite: -0.65
    manner  | quantifier indefinite: -0.19
    manner  | times indefinite: 0.08
    name_in_apposition  | - construct: 0.27
    name_in_apposition  | human definite: 0.23
    name_in_apposition  | kin construct: 0.33
    name_in_apposition  | kin definite: -0.27
    name_in_apposition  | kin indefinite: 0.07
    name_in_apposition  | kin suffixed: 0.09
    name_in_apposition  | manners definite: -0.09
    noun_as_adjective  | descriptive definite: 0.14
    noun_as_adjective  | human indefinite: -0.08
    noun_as_adjective  | manners indefinite: -0.07
    noun_as_adjective  | titles definite: 0.1
    noun_as_adjective  | titles indefinite: 0.18
    noun_as_adjective  | weekdays definite: 0.08
    noun_of_inna  | - -: -0.18
    noun_of_inna  | - construct: 0.13
    noun_of_inna  | - definite: -0.16
    noun_of_inna  | - suffixed: 0.17
    noun_of_inna  | action definite: -0.08
    noun_of_inna  | action indefinite: 0.18
    noun_of_inna  | descriptive construct: -0.34
    noun_of_inna  | descriptive definite: -0.19
    noun_of_inna  | descriptive indefinite: 0.07
    noun_of_inna  | descriptive suffixed: 0.07
    noun_of_inna  | elative construct: -0.19
    noun_of_inna  | human definite: -0.09
    noun_of_inna  | human suffixed: 0.08
    noun_of_inna  | places construct: 0.07
    noun_of_inna  | places definite: -0.14
    noun_of_inna  | quantifier construct: -0.15
    noun_of_inna  | quantifier indefinite: 0.1
    noun_of_inna  | times construct: 0.23
    noun_of_inna  | times definite: 0.08
    noun_of_inna  | times indefinite: -0.16
    noun_of_inna  | titles construct: -0.09
    noun_of_inna  | titles indefinite: 0.09
    noun_of_inna  | weekdays construct: 0.08
    numeral_as_adjective  | - indefinite: -0.42
    numeral_as_adjective  | thousands indefinite: 0.1
    numeral_as_adjective  | weekdays indefinite: 0.38
    object  | - construct: -0.12
    object  | - definite: 0.07
    object  | - indefinite: -0.23
    object  | - suffixed: -0.16
    object  | action construct: -0.36
    object  | action indefinite: -0.14
    object  | action suffixed: 0.1
    object  | circumstances construct: -0.12
    object  | circumstances indefinite: -0.07
    object  | descriptive construct: 0.12
    object  | descriptive definite: -0.15
    object  | descriptive suffixed: -0.38
    object  | elative construct: -0.07
    object  | elative definite: 0.15
    object  | human construct: 0.23
    object  | human definite: -0.29
    object  | human suffixed: -0.22
    object  | intensifiers construct: -0.09
    object  | intensifiers indefinite: 0.08
    object  | intensifiers suffixed: -0.14
    object  | kin construct: 0.22
    object  | kin definite: -0.12
    object  | kin indefinite: -0.12
    object  | manners construct: 0.2
    object  | manners indefinite: 0.43
    object  | manners suffixed: -0.17
    object  | ordinals definite: 0.07
    object  | places construct: -0.07
    object  | qualifier construct: -0.09
    object  | qualifier suffixed: 0.2
    object  | quantifier construct: 0.33
    object  | quantifier definite: 0.28
    object  | quantifier indefinite: 0.55
    object  | quantifier suffixed: 0.24
    object  | times construct: 0.1
    object  | times definite: -0.21
    object  | times indefinite: 0.2
    object  | times suffixed: -0.16
    object  | titles construct: 0.32
    object  | titles indefinite: 0.3
    object  | weekdays construct: 0.33
    object_of_action  | - construct: 0.27
    object_of_action  | - indefinite: 0.1
    object_of_action  | - suffixed: 0.29
    object_of_action  | action construct: 0.15
    object_of_action  | action definite: 0.07
    object_of_action  | action indefinite: -0.14
    object_of_action  | action suffixed: -0.17
    object_of_action  | descriptive construct: 0.09
    object_of_action  | descriptive definite: 0.08
    object_of_action  | descriptive indefinite: -0.2
    object_of_action  | human indefinite: 0.09
    object_of_action  | kin construct: 0.07
    object_of_action  | manners indefinite: -0.07
    object_of_action  | ordinals definite: 0.12
    object_of_action  | quantifier construct: -0.23
    object_of_action  | times construct: -0.14
    object_of_action  | times definite: -0.14
    object_of_action  | times indefinite: 0.16
    object_of_any_verb  | - construct: -0.09
    object_of_any_verb  | - definite: 0.33
    object_of_any_verb  | - indefinite: 0.16
    object_of_any_verb  | - suffixed: 0.24
    object_of_any_verb  | action definite: 0.09
    object_of_any_verb  | action indefinite: -0.46
    object_of_any_verb  | action suffixed: -0.07
    object_of_any_verb  | descriptive construct: 0.14
    object_of_any_verb  | descriptive indefinite: 0.12
    object_of_any_verb  | descriptive suffixed: 0.09
    object_of_any_verb  | elative indefinite: 0.08
    object_of_any_verb  | human indefinite: -0.08
    object_of_any_verb  | human suffixed: 0.13
    object_of_any_verb  | intensifiers indefinite: 0.12
    object_of_any_verb  | manners indefinite: -0.39
    object_of_any_verb  | ordinals construct: 0.07
    object_of_any_verb  | quantifier construct: -0.22
    object_of_any_verb  | times indefinite: -0.18
    object_of_any_verb  | titles suffixed: 0.08
    only  | - definite: 0.28
    only  | - indefinite: -0.21
    only  | action indefinite: 0.07
    only  | human definite: -0.23
    only  | human suffixed: 0.1
    only  | manners definite: -0.07
    only  | manners indefinite: -0.15
    only  | times indefinite: 0.24
    only  | titles indefinite: -0.09
    perfect_after_particle  | - -: -0.44
    perfect_after_particle  | - suffixed: 0.1
    phrase_as_predicate  | - -: -0.1
    phrase_as_predicate  | - construct: 0.24
    phrase_as_predicate  | - definite: 0.24
    phrase_as_predicate  | - indefinite: 0.12
    phrase_as_predicate  | - suffixed: -0.15
    phrase_as_predicate  | circumstances construct: 0.08
    phrase_as_predicate  | circumstances definite: -0.08
    phrase_as_predicate  | descriptive definite: -0.24
    phrase_as_predicate  | human suffixed: -0.14
    phrase_as_predicate  | weekdays indefinite: -0.11
    predicate  | - construct: 0.1
    predicate  | - definite: -0.1
    predicate  | - suffixed: -0.09
    predicate  | action construct: 0.18
    predicate  | action definite: -0.07
    predicate  | action suffixed: 0.41
    predicate  | circumstances construct: 0.07
    predicate  | circumstances indefinite: 0.13
    predicate  | descriptive construct: -0.18
    predicate  | descriptive definite: -0.07
    predicate  | descriptive indefinite: -0.1
    predicate  | human indefinite: -0.25
    predicate  | human suffixed: 0.07
    predicate  | kin construct: 0.14
    predicate  | kin definite: -0.2
    predicate  | manners construct: -0.11
    predicate  | manners definite: 0.1
    predicate  | manners indefinite: -0.22
    predicate  | manners suffixed: 0.13
    predicate  | places indefinite: 0.08
    predicate  | qualifier construct: 0.07
    predicate  | quantifier indefinite: 0.09
    predicate  | times definite: 0.07
    predicate  | titles construct: -0.07
    predicate  | titles definite: 0.07
    predicate  | titles indefinite: 0.23
    predicate  | weekdays construct: -0.12
    predicate  | weekdays definite: 0.13
    predicate  | weekdays indefinite: 0.16
    predicate_after_clause  | - indefinite: 0.14
    predicate_after_clause  | elative indefinite: -0.18
    predicate_after_clause  | places indefinite: -0.14
    predicate_after_clause  | quantifier indefinite: -0.09
    predicate_of_inna  | - construct: 0.19
    predicate_of_inna  | - definite: 0.41
    predicate_of_inna  | - indefinite: -0.32
    predicate_of_inna  | - suffixed: 0.15
    predicate_of_inna  | action construct: 0.38
    predicate_of_inna  | action indefinite: -0.32
    predicate_of_inna  | circumstances construct: -0.19
    predicate_of_inna  | descriptive construct: 0.35
    predicate_of_inna  | descriptive indefinite: -0.17
    predicate_of_inna  | elative indefinite: -0.14
    predicate_of_inna  | human construct: 0.17
    predicate_of_inna  | human definite: 0.32
    predicate_of_inna  | human indefinite: -0.07
    predicate_of_inna  | manners indefinite: -0.22
    predicate_of_inna  | ordinals construct: -0.09
    predicate_of_inna  | places indefinite: 0.15
    predicate_of_inna  | qualifier construct: -0.55
    predicate_of_inna  | quantifier construct: 0.17
    predicate_of_inna  | quantifier indefinite: 0.24
    predicate_of_inna  | quantifier suffixed: 0.19
    predicate_of_inna  | times construct: -0.12
    predicate_of_inna  | times definite: -0.12
    predicate_of_inna  | times indefinite: 0.12
    predicate_of_inna  | titles indefinite: -0.14
    predicate_of_kana  | - construct: 0.07
    predicate_of_kana  | - definite: 0.41
    predicate_of_kana  | - indefinite: -0.07
    predicate_of_kana  | action construct: 0.39
    predicate_of_kana  | action indefinite: 0.18
    predicate_of_kana  | action suffixed: 0.18
    predicate_of_kana  | circumstances construct: 0.12
    predicate_of_kana  | circumstances suffixed: -0.07
    predicate_of_kana  | descriptive indefinite: -0.1
    predicate_of_kana  | elative construct: 0.12
    predicate_of_kana  | elative definite: -0.15
    predicate_of_kana  | human construct: -0.1
    predicate_of_kana  | human definite: 0.1
    predicate_of_kana  | human indefinite: -0.21
    predicate_of_kana  | kin indefinite: -0.09
    predicate_of_kana  | manners construct: -0.09
    predicate_of_kana  | ordinals construct: -0.34
    predicate_of_kana  | qualifier construct: -0.28
    predicate_of_kana  | quantifier construct: 0.23
    predicate_of_kana  | titles indefinite: -0.15
    predicate_of_kana  | weekdays construct: -0.24
    preposition  | action construct: -0.3
    preposition  | action indefinite: 0.18
    preposition  | action suffixed: 0.1
    preposition  | circumstances construct: -0.11
    preposition  | circumstances indefinite: 0.22
    preposition  | descriptive definite: 0.48
    preposition  | descriptive indefinite: -0.17
    preposition  | elative definite: -0.14
    preposition  | elative indefinite: -0.28
    preposition  | elative suffixed: 0.07
    preposition  | human construct: 0.08
    preposition  | human indefinite: 0.4
    preposition  | human suffixed: 0.14
    preposition  | intensifiers suffixed: -0.08
    preposition  | kin suffixed: -0.22
    preposition  | manners definite: 0.09
    preposition  | manners suffixed: -0.07
    preposition  | month construct: 0.32
    preposition  | month definite: -0.32
    preposition  | ordinals construct: -0.07
    preposition  | ordinals indefinite: 0.2
    preposition  | quantifier construct: -0.28
    preposition  | quantifier definite: -0.12
    preposition  | quantifier indefinite: -0.17
    preposition  | thousands construct: 0.07
    preposition  | thousands definite: -0.08
    preposition  | times construct: 0.1
    preposition  | times definite: -0.84
    preposition  | times indefinite: -0.2
    preposition  | times suffixed: 0.16
    preposition  | titles indefinite: -0.08
    preposition  | titles suffixed: 0.15
    preposition  | weekdays construct: 0.15
    preposition  | weekdays indefinite: -0.17
    preposition_with_clause  | - -: -0.12
    preposition_with_clause  | - suffixed: 0.17
    prohibition_of_others  | - -: 0.21
    qualified_adjective  | human indefinite: -0.1
    qualified_adjective  | times indefinite: 0.14
    qualifier  | - construct: 0.12
    qualifier  | elative construct: 0.08
    qualifier  | human construct: 0.2
    qualifier  | intensifiers suffixed: 0.18
    qualifier  | manners construct: -0.07
    qualifier  | places construct: 0.11
    qualifier  | qualifier construct: -0.31
    qualifier  | qualifier indefinite: 0.22
    qualifier  | qualifier suffixed: 0.09
    qualifier  | quantifier construct: 0.23
    qualifier  | quantifier suffixed: -0.44
    qualifier  | thousands construct: 0.09
    relative_as_subject  | - -: -0.29
    relative_as_subject  | - suffixed: 0.67
    relative_as_subject  | human -: -0.07
    relative_as_subject  | manners -: -0.12
    relative_as_subject  | weekdays suffixed: -0.08
    said_of  | - indefinite: -0.11
    said_of  | elative indefinite: 0.18
    said_of  | human indefinite: -0.16
    said_of  | manners indefinite: 0.46
    said_of  | ordinals indefinite: 0.26
    said_of  | places indefinite: -0.11
    said_of  | quantifier indefinite: -0.1
    same_subject  | circumstances -: -0.11
    same_subject  | kin -: 0.12
    same_subject  | manners -: 0.22
    second_object  | - construct: 0.37
    second_object  | - suffixed: -0.13
    second_object  | action construct: 0.27
    second_object  | action suffixed: 0.07
    second_object  | circumstances indefinite: -0.1
    second_object  | descriptive construct: 0.17
    second_object  | descriptive definite: 0.12
    second_object  | descriptive indefinite: -0.35
    second_object  | elative construct: -0.15
    second_object  | elative indefinite: -0.08
    second_object  | human construct: 0.07
    second_object  | human definite: 0.27
    second_object  | human indefinite: -0.38
    second_object  | human suffixed: 0.24
    second_object  | kin construct: 0.18
    second_object  | kin suffixed: 0.17
    second_object  | ordinals indefinite: -0.1
    second_object  | qualifier suffixed: 0.09
    second_object  | quantifier construct: -0.34
    second_object  | quantifier indefinite: 0.16
    second_object  | times construct: -0.07
    second_object  | times definite: 0.07
    second_object  | times indefinite: -0.15
    second_object  | titles construct: -0.1
    second_object  | titles indefinite: -0.07
    shared_genitive  | - construct: 0.12
    shared_genitive  | action construct: -0.29
    shared_genitive  | descriptive construct: 0.08
    shared_genitive  | human construct: 0.08
    shared_genitive  | ordinals construct: 0.08
    shared_genitive  | places construct: -0.11
    shared_genitive  | quantifier construct: 0.08
    shared_genitive  | titles construct: 0.09
    specification  | - indefinite: -0.29
    specification  | action indefinite: -0.22
    specification  | circumstances indefinite: -0.07
    specification  | descriptive indefinite: 0.37
    specification  | human indefinite: 0.37
    specification  | times indefinite: 0.23
    subject  | - -: -0.11
    subject  | - definite: -0.19
    subject  | - indefinite: 0.11
    subject  | - suffixed: 0.08
    subject  | action construct: -0.23
    subject  | action definite: 0.2
    subject  | action indefinite: 0.18
    subject  | action suffixed: -0.15
    subject  | circumstances construct: 0.1
    subject  | circumstances definite: -0.26
    subject  | circumstances suffixed: 0.29
    subject  | descriptive definite: 0.17
    subject  | descriptive suffixed: 0.18
    subject  | elative construct: 0.2
    subject  | elative definite: -0.18
    subject  | elative indefinite: -0.17
    subject  | elative suffixed: 0.07
    subject  | human construct: 0.4
    subject  | human definite: -0.22
    subject  | human indefinite: 0.12
    subject  | human suffixed: -0.2
    subject  | intensifiers construct: -0.12
    subject  | kin definite: -0.07
    subject  | kin suffixed: -0.35
    subject  | manners indefinite: 0.14
    subject  | manners suffixed: 0.09
    subject  | ordinals definite: 0.36
    subject  | places indefinite: 0.09
    subject  | qualifier construct: 0.55
    subject  | qualifier suffixed: -0.46
    subject  | quantifier definite: -0.43
    subject  | quantifier indefinite: -0.13
    subject  | thousands indefinite: 0.18
    subject  | times construct: 0.25
    subject  | times definite: 0.43
    subject  | times indefinite: 0.3
    subject  | times suffixed: 0.18
    subject  | titles construct: 0.1
    subject  | titles indefinite: -0.24
    subject  | weekdays construct: -0.24
    subject  | weekdays definite: 0.38
    subject  | weekdays indefinite: -0.34
    subject  | weekdays suffixed: -0.14
    subject_after_object  | - construct: -0.08
    subject_after_object  | - definite: 0.22
    subject_after_object  | - suffixed: 0.21
    subject_after_object  | action definite: 0.07
    subject_after_object  | action indefinite: 0.25
    subject_after_object  | circumstances indefinite: 0.15
    subject_after_object  | descriptive construct: 0.13
    subject_after_object  | human construct: 0.17
    subject_after_object  | human indefinite: -0.5
    subject_after_object  | human suffixed: -0.11
    subject_after_object  | kin definite: 0.07
    subject_after_object  | kin suffixed: 0.08
    subject_after_object  | quantifier suffixed: 0.09
    subject_after_object  | times definite: 0.09
    subject_after_object  | titles construct: -0.12
    subject_after_object  | titles definite: -0.12
    subject_after_object  | titles indefinite: -0.11
    subject_after_object  | weekdays indefinite: -0.26
    subject_apart_from_masculine_verb  | human construct: 0.14
    subject_apart_from_masculine_verb  | human definite: 0.08
    subject_apart_from_masculine_verb  | human suffixed: 0.08
    subject_before  | - -: -0.07
    subject_before  | - suffixed: 0.25
    subject_before  | circumstances -: 0.12
    subject_before  | human -: -0.07
    subject_before  | manners suffixed: 0.21
    subject_before_particle  | - suffixed: 0.25
    subject_in_genitive  | - -: 0.14
    subject_in_genitive  | - suffixed: -0.12
    subject_in_inna  | - -: -0.12
    subject_in_inna  | circumstances -: 0.08
    subject_of_masculine_verb  | - suffixed: 0.15
    subject_of_masculine_verb  | action definite: 0.08
    subject_of_masculine_verb  | action indefinite: -0.07
    subject_of_masculine_verb  | descriptive definite: 0.16
    subject_of_masculine_verb  | descriptive suffixed: 0.09
    subject_of_masculine_verb  | human definite: 0.09
    subject_of_masculine_verb  | thousands definite: -0.09
    subject_of_masculine_verb  | thousands indefinite: -0.09
    subject_of_masculine_verb  | times construct: -0.08
    subject_of_masculine_verb  | times indefinite: 0.12
    subjunctive  | - -: -0.38
    subjunctive  | - suffixed: -0.07
    subjunctive_after_until  | - suffixed: -0.28
    teens  | - construct: -0.25
    time_and_place  | circumstances construct: -0.16
    time_and_place  | circumstances definite: 0.53
    time_and_place  | circumstances suffixed: -0.22
    time_and_place  | places construct: -0.38
    time_and_place  | places definite: 0.27
    time_and_place  | places indefinite: 0.24
    time_and_place  | times construct: -0.07
    time_and_place  | times definite: -0.26
    time_and_place  | times suffixed: 0.23
    time_and_place  | weekdays construct: 0.36
    time_and_place  | weekdays definite: -0.3
    time_and_place  | weekdays indefinite: 0.39
    time_and_place  | weekdays suffixed: 0.3
    title_in_apposition  | - construct: 0.28
    title_in_apposition  | - definite: -0.1
    title_in_apposition  | - indefinite: 0.19
    title_in_apposition  | - suffixed: 0.23
    title_in_apposition  | action construct: 0.27
    title_in_apposition  | action definite: 0.22
    title_in_apposition  | action indefinite: -0.16
    title_in_apposition  | action suffixed: 0.1
    title_in_apposition  | circumstances construct: 0.07
    title_in_apposition  | circumstances indefinite: 0.14
    title_in_apposition  | descriptive construct: -0.17
    title_in_apposition  | descriptive definite: -0.24
    title_in_apposition  | elative definite: 0.1
    title_in_apposition  | elative indefinite: -0.07
    title_in_apposition  | human construct: -0.32
    title_in_apposition  | human definite: -0.29
    title_in_apposition  | human indefinite: 0.17
    title_in_apposition  | kin indefinite: -0.07
    title_in_apposition  | ordinals construct: -0.08
    title_in_apposition  | ordinals definite: 0.1
    title_in_apposition  | places indefinite: -0.13
    title_in_apposition  | qualifier construct: -0.14
    title_in_apposition  | times construct: 0.14
    title_in_apposition  | times definite: 0.25
    title_in_apposition  | titles construct: -0.48
    title_in_apposition  | titles definite: -0.18
    topic  | - construct: -0.09
    topic  | - definite: 0.07
    topic  | - indefinite: 0.1
    topic  | - suffixed: 0.17
    topic  | action indefinite: -0.31
    topic  | action suffixed: 0.11
    topic  | circumstances construct: -0.08
    topic  | circumstances definite: -0.13
    topic  | circumstances suffixed: -0.14
    topic  | descriptive definite: -0.16
    topic  | descriptive indefinite: -0.07
    topic  | elative indefinite: -0.09
    topic  | elative suffixed: -0.23
    topic  | human construct: -0.29
    topic  | human definite: 0.12
    topic  | human indefinite: 0.3
    topic  | human suffixed: -0.23
    topic  | intensifiers suffixed: -0.09
    topic  | manners construct: 0.25
    topic  | manners indefinite: 0.36
    topic  | ordinals construct: -0.09
    topic  | ordinals definite: -0.15
    topic  | places construct: -0.17
    topic  | places definite: -0.22
    topic  | qualifier construct: 0.29
    topic  | qualifier definite: -0.1
    topic  | quantifier construct: -0.07
    topic  | quantifier indefinite: 0.13
    topic  | thousands construct: 0.4
    topic  | times construct: -0.24
    topic  | times definite: -0.38
    topic  | titles definite: 0.38
    topic  | titles indefinite: -0.07
    topic_after_phrase  | - construct: -0.14
    topic_after_phrase  | - definite: 0.13
    topic_after_phrase  | - indefinite: -0.36
    topic_after_phrase  | action construct: 0.33
    topic_after_phrase  | action definite: -0.15
    topic_after_phrase  | action indefinite: -0.48
    topic_after_phrase  | action suffixed: 0.12
    topic_after_phrase  | circumstances indefinite: 0.09
    topic_after_phrase  | descriptive construct: 0.14
    topic_after_phrase  | descriptive indefinite: 0.13
    topic_after_phrase  | elative construct: 0.07
    topic_after_phrase  | human definite: 0.12
    topic_after_phrase  | human indefinite: 0.34
    topic_after_phrase  | kin construct: -0.09
    topic_after_phrase  | kin indefinite: 0.08
    topic_after_phrase  | manners indefinite: -0.1
    topic_after_phrase  | ordinals construct: -0.09
    topic_after_phrase  | qualifier construct: 0.09
    topic_after_phrase  | quantifier suffixed: 0.09
    topic_after_phrase  | thousands construct: 0.08
    topic_after_phrase  | titles construct: -0.09
    topic_after_phrase  | weekdays construct: -0.16
    topic_of_quotation  | - construct: -0.12
    topic_of_quotation  | - definite: -0.23
    topic_of_quotation  | - indefinite: -0.09
    topic_of_quotation  | action definite: 0.08
    topic_of_quotation  | action indefinite: 0.21
    topic_of_quotation  | human definite: 0.2
    topic_of_quotation  | kin construct: 0.07
    topic_with_conjunction  | - indefinite: 0.51
    topic_with_conjunction  | - suffixed: -0.14
    topic_with_conjunction  | action construct: 0.21
    topic_with_conjunction  | action indefinite: 0.07
    topic_with_conjunction  | action suffixed: 0.17
    topic_with_conjunction  | descriptive definite: -0.39
    topic_with_conjunction  | descriptive suffixed: 0.08
    topic_with_conjunction  | elative construct: -0.08
    topic_with_conjunction  | elative definite: -0.08
    topic_with_conjunction  | human definite: -0.42
    topic_with_conjunction  | human indefinite: 0.09
    topic_with_conjunction  | manners construct: 0.07
    topic_with_conjunction  | ordinals construct: -0.07
    topic_with_conjunction  | qualifier suffixed: 0.11
    topic_with_conjunction  | quantifier construct: -0.25
    topic_with_conjunction  | quantifier suffixed: -0.29
    topic_with_conjunction  | thousands construct: -0.14
    topic_with_conjunction  | thousands indefinite: -0.07
    topic_with_conjunction  | times construct: -0.07
    topic_with_conjunction  | titles definite: 0.08
    topic_with_conjunction  | titles suffixed: 0.07
    unnamed_subject  | - -: 0.22
    unnamed_subject_after_noun  | - -: 0.15
    verb_after_when  | - -: 0.14
    verb_as_predicate  | - -: 0.11
    verb_of_condition  | - -: -0.11
    vocative  | - construct: -0.38
    vocative  | - suffixed: 0.15
    vocative  | human construct: -0.12
    vocative  | human indefinite: 0.15
    vocative  | kin construct: -0.07
    vocative  | kin indefinite: 0.17
    vocative  | kin suffixed: 0.08
    without  | - construct: 0.15
    without  | - indefinite: -0.23
    without  | action indefinite: -0.27
    without  | descriptive indefinite: -0.11
  link | tag state:
    adjective  | adjective definite: 0.31
    adjective  | adjective indefinite: -0.21
    adjective_after_name  | adjective indefinite: 0.15
    adjective_as_predicate  | adjective construct: 0.32
    adjective_as_predicate  | adjective definite: 0.2
    adjective_as_predicate  | adjective indefinite: -0.15
    adjective_of_adverb  | noun indefinite: 0.11
    adjective_of_construct  | adjective indefinite: 0.22
    adjective_of_kana  | adjective indefinite: -0.17
    adverbial_construct  | adjective construct: 0.27
    adverbial_construct  | adjective indefinite: 0.13
    adverbial_construct  | noun construct: -0.23
    answer_of_condition  | imperfect -: -0.07
    answer_of_topic  | adjective indefinite: 0.09
    answer_of_topic  | imperfect -: -0.2
    answer_of_topic  | perfect -: 0.18
    apposition  | noun definite: 0.39
    apposition  | numeral definite: -0.46
    clause_as_object  | - -: 0.16
    clause_as_subject  | - -: -0.25
    clause_as_subject  | inna -: 0.28
    clause_as_subject  | inna suffixed: 0.1
    condition  | imperfect -: 0.12
    condition  | imperfect suffixed: 0.11
    condition  | kana -: -0.13
    construct  | adjective definite: 0.26
    construct  | demonstrative definite: -0.09
    construct  | free_relative -: 0.12
    construct  | name construct: -0.1
    construct  | name definite: -0.28
    construct  | noun construct: 0.09
    construct  | noun definite: -0.26
    construct  | noun suffixed: 0.14
    construct  | numeral construct: 0.07
    construct  | numeral definite: 0.2
    construct_with_adjective  | adjective indefinite: 0.16
    construct_with_clause  | adverb -: -0.21
    construct_with_clause  | imperfect -: 0.17
    construct_with_clause  | inna -: 0.15
    construct_with_clause  | kana -: 0.09
    construct_with_clause  | perfect -: -0.24
    coordinated_verb  | imperfect -: 0.1
    coordinated_verb_after_particle  | imperfect -: 0.07
    coordinated_verb_after_particle  | imperfect suffixed: 0.17
    coordination  | adjective construct: 0.11
    coordination  | adjective indefinite: -0.38
    coordination  | adjective suffixed: 0.19
    coordination  | demonstrative definite: 0.55
    coordination  | name construct: 0.13
    coordination  | noun construct: 0.1
    coordination  | noun definite: -0.27
    coordination  | noun indefinite: 0.18
    coordination  | numeral construct: 0.1
    coordination  | numeral indefinite: 0.09
    coordination_after_particle  | adjective indefinite: -0.1
    coordination_after_particle  | noun construct: 0.46
    coordination_after_particle  | noun indefinite: -0.3
    coordination_after_particle  | noun suffixed: 0.08
    coordination_after_particle  | numeral indefinite: 0.15
    counted_after_digits  | adjective definite: -0.11
    counted_after_digits  | adjective indefinite: 0.22
    counted_after_digits  | noun definite: 0.22
    counted_after_digits  | noun indefinite: -0.43
    counted_after_digits  | noun suffixed: 0.24
    counted_otherwise  | name definite: 0.07
    counted_plural  | adjective construct: 0.09
    counted_plural  | noun construct: 0.38
    counted_plural  | noun indefinite: -0.65
    counted_plural  | numeral construct: -0.09
    counted_singular  | adjective indefinite: 0.29
    counted_singular  | noun construct: 0.14
    counted_singular  | noun indefinite: -0.39
    counted_singular  | numeral construct: -0.17
    date  | name definite: -0.1
    demonstrative  | adjective definite: 0.21
    demonstrative  | name definite: 0.12
    demonstrative  | noun definite: -0.35
    demonstrative_of_time  | demonstrative definite: -0.15
    denial  | adjective construct: 0.1
    denial  | numeral construct: -0.2
    distant_adjective  | adjective definite: -0.12
    distant_adjective  | adjective indefinite: 0.18
    distant_adjective  | name definite: 0.09
    exception  | adjective definite: 0.13
    exception  | adjective indefinite: -0.07
    exception  | noun indefinite: 0.27
    exception  | noun suffixed: -0.22
    inna_after_saying  | inna suffixed: -0.07
    inna_opens_clause  | inna -: 0.18
    joined_particle_of_mood  | kana -: -0.12
    joined_preposition  | adjective indefinite: 0.38
    joined_preposition  | demonstrative definite: -0.27
    joined_preposition  | free_relative -: 0.1
    joined_preposition  | name construct: 0.26
    joined_preposition  | noun definite: -0.24
    joined_preposition  | noun indefinite: -0.17
    joined_preposition  | noun suffixed: -0.12
    joined_preposition  | numeral definite: -0.09
    joined_preposition  | numeral indefinite: -0.08
    joined_preposition  | numeral suffixed: 0.08
    jussive  | imperfect -: 0.14
    jussive  | imperfect suffixed: -0.11
    jussive  | kana -: -0.22
    late_noun_of_inna  | adjective definite: 0.21
    late_noun_of_inna  | adjective indefinite: 0.15
    late_noun_of_inna  | noun construct: 0.38
    late_noun_of_inna  | noun definite: 0.14
    late_noun_of_inna  | noun indefinite: -0.68
    late_noun_of_inna  | numeral construct: -0.08
    late_noun_of_inna  | numeral indefinite: 0.09
    late_topic  | adjective definite: -0.36
    late_topic  | adjective indefinite: 0.15
    late_topic  | name definite: 0.09
    late_topic  | noun construct: 0.18
    late_topic  | noun definite: 0.1
    late_topic  | noun indefinite: -0.17
    late_topic  | noun suffixed: 0.16
    late_topic  | numeral construct: -0.1
    late_topic  | numeral definite: 0.07
    late_topic  | numeral indefinite: -0.15
    manner  | adjective indefinite: -0.21
    manner  | noun indefinite: 0.43
    name_in_apposition  | foreign definite: 0.07
    name_in_apposition  | name construct: 0.29
    name_in_apposition  | noun construct: 0.33
    name_in_apposition  | noun indefinite: 0.07
    name_in_apposition  | noun suffixed: 0.09
    noun_as_adjective  | noun definite: 0.17
    noun_as_adjective  | noun indefinite: -0.08
    noun_of_inna  | adjective construct: -0.11
    noun_of_inna  | adjective definite: 0.12
    noun_of_inna  | adjective indefinite: 0.08
    noun_of_inna  | demonstrative definite: -0.14
    noun_of_inna  | free_relative -: -0.22
    noun_of_inna  | name definite: -0.19
    noun_of_inna  | noun construct: -0.21
    noun_of_inna  | noun definite: -0.31
    noun_of_inna  | noun indefinite: 0.2
    noun_of_inna  | noun suffixed: 0.13
    noun_of_inna  | numeral construct: 0.08
    numeral_as_adjective  | numeral indefinite: -0.16
    object  | adjective construct: 0.14
    object  | adjective definite: 0.38
    object  | adjective indefinite: 0.44
    object  | adjective suffixed: 0.12
    object  | demonstrative definite: -0.28
    object  | name construct: 0.12
    object  | noun definite: -0.12
    object  | noun indefinite: -0.1
    object  | noun suffixed: -0.37
    object  | numeral construct: 0.25
    object_of_action  | adjective definite: 0.21
    object_of_action  | adjective suffixed: 0.09
    object_of_action  | name definite: -0.16
    object_of_action  | noun indefinite: 0.11
    object_of_action  | noun suffixed: 0.16
    object_of_any_verb  | adjective construct: -0.09
    object_of_any_verb  | adjective indefinite: -0.35
    object_of_any_verb  | demonstrative definite: 0.09
    object_of_any_verb  | noun construct: 0.39
    object_of_any_verb  | noun definite: 0.29
    object_of_any_verb  | noun indefinite: -0.2
    object_of_any_verb  | noun suffixed: 0.42
    object_of_any_verb  | numeral construct: -0.47
    object_of_any_verb  | numeral indefinite: -0.07
    only  | adjective definite: -0.23
    only  | adjective indefinite: -0.07
    only  | name definite: 0.12
    only  | noun definite: 0.1
    only  | noun indefinite: -0.13
    only  | noun suffixed: 0.22
    perfect_after_particle  | - -: -0.09
    perfect_after_particle  | perfect -: -0.38
    perfect_after_particle  | perfect suffixed: 0.1
    phrase_as_predicate  | adverb -: -0.38
    phrase_as_predicate  | name definite: 0.17
    phrase_as_predicate  | noun construct: 0.18
    phrase_as_predicate  | noun definite: -0.13
    phrase_as_predicate  | noun indefinite: 0.18
    phrase_as_predicate  | noun suffixed: -0.12
    phrase_as_predicate  | numeral indefinite: -0.11
    phrase_as_predicate  | preposition -: 0.1
    phrase_as_predicate  | preposition suffixed: -0.17
    predicate  | name construct: 0.08
    predicate  | name definite: -0.13
    predicate  | noun construct: 0.17
    predicate  | noun definite: 0.09
    predicate  | noun suffixed: 0.24
    predicate  | numeral construct: -0.12
    predicate  | numeral definite: 0.13
    predicate  | numeral indefinite: -0.08
    predicate_of_inna  | adjective construct: -0.07
    predicate_of_inna  | adjective definite: 0.28
    predicate_of_inna  | adjective indefinite: -0.57
    predicate_of_inna  | name construct: 0.09
    predicate_of_inna  | noun definite: 0.39
    predicate_of_inna  | noun indefinite: -0.12
    predicate_of_inna  | noun suffixed: 0.17
    predicate_of_inna  | numeral indefinite: 0.12
    predicate_of_kana  | adjective construct: -0.24
    predicate_of_kana  | adjective definite: 0.14
    predicate_of_kana  | noun construct: 0.1
    predicate_of_kana  | noun definite: 0.23
    predicate_of_kana  | noun indefinite: -0.18
    predicate_of_kana  | noun suffixed: 0.19
    predicate_of_kana  | numeral construct: -0.15
    preposition  | adjective construct: -0.21
    preposition  | adjective definite: -0.07
    preposition  | adjective indefinite: 0.49
    preposition  | demonstrative definite: -0.12
    preposition  | free_relative -: -0.17
    preposition  | name definite: -0.14
    preposition  | noun construct: -0.1
    preposition  | noun definite: -0.14
    preposition  | noun indefinite: -0.17
    preposition  | numeral construct: -0.07
    preposition_with_clause  | - -: -0.28
    preposition_with_clause  | adverb -: -0.12
    preposition_with_clause  | inna -: -0.12
    preposition_with_clause  | inna suffixed: 0.17
    preposition_with_clause  | preposition -: 0.33
    prohibition  | kana -: -0.12
    prohibition_of_others  | imperfect -: 0.16
    qualifier  | adjective construct: 0.36
    qualifier  | adjective suffixed: 0.14
    qualifier  | noun construct: -0.31
    qualifier  | noun indefinite: 0.22
    qualifier  | noun suffixed: -0.31
    relative_as_subject  | imperfect -: -0.28
    relative_as_subject  | imperfect suffixed: 0.56
    relative_as_subject  | kana -: 0.14
    relative_as_subject  | perfect -: -0.29
    relative_as_subject  | perfect suffixed: 0.2
    same_subject  | imperfect -: -0.3
    same_subject  | kana -: 0.56
    same_subject  | perfect -: 0.15
    same_subject  | perfect suffixed: -0.09
    second_object  | adjective construct: -0.09
    second_object  | adjective indefinite: -0.3
    second_object  | noun construct: 0.33
    second_object  | noun definite: 0.46
    second_object  | noun indefinite: -0.33
    second_object  | noun suffixed: 0.16
    second_object  | numeral construct: 0.12
    shared_genitive  | name construct: 0.1
    subject  | - suffixed: -0.09
    subject  | adjective construct: 0.28
    subject  | adjective definite: 0.58
    subject  | adjective indefinite: 1.21
    subject  | adjective suffixed: 0.15
    subject  | digits -: -0.2
    subject  | free_relative -: 0.1
    subject  | name construct: -0.24
    subject  | name definite: 0.19
    subject  | noun construct: 0.1
    subject  | noun definite: -0.45
    subject  | noun indefinite: -0.24
    subject  | noun suffixed: -0.24
    subject  | numeral construct: 0.24
    subject  | numeral definite: 0.24
    subject  | numeral indefinite: 0.15
    subject  | numeral suffixed: -0.12
    subject_after_object  | adjective indefinite: 0.3
    subject_after_object  | name definite: -0.15
    subject_after_object  | noun definite: 0.34
    subject_after_object  | noun indefinite: -0.14
    subject_after_object  | noun suffixed: 0.21
    subject_after_object  | numeral construct: -0.14
    subject_after_object  | numeral indefinite: -0.15
    subject_apart_from_masculine_verb  | noun construct: 0.09
    subject_apart_from_masculine_verb  | noun definite: 0.08
    subject_apart_from_masculine_verb  | noun suffixed: 0.08
    subject_before  | imperfect -: -0.29
    subject_before  | imperfect suffixed: 0.19
    subject_before  | kana -: 0.34
    subject_before  | perfect suffixed: 0.24
    subject_before_particle  | imperfect -: -0.12
    subject_before_particle  | imperfect suffixed: 0.28
    subject_before_particle  | kana -: 0.42
    subject_before_particle  | perfect -: -0.18
    subject_in_genitive  | imperfect -: 0.1
    subject_in_genitive  | kana -: 0.24
    subject_in_genitive  | perfect -: -0.09
    subject_in_genitive  | perfect suffixed: -0.14
    subject_in_inna  | imperative -: 0.09
    subject_in_inna  | kana -: -0.12
    subject_in_inna  | perfect -: -0.1
    subject_of_masculine_verb  | adjective definite: -0.61
    subject_of_masculine_verb  | adjective indefinite: 0.26
    subject_of_masculine_verb  | demonstrative definite: 0.16
    subject_of_masculine_verb  | name definite: 0.09
    subject_of_masculine_verb  | noun construct: 0.12
    subject_of_masculine_verb  | noun definite: 0.38
    subject_of_masculine_verb  | noun indefinite: -0.2
    subject_of_masculine_verb  | noun suffixed: 0.29
    subject_of_masculine_verb  | numeral construct: 0.07
    subjunctive  | imperfect -: -0.21
    subjunctive  | imperfect suffixed: -0.07
    subjunctive  | kana -: -0.34
    subjunctive_after_until  | imperfect suffixed: -0.12
    subjunctive_after_until  | perfect -: -0.15
    subjunctive_after_until  | perfect suffixed: -0.17
    teens  | numeral construct: -0.25
    time_and_place  | adjective definite: 0.27
    time_and_place  | adjective indefinite: 0.29
    time_and_place  | noun construct: -0.44
    time_and_place  | noun definite: -0.12
    time_and_place  | numeral construct: 0.32
    time_and_place  | numeral definite: -0.1
    time_and_place  | numeral indefinite: 0.39
    time_and_place  | numeral suffixed: 0.3
    title_in_apposition  | adjective construct: -0.1
    title_in_apposition  | adjective indefinite: 0.14
    title_in_apposition  | adjective suffixed: 0.09
    title_in_apposition  | noun construct: -0.08
    title_in_apposition  | noun definite: -0.17
    title_in_apposition  | noun indefinite: 0.12
    title_in_apposition  | noun suffixed: 0.24
    title_in_apposition  | numeral construct: -0.07
    title_in_apposition  | numeral indefinite: 0.1
    topic  | adjective definite: 0.34
    topic  | adjective indefinite: 0.3
    topic  | adjective suffixed: -0.07
    topic  | demonstrative definite: -0.29
    topic  | name definite: -0.14
    topic  | noun definite: -0.2
    topic  | noun indefinite: 0.14
    topic  | noun suffixed: -0.08
    topic  | relative definite: 0.08
    topic_after_phrase  | adjective construct: -0.07
    topic_after_phrase  | adjective definite: 0.2
    topic_after_phrase  | adjective indefinite: 0.41
    topic_after_phrase  | name construct: 0.07
    topic_after_phrase  | name definite: -0.14
    topic_after_phrase  | noun construct: 0.3
    topic_after_phrase  | noun indefinite: -0.45
    topic_after_phrase  | noun suffixed: 0.19
    topic_after_phrase  | numeral construct: -0.19
    topic_after_phrase  | numeral indefinite: -0.17
    topic_of_quotation  | demonstrative definite: -0.07
    topic_of_quotation  | name definite: 0.08
    topic_of_quotation  | noun indefinite: 0.09
    topic_with_conjunction  | adjective construct: -0.12
    topic_with_conjunction  | adjective indefinite: 0.31
    topic_with_conjunction  | adjective suffixed: 0.12
    topic_with_conjunction  | demonstrative definite: -0.37
    topic_with_conjunction  | name construct: -0.14
    topic_with_conjunction  | name definite: -0.14
    topic_with_conjunction  | noun construct: 0.08
    topic_with_conjunction  | noun definite: -0.1
    topic_with_conjunction  | noun indefinite: 0.45
    topic_with_conjunction  | numeral construct: -0.11
    unnamed_subject  | imperfect -: 0.1
    unnamed_subject  | perfect -: 0.08
    unnamed_subject_after_noun  | imperfect -: 0.26
    unnamed_subject_after_noun  | imperfect suffixed: 0.09
    verb_after_when  | imperfect -: 0.14
    verb_as_predicate  | imperfect suffixed: -0.22
    verb_as_predicate  | perfect -: 0.1
    verb_as_predicate  | perfect suffixed: 0.14
    verb_of_condition  | imperfect -: -0.11
    vocative  | noun construct: -0.6
    vocative  | noun indefinite: 0.33
    vocative  | noun suffixed: 0.17
    without  | adjective indefinite: 0.11
    without  | noun construct: 0.22
    without  | noun indefinite: -0.6
  need:
    no_condition: 0.39
    no_object: -0.07
    no_predicate_of_inna: -0.1
    no_subject_of_passive: 0.75
    open_name: -0.15
    stray_name: 0.27
  paid:
    dependent Case: -0.63
    dependent Gender: -0.22
    dependent Mood: 0.11
    dependent Number: -0.65
    head Case: -0.64
    head Number: -0.28
  paid by:
    adjective dependent Case: -0.93
    adjective dependent Gender: -0.66
    adjective dependent Number: 0.21
    adjective dependent spelling: -1.1
    adjective head Case: 0.27
    adjective head Gender: 0.32
    adjective head spelling: -0.16
    adjective_after_name dependent spelling: 0.18
    adjective_after_name head Case: 0.11
    adjective_as_predicate dependent Case: 0.23
    adjective_as_predicate dependent Gender: 0.76
    adjective_as_predicate dependent Number: -0.52
    adjective_as_predicate dependent spelling: -0.62
    adjective_as_predicate head Gender: -0.12
    adjective_as_predicate head Number: -0.16
    adjective_as_predicate head spelling: 0.5
    adjective_of_adverb dependent Case: 0.49
    adjective_of_adverb dependent spelling: 0.54
    adjective_of_adverb head spelling: 1.31
    adjective_of_construct dependent Case: -0.88
    adjective_of_construct dependent Gender: -0.27
    adjective_of_construct dependent Number: 0.22
    adjective_of_construct dependent spelling: -0.67
    adjective_of_construct head Case: -0.49
    adjective_of_construct head spelling: -0.87
    adjective_of_kana dependent Case: -0.11
    adjective_of_kana dependent Gender: 0.14
    adjective_of_kana dependent spelling: 0.22
    adjective_of_kana head Gender: 0.27
    adjective_of_kana head spelling: 0.23
    adverbial_construct dependent Case: 0.73
    adverbial_construct dependent spelling: 0.22
    alternative dependent spelling: -2.08
    alternative head spelling: -2.39
    answer_of_condition dependent Mood: 0.13
    answer_of_condition head spelling: -0.22
    apposition dependent Gender: 0.23
    apposition dependent spelling: -0.11
    apposition head Case: 0.24
    apposition head spelling: 0.1
    clause_as_subject dependent spelling: -0.22
    clause_as_subject head spelling: -1.2
    condition dependent Mood: 0.13
    construct dependent Case: -0.18
    construct dependent spelling: -0.77
    construct head spelling: 0.25
    construct_with_adjective dependent Case: -0.4
    construct_with_clause dependent spelling: 0.28
    construct_with_clause head spelling: 0.71
    coordinated_verb dependent spelling: 0.53
    coordinated_verb head spelling: -0.2
    coordination dependent Case: -0.75
    coordination dependent Gender: -0.74
    coordination dependent spelling: -1.88
    coordination head Case: 0.77
    coordination head Gender: -0.5
    coordination head spelling: -0.2
    coordination_after_particle dependent Case: -0.41
    coordination_after_particle dependent Gender: 0.15
    coordination_after_particle dependent spelling: 0.7
    coordination_after_particle head Case: 0.14
    coordination_after_particle head Gender: -0.12
    coordination_after_particle head spelling: 0.6
    counted_after_digits dependent Case: -0.41
    counted_plural head Gender: 0.59
    counted_plural head spelling: -0.13
    counted_singular dependent Case: 0.11
    counted_singular dependent spelling: -0.58
    counted_singular head spelling: -0.31
    demonstrative dependent Case: -0.37
    demonstrative dependent Gender: -0.39
    demonstrative dependent spelling: -0.76
    demonstrative head Gender: -0.55
    demonstrative head Number: -0.23
    demonstrative head spelling: -1.12
    demonstrative_of_time head spelling: 0.63
    denial dependent spelling: 0.23
    denial head spelling: 0.56
    distant_adjective dependent Case: -0.66
    distant_adjective dependent Number: -0.18
    distant_adjective dependent spelling: -0.75
    distant_adjective head Case: 0.2
    distant_adjective head spelling: -0.82
    exception dependent Case: 0.17
    exception dependent spelling: -0.12
    exception head spelling: 0.65
    free_relative dependent spelling: 0.4
    inna_after_saying dependent spelling: -0.21
    inna_after_saying head spelling: 0.43
    inna_opens_clause dependent spelling: -4.23
    joined_particle_of_mood dependent spelling: -1.76
    joined_preposition dependent spelling: -0.88
    jussive dependent Mood: -0.7
    jussive dependent spelling: 0.23
    late_demonstrative dependent Gender: -0.31
    late_demonstrative head spelling: -0.77
    late_noun_of_inna dependent Case: 0.19
    late_noun_of_inna dependent spelling: 0.62
    late_noun_of_inna head spelling: -0.36
    late_topic dependent Case: 0.44
    late_topic dependent spelling: -0.13
    late_topic head spelling: -0.1
    manner dependent Case: -0.1
    manner dependent spelling: -0.42
    name_in_apposition dependent Case: 0.14
    name_in_apposition dependent spelling: 0.13
    name_in_apposition head Case: 0.1
    name_in_apposition head spelling: -0.3
    namely head spelling: -1.1
    noun_as_adjective dependent Case: 0.43
    noun_as_adjective dependent spelling: -0.47
    noun_as_adjective head Case: 0.15
    noun_as_adjective head spelling: -0.41
    noun_of_inna dependent Case: 0.92
    noun_of_inna dependent spelling: 0.41
    noun_of_inna head spelling: -0.64
    numeral_as_adjective dependent Case: 0.36
    numeral_as_adjective head Case: 0.19
    numeral_as_adjective head spelling: -0.56
    object dependent Case: -0.42
    object dependent spelling: -1.01
    object head spelling: -0.24
    object_of_action dependent Case: 0.38
    object_of_action dependent spelling: -0.26
    object_of_action head spelling: 0.39
    object_of_any_verb dependent Case: -0.28
    object_of_any_verb dependent spelling: -0.9
    object_of_any_verb head spelling: 0.48
    only dependent Case: 0.24
    only dependent spelling: -0.33
    only head spelling: -0.76
    perfect_after_particle dependent spelling: 0.5
    perfect_after_particle head spelling: 2.32
    phrase_as_predicate dependent spelling: 0.8
    phrase_as_predicate head spelling: 1.23
    predicate dependent Case: -0.33
    predicate dependent spelling: 0.3
    predicate head spelling: -0.23
    predicate_after_clause dependent Case: 0.51
    predicate_after_clause dependent Gender: -0.51
    predicate_after_clause dependent Number: -0.59
    predicate_after_clause dependent spelling: 0.22
    predicate_after_clause head spelling: 0.11
    predicate_of_inna dependent Case: -0.39
    predicate_of_inna dependent spelling: -0.44
    predicate_of_inna head spelling: 1.08
    predicate_of_kana dependent Case: -0.77
    predicate_of_kana dependent spelling: -0.89
    predicate_of_kana head spelling: 2.17
    preposition dependent Case: 1.39
    preposition dependent spelling: -0.6
    preposition head spelling: 2.22
    preposition_with_clause dependent spelling: -0.37
    preposition_with_clause head spelling: 1.0
    prohibition dependent Mood: -0.56
    prohibition dependent spelling: -0.48
    prohibition_of_others dependent Mood: 0.13
    qualified_adjective dependent spelling: 0.46
    qualifier dependent Case: 0.31
    qualifier dependent spelling: 0.22
    qualifier head Case: -1.21
    qualifier head spelling: 0.51
    relative dependent Case: -0.46
    relative dependent Number: 0.19
    relative dependent spelling: -0.79
    relative head Case: 0.14
    relative head Gender: -0.21
    relative_as_subject dependent Gender: 0.41
    relative_as_subject head Gender: 0.35
    relative_as_subject head Number: 0.11
    relative_as_subject head spelling: -0.18
    said_of dependent Gender: -0.5
    said_of dependent Number: -0.33
    said_of head Number: -0.24
    said_of head spelling: 0.13
    same_subject dependent Gender: 0.85
    same_subject dependent spelling: -0.37
    same_subject head Gender: -0.52
    same_subject head spelling: -0.48
    second_object dependent Case: -0.27
    second_object dependent spelling: -0.39
    second_object head spelling: 0.52
    shared_genitive dependent spelling: -0.52
    specification dependent Case: 0.44
    specification dependent spelling: 0.29
    specification head spelling: 1.16
    subject dependent Case: -0.31
    subject dependent Gender: 0.27
    subject dependent spelling: -0.47
    subject head Gender: 0.7
    subject_after_object dependent Gender: 0.24
    subject_after_object dependent spelling: 0.1
    subject_after_object head Gender: 0.35
    subject_after_object head spelling: 0.43
    subject_before dependent Gender: -0.23
    subject_before dependent Number: 0.4
    subject_before head Gender: -0.54
    subject_before head Number: 0.16
    subject_before head spelling: 0.16
    subject_before_particle dependent Gender: 0.28
    subject_before_particle dependent spelling: -1.02
    subject_before_particle head spelling: -1.14
    subject_in_genitive dependent Gender: -0.17
    subject_in_genitive dependent Number: -0.22
    subject_in_genitive dependent spelling: -0.81
    subject_in_genitive head spelling: 0.79
    subject_in_inna dependent spelling: -0.14
    subject_in_inna head spelling: -1.8
    subject_of_masculine_verb dependent Case: 0.13
    subject_of_masculine_verb dependent spelling: -0.52
    subjunctive dependent Mood: 0.61
    subjunctive dependent spelling: 0.4
    subjunctive head spelling: -0.14
    subjunctive_after_until dependent Mood: 0.34
    subjunctive_after_until head spelling: 0.24
    teens head Gender: -0.14
    time_and_place dependent Case: 0.52
    title_in_apposition dependent Case: -0.12
    title_in_apposition dependent spelling: -0.62
    title_in_apposition head Case: -1.16
    title_in_apposition head spelling: -0.29
    topic dependent Case: -0.11
    topic dependent spelling: 0.34
    topic_after_phrase dependent Case: -0.49
    topic_after_phrase dependent spelling: 0.42
    topic_after_phrase head spelling: 0.63
    topic_of_quotation dependent spelling: 0.14
    topic_with_conjunction dependent Case: -0.25
    topic_with_conjunction dependent spelling: -1.23
    unnamed_subject_after_noun dependent spelling: 0.1
    verb_as_predicate dependent spelling: -0.16
    verb_as_predicate head spelling: 0.61
    verb_of_condition dependent spelling: 0.17
    verb_of_condition head spelling: 0.67
    vocative dependent Case: 0.45
    vocative dependent spelling: -0.61
    vocative head spelling: 0.11
  pair frame suffixed | tag Case state governed:
    '- + | - - - -': -0.22
    '- + | adjective Acc construct -': -0.22
    '- + | adjective Acc definite -': 0.13
    '- + | adjective Gen construct -': 0.15
    '- + | adjective Gen definite +': 0.14
    '- + | adjective Gen definite -': -0.25
    '- + | adjective Gen indefinite -': 0.23
    '- + | adjective Nom definite -': 0.07
    '- + | adjective Nom indefinite -': -0.28
    '- + | adverb - - -': 0.14
    '- + | coordinator - - -': -0.19
    '- + | demonstrative Acc definite -': 0.17
    '- + | demonstrative Gen definite -': -0.18
    '- + | demonstrative Nom definite -': -0.13
    '- + | digits - - -': -0.1
    '- + | imperfect - - -': 0.09
    '- + | inna - - -': 0.31
    '- + | inna - suffixed +': 0.08
    '- + | kana - - -': 0.1
    '- + | name - definite -': 0.23
    '- + | noun - construct -': 0.11
    '- + | noun - indefinite -': -0.11
    '- + | noun Acc construct -': -0.08
    '- + | noun Acc definite -': 0.13
    '- + | noun Acc indefinite +': 0.29
    '- + | noun Acc indefinite -': 0.07
    '- + | noun Acc suffixed -': -0.2
    '- + | noun Gen construct +': 0.09
    '- + | noun Gen construct -': -0.15
    '- + | noun Gen definite +': 0.08
    '- + | noun Gen indefinite +': -0.44
    '- + | noun Gen indefinite -': 1.02
    '- + | noun Gen suffixed -': 0.09
    '- + | noun Nom construct -': -0.15
    '- + | noun Nom definite -': -0.36
    '- + | noun Nom indefinite +': 0.15
    '- + | noun Nom indefinite -': -0.38
    '- + | noun Nom suffixed -': 0.19
    '- + | numeral Acc construct -': 0.14
    '- + | numeral Acc definite -': -0.08
    '- + | numeral Acc indefinite -': 0.1
    '- + | numeral Gen definite -': -0.07
    '- + | numeral Nom construct -': -0.28
    '- + | numeral Nom definite -': 0.09
    '- + | numeral Nom indefinite -': -0.18
    '- + | perfect - - -': -0.18
    '- + | preposition - - -': -0.1
    '- + | preposition - suffixed -': 0.1
    '- + | punctuation - - -': -0.12
    '- - | - - - -': -0.31
    '- - | - - suffixed -': -0.11
    '- - | adjective - definite -': -0.12
    '- - | adjective - indefinite -': 0.1
    '- - | adjective Acc suffixed -': 0.12
    '- - | adjective Gen construct +': -0.15
    '- - | adjective Gen construct -': 0.1
    '- - | adjective Gen definite -': -0.13
    '- - | adjective Gen indefinite +': 0.28
    '- - | adjective Gen suffixed -': 0.12
    '- - | adjective Nom definite -': 0.1
    '- - | adjective Nom suffixed -': -0.12
    '- - | adverb - - -': 0.1
    '- - | coordinator - - -': 0.14
    '- - | demonstrative Gen definite +': -0.32
    '- - | demonstrative Gen definite -': 0.09
    '- - | demonstrative Nom definite +': 0.11
    '- - | demonstrative Nom definite -': 0.15
    '- - | free_relative - - +': 0.21
    '- - | imperative - suffixed -': -0.1
    '- - | inna - - +': -0.12
    '- - | inna - - -': -0.19
    '- - | inna - suffixed -': 0.1
    '- - | kana - - -': -0.35
    '- - | name - construct -': 0.14
    '- - | name - definite -': -0.28
    '- - | name Acc definite -': 0.07
    '- - | name Gen construct +': 0.18
    '- - | name Nom construct -': 0.2
    '- - | name Nom definite -': 0.07
    '- - | noun Acc construct -': -0.32
    '- - | noun Acc definite +': 0.07
    '- - | noun Acc definite -': 0.18
    '- - | noun Acc indefinite +': 0.57
    '- - | noun Acc indefinite -': -0.18
    '- - | noun Gen construct +': -0.18
    '- - | noun Gen definite +': -0.28
    '- - | noun Gen definite -': -0.08
    '- - | noun Gen indefinite -': 0.23
    '- - | noun Gen suffixed +': 0.11
    '- - | noun Nom definite +': 0.13
    '- - | noun Nom definite -': 0.38
    '- - | noun Nom indefinite +': 0.57
    '- - | noun Nom indefinite -': -0.21
    '- - | noun Nom suffixed -': -0.16
    '- - | numeral Acc construct -': -0.16
    '- - | numeral Acc definite -': 0.23
    '- - | numeral Acc indefinite -': 0.12
    '- - | numeral Acc suffixed -': 0.15
    '- - | numeral Gen definite +': -0.09
    '- - | numeral Gen definite -': -0.1
    '- - | numeral Gen indefinite +': -0.08
    '- - | numeral Gen indefinite -': 0.13
    '- - | numeral Gen suffixed +': 0.08
    '- - | numeral Nom construct -': -0.12
    '- - | numeral Nom indefinite -': 0.1
    '- - | numeral Nom suffixed -': -0.15
    '- - | perfect - suffixed -': -0.21
    '- - | preposition - - -': -0.11
    '- - | preposition - suffixed -': 0.07
    '- - | pronoun - definite -': -0.41
    '- - | punctuation - - -': -0.22
    impersonal + | adjective Nom indefinite -: -0.2
    impersonal + | imperfect - - -: -0.08
    impersonal + | imperfect - suffixed -: 0.12
    impersonal + | name - definite -: -0.08
    impersonal + | noun Acc indefinite -: 0.09
    impersonal + | noun Acc suffixed -: 0.12
    impersonal + | noun Nom construct -: -0.21
    impersonal + | noun Nom definite -: 0.12
    impersonal + | noun Nom indefinite -: -0.1
    impersonal + | noun Nom suffixed -: -0.23
    impersonal + | numeral Nom indefinite -: 0.13
    impersonal + | preposition - - -: 0.09
    impersonal + | preposition - suffixed -: -0.16
    impersonal - | - - - -: -0.13
    impersonal - | adjective Acc indefinite -: -0.43
    impersonal - | adjective Nom construct -: 0.08
    impersonal - | adjective Nom definite -: -0.07
    impersonal - | adjective Nom indefinite -: 0.13
    impersonal - | demonstrative Acc definite -: -0.14
    impersonal - | demonstrative Nom definite -: 0.07
    impersonal - | imperfect - - -: -0.07
    impersonal - | inna - - -: 0.15
    impersonal - | name - definite -: 0.09
    impersonal - | name Nom definite -: 0.16
    impersonal - | noun Acc construct -: 0.32
    impersonal - | noun Acc definite -: -0.15
    impersonal - | noun Acc indefinite -: 0.42
    impersonal - | noun Acc suffixed -: 0.53
    impersonal - | noun Gen construct +: 0.14
    impersonal - | noun Gen indefinite -: 0.09
    impersonal - | noun Nom construct -: -0.47
    impersonal - | noun Nom indefinite -: 0.3
    impersonal - | noun Nom suffixed -: -0.73
    impersonal - | perfect - - -: 0.08
    impersonal - | preposition - suffixed -: -0.13
    impersonal - | punctuation - - -: 0.11
    kana - | - - - -: 0.08
    kana - | adjective Acc construct -: -0.15
    kana - | adjective Acc indefinite -: -0.39
    kana - | adjective Gen construct -: -0.1
    kana - | adjective Nom construct -: 0.07
    kana - | adjective Nom indefinite -: 0.42
    kana - | demonstrative Acc definite -: 0.12
    kana - | demonstrative Nom definite -: -0.12
    kana - | free_relative - - -: -0.09
    kana - | imperative - - -: 0.15
    kana - | imperfect - - -: -0.4
    kana - | imperfect - suffixed -: -0.22
    kana - | kana - - -: 0.13
    kana - | name Nom definite -: -0.15
    kana - | noun Acc definite -: 0.33
    kana - | noun Acc indefinite -: -0.69
    kana - | noun Gen construct +: 0.15
    kana - | noun Gen construct -: 0.09
    kana - | noun Gen definite +: 0.1
    kana - | noun Gen indefinite +: 0.12
    kana - | noun Gen indefinite -: 0.08
    kana - | noun Nom construct -: -0.23
    kana - | noun Nom definite -: -0.43
    kana - | noun Nom indefinite -: 1.11
    kana - | noun Nom suffixed -: -0.17
    kana - | numeral Acc construct -: 0.1
    kana - | numeral Acc suffixed -: 0.08
    kana - | numeral Nom construct -: -0.1
    kana - | perfect - - -: -0.12
    kana - | perfect - suffixed -: 0.09
    kana - | preposition - suffixed -: 0.12
    measuring + | noun Nom construct -: 0.07
    measuring + | noun Nom definite -: 0.09
    measuring + | noun Nom indefinite -: 0.16
    measuring - | demonstrative Acc definite -: 0.16
    measuring - | digits - - -: 0.08
    measuring - | name Acc definite -: -0.24
    measuring - | name Gen definite +: 0.08
    measuring - | name Nom definite -: 0.15
    measuring - | noun Acc construct -: 0.1
    measuring - | noun Acc indefinite -: -0.23
    measuring - | noun Acc suffixed -: 0.34
    measuring - | noun Gen construct +: 0.08
    measuring - | noun Nom construct -: -0.2
    measuring - | noun Nom definite -: 0.14
    measuring - | noun Nom indefinite -: 0.52
    measuring - | noun Nom suffixed -: -0.28
    measuring - | numeral Acc construct -: -0.14
    measuring - | numeral Acc definite -: -0.24
    measuring - | numeral Acc indefinite -: -0.08
    measuring - | numeral Nom construct -: 0.14
    measuring - | numeral Nom definite -: 0.21
    measuring - | numeral Nom indefinite -: 0.12
    measuring - | perfect - suffixed -: -0.13
    measuring - | preposition - - -: 0.12
    passive - | - - - +: 0.07
    passive - | adjective Gen construct +: -0.07
    passive - | adjective Gen definite +: -0.21
    passive - | adjective Nom definite -: -0.18
    passive - | adjective Nom indefinite -: -0.36
    passive - | coordinator - - -: -0.32
    passive - | demonstrative Gen definite +: -0.08
    passive - | demonstrative Nom definite -: -0.15
    passive - | digits - - -: 0.14
    passive - | free_relative - - +: -0.14
    passive - | free_relative - - -: 0.19
    passive - | imperfect - - -: 0.14
    passive - | imperfect - suffixed -: 0.17
    passive - | inna - suffixed -: 0.23
    passive - | kana - - -: -0.08
    passive - | name - definite -: 0.35
    passive - | name Acc definite -: -0.08
    passive - | name Gen definite +: 0.09
    passive - | name Nom construct -: 0.26
    passive - | name Nom definite -: 0.17
    passive - | noun Acc construct -: -0.28
    passive - | noun Gen construct +: -0.28
    passive - | noun Gen construct -: 0.09
    passive - | noun Gen definite +: -0.3
    passive - | noun Gen indefinite +: -0.08
    passive - | noun Gen indefinite -: 0.14
    passive - | noun Gen suffixed +: -0.08
    passive - | noun Nom construct -: 0.49
    passive - | noun Nom indefinite -: -0.18
    passive - | numeral Acc construct -: 0.09
    passive - | numeral Acc definite -: -0.14
    passive - | numeral Gen construct +: -0.23
    passive - | numeral Nom construct -: 0.07
    passive - | numeral Nom indefinite -: -0.07
    passive - | numeral Nom suffixed -: 0.09
    passive - | perfect - - -: -0.35
    passive - | perfect - suffixed -: 0.07
    passive - | pronoun - definite -: 0.07
    passive - | punctuation - - -: -0.3
    reporting + | - - - -: 0.23
    reporting + | adjective Acc construct -: 0.07
    reporting + | adjective Nom indefinite -: -0.12
    reporting + | adverb - - -: 0.09
    reporting + | demonstrative Nom definite -: 0.23
    reporting + | free_relative - - -: -0.15
    reporting + | name Nom definite -: 0.07
    reporting + | noun Acc construct -: 0.29
    reporting + | noun Acc definite -: 0.09
    reporting + | noun Nom construct -: -0.2
    reporting + | noun Nom definite -: 0.23
    reporting + | noun Nom indefinite -: 0.44
    reporting + | numeral Acc indefinite -: 0.09
    reporting + | numeral Nom indefinite -: -0.09
    reporting + | preposition - - -: 0.25
    reporting + | punctuation - - -: 0.18
    reporting - | adjective Acc definite -: 0.2
    reporting - | adjective Acc indefinite -: 0.3
    reporting - | adjective Acc suffixed -: 0.09
    reporting - | adjective Gen definite +: 0.11
    reporting - | adjective Nom construct -: -0.09
    reporting - | adverb - - -: -0.12
    reporting - | free_relative - - -: -0.19
    reporting - | imperfect - - -: 0.09
    reporting - | inna - - +: 0.07
    reporting - | inna - - -: -0.52
    reporting - | inna - suffixed -: -0.28
    reporting - | name - definite -: -0.15
    reporting - | name Acc definite -: -0.27
    reporting - | name Gen definite +: -0.09
    reporting - | name Gen definite -: -0.1
    reporting - | name Nom definite -: -0.24
    reporting - | noun Acc definite -: -0.45
    reporting - | noun Acc indefinite -: -0.1
    reporting - | noun Acc suffixed -: -0.14
    reporting - | noun Gen construct +: 0.21
    reporting - | noun Gen definite +: -0.07
    reporting - | noun Gen indefinite -: -0.09
    reporting - | noun Nom construct -: -0.25
    reporting - | noun Nom definite -: -0.12
    reporting - | noun Nom suffixed -: 0.41
    reporting - | numeral Acc construct -: 0.09
    reporting - | numeral Nom construct -: -0.12
    reporting - | perfect - - -: 0.15
    reporting - | perfect - suffixed -: 0.07
    reporting - | preposition - - -: 0.09
    reporting - | preposition - suffixed -: -0.4
    reporting - | punctuation - - -: -0.07
    saying + | adjective Acc indefinite -: 0.09
    saying + | adjective Nom indefinite -: -0.09
    saying + | inna - - -: 0.09
    saying + | name Nom definite -: -0.11
    saying + | noun Nom suffixed -: 0.08
    saying + | preposition - - -: 0.15
    saying + | punctuation - - -: 0.1
    saying - | - - - -: 0.08
    saying - | adjective Nom definite -: -0.07
    saying - | demonstrative Acc definite -: -0.1
    saying - | demonstrative Nom definite -: 0.12
    saying - | name - definite -: -0.09
    saying - | name Acc definite -: 0.09
    saying - | name Nom definite -: -0.21
    saying - | noun Acc definite -: 0.21
    saying - | noun Acc indefinite -: 0.32
    saying - | noun Acc suffixed -: -0.18
    saying - | noun Gen construct +: 0.2
    saying - | noun Nom construct -: 0.17
    saying - | noun Nom definite -: -0.08
    saying - | noun Nom indefinite -: -0.41
    saying - | noun Nom suffixed -: 0.14
    saying - | perfect - - -: 0.09
    saying - | perfect - suffixed -: -0.07
    saying - | punctuation - - -: 0.1
    seldom_transitive + | adjective Acc indefinite -: -0.22
    seldom_transitive + | demonstrative Nom definite -: 0.09
    seldom_transitive + | name Nom definite -: 0.08
    seldom_transitive + | noun Acc construct -: -0.11
    seldom_transitive + | noun Acc indefinite -: 0.21
    seldom_transitive + | noun Nom construct -: 0.18
    seldom_transitive + | noun Nom definite -: 0.24
    seldom_transitive + | noun Nom indefinite -: -0.22
    seldom_transitive + | preposition - suffixed -: 0.17
    seldom_transitive + | punctuation - - -: 0.08
    seldom_transitive - | adjective Acc indefinite -: -0.57
    seldom_transitive - | adjective Gen construct -: 0.14
    seldom_transitive - | adjective Gen definite -: 0.12
    seldom_transitive - | adjective Nom construct -: -0.18
    seldom_transitive - | adjective Nom definite -: -0.12
    seldom_transitive - | adjective Nom indefinite -: 0.35
    seldom_transitive - | demonstrative Acc definite -: 0.14
    seldom_transitive - | demonstrative Gen definite +: 0.15
    seldom_transitive - | demonstrative Gen definite -: 0.17
    seldom_transitive - | demonstrative Nom definite -: -0.27
    seldom_transitive - | imperfect - - -: -0.3
    seldom_transitive - | inna - - -: 0.09
    seldom_transitive - | inna - suffixed -: 0.08
    seldom_transitive - | name - definite -: -0.12
    seldom_transitive - | name Nom construct -: -0.12
    seldom_transitive - | noun - definite -: 0.07
    seldom_transitive - | noun Acc construct -: 0.12
    seldom_transitive - | noun Acc definite -: 0.13
    seldom_transitive - | noun Acc indefinite +: 0.07
    seldom_transitive - | noun Acc suffixed -: 0.2
    seldom_transitive - | noun Gen construct +: -0.32
    seldom_transitive - | noun Gen construct -: 0.14
    seldom_transitive - | noun Gen definite +: -0.1
    seldom_transitive - | noun Gen definite -: 0.29
    seldom_transitive - | noun Gen suffixed -: 0.09
    seldom_transitive - | noun Nom definite -: -0.14
    seldom_transitive - | noun Nom indefinite -: -0.34
    seldom_transitive - | noun Nom suffixed -: -0.15
    seldom_transitive - | numeral Acc construct -: -0.09
    seldom_transitive - | numeral Acc indefinite -: -0.11
    seldom_transitive - | numeral Nom construct -: 0.15
    seldom_transitive - | perfect - - -: 0.12
    seldom_transitive - | preposition - - -: -0.43
    seldom_transitive - | preposition - suffixed -: -0.57
    seldom_transitive - | relative - definite -: -0.07
    takes_object + | - - - -: -0.11
    takes_object + | adjective Acc indefinite -: 0.12
    takes_object + | adjective Gen definite -: -0.07
    takes_object + | adjective Gen indefinite +: 0.15
    takes_object + | adjective Gen indefinite -: 0.07
    takes_object + | adjective Nom indefinite -: 0.16
    takes_object + | adverb - - -: -0.09
    takes_object + | coordinator - - -: -0.17
    takes_object + | digits - - -: 0.24
    takes_object + | imperfect - suffixed -: -0.09
    takes_object + | inna - suffixed +: -0.12
    takes_object + | kana - - -: 0.09
    takes_object + | name - definite -: 0.07
    takes_object + | name Gen definite -: 0.13
    takes_object + | name Nom construct -: -0.17
    takes_object + | name Nom definite -: -0.08
    takes_object + | noun Acc definite -: 0.15
    takes_object + | noun Acc indefinite -: 0.12
    takes_object + | noun Gen construct -: 0.09
    takes_object + | noun Gen definite -: 0.13
    takes_object + | noun Gen indefinite -: 0.27
    takes_object + | noun Nom construct -: 0.22
    takes_object + | noun Nom definite -: -0.48
    takes_object + | noun Nom indefinite -: -0.61
    takes_object + | noun Nom suffixed -: 0.14
    takes_object + | numeral Acc construct -: -0.12
    takes_object + | numeral Nom construct -: 0.1
    takes_object + | numeral Nom indefinite -: -0.09
    takes_object + | perfect - suffixed -: 0.16
    takes_object + | preposition - - -: -0.24
    takes_object + | punctuation - - -: -0.18
    takes_object - | - - - +: -0.07
    takes_object - | - - - -: 0.38
    takes_object - | adjective Acc construct -: -0.07
    takes_object - | adjective Acc indefinite -: 0.48
    takes_object - | adjective Acc suffixed -: -0.07
    takes_object - | adjective Gen construct +: 0.12
    takes_object - | adjective Gen definite +: 0.13
    takes_object - | adjective Gen definite -: -0.23
    takes_object - | adjective Gen indefinite +: 0.07
    takes_object - | adjective Nom definite -: -0.22
    takes_object - | adjective Nom indefinite -: 0.2
    takes_object - | adjective Nom suffixed -: 0.09
    takes_object - | adverb - - -: -0.15
    takes_object - | coordinator - - -: 0.39
    takes_object - | demonstrative Acc definite -: -0.07
    takes_object - | demonstrative Nom definite +: 0.07
    takes_object - | demonstrative Nom definite -: -0.11
    takes_object - | digits - - -: -0.26
    takes_object - | free_relative - - +: -0.1
    takes_object - | free_relative - - -: 0.12
    takes_object - | imperative - - -: -0.21
    takes_object - | imperfect - - -: 0.32
    takes_object - | inna - - -: 0.31
    takes_object - | kana - - -: 0.18
    takes_object - | name - definite -: -0.38
    takes_object - | name Acc construct -: 0.1
    takes_object - | name Acc definite -: 0.17
    takes_object - | name Gen definite -: 0.08
    takes_object - | name Nom construct -: -0.35
    takes_object - | name Nom definite -: -0.1
    takes_object - | noun Acc definite -: -0.34
    takes_object - | noun Acc indefinite -: -0.23
    takes_object - | noun Acc suffixed -: -0.39
    takes_object - | noun Gen construct +: 0.09
    takes_object - | noun Gen construct -: -0.34
    takes_object - | noun Gen definite +: 0.29
    takes_object - | noun Gen definite -: 0.07
    takes_object - | noun Gen indefinite +: 0.1
    takes_object - | noun Gen suffixed +: -0.12
    takes_object - | noun Gen suffixed -: -0.16
    takes_object - | noun Nom definite -: 0.09
    takes_object - | noun Nom indefinite +: 0.08
    takes_object - | noun Nom indefinite -: 0.36
    takes_object - | noun Nom suffixed -: 0.49
    takes_object - | numeral Acc indefinite -: -0.14
    takes_object - | numeral Acc suffixed -: 0.1
    takes_object - | numeral Gen construct +: 0.15
    takes_object - | numeral Gen indefinite +: 0.11
    takes_object - | numeral Nom construct -: -0.08
    takes_object - | numeral Nom indefinite -: 0.26
    takes_object - | numeral Nom suffixed -: -0.18
    takes_object - | perfect - - -: 0.36
    takes_object - | preposition - - -: 0.32
    takes_object - | preposition - suffixed -: 0.24
    takes_object - | pronoun - definite -: 0.12
    takes_object - | punctuation - - -: 0.34
    takes_object - | relative - definite -: 0.07
    two_objects + | adjective Nom definite -: -0.07
    two_objects + | adjective Nom indefinite -: -0.15
    two_objects + | demonstrative Acc definite -: -0.09
    two_objects + | demonstrative Nom definite -: -0.25
    two_objects + | free_relative - - -: 0.15
    two_objects + | imperfect - - -: -0.11
    two_objects + | inna - - -: -0.2
    two_objects + | name Nom definite -: 0.08
    two_objects + | noun Acc construct -: -0.3
    two_objects + | noun Acc definite -: -0.27
    two_objects + | noun Acc indefinite -: -0.65
    two_objects + | noun Acc suffixed -: -0.24
    two_objects + | noun Gen definite +: -0.15
    two_objects + | noun Gen suffixed +: -0.17
    two_objects + | noun Nom construct -: -0.14
    two_objects + | noun Nom definite -: -0.15
    two_objects + | noun Nom indefinite -: 0.48
    two_objects + | numeral Nom indefinite -: -0.09
    two_objects + | perfect - - -: 0.1
    two_objects + | punctuation - - -: 0.13
    two_objects - | - - - -: 0.2
    two_objects - | adjective Acc definite -: -0.18
    two_objects - | adjective Acc indefinite -: 0.1
    two_objects - | adverb - - -: 0.24
    two_objects - | demonstrative Acc definite -: -0.1
    two_objects - | demonstrative Nom definite -: 0.13
    two_objects - | free_relative - - -: -0.08
    two_objects - | imperfect - - -: 0.1
    two_objects - | inna - - -: 0.36
    two_objects - | name - definite -: 0.19
    two_objects - | name Gen definite -: -0.09
    two_objects - | name Nom construct -: 0.08
    two_objects - | name Nom definite -: 0.25
    two_objects - | noun Acc indefinite -: 0.44
    two_objects - | noun Acc suffixed -: -0.26
    two_objects - | noun Gen definite +: 0.12
    two_objects - | noun Nom construct -: -0.07
    two_objects - | noun Nom definite -: -0.16
    two_objects - | noun Nom indefinite -: 0.32
    two_objects - | noun Nom suffixed -: 0.22
    two_objects - | numeral Acc indefinite -: -0.09
    two_objects - | preposition - - -: 0.11
    two_objects - | preposition - suffixed -: 0.27
  pair frame | particle:
    '- | -': 0.27
    '- | close': 0.1
    '- | comma': -0.27
    '- | dash': 0.1
    '- | few': -0.13
    '- | open': 0.1
    '- | quote': -0.29
    '- | stop': -0.3
    '- | year': -0.12
    '- | أَثْنَاءَ': 0.12
    '- | أَلَّا': 0.43
    '- | أَمَامَ': -0.32
    '- | أَمَّا': -0.13
    '- | أَنَا': -0.42
    '- | أَنَّ': 0.3
    '- | أَنْ': 0.17
    '- | أَنْتَ': -0.09
    '- | أَيْنَ': -0.09
    '- | إِذَا': -0.25
    '- | إِذَنْ': 0.23
    '- | إِلَى': 0.42
    '- | إِنَّ': -0.21
    '- | إِنْ': -0.1
    '- | الَّذِي': -0.07
    '- | بَيْدَ': -0.08
    '- | بَيْنَ': -0.07
    '- | بُعَيْدَ': 0.19
    '- | بِ': 0.34
    '- | تَحْتَ': 0.14
    '- | حَوَالَيْ': -0.16
    '- | خَلْفَ': -0.21
    '- | ذَا': 0.16
    '- | ذٰلِكَ': 0.12
    '- | سِوَى': -0.18
    '- | ضِدَّ': -0.07
    '- | ضِمْنَ': 0.12
    '- | عَلَى': -0.11
    '- | عَمَّا': -0.15
    '- | فَوْقَ': 0.11
    '- | قَدْ': -0.14
    '- | كَذٰلِكَ': 0.13
    '- | كَمْ': -0.12
    '- | كَيْفَ': 0.08
    '- | كِلَا': -0.18
    '- | لَا': -0.24
    '- | لَدَى': -0.31
    '- | لَمَّا': 0.12
    '- | لَمْ': -0.26
    '- | لَوْ': -0.14
    '- | لِ': 0.12
    '- | لِمَ': 0.11
    '- | لٰكِنَّ': -0.15
    '- | لٰكِنْ': -0.07
    '- | مَا': -0.11
    '- | مَاذَا': 0.08
    '- | مَنْ': 0.21
    '- | مَهْمَا': -0.07
    '- | مِنْ': -0.42
    '- | نَحْوَ': 0.41
    '- | هَلْ': -0.23
    '- | هُنَا': -0.14
    '- | هٰذَا': -0.07
    impersonal | quote: 0.12
    impersonal | أَلَّا: -0.14
    impersonal | أَنَّ: 0.12
    impersonal | أَنْ: -0.18
    impersonal | بَعْدَ: 0.12
    impersonal | بِ: -0.09
    impersonal | عَنْ: -0.11
    impersonal | فِي: -0.11
    impersonal | لَا: 0.16
    impersonal | لِ: -0.09
    impersonal | مِنْ: 0.08
    kana | بَعْدَ: -0.12
    kana | عَلَى: 0.09
    kana | فِي: -0.07
    kana | مَنْ: -0.09
    kana | مِنْ: 0.23
    measuring | -: 0.27
    measuring | number: -0.1
    measuring | tens: 0.18
    measuring | أَمَامَ: 0.27
    measuring | أَنَّ: 0.08
    measuring | بَيْنَ: -0.07
    measuring | ذٰلِكَ: 0.18
    measuring | مِنْ: 0.08
    measuring | نَحْوَ: -0.12
    passive | close: -0.09
    passive | comma: -0.17
    passive | open: -0.42
    passive | quote: 0.24
    passive | stop: 0.11
    passive | tens: 0.07
    passive | أَلَّا: -0.09
    passive | أَمَامَ: 0.18
    passive | أَنَّ: 0.2
    passive | أَوْ: -0.15
    passive | أَيْ: 0.1
    passive | إِلَى: -0.29
    passive | بَعْدَ: 0.14
    passive | ثُمَّ: -0.18
    passive | حَتَّى: 0.16
    passive | خِلَالَ: -0.17
    passive | ذٰلِكَ: -0.12
    passive | ضِمْنَ: -0.14
    passive | فِي: -0.17
    passive | لَوْ: -0.23
    passive | مَا: 0.09
    passive | مَتَى: 0.08
    passive | مَعَ: 0.21
    passive | مِمَّنْ: -0.07
    passive | مِنْ: -0.1
    passive | هُنَا: 0.08
    passive | هُنَاكَ: -0.09
    passive | هُوَ: 0.07
    passive | هٰذَا: -0.1
    reporting | -: -0.07
    reporting | comma: 0.28
    reporting | dash: -0.23
    reporting | open: 0.13
    reporting | quote: -0.23
    reporting | stop: 0.16
    reporting | أَمَامَ: 0.09
    reporting | أَنَّ: -0.57
    reporting | أَنْ: 0.15
    reporting | إِذَا: -0.07
    reporting | إِلَى: -0.13
    reporting | بَعْدَ: -0.28
    reporting | بِ: -0.11
    reporting | خِلَالَ: 0.07
    reporting | عَلَى: 0.22
    reporting | فِي: 0.34
    reporting | لِ: -0.31
    reporting | مَا: -0.15
    reporting | مَعَ: -0.22
    reporting | مَنْ: -0.25
    reporting | مِنْ: 0.15
    reporting | هُنَا: -0.08
    reporting | هٰذَا: 0.12
    saying | quote: 0.16
    saying | أَنْ: 0.11
    saying | إِنَّ: 0.09
    saying | عَنْ: 0.12
    saying | لِ: -0.08
    saying | مَعَ: 0.15
    seldom_transitive | stop: 0.08
    seldom_transitive | إِلَى: -0.1
    seldom_transitive | الَّذِي: -0.07
    seldom_transitive | بَعْدَ: -0.14
    seldom_transitive | عَلَى: -0.37
    seldom_transitive | فِي: -0.22
    seldom_transitive | لِ: 0.08
    seldom_transitive | مِنْ: -0.22
    seldom_transitive | هٰذَا: 0.14
    takes_object | -: 0.18
    takes_object | colon: -0.07
    takes_object | comma: 0.1
    takes_object | few: 0.08
    takes_object | open: 0.27
    takes_object | quote: -0.11
    takes_object | tens: -0.24
    takes_object | year: 0.12
    takes_object | أَمَامَ: -0.16
    takes_object | أَنَا: 0.08
    takes_object | أَنَّ: 0.11
    takes_object | أَنْ: -0.25
    takes_object | أَوْ: 0.07
    takes_object | أَيْ: 0.1
    takes_object | إِنْ: 0.33
    takes_object | الَّذِي: 0.07
    takes_object | بَعْدَ: 0.21
    takes_object | تَحْتَ: -0.14
    takes_object | ثُمَّ: 0.09
    takes_object | حَوْلَ: 0.08
    takes_object | خِلَالَ: 0.09
    takes_object | دُونَ: -0.07
    takes_object | ذٰلِكَ: -0.17
    takes_object | ضِمْنَ: 0.14
    takes_object | عَلَى: 0.3
    takes_object | فَوْقَ: -0.12
    takes_object | فِي: 0.14
    takes_object | قَلَّمَا: 0.09
    takes_object | لَدَى: 0.11
    takes_object | لَمْ: 0.07
    takes_object | لِأَنَّ: -0.12
    takes_object | مَاذَا: -0.08
    takes_object | مَعَ: -0.1
    takes_object | مَنْ: 0.12
    takes_object | مِنْ: 0.15
    takes_object | نَحْوَ: 0.07
    takes_object | هُنَاكَ: 0.09
    takes_object | هٰذَا: 0.15
    two_objects | -: -0.24
    two_objects | open: -0.07
    two_objects | quote: 0.17
    two_objects | أَنَّ: 0.12
    two_objects | إِذَا: 0.09
    two_objects | بَعْدَ: 0.14
    two_objects | ذٰلِكَ: -0.15
    two_objects | لِ: 0.16
    two_objects | مِنْ: -0.07
    two_objects | هٰذَا: -0.15
  pair particle pos suffixed | tag plain Case:
    '- - - | - + -': -0.14
    '- - - | - - -': 0.09
    '- - - | adjective + Acc': 0.21
    '- - - | adjective + Gen': -0.43
    '- - - | adjective + Nom': 0.34
    '- - - | adjective - Gen': 0.18
    '- - - | demonstrative + Acc': 0.21
    '- - - | demonstrative + Gen': -0.08
    '- - - | demonstrative + Nom': -0.13
    '- - - | free_relative + -': -0.45
    '- - - | imperative + -': -0.41
    '- - - | imperative - -': 0.26
    '- - - | imperfect + -': -0.17
    '- - - | imperfect - -': 0.2
    '- - - | inna + -': -0.21
    '- - - | inna - -': -0.13
    '- - - | kana + -': 0.09
    '- - - | kana - -': -0.08
    '- - - | name + -': 0.11
    '- - - | name + Acc': 0.39
    '- - - | name + Gen': 0.42
    '- - - | name + Nom': -0.22
    '- - - | name - Gen': 0.14
    '- - - | noun + Acc': 0.31
    '- - - | noun + Gen': -0.1
    '- - - | noun + Nom': -0.21
    '- - - | noun - Acc': -0.09
    '- - - | noun - Gen': 0.21
    '- - - | numeral + Acc': 0.3
    '- - - | numeral + Nom': -0.1
    '- - - | perfect + -': -0.18
    '- - - | perfect - -': -0.22
    '- - - | preposition + -': 0.44
    '- ADJ + | - + -': 0.1
    '- ADJ + | imperfect + -': -0.15
    '- ADJ + | inna - -': 0.12
    '- ADJ + | noun + Nom': -0.35
    '- ADJ + | noun - Gen': 0.1
    '- ADJ + | noun - Nom': 0.15
    '- ADJ + | punctuation + -': 0.1
    '- ADJ - | - + -': 0.12
    '- ADJ - | - - -': 0.33
    '- ADJ - | adjective + -': -0.15
    '- ADJ - | adjective + Gen': 0.11
    '- ADJ - | adjective - Acc': -0.07
    '- ADJ - | adjective - Gen': -0.1
    '- ADJ - | adjective - Nom': -0.15
    '- ADJ - | adverb + -': 0.09
    '- ADJ - | adverb - -': 0.08
    '- ADJ - | coordinator + -': 0.32
    '- ADJ - | demonstrative + Acc': -0.18
    '- ADJ - | demonstrative + Gen': 0.07
    '- ADJ - | demonstrative + Nom': 0.12
    '- ADJ - | demonstrative - Gen': -0.1
    '- ADJ - | demonstrative - Nom': 0.08
    '- ADJ - | digits + -': 0.1
    '- ADJ - | foreign + -': 0.08
    '- ADJ - | free_relative + -': 0.08
    '- ADJ - | free_relative - -': -0.17
    '- ADJ - | imperative + -': 0.29
    '- ADJ - | imperative - -': -0.23
    '- ADJ - | imperfect - -': -0.18
    '- ADJ - | inna + -': -0.18
    '- ADJ - | inna - -': -0.18
    '- ADJ - | kana + -': 0.1
    '- ADJ - | kana - -': -0.07
    '- ADJ - | name + Nom': 0.2
    '- ADJ - | name - -': 0.11
    '- ADJ - | name - Acc': -0.18
    '- ADJ - | name - Gen': -0.07
    '- ADJ - | name - Nom': -0.1
    '- ADJ - | noun + Acc': -0.31
    '- ADJ - | noun + Gen': 0.07
    '- ADJ - | noun + Nom': 0.45
    '- ADJ - | noun - Acc': 0.17
    '- ADJ - | noun - Gen': -0.34
    '- ADJ - | numeral + Acc': -0.12
    '- ADJ - | numeral + Gen': 0.12
    '- ADJ - | numeral + Nom': 0.36
    '- ADJ - | perfect + -': 0.23
    '- ADJ - | preposition + -': -0.42
    '- ADJ - | preposition - -': -0.1
    '- ADJ - | punctuation + -': -0.13
    '- ADJ - | relative - -': -0.09
    '- ADV - | - + -': -0.28
    '- ADV - | adjective + Nom': -0.09
    '- ADV - | adjective - Gen': 0.08
    '- ADV - | coordinator + -': -0.11
    '- ADV - | demonstrative + Acc': -0.08
    '- ADV - | demonstrative - Gen': 0.07
    '- ADV - | digits + -': 0.14
    '- ADV - | free_relative + -': 0.08
    '- ADV - | imperative - -': -0.11
    '- ADV - | imperfect + -': 0.15
    '- ADV - | imperfect - -': -0.14
    '- ADV - | inna + -': 0.1
    '- ADV - | inna - -': 0.16
    '- ADV - | name + Acc': 0.09
    '- ADV - | name + Gen': -0.09
    '- ADV - | noun + Acc': -0.33
    '- ADV - | noun + Gen': 0.1
    '- ADV - | noun + Nom': 0.12
    '- ADV - | noun - Gen': 0.31
    '- ADV - | perfect + -': 0.35
    '- ADV - | preposition - -': 0.23
    '- ADV - | punctuation + -': -0.29
    '- INTJ - | imperfect + -': 0.09
    '- INTJ - | noun + Nom': -0.1
    '- NOUN + | - + -': -0.1
    '- NOUN + | - - -': -0.19
    '- NOUN + | adjective + Gen': -0.13
    '- NOUN + | adjective - Acc': -0.12
    '- NOUN + | adjective - Nom': 0.24
    '- NOUN + | adverb + -': 0.1
    '- NOUN + | coordinator + -': -0.12
    '- NOUN + | demonstrative + Gen': -0.12
    '- NOUN + | digits + -': -0.18
    '- NOUN + | free_relative + -': 0.15
    '- NOUN + | imperfect + -': 0.18
    '- NOUN + | inna + -': -0.1
    '- NOUN + | inna - -': 0.24
    '- NOUN + | kana - -': 0.13
    '- NOUN + | name + -': 0.13
    '- NOUN + | name + Gen': -0.18
    '- NOUN + | name + Nom': 0.07
    '- NOUN + | name - Acc': -0.07
    '- NOUN + | name - Gen': 0.07
    '- NOUN + | noun + Acc': -0.3
    '- NOUN + | noun + Nom': 0.24
    '- NOUN + | noun - Acc': -0.08
    '- NOUN + | noun - Gen': -0.29
    '- NOUN + | noun - Nom': 0.51
    '- NOUN + | numeral + Acc': -0.14
    '- NOUN + | numeral + Nom': -0.15
    '- NOUN + | perfect + -': 0.12
    '- NOUN + | perfect - -': -0.2
    '- NOUN + | pronoun - -': 0.07
    '- NOUN - | - + -': 0.21
    '- NOUN - | adjective + Gen': -0.08
    '- NOUN - | adjective + Nom': -0.21
    '- NOUN - | adjective - Acc': 0.2
    '- NOUN - | adverb - -': -0.1
    '- NOUN - | coordinator + -': 0.07
    '- NOUN - | demonstrative + Acc': 0.1
    '- NOUN - | demonstrative + Gen': -0.21
    '- NOUN - | demonstrative + Nom': 0.33
    '- NOUN - | demonstrative - Acc': 0.12
    '- NOUN - | demonstrative - Nom': -0.18
    '- NOUN - | digits + -': -0.34
    '- NOUN - | foreign + -': -0.08
    '- NOUN - | free_relative + -': 0.18
    '- NOUN - | free_relative - -': -0.14
    '- NOUN - | imperative + -': 0.17
    '- NOUN - | imperative - -': -0.41
    '- NOUN - | imperfect - -': 0.07
    '- NOUN - | inna - -': 0.08
    '- NOUN - | name + -': -0.07
    '- NOUN - | name + Acc': -0.1
    '- NOUN - | name + Gen': 0.07
    '- NOUN - | name + Nom': 0.07
    '- NOUN - | name - -': -0.09
    '- NOUN - | name - Acc': -0.08
    '- NOUN - | name - Gen': 0.12
    '- NOUN - | noun + Acc': -0.29
    '- NOUN - | noun + Gen': 0.09
    '- NOUN - | noun + Nom': 0.27
    '- NOUN - | noun - Acc': 0.27
    '- NOUN - | noun - Gen': -0.25
    '- NOUN - | numeral + Acc': 0.32
    '- NOUN - | numeral + Nom': -0.14
    '- NOUN - | numeral - Acc': -0.08
    '- NOUN - | numeral - Gen': 0.12
    '- NOUN - | numeral - Nom': -0.16
    '- NOUN - | perfect + -': 0.25
    '- NOUN - | preposition - -': -0.23
    '- NOUN - | pronoun + -': 0.07
    '- NOUN - | pronoun - -': -0.12
    '- NOUN - | relative + Acc': -0.11
    '- NOUN - | relative - -': 0.09
    '- NUM + | imperfect + -': 0.12
    '- NUM - | adjective + Acc': 0.28
    '- NUM - | adjective + Nom': 0.28
    '- NUM - | adjective - Gen': 0.09
    '- NUM - | adverb + -': -0.12
    '- NUM - | demonstrative + Gen': 0.11
    '- NUM - | imperative + -': -0.14
    '- NUM - | imperfect + -': 0.17
    '- NUM - | kana - -': -0.09
    '- NUM - | name + Gen': 0.07
    '- NUM - | noun + Acc': -0.39
    '- NUM - | noun + Gen': -0.34
    '- NUM - | noun + Nom': 0.39
    '- NUM - | noun - Acc': 0.16
    '- NUM - | noun - Nom': -0.23
    '- NUM - | numeral + Acc': -0.32
    '- NUM - | numeral + Gen': 0.08
    '- NUM - | numeral + Nom': 0.13
    '- NUM - | numeral - Acc': -0.15
    '- NUM - | numeral - Nom': 0.18
    '- NUM - | perfect + -': 0.09
    '- NUM - | perfect - -': -0.12
    '- NUM - | preposition - -': 0.08
    '- NUM - | pronoun - -': -0.22
    '- PROPN - | - + -': 0.14
    '- PROPN - | - - -': -0.14
    '- PROPN - | adjective + Acc': -0.19
    '- PROPN - | adjective + Gen': -0.2
    '- PROPN - | adjective + Nom': 0.15
    '- PROPN - | adjective - Acc': 0.15
    '- PROPN - | adjective - Nom': -0.15
    '- PROPN - | coordinator + -': 0.14
    '- PROPN - | demonstrative + Acc': -0.28
    '- PROPN - | demonstrative + Gen': 0.11
    '- PROPN - | demonstrative + Nom': 0.17
    '- PROPN - | free_relative - -': 0.16
    '- PROPN - | imperative + -': 0.09
    '- PROPN - | imperative - -': 0.12
    '- PROPN - | imperfect + -': 0.17
    '- PROPN - | imperfect - -': 0.18
    '- PROPN - | kana - -': -0.22
    '- PROPN - | name + -': -0.73
    '- PROPN - | name + Acc': -0.18
    '- PROPN - | name + Gen': -0.13
    '- PROPN - | name + Nom': 0.12
    '- PROPN - | name - -': -0.07
    '- PROPN - | name - Gen': -0.32
    '- PROPN - | name - Nom': 0.22
    '- PROPN - | noun + Acc': -0.46
    '- PROPN - | noun + Nom': 0.41
    '- PROPN - | noun - Acc': 0.33
    '- PROPN - | noun - Gen': -0.21
    '- PROPN - | noun - Nom': 0.1
    '- PROPN - | numeral + Acc': 0.27
    '- PROPN - | numeral + Gen': -0.13
    '- PROPN - | numeral - Gen': 0.15
    '- PROPN - | perfect + -': 0.35
    '- PROPN - | preposition + -': -0.07
    '- VERB + | - + -': -0.1
    '- VERB + | - - -': 0.18
    '- VERB + | adjective + Acc': 0.15
    '- VERB + | adjective + Gen': 0.12
    '- VERB + | adjective + Nom': -0.21
    '- VERB + | adjective - Nom': 0.12
    '- VERB + | adverb + -': -0.07
    '- VERB + | coordinator + -': -0.07
    '- VERB + | demonstrative + Acc': -0.12
    '- VERB + | digits + -': 0.24
    '- VERB + | free_relative + -': 0.21
    '- VERB + | free_relative - -': -0.15
    '- VERB + | imperfect - -': -0.13
    '- VERB + | inna - -': -0.23
    '- VERB + | kana + -': 0.09
    '- VERB + | name + -': 0.09
    '- VERB + | name + Nom': -0.11
    '- VERB + | noun + Gen': 0.62
    '- VERB + | noun + Nom': -0.32
    '- VERB + | noun - Acc': 0.13
    '- VERB + | noun - Gen': -0.13
    '- VERB + | noun - Nom': 0.21
    '- VERB + | perfect + -': 0.32
    '- VERB + | perfect - -': -0.15
    '- VERB + | preposition + -': -0.09
    '- VERB + | preposition - -': 0.26
    '- VERB + | pronoun - -': -0.12
    '- VERB + | punctuation + -': 0.17
    '- VERB - | - + -': -0.12
    '- VERB - | - - -': -0.08
    '- VERB - | adjective + Acc': -0.4
    '- VERB - | adjective + Gen': 0.14
    '- VERB - | adjective + Nom': 0.26
    '- VERB - | adjective - Nom': 0.08
    '- VERB - | adverb + -': -0.1
    '- VERB - | coordinator + -': -0.34
    '- VERB - | demonstrative + Acc': -0.14
    '- VERB - | demonstrative + Gen': 0.26
    '- VERB - | free_relative + -': 0.1
    '- VERB - | free_relative - -': -0.12
    '- VERB - | imperative + -': 0.23
    '- VERB - | inna + -': 0.15
    '- VERB - | inna - -': 0.07
    '- VERB - | kana + -': 0.17
    '- VERB - | kana - -': 0.14
    '- VERB - | name + -': 0.07
    '- VERB - | name + Acc': -0.07
    '- VERB - | name + Nom': -0.12
    '- VERB - | name - Gen': 0.21
    '- VERB - | name - Nom': 0.12
    '- VERB - | noun + -': 0.2
    '- VERB - | noun + Acc': -0.3
    '- VERB - | noun + Gen': 0.71
    '- VERB - | noun + Nom': -0.07
    '- VERB - | noun - Acc': 0.15
    '- VERB - | noun - Nom': 0.08
    '- VERB - | numeral + Acc': -0.38
    '- VERB - | numeral + Gen': 0.14
    '- VERB - | numeral + Nom': 0.17
    '- VERB - | numeral - Gen': -0.13
    '- VERB - | perfect + -': 0.22
    '- VERB - | perfect - -': 0.17
    '- VERB - | preposition + -': -0.22
    '- VERB - | preposition - -': 0.27
    '- VERB - | pronoun + -': 0.14
    '- VERB - | punctuation + -': -0.1
    '- VERB - | relative + -': 0.17
    '- X - | - + -': 0.18
    '- X - | name + -': -0.14
    '- X - | name + Gen': -0.26
    '- X - | preposition + -': 0.14
    '- X - | punctuation + -': 0.18
    close PUNCT - | - + -: -0.48
    close PUNCT - | - - -: -0.16
    close PUNCT - | adjective + Acc: -0.19
    close PUNCT - | adjective + Nom: 0.16
    close PUNCT - | adverb + -: 0.18
    close PUNCT - | imperfect + -: 0.11
    close PUNCT - | inna + -: 0.12
    close PUNCT - | name + -: 0.08
    close PUNCT - | name - -: 0.14
    close PUNCT - | name - Nom: 0.07
    close PUNCT - | noun + Acc: -0.2
    close PUNCT - | noun + Gen: 0.18
    close PUNCT - | noun - Gen: -0.09
    close PUNCT - | numeral + Acc: -0.07
    close PUNCT - | numeral + Nom: 0.07
    colon PUNCT - | - + -: -0.28
    colon PUNCT - | adjective + Acc: 0.25
    colon PUNCT - | adjective + Gen: 0.16
    colon PUNCT - | adjective + Nom: -0.13
    colon PUNCT - | free_relative + -: -0.24
    colon PUNCT - | free_relative - -: 0.13
    colon PUNCT - | imperative + -: -0.27
    colon PUNCT - | noun + Gen: 0.28
    colon PUNCT - | noun + Nom: -0.18
    colon PUNCT - | perfect + -: 0.3
    colon PUNCT - | perfect - -: -0.11
    colon PUNCT - | preposition + -: 0.24
    colon PUNCT - | preposition - -: -0.08
    comma PUNCT - | - + -: 0.21
    comma PUNCT - | - - -: -0.1
    comma PUNCT - | adjective + Acc: -0.77
    comma PUNCT - | adjective + Gen: 0.23
    comma PUNCT - | adjective + Nom: 0.49
    comma PUNCT - | adjective - Gen: 0.11
    comma PUNCT - | adverb + -: 0.14
    comma PUNCT - | demonstrative - Nom: -0.09
    comma PUNCT - | free_relative + -: 0.11
    comma PUNCT - | free_relative - -: 0.28
    comma PUNCT - | imperative + -: 0.11
    comma PUNCT - | inna + -: -0.12
    comma PUNCT - | inna - -: -0.17
    comma PUNCT - | name + Acc: 0.08
    comma PUNCT - | name + Nom: 0.07
    comma PUNCT - | name - Gen: 0.08
    comma PUNCT - | name - Nom: 0.1
    comma PUNCT - | noun + Acc: -0.52
    comma PUNCT - | noun + Gen: 0.29
    comma PUNCT - | noun + Nom: 0.3
    comma PUNCT - | noun - Gen: 0.47
    comma PUNCT - | noun - Nom: -0.41
    comma PUNCT - | numeral + Gen: -0.15
    comma PUNCT - | numeral + Nom: 0.07
    comma PUNCT - | perfect + -: -0.07
    comma PUNCT - | preposition + -: -0.15
    comma PUNCT - | preposition - -: -0.16
    comma PUNCT - | pronoun - -: -0.15
    dash PUNCT - | adjective + Gen: -0.21
    dash PUNCT - | imperative + -: 0.07
    dash PUNCT - | name + -: 0.14
    dash PUNCT - | name + Gen: 0.13
    dash PUNCT - | name + Nom: -0.17
    dash PUNCT - | noun + Acc: 0.63
    dash PUNCT - | noun + Gen: 0.17
    dash PUNCT - | noun + Nom: -0.38
    dash PUNCT - | noun - Nom: 0.09
    dash PUNCT - | perfect + -: -0.39
    dash PUNCT - | preposition + -: -0.08
    few NUM - | adjective + Gen: 0.12
    few NUM - | name + Gen: -0.11
    few NUM - | noun + Acc: 0.22
    few NUM - | noun + Gen: -0.33
    few NUM - | numeral + Acc: 0.08
    few NUM - | numeral + Gen: -0.12
    number NUM - | adjective + Gen: -0.07
    number NUM - | adjective + Nom: 0.15
    number NUM - | adverb + -: -0.09
    number NUM - | name + -: 0.16
    number NUM - | name + Gen: -0.12
    number NUM - | noun + Acc: 0.47
    number NUM - | noun + Gen: -0.35
    number NUM - | numeral + Acc: 0.33
    number NUM - | numeral + Gen: -0.34
    number NUM - | perfect + -: -0.13
    open PUNCT - | - - -: -0.08
    open PUNCT - | adjective + Acc: 0.3
    open PUNCT - | adjective + Gen: -0.26
    open PUNCT - | free_relative + -: 0.15
    open PUNCT - | free_relative - -: -0.15
    open PUNCT - | imperative - -: 0.07
    open PUNCT - | inna - -: 0.08
    open PUNCT - | name + -: -0.08
    open PUNCT - | name + Gen: -0.13
    open PUNCT - | name + Nom: 0.14
    open PUNCT - | noun + Acc: 0.42
    open PUNCT - | noun + Gen: -0.1
    open PUNCT - | noun + Nom: -0.17
    open PUNCT - | noun - Gen: -0.49
    open PUNCT - | noun - Nom: 0.3
    open PUNCT - | numeral + Acc: 0.14
    open PUNCT - | numeral + Nom: -0.14
    open PUNCT - | preposition + -: -0.15
    open PUNCT - | preposition - -: 0.15
    quote PUNCT - | - + -: 0.09
    quote PUNCT - | adjective + Acc: 0.32
    quote PUNCT - | adjective + Gen: 0.21
    quote PUNCT - | adjective + Nom: -0.28
    quote PUNCT - | adverb + -: 0.14
    quote PUNCT - | demonstrative + Acc: 0.15
    quote PUNCT - | demonstrative + Nom: -0.18
    quote PUNCT - | imperfect + -: -0.07
    quote PUNCT - | imperfect - -: 0.08
    quote PUNCT - | inna + -: -0.08
    quote PUNCT - | name + -: -0.19
    quote PUNCT - | name + Nom: 0.28
    quote PUNCT - | name - Gen: -0.22
    quote PUNCT - | noun + Acc: -0.12
    quote PUNCT - | noun + Gen: -0.13
    quote PUNCT - | noun + Nom: -0.15
    quote PUNCT - | noun - Acc: -0.07
    quote PUNCT - | noun - Gen: 0.17
    quote PUNCT - | perfect + -: 0.24
    quote PUNCT - | perfect - -: -0.12
    stop PUNCT - | - + -: -0.1
    stop PUNCT - | adjective + Acc: 0.09
    stop PUNCT - | adjective + Gen: -0.53
    stop PUNCT - | adjective + Nom: 0.07
    stop PUNCT - | inna + -: 0.08
    stop PUNCT - | name + Acc: 0.15
    stop PUNCT - | name + Gen: 0.24
    stop PUNCT - | name + Nom: -0.43
    stop PUNCT - | noun + Gen: 0.15
    stop PUNCT - | noun + Nom: 0.29
    stop PUNCT - | noun - Gen: -0.16
    stop PUNCT - | perfect + -: 0.1
    stop PUNCT - | perfect - -: 0.07
    stop PUNCT - | pronoun + -: -0.08
    tens NUM - | adjective + Acc: -0.18
    tens NUM - | adjective + Gen: 0.1
    tens NUM - | imperative + -: 0.07
    tens NUM - | name + -: 0.08
    tens NUM - | noun + -: -0.08
    tens NUM - | noun + Acc: -0.57
    tens NUM - | noun + Gen: 0.41
    tens NUM - | noun + Nom: 0.47
    tens NUM - | numeral + Acc: -0.64
    tens NUM - | numeral + Gen: 0.42
    tens NUM - | numeral + Nom: 0.18
    unit SYM - | adjective + Acc: 0.14
    unit SYM - | adjective + Nom: -0.14
    unit SYM - | free_relative + -: 0.11
    unit SYM - | preposition + -: -0.11
    year NUM - | adjective + Acc: -0.08
    year NUM - | adjective + Gen: 0.07
    year NUM - | adjective - Acc: -0.14
    year NUM - | name + Acc: -0.14
    year NUM - | name + Gen: 0.07
    year NUM - | name + Nom: 0.07
    year NUM - | noun + Acc: -0.3
    year NUM - | noun + Gen: 0.18
    year NUM - | noun + Nom: 0.08
    year NUM - | noun - Acc: 0.17
    year NUM - | noun - Nom: -0.12
    year NUM - | perfect + -: 0.07
    أَثْنَاءَ ADP - | noun + Gen: 0.12
    أَلَّا SCONJ - | imperfect + -: 0.29
    أَمَامَ ADP + | noun + Acc: 0.07
    أَمَامَ ADP + | noun + Nom: -0.09
    أَمَّا CCONJ - | - + -: -0.14
    أَمَّا CCONJ - | adjective + Gen: 0.08
    أَمَّا CCONJ - | adjective + Nom: -0.14
    أَمَّا CCONJ - | imperfect + -: 0.09
    أَمَّا CCONJ - | kana + -: 0.11
    أَمَّا CCONJ - | noun + Gen: 0.09
    أَمَّا CCONJ - | noun + Nom: -0.2
    أَمَّا CCONJ - | preposition + -: -0.15
    أَمْ CCONJ - | adjective + Acc: -0.16
    أَمْ CCONJ - | adjective + Gen: 0.08
    أَمْ CCONJ - | adjective + Nom: -0.15
    أَمْ CCONJ - | noun + Acc: 0.08
    أَمْ CCONJ - | noun + Gen: 0.1
    أَنَا PRON - | adjective + Acc: 0.08
    أَنَا PRON - | adjective + Nom: 0.14
    أَنَا PRON - | adverb + -: -0.11
    أَنَا PRON - | imperfect - -: -0.15
    أَنَا PRON - | name - Gen: 0.15
    أَنَا PRON - | name - Nom: -0.15
    أَنَا PRON - | noun + Acc: -0.32
    أَنَا PRON - | numeral + Nom: -0.08
    أَنَا PRON - | perfect - -: 0.09
    أَنَّ SCONJ + | adverb + -: 0.19
    أَنَّ SCONJ + | imperfect + -: 0.18
    أَنَّ SCONJ + | noun + Acc: 0.09
    أَنَّ SCONJ + | noun + Gen: 0.17
    أَنَّ SCONJ + | noun + Nom: -0.07
    أَنَّ SCONJ + | perfect + -: -0.58
    أَنَّ SCONJ - | - + -: -0.09
    أَنَّ SCONJ - | adjective + Acc: -0.07
    أَنَّ SCONJ - | adverb + -: -0.09
    أَنَّ SCONJ - | free_relative + -: -0.14
    أَنَّ SCONJ - | imperfect + -: 0.49
    أَنَّ SCONJ - | name + Acc: -0.07
    أَنَّ SCONJ - | noun + Gen: 0.13
    أَنَّ SCONJ - | noun + Nom: 0.13
    أَنَّ SCONJ - | noun - Gen: -0.3
    أَنَّ SCONJ - | perfect + -: 0.07
    أَنَّ SCONJ - | preposition + -: -0.17
    أَنْ SCONJ - | - + -: 0.09
    أَنْ SCONJ - | adverb + -: 0.13
    أَنْ SCONJ - | free_relative + -: 0.12
    أَنْ SCONJ - | imperfect + -: -0.45
    أَنْ SCONJ - | kana + -: -0.23
    أَنْ SCONJ - | noun - Gen: 0.12
    أَنْ SCONJ - | perfect + -: 0.24
    أَنْ SCONJ - | preposition + -: 0.17
    أَنْتَ PRON - | adjective + Acc: 0.07
    أَنْتَ PRON - | adjective + Nom: -0.07
    أَنْتَ PRON - | numeral + Acc: 0.08
    أَنْتَ PRON - | numeral + Nom: -0.08
    أَوْ CCONJ - | - + -: 0.14
    أَوْ CCONJ - | adjective + Acc: 0.14
    أَوْ CCONJ - | adjective + Gen: -0.39
    أَوْ CCONJ - | adjective + Nom: 0.16
    أَوْ CCONJ - | kana + -: 0.12
    أَوْ CCONJ - | name + Gen: -0.14
    أَوْ CCONJ - | name + Nom: 0.15
    أَوْ CCONJ - | noun + Gen: -0.44
    أَوْ CCONJ - | noun + Nom: 0.09
    أَوْ CCONJ - | numeral + Nom: -0.1
    أَوْ CCONJ - | perfect + -: 0.15
    أَوْ CCONJ - | perfect - -: 0.08
    أَوْ CCONJ - | preposition + -: 0.21
    أَيُّمَا PRON - | noun + Gen: -0.26
    أَيُّمَا PRON - | noun + Nom: 0.23
    أَيْ PART - | adjective + Gen: -0.29
    أَيْ PART - | adjective + Nom: 0.14
    أَيْ PART - | coordinator + -: -0.14
    أَيْ PART - | imperfect + -: 0.07
    أَيْ PART - | noun + Acc: 0.12
    أَيْ PART - | noun + Gen: -0.69
    أَيْ PART - | noun + Nom: 0.67
    أَيْ PART - | perfect + -: 0.29
    أَيْ PART - | preposition + -: 0.2
    أَيْ PART - | punctuation + -: -0.14
    إِذَا SCONJ - | imperfect + -: 0.12
    إِذَا SCONJ - | noun + Gen: 0.14
    إِذَا SCONJ - | perfect + -: -0.55
    إِذَا SCONJ - | preposition + -: 0.09
    إِذَا SCONJ - | pronoun + -: -0.09
    إِذَنْ PART - | noun + Nom: 0.17
    إِذَنْ PART - | pronoun + -: 0.09
    إِذْ SCONJ - | noun + Acc: 0.13
    إِذْ SCONJ - | noun + Nom: 0.17
    إِذْ SCONJ - | perfect + -: -0.32
    إِلَى ADP + | adjective + Acc: 0.12
    إِلَى ADP + | noun + Acc: 0.07
    إِلَى ADP + | noun - Gen: 0.14
    إِلَى ADP + | noun - Nom: -0.17
    إِلَى ADP + | pronoun + -: -0.08
    إِلَى ADP - | - + -: 0.21
    إِلَى ADP - | inna + -: -0.14
    إِلَى ADP - | name + Gen: 0.14
    إِلَى ADP - | noun + Acc: -0.14
    إِلَى ADP - | noun + Gen: -0.1
    إِلَى ADP - | preposition + -: -0.11
    إِلَّا PART - | adjective + Acc: 0.09
    إِلَّا PART - | adjective + Nom: -0.22
    إِلَّا PART - | name + Nom: 0.12
    إِلَّا PART - | noun + Acc: -0.07
    إِلَّا PART - | noun + Nom: 0.11
    إِلَّا PART - | noun - Acc: -0.09
    إِلَّا PART - | noun - Gen: -0.12
    إِلَّا PART - | perfect + -: 0.12
    إِلَّا PART - | pronoun - -: 0.11
    إِمَّا CCONJ - | adjective + Acc: 0.09
    إِمَّا CCONJ - | adjective + Nom: -0.12
    إِمَّا CCONJ - | name + Nom: -0.1
    إِمَّا CCONJ - | noun + Nom: 0.07
    إِنَّ SCONJ + | adjective + Acc: 0.13
    إِنَّ SCONJ + | adjective + Nom: -0.29
    إِنَّ SCONJ + | imperative + -: 0.09
    إِنَّ SCONJ + | noun + Acc: 0.22
    إِنَّ SCONJ + | noun + Gen: 0.08
    إِنَّ SCONJ + | noun + Nom: -0.45
    إِنَّ SCONJ + | noun - Gen: 0.09
    إِنَّ SCONJ + | perfect + -: 0.17
    إِنَّ SCONJ - | demonstrative + Acc: -0.09
    إِنَّ SCONJ - | name + Acc: 0.09
    إِنَّ SCONJ - | noun + Acc: 0.12
    إِنَّ SCONJ - | noun + Nom: 0.11
    إِنَّ SCONJ - | preposition + -: -0.31
    إِنَّمَا SCONJ - | adjective + Gen: 0.15
    إِنَّمَا SCONJ - | adjective + Nom: -0.08
    إِنْ SCONJ - | noun + Nom: 0.14
    إِنْ SCONJ - | perfect + -: -0.41
    إِنْ SCONJ - | preposition + -: 0.2
    الَّذِي PRON - | adjective + Nom: 0.16
    الَّذِي PRON - | imperative + -: 0.14
    الَّذِي PRON - | imperfect + -: -0.18
    الَّذِي PRON - | kana + -: 0.09
    الَّذِي PRON - | noun + Acc: 0.13
    الَّذِي PRON - | noun + Gen: 0.07
    الَّذِي PRON - | noun + Nom: 0.3
    الَّذِي PRON - | perfect + -: -0.62
    بَعْدَ ADP + | adjective + Acc: -0.09
    بَعْدَ ADP + | noun + Acc: -0.09
    بَعْدَ ADP - | - + -: -0.41
    بَعْدَ ADP - | digits + -: 0.09
    بَعْدَ ADP - | free_relative + -: -0.12
    بَعْدَ ADP - | inna + -: 0.35
    بَعْدَ ADP - | noun + Gen: 0.15
    بَعْدَ ADP - | numeral + Acc: -0.1
    بَعْدَ ADP - | preposition + -: 0.12
    بَعْدَ ADP - | punctuation + -: 0.27
    بَلْ CCONJ - | free_relative + -: 0.11
    بَلْ CCONJ - | imperfect + -: -0.15
    بَلْ CCONJ - | noun + Acc: 0.09
    بَلْ CCONJ - | noun + Nom: -0.07
    بَلْ CCONJ - | preposition + -: -0.11
    بَيْدَ SCONJ - | inna + -: -0.08
    بَيْنَ ADP + | adjective + Gen: 0.08
    بَيْنَ ADP + | noun + Acc: 0.34
    بَيْنَ ADP + | noun + Nom: -0.56
    بَيْنَ ADP + | noun - Acc: -0.19
    بَيْنَ ADP + | noun - Gen: 0.12
    بَيْنَ ADP + | perfect + -: 0.12
    بَيْنَ ADP + | perfect - -: 0.09
    بَيْنَ ADP + | preposition + -: -0.09
    بَيْنَ ADP + | preposition - -: -0.12
    بَيْنَ ADP - | adjective + Gen: 0.1
    بَيْنَ ADP - | inna - -: 0.14
    بَيْنَ ADP - | name + Gen: 0.15
    بَيْنَ ADP - | noun + Gen: -0.27
    بَيْنَ ADP - | noun - Gen: 0.12
    بُعَيْدَ ADP - | noun + Gen: 0.14
    بِ ADP + | - + -: 0.19
    بِ ADP + | adjective + Acc: 0.19
    بِ ADP + | adjective + Nom: -0.17
    بِ ADP + | noun + Gen: 0.16
    بِ ADP + | noun + Nom: -0.17
    بِ ADP + | numeral + Acc: -0.09
    بِ ADP + | numeral + Gen: -0.14
    بِ ADP + | numeral + Nom: 0.16
    بِ ADP + | perfect + -: 0.14
    بِ ADP + | perfect - -: -0.12
    بِ ADP - | adverb + -: -0.07
    بِ ADP - | noun + Gen: 0.1
    تَحْتَ ADP + | noun + Acc: 0.08
    تَحْتَ ADP + | noun + Nom: -0.08
    تَحْتَ ADP - | - + -: -0.15
    تَحْتَ ADP - | noun + Gen: 0.08
    تُجَاهَ ADP - | adjective + Gen: 0.08
    تُجَاهَ ADP - | name + Gen: 0.15
    تُجَاهَ ADP - | noun + Gen: -0.23
    ثَمَّةَ ADV - | noun + Gen: 0.08
    ثَمَّةَ ADV - | noun + Nom: -0.1
    ثُمَّ CCONJ - | - + -: 0.1
    ثُمَّ CCONJ - | adjective + Acc: 0.12
    ثُمَّ CCONJ - | adjective + Gen: 0.21
    ثُمَّ CCONJ - | imperative + -: -0.28
    ثُمَّ CCONJ - | inna - -: -0.14
    ثُمَّ CCONJ - | noun + Acc: 0.38
    ثُمَّ CCONJ - | noun + Gen: 0.36
    ثُمَّ CCONJ - | noun + Nom: -0.1
    ثُمَّ CCONJ - | perfect + -: -0.56
    ثُمَّ CCONJ - | punctuation + -: 0.15
    حَتَّى ADP - | - + -: 0.07
    حَتَّى ADP - | adverb + -: 0.44
    حَتَّى ADP - | imperfect + -: -0.59
    حَتَّى ADP - | inna + -: -0.07
    حَتَّى ADP - | name + Gen: 0.09
    حَتَّى ADP - | noun + Gen: 0.6
    حَتَّى ADP - | noun + Nom: -0.51
    حَتَّى ADP - | perfect + -: -0.3
    حَوَالَيْ ADP - | digits + -: -0.08
    حَوَالَيْ ADP - | noun + Gen: -0.08
    حَوْلَ ADP - | name + Gen: -0.08
    حَوْلَ ADP - | noun + Gen: 0.07
    حَيْثُ ADV - | adjective + Nom: 0.07
    حَيْثُ ADV - | noun + Acc: 0.2
    حَيْثُ ADV - | perfect + -: -0.3
    حَيْثُمَا SCONJ - | imperfect + -: -0.07
    حَيْثُمَا SCONJ - | perfect + -: 0.07
    خَلْفَ ADP + | noun + Nom: -0.11
    خَلْفَ ADP + | punctuation + -: -0.09
    خِلَالَ ADP + | noun + Acc: -0.1
    خِلَالَ ADP + | noun + Nom: 0.07
    خِلَالَ ADP - | adjective + Gen: 0.12
    خِلَالَ ADP - | noun + Gen: -0.14
    دُونَ ADP + | noun + Acc: 0.08
    دُونَ ADP + | noun + Nom: -0.08
    دُونَ ADP - | - + -: -0.08
    دُونَ ADP - | imperfect + -: 0.09
    ذَا DET - | noun + Nom: 0.09
    ذٰلِكَ DET - | - - -: 0.07
    ذٰلِكَ DET - | adjective + Acc: -0.16
    ذٰلِكَ DET - | adjective + Gen: 0.21
    ذٰلِكَ DET - | adjective + Nom: -0.07
    ذٰلِكَ DET - | inna + -: 0.07
    ذٰلِكَ DET - | name + Gen: 0.12
    ذٰلِكَ DET - | noun + Acc: 0.11
    ذٰلِكَ DET - | noun + Gen: 0.24
    ذٰلِكَ DET - | noun + Nom: -0.25
    ذٰلِكَ DET - | noun - Gen: 0.08
    ذٰلِكَ DET - | noun - Nom: -0.15
    ذٰلِكَ DET - | perfect + -: -0.29
    ذٰلِكَ DET - | preposition + -: -0.1
    سَوْفَ PART - | imperfect + -: -0.07
    سَوْفَ PART - | perfect + -: 0.09
    سِوَى ADP + | adjective + Nom: -0.07
    سِوَى ADP - | preposition + -: -0.09
    ضِدَّ ADP - | noun + Gen: -0.09
    ضِمْنَ ADP + | imperfect - -: 0.12
    عَبْرَ ADP + | noun + Acc: 0.07
    عَبْرَ ADP + | noun + Nom: -0.07
    عَلَى ADP + | - + -: -0.12
    عَلَى ADP + | - - -: -0.14
    عَلَى ADP + | adjective + Acc: -0.17
    عَلَى ADP + | adjective + Nom: 0.17
    عَلَى ADP + | coordinator + -: -0.17
    عَلَى ADP + | imperfect + -: 0.07
    عَلَى ADP + | inna + -: 0.12
    عَلَى ADP + | name + Acc: 0.07
    عَلَى ADP + | name + Nom: -0.07
    عَلَى ADP + | noun + Acc: 0.36
    عَلَى ADP + | noun + Nom: -0.21
    عَلَى ADP + | perfect - -: -0.14
    عَلَى ADP - | adjective + Gen: -0.1
    عَلَى ADP - | free_relative + -: -0.07
    عَلَى ADP - | imperfect + -: 0.12
    عَلَى ADP - | name + -: 0.11
    عَلَى ADP - | noun + Gen: -0.26
    عَلَى ADP - | noun + Nom: 0.07
    عَلَى ADP - | perfect + -: 0.19
    عَلَى ADP - | preposition + -: 0.48
    عَمَّا PRON - | - + -: -0.1
    عَنْ ADP + | noun + Acc: 0.15
    عَنْ ADP + | noun + Nom: -0.13
    عَنْ ADP - | adjective + Gen: 0.07
    عَنْ ADP - | adverb + -: 0.12
    عَنْ ADP - | name + -: 0.09
    عَنْ ADP - | name + Gen: -0.39
    عَنْ ADP - | noun + Acc: 0.1
    عَنْ ADP - | noun + Gen: -0.16
    عَنْ ADP - | perfect + -: 0.11
    عِنْدَ ADP + | noun + Acc: 0.18
    عِنْدَ ADP + | noun + Nom: -0.3
    عِنْدَ ADP - | adjective + Gen: 0.08
    عِنْدَ ADP - | noun + Gen: -0.12
    عِنْدَمَا SCONJ - | imperfect + -: -0.14
    عِنْدَمَا SCONJ - | perfect + -: 0.17
    فِي ADP + | - + -: 0.12
    فِي ADP + | adjective + Acc: -0.12
    فِي ADP + | name + -: 0.07
    فِي ADP + | name + Nom: -0.15
    فِي ADP + | noun + Acc: 0.54
    فِي ADP + | noun + Gen: 0.18
    فِي ADP + | noun + Nom: -0.1
    فِي ADP + | numeral + Acc: 0.12
    فِي ADP + | perfect + -: 0.17
    فِي ADP + | preposition - -: 0.12
    فِي ADP - | adjective + Gen: 0.13
    فِي ADP - | name + -: 0.09
    فِي ADP - | name + Gen: -0.24
    فِي ADP - | noun + Gen: -0.7
    قَبْلَ ADP - | - - -: -0.07
    قَبْلَ ADP - | adjective + Gen: 0.11
    قَبْلَ ADP - | inna + -: 0.1
    قَدْ PART - | adjective + Gen: 0.08
    قَدْ PART - | imperfect + -: 0.28
    قَدْ PART - | noun + Gen: 0.16
    قَدْ PART - | noun + Nom: 0.15
    قَدْ PART - | perfect + -: -0.77
    قَلَّمَا PART - | kana + -: 0.09
    كَأَنَّ SCONJ + | noun + Gen: 0.08
    كَأَنَّ SCONJ + | noun + Nom: -0.08
    كَذٰلِكَ ADV - | adjective + Gen: 0.09
    كَذٰلِكَ ADV - | perfect + -: 0.08
    كَمَا SCONJ - | imperfect + -: 0.25
    كَمَا SCONJ - | name + Nom: -0.14
    كَمَا SCONJ - | noun + Nom: 0.21
    كَمَا SCONJ - | noun - Nom: 0.08
    كَمَا SCONJ - | perfect + -: -0.42
    كَمْ ADV - | adjective + Acc: 0.17
    كَمْ ADV - | noun + Acc: -0.21
    كَمْ ADV - | noun + Nom: 0.13
    كَمْ ADV - | perfect + -: -0.17
    كَمْ ADV - | preposition + -: -0.07
    كَيْ SCONJ - | imperative + -: -0.09
    كَيْفَ ADV - | - + -: 0.12
    كَيْفَ ADV - | imperfect + -: -0.08
    كَيْفَ ADV - | inna + -: -0.12
    كَيْفَ ADV - | noun + Acc: 0.08
    كَيْفَ ADV - | noun + Nom: -0.08
    كَيْفَ ADV - | perfect + -: 0.08
    كِلَا DET + | adjective + Nom: -0.11
    كِلَا DET + | noun + Nom: 0.1
    كِلَا DET - | noun + Gen: -0.12
    كِلْتَا DET - | noun + Gen: -0.09
    كِلْتَا DET - | noun + Nom: 0.09
    لَا PART - | - + -: 0.08
    لَا PART - | adjective + Acc: 0.2
    لَا PART - | adjective + Gen: 0.07
    لَا PART - | adjective - Gen: 0.1
    لَا PART - | imperfect + -: -0.63
    لَا PART - | name + Nom: -0.17
    لَا PART - | noun + Gen: 0.08
    لَا PART - | noun + Nom: -0.67
    لَا PART - | noun - Gen: -0.09
    لَا PART - | numeral + Acc: -0.15
    لَا PART - | numeral + Gen: 0.12
    لَا PART - | perfect + -: 0.97
    لَا PART - | punctuation + -: 0.09
    لَدَى ADP + | demonstrative + Gen: -0.08
    لَدَى ADP + | demonstrative + Nom: 0.07
    لَدَى ADP + | noun + Acc: 0.27
    لَدَى ADP + | noun + Gen: 0.12
    لَدَى ADP + | noun + Nom: -0.47
    لَمَّا SCONJ - | - + -: -0.16
    لَمَّا SCONJ - | imperfect + -: 0.09
    لَمَّا SCONJ - | kana + -: 0.14
    لَمَّا SCONJ - | perfect + -: 0.12
    لَمْ PART - | imperfect + -: 0.08
    لَمْ PART - | kana + -: -0.22
    لَمْ PART - | noun + Gen: -0.12
    لَمْ PART - | perfect + -: 0.15
    لَوْ SCONJ - | noun + Acc: -0.11
    لَوْ SCONJ - | noun + Nom: 0.1
    لَوْ SCONJ - | perfect + -: -0.28
    لَوْلَا SCONJ - | imperfect + -: 0.08
    لَوْلَا SCONJ - | noun + Nom: -0.15
    لَيْتَ SCONJ - | name + Acc: -0.14
    لَيْتَ SCONJ - | noun + Acc: 0.14
    لِ ADP + | adjective + Acc: -0.14
    لِ ADP + | adjective - Acc: -0.07
    لِ ADP + | adjective - Nom: 0.07
    لِ ADP + | demonstrative + Nom: -0.14
    لِ ADP + | digits + -: 0.08
    لِ ADP + | noun + Acc: -0.4
    لِ ADP + | noun + Gen: 0.19
    لِ ADP + | noun - Nom: -0.07
    لِ ADP + | numeral + Acc: 0.11
    لِ ADP + | numeral + Nom: -0.15
    لِ ADP + | perfect - -: 0.07
    لِ ADP - | free_relative + -: 0.09
    لِ ADP - | noun + Gen: 0.32
    لِأَنَّ SCONJ + | adjective + Nom: 0.08
    لِأَنَّ SCONJ + | imperfect + -: -0.28
    لِأَنَّ SCONJ + | noun + Acc: 0.24
    لِأَنَّ SCONJ + | noun + Nom: -0.29
    لِأَنَّ SCONJ + | perfect + -: 0.23
    لِأَنَّ SCONJ - | noun + Acc: -0.23
    لِمَ PRON - | imperfect + -: 0.12
    لِمَاذَا ADV - | imperfect + -: -0.09
    لِمَاذَا ADV - | perfect + -: 0.09
    لٰكِنَّ SCONJ + | imperfect + -: -0.11
    لٰكِنَّ SCONJ - | adverb + -: -0.12
    لٰكِنَّ SCONJ - | preposition + -: -0.13
    لٰكِنْ CCONJ - | - + -: -0.07
    لٰكِنْ CCONJ - | adverb + -: 0.12
    لٰكِنْ CCONJ - | noun + Nom: -0.13
    مَا PART - | adjective + Acc: -0.07
    مَا PART - | imperfect + -: 0.33
    مَا PART - | kana + -: -0.19
    مَا PART - | name + Acc: -0.07
    مَا PART - | name + Gen: -0.07
    مَا PART - | noun + Gen: 0.16
    مَا PART - | perfect + -: -0.15
    مَا PRON - | - + -: 0.22
    مَا PRON - | adjective + Nom: 0.14
    مَا PRON - | imperfect + -: 0.1
    مَا PRON - | kana + -: 0.07
    مَا PRON - | noun + Acc: 0.15
    مَا PRON - | perfect + -: -0.45
    مَا PRON - | preposition + -: -0.21
    مَا PRON - | pronoun + -: -0.09
    مَعَ ADP + | adverb + -: -0.14
    مَعَ ADP + | noun + Acc: -0.43
    مَعَ ADP + | noun + Gen: 0.09
    مَعَ ADP + | noun + Nom: 0.27
    مَعَ ADP + | noun - Acc: 0.07
    مَعَ ADP - | - + -: 0.09
    مَعَ ADP - | adjective + Gen: -0.17
    مَعَ ADP - | inna + -: -0.09
    مَعَ ADP - | noun + Gen: 0.37
    مَعَ ADP - | perfect + -: -0.07
    مَنْ PRON - | adjective + Nom: 0.18
    مَنْ PRON - | adverb + -: 0.21
    مَنْ PRON - | coordinator + -: 0.23
    مَنْ PRON - | demonstrative + Nom: 0.09
    مَنْ PRON - | digits + -: 0.1
    مَنْ PRON - | imperative + -: 0.2
    مَنْ PRON - | imperfect + -: -0.69
    مَنْ PRON - | inna + -: 0.2
    مَنْ PRON - | name + -: 0.14
    مَنْ PRON - | noun + Acc: 0.14
    مَنْ PRON - | noun + Nom: 0.17
    مَنْ PRON - | perfect + -: -0.38
    مَنْ PRON - | preposition + -: 0.33
    مَنْ PRON - | pronoun + -: -0.12
    مَنْ PRON - | punctuation + -: 0.12
    مُنْذُ ADP - | adverb + -: -0.12
    مُنْذُ ADP - | numeral + Gen: 0.09
    مِمَّا PRON - | perfect + -: -0.12
    مِنْ ADP + | adjective + Acc: 0.07
    مِنْ ADP + | adjective + Nom: -0.33
    مِنْ ADP + | demonstrative + Acc: 0.08
    مِنْ ADP + | demonstrative + Nom: -0.08
    مِنْ ADP + | free_relative + -: -0.09
    مِنْ ADP + | noun + Acc: -0.17
    مِنْ ADP + | noun + Gen: 0.27
    مِنْ ADP + | noun + Nom: 0.12
    مِنْ ADP + | noun - Acc: 0.14
    مِنْ ADP + | noun - Gen: -0.39
    مِنْ ADP + | noun - Nom: 0.18
    مِنْ ADP + | numeral + Acc: 0.23
    مِنْ ADP + | numeral + Nom: -0.18
    مِنْ ADP + | perfect + -: -0.11
    مِنْ ADP + | punctuation + -: -0.09
    مِنْ ADP - | - + -: 0.14
    مِنْ ADP - | adjective + Gen: -0.29
    مِنْ ADP - | adverb + -: -0.61
    مِنْ ADP - | coordinator + -: -0.1
    مِنْ ADP - | demonstrative + Gen: -0.09
    مِنْ ADP - | digits + -: -0.1
    مِنْ ADP - | imperfect + -: 0.84
    مِنْ ADP - | inna + -: -0.2
    مِنْ ADP - | name + -: -0.14
    مِنْ ADP - | noun + Acc: 0.17
    مِنْ ADP - | noun + Gen: -0.25
    مِنْ ADP - | numeral + Gen: -0.12
    مِنْ ADP - | perfect + -: 0.16
    مِنْ ADP - | preposition + -: 0.17
    مِنْ ADP - | pronoun + -: 0.08
    مِنْ ADP - | punctuation + -: -0.12
    نَحْوَ ADP + | punctuation + -: 0.15
    نَحْوَ ADP - | digits + -: 0.08
    نَحْوَ ADP - | noun + Gen: 0.07
    نَحْوَ ADP - | numeral + Gen: 0.11
    هَلْ PART - | adjective + Acc: -0.09
    هَلْ PART - | imperfect + -: -0.15
    هَلْ PART - | noun + Nom: -0.15
    هَلْ PART - | perfect + -: 0.15
    هُنَا ADV - | adjective + Acc: -0.14
    هُنَا ADV - | adjective + Nom: 0.09
    هُنَا ADV - | preposition + -: -0.07
    هُنَاكَ ADV - | adjective + Nom: -0.21
    هُنَاكَ ADV - | noun + Acc: 0.51
    هُنَاكَ ADV - | noun + Gen: 0.25
    هُنَاكَ ADV - | noun + Nom: -0.55
    هُوَ PRON - | - + -: 0.14
    هُوَ PRON - | adjective + Acc: 0.23
    هُوَ PRON - | adjective + Gen: 0.18
    هُوَ PRON - | adjective + Nom: -0.62
    هُوَ PRON - | demonstrative + Acc: 0.12
    هُوَ PRON - | imperfect + -: -0.14
    هُوَ PRON - | kana + -: -0.1
    هُوَ PRON - | name + -: -0.11
    هُوَ PRON - | noun + Acc: 0.35
    هُوَ PRON - | noun + Gen: 0.27
    هُوَ PRON - | noun + Nom: -0.51
    هُوَ PRON - | noun - Nom: 0.07
    هُوَ PRON - | perfect + -: 0.35
    هٰذَا DET - | adjective + Acc: -0.15
    هٰذَا DET - | adjective + Gen: 0.07
    هٰذَا DET - | adjective + Nom: 0.25
    هٰذَا DET - | adverb + -: -0.09
    هٰذَا DET - | noun + Acc: 0.39
    هٰذَا DET - | noun + Gen: -0.26
    هٰذَا DET - | noun + Nom: -0.38
    هٰذَا DET - | noun - Gen: 0.1
    هٰذَا DET - | perfect + -: 0.24
    يَا PART - | adjective + Nom: 0.12
    يَا PART - | noun + Nom: -0.2
    يَا PART - | perfect + -: 0.17
  pair particle | tag Voice Person:
    '- | - - -': 0.21
    '- | adjective Act -': -0.07
    '- | adjective Pass -': -0.23
    '- | adverb - -': -0.12
    '- | coordinator - -': 0.09
    '- | demonstrative - -': 0.15
    '- | digits - -': -0.2
    '- | imperative Act 2': -0.21
    '- | imperfect Act 1': 0.32
    '- | imperfect Act 2': 0.54
    '- | imperfect Act 3': -0.3
    '- | imperfect Pass 1': 0.1
    '- | imperfect Pass 3': -0.25
    '- | kana Act 1': -0.17
    '- | kana Act 3': 0.14
    '- | name - -': 0.12
    '- | numeral - -': 0.1
    '- | perfect Act 1': -0.21
    '- | perfect Act 2': 0.36
    '- | perfect Act 3': 0.22
    '- | perfect Pass 1': 0.14
    '- | perfect Pass 2': 0.1
    '- | perfect Pass 3': 0.21
    '- | preposition - -': -0.2
    '- | pronoun - 1': -0.32
    '- | pronoun - 3': 0.17
    '- | punctuation - -': -0.21
    close | - - -: -0.59
    close | adverb - -: 0.18
    close | imperfect Act 1: -0.07
    close | imperfect Act 2: 0.19
    close | imperfect Act 3: 0.07
    close | inna - -: 0.12
    close | name - -: 0.27
    close | perfect Act 1: 0.18
    colon | - - -: -0.28
    colon | adjective - -: 0.2
    colon | free_relative - -: -0.07
    colon | imperative Act 2: -0.27
    colon | imperfect Act 2: -0.07
    colon | imperfect Act 3: -0.14
    colon | imperfect Pass 3: 0.15
    colon | name - -: -0.07
    colon | noun - -: 0.19
    colon | perfect Act 1: -0.23
    colon | perfect Act 2: 0.14
    colon | perfect Act 3: 0.24
    colon | preposition - -: 0.15
    comma | - - -: 0.14
    comma | adjective - -: -0.3
    comma | adjective Act -: 0.23
    comma | adjective Pass -: 0.09
    comma | adverb - -: 0.12
    comma | demonstrative - -: -0.08
    comma | free_relative - -: 0.35
    comma | imperfect Act 1: -0.15
    comma | imperfect Act 2: 0.21
    comma | imperfect Pass 1: 0.12
    comma | imperfect Pass 3: -0.14
    comma | inna - -: -0.3
    comma | kana Act 1: 0.08
    comma | kana Act 3: -0.08
    comma | name - -: 0.35
    comma | perfect Act 1: 0.49
    comma | perfect Act 2: 0.32
    comma | perfect Act 3: -0.39
    comma | perfect Pass 3: -0.13
    comma | preposition - -: -0.3
    comma | pronoun - 3: -0.15
    dash | adjective Act -: -0.17
    dash | imperative Act 2: 0.07
    dash | name - -: 0.09
    dash | noun - -: 0.34
    dash | perfect Act 1: 0.5
    dash | perfect Act 2: 0.12
    dash | perfect Act 3: -0.79
    dash | preposition - -: -0.08
    few | adjective - -: 0.18
    few | noun - -: -0.08
    number | adverb - -: -0.09
    number | noun - -: 0.15
    number | perfect Act 3: -0.2
    open | - - -: -0.12
    open | adjective - -: 0.1
    open | adjective Act -: -0.07
    open | imperfect Act 3: 0.17
    open | imperfect Pass 3: -0.17
    open | inna - -: 0.08
    open | perfect Act 3: 0.22
    open | perfect Pass 3: -0.19
    quote | - - -: 0.09
    quote | adjective - -: 0.22
    quote | adjective Act -: 0.14
    quote | adverb - -: 0.14
    quote | imperfect Act 2: 0.2
    quote | imperfect Act 3: -0.33
    quote | imperfect Pass 3: 0.2
    quote | inna - -: -0.08
    quote | name - -: -0.1
    quote | noun - -: -0.45
    quote | perfect Act 1: 0.12
    stop | - - -: -0.1
    stop | adjective - -: -0.36
    stop | imperfect Act 2: -0.15
    stop | imperfect Act 3: 0.15
    stop | inna - -: 0.08
    stop | name - -: -0.08
    stop | noun - -: 0.36
    stop | perfect Act 3: 0.09
    stop | perfect Pass 3: 0.1
    stop | pronoun - 1: -0.08
    tens | imperative Act 2: 0.07
    tens | noun - -: 0.07
    tens | numeral - -: -0.12
    tens | perfect Pass 3: -0.07
    unit | free_relative - -: 0.11
    unit | preposition - -: -0.11
    year | adjective - -: -0.07
    أَثْنَاءَ | noun - -: 0.12
    أَلَّا | imperfect Act 1: -0.18
    أَلَّا | imperfect Act 2: 0.09
    أَلَّا | imperfect Act 3: 0.32
    أَمَّا | - - -: -0.07
    أَمَّا | imperfect Act 3: 0.08
    أَمَّا | kana Act 2: 0.11
    أَمَّا | preposition - -: -0.15
    أَمْ | adjective - -: -0.22
    أَمْ | noun - -: 0.2
    أَنَا | adjective - -: 0.24
    أَنَا | adverb - -: -0.11
    أَنَا | imperfect Act 1: -0.2
    أَنَا | noun - -: -0.31
    أَنَا | numeral - -: -0.08
    أَنَا | perfect Act 3: 0.09
    أَنَّ | - - -: -0.09
    أَنَّ | adjective - -: 0.22
    أَنَّ | adjective Act -: -0.15
    أَنَّ | adverb - -: 0.07
    أَنَّ | free_relative - -: -0.14
    أَنَّ | imperfect Act 1: 0.24
    أَنَّ | imperfect Act 2: -0.22
    أَنَّ | imperfect Act 3: 0.4
    أَنَّ | imperfect Pass 3: 0.38
    أَنَّ | numeral - -: 0.08
    أَنَّ | perfect Act 1: -0.38
    أَنَّ | perfect Act 2: -0.24
    أَنَّ | preposition - -: -0.17
    أَنْ | - - -: 0.09
    أَنْ | adverb - -: 0.13
    أَنْ | free_relative - -: 0.12
    أَنْ | imperfect Act 1: -0.31
    أَنْ | imperfect Act 2: -0.76
    أَنْ | imperfect Act 3: 0.28
    أَنْ | imperfect Pass 1: 0.23
    أَنْ | imperfect Pass 2: -0.14
    أَنْ | imperfect Pass 3: 0.07
    أَنْ | kana Act 1: -0.2
    أَنْ | kana Act 2: -0.08
    أَنْ | noun - -: 0.17
    أَنْ | perfect Act 2: 0.16
    أَنْ | perfect Pass 3: 0.11
    أَنْ | preposition - -: 0.17
    أَنْتَ | imperfect Act 2: -0.09
    أَنْتَ | imperfect Act 3: 0.09
    أَنْتَ | noun - -: -0.07
    أَوْ | - - -: 0.14
    أَوْ | adjective - -: -0.12
    أَوْ | imperfect Act 2: -0.29
    أَوْ | imperfect Act 3: 0.35
    أَوْ | kana Act 3: 0.12
    أَوْ | noun - -: -0.54
    أَوْ | perfect Act 1: -0.07
    أَوْ | perfect Act 3: 0.28
    أَوْ | preposition - -: 0.21
    أَيْ | adjective - -: -0.12
    أَيْ | adjective Act -: -0.08
    أَيْ | coordinator - -: -0.14
    أَيْ | imperfect Act 1: 0.07
    أَيْ | imperfect Act 2: -0.12
    أَيْ | imperfect Act 3: 0.21
    أَيْ | imperfect Pass 3: -0.11
    أَيْ | noun - -: 0.11
    أَيْ | perfect Act 3: 0.29
    أَيْ | preposition - -: 0.2
    أَيْ | punctuation - -: -0.14
    أَيْنَ | perfect Act 1: 0.15
    أَيْنَ | perfect Act 2: -0.35
    أَيْنَ | perfect Act 3: 0.09
    أَيْنَ | perfect Pass 3: 0.1
    إِذَا | imperfect Act 2: 0.08
    إِذَا | kana Act 1: 0.26
    إِذَا | kana Act 2: -0.27
    إِذَا | noun - -: 0.18
    إِذَا | perfect Act 1: 0.2
    إِذَا | perfect Act 2: -0.25
    إِذَا | perfect Act 3: -0.21
    إِذَا | perfect Pass 3: -0.3
    إِذَا | preposition - -: 0.09
    إِذَا | pronoun - 3: -0.09
    إِذَنْ | noun - -: 0.17
    إِذَنْ | pronoun - 3: 0.09
    إِذْ | imperfect Pass 3: -0.1
    إِذْ | noun - -: 0.32
    إِذْ | perfect Act 3: -0.32
    إِلَى | - - -: 0.17
    إِلَى | adverb - -: 0.12
    إِلَى | inna - -: -0.14
    إِلَى | name - -: 0.14
    إِلَى | noun - -: -0.1
    إِلَى | perfect Act 3: 0.07
    إِلَى | preposition - -: -0.17
    إِلَى | pronoun - 3: -0.08
    إِلَّا | adjective - -: -0.13
    إِلَّا | name - -: 0.2
    إِلَّا | noun - -: -0.18
    إِلَّا | perfect Act 1: -0.11
    إِلَّا | perfect Act 2: 0.11
    إِلَّا | perfect Act 3: 0.13
    إِلَّا | pronoun - 3: 0.11
    إِمَّا | noun - -: 0.07
    إِنَّ | adjective - -: -0.15
    إِنَّ | demonstrative - -: -0.12
    إِنَّ | free_relative - -: -0.07
    إِنَّ | imperative Act 2: 0.09
    إِنَّ | imperfect Act 2: -0.14
    إِنَّ | imperfect Act 3: 0.39
    إِنَّ | imperfect Pass 3: -0.29
    إِنَّ | name - -: 0.09
    إِنَّ | noun - -: 0.13
    إِنَّ | perfect Act 1: -0.09
    إِنَّ | perfect Act 3: 0.1
    إِنَّ | perfect Pass 3: 0.08
    إِنَّ | preposition - -: -0.25
    إِنَّمَا | adjective - -: -0.08
    إِنَّمَا | adjective Act -: 0.15
    إِنَّمَا | imperfect Act 2: -0.14
    إِنَّمَا | imperfect Act 3: 0.26
    إِنَّمَا | imperfect Pass 3: -0.14
    إِنَّمَا | noun - -: -0.07
    إِنَّمَا | perfect Act 3: -0.11
    إِنْ | demonstrative - -: 0.12
    إِنْ | imperfect Act 3: 0.12
    إِنْ | noun - -: 0.16
    إِنْ | perfect Act 2: -0.24
    إِنْ | perfect Act 3: -0.24
    إِنْ | preposition - -: 0.2
    الَّذِي | adjective - -: 0.14
    الَّذِي | imperative Act 2: 0.14
    الَّذِي | imperfect Act 1: 0.44
    الَّذِي | imperfect Act 2: 0.13
    الَّذِي | imperfect Act 3: -0.32
    الَّذِي | imperfect Pass 3: -0.23
    الَّذِي | noun - -: 0.49
    الَّذِي | perfect Act 3: -0.23
    الَّذِي | perfect Pass 3: -0.24
    بَعْدَ | - - -: -0.41
    بَعْدَ | digits - -: 0.09
    بَعْدَ | free_relative - -: -0.12
    بَعْدَ | inna - -: 0.35
    بَعْدَ | numeral - -: -0.17
    بَعْدَ | preposition - -: 0.12
    بَعْدَ | punctuation - -: 0.21
    بَعْدَمَا | perfect Act 1: 0.18
    بَعْدَمَا | perfect Act 2: 0.17
    بَعْدَمَا | perfect Act 3: -0.36
    بَلْ | free_relative - -: 0.11
    بَلْ | imperfect Act 2: 0.1
    بَلْ | imperfect Act 3: -0.23
    بَلْ | preposition - -: -0.11
    بَيْدَ | inna - -: -0.08
    بَيْنَ | adjective - -: 0.1
    بَيْنَ | inna - -: 0.14
    بَيْنَ | name - -: 0.28
    بَيْنَ | noun - -: -0.35
    بَيْنَ | perfect Act 1: -0.09
    بَيْنَ | perfect Act 3: 0.21
    بَيْنَ | preposition - -: -0.2
    بُعَيْدَ | noun - -: 0.14
    بِ | - - -: 0.19
    بِ | imperfect Act 2: -0.07
    بِ | imperfect Act 3: 0.14
    بِ | numeral - -: -0.07
    بِ | perfect Act 1: 0.15
    بِ | perfect Act 3: -0.16
    تَحْتَ | - - -: -0.15
    تَحْتَ | noun - -: 0.08
    تُجَاهَ | adjective - -: 0.08
    تُجَاهَ | name - -: 0.15
    تُجَاهَ | noun - -: -0.23
    ثُمَّ | - - -: 0.1
    ثُمَّ | adjective - -: 0.24
    ثُمَّ | imperative Act 2: -0.28
    ثُمَّ | inna - -: -0.14
    ثُمَّ | noun - -: 0.45
    ثُمَّ | perfect Act 1: -0.5
    ثُمَّ | punctuation - -: 0.15
    حَتَّى | - - -: 0.07
    حَتَّى | adverb - -: 0.44
    حَتَّى | imperfect Act 2: -0.23
    حَتَّى | imperfect Pass 3: -0.42
    حَتَّى | inna - -: -0.07
    حَتَّى | name - -: 0.09
    حَتَّى | noun - -: 0.29
    حَتَّى | perfect Act 1: -0.31
    حَتَّى | perfect Pass 3: -0.09
    حَوَالَيْ | digits - -: -0.08
    حَوَالَيْ | noun - -: -0.08
    حَوْلَ | name - -: -0.08
    حَوْلَ | noun - -: 0.07
    حَيْثُ | adjective - -: 0.07
    حَيْثُ | imperfect Act 3: 0.18
    حَيْثُ | imperfect Pass 3: -0.13
    حَيْثُ | noun - -: 0.17
    حَيْثُ | perfect Act 1: 0.15
    حَيْثُ | perfect Act 3: -0.42
    حَيْثُمَا | imperfect Act 2: -0.07
    حَيْثُمَا | perfect Act 3: 0.07
    خَلْفَ | noun - -: -0.13
    خَلْفَ | punctuation - -: -0.09
    خِلَالَ | adjective - -: 0.14
    خِلَالَ | noun - -: -0.17
    دُونَ | - - -: -0.08
    دُونَ | imperfect Act 3: 0.09
    دُونَ | noun - -: -0.09
    ذَا | noun - -: 0.09
    ذٰلِكَ | imperfect Act 1: -0.08
    ذٰلِكَ | imperfect Act 2: 0.1
    ذٰلِكَ | imperfect Pass 3: -0.16
    ذٰلِكَ | inna - -: 0.07
    ذٰلِكَ | name - -: 0.12
    ذٰلِكَ | noun - -: 0.07
    ذٰلِكَ | perfect Act 2: -0.15
    ذٰلِكَ | perfect Act 3: -0.15
    رُبَّمَا | imperfect Pass 3: 0.07
    سَوْفَ | imperfect Act 2: 0.19
    سَوْفَ | imperfect Act 3: -0.24
    سَوْفَ | perfect Act 3: 0.09
    سِوَى | preposition - -: -0.09
    ضِدَّ | noun - -: -0.09
    ضِمْنَ | imperfect Act 3: 0.12
    عَلَى | - - -: -0.22
    عَلَى | adjective Act -: -0.07
    عَلَى | coordinator - -: -0.17
    عَلَى | free_relative - -: -0.07
    عَلَى | imperfect Act 2: 0.21
    عَلَى | imperfect Act 3: -0.27
    عَلَى | imperfect Pass 3: 0.32
    عَلَى | inna - -: 0.11
    عَلَى | name - -: 0.14
    عَلَى | perfect Act 3: -0.1
    عَلَى | preposition - -: 0.48
    عَمَّا | - - -: -0.1
    عَنْ | adverb - -: 0.07
    عَنْ | imperfect Act 2: -0.12
    عَنْ | name - -: -0.31
    عَنْ | perfect Act 3: 0.11
    عِنْدَ | adjective - -: 0.15
    عِنْدَ | noun - -: -0.27
    عِنْدَمَا | imperfect Act 1: -0.14
    عِنْدَمَا | imperfect Act 3: -0.07
    عِنْدَمَا | perfect Act 1: 0.09
    فِي | adjective - -: 0.21
    فِي | adjective Act -: -0.17
    فِي | imperfect Act 1: -0.09
    فِي | imperfect Act 3: 0.07
    فِي | name - -: -0.27
    فِي | noun - -: -0.14
    فِي | numeral - -: 0.12
    فِي | perfect Act 1: 0.11
    فِي | perfect Act 3: 0.16
    فِي | preposition - -: 0.1
    فِيمَ | imperfect Act 2: -0.11
    فِيمَا | imperfect Act 3: 0.08
    فِيمَا | imperfect Pass 3: -0.08
    قَبْلَ | - - -: -0.17
    قَبْلَ | adjective - -: 0.09
    قَبْلَ | inna - -: 0.1
    قَبْلَ | numeral - -: -0.11
    قَدْ | adjective - -: 0.08
    قَدْ | imperfect Act 1: 0.25
    قَدْ | imperfect Act 3: -0.28
    قَدْ | imperfect Pass 3: 0.31
    قَدْ | kana Act 1: 0.11
    قَدْ | noun - -: 0.33
    قَدْ | perfect Act 1: -0.07
    قَدْ | perfect Act 2: 0.29
    قَدْ | perfect Act 3: -0.63
    قَدْ | perfect Pass 3: -0.27
    كَأَنَّ | noun - -: 0.12
    كَذٰلِكَ | perfect Act 3: 0.08
    كَمَا | imperfect Act 1: 0.1
    كَمَا | imperfect Act 2: 0.21
    كَمَا | imperfect Act 3: 0.21
    كَمَا | imperfect Pass 1: 0.11
    كَمَا | imperfect Pass 3: -0.39
    كَمَا | name - -: -0.14
    كَمَا | noun - -: 0.27
    كَمَا | perfect Act 1: 0.45
    كَمَا | perfect Act 2: 0.2
    كَمَا | perfect Act 3: -0.57
    كَمَا | perfect Pass 3: -0.43
    كَمْ | adjective - -: 0.17
    كَمْ | imperfect Act 3: -0.14
    كَمْ | noun - -: -0.1
    كَمْ | perfect Act 2: -0.22
    كَمْ | preposition - -: -0.07
    كَيْ | imperative Act 2: -0.09
    كَيْ | imperfect Pass 3: 0.07
    كَيْفَ | - - -: 0.12
    كَيْفَ | imperfect Act 1: -0.08
    كَيْفَ | inna - -: -0.12
    كَيْفَ | perfect Act 1: 0.22
    كَيْفَ | perfect Act 2: -0.28
    كَيْفَ | perfect Act 3: 0.1
    كُلَّمَا | perfect Act 1: -0.23
    كُلَّمَا | perfect Act 2: 0.22
    كِلَا | adjective - -: -0.11
    كِلَا | noun - -: -0.07
    لَا | - - -: 0.08
    لَا | adjective - -: 0.23
    لَا | imperfect Act 1: -0.35
    لَا | imperfect Act 2: -0.38
    لَا | imperfect Act 3: 0.13
    لَا | imperfect Pass 2: 0.21
    لَا | imperfect Pass 3: -0.15
    لَا | name - -: -0.16
    لَا | noun - -: -0.67
    لَا | perfect Act 3: 0.93
    لَا | perfect Pass 3: 0.15
    لَا | punctuation - -: 0.09
    لَدَى | noun - -: -0.17
    لَعَلَّ | perfect Act 1: 0.11
    لَعَلَّ | perfect Act 2: -0.18
    لَعَلَّ | perfect Act 3: 0.07
    لَمَّا | - - -: -0.16
    لَمَّا | imperfect Act 3: 0.09
    لَمَّا | kana Act 3: 0.11
    لَمَّا | perfect Act 1: -0.22
    لَمَّا | perfect Act 2: 0.26
    لَمَّا | perfect Act 3: 0.08
    لَمْ | imperfect Act 1: -0.14
    لَمْ | imperfect Act 3: -0.18
    لَمْ | imperfect Pass 1: 0.14
    لَمْ | imperfect Pass 3: 0.29
    لَمْ | kana Act 2: 0.14
    لَمْ | kana Act 3: -0.3
    لَمْ | name - -: -0.11
    لَمْ | noun - -: -0.1
    لَمْ | perfect Act 3: 0.15
    لَنْ | imperfect Act 2: 0.34
    لَنْ | imperfect Act 3: -0.52
    لَنْ | imperfect Pass 3: 0.24
    لَوْ | perfect Pass 3: -0.18
    لَوْلَا | imperfect Act 3: 0.08
    لَوْلَا | noun - -: -0.11
    لَيْتَ | name - -: -0.14
    لَيْتَ | noun - -: 0.14
    لِ | adjective - -: -0.11
    لِ | demonstrative - -: -0.12
    لِ | digits - -: 0.08
    لِ | free_relative - -: 0.11
    لِ | imperfect Act 3: -0.09
    لِ | imperfect Pass 3: 0.09
    لِ | noun - -: -0.21
    لِ | perfect Act 3: 0.2
    لِأَنَّ | adjective - -: 0.1
    لِأَنَّ | imperfect Act 1: -0.28
    لِأَنَّ | noun - -: -0.27
    لِأَنَّ | perfect Act 2: -0.07
    لِأَنَّ | perfect Act 3: 0.08
    لِأَنَّ | perfect Pass 3: 0.14
    لِمَ | imperfect Act 3: 0.09
    لِمَاذَا | imperfect Act 2: -0.11
    لِمَاذَا | imperfect Act 3: 0.14
    لِمَاذَا | perfect Act 1: 0.19
    لِمَاذَا | perfect Act 2: -0.24
    لِمَاذَا | perfect Act 3: 0.14
    لٰكِنَّ | adjective - -: 0.07
    لٰكِنَّ | adverb - -: -0.12
    لٰكِنَّ | imperfect Act 1: -0.07
    لٰكِنَّ | perfect Act 3: 0.19
    لٰكِنَّ | preposition - -: -0.13
    لٰكِنْ | - - -: -0.07
    لٰكِنْ | adverb - -: 0.12
    لٰكِنْ | imperfect Act 3: -0.1
    لٰكِنْ | noun - -: -0.12
    لٰكِنْ | perfect Act 3: 0.14
    لٰكِنْ | perfect Pass 3: -0.1
    مَا | - - -: 0.24
    مَا | imperfect Act 1: 0.32
    مَا | imperfect Act 2: -0.59
    مَا | imperfect Act 3: 0.59
    مَا | kana Act 2: -0.07
    مَا | kana Act 3: -0.11
    مَا | name - -: -0.07
    مَا | noun - -: 0.26
    مَا | perfect Act 1: -0.38
    مَا | perfect Act 2: -0.23
    مَا | perfect Pass 3: -0.12
    مَا | preposition - -: -0.12
    مَا | pronoun - 3: -0.09
    مَاذَا | imperfect Act 2: -0.17
    مَاذَا | imperfect Act 3: 0.17
    مَتَى | imperfect Act 2: -0.17
    مَتَى | imperfect Pass 3: 0.08
    مَتَى | perfect Act 1: 0.2
    مَتَى | perfect Act 2: -0.22
    مَعَ | - - -: 0.09
    مَعَ | adjective - -: -0.07
    مَعَ | adverb - -: -0.14
    مَعَ | inna - -: -0.09
    مَعَ | name - -: 0.12
    مَعَ | noun - -: 0.29
    مَنْ | adjective - -: 0.2
    مَنْ | adverb - -: 0.21
    مَنْ | coordinator - -: 0.23
    مَنْ | demonstrative - -: 0.09
    مَنْ | digits - -: 0.1
    مَنْ | imperative Act 2: 0.2
    مَنْ | imperfect Act 1: 0.16
    مَنْ | imperfect Act 3: -0.82
    مَنْ | inna - -: 0.2
    مَنْ | name - -: 0.14
    مَنْ | noun - -: 0.27
    مَنْ | perfect Act 2: -0.12
    مَنْ | perfect Act 3: -0.22
    مَنْ | perfect Pass 3: -0.23
    مَنْ | preposition - -: 0.33
    مَنْ | pronoun - 3: -0.12
    مَنْ | punctuation - -: 0.12
    مَهْمَا | imperfect Act 1: -0.1
    مُنْذُ | adverb - -: -0.12
    مُنْذُ | perfect Act 1: -0.08
    مُنْذُ | perfect Act 3: 0.08
    مِمَّا | perfect Act 1: -0.29
    مِمَّا | perfect Act 3: 0.11
    مِمَّنْ | perfect Act 3: 0.13
    مِمَّنْ | perfect Pass 3: -0.13
    مِنْ | - - -: 0.1
    مِنْ | adjective - -: -0.35
    مِنْ | adverb - -: -0.64
    مِنْ | coordinator - -: -0.1
    مِنْ | demonstrative - -: -0.09
    مِنْ | digits - -: -0.1
    مِنْ | free_relative - -: -0.09
    مِنْ | imperative Act 2: -0.12
    مِنْ | imperfect Act 3: 0.67
    مِنْ | imperfect Pass 3: 0.22
    مِنْ | inna - -: -0.13
    مِنْ | name - -: -0.11
    مِنْ | noun - -: -0.15
    مِنْ | perfect Act 2: 0.12
    مِنْ | perfect Act 3: 0.11
    مِنْ | perfect Pass 3: -0.07
    مِنْ | preposition - -: 0.2
    مِنْ | pronoun - 3: 0.08
    مِنْ | punctuation - -: -0.24
    نَحْوَ | digits - -: 0.08
    نَحْوَ | noun - -: 0.07
    نَحْوَ | numeral - -: 0.11
    نَحْوَ | punctuation - -: 0.15
    هَلْ | adjective - -: -0.09
    هَلْ | imperfect Act 3: -0.07
    هَلْ | imperfect Pass 2: -0.15
    هَلْ | kana Act 2: 0.08
    هَلْ | kana Act 3: -0.08
    هَلْ | noun - -: -0.12
    هَلْ | perfect Act 1: 0.37
    هَلْ | perfect Act 2: -0.46
    هَلْ | perfect Act 3: 0.21
    هُنَا | imperfect Act 1: -0.11
    هُنَا | imperfect Act 2: 0.15
    هُنَا | imperfect Act 3: 0.1
    هُنَا | imperfect Pass 3: -0.24
    هُنَا | preposition - -: -0.07
    هُنَاكَ | adjective - -: -0.17
    هُنَاكَ | noun - -: 0.12
    هُوَ | - - -: 0.14
    هُوَ | adjective - -: -0.36
    هُوَ | adjective Act -: 0.1
    هُوَ | imperfect Act 1: 0.11
    هُوَ | imperfect Act 3: -0.41
    هُوَ | imperfect Pass 3: 0.09
    هُوَ | kana Act 3: -0.1
    هُوَ | name - -: -0.08
    هُوَ | noun - -: 0.14
    هُوَ | perfect Act 3: 0.35
    هٰذَا | adjective - -: 0.07
    هٰذَا | adverb - -: -0.09
    هٰذَا | imperfect Act 3: 0.08
    هٰذَا | noun - -: -0.25
    هٰذَا | perfect Act 3: 0.12
    يَا | noun - -: -0.25
    يَا | perfect Pass 3: 0.12
  pair role state | tag state plain:
    '- - | - - +': -0.15
    '- - | - - -': -0.07
    '- - | adjective construct +': 0.17
    '- - | adjective definite +': -0.44
    '- - | adjective definite -': 0.14
    '- - | adjective indefinite +': 0.32
    '- - | adjective indefinite -': 0.28
    '- - | adjective suffixed -': 0.17
    '- - | coordinator - +': -0.07
    '- - | demonstrative definite +': -0.13
    '- - | digits - +': 0.08
    '- - | free_relative - +': -0.29
    '- - | free_relative - -': 0.13
    '- - | imperative - +': -0.27
    '- - | imperative - -': 0.15
    '- - | imperfect suffixed +': -0.11
    '- - | imperfect suffixed -': 0.14
    '- - | inna suffixed +': -0.21
    '- - | name construct +': 0.22
    '- - | name definite -': 0.51
    '- - | noun construct -': 0.07
    '- - | noun definite +': -0.33
    '- - | noun indefinite +': 0.38
    '- - | noun indefinite -': 0.29
    '- - | noun suffixed +': -0.29
    '- - | noun suffixed -': -0.41
    '- - | numeral construct +': -0.27
    '- - | numeral definite +': -0.27
    '- - | numeral indefinite +': 0.21
    '- - | perfect - +': -0.24
    '- - | perfect - -': -0.23
    '- - | perfect suffixed +': -0.18
    '- - | perfect suffixed -': 0.16
    '- - | preposition - +': 0.14
    '- - | preposition - -': 0.28
    '- - | preposition suffixed +': -0.51
    '- - | preposition suffixed -': 0.09
    '- - | pronoun definite +': -0.17
    '- - | punctuation - +': 0.32
    '- - | relative definite +': -0.12
    '- construct | - - +': -0.18
    '- construct | adjective construct +': 0.53
    '- construct | adjective definite +': 0.24
    '- construct | adjective indefinite +': 0.14
    '- construct | adjective suffixed +': -0.07
    '- construct | coordinator - +': 0.12
    '- construct | demonstrative definite +': 0.08
    '- construct | digits - +': -0.34
    '- construct | free_relative - +': 0.41
    '- construct | imperfect - +': 0.07
    '- construct | imperfect - -': -0.16
    '- construct | inna - +': -0.09
    '- construct | inna suffixed +': 0.08
    '- construct | inna suffixed -': -0.13
    '- construct | name construct +': 0.22
    '- construct | name definite +': 0.07
    '- construct | name definite -': 0.12
    '- construct | noun construct +': -0.4
    '- construct | noun construct -': 0.09
    '- construct | noun definite +': -0.29
    '- construct | noun definite -': -0.15
    '- construct | noun indefinite +': 0.54
    '- construct | noun suffixed +': -0.2
    '- construct | noun suffixed -': 0.22
    '- construct | numeral construct +': -0.1
    '- construct | numeral indefinite -': 0.12
    '- construct | perfect - +': 0.18
    '- construct | perfect - -': 0.08
    '- construct | perfect suffixed +': 0.09
    '- construct | preposition suffixed +': -0.36
    '- construct | punctuation - +': -0.24
    '- definite | - - +': 0.21
    '- definite | - - -': 0.22
    '- definite | - suffixed +': -0.12
    '- definite | adjective construct -': -0.21
    '- definite | adjective definite -': -0.26
    '- definite | adjective indefinite +': -0.26
    '- definite | adjective indefinite -': 0.09
    '- definite | adjective suffixed +': -0.1
    '- definite | adverb - +': -0.15
    '- definite | adverb - -': 0.15
    '- definite | coordinator - +': 0.18
    '- definite | demonstrative definite +': 0.08
    '- definite | digits - +': -0.18
    '- definite | free_relative - +': 0.14
    '- definite | imperative - +': 0.08
    '- definite | imperative suffixed +': 0.14
    '- definite | imperfect - +': -0.41
    '- definite | imperfect - -': 0.07
    '- definite | imperfect suffixed -': -0.12
    '- definite | inna - +': 0.08
    '- definite | inna - -': -0.27
    '- definite | kana - +': 0.12
    '- definite | kana - -': -0.29
    '- definite | name construct -': 0.12
    '- definite | noun definite -': -0.09
    '- definite | noun indefinite -': 0.4
    '- definite | noun suffixed -': 0.07
    '- definite | numeral indefinite +': 0.22
    '- definite | numeral indefinite -': 0.15
    '- definite | perfect - +': 0.1
    '- definite | perfect - -': 0.22
    '- definite | preposition - +': -0.23
    '- definite | preposition suffixed +': 0.17
    '- definite | preposition suffixed -': -0.18
    '- definite | pronoun definite -': -0.21
    '- definite | punctuation - +': -0.12
    '- definite | relative definite +': 0.14
    '- indefinite | - - +': -0.1
    '- indefinite | - - -': 0.12
    '- indefinite | adjective definite +': 0.28
    '- indefinite | adjective definite -': -0.32
    '- indefinite | adjective indefinite +': -0.07
    '- indefinite | adjective indefinite -': -0.24
    '- indefinite | adjective suffixed +': -0.13
    '- indefinite | adverb - +': -0.57
    '- indefinite | coordinator - +': -0.3
    '- indefinite | free_relative - +': -0.17
    '- indefinite | free_relative - -': -0.2
    '- indefinite | imperative - +': 0.2
    '- indefinite | imperative - -': -0.31
    '- indefinite | imperative suffixed -': -0.28
    '- indefinite | imperfect - +': 0.2
    '- indefinite | imperfect - -': 0.12
    '- indefinite | imperfect suffixed +': -0.07
    '- indefinite | imperfect suffixed -': 0.11
    '- indefinite | inna - +': -0.13
    '- indefinite | inna - -': -0.44
    '- indefinite | inna suffixed +': 0.1
    '- indefinite | inna suffixed -': 0.07
    '- indefinite | kana - +': -0.17
    '- indefinite | name construct +': 0.08
    '- indefinite | name definite +': 0.15
    '- indefinite | noun construct +': -0.34
    '- indefinite | noun construct -': -0.1
    '- indefinite | noun definite +': 0.82
    '- indefinite | noun definite -': -0.15
    '- indefinite | noun indefinite +': 0.21
    '- indefinite | noun suffixed +': 0.1
    '- indefinite | noun suffixed -': 0.07
    '- indefinite | numeral construct +': 0.17
    '- indefinite | numeral definite +': 0.09
    '- indefinite | numeral indefinite +': 0.07
    '- indefinite | numeral indefinite -': -0.26
    '- indefinite | perfect - +': 0.28
    '- indefinite | perfect suffixed -': -0.22
    '- indefinite | preposition suffixed +': 0.36
    '- indefinite | preposition suffixed -': 0.09
    '- indefinite | pronoun definite -': -0.07
    '- suffixed | - - -': 0.11
    '- suffixed | adjective construct +': 0.17
    '- suffixed | adjective construct -': 0.07
    '- suffixed | adjective definite +': -0.14
    '- suffixed | adjective indefinite -': 0.25
    '- suffixed | adjective suffixed -': 0.08
    '- suffixed | adverb - +': 0.18
    '- suffixed | adverb - -': -0.07
    '- suffixed | coordinator - +': -0.41
    '- suffixed | demonstrative definite +': -0.13
    '- suffixed | digits - +': 0.08
    '- suffixed | free_relative - +': 0.28
    '- suffixed | free_relative - -': -0.2
    '- suffixed | imperative - +': 0.1
    '- suffixed | imperative - -': -0.07
    '- suffixed | imperfect - +': -0.24
    '- suffixed | imperfect - -': 0.15
    '- suffixed | imperfect suffixed +': 0.33
    '- suffixed | imperfect suffixed -': -0.23
    '- suffixed | inna - +': -0.1
    '- suffixed | inna - -': -0.12
    '- suffixed | kana - +': 0.18
    '- suffixed | kana - -': 0.09
    '- suffixed | name construct +': -0.15
    '- suffixed | name definite +': 0.24
    '- suffixed | noun construct -': 0.17
    '- suffixed | noun indefinite +': -0.26
    '- suffixed | noun suffixed -': -0.38
    '- suffixed | numeral definite +': -0.07
    '- suffixed | perfect - +': -0.07
    '- suffixed | perfect - -': -0.22
    '- suffixed | perfect suffixed +': 0.31
    '- suffixed | perfect suffixed -': 0.3
    '- suffixed | preposition - -': 0.23
    '- suffixed | preposition suffixed +': 0.09
    '- suffixed | preposition suffixed -': -0.12
    '- suffixed | pronoun definite -': -0.17
    '- suffixed | punctuation - +': -0.15
    action construct | - - +: -0.11
    action construct | adjective construct +: -0.17
    action construct | adjective definite +: 0.1
    action construct | adjective indefinite +: -0.07
    action construct | adjective suffixed +: 0.12
    action construct | adverb - +: 0.07
    action construct | demonstrative definite +: -0.09
    action construct | digits - +: 0.28
    action construct | imperative - +: -0.07
    action construct | imperfect - +: -0.14
    action construct | noun construct +: -0.56
    action construct | noun construct -: -0.29
    action construct | noun definite +: 0.32
    action construct | noun definite -: 0.12
    action construct | noun indefinite +: 0.55
    action construct | noun suffixed +: 0.11
    action construct | numeral construct +: -0.12
    action construct | numeral definite +: 0.18
    action construct | perfect - +: -0.07
    action construct | preposition - +: 0.27
    action construct | preposition suffixed +: -0.11
    action definite | - - +: -0.29
    action definite | - - -: -0.12
    action definite | adjective construct -: 0.11
    action definite | adjective definite +: -0.1
    action definite | adjective indefinite +: -0.21
    action definite | adjective indefinite -: -0.11
    action definite | adverb - +: 0.3
    action definite | imperative - -: -0.08
    action definite | imperfect - +: 0.23
    action definite | imperfect suffixed +: 0.09
    action definite | noun construct +: -0.28
    action definite | noun definite +: 0.31
    action definite | noun definite -: 0.15
    action definite | noun indefinite +: -0.23
    action definite | noun indefinite -: -0.14
    action definite | perfect - +: 0.21
    action definite | perfect - -: 0.23
    action definite | preposition - +: 0.12
    action definite | punctuation - +: -0.16
    action indefinite | - - +: -0.07
    action indefinite | - - -: 0.07
    action indefinite | adjective definite +: 0.16
    action indefinite | adjective indefinite +: -0.46
    action indefinite | adverb - +: -0.07
    action indefinite | demonstrative definite +: 0.14
    action indefinite | digits - +: 0.15
    action indefinite | imperative - +: 0.12
    action indefinite | imperfect - +: 0.1
    action indefinite | imperfect suffixed -: 0.09
    action indefinite | name definite +: 0.11
    action indefinite | noun construct -: 0.24
    action indefinite | noun definite +: 0.12
    action indefinite | noun definite -: -0.27
    action indefinite | noun indefinite +: 0.8
    action indefinite | noun indefinite -: -0.15
    action indefinite | noun suffixed +: 0.29
    action indefinite | noun suffixed -: -0.23
    action indefinite | perfect suffixed +: 0.15
    action indefinite | preposition - +: -0.37
    action indefinite | punctuation - +: -0.09
    action suffixed | - - +: 0.09
    action suffixed | adjective definite +: 0.2
    action suffixed | adjective indefinite +: -0.39
    action suffixed | adjective indefinite -: -0.12
    action suffixed | adverb - +: 0.14
    action suffixed | inna - +: 0.22
    action suffixed | inna - -: 0.08
    action suffixed | noun construct +: -0.48
    action suffixed | noun construct -: -0.27
    action suffixed | noun indefinite +: 0.38
    action suffixed | noun indefinite -: 0.43
    action suffixed | noun suffixed +: 0.11
    action suffixed | perfect - +: 0.17
    action suffixed | perfect suffixed -: -0.21
    action suffixed | preposition - +: -0.22
    circumstances - | noun definite +: 0.09
    circumstances - | noun suffixed +: 0.09
    circumstances - | preposition - +: -0.07
    circumstances construct | - - +: -0.25
    circumstances construct | adjective definite +: 0.08
    circumstances construct | adjective indefinite +: -0.07
    circumstances construct | free_relative - +: -0.14
    circumstances construct | imperfect - +: 0.09
    circumstances construct | inna - +: 0.09
    circumstances construct | noun construct +: -0.22
    circumstances construct | noun indefinite +: 0.12
    circumstances construct | noun suffixed +: -0.15
    circumstances construct | perfect - +: 0.15
    circumstances definite | adjective construct +: 0.08
    circumstances definite | adjective indefinite +: -0.1
    circumstances definite | noun definite +: -0.09
    circumstances indefinite | - - +: 0.1
    circumstances indefinite | free_relative - -: -0.15
    circumstances indefinite | imperfect - +: 0.07
    circumstances indefinite | noun construct -: -0.07
    circumstances indefinite | noun definite +: -0.07
    circumstances indefinite | noun definite -: -0.09
    circumstances indefinite | noun indefinite +: 0.08
    circumstances suffixed | adjective indefinite +: -0.07
    circumstances suffixed | noun definite +: 0.07
    circumstances suffixed | noun indefinite +: 0.15
    circumstances suffixed | punctuation - +: -0.09
    descriptive construct | adjective construct +: -0.12
    descriptive construct | foreign definite +: -0.08
    descriptive construct | imperfect - +: -0.08
    descriptive construct | inna - +: -0.22
    descriptive construct | name definite +: -0.23
    descriptive construct | noun definite +: -0.1
    descriptive construct | noun indefinite +: 0.71
    descriptive construct | numeral construct +: 0.15
    descriptive construct | numeral indefinite +: 0.09
    descriptive construct | punctuation - +: 0.17
    descriptive definite | - - +: 0.24
    descriptive definite | adjective construct +: 0.1
    descriptive definite | adverb - -: -0.08
    descriptive definite | digits - +: 0.17
    descriptive definite | imperative - +: -0.11
    descriptive definite | imperative - -: 0.11
    descriptive definite | imperative suffixed +: 0.07
    descriptive definite | inna - +: -0.12
    descriptive definite | inna - -: 0.24
    descriptive definite | kana - +: 0.1
    descriptive definite | name definite +: -0.08
    descriptive definite | noun construct +: 0.14
    descriptive definite | noun definite -: -0.26
    descriptive definite | noun suffixed +: -0.07
    descriptive definite | numeral construct +: -0.17
    descriptive definite | numeral definite +: 0.1
    descriptive definite | perfect - +: 0.21
    descriptive definite | perfect - -: -0.28
    descriptive definite | preposition - +: -0.21
    descriptive definite | preposition suffixed +: 0.21
    descriptive definite | pronoun definite +: 0.08
    descriptive definite | punctuation - +: 0.24
    descriptive definite | relative definite +: -0.26
    descriptive indefinite | - - +: 0.12
    descriptive indefinite | - - -: -0.1
    descriptive indefinite | adjective construct +: -0.18
    descriptive indefinite | adjective definite +: 0.09
    descriptive indefinite | adjective indefinite +: -0.4
    descriptive indefinite | coordinator - +: 0.21
    descriptive indefinite | demonstrative definite +: 0.07
    descriptive indefinite | free_relative - +: -0.09
    descriptive indefinite | imperfect - +: -0.24
    descriptive indefinite | imperfect - -: -0.14
    descriptive indefinite | inna - +: 0.35
    descriptive indefinite | kana - +: -0.07
    descriptive indefinite | name definite +: 0.16
    descriptive indefinite | name definite -: -0.28
    descriptive indefinite | noun construct +: 0.18
    descriptive indefinite | noun definite +: 0.47
    descriptive indefinite | noun definite -: -0.08
    descriptive indefinite | noun indefinite +: -0.1
    descriptive indefinite | noun indefinite -: 0.21
    descriptive indefinite | noun suffixed -: -0.17
    descriptive indefinite | numeral indefinite +: -0.23
    descriptive indefinite | perfect - +: 0.12
    descriptive indefinite | perfect suffixed +: -0.27
    descriptive indefinite | preposition - +: 0.15
    descriptive indefinite | preposition suffixed +: 0.17
    descriptive indefinite | punctuation - +: 0.28
    descriptive suffixed | - - +: -0.1
    descriptive suffixed | - - -: -0.08
    descriptive suffixed | adjective construct +: 0.07
    descriptive suffixed | adjective definite +: -0.23
    descriptive suffixed | imperative - +: -0.08
    descriptive suffixed | imperfect - +: 0.26
    descriptive suffixed | imperfect - -: 0.09
    descriptive suffixed | inna - +: 0.14
    descriptive suffixed | inna - -: 0.16
    descriptive suffixed | noun construct +: 0.25
    descriptive suffixed | noun definite -: -0.09
    descriptive suffixed | noun indefinite +: 0.23
    descriptive suffixed | noun indefinite -: 0.22
    descriptive suffixed | noun suffixed -: 0.07
    descriptive suffixed | perfect - +: -0.25
    descriptive suffixed | perfect - -: -0.15
    descriptive suffixed | preposition - +: -0.27
    descriptive suffixed | punctuation - +: -0.19
    elative construct | adjective indefinite +: 0.23
    elative construct | free_relative - +: 0.09
    elative construct | name definite +: 0.14
    elative construct | noun definite +: 0.16
    elative construct | noun indefinite +: -0.48
    elative construct | noun indefinite -: -0.11
    elative construct | noun suffixed +: -0.08
    elative construct | preposition - +: 0.12
    elative construct | punctuation - +: -0.32
    elative definite | - - +: -0.12
    elative definite | adjective indefinite +: -0.1
    elative definite | noun definite -: -0.14
    elative definite | preposition - +: 0.08
    elative definite | punctuation - +: -0.07
    elative definite | relative definite +: 0.12
    elative indefinite | - - +: -0.12
    elative indefinite | adjective indefinite -: -0.11
    elative indefinite | noun construct +: -0.24
    elative indefinite | noun construct -: 0.09
    elative indefinite | noun definite -: 0.12
    elative indefinite | perfect - +: 0.09
    elative indefinite | preposition - +: -0.27
    elative indefinite | preposition suffixed +: -0.1
    elative indefinite | punctuation - +: 0.32
    elative suffixed | imperfect - +: -0.07
    elative suffixed | noun construct +: -0.31
    elative suffixed | noun definite +: -0.22
    elative suffixed | noun definite -: 0.14
    human - | name definite +: -0.09
    human - | noun construct -: -0.13
    human - | noun definite +: -0.11
    human - | noun indefinite -: 0.08
    human - | preposition - +: 0.18
    human construct | - - +: 0.11
    human construct | - - -: 0.12
    human construct | adjective construct +: 0.19
    human construct | adjective definite +: -0.1
    human construct | adjective definite -: 0.11
    human construct | demonstrative definite +: -0.12
    human construct | digits - +: 0.07
    human construct | name construct +: -0.17
    human construct | name definite +: -0.34
    human construct | noun construct -: 0.09
    human construct | noun definite +: -0.45
    human construct | noun definite -: 0.08
    human construct | noun indefinite +: 0.54
    human construct | noun suffixed +: 0.39
    human construct | numeral indefinite +: 0.21
    human construct | punctuation - +: 0.21
    human definite | - - +: 0.15
    human definite | - - -: -0.18
    human definite | adjective construct +: -0.26
    human definite | adjective definite +: 0.13
    human definite | adjective definite -: 0.29
    human definite | adjective indefinite +: 0.4
    human definite | free_relative - -: 0.17
    human definite | imperative - -: 0.07
    human definite | imperfect - +: 0.17
    human definite | imperfect suffixed +: -0.09
    human definite | inna - +: -0.13
    human definite | inna - -: 0.12
    human definite | kana - -: 0.11
    human definite | name construct +: 0.27
    human definite | name construct -: -0.11
    human definite | name definite +: -0.2
    human definite | name definite -: -0.15
    human definite | noun construct -: -0.17
    human definite | noun definite +: -0.31
    human definite | noun definite -: 0.13
    human definite | noun indefinite +: -0.1
    human definite | noun indefinite -: 0.18
    human definite | noun suffixed +: -0.25
    human definite | noun suffixed -: -0.23
    human definite | numeral construct +: -0.14
    human definite | numeral construct -: -0.08
    human definite | numeral definite +: -0.18
    human definite | numeral suffixed -: 0.08
    human definite | perfect - +: 0.08
    human definite | perfect - -: -0.21
    human definite | perfect suffixed +: 0.1
    human definite | preposition - +: 0.11
    human indefinite | - - +: 0.15
    human indefinite | - - -: -0.11
    human indefinite | adjective definite +: 0.27
    human indefinite | adjective indefinite +: 0.07
    human indefinite | adjective indefinite -: 0.12
    human indefinite | adjective suffixed +: 0.11
    human indefinite | adverb - +: 0.21
    human indefinite | digits - +: -0.11
    human indefinite | free_relative - -: -0.07
    human indefinite | imperative - +: 0.07
    human indefinite | imperative - -: 0.21
    human indefinite | imperfect - -: 0.27
    human indefinite | imperfect suffixed +: 0.12
    human indefinite | inna - +: 0.29
    human indefinite | inna - -: 0.09
    human indefinite | kana - +: 0.12
    human indefinite | kana - -: -0.17
    human indefinite | name construct +: 0.09
    human indefinite | name definite +: 0.21
    human indefinite | name definite -: -0.17
    human indefinite | noun construct +: 0.14
    human indefinite | noun construct -: 0.12
    human indefinite | noun definite +: 0.56
    human indefinite | noun definite -: -0.18
    human indefinite | noun indefinite +: -0.59
    human indefinite | noun indefinite -: -0.16
    human indefinite | noun suffixed +: -0.27
    human indefinite | noun suffixed -: 0.23
    human indefinite | numeral construct +: 0.1
    human indefinite | numeral indefinite +: -0.27
    human indefinite | perfect - +: -0.23
    human indefinite | perfect - -: -0.17
    human indefinite | preposition - +: -0.21
    human indefinite | pronoun definite -: -0.12
    human suffixed | - - +: -0.24
    human suffixed | - - -: 0.11
    human suffixed | adjective construct +: -0.09
    human suffixed | adjective definite +: -0.19
    human suffixed | adjective suffixed +: -0.1
    human suffixed | adverb - +: -0.12
    human suffixed | imperfect - +: -0.25
    human suffixed | imperfect suffixed +: -0.15
    human suffixed | noun construct +: 0.18
    human suffixed | noun definite +: 0.24
    human suffixed | noun definite -: -0.08
    human suffixed | noun indefinite +: -0.41
    human suffixed | noun indefinite -: -0.16
    human suffixed | numeral indefinite +: -0.13
    human suffixed | perfect - +: 0.34
    human suffixed | perfect - -: 0.1
    human suffixed | preposition - +: 0.07
    human suffixed | punctuation - +: 0.47
    intensifiers construct | noun definite +: -0.17
    intensifiers indefinite | preposition - +: 0.15
    intensifiers suffixed | adjective definite +: -0.08
    intensifiers suffixed | adjective indefinite +: -0.09
    intensifiers suffixed | perfect - -: -0.1
    kin - | name definite +: -0.07
    kin - | noun construct +: 0.07
    kin construct | - - +: -0.14
    kin construct | adjective construct +: -0.4
    kin construct | adjective indefinite +: 0.18
    kin construct | demonstrative definite +: 0.11
    kin construct | imperfect - +: 0.11
    kin construct | kana - -: 0.07
    kin construct | name construct +: -0.23
    kin construct | name definite +: -0.07
    kin construct | noun construct +: 0.3
    kin construct | noun definite +: 0.12
    kin construct | noun indefinite +: 0.46
    kin construct | noun suffixed +: 0.15
    kin construct | numeral indefinite +: -0.08
    kin definite | adjective indefinite +: 0.08
    kin definite | adjective suffixed +: -0.07
    kin definite | kana - -: -0.14
    kin definite | name definite +: -0.23
    kin definite | noun construct +: -0.07
    kin definite | noun indefinite +: -0.08
    kin indefinite | - - +: 0.1
    kin indefinite | - - -: 0.12
    kin indefinite | adjective indefinite +: 0.09
    kin indefinite | imperative - -: -0.12
    kin indefinite | noun indefinite -: -0.15
    kin suffixed | - - +: 0.08
    kin suffixed | - - -: -0.22
    kin suffixed | free_relative - +: -0.1
    kin suffixed | noun construct +: -0.33
    kin suffixed | noun construct -: 0.07
    kin suffixed | noun definite +: -0.17
    kin suffixed | perfect - +: -0.13
    kin suffixed | preposition - +: -0.09
    manners - | - - +: 0.08
    manners - | demonstrative definite +: 0.09
    manners - | noun construct +: 0.1
    manners - | noun construct -: -0.07
    manners - | noun definite -: 0.13
    manners - | noun indefinite -: 0.07
    manners - | numeral definite -: -0.09
    manners - | preposition - +: 0.31
    manners construct | - - +: 0.21
    manners construct | adjective definite +: -0.17
    manners construct | name definite +: -0.08
    manners construct | noun construct +: -0.21
    manners construct | noun construct -: -0.08
    manners construct | noun definite +: 0.39
    manners construct | punctuation - +: 0.11
    manners definite | adjective definite +: -0.11
    manners definite | adjective definite -: 0.1
    manners definite | imperfect - +: 0.1
    manners definite | imperfect - -: -0.14
    manners definite | name definite +: -0.16
    manners definite | noun construct +: -0.07
    manners definite | noun construct -: 0.12
    manners definite | noun definite +: 0.07
    manners definite | noun definite -: -0.14
    manners definite | noun suffixed +: 0.08
    manners definite | numeral construct +: 0.09
    manners definite | perfect - +: 0.12
    manners indefinite | - - +: -0.14
    manners indefinite | adjective definite -: 0.08
    manners indefinite | adjective indefinite +: 0.21
    manners indefinite | adjective indefinite -: 0.14
    manners indefinite | adverb - +: 0.14
    manners indefinite | coordinator - +: 0.12
    manners indefinite | demonstrative definite -: -0.15
    manners indefinite | imperative suffixed -: -0.11
    manners indefinite | inna - +: -0.12
    manners indefinite | inna - -: 0.14
    manners indefinite | inna suffixed -: 0.08
    manners indefinite | name definite -: -0.12
    manners indefinite | noun construct -: -0.27
    manners indefinite | noun definite +: -0.07
    manners indefinite | noun definite -: 0.12
    manners indefinite | noun indefinite +: -0.1
    manners indefinite | noun indefinite -: -0.2
    manners indefinite | noun suffixed +: -0.2
    manners indefinite | numeral indefinite +: 0.08
    manners indefinite | perfect - -: 0.19
    manners indefinite | perfect suffixed +: 0.16
    manners indefinite | perfect suffixed -: 0.11
    manners indefinite | preposition - +: -0.29
    manners indefinite | preposition - -: -0.11
    manners indefinite | punctuation - +: -0.48
    manners suffixed | - - +: -0.15
    manners suffixed | adjective indefinite +: -0.12
    manners suffixed | noun construct +: -0.08
    manners suffixed | perfect - +: 0.08
    manners suffixed | preposition - +: 0.23
    month construct | adjective definite +: 0.18
    month construct | digits - +: 0.09
    month definite | adjective definite +: -0.24
    month definite | digits - +: -0.09
    month definite | noun definite +: -0.07
    month indefinite | adjective definite +: 0.09
    ordinals construct | adverb - +: -0.12
    ordinals construct | free_relative - +: -0.09
    ordinals construct | name definite +: 0.18
    ordinals construct | noun definite +: -0.24
    ordinals construct | noun indefinite +: -0.48
    ordinals construct | noun suffixed +: -0.1
    ordinals construct | preposition - +: 0.08
    ordinals construct | punctuation - +: 0.2
    ordinals definite | adjective definite -: -0.1
    ordinals definite | adjective indefinite +: -0.23
    ordinals definite | imperative - -: 0.08
    ordinals definite | noun definite -: 0.18
    ordinals definite | noun indefinite +: 0.1
    ordinals definite | numeral construct +: 0.08
    ordinals definite | numeral indefinite +: 0.13
    ordinals definite | preposition - +: 0.11
    ordinals definite | punctuation - +: 0.22
    ordinals indefinite | - - +: 0.12
    ordinals indefinite | - - -: 0.15
    ordinals indefinite | noun indefinite +: 0.27
    ordinals indefinite | noun indefinite -: 0.09
    ordinals indefinite | punctuation - +: -0.13
    ordinals suffixed | noun definite +: -0.15
    places construct | - - +: 0.08
    places construct | adjective construct +: -0.3
    places construct | adjective definite +: -0.07
    places construct | adjective indefinite +: -0.35
    places construct | coordinator - +: -0.15
    places construct | digits - +: -0.1
    places construct | free_relative - +: 0.07
    places construct | name definite +: -0.18
    places construct | noun construct +: -0.29
    places construct | noun construct -: -0.11
    places construct | noun indefinite +: 0.24
    places construct | perfect - +: -0.23
    places construct | punctuation - +: 0.33
    places definite | - - +: -0.09
    places definite | adjective definite +: -0.4
    places definite | coordinator - +: -0.09
    places definite | inna - +: -0.08
    places definite | noun indefinite +: -0.1
    places definite | perfect - +: -0.12
    places definite | perfect - -: 0.07
    places indefinite | adjective indefinite +: 0.43
    places indefinite | coordinator - +: 0.15
    places indefinite | digits - +: 0.1
    places indefinite | noun construct +: 0.17
    places indefinite | punctuation - +: -0.36
    qualifier construct | adjective construct +: 0.07
    qualifier construct | adjective definite +: -0.35
    qualifier construct | adjective indefinite +: -0.51
    qualifier construct | demonstrative definite +: -0.18
    qualifier construct | imperfect - +: 0.09
    qualifier construct | inna - +: -0.14
    qualifier construct | name definite +: 0.19
    qualifier construct | noun construct +: 0.29
    qualifier construct | noun definite +: 0.09
    qualifier construct | noun indefinite +: -0.48
    qualifier construct | noun suffixed +: 0.07
    qualifier definite | noun construct +: -0.09
    qualifier indefinite | adjective indefinite +: 0.53
    qualifier indefinite | preposition - +: 0.12
    qualifier suffixed | noun definite -: 0.18
    qualifier suffixed | perfect suffixed +: -0.12
    qualifier suffixed | preposition - +: -0.2
    qualifier suffixed | preposition suffixed +: 0.12
    quantifier construct | adjective construct +: 0.12
    quantifier construct | adjective definite +: 0.17
    quantifier construct | adjective indefinite +: 0.31
    quantifier construct | free_relative - +: -0.26
    quantifier construct | imperfect - -: 0.09
    quantifier construct | noun construct +: 1.1
    quantifier construct | noun definite +: 0.11
    quantifier construct | noun indefinite +: -2.0
    quantifier construct | noun suffixed +: -0.09
    quantifier construct | numeral indefinite +: -0.14
    quantifier construct | preposition - +: 0.33
    quantifier construct | preposition suffixed +: 0.62
    quantifier construct | pronoun definite -: 0.12
    quantifier construct | punctuation - +: 0.12
    quantifier definite | imperfect - -: -0.12
    quantifier definite | preposition - +: 0.07
    quantifier indefinite | - - +: 0.07
    quantifier indefinite | adjective indefinite +: 0.66
    quantifier indefinite | coordinator - +: 0.07
    quantifier indefinite | free_relative - +: -0.07
    quantifier indefinite | imperfect - +: 0.12
    quantifier indefinite | imperfect - -: -0.17
    quantifier indefinite | noun definite +: 0.12
    quantifier indefinite | noun indefinite +: 0.18
    quantifier indefinite | numeral indefinite +: 0.18
    quantifier indefinite | preposition - +: -0.12
    quantifier indefinite | preposition suffixed +: -0.74
    quantifier suffixed | adjective definite +: 0.11
    quantifier suffixed | adjective indefinite +: 0.1
    quantifier suffixed | noun construct -: 0.08
    quantifier suffixed | noun indefinite +: -0.34
    quantifier suffixed | perfect - -: -0.17
    thousands construct | adjective definite +: 0.16
    thousands construct | demonstrative definite +: 0.11
    thousands construct | name definite +: -0.31
    thousands construct | noun construct +: 0.65
    thousands construct | noun definite +: 0.12
    thousands construct | noun indefinite +: -1.31
    thousands construct | noun suffixed +: 0.3
    thousands construct | numeral construct +: -0.07
    thousands construct | punctuation - +: 0.28
    thousands definite | inna - +: 0.12
    thousands definite | preposition - +: -0.1
    thousands indefinite | adjective indefinite +: 0.18
    thousands indefinite | noun construct +: 0.2
    thousands indefinite | noun construct -: -0.09
    thousands indefinite | noun definite +: -0.07
    thousands indefinite | noun indefinite +: 0.38
    thousands indefinite | numeral indefinite -: -0.09
    thousands indefinite | punctuation - +: -0.28
    thousands suffixed | noun indefinite +: 0.07
    times - | name definite +: 0.08
    times construct | adverb - +: -0.21
    times construct | digits - +: -0.41
    times construct | imperfect - -: -0.22
    times construct | inna - +: 0.17
    times construct | kana - +: 0.09
    times construct | name definite +: -0.12
    times construct | noun construct +: 0.17
    times construct | noun construct -: 0.08
    times construct | noun definite +: -0.39
    times construct | noun indefinite +: 0.72
    times construct | numeral indefinite +: 0.09
    times construct | perfect - +: -0.24
    times construct | preposition - +: -0.09
    times definite | adjective construct +: -0.11
    times definite | digits - +: -0.1
    times definite | imperative - +: 0.08
    times definite | imperfect - +: -0.07
    times definite | kana - +: -0.09
    times definite | noun construct -: -0.14
    times definite | noun definite +: 0.1
    times definite | noun indefinite +: 0.09
    times definite | noun indefinite -: 0.18
    times definite | perfect - +: -0.22
    times definite | preposition - +: -0.39
    times definite | preposition - -: -0.14
    times definite | preposition suffixed +: -0.15
    times definite | punctuation - +: -0.3
    times indefinite | - - -: -0.09
    times indefinite | adjective construct +: 0.22
    times indefinite | adjective construct -: -0.15
    times indefinite | adjective definite +: 0.12
    times indefinite | adjective indefinite +: -0.17
    times indefinite | adverb - +: 0.31
    times indefinite | digits - +: 0.33
    times indefinite | free_relative - +: 0.12
    times indefinite | imperfect - +: -0.22
    times indefinite | imperfect - -: -0.11
    times indefinite | inna - +: -0.22
    times indefinite | kana - +: -0.1
    times indefinite | name definite +: 0.12
    times indefinite | name definite -: 0.18
    times indefinite | noun construct -: -0.32
    times indefinite | noun definite +: 0.21
    times indefinite | noun definite -: -0.07
    times indefinite | noun indefinite +: -0.19
    times indefinite | noun indefinite -: 0.47
    times indefinite | noun suffixed +: 0.19
    times indefinite | numeral definite +: 0.23
    times indefinite | numeral indefinite +: -0.13
    times indefinite | perfect - -: -0.28
    times indefinite | perfect suffixed +: -0.2
    times indefinite | punctuation - +: -0.23
    times suffixed | - - +: 0.2
    times suffixed | adjective definite +: 0.11
    times suffixed | adjective indefinite +: 0.12
    times suffixed | perfect - +: -0.07
    titles construct | adjective construct +: 0.07
    titles construct | adjective definite +: -0.17
    titles construct | adjective indefinite +: 0.09
    titles construct | name definite +: 0.09
    titles construct | noun construct +: -0.07
    titles construct | noun definite +: -0.17
    titles construct | noun indefinite +: 0.25
    titles construct | noun suffixed +: -0.08
    titles definite | adjective construct -: -0.07
    titles definite | adjective indefinite +: 0.35
    titles definite | name construct +: 0.12
    titles definite | noun construct +: -0.07
    titles definite | noun definite +: 0.09
    titles definite | noun indefinite +: -0.23
    titles indefinite | adjective construct +: 0.15
    titles indefinite | adjective definite +: 0.14
    titles indefinite | adjective indefinite +: -0.24
    titles indefinite | noun definite +: 0.15
    titles indefinite | perfect - +: -0.08
    titles suffixed | adjective definite +: 0.12
    titles suffixed | preposition - +: 0.12
    titles suffixed | punctuation - +: 0.16
    weekdays construct | adjective construct +: -0.16
    weekdays construct | adjective indefinite +: 0.16
    weekdays construct | imperfect - +: -0.2
    weekdays construct | noun construct +: -0.23
    weekdays construct | noun definite +: -0.29
    weekdays construct | noun indefinite +: 0.5
    weekdays construct | noun suffixed +: 0.24
    weekdays construct | numeral construct +: -0.09
    weekdays definite | noun construct +: -0.08
    weekdays definite | noun construct -: 0.1
    weekdays definite | noun indefinite -: -0.1
    weekdays definite | perfect - -: 0.08
    weekdays definite | perfect suffixed -: -0.1
    weekdays indefinite | adjective construct +: 0.08
    weekdays indefinite | imperfect - +: 0.2
    weekdays indefinite | noun definite +: 0.24
    weekdays indefinite | noun indefinite +: -0.32
    weekdays indefinite | noun suffixed +: -0.18
    weekdays suffixed | imperfect - +: 0.12
    weekdays suffixed | noun indefinite +: -0.07
    weekdays suffixed | preposition - +: -0.08
  pair tag Case | tag Voice:
    '- - | adjective Act': 0.18
    '- - | adverb -': 0.12
    '- - | coordinator -': -0.1
    '- - | demonstrative -': 0.11
    '- - | free_relative -': -0.29
    '- - | imperative Act': -0.15
    '- - | imperfect Act': -0.07
    '- - | imperfect Pass': -0.22
    '- - | inna -': -0.29
    '- - | kana Act': -0.47
    '- - | name -': 0.1
    '- - | noun -': 0.19
    '- - | numeral -': 0.16
    '- - | perfect Act': -0.3
    '- - | perfect Pass': -0.07
    '- - | preposition -': 0.79
    '- - | punctuation -': 0.09
    adjective - | adjective -: -0.21
    adjective - | imperfect Act: 0.08
    adjective - | punctuation -: -0.07
    adjective Acc | - -: -0.23
    adjective Acc | adjective -: -0.07
    adjective Acc | adverb -: 0.25
    adjective Acc | coordinator -: -0.17
    adjective Acc | demonstrative -: 0.1
    adjective Acc | digits -: 0.15
    adjective Acc | imperative Act: -0.22
    adjective Acc | imperfect Pass: 0.2
    adjective Acc | kana Act: 0.11
    adjective Acc | name -: -0.26
    adjective Acc | numeral -: 0.28
    adjective Acc | perfect Pass: 0.07
    adjective Gen | - -: 0.35
    adjective Gen | adjective -: -0.2
    adjective Gen | adjective Act: 0.22
    adjective Gen | adjective Pass: -0.07
    adjective Gen | adverb -: 0.07
    adjective Gen | coordinator -: -0.22
    adjective Gen | demonstrative -: -0.09
    adjective Gen | digits -: 0.21
    adjective Gen | imperative Act: 0.07
    adjective Gen | inna -: 0.18
    adjective Gen | kana Act: -0.21
    adjective Gen | name -: 0.08
    adjective Gen | noun -: 0.14
    adjective Gen | perfect Pass: -0.25
    adjective Nom | - -: -0.12
    adjective Nom | adjective -: 0.2
    adjective Nom | adjective Act: -0.2
    adjective Nom | adjective Pass: -0.12
    adjective Nom | adverb -: -0.17
    adjective Nom | coordinator -: 0.35
    adjective Nom | digits -: -0.18
    adjective Nom | foreign -: 0.08
    adjective Nom | free_relative -: -0.07
    adjective Nom | imperative Act: 0.34
    adjective Nom | imperfect Act: -0.42
    adjective Nom | inna -: -0.4
    adjective Nom | name -: 0.16
    adjective Nom | perfect Act: 0.15
    adjective Nom | perfect Pass: 0.2
    adjective Nom | punctuation -: 0.1
    adverb - | - -: -0.17
    adverb - | coordinator -: -0.11
    adverb - | digits -: 0.14
    adverb - | imperfect Pass: -0.13
    adverb - | inna -: 0.16
    adverb - | name -: 0.09
    adverb - | noun -: 0.1
    adverb - | perfect Pass: 0.1
    adverb - | preposition -: 0.14
    adverb - | punctuation -: -0.26
    coordinator - | - -: 0.24
    coordinator - | free_relative -: 0.2
    coordinator - | imperative Act: -0.24
    coordinator - | imperfect Pass: -0.1
    coordinator - | inna -: -0.14
    coordinator - | kana Act: 0.16
    coordinator - | noun -: 0.1
    coordinator - | perfect Act: -0.34
    coordinator - | preposition -: 0.1
    coordinator - | punctuation -: 0.15
    demonstrative Acc | - -: 0.07
    demonstrative Acc | adjective -: 0.09
    demonstrative Acc | noun -: -0.2
    demonstrative Acc | preposition -: -0.12
    demonstrative Acc | punctuation -: 0.12
    demonstrative Acc | relative -: 0.09
    demonstrative Gen | adjective -: 0.12
    demonstrative Gen | imperfect Act: 0.2
    demonstrative Gen | imperfect Pass: -0.23
    demonstrative Gen | inna -: -0.12
    demonstrative Gen | kana Act: -0.07
    demonstrative Gen | noun -: 0.16
    demonstrative Gen | perfect Act: -0.21
    demonstrative Gen | preposition -: 0.07
    demonstrative Gen | punctuation -: -0.17
    demonstrative Nom | adjective -: -0.12
    demonstrative Nom | adjective Act: 0.09
    demonstrative Nom | inna -: 0.15
    demonstrative Nom | perfect Act: 0.18
    demonstrative Nom | relative -: -0.15
    digits - | adverb -: -0.09
    digits - | imperative Act: 0.07
    digits - | noun -: 0.15
    digits - | numeral -: -0.16
    digits - | perfect Pass: -0.07
    digits - | preposition -: -0.07
    free_relative - | - -: 0.12
    free_relative - | adjective -: 0.39
    free_relative - | adverb -: 0.14
    free_relative - | coordinator -: 0.23
    free_relative - | demonstrative -: 0.09
    free_relative - | digits -: 0.1
    free_relative - | imperative Act: 0.24
    free_relative - | imperfect Act: -0.58
    free_relative - | inna -: 0.2
    free_relative - | kana Act: 0.07
    free_relative - | name -: 0.18
    free_relative - | noun -: 0.39
    free_relative - | perfect Act: -0.52
    free_relative - | perfect Pass: -0.38
    free_relative - | preposition -: 0.17
    free_relative - | pronoun -: -0.2
    free_relative - | punctuation -: 0.14
    free_relative - | relative -: -0.09
    imperative - | - -: 0.17
    imperative - | adjective -: 0.1
    imperative - | free_relative -: 0.09
    imperative - | imperative Act: 0.1
    imperative - | imperfect Act: -0.09
    imperative - | numeral -: -0.1
    imperative - | perfect Act: 0.17
    imperative - | perfect Pass: -0.07
    imperative - | preposition -: -0.42
    imperfect - | adjective Act: -0.46
    imperfect - | adverb -: -0.15
    imperfect - | demonstrative -: 0.15
    imperfect - | free_relative -: -0.14
    imperfect - | imperative Act: -0.2
    imperfect - | kana Act: 0.12
    imperfect - | name -: 0.26
    imperfect - | noun -: -0.15
    imperfect - | perfect Act: 0.58
    imperfect - | perfect Pass: 0.1
    imperfect - | preposition -: -0.21
    imperfect - | punctuation -: 0.3
    inna - | adjective -: 0.18
    inna - | adjective Act: -0.09
    inna - | demonstrative -: -0.15
    inna - | free_relative -: -0.17
    inna - | imperative Act: 0.13
    inna - | imperfect Act: 0.27
    inna - | imperfect Pass: 0.07
    inna - | noun -: 0.07
    inna - | numeral -: 0.15
    inna - | perfect Act: -0.25
    inna - | perfect Pass: 0.17
    inna - | preposition -: -0.45
    kana - | - -: 0.08
    kana - | adjective -: -0.23
    kana - | adjective Act: 0.15
    kana - | free_relative -: -0.09
    kana - | imperative Act: 0.2
    kana - | imperfect Act: -0.52
    kana - | kana Act: 0.13
    kana - | name -: -0.12
    kana - | noun -: 0.27
    kana - | preposition -: 0.12
    name - | - -: 0.1
    name - | adjective -: -0.12
    name - | adjective Act: -0.09
    name - | free_relative -: 0.12
    name - | imperative Act: 0.09
    name - | imperfect Pass: 0.26
    name - | kana Act: -0.18
    name - | name -: -0.62
    name - | noun -: 0.49
    name - | perfect Act: 0.28
    name - | perfect Pass: 0.12
    name - | preposition -: -0.11
    name Acc | adjective -: 0.08
    name Acc | kana Act: -0.07
    name Acc | numeral -: -0.23
    name Acc | preposition -: -0.13
    name Acc | punctuation -: 0.24
    name Acc | relative -: 0.07
    name Gen | - -: 0.14
    name Gen | adjective -: -0.39
    name Gen | adverb -: -0.07
    name Gen | demonstrative -: 0.11
    name Gen | digits -: 0.18
    name Gen | imperative Act: 0.17
    name Gen | imperfect Pass: -0.08
    name Gen | inna -: -0.16
    name Gen | name -: 0.16
    name Gen | noun -: 0.07
    name Gen | numeral -: 0.34
    name Gen | perfect Act: -0.09
    name Gen | preposition -: 0.11
    name Gen | punctuation -: -0.22
    name Gen | relative -: -0.07
    name Nom | - -: -0.12
    name Nom | adjective -: 0.12
    name Nom | coordinator -: 0.17
    name Nom | demonstrative -: -0.07
    name Nom | digits -: -0.07
    name Nom | inna -: 0.17
    name Nom | name -: -0.13
    name Nom | noun -: -0.41
    name Nom | numeral -: 0.15
    name Nom | perfect Act: 0.29
    name Nom | perfect Pass: -0.1
    name Nom | preposition -: 0.12
    name Nom | punctuation -: 0.21
    noun - | adjective -: 0.2
    noun - | preposition -: 0.12
    noun - | punctuation -: -0.12
    noun Acc | - -: -0.14
    noun Acc | adjective -: -0.08
    noun Acc | adjective Act: -0.34
    noun Acc | adverb -: -0.28
    noun Acc | coordinator -: -0.17
    noun Acc | demonstrative -: -0.12
    noun Acc | free_relative -: -0.09
    noun Acc | imperative Act: -0.14
    noun Acc | imperfect Act: -0.13
    noun Acc | inna -: -0.1
    noun Acc | name -: 0.25
    noun Acc | perfect Act: -0.17
    noun Acc | preposition -: -0.18
    noun Acc | pronoun -: -0.08
    noun Gen | adjective Act: 0.2
    noun Gen | adverb -: 0.16
    noun Gen | coordinator -: -0.23
    noun Gen | demonstrative -: 0.34
    noun Gen | digits -: -0.1
    noun Gen | foreign -: -0.11
    noun Gen | free_relative -: 0.15
    noun Gen | imperative Act: 0.15
    noun Gen | imperfect Pass: 0.38
    noun Gen | inna -: 0.24
    noun Gen | kana Act: 0.07
    noun Gen | perfect Act: 0.09
    noun Gen | preposition -: 0.07
    noun Gen | pronoun -: -0.14
    noun Gen | punctuation -: -0.21
    noun Gen | relative -: 0.08
    noun Nom | - -: 0.07
    noun Nom | adjective -: -0.13
    noun Nom | adjective Act: 0.3
    noun Nom | adjective Pass: -0.24
    noun Nom | adverb -: 0.23
    noun Nom | coordinator -: 0.36
    noun Nom | demonstrative -: -0.12
    noun Nom | digits -: -0.31
    noun Nom | free_relative -: 0.11
    noun Nom | imperative Act: -0.41
    noun Nom | inna -: 0.09
    noun Nom | name -: -0.12
    noun Nom | noun -: 0.07
    noun Nom | numeral -: -0.25
    noun Nom | perfect Act: 0.24
    noun Nom | perfect Pass: 0.24
    noun Nom | pronoun -: 0.17
    numeral Acc | adjective -: 0.17
    numeral Acc | adverb -: -0.1
    numeral Acc | coordinator -: -0.07
    numeral Acc | imperative Act: -0.14
    numeral Acc | imperfect Act: -0.1
    numeral Acc | preposition -: 0.24
    numeral Acc | punctuation -: -0.07
    numeral Gen | - -: 0.13
    numeral Gen | adjective -: 0.15
    numeral Gen | adverb -: -0.18
    numeral Gen | imperfect Act: 0.2
    numeral Gen | inna -: 0.12
    numeral Gen | kana Act: -0.07
    numeral Gen | noun -: -0.12
    numeral Gen | preposition -: -0.13
    numeral Gen | pronoun -: -0.12
    numeral Gen | punctuation -: 0.21
    numeral Nom | - -: -0.2
    numeral Nom | adjective -: 0.22
    numeral Nom | adverb -: 0.13
    numeral Nom | imperative Act: 0.08
    numeral Nom | imperfect Act: 0.21
    numeral Nom | name -: 0.17
    numeral Nom | noun -: -0.26
    numeral Nom | preposition -: -0.13
    numeral Nom | pronoun -: -0.07
    numeral Nom | punctuation -: -0.12
    perfect - | - -: 0.36
    perfect - | adjective -: -0.09
    perfect - | adjective Act: -0.21
    perfect - | coordinator -: -0.07
    perfect - | free_relative -: 0.15
    perfect - | imperative Act: 0.09
    perfect - | imperfect Act: 0.39
    perfect - | imperfect Pass: 0.08
    perfect - | inna -: -0.07
    perfect - | kana Act: 0.13
    perfect - | noun -: -0.18
    perfect - | numeral -: -0.27
    perfect - | perfect Act: -0.1
    perfect - | preposition -: -0.17
    perfect - | punctuation -: 0.17
    preposition - | - -: -0.3
    preposition - | adjective -: 0.22
    preposition - | adjective Act: -0.14
    preposition - | adverb -: -0.12
    preposition - | coordinator -: -0.26
    preposition - | demonstrative -: -0.19
    preposition - | digits -: 0.12
    preposition - | free_relative -: -0.17
    preposition - | imperative Act: -0.18
    preposition - | imperfect Act: 0.49
    preposition - | imperfect Pass: 0.19
    preposition - | inna -: 0.24
    preposition - | kana Act: 0.1
    preposition - | noun -: -0.54
    preposition - | numeral -: -0.21
    preposition - | perfect Act: 0.25
    preposition - | preposition -: 0.3
    pronoun - | - -: 0.09
    pronoun - | adjective -: -0.21
    pronoun - | adjective Act: 0.1
    pronoun - | adverb -: -0.14
    pronoun - | imperfect Act: -0.41
    pronoun - | imperfect Pass: 0.09
    pronoun - | kana Act: -0.1
    pronoun - | name -: -0.11
    pronoun - | noun -: -0.13
    pronoun - | numeral -: -0.08
    pronoun - | perfect Act: 0.46
    punctuation - | - -: -0.6
    punctuation - | adjective -: -0.15
    punctuation - | adjective Act: 0.07
    punctuation - | adjective Pass: 0.12
    punctuation - | adverb -: 0.42
    punctuation - | demonstrative -: -0.08
    punctuation - | free_relative -: 0.18
    punctuation - | imperative Act: -0.09
    punctuation - | imperfect Pass: 0.11
    punctuation - | inna -: -0.17
    punctuation - | name -: 0.23
    punctuation - | noun -: 0.17
    punctuation - | perfect Act: 0.21
    punctuation - | perfect Pass: -0.17
    punctuation - | preposition -: -0.2
    punctuation - | pronoun -: -0.22
    relative - | adjective -: 0.1
    relative - | imperative Act: 0.14
    relative - | imperfect Pass: -0.23
    relative - | kana Act: 0.09
    relative - | noun -: 0.36
    relative - | perfect Pass: -0.36
    relative Acc | noun -: 0.14
    relative Acc | perfect Act: -0.21
    relative Nom | perfect Act: -0.1
  pair tag state Case | tag state Case conjoined governed:
    '- - - | - - - + -': 0.07
    '- - - | - - - - -': -0.11
    '- - - | adjective construct Acc - -': 0.33
    '- - - | adjective construct Gen - -': -0.07
    '- - - | adjective construct Nom + -': -0.07
    '- - - | adjective construct Nom - -': 0.1
    '- - - | adjective definite Acc - -': -0.11
    '- - - | adjective definite Gen + +': 0.07
    '- - - | adjective definite Gen - -': -0.18
    '- - - | adjective definite Nom + -': -0.11
    '- - - | adjective definite Nom - -': 0.1
    '- - - | adjective indefinite Acc + -': -0.07
    '- - - | adjective indefinite Acc - -': 0.24
    '- - - | adjective indefinite Gen - -': -0.17
    '- - - | adjective indefinite Nom + -': 0.17
    '- - - | adjective indefinite Nom - -': -0.15
    '- - - | adjective suffixed Gen - +': 0.09
    '- - - | adjective suffixed Nom + -': 0.09
    '- - - | adjective suffixed Nom - -': 0.08
    '- - - | adverb - - - +': -0.09
    '- - - | adverb - - - -': 0.14
    '- - - | coordinator - - - -': -0.1
    '- - - | demonstrative definite Acc - -': 0.24
    '- - - | demonstrative definite Nom - -': -0.1
    '- - - | free_relative - - + +': 0.17
    '- - - | free_relative - - + -': -0.14
    '- - - | free_relative - - - +': 0.12
    '- - - | free_relative - - - -': -0.37
    '- - - | imperative - - + -': 0.24
    '- - - | imperative - - - -': -0.24
    '- - - | imperative suffixed - - -': -0.13
    '- - - | imperfect - - - -': -0.42
    '- - - | imperfect suffixed - + -': 0.2
    '- - - | imperfect suffixed - - -': 0.21
    '- - - | inna - - + -': -0.13
    '- - - | inna - - - -': -0.17
    '- - - | inna suffixed - - -': -0.08
    '- - - | kana - - + -': -0.08
    '- - - | kana - - - -': -0.41
    '- - - | name construct Nom + -': -0.1
    '- - - | name definite Acc - -': 0.18
    '- - - | name definite Gen - +': 0.09
    '- - - | name definite Gen - -': 0.24
    '- - - | name definite Nom - -': -0.33
    '- - - | noun construct Acc - -': 0.17
    '- - - | noun construct Gen + +': 0.1
    '- - - | noun construct Gen + -': -0.21
    '- - - | noun construct Gen - +': 0.31
    '- - - | noun construct Nom + -': -0.12
    '- - - | noun construct Nom - -': 0.08
    '- - - | noun definite Acc + -': -0.1
    '- - - | noun definite Acc - -': 0.2
    '- - - | noun definite Gen + +': -0.1
    '- - - | noun definite Gen + -': 0.23
    '- - - | noun definite Gen - -': -0.16
    '- - - | noun definite Nom - -': -0.14
    '- - - | noun indefinite Acc + -': -0.1
    '- - - | noun indefinite Acc - -': 0.22
    '- - - | noun indefinite Gen + +': -0.14
    '- - - | noun indefinite Gen + -': 0.11
    '- - - | noun indefinite Gen - +': -0.09
    '- - - | noun indefinite Gen - -': 0.07
    '- - - | noun indefinite Nom + -': 0.18
    '- - - | noun indefinite Nom - -': -0.07
    '- - - | noun suffixed Acc - -': -0.18
    '- - - | noun suffixed Gen + -': -0.17
    '- - - | noun suffixed Gen - +': 0.1
    '- - - | noun suffixed Gen - -': -0.59
    '- - - | noun suffixed Nom - -': 0.34
    '- - - | numeral indefinite Acc - -': 0.22
    '- - - | numeral indefinite Gen - -': 0.12
    '- - - | perfect - - + -': -0.22
    '- - - | perfect - - - -': -0.35
    '- - - | perfect suffixed - + -': 0.07
    '- - - | perfect suffixed - - -': 0.15
    '- - - | preposition - - - -': 0.53
    '- - - | preposition suffixed - - -': 0.49
    '- - - | pronoun definite - + -': 0.13
    '- - - | pronoun definite - - -': -0.1
    '- - - | punctuation - - - -': 0.09
    '- suffixed - | adjective indefinite Nom - -': -0.11
    adjective construct Acc | adjective definite Gen - -: 0.09
    adjective construct Acc | adverb - - - -: -0.15
    adjective construct Acc | imperfect - - + -: -0.07
    adjective construct Acc | name construct Gen - -: 0.1
    adjective construct Acc | name definite - - -: 0.14
    adjective construct Acc | name definite Gen - -: -0.12
    adjective construct Acc | noun construct Gen - +: -0.15
    adjective construct Acc | noun construct Gen - -: 0.07
    adjective construct Acc | noun indefinite Gen - -: -0.18
    adjective construct Acc | noun suffixed Gen - -: -0.33
    adjective construct Acc | preposition - - - -: 0.07
    adjective construct Gen | - - - + -: 0.08
    adjective construct Gen | - - - - -: 0.09
    adjective construct Gen | adjective construct Gen - -: 0.14
    adjective construct Gen | adjective definite Gen - -: -0.07
    adjective construct Gen | adjective indefinite Gen - -: 0.18
    adjective construct Gen | demonstrative definite Gen - -: 0.09
    adjective construct Gen | digits - - - -: 0.13
    adjective construct Gen | free_relative - - - -: 0.23
    adjective construct Gen | imperfect - - - -: 0.08
    adjective construct Gen | name definite - - -: -0.26
    adjective construct Gen | name definite Gen - -: -0.12
    adjective construct Gen | noun construct Gen - +: 0.08
    adjective construct Gen | noun construct Gen - -: -0.3
    adjective construct Gen | noun definite Gen - -: -0.42
    adjective construct Gen | noun suffixed Gen - -: 0.36
    adjective construct Gen | perfect - - - -: -0.12
    adjective construct Gen | preposition - - - -: 0.19
    adjective construct Gen | punctuation - - - -: 0.3
    adjective construct Nom | adjective construct Gen - -: -0.24
    adjective construct Nom | adjective definite Gen - -: -0.1
    adjective construct Nom | adjective indefinite Gen - -: 0.12
    adjective construct Nom | free_relative - - - -: -0.21
    adjective construct Nom | name definite - - -: 0.1
    adjective construct Nom | name definite Gen - -: -0.07
    adjective construct Nom | noun construct Gen - -: 0.62
    adjective construct Nom | noun construct Nom - -: -0.4
    adjective construct Nom | noun definite Acc - -: -0.13
    adjective construct Nom | noun indefinite Gen - -: 0.21
    adjective construct Nom | punctuation - - - -: -0.28
    adjective definite - | adjective definite Gen - +: -0.07
    adjective definite - | adjective definite Gen - -: 0.07
    adjective definite - | adjective indefinite Nom - -: -0.12
    adjective definite - | imperfect - - - -: 0.08
    adjective definite - | noun definite Gen + -: -0.15
    adjective definite - | punctuation - - - -: -0.07
    adjective definite Acc | - - - + -: -0.29
    adjective definite Acc | - - - - -: -0.26
    adjective definite Acc | - suffixed - - -: -0.17
    adjective definite Acc | adjective construct Acc - -: 0.12
    adjective definite Acc | adjective construct Gen - +: 0.11
    adjective definite Acc | adjective definite - - -: -0.09
    adjective definite Acc | adjective definite Acc + -: -0.33
    adjective definite Acc | adjective definite Acc - -: -0.3
    adjective definite Acc | adjective definite Gen - +: 0.21
    adjective definite Acc | adjective definite Nom - -: 0.08
    adjective definite Acc | adjective indefinite Acc + -: -0.15
    adjective definite Acc | adjective indefinite Nom - -: -0.36
    adjective definite Acc | coordinator - - - -: 0.12
    adjective definite Acc | digits - - - -: 0.18
    adjective definite Acc | free_relative - - - -: 0.07
    adjective definite Acc | imperative - - - -: 0.18
    adjective definite Acc | imperfect - - + -: -0.29
    adjective definite Acc | imperfect - - - -: 0.1
    adjective definite Acc | inna - - + -: -0.14
    adjective definite Acc | inna - - - -: 0.13
    adjective definite Acc | inna suffixed - - -: 0.14
    adjective definite Acc | name definite Gen - +: -0.21
    adjective definite Acc | name definite Gen - -: 0.12
    adjective definite Acc | name definite Nom + -: -0.12
    adjective definite Acc | name definite Nom - -: -0.13
    adjective definite Acc | noun construct Acc - -: 0.11
    adjective definite Acc | noun construct Gen - +: -0.16
    adjective definite Acc | noun construct Gen - -: 0.14
    adjective definite Acc | noun definite Acc + -: -0.12
    adjective definite Acc | noun definite Gen + -: 0.14
    adjective definite Acc | noun definite Gen - +: -0.21
    adjective definite Acc | noun definite Nom + -: 0.07
    adjective definite Acc | noun definite Nom - -: 0.21
    adjective definite Acc | noun indefinite Acc - -: -0.17
    adjective definite Acc | noun indefinite Gen - +: -0.29
    adjective definite Acc | noun indefinite Gen - -: 0.07
    adjective definite Acc | noun indefinite Nom - -: 0.34
    adjective definite Acc | noun suffixed Acc + -: 0.07
    adjective definite Acc | noun suffixed Acc - -: 0.19
    adjective definite Acc | noun suffixed Gen - -: 0.14
    adjective definite Acc | noun suffixed Nom - -: 0.12
    adjective definite Acc | numeral construct Acc - -: 0.12
    adjective definite Acc | perfect - - + -: -0.18
    adjective definite Acc | perfect - - - -: 0.36
    adjective definite Acc | preposition suffixed - - -: 0.33
    adjective definite Acc | pronoun definite - - -: -0.07
    adjective definite Acc | punctuation - - - -: -0.07
    adjective definite Gen | - - - + -: 0.12
    adjective definite Gen | - - - - +: 0.12
    adjective definite Gen | adjective construct Acc - -: -0.1
    adjective definite Gen | adjective construct Nom + -: -0.07
    adjective definite Gen | adjective construct Nom - -: 0.12
    adjective definite Gen | adjective definite - - -: -0.08
    adjective definite Gen | adjective definite Acc + -: 0.08
    adjective definite Gen | adjective definite Acc - -: 0.12
    adjective definite Gen | adjective definite Gen + -: -0.24
    adjective definite Gen | adjective definite Gen - +: 0.26
    adjective definite Gen | adjective definite Gen - -: -0.12
    adjective definite Gen | adjective definite Nom + -: 0.26
    adjective definite Gen | adjective definite Nom - -: 0.21
    adjective definite Gen | adjective indefinite Acc + -: -0.13
    adjective definite Gen | adjective indefinite Acc - -: -0.38
    adjective definite Gen | adjective indefinite Gen + +: 0.12
    adjective definite Gen | adjective indefinite Gen - -: 0.31
    adjective definite Gen | adjective indefinite Nom - -: -0.08
    adjective definite Gen | adjective suffixed Nom - -: -0.08
    adjective definite Gen | adverb - - - -: -0.07
    adjective definite Gen | coordinator - - - -: -0.3
    adjective definite Gen | digits - - - -: -0.1
    adjective definite Gen | free_relative - - + -: -0.14
    adjective definite Gen | imperative - - + -: 0.27
    adjective definite Gen | imperative - - - -: -0.17
    adjective definite Gen | imperfect - - + -: -0.24
    adjective definite Gen | imperfect - - - -: 0.12
    adjective definite Gen | inna suffixed - - -: 0.22
    adjective definite Gen | kana - - - -: -0.11
    adjective definite Gen | name construct Gen - -: -0.1
    adjective definite Gen | name definite - + -: -0.12
    adjective definite Gen | name definite - - -: -0.23
    adjective definite Gen | name definite Acc - -: 0.1
    adjective definite Gen | name definite Gen + -: 0.16
    adjective definite Gen | name definite Gen - -: 0.26
    adjective definite Gen | name definite Nom - -: 0.24
    adjective definite Gen | noun construct Acc + -: -0.08
    adjective definite Gen | noun construct Gen + +: -0.15
    adjective definite Gen | noun construct Gen + -: -0.26
    adjective definite Gen | noun construct Gen - +: -0.18
    adjective definite Gen | noun construct Gen - -: -0.15
    adjective definite Gen | noun construct Nom + -: 0.3
    adjective definite Gen | noun construct Nom - -: 0.26
    adjective definite Gen | noun definite Acc + -: 0.11
    adjective definite Gen | noun definite Gen + -: -0.16
    adjective definite Gen | noun definite Gen - +: -0.18
    adjective definite Gen | noun definite Gen - -: 0.18
    adjective definite Gen | noun definite Nom + -: 0.31
    adjective definite Gen | noun definite Nom - -: -0.1
    adjective definite Gen | noun indefinite Acc + -: -0.15
    adjective definite Gen | noun indefinite Acc - -: -0.26
    adjective definite Gen | noun indefinite Gen + +: -0.12
    adjective definite Gen | noun indefinite Gen - +: 0.18
    adjective definite Gen | noun indefinite Nom + -: 0.15
    adjective definite Gen | noun indefinite Nom - -: -0.18
    adjective definite Gen | noun suffixed Acc - -: 0.23
    adjective definite Gen | noun suffixed Gen - +: 0.1
    adjective definite Gen | noun suffixed Gen - -: 0.08
    adjective definite Gen | noun suffixed Nom + -: -0.09
    adjective definite Gen | noun suffixed Nom - -: -0.27
    adjective definite Gen | numeral construct Acc - -: -0.34
    adjective definite Gen | numeral construct Nom - -: 0.14
    adjective definite Gen | numeral definite Gen + -: -0.1
    adjective definite Gen | numeral definite Gen - -: -0.18
    adjective definite Gen | numeral indefinite Nom - -: 0.17
    adjective definite Gen | perfect - - + -: -0.14
    adjective definite Gen | perfect - - - -: -0.09
    adjective definite Gen | perfect suffixed - + -: 0.08
    adjective definite Gen | perfect suffixed - - -: 0.11
    adjective definite Gen | preposition - - + -: -0.1
    adjective definite Gen | preposition - - - +: -0.08
    adjective definite Gen | preposition suffixed - - -: -0.14
    adjective definite Gen | relative definite - + -: -0.09
    adjective definite Nom | - - - + -: 0.32
    adjective definite Nom | - - - - +: -0.08
    adjective definite Nom | adjective construct Acc - -: -0.22
    adjective definite Nom | adjective construct Nom - -: -0.08
    adjective definite Nom | adjective definite Acc - -: 0.07
    adjective definite Nom | adjective definite Gen - +: -0.28
    adjective definite Nom | adjective definite Gen - -: 0.2
    adjective definite Nom | adjective indefinite Acc - -: 0.36
    adjective definite Nom | adjective indefinite Nom - -: 0.1
    adjective definite Nom | adverb - - - -: 0.25
    adjective definite Nom | coordinator - - - -: 0.2
    adjective definite Nom | digits - - - -: -0.14
    adjective definite Nom | free_relative - - + -: 0.07
    adjective definite Nom | free_relative - - - +: -0.08
    adjective definite Nom | imperfect - - + -: 0.21
    adjective definite Nom | imperfect - - - -: -0.16
    adjective definite Nom | imperfect suffixed - + -: -0.12
    adjective definite Nom | imperfect suffixed - - -: -0.07
    adjective definite Nom | inna - - - -: -0.14
    adjective definite Nom | inna suffixed - - -: -0.18
    adjective definite Nom | kana - - - -: 0.22
    adjective definite Nom | name definite - + -: -0.14
    adjective definite Nom | name definite Acc - -: -0.12
    adjective definite Nom | name definite Gen - +: 0.1
    adjective definite Nom | name definite Nom - -: -0.17
    adjective definite Nom | noun construct Acc - -: -0.21
    adjective definite Nom | noun construct Gen + -: 0.21
    adjective definite Nom | noun construct Gen - +: 0.15
    adjective definite Nom | noun construct Nom + -: 0.18
    adjective definite Nom | noun definite Acc + -: -0.07
    adjective definite Nom | noun definite Acc - -: -0.15
    adjective definite Nom | noun definite Gen + -: 0.21
    adjective definite Nom | noun definite Gen - -: 0.1
    adjective definite Nom | noun definite Nom - -: 0.07
    adjective definite Nom | noun indefinite Acc - +: 0.09
    adjective definite Nom | noun indefinite Gen - +: -0.1
    adjective definite Nom | noun indefinite Nom + -: 0.18
    adjective definite Nom | noun indefinite Nom - -: -0.08
    adjective definite Nom | noun suffixed Acc - -: -0.38
    adjective definite Nom | noun suffixed Gen - +: -0.13
    adjective definite Nom | noun suffixed Nom + -: -0.07
    adjective definite Nom | numeral construct Acc - -: 0.07
    adjective definite Nom | numeral definite Acc - -: 0.11
    adjective definite Nom | numeral indefinite Acc - -: -0.11
    adjective definite Nom | perfect - - + -: 0.42
    adjective definite Nom | perfect - - - -: -0.28
    adjective definite Nom | perfect suffixed - + -: 0.09
    adjective definite Nom | perfect suffixed - - -: 0.15
    adjective definite Nom | preposition - - - -: -0.2
    adjective definite Nom | preposition suffixed - - -: -0.23
    adjective definite Nom | pronoun definite - - -: 0.1
    adjective indefinite - | adjective indefinite Nom - -: -0.1
    adjective indefinite Acc | - - - + -: -0.31
    adjective indefinite Acc | - - - - -: 0.17
    adjective indefinite Acc | adjective construct Acc - -: -0.27
    adjective indefinite Acc | adjective definite Acc + -: -0.1
    adjective indefinite Acc | adjective definite Gen + +: 0.1
    adjective indefinite Acc | adjective definite Gen + -: -0.1
    adjective indefinite Acc | adjective definite Nom - -: 0.14
    adjective indefinite Acc | adjective indefinite Acc + -: 0.26
    adjective indefinite Acc | adjective indefinite Gen + -: 0.07
    adjective indefinite Acc | adjective indefinite Gen - +: 0.16
    adjective indefinite Acc | adjective suffixed Acc - -: 0.09
    adjective indefinite Acc | adverb - - + -: 0.08
    adjective indefinite Acc | adverb - - - -: 0.28
    adjective indefinite Acc | coordinator - - - -: -0.29
    adjective indefinite Acc | demonstrative definite Acc - -: -0.19
    adjective indefinite Acc | demonstrative definite Gen - +: 0.16
    adjective indefinite Acc | free_relative - - + -: -0.07
    adjective indefinite Acc | imperative - - + -: -0.31
    adjective indefinite Acc | imperative suffixed - + -: -0.17
    adjective indefinite Acc | imperative suffixed - - -: 0.15
    adjective indefinite Acc | imperfect - - + -: -0.48
    adjective indefinite Acc | imperfect - - - -: 0.49
    adjective indefinite Acc | imperfect suffixed - + -: -0.32
    adjective indefinite Acc | imperfect suffixed - - -: 0.48
    adjective indefinite Acc | inna - - + -: 0.07
    adjective indefinite Acc | inna - - - +: -0.12
    adjective indefinite Acc | inna suffixed - - -: 0.09
    adjective indefinite Acc | kana - - + -: 0.07
    adjective indefinite Acc | kana - - - -: 0.17
    adjective indefinite Acc | name definite - + -: 0.07
    adjective indefinite Acc | name definite - - -: -0.07
    adjective indefinite Acc | name definite Acc + -: -0.18
    adjective indefinite Acc | name definite Gen + -: -0.09
    adjective indefinite Acc | name definite Gen - -: -0.09
    adjective indefinite Acc | name definite Nom - -: 0.07
    adjective indefinite Acc | noun construct Acc + -: 0.07
    adjective indefinite Acc | noun construct Acc - -: 0.09
    adjective indefinite Acc | noun construct Gen + -: -0.21
    adjective indefinite Acc | noun construct Gen - +: -0.19
    adjective indefinite Acc | noun definite Acc + -: 0.21
    adjective indefinite Acc | noun definite Acc - -: -0.12
    adjective indefinite Acc | noun definite Gen + -: -0.1
    adjective indefinite Acc | noun definite Gen - +: -0.11
    adjective indefinite Acc | noun indefinite Acc + -: -0.22
    adjective indefinite Acc | noun indefinite Gen + -: 0.42
    adjective indefinite Acc | noun indefinite Nom + -: 0.43
    adjective indefinite Acc | noun indefinite Nom - -: 0.61
    adjective indefinite Acc | noun suffixed Acc - -: -0.36
    adjective indefinite Acc | noun suffixed Gen - +: -0.22
    adjective indefinite Acc | noun suffixed Nom + -: -0.07
    adjective indefinite Acc | numeral indefinite Acc - -: 0.08
    adjective indefinite Acc | perfect - - + -: -0.2
    adjective indefinite Acc | perfect suffixed - + -: -0.38
    adjective indefinite Acc | perfect suffixed - - -: 0.23
    adjective indefinite Acc | preposition - - + -: -0.12
    adjective indefinite Gen | - - - + -: 0.28
    adjective indefinite Gen | - - - - +: 0.15
    adjective indefinite Gen | - - - - -: -0.1
    adjective indefinite Gen | adjective construct Acc + -: -0.15
    adjective indefinite Gen | adjective construct Gen - -: 0.1
    adjective indefinite Gen | adjective construct Nom + -: -0.07
    adjective indefinite Gen | adjective definite Acc - -: 0.09
    adjective indefinite Gen | adjective definite Gen + +: -0.28
    adjective indefinite Gen | adjective definite Gen - +: -0.16
    adjective indefinite Gen | adjective indefinite Acc + -: 0.07
    adjective indefinite Gen | adjective indefinite Gen + -: -0.11
    adjective indefinite Gen | adjective indefinite Gen - +: 0.09
    adjective indefinite Gen | adjective indefinite Gen - -: -0.13
    adjective indefinite Gen | adjective indefinite Nom - -: 0.27
    adjective indefinite Gen | adjective suffixed Nom - -: -0.11
    adjective indefinite Gen | adverb - - - -: 0.15
    adjective indefinite Gen | demonstrative definite Acc - -: -0.11
    adjective indefinite Gen | demonstrative definite Gen - +: -0.14
    adjective indefinite Gen | demonstrative definite Nom - -: 0.09
    adjective indefinite Gen | digits - - - -: 0.18
    adjective indefinite Gen | free_relative - - - +: 0.12
    adjective indefinite Gen | free_relative - - - -: -0.07
    adjective indefinite Gen | imperfect suffixed - + -: 0.26
    adjective indefinite Gen | imperfect suffixed - - -: -0.28
    adjective indefinite Gen | inna - - - +: -0.15
    adjective indefinite Gen | inna - - - -: 0.2
    adjective indefinite Gen | kana - - - -: -0.15
    adjective indefinite Gen | name definite - - -: 0.07
    adjective indefinite Gen | name definite Gen + -: -0.14
    adjective indefinite Gen | name definite Gen - +: -0.16
    adjective indefinite Gen | noun construct Acc + -: 0.16
    adjective indefinite Gen | noun construct Acc - -: -0.41
    adjective indefinite Gen | noun construct Gen + -: 0.3
    adjective indefinite Gen | noun construct Gen - +: -0.2
    adjective indefinite Gen | noun construct Gen - -: -0.16
    adjective indefinite Gen | noun construct Nom - -: 0.19
    adjective indefinite Gen | noun definite Acc + -: 0.07
    adjective indefinite Gen | noun definite Acc - -: 0.21
    adjective indefinite Gen | noun definite Gen + -: 0.07
    adjective indefinite Gen | noun definite Gen - -: 0.12
    adjective indefinite Gen | noun definite Nom + -: -0.18
    adjective indefinite Gen | noun definite Nom - -: 0.5
    adjective indefinite Gen | noun indefinite Acc + -: 0.27
    adjective indefinite Gen | noun indefinite Gen + +: -0.07
    adjective indefinite Gen | noun indefinite Gen - -: -0.07
    adjective indefinite Gen | noun indefinite Nom - -: 0.1
    adjective indefinite Gen | noun suffixed Acc - -: 0.32
    adjective indefinite Gen | noun suffixed Gen + -: 0.28
    adjective indefinite Gen | noun suffixed Gen - +: 0.21
    adjective indefinite Gen | noun suffixed Nom + -: -0.17
    adjective indefinite Gen | noun suffixed Nom - -: -0.07
    adjective indefinite Gen | numeral construct Gen + -: 0.07
    adjective indefinite Gen | numeral indefinite Nom - -: 0.08
    adjective indefinite Gen | perfect - - + -: 0.24
    adjective indefinite Gen | perfect - - - -: -0.27
    adjective indefinite Gen | perfect suffixed - + -: 0.23
    adjective indefinite Gen | preposition - - - -: -0.08
    adjective indefinite Gen | preposition suffixed - + -: 0.14
    adjective indefinite Gen | pronoun definite - + -: 0.08
    adjective indefinite Gen | pronoun definite - - -: -0.08
    adjective indefinite Gen | punctuation - - - -: -0.15
    adjective indefinite Nom | - - - + -: -0.07
    adjective indefinite Nom | - - - - -: -0.29
    adjective indefinite Nom | adjective definite Gen + +: 0.14
    adjective indefinite Nom | adjective definite Gen - +: 0.07
    adjective indefinite Nom | adjective definite Nom - -: -0.14
    adjective indefinite Nom | adjective indefinite Acc + -: 0.1
    adjective indefinite Nom | adjective indefinite Acc - -: 0.38
    adjective indefinite Nom | adjective indefinite Gen - -: -0.1
    adjective indefinite Nom | adjective indefinite Nom + -: -0.55
    adjective indefinite Nom | adjective indefinite Nom - -: 0.08
    adjective indefinite Nom | adjective suffixed Nom + -: 0.08
    adjective indefinite Nom | adjective suffixed Nom - -: -0.11
    adjective indefinite Nom | adverb - - - -: -0.38
    adjective indefinite Nom | coordinator - - - -: 0.21
    adjective indefinite Nom | demonstrative definite Acc - -: 0.1
    adjective indefinite Nom | demonstrative definite Gen - +: -0.2
    adjective indefinite Nom | free_relative - - - -: 0.12
    adjective indefinite Nom | imperative - - + -: 0.17
    adjective indefinite Nom | imperative - - - -: 0.2
    adjective indefinite Nom | imperfect - - + -: 0.48
    adjective indefinite Nom | imperfect - - - -: -0.62
    adjective indefinite Nom | imperfect suffixed - + -: 0.33
    adjective indefinite Nom | imperfect suffixed - - -: -0.21
    adjective indefinite Nom | inna - - + -: -0.14
    adjective indefinite Nom | inna - - - +: 0.07
    adjective indefinite Nom | inna - - - -: -0.23
    adjective indefinite Nom | inna suffixed - - -: -0.24
    adjective indefinite Nom | kana - - + -: -0.12
    adjective indefinite Nom | name construct Nom - -: 0.09
    adjective indefinite Nom | name definite - + -: 0.21
    adjective indefinite Nom | name definite - - -: 0.14
    adjective indefinite Nom | name definite Gen - +: 0.23
    adjective indefinite Nom | noun construct Acc - -: 0.24
    adjective indefinite Nom | noun construct Gen + -: 0.35
    adjective indefinite Nom | noun construct Gen - +: 0.09
    adjective indefinite Nom | noun construct Gen - -: -0.1
    adjective indefinite Nom | noun construct Nom + -: -0.4
    adjective indefinite Nom | noun definite Acc - -: 0.17
    adjective indefinite Nom | noun definite Gen + +: 0.08
    adjective indefinite Nom | noun definite Gen + -: 0.12
    adjective indefinite Nom | noun definite Gen - -: 0.09
    adjective indefinite Nom | noun definite Nom + -: -0.35
    adjective indefinite Nom | noun indefinite Acc + -: 0.18
    adjective indefinite Nom | noun indefinite Acc - -: -0.3
    adjective indefinite Nom | noun indefinite Gen + -: 0.23
    adjective indefinite Nom | noun indefinite Gen - +: 0.07
    adjective indefinite Nom | noun indefinite Gen - -: -0.07
    adjective indefinite Nom | noun indefinite Nom + -: -0.3
    adjective indefinite Nom | noun suffixed Acc + -: -0.21
    adjective indefinite Nom | noun suffixed Acc - -: 0.39
    adjective indefinite Nom | noun suffixed Nom + -: 0.12
    adjective indefinite Nom | noun suffixed Nom - -: -0.15
    adjective indefinite Nom | numeral indefinite Nom - -: -0.14
    adjective indefinite Nom | perfect suffixed - - -: 0.07
    adjective indefinite Nom | preposition - - + -: -0.07
    adjective indefinite Nom | preposition - - - -: 0.07
    adjective indefinite Nom | pronoun definite - + -: -0.17
    adjective indefinite Nom | pronoun definite - - -: 0.12
    adjective indefinite Nom | punctuation - - - -: 0.14
    adjective suffixed Acc | perfect - - + -: 0.1
    adjective suffixed Acc | preposition - - - -: -0.23
    adjective suffixed Gen | digits - - - -: 0.09
    adjective suffixed Gen | imperfect - - - -: -0.11
    adjective suffixed Gen | noun construct Nom - -: -0.15
    adjective suffixed Gen | noun definite Gen - +: 0.14
    adjective suffixed Gen | noun indefinite Nom - -: 0.09
    adjective suffixed Gen | noun suffixed Acc - -: -0.1
    adjective suffixed Gen | noun suffixed Gen + -: -0.15
    adjective suffixed Gen | perfect - - + -: -0.13
    adjective suffixed Gen | preposition - - - -: 0.15
    adjective suffixed Nom | - - - + -: 0.09
    adjective suffixed Nom | digits - - - -: -0.11
    adjective suffixed Nom | imperfect - - - -: -0.07
    adjective suffixed Nom | inna - - - -: -0.09
    adjective suffixed Nom | noun construct Nom - -: -0.24
    adjective suffixed Nom | noun definite Nom + -: 0.09
    adjective suffixed Nom | noun definite Nom - -: -0.29
    adjective suffixed Nom | noun indefinite Acc - -: 0.1
    adjective suffixed Nom | preposition - - - -: 0.11
    adjective suffixed Nom | punctuation - - - -: 0.11
    adverb - - | - - - + -: 0.15
    adverb - - | - - - - -: -0.22
    adverb - - | adjective definite Gen - -: 0.09
    adverb - - | adjective definite Nom - -: -0.26
    adverb - - | adverb - - - -: -0.07
    adverb - - | coordinator - - - -: -0.11
    adverb - - | demonstrative definite Acc - -: -0.08
    adverb - - | demonstrative definite Gen - +: 0.07
    adverb - - | digits - - - -: 0.14
    adverb - - | imperative - - + -: -0.11
    adverb - - | imperfect - - + -: -0.09
    adverb - - | inna - - + -: 0.19
    adverb - - | inna - - - -: 0.1
    adverb - - | inna suffixed - - -: -0.08
    adverb - - | name definite Acc - -: 0.09
    adverb - - | name definite Gen - -: -0.09
    adverb - - | noun construct Acc - -: -0.18
    adverb - - | noun construct Gen - +: 0.11
    adverb - - | noun construct Gen - -: 0.09
    adverb - - | noun construct Nom + -: 0.1
    adverb - - | noun construct Nom - -: 0.07
    adverb - - | noun definite Acc + -: 0.11
    adverb - - | noun definite Acc - -: 0.07
    adverb - - | noun definite Gen - +: 0.08
    adverb - - | noun definite Nom + -: -0.09
    adverb - - | noun indefinite Acc + -: -0.16
    adverb - - | noun indefinite Acc - -: 0.11
    adverb - - | noun indefinite Gen - +: 0.07
    adverb - - | noun indefinite Gen - -: 0.33
    adverb - - | noun indefinite Nom - -: -0.41
    adverb - - | numeral construct Acc - -: 0.07
    adverb - - | perfect suffixed - - -: 0.1
    adverb - - | preposition - - + -: 0.29
    adverb - - | preposition - - - -: 0.1
    adverb - - | preposition suffixed - - -: -0.17
    adverb - - | punctuation - - - -: -0.26
    coordinator - - | - - - - -: 0.24
    coordinator - - | adjective construct Acc - -: 0.09
    coordinator - - | adjective construct Gen - -: -0.07
    coordinator - - | adjective construct Nom - -: 0.12
    coordinator - - | adjective definite Acc - -: 0.08
    coordinator - - | adjective definite Nom - -: -0.12
    coordinator - - | adjective indefinite Gen - -: -0.09
    coordinator - - | free_relative - - - -: 0.2
    coordinator - - | imperative - - - -: -0.22
    coordinator - - | imperfect suffixed - - -: -0.07
    coordinator - - | inna - - + -: -0.14
    coordinator - - | kana - - - -: 0.16
    coordinator - - | name definite Gen - -: -0.15
    coordinator - - | name definite Nom - -: 0.17
    coordinator - - | noun construct Acc - -: 0.29
    coordinator - - | noun construct Nom - -: -0.28
    coordinator - - | noun definite Acc - -: 0.07
    coordinator - - | noun definite Gen - -: -0.34
    coordinator - - | noun definite Nom - -: 0.33
    coordinator - - | noun indefinite Gen - +: -0.08
    coordinator - - | noun indefinite Nom - -: -0.14
    coordinator - - | noun suffixed Acc - -: 0.15
    coordinator - - | numeral indefinite Acc - -: 0.1
    coordinator - - | numeral indefinite Nom - -: -0.1
    coordinator - - | perfect - - - -: -0.26
    coordinator - - | perfect suffixed - + -: 0.08
    coordinator - - | perfect suffixed - - -: -0.23
    coordinator - - | preposition suffixed - - -: 0.15
    coordinator - - | punctuation - - - -: 0.15
    demonstrative definite Acc | adjective definite Acc - -: -0.07
    demonstrative definite Acc | adjective indefinite Nom - -: 0.17
    demonstrative definite Acc | noun definite Acc - -: -0.13
    demonstrative definite Acc | noun indefinite Nom - -: -0.19
    demonstrative definite Acc | noun suffixed Acc - -: -0.19
    demonstrative definite Acc | noun suffixed Nom - -: 0.15
    demonstrative definite Acc | preposition - - - -: -0.12
    demonstrative definite Acc | punctuation - - - -: 0.12
    demonstrative definite Acc | relative definite - - -: 0.09
    demonstrative definite Gen | adjective construct Acc - -: -0.12
    demonstrative definite Gen | adjective definite Gen - -: 0.27
    demonstrative definite Gen | imperfect - - - -: 0.07
    demonstrative definite Gen | imperfect suffixed - - -: -0.08
    demonstrative definite Gen | inna - - - -: -0.07
    demonstrative definite Gen | kana - - - -: -0.07
    demonstrative definite Gen | name definite Gen - -: 0.12
    demonstrative definite Gen | noun definite Acc - -: 0.3
    demonstrative definite Gen | noun definite Gen + -: 0.15
    demonstrative definite Gen | noun definite Gen - -: -0.29
    demonstrative definite Gen | noun definite Nom + -: -0.15
    demonstrative definite Gen | noun definite Nom - -: 0.31
    demonstrative definite Gen | noun indefinite Acc - -: 0.23
    demonstrative definite Gen | noun indefinite Nom - -: -0.13
    demonstrative definite Gen | noun suffixed Acc - -: 0.07
    demonstrative definite Gen | noun suffixed Gen - -: -0.12
    demonstrative definite Gen | perfect - - - -: -0.27
    demonstrative definite Gen | preposition - - - -: 0.1
    demonstrative definite Gen | punctuation - - - -: -0.17
    demonstrative definite Nom | adjective definite Nom - -: 0.08
    demonstrative definite Nom | adjective indefinite Acc - -: -0.1
    demonstrative definite Nom | inna - - - -: 0.15
    demonstrative definite Nom | noun construct Acc - -: -0.27
    demonstrative definite Nom | noun construct Gen - +: -0.09
    demonstrative definite Nom | noun construct Nom - -: 0.22
    demonstrative definite Nom | noun definite Acc - -: 0.1
    demonstrative definite Nom | noun definite Gen - -: 0.07
    demonstrative definite Nom | noun definite Nom - -: -0.24
    demonstrative definite Nom | noun indefinite Acc - -: 0.62
    demonstrative definite Nom | noun indefinite Gen - +: 0.11
    demonstrative definite Nom | noun indefinite Gen - -: 0.24
    demonstrative definite Nom | noun indefinite Nom - -: -0.66
    demonstrative definite Nom | perfect - - - -: 0.22
    demonstrative definite Nom | relative definite - - -: -0.15
    digits - - | adjective definite Acc + -: -0.14
    digits - - | adjective definite Acc - -: -0.07
    digits - - | adjective definite Nom - -: 0.09
    digits - - | adjective indefinite Acc - -: -0.1
    digits - - | adjective indefinite Gen - -: 0.22
    digits - - | adjective indefinite Nom - -: 0.1
    digits - - | adverb - - - -: -0.09
    digits - - | imperative - - - -: 0.07
    digits - - | name definite - - -: 0.23
    digits - - | name definite Acc - -: -0.07
    digits - - | name definite Gen - -: -0.23
    digits - - | noun construct - - -: 0.09
    digits - - | noun construct Acc - -: -0.24
    digits - - | noun construct Gen + -: -0.07
    digits - - | noun definite Acc - -: -0.14
    digits - - | noun definite Gen + -: 0.11
    digits - - | noun definite Gen - -: 0.22
    digits - - | noun indefinite - - -: -0.2
    digits - - | noun indefinite Acc - -: 0.12
    digits - - | noun indefinite Gen - +: -0.13
    digits - - | noun indefinite Gen - -: -0.29
    digits - - | noun indefinite Nom - -: 0.51
    digits - - | noun suffixed Acc + -: 0.12
    digits - - | noun suffixed Acc - -: -0.15
    digits - - | noun suffixed Gen - +: 0.11
    digits - - | noun suffixed Gen - -: 0.24
    digits - - | noun suffixed Nom + -: -0.12
    digits - - | numeral construct Acc - -: -0.23
    digits - - | numeral construct Nom - -: 0.21
    digits - - | preposition - - - -: -0.07
    free_relative - - | - - - - -: 0.12
    free_relative - - | adjective construct Nom - -: 0.12
    free_relative - - | adjective definite Nom - -: 0.08
    free_relative - - | adjective indefinite Nom - -: 0.18
    free_relative - - | adverb - - - -: 0.14
    free_relative - - | coordinator - - - -: 0.23
    free_relative - - | digits - - - -: 0.1
    free_relative - - | imperative - - - -: 0.2
    free_relative - - | imperfect - - - -: -0.42
    free_relative - - | imperfect suffixed - - -: -0.29
    free_relative - - | inna - - - -: 0.2
    free_relative - - | kana - - - -: 0.07
    free_relative - - | name definite - - -: 0.14
    free_relative - - | noun construct Acc - -: 0.17
    free_relative - - | noun definite Acc - -: 0.14
    free_relative - - | noun definite Nom - -: -0.09
    free_relative - - | noun indefinite Nom - -: 0.18
    free_relative - - | noun suffixed Gen - +: -0.09
    free_relative - - | perfect - - - -: -0.52
    free_relative - - | perfect suffixed - - -: -0.4
    free_relative - - | preposition - - - -: 0.36
    free_relative - - | preposition suffixed - - -: -0.19
    free_relative - - | pronoun definite - - -: -0.2
    free_relative - - | punctuation - - - -: 0.14
    free_relative - - | relative definite - - -: -0.09
    imperative - - | - - - - -: 0.26
    imperative - - | adjective construct Acc - -: 0.07
    imperative - - | free_relative - - - -: 0.09
    imperative - - | imperative - - + -: 0.08
    imperative - - | inna - - - -: -0.07
    imperative - - | name definite Acc - -: -0.07
    imperative - - | noun construct Acc - -: 0.35
    imperative - - | noun construct Gen - +: -0.12
    imperative - - | noun construct Gen - -: -0.21
    imperative - - | noun definite Acc - -: -0.12
    imperative - - | noun indefinite Nom - -: 0.12
    imperative - - | perfect - - - -: 0.21
    imperative - - | perfect suffixed - - -: -0.13
    imperative - - | preposition - - - -: -0.2
    imperative - - | preposition suffixed - - -: -0.42
    imperative - - | punctuation - - - -: 0.16
    imperative suffixed - | - - - - -: -0.09
    imperative suffixed - | imperfect - - - -: -0.1
    imperative suffixed - | noun definite Gen - +: 0.07
    imperative suffixed - | noun indefinite Acc - -: 0.12
    imperative suffixed - | noun indefinite Gen - +: -0.15
    imperative suffixed - | punctuation - - - -: -0.15
    imperfect - - | - - - + -: 0.17
    imperfect - - | adjective construct Acc - -: 0.1
    imperfect - - | adjective construct Gen - -: 0.13
    imperfect - - | adjective definite Acc - -: -0.08
    imperfect - - | adjective definite Nom - -: -0.28
    imperfect - - | adjective indefinite Acc - -: -0.53
    imperfect - - | adjective indefinite Nom - -: 0.24
    imperfect - - | adjective suffixed Nom - -: 0.13
    imperfect - - | demonstrative definite Acc - -: -0.09
    imperfect - - | demonstrative definite Gen - -: 0.21
    imperfect - - | free_relative - - - +: -0.22
    imperfect - - | imperative - - + -: -0.11
    imperfect - - | imperative - - - -: -0.1
    imperfect - - | imperfect - - + -: -0.23
    imperfect - - | imperfect - - - -: 0.14
    imperfect - - | kana - - - -: 0.09
    imperfect - - | name construct Acc - -: -0.1
    imperfect - - | name construct Nom - -: 0.12
    imperfect - - | name definite - - -: 0.12
    imperfect - - | name definite Acc - -: -0.33
    imperfect - - | name definite Gen - +: 0.17
    imperfect - - | name definite Nom + -: 0.12
    imperfect - - | name definite Nom - -: 0.15
    imperfect - - | noun construct Acc + -: -0.1
    imperfect - - | noun construct Acc - -: -0.11
    imperfect - - | noun construct Gen + -: -0.1
    imperfect - - | noun construct Gen - +: 0.1
    imperfect - - | noun construct Nom + -: -0.2
    imperfect - - | noun construct Nom - -: 0.17
    imperfect - - | noun definite Acc - -: -0.29
    imperfect - - | noun definite Gen - +: 0.08
    imperfect - - | noun definite Gen - -: 0.53
    imperfect - - | noun definite Nom - -: -0.15
    imperfect - - | noun indefinite Acc - +: 0.07
    imperfect - - | noun indefinite Acc - -: -0.17
    imperfect - - | noun indefinite Gen - +: 0.07
    imperfect - - | noun indefinite Gen - -: 0.16
    imperfect - - | noun indefinite Nom + -: 0.09
    imperfect - - | noun indefinite Nom - +: 0.09
    imperfect - - | noun indefinite Nom - -: 0.34
    imperfect - - | noun suffixed Acc - -: -0.11
    imperfect - - | noun suffixed Gen - +: -0.28
    imperfect - - | noun suffixed Nom - -: -0.2
    imperfect - - | numeral construct Acc - -: 0.17
    imperfect - - | numeral construct Gen - +: -0.08
    imperfect - - | numeral definite Gen - +: -0.09
    imperfect - - | numeral indefinite Acc - -: -0.23
    imperfect - - | numeral indefinite Gen - +: 0.08
    imperfect - - | numeral indefinite Nom - -: 0.23
    imperfect - - | numeral suffixed Acc - -: 0.09
    imperfect - - | numeral suffixed Nom - -: -0.14
    imperfect - - | perfect - - + -: 0.47
    imperfect - - | perfect - - - -: 0.12
    imperfect - - | preposition - - + -: 0.09
    imperfect - - | preposition - - - -: -0.11
    imperfect - - | preposition suffixed - - -: -0.2
    imperfect - - | pronoun definite - - -: 0.1
    imperfect - - | punctuation - - - -: 0.23
    imperfect suffixed - | - - - - -: -0.12
    imperfect suffixed - | adjective construct Acc - -: 0.12
    imperfect suffixed - | adjective definite Gen + -: -0.07
    imperfect suffixed - | adjective definite Nom + -: 0.07
    imperfect suffixed - | adjective definite Nom - -: -0.15
    imperfect suffixed - | adjective indefinite Nom - -: 0.15
    imperfect suffixed - | adverb - - - -: -0.2
    imperfect suffixed - | free_relative - - + -: -0.15
    imperfect suffixed - | free_relative - - - -: 0.17
    imperfect suffixed - | imperfect - - - -: -0.11
    imperfect suffixed - | imperfect suffixed - + -: -0.13
    imperfect suffixed - | imperfect suffixed - - -: 0.12
    imperfect suffixed - | noun construct Acc - -: -0.29
    imperfect suffixed - | noun construct Gen - -: 0.09
    imperfect suffixed - | noun construct Nom - -: 0.15
    imperfect suffixed - | noun definite Acc - -: 0.15
    imperfect suffixed - | noun definite Gen - -: 0.11
    imperfect suffixed - | noun indefinite Gen - +: 0.12
    imperfect suffixed - | noun indefinite Gen - -: 0.3
    imperfect suffixed - | noun indefinite Nom - -: -0.15
    imperfect suffixed - | noun suffixed Acc - -: -0.12
    imperfect suffixed - | noun suffixed Gen - +: -0.15
    imperfect suffixed - | numeral indefinite Nom - -: -0.13
    imperfect suffixed - | perfect - - + -: -0.12
    imperfect suffixed - | perfect - - - -: 0.15
    imperfect suffixed - | perfect suffixed - + -: 0.09
    imperfect suffixed - | perfect suffixed - - -: 0.15
    imperfect suffixed - | preposition - - + -: 0.21
    imperfect suffixed - | preposition - - - -: -0.24
    imperfect suffixed - | preposition suffixed - - -: 0.14
    imperfect suffixed - | pronoun definite - + -: -0.12
    imperfect suffixed - | punctuation - - - -: 0.09
    inna - - | adjective construct Acc - -: -0.11
    inna - - | adjective definite Acc - -: -0.07
    inna - - | adjective indefinite Acc - -: 0.08
    inna - - | adverb - - - -: -0.23
    inna - - | demonstrative definite Acc - -: -0.14
    inna - - | free_relative - - - -: -0.13
    inna - - | imperfect - - - -: 0.46
    inna - - | imperfect suffixed - - -: 0.17
    inna - - | name definite - - -: 0.08
    inna - - | name definite Acc - -: -0.12
    inna - - | noun construct Acc - -: -0.14
    inna - - | noun construct Gen - +: -0.1
    inna - - | noun definite Acc - -: -0.13
    inna - - | noun definite Gen - +: -0.17
    inna - - | noun definite Gen - -: 0.18
    inna - - | noun indefinite Acc - -: 0.2
    inna - - | noun indefinite Nom - -: 0.2
    inna - - | noun suffixed Acc - -: 0.13
    inna - - | noun suffixed Gen - +: -0.09
    inna - - | numeral construct Acc - -: 0.08
    inna - - | perfect - - - -: 0.07
    inna - - | preposition - - - -: -0.12
    inna - - | preposition suffixed - - -: -0.52
    inna suffixed - | adjective construct Nom - -: 0.17
    inna suffixed - | adjective indefinite Acc - -: 0.18
    inna suffixed - | adjective indefinite Nom - -: -0.21
    inna suffixed - | adverb - - - -: 0.16
    inna suffixed - | imperative - - - -: 0.09
    inna suffixed - | imperfect - - - -: -0.15
    inna suffixed - | noun construct - - -: 0.11
    inna suffixed - | noun construct Gen - +: -0.08
    inna suffixed - | noun construct Nom - -: -0.15
    inna suffixed - | noun definite Acc - -: 0.1
    inna suffixed - | noun definite Nom - -: -0.1
    inna suffixed - | noun indefinite - - -: -0.11
    inna suffixed - | noun indefinite Acc - -: 0.45
    inna suffixed - | noun indefinite Gen - +: 0.18
    inna suffixed - | noun indefinite Gen - -: 0.24
    inna suffixed - | noun indefinite Nom - -: -0.48
    inna suffixed - | perfect - - - -: -0.18
    inna suffixed - | preposition - - - -: 0.09
    kana - - | adjective construct Acc - -: -0.15
    kana - - | adjective construct Gen - -: -0.1
    kana - - | adjective construct Nom - -: 0.07
    kana - - | adjective indefinite Acc - -: -0.39
    kana - - | adjective indefinite Nom - -: 0.42
    kana - - | demonstrative definite Acc - -: 0.12
    kana - - | demonstrative definite Nom - -: -0.12
    kana - - | free_relative - - - -: -0.09
    kana - - | imperative - - - -: 0.12
    kana - - | imperfect - - - -: -0.4
    kana - - | imperfect suffixed - - -: -0.22
    kana - - | name definite Nom - -: -0.15
    kana - - | noun construct Gen - +: 0.15
    kana - - | noun construct Gen - -: 0.15
    kana - - | noun construct Nom - -: -0.23
    kana - - | noun definite Acc - -: 0.33
    kana - - | noun definite Gen - +: 0.1
    kana - - | noun definite Nom - -: -0.43
    kana - - | noun indefinite Acc - -: -0.69
    kana - - | noun indefinite Gen - +: 0.12
    kana - - | noun indefinite Gen - -: 0.08
    kana - - | noun indefinite Nom - -: 1.11
    kana - - | noun suffixed Nom - -: -0.17
    kana - - | numeral construct Acc - -: 0.1
    kana - - | numeral construct Nom - -: -0.1
    kana - - | numeral suffixed Acc - -: 0.08
    kana - - | perfect - - - -: -0.12
    kana - - | perfect suffixed - - -: 0.09
    kana - - | preposition - - + -: 0.09
    kana - - | preposition suffixed - - -: 0.12
    name construct Acc | noun indefinite Acc - -: 0.09
    name construct Acc | perfect - - - -: 0.09
    name construct Acc | preposition - - - -: -0.19
    name construct Acc | preposition suffixed - - -: 0.17
    name construct Gen | adjective definite Nom + -: 0.08
    name construct Gen | coordinator - - - -: 0.07
    name construct Gen | imperfect - - - -: 0.12
    name construct Gen | inna - - - -: -0.08
    name construct Gen | name construct Gen + -: -0.14
    name construct Gen | name construct Gen - -: -0.21
    name construct Gen | name definite Gen - +: -0.08
    name construct Gen | name definite Gen - -: 0.18
    name construct Gen | name definite Nom + -: 0.08
    name construct Gen | noun construct Acc + -: 0.07
    name construct Gen | noun construct Acc - -: -0.07
    name construct Gen | noun construct Gen + -: -0.16
    name construct Gen | noun construct Gen - -: -0.39
    name construct Gen | noun construct Nom - -: -0.1
    name construct Gen | noun definite Gen + -: -0.3
    name construct Gen | noun definite Gen - +: 0.09
    name construct Gen | noun definite Nom + -: -0.07
    name construct Gen | noun indefinite Gen - -: 0.21
    name construct Gen | noun suffixed Gen - +: 0.09
    name construct Gen | preposition - - - -: 0.15
    name construct Nom | adjective definite Gen - -: -0.07
    name construct Nom | demonstrative definite Acc - -: -0.08
    name construct Nom | imperfect - - - -: -0.07
    name construct Nom | inna suffixed - - -: 0.07
    name construct Nom | name definite - - -: -0.2
    name construct Nom | name definite Gen - -: 0.15
    name construct Nom | noun construct Gen - -: 0.39
    name construct Nom | noun construct Nom - -: -0.3
    name construct Nom | noun definite Acc - -: -0.23
    name construct Nom | noun definite Gen - -: 0.15
    name construct Nom | noun indefinite Acc - -: -0.26
    name construct Nom | noun indefinite Nom - -: 0.12
    name construct Nom | preposition - - - -: -0.07
    name construct Nom | preposition suffixed - - -: -0.32
    name construct Nom | punctuation - - - -: 0.16
    name definite - | - - - + -: 0.08
    name definite - | adjective construct Gen - +: 0.12
    name definite - | adjective construct Gen - -: 0.09
    name definite - | adjective definite Acc - -: 0.13
    name definite - | adjective definite Gen + -: -0.25
    name definite - | adjective definite Gen - -: -0.12
    name definite - | adjective definite Nom + -: 0.07
    name definite - | adjective definite Nom - -: -0.16
    name definite - | adjective indefinite Gen + -: -0.19
    name definite - | adjective indefinite Gen - +: -0.07
    name definite - | adjective indefinite Gen - -: -0.17
    name definite - | adjective indefinite Nom - -: 0.32
    name definite - | adjective suffixed Nom - -: -0.12
    name definite - | imperfect - - + -: 0.07
    name definite - | imperfect - - - -: 0.13
    name definite - | inna - - - -: -0.08
    name definite - | inna suffixed - - -: 0.09
    name definite - | kana - - + -: -0.11
    name definite - | kana - - - -: -0.07
    name definite - | name definite - - -: -0.44
    name definite - | name definite Acc - -: -0.26
    name definite - | name definite Gen + -: -0.27
    name definite - | name definite Gen - +: -0.15
    name definite - | name definite Gen - -: -0.33
    name definite - | name definite Nom + -: 0.1
    name definite - | noun construct Acc - -: -0.14
    name definite - | noun construct Nom - -: -0.32
    name definite - | noun definite Acc + -: -0.21
    name definite - | noun definite Acc - -: 0.16
    name definite - | noun definite Gen + +: -0.07
    name definite - | noun definite Gen + -: -0.07
    name definite - | noun definite Gen - +: 0.1
    name definite - | noun definite Gen - -: 0.23
    name definite - | noun definite Nom + -: 0.33
    name definite - | noun definite Nom - -: 0.1
    name definite - | noun indefinite Acc + -: 0.09
    name definite - | noun indefinite Nom - -: 0.56
    name definite - | noun suffixed Acc + -: 0.08
    name definite - | noun suffixed Acc - -: -0.25
    name definite - | noun suffixed Gen + -: -0.4
    name definite - | noun suffixed Gen - -: 0.1
    name definite - | noun suffixed Nom + -: 0.07
    name definite - | numeral definite Acc - -: -0.15
    name definite - | numeral indefinite Acc - -: 0.09
    name definite - | perfect - - + -: 0.1
    name definite - | perfect - - - -: 0.23
    name definite - | perfect suffixed - - -: 0.12
    name definite - | preposition - - - -: -0.2
    name definite - | preposition suffixed - - -: 0.09
    name definite Acc | adjective definite Acc - -: 0.23
    name definite Acc | adjective definite Gen - -: 0.07
    name definite Acc | adjective definite Nom - -: -0.14
    name definite Acc | adjective indefinite Acc - -: -0.12
    name definite Acc | demonstrative definite Acc - -: -0.1
    name definite Acc | digits - - - -: -0.1
    name definite Acc | imperfect suffixed - - -: 0.12
    name definite Acc | kana - - + -: -0.07
    name definite Acc | name definite - - -: -0.09
    name definite Acc | name definite Gen - +: 0.19
    name definite Acc | name definite Nom - -: -0.07
    name definite Acc | noun construct Acc + -: 0.08
    name definite Acc | noun construct Acc - -: -0.07
    name definite Acc | noun construct Gen - +: -0.18
    name definite Acc | noun construct Gen - -: -0.17
    name definite Acc | noun construct Nom + -: -0.12
    name definite Acc | noun construct Nom - -: 0.23
    name definite Acc | noun definite Acc - -: -0.09
    name definite Acc | noun definite Gen + -: 0.17
    name definite Acc | noun definite Gen - +: 0.07
    name definite Acc | noun definite Gen - -: -0.15
    name definite Acc | noun definite Nom + -: 0.15
    name definite Acc | noun indefinite Acc - -: -0.1
    name definite Acc | noun indefinite Gen - +: 0.07
    name definite Acc | noun indefinite Gen - -: -0.18
    name definite Acc | numeral indefinite Gen - -: -0.07
    name definite Acc | numeral indefinite Nom - -: -0.22
    name definite Acc | perfect - - + -: -0.22
    name definite Acc | perfect - - - -: 0.11
    name definite Acc | preposition suffixed - + -: -0.07
    name definite Acc | punctuation - - - -: 0.22
    name definite Acc | relative definite - - -: 0.07
    name definite Gen | - - - - -: 0.12
    name definite Gen | adjective construct Acc - -: -0.07
    name definite Gen | adjective construct Gen + -: 0.16
    name definite Gen | adjective construct Gen - +: -0.17
    name definite Gen | adjective construct Gen - -: 0.14
    name definite Gen | adjective construct Nom + -: -0.32
    name definite Gen | adjective construct Nom - -: -0.17
    name definite Gen | adjective definite Gen - -: -0.21
    name definite Gen | adjective definite Nom + -: -0.07
    name definite Gen | adjective indefinite Acc - -: -0.39
    name definite Gen | adjective indefinite Gen - -: -0.08
    name definite Gen | adjective indefinite Nom - -: 0.26
    name definite Gen | adverb - - - -: -0.07
    name definite Gen | demonstrative definite Gen - -: 0.07
    name definite Gen | digits - - - -: 0.13
    name definite Gen | free_relative - - - +: 0.09
    name definite Gen | imperative - - + -: 0.08
    name definite Gen | imperative - - - -: 0.09
    name definite Gen | imperfect - - - -: -0.23
    name definite Gen | name construct Acc - -: 0.11
    name definite Gen | name construct Nom + -: -0.15
    name definite Gen | name construct Nom - -: 0.23
    name definite Gen | name definite - + -: -0.22
    name definite Gen | name definite Acc - -: 0.15
    name definite Gen | name definite Gen + -: -0.1
    name definite Gen | name definite Gen - +: -0.19
    name definite Gen | name definite Gen - -: 0.14
    name definite Gen | name definite Nom + -: 0.33
    name definite Gen | name definite Nom - -: -0.08
    name definite Gen | noun construct Acc - -: 0.19
    name definite Gen | noun construct Gen - +: -0.17
    name definite Gen | noun construct Gen - -: -0.09
    name definite Gen | noun construct Nom + -: 0.15
    name definite Gen | noun construct Nom - -: -0.09
    name definite Gen | noun definite - - -: -0.07
    name definite Gen | noun definite Acc + -: 0.11
    name definite Gen | noun definite Acc - -: -0.17
    name definite Gen | noun definite Gen - -: -0.18
    name definite Gen | noun definite Nom + -: 0.1
    name definite Gen | noun definite Nom - -: 0.2
    name definite Gen | noun indefinite Acc + -: -0.12
    name definite Gen | noun indefinite Acc - -: 0.07
    name definite Gen | noun indefinite Gen + -: -0.12
    name definite Gen | noun indefinite Gen - +: 0.2
    name definite Gen | noun indefinite Gen - -: 0.2
    name definite Gen | noun indefinite Nom + -: 0.18
    name definite Gen | noun indefinite Nom - -: 0.14
    name definite Gen | noun suffixed Acc - -: -0.11
    name definite Gen | noun suffixed Gen + -: -0.12
    name definite Gen | noun suffixed Gen - -: 0.09
    name definite Gen | numeral indefinite Acc - -: 0.12
    name definite Gen | numeral indefinite Gen - +: 0.09
    name definite Gen | numeral indefinite Nom - -: 0.15
    name definite Gen | perfect - - - -: -0.09
    name definite Gen | preposition - - - -: -0.15
    name definite Gen | preposition suffixed - - -: 0.15
    name definite Gen | punctuation - - - -: -0.26
    name definite Nom | - - - + -: -0.2
    name definite Nom | adjective definite Nom - -: -0.13
    name definite Nom | adjective indefinite Nom - -: 0.11
    name definite Nom | coordinator - - - -: 0.17
    name definite Nom | demonstrative definite Acc - -: -0.17
    name definite Nom | demonstrative definite Nom - -: 0.12
    name definite Nom | digits - - - -: -0.11
    name definite Nom | imperfect - - - -: 0.14
    name definite Nom | imperfect suffixed - - -: -0.07
    name definite Nom | inna - - - +: 0.07
    name definite Nom | inna - - - -: -0.1
    name definite Nom | inna suffixed - + -: 0.07
    name definite Nom | name construct Nom + -: 0.09
    name definite Nom | name definite - + -: 0.07
    name definite Nom | name definite - - -: -0.24
    name definite Nom | name definite Acc - -: -0.17
    name definite Nom | name definite Gen + -: 0.1
    name definite Nom | name definite Gen - +: 0.2
    name definite Nom | name definite Gen - -: -0.21
    name definite Nom | name definite Nom + -: -0.24
    name definite Nom | name definite Nom - -: 0.17
    name definite Nom | noun construct Gen + -: 0.14
    name definite Nom | noun construct Nom + -: -0.11
    name definite Nom | noun construct Nom - -: 0.12
    name definite Nom | noun definite Acc - -: -0.12
    name definite Nom | noun definite Gen + -: 0.28
    name definite Nom | noun definite Gen - +: -0.21
    name definite Nom | noun definite Gen - -: -0.34
    name definite Nom | noun definite Nom + -: -0.42
    name definite Nom | noun definite Nom - -: -0.07
    name definite Nom | noun indefinite Acc - -: -0.3
    name definite Nom | noun indefinite Gen - -: -0.25
    name definite Nom | noun indefinite Nom - -: 0.07
    name definite Nom | noun suffixed Acc - -: 0.21
    name definite Nom | noun suffixed Gen + -: -0.09
    name definite Nom | noun suffixed Gen - +: 0.08
    name definite Nom | noun suffixed Gen - -: -0.34
    name definite Nom | noun suffixed Nom + -: 0.22
    name definite Nom | numeral construct Acc - -: 0.08
    name definite Nom | numeral indefinite Acc - -: 0.12
    name definite Nom | numeral indefinite Gen - -: -0.08
    name definite Nom | perfect - - + -: 0.1
    name definite Nom | preposition - - - -: 0.27
    name definite Nom | preposition suffixed - - -: 0.07
    name definite Nom | punctuation - - - -: 0.14
    noun construct - | name definite - - -: -0.07
    noun construct - | noun indefinite Gen - -: 0.19
    noun construct Acc | - - - - -: -0.26
    noun construct Acc | adjective construct Gen - -: 0.08
    noun construct Acc | adjective definite Acc - -: -0.15
    noun construct Acc | adjective definite Gen - -: 0.58
    noun construct Acc | adjective definite Nom - -: -0.13
    noun construct Acc | adjective indefinite Gen - -: -0.17
    noun construct Acc | adjective indefinite Nom - -: -0.15
    noun construct Acc | adjective suffixed Gen - -: -0.12
    noun construct Acc | coordinator - - - -: -0.12
    noun construct Acc | digits - - - -: -0.38
    noun construct Acc | free_relative - - - -: -0.12
    noun construct Acc | imperfect - - + -: -0.28
    noun construct Acc | imperfect - - - -: -0.35
    noun construct Acc | imperfect suffixed - - -: 0.07
    noun construct Acc | inna suffixed - + -: -0.1
    noun construct Acc | inna suffixed - - -: 0.17
    noun construct Acc | name definite Gen - -: 0.2
    noun construct Acc | noun construct Acc + -: 0.13
    noun construct Acc | noun construct Gen - -: 0.17
    noun construct Acc | noun definite Acc - -: -0.2
    noun construct Acc | noun definite Gen - +: 0.09
    noun construct Acc | noun definite Gen - -: 0.24
    noun construct Acc | noun definite Nom - -: -0.13
    noun construct Acc | noun indefinite Gen - -: -0.23
    noun construct Acc | noun indefinite Nom - -: 0.07
    noun construct Acc | noun suffixed Gen - -: -0.26
    noun construct Acc | numeral definite Gen - -: 0.22
    noun construct Acc | perfect - - - -: -0.32
    noun construct Acc | preposition - - + -: 0.1
    noun construct Acc | preposition - - - -: -0.31
    noun construct Acc | preposition suffixed - - -: -0.32
    noun construct Acc | punctuation - - - -: 0.35
    noun construct Acc | relative definite - - -: 0.14
    noun construct Gen | - - - + -: 0.15
    noun construct Gen | adjective construct Nom - -: -0.14
    noun construct Gen | adjective definite Acc - -: -0.07
    noun construct Gen | adjective definite Gen - -: -0.18
    noun construct Gen | adjective indefinite Gen - -: 0.3
    noun construct Gen | adverb - - - -: -0.14
    noun construct Gen | coordinator - - - -: 0.3
    noun construct Gen | demonstrative definite Gen - -: 0.17
    noun construct Gen | digits - - - -: -0.66
    noun construct Gen | foreign definite - - -: -0.11
    noun construct Gen | free_relative - - - -: 0.14
    noun construct Gen | imperative - - - -: -0.07
    noun construct Gen | imperfect - - - -: 0.4
    noun construct Gen | imperfect suffixed - - -: 0.09
    noun construct Gen | inna - - - -: -0.4
    noun construct Gen | inna suffixed - - -: -0.1
    noun construct Gen | kana - - - -: 0.09
    noun construct Gen | name construct Gen - -: -0.21
    noun construct Gen | name definite - - -: -0.23
    noun construct Gen | name definite Gen - -: -0.33
    noun construct Gen | noun construct Acc - -: -0.34
    noun construct Gen | noun construct Gen + -: -0.15
    noun construct Gen | noun construct Gen - +: 0.1
    noun construct Gen | noun definite Acc - -: -0.28
    noun construct Gen | noun definite Gen - +: 0.2
    noun construct Gen | noun definite Gen - -: -0.31
    noun construct Gen | noun indefinite - - -: -0.09
    noun construct Gen | noun indefinite Gen - +: -0.08
    noun construct Gen | noun suffixed Gen - +: 0.12
    noun construct Gen | noun suffixed Gen - -: 0.09
    noun construct Gen | numeral construct Gen - -: 0.18
    noun construct Gen | numeral definite Gen - -: -0.19
    noun construct Gen | numeral indefinite Gen - -: -0.17
    noun construct Gen | perfect - - + -: 0.11
    noun construct Gen | perfect - - - -: 0.32
    noun construct Gen | preposition - - - -: 0.59
    noun construct Gen | preposition suffixed - - -: 0.59
    noun construct Gen | punctuation - - - -: 0.46
    noun construct Gen | relative definite - - -: -0.07
    noun construct Nom | - - - - -: -0.18
    noun construct Nom | adjective construct Acc - -: -0.07
    noun construct Nom | adjective definite Gen - -: -0.15
    noun construct Nom | adjective indefinite Gen - -: -0.25
    noun construct Nom | adjective suffixed Gen - -: 0.19
    noun construct Nom | demonstrative definite Gen - -: -0.37
    noun construct Nom | digits - - - -: 0.46
    noun construct Nom | free_relative - - - -: 0.09
    noun construct Nom | imperfect suffixed - - -: -0.12
    noun construct Nom | inna - - - -: 0.23
    noun construct Nom | kana - - + -: 0.12
    noun construct Nom | name construct Gen - -: 0.09
    noun construct Nom | name definite - - -: 0.28
    noun construct Nom | name definite Gen - -: -0.12
    noun construct Nom | noun construct Acc - -: -0.25
    noun construct Nom | noun construct Gen - +: -0.15
    noun construct Nom | noun construct Gen - -: 0.15
    noun construct Nom | noun construct Nom + -: -0.11
    noun construct Nom | noun construct Nom - -: -0.28
    noun construct Nom | noun definite Acc - -: -0.08
    noun construct Nom | noun definite Gen - -: -0.2
    noun construct Nom | noun definite Nom - -: -0.23
    noun construct Nom | noun indefinite Acc - -: -0.09
    noun construct Nom | noun indefinite Gen - -: 0.19
    noun construct Nom | noun suffixed Acc - -: -0.1
    noun construct Nom | noun suffixed Gen - -: 0.19
    noun construct Nom | numeral construct Gen - -: -0.27
    noun construct Nom | numeral definite Gen - -: 0.17
    noun construct Nom | numeral indefinite Gen - -: 0.27
    noun construct Nom | numeral indefinite Nom + -: 0.08
    noun construct Nom | preposition - - - -: 0.22
    noun construct Nom | pronoun definite - + -: 0.08
    noun construct Nom | punctuation - - - -: -0.7
    noun construct Nom | relative definite - - -: -0.11
    noun definite - | adjective definite Acc - -: -0.18
    noun definite - | adjective definite Nom - -: 0.2
    noun definite - | name definite - - -: -0.07
    noun definite - | preposition - - - -: 0.07
    noun definite Acc | - - - - +: -0.08
    noun definite Acc | adjective construct Acc - -: -0.21
    noun definite Acc | adjective construct Nom - -: 0.1
    noun definite Acc | adjective definite Acc + -: 0.15
    noun definite Acc | adjective definite Acc - -: -0.26
    noun definite Acc | adjective definite Gen - -: 0.3
    noun definite Acc | adjective definite Nom - -: 0.28
    noun definite Acc | adjective indefinite Acc - -: -0.52
    noun definite Acc | adjective indefinite Nom - -: -0.25
    noun definite Acc | adverb - - + -: -0.29
    noun definite Acc | adverb - - - -: 0.32
    noun definite Acc | free_relative - - + -: 0.12
    noun definite Acc | free_relative - - - -: 0.18
    noun definite Acc | imperative - - + -: -0.14
    noun definite Acc | imperfect - - - -: 0.17
    noun definite Acc | imperfect suffixed - - -: -0.07
    noun definite Acc | inna - - + -: 0.16
    noun definite Acc | inna - - - -: 0.47
    noun definite Acc | kana - - + -: 0.3
    noun definite Acc | name definite Acc + -: -0.11
    noun definite Acc | name definite Acc - -: -0.34
    noun definite Acc | name definite Gen - +: 0.16
    noun definite Acc | name definite Gen - -: 0.11
    noun definite Acc | name definite Nom - -: 0.34
    noun definite Acc | noun construct Acc + -: 0.08
    noun definite Acc | noun construct Acc - -: -0.23
    noun definite Acc | noun construct Gen - +: -0.16
    noun definite Acc | noun construct Gen - -: 0.34
    noun definite Acc | noun construct Nom + -: 0.17
    noun definite Acc | noun construct Nom - -: 0.1
    noun definite Acc | noun definite Acc + -: -0.19
    noun definite Acc | noun definite Gen + -: 0.23
    noun definite Acc | noun definite Gen - +: 0.11
    noun definite Acc | noun definite Gen - -: 0.19
    noun definite Acc | noun definite Nom + -: 0.15
    noun definite Acc | noun definite Nom - -: 0.48
    noun definite Acc | noun indefinite Acc + -: 0.09
    noun definite Acc | noun indefinite Acc - -: -0.81
    noun definite Acc | noun indefinite Gen - +: -0.56
    noun definite Acc | noun indefinite Gen - -: 0.6
    noun definite Acc | noun indefinite Nom - +: 0.22
    noun definite Acc | noun indefinite Nom - -: -0.1
    noun definite Acc | noun suffixed Acc - -: -0.14
    noun definite Acc | noun suffixed Gen + -: 0.09
    noun definite Acc | noun suffixed Nom - -: 0.21
    noun definite Acc | numeral construct Nom - -: -0.2
    noun definite Acc | perfect - - + -: -0.08
    noun definite Acc | perfect - - - -: 0.1
    noun definite Acc | perfect suffixed - + -: -0.32
    noun definite Acc | perfect suffixed - - -: 0.19
    noun definite Acc | preposition - - - -: -0.08
    noun definite Acc | preposition suffixed - - -: 0.34
    noun definite Acc | pronoun definite - + -: -0.19
    noun definite Acc | punctuation - - - -: -0.12
    noun definite Acc | relative definite - - -: -0.07
    noun definite Acc | relative definite Acc - -: -0.22
    noun definite Gen | adjective construct Acc - -: -0.11
    noun definite Gen | adjective construct Gen + -: 0.08
    noun definite Gen | adjective construct Gen - -: 0.38
    noun definite Gen | adjective construct Nom + -: -0.17
    noun definite Gen | adjective construct Nom - -: -0.35
    noun definite Gen | adjective definite - - -: -0.09
    noun definite Gen | adjective definite Acc + -: 0.12
    noun definite Gen | adjective definite Acc - -: -0.09
    noun definite Gen | adjective definite Gen + +: -0.07
    noun definite Gen | adjective definite Gen - +: -0.14
    noun definite Gen | adjective definite Nom + -: 0.07
    noun definite Gen | adjective definite Nom - -: 0.15
    noun definite Gen | adjective indefinite Acc + -: -0.12
    noun definite Gen | adjective indefinite Acc - -: -0.52
    noun definite Gen | adjective indefinite Gen + -: 0.08
    noun definite Gen | adjective indefinite Gen - +: -0.1
    noun definite Gen | adjective indefinite Gen - -: 0.77
    noun definite Gen | adjective indefinite Nom + -: 0.17
    noun definite Gen | adjective indefinite Nom - -: -0.17
    noun definite Gen | adjective suffixed Acc - -: -0.14
    noun definite Gen | adverb - - + -: 0.07
    noun definite Gen | adverb - - - -: 0.11
    noun definite Gen | coordinator - - - -: -0.34
    noun definite Gen | demonstrative definite Gen - +: -0.12
    noun definite Gen | demonstrative definite Nom + -: -0.09
    noun definite Gen | imperative suffixed - - -: 0.12
    noun definite Gen | imperfect - - - -: -0.33
    noun definite Gen | inna - - - -: 0.08
    noun definite Gen | inna suffixed - + -: -0.15
    noun definite Gen | inna suffixed - - -: -0.2
    noun definite Gen | kana - - + -: 0.07
    noun definite Gen | kana - - - -: 0.15
    noun definite Gen | name construct Gen - -: 0.09
    noun definite Gen | name definite - + -: 0.07
    noun definite Gen | name definite Gen + -: -0.07
    noun definite Gen | name definite Gen - -: -0.07
    noun definite Gen | name definite Nom + -: 0.19
    noun definite Gen | noun construct Acc + -: -0.41
    noun definite Gen | noun construct Acc - -: 0.07
    noun definite Gen | noun construct Gen - +: 0.15
    noun definite Gen | noun construct Gen - -: -0.07
    noun definite Gen | noun construct Nom + -: -0.33
    noun definite Gen | noun definite - + -: -0.08
    noun definite Gen | noun definite Acc - -: 0.81
    noun definite Gen | noun definite Gen + +: 0.07
    noun definite Gen | noun definite Gen + -: -0.77
    noun definite Gen | noun definite Gen - +: 0.1
    noun definite Gen | noun definite Gen - -: -0.24
    noun definite Gen | noun definite Nom + -: 0.52
    noun definite Gen | noun definite Nom - -: 0.33
    noun definite Gen | noun indefinite Acc + -: 0.24
    noun definite Gen | noun indefinite Acc - +: 0.08
    noun definite Gen | noun indefinite Acc - -: 0.41
    noun definite Gen | noun indefinite Gen + +: 0.15
    noun definite Gen | noun indefinite Gen - -: 0.64
    noun definite Gen | noun indefinite Nom + -: -0.1
    noun definite Gen | noun indefinite Nom - +: 0.15
    noun definite Gen | noun indefinite Nom - -: -0.73
    noun definite Gen | noun suffixed Acc + -: 0.09
    noun definite Gen | noun suffixed Acc - -: 0.17
    noun definite Gen | noun suffixed Gen + -: -0.2
    noun definite Gen | noun suffixed Gen - -: -0.23
    noun definite Gen | noun suffixed Nom + -: -0.16
    noun definite Gen | noun suffixed Nom - -: 0.36
    noun definite Gen | numeral construct Acc - -: 0.18
    noun definite Gen | numeral construct Gen + -: 0.14
    noun definite Gen | numeral construct Nom + -: -0.14
    noun definite Gen | numeral construct Nom - -: -0.2
    noun definite Gen | numeral definite Gen - -: -0.14
    noun definite Gen | numeral definite Nom - -: 0.18
    noun definite Gen | numeral indefinite Acc - -: 0.32
    noun definite Gen | numeral indefinite Nom - -: -0.07
    noun definite Gen | perfect - - + -: 0.44
    noun definite Gen | perfect - - - -: -0.29
    noun definite Gen | perfect suffixed - + -: 0.1
    noun definite Gen | preposition - - + -: -0.17
    noun definite Gen | preposition - - - -: -0.21
    noun definite Gen | preposition suffixed - + -: -0.11
    noun definite Gen | preposition suffixed - - -: 0.1
    noun definite Gen | pronoun definite - + -: -0.13
    noun definite Gen | punctuation - - - -: -0.23
    noun definite Gen | relative definite - - -: 0.1
    noun definite Gen | relative definite Acc - -: 0.13
    noun definite Gen | relative definite Nom - -: -0.11
    noun definite Nom | - - - + -: -0.07
    noun definite Nom | adjective construct Acc - -: -0.22
    noun definite Nom | adjective construct Gen - +: -0.1
    noun definite Nom | adjective construct Nom - -: 0.18
    noun definite Nom | adjective definite - - -: 0.08
    noun definite Nom | adjective definite Gen - -: 0.17
    noun definite Nom | adjective definite Nom + -: -0.07
    noun definite Nom | adjective definite Nom - -: -0.27
    noun definite Nom | adjective indefinite Acc + -: 0.1
    noun definite Nom | adjective indefinite Acc - -: 0.81
    noun definite Nom | adjective indefinite Gen - +: 0.12
    noun definite Nom | adjective indefinite Gen - -: 0.2
    noun definite Nom | adjective indefinite Nom - -: -0.12
    noun definite Nom | adjective suffixed Gen - +: -0.15
    noun definite Nom | adverb - - + -: 0.15
    noun definite Nom | adverb - - - -: -0.1
    noun definite Nom | coordinator - - - -: 0.1
    noun definite Nom | demonstrative definite Nom - -: 0.14
    noun definite Nom | inna - - - -: -0.61
    noun definite Nom | kana - - + -: -0.35
    noun definite Nom | name construct Gen - -: 0.08
    noun definite Nom | name construct Nom - -: -0.09
    noun definite Nom | name definite - + -: -0.21
    noun definite Nom | name definite Acc - -: 0.15
    noun definite Nom | name definite Gen - +: 0.11
    noun definite Nom | name definite Gen - -: 0.24
    noun definite Nom | name definite Nom - -: -0.27
    noun definite Nom | noun construct Acc - -: -0.16
    noun definite Nom | noun construct Gen + -: 0.13
    noun definite Nom | noun construct Gen - +: 0.18
    noun definite Nom | noun construct Gen - -: 0.13
    noun definite Nom | noun construct Nom + -: 0.17
    noun definite Nom | noun construct Nom - -: -0.14
    noun definite Nom | noun definite Acc - -: -0.84
    noun definite Nom | noun definite Gen - +: 0.21
    noun definite Nom | noun definite Nom + -: -0.12
    noun definite Nom | noun definite Nom - -: -0.24
    noun definite Nom | noun indefinite Acc - -: -0.11
    noun definite Nom | noun indefinite Gen - -: 0.52
    noun definite Nom | noun suffixed Acc - -: -0.74
    noun definite Nom | noun suffixed Gen - +: 0.29
    noun definite Nom | noun suffixed Gen - -: 0.15
    noun definite Nom | noun suffixed Nom + -: -0.18
    noun definite Nom | noun suffixed Nom - -: 0.21
    noun definite Nom | numeral construct Acc - -: -0.07
    noun definite Nom | numeral construct Gen - +: -0.09
    noun definite Nom | numeral construct Nom - -: 0.07
    noun definite Nom | numeral definite Gen - -: 0.1
    noun definite Nom | numeral definite Nom - -: -0.27
    noun definite Nom | numeral indefinite Acc - -: -0.11
    noun definite Nom | numeral suffixed Gen - +: 0.08
    noun definite Nom | perfect - - + -: -0.14
    noun definite Nom | perfect - - - -: 0.23
    noun definite Nom | perfect suffixed - + -: 0.08
    noun definite Nom | perfect suffixed - - -: 0.18
    noun definite Nom | preposition suffixed - + -: -0.11
    noun definite Nom | preposition suffixed - - -: -0.18
    noun definite Nom | pronoun definite - + -: 0.12
    noun definite Nom | punctuation - - - -: 0.31
    noun indefinite - | adjective indefinite Acc - -: 0.14
    noun indefinite - | adjective indefinite Gen - -: -0.1
    noun indefinite - | adjective indefinite Nom - -: 0.21
    noun indefinite - | noun indefinite Acc - -: -0.15
    noun indefinite - | noun indefinite Nom - -: -0.07
    noun indefinite - | numeral indefinite Gen - -: -0.08
    noun indefinite - | numeral indefinite Nom - -: 0.08
    noun indefinite - | punctuation - - - -: -0.11
    noun indefinite Acc | - - - - +: 0.1
    noun indefinite Acc | adjective construct Acc - -: 0.11
    noun indefinite Acc | adjective construct Nom + -: 0.08
    noun indefinite Acc | adjective definite Acc - -: 0.12
    noun indefinite Acc | adjective definite Gen - -: -0.08
    noun indefinite Acc | adjective definite Nom - -: 0.18
    noun indefinite Acc | adjective indefinite - - -: 0.1
    noun indefinite Acc | adjective indefinite Acc + -: -0.17
    noun indefinite Acc | adjective indefinite Acc - -: -0.17
    noun indefinite Acc | adjective indefinite Gen - +: -0.16
    noun indefinite Acc | adjective indefinite Nom - -: 0.91
    noun indefinite Acc | adverb - - + -: -0.07
    noun indefinite Acc | adverb - - - -: -0.28
    noun indefinite Acc | demonstrative definite Gen - +: -0.23
    noun indefinite Acc | digits - - - -: 0.16
    noun indefinite Acc | free_relative - - + -: 0.07
    noun indefinite Acc | free_relative - - - +: -0.28
    noun indefinite Acc | free_relative - - - -: -0.11
    noun indefinite Acc | imperative - - - -: 0.14
    noun indefinite Acc | imperative suffixed - + -: -0.07
    noun indefinite Acc | imperfect - - + -: -0.09
    noun indefinite Acc | imperfect - - - -: 0.12
    noun indefinite Acc | imperfect suffixed - + -: -0.38
    noun indefinite Acc | imperfect suffixed - - -: 0.14
    noun indefinite Acc | inna - - + -: -0.1
    noun indefinite Acc | inna - - - -: -0.53
    noun indefinite Acc | inna suffixed - + -: -0.25
    noun indefinite Acc | inna suffixed - - -: -0.21
    noun indefinite Acc | name definite - + -: 0.11
    noun indefinite Acc | name definite Acc + -: -0.2
    noun indefinite Acc | noun construct Gen + -: 0.14
    noun indefinite Acc | noun construct Nom + -: 0.15
    noun indefinite Acc | noun construct Nom - -: 0.31
    noun indefinite Acc | noun definite Acc + -: 0.2
    noun indefinite Acc | noun definite Gen + +: 0.14
    noun indefinite Acc | noun definite Gen + -: 0.21
    noun indefinite Acc | noun definite Gen - +: -0.29
    noun indefinite Acc | noun definite Gen - -: 0.12
    noun indefinite Acc | noun definite Nom - -: 0.16
    noun indefinite Acc | noun indefinite Acc + -: -0.13
    noun indefinite Acc | noun indefinite Acc - -: -0.36
    noun indefinite Acc | noun indefinite Gen + -: 0.15
    noun indefinite Acc | noun indefinite Gen - +: 0.1
    noun indefinite Acc | noun indefinite Nom + -: 0.39
    noun indefinite Acc | noun indefinite Nom - -: 0.65
    noun indefinite Acc | noun suffixed Acc + -: 0.12
    noun indefinite Acc | noun suffixed Acc - -: 0.1
    noun indefinite Acc | noun suffixed Gen - +: -0.43
    noun indefinite Acc | noun suffixed Nom - -: -0.14
    noun indefinite Acc | numeral construct Acc + -: -0.07
    noun indefinite Acc | numeral construct Gen - +: -0.15
    noun indefinite Acc | numeral definite Acc - -: 0.17
    noun indefinite Acc | numeral indefinite Acc - -: -0.14
    noun indefinite Acc | perfect - - + -: -0.21
    noun indefinite Acc | perfect - - - -: 0.18
    noun indefinite Acc | perfect suffixed - - -: -0.34
    noun indefinite Acc | preposition - - - -: -0.21
    noun indefinite Acc | preposition suffixed - + -: -0.11
    noun indefinite Acc | pronoun definite - - -: 0.09
    noun indefinite Acc | punctuation - - - -: -0.24
    noun indefinite Gen | - - - - +: -0.17
    noun indefinite Gen | - - - - -: 0.12
    noun indefinite Gen | adjective construct Acc - -: 0.12
    noun indefinite Gen | adjective construct Gen - -: -0.24
    noun indefinite Gen | adjective definite Acc - -: 0.14
    noun indefinite Gen | adjective definite Gen - -: 0.34
    noun indefinite Gen | adjective definite Nom - -: 0.12
    noun indefinite Gen | adjective indefinite - - -: 0.12
    noun indefinite Gen | adjective indefinite Acc + -: 0.09
    noun indefinite Gen | adjective indefinite Acc - -: 0.21
    noun indefinite Gen | adjective indefinite Gen + -: -0.15
    noun indefinite Gen | adjective indefinite Gen - -: -0.6
    noun indefinite Gen | adjective indefinite Nom - -: 0.72
    noun indefinite Gen | adverb - - - -: -0.1
    noun indefinite Gen | demonstrative definite Acc - -: 0.07
    noun indefinite Gen | demonstrative definite Nom + -: -0.08
    noun indefinite Gen | demonstrative definite Nom - -: 0.15
    noun indefinite Gen | imperative - - - -: 0.18
    noun indefinite Gen | imperfect - - - -: 0.1
    noun indefinite Gen | imperfect suffixed - + -: 0.12
    noun indefinite Gen | inna - - - -: 0.47
    noun indefinite Gen | inna suffixed - + -: 0.07
    noun indefinite Gen | inna suffixed - - -: 0.16
    noun indefinite Gen | kana - - + -: -0.08
    noun indefinite Gen | kana - - - -: -0.2
    noun indefinite Gen | name construct Gen + -: 0.14
    noun indefinite Gen | name construct Nom + -: -0.07
    noun indefinite Gen | name definite - - -: 0.14
    noun indefinite Gen | name definite Acc + -: 0.17
    noun indefinite Gen | name definite Gen - +: -0.1
    noun indefinite Gen | name definite Gen - -: 0.09
    noun indefinite Gen | name definite Nom - -: 0.21
    noun indefinite Gen | noun construct Gen - +: -0.49
    noun indefinite Gen | noun construct Gen - -: -0.58
    noun indefinite Gen | noun construct Nom + -: -0.18
    noun indefinite Gen | noun construct Nom - -: 0.48
    noun indefinite Gen | noun definite Acc + -: -0.23
    noun indefinite Gen | noun definite Acc - -: 0.35
    noun indefinite Gen | noun definite Gen + -: 0.29
    noun indefinite Gen | noun definite Gen - -: 0.15
    noun indefinite Gen | noun definite Nom + -: -0.09
    noun indefinite Gen | noun definite Nom - -: 0.4
    noun indefinite Gen | noun indefinite Acc - -: 0.46
    noun indefinite Gen | noun indefinite Gen + -: -0.56
    noun indefinite Gen | noun indefinite Gen - +: 0.23
    noun indefinite Gen | noun indefinite Gen - -: -0.51
    noun indefinite Gen | noun indefinite Nom + -: 0.22
    noun indefinite Gen | noun indefinite Nom - -: 0.12
    noun indefinite Gen | noun suffixed Acc - -: 0.45
    noun indefinite Gen | noun suffixed Gen + -: 0.15
    noun indefinite Gen | noun suffixed Gen - +: -0.07
    noun indefinite Gen | noun suffixed Gen - -: 0.07
    noun indefinite Gen | noun suffixed Nom + -: -0.19
    noun indefinite Gen | noun suffixed Nom - -: -0.09
    noun indefinite Gen | numeral construct Gen + -: 0.08
    noun indefinite Gen | numeral construct Nom - -: 0.07
    noun indefinite Gen | numeral definite Acc - -: 0.1
    noun indefinite Gen | numeral indefinite Gen + -: 0.07
    noun indefinite Gen | numeral indefinite Gen - +: -0.17
    noun indefinite Gen | numeral indefinite Nom - -: -0.13
    noun indefinite Gen | perfect - - + -: -0.09
    noun indefinite Gen | perfect suffixed - - -: -0.2
    noun indefinite Gen | preposition - - + -: 0.07
    noun indefinite Gen | preposition - - - -: -0.12
    noun indefinite Gen | preposition suffixed - - -: 0.23
    noun indefinite Gen | pronoun definite - - -: -0.07
    noun indefinite Gen | punctuation - - - -: -0.16
    noun indefinite Nom | adjective construct Nom + -: -0.15
    noun indefinite Nom | adjective definite Acc + -: -0.14
    noun indefinite Nom | adjective definite Acc - -: 0.14
    noun indefinite Nom | adjective indefinite - - -: -0.1
    noun indefinite Nom | adjective indefinite Acc - -: 1.06
    noun indefinite Nom | adjective indefinite Gen - +: 0.17
    noun indefinite Nom | adjective indefinite Nom + -: 0.15
    noun indefinite Nom | adjective indefinite Nom - -: -0.51
    noun indefinite Nom | adjective suffixed Nom - -: -0.2
    noun indefinite Nom | adverb - - - -: 0.13
    noun indefinite Nom | coordinator - - - -: 0.2
    noun indefinite Nom | demonstrative definite Acc - -: 0.14
    noun indefinite Nom | demonstrative definite Gen - +: 0.1
    noun indefinite Nom | demonstrative definite Nom - -: 0.13
    noun indefinite Nom | digits - - - -: 0.07
    noun indefinite Nom | free_relative - - + -: -0.14
    noun indefinite Nom | free_relative - - - -: 0.12
    noun indefinite Nom | imperative - - + -: -0.15
    noun indefinite Nom | imperative - - - -: -0.12
    noun indefinite Nom | imperative suffixed - + -: -0.2
    noun indefinite Nom | imperfect - - + -: 0.34
    noun indefinite Nom | imperfect - - - -: -0.14
    noun indefinite Nom | imperfect suffixed - + -: 0.21
    noun indefinite Nom | imperfect suffixed - - -: -0.28
    noun indefinite Nom | inna - - - +: -0.08
    noun indefinite Nom | inna - - - -: 0.35
    noun indefinite Nom | inna suffixed - + -: 0.23
    noun indefinite Nom | inna suffixed - - -: 0.32
    noun indefinite Nom | name definite Nom + -: -0.15
    noun indefinite Nom | name definite Nom - -: -0.17
    noun indefinite Nom | noun construct Acc - -: 0.23
    noun indefinite Nom | noun construct Gen + -: 0.09
    noun indefinite Nom | noun construct Gen - +: 0.15
    noun indefinite Nom | noun construct Nom + -: 0.07
    noun indefinite Nom | noun construct Nom - -: -0.5
    noun indefinite Nom | noun definite Acc - -: 0.29
    noun indefinite Nom | noun definite Gen + -: 0.31
    noun indefinite Nom | noun definite Gen - +: 0.1
    noun indefinite Nom | noun definite Gen - -: 0.1
    noun indefinite Nom | noun definite Nom + -: -0.22
    noun indefinite Nom | noun definite Nom - -: 0.22
    noun indefinite Nom | noun indefinite Acc + -: 0.12
    noun indefinite Nom | noun indefinite Acc - -: 0.51
    noun indefinite Nom | noun indefinite Gen + -: 0.07
    noun indefinite Nom | noun indefinite Gen - +: -0.14
    noun indefinite Nom | noun indefinite Nom + -: -0.36
    noun indefinite Nom | noun indefinite Nom - -: -0.4
    noun indefinite Nom | noun suffixed Acc - -: -0.11
    noun indefinite Nom | noun suffixed Gen - +: 0.41
    noun indefinite Nom | noun suffixed Nom - -: -0.15
    noun indefinite Nom | numeral construct Acc - -: 0.11
    noun indefinite Nom | numeral construct Gen - +: 0.13
    noun indefinite Nom | numeral suffixed Acc - -: 0.09
    noun indefinite Nom | numeral suffixed Nom - -: -0.09
    noun indefinite Nom | perfect - - + -: 0.31
    noun indefinite Nom | perfect - - - -: 0.24
    noun indefinite Nom | preposition - - + -: -0.09
    noun indefinite Nom | preposition suffixed - + -: 0.21
    noun indefinite Nom | preposition suffixed - - -: -0.32
    noun indefinite Nom | pronoun definite - - -: -0.1
    noun indefinite Nom | punctuation - - - -: 0.21
    noun suffixed Acc | - - - + -: -0.29
    noun suffixed Acc | - - - - +: -0.07
    noun suffixed Acc | - - - - -: 0.07
    noun suffixed Acc | adjective construct Acc - -: 0.07
    noun suffixed Acc | adjective definite Acc - -: -0.15
    noun suffixed Acc | adjective definite Gen - -: -0.14
    noun suffixed Acc | adjective definite Nom - -: 0.1
    noun suffixed Acc | adjective indefinite Acc - -: -0.3
    noun suffixed Acc | adjective indefinite Gen - +: -0.15
    noun suffixed Acc | adjective indefinite Nom - -: 0.12
    noun suffixed Acc | adverb - - - -: -0.17
    noun suffixed Acc | coordinator - - - -: -0.1
    noun suffixed Acc | digits - - - -: 0.35
    noun suffixed Acc | free_relative - - - -: 0.17
    noun suffixed Acc | imperative - - + -: -0.07
    noun suffixed Acc | imperative suffixed - - -: -0.07
    noun suffixed Acc | imperfect - - + -: -0.14
    noun suffixed Acc | imperfect - - - -: 0.08
    noun suffixed Acc | imperfect suffixed - + -: 0.07
    noun suffixed Acc | imperfect suffixed - - -: 0.12
    noun suffixed Acc | kana - - - -: -0.32
    noun suffixed Acc | name definite Acc + -: -0.12
    noun suffixed Acc | name definite Gen - +: -0.08
    noun suffixed Acc | name definite Nom - -: -0.11
    noun suffixed Acc | noun construct Acc + -: -0.14
    noun suffixed Acc | noun construct Acc - -: -0.1
    noun suffixed Acc | noun construct Gen - -: 0.07
    noun suffixed Acc | noun construct Nom - -: -0.34
    noun suffixed Acc | noun definite Acc + -: 0.08
    noun suffixed Acc | noun definite Acc - -: 0.16
    noun suffixed Acc | noun definite Gen - +: 0.24
    noun suffixed Acc | noun definite Gen - -: -0.12
    noun suffixed Acc | noun definite Nom - -: -0.07
    noun suffixed Acc | noun indefinite Acc + -: 0.14
    noun suffixed Acc | noun indefinite Acc - +: 0.09
    noun suffixed Acc | noun indefinite Acc - -: -0.69
    noun suffixed Acc | noun indefinite Gen - +: -0.09
    noun suffixed Acc | noun indefinite Nom + -: 0.12
    noun suffixed Acc | noun indefinite Nom - -: 0.54
    noun suffixed Acc | noun suffixed Acc + -: -0.38
    noun suffixed Acc | noun suffixed Acc - -: -0.11
    noun suffixed Acc | noun suffixed Gen + -: 0.11
    noun suffixed Acc | noun suffixed Nom + -: 0.15
    noun suffixed Acc | numeral construct Acc - -: 0.09
    noun suffixed Acc | numeral definite Acc - -: -0.08
    noun suffixed Acc | numeral indefinite Acc - -: -0.07
    noun suffixed Acc | perfect - - - -: 0.25
    noun suffixed Acc | perfect suffixed - + -: 0.07
    noun suffixed Acc | perfect suffixed - - -: 0.11
    noun suffixed Acc | preposition - - - -: -0.07
    noun suffixed Acc | preposition suffixed - - -: 0.29
    noun suffixed Acc | punctuation - - - -: 0.15
    noun suffixed Acc | relative definite - - -: 0.07
    noun suffixed Gen | - - - + -: -0.19
    noun suffixed Gen | - - - - -: -0.11
    noun suffixed Gen | adjective construct Acc - -: -0.22
    noun suffixed Gen | adjective construct Gen - -: 0.15
    noun suffixed Gen | adjective definite Acc - -: 0.13
    noun suffixed Gen | adjective definite Gen - +: 0.14
    noun suffixed Gen | adjective definite Gen - -: -0.17
    noun suffixed Gen | adjective definite Nom - -: 0.12
    noun suffixed Gen | adjective indefinite Acc + -: -0.12
    noun suffixed Gen | adjective indefinite Acc - -: -0.21
    noun suffixed Gen | adjective indefinite Gen - +: -0.07
    noun suffixed Gen | adjective indefinite Gen - -: 0.16
    noun suffixed Gen | adjective indefinite Nom + -: 0.17
    noun suffixed Gen | adjective suffixed Nom - -: 0.12
    noun suffixed Gen | adverb - - - -: 0.19
    noun suffixed Gen | coordinator - - - -: -0.18
    noun suffixed Gen | demonstrative definite Nom - -: 0.15
    noun suffixed Gen | digits - - - -: 0.79
    noun suffixed Gen | imperative - - - -: 0.09
    noun suffixed Gen | imperfect - - + -: 0.08
    noun suffixed Gen | imperfect - - - -: 0.17
    noun suffixed Gen | inna - - + -: 0.1
    noun suffixed Gen | inna - - - -: 0.14
    noun suffixed Gen | kana - - - -: 0.08
    noun suffixed Gen | name definite Acc - -: 0.14
    noun suffixed Gen | name definite Gen + -: 0.08
    noun suffixed Gen | name definite Gen - -: -0.23
    noun suffixed Gen | name definite Nom - -: 0.34
    noun suffixed Gen | noun construct Acc - -: -0.15
    noun suffixed Gen | noun construct Gen + -: -0.21
    noun suffixed Gen | noun construct Gen - -: -0.17
    noun suffixed Gen | noun construct Nom + -: 0.17
    noun suffixed Gen | noun construct Nom - -: 0.32
    noun suffixed Gen | noun definite Acc - -: -0.14
    noun suffixed Gen | noun definite Gen + -: -0.31
    noun suffixed Gen | noun definite Gen - +: -0.24
    noun suffixed Gen | noun definite Nom + -: -0.11
    noun suffixed Gen | noun definite Nom - -: 0.33
    noun suffixed Gen | noun indefinite Acc + -: 0.07
    noun suffixed Gen | noun indefinite Acc - +: 0.17
    noun suffixed Gen | noun indefinite Gen + -: 0.15
    noun suffixed Gen | noun indefinite Gen - +: -0.12
    noun suffixed Gen | noun indefinite Gen - -: 0.28
    noun suffixed Gen | noun indefinite Nom + -: 0.12
    noun suffixed Gen | noun indefinite Nom - +: 0.07
    noun suffixed Gen | noun indefinite Nom - -: -0.23
    noun suffixed Gen | noun suffixed Acc + -: 0.14
    noun suffixed Gen | noun suffixed Gen + +: -0.07
    noun suffixed Gen | noun suffixed Gen - -: -0.18
    noun suffixed Gen | numeral construct Nom - -: -0.07
    noun suffixed Gen | perfect - - + -: -0.12
    noun suffixed Gen | perfect - - - -: 0.07
    noun suffixed Gen | perfect suffixed - + -: -0.13
    noun suffixed Gen | preposition - - - -: -0.21
    noun suffixed Gen | preposition suffixed - - -: 0.08
    noun suffixed Gen | pronoun definite - + -: -0.17
    noun suffixed Gen | punctuation - - - -: -0.31
    noun suffixed Nom | - - - + -: 0.24
    noun suffixed Nom | - - - - +: 0.17
    noun suffixed Nom | - - - - -: -0.13
    noun suffixed Nom | adjective construct Gen - +: 0.09
    noun suffixed Nom | adjective definite Gen - -: -0.23
    noun suffixed Nom | adjective definite Nom - -: 0.29
    noun suffixed Nom | adjective indefinite Acc - -: 0.51
    noun suffixed Nom | adjective indefinite Gen - +: 0.12
    noun suffixed Nom | adjective indefinite Nom - -: -0.45
    noun suffixed Nom | adjective suffixed Nom - -: -0.1
    noun suffixed Nom | adverb - - - -: 0.13
    noun suffixed Nom | coordinator - - - -: 0.23
    noun suffixed Nom | demonstrative definite Gen - -: -0.07
    noun suffixed Nom | demonstrative definite Nom - -: -0.11
    noun suffixed Nom | digits - - - -: -1.14
    noun suffixed Nom | imperative - - - -: -0.1
    noun suffixed Nom | imperfect - - + -: 0.14
    noun suffixed Nom | imperfect - - - -: -0.1
    noun suffixed Nom | imperfect suffixed - + -: -0.07
    noun suffixed Nom | inna - - - -: -0.07
    noun suffixed Nom | kana - - + -: 0.12
    noun suffixed Nom | kana - - - -: 0.2
    noun suffixed Nom | name definite - - -: 0.16
    noun suffixed Nom | name definite Acc - -: -0.26
    noun suffixed Nom | name definite Nom - -: -0.24
    noun suffixed Nom | noun construct Acc + -: -0.12
    noun suffixed Nom | noun construct Gen - +: 0.29
    noun suffixed Nom | noun construct Nom + -: 0.17
    noun suffixed Nom | noun construct Nom - -: -0.14
    noun suffixed Nom | noun definite Acc - -: -0.2
    noun suffixed Nom | noun definite Gen - -: -0.09
    noun suffixed Nom | noun definite Nom + -: 0.23
    noun suffixed Nom | noun definite Nom - -: -0.07
    noun suffixed Nom | noun indefinite Acc + -: -0.08
    noun suffixed Nom | noun indefinite Acc - -: 0.15
    noun suffixed Nom | noun indefinite Gen - +: -0.17
    noun suffixed Nom | noun indefinite Nom + -: 0.12
    noun suffixed Nom | noun indefinite Nom - -: 0.17
    noun suffixed Nom | noun suffixed Acc - -: 0.15
    noun suffixed Nom | noun suffixed Gen + -: 0.23
    noun suffixed Nom | noun suffixed Gen - +: 0.13
    noun suffixed Nom | noun suffixed Nom + -: -0.09
    noun suffixed Nom | noun suffixed Nom - -: 0.17
    noun suffixed Nom | numeral construct Acc - -: -0.18
    noun suffixed Nom | numeral indefinite Nom - -: -0.07
    noun suffixed Nom | perfect - - + -: -0.22
    noun suffixed Nom | perfect - - - -: -0.12
    noun suffixed Nom | perfect suffixed - - -: -0.11
    noun suffixed Nom | preposition - - + -: 0.07
    noun suffixed Nom | preposition suffixed - - -: -0.15
    noun suffixed Nom | pronoun definite - + -: 0.21
    noun suffixed Nom | pronoun definite - - -: -0.11
    noun suffixed Nom | relative definite - - -: -0.07
    numeral construct Acc | adjective construct Gen - -: -0.07
    numeral construct Acc | adjective definite Gen - -: -0.13
    numeral construct Acc | adjective indefinite Gen - -: 0.22
    numeral construct Acc | adjective suffixed Gen - -: 0.1
    numeral construct Acc | imperfect - - - -: -0.2
    numeral construct Acc | noun construct Acc - -: -0.14
    numeral construct Acc | noun construct Gen - -: 0.07
    numeral construct Acc | noun definite Gen - -: 0.34
    numeral construct Acc | noun indefinite Acc - -: -0.28
    numeral construct Acc | noun indefinite Gen - -: -0.47
    numeral construct Acc | noun suffixed Gen - -: 0.15
    numeral construct Acc | numeral construct Gen - -: 0.11
    numeral construct Acc | preposition - - - -: 0.12
    numeral construct Acc | punctuation - - - -: 0.08
    numeral construct Gen | - - - - -: 0.11
    numeral construct Gen | imperfect - - - -: 0.11
    numeral construct Gen | noun construct Gen - -: -0.22
    numeral construct Gen | noun definite Gen - -: -0.11
    numeral construct Gen | noun indefinite Acc - -: 0.08
    numeral construct Gen | noun indefinite Gen - -: -0.17
    numeral construct Gen | numeral indefinite Gen - -: 0.08
    numeral construct Gen | preposition - - - -: 0.14
    numeral construct Gen | punctuation - - - -: 0.12
    numeral construct Nom | adjective construct Gen - -: 0.11
    numeral construct Nom | adjective definite Gen - -: 0.09
    numeral construct Nom | adjective indefinite Gen - -: -0.09
    numeral construct Nom | adjective suffixed Gen - -: -0.15
    numeral construct Nom | noun construct - - -: -0.11
    numeral construct Nom | noun construct Gen - -: 0.22
    numeral construct Nom | noun definite Gen - -: -0.27
    numeral construct Nom | noun indefinite Acc - -: -0.11
    numeral construct Nom | noun suffixed Gen - -: 0.11
    numeral construct Nom | numeral construct Acc - -: -0.28
    numeral construct Nom | numeral construct Gen - -: -0.17
    numeral definite Acc | adjective definite Acc - -: 0.08
    numeral definite Acc | adjective indefinite Nom - -: -0.14
    numeral definite Acc | kana - - + -: -0.15
    numeral definite Acc | noun construct Gen - +: 0.08
    numeral definite Acc | noun indefinite Gen - +: -0.08
    numeral definite Acc | preposition - - - -: -0.28
    numeral definite Gen | adjective definite Gen - -: -0.28
    numeral definite Gen | adjective indefinite Nom - -: 0.11
    numeral definite Gen | adverb - - - -: -0.08
    numeral definite Gen | imperfect - - + -: 0.09
    numeral definite Gen | inna - - - -: 0.12
    numeral definite Gen | name definite - + -: -0.08
    numeral definite Gen | noun construct Acc + -: 0.12
    numeral definite Gen | noun construct Gen + -: -0.12
    numeral definite Gen | noun construct Gen - +: 0.17
    numeral definite Gen | noun definite Gen - -: 0.15
    numeral definite Gen | noun indefinite Nom - -: 0.07
    numeral definite Gen | perfect - - + -: -0.16
    numeral definite Gen | pronoun definite - + -: -0.15
    numeral definite Gen | punctuation - - - -: -0.1
    numeral definite Nom | - - - - -: -0.1
    numeral definite Nom | name definite - + -: 0.08
    numeral definite Nom | noun construct Gen - +: -0.15
    numeral definite Nom | noun definite Gen - +: -0.07
    numeral definite Nom | preposition - - - -: 0.27
    numeral indefinite Acc | - - - - -: 0.08
    numeral indefinite Acc | coordinator - - - -: -0.07
    numeral indefinite Acc | imperative suffixed - - -: -0.19
    numeral indefinite Acc | imperfect - - - -: -0.09
    numeral indefinite Acc | kana - - + -: 0.09
    numeral indefinite Acc | noun definite Acc - -: -0.14
    numeral indefinite Acc | noun definite Nom - -: 0.09
    numeral indefinite Acc | noun indefinite Acc - -: -0.09
    numeral indefinite Acc | noun indefinite Nom - -: 0.1
    numeral indefinite Acc | noun suffixed Acc - -: -0.14
    numeral indefinite Acc | noun suffixed Gen - +: 0.08
    numeral indefinite Acc | numeral indefinite Acc + -: -0.18
    numeral indefinite Acc | numeral indefinite Acc - -: -0.23
    numeral indefinite Acc | numeral indefinite Nom - -: 0.12
    numeral indefinite Acc | preposition - - - -: 0.29
    numeral indefinite Acc | preposition suffixed - - -: -0.07
    numeral indefinite Acc | punctuation - - - -: -0.13
    numeral indefinite Gen | adjective definite Gen + -: 0.09
    numeral indefinite Gen | adjective indefinite Gen - -: 0.14
    numeral indefinite Gen | kana - - - -: -0.08
    numeral indefinite Gen | noun construct Acc - -: 0.15
    numeral indefinite Gen | noun construct Gen - -: -0.12
    numeral indefinite Gen | noun definite Gen + -: 0.07
    numeral indefinite Gen | noun definite Nom + -: -0.21
    numeral indefinite Gen | noun definite Nom - -: 0.12
    numeral indefinite Gen | noun indefinite Acc - -: -0.09
    numeral indefinite Gen | noun indefinite Nom - -: -0.14
    numeral indefinite Gen | noun suffixed Acc - -: -0.07
    numeral indefinite Gen | numeral construct Gen + -: -0.14
    numeral indefinite Gen | numeral indefinite Acc - -: 0.08
    numeral indefinite Gen | numeral indefinite Gen + -: -0.22
    numeral indefinite Gen | numeral indefinite Nom + -: 0.17
    numeral indefinite Gen | perfect - - - -: 0.09
    numeral indefinite Gen | preposition - - - -: -0.21
    numeral indefinite Gen | punctuation - - - -: 0.19
    numeral indefinite Nom | - - - + -: 0.1
    numeral indefinite Nom | - - - - -: -0.23
    numeral indefinite Nom | adjective construct Nom - -: 0.11
    numeral indefinite Nom | adjective indefinite Nom - -: 0.16
    numeral indefinite Nom | imperative suffixed - - -: 0.08
    numeral indefinite Nom | imperfect - - + -: -0.15
    numeral indefinite Nom | imperfect - - - -: 0.16
    numeral indefinite Nom | kana - - + -: -0.09
    numeral indefinite Nom | kana - - - -: 0.08
    numeral indefinite Nom | noun construct Acc - -: 0.09
    numeral indefinite Nom | noun indefinite Nom - -: 0.12
    numeral indefinite Nom | noun suffixed Gen - +: -0.08
    numeral indefinite Nom | noun suffixed Nom - -: -0.07
    numeral indefinite Nom | numeral indefinite Acc - -: 0.1
    numeral indefinite Nom | numeral indefinite Gen + -: 0.17
    numeral indefinite Nom | preposition - - - -: -0.31
    numeral indefinite Nom | pronoun definite - + -: -0.14
    numeral indefinite Nom | punctuation - - - -: -0.18
    numeral suffixed Acc | noun construct Nom - -: 0.14
    numeral suffixed Acc | noun definite Nom - -: 0.09
    numeral suffixed Acc | noun indefinite Nom - -: -0.09
    numeral suffixed Gen | noun definite Nom - -: 0.08
    numeral suffixed Gen | noun indefinite Acc - -: 0.14
    numeral suffixed Gen | noun indefinite Nom - -: -0.18
    numeral suffixed Nom | imperfect - - - -: 0.12
    numeral suffixed Nom | noun construct Acc - -: -0.07
    numeral suffixed Nom | noun definite Acc - -: -0.15
    numeral suffixed Nom | noun definite Gen - +: -0.08
    perfect - - | - - - + -: -0.18
    perfect - - | - - - - -: 0.34
    perfect - - | adjective construct Nom - -: -0.21
    perfect - - | adjective definite Gen - +: -0.07
    perfect - - | adjective definite Gen - -: 0.1
    perfect - - | adjective definite Nom - -: -0.29
    perfect - - | adjective indefinite Acc + -: -0.1
    perfect - - | adjective indefinite Acc - -: -0.08
    perfect - - | adjective indefinite Gen - -: 0.08
    perfect - - | adjective indefinite Nom - -: 0.16
    perfect - - | adjective suffixed Acc - -: 0.09
    perfect - - | adverb - - - -: -0.07
    perfect - - | demonstrative definite Acc - -: -0.2
    perfect - - | demonstrative definite Nom - +: 0.07
    perfect - - | digits - - - -: -0.2
    perfect - - | free_relative - - + -: 0.12
    perfect - - | free_relative - - - -: 0.09
    perfect - - | imperative - - - -: 0.09
    perfect - - | imperfect - - + -: 0.31
    perfect - - | imperfect - - - -: 0.32
    perfect - - | inna - - - -: 0.13
    perfect - - | inna suffixed - - -: -0.1
    perfect - - | name construct Acc - -: 0.15
    perfect - - | name construct Nom - -: -0.2
    perfect - - | name definite - - -: -0.1
    perfect - - | name definite Acc - -: 0.2
    perfect - - | name definite Nom - -: -0.19
    perfect - - | noun construct Acc - -: 0.09
    perfect - - | noun construct Gen + +: 0.12
    perfect - - | noun construct Gen - +: -0.17
    perfect - - | noun construct Nom - -: -0.21
    perfect - - | noun definite - - -: 0.07
    perfect - - | noun definite Gen - +: -0.12
    perfect - - | noun definite Gen - -: 0.21
    perfect - - | noun definite Nom - -: -0.2
    perfect - - | noun indefinite Acc - +: 0.11
    perfect - - | noun indefinite Acc - -: -0.09
    perfect - - | noun indefinite Gen - -: 0.2
    perfect - - | noun indefinite Nom + -: -0.07
    perfect - - | noun indefinite Nom - +: 0.07
    perfect - - | noun indefinite Nom - -: 0.2
    perfect - - | noun suffixed Gen + -: -0.14
    perfect - - | noun suffixed Gen - -: 0.09
    perfect - - | noun suffixed Nom + -: 0.07
    perfect - - | noun suffixed Nom - -: -0.12
    perfect - - | numeral construct Acc - -: -0.33
    perfect - - | numeral construct Nom - -: 0.16
    perfect - - | numeral definite Acc - -: -0.27
    perfect - - | perfect - - + -: -0.36
    perfect - - | perfect - - - -: 0.32
    perfect - - | perfect suffixed - + -: 0.08
    perfect - - | perfect suffixed - - -: -0.09
    perfect - - | preposition - - - -: -0.18
    perfect - - | preposition suffixed - + -: 0.11
    perfect - - | punctuation - - - -: 0.1
    perfect suffixed - | - - - + -: 0.22
    perfect suffixed - | - - - - -: 0.07
    perfect suffixed - | adjective construct Acc - -: 0.07
    perfect suffixed - | adjective definite Gen - +: -0.08
    perfect suffixed - | adjective definite Nom - -: 0.08
    perfect suffixed - | adjective indefinite Gen - +: 0.15
    perfect suffixed - | adjective indefinite Nom - -: -0.38
    perfect suffixed - | coordinator - - - -: -0.07
    perfect suffixed - | demonstrative definite Nom - -: 0.1
    perfect suffixed - | digits - - - -: 0.24
    perfect suffixed - | inna suffixed - - +: -0.15
    perfect suffixed - | name construct Nom - -: -0.09
    perfect suffixed - | name definite - - -: 0.07
    perfect suffixed - | noun construct Acc - -: 0.21
    perfect suffixed - | noun construct Nom + -: 0.07
    perfect suffixed - | noun construct Nom - -: -0.22
    perfect suffixed - | noun definite Gen - +: -0.14
    perfect suffixed - | noun definite Gen - -: 0.09
    perfect suffixed - | noun definite Nom - -: -0.12
    perfect suffixed - | noun indefinite Acc - -: -0.25
    perfect suffixed - | noun suffixed Acc - -: 0.13
    perfect suffixed - | noun suffixed Nom - -: -0.18
    perfect suffixed - | numeral construct Acc - -: -0.18
    perfect suffixed - | numeral construct Nom - -: 0.18
    perfect suffixed - | preposition suffixed - - -: -0.1
    perfect suffixed - | punctuation - - - -: 0.11
    preposition - - | - - - + -: -0.07
    preposition - - | - - - - -: -0.23
    preposition - - | adjective construct Gen - -: -0.21
    preposition - - | adjective definite Gen - -: -0.11
    preposition - - | adjective indefinite Gen - -: 0.49
    preposition - - | adverb - - - -: -0.12
    preposition - - | coordinator - - - -: -0.1
    preposition - - | demonstrative definite Gen - -: -0.12
    preposition - - | free_relative - - - -: -0.17
    preposition - - | imperative - - - -: -0.07
    preposition - - | imperfect - - - -: 0.56
    preposition - - | inna - - + -: 0.14
    preposition - - | inna - - - -: -0.12
    preposition - - | inna suffixed - - -: 0.17
    preposition - - | name definite - - -: 0.18
    preposition - - | name definite Gen - -: -0.16
    preposition - - | noun construct - - -: -0.07
    preposition - - | noun construct Acc - -: 0.2
    preposition - - | noun construct Nom - -: -0.15
    preposition - - | noun definite Gen + -: 0.12
    preposition - - | noun definite Gen - -: -0.12
    preposition - - | noun definite Nom - -: -0.14
    preposition - - | noun indefinite - - -: 0.07
    preposition - - | noun indefinite Acc - -: -0.07
    preposition - - | noun indefinite Gen - -: -0.2
    preposition - - | noun suffixed Nom - -: -0.1
    preposition - - | numeral construct Acc - -: -0.12
    preposition - - | numeral construct Gen - -: -0.07
    preposition - - | perfect - - - -: 0.15
    preposition - - | perfect suffixed - - -: -0.12
    preposition - - | preposition - - - -: 0.38
    preposition - - | preposition suffixed - - -: 0.24
    preposition - - | pronoun definite - - -: 0.08
    preposition - - | punctuation - - - -: 0.14
    preposition suffixed - | - - - + -: -0.13
    preposition suffixed - | - - - - -: 0.13
    preposition suffixed - | adjective definite Acc - -: 0.28
    preposition suffixed - | adjective definite Gen - -: 0.13
    preposition suffixed - | adjective definite Nom - -: -0.42
    preposition suffixed - | adjective indefinite Acc + -: -0.07
    preposition suffixed - | adjective indefinite Acc - -: -0.22
    preposition suffixed - | adjective indefinite Gen - +: 0.09
    preposition suffixed - | adjective indefinite Nom - -: 0.12
    preposition suffixed - | coordinator - - - -: -0.17
    preposition suffixed - | demonstrative definite Acc - -: 0.17
    preposition suffixed - | demonstrative definite Gen - -: -0.08
    preposition suffixed - | demonstrative definite Nom - -: -0.14
    preposition suffixed - | digits - - - -: 0.08
    preposition suffixed - | imperfect - - + -: 0.13
    preposition suffixed - | inna - - - -: 0.18
    preposition suffixed - | name definite - - -: 0.14
    preposition suffixed - | name definite Gen - -: 0.1
    preposition suffixed - | name definite Nom - -: -0.07
    preposition suffixed - | noun construct Acc - -: 0.14
    preposition suffixed - | noun construct Gen + +: -0.07
    preposition suffixed - | noun construct Gen - -: 0.17
    preposition suffixed - | noun construct Nom - -: -0.1
    preposition suffixed - | noun definite Acc - -: 0.33
    preposition suffixed - | noun definite Gen + -: 0.09
    preposition suffixed - | noun definite Gen - -: 0.26
    preposition suffixed - | noun definite Nom + -: -0.14
    preposition suffixed - | noun definite Nom - -: -0.48
    preposition suffixed - | noun indefinite Acc - -: 0.15
    preposition suffixed - | noun indefinite Gen + +: 0.07
    preposition suffixed - | noun indefinite Gen - +: -0.24
    preposition suffixed - | noun indefinite Gen - -: 0.52
    preposition suffixed - | noun indefinite Nom - -: -0.48
    preposition suffixed - | noun suffixed Gen - +: -0.1
    preposition suffixed - | noun suffixed Gen - -: 0.09
    preposition suffixed - | numeral construct Acc - -: 0.18
    preposition suffixed - | numeral construct Nom - -: -0.17
    preposition suffixed - | numeral definite Gen - -: -0.14
    preposition suffixed - | numeral indefinite Acc - -: 0.12
    preposition suffixed - | numeral indefinite Nom - -: -0.14
    preposition suffixed - | perfect - - + -: -0.07
    preposition suffixed - | perfect - - - -: 0.12
    preposition suffixed - | perfect suffixed - + -: 0.12
    preposition suffixed - | perfect suffixed - - -: 0.12
    preposition suffixed - | preposition suffixed - - -: -0.09
    preposition suffixed - | punctuation - - - -: -0.18
    pronoun definite - | - - - - -: 0.09
    pronoun definite - | adjective definite Nom - -: 0.09
    pronoun definite - | adjective indefinite Acc - -: 0.39
    pronoun definite - | adjective indefinite Gen - -: 0.16
    pronoun definite - | adjective indefinite Nom - -: -0.61
    pronoun definite - | adverb - - - -: -0.14
    pronoun definite - | demonstrative definite Acc - -: 0.12
    pronoun definite - | imperfect - - + -: -0.15
    pronoun definite - | imperfect - - - -: -0.16
    pronoun definite - | imperfect suffixed - - -: -0.08
    pronoun definite - | kana - - - -: -0.1
    pronoun definite - | name definite - - -: -0.11
    pronoun definite - | name definite Gen + -: 0.15
    pronoun definite - | name definite Nom + -: -0.15
    pronoun definite - | noun construct Acc - -: -0.21
    pronoun definite - | noun construct Nom - -: -0.27
    pronoun definite - | noun indefinite Acc - -: 0.23
    pronoun definite - | noun indefinite Gen - -: 0.25
    pronoun definite - | noun indefinite Nom - -: -0.32
    pronoun definite - | noun suffixed Gen + -: -0.07
    pronoun definite - | noun suffixed Nom + -: 0.07
    pronoun definite - | noun suffixed Nom - -: 0.22
    pronoun definite - | numeral construct Nom - -: -0.12
    pronoun definite - | numeral indefinite Acc - -: 0.08
    pronoun definite - | numeral indefinite Nom - -: -0.08
    pronoun definite - | perfect - - + -: 0.09
    pronoun definite - | perfect - - - -: 0.41
    punctuation - - | - - - + -: -0.21
    punctuation - - | - - - - +: -0.12
    punctuation - - | - - - - -: -0.47
    punctuation - - | adjective construct Acc - -: 0.24
    punctuation - - | adjective construct Gen + -: -0.07
    punctuation - - | adjective construct Gen - -: -0.17
    punctuation - - | adjective definite Acc - -: 0.2
    punctuation - - | adjective definite Gen + +: -0.08
    punctuation - - | adjective definite Gen + -: 0.2
    punctuation - - | adjective definite Gen - +: 0.12
    punctuation - - | adjective definite Gen - -: -0.17
    punctuation - - | adjective indefinite Acc + -: -0.09
    punctuation - - | adjective indefinite Acc - -: -0.48
    punctuation - - | adjective indefinite Gen - -: 0.15
    punctuation - - | adjective indefinite Nom + -: 0.19
    punctuation - - | adjective indefinite Nom - -: 0.26
    punctuation - - | adjective suffixed Gen - -: -0.07
    punctuation - - | adjective suffixed Nom + -: -0.15
    punctuation - - | adverb - - - -: 0.43
    punctuation - - | demonstrative definite Acc - -: 0.15
    punctuation - - | demonstrative definite Gen + +: -0.08
    punctuation - - | demonstrative definite Gen + -: 0.09
    punctuation - - | demonstrative definite Nom + -: -0.09
    punctuation - - | demonstrative definite Nom - -: -0.18
    punctuation - - | free_relative - - + +: 0.09
    punctuation - - | free_relative - - + -: 0.12
    punctuation - - | imperative - - - -: -0.1
    punctuation - - | imperfect - - - -: 0.17
    punctuation - - | inna - - + -: -0.1
    punctuation - - | name construct Gen - -: 0.16
    punctuation - - | name construct Nom + -: -0.09
    punctuation - - | name definite - + -: 0.14
    punctuation - - | name definite Acc - -: 0.21
    punctuation - - | name definite Gen + -: -0.22
    punctuation - - | name definite Gen - +: -0.09
    punctuation - - | name definite Gen - -: 0.07
    punctuation - - | name definite Nom + -: 0.3
    punctuation - - | name definite Nom - -: -0.23
    punctuation - - | noun construct Acc + -: -0.24
    punctuation - - | noun construct Gen + -: -0.08
    punctuation - - | noun construct Gen - +: -0.14
    punctuation - - | noun construct Nom + -: 0.22
    punctuation - - | noun construct Nom - -: 0.1
    punctuation - - | noun definite Acc + -: 0.12
    punctuation - - | noun definite Acc - -: -0.19
    punctuation - - | noun definite Gen + +: 0.08
    punctuation - - | noun definite Gen + -: 0.32
    punctuation - - | noun definite Gen - +: -0.16
    punctuation - - | noun definite Gen - -: 0.23
    punctuation - - | noun definite Nom + -: -0.41
    punctuation - - | noun definite Nom - -: 0.11
    punctuation - - | noun indefinite Acc + -: 0.1
    punctuation - - | noun indefinite Acc - +: 0.08
    punctuation - - | noun indefinite Acc - -: -0.07
    punctuation - - | noun indefinite Gen + +: 0.09
    punctuation - - | noun indefinite Gen + -: -0.21
    punctuation - - | noun indefinite Gen - +: 0.15
    punctuation - - | noun indefinite Gen - -: 0.29
    punctuation - - | noun indefinite Nom - -: -0.29
    punctuation - - | noun suffixed Acc - -: 0.26
    punctuation - - | noun suffixed Nom - -: -0.19
    punctuation - - | numeral construct Acc - -: 0.14
    punctuation - - | numeral construct Gen - -: -0.14
    punctuation - - | perfect - - - -: 0.1
    punctuation - - | perfect suffixed - - -: 0.2
    punctuation - - | preposition - - + -: -0.09
    punctuation - - | preposition - - - -: -0.21
    punctuation - - | pronoun definite - + -: -0.15
    punctuation - - | pronoun definite - - -: -0.08
    relative definite - | imperative suffixed - - -: 0.14
    relative definite - | imperfect - - - -: -0.4
    relative definite - | imperfect suffixed - - -: 0.21
    relative definite - | kana - - - -: 0.09
    relative definite - | noun indefinite Nom - -: 0.29
    relative definite - | noun suffixed Nom - -: 0.09
    relative definite - | perfect - - - -: -0.14
    relative definite - | perfect suffixed - - -: -0.45
    relative definite Acc | noun indefinite Acc - -: 0.13
    relative definite Acc | perfect suffixed - - -: -0.18
    relative definite Gen | perfect - - - -: -0.07
    relative definite Nom | perfect - - - -: -0.12
    relative definite Nom | perfect suffixed - - -: 0.07
  pair tag state | particle pos plain:
    '- - | - ADJ +': -0.15
    '- - | - ADJ -': 0.3
    '- - | - ADV +': 0.09
    '- - | - NOUN +': 0.26
    '- - | - NOUN -': 0.15
    '- - | - NUM +': 0.16
    '- - | - PROPN -': 0.11
    '- - | - VERB +': -0.96
    '- - | - VERB -': 0.13
    '- - | - X +': 0.18
    '- - | close PUNCT +': -0.11
    '- - | colon PUNCT +': -0.09
    '- - | dash PUNCT +': 0.21
    '- - | open PUNCT +': -0.15
    '- - | quote PUNCT +': 0.13
    '- - | stop PUNCT +': 0.11
    '- - | أَلَّا SCONJ +': 0.49
    '- - | أَمَّا CCONJ +': -0.15
    '- - | أَنْ SCONJ +': -0.09
    '- - | أَوْ CCONJ +': -0.14
    '- - | أَيْ PART +': 0.26
    '- - | أَيْنَ ADV +': -0.09
    '- - | إِنَّ SCONJ +': -0.1
    '- - | إِنَّ SCONJ -': 0.12
    '- - | إِنْ SCONJ +': 0.14
    '- - | إِنْ SCONJ -': -0.12
    '- - | بَعْدَ ADP -': -0.2
    '- - | بَيْدَ SCONJ +': -0.08
    '- - | بِ ADP +': 0.26
    '- - | تَحْتَ ADP -': 0.28
    '- - | حَوْلَ ADP +': 0.11
    '- - | دُونَ ADP +': -0.09
    '- - | عِنْدَ ADP +': 0.09
    '- - | عِنْدَ ADP -': -0.08
    '- - | فِي ADP +': 0.27
    '- - | قَبْلَ ADP -': -0.07
    '- - | قَدْ PART +': -0.11
    '- - | كَمْ ADV -': -0.13
    '- - | كِلَا DET +': -0.12
    '- - | لَا PART +': -0.39
    '- - | لَمَّا SCONJ +': -0.12
    '- - | لَمَّا SCONJ -': -0.21
    '- - | لَمْ PART +': -0.2
    '- - | لِ ADP +': 0.07
    '- - | لٰكِنَّ SCONJ +': -0.09
    '- - | لٰكِنَّ SCONJ -': -0.24
    '- - | لٰكِنْ CCONJ -': 0.24
    '- - | مَا PART +': 0.16
    '- - | مَا PART -': 0.16
    '- - | مَا PRON +': 0.11
    '- - | مَا PRON -': 0.15
    '- - | مَنْ PRON +': -0.48
    '- - | مِنْ ADP +': 0.56
    '- - | هَلْ PART +': -0.13
    '- - | هُنَاكَ ADV +': 0.18
    '- - | هُوَ PRON -': 0.13
    '- - | هٰذَا DET +': 0.09
    '- suffixed | - ADJ +': -0.11
    adjective construct | - - +: 0.15
    adjective construct | - ADJ +: 0.13
    adjective construct | - ADJ -: 0.14
    adjective construct | - ADV +: -0.12
    adjective construct | - NOUN +: -0.23
    adjective construct | - NUM +: 0.14
    adjective construct | - PROPN +: -0.19
    adjective construct | close PUNCT +: -0.24
    adjective construct | quote PUNCT +: 0.09
    adjective construct | stop PUNCT +: 0.1
    adjective construct | year NUM +: 0.11
    adjective construct | بَعْدَ ADP +: -0.09
    adjective construct | فِي ADP +: 0.09
    adjective construct | مَا PRON +: -0.14
    adjective construct | مِمَّا PRON +: 0.12
    adjective construct | مِنْ ADP +: 0.12
    adjective construct | هَلْ PART +: -0.1
    adjective construct | هٰذَا DET +: 0.13
    adjective definite | - - +: 0.42
    adjective definite | - ADJ +: -0.38
    adjective definite | - ADJ -: -0.32
    adjective definite | - ADV +: 0.23
    adjective definite | - NOUN +: 0.07
    adjective definite | - NUM +: 0.22
    adjective definite | - PROPN -: -0.16
    adjective definite | - VERB +: 0.28
    adjective definite | - VERB -: 0.08
    adjective definite | colon PUNCT +: -0.15
    adjective definite | open PUNCT +: 0.07
    adjective definite | أَنْ SCONJ +: -0.5
    adjective definite | أَيْ PART +: -0.07
    adjective definite | إِذَا SCONJ +: -0.07
    adjective definite | إِلَى ADP +: 0.17
    adjective definite | إِلَّا PART +: -0.07
    adjective definite | إِنَّ SCONJ -: -0.18
    adjective definite | الَّذِي PRON -: -0.09
    adjective definite | بَعْدَ ADP +: 0.25
    adjective definite | بَيْنَ ADP +: -0.11
    adjective definite | بِ ADP +: -0.19
    adjective definite | خِلَالَ ADP +: -0.07
    adjective definite | عَبْرَ ADP +: 0.07
    adjective definite | عَلَى ADP +: 0.26
    adjective definite | عَنْ ADP +: -0.2
    adjective definite | عِنْدَ ADP +: -0.14
    adjective definite | فِي ADP +: -0.14
    adjective definite | قَبْلَ ADP +: -0.21
    adjective definite | كَيْفَ ADV -: 0.08
    adjective definite | كِلَا DET +: -0.11
    adjective definite | لَا PART +: 0.12
    adjective definite | لَنْ PART +: -0.08
    adjective definite | مَا PART +: -0.1
    adjective definite | مَا PRON +: 0.07
    adjective definite | مَا PRON -: -0.1
    adjective definite | مِمَّا PRON +: -0.11
    adjective definite | مِنْ ADP -: -0.09
    adjective indefinite | - ADJ +: 0.35
    adjective indefinite | - ADJ -: -0.18
    adjective indefinite | - NOUN +: 0.45
    adjective indefinite | - PROPN +: 0.42
    adjective indefinite | - VERB -: -0.34
    adjective indefinite | close PUNCT +: 0.41
    adjective indefinite | colon PUNCT +: -0.11
    adjective indefinite | comma PUNCT +: -0.39
    adjective indefinite | dash PUNCT +: 0.18
    adjective indefinite | few NUM +: 0.11
    adjective indefinite | number NUM +: -0.07
    adjective indefinite | open PUNCT +: -0.14
    adjective indefinite | year NUM +: 0.22
    adjective indefinite | أَثْنَاءَ ADP +: -0.09
    adjective indefinite | أَمْ CCONJ +: -0.15
    adjective indefinite | أَنَا PRON -: 0.08
    adjective indefinite | أَنَّ SCONJ +: -0.21
    adjective indefinite | أَنَّ SCONJ -: -0.09
    adjective indefinite | أَنْ SCONJ +: 0.12
    adjective indefinite | أَنْ SCONJ -: 0.11
    adjective indefinite | أَوْ CCONJ +: 0.12
    adjective indefinite | أَيْ PART +: 0.08
    adjective indefinite | إِذَا SCONJ +: -0.12
    adjective indefinite | إِنَّ SCONJ -: 0.1
    adjective indefinite | إِنَّمَا SCONJ -: -0.11
    adjective indefinite | إِنْ SCONJ +: -0.07
    adjective indefinite | بَعْدَ ADP +: 0.16
    adjective indefinite | بَيْنَ ADP +: -0.33
    adjective indefinite | ثُمَّ CCONJ +: -0.09
    adjective indefinite | حَوْلَ ADP +: -0.07
    adjective indefinite | ذٰلِكَ DET +: -0.11
    adjective indefinite | ذٰلِكَ DET -: -0.07
    adjective indefinite | سَوْفَ PART -: -0.09
    adjective indefinite | عَلَى ADP +: 0.12
    adjective indefinite | عِنْدَ ADP +: -0.07
    adjective indefinite | فِي ADP +: 0.1
    adjective indefinite | فِي ADP -: -0.18
    adjective indefinite | قَبْلَ ADP +: 0.15
    adjective indefinite | كُلَّمَا SCONJ +: -0.15
    adjective indefinite | لَا PART +: -0.09
    adjective indefinite | لَا PART -: 0.15
    adjective indefinite | لَعَلَّ SCONJ +: -0.12
    adjective indefinite | لَمَّا SCONJ +: 0.21
    adjective indefinite | لَمْ PART +: 0.09
    adjective indefinite | لَنْ PART +: 0.14
    adjective indefinite | لِ ADP +: -0.14
    adjective indefinite | لٰكِنَّ SCONJ +: 0.09
    adjective indefinite | لٰكِنَّ SCONJ -: -0.12
    adjective indefinite | لٰكِنْ CCONJ +: -0.21
    adjective indefinite | لٰكِنْ CCONJ -: 0.07
    adjective indefinite | مَا PART +: -0.1
    adjective indefinite | مَا PRON -: -0.08
    adjective indefinite | مَنْ PRON +: 0.17
    adjective indefinite | مَهْمَا SCONJ +: -0.12
    adjective indefinite | مُنْذُ ADP +: -0.09
    adjective indefinite | مِمَّا PRON +: -0.12
    adjective indefinite | مِنْ ADP +: -0.1
    adjective indefinite | نَحْوَ ADP +: 0.09
    adjective indefinite | هُوَ PRON -: -0.17
    adjective suffixed | - ADJ +: 0.1
    adjective suffixed | - NOUN +: -0.3
    adjective suffixed | - NOUN -: 0.12
    adjective suffixed | - PROPN +: 0.08
    adjective suffixed | - VERB +: -0.14
    adjective suffixed | stop PUNCT +: 0.14
    adjective suffixed | إِلَى ADP +: -0.09
    adjective suffixed | بَيْنَ ADP +: -0.14
    adjective suffixed | لَمْ PART -: 0.12
    adjective suffixed | مِنْ ADP +: 0.13
    adverb - | - - +: -0.44
    adverb - | - NOUN +: -0.12
    adverb - | - NOUN -: 0.17
    adverb - | - PROPN +: 0.09
    adverb - | - VERB +: 0.18
    adverb - | - VERB -: -0.16
    adverb - | comma PUNCT +: 0.45
    adverb - | few NUM +: 0.1
    adverb - | stop PUNCT +: -0.67
    adverb - | أَنْ SCONJ +: 0.35
    adverb - | إِلَى ADP +: 0.24
    adverb - | إِلَّا PART +: -0.08
    adverb - | بَيْنَ ADP +: 0.11
    adverb - | بِ ADP +: -0.12
    adverb - | ثُمَّ CCONJ +: -0.15
    adverb - | سَوْفَ PART -: 0.09
    adverb - | فِي ADP +: -0.15
    adverb - | فِي ADP -: 0.24
    adverb - | كُلَّمَا SCONJ +: 0.11
    adverb - | لَا PART +: 0.16
    adverb - | لَوْ SCONJ +: -0.1
    adverb - | لِأَنَّ SCONJ +: 0.12
    adverb - | لِأَنَّ SCONJ -: 0.15
    adverb - | لٰكِنَّ SCONJ +: -0.15
    adverb - | مَا PRON +: 0.08
    adverb - | هٰذَا DET +: -0.08
    adverb - | هٰذَا DET -: 0.15
    coordinator - | - NOUN +: 0.07
    coordinator - | - NOUN -: 0.07
    coordinator - | - VERB +: -0.51
    coordinator - | stop PUNCT +: 0.15
    coordinator - | أَيْ PART +: 0.2
    coordinator - | إِنَّ SCONJ -: -0.14
    coordinator - | لَمْ PART +: -0.08
    coordinator - | لَوْ SCONJ +: 0.1
    coordinator - | لِمَ PRON +: 0.08
    coordinator - | مَنْ PRON +: 0.15
    coordinator - | مِنْ ADP +: -0.15
    coordinator - | نَحْوَ ADP +: 0.15
    demonstrative definite | - NOUN +: -0.12
    demonstrative definite | - PROPN +: 0.12
    demonstrative definite | - VERB +: 0.1
    demonstrative definite | أَنَّ SCONJ +: 0.11
    demonstrative definite | أَنْ SCONJ +: -0.11
    demonstrative definite | بَعْدَ ADP +: -0.12
    digits - | - ADJ -: -0.07
    digits - | - NOUN +: 0.07
    digits - | - NOUN -: 0.14
    digits - | - NUM +: -0.16
    digits - | - VERB +: 0.07
    digits - | كَمْ ADV +: -0.09
    free_relative - | - - +: 0.21
    free_relative - | - ADJ +: 0.39
    free_relative - | - NOUN +: 0.46
    free_relative - | - PROPN +: 0.18
    free_relative - | - VERB +: -0.96
    free_relative - | close PUNCT +: 0.15
    free_relative - | أَنَّ SCONJ +: 0.2
    free_relative - | أَيْ PART +: 0.12
    free_relative - | أَيْنَ ADV +: 0.09
    free_relative - | الَّذِي PRON +: -0.09
    free_relative - | بَيْنَ ADP +: 0.26
    free_relative - | ثُمَّ CCONJ +: 0.23
    free_relative - | دُونَ ADP +: 0.12
    free_relative - | عَلَى ADP +: 0.07
    free_relative - | قَبْلَ ADP +: -0.07
    free_relative - | لَا PART +: -0.32
    free_relative - | لَدَى ADP +: -0.07
    free_relative - | لَمْ PART +: 0.11
    free_relative - | هُوَ PRON +: -0.2
    imperative - | - ADJ +: 0.1
    imperative - | - NOUN -: -0.08
    imperative - | - NUM +: -0.1
    imperative - | - PROPN +: -0.09
    imperative - | - VERB +: 0.09
    imperative - | - VERB -: 0.08
    imperative - | - X +: 0.15
    imperative - | open PUNCT +: -0.12
    imperative - | stop PUNCT +: 0.15
    imperative - | أَنَّ SCONJ +: -0.07
    imperative - | أَنْ SCONJ +: 0.15
    imperative - | إِلَى ADP +: -0.15
    imperative - | بَعْدَ ADP +: -0.09
    imperative - | بِ ADP +: -0.35
    imperative - | حَتَّى ADP +: -0.26
    imperative - | خِلَالَ ADP +: 0.08
    imperative - | عَلَى ADP +: -0.08
    imperative - | عِنْدَ ADP +: -0.09
    imperative - | فِي ADP +: 0.35
    imperative - | لِ ADP +: -0.12
    imperative - | مَعَ ADP +: -0.13
    imperative suffixed | - VERB +: -0.1
    imperative suffixed | comma PUNCT +: -0.13
    imperative suffixed | أَنْ SCONJ +: -0.08
    imperative suffixed | إِلَى ADP +: -0.16
    imperative suffixed | خِلَالَ ADP +: 0.14
    imperfect - | - ADJ +: -0.3
    imperfect - | - ADJ -: 0.18
    imperfect - | - NOUN +: -0.25
    imperfect - | - NOUN -: -0.09
    imperfect - | - NUM +: 0.16
    imperfect - | - NUM -: -0.09
    imperfect - | - PROPN -: 0.36
    imperfect - | - VERB +: 0.08
    imperfect - | - VERB -: 0.18
    imperfect - | comma PUNCT +: 0.12
    imperfect - | open PUNCT +: -0.14
    imperfect - | stop PUNCT +: 0.24
    imperfect - | أَلَّا SCONJ +: -0.24
    imperfect - | أَنْ SCONJ +: -0.33
    imperfect - | أَيْ PART +: 0.23
    imperfect - | إِذَا SCONJ +: -0.09
    imperfect - | إِلَى ADP +: -0.43
    imperfect - | بَعْدَ ADP +: 0.3
    imperfect - | بِ ADP +: -0.12
    imperfect - | تَحْتَ ADP +: -0.15
    imperfect - | خَلْفَ ADP +: -0.09
    imperfect - | عَلَى ADP +: 0.17
    imperfect - | فِي ADP +: -0.21
    imperfect - | قَبْلَ ADP +: -0.15
    imperfect - | كَيْفَ ADV +: -0.08
    imperfect - | لَا PART +: 0.29
    imperfect - | لَمْ PART -: 0.07
    imperfect - | لِ ADP +: 0.12
    imperfect - | مَا PART +: 0.2
    imperfect - | مَا PRON -: -0.08
    imperfect - | مَنْ PRON -: -0.15
    imperfect - | هُوَ PRON +: 0.1
    imperfect - | هٰذَا DET +: 0.22
    imperfect suffixed | - - +: -0.07
    imperfect suffixed | - ADJ +: 0.23
    imperfect suffixed | - ADJ -: 0.07
    imperfect suffixed | - ADV +: -0.2
    imperfect suffixed | - VERB +: 0.24
    imperfect suffixed | - VERB -: -0.09
    imperfect suffixed | close PUNCT +: 0.07
    imperfect suffixed | quote PUNCT +: 0.18
    imperfect suffixed | stop PUNCT +: -0.2
    imperfect suffixed | أَنَّ SCONJ +: 0.1
    imperfect suffixed | أَنْ SCONJ +: -0.1
    imperfect suffixed | إِلَّا PART +: 0.08
    imperfect suffixed | لِأَنَّ SCONJ +: -0.11
    imperfect suffixed | مَنْ PRON +: 0.15
    imperfect suffixed | مَنْ PRON -: -0.15
    imperfect suffixed | مِنْ ADP +: -0.17
    imperfect suffixed | مِنْ ADP -: 0.15
    imperfect suffixed | هُوَ PRON -: -0.12
    inna - | - ADJ +: 0.1
    inna - | - NOUN +: 0.24
    inna - | - NOUN -: -0.33
    inna - | - NUM +: 0.08
    inna - | - VERB +: 0.54
    inna - | close PUNCT +: 0.08
    inna - | open PUNCT +: 0.11
    inna - | quote PUNCT +: -0.17
    inna - | عَلَى ADP +: -0.13
    inna - | عِنْدَ ADP +: -0.09
    inna - | فِي ADP +: -0.16
    inna - | لَدَى ADP +: -0.14
    inna - | لَمْ PART +: 0.09
    inna - | لِ ADP +: -0.14
    inna - | مَا PRON +: -0.1
    inna - | هُنَاكَ ADV +: -0.18
    inna - | هٰذَا DET +: -0.09
    inna suffixed | - ADJ +: 0.07
    inna suffixed | - ADV +: 0.19
    inna suffixed | - NOUN -: 0.16
    inna suffixed | - VERB +: -0.41
    kana - | - - +: 0.1
    kana - | - ADJ +: -0.27
    kana - | - NOUN +: 0.12
    kana - | - NOUN -: 0.3
    kana - | - PROPN +: -0.12
    kana - | - VERB +: -0.23
    kana - | - VERB -: 0.14
    kana - | بَعْدَ ADP +: -0.12
    kana - | عَلَى ADP +: 0.09
    kana - | فِي ADP +: -0.07
    kana - | لِ ADP -: 0.09
    kana - | مَنْ PRON +: -0.09
    kana - | مِنْ ADP +: 0.23
    name construct | - ADJ +: 0.14
    name construct | - ADJ -: 0.14
    name construct | - PROPN +: -0.1
    name construct | - VERB +: 0.2
    name construct | comma PUNCT +: 0.08
    name construct | year NUM +: 0.09
    name construct | خِلَالَ ADP +: -0.13
    name construct | فِي ADP +: 0.09
    name construct | مِنْ ADP +: -0.23
    name definite | - ADJ +: -0.29
    name definite | - ADJ -: -0.12
    name definite | - NOUN +: -0.08
    name definite | - NUM +: 0.11
    name definite | - NUM -: 0.16
    name definite | - PROPN +: -0.35
    name definite | - PROPN -: -0.12
    name definite | - VERB +: 0.35
    name definite | - VERB -: 0.2
    name definite | - X +: -0.32
    name definite | colon PUNCT +: 0.15
    name definite | comma PUNCT +: -0.39
    name definite | few NUM +: -0.08
    name definite | stop PUNCT +: 0.14
    name definite | أَنَّ SCONJ -: 0.07
    name definite | أَنْ SCONJ +: 0.15
    name definite | أَوْ CCONJ +: 0.15
    name definite | إِذَا SCONJ +: 0.19
    name definite | إِلَى ADP +: -0.16
    name definite | إِنَّ SCONJ +: -0.08
    name definite | بَيْنَ ADP +: 0.29
    name definite | بِ ADP +: 0.09
    name definite | خِلَالَ ADP +: 0.12
    name definite | عَلَى ADP +: -0.23
    name definite | عَنْ ADP +: -0.12
    name definite | لَا PART +: 0.09
    name definite | لَمَّا SCONJ +: -0.16
    name definite | لَمْ PART -: -0.17
    name definite | لِ ADP +: 0.13
    name definite | لِ ADP -: 0.07
    name definite | لِأَنَّ SCONJ +: 0.07
    name definite | مَا PRON -: 0.12
    name definite | مِنْ ADP +: 0.1
    name definite | هَلْ PART +: 0.1
    name definite | هَلْ PART -: -0.09
    noun construct | - - +: -0.24
    noun construct | - ADJ +: 0.28
    noun construct | - ADV +: -0.2
    noun construct | - NOUN +: -0.36
    noun construct | - NOUN -: 0.2
    noun construct | - NUM +: 0.08
    noun construct | - NUM -: 0.08
    noun construct | - PROPN +: -0.21
    noun construct | - PROPN -: 0.15
    noun construct | - VERB +: 0.35
    noun construct | - VERB -: 0.08
    noun construct | - X +: -0.15
    noun construct | colon PUNCT +: 0.07
    noun construct | comma PUNCT +: 0.1
    noun construct | dash PUNCT +: -0.22
    noun construct | number NUM +: 0.23
    noun construct | open PUNCT +: 0.47
    noun construct | quote PUNCT +: -0.61
    noun construct | stop PUNCT +: 0.38
    noun construct | tens NUM +: -0.41
    noun construct | year NUM +: -0.52
    noun construct | أَنَّ SCONJ +: -0.34
    noun construct | أَنَّ SCONJ -: -0.07
    noun construct | أَنْ SCONJ +: -0.39
    noun construct | أَوْ CCONJ +: 0.12
    noun construct | إِلَى ADP +: 0.1
    noun construct | إِلَّا PART +: 0.07
    noun construct | الْ PART +: -0.14
    noun construct | بَعْدَ ADP +: 0.09
    noun construct | بَيْنَ ADP +: -0.14
    noun construct | بِ ADP +: -0.12
    noun construct | خِلَالَ ADP +: -0.14
    noun construct | ذٰلِكَ DET +: -0.1
    noun construct | ضِمْنَ ADP +: -0.08
    noun construct | عَنْ ADP +: -0.07
    noun construct | فِي ADP +: 0.2
    noun construct | قَدْ PART +: 0.09
    noun construct | لَا PART +: 0.35
    noun construct | لِأَنَّ SCONJ +: 0.07
    noun construct | مَا PRON +: -0.16
    noun construct | مَنْ PRON +: 0.12
    noun construct | مِمَّا PRON +: 0.18
    noun construct | مِنْ ADP +: 0.7
    noun construct | هُوَ PRON -: 0.14
    noun construct | هٰذَا DET +: -0.21
    noun definite | - - +: -0.37
    noun definite | - ADJ +: -0.48
    noun definite | - ADJ -: 0.26
    noun definite | - ADV +: 0.23
    noun definite | - PROPN +: 0.2
    noun definite | - PROPN -: 0.11
    noun definite | - VERB +: 0.12
    noun definite | - VERB -: 0.08
    noun definite | colon PUNCT +: 0.11
    noun definite | dash PUNCT +: -0.13
    noun definite | few NUM +: -0.1
    noun definite | open PUNCT +: -0.17
    noun definite | stop PUNCT +: -0.1
    noun definite | أَلَّا SCONJ +: -0.09
    noun definite | أَنَّ SCONJ -: 0.1
    noun definite | أَنْ SCONJ +: 0.44
    noun definite | أَوْ CCONJ +: -0.07
    noun definite | إِلَى ADP +: -0.27
    noun definite | إِلَّا PART +: 0.15
    noun definite | الَّذِي PRON -: 0.09
    noun definite | بَيْنَ ADP +: 0.15
    noun definite | ثُمَّ CCONJ +: -0.1
    noun definite | حَوْلَ ADP +: -0.07
    noun definite | حَيْثُ ADV +: 0.07
    noun definite | سِوَى ADP +: -0.09
    noun definite | ضِدَّ ADP +: -0.07
    noun definite | عَبْرَ ADP +: -0.07
    noun definite | عَلَى ADP +: 0.13
    noun definite | عَنْ ADP +: 0.23
    noun definite | عِنْدَ ADP +: 0.14
    noun definite | فِي ADP -: -0.14
    noun definite | كَيْفَ ADV -: -0.08
    noun definite | لَمْ PART -: -0.08
    noun definite | لَنْ PART +: 0.08
    noun definite | لِ ADP -: 0.09
    noun definite | لِأَنَّ SCONJ +: -0.22
    noun definite | لٰكِنْ CCONJ -: -0.07
    noun definite | مَا PRON +: -0.07
    noun definite | مَنْ PRON +: 0.14
    noun definite | مَنْ PRON -: 0.07
    noun definite | مِمَّا PRON +: 0.11
    noun definite | مِنْ ADP +: -0.18
    noun definite | هُوَ PRON -: -0.18
    noun indefinite | - - +: 0.18
    noun indefinite | - ADJ -: 0.09
    noun indefinite | - ADV +: -0.26
    noun indefinite | - ADV -: -0.07
    noun indefinite | - NOUN +: 0.88
    noun indefinite | - NOUN -: -0.17
    noun indefinite | - NUM -: -0.24
    noun indefinite | - PROPN +: 0.27
    noun indefinite | - PROPN -: -0.25
    noun indefinite | - VERB +: 0.07
    noun indefinite | - VERB -: -0.26
    noun indefinite | - X +: 0.23
    noun indefinite | close PUNCT +: -0.31
    noun indefinite | colon PUNCT +: 0.09
    noun indefinite | comma PUNCT +: 0.1
    noun indefinite | dash PUNCT +: -0.19
    noun indefinite | open PUNCT +: -0.21
    noun indefinite | quote PUNCT +: 0.37
    noun indefinite | stop PUNCT +: -0.25
    noun indefinite | tens NUM +: 0.19
    noun indefinite | year NUM +: 0.08
    noun indefinite | أَثْنَاءَ ADP +: 0.09
    noun indefinite | أَمَّا CCONJ -: 0.12
    noun indefinite | أَمْ CCONJ +: 0.1
    noun indefinite | أَنَا PRON -: -0.22
    noun indefinite | أَنَّ SCONJ +: 0.5
    noun indefinite | أَنَّ SCONJ -: -0.07
    noun indefinite | أَنْ SCONJ +: 0.43
    noun indefinite | أَنْ SCONJ -: 0.12
    noun indefinite | أَيْ PART +: -0.1
    noun indefinite | إِذَا SCONJ +: 0.07
    noun indefinite | إِلَى ADP +: 0.07
    noun indefinite | إِلَّا PART -: 0.09
    noun indefinite | إِنَّ SCONJ +: 0.17
    noun indefinite | الْ PART +: 0.14
    noun indefinite | بَعْدَ ADP +: -0.11
    noun indefinite | بُعَيْدَ ADP +: 0.14
    noun indefinite | بِ ADP +: 0.33
    noun indefinite | ثُمَّ CCONJ +: 0.21
    noun indefinite | حَوْلَ ADP +: -0.07
    noun indefinite | خِلَالَ ADP +: 0.12
    noun indefinite | ذَا DET +: 0.12
    noun indefinite | ذٰلِكَ DET +: 0.17
    noun indefinite | ضِمْنَ ADP +: 0.08
    noun indefinite | عَلَى ADP +: -0.27
    noun indefinite | عَنْ ADP +: 0.23
    noun indefinite | فَوْقَ ADP +: -0.09
    noun indefinite | فِي ADP -: 0.17
    noun indefinite | قَدْ PART +: -0.2
    noun indefinite | كَمْ ADV +: -0.08
    noun indefinite | لَا PART +: -0.66
    noun indefinite | لَا PART -: -0.16
    noun indefinite | لَدَى ADP +: 0.09
    noun indefinite | لَعَلَّ SCONJ +: 0.07
    noun indefinite | لَمَّا SCONJ +: 0.22
    noun indefinite | لَمْ PART +: -0.12
    noun indefinite | لَمْ PART -: -0.11
    noun indefinite | لَنْ PART +: -0.07
    noun indefinite | لِ ADP -: -0.07
    noun indefinite | لِأَنَّ SCONJ +: -0.18
    noun indefinite | لِأَنَّ SCONJ -: -0.15
    noun indefinite | لٰكِنَّ SCONJ +: -0.07
    noun indefinite | لٰكِنَّ SCONJ -: 0.1
    noun indefinite | مَا PART +: 0.22
    noun indefinite | مَا PRON +: 0.24
    noun indefinite | مَا PRON -: -0.18
    noun indefinite | مَعَ ADP +: 0.18
    noun indefinite | مَعَ ADP -: -0.1
    noun indefinite | مُنْذُ ADP +: 0.09
    noun indefinite | مِمَّا PRON +: -0.18
    noun indefinite | مِنْ ADP +: -0.68
    noun indefinite | نَحْوَ ADP +: 0.2
    noun indefinite | هُوَ PRON +: -0.07
    noun indefinite | هُوَ PRON -: 0.15
    noun indefinite | هٰذَا DET +: 0.18
    noun indefinite | هٰذَا DET -: -0.15
    noun indefinite | وَ CCONJ +: -0.07
    noun suffixed | - ADJ +: -0.15
    noun suffixed | - ADV +: 0.13
    noun suffixed | - NOUN -: 0.14
    noun suffixed | - NUM +: -0.28
    noun suffixed | - PROPN +: -0.07
    noun suffixed | - VERB +: 0.38
    noun suffixed | - VERB -: -0.07
    noun suffixed | comma PUNCT +: 0.21
    noun suffixed | open PUNCT +: -0.12
    noun suffixed | quote PUNCT +: -0.16
    noun suffixed | tens NUM +: -0.13
    noun suffixed | أَنَّ SCONJ +: 0.08
    noun suffixed | إِذَا SCONJ +: -0.17
    noun suffixed | إِذَا SCONJ -: -0.09
    noun suffixed | إِذَنْ PART -: 0.09
    noun suffixed | إِلَى ADP +: 0.34
    noun suffixed | إِنْ SCONJ -: -0.39
    noun suffixed | بَيْنَ ADP +: 0.18
    noun suffixed | ثُمَّ CCONJ +: -0.17
    noun suffixed | ذٰلِكَ DET -: 0.07
    noun suffixed | ضِمْنَ ADP +: 0.12
    noun suffixed | عَمَّا PRON +: -0.1
    noun suffixed | عَنْ ADP +: -0.23
    noun suffixed | فِي ADP +: 0.12
    noun suffixed | قَبْلَ ADP +: -0.15
    noun suffixed | لَا PART +: 0.21
    noun suffixed | لَا PART -: 0.1
    noun suffixed | لَمَّا SCONJ +: 0.19
    noun suffixed | لِأَنَّ SCONJ +: -0.15
    noun suffixed | لٰكِنَّ SCONJ -: 0.16
    noun suffixed | لٰكِنْ CCONJ -: -0.16
    noun suffixed | مَا PART +: -0.29
    noun suffixed | مَا PART -: 0.08
    noun suffixed | مَا PRON +: 0.12
    noun suffixed | مَنْ PRON +: 0.11
    noun suffixed | مِنْ ADP +: -0.09
    noun suffixed | هُوَ PRON -: 0.07
    noun suffixed | وَ CCONJ +: 0.08
    numeral construct | - ADJ +: 0.15
    numeral construct | - NOUN +: -0.62
    numeral construct | - NUM +: -0.25
    numeral construct | stop PUNCT +: 0.2
    numeral construct | فِي ADP +: 0.08
    numeral construct | قَبْلَ ADP +: 0.08
    numeral construct | مِنْ ADP +: 0.14
    numeral construct | هٰذَا DET +: 0.11
    numeral definite | - ADJ +: -0.17
    numeral definite | - ADV +: -0.08
    numeral definite | - NOUN +: 0.29
    numeral definite | comma PUNCT +: -0.07
    numeral definite | عَلَى ADP +: -0.08
    numeral definite | فِي ADP +: 0.11
    numeral definite | لِأَنَّ SCONJ +: 0.12
    numeral definite | هُوَ PRON -: -0.15
    numeral indefinite | - - +: 0.1
    numeral indefinite | - ADJ +: 0.55
    numeral indefinite | - ADJ -: 0.09
    numeral indefinite | - NOUN -: -0.15
    numeral indefinite | - NUM +: 0.13
    numeral indefinite | - NUM -: -0.08
    numeral indefinite | - PROPN +: 0.08
    numeral indefinite | - VERB +: 0.1
    numeral indefinite | - VERB -: -0.07
    numeral indefinite | stop PUNCT +: -0.17
    numeral indefinite | أَيْ PART +: -0.09
    numeral indefinite | عَلَى ADP +: 0.15
    numeral indefinite | فِي ADP +: -0.08
    numeral indefinite | مِنْ ADP +: -0.3
    numeral indefinite | هُوَ PRON -: -0.08
    numeral suffixed | - VERB +: 0.15
    perfect - | - - +: 0.27
    perfect - | - ADV +: -0.09
    perfect - | - NOUN -: -0.21
    perfect - | - NUM +: -0.22
    perfect - | - PROPN +: -0.1
    perfect - | - VERB +: 0.3
    perfect - | - X +: -0.15
    perfect - | colon PUNCT +: -0.12
    perfect - | comma PUNCT +: 0.14
    perfect - | dash PUNCT +: 0.1
    perfect - | open PUNCT +: 0.08
    perfect - | quote PUNCT +: -0.07
    perfect - | tens NUM +: -0.12
    perfect - | أَنَّ SCONJ +: -0.1
    perfect - | أَنَّ SCONJ -: 0.08
    perfect - | أَنْ SCONJ -: -0.09
    perfect - | إِلَى ADP +: 0.14
    perfect - | إِلَّا PART +: -0.07
    perfect - | إِلَّا PART -: -0.09
    perfect - | بَيْنَ ADP +: 0.2
    perfect - | حَتَّى ADP +: 0.27
    perfect - | خِلَالَ ADP +: -0.16
    perfect - | دُونَ ADP +: -0.07
    perfect - | عِنْدَ ADP +: 0.1
    perfect - | فِي ADP +: -0.21
    perfect - | قَلَّمَا PART +: 0.09
    perfect - | لَا PART -: 0.16
    perfect - | لَدَى ADP -: 0.11
    perfect - | لَمْ PART +: 0.08
    perfect - | لَمْ PART -: -0.2
    perfect - | لِ ADP +: -0.09
    perfect - | لٰكِنَّ SCONJ +: 0.14
    perfect - | مَا PRON +: -0.19
    perfect - | مَعَ ADP +: -0.08
    perfect - | مَنْ PRON +: 0.25
    perfect - | مِنْ ADP +: -0.15
    perfect - | نَحْوَ ADP +: -0.12
    perfect - | هٰذَا DET +: -0.12
    perfect - | هٰذَا DET -: 0.1
    perfect suffixed | - ADJ +: -0.19
    perfect suffixed | - NOUN +: -0.18
    perfect suffixed | - PROPN +: 0.1
    perfect suffixed | - VERB +: 0.13
    perfect suffixed | - VERB -: -0.08
    perfect suffixed | close PUNCT +: -0.12
    perfect suffixed | comma PUNCT +: -0.07
    perfect suffixed | open PUNCT +: 0.16
    perfect suffixed | quote PUNCT +: 0.07
    perfect suffixed | stop PUNCT +: 0.11
    perfect suffixed | tens NUM +: 0.13
    perfect suffixed | year NUM +: 0.12
    perfect suffixed | أَنَّ SCONJ +: -0.14
    perfect suffixed | أَنَّ SCONJ -: -0.24
    perfect suffixed | أَوْ CCONJ +: -0.07
    perfect suffixed | إِنْ SCONJ -: 0.33
    perfect suffixed | خِلَالَ ADP +: -0.14
    perfect suffixed | عَلَى ADP +: 0.1
    perfect suffixed | عَنْ ADP +: -0.08
    perfect suffixed | لَا PART +: -0.07
    preposition - | - - +: -0.26
    preposition - | - ADJ +: 0.3
    preposition - | - NOUN +: -0.55
    preposition - | - NOUN -: 0.15
    preposition - | - NUM +: -0.17
    preposition - | - PROPN +: -0.09
    preposition - | - VERB +: 0.57
    preposition - | close PUNCT +: -0.15
    preposition - | number NUM +: -0.08
    preposition - | stop PUNCT +: 0.3
    preposition - | tens NUM +: 0.18
    preposition - | أَنَّ SCONJ +: -0.12
    preposition - | أَنَّ SCONJ -: 0.14
    preposition - | أَنْ SCONJ +: -0.28
    preposition - | أَيْ PART +: 0.15
    preposition - | أَيْنَ ADV +: -0.13
    preposition - | بَعْدَ ADP +: 0.32
    preposition - | بَيْنَ ADP +: -0.21
    preposition - | ثُمَّ CCONJ +: -0.1
    preposition - | حَوَالَيْ ADP +: -0.12
    preposition - | دُونَ ADP +: -0.09
    preposition - | ذٰلِكَ DET +: -0.09
    preposition - | قَبْلَ ADP +: 0.31
    preposition - | لَا PART +: 0.2
    preposition - | لَدَى ADP +: 0.07
    preposition - | لٰكِنَّ SCONJ +: 0.12
    preposition - | مَا PART -: -0.07
    preposition - | مَا PRON +: -0.16
    preposition - | مِنْ ADP +: 0.12
    preposition - | نَحْوَ ADP +: 0.2
    preposition - | هُوَ PRON +: 0.08
    preposition suffixed | - ADJ +: -0.2
    preposition suffixed | - ADJ -: 0.09
    preposition suffixed | - NOUN -: -0.13
    preposition suffixed | - NUM +: -0.07
    preposition suffixed | - PROPN +: 0.17
    preposition suffixed | - VERB +: 0.33
    preposition suffixed | - X +: 0.23
    preposition suffixed | close PUNCT +: 0.15
    preposition suffixed | comma PUNCT +: -0.14
    preposition suffixed | stop PUNCT +: -0.25
    preposition suffixed | tens NUM +: 0.08
    preposition suffixed | أَثْنَاءَ ADP +: 0.08
    preposition suffixed | أَنَّ SCONJ +: 0.18
    preposition suffixed | أَنْ SCONJ +: -0.23
    preposition suffixed | أَوْ CCONJ +: -0.17
    preposition suffixed | أَيْ PART +: 0.09
    preposition suffixed | بَعْدَ ADP +: -0.11
    preposition suffixed | بَيْنَ ADP -: -0.12
    preposition suffixed | بِ ADP +: 0.12
    preposition suffixed | حَوْلَ ADP -: 0.12
    preposition suffixed | فِي ADP +: -0.09
    preposition suffixed | قَدْ PART -: -0.09
    preposition suffixed | لَا PART +: 0.08
    preposition suffixed | مِنْ ADP +: -0.12
    preposition suffixed | هٰذَا DET +: -0.12
    pronoun definite | - - +: 0.11
    pronoun definite | - ADJ +: -0.23
    pronoun definite | - ADV +: -0.18
    pronoun definite | - NOUN +: -0.26
    pronoun definite | - NOUN -: 0.17
    pronoun definite | - NUM +: -0.08
    pronoun definite | - PROPN +: -0.08
    pronoun definite | - VERB +: 0.24
    punctuation - | - ADJ +: -0.15
    punctuation - | - ADJ -: 0.11
    punctuation - | - ADV +: 0.43
    punctuation - | - INTJ +: -0.1
    punctuation - | - NOUN +: 0.23
    punctuation - | - PROPN +: 0.14
    punctuation - | - PROPN -: 0.12
    punctuation - | - VERB +: 0.19
    punctuation - | أَلَّا SCONJ +: 0.13
    punctuation - | أَنَا PRON +: -0.08
    punctuation - | أَنَّ SCONJ -: -0.12
    punctuation - | أَنْ SCONJ +: 0.08
    punctuation - | أَيْ PART +: -0.54
    punctuation - | إِنَّ SCONJ +: -0.16
    punctuation - | إِنْ SCONJ +: 0.16
    punctuation - | بَعْدَ ADP +: -0.14
    punctuation - | ذٰلِكَ DET -: -0.08
    punctuation - | كَأَنَّ SCONJ +: 0.12
    punctuation - | كَذٰلِكَ ADV -: 0.08
    punctuation - | لَا PART +: -0.13
    punctuation - | لَمَّا SCONJ -: -0.09
    punctuation - | لَوْ SCONJ +: -0.08
    punctuation - | مَا PART -: -0.12
    punctuation - | مَا PRON -: 0.17
    punctuation - | مَنْ PRON -: 0.09
    punctuation - | مِنْ ADP -: -0.09
    punctuation - | هُوَ PRON -: -0.15
    relative definite | - ADJ +: 0.14
    relative definite | - NOUN +: 0.49
    relative definite | - VERB +: -0.69
  pair tag state | tag state plain:
    '- - | - - +': -0.11
    '- - | - - -': 0.12
    '- - | adjective construct +': 0.32
    '- - | adjective construct -': -0.1
    '- - | adjective definite +': -0.16
    '- - | adjective indefinite -': 0.18
    '- - | adjective suffixed +': 0.08
    '- - | adjective suffixed -': 0.2
    '- - | adverb - +': 0.14
    '- - | coordinator - +': -0.1
    '- - | demonstrative definite +': 0.14
    '- - | free_relative - +': -0.37
    '- - | imperative - +': -0.24
    '- - | imperative - -': 0.24
    '- - | imperative suffixed +': -0.13
    '- - | imperfect - +': -0.42
    '- - | imperfect suffixed +': 0.21
    '- - | imperfect suffixed -': 0.2
    '- - | inna - +': -0.17
    '- - | inna - -': -0.13
    '- - | inna suffixed +': -0.08
    '- - | kana - +': -0.41
    '- - | kana - -': -0.08
    '- - | name construct +': 0.07
    '- - | name definite -': 0.15
    '- - | noun construct +': 0.29
    '- - | noun construct -': 0.09
    '- - | noun definite +': -0.18
    '- - | noun definite -': 0.09
    '- - | noun indefinite +': 0.18
    '- - | noun indefinite -': 0.07
    '- - | noun suffixed +': -0.2
    '- - | noun suffixed -': -0.08
    '- - | numeral construct +': -0.11
    '- - | numeral indefinite +': 0.29
    '- - | perfect - +': -0.35
    '- - | perfect - -': -0.22
    '- - | perfect suffixed +': 0.15
    '- - | perfect suffixed -': 0.07
    '- - | preposition - +': 0.53
    '- - | preposition suffixed +': 0.49
    '- - | pronoun definite +': -0.1
    '- - | pronoun definite -': 0.13
    '- - | punctuation - +': 0.09
    '- suffixed | adjective indefinite +': -0.11
    adjective construct | adjective indefinite +: 0.33
    adjective construct | adverb - +: -0.12
    adjective construct | demonstrative definite +: 0.13
    adjective construct | digits - +: 0.13
    adjective construct | imperfect - +: 0.08
    adjective construct | name construct +: 0.1
    adjective construct | name definite +: -0.26
    adjective construct | noun construct +: 0.07
    adjective construct | noun definite +: -0.4
    adjective construct | numeral construct +: 0.11
    adjective construct | perfect - +: -0.12
    adjective construct | preposition - +: 0.27
    adjective definite | - - +: -0.14
    adjective definite | - - -: 0.22
    adjective definite | - suffixed +: -0.11
    adjective definite | adjective construct +: -0.09
    adjective definite | adjective definite +: -0.18
    adjective definite | adjective definite -: -0.17
    adjective definite | adjective indefinite -: -0.14
    adjective definite | adjective suffixed +: -0.08
    adjective definite | adverb - +: 0.16
    adjective definite | adverb - -: 0.08
    adjective definite | digits - +: -0.1
    adjective definite | free_relative - -: -0.1
    adjective definite | imperative - -: 0.24
    adjective definite | imperfect - +: 0.07
    adjective definite | imperfect - -: -0.28
    adjective definite | imperfect suffixed -: -0.13
    adjective definite | inna - -: -0.18
    adjective definite | inna suffixed +: 0.17
    adjective definite | name definite -: -0.16
    adjective definite | noun construct +: 0.2
    adjective definite | noun construct -: -0.09
    adjective definite | noun definite +: 0.21
    adjective definite | noun definite -: -0.16
    adjective definite | noun indefinite +: -0.23
    adjective definite | noun indefinite -: 0.2
    adjective definite | noun suffixed +: -0.07
    adjective definite | noun suffixed -: 0.1
    adjective definite | numeral construct +: 0.14
    adjective definite | numeral indefinite +: 0.11
    adjective definite | perfect - -: 0.08
    adjective definite | perfect suffixed +: 0.29
    adjective definite | perfect suffixed -: 0.15
    adjective definite | preposition - -: -0.1
    adjective definite | preposition suffixed +: -0.13
    adjective definite | relative definite -: -0.09
    adjective indefinite | - - +: -0.12
    adjective indefinite | adjective definite +: 0.21
    adjective indefinite | adjective definite -: -0.24
    adjective indefinite | adjective indefinite +: 0.24
    adjective indefinite | adjective indefinite -: -0.09
    adjective indefinite | adjective suffixed -: 0.07
    adjective indefinite | demonstrative definite +: -0.1
    adjective indefinite | demonstrative definite -: -0.09
    adjective indefinite | digits - +: 0.17
    adjective indefinite | free_relative - -: -0.1
    adjective indefinite | imperative - +: 0.23
    adjective indefinite | imperative - -: -0.17
    adjective indefinite | imperative suffixed +: 0.17
    adjective indefinite | imperative suffixed -: -0.22
    adjective indefinite | imperfect - +: -0.14
    adjective indefinite | imperfect suffixed -: 0.29
    adjective indefinite | inna - -: -0.16
    adjective indefinite | inna suffixed +: -0.22
    adjective indefinite | inna suffixed -: 0.07
    adjective indefinite | name construct +: 0.08
    adjective indefinite | name definite +: 0.33
    adjective indefinite | noun construct +: -0.07
    adjective indefinite | noun definite +: 0.71
    adjective indefinite | noun definite -: -0.23
    adjective indefinite | noun indefinite -: 0.34
    adjective indefinite | noun suffixed +: 0.15
    adjective indefinite | perfect - +: -0.23
    adjective indefinite | perfect suffixed +: 0.23
    adjective indefinite | perfect suffixed -: -0.18
    adjective indefinite | preposition - -: -0.24
    adjective indefinite | preposition suffixed -: 0.1
    adjective suffixed | - - +: 0.1
    adjective suffixed | - - -: 0.12
    adjective suffixed | adjective indefinite +: 0.1
    adjective suffixed | imperfect - +: -0.15
    adjective suffixed | name definite +: 0.08
    adjective suffixed | noun construct +: -0.4
    adjective suffixed | noun definite +: -0.26
    adjective suffixed | noun definite -: 0.21
    adjective suffixed | noun indefinite +: 0.25
    adjective suffixed | noun suffixed -: -0.15
    adjective suffixed | perfect - -: -0.12
    adjective suffixed | punctuation - +: 0.19
    adverb - | - - +: -0.22
    adverb - | adjective definite +: -0.16
    adverb - | adverb - +: -0.07
    adverb - | coordinator - +: -0.11
    adverb - | demonstrative definite +: -0.08
    adverb - | demonstrative definite -: 0.07
    adverb - | digits - +: 0.14
    adverb - | imperative - -: -0.11
    adverb - | imperfect - -: -0.09
    adverb - | inna - +: 0.1
    adverb - | inna - -: 0.19
    adverb - | inna suffixed +: -0.08
    adverb - | noun construct -: 0.18
    adverb - | noun definite -: 0.07
    adverb - | noun indefinite +: -0.17
    adverb - | numeral construct +: 0.07
    adverb - | perfect suffixed +: 0.1
    adverb - | preposition - +: 0.1
    adverb - | preposition - -: 0.29
    adverb - | preposition suffixed +: -0.17
    adverb - | punctuation - +: -0.26
    coordinator - | - - +: 0.24
    coordinator - | adjective construct +: 0.14
    coordinator - | adjective indefinite +: -0.12
    coordinator - | free_relative - +: 0.2
    coordinator - | imperative - +: -0.22
    coordinator - | imperfect suffixed +: -0.07
    coordinator - | inna - -: -0.14
    coordinator - | kana - +: 0.16
    coordinator - | noun indefinite -: -0.08
    coordinator - | noun suffixed +: 0.23
    coordinator - | perfect - +: -0.26
    coordinator - | perfect suffixed +: -0.23
    coordinator - | perfect suffixed -: 0.08
    coordinator - | preposition suffixed +: 0.15
    coordinator - | punctuation - +: 0.15
    demonstrative definite | - - -: 0.07
    demonstrative definite | adjective construct +: -0.18
    demonstrative definite | adjective definite +: 0.22
    demonstrative definite | adjective indefinite +: 0.08
    demonstrative definite | imperfect suffixed +: -0.08
    demonstrative definite | inna - +: 0.07
    demonstrative definite | name definite +: 0.12
    demonstrative definite | noun definite +: -0.22
    demonstrative definite | noun indefinite +: 0.12
    demonstrative definite | noun indefinite -: 0.09
    demonstrative definite | preposition - +: -0.1
    digits - | adjective definite -: -0.07
    digits - | adjective indefinite +: 0.14
    digits - | adverb - +: -0.09
    digits - | imperative - +: 0.07
    digits - | name definite +: -0.1
    digits - | noun construct +: -0.16
    digits - | noun definite +: 0.08
    digits - | noun definite -: 0.07
    digits - | noun indefinite +: 0.09
    digits - | noun suffixed +: 0.08
    digits - | noun suffixed -: 0.11
    digits - | numeral construct +: -0.07
    digits - | preposition - +: -0.07
    free_relative - | - - +: 0.12
    free_relative - | adjective construct +: 0.17
    free_relative - | adjective definite +: 0.08
    free_relative - | adjective indefinite +: 0.18
    free_relative - | adverb - +: 0.14
    free_relative - | coordinator - +: 0.23
    free_relative - | demonstrative definite +: 0.09
    free_relative - | digits - +: 0.1
    free_relative - | imperative - +: 0.2
    free_relative - | imperfect - +: -0.42
    free_relative - | imperfect suffixed +: -0.29
    free_relative - | inna - +: 0.2
    free_relative - | kana - +: 0.07
    free_relative - | name definite +: 0.14
    free_relative - | noun construct +: 0.2
    free_relative - | noun definite +: 0.07
    free_relative - | noun indefinite +: 0.18
    free_relative - | noun suffixed +: 0.1
    free_relative - | noun suffixed -: -0.08
    free_relative - | perfect - +: -0.52
    free_relative - | perfect suffixed +: -0.4
    free_relative - | preposition - +: 0.36
    free_relative - | preposition suffixed +: -0.19
    free_relative - | pronoun definite +: -0.2
    free_relative - | punctuation - +: 0.14
    free_relative - | relative definite +: -0.09
    imperative - | - - +: 0.26
    imperative - | adjective construct +: 0.07
    imperative - | free_relative - +: 0.09
    imperative - | imperative - -: 0.08
    imperative - | inna - +: -0.07
    imperative - | noun construct +: 0.2
    imperative - | noun construct -: -0.12
    imperative - | noun definite +: -0.07
    imperative - | perfect - +: 0.21
    imperative - | perfect suffixed +: -0.13
    imperative - | preposition - +: -0.2
    imperative - | preposition suffixed +: -0.42
    imperative - | punctuation - +: 0.16
    imperative suffixed | - - +: -0.09
    imperative suffixed | imperfect - +: -0.1
    imperative suffixed | noun definite -: 0.07
    imperative suffixed | noun indefinite +: 0.12
    imperative suffixed | noun indefinite -: -0.1
    imperative suffixed | punctuation - +: -0.15
    imperfect - | - - -: 0.12
    imperfect - | adjective construct +: 0.14
    imperfect - | adjective definite +: -0.33
    imperfect - | adjective indefinite +: -0.38
    imperfect - | adjective indefinite -: 0.09
    imperfect - | demonstrative definite +: 0.18
    imperfect - | free_relative - -: -0.22
    imperfect - | imperative - +: -0.1
    imperfect - | imperative - -: -0.11
    imperfect - | imperfect - +: 0.14
    imperfect - | imperfect - -: -0.23
    imperfect - | kana - +: 0.09
    imperfect - | name definite -: 0.33
    imperfect - | noun construct -: -0.08
    imperfect - | noun definite +: -0.31
    imperfect - | noun definite -: 0.08
    imperfect - | noun indefinite +: 0.23
    imperfect - | noun indefinite -: 0.15
    imperfect - | noun suffixed +: -0.34
    imperfect - | noun suffixed -: -0.21
    imperfect - | numeral construct +: 0.19
    imperfect - | numeral construct -: -0.08
    imperfect - | numeral definite -: -0.09
    imperfect - | numeral indefinite -: 0.08
    imperfect - | perfect - +: 0.12
    imperfect - | perfect - -: 0.47
    imperfect - | preposition - +: -0.11
    imperfect - | preposition - -: 0.09
    imperfect - | preposition suffixed +: -0.2
    imperfect - | pronoun definite +: 0.1
    imperfect - | punctuation - +: 0.23
    imperfect suffixed | - - +: -0.12
    imperfect suffixed | - - -: -0.1
    imperfect suffixed | adjective construct +: 0.09
    imperfect suffixed | adjective definite +: -0.12
    imperfect suffixed | adjective indefinite +: 0.09
    imperfect suffixed | adverb - +: -0.2
    imperfect suffixed | free_relative - +: 0.17
    imperfect suffixed | free_relative - -: -0.15
    imperfect suffixed | imperfect - +: -0.11
    imperfect suffixed | imperfect suffixed +: 0.12
    imperfect suffixed | imperfect suffixed -: -0.13
    imperfect suffixed | noun definite +: 0.22
    imperfect suffixed | noun indefinite +: -0.1
    imperfect suffixed | noun suffixed +: -0.07
    imperfect suffixed | perfect - +: 0.15
    imperfect suffixed | perfect - -: -0.12
    imperfect suffixed | perfect suffixed +: 0.15
    imperfect suffixed | perfect suffixed -: 0.09
    imperfect suffixed | preposition - +: -0.24
    imperfect suffixed | preposition - -: 0.21
    imperfect suffixed | preposition suffixed +: 0.14
    imperfect suffixed | pronoun definite -: -0.12
    imperfect suffixed | punctuation - +: 0.09
    inna - | adjective construct +: -0.11
    inna - | adjective definite +: -0.07
    inna - | adjective indefinite +: 0.12
    inna - | adverb - +: -0.23
    inna - | demonstrative definite +: -0.09
    inna - | free_relative - +: -0.13
    inna - | imperfect - +: 0.46
    inna - | imperfect suffixed +: 0.17
    inna - | noun construct +: -0.12
    inna - | noun construct -: -0.1
    inna - | noun definite -: -0.17
    inna - | noun indefinite +: 0.34
    inna - | noun suffixed +: 0.13
    inna - | noun suffixed -: -0.09
    inna - | numeral construct +: 0.08
    inna - | perfect - +: 0.07
    inna - | preposition - +: -0.12
    inna - | preposition suffixed +: -0.52
    inna suffixed | adjective construct +: 0.17
    inna suffixed | adverb - +: 0.16
    inna suffixed | imperative - +: 0.09
    inna suffixed | imperfect - +: -0.15
    inna suffixed | noun construct -: -0.08
    inna suffixed | noun indefinite +: -0.07
    inna suffixed | noun indefinite -: 0.18
    inna suffixed | perfect - +: -0.18
    inna suffixed | preposition - +: 0.09
    kana - | adjective construct +: -0.11
    kana - | adjective suffixed +: -0.07
    kana - | free_relative - +: -0.09
    kana - | imperative - +: 0.12
    kana - | imperfect - +: -0.4
    kana - | imperfect suffixed +: -0.22
    kana - | name definite +: -0.12
    kana - | noun construct -: 0.15
    kana - | noun definite +: -0.07
    kana - | noun definite -: 0.1
    kana - | noun indefinite +: 0.37
    kana - | noun indefinite -: 0.12
    kana - | noun suffixed +: -0.15
    kana - | perfect - +: -0.12
    kana - | perfect suffixed +: 0.09
    kana - | preposition - -: 0.09
    kana - | preposition suffixed +: 0.12
    name construct | adjective definite -: 0.11
    name construct | coordinator - +: 0.07
    name construct | digits - +: 0.09
    name construct | inna suffixed +: 0.08
    name construct | name construct +: -0.19
    name construct | name definite +: 0.07
    name construct | name definite -: 0.07
    name construct | noun construct +: -0.35
    name construct | noun construct -: 0.08
    name construct | noun definite +: 0.15
    name construct | noun definite -: -0.23
    name construct | noun indefinite +: 0.26
    name construct | noun indefinite -: 0.1
    name construct | noun suffixed +: 0.1
    name construct | noun suffixed -: 0.13
    name construct | perfect - +: 0.11
    name construct | preposition - +: -0.13
    name construct | preposition suffixed +: -0.14
    name construct | punctuation - +: 0.18
    name definite | - - +: 0.12
    name definite | - - -: -0.14
    name definite | adjective construct -: -0.18
    name definite | adjective definite +: -0.28
    name definite | adjective indefinite +: -0.11
    name definite | adjective suffixed +: -0.1
    name definite | coordinator - +: 0.07
    name definite | free_relative - -: 0.16
    name definite | imperative - +: 0.09
    name definite | imperative - -: 0.12
    name definite | imperfect - -: 0.14
    name definite | inna - +: -0.1
    name definite | inna suffixed -: 0.1
    name definite | kana - -: -0.22
    name definite | name construct +: 0.29
    name definite | name definite +: -0.45
    name definite | name definite -: -0.14
    name definite | noun construct +: -0.16
    name definite | noun construct -: -0.1
    name definite | noun definite +: -0.21
    name definite | noun definite -: 0.13
    name definite | noun indefinite +: 0.24
    name definite | noun indefinite -: 0.36
    name definite | noun suffixed +: -0.24
    name definite | noun suffixed -: -0.26
    name definite | numeral construct +: 0.08
    name definite | numeral indefinite +: 0.07
    name definite | numeral indefinite -: 0.16
    name definite | perfect - +: 0.17
    name definite | perfect suffixed +: 0.15
    name definite | perfect suffixed -: 0.09
    name definite | preposition suffixed +: 0.29
    name definite | punctuation - +: -0.07
    noun construct | - - +: -0.18
    noun construct | - - -: 0.14
    noun construct | adjective indefinite +: -0.15
    noun construct | adjective suffixed +: 0.1
    noun construct | adverb - +: -0.12
    noun construct | coordinator - +: 0.17
    noun construct | demonstrative definite +: -0.23
    noun construct | digits - +: -0.54
    noun construct | foreign definite +: -0.08
    noun construct | free_relative - +: 0.07
    noun construct | imperative - +: -0.09
    noun construct | imperfect - -: -0.21
    noun construct | imperfect suffixed +: 0.08
    noun construct | inna - +: -0.2
    noun construct | inna suffixed -: -0.1
    noun construct | kana - +: 0.09
    noun construct | kana - -: 0.17
    noun construct | name construct +: -0.11
    noun construct | name construct -: 0.1
    noun construct | name definite +: -0.23
    noun construct | noun definite +: -0.39
    noun construct | noun definite -: 0.3
    noun construct | noun suffixed -: 0.16
    noun construct | numeral definite +: 0.2
    noun construct | numeral indefinite -: 0.08
    noun construct | perfect - -: 0.11
    noun construct | perfect suffixed +: 0.13
    noun construct | preposition - +: 0.41
    noun construct | preposition - -: 0.1
    noun construct | preposition suffixed +: 0.26
    noun construct | pronoun definite -: 0.14
    noun definite | - - +: 0.17
    noun definite | - - -: -0.14
    noun definite | adjective construct +: -0.08
    noun definite | adjective definite +: -0.18
    noun definite | adjective definite -: 0.13
    noun definite | adjective indefinite -: 0.2
    noun definite | adverb - +: 0.31
    noun definite | coordinator - +: -0.17
    noun definite | free_relative - +: 0.17
    noun definite | free_relative - -: 0.07
    noun definite | imperative - -: -0.22
    noun definite | imperative suffixed +: 0.12
    noun definite | imperfect - +: -0.07
    noun definite | imperfect - -: 0.13
    noun definite | imperfect suffixed +: -0.14
    noun definite | imperfect suffixed -: -0.07
    noun definite | inna - -: 0.32
    noun definite | inna suffixed +: -0.16
    noun definite | inna suffixed -: -0.12
    noun definite | kana - +: 0.13
    noun definite | name construct +: 0.23
    noun definite | name definite -: 0.11
    noun definite | noun definite +: 0.17
    noun definite | noun indefinite +: -0.43
    noun definite | noun indefinite -: 0.11
    noun definite | noun suffixed +: -0.24
    noun definite | numeral construct +: -0.16
    noun definite | numeral indefinite +: 0.15
    noun definite | numeral suffixed -: 0.08
    noun definite | perfect - -: 0.14
    noun definite | perfect suffixed +: 0.28
    noun definite | perfect suffixed -: -0.14
    noun definite | preposition - +: -0.26
    noun definite | preposition suffixed +: 0.29
    noun definite | preposition suffixed -: -0.2
    noun definite | pronoun definite -: -0.2
    noun definite | punctuation - +: -0.07
    noun definite | relative definite -: 0.09
    noun indefinite | - - +: 0.24
    noun indefinite | - - -: 0.07
    noun indefinite | adjective definite +: 0.82
    noun indefinite | adjective indefinite +: -0.36
    noun indefinite | adverb - +: -0.25
    noun indefinite | coordinator - +: 0.15
    noun indefinite | demonstrative definite +: 0.44
    noun indefinite | demonstrative definite -: -0.11
    noun indefinite | digits - +: 0.23
    noun indefinite | free_relative - -: -0.24
    noun indefinite | imperative - +: 0.21
    noun indefinite | imperative - -: -0.18
    noun indefinite | imperative suffixed -: -0.21
    noun indefinite | imperfect - +: 0.12
    noun indefinite | imperfect - -: 0.15
    noun indefinite | imperfect suffixed +: -0.11
    noun indefinite | imperfect suffixed -: -0.07
    noun indefinite | inna - +: 0.25
    noun indefinite | inna - -: -0.12
    noun indefinite | inna suffixed +: 0.24
    noun indefinite | inna suffixed -: 0.08
    noun indefinite | kana - +: -0.29
    noun indefinite | kana - -: -0.1
    noun indefinite | name construct +: 0.09
    noun indefinite | name construct -: 0.14
    noun indefinite | name definite +: 0.21
    noun indefinite | name definite -: -0.36
    noun indefinite | noun construct +: -0.08
    noun indefinite | noun construct -: -0.11
    noun indefinite | noun definite +: 1.11
    noun indefinite | noun indefinite +: 0.26
    noun indefinite | noun indefinite -: -0.08
    noun indefinite | noun suffixed +: 0.23
    noun indefinite | numeral construct +: 0.24
    noun indefinite | numeral definite +: 0.29
    noun indefinite | numeral indefinite +: -0.24
    noun indefinite | numeral indefinite -: -0.2
    noun indefinite | perfect - +: 0.43
    noun indefinite | perfect - -: -0.09
    noun indefinite | perfect suffixed +: -0.41
    noun indefinite | preposition - +: -0.23
    noun indefinite | preposition suffixed +: -0.12
    noun indefinite | pronoun definite +: -0.07
    noun indefinite | punctuation - +: -0.23
    noun suffixed | - - +: -0.1
    noun suffixed | - - -: -0.19
    noun suffixed | adjective construct +: -0.12
    noun suffixed | adjective definite -: 0.1
    noun suffixed | adjective indefinite +: -0.09
    noun suffixed | adverb - +: 0.13
    noun suffixed | coordinator - +: -0.12
    noun suffixed | demonstrative definite +: -0.09
    noun suffixed | digits - +: -0.18
    noun suffixed | free_relative - +: 0.15
    noun suffixed | imperative suffixed +: -0.07
    noun suffixed | imperfect - +: 0.12
    noun suffixed | imperfect - -: 0.07
    noun suffixed | imperfect suffixed +: 0.07
    noun suffixed | inna - -: 0.17
    noun suffixed | kana - -: 0.13
    noun suffixed | name definite +: -0.09
    noun suffixed | noun construct +: -0.18
    noun suffixed | noun construct -: 0.07
    noun suffixed | noun definite -: -0.16
    noun suffixed | noun indefinite -: 0.32
    noun suffixed | noun suffixed +: 0.16
    noun suffixed | numeral construct +: -0.19
    noun suffixed | numeral indefinite +: -0.07
    noun suffixed | perfect - +: 0.15
    noun suffixed | perfect - -: -0.19
    noun suffixed | perfect suffixed -: -0.11
    noun suffixed | preposition - +: -0.14
    noun suffixed | preposition suffixed +: 0.22
    noun suffixed | pronoun definite -: 0.07
    numeral construct | - - +: 0.1
    numeral construct | adjective indefinite +: 0.15
    numeral construct | demonstrative definite +: 0.11
    numeral construct | imperfect - +: -0.09
    numeral construct | noun indefinite +: -0.76
    numeral construct | noun suffixed +: 0.27
    numeral construct | numeral construct +: -0.36
    numeral construct | numeral indefinite +: 0.12
    numeral construct | preposition - +: 0.28
    numeral construct | punctuation - +: 0.2
    numeral definite | adjective definite +: -0.18
    numeral definite | adverb - +: -0.08
    numeral definite | imperfect - -: 0.09
    numeral definite | noun construct -: 0.1
    numeral definite | noun definite +: 0.27
    numeral definite | noun indefinite -: -0.08
    numeral definite | perfect - -: -0.09
    numeral definite | pronoun definite -: -0.15
    numeral indefinite | - - +: -0.09
    numeral indefinite | adjective construct +: 0.21
    numeral indefinite | adjective definite -: 0.09
    numeral indefinite | adjective indefinite +: 0.36
    numeral indefinite | imperative suffixed +: -0.14
    numeral indefinite | imperfect - +: 0.17
    numeral indefinite | name definite +: 0.08
    numeral indefinite | noun construct +: 0.09
    numeral indefinite | noun definite +: 0.15
    numeral indefinite | noun definite -: -0.15
    numeral indefinite | noun suffixed +: -0.21
    numeral indefinite | numeral indefinite +: 0.15
    numeral indefinite | numeral indefinite -: -0.08
    numeral indefinite | perfect - +: 0.1
    numeral indefinite | preposition - +: -0.18
    numeral indefinite | preposition suffixed +: -0.07
    numeral indefinite | pronoun definite -: -0.08
    numeral indefinite | punctuation - +: -0.18
    numeral suffixed | imperfect - +: 0.12
    numeral suffixed | noun indefinite +: -0.09
    perfect - | - - +: 0.34
    perfect - | - - -: -0.16
    perfect - | adjective construct +: -0.12
    perfect - | adjective definite +: -0.12
    perfect - | adjective indefinite +: 0.11
    perfect - | adverb - +: -0.07
    perfect - | demonstrative definite +: -0.11
    perfect - | demonstrative definite -: 0.1
    perfect - | digits - +: -0.2
    perfect - | free_relative - +: 0.09
    perfect - | imperative - +: 0.09
    perfect - | imperfect - +: 0.32
    perfect - | imperfect - -: 0.31
    perfect - | inna - +: 0.13
    perfect - | inna - -: 0.08
    perfect - | inna suffixed +: -0.1
    perfect - | name definite +: -0.1
    perfect - | noun construct +: -0.12
    perfect - | noun definite +: -0.07
    perfect - | noun indefinite +: 0.15
    perfect - | noun suffixed -: -0.1
    perfect - | numeral construct +: -0.12
    perfect - | numeral definite +: -0.2
    perfect - | numeral indefinite +: 0.1
    perfect - | perfect - +: 0.32
    perfect - | perfect - -: -0.36
    perfect - | perfect suffixed +: -0.09
    perfect - | perfect suffixed -: 0.08
    perfect - | preposition - +: -0.18
    perfect - | preposition suffixed -: 0.11
    perfect - | punctuation - +: 0.1
    perfect suffixed | - - +: 0.07
    perfect suffixed | - - -: 0.2
    perfect suffixed | adjective construct +: 0.07
    perfect suffixed | adjective definite +: 0.08
    perfect suffixed | adjective definite -: -0.08
    perfect suffixed | adjective indefinite +: -0.28
    perfect suffixed | adjective indefinite -: 0.15
    perfect suffixed | coordinator - +: -0.07
    perfect suffixed | digits - +: 0.24
    perfect suffixed | inna - -: -0.11
    perfect suffixed | inna suffixed -: -0.15
    perfect suffixed | name construct +: -0.09
    perfect suffixed | name definite +: 0.13
    perfect suffixed | noun construct -: 0.07
    perfect suffixed | noun definite -: -0.14
    perfect suffixed | noun indefinite +: -0.22
    perfect suffixed | preposition suffixed +: -0.1
    perfect suffixed | punctuation - +: 0.11
    preposition - | - - +: -0.23
    preposition - | - - -: -0.07
    preposition - | adjective construct +: -0.21
    preposition - | adjective definite +: -0.07
    preposition - | adjective indefinite +: 0.48
    preposition - | adverb - +: -0.12
    preposition - | coordinator - +: -0.1
    preposition - | demonstrative definite +: -0.12
    preposition - | free_relative - +: -0.17
    preposition - | imperative - +: -0.07
    preposition - | imperfect - +: 0.56
    preposition - | inna - +: -0.12
    preposition - | inna - -: 0.14
    preposition - | inna suffixed +: 0.17
    preposition - | noun construct +: -0.07
    preposition - | noun definite +: -0.17
    preposition - | noun definite -: 0.12
    preposition - | noun indefinite +: -0.18
    preposition - | numeral construct +: -0.15
    preposition - | perfect - +: 0.15
    preposition - | perfect suffixed +: -0.12
    preposition - | preposition - +: 0.38
    preposition - | preposition suffixed +: 0.24
    preposition - | pronoun definite +: 0.08
    preposition - | punctuation - +: 0.14
    preposition suffixed | - - +: 0.13
    preposition suffixed | - - -: -0.17
    preposition suffixed | adjective indefinite +: -0.09
    preposition suffixed | adjective indefinite -: 0.09
    preposition suffixed | coordinator - +: -0.17
    preposition suffixed | demonstrative definite +: -0.07
    preposition suffixed | digits - +: 0.08
    preposition suffixed | imperfect - -: 0.13
    preposition suffixed | inna - +: 0.18
    preposition suffixed | name definite +: 0.2
    preposition suffixed | noun construct +: 0.08
    preposition suffixed | noun indefinite +: -0.22
    preposition suffixed | noun suffixed +: 0.09
    preposition suffixed | noun suffixed -: -0.1
    preposition suffixed | numeral definite +: -0.07
    preposition suffixed | perfect - +: 0.12
    preposition suffixed | perfect - -: -0.07
    preposition suffixed | perfect suffixed +: 0.12
    preposition suffixed | perfect suffixed -: 0.12
    preposition suffixed | preposition suffixed +: -0.09
    preposition suffixed | punctuation - +: -0.18
    pronoun definite | - - +: 0.09
    pronoun definite | adjective construct -: 0.07
    pronoun definite | adjective definite +: 0.09
    pronoun definite | adjective indefinite +: -0.21
    pronoun definite | adverb - +: -0.14
    pronoun definite | imperfect - +: -0.16
    pronoun definite | imperfect - -: -0.15
    pronoun definite | imperfect suffixed +: -0.08
    pronoun definite | kana - +: -0.1
    pronoun definite | name definite +: -0.08
    pronoun definite | noun construct +: -0.35
    pronoun definite | noun definite +: -0.08
    pronoun definite | noun indefinite +: 0.08
    pronoun definite | noun indefinite -: 0.1
    pronoun definite | noun suffixed +: 0.2
    pronoun definite | numeral construct +: -0.08
    pronoun definite | perfect - +: 0.41
    pronoun definite | perfect - -: 0.09
    punctuation - | - - +: -0.47
    punctuation - | - - -: -0.29
    punctuation - | adjective construct +: 0.15
    punctuation - | adjective definite +: -0.1
    punctuation - | adjective definite -: 0.25
    punctuation - | adjective indefinite +: -0.12
    punctuation - | adjective suffixed +: -0.11
    punctuation - | adjective suffixed -: -0.1
    punctuation - | adverb - +: 0.43
    punctuation - | demonstrative definite -: -0.08
    punctuation - | free_relative - -: 0.23
    punctuation - | imperative - +: -0.1
    punctuation - | imperfect - +: 0.17
    punctuation - | inna - -: -0.1
    punctuation - | name construct +: 0.2
    punctuation - | name definite -: 0.18
    punctuation - | noun construct +: 0.12
    punctuation - | noun construct -: -0.17
    punctuation - | noun definite +: 0.23
    punctuation - | noun definite -: -0.11
    punctuation - | noun indefinite +: -0.2
    punctuation - | noun indefinite -: 0.23
    punctuation - | noun suffixed -: 0.1
    punctuation - | perfect - +: 0.1
    punctuation - | perfect suffixed +: 0.2
    punctuation - | preposition - +: -0.21
    punctuation - | preposition - -: -0.09
    punctuation - | pronoun definite +: -0.08
    punctuation - | pronoun definite -: -0.15
    relative definite | adjective indefinite +: 0.12
    relative definite | imperative suffixed +: 0.14
    relative definite | imperfect - +: -0.4
    relative definite | imperfect suffixed +: 0.23
    relative definite | kana - +: 0.09
    relative definite | noun indefinite +: 0.37
    relative definite | noun suffixed +: 0.14
    relative definite | perfect - +: -0.29
    relative definite | perfect suffixed +: -0.48
  scale:
    rarity: 0.66
  typed reading rarity:
    accepted: 0.55
    rare: 0.81
    spelling: 1.71
  typed word rarity:
    accepted: -1.01
    accepted confusion: -0.54
    accepted letters: -0.47
    rare: -0.56
    rare confusion: -0.47
    spelling: -1.29
    spelling confusion: -1.08
    spelling letters: -0.21
  word frame tag Person:
    '- - -': -0.15
    '- imperative 2': -0.1
    '- imperfect 1': 0.09
    '- inna -': -0.11
    '- name -': 0.21
    '- perfect 1': 0.12
    '- perfect 3': -0.14
    '- pronoun 1': -0.35
    impersonal adjective -: 0.39
    impersonal imperfect 1: 0.14
    impersonal imperfect 3: -0.07
    impersonal noun -: 0.1
    impersonal perfect 1: 0.07
    impersonal perfect 2: -0.15
    impersonal perfect 3: -0.51
    kana kana 2: 0.12
    kana kana 3: -0.22
    measuring imperfect 1: 0.25
    measuring imperfect 2: 0.08
    measuring imperfect 3: -0.14
    measuring noun -: 0.08
    measuring perfect 1: 0.45
    measuring perfect 2: 0.07
    passive imperfect 1: 0.72
    passive imperfect 3: -0.21
    passive perfect 1: 0.14
    passive perfect 2: 0.18
    passive perfect 3: -0.14
    reporting adjective -: 0.14
    reporting imperative 2: 0.45
    reporting imperfect 1: -0.25
    reporting imperfect 2: -0.47
    reporting imperfect 3: 0.24
    reporting noun -: 0.25
    reporting perfect 1: -0.33
    reporting perfect 2: -0.23
    reporting perfect 3: -0.26
    saying adjective -: 0.1
    saying imperfect 2: -0.18
    saying imperfect 3: 0.48
    saying noun -: 0.18
    saying perfect 1: -0.18
    saying perfect 2: 0.17
    seldom_transitive adjective -: 0.61
    seldom_transitive imperative 2: -0.09
    seldom_transitive imperfect 1: -0.41
    seldom_transitive imperfect 3: -0.39
    seldom_transitive noun -: 0.31
    seldom_transitive perfect 2: -0.07
    seldom_transitive perfect 3: -0.38
    takes_object imperative 2: -0.17
    takes_object imperfect 1: 0.07
    takes_object perfect 1: 0.13
    takes_object perfect 3: 0.37
    two_objects imperative 2: -0.32
    two_objects imperfect 1: 0.18
    two_objects imperfect 2: -0.16
    two_objects imperfect 3: 0.32
    two_objects noun -: -0.09
    two_objects perfect 1: -0.1
    two_objects perfect 2: -0.29
    two_objects perfect 3: 0.25
  word lemma Voice:
    آخَر -: 0.07
    آخِر -: -0.07
    آسِف -: -0.17
    آلَمَ Act: -0.07
    آمَنَ Act: -0.11
    آمِن -: -0.08
    آن -: 0.32
    أَب -: -0.42
    أَبَاحَ Act: 0.07
    أَبَانَ Act: 0.09
    أَبُو -: 0.09
    أَبِيّ -: 0.17
    أَبْرَز -: -0.1
    أَبْقَى Act: -0.09
    أَبْلَغ -: -0.18
    أَبْلَغَ Act: 0.24
    أَبْلَغَ Pass: -0.14
    أَتَمَّ Act: -0.2
    أَتْعَبَ Act: -0.17
    أَتْقَنَ Act: 0.11
    أَتْقَنَ Pass: -0.26
    أَتْلَفَ Act: -0.09
    أَثَر -: -0.1
    أَثَّ Act: -0.07
    أَثِمَ Act: -0.14
    أَثْنَاءَ -: 0.12
    أَجَابَ Act: -0.28
    أَجَل -: -0.07
    أَجَلَ Act: 0.1
    أَجَّلَ Act: 0.17
    أَجَّلَ Pass: -0.13
    أَجْرَى Act: 0.09
    أَجْرَى Pass: -0.1
    أَجْزَى Act: -0.08
    أَجْلَسَ Act: 0.16
    أَجْوَف -: 0.23
    أَحَبَّ Act: -0.31
    أَحَبّ -: 0.13
    أَحَد -: -0.09
    أَحَسَّ Act: -0.08
    أَحَلَّ Act: -0.1
    أَحْبَطَ Pass: -0.23
    أَحْرَجَ Act: -0.09
    أَحْرَزَ Act: -0.1
    أَحْرَزَ Pass: 0.07
    أَحْزَنَ Act: -0.14
    أَحْسَن -: -0.07
    أَحْسَنَ Act: 0.16
    أَحْضَرَ Act: -0.14
    أَحْفَظَ Act: 0.13
    أَحْلَى -: 0.17
    أَحْمَل -: 0.18
    أَخَافَ Pass: 0.09
    أَخَذَ Act: -0.17
    أَخَّرَ Act: -0.14
    أَخِير -: 0.22
    أَخِيرًا -: -0.22
    أَخْبَرَ Act: -0.17
    أَخْجَلَ Act: 0.15
    أَخْذ -: 0.13
    أَخْفَقَ Act: 0.1
    أَخْفَى Act: -0.15
    أَخْفَى Pass: 0.11
    أَخْلَفَ Act: -0.21
    أَدْخَلَ Pass: -0.07
    أَدْلَى Act: -0.13
    أَرَاحَ Act: -0.08
    أَرَادَ Act: -0.07
    أَرَادَ Pass: 0.22
    أَرَى Act: -0.14
    أَرَّقَ Act: 0.09
    أَرْبَع -: -0.17
    أَرْجَاء -: -0.07
    أَرْجَعَ Act: 0.08
    أَرْجُوحَة -: 0.22
    أَرْز -: 0.29
    أَرْضَى Act: 0.08
    أَرْطَبَ Act: 0.1
    أَرْعَى Pass: 0.11
    أَرْهَقَ Act: -0.07
    أَرْوَاق -: -0.09
    أَزَاحَ Pass: -0.17
    أَزْمَة -: -0.09
    أَزْوَر -: 0.14
    أَسَالَ Act: -0.09
    أَسَّ Act: -0.07
    أَسَّسَ Act: 0.14
    أَسَّسَ Pass: -0.14
    أَسِفَ Act: 0.1
    أَسْأَلَ Act: 0.09
    أَسْدَلَ Act: 0.1
    أَسْدَلَ Pass: -0.1
    أَسْر -: 0.35
    أَسْرَعَ Act: -0.07
    أَسْقَطَ Act: 0.09
    أَسْقَى Act: 0.12
    أَسْمَى -: -0.09
    أَسْمَى Act: 0.08
    أَشَارَ Act: 0.08
    أَشَدّ -: -0.09
    أَشْبَعَ Act: -0.14
    أَشْبَه -: -0.07
    أَشْبَهَ Act: -0.11
    أَشْحَنَ Act: 0.08
    أَشْعَر -: 0.07
    أَشْكَرَ Act: 0.09
    أَشْكَلَ Act: -0.14
    أَشْهَدَ Act: -0.15
    أَصَابَ Act: 0.17
    أَصَابَ Pass: -0.07
    أَصَلَة -: 0.08
    أَصَّلَ Act: 0.08
    أَصْدَق -: 0.07
    أَصْغَى Act: -0.1
    أَصْغَى Pass: 0.09
    أَصْل -: -0.39
    أَصْلَح -: 0.12
    أَصْلَحَ Act: -0.12
    أَضَاعَ Act: 0.23
    أَضَرَّ Act: 0.08
    أَضْرَبَ Act: -0.07
    أَطَلَّ Act: -0.18
    أَطْعَمَ Act: -0.3
    أَطْلَقَ Act: 0.33
    أَطْلَقَ Pass: -0.12
    أَظْهَرَ Act: 0.12
    أَعَادَ Pass: -0.15
    أَعَارَ Act: -0.12
    أَعَانَ Act: -0.29
    أَعَدَّ Pass: 0.1
    أَعْجَبَ Pass: -0.08
    أَعْرَف -: 0.2
    أَعْطَبَ Act: 0.08
    أَعْطَبَ Pass: -0.08
    أَعْطَى Act: 0.16
    أَعْطَى Pass: -0.16
    أَعْقَبَ Act: 0.15
    أَعْلَم -: 0.12
    أَعْلَنَ Act: 0.32
    أَعْلَنَ Pass: -0.26
    أَعْلَى -: -0.09
    أَعْمَر -: 0.09
    أَعْمَرَ Act: -0.19
    أَعْمَلَ Act: 0.08
    أَعْمَى -: 0.07
    أَغْرَى Act: -0.08
    أَغْضَبَ Act: 0.18
    أَغْلَقَ Act: 0.45
    أَغْلَقَ Pass: -0.35
    أَغْنَى Act: -0.15
    أَفَرَ Act: -0.09
    أَفْرَجَ Act: 0.07
    أَفْرَدَ Act: 0.1
    أَفْرَدَ Pass: -0.29
    أَفْسَحَ Act: -0.11
    أَفْضَلَ Act: 0.34
    أَفْلَتَ Act: -0.07
    أَقَامَ Act: 0.2
    أَقَامَ Pass: -0.2
    أَقَلَّ Act: 0.08
    أَقَلّ -: -0.1
    أَقْبَلَ Act: -0.15
    أَقْدَر -: 0.09
    أَقْدَم -: -0.12
    أَقْدَمَ Act: 0.2
    أَقْرَب -: -0.17
    أَقْرَضَ Act: -0.09
    أَقْسَمَ Act: 0.08
    أَقْصَدَ Act: 0.12
    أَقْلَعَ Act: -0.11
    أَقْنَعَ Act: -0.1
    أَقْوَى -: 0.24
    أَقْوَى Act: 0.09
    أَكَلَ Act: -0.23
    أَكْبَر -: -0.09
    أَكْبَرَ Act: 0.21
    أَكْتَبَ Act: 0.17
    أَكْثَر -: -0.11
    أَكْمَل -: 0.09
    أَكْمَلَ Act: -0.2
    أَلَفّ -: 0.12
    أَلَّا -: 0.23
    أَلَّفَ Act: -0.12
    أَلِفَ Pass: -0.08
    أَلْبَسَ Act: 0.12
    أَلْغَى Pass: -0.21
    أَلْف -: 0.07
    أَلْمَانِيَا -: -0.07
    أَلْمَانِيّ -: 0.07
    أَمَام -: -0.09
    أَمَامَ -: 0.09
    أَمَاهَ Act: -0.07
    أَمَة -: -0.23
    أَمَرّ -: 0.18
    أَمَسّ -: 0.08
    أَمَّ Pass: -0.07
    أَمَّنَ Act: 0.17
    أَمِنَ Act: -0.15
    أَمْر -: -0.18
    أَمْس -: 0.17
    أَمْسَكَ Act: -0.2
    أَمْسِ -: -0.24
    أَمْطَرَ Act: -0.14
    أَمْكَنَ Pass: 0.11
    أَمْلَى Act: 0.12
    أَمْنَى Act: -0.12
    أَنَا -: -0.29
    أَنَامَ Act: 0.1
    أَنْ -: 0.18
    أَنْتَجَ Act: -0.28
    أَنْتَجَ Pass: 0.1
    أَنْذَرَ Act: 0.11
    أَنْذَرَ Pass: -0.12
    أَنْشَأَ Act: 0.17
    أَنْشَأَ Pass: -0.11
    أَنْعَشَ Act: -0.07
    أَنْعَمَ Pass: 0.09
    أَنْفَقَ Act: -0.21
    أَنْفَقَ Pass: 0.09
    أَنْقَذَ Act: -0.09
    أَهَمّ -: -0.09
    أَهَّلَ Act: 0.17
    أَهْدَأ -: 0.08
    أَهْدَى Act: -0.15
    أَهْل -: -0.19
    أَهْلًا -: -0.11
    أَهْلَكَ Pass: -0.15
    أَهْلِيّ -: 0.08
    أَهْنَأَ Act: -0.11
    أَوَّل -: -0.15
    أَوَّلًا -: -0.33
    أَوَّلَ Act: -0.08
    أَوْجَدَ Act: 0.26
    أَوْرَعَ Act: -0.08
    أَوْرَقَ Act: -0.09
    أَوْسَعَ Act: 0.13
    أَوْصَى Act: -0.16
    أَوْصَى Pass: 0.19
    أَوْضَحَ Act: -0.4
    أَوْفَى Act: 0.12
    أَوْلَى -: -0.16
    أَوْلَى Act: 0.07
    أَوْلَى Pass: 0.07
    أَيَّنَ Act: 0.09
    أَيّ -: 0.39
    أَيْ -: -0.41
    أَيْض -: 0.42
    أَيْضًا -: -0.42
    أَيْقَظَ Act: -0.08
    أَيْقَظَ Pass: 0.08
    أَيْنَ -: -0.09
    أُخْت -: -0.24
    أُرْجُوحَة -: -0.22
    أُسْرَة -: -0.36
    أُغْنِيَة -: 0.1
    أُغْنِيَّة -: -0.1
    أُمَيَّة -: -0.14
    أُمَّة -: 0.14
    أُمِّيَّة -: 0.14
    أُمّ -: -0.2
    أُودِي -: 0.07
    أُورُوبِي -: -0.26
    أُورُوبِّيّ -: 0.26
    إِبِل -: -0.37
    إِبْل -: 0.37
    إِدْوَارْدُو -: 0.07
    إِذَا -: -0.27
    إِذَنْ -: 0.27
    إِسْبَانِيَا -: -0.09
    إِسْبَانِيّ -: 0.09
    إِسْكَنْدَرُون -: 0.09
    إِسْنَوِيّ -: -0.07
    إِكْسْتَر -: 0.1
    إِل -: 0.07
    إِنْ -: -0.15
    إِنْس -: 0.16
    إِنْسِيّ -: -0.12
    الْآنَ -: -0.39
    اِبْتَلَعَ Act: -0.08
    اِبْن -: -0.2
    اِبْنَة -: -0.07
    اِتَّبَعَ Act: 0.14
    اِتَّهَمَ Act: 0.15
    اِتَّهَمَ Pass: -0.15
    اِثْنَانِ -: -0.07
    اِثْنَيْن -: 0.07
    اِجْتَمَعَ Act: -0.09
    اِجْتَهَدَ Act: -0.1
    اِجْتَهَدَ Pass: 0.1
    اِحْتَاجَ Act: -0.17
    اِحْتَاجَ Pass: 0.12
    اِحْتَكَّ Act: 0.07
    اِحْتَلَّ Act: 0.08
    اِحْتَلَّ Pass: -0.08
    اِحْتَمَلَ Act: -0.23
    اِحْتَمَلَ Pass: 0.23
    اِخْتَارَ Act: -0.38
    اِخْتَارَ Pass: 0.31
    اِخْتَتَمَ Act: 0.07
    اِخْتَتَمَ Pass: -0.07
    اِدَّعَى Act: 0.09
    اِدَّعَى Pass: -0.09
    اِرْتَدَى Act: -0.13
    اِسْتَأْذَنَ Act: -0.17
    اِسْتَأْمَنَ Pass: -0.14
    اِسْتَبَدَّ Act: -0.09
    اِسْتَبْدَلَ Act: 0.08
    اِسْتَبْدَلَ Pass: -0.08
    اِسْتَبْرَأَ Act: -0.21
    اِسْتَبْعَدَ Act: 0.15
    اِسْتَبْعَدَ Pass: -0.15
    اِسْتَحَقَّ Act: -0.09
    اِسْتَحَقَّ Pass: 0.14
    اِسْتَحْدَثَ Act: 0.09
    اِسْتَحْدَثَ Pass: -0.09
    اِسْتَحْسَنَ Act: 0.16
    اِسْتَحْسَنَ Pass: -0.18
    اِسْتَخْدَمَ Act: 0.12
    اِسْتَخْدَمَ Pass: -0.12
    اِسْتَخْرَجَ Pass: -0.11
    اِسْتَخْلَصَ Act: 0.07
    اِسْتَدْرَجَ Act: 0.08
    اِسْتَدْرَجَ Pass: -0.08
    اِسْتَشَارَ Act: -0.14
    اِسْتَشْرَى Act: 0.07
    اِسْتَشْهَدَ Act: -0.07
    اِسْتَشْهَدَ Pass: 0.07
    اِسْتَعَادَ Act: 0.08
    اِسْتَعَارَ Act: -0.09
    اِسْتَعَدَّ Act: -0.08
    اِسْتَعَرَ Act: 0.09
    اِسْتَغْرَقَ Act: -0.09
    اِسْتَغْرَقَ Pass: 0.09
    اِسْتَهْدَفَ Act: 0.09
    اِسْتَهْدَفَ Pass: -0.09
    اِسْتِنَاد -: -0.07
    اِسْتِنَادًا -: 0.07
    اِشْتَبَهَ Act: -0.08
    اِشْتَرَى Act: -0.15
    اِشْتَرَى Pass: 0.2
    اِشْتَهَرَ Act: 0.28
    اِشْتَهَرَ Pass: -0.28
    اِصْطَفَّ Act: -0.09
    اِضْطَرَّ Act: 0.32
    اِضْطَرَّ Pass: -0.32
    اِطْمَأَنَّ Act: -0.13
    اِعْتَبَرَ Act: 0.37
    اِعْتَبَرَ Pass: -0.28
    اِعْتَدَى Act: 0.17
    اِعْتَدَّ Act: -0.14
    اِعْتَمَدَ Act: -0.08
    اِعْتِبَار -: 0.08
    اِعْتِبَارِيّ -: -0.08
    اِفْتَتَحَ Act: 0.29
    اِفْتَتَحَ Pass: -0.29
    اِفْتَقَدَ Act: 0.08
    اِفْتَقَدَ Pass: -0.08
    اِقْتَطَعَ Act: 0.12
    اِقْتَطَعَ Pass: -0.12
    اِكْتَسَبَ Act: 0.09
    اِكْتَشَفَ Act: 0.15
    اِكْتَشَفَ Pass: -0.11
    اِلْتَفَتَ Act: 0.15
    اِلْتَفَتَ Pass: -0.15
    اِلْتَقَى Act: -0.11
    اِلْتَقَى Pass: 0.11
    اِنْتَابَ Act: 0.11
    اِنْتَبَهَ Act: -0.11
    اِنْتَخَبَ Act: 0.1
    اِنْتَخَبَ Pass: -0.12
    اِنْتَزَعَ Act: 0.22
    اِنْتَزَعَ Pass: -0.22
    اِنْتَظَرَ Act: -0.4
    اِنْتَظَرَ Pass: 0.32
    اِنْعَقَدَ Act: -0.17
    اِهْتَمَّ Act: -0.09
    بَاب -: -0.15
    بَابَا -: 0.15
    بَاتَ Pass: 0.08
    بَاخَ Act: 0.08
    بَارَ Act: -0.07
    بَارِي -: -0.09
    بَاع -: 0.09
    بَاعَ Act: -0.19
    بَال -: -0.09
    بَالِي -: 0.09
    بَانَ Act: 0.1
    بَبَّغَاء -: -0.1
    بَبْغَاء -: 0.1
    بَتَّة -: 0.12
    بَثَّ Act: 0.08
    بَثَّ Pass: -0.15
    بَثّ -: 0.07
    بَحَثَ Act: -0.11
    بَحَثَ Pass: 0.17
    بَحَّار -: 0.07
    بَحْث -: -0.1
    بَحْرَيْن -: -0.07
    بَدَأَ Act: -0.11
    بَدَأَ Pass: 0.11
    بَدَل -: -0.13
    بَدَن -: -0.12
    بَدَّ Act: 0.09
    بَدَّلَ Act: -0.14
    بَذَلَ Pass: -0.14
    بَذْرَة -: -0.08
    بَرَدَ Act: -0.1
    بَرَزَ Act: 0.08
    بَرَعَ Act: -0.11
    بَرَكَة -: 0.14
    بَرَى Act: -0.08
    بَرَى Pass: 0.08
    بَرَّاد -: 0.12
    بَرُدَ Act: 0.07
    بَرُعَ Act: 0.11
    بَرِيد -: 0.16
    بَرّ -: 0.39
    بَرْء -: 0.15
    بَرْد -: -0.15
    بَرْمِيل -: 0.27
    بَرْهَنَ Act: 0.09
    بَشَرَة -: -0.09
    بَشَّرَ Act: -0.07
    بَطَالَة -: -0.1
    بَطَل -: -0.14
    بَطِّيخ -: 0.15
    بَعَثَ Act: -0.25
    بَعَّضَ Act: 0.14
    بَعَّضَ Pass: -0.14
    بَعِيد -: -0.19
    بَعْث -: 0.15
    بَقَر -: -0.09
    بَكَى Act: -0.21
    بَكَّرَ Act: -0.12
    بَلَد -: 0.18
    بَلَدِيَّة -: -0.09
    بَلَدِيّ -: 0.16
    بَلَّ Pass: -0.09
    بَلِيّ -: -0.14
    بَلّ -: 0.14
    بَلْدَة -: -0.33
    بَنَى Act: -0.21
    بَنَّاء -: 0.12
    بَهْز -: -0.3
    بَوَّرَ Act: 0.07
    بَيَّنَ Act: 0.13
    بَيُّوت -: 0.13
    بَيْت -: -0.29
    بَيْع -: -0.13
    بَيْنَ -: -0.2
    بُرَادَة -: -0.12
    بُرْء -: -0.15
    بُعَيْدَ -: 0.19
    بُعْد -: 0.07
    بُلْغَة -: 0.25
    بُنَي -: -0.16
    بُنّ -: 0.15
    بُولُس -: 0.07
    بِ -: 0.13
    بِرّ -: -0.34
    بِرْكَة -: -0.14
    بِرْمِيل -: -0.27
    بِطَاقَة -: -0.19
    بِطَالَة -: 0.1
    بِطِّيخ -: -0.15
    بِن -: 0.16
    بِنَاء -: -0.12
    بِنْت -: 0.13
    بِي -: -0.29
    بْرُوفِيسُور -: 0.14
    بْيُونْغ -: 0.09
    تَأَخَّرَ Act: -0.08
    تَأَخُّر -: 0.1
    تَأَمَّلَ Act: 0.07
    تَأَمَّلَ Pass: -0.15
    تَاجَرَ Act: 0.15
    تَاجِر -: -0.1
    تَايْلَانْدِيّ -: 0.08
    تَبَادَلَ Act: 0.11
    تَبَادُل -: -0.14
    تَبَرَّعَ Act: -0.11
    تَبَقَّى Act: -0.1
    تَبَنَّى Act: 0.07
    تَبَنِّي -: 0.08
    تَبَيَّنَ Act: -0.08
    تَبِعَة -: -0.12
    تَتَمَّرَ Act: -0.15
    تَجَلَّلَ Act: 0.15
    تَجَمَّعَ Act: -0.07
    تَجَمُّع -: 0.12
    تَحَاوَرَ Act: -0.12
    تَحَدَّثَ Act: -0.12
    تَحَرُّك -: 0.08
    تَحَسَّبَ -: -0.08
    تَحَسُّب -: 0.34
    تَحَفَّظَ Act: 0.09
    تَحَفُّظ -: 0.1
    تَحَقَّقَ Act: -0.07
    تَحَقُّق -: 0.18
    تَحَمَّلَ Pass: 0.09
    تَحَمُّل -: -0.07
    تَحْتَ -: 0.12
    تَحْدِيد -: 0.1
    تَخَاصَمَ Act: -0.1
    تَخَرَّجَ Act: -0.13
    تَخَرُّج -: -0.09
    تَدَخَّلَ Act: 0.09
    تَدَخُّل -: -0.08
    تَدَرَّبَ Act: -0.12
    تَدَهْوَرَ Act: 0.07
    تَدَهْوُر -: -0.07
    تَدَوَّرَ Act: 0.09
    تَدْوِين -: -0.08
    تَذْكَرَة -: 0.39
    تَذْكِرَة -: -0.39
    تَرَاجَعَ Act: -0.12
    تَرَاجُع -: 0.26
    تَرَافَقَ -: -0.1
    تَرَافَقَ Act: 0.1
    تَرَتَّبَ Act: 0.09
    تَرَدُّد -: 0.11
    تَرَف -: -0.1
    تَرِف -: 0.1
    تَرْجَمَ Act: 0.11
    تَرْجَمَ Pass: -0.17
    تَرْك -: -0.15
    تَزَبَّبَ Act: -0.07
    تَزَوَّجَ Act: -0.1
    تَسَبَّبَ Act: 0.16
    تَسَرَّبَ Act: -0.14
    تَسَرُّع -: 0.07
    تَسَلَّقَ Act: -0.08
    تَشَارَكَ Act: -0.09
    تَشَبُّه -: 0.07
    تَشَكُّل -: 0.07
    تَصَافَحَ Act: -0.1
    تَصَالَحَ Act: -0.08
    تَصَدَّرَ Act: 0.17
    تَصَدَّقَ Act: -0.07
    تَصَرَّفَ Act: 0.08
    تَصَرُّف -: -0.08
    تَصَوَّرَ Act: 0.17
    تَصَوَّرَ Pass: -0.14
    تَصَوُّر -: -0.12
    تَصَيُّد -: 0.12
    تَضَاعَفَ Act: -0.09
    تَطَابُق -: 0.09
    تَطَلَّبَ Act: 0.15
    تَطَوَّعَ Act: -0.17
    تَعَادُل -: -0.1
    تَعَارُض -: -0.07
    تَعَاقُب -: 0.07
    تَعَاهَدَ Act: -0.12
    تَعَب -: -0.54
    تَعَثَّرَ Act: -0.07
    تَعَرُّض -: 0.07
    تَعَرُّف -: 0.16
    تَعَطَّلَ Act: -0.18
    تَعَلَّمَ Act: -0.07
    تَعَلَّمَ Pass: 0.12
    تَعَلُّم -: -0.21
    تَعْب -: 0.54
    تَغَزُّل -: 0.1
    تَغَيَّرَ Act: -0.07
    تَفَادَى -: -0.11
    تَفَادَى Act: 0.11
    تَفَاعُلِيَّة -: -0.08
    تَفَاعُلِيّ -: 0.08
    تَفَتَّحَ Act: 0.12
    تَفَضَّلَ Act: -0.1
    تَفَضُّل -: 0.08
    تَقَاسَمَ Act: -0.1
    تَقَاسُم -: 0.1
    تَقَدَّمَ -: -0.15
    تَقَدَّمَ Act: -0.15
    تَقَدُّم -: 0.13
    تَقَلَّدَ Act: 0.15
    تَقَلَّصَ Act: -0.08
    تَقْرِيب -: 0.15
    تَقْرِيبًا -: -0.15
    تَكَسُّب -: 0.1
    تَكَلُّف -: -0.08
    تَكَوَّنَ Act: -0.07
    تَكَّ Act: 0.15
    تَكْلِفَة -: -0.09
    تَكْلِيف -: 0.09
    تَلَف -: -0.12
    تَلْوِين -: -0.08
    تَمَاثَلَ Act: 0.07
    تَمَاثُل -: -0.09
    تَمَثَّلَ Act: 0.1
    تَمَرَ Act: 0.09
    تَمَلُّك -: 0.11
    تَمَوُّر -: 0.17
    تَمَيُّز -: 0.09
    تَمَّ Act: 0.09
    تَمْر -: -0.24
    تَنَعُّل -: 0.11
    تَنَقُّل -: 0.07
    تَوَاصَلَ Act: 0.08
    تَوَاصُل -: -0.08
    تَوَفَّرَ Act: 0.11
    تَوَفَّى Act: 0.12
    تَوَفَّى Pass: -0.21
    تَوَفُّر -: -0.09
    تَوَهَّمَ Act: 0.12
    تَوَّجَ Act: 0.07
    تَوَّجَ Pass: -0.07
    تُرَبِيّ -: 0.1
    تِبَاع -: 0.12
    تِقْنِيَّة -: -0.15
    تِقْنِيّ -: 0.09
    تِلْو -: 0.08
    تِنِس -: 0.1
    ثَانِي -: 0.3
    ثَانِيَة -: -0.24
    ثَبَتَ Act: -0.11
    ثَبَّتَ Act: 0.08
    ثَقُلَ Act: 0.08
    ثَلَاث -: 0.15
    ثَلَاثَة -: -0.15
    ثَمَر -: -0.14
    ثَمَن -: -0.18
    ثَمَّنَ Act: 0.18
    ثَمْر -: 0.07
    ثُقْب -: 0.09
    ثِقَل -: -0.08
    ثِنْي -: -0.12
    جَائِر -: 0.07
    جَائِع -: 0.09
    جَار -: -0.3
    جَارِي -: 0.29
    جَاعَ Act: -0.09
    جَثَمَ Act: -0.15
    جَثَمَ Pass: 0.12
    جَدّ -: -0.42
    جَدْي -: 0.17
    جَذَع -: 0.11
    جَرَحَ Act: -0.07
    جَرَحَ Pass: 0.09
    جَرَّار -: 0.11
    جَرَّبَ Act: -0.21
    جَرَّة -: -0.11
    جَرِبَ Act: 0.13
    جَرِد -: 0.08
    جَرْبَا -: -0.09
    جَزَمَ Act: -0.12
    جَزَى Pass: 0.08
    جَزَّأَ Act: 0.42
    جَزْم -: 0.12
    جَعَلَ Act: -0.27
    جَعَلَ Pass: 0.07
    جَعْل -: 0.11
    جَفَّ Pass: 0.08
    جَفَّفَ Act: 0.07
    جَفَّفَ Pass: -0.18
    جَلَسَ Act: -0.23
    جَلَّلَ Act: 0.15
    جَلَّلَ Pass: -0.28
    جَلْسَة -: 0.1
    جَمَال -: 0.11
    جَمَعَ Pass: -0.16
    جَمَل -: -0.45
    جَمَّال -: 0.11
    جَنَبَ Act: 0.08
    جَنِين -: -0.21
    جَهَّزَ Act: 0.11
    جَهَّزَ Pass: -0.11
    جَهْد -: 0.38
    جَوَّزَ Act: -0.12
    جَوْز -: 0.12
    جَوْف -: -0.23
    جُبّ -: 0.08
    جُدَّة -: -0.1
    جُلُوس -: -0.07
    جُمُعَة -: -0.23
    جُمْعَة -: 0.28
    جُمْلَة -: 0.32
    جُمْلَةً -: -0.07
    جُنْدُول -: 0.2
    جُهْد -: -0.4
    جُونْقَلِي -: 0.09
    جِدِّيّ -: 0.32
    جِدّ -: 0.12
    جِذْع -: -0.11
    جِلْسَة -: -0.1
    جِنِين -: 0.18
    حَادِي -: 0.13
    حَادّ -: -0.13
    حَارِث -: 0.07
    حَارِثَة -: -0.07
    حَارِق -: 0.15
    حَازَ Act: 0.1
    حَاطَ Act: 0.12
    حَافِظ -: -0.07
    حَال -: -0.09
    حَالَ Act: 0.21
    حَاوَرَ Act: 0.12
    حَاوَلَ Pass: 0.07
    حَبَا Act: 0.14
    حَبَكَ Act: 0.16
    حَبَّ Act: 0.11
    حَتَكَ Act: -0.07
    حَتَّ Act: 0.09
    حَجَا Act: 0.12
    حَجَّ Act: -0.14
    حَدَث -: 0.32
    حَدَّ Act: 0.12
    حَدَّثَ Act: -0.38
    حَذَر -: -0.38
    حَذَّرَ Act: -0.07
    حَذَّرَ Pass: 0.07
    حَرَصَ Act: -0.09
    حَرَمَ Act: 0.09
    حَرَمَ Pass: -0.09
    حَرَّكَ Act: -0.11
    حَرَّمَ Act: 0.12
    حَرَّمَ Pass: -0.12
    حَرِجَ Act: 0.09
    حَرِصَ Act: 0.09
    حَرّ -: -0.07
    حَرْف -: 0.29
    حَزَنَ Act: 0.29
    حَزِنَ Act: -0.25
    حَسَاسِيَّة -: -0.08
    حَسَبَ Act: -0.12
    حَسَّاسِيَّة -: 0.08
    حَسَّان -: -0.11
    حَسِبَ Act: 0.29
    حَسِبَ Pass: -0.08
    حَسْب -: 0.08
    حَصَاد -: -0.38
    حَصِيَ Act: 0.07
    حَضَرَ Pass: 0.17
    حَطَّ Act: -0.21
    حَطَّ Pass: 0.1
    حَفَرَ Act: -0.15
    حَفَلَ Act: 0.13
    حَفِظَ Act: -0.19
    حَفِظَ Pass: -0.11
    حَفْل -: -0.13
    حَقَّ Act: 0.09
    حَقَّقَ Act: -0.1
    حَقَّقَ Pass: 0.2
    حَكَم -: -0.18
    حَكَمَ -: -0.1
    حَكَمَ Pass: 0.11
    حَلَفَ Act: -0.23
    حَلَفَ Pass: 0.08
    حَلَق -: 0.08
    حَلَمَ Act: 0.11
    حَلَّ Pass: -0.14
    حَلُوَ Act: 0.09
    حَلْق -: -0.08
    حَلْوَانِيّ -: -0.1
    حَلْوَى -: -0.09
    حَلْي -: -0.08
    حَم -: -0.17
    حَمَام -: 0.2
    حَمَل -: -0.08
    حَمَلَ Act: -0.27
    حَمَلَ Pass: -0.07
    حَمَى Act: 0.1
    حَمَّال -: -0.09
    حَمَّام -: -0.28
    حَمَّلَ Act: 0.15
    حَمْل -: 0.17
    حَنِثَ Act: -0.17
    حَنِثَ Pass: 0.07
    حَيَاة -: -0.23
    حَيَّا Act: 0.1
    حَيَّة -: -0.07
    حَيَّرَ Act: -0.09
    حَيْن -: 0.07
    حُبّ -: -0.22
    حُرّ -: 0.17
    حُفْرَة -: 0.11
    حُكْم -: 0.08
    حُلُول -: 0.09
    حُلْم -: -0.11
    حُلْو -: -0.08
    حُلْوَانِيّ -: 0.1
    حُمَّى -: -0.07
    حُمُّص -: 0.2
    حِدَة -: 0.09
    حِدَّة -: -0.09
    حِذْر -: 0.34
    حِرْفَة -: -0.25
    حِصَاد -: 0.33
    حِفَاظ -: 0.07
    حِفْظ -: -0.07
    حِكَّة -: 0.07
    حِلْف -: 0.12
    حِمَى -: 0.12
    حِمَّص -: -0.23
    حِمْل -: -0.18
    حِين -: 0.18
    خَارِج -: -0.12
    خَارِجِيّ -: 0.12
    خَازِن -: 0.18
    خَاصَمَ Act: 0.1
    خَاصَّة -: 0.14
    خَاصّ -: -0.14
    خَافَ Pass: 0.11
    خَال -: -0.14
    خَالَ -: -0.11
    خَالِع -: 0.13
    خَالِي -: 0.11
    خَبَر -: -0.09
    خَبَرَ Act: 0.18
    خَبَزَ Act: -0.12
    خَتْم -: -0.09
    خَتْن -: 0.14
    خَجِلَ Act: -0.18
    خَرَجَ -: 0.09
    خَرَجَ Act: -0.09
    خَرِكَ Act: 0.1
    خَرْج -: 0.23
    خَزَّنَ Pass: -0.1
    خَسِرَ Act: -0.18
    خَشَب -: 0.11
    خَشَبِيّ -: -0.11
    خَشِيَ Act: -0.08
    خَشِيَ Pass: 0.08
    خَصَمَ Act: 0.14
    خَصَمَ Pass: -0.26
    خَصَّ Act: 0.14
    خَصَّصَ Pass: -0.12
    خَصِب -: 0.33
    خَصِيم -: 0.18
    خَضَار -: 0.11
    خَضِر -: 0.12
    خَطَا Act: -0.1
    خَطَر -: -0.08
    خَطَرَ Act: -0.09
    خَطَّطَ Act: 0.09
    خَطَّطَ Pass: -0.09
    خَطِر -: 0.12
    خَطّ -: 0.1
    خَفَقَ Act: -0.1
    خَفَّ Act: 0.12
    خَلَا Act: 0.11
    خَلَا Pass: 0.16
    خَلَف -: 0.1
    خَلَفَ Act: 0.07
    خَلَقَ Act: 0.11
    خَلَّصَ Act: -0.07
    خَلَّفَ Act: 0.2
    خَلَّى Act: -0.12
    خَلَّى Pass: -0.11
    خَلِيَّة -: 0.08
    خَلِيّ -: 0.09
    خَلْع -: 0.25
    خَلْف -: -0.07
    خَلْفَ -: -0.25
    خَلْق -: 0.38
    خَلْوَة -: -0.11
    خَمْس -: 0.16
    خَمْسَة -: -0.24
    خَنَقَ Act: -0.07
    خَنْق -: 0.07
    خَوْف -: -0.08
    خَيَّاط -: 0.25
    خَيَّلَ Act: 0.11
    خَيِّر -: 0.08
    خَيْل -: -0.12
    خُبْز -: 0.12
    خُسْر -: 0.09
    خُضَار -: -0.11
    خُضْرَة -: -0.12
    خُطْبَة -: -0.17
    خُفّ -: -0.12
    خُلُق -: -0.53
    خُلْع -: -0.25
    خِتَام -: 0.09
    خِزَانَة -: -0.23
    خِصْب -: -0.12
    خِصْبَة -: -0.24
    خِطَاب -: 0.07
    خِطْبَة -: 0.17
    خِلْف -: 0.07
    خِيَاطَة -: -0.25
    دَائِم -: 0.26
    دَائِمًا -: -0.26
    دَاخِلِيَّة -: 0.09
    دَاخِلِيّ -: -0.09
    دَار -: -0.15
    دَانْيِيل -: 0.07
    دَاي -: 0.13
    دَخَلَ Act: -0.22
    دَخَلَ Pass: 0.2
    دَخْل -: 0.11
    دَرَج -: 0.16
    دَرَجَ Act: 0.08
    دَرَجَة -: 0.36
    دَرَسَ Pass: 0.07
    دَرَّبَ Act: -0.15
    دَرِبَ Act: 0.13
    دَعَا Act: -0.09
    دَعَا Pass: 0.22
    دَعَمَ Act: 0.07
    دَعَّ Act: 0.15
    دَعِيّ -: 0.08
    دَعْم -: -0.08
    دَقَّة -: -0.08
    دَقَّقَ Act: -0.11
    دَلَّ Act: -0.1
    دَلّ -: 0.13
    دَم -: -0.07
    دَمَّرَ Act: 0.15
    دَمَّرَ Pass: -0.15
    دَمِعَة -: 0.11
    دَمْعَة -: -0.11
    دَهَنَ Act: -0.11
    دَوَّنَ Act: -0.09
    دَوَّى Act: 0.08
    دَوْر -: -0.12
    دَوْرِيَّة -: -0.07
    دَوْرِيّ -: 0.12
    دَوْمًا -: 0.07
    دُبُر -: -0.14
    دُبْر -: 0.14
    دُخَان -: 0.07
    دُرَّاج -: 0.11
    دُرّ -: 0.22
    دُرْج -: -0.49
    دُومَا -: -0.07
    دِرْهَم -: -0.22
    دِقَّة -: 0.08
    دِي -: 0.09
    دِينَا -: 0.09
    ذَا -: 0.16
    ذَات -: -0.17
    ذَاقَ Act: -0.1
    ذَاكِرَة -: -0.1
    ذَبَلَ Act: 0.12
    ذَبُلَ Act: -0.24
    ذَبْل -: 0.08
    ذَكَرَ Act: 0.1
    ذَكَّرَ Act: -0.1
    ذَكَّرَ Pass: 0.08
    ذَمِيَ Act: 0.08
    ذَمّ -: 0.07
    ذَهَبَ Pass: -0.14
    ذَوْق -: 0.1
    ذُلّ -: 0.1
    ذِكْر -: -0.12
    ذِمِّيّ -: -0.15
    رَأَسَ Act: -0.12
    رَأْس -: 0.12
    رَأْي -: 0.07
    رَاجِحِي -: -0.18
    رَاجِع -: -0.13
    رَاحَ Act: 0.17
    رَاحِل -: 0.15
    رَاقَبَ Act: -0.07
    رَاكَمَ Act: 0.11
    رَامَ Act: 0.16
    رَانَ Act: 0.27
    رَبَّى Act: -0.17
    رَبِحَ Act: 0.07
    رَبِيع -: 0.17
    رَتَّبَ Act: -0.16
    رَجَا -: 0.07
    رَجَعَ Act: -0.2
    رَجُل -: -0.07
    رَجْع -: 0.12
    رَحَلَ Act: -0.15
    رَحَّبَ Act: -0.2
    رَحِم -: 0.07
    رَحِمَ Act: -0.07
    رَدَّ Act: -0.27
    رَدَّدَ Act: -0.08
    رَدِيء -: -0.11
    رَدِيئَة -: 0.11
    رَزَقَ Pass: -0.11
    رَشَد -: 0.29
    رَشَّ Act: -0.09
    رَشَّحَ Act: -0.09
    رَصَدَ Pass: -0.1
    رَضِيَ Act: -0.24
    رَطَّبَ Act: -0.1
    رَطِبَ Act: 0.12
    رَطْب -: 0.08
    رَطْل -: 0.22
    رَفَضَ Pass: -0.2
    رَفَعَ Pass: -0.07
    رَفْض -: 0.09
    رَقَعَ Act: 0.11
    رَقَمِيّ -: 0.26
    رَقَّعَ Act: -0.11
    رَقْم -: -0.16
    رَقْمِيّ -: -0.11
    رَكَّ Act: 0.14
    رَكَّبَ Act: 0.14
    رَكُوب -: 0.08
    رَكِبَ Act: -0.17
    رَمَى Act: -0.19
    رَمَّاح -: 0.08
    رَمَّال -: 0.1
    رَمَّمَ Act: 0.12
    رَمَّمَ Pass: -0.16
    رَمْل -: -0.1
    رَنَّ Act: -0.23
    رَهَنَ Act: -0.14
    رَوْق -: 0.09
    رَيَّا -: 0.14
    رَيَّان -: 0.09
    رَيَّحَ Act: 0.08
    رَيّ -: -0.11
    رُبَّان -: -0.08
    رُشْد -: -0.29
    رُطَب -: -0.23
    رُكُوب -: -0.08
    رُمَّة -: 0.14
    رُمْح -: -0.08
    رُوسِيَا -: -0.14
    رُوسِيّ -: 0.2
    رِبْح -: -0.09
    رِطْل -: -0.22
    رِيَان -: -0.09
    زَاد -: -0.09
    زَادَ Act: 0.13
    زَارَ Act: -0.28
    زَالَ Pass: 0.09
    زَبُون -: -0.07
    زَجَّ Act: 0.07
    زَجَّاج -: -0.26
    زَحَفَ Act: 0.1
    زَحْف -: -0.1
    زَرَعَ -: -0.09
    زَرَعَ Pass: -0.21
    زَرْع -: 0.21
    زَعَمَ Pass: -0.07
    زَمّ -: 0.09
    زَهْر -: -0.11
    زَوَّجَ Act: 0.1
    زَوَّدَ Act: -0.07
    زَوْجَة -: -0.08
    زَوْجِيّ -: 0.13
    زَيَّنَ Act: -0.14
    زَيْن -: 0.09
    زُجّ -: 0.22
    زُهُور -: 0.11
    زُوكَرْبِيرْغ -: 0.14
    زِمَام -: 0.09
    سَأَلَ Act: -0.14
    سَابِر -: -0.07
    سَادَ Act: -0.15
    سَاذَج -: -0.14
    سَاذِج -: 0.14
    سَارَ Act: 0.18
    سَاعَدَ Act: -0.09
    سَاعَدَ Pass: 0.09
    سَافَرَ Act: -0.21
    سَافِر -: 0.16
    سَاقَ Act: 0.1
    سَامِي -: 0.1
    سَامِيّ -: -0.07
    سَبَحَ Act: -0.18
    سَبَقَ Act: -0.16
    سَبَّبَ Act: -0.2
    سَبَّحَ Act: 0.14
    سَبْق -: 0.16
    سَتَّار -: 0.07
    سَجَّلَ Pass: -0.14
    سَجْن -: 0.08
    سَحَبَ Act: 0.13
    سَحَر -: 0.26
    سَخَّرَ Act: 0.14
    سَخَّنَ Act: -0.1
    سَخِرَ Act: -0.15
    سَدّ -: -0.08
    سَرَحَ Act: 0.19
    سَرَقَ Act: 0.34
    سَرَقَ Pass: -0.34
    سَرَّ Act: -0.07
    سَرَّاق -: 0.12
    سَرَّحَ Act: -0.14
    سَرِبَ Act: 0.14
    سَرِي -: 0.07
    سَرِيع -: 0.14
    سَرِيعًا -: -0.14
    سَعَة -: 0.09
    سَعُودِيّ -: 0.11
    سَفَر -: -0.16
    سَفَرِيّ -: 0.16
    سَفَلَ Act: -0.08
    سَفِلَ Act: 0.08
    سَقَطَ Act: -0.14
    سَقَى Act: -0.21
    سَقَّاء -: 0.14
    سَكَنَ Act: -0.32
    سَكَّنَ Act: 0.2
    سَلَطَة -: -0.17
    سَلَقَ Act: 0.08
    سَلَمَة -: -0.27
    سَلَّمَ Act: -0.26
    سَلِعَ Act: 0.11
    سَلِمَ Act: 0.08
    سَلِيَ Act: -0.07
    سَمَحَ Act: 0.07
    سَمَحَ Pass: -0.07
    سَمَك -: 0.11
    سَمَّاك -: 0.09
    سَمِعَ Pass: -0.16
    سَمِيك -: -0.12
    سَمِيّ -: 0.09
    سَمّ -: -0.17
    سَنَام -: -0.15
    سَنَة -: -0.34
    سَنَّ Act: 0.14
    سَنَّ Pass: -0.14
    سَنّ -: 0.27
    سَهَّلَ Act: 0.18
    سَهُلَ Act: -0.11
    سَهِرَ Act: -0.12
    سَيَّلَ Act: 0.12
    سَيِّد -: 0.09
    سَيِّدَة -: -0.09
    سَيْرَة -: 0.09
    سُحُب -: -0.11
    سُدّ -: 0.08
    سُرَاقَة -: -0.12
    سُرِّيّ -: -0.14
    سُعَال -: -0.15
    سُعُودِيَّة -: -0.12
    سُلَّم -: -0.17
    سُلَّمَة -: 0.21
    سُلْطَة -: 0.17
    سُور -: -0.15
    سُورَة -: 0.08
    سُول -: 0.09
    سِبَاق -: -0.08
    سِتَار -: -0.07
    سِتّ -: 0.1
    سِجِلّ -: 0.17
    سِجْن -: -0.08
    سِحْر -: -0.21
    سِرِي -: -0.08
    سِرِّيّ -: 0.07
    سِعْلَى -: 0.15
    سِقَاء -: -0.14
    سِلْعَة -: -0.11
    سِلْم -: 0.37
    سِوَار -: -0.08
    سِيرَة -: -0.09
    سِيشِل -: 0.1
    سْتُون -: -0.08
    شَاءَ Pass: 0.09
    شَابَّة -: -0.07
    شَاهَدَ Act: -0.19
    شَاهِد -: 0.12
    شَبَاب -: -0.33
    شَبَه -: -0.13
    شَبَّهَ Act: 0.08
    شَبّ -: 0.38
    شَبْع -: 0.14
    شَحَنَ Act: -0.12
    شَخَّصَ Pass: -0.07
    شَخْص -: 0.07
    شَخْصِيَّة -: -0.12
    شَخْصِيّ -: 0.22
    شَدّ -: 0.15
    شَرَحَ Act: -0.16
    شَرَحَ Pass: 0.1
    شَرَعَ Act: 0.07
    شَرَّعَ Act: -0.12
    شَرِير -: 0.08
    شَرِيعَة -: 0.14
    شَرْح -: 0.09
    شَرْطِيّ -: 0.08
    شَعَرَ Act: 0.24
    شَعَرَ Pass: -0.2
    شَعْر -: -0.3
    شَفَة -: -0.09
    شَقّ -: -0.14
    شَكَّ Act: 0.07
    شَكَّكَ Act: -0.11
    شَكَّكَ Pass: 0.11
    شَكَّلَ Act: 0.08
    شَهَّى Act: -0.09
    شَهِدَ Act: 0.14
    شَهِيّ -: 0.09
    شَهْر -: -0.07
    شَيَّعَ Pass: -0.09
    شَيْء -: -0.09
    شَيْبَة -: -0.15
    شُرْب -: -0.12
    شُكْرًا -: -0.08
    شِبَع -: -0.14
    شِبْه -: 0.13
    شِرَّة -: 0.09
    شِرِّير -: -0.08
    شِعَار -: 0.18
    شِفْت -: 0.09
    شِقّ -: 0.14
    شِيبَة -: 0.15
    شِيلِي -: -0.12
    شِيلِيّ -: 0.12
    صَاحَبَ Act: 0.17
    صَاحِب -: -0.17
    صَادَ Act: -0.12
    صَارِي -: 0.15
    صَاع -: -0.15
    صَافَحَ Act: 0.1
    صَالَحَ Act: 0.09
    صَامَ Act: -0.08
    صَبَا -: 0.17
    صَبَاح -: -0.09
    صَبَرَ Act: -0.1
    صَبَغَ Act: 0.14
    صَبَغَ Pass: -0.11
    صَبَّ Pass: -0.08
    صَبّ -: -0.07
    صَبْر -: -0.17
    صَبْرَا -: 0.09
    صَحَّ -: -0.12
    صَحَّ Act: 0.15
    صَحَّحَ Act: -0.08
    صَدَّرَ Act: -0.12
    صَدَّرَ Pass: -0.1
    صَدَّقَ Act: 0.1
    صَدَّقَ Pass: -0.19
    صَدِيق -: -0.21
    صَرَفَ Act: 0.3
    صَرَفَ Pass: -0.33
    صَرَّ Act: 0.08
    صَعِدَ Act: -0.09
    صَعِدَ Pass: 0.09
    صَغُرَ Act: -0.08
    صَفَا Act: -0.11
    صَفَّ Act: 0.15
    صَفَّ Pass: -0.19
    صَفّ -: 0.11
    صَلَاة -: -0.11
    صَلَى Act: 0.12
    صَمْت -: 0.1
    صَنَعَ Act: -0.17
    صَنَعَ Pass: 0.21
    صَوَّتَ Act: 0.23
    صَوَّرَ Act: -0.08
    صَوْت -: -0.28
    صَيْدَلِيَّة -: 0.07
    صَيْدَلِيّ -: -0.12
    صُبَاح -: 0.09
    صِبَا -: -0.17
    صِحَّة -: 0.08
    صِدِّيق -: 0.17
    صِغَر -: 0.08
    صِلَة -: 0.11
    صِين -: 0.15
    ضَارّ -: -0.15
    ضَاعَ Act: -0.18
    ضَاعَفَ Act: 0.14
    ضَحِك -: 0.08
    ضَحِكَ Act: -0.23
    ضَرَاوَة -: 0.12
    ضَرَبَ Act: 0.13
    ضَرَبَ Pass: -0.12
    ضَرَس -: 0.14
    ضَرَّ Act: -0.1
    ضَعَّ Act: 0.13
    ضَعْف -: -0.46
    ضَفْدَع -: 0.12
    ضَلَّ Act: -0.09
    ضَلَّلَ Act: 0.09
    ضَمَدَ Act: 0.26
    ضَمَّدَ Act: -0.3
    ضَمِنَ Act: -0.12
    ضُعْف -: 0.29
    ضِرْس -: -0.14
    ضِعْف -: 0.12
    ضِفْدَع -: -0.12
    ضِمْنَ -: 0.12
    ضِيق -: 0.07
    طَابَع -: -0.36
    طَابَقَ Act: -0.09
    طَابِع -: 0.36
    طَازَج -: -0.52
    طَازِج -: 0.52
    طَاقَة -: 0.19
    طَالَ Act: 0.21
    طَالَبَ Act: 0.07
    طَالِب -: -0.26
    طَالِبَان -: 0.16
    طَبَخَ Act: -0.07
    طَبَعَ Act: -0.09
    طَبَق -: -0.46
    طَبْع -: 0.07
    طَحَنَ Act: 0.23
    طَحَنَ Pass: -0.23
    طَرَحَ Act: 0.18
    طَرَحَ Pass: -0.18
    طَرَقَ Act: -0.11
    طَرِيق -: 0.17
    طَعِمَ Act: 0.41
    طَعْم -: -0.26
    طَفَل -: 0.08
    طَلَب -: -0.14
    طَلَبَ Act: -0.12
    طَلَبَ Pass: 0.08
    طَلَق -: 0.08
    طَلَقَة -: 0.25
    طَلَى Act: -0.23
    طَلَى Pass: -0.12
    طَلَّ Act: 0.15
    طَلِيّ -: 0.09
    طَلْق -: -0.15
    طَلْقَة -: -0.25
    طَهَا Pass: -0.11
    طَهَى Act: 0.11
    طَوَى Act: -0.17
    طَوَّلَ Act: 0.14
    طَوِيل -: 0.51
    طَوِيلًا -: -0.51
    طُعْمَة -: 0.17
    طُمُوح -: -0.14
    طُول -: -0.14
    طِبْق -: 0.41
    طِفْل -: -0.13
    ظَالِم -: 0.23
    ظَلَام -: -0.23
    ظَلَمَ Act: 0.09
    ظَلَّلَ Pass: -0.21
    ظَهَرَ Act: -0.24
    ظَهَرَ Pass: 0.08
    ظُهْر -: 0.15
    عَاتِق -: 0.24
    عَادَ Pass: -0.24
    عَادِي -: 0.12
    عَاشِر -: 0.17
    عَاصِي -: -0.16
    عَام -: 0.12
    عَامَلَ Act: 0.1
    عَامَلَ Pass: -0.07
    عَامِل -: -0.2
    عَامّ -: -0.12
    عَاهَدَ Act: 0.12
    عَبَدَ Act: -0.2
    عَبَرَ Act: -0.24
    عَبَّدَ Act: 0.14
    عَبَّرَ Act: 0.23
    عَبّ -: 0.21
    عَبْدُه -: 0.23
    عَتَقَ Act: -0.28
    عَثَرَ Act: 0.09
    عَجَنَ Act: 0.11
    عَجَنَ Pass: -0.11
    عَجَّلَ Act: 0.07
    عَجَّلَ Pass: -0.12
    عَجِبَ Act: -0.1
    عَدَا Act: 0.14
    عَدَاء -: 0.09
    عَدَد -: -0.24
    عَدَلَ Act: 0.08
    عَدَّ Pass: -0.26
    عَدَّاء -: -0.09
    عَدَّدَ Act: 0.13
    عَدَّى Pass: -0.11
    عَدِيّ -: -0.56
    عَدّ -: 0.12
    عَرَضَ Act: -0.2
    عَرَضَ Pass: 0.25
    عَرَفَ Act: -0.4
    عَرَفَ Pass: 0.26
    عَرَق -: -0.24
    عَرَّفَ Act: -0.24
    عَرْضَة -: -0.09
    عَزَرَ Act: 0.07
    عَزَى Act: 0.12
    عَزَّرَ Act: -0.14
    عَزَّى Act: -0.12
    عَشْر -: 0.38
    عَشْرَة -: -0.47
    عَصَاة -: 0.16
    عَضَّ Act: -0.11
    عَضِهَ Act: 0.09
    عَطَفَ Act: 0.15
    عَطَفَ Pass: -0.15
    عَطَّلَ Act: 0.22
    عَقَبَ Act: -0.15
    عَقَدَ Pass: 0.12
    عَقَلَ Act: 0.08
    عَقَلَ Pass: -0.08
    عَقَّدَ Act: -0.07
    عَقِب -: 0.07
    عَلَا Act: -0.21
    عَلَا Pass: 0.08
    عَلَم -: 0.1
    عَلَوِيّ -: 0.26
    عَلَّقَ Act: 0.24
    عَلَّمَ Act: -0.33
    عَلَّمَ Pass: 0.08
    عَلِقَ Act: -0.29
    عَلِمَ Act: 0.18
    عَلِمَ Pass: -0.12
    عَلِيّ -: 0.15
    عَمَّ Act: -0.07
    عَمَّا -: -0.15
    عَمَّان -: 0.1
    عَمَّرَ Act: 0.27
    عَمَّمَ Act: 0.08
    عَمَّمَ Pass: -0.08
    عَمِلَ Act: 0.07
    عَمِلَ Pass: 0.07
    عَمِيَ Act: 0.14
    عَمْد -: -0.14
    عَنَّقَ Act: 0.07
    عَوَّضَ Act: 0.07
    عَوَّضَ Pass: -0.12
    عَوْدًا -: 0.08
    عَيَّرَ Act: 0.09
    عَيَّنَ Pass: 0.29
    عَيِّنَة -: -0.11
    عَيْشَة -: 0.1
    عَيْن -: -0.08
    عُبَيْد -: -0.15
    عُدَيّ -: 0.51
    عُدَّة -: -0.15
    عُرْضَة -: 0.09
    عُرْف -: 0.1
    عُشّ -: -0.07
    عُقَاب -: 0.08
    عُقْب -: -0.07
    عُلْوِيّ -: -0.26
    عُمَان -: -0.12
    عُمَر -: -0.18
    عُمَرِيّ -: 0.16
    عُمُر -: -0.17
    عُمْر -: 0.08
    عُنُق -: -0.07
    عِدَة -: 0.29
    عِرْق -: 0.24
    عِشْرَة -: -0.1
    عِقَاب -: -0.08
    عِقْد -: -0.18
    عِلْم -: 0.16
    عِمَاد -: 0.14
    عِيشَة -: -0.1
    غَابَ Act: -0.2
    غَاز -: -0.14
    غَازِي -: 0.21
    غَالَ Pass: -0.07
    غَالِيّ -: 0.22
    غَد -: -0.07
    غَدًا -: -0.14
    غَدَا Act: 0.24
    غَرَق -: 0.14
    غَرَّدَ Act: -0.24
    غَرَّمَ Act: -0.08
    غَرَّمَ Pass: -0.12
    غَرَّى Act: 0.08
    غَرِدَ Act: 0.24
    غَرِقَ Act: -0.17
    غَرِمَ Act: 0.08
    غَرِيب -: -0.16
    غَزَال -: -0.08
    غَزَلَ Act: -0.1
    غَزَّال -: 0.08
    غَسَلَ Act: 0.23
    غَسَلَ Pass: -0.08
    غَسْل -: -0.45
    غَشَّ Act: -0.16
    غَشِيَ Act: 0.09
    غَصَبَ Act: 0.08
    غَصَبَ Pass: -0.14
    غَضِبَ Act: -0.21
    غَطَا -: -0.46
    غَلَى Act: -0.32
    غَمَرَ Act: -0.09
    غَمَزَ Act: -0.11
    غَمْز -: 0.11
    غُرَيْب -: 0.16
    غُرَّة -: -0.14
    غُسْل -: 0.32
    غِرَّة -: 0.14
    غِطَاء -: 0.46
    غِيَاب -: -0.22
    غِيَابِيّ -: 0.22
    فَاتَ Act: -0.18
    فَاتِك -: 0.09
    فَارَ Act: -0.17
    فَارَقَ Act: -0.14
    فَارِق -: 0.25
    فَاضَلَ Act: 0.11
    فَاضِل -: -0.11
    فَتَحَ Act: 0.1
    فَتَحَ Pass: -0.41
    فَجّ -: -0.07
    فَحَصَ Act: -0.21
    فَحْص -: 0.23
    فَرَح -: 0.07
    فَرَزَ Act: 0.08
    فَرَضَ Act: 0.3
    فَرَضَ Pass: -0.2
    فَرَّجَ Act: -0.07
    فَرَّدَ Act: 0.17
    فَرَّعَ Act: 0.08
    فَرَّغَ Act: 0.09
    فَرِح -: -0.24
    فَرِحَ Act: -0.08
    فَرْض -: -0.09
    فَرْع -: -0.08
    فَرْق -: -0.33
    فَصَلَ Act: 0.12
    فَصْل -: -0.19
    فَضَّلَ Act: -0.42
    فَضَّلَ Pass: 0.26
    فَضْح -: 0.11
    فَضْل -: -0.12
    فَطُور -: -0.13
    فَعَالِيَّة -: 0.07
    فَعَلَ -: 0.09
    فَعَلَ Act: -0.14
    فَعَلَ Pass: 0.11
    فَعَّالِيَّة -: -0.07
    فَقَدَ Pass: -0.21
    فَقْد -: 0.21
    فَكَّرَ Act: -0.09
    فَكَّرَ Pass: 0.17
    فَلَا -: 0.08
    فَلّ -: 0.11
    فَم -: 0.12
    فَنَاء -: 0.26
    فَهِمَ Pass: -0.11
    فَهْم -: -0.19
    فَوَّرَ Act: 0.09
    فَوَّرَ Pass: 0.1
    فَيْصَل -: 0.1
    فُؤَاد -: -0.09
    فُؤَادِي -: 0.09
    فُطُور -: -0.2
    فُطْر -: 0.28
    فِجّ -: 0.07
    فِرَاق -: -0.13
    فِرْقَة -: 0.31
    فِعْل -: 0.07
    فِلْفِل -: 0.31
    فِنَاء -: -0.26
    فِي -: 0.1
    قَائِل -: -0.1
    قَابَلَ Act: 0.08
    قَابَلَ Pass: -0.08
    قَاتَلَ Act: 0.14
    قَاتَلَ Pass: -0.14
    قَارَبَ Act: 0.11
    قَاسَ Act: -0.09
    قَاسَ Pass: -0.12
    قَاطِع -: 0.1
    قَافِل -: -0.09
    قَافِلَة -: 0.09
    قَال -: 0.07
    قَالَ -: -0.08
    قَالَ Act: 0.14
    قَالَ Pass: -0.12
    قَامَ Act: -0.07
    قَبَّلَ Act: -0.12
    قَبِيعَة -: -0.1
    قَبْل -: -0.09
    قَبْلُ -: -0.27
    قَتَلَ -: 0.1
    قَتَلَ Act: -0.2
    قَتَلَ Pass: 0.07
    قَتْل -: 0.07
    قَدَر -: 0.09
    قَدَّرَ Act: 0.15
    قَدَّرَ Pass: -0.07
    قَدَّمَ Pass: -0.15
    قَدّ -: 0.15
    قَدْ -: -0.13
    قَدْر -: 0.08
    قَرَأَ Act: -0.14
    قَرَأَ Pass: 0.07
    قَرَا Act: 0.09
    قَرَنَ Act: -0.15
    قَرَّ Act: -0.09
    قَرَّاب -: 0.09
    قَرَّبَ Act: -0.26
    قَرَّرَ Act: -0.09
    قَرُبَ Act: 0.1
    قَرِبَ Act: 0.16
    قَرْن -: 0.15
    قَسَمَ Pass: -0.12
    قَسَمَة -: 0.12
    قَسَّمَ Act: 0.07
    قَشَرَ Act: 0.16
    قَشَّرَ Act: -0.29
    قَصَدَ Act: -0.12
    قَصَرَ Act: -0.07
    قَصَفَ Act: -0.09
    قَصَّ Act: -0.12
    قَصْر -: 0.2
    قَصْف -: 0.09
    قَضَى Act: -0.09
    قَطَر -: -0.07
    قَطَعَ -: -0.13
    قَطَعَ Act: -0.2
    قَطَفَ Pass: -0.11
    قَطَّاع -: 0.07
    قَطَّعَ Act: -0.1
    قَطُّ -: -0.14
    قَطّ -: 0.09
    قَطْر -: 0.07
    قَطْع -: 0.27
    قَطْعَة -: 0.12
    قَفَا Act: -0.14
    قَفَزَ Act: -0.1
    قَفَّ Act: 0.09
    قَفْز -: 0.1
    قَلَا Pass: 0.08
    قَلَق -: 0.09
    قَلَم -: -0.13
    قَلَمَ Act: 0.2
    قَلَى Act: -0.11
    قَلَّدَ Act: 0.23
    قَلَّدَ Pass: -0.29
    قَلَّصَ Act: 0.07
    قَلَّلَ Act: -0.08
    قَلَّمَ Act: -0.21
    قَلَّمَا -: 0.13
    قَلِق -: -0.09
    قَلِيل -: 0.39
    قَلِيلًا -: -0.39
    قَوَّى Act: -0.18
    قَوِيَ Act: -0.18
    قَوْل -: 0.16
    قَوْم -: -0.09
    قَيَّدَ Act: 0.17
    قَيَّدَ Pass: -0.16
    قَيَّسَ Act: 0.12
    قَيْد -: -0.09
    قَيْل -: 0.15
    قُدُس -: 0.17
    قُدُم -: 0.15
    قُدْس -: -0.17
    قُرَشِيّ -: -0.14
    قُرْبَان -: -0.09
    قُطْر -: 0.07
    قُوت -: -0.19
    قُوَّة -: 0.14
    قِبَل -: 0.4
    قِدْر -: -0.24
    قِرَّة -: 0.09
    قِرْش -: 0.14
    قِسْمَة -: -0.12
    قِشْر -: 0.11
    قِصَر -: -0.1
    قِطَار -: -0.07
    قِطَاع -: -0.07
    قِلْي -: 0.14
    قِمَّة -: 0.11
    كَادَ Act: -0.08
    كَادَ Pass: 0.08
    كَاف -: 0.08
    كَانَ Act: -0.28
    كَانَ Pass: 0.24
    كَتَبَ -: 0.08
    كَتَبَ Act: -0.17
    كَتَبَ Pass: -0.32
    كَتّ -: 0.09
    كَذَبَ Act: -0.09
    كَذَبَ Pass: 0.09
    كَرَم -: -0.09
    كَرِهَ Act: -0.14
    كَرّ -: 0.12
    كَرْم -: 0.09
    كَسَبَ Act: 0.1
    كَسَرَ Act: 0.2
    كَسَرَ Pass: -0.34
    كَسَل -: -0.21
    كَسُول -: -0.09
    كَسِل -: 0.14
    كَشَّاف -: -0.12
    كَشْف -: -0.1
    كَفَى Act: -0.09
    كَفَّ Act: -0.08
    كَفْر -: 0.39
    كَلّ -: 0.12
    كَمَّلَ Act: 0.09
    كَمّ -: 0.17
    كَنَسَ Pass: 0.1
    كَنَّ Act: 0.12
    كَنّ -: 0.13
    كَوَّمَ Act: 0.07
    كَوْم -: 0.07
    كَوْمَة -: -0.07
    كَوْن -: -0.07
    كَيَّسَ Act: 0.12
    كَيْس -: 0.17
    كُفْر -: -0.39
    كُمّ -: -0.12
    كُوب -: -0.34
    كُوبَا -: 0.3
    كُوم -: -0.07
    كِتَاب -: 0.18
    كِشَافَة -: 0.12
    كِلَا -: -0.22
    كِيس -: -0.33
    لَائِم -: 0.11
    لَابَ Act: 0.08
    لَامَ Act: -0.1
    لَبَن -: -0.23
    لَبَّى Act: -0.08
    لَبِسَ Act: -0.2
    لَبِسَ Pass: -0.1
    لَبْس -: 0.08
    لَحَمَ Act: 0.08
    لَحْم -: 0.16
    لَدَى -: -0.15
    لَدَّ Act: 0.09
    لَزَّ Act: -0.08
    لَزِمَ Act: -0.07
    لَسَعَ Act: -0.09
    لَعِبَ Act: -0.09
    لَعِبَ Pass: 0.14
    لَعْب -: -0.11
    لَعْبَة -: 0.09
    لَفَتَ Act: 0.2
    لَفَّ Pass: -0.2
    لَفّ -: 0.17
    لَقَاح -: 0.17
    لَقَّحَ Act: 0.11
    لَقَّحَ Pass: -0.11
    لَقِيَ Pass: 0.08
    لَمَحَ Act: -0.23
    لَمَعَ Act: -0.09
    لَمَّحَ Act: 0.2
    لَمَّعَ Act: -0.11
    لَمْ -: -0.18
    لَوَّثَ Act: -0.1
    لَوِثَ Act: 0.1
    لَوْ -: -0.19
    لَوْم -: -0.11
    لَوْن -: -0.35
    لَيِسَ Act: 0.15
    لَيّ -: 0.2
    لَيْسَ Act: -0.23
    لَيْل -: 0.17
    لَيْلَة -: -0.17
    لَيْمُون -: -0.2
    لُحْمَة -: -0.24
    لُعْبَة -: -0.25
    لُغَة -: -0.27
    لُقْمَة -: -0.11
    لُو -: 0.12
    لِ -: -0.17
    لِصّ -: -0.12
    لِقَاح -: -0.17
    لِمَ -: 0.14
    لٰكِنَّ -: -0.17
    مَارَ Act: 0.12
    مَارّ -: 0.16
    مَاشِي -: 0.09
    مَاشِيَة -: -0.09
    مَاطِر -: 0.07
    مَاغْمَا -: 0.07
    مَال -: 0.07
    مَالِك -: -0.15
    مَبْلُول -: 0.09
    مَبْنَى -: 0.14
    مَتَّ Act: 0.15
    مَتْحَف -: -0.09
    مَجَر -: -0.07
    مَجَرّ -: 0.07
    مَجْمَع -: 0.17
    مَحَا Act: -0.09
    مَحْضَر -: 0.21
    مَحْفَظَة -: 0.33
    مَخَافَة -: -0.09
    مَخْبَر -: 0.08
    مَخْرَج -: -0.07
    مَدْخَل -: -0.12
    مَرَج -: 0.12
    مَرَّ Act: -0.24
    مَرَّرَ Act: -0.07
    مَرِضَ Act: -0.07
    مَرّ -: 0.08
    مَرْبَع -: 0.07
    مَرْتَبَة -: 0.11
    مَرْج -: -0.12
    مَرْعَى -: -0.11
    مَزْح -: 0.26
    مَزْرَع -: 0.12
    مَزْكُوم -: -0.07
    مَزْهَرِيَّة -: 0.11
    مَسَاء -: 0.09
    مَسَائِيّ -: -0.09
    مَسَحَ Act: -0.1
    مَسَكَ Act: 0.14
    مَسِير -: -0.09
    مَسْك -: 0.12
    مَسْكَن -: -0.21
    مَشَطَ Act: 0.2
    مَشَى Act: -0.24
    مَشَّ Act: 0.09
    مَشَّطَ Act: -0.2
    مَشْرَف -: 0.12
    مَشْهَد -: 0.11
    مَصْدَر -: -0.26
    مَصْعَد -: 0.4
    مَصْل -: 0.08
    مَصْنَع -: -0.24
    مَضَاء -: 0.12
    مَضَى Act: -0.08
    مَضَى Pass: 0.09
    مَطْبَخ -: -0.09
    مَطْلَب -: -0.1
    مَعِدَة -: -0.13
    مَعْدُود -: 0.07
    مَعْصَرَة -: -0.09
    مَعْلَم -: 0.17
    مَعْلُوم -: 0.1
    مَعْمَل -: -0.08
    مَغْرِيّ -: 0.08
    مَفْرِق -: 0.12
    مَفْقُود -: 0.08
    مَقَال -: -0.12
    مَقْبِض -: 0.32
    مَقْدِس -: -0.07
    مَقْسَم -: 0.14
    مَقْطَع -: -0.08
    مَكَا Act: -0.1
    مَكَان -: -0.09
    مَكَّنَ Act: 0.08
    مَكْتُوب -: 0.12
    مَلَأَ Act: -0.15
    مَلَأَ Pass: 0.1
    مَلَك -: -0.14
    مَلَكِيّ -: -0.12
    مَلِك -: 0.25
    مَلْعَب -: -0.09
    مَنَاخ -: 0.08
    مَنَحَ -: -0.07
    مَنَحَ Act: 0.44
    مَنَحَ Pass: -0.33
    مَنّ -: 0.2
    مَنْ -: -0.57
    مَنْدِيل -: 0.32
    مَنْزِل -: -0.13
    مَنْشَأ -: -0.07
    مَنْظَر -: -0.21
    مَنْفَذ -: -0.08
    مَنْفَس -: 0.19
    مَهَارَة -: 0.09
    مَهَل -: -0.24
    مَهْل -: 0.24
    مَوَّنَ Act: 0.17
    مَوْجَة -: 0.09
    مَوْرِد -: -0.2
    مَوْطِن -: 0.12
    مَوْقِع -: -0.07
    مَوْلَاة -: -0.13
    مَيَّزَ Act: -0.09
    مَيْل -: 0.07
    مُؤَرَّخ -: 0.1
    مُؤَرِّخ -: -0.1
    مُؤَلَّف -: 0.08
    مُؤَلِّف -: -0.08
    مُبَالَغ -: -0.09
    مُبَان -: -0.14
    مُبِيح -: -0.07
    مُتَسَوِّق -: 0.07
    مُتَنَزَّه -: 0.14
    مُتَنَزِّه -: -0.14
    مُتَّفَق -: -0.11
    مُتَّفِق -: 0.09
    مُتَّقِن -: 0.11
    مُتْحَف -: 0.09
    مُتْعَب -: -0.28
    مُتْعِب -: 0.35
    مُثَقَّل -: 0.1
    مُثَنَاة -: 0.15
    مُثَنَّى -: -0.15
    مُجَمَّع -: -0.17
    مُجْتَمِع -: 0.07
    مُجْزِئ -: 0.15
    مُحَاسَبَة -: 0.11
    مُحَاسِب -: -0.11
    مُحَاضَرَة -: -0.32
    مُحَاضِر -: 0.12
    مُحَافَظَة -: -0.08
    مُحَافِظ -: 0.08
    مُحَرَّم -: 0.14
    مُحَطَّم -: -0.09
    مُحَطِّم -: 0.09
    مُحَقَّق -: -0.11
    مُحَمَّر -: 0.11
    مُحَمِّص -: 0.12
    مُحْبِط -: 0.19
    مُحْدَث -: 0.19
    مُحْدِث -: -0.09
    مُحْرَج -: -0.08
    مُحْرِج -: 0.08
    مُحْرِم -: -0.14
    مُحْمَرّ -: -0.11
    مُخَالَفَة -: -0.12
    مُخَالِف -: 0.12
    مُخَلِّص -: 0.16
    مُخَيَّم -: 0.14
    مُخَيِّم -: -0.14
    مُخْبِر -: -0.08
    مُخْتَرَع -: 0.17
    مُخْتَرِع -: -0.17
    مُخْتَلَف -: 0.14
    مُخْتَلِف -: -0.14
    مُخْلِص -: -0.19
    مُدَخِّن -: 0.12
    مُدَرَّب -: -0.21
    مُدَرِّب -: 0.23
    مُدَمَّر -: -0.07
    مُدِلّ -: 0.13
    مُذَنَّب -: 0.17
    مُذْنِب -: -0.17
    مُرَافِق -: 0.09
    مُرَبَّع -: -0.07
    مُرَتَّب -: -0.11
    مُرْتَدّ -: 0.09
    مُرْضِي -: 0.08
    مُرْهَق -: 0.15
    مُرْهِق -: -0.08
    مُزَاح -: -0.15
    مُزَارِع -: -0.12
    مُزْدَحَم -: 0.08
    مُزْدَحِم -: -0.08
    مُسَرِّع -: 0.11
    مُسَلَّم -: -0.12
    مُسَوَّدَة -: -0.07
    مُسَيِّر -: 0.09
    مُسْتَأْجَر -: -0.17
    مُسْتَأْجِر -: 0.16
    مُسْتَأْمِن -: 0.14
    مُسْتَحَقّ -: -0.1
    مُسْتَخْدَم -: -0.09
    مُسْتَخْدِم -: 0.09
    مُسْتَخْلَص -: -0.09
    مُسْتَعْجَل -: 0.22
    مُسْتَعْجِل -: -0.22
    مُسْتَوْرَد -: -0.17
    مُسْتَوْرِد -: 0.17
    مُسْتَوْطَنَة -: -0.09
    مُسْتَوْطِن -: 0.09
    مُسْكِن -: 0.07
    مُسْلِم -: 0.07
    مُسْوَدَّة -: 0.07
    مُشَارِك -: 0.07
    مُشَاهَدَة -: -0.15
    مُشَبَّع -: 0.12
    مُشْتَبَه -: 0.15
    مُشْرِف -: -0.16
    مُصَدِّر -: 0.26
    مُصَلِّي -: -0.08
    مُصَنَّف -: 0.3
    مُصَنِّع -: 0.22
    مُصَنِّف -: -0.32
    مُصَوَّر -: -0.15
    مُصَوِّر -: 0.16
    مُضَاء -: -0.12
    مُضَاعَف -: -0.07
    مُطَالَب -: -0.12
    مُطَالِب -: 0.29
    مُطْرِق -: -0.1
    مُطْفَأ -: -0.07
    مُطْمَئِنّ -: 0.12
    مُظَلِّل -: 0.21
    مُعَارَضَة -: -0.08
    مُعَارِض -: 0.14
    مُعَدّ -: 0.13
    مُعَظَّم -: -0.16
    مُعَلَّق -: -0.11
    مُعَلِّق -: 0.11
    مُعَلِّم -: -0.23
    مُعَيَّن -: -0.09
    مُعْتَبَر -: -0.15
    مُعْتَذِر -: -0.09
    مُعْتَمَد -: 0.14
    مُعْتَمّ -: 0.16
    مُعْتِم -: -0.16
    مُعْظَم -: 0.16
    مُغَنِّي -: 0.11
    مُغْرِي -: -0.08
    مُغْلَق -: -0.17
    مُفَارَقَة -: 0.18
    مُفَارِق -: -0.18
    مُفَرِّق -: -0.12
    مُفَضَّل -: -0.07
    مُقَابَلَة -: -0.16
    مُقَابِل -: 0.16
    مُقَاسِم -: -0.14
    مُقَاطِع -: 0.09
    مُقَال -: 0.09
    مُقَدَّس -: 0.07
    مُقَدَّم -: 0.15
    مُقَدِّم -: -0.08
    مُقَدِّمَة -: -0.1
    مُقَيَّد -: 0.12
    مُقَيِّد -: -0.15
    مُقْنِع -: 0.07
    مُكَاتَبَة -: -0.09
    مُكَاتِب -: 0.09
    مُكَوَّن -: -0.14
    مُكَيَّف -: 0.32
    مُكَيِّف -: -0.32
    مُكِبّ -: 0.07
    مُكْتَشِف -: -0.09
    مُكْتَمَل -: 0.1
    مُكْتَنَز -: 0.08
    مُكْتَنِز -: -0.08
    مُلَاحَظَة -: -0.09
    مُلَاحِظ -: 0.09
    مُلَوَّث -: -0.14
    مُلَوِّث -: 0.14
    مُلَوِّحَة -: 0.11
    مُلُوحَة -: -0.15
    مُلِحّ -: 0.21
    مُلْعِب -: 0.09
    مُلْكِيّ -: -0.09
    مُمَثَّل -: 0.09
    مُمَثِّل -: -0.09
    مُمَسَّك -: 0.21
    مُمْتَحَن -: -0.18
    مُمْتَحِن -: 0.18
    مُمْسِك -: -0.15
    مُمْكِن -: -0.08
    مُنَاخ -: -0.08
    مُنَازَع -: 0.07
    مُنَازِع -: -0.07
    مُنَافِس -: -0.1
    مُنَضِّد -: -0.07
    مُنَظَّم -: -0.27
    مُنَظِّر -: 0.21
    مُنَظِّم -: 0.21
    مُنَفِّذ -: 0.08
    مُنْتَج -: -0.07
    مُنْتَظَر -: 0.3
    مُنْتَظِر -: -0.21
    مُنْتِج -: 0.07
    مُنْخَرِط -: 0.09
    مُنْشَأَة -: 0.07
    مُنْعَقَد -: 0.14
    مُنْعِش -: 0.07
    مُنْفَق -: 0.09
    مُنْكَر -: -0.12
    مُنْكِر -: 0.15
    مُنْهَك -: -0.35
    مُنْهِك -: 0.35
    مُهَذَّب -: -0.08
    مُهَذِّب -: 0.08
    مُهْتَمّ -: 0.09
    مُهْدَر -: 0.21
    مُهْدِر -: -0.17
    مُهْمَل -: 0.15
    مُهْمِل -: -0.14
    مُوجَب -: -0.29
    مُوجِب -: 0.29
    مُودِع -: 0.26
    مُورِد -: 0.09
    مُوَاطِن -: -0.12
    مُوَالِي -: 0.13
    مُوَجِّه -: -0.07
    مُوَدِّع -: -0.26
    مُوَرَّد -: -0.07
    مُوَرِّد -: 0.13
    مُوَضِّح -: 0.38
    مُوَقَّع -: 0.09
    مِئَة -: -0.09
    مِائَة -: 0.09
    مِثْل -: -0.13
    مِحْفَظَة -: -0.33
    مِدْخَنَة -: -0.12
    مِزَاج -: -0.12
    مِزَاجِيّ -: 0.12
    مِزْهَرِيَّة -: -0.11
    مِصْعَد -: -0.43
    مِطْرَق -: 0.1
    مِطْفَأَة -: 0.07
    مِعْصَرَة -: 0.09
    مِغْلَق -: 0.14
    مِقْبَس -: 0.15
    مِقْبَض -: -0.32
    مِكَبّ -: -0.07
    مِلَفَّة -: -0.07
    مِلَفّ -: 0.19
    مِلْح -: -0.19
    مِلْك -: -0.32
    مِلْكِيَّة -: 0.16
    مِنْ -: 0.48
    مِنْدِيل -: -0.32
    مِنْه -: 0.08
    مِيدَالِيَة -: 0.12
    مِيل -: -0.13
    نَائِم -: 0.29
    نَاب -: 0.11
    نَادَ Act: 0.08
    نَادَى Act: -0.09
    نَادِي -: -0.08
    نَاشِئ -: 0.07
    نَافَسَ Act: -0.11
    نَافِذ -: 0.32
    نَافِذَة -: -0.35
    نَاقِص -: 0.08
    نَالَ Act: -0.14
    نَالَ Pass: 0.14
    نَامَ Act: -0.58
    نَبَتَ Act: -0.11
    نَتَجَ Act: 0.14
    نَجَا -: 0.12
    نَجَا Act: -0.12
    نَحَتَ Act: -0.09
    نَحْو -: -0.23
    نَحْوَ -: 0.23
    نَخَرَ Act: 0.08
    نَدَم -: 0.14
    نَدِمَ Act: -0.13
    نَزَعَ Act: -0.21
    نَزَعَ Pass: 0.07
    نَزَلَ Act: -0.34
    نَزَلَ Pass: 0.1
    نَزْع -: 0.11
    نَسَبَ -: -0.45
    نَسَبَ Act: 0.15
    نَسَق -: 0.07
    نَسَّاء -: 0.09
    نَسِيَ Act: -0.08
    نَسِيَ Pass: -0.11
    نَسْخ -: -0.15
    نَسْق -: -0.07
    نَشَأَ Act: -0.11
    نَشَرَ Act: -0.08
    نَشَرَ Pass: -0.17
    نَشَطَ Act: 0.19
    نَشَّطَ Act: -0.18
    نَشِبَ Act: -0.11
    نَشِيَ Act: -0.07
    نَشْرَة -: 0.07
    نَصَبَ Act: -0.11
    نَصَحَ Act: -0.16
    نَصَحَ Pass: 0.09
    نَضِجَ Act: -0.23
    نَضْج -: 0.34
    نَظَر -: -0.11
    نَظَرَ Act: 0.1
    نَظَّفَ Act: -0.21
    نَظُفَ Act: 0.21
    نَظْم -: -0.14
    نَعَلَ Pass: -0.14
    نَعْجَة -: -0.08
    نَعْسَان -: 0.09
    نَغَم -: -0.11
    نَغْم -: 0.11
    نَفَس -: -0.14
    نَفِدَ Act: -0.14
    نَفْس -: 0.11
    نَقَرَ Act: -0.1
    نَقَشَ Pass: -0.11
    نَقَصَ Act: -0.18
    نَقَلَ Act: -0.39
    نَقَلَ Pass: 0.23
    نَقَّى Act: -0.14
    نَمَا Act: 0.07
    نَمَّ Act: 0.13
    نَمّ -: 0.1
    نَمْل -: -0.09
    نَوَى Act: -0.15
    نَوَى Pass: 0.15
    نَوَّمَ Act: -0.08
    نَوْم -: -0.24
    نَيْل -: 0.23
    نُسْخَة -: 0.07
    نُضْج -: -0.23
    نُطْق -: -0.12
    نُعَاس -: -0.09
    نُمُوّ -: -0.08
    نُورَا -: 0.11
    نِحْلَة -: 0.09
    نِسْبَة -: 0.39
    نِصَاب -: 0.07
    نِصْف -: -0.21
    نِطَاق -: 0.12
    نِظَام -: 0.13
    نِيل -: -0.23
    هَابَ Act: 0.26
    هَاتِف -: -0.12
    هَاتِفِيّ -: 0.12
    هَبَّ Act: -0.17
    هَدَف -: -0.11
    هَدَى Act: 0.15
    هَرَب -: 0.08
    هَرَبَ Act: -0.26
    هَرَّبَ Act: 0.18
    هَزّ -: 0.31
    هَلَكَ Act: 0.15
    هَلَّ Act: 0.08
    هَلْ -: -0.17
    هَمَسَ Act: -0.09
    هَمَسَ Pass: 0.09
    هَنَأَ Act: 0.11
    هَنْغَارْيَا -: 0.07
    هَوَى Pass: 0.07
    هَوِيَ Act: -0.07
    هَيَّبَ Act: 0.11
    هُنْغَارِيّ -: -0.07
    هُوَ -: 0.33
    وَاتَرَ Act: 0.08
    وَاجَهَ Pass: 0.15
    وَاجِب -: -0.08
    وَارِث -: -0.08
    وَاصَلَ Act: -0.1
    وَاقِف -: -0.07
    وَالِد -: -0.1
    وَبَّخَ Act: -0.08
    وَبِر -: -0.07
    وَثَائِقِيّ -: -0.07
    وَجَبَ Act: 0.2
    وَجَدَ Act: -0.38
    وَجَّهَ Act: 0.23
    وَجْه -: -0.35
    وَحِل -: 0.07
    وَحْد -: -0.15
    وَحْل -: -0.07
    وَدَج -: -0.11
    وَدَعَ Act: 0.11
    وَدَى Act: 0.16
    وَدَّ Act: -0.07
    وَدَّعَ Act: -0.43
    وَرَدَ Act: 0.1
    وَرَشَ Act: 0.15
    وَرَق -: -0.1
    وَرَّعَ Act: 0.08
    وَرَّقَ Act: 0.08
    وَرِق -: 0.09
    وَرْد -: -0.23
    وَرْس -: -0.08
    وَرْشَة -: 0.29
    وَزَّعَ Act: 0.17
    وَزَّعَ Pass: -0.17
    وَسَّعَ Act: -0.3
    وَشَل -: -0.1
    وَصَلَ Act: -0.21
    وَصَلَ Pass: 0.14
    وَصْف -: 0.07
    وَصْل -: 0.07
    وَضَعَ Pass: -0.1
    وَضُوء -: 0.18
    وَضْع -: -0.07
    وَعَدَ Act: 0.09
    وَعْد -: 0.11
    وَفَاة -: 0.11
    وَفَّى Act: 0.11
    وَفَّى Pass: -0.15
    وَفِيّ -: -0.1
    وَفْر -: 0.09
    وَقَصَ Act: 0.16
    وَقَّعَ Pass: -0.07
    وَقَّفَ Act: 0.15
    وَقْف -: 0.12
    وَكَفَ Act: 0.08
    وَكَلَ Act: 0.12
    وَلَايَة -: -0.09
    وَلَد -: -0.1
    وَلَدَ Act: 0.22
    وَلَدَ Pass: -0.28
    وَلَغَ Act: 0.1
    وَلَّدَ Act: -0.09
    وَلَّدَ Pass: -0.07
    وَلِيد -: 0.16
    وَلِيَ Act: 0.14
    وَلْس -: -0.07
    وَنّ -: 0.17
    وَهَل -: 0.09
    وَهْب -: -0.08
    وَهْم -: 0.07
    وُرُود -: 0.12
    وُسْع -: 0.12
    وُضُوء -: -0.18
    وِفْق -: -0.15
    وِفْقًا -: 0.12
    وِلَايَة -: 0.09
    وِيلْز -: 0.08
    يَد -: -0.24
    يَسَّ Act: -0.09
    يَسَّرَ Act: 0.1
    يَسِير -: -0.17
    يَوْمِيّ -: -0.09
    يُتْم -: 0.07
    يُونْغ -: -0.09
  word lemma construct:
    آخَر +: 0.43
    آخَر -: -0.26
    آخِر +: -0.56
    آخِر -: 0.47
    آسِف -: -0.21
    آمَنَ -: -0.11
    آمِن -: -0.08
    آن -: 0.32
    أَب +: 0.14
    أَب -: -0.55
    أَبَاحَ -: 0.07
    أَبَانَ -: 0.09
    أَبُو -: 0.09
    أَبِيّ -: 0.17
    أَبْرَز +: -0.12
    أَبْطَأ -: 0.08
    أَبْعَد -: -0.09
    أَبْقَى -: -0.09
    أَبْلَغ -: -0.18
    أَبْلَغَ -: 0.12
    أَتَمَّ -: -0.2
    أَتْعَبَ -: -0.17
    أَتْقَنَ -: -0.15
    أَثَر +: -0.11
    أَثَّ -: -0.07
    أَثِمَ -: -0.14
    أَثْنَاءَ -: 0.12
    أَجَابَ -: -0.28
    أَجَل -: -0.14
    أَجَلَ -: 0.1
    أَجْر +: 0.07
    أَجْر -: -0.07
    أَجْزَى -: -0.08
    أَجْل +: -0.17
    أَجْل -: 0.19
    أَجْلَسَ -: 0.16
    أَجْمَل +: -0.07
    أَجْمَل -: 0.14
    أَجْوَف -: 0.18
    أَحَبَّ -: -0.29
    أَحَبّ +: 0.09
    أَحَد +: 0.29
    أَحَد -: -0.39
    أَحَلَّ -: -0.1
    أَحْبَطَ -: -0.19
    أَحْدَث +: 0.07
    أَحْدَث -: -0.09
    أَحْرَجَ -: -0.09
    أَحْزَنَ -: -0.14
    أَحْسَن -: -0.16
    أَحْسَنَ -: 0.21
    أَحْصَى -: -0.07
    أَحْضَرَ -: -0.13
    أَحْفَظَ -: 0.15
    أَحْلَى -: 0.13
    أَحْمَل -: 0.14
    أَخ +: 0.08
    أَخ -: -0.17
    أَخَذَ -: -0.13
    أَخَّرَ -: -0.1
    أَخِير -: 0.19
    أَخِيرًا -: -0.22
    أَخْبَرَ -: -0.17
    أَخْجَلَ -: 0.18
    أَخْذ -: 0.16
    أَخْفَقَ -: 0.1
    أَخْلَفَ -: -0.21
    أَدَب -: -0.07
    أَدْرَجَ -: -0.08
    أَدْلَى -: -0.13
    أَذْكَرَ -: 0.08
    أَذْكَى +: -0.12
    أَذْكَى -: 0.12
    أَرَاحَ -: -0.08
    أَرَادَ -: 0.11
    أَرَى -: -0.14
    أَرَّقَ -: 0.09
    أَرْبَع +: -0.07
    أَرْبَع -: -0.08
    أَرْجَاء +: -0.07
    أَرْجَعَ -: 0.08
    أَرْجُوحَة -: 0.22
    أَرْز -: 0.29
    أَرْض +: 0.25
    أَرْض -: -0.21
    أَرْضَى -: 0.08
    أَرْطَبَ -: 0.1
    أَرْعَى -: 0.11
    أَرْهَقَ -: -0.07
    أَرْوَاق +: -0.09
    أَزَاحَ -: -0.12
    أَزْمَة -: -0.13
    أَزْوَر -: 0.09
    أَسَالَ -: -0.09
    أَسَّ +: -0.07
    أَسِفَ -: 0.1
    أَسْأَلَ -: 0.09
    أَسْر -: 0.32
    أَسْرَع -: -0.1
    أَسْقَطَ -: 0.09
    أَسْقَى -: 0.12
    أَسْلَمَ -: 0.09
    أَسْمَعَ -: 0.11
    أَسْوَأ +: -0.14
    أَسْوَأ -: 0.14
    أَشَارَ -: 0.15
    أَشَدّ +: 0.16
    أَشَدّ -: -0.24
    أَشْبَعَ -: -0.12
    أَشْبَه -: -0.07
    أَشْبَهَ -: -0.11
    أَشْحَنَ -: 0.08
    أَشْعَر -: 0.07
    أَشْكَرَ -: 0.09
    أَشْكَلَ -: -0.14
    أَشْهَدَ -: -0.12
    أَصَابَ -: 0.07
    أَصَلَة -: 0.08
    أَصَّلَ -: 0.08
    أَصْدَرَ -: 0.08
    أَصْدَق +: 0.09
    أَصْل +: -0.28
    أَصْل -: -0.12
    أَصْلَح +: 0.12
    أَصْلَحَ -: -0.12
    أَضَاعَ -: 0.23
    أَضَرَّ -: 0.08
    أَضْرَبَ -: -0.07
    أَطَلَّ -: -0.15
    أَطْعَمَ -: -0.27
    أَطْلَقَ -: 0.23
    أَطْوَل +: -0.18
    أَطْوَل -: 0.12
    أَظْهَرَ -: 0.12
    أَعَادَ -: -0.11
    أَعَارَ -: -0.09
    أَعَانَ -: -0.29
    أَعَدَّ -: 0.09
    أَعْرَف -: 0.17
    أَعْقَبَ -: 0.15
    أَعْلَم -: 0.12
    أَعْلَى -: -0.16
    أَعْمَرَ -: -0.19
    أَعْمَلَ -: 0.14
    أَعْمَى +: -0.3
    أَعْمَى -: 0.35
    أَغْرَى -: -0.08
    أَغْضَبَ -: 0.18
    أَغْلَب -: 0.12
    أَغْلَقَ -: 0.07
    أَغْنَى +: -0.15
    أَفَرَ -: -0.09
    أَفْرَجَ -: 0.07
    أَفْرَدَ -: -0.2
    أَفْضَل +: -0.41
    أَفْضَل -: 0.45
    أَفْضَلَ -: 0.34
    أَفْهَمَ -: 0.07
    أَقَرَّ -: 0.1
    أَقَلَّ -: 0.08
    أَقَلّ +: 0.25
    أَقَلّ -: -0.34
    أَقْبَلَ -: -0.15
    أَقْدَمَ -: 0.2
    أَقْرَب +: -0.17
    أَقْرَضَ -: -0.09
    أَقْسَمَ -: 0.08
    أَقْصَدَ -: 0.12
    أَقْنَعَ -: -0.1
    أَقْوَى +: -0.11
    أَقْوَى -: 0.46
    أَكَلَ -: -0.17
    أَكْبَر +: -0.12
    أَكْبَرَ -: 0.21
    أَكْتَبَ -: 0.17
    أَكْثَر +: 0.51
    أَكْثَر -: -0.59
    أَكْل +: -0.07
    أَكْمَل +: 0.16
    أَكْمَلَ -: -0.17
    أَلَفّ -: 0.07
    أَلَّا -: 0.23
    أَلَّفَ -: -0.12
    أَلِفَ -: -0.08
    أَلْبَسَ -: 0.12
    أَلْغَى -: -0.14
    أَلْف +: -0.1
    أَلْف -: 0.17
    أَلْمَانِيَا -: -0.07
    أَلْمَانِيّ -: 0.07
    أَمَامَ -: 0.09
    أَمَاهَ -: -0.07
    أَمَة -: -0.23
    أَمَرّ +: 0.09
    أَمَرّ -: 0.1
    أَمَّنَ -: 0.17
    أَمِنَ -: -0.15
    أَمِين -: -0.08
    أَمْر +: 0.11
    أَمْر -: -0.27
    أَمْس +: 0.09
    أَمْس -: 0.1
    أَمْسَكَ -: -0.2
    أَمْسِ -: -0.24
    أَمْطَرَ -: -0.14
    أَمْلَى -: 0.12
    أَمْنَى -: -0.12
    أَنَا -: -0.29
    أَنَامَ -: 0.1
    أَنْ -: 0.18
    أَنْتَجَ -: -0.2
    أَنْضَجَ -: 0.11
    أَنْعَشَ -: -0.07
    أَنْف +: 0.07
    أَنْف -: -0.14
    أَنْفَقَ -: -0.13
    أَنْقَى -: 0.1
    أَهَمّ +: -0.15
    أَهَّلَ -: 0.17
    أَهْدَأ -: 0.08
    أَهْدَى -: -0.15
    أَهْل +: -0.28
    أَهْل -: 0.09
    أَهْلًا -: -0.11
    أَهْلَكَ -: -0.15
    أَهْلِيّ -: 0.08
    أَهْنَأَ -: -0.11
    أَوَّل +: -0.57
    أَوَّل -: 0.46
    أَوَّلًا -: -0.33
    أَوَّلَ -: -0.08
    أَوْجَدَ -: 0.26
    أَوْرَعَ -: -0.08
    أَوْرَقَ -: -0.08
    أَوْسَع +: 0.09
    أَوْسَع -: -0.12
    أَوْسَعَ -: 0.13
    أَوْضَحَ +: -0.15
    أَوْضَحَ -: -0.24
    أَوْفَر -: -0.12
    أَوْفَى -: 0.12
    أَيَّنَ -: 0.09
    أَيّ +: 0.37
    أَيْ -: -0.41
    أَيْض -: 0.42
    أَيْضًا -: -0.42
    أَيْنَ -: -0.09
    أُخْت +: 0.17
    أُخْت -: -0.39
    أُذُن +: -0.11
    أُرْجُوحَة -: -0.22
    أُسْبُوع +: 0.12
    أُسْبُوع -: -0.12
    أُسْتَاذ +: 0.13
    أُسْتَاذ -: -0.13
    أُسْرَة +: 0.25
    أُسْرَة -: -0.55
    أُسْلُوب +: 0.12
    أُسْلُوب -: -0.12
    أُغْنِيَة -: 0.1
    أُغْنِيَّة -: -0.1
    أُمَيَّة -: -0.14
    أُمَّة -: 0.08
    أُمِّيَّة +: 0.14
    أُمّ -: -0.18
    أُودِي -: 0.07
    أُورُوبِي -: -0.26
    أُورُوبِّيّ -: 0.26
    إِبِل -: -0.37
    إِبْل -: 0.37
    إِدْوَارْدُو -: 0.07
    إِذَا -: -0.27
    إِذَنْ -: 0.27
    إِسْبَانِيَا -: -0.12
    إِسْبَانِيّ -: 0.09
    إِسْكَنْدَرُون -: 0.09
    إِسْنَوِيّ -: -0.07
    إِصْبَع +: -0.09
    إِصْبَع -: 0.09
    إِطَار +: -0.09
    إِطَار -: 0.09
    إِعْدَاد +: -0.17
    إِعْدَاد -: 0.17
    إِكْسْتَر -: 0.1
    إِل -: 0.07
    إِمْكَانِيَّة +: -0.07
    إِمْكَانِيَّة -: 0.07
    إِنْ -: -0.15
    إِنْس -: 0.12
    إِنْسَان +: 0.08
    إِنْسَان -: -0.08
    إِنْسِيّ -: -0.15
    إِنْكَار +: -0.08
    إِنْكَار -: 0.08
    الْآنَ -: -0.39
    اِبْتَلَعَ -: -0.08
    اِبْن +: -0.39
    اِبْن -: 0.14
    اِبْنَة -: -0.07
    اِتَّبَعَ -: 0.14
    اِتِّسَاع +: 0.09
    اِتِّسَاع -: -0.09
    اِتِّفَاق +: 0.1
    اِتِّفَاق -: -0.1
    اِثْنَانِ -: -0.07
    اِثْنَيْن -: 0.07
    اِحْتَكَّ -: 0.07
    اِحْتِمَال +: -0.1
    اِحْتِمَال -: 0.14
    اِخْتَارَ -: -0.08
    اِرْتَدَى -: -0.21
    اِرْتِفَاع +: 0.08
    اِرْتِفَاع -: -0.08
    اِسْتَأْذَنَ -: -0.12
    اِسْتَأْمَنَ -: -0.14
    اِسْتَبْرَأَ -: -0.21
    اِسْتَخْلَصَ -: 0.07
    اِسْتَشَارَ -: -0.14
    اِسْتَشْرَى -: 0.07
    اِسْتَعَادَ -: 0.08
    اِسْتَعَارَ -: -0.09
    اِسْتَعَدَّ -: -0.08
    اِسْتَعَرَ -: 0.09
    اِسْتِعَارَة +: -0.09
    اِسْتِعَارَة -: 0.09
    اِسْتِفْتَاء +: 0.15
    اِسْتِفْتَاء -: -0.15
    اِسْتِنَاد -: -0.07
    اِسْتِنَادًا -: 0.07
    اِشْتَبَهَ -: -0.08
    اِصْطَفَّ -: -0.09
    اِطْمَأَنَّ -: -0.13
    اِعْتَبَرَ -: 0.15
    اِعْتَدَى -: 0.17
    اِعْتَدَّ -: -0.14
    اِعْتَمَدَ -: -0.08
    اِعْتِبَار +: -0.07
    اِعْتِبَار -: 0.15
    اِعْتِبَارِيّ -: -0.08
    اِكْتَشَفَ -: 0.09
    اِمْرَأَة +: 0.14
    اِمْرَأَة -: -0.14
    اِنْتَابَ -: 0.11
    اِنْتَبَهَ -: -0.11
    اِنْتَظَرَ -: -0.1
    اِنْتِخَاب +: -0.12
    اِنْتِخَاب -: 0.12
    اِنْعَقَدَ -: -0.14
    اِهْتَمَّ -: -0.09
    بَاب -: -0.17
    بَابَا -: 0.15
    بَاتَ -: 0.08
    بَاخَ -: 0.08
    بَارَ -: -0.07
    بَارِي -: -0.09
    بَاطِن +: -0.15
    بَاطِن -: 0.15
    بَاعَ -: -0.17
    بَالِي -: 0.09
    بَانَ -: 0.1
    بَبَّغَاء -: -0.1
    بَبْغَاء -: 0.1
    بَتَّة -: 0.12
    بَثَّ -: -0.07
    بَثّ -: 0.07
    بَحَّار -: 0.07
    بَحْث +: 0.09
    بَحْث -: -0.2
    بَحْرَيْن -: -0.07
    بَدَل +: -0.2
    بَدَلَ -: 0.12
    بَدَن -: -0.12
    بَدَّ -: 0.09
    بَدَّلَ -: -0.12
    بَذَلَ -: -0.14
    بَذْرَة -: -0.08
    بَرَدَ -: -0.1
    بَرَزَ -: 0.08
    بَرَعَ -: -0.11
    بَرَكَة -: 0.14
    بَرَّاد +: 0.12
    بَرُدَ -: 0.07
    بَرُعَ -: 0.11
    بَرِيد -: 0.16
    بَرّ +: 0.23
    بَرّ -: 0.2
    بَرْء -: 0.15
    بَرْد +: 0.1
    بَرْد -: -0.23
    بَرْمِيل -: 0.27
    بَرْنَامَج +: 0.2
    بَرْنَامَج -: -0.2
    بَرْهَنَ -: 0.09
    بَسِيط -: -0.07
    بَشَرَة +: -0.09
    بَشَّار +: -0.08
    بَشَّار -: 0.08
    بَشَّرَ -: -0.07
    بَطَالَة -: -0.1
    بَطَل +: -0.12
    بَطِّيخ -: 0.15
    بَعَثَ -: -0.18
    بَعِيد +: 0.22
    بَعِيد -: -0.38
    بَعْث +: 0.15
    بَقَر -: -0.09
    بَكَى -: -0.21
    بَكَّرَ -: -0.12
    بَكْر +: -0.14
    بَكْر -: 0.07
    بَلَد +: 0.23
    بَلَدِيَّة -: -0.09
    بَلَدِيّ -: 0.16
    بَلَّ -: -0.09
    بَلِيّ -: -0.14
    بَلّ -: 0.14
    بَلْدَة -: -0.28
    بَنَى -: -0.11
    بَنَّاء -: 0.12
    بَهْز -: -0.32
    بَوَّرَ -: 0.07
    بَيَّنَ -: 0.13
    بَيُّوت -: 0.13
    بَيْت +: -0.09
    بَيْت -: -0.18
    بَيْض +: 0.08
    بَيْض -: -0.12
    بَيْع +: -0.15
    بَيْنَ -: -0.2
    بُحَيْرَة +: -0.07
    بُحَيْرَة -: 0.07
    بُدّ +: -0.15
    بُدّ -: 0.21
    بُرَادَة +: -0.12
    بُرْء -: -0.15
    بُطْء +: 0.07
    بُطْء -: -0.07
    بُعَيْدَ -: 0.19
    بُعْد -: 0.08
    بُلْغَة -: 0.2
    بُنَي +: -0.36
    بُنَي -: 0.21
    بُنّ -: 0.15
    بُوغَاز +: -0.08
    بُوغَاز -: 0.08
    بِ -: 0.13
    بِئْر +: 0.12
    بِئْر -: -0.12
    بِرّ +: -0.21
    بِرّ -: -0.15
    بِرْكَة -: -0.14
    بِرْمِيل -: -0.27
    بِطَاقَة +: -0.12
    بِطَاقَة -: -0.07
    بِطَالَة -: 0.1
    بِطِّيخ -: -0.15
    بِن -: 0.16
    بِنَاء +: -0.14
    بِنْت -: 0.1
    بِي -: -0.29
    بْرُوفِيسُور -: 0.14
    بْيُونْغ -: 0.09
    تَأَخَّرَ -: -0.1
    تَأَخُّر -: 0.1
    تَاجَرَ -: 0.15
    تَاجِر -: -0.07
    تَايْلَانْدِيّ -: 0.08
    تَبَادَلَ -: 0.11
    تَبَادُل +: -0.14
    تَبَرَّعَ -: -0.08
    تَبَنَّى -: 0.1
    تَبَنِّي +: 0.08
    تَبَيَّنَ -: -0.08
    تَبِعَة -: -0.12
    تَتَمَّرَ -: -0.15
    تَتْوِيج +: -0.07
    تَتْوِيج -: 0.07
    تَجَاوُز +: -0.07
    تَجَلَّلَ -: 0.15
    تَجَمَّعَ -: -0.07
    تَجَمُّع +: 0.12
    تَحَاوَرَ -: -0.12
    تَحَدَّثَ -: -0.12
    تَحَسُّب +: 0.18
    تَحَسُّب -: 0.17
    تَحَسُّن +: 0.15
    تَحَسُّن -: -0.13
    تَحَفَّظَ -: 0.09
    تَحَفُّظ +: 0.1
    تَحَقَّقَ -: -0.15
    تَحَقُّق +: 0.11
    تَحَكُّم +: 0.1
    تَحَمَّلَ -: 0.09
    تَحَمُّل +: -0.11
    تَحْتَ -: 0.12
    تَحْدِيد -: 0.1
    تَحْرِيم +: -0.23
    تَحْرِيم -: 0.23
    تَخَاصَمَ -: -0.1
    تَخَرَّجَ -: -0.13
    تَدَخَّلَ -: 0.09
    تَدَخُّل +: -0.07
    تَدَهْوَرَ -: 0.07
    تَدَهْوُر -: -0.07
    تَدَوَّرَ -: 0.09
    تَدْوِين +: -0.08
    تَدْوِينَة +: 0.07
    تَدْوِينَة -: -0.07
    تَذْكَرَة -: 0.39
    تَذْكِرَة -: -0.39
    تَرَاجَعَ -: -0.12
    تَرَاجُع +: 0.22
    تَرَتَّبَ -: 0.09
    تَرَدُّد +: 0.21
    تَرَدُّد -: -0.1
    تَرَف -: -0.1
    تَرَكَ -: -0.07
    تَرِف -: 0.1
    تَرْبِيَة -: -0.09
    تَرْك +: -0.18
    تَزَبَّبَ -: -0.07
    تَزَوَّجَ -: -0.09
    تَسَبَّبَ -: 0.16
    تَسَرَّبَ -: -0.14
    تَسَلَّقَ -: -0.08
    تَشَارَكَ -: -0.09
    تَشَبُّه +: 0.07
    تَشَكُّل +: 0.07
    تَصَافَحَ -: -0.1
    تَصَالَحَ -: -0.08
    تَصَدَّرَ -: 0.17
    تَصَدَّقَ -: -0.07
    تَصَرَّفَ -: 0.08
    تَصَرُّف -: -0.12
    تَصَوُّر -: -0.12
    تَصَيُّد +: 0.12
    تَصْرِيح +: 0.08
    تَصْرِيح -: -0.08
    تَطَابُق +: 0.09
    تَطَلَّبَ -: 0.15
    تَطَوَّعَ -: -0.14
    تَعَادُل -: -0.1
    تَعَارَضَ -: 0.1
    تَعَاقُب +: 0.07
    تَعَاهَدَ -: -0.12
    تَعَب -: -0.49
    تَعَرُّض +: 0.07
    تَعَرُّف +: 0.16
    تَعَطَّلَ -: -0.18
    تَعَلُّم +: -0.21
    تَعْب -: 0.49
    تَغَزُّل +: 0.1
    تَغَيَّرَ -: -0.07
    تَغْيِير +: 0.14
    تَغْيِير -: -0.14
    تَفَاعُلِيَّة -: -0.08
    تَفَاعُلِيّ -: 0.08
    تَفَتَّحَ -: 0.12
    تَفَضَّلَ -: -0.1
    تَفَضُّل -: 0.08
    تَفْكِير +: 0.08
    تَفْكِير -: -0.08
    تَقَاسَمَ -: -0.1
    تَقَدَّمَ +: -0.09
    تَقَدَّمَ -: -0.18
    تَقَدُّم +: 0.11
    تَقَلَّدَ -: 0.15
    تَقَلَّصَ -: -0.08
    تَقْرِيب -: 0.15
    تَقْرِيبًا -: -0.15
    تَكَلُّف -: -0.08
    تَكَوَّنَ -: -0.07
    تَكَّ -: 0.15
    تَكْلِفَة -: -0.09
    تَكْلِيف -: 0.09
    تَلَف -: -0.14
    تَلْوِين -: -0.08
    تَمَاثَلَ -: 0.07
    تَمَاثُل -: -0.09
    تَمَثَّلَ -: 0.1
    تَمَرَ -: 0.09
    تَمَلُّك +: 0.11
    تَمَوُّر -: 0.17
    تَمَيُّز +: 0.09
    تَمَّ -: 0.09
    تَمْر -: -0.24
    تَنَاوُب +: 0.08
    تَنَاوُب -: -0.08
    تَنَعُّل +: 0.07
    تَنَقُّل +: 0.12
    تَوَاصَلَ -: 0.08
    تَوَاصُل -: -0.08
    تَوَفَّرَ -: 0.11
    تَوَفَّى -: -0.1
    تَوَفُّر +: -0.09
    تَوَقُّف +: 0.17
    تَوَقُّف -: -0.18
    تَوَهَّمَ -: 0.12
    تَوْفِير +: -0.2
    تَوْفِير -: 0.2
    تُرَبِيّ -: 0.1
    تِبَاع +: 0.12
    تِقْنِيَّة -: -0.17
    تِقْنِيّ -: 0.09
    تِلْو -: 0.08
    تِنِس +: 0.1
    ثَالِث +: 0.07
    ثَالِث -: -0.07
    ثَانِي -: 0.25
    ثَانِيَة -: -0.26
    ثَبَتَ -: -0.11
    ثَبَّتَ -: 0.08
    ثَعْلَبَة -: -0.11
    ثَقَافَة +: 0.08
    ثَقَافَة -: -0.08
    ثَقُلَ -: 0.08
    ثَقِيل +: 0.12
    ثَقِيل -: -0.12
    ثَقْب -: -0.09
    ثَلَاث -: 0.2
    ثَلَاثَة -: -0.15
    ثَمَر -: -0.14
    ثَمَن +: -0.29
    ثَمَن -: 0.12
    ثَمَّ -: 0.07
    ثَمَّنَ -: 0.18
    ثَمْر -: 0.07
    ثُقْب -: 0.09
    ثُلُث +: -0.09
    ثُلُث -: 0.09
    ثِقَل -: -0.08
    ثِنْي +: -0.12
    جَائِر -: 0.07
    جَائِزَة +: -0.16
    جَائِزَة -: 0.16
    جَائِع -: 0.09
    جَاذِبِيَّة +: 0.07
    جَاذِبِيَّة -: -0.07
    جَار -: -0.32
    جَارِي -: 0.29
    جَاعَ -: -0.09
    جَامِع +: -0.07
    جَدِيد +: 0.27
    جَدِيد -: -0.27
    جَدّ +: 0.15
    جَدّ -: -0.53
    جَدْي +: 0.17
    جَذَع -: 0.11
    جَرَفَ -: 0.07
    جَرَّار -: 0.11
    جَرَّبَ -: -0.18
    جَرَّة -: -0.11
    جَرِبَ -: 0.13
    جَرِد -: 0.08
    جَرْبَا -: -0.09
    جَرْف +: -0.07
    جَرْف -: 0.08
    جَزَمَ -: -0.12
    جَزَى -: 0.12
    جَزَّأَ -: 0.42
    جَزِيرَة +: -0.13
    جَزِيرَة -: 0.1
    جَزْم +: 0.12
    جَعَلَ -: -0.21
    جَعْفَر +: -0.08
    جَعْفَر -: 0.08
    جَفَّفَ -: -0.09
    جَلَسَ -: -0.2
    جَلَّلَ -: -0.15
    جَلْسَة +: 0.1
    جَمَال -: 0.11
    جَمَعَ -: -0.1
    جَمَل -: -0.45
    جَمَّال -: 0.11
    جَمْر +: 0.08
    جَمْر -: -0.08
    جَنَاح +: -0.09
    جَنَاح -: 0.09
    جَنَبَ -: 0.08
    جَنِين -: -0.21
    جَهْد +: 0.09
    جَهْد -: 0.28
    جَوَاز +: -0.12
    جَوَاز -: 0.12
    جَوَّزَ -: -0.12
    جَوْز +: 0.12
    جَوْف -: -0.18
    جُدَّة -: -0.1
    جُرْح +: -0.11
    جُغْرَافِيّ +: -0.09
    جُلُوس -: -0.07
    جُمُعَة -: -0.23
    جُمْعَة -: 0.28
    جُمْلَة -: 0.29
    جُمْلَةً -: -0.07
    جُمْهُورِيَّة +: -0.09
    جُمْهُورِيَّة -: 0.09
    جُنْدُول -: 0.2
    جُهْد +: -0.1
    جُهْد -: -0.32
    جُونْقَلِي -: 0.09
    جِدِّيّ -: 0.32
    جِدّ -: 0.12
    جِذْع -: -0.11
    جِلْسَة +: -0.1
    جِنِين -: 0.18
    جِيل -: -0.07
    حَادِي -: 0.13
    حَادّ -: -0.13
    حَارِث +: 0.07
    حَارِثَة -: -0.07
    حَارِق -: 0.15
    حَازَ -: 0.1
    حَاطَ -: 0.12
    حَافَّة +: -0.07
    حَافِظ +: -0.07
    حَال -: -0.07
    حَالَ -: 0.21
    حَالَة +: -0.28
    حَالَة -: 0.24
    حَامِل +: 0.11
    حَاوَرَ -: 0.12
    حَبَا -: 0.14
    حَبَكَ -: 0.16
    حَبَّ -: 0.11
    حَبْل -: -0.09
    حَتَكَ -: -0.07
    حَتَّ -: 0.09
    حَجَا -: 0.12
    حَجَر +: 0.07
    حَجَر -: -0.12
    حَجَّ -: -0.14
    حَدَث +: 0.2
    حَدَث -: 0.15
    حَدَّ -: 0.16
    حَدَّثَ -: -0.38
    حَدِيث +: -0.07
    حَدِيث -: 0.07
    حَذَر -: -0.38
    حَرَصَ -: -0.09
    حَرَّكَ -: -0.08
    حَرِجَ -: 0.09
    حَرِصَ -: 0.09
    حَرّ -: -0.1
    حَرْب +: 0.07
    حَرْف -: 0.29
    حَزَنَ -: 0.29
    حَزِنَ -: -0.25
    حَزْم +: 0.07
    حَزْم -: -0.14
    حَسَاسِيَّة -: -0.08
    حَسَب +: -0.07
    حَسَب -: 0.1
    حَسَبَ -: -0.15
    حَسَن +: 0.14
    حَسَن -: -0.11
    حَسَّاسِيَّة -: 0.08
    حَسَّان -: -0.09
    حَسِبَ -: 0.21
    حَصَاد -: -0.38
    حَصِيَ -: 0.07
    حَضَرَ -: 0.19
    حَطَّ -: -0.12
    حَفَرَ -: -0.15
    حَفَلَ -: 0.13
    حَفِظَ -: -0.29
    حَفِيد +: -0.1
    حَفْل -: -0.09
    حَقَّ -: 0.09
    حَقَّقَ -: 0.1
    حَقّ +: -0.29
    حَقّ -: 0.22
    حَكَم +: 0.1
    حَكَم -: -0.25
    حَكَمَ +: -0.09
    حَكَمَ -: 0.13
    حَلَفَ -: -0.16
    حَلَق -: 0.08
    حَلَمَ -: 0.11
    حَلُوَ -: 0.09
    حَلّ -: 0.1
    حَلْق -: -0.08
    حَلْقَة +: 0.11
    حَلْقَة -: -0.11
    حَلْوَانِيّ -: -0.1
    حَلْوَى -: -0.09
    حَلْي -: -0.08
    حَم -: -0.17
    حَمَام -: 0.15
    حَمَل -: -0.08
    حَمَلَ -: -0.29
    حَمَى -: 0.11
    حَمَّال -: -0.09
    حَمَّام -: -0.23
    حَمَّلَ -: 0.15
    حَمْل +: -0.1
    حَمْل -: 0.27
    حَنِثَ -: -0.07
    حَيَاة +: -0.15
    حَيَّا -: 0.1
    حَيَّة -: -0.07
    حَيَّرَ -: -0.09
    حَيّ +: 0.14
    حَيّ -: -0.14
    حَيْن -: 0.07
    حُبّ +: -0.11
    حُبّ -: -0.14
    حُرّ -: 0.12
    حُسْن +: -0.29
    حُسْن -: 0.26
    حُفْرَة -: 0.11
    حُكْم +: -0.17
    حُكْم -: 0.22
    حُلُول -: 0.09
    حُلْو -: -0.08
    حُلْوَانِيّ -: 0.1
    حُمُّص -: 0.2
    حِدَة -: 0.09
    حِدَّة -: -0.09
    حِذْر -: 0.29
    حِرْفَة -: -0.25
    حِصَاد +: 0.07
    حِصَاد -: 0.27
    حِفَاظ +: 0.07
    حِكَّة -: 0.07
    حِلْف -: 0.12
    حِمَار +: 0.11
    حِمَار -: -0.11
    حِمَى -: 0.12
    حِمَّص -: -0.23
    حِمْل -: -0.26
    حِين +: -0.83
    حِين -: 0.96
    خَارِج -: -0.12
    خَارِجِيّ -: 0.12
    خَازِن -: 0.15
    خَاصَمَ -: 0.1
    خَاصَّة -: 0.09
    خَاصّ -: -0.14
    خَال -: -0.18
    خَالَ -: -0.07
    خَالِع -: 0.13
    خَبَر +: 0.1
    خَبَر -: -0.14
    خَبَرَ -: 0.18
    خَبَزَ -: -0.12
    خَتْم -: -0.09
    خَتْن -: 0.14
    خَجِلَ -: -0.18
    خَرِكَ -: 0.1
    خَرْج +: 0.12
    خَرْج -: 0.12
    خَزَّان -: 0.07
    خَسِرَ -: -0.12
    خَشَب -: 0.11
    خَشَبِيّ -: -0.11
    خَصَمَ -: -0.14
    خَصَّ -: 0.14
    خَصَّصَ -: -0.11
    خَصِب -: 0.33
    خَصِيم -: 0.18
    خَصْم -: -0.11
    خَضَار -: 0.11
    خَضِر -: 0.12
    خَطَا -: -0.1
    خَطَر +: -0.09
    خَطِر -: 0.12
    خَطّ -: 0.07
    خَفَقَ -: -0.1
    خَفَّ -: 0.12
    خَلَا -: 0.26
    خَلَف -: 0.1
    خَلَفَ -: 0.07
    خَلَقَ -: 0.12
    خَلَّصَ -: -0.07
    خَلَّفَ -: 0.2
    خَلَّى -: -0.21
    خَلِيَّة +: 0.11
    خَلِيّ -: 0.09
    خَلْع -: 0.25
    خَلْف -: -0.07
    خَلْفَ -: -0.25
    خَلْق -: 0.35
    خَلْوَة -: -0.11
    خَمِيس +: 0.08
    خَمِيس -: -0.08
    خَمْس +: 0.13
    خَمْسَة -: -0.24
    خَنَقَ -: -0.07
    خَنْق -: 0.07
    خَيَّاط -: 0.25
    خَيَّلَ -: 0.18
    خَيِّر -: 0.08
    خَيْل -: -0.16
    خُبْز +: 0.09
    خُرُوج +: -0.14
    خُرُوج -: 0.07
    خُسْر +: 0.09
    خُصُوص +: 0.09
    خُصُوص -: -0.09
    خُضَار -: -0.11
    خُضْرَة -: -0.12
    خُطَّة +: -0.08
    خُطَّة -: 0.08
    خُطْبَة +: -0.09
    خُطْبَة -: -0.09
    خُفّ -: -0.15
    خُلُق -: -0.55
    خُلْع -: -0.25
    خِبْرَة -: -0.11
    خِتَام -: 0.09
    خِزَانَة -: -0.23
    خِصْب -: -0.12
    خِصْبَة -: -0.18
    خِطَاب -: 0.15
    خِطْبَة +: 0.09
    خِطْبَة -: 0.09
    خِلْف -: 0.07
    خِيَاطَة -: -0.25
    دَائِرَة -: -0.11
    دَائِم -: 0.26
    دَائِمًا -: -0.26
    دَاخِلِيَّة -: 0.09
    دَاخِلِيّ -: -0.09
    دَار +: -0.12
    دَاي -: 0.13
    دَجَاج -: -0.08
    دَخْل +: 0.12
    دَرَج -: 0.16
    دَرَجَ -: 0.08
    دَرَجَة -: 0.29
    دَرَسَ -: 0.07
    دَرَّبَ -: -0.15
    دَرِبَ -: 0.13
    دَرْس +: 0.16
    دَرْس -: -0.1
    دَعَا -: 0.15
    دَعَمَ -: 0.07
    دَعَّ -: 0.15
    دَعْم -: -0.08
    دَقَّة -: -0.09
    دَقَّقَ -: -0.11
    دَقِيقَة +: 0.3
    دَقِيقَة -: -0.2
    دَلَّ -: -0.1
    دَلِيل +: -0.12
    دَلِيل -: 0.12
    دَلّ +: 0.13
    دَم -: -0.11
    دَمْعَة -: -0.11
    دَهَنَ -: -0.11
    دَوَاء +: 0.28
    دَوَاء -: -0.28
    دَوَّى -: 0.08
    دَوْر +: 0.11
    دَوْر -: -0.22
    دَوْرِيَّة -: -0.07
    دَوْرِيّ -: 0.12
    دَوْمًا -: 0.07
    دُبُر -: -0.14
    دُبْر -: 0.14
    دُخَان -: 0.07
    دُرَّاج -: 0.11
    دُرّ -: 0.22
    دُرْج -: -0.49
    دُفْعَة +: 0.09
    دُفْعَة -: -0.07
    دُولَار +: 0.14
    دُولَار -: -0.14
    دُومَا -: -0.07
    دِرْهَم -: -0.22
    دِقَّة +: 0.11
    دِيك +: -0.07
    دِيك -: 0.07
    دِين -: -0.09
    دِينَا -: 0.09
    دِيَة +: -0.13
    دِيَة -: 0.13
    ذَا -: 0.16
    ذَات +: -0.17
    ذَاكِرَة -: -0.14
    ذَبَلَ -: 0.16
    ذَبُلَ -: -0.24
    ذَبْل -: 0.08
    ذَكَرَ -: 0.11
    ذَمِيَ -: 0.08
    ذَمّ -: 0.07
    ذَهَب -: 0.09
    ذَهَبَ -: -0.15
    ذَوْق +: 0.09
    ذِرَاع +: 0.16
    ذِرَاع -: -0.16
    ذِكْر -: -0.12
    ذِمِّيّ -: -0.15
    رَأَسَ -: -0.12
    رَأَى -: -0.07
    رَأْس +: 0.1
    رَأْي +: 0.09
    رَئِيسِيّ +: 0.08
    رَاجِحِي -: -0.18
    رَاجِع +: -0.13
    رَاحَ -: 0.17
    رَاحِل -: 0.15
    رَاقَبَ -: -0.07
    رَاكَمَ -: 0.11
    رَالِي +: -0.07
    رَالِي -: 0.07
    رَامَ -: 0.16
    رَانَ -: 0.27
    رَبَّى -: -0.17
    رَبِحَ -: 0.09
    رَبِيع -: 0.15
    رَبْط +: -0.1
    رَبْط -: 0.08
    رَتَّبَ -: -0.17
    رَجَا +: 0.07
    رَجَعَ -: -0.2
    رَجُل +: 0.28
    رَجُل -: -0.33
    رَجْع -: 0.12
    رَحَلَ -: -0.15
    رَحَّبَ -: -0.14
    رَحِم -: 0.07
    رَحِمَ -: -0.07
    رَدَّ -: -0.29
    رَدَّدَ -: -0.08
    رَدِيء -: -0.11
    رَدِيئَة -: 0.11
    رَدّ -: 0.08
    رَسُول +: -0.09
    رَسُول -: 0.09
    رَسْم +: 0.09
    رَسْم -: -0.08
    رَشَد -: 0.29
    رَشَّ -: -0.09
    رَصَدَ -: -0.11
    رَضِيَ -: -0.18
    رَطَّبَ -: -0.1
    رَطِبَ -: 0.12
    رَطْب -: 0.08
    رَطْل -: 0.22
    رَغِيف +: 0.09
    رَغِيف -: -0.09
    رَفَضَ -: -0.11
    رَفْض +: 0.14
    رَقَعَ -: 0.11
    رَقَمِيّ -: 0.26
    رَقَّعَ -: -0.11
    رَقْم -: -0.21
    رَقْمِيّ -: -0.11
    رَكَّ -: 0.14
    رَكَّبَ -: 0.15
    رَكُوب +: 0.08
    رَكِبَ -: -0.16
    رَمَى -: -0.19
    رَمَّاح -: 0.08
    رَمَّال +: 0.1
    رَمْزِيّ -: -0.08
    رَمْل +: -0.1
    رَنَّ -: -0.23
    رَهَنَ -: -0.14
    رَوْق +: 0.09
    رَيَّا -: 0.12
    رَيَّان +: 0.07
    رَيَّحَ -: 0.08
    رَيّ -: -0.17
    رُبَّان -: -0.08
    رُبْع +: -0.22
    رُبْع -: 0.22
    رُشْد -: -0.29
    رُطَب -: -0.23
    رُفْقَة -: -0.09
    رُكُوب +: -0.08
    رُمَّة -: 0.09
    رُمْح -: -0.08
    رُوسِيَا -: -0.14
    رُوسِيّ -: 0.18
    رِجْل +: 0.09
    رِجْل -: -0.13
    رِسَالَة +: 0.22
    رِسَالَة -: -0.22
    رِطْل -: -0.22
    رِيَاضَة +: 0.12
    رِيَاضَة -: -0.12
    رِيَان -: -0.09
    زَاد -: -0.11
    زَادَ -: 0.18
    زَارَ -: -0.28
    زَالَ -: 0.07
    زَبُون -: -0.11
    زَجَّ -: 0.07
    زَجَّاج -: -0.24
    زَحَفَ -: 0.1
    زَحْف +: -0.1
    زَرَعَ -: -0.21
    زَرْع +: 0.16
    زَعَمَ -: -0.08
    زَمَن +: 0.09
    زَمَن -: -0.09
    زَمّ -: 0.09
    زَهْر -: -0.11
    زَوَّجَ -: 0.1
    زَوْجِيّ -: 0.13
    زَيَّنَ -: -0.14
    زَيْد +: -0.14
    زَيْد -: 0.14
    زُجّ -: 0.28
    زُهُور -: 0.11
    زُوكَرْبِيرْغ -: 0.14
    زِمَام -: 0.09
    سَأَلَ -: -0.07
    سَابِر -: -0.07
    سَادَ -: -0.07
    سَاذَج -: -0.14
    سَاذِج -: 0.14
    سَارَ -: 0.26
    سَاعَة +: 0.33
    سَاعَة -: -0.26
    سَاعِي +: -0.11
    سَاعِي -: 0.11
    سَافَرَ -: -0.21
    سَافِر +: -0.09
    سَافِر -: 0.24
    سَاقَ -: 0.1
    سَاكِن +: -0.07
    سَامِي -: 0.1
    سَامِيّ -: -0.07
    سَبَب +: -0.29
    سَبَب -: 0.28
    سَبَحَ -: -0.21
    سَبَقَ -: -0.16
    سَبَّبَ -: -0.14
    سَبَّحَ -: 0.18
    سَبِيل +: -0.09
    سَبِيل -: 0.09
    سَبْق -: 0.16
    سَجَّلَ -: -0.17
    سَجْن -: 0.08
    سَحَبَ -: 0.13
    سَحَر -: 0.26
    سَحْب +: -0.13
    سَحْب -: 0.11
    سَخَاء +: 0.09
    سَخَاء -: -0.09
    سَخَّرَ -: 0.14
    سَخَّنَ -: -0.1
    سَخِرَ -: -0.14
    سَدّ -: -0.08
    سَرَحَ -: 0.19
    سَرَّ -: -0.07
    سَرَّاق +: 0.12
    سَرَّحَ -: -0.14
    سَرِبَ -: 0.14
    سَرِي -: 0.07
    سَرِيع -: 0.2
    سَرِيعًا -: -0.14
    سَعَة -: 0.09
    سَعُودِيّ -: 0.11
    سَفَر -: -0.23
    سَفَرِيّ -: 0.16
    سَفَلَ -: -0.08
    سَفِلَ -: 0.08
    سَقَطَ -: -0.14
    سَقَى -: -0.27
    سَقَّاء -: 0.14
    سَكَن -: -0.1
    سَكَنَ -: -0.29
    سَكَّنَ -: 0.24
    سَلَطَة -: -0.17
    سَلَقَ -: 0.08
    سَلَمَة -: -0.27
    سَلَّمَ -: -0.28
    سَلِعَ -: 0.11
    سَلِمَ -: 0.08
    سَلِيَ -: -0.07
    سَمَاحَة +: -0.21
    سَمَاحَة -: 0.2
    سَمَر -: -0.08
    سَمَك +: 0.22
    سَمَك -: -0.14
    سَمَّاك +: 0.09
    سَمَّى -: -0.08
    سَمِعَ -: -0.14
    سَمِير +: -0.07
    سَمِير -: 0.07
    سَمِيك -: -0.12
    سَمِيّ -: 0.09
    سَمّ -: -0.17
    سَنَا -: 0.08
    سَنَام -: -0.17
    سَنَة +: 0.28
    سَنَة -: -0.57
    سَنّ -: 0.23
    سَهَّلَ -: 0.18
    سَهُلَ -: -0.11
    سَهِرَ -: -0.12
    سَهْل +: -0.1
    سَهْم +: 0.07
    سَهْم -: -0.12
    سَيَّلَ -: 0.12
    سَيِّد -: 0.09
    سَيِّدَة -: -0.16
    سَيْر +: -0.07
    سُحُب -: -0.11
    سُدّ -: 0.08
    سُرَاقَة -: -0.12
    سُرِّيّ -: -0.14
    سُعَال -: -0.15
    سُعُودِيَّة -: -0.12
    سُلَّم -: -0.21
    سُلَّمَة -: 0.21
    سُلْطَة -: 0.17
    سُور +: -0.1
    سُورَة -: 0.08
    سُورِيّ +: -0.09
    سُورِيّ -: 0.09
    سُول -: 0.09
    سِبَاق -: -0.08
    سِتَار -: -0.07
    سِتّ +: -0.09
    سِتّ -: 0.2
    سِجِلّ +: 0.07
    سِجِلّ -: 0.1
    سِجْن -: -0.08
    سِحْر -: -0.21
    سِرِي -: -0.08
    سِرِّيّ -: 0.07
    سِعْلَى -: 0.15
    سِقَاء -: -0.14
    سِلْعَة +: -0.11
    سِلْم +: 0.09
    سِلْم -: 0.29
    سِوَار -: -0.08
    سِيشِل -: 0.1
    سِيَاسَة +: 0.08
    سِيَاسَة -: -0.08
    سْتُون -: -0.08
    شَاءَ -: 0.09
    شَابَّة -: -0.1
    شَابّ +: 0.16
    شَابّ -: -0.07
    شَاحِنَة +: 0.12
    شَاحِنَة -: -0.12
    شَاهَدَ -: -0.19
    شَاهِد +: 0.09
    شَاهِد -: 0.07
    شَبَاب -: -0.36
    شَبَه -: -0.15
    شَبَّهَ -: 0.08
    شَبّ -: 0.34
    شَبْع -: 0.14
    شَحَنَ -: -0.08
    شَخَّصَ -: -0.07
    شَخْص +: 0.12
    شَخْص -: -0.09
    شَخْصِيَّة +: -0.07
    شَخْصِيَّة -: -0.08
    شَخْصِيّ -: 0.22
    شَدّ -: 0.15
    شَرَعَ -: 0.12
    شَرَّعَ -: -0.12
    شَرِكَة +: 0.1
    شَرِكَة -: -0.1
    شَرِير -: 0.08
    شَرِيعَة -: 0.14
    شَرّ +: 0.07
    شَرْح +: 0.09
    شَرْط +: -0.4
    شَرْط -: 0.42
    شَرْطِيّ -: 0.08
    شَرْق +: -0.12
    شَرْق -: 0.12
    شَعْر +: -0.41
    شَفَة -: -0.09
    شَقَّ -: -0.09
    شَقّ -: -0.14
    شَكَرَ -: -0.14
    شَكَّ -: 0.07
    شَكَّلَ -: 0.07
    شَمْس -: -0.08
    شَهِدَ -: 0.1
    شَهِيّ -: 0.09
    شَهْر +: 0.11
    شَهْر -: -0.17
    شَهْرِيّ +: 0.11
    شَهْرِيّ -: -0.11
    شَيَّعَ -: -0.07
    شَيْء +: 0.16
    شَيْء -: -0.25
    شَيْبَة -: -0.15
    شُبَّاك +: 0.09
    شُبَّاك -: -0.14
    شُكْرًا -: -0.08
    شِبَع -: -0.14
    شِبْه +: -0.09
    شِبْه -: 0.23
    شِرَاء +: -0.27
    شِرَاء -: 0.27
    شِرَّة +: 0.09
    شِرِّير -: -0.08
    شِعَار -: 0.18
    شِعْر +: 0.16
    شِعْر -: -0.07
    شِفْت -: 0.09
    شِقّ -: 0.07
    شِيبَة -: 0.15
    شِيلِي -: -0.12
    شِيلِيّ -: 0.12
    شِين -: -0.07
    صَاحَبَ -: 0.17
    صَاحِب +: -0.23
    صَاحِب -: 0.07
    صَادَ -: -0.07
    صَارِي -: 0.15
    صَاع -: -0.15
    صَافَحَ -: 0.1
    صَافِي +: 0.11
    صَافِي -: -0.11
    صَالَحَ -: 0.09
    صَامَ -: -0.08
    صَبَا -: 0.17
    صَبَاح -: -0.1
    صَبَّ -: -0.1
    صَبِيّ +: 0.08
    صَبِيّ -: -0.07
    صَبّ -: -0.07
    صَبْر +: 0.1
    صَبْر -: -0.28
    صَبْرَا -: 0.09
    صَدَّرَ -: -0.21
    صَدِيق +: 0.24
    صَدِيق -: -0.43
    صَرَّ -: 0.08
    صَغُرَ -: -0.08
    صَفَا -: -0.11
    صَفّ +: 0.11
    صَلَاة -: -0.11
    صَلَاح +: -0.1
    صَلَاح -: 0.1
    صَلَى -: 0.12
    صَمْت -: 0.1
    صَنْع +: -0.1
    صَوَّتَ -: 0.24
    صَوَّرَ -: -0.14
    صَوْت -: -0.32
    صَيْد -: -0.09
    صَيْدَلِيَّة +: 0.07
    صَيْدَلِيّ -: -0.12
    صُبَاح -: 0.09
    صُورَة +: -0.12
    صِبَا -: -0.17
    صِحَّة -: 0.12
    صِدِّيق -: 0.17
    صِغَر +: 0.08
    صِلَة -: 0.11
    صِنْف -: -0.09
    صِهْر +: 0.1
    صِهْر -: -0.1
    صِين -: 0.15
    صِيَام +: -0.07
    ضَارّ -: -0.15
    ضَاعَ -: -0.18
    ضَاعَفَ -: 0.07
    ضَالّ +: 0.09
    ضَالّ -: -0.09
    ضَحِكَ -: -0.17
    ضَرَاوَة -: 0.12
    ضَرَس -: 0.14
    ضَرَّ -: -0.1
    ضَعَّ -: 0.13
    ضَعْف +: -0.26
    ضَعْف -: -0.26
    ضَغْط -: 0.07
    ضَفْدَع -: 0.12
    ضَلَّ -: -0.09
    ضَلَّلَ -: 0.09
    ضَمَان -: -0.07
    ضَمَدَ -: 0.26
    ضَمَّدَ -: -0.3
    ضَمِنَ -: -0.1
    ضُعْف +: 0.17
    ضُعْف -: 0.13
    ضِرْس -: -0.14
    ضِعْف -: 0.17
    ضِفْدَع -: -0.12
    ضِمْنَ -: 0.12
    ضِيق +: 0.09
    طَابَع -: -0.36
    طَابَقَ -: -0.09
    طَابِع -: 0.36
    طَازَج -: -0.52
    طَازِج +: 0.09
    طَازِج -: 0.44
    طَاقَة +: 0.16
    طَالَ -: 0.21
    طَالَبَ -: 0.07
    طَالِب +: -0.11
    طَالِب -: -0.12
    طَالِبَان -: 0.16
    طَاوِلَة +: 0.08
    طَاوِلَة -: -0.08
    طَبَعَ -: -0.14
    طَبَق +: -0.08
    طَبَق -: -0.39
    طَبْع +: 0.1
    طَرَف +: -0.17
    طَرَف -: 0.1
    طَرَقَ -: -0.11
    طَرِيق +: 0.26
    طَرِيق -: -0.1
    طَرْد +: 0.1
    طَرْد -: -0.1
    طَعَام +: 0.1
    طَعَام -: -0.1
    طَعِمَ -: 0.41
    طَعْم +: -0.2
    طَفَل -: 0.08
    طَلَب +: -0.19
    طَلَق -: 0.08
    طَلَقَة -: 0.22
    طَلَى -: -0.33
    طَلَّ -: 0.15
    طَلِيّ -: 0.09
    طَلْق -: -0.15
    طَلْقَة -: -0.25
    طَنْجَة +: 0.08
    طَنْجَة -: -0.08
    طَهَا -: -0.11
    طَهَى -: 0.11
    طَوَّلَ -: 0.14
    طَوِيل -: 0.5
    طَوِيلًا -: -0.51
    طُعْمَة -: 0.13
    طُمُوح -: -0.14
    طُول +: -0.24
    طُول -: 0.11
    طِبْق +: 0.11
    طِبْق -: 0.32
    طِفْل +: 0.1
    طِفْل -: -0.22
    ظَالِم -: 0.23
    ظَرْف +: 0.12
    ظَرْف -: -0.12
    ظَلَام -: -0.23
    ظَلَّلَ -: -0.21
    ظَهَرَ -: -0.18
    ظَهْر +: -0.08
    ظُهْر +: 0.13
    ظُهْر -: 0.07
    ظِلّ -: -0.14
    عَاتِق -: 0.24
    عَادَ -: -0.27
    عَادَة +: 0.16
    عَادَة -: -0.22
    عَادِي -: 0.12
    عَادِيّ -: -0.08
    عَازِف +: -0.08
    عَازِف -: 0.08
    عَاشَ -: 0.07
    عَاشِر +: 0.27
    عَاشِر -: -0.09
    عَاصِي +: -0.23
    عَاصِي -: 0.08
    عَالَم +: 0.17
    عَالَم -: -0.12
    عَالِم +: -0.21
    عَالِم -: 0.14
    عَام +: 0.08
    عَامِل +: 0.07
    عَامِل -: -0.24
    عَامّ +: 0.1
    عَامّ -: -0.17
    عَاهَدَ -: 0.12
    عَبَدَ -: -0.2
    عَبَرَ -: -0.24
    عَبَّدَ -: 0.18
    عَبَّرَ -: 0.23
    عَبّ +: 0.08
    عَبّ -: 0.13
    عَبْد +: -0.1
    عَبْدُه -: 0.23
    عَتَقَ -: -0.28
    عَجِبَ -: -0.1
    عَدَا -: 0.22
    عَدَاء -: 0.09
    عَدَد -: -0.2
    عَدَلَ -: 0.08
    عَدَم +: -0.21
    عَدَم -: 0.2
    عَدَّ -: -0.29
    عَدَّاء -: -0.09
    عَدَّدَ -: 0.13
    عَدَّلَ -: -0.12
    عَدَّى -: -0.11
    عَدِيّ +: -0.57
    عَدّ -: 0.12
    عَذْب +: -0.12
    عَرَفَ -: -0.22
    عَرَق -: -0.24
    عَرَّفَ -: -0.24
    عَرْضَة -: -0.09
    عَزَرَ -: 0.07
    عَزَى -: 0.12
    عَزَّرَ -: -0.14
    عَزَّى -: -0.12
    عَشْر +: 0.17
    عَشْر -: 0.18
    عَشْرَة +: -0.6
    عَشْرَة -: 0.18
    عَصَاة +: 0.16
    عَصْر +: 0.14
    عَضَّ -: -0.11
    عَضِهَ -: 0.09
    عَطَّلَ -: 0.22
    عَظْم +: -0.09
    عَقَبَ -: -0.15
    عَقَدَ -: 0.18
    عَقَّدَ -: -0.07
    عَقِب +: 0.11
    عَقْد +: 0.08
    عَقْد -: -0.07
    عَلَا -: -0.16
    عَلَاء +: -0.09
    عَلَم +: -0.1
    عَلَم -: 0.2
    عَلَوِيّ -: 0.26
    عَلَّامَة -: -0.11
    عَلَّقَ -: 0.2
    عَلَّمَ -: -0.27
    عَلِقَ -: -0.29
    عَلِمَ -: 0.14
    عَلِيّ -: 0.15
    عَمَل +: 0.24
    عَمَل -: -0.28
    عَمَلِيَّة +: -0.08
    عَمَلِيَّة -: 0.08
    عَمَّ -: -0.12
    عَمَّا -: -0.15
    عَمَّان -: 0.1
    عَمَّة +: 0.15
    عَمَّة -: -0.11
    عَمَّرَ -: 0.27
    عَمِلَ -: 0.15
    عَمِيَ -: 0.14
    عَمّ +: 0.11
    عَمْد -: -0.14
    عَمْرو +: -0.23
    عَمْرو -: 0.23
    عَنَّقَ -: 0.07
    عَوْدًا -: 0.08
    عَيَّرَ -: 0.09
    عَيَّنَ -: 0.33
    عَيِّنَة -: -0.11
    عَيْب +: 0.1
    عَيْب -: -0.15
    عَيْشَة -: 0.1
    عُبَيْد +: -0.15
    عُدَيّ +: 0.19
    عُدَيّ -: 0.4
    عُدَّة -: -0.15
    عُرْضَة -: 0.09
    عُشّ -: -0.07
    عُطْل +: 0.08
    عُطْل -: -0.15
    عُطْلَة +: 0.08
    عُقَاب -: 0.08
    عُقْب +: -0.11
    عُلْوِيّ -: -0.26
    عُمَان +: -0.07
    عُمَر -: -0.16
    عُمَرِيّ -: 0.16
    عُمُر -: -0.17
    عُمْر +: 0.16
    عُنْف -: -0.09
    عِدَة -: 0.25
    عِدَّة +: 0.08
    عِدَّة -: -0.07
    عِرْق -: 0.24
    عِشْرَة -: -0.1
    عِقَاب -: -0.08
    عِقْد +: -0.1
    عِقْد -: -0.09
    عِلْم +: 0.12
    عِلْم -: 0.07
    عِمَاد -: 0.14
    عِيشَة -: -0.1
    غَابَ -: -0.2
    غَاز -: -0.14
    غَازِي -: 0.21
    غَالَ -: -0.07
    غَالِي -: -0.08
    غَالِيّ -: 0.22
    غَد -: -0.07
    غَدًا -: -0.14
    غَدَا -: 0.24
    غَرَق -: 0.1
    غَرَّدَ -: -0.24
    غَرَّمَ -: -0.18
    غَرَّى -: 0.08
    غَرِدَ -: 0.24
    غَرِقَ -: -0.16
    غَرِمَ -: 0.11
    غَرِيب +: 0.12
    غَرِيب -: -0.27
    غَزَال -: -0.08
    غَزَلَ -: -0.1
    غَزَّال -: 0.08
    غَسَلَ -: 0.15
    غَسْل +: -0.2
    غَسْل -: -0.3
    غَشَّ -: -0.16
    غَشِيَ -: 0.09
    غَضِبَ -: -0.26
    غَطَا -: -0.41
    غَلَى -: -0.31
    غَمَزَ -: -0.11
    غَمْز +: 0.11
    غَنِيّ -: -0.07
    غَيّ +: -0.29
    غَيّ -: 0.29
    غَيْر +: -0.29
    غَيْر -: 0.28
    غُرَيْب -: 0.16
    غُرَّة -: -0.14
    غُرْفَة +: 0.31
    غُرْفَة -: -0.32
    غُسْل -: 0.31
    غِرَّة -: 0.14
    غِطَاء +: 0.13
    غِطَاء -: 0.36
    غِيَاب -: -0.26
    غِيَابِيّ -: 0.22
    فَاتَ -: -0.18
    فَارَ -: -0.17
    فَارَقَ -: -0.14
    فَارِق +: 0.15
    فَارِق -: 0.1
    فَاضَلَ -: 0.11
    فَاضِل +: -0.19
    فَاضِل -: 0.1
    فَتَاة +: 0.11
    فَتَاة -: -0.11
    فَتَحَ -: -0.26
    فَتْح +: -0.13
    فَتْح -: 0.14
    فَتْرَة +: -0.11
    فَتْرَة -: 0.11
    فَجّ -: -0.07
    فَحَصَ -: -0.23
    فَحْص +: 0.18
    فَرَح -: 0.07
    فَرَزَ -: 0.08
    فَرَضَ -: 0.09
    فَرَّجَ -: -0.07
    فَرَّدَ -: 0.17
    فَرَّعَ -: 0.08
    فَرَّغَ -: 0.09
    فَرِح -: -0.24
    فَرِحَ -: -0.08
    فَرِيق +: 0.07
    فَرِيق -: -0.07
    فَرْد +: -0.16
    فَرْد -: 0.15
    فَرْض +: -0.17
    فَرْع -: -0.08
    فَرْق -: -0.35
    فَصَلَ -: 0.19
    فَصْل -: -0.18
    فَضَّلَ -: -0.22
    فَضْح -: 0.11
    فَضْل -: -0.12
    فَطُور -: -0.13
    فَعَالِيَّة -: 0.12
    فَعَّالِيَّة -: -0.08
    فَقَدَ -: -0.26
    فَقْد +: 0.21
    فَلَا -: 0.08
    فَلّ -: 0.11
    فَم -: 0.12
    فَنَاء -: 0.26
    فَنِّيّ -: -0.07
    فَهِمَ -: -0.13
    فَهْم -: -0.15
    فَوَّرَ -: 0.17
    فُؤَاد -: -0.09
    فُؤَادِي -: 0.09
    فُرْصَة +: 0.12
    فُرْصَة -: -0.12
    فُرْن +: 0.07
    فُرْن -: -0.07
    فُطُور -: -0.2
    فُطْر +: 0.07
    فُطْر -: 0.22
    فُلَان +: 0.37
    فُلَان -: -0.39
    فُنْدُق +: 0.07
    فُنْدُق -: -0.07
    فِجّ -: 0.07
    فِرَاق +: -0.1
    فِرْقَة -: 0.31
    فِعْل +: -0.2
    فِعْل -: 0.24
    فِلْفِل -: 0.31
    فِنَاء -: -0.26
    فِي -: 0.1
    فِيلْم +: -0.14
    فِيلْم -: 0.14
    قَائِل -: -0.1
    قَاحِل +: 0.09
    قَارَبَ -: 0.11
    قَارِب -: -0.11
    قَاسَ -: -0.23
    قَاعِدَة +: -0.09
    قَافِل -: -0.09
    قَافِلَة -: 0.09
    قَبَّلَ -: -0.12
    قَبِلَ -: 0.07
    قَبِيعَة +: -0.1
    قَبْلُ -: -0.27
    قَتَلَ -: -0.07
    قَدَم +: 0.23
    قَدَم -: -0.16
    قَدَّرَ -: 0.1
    قَدِيم +: 0.12
    قَدِيم -: -0.12
    قَدّ +: 0.15
    قَدْ -: -0.13
    قَدْر -: 0.1
    قَرَا -: 0.09
    قَرَنَ -: -0.15
    قَرَّ -: -0.09
    قَرَّاب -: 0.09
    قَرَّبَ -: -0.26
    قَرُبَ -: 0.1
    قَرِبَ -: 0.16
    قَرِيب -: 0.09
    قَرْض +: 0.09
    قَرْض -: -0.08
    قَرْن -: 0.11
    قَرْيَة +: 0.12
    قَرْيَة -: -0.14
    قَسَمَ -: -0.13
    قَسَمَة -: 0.12
    قَشَرَ -: 0.2
    قَشَّرَ -: -0.29
    قَصَدَ -: -0.07
    قَصَرَ -: -0.07
    قَصَفَ -: -0.09
    قَصَّ -: -0.12
    قَصْر +: 0.28
    قَصْر -: -0.07
    قَصْف +: 0.09
    قَطَر -: -0.07
    قَطَعَ -: -0.32
    قَطَّاع -: 0.07
    قَطَّعَ -: -0.1
    قَطُّ -: -0.14
    قَطّ -: 0.09
    قَطْر -: 0.07
    قَطْرَة +: 0.11
    قَطْرَة -: -0.11
    قَطْع -: 0.21
    قَطْعَة -: 0.08
    قَفَا -: -0.14
    قَفَزَ -: -0.1
    قَفَّ -: 0.09
    قَفِيز +: -0.13
    قَفِيز -: 0.13
    قَفْز +: 0.1
    قَلَا -: 0.08
    قَلَم -: -0.13
    قَلَمَ -: 0.2
    قَلَى -: -0.09
    قَلَّدَ -: -0.17
    قَلَّصَ -: 0.07
    قَلَّلَ -: -0.08
    قَلَّمَ -: -0.21
    قَلَّمَا -: 0.13
    قَلِق -: -0.09
    قَلِيل +: 0.24
    قَلِيل -: 0.15
    قَلِيلًا -: -0.39
    قَلْب +: 0.12
    قَلْب -: -0.15
    قَهْوَة +: 0.11
    قَهْوَة -: -0.11
    قَوَّى -: -0.18
    قَوِيَ -: -0.18
    قَوْل +: -0.07
    قَوْل -: 0.21
    قَوْم +: -0.07
    قَيَّسَ -: 0.12
    قَيْد +: 0.17
    قَيْد -: -0.24
    قَيْس +: -0.12
    قَيْس -: 0.12
    قَيْل -: 0.15
    قُبَّة +: -0.09
    قُبَّة -: 0.09
    قُدُس -: 0.17
    قُدُم -: 0.15
    قُدْس -: -0.17
    قُرَشِيّ -: -0.14
    قُرْبَان -: -0.09
    قُطْر -: 0.07
    قُوت +: -0.07
    قُوت -: -0.09
    قِبَل +: 0.26
    قِبَل -: 0.16
    قِدْر -: -0.18
    قِرَّة -: 0.09
    قِرْش -: 0.14
    قِسْمَة -: -0.12
    قِشْر +: 0.11
    قِصَر +: -0.12
    قِصَّة +: 0.08
    قِصَّة -: -0.07
    قِطَار -: -0.07
    قِطَاع -: -0.07
    قِلْي -: 0.14
    قِمَّة -: 0.08
    كَائِن +: 0.11
    كَائِن -: -0.15
    كَاف +: 0.08
    كَانَ -: -0.07
    كَبِير +: 0.07
    كَبِير -: -0.07
    كَتَبَ -: -0.42
    كَتّ +: 0.09
    كَثِير +: 0.16
    كَثِير -: -0.16
    كَرَم -: -0.17
    كَرِهَ -: -0.14
    كَرّ +: 0.12
    كَرْم -: 0.16
    كَسَبَ -: 0.16
    كَسَرَ -: -0.11
    كَسَل -: -0.21
    كَسُول -: -0.09
    كَسِل -: 0.14
    كَسْر +: 0.09
    كَسْر -: -0.07
    كَشَّاف -: -0.12
    كَشْف +: -0.1
    كَفَى -: -0.09
    كَفَّ -: -0.08
    كَفَّارَة +: 0.07
    كَفَّارَة -: -0.07
    كَفْر +: 0.08
    كَفْر -: 0.33
    كَلِمَة -: -0.07
    كَلّ -: 0.12
    كَلْب +: 0.09
    كَلْب -: -0.09
    كَمّ -: 0.15
    كَنَّ -: 0.12
    كَنّ +: 0.09
    كَهْرَبَاء +: -0.15
    كَهْرَبَاء -: 0.15
    كَوَّمَ -: 0.07
    كَوْم -: 0.07
    كَوْمَة -: -0.07
    كَوْن +: 0.08
    كَوْن -: -0.16
    كَيَّسَ -: 0.12
    كَيْس -: 0.09
    كُفْر +: -0.15
    كُفْر -: -0.31
    كُلّ +: -0.32
    كُلّ -: 0.33
    كُمّ -: -0.12
    كُوب +: -0.14
    كُوب -: -0.21
    كُوبَا -: 0.3
    كُوم -: -0.07
    كِتَاب +: 0.36
    كِتَاب -: -0.18
    كِشَافَة -: 0.12
    كِلَا -: -0.22
    كِيس +: -0.07
    كِيس -: -0.24
    لَائِم -: 0.11
    لَابَ -: 0.08
    لَاعِب +: 0.12
    لَاعِب -: -0.16
    لَامَ -: -0.1
    لَبَن -: -0.23
    لَبَّى -: -0.08
    لَبِسَ -: -0.29
    لَبْس +: 0.08
    لَحَمَ -: 0.08
    لَحْم +: 0.09
    لَحْم -: 0.11
    لَدَى -: -0.15
    لَدَّ -: 0.09
    لَزَّ -: -0.08
    لَزِمَ -: -0.07
    لَسَعَ -: -0.09
    لَعْب +: -0.07
    لَعْبَة -: 0.09
    لَفَتَ -: 0.2
    لَفَّ -: -0.18
    لَفّ -: 0.17
    لَقَاح -: 0.17
    لَقَب +: -0.1
    لَقَب -: 0.1
    لَمَحَ -: -0.23
    لَمَعَ -: -0.09
    لَمَّحَ -: 0.23
    لَمَّعَ -: -0.11
    لَمْ -: -0.18
    لَوَّثَ -: -0.1
    لَوَّنَ -: 0.07
    لَوِثَ -: 0.1
    لَوْ -: -0.19
    لَوْح -: -0.08
    لَوْحَة -: 0.08
    لَوْم -: -0.15
    لَوْن +: -0.1
    لَوْن -: -0.27
    لَيِسَ -: 0.15
    لَيّ +: 0.09
    لَيّ -: 0.09
    لَيْسَ -: -0.23
    لَيْل -: 0.09
    لَيْلَة -: -0.18
    لَيْمُون -: -0.21
    لُحْمَة +: -0.16
    لُحْمَة -: -0.13
    لُعْبَة +: 0.12
    لُعْبَة -: -0.35
    لُغَة +: 0.19
    لُغَة -: -0.42
    لُقْمَة -: -0.11
    لُو -: 0.12
    لِ -: -0.17
    لِحَاف +: 0.1
    لِحَاف -: -0.1
    لِصّ -: -0.18
    لِقَاء +: 0.08
    لِقَاء -: -0.08
    لِقَاح -: -0.17
    لِمَ -: 0.14
    لٰكِنَّ -: -0.17
    مَاء +: 0.15
    مَاء -: -0.15
    مَارَ -: 0.12
    مَارّ -: 0.16
    مَاشِي -: 0.09
    مَاشِيَة -: -0.09
    مَاطِر -: 0.07
    مَاغْمَا -: 0.07
    مَال +: 0.14
    مَالِك +: -0.2
    مَبْلُول -: 0.09
    مَبْنَى -: 0.14
    مَتَّ -: 0.15
    مَتْحَف -: -0.09
    مَثَّلَ -: 0.09
    مَجَر -: -0.07
    مَجَرّ -: 0.07
    مَجَلَّة +: 0.07
    مَجَلَّة -: -0.07
    مَجِيء +: -0.08
    مَجِيء -: 0.08
    مَجْلِس +: -0.07
    مَجْمَع -: 0.12
    مَحَا -: -0.09
    مَحَلّ +: -0.12
    مَحَلّ -: 0.15
    مَحْصُول -: -0.09
    مَحْضَر -: 0.21
    مَحْفَظَة -: 0.4
    مَحْمُود +: -0.08
    مَحْمُود -: 0.08
    مَخْبَر -: 0.08
    مَخْرَج -: -0.07
    مَدِينَة +: 0.18
    مَدِينَة -: -0.18
    مَدْخَل -: -0.11
    مَدْرَسَة +: 0.09
    مَدْرَسَة -: -0.1
    مَرَج -: 0.12
    مَرَّ -: -0.17
    مَرَّة +: 0.47
    مَرَّة -: -0.35
    مَرَّرَ -: -0.07
    مَرِضَ -: -0.07
    مَرّ -: 0.11
    مَرْبَع +: 0.07
    مَرْتَبَة -: 0.11
    مَرْج -: -0.12
    مَرْعَى -: -0.11
    مَزَار -: -0.07
    مَزْح -: 0.26
    مَزْرَع +: 0.1
    مَزْكُوم -: -0.07
    مَزْهَرِيَّة -: 0.11
    مَسَاء +: 0.18
    مَسَاء -: -0.1
    مَسَائِيّ -: -0.09
    مَسَافَة +: 0.1
    مَسَافَة -: -0.1
    مَسَكَ -: 0.14
    مَسِير -: -0.09
    مَسْك -: 0.12
    مَسْكَن -: -0.21
    مَشَطَ -: 0.2
    مَشَى -: -0.24
    مَشَّ -: 0.09
    مَشَّطَ -: -0.2
    مَشْرَف -: 0.12
    مَشْغُول +: 0.17
    مَشْغُول -: -0.16
    مَشْهَد -: 0.11
    مَصْدَر -: -0.26
    مَصْعَد +: 0.08
    مَصْعَد -: 0.33
    مَصْل -: 0.08
    مَصْنَع -: -0.24
    مَطَر +: 0.17
    مَطَر -: -0.17
    مَطْعَم -: -0.14
    مَطْلَب +: 0.13
    مَطْلَب -: -0.26
    مَعِدَة -: -0.13
    مَعْدُود -: 0.07
    مَعْصَرَة -: -0.09
    مَعْلَم -: 0.17
    مَعْلُوم -: 0.1
    مَعْمَل -: -0.08
    مَعْنَى +: -0.26
    مَعْنَى -: 0.26
    مَغْرِيّ -: 0.08
    مَفْرِق +: 0.12
    مَفْقُود -: 0.08
    مَقَال +: 0.1
    مَقَال -: -0.22
    مَقْبِض +: 0.13
    مَقْبِض -: 0.21
    مَقْدِس -: -0.07
    مَقْسَم -: 0.14
    مَقْطَع -: -0.12
    مَكَا +: -0.1
    مَكَان +: 0.14
    مَكَان -: -0.21
    مَكَّنَ -: 0.08
    مَكْتَب +: 0.1
    مَكْتَب -: -0.15
    مَلَك +: -0.14
    مَلَكَ -: 0.07
    مَلَكَة +: -0.14
    مَلَكَة -: 0.14
    مَلَكِيّ -: -0.16
    مَلِك +: 0.28
    مَلْبَس +: -0.07
    مَلْبَس -: 0.07
    مَلْعَب -: -0.09
    مَمْلَكَة +: -0.1
    مَنَحَ +: -0.09
    مَنَحَ -: 0.15
    مَنّ -: 0.15
    مَنْ -: -0.57
    مَنْبِت +: -0.15
    مَنْدِيل -: 0.32
    مَنْزِل +: 0.22
    مَنْزِل -: -0.34
    مَنْزِلَة +: -0.08
    مَنْزِلَة -: 0.08
    مَنْشَأ -: -0.07
    مَنْصِب +: 0.07
    مَنْصِب -: -0.07
    مَنْظَر -: -0.18
    مَنْع -: -0.12
    مَنْفَذ -: -0.08
    مَنْفَس -: 0.19
    مَهَل -: -0.24
    مَهَمَّة +: -0.07
    مَهَمَّة -: 0.08
    مَهْر +: -0.07
    مَهْر -: 0.12
    مَهْل -: 0.24
    مَوَّنَ -: 0.17
    مَوْجَة -: 0.13
    مَوْرِد -: -0.2
    مَوْطِن -: 0.12
    مَوْعِد +: -0.09
    مَوْعِد -: 0.1
    مَوْقِع +: -0.15
    مَوْقِع -: 0.07
    مَوْقِف +: 0.14
    مَوْقِف -: -0.22
    مَوْلَاة +: -0.13
    مَيَّزَ -: -0.09
    مَيِّت -: 0.08
    مَيْل -: 0.07
    مُؤَخَّر +: -0.22
    مُؤَخَّر -: 0.26
    مُؤَرَّخ -: 0.1
    مُؤَرِّخ -: -0.1
    مُؤَسِّس +: -0.13
    مُؤَسِّس -: 0.09
    مُؤَلَّف -: 0.08
    مُؤَلِّف +: -0.13
    مُبَارَاة +: 0.08
    مُبَارَاة -: -0.08
    مُبَالَغ -: -0.09
    مُبَان +: -0.14
    مُبِيح -: -0.07
    مُبْهِر +: 0.09
    مُبْهِر -: -0.09
    مُتَدَيِّن +: 0.08
    مُتَدَيِّن -: -0.08
    مُتَرَابِط +: -0.07
    مُتَرَابِط -: 0.07
    مُتَسَوِّق -: 0.07
    مُتَنَزَّه -: 0.14
    مُتَنَزِّه -: -0.14
    مُتَّفَق -: -0.11
    مُتَّفِق -: 0.09
    مُتَّقِن -: 0.11
    مُتْعَب -: -0.29
    مُتْعِب -: 0.31
    مُثَقَّل -: 0.1
    مُثَنَاة -: 0.15
    مُثَنَّى -: -0.15
    مُجَرَّد +: -0.22
    مُجَرَّد -: 0.22
    مُجَمَّع -: -0.17
    مُجْتَمِع -: 0.07
    مُجْزِئ -: 0.15
    مُحَاسَبَة -: 0.11
    مُحَاسِب -: -0.11
    مُحَاضَرَة -: -0.35
    مُحَاضِر -: 0.08
    مُحَافَظَة -: -0.08
    مُحَافِظ -: 0.08
    مُحَذِّر +: 0.09
    مُحَذِّر -: -0.09
    مُحَرَّم -: 0.14
    مُحَطَّم -: -0.09
    مُحَطِّم -: 0.09
    مُحَقَّق -: -0.11
    مُحَمَّد +: -0.23
    مُحَمَّد -: 0.23
    مُحَمَّر -: 0.11
    مُحَمِّص -: 0.12
    مُحِقّ -: -0.12
    مُحِيط +: -0.07
    مُحِيط -: 0.07
    مُحْبِط -: 0.19
    مُحْدَث -: 0.14
    مُحْدِث -: -0.09
    مُحْرَج -: -0.08
    مُحْرِج -: 0.08
    مُحْرِم -: -0.14
    مُحْمَرّ -: -0.11
    مُخَابَرَة +: -0.07
    مُخَابَرَة -: 0.07
    مُخَالَفَة -: -0.12
    مُخَالِف -: 0.12
    مُخَلِّص -: 0.16
    مُخَيَّم -: 0.14
    مُخَيِّم -: -0.14
    مُخْبِر -: -0.08
    مُخْتَرَع -: 0.17
    مُخْتَرِع -: -0.17
    مُخْتَصّ +: 0.09
    مُخْتَصّ -: -0.09
    مُخْتَلَف -: 0.14
    مُخْتَلِف -: -0.14
    مُخْرِج +: -0.08
    مُخْرِج -: 0.07
    مُخْلِص -: -0.19
    مُدَخِّن -: 0.12
    مُدَرَّب -: -0.21
    مُدَرِّب -: 0.18
    مُدَمَّر -: -0.07
    مُدِلّ -: 0.13
    مُدِير +: -0.1
    مُدِير -: 0.12
    مُذَنَّب -: 0.17
    مُذْنِب -: -0.17
    مُرَبَّع +: -0.07
    مُرَتَّب -: -0.11
    مُرّ +: 0.08
    مُرّ -: -0.1
    مُرْضِي -: 0.08
    مُرْهَق -: 0.15
    مُرْهِق -: -0.08
    مُزَاح -: -0.15
    مُزَارِع -: -0.12
    مُزْدَحَم -: 0.08
    مُزْدَحِم -: -0.08
    مُسَرِّع -: 0.11
    مُسَكِّن +: 0.08
    مُسَكِّن -: -0.08
    مُسَلَّم -: -0.12
    مُسَوَّدَة -: -0.07
    مُسَيِّر -: 0.09
    مُسْتَأْجَر -: -0.17
    مُسْتَأْجِر -: 0.16
    مُسْتَأْمِن -: 0.14
    مُسْتَحَقّ -: -0.1
    مُسْتَخْدَم -: -0.09
    مُسْتَخْدِم -: 0.09
    مُسْتَخْلَص -: -0.09
    مُسْتَعْجَل -: 0.22
    مُسْتَعْجِل -: -0.22
    مُسْتَوْرَد -: -0.17
    مُسْتَوْرِد -: 0.17
    مُسْتَوْطَنَة -: -0.09
    مُسْتَوْطِن -: 0.09
    مُسْكِن -: 0.07
    مُسْلِم +: 0.13
    مُسْوَدَّة -: 0.07
    مُشَارِك -: 0.07
    مُشَاهَدَة +: -0.09
    مُشَاهِد +: 0.09
    مُشَبَّع -: 0.12
    مُشْتَبَه -: 0.15
    مُشْرِف -: -0.16
    مُشْكِلَة -: -0.09
    مُصَدِّر -: 0.26
    مُصَلِّي -: -0.08
    مُصَنَّف -: 0.3
    مُصَنِّع -: 0.22
    مُصَنِّف -: -0.32
    مُصَوَّر -: -0.15
    مُصَوِّر -: 0.16
    مُضَاء -: -0.12
    مُضَاعَف -: -0.07
    مُطَالَب -: -0.12
    مُطَالِب +: 0.08
    مُطَالِب -: 0.21
    مُطْرِق -: -0.1
    مُطْفَأ -: -0.07
    مُطْمَئِنّ -: 0.12
    مُظَلِّل -: 0.21
    مُعَارَضَة -: -0.08
    مُعَالِج +: 0.08
    مُعَدَّل +: -0.09
    مُعَدَّل -: 0.09
    مُعَدّ -: 0.13
    مُعَظَّم -: -0.16
    مُعَلَّق -: -0.11
    مُعَلِّق -: 0.11
    مُعَلِّم -: -0.22
    مُعَيَّن -: -0.09
    مُعْتَبَر -: -0.15
    مُعْتَذِر -: -0.09
    مُعْتَمَد -: 0.14
    مُعْتَمّ -: 0.16
    مُعْتِم -: -0.16
    مُعْظَم +: 0.12
    مُغَنِّي -: 0.11
    مُغْرِي -: -0.08
    مُغْلَق -: -0.17
    مُفَارَقَة -: 0.18
    مُفَارِق -: -0.18
    مُفَرِّق -: -0.15
    مُفَضَّل -: -0.07
    مُقَابَلَة -: -0.16
    مُقَابِل -: 0.15
    مُقَارَنَة -: -0.08
    مُقَاسِم -: -0.14
    مُقَاطَعَة +: -0.09
    مُقَاطَعَة -: 0.09
    مُقَاوَمَة +: -0.09
    مُقَاوَمَة -: 0.09
    مُقَدَّس -: 0.07
    مُقَدَّم +: 0.1
    مُقَدِّم -: -0.08
    مُقَدِّمَة +: -0.1
    مُقَيَّد -: 0.12
    مُقَيِّد -: -0.15
    مُقْنِع -: 0.07
    مُكَاتَبَة -: -0.09
    مُكَاتِب -: 0.09
    مُكَوَّن -: -0.18
    مُكَيَّف -: 0.32
    مُكَيِّف -: -0.32
    مُكِبّ -: 0.07
    مُكْتَشِف -: -0.09
    مُكْتَمَل -: 0.1
    مُكْتَنَز -: 0.08
    مُكْتَنِز -: -0.08
    مُلَاحَظَة -: -0.09
    مُلَاحِظ -: 0.09
    مُلَوَّث -: -0.14
    مُلَوِّث -: 0.14
    مُلَوِّحَة -: 0.11
    مُلُوحَة -: -0.15
    مُلِحّ -: 0.21
    مُلْصَق +: 0.09
    مُلْصَق -: -0.09
    مُلْعِب -: 0.09
    مُلْكِيّ +: -0.09
    مُمَثَّل -: 0.09
    مُمَثِّل +: -0.15
    مُمَرِّض -: -0.09
    مُمَسَّك -: 0.21
    مُمْتَحَن -: -0.18
    مُمْتَحِن -: 0.18
    مُمْسِك -: -0.15
    مُمْكِن -: -0.08
    مُنَازَع -: 0.07
    مُنَازِع -: -0.07
    مُنَاسَبَة -: 0.09
    مُنَافِس -: -0.14
    مُنَضِّد -: -0.07
    مُنَظَّم -: -0.29
    مُنَظِّر -: 0.18
    مُنَظِّم -: 0.23
    مُنَفِّذ -: 0.08
    مُنْتَصَف +: -0.1
    مُنْتَصَف -: 0.1
    مُنْتَظَر -: 0.3
    مُنْتَظِر -: -0.21
    مُنْخَرِط -: 0.09
    مُنْشَأَة -: 0.07
    مُنْعَقَد -: 0.14
    مُنْعِش -: 0.07
    مُنْفَق -: 0.09
    مُنْكَر -: -0.12
    مُنْكِر -: 0.15
    مُنْهَك -: -0.35
    مُنْهِك -: 0.35
    مُهَذَّب -: -0.08
    مُهَذِّب -: 0.08
    مُهِمّ +: 0.18
    مُهِمّ -: -0.11
    مُهْتَمّ -: 0.09
    مُهْدَر -: 0.21
    مُهْدِر -: -0.17
    مُهْمَل -: 0.15
    مُهْمِل -: -0.14
    مُوجَب +: -0.18
    مُوجَب -: -0.12
    مُوجِب +: 0.13
    مُوجِب -: 0.17
    مُودِع +: 0.09
    مُودِع -: 0.18
    مُورِد -: 0.09
    مُوسَى +: 0.08
    مُوسَى -: -0.08
    مُونْدِيَال +: -0.15
    مُونْدِيَال -: 0.15
    مُوَاطِن -: -0.17
    مُوَجِّه -: -0.07
    مُوَدِّع -: -0.26
    مُوَرَّد -: -0.07
    مُوَرِّد -: 0.1
    مُوَضِّح +: 0.09
    مُوَضِّح -: 0.3
    مُوَظَّف +: 0.1
    مُوَظَّف -: -0.15
    مُوَقَّع -: 0.09
    مِئَة +: -0.09
    مِثْل +: -0.1
    مِحْفَظَة -: -0.4
    مِدْخَنَة -: -0.12
    مِدْفَعِيَّة +: 0.07
    مِدْفَعِيَّة -: -0.07
    مِرْوَحَة -: -0.1
    مِزَاج -: -0.07
    مِزَاجِيّ +: 0.09
    مِزْهَرِيَّة -: -0.11
    مِسْطَرَة -: -0.08
    مِسْكِين +: 0.09
    مِسْكِين -: -0.09
    مِسْمَار +: 0.11
    مِسْمَار -: -0.11
    مِصْبَاح +: -0.08
    مِصْبَاح -: 0.08
    مِصْعَد +: -0.08
    مِصْعَد -: -0.36
    مِطْرَق -: 0.1
    مِطْفَأَة -: 0.07
    مِعْصَرَة -: 0.09
    مِغْلَق -: 0.14
    مِقْبَس -: 0.15
    مِقْبَض +: -0.1
    مِقْبَض -: -0.24
    مِكَبّ -: -0.07
    مِلَفَّة +: -0.07
    مِلَفّ -: 0.15
    مِلْح -: -0.19
    مِلْعَقَة +: 0.09
    مِلْعَقَة -: -0.09
    مِلْك -: -0.3
    مِلْكِيَّة -: 0.16
    مِلْيُون +: -0.13
    مِلْيُون -: 0.07
    مِنْ -: 0.48
    مِنْدِيل -: -0.32
    مِنْه -: 0.08
    مِيدَالِيَة -: 0.12
    مِيل -: -0.13
    نَائِم -: 0.22
    نَاب -: 0.11
    نَادَ -: 0.08
    نَادَى -: -0.12
    نَاشِئ -: 0.07
    نَاشِر +: 0.1
    نَافَسَ -: -0.11
    نَافِذ -: 0.28
    نَافِذَة +: -0.09
    نَافِذَة -: -0.29
    نَاقِص -: 0.08
    نَامَ -: -0.58
    نَبَتَ -: -0.11
    نَتَجَ -: 0.18
    نَجَاح +: 0.12
    نَجَاح -: -0.11
    نَجْم +: 0.09
    نَجْم -: -0.13
    نَحَتَ -: -0.09
    نَحْو +: -0.21
    نَحْوَ -: 0.23
    نَخَرَ -: 0.08
    نَدَم +: 0.08
    نَدِمَ -: -0.17
    نَزَعَ -: -0.11
    نَزَلَ -: -0.24
    نَزْع +: 0.11
    نَسَبَ +: -0.07
    نَسَبَ -: -0.33
    نَسَق -: 0.07
    نَسَّاء -: 0.09
    نَسِيَ -: -0.12
    نَسْخ -: -0.15
    نَسْق -: -0.07
    نَشَأَ -: -0.11
    نَشَرَ -: -0.25
    نَشَطَ -: 0.19
    نَشَّطَ -: -0.18
    نَشِيَ -: -0.07
    نَشْر -: 0.09
    نَشْرَة -: 0.11
    نَصَبَ -: -0.11
    نَصِيب +: -0.07
    نَصِيحَة +: -0.13
    نَصِيحَة -: 0.13
    نَضِجَ -: -0.23
    نَضْج +: 0.12
    نَضْج -: 0.23
    نَظَر -: -0.16
    نَظَرَ -: 0.1
    نَظَّفَ -: -0.21
    نَظُفَ -: 0.21
    نَظْم -: -0.14
    نَعَلَ -: -0.21
    نَعْجَة -: -0.08
    نَعْسَان -: 0.09
    نَغَم -: -0.11
    نَغْم -: 0.11
    نَفَس -: -0.14
    نَفِدَ -: -0.1
    نَفْس +: 0.29
    نَفْس -: -0.15
    نَقَرَ -: -0.1
    نَقَصَ -: -0.15
    نَقَلَ -: -0.21
    نَقَّى -: -0.14
    نَقْص -: -0.09
    نَمَا -: 0.07
    نَمَّ -: 0.21
    نَمّ -: 0.1
    نَمْل -: -0.09
    نَوَّمَ -: -0.07
    نَوْم +: 0.08
    نَوْم -: -0.31
    نَيْل -: 0.23
    نُسْخَة -: 0.07
    نُصْب +: 0.11
    نُصْب -: -0.09
    نُضْج -: -0.23
    نُطْق -: -0.12
    نُعَاس -: -0.09
    نُمُوّ -: -0.08
    نُورَا -: 0.11
    نِحْلَة -: 0.09
    نِسَاء -: -0.07
    نِسْبَة +: -0.17
    نِسْبَة -: 0.53
    نِصَاب -: 0.07
    نِصْف +: -0.22
    نِطَاق +: 0.09
    نِهَايَة +: -0.14
    نِهَايَة -: 0.14
    نِيل -: -0.23
    نِيَّة +: 0.09
    هَابَ -: 0.26
    هَاتِف -: -0.15
    هَاتِفِيّ -: 0.11
    هَبَّ -: -0.17
    هَدَف +: 0.07
    هَدَف -: -0.17
    هَدَى -: 0.15
    هَرَب +: 0.08
    هَرَبَ -: -0.26
    هَرَّبَ -: 0.18
    هَزّ +: 0.24
    هَزّ -: 0.1
    هَلَكَ -: 0.15
    هَلَّ -: 0.08
    هَلْ -: -0.17
    هَمّ +: 0.18
    هَمّ -: -0.12
    هَنَأَ -: 0.11
    هَنْغَارْيَا -: 0.07
    هَوَى -: 0.07
    هَوِيَ -: -0.07
    هَيَّبَ -: 0.11
    هُدُوء +: 0.08
    هُدُوء -: -0.08
    هُنْغَارِيّ -: -0.07
    هُوَ -: 0.33
    هِبَة +: 0.07
    هِبَة -: -0.07
    وَاتَرَ -: 0.08
    وَاجَهَ -: 0.12
    وَاجِب -: -0.1
    وَاحِد +: 0.57
    وَاحِد -: -0.57
    وَارِث -: -0.08
    وَاضِح +: 0.09
    وَاضِح -: -0.09
    وَاقِف -: -0.07
    وَالِد +: -0.15
    وَبَّخَ -: -0.08
    وَبِر -: -0.07
    وَثَائِقِيّ -: -0.07
    وَجَبَ -: 0.2
    وَجَدَ -: -0.4
    وَجَّهَ -: 0.16
    وَجْه +: -0.25
    وَجْه -: -0.12
    وَحِل -: 0.07
    وَحْد -: -0.15
    وَحْل -: -0.07
    وَدَج -: -0.11
    وَدَعَ -: 0.15
    وَدَى -: 0.16
    وَدَّ -: -0.07
    وَدَّعَ -: -0.43
    وَرَدَ -: 0.1
    وَرَشَ -: 0.15
    وَرَق -: -0.16
    وَرَّعَ -: 0.08
    وَرَّقَ -: 0.08
    وَرِق -: 0.09
    وَرْد -: -0.29
    وَرْس +: -0.08
    وَرْشَة -: 0.23
    وَزْن -: -0.14
    وَسَّعَ -: -0.3
    وَسْط +: 0.11
    وَشَل +: -0.1
    وَصَلَ -: -0.11
    وَصْف +: 0.07
    وَصْل -: 0.09
    وَضَعَ -: -0.08
    وَضُوء -: 0.18
    وَضْع +: -0.1
    وَعْد -: 0.11
    وَفَاة -: 0.12
    وَفِيّ -: -0.1
    وَفْر -: 0.09
    وَقَصَ -: 0.16
    وَقَفَ -: -0.1
    وَقَّفَ -: 0.15
    وَقْع +: -0.1
    وَقْع -: 0.1
    وَقْف +: -0.1
    وَقْف -: 0.24
    وَكَفَ -: 0.08
    وَكَلَ -: 0.12
    وَكِيل +: -0.07
    وَكِيل -: 0.07
    وَلَايَة -: -0.09
    وَلَد +: 0.18
    وَلَد -: -0.27
    وَلَغَ -: 0.1
    وَلَّدَ -: -0.14
    وَلَّفَ -: 0.09
    وَلِيد -: 0.16
    وَلِيمَة +: 0.1
    وَلِيمَة -: -0.1
    وَلِيَ -: 0.14
    وَلْس +: 0.07
    وَلْس -: -0.12
    وَنّ +: 0.17
    وَهَل -: 0.09
    وَهْب +: -0.14
    وَهْم -: 0.07
    وُجُود +: -0.17
    وُجُود -: 0.13
    وُرُود -: 0.12
    وُسْع +: 0.24
    وُسْع -: -0.11
    وُضُوء -: -0.18
    وُضُوح +: 0.12
    وُضُوح -: -0.12
    وُقُوع +: -0.15
    وُقُوع -: 0.15
    وِسَادَة +: 0.19
    وِسَادَة -: -0.19
    وِفْق -: -0.15
    وِفْقًا -: 0.12
    وِلَايَة -: 0.09
    وِيلْز -: 0.08
    يَد -: -0.18
    يَسَّ +: -0.09
    يَسَّرَ -: 0.1
    يَسِير -: -0.17
    يَوْم +: 0.28
    يَوْم -: -0.28
    يَوْمِيّ -: -0.11
    يُتْم +: 0.07
    يُونْغ -: -0.09
  word lemma pos:
    آخَر ADJ: 0.07
    آخِر NOUN: -0.16
    آسِف NOUN: -0.17
    آمَنَ VERB: -0.11
    آمِن ADJ: -0.08
    آن NOUN: 0.39
    آن PROPN: -0.08
    أَب NOUN: -0.42
    أَبَاحَ VERB: 0.07
    أَبَانَ VERB: 0.09
    أَبِيّ ADJ: 0.17
    أَبْرَز ADJ: -0.1
    أَبْقَى VERB: -0.09
    أَبْلَغ ADJ: -0.18
    أَبْلَغَ VERB: 0.12
    أَتَمَّ VERB: -0.2
    أَتْعَبَ VERB: -0.17
    أَتْقَنَ VERB: -0.15
    أَثَر NOUN: -0.1
    أَثَّ VERB: -0.07
    أَثِمَ VERB: -0.14
    أَثْنَاءَ ADP: 0.12
    أَجَابَ VERB: -0.28
    أَجَل NOUN: -0.07
    أَجَلَ VERB: 0.1
    أَجْزَى VERB: -0.08
    أَجْلَسَ VERB: 0.16
    أَجْنَبِيّ ADJ: -0.12
    أَجْنَبِيّ NOUN: 0.12
    أَجْوَف NOUN: 0.2
    أَحَبَّ VERB: -0.28
    أَحَبّ ADJ: 0.13
    أَحَد NUM: -0.09
    أَحَلَّ VERB: -0.1
    أَحْبَطَ VERB: -0.19
    أَحْرَجَ VERB: -0.09
    أَحْزَنَ VERB: -0.14
    أَحْسَن ADJ: -0.07
    أَحْسَنَ VERB: 0.21
    أَحْصَى VERB: -0.07
    أَحْضَرَ VERB: -0.13
    أَحْفَظَ VERB: 0.15
    أَحْلَى NOUN: 0.17
    أَحْمَل ADJ: 0.18
    أَخَذَ VERB: -0.13
    أَخَّرَ VERB: -0.1
    أَخِير ADJ: 0.22
    أَخِيرًا ADV: -0.22
    أَخْبَرَ VERB: -0.17
    أَخْجَلَ VERB: 0.18
    أَخْذ NOUN: 0.13
    أَخْفَقَ VERB: 0.1
    أَخْلَفَ VERB: -0.21
    أَدْرَجَ VERB: -0.08
    أَدْلَى VERB: -0.13
    أَذْكَرَ VERB: 0.08
    أَرَاحَ VERB: -0.08
    أَرَادَ VERB: 0.11
    أَرَى VERB: -0.14
    أَرَّقَ VERB: 0.09
    أَرْبَع NUM: -0.17
    أَرْجَاء NOUN: -0.07
    أَرْجَح ADJ: 0.07
    أَرْجَح NOUN: -0.07
    أَرْجَعَ VERB: 0.08
    أَرْجُوحَة NOUN: 0.22
    أَرْز NOUN: 0.29
    أَرْضَى VERB: 0.08
    أَرْطَبَ VERB: 0.1
    أَرْعَى VERB: 0.11
    أَرْهَقَ VERB: -0.07
    أَرْوَاق NOUN: -0.09
    أَزَاحَ VERB: -0.12
    أَزْمَة NOUN: -0.09
    أَزْوَر ADJ: 0.1
    أَسَالَ VERB: -0.09
    أَسَّ VERB: -0.07
    أَسِفَ VERB: 0.1
    أَسْأَلَ VERB: 0.09
    أَسْر NOUN: 0.35
    أَسْقَطَ VERB: 0.09
    أَسْقَى VERB: 0.12
    أَسْلَمَ VERB: 0.09
    أَسْمَعَ VERB: 0.11
    أَسْمَى NOUN: -0.09
    أَسْمَى VERB: 0.08
    أَسْوَأ ADJ: -0.07
    أَسْوَأ NOUN: 0.07
    أَشَارَ VERB: 0.15
    أَشَدّ ADJ: -0.09
    أَشْبَعَ VERB: -0.12
    أَشْبَه ADJ: -0.07
    أَشْبَهَ VERB: -0.11
    أَشْحَنَ VERB: 0.08
    أَشْعَر ADJ: 0.07
    أَشْكَرَ VERB: 0.09
    أَشْكَلَ VERB: -0.14
    أَشْهَدَ VERB: -0.12
    أَصَابَ VERB: 0.07
    أَصَلَة NOUN: 0.08
    أَصَّلَ VERB: 0.08
    أَصْدَرَ VERB: 0.08
    أَصْدَق ADJ: 0.07
    أَصْل NOUN: -0.39
    أَصْلَح ADJ: 0.12
    أَصْلَحَ VERB: -0.12
    أَضَاعَ VERB: 0.23
    أَضَرَّ VERB: 0.08
    أَضْرَبَ VERB: -0.07
    أَطَلَّ VERB: -0.15
    أَطْعَمَ VERB: -0.27
    أَطْلَقَ VERB: 0.23
    أَظْهَرَ VERB: 0.12
    أَعَادَ VERB: -0.11
    أَعَارَ VERB: -0.09
    أَعَانَ VERB: -0.29
    أَعَدَّ VERB: 0.09
    أَعْرَف ADJ: 0.2
    أَعْقَبَ VERB: 0.15
    أَعْلَم ADJ: 0.12
    أَعْلَى ADJ: -0.09
    أَعْمَرَ VERB: -0.19
    أَعْمَلَ VERB: 0.14
    أَعْمَى ADJ: 0.24
    أَعْمَى NOUN: -0.2
    أَغْرَى VERB: -0.08
    أَغْضَبَ VERB: 0.18
    أَغْلَقَ VERB: 0.07
    أَغْنَى VERB: -0.15
    أَفَرَ VERB: -0.09
    أَفْرَجَ VERB: 0.07
    أَفْرَدَ VERB: -0.2
    أَفْضَلَ VERB: 0.34
    أَفْهَمَ VERB: 0.07
    أَقَرَّ VERB: 0.1
    أَقَلَّ VERB: 0.08
    أَقَلّ ADJ: -0.1
    أَقْبَلَ VERB: -0.15
    أَقْدَر ADJ: 0.09
    أَقْدَم ADJ: -0.12
    أَقْدَمَ VERB: 0.2
    أَقْرَب ADJ: -0.17
    أَقْرَضَ VERB: -0.09
    أَقْسَمَ VERB: 0.08
    أَقْصَدَ VERB: 0.12
    أَقْصَى ADJ: -0.1
    أَقْصَى NOUN: 0.1
    أَقْنَعَ VERB: -0.1
    أَقْوَى ADJ: 0.1
    أَقْوَى NOUN: 0.15
    أَقْوَى VERB: 0.12
    أَكَلَ VERB: -0.17
    أَكْبَر ADJ: -0.09
    أَكْبَرَ VERB: 0.21
    أَكْتَبَ VERB: 0.17
    أَكْثَر ADJ: -0.18
    أَكْثَر NOUN: 0.09
    أَكْمَلَ VERB: -0.17
    أَلَفّ ADJ: 0.12
    أَلَّا SCONJ: 0.23
    أَلَّفَ VERB: -0.12
    أَلِفَ VERB: -0.08
    أَلْبَسَ VERB: 0.12
    أَلْغَى VERB: -0.14
    أَلْف NUM: 0.07
    أَلْمَانِيَا PROPN: -0.07
    أَمَام NOUN: -0.09
    أَمَامَ ADP: 0.09
    أَمَاهَ VERB: -0.07
    أَمَة NOUN: -0.23
    أَمَرّ ADJ: 0.18
    أَمَسّ ADJ: 0.08
    أَمَّنَ VERB: 0.17
    أَمِنَ VERB: -0.15
    أَمِين NOUN: -0.17
    أَمْر NOUN: -0.18
    أَمْس NOUN: 0.17
    أَمْسَكَ VERB: -0.2
    أَمْسِ ADV: -0.24
    أَمْطَرَ VERB: -0.14
    أَمْلَى VERB: 0.12
    أَمْنَى VERB: -0.12
    أَنَا PRON: -0.29
    أَنَامَ VERB: 0.1
    أَنْ SCONJ: 0.18
    أَنْتَجَ VERB: -0.2
    أَنْضَجَ VERB: 0.11
    أَنْعَشَ VERB: -0.07
    أَنْفَقَ VERB: -0.13
    أَهَمّ ADJ: -0.09
    أَهَّلَ VERB: 0.17
    أَهْدَأ NOUN: 0.08
    أَهْدَى VERB: -0.15
    أَهْل ADJ: 0.07
    أَهْل NOUN: -0.24
    أَهْلًا ADV: -0.11
    أَهْلَكَ VERB: -0.15
    أَهْنَأَ VERB: -0.11
    أَوَّل ADJ: -0.15
    أَوَّلًا ADV: -0.33
    أَوَّلَ VERB: -0.08
    أَوْجَدَ VERB: 0.26
    أَوْرَعَ VERB: -0.08
    أَوْرَقَ VERB: -0.08
    أَوْسَعَ VERB: 0.13
    أَوْضَحَ VERB: -0.34
    أَوْفَى VERB: 0.12
    أَوْلَى NOUN: -0.16
    أَوْلَى VERB: 0.12
    أَيَّنَ VERB: 0.09
    أَيّ NOUN: 0.39
    أَيْ PART: -0.41
    أَيْسَر ADJ: -0.14
    أَيْسَر NOUN: 0.14
    أَيْض NOUN: 0.42
    أَيْضًا ADV: -0.42
    أَيْنَ ADV: -0.09
    أُخْت NOUN: -0.24
    أُرْجُوحَة NOUN: -0.22
    أُسْتُرَالِيّ ADJ: -0.07
    أُسْتُرَالِيّ NOUN: 0.07
    أُسْرَة NOUN: -0.36
    أُغْنِيَة NOUN: 0.1
    أُغْنِيَّة NOUN: -0.1
    أُمَيَّة PROPN: -0.14
    أُمَّة NOUN: 0.14
    أُمِّيَّة NOUN: 0.14
    أُمّ NOUN: -0.24
    أُودِي PROPN: 0.07
    أُورُوبِي ADJ: -0.26
    أُورُوبِّيّ ADJ: 0.26
    إِبِل NOUN: -0.37
    إِبْل NOUN: 0.37
    إِدْوَارْدُو PROPN: 0.07
    إِذَا SCONJ: -0.27
    إِذَنْ PART: 0.27
    إِسْبَانِيَا PROPN: -0.09
    إِسْبَانِيّ ADJ: 0.16
    إِسْبَانِيّ NOUN: -0.07
    إِسْكَنْدَرُون PROPN: 0.09
    إِسْنَوِيّ ADJ: -0.07
    إِكْسْتَر PROPN: 0.1
    إِل PROPN: 0.07
    إِنْ SCONJ: -0.15
    إِنْس NOUN: 0.16
    إِنْسِيّ ADJ: -0.12
    الْآنَ ADV: -0.39
    اِبْتَلَعَ VERB: -0.08
    اِبْن NOUN: -0.31
    اِبْن PROPN: 0.21
    اِبْنَة NOUN: -0.07
    اِتَّبَعَ VERB: 0.14
    اِثْنَانِ NUM: -0.07
    اِثْنَيْن NOUN: 0.07
    اِحْتَكَّ VERB: 0.07
    اِحْتِمَالِيّ ADJ: 0.12
    اِحْتِمَالِيّ NOUN: -0.15
    اِخْتَارَ VERB: -0.08
    اِرْتَدَى VERB: -0.13
    اِسْتَأْذَنَ VERB: -0.12
    اِسْتَأْمَنَ VERB: -0.14
    اِسْتَبْرَأَ VERB: -0.21
    اِسْتَخْلَصَ VERB: 0.07
    اِسْتَشَارَ VERB: -0.14
    اِسْتَشْرَى VERB: 0.07
    اِسْتَعَادَ VERB: 0.08
    اِسْتَعَارَ VERB: -0.09
    اِسْتَعَدَّ VERB: -0.08
    اِسْتَعَرَ VERB: 0.09
    اِسْتِنَاد NOUN: -0.07
    اِسْتِنَادًا ADV: 0.07
    اِشْتَبَهَ VERB: -0.08
    اِصْطَفَّ VERB: -0.09
    اِطْمَأَنَّ VERB: -0.13
    اِعْتَبَرَ VERB: 0.15
    اِعْتَدَى VERB: 0.17
    اِعْتَدَّ VERB: -0.14
    اِعْتَمَدَ VERB: -0.08
    اِعْتِبَار NOUN: 0.08
    اِعْتِبَارِيّ ADJ: -0.08
    اِقْتِصَادِيّ ADJ: -0.1
    اِكْتَشَفَ VERB: 0.09
    اِنْتَابَ VERB: 0.11
    اِنْتَبَهَ VERB: -0.11
    اِنْتَظَرَ VERB: -0.1
    اِنْعَقَدَ VERB: -0.14
    اِهْتَمَّ VERB: -0.09
    بَائِع ADJ: 0.09
    بَائِع NOUN: -0.09
    بَاب NOUN: -0.17
    بَابَا PROPN: 0.15
    بَاتَ VERB: 0.08
    بَاخَ VERB: 0.08
    بَارَ VERB: -0.07
    بَارِي NOUN: -0.09
    بَاع NOUN: 0.09
    بَاعَ VERB: -0.17
    بَاقِي ADJ: -0.1
    بَاقِي NOUN: 0.1
    بَال NOUN: -0.09
    بَالِي NOUN: 0.09
    بَانَ VERB: 0.1
    بَبَّغَاء NOUN: -0.1
    بَبْغَاء NOUN: 0.1
    بَتَّة NOUN: 0.12
    بَثَّ VERB: -0.07
    بَثّ NOUN: 0.07
    بَحَّار NOUN: 0.07
    بَحْث NOUN: -0.1
    بَحْرَيْن PROPN: -0.07
    بَدَل NOUN: -0.13
    بَدَلَ VERB: 0.12
    بَدَن NOUN: -0.12
    بَدَّ VERB: 0.09
    بَدَّلَ VERB: -0.12
    بَذَلَ VERB: -0.14
    بَذْرَة NOUN: -0.08
    بَرَدَ VERB: -0.1
    بَرَزَ VERB: 0.08
    بَرَعَ VERB: -0.11
    بَرَكَة NOUN: 0.14
    بَرَّاد NOUN: 0.12
    بَرُدَ VERB: 0.07
    بَرُعَ VERB: 0.11
    بَرِيد NOUN: 0.16
    بَرّ NOUN: 0.39
    بَرْء NOUN: 0.15
    بَرْد NOUN: -0.15
    بَرْمِيل NOUN: 0.27
    بَرْهَنَ VERB: 0.09
    بَسِيط ADJ: -0.23
    بَسِيط NOUN: 0.17
    بَشَرَة NOUN: -0.09
    بَشَّرَ VERB: -0.07
    بَطَالَة NOUN: -0.1
    بَطَل NOUN: -0.14
    بَطِّيخ NOUN: 0.15
    بَعَثَ VERB: -0.15
    بَعِيد ADJ: -0.07
    بَعِيد NOUN: -0.12
    بَعْث NOUN: 0.15
    بَعْض NOUN: -0.07
    بَقَر NOUN: -0.09
    بَكَى VERB: -0.22
    بَكَّرَ VERB: -0.12
    بَكْر NOUN: -0.14
    بَكْر PROPN: 0.07
    بَلَد NOUN: 0.18
    بَلَدِيَّة NOUN: -0.09
    بَلَدِيّ ADJ: 0.16
    بَلَّ VERB: -0.09
    بَلِيّ NOUN: -0.14
    بَلّ NOUN: 0.14
    بَلْدَة NOUN: -0.33
    بَنَى VERB: -0.11
    بَنَّاء ADJ: 0.07
    بَنَّاء NOUN: 0.14
    بَهْز PROPN: -0.3
    بَوَّرَ VERB: 0.07
    بَيَّنَ VERB: 0.13
    بَيُّوت NOUN: 0.13
    بَيْت NOUN: -0.34
    بَيْت PROPN: 0.07
    بَيْع NOUN: -0.13
    بَيْنَ ADP: -0.2
    بُرَادَة NOUN: -0.12
    بُرْء NOUN: -0.15
    بُسْتَانِيّ NOUN: 0.1
    بُسْتَانِيّ PROPN: -0.1
    بُعَيْدَ ADP: 0.19
    بُعْد NOUN: 0.07
    بُلْغَة NOUN: 0.25
    بُنَي NOUN: -0.16
    بُنّ NOUN: 0.15
    بُولُس PROPN: 0.07
    بِ ADP: 0.13
    بِرّ NOUN: -0.34
    بِرْكَة NOUN: -0.14
    بِرْمِيل NOUN: -0.27
    بِطَاقَة NOUN: -0.19
    بِطَالَة NOUN: 0.1
    بِطِّيخ NOUN: -0.15
    بِن PROPN: 0.16
    بِنَاء NOUN: -0.12
    بِنْت NOUN: 0.13
    بِي PROPN: -0.29
    بْرُوفِيسُور NOUN: 0.14
    بْيُونْغ PROPN: 0.09
    تَأَخَّرَ VERB: -0.1
    تَأَخُّر NOUN: 0.1
    تَاج NOUN: -0.12
    تَاج PROPN: 0.12
    تَاجَرَ VERB: 0.15
    تَاجِر NOUN: -0.1
    تَالِي ADJ: 0.09
    تَالِي NOUN: -0.09
    تَايْلَانْدِيّ ADJ: 0.08
    تَبَادَلَ VERB: 0.11
    تَبَادُل NOUN: -0.14
    تَبَرَّعَ VERB: -0.08
    تَبَنَّى VERB: 0.1
    تَبَنِّي NOUN: 0.08
    تَبَيَّنَ VERB: -0.08
    تَبِعَة NOUN: -0.12
    تَتَمَّرَ VERB: -0.15
    تَجَلَّلَ VERB: 0.15
    تَجَمَّعَ VERB: -0.07
    تَجَمُّع NOUN: 0.12
    تَحَاوَرَ VERB: -0.12
    تَحَدَّثَ VERB: -0.12
    تَحَرُّك NOUN: 0.08
    تَحَسُّب NOUN: 0.34
    تَحَفَّظَ VERB: 0.09
    تَحَفُّظ NOUN: 0.1
    تَحَقَّقَ VERB: -0.15
    تَحَقُّق NOUN: 0.18
    تَحَمَّلَ VERB: 0.09
    تَحَمُّل NOUN: -0.07
    تَحْتَ ADP: 0.12
    تَحْدِيد NOUN: 0.1
    تَخَاصَمَ VERB: -0.1
    تَخَرَّجَ VERB: -0.13
    تَخَرُّج NOUN: -0.09
    تَدَخَّلَ VERB: 0.09
    تَدَخُّل NOUN: -0.08
    تَدَهْوَرَ VERB: 0.07
    تَدَهْوُر NOUN: -0.07
    تَدَوَّرَ VERB: 0.09
    تَدْوِين NOUN: -0.08
    تَذْكَرَة NOUN: 0.39
    تَذْكِرَة NOUN: -0.39
    تَرَاجَعَ VERB: -0.12
    تَرَاجُع NOUN: 0.26
    تَرَتَّبَ VERB: 0.09
    تَرَدُّد NOUN: 0.11
    تَرَف NOUN: -0.1
    تَرَكَ VERB: -0.07
    تَرْك NOUN: -0.15
    تَزَبَّبَ VERB: -0.07
    تَزَوَّجَ VERB: -0.09
    تَسَبَّبَ VERB: 0.16
    تَسَرَّبَ VERB: -0.14
    تَسَرُّع NOUN: 0.07
    تَسَلَّقَ VERB: -0.08
    تَشَارَكَ VERB: -0.09
    تَشَبُّه NOUN: 0.07
    تَشَكُّل NOUN: 0.07
    تَصَافَحَ VERB: -0.1
    تَصَالَحَ VERB: -0.08
    تَصَدَّرَ VERB: 0.17
    تَصَدَّقَ VERB: -0.07
    تَصَرَّفَ VERB: 0.08
    تَصَرُّف NOUN: -0.08
    تَصَوُّر NOUN: -0.12
    تَصَيُّد NOUN: 0.12
    تَطَابُق NOUN: 0.09
    تَطَلَّبَ VERB: 0.15
    تَطَوَّعَ VERB: -0.14
    تَعَادُل NOUN: -0.1
    تَعَارُض NOUN: -0.07
    تَعَاقُب NOUN: 0.07
    تَعَاهَدَ VERB: -0.12
    تَعَب NOUN: -0.54
    تَعَرُّض NOUN: 0.07
    تَعَرُّف NOUN: 0.16
    تَعَطَّلَ VERB: -0.18
    تَعَلُّم NOUN: -0.21
    تَعْب NOUN: 0.54
    تَغَزُّل NOUN: 0.1
    تَغَيَّرَ VERB: -0.07
    تَفَاعُلِيَّة NOUN: -0.08
    تَفَاعُلِيّ ADJ: 0.08
    تَفَتَّحَ VERB: 0.12
    تَفَضَّلَ VERB: -0.1
    تَفَضُّل NOUN: 0.08
    تَقَاسَمَ VERB: -0.1
    تَقَاسُم NOUN: 0.1
    تَقَدَّمَ VERB: -0.23
    تَقَدُّم NOUN: 0.13
    تَقَلَّدَ VERB: 0.15
    تَقَلَّصَ VERB: -0.08
    تَقْرِيب NOUN: 0.15
    تَقْرِيبًا ADV: -0.15
    تَكَسُّب NOUN: 0.1
    تَكَلُّف NOUN: -0.08
    تَكَوَّنَ VERB: -0.07
    تَكَّ VERB: 0.15
    تَكْلِفَة NOUN: -0.09
    تَكْلِيف NOUN: 0.09
    تَلَف NOUN: -0.12
    تَلْوِين NOUN: -0.08
    تَمَاثَلَ VERB: 0.07
    تَمَاثُل NOUN: -0.09
    تَمَثَّلَ VERB: 0.1
    تَمَرَ VERB: 0.09
    تَمَلُّك NOUN: 0.11
    تَمَوُّر NOUN: 0.17
    تَمَيُّز NOUN: 0.09
    تَمَّ VERB: 0.09
    تَمْر NOUN: -0.24
    تَنَعُّل NOUN: 0.11
    تَنَقُّل NOUN: 0.07
    تَوَاصَلَ VERB: 0.08
    تَوَاصُل NOUN: -0.08
    تَوَفَّرَ VERB: 0.11
    تَوَفَّى VERB: -0.1
    تَوَفُّر NOUN: -0.09
    تَوَهَّمَ VERB: 0.12
    تِبَاع NOUN: 0.12
    تِقْنِيَّة NOUN: -0.15
    تِقْنِيّ ADJ: 0.23
    تِقْنِيّ NOUN: -0.12
    تِلْفَاز NOUN: -0.08
    تِلْفَاز PROPN: 0.08
    تِلْو NOUN: 0.08
    تِنِس NOUN: 0.1
    ثَانِي ADJ: 0.25
    ثَانِيَة ADJ: -0.31
    ثَبَتَ VERB: -0.11
    ثَبَّتَ VERB: 0.08
    ثَرِيّ ADJ: 0.07
    ثَرِيّ NOUN: -0.07
    ثَقُلَ VERB: 0.08
    ثَلَاث NUM: 0.15
    ثَلَاثَة NOUN: -0.15
    ثَمَر NOUN: -0.14
    ثَمَن NOUN: -0.18
    ثَمَّنَ VERB: 0.18
    ثَمِين ADJ: 0.08
    ثَمِين NOUN: -0.08
    ثَمْر NOUN: 0.07
    ثُقْب NOUN: 0.09
    ثِقَل NOUN: -0.08
    ثِنْي NOUN: -0.12
    جَائِر NOUN: 0.07
    جَائِع NOUN: 0.09
    جَار NOUN: -0.3
    جَارِي ADJ: 0.29
    جَاعَ VERB: -0.09
    جَالِس NOUN: 0.09
    جَامِع NOUN: -0.07
    جَدّ NOUN: -0.42
    جَدْي NOUN: 0.17
    جَذَع NOUN: 0.11
    جَرَفَ VERB: 0.07
    جَرَّار NOUN: 0.11
    جَرَّبَ VERB: -0.18
    جَرَّة NOUN: -0.11
    جَرِبَ VERB: 0.13
    جَرِد NOUN: 0.08
    جَرْبَا PROPN: -0.09
    جَزَمَ VERB: -0.12
    جَزَى VERB: 0.12
    جَزَّأَ VERB: 0.42
    جَزْم NOUN: 0.12
    جَعَلَ VERB: -0.18
    جَعْل NOUN: 0.11
    جَفَّفَ VERB: -0.09
    جَلَسَ VERB: -0.2
    جَلَّلَ VERB: -0.15
    جَلْسَة NOUN: 0.1
    جَمَال NOUN: 0.11
    جَمَعَ VERB: -0.1
    جَمَل NOUN: -0.43
    جَمَّال NOUN: 0.11
    جَمِيل ADJ: -0.26
    جَمِيل NOUN: 0.23
    جَنَبَ VERB: 0.08
    جَنِين NOUN: -0.21
    جَهْد NOUN: 0.38
    جَوَّزَ VERB: -0.12
    جَوْز NOUN: 0.12
    جَوْف NOUN: -0.23
    جُبّ NOUN: 0.08
    جُدَّة PROPN: -0.1
    جُلُوس NOUN: -0.07
    جُمُعَة NOUN: -0.23
    جُمْعَة NOUN: 0.28
    جُمْلَة NOUN: 0.32
    جُمْلَةً ADV: -0.07
    جُنْدُول NOUN: 0.2
    جُهْد NOUN: -0.4
    جُونْقَلِي PROPN: 0.09
    جِدِّيّ ADJ: 0.32
    جِدّ NOUN: 0.12
    جِذْع NOUN: -0.11
    جِلْسَة NOUN: -0.1
    جِنِين PROPN: 0.18
    حَادِي ADJ: 0.08
    حَادّ ADJ: -0.15
    حَارِث NOUN: 0.07
    حَارِثَة PROPN: -0.07
    حَارِق NOUN: 0.15
    حَازَ VERB: 0.1
    حَاطَ VERB: 0.12
    حَافِظ NOUN: -0.07
    حَال NOUN: -0.09
    حَالَ VERB: 0.21
    حَامِل ADJ: -0.1
    حَامِل NOUN: 0.17
    حَاوَرَ VERB: 0.12
    حَبَا VERB: 0.14
    حَبَكَ VERB: 0.16
    حَبَّ VERB: 0.11
    حَبِيب NOUN: 0.08
    حَتَكَ VERB: -0.07
    حَتَّ VERB: 0.09
    حَجَا VERB: 0.12
    حَجَّ VERB: -0.14
    حَدَث NOUN: 0.32
    حَدَّ VERB: 0.16
    حَدَّثَ VERB: -0.38
    حَذَر NOUN: -0.38
    حَرَصَ VERB: -0.09
    حَرَّكَ VERB: -0.08
    حَرِجَ VERB: 0.09
    حَرِصَ VERB: 0.09
    حَرْف NOUN: 0.29
    حَزَنَ VERB: 0.29
    حَزِنَ VERB: -0.25
    حَسَاسِيَّة NOUN: -0.08
    حَسَبَ VERB: -0.15
    حَسَن NOUN: -0.36
    حَسَن PROPN: 0.42
    حَسَّاسِيَّة NOUN: 0.08
    حَسَّان PROPN: -0.11
    حَسِبَ VERB: 0.21
    حَسْب NOUN: 0.08
    حَصَاد NOUN: -0.38
    حَصِيَ VERB: 0.07
    حَضَرَ VERB: 0.19
    حَطَّ VERB: -0.12
    حَفَرَ VERB: -0.1
    حَفَلَ VERB: 0.13
    حَفِظَ VERB: -0.29
    حَفْل NOUN: -0.13
    حَقَّ VERB: 0.09
    حَقَّقَ VERB: 0.1
    حَكَم NOUN: -0.18
    حَكَمَ VERB: 0.07
    حَكَى VERB: -0.07
    حَكِيم ADJ: 0.07
    حَكِيم PROPN: -0.07
    حَلَفَ VERB: -0.16
    حَلَق NOUN: 0.08
    حَلَمَ VERB: 0.11
    حَلُوَ VERB: 0.09
    حَلْق NOUN: -0.08
    حَلْوَانِيّ ADJ: -0.1
    حَلْوَى NOUN: -0.09
    حَلْي NOUN: -0.08
    حَم NOUN: -0.17
    حَمَاة NOUN: 0.09
    حَمَاة PROPN: -0.09
    حَمَاس NOUN: 0.18
    حَمَاس PROPN: -0.18
    حَمَام NOUN: 0.2
    حَمَل NOUN: -0.08
    حَمَلَ VERB: -0.29
    حَمَى VERB: 0.11
    حَمَّال NOUN: -0.09
    حَمَّام NOUN: -0.28
    حَمَّلَ VERB: 0.15
    حَمْل NOUN: 0.17
    حَنِثَ VERB: -0.07
    حَيَاة NOUN: -0.41
    حَيَاة PROPN: 0.22
    حَيَوَان ADJ: 0.09
    حَيَوَان NOUN: -0.09
    حَيَّا VERB: 0.1
    حَيَّة NOUN: -0.07
    حَيَّرَ VERB: -0.09
    حَيّ NOUN: -0.1
    حَيْن NOUN: 0.07
    حُبّ NOUN: -0.22
    حُرّ ADJ: 0.17
    حُفْرَة NOUN: 0.11
    حُكْم NOUN: 0.08
    حُلُول NOUN: 0.09
    حُلْم NOUN: -0.11
    حُلْو NOUN: -0.08
    حُلْوَانِيّ ADJ: 0.1
    حُمَّى NOUN: -0.07
    حُمُّص NOUN: 0.2
    حِدَّة NOUN: -0.09
    حِذْر NOUN: 0.34
    حِرَفِيّ ADJ: 0.14
    حِرَفِيّ NOUN: -0.14
    حِرْفَة NOUN: -0.25
    حِصَاد NOUN: 0.33
    حِفَاظ NOUN: 0.07
    حِفْظ NOUN: -0.07
    حِكَّة NOUN: 0.07
    حِلْف NOUN: 0.12
    حِمَى NOUN: 0.12
    حِمَّص NOUN: -0.23
    حِمْل NOUN: -0.18
    حِين NOUN: 0.18
    خَارِج ADJ: 0.15
    خَارِج NOUN: -0.26
    خَارِجِيّ ADJ: 0.12
    خَازِن NOUN: 0.18
    خَاصَمَ VERB: 0.1
    خَاصَّة NOUN: 0.14
    خَاصّ ADJ: -0.14
    خَال NOUN: -0.14
    خَالَ VERB: -0.07
    خَالِد ADJ: 0.12
    خَالِد PROPN: -0.12
    خَالِع NOUN: 0.08
    خَالِي ADJ: 0.11
    خَان NOUN: 0.14
    خَان PROPN: -0.14
    خَبَر NOUN: -0.09
    خَبَرَ VERB: 0.18
    خَبَزَ VERB: -0.12
    خَتْم NOUN: -0.09
    خَتْن NOUN: 0.14
    خَجِلَ VERB: -0.18
    خَرِكَ VERB: 0.1
    خَرْج NOUN: 0.23
    خَسِرَ VERB: -0.12
    خَشَب NOUN: 0.11
    خَشَبِيّ ADJ: -0.11
    خَصَمَ VERB: -0.14
    خَصَّ VERB: 0.14
    خَصَّصَ VERB: -0.11
    خَصِب ADJ: 0.31
    خَصِيم NOUN: 0.18
    خَضَار NOUN: 0.11
    خَضِر NOUN: 0.12
    خَطَا VERB: -0.1
    خَطَر NOUN: -0.08
    خَطَّاب NOUN: -0.07
    خَطِر ADJ: 0.12
    خَطّ NOUN: 0.1
    خَفَقَ VERB: -0.1
    خَفَّ VERB: 0.12
    خَلَا VERB: 0.26
    خَلَف NOUN: 0.11
    خَلَفَ VERB: 0.07
    خَلَقَ VERB: 0.16
    خَلَّصَ VERB: -0.07
    خَلَّفَ VERB: 0.2
    خَلَّى VERB: -0.21
    خَلِيفَة NOUN: 0.07
    خَلِيفَة PROPN: -0.07
    خَلِيل NOUN: -0.07
    خَلِيل PROPN: 0.07
    خَلِيَّة NOUN: 0.08
    خَلِيّ ADJ: 0.09
    خَلْع NOUN: 0.25
    خَلْف NOUN: -0.07
    خَلْفَ ADP: -0.25
    خَلْق NOUN: 0.38
    خَلْوَة NOUN: -0.11
    خَمْس NUM: 0.16
    خَمْسَة NOUN: -0.24
    خَنَقَ VERB: -0.07
    خَنْق NOUN: 0.07
    خَوْف NOUN: -0.08
    خَيَّاط NOUN: 0.25
    خَيَّلَ VERB: 0.18
    خَيِّر ADJ: 0.08
    خَيْل NOUN: -0.12
    خُبْز NOUN: 0.12
    خُسْر NOUN: 0.09
    خُضَار NOUN: -0.11
    خُضْرَة NOUN: -0.12
    خُطْبَة NOUN: -0.17
    خُفّ NOUN: -0.12
    خُلُق NOUN: -0.53
    خُلْع NOUN: -0.25
    خِتَام NOUN: 0.09
    خِزَانَة NOUN: -0.23
    خِصْب NOUN: -0.12
    خِصْبَة NOUN: -0.24
    خِطَاب NOUN: 0.07
    خِطْبَة NOUN: 0.17
    خِلْف NOUN: 0.07
    خِيَاطَة NOUN: -0.25
    دَائِم ADJ: 0.26
    دَائِمًا ADV: -0.26
    دَاخِل ADJ: 0.07
    دَاخِل NOUN: -0.07
    دَاخِلِيَّة NOUN: 0.09
    دَاخِلِيّ ADJ: -0.09
    دَار NOUN: -0.15
    دَانْيِيل PROPN: 0.07
    دَاي NOUN: 0.13
    دَجَاج ADJ: 0.11
    دَجَاج NOUN: -0.16
    دَخْل NOUN: 0.11
    دَرَج NOUN: 0.16
    دَرَجَ VERB: 0.08
    دَرَجَة NOUN: 0.36
    دَرَسَ VERB: 0.07
    دَرَّبَ VERB: -0.15
    دَرِبَ VERB: 0.13
    دَعَا VERB: 0.15
    دَعَمَ VERB: 0.07
    دَعَّ VERB: 0.15
    دَعِيّ NOUN: 0.08
    دَعْم NOUN: -0.08
    دَقَّة NOUN: -0.08
    دَقَّقَ VERB: -0.11
    دَقِيق ADJ: 0.13
    دَقِيق NOUN: -0.25
    دَلَّ VERB: -0.1
    دَلّ NOUN: 0.13
    دَلْو PROPN: -0.09
    دَم NOUN: -0.07
    دَمِعَة NOUN: 0.11
    دَمْعَة NOUN: -0.11
    دَهَنَ VERB: -0.11
    دَوَّى VERB: 0.08
    دَوْر NOUN: -0.12
    دَوْرِيَّة NOUN: -0.07
    دَوْمًا ADV: 0.07
    دَيْر NOUN: -0.07
    دَيْر PROPN: 0.07
    دُبُر NOUN: -0.14
    دُبْر NOUN: 0.14
    دُخَان NOUN: 0.07
    دُرَّاج NOUN: 0.11
    دُرّ NOUN: 0.22
    دُرْج NOUN: -0.49
    دُومَا PROPN: -0.07
    دِرْهَم NOUN: -0.22
    دِقَّة NOUN: 0.08
    دِي PROPN: 0.09
    دِينَا PROPN: 0.09
    ذَا DET: 0.16
    ذَات NOUN: -0.17
    ذَاكِرَة NOUN: -0.1
    ذَبَلَ VERB: 0.16
    ذَبُلَ VERB: -0.24
    ذَبْل NOUN: 0.08
    ذَكَرَ VERB: 0.11
    ذَمِيَ VERB: 0.08
    ذَمّ NOUN: 0.07
    ذَهَبَ VERB: -0.15
    ذَوْق NOUN: 0.1
    ذُلّ NOUN: 0.1
    ذِكْر NOUN: -0.12
    ذِمِّيّ ADJ: -0.15
    رَأَسَ VERB: -0.12
    رَأَى VERB: -0.07
    رَأْس NOUN: 0.07
    رَأْي NOUN: 0.09
    رَاجِحِي PROPN: -0.18
    رَاجِع ADJ: -0.13
    رَاحَ VERB: 0.17
    رَاحِل ADJ: 0.1
    رَاغِب ADJ: 0.08
    رَاغِب NOUN: -0.08
    رَاقَبَ VERB: -0.07
    رَاكَمَ VERB: 0.11
    رَامَ VERB: 0.16
    رَانَ VERB: 0.27
    رَبَّى VERB: -0.17
    رَبِحَ VERB: 0.09
    رَبِيع NOUN: 0.22
    رَتَّبَ VERB: -0.17
    رَجَا NOUN: 0.07
    رَجَعَ VERB: -0.2
    رَجُل NOUN: -0.07
    رَجْع NOUN: 0.12
    رَحَلَ VERB: -0.15
    رَحَّبَ VERB: -0.14
    رَحِم NOUN: 0.07
    رَحِمَ VERB: -0.07
    رَدَّ VERB: -0.29
    رَدَّدَ VERB: -0.08
    رَدِيء ADJ: -0.11
    رَدِيئَة NOUN: 0.11
    رَشَد NOUN: 0.29
    رَشَّ VERB: -0.09
    رَصَدَ VERB: -0.11
    رَضِيَ VERB: -0.18
    رَطَّبَ VERB: -0.1
    رَطِبَ VERB: 0.12
    رَطْب NOUN: 0.08
    رَطْل NOUN: 0.22
    رَفَضَ VERB: -0.11
    رَفْض NOUN: 0.09
    رَقَعَ VERB: 0.11
    رَقَمِيّ ADJ: 0.26
    رَقَّعَ VERB: -0.11
    رَقْم NOUN: -0.16
    رَقْمِيّ ADJ: -0.11
    رَكَّ VERB: 0.14
    رَكَّبَ VERB: 0.15
    رَكُوب NOUN: 0.08
    رَكِبَ VERB: -0.16
    رَمَى VERB: -0.19
    رَمَّاح NOUN: 0.08
    رَمَّال NOUN: 0.1
    رَمْل NOUN: -0.1
    رَنَّ VERB: -0.23
    رَهَنَ VERB: -0.14
    رَوْق NOUN: 0.09
    رَيَّا NOUN: 0.14
    رَيَّان NOUN: 0.07
    رَيَّحَ VERB: 0.08
    رَيّ NOUN: -0.11
    رُبَّان NOUN: -0.08
    رُشْد NOUN: -0.08
    رُشْد PROPN: -0.22
    رُطَب NOUN: -0.23
    رُكُوب NOUN: -0.08
    رُمَّة NOUN: 0.14
    رُمْح NOUN: -0.08
    رُوسِيَا PROPN: -0.14
    رُوسِيّ ADJ: 0.16
    رِبْح NOUN: -0.09
    رِطْل NOUN: -0.22
    رِيَان PROPN: -0.09
    زَاد NOUN: -0.09
    زَادَ VERB: 0.18
    زَارَ VERB: -0.28
    زَالَ VERB: 0.07
    زَبُون ADJ: 0.18
    زَبُون NOUN: -0.24
    زَجَّ VERB: 0.07
    زَجَّاج NOUN: -0.28
    زَحَفَ VERB: 0.1
    زَحْف NOUN: -0.1
    زَرَعَ VERB: -0.21
    زَرْع NOUN: 0.21
    زَعَمَ VERB: -0.08
    زَمّ NOUN: 0.09
    زَهْر NOUN: -0.11
    زَوَّجَ VERB: 0.1
    زَوْجَة NOUN: -0.08
    زَوْجِيّ ADJ: 0.13
    زَيَّنَ VERB: -0.14
    زُجّ NOUN: 0.22
    زُهُور NOUN: 0.11
    زُوكَرْبِيرْغ PROPN: 0.14
    زِمَام NOUN: 0.09
    سَأَلَ VERB: -0.07
    سَابِر ADJ: -0.07
    سَادَ VERB: -0.07
    سَاذَج ADJ: -0.14
    سَاذِج ADJ: 0.14
    سَارَ VERB: 0.26
    سَافَرَ VERB: -0.21
    سَافِر ADJ: 0.16
    سَاقَ VERB: 0.1
    سَاكِن ADJ: 0.3
    سَاكِن NOUN: -0.29
    سَامِي ADJ: 0.1
    سَامِيّ NOUN: -0.07
    سَبَحَ VERB: -0.21
    سَبَقَ VERB: -0.16
    سَبَّبَ VERB: -0.14
    سَبَّحَ VERB: 0.18
    سَبْعِينِيّ ADJ: 0.1
    سَبْعِينِيّ NOUN: -0.1
    سَبْق NOUN: 0.16
    سَتَّار PROPN: 0.07
    سَجَّلَ VERB: -0.17
    سَجْن NOUN: 0.08
    سَحَبَ VERB: 0.13
    سَحَر NOUN: 0.26
    سَخَّرَ VERB: 0.14
    سَخَّنَ VERB: -0.1
    سَخِرَ VERB: -0.14
    سَدّ NOUN: -0.08
    سَرَحَ VERB: 0.19
    سَرَّ VERB: -0.07
    سَرَّاق NOUN: 0.12
    سَرَّحَ VERB: -0.14
    سَرِبَ VERB: 0.14
    سَرِي PROPN: 0.07
    سَرِيع ADJ: 0.14
    سَرِيعًا ADV: -0.14
    سَعَة NOUN: 0.09
    سَعُودِيّ NOUN: 0.07
    سَعِيد ADJ: 0.07
    سَعِيد PROPN: -0.07
    سَفَر NOUN: -0.16
    سَفَرِيّ ADJ: 0.16
    سَفَلَ VERB: -0.08
    سَفِلَ VERB: 0.08
    سَقَطَ VERB: -0.14
    سَقَى VERB: -0.27
    سَقَّاء NOUN: 0.14
    سَكَنَ VERB: -0.29
    سَكَّنَ VERB: 0.24
    سَلَطَة NOUN: -0.17
    سَلَقَ VERB: 0.08
    سَلَمَة PROPN: -0.27
    سَلَّمَ VERB: -0.28
    سَلِعَ VERB: 0.11
    سَلِمَ VERB: 0.08
    سَلِيَ VERB: -0.07
    سَمَك NOUN: 0.11
    سَمَّاك NOUN: 0.09
    سَمَّى VERB: -0.08
    سَمِعَ VERB: -0.14
    سَمِيك NOUN: -0.12
    سَمِيّ NOUN: 0.09
    سَمّ NOUN: -0.17
    سَنَام NOUN: -0.15
    سَنَة NOUN: -0.34
    سَنّ NOUN: 0.27
    سَهَّلَ VERB: 0.18
    سَهُلَ VERB: -0.11
    سَهِرَ VERB: -0.12
    سَهْل NOUN: -0.07
    سَيَّلَ VERB: 0.12
    سَيِّئ ADJ: 0.1
    سَيِّئ NOUN: -0.1
    سَيِّد NOUN: 0.09
    سَيِّدَة NOUN: -0.09
    سَيْرَة NOUN: 0.09
    سُحُب NOUN: -0.11
    سُدّ NOUN: 0.08
    سُرَاقَة PROPN: -0.12
    سُرِّيّ ADJ: -0.14
    سُعَال NOUN: -0.15
    سُعُودِيَّة PROPN: -0.12
    سُلَّم NOUN: -0.17
    سُلَّمَة NOUN: 0.21
    سُلْطَة NOUN: 0.17
    سُوبَر NOUN: 0.09
    سُوبَر PROPN: -0.09
    سُور NOUN: -0.15
    سُورَة NOUN: 0.08
    سُول PROPN: 0.09
    سِبَاق NOUN: -0.08
    سِتَار NOUN: -0.07
    سِتّ NUM: 0.1
    سِجِلّ NOUN: 0.17
    سِجْن NOUN: -0.08
    سِحْر NOUN: -0.21
    سِرِي PROPN: -0.08
    سِرِّيّ ADJ: 0.07
    سِعْلَى NOUN: 0.15
    سِقَاء NOUN: -0.14
    سِلْعَة NOUN: -0.11
    سِلْم NOUN: 0.37
    سِوَار NOUN: -0.08
    سِوَى ADP: -0.09
    سِوَى NOUN: 0.09
    سِيرَة NOUN: -0.09
    سِيشِل PROPN: 0.1
    سْتُون PROPN: -0.08
    شَاءَ VERB: 0.09
    شَائِع ADJ: 0.07
    شَائِع NOUN: -0.07
    شَابَّة NOUN: -0.07
    شَاكِر ADJ: 0.08
    شَاهَدَ VERB: -0.19
    شَاهِد NOUN: 0.12
    شَبَاب PROPN: -0.33
    شَبَه NOUN: -0.13
    شَبَّهَ VERB: 0.08
    شَبّ NOUN: 0.38
    شَبْع NOUN: 0.14
    شَحَنَ VERB: -0.08
    شَخَّصَ VERB: -0.07
    شَخْص NOUN: 0.07
    شَخْصِيَّة NOUN: -0.12
    شَخْصِيّ ADJ: 0.22
    شَدّ NOUN: 0.15
    شَرَعَ VERB: 0.12
    شَرَف NOUN: -0.09
    شَرَّعَ VERB: -0.12
    شَرِيعَة NOUN: 0.14
    شَرْح NOUN: 0.09
    شَرْطِيّ ADJ: 0.08
    شَعْر NOUN: -0.3
    شَفَة NOUN: -0.09
    شَقَّ VERB: -0.09
    شَقِيقَة ADJ: 0.1
    شَقّ NOUN: -0.14
    شَكَرَ VERB: -0.14
    شَكَّ VERB: 0.07
    شَكَّلَ VERB: 0.07
    شَهِدَ VERB: 0.1
    شَهِيّ ADJ: 0.09
    شَهْر NOUN: -0.07
    شَيَّعَ VERB: -0.07
    شَيْء NOUN: -0.09
    شَيْبَة PROPN: -0.15
    شَيْخ NOUN: -0.08
    شَيْخ PROPN: 0.08
    شُرْب NOUN: -0.12
    شُرْطِيّ NOUN: -0.11
    شُكْرًا ADV: -0.08
    شِبَع NOUN: -0.14
    شِبْه NOUN: 0.13
    شِرَّة NOUN: 0.09
    شِرِّير ADJ: -0.08
    شِعَار NOUN: 0.18
    شِفْت NOUN: 0.09
    شِقّ NOUN: 0.14
    شِيبَة PROPN: 0.15
    شِيلِي PROPN: -0.12
    شِيلِيّ NOUN: 0.07
    شِين PROPN: -0.07
    صَاحَبَ VERB: 0.17
    صَاحِب NOUN: -0.17
    صَادَ VERB: -0.07
    صَارِي NOUN: 0.15
    صَاع NOUN: -0.15
    صَافَحَ VERB: 0.1
    صَالَحَ VERB: 0.09
    صَالِح ADJ: -0.21
    صَالِح NOUN: 0.17
    صَامَ VERB: -0.08
    صَبَا NOUN: 0.17
    صَبَّ VERB: -0.1
    صَبُور NOUN: 0.14
    صَبُور PROPN: -0.14
    صَبّ NOUN: -0.07
    صَبْر NOUN: -0.17
    صَبْرَا PROPN: 0.09
    صَحَفِيّ ADJ: 0.1
    صَحَفِيّ NOUN: -0.12
    صَدَّرَ VERB: -0.21
    صَدِيق NOUN: -0.21
    صَرَّ VERB: 0.08
    صَعْب ADJ: 0.08
    صَعْب NOUN: -0.1
    صَغُرَ VERB: -0.08
    صَغِير ADJ: 0.33
    صَغِير NOUN: -0.33
    صَفَا VERB: -0.11
    صَفِيَّة NOUN: 0.13
    صَفِيَّة PROPN: -0.13
    صَفّ NOUN: 0.11
    صَلَاة NOUN: -0.11
    صَلَاح NOUN: -0.1
    صَلَاح PROPN: 0.1
    صَلَى VERB: 0.12
    صَمْت NOUN: 0.1
    صَوَّتَ VERB: 0.24
    صَوَّرَ VERB: -0.14
    صَوْت NOUN: -0.28
    صَيْدَلِيَّة NOUN: 0.07
    صَيْدَلِيّ ADJ: 0.09
    صَيْدَلِيّ NOUN: -0.21
    صُحُفِيّ ADJ: -0.1
    صُحُفِيّ NOUN: 0.12
    صِبَا NOUN: -0.17
    صِحَّة NOUN: 0.08
    صِدِّيق NOUN: 0.14
    صِغَر NOUN: 0.08
    صِلَة NOUN: 0.11
    صِين PROPN: 0.15
    صِينِيّ NOUN: -0.07
    ضَارّ ADJ: -0.15
    ضَاعَ VERB: -0.18
    ضَاعَفَ VERB: 0.07
    ضَالّ ADJ: -0.09
    ضَالّ NOUN: 0.09
    ضَحِك NOUN: 0.08
    ضَحِكَ VERB: -0.17
    ضَرَاوَة NOUN: 0.12
    ضَرَس NOUN: 0.14
    ضَرَّ VERB: -0.1
    ضَرُورِيّ ADJ: 0.07
    ضَرُورِيّ NOUN: -0.07
    ضَعَّ VERB: 0.13
    ضَعِيف ADJ: 0.12
    ضَعِيف NOUN: -0.12
    ضَعْف NOUN: -0.46
    ضَفْدَع NOUN: 0.12
    ضَلَّ VERB: -0.09
    ضَلَّلَ VERB: 0.09
    ضَمَدَ VERB: 0.26
    ضَمَّدَ VERB: -0.3
    ضَمِنَ VERB: -0.1
    ضُعْف NOUN: 0.29
    ضِرْس NOUN: -0.14
    ضِعْف NOUN: 0.12
    ضِفْدَع NOUN: -0.12
    ضِمْنَ ADP: 0.12
    ضِيق NOUN: 0.07
    طَابَع NOUN: -0.36
    طَابَقَ VERB: -0.09
    طَابِع NOUN: 0.36
    طَازَج ADJ: -0.52
    طَازِج ADJ: 0.41
    طَازِج NOUN: 0.15
    طَاقَة NOUN: 0.19
    طَالَ VERB: 0.21
    طَالَبَ VERB: 0.07
    طَالِب ADJ: 0.07
    طَالِب NOUN: -0.29
    طَالِبَان PROPN: 0.16
    طَبَعَ VERB: -0.14
    طَبَق NOUN: -0.46
    طَبْع NOUN: 0.07
    طَرَقَ VERB: -0.11
    طَرِيق NOUN: 0.17
    طَعِمَ VERB: 0.41
    طَعْم NOUN: -0.26
    طَفَل NOUN: 0.08
    طَلَب NOUN: -0.14
    طَلَق NOUN: 0.08
    طَلَقَة NOUN: 0.25
    طَلَى VERB: -0.33
    طَلَّ VERB: 0.15
    طَلِيّ ADJ: 0.09
    طَلْق NOUN: -0.15
    طَلْقَة NOUN: -0.25
    طَهَا VERB: -0.11
    طَهَى VERB: 0.11
    طَوَى VERB: -0.1
    طَوَّلَ VERB: 0.14
    طَوِيل ADJ: 0.53
    طَوِيلًا ADV: -0.51
    طُعْمَة NOUN: 0.17
    طُمُوح NOUN: -0.14
    طُول NOUN: -0.14
    طِبْق NOUN: 0.41
    طِفْل NOUN: -0.13
    ظَالِم ADJ: 0.12
    ظَالِم NOUN: 0.12
    ظَاهِر NOUN: -0.07
    ظَلَام NOUN: -0.23
    ظَلَّلَ VERB: -0.21
    ظَهَرَ VERB: -0.18
    ظُهْر NOUN: 0.15
    عَاتِق NOUN: 0.24
    عَاجِل ADJ: 0.1
    عَاجِل NOUN: -0.1
    عَادَ VERB: -0.27
    عَادِي ADJ: 0.12
    عَاشَ VERB: 0.07
    عَاشِر ADJ: 0.14
    عَاصِي ADJ: -0.16
    عَالِم ADJ: 0.07
    عَالِم NOUN: -0.13
    عَام NOUN: 0.12
    عَامِر ADJ: 0.17
    عَامِر PROPN: -0.17
    عَامِل ADJ: -0.36
    عَامِل NOUN: 0.15
    عَامّ ADJ: -0.12
    عَاهَدَ VERB: 0.12
    عَبَدَ VERB: -0.2
    عَبَرَ VERB: -0.21
    عَبَّدَ VERB: 0.18
    عَبَّرَ VERB: 0.23
    عَبّ NOUN: 0.21
    عَبْد NOUN: -0.12
    عَبْد PROPN: 0.08
    عَبْدُه PROPN: 0.23
    عَتَقَ VERB: -0.28
    عَجُوز ADJ: 0.23
    عَجُوز NOUN: -0.23
    عَجِبَ VERB: -0.1
    عَدَا VERB: 0.21
    عَدَاء NOUN: 0.09
    عَدَد NOUN: -0.24
    عَدَلَ VERB: 0.08
    عَدَّ VERB: -0.29
    عَدَّاء NOUN: -0.09
    عَدَّدَ VERB: 0.13
    عَدَّلَ VERB: -0.12
    عَدَّى VERB: -0.11
    عَدِيّ ADJ: -0.56
    عَدّ NOUN: 0.12
    عَرَفَ VERB: -0.22
    عَرَق NOUN: -0.24
    عَرَّفَ VERB: -0.24
    عَرْضَة NOUN: -0.09
    عَزَرَ VERB: 0.07
    عَزَى VERB: 0.12
    عَزَّرَ VERB: -0.14
    عَزَّى VERB: -0.12
    عَشْر NUM: 0.38
    عَشْرَة NUM: -0.47
    عَصَاة NOUN: 0.16
    عَضَّ VERB: -0.11
    عَضِهَ VERB: 0.09
    عَطَّلَ VERB: 0.22
    عَقَبَ VERB: -0.15
    عَقَدَ VERB: 0.18
    عَقَّدَ VERB: -0.07
    عَقِب NOUN: 0.07
    عَلَا VERB: -0.12
    عَلَم NOUN: 0.1
    عَلَوِيّ ADJ: 0.21
    عَلَّقَ VERB: 0.2
    عَلَّمَ VERB: -0.27
    عَلِقَ VERB: -0.29
    عَلِمَ VERB: 0.14
    عَلِيّ ADJ: 0.18
    عَمَّ VERB: -0.12
    عَمَّا PRON: -0.15
    عَمَّان PROPN: 0.1
    عَمَّرَ VERB: 0.27
    عَمِلَ VERB: 0.15
    عَمِيَ VERB: 0.14
    عَمْد NOUN: -0.14
    عَنَّقَ VERB: 0.07
    عَوْدًا ADV: 0.08
    عَيَّرَ VERB: 0.09
    عَيَّنَ VERB: 0.33
    عَيِّنَة NOUN: -0.11
    عَيْشَة NOUN: 0.1
    عَيْن NOUN: -0.08
    عُبَيْد PROPN: -0.15
    عُدَيّ PROPN: 0.51
    عُدَّة NOUN: -0.15
    عُرْضَة NOUN: 0.09
    عُرْف NOUN: 0.1
    عُشّ NOUN: -0.07
    عُقَاب NOUN: 0.08
    عُقْب NOUN: -0.07
    عُلْوِيّ ADJ: -0.26
    عُمَان PROPN: -0.12
    عُمَر PROPN: -0.18
    عُمَرِيّ PROPN: 0.16
    عُمُر NOUN: -0.17
    عُمْر NOUN: 0.16
    عُنُق NOUN: -0.07
    عِدَة NOUN: 0.29
    عِرْق NOUN: 0.24
    عِشْرَة NOUN: -0.1
    عِقَاب NOUN: -0.08
    عِقْد NOUN: -0.18
    عِلْم NOUN: 0.16
    عِمَاد NOUN: 0.14
    عِيشَة NOUN: -0.1
    غَابَ VERB: -0.2
    غَاز NOUN: -0.14
    غَازِي NOUN: 0.14
    غَالَ VERB: -0.07
    غَالِب NOUN: 0.1
    غَالِيّ ADJ: 0.22
    غَد NOUN: -0.07
    غَدًا ADV: -0.14
    غَدَا VERB: 0.24
    غَرَق NOUN: 0.14
    غَرَّدَ VERB: -0.24
    غَرَّمَ VERB: -0.18
    غَرَّى VERB: 0.08
    غَرِدَ VERB: 0.24
    غَرِقَ VERB: -0.16
    غَرِمَ VERB: 0.11
    غَرِيب NOUN: -0.17
    غَزَال NOUN: -0.08
    غَزَلَ VERB: -0.1
    غَزَّال NOUN: 0.08
    غَسَلَ VERB: 0.15
    غَسْل NOUN: -0.45
    غَشَّ VERB: -0.16
    غَشِيَ VERB: 0.09
    غَضِبَ VERB: -0.26
    غَطَا VERB: -0.46
    غَلَى VERB: -0.32
    غَمَزَ VERB: -0.11
    غَمْز NOUN: 0.11
    غَنِيّ NOUN: -0.09
    غَوْص ADJ: 0.1
    غَوْص NOUN: -0.1
    غُرَيْب PROPN: 0.16
    غُرَّة NOUN: -0.14
    غُسْل NOUN: 0.32
    غِرَّة NOUN: 0.14
    غِطَاء NOUN: 0.46
    غِيَاب NOUN: -0.22
    غِيَابِيّ ADJ: 0.22
    فَاتَ VERB: -0.18
    فَاتِك NOUN: 0.09
    فَارَ VERB: -0.17
    فَارَقَ VERB: -0.14
    فَارِق NOUN: 0.2
    فَاضَلَ VERB: 0.11
    فَاضِل ADJ: -0.1
    فَتَحَ VERB: -0.31
    فَجّ NOUN: -0.07
    فَحَصَ VERB: -0.23
    فَحْص NOUN: 0.23
    فَحْم NOUN: 0.08
    فَحْم PROPN: -0.08
    فَرَح NOUN: 0.07
    فَرَزَ VERB: 0.08
    فَرَضَ VERB: 0.09
    فَرَّجَ VERB: -0.07
    فَرَّدَ VERB: 0.17
    فَرَّعَ VERB: 0.08
    فَرَّغَ VERB: 0.09
    فَرِح NOUN: -0.24
    فَرِحَ VERB: -0.08
    فَرْد ADJ: 0.37
    فَرْد NOUN: -0.36
    فَرْض NOUN: -0.09
    فَرْع NOUN: -0.08
    فَرْق NOUN: -0.33
    فَصَلَ VERB: 0.19
    فَصْل NOUN: -0.19
    فَضَّلَ VERB: -0.22
    فَضْح NOUN: 0.11
    فَضْل NOUN: -0.12
    فَطُور NOUN: -0.13
    فَعَالِيَّة NOUN: 0.07
    فَعَّالِيَّة NOUN: -0.07
    فَقَدَ VERB: -0.26
    فَقْد NOUN: 0.21
    فَلَا NOUN: 0.08
    فَلّ NOUN: 0.11
    فَم NOUN: 0.12
    فَنَاء NOUN: 0.26
    فَنِّيّ ADJ: 0.08
    فَنِّيّ NOUN: -0.08
    فَهِمَ VERB: -0.13
    فَهْم NOUN: -0.19
    فَوَّرَ VERB: 0.17
    فُؤَاد NOUN: -0.09
    فُؤَادِي PROPN: 0.09
    فُطُور NOUN: -0.2
    فُطْر NOUN: 0.28
    فِجّ ADJ: 0.07
    فِرَاق NOUN: -0.13
    فِرْقَة NOUN: 0.31
    فِعْل NOUN: 0.07
    فِلْفِل NOUN: 0.31
    فِنَاء NOUN: -0.26
    فِي ADP: 0.1
    قَائِل ADJ: -0.23
    قَائِل NOUN: 0.14
    قَارَبَ VERB: 0.11
    قَاسَ VERB: -0.23
    قَاعِدَة NOUN: -0.11
    قَافِل NOUN: -0.09
    قَافِلَة NOUN: 0.09
    قَال NOUN: 0.07
    قَالَ VERB: -0.07
    قَبَّلَ VERB: -0.12
    قَبِلَ VERB: 0.07
    قَبِيعَة NOUN: -0.1
    قَبْل NOUN: -0.09
    قَبْلُ ADV: -0.27
    قَتَلَ VERB: -0.07
    قَتْل NOUN: 0.07
    قَدَر NOUN: 0.09
    قَدَّرَ VERB: 0.1
    قَدّ NOUN: 0.15
    قَدْ PART: -0.13
    قَدْر NOUN: 0.08
    قَرَا VERB: 0.09
    قَرَنَ VERB: -0.15
    قَرَّ VERB: -0.09
    قَرَّاب NOUN: 0.09
    قَرَّبَ VERB: -0.26
    قَرُبَ VERB: 0.1
    قَرِبَ VERB: 0.16
    قَرِيب ADJ: 0.3
    قَرِيب NOUN: -0.26
    قَرْن NOUN: 0.15
    قَسَمَ VERB: -0.13
    قَسَمَة NOUN: 0.12
    قَشَرَ VERB: 0.2
    قَشَّرَ VERB: -0.29
    قَصَدَ VERB: -0.07
    قَصَرَ VERB: -0.07
    قَصَفَ VERB: -0.09
    قَصَّ VERB: -0.12
    قَصْر NOUN: 0.2
    قَصْف NOUN: 0.09
    قَطَر PROPN: -0.07
    قَطَعَ VERB: -0.32
    قَطَّاع ADJ: 0.07
    قَطَّعَ VERB: -0.1
    قَطُّ ADV: -0.14
    قَطّ ADJ: 0.09
    قَطْر NOUN: 0.07
    قَطْع NOUN: 0.27
    قَطْعَة NOUN: 0.12
    قَفَا VERB: -0.14
    قَفَزَ VERB: -0.1
    قَفَّ VERB: 0.09
    قَفْز ADJ: 0.25
    قَفْز NOUN: -0.16
    قَلَا VERB: 0.08
    قَلَق NOUN: 0.09
    قَلَم NOUN: -0.13
    قَلَمَ VERB: 0.2
    قَلَى VERB: -0.09
    قَلَّدَ VERB: -0.17
    قَلَّصَ VERB: 0.07
    قَلَّلَ VERB: -0.08
    قَلَّمَ VERB: -0.21
    قَلَّمَا PART: 0.13
    قَلِق NOUN: -0.08
    قَلِيل ADJ: 0.24
    قَلِيل NOUN: 0.11
    قَلِيلًا ADV: -0.39
    قَوَّى VERB: -0.18
    قَوِيَ VERB: -0.18
    قَوْل NOUN: 0.16
    قَوْم NOUN: -0.09
    قَيَّسَ VERB: 0.12
    قَيْد NOUN: -0.09
    قَيْس NOUN: -0.12
    قَيْس PROPN: 0.12
    قَيْل NOUN: 0.15
    قُدُس NOUN: 0.17
    قُدُم NOUN: 0.15
    قُدْس PROPN: -0.17
    قُرَشِيّ PROPN: -0.07
    قُرْبَان NOUN: -0.09
    قُطْر NOUN: 0.07
    قُوت NOUN: -0.19
    قُوَّة NOUN: 0.14
    قِبَل NOUN: 0.4
    قِدْر NOUN: -0.24
    قِرَّة NOUN: 0.09
    قِرْش NOUN: 0.14
    قِسْمَة NOUN: -0.12
    قِشْر NOUN: 0.11
    قِصَر NOUN: -0.1
    قِطَار NOUN: -0.07
    قِطَاع NOUN: -0.07
    قِلْي NOUN: 0.14
    قِمَّة NOUN: 0.11
    كَاف NOUN: 0.08
    كَانَ VERB: -0.07
    كَتَبَ VERB: -0.42
    كَتّ NOUN: 0.09
    كَثِير ADJ: 0.17
    كَثِير NOUN: -0.17
    كَرَم NOUN: -0.16
    كَرِهَ VERB: -0.14
    كَرِيم ADJ: -0.22
    كَرِيم NOUN: 0.13
    كَرّ NOUN: 0.12
    كَرْم NOUN: 0.14
    كَسَبَ VERB: 0.16
    كَسَرَ VERB: -0.11
    كَسَل NOUN: -0.21
    كَسُول NOUN: -0.09
    كَسِل NOUN: 0.14
    كَشَّاف NOUN: -0.12
    كَشْف NOUN: -0.1
    كَفَى VERB: -0.09
    كَفَّ VERB: -0.08
    كَفْء NOUN: 0.12
    كَفْر NOUN: 0.38
    كَلّ NOUN: 0.12
    كَمّ NOUN: 0.17
    كَنَّ VERB: 0.12
    كَنّ NOUN: 0.13
    كَوَّمَ VERB: 0.07
    كَوْم NOUN: 0.07
    كَوْمَة NOUN: -0.07
    كَوْن NOUN: -0.07
    كَيَّسَ VERB: 0.12
    كَيْس NOUN: 0.17
    كُفْر NOUN: -0.39
    كُمّ NOUN: -0.12
    كُوب NOUN: -0.34
    كُوبَا PROPN: 0.3
    كُوم PROPN: -0.07
    كِتَاب NOUN: 0.18
    كِشَافَة NOUN: 0.12
    كِلَا DET: -0.22
    كِيس NOUN: -0.33
    لَائِم ADJ: 0.11
    لَابَ VERB: 0.08
    لَامَ VERB: -0.1
    لَبَن NOUN: -0.23
    لَبَّى VERB: -0.08
    لَبِسَ VERB: -0.29
    لَبْس NOUN: 0.08
    لَحَمَ VERB: 0.08
    لَحْم NOUN: 0.16
    لَدَى ADP: -0.15
    لَدَّ VERB: 0.09
    لَزَّ VERB: -0.08
    لَزِمَ VERB: -0.12
    لَسَعَ VERB: -0.09
    لَطِيف ADJ: -0.08
    لَطِيف PROPN: 0.08
    لَعْب NOUN: -0.11
    لَعْبَة NOUN: 0.09
    لَفَتَ VERB: 0.2
    لَفَّ VERB: -0.18
    لَفّ NOUN: 0.17
    لَقَاح NOUN: 0.17
    لَمَحَ VERB: -0.23
    لَمَعَ VERB: -0.09
    لَمَّحَ VERB: 0.23
    لَمَّعَ VERB: -0.11
    لَمْ PART: -0.18
    لَوَّثَ VERB: -0.1
    لَوَّنَ VERB: 0.07
    لَوِثَ VERB: 0.1
    لَوْ SCONJ: -0.19
    لَوْم NOUN: -0.11
    لَوْن NOUN: -0.35
    لَيِسَ VERB: 0.15
    لَيّ NOUN: 0.2
    لَيْسَ VERB: -0.23
    لَيْل NOUN: 0.17
    لَيْلَة NOUN: -0.17
    لَيْمُون NOUN: -0.2
    لُحْمَة NOUN: -0.24
    لُعْبَة NOUN: -0.25
    لُغَة NOUN: -0.27
    لُقْمَة NOUN: -0.11
    لُو PROPN: 0.12
    لِ ADP: -0.17
    لِصّ NOUN: -0.12
    لِقَاح NOUN: -0.17
    لِمَ PRON: 0.14
    لٰكِنَّ SCONJ: -0.17
    مَا PART: -0.58
    مَا PRON: 0.49
    مَارَ VERB: 0.12
    مَارّ NOUN: 0.16
    مَارْك NOUN: 0.07
    مَارْك PROPN: -0.1
    مَاشِي NOUN: 0.09
    مَاشِيَة NOUN: -0.09
    مَاطِر NOUN: 0.07
    مَاغْمَا NOUN: 0.07
    مَال NOUN: 0.07
    مَالِك NOUN: -0.15
    مَبْلُول NOUN: 0.09
    مَبْنَى NOUN: 0.14
    مَتَّ VERB: 0.15
    مَتْحَف NOUN: -0.09
    مَجَر NOUN: -0.07
    مَجَرّ NOUN: 0.07
    مَجَّان ADJ: -0.12
    مَجَّان NOUN: 0.12
    مَجْمَع NOUN: 0.17
    مَجْمُوع ADJ: 0.1
    مَجْمُوع NOUN: -0.09
    مَحَا VERB: -0.09
    مَحْضَر NOUN: 0.21
    مَحْفَظَة NOUN: 0.33
    مَحْمُود ADJ: -0.12
    مَحْمُود PROPN: 0.12
    مَخَافَة NOUN: -0.09
    مَخْبَر NOUN: 0.08
    مَخْرَج NOUN: -0.07
    مَدْخَل NOUN: -0.12
    مَرَج NOUN: 0.12
    مَرَّ VERB: -0.17
    مَرَّرَ VERB: -0.07
    مَرِضَ VERB: -0.07
    مَرِيض ADJ: 0.32
    مَرِيض NOUN: -0.32
    مَرّ NOUN: 0.08
    مَرْبَع NOUN: 0.07
    مَرْتَبَة NOUN: 0.11
    مَرْج NOUN: -0.12
    مَرْعَى NOUN: -0.11
    مَزْح NOUN: 0.26
    مَزْرَع NOUN: 0.12
    مَزْكُوم ADJ: -0.07
    مَزْهَرِيَّة NOUN: 0.11
    مَسَاء NOUN: 0.09
    مَسَائِيّ ADJ: -0.09
    مَسَكَ VERB: 0.14
    مَسِيحِيّ ADJ: 0.1
    مَسِيحِيّ NOUN: -0.12
    مَسِير NOUN: -0.09
    مَسْؤُول ADJ: 0.1
    مَسْؤُول NOUN: -0.1
    مَسْك NOUN: 0.12
    مَسْكَن NOUN: -0.21
    مَشَطَ VERB: 0.2
    مَشَى VERB: -0.24
    مَشَّ VERB: 0.09
    مَشَّطَ VERB: -0.2
    مَشْرَف NOUN: 0.12
    مَشْرُوع ADJ: 0.14
    مَشْرُوع NOUN: -0.14
    مَشْهَد NOUN: 0.11
    مَصْدَر NOUN: -0.26
    مَصْعَد NOUN: 0.4
    مَصْل NOUN: 0.08
    مَصْنَع NOUN: -0.24
    مَضَاء NOUN: 0.12
    مَطْبَخ NOUN: -0.09
    مَطْبُوع NOUN: -0.07
    مَطْلَب NOUN: -0.1
    مَعِدَة NOUN: -0.13
    مَعْدُود ADJ: 0.07
    مَعْصَرَة NOUN: -0.09
    مَعْلَم NOUN: 0.17
    مَعْلُوم ADJ: 0.1
    مَعْمَل NOUN: -0.08
    مَغْرِيّ ADJ: 0.08
    مَفْرِق NOUN: 0.12
    مَفْقُود NOUN: 0.08
    مَقَال NOUN: -0.12
    مَقْبِض NOUN: 0.32
    مَقْدِس PROPN: -0.07
    مَقْسَم NOUN: 0.14
    مَقْطَع NOUN: -0.08
    مَكَا VERB: -0.1
    مَكَان NOUN: -0.09
    مَكَّنَ VERB: 0.08
    مَكْتُوب ADJ: 0.07
    مَكْتُوب NOUN: 0.07
    مَلَك NOUN: -0.14
    مَلَكَ VERB: 0.12
    مَلَكِيّ ADJ: -0.12
    مَلِك NOUN: 0.25
    مَلْعَب NOUN: -0.09
    مَنَاخ NOUN: 0.08
    مَنَحَ VERB: 0.07
    مَنّ NOUN: 0.2
    مَنْ PRON: -0.57
    مَنْدِيل NOUN: 0.32
    مَنْزِل NOUN: -0.13
    مَنْسُوب ADJ: -0.07
    مَنْسُوب NOUN: 0.07
    مَنْشَأ NOUN: -0.07
    مَنْظَر NOUN: -0.21
    مَنْفَذ NOUN: -0.08
    مَنْفَس NOUN: 0.19
    مَهَارَة NOUN: 0.09
    مَهَل NOUN: -0.24
    مَهْل NOUN: 0.24
    مَوَّنَ VERB: 0.17
    مَوْجَة NOUN: 0.09
    مَوْجُود ADJ: 0.09
    مَوْجُود NOUN: -0.09
    مَوْرِد NOUN: -0.2
    مَوْضُوع ADJ: 0.2
    مَوْضُوع NOUN: -0.2
    مَوْطِن NOUN: 0.12
    مَوْقِع NOUN: -0.07
    مَوْلَاة NOUN: -0.13
    مَوْلُود ADJ: 0.07
    مَوْلُود NOUN: -0.07
    مَيَّزَ VERB: -0.09
    مَيْل NOUN: 0.07
    مُؤَجَّل ADJ: 0.1
    مُؤَجَّل NOUN: -0.1
    مُؤَخَّر ADJ: 0.22
    مُؤَخَّر NOUN: -0.14
    مُؤَرَّخ ADJ: 0.1
    مُؤَرِّخ NOUN: -0.1
    مُؤَشِّر ADJ: 0.07
    مُؤَشِّر NOUN: -0.07
    مُؤَلَّف ADJ: 0.12
    مُؤَلِّف NOUN: -0.08
    مُبَالَغ ADJ: -0.09
    مُبَان ADJ: -0.14
    مُبِيح ADJ: -0.07
    مُبْتَدِئ ADJ: 0.11
    مُبْتَدِئ NOUN: -0.11
    مُتَأَخِّر ADJ: -0.07
    مُتَأَخِّر NOUN: 0.07
    مُتَأَمِّل ADJ: -0.08
    مُتَأَمِّل NOUN: 0.08
    مُتَسَوِّق ADJ: 0.07
    مُتَنَزَّه NOUN: 0.14
    مُتَنَزِّه ADJ: -0.14
    مُتَّجِه ADJ: 0.08
    مُتَّجِه NOUN: -0.08
    مُتَّفَق ADJ: -0.11
    مُتَّفِق ADJ: 0.09
    مُتَّقِن ADJ: 0.11
    مُتَّهَم ADJ: 0.13
    مُتَّهَم NOUN: -0.13
    مُتْحَف NOUN: 0.09
    مُتْعَب ADJ: -0.09
    مُتْعَب NOUN: -0.23
    مُتْعِب NOUN: 0.35
    مُثَقَّل ADJ: 0.1
    مُثَنَاة NOUN: 0.15
    مُثَنَّى NOUN: -0.18
    مُجَرَّد ADJ: 0.11
    مُجَرَّد NOUN: -0.11
    مُجَفَّف ADJ: 0.1
    مُجَفَّف NOUN: -0.1
    مُجَمَّع NOUN: -0.17
    مُجْتَمِع NOUN: 0.07
    مُجْزِئ ADJ: 0.15
    مُحَاسَبَة NOUN: 0.11
    مُحَاسِب NOUN: -0.11
    مُحَاضَرَة NOUN: -0.32
    مُحَاضِر NOUN: 0.12
    مُحَافَظَة NOUN: -0.08
    مُحَافِظ NOUN: 0.08
    مُحَرَّم ADJ: 0.14
    مُحَطَّم ADJ: -0.09
    مُحَطِّم NOUN: 0.09
    مُحَقَّق ADJ: -0.11
    مُحَمَّر ADJ: 0.11
    مُحَمِّص ADJ: 0.12
    مُحِيط ADJ: 0.07
    مُحِيط NOUN: -0.07
    مُحْبِط ADJ: 0.19
    مُحْتَرِف ADJ: 0.08
    مُحْتَرِف NOUN: -0.08
    مُحْدَث ADJ: 0.19
    مُحْدِث ADJ: -0.09
    مُحْرَج ADJ: -0.08
    مُحْرِج ADJ: 0.08
    مُحْرِم ADJ: -0.14
    مُحْمَرّ ADJ: -0.11
    مُخَالَفَة NOUN: -0.12
    مُخَلِّص NOUN: 0.16
    مُخَيَّم NOUN: 0.14
    مُخَيِّم ADJ: -0.14
    مُخْبِر NOUN: -0.08
    مُخْتَرَع ADJ: 0.09
    مُخْتَرَع NOUN: 0.08
    مُخْتَرِع NOUN: -0.17
    مُخْتَلَف ADJ: 0.14
    مُخْتَلِف ADJ: -0.14
    مُخْلِص ADJ: -0.19
    مُدَخِّن NOUN: 0.12
    مُدَرَّب ADJ: -0.21
    مُدَرَّج ADJ: 0.09
    مُدَرِّب ADJ: 0.17
    مُدَمَّر ADJ: -0.07
    مُدِلّ ADJ: 0.13
    مُذَنَّب NOUN: 0.17
    مُذْنِب ADJ: -0.17
    مُرَاد NOUN: -0.14
    مُرَافِق NOUN: 0.09
    مُرَبَّع ADJ: -0.07
    مُرَتَّب ADJ: -0.11
    مُرّ ADJ: -0.3
    مُرّ NOUN: 0.29
    مُرْتَدّ NOUN: 0.09
    مُرْضِي ADJ: 0.08
    مُرْهَق ADJ: 0.15
    مُرْهِق ADJ: -0.08
    مُزَاح ADJ: -0.15
    مُزَارِع NOUN: -0.12
    مُزْدَحَم NOUN: 0.08
    مُزْدَحِم ADJ: -0.08
    مُسَافِر ADJ: 0.33
    مُسَافِر NOUN: -0.29
    مُسَجِّل ADJ: 0.11
    مُسَجِّل NOUN: -0.08
    مُسَرِّع NOUN: 0.11
    مُسَلَّم ADJ: -0.12
    مُسَوَّدَة NOUN: -0.07
    مُسَيِّر NOUN: 0.09
    مُسْتَأْجَر ADJ: -0.16
    مُسْتَأْجِر NOUN: 0.16
    مُسْتَأْمِن ADJ: 0.07
    مُسْتَبِدّ ADJ: 0.1
    مُسْتَبِدّ NOUN: -0.1
    مُسْتَحَقّ ADJ: -0.1
    مُسْتَخْدَم NOUN: -0.12
    مُسْتَخْدِم NOUN: 0.09
    مُسْتَخْلَص NOUN: -0.09
    مُسْتَعْجَل ADJ: 0.22
    مُسْتَعْجِل ADJ: -0.22
    مُسْتَوْرَد ADJ: -0.17
    مُسْتَوْرِد ADJ: 0.09
    مُسْتَوْصَف ADJ: 0.09
    مُسْتَوْصَف NOUN: -0.09
    مُسْتَوْطَنَة NOUN: -0.09
    مُسْتَوْطِن NOUN: 0.09
    مُسْكِن ADJ: 0.07
    مُسْلِم ADJ: 0.33
    مُسْلِم NOUN: -0.28
    مُسْوَدَّة NOUN: 0.07
    مُشَارِك NOUN: 0.07
    مُشَاهَدَة NOUN: -0.15
    مُشَبَّع ADJ: 0.12
    مُشْتَبَه ADJ: 0.15
    مُشْرِف NOUN: -0.16
    مُصَاب ADJ: 0.2
    مُصَاب NOUN: -0.26
    مُصَدِّر NOUN: 0.19
    مُصَلِّي NOUN: -0.14
    مُصَمِّم ADJ: 0.1
    مُصَمِّم NOUN: -0.1
    مُصَنَّف ADJ: 0.09
    مُصَنَّف NOUN: 0.21
    مُصَنِّع NOUN: 0.22
    مُصَنِّف NOUN: -0.32
    مُصَوَّر ADJ: -0.15
    مُصَوِّر ADJ: 0.12
    مُضَاء ADJ: -0.12
    مُضَاعَف ADJ: -0.07
    مُطَالَب ADJ: -0.12
    مُطَالِب NOUN: 0.29
    مُطْرِق ADJ: -0.1
    مُطْفَأ ADJ: -0.07
    مُطْمَئِنّ ADJ: 0.12
    مُظَلِّل ADJ: 0.21
    مُعَارَضَة NOUN: -0.08
    مُعَارِض NOUN: 0.08
    مُعَدّ ADJ: 0.12
    مُعَظَّم ADJ: -0.16
    مُعَلَّق ADJ: -0.11
    مُعَلِّق ADJ: 0.13
    مُعَلِّم NOUN: -0.23
    مُعَيَّن ADJ: -0.09
    مُعْتَبَر ADJ: -0.15
    مُعْتَذِر ADJ: -0.09
    مُعْتَمَد ADJ: 0.08
    مُعْتَمّ ADJ: 0.16
    مُعْتِم ADJ: -0.16
    مُعْظَم NOUN: 0.16
    مُغَنِّي NOUN: 0.11
    مُغْرِي ADJ: -0.08
    مُغْلَق ADJ: -0.17
    مُفَارَقَة NOUN: 0.18
    مُفَارِق ADJ: -0.18
    مُفَرِّق NOUN: -0.12
    مُفَضَّل ADJ: -0.07
    مُقَابَلَة NOUN: -0.16
    مُقَابِل NOUN: 0.14
    مُقَاسِم NOUN: -0.14
    مُقَال ADJ: 0.09
    مُقَدَّس ADJ: 0.07
    مُقَدَّم ADJ: 0.1
    مُقَدَّم NOUN: 0.07
    مُقَدِّم NOUN: -0.1
    مُقَدِّمَة NOUN: -0.1
    مُقَيَّد ADJ: 0.12
    مُقَيِّد ADJ: -0.15
    مُقْنِع ADJ: 0.07
    مُكَاتَبَة NOUN: -0.09
    مُكَاتِب ADJ: 0.09
    مُكَوَّن ADJ: -0.14
    مُكَيَّف ADJ: 0.08
    مُكَيَّف NOUN: 0.24
    مُكَيِّف ADJ: -0.32
    مُكِبّ ADJ: 0.07
    مُكْتَشِف ADJ: -0.09
    مُكْتَمَل ADJ: 0.1
    مُكْتَنَز ADJ: 0.08
    مُكْتَنِز ADJ: -0.08
    مُلَاحَظَة NOUN: -0.09
    مُلَاحِظ NOUN: 0.09
    مُلَخَّص ADJ: 0.15
    مُلَخَّص NOUN: -0.15
    مُلَوَّث ADJ: -0.14
    مُلَوِّث ADJ: 0.14
    مُلَوِّحَة NOUN: 0.11
    مُلُوحَة NOUN: -0.15
    مُلِحّ ADJ: 0.21
    مُلْعِب ADJ: 0.09
    مُلْكِيّ ADJ: -0.09
    مُمَثَّل ADJ: 0.09
    مُمَثِّل ADJ: 0.12
    مُمَثِّل NOUN: -0.2
    مُمَسَّك NOUN: 0.21
    مُمْتَحَن ADJ: -0.18
    مُمْتَحِن NOUN: 0.18
    مُمْسِك NOUN: -0.11
    مُمْكِن ADJ: 0.08
    مُمْكِن NOUN: -0.12
    مُنَاخ NOUN: -0.08
    مُنَازَع ADJ: 0.07
    مُنَازِع NOUN: -0.07
    مُنَاسِب ADJ: -0.1
    مُنَافِس NOUN: -0.1
    مُنَاوِب ADJ: -0.07
    مُنَبِّه ADJ: 0.12
    مُنَبِّه NOUN: -0.12
    مُنَضِّد NOUN: -0.07
    مُنَظَّم ADJ: -0.27
    مُنَظِّر NOUN: 0.21
    مُنَظِّم ADJ: 0.24
    مُنَفِّذ NOUN: 0.1
    مُنْتَظَر ADJ: 0.17
    مُنْتَظَر NOUN: 0.15
    مُنْتَظِر ADJ: -0.17
    مُنْتِج ADJ: 0.07
    مُنْخَرِط ADJ: 0.09
    مُنْشَأَة NOUN: 0.07
    مُنْعَقَد ADJ: 0.14
    مُنْعِش ADJ: 0.07
    مُنْفَق ADJ: 0.09
    مُنْكَر ADJ: -0.12
    مُنْكِر NOUN: 0.15
    مُنْهَك ADJ: -0.35
    مُنْهِك ADJ: 0.35
    مُهَاجِر NOUN: -0.08
    مُهَذَّب ADJ: -0.08
    مُهَذِّب NOUN: 0.08
    مُهْتَمّ ADJ: 0.09
    مُهْدَر ADJ: 0.21
    مُهْدِر ADJ: -0.17
    مُهْمَل ADJ: 0.15
    مُهْمِل ADJ: -0.14
    مُوجَب NOUN: -0.29
    مُوجِب ADJ: 0.13
    مُوجِب NOUN: 0.17
    مُودِع NOUN: 0.19
    مُورِد ADJ: 0.09
    مُوسَى NOUN: 0.08
    مُوسَى PROPN: -0.08
    مُونْدِيَال NOUN: -0.17
    مُونْدِيَال PROPN: 0.17
    مُوَاطِن NOUN: -0.12
    مُوَالِي NOUN: 0.13
    مُوَجِّه NOUN: -0.07
    مُوَدِّع ADJ: -0.12
    مُوَدِّع NOUN: -0.15
    مُوَرَّد ADJ: -0.07
    مُوَرِّد NOUN: 0.13
    مُوَضِّح ADJ: 0.27
    مُوَضِّح NOUN: 0.1
    مُوَظَّف ADJ: 0.16
    مُوَظَّف NOUN: -0.19
    مُوَقَّع ADJ: 0.09
    مِئَة NOUN: -0.09
    مِائَة NUM: 0.09
    مِثْل NOUN: -0.13
    مِحْفَظَة NOUN: -0.33
    مِدْخَنَة NOUN: -0.12
    مِزَاج NOUN: -0.12
    مِزَاجِيّ ADJ: 0.12
    مِزْهَرِيَّة NOUN: -0.11
    مِصْعَد NOUN: -0.43
    مِطْرَق NOUN: 0.1
    مِطْفَأَة NOUN: 0.07
    مِعْصَرَة NOUN: 0.09
    مِغْلَق NOUN: 0.14
    مِقْبَس NOUN: 0.15
    مِقْبَض NOUN: -0.32
    مِكَبّ NOUN: -0.07
    مِلَفَّة NOUN: -0.07
    مِلَفّ NOUN: 0.19
    مِلْح NOUN: -0.19
    مِلْك NOUN: -0.32
    مِلْكِيَّة NOUN: 0.16
    مِنْ ADP: 0.48
    مِنْدِيل NOUN: -0.32
    مِنْه PROPN: 0.08
    مِيدَالِيَة NOUN: 0.12
    مِيل NOUN: -0.13
    نَائِم ADJ: 0.29
    نَاب NOUN: 0.11
    نَادَ VERB: 0.08
    نَادَى VERB: -0.12
    نَادِي NOUN: -0.08
    نَاشِئ ADJ: 0.14
    نَاشِئ NOUN: -0.07
    نَاظِر ADJ: 0.15
    نَاظِر NOUN: -0.15
    نَافَسَ VERB: -0.11
    نَافِذ ADJ: 0.32
    نَافِذَة NOUN: -0.35
    نَافِع ADJ: -0.07
    نَافِع PROPN: 0.09
    نَاقِص ADJ: 0.12
    نَامَ VERB: -0.58
    نَبَتَ VERB: -0.11
    نَتَجَ VERB: 0.18
    نَجَا NOUN: 0.12
    نَجَا VERB: -0.12
    نَحَتَ VERB: -0.09
    نَحْو NOUN: -0.23
    نَحْوَ ADP: 0.23
    نَخَرَ VERB: 0.08
    نَدَم NOUN: 0.14
    نَدِمَ VERB: -0.17
    نَزَعَ VERB: -0.11
    نَزَلَ VERB: -0.24
    نَزْع NOUN: 0.11
    نَسَبَ VERB: -0.34
    نَسَق NOUN: 0.07
    نَسِيَ VERB: -0.12
    نَسْخ PROPN: -0.15
    نَسْق NOUN: -0.07
    نَشَأَ VERB: -0.11
    نَشَرَ VERB: -0.25
    نَشَطَ VERB: 0.19
    نَشَّطَ VERB: -0.18
    نَشِيَ VERB: -0.07
    نَشْرَة NOUN: 0.07
    نَصَبَ VERB: -0.11
    نَصْرَانِيّ ADJ: 0.1
    نَصْرَانِيّ NOUN: -0.1
    نَضِجَ VERB: -0.23
    نَضْج NOUN: 0.34
    نَظَر NOUN: -0.11
    نَظَرَ VERB: 0.1
    نَظَّفَ VERB: -0.21
    نَظُفَ VERB: 0.21
    نَظْم NOUN: -0.14
    نَعَلَ VERB: -0.21
    نَعْجَة NOUN: -0.08
    نَعْسَان ADJ: 0.09
    نَغَم NOUN: -0.11
    نَغْم NOUN: 0.11
    نَفَس NOUN: -0.14
    نَفِدَ VERB: -0.1
    نَفْس NOUN: 0.11
    نَقَرَ VERB: -0.1
    نَقَصَ VERB: -0.15
    نَقَلَ VERB: -0.21
    نَقَّى VERB: -0.14
    نَمَا VERB: 0.07
    نَمَّ VERB: 0.21
    نَمّ NOUN: 0.1
    نَمْل NOUN: -0.09
    نَهَار NOUN: 0.11
    نَهَار PROPN: -0.1
    نَوَّمَ VERB: -0.07
    نَوْم NOUN: -0.24
    نَيْل NOUN: 0.23
    نُسْخَة NOUN: 0.07
    نُضْج NOUN: -0.23
    نُطْق NOUN: -0.12
    نُعَاس NOUN: -0.09
    نُمُوّ NOUN: -0.08
    نُورَا PROPN: 0.11
    نِحْلَة NOUN: 0.09
    نِسْبَة NOUN: 0.39
    نِصَاب NOUN: 0.07
    نِصْف NOUN: -0.21
    نِطَاق NOUN: 0.12
    نِظَام NOUN: 0.13
    نِيل NOUN: -0.23
    هَابَ VERB: 0.26
    هَاتِف NOUN: -0.12
    هَاتِفِيّ ADJ: 0.12
    هَبَّ VERB: -0.17
    هَدَف NOUN: -0.11
    هَدَى VERB: 0.15
    هَرَب NOUN: 0.08
    هَرَبَ VERB: -0.26
    هَرَّبَ VERB: 0.18
    هَزّ NOUN: 0.31
    هَلَكَ VERB: 0.15
    هَلَّ VERB: 0.08
    هَلْ PART: -0.17
    هَنَأَ VERB: 0.11
    هَنْغَارْيَا PROPN: 0.07
    هَوَى VERB: 0.07
    هَوِيَ VERB: -0.07
    هَيَّبَ VERB: 0.11
    هُوَ PRON: 0.33
    وَاتَرَ VERB: 0.08
    وَاجَهَ VERB: 0.12
    وَاجِب ADJ: 0.16
    وَاجِب NOUN: -0.24
    وَاحِد NUM: 0.17
    وَاحِد PROPN: -0.17
    وَارِث NOUN: -0.08
    وَاقِف ADJ: -0.07
    وَالِد NOUN: -0.1
    وَبَّخَ VERB: -0.08
    وَبِر NOUN: -0.07
    وَثَائِقِيّ ADJ: -0.07
    وَجَبَ VERB: 0.2
    وَجَدَ VERB: -0.35
    وَجَّهَ VERB: 0.16
    وَجْه NOUN: -0.35
    وَحِل ADJ: 0.07
    وَحْد NOUN: -0.15
    وَحْل NOUN: -0.07
    وَدَج NOUN: -0.11
    وَدَعَ VERB: 0.15
    وَدَى VERB: 0.16
    وَدَّ VERB: -0.07
    وَدَّعَ VERB: -0.43
    وَرَدَ VERB: 0.1
    وَرَشَ VERB: 0.15
    وَرَق NOUN: -0.1
    وَرَّعَ VERB: 0.08
    وَرَّقَ VERB: 0.08
    وَرِق ADJ: 0.09
    وَرْد NOUN: -0.23
    وَرْس NOUN: -0.08
    وَرْشَة NOUN: 0.29
    وَسَط ADJ: -0.08
    وَسَّعَ VERB: -0.3
    وَشَل NOUN: -0.1
    وَصَلَ VERB: -0.11
    وَصْف NOUN: 0.07
    وَصْل NOUN: 0.07
    وَضَعَ VERB: -0.08
    وَضُوء NOUN: 0.18
    وَضْع NOUN: -0.07
    وَعْد NOUN: 0.11
    وَفَاة NOUN: 0.11
    وَفِيّ ADJ: -0.1
    وَفْر NOUN: 0.09
    وَقَصَ VERB: 0.16
    وَقَفَ VERB: -0.1
    وَقَّفَ VERB: 0.15
    وَقْف NOUN: 0.12
    وَكَفَ VERB: 0.08
    وَكَلَ VERB: 0.12
    وَكِيل ADJ: 0.12
    وَكِيل NOUN: -0.12
    وَلَايَة NOUN: -0.09
    وَلَد NOUN: -0.1
    وَلَغَ VERB: 0.1
    وَلَّدَ VERB: -0.14
    وَلَّفَ VERB: 0.09
    وَلِيد NOUN: 0.16
    وَلِيَ VERB: 0.14
    وَلْس NOUN: -0.07
    وَنّ NOUN: 0.17
    وَهَل NOUN: 0.09
    وَهْب PROPN: -0.08
    وَهْم NOUN: 0.07
    وُرُود NOUN: 0.12
    وُسْع NOUN: 0.12
    وُضُوء NOUN: -0.18
    وِفْق NOUN: -0.15
    وِفْقًا ADV: 0.12
    وِلَايَة NOUN: 0.09
    وِيلْز PROPN: 0.08
    يَد NOUN: -0.24
    يَسَّ VERB: -0.09
    يَسَّرَ VERB: 0.1
    يَسِير ADJ: -0.17
    يَهُودِيّ ADJ: 0.07
    يَهُودِيّ NOUN: -0.07
    يَوْمِيّ ADJ: -0.09
    يُتْم NOUN: 0.07
    يُورُو NOUN: -0.21
    يُورُو PROPN: 0.21
    يُونْغ PROPN: -0.09
  word lemma stem:
    آخَر آخَر: 0.07
    آخِر آخِر: -0.07
    آسِف آسِف: -0.17
    آلَمَ ُؤْلِم: -0.07
    آمَنَ آمَن: 0.08
    آمَنَ ُؤْمِن: -0.17
    آمِن آمِن: -0.08
    آن آن: 0.39
    آن آنْ: -0.08
    أَب أَب: -0.42
    أَبَاحَ مُبِيح: 0.07
    أَبُو أَبُو: 0.09
    أَبِيّ أَبِيّ: 0.17
    أَبْحَرَ أَبْحَر: -0.12
    أَبْحَرَ أَبْحَرْ: 0.12
    أَبْرَز أَبْرَز: -0.1
    أَبْرَزَ أَبْرَز: 0.1
    أَبْرَزَ ُبْرِز: -0.08
    أَبْعَدَ أَبْعَد: 0.08
    أَبْعَدَ أَبْعَدْ: -0.08
    أَبْلَغ أَبْلَغ: -0.18
    أَبْلَغَ أَبْلَغ: 0.2
    أَبْلَغَ أَبْلِغْ: -0.08
    أَبْلَغَ أُبْلِغ: -0.14
    أَبْلَغَ ُبْلِغ: 0.09
    أَتَمَّ ُتِمّ: -0.14
    أَتْعَبَ أَتْعَب: 0.15
    أَتْعَبَ مُتْعِب: -0.1
    أَتْعَبَ ُتْعِب: -0.17
    أَتْقَنَ أَتْقَنْ: 0.09
    أَتْقَنَ مُتْقَن: -0.26
    أَتْقَنَ مُتْقِن: 0.11
    أَتْقَنَ ُتْقِن: -0.1
    أَتْلَفَ أَتْلَف: -0.11
    أَثَر أَثَر: -0.1
    أَثَّ آثّ: -0.07
    أَثَّرَ أَثَّر: 0.1
    أَثَّرَ ُؤَثِّر: -0.08
    أَثِمَ أَثِم: -0.14
    أَثْمَرَ أَثْمَر: -0.12
    أَثْمَرَ أَثْمَرْ: 0.12
    أَثْنَاءَ أَثْنَاءَ: 0.12
    أَجَابَ ُجِبْ: -0.28
    أَجَل أَجَل: -0.07
    أَجَّلَ أَجَّل: 0.16
    أَجَّلَ ُؤَجَّل: -0.12
    أَجَّلَ ُؤَجِّل: 0.31
    أَجَّلَ ُؤَجِّلْ: -0.2
    أَجْرَى أَجْر: 0.07
    أَجْرَى أُجْرِي: -0.15
    أَجْرَى ُجْرَ: 0.07
    أَجْرَى ُجْرِي: 0.08
    أَجْزَى مُجْزِي: -0.08
    أَجْلَسَ أَجْلَسْ: -0.07
    أَجْلَسَ ُجْلِس: 0.17
    أَجْمَلَ أَجْمَل: -0.15
    أَجْمَلَ ُجْمِل: 0.11
    أَجْوَف جُوف: 0.23
    أَحَبَّ أَحَبّ: 0.53
    أَحَبَّ أَحِبّ: 0.23
    أَحَبَّ ُحِبّ: -0.9
    أَحَبّ أَحَبّ: 0.13
    أَحَد أَحَد: -0.09
    أَحَدَّ ُحِدّ: -0.08
    أَحَلَّ ُحِلّ: -0.11
    أَحْبَطَ مُحْبَط: -0.23
    أَحْدَثَ أَحْدَث: -0.09
    أَحْدَثَ مُحْدِث: -0.1
    أَحْدَثَ ُحْدِث: 0.07
    أَحْدَثَ ُحْدِثْ: 0.11
    أَحْرَزَ مُحْرِز: -0.07
    أَحْرَقَ أَحْرَق: -0.12
    أَحْرَقَ أَحْرَقْ: 0.12
    أَحْزَنَ ُحْزِن: -0.09
    أَحْسَن أَحْسَن: -0.07
    أَحْسَنَ أَحْسَن: 0.18
    أَحْصَى ُحْصَى: -0.07
    أَحْضَرَ أَحْضَر: -0.1
    أَحْضَرَ أَحْضَرْ: -0.19
    أَحْضَرَ أَحْضِرْ: -0.09
    أَحْضَرَ ُحْضِر: 0.17
    أَحْفَظَ أَحْفَظ: 0.13
    أَحْلَى أَحْلًى: 0.08
    أَحْلَى حُلْوَى: 0.09
    أَحْمَل أَحْمَل: 0.18
    أَخَافَ مُخَاف: 0.09
    أَخَذَ أَخَذ: 0.09
    أَخَذَ أَخَذْ: -0.25
    أَخِير أَخِير: 0.22
    أَخِيرًا أَخِيرًا: -0.22
    أَخْبَرَ أَخْبَرْ: -0.09
    أَخْبَرَ أَخْبِر: -0.09
    أَخْبَرَ أَخْبِرْ: 0.07
    أَخْبَرَ ُخْبِرْ: -0.09
    أَخْجَلَ ُخْجِل: 0.11
    أَخْذ أَخْذ: 0.13
    أَخْرَجَ أَخْرِجْ: -0.13
    أَخْطَأَ أَخْطَأ: 0.24
    أَخْطَأَ أَخْطَأْ: -0.24
    أَخْفَقَ ُخْفِق: 0.1
    أَخْفَى ُخْفَى: 0.11
    أَخْفَى ُخْفِ: -0.12
    أَخْلَفَ ُخْلِف: -0.21
    أَدِيس أَدِيس: -0.07
    أَدِيس أَدِيسْ: 0.07
    أَدْخَلَ أُدْخِل: -0.07
    أَدْرَجَ ُدْرَجْ: -0.09
    أَدْرَكَ أَدْرَك: 0.21
    أَدْرَكَ أَدْرَكْ: -0.07
    أَدْرَكَ ُدْرِك: -0.13
    أَدْلَى مُدْل: -0.13
    أَدْهَشَ أَدْهَش: -0.15
    أَرَاحَ ُرِيح: -0.08
    أَرَادَ أُرِيد: 0.22
    أَرَادَ ُرِدْ: 0.18
    أَرَادَ ُرِيد: -0.22
    أَرَى ُرِ: -0.1
    أَرَّقَ أَرَّق: 0.09
    أَرْبَع أَرْبَع: -0.17
    أَرْجَاء أَرْجَاء: -0.07
    أَرْجَعَ ُرْجِع: 0.08
    أَرْجُوحَة أَرْجُوح: 0.22
    أَرْدَمَ أَرْدَم: 0.17
    أَرْدَمَ أَرْدِمْ: -0.17
    أَرْز أَرْز: 0.29
    أَرْسَلَ أَرْسَلْ: 0.1
    أَرْسَلَ أَرْسِلْ: 0.15
    أَرْسَلَ ُرْسِل: -0.33
    أَرْضَى ُرْضِ: 0.08
    أَرْطَبَ ُرْطِب: 0.1
    أَرْعَى مُرْعَى: 0.11
    أَرْغَمَ أَرْغَم: -0.09
    أَرْغَمَ أَرْغَمْ: 0.09
    أَرْفَقَ أَرْفَق: -0.07
    أَرْكَبَ أَرْكَب: 0.12
    أَرْكَبَ أَرْكَبْ: -0.12
    أَرْهَقَ مُرْهِق: -0.07
    أَرْوَاق أَرْوَاق: -0.09
    أَزَاحَ مُزَاح: -0.12
    أَزْمَة أَزْم: -0.09
    أَزْهَرَ أَزْهَر: -0.21
    أَزْهَرَ أَزْهَرْ: 0.21
    أَزْوَر أَزْوَر: 0.14
    أَسَالَ ُسِيل: -0.09
    أَسَد أَسَد: -0.07
    أَسَّ آسّ: -0.07
    أَسَّسَ أَسَّس: -0.11
    أَسَّسَ أَسَّسْ: 0.15
    أَسَّسَ أُسِّس: -0.1
    أَسِفَ سَف: 0.1
    أَسْأَلَ أَسْأَل: 0.09
    أَسْدَلَ مُسْدَل: -0.1
    أَسْدَلَ مُسْدِل: 0.1
    أَسْر أَسْر: 0.35
    أَسْرَعَ أَسْرَع: 0.14
    أَسْرَعَ مُسْرِع: -0.12
    أَسْقَطَ ُسْقِط: 0.09
    أَسْقَى أَسْقَيْ: 0.12
    أَسْكَتَ أَسْكَت: -0.1
    أَسْمَعَ أَسْمَع: -0.12
    أَسْمَعَ أَسْمَعْ: 0.12
    أَسْمَى أَسْمَا: -0.09
    أَسْمَى ُسْمِي: 0.08
    أَسْنَدَ أَسْنَد: 0.2
    أَسْنَدَ أَسْنَدْ: -0.12
    أَسْهَمَ ُسْهِم: 0.2
    أَسْهَمَ ُسْهِمْ: -0.22
    أَشَارَ أَشَار: -0.08
    أَشَارَ أُشِير: -0.07
    أَشَارَ ُشَار: 0.1
    أَشَارَ ُشِرْ: 0.09
    أَشَارَ ُشِير: 0.07
    أَشَدّ أَشَدّ: -0.09
    أَشْبَعَ مُشْبِع: -0.14
    أَشْبَه أَشْبَه: -0.07
    أَشْبَهَ ُشْبِه: -0.11
    أَشْحَنَ ُشْحِن: 0.08
    أَشْعَر أَشْعَر: 0.07
    أَشْعَرَ أَشْعَر: 0.08
    أَشْعَرَ ُشْعِر: -0.07
    أَشْعَلَ أَشْعَل: 0.17
    أَشْعَلَ ُشْعِل: -0.1
    أَشْكَرَ أَشْكَر: 0.09
    أَشْكَلَ ُشْكِل: -0.14
    أَشْهَدَ ُشْهِدْ: -0.15
    أَصَابَ أُصِيب: -0.2
    أَصَابَ ُصَبْ: 0.1
    أَصَابَ ُصِيب: 0.23
    أَصَلَة أَصَل: 0.08
    أَصَّلَ أَصَّل: 0.08
    أَصْبَحَ أَصْبَح: -0.41
    أَصْبَحَ أَصْبَحْ: -0.07
    أَصْبَحَ ُصْبِح: 0.38
    أَصْدَرَ أَصْدَر: -0.1
    أَصْدَرَ ُصْدِر: 0.15
    أَصْدَق أَصْدَق: 0.07
    أَصْغَى ُصْغِي: -0.1
    أَصْل أَصْل: -0.39
    أَصْلَح أَصْلَح: 0.12
    أَصْلَحَ أَصْلَح: -0.23
    أَصْلَحَ أَصْلِحْ: 0.12
    أَصْلَحَ ُصْلِح: -0.09
    أَضَاعَ ُضِيع: 0.23
    أَضَافَ أَضِفْ: -0.21
    أَضَافَ ُضِفْ: 0.14
    أَضَرَّ ُضِرّ: 0.08
    أَضْرَبَ مُضْرِب: -0.07
    أَطَلَّ ُطِلّ: -0.18
    أَطْعَمَ ُطْعِم: -0.22
    أَطْفَأَ أَطْفَأ: 0.15
    أَطْفَأَ أَطْفَأْ: -0.15
    أَطْلَقَ أَطْلَق: 0.1
    أَطْلَقَ أَطْلَقْ: 0.08
    أَطْلَقَ أُطْلِق: -0.16
    أَطْلَقَ ُطْلَق: 0.07
    أَطْلَقَ ُطْلِق: 0.15
    أَظْهَرَ أَظْهَرْ: 0.08
    أَعَادَ أَعَاد: -0.08
    أَعَادَ أُعِيد: -0.15
    أَعَادَ ُعِيد: 0.15
    أَعَارَ ُعِير: -0.12
    أَعَانَ ُعِين: -0.29
    أَعَدَّ أُعِدّ: 0.1
    أَعْجَبَ أَعْجَب: -0.28
    أَعْجَبَ أَعْجَبْ: 0.1
    أَعْجَبَ أَعْجِبْ: 0.09
    أَعْجَبَ ُعْجَب: -0.08
    أَعْرَف أَعْرَف: 0.2
    أَعْطَبَ أَعْطَبْ: 0.08
    أَعْطَبَ أُعْطِب: -0.08
    أَعْطَى أَعْط: -0.15
    أَعْطَى أُعْطِي: -0.16
    أَعْطَى ُعْطِي: 0.28
    أَعْفَى ُعْفِ: 0.11
    أَعْقَبَ ُعْقِب: 0.15
    أَعْلَم أَعْلَم: 0.07
    أَعْلَمَ أَعْلَم: -0.15
    أَعْلَمَ مُعْلِم: 0.08
    أَعْلَنَ أَعْلَن: -0.35
    أَعْلَنَ أَعْلَنْ: 0.33
    أَعْلَنَ أُعْلِن: -0.1
    أَعْلَنَ ُعْلَن: -0.19
    أَعْلَنَ ُعْلِن: 0.23
    أَعْلَى أَعْلَى: -0.24
    أَعْمَر أَعْمَر: 0.09
    أَعْمَرَ أَعْمَر: -0.19
    أَعْمَى أَعْمًى: 0.38
    أَعْمَى أَعْمَى: -0.38
    أَغْرَى ُغْرِي: -0.08
    أَغْضَبَ أَغْضَب: 0.11
    أَغْضَبَ أَغْضَبْ: -0.11
    أَغْضَبَ ُغْضِب: 0.11
    أَغْلَب غُلْب: 0.12
    أَغْلَقَ أَغْلَق: 0.43
    أَغْلَقَ أَغْلِقْ: -0.08
    أَغْلَقَ أُغْلِق: -0.25
    أَغْلَقَ ُغْلَق: -0.13
    أَغْلَقَ ُغْلِق: 0.07
    أَغْنَى مُغْنِي: -0.15
    أَفَرَ آفِر: -0.09
    أَفْرَجَ ُفْرِج: 0.07
    أَفْرَدَ ُفْرَد: -0.29
    أَفْرَدَ ُفْرِدْ: 0.1
    أَفْضَلَ أَفْضَل: 0.27
    أَفْضَلَ ُفْضِل: 0.09
    أَفْلَتَ أَفْلَت: -0.12
    أَفْهَمَ أَفْهَم: 0.16
    أَفْهَمَ أَفْهَمْ: -0.09
    أَقَامَ أُقِيم: -0.2
    أَقَامَ ُقِيم: 0.2
    أَقَرَّ أَقَرّ: -0.1
    أَقَرَّ ُقِرّ: 0.15
    أَقَلَّ ُقِلّ: 0.08
    أَقَلّ أَقَلّ: -0.1
    أَقْبَلَ أَقْبَل: -0.11
    أَقْدَر أَقْدَر: 0.09
    أَقْدَم أَقْدَم: -0.12
    أَقْدَمَ أَقْدَم: 0.12
    أَقْدَمَ ُقْدِم: 0.08
    أَقْرَب أَقَارِب: -0.08
    أَقْسَمَ ُقْسِم: 0.08
    أَقْفَلَ أَقْفَلْ: -0.1
    أَقْلَعَ ُقْلِع: -0.11
    أَقْلَقَ أَقْلَق: -0.1
    أَقْنَعَ أَقْنَع: 0.11
    أَقْنَعَ أَقْنَعْ: -0.11
    أَقْنَعَ مُقْنِع: -0.07
    أَقْوَى أَقْوًى: 0.38
    أَقْوَى أَقْوَى: -0.32
    أَقْوَى ُقْوِي: 0.23
    أَكَلَ أَكَلْ: -0.13
    أَكَلَ َأْكُل: -0.15
    أَكَلَ َأْكُلْ: 0.12
    أَكْبَرَ ُكْبِر: 0.15
    أَكْتَبَ أَكْتَب: 0.17
    أَكْثَر أَكْثَر: -0.11
    أَكْثَرَ ُكْثِر: -0.07
    أَكْرَمَ أَكْرَم: 0.09
    أَكْرَمَ ُكْرِم: -0.09
    أَكْمَل أَكْمَل: 0.09
    أَكْمَلَ أَكْمَل: 0.09
    أَكْمَلَ ُكْمِل: -0.21
    أَكْمَلَ ُكْمِلْ: -0.08
    أَلَفّ أَلَفّ: 0.12
    أَلَّا أَلَّا: 0.23
    أَلَّفَ أَلَّف: -0.12
    أَلِفَ أُلِف: -0.08
    أَلْبَسَ أَلْبَس: 0.21
    أَلْبَسَ أَلْبَسْ: -0.09
    أَلْبَسَ ُلْبِس: 0.08
    أَلْغَى أَلْغَيْ: 0.21
    أَلْغَى أُلْغِي: -0.21
    أَلْغَى ُلْغِ: -0.1
    أَلْف أَلْف: 0.07
    أَلْقَى ُلْق: 0.07
    أَلْمَانِيَا أَلْمَانِيَا: -0.07
    أَلْمَانِيّ أَلْمَانِيّ: 0.07
    أَمَام أَمَام: -0.09
    أَمَامَ أَمَامَ: 0.09
    أَمَاهَ أَمَاه: -0.07
    أَمَة أَم: -0.17
    أَمَة أَمَو: -0.08
    أَمَرَ أَمَر: 0.07
    أَمَرَ أَمَرْ: -0.12
    أَمَرّ أَمَرّ: 0.18
    أَمَسّ أَمَسّ: 0.08
    أَمَلَ مَل: -0.09
    أَمَّ مَأْمُوم: -0.07
    أَمَّنَ ُؤَمِّن: 0.17
    أَمِنَ أَمِن: -0.15
    أَمِين أَمِين: -0.12
    أَمْر أَمْر: -0.18
    أَمْس أَمْس: 0.17
    أَمْسَكَ أَمْسَك: 0.23
    أَمْسَكَ أَمْسِك: -0.09
    أَمْسَكَ مُمْسِك: -0.07
    أَمْسَكَ ُمْسِك: -0.24
    أَمْسِ أَمْسِ: -0.24
    أَمْطَرَ ُمْطِرْ: -0.09
    أَمْكَنَ ُمْكِن: -0.07
    أَمْنَى أَمْنَى: -0.12
    أَمْهَلَ أَمْهَل: 0.1
    أَمْهَلَ أَمْهَلْ: -0.1
    أَنَا أَنَا: -0.29
    أَنَامَ أَنَام: 0.1
    أَنَّ أَنَّ: -0.18
    أَنَّ أَنَّا: 0.29
    أَنْ أَنْ: 0.18
    أَنْتَجَ أَنْتَج: -0.11
    أَنْتَجَ ُنْتِج: -0.24
    أَنْجَزَ ُنْجِز: -0.15
    أَنْذَرَ أَنْذَر: 0.09
    أَنْذَرَ أُنْذِر: -0.12
    أَنْزَلَ أَنْزَل: 0.15
    أَنْزَلَ أَنْزَلْ: -0.11
    أَنْشَأَ أَنْشَأ: -0.11
    أَنْشَأَ أَنْشَأْ: 0.11
    أَنْشَأَ أُنْشِئ: -0.17
    أَنْشَأَ ُنْشِئ: 0.16
    أَنْصَتَ أَنْصَت: 0.16
    أَنْصَتَ ُنْصِت: -0.18
    أَنْعَشَ أَنْعَش: -0.11
    أَنْعَشَ أَنْعَشْ: 0.11
    أَنْعَشَ مُنْعِش: -0.07
    أَنْعَمَ أَنْعَم: 0.11
    أَنْعَمَ أَنْعَمْ: -0.14
    أَنْعَمَ أُنْعِم: 0.09
    أَنْفَقَ أَنْفَق: -0.07
    أَنْفَقَ مُنْفِق: -0.09
    أَنْقَى أَنْقَى: -0.08
    أَنْقَى ُنْقِي: 0.14
    أَهَمّ أَهَمّ: -0.09
    أَهَّلَ أَهَّل: 0.17
    أَهْدَأ أَهْدَأ: 0.08
    أَهْدَأَ أَهْدَأ: -0.08
    أَهْدَى ُهْدِي: -0.11
    أَهْل أَهْل: -0.19
    أَهْلًا أَهْلًا: -0.11
    أَهْلَكَ أَهْلَك: 0.15
    أَهْلَكَ أُهْلِك: -0.15
    أَهْلَكَ ُهْلِك: -0.15
    أَهْلِيّ أَهْلِيّ: 0.08
    أَهْنَأَ أَهْنَأ: -0.11
    أَوَّل أَوَّل: -0.32
    أَوَّل أُولَى: 0.18
    أَوَّلًا أَوَّلًا: -0.33
    أَوْجَدَ ُوجِد: 0.22
    أَوْرَعَ أَوْرَع: -0.08
    أَوْرَقَ ُورِق: -0.09
    أَوْسَعَ ُوسِع: 0.09
    أَوْصَلَ أَوْصَل: 0.07
    أَوْصَى أَوْصَ: -0.1
    أَوْصَى أُوص: 0.1
    أَوْضَحَ مُوضِح: -0.4
    أَوْضَحَ ُوضِح: -0.07
    أَوْفَى ُوفِي: 0.1
    أَوْقَعَ أَوْقَع: -0.09
    أَوْقَعَ أَوْقَعْ: 0.09
    أَوْقَفَ أَوْقَف: 0.21
    أَوْقَفَ أَوْقَفْ: -0.17
    أَوْقَفَ ُوقِفْ: 0.1
    أَوْلَى أَوْلَى: -0.24
    أَيَّنَ أَيَّن: 0.09
    أَيُّمَا أَيَّمَا: 0.15
    أَيُّمَا أَيُّمَا: -0.26
    أَيّ أَيّ: 0.39
    أَيْ أَيْ: -0.41
    أَيْض أَيْض: 0.42
    أَيْضًا أَيْضًا: -0.42
    أَيْقَظَ أَيْقَظْ: -0.1
    أَيْقَظَ أُوقِظ: 0.08
    أَيْقَظَ ُوقِظ: -0.08
    أَيْنَ أَيْنَ: -0.09
    أُخْت أَخَو: -0.11
    أُخْت أُخْت: -0.14
    أُرْجُوحَة أُرْجُوح: -0.22
    أُسْرَة أُسَر: -0.35
    أُغْنِيَة أُغْنِي: 0.1
    أُغْنِيَّة أُغْنِيّ: -0.1
    أُمَيَّة أُمَيّ: -0.14
    أُمَّة أُمّ: 0.14
    أُمِّيَّة أُمِّيّ: 0.14
    أُمّ أُمّ: -0.2
    أُودِي أُودِي: 0.07
    أُورُوبِي أُورُوبِي: -0.26
    أُورُوبِّيّ أُورُوبِّيّ: 0.26
    أُوسْكَار أُوسْكَار: 0.12
    أُوسْكَار أُوسْكَارْ: -0.12
    إِبِل إِبِل: -0.37
    إِبْل إِبْل: 0.37
    إِدْوَارْدُو إِدْوَارْدُو: 0.07
    إِذَا إِذَا: -0.27
    إِذَنْ إِذًا: 0.27
    إِسْبَانِيَا إِسْبَانِيَا: -0.09
    إِسْبَانِيّ إِسْبَانِيّ: 0.09
    إِسْكَنْدَرُون إِسْكَنْدَرُونْ: 0.09
    إِسْنَوِيّ إِسْنَوِيّ: -0.07
    إِل إِل: 0.07
    إِنْ إِنْ: -0.15
    إِنْتِرْنِت إِنْتِرْنِت: -0.08
    إِنْس إِنْس: 0.12
    إِنْسَان نَاس: 0.07
    إِنْسِيّ إِنْسِيّ: -0.12
    الْآنَ الْآنَ: -0.39
    اِبْتَسَمَ ابْتَسَم: -0.12
    اِبْتَسَمَ ابْتَسَمْ: 0.12
    اِبْتَكَرَ اِبْتَكَر: -0.07
    اِبْتَكَرَ اِبْتَكَرْ: 0.07
    اِبْتَلَعَ َبْتَلِع: -0.08
    اِبْن اِبْن: -0.21
    اِبْن اِبْنْ: 0.17
    اِبْن بِن: 0.33
    اِبْن بْن: -0.43
    اِبْنَة اِبْن: -0.07
    اِتَّبَعَ َتَّبِعْ: 0.13
    اِتَّخَذَ اِتَّخَذ: -0.34
    اِتَّخَذَ اِتَّخَذْ: 0.17
    اِتَّخَذَ اِتَّخِذْ: 0.09
    اِتَّخَذَ َتَّخِذْ: 0.12
    اِتَّخَذَ ُتَّخَذْ: -0.1
    اِتَّصَلَ اتَّصَل: 0.27
    اِتَّصَلَ اتَّصِل: -0.13
    اِتَّصَلَ اتَّصِلْ: -0.15
    اِتَّصَلَ اِتَّصَل: 0.28
    اِتَّصَلَ اِتَّصِلْ: -0.22
    اِتَّفَقَ َتَّفِق: 0.11
    اِتَّفَقَ َتَّفِقْ: -0.11
    اِتَّهَمَ َتَّهِم: 0.23
    اِتَّهَمَ ُتَّهَم: -0.17
    اِثْنَانِ اِثْن: -0.07
    اِثْنَيْن اِثْنَيْن: 0.07
    اِجْتَمَعَ اِجْتَمَع: -0.11
    اِجْتَهَدَ اُجْتُهِد: 0.1
    اِجْتَهَدَ اِجْتَهِدْ: -0.15
    اِحْتَاجَ َحْتَاج: -0.12
    اِحْتَاجَ ُحْتَاج: 0.12
    اِحْتَرَمَ اِحْتَرَم: 0.08
    اِحْتَضَنَ اِحْتَضَن: 0.1
    اِحْتَضَنَ اِحْتَضَنْ: -0.1
    اِحْتَفَظَ اِحْتَفِظْ: -0.08
    اِحْتَكَّ َحْتَكّ: 0.07
    اِحْتَلَّ اُحْتُلّ: -0.08
    اِحْتَلَّ اِحْتَلّ: 0.08
    اِحْتَمَلَ َحْتَمِل: -0.24
    اِحْتَمَلَ ُحْتَمَل: 0.23
    اِخْتَارَ اخْتَرْ: -0.08
    اِخْتَارَ َخْتَار: -0.31
    اِخْتَارَ ُخْتَار: 0.31
    اِخْتَتَمَ اِخْتَتَمْ: 0.07
    اِخْتَتَمَ َخْتَتِم: 0.07
    اِخْتَتَمَ ُخْتَتَم: -0.07
    اِدَّخَرَ اِدَّخَر: 0.17
    اِدَّخَرَ اِدَّخَرْ: -0.17
    اِدَّعَى َدَّعِ: 0.09
    اِدَّعَى ُدَّعَى: -0.09
    اِرْتَجَفَ ارْتَجَف: -0.08
    اِرْتَجَفَ ارْتَجَفْ: 0.08
    اِرْتَدَى مُرْتَدِي: -0.09
    اِرْتَفَعَ اِرْتَفَع: -0.12
    اِرْتَفَعَ اِرْتَفَعْ: 0.12
    اِسْتَأْذَنَ مُسْتَأْذِن: -0.17
    اِسْتَأْمَنَ مُسْتَأْمَن: -0.14
    اِسْتَبَدَّ اسْتَبَدّ: -0.11
    اِسْتَبْدَلَ اسْتَبْدَلْ: 0.07
    اِسْتَبْدَلَ اسْتُبْدِل: -0.08
    اِسْتَبْرَأَ اِسْتَبْرِئ: -0.21
    اِسْتَبْعَدَ اُسْتُبْعِد: -0.07
    اِسْتَبْعَدَ َسْتَبْعِدْ: 0.08
    اِسْتَبْعَدَ ُسْتَبْعَد: -0.08
    اِسْتَحَقَّ َسْتَحِقّ: -0.14
    اِسْتَحَقَّ ُسْتَحَقّ: 0.14
    اِسْتَحْدَثَ َسْتَحْدِث: 0.09
    اِسْتَحْدَثَ ُسْتَحْدَث: -0.09
    اِسْتَحْسَنَ َسْتَحْسِن: 0.18
    اِسْتَحْسَنَ ُسْتَحْسَن: -0.18
    اِسْتَخْدَمَ اُسْتُخْدِم: -0.11
    اِسْتَخْدَمَ اِسْتَخْدَم: 0.14
    اِسْتَخْرَجَ ُسْتَخْرَج: -0.11
    اِسْتَخْلَصَ مُسْتَخْلِص: 0.07
    اِسْتَدْرَجَ اُسْتُدْرِج: -0.08
    اِسْتَدْرَجَ اِسْتَدْرَج: 0.07
    اِسْتَشَارَ اِسْتَشَرْ: -0.07
    اِسْتَشْرَى اِسْتَشْرَ: 0.07
    اِسْتَشْهَدَ َسْتَشْهِد: -0.07
    اِسْتَشْهَدَ ُسْتَشْهَد: 0.07
    اِسْتَصْغَرَ َسْتَصْغِر: 0.08
    اِسْتَصْغَرَ َسْتَصْغِرْ: -0.08
    اِسْتَعَادَ اِسْتَعَدْ: 0.08
    اِسْتَعَارَ اِسْتَعَرْ: -0.09
    اِسْتَعَدَّ اِسْتَعَدّ: -0.08
    اِسْتَعَرَ اِسْتَعَر: 0.09
    اِسْتَعْمَلَ اسْتَعْمَل: 0.1
    اِسْتَغْرَقَ اِسْتَغْرَق: -0.15
    اِسْتَغْرَقَ اِسْتَغْرَقْ: 0.09
    اِسْتَقْبَلَ اسْتَقْبَل: -0.21
    اِسْتَقْبَلَ اسْتَقْبَلْ: 0.21
    اِسْتَهْدَفَ اُسْتُهْدِف: -0.09
    اِسْتَهْدَفَ اِسْتَهْدَف: 0.09
    اِسْتَهْلَكَ َسْتَهْلِك: -0.12
    اِسْتِنَاد اِسْتِنَاد: -0.07
    اِسْتِنَادًا اِسْتِنَادًا: 0.07
    اِشْتَبَهَ مُشْتَبِه: -0.08
    اِشْتَرَى اشْتُرِي: 0.15
    اِشْتَعَلَ اِشْتَعَل: -0.11
    اِشْتَعَلَ اِشْتَعِلْ: 0.11
    اِشْتَمَلَ َشْتَمِل: -0.09
    اِشْتَمَلَ َشْتَمِلْ: 0.09
    اِشْتَهَرَ اشْتَهَر: 0.28
    اِشْتَهَرَ اشْتُهِر: -0.28
    اِصْطَفَّ اِصْطَفّ: -0.09
    اِضْطَرَّ اضْطَرَرْ: 0.09
    اِضْطَرَّ اضْطُرِرْ: -0.09
    اِضْطَرَّ َضْطَرّ: 0.22
    اِضْطَرَّ ُضْطَرّ: -0.22
    اِطْمَأَنَّ َطْمَئِنّ: -0.1
    اِعْتَبَرَ اُعْتُبِر: -0.07
    اِعْتَبَرَ اِعْتَبِرْ: 0.07
    اِعْتَبَرَ مُعْتَبِر: 0.15
    اِعْتَبَرَ َعْتَبِر: 0.3
    اِعْتَبَرَ َعْتَبِرْ: -0.14
    اِعْتَبَرَ ُعْتَبَر: -0.22
    اِعْتَدَى اِعْتَد: 0.14
    اِعْتَدَّ اِعْتَدّ: -0.14
    اِعْتَمَدَ اعْتَمَد: 0.15
    اِعْتَمَدَ اعْتَمَدْ: -0.15
    اِعْتَمَدَ مُعْتَمِد: -0.08
    اِعْتِبَار اِعْتِبَار: 0.08
    اِعْتِبَارِيّ اِعْتِبَارِيّ: -0.08
    اِفْتَتَحَ اُفْتُتِح: -0.28
    اِفْتَتَحَ اِفْتَتَحْ: 0.21
    اِفْتَتَحَ اِفْتَتِحْ: 0.09
    اِفْتَقَدَ اِفْتَقَد: 0.09
    اِفْتَقَدَ اِفْتَقَدْ: -0.09
    اِفْتَقَدَ َفْتَقِد: 0.08
    اِفْتَقَدَ ُفْتَقَد: -0.08
    اِفْتَقَرَ َفْتَقِر: -0.08
    اِفْتَقَرَ َفْتَقِرْ: 0.08
    اِقْتَرَحَ اِقْتَرَح: -0.08
    اِقْتَسَمَ اِقْتَسَم: 0.16
    اِقْتَسَمَ اِقْتَسِم: -0.1
    اِكْتَشَفَ اكْتَشَفْ: -0.12
    اِكْتَشَفَ اُكْتُشِف: -0.16
    اِكْتَشَفَ اِكْتَشَف: 0.17
    اِكْتَشَفَ مُكْتَشِف: 0.09
    اِلْتَحَقَ اِلْتَحَق: -0.32
    اِلْتَحَقَ اِلْتَحَقْ: 0.17
    اِلْتَحَقَ اِلْتَحِقْ: 0.17
    اِلْتَفَتَ ُلْتَفَت: -0.15
    اِلْتَقَى اُلْتُقِي: 0.11
    اِلْتَقَى اِلْتَقَيْ: -0.11
    اِمْتَحَنَ اِمْتَحَن: 0.12
    اِمْتَحَنَ اِمْتَحَنْ: -0.12
    اِنْبَعَثَ اِنْبَعَث: -0.08
    اِنْبَعَثَ اِنْبَعِثْ: 0.08
    اِنْتَابَ َنْتَبْ: 0.11
    اِنْتَبَهَ اِنْتَبَه: 0.16
    اِنْتَبَهَ اِنْتَبِهْ: -0.12
    اِنْتَبَهَ َنْتَبِهْ: -0.11
    اِنْتَخَبَ اُنْتُخِب: -0.09
    اِنْتَخَبَ اِنْتَخَب: 0.09
    اِنْتَخَبَ مُنْتَخَب: -0.07
    اِنْتَزَعَ انْتَزَع: 0.18
    اِنْتَزَعَ انْتُزِع: -0.22
    اِنْتَشَرَ اِنْتَشَر: -0.15
    اِنْتَشَرَ اِنْتَشَرْ: 0.08
    اِنْتَظَرَ انْتَظَر: 0.15
    اِنْتَظَرَ انْتَظِرْ: -0.11
    اِنْتَظَرَ اِنْتَظَر: 0.28
    اِنْتَظَرَ اِنْتَظَرْ: -0.23
    اِنْتَظَرَ مُنْتَظِر: -0.1
    اِنْتَظَرَ َنْتَظِر: -0.24
    اِنْتَظَرَ َنْتَظِرْ: -0.09
    اِنْتَظَرَ ُنْتَظَر: 0.32
    اِنْتَفَعَ َنْتَفِع: -0.08
    اِنْتَفَعَ َنْتَفِعْ: 0.08
    اِنْتَقَلَ اِنْتَقَل: 0.12
    اِنْتَقَلَ اِنْتَقَلْ: -0.12
    اِنْصَرَفَ انْصَرَف: 0.13
    اِنْعَقَدَ مُنْعَقِد: -0.14
    اِنْفَتَحَ انْفَتَح: -0.1
    اِنْفَتَحَ انْفَتِحْ: 0.1
    اِنْفَجَرَ اِنْفَجَر: -0.12
    اِنْفَجَرَ اِنْفَجَرْ: 0.12
    اِنْكَسَرَ اِنْكَسَر: -0.12
    اِنْكَسَرَ اِنْكَسَرْ: 0.12
    اِهْتَمَّ مُهْتَمّ: -0.09
    بَاب بَاب: -0.15
    بَابَا بَابَا: 0.15
    بَاتَ بِيت: 0.08
    بَاخَ بُخْ: 0.08
    بَادَلَ بَادَل: 0.09
    بَادَلَ بَادَلْ: -0.09
    بَارَ َبُور: -0.07
    بَارِي بَار: -0.09
    بَاع بَاع: 0.09
    بَاعَ بَاع: -0.09
    بَاعَ بِيع: 0.13
    بَاعَ ُبَاع: -0.12
    بَال بَال: -0.09
    بَانَ َبِين: 0.09
    بَايْثُون بَايْثُون: 0.08
    بَايْثُون بَايْثُونْ: -0.08
    بَبَّغَاء بَبَّغَاء: -0.1
    بَبْغَاء بَبْغَاء: 0.1
    بَتَّة بَتّ: 0.12
    بَثَّ بُثّ: -0.08
    بَثَّ َبُثّ: 0.08
    بَثَّ ُبَثّ: -0.08
    بَثّ بَثّ: 0.07
    بَحَثَ بَحَث: 0.09
    بَحَثَ بَحَثْ: -0.11
    بَحَثَ بُحِث: 0.09
    بَحَثَ َبْحَث: -0.09
    بَحَثَ ُبْحَث: 0.09
    بَحَّار بَحَّار: 0.07
    بَحْث بَحْث: -0.1
    بَحْرَيْن بَحْرَيْن: -0.07
    بَدَأَ بَدَأ: -0.18
    بَدَأَ بَدَأْ: 0.18
    بَدَأَ َبْدَأ: -0.23
    بَدَأَ َبْدَأْ: 0.12
    بَدَأَ ُبْدَأ: 0.11
    بَدَل بَدَل: -0.13
    بَدَن بَدَن: -0.12
    بَدَّ بَدّ: 0.09
    بَدَّلَ بَدَّلْ: -0.18
    بَذَلَ بُذِل: -0.14
    بَذْرَة بَذْر: -0.08
    بَرَزَ َبْرُز: 0.08
    بَرَعَ بَرَع: -0.11
    بَرَكَة بَرَك: 0.14
    بَرَى بَرَيْ: -0.08
    بَرَى بُرِي: 0.08
    بَرَّاد بَرَّاد: 0.12
    بَرُدَ بَرُد: 0.13
    بَرُعَ بَرُع: 0.11
    بَرِيد بُرُد: 0.16
    بَرّ بَرّ: 0.39
    بَرْء بَرْء: 0.15
    بَرْد بَرْد: -0.15
    بَرْمِيل بَرْمِيل: 0.27
    بَرْهَنَ بَرْهَن: 0.09
    بَشَرَة بَشَر: -0.09
    بَشَّرَ بَشَّر: -0.07
    بَطَالَة بَطَال: -0.1
    بَطَل بَطَل: -0.14
    بَطِّيخ بَطِّيخ: 0.15
    بَعَثَ بَعَث: -0.2
    بَعَّضَ مُبَعَّض: -0.14
    بَعَّضَ مُبَعِّض: 0.09
    بَعُدَ بَعُد: 0.07
    بَعُدَ َبْعُد: -0.11
    بَعِيد بَعِيد: -0.19
    بَعْث بَعْث: 0.15
    بَعْدَ بَعْدِ: 0.12
    بَقَر بَقَر: -0.09
    بَكَى بَكَ: -0.09
    بَكَّرَ بَكَّر: -0.12
    بَكْر بَكْر: -0.14
    بَكْر بَكْرْ: 0.07
    بَلَد بُلْدَان: 0.25
    بَلَدِيَّة بَلَدِيّ: -0.09
    بَلَدِيّ بَلَدِيّ: 0.16
    بَلَّ مَبْلُول: -0.09
    بَلِيّ بَلِيّ: -0.14
    بَلّ بَلّ: 0.14
    بَلْدَة بَلْد: -0.33
    بَنَى َبْن: -0.07
    بَنَى َبْنِ: -0.17
    بَنَى َبْنِي: -0.15
    بَنَّاء بَنَّاء: 0.12
    بَهْز بَهْز: -0.3
    بَوَّرَ ُبَوِّر: 0.07
    بَيَّنَ بَيَّن: 0.18
    بَيَّنَ بَيَّنْ: -0.07
    بَيُّوت بَيُّوت: 0.13
    بَيْت بَيْت: -0.17
    بَيْت بُيُوت: -0.13
    بَيْع بَيْع: -0.13
    بَيْنَ بَيْنِ: -0.14
    بُرَادَة بُرَاد: -0.12
    بُرْء بُرْء: -0.15
    بُعَيْدَ بُعَيْدَ: 0.19
    بُعْد بُعْد: 0.07
    بُلْغَة بُلْغ: 0.21
    بُنَي بُنَي: -0.16
    بُنّ بُنّ: 0.15
    بُولُس بُولُس: 0.07
    بِ ب: 0.3
    بِ بِ: -0.19
    بِرّ بِرّ: -0.34
    بِرْكَة بِرْك: -0.14
    بِرْمِيل بِرْمِيل: -0.27
    بِطَاقَة بِطَاق: -0.19
    بِطَالَة بِطَال: 0.1
    بِطِّيخ بِطِّيخ: -0.15
    بِن بِنْ: 0.16
    بِنَاء بِنَاء: -0.12
    بِنْت بَن: -0.09
    بِنْت بِن: 0.09
    بِنْت بِنْت: 0.13
    بِنْيَة بُنَى: -0.13
    بِنْيَة بِنَى: 0.13
    بِي بِي: -0.29
    بْرُوفِيسُور بُرُوفِيسُور: 0.14
    بْيُونْغ بِيُونْغْ: 0.09
    تَأَجَّلَ تَأَجَّل: -0.22
    تَأَجَّلَ تَأَجَّلْ: 0.17
    تَأَخَّرَ تَأَخَّر: 0.07
    تَأَخَّرَ تَأَخَّرْ: -0.14
    تَأَخُّر تَأَخُّر: 0.1
    تَأَكَّدَ تَأَكَّد: 0.28
    تَأَكَّدَ تَأَكَّدْ: -0.32
    تَأَمَّلَ َتَأَمَّل: 0.09
    تَأَمَّلَ ُتَأَمَّلْ: -0.15
    تَابَعَ تَابَع: 0.17
    تَابَعَ تَابَعْ: -0.16
    تَاج تَاج: -0.12
    تَاج تَاجْ: 0.12
    تَاجَرَ تَاجَر: 0.15
    تَاجِر تَاجِر: -0.15
    تَايْلَانْدِيّ تَّايْلَانْدِيّ: 0.08
    تَبَادَلَ تَبَادَل: 0.1
    تَبَادُل تَبَادُل: -0.14
    تَبَخَّرَ تَبَخَّر: -0.09
    تَبَخَّرَ تَبَخَّرْ: 0.09
    تَبَرَّعَ تَبَرَّع: -0.21
    تَبَرَّعَ تَبَرَّعْ: 0.1
    تَبَقَّى تَبَقَّى: -0.1
    تَبَنَّى تَبَنَّ: 0.07
    تَبَنِّي تَبَنِّي: 0.08
    تَبَيَّنَ تَبَيَّن: -0.08
    تَبِعَ تَبِع: 0.17
    تَبِعَ َتْبَعْ: -0.13
    تَبِعَة تَبِع: -0.12
    تَتَمَّرَ تَتَمَّر: -0.15
    تَجَلَّلَ تَجَلَّل: 0.15
    تَجَمَّعَ تَجَمَّع: -0.27
    تَجَمَّعَ تَجَمَّعْ: 0.18
    تَجَمُّع تَجَمُّع: 0.12
    تَحَاوَرَ تَحَاوَر: -0.12
    تَحَدَّثَ تَحَدَّث: -0.07
    تَحَدَّثَ تَحَدَّثْ: -0.07
    تَحَرُّك تَحَرُّك: 0.08
    تَحَسَّبَ تَحَسُّب: -0.08
    تَحَسَّنَ تَحَسَّن: -0.1
    تَحَسُّب تَحَسُّب: 0.34
    تَحَفَّظَ تَحَفَّظ: 0.09
    تَحَفُّظ تَحَفُّظ: 0.1
    تَحَقَّقَ تَحَقَّق: -0.17
    تَحَقَّقَ تَحَقَّقْ: 0.1
    تَحَقَّقَ تُحُقِّق: -0.11
    تَحَقُّق تَحَقُّق: 0.18
    تَحَمُّل تَحَمُّل: -0.07
    تَحْتَ تَحْتَ: 0.12
    تَحْدِيد حُدُود: 0.1
    تَخَاصَمَ تَخَاصَم: -0.1
    تَخَرَّجَ تَخَرَّجْ: -0.19
    تَخَرُّج تَخَرُّج: -0.09
    تَخَيَّلَ تَخَيَّل: 0.14
    تَخَيَّلَ تَخَيَّلْ: -0.2
    تَدَحْرَجَ تَدَحْرَج: -0.11
    تَدَحْرَجَ تَدَحْرَجْ: 0.11
    تَدَخَّلَ تَدَخَّل: 0.09
    تَدَخُّل تَدَخُّل: -0.08
    تَدَرَّبَ تَدَرَّبْ: -0.13
    تَدَهْوَرَ تَدَهْوَر: 0.07
    تَدَهْوُر تَدَهْوُر: -0.07
    تَدَوَّرَ تَدَوَّر: 0.09
    تَدْوِين تَدْوِين: -0.08
    تَذَكَّرَ تَذَكَّر: 0.14
    تَذَكَّرَ تَذَكَّرْ: -0.17
    تَذْكَرَة تَذْكَر: 0.24
    تَذْكَرَة تَّذْكَر: 0.17
    تَذْكِرَة تَذْكِر: -0.24
    تَذْكِرَة تَّذْكِر: -0.17
    تَرَاجَعَ تَرَاجَع: -0.17
    تَرَاجَعَ تَرَاجَعْ: 0.07
    تَرَاجُع تَرَاجُع: 0.26
    تَرَافَقَ تَرَافَق: 0.1
    تَرَافَقَ تَرَافُق: -0.1
    تَرَتَّبَ تَرَتَّب: 0.09
    تَرَدُّد تَرَدُّد: 0.11
    تَرَف تَرَف: -0.1
    تَرَكَ اتْرُكْ: -0.08
    تَرَكَ تَرَك: 0.33
    تَرَكَ تَرَكْ: -0.38
    تَرَكَ تُرِك: 0.08
    تَرَكَ َتْرُك: 0.15
    تَرَكَ َتْرُكْ: -0.12
    تَرَكَ ُتْرَك: -0.09
    تَرِف تَرِف: 0.1
    تَرْجَمَ تَرْجَمْ: 0.17
    تَرْجَمَ تُرْجِم: -0.17
    تَرْك تَرْك: -0.15
    تَزَبَّبَ تَزَبَّب: -0.07
    تَزَوَّجَ تَزَوَّج: -0.16
    تَسَابَقَ تَسَابَق: -0.1
    تَسَابَقَ تَسَابَقْ: 0.1
    تَسَبَّبَ تَسَبَّب: 0.16
    تَسَرَّبَ تَسَرَّب: -0.14
    تَسَرُّع تَسَرُّع: 0.07
    تَسَلَّمَ تَسَلَّم: -0.07
    تَشَارَكَ تَشَارَك: -0.09
    تَشَبُّه تَشَبُّه: 0.07
    تَشَكُّل تَشَكُّل: 0.07
    تَصَافَحَ تَصَافَح: -0.1
    تَصَالَحَ تَصَالَح: -0.08
    تَصَدَّرَ تَصَدَّر: 0.17
    تَصَدَّقَ تَصَدَّق: -0.07
    تَصَرَّفَ تَصَرَّف: 0.08
    تَصَرُّف تَصَرُّف: -0.08
    تَصَوَّرَ تَصَوَّر: 0.09
    تَصَوَّرَ َتَصَوَّر: 0.14
    تَصَوَّرَ ُتَصَوَّر: -0.14
    تَصَوُّر تَصَوُّر: -0.12
    تَصَيُّد تَصَيُّد: 0.12
    تَضَاعَفَ تَضَاعَف: -0.15
    تَضَايَقَ تَضَايَق: 0.15
    تَضَايَقَ تَضَايَقْ: -0.15
    تَطَابُق تَطَابُق: 0.09
    تَطَلَّبَ تَطَلَّب: 0.15
    تَطَوَّعَ تَطَوَّع: -0.12
    تَعَادُل تَعَادُل: -0.1
    تَعَاقُب تَعَاقُب: 0.07
    تَعَاهَدَ تَعَاهَد: -0.12
    تَعَب تَعَب: -0.33
    تَعَب تَّعَب: -0.26
    تَعَثَّرَ تَعَثَّر: -0.17
    تَعَثَّرَ تَعَثَّرْ: 0.11
    تَعَرَّفَ تَعَرَّف: 0.1
    تَعَرُّض تَعَرُّض: 0.07
    تَعَرُّف تَعَرُّف: 0.16
    تَعَطَّلَ تَعَطَّل: -0.28
    تَعَطَّلَ تَعَطَّلْ: 0.12
    تَعَلَّمَ تَعَلَّم: 0.18
    تَعَلَّمَ تَعَلَّمْ: -0.18
    تَعَلَّمَ َتَعَلَّم: -0.09
    تَعَلُّم تَعَلُّم: -0.21
    تَعْب تَعْب: 0.33
    تَعْب تَّعْب: 0.26
    تَغَزُّل تَغَزُّل: 0.1
    تَغَيَّرَ تَغَيَّر: -0.26
    تَغَيَّرَ تَغَيَّرْ: 0.18
    تَفَادَى تَفَادَي: 0.11
    تَفَادَى تَفَادِي: -0.11
    تَفَاعُلِيَّة تَفَاعُلِيّ: -0.08
    تَفَاعُلِيّ تَفَاعُلِيّ: 0.08
    تَفَتَّحَ تَفَتَّحْ: 0.09
    تَفَضَّلَ تَفَضَّل: -0.1
    تَفَضُّل تَفَضُّل: 0.08
    تَفَقَّدَ تَفَقَّد: 0.1
    تَفَقَّدَ تَفَقَّدْ: -0.1
    تَفَوَّقَ تَفَوَّق: -0.09
    تَقَاسَمَ تَقَاسَم: -0.1
    تَقَاسُم تَقَاسُم: 0.1
    تَقَدَّمَ تَقَدَّم: -0.3
    تَقَدَّمَ تَقَدَّمْ: 0.14
    تَقَدَّمَ تَقَدُّم: -0.15
    تَقَدُّم تَقَدُّم: 0.13
    تَقَلَّدَ تَقَلَّد: 0.15
    تَقَلَّصَ تَقَلَّص: -0.08
    تَقْرِيب تَقْرِيب: 0.15
    تَقْرِيبًا تَقْرِيبًا: -0.15
    تَكَسُّب تَكَسُّب: 0.1
    تَكَلَّمَ تَكَلَّمْ: -0.11
    تَكَلُّف تَكَلُّف: -0.08
    تَكَوَّنَ تَكَوَّنْ: 0.11
    تَكَوَّنَ َتَكَوَّن: -0.15
    تَكَّ َتُكّ: 0.09
    تَكْلِفَة تَكْلِف: -0.09
    تَكْلِيف تَكْلِف: 0.09
    تَلَف تَلَف: -0.12
    تَلِفَ تَلِف: -0.07
    تَلْوِين تَّلْوِين: -0.08
    تَمَاثَلَ تَمَاثَل: 0.07
    تَمَاثُل تَمَاثُل: -0.09
    تَمَثَّلَ تَمَثَّل: 0.1
    تَمَخَّضَ تَمَخَّض: -0.18
    تَمَخَّضَ تَمَخَّضْ: 0.18
    تَمَرَ َتْمُرْ: 0.09
    تَمَلُّك تَمَلُّك: 0.11
    تَمَوُّر تَّمَوُّر: 0.17
    تَمَيُّز تَمَيُّز: 0.09
    تَمَّ َتِمّ: 0.12
    تَمْر تُّمُور: -0.17
    تَنَزَّهَ تَنَزَّه: -0.07
    تَنَزَّهَ تَنَزَّهْ: 0.07
    تَنَعُّل تَنَعُّل: 0.11
    تَنَقُّل تَنَقُّل: 0.07
    تَوَاجَدَ تَوَاجَد: -0.09
    تَوَاجَدَ تَوَاجَدْ: 0.09
    تَوَاصَلَ تَوَاصَل: 0.08
    تَوَاصُل تَوَاصُل: -0.08
    تَوَزَّعَ تَوَزَّع: -0.09
    تَوَزَّعَ تَوَزَّعْ: 0.09
    تَوَسَّعَ تَوَسَّع: -0.07
    تَوَسَّعَ تَوَسَّعْ: 0.07
    تَوَفَّرَ تَوَفَّر: 0.11
    تَوَفَّى تُوُفِّي: -0.21
    تَوَفُّر تَوَفُّر: -0.09
    تَوَقَّعَ تَوَقَّع: 0.24
    تَوَقَّعَ تَوَقَّعْ: -0.25
    تَوَقَّفَ تَوَقَّف: -0.09
    تَوَّجَ تَوَّج: 0.07
    تَوَّجَ تُوِّج: -0.07
    تُرَبِيّ تُرَبِيّ: 0.1
    تِبَاع تِبَاع: 0.12
    تِقْنِيَّة تِّقْنِيّ: -0.09
    تِقْنِيّ تِّقْنِيّ: 0.09
    تِلْفَاز تِّلْفَاز: -0.12
    تِلْفَاز تِّلْفَازْ: 0.12
    تِلْو تِّلْو: 0.08
    تِنِس تِنِس: 0.1
    ثَانِي ثَان: -0.11
    ثَانِي ثَانِي: 0.39
    ثَانِيَة ثَانِي: -0.23
    ثَبَتَ ثَبَت: -0.08
    ثَبَّتَ ثَبَّت: 0.08
    ثَقُلَ ثَقُل: 0.08
    ثَلَاث ثَلَاث: 0.15
    ثَلَاثَة ثَلَاث: -0.15
    ثَلَاثُمِائَة ثَلَاثَمِئ: 0.08
    ثَلَاثُمِائَة ثَلَاثَمِائ: 0.09
    ثَلَاثُمِائَة ثَلَاثُمِائ: -0.1
    ثَلَاثُمِائَة ثَلَاثِمِئ: -0.1
    ثَمَر ثَمَر: -0.14
    ثَمَن ثَمَن: -0.18
    ثَمَّنَ ثَمَّن: 0.18
    ثَمْر ثَمْر: 0.07
    ثُقْب ثُقْب: 0.09
    ثِقَل ثِقَل: -0.08
    ثِنْي أَثْنَاء: -0.12
    جَائِر جَائِر: 0.07
    جَائِع جَائِع: 0.09
    جَار جَار: -0.3
    جَارَ جَائِر: -0.07
    جَارِي جَار: 0.26
    جَاعَ جَائِع: -0.09
    جَاوَرَ جَاوَر: 0.13
    جَاوَرَ جَاوَرْ: -0.13
    جَثَمَ جَثَم: -0.15
    جَثَمَ جُثِم: 0.12
    جَدَّدَ جَدَّد: 0.13
    جَدَّدَ جَدَّدْ: -0.1
    جَدِيد جُدَد: 0.09
    جَدِيد جُدُد: -0.09
    جَدّ جَدّ: -0.42
    جَدْي جَدْي: 0.17
    جَذَع جَذَع: 0.11
    جَرَحَ جُرِح: 0.09
    جَرَفَ جَرَف: -0.16
    جَرَفَ جَرَفْ: 0.1
    جَرَى جَرَ: 0.07
    جَرَّ جَرّ: -0.08
    جَرَّار جَرَّار: 0.11
    جَرَّبَ جَرَّب: 0.22
    جَرَّبَ جَرَّبْ: -0.37
    جَرَّبَ جُرِّب: 0.11
    جَرَّبَ ُجَرِّب: 0.07
    جَرَّة جِرَار: -0.11
    جَرِبَ َجْرَب: 0.09
    جَرِد جَرِد: 0.08
    جَرْبَا جَرْبَا: -0.09
    جَزَمَ جَزَم: -0.12
    جَزَى مَجْزِيّ: 0.08
    جَزَّأَ ُجَزِّئ: 0.42
    جَزْم جَزْم: 0.12
    جَعَلَ جَعَلْ: -0.07
    جَعَلَ َجْعَلْ: -0.08
    جَعْل جَعْل: 0.11
    جَفَّ جَفَفْ: 0.09
    جَفَّ جَفّ: -0.15
    جَفَّ جِفّ: 0.11
    جَفَّ َجِفّ: -0.16
    جَفَّفَ ُجَفَّف: -0.11
    جَفَّفَ ُجَفِّف: 0.11
    جَلَبَ َجْلُب: 0.18
    جَلَبَ َجْلِب: -0.18
    جَلَسَ جَلَس: 0.26
    جَلَسَ جَلَسْ: -0.23
    جَلَسَ َجْلِس: -0.23
    جَلَّلَ ُجَلَّل: -0.28
    جَلَّلَ ُجَلِّل: 0.15
    جَلْسَة جَلْس: 0.1
    جَمَال جَمَال: 0.11
    جَمَعَ جَمَعْ: -0.18
    جَمَعَ َجْمَعْ: 0.09
    جَمَعَ ُجْمَع: -0.21
    جَمَل جَمَل: -0.26
    جَمَل جِمَال: -0.22
    جَمَّال جَمَّال: 0.11
    جَنَبَ َجْنُب: 0.08
    جَنِين جَنِين: -0.21
    جَهَّزَ جَهَّز: 0.22
    جَهَّزَ جَهَّزْ: 0.11
    جَهَّزَ جَهِّزْ: -0.15
    جَهَّزَ جُهِّز: -0.11
    جَهْد جَهْد: 0.48
    جَهْد جُهُود: -0.12
    جَوَّزَ جَوَّز: -0.12
    جَوْز جَوْز: 0.12
    جَوْف جَوْف: -0.23
    جُبّ جُبّ: 0.08
    جُدَّة جُدّ: -0.1
    جُرْح جُرْح: -0.11
    جُلُوس جُلُوس: -0.07
    جُمُعَة جُمُع: -0.23
    جُمْعَة جُمْع: 0.28
    جُمْلَة جُمَل: 0.26
    جُمْلَة جُمْل: 0.07
    جُمْلَةً جُمْلَةً: -0.07
    جُنْدُول جُنْدُول: 0.2
    جُهْد جُهُود: 0.12
    جُهْد جُهْد: -0.51
    جُونْقَلِي جُونْقَلِي: 0.09
    جِدِّيّ جِدِّيّ: 0.32
    جِدّ جِدّ: 0.12
    جِذْع جِذْع: -0.11
    جِلْسَة جِلْس: -0.1
    جِنِيف جِنِيف: -0.09
    جِنِيف جِنِيفْ: 0.09
    جِنِين جِنِين: 0.18
    حَاجّ حُجَاج: 0.29
    حَاجّ حُجَّاج: -0.29
    حَادِي حَاد: 0.13
    حَادّ حَادّ: -0.13
    حَارِث حَارِث: 0.07
    حَارِثَة حَارِث: -0.07
    حَارِق حَارِق: 0.15
    حَازَ َحُزْ: 0.08
    حَاطَ حُطْ: 0.12
    حَافَظَ حَافَظْ: 0.19
    حَافَظَ حَافِظ: -0.1
    حَافَظَ حَافِظْ: -0.16
    حَافِظ حُفَّاظ: -0.07
    حَال حَال: -0.09
    حَالَ حَال: 0.09
    حَالَ حُلْ: 0.09
    حَامِل حُمَّال: 0.09
    حَاوَرَ حَاوَر: 0.1
    حَاوَرَ حَاوَرْ: -0.1
    حَاوَرَ ُحَاوِر: 0.12
    حَبَا حَبَا: 0.14
    حَبَكَ َحْبِك: 0.08
    حَبَّ حَبّ: 0.11
    حَتَكَ َحْتِك: -0.07
    حَتَّ َحُتّ: 0.09
    حَثَّ حَثّ: -0.12
    حَثَّ حُثّ: 0.12
    حَجَا َحْجُ: 0.08
    حَجَزَ اُحْجُزْ: 0.08
    حَجَزَ اِحْجِزْ: -0.08
    حَجَزَ حَجَز: 0.16
    حَجَزَ حَجَزْ: -0.16
    حَجَّ حَجّ: -0.08
    حَجَّ َحُجّ: -0.08
    حَدَث حَدَث: 0.32
    حَدَثَ حَدَث: -0.14
    حَدَثَ حَدَثْ: 0.18
    حَدَثَ َحْدُث: 0.1
    حَدَثَ َحْدُثْ: -0.15
    حَدَّ َحُدّ: 0.12
    حَدَّثَ حَدَّثْ: -0.25
    حَدَّثَ ُحَدِّث: -0.07
    حَدَّدَ حَدَّد: 0.09
    حَدَّدَ حَدِّدْ: -0.2
    حَدّ حَدّ: 0.15
    حَدّ حُدُود: -0.1
    حَذَر حَذَر: -0.38
    حَذَفَ حَذَف: 0.14
    حَذَفَ حَذَفْ: -0.14
    حَرَثَ َحْرُث: -0.1
    حَرَثَ َحْرِث: 0.1
    حَرَقَ حَارِق: -0.15
    حَرَمَ حَرَم: -0.23
    حَرَمَ حَرَمْ: 0.15
    حَرَمَ حُرِم: -0.09
    حَرَمَ َحْرُم: 0.22
    حَرَمَ َحْرِم: -0.09
    حَرَّكَ ُحَرِّك: -0.11
    حَرَّمَ حَرَّم: 0.13
    حَرَّمَ ُحَرَّم: -0.12
    حَرّ حَرّ: -0.07
    حَرْف حَرْف: 0.29
    حَزَنَ حَزَنْ: 0.09
    حَزَنَ َحْزُن: 0.21
    حَزِنَ حَزِنْ: -0.15
    حَزِنَ َحْزَنْ: -0.14
    حَسَاسِيَّة حَسَاسِيّ: -0.08
    حَسَن حِسَان: 0.11
    حَسَّاسِيَّة حَسَّاسِيّ: 0.08
    حَسَّان حَسَّان: -0.11
    حَسُنَ َحْسُن: -0.14
    حَسِبَ حَسِب: -0.09
    حَسِبَ حَسِبْ: -0.09
    حَسِبَ َحْسِب: 0.42
    حَسِبَ ُحْسَب: -0.08
    حَسْب حَسْب: 0.08
    حَصَاد حَصَاد: -0.38
    حَصَدَ َحْصُد: -0.17
    حَصَدَ َحْصُدْ: -0.27
    حَصَدَ َحْصِد: 0.48
    حَصَلَ َحْصُل: 0.11
    حَصَلَ َحْصُلْ: -0.11
    حَصِيَ َحْصَى: 0.07
    حَضَرَ حَضَر: 0.16
    حَضَرَ حَضَرْ: -0.24
    حَضَرَ َحْضُر: 0.2
    حَضَرَ َحْضُرْ: -0.12
    حَضَرَ ُحْضَر: 0.12
    حَطَّ حَطّ: -0.21
    حَطَّ حُطّ: 0.1
    حَفَرَ حَفَر: -0.12
    حَفَلَ حَفَل: 0.13
    حَفِظَ حَفِظ: 0.21
    حَفِظَ حَفِظْ: -0.22
    حَفِظَ َحْفَظ: -0.2
    حَفِظَ ُحْفَظ: -0.15
    حَفْل حَفْل: -0.13
    حَقَّقَ حَقَّق: -0.19
    حَقَّقَ حَقَّقْ: 0.08
    حَقَّقَ مُحَقِّق: 0.09
    حَقَّقَ ُحَقَّق: 0.08
    حَقَّقَ ُحَقِّق: -0.07
    حَكَم حَكَم: -0.18
    حَكَمَ حَكَم: 0.23
    حَكَمَ حُكْم: -0.12
    حَكَمَ َحْكُم: -0.11
    حَكَمَ َحْكُمْ: -0.1
    حَكَمَ ُحْكَم: 0.11
    حَلَبَ َحْلُب: -0.11
    حَلَبَ َحْلُبْ: -0.1
    حَلَبَ َحْلِب: 0.11
    حَلَبَ َحْلِبْ: 0.1
    حَلَفَ حَلَف: -0.12
    حَلَفَ َحْلِف: -0.08
    حَلَفَ ُحْلَف: 0.08
    حَلَق حَلَق: 0.08
    حَلَمَ حَلَم: 0.11
    حَلَّ حُلّ: -0.07
    حَلّ حَلّ: 0.14
    حَلّ حُلُول: -0.09
    حَلْق حَلْق: -0.08
    حَلْوَانِيّ حَلْوَانِيّ: -0.1
    حَلْوَى حَلْوَى: -0.09
    حَلْي حُلِيّ: -0.08
    حَم حَم: -0.17
    حَمَام حَمَام: 0.2
    حَمَل حَمَل: -0.08
    حَمَلَ حَمَل: 0.13
    حَمَلَ حَمَلْ: -0.22
    حَمَلَ حُمِل: -0.12
    حَمَلَ َحْمِل: -0.23
    حَمَى حَمَا: 0.08
    حَمَّال حَمَّال: -0.09
    حَمَّام حَمَّام: -0.28
    حَمَّلَ حَمَّل: 0.16
    حَمَّلَ حَمَّلْ: 0.07
    حَمْل حَمْل: 0.17
    حَنِثَ حَانِث: -0.07
    حَنِثَ َحْنَث: -0.07
    حَنِثَ ُحْنَث: 0.07
    حَيَاة حَيَا: -0.23
    حَيَّا حَيَّا: 0.1
    حَيَّة حَيّ: -0.07
    حَيْن حَيْن: 0.07
    حُبّ حُبّ: -0.22
    حُرّ حُرّ: 0.17
    حُفْرَة حُفَر: 0.08
    حُكْم حُكْم: 0.08
    حُلُول حُلُول: 0.09
    حُلْم حُلْم: -0.11
    حُلْو حُلْو: -0.08
    حُلْوَانِيّ حُلْوَانِيّ: 0.1
    حُمَّى حُمَّى: -0.13
    حُمُّص حُمُّص: 0.2
    حِدَة حِد: 0.09
    حِدَّة حِدّ: -0.09
    حِذْر حِذْر: 0.34
    حِرْفَة حِرَف: -0.25
    حِصَاد حِصَاد: 0.33
    حِفَاظ حِفَاظ: 0.07
    حِفْظ حِفْظ: -0.07
    حِكَّة حِكّ: 0.07
    حِلْف حِلْف: 0.12
    حِمَى حِمَى: 0.12
    حِمَّص حِمَّص: -0.23
    حِمْل حِمْل: -0.18
    حِين حِين: 0.17
    خَارِج خَارِج: -0.12
    خَارِجِيّ خَارِجِيّ: 0.12
    خَازِن خُزَّان: 0.18
    خَاصَمَ ُخَاصِم: 0.1
    خَاصَّة خَاصّ: 0.14
    خَاصّ خَاصّ: -0.14
    خَافَ خِفْ: 0.09
    خَافَ َخَاف: -0.11
    خَافَ ُخَاف: 0.11
    خَال خَال: -0.11
    خَالَ خَيْل: -0.11
    خَالَفَ خَالَف: 0.15
    خَالَفَ خَالَفْ: -0.11
    خَالِع خَالِع: 0.13
    خَالِي خَالِي: 0.11
    خَان خَان: 0.14
    خَان خَانْ: -0.14
    خَبَرَ َخْبُر: 0.09
    خَبَزَ خَبَز: -0.18
    خَبَّأَ خَبَّأ: 0.1
    خَبَّأَ خَبَّأْ: -0.1
    خَتْم خَتْم: -0.09
    خَتْن أَخْتَان: 0.14
    خَجِلَ َخْجَل: -0.1
    خَدَمَ خَدَم: 0.14
    خَدَمَ خَدَمْ: -0.14
    خَرَجَ خَرَجْ: -0.33
    خَرَجَ َخْرُج: 0.25
    خَرَجَ َخْرُجْ: -0.16
    خَرِكَ َخْرَك: 0.1
    خَرْج خَرْج: 0.23
    خَزَّنَ ُخَزَّن: -0.1
    خَسِرَ خَسِرْ: -0.11
    خَسِرَ َخْسَرْ: -0.11
    خَشَبِيّ خَشَبِيّ: -0.11
    خَصَمَ خُصِم: -0.14
    خَصَمَ َخْصِم: 0.14
    خَصَمَ ُخْصَم: -0.14
    خَصَّ خَصَصْ: 0.14
    خَصَّصَ خَصَّص: 0.07
    خَصَّصَ خَصَّصْ: 0.09
    خَصَّصَ خَصِّصْ: -0.13
    خَصَّصَ خُصِّص: -0.14
    خَصَّصَ ُخَصَّص: 0.07
    خَصَّصَ ُخَصِّص: -0.07
    خَصِب خَصِب: 0.33
    خَصِيم خُصْمَان: 0.18
    خَضَار خَضَار: 0.11
    خَضِر خَضِر: 0.12
    خَطَا خَطَا: -0.1
    خَطَر خَطَر: -0.08
    خَطَرَ خَطَر: -0.17
    خَطَرَ خَطَرْ: 0.11
    خَطَرَ َخْطُرْ: -0.2
    خَطَرَ َخْطِرْ: 0.16
    خَطَّطَ خَطَّط: 0.09
    خَطَّطَ خُطِّط: -0.09
    خَطِر خَطِر: 0.12
    خَطّ خَطّ: 0.1
    خَفَضَ خَفَض: 0.08
    خَفَضَ َخْفِض: -0.1
    خَفَقَ َخْفِق: -0.11
    خَفَّ َخِفّ: 0.09
    خَفَّضَ ُخَفِّض: 0.1
    خَفَّفَ خَفَّف: 0.11
    خَفَّفَ خَفِّف: -0.11
    خَفِيَ َخْفَى: -0.11
    خَلَا خَلَوْ: 0.11
    خَلَا خُلِي: 0.16
    خَلَف خَلَف: 0.1
    خَلَقَ خَلَق: 0.11
    خَلَّصَ ُخَلِّص: -0.07
    خَلَّفَ خَلَّف: 0.09
    خَلَّفَ ُخَلِّف: 0.1
    خَلَّى خَلَّيْ: -0.12
    خَلَّى خُلِّي: -0.11
    خَلِيَّة خَلِيّ: 0.08
    خَلِيّ خَلِيّ: 0.09
    خَلْع خَلْع: 0.25
    خَلْف خَلْف: -0.07
    خَلْفَ خَلْف: -0.09
    خَلْفَ خَلْفَ: -0.16
    خَلْق خَلْق: 0.38
    خَلْوَة خَلْو: -0.11
    خَمْس خَمْس: 0.16
    خَمْسَة خَمْس: -0.24
    خَنَقَ خَنَق: -0.07
    خَنْق خَنْق: 0.07
    خَوْف خَوْف: -0.08
    خَيَّاط خَيَّاط: 0.25
    خَيَّرَ خَيَّر: 0.11
    خَيَّلَ خَيَّل: 0.11
    خَيِّر خَيِّر: 0.08
    خَيْر خَيْر: -0.08
    خَيْل خَيْل: -0.12
    خُبْز خُبْز: 0.12
    خُسْر خُسْر: 0.09
    خُضَار خُضَار: -0.11
    خُضْرَة خُضَر: -0.12
    خُطْبَة خُطْب: -0.17
    خُطْوَة خَطَو: 0.26
    خُطْوَة خُطُو: -0.26
    خُفّ خُفّ: -0.12
    خُلُق خُلُق: -0.53
    خُلْع خُلْع: -0.25
    خِتَام خُتُم: 0.09
    خِزَانَة خِزَان: -0.23
    خِصْب خِصْب: -0.12
    خِصْبَة خِصْب: -0.24
    خِطَاب خِطَاب: 0.07
    خِطْبَة خِطْب: 0.17
    خِلْف خِلْف: 0.07
    خِيَاطَة خِيَاط: -0.25
    دَائِم دَائِم: 0.26
    دَائِمًا دَائِمًا: -0.26
    دَار دَار: -0.14
    دَارَ َدُرْ: 0.08
    دَارَ َدُور: -0.09
    دَافَعَ دَافَع: -0.11
    دَافَعَ دَافَعْ: 0.11
    دَانْيِيل دَانْيِيل: 0.07
    دَاي دَّاي: 0.13
    دَخَلَ دَخَلْ: -0.2
    دَخَلَ دُخِل: 0.15
    دَخْل دَخْل: 0.11
    دَرَج دَّرَج: 0.23
    دَرَجَ َدْرُجْ: 0.08
    دَرَجَة دَرَج: 0.18
    دَرَجَة دَّرَج: 0.2
    دَرَسَ دَرَس: 0.1
    دَرَسَ دَرَسْ: -0.18
    دَرَسَ دُرِس: 0.09
    دَرَسَ ُدْرَس: 0.08
    دَرَى َدْرِ: -0.08
    دَرَّاج دَّرَّاج: -0.11
    دَرَّبَ دَرَّبْ: -0.11
    دَرِبَ دَرِب: 0.08
    دَعَا دَعَ: 0.22
    دَعَا َدْعُ: -0.23
    دَعَا ُدْعَ: 0.08
    دَعَا ُدْعَى: 0.09
    دَعَمَ دَعَم: 0.07
    دَعَّ دَعّ: 0.15
    دَعِيّ دَعِيّ: 0.08
    دَعْم دَعْم: -0.08
    دَفَعَ دَفَع: 0.22
    دَفَعَ دَفَعْ: -0.37
    دَفَعَ دُفِع: 0.21
    دَفَعَ َدْفَع: 0.11
    دَفَعَ ُدْفَع: -0.17
    دَقَّة دَقّ: -0.08
    دَقَّقَ دَقَّق: -0.07
    دَلّ دَلّ: 0.13
    دَم دَم: -0.07
    دَمَعَ دَمَع: -0.17
    دَمَعَ دَمَعْ: 0.17
    دَمَّرَ دَمَّر: 0.07
    دَمَّرَ دَمَّرْ: 0.09
    دَمَّرَ دُمِّر: -0.15
    دَمِعَة دَمِع: 0.11
    دَمْعَة دَمْع: -0.11
    دَوَّى ُدَوّ: 0.08
    دَوْرِيَّة دَوْرِيّ: -0.07
    دَوْرِيّ دَوْرِيّ: 0.12
    دَوْلِيّ دَوْلِيّ: -0.09
    دَوْلِيّ دَّوْلِيّ: 0.11
    دَوْمًا دَوْمًا: 0.07
    دَيْن دَيْن: -0.25
    دَيْن دَّيْن: 0.24
    دُبُر دُبُر: -0.14
    دُبْر دُبْر: 0.14
    دُخَان دُّخَان: 0.07
    دُرَّاج دُّرَّاج: 0.11
    دُرّ دُرّ: 0.22
    دُرْج دُرْج: -0.14
    دُرْج دُّرْج: -0.4
    دُومَا دُومَا: -0.07
    دُوَلِيّ دُّوَلِيّ: -0.11
    دِرْهَم دِرْهَم: -0.22
    دِقَّة دِقّ: 0.08
    دِهَان دِّهَان: 0.1
    دِي دِي: 0.09
    دِين دِين: 0.14
    دِين دِّين: -0.22
    دِينَا دِينَا: 0.09
    ذَا ذَا: 0.16
    ذَات ذَات: -0.17
    ذَاقَ ذُوق: -0.1
    ذَاكَرَ ُذَاكِر: -0.14
    ذَاكِرَة ذَاكِر: -0.1
    ذَبَلَ ذَبَل: -0.08
    ذَبَلَ ذَبَلْ: 0.24
    ذَبُلَ ذَبُل: -0.24
    ذَبْل ذَبْل: 0.08
    ذَكَرَ ذَكَر: 0.25
    ذَكَرَ ذُكِر: -0.29
    ذَكَرَ َذْكُر: 0.15
    ذَكَرَ َذْكُرْ: -0.23
    ذَكَرَ ُذْكَرْ: 0.27
    ذَكَّرَ ذَكَّر: 0.23
    ذَكَّرَ ُذَكَّر: 0.08
    ذَكَّرَ ُذَكِّر: -0.15
    ذَكَّرَ ُذَكِّرْ: -0.1
    ذَمِيَ ذَمِي: 0.08
    ذَمّ ذَمّ: 0.07
    ذَهَبَ ذَهَب: 0.49
    ذَهَبَ ذَهَبْ: -0.46
    ذَهَبَ ذُهِب: -0.14
    ذَهَبَ َذْهَب: 0.07
    ذَهَبَ َذْهَبْ: -0.1
    ذَوْق ذَوْق: 0.1
    ذُلّ ذُلّ: 0.1
    ذُو ذ: -0.13
    ذُو ذَات: 0.17
    ذِكْر ذِكْر: -0.11
    ذِمِّيّ ذِمِّيّ: -0.15
    رَأَسَ رَأَس: -0.12
    رَأَى رَأْي: -0.07
    رَأَى َرَ: -0.08
    رَأْس رَأْس: 0.12
    رَأْي رَأْي: 0.07
    رَاجَعَ رَاجَع: 0.33
    رَاجَعَ رَاجَعْ: -0.07
    رَاجَعَ رَاجِعْ: -0.15
    رَاجَعَ ُرَاجِع: -0.21
    رَاجِحِي رَّاجِحِي: -0.18
    رَاجِع رَاجِع: -0.13
    رَاحَ رُحْ: 0.16
    رَاحِل رُحَّل: 0.15
    رَاسَلَ رَاسَل: 0.09
    رَاسَلَ رَاسَلْ: -0.09
    رَافَقَ رَافَق: 0.18
    رَافَقَ رَافَقْ: -0.12
    رَاقَبَ رَاقَب: 0.17
    رَاقَبَ رَاقَبْ: -0.1
    رَاقَبَ ُرَاقِب: -0.12
    رَاكَمَ ُرَاكِم: 0.11
    رَامَ َرُمْ: 0.16
    رَانَ رَان: 0.15
    رَانَ َرُنْ: 0.08
    رَايْت رَايْت: -0.07
    رَايْت رَايْتْ: 0.07
    رَبَطَ اُرْبُط: 0.23
    رَبَطَ اِرْبِط: -0.23
    رَبَطَ رَبَط: 0.1
    رَبَطَ رَبَطْ: -0.09
    رَبَطَ َرْبُط: 0.31
    رَبَطَ َرْبِط: -0.31
    رَبَّى رَبَّيْ: -0.1
    رَبِحَ رَبِح: 0.17
    رَبِحَ رَبِحْ: -0.07
    رَبِيع أَرْبِع: 0.17
    رَبّ أَرْبَاب: -0.08
    رَبّ رَّبّ: 0.08
    رَتَّبَ رَتَّب: 0.21
    رَتَّبَ رَتَّبْ: -0.26
    رَتَّبَ ُرَتِّب: -0.09
    رَجَا أَرْجَاء: 0.07
    رَجَعَ رَجَع: 0.24
    رَجَعَ رَجَعْ: -0.36
    رَجُل رَجُل: 0.07
    رَجُل رَّجُل: -0.1
    رَجْع رَجْع: 0.12
    رَحَلَ رَحَل: -0.15
    رَحَّبَ رَحَّب: -0.11
    رَحَّبَ رَحِّبْ: 0.07
    رَحَّبَ مُرَحِّب: -0.15
    رَحِم رَحِم: 0.07
    رَحِمَ رَحِم: -0.07
    رَدَّ َرُدّ: -0.3
    رَدَّدَ ُرَدِّد: -0.08
    رَدِيء رَدِيئ: -0.11
    رَدِيئَة رَدِيئ: 0.11
    رَزَقَ رُزِق: -0.11
    رَسَبَ رَسَب: 0.12
    رَسَبَ رَسَبْ: -0.12
    رَشَد رَشَد: 0.29
    رَشَّ َرُشّ: -0.09
    رَشَّحَ رَشَّح: 0.07
    رَشَّحَ رَشَّحْ: -0.12
    رَصَدَ رُصِد: -0.1
    رَصَدَ َرْصَد: 0.08
    رَصَدَ َرْصُد: -0.14
    رَضِيع رُّضَّع: -0.12
    رَضِيع رُّضُع: 0.07
    رَضِيَ رَضِي: -0.1
    رَضِيَ َرْضَ: -0.08
    رَطَّبَ ُرَطِّب: -0.1
    رَطِبَ رَطِب: 0.12
    رَطْل رَطْل: 0.22
    رَفَضَ رَفَض: -0.09
    رَفَضَ َرْفُض: 0.13
    رَفَضَ ُرْفَض: -0.13
    رَفَعَ رَفَع: 0.09
    رَفَعَ رَفَعْ: -0.12
    رَفَعَ َرْفَع: 0.07
    رَفَعَ ُرْفَع: -0.12
    رَفْض رَفْض: 0.09
    رَقَعَ رَقَع: 0.11
    رَقَمِيّ رَّقَمِيّ: 0.21
    رَقَّعَ رَقَّع: -0.11
    رَقْم رَّقْم: -0.13
    رَقْمِيّ رَّقْمِيّ: -0.08
    رَكَضَ رَكَض: 0.09
    رَكَّ َرُكّ: 0.1
    رَكَّبَ ُرَكِّب: 0.08
    رَكَّزَ رَكَّز: -0.07
    رَكَّزَ رَكِّز: 0.07
    رَكُوب رَكُوب: 0.08
    رَكِبَ رَكِب: 0.27
    رَكِبَ رَكِبْ: -0.36
    رَكِبَ َرْكَب: -0.08
    رَمَى َرْمِ: -0.16
    رَمَّاح رَّمَّاح: 0.08
    رَمَّال رَمَّال: 0.1
    رَمَّمَ رُمِّم: -0.1
    رَمْل رِمَال: -0.1
    رَنَا رَان: -0.15
    رَنَا َرْنُ: 0.11
    رَنَّ َرِنّ: -0.19
    رَهَنَ رَهَن: -0.14
    رَوْق أَرْوَاق: 0.09
    رَيَّا رَيَّا: 0.1
    رَيَّان رَيَّان: 0.09
    رَيَّحَ ُرَيِّح: 0.08
    رَيّ رَيّ: -0.11
    رُبَّان رُّبَّان: -0.08
    رُشْد رُشْد: -0.29
    رُطَب رُطَب: -0.24
    رُكُوب رُكُوب: -0.08
    رُمَّة رُمّ: 0.09
    رُمْح رِّمَاح: -0.08
    رُوسِيَا رُوسِيَا: -0.14
    رُوسِيّ رُوس: 0.07
    رُوسِيّ رُوسِيّ: 0.14
    رِبْح رِبْح: -0.09
    رِجْل رِجْل: -0.16
    رِجْل رِّجْل: 0.1
    رِطْل رِطْل: -0.22
    رِيَان رِيَان: -0.09
    زَاد زَاد: -0.09
    زَادَ زَاد: 0.09
    زَارَ زُرْ: -0.09
    زَارَ َزُور: -0.14
    زَالَ زُلْ: 0.81
    زَالَ زِلْ: -0.81
    زَالَ َزَال: -0.12
    زَالَ َزُلْ: 0.11
    زَالَ ُزَال: 0.09
    زَبُون زَّبُون: -0.07
    زَجَّ زَجّ: 0.07
    زَجَّاج زَجَّاج: -0.19
    زَحَفَ زَحَف: 0.1
    زَحْف زَحْف: -0.1
    زَرَعَ زَرَعْ: 0.2
    زَرَعَ زَرْع: -0.09
    زَرَعَ زُرِع: -0.29
    زَرَعَ َزْرَع: 0.2
    زَرَعَ َزْرَعْ: -0.27
    زَرْع زَرْع: 0.21
    زَعَمَ ُزْعَم: -0.07
    زَمّ زَمّ: 0.09
    زَهْر زُهُور: -0.11
    زَوَّجَ زَوَّج: -0.07
    زَوَّجَ ُزَوِّج: 0.09
    زَوْجَة زَوْج: -0.08
    زَوْجِيّ زَوْجِيّ: 0.13
    زَيَّنَ زَيَّن: -0.09
    زَيَّنَ ُزَيِّن: -0.09
    زَيْن زَيْن: 0.09
    زَيْنَب زَيْنَب: -0.13
    زَيْنَب زَيْنَبْ: 0.13
    زُجّ زُجّ: -0.07
    زُجّ زِجَاج: 0.22
    زُهُور زُهُور: 0.11
    زُوكَرْبِيرْغ زُوكَرْبِيرْغْ: 0.14
    زِمَام أَزِمّ: 0.09
    سَأَلَ سَأَل: 0.26
    سَأَلَ سَأَلْ: -0.26
    سَأَلَ سُئِل: 0.08
    سَأَلَ سُئِلْ: -0.08
    سَأَلَ َسْأَل: -0.11
    سَابِر سَابِر: -0.07
    سَادَ َسُدْ: -0.1
    سَاذَج سَاذَج: -0.14
    سَاذِج سَاذِج: 0.14
    سَارَ َسِير: 0.17
    سَاعَدَ سَاعَد: -0.08
    سَاعَدَ سَاعِد: 0.09
    سَاعَدَ ُسَاعَد: 0.09
    سَاعَدَ ُسَاعِد: -0.14
    سَافَرَ سَافَر: -0.11
    سَافَرَ سَافَرْ: -0.1
    سَافِر سَافِر: 0.16
    سَاكِن سَّاكِن: -0.07
    سَامَحَ سَامَح: 0.17
    سَامَحَ سَامِحْ: -0.11
    سَامِي سَّامِي: 0.07
    سَامِيّ سَّامِيّ: -0.07
    سَبَحَ سَبَح: -0.09
    سَبَقَ سَبَقْ: -0.11
    سَبَقَ َسْبُق: 0.32
    سَبَقَ َسْبُقْ: 0.14
    سَبَقَ َسْبِق: -0.32
    سَبَقَ َسْبِقْ: -0.14
    سَبَّاق سَبَّاق: -0.07
    سَبَّاق سَّبَّاق: 0.12
    سَبَّبَ ُسَبِّب: -0.23
    سَبَّحَ سَبَّح: 0.09
    سَبْق سَبْق: 0.16
    سَتَّار سَتَّار: 0.07
    سَجَّلَ سَجَّل: 0.08
    سَجَّلَ سَجَّلْ: -0.2
    سَجَّلَ سَجِّلْ: 0.1
    سَجَّلَ سُجِّل: -0.1
    سَجَّلَ ُسَجَّلْ: -0.09
    سَجَّلَ ُسَجِّلْ: 0.09
    سَجْن سَّجْن: 0.08
    سَحَبَ سَحَب: 0.1
    سَحَر سَحَر: 0.23
    سَحَر سَّحَر: 0.07
    سَحْب سَحْب: -0.13
    سَحْب سَّحْب: 0.11
    سَخَنَ سَخَنْ: 0.1
    سَخَّنَ سَخَّنْ: -0.1
    سَخِرَ سَخِر: -0.07
    سَدَّ َسُدّ: -0.15
    سَدَّ َسِدّ: 0.18
    سَدَّدَ سَدَّد: 0.11
    سَدَّدَ سَدَّدْ: -0.14
    سَدّ سَّدّ: -0.08
    سَرَحَ سَرَحْ: 0.19
    سَرَقَ سَرَق: 0.14
    سَرَقَ سَرَقْ: 0.23
    سَرَقَ سُرِق: -0.34
    سَرَّ سَرّ: 0.15
    سَرَّ َسُرّ: -0.16
    سَرَّاق سَرَّاق: 0.12
    سَرَّحَ سَرَّحْ: -0.14
    سَرِبَ َسْرَب: 0.14
    سَرِي سَرِي: 0.07
    سَرِيع سَرِيع: 0.14
    سَرِيعًا سَرِيعًا: -0.14
    سَعَة سَع: 0.09
    سَعُودِيّ سَّعُودِيّ: 0.11
    سَفَر سَفَر: -0.16
    سَفَرِيّ سَفَرِيّ: 0.16
    سَفَلَ سَفَل: -0.08
    سَفِلَ سَفِل: 0.08
    سَقَطَ سَقَط: -0.07
    سَقَطَ َسْقُط: -0.12
    سَقَى سَقَيْ: -0.12
    سَقَّاء سَقَّاؤ: 0.14
    سَكَبَ سَكَب: 0.11
    سَكَبَ سَكَبْ: -0.11
    سَكَتَ سَكَت: -0.08
    سَكَنَ سَكَنْ: -0.08
    سَكَنَ سَّاكِن: 0.07
    سَكَنَ َسْكُن: -0.24
    سَكَّنَ سَكَّن: 0.09
    سَكَّنَ ُسَكِّن: 0.18
    سَلَطَة سَّلَط: -0.18
    سَلَقَ َسْلُق: 0.08
    سَلَمَة سَلَم: -0.27
    سَلَّطَ سَلَّطْ: 0.08
    سَلَّطَ سُلِّط: -0.08
    سَلَّمَ سَلَّمْ: -0.33
    سَلَّمَ سَلِّمْ: 0.07
    سَلِعَ سَلِع: 0.11
    سَلِمَ سَلِم: 0.08
    سَلِيَ سَلِي: -0.07
    سَمَحَ سَمَح: 0.08
    سَمَحَ سَمَحْ: -0.12
    سَمَحَ َسْمَحْ: 0.09
    سَمَك سَمَك: 0.11
    سَمَّاك سَمَّاك: 0.09
    سَمَّى ُسَمِّي: -0.08
    سَمِعَ سَمِع: 0.76
    سَمِعَ سَمِعْ: -0.71
    سَمِعَ َسْمَع: -0.15
    سَمِعَ َسْمَعْ: 0.11
    سَمِعَ ُسْمَعْ: -0.11
    سَمِيك سَمِيك: -0.12
    سَمِيّ سَمِيّ: 0.09
    سَمّ سَمّ: -0.17
    سَنَام أَسْنِم: -0.15
    سَنَة سُن: 0.22
    سَنَة سِن: -0.46
    سَنَة سِّن: -0.14
    سَنَّ َسُنّ: 0.14
    سَنَّ ُسَنّ: -0.14
    سَنّ سَنّ: 0.18
    سَنّ سَّنّ: 0.09
    سَهَّلَ ُسَهِّل: 0.11
    سَهُلَ َسْهُل: -0.11
    سَيَّلَ ُسَيِّل: 0.09
    سَيِّد سَّيِّد: 0.09
    سَيِّدَة سَّيِّد: -0.09
    سَيْرَة سَيْر: 0.09
    سُحُب سُّحُب: -0.11
    سُدّ سُّدّ: 0.08
    سُرَاقَة سُرَاق: -0.12
    سُرِّيّ سُرِّيّ: -0.14
    سُعَال سُعَال: -0.15
    سُعُودِيَّة سُّعُودِيّ: -0.12
    سُلَّم سُّلَّم: -0.13
    سُلَّمَة سُلَّم: 0.21
    سُلْطَة سُلُط: -0.08
    سُلْطَة سُلْط: 0.08
    سُلْطَة سُّلُط: -0.14
    سُلْطَة سُّلْط: 0.29
    سُوبَر سُوبَر: 0.09
    سُوبَر سُوبَرْ: -0.09
    سُور سُّور: -0.08
    سُورَة سُّوَر: 0.08
    سُول سُولْ: 0.09
    سِبَاق سِّبَاق: -0.12
    سِتَار سِتَار: -0.07
    سِتّ سِتّ: 0.1
    سِجِلّ سِجِلّ: 0.17
    سِجْن سِّجْن: -0.08
    سِحْر سِحْر: -0.19
    سِحْر سِّحْر: -0.07
    سِرِي سِرِي: -0.08
    سِرِّيّ سِرِّيّ: 0.09
    سِعْلَى سَعَال: 0.15
    سِقَاء سِقَاؤ: -0.14
    سِلْعَة سِلَع: -0.11
    سِلْم سِلْم: 0.26
    سِلْم سِّلْم: 0.13
    سِمَاك أَسْمَاك: 0.09
    سِمَاك سِمَاك: -0.09
    سِوَى سِوًى: 0.09
    سِوَى سِوَى: -0.09
    سِيرَة سِير: -0.09
    سِيشِل سِيشِلْ: 0.1
    سْتُون سْتُونْ: -0.08
    شَاءَ شِيء: 0.09
    شَابَّة شَابّ: -0.07
    شَابّ شَابّ: 0.12
    شَارَكَ شَارَك: -0.07
    شَارَكَ شَارِكْ: 0.11
    شَارَكَ ُشَارِك: 0.09
    شَاهَدَ شَاهَد: 0.15
    شَاهَدَ شَاهَدْ: -0.32
    شَاهِد شَاهِد: 0.09
    شَبَاب شَبَاب: -0.11
    شَبَاب شَّبَاب: -0.24
    شَبَكَة شِّبَاك: 0.13
    شَبَه شَبَه: -0.13
    شَبَّهَ ُشَبِّه: 0.08
    شَبّ شَبَاب: 0.11
    شَبّ شَّبَاب: 0.24
    شَبْع شَّبْع: 0.14
    شَجَّعَ شَجَّع: 0.12
    شَحَنَ شَحَن: 0.08
    شَحَنَ شَحَنْ: -0.11
    شَحَنَ َشْحَن: -0.08
    شَخَّصَ شَخَّص: -0.07
    شَخَّصَ ُشَخَّص: -0.07
    شَخَّصَ ُشَخِّص: 0.07
    شَخْص شَخْص: 0.07
    شَخْصِيَّة شَخْصِيّ: -0.19
    شَخْصِيّ شَخْصِيّ: 0.26
    شَدَّ شِدّ: -0.07
    شَدَّ َشِدّ: 0.1
    شَدّ شَدّ: 0.15
    شَرَحَ شَرَح: -0.2
    شَرَحَ شُرِح: 0.1
    شَرَّعَ ُشَرِّع: -0.07
    شَرِبَ شَرِب: 0.34
    شَرِبَ شَرِبْ: -0.33
    شَرِير شَّرِير: 0.08
    شَرِيعَة شَّرِيع: 0.14
    شَرْح شَرْح: 0.09
    شَرْطِيّ شَّرْطِيّ: 0.08
    شَعَرَ شَعَر: 0.21
    شَعَرَ شَعَرْ: -0.17
    شَعَرَ شُعِر: 0.11
    شَعَرَ شِعْر: 0.09
    شَعَرَ شِّعْر: -0.09
    شَعَرَ َشْعُر: 0.1
    شَعَرَ َشْعُرْ: 0.07
    شَعَرَ ُشْعَر: -0.29
    شَعْر شَعْر: -0.44
    شَعْر شَّعْر: 0.16
    شَقَّ شَاقّ: -0.09
    شَقِيق شَّقِيق: -0.1
    شَقِيقَة شَّقِيق: 0.1
    شَقّ شَقّ: -0.14
    شَكَرَ شَكَر: 0.39
    شَكَرَ شَكَرْ: -0.27
    شَكَرَ َشْكُر: -0.2
    شَكَّكَ ُشَكَّك: 0.07
    شَكَّكَ ُشَكِّك: -0.07
    شَكَّلَ ُشَكِّل: 0.08
    شَلَّ َشُلّ: -0.1
    شَمِلَ شَمِل: -0.07
    شَمِلَ شَمِلْ: 0.07
    شَهَّى شَهَّي: -0.09
    شَهِدَ شَهِد: -0.12
    شَهِدَ شَهِدْ: 0.08
    شَهِدَ َشْهَد: -0.12
    شَهِدَ َشْهَدْ: 0.24
    شَهِيّ شَهِيّ: 0.09
    شَيَّعَ ُشَيَّع: -0.09
    شَيْء شَيْء: -0.09
    شَيْبَة شَيْب: -0.15
    شُبَّاك شُّبَّاك: -0.13
    شُرْطِيّ شُّرْطِيّ: -0.08
    شُكْرًا شُكْرًا: -0.08
    شِبَع شِّبَع: -0.14
    شِبْه شِبْه: 0.13
    شِرَّة شِرّ: 0.09
    شِرِّير شِّرِّير: -0.08
    شِعَار شُّعُر: 0.14
    شِعْر شِعْر: 0.28
    شِعْر شِّعْر: -0.21
    شِقّ شِقّ: 0.14
    شِيبَة شِيب: 0.15
    شِيلِي شِّيلِي: -0.12
    شِيلِيّ شِّيلِيّ: 0.12
    شِين شِينْ: -0.07
    صَاحَبَ صَاحَب: 0.17
    صَاحِب صَاحِب: -0.17
    صَادَ َصِيد: -0.12
    صَادَفَ صَادَف: 0.11
    صَادَفَ صَادَفْ: -0.11
    صَادَقَ صَادَق: 0.14
    صَادَقَ صَادَقْ: -0.1
    صَارَ صَار: -0.15
    صَارَ َصُور: 0.21
    صَارِي صَار: 0.15
    صَاع آصُع: -0.15
    صَافَحَ صَافَح: 0.09
    صَافَحَ صَافَحْ: -0.09
    صَافَحَ ُصَافِح: 0.1
    صَالَحَ صَالَح: 0.21
    صَالَحَ صَالَحْ: -0.17
    صَامَ صُمْ: -0.08
    صَبَا صَّبَا: 0.11
    صَبَرَ صَبَر: 0.1
    صَبَغَ صَبَغ: 0.07
    صَبَغَ صُبِغ: -0.11
    صَبَّ ُصَبّ: -0.08
    صَبِيّ صَّبِيّ: 0.12
    صَبِيّ صُّبْيَان: 0.27
    صَبِيّ صِّبْي: -0.12
    صَبِيّ صِّبْيَان: -0.3
    صَبّ صَبّ: -0.07
    صَبْر صَبْر: -0.17
    صَبْرَا صَبْرَا: 0.09
    صَحَافَة صَحَاف: -0.09
    صَحَفِيّ صَحَفِيّ: 0.07
    صَحَفِيّ صَّحَفِيّ: -0.15
    صَحَّ صِحّ: -0.09
    صَحَّحَ صَحَّح: 0.07
    صَحَّحَ صَحَّحْ: -0.11
    صَدَرَ صَدَر: -0.12
    صَدَّرَ صَدَّر: 0.07
    صَدَّرَ ُصَدَّر: -0.1
    صَدَّرَ ُصَدِّر: -0.22
    صَدَّقَ صَدَّق: 0.17
    صَدَّقَ صَدَّقْ: -0.1
    صَدَّقَ صُدِّق: -0.14
    صَدَّقَ ُصَدِّقْ: -0.07
    صَدِيق صَدِيق: -0.12
    صَدِيق صَّدِيق: -0.09
    صَرَفَ صَرَفْ: 0.2
    صَرَفَ صُرِف: -0.26
    صَرَّحَ صَرَّح: -0.12
    صَرَّحَ صَرَّحْ: 0.09
    صَعِدَ صَعِدْ: -0.16
    صَعِدَ صُعِد: 0.09
    صَغُرَ صَغُر: -0.08
    صَفَا َصْفُ: -0.09
    صَفَّ صَفّ: 0.15
    صَفَّ صُفّ: -0.19
    صَفَّقَ صَفَّق: -0.2
    صَفَّقَ صَفِّقْ: 0.08
    صَفّ صَفّ: 0.11
    صَلَاة صَلَا: -0.11
    صَلَى صَلَى: 0.08
    صَلَّى صَلَّى: -0.08
    صَلَّى ُصَلِّي: 0.07
    صَمَّمَ صَمَّم: -0.12
    صَمَّمَ صَمَّمْ: 0.16
    صَمْت صَمْت: 0.1
    صَنَعَ صَنَع: -0.12
    صَنَعَ صَنَعْ: -0.07
    صَنَعَ صُنِع: 0.22
    صَنَعَ َصْنَع: -0.08
    صَنَعَ َصْنَعْ: 0.12
    صَنَعَ ُصْنَع: -0.07
    صَوَّتَ صَوَّت: 0.23
    صَوَّرَ صَوَّرْ: -0.09
    صَوَّرَ ُصَوِّر: -0.07
    صَوْت صَوْت: -0.28
    صَيْدَلِيّ صَيْدَلِيّ: -0.09
    صُحُفِيّ صُحُفِيّ: -0.07
    صُحُفِيّ صُّحُفِيّ: 0.15
    صُورَة صُوَر: -0.12
    صِبَا صِّبَا: -0.11
    صِحَافَة صِحَاف: 0.09
    صِدِّيق صِدِّيق: 0.09
    صِدِّيق صِّدِّيق: 0.09
    صِغَر صِغَر: 0.08
    صِلَة صِل: 0.11
    صِين صِين: 0.12
    ضَارّ ضَارّ: -0.15
    ضَاعَ َضِيع: -0.2
    ضَاعَفَ مُضَاعِف: 0.07
    ضَبَطَ ضَبَط: 0.13
    ضَبَطَ ضَبَطْ: -0.11
    ضَبَطَ َضْبُط: 0.11
    ضَبَطَ َضْبِط: -0.11
    ضَحِك ضَحِك: 0.08
    ضَحِكَ ضَحِك: -0.07
    ضَحِكَ ضَحِكْ: -0.14
    ضَرَاوَة ضَار: 0.12
    ضَرَبَ ضَرَبْ: 0.08
    ضَرَبَ ضُرِب: -0.14
    ضَرَس ضَرَس: 0.14
    ضَرَّ َضُرّ: -0.08
    ضَعَّ ضَعّ: 0.13
    ضَعُفَ ضَعُف: 0.07
    ضَعْف ضَعْف: -0.46
    ضَفَرَ ضَفَر: -0.1
    ضَفَرَ ضَفَرْ: 0.1
    ضَفْدَع ضَّفْدَع: 0.12
    ضَلَّ ضَلَلْ: -0.09
    ضَلَّلَ ضَلَّلْ: 0.09
    ضَمَدَ ضَمَد: 0.16
    ضَمَدَ ضَمَدْ: 0.11
    ضَمَّدَ ضَمَّد: -0.3
    ضَمِنَ ضَمِن: -0.12
    ضَيَّعَ ُضَيِّع: -0.07
    ضَيِّق ضَيِّق: -0.16
    ضَيِّق ضَّيِّق: 0.09
    ضُعْف ضُعْف: 0.29
    ضِرْس ضِرْس: -0.14
    ضِعْف ضِعْف: 0.12
    ضِفْدَع ضِّفْدَع: -0.12
    ضِمْنَ ضِمْنَ: 0.12
    ضِيق ضِيق: 0.11
    طَابَع طَابَع: -0.36
    طَابَقَ ُطَابِق: -0.09
    طَابِع طَابِع: 0.36
    طَازَج طَازَج: -0.38
    طَازَج طَّازَج: -0.17
    طَازِج طَازِج: 0.38
    طَازِج طَّازِج: 0.17
    طَاقَة طَاق: 0.19
    طَالَ َطُلْ: 0.17
    طَالَبَ طَالَبْ: 0.08
    طَالِب طَالِب: -0.22
    طَالِبَان طَالِبَانْ: 0.16
    طَبَخَ اُطْبُخْ: -0.12
    طَبَخَ اِطْبَخْ: 0.12
    طَبَخَ طَبَخْ: -0.09
    طَبَخَ َطْبَخ: 0.36
    طَبَخَ َطْبُخ: -0.31
    طَبَعَ طَبَع: -0.15
    طَبَق طَبَق: -0.3
    طَبَق طَّبَق: -0.18
    طَبَّقَ طَبَّق: 0.14
    طَبْع طَبْع: 0.12
    طَحَنَ طَحَن: 0.1
    طَحَنَ طَحَنْ: -0.1
    طَحَنَ َطْحَن: 0.23
    طَحَنَ ُطْحَن: -0.23
    طَرَحَ طَرَح: 0.2
    طَرَحَ طُرِح: -0.18
    طَرَقَ طَرَق: -0.07
    طَرَقَ طَرَقْ: -0.12
    طَرِيق طُرُق: 0.17
    طَعِمَ طَعِم: 0.17
    طَعِمَ َطْعَم: 0.27
    طَعْم طَعْم: -0.26
    طَلَب طَلَب: -0.14
    طَلَبَ طُلِب: 0.12
    طَلَبَ ُطْلَب: -0.12
    طَلَعَ طَلَع: -0.1
    طَلَق طَّلَق: 0.08
    طَلَقَة طَلَق: 0.15
    طَلَقَة طَّلَق: 0.15
    طَلَى طُلِي: -0.12
    طَلَى َطْل: -0.18
    طَلَّ َطُلّ: 0.13
    طَلِيّ طَلِيّ: 0.09
    طَلْق طَّلْق: -0.15
    طَلْقَة طَلْق: -0.15
    طَلْقَة طَّلْق: -0.15
    طَمْأَنَ مُطَمْئِن: -0.08
    طَمْأَنَ ُطَمْئِن: 0.1
    طَهَا ُطْهَى: -0.11
    طَهَى َطْهَى: 0.11
    طَوَى طَوَيْ: -0.1
    طَوَّرَ طَوَّرْ: 0.07
    طَوَّلَ طَوَّل: 0.14
    طَوِيل طَوِيل: 0.51
    طَوِيلًا طَوِيلًا: -0.51
    طُعْمَة طُعَم: 0.17
    طُول طُول: -0.14
    طِبْق طِبْق: 0.26
    طِبْق طِّبْق: 0.18
    طِفْل طِّفْل: -0.08
    طِوَالَ طَوَالَ: -0.41
    طِوَالَ طِوَالَ: 0.41
    ظَالِم ظُلَّام: 0.12
    ظَالِم ظُّلَّام: 0.12
    ظَلَام ظَلَام: -0.12
    ظَلَام ظَّلَام: -0.12
    ظَلَّ ظَلَلْ: -0.11
    ظَلَّ ظَلِلْ: 0.11
    ظَلَّلَ مُظَلَّل: -0.21
    ظَهَرَ ظَهَر: -0.29
    ظَهَرَ ظَهَرْ: 0.12
    ظَهَرَ ظَّاهِر: 0.08
    ظَهَرَ َظْهَر: -0.07
    ظَهَرَ َظْهَرْ: -0.12
    ظَهَرَ ُظْهَر: 0.08
    ظَهْر ظَهْر: -0.18
    ظَهْر ظَّهْر: 0.1
    ظُهْر ظُهْر: 0.29
    ظُهْر ظُّهْر: -0.1
    عَاتَبَ عَاتَب: 0.07
    عَاتَبَ عَاتَبْ: -0.07
    عَاتِق عُتَّق: 0.24
    عَادَ عُود: -0.08
    عَادَ َعُود: 0.08
    عَادَ ُعَدْ: -0.24
    عَاشِر عُشُر: 0.17
    عَاصِي عُصَا: -0.16
    عَام عَام: 0.12
    عَامَلَ عَامَل: 0.11
    عَامَلَ ُعَامَل: -0.07
    عَامَلَ ُعَامِل: 0.07
    عَامِل عَامِل: -0.2
    عَامّ عَامّ: -0.12
    عَاهَدَ ُعَاهِد: 0.12
    عَبَدَ َعْبُد: -0.18
    عَبَرَ عَبَر: -0.26
    عَبَرَ عَبَرْ: 0.07
    عَبَرَ َعْبُر: -0.09
    عَبَّدَ ُعَبِّد: 0.14
    عَبَّرَ عَبَّر: 0.15
    عَبَّرَ ُعَبِّر: 0.09
    عَبّ عَبّ: 0.21
    عَبْد عَبِيد: 0.15
    عَبْد عَبْد: -0.17
    عَبْدُه عَبْدُه: 0.23
    عَتَقَ عَتَق: -0.26
    عَثَرَ عَثَر: 0.21
    عَثَرَ عَثَرْ: -0.2
    عَجَنَ عَجَن: -0.1
    عَجَنَ عَجَنْ: 0.1
    عَجَنَ َعْجِن: 0.08
    عَجَنَ ُعْجَن: -0.11
    عَجَّلَ عَجَّل: 0.27
    عَجَّلَ عَجِّلْ: -0.27
    عَجَّلَ ُعَجَّل: -0.12
    عَجِبَ َعْجَب: -0.1
    عَدَا َعْد: 0.09
    عَدَاء عَدَاء: 0.09
    عَدَد عَدَد: -0.24
    عَدَلَ عَدَل: 0.08
    عَدَّ عَدَدْ: -0.09
    عَدَّ عُدّ: 0.3
    عَدَّ مَعْدُود: -0.07
    عَدَّ ُعَدّ: -0.43
    عَدَّاء عَدَّاء: -0.09
    عَدَّدَ عَدَّد: 0.13
    عَدَّلَ عَدَّل: -0.12
    عَدَّى عُدِّي: -0.11
    عَدُوّ أَعَاد: 0.08
    عَدِيّ عَدِيّ: -0.56
    عَدّ عَدّ: 0.12
    عَذَرَ عَذَر: 0.12
    عَذَرَ عَذَرْ: -0.12
    عَرَضَ عَرَض: -0.07
    عَرَضَ عَرَضْ: 0.12
    عَرَضَ َعْرِضْ: -0.14
    عَرَضَ ُعْرَض: 0.14
    عَرَضَ ُعْرَضْ: 0.1
    عَرَفَ عَرَف: 0.58
    عَرَفَ عَرَفْ: -0.46
    عَرَفَ َعْرِف: -0.56
    عَرَفَ ُعْرَف: 0.19
    عَرَفَ ُعْرَفْ: 0.16
    عَرَق عَرَق: -0.24
    عَرَّفَ عَرَّف: -0.08
    عَرَّفَ عَرَّفْ: -0.1
    عَرْضَة عَرْض: -0.09
    عَزَرَ َعْزِر: 0.07
    عَزَفَ َعْزُف: 0.21
    عَزَفَ َعْزِف: -0.21
    عَزَى عَزَيْ: 0.12
    عَزَّرَ ُعَزِّر: -0.14
    عَزَّى عَزَّيْ: -0.12
    عَشْر عَشَر: -0.1
    عَشْر عَشْر: 0.52
    عَشْرَة عَشْر: -0.47
    عَصَاة عَصَا: 0.16
    عَصَرَ َعْصِر: 0.09
    عَصَرَ ُعْصَر: -0.09
    عَضَّ عَضّ: -0.11
    عَضِهَ عَضِه: 0.09
    عَطَفَ َعْطِف: 0.15
    عَطَفَ ُعْطَف: -0.15
    عَطَّلَ ُعَطِّل: 0.18
    عَفَا َعْفُ: -0.11
    عَقَبَ َعْقُب: -0.15
    عَقَدَ عُقِد: 0.12
    عَقَلَ َعْقِل: 0.08
    عَقَلَ ُعْقَل: -0.08
    عَقَّدَ ُعَقِّد: -0.09
    عَقِب أَعْقَاب: 0.11
    عَلَا عَلَا: -0.23
    عَلَا عُلِي: 0.08
    عَلَم عَلَم: 0.1
    عَلَوِيّ عَلَوِيّ: 0.26
    عَلَى عَلَى: 0.24
    عَلَى عَلَي: -0.23
    عَلَّقَ عَلَّق: -0.08
    عَلَّقَ عَلَّقْ: 0.12
    عَلَّقَ عَلِّق: 0.14
    عَلَّقَ عُلِّق: -0.09
    عَلَّمَ عَلَّم: -0.29
    عَلَّمَ ُعَلَّم: 0.08
    عَلَّمَ ُعَلِّم: -0.14
    عَلَّمَ ُعَلِّمْ: 0.24
    عَلِقَ عَلِق: -0.17
    عَلِقَ َعْلَقْ: -0.08
    عَلِمَ عَلِم: 0.34
    عَلِمَ عَلِمْ: -0.2
    عَلِمَ عُلِم: -0.14
    عَلِمَ َعْلَمْ: -0.11
    عَلِيّ عَلِيّ: 0.15
    عَمَرَ عَمَر: 0.08
    عَمَّ عَمّ: -0.16
    عَمَّا عَمَّا: -0.15
    عَمَّان عَمَّان: 0.1
    عَمَّرَ عَمَّر: 0.09
    عَمَّرَ ُعَمِّر: 0.19
    عَمَّمَ ُعَمَّم: -0.08
    عَمَّمَ ُعَمِّم: 0.08
    عَمِلَ عَامِل: 0.12
    عَمِلَ عَمِل: 0.24
    عَمِلَ عُمِل: -0.07
    عَمِلَ َعْمَل: -0.35
    عَمِلَ َعْمَلْ: 0.07
    عَمِلَ ُعْمَل: 0.21
    عَمِيَ عَمِي: 0.14
    عَمْد عَمْد: -0.14
    عَمْرو عَمْرٌو: 0.24
    عَمْرو عَمْرُو: -0.26
    عَنَّقَ عَنَّق: 0.07
    عَوَّدَ عَوَّد: 0.11
    عَوَّدَ عَوَّدْ: -0.11
    عَوَّضَ ُعَوَّض: -0.12
    عَوَّضَ ُعَوِّض: 0.07
    عَوْدًا عَوْدًا: 0.08
    عَيَّرَ ُعَيِّر: 0.09
    عَيَّنَ عُيِّن: 0.14
    عَيَّنَ ُعَيَّن: 0.21
    عَيَّنَ ُعَيِّن: 0.07
    عَيِّنَة عَيِّن: -0.11
    عَيْشَة عَيْش: 0.1
    عَيْن عَيْن: -0.08
    عُبَيْد عُبَيْد: -0.15
    عُدَيّ عُدَيّ: 0.51
    عُدَّة عُدّ: -0.15
    عُرْضَة عُرْض: 0.09
    عُرْف عُرْف: 0.1
    عُشّ عُشّ: -0.07
    عُقَاب عُقَاب: 0.08
    عُقْب أَعْقَاب: -0.11
    عُلْوِيّ عُلْوِيّ: -0.26
    عُمَان عُمَان: -0.12
    عُمَر عُمَر: -0.18
    عُمَرِيّ عُمَرِيّ: 0.16
    عُمُر عُمُر: -0.21
    عُمْر عُمْر: 0.11
    عُنُق عُنُق: -0.07
    عِدَة عِد: 0.29
    عِدَّة عِدَد: 0.2
    عِدَّة عِدّ: -0.16
    عِرْق عِرْق: 0.24
    عِشْرَة عِشْر: -0.1
    عِقَاب عِقَاب: -0.08
    عِقْد عِقْد: -0.18
    عِلْم عِلْم: 0.16
    عِمَاد عُمُد: 0.14
    عِيشَة عِيش: -0.1
    غَابَ َغِيب: -0.18
    غَادَرَ غَادَر: -0.11
    غَادَرَ غَادِرْ: 0.18
    غَاز غَاز: -0.14
    غَازِي غَاز: 0.14
    غَالَ ُغَال: -0.07
    غَالِيّ غَالِيّ: 0.22
    غَد غَد: -0.07
    غَدًا غَدًا: -0.14
    غَدَا غَدَا: 0.24
    غَرَق غَرَق: 0.14
    غَرَّدَ ُغَرِّد: -0.24
    غَرَّمَ غَرَّم: -0.08
    غَرَّمَ ُغَرَّمْ: -0.12
    غَرَّى ُغَرِّي: 0.08
    غَرِدَ َغْرَد: 0.24
    غَرِقَ غَرِق: -0.17
    غَرِمَ َغْرَم: 0.08
    غَرِيب غَرِيب: -0.16
    غَزَال غَزَال: -0.08
    غَزَلَ َغْزِل: -0.1
    غَزَّال غَزَّال: 0.08
    غَسَلَ غَسَل: 0.11
    غَسَلَ َغْسِل: 0.17
    غَسَلَ ُغْسَل: -0.09
    غَسْل غَسْل: -0.45
    غَشَّ َغُشّ: -0.16
    غَشِيَ َغْشَ: 0.09
    غَصَبَ غَصَب: 0.08
    غَصَبَ غُصِب: -0.14
    غَضِبَ َغْضَب: -0.18
    غَطَا غِطَاء: -0.4
    غَلَبَ غَلَبْ: -0.11
    غَلَبَ َغْلِب: 0.12
    غَلَى غَالِي: -0.22
    غَمَرَ غَمَر: -0.22
    غَمَرَ غَمَرْ: 0.12
    غَمَزَ غَمَز: -0.11
    غَمْز غَمْز: 0.11
    غَنَّى غَنَّى: 0.11
    غُرَيْب غُرَيْب: 0.16
    غُرَّة غُرّ: -0.14
    غُسْل غُسْل: 0.32
    غِرَّة غِرّ: 0.14
    غِطَاء غِطَاء: 0.4
    غِيَاب غِيَاب: -0.22
    غِيَابِيّ غِيَابِيّ: 0.22
    فَاتَ فَات: -0.22
    فَاتِك فَاتِك: 0.09
    فَاجَأَ فَاجَأ: -0.11
    فَاجَأَ فَاجَأْ: 0.11
    فَارَ َفُور: -0.17
    فَارَقَ فَارَق: 0.1
    فَارَقَ فَارَقْ: -0.23
    فَارِق فَارِق: 0.14
    فَارِق فُرَّاق: 0.13
    فَاضَلَ فَاضَل: 0.11
    فَاضِل فَاضِل: -0.11
    فَاو فَاو: 0.11
    فَاو فَاوْ: -0.11
    فَتَحَ فَاتِح: 0.07
    فَتَحَ فَتَح: 0.14
    فَتَحَ فَتَحْ: -0.17
    فَتَحَ فُتِح: -0.24
    فَتَحَ َفْتَح: 0.1
    فَتَحَ ُفْتَح: -0.21
    فَجّ فَجّ: -0.07
    فَحَصَ فَحَص: -0.3
    فَحَصَ فَحَصْ: 0.1
    فَحْص فَحْص: 0.23
    فَرَح فَرَح: 0.07
    فَرَشَ افْرُشْ: -0.08
    فَرَشَ افْرِشْ: 0.08
    فَرَضَ فَرَض: 0.17
    فَرَضَ فَرَضْ: 0.09
    فَرَضَ فُرِض: -0.15
    فَرَّجَ ُفَرِّج: -0.07
    فَرَّدَ ُفَرِّدْ: 0.17
    فَرَّعَ فَرَّع: 0.08
    فَرَّغَ ُفَرِّغ: 0.09
    فَرِح فَرِح: -0.24
    فَرِحَ فَرِح: 0.17
    فَرِحَ فَرِحْ: -0.24
    فَرْض فَرْض: -0.09
    فَرْع فَرْع: -0.08
    فَرْق فَرْق: -0.31
    فَصَلَ فَصَل: 0.12
    فَصْل فَصْل: -0.19
    فَضَّلَ فَضَّل: 0.08
    فَضَّلَ ُفَضَّل: 0.26
    فَضَّلَ ُفَضِّل: -0.48
    فَضْح فَضْح: 0.11
    فَضْل فَضْل: -0.12
    فَطُور فَطُور: -0.13
    فَعَالِيَّة فَعَالِيّ: 0.07
    فَعَلَ فَعَلْ: -0.07
    فَعَلَ فُعِل: 0.08
    فَعَلَ فِعْل: 0.09
    فَعَّالِيَّة فَعَّالِيّ: -0.07
    فَقَدَ فَقَدْ: -0.1
    فَقَدَ فُقِد: -0.17
    فَقَدَ مَفْقُود: -0.08
    فَقَدَ َفْقِدْ: -0.12
    فَقْد فَقْد: 0.21
    فَقْرَة فَقَر: -0.09
    فَكَّرَ فَكَّرْ: -0.08
    فَكَّرَ ُفَكَّر: 0.09
    فَكَّرَ ُفَكِّر: -0.15
    فَلَا فَلًا: 0.08
    فَلّ فَلّ: 0.11
    فَم فَم: 0.12
    فَنَاء فَنَاء: 0.26
    فَهِمَ فَهِم: 0.1
    فَهِمَ فَهِمْ: -0.2
    فَهِمَ َفْهَم: -0.09
    فَهِمَ َفْهَمْ: 0.15
    فَهِمَ ُفْهَم: -0.11
    فَهْم فَهْم: -0.19
    فَوَّرَ ُفَوَّر: 0.1
    فَوَّرَ ُفَوِّر: 0.09
    فَيْصَل فَيْصَل: 0.1
    فُؤَاد فُؤَاد: -0.09
    فُؤَادِي فُؤَادِي: 0.09
    فُطُور فُطُور: -0.2
    فُطْر فُطُور: 0.28
    فُويَاجَر فُويَاجَر: 0.21
    فُويَاجَر فُويَاجَرْ: -0.21
    فِجّ فِجّ: 0.07
    فِرَاق فِرَاق: -0.13
    فِرْقَة فِرَق: 0.31
    فِعْل فِعْل: 0.07
    فِلْفِل فِلْفِل: 0.31
    فِنَاء فِنَاء: -0.26
    فِي فِي: 0.1
    فِيسْبُوك فِيسْبُوك: 0.07
    فِيسْبُوك فِيسْبُوكْ: -0.07
    فْرَانْكْفُورْت فِرَانْكِفُورْت: 0.07
    فْرَانْكْفُورْت فِرَانْكِفُورْتْ: -0.07
    قَائِل قَائِل: -0.1
    قَابَلَ قَابَل: 0.29
    قَابَلَ قَابَلْ: -0.29
    قَابَلَ ُقَابَل: -0.19
    قَابَلَ ُقَابِل: 0.19
    قَاتَلَ ُقَاتَل: -0.14
    قَاتَلَ ُقَاتِل: 0.14
    قَارَبَ ُقَارِب: -0.07
    قَارَبَ ُقَارِبْ: 0.08
    قَارَنَ قَارَن: 0.16
    قَارَنَ قَارِنْ: -0.1
    قَاسَ قِيس: -0.08
    قَاطَعَ قَاطَع: 0.12
    قَاطَعَ قَاطَعْ: -0.09
    قَاطِع قَاطِع: 0.1
    قَافِل قَافِل: -0.09
    قَافِلَة قَافِل: 0.09
    قَال قَال: 0.07
    قَالَ قَائِل: 0.1
    قَالَ قَوْل: -0.08
    قَالَ قُلْ: 0.07
    قَالَ قُول: -0.09
    قَالَ قِيل: -0.15
    قَالَ َقُلْ: 0.08
    قَبَّلَ قَبَّل: -0.12
    قَبِلَ اقْبَل: -0.12
    قَبِلَ قَبِل: 0.13
    قَبِلَ قَبِلْ: -0.14
    قَبِلَ َقْبَل: 0.15
    قَبِيعَة قَبِيع: -0.1
    قَبْل قَبْل: -0.09
    قَبْلَ قَبْلَ: -0.09
    قَبْلَ قَبْلِ: 0.07
    قَبْلُ قَبْلُ: -0.27
    قَتَلَ قَتَل: -0.07
    قَتَلَ قَتْل: 0.1
    قَتَلَ قُتِل: -0.12
    قَتَلَ َقْتُل: -0.12
    قَتَلَ ُقْتَل: 0.12
    قَتْل قَتْل: 0.07
    قَدَر قَدَر: 0.09
    قَدَّرَ ُقَدِّرْ: 0.1
    قَدَّمَ قَدَّم: -0.15
    قَدَّمَ قَدَّمْ: -0.23
    قَدَّمَ قَدِّمْ: 0.14
    قَدَّمَ قُدِّم: 0.1
    قَدَّمَ ُقَدَّم: -0.23
    قَدَّمَ ُقَدِّم: 0.23
    قَدّ قَدّ: 0.15
    قَدْ قَدْ: -0.13
    قَدْر قَدْر: 0.08
    قَرَأَ قَرَأ: 0.45
    قَرَأَ قَرَأْ: -0.45
    قَرَأَ َقْرَأ: -0.1
    قَرَأَ ُقْرَأ: 0.07
    قَرَا قَرَ: 0.09
    قَرَنَ قَرَن: -0.15
    قَرَّ قَرّ: -0.09
    قَرَّاب قَرَّاب: 0.09
    قَرَّبَ قَرَّب: -0.15
    قَرَّبَ قَرَّبْ: 0.09
    قَرَّبَ ُقَرِّب: -0.21
    قَرَّرَ قَرَّر: -0.14
    قَرَّرَ قَرَّرْ: 0.09
    قَرُبَ قَرُب: -0.07
    قَرُبَ َقْرُب: 0.17
    قَرِبَ قَرِب: 0.09
    قَرْن قَرْن: 0.15
    قَسَمَ قَسَمْ: 0.2
    قَسَمَ قُسِم: -0.12
    قَسَمَ َقْسِم: -0.21
    قَسَمَة قَسَم: 0.12
    قَسَّمَ قَسَّم: 0.08
    قَسَّمَ قَسَّمْ: -0.14
    قَسَّمَ ُقَسِّم: 0.18
    قَشَرَ قَشَر: 0.1
    قَشَّرَ قَشَّر: -0.2
    قَشَّرَ قَشَّرْ: -0.11
    قَصَدَ َقْصِد: -0.21
    قَصَدَ َقْصِدْ: 0.08
    قَصَدَ ُقْصَد: 0.08
    قَصَدَ ُقْصَدْ: -0.08
    قَصَرَ قَصَر: -0.13
    قَصَفَ قَصَف: -0.09
    قَصَّ قَصّ: -0.12
    قَصْر قَصْر: 0.2
    قَصْف قَصْف: 0.09
    قَضَى قَضَيْ: -0.09
    قَطَر قَطَر: -0.07
    قَطَعَ قَاطِع: -0.1
    قَطَعَ قَطَع: -0.22
    قَطَعَ قَطْع: -0.13
    قَطَعَ َقْطَع: 0.09
    قَطَفَ َقْطِف: 0.1
    قَطَفَ ُقْطَف: -0.17
    قَطَّاع قَطَّاع: 0.07
    قَطَّعَ قَطَّع: -0.1
    قَطُّ قَطُّ: -0.14
    قَطّ قَطّ: 0.09
    قَطْر قِطَار: 0.07
    قَطْع قَطْع: 0.27
    قَطْعَة قَطْع: 0.12
    قَفَا قَفَا: -0.11
    قَفَزَ قَفَز: -0.1
    قَفَّ َقُفّ: 0.09
    قَفْز قَفْز: 0.1
    قَلَا قُلِي: 0.08
    قَلَق قَلَق: 0.09
    قَلَم قَلَم: -0.13
    قَلَمَ َقْلِم: 0.2
    قَلَى قَلَيْ: -0.1
    قَلَّ قَلَلْ: 0.08
    قَلَّ قَلّ: -0.07
    قَلَّدَ قَلَّدْ: 0.15
    قَلَّدَ قُلِّد: -0.15
    قَلَّدَ ُقَلَّد: -0.27
    قَلَّدَ ُقَلِّدْ: 0.07
    قَلَّصَ ُقَلِّص: 0.07
    قَلَّمَ ُقَلِّم: -0.21
    قَلَّمَا قَلَّمَا: 0.13
    قَلِق قَلِق: -0.09
    قَلِيل قَلِيل: 0.39
    قَلِيلًا قَلِيلًا: -0.39
    قَوَّى ُقَوِّي: -0.23
    قَوِيَ َقْوَ: -0.11
    قَوِيَ َقْوَى: -0.09
    قَوْل قَوْل: 0.16
    قَوْم قَوْم: -0.09
    قَيَّدَ ُقَيَّد: -0.14
    قَيَّدَ ُقَيِّد: 0.14
    قَيَّسَ قَيَّس: 0.08
    قَيْد قَيْد: -0.09
    قَيْل قَيْل: 0.15
    قُدُس قُدُس: 0.17
    قُدُم قُدُم: 0.15
    قُدْرَة قُدُر: -0.12
    قُدْس قُدْس: -0.17
    قُرَشِيّ قُرَشِيّ: -0.14
    قُرْبَان قَرَابِين: -0.09
    قُطْر قُطْر: 0.07
    قُوت قُوت: -0.19
    قُوَّة قُوَى: -0.1
    قُوَّة قُوّ: 0.19
    قِبَل قِبَل: 0.4
    قِدْر قِدْر: -0.24
    قِرَّة قِرّ: 0.09
    قِرْش قِرْش: 0.14
    قِسْمَة قِسْم: -0.12
    قِشْر قِشْر: 0.11
    قِصَر قِصَر: -0.1
    قِطَار قِطَار: -0.07
    قِطَاع قِطَاع: -0.07
    قِطْعَة قِطَع: 0.12
    قِطْعَة قِطْع: -0.19
    قِلْي قِلْي: 0.14
    قِمَّة قِمّ: 0.11
    كَادَ َكَاد: -0.08
    كَادَ ُكَاد: 0.08
    كَارُول كَارُول: 0.1
    كَارُول كَارُولْ: -0.1
    كَاف كَاف: 0.08
    كَافَأَ كَافَأ: 0.1
    كَافَأَ كَافَأْ: -0.1
    كَافِي كَاف: -0.08
    كَافِي كَافِي: 0.09
    كَانَ كُن: 0.16
    كَانَ كُنْ: -0.3
    كَانَ مَكُون: 0.07
    كَانَ َكُن: 0.14
    كَانَ َكُنْ: -0.28
    كَانَ َكُون: -0.07
    كَانَ ُكَنْ: 0.14
    كَبُرَ كَبُر: -0.09
    كَتَبَ كَتَبْ: -0.18
    كَتَبَ كِتَاب: 0.08
    كَتَبَ مَكْتُوب: -0.12
    كَتَبَ ُكْتَب: -0.22
    كَتَمَ كَتَم: 0.07
    كَتَمَ كَتَمْ: -0.07
    كَتّ كَتّ: 0.09
    كَرَم كَرَم: -0.09
    كَرَّمَ كَرَّم: -0.07
    كَرَّمَ كَرَّمْ: 0.09
    كَرِهَ كَرِه: -0.08
    كَرّ كَرّ: 0.12
    كَرْم كَرْم: 0.09
    كَسَبَ كَسَب: 0.1
    كَسَبَ كَسَبْ: 0.07
    كَسَبَ َكْسِبْ: -0.11
    كَسَرَ كَسَرْ: 0.17
    كَسَرَ كُسِر: -0.26
    كَسَرَ َكْسِر: -0.09
    كَسَرَ َكْسِرْ: 0.16
    كَسَل كَسَل: -0.21
    كَسُول كَسُول: -0.09
    كَسِل كَسِل: 0.14
    كَشَّاف كَشَّاف: -0.12
    كَشْف كَشْف: -0.1
    كَفَلَ َكْفُل: -0.1
    كَفَلَ َكْفِل: 0.1
    كَفَى كَافِي: -0.09
    كَفَّ َكُفّ: -0.08
    كَفْر كَفْر: 0.39
    كَلَّفَ كَلَّف: -0.09
    كَلَّفَ كَلَّفْ: 0.12
    كَلَّفَ كَلِّفْ: -0.08
    كَلَّفَ ُكَلِّفْ: 0.08
    كَلَّمَ كَلَّم: 0.31
    كَلَّمَ كَلَّمْ: -0.31
    كَلّ كَلّ: 0.12
    كَمَّلَ ُكَمِّل: 0.09
    كَمّ كَمّ: 0.17
    كَنَسَ كُنِس: 0.1
    كَنَّ كَنّ: 0.07
    كَنّ كَنّ: 0.13
    كَوَّمَ كَوَّم: 0.07
    كَوَّنَ كَوَّن: 0.07
    كَوْم كَوْم: 0.07
    كَوْمَة كَوْم: -0.07
    كَوْن كَوْن: -0.07
    كَيَّسَ كَيَّس: 0.12
    كَيْس كَيْس: 0.17
    كُفْر كُفْر: -0.39
    كُمّ كُمّ: -0.12
    كُوب كُوب: -0.34
    كُوبَا كُوبَا: 0.3
    كُوم كُوم: -0.07
    كِتَاب كُتُب: 0.18
    كِشَافَة كِشَاف: 0.12
    كِلَا كِلَا: -0.1
    كِلَا كِلَيْ: -0.11
    كِيس كِيس: -0.28
    لَائِم لُّوَّم: 0.11
    لَابَ َلُبْ: 0.08
    لَاحَظَ لَاحَظ: 0.2
    لَاحَظَ لَاحَظْ: -0.21
    لَازَمَ لَازَمْ: -0.1
    لَاعَبَ لَاعَب: 0.15
    لَاعَبَ لَاعَبْ: -0.1
    لَاعِب لَّاعِب: -0.11
    لَبَن لَبَن: -0.23
    لَبَّى ُلَبِّ: -0.08
    لَبِسَ لَبِسْ: -0.15
    لَبِسَ َلْبَس: -0.07
    لَبِسَ ُلْبَس: -0.15
    لَبْس لَبْس: 0.08
    لَحَمَ لَحَم: 0.08
    لَحْم لَحْم: 0.24
    لَحْم لَّحْم: -0.11
    لَدَى لَدَي: -0.1
    لَدَّ َلُدّ: 0.09
    لَزَّ َلُزّ: -0.08
    لَسَعَ لَسَع: -0.09
    لَعِب أَلْعَاب: 0.31
    لَعِب لَّعِب: -0.16
    لَعِبَ َلْعَب: -0.12
    لَعْب أَلْعَاب: -0.31
    لَعْب لَّعْب: 0.19
    لَعْبَة لَّعْب: 0.09
    لَفَتَ لَفَت: 0.1
    لَفَتَ َلْفِت: 0.11
    لَفَّ لَفّ: -0.11
    لَفَّ لُفّ: -0.18
    لَفَّ َلُفّ: 0.12
    لَفّ لَفّ: 0.17
    لَقَاح لَّقَاح: 0.17
    لَقَّحَ ُلَقَّح: -0.11
    لَقَّحَ ُلَقِّح: 0.11
    لَقِيَ لَقِي: -0.13
    لَقِيَ لُقِي: 0.08
    لَمَحَ لَمَحْ: -0.25
    لَمَسَ َلْمُس: 0.36
    لَمَسَ َلْمُسْ: 0.09
    لَمَسَ َلْمِس: -0.28
    لَمَسَ َلْمِسْ: -0.23
    لَمَعَ لَمَع: -0.08
    لَمَّحَ لَمَّحْ: 0.2
    لَمَّعَ لَمَّع: -0.11
    لَمْ لَمْ: -0.18
    لَنْدَن لَنْدَن: 0.15
    لَنْدَن لَنْدَنْ: -0.15
    لَوَّثَ ُلَوِّث: -0.1
    لَوَّنَ لَوَّن: 0.12
    لَوَّنَ ُلَوِّن: -0.1
    لَوِثَ َلْوَث: 0.1
    لَوْ لَوْ: -0.19
    لَوْح أَلْوَاح: -0.08
    لَوْحَة أَلْوَاح: 0.08
    لَوْم لَّوْم: -0.11
    لَوْن لَوْن: -0.35
    لَيِسَ َلْيَس: 0.08
    لَيّ لَيّ: 0.2
    لَيْسَ لَيْس: -0.18
    لَيْل لَيَال: 0.17
    لَيْلَة لَيَال: -0.17
    لَيْمُون لَيْمُون: -0.2
    لُحْمَة لُحْم: -0.31
    لُحْمَة لُّحَم: 0.11
    لُعْبَة لُعْب: -0.1
    لُعْبَة لُّعْب: -0.09
    لُغَة لُغ: -0.27
    لُقْمَة لُقْم: -0.11
    لُو لُو: 0.12
    لِ ل: -0.24
    لِ لَ: -0.29
    لِ لِ: 0.32
    لِصّ لِصّ: -0.12
    لِقَاء لِقَاء: 0.08
    لِقَاء لِّقَاء: -0.08
    لِقَاح لِّقَاح: -0.17
    لِمَ لِمَ: 0.14
    لٰكِنَّ لٰكِنَّ: -0.17
    مَاتَ مُت: 0.36
    مَاتَ مِت: -0.36
    مَارَ مُرْ: 0.12
    مَارّ مَارّ: 0.16
    مَارْك مَارْك: 0.07
    مَارْك مَارْكْ: -0.1
    مَازَحَ مَازَح: 0.11
    مَازَحَ مَازَحْ: -0.11
    مَاشِي مَاشِي: 0.09
    مَاشِيَة مَاشِي: -0.09
    مَاطِر مَاطِر: 0.07
    مَاغْمَا مَاغْمَا: 0.07
    مَال مَال: 0.07
    مَالَ مَال: 0.07
    مَالِك مَالِك: -0.2
    مَالِك مُلَّك: 0.1
    مَبْلُول مَبْلُول: 0.09
    مَبْنَى مَبَان: 0.14
    مَتَّ َمُتّ: 0.14
    مَتْحَف مَتْحَف: -0.09
    مَثَل أَمْثَال: 0.07
    مَثَّلَ مَثَّل: 0.09
    مَثَّلَ ُمَثِّل: -0.1
    مَجَر مَجَر: -0.07
    مَجَرّ مَجَرّ: 0.07
    مَجْمَع مَجْمَع: 0.17
    مَحْضَر مَحَاضِر: 0.21
    مَحْفَظَة مَحْفَظ: 0.33
    مَخَافَة مَخَاف: -0.09
    مَخْبَر مَخْبَر: 0.08
    مَخْرَج مَخْرَج: -0.07
    مَدَحَ مَدَح: 0.21
    مَدَحَ مَدَحْ: -0.21
    مَدَّ مُدّ: -0.08
    مَدْخَل مَدْخَل: -0.12
    مَرَج مَرَج: 0.12
    مَرَّ مَارّ: -0.13
    مَرَّ مَرّ: -0.26
    مَرَّة مَرّ: 0.1
    مَرَّرَ مَرَّر: -0.1
    مَرّ مَرّ: 0.08
    مَرْبَع مَرْبَع: 0.07
    مَرْتَبَة مَرْتَب: 0.11
    مَرْج مَرْج: -0.12
    مَرْعَى مَرْعَى: -0.11
    مَرْفِق مَرَافِق: -0.09
    مَرْيَم مَرْيَم: -0.11
    مَرْيَم مَرْيَمْ: 0.11
    مَزَّقَ مَزَّق: 0.07
    مَزَّقَ مَزَّقْ: -0.11
    مَزْح مِزَاح: 0.26
    مَزْرَع مَزَارِع: 0.12
    مَزْكُوم مَزْكُوم: -0.07
    مَزْهَرِيَّة مَزْهَرِيّ: 0.11
    مَسَاء مَسَائ: 0.09
    مَسَائِيّ مَسَائِيّ: -0.09
    مَسَكَ َمْسُك: 0.09
    مَسِير مَسِير: -0.09
    مَسْك مَسْك: 0.12
    مَسْكَن مَسْكَن: -0.21
    مَشَطَ َمْشِط: 0.08
    مَشَى َمْشِ: -0.14
    مَشَى َمْشِي: -0.12
    مَشَّ َمُشّ: 0.09
    مَشَّطَ مَشَّط: -0.1
    مَشَّطَ ُمَشِّط: -0.11
    مَشْرَف مَشْرَف: 0.12
    مَشْهَد مَشَاهِد: 0.1
    مَصْدَر مَصْدَر: -0.26
    مَصْعَد مَصْعَد: 0.4
    مَصْل مَصْل: 0.08
    مَصْنَع مَصْنَع: -0.24
    مَضَاء مَضَاء: 0.12
    مَضَى َمْضِ: -0.12
    مَضَى ُمْضَ: 0.09
    مَطَرَ مَاطِر: -0.07
    مَطَرَ َمْطُرْ: 0.09
    مَطْلَب مَطَالِب: -0.1
    مَعَ مَعَ: 0.11
    مَعِدَة مَعِد: -0.13
    مَعْدُود مَعْدُود: 0.07
    مَعْصَرَة مَعْصَر: -0.09
    مَعْلَم مَعْلَم: 0.17
    مَعْلُوم مَعْلُوم: 0.1
    مَعْنَى مَعْنًى: 0.26
    مَعْنَى مَعْنَى: -0.26
    مَغْرِيّ مَغْرِيّ: 0.08
    مَفْرِق مَفْرِق: 0.12
    مَفْقُود مَفْقُود: 0.08
    مَقَال مَقَال: -0.12
    مَقْبِض مَقْبِض: 0.32
    مَقْدِس مَقْدِس: -0.07
    مَقْسَم مَقَاسِم: 0.14
    مَقْطَع مَقَاطِع: -0.08
    مَكَا مَاك: -0.1
    مَكَان مَكَان: -0.09
    مَكَّنَ ُمَكِّن: 0.08
    مَكْتُوب مَكْتُوب: 0.12
    مَلَأَ َمْلَأ: -0.1
    مَلَأَ ُمْلَأ: 0.1
    مَلَك مَلَك: -0.14
    مَلَكَ مَلَك: 0.1
    مَلَكَ َمْلَك: 0.37
    مَلَكَ َمْلِك: -0.47
    مَلَكِيّ مَلَكِيّ: -0.12
    مَلِك مَلِك: 0.25
    مَلْعَب مَلْعَب: -0.09
    مَنَاخ مَنَاخ: 0.08
    مَنَحَ مَنَح: 0.23
    مَنَحَ مَنَحْ: 0.13
    مَنَحَ مَنْح: -0.07
    مَنَحَ مُنِح: -0.22
    مَنَحَ َمْنَحْ: 0.08
    مَنَحَ ُمْنَح: -0.09
    مَنَعَ مَنَع: 0.16
    مَنَعَ مَنَعْ: -0.11
    مَنّ مَنّ: 0.2
    مَنْ مَنْ: -0.57
    مَنْدِيل مَنْدِيل: 0.32
    مَنْزِل مَنْزِل: -0.08
    مَنْشَأ مَنْشَآ: -0.07
    مَنْظَر مَنْظَر: -0.21
    مَنْفَذ مَنْفَذ: -0.08
    مَنْفَس مَنَافِس: 0.19
    مَهَارَة مَهَار: 0.09
    مَهَل مَهَل: -0.24
    مَهْل مَهْل: 0.24
    مَوَّنَ مَوِّنْ: -0.09
    مَوَّنَ ُمَوِّن: 0.19
    مَوْج أَمْوَاج: -0.09
    مَوْجَة أَمْوَاج: 0.09
    مَوْرِد مَوْرِد: -0.2
    مَوْطِن مَوَاطِن: 0.12
    مَوْقِع مَوْقِع: -0.07
    مَوْلَاة مَوَالِي: -0.13
    مَيَّزَ ُمَيِّز: -0.09
    مَيِّت أَمْوَات: 0.08
    مَيْل مَيْل: 0.07
    مُؤَرَّخ مُؤَرَّخ: 0.1
    مُؤَرِّخ مُؤَرِّخ: -0.1
    مُؤَلَّف مُؤَلَّف: 0.08
    مُؤَلِّف مُؤَلِّف: -0.08
    مُبَالَغ مُبَالَغ: -0.09
    مُبَان مُبَان: -0.14
    مُبِيح مُبِيح: -0.07
    مُتَسَوِّق مُتَسَوِّق: 0.07
    مُتَنَزَّه مُتَنَزَّه: 0.14
    مُتَنَزِّه مُتَنَزِّه: -0.14
    مُتَّفَق مُتَّفَق: -0.11
    مُتَّفِق مُتَّفِق: 0.09
    مُتَّقِن مُتَّقِن: 0.11
    مُتْحَف مُتْحَف: 0.09
    مُتْعَب مُتْعَب: -0.28
    مُتْعِب مُتْعِب: 0.35
    مُثَقَّل مُثَقَّل: 0.1
    مُثَنَاة مُثَنَا: 0.15
    مُثَنَّى مُثَنَّا: -0.15
    مُجَمَّع مُجَمَّع: -0.17
    مُجْتَمِع مُجْتَمِع: 0.07
    مُجْزِئ مُجْزِئ: 0.15
    مُحَاسَبَة مُحَاسَب: 0.11
    مُحَاسِب مُحَاسِب: -0.11
    مُحَاضَرَة مُحَاضَر: -0.32
    مُحَاضِر مُحَاضِر: 0.12
    مُحَافَظَة مُحَافَظ: -0.08
    مُحَافِظ مُحَافِظ: 0.08
    مُحَرَّم مُحَرَّم: 0.14
    مُحَطَّم مُحَطَّم: -0.09
    مُحَطِّم مُحَطِّم: 0.09
    مُحَقَّق مُحَقَّق: -0.11
    مُحَمَّر مُحَمَّر: 0.11
    مُحَمِّص مُحَمِّص: 0.12
    مُحْبِط مُحْبِط: 0.19
    مُحْدَث مُحْدَث: 0.19
    مُحْدِث مُحْدِث: -0.09
    مُحْرَج مُحْرَج: -0.08
    مُحْرِج مُحْرِج: 0.08
    مُحْرِم مُحْرِم: -0.14
    مُحْمَرّ مُحْمَرّ: -0.11
    مُخَالَفَة مُخَالَف: -0.12
    مُخَالِف مُخَالِف: 0.12
    مُخَلِّص مُخَلِّص: 0.16
    مُخَيَّم مُخَيَّم: 0.14
    مُخَيِّم مُخَيِّم: -0.14
    مُخْبِر مُخْبِر: -0.08
    مُخْتَرَع مُخْتَرَع: 0.17
    مُخْتَرِع مُخْتَرِع: -0.17
    مُخْتَلَف مُخْتَلَف: 0.14
    مُخْتَلِف مُخْتَلِف: -0.14
    مُخْلِص مُخْلِص: -0.19
    مُدَخِّن مُدَخِّن: 0.12
    مُدَرَّب مُدَرَّب: -0.21
    مُدَرِّب مُدَرِّب: 0.23
    مُدَمَّر مُدَمَّر: -0.07
    مُدِلّ مُدِلّ: 0.13
    مُذَنَّب مُذَنَّب: 0.17
    مُذْنِب مُذْنِب: -0.17
    مُرَافِق مُرَافِق: 0.09
    مُرَبَّع مُرَبَّع: -0.07
    مُرَتَّب مُرَتَّب: -0.11
    مُرْتَدّ مُرْتَدّ: 0.09
    مُرْضِي مُرْض: 0.08
    مُرْهَق مُرْهَق: 0.15
    مُرْهِق مُرْهِق: -0.08
    مُزَاح مُزَاح: -0.15
    مُزَارِع مُزَارِع: -0.12
    مُزْدَحَم مُزْدَحَم: 0.08
    مُزْدَحِم مُزْدَحِم: -0.08
    مُسَرِّع مُسَرِّع: 0.11
    مُسَلَّم مُسَلَّم: -0.12
    مُسَوَّدَة مُسَوَّد: -0.07
    مُسَيِّر مُسَيِّر: 0.09
    مُسْتَأْجَر مُسْتَأْجَر: -0.17
    مُسْتَأْجِر مُسْتَأْجِر: 0.16
    مُسْتَأْمِن مُسْتَأْمِن: 0.14
    مُسْتَحَقّ مُسْتَحَقّ: -0.1
    مُسْتَخْدَم مُسْتَخْدَم: -0.09
    مُسْتَخْدِم مُسْتَخْدِم: 0.09
    مُسْتَخْلَص مُسْتَخْلَص: -0.09
    مُسْتَعْجَل مُسْتَعْجَل: 0.22
    مُسْتَعْجِل مُسْتَعْجِل: -0.22
    مُسْتَوْرَد مُسْتَوْرَد: -0.17
    مُسْتَوْرِد مُسْتَوْرِد: 0.17
    مُسْتَوْطَنَة مُسْتَوْطَن: -0.09
    مُسْتَوْطِن مُسْتَوْطِن: 0.09
    مُسْكِن مُسْكِن: 0.07
    مُسْلِم مُسْلِم: 0.07
    مُسْوَدَّة مُسْوَدّ: 0.07
    مُشَارِك مُشَارِك: 0.07
    مُشَاهَدَة مُشَاهَد: -0.15
    مُشَبَّع مُشَبَّع: 0.12
    مُشْتَبَه مُشْتَبَه: 0.15
    مُشْرِف مُشْرِف: -0.16
    مُصَدِّر مُصَدِّر: 0.26
    مُصَلِّي مُصَلّ: -0.08
    مُصَنَّف مُصَنَّف: 0.3
    مُصَنِّع مُصَنِّع: 0.22
    مُصَنِّف مُصَنِّف: -0.32
    مُصَوَّر مُصَوَّر: -0.15
    مُصَوِّر مُصَوِّر: 0.16
    مُضَاء مُضَاء: -0.12
    مُضَاعَف مُضَاعَف: -0.07
    مُطَالَب مُطَالَب: -0.12
    مُطَالِب مُطَالِب: 0.29
    مُطْرِق مُطْرِق: -0.1
    مُطْفَأ مُطْفَأ: -0.07
    مُطْمَئِنّ مُطْمَئِنّ: 0.12
    مُظَلِّل مُظَلِّل: 0.21
    مُعَارَضَة مُعَارَض: -0.08
    مُعَارِض مُعَارِض: 0.14
    مُعَدّ مُعَدّ: 0.13
    مُعَظَّم مُعَظَّم: -0.16
    مُعَلَّق مُعَلَّق: -0.11
    مُعَلِّق مُعَلِّق: 0.11
    مُعَلِّم مُعَلِّم: -0.23
    مُعَيَّن مُعَيَّن: -0.09
    مُعْتَبَر مُعْتَبَر: -0.15
    مُعْتَذِر مُعْتَذِر: -0.09
    مُعْتَمَد مُعْتَمَد: 0.14
    مُعْتَمّ مُعْتَمّ: 0.16
    مُعْتِم مُعْتِم: -0.16
    مُعْظَم مُعْظَم: 0.16
    مُغَنِّي مُغَنِّي: 0.15
    مُغْرِي مُغْرِي: -0.08
    مُغْلَق مُغْلَق: -0.17
    مُفَارَقَة مُفَارَق: 0.18
    مُفَارِق مُفَارِق: -0.18
    مُفَرِّق مُفَرِّق: -0.12
    مُفَضَّل مُفَضَّل: -0.07
    مُقَابَلَة مُقَابَل: -0.16
    مُقَابِل مُقَابِل: 0.16
    مُقَاسِم مُقَاسِم: -0.14
    مُقَاطِع مُقَاطِع: 0.09
    مُقَال مُقَال: 0.09
    مُقَدَّس مُقَدَّس: 0.07
    مُقَدَّم مُقَدَّم: 0.15
    مُقَدِّم مُقَدِّم: -0.08
    مُقَدِّمَة مُقَدِّم: -0.1
    مُقَيَّد مُقَيَّد: 0.12
    مُقَيِّد مُقَيِّد: -0.15
    مُقْنِع مُقْنِع: 0.07
    مُكَاتَبَة مُكَاتَب: -0.09
    مُكَاتِب مُكَاتِب: 0.09
    مُكَوَّن مُكَوَّن: -0.14
    مُكَيَّف مُكَيَّف: 0.32
    مُكَيِّف مُكَيِّف: -0.32
    مُكِبّ مُكِبّ: 0.07
    مُكْتَشِف مُكْتَشِف: -0.09
    مُكْتَمَل مُكْتَمَل: 0.1
    مُكْتَنَز مُكْتَنَز: 0.08
    مُكْتَنِز مُكْتَنِز: -0.08
    مُلَاحَظَة مُلَاحَظ: -0.09
    مُلَاحِظ مُلَاحِظ: 0.09
    مُلَوَّث مُلَوَّث: -0.14
    مُلَوِّث مُلَوِّث: 0.14
    مُلَوِّحَة مُلَوِّح: 0.11
    مُلُوحَة مُلُوح: -0.15
    مُلِحّ مُلِحّ: 0.21
    مُلْعِب مُلْعِب: 0.09
    مُلْكِيّ مُلْكِيّ: -0.09
    مُمَثَّل مُمَثَّل: 0.09
    مُمَثِّل مُمَثِّل: -0.09
    مُمَسَّك مُمَسَّك: 0.21
    مُمْتَحَن مُمْتَحَن: -0.18
    مُمْتَحِن مُمْتَحِن: 0.18
    مُمْسِك مُمْسِك: -0.15
    مُمْكِن مُمْكِن: -0.08
    مُنَاخ مُنَاخ: -0.08
    مُنَازَع مُنَازَع: 0.07
    مُنَازِع مُنَازِع: -0.07
    مُنَافِس مُنَافِس: -0.1
    مُنَضِّد مُنَضِّد: -0.07
    مُنَظَّم مُنَظَّم: -0.27
    مُنَظِّر مُنَظِّر: 0.21
    مُنَظِّم مُنَظِّم: 0.21
    مُنَفِّذ مُنَفِّذ: 0.08
    مُنْتَج مُنْتَج: -0.07
    مُنْتَظَر مُنْتَظَر: 0.3
    مُنْتَظِر مُنْتَظِر: -0.21
    مُنْتِج مُنْتِج: 0.07
    مُنْخَرِط مُنْخَرِط: 0.09
    مُنْشَأَة مُنْشَآ: 0.07
    مُنْعَقَد مُنْعَقَد: 0.14
    مُنْعِش مُنْعِش: 0.07
    مُنْفَق مُنْفَق: 0.09
    مُنْكَر مُنْكَر: -0.12
    مُنْكِر مُنْكِر: 0.15
    مُنْهَك مُنْهَك: -0.35
    مُنْهِك مُنْهِك: 0.35
    مُهَذَّب مُهَذَّب: -0.08
    مُهَذِّب مُهَذِّب: 0.08
    مُهْتَمّ مُهْتَمّ: 0.09
    مُهْدَر مُهْدَر: 0.21
    مُهْدِر مُهْدِر: -0.17
    مُهْمَل مُهْمَل: 0.15
    مُهْمِل مُهْمِل: -0.14
    مُوجَب مُوجَب: -0.29
    مُوجِب مُوجِب: 0.29
    مُودِع مُودِع: 0.26
    مُورِد مُورِد: 0.09
    مُونْدِيَال مُونْدِيَال: -0.23
    مُونْدِيَال مُونْدِيَالْ: 0.23
    مُوَاطِن مُوَاطِن: -0.12
    مُوَالِي مُوَالِي: 0.13
    مُوَجِّه مُوَجِّه: -0.07
    مُوَدِّع مُوَدِّع: -0.26
    مُوَرَّد مُوَرَّد: -0.07
    مُوَرِّد مُوَرِّد: 0.13
    مُوَضِّح مُوَضِّح: 0.38
    مُوَقَّع مُوَقَّع: 0.09
    مِئَة مِئ: -0.09
    مِائَة مِئ: 0.09
    مِحْفَظَة مِحْفَظ: -0.33
    مِدْخَنَة مِدْخَن: -0.12
    مِزَاج مِزَاج: -0.12
    مِزَاجِيّ مِزَاجِيّ: 0.12
    مِزْهَرِيَّة مِزْهَرِيّ: -0.11
    مِصْعَد مِصْعَد: -0.43
    مِطْرَق مِطْرَق: 0.1
    مِطْفَأَة مِطْفَأ: 0.07
    مِعْصَرَة مِعْصَر: 0.09
    مِغْلَق مِغْلَق: 0.14
    مِقْبَس مِقْبَس: 0.15
    مِقْبَض مِقْبَض: -0.32
    مِكَبّ مِكَبّ: -0.07
    مِلَفَّة مِلَفّ: -0.07
    مِلَفّ مِلَفّ: 0.19
    مِلْح مِلْح: -0.19
    مِلْك مِلْك: -0.32
    مِلْكِيَّة مِلْكِيّ: 0.16
    مِنْ مِن: -0.18
    مِنْ مِنْ: 0.55
    مِنْدِيل مِنْدِيل: -0.32
    مِنْه مِنْهْ: 0.08
    مِيدَالِيَة مِيدَالِي: 0.12
    مِيل مِيل: -0.13
    نَائِم نُوَّم: 0.12
    نَائِم نُّوَّم: 0.12
    نَاب نَاب: 0.11
    نَابَ نَاب: -0.11
    نَابَ نُبْ: 0.15
    نَادَ نَاد: 0.08
    نَادِي نَاد: -0.08
    نَاشِئ نَاشِئ: 0.07
    نَافِذ نَافِذ: 0.09
    نَافِذ نَّافِذ: 0.26
    نَافِذَة نَافِذ: -0.09
    نَافِذَة نَّافِذ: -0.3
    نَاقَشَ نَاقَش: 0.1
    نَاقَشَ نَاقَشْ: -0.11
    نَاقِص نَاقِص: 0.08
    نَالَ َنَال: -0.11
    نَالَ َنَلْ: -0.24
    نَالَ َنُلْ: 0.23
    نَالَ ُنَال: 0.11
    نَامَ نَمْ: -0.18
    نَامَ نِمْ: -0.18
    نَامَ َنَام: -0.18
    نَامَ َنَمْ: -0.08
    نَاوَلَ نَاوَل: 0.2
    نَاوَلَ نَاوَلْ: -0.1
    نَاوَلَ نَاوِلْ: -0.1
    نَبَتَ نَبَت: -0.11
    نَبَحَ نَبَح: -0.22
    نَبَحَ نَبَحْ: 0.17
    نَبَّهَ نَبَّهْ: -0.07
    نَتَجَ َنْتِج: 0.18
    نَثَرَ َنْثُر: -0.1
    نَثَرَ َنْثِر: 0.1
    نَجَحَ نَجَح: -0.09
    نَحَتَ نَحَت: -0.09
    نَحْو نَحْو: -0.23
    نَحْوَ نَحْوَ: 0.23
    نَدَم نَدَم: 0.14
    نَدَّدَ نَدَّد: -0.07
    نَدِمَ نَدِم: 0.11
    نَدِمَ نَدِمْ: -0.22
    نَزَعَ نَزَع: -0.21
    نَزَعَ نُزِع: 0.07
    نَزَلَ نَزَل: -0.07
    نَزَلَ نَزَلْ: -0.21
    نَزَلَ َنْزِل: -0.18
    نَزْع نَزْع: 0.11
    نَسَبَ نَسَب: -0.07
    نَسَبَ نَّسَب: -0.34
    نَسَبَ نِسْب: 0.07
    نَسَبَ َنْسُب: -0.15
    نَسَبَ َنْسِب: 0.15
    نَسَق نَّسَق: 0.07
    نَسَّاء نَّسَّاء: 0.09
    نَسِيَ َنْسَ: -0.16
    نَسِيَ َنْسَى: 0.08
    نَسِيَ ُنْسَى: -0.08
    نَسْخ نَسْخ: -0.15
    نَسْق نَّسْق: -0.07
    نَشَأَ نَاشِئ: -0.07
    نَشَأَ نَشَأ: -0.07
    نَشَأَ نَشَأْ: 0.07
    نَشَرَ نَشَر: -0.21
    نَشَرَ نَشَرْ: 0.27
    نَشَرَ نُشِر: -0.25
    نَشَرَ َنْشُرْ: -0.08
    نَشَرَ ُنْشَر: 0.07
    نَشَطَ َنْشُط: 0.07
    نَشَّطَ ُنَشِّط: -0.18
    نَشِبَ نَشِب: -0.11
    نَشِطَ َنْشَط: 0.13
    نَشِيَ نَشِي: -0.07
    نَشْرَة نَشْر: 0.07
    نَصَبَ نَصَب: -0.11
    نَصَحَ نَصَح: 0.07
    نَصَحَ نَصَحْ: -0.07
    نَصَحَ َنْصَح: -0.16
    نَصَحَ ُنْصَح: 0.09
    نَضِجَ نَضِج: -0.12
    نَضِجَ َنْضَج: -0.09
    نَضْج نَضْج: 0.29
    نَظَر نَظَر: -0.14
    نَظَرَ نَظَر: 0.1
    نَظَرَ نَظَرْ: 0.11
    نَظَرَ َنْظُر: -0.12
    نَظَّفَ نَظَّفْ: -0.18
    نَظَّمَ نَظَّم: 0.13
    نَظَّمَ نَظِّمْ: -0.11
    نَظَّمَ نُظِّم: -0.1
    نَظَّمَ ُنَظَّم: 0.07
    نَظَّمَ ُنَظِّم: -0.07
    نَظُفَ نَظُف: 0.15
    نَظْم نَظْم: -0.14
    نَعَلَ ُنْعَل: -0.14
    نَعْجَة نَّعْج: -0.08
    نَعْسَان نِّعَاس: 0.09
    نَغَم نَغَم: -0.11
    نَغْم نَغْم: 0.11
    نَفَس نَفَس: -0.14
    نَفَعَ َنْفَع: -0.09
    نَفِدَ نَفِد: -0.17
    نَفِدَ نَفِدْ: 0.12
    نَفِدَ َنْفَد: -0.09
    نَفْس نَفْس: 0.11
    نَقَرَ نَقَر: -0.1
    نَقَشَ نُقِش: -0.11
    نَقَصَ نَاقِص: -0.08
    نَقَعَ نَقَع: 0.08
    نَقَعَ نَقَعْ: -0.08
    نَقَلَ َنْقُل: -0.33
    نَقَلَ ُنْقَل: 0.26
    نَقَّى ُنَقِّي: -0.14
    نَمَا نَمَ: 0.08
    نَمَّ َنِمّ: 0.08
    نَمّ نَمّ: 0.1
    نَمْل نَّمْل: -0.09
    نَهَى نَهَيْ: -0.1
    نَهِيَ نَهِي: 0.09
    نَوَى َنْوِ: -0.15
    نَوَى ُنْوَ: 0.15
    نَوَّمَ مُنَوِّم: -0.08
    نَوْم نَوْم: -0.12
    نَوْم نَّوْم: -0.12
    نَيْل نَّيْل: 0.23
    نُسْخَة نُسَخ: 0.07
    نُضْج نُضْج: -0.18
    نُطْق نُطْق: -0.12
    نُعَاس نُّعَاس: -0.09
    نُمُوّ نُمُوّ: -0.08
    نُور نُور: -0.12
    نُور نُّوَيْر: 0.12
    نُورَا نُورَا: 0.11
    نِحْلَة نِّحْل: 0.09
    نِسْبَة نِسَب: 0.16
    نِسْبَة نِسْب: -0.07
    نِسْبَة نِّسَب: 0.34
    نِصَاب نُصُب: 0.07
    نِصْف نِصْف: -0.21
    نِطَاق نُطُق: 0.12
    نِظَام نُظُم: 0.13
    نِيل نِّيل: -0.23
    هَابَ هِبْ: 0.26
    هَاتِف هَاتِف: -0.12
    هَاتِفِيّ هَاتِفِيّ: 0.12
    هَبَطَ هَبَط: -0.21
    هَبَطَ هَبَطْ: 0.21
    هَبَطَ َهْبِط: -0.08
    هَبَّ هَبّ: -0.17
    هَبَّ هُبّ: 0.11
    هَبَّ َهُبّ: -0.08
    هَدَف هَدَف: -0.11
    هَدَفَ هَدَف: 0.11
    هَدَى َهْدِي: 0.15
    هَرَب هَرَب: 0.08
    هَرَبَ هَرَب: -0.17
    هَرَبَ َهْرُب: -0.1
    هَرَّبَ هَرَّب: 0.09
    هَرَّبَ ُهَرِّب: 0.08
    هَزّ هَزّ: 0.31
    هَلَكَ َهْلِك: 0.15
    هَلَّ هَلّ: 0.08
    هَلْ هَلْ: -0.17
    هَمَسَ هَمَس: -0.17
    هَمَسَ هَمَسْ: 0.17
    هَمَسَ َهْمِس: -0.09
    هَمَسَ ُهْمَس: 0.09
    هَنَأَ َهْنَأ: 0.11
    هَنَّأَ هَنَّأ: 0.2
    هَنَّأَ هَنَّأْ: -0.2
    هَنْغَارْيَا هَنْغَارْيَا: 0.07
    هَوَى ُهْوَى: 0.07
    هَوِيَ َهْوَى: -0.07
    هَيَّبَ ُهَيِّب: 0.11
    هُنْغَارِيّ هُنْغَارِيّ: -0.07
    هُوَ هُمْ: 0.32
    وَاتَرَ وَاتَر: 0.08
    وَاجَهَ وُوجِه: 0.15
    وَاجِب وَاجِب: -0.08
    وَارِث وَرَث: -0.08
    وَاقِف وَاقِف: -0.07
    وَالِد وَالِد: -0.1
    وَبِر وَبِر: -0.07
    وَثَائِقِيّ وَثَائِقِيّ: -0.07
    وَثِيقَة وَثَائِق: 0.07
    وَجَبَ وَاجِب: 0.08
    وَجَبَ وَجَب: -0.08
    وَجَبَ َجِبْ: 0.26
    وَجَدَ جِد: 0.09
    وَجَدَ وَجَد: 0.63
    وَجَدَ وَجَدْ: -0.96
    وَجَدَ وُجِد: 0.23
    وَجَدَ َجِد: -0.12
    وَجَدَ ُوجَد: -0.26
    وَجَّهَ وَجَّه: 0.23
    وَجْه أَوْجُه: -0.07
    وَجْه وَجْه: -0.29
    وَحِل وَحِل: 0.07
    وَحْد وَحْد: -0.15
    وَحْل وَحْل: -0.07
    وَدَج وَدَج: -0.11
    وَدَعَ دَعْ: -0.17
    وَدَعَ وَدَعْ: 0.22
    وَدَعَ َدَعْ: 0.08
    وَدَى َدِي: 0.16
    وَدَّ َوَدّ: -0.14
    وَدَّعَ وَدَّع: -0.23
    وَدَّعَ وَدَّعْ: -0.29
    وَرَاءَ وَرَاءَ: 0.07
    وَرَدَ َرِد: 0.17
    وَرَشَ َرِش: 0.15
    وَرَق وَرَق: -0.1
    وَرَّعَ ُوَرِّع: 0.08
    وَرَّقَ ُوَرِّق: 0.08
    وَرِق وَرِق: 0.09
    وَرْد وَرْد: -0.12
    وَرْد وُرُود: -0.12
    وَرْس وَرْس: -0.08
    وَرْشَة وَرَش: 0.32
    وَزَّعَ وَزَّعْ: 0.1
    وَزَّعَ وُزِّع: -0.1
    وَسَّعَ وَسَّع: -0.22
    وَسَّعَ ُوَسِّع: -0.09
    وَشَل وَشَل: -0.1
    وَصَفَ وَصَف: -0.07
    وَصَفَ َصِف: 0.23
    وَصَلَ وَصَل: -0.69
    وَصَلَ وَصَلْ: 0.49
    وَصَلَ وُصِل: 0.09
    وَصْف وَصْف: 0.07
    وَصْل وَصْل: 0.07
    وَضَعَ ضَعْ: -0.16
    وَضَعَ وَضَع: 0.13
    وَضُوء وَضُوء: 0.08
    وَضُوء وَضُوئ: 0.1
    وَضْع وَضْع: -0.07
    وَعَدَ وَعَد: -0.39
    وَعَدَ َعِد: 0.35
    وَعْد وَعْد: 0.17
    وَفَاة وَفَا: 0.11
    وَفَّرَ وَفَّر: -0.13
    وَفَّى ُوَفَّ: -0.15
    وَفَّى ُوَفِّ: 0.11
    وَفِيّ وَفِيّ: -0.1
    وَفْر وَفْر: 0.09
    وَقَصَ َقِص: 0.08
    وَقَعَ وَقَع: 0.07
    وَقَعَ وَقَعْ: -0.07
    وَقَفَ وَاقِف: 0.07
    وَقَفَ وَقَفْ: -0.07
    وَقَفَ َقِف: -0.09
    وَقَّعَ وَقَّع: 0.28
    وَقَّعَ وَقَّعْ: -0.3
    وَقَّعَ وُقِّع: -0.07
    وَقَّفَ ُوَقِّف: 0.15
    وَقْف وَقْف: 0.12
    وَكَفَ َكِف: 0.08
    وَكَلَ وَكَلْ: 0.08
    وَكَّلَ وَكَّلْ: -0.09
    وَلَايَة وَلَاي: -0.09
    وَلَد وَلَد: -0.1
    وَلَدَ لِد: 0.09
    وَلَدَ وَلَد: 0.19
    وَلَدَ وُلِد: -0.27
    وَلَدَ وُلِدْ: -0.17
    وَلَدَ َلِد: -0.09
    وَلَدَ ُولَد: 0.08
    وَلَدَ ُولَدْ: 0.07
    وَلَغَ َلَغْ: 0.1
    وَلَّدَ ُوَلَّدْ: -0.07
    وَلَّدَ ُوَلِّد: -0.12
    وَلِيد وِلْدَان: 0.16
    وَلِيَ وَلِي: 0.09
    وَلِيَ َل: 0.08
    وَلْس وَلْس: -0.07
    وَنّ وَنّ: 0.17
    وَهَبَ هَب: -0.14
    وَهَبَ َهَب: 0.08
    وَهَل وَهَل: 0.09
    وَهْب وَهْب: -0.08
    وَهْم وَهْم: 0.07
    وُرُود وُرُود: 0.12
    وُسْع وُسْع: 0.12
    وُضُوء وُضُوء: -0.08
    وُضُوء وُضُوئ: -0.1
    وِفْق وِفْق: -0.15
    وِفْقًا وِفْقًا: 0.12
    وِلَايَة وِلَاي: 0.09
    وِيلْز وِيلْزْ: 0.08
    يَد يَد: -0.24
    يَسَّ يَاسّ: -0.09
    يَسَّرَ يَسَّر: 0.09
    يَسِير يَسِير: -0.17
    يَوْمِيّ يَوْمِيّ: -0.09
    يُتْم يُتْم: 0.07
    يُونْغ يُونْغْ: -0.09
  word name vowels endings Definite:
    + - - Ind: 0.28
    + - diptote Cons: 0.19
    + - diptote Def: -0.12
    + - diptote Ind: -0.23
    + - diptote,triptote Cons: -0.17
    + - invariable Cons: -0.21
    + - invariable Ind: 0.19
    + - triptote Def: 0.17
    + - triptote Ind: -0.3
    + free aat Ind: 0.07
    + free diptote Cons: 0.49
    + free diptote Def: -0.35
    + free diptote,triptote Def: -0.09
    + free invariable Cons: 0.24
    + free invariable Def: 0.26
    + free invariable Ind: -0.3
    + free triptote Ind: 0.2
    '- - - -': -0.4
    '- - - Def': 0.31
    '- - - Ind': 0.77
    '- - aat Ind': 0.12
    '- - diptote Cons': -0.37
    '- - diptote Def': -0.38
    '- - diptote Ind': 0.34
    '- - dual Cons': 0.21
    '- - dual Ind': -0.2
    '- - five Cons': -0.15
    '- - triptote Cons': -0.15
    '- - triptote Ind': 0.26
    '- - uun Cons': -0.17
    '- - uun Def': -0.27
    '- - uun Ind': 0.09
    '- free diptote Cons': -0.24
    '- free diptote Ind': 0.24
    '- free dual Cons': -0.31
    '- free dual Def': 0.33
    '- free invariable Cons': 0.1
    '- free invariable Def': -0.14
    '- free triptote Def': 0.11
    '- free triptote Ind': 0.34
    '- free uun Def': -0.26
    '- unknown - -': 0.18
  word particle pos:
    '- ADJ': 0.07
    '- PROPN': 0.21
    '- X': 0.18
    أَثْنَاءَ ADP: 0.12
    أَلَّا SCONJ: 0.23
    أَمَّا CCONJ: -0.13
    أَنَا PRON: -0.35
    أَنَّ SCONJ: 0.18
    أَنْ SCONJ: 0.08
    أَيْ PART: 0.13
    أَيْنَ ADV: -0.09
    إِذَا SCONJ: -0.27
    إِذَنْ PART: 0.23
    إِنَّ SCONJ: -0.15
    إِنْ SCONJ: 0.11
    بَعْدَ ADP: 0.14
    بَيْدَ SCONJ: -0.08
    بُعَيْدَ ADP: 0.19
    بِ ADP: 0.21
    حَوَالَيْ ADP: -0.16
    خَلْفَ ADP: -0.25
    ذَا DET: 0.16
    ذٰلِكَ DET: -0.13
    سِوَى ADP: -0.18
    ضِدَّ ADP: -0.07
    ضِمْنَ ADP: 0.12
    عَلَى ADP: 0.19
    عَلَّ SCONJ: 0.09
    عَمَّا PRON: -0.15
    عِنْدَ ADP: -0.08
    فِي ADP: 0.1
    قَبْلَ ADP: -0.1
    قَدْ PART: -0.17
    قَلَّمَا PART: 0.13
    كَذٰلِكَ ADV: 0.13
    كَمْ ADV: -0.16
    كِلَا DET: -0.22
    لَدَى ADP: -0.18
    لَمَّا SCONJ: 0.15
    لَمْ PART: -0.17
    لَوْ SCONJ: -0.19
    لِأَنَّ SCONJ: -0.15
    لِمَ PRON: 0.14
    لٰكِنَّ SCONJ: -0.1
    لٰكِنْ CCONJ: -0.07
    مَا PRON: -0.12
    مَنْ PRON: 0.16
    مِنْ ADP: -0.29
    نَحْوَ ADP: 0.32
    هَلْ PART: -0.21
    هُنَا ADV: -0.12
  word particle pos proclitic enclitic ending:
    '- ADJ ADP,CCONJ,بِ,وَ none y': -0.09
    '- ADJ ADP,CCONJ,بِ,وَ none ĩ': 0.12
    '- ADJ ADP,CCONJ,فَ,لِ none i': 0.08
    '- ADJ ADP,CCONJ,كَ,وَ none i': -0.11
    '- ADJ ADP,بِ PRON y': 0.07
    '- ADJ ADP,بِ none a': -0.08
    '- ADJ ADP,بِ none i': 0.4
    '- ADJ ADP,بِ none y': -0.15
    '- ADJ ADP,كَ none i': 0.12
    '- ADJ ADP,لِ none a': -0.17
    '- ADJ ADP,لِ none ĩ': 0.18
    '- ADJ CCONJ,وَ PRON i': 0.08
    '- ADJ CCONJ,وَ PRON u': 0.07
    '- ADJ CCONJ,وَ none -': -0.07
    '- ADJ CCONJ,وَ none A': 0.1
    '- ADJ CCONJ,وَ none a': -0.09
    '- ADJ CCONJ,وَ none i': 0.11
    '- ADJ CCONJ,وَ none u': -0.19
    '- ADJ CCONJ,وَ none y': -0.12
    '- ADJ CCONJ,وَ none ã': 0.07
    '- ADJ CCONJ,وَ none ĩ': -0.17
    '- ADJ CCONJ,وَ none ũ': 0.32
    '- ADJ CCONJ,وَ none ỳ': 0.07
    '- ADJ none PRON i': 0.23
    '- ADJ none PRON y': -0.18
    '- ADJ none none -': 0.51
    '- ADJ none none A': -0.11
    '- ADJ none none a': -0.22
    '- ADJ none none u': 0.1
    '- ADJ none none y': 0.33
    '- ADJ none none ĩ': -0.69
    '- ADJ none none ũ': 0.3
    '- ADJ none none ỳ': 0.07
    '- ADV CCONJ,وَ none A': -0.24
    '- ADV CCONJ,وَ none u': 0.11
    '- ADV none none A': 0.45
    '- ADV none none a': 0.7
    '- ADV none none i': -1.04
    '- ADV none none u': -0.4
    '- ADV none none ã': 0.21
    '- NOUN ADP,CCONJ,بِ,وَ none i': 0.1
    '- NOUN ADP,CCONJ,بِ,وَ none y': 0.09
    '- NOUN ADP,CCONJ,فَ,لِ none i': -0.11
    '- NOUN ADP,CCONJ,كَ,وَ none i': 0.21
    '- NOUN ADP,CCONJ,كَ,وَ none ĩ': -0.15
    '- NOUN ADP,CCONJ,لِ,وَ PRON i': -0.12
    '- NOUN ADP,CCONJ,لِ,وَ none ĩ': 0.15
    '- NOUN ADP,PART,أَ,لِ none ĩ': 0.12
    '- NOUN ADP,بِ PRON b': -0.12
    '- NOUN ADP,بِ PRON d': 0.11
    '- NOUN ADP,بِ PRON i': -0.18
    '- NOUN ADP,بِ PRON s': -0.07
    '- NOUN ADP,بِ PRON y': 0.1
    '- NOUN ADP,بِ none -': 0.09
    '- NOUN ADP,بِ none i': -0.24
    '- NOUN ADP,بِ none o': -0.12
    '- NOUN ADP,بِ none y': 0.13
    '- NOUN ADP,بِ none ĩ': 0.29
    '- NOUN ADP,كَ PRON i': 0.16
    '- NOUN ADP,كَ none i': 0.24
    '- NOUN ADP,كَ none ĩ': -0.17
    '- NOUN ADP,لِ PRON i': -0.11
    '- NOUN ADP,لِ PRON t': -0.07
    '- NOUN ADP,لِ PRON y': 0.23
    '- NOUN ADP,لِ none -': -0.07
    '- NOUN ADP,لِ none a': -0.2
    '- NOUN ADP,لِ none i': -0.21
    '- NOUN ADP,لِ none y': -0.24
    '- NOUN ADP,لِ none ĩ': 0.49
    '- NOUN CCONJ,فَ PRON a': 0.09
    '- NOUN CCONJ,فَ PRON u': -0.16
    '- NOUN CCONJ,فَ none A': -0.09
    '- NOUN CCONJ,فَ none a': 0.39
    '- NOUN CCONJ,فَ none i': 0.43
    '- NOUN CCONJ,فَ none u': -0.59
    '- NOUN CCONJ,فَ none ũ': 0.26
    '- NOUN CCONJ,وَ PRON a': 0.12
    '- NOUN CCONJ,وَ PRON b': -0.08
    '- NOUN CCONJ,وَ PRON i': -0.23
    '- NOUN CCONJ,وَ PRON o': -0.09
    '- NOUN CCONJ,وَ PRON t': -0.24
    '- NOUN CCONJ,وَ PRON u': 0.18
    '- NOUN CCONJ,وَ PRON y': 0.16
    '- NOUN CCONJ,وَ PRON ǰ': -0.12
    '- NOUN CCONJ,وَ none -': -0.15
    '- NOUN CCONJ,وَ none A': -0.1
    '- NOUN CCONJ,وَ none a': -0.22
    '- NOUN CCONJ,وَ none i': -0.08
    '- NOUN CCONJ,وَ none o': 0.2
    '- NOUN CCONJ,وَ none y': -0.15
    '- NOUN CCONJ,وَ none ã': -0.3
    '- NOUN CCONJ,وَ none ũ': 0.61
    '- NOUN CCONJ,وَ none ỳ': -0.14
    '- NOUN PART,أَ none i': 0.15
    '- NOUN PART,أَ none ĩ': -0.07
    '- NOUN PART,لَ PRON u': 0.09
    '- NOUN PART,لَ none a': 0.2
    '- NOUN PART,لَ none ũ': 0.09
    '- NOUN none PRON A': -0.36
    '- NOUN none PRON a': -0.14
    '- NOUN none PRON b': -0.49
    '- NOUN none PRON f': 0.18
    '- NOUN none PRON i': 0.28
    '- NOUN none PRON l': -0.07
    '- NOUN none PRON m': 0.25
    '- NOUN none PRON n': 0.17
    '- NOUN none PRON o': -0.07
    '- NOUN none PRON q': -0.09
    '- NOUN none PRON r': 0.12
    '- NOUN none PRON s': 0.16
    '- NOUN none PRON t': -0.42
    '- NOUN none PRON u': 0.08
    '- NOUN none PRON w': -0.22
    '- NOUN none PRON x': -0.15
    '- NOUN none PRON y': 0.27
    '- NOUN none PRON z': -0.09
    '- NOUN none PRON ~': -0.39
    '- NOUN none PRON ð': -0.34
    '- NOUN none PRON ŷ': 0.36
    '- NOUN none PRON ʕ': 0.18
    '- NOUN none PRON ḥ': 0.23
    '- NOUN none none -': 0.61
    '- NOUN none none A': -0.45
    '- NOUN none none a': -0.33
    '- NOUN none none w': -0.3
    '- NOUN none none y': -0.07
    '- NOUN none none ã': -0.08
    '- NOUN none none ĩ': -0.62
    '- NOUN none none ũ': 0.7
    '- NOUN none none ỳ': -0.21
    '- NUM ADP,بِ PRON f': 0.08
    '- NUM ADP,بِ none o': -0.08
    '- NUM ADP,لِ none ĩ': -0.09
    '- NUM CCONJ,وَ none i': 0.09
    '- NUM CCONJ,وَ none u': -0.17
    '- NUM none PRON a': 0.24
    '- NUM none PRON u': -0.24
    '- NUM none none A': 0.13
    '- NUM none none a': -0.12
    '- NUM none none i': -0.24
    '- NUM none none ã': -0.33
    '- NUM none none ĩ': 0.14
    '- NUM none none ũ': 0.33
    '- PROPN ADP,بِ none -': 0.09
    '- PROPN ADP,بِ none a': 0.08
    '- PROPN ADP,بِ none o': -0.18
    '- PROPN ADP,كَ none o': 0.09
    '- PROPN ADP,لِ none -': -0.09
    '- PROPN ADP,لِ none i': 0.07
    '- PROPN CCONJ,وَ none -': -0.09
    '- PROPN CCONJ,وَ none i': -0.07
    '- PROPN CCONJ,وَ none u': 0.32
    '- PROPN CCONJ,وَ none y': 0.09
    '- PROPN CCONJ,وَ none ĩ': 0.11
    '- PROPN CCONJ,وَ none ũ': -0.21
    '- PROPN none none -': 0.29
    '- PROPN none none A': -0.35
    '- PROPN none none a': -0.15
    '- PROPN none none i': -0.08
    '- PROPN none none w': 0.4
    '- PROPN none none y': -0.37
    '- PROPN none none ĩ': -0.09
    '- PROPN none none ũ': 0.1
    '- PROPN none none ỳ': 0.2
    '- VERB ADP,بِ PRON i': 0.19
    '- VERB ADP,بِ none i': 0.3
    '- VERB ADP,لِ none i': 0.16
    '- VERB ADP,لِ none ĩ': -0.08
    '- VERB CCONJ,PART,فَ,لِ PRON o': -0.12
    '- VERB CCONJ,PART,فَ,لِ none o': -0.24
    '- VERB CCONJ,PART,لِ,وَ none o': -0.24
    '- VERB CCONJ,SCONJ,فَ,لِ none a': 0.23
    '- VERB CCONJ,SCONJ,لِ,وَ none a': 0.26
    '- VERB CCONJ,فَ PRON o': 0.2
    '- VERB CCONJ,فَ PRON u': -0.22
    '- VERB CCONJ,فَ none A': -0.07
    '- VERB CCONJ,فَ none a': -0.46
    '- VERB CCONJ,فَ none i': -0.11
    '- VERB CCONJ,فَ none o': 0.33
    '- VERB CCONJ,فَ none u': -0.21
    '- VERB CCONJ,فَ none y': -0.26
    '- VERB CCONJ,وَ PRON A': -0.12
    '- VERB CCONJ,وَ PRON a': -0.13
    '- VERB CCONJ,وَ PRON i': 0.23
    '- VERB CCONJ,وَ PRON o': -0.28
    '- VERB CCONJ,وَ PRON w': 0.07
    '- VERB CCONJ,وَ none A': 0.28
    '- VERB CCONJ,وَ none i': -0.14
    '- VERB CCONJ,وَ none o': -0.33
    '- VERB CCONJ,وَ none u': 0.37
    '- VERB CCONJ,وَ none y': -0.17
    '- VERB CCONJ,وَ none ũ': -0.11
    '- VERB CCONJ,وَ none ỳ': -0.1
    '- VERB PART,أَ PRON a': 0.12
    '- VERB PART,أَ none a': 0.18
    '- VERB PART,أَ none i': -0.12
    '- VERB PART,أَ none u': 0.12
    '- VERB PART,سَ none u': -0.2
    '- VERB PART,سَ none y': -0.12
    '- VERB PART,لَ PRON a': 0.11
    '- VERB PART,لَ PRON w': -0.08
    '- VERB PART,لَ none A': -0.15
    '- VERB PART,لَ none o': -0.07
    '- VERB PART,لِ none o': 0.09
    '- VERB none PRON i': 0.27
    '- VERB none PRON o': -0.1
    '- VERB none PRON r': -0.09
    '- VERB none PRON t': 0.08
    '- VERB none PRON w': 0.21
    '- VERB none PRON y': 0.09
    '- VERB none none A': 0.34
    '- VERB none none u': 0.14
    '- VERB none none w': -0.13
    '- VERB none none ã': -0.47
    '- VERB none none ũ': 0.24
    '- VERB none none ỳ': -0.18
    '- X none none o': 0.18
    أَثْنَاءَ ADP none none a: 0.12
    أَلَّا SCONJ none none A: 0.23
    أَمَّا CCONJ none none A: -0.18
    أَنَا PRON CCONJ,وَ none A: -0.14
    أَنَا PRON none none A: -0.19
    أَنَّ SCONJ ADP,بِ none a: -0.07
    أَنَّ SCONJ CCONJ,وَ none A: 0.14
    أَنَّ SCONJ CCONJ,وَ none a: -0.1
    أَنَّ SCONJ none none A: 0.19
    أَنْ SCONJ ADP,بِ none o: 0.07
    أَنْ SCONJ ADP,لِ none o: 0.15
    أَنْ SCONJ CCONJ,وَ none o: 0.1
    أَنْتَ PRON CCONJ,وَ none a: -0.11
    أَنْتَ PRON CCONJ,وَ none i: 0.11
    أَيْ PART none none o: 0.13
    أَيْنَ ADV none none a: -0.09
    إِذَا SCONJ CCONJ,فَ none A: -0.09
    إِذَا SCONJ none none A: -0.12
    إِذَنْ PART CCONJ,فَ none A: 0.09
    إِذَنْ PART none none A: 0.12
    إِنَّ SCONJ CCONJ,وَ none a: 0.12
    إِنَّ SCONJ none none a: -0.16
    إِنْ SCONJ CCONJ,وَ none o: -0.12
    إِنْ SCONJ none none o: 0.16
    بَعْدَ ADP CCONJ,وَ none a: -0.11
    بَعْدَ ADP PART,أَ none a: 0.15
    بَعْدَ ADP none PRON a: -0.17
    بَعْدَ ADP none none i: 0.27
    بَيْدَ SCONJ none none a: -0.08
    بَيْنَ ADP none PRON i: -0.1
    بَيْنَ ADP none none a: 0.38
    بَيْنَ ADP none none i: -0.15
    بُعَيْدَ ADP none none a: 0.19
    بِ ADP none PRON b: 0.38
    بِ ADP none PRON i: -0.31
    تَحْتَ ADP CCONJ,فَ none a: 0.28
    تَحْتَ ADP none none a: -0.29
    حَوَالَيْ ADP none none o: -0.16
    حَوْلَ ADP CCONJ,وَ none a: 0.14
    خَلْفَ ADP none PRON a: -0.08
    خَلْفَ ADP none PRON f: -0.09
    دُونَ ADP none none a: 0.34
    دُونَ ADP none none i: -0.34
    ذَا DET none none A: 0.16
    ذٰلِكَ DET ADP,CCONJ,كَ,وَ none a: -0.13
    سِوَى ADP none none ỳ: -0.15
    ضِدَّ ADP none none a: -0.07
    ضِمْنَ ADP none PRON a: 0.12
    عَلَى ADP PART,أَ none ỳ: 0.36
    عَلَى ADP none PRON y: -0.11
    عَلَّ SCONJ none PRON a: 0.09
    عَمَّا PRON none none A: -0.15
    فِي ADP CCONJ,وَ PRON y: 0.17
    فِي ADP none PRON y: 0.82
    فِي ADP none none y: -0.82
    قَبْلَ ADP CCONJ,وَ none a: -0.07
    قَبْلَ ADP none PRON a: -0.09
    قَبْلَ ADP none none a: -0.24
    قَبْلَ ADP none none i: 0.31
    قَدْ PART PART,لَ none o: -0.11
    قَدْ PART none none o: -0.09
    قَلَّمَا PART none none A: 0.13
    كَذٰلِكَ ADV CCONJ,وَ none a: 0.13
    كَمْ ADV none none o: -0.15
    كِلَا DET none PRON o: -0.11
    لَا PART ADP,بِ none A: -0.09
    لَا PART CCONJ,PART,أَ,وَ none A: 0.37
    لَا PART CCONJ,فَ none A: -0.1
    لَا PART PART,أَ none A: -0.23
    لَدَى ADP none PRON y: -0.18
    لَمَّا SCONJ CCONJ,وَ none A: -0.29
    لَمَّا SCONJ none none A: 0.39
    لَمْ PART CCONJ,وَ none o: -0.12
    لَمْ PART none none o: -0.07
    لَوْ SCONJ none none o: -0.08
    لِ ADP CCONJ,PART,أَ,وَ none i: 0.39
    لِ ADP CCONJ,وَ PRON a: -0.07
    لِ ADP CCONJ,وَ PRON l: 0.07
    لِ ADP none PRON a: -0.28
    لِ ADP none PRON l: -0.2
    لِأَنَّ SCONJ none none a: -0.15
    لِمَ PRON CCONJ,وَ none a: 0.08
    لِمَ PRON none none a: 0.07
    لٰكِنَّ SCONJ CCONJ,وَ none a: -0.1
    لٰكِنْ CCONJ CCONJ,وَ none o: 0.07
    لٰكِنْ CCONJ none none o: -0.19
    مَا PART CCONJ,فَ none A: -0.08
    مَا PART CCONJ,وَ none A: 0.11
    مَا PART PART,أَ none A: 0.15
    مَا PART PART,لَ none A: -0.38
    مَا PART none none A: 0.11
    مَا PRON ADP,CCONJ,لِ,وَ none A: 0.24
    مَا PRON CCONJ,فَ none A: -0.09
    مَا PRON CCONJ,وَ none A: -0.11
    مَا PRON none none A: -0.11
    مَعَ ADP PART,لَ none a: 0.18
    مَنْ PRON ADP,لِ none o: -0.15
    مَنْ PRON CCONJ,فَ none o: -0.15
    مَنْ PRON CCONJ,وَ none o: 0.17
    مَنْ PRON none none o: 0.28
    مِنْ ADP CCONJ,فَ none o: 0.15
    مِنْ ADP CCONJ,وَ none o: -0.17
    مِنْ ADP PART,أَ none o: 0.09
    مِنْ ADP PART,لَ none o: 0.15
    مِنْ ADP none PRON n: -0.18
    مِنْ ADP none PRON o: -0.13
    مِنْ ADP none none o: -0.28
    نَحْوَ ADP none PRON a: 0.15
    نَحْوَ ADP none none a: 0.2
    هَلْ PART CCONJ,وَ none o: -0.09
    هَلْ PART none none o: -0.13
    هُنَا ADV none none A: -0.12
    هُوَ PRON CCONJ,فَ none o: -0.11
    هُوَ PRON CCONJ,وَ none o: -0.07
    هُوَ PRON PART,أَ none o: 0.15
    هُوَ PRON none none o: 0.09
  word passive_as_a_rule Voice:
    + Act: 0.11
    + Pass: -0.89
    '- -': 0.18
    '- Act': -0.16
    '- Pass': 0.59
  word pos VerbForm Voice Derivation:
    ADJ - - -: 0.07
    CCONJ - - -: -0.21
    DET - - -: -0.17
    NOUN - - Dim: 0.09
    NOUN - - Nisba: 0.13
    PRON - - -: -0.07
    PROPN - - -: 0.13
    PROPN - - Nisba: 0.36
    SCONJ - - -: -0.14
    VERB Fin Act -: -0.19
    VERB Part Pass -: -0.07
    VERB Vnoun - -: 0.3
    X - - -: 0.18
  word tag Case Definite suffixed:
    '- - - +': -0.15
    adjective - Def -: -0.12
    adjective - Ind -: 0.1
    adjective Acc Cons -: -0.07
    adjective Acc Ind -: -0.12
    adjective Gen Cons +: 0.21
    adjective Gen Cons -: 0.14
    adjective Gen Def -: -0.2
    adjective Gen Ind -: 0.15
    imperative - - +: -0.14
    imperative - - -: -0.1
    kana - - -: -0.11
    name - Cons -: 0.2
    name - Def -: 0.32
    name - Ind -: -0.32
    name Acc Cons -: 0.13
    name Acc Def -: -0.17
    name Gen Cons -: 0.2
    name Gen Def -: -0.29
    name Gen Ind -: 0.1
    name Nom Def -: 0.07
    noun - Cons -: 0.08
    noun Acc Cons +: -0.19
    noun Acc Cons -: -0.21
    noun Gen Cons +: -0.11
    noun Gen Ind -: 0.46
    noun Nom Cons -: -0.21
    noun Nom Ind -: 0.17
    numeral Acc Cons +: 0.24
    numeral Acc Cons -: -0.19
    numeral Gen Def -: -0.23
    numeral Gen Ind -: 0.09
    numeral Nom Cons +: -0.24
    numeral Nom Cons -: -0.12
    numeral Nom Def -: 0.23
    pronoun - - -: -0.28
    relative - - -: -0.08
  word tag Mood proclitic:
    '- - ADP,لِ': 0.15
    '- - CCONJ,PART,أَ,وَ': 0.41
    '- - CCONJ,فَ': -0.2
    '- - CCONJ,وَ': -0.18
    '- - PART,أَ': -0.1
    '- - PART,لَ': -0.46
    '- - none': 0.12
    adjective - ADP,CCONJ,فَ,لِ: 0.11
    adjective - ADP,بِ: 0.36
    adjective - ADP,كَ: 0.13
    adjective - CCONJ,فَ: 0.09
    adjective - PART,لَ: 0.09
    demonstrative - ADP,CCONJ,كَ,وَ: -0.13
    demonstrative - none: 0.16
    free_relative - ADP,CCONJ,لِ,وَ: 0.24
    free_relative - ADP,لِ: -0.2
    free_relative - CCONJ,فَ: -0.23
    free_relative - CCONJ,وَ: 0.09
    free_relative - none: 0.15
    imperative Imp CCONJ,فَ: -0.55
    imperfect Ind CCONJ,فَ: -0.2
    imperfect Ind CCONJ,وَ: 0.33
    imperfect Ind PART,أَ: 0.08
    imperfect Ind PART,سَ: -0.32
    imperfect Ind PART,لَ: 0.11
    imperfect Ind SCONJ,لِ: 0.42
    imperfect Ind none: 0.54
    imperfect Jus CCONJ,PART,فَ,لِ: -0.34
    imperfect Jus CCONJ,PART,لِ,وَ: -0.24
    imperfect Jus CCONJ,فَ: 0.23
    imperfect Jus CCONJ,وَ: 0.1
    imperfect Jus PART,لِ: 0.09
    imperfect Jus SCONJ,لِ: 0.4
    imperfect Jus none: -0.71
    imperfect Sub CCONJ,SCONJ,فَ,لِ: 0.23
    imperfect Sub CCONJ,SCONJ,لِ,وَ: 0.18
    imperfect Sub CCONJ,فَ: 0.12
    imperfect Sub CCONJ,وَ: -0.62
    imperfect Sub SCONJ,لِ: -0.55
    imperfect Sub none: -0.44
    inna - ADP,بِ: -0.07
    kana - CCONJ,وَ: -0.14
    kana Imp CCONJ,فَ: -0.2
    kana Ind CCONJ,PART,فَ,لِ: 0.11
    kana Ind CCONJ,فَ: 0.17
    kana Ind none: 0.54
    kana Jus CCONJ,PART,فَ,لِ: -0.22
    kana Jus SCONJ,لِ: 0.23
    kana Jus none: -0.22
    kana Sub SCONJ,لِ: -0.26
    kana Sub none: -0.33
    name - ADP,بِ: 0.17
    name - ADP,كَ: 0.17
    name - none: 0.11
    noun - ADP,CCONJ,بِ,وَ: 0.19
    noun - ADP,CCONJ,فَ,لِ: -0.08
    noun - ADP,CCONJ,كَ,وَ: 0.07
    noun - ADP,PART,أَ,لِ: 0.12
    noun - ADP,بِ: 0.21
    noun - ADP,كَ: 0.17
    noun - CCONJ,فَ: 0.33
    noun - PART,أَ: 0.14
    noun - PART,لَ: 0.41
    noun - none: -0.1
    numeral - ADP,لِ: -0.12
    perfect - CCONJ,PART,لَ,وَ: 0.09
    perfect - CCONJ,فَ: -0.26
    perfect - CCONJ,وَ: -0.11
    perfect - PART,أَ: 0.28
    perfect - PART,لَ: -0.27
    perfect - none: 0.1
    preposition - CCONJ,PART,أَ,وَ: 0.47
    preposition - CCONJ,فَ: 0.2
    preposition - CCONJ,وَ: -0.2
    preposition - PART,أَ: 0.61
    preposition - PART,لَ: 0.32
    preposition - none: -0.57
    pronoun - CCONJ,فَ: -0.12
    pronoun - CCONJ,وَ: -0.22
    pronoun - PART,أَ: 0.15
    pronoun - none: -0.1
  word tag Number Gender endings:
    '- Dual Masc -': -0.22
    adjective - - -: 0.51
    adjective Dual Fem dual: -0.17
    adjective Dual Masc dual: -0.21
    adjective Plur Fem aat: -0.53
    adjective Plur Fem diptote: 0.22
    adjective Plur Fem triptote: 0.58
    adjective Plur Fem uun: 0.33
    adjective Plur Masc aat: 1.02
    adjective Plur Masc diptote: -0.35
    adjective Plur Masc uun: -0.69
    adjective Sing Fem aat: 0.24
    adjective Sing Fem diptote: 0.34
    adjective Sing Fem dual: 0.73
    adjective Sing Fem triptote: -0.09
    adjective Sing Fem uun: 0.5
    adjective Sing Masc diptote: -0.44
    adjective Sing Masc dual: 0.51
    adjective Sing Masc triptote: -0.15
    adjective Sing Masc uun: 0.73
    demonstrative Dual Masc -: -0.16
    demonstrative Plur - -: -0.86
    demonstrative Plur Fem -: 0.53
    demonstrative Plur Masc -: 0.59
    demonstrative Sing Fem -: 0.18
    demonstrative Sing Masc -: -0.29
    imperative Dual - -: -0.12
    imperative Plur Fem -: -0.2
    imperative Plur Masc -: -0.3
    imperative Sing Fem -: -0.07
    imperative Sing Masc -: 0.25
    imperfect Dual - -: -0.24
    imperfect Dual Masc -: -0.57
    imperfect Plur - -: 0.67
    imperfect Plur Fem -: -0.09
    imperfect Plur Masc -: -0.74
    imperfect Sing Fem -: 0.32
    inna - - -: -0.11
    kana Dual Fem -: -0.12
    kana Plur - -: 0.14
    kana Plur Fem -: 0.07
    kana Plur Masc -: -0.47
    kana Sing - -: -0.07
    kana Sing Fem -: 0.24
    name - - -: 0.28
    name Plur Fem aat: 0.07
    name Sing Fem diptote: -0.35
    name Sing Fem invariable: -0.24
    name Sing Fem triptote: 0.33
    name Sing Masc diptote: 0.23
    name Sing Masc diptote,triptote: -0.15
    name Sing Masc invariable: 0.13
    name Sing Masc triptote: -0.24
    noun - - -: 0.45
    noun Dual Fem dual: -0.12
    noun Dual Masc dual: -0.11
    noun Plur Fem diptote: -0.33
    noun Plur Fem triptote: 0.48
    noun Plur Fem uun: -0.47
    noun Plur Masc aat: -0.26
    noun Plur Masc diptote: -0.23
    noun Plur Masc triptote: 0.44
    noun Plur Masc uun: -0.21
    noun Sing Masc diptote: 0.5
    noun Sing Masc five: -0.15
    noun Sing Masc invariable: 0.1
    noun Sing Masc triptote: -0.1
    numeral Plur Fem aat: -0.4
    numeral Plur Fem uun: 0.48
    numeral Plur Masc aat: 0.48
    numeral Plur Masc uun: -0.45
    numeral Sing Masc triptote: -0.17
    perfect Dual - -: -0.12
    perfect Plur - -: 0.22
    perfect Plur Fem -: -0.12
    perfect Plur Masc -: -0.7
    perfect Sing Fem -: 0.32
    pronoun Sing - -: -0.35
    pronoun Sing Masc -: -0.07
    relative Dual Fem -: -0.17
    relative Dual Masc -: -0.28
    relative Plur Fem -: 0.36
  word tag Voice Measure:
    '- - -': -0.15
    adjective - -: 0.09
    adjective Act 1: 0.12
    adjective Act 2: 0.38
    adjective Act 4: -0.27
    adjective Act 7: -0.17
    adjective Act 8: -0.08
    adjective Pass 2: -0.12
    adjective Pass 3: 0.15
    adjective Pass 4: -0.22
    adjective Pass 5: 0.15
    imperative Act 1: -0.11
    imperative Act 10: -0.26
    imperative Act 2: 0.23
    imperative Act 3: -0.1
    imperative Act 4: 0.1
    imperative Act 5: -0.33
    imperative Act 6: -0.12
    imperative Act 7: 0.1
    imperfect Act 2: 0.11
    imperfect Act 4: 0.24
    imperfect Act 5: -0.39
    imperfect Act 6: -0.28
    imperfect Act 7: -0.1
    imperfect Act 8: -0.24
    imperfect Act Q1: 0.18
    imperfect Act Q2: -0.08
    imperfect Act Q4: -0.1
    imperfect Pass 2: -0.44
    imperfect Pass 5: 0.22
    imperfect Pass 6: 0.23
    imperfect Pass 8: 0.15
    imperfect Pass Q2: 0.08
    inna - -: -0.11
    kana Act 4: -0.11
    name - -: 0.21
    noun - 1: 0.25
    noun - 3: 0.26
    noun - 4: 0.21
    noun - 5: -0.12
    noun - 6: -0.24
    perfect Act 1: 0.08
    perfect Act 10: -0.32
    perfect Act 2: 0.13
    perfect Act 3: 0.17
    perfect Act 4: -0.23
    perfect Act 6: -0.12
    perfect Act 7: -0.21
    perfect Act Q1: 0.24
    perfect Act Q2: -0.08
    perfect Pass 1: -0.1
    perfect Pass 10: 0.25
    perfect Pass 2: -0.15
    perfect Pass 3: 0.21
    perfect Pass 4: -0.22
    perfect Pass 5: 0.19
    perfect Pass Q1: -0.12
    pronoun - -: -0.28
  word tag Voice Person Gender Number:
    '- - - Masc Dual': -0.22
    adjective - - - -: 0.51
    adjective - - Fem Dual: -0.15
    adjective - - Fem Plur: 0.27
    adjective - - Fem Sing: 0.2
    adjective - - Masc Dual: -0.2
    adjective - - Masc Plur: -0.37
    adjective - - Masc Sing: -0.12
    adjective Act - Fem Plur: 0.1
    adjective Act - Fem Sing: 0.18
    adjective Act - Masc Plur: -0.21
    adjective Act - Masc Sing: -0.07
    adjective Pass - Fem Sing: 0.1
    adjective Pass - Masc Sing: -0.14
    demonstrative - - - Plur: -0.86
    demonstrative - - Fem Plur: 0.53
    demonstrative - - Fem Sing: 0.18
    demonstrative - - Masc Dual: -0.16
    demonstrative - - Masc Plur: 0.59
    demonstrative - - Masc Sing: -0.29
    imperative Act 2 - Dual: -0.12
    imperative Act 2 Fem Plur: -0.2
    imperative Act 2 Fem Sing: -0.07
    imperative Act 2 Masc Plur: -0.3
    imperative Act 2 Masc Sing: 0.25
    imperfect Act 1 - Plur: 0.4
    imperfect Act 1 - Sing: -0.22
    imperfect Act 2 - Dual: -0.36
    imperfect Act 2 Fem Plur: 0.2
    imperfect Act 2 Masc Plur: -0.09
    imperfect Act 2 Masc Sing: -0.26
    imperfect Act 3 Fem Plur: -0.21
    imperfect Act 3 Fem Sing: 0.39
    imperfect Act 3 Masc Dual: -0.57
    imperfect Act 3 Masc Plur: -0.71
    imperfect Pass 1 - Plur: 0.33
    imperfect Pass 1 - Sing: 0.46
    imperfect Pass 2 - Dual: 0.15
    imperfect Pass 2 Masc Sing: -0.19
    imperfect Pass 3 Fem Dual: 0.07
    imperfect Pass 3 Fem Sing: -0.24
    inna - - - -: -0.11
    kana Act 1 - Plur: 0.14
    kana Act 1 - Sing: -0.07
    kana Act 2 Fem Sing: -0.24
    kana Act 2 Masc Sing: 0.24
    kana Act 3 Fem Dual: -0.12
    kana Act 3 Fem Plur: 0.07
    kana Act 3 Fem Sing: 0.3
    kana Act 3 Masc Plur: -0.51
    kana Act 3 Masc Sing: -0.2
    name - - - -: 0.28
    name - - Fem Plur: 0.07
    name - - Fem Sing: -0.38
    name - - Masc Sing: 0.14
    noun - - - -: 0.45
    noun - - Fem Dual: -0.12
    noun - - Masc Dual: -0.11
    numeral - - Fem Plur: 0.1
    numeral - - Masc Sing: -0.17
    perfect Act 1 - Plur: 0.15
    perfect Act 2 - Dual: -0.12
    perfect Act 2 Fem Sing: -0.64
    perfect Act 2 Masc Sing: 0.12
    perfect Act 3 Fem Plur: -0.17
    perfect Act 3 Fem Sing: 0.38
    perfect Act 3 Masc Plur: -0.51
    perfect Pass 1 - Plur: 0.1
    perfect Pass 2 Masc Sing: 0.14
    perfect Pass 3 Fem Plur: 0.1
    perfect Pass 3 Fem Sing: 0.1
    perfect Pass 3 Masc Plur: -0.39
    perfect Pass 3 Masc Sing: -0.22
    pronoun - 1 - Sing: -0.35
    relative - - Fem Dual: -0.17
    relative - - Fem Plur: 0.36
    relative - - Masc Dual: -0.28
  word tag enclitic Number:
    '- PRON Dual': -0.15
    adjective PRON Sing: 0.23
    adjective none -: 0.51
    adjective none Dual: -0.32
    adjective none Plur: -0.23
    adjective none Sing: 0.16
    demonstrative none Dual: -0.23
    demonstrative none Plur: 0.22
    imperative PRON Plur: 0.07
    imperative PRON Sing: -0.15
    imperative none Dual: -0.14
    imperative none Plur: -0.48
    imperative none Sing: 0.28
    imperfect PRON Dual: -0.11
    imperfect PRON Plur: -0.33
    imperfect PRON Sing: 0.23
    imperfect none Dual: -0.7
    imperfect none Plur: -0.3
    imperfect none Sing: 0.52
    kana none Dual: -0.1
    kana none Plur: -0.35
    kana none Sing: 0.23
    name none -: 0.28
    name none Plur: 0.07
    noun PRON Dual: -0.41
    noun none -: 0.45
    numeral PRON Sing: 0.09
    numeral none Plur: 0.12
    numeral none Sing: -0.15
    perfect PRON Dual: -0.19
    perfect PRON Sing: 0.07
    perfect none Dual: -0.07
    perfect none Plur: -0.57
    perfect none Sing: 0.21
    pronoun none Sing: -0.39
    relative none Dual: -0.44
    relative none Plur: 0.28
  word tag endings vowels ends_in_sukun:
    '- - - +': -0.32
    '- - - -': 0.15
    '- - unknown +': 0.18
    adjective - - -: 0.51
    adjective aat - -: 0.43
    adjective aat free -: -0.09
    adjective diptote - -: -0.28
    adjective dual - +: -0.07
    adjective dual - -: 0.17
    adjective dual free -: 0.17
    adjective triptote free -: -0.23
    adjective uun - -: -0.09
    adjective uun free -: 0.17
    adverb - - +: -0.16
    free_relative - - +: 0.16
    free_relative - - -: -0.17
    imperative - - +: 0.1
    imperative - - -: -0.29
    imperfect - - +: -0.39
    imperfect - - -: 0.14
    inna - - -: -0.11
    kana - - +: -0.12
    name - - -: 0.28
    name aat free -: 0.07
    name diptote - -: -0.23
    name diptote free -: 0.18
    name diptote,triptote - -: -0.09
    name diptote,triptote free -: -0.12
    name invariable free +: -0.1
    name invariable free -: 0.1
    name triptote - -: -0.26
    name triptote free -: 0.26
    noun - - -: 0.45
    noun aat - -: -0.24
    noun aat free -: 0.26
    noun dual - -: -0.21
    noun dual free +: -0.24
    noun dual free -: 0.07
    noun five - -: -0.15
    noun invariable free -: 0.07
    noun triptote free -: 0.64
    noun uun - -: -0.21
    noun uun free -: -0.43
    numeral aat - -: 0.09
    numeral dual - +: -0.08
    numeral triptote - -: -0.08
    preposition - - +: -0.34
    preposition - - -: 0.2
    pronoun - - -: -0.35
  word tag pos guess:
    '- CCONJ -': -0.15
    '- DET -': -0.22
    '- PRON -': 0.11
    '- SCONJ -': -0.1
    '- X -': 0.18
    adjective ADJ yes: 0.51
    adjective NOUN -: 0.13
    imperative VERB -: -0.15
    inna SCONJ -: -0.11
    kana VERB -: -0.11
    name PROPN yes: 0.28
    noun NOUN -: -0.13
    noun NOUN yes: 0.45
    noun VERB -: 0.3
    pronoun PRON -: -0.28
  word tag proclitic:
    '- ADP,لِ': 0.15
    '- CCONJ,PART,أَ,وَ': 0.41
    '- CCONJ,فَ': -0.2
    '- CCONJ,وَ': -0.18
    '- PART,أَ': -0.1
    '- PART,لَ': -0.46
    '- none': 0.12
    adjective ADP,CCONJ,فَ,لِ: 0.11
    adjective ADP,بِ: 0.36
    adjective ADP,كَ: 0.13
    adjective CCONJ,فَ: 0.09
    adjective PART,لَ: 0.09
    demonstrative ADP,CCONJ,كَ,وَ: -0.13
    demonstrative none: 0.16
    free_relative ADP,CCONJ,لِ,وَ: 0.24
    free_relative ADP,لِ: -0.2
    free_relative CCONJ,فَ: -0.23
    free_relative CCONJ,وَ: 0.09
    free_relative none: 0.15
    imperative CCONJ,فَ: -0.55
    imperfect CCONJ,PART,فَ,لِ: -0.34
    imperfect CCONJ,PART,لِ,وَ: -0.24
    imperfect CCONJ,SCONJ,فَ,لِ: 0.29
    imperfect CCONJ,SCONJ,لِ,وَ: 0.26
    imperfect CCONJ,فَ: 0.14
    imperfect PART,أَ: 0.08
    imperfect PART,سَ: -0.24
    imperfect PART,لَ: 0.11
    imperfect PART,لِ: 0.09
    imperfect SCONJ,لِ: 0.07
    imperfect none: -0.14
    inna ADP,بِ: -0.07
    kana CCONJ,فَ: -0.07
    name ADP,بِ: 0.17
    name ADP,كَ: 0.17
    name none: 0.11
    noun ADP,CCONJ,بِ,وَ: 0.19
    noun ADP,CCONJ,فَ,لِ: -0.08
    noun ADP,CCONJ,كَ,وَ: 0.07
    noun ADP,PART,أَ,لِ: 0.12
    noun ADP,بِ: 0.21
    noun ADP,كَ: 0.17
    noun CCONJ,فَ: 0.33
    noun PART,أَ: 0.14
    noun PART,لَ: 0.41
    noun none: -0.1
    numeral ADP,لِ: -0.12
    perfect CCONJ,PART,لَ,وَ: 0.09
    perfect CCONJ,فَ: -0.26
    perfect CCONJ,وَ: -0.11
    perfect PART,أَ: 0.28
    perfect PART,لَ: -0.27
    perfect none: 0.1
    preposition CCONJ,PART,أَ,وَ: 0.47
    preposition CCONJ,فَ: 0.2
    preposition CCONJ,وَ: -0.2
    preposition PART,أَ: 0.61
    preposition PART,لَ: 0.32
    preposition none: -0.57
    pronoun CCONJ,فَ: -0.12
    pronoun CCONJ,وَ: -0.22
    pronoun PART,أَ: 0.15
    pronoun none: -0.1
  word tag proclitic Case state:
    '- ADP,لِ - -': 0.15
    '- CCONJ,PART,أَ,وَ - -': 0.41
    '- CCONJ,فَ - -': -0.2
    '- CCONJ,وَ - -': -0.18
    '- PART,أَ - -': -0.1
    '- PART,لَ - -': -0.46
    '- none - -': 0.2
    '- none - suffixed': -0.15
    adjective ADP,CCONJ,بِ,وَ Gen definite: -0.09
    adjective ADP,CCONJ,بِ,وَ Gen indefinite: 0.12
    adjective ADP,CCONJ,فَ,لِ Gen definite: 0.11
    adjective ADP,CCONJ,كَ,وَ Gen definite: -0.07
    adjective ADP,بِ Gen definite: 0.15
    adjective ADP,بِ Gen indefinite: 0.22
    adjective ADP,بِ Gen suffixed: 0.07
    adjective ADP,كَ Gen construct: 0.12
    adjective ADP,لِ Gen construct: -0.08
    adjective ADP,لِ Gen indefinite: 0.07
    adjective CCONJ,فَ Acc definite: 0.08
    adjective CCONJ,فَ Nom definite: -0.12
    adjective CCONJ,وَ Acc construct: 0.17
    adjective CCONJ,وَ Acc definite: -0.2
    adjective CCONJ,وَ Acc indefinite: -0.08
    adjective CCONJ,وَ Gen construct: 0.22
    adjective CCONJ,وَ Gen indefinite: -0.2
    adjective CCONJ,وَ Gen suffixed: 0.12
    adjective CCONJ,وَ Nom construct: -0.44
    adjective CCONJ,وَ Nom definite: 0.11
    adjective CCONJ,وَ Nom indefinite: 0.1
    adjective CCONJ,وَ Nom suffixed: 0.18
    adjective none - definite: -0.12
    adjective none - indefinite: 0.1
    adjective none Acc construct: -0.2
    adjective none Acc indefinite: -0.1
    adjective none Gen construct: 0.11
    adjective none Gen definite: -0.2
    adjective none Gen indefinite: 0.12
    adjective none Nom construct: 0.23
    adjective none Nom indefinite: -0.12
    adjective none Nom suffixed: -0.12
    demonstrative ADP,CCONJ,كَ,وَ Gen definite: -0.13
    demonstrative ADP,بِ Gen definite: -0.07
    demonstrative ADP,بِ Nom definite: 0.07
    demonstrative ADP,لِ Gen definite: -0.07
    demonstrative ADP,لِ Nom definite: 0.07
    demonstrative CCONJ,وَ Acc definite: 0.17
    demonstrative CCONJ,وَ Gen definite: 0.15
    demonstrative CCONJ,وَ Nom definite: -0.29
    demonstrative none Acc definite: -0.14
    demonstrative none Gen definite: 0.07
    demonstrative none Nom definite: 0.07
    free_relative ADP,CCONJ,لِ,وَ - -: 0.24
    free_relative ADP,لِ - -: -0.2
    free_relative CCONJ,فَ - -: -0.23
    free_relative CCONJ,وَ - -: 0.09
    free_relative none - -: 0.15
    imperative CCONJ,فَ - -: -0.44
    imperative CCONJ,فَ - suffixed: -0.19
    imperative CCONJ,وَ - -: 0.15
    imperative CCONJ,وَ - suffixed: -0.17
    imperative none - suffixed: 0.12
    imperfect CCONJ,PART,فَ,لِ - -: -0.23
    imperfect CCONJ,PART,فَ,لِ - suffixed: -0.12
    imperfect CCONJ,PART,لِ,وَ - -: -0.24
    imperfect CCONJ,SCONJ,فَ,لِ - -: 0.22
    imperfect CCONJ,SCONJ,لِ,وَ - -: 0.26
    imperfect CCONJ,فَ - -: 0.1
    imperfect PART,أَ - -: 0.08
    imperfect PART,سَ - -: -0.24
    imperfect PART,لَ - -: 0.11
    imperfect PART,لِ - -: 0.09
    imperfect none - -: -0.12
    inna ADP,بِ - -: -0.07
    inna none - -: -0.1
    kana CCONJ,فَ - -: -0.07
    name ADP,بِ Gen construct: 0.17
    name ADP,كَ Gen definite: 0.17
    name ADP,لِ Gen construct: 0.09
    name CCONJ,وَ - definite: 0.07
    name CCONJ,وَ Gen construct: 0.14
    name CCONJ,وَ Gen definite: -0.27
    name CCONJ,وَ Nom construct: -0.15
    name CCONJ,وَ Nom definite: 0.28
    name none - construct: 0.2
    name none - definite: -0.2
    name none Acc construct: 0.15
    name none Nom construct: 0.07
    noun ADP,CCONJ,بِ,وَ Gen construct: 0.1
    noun ADP,CCONJ,بِ,وَ Gen definite: 0.09
    noun ADP,CCONJ,بِ,وَ Gen indefinite: -0.1
    noun ADP,CCONJ,بِ,وَ Nom indefinite: 0.09
    noun ADP,CCONJ,فَ,لِ Gen definite: -0.11
    noun ADP,CCONJ,كَ,وَ Gen construct: 0.15
    noun ADP,CCONJ,كَ,وَ Gen definite: 0.07
    noun ADP,CCONJ,كَ,وَ Gen indefinite: -0.18
    noun ADP,CCONJ,لِ,وَ Gen construct: 0.1
    noun ADP,CCONJ,لِ,وَ Gen indefinite: 0.15
    noun ADP,CCONJ,لِ,وَ Gen suffixed: -0.15
    noun ADP,PART,أَ,لِ Gen indefinite: 0.12
    noun ADP,بِ Acc indefinite: 0.66
    noun ADP,بِ Gen definite: -0.07
    noun ADP,بِ Gen indefinite: -0.42
    noun ADP,بِ Gen suffixed: -0.12
    noun ADP,بِ Nom definite: 0.09
    noun ADP,بِ Nom indefinite: 0.69
    noun ADP,كَ Gen construct: 0.17
    noun ADP,كَ Gen indefinite: -0.23
    noun ADP,كَ Gen suffixed: 0.16
    noun ADP,لِ Acc indefinite: 0.3
    noun ADP,لِ Gen construct: -0.23
    noun ADP,لِ Gen definite: -0.26
    noun ADP,لِ Gen indefinite: 0.32
    noun ADP,لِ Nom definite: 0.08
    noun CCONJ,فَ Acc definite: 0.35
    noun CCONJ,فَ Acc indefinite: 0.13
    noun CCONJ,فَ Acc suffixed: 0.09
    noun CCONJ,فَ Gen construct: 0.29
    noun CCONJ,فَ Gen definite: 0.19
    noun CCONJ,فَ Nom construct: -0.07
    noun CCONJ,فَ Nom definite: -0.57
    noun CCONJ,فَ Nom suffixed: -0.16
    noun CCONJ,وَ Gen construct: -0.13
    noun CCONJ,وَ Gen suffixed: -0.1
    noun CCONJ,وَ Nom construct: 0.15
    noun CCONJ,وَ Nom indefinite: 0.3
    noun CCONJ,وَ Nom suffixed: -0.13
    noun PART,أَ Gen construct: 0.15
    noun PART,أَ Gen indefinite: -0.07
    noun PART,لَ Acc construct: 0.2
    noun PART,لَ Acc indefinite: 0.09
    noun PART,لَ Nom indefinite: 0.09
    noun PART,لَ Nom suffixed: 0.09
    noun none - construct: 0.08
    noun none Acc construct: -0.22
    noun none Acc indefinite: -0.22
    noun none Acc suffixed: -0.23
    noun none Gen indefinite: 0.45
    noun none Gen suffixed: 0.13
    noun none Nom construct: -0.32
    noun none Nom definite: 0.1
    numeral ADP,بِ Gen suffixed: 0.08
    numeral ADP,لِ Gen construct: 0.09
    numeral ADP,لِ Gen definite: -0.09
    numeral ADP,لِ Gen indefinite: -0.12
    numeral CCONJ,وَ Acc indefinite: -0.23
    numeral CCONJ,وَ Gen construct: 0.18
    numeral CCONJ,وَ Gen indefinite: 0.07
    numeral CCONJ,وَ Nom construct: -0.17
    numeral CCONJ,وَ Nom indefinite: 0.15
    numeral none Acc construct: -0.2
    numeral none Acc indefinite: 0.14
    numeral none Acc suffixed: 0.24
    numeral none Gen definite: -0.11
    numeral none Gen indefinite: 0.1
    numeral none Nom definite: 0.19
    numeral none Nom suffixed: -0.24
    perfect CCONJ,فَ - -: -0.33
    perfect CCONJ,فَ - suffixed: 0.1
    perfect PART,أَ - -: 0.18
    perfect PART,أَ - suffixed: 0.12
    perfect PART,لَ - -: -0.29
    perfect none - -: 0.1
    perfect none - suffixed: -0.07
    preposition CCONJ,PART,أَ,وَ - -: 0.39
    preposition CCONJ,PART,أَ,وَ - suffixed: 0.1
    preposition CCONJ,فَ - -: 0.31
    preposition CCONJ,فَ - suffixed: -0.13
    preposition CCONJ,وَ - -: -0.32
    preposition CCONJ,وَ - suffixed: 0.07
    preposition PART,أَ - -: 0.59
    preposition PART,لَ - -: 0.32
    preposition none - -: -0.51
    preposition none - suffixed: -0.1
    pronoun CCONJ,فَ - definite: -0.12
    pronoun CCONJ,وَ - definite: -0.22
    pronoun PART,أَ - definite: 0.15
    pronoun none - definite: -0.1
  word tag role Case state:
    '- - - suffixed': -0.15
    adjective - - definite: -0.12
    adjective - - indefinite: 0.1
    adjective - Acc construct: 0.12
    adjective - Acc indefinite: -0.16
    adjective - Acc suffixed: 0.09
    adjective - Gen construct: 0.14
    adjective - Gen suffixed: -0.08
    adjective - Nom construct: 0.07
    adjective - Nom indefinite: -0.09
    adjective - Nom suffixed: 0.36
    adjective elative Acc construct: 0.14
    adjective elative Acc definite: 0.14
    adjective elative Gen construct: -0.15
    adjective elative Gen suffixed: 0.27
    adjective elative Nom construct: -0.28
    adjective elative Nom definite: -0.28
    adjective elative Nom suffixed: -0.38
    adjective human Acc construct: 0.3
    adjective human Acc definite: 0.17
    adjective human Acc indefinite: 0.18
    adjective human Gen construct: 0.33
    adjective human Gen definite: -0.12
    adjective human Gen indefinite: 0.33
    adjective human Nom construct: 0.16
    adjective human Nom definite: 0.34
    adjective human Nom indefinite: -0.24
    adjective human Nom suffixed: 0.26
    adjective manners Acc definite: -0.23
    adjective manners Acc indefinite: -0.53
    adjective manners Gen construct: 0.3
    adjective manners Gen indefinite: 0.11
    adjective manners Nom indefinite: -0.07
    adjective ordinals Acc construct: -0.57
    adjective ordinals Acc definite: -0.38
    adjective ordinals Acc indefinite: 0.35
    adjective ordinals Gen construct: 0.18
    adjective ordinals Gen definite: 0.28
    adjective ordinals Nom construct: -0.15
    adjective ordinals Nom definite: 0.18
    adjective ordinals Nom indefinite: 0.23
    adjective ordinals Nom suffixed: -0.21
    adjective places Acc construct: -0.11
    adjective places Acc definite: -0.07
    adjective places Gen construct: -0.27
    adjective places Gen definite: -0.49
    adjective places Nom definite: -0.2
    adjective quantifier Gen construct: -0.29
    adjective quantifier Gen indefinite: -0.17
    adjective quantifier Nom construct: 0.19
    adjective quantifier Nom indefinite: 0.14
    adjective quantifier Nom suffixed: -0.15
    adjective thousands Gen indefinite: 0.08
    adjective thousands Nom construct: 0.09
    adjective times Acc definite: -0.07
    adjective times Acc indefinite: 0.3
    adjective times Gen definite: -0.2
    adjective titles Gen definite: 0.08
    adjective titles Nom indefinite: 0.11
    adverb - - -: -0.15
    adverb manners - -: 0.18
    imperative - - -: -0.14
    imperative - - suffixed: -0.14
    imperative human - -: 0.09
    imperfect - - suffixed: -0.13
    imperfect circumstances - -: 0.11
    imperfect circumstances - suffixed: 0.3
    imperfect human - -: -0.08
    imperfect weekdays - suffixed: -0.08
    kana - - -: -0.11
    name - - construct: 0.2
    name - Acc construct: 0.15
    name - Acc definite: -0.24
    name - Gen construct: 0.16
    name - Gen definite: 0.17
    name - Nom construct: 0.12
    name human - definite: -0.44
    name human Acc definite: 0.17
    name human Gen definite: 0.23
    name human Nom construct: -0.32
    name human Nom definite: -0.17
    name kin - definite: -0.22
    name kin Gen definite: -0.08
    name month - definite: 0.41
    name month Acc definite: 0.1
    name month Gen construct: 0.09
    name month Gen definite: -0.83
    name month Nom construct: 0.14
    name month Nom definite: 0.2
    name times - definite: -0.08
    name times Gen definite: -0.14
    name times Nom definite: 0.15
    name titles - definite: 0.19
    name titles Acc definite: 0.08
    name titles Nom definite: 0.09
    noun - - construct: 0.08
    noun - Acc construct: -0.31
    noun - Acc definite: -0.14
    noun - Acc indefinite: -0.16
    noun - Gen indefinite: 0.14
    noun - Nom suffixed: 0.08
    noun action Acc construct: 0.07
    noun action Acc definite: 0.21
    noun action Acc indefinite: -0.21
    noun action Acc suffixed: -0.19
    noun action Gen definite: -0.1
    noun action Gen indefinite: 0.23
    noun action Nom construct: 0.3
    noun action Nom definite: 0.09
    noun action Nom indefinite: 0.32
    noun action Nom suffixed: 0.21
    noun circumstances Acc construct: -0.25
    noun circumstances Acc definite: 0.45
    noun circumstances Acc indefinite: -0.18
    noun circumstances Acc suffixed: -0.24
    noun circumstances Gen construct: 0.07
    noun circumstances Nom definite: -0.49
    noun circumstances Nom indefinite: 0.16
    noun descriptive Acc construct: 0.3
    noun descriptive Gen indefinite: 0.1
    noun descriptive Gen suffixed: -0.17
    noun descriptive Nom construct: 0.21
    noun descriptive Nom definite: 0.09
    noun descriptive Nom suffixed: 0.28
    noun human Acc indefinite: 0.1
    noun human Gen construct: 0.36
    noun human Gen indefinite: 0.1
    noun human Nom construct: -0.11
    noun human Nom definite: -0.12
    noun human Nom indefinite: -0.34
    noun human Nom suffixed: -0.32
    noun intensifiers Acc indefinite: 0.23
    noun intensifiers Acc suffixed: -0.1
    noun intensifiers Gen definite: -0.09
    noun intensifiers Gen suffixed: -0.08
    noun kin Acc construct: 0.51
    noun kin Acc suffixed: 0.22
    noun kin Gen construct: -0.07
    noun kin Gen definite: -0.15
    noun kin Gen indefinite: 0.08
    noun kin Gen suffixed: -0.48
    noun kin Nom construct: -0.08
    noun kin Nom definite: 0.09
    noun kin Nom indefinite: 0.14
    noun kin Nom suffixed: -0.33
    noun manners Acc indefinite: -0.59
    noun manners Acc suffixed: -0.26
    noun manners Gen construct: 0.07
    noun manners Gen definite: 0.11
    noun manners Gen indefinite: 0.47
    noun manners Gen suffixed: 0.08
    noun manners Nom definite: 0.28
    noun manners Nom indefinite: 0.2
    noun manners Nom suffixed: 0.17
    noun month Acc construct: -0.15
    noun month Gen construct: 0.32
    noun ordinals Acc definite: 0.21
    noun ordinals Gen construct: -0.11
    noun ordinals Gen definite: 0.31
    noun ordinals Gen indefinite: 0.17
    noun ordinals Nom construct: 0.1
    noun ordinals Nom definite: 0.09
    noun places Acc construct: -0.43
    noun places Acc definite: 0.17
    noun places Acc indefinite: 0.14
    noun places Acc suffixed: -0.19
    noun places Gen definite: -0.09
    noun places Gen suffixed: 0.34
    noun places Nom definite: -0.1
    noun places Nom indefinite: 0.35
    noun qualifier Acc construct: 0.09
    noun qualifier Acc indefinite: 0.24
    noun qualifier Acc suffixed: 0.07
    noun qualifier Gen construct: -0.19
    noun qualifier Gen indefinite: 0.24
    noun qualifier Gen suffixed: 0.07
    noun qualifier Nom construct: -0.54
    noun qualifier Nom indefinite: 0.23
    noun qualifier Nom suffixed: -0.32
    noun quantifier Acc construct: -0.39
    noun quantifier Acc definite: 0.32
    noun quantifier Acc indefinite: 0.1
    noun quantifier Gen suffixed: -0.08
    noun quantifier Nom definite: -0.31
    noun quantifier Nom indefinite: 0.36
    noun thousands Acc indefinite: 0.23
    noun thousands Gen construct: -0.42
    noun thousands Gen indefinite: -0.18
    noun thousands Gen suffixed: 0.07
    noun thousands Nom construct: 0.32
    noun times Acc construct: -0.21
    noun times Acc definite: -0.66
    noun times Acc indefinite: -0.21
    noun times Acc suffixed: 0.07
    noun times Gen construct: 0.14
    noun times Gen indefinite: -0.58
    noun times Gen suffixed: 0.44
    noun times Nom definite: 0.32
    noun times Nom indefinite: 0.52
    noun titles Acc construct: 0.37
    noun titles Acc definite: 0.15
    noun titles Acc indefinite: 0.29
    noun titles Acc suffixed: 0.16
    noun titles Gen construct: 0.28
    noun titles Gen definite: 0.16
    noun titles Gen indefinite: 0.22
    noun titles Gen suffixed: 0.15
    noun titles Nom construct: -0.62
    noun titles Nom definite: -0.52
    noun titles Nom indefinite: -0.49
    noun titles Nom suffixed: 0.12
    noun weekdays Acc definite: -0.23
    noun weekdays Acc indefinite: 0.07
    noun weekdays Gen definite: -0.22
    noun weekdays Nom definite: 0.48
    numeral - Acc construct: -0.39
    numeral - Acc definite: 0.09
    numeral - Acc indefinite: -0.22
    numeral - Gen construct: 0.2
    numeral - Gen definite: -0.38
    numeral - Gen indefinite: 0.11
    numeral - Nom construct: 0.15
    numeral - Nom definite: 0.16
    numeral - Nom indefinite: 0.32
    numeral thousands Acc construct: -0.23
    numeral thousands Gen indefinite: 0.09
    numeral thousands Gen suffixed: 0.08
    numeral weekdays Acc construct: 0.45
    numeral weekdays Acc definite: -0.1
    numeral weekdays Acc indefinite: 0.36
    numeral weekdays Acc suffixed: 0.24
    numeral weekdays Gen construct: -0.07
    numeral weekdays Gen definite: 0.14
    numeral weekdays Gen indefinite: -0.12
    numeral weekdays Nom construct: -0.41
    numeral weekdays Nom definite: 0.09
    numeral weekdays Nom indefinite: -0.42
    numeral weekdays Nom suffixed: -0.24
    perfect - - suffixed: -0.13
    perfect circumstances - suffixed: -0.12
    perfect human - suffixed: 0.08
    perfect manners - -: 0.33
    perfect manners - suffixed: 0.24
    pronoun - - definite: -0.28
    relative - - definite: -0.08
  word tag role state:
    '- - suffixed': -0.15
    adjective - construct: 0.3
    adjective - suffixed: 0.35
    adjective elative construct: -0.23
    adjective elative definite: -0.15
    adjective elative suffixed: -0.09
    adjective human construct: 0.66
    adjective human definite: 0.3
    adjective human indefinite: 0.27
    adjective human suffixed: 0.16
    adjective manners construct: 0.24
    adjective manners definite: -0.28
    adjective manners indefinite: -0.53
    adjective ordinals construct: -0.55
    adjective ordinals definite: 0.12
    adjective ordinals indefinite: 0.56
    adjective ordinals suffixed: -0.15
    adjective places construct: -0.33
    adjective places definite: -0.79
    adjective quantifier construct: -0.15
    adjective quantifier suffixed: -0.1
    adjective thousands construct: 0.09
    adjective thousands indefinite: 0.08
    adjective times definite: -0.2
    adjective times indefinite: 0.29
    adjective titles definite: 0.1
    adjective titles indefinite: 0.18
    adverb - -: -0.15
    adverb manners -: 0.18
    imperative - -: -0.14
    imperative - suffixed: -0.14
    imperative human -: 0.09
    imperfect - suffixed: -0.13
    imperfect circumstances -: 0.11
    imperfect circumstances suffixed: 0.3
    imperfect human -: -0.08
    imperfect weekdays suffixed: -0.08
    kana - -: -0.11
    name - construct: 0.56
    name - definite: 0.21
    name human construct: -0.21
    name human definite: -0.24
    name intensifiers definite: 0.1
    name kin definite: -0.24
    name month construct: 0.22
    name month definite: -0.44
    name titles definite: 0.38
    noun action construct: 0.18
    noun action definite: 0.27
    noun action indefinite: 0.33
    noun action suffixed: 0.11
    noun circumstances construct: -0.23
    noun circumstances suffixed: -0.17
    noun descriptive construct: 0.38
    noun descriptive definite: 0.19
    noun descriptive indefinite: 0.13
    noun human construct: 0.27
    noun human indefinite: -0.17
    noun human suffixed: -0.35
    noun intensifiers construct: -0.1
    noun intensifiers indefinite: 0.16
    noun intensifiers suffixed: -0.24
    noun kin construct: 0.15
    noun kin indefinite: 0.17
    noun kin suffixed: -0.64
    noun manners construct: 0.12
    noun manners definite: 0.32
    noun month construct: 0.18
    noun month indefinite: 0.09
    noun ordinals construct: -0.07
    noun ordinals definite: 0.52
    noun ordinals indefinite: 0.13
    noun places construct: -0.41
    noun places definite: -0.07
    noun places indefinite: 0.47
    noun places suffixed: 0.18
    noun qualifier construct: -0.72
    noun qualifier definite: -0.09
    noun qualifier indefinite: 0.61
    noun qualifier suffixed: -0.21
    noun quantifier construct: -0.37
    noun quantifier indefinite: 0.42
    noun quantifier suffixed: -0.1
    noun thousands construct: -0.29
    noun thousands suffixed: 0.07
    noun times definite: -0.54
    noun times indefinite: -0.28
    noun times suffixed: 0.6
    noun titles definite: -0.39
    noun titles suffixed: 0.36
    noun weekdays construct: 0.08
    noun weekdays definite: -0.1
    numeral - construct: -0.11
    numeral - definite: -0.21
    numeral - indefinite: 0.25
    numeral thousands construct: -0.18
    numeral thousands indefinite: 0.13
    numeral thousands suffixed: 0.09
    numeral weekdays definite: 0.1
    numeral weekdays indefinite: -0.18
    perfect - suffixed: -0.13
    perfect circumstances suffixed: -0.12
    perfect human suffixed: 0.08
    perfect manners -: 0.33
    perfect manners suffixed: 0.24
    pronoun - definite: -0.28
