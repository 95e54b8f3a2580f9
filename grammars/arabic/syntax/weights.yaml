# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  change:
    accepted: 1.56
    accepted confusion: 0.78
    accepted letters: 0.78
    rare: 1.58
    rare confusion: 0.87
    rare letters: 0.72
    spelling: 0.39
    spelling letters: 0.42
  change after:
    ADJ/PRON particle=comma: 0.37
    ADJ/PRON particle=لِ: -0.36
    ADJ/PRON particle=مِنْ: -0.28
    ADJ/PRON particle=وَ: 0.26
    ADJ/PRON role=descriptive: -0.17
    ADJ/PRON role=human: -0.11
    ADJ/PRON state=construct: -0.6
    ADJ/PRON state=definite: -0.38
    ADJ/PRON state=suffixed: -0.26
    ADJ/PRON tag=adjective: 0.09
    ADJ/PRON tag=coordinator: 0.26
    ADJ/PRON tag=noun: -0.87
    ADJ/PRON tag=preposition: -0.78
    ADJ/PRON tag=punctuation: 0.38
    ADJ/none edge: 0.27
    ADJ/none frame=kana: -0.16
    ADJ/none frame=passive: -0.25
    ADJ/none frame=reporting: -0.18
    ADJ/none frame=seldom_transitive: 0.08
    ADJ/none frame=takes_object: -0.25
    ADJ/none particle=comma: -0.17
    ADJ/none particle=quote: 0.07
    ADJ/none particle=stop: 0.33
    ADJ/none particle=أَنَّ: -0.37
    ADJ/none particle=أَوْ: -0.39
    ADJ/none particle=عَلَى: 0.37
    ADJ/none particle=عَنْ: 0.11
    ADJ/none particle=فِي: 0.64
    ADJ/none particle=لِ: -0.08
    ADJ/none particle=مَعَ: -0.26
    ADJ/none particle=مَنْ: -0.15
    ADJ/none particle=مِنْ: -0.44
    ADJ/none particle=هٰذَا: -0.46
    ADJ/none particle=وَ: 0.49
    ADJ/none role=action: 0.3
    ADJ/none role=descriptive: 0.68
    ADJ/none role=human: -0.27
    ADJ/none role=manners: -0.13
    ADJ/none role=quantifier: 0.51
    ADJ/none role=times: 0.13
    ADJ/none role=weekdays: -0.08
    ADJ/none state=construct: -0.9
    ADJ/none state=definite: -0.33
    ADJ/none state=indefinite: 0.56
    ADJ/none state=suffixed: -0.61
    ADJ/none tag=adjective: 0.53
    ADJ/none tag=adverb: -0.19
    ADJ/none tag=coordinator: 0.1
    ADJ/none tag=demonstrative: -0.49
    ADJ/none tag=free_relative: -0.15
    ADJ/none tag=imperfect: -0.33
    ADJ/none tag=inna: -0.38
    ADJ/none tag=kana: -0.16
    ADJ/none tag=name: 0.15
    ADJ/none tag=noun: -0.55
    ADJ/none tag=numeral: -0.09
    ADJ/none tag=perfect: -0.32
    ADJ/none tag=preposition: 0.35
    ADJ/none tag=punctuation: 0.33
    ADV/none edge: -0.43
    ADV/none frame=kana: -0.39
    ADV/none frame=takes_object: -0.28
    ADV/none particle=comma: -0.34
    ADV/none particle=أَيْنَ: 0.12
    ADV/none particle=كَمَا: 0.44
    ADV/none particle=هُوَ: 0.08
    ADV/none particle=وَ: 0.54
    ADV/none role=descriptive: -0.09
    ADV/none state=definite: 0.1
    ADV/none state=suffixed: -0.23
    ADV/none tag=adjective: 0.21
    ADV/none tag=adverb: -0.22
    ADV/none tag=coordinator: 0.54
    ADV/none tag=imperfect: -0.43
    ADV/none tag=kana: -0.39
    ADV/none tag=name: -0.12
    ADV/none tag=noun: -0.17
    ADV/none tag=pronoun: 0.08
    ADV/none tag=punctuation: -0.37
    NOUN/PRON edge: 0.35
    NOUN/PRON frame=impersonal: -0.22
    NOUN/PRON frame=kana: -0.34
    NOUN/PRON frame=takes_object: -0.34
    NOUN/PRON particle=quote: 0.08
    NOUN/PRON particle=أَنَّ: -0.34
    NOUN/PRON particle=أَوْ: -0.29
    NOUN/PRON particle=إِلَى: 0.1
    NOUN/PRON particle=عَلَى: 0.27
    NOUN/PRON particle=عَنْ: -0.45
    NOUN/PRON particle=فِي: -0.33
    NOUN/PRON particle=لِ: 0.17
    NOUN/PRON particle=لٰكِنَّ: -0.07
    NOUN/PRON particle=مِنْ: 0.29
    NOUN/PRON particle=وَ: 0.71
    NOUN/PRON role=action: -0.17
    NOUN/PRON role=descriptive: -0.07
    NOUN/PRON role=human: -0.11
    NOUN/PRON role=manners: 0.36
    NOUN/PRON role=quantifier: -0.36
    NOUN/PRON role=titles: -0.07
    NOUN/PRON state=construct: -0.26
    NOUN/PRON state=definite: 0.32
    NOUN/PRON state=indefinite: -0.08
    NOUN/PRON state=suffixed: -0.51
    NOUN/PRON tag=adjective: -0.38
    NOUN/PRON tag=coordinator: 0.4
    NOUN/PRON tag=imperfect: -0.21
    NOUN/PRON tag=inna: -0.41
    NOUN/PRON tag=kana: -0.34
    NOUN/PRON tag=name: -0.18
    NOUN/PRON tag=noun: -0.44
    NOUN/PRON tag=perfect: -0.18
    NOUN/PRON tag=preposition: 0.08
    NOUN/PRON tag=punctuation: 0.07
    NOUN/none edge: -1.64
    NOUN/none frame=kana: -0.32
    NOUN/none frame=passive: 0.31
    NOUN/none frame=reporting: 0.1
    NOUN/none frame=saying: -0.16
    NOUN/none frame=seldom_transitive: -0.13
    NOUN/none frame=takes_object: 0.44
    NOUN/none frame=two_objects: -0.15
    NOUN/none particle=colon: -0.41
    NOUN/none particle=dash: -0.15
    NOUN/none particle=open: 0.07
    NOUN/none particle=quote: 0.62
    NOUN/none particle=stop: -0.16
    NOUN/none particle=أَمَامَ: 0.15
    NOUN/none particle=أَنَّ: -0.08
    NOUN/none particle=أَوْ: 0.23
    NOUN/none particle=أَيْ: -0.13
    NOUN/none particle=إِلَّا: -0.24
    NOUN/none particle=إِنَّ: -0.3
    NOUN/none particle=الَّذِي: 0.19
    NOUN/none particle=بَلْ: -0.2
    NOUN/none particle=بِ: 0.23
    NOUN/none particle=حَتَّى: 0.23
    NOUN/none particle=خِلَالَ: -0.2
    NOUN/none particle=عَلَى: 0.33
    NOUN/none particle=عَنْ: 0.27
    NOUN/none particle=عِنْدَمَا: 0.09
    NOUN/none particle=فَ: -0.24
    NOUN/none particle=فِي: -0.71
    NOUN/none particle=قَبْلَ: -0.48
    NOUN/none particle=كَذٰلِكَ: -0.21
    NOUN/none particle=لَا: 0.12
    NOUN/none particle=لَدَى: 0.25
    NOUN/none particle=لِ: -0.14
    NOUN/none particle=لِأَنَّ: -0.14
    NOUN/none particle=لٰكِنَّ: 0.34
    NOUN/none particle=مَا: 0.07
    NOUN/none particle=مَعَ: 0.81
    NOUN/none particle=مَنْ: 0.16
    NOUN/none particle=مِنْ: -0.11
    NOUN/none particle=هُنَاكَ: -0.13
    NOUN/none particle=هُوَ: -0.73
    NOUN/none particle=هٰذَا: -0.65
    NOUN/none particle=وَ: 1.34
    NOUN/none particle=يَا: -0.22
    NOUN/none role=action: -0.2
    NOUN/none role=descriptive: 0.13
    NOUN/none role=elative: 0.43
    NOUN/none role=human: -0.51
    NOUN/none role=kin: 0.3
    NOUN/none role=manners: 0.17
    NOUN/none role=qualifier: 0.18
    NOUN/none role=quantifier: -0.34
    NOUN/none role=thousands: 0.25
    NOUN/none role=times: -0.77
    NOUN/none role=titles: 0.33
    NOUN/none state=construct: 0.39
    NOUN/none state=definite: 0.49
    NOUN/none state=indefinite: 0.17
    NOUN/none state=suffixed: 0.21
    NOUN/none tag=adjective: -0.33
    NOUN/none tag=adverb: -0.68
    NOUN/none tag=coordinator: 1.14
    NOUN/none tag=demonstrative: -0.65
    NOUN/none tag=free_relative: 0.16
    NOUN/none tag=imperative: -0.07
    NOUN/none tag=imperfect: -0.27
    NOUN/none tag=inna: -0.19
    NOUN/none tag=kana: -0.32
    NOUN/none tag=name: 1.55
    NOUN/none tag=noun: 0.27
    NOUN/none tag=numeral: 0.2
    NOUN/none tag=perfect: 0.33
    NOUN/none tag=preposition: 0.46
    NOUN/none tag=pronoun: -0.72
    NOUN/none tag=relative: 0.19
    NUM/none edge: 0.08
    NUM/none frame=seldom_transitive: -0.07
    NUM/none frame=takes_object: -0.26
    NUM/none particle=لِ: -0.1
    NUM/none particle=مِنْ: 0.11
    NUM/none role=ordinals: -0.3
    NUM/none role=times: 0.38
    NUM/none state=construct: 0.38
    NUM/none state=definite: -0.36
    NUM/none state=suffixed: -0.11
    NUM/none tag=adjective: -0.19
    NUM/none tag=imperfect: -0.09
    NUM/none tag=noun: 0.31
    NUM/none tag=perfect: -0.28
    NUM/none tag=preposition: -0.09
    PROPN/none edge: -0.15
    PROPN/none frame=kana: -0.08
    PROPN/none frame=takes_object: -0.07
    PROPN/none particle=comma: 0.37
    PROPN/none particle=quote: 0.51
    PROPN/none particle=أَنَّ: 0.11
    PROPN/none particle=عَنْ: -0.14
    PROPN/none particle=لَدَى: 0.12
    PROPN/none particle=مَعَ: 0.13
    PROPN/none particle=مِنْ: 0.12
    PROPN/none particle=هُوَ: -0.09
    PROPN/none particle=وَ: 0.1
    PROPN/none role=descriptive: 0.46
    PROPN/none role=human: 0.22
    PROPN/none role=manners: 0.12
    PROPN/none role=times: 0.36
    PROPN/none role=titles: -0.48
    PROPN/none state=definite: 0.76
    PROPN/none state=indefinite: -0.13
    PROPN/none state=suffixed: 0.44
    PROPN/none tag=coordinator: 0.13
    PROPN/none tag=imperfect: -0.13
    PROPN/none tag=inna: 0.11
    PROPN/none tag=kana: -0.08
    PROPN/none tag=name: 0.09
    PROPN/none tag=noun: 0.85
    PROPN/none tag=preposition: 0.17
    PROPN/none tag=pronoun: -0.09
    PROPN/none tag=punctuation: 0.95
    VERB/PRON edge: -0.3
    VERB/PRON particle=comma: -0.24
    VERB/PRON particle=أَنَّ: -0.31
    VERB/PRON particle=الَّذِي: -0.1
    VERB/PRON particle=عَلَى: -0.35
    VERB/PRON particle=عِنْدَمَا: -0.1
    VERB/PRON particle=مَا: -0.17
    VERB/PRON particle=مِنْ: 0.1
    VERB/PRON particle=وَ: 0.17
    VERB/PRON role=action: 0.13
    VERB/PRON role=descriptive: -0.36
    VERB/PRON role=human: 0.35
    VERB/PRON state=construct: 0.19
    VERB/PRON state=definite: -0.29
    VERB/PRON state=suffixed: -0.51
    VERB/PRON tag=adjective: 0.14
    VERB/PRON tag=coordinator: 0.18
    VERB/PRON tag=inna: -0.31
    VERB/PRON tag=preposition: -0.19
    VERB/PRON tag=punctuation: -0.21
    VERB/PRON tag=relative: -0.1
    VERB/none edge: -0.67
    VERB/none frame=impersonal: 0.08
    VERB/none frame=kana: -0.35
    VERB/none frame=takes_object: 0.09
    VERB/none particle=comma: -0.56
    VERB/none particle=dash: 0.2
    VERB/none particle=open: 0.18
    VERB/none particle=quote: -0.11
    VERB/none particle=أَنَّ: -0.23
    VERB/none particle=أَوْ: -0.27
    VERB/none particle=أَيْنَ: -0.26
    VERB/none particle=إِلَى: -0.44
    VERB/none particle=الَّذِي: -0.17
    VERB/none particle=بِ: 0.22
    VERB/none particle=خِلَالَ: 0.19
    VERB/none particle=ذٰلِكَ: -0.23
    VERB/none particle=سَوْفَ: -0.34
    VERB/none particle=عَلَى: 0.24
    VERB/none particle=عِنْدَمَا: 0.07
    VERB/none particle=فِي: 0.19
    VERB/none particle=قَدْ: -0.5
    VERB/none particle=كَذٰلِكَ: 0.12
    VERB/none particle=كَمَا: 0.13
    VERB/none particle=كَيْفَ: -0.07
    VERB/none particle=لَا: -0.11
    VERB/none particle=لَمْ: 0.32
    VERB/none particle=لَنْ: -0.1
    VERB/none particle=لِ: -0.22
    VERB/none particle=لٰكِنَّ: 0.2
    VERB/none particle=مَا: 0.23
    VERB/none particle=مُنْذُ: -0.07
    VERB/none particle=مِمَّا: 0.4
    VERB/none particle=مِنْ: -0.07
    VERB/none particle=هُنَا: -0.28
    VERB/none particle=هُوَ: 0.24
    VERB/none particle=هٰذَا: 0.16
    VERB/none particle=وَ: 0.78
    VERB/none role=action: 0.28
    VERB/none role=descriptive: 0.19
    VERB/none role=human: 0.42
    VERB/none role=manners: -0.08
    VERB/none role=qualifier: 0.22
    VERB/none role=quantifier: 0.07
    VERB/none role=times: -0.22
    VERB/none state=construct: 0.97
    VERB/none state=definite: -0.07
    VERB/none state=indefinite: 0.08
    VERB/none state=suffixed: -0.49
    VERB/none tag=adjective: -0.56
    VERB/none tag=adverb: -0.77
    VERB/none tag=coordinator: 0.52
    VERB/none tag=demonstrative: -0.07
    VERB/none tag=free_relative: 0.44
    VERB/none tag=imperative: -0.24
    VERB/none tag=imperfect: 0.27
    VERB/none tag=kana: -0.35
    VERB/none tag=name: 0.21
    VERB/none tag=noun: 0.63
    VERB/none tag=perfect: -0.17
    VERB/none tag=pronoun: 0.22
    VERB/none tag=punctuation: -0.22
    VERB/none tag=relative: -0.17
    أَمَّا/CCONJ/none state=indefinite: -0.16
    أَمَّا/CCONJ/none state=suffixed: 0.07
    أَمَّا/CCONJ/none tag=adjective: -0.16
    أَمَّا/none/none edge: -0.35
    أَمَّا/none/none frame=kana: 0.1
    أَمَّا/none/none frame=takes_object: 0.16
    أَمَّا/none/none particle=comma: 0.17
    أَمَّا/none/none particle=وَ: 0.1
    أَمَّا/none/none role=action: -0.24
    أَمَّا/none/none role=quantifier: 0.17
    أَمَّا/none/none role=times: 0.22
    أَمَّا/none/none state=construct: -0.4
    أَمَّا/none/none state=definite: -0.2
    أَمَّا/none/none state=indefinite: 0.36
    أَمَّا/none/none state=suffixed: 0.37
    أَمَّا/none/none tag=coordinator: 0.1
    أَمَّا/none/none tag=imperfect: 0.16
    أَمَّا/none/none tag=kana: 0.1
    أَمَّا/none/none tag=name: -0.1
    أَمَّا/none/none tag=noun: 0.32
    أَمَّا/none/none tag=punctuation: 0.17
    أَنَا/CCONJ/none particle=هٰذَا: -0.12
    أَنَا/CCONJ/none state=definite: -0.18
    أَنَا/CCONJ/none tag=demonstrative: -0.12
    أَنَا/CCONJ/none tag=noun: -0.08
    أَنَا/none/none frame=takes_object: 0.13
    أَنَا/none/none particle=comma: 0.07
    أَنَا/none/none particle=عَلَى: 0.1
    أَنَا/none/none state=definite: 0.17
    أَنَا/none/none state=suffixed: 0.15
    أَنَا/none/none tag=imperfect: 0.17
    أَنَا/none/none tag=noun: 0.23
    أَنَا/none/none tag=preposition: 0.11
    أَنَا/none/none tag=punctuation: 0.12
    أَنَّ/ADP/PRON state=suffixed: 0.09
    أَنَّ/ADP/PRON tag=adjective: 0.08
    أَنَّ/ADP/PRON tag=imperfect: -0.09
    أَنَّ/ADP/none role=action: -0.07
    أَنَّ/ADP/none state=definite: 0.21
    أَنَّ/ADP/none tag=name: 0.27
    أَنَّ/ADP/none tag=noun: -0.07
    أَنَّ/CCONJ/PRON particle=comma: -0.08
    أَنَّ/CCONJ/PRON role=weekdays: 0.28
    أَنَّ/CCONJ/PRON state=definite: -0.24
    أَنَّ/CCONJ/PRON state=indefinite: 0.28
    أَنَّ/CCONJ/PRON state=suffixed: 0.07
    أَنَّ/CCONJ/PRON tag=noun: -0.24
    أَنَّ/CCONJ/PRON tag=numeral: 0.28
    أَنَّ/CCONJ/PRON tag=punctuation: -0.08
    أَنَّ/CCONJ/none edge: 0.13
    أَنَّ/CCONJ/none role=times: -0.09
    أَنَّ/CCONJ/none state=construct: -0.09
    أَنَّ/CCONJ/none state=definite: -0.07
    أَنَّ/CCONJ/none tag=noun: -0.12
    أَنَّ/none/PRON edge: 0.16
    أَنَّ/none/PRON frame=reporting: -0.13
    أَنَّ/none/PRON frame=saying: 0.44
    أَنَّ/none/PRON frame=takes_object: -0.08
    أَنَّ/none/PRON particle=إِلَى: -0.07
    أَنَّ/none/PRON particle=حَيْثُ: 0.42
    أَنَّ/none/PRON particle=عَلَى: 0.23
    أَنَّ/none/PRON particle=كَمَا: -0.51
    أَنَّ/none/PRON particle=كَيْ: 0.23
    أَنَّ/none/PRON particle=مِنْ: 0.09
    أَنَّ/none/PRON particle=هُوَ: -0.3
    أَنَّ/none/PRON particle=وَ: 0.07
    أَنَّ/none/PRON role=descriptive: -0.13
    أَنَّ/none/PRON role=human: 0.98
    أَنَّ/none/PRON role=manners: -0.07
    أَنَّ/none/PRON role=qualifier: -0.19
    أَنَّ/none/PRON role=quantifier: -0.19
    أَنَّ/none/PRON state=construct: 0.16
    أَنَّ/none/PRON state=definite: -0.56
    أَنَّ/none/PRON state=indefinite: -0.07
    أَنَّ/none/PRON state=suffixed: 0.07
    أَنَّ/none/PRON tag=adjective: -0.55
    أَنَّ/none/PRON tag=adverb: 0.42
    أَنَّ/none/PRON tag=coordinator: 0.07
    أَنَّ/none/PRON tag=imperative: -0.09
    أَنَّ/none/PRON tag=imperfect: 0.11
    أَنَّ/none/PRON tag=name: -0.08
    أَنَّ/none/PRON tag=noun: 0.38
    أَنَّ/none/PRON tag=perfect: 0.22
    أَنَّ/none/PRON tag=preposition: 0.25
    أَنَّ/none/PRON tag=pronoun: -0.3
    أَنَّ/none/none edge: 0.46
    أَنَّ/none/none frame=impersonal: -0.08
    أَنَّ/none/none frame=kana: -0.08
    أَنَّ/none/none frame=passive: -0.1
    أَنَّ/none/none frame=reporting: -0.27
    أَنَّ/none/none frame=saying: -0.32
    أَنَّ/none/none frame=seldom_transitive: 0.31
    أَنَّ/none/none frame=takes_object: -0.85
    أَنَّ/none/none frame=two_objects: 0.73
    أَنَّ/none/none particle=comma: 0.27
    أَنَّ/none/none particle=أَيْ: -0.2
    أَنَّ/none/none particle=إِلَى: 0.13
    أَنَّ/none/none particle=بِ: 0.27
    أَنَّ/none/none particle=حَيْثُ: 0.15
    أَنَّ/none/none particle=عَلَى: -0.55
    أَنَّ/none/none particle=كَمَا: 0.12
    أَنَّ/none/none particle=لِ: -0.29
    أَنَّ/none/none particle=مَا: -0.26
    أَنَّ/none/none particle=هُوَ: 0.44
    أَنَّ/none/none role=action: -0.15
    أَنَّ/none/none role=descriptive: -0.21
    أَنَّ/none/none role=human: 0.61
    أَنَّ/none/none role=manners: -0.43
    أَنَّ/none/none role=times: -0.11
    أَنَّ/none/none role=titles: 0.23
    أَنَّ/none/none state=construct: -0.2
    أَنَّ/none/none state=definite: 1.33
    أَنَّ/none/none state=indefinite: -0.94
    أَنَّ/none/none state=suffixed: 0.37
    أَنَّ/none/none tag=adjective: -0.94
    أَنَّ/none/none tag=free_relative: -0.26
    أَنَّ/none/none tag=imperfect: -0.64
    أَنَّ/none/none tag=kana: -0.08
    أَنَّ/none/none tag=name: -0.15
    أَنَّ/none/none tag=noun: 1.27
    أَنَّ/none/none tag=perfect: 0.16
    أَنَّ/none/none tag=preposition: -0.37
    أَنَّ/none/none tag=pronoun: 0.44
    أَنَّ/none/none tag=punctuation: 0.27
    أَنْتَ/CCONJ/none tag=imperfect: 0.37
    أَنْتَ/none/none particle=وَ: 0.09
    أَنْتَ/none/none tag=coordinator: 0.09
    أَوْ/none/none frame=takes_object: -0.08
    أَوْ/none/none particle=comma: 0.29
    أَوْ/none/none particle=قَبْلَ: -0.17
    أَوْ/none/none role=action: -0.1
    أَوْ/none/none role=human: -0.08
    أَوْ/none/none state=construct: -0.11
    أَوْ/none/none state=definite: -0.16
    أَوْ/none/none state=indefinite: -0.48
    أَوْ/none/none state=suffixed: -0.12
    أَوْ/none/none tag=adjective: -0.48
    أَوْ/none/none tag=imperfect: -0.08
    أَوْ/none/none tag=noun: -0.35
    أَوْ/none/none tag=preposition: -0.17
    أَوْ/none/none tag=punctuation: 0.3
    أَيْ/CCONJ/none particle=dash: 0.12
    أَيْ/CCONJ/none role=times: -0.11
    أَيْ/CCONJ/none state=construct: -0.11
    أَيْ/CCONJ/none tag=noun: -0.11
    أَيْ/CCONJ/none tag=punctuation: 0.12
    أَيْ/none/none frame=takes_object: 0.14
    أَيْ/none/none particle=comma: -0.16
    أَيْ/none/none particle=وَ: 0.07
    أَيْ/none/none tag=adverb: 0.14
    أَيْ/none/none tag=imperfect: 0.14
    أَيْ/none/none tag=punctuation: -0.16
    أَيْنَ/none/none edge: -0.15
    أَيْنَ/none/none particle=إِلَى: -0.14
    أَيْنَ/none/none particle=مِنْ: -0.07
    أَيْنَ/none/none tag=preposition: -0.21
    إِذَا/CCONJ/none particle=comma: 0.15
    إِذَا/CCONJ/none role=human: -0.07
    إِذَا/CCONJ/none state=definite: -0.17
    إِذَا/CCONJ/none tag=adjective: -0.1
    إِذَا/CCONJ/none tag=punctuation: 0.15
    إِذَا/none/none particle=حَيْثُ: 0.32
    إِذَا/none/none particle=وَ: 0.16
    إِذَا/none/none role=descriptive: -0.21
    إِذَا/none/none state=suffixed: -0.21
    إِذَا/none/none tag=adverb: 0.32
    إِذَا/none/none tag=coordinator: 0.16
    إِذَا/none/none tag=inna: -0.08
    إِذَا/none/none tag=noun: -0.22
    إِذْ/none/none particle=حَيْثُ: 0.15
    إِذْ/none/none tag=adverb: 0.15
    إِلَى/none/PRON frame=takes_object: 0.45
    إِلَى/none/PRON state=definite: 0.29
    إِلَى/none/PRON tag=name: 0.13
    إِلَى/none/PRON tag=noun: 0.19
    إِلَى/none/PRON tag=perfect: 0.45
    إِلَى/none/none frame=passive: -0.35
    إِلَى/none/none frame=seldom_transitive: -0.28
    إِلَى/none/none frame=takes_object: 0.8
    إِلَى/none/none particle=بِ: 0.17
    إِلَى/none/none role=human: 0.14
    إِلَى/none/none role=times: 0.1
    إِلَى/none/none state=construct: -0.29
    إِلَى/none/none state=definite: 0.11
    إِلَى/none/none state=indefinite: -0.08
    إِلَى/none/none state=suffixed: 0.13
    إِلَى/none/none tag=adjective: -0.08
    إِلَى/none/none tag=imperative: 0.34
    إِلَى/none/none tag=imperfect: 0.32
    إِلَى/none/none tag=name: -0.09
    إِلَى/none/none tag=noun: -0.13
    إِلَى/none/none tag=preposition: 0.17
    إِلَّا/none/none frame=passive: 0.3
    إِلَّا/none/none frame=seldom_transitive: -0.29
    إِلَّا/none/none frame=takes_object: 0.1
    إِلَّا/none/none particle=بِ: -0.2
    إِلَّا/none/none particle=ذٰلِكَ: 0.32
    إِلَّا/none/none role=times: -0.1
    إِلَّا/none/none state=definite: 0.31
    إِلَّا/none/none state=suffixed: -0.2
    إِلَّا/none/none tag=adjective: 0.28
    إِلَّا/none/none tag=demonstrative: 0.33
    إِلَّا/none/none tag=imperfect: 0.11
    إِلَّا/none/none tag=noun: -0.29
    إِلَّا/none/none tag=preposition: -0.2
    إِمَّا/CCONJ/none particle=مِنْ: -0.12
    إِمَّا/CCONJ/none state=suffixed: -0.12
    إِمَّا/CCONJ/none tag=preposition: -0.12
    إِمَّا/none/none edge: 0.35
    إِمَّا/none/none frame=kana: -0.32
    إِمَّا/none/none frame=takes_object: -0.21
    إِمَّا/none/none particle=comma: 0.08
    إِمَّا/none/none role=action: -0.07
    إِمَّا/none/none role=descriptive: -0.07
    إِمَّا/none/none role=quantifier: -0.26
    إِمَّا/none/none role=times: -0.25
    إِمَّا/none/none state=construct: 0.12
    إِمَّا/none/none state=definite: 0.08
    إِمَّا/none/none state=indefinite: -0.39
    إِمَّا/none/none state=suffixed: -0.5
    إِمَّا/none/none tag=imperfect: -0.21
    إِمَّا/none/none tag=kana: -0.32
    إِمَّا/none/none tag=noun: -0.77
    إِمَّا/none/none tag=punctuation: 0.08
    إِنَّ/CCONJ/PRON frame=takes_object: -0.15
    إِنَّ/CCONJ/PRON particle=comma: 0.08
    إِنَّ/CCONJ/PRON role=weekdays: -0.32
    إِنَّ/CCONJ/PRON state=indefinite: -0.32
    إِنَّ/CCONJ/PRON state=suffixed: -0.15
    إِنَّ/CCONJ/PRON tag=imperfect: -0.15
    إِنَّ/CCONJ/PRON tag=numeral: -0.32
    إِنَّ/CCONJ/PRON tag=punctuation: 0.08
    إِنَّ/CCONJ/none edge: -0.12
    إِنَّ/CCONJ/none state=definite: 0.08
    إِنَّ/CCONJ/none tag=adverb: -0.37
    إِنَّ/CCONJ/none tag=name: -0.35
    إِنَّ/CCONJ/none tag=noun: 0.43
    إِنَّ/none/PRON edge: -0.31
    إِنَّ/none/PRON frame=reporting: 0.24
    إِنَّ/none/PRON frame=saying: -0.28
    إِنَّ/none/PRON frame=takes_object: 0.09
    إِنَّ/none/PRON particle=إِلَى: -0.38
    إِنَّ/none/PRON particle=إِلَّا: -0.85
    إِنَّ/none/PRON particle=حَيْثُ: -0.85
    إِنَّ/none/PRON particle=كَمَا: 0.39
    إِنَّ/none/PRON particle=مَا: 0.1
    إِنَّ/none/PRON particle=مِنْ: 0.28
    إِنَّ/none/PRON particle=هُوَ: 0.27
    إِنَّ/none/PRON role=descriptive: 0.13
    إِنَّ/none/PRON role=human: -0.13
    إِنَّ/none/PRON role=manners: 0.07
    إِنَّ/none/PRON role=qualifier: 0.11
    إِنَّ/none/PRON role=quantifier: 0.13
    إِنَّ/none/PRON state=construct: 0.23
    إِنَّ/none/PRON state=definite: 0.81
    إِنَّ/none/PRON state=indefinite: 0.09
    إِنَّ/none/PRON state=suffixed: 0.42
    إِنَّ/none/PRON tag=adjective: 0.47
    إِنَّ/none/PRON tag=adverb: -0.83
    إِنَّ/none/PRON tag=free_relative: 0.1
    إِنَّ/none/PRON tag=imperative: 0.07
    إِنَّ/none/PRON tag=imperfect: 0.17
    إِنَّ/none/PRON tag=name: 0.09
    إِنَّ/none/PRON tag=noun: 0.33
    إِنَّ/none/PRON tag=perfect: -0.16
    إِنَّ/none/PRON tag=pronoun: 0.27
    إِنَّ/none/none edge: -0.15
    إِنَّ/none/none frame=kana: 0.15
    إِنَّ/none/none frame=reporting: 1.11
    إِنَّ/none/none frame=saying: 0.21
    إِنَّ/none/none frame=seldom_transitive: -0.33
    إِنَّ/none/none frame=takes_object: 0.27
    إِنَّ/none/none particle=comma: -0.32
    إِنَّ/none/none particle=أَمَّا: -0.14
    إِنَّ/none/none particle=أَيْ: 0.18
    إِنَّ/none/none particle=إِذْ: -0.17
    إِنَّ/none/none particle=إِلَّا: -1.32
    إِنَّ/none/none particle=بِ: -0.27
    إِنَّ/none/none particle=حَتَّى: -0.47
    إِنَّ/none/none particle=حَيْثُ: -0.87
    إِنَّ/none/none particle=كَمَا: 0.56
    إِنَّ/none/none particle=لِ: 0.36
    إِنَّ/none/none particle=لٰكِنَّ: -0.35
    إِنَّ/none/none particle=مَا: 0.32
    إِنَّ/none/none particle=هُوَ: 0.25
    إِنَّ/none/none role=action: 0.26
    إِنَّ/none/none role=descriptive: -0.11
    إِنَّ/none/none role=human: -0.64
    إِنَّ/none/none role=manners: -0.11
    إِنَّ/none/none role=quantifier: -0.15
    إِنَّ/none/none role=times: 0.08
    إِنَّ/none/none role=titles: -0.23
    إِنَّ/none/none state=construct: 0.77
    إِنَّ/none/none state=indefinite: -0.38
    إِنَّ/none/none state=suffixed: 0.26
    إِنَّ/none/none tag=adjective: -0.39
    إِنَّ/none/none tag=adverb: -0.85
    إِنَّ/none/none tag=free_relative: 0.32
    إِنَّ/none/none tag=imperfect: 1.1
    إِنَّ/none/none tag=inna: -0.35
    إِنَّ/none/none tag=kana: 0.15
    إِنَّ/none/none tag=noun: 0.47
    إِنَّ/none/none tag=perfect: 0.12
    إِنَّ/none/none tag=preposition: -0.21
    إِنَّ/none/none tag=pronoun: 0.25
    إِنَّ/none/none tag=punctuation: -0.32
    الَّذِي/none/none particle=stop: 0.08
    الَّذِي/none/none role=descriptive: 0.17
    الَّذِي/none/none role=human: -0.46
    الَّذِي/none/none role=times: 0.09
    الَّذِي/none/none state=definite: -0.42
    الَّذِي/none/none state=suffixed: 0.17
    الَّذِي/none/none tag=noun: -0.26
    الَّذِي/none/none tag=punctuation: 0.08
    بَيْنَ/none/none frame=takes_object: 0.07
    بَيْنَ/none/none state=construct: 0.15
    بَيْنَ/none/none tag=noun: 0.15
    بَيْنَ/none/none tag=perfect: 0.07
    بِ/none/none particle=quote: 0.08
    بِ/none/none role=action: 0.09
    بِ/none/none state=suffixed: 0.09
    بِ/none/none tag=noun: 0.1
    بِ/none/none tag=punctuation: 0.08
    حَتَّى/CCONJ/none state=definite: 0.08
    حَتَّى/CCONJ/none tag=noun: 0.08
    دُونَ/none/none frame=takes_object: 0.15
    دُونَ/none/none tag=perfect: 0.15
    ذٰلِكَ/ADP/none particle=comma: 0.09
    ذٰلِكَ/ADP/none state=indefinite: 0.14
    ذٰلِكَ/ADP/none tag=imperfect: -0.07
    ذٰلِكَ/ADP/none tag=noun: 0.14
    ذٰلِكَ/ADP/none tag=punctuation: 0.09
    ذٰلِكَ/CCONJ/none particle=مَعَ: -0.08
    ذٰلِكَ/CCONJ/none state=suffixed: -0.08
    ذٰلِكَ/CCONJ/none tag=preposition: -0.08
    ذٰلِكَ/none/none particle=قَبْلَ: 0.25
    ذٰلِكَ/none/none tag=preposition: 0.26
    رُبَّمَا/none/none particle=الَّذِي: -0.37
    رُبَّمَا/none/none state=definite: -0.37
    رُبَّمَا/none/none tag=relative: -0.37
    عَلَى/none/none edge: -0.12
    عَلَى/none/none frame=impersonal: 0.13
    عَلَى/none/none frame=takes_object: -0.13
    عَلَى/none/none particle=quote: 0.17
    عَلَى/none/none particle=لٰكِنَّ: 0.23
    عَلَى/none/none state=definite: -0.54
    عَلَى/none/none state=indefinite: -0.17
    عَلَى/none/none tag=adjective: -0.18
    عَلَى/none/none tag=inna: 0.23
    عَلَى/none/none tag=noun: -0.63
    عَلَى/none/none tag=punctuation: 0.15
    عَنْ/none/none role=descriptive: 0.4
    عَنْ/none/none role=manners: 0.11
    عَنْ/none/none state=definite: 0.52
    عَنْ/none/none tag=noun: 0.53
    عِنْدَمَا/none/none role=human: 0.11
    عِنْدَمَا/none/none state=construct: 0.11
    عِنْدَمَا/none/none tag=noun: 0.15
    فِي/none/PRON particle=comma: 0.11
    فِي/none/PRON tag=punctuation: 0.11
    فِي/none/none frame=kana: 0.12
    فِي/none/none frame=takes_object: 0.12
    فِي/none/none particle=comma: 0.1
    فِي/none/none role=human: 0.08
    فِي/none/none role=manners: 0.33
    فِي/none/none state=construct: 0.07
    فِي/none/none state=definite: 0.29
    فِي/none/none state=indefinite: 0.3
    فِي/none/none tag=imperfect: 0.11
    فِي/none/none tag=kana: 0.12
    فِي/none/none tag=name: 0.11
    فِي/none/none tag=noun: 0.53
    فِي/none/none tag=punctuation: 0.1
    كَمَا/none/none edge: -0.45
    كَمَا/none/none particle=comma: 0.09
    كَمَا/none/none role=human: -0.45
    كَمَا/none/none state=definite: -0.45
    كَمَا/none/none tag=adjective: -0.45
    كَمَا/none/none tag=punctuation: 0.09
    لَا/CCONJ/none tag=adverb: 0.18
    لَا/PART/none frame=takes_object: 0.21
    لَا/PART/none particle=ذٰلِكَ: -0.37
    لَا/PART/none state=definite: -0.48
    لَا/PART/none tag=adjective: -0.32
    لَا/PART/none tag=demonstrative: -0.35
    لَا/PART/none tag=imperfect: 0.27
    لَا/PART/none tag=noun: 0.19
    لَا/none/none frame=takes_object: 0.07
    لَا/none/none particle=أَنَّ: 0.1
    لَا/none/none role=action: 0.08
    لَا/none/none role=times: -0.07
    لَا/none/none state=construct: -0.07
    لَا/none/none state=definite: -0.17
    لَا/none/none state=suffixed: 0.16
    لَا/none/none tag=adjective: 0.1
    لَا/none/none tag=imperfect: 0.08
    لَا/none/none tag=inna: 0.1
    لَا/none/none tag=name: -0.09
    لَا/none/none tag=noun: -0.08
    لَدَى/none/none state=definite: 0.29
    لَدَى/none/none tag=adjective: 0.28
    لَمَّا/CCONJ/none frame=takes_object: 0.13
    لَمَّا/CCONJ/none tag=perfect: 0.13
    لِأَنَّ/CCONJ/none tag=adverb: 0.23
    لِأَنَّ/none/PRON frame=reporting: -0.07
    لِأَنَّ/none/PRON frame=takes_object: -0.15
    لِأَنَّ/none/PRON role=action: -0.08
    لِأَنَّ/none/PRON role=descriptive: 0.17
    لِأَنَّ/none/PRON role=human: 0.25
    لِأَنَّ/none/PRON role=manners: -0.07
    لِأَنَّ/none/PRON role=quantifier: 0.32
    لِأَنَّ/none/PRON role=times: 0.17
    لِأَنَّ/none/PRON state=construct: -0.11
    لِأَنَّ/none/PRON state=definite: 1.22
    لِأَنَّ/none/PRON state=indefinite: -0.18
    لِأَنَّ/none/PRON state=suffixed: -0.28
    لِأَنَّ/none/PRON tag=imperfect: -0.07
    لِأَنَّ/none/PRON tag=noun: 0.8
    لِأَنَّ/none/PRON tag=perfect: -0.16
    لِأَنَّ/none/none frame=takes_object: -0.07
    لِأَنَّ/none/none role=descriptive: -0.17
    لِأَنَّ/none/none role=human: -0.26
    لِأَنَّ/none/none role=quantifier: 0.09
    لِأَنَّ/none/none state=construct: 0.15
    لِأَنَّ/none/none state=definite: 0.3
    لِأَنَّ/none/none state=indefinite: 0.28
    لِأَنَّ/none/none state=suffixed: -0.31
    لِأَنَّ/none/none tag=adjective: 0.27
    لِأَنَّ/none/none tag=imperfect: -0.07
    لِأَنَّ/none/none tag=noun: 0.16
    لِذَا/none/none role=action: -0.27
    لِذَا/none/none state=definite: -0.27
    لِذَا/none/none tag=noun: -0.27
    لٰكِنَّ/CCONJ/PRON particle=comma: 0.45
    لٰكِنَّ/CCONJ/PRON tag=punctuation: 0.45
    لٰكِنَّ/none/none edge: 0.19
    لٰكِنَّ/none/none state=definite: -0.07
    لٰكِنَّ/none/none tag=adjective: -0.09
    مَا/ADP/none role=action: 0.08
    مَا/ADP/none state=suffixed: 0.08
    مَا/ADP/none tag=noun: 0.08
    مَا/CCONJ/none state=definite: 0.24
    مَا/CCONJ/none state=indefinite: 0.09
    مَا/CCONJ/none tag=adjective: 0.09
    مَا/CCONJ/none tag=noun: 0.24
    مَا/none/none particle=comma: -0.11
    مَا/none/none particle=أَنَّ: 0.14
    مَا/none/none particle=لٰكِنَّ: -0.18
    مَا/none/none particle=وَ: 0.16
    مَا/none/none role=qualifier: 0.14
    مَا/none/none state=construct: 0.11
    مَا/none/none tag=adjective: 0.08
    مَا/none/none tag=coordinator: 0.21
    مَا/none/none tag=punctuation: -0.11
    مَعَ/none/none role=action: -0.12
    مَعَ/none/none role=human: 0.27
    مَعَ/none/none state=definite: 0.15
    مَعَ/none/none tag=imperfect: -0.21
    مَعَ/none/none tag=noun: 0.15
    مِنْ/none/PRON role=elative: -0.1
    مِنْ/none/PRON tag=adjective: -0.1
    مِنْ/none/PRON tag=noun: 0.08
    مِنْ/none/none role=human: 0.29
    مِنْ/none/none role=quantifier: 0.18
    مِنْ/none/none state=definite: 0.55
    مِنْ/none/none tag=imperfect: 0.16
    مِنْ/none/none tag=noun: 0.57
    هَلْ/none/none particle=stop: 0.07
    هَلْ/none/none tag=punctuation: 0.08
    هُوَ/CCONJ/none role=quantifier: -0.11
    هُوَ/CCONJ/none role=times: -0.27
    هُوَ/CCONJ/none state=indefinite: -0.27
    هُوَ/CCONJ/none tag=name: 0.17
    هُوَ/CCONJ/none tag=noun: -0.39
    هُوَ/none/none frame=takes_object: 0.43
    هُوَ/none/none role=descriptive: 0.11
    هُوَ/none/none state=definite: 0.23
    هُوَ/none/none state=indefinite: 0.22
    هُوَ/none/none state=suffixed: 0.23
    هُوَ/none/none tag=adjective: 0.11
    هُوَ/none/none tag=imperfect: 0.21
    هُوَ/none/none tag=noun: 0.37
    هُوَ/none/none tag=perfect: 0.22
    هٰذَا/ADP/none role=descriptive: -0.27
    هٰذَا/ADP/none role=human: 0.13
    هٰذَا/ADP/none state=definite: -0.27
    هٰذَا/ADP/none state=indefinite: 0.12
    هٰذَا/ADP/none tag=noun: -0.13
    هٰذَا/CCONJ/none particle=comma: -0.21
    هٰذَا/CCONJ/none state=construct: -0.07
    هٰذَا/CCONJ/none state=definite: -0.07
    هٰذَا/CCONJ/none tag=noun: -0.13
    هٰذَا/CCONJ/none tag=punctuation: -0.21
    هٰذَا/none/none edge: 0.09
    هٰذَا/none/none particle=فِي: -0.36
    هٰذَا/none/none particle=مِنْ: -0.42
    هٰذَا/none/none particle=وَ: 0.14
    هٰذَا/none/none role=action: 0.18
    هٰذَا/none/none state=construct: 0.37
    هٰذَا/none/none state=definite: 0.14
    هٰذَا/none/none state=indefinite: 0.15
    هٰذَا/none/none tag=adjective: 0.15
    هٰذَا/none/none tag=coordinator: 0.14
    هٰذَا/none/none tag=noun: 0.49
    هٰذَا/none/none tag=preposition: -0.79
    هٰكَذَا/CCONJ/none role=human: 0.28
    هٰكَذَا/CCONJ/none state=suffixed: 0.28
    هٰكَذَا/CCONJ/none tag=noun: 0.3
    هٰكَذَا/none/none particle=وَ: 0.09
    هٰكَذَا/none/none tag=coordinator: 0.09
    وَرَاءَ/none/none particle=مِنْ: -0.07
    وَرَاءَ/none/none tag=preposition: -0.07
  change before:
    ADJ/PRON particle=comma: -0.43
    ADJ/PRON particle=إِلَى: -0.41
    ADJ/PRON particle=حَيْثُ: 0.13
    ADJ/PRON particle=هُوَ: 0.08
    ADJ/PRON particle=وَ: -0.19
    ADJ/PRON state=construct: -0.19
    ADJ/PRON tag=adverb: 0.16
    ADJ/PRON tag=coordinator: -0.22
    ADJ/PRON tag=noun: -0.26
    ADJ/PRON tag=preposition: -0.35
    ADJ/PRON tag=pronoun: 0.08
    ADJ/PRON tag=punctuation: -0.43
    ADJ/none edge: 0.32
    ADJ/none frame=impersonal: -0.14
    ADJ/none frame=kana: -0.22
    ADJ/none frame=measuring: -0.09
    ADJ/none frame=takes_object: 0.37
    ADJ/none particle=comma: -0.19
    ADJ/none particle=stop: -0.07
    ADJ/none particle=أَمَّا: -0.16
    ADJ/none particle=أَنَّ: -0.11
    ADJ/none particle=أَوْ: 0.43
    ADJ/none particle=إِلَى: -0.41
    ADJ/none particle=سَوْفَ: -0.09
    ADJ/none particle=ضِدَّ: -0.24
    ADJ/none particle=عَبْرَ: 0.21
    ADJ/none particle=عَلَى: -0.12
    ADJ/none particle=فِي: -0.2
    ADJ/none particle=قَدْ: -0.21
    ADJ/none particle=مِنْ: 0.77
    ADJ/none particle=هٰذَا: -0.15
    ADJ/none role=action: 0.38
    ADJ/none role=descriptive: -0.41
    ADJ/none role=human: 0.21
    ADJ/none role=manners: -0.14
    ADJ/none role=qualifier: -0.36
    ADJ/none role=quantifier: -0.22
    ADJ/none state=construct: -0.52
    ADJ/none state=definite: 0.44
    ADJ/none state=indefinite: 0.19
    ADJ/none state=suffixed: -0.77
    ADJ/none tag=adjective: 0.19
    ADJ/none tag=adverb: -0.59
    ADJ/none tag=coordinator: 0.47
    ADJ/none tag=demonstrative: -0.15
    ADJ/none tag=inna: -0.16
    ADJ/none tag=kana: -0.22
    ADJ/none tag=name: 0.35
    ADJ/none tag=noun: -0.28
    ADJ/none tag=preposition: -0.07
    ADJ/none tag=punctuation: -0.26
    ADV/none frame=kana: -0.71
    ADV/none frame=seldom_transitive: 0.4
    ADV/none frame=takes_object: -0.12
    ADV/none frame=two_objects: -0.24
    ADV/none particle=comma: -0.16
    ADV/none particle=stop: -0.15
    ADV/none particle=أَنَّ: -0.08
    ADV/none particle=بِ: -0.14
    ADV/none particle=سَوْفَ: -0.08
    ADV/none particle=لَا: 0.28
    ADV/none particle=لِأَنَّ: 0.47
    ADV/none particle=مِنْ: -0.07
    ADV/none particle=وَ: 0.1
    ADV/none role=action: -0.27
    ADV/none role=human: -0.14
    ADV/none state=construct: -0.15
    ADV/none state=indefinite: 0.14
    ADV/none state=suffixed: -0.26
    ADV/none tag=coordinator: 0.1
    ADV/none tag=imperfect: -0.33
    ADV/none tag=inna: 0.39
    ADV/none tag=kana: -0.71
    ADV/none tag=noun: -0.48
    ADV/none tag=perfect: 0.37
    ADV/none tag=preposition: -0.27
    ADV/none tag=punctuation: -0.31
    NOUN/PRON edge: 0.51
    NOUN/PRON frame=reporting: 0.21
    NOUN/PRON frame=takes_object: -0.18
    NOUN/PRON particle=comma: 0.18
    NOUN/PRON particle=stop: 0.44
    NOUN/PRON particle=إِلَى: 0.09
    NOUN/PRON particle=بَلْ: -0.26
    NOUN/PRON particle=بَيْنَ: -0.17
    NOUN/PRON particle=حَيْثُ: -0.19
    NOUN/PRON particle=ذٰلِكَ: -0.07
    NOUN/PRON particle=فِي: 0.27
    NOUN/PRON particle=قَدْ: -0.34
    NOUN/PRON particle=لَوْ: 0.25
    NOUN/PRON particle=لٰكِنَّ: -0.11
    NOUN/PRON particle=مَهْمَا: -0.23
    NOUN/PRON particle=مِنْ: 0.28
    NOUN/PRON particle=هُوَ: -0.45
    NOUN/PRON role=action: 0.3
    NOUN/PRON role=descriptive: -0.07
    NOUN/PRON role=human: 0.14
    NOUN/PRON role=manners: -0.27
    NOUN/PRON role=times: -0.49
    NOUN/PRON role=titles: -0.13
    NOUN/PRON state=construct: -0.67
    NOUN/PRON state=definite: -0.74
    NOUN/PRON state=indefinite: 0.08
    NOUN/PRON state=suffixed: -0.19
    NOUN/PRON tag=adjective: 0.57
    NOUN/PRON tag=adverb: -0.4
    NOUN/PRON tag=coordinator: -0.22
    NOUN/PRON tag=demonstrative: -0.1
    NOUN/PRON tag=inna: -0.13
    NOUN/PRON tag=name: -0.78
    NOUN/PRON tag=noun: -0.63
    NOUN/PRON tag=numeral: -0.07
    NOUN/PRON tag=preposition: 0.32
    NOUN/PRON tag=pronoun: -0.45
    NOUN/PRON tag=punctuation: 0.64
    NOUN/none edge: -0.13
    NOUN/none frame=kana: 0.13
    NOUN/none frame=reporting: -0.21
    NOUN/none frame=seldom_transitive: -0.44
    NOUN/none frame=takes_object: 0.38
    NOUN/none frame=two_objects: 0.55
    NOUN/none particle=close: -0.14
    NOUN/none particle=colon: -0.12
    NOUN/none particle=comma: 0.26
    NOUN/none particle=few: -0.07
    NOUN/none particle=open: 0.12
    NOUN/none particle=quote: 0.76
    NOUN/none particle=stop: -0.16
    NOUN/none particle=أَنَّ: -0.15
    NOUN/none particle=أَنْتَ: 0.31
    NOUN/none particle=أَوْ: -0.54
    NOUN/none particle=أَيْ: -0.11
    NOUN/none particle=إِلَى: 0.82
    NOUN/none particle=بَيْنَ: -0.18
    NOUN/none particle=بِ: 0.07
    NOUN/none particle=ثُمَّ: 0.17
    NOUN/none particle=حَوْلَ: -0.14
    NOUN/none particle=ذٰلِكَ: -0.09
    NOUN/none particle=سَوْفَ: 0.31
    NOUN/none particle=عَبْرَ: -0.63
    NOUN/none particle=عَلَى: 0.37
    NOUN/none particle=عَنْ: 0.32
    NOUN/none particle=كَمْ: 0.13
    NOUN/none particle=كَيْ: -0.3
    NOUN/none particle=لَا: -0.38
    NOUN/none particle=لَدَى: -0.17
    NOUN/none particle=لَوْ: -0.4
    NOUN/none particle=لِ: -0.21
    NOUN/none particle=لِأَنَّ: -0.2
    NOUN/none particle=لٰكِنَّ: -0.12
    NOUN/none particle=مَا: -0.41
    NOUN/none particle=مَعَ: -0.75
    NOUN/none particle=مِنْ: 0.7
    NOUN/none particle=هُوَ: 0.13
    NOUN/none particle=هٰذَا: -0.27
    NOUN/none particle=وَ: 0.09
    NOUN/none role=action: -0.49
    NOUN/none role=descriptive: 0.32
    NOUN/none role=elative: -0.22
    NOUN/none role=human: 0.4
    NOUN/none role=kin: -0.08
    NOUN/none role=manners: 0.16
    NOUN/none role=qualifier: -0.08
    NOUN/none role=quantifier: 0.28
    NOUN/none role=times: -1.4
    NOUN/none role=titles: 0.07
    NOUN/none state=construct: 0.19
    NOUN/none state=definite: -0.36
    NOUN/none state=indefinite: 0.3
    NOUN/none tag=adjective: -1.08
    NOUN/none tag=adverb: -0.1
    NOUN/none tag=coordinator: -0.24
    NOUN/none tag=demonstrative: -0.35
    NOUN/none tag=imperfect: 0.75
    NOUN/none tag=inna: -0.48
    NOUN/none tag=kana: 0.13
    NOUN/none tag=name: 0.81
    NOUN/none tag=numeral: -0.25
    NOUN/none tag=perfect: -0.15
    NOUN/none tag=preposition: 0.2
    NOUN/none tag=pronoun: 0.5
    NOUN/none tag=punctuation: 0.75
    NUM/none frame=reporting: -0.07
    NUM/none particle=close: 0.13
    NUM/none particle=colon: 0.33
    NUM/none particle=stop: -0.25
    NUM/none role=human: -0.08
    NUM/none role=times: -0.14
    NUM/none state=construct: -0.33
    NUM/none state=definite: 0.17
    NUM/none state=indefinite: -0.4
    NUM/none tag=imperfect: -0.07
    NUM/none tag=noun: -0.45
    NUM/none tag=numeral: -0.12
    NUM/none tag=punctuation: 0.23
    PROPN/none frame=takes_object: -0.12
    PROPN/none particle=comma: 0.25
    PROPN/none particle=open: 0.08
    PROPN/none particle=quote: 0.11
    PROPN/none particle=stop: 0.59
    PROPN/none particle=إِلَى: -0.08
    PROPN/none particle=حَيْثُ: 0.16
    PROPN/none particle=كَيْ: 0.28
    PROPN/none particle=وَ: 0.15
    PROPN/none role=descriptive: -0.07
    PROPN/none role=human: -0.61
    PROPN/none role=manners: -0.3
    PROPN/none role=qualifier: -0.13
    PROPN/none role=times: 0.12
    PROPN/none state=construct: -0.16
    PROPN/none state=definite: 0.35
    PROPN/none state=indefinite: -0.14
    PROPN/none tag=adjective: -0.4
    PROPN/none tag=adverb: 0.17
    PROPN/none tag=coordinator: 0.16
    PROPN/none tag=name: 0.46
    PROPN/none tag=punctuation: 1.11
    VERB/PRON edge: 0.11
    VERB/PRON frame=seldom_transitive: -0.12
    VERB/PRON frame=takes_object: -0.41
    VERB/PRON particle=comma: 0.1
    VERB/PRON particle=أَنَّ: -0.37
    VERB/PRON particle=إِلَى: 0.3
    VERB/PRON particle=عَلَى: -0.23
    VERB/PRON particle=عَنْ: 0.14
    VERB/PRON particle=فِي: -0.59
    VERB/PRON particle=هُوَ: -0.07
    VERB/PRON role=action: 0.27
    VERB/PRON role=circumstances: 0.29
    VERB/PRON role=descriptive: 0.07
    VERB/PRON role=elative: -0.18
    VERB/PRON role=qualifier: -0.24
    VERB/PRON role=times: 0.16
    VERB/PRON state=construct: -0.23
    VERB/PRON state=definite: -0.25
    VERB/PRON state=indefinite: 0.07
    VERB/PRON state=suffixed: -0.54
    VERB/PRON tag=adjective: -0.5
    VERB/PRON tag=adverb: 0.09
    VERB/PRON tag=imperfect: -0.54
    VERB/PRON tag=inna: -0.37
    VERB/PRON tag=noun: 0.28
    VERB/PRON tag=preposition: -0.26
    VERB/PRON tag=pronoun: -0.07
    VERB/PRON tag=punctuation: 0.16
    VERB/none edge: 0.46
    VERB/none frame=impersonal: 0.08
    VERB/none frame=kana: 0.2
    VERB/none frame=reporting: 0.1
    VERB/none frame=seldom_transitive: 0.15
    VERB/none frame=takes_object: -0.95
    VERB/none particle=quote: 0.28
    VERB/none particle=أَمَامَ: -0.2
    VERB/none particle=أَنَّ: -0.81
    VERB/none particle=إِلَى: 0.1
    VERB/none particle=إِلَّا: 0.48
    VERB/none particle=بَعْدَ: -0.2
    VERB/none particle=بَيْنَ: 0.15
    VERB/none particle=بِ: 0.09
    VERB/none particle=ذٰلِكَ: -0.14
    VERB/none particle=عَلَى: -0.09
    VERB/none particle=عَنْ: -0.7
    VERB/none particle=عِنْدَ: 0.12
    VERB/none particle=فِي: 0.54
    VERB/none particle=لِ: -0.17
    VERB/none particle=مَعَ: 0.17
    VERB/none particle=مِنْ: -0.15
    VERB/none particle=هُوَ: -0.09
    VERB/none particle=هٰذَا: -0.26
    VERB/none particle=وَ: 0.31
    VERB/none role=action: -0.34
    VERB/none role=descriptive: 0.66
    VERB/none role=human: 0.91
    VERB/none role=intensifiers: -0.12
    VERB/none role=kin: -0.13
    VERB/none role=manners: -0.26
    VERB/none role=qualifier: 0.07
    VERB/none role=quantifier: 0.16
    VERB/none role=times: 0.19
    VERB/none state=construct: -0.39
    VERB/none state=definite: -0.76
    VERB/none state=indefinite: -0.28
    VERB/none tag=adjective: 0.27
    VERB/none tag=adverb: -0.59
    VERB/none tag=coordinator: 0.32
    VERB/none tag=demonstrative: -0.39
    VERB/none tag=inna: -0.85
    VERB/none tag=kana: 0.2
    VERB/none tag=name: -0.82
    VERB/none tag=noun: 0.46
    VERB/none tag=numeral: -0.27
    VERB/none tag=perfect: -0.69
    VERB/none tag=preposition: -0.27
    VERB/none tag=pronoun: -0.09
    VERB/none tag=punctuation: 0.43
    أَمَّا/CCONJ/none particle=أَنَّ: 0.07
    أَمَّا/CCONJ/none state=suffixed: -0.16
    أَمَّا/CCONJ/none tag=adjective: -0.16
    أَمَّا/CCONJ/none tag=inna: 0.07
    أَمَّا/none/none particle=أَنَّ: 0.8
    أَمَّا/none/none particle=عَلَى: -0.4
    أَمَّا/none/none particle=عَنْ: -0.1
    أَمَّا/none/none particle=فِي: -0.1
    أَمَّا/none/none particle=مِنْ: -0.09
    أَمَّا/none/none role=action: 0.19
    أَمَّا/none/none role=quantifier: -0.08
    أَمَّا/none/none state=construct: 0.4
    أَمَّا/none/none state=definite: -0.36
    أَمَّا/none/none state=indefinite: 0.32
    أَمَّا/none/none tag=adjective: 0.38
    أَمَّا/none/none tag=adverb: -0.09
    أَمَّا/none/none tag=inna: 0.8
    أَمَّا/none/none tag=preposition: -0.69
    أَنَا/CCONJ/none particle=quote: -0.12
    أَنَا/CCONJ/none tag=preposition: -0.07
    أَنَا/CCONJ/none tag=punctuation: -0.12
    أَنَا/none/none frame=takes_object: 0.22
    أَنَا/none/none particle=لَا: 0.17
    أَنَا/none/none state=construct: 0.1
    أَنَا/none/none state=indefinite: 0.08
    أَنَا/none/none tag=adjective: 0.08
    أَنَا/none/none tag=imperfect: 0.26
    أَنَا/none/none tag=noun: 0.13
    أَنَا/none/none tag=preposition: 0.11
    أَنَّ/ADP/PRON particle=stop: 0.08
    أَنَّ/ADP/PRON particle=لَا: -0.12
    أَنَّ/ADP/PRON tag=punctuation: 0.08
    أَنَّ/ADP/none particle=لَا: -0.07
    أَنَّ/ADP/none particle=هٰذَا: 0.28
    أَنَّ/ADP/none state=definite: 0.28
    أَنَّ/ADP/none tag=demonstrative: 0.28
    أَنَّ/CCONJ/PRON frame=takes_object: 0.21
    أَنَّ/CCONJ/PRON particle=هُوَ: -0.15
    أَنَّ/CCONJ/PRON state=construct: 0.22
    أَنَّ/CCONJ/PRON state=definite: -0.15
    أَنَّ/CCONJ/PRON tag=imperfect: 0.3
    أَنَّ/CCONJ/PRON tag=noun: 0.25
    أَنَّ/CCONJ/PRON tag=perfect: -0.37
    أَنَّ/CCONJ/PRON tag=pronoun: -0.15
    أَنَّ/CCONJ/none frame=takes_object: -0.08
    أَنَّ/CCONJ/none tag=imperfect: -0.18
    أَنَّ/CCONJ/none tag=noun: 0.13
    أَنَّ/none/PRON edge: -0.27
    أَنَّ/none/PRON frame=kana: -0.18
    أَنَّ/none/PRON frame=reporting: 0.33
    أَنَّ/none/PRON frame=seldom_transitive: 0.31
    أَنَّ/none/PRON frame=takes_object: -0.14
    أَنَّ/none/PRON particle=comma: -0.18
    أَنَّ/none/PRON particle=فِي: -0.08
    أَنَّ/none/PRON particle=لَا: -0.11
    أَنَّ/none/PRON particle=لَنْ: 0.3
    أَنَّ/none/PRON particle=مِنْ: -0.1
    أَنَّ/none/PRON role=descriptive: -0.07
    أَنَّ/none/PRON role=titles: -0.09
    أَنَّ/none/PRON state=construct: -0.31
    أَنَّ/none/PRON state=definite: 0.48
    أَنَّ/none/PRON state=indefinite: -0.08
    أَنَّ/none/PRON state=suffixed: -0.32
    أَنَّ/none/PRON tag=imperfect: 0.92
    أَنَّ/none/PRON tag=kana: -0.18
    أَنَّ/none/PRON tag=name: 0.31
    أَنَّ/none/PRON tag=noun: -0.24
    أَنَّ/none/PRON tag=perfect: -0.1
    أَنَّ/none/PRON tag=preposition: -0.19
    أَنَّ/none/PRON tag=punctuation: -0.18
    أَنَّ/none/none frame=impersonal: 1.47
    أَنَّ/none/none frame=kana: 0.12
    أَنَّ/none/none frame=passive: 0.5
    أَنَّ/none/none frame=reporting: -0.11
    أَنَّ/none/none frame=seldom_transitive: -0.14
    أَنَّ/none/none frame=takes_object: -0.81
    أَنَّ/none/none particle=لَا: -0.46
    أَنَّ/none/none particle=لَدَى: -0.08
    أَنَّ/none/none particle=لِ: 0.21
    أَنَّ/none/none particle=مَعَ: 0.17
    أَنَّ/none/none particle=هُنَاكَ: -0.46
    أَنَّ/none/none particle=هٰذَا: -0.38
    أَنَّ/none/none role=action: -0.41
    أَنَّ/none/none role=descriptive: 0.44
    أَنَّ/none/none role=human: -0.23
    أَنَّ/none/none role=quantifier: -0.43
    أَنَّ/none/none role=titles: 0.4
    أَنَّ/none/none state=construct: -1.58
    أَنَّ/none/none state=definite: -0.27
    أَنَّ/none/none tag=adjective: 0.38
    أَنَّ/none/none tag=adverb: -0.46
    أَنَّ/none/none tag=demonstrative: -0.38
    أَنَّ/none/none tag=imperfect: 1.63
    أَنَّ/none/none tag=kana: 0.12
    أَنَّ/none/none tag=noun: -1.88
    أَنَّ/none/none tag=perfect: 0.77
    أَنَّ/none/none tag=preposition: 0.24
    أَنْ/ADP/none tag=noun: 0.07
    أَنْتَ/CCONJ/none state=suffixed: 0.37
    أَنْتَ/CCONJ/none tag=noun: 0.37
    أَنْتَ/none/none state=suffixed: 0.09
    أَنْتَ/none/none tag=noun: 0.09
    أَوْ/none/none frame=passive: 0.22
    أَوْ/none/none frame=takes_object: -0.13
    أَوْ/none/none particle=comma: -0.17
    أَوْ/none/none role=action: -0.18
    أَوْ/none/none role=manners: -0.21
    أَوْ/none/none state=construct: -0.14
    أَوْ/none/none state=definite: -0.33
    أَوْ/none/none state=suffixed: -0.07
    أَوْ/none/none tag=imperfect: 0.08
    أَوْ/none/none tag=noun: -0.51
    أَوْ/none/none tag=preposition: -0.07
    أَوْ/none/none tag=punctuation: -0.17
    أَيْ/CCONJ/none particle=quote: 0.12
    أَيْ/CCONJ/none state=construct: -0.11
    أَيْ/CCONJ/none tag=noun: -0.11
    أَيْ/CCONJ/none tag=punctuation: 0.12
    أَيْ/none/none frame=takes_object: 0.18
    أَيْ/none/none particle=tens: -0.16
    أَيْ/none/none role=action: 0.14
    أَيْ/none/none state=definite: 0.28
    أَيْ/none/none state=suffixed: 0.14
    أَيْ/none/none tag=digits: -0.16
    أَيْ/none/none tag=imperfect: 0.18
    أَيْ/none/none tag=name: 0.28
    أَيْ/none/none tag=noun: 0.09
    أَيْنَ/none/none frame=seldom_transitive: -0.14
    أَيْنَ/none/none frame=takes_object: -0.22
    أَيْنَ/none/none tag=imperative: -0.07
    أَيْنَ/none/none tag=imperfect: -0.14
    أَيْنَ/none/none tag=perfect: -0.15
    إِذَا/CCONJ/none role=quantifier: -0.07
    إِذَا/CCONJ/none state=suffixed: -0.07
    إِذَا/CCONJ/none tag=imperfect: 0.12
    إِذَا/none/none frame=kana: 0.3
    إِذَا/none/none frame=takes_object: -0.19
    إِذَا/none/none state=suffixed: -0.14
    إِذَا/none/none tag=kana: 0.3
    إِذَا/none/none tag=perfect: -0.2
    إِذْ/none/none frame=kana: 0.15
    إِذْ/none/none tag=kana: 0.15
    إِلَى/none/PRON particle=dash: 0.13
    إِلَى/none/PRON particle=tens: 0.11
    إِلَى/none/PRON particle=هُوَ: 0.45
    إِلَى/none/PRON state=definite: 0.48
    إِلَى/none/PRON tag=digits: 0.11
    إِلَى/none/PRON tag=pronoun: 0.45
    إِلَى/none/PRON tag=punctuation: 0.12
    إِلَى/none/none frame=passive: 0.1
    إِلَى/none/none frame=takes_object: -0.08
    إِلَى/none/none particle=tens: -0.39
    إِلَى/none/none particle=أَنَّ: 0.1
    إِلَى/none/none particle=مِنْ: 0.27
    إِلَى/none/none role=action: 0.33
    إِلَى/none/none role=human: 0.35
    إِلَى/none/none role=manners: 0.58
    إِلَى/none/none state=construct: 0.49
    إِلَى/none/none state=definite: 0.6
    إِلَى/none/none state=indefinite: -0.24
    إِلَى/none/none state=suffixed: -0.4
    إِلَى/none/none tag=adjective: -0.25
    إِلَى/none/none tag=demonstrative: -0.07
    إِلَى/none/none tag=digits: -0.39
    إِلَى/none/none tag=imperfect: 0.1
    إِلَى/none/none tag=inna: 0.1
    إِلَى/none/none tag=noun: 0.75
    إِلَى/none/none tag=perfect: -0.08
    إِلَى/none/none tag=preposition: 0.27
    إِلَّا/none/none particle=إِلَى: -0.22
    إِلَّا/none/none particle=لَوْ: -0.08
    إِلَّا/none/none particle=هُوَ: 0.59
    إِلَّا/none/none role=human: -0.42
    إِلَّا/none/none role=manners: -0.1
    إِلَّا/none/none state=construct: -0.2
    إِلَّا/none/none state=definite: 0.45
    إِلَّا/none/none state=suffixed: 0.32
    إِلَّا/none/none tag=noun: -0.09
    إِلَّا/none/none tag=preposition: -0.21
    إِلَّا/none/none tag=pronoun: 0.59
    إِمَّا/CCONJ/none particle=أَنَّ: -0.12
    إِمَّا/CCONJ/none tag=inna: -0.12
    إِمَّا/none/none particle=أَنَّ: -0.34
    إِمَّا/none/none particle=عَلَى: 0.12
    إِمَّا/none/none role=action: -0.27
    إِمَّا/none/none role=descriptive: -0.09
    إِمَّا/none/none state=construct: -0.52
    إِمَّا/none/none state=definite: 0.27
    إِمَّا/none/none state=indefinite: -0.57
    إِمَّا/none/none tag=adjective: -0.55
    إِمَّا/none/none tag=inna: -0.34
    إِمَّا/none/none tag=noun: -0.24
    إِمَّا/none/none tag=preposition: 0.29
    إِنَّ/CCONJ/PRON frame=takes_object: -0.25
    إِنَّ/CCONJ/PRON particle=هُوَ: 0.12
    إِنَّ/CCONJ/PRON state=construct: -0.28
    إِنَّ/CCONJ/PRON state=definite: 0.12
    إِنَّ/CCONJ/PRON tag=imperfect: -0.32
    إِنَّ/CCONJ/PRON tag=noun: -0.28
    إِنَّ/CCONJ/PRON tag=perfect: 0.08
    إِنَّ/CCONJ/PRON tag=pronoun: 0.12
    إِنَّ/CCONJ/none frame=takes_object: 0.11
    إِنَّ/CCONJ/none particle=لَابُدَّ: 0.36
    إِنَّ/CCONJ/none role=human: -0.33
    إِنَّ/CCONJ/none state=construct: -0.43
    إِنَّ/CCONJ/none state=definite: -0.46
    إِنَّ/CCONJ/none state=suffixed: 0.15
    إِنَّ/CCONJ/none tag=noun: -0.83
    إِنَّ/CCONJ/none tag=perfect: 0.08
    إِنَّ/none/PRON frame=impersonal: -0.22
    إِنَّ/none/PRON frame=kana: 0.22
    إِنَّ/none/PRON frame=reporting: 0.08
    إِنَّ/none/PRON frame=takes_object: 0.07
    إِنَّ/none/PRON particle=comma: 0.07
    إِنَّ/none/PRON particle=قَدْ: 0.07
    إِنَّ/none/PRON particle=لَا: -0.69
    إِنَّ/none/PRON particle=لَنْ: -0.27
    إِنَّ/none/PRON particle=مِنْ: -0.09
    إِنَّ/none/PRON role=action: -0.25
    إِنَّ/none/PRON state=construct: 0.44
    إِنَّ/none/PRON state=definite: 0.16
    إِنَّ/none/PRON state=indefinite: 0.23
    إِنَّ/none/PRON state=suffixed: -0.28
    إِنَّ/none/PRON tag=adjective: 0.13
    إِنَّ/none/PRON tag=kana: 0.22
    إِنَّ/none/PRON tag=name: 0.13
    إِنَّ/none/PRON tag=noun: 0.1
    إِنَّ/none/PRON tag=perfect: 0.17
    إِنَّ/none/PRON tag=punctuation: 0.08
    إِنَّ/none/none frame=impersonal: 0.14
    إِنَّ/none/none frame=kana: -0.43
    إِنَّ/none/none frame=seldom_transitive: -0.38
    إِنَّ/none/none frame=takes_object: 0.52
    إِنَّ/none/none frame=two_objects: -0.36
    إِنَّ/none/none particle=بِ: 0.07
    إِنَّ/none/none particle=فِي: 0.11
    إِنَّ/none/none particle=لَدَى: 0.1
    إِنَّ/none/none particle=لَمْ: -0.12
    إِنَّ/none/none particle=لِ: -0.39
    إِنَّ/none/none particle=مَعَ: 0.07
    إِنَّ/none/none particle=هُنَاكَ: 0.15
    إِنَّ/none/none particle=هٰذَا: 0.41
    إِنَّ/none/none role=action: 0.1
    إِنَّ/none/none role=descriptive: -0.24
    إِنَّ/none/none role=human: 0.18
    إِنَّ/none/none role=qualifier: 0.07
    إِنَّ/none/none role=quantifier: -0.45
    إِنَّ/none/none role=titles: -0.38
    إِنَّ/none/none state=construct: 0.55
    إِنَّ/none/none state=definite: -0.11
    إِنَّ/none/none state=indefinite: -0.12
    إِنَّ/none/none state=suffixed: -0.56
    إِنَّ/none/none tag=adjective: -1.01
    إِنَّ/none/none tag=adverb: 0.2
    إِنَّ/none/none tag=demonstrative: 0.42
    إِنَّ/none/none tag=imperfect: 0.19
    إِنَّ/none/none tag=kana: -0.43
    إِنَّ/none/none tag=name: 0.19
    إِنَّ/none/none tag=noun: 0.28
    إِنَّ/none/none tag=perfect: -0.53
    الَّذِي/none/none frame=impersonal: 0.09
    الَّذِي/none/none frame=passive: -0.15
    الَّذِي/none/none frame=takes_object: 0.17
    الَّذِي/none/none particle=comma: 0.08
    الَّذِي/none/none particle=tens: 0.1
    الَّذِي/none/none particle=مِنْ: -0.39
    الَّذِي/none/none state=suffixed: 0.16
    الَّذِي/none/none tag=digits: 0.1
    الَّذِي/none/none tag=perfect: 0.16
    الَّذِي/none/none tag=preposition: -0.39
    الَّذِي/none/none tag=punctuation: 0.08
    بَيْنَ/none/none role=human: 0.15
    بَيْنَ/none/none state=definite: 0.22
    بَيْنَ/none/none tag=name: 0.15
    بَيْنَ/none/none tag=noun: 0.13
    بِ/none/none particle=quote: 0.08
    بِ/none/none state=definite: 0.09
    بِ/none/none tag=name: 0.09
    بِ/none/none tag=punctuation: 0.08
    حَتَّى/CCONJ/none frame=takes_object: 0.08
    حَتَّى/CCONJ/none tag=perfect: 0.08
    دُونَ/none/none state=definite: 0.15
    دُونَ/none/none tag=name: 0.15
    ذٰلِكَ/ADP/none frame=seldom_transitive: 0.09
    ذٰلِكَ/ADP/none particle=بَلْ: -0.07
    ذٰلِكَ/ADP/none role=action: 0.14
    ذٰلِكَ/ADP/none state=construct: 0.14
    ذٰلِكَ/ADP/none tag=coordinator: -0.07
    ذٰلِكَ/ADP/none tag=imperfect: 0.09
    ذٰلِكَ/ADP/none tag=noun: 0.14
    ذٰلِكَ/CCONJ/none tag=imperfect: -0.08
    ذٰلِكَ/none/none frame=takes_object: 0.25
    ذٰلِكَ/none/none tag=imperfect: 0.26
    رُبَّمَا/none/none particle=لَا: -0.37
    عَلَى/none/none particle=أَنَّ: 0.67
    عَلَى/none/none particle=بِ: -0.08
    عَلَى/none/none particle=مَا: -0.12
    عَلَى/none/none role=action: -0.1
    عَلَى/none/none role=kin: -0.13
    عَلَى/none/none state=definite: -0.45
    عَلَى/none/none state=indefinite: -0.46
    عَلَى/none/none state=suffixed: -0.17
    عَلَى/none/none tag=inna: 0.67
    عَلَى/none/none tag=noun: -0.96
    عَلَى/none/none tag=preposition: -0.08
    عَنْ/none/none frame=impersonal: 0.4
    عَنْ/none/none frame=kana: 0.12
    عَنْ/none/none tag=kana: 0.12
    عَنْ/none/none tag=perfect: 0.4
    عِنْدَمَا/none/none frame=kana: 0.11
    عِنْدَمَا/none/none tag=kana: 0.11
    فِي/none/PRON state=construct: 0.15
    فِي/none/PRON tag=noun: 0.17
    فِي/none/none particle=مَا: 0.33
    فِي/none/none particle=هٰذَا: -0.3
    فِي/none/none role=action: 0.09
    فِي/none/none role=descriptive: 0.17
    فِي/none/none role=quantifier: 0.12
    فِي/none/none state=construct: 0.51
    فِي/none/none state=definite: 0.07
    فِي/none/none state=indefinite: 0.09
    فِي/none/none tag=adjective: 0.1
    فِي/none/none tag=demonstrative: -0.3
    فِي/none/none tag=name: 0.13
    فِي/none/none tag=noun: 0.74
    كَمَا/none/none particle=أَنَّ: -0.79
    كَمَا/none/none state=suffixed: -0.42
    كَمَا/none/none tag=inna: -0.79
    لَا/CCONJ/none frame=kana: 0.18
    لَا/CCONJ/none particle=فِي: -0.11
    لَا/CCONJ/none tag=kana: 0.18
    لَا/CCONJ/none tag=noun: 0.09
    لَا/CCONJ/none tag=preposition: -0.11
    لَا/PART/none particle=stop: 0.07
    لَا/PART/none particle=هُوَ: -0.68
    لَا/PART/none role=human: 0.09
    لَا/PART/none state=construct: 0.27
    لَا/PART/none state=definite: -0.66
    لَا/PART/none tag=noun: 0.38
    لَا/PART/none tag=pronoun: -0.68
    لَا/PART/none tag=punctuation: 0.07
    لَا/none/none frame=seldom_transitive: -0.09
    لَا/none/none particle=فِي: -0.08
    لَا/none/none particle=مِنْ: -0.14
    لَا/none/none role=action: -0.08
    لَا/none/none tag=imperfect: 0.1
    لَا/none/none tag=preposition: -0.28
    لَدَى/none/none state=suffixed: 0.28
    لَدَى/none/none tag=adjective: 0.28
    لَدَى/none/none tag=noun: 0.1
    لَمَّا/CCONJ/none frame=takes_object: 0.13
    لَمَّا/CCONJ/none tag=perfect: 0.14
    لِأَنَّ/CCONJ/none frame=kana: 0.23
    لِأَنَّ/CCONJ/none tag=kana: 0.23
    لِأَنَّ/none/PRON frame=impersonal: -0.15
    لِأَنَّ/none/PRON frame=takes_object: -0.16
    لِأَنَّ/none/PRON particle=فِي: -0.18
    لِأَنَّ/none/PRON particle=مِنْ: -0.07
    لِأَنَّ/none/PRON role=elative: 0.37
    لِأَنَّ/none/PRON role=quantifier: 0.3
    لِأَنَّ/none/PRON role=times: 0.17
    لِأَنَّ/none/PRON state=construct: 0.17
    لِأَنَّ/none/PRON state=definite: 0.62
    لِأَنَّ/none/PRON state=suffixed: 0.26
    لِأَنَّ/none/PRON tag=adjective: 0.37
    لِأَنَّ/none/PRON tag=imperfect: -0.31
    لِأَنَّ/none/PRON tag=name: 0.32
    لِأَنَّ/none/PRON tag=noun: 0.47
    لِأَنَّ/none/PRON tag=perfect: -0.11
    لِأَنَّ/none/PRON tag=preposition: -0.26
    لِأَنَّ/none/none particle=أَنَا: 0.09
    لِأَنَّ/none/none particle=إِذَا: -0.26
    لِأَنَّ/none/none particle=فِي: -0.17
    لِأَنَّ/none/none particle=لَمْ: 0.23
    لِأَنَّ/none/none particle=هٰذَا: -0.07
    لِأَنَّ/none/none state=construct: -0.07
    لِأَنَّ/none/none state=definite: -0.07
    لِأَنَّ/none/none state=indefinite: 0.69
    لِأَنَّ/none/none tag=adjective: 0.69
    لِأَنَّ/none/none tag=demonstrative: -0.07
    لِأَنَّ/none/none tag=noun: -0.16
    لِأَنَّ/none/none tag=preposition: -0.17
    لِأَنَّ/none/none tag=pronoun: 0.09
    لِذَا/none/none frame=impersonal: -0.27
    لِذَا/none/none tag=imperfect: -0.27
    لٰكِنَّ/CCONJ/PRON state=construct: 0.45
    لٰكِنَّ/CCONJ/PRON tag=noun: 0.45
    لٰكِنَّ/none/none role=qualifier: 0.13
    لٰكِنَّ/none/none state=construct: 0.14
    لٰكِنَّ/none/none tag=noun: 0.2
    مَا/ADP/none state=definite: 0.08
    مَا/ADP/none tag=name: 0.08
    مَا/CCONJ/none frame=takes_object: 0.08
    مَا/CCONJ/none particle=مِنْ: 0.24
    مَا/CCONJ/none tag=imperative: 0.08
    مَا/CCONJ/none tag=preposition: 0.24
    مَا/none/none particle=close: -0.15
    مَا/none/none particle=مِنْ: 0.14
    مَا/none/none role=human: 0.15
    مَا/none/none state=construct: -0.19
    مَا/none/none state=definite: 0.22
    مَا/none/none tag=adjective: 0.15
    مَا/none/none tag=name: 0.15
    مَا/none/none tag=noun: -0.2
    مَا/none/none tag=preposition: 0.17
    مَا/none/none tag=punctuation: -0.14
    مَعَ/none/none role=descriptive: 0.27
    مَعَ/none/none role=human: -0.33
    مَعَ/none/none state=construct: 0.27
    مَعَ/none/none state=definite: -0.12
    مَعَ/none/none state=suffixed: -0.21
    مِنْ/none/PRON state=indefinite: -0.1
    مِنْ/none/PRON tag=noun: -0.1
    مِنْ/none/none frame=takes_object: 0.48
    مِنْ/none/none role=human: 0.16
    مِنْ/none/none state=construct: 0.11
    مِنْ/none/none state=suffixed: 0.15
    مِنْ/none/none tag=imperfect: 0.49
    مِنْ/none/none tag=noun: 0.27
    هَلْ/none/none frame=seldom_transitive: 0.07
    هَلْ/none/none tag=imperfect: 0.07
    هُوَ/CCONJ/none frame=kana: -0.11
    هُوَ/CCONJ/none particle=خِلَالَ: 0.17
    هُوَ/CCONJ/none particle=مِنْ: -0.27
    هُوَ/CCONJ/none tag=kana: -0.11
    هُوَ/CCONJ/none tag=preposition: -0.1
    هُوَ/none/none particle=colon: 0.34
    هُوَ/none/none particle=stop: 0.2
    هُوَ/none/none role=action: 0.09
    هُوَ/none/none role=quantifier: 0.22
    هُوَ/none/none state=construct: 0.12
    هُوَ/none/none state=indefinite: 0.24
    هُوَ/none/none tag=adjective: 0.25
    هُوَ/none/none tag=noun: 0.13
    هُوَ/none/none tag=punctuation: 0.54
    هٰذَا/ADP/none frame=impersonal: 0.13
    هٰذَا/ADP/none frame=kana: -0.27
    هٰذَا/ADP/none tag=imperfect: 0.13
    هٰذَا/ADP/none tag=kana: -0.27
    هٰذَا/CCONJ/none frame=takes_object: -0.21
    هٰذَا/CCONJ/none particle=مَا: -0.07
    هٰذَا/CCONJ/none role=quantifier: -0.08
    هٰذَا/CCONJ/none state=construct: -0.07
    هٰذَا/CCONJ/none tag=imperfect: -0.21
    هٰذَا/none/none particle=مَا: 0.07
    هٰذَا/none/none role=descriptive: -0.31
    هٰذَا/none/none role=quantifier: 0.07
    هٰذَا/none/none state=construct: 0.08
    هٰذَا/none/none tag=noun: 0.07
    هٰكَذَا/CCONJ/none frame=kana: 0.35
    هٰكَذَا/CCONJ/none tag=kana: 0.35
    هٰكَذَا/none/none frame=kana: 0.09
    هٰكَذَا/none/none tag=kana: 0.09
    وَرَاءَ/none/none particle=هٰذَا: -0.07
    وَرَاءَ/none/none state=definite: -0.07
    وَرَاءَ/none/none tag=demonstrative: -0.07
  change commoner:
    accepted confusion -2: 1.85
    accepted confusion 0: 0.49
    accepted confusion 1: -0.47
    accepted confusion 2: -1.09
    accepted confusion 3: -0.09
    accepted confusion 4: 0.11
    accepted letters -1: -0.39
    accepted letters -2: 0.15
    accepted letters 0: 0.08
    accepted letters 1: 0.56
    accepted letters 2: -0.2
    accepted letters 3: 0.59
    rare confusion -1: 0.9
    rare confusion -2: 0.36
    rare confusion 0: 0.25
    rare confusion 1: -0.39
    rare confusion 2: -1.02
    rare confusion 3: 0.95
    rare confusion 4: -0.19
    rare letters -1: 0.11
    rare letters -2: 0.17
    rare letters 0: 1.44
    rare letters 1: -0.3
    rare letters 2: -0.32
    rare letters 4: -0.34
    spelling confusion -1: 1.46
    spelling confusion -2: 1.79
    spelling confusion 0: 0.07
    spelling confusion 1: -2.36
    spelling confusion 2: -1.45
    spelling confusion 3: -0.84
    spelling confusion 4: 1.31
    spelling letters -1: 0.97
    spelling letters -2: 0.89
    spelling letters 0: 0.94
    spelling letters 1: -0.44
    spelling letters 2: -0.42
    spelling letters 3: -0.96
    spelling letters 4: -0.56
  change cost:
    accepted: 3.48
    rare: 2.01
    spelling: 3.01
  change edits:
    accepted confusion 1: 0.25
    accepted confusion 2: 0.53
    accepted letters 1: 0.78
    rare confusion 1: -0.29
    rare confusion 2: 1.16
    rare letters 1: 0.1
    rare letters 2: 0.61
    spelling confusion 1: -1.03
    spelling confusion 2: 1.0
    spelling letters 1: -0.44
    spelling letters 2: 0.56
    spelling letters 3: 0.18
  change gap:
    rare confusion first: -1.54
    rare confusion later: 0.67
    rare letters first: -0.51
    rare letters later: 0.49
    spelling confusion first: -3.2
    spelling confusion later: 1.26
    spelling letters first: -2.11
    spelling letters later: 1.88
  change length:
    accepted confusion 2: 0.54
    accepted confusion 3: 0.88
    accepted confusion 4: -0.12
    accepted confusion 5: -0.11
    accepted confusion 6: 0.14
    accepted confusion 7: 0.2
    accepted confusion 8: -0.75
    accepted letters 2: 1.77
    accepted letters 3: 0.59
    accepted letters 4: -0.32
    accepted letters 5: -0.67
    accepted letters 6: 0.77
    accepted letters 7: -1.66
    accepted letters 8: 0.3
    rare confusion 3: 1.76
    rare confusion 4: 0.48
    rare confusion 5: -0.08
    rare confusion 6: -0.97
    rare confusion 8: -0.21
    rare letters 2: 1.41
    rare letters 3: 1.01
    rare letters 4: 0.45
    rare letters 5: -0.12
    rare letters 6: -0.14
    rare letters 7: -1.51
    rare letters 8: -0.38
    spelling confusion 2: 2.07
    spelling confusion 3: -0.16
    spelling confusion 4: 0.74
    spelling confusion 5: -0.96
    spelling confusion 7: -0.29
    spelling confusion 8: -1.39
    spelling letters 2: 2.17
    spelling letters 3: 0.41
    spelling letters 4: 0.68
    spelling letters 5: -0.13
    spelling letters 6: 0.47
    spelling letters 7: -0.86
    spelling letters 8: -2.32
  change pairs:
    any: -3.21
    new accepted confusion: -1.04
    new accepted letters: -0.66
    new rare confusion: 0.79
    new rare letters: -0.84
    new spelling confusion: 0.21
    new spelling letters: -0.2
    old accepted letters: -0.29
    old spelling confusion: 0.13
  change past a confusion:
    rare: 0.41
    spelling: -0.72
  change place:
    rare confusion first: -0.92
    rare confusion later: 1.78
    rare letters first: -0.92
    rare letters later: 0.92
    spelling confusion first: -1.02
    spelling confusion later: 0.19
    spelling letters first: 0.26
    spelling letters later: 1.77
  change reading rarity:
    accepted: -1.37
    rare: -1.88
    spelling: -1.03
  change slips:
    accepted confusion few: 0.34
    accepted confusion many: 0.17
    accepted confusion none: 0.68
    accepted confusion some: -0.59
    accepted confusion unknown: 0.18
    accepted few: 0.1
    accepted letters few: -0.25
    accepted letters many: -0.74
    accepted letters none: 0.81
    accepted letters unknown: 0.98
    accepted many: -0.57
    accepted none: 1.49
    accepted some: -0.61
    accepted unknown: 1.16
    rare confusion few: 0.48
    rare confusion many: 0.43
    rare confusion none: 0.24
    rare confusion some: 0.12
    rare confusion unknown: -0.39
    rare few: -0.32
    rare letters few: -0.8
    rare letters many: 0.5
    rare letters none: 1.91
    rare letters some: -1.08
    rare letters unknown: 0.18
    rare many: 0.93
    rare none: 2.15
    rare some: -0.96
    rare unknown: -0.21
    spelling confusion few: 0.45
    spelling confusion many: 1.02
    spelling confusion none: 0.27
    spelling confusion some: 0.41
    spelling confusion unknown: -2.18
    spelling few: -0.43
    spelling letters few: -0.89
    spelling letters many: -0.34
    spelling letters none: 1.02
    spelling letters some: -1.11
    spelling letters unknown: 1.74
    spelling many: 0.68
    spelling none: 1.29
    spelling some: -0.7
    spelling unknown: -0.45
  change to:
    rare confusion ADJ/none: -0.74
    rare confusion ADV/none: -0.23
    rare confusion INTJ/none: -0.09
    rare confusion NOUN/PRON: -0.11
    rare confusion NOUN/none: 0.61
    rare confusion NUM/PRON: -0.13
    rare confusion NUM/none: 0.12
    rare confusion PROPN/none: -0.56
    rare confusion VERB/PRON: 0.13
    rare confusion أَمَّا/none/none: -0.09
    rare confusion أَنَا/CCONJ/none: -0.43
    rare confusion أَنَّ/CCONJ/PRON: 0.53
    rare confusion أَنَّ/CCONJ/none: -0.16
    rare confusion أَنَّ/none/PRON: 0.81
    rare confusion أَنْتَ/CCONJ/none: 0.7
    rare confusion أَنْتَ/none/none: 0.13
    rare confusion أَيْنَ/none/none: -0.72
    rare confusion إِنَّ/CCONJ/PRON: -0.8
    rare confusion إِنَّ/CCONJ/none: -0.21
    rare confusion ذٰلِكَ/ADP/none: -0.17
    rare confusion ذٰلِكَ/CCONJ/none: -0.16
    rare confusion ذٰلِكَ/none/none: -0.18
    rare confusion كَذٰلِكَ/CCONJ/none: -0.13
    rare confusion لَا/CCONJ/none: 0.39
    rare confusion لَا/none/none: 0.27
    rare confusion لِأَنَّ/CCONJ/none: 0.47
    rare confusion لِأَنَّ/none/none: 0.7
    rare confusion لٰكِنَّ/CCONJ/PRON: 0.9
    rare confusion لٰكِنَّ/CCONJ/none: -0.11
    rare confusion لٰكِنَّ/none/none: -0.08
    rare confusion مَا/none/none: 0.24
    rare confusion مَاذَا/none/none: -0.11
    rare confusion هُوَ/CCONJ/none: -0.12
    rare confusion هُوَ/none/none: 0.41
    rare confusion هٰذَا/CCONJ/none: -0.3
    rare confusion هٰذَا/none/none: 0.21
    rare letters ADJ/none: -0.13
    rare letters ADV/none: -0.46
    rare letters NOUN/PRON: -0.7
    rare letters NOUN/none: -0.67
    rare letters NUM/none: -0.67
    rare letters PROPN/none: 0.23
    rare letters VERB/PRON: -0.76
    rare letters VERB/none: -0.63
    rare letters أَنَّ/none/PRON: 0.13
    rare letters أَنَّ/none/none: 0.35
    rare letters أَوْ/none/none: -0.39
    rare letters إِنَّ/none/PRON: 0.19
    rare letters إِنَّ/none/none: 0.24
    rare letters بِ/none/none: 0.12
    rare letters حَتَّى/CCONJ/none: 0.2
    rare letters ذٰلِكَ/ADP/none: 0.46
    rare letters عَنْ/none/none: 1.05
    rare letters عِنْدَمَا/none/none: 0.3
    rare letters فِي/none/none: 0.82
    rare letters لَمَّا/CCONJ/none: 0.26
    rare letters مَا/ADP/none: 0.12
    rare letters هُوَ/CCONJ/none: -0.77
    rare letters هُوَ/none/none: 0.22
    rare letters هٰذَا/none/none: -0.14
    spelling confusion ADJ/PRON: -0.32
    spelling confusion ADJ/none: -1.11
    spelling confusion ADV/none: -1.57
    spelling confusion NOUN/PRON: -1.3
    spelling confusion NOUN/none: -0.84
    spelling confusion NUM/none: 0.44
    spelling confusion PROPN/none: 0.98
    spelling confusion VERB/PRON: -0.49
    spelling confusion VERB/none: -0.32
    spelling confusion أَمَّا/CCONJ/none: -0.19
    spelling confusion أَنَا/none/none: 0.64
    spelling confusion أَنَّ/ADP/PRON: 0.59
    spelling confusion أَنَّ/none/PRON: 0.1
    spelling confusion أَنَّ/none/none: 1.14
    spelling confusion أَوْ/none/none: -1.51
    spelling confusion أَيْ/none/none: -0.29
    spelling confusion إِذَا/CCONJ/none: -0.38
    spelling confusion إِذَا/none/none: -0.36
    spelling confusion إِذْ/none/none: 0.31
    spelling confusion إِلَى/none/PRON: 1.24
    spelling confusion إِلَى/none/none: 0.72
    spelling confusion إِلَّا/CCONJ/none: -0.11
    spelling confusion إِلَّا/none/none: 0.8
    spelling confusion إِمَّا/CCONJ/none: -0.15
    spelling confusion إِمَّا/none/none: -1.63
    spelling confusion إِنَّ/none/PRON: 0.11
    spelling confusion إِنَّ/none/none: -0.27
    spelling confusion لَا/PART/none: -0.42
    spelling confusion لَا/none/none: -0.79
    spelling confusion لِأَنَّ/PART/PRON: 0.08
    spelling confusion لِأَنَّ/none/PRON: 2.17
    spelling confusion مَا/CCONJ/none: 0.6
    spelling confusion مَا/none/none: 0.12
    spelling confusion مَعَ/none/PRON: 0.08
    spelling confusion هُوَ/CCONJ/none: 0.33
    spelling confusion هُوَ/none/none: 0.44
    spelling confusion هٰذَا/none/none: -0.08
    spelling confusion هٰكَذَا/CCONJ/none: 0.47
    spelling confusion هٰكَذَا/none/none: 0.18
    spelling confusion وَرَاءَ/none/none: -0.13
    spelling letters ADJ/PRON: -1.14
    spelling letters ADJ/none: 0.21
    spelling letters ADV/none: 0.57
    spelling letters NOUN/PRON: -0.43
    spelling letters NOUN/none: 0.21
    spelling letters NUM/none: 0.15
    spelling letters PROPN/none: 2.03
    spelling letters VERB/PRON: -0.79
    spelling letters أَنَا/none/none: 0.96
    spelling letters أَنَّ/ADP/PRON: -0.68
    spelling letters أَنَّ/none/PRON: -0.57
    spelling letters أَنَّ/none/none: -0.53
    spelling letters أَوْ/none/none: -0.39
    spelling letters أَيْ/none/none: 0.35
    spelling letters إِذَا/CCONJ/none: 0.1
    spelling letters إِذَا/none/none: 0.64
    spelling letters إِلَى/CCONJ/none: 0.07
    spelling letters إِلَى/none/PRON: 0.08
    spelling letters إِلَّا/none/none: 0.08
    spelling letters إِنَّ/none/PRON: 0.12
    spelling letters الَّذِي/none/none: -0.36
    spelling letters بَيْنَ/none/none: 0.29
    spelling letters بِ/none/none: 0.25
    spelling letters حَوَالَيْ/none/none: 0.08
    spelling letters دُونَ/none/none: 0.26
    spelling letters لَا/CCONJ/none: 0.23
    spelling letters لَا/none/none: 0.36
    spelling letters لِأَنَّ/none/PRON: -1.29
    spelling letters مَا/ADP/none: 0.16
    spelling letters مَا/none/none: 0.41
    spelling letters مِنْ/none/none: 0.19
    spelling letters هٰذَا/ADP/none: -0.53
    spelling letters هٰكَذَا/CCONJ/none: 0.13
    spelling letters يَا/none/none: 0.08
  change usage:
    any: -0.68
    new accepted confusion: -0.68
    new accepted letters: -0.46
    new rare confusion: -1.05
    new rare letters: 1.68
    new spelling confusion: 1.06
    new spelling letters: -0.35
    old accepted confusion: 1.0
    old accepted letters: -0.59
    old rare confusion: 0.13
    old rare letters: 0.22
    old spelling confusion: 0.19
    old spelling letters: -0.41
  change word rarity:
    accepted: 1.71
    accepted confusion: 1.14
    accepted letters: 0.57
    rare: 1.72
    rare confusion: 0.8
    rare letters: 0.92
    spelling: 1.41
    spelling confusion: 1.21
    spelling letters: 0.2
  distance:
    adjective 1: -0.12
    adjective 2: 0.49
    adjective 3: 0.39
    adjective_after_name 1: 0.13
    adjective_after_name 2: -0.2
    adjective_after_name 3: 0.14
    adjective_after_name 4: 0.21
    adjective_as_predicate 1: -0.24
    adjective_as_predicate 2: -0.16
    adjective_as_predicate 3: 0.09
    adjective_as_predicate 4: 0.49
    adjective_as_predicate 6: 0.27
    adjective_as_predicate 9: 0.11
    adjective_of_adverb 1: 0.07
    adjective_of_construct 3: 0.36
    adjective_of_construct 6: -0.07
    adjective_of_kana 1: -0.4
    adjective_of_kana 2: -0.37
    adjective_of_kana 3: 0.19
    adjective_of_kana 4: 0.26
    adjective_of_kana 6: 0.35
    apposition 2: 0.17
    apposition 3: 0.15
    clause_as_object 3: -0.3
    clause_as_object 4: 0.17
    clause_as_object 6: 0.07
    clause_as_subject 1: -0.17
    clause_as_subject 3: 0.12
    clause_as_subject 4: 0.12
    condition 1: 0.24
    condition 3: -0.3
    condition 4: 0.07
    construct 2: 0.3
    construct_with_adjective 1: 0.11
    coordinated_verb 3: 0.1
    coordinated_verb 6: 0.12
    coordinated_verb_after_particle 4: 0.16
    coordination 1: -0.23
    coordination 2: -0.19
    coordination 3: 0.36
    coordination 4: 0.43
    coordination 6: 0.1
    coordination 9: 0.3
    coordination_after_particle 2: -0.32
    coordination_after_particle 4: 0.2
    coordination_after_particle 6: 0.4
    coordination_after_particle 9: 0.18
    counted_otherwise 1: 0.07
    counted_plural 1: -0.25
    demonstrative 1: -0.14
    demonstrative_of_time 1: -0.2
    distant_adjective 1: -0.75
    distant_adjective 2: -0.19
    distant_adjective 3: 0.56
    distant_adjective 4: 0.78
    distant_adjective 6: 0.43
    first_of_teens 1: 0.15
    inna_opens_clause 1: 0.09
    jussive 1: -0.11
    late_demonstrative 2: -0.2
    late_noun_of_inna 2: -0.24
    late_noun_of_inna 4: 0.07
    late_topic 1: 0.12
    late_topic 2: -0.44
    late_topic 3: 0.1
    late_topic 4: 0.29
    name_in_apposition 2: 0.33
    name_in_apposition 3: -0.07
    name_in_apposition 4: 0.36
    noun_as_adjective 1: -0.09
    noun_as_adjective 2: 0.43
    noun_of_inna 1: -0.24
    noun_of_inna 2: -0.13
    numeral_as_adjective 1: -0.15
    object 1: -0.15
    object 2: -0.45
    object 3: -0.17
    object 4: 0.54
    object 6: 0.93
    object 9: 0.26
    object_of_action 1: 0.08
    object_of_action 2: 0.12
    object_of_any_verb 4: 0.22
    object_of_any_verb 6: -0.12
    perfect_after_particle 1: -0.42
    perfect_after_particle 2: 0.34
    phrase_as_predicate 1: -1.17
    phrase_as_predicate 2: 0.57
    phrase_as_predicate 3: 0.53
    phrase_as_predicate 4: 0.39
    predicate 1: -0.38
    predicate 2: 0.18
    predicate 3: 0.09
    predicate 4: 0.18
    predicate 6: 0.22
    predicate 9: 0.24
    predicate_after_clause 1: -0.38
    predicate_after_clause 4: 0.24
    predicate_after_clause 6: 0.3
    predicate_of_inna 1: -0.42
    predicate_of_inna 2: -0.16
    predicate_of_inna 3: 0.19
    predicate_of_inna 4: 0.18
    predicate_of_inna 6: 0.28
    predicate_of_inna 9: 0.24
    predicate_of_kana 1: -0.31
    predicate_of_kana 2: 0.09
    predicate_of_kana 3: 0.18
    predicate_of_kana 4: 0.15
    predicate_of_kana 6: 0.09
    predicate_of_kana 9: 0.09
    preposition 1: -0.3
    preposition 2: -0.15
    prohibition_of_others 1: 0.2
    qualifier 1: -0.12
    qualifier 2: 0.17
    qualifier 3: -0.18
    qualifier 4: 0.19
    relative 1: -0.57
    relative 2: -0.1
    relative 3: 0.07
    relative 4: 0.17
    relative 6: 0.55
    relative 9: 0.19
    relative_as_subject 2: 0.31
    said_of 1: -0.53
    said_of 2: 0.15
    said_of 3: 0.13
    said_of 4: 0.46
    said_of 6: 0.2
    same_subject 1: -0.26
    same_subject 2: 0.23
    same_subject 3: 0.15
    same_subject 6: 0.2
    same_subject 9: -0.15
    second_object 1: 0.39
    second_object 2: -0.28
    second_object 3: -0.52
    second_object 6: 0.25
    second_object 9: 0.15
    shared_genitive 1: 0.08
    specification 2: -0.09
    specification 3: 0.24
    specification 4: 0.14
    subject 1: -0.33
    subject 2: -0.34
    subject 3: 0.28
    subject 4: 0.63
    subject 6: 1.02
    subject 9: 0.5
    subject_after_object 1: 0.08
    subject_after_object 3: 0.41
    subject_after_object 4: 0.07
    subject_apart_from_masculine_verb 2: 0.24
    subject_apart_from_masculine_verb 4: 0.09
    subject_before 1: -0.73
    subject_before 3: 0.4
    subject_before 4: 0.34
    subject_before 6: 0.85
    subject_before 9: 0.56
    subject_before_particle 3: 0.15
    subject_in_genitive 1: 0.14
    subject_in_genitive 2: -0.14
    subject_in_genitive 3: -0.1
    subject_in_genitive 4: 0.32
    subject_in_inna 1: -0.41
    subject_in_inna 2: 0.31
    subject_in_inna 4: 0.08
    subject_of_masculine_verb 2: 0.19
    subject_of_masculine_verb 3: 0.07
    subject_of_masculine_verb 4: 0.28
    subject_of_masculine_verb 6: 0.07
    subjunctive 1: -0.44
    subjunctive_after_until 1: -0.29
    teens 1: -0.1
    title_in_apposition 1: 0.09
    title_in_apposition 2: 0.07
    title_in_apposition 3: -0.27
    title_in_apposition 4: 0.25
    title_in_apposition 6: 0.07
    topic_after_phrase 1: -0.24
    topic_after_phrase 2: -0.1
    topic_after_phrase 4: 0.19
    topic_after_phrase 6: 0.35
    verb_as_predicate 4: 0.11
    verb_as_predicate 9: -0.07
    verb_of_condition 1: 0.15
    vocative 1: -0.12
    without 1: -0.35
  edit:
    alef_maqsura: -1.52
    alef_maqsura accepted: -1.23
    alef_maqsura rare: 0.25
    alef_maqsura spelling: -0.54
    bare_seat: -0.32
    bare_seat rare: 0.31
    bare_seat spelling: -0.61
    broken_plural: 1.68
    broken_plural rare: -0.38
    broken_plural spelling: 2.06
    deverbal_noun: 0.27
    deverbal_noun spelling: 0.21
    dots: 0.65
    dots accepted: -0.09
    dots rare: -0.21
    dots spelling: 0.95
    final_a: 0.32
    final_a rare: 0.19
    final_a spelling: 0.08
    ha_for_ta_marbuta: -0.99
    ha_for_ta_marbuta accepted: -0.61
    ha_for_ta_marbuta rare: -0.68
    ha_for_ta_marbuta spelling: 0.3
    hamza_beside_seat: -0.52
    hamza_beside_seat spelling: -0.52
    hamza_on_alef: 1.03
    hamza_on_alef rare: 1.1
    hamza_on_long_vowel spelling: -0.11
    hamza_seat: -0.5
    hamza_seat accepted: -0.39
    held_key accepted: 0.25
    held_key rare: -0.12
    held_key spelling: -0.16
    hidden_lost_space: 0.44
    hidden_lost_space rare: -0.38
    hidden_lost_space spelling: 0.82
    indicative_after_lam: -1.85
    indicative_after_lam accepted: -1.85
    insertion: 1.71
    insertion accepted: 1.41
    insertion rare: 0.07
    insertion spelling: 0.24
    joined_particle: 1.39
    joined_particle rare: 0.69
    joined_particle spelling: 0.72
    joined_phrase: -0.37
    joined_phrase accepted: -0.35
    lost_space: 1.3
    lost_space rare: 1.11
    lost_space spelling: 0.19
    missing_consonant: 0.42
    missing_consonant accepted: -0.14
    missing_consonant rare: 0.41
    missing_consonant spelling: 0.15
    missing_final_hamza: -0.43
    missing_final_hamza accepted: -0.64
    missing_final_hamza rare: 0.31
    missing_final_hamza spelling: -0.1
    missing_hamza: 0.15
    missing_hamza accepted: 0.15
    missing_hamza rare: 0.34
    missing_hamza spelling: -0.34
    missing_long_vowel: -0.54
    missing_long_vowel accepted: -0.89
    missing_long_vowel rare: -0.24
    missing_long_vowel spelling: 0.59
    missing_silent_alef: -0.68
    missing_silent_alef accepted: -0.41
    missing_silent_alef rare: 0.4
    missing_silent_alef spelling: -0.67
    needless_hamza: 1.19
    needless_hamza accepted: 0.08
    needless_hamza rare: 0.56
    needless_hamza spelling: 0.55
    needless_long_vowel: 0.84
    needless_long_vowel accepted: 0.97
    needless_long_vowel rare: -0.51
    needless_long_vowel spelling: 0.38
    needless_mark: 0.1
    needless_mark spelling: 0.1
    needless_silent_alef: -0.29
    needless_silent_alef accepted: -0.27
    needless_silent_alef rare: -0.12
    needless_silent_alef spelling: 0.1
    neighbouring_key: 0.41
    neighbouring_key rare: 0.18
    neighbouring_key spelling: 0.3
    nominative_after_preposition: -1.11
    nominative_after_preposition accepted: -0.62
    nominative_after_preposition spelling: -0.44
    nunation_as_nun: 0.82
    nunation_as_nun accepted: 1.33
    nunation_as_nun spelling: -0.46
    nunation_opens_ta_marbuta: 1.27
    nunation_opens_ta_marbuta accepted: 1.12
    nunation_opens_ta_marbuta spelling: 0.15
    sound_alike: 1.87
    sound_alike accepted: 2.55
    sound_alike rare: -1.13
    sound_alike spelling: 0.46
    sound_plural: 1.0
    sound_plural spelling: 0.97
    substitution: 2.34
    substitution accepted: 0.43
    substitution rare: 1.05
    substitution spelling: 0.86
    ta_marbuta: 0.66
    ta_marbuta accepted: 0.85
    ta_marbuta rare: 0.37
    ta_marbuta spelling: -0.55
    transposition: -0.34
    transposition accepted: -0.48
    transposition rare: 0.28
    transposition spelling: -0.13
    verb_vowel: -1.07
    verb_vowel rare: -0.49
    verb_vowel spelling: -0.58
    written_dagger_alef: 1.29
    written_dagger_alef accepted: 0.95
    written_dagger_alef spelling: 0.31
    wrong_mark: 0.07
    wrong_vowel: -1.8
    wrong_vowel spelling: -1.82
  edit from:
    alef_maqsura accepted ADJ/none: 0.12
    alef_maqsura accepted NOUN/none: 0.09
    alef_maqsura accepted PROPN/none: 0.12
    alef_maqsura accepted VERB/none: -1.11
    alef_maqsura accepted إِلَى/none/PRON: -0.33
    alef_maqsura accepted عَلَى/none/PRON: -1.05
    alef_maqsura accepted لَدَى/none/PRON: 0.89
    alef_maqsura rare NOUN/none: 0.17
    alef_maqsura rare VERB/none: 0.33
    alef_maqsura rare guess/none: -0.25
    alef_maqsura spelling guess/none: -0.54
    bare_seat accepted NOUN/none: 0.15
    bare_seat accepted VERB/none: -0.19
    bare_seat rare guess/none: 0.31
    bare_seat spelling guess/none: -0.61
    final_a accepted ADJ/none: -0.65
    final_a accepted NOUN/none: 0.54
    final_a accepted NUM/none: -0.15
    final_a accepted PROPN/none: 0.09
    final_a accepted VERB/none: -0.26
    final_a accepted إِلَّا/none/none: 0.4
    final_a rare VERB/none: 0.12
    final_a rare guess/none: 0.08
    final_a spelling guess/none: 0.08
    ha_for_ta_marbuta accepted ADJ/PRON: -0.51
    ha_for_ta_marbuta accepted NOUN/PRON: -1.47
    ha_for_ta_marbuta accepted NOUN/none: 0.19
    ha_for_ta_marbuta accepted NUM/PRON: -0.08
    ha_for_ta_marbuta accepted VERB/PRON: 0.63
    ha_for_ta_marbuta accepted VERB/none: 1.02
    ha_for_ta_marbuta accepted guess/none: -0.46
    ha_for_ta_marbuta rare ADJ/PRON: 0.61
    ha_for_ta_marbuta rare NOUN/PRON: -0.76
    ha_for_ta_marbuta rare VERB/PRON: -0.34
    ha_for_ta_marbuta rare guess/none: -0.19
    ha_for_ta_marbuta spelling guess/none: 0.3
    hamza_on_alef accepted ADJ/none: 0.18
    hamza_on_alef accepted NOUN/none: 0.17
    hamza_on_alef accepted PROPN/none: 0.3
    hamza_on_alef accepted VERB/none: -1.33
    hamza_on_alef accepted X/none: 0.59
    hamza_on_alef accepted guess/none: 0.07
    hamza_on_alef rare VERB/none: -0.12
    hamza_on_alef rare guess/none: 1.21
    hamza_on_long_vowel spelling guess/none: -0.11
    hamza_seat accepted ADJ/none: 0.11
    hamza_seat accepted NOUN/PRON: 0.43
    hamza_seat accepted NOUN/none: 0.74
    hamza_seat accepted PROPN/none: 0.16
    hamza_seat accepted VERB/PRON: 0.32
    hamza_seat accepted VERB/none: -0.78
    hamza_seat accepted X/none: 0.3
    hamza_seat accepted أَنَّ/CCONJ/none: -1.1
    hamza_seat accepted أَنَّ/none/PRON: -0.6
    hamza_seat accepted أَنَّ/none/none: -1.38
    hamza_seat accepted أَنْ/CCONJ/none: 0.61
    hamza_seat accepted إِمَّا/CCONJ/none: 0.1
    hamza_seat accepted إِمَّا/none/none: 0.88
    hamza_seat accepted إِنَّ/CCONJ/PRON: -0.47
    hamza_seat accepted إِنَّ/none/none: 0.55
    hamza_seat accepted لَا/PART/none: -0.39
    hamza_seat rare VERB/none: -0.08
    indicative_after_lam accepted VERB/none: -1.29
    indicative_after_lam accepted guess/none: -0.57
    joined_particle accepted ADJ/none: 0.11
    joined_particle accepted ADV/none: 0.76
    joined_particle accepted NOUN/none: -0.07
    joined_particle accepted لَاسِيَّمَا/CCONJ/none: -0.22
    joined_particle accepted مَاهُوَ/none/none: -0.34
    joined_particle accepted مَاهِيَ/CCONJ/none: 0.12
    joined_particle accepted مَاهِيَ/none/none: -0.41
    joined_particle rare guess/none: 0.66
    joined_particle spelling guess/none: 0.72
    joined_phrase accepted لَابُدَّ/none/none: -0.35
    missing_final_hamza accepted NOUN/none: -0.91
    missing_final_hamza accepted VERB/none: 0.23
    missing_final_hamza rare VERB/none: 0.29
    missing_final_hamza spelling guess/none: -0.1
    missing_hamza accepted ADJ/none: 0.7
    missing_hamza accepted NOUN/PRON: 0.39
    missing_hamza accepted NOUN/none: 0.74
    missing_hamza accepted PROPN/none: 1.11
    missing_hamza accepted VERB/none: -2.51
    missing_hamza accepted guess/none: 0.3
    missing_hamza accepted الْ/none/none: -0.63
    missing_hamza rare ADJ/none: -0.29
    missing_hamza rare VERB/PRON: -0.48
    missing_hamza rare VERB/none: 1.68
    missing_hamza rare guess/none: -0.57
    missing_hamza spelling guess/none: -0.34
    missing_silent_alef accepted ADJ/none: 0.36
    missing_silent_alef accepted NOUN/none: -0.64
    missing_silent_alef accepted VERB/none: -0.12
    missing_silent_alef rare NOUN/none: 0.57
    missing_silent_alef rare VERB/none: -0.17
    missing_silent_alef spelling guess/none: -0.67
    needless_hamza accepted NOUN/none: 0.22
    needless_hamza accepted PROPN/none: 0.07
    needless_hamza accepted VERB/PRON: -0.23
    needless_hamza accepted VERB/none: -0.18
    needless_hamza accepted أَنْ/ADP/none: 0.07
    needless_hamza rare PROPN/none: 0.22
    needless_hamza rare guess/none: 0.34
    needless_hamza spelling guess/none: 0.55
    needless_silent_alef accepted VERB/none: -0.31
    needless_silent_alef rare VERB/none: -0.12
    needless_silent_alef spelling guess/none: 0.1
    nunation_as_nun accepted ADJ/none: 0.14
    nunation_as_nun accepted NOUN/PRON: 0.83
    nunation_as_nun accepted NOUN/none: 0.47
    nunation_as_nun accepted PROPN/none: 0.67
    nunation_as_nun accepted VERB/none: -1.42
    nunation_as_nun accepted لَنْ/none/none: 0.31
    nunation_as_nun accepted هٰذَا/none/none: 0.28
    nunation_as_nun rare VERB/none: 0.31
    nunation_as_nun rare guess/none: -0.35
    nunation_as_nun spelling guess/none: -0.46
    nunation_opens_ta_marbuta accepted ADJ/none: 0.15
    nunation_opens_ta_marbuta accepted NOUN/none: 1.07
    nunation_opens_ta_marbuta accepted VERB/none: -0.1
    nunation_opens_ta_marbuta spelling guess/none: 0.15
    sound_alike accepted ADJ/none: 0.35
    sound_alike accepted NOUN/PRON: 0.55
    sound_alike accepted NOUN/none: 1.07
    sound_alike accepted VERB/PRON: 0.21
    sound_alike accepted VERB/none: -0.33
    sound_alike accepted X/none: 0.13
    sound_alike accepted guess/none: 0.48
    sound_alike rare NOUN/none: -0.18
    sound_alike rare VERB/none: -0.72
    sound_alike rare guess/none: -0.23
    sound_alike spelling guess/none: 0.46
    ta_marbuta accepted ADJ/none: 0.14
    ta_marbuta accepted NOUN/none: 0.51
    ta_marbuta accepted VERB/none: 0.21
    ta_marbuta rare guess/none: 0.42
    ta_marbuta spelling guess/none: -0.55
    written_dagger_alef accepted ADJ/none: 0.95
    written_dagger_alef rare NOUN/PRON: -0.18
    written_dagger_alef rare VERB/none: -0.17
    written_dagger_alef rare guess/none: 0.38
    written_dagger_alef spelling guess/none: 0.31
  edit letters:
    'accepted -  ': -0.37
    accepted - ء: -0.64
    accepted - أ: 0.36
    accepted - ئ: -1.09
    accepted - ا: -0.7
    accepted - ة: -1.67
    accepted - ت: 0.28
    accepted - ج: 0.18
    accepted - ح: 0.18
    accepted - ذ: 0.1
    accepted - ر: 0.2
    accepted - س: 0.16
    accepted - ع: -0.53
    accepted - ك: 0.14
    accepted - ل: 0.67
    accepted - م: 0.25
    accepted - ن: 0.2
    accepted - ه: 0.27
    accepted - و: -0.19
    accepted - ى: -0.18
    accepted - ي: -0.22
    accepted ء ئ: -0.74
    accepted ء ة: -0.92
    accepted آ أ: 0.12
    accepted آ إ: 0.21
    accepted أ -: 0.19
    accepted أ ء: 0.07
    accepted أ آ: -0.47
    accepted أ ؤ: -1.26
    accepted أ إ: -1.66
    accepted أ ئ: 0.22
    accepted أ ا: 0.07
    accepted ؤ أ: 1.12
    accepted ؤ ئ: 0.12
    accepted إ آ: 0.11
    accepted إ أ: 1.83
    accepted ئ ء: 0.1
    accepted ئ أ: -0.44
    accepted ئ ؤ: 0.26
    accepted ا -: -0.64
    accepted ا آ: -0.7
    accepted ا أ: 0.62
    accepted ا إ: 0.24
    accepted ا ة: 1.19
    accepted ا ت: 0.14
    accepted ا ث: 0.07
    accepted ا ى: -0.34
    accepted ا ي: -1.81
    accepted اق قا: -0.8
    accepted ان نا: 0.07
    accepted اه ها: 0.2
    accepted ب -: -1.19
    accepted ب ل: 0.12
    accepted ة -: 0.08
    accepted ة ت: 0.31
    accepted ة ه: 0.4
    accepted ت -: 0.39
    accepted ت ة: 0.14
    accepted ت ث: 0.08
    accepted ت ط: -0.35
    accepted ت ل: 0.07
    accepted تا ة: 1.12
    accepted تج جت: -0.82
    accepted تن نت: 0.11
    accepted ث -: 0.13
    accepted ث س: 0.08
    accepted ج ف: 0.16
    accepted ح خ: 0.17
    accepted ح ك: 0.08
    accepted ح ه: 0.71
    accepted خ إ: 0.24
    accepted خ ه: -0.42
    accepted د ج: 0.1
    accepted د ض: 0.13
    accepted دع عد: 0.41
    accepted ذ -: 0.07
    accepted ذ ت: -0.89
    accepted ذ د: 0.27
    accepted ذ ك: 0.09
    accepted ر -: 0.11
    accepted ر ل: 0.09
    accepted س -: 0.26
    accepted س ث: 0.08
    accepted س ز: -0.89
    accepted س ش: 0.29
    accepted س ص: 0.53
    accepted س ن: 0.12
    accepted سو وس: -0.85
    accepted ش س: 0.13
    accepted ش ف: 0.24
    accepted ش و: 0.08
    accepted ص س: 0.07
    accepted ص ه: 0.15
    accepted ض د: 0.32
    accepted ض ظ: -1.69
    accepted ط -: 0.16
    accepted طع عط: 0.1
    accepted ظ ض: -0.58
    accepted ع ت: 0.15
    accepted ع ح: -0.88
    accepted ع ه: 0.11
    accepted عس سع: 0.49
    accepted غ ج: 0.51
    accepted غ ع: 0.09
    accepted غ ق: 0.26
    accepted ف -: 0.81
    accepted ف ب: 0.12
    accepted ف و: 0.22
    accepted فق قف: 0.12
    accepted ق غ: 0.08
    accepted ق ك: 0.12
    accepted ك -: 0.65
    accepted ك ا: 0.14
    accepted ك ة: 0.24
    accepted ك س: 0.09
    accepted ك ق: 0.35
    accepted ك ه: 0.07
    accepted ك ى: 0.15
    accepted كم مك: 0.12
    accepted ل -: 0.16
    accepted ل ا: -0.54
    accepted ل ب: 0.11
    accepted ل ق: 0.07
    accepted ل ن: 0.09
    accepted م -: -0.15
    accepted م ت: -0.57
    accepted م ل: 0.17
    accepted م ن: 0.88
    accepted م ي: -1.13
    accepted ن -: 1.65
    accepted ن أ: 0.12
    accepted ن ا: -2.43
    accepted ن ت: -0.41
    accepted ن ل: 0.2
    accepted ن م: 0.36
    accepted ن ي: 0.53
    accepted ه -: 0.17
    accepted ه ة: -0.61
    accepted ه ح: 0.44
    accepted ه د: -0.57
    accepted ه ع: -0.41
    accepted ه ف: 0.49
    accepted ه ن: 0.32
    accepted و -: 0.96
    accepted و ؤ: -0.43
    accepted و ب: 0.09
    accepted و د: 0.27
    accepted و س: 0.27
    accepted و ي: -0.59
    accepted ى ا: -1.01
    accepted ى ة: 0.15
    accepted ى ي: -0.27
    accepted ي -: 1.12
    accepted ي ئ: 0.33
    accepted ي ب: -1.24
    accepted ي ل: 0.12
    accepted ي ه: -0.75
    accepted ي ى: -0.97
    'rare -  ': 1.42
    rare - ء: -0.4
    rare - ئ: -0.46
    rare - ا: 0.54
    rare - ة: 0.07
    rare - ت: 0.08
    rare - د: 0.17
    rare - ل: 0.34
    rare - ن: 0.12
    rare - و: -0.11
    rare - ى: 0.08
    rare - ي: -0.33
    rare آ أ: 0.98
    rare آ ا: 0.26
    rare أ ؤ: -0.08
    rare أ إ: -0.26
    rare إ آ: 0.1
    rare إ ا: 0.27
    rare ئ ء: 0.24
    rare ئ ق: 0.2
    rare ا -: 0.47
    rare ا آ: 1.04
    rare ا أ: -0.3
    rare ا إ: -0.4
    rare ا ل: -0.54
    rare ا ى: -0.1
    rare ا ي: 0.46
    rare ب -: -0.82
    rare ب ن: 0.09
    rare ة ا: 0.17
    rare ة ت: -0.2
    rare ة ه: 0.33
    rare ت -: 0.31
    rare ت ب: 0.21
    rare ت ة: 0.23
    rare ت ث: -0.17
    rare تقضية قضاء: 0.2
    rare ج خ: 0.07
    rare ح ك: 0.11
    rare د -: 0.38
    rare د ذ: -0.51
    rare ذ د: 0.13
    rare ذل لذ: 0.43
    rare س -: 0.26
    rare س ي: 0.62
    rare ش -: 0.13
    rare ص س: -0.17
    rare ض ظ: -0.62
    rare ظ ز: 0.08
    rare ظ ض: -0.48
    rare ك ف: 0.43
    rare كو وك: 0.07
    rare ل -: -0.21
    rare لع عل: -0.44
    rare م -: 0.08
    rare ن -: 1.94
    rare ن ا: -1.92
    rare ه -: -0.58
    rare ه ة: -0.68
    rare ه ح: 0.12
    rare و -: -1.21
    rare و ؤ: 0.16
    rare و ي: -0.5
    rare وه هو: 0.09
    rare ى ئ: 0.15
    rare ى ا: 0.11
    rare ى ي: -0.59
    rare ي -: 0.17
    rare ي ن: -0.75
    rare ي ى: 0.15
    rare َ ِ: -0.22
    rare ُ َ: 0.25
    'spelling -  ': 1.71
    spelling - ء: -0.1
    spelling - أ: -0.07
    spelling - إ: 1.16
    spelling - ئ: 0.08
    spelling - ا: 0.64
    spelling - ب: 0.08
    spelling - ة: -0.83
    spelling - ت: -1.41
    spelling - ج: 0.48
    spelling - ح: -0.71
    spelling - خ: 0.11
    spelling - د: -0.35
    spelling - ذ: -0.24
    spelling - ر: -0.38
    spelling - ص: 0.33
    spelling - ع: 0.44
    spelling - ف: 0.1
    spelling - ق: 0.23
    spelling - ك: 0.12
    spelling - ل: -0.1
    spelling - م: -0.22
    spelling - ن: 0.17
    spelling - ه: 0.54
    spelling - و: -0.55
    spelling - ي: -0.24
    spelling ء -: -0.53
    spelling ء أ: -0.28
    spelling ء ؤ: 0.17
    spelling ء ئ: -0.71
    spelling آ أ: 1.07
    spelling آ ؤ: -0.63
    spelling آ ع: 0.1
    spelling أ -: 0.26
    spelling أ آ: -1.16
    spelling أ إ: 0.25
    spelling أ ا: 0.46
    spelling أعا ع: 0.17
    spelling أقرا قوار: 0.11
    spelling ؤ و: -0.15
    spelling إ -: 0.18
    spelling إ أ: 0.53
    spelling إ ا: 0.13
    spelling إِلْيَات آلَاء: 0.16
    spelling إِلْيَاتْ آلَاءَ: 0.09
    spelling ئ -: -0.94
    spelling ئ ء: -0.56
    spelling ئ أ: -0.32
    spelling ئ ؤ: -0.07
    spelling ئ ق: -0.42
    spelling ئ م: 0.08
    spelling ئ ي: 0.42
    spelling ئ يء: -0.11
    spelling ئِ -: 0.25
    spelling ا -: -0.43
    spelling ا آ: 0.47
    spelling ا أ: -0.25
    spelling ا ؤ: -0.42
    spelling ا إ: -0.56
    spelling ا ة: 0.29
    spelling ا ت: 0.22
    spelling ا ر: 0.12
    spelling ا ل: -0.76
    spelling ا م: 0.24
    spelling ا و: 0.08
    spelling ا ى: 0.07
    spelling ات -: 0.24
    spelling اج جا: 0.22
    spelling ار را: 0.09
    spelling اش شا: -0.07
    spelling الين ل: 0.19
    spelling ام ما: -0.12
    spelling اه ها: -0.29
    spelling او -: 0.22
    spelling اي يا: -0.17
    spelling ب -: 0.43
    spelling ب ط: 0.12
    spelling ب ل: 0.62
    spelling ب ن: 0.13
    spelling ب ي: 0.8
    spelling بحوثات أبحاث: 0.42
    spelling بط طب: 0.54
    spelling ة -: 0.11
    spelling ة ا: 0.2
    spelling ة ه: -0.2
    spelling ة ى: -0.37
    spelling ت -: -0.14
    spelling ت ا: 0.12
    spelling ت ب: 0.56
    spelling ت ة: -0.32
    spelling ت ث: -0.12
    spelling ت د: 0.07
    spelling ت ر: 0.19
    spelling ت س: 0.21
    spelling ت ط: 0.1
    spelling ت ع: -0.13
    spelling ت ي: 0.68
    spelling تا ة: 0.14
    spelling تش شتا: 0.19
    spelling تشاجرة أشجار: 0.47
    spelling تشاجرة شجر: 0.12
    spelling تعزيزة عز: 0.07
    spelling توصا وصو: 0.29
    spelling ث -: 0.1
    spelling ث س: 0.09
    spelling ث ك: 0.17
    spelling ث ي: 0.07
    spelling ج -: 0.11
    spelling جت تج: 0.09
    spelling ح -: -0.41
    spelling ح ء: -0.69
    spelling ح ج: -0.12
    spelling حا اح: -0.25
    spelling حوالين أحوال: 0.33
    spelling خ -: 0.18
    spelling خ ر: 0.08
    spelling د -: 0.07
    spelling د ر: -0.11
    spelling ذ ئ: -0.09
    spelling ذ د: 0.69
    spelling ر -: -0.51
    spelling ر ا: 0.67
    spelling ر ث: 0.07
    spelling ر س: 0.3
    spelling ر و: -0.55
    spelling ر ى: 0.71
    spelling را ار: -0.7
    spelling رق قر: -0.14
    spelling ز -: -0.33
    spelling س -: 0.57
    spelling س ب: -1.11
    spelling س ح: 0.18
    spelling س ط: 0.09
    spelling س ي: -0.34
    spelling سم مس: 0.18
    spelling ش -: 0.17
    spelling ش س: 0.73
    spelling صا اص: -0.41
    spelling ض -: 0.14
    spelling ض ظ: -0.74
    spelling ط ظ: -0.28
    spelling ط ل: 0.09
    spelling طو وط: 0.64
    spelling ع -: 0.14
    spelling ع ة: -0.34
    spelling ع س: -1.17
    spelling ع ه: 0.2
    spelling عش شع: -0.1
    spelling عشو أعشا: 0.07
    spelling غ -: 0.32
    spelling غ ق: 0.11
    spelling ف -: 0.25
    spelling ف ر: 0.28
    spelling ق -: 0.08
    spelling ق غ: 0.48
    spelling ق ف: -0.81
    spelling ق ك: 0.2
    spelling ك -: -0.72
    spelling ك ق: 0.11
    spelling كت تك: -0.37
    spelling ل -: 0.13
    spelling ل ا: -0.55
    spelling ل ب: 0.11
    spelling ل ر: 0.26
    spelling ل ي: -0.19
    spelling لم مل: -0.3
    spelling م -: 1.16
    spelling م ا: 0.28
    spelling م ن: -0.21
    spelling م و: 0.12
    spelling ما ام: -1.13
    spelling مو وم: 0.17
    spelling ن -: 2.12
    spelling ن ا: -2.91
    spelling ن ب: 0.36
    spelling ن ت: -0.32
    spelling ن م: -0.43
    spelling ن ي: 0.09
    spelling نت تن: 0.17
    spelling ه -: 0.47
    spelling ه ة: 0.3
    spelling ه ت: 0.91
    spelling ه ح: 0.12
    spelling ه و: -0.8
    spelling هم مه: 0.7
    spelling و -: 0.54
    spelling و ا: 0.14
    spelling و ة: 0.22
    spelling و د: 0.09
    spelling و ل: 0.19
    spelling و م: -0.88
    spelling و ي: -0.44
    spelling وا او: 0.64
    spelling وبات ب: 0.42
    spelling وحة اح: 0.24
    spelling ى ا: -0.18
    spelling ى ة: 0.07
    spelling ى د: -0.32
    spelling ى ي: -0.25
    spelling ىء ئ: -0.51
    spelling ي -: -0.44
    spelling ي ئ: 0.12
    spelling ي ب: -1.14
    spelling ي ت: 0.2
    spelling ي ن: -0.26
    spelling ي ى: -0.29
    spelling يا اي: -0.18
    spelling يل لي: -0.39
    spelling يم مي: -0.23
    spelling َ ُ: -0.45
    spelling َ ِ: -0.77
    spelling ُ ِ: -1.28
    spelling ِ َ: 0.62
    spelling ّ -: 0.1
  edit to:
    alef_maqsura ADJ/PRON: -0.76
    alef_maqsura NOUN/PRON: -0.26
    alef_maqsura NOUN/none: 0.54
    alef_maqsura NUM/none: 0.16
    alef_maqsura PROPN/none: -0.46
    alef_maqsura VERB/none: -0.13
    alef_maqsura إِلَى/none/none: -0.62
    alef_maqsura إِنَّ/none/PRON: -0.08
    alef_maqsura الَّذِي/none/none: 0.28
    alef_maqsura حَتَّى/CCONJ/none: 0.2
    alef_maqsura عَلَى/none/none: -1.05
    alef_maqsura لَدَى/none/none: 0.89
    alef_maqsura مِنْ/none/PRON: -0.28
    bare_seat ADJ/none: 0.13
    bare_seat NOUN/none: 0.11
    bare_seat PROPN/none: 0.28
    bare_seat VERB/PRON: 0.16
    bare_seat VERB/none: -1.01
    final_a ADJ/none: 0.28
    final_a ADV/none: 0.32
    final_a NOUN/none: 0.72
    final_a NUM/none: -0.15
    final_a VERB/PRON: 0.11
    final_a VERB/none: -0.76
    final_a إِذَا/none/none: -0.41
    final_a إِلَى/none/none: 0.54
    final_a بِ/none/PRON: 0.07
    final_a عَلَى/none/none: -0.12
    final_a لِذَا/none/none: -0.53
    final_a مِنْ/none/PRON: 0.08
    ha_for_ta_marbuta ADJ/none: -1.2
    ha_for_ta_marbuta NOUN/none: 0.13
    ha_for_ta_marbuta NUM/none: -0.08
    ha_for_ta_marbuta PROPN/none: -0.18
    ha_for_ta_marbuta VERB/none: 0.33
    hamza_on_alef ADJ/none: 0.3
    hamza_on_alef ADV/none: -0.49
    hamza_on_alef NOUN/PRON: -0.1
    hamza_on_alef NOUN/none: 0.79
    hamza_on_alef PROPN/none: 0.49
    hamza_on_alef VERB/none: -0.27
    hamza_on_alef أَمَّا/none/none: -0.09
    hamza_on_alef أَنَّ/ADP/none: -0.14
    hamza_on_alef أَيْ/none/none: 0.56
    hamza_on_long_vowel NOUN/none: -0.28
    hamza_on_long_vowel VERB/none: 0.23
    hamza_seat ADJ/none: 0.41
    hamza_seat ADV/none: -0.07
    hamza_seat NOUN/PRON: -0.53
    hamza_seat NOUN/none: 1.12
    hamza_seat PROPN/none: 0.5
    hamza_seat VERB/PRON: 0.17
    hamza_seat VERB/none: -0.65
    hamza_seat أَمَّا/CCONJ/none: 0.1
    hamza_seat أَمَّا/none/none: 0.88
    hamza_seat أَنَّ/ADP/PRON: -0.31
    hamza_seat أَنَّ/CCONJ/PRON: -0.47
    hamza_seat أَنَّ/none/PRON: 0.09
    hamza_seat أَنَّ/none/none: 0.55
    hamza_seat إِلَّا/none/none: -0.39
    hamza_seat إِنَّ/CCONJ/none: -0.49
    hamza_seat إِنَّ/none/PRON: -0.6
    hamza_seat إِنَّ/none/none: -1.38
    hamza_seat لِأَنَّ/none/PRON: 0.38
    indicative_after_lam VERB/none: -1.85
    joined_particle أَوْ/none/none: 0.77
    joined_particle لَا/CCONJ/none: -0.19
    joined_particle لَا/none/none: -0.67
    joined_particle مَا/CCONJ/none: 0.72
    joined_particle مَا/none/none: -0.44
    joined_particle هُوَ/CCONJ/none: 0.34
    joined_particle هُوَ/none/none: 0.86
    joined_phrase لَا/none/none: -0.36
    missing_final_hamza NOUN/none: -0.67
    missing_final_hamza PROPN/none: 0.09
    missing_final_hamza VERB/none: 0.24
    missing_final_hamza وَرَاءَ/none/none: -0.13
    missing_hamza ADJ/PRON: -0.36
    missing_hamza ADJ/none: -1.41
    missing_hamza ADV/none: -0.78
    missing_hamza INTJ/none: -0.09
    missing_hamza NOUN/none: 0.13
    missing_hamza NUM/PRON: -0.12
    missing_hamza NUM/none: 0.09
    missing_hamza VERB/PRON: -0.28
    missing_hamza VERB/none: -1.29
    missing_hamza أَمَّا/CCONJ/none: -0.19
    missing_hamza أَنَا/CCONJ/none: -0.28
    missing_hamza أَنَا/none/none: 1.55
    missing_hamza أَنَّ/ADP/PRON: 0.23
    missing_hamza أَنَّ/ADP/none: 0.62
    missing_hamza أَنَّ/CCONJ/PRON: 0.53
    missing_hamza أَنَّ/CCONJ/none: -0.15
    missing_hamza أَنَّ/none/PRON: 0.43
    missing_hamza أَنَّ/none/none: 0.95
    missing_hamza أَنْ/ADP/none: 0.27
    missing_hamza أَنْتَ/CCONJ/none: 0.7
    missing_hamza أَنْتَ/none/none: 0.13
    missing_hamza أَوْ/none/none: -1.89
    missing_hamza أَيْ/none/none: -0.22
    missing_hamza أَيْنَ/none/none: -0.72
    missing_hamza إِذَا/CCONJ/none: -0.27
    missing_hamza إِذَا/none/none: 0.29
    missing_hamza إِذْ/none/none: 0.31
    missing_hamza إِلَى/CCONJ/none: 0.08
    missing_hamza إِلَى/none/PRON: 1.32
    missing_hamza إِلَى/none/none: 0.73
    missing_hamza إِلَّا/CCONJ/none: -0.09
    missing_hamza إِلَّا/none/none: 0.88
    missing_hamza إِمَّا/CCONJ/none: -0.15
    missing_hamza إِمَّا/none/none: -1.63
    missing_hamza إِنَّ/CCONJ/PRON: -0.8
    missing_hamza إِنَّ/CCONJ/none: -0.19
    missing_hamza إِنَّ/none/PRON: 0.39
    missing_hamza إِنَّ/none/none: -0.27
    missing_hamza كَأَنَّ/CCONJ/none: 0.14
    missing_hamza لَا/PART/none: -0.38
    missing_hamza لِأَنَّ/CCONJ/none: 0.47
    missing_hamza لِأَنَّ/PART/PRON: 0.16
    missing_hamza لِأَنَّ/none/PRON: 0.46
    missing_hamza لِأَنَّ/none/none: 0.71
    missing_hamza مَا/CCONJ/none: 0.09
    missing_silent_alef NOUN/none: -0.73
    missing_silent_alef PROPN/none: 0.09
    needless_hamza ADJ/none: -0.7
    needless_hamza ADV/none: 0.29
    needless_hamza NOUN/PRON: 0.11
    needless_hamza NOUN/none: -0.25
    needless_hamza NUM/none: 0.98
    needless_hamza PROPN/none: 0.29
    needless_hamza VERB/PRON: -0.2
    needless_hamza VERB/none: -0.1
    needless_hamza الْ/none/none: 0.07
    needless_hamza لَا/PART/none: 0.15
    needless_hamza لَا/none/none: 0.2
    needless_hamza مَا/ADP/none: 0.16
    needless_silent_alef NOUN/none: 0.14
    needless_silent_alef VERB/none: -0.32
    needless_silent_alef هُوَ/CCONJ/none: -0.12
    nunation_as_nun ADJ/none: -0.45
    nunation_as_nun ADV/none: -0.2
    nunation_as_nun NOUN/PRON: 0.84
    nunation_as_nun NOUN/none: -2.13
    nunation_as_nun VERB/none: 0.41
    nunation_as_nun فِي/none/PRON: 0.24
    nunation_as_nun لَا/CCONJ/none: 0.36
    nunation_as_nun لَا/none/none: 0.58
    nunation_as_nun مَا/none/none: 0.28
    nunation_as_nun مَاذَا/none/none: -0.11
    nunation_as_nun مَعَ/none/PRON: 0.08
    nunation_as_nun مَعَ/none/none: 0.55
    nunation_as_nun هٰذَا/none/none: 0.28
    nunation_opens_ta_marbuta ADJ/none: 0.15
    nunation_opens_ta_marbuta NOUN/none: 1.12
    sound_alike ADJ/none: 0.6
    sound_alike ADV/none: -0.42
    sound_alike NOUN/PRON: -0.33
    sound_alike NOUN/none: 0.57
    sound_alike NUM/none: -0.12
    sound_alike PROPN/none: 0.07
    sound_alike VERB/none: -0.72
    sound_alike أَنَا/none/none: 0.43
    sound_alike أَنَّ/none/none: 0.36
    sound_alike إِنَّ/none/none: 0.36
    sound_alike هُوَ/none/none: 0.66
    ta_marbuta ADJ/PRON: -0.31
    ta_marbuta ADJ/none: 0.73
    ta_marbuta NOUN/PRON: 0.45
    ta_marbuta NOUN/none: -0.53
    ta_marbuta NUM/none: -0.12
    ta_marbuta PROPN/none: 0.1
    ta_marbuta VERB/PRON: 0.39
    ta_marbuta لَا/none/none: 0.1
    ta_marbuta هٰذَا/none/none: -0.1
    written_dagger_alef ذٰلِكَ/ADP/none: -0.16
    written_dagger_alef ذٰلِكَ/CCONJ/none: -0.16
    written_dagger_alef ذٰلِكَ/none/none: -0.17
    written_dagger_alef كَذٰلِكَ/CCONJ/none: -0.13
    written_dagger_alef لٰكِنَّ/CCONJ/PRON: 0.9
    written_dagger_alef لٰكِنَّ/CCONJ/none: -0.1
    written_dagger_alef لٰكِنَّ/none/none: -0.07
    written_dagger_alef هٰذَا/ADP/none: -0.56
    written_dagger_alef هٰذَا/CCONJ/none: -0.26
    written_dagger_alef هٰذَا/none/none: 1.17
    written_dagger_alef هٰكَذَا/CCONJ/none: 0.6
    written_dagger_alef هٰكَذَا/none/none: 0.19
  inflection:
    adjective_after_dual: -0.8
    adjective_after_dual Plur Dual: 0.08
    adjective_after_plural: -0.61
    adjective_after_plural Sing Plur: 0.19
    article_on_construct: -0.8
    article_on_qualifier: -0.8
    bare_after_qualifier: -1.08
    bare_after_qualifier Ind Def: -0.28
    bare_before_adjective: -0.67
    bare_before_adjective Ind Def: 0.19
    demonstrative_before_dual: -0.87
    demonstrative_before_dual Sing Dual: -0.07
    long_ending_alone: -0.6
    long_ending_alone Cons Ind: 0.2
    marked: 3.58
    marked adjective_after_dual: 0.29
    marked article_on_construct: 0.14
    marked bare_before_adjective: 0.13
    marked needless_plural: -3.22
    marked wrong_case: -3.13
    marked wrong_gender: -2.33
    marked wrong_gender_of_adjective: -1.93
    marked wrong_mood: -3.06
    marked wrong_number: -3.18
    needless_plural: -0.35
    needless_plural Dual Sing: 0.48
    nun_in_construct: -0.62
    nun_in_construct Ind Cons: 0.18
    plural_before_subject: -0.95
    plural_before_subject Dual Sing: 0.08
    plural_before_subject Plur Sing: -0.23
    relative_after_dual: -0.8
    relative_after_dual Sing Dual: -0.07
    verb_after_dual: -0.71
    verb_after_dual Sing Dual: 0.09
    verb_after_plural: -0.62
    verb_after_plural Sing Plur: 0.18
    wrong_case: -0.32
    wrong_case Acc Gen: 0.17
    wrong_case Acc Nom: -0.11
    wrong_case Gen Acc: 0.43
    wrong_case Gen Nom: 0.1
    wrong_case Nom Acc: -0.07
    wrong_gender: 0.3
    wrong_gender Fem Masc: 0.54
    wrong_gender Masc Fem: 0.56
    wrong_gender_of_adjective: 0.37
    wrong_gender_of_adjective Fem Masc: 0.59
    wrong_gender_of_adjective Masc Fem: 0.57
    wrong_mood: -0.47
    wrong_mood Ind Jus: 0.42
    wrong_mood Ind Sub: 0.09
    wrong_mood Jus Ind: 0.41
    wrong_mood Sub Ind: -0.64
    wrong_number: -0.19
    wrong_number Dual Plur: -0.08
    wrong_number Dual Sing: 0.19
    wrong_number Plur Sing: -0.22
    wrong_number Sing Plur: 0.71
  inflection after:
    adjective_after_dual Dual role=descriptive: -0.07
    adjective_after_dual Dual state=indefinite: -0.09
    adjective_after_plural Plur particle=أَنْتَ: -0.14
    adjective_after_plural Plur particle=هُوَ: -0.07
    adjective_after_plural Plur role=human: 0.18
    adjective_after_plural Plur role=times: 0.07
    adjective_after_plural Plur state=definite: 0.28
    adjective_after_plural Plur state=indefinite: -0.08
    adjective_after_plural Plur state=suffixed: -0.14
    adjective_after_plural Plur tag=noun: 0.23
    adjective_after_plural Plur tag=pronoun: -0.23
    article_on_construct Cons edge: 0.13
    article_on_construct Cons frame=impersonal: -0.12
    article_on_construct Cons frame=kana: -0.14
    article_on_construct Cons frame=reporting: 0.17
    article_on_construct Cons frame=seldom_transitive: -0.21
    article_on_construct Cons frame=takes_object: 0.24
    article_on_construct Cons particle=عَبْرَ: -0.12
    article_on_construct Cons particle=عَلَى: 0.11
    article_on_construct Cons particle=فِي: -0.17
    article_on_construct Cons particle=مِنْ: 0.13
    article_on_construct Cons particle=هُوَ: 0.14
    article_on_construct Cons particle=هٰذَا: -0.2
    article_on_construct Cons role=action: -0.34
    article_on_construct Cons role=descriptive: 0.29
    article_on_construct Cons role=human: 0.14
    article_on_construct Cons role=manners: -0.22
    article_on_construct Cons role=quantifier: -0.14
    article_on_construct Cons state=definite: -0.08
    article_on_construct Cons tag=demonstrative: -0.2
    article_on_construct Cons tag=imperfect: 0.19
    article_on_construct Cons tag=kana: -0.14
    article_on_construct Cons tag=noun: -0.12
    article_on_construct Cons tag=perfect: -0.1
    article_on_construct Cons tag=pronoun: 0.14
    bare_after_qualifier Def role=qualifier: -0.14
    bare_after_qualifier Def state=definite: -0.14
    bare_after_qualifier Def tag=noun: -0.14
    bare_before_adjective Def edge: 0.11
    bare_before_adjective Def particle=فِي: 0.1
    bare_before_adjective Def role=action: 0.07
    bare_before_adjective Def role=elative: -0.21
    bare_before_adjective Def role=ordinals: -0.19
    bare_before_adjective Def state=construct: -0.39
    bare_before_adjective Def state=suffixed: 0.07
    bare_before_adjective Def tag=adjective: -0.35
    bare_before_adjective Def tag=preposition: 0.2
    long_ending_alone Ind frame=kana: 0.28
    long_ending_alone Ind particle=مِنْ: -0.07
    long_ending_alone Ind role=descriptive: -0.25
    long_ending_alone Ind state=indefinite: -0.21
    long_ending_alone Ind tag=kana: 0.28
    long_ending_alone Ind tag=noun: -0.24
    long_ending_alone Ind tag=preposition: -0.07
    needless_plural Sing edge: 0.15
    needless_plural Sing frame=takes_object: 0.16
    needless_plural Sing particle=stop: -0.11
    needless_plural Sing particle=أَنَّ: 0.08
    needless_plural Sing particle=لَا: 0.09
    needless_plural Sing particle=لَمْ: -0.1
    needless_plural Sing particle=لٰكِنَّ: -0.11
    needless_plural Sing particle=مَا: -0.23
    needless_plural Sing particle=مِنْ: 0.08
    needless_plural Sing particle=هُنَاكَ: -0.22
    needless_plural Sing role=action: 0.1
    needless_plural Sing role=descriptive: -0.11
    needless_plural Sing role=human: -0.34
    needless_plural Sing role=kin: -0.2
    needless_plural Sing role=manners: -0.17
    needless_plural Sing role=quantifier: -0.16
    needless_plural Sing state=construct: 0.16
    needless_plural Sing state=definite: -0.63
    needless_plural Sing state=indefinite: 0.24
    needless_plural Sing state=suffixed: 0.24
    needless_plural Sing tag=adjective: 0.27
    needless_plural Sing tag=adverb: -0.15
    needless_plural Sing tag=free_relative: -0.21
    needless_plural Sing tag=imperfect: 0.12
    needless_plural Sing tag=name: 0.08
    needless_plural Sing tag=noun: -0.6
    needless_plural Sing tag=perfect: 0.11
    needless_plural Sing tag=preposition: 0.24
    needless_plural Sing tag=pronoun: 0.09
    nun_in_construct Cons state=definite: 0.09
    nun_in_construct Cons tag=name: 0.09
    plural_before_subject Sing edge: -0.33
    plural_before_subject Sing particle=أَنَّ: 0.15
    plural_before_subject Sing particle=وَ: 0.1
    plural_before_subject Sing role=action: -0.07
    plural_before_subject Sing tag=coordinator: 0.1
    plural_before_subject Sing tag=inna: 0.15
    plural_before_subject Sing tag=noun: -0.12
    verb_after_dual Dual role=human: -0.29
    verb_after_dual Dual role=kin: -0.11
    verb_after_dual Dual state=definite: -0.34
    verb_after_dual Dual state=indefinite: 0.38
    verb_after_plural Plur particle=الَّذِي: 0.14
    verb_after_plural Plur role=human: -0.11
    verb_after_plural Plur state=construct: 0.11
    verb_after_plural Plur state=definite: 0.11
    verb_after_plural Plur state=suffixed: -0.16
    verb_after_plural Plur tag=adjective: 0.13
    verb_after_plural Plur tag=noun: -0.25
    verb_after_plural Plur tag=relative: 0.14
    wrong_case Acc edge: 0.33
    wrong_case Acc frame=impersonal: 0.09
    wrong_case Acc frame=kana: -0.52
    wrong_case Acc frame=reporting: -0.22
    wrong_case Acc frame=saying: -0.12
    wrong_case Acc frame=seldom_transitive: 0.26
    wrong_case Acc frame=takes_object: -0.37
    wrong_case Acc frame=two_objects: -0.17
    wrong_case Acc particle=quote: 0.13
    wrong_case Acc particle=tens: 0.08
    wrong_case Acc particle=أَمَّا: -0.12
    wrong_case Acc particle=إِلَّا: -0.09
    wrong_case Acc particle=بِ: 0.24
    wrong_case Acc particle=ذٰلِكَ: 0.13
    wrong_case Acc particle=عَلَى: -0.26
    wrong_case Acc particle=كَمْ: -0.09
    wrong_case Acc particle=لَدَى: -0.28
    wrong_case Acc particle=لِ: -0.13
    wrong_case Acc particle=لِأَنَّ: 0.1
    wrong_case Acc particle=لٰكِنَّ: 0.18
    wrong_case Acc particle=هُنَاكَ: 0.07
    wrong_case Acc particle=هُنَالِكَ: 0.14
    wrong_case Acc particle=هُوَ: -0.22
    wrong_case Acc particle=هٰذَا: 0.07
    wrong_case Acc particle=وَ: -0.14
    wrong_case Acc role=action: -0.12
    wrong_case Acc role=circumstances: 0.22
    wrong_case Acc role=descriptive: -0.4
    wrong_case Acc role=elative: 0.16
    wrong_case Acc role=human: -0.58
    wrong_case Acc role=kin: 0.22
    wrong_case Acc role=manners: 0.12
    wrong_case Acc role=ordinals: -0.23
    wrong_case Acc role=quantifier: 0.22
    wrong_case Acc role=thousands: 0.12
    wrong_case Acc role=times: -0.18
    wrong_case Acc role=titles: -0.07
    wrong_case Acc state=construct: 0.61
    wrong_case Acc state=definite: -0.1
    wrong_case Acc state=indefinite: -0.7
    wrong_case Acc state=suffixed: -0.32
    wrong_case Acc tag=adjective: 0.17
    wrong_case Acc tag=adverb: 0.72
    wrong_case Acc tag=coordinator: -0.1
    wrong_case Acc tag=demonstrative: 0.2
    wrong_case Acc tag=digits: 0.13
    wrong_case Acc tag=imperfect: -0.28
    wrong_case Acc tag=inna: 0.28
    wrong_case Acc tag=kana: -0.52
    wrong_case Acc tag=name: 0.14
    wrong_case Acc tag=perfect: -0.4
    wrong_case Acc tag=preposition: -0.44
    wrong_case Acc tag=pronoun: -0.21
    wrong_case Acc tag=punctuation: 0.13
    wrong_case Gen edge: 0.16
    wrong_case Gen frame=takes_object: -0.12
    wrong_case Gen particle=quote: 0.19
    wrong_case Gen particle=خِلَالَ: -0.17
    wrong_case Gen particle=عَلَى: -0.07
    wrong_case Gen particle=فِي: 0.58
    wrong_case Gen particle=قَبْلَ: 0.13
    wrong_case Gen particle=مِنْ: 0.13
    wrong_case Gen role=action: 0.12
    wrong_case Gen role=descriptive: -0.16
    wrong_case Gen role=elative: -0.18
    wrong_case Gen role=kin: 0.17
    wrong_case Gen role=quantifier: -0.14
    wrong_case Gen role=times: -0.14
    wrong_case Gen role=weekdays: 0.08
    wrong_case Gen state=construct: -0.55
    wrong_case Gen state=definite: -0.17
    wrong_case Gen state=indefinite: -0.09
    wrong_case Gen state=suffixed: -0.17
    wrong_case Gen tag=adjective: -0.22
    wrong_case Gen tag=noun: -0.4
    wrong_case Gen tag=numeral: -0.1
    wrong_case Gen tag=perfect: -0.11
    wrong_case Gen tag=preposition: 0.48
    wrong_case Gen tag=punctuation: 0.2
    wrong_case Nom edge: 0.54
    wrong_case Nom frame=impersonal: 0.09
    wrong_case Nom frame=kana: -0.1
    wrong_case Nom frame=measuring: 0.07
    wrong_case Nom frame=passive: -0.09
    wrong_case Nom frame=reporting: 0.1
    wrong_case Nom frame=seldom_transitive: -0.58
    wrong_case Nom particle=comma: 0.33
    wrong_case Nom particle=إِلَّا: 0.1
    wrong_case Nom particle=الَّذِي: 0.09
    wrong_case Nom particle=بِ: 0.17
    wrong_case Nom particle=ذٰلِكَ: -0.08
    wrong_case Nom particle=فِي: 0.11
    wrong_case Nom particle=لَا: -0.45
    wrong_case Nom particle=لَدَى: -0.1
    wrong_case Nom particle=لِ: -0.43
    wrong_case Nom particle=هُوَ: 0.37
    wrong_case Nom role=descriptive: 0.12
    wrong_case Nom role=human: -0.39
    wrong_case Nom role=kin: -0.19
    wrong_case Nom role=ordinals: -0.19
    wrong_case Nom role=titles: -0.07
    wrong_case Nom state=construct: -0.59
    wrong_case Nom state=definite: 0.25
    wrong_case Nom state=suffixed: -0.21
    wrong_case Nom tag=adjective: -0.33
    wrong_case Nom tag=adverb: 0.15
    wrong_case Nom tag=imperfect: -0.48
    wrong_case Nom tag=kana: -0.1
    wrong_case Nom tag=name: 0.13
    wrong_case Nom tag=noun: -0.36
    wrong_case Nom tag=numeral: 0.08
    wrong_case Nom tag=preposition: -0.18
    wrong_case Nom tag=pronoun: 0.34
    wrong_case Nom tag=punctuation: 0.45
    wrong_case Nom tag=relative: 0.09
    wrong_gender Fem edge: 0.09
    wrong_gender Fem frame=kana: -0.68
    wrong_gender Fem frame=takes_object: -0.18
    wrong_gender Fem frame=two_objects: 0.18
    wrong_gender Fem particle=comma: 0.22
    wrong_gender Fem particle=أَنَّ: -0.17
    wrong_gender Fem particle=أَوْ: 0.09
    wrong_gender Fem particle=إِذَا: 0.1
    wrong_gender Fem particle=الَّذِي: -0.36
    wrong_gender Fem particle=بَيْنَمَا: -0.23
    wrong_gender Fem particle=ذٰلِكَ: 0.14
    wrong_gender Fem particle=سَوْفَ: 0.08
    wrong_gender Fem particle=فِي: -0.07
    wrong_gender Fem particle=قَدْ: -0.56
    wrong_gender Fem particle=لَا: 0.49
    wrong_gender Fem particle=لَمْ: -0.09
    wrong_gender Fem particle=لِأَنَّ: -0.16
    wrong_gender Fem particle=لٰكِنَّ: -0.15
    wrong_gender Fem particle=مَا: 0.21
    wrong_gender Fem particle=مَعَ: -0.17
    wrong_gender Fem particle=مِمَّا: 0.22
    wrong_gender Fem particle=مِنْ: 0.49
    wrong_gender Fem particle=هَلْ: -0.1
    wrong_gender Fem particle=هُنَاكَ: 0.21
    wrong_gender Fem particle=هٰذَا: 0.47
    wrong_gender Fem role=descriptive: -0.74
    wrong_gender Fem role=human: 0.45
    wrong_gender Fem role=manners: 0.15
    wrong_gender Fem role=quantifier: 0.25
    wrong_gender Fem role=times: -0.1
    wrong_gender Fem state=construct: -0.15
    wrong_gender Fem state=definite: -0.53
    wrong_gender Fem state=indefinite: 0.18
    wrong_gender Fem state=suffixed: -0.1
    wrong_gender Fem tag=adjective: -0.61
    wrong_gender Fem tag=adverb: 0.4
    wrong_gender Fem tag=coordinator: 0.15
    wrong_gender Fem tag=demonstrative: 0.61
    wrong_gender Fem tag=free_relative: 0.11
    wrong_gender Fem tag=imperfect: -0.07
    wrong_gender Fem tag=inna: -0.44
    wrong_gender Fem tag=kana: -0.68
    wrong_gender Fem tag=name: 0.29
    wrong_gender Fem tag=noun: -0.45
    wrong_gender Fem tag=perfect: 0.12
    wrong_gender Fem tag=preposition: 0.38
    wrong_gender Fem tag=punctuation: 0.29
    wrong_gender Fem tag=relative: -0.36
    wrong_gender Masc edge: 0.2
    wrong_gender Masc frame=kana: 0.22
    wrong_gender Masc frame=measuring: 0.14
    wrong_gender Masc frame=takes_object: 0.33
    wrong_gender Masc particle=comma: -0.7
    wrong_gender Masc particle=quote: 0.14
    wrong_gender Masc particle=stop: -0.08
    wrong_gender Masc particle=أَنَّ: -0.25
    wrong_gender Masc particle=أَوْ: 0.13
    wrong_gender Masc particle=إِذَا: 0.4
    wrong_gender Masc particle=الَّذِي: 0.42
    wrong_gender Masc particle=حَيْثُ: 0.13
    wrong_gender Masc particle=سَوْفَ: 0.18
    wrong_gender Masc particle=عَنْ: -0.19
    wrong_gender Masc particle=عِنْدَمَا: -0.16
    wrong_gender Masc particle=فِي: 0.08
    wrong_gender Masc particle=قَدْ: -0.33
    wrong_gender Masc particle=كَيْ: -0.21
    wrong_gender Masc particle=كَيْفَ: 0.11
    wrong_gender Masc particle=كُلَّمَا: 0.09
    wrong_gender Masc particle=لَا: 0.35
    wrong_gender Masc particle=لٰكِنَّ: 0.07
    wrong_gender Masc particle=مَا: -0.29
    wrong_gender Masc particle=مِمَّا: -0.21
    wrong_gender Masc particle=مِنْ: -0.09
    wrong_gender Masc particle=هَلْ: 0.1
    wrong_gender Masc role=action: 0.13
    wrong_gender Masc role=elative: 0.08
    wrong_gender Masc role=human: 0.24
    wrong_gender Masc role=manners: -0.11
    wrong_gender Masc role=month: 0.19
    wrong_gender Masc role=qualifier: -0.14
    wrong_gender Masc role=times: -0.18
    wrong_gender Masc state=definite: 0.09
    wrong_gender Masc state=suffixed: -0.13
    wrong_gender Masc tag=adverb: 0.46
    wrong_gender Masc tag=coordinator: 0.23
    wrong_gender Masc tag=free_relative: -0.14
    wrong_gender Masc tag=imperfect: 0.4
    wrong_gender Masc tag=inna: -0.19
    wrong_gender Masc tag=kana: 0.22
    wrong_gender Masc tag=name: 0.38
    wrong_gender Masc tag=noun: -1.07
    wrong_gender Masc tag=preposition: -0.26
    wrong_gender Masc tag=punctuation: -0.63
    wrong_gender Masc tag=relative: 0.42
    wrong_gender_of_adjective Fem edge: 0.16
    wrong_gender_of_adjective Fem frame=kana: 0.18
    wrong_gender_of_adjective Fem frame=reporting: -0.15
    wrong_gender_of_adjective Fem frame=seldom_transitive: 0.11
    wrong_gender_of_adjective Fem frame=takes_object: 0.23
    wrong_gender_of_adjective Fem particle=فِي: -0.22
    wrong_gender_of_adjective Fem particle=لٰكِنَّ: -0.15
    wrong_gender_of_adjective Fem particle=هُوَ: 0.09
    wrong_gender_of_adjective Fem role=action: 0.54
    wrong_gender_of_adjective Fem role=circumstances: -0.15
    wrong_gender_of_adjective Fem role=descriptive: 0.6
    wrong_gender_of_adjective Fem role=human: -0.14
    wrong_gender_of_adjective Fem role=qualifier: 0.08
    wrong_gender_of_adjective Fem role=times: 0.17
    wrong_gender_of_adjective Fem state=construct: -0.22
    wrong_gender_of_adjective Fem state=definite: -0.63
    wrong_gender_of_adjective Fem state=indefinite: 0.51
    wrong_gender_of_adjective Fem tag=adjective: -0.3
    wrong_gender_of_adjective Fem tag=adverb: -0.26
    wrong_gender_of_adjective Fem tag=imperfect: 0.2
    wrong_gender_of_adjective Fem tag=inna: -0.08
    wrong_gender_of_adjective Fem tag=kana: 0.18
    wrong_gender_of_adjective Fem tag=name: 0.09
    wrong_gender_of_adjective Fem tag=noun: -0.08
    wrong_gender_of_adjective Fem tag=perfect: 0.1
    wrong_gender_of_adjective Fem tag=preposition: -0.1
    wrong_gender_of_adjective Fem tag=pronoun: 0.15
    wrong_gender_of_adjective Masc edge: -0.18
    wrong_gender_of_adjective Masc frame=reporting: 0.1
    wrong_gender_of_adjective Masc frame=takes_object: 0.23
    wrong_gender_of_adjective Masc particle=comma: -0.12
    wrong_gender_of_adjective Masc particle=بِ: 0.12
    wrong_gender_of_adjective Masc particle=ذٰلِكَ: 0.09
    wrong_gender_of_adjective Masc particle=مِنْ: -0.17
    wrong_gender_of_adjective Masc particle=هُوَ: -0.09
    wrong_gender_of_adjective Masc role=action: -0.49
    wrong_gender_of_adjective Masc role=descriptive: -0.14
    wrong_gender_of_adjective Masc role=human: 0.12
    wrong_gender_of_adjective Masc role=times: -0.23
    wrong_gender_of_adjective Masc role=titles: 0.17
    wrong_gender_of_adjective Masc state=construct: 0.78
    wrong_gender_of_adjective Masc state=definite: -0.6
    wrong_gender_of_adjective Masc state=indefinite: -0.19
    wrong_gender_of_adjective Masc state=suffixed: 0.28
    wrong_gender_of_adjective Masc tag=adjective: 0.47
    wrong_gender_of_adjective Masc tag=adverb: -0.08
    wrong_gender_of_adjective Masc tag=demonstrative: 0.1
    wrong_gender_of_adjective Masc tag=noun: -0.27
    wrong_gender_of_adjective Masc tag=perfect: 0.33
    wrong_gender_of_adjective Masc tag=pronoun: -0.08
    wrong_gender_of_adjective Masc tag=punctuation: -0.11
    wrong_mood Ind edge: 0.25
    wrong_mood Ind frame=takes_object: 0.09
    wrong_mood Ind particle=comma: -0.14
    wrong_mood Ind particle=year: 0.14
    wrong_mood Ind particle=أَنَّ: -0.24
    wrong_mood Ind particle=أَنْتَ: -0.12
    wrong_mood Ind particle=الَّذِي: 0.08
    wrong_mood Ind particle=لَا: 0.49
    wrong_mood Ind particle=هُنَا: -0.15
    wrong_mood Ind role=descriptive: -0.24
    wrong_mood Ind role=human: -0.36
    wrong_mood Ind state=construct: -0.1
    wrong_mood Ind state=definite: -0.11
    wrong_mood Ind state=indefinite: 0.18
    wrong_mood Ind state=suffixed: -0.39
    wrong_mood Ind tag=adjective: 0.17
    wrong_mood Ind tag=adverb: -0.22
    wrong_mood Ind tag=digits: 0.14
    wrong_mood Ind tag=imperfect: 0.1
    wrong_mood Ind tag=inna: -0.24
    wrong_mood Ind tag=noun: -0.55
    wrong_mood Ind tag=pronoun: -0.12
    wrong_mood Ind tag=punctuation: -0.12
    wrong_mood Ind tag=relative: 0.08
    wrong_mood Jus edge: 0.17
    wrong_mood Jus particle=لَا: -0.19
    wrong_mood Jus particle=لَمْ: -0.23
    wrong_mood Jus role=human: 0.1
    wrong_mood Jus state=definite: 0.2
    wrong_mood Jus tag=noun: 0.17
    wrong_mood Sub particle=quote: -0.23
    wrong_mood Sub role=human: 0.1
    wrong_mood Sub state=definite: 0.17
    wrong_mood Sub tag=noun: 0.13
    wrong_mood Sub tag=punctuation: -0.23
    wrong_number Plur edge: 0.08
    wrong_number Plur frame=takes_object: -0.32
    wrong_number Plur particle=عَلَى: -0.21
    wrong_number Plur particle=عَنْ: -0.13
    wrong_number Plur particle=فِي: 0.13
    wrong_number Plur role=descriptive: 0.07
    wrong_number Plur role=human: -0.28
    wrong_number Plur state=construct: 0.09
    wrong_number Plur state=definite: 0.3
    wrong_number Plur state=suffixed: 0.1
    wrong_number Plur tag=imperfect: -0.34
    wrong_number Plur tag=noun: 0.5
    wrong_number Plur tag=preposition: -0.09
    wrong_number Sing edge: -0.22
    wrong_number Sing frame=takes_object: -0.09
    wrong_number Sing particle=أَوْ: 0.18
    wrong_number Sing particle=عَلَى: 0.12
    wrong_number Sing role=human: 0.24
    wrong_number Sing role=times: -0.23
    wrong_number Sing state=definite: -0.16
    wrong_number Sing tag=adjective: 0.07
    wrong_number Sing tag=coordinator: 0.18
    wrong_number Sing tag=imperative: -0.13
    wrong_number Sing tag=noun: -0.22
    wrong_number Sing tag=preposition: 0.19
  inflection before:
    adjective_after_dual Dual particle=عَلَى: 0.08
    adjective_after_dual Dual tag=adverb: -0.12
    adjective_after_dual Dual tag=noun: -0.07
    adjective_after_dual Dual tag=preposition: 0.13
    adjective_after_plural Plur edge: 0.13
    adjective_after_plural Plur particle=stop: -0.08
    adjective_after_plural Plur particle=بَعْدَ: 0.15
    adjective_after_plural Plur particle=عَنْ: -0.21
    adjective_after_plural Plur particle=فِي: -0.17
    adjective_after_plural Plur particle=كِلَا: 0.18
    adjective_after_plural Plur state=construct: 0.07
    adjective_after_plural Plur state=definite: 0.1
    adjective_after_plural Plur tag=adjective: 0.07
    adjective_after_plural Plur tag=name: -0.07
    adjective_after_plural Plur tag=noun: 0.08
    adjective_after_plural Plur tag=preposition: -0.22
    article_on_construct Cons role=action: -1.06
    article_on_construct Cons role=circumstances: 0.17
    article_on_construct Cons role=human: -0.18
    article_on_construct Cons state=definite: -0.15
    article_on_construct Cons state=suffixed: 0.16
    article_on_construct Cons tag=name: 0.15
    article_on_construct Cons tag=noun: -0.23
    bare_after_qualifier Def particle=comma: -0.12
    bare_after_qualifier Def particle=stop: -0.07
    bare_after_qualifier Def particle=بِ: 0.08
    bare_after_qualifier Def state=suffixed: 0.08
    bare_after_qualifier Def tag=preposition: 0.08
    bare_after_qualifier Def tag=punctuation: -0.2
    bare_before_adjective Def particle=الَّذِي: -0.38
    bare_before_adjective Def role=human: 0.37
    bare_before_adjective Def role=ordinals: 0.26
    bare_before_adjective Def state=definite: 0.07
    bare_before_adjective Def tag=adjective: 0.62
    bare_before_adjective Def tag=name: -0.17
    bare_before_adjective Def tag=relative: -0.38
    long_ending_alone Ind particle=أَنَّ: -0.21
    long_ending_alone Ind particle=حَتَّى: -0.07
    long_ending_alone Ind state=construct: 0.24
    long_ending_alone Ind tag=adjective: 0.28
    long_ending_alone Ind tag=inna: -0.21
    needless_plural Sing edge: -0.1
    needless_plural Sing frame=takes_object: -0.1
    needless_plural Sing particle=stop: 0.16
    needless_plural Sing particle=إِلَى: 0.14
    needless_plural Sing particle=ذٰلِكَ: -0.19
    needless_plural Sing particle=عَلَى: -0.25
    needless_plural Sing particle=فِي: -0.3
    needless_plural Sing particle=لَمْ: 0.08
    needless_plural Sing particle=مَعَ: -0.07
    needless_plural Sing particle=مِنْ: 0.12
    needless_plural Sing particle=هٰذَا: 0.16
    needless_plural Sing particle=وَ: 0.17
    needless_plural Sing role=action: 0.13
    needless_plural Sing role=descriptive: 0.08
    needless_plural Sing role=elative: -0.19
    needless_plural Sing role=human: -0.55
    needless_plural Sing state=construct: 0.12
    needless_plural Sing state=suffixed: -0.3
    needless_plural Sing tag=adjective: -0.72
    needless_plural Sing tag=coordinator: 0.18
    needless_plural Sing tag=noun: 0.58
    needless_plural Sing tag=preposition: -0.2
    needless_plural Sing tag=punctuation: 0.24
    nun_in_construct Cons state=definite: 0.09
    nun_in_construct Cons tag=noun: 0.09
    plural_before_subject Sing role=human: -0.22
    plural_before_subject Sing state=definite: -0.21
    plural_before_subject Sing state=suffixed: 0.14
    plural_before_subject Sing tag=noun: -0.09
    verb_after_dual Dual particle=بِ: 0.33
    verb_after_dual Dual particle=فِي: -0.11
    verb_after_dual Dual particle=هُنَاكَ: -0.07
    verb_after_dual Dual state=construct: -0.13
    verb_after_dual Dual state=suffixed: 0.26
    verb_after_dual Dual tag=adverb: -0.07
    verb_after_dual Dual tag=noun: -0.17
    verb_after_dual Dual tag=preposition: 0.25
    verb_after_plural Plur particle=بَعْدَ: -0.16
    verb_after_plural Plur role=quantifier: -0.12
    verb_after_plural Plur tag=preposition: -0.12
    wrong_case Acc edge: -0.44
    wrong_case Acc frame=impersonal: 0.12
    wrong_case Acc frame=kana: -0.25
    wrong_case Acc frame=reporting: 0.16
    wrong_case Acc frame=takes_object: 0.56
    wrong_case Acc particle=colon: 0.12
    wrong_case Acc particle=few: 0.16
    wrong_case Acc particle=stop: 0.66
    wrong_case Acc particle=year: 0.09
    wrong_case Acc particle=أَمَامَ: -0.11
    wrong_case Acc particle=أَمَّا: 0.11
    wrong_case Acc particle=أَنَّ: 0.27
    wrong_case Acc particle=أَنْتَ: -0.23
    wrong_case Acc particle=أَوْ: -0.12
    wrong_case Acc particle=إِلَى: -0.32
    wrong_case Acc particle=الَّذِي: 0.2
    wrong_case Acc particle=بَيْنَ: 0.15
    wrong_case Acc particle=بِ: -0.16
    wrong_case Acc particle=تَحْتَ: 0.15
    wrong_case Acc particle=عَلَى: -0.12
    wrong_case Acc particle=عَنْ: 0.13
    wrong_case Acc particle=فَ: -0.16
    wrong_case Acc particle=فِي: 0.29
    wrong_case Acc particle=قَدْ: -0.1
    wrong_case Acc particle=لَا: -0.1
    wrong_case Acc particle=لَدَى: -0.11
    wrong_case Acc particle=لِ: 0.16
    wrong_case Acc particle=لِأَنَّ: -0.32
    wrong_case Acc particle=وَ: 0.63
    wrong_case Acc role=action: -0.51
    wrong_case Acc role=descriptive: -0.28
    wrong_case Acc role=elative: -0.15
    wrong_case Acc role=human: 0.35
    wrong_case Acc role=kin: 0.08
    wrong_case Acc role=manners: 0.23
    wrong_case Acc role=qualifier: -0.55
    wrong_case Acc role=quantifier: -0.47
    wrong_case Acc role=times: 0.3
    wrong_case Acc state=definite: -0.44
    wrong_case Acc state=indefinite: -0.77
    wrong_case Acc state=suffixed: -0.26
    wrong_case Acc tag=adjective: -0.59
    wrong_case Acc tag=adverb: -0.13
    wrong_case Acc tag=coordinator: 0.38
    wrong_case Acc tag=digits: 0.27
    wrong_case Acc tag=free_relative: -0.18
    wrong_case Acc tag=imperfect: 0.39
    wrong_case Acc tag=kana: -0.25
    wrong_case Acc tag=name: -0.23
    wrong_case Acc tag=noun: -0.36
    wrong_case Acc tag=numeral: 0.1
    wrong_case Acc tag=perfect: 0.2
    wrong_case Acc tag=preposition: 0.08
    wrong_case Acc tag=pronoun: -0.19
    wrong_case Acc tag=punctuation: 0.9
    wrong_case Acc tag=relative: 0.2
    wrong_case Gen edge: -0.13
    wrong_case Gen frame=kana: 0.19
    wrong_case Gen frame=seldom_transitive: 0.15
    wrong_case Gen frame=two_objects: -0.11
    wrong_case Gen particle=comma: 0.38
    wrong_case Gen particle=few: -0.22
    wrong_case Gen particle=أَيْ: -0.17
    wrong_case Gen particle=عَنْ: -0.16
    wrong_case Gen particle=فِي: -0.11
    wrong_case Gen particle=لَا: -0.18
    wrong_case Gen particle=مَعَ: 0.24
    wrong_case Gen particle=مِنْ: -0.17
    wrong_case Gen particle=وَ: -0.18
    wrong_case Gen role=action: -0.25
    wrong_case Gen role=descriptive: 0.58
    wrong_case Gen role=human: -0.09
    wrong_case Gen role=quantifier: 0.16
    wrong_case Gen role=times: 0.15
    wrong_case Gen state=construct: 0.08
    wrong_case Gen state=definite: 0.33
    wrong_case Gen state=suffixed: -0.18
    wrong_case Gen tag=adjective: -0.32
    wrong_case Gen tag=coordinator: -0.18
    wrong_case Gen tag=digits: -0.22
    wrong_case Gen tag=imperfect: 0.19
    wrong_case Gen tag=kana: 0.19
    wrong_case Gen tag=name: 0.23
    wrong_case Gen tag=noun: 0.4
    wrong_case Gen tag=perfect: -0.09
    wrong_case Gen tag=punctuation: 0.33
    wrong_case Nom edge: 0.48
    wrong_case Nom frame=kana: 0.18
    wrong_case Nom frame=seldom_transitive: -0.33
    wrong_case Nom frame=takes_object: -0.09
    wrong_case Nom particle=comma: -0.13
    wrong_case Nom particle=stop: 0.09
    wrong_case Nom particle=إِلَى: 0.23
    wrong_case Nom particle=بِ: 0.07
    wrong_case Nom particle=حَيْثُ: 0.16
    wrong_case Nom particle=عَلَى: -0.42
    wrong_case Nom particle=عِنْدَ: -0.19
    wrong_case Nom particle=فِي: -0.2
    wrong_case Nom particle=مَعَ: 0.2
    wrong_case Nom particle=مِنْ: -0.33
    wrong_case Nom particle=هٰذَا: 0.09
    wrong_case Nom particle=وَ: -0.09
    wrong_case Nom particle=يَا: 0.13
    wrong_case Nom role=action: -0.17
    wrong_case Nom role=descriptive: 0.24
    wrong_case Nom role=human: -0.42
    wrong_case Nom role=places: -0.11
    wrong_case Nom role=times: -0.58
    wrong_case Nom state=definite: -0.74
    wrong_case Nom state=indefinite: 0.29
    wrong_case Nom state=suffixed: 0.37
    wrong_case Nom tag=adjective: 0.61
    wrong_case Nom tag=adverb: -0.07
    wrong_case Nom tag=coordinator: -0.12
    wrong_case Nom tag=demonstrative: 0.09
    wrong_case Nom tag=imperfect: -0.23
    wrong_case Nom tag=inna: 0.09
    wrong_case Nom tag=kana: 0.18
    wrong_case Nom tag=noun: -0.95
    wrong_case Nom tag=numeral: 0.12
    wrong_case Nom tag=perfect: -0.1
    wrong_case Nom tag=preposition: -0.44
    wrong_gender Fem edge: 0.17
    wrong_gender Fem frame=kana: -0.09
    wrong_gender Fem frame=seldom_transitive: 0.11
    wrong_gender Fem frame=takes_object: 0.44
    wrong_gender Fem frame=two_objects: -0.15
    wrong_gender Fem particle=comma: 0.11
    wrong_gender Fem particle=أَنَّ: -0.11
    wrong_gender Fem particle=إِلَى: -0.33
    wrong_gender Fem particle=بَعْدَ: -0.08
    wrong_gender Fem particle=بِ: 0.53
    wrong_gender Fem particle=ذٰلِكَ: 0.08
    wrong_gender Fem particle=عَلَى: 0.1
    wrong_gender Fem particle=عَنْ: 0.11
    wrong_gender Fem particle=عِنْدَ: -0.14
    wrong_gender Fem particle=فِي: -0.45
    wrong_gender Fem particle=لَدَى: 0.2
    wrong_gender Fem particle=لَوْ: 0.12
    wrong_gender Fem particle=لِ: -0.17
    wrong_gender Fem particle=مَا: -0.16
    wrong_gender Fem particle=مُنْذُ: -0.09
    wrong_gender Fem particle=مِنْ: 0.09
    wrong_gender Fem particle=هٰذَا: 0.08
    wrong_gender Fem particle=وَ: 0.08
    wrong_gender Fem role=action: 0.1
    wrong_gender Fem role=circumstances: 0.08
    wrong_gender Fem role=descriptive: -0.58
    wrong_gender Fem role=human: 0.31
    wrong_gender Fem role=intensifiers: -0.24
    wrong_gender Fem role=kin: -0.19
    wrong_gender Fem role=quantifier: -0.17
    wrong_gender Fem role=times: -0.29
    wrong_gender Fem state=construct: -0.12
    wrong_gender Fem state=definite: 0.34
    wrong_gender Fem state=indefinite: 0.13
    wrong_gender Fem state=suffixed: 0.44
    wrong_gender Fem tag=adjective: 0.27
    wrong_gender Fem tag=coordinator: 0.11
    wrong_gender Fem tag=demonstrative: 0.15
    wrong_gender Fem tag=imperfect: -0.2
    wrong_gender Fem tag=kana: -0.09
    wrong_gender Fem tag=name: 0.08
    wrong_gender Fem tag=noun: -1.27
    wrong_gender Fem tag=numeral: 0.28
    wrong_gender Fem tag=perfect: 0.5
    wrong_gender Fem tag=pronoun: 0.07
    wrong_gender Fem tag=punctuation: 0.2
    wrong_gender Masc edge: 0.36
    wrong_gender Masc frame=kana: -0.13
    wrong_gender Masc frame=passive: -0.09
    wrong_gender Masc frame=reporting: 0.18
    wrong_gender Masc frame=seldom_transitive: -0.36
    wrong_gender Masc frame=takes_object: -0.47
    wrong_gender Masc particle=quote: 0.14
    wrong_gender Masc particle=أَمَّا: -0.12
    wrong_gender Masc particle=أَنَّ: 0.2
    wrong_gender Masc particle=أَوْ: 0.12
    wrong_gender Masc particle=إِلَى: 0.16
    wrong_gender Masc particle=بَعْدَ: 0.07
    wrong_gender Masc particle=بَيْنَ: -0.07
    wrong_gender Masc particle=حَتَّى: -0.23
    wrong_gender Masc particle=ذٰلِكَ: 0.08
    wrong_gender Masc particle=طِوَالَ: -0.15
    wrong_gender Masc particle=عَلَى: -0.16
    wrong_gender Masc particle=عَنْ: -0.1
    wrong_gender Masc particle=عِنْدَ: -0.07
    wrong_gender Masc particle=فِي: 0.38
    wrong_gender Masc particle=قَدْ: 0.18
    wrong_gender Masc particle=لِأَنَّ: 0.1
    wrong_gender Masc particle=مَعَ: 0.39
    wrong_gender Masc particle=مِنْ: -0.62
    wrong_gender Masc particle=هُوَ: 0.27
    wrong_gender Masc particle=هٰذَا: 0.29
    wrong_gender Masc particle=وَ: 0.13
    wrong_gender Masc role=action: -0.73
    wrong_gender Masc role=circumstances: 0.08
    wrong_gender Masc role=descriptive: 0.25
    wrong_gender Masc role=intensifiers: 0.07
    wrong_gender Masc role=kin: 0.29
    wrong_gender Masc role=places: -0.08
    wrong_gender Masc role=qualifier: 0.07
    wrong_gender Masc role=quantifier: 0.08
    wrong_gender Masc role=times: -0.47
    wrong_gender Masc role=titles: -0.25
    wrong_gender Masc role=weekdays: -0.15
    wrong_gender Masc state=construct: -0.16
    wrong_gender Masc state=indefinite: -0.11
    wrong_gender Masc state=suffixed: -0.43
    wrong_gender Masc tag=adjective: -0.11
    wrong_gender Masc tag=adverb: 0.12
    wrong_gender Masc tag=coordinator: 0.25
    wrong_gender Masc tag=demonstrative: 0.36
    wrong_gender Masc tag=imperfect: -0.09
    wrong_gender Masc tag=inna: 0.31
    wrong_gender Masc tag=kana: -0.13
    wrong_gender Masc tag=name: -0.13
    wrong_gender Masc tag=noun: -0.56
    wrong_gender Masc tag=numeral: 0.11
    wrong_gender Masc tag=perfect: -0.69
    wrong_gender Masc tag=preposition: -0.29
    wrong_gender Masc tag=pronoun: 0.33
    wrong_gender Masc tag=punctuation: 0.21
    wrong_gender_of_adjective Fem edge: -0.13
    wrong_gender_of_adjective Fem frame=seldom_transitive: 0.22
    wrong_gender_of_adjective Fem particle=comma: 0.25
    wrong_gender_of_adjective Fem particle=stop: -0.33
    wrong_gender_of_adjective Fem particle=أَنَّ: 0.17
    wrong_gender_of_adjective Fem particle=أَوْ: 0.09
    wrong_gender_of_adjective Fem particle=إِلَى: 0.2
    wrong_gender_of_adjective Fem particle=الَّذِي: -0.09
    wrong_gender_of_adjective Fem particle=عَبْرَ: 0.1
    wrong_gender_of_adjective Fem particle=عَلَى: -0.37
    wrong_gender_of_adjective Fem particle=عِنْدَمَا: -0.12
    wrong_gender_of_adjective Fem particle=فَ: -0.1
    wrong_gender_of_adjective Fem particle=فِي: -0.26
    wrong_gender_of_adjective Fem particle=قَبْلَ: -0.07
    wrong_gender_of_adjective Fem particle=كُلَّمَا: -0.08
    wrong_gender_of_adjective Fem particle=مِنْ: -0.1
    wrong_gender_of_adjective Fem particle=هُوَ: 0.08
    wrong_gender_of_adjective Fem particle=وَ: 0.07
    wrong_gender_of_adjective Fem role=times: 0.07
    wrong_gender_of_adjective Fem state=construct: 0.32
    wrong_gender_of_adjective Fem state=definite: -0.54
    wrong_gender_of_adjective Fem state=indefinite: 0.54
    wrong_gender_of_adjective Fem state=suffixed: 0.28
    wrong_gender_of_adjective Fem tag=adjective: -0.49
    wrong_gender_of_adjective Fem tag=coordinator: 0.07
    wrong_gender_of_adjective Fem tag=imperfect: 0.24
    wrong_gender_of_adjective Fem tag=inna: 0.2
    wrong_gender_of_adjective Fem tag=name: 0.08
    wrong_gender_of_adjective Fem tag=noun: 0.69
    wrong_gender_of_adjective Fem tag=numeral: 0.08
    wrong_gender_of_adjective Fem tag=perfect: -0.07
    wrong_gender_of_adjective Fem tag=preposition: -0.4
    wrong_gender_of_adjective Fem tag=pronoun: 0.08
    wrong_gender_of_adjective Fem tag=relative: -0.09
    wrong_gender_of_adjective Masc edge: 0.24
    wrong_gender_of_adjective Masc frame=kana: -0.11
    wrong_gender_of_adjective Masc frame=passive: -0.23
    wrong_gender_of_adjective Masc frame=seldom_transitive: -0.15
    wrong_gender_of_adjective Masc frame=takes_object: 0.12
    wrong_gender_of_adjective Masc particle=comma: 0.13
    wrong_gender_of_adjective Masc particle=stop: -0.41
    wrong_gender_of_adjective Masc particle=أَوْ: 0.1
    wrong_gender_of_adjective Masc particle=إِلَى: 0.08
    wrong_gender_of_adjective Masc particle=بَيْنَ: -0.07
    wrong_gender_of_adjective Masc particle=ذٰلِكَ: 0.11
    wrong_gender_of_adjective Masc particle=مَا: -0.21
    wrong_gender_of_adjective Masc particle=وَ: 0.21
    wrong_gender_of_adjective Masc particle=يَا: -0.09
    wrong_gender_of_adjective Masc role=qualifier: -0.19
    wrong_gender_of_adjective Masc role=times: -0.13
    wrong_gender_of_adjective Masc state=construct: -0.12
    wrong_gender_of_adjective Masc state=definite: 0.35
    wrong_gender_of_adjective Masc state=indefinite: 0.14
    wrong_gender_of_adjective Masc tag=adjective: 0.22
    wrong_gender_of_adjective Masc tag=adverb: 0.12
    wrong_gender_of_adjective Masc tag=coordinator: 0.31
    wrong_gender_of_adjective Masc tag=demonstrative: 0.07
    wrong_gender_of_adjective Masc tag=imperfect: -0.2
    wrong_gender_of_adjective Masc tag=inna: 0.09
    wrong_gender_of_adjective Masc tag=kana: -0.11
    wrong_gender_of_adjective Masc tag=noun: -0.11
    wrong_gender_of_adjective Masc tag=perfect: -0.11
    wrong_gender_of_adjective Masc tag=preposition: 0.13
    wrong_gender_of_adjective Masc tag=punctuation: -0.26
    wrong_mood Ind particle=stop: 0.07
    wrong_mood Ind particle=أَنَّ: -0.48
    wrong_mood Ind particle=مَعَ: 0.12
    wrong_mood Ind particle=مِنْ: 0.11
    wrong_mood Ind role=human: 0.2
    wrong_mood Ind role=quantifier: -0.14
    wrong_mood Ind role=times: 0.09
    wrong_mood Ind state=definite: 0.35
    wrong_mood Ind state=indefinite: -0.1
    wrong_mood Ind state=suffixed: -0.13
    wrong_mood Ind tag=adverb: -0.12
    wrong_mood Ind tag=inna: -0.48
    wrong_mood Ind tag=name: 0.1
    wrong_mood Ind tag=preposition: 0.13
    wrong_mood Ind tag=punctuation: 0.08
    wrong_mood Jus role=human: 0.22
    wrong_mood Jus role=intensifiers: 0.07
    wrong_mood Jus state=definite: 0.18
    wrong_mood Jus state=suffixed: -0.13
    wrong_mood Jus tag=preposition: 0.07
    wrong_mood Sub particle=quote: -0.24
    wrong_mood Sub state=definite: 0.18
    wrong_mood Sub tag=noun: 0.2
    wrong_mood Sub tag=preposition: 0.11
    wrong_mood Sub tag=punctuation: -0.27
    wrong_number Plur frame=reporting: -0.2
    wrong_number Plur frame=seldom_transitive: 0.07
    wrong_number Plur particle=حَوْلَ: -0.21
    wrong_number Plur role=human: -0.43
    wrong_number Plur role=times: 0.12
    wrong_number Plur state=construct: 0.09
    wrong_number Plur state=suffixed: -0.41
    wrong_number Plur tag=imperfect: -0.12
    wrong_number Plur tag=noun: 0.14
    wrong_number Plur tag=perfect: 0.19
    wrong_number Plur tag=preposition: -0.17
    wrong_number Sing particle=إِذَا: 0.07
    wrong_number Sing particle=لَدَى: 0.19
    wrong_number Sing role=descriptive: -0.1
    wrong_number Sing role=human: 0.19
    wrong_number Sing state=construct: -0.22
    wrong_number Sing state=definite: -0.2
    wrong_number Sing state=suffixed: 0.11
    wrong_number Sing tag=imperfect: 0.16
    wrong_number Sing tag=name: -0.21
    wrong_number Sing tag=noun: -0.26
    wrong_number Sing tag=perfect: -0.11
    wrong_number Sing tag=preposition: 0.22
  inflection behind:
    adjective_after_plural: 0.19
    article_on_construct: 0.49
    bare_before_adjective: -0.07
    long_ending_alone: -0.15
    needless_plural: 0.35
    nun_in_construct: -0.19
    wrong_case: 0.14
    wrong_gender: 0.61
    wrong_gender_of_adjective: -0.46
    wrong_mood: -0.35
  inflection endings state Case:
    adjective_after_dual diptote definite Nom: 0.1
    adjective_after_dual triptote construct Nom: -0.24
    adjective_after_dual triptote definite Gen: 0.08
    adjective_after_dual triptote indefinite Acc: 0.29
    adjective_after_dual triptote indefinite Gen: 0.07
    adjective_after_dual triptote indefinite Nom: -0.3
    adjective_after_plural triptote definite Gen: 0.21
    adjective_after_plural triptote indefinite Acc: 0.21
    adjective_after_plural triptote indefinite Nom: -0.34
    article_on_construct aat construct Gen: -0.08
    article_on_construct diptote construct Gen: -1.19
    article_on_construct diptote construct Nom: -0.92
    article_on_construct triptote construct Acc: 0.72
    article_on_construct triptote construct Gen: 0.9
    article_on_construct triptote construct Nom: 0.52
    article_on_qualifier triptote construct Acc: -0.23
    article_on_qualifier triptote construct Nom: 0.3
    bare_after_qualifier triptote definite Gen: -0.28
    bare_before_adjective aat definite Nom: 0.1
    bare_before_adjective diptote definite Gen: 0.18
    bare_before_adjective triptote definite Acc: -0.26
    bare_before_adjective triptote definite Gen: -0.28
    bare_before_adjective triptote definite Nom: 0.19
    bare_before_adjective uun definite Nom: 0.07
    demonstrative_before_dual - definite Nom: -0.09
    long_ending_alone triptote indefinite Gen: -0.54
    long_ending_alone triptote indefinite Nom: 0.51
    long_ending_alone uun indefinite Acc: 0.09
    long_ending_alone uun indefinite Gen: 0.1
    needless_plural - - -: -0.2
    needless_plural - suffixed -: -0.16
    needless_plural aat construct Nom: -0.41
    needless_plural aat definite Gen: 0.14
    needless_plural aat definite Nom: -0.35
    needless_plural aat indefinite Acc: 0.09
    needless_plural aat indefinite Nom: -0.09
    needless_plural diptote definite Gen: 0.07
    needless_plural diptote definite Nom: 0.09
    needless_plural diptote indefinite Acc: 0.09
    needless_plural diptote indefinite Nom: -0.13
    needless_plural dual indefinite Nom: 0.13
    needless_plural triptote construct Gen: 0.09
    needless_plural triptote construct Nom: 0.12
    needless_plural triptote definite Acc: 0.13
    needless_plural triptote definite Nom: 0.48
    needless_plural triptote indefinite Gen: 0.12
    needless_plural triptote indefinite Nom: 0.26
    needless_plural uun definite Acc: 0.09
    needless_plural uun definite Gen: 0.15
    needless_plural uun definite Nom: -0.33
    needless_plural uun indefinite Acc: 0.18
    needless_plural uun indefinite Nom: -0.48
    nun_in_construct dual construct Nom: 0.07
    nun_in_construct uun construct Gen: 0.1
    plural_before_subject - - -: -0.13
    relative_after_dual - definite Acc: -0.08
    verb_after_dual - - -: -0.11
    verb_after_dual - suffixed -: 0.2
    verb_after_plural - - -: 0.23
    wrong_case - definite Acc: -0.29
    wrong_case - definite Nom: 0.13
    wrong_case diptote indefinite Acc: 0.42
    wrong_case diptote indefinite Gen: -0.88
    wrong_case diptote suffixed Acc: -0.48
    wrong_case diptote suffixed Nom: 0.41
    wrong_case dual construct Acc: -0.3
    wrong_case dual construct Gen: 0.14
    wrong_case dual definite Gen: 0.56
    wrong_case dual definite Nom: 0.27
    wrong_case dual indefinite Acc: -0.07
    wrong_case dual indefinite Gen: 0.28
    wrong_case dual indefinite Nom: -0.5
    wrong_case dual suffixed Acc: 0.15
    wrong_case dual suffixed Nom: 0.09
    wrong_case five construct Acc: 0.42
    wrong_case five construct Gen: -0.12
    wrong_case five construct Nom: -0.18
    wrong_case five suffixed Acc: 0.15
    wrong_case five suffixed Nom: -0.35
    wrong_case triptote construct Acc: 0.08
    wrong_case triptote construct Nom: 0.17
    wrong_case triptote definite Acc: 0.1
    wrong_case triptote definite Nom: 0.14
    wrong_case triptote indefinite Gen: 0.61
    wrong_case triptote indefinite Nom: 0.77
    wrong_case triptote suffixed Nom: -0.3
    wrong_case uun construct Acc: -0.28
    wrong_case uun construct Gen: 0.21
    wrong_case uun definite Acc: 0.43
    wrong_case uun definite Gen: -0.41
    wrong_case uun definite Nom: -0.57
    wrong_case uun indefinite Gen: -0.22
    wrong_case uun indefinite Nom: -0.16
    wrong_gender - definite -: 0.07
    wrong_gender - definite Acc: 0.55
    wrong_gender - suffixed -: -0.24
    wrong_gender triptote construct Acc: -0.09
    wrong_gender triptote construct Gen: -0.08
    wrong_gender triptote construct Nom: 0.82
    wrong_gender triptote definite Gen: 0.08
    wrong_gender triptote indefinite Acc: -0.26
    wrong_gender triptote indefinite Nom: 0.09
    wrong_gender_of_adjective aat definite Acc: 0.11
    wrong_gender_of_adjective aat definite Gen: 0.17
    wrong_gender_of_adjective aat definite Nom: -0.15
    wrong_gender_of_adjective aat indefinite Acc: -0.16
    wrong_gender_of_adjective diptote construct Gen: 0.1
    wrong_gender_of_adjective diptote construct Nom: -0.16
    wrong_gender_of_adjective diptote definite Acc: -0.18
    wrong_gender_of_adjective diptote definite Gen: 0.55
    wrong_gender_of_adjective diptote definite Nom: -0.18
    wrong_gender_of_adjective diptote indefinite Acc: 0.26
    wrong_gender_of_adjective diptote indefinite Gen: 0.43
    wrong_gender_of_adjective diptote indefinite Nom: 1.08
    wrong_gender_of_adjective dual indefinite Acc: -0.17
    wrong_gender_of_adjective dual indefinite Nom: -0.33
    wrong_gender_of_adjective triptote construct Acc: 0.25
    wrong_gender_of_adjective triptote construct Gen: 0.3
    wrong_gender_of_adjective triptote construct Nom: 0.18
    wrong_gender_of_adjective triptote definite Acc: 0.16
    wrong_gender_of_adjective triptote definite Gen: 0.25
    wrong_gender_of_adjective triptote definite Nom: -0.54
    wrong_gender_of_adjective triptote indefinite Acc: -0.11
    wrong_gender_of_adjective triptote indefinite Gen: 0.07
    wrong_gender_of_adjective triptote indefinite Nom: -0.46
    wrong_gender_of_adjective uun construct Acc: -0.47
    wrong_gender_of_adjective uun definite Acc: -0.11
    wrong_gender_of_adjective uun definite Gen: 0.11
    wrong_gender_of_adjective uun indefinite Nom: -0.24
    wrong_mood - - -: 0.42
    wrong_mood - suffixed -: -0.09
    wrong_number - definite -: 0.57
    wrong_number - definite Acc: 0.15
    wrong_number - definite Gen: -0.36
    wrong_number - definite Nom: 0.25
  inflection of:
    adjective_after_dual Plur Dual proclitic=none: 0.08
    adjective_after_dual Plur Dual state=definite: 0.11
    adjective_after_dual Plur Dual tag=adjective: 0.08
    adjective_after_dual Sing Dual state=construct: -0.22
    adjective_after_dual Sing Dual state=definite: 0.11
    adjective_after_plural Sing Plur proclitic=none: 0.19
    adjective_after_plural Sing Plur role=human: -0.22
    adjective_after_plural Sing Plur role=manners: 0.14
    adjective_after_plural Sing Plur role=quantifier: -0.16
    adjective_after_plural Sing Plur state=definite: 0.27
    adjective_after_plural Sing Plur state=indefinite: -0.11
    adjective_after_plural Sing Plur tag=adjective: 0.19
    article_on_construct Def Cons proclitic=ADP: -0.29
    article_on_construct Def Cons proclitic=CCONJ: 0.31
    article_on_construct Def Cons role=descriptive: 0.33
    article_on_construct Def Cons role=human: 0.81
    article_on_construct Def Cons role=manners: 0.18
    article_on_construct Def Cons role=quantifier: 0.69
    article_on_construct Def Cons role=times: 0.13
    article_on_construct Def Cons role=titles: -0.38
    bare_after_qualifier Ind Def proclitic=none: -0.28
    bare_after_qualifier Ind Def role=manners: -0.15
    bare_after_qualifier Ind Def state=definite: -0.28
    bare_after_qualifier Ind Def tag=adjective: -0.28
    bare_before_adjective Cons Def proclitic=none: -0.07
    bare_before_adjective Cons Def role=action: 0.09
    bare_before_adjective Cons Def role=descriptive: -0.16
    bare_before_adjective Cons Def role=human: 0.15
    bare_before_adjective Ind Def proclitic=ADP: -0.31
    bare_before_adjective Ind Def proclitic=CCONJ: 0.08
    bare_before_adjective Ind Def proclitic=none: 0.42
    bare_before_adjective Ind Def role=action: -0.45
    bare_before_adjective Ind Def role=descriptive: -0.27
    bare_before_adjective Ind Def role=month: 0.63
    bare_before_adjective Ind Def state=definite: 0.19
    bare_before_adjective Ind Def tag=noun: 0.19
    demonstrative_before_dual Sing Dual proclitic=none: -0.07
    demonstrative_before_dual Sing Dual state=definite: -0.07
    demonstrative_before_dual Sing Dual tag=demonstrative: -0.07
    long_ending_alone Cons Ind proclitic=ADP: 0.2
    long_ending_alone Cons Ind role=descriptive: 0.1
    long_ending_alone Cons Ind role=human: 0.22
    long_ending_alone Cons Ind role=ordinals: -0.09
    long_ending_alone Cons Ind state=indefinite: 0.2
    long_ending_alone Cons Ind tag=noun: 0.27
    needless_plural Dual Sing frame=takes_object: 0.07
    needless_plural Dual Sing proclitic=none: 0.44
    needless_plural Dual Sing state=indefinite: 0.14
    needless_plural Dual Sing tag=adjective: 0.15
    needless_plural Dual Sing tag=imperfect: 0.08
    needless_plural Dual Sing tag=perfect: 0.24
    needless_plural Plur Sing frame=reporting: -0.22
    needless_plural Plur Sing frame=saying: 0.07
    needless_plural Plur Sing frame=seldom_transitive: -0.13
    needless_plural Plur Sing frame=takes_object: -0.14
    needless_plural Plur Sing proclitic=ADP: 0.08
    needless_plural Plur Sing proclitic=CCONJ: -0.29
    needless_plural Plur Sing proclitic=none: 0.1
    needless_plural Plur Sing role=human: 0.22
    needless_plural Plur Sing role=quantifier: -0.36
    needless_plural Plur Sing state=construct: -0.12
    needless_plural Plur Sing state=definite: 0.5
    needless_plural Plur Sing state=indefinite: 0.16
    needless_plural Plur Sing state=suffixed: -0.07
    needless_plural Plur Sing tag=adjective: 0.66
    needless_plural Plur Sing tag=imperfect: -0.45
    needless_plural Plur Sing tag=perfect: -0.18
    nun_in_construct Ind Cons proclitic=none: 0.22
    nun_in_construct Ind Cons role=human: 0.1
    nun_in_construct Ind Cons state=construct: 0.18
    nun_in_construct Ind Cons tag=adjective: 0.18
    plural_before_subject Dual Sing frame=takes_object: 0.08
    plural_before_subject Plur Sing frame=reporting: -0.07
    plural_before_subject Plur Sing frame=seldom_transitive: -0.24
    plural_before_subject Plur Sing frame=takes_object: 0.13
    plural_before_subject Plur Sing proclitic=CCONJ: -0.24
    plural_before_subject Plur Sing tag=perfect: -0.11
    relative_after_dual Sing Dual proclitic=none: -0.07
    relative_after_dual Sing Dual state=definite: -0.07
    relative_after_dual Sing Dual tag=relative: -0.07
    verb_after_dual Sing Dual frame=reporting: 0.14
    verb_after_dual Sing Dual frame=takes_object: -0.78
    verb_after_dual Sing Dual proclitic=none: 0.09
    verb_after_dual Sing Dual state=suffixed: 0.2
    verb_after_dual Sing Dual tag=imperfect: 0.46
    verb_after_dual Sing Dual tag=perfect: -0.37
    verb_after_plural Sing Plur frame=reporting: 0.13
    verb_after_plural Sing Plur frame=takes_object: 0.23
    verb_after_plural Sing Plur proclitic=none: 0.12
    verb_after_plural Sing Plur tag=imperfect: 0.37
    verb_after_plural Sing Plur tag=perfect: -0.22
    wrong_case Acc Gen proclitic=CCONJ: -0.07
    wrong_case Acc Gen proclitic=none: 0.24
    wrong_case Acc Gen role=descriptive: 0.48
    wrong_case Acc Gen role=places: -0.11
    wrong_case Acc Gen role=qualifier: 1.0
    wrong_case Acc Gen role=thousands: 0.23
    wrong_case Acc Gen role=times: 0.54
    wrong_case Acc Gen role=weekdays: 0.07
    wrong_case Acc Gen state=construct: 0.46
    wrong_case Acc Gen state=indefinite: -0.27
    wrong_case Acc Gen tag=adjective: 0.27
    wrong_case Acc Gen tag=noun: 0.26
    wrong_case Acc Gen tag=numeral: -0.36
    wrong_case Acc Nom proclitic=CCONJ: -0.52
    wrong_case Acc Nom proclitic=none: 0.41
    wrong_case Acc Nom role=action: 0.17
    wrong_case Acc Nom role=circumstances: 0.14
    wrong_case Acc Nom role=descriptive: 0.33
    wrong_case Acc Nom role=human: 0.79
    wrong_case Acc Nom role=intensifiers: -0.23
    wrong_case Acc Nom role=kin: 0.26
    wrong_case Acc Nom role=ordinals: 0.1
    wrong_case Acc Nom role=places: -0.47
    wrong_case Acc Nom role=qualifier: 0.29
    wrong_case Acc Nom role=quantifier: 0.12
    wrong_case Acc Nom role=thousands: -0.32
    wrong_case Acc Nom role=weekdays: 0.31
    wrong_case Acc Nom state=definite: -0.17
    wrong_case Acc Nom state=suffixed: 0.1
    wrong_case Acc Nom tag=noun: 0.24
    wrong_case Acc Nom tag=numeral: -0.44
    wrong_case Acc Nom tag=relative: 0.12
    wrong_case Gen Acc proclitic=ADP: 0.34
    wrong_case Gen Acc proclitic=none: 0.07
    wrong_case Gen Acc role=human: -0.1
    wrong_case Gen Acc role=kin: -0.16
    wrong_case Gen Acc role=qualifier: 0.3
    wrong_case Gen Acc state=construct: 0.39
    wrong_case Gen Acc state=definite: 0.12
    wrong_case Gen Acc state=indefinite: 0.12
    wrong_case Gen Acc state=suffixed: -0.18
    wrong_case Gen Acc tag=noun: 0.4
    wrong_case Gen Nom proclitic=ADP: 0.48
    wrong_case Gen Nom proclitic=CCONJ: -0.45
    wrong_case Gen Nom proclitic=none: 0.07
    wrong_case Gen Nom role=human: 0.18
    wrong_case Gen Nom role=kin: -0.15
    wrong_case Gen Nom role=qualifier: -0.1
    wrong_case Gen Nom state=construct: 0.07
    wrong_case Gen Nom state=definite: 0.17
    wrong_case Gen Nom state=indefinite: 0.09
    wrong_case Gen Nom state=suffixed: -0.23
    wrong_case Nom Acc frame=reporting: -0.36
    wrong_case Nom Acc proclitic=CCONJ: -0.26
    wrong_case Nom Acc proclitic=none: 0.2
    wrong_case Nom Acc role=action: 0.25
    wrong_case Nom Acc role=circumstances: 0.37
    wrong_case Nom Acc role=descriptive: -0.33
    wrong_case Nom Acc role=human: -0.84
    wrong_case Nom Acc role=intensifiers: 0.15
    wrong_case Nom Acc role=manners: 0.4
    wrong_case Nom Acc role=places: 0.11
    wrong_case Nom Acc role=qualifier: 0.68
    wrong_case Nom Acc role=quantifier: 0.44
    wrong_case Nom Acc role=times: 0.14
    wrong_case Nom Acc role=titles: 0.1
    wrong_case Nom Acc role=weekdays: 0.29
    wrong_case Nom Acc state=construct: -0.45
    wrong_case Nom Acc state=definite: 0.18
    wrong_case Nom Acc state=indefinite: 0.18
    wrong_case Nom Acc tag=adjective: -0.34
    wrong_case Nom Acc tag=numeral: 0.54
    wrong_case Nom Acc tag=relative: -0.33
    wrong_case Nom Gen proclitic=CCONJ: -0.6
    wrong_case Nom Gen proclitic=none: 0.55
    wrong_case Nom Gen role=descriptive: 0.37
    wrong_case Nom Gen role=kin: -0.15
    wrong_case Nom Gen role=manners: -0.31
    wrong_case Nom Gen role=qualifier: -0.36
    wrong_case Nom Gen state=construct: -0.23
    wrong_case Nom Gen state=definite: 0.13
    wrong_case Nom Gen tag=adjective: -0.46
    wrong_case Nom Gen tag=noun: 0.43
    wrong_gender Fem Masc frame=impersonal: 0.15
    wrong_gender Fem Masc frame=kana: 0.1
    wrong_gender Fem Masc frame=measuring: -0.09
    wrong_gender Fem Masc frame=passive: -0.13
    wrong_gender Fem Masc frame=reporting: 0.38
    wrong_gender Fem Masc frame=saying: 0.2
    wrong_gender Fem Masc frame=seldom_transitive: -0.22
    wrong_gender Fem Masc frame=takes_object: 0.17
    wrong_gender Fem Masc proclitic=ADP: -0.08
    wrong_gender Fem Masc proclitic=CCONJ: 0.09
    wrong_gender Fem Masc proclitic=PART: 0.41
    wrong_gender Fem Masc proclitic=SCONJ: -0.12
    wrong_gender Fem Masc proclitic=none: 0.25
    wrong_gender Fem Masc role=manners: -0.29
    wrong_gender Fem Masc state=construct: 0.5
    wrong_gender Fem Masc state=definite: 0.31
    wrong_gender Fem Masc state=indefinite: -0.24
    wrong_gender Fem Masc state=suffixed: -0.29
    wrong_gender Fem Masc tag=demonstrative: 0.3
    wrong_gender Fem Masc tag=imperfect: -0.14
    wrong_gender Fem Masc tag=kana: 0.1
    wrong_gender Fem Masc tag=numeral: 0.35
    wrong_gender Fem Masc tag=relative: -0.07
    wrong_gender Masc Fem frame=impersonal: 1.23
    wrong_gender Masc Fem frame=measuring: 0.32
    wrong_gender Masc Fem frame=passive: -1.2
    wrong_gender Masc Fem frame=reporting: 0.42
    wrong_gender Masc Fem frame=saying: 0.32
    wrong_gender Masc Fem frame=seldom_transitive: -0.41
    wrong_gender Masc Fem frame=takes_object: 0.31
    wrong_gender Masc Fem proclitic=ADP: 0.12
    wrong_gender Masc Fem proclitic=CCONJ: 0.09
    wrong_gender Masc Fem proclitic=SCONJ: 0.21
    wrong_gender Masc Fem proclitic=none: 0.07
    wrong_gender Masc Fem state=construct: 0.16
    wrong_gender Masc Fem state=definite: 0.48
    wrong_gender Masc Fem state=indefinite: 0.1
    wrong_gender Masc Fem tag=demonstrative: 0.27
    wrong_gender Masc Fem tag=imperfect: -0.38
    wrong_gender Masc Fem tag=numeral: 0.32
    wrong_gender Masc Fem tag=perfect: 0.15
    wrong_gender Masc Fem tag=relative: 0.14
    wrong_gender_of_adjective Fem Masc frame=reporting: 0.18
    wrong_gender_of_adjective Fem Masc proclitic=CCONJ: -0.55
    wrong_gender_of_adjective Fem Masc proclitic=none: 1.09
    wrong_gender_of_adjective Fem Masc role=human: -0.28
    wrong_gender_of_adjective Fem Masc role=manners: 0.35
    wrong_gender_of_adjective Fem Masc role=ordinals: -0.1
    wrong_gender_of_adjective Fem Masc role=places: 0.08
    wrong_gender_of_adjective Fem Masc role=quantifier: 0.2
    wrong_gender_of_adjective Fem Masc role=times: 0.29
    wrong_gender_of_adjective Fem Masc state=construct: 0.09
    wrong_gender_of_adjective Fem Masc state=definite: -0.11
    wrong_gender_of_adjective Fem Masc state=indefinite: 0.57
    wrong_gender_of_adjective Fem Masc tag=adjective: 0.59
    wrong_gender_of_adjective Masc Fem proclitic=ADP: 0.25
    wrong_gender_of_adjective Masc Fem proclitic=CCONJ: -0.26
    wrong_gender_of_adjective Masc Fem proclitic=none: 0.58
    wrong_gender_of_adjective Masc Fem role=elative: 0.16
    wrong_gender_of_adjective Masc Fem role=manners: 0.45
    wrong_gender_of_adjective Masc Fem role=ordinals: 0.34
    wrong_gender_of_adjective Masc Fem role=quantifier: 0.09
    wrong_gender_of_adjective Masc Fem role=times: 0.48
    wrong_gender_of_adjective Masc Fem state=construct: 0.2
    wrong_gender_of_adjective Masc Fem state=definite: 0.45
    wrong_gender_of_adjective Masc Fem state=indefinite: -0.19
    wrong_gender_of_adjective Masc Fem state=suffixed: 0.11
    wrong_gender_of_adjective Masc Fem tag=adjective: 0.57
    wrong_mood Ind Jus frame=kana: 0.25
    wrong_mood Ind Jus frame=measuring: 0.11
    wrong_mood Ind Jus frame=reporting: -0.35
    wrong_mood Ind Jus frame=two_objects: -0.08
    wrong_mood Ind Jus proclitic=PART: 0.07
    wrong_mood Ind Jus proclitic=none: 0.3
    wrong_mood Ind Jus state=suffixed: -0.07
    wrong_mood Ind Jus tag=imperfect: 0.18
    wrong_mood Ind Jus tag=kana: 0.25
    wrong_mood Ind Sub frame=passive: 0.12
    wrong_mood Ind Sub proclitic=PART: 0.09
    wrong_mood Jus Ind frame=impersonal: -0.36
    wrong_mood Jus Ind frame=kana: 0.25
    wrong_mood Jus Ind frame=saying: 0.11
    wrong_mood Jus Ind frame=seldom_transitive: 0.6
    wrong_mood Jus Ind frame=takes_object: -0.3
    wrong_mood Jus Ind proclitic=CCONJ: -0.27
    wrong_mood Jus Ind proclitic=none: 0.69
    wrong_mood Jus Ind state=suffixed: -0.1
    wrong_mood Jus Ind tag=imperfect: 0.16
    wrong_mood Jus Ind tag=kana: 0.25
    wrong_mood Jus Sub frame=reporting: -0.1
    wrong_mood Jus Sub frame=takes_object: 0.15
    wrong_mood Sub Ind frame=impersonal: 0.07
    wrong_mood Sub Ind frame=kana: -0.11
    wrong_mood Sub Ind frame=seldom_transitive: -0.7
    wrong_mood Sub Ind frame=takes_object: -0.1
    wrong_mood Sub Ind frame=two_objects: 0.18
    wrong_mood Sub Ind proclitic=CCONJ: -0.62
    wrong_mood Sub Ind tag=imperfect: -0.53
    wrong_mood Sub Ind tag=kana: -0.11
    wrong_number Dual Plur proclitic=none: -0.08
    wrong_number Dual Plur state=definite: -0.08
    wrong_number Dual Plur tag=demonstrative: 0.13
    wrong_number Dual Plur tag=relative: -0.21
    wrong_number Dual Sing proclitic=none: 0.19
    wrong_number Dual Sing state=definite: 0.19
    wrong_number Dual Sing tag=demonstrative: 0.13
    wrong_number Plur Sing proclitic=ADP: 0.12
    wrong_number Plur Sing proclitic=none: -0.34
    wrong_number Plur Sing state=definite: -0.22
    wrong_number Plur Sing tag=demonstrative: -0.52
    wrong_number Plur Sing tag=relative: 0.3
    wrong_number Sing Plur proclitic=ADP: -0.15
    wrong_number Sing Plur proclitic=CCONJ: 0.2
    wrong_number Sing Plur proclitic=none: 0.66
    wrong_number Sing Plur state=definite: 0.71
    wrong_number Sing Plur tag=demonstrative: 0.45
    wrong_number Sing Plur tag=relative: 0.26
  inflection of a change:
    adjective_after_dual: -0.09
    article_on_construct: 0.61
    bare_before_adjective: -0.12
    needless_plural: 0.15
    plural_before_subject: -0.09
    wrong_case: -0.18
    wrong_gender: -0.16
    wrong_mood: -0.6
    wrong_number: 0.09
  inflection pairs:
    any: -1.21
    new adjective_after_plural: -0.08
    new article_on_construct: -0.36
    new bare_before_adjective: -0.43
    new plural_before_subject: 0.13
    old adjective_after_plural: -0.08
    old bare_before_adjective: -0.1
    old plural_before_subject: 0.14
  inflection rarity:
    adjective_after_dual: 0.07
    adjective_after_plural: 0.29
    article_on_construct: 0.54
    bare_after_qualifier: -0.74
    bare_before_adjective: 0.53
    long_ending_alone: 0.28
    needless_plural: 0.58
    nun_in_construct: 0.77
    plural_before_subject: 0.2
    verb_after_dual: 0.63
    verb_after_plural: 0.6
    wrong_case: 0.46
    wrong_gender: 0.4
    wrong_gender_of_adjective: 0.45
    wrong_mood: 0.44
    wrong_number: 0.37
  inflection slips:
    adjective_after_dual Plur Dual unknown: 0.08
    adjective_after_dual Sing Dual many: 0.11
    adjective_after_dual Sing Dual unknown: -0.16
    adjective_after_dual many: 0.11
    adjective_after_dual unknown: -0.08
    adjective_after_plural Sing Plur few: 0.11
    adjective_after_plural Sing Plur none: 0.13
    adjective_after_plural Sing Plur some: 0.08
    adjective_after_plural Sing Plur unknown: -0.14
    adjective_after_plural few: 0.11
    adjective_after_plural none: 0.13
    adjective_after_plural some: 0.08
    adjective_after_plural unknown: -0.14
    article_on_construct Def Cons few: 0.24
    article_on_construct Def Cons some: 0.19
    article_on_construct Def Cons unknown: -0.4
    article_on_construct few: 0.24
    article_on_construct some: 0.19
    article_on_construct unknown: -0.4
    article_on_qualifier Def Cons none: 0.08
    article_on_qualifier none: 0.08
    bare_after_qualifier Ind Def few: -0.15
    bare_after_qualifier Ind Def none: -0.08
    bare_after_qualifier few: -0.15
    bare_after_qualifier none: -0.08
    bare_before_adjective Cons Def none: 0.24
    bare_before_adjective Cons Def unknown: -0.41
    bare_before_adjective Ind Def few: 0.14
    bare_before_adjective Ind Def many: -0.17
    bare_before_adjective Ind Def none: 0.55
    bare_before_adjective Ind Def some: 0.12
    bare_before_adjective Ind Def unknown: -0.45
    bare_before_adjective few: 0.2
    bare_before_adjective many: -0.14
    bare_before_adjective none: 0.79
    bare_before_adjective some: 0.14
    bare_before_adjective unknown: -0.86
    demonstrative_before_dual Sing Dual unknown: -0.07
    demonstrative_before_dual unknown: -0.07
    long_ending_alone Cons Ind many: -0.42
    long_ending_alone Cons Ind some: 0.42
    long_ending_alone Cons Ind unknown: 0.24
    long_ending_alone many: -0.42
    long_ending_alone some: 0.42
    long_ending_alone unknown: 0.24
    needless_plural Dual Sing unknown: 0.42
    needless_plural Plur Sing few: -0.21
    needless_plural Plur Sing none: 0.14
    needless_plural Plur Sing some: 0.41
    needless_plural Plur Sing unknown: -0.41
    needless_plural few: -0.21
    needless_plural many: 0.08
    needless_plural none: 0.15
    needless_plural some: 0.42
    nun_in_construct Ind Cons many: 0.17
    nun_in_construct Ind Cons none: 0.07
    nun_in_construct Ind Cons unknown: -0.07
    nun_in_construct many: 0.17
    nun_in_construct none: 0.07
    nun_in_construct unknown: -0.07
    plural_before_subject Plur Sing few: 0.35
    plural_before_subject Plur Sing unknown: -0.53
    plural_before_subject few: 0.35
    plural_before_subject unknown: -0.51
    relative_after_dual Sing Dual unknown: -0.07
    relative_after_dual unknown: -0.08
    verb_after_dual Sing Dual many: 0.1
    verb_after_dual many: 0.1
    verb_after_plural Sing Plur few: 0.12
    verb_after_plural Sing Plur many: 0.32
    verb_after_plural Sing Plur none: 0.11
    verb_after_plural Sing Plur some: 0.29
    verb_after_plural Sing Plur unknown: -0.66
    verb_after_plural few: 0.12
    verb_after_plural many: 0.32
    verb_after_plural none: 0.11
    verb_after_plural some: 0.29
    verb_after_plural unknown: -0.66
    wrong_case Acc Gen many: 0.28
    wrong_case Acc Gen none: 0.39
    wrong_case Acc Gen some: 0.28
    wrong_case Acc Gen unknown: -0.74
    wrong_case Acc Nom many: 0.12
    wrong_case Acc Nom some: 0.07
    wrong_case Acc Nom unknown: -0.24
    wrong_case Gen Acc some: 0.12
    wrong_case Gen Acc unknown: 0.24
    wrong_case Gen Nom none: -0.15
    wrong_case Gen Nom some: 0.12
    wrong_case Gen Nom unknown: 0.13
    wrong_case Nom Acc few: -0.07
    wrong_case Nom Acc many: -0.24
    wrong_case Nom Acc none: 0.35
    wrong_case Nom Acc some: -0.17
    wrong_case Nom Gen few: 0.27
    wrong_case Nom Gen none: 0.34
    wrong_case Nom Gen some: -0.41
    wrong_case Nom Gen unknown: -0.19
    wrong_case few: 0.21
    wrong_case none: 0.97
    wrong_case unknown: -0.74
    wrong_gender Fem Masc few: 0.24
    wrong_gender Fem Masc many: 0.31
    wrong_gender Fem Masc none: 0.29
    wrong_gender Fem Masc some: 0.16
    wrong_gender Fem Masc unknown: -0.45
    wrong_gender Masc Fem few: 0.13
    wrong_gender Masc Fem none: 0.37
    wrong_gender Masc Fem some: 0.35
    wrong_gender Masc Fem unknown: -0.25
    wrong_gender few: 0.37
    wrong_gender many: 0.27
    wrong_gender none: 0.66
    wrong_gender some: 0.51
    wrong_gender unknown: -0.71
    wrong_gender_of_adjective Fem Masc few: 0.52
    wrong_gender_of_adjective Fem Masc none: 0.69
    wrong_gender_of_adjective Fem Masc some: 0.09
    wrong_gender_of_adjective Fem Masc unknown: -0.69
    wrong_gender_of_adjective Masc Fem few: 0.18
    wrong_gender_of_adjective Masc Fem none: 0.44
    wrong_gender_of_adjective Masc Fem some: 0.45
    wrong_gender_of_adjective Masc Fem unknown: -0.48
    wrong_gender_of_adjective few: 0.7
    wrong_gender_of_adjective none: 1.12
    wrong_gender_of_adjective some: 0.55
    wrong_gender_of_adjective unknown: -1.17
    wrong_mood Ind Jus few: 0.17
    wrong_mood Ind Jus many: 0.11
    wrong_mood Ind Jus none: 0.24
    wrong_mood Ind Jus some: 0.54
    wrong_mood Ind Jus unknown: -0.63
    wrong_mood Ind Sub few: -0.37
    wrong_mood Ind Sub many: 0.42
    wrong_mood Jus Ind few: 0.08
    wrong_mood Jus Ind many: -0.22
    wrong_mood Jus Ind none: 0.16
    wrong_mood Jus Ind unknown: 0.45
    wrong_mood Sub Ind many: -0.1
    wrong_mood Sub Ind some: -0.18
    wrong_mood Sub Ind unknown: -0.36
    wrong_mood few: -0.11
    wrong_mood many: 0.23
    wrong_mood none: 0.47
    wrong_mood some: 0.27
    wrong_mood unknown: -0.53
    wrong_number Dual Plur some: -0.28
    wrong_number Dual Plur unknown: 0.21
    wrong_number Dual Sing unknown: 0.16
    wrong_number Plur Sing none: 0.21
    wrong_number Plur Sing some: 0.35
    wrong_number Plur Sing unknown: -0.81
    wrong_number Sing Plur few: 0.32
    wrong_number Sing Plur many: 0.52
    wrong_number Sing Plur some: 0.16
    wrong_number Sing Plur unknown: -0.26
    wrong_number few: 0.36
    wrong_number many: 0.52
    wrong_number none: 0.17
    wrong_number some: 0.25
    wrong_number unknown: -0.7
  inflection usage:
    any: -1.05
    new article_on_construct: -0.12
    new article_on_qualifier: 0.07
    new bare_after_qualifier: -0.09
    new bare_before_adjective: -0.52
    new plural_before_subject: -0.08
    new verb_after_plural: -0.07
    old adjective_after_dual: 0.19
    old adjective_after_plural: 0.13
    old article_on_construct: 0.27
    old bare_after_qualifier: -0.14
    old bare_before_adjective: -0.31
    old demonstrative_before_dual: -0.1
    old plural_before_subject: -0.23
    old relative_after_dual: -0.09
    old verb_after_dual: -0.1
    old verb_after_plural: 0.1
  joining:
    clitic_apart: -0.19
    clitic_apart accepted: -1.93
    clitic_apart spelling: 1.71
    split_word: 2.59
    split_word accepted: 2.59
    uncontracted: -0.89
    uncontracted accepted: -0.89
  joining clitic:
    ال: 1.07
    ب: -0.46
    ف: 0.18
    ل: 0.8
    و: -1.8
  joining of:
    clitic_apart الْ/none/none: 1.07
    clitic_apart بِ/none/none: -0.46
    clitic_apart فَ/none/none: 0.18
    clitic_apart لِ/none/none: 0.8
    clitic_apart وَ/none/none: -1.8
    split_word ADJ/none: 0.8
    split_word NOUN/none: 0.73
    split_word VERB/none: 0.53
    split_word guess/none: 0.64
    split_word كَيْ/ADP/none: 0.27
    split_word لَا/none/none: -0.52
    split_word هُوَ/none/none: 0.07
    uncontracted عَنْ/none/none: 0.36
    uncontracted مِنْ/none/none: -1.25
  joining slips:
    clitic_apart few: -1.48
    clitic_apart many: 0.76
    clitic_apart none: 0.27
    clitic_apart some: -0.31
    clitic_apart unknown: 0.57
    split_word many: 1.2
    split_word none: 0.08
    split_word some: 1.22
    uncontracted few: -0.14
    uncontracted many: -0.44
    uncontracted none: -0.15
    uncontracted some: -0.16
  joining to:
    clitic_apart ADJ/PRON: -0.14
    clitic_apart ADJ/none: -1.95
    clitic_apart ADV/none: -1.54
    clitic_apart NOUN/PRON: 0.56
    clitic_apart NOUN/none: -2.89
    clitic_apart NUM/none: -0.18
    clitic_apart PROPN/none: 1.31
    clitic_apart VERB/PRON: 0.08
    clitic_apart VERB/none: -1.21
    clitic_apart guess/none: 4.14
    clitic_apart أَمَّا/CCONJ/none: -0.22
    clitic_apart أَنَا/CCONJ/none: -0.36
    clitic_apart أَنَّ/CCONJ/PRON: -0.57
    clitic_apart أَنَّ/CCONJ/none: 1.15
    clitic_apart أَنْتَ/CCONJ/none: 0.74
    clitic_apart أَيْ/CCONJ/none: -0.23
    clitic_apart إِذَا/CCONJ/none: -0.39
    clitic_apart إِمَّا/CCONJ/none: -0.15
    clitic_apart إِنَّ/CCONJ/PRON: 0.18
    clitic_apart إِنَّ/CCONJ/none: -1.48
    clitic_apart الَّذِي/CCONJ/none: 0.53
    clitic_apart الَّذِي/none/none: 0.18
    clitic_apart بَعْدَ/CCONJ/PRON: -0.14
    clitic_apart بَعْدَ/CCONJ/none: -0.08
    clitic_apart بَيْنَ/CCONJ/none: -0.08
    clitic_apart بَيْنَمَا/CCONJ/none: 0.89
    clitic_apart بِ/CCONJ/PRON: -0.09
    clitic_apart حَتَّى/CCONJ/none: -0.07
    clitic_apart ذٰلِكَ/ADP/none: -0.42
    clitic_apart ذٰلِكَ/CCONJ/none: -0.54
    clitic_apart سَوْفَ/CCONJ/none: -0.09
    clitic_apart عَلَى/CCONJ/PRON: -0.15
    clitic_apart عَلَى/CCONJ/none: -0.31
    clitic_apart عَنْ/CCONJ/none: -0.18
    clitic_apart فِي/CCONJ/none: 0.33
    clitic_apart قَدْ/CCONJ/none: -0.37
    clitic_apart كَأَنَّ/CCONJ/PRON: -0.07
    clitic_apart كَذٰلِكَ/CCONJ/none: -0.11
    clitic_apart لَا/CCONJ/none: -0.23
    clitic_apart لَمَّا/CCONJ/none: 0.25
    clitic_apart لِ/CCONJ/PRON: -0.27
    clitic_apart لٰكِنَّ/CCONJ/PRON: -0.21
    clitic_apart لٰكِنَّ/CCONJ/none: -0.76
    clitic_apart مَا/ADP/none: -0.2
    clitic_apart مَا/CCONJ/none: 0.67
    clitic_apart مَاهِيَ/CCONJ/none: 0.74
    clitic_apart مَنْ/ADP/none: -0.15
    clitic_apart مِنْ/CCONJ/PRON: 1.17
    clitic_apart مِنْ/CCONJ/none: 1.96
    clitic_apart هُنَاكَ/CCONJ/none: 0.65
    clitic_apart هُوَ/CCONJ/none: 1.03
    clitic_apart هٰذَا/CCONJ/none: -1.36
    clitic_apart هٰكَذَا/CCONJ/none: 0.42
    split_word ADJ/none: 0.85
    split_word NOUN/PRON: 0.28
    split_word PROPN/none: 0.87
    split_word VERB/none: 0.61
    uncontracted عَمَّا/none/none: 0.36
    uncontracted مِمَّا/none/none: -1.25
  joining usage:
    clitic_apart: -0.39
    split_word: -0.22
    uncontracted: -2.41
  link Case | conjoined:
    adjective - | -: 0.51
    adjective Acc | -: -0.09
    adjective Gen | -: 0.07
    adjective Nom | -: -0.07
    adjective_after_name Acc | -: 0.08
    adjective_after_name Gen | -: 0.07
    adjective_as_predicate Nom | -: 0.2
    adjective_of_adverb - | -: 0.07
    adjective_of_construct - | -: 0.09
    adjective_of_construct Gen | -: 0.3
    adjective_of_construct Nom | -: -0.11
    adjective_of_kana - | -: -0.18
    adverbial_construct  | +: 0.26
    adverbial_construct  | -: -0.09
    answer_of_condition - | -: 0.07
    apposition - | -: 0.12
    apposition Acc | -: -0.08
    apposition Nom | -: 0.09
    clause_as_object - | -: -0.11
    condition - | -: 0.14
    construct Acc | -: 0.28
    construct Gen | -: -0.26
    construct Nom | -: 0.18
    construct_with_adjective Acc | -: -0.58
    construct_with_adjective Gen | -: 0.43
    construct_with_adjective Nom | -: 0.29
    construct_with_clause Acc | -: -0.32
    construct_with_clause Gen | -: 0.09
    construct_with_clause Nom | -: 0.43
    coordinated_verb - | +: 0.17
    coordinated_verb_after_particle - | -: 0.18
    coordination - | +: 0.24
    coordination Gen | +: 0.09
    coordination_after_particle - | -: 0.08
    coordination_after_particle Acc | -: 0.14
    coordination_after_particle Nom | -: -0.15
    counted_otherwise Gen | -: 0.15
    counted_plural Acc | -: -0.3
    counted_plural Gen | -: -0.15
    counted_plural Nom | -: 0.2
    counted_singular Acc | -: -0.12
    counted_singular Gen | -: -0.15
    demonstrative Nom | -: -0.08
    demonstrative_of_time Acc | -: -0.2
    distant_adjective - | -: 0.34
    distant_adjective Gen | -: -0.11
    first_of_teens Acc | -: 0.15
    free_relative  | +: 0.16
    inna_after_saying - | -: 0.09
    inna_opens_clause - | +: 0.12
    joined_particle_of_mood  | +: -0.13
    joined_preposition  | +: 0.42
    joined_preposition  | -: -0.33
    jussive - | -: -0.11
    late_demonstrative Acc | -: 0.12
    late_demonstrative Gen | -: -0.13
    late_demonstrative Nom | -: -0.1
    late_noun_of_inna - | -: -0.16
    manner  | +: 0.27
    manner  | -: 0.07
    name_in_apposition - | -: -0.33
    name_in_apposition Acc | -: 0.29
    name_in_apposition Gen | -: 0.42
    noun_as_adjective - | -: 0.12
    noun_as_adjective Acc | -: 0.27
    noun_as_adjective Gen | -: -0.2
    noun_of_inna - | -: -0.32
    numeral_as_adjective Acc | -: -0.09
    numeral_as_adjective Nom | -: -0.07
    object_of_action Acc | -: 0.3
    object_of_action Nom | -: -0.14
    object_of_any_verb - | -: 0.18
    perfect_after_particle - | -: -0.26
    phrase_as_predicate - | -: -0.17
    predicate_of_kana - | -: 0.14
    predicate_of_kana Acc | -: -0.17
    preposition - | -: -0.34
    prohibition_of_others - | -: 0.2
    qualified_adjective Acc | -: 0.34
    qualified_adjective Gen | -: -0.15
    qualified_adjective Nom | -: -0.28
    qualifier Acc | -: 0.23
    qualifier Gen | -: -0.11
    qualifier Nom | -: -0.17
    relative - | +: -0.12
    relative - | -: 0.2
    relative Acc | +: -0.17
    relative Gen | +: -0.1
    relative Nom | +: 0.19
    relative_as_subject - | -: 0.14
    relative_as_subject Acc | -: -0.07
    relative_as_subject Gen | -: -0.11
    relative_as_subject Nom | -: -0.15
    said_of Acc | -: -0.09
    same_subject - | +: -0.11
    same_subject - | -: 0.21
    specification Gen | -: 0.44
    specification Nom | -: -0.27
    subject_after_object - | -: 0.27
    subject_apart_from_masculine_verb - | -: 0.36
    subject_before Acc | +: 0.68
    subject_before Acc | -: -0.15
    subject_before Gen | +: 0.56
    subject_before Gen | -: -0.07
    subject_before Nom | +: 0.28
    subject_before Nom | -: -0.21
    subject_in_genitive Gen | +: 0.24
    subject_in_inna - | +: 0.09
    subject_in_inna - | -: -0.12
    subject_of_masculine_verb - | -: 0.35
    subjunctive - | -: -0.44
    subjunctive_after_until - | -: -0.29
    teens Acc | -: 0.17
    teens Gen | -: -0.14
    teens Nom | -: -0.18
    time_and_place  | +: 0.26
    title_in_apposition - | -: 0.46
    title_in_apposition Acc | -: 0.37
    title_in_apposition Gen | -: -0.2
    title_in_apposition Nom | -: -0.42
    topic  | -: 0.07
    topic_with_conjunction  | +: 0.27
    unnamed_subject  | -: 0.23
    unnamed_subject_after_noun  | -: 0.19
    verb_of_condition - | -: 0.15
    vocative - | -: -0.12
    without - | -: -0.35
  link Number human | Number Gender:
    adjective - - | Dual Masc: 0.13
    adjective - - | Plur Masc: 0.07
    adjective - - | Sing Masc: 0.22
    adjective Dual + | Dual Fem: -0.07
    adjective Dual + | Dual Masc: -0.15
    adjective Dual - | - -: 0.07
    adjective Dual - | Dual Fem: 0.07
    adjective Dual - | Dual Masc: -0.35
    adjective Plur + | Plur Fem: 0.07
    adjective Plur + | Plur Masc: -0.32
    adjective Plur - | - -: -0.11
    adjective Plur - | Plur Fem: 0.15
    adjective Plur - | Plur Masc: 0.17
    adjective Plur - | Sing Fem: -0.39
    adjective Plur - | Sing Masc: 0.16
    adjective Sing + | Sing Fem: 0.35
    adjective Sing + | Sing Masc: 0.07
    adjective Sing - | - -: 0.12
    adjective Sing - | Dual Fem: 0.09
    adjective Sing - | Plur Masc: 0.09
    adjective Sing - | Sing Fem: -0.13
    adjective Sing - | Sing Masc: 0.2
    adjective_after_name - - | Sing Masc: 0.14
    adjective_after_name Plur - | Plur Masc: 0.14
    adjective_after_name Plur - | Sing Fem: -0.27
    adjective_after_name Sing + | Sing Fem: 0.09
    adjective_after_name Sing + | Sing Masc: 0.1
    adjective_after_name Sing - | Sing Fem: -0.29
    adjective_after_name Sing - | Sing Masc: 0.32
    adjective_as_predicate - - | Plur Masc: 0.13
    adjective_as_predicate - - | Sing Masc: 0.15
    adjective_as_predicate Dual - | Dual Fem: 0.1
    adjective_as_predicate Dual - | Dual Masc: -0.19
    adjective_as_predicate Plur + | Plur Masc: -0.09
    adjective_as_predicate Plur - | Plur Masc: -0.1
    adjective_as_predicate Plur - | Sing Masc: -0.09
    adjective_as_predicate Sing + | Plur Masc: 0.07
    adjective_as_predicate Sing + | Sing Masc: 0.26
    adjective_as_predicate Sing - | Plur Fem: 0.08
    adjective_as_predicate Sing - | Sing Fem: 0.18
    adjective_as_predicate Sing - | Sing Masc: -0.27
    adjective_of_adverb - - | Sing Masc: 0.07
    adjective_of_construct - - | Sing Masc: 0.1
    adjective_of_construct Dual - | Dual Fem: -0.1
    adjective_of_construct Dual - | Dual Masc: -0.11
    adjective_of_construct Plur + | Plur Masc: -0.15
    adjective_of_construct Plur - | Plur Masc: 0.21
    adjective_of_construct Plur - | Sing Fem: -0.09
    adjective_of_construct Sing + | Sing Masc: -0.1
    adjective_of_construct Sing - | Dual Masc: -0.07
    adjective_of_construct Sing - | Plur Masc: 0.17
    adjective_of_construct Sing - | Sing Fem: 0.07
    adjective_of_construct Sing - | Sing Masc: 0.36
    adjective_of_kana Dual - | Dual Masc: -0.17
    adjective_of_kana Dual - | Plur Masc: 0.23
    adjective_of_kana Dual - | Sing Masc: 0.16
    adjective_of_kana Plur - | Dual Masc: 0.43
    adjective_of_kana Plur - | Plur Masc: -0.47
    adjective_of_kana Plur - | Sing Fem: 0.07
    adjective_of_kana Plur - | Sing Masc: -0.09
    adjective_of_kana Sing - | Dual Fem: 0.07
    adjective_of_kana Sing - | Dual Masc: 0.09
    adjective_of_kana Sing - | Plur Masc: 0.38
    adjective_of_kana Sing - | Sing Fem: -0.1
    adjective_of_kana Sing - | Sing Masc: -0.31
    answer_of_condition - - | Sing Masc: 0.07
    apposition - - | - -: -0.08
    apposition - - | Sing Masc: 0.09
    apposition Dual + | Sing Fem: -0.1
    apposition Dual - | Sing Masc: 0.09
    apposition Plur + | Plur Masc: -0.27
    apposition Plur + | Sing Masc: -0.22
    apposition Plur - | Plur Masc: -0.18
    apposition Plur - | Sing Masc: -0.17
    apposition Sing + | Dual Masc: 0.09
    apposition Sing + | Plur Masc: 0.22
    apposition Sing + | Sing Fem: 0.17
    apposition Sing - | - -: -0.13
    apposition Sing - | Plur Fem: 0.29
    apposition Sing - | Plur Masc: 0.14
    apposition Sing - | Sing Fem: 0.17
    apposition Sing - | Sing Masc: 0.17
    clause_as_object Dual - | - -: 0.47
    clause_as_object Plur - | - -: -0.09
    clause_as_object Sing - | - -: -0.23
    condition - - | Sing Masc: 0.07
    condition Sing - | Sing Fem: -0.1
    construct - - | - -: 0.1
    construct - - | Sing Fem: -0.07
    construct Dual + | Sing Fem: 0.43
    construct Dual - | Dual Fem: -0.08
    construct Dual - | Plur Masc: 0.48
    construct Dual - | Sing Masc: 0.12
    construct Plur + | - -: 0.12
    construct Plur + | Plur Fem: -0.08
    construct Plur + | Plur Masc: -0.08
    construct Plur + | Sing Fem: -0.52
    construct Plur + | Sing Masc: -0.12
    construct Plur - | - -: 0.21
    construct Plur - | Dual Fem: 0.12
    construct Plur - | Dual Masc: 0.3
    construct Plur - | Plur Fem: -0.42
    construct Plur - | Plur Masc: -0.85
    construct Plur - | Sing Fem: 0.27
    construct Plur - | Sing Masc: 0.26
    construct Sing + | - -: 0.3
    construct Sing + | Dual Masc: 0.22
    construct Sing + | Plur Fem: -0.31
    construct Sing + | Sing Fem: 0.25
    construct Sing + | Sing Masc: 0.17
    construct Sing - | - -: 0.41
    construct Sing - | Dual Fem: -0.15
    construct Sing - | Dual Masc: -0.1
    construct Sing - | Plur Fem: -0.58
    construct Sing - | Plur Masc: -0.55
    construct Sing - | Sing Fem: -0.11
    construct Sing - | Sing Masc: 0.07
    construct_with_adjective Plur + | Sing Masc: 0.07
    construct_with_adjective Plur - | Sing Fem: -0.12
    construct_with_adjective Plur - | Sing Masc: 0.55
    construct_with_adjective Sing + | Sing Fem: 0.17
    construct_with_adjective Sing + | Sing Masc: -0.2
    construct_with_adjective Sing - | Plur Masc: -0.07
    construct_with_adjective Sing - | Sing Masc: -0.16
    construct_with_clause Dual - | Sing Masc: 0.18
    construct_with_clause Plur - | Sing Masc: 0.18
    construct_with_clause Sing - | - -: -0.17
    construct_with_clause Sing - | Dual Masc: 0.08
    construct_with_clause Sing - | Plur -: 0.07
    construct_with_clause Sing - | Plur Masc: 0.17
    construct_with_clause Sing - | Sing Masc: -0.31
    coordinated_verb Dual - | Dual Masc: -0.08
    coordinated_verb Plur - | Plur Masc: -0.13
    coordinated_verb Sing - | Plur -: 0.09
    coordinated_verb Sing - | Plur Masc: 0.14
    coordinated_verb Sing - | Sing -: 0.29
    coordinated_verb Sing - | Sing Fem: -0.36
    coordinated_verb Sing - | Sing Masc: 0.33
    coordinated_verb_after_particle Plur - | Plur Masc: 0.11
    coordinated_verb_after_particle Sing - | Plur Masc: -0.08
    coordinated_verb_after_particle Sing - | Sing Fem: 0.2
    coordination - - | - -: 0.4
    coordination - - | Plur Masc: 0.18
    coordination - - | Sing Fem: -0.12
    coordination Dual + | - -: -0.07
    coordination Dual + | Plur Masc: 0.07
    coordination Dual + | Sing Masc: 0.12
    coordination Dual - | - -: -0.15
    coordination Dual - | Dual Fem: -0.21
    coordination Dual - | Plur Fem: 0.13
    coordination Dual - | Sing Fem: -0.16
    coordination Plur + | - -: 0.12
    coordination Plur + | Dual Masc: 0.27
    coordination Plur + | Plur Masc: -0.55
    coordination Plur + | Sing Fem: -0.07
    coordination Plur + | Sing Masc: 0.31
    coordination Plur - | - -: -0.35
    coordination Plur - | Plur Fem: -0.32
    coordination Plur - | Plur Masc: -0.18
    coordination Plur - | Sing Fem: -0.41
    coordination Plur - | Sing Masc: 0.94
    coordination Sing + | Dual Fem: -0.12
    coordination Sing + | Dual Masc: 0.07
    coordination Sing + | Plur Fem: 0.1
    coordination Sing + | Plur Masc: -0.15
    coordination Sing + | Sing Fem: 0.12
    coordination Sing + | Sing Masc: 0.18
    coordination Sing - | - -: -0.3
    coordination Sing - | Plur Fem: 0.28
    coordination Sing - | Plur Masc: 0.26
    coordination Sing - | Sing Fem: -0.2
    coordination Sing - | Sing Masc: 0.07
    coordination_after_particle Dual - | Dual Masc: 0.09
    coordination_after_particle Dual - | Sing Fem: 0.07
    coordination_after_particle Dual - | Sing Masc: -0.14
    coordination_after_particle Plur + | Plur Masc: -0.29
    coordination_after_particle Plur + | Sing Masc: 0.29
    coordination_after_particle Plur - | Plur Fem: -0.19
    coordination_after_particle Plur - | Plur Masc: 0.07
    coordination_after_particle Plur - | Sing Masc: 0.14
    coordination_after_particle Sing + | Sing Masc: -0.07
    coordination_after_particle Sing - | Plur Fem: 0.07
    coordination_after_particle Sing - | Plur Masc: 0.12
    coordination_after_particle Sing - | Sing Fem: -0.07
    coordination_after_particle Sing - | Sing Masc: -0.12
    counted_after_digits - - | - -: -0.08
    counted_after_digits - - | Plur Fem: -0.12
    counted_after_digits - - | Plur Masc: -0.12
    counted_after_digits - - | Sing Fem: 0.37
    counted_after_digits - - | Sing Masc: -0.18
    counted_otherwise Sing - | Sing Masc: 0.1
    counted_plural Sing - | Plur Fem: -0.15
    counted_plural Sing - | Plur Masc: -0.14
    counted_singular - - | Sing Fem: -0.09
    counted_singular - - | Sing Masc: 0.17
    counted_singular Plur - | Sing Fem: -0.1
    counted_singular Sing - | Sing Masc: -0.14
    demonstrative Plur - | Plur Fem: 0.4
    demonstrative Plur - | Plur Masc: 0.29
    demonstrative Sing - | - -: 0.14
    demonstrative Sing - | Plur Fem: -0.61
    demonstrative Sing - | Plur Masc: -0.58
    demonstrative Sing - | Sing Fem: -0.44
    demonstrative Sing - | Sing Masc: 0.69
    demonstrative_of_time Sing - | Sing Masc: -0.2
    denial - - | Sing Fem: 0.11
    distant_adjective - - | Sing Fem: -0.1
    distant_adjective - - | Sing Masc: 0.2
    distant_adjective Dual - | Dual Fem: -0.07
    distant_adjective Dual - | Dual Masc: -0.43
    distant_adjective Plur - | Plur Fem: 0.15
    distant_adjective Plur - | Plur Masc: 0.33
    distant_adjective Plur - | Sing Fem: -0.4
    distant_adjective Sing + | - -: 0.1
    distant_adjective Sing + | Sing Fem: -0.25
    distant_adjective Sing + | Sing Masc: 0.17
    distant_adjective Sing - | - -: 0.21
    distant_adjective Sing - | Sing Fem: -0.27
    distant_adjective Sing - | Sing Masc: 0.36
    exception - - | Dual Masc: 0.07
    exception - - | Plur Masc: 0.15
    exception - - | Sing Fem: -0.18
    first_of_teens Sing - | Dual Fem: 0.09
    first_of_teens Sing - | Dual Masc: 0.08
    first_of_teens Sing - | Sing Fem: 0.07
    first_of_teens Sing - | Sing Masc: -0.08
    free_relative  | Plur Masc: 0.07
    free_relative  | Sing Fem: 0.22
    free_relative  | Sing Masc: -0.24
    inna_after_saying Sing - | - -: 0.14
    inna_opens_clause - - | - -: 0.09
    joined_particle_of_mood  | Dual Fem: 0.16
    joined_particle_of_mood  | Dual Masc: -0.16
    joined_particle_of_mood  | Plur -: -0.12
    joined_particle_of_mood  | Plur Fem: 0.1
    joined_particle_of_mood  | Plur Masc: -0.19
    joined_particle_of_mood  | Sing Fem: 0.16
    joined_particle_of_mood  | Sing Masc: -0.1
    joined_preposition  | Dual Fem: -0.07
    joined_preposition  | Plur -: -0.08
    joined_preposition  | Plur Fem: -0.21
    joined_preposition  | Plur Masc: -0.4
    joined_preposition  | Sing Fem: 0.2
    jussive - - | Plur Fem: -0.08
    jussive - - | Plur Masc: 0.23
    jussive - - | Sing Masc: -0.15
    late_demonstrative Sing + | Sing Fem: -0.17
    late_demonstrative Sing - | Sing Fem: -0.24
    late_demonstrative Sing - | Sing Masc: 0.32
    late_noun_of_inna - - | Dual Masc: 0.1
    late_noun_of_inna - - | Plur Fem: 0.42
    late_noun_of_inna - - | Plur Masc: -0.17
    late_noun_of_inna - - | Sing Masc: -0.38
    late_topic - - | Dual Fem: -0.07
    late_topic - - | Dual Masc: -0.24
    late_topic - - | Plur Fem: 0.1
    late_topic - - | Plur Masc: 0.1
    late_topic - - | Sing Fem: 0.14
    late_topic Plur - | Sing Masc: 0.1
    late_topic Sing - | Sing Fem: 0.1
    late_topic Sing - | Sing Masc: -0.18
    manner  | - -: 0.07
    manner  | Dual Fem: 0.3
    manner  | Dual Masc: 0.34
    manner  | Plur Fem: 0.56
    manner  | Plur Masc: 0.38
    manner  | Sing Fem: 0.07
    manner  | Sing Masc: -0.35
    name_in_apposition - - | - -: -0.15
    name_in_apposition - - | Sing Masc: -0.12
    name_in_apposition Plur + | Sing Masc: 0.12
    name_in_apposition Plur - | Sing Masc: 0.12
    name_in_apposition Sing + | - -: -0.21
    name_in_apposition Sing + | Plur Masc: 0.09
    name_in_apposition Sing - | - -: -0.09
    name_in_apposition Sing - | Sing Fem: 0.27
    name_in_apposition Sing - | Sing Masc: 0.3
    noun_as_adjective - - | Plur Masc: -0.1
    noun_as_adjective - - | Sing Fem: 0.17
    noun_as_adjective Dual + | Dual Masc: -0.07
    noun_as_adjective Plur + | Plur Masc: -0.32
    noun_as_adjective Plur - | Sing Fem: -0.4
    noun_as_adjective Plur - | Sing Masc: 0.08
    noun_as_adjective Sing + | Sing Fem: 0.09
    noun_as_adjective Sing + | Sing Masc: 0.25
    noun_as_adjective Sing - | Plur Masc: 0.07
    noun_as_adjective Sing - | Sing Fem: 0.13
    noun_as_adjective Sing - | Sing Masc: 0.26
    noun_of_inna - - | - -: -0.1
    noun_of_inna - - | Dual Fem: -0.21
    noun_of_inna - - | Dual Masc: -0.22
    noun_of_inna - - | Plur -: -0.16
    noun_of_inna - - | Plur Fem: 0.07
    noun_of_inna - - | Plur Masc: 0.15
    noun_of_inna - - | Sing Fem: 0.27
    noun_of_inna - - | Sing Masc: -0.3
    numeral_as_adjective Sing - | Dual Masc: 0.23
    numeral_as_adjective Sing - | Plur Masc: 0.35
    numeral_as_adjective Sing - | Sing Fem: -0.5
    numeral_as_adjective Sing - | Sing Masc: -0.25
    object Dual - | - -: -0.1
    object Dual - | Dual Fem: 0.1
    object Dual - | Sing Fem: -0.27
    object Dual - | Sing Masc: -0.17
    object Plur - | - -: 0.15
    object Plur - | Dual Masc: 0.23
    object Plur - | Plur Fem: -0.35
    object Plur - | Plur Masc: -0.43
    object Plur - | Sing Fem: -0.19
    object Plur - | Sing Masc: -0.31
    object Sing + | Sing Fem: 0.15
    object Sing + | Sing Masc: 0.1
    object Sing - | - -: 0.14
    object Sing - | Dual Fem: 0.08
    object Sing - | Dual Masc: -0.07
    object Sing - | Plur -: -0.07
    object Sing - | Plur Fem: 0.14
    object Sing - | Plur Masc: 0.12
    object Sing - | Sing Fem: 0.42
    object_of_action Dual + | Sing Masc: 0.11
    object_of_action Dual - | Sing Masc: 0.07
    object_of_action Plur + | Plur Masc: -0.1
    object_of_action Plur + | Sing Fem: -0.18
    object_of_action Plur + | Sing Masc: -0.09
    object_of_action Plur - | Plur Masc: -0.33
    object_of_action Plur - | Sing Fem: 0.12
    object_of_action Plur - | Sing Masc: -0.15
    object_of_action Sing + | Sing Fem: -0.17
    object_of_action Sing + | Sing Masc: 0.3
    object_of_action Sing - | Dual Fem: -0.12
    object_of_action Sing - | Dual Masc: 0.09
    object_of_action Sing - | Plur Fem: -0.2
    object_of_action Sing - | Sing Fem: 0.44
    object_of_any_verb Plur - | Plur Masc: -0.1
    object_of_any_verb Plur - | Sing Masc: -0.19
    object_of_any_verb Sing - | Dual Fem: 0.07
    object_of_any_verb Sing - | Plur Fem: 0.1
    object_of_any_verb Sing - | Plur Masc: 0.64
    object_of_any_verb Sing - | Sing Fem: 0.12
    object_of_any_verb Sing - | Sing Masc: -0.34
    only - - | Dual Masc: -0.07
    only - - | Plur Masc: -0.08
    only - - | Sing Fem: 0.29
    only - - | Sing Masc: -0.25
    perfect_after_particle - - | Dual Masc: -0.13
    perfect_after_particle - - | Plur Masc: -0.63
    perfect_after_particle - - | Sing -: 0.23
    perfect_after_particle - - | Sing Masc: -0.16
    phrase_as_predicate Dual - | - -: -0.11
    phrase_as_predicate Plur - | Sing Fem: -0.14
    phrase_as_predicate Sing - | - -: -0.21
    phrase_as_predicate Sing - | Plur Masc: 0.23
    phrase_as_predicate Sing - | Sing Fem: 0.24
    phrase_as_predicate Sing - | Sing Masc: -0.1
    predicate - - | - -: 0.1
    predicate - - | Plur Masc: 0.15
    predicate - - | Sing Fem: -0.21
    predicate - - | Sing Masc: 0.21
    predicate Dual + | Sing Masc: -0.08
    predicate Dual - | Dual Masc: -0.18
    predicate Dual - | Sing Masc: 0.12
    predicate Plur + | Plur Fem: -0.2
    predicate Plur + | Sing Fem: 0.28
    predicate Plur + | Sing Masc: 0.3
    predicate Plur - | Plur Fem: 0.11
    predicate Plur - | Plur Masc: 0.15
    predicate Plur - | Sing Fem: 0.39
    predicate Plur - | Sing Masc: 0.2
    predicate Sing + | - -: -0.11
    predicate Sing + | Dual Masc: -0.11
    predicate Sing + | Plur Masc: 0.33
    predicate Sing + | Sing Masc: 0.07
    predicate Sing - | - -: -0.2
    predicate Sing - | Dual Fem: -0.07
    predicate Sing - | Dual Masc: -0.15
    predicate Sing - | Plur Fem: 0.14
    predicate Sing - | Plur Masc: 0.34
    predicate Sing - | Sing Fem: -0.22
    predicate Sing - | Sing Masc: -0.44
    predicate_after_clause - - | Sing Masc: 0.08
    predicate_after_clause Dual + | Dual Masc: -0.08
    predicate_after_clause Dual - | Dual Fem: -0.21
    predicate_after_clause Dual - | Sing Fem: 0.09
    predicate_after_clause Plur + | Plur Fem: -0.35
    predicate_after_clause Plur + | Plur Masc: -0.45
    predicate_after_clause Plur + | Sing Fem: 0.14
    predicate_after_clause Plur + | Sing Masc: -0.16
    predicate_after_clause Plur - | Sing Fem: -0.54
    predicate_after_clause Plur - | Sing Masc: 0.15
    predicate_after_clause Sing + | Sing Fem: 0.35
    predicate_after_clause Sing + | Sing Masc: 0.45
    predicate_after_clause Sing - | Sing Masc: 0.24
    predicate_of_inna - - | Dual Masc: -0.13
    predicate_of_inna - - | Plur Fem: 0.13
    predicate_of_inna - - | Plur Masc: 0.26
    predicate_of_inna - - | Sing Fem: 0.19
    predicate_of_inna - - | Sing Masc: -0.24
    predicate_of_kana Dual - | Dual Masc: -0.11
    predicate_of_kana Dual - | Plur Masc: 0.11
    predicate_of_kana Plur - | Dual Masc: 0.17
    predicate_of_kana Plur - | Plur Masc: -0.29
    predicate_of_kana Plur - | Sing Masc: 0.12
    predicate_of_kana Sing - | - -: 0.17
    predicate_of_kana Sing - | Plur Fem: 0.22
    predicate_of_kana Sing - | Plur Masc: 0.39
    predicate_of_kana Sing - | Sing Fem: 0.22
    predicate_of_kana Sing - | Sing Masc: -0.41
    preposition - - | - -: 0.18
    preposition - - | Dual Fem: -0.07
    preposition - - | Dual Masc: -0.2
    preposition - - | Plur -: -0.12
    preposition - - | Plur Fem: -0.12
    preposition - - | Plur Masc: -0.37
    preposition - - | Sing Fem: 0.18
    preposition - - | Sing Masc: -0.15
    prohibition - - | Dual -: 0.11
    prohibition - - | Plur Fem: 0.17
    prohibition - - | Plur Masc: -0.45
    prohibition - - | Sing Fem: -0.34
    prohibition - - | Sing Masc: 0.29
    prohibition_of_others - - | Sing Masc: 0.17
    qualified_adjective Dual - | Sing Masc: 0.07
    qualified_adjective Sing - | Plur Masc: 0.1
    qualified_adjective Sing - | Sing Fem: 0.1
    qualified_adjective Sing - | Sing Masc: -0.28
    qualifier - - | Sing Masc: -0.35
    qualifier Plur + | Dual Masc: 0.12
    qualifier Plur + | Sing Masc: 0.1
    qualifier Plur - | Sing Fem: -0.57
    qualifier Sing + | Dual Masc: 0.08
    qualifier Sing + | Plur Masc: -0.09
    qualifier Sing + | Sing Fem: 0.07
    qualifier Sing + | Sing Masc: -0.17
    qualifier Sing - | Dual Masc: 0.14
    qualifier Sing - | Plur Masc: 0.27
    qualifier Sing - | Sing Fem: 0.15
    relative - - | Plur Fem: 0.12
    relative - - | Sing Fem: -0.08
    relative - - | Sing Masc: 0.21
    relative Dual + | Dual Masc: -0.29
    relative Dual - | Dual Masc: -0.11
    relative Plur + | Plur Fem: -0.24
    relative Plur - | Plur Fem: 0.27
    relative Plur - | Plur Masc: 0.15
    relative Plur - | Sing Fem: -0.74
    relative Sing + | Plur Fem: 0.12
    relative Sing + | Sing Fem: 0.3
    relative Sing + | Sing Masc: -0.35
    relative Sing - | Plur Masc: 0.08
    relative Sing - | Sing Masc: 0.38
    relative_after_verb Sing - | Plur Masc: -0.17
    relative_after_verb Sing - | Sing Fem: 0.1
    relative_as_subject Dual - | Dual Fem: -0.15
    relative_as_subject Dual - | Dual Masc: -0.14
    relative_as_subject Plur - | Plur Fem: -0.23
    relative_as_subject Plur - | Plur Masc: -0.09
    relative_as_subject Plur - | Sing Fem: 0.47
    relative_as_subject Sing - | Sing Masc: 0.16
    said_of - - | Dual Masc: -0.12
    said_of - - | Plur Masc: 0.24
    said_of - - | Sing Masc: 0.12
    said_of Dual + | Dual Fem: -0.09
    said_of Dual + | Dual Masc: -0.7
    said_of Dual - | Dual Fem: -0.24
    said_of Dual - | Dual Masc: -0.22
    said_of Dual - | Sing Fem: 0.11
    said_of Plur + | Plur Fem: -0.23
    said_of Plur + | Plur Masc: -0.33
    said_of Plur + | Sing Fem: 0.16
    said_of Plur - | Plur Fem: 0.15
    said_of Plur - | Sing Fem: 0.12
    said_of Plur - | Sing Masc: -0.19
    said_of Sing + | Dual Masc: 0.12
    said_of Sing + | Sing Fem: 0.12
    said_of Sing + | Sing Masc: 0.38
    said_of Sing - | Dual Masc: 0.12
    said_of Sing - | Plur Masc: -0.07
    said_of Sing - | Sing Fem: -0.1
    said_of Sing - | Sing Masc: 0.27
    same_subject Dual - | Dual Fem: -0.09
    same_subject Dual - | Dual Masc: -0.75
    same_subject Dual - | Sing Masc: 0.23
    same_subject Plur - | Dual Masc: 0.15
    same_subject Plur - | Plur Fem: -0.46
    same_subject Plur - | Plur Masc: -0.52
    same_subject Plur - | Sing Fem: 0.18
    same_subject Plur - | Sing Masc: 0.53
    same_subject Sing + | Sing Masc: -0.08
    same_subject Sing - | Dual Fem: 0.23
    same_subject Sing - | Dual Masc: 0.53
    same_subject Sing - | Plur Fem: 0.12
    same_subject Sing - | Sing Fem: 0.1
    second_object Plur - | Sing Masc: -0.26
    second_object Sing - | - -: -0.14
    second_object Sing - | Dual Fem: 0.15
    second_object Sing - | Plur Fem: 0.28
    second_object Sing - | Plur Masc: 0.21
    second_object Sing - | Sing Fem: 0.42
    second_object Sing - | Sing Masc: -0.3
    shared_genitive Plur + | Plur Fem: 0.08
    shared_genitive Plur - | Plur Fem: -0.34
    shared_genitive Plur - | Sing Fem: 0.09
    shared_genitive Sing + | Sing Masc: 0.12
    shared_genitive Sing - | Plur Masc: 0.08
    shared_genitive Sing - | Sing Fem: 0.26
    shared_genitive Sing - | Sing Masc: -0.19
    specification Sing - | Plur Fem: 0.07
    specification Sing - | Sing Fem: 0.07
    subject Sing + | Sing Fem: -0.1
    subject Sing + | Sing Masc: -0.1
    subject Sing - | - -: 0.18
    subject Sing - | Dual Fem: -0.1
    subject Sing - | Dual Masc: -0.16
    subject Sing - | Plur Fem: -0.31
    subject Sing - | Plur Masc: -0.19
    subject Sing - | Sing Fem: -0.12
    subject Sing - | Sing Masc: 0.38
    subject_after_object Sing - | - -: 0.09
    subject_after_object Sing - | Dual Masc: -0.16
    subject_after_object Sing - | Plur Fem: 0.15
    subject_after_object Sing - | Plur Masc: 0.2
    subject_after_object Sing - | Sing Masc: 0.15
    subject_apart_from_masculine_verb Sing - | Sing Fem: 0.33
    subject_before - - | Dual Masc: 0.22
    subject_before - - | Plur Fem: 0.24
    subject_before - - | Sing Fem: 0.2
    subject_before Dual + | Dual Fem: -0.27
    subject_before Dual + | Dual Masc: -0.36
    subject_before Dual - | Dual Masc: -0.39
    subject_before Plur + | Plur Fem: -0.47
    subject_before Plur + | Plur Masc: -0.36
    subject_before Plur - | Plur Masc: 0.38
    subject_before Plur - | Sing Fem: -0.41
    subject_before Sing + | Dual Fem: 0.07
    subject_before Sing + | Dual Masc: -0.27
    subject_before Sing + | Plur Masc: -0.1
    subject_before Sing + | Sing Fem: 0.07
    subject_before Sing - | Dual Fem: 0.17
    subject_before Sing - | Dual Masc: 0.17
    subject_before Sing - | Sing -: -0.24
    subject_before Sing - | Sing Masc: 0.51
    subject_before_particle Dual + | Dual Masc: -0.18
    subject_before_particle Plur + | Plur Masc: -0.13
    subject_before_particle Sing + | Sing Fem: 0.07
    subject_before_particle Sing + | Sing Masc: -0.09
    subject_before_particle Sing - | Plur Masc: -0.07
    subject_before_particle Sing - | Sing Fem: 0.14
    subject_before_particle Sing - | Sing Masc: 0.21
    subject_in_genitive - - | Sing Masc: 0.08
    subject_in_genitive Plur - | Sing Fem: -0.35
    subject_in_genitive Sing + | Sing Fem: -0.1
    subject_in_genitive Sing + | Sing Masc: -0.18
    subject_in_genitive Sing - | Plur Masc: 0.08
    subject_in_genitive Sing - | Sing Fem: 0.12
    subject_in_genitive Sing - | Sing Masc: 0.17
    subject_in_inna - - | Dual Masc: -0.18
    subject_in_inna - - | Plur Fem: 0.07
    subject_in_inna - - | Plur Masc: -0.2
    subject_in_inna - - | Sing -: -0.43
    subject_in_inna - - | Sing Fem: 0.14
    subject_in_inna - - | Sing Masc: 0.17
    subject_of_masculine_verb Sing - | Dual Fem: 0.09
    subject_of_masculine_verb Sing - | Plur Fem: 0.51
    subject_of_masculine_verb Sing - | Plur Masc: -0.32
    subject_of_masculine_verb Sing - | Sing Fem: 0.37
    subjunctive - - | Dual Fem: 0.13
    subjunctive - - | Dual Masc: -0.39
    subjunctive - - | Plur -: -0.09
    subjunctive - - | Plur Masc: -0.1
    subjunctive - - | Sing -: -0.34
    subjunctive - - | Sing Fem: 0.07
    subjunctive_after_until - - | Dual Fem: 0.11
    subjunctive_after_until - - | Dual Masc: -0.11
    subjunctive_after_until - - | Plur -: -0.08
    subjunctive_after_until - - | Plur Fem: 0.14
    subjunctive_after_until - - | Plur Masc: -0.14
    subjunctive_after_until - - | Sing -: -0.17
    teens Dual - | Sing Fem: 0.15
    teens Dual - | Sing Masc: -0.15
    time_and_place  | Dual Fem: -0.28
    time_and_place  | Dual Masc: -0.07
    time_and_place  | Plur Fem: 0.48
    time_and_place  | Plur Masc: 0.32
    time_and_place  | Sing Fem: 0.29
    time_and_place  | Sing Masc: -0.22
    title_in_apposition - - | Sing Fem: -0.17
    title_in_apposition - - | Sing Masc: -0.49
    title_in_apposition Dual - | Sing Fem: -0.11
    title_in_apposition Dual - | Sing Masc: -0.07
    title_in_apposition Plur + | Plur Masc: 0.09
    title_in_apposition Plur + | Sing Masc: 0.22
    title_in_apposition Plur - | Plur Masc: 0.1
    title_in_apposition Plur - | Sing Fem: -0.2
    title_in_apposition Plur - | Sing Masc: 0.34
    title_in_apposition Sing + | - -: -0.07
    title_in_apposition Sing + | Dual Masc: 0.09
    title_in_apposition Sing + | Plur Masc: 0.1
    title_in_apposition Sing + | Sing Masc: -0.12
    title_in_apposition Sing - | Plur Fem: -0.14
    title_in_apposition Sing - | Sing Fem: 0.27
    title_in_apposition Sing - | Sing Masc: 0.37
    topic  | Dual Fem: -0.35
    topic  | Dual Masc: -0.16
    topic  | Plur -: -0.33
    topic  | Plur Fem: 0.32
    topic  | Plur Masc: 0.14
    topic  | Sing Masc: 0.15
    topic_after_phrase - - | - -: 0.12
    topic_after_phrase - - | Dual Fem: 0.13
    topic_after_phrase - - | Dual Masc: 0.35
    topic_after_phrase - - | Plur Fem: 0.23
    topic_after_phrase - - | Plur Masc: -0.2
    topic_after_phrase - - | Sing Fem: 0.25
    topic_after_phrase - - | Sing Masc: -0.24
    topic_after_phrase Plur - | Sing Fem: -0.08
    topic_of_quotation  | - -: 0.07
    topic_of_quotation  | Plur Fem: 0.18
    topic_of_quotation  | Plur Masc: 0.19
    topic_of_quotation  | Sing Fem: -0.48
    topic_of_quotation  | Sing Masc: 0.17
    topic_with_conjunction  | Sing Fem: 0.09
    topic_with_conjunction  | Sing Masc: 0.2
    unnamed_subject  | Sing Fem: 0.2
    unnamed_subject  | Sing Masc: 0.08
    unnamed_subject_after_noun  | Dual Masc: 0.27
    unnamed_subject_after_noun  | Plur Fem: 0.07
    unnamed_subject_after_noun  | Plur Masc: -0.28
    unnamed_subject_after_noun  | Sing Fem: 0.2
    verb_after_when - - | Sing Fem: 0.12
    verb_as_predicate Plur - | Plur -: -0.17
    verb_as_predicate Plur - | Plur Masc: -0.23
    verb_as_predicate Plur - | Sing Fem: 0.08
    verb_as_predicate Plur - | Sing Masc: 0.18
    verb_as_predicate Sing - | Dual Fem: 0.09
    verb_as_predicate Sing - | Plur -: 0.21
    verb_as_predicate Sing - | Sing -: -0.26
    verb_of_condition - - | Sing Masc: 0.07
    vocative - - | Plur Masc: 0.17
    vocative - - | Sing Masc: -0.27
    without - - | Plur Masc: -0.09
    without - - | Sing Fem: -0.15
    without - - | Sing Masc: -0.14
  link frame tag |:
    'adjective - adjective | ': 0.09
    'adjective - name | ': 0.41
    'adjective - noun | ': -0.32
    'adjective - numeral | ': 0.31
    'adjective_after_name - name | ': 0.22
    'adjective_as_predicate - adjective | ': 0.29
    'adjective_as_predicate - demonstrative | ': -0.12
    'adjective_as_predicate - free_relative | ': 0.27
    'adjective_as_predicate - name | ': 0.44
    'adjective_as_predicate - numeral | ': -0.07
    'adjective_as_predicate - pronoun | ': -0.62
    'adjective_as_predicate - relative | ': 0.21
    'adjective_of_adverb - adverb | ': 0.07
    'adjective_of_construct - adjective | ': 0.07
    'adjective_of_construct - name | ': 0.08
    'adjective_of_construct - noun | ': 0.12
    'adjective_of_construct - numeral | ': 0.26
    'adjective_of_kana kana kana | ': -0.18
    'answer_of_condition - - | ': 0.07
    'apposition - adjective | ': 0.14
    'apposition - numeral | ': 0.18
    'clause_as_object impersonal imperfect | ': 0.36
    'clause_as_object impersonal perfect | ': 0.23
    'clause_as_object measuring imperfect | ': -0.07
    'clause_as_object reporting imperative | ': 0.12
    'clause_as_object reporting imperfect | ': -0.3
    'clause_as_object reporting perfect | ': -0.53
    'clause_as_object saying imperative | ': 0.13
    'clause_as_object saying imperfect | ': -0.2
    'clause_as_object saying perfect | ': -0.35
    'clause_as_object seldom_transitive imperfect | ': 0.28
    'clause_as_object takes_object imperative | ': -0.17
    'clause_as_object takes_object imperfect | ': -0.12
    'clause_as_object takes_object perfect | ': 0.29
    'clause_as_object two_objects imperfect | ': 0.27
    'clause_as_object two_objects perfect | ': 0.23
    'clause_as_subject - imperfect | ': -0.37
    'clause_as_subject impersonal imperfect | ': -0.48
    'clause_as_subject impersonal perfect | ': -0.47
    'clause_as_subject measuring imperfect | ': 0.15
    'clause_as_subject passive imperfect | ': -0.38
    'clause_as_subject passive perfect | ': 0.16
    'clause_as_subject reporting imperfect | ': 0.21
    'clause_as_subject reporting perfect | ': 0.14
    'clause_as_subject saying imperfect | ': 0.08
    'clause_as_subject saying perfect | ': 0.09
    'clause_as_subject seldom_transitive imperfect | ': -0.09
    'clause_as_subject takes_object imperfect | ': 0.55
    'clause_as_subject takes_object perfect | ': 0.17
    'clause_as_subject two_objects imperfect | ': 0.12
    'condition reporting imperative | ': -0.15
    'condition takes_object imperative | ': 0.07
    'construct - - | ': -0.17
    'construct - name | ': 0.55
    'construct - noun | ': -0.11
    'construct impersonal noun | ': 0.09
    'construct reporting adjective | ': -0.12
    'construct seldom_transitive adjective | ': 0.08
    'construct_with_clause - numeral | ': 0.09
    'coordinated_verb - imperfect | ': -0.16
    'coordinated_verb kana kana | ': 0.25
    'coordinated_verb_after_particle reporting imperfect | ': 0.22
    'coordinated_verb_after_particle takes_object imperfect | ': 0.12
    'coordinated_verb_after_particle two_objects imperfect | ': -0.14
    'coordination - adjective | ': 0.23
    'coordination - demonstrative | ': 0.32
    'coordination - name | ': 0.12
    'coordination - numeral | ': -0.29
    'coordination_after_particle - demonstrative | ': 0.17
    'coordination_after_particle - name | ': 0.17
    'counted_otherwise - numeral | ': 0.07
    'counted_plural - numeral | ': -0.25
    'counted_singular - numeral | ': -0.23
    'demonstrative - demonstrative | ': -0.14
    'demonstrative_of_time - noun | ': -0.24
    'first_of_teens - numeral | ': 0.15
    'free_relative  | ': 0.15
    'inna_after_saying saying perfect | ': 0.09
    'inna_opens_clause - - | ': 0.09
    'joined_preposition  | ': -0.15
    'jussive - - | ': -0.11
    'late_demonstrative - noun | ': -0.07
    'late_noun_of_inna - inna | ': -0.16
    'late_topic - adverb | ': -0.14
    'late_topic - preposition | ': 0.12
    'manner  | ': 0.14
    'name_in_apposition - adjective | ': 0.24
    'name_in_apposition - name | ': -0.25
    'name_in_apposition - noun | ': 0.43
    'noun_as_adjective - adjective | ': 0.2
    'noun_of_inna - inna | ': -0.32
    'numeral_as_adjective - noun | ': -0.07
    'object impersonal imperative | ': 0.17
    'object impersonal imperfect | ': 1.02
    'object impersonal perfect | ': 0.68
    'object measuring imperative | ': 0.09
    'object measuring imperfect | ': -0.55
    'object measuring perfect | ': -0.18
    'object reporting imperative | ': 0.12
    'object reporting imperfect | ': -0.12
    'object reporting perfect | ': -0.13
    'object saying imperfect | ': -0.21
    'object saying perfect | ': 0.82
    'object seldom_transitive imperative | ': 0.12
    'object seldom_transitive imperfect | ': 0.15
    'object seldom_transitive perfect | ': 0.3
    'object takes_object imperative | ': -0.12
    'object takes_object perfect | ': -0.24
    'object two_objects imperative | ': -0.14
    'object two_objects imperfect | ': -0.34
    'object two_objects perfect | ': -0.09
    'object_of_action - noun | ': 0.07
    'object_of_any_verb - imperfect | ': 0.12
    'object_of_any_verb seldom_transitive perfect | ': 0.26
    'perfect_after_particle - - | ': -0.26
    'phrase_as_predicate kana kana | ': -0.17
    'predicate - adjective | ': 0.38
    'predicate - demonstrative | ': -0.31
    'predicate - free_relative | ': 0.17
    'predicate - name | ': 0.35
    'predicate - numeral | ': 0.07
    'predicate - pronoun | ': -0.39
    'predicate - relative | ': 0.28
    'predicate saying noun | ': -0.13
    'predicate_after_clause - adjective | ': 0.29
    'predicate_after_clause - name | ': 0.25
    'predicate_after_clause - noun | ': -0.34
    'predicate_after_clause - numeral | ': -0.07
    'predicate_of_kana - noun | ': -0.14
    'predicate_of_kana kana kana | ': 0.14
    'preposition - preposition | ': -0.34
    'prohibition_of_others - - | ': 0.2
    'qualified_adjective - adjective | ': 0.28
    'qualified_adjective - noun | ': -0.29
    'qualified_adjective - numeral | ': 0.15
    'qualifier - name | ': 0.17
    'qualifier - noun | ': -0.07
    'qualifier - numeral | ': -0.12
    'relative - adjective | ': -0.12
    'relative - name | ': 0.4
    'relative - noun | ': -0.34
    'relative - numeral | ': 0.15
    'relative_after_verb seldom_transitive imperfect | ': -0.07
    'relative_after_verb takes_object imperfect | ': 0.07
    'said_of - adjective | ': 0.07
    'said_of - name | ': 0.23
    'said_of - noun | ': -0.12
    'said_of - numeral | ': 0.07
    'same_subject - perfect | ': 0.15
    'same_subject impersonal imperfect | ': 0.38
    'same_subject impersonal perfect | ': 0.1
    'same_subject measuring imperfect | ': 0.07
    'same_subject measuring perfect | ': 0.21
    'same_subject passive perfect | ': 0.19
    'same_subject reporting imperfect | ': -0.37
    'same_subject reporting perfect | ': -0.1
    'same_subject saying perfect | ': 0.33
    'same_subject seldom_transitive imperfect | ': 0.34
    'same_subject seldom_transitive perfect | ': -0.27
    'same_subject takes_object perfect | ': -0.23
    'same_subject two_objects imperfect | ': -0.21
    'same_subject two_objects perfect | ': -0.1
    'second_object impersonal imperfect | ': 0.33
    'second_object measuring perfect | ': -0.09
    'second_object passive imperfect | ': -0.36
    'second_object passive perfect | ': -0.07
    'second_object reporting imperfect | ': -0.4
    'second_object reporting perfect | ': -0.07
    'second_object seldom_transitive perfect | ': 0.3
    'second_object takes_object imperative | ': 0.1
    'second_object takes_object imperfect | ': 0.75
    'second_object takes_object perfect | ': 0.58
    'second_object two_objects imperative | ': -0.26
    'second_object two_objects imperfect | ': -0.23
    'second_object two_objects perfect | ': -0.56
    'shared_genitive - name | ': 0.08
    'subject - imperfect | ': -0.07
    'subject impersonal imperfect | ': -0.6
    'subject impersonal perfect | ': -0.7
    'subject kana kana | ': -0.26
    'subject measuring imperfect | ': 0.08
    'subject measuring perfect | ': 0.29
    'subject reporting imperfect | ': 0.41
    'subject saying imperfect | ': 0.38
    'subject seldom_transitive imperfect | ': -0.22
    'subject takes_object perfect | ': 0.33
    'subject two_objects imperfect | ': 0.57
    'subject two_objects perfect | ': 0.35
    'subject_after_object impersonal imperfect | ': -0.21
    'subject_after_object impersonal perfect | ': -0.12
    'subject_after_object measuring imperfect | ': 0.23
    'subject_after_object passive imperfect | ': -0.14
    'subject_after_object reporting imperfect | ': 0.12
    'subject_after_object reporting perfect | ': 0.09
    'subject_after_object seldom_transitive imperfect | ': -0.1
    'subject_after_object takes_object imperfect | ': 0.23
    'subject_after_object takes_object perfect | ': 0.15
    'subject_after_object two_objects imperfect | ': 0.07
    'subject_after_object two_objects perfect | ': 0.12
    'subject_apart_from_masculine_verb kana kana | ': 0.08
    'subject_apart_from_masculine_verb takes_object imperfect | ': 0.12
    'subject_apart_from_masculine_verb takes_object perfect | ': 0.14
    'subject_before - adjective | ': 0.21
    'subject_before - demonstrative | ': 0.26
    'subject_before - digits | ': 0.26
    'subject_before - foreign | ': 0.08
    'subject_before - name | ': -0.15
    'subject_before - numeral | ': 0.32
    'subject_before - pronoun | ': -0.28
    'subject_before reporting adjective | ': -0.17
    'subject_before reporting noun | ': 0.07
    'subject_before saying noun | ': -0.12
    'subject_before_particle - demonstrative | ': 0.12
    'subject_in_genitive - adjective | ': 0.24
    'subject_in_genitive - demonstrative | ': 0.09
    'subject_in_genitive - name | ': -0.23
    'subject_in_genitive - noun | ': 0.12
    'subject_in_genitive - numeral | ': -0.1
    'subject_in_genitive reporting noun | ': -0.07
    'subject_in_genitive saying noun | ': -0.07
    'subject_of_masculine_verb impersonal imperfect | ': -0.45
    'subject_of_masculine_verb kana kana | ': -0.2
    'subject_of_masculine_verb measuring imperfect | ': 0.19
    'subject_of_masculine_verb measuring perfect | ': 0.18
    'subject_of_masculine_verb passive perfect | ': -0.24
    'subject_of_masculine_verb reporting imperfect | ': 0.11
    'subject_of_masculine_verb seldom_transitive imperfect | ': -0.17
    'subject_of_masculine_verb seldom_transitive perfect | ': 0.08
    'subject_of_masculine_verb takes_object imperfect | ': 0.23
    'subject_of_masculine_verb takes_object perfect | ': 0.51
    'subject_of_masculine_verb two_objects perfect | ': 0.22
    'subjunctive - - | ': -0.44
    'subjunctive_after_until - preposition | ': -0.29
    'teens - numeral | ': -0.12
    'title_in_apposition - name | ': 0.09
    'title_in_apposition - noun | ': 0.1
    'topic_after_phrase - coordinator | ': 0.2
    'topic_after_phrase - inna | ': -0.09
    'topic_with_conjunction  | ': 0.27
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.16
    'verb_as_predicate takes_object perfect | ': -0.08
    'verb_as_predicate two_objects perfect | ': 0.07
    'verb_of_condition - - | ': 0.15
    'vocative - - | ': -0.12
    'without - - | ': -0.35
  link frame | human definite:
    adjective - | + +: 0.31
    adjective - | + -: -0.14
    adjective seldom_transitive | - -: 0.09
    adjective_after_name - | + +: 0.12
    adjective_after_name - | + -: 0.09
    adjective_after_name - | - -: 0.14
    adjective_as_predicate - | + +: 0.1
    adjective_as_predicate - | + -: 0.2
    adjective_as_predicate - | - +: 0.23
    adjective_as_predicate - | - -: -0.12
    adjective_of_adverb - | - -: 0.07
    adjective_of_construct - | + -: 0.08
    adjective_of_construct - | - -: 0.18
    adjective_of_kana kana | + -: 0.07
    adjective_of_kana kana | - -: -0.24
    answer_of_condition - | - -: 0.07
    apposition - | + +: -0.4
    apposition - | - +: 0.48
    clause_as_object impersonal | - -: 0.51
    clause_as_object reporting | - -: -0.68
    clause_as_object saying | - -: -0.42
    clause_as_object seldom_transitive | - -: 0.29
    clause_as_object two_objects | - -: 0.46
    clause_as_subject - | - -: -0.32
    clause_as_subject impersonal | - -: -0.83
    clause_as_subject measuring | - -: 0.15
    clause_as_subject passive | - -: -0.25
    clause_as_subject reporting | - -: 0.37
    clause_as_subject saying | - -: 0.17
    clause_as_subject seldom_transitive | - -: -0.08
    clause_as_subject takes_object | - -: 0.64
    clause_as_subject two_objects | - -: 0.16
    condition - | - -: 0.16
    condition reporting | - -: -0.15
    condition takes_object | - -: 0.07
    construct - | + -: 0.46
    construct - | - +: -0.17
    construct impersonal | - -: 0.09
    construct reporting | - +: -0.16
    construct seldom_transitive | - +: 0.08
    construct_with_adjective - | + -: 0.09
    coordinated_verb - | - -: -0.16
    coordinated_verb kana | - -: 0.25
    coordinated_verb_after_particle reporting | - -: 0.22
    coordinated_verb_after_particle takes_object | - -: 0.12
    coordinated_verb_after_particle two_objects | - -: -0.14
    coordination - | + +: 0.49
    coordination - | + -: -0.15
    coordination - | - +: 0.08
    coordination - | - -: 0.08
    coordination_after_particle - | + +: -0.24
    coordination_after_particle - | + -: -0.15
    coordination_after_particle - | - +: 0.42
    coordination_after_particle - | - -: 0.08
    counted_after_digits - | - +: 0.15
    counted_after_digits - | - -: -0.16
    counted_plural - | + -: -0.3
    counted_singular - | + -: -0.13
    date - | - +: -0.12
    date - | - -: 0.14
    demonstrative - | + +: 0.17
    demonstrative - | - +: -0.27
    demonstrative_of_time - | - +: -0.2
    distant_adjective - | + +: 0.21
    distant_adjective - | - +: -0.08
    exception - | + +: 0.12
    exception - | - +: -0.23
    exception - | - -: 0.1
    free_relative  | - +: 0.15
    inna_after_saying saying | - -: 0.09
    inna_opens_clause - | - -: 0.09
    joined_preposition  | + -: -0.11
    joined_preposition  | - +: -0.19
    jussive - | - -: -0.11
    late_demonstrative - | - +: -0.08
    late_noun_of_inna - | + +: 0.15
    late_noun_of_inna - | + -: -0.11
    late_noun_of_inna - | - +: 0.36
    late_noun_of_inna - | - -: -0.41
    late_topic - | + +: 0.16
    late_topic - | - +: 0.16
    manner  | + -: 0.37
    name_in_apposition - | + +: 0.16
    name_in_apposition - | + -: 0.23
    name_in_apposition - | - +: 0.07
    name_in_apposition - | - -: -0.21
    noun_as_adjective - | + +: 0.12
    noun_as_adjective - | - +: 0.1
    noun_of_inna - | + +: -0.19
    noun_of_inna - | - +: -0.31
    numeral_as_adjective - | - -: -0.07
    object impersonal | + -: -0.24
    object impersonal | - +: 1.0
    object impersonal | - -: 0.88
    object measuring | + +: -0.18
    object measuring | - +: 0.25
    object measuring | - -: -0.75
    object reporting | + +: 0.09
    object reporting | + -: 0.29
    object reporting | - +: -0.37
    object reporting | - -: -0.07
    object saying | + +: 0.07
    object saying | + -: 0.38
    object saying | - +: 0.17
    object saying | - -: 0.21
    object seldom_transitive | + +: 0.26
    object seldom_transitive | + -: 0.38
    object seldom_transitive | - +: 0.36
    object seldom_transitive | - -: -0.15
    object takes_object | + -: 0.34
    object takes_object | - +: -0.11
    object takes_object | - -: -0.3
    object two_objects | + +: -0.68
    object two_objects | + -: 0.07
    object two_objects | - +: -0.2
    object two_objects | - -: 0.16
    object_of_action - | + +: 0.08
    object_of_action - | + -: 0.24
    object_of_action - | - +: -0.21
    object_of_action - | - -: 0.1
    object_of_any_verb - | + +: 0.15
    object_of_any_verb - | - +: 0.36
    object_of_any_verb - | - -: -0.22
    object_of_any_verb impersonal | - +: -0.09
    object_of_any_verb seldom_transitive | + +: 0.1
    object_of_any_verb seldom_transitive | + -: -0.1
    object_of_any_verb seldom_transitive | - +: 0.3
    only - | + +: -0.12
    only - | + -: -0.1
    only - | - +: 0.23
    only - | - -: -0.1
    perfect_after_particle - | - -: -0.26
    phrase_as_predicate kana | + +: -0.1
    predicate - | + -: -0.18
    predicate - | - +: 0.24
    predicate saying | - +: -0.13
    predicate_of_inna - | + +: 0.4
    predicate_of_inna - | + -: -0.41
    predicate_of_inna - | - +: 0.67
    predicate_of_inna - | - -: -0.41
    predicate_of_kana - | + -: -0.15
    predicate_of_kana kana | + +: 0.18
    predicate_of_kana kana | + -: -0.48
    predicate_of_kana kana | - +: 0.56
    preposition - | + -: 0.28
    preposition - | - +: -0.39
    preposition - | - -: -0.21
    prohibition_of_others - | - -: 0.2
    qualified_adjective - | + -: 0.07
    qualified_adjective - | - -: -0.07
    qualifier - | - +: -0.26
    relative_after_verb seldom_transitive | - +: -0.12
    relative_after_verb takes_object | - +: 0.07
    said_of - | + -: -0.1
    said_of - | - -: 0.09
    said_of seldom_transitive | - -: 0.08
    same_subject impersonal | - -: 0.41
    same_subject measuring | - -: 0.24
    same_subject passive | + -: -0.07
    same_subject passive | - -: 0.23
    same_subject reporting | - -: -0.34
    same_subject saying | - -: 0.36
    same_subject takes_object | - -: -0.18
    same_subject two_objects | - -: -0.23
    second_object impersonal | + -: 0.07
    second_object impersonal | - +: 0.11
    second_object impersonal | - -: 0.1
    second_object passive | + -: -0.3
    second_object passive | - +: 0.33
    second_object passive | - -: -0.42
    second_object reporting | + -: -0.27
    second_object reporting | - +: 0.21
    second_object reporting | - -: -0.39
    second_object seldom_transitive | + -: 0.07
    second_object seldom_transitive | - +: 0.09
    second_object seldom_transitive | - -: 0.2
    second_object takes_object | + +: 0.41
    second_object takes_object | + -: 0.36
    second_object takes_object | - +: 0.22
    second_object takes_object | - -: 0.61
    second_object two_objects | + +: 0.19
    second_object two_objects | + -: -0.09
    second_object two_objects | - +: -0.51
    second_object two_objects | - -: -0.44
    shared_genitive - | + -: 0.14
    shared_genitive - | - -: -0.07
    specification - | + -: 0.48
    specification - | - -: -0.26
    subject - | + +: -0.33
    subject - | + -: 0.07
    subject - | - +: -0.15
    subject - | - -: 0.24
    subject impersonal | - +: -0.65
    subject impersonal | - -: -0.59
    subject kana | + +: 0.12
    subject kana | + -: 0.1
    subject kana | - +: -0.15
    subject kana | - -: -0.19
    subject measuring | + +: 0.12
    subject measuring | + -: 0.23
    subject measuring | - -: 0.18
    subject passive | + +: 0.32
    subject passive | + -: 0.08
    subject passive | - -: -0.1
    subject reporting | + +: -0.08
    subject reporting | - +: 0.22
    subject reporting | - -: 0.15
    subject saying | + -: -0.12
    subject saying | - +: 0.21
    subject saying | - -: 0.2
    subject seldom_transitive | + +: -0.07
    subject seldom_transitive | + -: 0.14
    subject seldom_transitive | - +: -0.15
    subject seldom_transitive | - -: -0.07
    subject takes_object | + +: -0.33
    subject takes_object | + -: -0.23
    subject takes_object | - +: 0.36
    subject takes_object | - -: 0.46
    subject two_objects | + +: -0.07
    subject two_objects | + -: 0.28
    subject two_objects | - +: 0.15
    subject two_objects | - -: 0.76
    subject_after_object - | - +: 0.15
    subject_after_object impersonal | - +: -0.14
    subject_after_object impersonal | - -: -0.27
    subject_after_object measuring | - -: 0.19
    subject_after_object passive | - +: -0.1
    subject_after_object reporting | + +: 0.13
    subject_after_object reporting | - +: 0.09
    subject_after_object reporting | - -: 0.1
    subject_after_object seldom_transitive | + -: -0.17
    subject_after_object takes_object | + -: -0.15
    subject_after_object takes_object | - +: 0.31
    subject_after_object takes_object | - -: 0.31
    subject_after_object two_objects | - +: 0.07
    subject_after_object two_objects | - -: 0.12
    subject_apart_from_masculine_verb kana | + -: 0.08
    subject_apart_from_masculine_verb takes_object | + +: 0.12
    subject_apart_from_masculine_verb takes_object | + -: 0.14
    subject_before - | + -: -0.07
    subject_before saying | - -: -0.12
    subject_in_genitive reporting | - -: -0.07
    subject_in_genitive saying | - -: -0.07
    subject_of_masculine_verb - | + +: -0.08
    subject_of_masculine_verb - | - +: 0.2
    subject_of_masculine_verb impersonal | - +: -0.26
    subject_of_masculine_verb impersonal | - -: -0.21
    subject_of_masculine_verb kana | - +: 0.34
    subject_of_masculine_verb kana | - -: -0.52
    subject_of_masculine_verb measuring | - +: 0.1
    subject_of_masculine_verb measuring | - -: 0.27
    subject_of_masculine_verb passive | - +: -0.09
    subject_of_masculine_verb passive | - -: -0.24
    subject_of_masculine_verb reporting | - -: 0.1
    subject_of_masculine_verb seldom_transitive | - +: -0.19
    subject_of_masculine_verb seldom_transitive | - -: 0.1
    subject_of_masculine_verb takes_object | - +: 0.27
    subject_of_masculine_verb takes_object | - -: 0.44
    subject_of_masculine_verb two_objects | - +: 0.15
    subjunctive - | - -: -0.44
    subjunctive_after_until - | - -: -0.29
    teens - | - -: -0.1
    time_and_place  | + +: 0.1
    time_and_place  | + -: 0.23
    title_in_apposition - | + -: -0.36
    title_in_apposition - | - +: 0.07
    title_in_apposition - | - -: 0.34
    topic  | + +: -0.18
    topic  | + -: 0.08
    topic  | - +: -0.2
    topic  | - -: 0.28
    topic_after_phrase - | + +: 0.17
    topic_after_phrase - | + -: 0.15
    topic_after_phrase - | - -: -0.1
    topic_with_conjunction  | - +: 0.13
    topic_with_conjunction  | - -: 0.14
    unnamed_subject  | - -: 0.19
    unnamed_subject_after_noun  | - -: 0.12
    verb_as_predicate - | - -: -0.07
    verb_as_predicate seldom_transitive | - -: 0.1
    verb_as_predicate takes_object | - -: -0.1
    verb_as_predicate two_objects | - -: 0.12
    verb_of_condition - | - -: 0.15
    vocative - | + -: 0.08
    vocative - | - -: -0.26
    without - | - -: -0.39
  link particle |:
    'adjective - | ': 0.1
    'adjective_after_name - | ': 0.15
    'adjective_as_predicate - | ': 0.56
    'adjective_as_predicate الَّذِي | ': 0.21
    'adjective_as_predicate ذٰلِكَ | ': 0.07
    'adjective_as_predicate مَنْ | ': 0.18
    'adjective_as_predicate هُوَ | ': -0.64
    'adjective_as_predicate هٰذَا | ': -0.17
    'adjective_of_adverb - | ': 0.07
    'adjective_of_construct - | ': 0.17
    'adjective_of_kana - | ': -0.18
    'answer_of_condition إِنْ | ': 0.07
    'apposition - | ': 0.2
    'clause_as_object - | ': -0.11
    'construct كِلَا | ': -0.11
    'construct_with_adjective - | ': 0.11
    'coordinated_verb - | ': 0.17
    'coordinated_verb_after_particle - | ': 0.18
    'coordination - | ': 0.26
    'coordination ذٰلِكَ | ': 0.23
    'coordination هٰذَا | ': 0.09
    'coordination_after_particle هٰذَا | ': 0.11
    'counted_after_digits few | ': -0.34
    'counted_after_digits number | ': -0.61
    'counted_after_digits tens | ': 0.56
    'counted_after_digits year | ': 0.26
    'counted_otherwise - | ': 0.07
    'counted_plural - | ': -0.25
    'counted_singular - | ': -0.23
    'counted_singular number | ': 0.65
    'counted_singular tens | ': -0.44
    'demonstrative ذٰلِكَ | ': 0.35
    'demonstrative هٰذَا | ': -0.38
    'demonstrative_of_time - | ': -0.2
    'first_of_teens - | ': 0.15
    'free_relative  | ': 0.15
    'inna_after_saying - | ': 0.09
    'inna_opens_clause - | ': 0.09
    'joined_preposition  | ': -0.15
    'jussive لَمْ | ': -0.11
    'late_demonstrative - | ': -0.08
    'late_noun_of_inna لِأَنَّ | ': -0.07
    'late_noun_of_inna لٰكِنَّ | ': -0.18
    'late_topic - | ': 0.07
    'late_topic أَثْنَاءَ | ': 0.1
    'late_topic أَمَامَ | ': -0.1
    'late_topic إِلَى | ': 0.47
    'late_topic بَيْنَ | ': -0.48
    'late_topic بِ | ': 0.48
    'late_topic ثَمَّةَ | ': -0.07
    'late_topic حَتَّى | ': 0.14
    'late_topic خِلَالَ | ': 0.07
    'late_topic ذٰلِكَ | ': 0.08
    'late_topic سِوَى | ': -0.12
    'late_topic عَلَى | ': 0.24
    'late_topic عِنْدَ | ': -0.09
    'late_topic فِي | ': -0.28
    'late_topic لَدَى | ': -0.35
    'late_topic لِ | ': 0.11
    'late_topic مَعَ | ': 0.1
    'late_topic مُنْذُ | ': 0.12
    'late_topic مِنْ | ': 0.15
    'late_topic هُنَاكَ | ': -0.1
    'late_topic هٰذَا | ': -0.1
    'manner  | ': 0.14
    'name_in_apposition - | ': 0.32
    'noun_as_adjective - | ': 0.17
    'noun_of_inna أَنَّ | ': -0.15
    'noun_of_inna كَأَنَّ | ': 0.08
    'noun_of_inna لَعَلَّ | ': -0.09
    'noun_of_inna لِأَنَّ | ': -0.18
    'noun_of_inna لٰكِنَّ | ': -0.17
    'numeral_as_adjective - | ': -0.15
    'object_of_action - | ': 0.16
    'object_of_any_verb - | ': 0.18
    'perfect_after_particle أَنْ | ': 0.42
    'perfect_after_particle إِذَا | ': -0.51
    'perfect_after_particle إِنْ | ': -0.38
    'perfect_after_particle عِنْدَمَا | ': 0.14
    'perfect_after_particle لَمَّا | ': 0.2
    'perfect_after_particle لَوْ | ': -0.14
    'perfect_after_particle مَهْمَا | ': -0.09
    'phrase_as_predicate - | ': -0.17
    'predicate - | ': 0.34
    'predicate أَنْتَ | ': -0.08
    'predicate الَّذِي | ': 0.28
    'predicate ذٰلِكَ | ': 0.18
    'predicate مَنْ | ': 0.21
    'predicate هُوَ | ': -0.35
    'predicate هٰذَا | ': -0.52
    'predicate_of_inna أَنَّ | ': 0.29
    'predicate_of_inna إِنَّ | ': -0.14
    'predicate_of_inna كَأَنَّ | ': -0.26
    'predicate_of_inna لَعَلَّ | ': -0.17
    'predicate_of_inna لِأَنَّ | ': -0.11
    'predicate_of_inna لٰكِنَّ | ': 0.3
    'preposition أَثْنَاءَ | ': 0.16
    'preposition إِلَى | ': 0.17
    'preposition بَعْدَ | ': 0.12
    'preposition بَيْنَ | ': -0.07
    'preposition بُعَيْدَ | ': 0.14
    'preposition بِ | ': 0.12
    'preposition تَحْتَ | ': 0.1
    'preposition حَتَّى | ': 0.58
    'preposition حَوَالَيْ | ': -0.15
    'preposition حَوْلَ | ': 0.21
    'preposition خِلَالَ | ': 0.13
    'preposition عَدَا | ': 0.08
    'preposition عَلَى | ': -0.34
    'preposition عَنْ | ': -0.36
    'preposition فَوْقَ | ': 0.07
    'preposition فِي | ': -0.97
    'preposition قَبْلَ | ': 0.27
    'preposition لِ | ': 0.31
    'preposition مَعَ | ': 0.24
    'preposition مُنْذُ | ': 0.07
    'preposition مِنْ | ': -0.74
    'preposition نَحْوَ | ': 0.24
    'preposition_with_clause بَعْدَ | ': -0.1
    'preposition_with_clause بِ | ': -0.08
    'preposition_with_clause حَتَّى | ': 0.55
    'preposition_with_clause دُونَ | ': -0.17
    'preposition_with_clause عَلَى | ': 0.27
    'preposition_with_clause عَنْ | ': 0.18
    'preposition_with_clause قَبْلَ | ': -0.14
    'preposition_with_clause مُنْذُ | ': -0.11
    'preposition_with_clause مِنْ | ': -0.35
    'prohibition لَا | ': -0.1
    'prohibition لَمَّا | ': 0.08
    'prohibition_of_others لَا | ': 0.2
    'relative number | ': -0.07
    'relative tens | ': 0.1
    'said_of - | ': 0.12
    'said_of ذَا | ': 0.08
    'same_subject - | ': 0.1
    'shared_genitive - | ': 0.08
    'subject_after_object - | ': 0.27
    'subject_apart_from_masculine_verb - | ': 0.36
    'subject_before - | ': 0.12
    'subject_before number | ': 0.2
    'subject_before tens | ': -0.12
    'subject_before year | ': 0.18
    'subject_before أَنَا | ': -0.24
    'subject_before ذٰلِكَ | ': 0.15
    'subject_before عَمَّا | ': -0.08
    'subject_before فِيمَا | ': 0.48
    'subject_before مَا | ': 0.49
    'subject_before مَنْ | ': -0.53
    'subject_before هٰذَا | ': 0.14
    'subject_before_particle هٰذَا | ': 0.09
    'subject_in_genitive هٰذَا | ': 0.12
    'subject_in_inna أَنَّ | ': -0.11
    'subject_in_inna إِنَّ | ': 0.46
    'subject_in_inna لِأَنَّ | ': 0.14
    'subject_in_inna لٰكِنَّ | ': -0.57
    'subject_of_masculine_verb - | ': 0.35
    'subjunctive أَلَّا | ': 0.21
    'subjunctive أَنْ | ': -0.58
    'subjunctive_after_until حَتَّى | ': -0.29
    'teens - | ': -0.1
    'title_in_apposition - | ': 0.14
    'topic_after_phrase - | ': -0.22
    'topic_after_phrase close | ': 0.16
    'topic_after_phrase comma | ': 0.07
    'topic_after_phrase open | ': -0.48
    'topic_after_phrase stop | ': 0.37
    'topic_after_phrase أَمَّا | ': 0.12
    'topic_after_phrase أَنَّ | ': -0.09
    'topic_after_phrase أَيْ | ': 0.24
    'topic_after_phrase كَذٰلِكَ | ': -0.1
    'topic_after_phrase لٰكِنْ | ': 0.26
    'topic_after_phrase هَلْ | ': -0.15
    'topic_after_phrase وَ | ': 0.2
    'topic_with_conjunction  | ': 0.27
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.16
    'verb_after_when عِنْدَمَا | ': -0.08
    'verb_of_condition إِنْ | ': 0.15
    'vocative يَا | ': -0.12
    'without لَا | ': -0.35
  link role |:
    'adjective - | ': 0.1
    'adjective circumstances | ': -0.07
    'adjective descriptive | ': -0.38
    'adjective elative | ': -0.15
    'adjective human | ': 0.14
    'adjective manners | ': 0.2
    'adjective month | ': -0.3
    'adjective places | ': 0.1
    'adjective qualifier | ': 0.27
    'adjective quantifier | ': 0.52
    'adjective thousands | ': 0.15
    'adjective times | ': -0.26
    'adjective weekdays | ': 0.32
    'adjective_after_name descriptive | ': -0.08
    'adjective_after_name human | ': 0.15
    'adjective_after_name quantifier | ': 0.08
    'adjective_as_predicate - | ': -0.11
    'adjective_as_predicate human | ': 0.09
    'adjective_as_predicate manners | ': 0.11
    'adjective_as_predicate titles | ': 0.09
    'adjective_as_predicate weekdays | ': -0.07
    'adjective_of_adverb - | ': 0.07
    'adjective_of_construct action | ': 0.42
    'adjective_of_construct descriptive | ': -0.12
    'adjective_of_construct human | ': 0.09
    'adjective_of_construct intensifiers | ': 0.07
    'adjective_of_construct kin | ': -0.11
    'adjective_of_construct manners | ': 0.11
    'adjective_of_construct qualifier | ': 0.27
    'adjective_of_construct quantifier | ': 0.29
    'adjective_of_construct times | ': -0.09
    'adjective_of_construct titles | ': -0.36
    'adjective_of_kana - | ': -0.18
    'answer_of_condition - | ': 0.07
    'apposition - | ': 0.18
    'apposition action | ': 0.28
    'apposition descriptive | ': 0.25
    'apposition kin | ': -0.2
    'apposition manners | ': 0.19
    'apposition qualifier | ': 0.07
    'apposition times | ': -0.4
    'clause_as_object - | ': -0.17
    'clause_as_object manners | ': 0.12
    'condition - | ': 0.12
    'construct - | ': 0.52
    'construct action | ': 0.32
    'construct circumstances | ': -0.1
    'construct descriptive | ': 0.32
    'construct elative | ': -0.28
    'construct human | ': 0.3
    'construct kin | ': 0.22
    'construct month | ': 0.5
    'construct ordinals | ': -0.68
    'construct places | ': -0.59
    'construct qualifier | ': -0.39
    'construct quantifier | ': -1.09
    'construct thousands | ': -0.44
    'construct times | ': 0.2
    'construct titles | ': -0.23
    'construct weekdays | ': 0.08
    'construct_with_adjective - | ': 0.3
    'construct_with_adjective circumstances | ': -0.08
    'construct_with_adjective descriptive | ': 0.1
    'construct_with_adjective places | ': -0.35
    'construct_with_clause circumstances | ': 0.14
    'construct_with_clause times | ': -0.08
    'construct_with_clause weekdays | ': 0.09
    'coordinated_verb - | ': 0.16
    'coordinated_verb_after_particle - | ': 0.18
    'coordination - | ': -0.1
    'coordination descriptive | ': 0.21
    'coordination elative | ': -0.21
    'coordination human | ': 0.23
    'coordination kin | ': -0.07
    'coordination manners | ': -0.18
    'coordination month | ': 0.08
    'coordination ordinals | ': 0.07
    'coordination qualifier | ': 0.39
    'coordination quantifier | ': 0.39
    'coordination thousands | ': 0.07
    'coordination times | ': 0.33
    'coordination titles | ': -0.24
    'coordination weekdays | ': -0.11
    'coordination_after_particle action | ': -0.27
    'coordination_after_particle circumstances | ': -0.09
    'coordination_after_particle descriptive | ': 0.07
    'coordination_after_particle human | ': 0.14
    'coordination_after_particle kin | ': 0.07
    'coordination_after_particle places | ': -0.07
    'coordination_after_particle quantifier | ': 0.12
    'coordination_after_particle times | ': 0.08
    'coordination_after_particle titles | ': -0.08
    'counted_otherwise - | ': 0.07
    'counted_plural - | ': -0.25
    'demonstrative - | ': -0.14
    'demonstrative_of_time times | ': -0.2
    'distant_adjective - | ': -0.13
    'distant_adjective descriptive | ': -0.16
    'distant_adjective human | ': 0.23
    'distant_adjective kin | ': -0.11
    'distant_adjective manners | ': 0.21
    'distant_adjective places | ': 0.12
    'distant_adjective qualifier | ': 0.21
    'distant_adjective quantifier | ': 0.41
    'distant_adjective times | ': -0.33
    'distant_adjective titles | ': -0.28
    'distant_adjective weekdays | ': 0.16
    'first_of_teens - | ': 0.15
    'free_relative  | ': 0.15
    'inna_after_saying - | ': 0.09
    'inna_opens_clause - | ': 0.09
    'joined_preposition  | ': -0.15
    'jussive - | ': -0.11
    'late_demonstrative - | ': -0.14
    'late_demonstrative action | ': 0.24
    'late_demonstrative human | ': -0.2
    'late_noun_of_inna - | ': -0.16
    'late_topic - | ': 0.12
    'late_topic action | ': -0.22
    'late_topic descriptive | ': 0.07
    'late_topic human | ': 0.09
    'late_topic quantifier | ': -0.31
    'manner  | ': 0.14
    'name_in_apposition - | ': 0.24
    'name_in_apposition action | ': 0.27
    'name_in_apposition circumstances | ': -0.07
    'name_in_apposition descriptive | ': 0.12
    'name_in_apposition human | ': -0.08
    'name_in_apposition qualifier | ': 0.11
    'name_in_apposition times | ': -0.19
    'noun_as_adjective - | ': -0.15
    'noun_as_adjective action | ': 0.14
    'noun_as_adjective descriptive | ': 0.1
    'noun_as_adjective manners | ': 0.18
    'noun_as_adjective times | ': 0.23
    'noun_as_adjective titles | ': -0.15
    'noun_of_inna - | ': -0.32
    'numeral_as_adjective descriptive | ': -0.26
    'numeral_as_adjective human | ': -0.12
    'numeral_as_adjective kin | ': 0.28
    'numeral_as_adjective quantifier | ': 0.19
    'numeral_as_adjective times | ': -0.17
    'object - | ': 0.07
    'object circumstances | ': -0.12
    'object human | ': 0.26
    'object kin | ': -0.15
    'object manners | ': -0.55
    'object_of_action - | ': 0.1
    'object_of_action action | ': -0.28
    'object_of_action circumstances | ': 0.07
    'object_of_action descriptive | ': 0.15
    'object_of_action elative | ': 0.1
    'object_of_action human | ': 0.22
    'object_of_action kin | ': -0.13
    'object_of_action manners | ': -0.09
    'object_of_action quantifier | ': 0.12
    'object_of_action times | ': 0.07
    'object_of_any_verb - | ': 0.18
    'perfect_after_particle - | ': -0.26
    'phrase_as_predicate - | ': -0.17
    'predicate - | ': 0.07
    'predicate action | ': -0.51
    'predicate descriptive | ': -0.35
    'predicate elative | ': -0.38
    'predicate human | ': 0.46
    'predicate kin | ': 0.07
    'predicate manners | ': 0.21
    'predicate places | ': 0.15
    'predicate quantifier | ': 0.1
    'predicate times | ': 0.07
    'predicate titles | ': -0.12
    'predicate_after_clause action | ': 0.17
    'predicate_after_clause descriptive | ': -0.14
    'predicate_after_clause human | ': -0.2
    'predicate_after_clause kin | ': 0.15
    'predicate_after_clause ordinals | ': 0.08
    'predicate_after_clause quantifier | ': 0.16
    'predicate_after_clause times | ': -0.1
    'predicate_after_clause titles | ': 0.16
    'predicate_after_clause weekdays | ': -0.07
    'preposition - | ': -0.34
    'prohibition_of_others - | ': 0.2
    'qualified_adjective elative | ': 0.18
    'qualified_adjective qualifier | ': -0.46
    'qualified_adjective quantifier | ': 0.18
    'qualified_adjective weekdays | ': 0.07
    'qualifier action | ': 0.19
    'qualifier descriptive | ': -0.2
    'qualifier elative | ': -0.24
    'qualifier kin | ': 0.21
    'qualifier manners | ': 0.17
    'qualifier times | ': -0.21
    'qualifier titles | ': -0.12
    'relative - | ': -0.25
    'relative action | ': 0.23
    'relative circumstances | ': 0.07
    'relative elative | ': 0.08
    'relative human | ': -0.39
    'relative month | ': 0.07
    'relative ordinals | ': 0.11
    'relative places | ': 0.15
    'relative qualifier | ': 0.26
    'relative quantifier | ': 0.27
    'relative titles | ': -0.12
    'said_of action | ': 0.2
    'said_of descriptive | ': 0.09
    'said_of elative | ': 0.09
    'said_of human | ': -0.36
    'said_of ordinals | ': 0.15
    'said_of quantifier | ': 0.13
    'said_of titles | ': 0.21
    'said_of weekdays | ': 0.14
    'same_subject circumstances | ': 0.1
    'same_subject human | ': -0.08
    'same_subject manners | ': -0.15
    'second_object circumstances | ': 0.17
    'shared_genitive - | ': 0.21
    'shared_genitive action | ': -0.32
    'shared_genitive human | ': 0.14
    'shared_genitive manners | ': -0.12
    'shared_genitive places | ': -0.15
    'shared_genitive thousands | ': 0.07
    'subject circumstances | ': 0.07
    'subject human | ': -0.24
    'subject manners | ': 0.16
    'subject_after_object - | ': 0.23
    'subject_after_object manners | ': 0.08
    'subject_apart_from_masculine_verb - | ': 0.36
    'subject_before - | ': -0.1
    'subject_before action | ': -0.14
    'subject_before circumstances | ': 0.07
    'subject_before descriptive | ': -0.34
    'subject_before elative | ': 0.3
    'subject_before human | ': -0.54
    'subject_before manners | ': 0.18
    'subject_before month | ': 0.1
    'subject_before ordinals | ': 0.23
    'subject_before places | ': 0.12
    'subject_before qualifier | ': 0.21
    'subject_before quantifier | ': 0.41
    'subject_before times | ': 0.67
    'subject_before weekdays | ': 0.1
    'subject_before_particle - | ': 0.24
    'subject_before_particle action | ': -0.1
    'subject_before_particle descriptive | ': 0.26
    'subject_before_particle human | ': -0.17
    'subject_before_particle manners | ': 0.09
    'subject_before_particle month | ': -0.07
    'subject_before_particle titles | ': -0.17
    'subject_in_genitive - | ': 0.12
    'subject_in_genitive human | ': -0.23
    'subject_in_genitive kin | ': -0.07
    'subject_in_genitive places | ': 0.14
    'subject_in_genitive qualifier | ': 0.12
    'subject_in_genitive quantifier | ': -0.2
    'subject_in_genitive titles | ': 0.1
    'subject_in_genitive weekdays | ': 0.09
    'subject_of_masculine_verb - | ': 0.3
    'subject_of_masculine_verb manners | ': 0.1
    'subjunctive - | ': -0.44
    'subjunctive_after_until - | ': -0.29
    'teens - | ': -0.12
    'title_in_apposition action | ': -0.22
    'title_in_apposition descriptive | ': 0.18
    'title_in_apposition elative | ': -0.1
    'title_in_apposition kin | ': 0.21
    'title_in_apposition manners | ': -0.25
    'title_in_apposition month | ': -0.15
    'title_in_apposition places | ': 0.11
    'title_in_apposition titles | ': -0.17
    'title_in_apposition weekdays | ': -0.08
    'topic_with_conjunction  | ': 0.27
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.16
    'verb_of_condition - | ': 0.15
    'vocative - | ': -0.12
    'without - | ': -0.35
  link tag state |:
    'adjective adjective definite | ': -0.09
    'adjective adjective indefinite | ': 0.1
    'adjective name definite | ': 0.41
    'adjective noun indefinite | ': -0.24
    'adjective noun suffixed | ': -0.08
    'adjective numeral definite | ': 0.15
    'adjective numeral indefinite | ': 0.17
    'adjective_after_name name definite | ': 0.22
    'adjective_after_name noun definite | ': 0.08
    'adjective_after_name noun indefinite | ': 0.16
    'adjective_after_name noun suffixed | ': -0.3
    'adjective_as_predicate adjective definite | ': 0.28
    'adjective_as_predicate demonstrative definite | ': -0.12
    'adjective_as_predicate free_relative - | ': 0.27
    'adjective_as_predicate name definite | ': 0.41
    'adjective_as_predicate noun construct | ': -0.1
    'adjective_as_predicate noun definite | ': 0.14
    'adjective_as_predicate pronoun definite | ': -0.62
    'adjective_as_predicate relative definite | ': 0.21
    'adjective_of_adverb adverb - | ': 0.07
    'adjective_of_construct adjective construct | ': 0.07
    'adjective_of_construct name construct | ': 0.08
    'adjective_of_construct noun construct | ': 0.12
    'adjective_of_construct numeral construct | ': 0.26
    'adjective_of_kana kana - | ': -0.18
    'answer_of_condition - - | ': 0.07
    'apposition adjective construct | ': 0.12
    'apposition noun construct | ': 0.12
    'apposition noun definite | ': -0.09
    'apposition numeral definite | ': 0.08
    'clause_as_object perfect - | ': -0.17
    'clause_as_subject imperfect - | ': -0.28
    'clause_as_subject perfect - | ': 0.2
    'condition imperative - | ': 0.1
    'construct - - | ': -0.17
    'construct adjective construct | ': 0.07
    'construct name construct | ': 0.55
    'construct noun construct | ': -0.1
    'construct_with_clause numeral construct | ': 0.09
    'coordinated_verb imperfect - | ': -0.07
    'coordinated_verb imperfect suffixed | ': 0.21
    'coordinated_verb kana - | ': 0.25
    'coordinated_verb_after_particle imperfect - | ': 0.15
    'coordination adjective construct | ': 0.09
    'coordination adjective definite | ': 0.49
    'coordination adjective suffixed | ': -0.23
    'coordination demonstrative definite | ': 0.32
    'coordination name construct | ': 0.07
    'coordination name definite | ': 0.09
    'coordination noun construct | ': -0.41
    'coordination noun definite | ': 0.11
    'coordination noun suffixed | ': 0.14
    'coordination numeral construct | ': -0.33
    'coordination numeral definite | ': -0.12
    'coordination numeral indefinite | ': 0.19
    'coordination numeral suffixed | ': -0.09
    'coordination_after_particle adjective definite | ': 0.29
    'coordination_after_particle adjective indefinite | ': -0.31
    'coordination_after_particle demonstrative definite | ': 0.17
    'coordination_after_particle name definite | ': 0.15
    'coordination_after_particle noun construct | ': -0.14
    'coordination_after_particle noun definite | ': 0.35
    'coordination_after_particle noun indefinite | ': -0.45
    'coordination_after_particle noun suffixed | ': 0.32
    'counted_otherwise numeral construct | ': 0.07
    'counted_plural numeral construct | ': -0.25
    'counted_singular numeral construct | ': -0.1
    'counted_singular numeral indefinite | ': -0.13
    'demonstrative demonstrative definite | ': -0.14
    'demonstrative_of_time noun definite | ': -0.24
    'distant_adjective noun construct | ': 0.1
    'distant_adjective noun definite | ': 0.1
    'distant_adjective noun indefinite | ': -0.32
    'distant_adjective noun suffixed | ': 0.23
    'first_of_teens numeral construct | ': 0.15
    'free_relative  | ': 0.15
    'inna_after_saying perfect - | ': 0.09
    'inna_opens_clause - - | ': 0.09
    'joined_preposition  | ': -0.15
    'jussive - - | ': -0.11
    'late_demonstrative noun construct | ': -0.15
    'late_demonstrative noun definite | ': 0.18
    'late_demonstrative noun suffixed | ': -0.09
    'late_noun_of_inna inna - | ': -0.16
    'late_topic adverb - | ': -0.14
    'late_topic noun construct | ': -0.16
    'late_topic noun definite | ': 0.1
    'late_topic noun indefinite | ': 0.09
    'late_topic preposition - | ': -0.21
    'late_topic preposition suffixed | ': 0.24
    'manner  | ': 0.14
    'name_in_apposition adjective indefinite | ': 0.21
    'name_in_apposition name construct | ': -0.12
    'name_in_apposition name definite | ': -0.21
    'name_in_apposition noun definite | ': 0.42
    'name_in_apposition noun indefinite | ': 0.35
    'name_in_apposition noun suffixed | ': -0.24
    'noun_as_adjective adjective definite | ': 0.18
    'noun_as_adjective adjective indefinite | ': 0.13
    'noun_as_adjective adjective suffixed | ': -0.08
    'noun_as_adjective noun indefinite | ': -0.16
    'noun_of_inna inna - | ': -0.32
    'numeral_as_adjective noun indefinite | ': -0.15
    'object_of_action adjective indefinite | ': 0.09
    'object_of_action noun construct | ': 0.11
    'object_of_any_verb imperfect - | ': 0.07
    'object_of_any_verb perfect - | ': 0.13
    'perfect_after_particle - - | ': -0.26
    'phrase_as_predicate kana - | ': -0.15
    'predicate adjective construct | ': 0.15
    'predicate adjective definite | ': 0.56
    'predicate adjective suffixed | ': -0.33
    'predicate demonstrative definite | ': -0.31
    'predicate free_relative - | ': 0.17
    'predicate name definite | ': 0.33
    'predicate noun construct | ': 0.24
    'predicate noun definite | ': -0.39
    'predicate noun suffixed | ': -0.07
    'predicate pronoun definite | ': -0.39
    'predicate relative definite | ': 0.28
    'predicate_after_clause adjective definite | ': 0.23
    'predicate_after_clause adjective suffixed | ': 0.09
    'predicate_after_clause name definite | ': 0.21
    'predicate_after_clause noun definite | ': -0.3
    'predicate_after_clause noun suffixed | ': -0.1
    'predicate_after_clause numeral suffixed | ': -0.07
    'predicate_of_inna inna - | ': 0.3
    'predicate_of_inna inna suffixed | ': -0.4
    'predicate_of_kana kana - | ': 0.14
    'predicate_of_kana noun suffixed | ': -0.14
    'preposition preposition - | ': -0.34
    'prohibition_of_others - - | ': 0.2
    'qualified_adjective adjective construct | ': 0.28
    'qualified_adjective noun construct | ': -0.29
    'qualified_adjective numeral construct | ': 0.15
    'qualifier adjective construct | ': -0.14
    'qualifier adjective definite | ': 0.1
    'qualifier adjective indefinite | ': 0.07
    'qualifier name definite | ': 0.17
    'qualifier noun construct | ': 0.12
    'qualifier noun definite | ': 0.33
    'qualifier noun indefinite | ': -0.64
    'qualifier noun suffixed | ': 0.24
    'relative adjective construct | ': -0.29
    'relative adjective definite | ': 0.09
    'relative name definite | ': 0.42
    'relative noun construct | ': -0.21
    'relative noun definite | ': -0.23
    'relative noun suffixed | ': 0.07
    'said_of adjective suffixed | ': 0.28
    'said_of name definite | ': 0.23
    'said_of noun definite | ': -0.14
    'said_of numeral suffixed | ': 0.1
    'same_subject imperfect suffixed | ': 0.21
    'same_subject perfect - | ': -0.22
    'same_subject perfect suffixed | ': 0.42
    'second_object imperative - | ': -0.21
    'second_object imperative suffixed | ': 0.08
    'second_object imperfect - | ': -0.32
    'second_object imperfect suffixed | ': 0.38
    'second_object perfect - | ': -0.51
    'second_object perfect suffixed | ': 0.45
    'shared_genitive name construct | ': 0.08
    'specification adjective definite | ': 0.33
    'specification adjective indefinite | ': -0.12
    'specification adjective suffixed | ': -0.08
    'subject imperfect suffixed | ': 0.15
    'subject kana - | ': -0.25
    'subject perfect suffixed | ': 0.28
    'subject_after_object imperfect - | ': 0.34
    'subject_after_object imperfect suffixed | ': -0.19
    'subject_after_object perfect - | ': 0.24
    'subject_after_object perfect suffixed | ': -0.12
    'subject_apart_from_masculine_verb imperfect - | ': 0.12
    'subject_apart_from_masculine_verb kana - | ': 0.08
    'subject_apart_from_masculine_verb perfect - | ': 0.14
    'subject_before adjective construct | ': 0.18
    'subject_before adjective definite | ': -0.1
    'subject_before adjective indefinite | ': 0.24
    'subject_before adjective suffixed | ': 0.18
    'subject_before demonstrative definite | ': 0.26
    'subject_before digits - | ': 0.26
    'subject_before foreign definite | ': 0.08
    'subject_before name construct | ': -0.2
    'subject_before name definite | ': -0.07
    'subject_before noun construct | ': -0.28
    'subject_before noun definite | ': -0.24
    'subject_before noun indefinite | ': 0.23
    'subject_before noun suffixed | ': 0.3
    'subject_before numeral indefinite | ': 0.37
    'subject_before numeral suffixed | ': 0.07
    'subject_before pronoun definite | ': -0.28
    'subject_before_particle demonstrative definite | ': 0.12
    'subject_before_particle noun construct | ': 0.09
    'subject_before_particle noun definite | ': 0.09
    'subject_before_particle noun suffixed | ': -0.12
    'subject_in_genitive adjective construct | ': 0.09
    'subject_in_genitive adjective definite | ': 0.17
    'subject_in_genitive demonstrative definite | ': 0.09
    'subject_in_genitive name definite | ': -0.26
    'subject_in_genitive noun construct | ': 0.1
    'subject_in_genitive noun definite | ': 0.15
    'subject_in_genitive noun suffixed | ': -0.21
    'subject_in_genitive numeral definite | ': -0.12
    'subject_of_masculine_verb imperfect - | ': 0.21
    'subject_of_masculine_verb imperfect suffixed | ': -0.27
    'subject_of_masculine_verb kana - | ': -0.2
    'subject_of_masculine_verb perfect - | ': 0.64
    'subject_of_masculine_verb perfect suffixed | ': 0.09
    'subjunctive - - | ': -0.44
    'subjunctive_after_until preposition - | ': -0.29
    'teens numeral construct | ': -0.12
    'title_in_apposition adjective construct | ': -0.09
    'title_in_apposition adjective definite | ': -0.1
    'title_in_apposition adjective indefinite | ': 0.22
    'title_in_apposition name construct | ': -0.14
    'title_in_apposition name definite | ': 0.11
    'title_in_apposition noun construct | ': 0.11
    'title_in_apposition noun definite | ': -0.17
    'title_in_apposition numeral definite | ': -0.07
    'topic_after_phrase coordinator - | ': 0.2
    'topic_after_phrase inna suffixed | ': -0.09
    'topic_with_conjunction  | ': 0.27
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.16
    'verb_of_condition - - | ': 0.15
    'vocative - - | ': -0.12
    'without - - | ': -0.35
  link tag state | tag state:
    adjective adjective indefinite | adjective indefinite: 0.1
    adjective name definite | adjective definite: 0.41
    adjective noun indefinite | adjective indefinite: -0.24
    adjective noun suffixed | adjective definite: -0.08
    adjective numeral definite | adjective definite: 0.15
    adjective numeral indefinite | adjective indefinite: 0.17
    adjective_after_name name definite | adjective definite: 0.22
    adjective_after_name noun definite | adjective definite: 0.08
    adjective_after_name noun indefinite | adjective indefinite: 0.16
    adjective_after_name noun suffixed | adjective definite: -0.3
    adjective_as_predicate adjective definite | adjective construct: 0.07
    adjective_as_predicate adjective definite | adjective indefinite: 0.15
    adjective_as_predicate demonstrative definite | adjective construct: -0.13
    adjective_as_predicate free_relative - | adjective construct: 0.12
    adjective_as_predicate free_relative - | adjective definite: 0.09
    adjective_as_predicate free_relative - | adjective indefinite: 0.14
    adjective_as_predicate name definite | adjective definite: 0.13
    adjective_as_predicate name definite | adjective indefinite: 0.35
    adjective_as_predicate noun construct | adjective indefinite: -0.11
    adjective_as_predicate noun definite | adjective construct: 0.1
    adjective_as_predicate noun definite | adjective definite: -0.07
    adjective_as_predicate noun suffixed | adjective suffixed: -0.11
    adjective_as_predicate pronoun definite | adjective construct: 0.23
    adjective_as_predicate pronoun definite | adjective indefinite: -0.75
    adjective_as_predicate relative definite | adjective indefinite: 0.12
    adjective_of_construct adjective construct | adjective definite: 0.1
    adjective_of_construct name construct | adjective indefinite: 0.09
    adjective_of_construct noun construct | adjective indefinite: 0.09
    adjective_of_construct numeral construct | adjective indefinite: 0.24
    adjective_of_kana kana - | adjective indefinite: -0.18
    adverbial_construct  | adjective construct: 0.17
    adverbial_construct  | adjective indefinite: 0.12
    adverbial_construct  | noun construct: -0.21
    answer_of_condition - - | imperfect suffixed: 0.07
    answer_of_topic - - | imperfect -: -0.14
    answer_of_topic - - | perfect -: 0.15
    apposition adjective construct | noun definite: 0.07
    apposition adjective definite | noun definite: 0.14
    apposition adjective definite | numeral definite: -0.12
    apposition noun construct | noun definite: 0.18
    apposition noun construct | numeral definite: -0.07
    apposition noun definite | noun definite: 0.19
    apposition noun definite | numeral definite: -0.39
    apposition numeral definite | noun definite: 0.08
    clause_as_object imperative - | - -: 0.07
    clause_as_object imperfect - | punctuation -: 0.07
    clause_as_object perfect - | - -: -0.17
    clause_as_object perfect - | inna -: -0.14
    clause_as_object perfect - | punctuation -: 0.22
    clause_as_subject imperfect - | - -: -0.39
    clause_as_subject imperfect - | inna -: 0.07
    clause_as_subject imperfect suffixed | - -: -0.12
    clause_as_subject imperfect suffixed | inna -: 0.09
    clause_as_subject kana - | inna suffixed: -0.16
    clause_as_subject perfect - | inna suffixed: 0.12
    clause_as_subject perfect suffixed | - -: 0.1
    condition free_relative - | imperfect suffixed: 0.12
    condition imperative - | imperfect -: 0.1
    condition imperative suffixed | kana -: -0.15
    construct - - | noun definite: -0.17
    construct adjective construct | adjective construct: -0.08
    construct adjective construct | digits -: 0.12
    construct adjective construct | free_relative -: 0.1
    construct adjective construct | name definite: -0.12
    construct adjective construct | noun construct: 0.2
    construct adjective construct | noun definite: -0.23
    construct adjective construct | numeral construct: 0.08
    construct name construct | adjective definite: 0.2
    construct name construct | demonstrative definite: 0.09
    construct name construct | name construct: -0.17
    construct name construct | name definite: -0.16
    construct name construct | noun construct: 0.35
    construct name construct | noun definite: 0.31
    construct name construct | noun indefinite: 0.25
    construct name construct | noun suffixed: -0.09
    construct name construct | relative definite: 0.08
    construct noun construct | adjective definite: 0.18
    construct noun construct | adjective suffixed: 0.13
    construct noun construct | demonstrative definite: -0.17
    construct noun construct | digits -: -0.24
    construct noun construct | free_relative -: 0.14
    construct noun construct | name construct: -0.07
    construct noun construct | name definite: -0.22
    construct noun construct | noun construct: 0.07
    construct noun construct | noun definite: -0.15
    construct noun construct | numeral construct: -0.1
    construct noun construct | numeral definite: 0.22
    construct numeral construct | adjective construct: -0.14
    construct numeral construct | noun construct: -0.32
    construct numeral construct | noun definite: 0.1
    construct numeral construct | noun suffixed: 0.24
    construct numeral construct | numeral indefinite: 0.1
    construct_with_clause noun construct | - -: -0.08
    construct_with_clause noun construct | adverb -: -0.15
    construct_with_clause noun construct | imperfect -: 0.19
    construct_with_clause noun construct | imperfect suffixed: 0.09
    construct_with_clause noun construct | kana -: 0.12
    construct_with_clause noun construct | perfect -: -0.17
    coordinated_verb imperfect suffixed | imperfect -: 0.07
    coordinated_verb imperfect suffixed | imperfect suffixed: 0.08
    coordinated_verb kana - | imperfect -: 0.16
    coordinated_verb_after_particle imperfect - | imperfect -: 0.15
    coordinated_verb_after_particle imperfect - | imperfect suffixed: 0.08
    coordination adjective construct | adjective indefinite: 0.12
    coordination adjective construct | name definite: 0.08
    coordination adjective construct | noun construct: 0.07
    coordination adjective construct | noun definite: -0.09
    coordination adjective definite | adjective construct: -0.07
    coordination adjective definite | adjective definite: 0.31
    coordination adjective definite | demonstrative definite: 0.09
    coordination adjective definite | name construct: 0.08
    coordination adjective definite | name definite: -0.14
    coordination adjective definite | noun definite: 0.08
    coordination adjective definite | noun indefinite: 0.34
    coordination adjective indefinite | adjective indefinite: -0.8
    coordination adjective indefinite | name definite: -0.1
    coordination adjective indefinite | noun construct: 0.29
    coordination adjective indefinite | noun definite: 0.23
    coordination adjective indefinite | noun suffixed: 0.36
    coordination adjective suffixed | adjective suffixed: -0.08
    coordination adjective suffixed | noun suffixed: -0.24
    coordination demonstrative definite | noun definite: 0.09
    coordination demonstrative definite | noun suffixed: 0.1
    coordination name construct | noun construct: -0.07
    coordination name construct | noun definite: -0.11
    coordination name construct | noun indefinite: 0.26
    coordination name definite | adjective construct: -0.32
    coordination name definite | name definite: -0.3
    coordination name definite | noun construct: 0.52
    coordination name definite | noun definite: -0.07
    coordination name definite | noun indefinite: 0.1
    coordination name definite | noun suffixed: 0.1
    coordination name definite | numeral indefinite: 0.1
    coordination noun construct | adjective construct: 0.1
    coordination noun construct | adjective definite: 0.26
    coordination noun construct | demonstrative definite: 0.07
    coordination noun construct | noun construct: -0.82
    coordination noun construct | noun definite: -0.09
    coordination noun construct | noun indefinite: 0.29
    coordination noun construct | noun suffixed: -0.24
    coordination noun construct | numeral construct: 0.08
    coordination noun construct | numeral definite: 0.1
    coordination noun definite | adjective construct: 0.12
    coordination noun definite | adjective definite: -0.54
    coordination noun definite | demonstrative definite: 0.09
    coordination noun definite | name definite: 0.12
    coordination noun definite | noun construct: 0.13
    coordination noun definite | noun definite: -0.38
    coordination noun definite | noun indefinite: 0.64
    coordination noun definite | noun suffixed: 0.28
    coordination noun definite | numeral construct: 0.14
    coordination noun definite | numeral definite: -0.09
    coordination noun definite | numeral indefinite: 0.11
    coordination noun indefinite | adjective definite: 0.28
    coordination noun indefinite | adjective indefinite: 0.28
    coordination noun indefinite | adjective suffixed: 0.14
    coordination noun indefinite | demonstrative definite: 0.24
    coordination noun indefinite | name construct: 0.07
    coordination noun indefinite | name definite: -0.12
    coordination noun indefinite | noun construct: 0.52
    coordination noun indefinite | noun definite: 0.26
    coordination noun indefinite | noun indefinite: -0.97
    coordination noun indefinite | noun suffixed: 0.38
    coordination noun indefinite | numeral construct: -0.11
    coordination noun suffixed | adjective suffixed: 0.14
    coordination noun suffixed | name construct: -0.12
    coordination noun suffixed | name definite: 0.07
    coordination noun suffixed | noun construct: 0.15
    coordination noun suffixed | noun definite: 0.18
    coordination noun suffixed | noun indefinite: 0.46
    coordination noun suffixed | noun suffixed: -0.58
    coordination numeral construct | noun construct: -0.18
    coordination numeral construct | noun indefinite: -0.21
    coordination numeral construct | numeral construct: -0.09
    coordination numeral construct | numeral indefinite: 0.08
    coordination numeral definite | noun construct: -0.12
    coordination numeral definite | noun suffixed: -0.07
    coordination numeral indefinite | demonstrative definite: 0.08
    coordination numeral indefinite | noun construct: 0.09
    coordination numeral indefinite | noun definite: 0.12
    coordination numeral indefinite | noun suffixed: 0.13
    coordination numeral indefinite | numeral construct: -0.08
    coordination numeral indefinite | numeral indefinite: -0.17
    coordination numeral suffixed | adjective definite: -0.12
    coordination_after_particle adjective definite | noun construct: 0.39
    coordination_after_particle adjective indefinite | adjective definite: 0.12
    coordination_after_particle adjective indefinite | adjective indefinite: -0.24
    coordination_after_particle adjective indefinite | noun construct: -0.07
    coordination_after_particle adjective indefinite | noun indefinite: -0.3
    coordination_after_particle adjective indefinite | noun suffixed: 0.18
    coordination_after_particle demonstrative definite | noun indefinite: 0.14
    coordination_after_particle name definite | adjective definite: -0.11
    coordination_after_particle name definite | noun indefinite: 0.14
    coordination_after_particle noun construct | adjective definite: 0.1
    coordination_after_particle noun construct | noun construct: -0.15
    coordination_after_particle noun construct | noun definite: -0.07
    coordination_after_particle noun construct | noun indefinite: 0.21
    coordination_after_particle noun construct | noun suffixed: -0.31
    coordination_after_particle noun definite | adjective definite: 0.07
    coordination_after_particle noun definite | noun construct: 0.29
    coordination_after_particle noun definite | noun definite: -0.27
    coordination_after_particle noun definite | noun indefinite: 0.35
    coordination_after_particle noun definite | noun suffixed: 0.12
    coordination_after_particle noun indefinite | adjective definite: 0.12
    coordination_after_particle noun indefinite | noun construct: 0.15
    coordination_after_particle noun indefinite | noun definite: 0.2
    coordination_after_particle noun indefinite | noun indefinite: -0.89
    coordination_after_particle noun indefinite | noun suffixed: 0.18
    coordination_after_particle noun indefinite | numeral indefinite: 0.09
    coordination_after_particle noun suffixed | noun definite: 0.12
    coordination_after_particle noun suffixed | noun indefinite: 0.35
    coordination_after_particle noun suffixed | noun suffixed: -0.1
    counted_after_digits digits - | adjective construct: 0.07
    counted_after_digits digits - | adjective definite: -0.2
    counted_after_digits digits - | adjective indefinite: 0.24
    counted_after_digits digits - | noun definite: 0.21
    counted_after_digits digits - | noun indefinite: -0.36
    counted_after_digits digits - | noun suffixed: 0.19
    counted_otherwise numeral construct | noun construct: 0.07
    counted_plural numeral construct | adjective indefinite: -0.09
    counted_plural numeral construct | noun construct: 0.34
    counted_plural numeral construct | noun indefinite: -0.48
    counted_singular adverb - | adjective indefinite: 0.11
    counted_singular adverb - | noun indefinite: -0.07
    counted_singular digits - | noun construct: 0.1
    counted_singular digits - | numeral construct: -0.13
    counted_singular numeral construct | noun indefinite: -0.1
    counted_singular numeral indefinite | noun indefinite: -0.21
    date digits - | name definite: -0.15
    date digits - | noun construct: 0.09
    date punctuation - | name definite: -0.07
    demonstrative demonstrative definite | adjective definite: 0.24
    demonstrative demonstrative definite | noun definite: -0.38
    demonstrative_of_time noun definite | demonstrative definite: -0.24
    denial - - | adjective construct: 0.21
    denial - - | numeral construct: -0.18
    distant_adjective noun construct | adjective definite: -0.32
    distant_adjective noun construct | adjective indefinite: 0.56
    distant_adjective noun definite | adjective definite: 0.09
    distant_adjective noun indefinite | adjective indefinite: -0.32
    distant_adjective noun suffixed | adjective definite: 0.23
    exception - - | adjective definite: 0.08
    exception - - | noun indefinite: 0.07
    exception - - | noun suffixed: -0.16
    free_relative  | relative definite: 0.15
    inna_after_saying perfect - | inna -: 0.09
    inna_opens_clause - - | inna -: 0.09
    joined_particle_of_mood  | kana -: -0.12
    joined_preposition  | adjective construct: -0.16
    joined_preposition  | adjective definite: 0.07
    joined_preposition  | adjective indefinite: 0.4
    joined_preposition  | demonstrative definite: -0.12
    joined_preposition  | free_relative -: -0.1
    joined_preposition  | name construct: 0.21
    joined_preposition  | noun definite: -0.22
    joined_preposition  | noun indefinite: -0.18
    joined_preposition  | noun suffixed: -0.16
    joined_preposition  | numeral construct: 0.1
    joined_preposition  | numeral definite: -0.12
    jussive - - | kana -: -0.14
    late_demonstrative noun construct | demonstrative definite: -0.15
    late_demonstrative noun definite | demonstrative definite: 0.18
    late_demonstrative noun suffixed | demonstrative definite: -0.09
    late_noun_of_inna inna - | adjective definite: 0.16
    late_noun_of_inna inna - | adjective indefinite: 0.1
    late_noun_of_inna inna - | name definite: 0.14
    late_noun_of_inna inna - | noun construct: 0.24
    late_noun_of_inna inna - | noun definite: 0.2
    late_noun_of_inna inna - | noun indefinite: -0.61
    late_noun_of_inna inna - | numeral construct: -0.09
    late_noun_of_inna inna - | numeral definite: 0.09
    late_topic adjective definite | noun definite: 0.07
    late_topic adverb - | adjective definite: -0.24
    late_topic adverb - | adjective indefinite: 0.14
    late_topic adverb - | noun construct: 0.08
    late_topic adverb - | noun indefinite: -0.12
    late_topic demonstrative definite | noun construct: 0.08
    late_topic noun construct | noun construct: 0.11
    late_topic noun construct | noun indefinite: -0.2
    late_topic noun construct | numeral indefinite: -0.1
    late_topic noun definite | noun construct: 0.16
    late_topic noun definite | noun indefinite: -0.07
    late_topic noun indefinite | noun indefinite: 0.09
    late_topic noun suffixed | noun definite: -0.15
    late_topic noun suffixed | noun indefinite: 0.15
    late_topic preposition - | adjective definite: 0.18
    late_topic preposition - | name definite: 0.12
    late_topic preposition - | noun construct: 0.22
    late_topic preposition - | noun definite: -0.07
    late_topic preposition - | noun indefinite: -0.69
    late_topic preposition suffixed | adjective construct: -0.12
    late_topic preposition suffixed | adjective definite: -0.15
    late_topic preposition suffixed | noun construct: -0.23
    late_topic preposition suffixed | noun definite: 0.36
    late_topic preposition suffixed | noun indefinite: 0.34
    late_topic preposition suffixed | numeral construct: -0.17
    manner  | adjective indefinite: -0.26
    manner  | noun indefinite: 0.45
    name_in_apposition adjective indefinite | name definite: 0.09
    name_in_apposition adjective indefinite | noun construct: 0.09
    name_in_apposition name definite | name construct: 0.14
    name_in_apposition name definite | name definite: -0.19
    name_in_apposition name definite | noun construct: -0.07
    name_in_apposition name definite | noun indefinite: -0.14
    name_in_apposition name definite | perfect -: -0.08
    name_in_apposition noun construct | name construct: 0.1
    name_in_apposition noun construct | name definite: -0.11
    name_in_apposition noun construct | noun construct: 0.25
    name_in_apposition noun construct | noun definite: -0.34
    name_in_apposition noun definite | name definite: 0.3
    name_in_apposition noun definite | noun definite: 0.18
    name_in_apposition noun indefinite | name definite: 0.13
    name_in_apposition noun indefinite | noun definite: 0.21
    name_in_apposition noun suffixed | name definite: -0.24
    noun_as_adjective adjective definite | noun definite: 0.18
    noun_as_adjective adjective indefinite | noun indefinite: 0.13
    noun_as_adjective adjective suffixed | noun definite: -0.08
    noun_as_adjective noun indefinite | noun indefinite: -0.16
    noun_of_inna inna - | adjective indefinite: 0.15
    noun_of_inna inna - | demonstrative definite: -0.17
    noun_of_inna inna - | free_relative -: -0.11
    noun_of_inna inna - | name definite: -0.21
    noun_of_inna inna - | noun construct: -0.13
    noun_of_inna inna - | noun definite: -0.31
    noun_of_inna inna - | noun indefinite: 0.16
    noun_of_inna inna - | noun suffixed: 0.15
    numeral_as_adjective noun indefinite | numeral indefinite: -0.15
    object imperative - | noun construct: 0.1
    object imperative - | noun suffixed: -0.23
    object imperfect - | adjective construct: 0.11
    object imperfect - | adjective definite: 0.34
    object imperfect - | digits -: -0.43
    object imperfect - | name definite: -0.14
    object imperfect - | noun indefinite: -0.12
    object imperfect - | noun suffixed: -0.08
    object imperfect - | numeral construct: 0.2
    object imperfect - | numeral indefinite: 0.1
    object perfect - | adjective definite: 0.3
    object perfect - | adjective indefinite: 0.13
    object perfect - | adjective suffixed: 0.24
    object perfect - | demonstrative definite: -0.23
    object perfect - | free_relative -: -0.12
    object perfect - | name construct: 0.07
    object perfect - | name definite: 0.2
    object perfect - | noun construct: 0.1
    object perfect - | noun definite: -0.12
    object perfect - | noun indefinite: -0.11
    object perfect - | numeral construct: 0.19
    object perfect - | numeral suffixed: -0.08
    object_of_action adjective indefinite | adjective definite: 0.07
    object_of_action adjective indefinite | noun construct: 0.08
    object_of_action noun construct | adjective construct: 0.07
    object_of_action noun construct | name definite: 0.08
    object_of_action noun construct | noun construct: 0.07
    object_of_action noun suffixed | name definite: -0.19
    object_of_action noun suffixed | noun indefinite: 0.14
    object_of_action noun suffixed | noun suffixed: -0.09
    object_of_action noun suffixed | numeral construct: 0.12
    object_of_action numeral suffixed | noun suffixed: 0.07
    object_of_any_verb imperfect - | adjective indefinite: -0.27
    object_of_any_verb imperfect - | noun construct: -0.29
    object_of_any_verb imperfect - | noun definite: 0.27
    object_of_any_verb imperfect - | noun indefinite: 0.15
    object_of_any_verb imperfect - | noun suffixed: 0.14
    object_of_any_verb imperfect - | numeral indefinite: -0.11
    object_of_any_verb perfect - | adjective indefinite: -0.11
    object_of_any_verb perfect - | name definite: 0.08
    object_of_any_verb perfect - | noun construct: 0.41
    object_of_any_verb perfect - | noun indefinite: -0.17
    object_of_any_verb perfect - | noun suffixed: 0.17
    object_of_any_verb perfect - | numeral construct: -0.37
    only - - | adjective definite: -0.18
    only - - | noun definite: 0.2
    only - - | noun indefinite: -0.12
    only - - | noun suffixed: 0.11
    perfect_after_particle - - | kana -: 0.14
    perfect_after_particle - - | perfect -: -0.33
    perfect_after_particle - - | perfect suffixed: 0.14
    phrase_as_predicate kana - | adjective construct: 0.07
    phrase_as_predicate kana - | adverb -: -0.3
    phrase_as_predicate kana - | name definite: 0.12
    phrase_as_predicate kana - | noun construct: 0.15
    phrase_as_predicate kana - | noun indefinite: 0.1
    phrase_as_predicate kana - | noun suffixed: -0.2
    phrase_as_predicate kana - | numeral indefinite: -0.07
    phrase_as_predicate kana - | preposition suffixed: -0.25
    predicate - suffixed | noun indefinite: -0.08
    predicate adjective construct | noun indefinite: 0.1
    predicate adjective definite | name definite: 0.09
    predicate adjective definite | noun construct: -0.07
    predicate adjective definite | noun definite: 0.16
    predicate adjective definite | noun indefinite: 0.66
    predicate adjective definite | noun suffixed: -0.13
    predicate adjective definite | numeral construct: 0.09
    predicate adjective suffixed | noun construct: -0.22
    predicate adjective suffixed | noun definite: -0.15
    predicate demonstrative definite | noun construct: 0.13
    predicate demonstrative definite | noun indefinite: -0.43
    predicate free_relative - | noun indefinite: 0.17
    predicate free_relative - | noun suffixed: 0.07
    predicate name definite | name construct: 0.1
    predicate name definite | name definite: -0.33
    predicate name definite | noun construct: 0.11
    predicate name definite | noun definite: 0.24
    predicate name definite | noun indefinite: 0.58
    predicate name definite | noun suffixed: -0.14
    predicate noun construct | noun construct: 0.32
    predicate noun construct | noun definite: 0.21
    predicate noun construct | noun indefinite: -0.07
    predicate noun construct | noun suffixed: 0.16
    predicate noun construct | numeral construct: -0.17
    predicate noun construct | numeral indefinite: 0.07
    predicate noun definite | name construct: -0.15
    predicate noun definite | name definite: 0.19
    predicate noun definite | noun construct: 0.12
    predicate noun definite | noun definite: -0.16
    predicate noun definite | noun indefinite: -0.66
    predicate noun definite | noun suffixed: 0.12
    predicate noun definite | numeral definite: 0.08
    predicate noun suffixed | noun definite: -0.33
    predicate noun suffixed | noun indefinite: 0.07
    predicate noun suffixed | noun suffixed: 0.09
    predicate pronoun definite | noun indefinite: -0.41
    predicate pronoun definite | noun suffixed: 0.29
    predicate pronoun definite | numeral construct: -0.09
    predicate pronoun definite | numeral indefinite: -0.08
    predicate relative definite | name definite: -0.15
    predicate relative definite | noun indefinite: 0.3
    predicate relative definite | noun suffixed: 0.09
    predicate_after_clause adjective definite | adjective indefinite: 0.23
    predicate_after_clause adjective suffixed | adjective indefinite: 0.09
    predicate_after_clause name definite | adjective indefinite: 0.21
    predicate_after_clause noun definite | adjective indefinite: -0.3
    predicate_after_clause noun suffixed | adjective indefinite: -0.1
    predicate_after_clause numeral suffixed | adjective indefinite: -0.07
    predicate_of_inna inna - | adjective construct: -0.27
    predicate_of_inna inna - | adjective definite: 0.36
    predicate_of_inna inna - | adjective indefinite: -0.6
    predicate_of_inna inna - | name definite: 0.16
    predicate_of_inna inna - | noun construct: 0.21
    predicate_of_inna inna - | noun definite: 0.45
    predicate_of_inna inna - | noun suffixed: 0.32
    predicate_of_inna inna - | numeral indefinite: 0.11
    predicate_of_inna inna suffixed | adjective construct: 0.11
    predicate_of_inna inna suffixed | adjective indefinite: -0.29
    predicate_of_inna inna suffixed | noun definite: -0.1
    predicate_of_inna inna suffixed | noun indefinite: -0.24
    predicate_of_kana kana - | adjective construct: -0.23
    predicate_of_kana kana - | adjective suffixed: -0.1
    predicate_of_kana kana - | demonstrative definite: 0.16
    predicate_of_kana kana - | name definite: 0.11
    predicate_of_kana kana - | noun construct: 0.12
    predicate_of_kana kana - | noun definite: 0.3
    predicate_of_kana kana - | noun indefinite: -0.29
    predicate_of_kana kana - | noun suffixed: 0.27
    predicate_of_kana kana - | numeral construct: -0.07
    predicate_of_kana kana - | numeral definite: 0.07
    predicate_of_kana noun suffixed | noun indefinite: -0.14
    preposition preposition - | adjective definite: -0.09
    preposition preposition - | adjective indefinite: 0.58
    preposition preposition - | adjective suffixed: -0.12
    preposition preposition - | demonstrative definite: -0.09
    preposition preposition - | digits -: 0.1
    preposition preposition - | free_relative -: -0.17
    preposition preposition - | name definite: -0.16
    preposition preposition - | noun construct: -0.21
    preposition preposition - | noun definite: -0.09
    preposition preposition - | noun indefinite: -0.17
    preposition preposition - | numeral suffixed: 0.09
    preposition_with_clause preposition - | - -: -0.41
    preposition_with_clause preposition - | inna -: -0.14
    preposition_with_clause preposition - | inna suffixed: 0.09
    preposition_with_clause preposition - | preposition -: 0.46
    prohibition - - | imperfect suffixed: -0.14
    prohibition_of_others - - | imperfect -: 0.14
    prohibition_of_others - - | kana -: 0.08
    qualified_adjective adjective construct | adjective indefinite: 0.28
    qualified_adjective noun construct | adjective indefinite: -0.29
    qualified_adjective numeral construct | adjective indefinite: 0.15
    qualifier adjective construct | adjective construct: -0.07
    qualifier adjective definite | noun suffixed: 0.14
    qualifier adjective indefinite | adjective construct: 0.07
    qualifier name definite | noun construct: 0.15
    qualifier name definite | noun suffixed: 0.07
    qualifier noun construct | noun construct: 0.3
    qualifier noun construct | noun suffixed: -0.14
    qualifier noun definite | adjective construct: 0.29
    qualifier noun definite | noun construct: 0.23
    qualifier noun definite | noun suffixed: -0.15
    qualifier noun indefinite | adjective construct: -0.18
    qualifier noun indefinite | noun construct: -0.74
    qualifier noun indefinite | noun indefinite: 0.14
    qualifier noun indefinite | noun suffixed: 0.1
    qualifier noun suffixed | adjective construct: 0.12
    qualifier noun suffixed | noun construct: 0.07
    qualifier noun suffixed | noun indefinite: 0.18
    qualifier noun suffixed | noun suffixed: -0.09
    qualifier numeral indefinite | adjective construct: 0.1
    qualifier numeral indefinite | noun construct: -0.07
    qualifier numeral indefinite | noun suffixed: -0.07
    relative adjective construct | relative definite: -0.29
    relative adjective definite | relative definite: 0.09
    relative name definite | relative definite: 0.42
    relative noun construct | relative definite: -0.21
    relative noun definite | relative definite: -0.23
    relative noun suffixed | relative definite: 0.07
    relative_as_subject relative definite | imperfect -: -0.24
    relative_as_subject relative definite | imperfect suffixed: 0.53
    relative_as_subject relative definite | kana -: 0.18
    relative_as_subject relative definite | perfect -: -0.27
    relative_as_subject relative definite | perfect suffixed: 0.21
    said_of adjective suffixed | adjective indefinite: 0.28
    said_of name definite | adjective indefinite: 0.23
    said_of noun definite | adjective indefinite: -0.14
    said_of numeral suffixed | adjective indefinite: 0.1
    same_subject imperfect - | imperfect -: -0.49
    same_subject imperfect - | imperfect suffixed: -0.07
    same_subject imperfect - | kana -: 0.33
    same_subject imperfect - | perfect -: 0.21
    same_subject imperfect - | perfect suffixed: 0.41
    same_subject imperfect suffixed | imperfect -: 0.14
    same_subject imperfect suffixed | imperfect suffixed: 0.2
    same_subject kana - | imperfect -: -0.12
    same_subject kana - | imperfect suffixed: -0.28
    same_subject kana - | kana -: 0.12
    same_subject kana - | perfect -: 0.26
    same_subject perfect - | imperfect -: 0.2
    same_subject perfect - | imperfect suffixed: 0.2
    same_subject perfect - | kana -: 0.44
    same_subject perfect - | perfect -: -0.47
    same_subject perfect - | perfect suffixed: -0.28
    same_subject perfect suffixed | imperfect -: 0.23
    same_subject perfect suffixed | kana -: 0.17
    same_subject perfect suffixed | perfect -: 0.42
    same_subject perfect suffixed | perfect suffixed: -0.37
    second_object imperative - | adjective indefinite: 0.07
    second_object imperative - | noun indefinite: -0.2
    second_object imperative - | noun suffixed: -0.08
    second_object imperative suffixed | noun construct: -0.07
    second_object imperative suffixed | noun indefinite: 0.1
    second_object imperfect - | adjective construct: -0.21
    second_object imperfect - | adjective indefinite: -0.1
    second_object imperfect - | noun construct: 0.2
    second_object imperfect - | noun definite: 0.12
    second_object imperfect - | noun indefinite: -0.52
    second_object imperfect - | noun suffixed: 0.23
    second_object imperfect suffixed | noun construct: -0.1
    second_object imperfect suffixed | noun definite: 0.24
    second_object imperfect suffixed | noun indefinite: 0.28
    second_object imperfect suffixed | noun suffixed: -0.07
    second_object perfect - | adjective construct: 0.1
    second_object perfect - | adjective indefinite: -0.25
    second_object perfect - | noun indefinite: -0.44
    second_object perfect suffixed | noun construct: 0.39
    second_object perfect suffixed | noun definite: 0.1
    second_object perfect suffixed | noun indefinite: 0.11
    second_object perfect suffixed | noun suffixed: 0.15
    second_object perfect suffixed | numeral construct: -0.16
    shared_genitive adjective construct | noun construct: 0.07
    shared_genitive name construct | noun construct: 0.08
    shared_genitive noun construct | name construct: 0.08
    shared_genitive noun construct | noun construct: -0.1
    shared_genitive noun construct | numeral construct: 0.09
    specification adjective definite | noun indefinite: 0.33
    specification adjective indefinite | noun indefinite: -0.12
    specification adjective suffixed | noun indefinite: -0.08
    subject imperfect - | adjective construct: 0.3
    subject imperfect - | adjective definite: 0.27
    subject imperfect - | adjective indefinite: 0.12
    subject imperfect - | adjective suffixed: 0.12
    subject imperfect - | demonstrative definite: -0.11
    subject imperfect - | noun construct: 0.08
    subject imperfect - | noun definite: -0.23
    subject imperfect - | noun indefinite: -0.07
    subject imperfect - | noun suffixed: -0.09
    subject imperfect - | numeral construct: 0.08
    subject imperfect suffixed | adjective indefinite: 0.1
    subject imperfect suffixed | free_relative -: 0.09
    subject imperfect suffixed | noun construct: 0.23
    subject imperfect suffixed | noun indefinite: -0.21
    subject imperfect suffixed | noun suffixed: 0.27
    subject imperfect suffixed | numeral construct: 0.09
    subject imperfect suffixed | numeral indefinite: -0.16
    subject kana - | adjective construct: 0.1
    subject kana - | adjective definite: 0.24
    subject kana - | adjective indefinite: 0.57
    subject kana - | demonstrative definite: -0.18
    subject kana - | digits -: -0.12
    subject kana - | free_relative -: -0.26
    subject kana - | name definite: 0.14
    subject kana - | noun construct: 0.31
    subject kana - | noun definite: -0.25
    subject kana - | noun indefinite: -0.57
    subject kana - | noun suffixed: 0.08
    subject kana - | numeral construct: -0.19
    subject kana - | numeral indefinite: 0.09
    subject kana - | numeral suffixed: -0.07
    subject perfect - | - suffixed: -0.09
    subject perfect - | adjective construct: -0.12
    subject perfect - | adjective definite: 0.1
    subject perfect - | adjective indefinite: 0.51
    subject perfect - | digits -: -0.43
    subject perfect - | free_relative -: 0.24
    subject perfect - | name construct: -0.14
    subject perfect - | noun definite: -0.31
    subject perfect - | noun indefinite: -0.08
    subject perfect - | noun suffixed: -0.07
    subject perfect - | numeral construct: 0.22
    subject perfect - | numeral definite: 0.15
    subject perfect - | numeral indefinite: 0.21
    subject perfect suffixed | adjective construct: 0.07
    subject perfect suffixed | adjective indefinite: 0.28
    subject perfect suffixed | digits -: 0.2
    subject perfect suffixed | name construct: -0.14
    subject perfect suffixed | name definite: -0.07
    subject perfect suffixed | noun definite: -0.07
    subject perfect suffixed | noun indefinite: 0.17
    subject perfect suffixed | noun suffixed: -0.14
    subject perfect suffixed | numeral construct: 0.18
    subject_after_object imperfect - | adjective indefinite: 0.07
    subject_after_object imperfect - | name definite: 0.09
    subject_after_object imperfect - | noun definite: 0.24
    subject_after_object imperfect - | numeral construct: 0.09
    subject_after_object imperfect - | numeral indefinite: -0.12
    subject_after_object imperfect suffixed | noun indefinite: -0.31
    subject_after_object perfect - | adjective construct: 0.09
    subject_after_object perfect - | adjective indefinite: 0.3
    subject_after_object perfect - | name definite: 0.07
    subject_after_object perfect - | noun definite: 0.13
    subject_after_object perfect - | noun indefinite: 0.07
    subject_after_object perfect suffixed | noun definite: -0.09
    subject_apart_from_masculine_verb imperfect - | noun definite: 0.08
    subject_before adjective construct | imperfect -: 0.12
    subject_before adjective construct | kana -: 0.08
    subject_before adjective definite | imperfect -: -0.13
    subject_before adjective definite | imperfect suffixed: 0.26
    subject_before adjective definite | kana -: 0.33
    subject_before adjective definite | perfect -: -0.54
    subject_before adjective definite | perfect suffixed: 0.27
    subject_before adjective indefinite | imperfect suffixed: 0.1
    subject_before adjective indefinite | kana -: 0.38
    subject_before adjective indefinite | perfect -: 0.07
    subject_before adjective suffixed | imperfect -: 0.12
    subject_before demonstrative definite | kana -: 0.1
    subject_before demonstrative definite | perfect -: 0.29
    subject_before digits - | imperfect -: 0.24
    subject_before digits - | kana -: 0.14
    subject_before foreign definite | imperfect -: 0.08
    subject_before free_relative - | imperfect -: -0.37
    subject_before free_relative - | imperfect suffixed: -0.23
    subject_before free_relative - | kana -: 0.27
    subject_before free_relative - | perfect -: 0.24
    subject_before free_relative - | perfect suffixed: 0.1
    subject_before name construct | imperfect -: -0.11
    subject_before name construct | imperfect suffixed: -0.14
    subject_before name definite | imperfect -: 0.24
    subject_before name definite | imperfect suffixed: -0.17
    subject_before name definite | kana -: 0.12
    subject_before name definite | perfect -: -0.35
    subject_before noun construct | imperfect -: -0.29
    subject_before noun construct | kana -: 0.12
    subject_before noun construct | perfect -: -0.31
    subject_before noun definite | imperfect -: -0.14
    subject_before noun definite | imperfect suffixed: 0.14
    subject_before noun definite | kana -: -0.28
    subject_before noun definite | perfect -: -0.12
    subject_before noun definite | perfect suffixed: 0.13
    subject_before noun indefinite | imperfect -: -0.14
    subject_before noun indefinite | imperfect suffixed: 0.32
    subject_before noun indefinite | kana -: -0.17
    subject_before noun indefinite | perfect -: 0.29
    subject_before noun indefinite | perfect suffixed: 0.14
    subject_before noun suffixed | imperfect -: 0.3
    subject_before noun suffixed | imperfect suffixed: -0.2
    subject_before noun suffixed | perfect -: 0.23
    subject_before noun suffixed | perfect suffixed: 0.11
    subject_before numeral indefinite | imperfect -: 0.36
    subject_before numeral indefinite | perfect -: 0.11
    subject_before numeral indefinite | perfect suffixed: -0.07
    subject_before pronoun definite | imperfect -: -0.32
    subject_before pronoun definite | imperfect suffixed: -0.07
    subject_before pronoun definite | kana -: -0.16
    subject_before pronoun definite | perfect -: 0.3
    subject_before pronoun definite | perfect suffixed: -0.12
    subject_before_particle adjective definite | perfect -: -0.16
    subject_before_particle name definite | perfect -: -0.07
    subject_before_particle noun construct | imperfect suffixed: 0.09
    subject_before_particle noun definite | imperfect -: -0.26
    subject_before_particle noun definite | imperfect suffixed: 0.12
    subject_before_particle noun definite | kana -: 0.17
    subject_before_particle noun definite | perfect -: 0.12
    subject_before_particle noun suffixed | imperfect -: 0.11
    subject_before_particle noun suffixed | perfect -: -0.27
    subject_in_genitive adjective construct | perfect -: 0.1
    subject_in_genitive adjective definite | imperfect -: 0.09
    subject_in_genitive adjective definite | imperfect suffixed: -0.07
    subject_in_genitive adjective definite | kana -: 0.3
    subject_in_genitive adjective suffixed | perfect -: 0.09
    subject_in_genitive name definite | perfect -: -0.14
    subject_in_genitive noun construct | imperfect -: 0.2
    subject_in_genitive noun construct | kana -: 0.11
    subject_in_genitive noun construct | perfect -: -0.11
    subject_in_genitive noun definite | imperfect -: -0.1
    subject_in_genitive noun definite | imperfect suffixed: 0.1
    subject_in_genitive noun definite | kana -: 0.2
    subject_in_genitive noun definite | perfect -: 0.11
    subject_in_genitive noun suffixed | imperfect suffixed: 0.15
    subject_in_genitive noun suffixed | kana -: -0.26
    subject_in_genitive noun suffixed | perfect suffixed: -0.15
    subject_in_genitive numeral construct | perfect -: -0.07
    subject_in_genitive numeral definite | kana -: -0.09
    subject_in_inna inna suffixed | kana -: -0.15
    subject_of_masculine_verb imperfect - | adjective definite: -0.36
    subject_of_masculine_verb imperfect - | adjective suffixed: 0.09
    subject_of_masculine_verb imperfect - | noun construct: -0.2
    subject_of_masculine_verb imperfect - | noun definite: 0.11
    subject_of_masculine_verb imperfect - | noun indefinite: 0.46
    subject_of_masculine_verb imperfect - | noun suffixed: 0.12
    subject_of_masculine_verb imperfect suffixed | adjective indefinite: -0.07
    subject_of_masculine_verb imperfect suffixed | noun construct: 0.1
    subject_of_masculine_verb imperfect suffixed | noun indefinite: -0.15
    subject_of_masculine_verb imperfect suffixed | noun suffixed: -0.15
    subject_of_masculine_verb kana - | adjective indefinite: 0.19
    subject_of_masculine_verb kana - | demonstrative definite: 0.11
    subject_of_masculine_verb kana - | noun construct: 0.2
    subject_of_masculine_verb kana - | noun definite: 0.27
    subject_of_masculine_verb kana - | noun indefinite: -0.85
    subject_of_masculine_verb perfect - | adjective definite: -0.12
    subject_of_masculine_verb perfect - | noun construct: 0.07
    subject_of_masculine_verb perfect - | noun definite: 0.11
    subject_of_masculine_verb perfect - | noun indefinite: 0.39
    subject_of_masculine_verb perfect - | noun suffixed: 0.23
    subject_of_masculine_verb perfect suffixed | noun construct: 0.08
    subjunctive - - | imperfect -: -0.2
    subjunctive - - | imperfect suffixed: -0.11
    subjunctive - - | kana -: -0.27
    subjunctive_after_until preposition - | imperfect -: 0.08
    subjunctive_after_until preposition - | imperfect suffixed: -0.15
    subjunctive_after_until preposition - | perfect -: -0.28
    teens numeral construct | numeral construct: -0.12
    time_and_place  | adjective definite: 0.29
    time_and_place  | adjective indefinite: 0.27
    time_and_place  | noun construct: -0.36
    time_and_place  | noun definite: -0.08
    time_and_place  | noun indefinite: -0.07
    time_and_place  | numeral construct: 0.3
    time_and_place  | numeral definite: -0.15
    time_and_place  | numeral indefinite: 0.3
    time_and_place  | numeral suffixed: 0.3
    title_in_apposition adjective construct | noun suffixed: -0.16
    title_in_apposition adjective definite | adjective construct: 0.08
    title_in_apposition adjective definite | adjective definite: -0.15
    title_in_apposition adjective definite | noun definite: 0.1
    title_in_apposition adjective definite | noun indefinite: -0.1
    title_in_apposition adjective indefinite | adjective definite: 0.11
    title_in_apposition adjective indefinite | adjective indefinite: -0.13
    title_in_apposition adjective indefinite | noun construct: 0.2
    title_in_apposition adjective indefinite | noun definite: 0.1
    title_in_apposition name construct | noun construct: -0.43
    title_in_apposition name construct | noun indefinite: 0.19
    title_in_apposition name construct | noun suffixed: 0.11
    title_in_apposition name definite | adjective definite: -0.21
    title_in_apposition name definite | noun definite: 0.12
    title_in_apposition name definite | noun indefinite: 0.15
    title_in_apposition name definite | noun suffixed: 0.29
    title_in_apposition name definite | numeral construct: -0.08
    title_in_apposition name definite | numeral indefinite: 0.08
    title_in_apposition noun construct | adjective construct: -0.14
    title_in_apposition noun construct | noun construct: 0.14
    title_in_apposition noun construct | noun definite: -0.07
    title_in_apposition noun construct | noun indefinite: 0.12
    title_in_apposition noun construct | numeral indefinite: 0.07
    title_in_apposition noun definite | adjective indefinite: 0.18
    title_in_apposition noun definite | noun construct: -0.33
    title_in_apposition noun definite | noun definite: -0.31
    title_in_apposition noun definite | noun indefinite: 0.27
    title_in_apposition noun definite | noun suffixed: 0.1
    title_in_apposition noun indefinite | adjective definite: 0.07
    title_in_apposition noun indefinite | noun definite: 0.09
    title_in_apposition noun indefinite | noun indefinite: -0.18
    title_in_apposition noun indefinite | noun suffixed: 0.09
    title_in_apposition noun suffixed | noun construct: 0.12
    title_in_apposition noun suffixed | noun definite: -0.14
    title_in_apposition numeral definite | noun definite: -0.11
    topic  | adjective definite: 0.36
    topic  | adjective indefinite: 0.32
    topic  | adjective suffixed: -0.08
    topic  | demonstrative definite: -0.18
    topic  | name construct: -0.15
    topic  | name definite: -0.22
    topic  | noun definite: -0.17
    topic  | noun indefinite: 0.15
    topic  | numeral construct: -0.17
    topic_after_phrase - - | adjective indefinite: 0.47
    topic_after_phrase - - | name definite: 0.12
    topic_after_phrase - - | noun construct: 0.35
    topic_after_phrase - - | noun definite: 0.18
    topic_after_phrase - - | noun indefinite: -0.54
    topic_after_phrase - - | numeral construct: -0.3
    topic_after_phrase - - | numeral indefinite: -0.11
    topic_after_phrase adverb - | noun construct: 0.08
    topic_after_phrase adverb - | noun definite: -0.14
    topic_after_phrase coordinator - | noun definite: 0.16
    topic_after_phrase inna suffixed | noun indefinite: -0.07
    topic_after_phrase punctuation - | adjective construct: -0.07
    topic_after_phrase punctuation - | adjective definite: 0.28
    topic_after_phrase punctuation - | name definite: -0.23
    topic_after_phrase punctuation - | noun construct: 0.07
    topic_after_phrase punctuation - | noun definite: -0.16
    topic_after_phrase punctuation - | noun indefinite: 0.21
    topic_after_phrase punctuation - | noun suffixed: -0.07
    topic_after_phrase punctuation - | numeral indefinite: -0.07
    topic_after_phrase relative definite | noun indefinite: -0.09
    topic_of_quotation  | adjective definite: -0.17
    topic_of_quotation  | name definite: 0.27
    topic_with_conjunction  | noun indefinite: 0.14
    topic_with_conjunction  | noun suffixed: 0.09
    unnamed_subject  | imperfect -: 0.15
    unnamed_subject_after_noun  | imperfect -: 0.17
    unnamed_subject_after_noun  | imperfect suffixed: 0.24
    unnamed_subject_after_noun  | perfect suffixed: -0.07
    verb_as_predicate kana - | imperative -: 0.14
    verb_as_predicate kana - | imperfect -: -0.09
    verb_as_predicate kana - | imperfect suffixed: -0.13
    verb_as_predicate kana - | perfect suffixed: 0.1
    verb_as_predicate perfect - | perfect -: 0.07
    verb_of_condition - - | imperfect -: 0.15
    vocative - - | noun construct: -0.4
    vocative - - | noun indefinite: 0.24
    without - - | adjective indefinite: 0.08
    without - - | noun construct: 0.2
    without - - | noun indefinite: -0.56
  link |:
    'adjective  | ': 0.1
    'adjective_after_name  | ': 0.15
    'adjective_as_predicate  | ': 0.12
    'adjective_of_adverb  | ': 0.07
    'adjective_of_construct  | ': 0.17
    'adjective_of_kana  | ': -0.18
    'answer_of_condition  | ': 0.07
    'apposition  | ': 0.2
    'clause_as_object  | ': -0.11
    'condition  | ': 0.14
    'construct_with_adjective  | ': 0.11
    'coordinated_verb  | ': 0.17
    'coordinated_verb_after_particle  | ': 0.18
    'coordination  | ': 0.33
    'coordination_after_particle  | ': 0.1
    'counted_otherwise  | ': 0.07
    'counted_plural  | ': -0.25
    'demonstrative  | ': -0.14
    'demonstrative_of_time  | ': -0.2
    'first_of_teens  | ': 0.15
    'free_relative  | ': 0.15
    'inna_after_saying  | ': 0.09
    'inna_opens_clause  | ': 0.09
    'joined_preposition  | ': -0.15
    'jussive  | ': -0.11
    'late_demonstrative  | ': -0.08
    'late_noun_of_inna  | ': -0.16
    'manner  | ': 0.14
    'name_in_apposition  | ': 0.32
    'noun_as_adjective  | ': 0.17
    'noun_of_inna  | ': -0.32
    'numeral_as_adjective  | ': -0.15
    'object_of_action  | ': 0.16
    'object_of_any_verb  | ': 0.18
    'perfect_after_particle  | ': -0.26
    'phrase_as_predicate  | ': -0.17
    'preposition  | ': -0.34
    'prohibition_of_others  | ': 0.2
    'same_subject  | ': 0.1
    'shared_genitive  | ': 0.08
    'subject_after_object  | ': 0.27
    'subject_apart_from_masculine_verb  | ': 0.36
    'subject_in_genitive  | ': 0.07
    'subject_of_masculine_verb  | ': 0.35
    'subjunctive  | ': -0.44
    'subjunctive_after_until  | ': -0.29
    'teens  | ': -0.1
    'title_in_apposition  | ': 0.14
    'topic_with_conjunction  | ': 0.27
    'unnamed_subject  | ': 0.23
    'unnamed_subject_after_noun  | ': 0.16
    'verb_of_condition  | ': 0.15
    'vocative  | ': -0.12
    'without  | ': -0.35
  link | Case conjoined:
    adjective  | Gen -: 0.14
    adjective  | Nom -: -0.08
    adjective_after_name  | Acc -: 0.07
    adjective_after_name  | Gen -: 0.07
    adjective_as_predicate  | Nom -: 0.12
    adjective_of_adverb  | Acc -: 0.07
    adjective_of_construct  | Acc -: 0.09
    adjective_of_construct  | Gen -: 0.25
    adjective_of_kana  | Acc -: -0.18
    adverbial_construct  | Acc +: 0.26
    adverbial_construct  | Acc -: -0.09
    answer_of_condition  | - -: 0.07
    answer_of_topic  | Acc +: 0.21
    answer_of_topic  | Nom +: -0.26
    clause_as_object  | - -: -0.11
    condition  | - -: 0.14
    construct  | - -: -0.2
    construct_with_adjective  | Gen -: 0.11
    coordinated_verb  | - +: 0.17
    coordinated_verb_after_particle  | - -: 0.18
    coordination  | - +: 0.07
    coordination_after_particle  | - -: 0.08
    coordination_after_particle  | Acc -: 0.14
    coordination_after_particle  | Nom -: -0.09
    counted_otherwise  | Gen -: 0.07
    counted_plural  | Gen -: -0.25
    date  | - -: 0.26
    date  | Gen -: -0.22
    demonstrative  | Nom -: -0.08
    demonstrative_of_time  | Acc -: -0.2
    distant_adjective  | Gen -: -0.14
    first_of_teens  | Acc -: 0.15
    free_relative  | - +: 0.16
    inna_after_saying  | - -: 0.09
    inna_opens_clause  | - +: 0.12
    joined_particle_of_mood  | - +: -0.13
    joined_preposition  | - +: 0.15
    joined_preposition  | - -: -0.2
    joined_preposition  | Gen +: 0.3
    joined_preposition  | Gen -: -0.26
    jussive  | - -: -0.11
    late_demonstrative  | Acc -: 0.07
    late_demonstrative  | Gen -: -0.07
    late_noun_of_inna  | - -: 0.15
    late_noun_of_inna  | Acc -: -0.23
    late_topic  | - -: 0.09
    manner  | Acc +: 0.27
    manner  | Acc -: 0.07
    name_in_apposition  | - -: -0.23
    name_in_apposition  | Acc -: 0.2
    name_in_apposition  | Gen -: 0.22
    noun_as_adjective  | Acc -: 0.32
    noun_as_adjective  | Gen -: -0.15
    noun_of_inna  | - -: -0.16
    noun_of_inna  | Acc -: -0.21
    numeral_as_adjective  | Acc -: -0.09
    object  | Acc -: 0.07
    object_of_action  | Acc -: 0.19
    object_of_any_verb  | - -: -0.1
    object_of_any_verb  | Acc -: 0.2
    perfect_after_particle  | - -: -0.26
    phrase_as_predicate  | - -: -0.24
    phrase_as_predicate  | Gen -: 0.12
    predicate  | - -: -0.14
    predicate  | Nom -: 0.12
    predicate_of_inna  | - -: 0.12
    preposition  | Gen -: -0.35
    prohibition_of_others  | - -: 0.2
    qualifier  | Acc -: 0.21
    qualifier  | Gen -: -0.11
    qualifier  | Nom -: -0.19
    relative  | - +: -0.21
    relative  | - -: 0.22
    said_of  | Acc -: -0.15
    said_of  | Nom -: 0.2
    same_subject  | - +: -0.11
    same_subject  | - -: 0.21
    second_object  | - -: 0.12
    subject  | - -: -0.15
    subject_after_object  | Nom -: 0.3
    subject_apart_from_masculine_verb  | Nom -: 0.36
    subject_before  | - +: 1.01
    subject_before  | - -: -0.3
    subject_in_genitive  | - +: 0.24
    subject_in_inna  | - +: 0.09
    subject_in_inna  | - -: -0.12
    subject_of_masculine_verb  | Nom -: 0.35
    subjunctive  | - -: -0.44
    subjunctive_after_until  | - -: -0.29
    teens  | Acc -: -0.1
    time_and_place  | Acc +: 0.26
    title_in_apposition  | Acc -: 0.28
    title_in_apposition  | Nom -: -0.34
    topic  | - +: 0.08
    topic  | - -: 0.21
    topic  | Nom +: -0.08
    topic_after_phrase  | - -: -0.21
    topic_after_phrase  | Nom -: 0.15
    topic_of_quotation  | - -: 0.1
    topic_with_conjunction  | Nom +: 0.27
    unnamed_subject  | - -: 0.23
    unnamed_subject_after_noun  | - -: 0.19
    verb_of_condition  | - -: 0.15
    vocative  | Acc -: 0.2
    vocative  | Nom -: -0.32
    without  | Gen -: -0.35
  link | particle:
    adjective  | -: 0.1
    adjective_after_name  | -: 0.15
    adjective_as_predicate  | -: 0.12
    adjective_of_adverb  | -: 0.07
    adjective_of_construct  | -: 0.17
    adjective_of_kana  | -: -0.18
    answer_of_condition  | -: 0.07
    apposition  | -: 0.2
    clause_as_object  | colon: 0.26
    clause_as_object  | أَنَّ: -0.36
    clause_as_object  | أَنْ: -0.17
    clause_as_object  | إِنَّ: -0.33
    clause_as_object  | كَأَنَّ: -0.21
    clause_as_object  | كَيْ: 0.16
    clause_as_object  | لِأَنَّ: 0.73
    clause_as_object  | لٰكِنَّ: 0.12
    clause_as_subject  | أَلَّا: -0.08
    clause_as_subject  | أَنَّ: -0.09
    clause_as_subject  | أَنْ: -0.26
    clause_as_subject  | إِنَّ: 0.12
    clause_as_subject  | لَعَلَّ: -0.15
    clause_as_subject  | لِأَنَّ: 0.33
    condition  | -: 0.14
    construct  | number: 0.1
    construct  | year: -0.42
    construct  | الَّذِي: 0.14
    construct  | ذٰلِكَ: 0.08
    construct  | مَا: -0.1
    construct  | مَنْ: 0.14
    construct  | مِمَّا: 0.33
    construct  | هٰذَا: -0.19
    construct_with_adjective  | -: 0.11
    construct_with_clause  | -: 0.09
    construct_with_clause  | أَنَّ: -0.12
    coordinated_verb  | -: 0.17
    coordinated_verb_after_particle  | -: 0.18
    coordination  | -: 0.17
    coordination  | ذٰلِكَ: 0.46
    coordination  | هٰذَا: 0.16
    coordination_after_particle  | -: 0.1
    counted_otherwise  | -: 0.07
    counted_plural  | -: -0.25
    demonstrative  | -: -0.14
    demonstrative_of_time  | هٰذَا: -0.2
    first_of_teens  | -: 0.15
    free_relative  | الَّذِي: 0.15
    inna_after_saying  | إِنَّ: 0.09
    inna_opens_clause  | إِنَّ: 0.09
    joined_preposition  | -: -0.07
    joined_preposition  | مَا: 0.1
    joined_preposition  | مَنْ: -0.18
    joined_preposition  | هٰذَا: -0.15
    jussive  | -: -0.11
    late_demonstrative  | ذٰلِكَ: -0.12
    late_noun_of_inna  | -: -0.16
    manner  | -: 0.14
    name_in_apposition  | -: 0.32
    noun_as_adjective  | -: 0.17
    noun_of_inna  | -: -0.15
    noun_of_inna  | مَا: -0.12
    noun_of_inna  | هٰذَا: -0.12
    numeral_as_adjective  | -: -0.15
    object  | -: 0.15
    object  | number: -0.34
    object  | tens: -0.09
    object  | ذٰلِكَ: -0.2
    object  | مَا: 0.09
    object  | مَنْ: -0.21
    object  | مِمَّا: 0.09
    object  | مِمَّنْ: -0.08
    object  | هٰذَا: -0.12
    object_of_action  | -: 0.16
    object_of_any_verb  | -: 0.16
    perfect_after_particle  | -: -0.23
    phrase_as_predicate  | -: 0.16
    phrase_as_predicate  | إِلَى: 0.1
    phrase_as_predicate  | بَعْدَ: 0.12
    phrase_as_predicate  | بَيْنَ: -0.23
    phrase_as_predicate  | خَلْفَ: -0.08
    phrase_as_predicate  | عَلَى: 0.22
    phrase_as_predicate  | عَنْ: 0.1
    phrase_as_predicate  | عِنْدَ: -0.09
    phrase_as_predicate  | فِي: -0.09
    phrase_as_predicate  | لَدَى: -0.26
    phrase_as_predicate  | لِ: -0.21
    phrase_as_predicate  | مَعَ: -0.1
    phrase_as_predicate  | مِنْ: 0.32
    phrase_as_predicate  | هُنَاكَ: -0.3
    predicate_of_kana  | هٰذَا: 0.16
    preposition  | -: -0.31
    preposition  | ذٰلِكَ: -0.1
    preposition  | مَنْ: -0.17
    preposition_with_clause  | أَنَّ: -0.18
    preposition_with_clause  | أَنْ: -0.39
    preposition_with_clause  | بَعْدَ: 0.23
    preposition_with_clause  | بَيْنَ: -0.25
    preposition_with_clause  | حَوَالَيْ: -0.1
    preposition_with_clause  | خِلَالَ: 0.26
    preposition_with_clause  | دُونَ: -0.09
    preposition_with_clause  | فَوْقَ: 0.07
    preposition_with_clause  | قَبْلَ: 0.32
    preposition_with_clause  | لٰكِنَّ: 0.08
    preposition_with_clause  | نَحْوَ: 0.08
    prohibition_of_others  | -: 0.2
    same_subject  | -: 0.1
    shared_genitive  | -: 0.08
    subject  | -: 0.17
    subject  | few: -0.12
    subject  | number: -0.12
    subject  | tens: -0.12
    subject  | فِيمَا: -0.07
    subject  | مَنْ: 0.21
    subject  | هٰذَا: -0.15
    subject_after_object  | -: 0.27
    subject_apart_from_masculine_verb  | -: 0.36
    subject_in_genitive  | -: 0.07
    subject_of_masculine_verb  | -: 0.24
    subject_of_masculine_verb  | ذٰلِكَ: 0.08
    subject_of_masculine_verb  | هٰذَا: 0.13
    subjunctive  | -: -0.44
    subjunctive_after_until  | -: -0.29
    teens  | -: -0.1
    title_in_apposition  | -: 0.14
    topic  | -: 0.07
    topic  | هٰذَا: -0.12
    topic_with_conjunction  | -: 0.27
    unnamed_subject  | -: 0.23
    unnamed_subject_after_noun  | -: 0.16
    verb_of_condition  | -: 0.15
    vocative  | -: -0.12
    without  | -: -0.35
  link | role state:
    adjective  | - indefinite: -0.24
    adjective  | elative definite: 0.28
    adjective  | elative indefinite: 0.73
    adjective  | human definite: 0.32
    adjective  | human indefinite: 0.07
    adjective  | manners definite: 0.27
    adjective  | manners indefinite: -0.1
    adjective  | ordinals indefinite: 0.14
    adjective  | places definite: -0.07
    adjective  | quantifier definite: 0.11
    adjective  | times definite: -0.25
    adjective  | times indefinite: -0.2
    adjective_after_name  | - indefinite: 0.17
    adjective_after_name  | human definite: 0.16
    adjective_after_name  | human indefinite: 0.09
    adjective_after_name  | manners definite: -0.16
    adjective_after_name  | ordinals definite: 0.07
    adjective_after_name  | times definite: -0.12
    adjective_as_predicate  | - construct: 0.2
    adjective_as_predicate  | - definite: 0.25
    adjective_as_predicate  | - indefinite: -0.31
    adjective_as_predicate  | - suffixed: 0.12
    adjective_as_predicate  | elative construct: 0.09
    adjective_as_predicate  | elative definite: -0.15
    adjective_as_predicate  | elative indefinite: -0.21
    adjective_as_predicate  | elative suffixed: -0.15
    adjective_as_predicate  | human indefinite: 0.1
    adjective_as_predicate  | manners definite: 0.13
    adjective_as_predicate  | manners indefinite: 0.1
    adjective_as_predicate  | quantifier indefinite: 0.07
    adjective_as_predicate  | titles indefinite: 0.09
    adjective_of_construct  | - definite: -0.08
    adjective_of_construct  | - indefinite: 0.09
    adjective_of_construct  | elative definite: 0.28
    adjective_of_construct  | elative indefinite: -0.12
    adjective_of_construct  | manners indefinite: 0.13
    adjective_of_construct  | ordinals definite: -0.23
    adjective_of_construct  | ordinals indefinite: 0.07
    adjective_of_kana  | - indefinite: -0.26
    adjective_of_kana  | elative indefinite: -0.13
    adjective_of_kana  | ordinals indefinite: 0.22
    adverbial_construct  | elative construct: 0.17
    adverbial_construct  | elative indefinite: 0.11
    adverbial_construct  | qualifier construct: -0.21
    answer_of_condition  | - suffixed: 0.07
    apposition  | - definite: 0.42
    apposition  | action definite: 0.39
    apposition  | descriptive definite: -0.24
    apposition  | human definite: -0.45
    apposition  | manners definite: 0.18
    apposition  | quantifier definite: -0.07
    apposition  | times definite: 0.29
    apposition  | titles definite: -0.1
    apposition  | weekdays definite: -0.26
    condition  | - suffixed: 0.17
    construct  | - construct: -0.12
    construct  | - definite: -0.23
    construct  | - indefinite: -0.2
    construct  | - suffixed: 0.33
    construct  | action construct: -0.28
    construct  | action definite: -0.57
    construct  | action indefinite: -0.3
    construct  | action suffixed: -0.08
    construct  | circumstances construct: 0.29
    construct  | circumstances definite: 0.09
    construct  | circumstances indefinite: 0.15
    construct  | descriptive construct: 0.24
    construct  | descriptive definite: -0.39
    construct  | descriptive indefinite: 0.2
    construct  | descriptive suffixed: 0.21
    construct  | elative construct: -0.32
    construct  | elative definite: -0.17
    construct  | elative suffixed: 0.28
    construct  | human definite: 0.14
    construct  | human indefinite: 0.57
    construct  | human suffixed: -0.48
    construct  | kin definite: 0.13
    construct  | manners construct: 0.34
    construct  | manners indefinite: 0.71
    construct  | manners suffixed: -0.21
    construct  | month definite: -0.18
    construct  | ordinals construct: 0.09
    construct  | ordinals definite: 0.67
    construct  | ordinals indefinite: 0.07
    construct  | places construct: -0.25
    construct  | places definite: -0.82
    construct  | places indefinite: 0.09
    construct  | qualifier construct: 0.78
    construct  | qualifier indefinite: 0.08
    construct  | qualifier suffixed: -0.14
    construct  | quantifier construct: 0.23
    construct  | quantifier definite: 0.37
    construct  | quantifier indefinite: 0.13
    construct  | quantifier suffixed: 0.14
    construct  | thousands construct: -0.23
    construct  | thousands definite: 0.14
    construct  | thousands indefinite: -0.12
    construct  | times construct: 0.19
    construct  | times definite: 0.46
    construct  | times indefinite: -0.34
    construct  | times suffixed: 0.28
    construct  | titles construct: 0.28
    construct  | titles indefinite: -0.14
    construct  | weekdays indefinite: -0.42
    construct_with_adjective  | - indefinite: 0.29
    construct_with_adjective  | elative indefinite: -0.17
    construct_with_adjective  | manners indefinite: -0.08
    construct_with_adjective  | ordinals indefinite: -0.24
    construct_with_adjective  | quantifier indefinite: 0.13
    coordinated_verb  | - -: 0.14
    coordinated_verb_after_particle  | - -: 0.1
    coordinated_verb_after_particle  | - suffixed: 0.14
    coordination  | - construct: 0.1
    coordination  | - definite: -0.1
    coordination  | action construct: 0.11
    coordination  | action definite: 0.15
    coordination  | action indefinite: -0.16
    coordination  | action suffixed: -0.07
    coordination  | descriptive construct: -0.12
    coordination  | descriptive definite: 0.36
    coordination  | descriptive indefinite: -0.48
    coordination  | descriptive suffixed: -0.17
    coordination  | elative construct: 0.12
    coordination  | elative indefinite: -0.07
    coordination  | elative suffixed: 0.12
    coordination  | human construct: -0.09
    coordination  | human definite: 0.07
    coordination  | human suffixed: 0.47
    coordination  | manners construct: 0.1
    coordination  | manners indefinite: 0.17
    coordination  | ordinals definite: 0.07
    coordination  | places definite: -0.17
    coordination  | places indefinite: 0.07
    coordination  | qualifier indefinite: -0.1
    coordination  | qualifier suffixed: -0.11
    coordination  | quantifier construct: 0.28
    coordination  | quantifier definite: 0.11
    coordination  | quantifier suffixed: 0.19
    coordination  | thousands construct: 0.14
    coordination  | thousands indefinite: 0.14
    coordination  | times definite: -0.1
    coordination  | titles construct: -0.17
    coordination  | titles indefinite: 0.09
    coordination  | weekdays indefinite: 0.07
    coordination_after_particle  | - construct: 0.07
    coordination_after_particle  | - definite: 0.16
    coordination_after_particle  | - indefinite: 0.07
    coordination_after_particle  | - suffixed: 0.14
    coordination_after_particle  | action construct: 0.44
    coordination_after_particle  | action indefinite: -0.2
    coordination_after_particle  | action suffixed: 0.08
    coordination_after_particle  | circumstances indefinite: -0.12
    coordination_after_particle  | descriptive indefinite: -0.12
    coordination_after_particle  | human construct: 0.08
    coordination_after_particle  | human definite: -0.1
    coordination_after_particle  | human indefinite: -0.29
    coordination_after_particle  | kin suffixed: -0.2
    coordination_after_particle  | places suffixed: 0.1
    coordination_after_particle  | times indefinite: -0.14
    coordination_after_particle  | titles construct: 0.12
    coordination_after_particle  | weekdays indefinite: 0.09
    counted_after_digits  | - construct: 0.36
    counted_after_digits  | - indefinite: -0.35
    counted_after_digits  | - suffixed: 0.19
    counted_after_digits  | action indefinite: 0.15
    counted_after_digits  | descriptive indefinite: 0.19
    counted_after_digits  | human construct: -0.07
    counted_after_digits  | human indefinite: -0.1
    counted_after_digits  | manners definite: -0.12
    counted_after_digits  | ordinals construct: 0.07
    counted_after_digits  | thousands construct: -0.28
    counted_after_digits  | thousands indefinite: -0.27
    counted_after_digits  | times definite: 0.12
    counted_after_digits  | times indefinite: 0.15
    counted_after_digits  | titles construct: 0.18
    counted_otherwise  | - construct: 0.11
    counted_otherwise  | - indefinite: -0.11
    counted_otherwise  | circumstances indefinite: 0.09
    counted_plural  | - construct: 0.48
    counted_plural  | - indefinite: -0.36
    counted_plural  | human indefinite: -0.34
    counted_plural  | thousands construct: -0.27
    counted_plural  | thousands indefinite: 0.27
    counted_plural  | times indefinite: -0.18
    counted_plural  | titles indefinite: -0.1
    counted_singular  | action indefinite: -0.09
    counted_singular  | human indefinite: -0.08
    counted_singular  | thousands indefinite: 0.17
    counted_singular  | times indefinite: -0.35
    date  | month construct: 0.21
    date  | month definite: -0.2
    demonstrative  | - definite: -0.26
    demonstrative  | descriptive definite: -0.28
    demonstrative  | human definite: 0.21
    demonstrative  | manners definite: 0.21
    demonstrative_of_time  | - definite: -0.2
    denial  | action construct: 0.1
    denial  | elative construct: 0.14
    denial  | weekdays construct: -0.18
    distant_adjective  | elative definite: 0.17
    distant_adjective  | elative indefinite: 0.39
    distant_adjective  | human definite: 0.17
    distant_adjective  | human indefinite: 0.18
    distant_adjective  | manners indefinite: -0.14
    distant_adjective  | ordinals definite: -0.28
    distant_adjective  | ordinals indefinite: 0.23
    distant_adjective  | places indefinite: -0.07
    distant_adjective  | quantifier definite: -0.07
    distant_adjective  | quantifier indefinite: -0.36
    distant_adjective  | times indefinite: -0.1
    exception  | - definite: -0.15
    exception  | - indefinite: 0.09
    exception  | - suffixed: -0.08
    exception  | action indefinite: -0.15
    exception  | human definite: 0.12
    exception  | manners definite: 0.07
    exception  | titles indefinite: 0.08
    first_of_teens  | weekdays construct: 0.17
    free_relative  | - definite: 0.15
    inna_after_saying  | - -: 0.09
    inna_opens_clause  | - -: 0.09
    joined_preposition  | - -: -0.1
    joined_preposition  | - construct: 0.21
    joined_preposition  | - definite: -0.07
    joined_preposition  | - indefinite: 0.22
    joined_preposition  | - suffixed: -0.23
    joined_preposition  | action construct: -0.24
    joined_preposition  | action indefinite: 0.22
    joined_preposition  | circumstances definite: -0.08
    joined_preposition  | descriptive definite: 0.15
    joined_preposition  | descriptive indefinite: -0.36
    joined_preposition  | descriptive suffixed: -0.09
    joined_preposition  | elative construct: -0.17
    joined_preposition  | elative indefinite: -0.1
    joined_preposition  | human construct: 0.37
    joined_preposition  | human definite: -0.22
    joined_preposition  | human indefinite: -0.64
    joined_preposition  | human suffixed: 0.22
    joined_preposition  | intensifiers definite: -0.09
    joined_preposition  | kin construct: 0.15
    joined_preposition  | manners construct: -0.24
    joined_preposition  | manners indefinite: 0.24
    joined_preposition  | qualifier suffixed: 0.17
    joined_preposition  | quantifier construct: -0.23
    joined_preposition  | quantifier suffixed: -0.09
    joined_preposition  | times construct: -0.15
    joined_preposition  | titles construct: -0.15
    joined_preposition  | titles indefinite: 0.12
    jussive  | - -: -0.19
    jussive  | manners -: 0.14
    late_demonstrative  | - definite: -0.08
    late_noun_of_inna  | - construct: 0.14
    late_noun_of_inna  | - definite: 0.45
    late_noun_of_inna  | - indefinite: -0.27
    late_noun_of_inna  | action indefinite: -0.11
    late_noun_of_inna  | descriptive definite: 0.14
    late_noun_of_inna  | descriptive indefinite: -0.3
    late_noun_of_inna  | human definite: 0.1
    late_noun_of_inna  | human indefinite: -0.1
    late_noun_of_inna  | quantifier construct: 0.11
    late_noun_of_inna  | thousands construct: -0.09
    late_noun_of_inna  | times definite: -0.14
    late_topic  | - construct: -0.08
    late_topic  | - definite: 0.12
    late_topic  | - indefinite: -0.14
    late_topic  | - suffixed: 0.09
    late_topic  | action construct: 0.13
    late_topic  | action definite: -0.07
    late_topic  | action indefinite: 0.17
    late_topic  | circumstances indefinite: -0.1
    late_topic  | descriptive construct: -0.12
    late_topic  | descriptive definite: 0.08
    late_topic  | descriptive suffixed: -0.14
    late_topic  | human definite: 0.12
    late_topic  | human indefinite: -0.07
    late_topic  | human suffixed: 0.07
    late_topic  | kin construct: 0.16
    late_topic  | manners definite: -0.2
    late_topic  | manners indefinite: 0.21
    late_topic  | quantifier indefinite: 0.13
    late_topic  | times suffixed: 0.08
    late_topic  | weekdays indefinite: -0.08
    manner  | - indefinite: 0.17
    manner  | action indefinite: 0.1
    manner  | descriptive indefinite: 0.56
    manner  | human indefinite: 0.26
    manner  | manners indefinite: -0.88
    manner  | ordinals indefinite: -0.14
    manner  | quantifier indefinite: -0.24
    manner  | times indefinite: -0.14
    manner  | weekdays indefinite: 0.13
    name_in_apposition  | - construct: 0.34
    name_in_apposition  | kin -: -0.08
    name_in_apposition  | kin construct: 0.2
    name_in_apposition  | kin definite: -0.24
    name_in_apposition  | kin indefinite: -0.12
    name_in_apposition  | kin suffixed: 0.13
    name_in_apposition  | month definite: 0.07
    noun_as_adjective  | descriptive definite: 0.07
    noun_as_adjective  | descriptive indefinite: -0.1
    noun_as_adjective  | human definite: 0.08
    noun_as_adjective  | human indefinite: -0.09
    noun_as_adjective  | titles definite: 0.1
    noun_as_adjective  | titles indefinite: 0.23
    noun_of_inna  | - -: -0.07
    noun_of_inna  | - construct: 0.29
    noun_of_inna  | - definite: -0.27
    noun_of_inna  | - suffixed: 0.17
    noun_of_inna  | action indefinite: 0.12
    noun_of_inna  | descriptive construct: -0.54
    noun_of_inna  | descriptive definite: -0.21
    noun_of_inna  | descriptive suffixed: 0.15
    noun_of_inna  | elative construct: -0.15
    noun_of_inna  | elative definite: -0.08
    noun_of_inna  | elative indefinite: -0.07
    noun_of_inna  | human definite: -0.07
    noun_of_inna  | places definite: -0.14
    noun_of_inna  | quantifier construct: -0.12
    noun_of_inna  | quantifier indefinite: 0.15
    noun_of_inna  | times construct: 0.24
    noun_of_inna  | times definite: 0.09
    noun_of_inna  | times indefinite: -0.16
    noun_of_inna  | titles construct: -0.09
    numeral_as_adjective  | - indefinite: -0.44
    numeral_as_adjective  | thousands indefinite: 0.12
    numeral_as_adjective  | weekdays indefinite: 0.35
    object  | - -: -0.33
    object  | - construct: -0.23
    object  | - indefinite: -0.3
    object  | action construct: -0.1
    object  | action definite: -0.08
    object  | action indefinite: -0.1
    object  | circumstances construct: -0.07
    object  | circumstances definite: 0.08
    object  | circumstances indefinite: -0.18
    object  | descriptive construct: 0.3
    object  | descriptive suffixed: -0.27
    object  | elative definite: 0.14
    object  | human construct: 0.43
    object  | human definite: -0.13
    object  | human suffixed: -0.07
    object  | intensifiers construct: -0.07
    object  | intensifiers indefinite: 0.07
    object  | kin construct: 0.14
    object  | kin suffixed: -0.1
    object  | manners construct: 0.18
    object  | manners indefinite: 0.29
    object  | ordinals construct: 0.12
    object  | places construct: -0.23
    object  | places definite: 0.07
    object  | places suffixed: 0.1
    object  | qualifier indefinite: 0.12
    object  | qualifier suffixed: 0.24
    object  | quantifier construct: 0.3
    object  | quantifier definite: 0.18
    object  | quantifier indefinite: 0.6
    object  | quantifier suffixed: 0.15
    object  | times construct: -0.16
    object  | times definite: -0.12
    object  | times indefinite: 0.3
    object  | times suffixed: -0.15
    object  | titles construct: 0.25
    object  | weekdays construct: 0.27
    object  | weekdays definite: 0.12
    object  | weekdays suffixed: -0.07
    object_of_action  | - construct: 0.18
    object_of_action  | - definite: -0.11
    object_of_action  | - indefinite: 0.44
    object_of_action  | - suffixed: 0.07
    object_of_action  | action definite: 0.15
    object_of_action  | action indefinite: -0.45
    object_of_action  | action suffixed: -0.33
    object_of_action  | descriptive construct: 0.18
    object_of_action  | human construct: -0.15
    object_of_action  | human indefinite: 0.27
    object_of_action  | human suffixed: 0.07
    object_of_action  | kin construct: 0.14
    object_of_action  | manners indefinite: -0.09
    object_of_action  | manners suffixed: -0.11
    object_of_action  | quantifier construct: -0.21
    object_of_action  | quantifier suffixed: 0.16
    object_of_action  | times indefinite: -0.09
    object_of_any_verb  | - construct: 0.12
    object_of_any_verb  | - definite: 0.2
    object_of_any_verb  | - indefinite: 0.15
    object_of_any_verb  | - suffixed: 0.27
    object_of_any_verb  | action indefinite: -0.28
    object_of_any_verb  | action suffixed: -0.15
    object_of_any_verb  | descriptive construct: 0.18
    object_of_any_verb  | descriptive definite: 0.08
    object_of_any_verb  | descriptive indefinite: 0.3
    object_of_any_verb  | elative indefinite: 0.08
    object_of_any_verb  | human construct: 0.08
    object_of_any_verb  | human definite: 0.09
    object_of_any_verb  | human indefinite: -0.1
    object_of_any_verb  | kin indefinite: 0.07
    object_of_any_verb  | manners indefinite: -0.53
    object_of_any_verb  | quantifier construct: -0.35
    object_of_any_verb  | quantifier indefinite: -0.08
    object_of_any_verb  | titles suffixed: 0.11
    only  | - definite: 0.21
    only  | - indefinite: -0.19
    only  | - suffixed: 0.08
    only  | action indefinite: 0.07
    only  | human definite: -0.12
    only  | human indefinite: -0.07
    only  | manners definite: -0.07
    only  | manners indefinite: -0.07
    only  | times indefinite: 0.23
    only  | titles indefinite: -0.11
    perfect_after_particle  | - -: -0.37
    perfect_after_particle  | - suffixed: 0.14
    phrase_as_predicate  | - construct: 0.1
    phrase_as_predicate  | - definite: 0.24
    phrase_as_predicate  | - indefinite: 0.15
    phrase_as_predicate  | - suffixed: -0.3
    phrase_as_predicate  | circumstances construct: 0.08
    phrase_as_predicate  | circumstances definite: -0.08
    phrase_as_predicate  | descriptive definite: -0.1
    phrase_as_predicate  | descriptive indefinite: -0.07
    phrase_as_predicate  | weekdays indefinite: -0.07
    predicate  | - construct: 0.15
    predicate  | - definite: -0.12
    predicate  | - suffixed: 0.15
    predicate  | action construct: 0.14
    predicate  | action indefinite: 0.17
    predicate  | action suffixed: 0.36
    predicate  | circumstances construct: 0.12
    predicate  | circumstances indefinite: 0.1
    predicate  | circumstances suffixed: -0.1
    predicate  | descriptive construct: -0.1
    predicate  | descriptive indefinite: -0.34
    predicate  | human construct: -0.1
    predicate  | human indefinite: -0.23
    predicate  | kin construct: 0.07
    predicate  | kin indefinite: -0.11
    predicate  | manners indefinite: -0.2
    predicate  | manners suffixed: 0.11
    predicate  | places indefinite: 0.07
    predicate  | qualifier construct: 0.07
    predicate  | times definite: 0.18
    predicate  | titles construct: -0.14
    predicate  | titles indefinite: 0.22
    predicate  | weekdays construct: -0.07
    predicate  | weekdays definite: 0.08
    predicate  | weekdays indefinite: 0.12
    predicate_after_clause  | - indefinite: 0.14
    predicate_after_clause  | elative indefinite: -0.2
    predicate_after_clause  | human indefinite: -0.17
    predicate_after_clause  | manners indefinite: -0.07
    predicate_after_clause  | places indefinite: -0.17
    predicate_of_inna  | - construct: 0.18
    predicate_of_inna  | - definite: 0.43
    predicate_of_inna  | - indefinite: -0.49
    predicate_of_inna  | - suffixed: 0.21
    predicate_of_inna  | action construct: 0.26
    predicate_of_inna  | action indefinite: -0.18
    predicate_of_inna  | circumstances construct: -0.16
    predicate_of_inna  | descriptive construct: 0.33
    predicate_of_inna  | descriptive indefinite: -0.07
    predicate_of_inna  | elative indefinite: -0.22
    predicate_of_inna  | human construct: 0.12
    predicate_of_inna  | human definite: 0.4
    predicate_of_inna  | human indefinite: -0.27
    predicate_of_inna  | manners indefinite: -0.27
    predicate_of_inna  | ordinals construct: -0.07
    predicate_of_inna  | places indefinite: 0.15
    predicate_of_inna  | qualifier construct: -0.47
    predicate_of_inna  | quantifier construct: 0.16
    predicate_of_inna  | quantifier indefinite: 0.09
    predicate_of_inna  | quantifier suffixed: 0.19
    predicate_of_inna  | times construct: -0.15
    predicate_of_inna  | times definite: -0.14
    predicate_of_inna  | times indefinite: 0.14
    predicate_of_inna  | titles construct: 0.15
    predicate_of_inna  | titles indefinite: -0.08
    predicate_of_kana  | - construct: 0.12
    predicate_of_kana  | - definite: 0.54
    predicate_of_kana  | action construct: 0.24
    predicate_of_kana  | action definite: 0.08
    predicate_of_kana  | action indefinite: 0.35
    predicate_of_kana  | action suffixed: 0.12
    predicate_of_kana  | circumstances construct: 0.14
    predicate_of_kana  | descriptive construct: -0.1
    predicate_of_kana  | descriptive indefinite: -0.17
    predicate_of_kana  | elative construct: 0.15
    predicate_of_kana  | elative definite: -0.22
    predicate_of_kana  | elative suffixed: -0.1
    predicate_of_kana  | human indefinite: -0.33
    predicate_of_kana  | human suffixed: 0.09
    predicate_of_kana  | manners indefinite: -0.1
    predicate_of_kana  | ordinals construct: -0.35
    predicate_of_kana  | qualifier construct: -0.15
    predicate_of_kana  | quantifier construct: 0.12
    predicate_of_kana  | times construct: -0.07
    predicate_of_kana  | titles construct: -0.1
    predicate_of_kana  | titles indefinite: -0.14
    predicate_of_kana  | weekdays construct: -0.16
    preposition  | - definite: -0.07
    preposition  | - suffixed: -0.14
    preposition  | action construct: -0.34
    preposition  | action definite: 0.11
    preposition  | action indefinite: 0.2
    preposition  | circumstances construct: -0.07
    preposition  | circumstances indefinite: 0.12
    preposition  | descriptive construct: 0.35
    preposition  | descriptive definite: 0.47
    preposition  | descriptive indefinite: -0.42
    preposition  | elative definite: -0.17
    preposition  | human construct: 0.13
    preposition  | human indefinite: 0.42
    preposition  | kin construct: 0.2
    preposition  | kin definite: 0.07
    preposition  | kin indefinite: -0.18
    preposition  | kin suffixed: -0.14
    preposition  | manners construct: 0.1
    preposition  | manners indefinite: 0.1
    preposition  | manners suffixed: -0.1
    preposition  | month construct: 0.27
    preposition  | month definite: -0.28
    preposition  | ordinals construct: -0.25
    preposition  | ordinals indefinite: 0.14
    preposition  | places construct: -0.09
    preposition  | qualifier construct: -0.11
    preposition  | quantifier construct: -0.07
    preposition  | quantifier definite: -0.09
    preposition  | quantifier indefinite: -0.14
    preposition  | thousands construct: -0.14
    preposition  | thousands suffixed: 0.2
    preposition  | times definite: -0.85
    preposition  | times indefinite: -0.09
    preposition  | times suffixed: 0.18
    preposition  | titles indefinite: -0.07
    preposition  | titles suffixed: 0.12
    preposition  | weekdays construct: 0.11
    preposition  | weekdays indefinite: -0.11
    prohibition  | - suffixed: -0.14
    prohibition_of_others  | - -: 0.21
    qualified_adjective  | - indefinite: -0.17
    qualified_adjective  | human indefinite: 0.07
    qualified_adjective  | times indefinite: 0.24
    qualifier  | - construct: 0.09
    qualifier  | elative construct: 0.12
    qualifier  | human construct: 0.17
    qualifier  | intensifiers suffixed: 0.1
    qualifier  | manners construct: -0.28
    qualifier  | ordinals construct: -0.08
    qualifier  | places construct: 0.22
    qualifier  | qualifier construct: -0.37
    qualifier  | qualifier indefinite: 0.3
    qualifier  | qualifier suffixed: 0.12
    qualifier  | quantifier construct: 0.27
    qualifier  | quantifier suffixed: -0.4
    qualifier  | thousands construct: 0.08
    relative_as_subject  | - -: -0.28
    relative_as_subject  | - suffixed: 0.61
    relative_as_subject  | manners -: -0.12
    relative_as_subject  | weekdays suffixed: -0.09
    said_of  | - indefinite: -0.18
    said_of  | elative indefinite: 0.12
    said_of  | human indefinite: -0.22
    said_of  | manners indefinite: 0.78
    said_of  | times indefinite: 0.18
    same_subject  | - suffixed: -0.13
    same_subject  | circumstances -: 0.1
    same_subject  | human -: -0.07
    same_subject  | kin -: 0.12
    same_subject  | manners -: 0.1
    second_object  | - construct: 0.28
    second_object  | - indefinite: -0.16
    second_object  | action construct: 0.21
    second_object  | action suffixed: 0.13
    second_object  | descriptive construct: 0.14
    second_object  | descriptive definite: 0.17
    second_object  | descriptive indefinite: -0.52
    second_object  | elative construct: -0.16
    second_object  | human definite: 0.27
    second_object  | human indefinite: -0.3
    second_object  | human suffixed: 0.21
    second_object  | kin construct: 0.13
    second_object  | kin suffixed: 0.08
    second_object  | manners indefinite: 0.16
    second_object  | quantifier construct: -0.26
    second_object  | quantifier indefinite: 0.17
    second_object  | times construct: -0.08
    second_object  | titles construct: -0.07
    second_object  | titles definite: 0.09
    shared_genitive  | - construct: 0.19
    shared_genitive  | action construct: -0.34
    shared_genitive  | descriptive construct: 0.09
    shared_genitive  | human construct: 0.1
    shared_genitive  | places construct: -0.15
    shared_genitive  | quantifier construct: 0.07
    shared_genitive  | titles construct: 0.12
    specification  | - indefinite: -0.5
    specification  | action indefinite: -0.07
    specification  | circumstances indefinite: -0.13
    specification  | descriptive indefinite: 0.43
    specification  | human indefinite: 0.41
    specification  | manners indefinite: -0.07
    specification  | times indefinite: 0.25
    specification  | titles indefinite: 0.09
    subject  | - -: -0.15
    subject  | - construct: -0.07
    subject  | - definite: -0.21
    subject  | - indefinite: 0.13
    subject  | - suffixed: 0.07
    subject  | action construct: -0.2
    subject  | action definite: 0.18
    subject  | circumstances definite: -0.14
    subject  | circumstances indefinite: -0.12
    subject  | circumstances suffixed: 0.26
    subject  | descriptive construct: 0.07
    subject  | descriptive indefinite: 0.14
    subject  | descriptive suffixed: 0.15
    subject  | elative construct: 0.23
    subject  | elative definite: -0.17
    subject  | elative indefinite: -0.16
    subject  | elative suffixed: 0.07
    subject  | human construct: 0.42
    subject  | human definite: -0.27
    subject  | human suffixed: -0.11
    subject  | intensifiers suffixed: -0.07
    subject  | kin suffixed: -0.38
    subject  | manners indefinite: 0.13
    subject  | manners suffixed: 0.12
    subject  | ordinals construct: 0.12
    subject  | ordinals definite: 0.35
    subject  | ordinals indefinite: 0.07
    subject  | places definite: -0.11
    subject  | places indefinite: 0.09
    subject  | qualifier construct: 0.5
    subject  | qualifier suffixed: -0.38
    subject  | quantifier construct: 0.07
    subject  | quantifier definite: -0.44
    subject  | quantifier indefinite: -0.22
    subject  | quantifier suffixed: -0.15
    subject  | thousands indefinite: 0.18
    subject  | times construct: 0.4
    subject  | times definite: 0.42
    subject  | times indefinite: 0.19
    subject  | times suffixed: 0.23
    subject  | titles construct: 0.19
    subject  | titles definite: -0.17
    subject  | titles indefinite: -0.21
    subject  | weekdays construct: -0.2
    subject  | weekdays definite: 0.45
    subject  | weekdays indefinite: -0.31
    subject  | weekdays suffixed: -0.15
    subject_after_object  | - definite: 0.34
    subject_after_object  | - suffixed: 0.09
    subject_after_object  | circumstances indefinite: 0.16
    subject_after_object  | descriptive construct: 0.09
    subject_after_object  | descriptive definite: 0.13
    subject_after_object  | human definite: 0.23
    subject_after_object  | human indefinite: -0.21
    subject_after_object  | titles definite: -0.21
    subject_after_object  | weekdays indefinite: -0.12
    subject_apart_from_masculine_verb  | human construct: 0.08
    subject_apart_from_masculine_verb  | human definite: 0.08
    subject_apart_from_masculine_verb  | human indefinite: 0.09
    subject_before  | - suffixed: 0.28
    subject_before  | human -: -0.13
    subject_before  | manners -: -0.08
    subject_before  | manners suffixed: 0.19
    subject_before_particle  | - suffixed: 0.19
    subject_in_inna  | - -: -0.15
    subject_in_inna  | - suffixed: 0.12
    subject_of_masculine_verb  | - construct: 0.13
    subject_of_masculine_verb  | - definite: 0.22
    subject_of_masculine_verb  | - indefinite: -0.22
    subject_of_masculine_verb  | - suffixed: 0.09
    subject_of_masculine_verb  | action indefinite: -0.13
    subject_of_masculine_verb  | thousands indefinite: -0.09
    subject_of_masculine_verb  | times construct: -0.07
    subject_of_masculine_verb  | times indefinite: 0.22
    subjunctive  | - -: -0.35
    subjunctive  | - suffixed: -0.11
    subjunctive  | kin -: 0.07
    subjunctive  | ordinals -: -0.07
    subjunctive_after_until  | - -: -0.1
    subjunctive_after_until  | - suffixed: -0.15
    teens  | - construct: -0.1
    time_and_place  | circumstances construct: -0.2
    time_and_place  | circumstances definite: 0.43
    time_and_place  | places construct: -0.34
    time_and_place  | places definite: 0.27
    time_and_place  | places indefinite: 0.22
    time_and_place  | places suffixed: -0.15
    time_and_place  | times definite: -0.21
    time_and_place  | times suffixed: 0.18
    time_and_place  | weekdays construct: 0.3
    time_and_place  | weekdays definite: -0.22
    time_and_place  | weekdays indefinite: 0.3
    time_and_place  | weekdays suffixed: 0.3
    title_in_apposition  | - construct: 0.29
    title_in_apposition  | - indefinite: 0.07
    title_in_apposition  | - suffixed: 0.38
    title_in_apposition  | action construct: 0.18
    title_in_apposition  | action definite: 0.15
    title_in_apposition  | action indefinite: 0.11
    title_in_apposition  | circumstances definite: -0.16
    title_in_apposition  | descriptive definite: -0.39
    title_in_apposition  | descriptive indefinite: -0.1
    title_in_apposition  | elative construct: -0.07
    title_in_apposition  | elative definite: 0.2
    title_in_apposition  | elative indefinite: -0.09
    title_in_apposition  | human construct: -0.22
    title_in_apposition  | human definite: -0.08
    title_in_apposition  | human indefinite: 0.26
    title_in_apposition  | kin construct: 0.09
    title_in_apposition  | ordinals construct: -0.08
    title_in_apposition  | places definite: 0.07
    title_in_apposition  | qualifier construct: -0.12
    title_in_apposition  | quantifier construct: 0.07
    title_in_apposition  | times definite: 0.17
    title_in_apposition  | titles construct: -0.6
    title_in_apposition  | titles definite: 0.07
    title_in_apposition  | titles indefinite: 0.16
    title_in_apposition  | weekdays construct: -0.09
    title_in_apposition  | weekdays indefinite: 0.08
    topic  | - definite: -0.09
    topic  | - indefinite: 0.14
    topic  | - suffixed: 0.21
    topic  | action construct: -0.1
    topic  | action definite: 0.18
    topic  | action indefinite: -0.16
    topic  | action suffixed: 0.25
    topic  | circumstances definite: -0.11
    topic  | circumstances suffixed: -0.11
    topic  | descriptive definite: -0.08
    topic  | elative construct: -0.1
    topic  | elative definite: -0.14
    topic  | elative indefinite: -0.13
    topic  | elative suffixed: -0.18
    topic  | human construct: -0.17
    topic  | human definite: 0.07
    topic  | human indefinite: 0.3
    topic  | human suffixed: -0.37
    topic  | manners construct: 0.17
    topic  | manners definite: -0.07
    topic  | manners indefinite: 0.23
    topic  | places construct: -0.12
    topic  | places definite: -0.15
    topic  | qualifier construct: 0.07
    topic  | qualifier definite: -0.08
    topic  | qualifier suffixed: 0.07
    topic  | quantifier indefinite: 0.12
    topic  | quantifier suffixed: -0.07
    topic  | thousands construct: 0.31
    topic  | times definite: -0.3
    topic  | titles definite: 0.34
    topic  | titles suffixed: 0.15
    topic  | weekdays definite: -0.1
    topic_after_phrase  | - definite: 0.12
    topic_after_phrase  | - indefinite: -0.41
    topic_after_phrase  | action construct: 0.18
    topic_after_phrase  | action definite: -0.14
    topic_after_phrase  | action indefinite: -0.21
    topic_after_phrase  | descriptive construct: 0.1
    topic_after_phrase  | human construct: -0.08
    topic_after_phrase  | human definite: 0.11
    topic_after_phrase  | human indefinite: 0.2
    topic_after_phrase  | kin indefinite: 0.07
    topic_after_phrase  | ordinals indefinite: -0.09
    topic_after_phrase  | places construct: 0.09
    topic_after_phrase  | qualifier construct: 0.08
    topic_after_phrase  | quantifier indefinite: 0.12
    topic_after_phrase  | weekdays construct: -0.14
    topic_of_quotation  | - construct: -0.19
    topic_of_quotation  | - definite: -0.09
    topic_of_quotation  | - indefinite: -0.07
    topic_of_quotation  | action construct: 0.1
    topic_of_quotation  | action definite: 0.08
    topic_of_quotation  | action indefinite: 0.19
    topic_of_quotation  | action suffixed: 0.11
    topic_of_quotation  | descriptive indefinite: -0.12
    topic_of_quotation  | human definite: 0.1
    topic_of_quotation  | human suffixed: -0.07
    topic_of_quotation  | manners indefinite: -0.11
    topic_with_conjunction  | - indefinite: 0.09
    unnamed_subject  | - -: 0.18
    unnamed_subject_after_noun  | - suffixed: 0.1
    verb_of_condition  | - -: 0.15
    vocative  | - construct: -0.31
    vocative  | human construct: -0.1
    vocative  | human indefinite: 0.1
    vocative  | kin indefinite: 0.09
    vocative  | kin suffixed: 0.08
    without  | - construct: 0.1
    without  | - indefinite: -0.28
    without  | action construct: 0.1
    without  | action indefinite: -0.25
    without  | descriptive indefinite: -0.08
  link | tag state:
    adjective  | adjective definite: 0.21
    adjective  | adjective indefinite: -0.07
    adjective_after_name  | adjective indefinite: 0.21
    adjective_as_predicate  | adjective construct: 0.33
    adjective_as_predicate  | adjective definite: 0.23
    adjective_as_predicate  | adjective indefinite: -0.18
    adjective_of_construct  | adjective indefinite: 0.19
    adjective_of_kana  | adjective indefinite: -0.18
    adverbial_construct  | adjective construct: 0.17
    adverbial_construct  | adjective indefinite: 0.12
    adverbial_construct  | noun construct: -0.21
    answer_of_condition  | imperfect suffixed: 0.07
    answer_of_topic  | imperfect -: -0.14
    answer_of_topic  | perfect -: 0.15
    apposition  | noun definite: 0.38
    apposition  | numeral definite: -0.51
    clause_as_object  | - -: -0.09
    clause_as_object  | punctuation -: 0.26
    clause_as_subject  | - -: -0.29
    clause_as_subject  | inna -: 0.21
    condition  | imperfect suffixed: 0.17
    condition  | kana -: -0.07
    construct  | adjective construct: -0.12
    construct  | adjective definite: 0.28
    construct  | adjective suffixed: 0.15
    construct  | demonstrative definite: -0.12
    construct  | digits -: -0.13
    construct  | free_relative -: 0.22
    construct  | name construct: -0.12
    construct  | name definite: -0.33
    construct  | noun construct: 0.17
    construct  | noun definite: -0.19
    construct  | noun suffixed: 0.11
    construct  | numeral definite: 0.22
    construct  | relative definite: 0.14
    construct_with_adjective  | adjective indefinite: 0.11
    construct_with_clause  | adverb -: -0.15
    construct_with_clause  | imperfect -: 0.21
    construct_with_clause  | imperfect suffixed: 0.09
    construct_with_clause  | kana -: 0.12
    construct_with_clause  | perfect -: -0.17
    coordinated_verb  | imperfect -: 0.11
    coordinated_verb  | kana -: 0.09
    coordinated_verb_after_particle  | imperfect -: 0.13
    coordinated_verb_after_particle  | imperfect suffixed: 0.14
    coordination  | adjective construct: -0.15
    coordination  | adjective definite: 0.14
    coordination  | adjective indefinite: -0.46
    coordination  | adjective suffixed: 0.28
    coordination  | demonstrative definite: 0.57
    coordination  | name definite: -0.35
    coordination  | noun construct: 0.16
    coordination  | noun definite: 0.11
    coordination  | noun indefinite: 0.1
    coordination  | noun suffixed: 0.07
    coordination  | numeral indefinite: 0.2
    coordination_after_particle  | adjective construct: 0.07
    coordination_after_particle  | adjective definite: 0.2
    coordination_after_particle  | adjective indefinite: -0.27
    coordination_after_particle  | noun construct: 0.52
    coordination_after_particle  | noun definite: -0.13
    coordination_after_particle  | noun indefinite: -0.33
    coordination_after_particle  | noun suffixed: 0.17
    coordination_after_particle  | numeral indefinite: 0.09
    counted_after_digits  | adjective construct: 0.07
    counted_after_digits  | adjective definite: -0.2
    counted_after_digits  | adjective indefinite: 0.24
    counted_after_digits  | noun definite: 0.21
    counted_after_digits  | noun indefinite: -0.36
    counted_after_digits  | noun suffixed: 0.19
    counted_otherwise  | noun construct: 0.07
    counted_plural  | adjective indefinite: -0.09
    counted_plural  | noun construct: 0.34
    counted_plural  | noun indefinite: -0.48
    counted_singular  | adjective indefinite: 0.18
    counted_singular  | noun construct: 0.1
    counted_singular  | noun indefinite: -0.31
    counted_singular  | numeral construct: -0.13
    date  | name construct: 0.07
    date  | name definite: -0.2
    date  | noun construct: 0.14
    demonstrative  | adjective definite: 0.24
    demonstrative  | noun definite: -0.38
    demonstrative_of_time  | demonstrative definite: -0.2
    denial  | adjective construct: 0.21
    denial  | numeral construct: -0.18
    exception  | adjective definite: 0.08
    exception  | noun indefinite: 0.07
    exception  | noun suffixed: -0.16
    free_relative  | relative definite: 0.15
    inna_after_saying  | inna -: 0.09
    inna_opens_clause  | inna -: 0.09
    joined_particle_of_mood  | kana -: -0.12
    joined_preposition  | adjective construct: -0.16
    joined_preposition  | adjective definite: 0.07
    joined_preposition  | adjective indefinite: 0.4
    joined_preposition  | demonstrative definite: -0.12
    joined_preposition  | free_relative -: -0.1
    joined_preposition  | name construct: 0.21
    joined_preposition  | noun definite: -0.22
    joined_preposition  | noun indefinite: -0.18
    joined_preposition  | noun suffixed: -0.16
    joined_preposition  | numeral construct: 0.1
    joined_preposition  | numeral definite: -0.12
    jussive  | kana -: -0.14
    late_demonstrative  | demonstrative definite: -0.08
    late_noun_of_inna  | adjective definite: 0.16
    late_noun_of_inna  | adjective indefinite: 0.1
    late_noun_of_inna  | name definite: 0.14
    late_noun_of_inna  | noun construct: 0.24
    late_noun_of_inna  | noun definite: 0.2
    late_noun_of_inna  | noun indefinite: -0.61
    late_noun_of_inna  | numeral construct: -0.09
    late_noun_of_inna  | numeral definite: 0.09
    late_topic  | adjective construct: -0.12
    late_topic  | adjective definite: -0.19
    late_topic  | adjective indefinite: 0.14
    late_topic  | name definite: 0.09
    late_topic  | noun construct: 0.15
    late_topic  | noun definite: 0.22
    late_topic  | noun suffixed: 0.09
    late_topic  | numeral construct: -0.15
    late_topic  | numeral indefinite: -0.09
    manner  | adjective indefinite: -0.26
    manner  | noun indefinite: 0.45
    name_in_apposition  | name construct: 0.29
    name_in_apposition  | name definite: 0.07
    name_in_apposition  | noun construct: 0.22
    name_in_apposition  | noun indefinite: -0.12
    name_in_apposition  | noun suffixed: 0.13
    name_in_apposition  | perfect -: -0.08
    noun_as_adjective  | noun definite: 0.19
    noun_of_inna  | adjective indefinite: 0.15
    noun_of_inna  | demonstrative definite: -0.17
    noun_of_inna  | free_relative -: -0.11
    noun_of_inna  | name definite: -0.21
    noun_of_inna  | noun construct: -0.13
    noun_of_inna  | noun definite: -0.31
    noun_of_inna  | noun indefinite: 0.16
    noun_of_inna  | noun suffixed: 0.15
    numeral_as_adjective  | numeral indefinite: -0.15
    object  | adjective construct: 0.12
    object  | adjective definite: 0.48
    object  | adjective indefinite: 0.18
    object  | adjective suffixed: 0.23
    object  | demonstrative definite: -0.22
    object  | digits -: -0.34
    object  | name construct: 0.11
    object  | noun construct: 0.15
    object  | noun indefinite: -0.12
    object  | noun suffixed: -0.12
    object  | numeral construct: 0.33
    object_of_action  | adjective construct: 0.07
    object_of_action  | adjective definite: 0.08
    object_of_action  | name construct: -0.08
    object_of_action  | name definite: -0.07
    object_of_action  | noun construct: 0.1
    object_of_action  | noun indefinite: 0.12
    object_of_action  | noun suffixed: -0.08
    object_of_action  | numeral construct: 0.09
    object_of_action  | numeral indefinite: -0.09
    object_of_any_verb  | adjective construct: 0.07
    object_of_any_verb  | adjective indefinite: -0.35
    object_of_any_verb  | demonstrative definite: 0.09
    object_of_any_verb  | name definite: 0.08
    object_of_any_verb  | noun construct: 0.12
    object_of_any_verb  | noun definite: 0.26
    object_of_any_verb  | noun suffixed: 0.26
    object_of_any_verb  | numeral construct: -0.28
    object_of_any_verb  | numeral indefinite: -0.11
    only  | adjective definite: -0.18
    only  | noun definite: 0.2
    only  | noun indefinite: -0.12
    only  | noun suffixed: 0.11
    perfect_after_particle  | kana -: 0.14
    perfect_after_particle  | perfect -: -0.33
    perfect_after_particle  | perfect suffixed: 0.14
    phrase_as_predicate  | adjective construct: 0.07
    phrase_as_predicate  | adverb -: -0.3
    phrase_as_predicate  | name definite: 0.12
    phrase_as_predicate  | noun construct: 0.15
    phrase_as_predicate  | noun indefinite: 0.1
    phrase_as_predicate  | noun suffixed: -0.23
    phrase_as_predicate  | numeral indefinite: -0.07
    phrase_as_predicate  | preposition suffixed: -0.25
    predicate  | name definite: -0.13
    predicate  | noun construct: 0.23
    predicate  | noun indefinite: -0.09
    predicate  | noun suffixed: 0.28
    predicate  | numeral construct: -0.12
    predicate  | numeral definite: 0.15
    predicate_of_inna  | adjective construct: -0.13
    predicate_of_inna  | adjective definite: 0.36
    predicate_of_inna  | adjective indefinite: -0.74
    predicate_of_inna  | name definite: 0.1
    predicate_of_inna  | noun construct: 0.14
    predicate_of_inna  | noun definite: 0.38
    predicate_of_inna  | noun indefinite: -0.17
    predicate_of_inna  | noun suffixed: 0.35
    predicate_of_inna  | numeral indefinite: 0.11
    predicate_of_kana  | adjective construct: -0.23
    predicate_of_kana  | adjective suffixed: -0.1
    predicate_of_kana  | demonstrative definite: 0.16
    predicate_of_kana  | name definite: 0.11
    predicate_of_kana  | noun construct: 0.12
    predicate_of_kana  | noun definite: 0.3
    predicate_of_kana  | noun indefinite: -0.35
    predicate_of_kana  | noun suffixed: 0.27
    predicate_of_kana  | numeral construct: -0.07
    predicate_of_kana  | numeral definite: 0.07
    preposition  | adjective definite: -0.09
    preposition  | adjective indefinite: 0.58
    preposition  | adjective suffixed: -0.12
    preposition  | demonstrative definite: -0.09
    preposition  | digits -: 0.1
    preposition  | free_relative -: -0.17
    preposition  | name definite: -0.16
    preposition  | noun construct: -0.21
    preposition  | noun definite: -0.09
    preposition  | noun indefinite: -0.17
    preposition  | numeral suffixed: 0.09
    preposition_with_clause  | - -: -0.41
    preposition_with_clause  | inna -: -0.14
    preposition_with_clause  | inna suffixed: 0.09
    preposition_with_clause  | preposition -: 0.46
    prohibition  | imperfect suffixed: -0.14
    prohibition_of_others  | imperfect -: 0.14
    prohibition_of_others  | kana -: 0.08
    qualifier  | adjective construct: 0.26
    qualifier  | noun construct: -0.37
    qualifier  | noun indefinite: 0.3
    qualifier  | noun suffixed: -0.25
    relative_as_subject  | imperfect -: -0.24
    relative_as_subject  | imperfect suffixed: 0.53
    relative_as_subject  | kana -: 0.18
    relative_as_subject  | perfect -: -0.27
    relative_as_subject  | perfect suffixed: 0.21
    same_subject  | imperfect -: -0.29
    same_subject  | kana -: 0.67
    same_subject  | perfect suffixed: -0.15
    second_object  | adjective indefinite: -0.26
    second_object  | noun construct: 0.38
    second_object  | noun definite: 0.35
    second_object  | noun indefinite: -0.4
    second_object  | noun suffixed: 0.19
    second_object  | numeral construct: -0.09
    shared_genitive  | name construct: 0.08
    shared_genitive  | numeral construct: 0.09
    subject  | adjective construct: 0.27
    subject  | adjective definite: 0.43
    subject  | adjective indefinite: 1.02
    subject  | adjective suffixed: 0.07
    subject  | demonstrative definite: -0.1
    subject  | digits -: -0.27
    subject  | name construct: -0.2
    subject  | name definite: 0.09
    subject  | noun construct: 0.08
    subject  | noun definite: -0.45
    subject  | noun indefinite: -0.26
    subject  | numeral construct: 0.3
    subject  | numeral definite: 0.21
    subject  | numeral indefinite: 0.15
    subject  | numeral suffixed: -0.17
    subject_after_object  | adjective construct: 0.09
    subject_after_object  | adjective indefinite: 0.23
    subject_after_object  | name definite: 0.07
    subject_after_object  | noun definite: 0.22
    subject_after_object  | noun indefinite: -0.08
    subject_after_object  | numeral construct: 0.11
    subject_after_object  | numeral indefinite: -0.12
    subject_apart_from_masculine_verb  | noun construct: 0.08
    subject_apart_from_masculine_verb  | noun definite: 0.12
    subject_apart_from_masculine_verb  | noun indefinite: 0.09
    subject_before  | imperfect -: -0.33
    subject_before  | imperfect suffixed: 0.15
    subject_before  | kana -: 0.4
    subject_before  | perfect -: 0.09
    subject_before  | perfect suffixed: 0.32
    subject_before_particle  | imperfect -: -0.1
    subject_before_particle  | imperfect suffixed: 0.17
    subject_before_particle  | kana -: 0.37
    subject_before_particle  | perfect -: -0.21
    subject_in_genitive  | imperfect suffixed: 0.12
    subject_in_genitive  | kana -: 0.17
    subject_in_genitive  | perfect -: -0.07
    subject_in_inna  | kana -: -0.15
    subject_of_masculine_verb  | adjective definite: -0.43
    subject_of_masculine_verb  | adjective indefinite: 0.12
    subject_of_masculine_verb  | adjective suffixed: 0.09
    subject_of_masculine_verb  | demonstrative definite: 0.21
    subject_of_masculine_verb  | noun construct: 0.17
    subject_of_masculine_verb  | noun definite: 0.4
    subject_of_masculine_verb  | noun indefinite: -0.26
    subject_of_masculine_verb  | noun suffixed: 0.2
    subjunctive  | imperfect -: -0.2
    subjunctive  | imperfect suffixed: -0.11
    subjunctive  | kana -: -0.27
    subjunctive_after_until  | imperfect -: 0.08
    subjunctive_after_until  | imperfect suffixed: -0.15
    subjunctive_after_until  | perfect -: -0.28
    teens  | numeral construct: -0.1
    time_and_place  | adjective definite: 0.29
    time_and_place  | adjective indefinite: 0.27
    time_and_place  | noun construct: -0.36
    time_and_place  | noun definite: -0.08
    time_and_place  | noun indefinite: -0.07
    time_and_place  | numeral construct: 0.3
    time_and_place  | numeral definite: -0.15
    time_and_place  | numeral indefinite: 0.3
    time_and_place  | numeral suffixed: 0.3
    title_in_apposition  | adjective construct: -0.1
    title_in_apposition  | adjective definite: -0.13
    title_in_apposition  | adjective suffixed: 0.07
    title_in_apposition  | noun construct: -0.21
    title_in_apposition  | noun indefinite: 0.33
    title_in_apposition  | noun suffixed: 0.33
    title_in_apposition  | numeral construct: -0.12
    title_in_apposition  | numeral indefinite: 0.14
    topic  | adjective definite: 0.36
    topic  | adjective indefinite: 0.32
    topic  | adjective suffixed: -0.08
    topic  | demonstrative definite: -0.18
    topic  | name construct: -0.15
    topic  | name definite: -0.22
    topic  | noun definite: -0.17
    topic  | noun indefinite: 0.15
    topic  | numeral construct: -0.17
    topic_after_phrase  | adjective construct: -0.1
    topic_after_phrase  | adjective definite: 0.22
    topic_after_phrase  | adjective indefinite: 0.36
    topic_after_phrase  | noun construct: 0.42
    topic_after_phrase  | noun definite: 0.07
    topic_after_phrase  | noun indefinite: -0.43
    topic_after_phrase  | numeral construct: -0.23
    topic_after_phrase  | numeral indefinite: -0.16
    topic_of_quotation  | adjective definite: -0.17
    topic_of_quotation  | name definite: 0.27
    topic_with_conjunction  | noun indefinite: 0.14
    topic_with_conjunction  | noun suffixed: 0.09
    unnamed_subject  | imperfect -: 0.15
    unnamed_subject_after_noun  | imperfect -: 0.17
    unnamed_subject_after_noun  | imperfect suffixed: 0.24
    unnamed_subject_after_noun  | perfect suffixed: -0.07
    verb_as_predicate  | imperative -: 0.14
    verb_as_predicate  | imperfect -: -0.07
    verb_as_predicate  | imperfect suffixed: -0.09
    verb_as_predicate  | perfect suffixed: 0.1
    verb_of_condition  | imperfect -: 0.15
    vocative  | noun construct: -0.4
    vocative  | noun indefinite: 0.24
    without  | adjective indefinite: 0.08
    without  | noun construct: 0.2
    without  | noun indefinite: -0.56
  need:
    no_condition: 0.24
    no_object: 0.15
    no_predicate_of_inna: -0.12
    no_predicate_of_kana: 0.09
    no_subject_of_passive: 0.63
    open_name: -0.25
    stray_genitive_preposition: -0.07
    stray_name: 0.44
  paid:
    dependent Case: -0.41
    dependent Gender: -0.31
    dependent Mood: -0.37
    dependent Number: -0.66
    head Case: -0.75
    head Gender: -0.29
    head Number: -0.43
  paid by:
    adjective dependent Case: -1.1
    adjective dependent Gender: -1.39
    adjective dependent Number: -0.3
    adjective dependent spelling: -1.38
    adjective head Case: 0.32
    adjective head Gender: -0.48
    adjective head spelling: -0.33
    adjective_after_name dependent Gender: 0.09
    adjective_after_name dependent Number: 0.2
    adjective_after_name dependent spelling: 0.22
    adjective_after_name head Case: 0.21
    adjective_after_name head spelling: 0.56
    adjective_as_predicate dependent Gender: 0.42
    adjective_as_predicate dependent Number: -0.85
    adjective_as_predicate dependent spelling: -0.35
    adjective_as_predicate head Gender: -0.2
    adjective_as_predicate head spelling: -0.29
    adjective_of_adverb dependent Case: 0.52
    adjective_of_adverb dependent spelling: 0.39
    adjective_of_adverb head spelling: 1.36
    adjective_of_construct dependent Case: -0.22
    adjective_of_construct dependent Gender: -0.12
    adjective_of_construct dependent spelling: -0.57
    adjective_of_construct head Case: -0.21
    adjective_of_construct head spelling: -1.21
    adjective_of_kana dependent Case: -0.07
    adjective_of_kana dependent spelling: -0.85
    adjective_of_kana head Gender: 0.26
    adjective_of_kana head spelling: -0.76
    adverbial_construct dependent Case: 0.55
    alternative dependent spelling: -2.26
    alternative head spelling: -2.66
    answer_of_condition head spelling: -0.54
    answer_of_topic dependent spelling: -0.07
    answer_of_topic head spelling: -0.08
    apposition dependent Gender: 0.11
    apposition dependent spelling: 0.48
    apposition head Case: 0.32
    apposition head spelling: -0.12
    clause_as_object dependent spelling: 1.02
    clause_as_object head spelling: -1.41
    clause_as_subject dependent spelling: -0.21
    clause_as_subject head spelling: -1.63
    condition dependent Mood: 0.09
    condition head spelling: -0.47
    construct dependent spelling: -0.79
    construct head spelling: 0.34
    construct_with_adjective dependent Case: -0.3
    construct_with_adjective dependent spelling: -0.58
    construct_with_adjective head spelling: 0.69
    construct_with_clause dependent spelling: 0.27
    construct_with_clause head spelling: 0.97
    coordinated_verb dependent spelling: 0.51
    coordinated_verb head spelling: -0.19
    coordination dependent Case: -0.53
    coordination dependent Gender: -0.09
    coordination dependent spelling: -2.27
    coordination head Case: 0.28
    coordination head Gender: -0.28
    coordination head spelling: -0.97
    coordination_after_particle dependent Case: -0.6
    coordination_after_particle dependent Gender: 0.09
    coordination_after_particle dependent spelling: 0.79
    coordination_after_particle head Gender: -0.16
    coordination_after_particle head spelling: 0.16
    counted_after_digits dependent Case: -0.45
    counted_plural head Gender: 0.42
    counted_plural head spelling: -0.62
    counted_singular dependent Case: -0.13
    counted_singular dependent spelling: -0.86
    counted_singular head spelling: -0.56
    demonstrative head Gender: -0.5
    demonstrative head spelling: -0.77
    denial head spelling: 0.9
    distant_adjective dependent Case: -0.59
    distant_adjective dependent Number: 0.11
    distant_adjective dependent spelling: -0.63
    distant_adjective head Case: -0.1
    distant_adjective head spelling: -0.76
    exception dependent Case: 0.16
    exception dependent spelling: -0.31
    exception head spelling: 0.66
    first_of_teens dependent Case: 0.2
    first_of_teens head spelling: -0.65
    inna_after_saying dependent spelling: -0.14
    inna_after_saying head spelling: 0.34
    inna_opens_clause dependent spelling: -4.62
    joined_particle_of_mood dependent spelling: -2.1
    joined_preposition dependent spelling: -1.4
    jussive dependent Mood: -0.46
    jussive dependent spelling: 0.42
    late_demonstrative dependent Gender: -0.25
    late_demonstrative dependent spelling: 0.19
    late_demonstrative head spelling: -0.75
    late_noun_of_inna dependent Case: 0.52
    late_noun_of_inna dependent spelling: 0.29
    late_noun_of_inna head spelling: -0.08
    late_topic dependent Case: 0.32
    late_topic dependent spelling: 0.18
    late_topic head spelling: -0.45
    manner dependent Case: 0.39
    manner dependent spelling: 0.22
    name_in_apposition dependent Case: 0.11
    name_in_apposition dependent spelling: 0.13
    name_in_apposition head Case: -0.41
    name_in_apposition head spelling: -0.63
    noun_as_adjective dependent Case: 0.24
    noun_as_adjective dependent spelling: -1.16
    noun_of_inna dependent Case: 0.67
    noun_of_inna dependent spelling: 0.34
    noun_of_inna head spelling: -0.59
    numeral_as_adjective dependent Case: 0.39
    numeral_as_adjective head Case: 0.13
    numeral_as_adjective head spelling: -0.48
    object dependent Case: -0.2
    object dependent spelling: -0.58
    object head spelling: 0.3
    object_of_action dependent Case: 0.27
    object_of_action dependent spelling: 0.24
    object_of_action head spelling: -0.53
    object_of_any_verb dependent Case: -0.26
    object_of_any_verb dependent spelling: 0.63
    object_of_any_verb head spelling: 0.55
    only dependent Case: 0.21
    only dependent spelling: -0.41
    only head spelling: -0.88
    perfect_after_particle dependent spelling: 0.28
    perfect_after_particle head spelling: 1.99
    phrase_as_predicate dependent spelling: 1.09
    phrase_as_predicate head spelling: 0.68
    predicate dependent spelling: 0.52
    predicate head spelling: 1.05
    predicate_after_clause dependent Case: 0.12
    predicate_after_clause dependent Gender: 0.08
    predicate_after_clause dependent Number: -0.39
    predicate_after_clause dependent spelling: 0.39
    predicate_after_clause head Gender: 0.07
    predicate_after_clause head spelling: -0.18
    predicate_of_inna dependent spelling: -0.64
    predicate_of_inna head spelling: 1.12
    predicate_of_kana dependent Case: -0.91
    predicate_of_kana dependent spelling: -0.98
    predicate_of_kana head spelling: 2.7
    preposition dependent Case: 1.29
    preposition dependent spelling: -0.38
    preposition head spelling: 2.55
    preposition_with_clause dependent spelling: -0.09
    preposition_with_clause head spelling: 1.55
    prohibition dependent Mood: -0.44
    prohibition_of_others dependent Mood: 0.07
    qualified_adjective dependent spelling: 0.49
    qualified_adjective head spelling: 0.07
    qualifier dependent spelling: 0.3
    qualifier head Case: -1.22
    relative dependent Case: -0.3
    relative dependent Gender: -0.37
    relative dependent Number: 0.19
    relative dependent spelling: -0.71
    relative head Case: 0.71
    relative head Gender: -0.16
    relative_as_subject dependent Gender: 0.4
    relative_as_subject dependent Number: 0.28
    relative_as_subject head Gender: 0.54
    relative_as_subject head spelling: -0.41
    said_of dependent Gender: -0.63
    said_of dependent Number: -0.19
    said_of dependent spelling: 0.2
    said_of head Gender: 0.29
    said_of head Number: -0.46
    said_of head spelling: 0.69
    same_subject dependent Gender: 0.41
    same_subject dependent spelling: -0.9
    same_subject head Gender: -0.3
    same_subject head spelling: -0.11
    second_object dependent Case: -0.5
    second_object dependent spelling: -0.39
    shared_genitive dependent spelling: -0.58
    shared_genitive head spelling: -0.3
    since dependent spelling: -0.14
    specification dependent spelling: 0.51
    specification head spelling: 1.17
    subject dependent Case: 0.09
    subject dependent Gender: 0.93
    subject dependent spelling: 0.11
    subject head Gender: 0.93
    subject head spelling: 0.43
    subject_after_object dependent Case: 0.12
    subject_after_object head Gender: 0.13
    subject_before dependent Number: 0.34
    subject_before dependent spelling: -0.16
    subject_before head Gender: -0.87
    subject_before head spelling: 0.13
    subject_before_particle dependent spelling: -0.52
    subject_before_particle head spelling: -0.25
    subject_in_genitive dependent Gender: -0.22
    subject_in_genitive dependent Number: -0.16
    subject_in_genitive dependent spelling: -0.68
    subject_in_genitive head spelling: -1.18
    subject_in_inna dependent spelling: -0.08
    subject_in_inna head spelling: -1.59
    subject_of_masculine_verb dependent Case: 0.08
    subject_of_masculine_verb dependent spelling: -0.13
    subject_of_masculine_verb head spelling: -0.63
    subjunctive dependent Mood: 0.44
    subjunctive_after_until dependent Mood: -0.08
    subjunctive_after_until head spelling: 0.16
    teens dependent spelling: -0.65
    teens head spelling: -0.24
    time_and_place dependent Case: 0.07
    time_and_place dependent spelling: 0.74
    title_in_apposition dependent spelling: 0.37
    title_in_apposition head Case: -0.7
    title_in_apposition head spelling: -1.55
    topic dependent Case: 0.24
    topic dependent spelling: -0.36
    topic_after_phrase dependent Case: -0.79
    topic_of_quotation dependent Case: 0.08
    topic_of_quotation dependent spelling: 0.49
    topic_with_conjunction dependent Case: -0.21
    unnamed_subject_after_noun dependent spelling: -0.3
    verb_after_when dependent spelling: 0.13
    verb_after_when head spelling: 0.33
    verb_as_predicate dependent spelling: 0.1
    verb_as_predicate head spelling: 0.79
    vocative dependent Case: 0.09
  pair frame suffixed | tag Case state governed:
    '- + | - - - +': -0.09
    '- + | adjective Acc construct -': -0.1
    '- + | adjective Acc definite -': 0.11
    '- + | adjective Gen construct -': 0.17
    '- + | adjective Gen definite +': 0.21
    '- + | adjective Gen definite -': -0.39
    '- + | adjective Gen indefinite -': 0.41
    '- + | adjective Nom definite -': 0.1
    '- + | adjective Nom indefinite -': -0.3
    '- + | adverb - - -': 0.28
    '- + | coordinator - - -': -0.22
    '- + | demonstrative Acc definite -': 0.08
    '- + | demonstrative Nom definite -': -0.08
    '- + | digits - - -': -0.18
    '- + | free_relative - - +': -0.09
    '- + | free_relative - - -': 0.1
    '- + | imperfect - - -': 0.15
    '- + | inna - - -': 0.11
    '- + | inna - suffixed +': 0.12
    '- + | kana - - -': 0.12
    '- + | name - definite -': 0.26
    '- + | name Acc definite -': -0.1
    '- + | name Gen definite +': -0.1
    '- + | name Gen definite -': 0.1
    '- + | name Nom definite -': 0.11
    '- + | noun - construct -': 0.11
    '- + | noun Acc definite -': 0.11
    '- + | noun Acc indefinite +': 0.21
    '- + | noun Acc suffixed -': -0.3
    '- + | noun Gen construct +': 0.12
    '- + | noun Gen construct -': -0.17
    '- + | noun Gen definite +': -0.09
    '- + | noun Gen indefinite +': -0.3
    '- + | noun Gen indefinite -': 1.01
    '- + | noun Gen suffixed +': 0.1
    '- + | noun Gen suffixed -': 0.23
    '- + | noun Nom construct -': -0.21
    '- + | noun Nom definite -': -0.28
    '- + | noun Nom indefinite +': 0.13
    '- + | noun Nom indefinite -': -0.39
    '- + | noun Nom suffixed -': 0.24
    '- + | numeral Acc construct -': 0.32
    '- + | numeral Acc definite -': -0.11
    '- + | numeral Gen definite -': -0.14
    '- + | numeral Nom construct -': -0.43
    '- + | numeral Nom definite -': 0.12
    '- + | numeral Nom indefinite -': -0.17
    '- + | perfect - - -': -0.15
    '- + | preposition - - -': -0.09
    '- + | preposition - suffixed -': 0.13
    '- + | relative - definite -': -0.07
    '- - | - - - +': 0.12
    '- - | - - - -': -0.38
    '- - | - - suffixed -': -0.18
    '- - | adjective - definite -': -0.14
    '- - | adjective - indefinite -': 0.08
    '- - | adjective Acc suffixed -': 0.22
    '- - | adjective Gen construct -': 0.15
    '- - | adjective Gen definite -': -0.11
    '- - | adjective Gen indefinite +': 0.21
    '- - | adjective Gen suffixed +': 0.08
    '- - | adjective Gen suffixed -': 0.21
    '- - | adjective Nom construct -': -0.08
    '- - | adjective Nom definite -': 0.11
    '- - | adjective Nom indefinite -': -0.14
    '- - | adverb - - -': 0.11
    '- - | coordinator - - -': 0.13
    '- - | demonstrative Gen definite +': -0.11
    '- - | demonstrative Gen definite -': 0.1
    '- - | demonstrative Nom definite +': 0.09
    '- - | digits - - -': -0.14
    '- - | free_relative - - +': 0.14
    '- - | imperfect - - -': -0.07
    '- - | inna - - +': -0.12
    '- - | inna - - -': -0.33
    '- - | kana - - -': -0.24
    '- - | name - definite -': -0.12
    '- - | name Acc construct -': 0.18
    '- - | name Acc definite -': 0.15
    '- - | name Gen construct +': 0.17
    '- - | name Gen definite +': -0.11
    '- - | name Nom construct -': 0.09
    '- - | noun - definite -': -0.09
    '- - | noun Acc construct +': 0.07
    '- - | noun Acc construct -': -0.32
    '- - | noun Acc indefinite +': 0.53
    '- - | noun Acc indefinite -': -0.11
    '- - | noun Gen construct +': -0.22
    '- - | noun Gen definite +': -0.15
    '- - | noun Gen definite -': -0.12
    '- - | noun Gen indefinite +': -0.11
    '- - | noun Gen indefinite -': 0.2
    '- - | noun Gen suffixed +': 0.12
    '- - | noun Nom construct -': 0.1
    '- - | noun Nom definite +': 0.17
    '- - | noun Nom definite -': 0.24
    '- - | noun Nom indefinite +': 0.62
    '- - | noun Nom indefinite -': -0.18
    '- - | noun Nom suffixed -': -0.15
    '- - | numeral Acc construct -': -0.28
    '- - | numeral Acc definite -': 0.27
    '- - | numeral Acc indefinite -': 0.11
    '- - | numeral Acc suffixed -': 0.2
    '- - | numeral Gen definite +': -0.12
    '- - | numeral Gen definite -': -0.07
    '- - | numeral Gen suffixed -': 0.14
    '- - | numeral Nom suffixed -': -0.15
    '- - | perfect - - -': -0.08
    '- - | perfect - suffixed -': -0.29
    '- - | preposition - suffixed -': 0.07
    '- - | pronoun - definite -': -0.22
    '- - | punctuation - - -': -0.28
    impersonal + | adjective Acc indefinite -: 0.08
    impersonal + | adjective Nom indefinite -: -0.12
    impersonal + | imperfect - - -: -0.08
    impersonal + | name - definite -: -0.18
    impersonal + | name Nom construct -: -0.14
    impersonal + | name Nom definite -: -0.1
    impersonal + | noun Acc indefinite -: 0.1
    impersonal + | noun Acc suffixed -: 0.14
    impersonal + | noun Nom indefinite -: -0.1
    impersonal + | noun Nom suffixed -: -0.23
    impersonal + | numeral Nom indefinite -: 0.14
    impersonal + | preposition - suffixed -: -0.14
    impersonal - | - - - -: -0.44
    impersonal - | adjective Acc indefinite -: -0.27
    impersonal - | adjective Gen definite +: -0.08
    impersonal - | imperfect - - -: -0.07
    impersonal - | inna - - -: 0.15
    impersonal - | noun Acc construct -: 0.17
    impersonal - | noun Acc indefinite -: 0.51
    impersonal - | noun Acc suffixed -: 0.52
    impersonal - | noun Gen construct -: -0.07
    impersonal - | noun Gen definite +: -0.07
    impersonal - | noun Gen indefinite +: -0.07
    impersonal - | noun Gen indefinite -: 0.09
    impersonal - | noun Gen suffixed +: 0.09
    impersonal - | noun Nom construct -: -0.44
    impersonal - | noun Nom definite -: -0.11
    impersonal - | noun Nom indefinite -: 0.39
    impersonal - | noun Nom suffixed -: -0.78
    impersonal - | perfect - - -: 0.09
    impersonal - | punctuation - - -: 0.12
    kana - | - - - -: 0.09
    kana - | adjective Acc construct -: -0.07
    kana - | adjective Acc indefinite -: -0.48
    kana - | adjective Acc suffixed -: -0.1
    kana - | adjective Gen construct -: -0.07
    kana - | adjective Nom definite -: 0.07
    kana - | adjective Nom indefinite -: 0.45
    kana - | adverb - - -: -0.09
    kana - | demonstrative Acc definite -: 0.16
    kana - | demonstrative Nom definite -: -0.08
    kana - | free_relative - - -: -0.11
    kana - | imperative - - -: 0.16
    kana - | imperfect - - -: -0.35
    kana - | imperfect - suffixed -: -0.18
    kana - | name - definite -: 0.15
    kana - | name Gen definite -: -0.08
    kana - | name Nom definite -: -0.07
    kana - | noun Acc definite -: 0.23
    kana - | noun Acc indefinite -: -0.61
    kana - | noun Acc suffixed -: 0.11
    kana - | noun Gen construct +: 0.15
    kana - | noun Gen definite +: 0.17
    kana - | noun Gen definite -: 0.11
    kana - | noun Gen suffixed +: -0.09
    kana - | noun Nom construct -: -0.2
    kana - | noun Nom definite -: -0.35
    kana - | noun Nom indefinite -: 1.18
    kana - | noun Nom suffixed -: -0.17
    kana - | numeral Acc construct -: 0.1
    kana - | numeral Acc indefinite -: -0.07
    kana - | numeral Acc suffixed -: 0.08
    kana - | numeral Nom construct -: -0.1
    kana - | perfect - - -: -0.08
    kana - | perfect - suffixed -: 0.07
    kana - | preposition - - -: 0.08
    kana - | preposition - suffixed -: 0.15
    measuring + | noun Nom construct -: 0.12
    measuring + | noun Nom indefinite -: 0.14
    measuring - | - - - -: -0.09
    measuring - | adjective Acc construct -: 0.07
    measuring - | adjective Acc indefinite -: -0.12
    measuring - | adjective Nom construct -: -0.07
    measuring - | demonstrative Acc definite -: 0.07
    measuring - | digits - - -: 0.09
    measuring - | name Acc definite -: -0.14
    measuring - | name Nom definite -: 0.16
    measuring - | noun Acc definite -: -0.1
    measuring - | noun Acc indefinite -: -0.13
    measuring - | noun Acc suffixed -: 0.3
    measuring - | noun Gen construct +: 0.11
    measuring - | noun Gen indefinite +: -0.07
    measuring - | noun Nom construct -: -0.21
    measuring - | noun Nom definite -: 0.1
    measuring - | noun Nom indefinite -: 0.32
    measuring - | noun Nom suffixed -: -0.17
    measuring - | numeral Acc construct -: -0.15
    measuring - | numeral Acc definite -: -0.24
    measuring - | numeral Nom construct -: 0.13
    measuring - | numeral Nom definite -: 0.18
    measuring - | numeral Nom indefinite -: 0.07
    measuring - | perfect - suffixed -: -0.07
    measuring - | preposition - - -: 0.24
    passive - | - - - +: 0.15
    passive - | adjective Acc construct -: -0.07
    passive - | adjective Gen construct +: -0.07
    passive - | adjective Gen definite +: -0.18
    passive - | adjective Nom definite -: -0.26
    passive - | adjective Nom indefinite -: -0.42
    passive - | coordinator - - -: -0.32
    passive - | demonstrative Gen definite +: -0.08
    passive - | demonstrative Nom definite -: -0.17
    passive - | digits - - -: 0.15
    passive - | free_relative - - +: -0.08
    passive - | free_relative - - -: 0.23
    passive - | imperfect - - -: 0.1
    passive - | imperfect - suffixed -: 0.16
    passive - | inna - - -: -0.21
    passive - | inna - suffixed +: 0.08
    passive - | kana - - -: -0.08
    passive - | name - definite -: 0.19
    passive - | name Acc definite -: -0.1
    passive - | name Nom construct -: 0.31
    passive - | noun Acc construct -: -0.3
    passive - | noun Acc definite -: 0.07
    passive - | noun Acc suffixed -: -0.13
    passive - | noun Gen construct +: -0.15
    passive - | noun Gen indefinite +: -0.08
    passive - | noun Nom construct -: 0.42
    passive - | noun Nom indefinite -: 0.1
    passive - | noun Nom suffixed -: 0.1
    passive - | numeral Acc construct -: 0.1
    passive - | numeral Acc definite -: -0.15
    passive - | numeral Acc indefinite -: 0.07
    passive - | numeral Gen construct +: -0.18
    passive - | numeral Nom indefinite -: -0.09
    passive - | numeral Nom suffixed -: 0.07
    passive - | perfect - - -: -0.22
    passive - | perfect - suffixed -: 0.12
    passive - | pronoun - definite -: 0.1
    passive - | punctuation - - -: -0.29
    reporting + | - - - -: 0.12
    reporting + | adjective Acc indefinite -: -0.11
    reporting + | adjective Nom indefinite -: -0.19
    reporting + | demonstrative Nom definite -: 0.2
    reporting + | free_relative - - -: -0.07
    reporting + | imperfect - - -: -0.07
    reporting + | noun Acc construct -: 0.21
    reporting + | noun Acc definite -: 0.15
    reporting + | noun Nom construct -: -0.29
    reporting + | noun Nom definite -: 0.1
    reporting + | noun Nom indefinite -: 0.42
    reporting + | noun Nom suffixed -: 0.14
    reporting + | perfect - - -: -0.12
    reporting + | preposition - - -: 0.22
    reporting + | punctuation - - -: 0.14
    reporting - | - - - -: 0.1
    reporting - | adjective Acc construct -: 0.08
    reporting - | adjective Acc definite -: 0.23
    reporting - | adjective Gen definite +: 0.11
    reporting - | adjective Nom indefinite -: 0.19
    reporting - | adverb - - -: -0.12
    reporting - | free_relative - - -: -0.14
    reporting - | inna - - -: -0.25
    reporting - | inna - suffixed +: -0.08
    reporting - | name - definite -: -0.12
    reporting - | name Acc definite -: -0.24
    reporting - | name Gen definite +: -0.2
    reporting - | name Nom construct -: 0.15
    reporting - | name Nom definite -: -0.14
    reporting - | noun Acc definite -: -0.4
    reporting - | noun Gen construct +: 0.1
    reporting - | noun Gen definite +: -0.21
    reporting - | noun Gen indefinite -: 0.12
    reporting - | noun Gen suffixed -: -0.07
    reporting - | noun Nom construct -: -0.28
    reporting - | noun Nom suffixed -: 0.25
    reporting - | numeral Acc construct -: 0.07
    reporting - | numeral Nom construct -: -0.21
    reporting - | numeral Nom indefinite -: 0.09
    reporting - | preposition - - -: -0.12
    reporting - | preposition - suffixed -: -0.32
    saying + | adjective Acc indefinite -: 0.1
    saying + | adjective Nom indefinite -: -0.1
    saying + | inna - - -: 0.07
    saying + | name Nom definite -: -0.11
    saying + | noun Acc suffixed -: 0.07
    saying + | perfect - - -: -0.12
    saying + | preposition - - -: 0.14
    saying + | punctuation - - -: 0.14
    saying - | - - - -: 0.2
    saying - | adjective Acc indefinite -: 0.12
    saying - | adverb - - -: -0.08
    saying - | demonstrative Nom definite -: 0.07
    saying - | name Nom definite -: -0.3
    saying - | noun Acc definite -: 0.11
    saying - | noun Acc indefinite -: 0.22
    saying - | noun Acc suffixed -: -0.12
    saying - | noun Gen construct +: 0.23
    saying - | noun Gen construct -: -0.07
    saying - | noun Gen indefinite -: 0.12
    saying - | noun Nom construct -: 0.22
    saying - | noun Nom indefinite -: -0.34
    saying - | noun Nom suffixed -: 0.1
    saying - | punctuation - - -: 0.09
    seldom_transitive + | adjective Nom definite -: 0.11
    seldom_transitive + | noun Acc construct -: -0.18
    seldom_transitive + | noun Acc indefinite -: 0.27
    seldom_transitive + | noun Nom construct -: 0.11
    seldom_transitive + | noun Nom indefinite -: -0.23
    seldom_transitive + | preposition - - -: -0.11
    seldom_transitive + | preposition - suffixed -: 0.21
    seldom_transitive - | adjective Acc definite -: 0.12
    seldom_transitive - | adjective Acc indefinite -: -0.47
    seldom_transitive - | adjective Gen indefinite -: 0.12
    seldom_transitive - | adjective Nom indefinite -: 0.24
    seldom_transitive - | adverb - - -: 0.07
    seldom_transitive - | demonstrative Acc definite -: 0.23
    seldom_transitive - | demonstrative Nom definite -: -0.22
    seldom_transitive - | free_relative - - -: 0.07
    seldom_transitive - | imperfect - - -: -0.3
    seldom_transitive - | name Acc definite -: 0.09
    seldom_transitive - | name Gen definite +: 0.13
    seldom_transitive - | name Nom definite -: -0.08
    seldom_transitive - | noun Acc definite -: 0.15
    seldom_transitive - | noun Acc suffixed -: 0.22
    seldom_transitive - | noun Gen construct +: -0.19
    seldom_transitive - | noun Gen construct -: 0.17
    seldom_transitive - | noun Gen definite +: -0.1
    seldom_transitive - | noun Gen definite -: 0.28
    seldom_transitive - | noun Gen suffixed -: 0.11
    seldom_transitive - | noun Nom definite -: -0.2
    seldom_transitive - | noun Nom indefinite -: -0.47
    seldom_transitive - | noun Nom suffixed -: -0.21
    seldom_transitive - | numeral Acc construct -: -0.28
    seldom_transitive - | numeral Acc indefinite -: -0.07
    seldom_transitive - | numeral Nom construct -: 0.29
    seldom_transitive - | perfect - - -: 0.17
    seldom_transitive - | preposition - - -: -0.58
    seldom_transitive - | preposition - suffixed -: -0.44
    seldom_transitive - | punctuation - - -: 0.14
    seldom_transitive - | relative - definite -: -0.07
    takes_object + | adjective Acc indefinite -: 0.1
    takes_object + | adjective Gen construct +: -0.12
    takes_object + | adjective Gen indefinite +: 0.15
    takes_object + | adjective Nom construct -: 0.09
    takes_object + | adjective Nom definite -: 0.08
    takes_object + | adjective Nom indefinite -: 0.21
    takes_object + | adverb - - -: -0.11
    takes_object + | demonstrative Nom definite -: 0.09
    takes_object + | digits - - -: 0.23
    takes_object + | inna - - -: 0.08
    takes_object + | inna - suffixed +: -0.18
    takes_object + | name Nom construct -: -0.09
    takes_object + | noun Acc definite -: 0.23
    takes_object + | noun Acc indefinite -: 0.2
    takes_object + | noun Gen construct -: 0.12
    takes_object + | noun Gen definite -: 0.14
    takes_object + | noun Gen indefinite +: 0.09
    takes_object + | noun Gen indefinite -: 0.18
    takes_object + | noun Gen suffixed -: 0.08
    takes_object + | noun Nom definite -: -0.31
    takes_object + | noun Nom indefinite -: -0.59
    takes_object + | noun Nom suffixed -: -0.12
    takes_object + | numeral Acc construct -: -0.18
    takes_object + | numeral Nom construct -: 0.13
    takes_object + | perfect - - -: 0.18
    takes_object + | perfect - suffixed -: 0.14
    takes_object + | preposition - - -: -0.22
    takes_object + | punctuation - - -: -0.13
    takes_object - | - - - +: -0.22
    takes_object - | - - - -: 0.39
    takes_object - | adjective Acc construct -: -0.11
    takes_object - | adjective Acc indefinite -: 0.53
    takes_object - | adjective Gen definite +: 0.07
    takes_object - | adjective Gen indefinite +: 0.09
    takes_object - | adjective Gen suffixed +: -0.07
    takes_object - | adjective Nom construct -: 0.14
    takes_object - | adjective Nom definite -: -0.33
    takes_object - | adjective Nom suffixed -: -0.08
    takes_object - | adverb - - -: -0.23
    takes_object - | coordinator - - -: 0.34
    takes_object - | demonstrative Acc definite -: -0.14
    takes_object - | digits - - -: -0.18
    takes_object - | free_relative - - +: -0.1
    takes_object - | free_relative - - -: 0.12
    takes_object - | imperative - - -: -0.22
    takes_object - | imperfect - - -: 0.29
    takes_object - | imperfect - suffixed -: 0.09
    takes_object - | inna - - -: 0.5
    takes_object - | inna - suffixed -: -0.07
    takes_object - | kana - - -: 0.17
    takes_object - | name - definite -: -0.31
    takes_object - | name Acc construct -: 0.07
    takes_object - | name Gen definite +: 0.08
    takes_object - | name Gen definite -: 0.07
    takes_object - | name Nom construct -: -0.43
    takes_object - | noun Acc construct -: 0.1
    takes_object - | noun Acc definite -: -0.33
    takes_object - | noun Acc indefinite -: -0.29
    takes_object - | noun Acc suffixed -: -0.42
    takes_object - | noun Gen construct -: -0.23
    takes_object - | noun Gen definite +: 0.17
    takes_object - | noun Gen definite -: 0.07
    takes_object - | noun Gen indefinite +: 0.2
    takes_object - | noun Gen indefinite -: -0.1
    takes_object - | noun Gen suffixed +: -0.17
    takes_object - | noun Gen suffixed -: -0.07
    takes_object - | noun Nom definite -: 0.12
    takes_object - | noun Nom indefinite +: 0.07
    takes_object - | noun Nom indefinite -: 0.29
    takes_object - | noun Nom suffixed -: 0.47
    takes_object - | numeral Acc construct -: 0.09
    takes_object - | numeral Acc suffixed -: 0.08
    takes_object - | numeral Gen construct +: 0.17
    takes_object - | numeral Nom indefinite -: 0.18
    takes_object - | numeral Nom suffixed -: -0.22
    takes_object - | perfect - - -: 0.19
    takes_object - | perfect - suffixed -: 0.09
    takes_object - | preposition - - -: 0.23
    takes_object - | preposition - suffixed -: 0.13
    takes_object - | punctuation - - -: 0.15
    takes_object - | relative - definite -: 0.07
    two_objects + | adjective Nom definite -: -0.11
    two_objects + | adjective Nom indefinite -: -0.13
    two_objects + | demonstrative Acc definite -: -0.11
    two_objects + | demonstrative Nom definite -: -0.26
    two_objects + | free_relative - - -: 0.11
    two_objects + | inna - - -: -0.08
    two_objects + | noun Acc construct -: -0.13
    two_objects + | noun Acc definite -: -0.17
    two_objects + | noun Acc indefinite -: -0.84
    two_objects + | noun Acc suffixed -: -0.19
    two_objects + | noun Gen indefinite -: 0.07
    two_objects + | noun Gen suffixed +: -0.2
    two_objects + | noun Nom definite -: -0.13
    two_objects + | noun Nom indefinite -: 0.6
    two_objects + | noun Nom suffixed -: -0.12
    two_objects + | numeral Nom indefinite -: -0.13
    two_objects + | punctuation - - -: 0.07
    two_objects - | - - - -: 0.24
    two_objects - | adjective Acc definite -: -0.29
    two_objects - | adverb - - -: 0.09
    two_objects - | demonstrative Acc definite -: -0.09
    two_objects - | demonstrative Nom definite -: 0.17
    two_objects - | free_relative - - -: -0.08
    two_objects - | inna - - -: 0.23
    two_objects - | name Nom definite -: 0.12
    two_objects - | noun Acc definite -: 0.12
    two_objects - | noun Acc indefinite -: 0.32
    two_objects - | noun Acc suffixed -: -0.13
    two_objects - | noun Nom definite -: -0.07
    two_objects - | noun Nom indefinite -: 0.32
    two_objects - | noun Nom suffixed -: 0.15
    two_objects - | preposition - - -: 0.09
    two_objects - | preposition - suffixed -: 0.11
    two_objects - | punctuation - - -: 0.15
  pair frame | particle:
    '- | -': 0.27
    '- | close': 0.16
    '- | comma': -0.3
    '- | few': -0.2
    '- | open': 0.22
    '- | quote': -0.29
    '- | stop': -0.39
    '- | year': -0.11
    '- | أَثْنَاءَ': 0.16
    '- | أَلَا': 0.09
    '- | أَلَّا': 0.28
    '- | أَمَامَ': -0.3
    '- | أَنَا': -0.3
    '- | أَنْ': 0.33
    '- | أَيُّمَا': -0.12
    '- | أَيْ': -0.09
    '- | إِذَا': -0.27
    '- | إِذَنْ': 0.25
    '- | إِلَى': 0.44
    '- | إِلَّا': 0.07
    '- | إِنَّ': -0.1
    '- | إِنْ': -0.24
    '- | الْ': 0.08
    '- | بَيْدَ': -0.13
    '- | بَيْنَ': -0.12
    '- | بُعَيْدَ': 0.18
    '- | بِ': 0.23
    '- | تَحْتَ': 0.2
    '- | حَوَالَيْ': -0.15
    '- | حَوْلَ': -0.1
    '- | خَلْفَ': -0.12
    '- | خِلَالَ': 0.28
    '- | ذٰلِكَ': 0.32
    '- | سِوَى': -0.22
    '- | عَلَى': -0.26
    '- | عَمَّا': -0.15
    '- | فَوْقَ': 0.21
    '- | قَبْلَ': 0.12
    '- | قَدْ': -0.1
    '- | كَأَنَّ': 0.08
    '- | كَذٰلِكَ': -0.08
    '- | كِلَا': -0.21
    '- | لَا': -0.15
    '- | لَدَى': -0.33
    '- | لَمْ': -0.29
    '- | لِ': 0.24
    '- | لِأَنَّ': -0.09
    '- | لٰكِنَّ': -0.16
    '- | لٰكِنْ': -0.11
    '- | مَا': -0.1
    '- | مَاذَا': 0.08
    '- | مَعَ': -0.12
    '- | مَنْ': 0.18
    '- | مُنْذُ': 0.11
    '- | مِنْ': -0.45
    '- | نَحْوَ': 0.39
    '- | هَلْ': -0.18
    '- | هُنَا': -0.15
    impersonal | comma: 0.07
    impersonal | أَنَّ: 0.13
    impersonal | أَنْ: -0.44
    impersonal | بَعْدَ: 0.15
    impersonal | بِ: -0.09
    impersonal | عَنْ: -0.12
    impersonal | فِي: -0.1
    impersonal | مِنْ: 0.11
    impersonal | هٰذَا: -0.07
    kana | عَلَى: 0.12
    kana | فِي: -0.1
    kana | لِ: 0.07
    kana | مَنْ: -0.11
    kana | مِنْ: 0.23
    measuring | -: 0.24
    measuring | tens: 0.17
    measuring | أَمَامَ: 0.27
    measuring | ذٰلِكَ: 0.14
    measuring | مِنْ: 0.12
    passive | close: -0.1
    passive | colon: -0.09
    passive | comma: -0.18
    passive | dash: 0.18
    passive | open: -0.43
    passive | quote: 0.2
    passive | stop: 0.14
    passive | tens: 0.18
    passive | أَمَامَ: 0.09
    passive | أَنْ: -0.1
    passive | أَوْ: -0.15
    passive | أَيْ: 0.19
    passive | إِلَى: -0.33
    passive | بَعْدَ: 0.13
    passive | ثُمَّ: -0.18
    passive | حَتَّى: 0.07
    passive | خِلَالَ: -0.15
    passive | ذٰلِكَ: -0.26
    passive | ضِمْنَ: -0.14
    passive | عَلَى: 0.18
    passive | فَوْقَ: 0.08
    passive | لَوْ: -0.27
    passive | لِأَنَّ: -0.07
    passive | مَا: 0.12
    passive | مَتَى: 0.1
    passive | مَعَ: 0.17
    passive | مَنْ: 0.09
    passive | هٰذَا: -0.08
    reporting | comma: 0.26
    reporting | dash: -0.26
    reporting | open: 0.13
    reporting | quote: -0.09
    reporting | stop: 0.17
    reporting | أَمَامَ: 0.09
    reporting | أَنَّ: -0.24
    reporting | أَنْ: 0.51
    reporting | إِذَا: -0.13
    reporting | إِنَّ: -0.07
    reporting | بَعْدَ: -0.27
    reporting | عَلَى: 0.2
    reporting | عَنْ: 0.12
    reporting | فَوْقَ: -0.08
    reporting | فِي: 0.14
    reporting | لِ: -0.34
    reporting | مَا: -0.15
    reporting | مَعَ: -0.2
    reporting | مَنْ: -0.13
    reporting | مِنْ: 0.07
    reporting | هٰذَا: 0.24
    saying | colon: 0.12
    saying | quote: 0.1
    saying | أَنْ: 0.13
    saying | عَنْ: 0.07
    saying | مَعَ: 0.14
    seldom_transitive | -: -0.08
    seldom_transitive | comma: 0.09
    seldom_transitive | stop: 0.1
    seldom_transitive | الَّذِي: -0.07
    seldom_transitive | بَعْدَ: -0.1
    seldom_transitive | تَحْتَ: -0.08
    seldom_transitive | عَلَى: -0.57
    seldom_transitive | مَنْ: 0.07
    seldom_transitive | مِنْ: -0.3
    seldom_transitive | نَحْوَ: -0.07
    takes_object | -: 0.17
    takes_object | close: -0.12
    takes_object | comma: 0.08
    takes_object | few: 0.11
    takes_object | number: 0.08
    takes_object | open: 0.17
    takes_object | tens: -0.23
    takes_object | year: 0.11
    takes_object | أَلَّا: -0.09
    takes_object | أَمَامَ: -0.16
    takes_object | أَنَا: -0.12
    takes_object | أَنَّ: 0.23
    takes_object | أَنْ: -0.12
    takes_object | أَوْ: 0.12
    takes_object | أَيْ: 0.09
    takes_object | إِلَّا: -0.07
    takes_object | إِنَّ: 0.13
    takes_object | إِنْ: 0.23
    takes_object | الَّذِي: 0.11
    takes_object | بَعْدَ: 0.09
    takes_object | تَحْتَ: -0.09
    takes_object | ثُمَّ: 0.13
    takes_object | حَتَّى: -0.09
    takes_object | حَوْلَ: 0.14
    takes_object | دُونَ: -0.17
    takes_object | ذٰلِكَ: -0.13
    takes_object | ضِمْنَ: 0.14
    takes_object | عَلَى: 0.51
    takes_object | فَوْقَ: -0.12
    takes_object | فِي: 0.17
    takes_object | قَلَّمَا: 0.09
    takes_object | لَمَّا: 0.12
    takes_object | لَمْ: 0.12
    takes_object | لِ: -0.2
    takes_object | مَاذَا: -0.08
    takes_object | مَنْ: 0.17
    takes_object | مُنْذُ: -0.14
    takes_object | مِنْ: 0.17
    takes_object | نَحْوَ: 0.07
    takes_object | هُنَاكَ: 0.09
    takes_object | هٰذَا: 0.17
    two_objects | -: -0.2
    two_objects | quote: 0.16
    two_objects | stop: 0.13
    two_objects | أَنَّ: 0.12
    two_objects | إِذَا: 0.08
    two_objects | إِلَى: 0.17
    two_objects | بَعْدَ: 0.12
    two_objects | بِ: -0.07
    two_objects | لَمَّا: 0.09
    two_objects | لَوْ: 0.11
    two_objects | لِ: 0.09
    two_objects | مِنْ: -0.13
    two_objects | هٰذَا: -0.21
  pair particle pos suffixed | tag plain Case:
    '- - - | - + -': -0.15
    '- - - | adjective + Acc': 0.37
    '- - - | adjective + Gen': -0.39
    '- - - | adjective + Nom': 0.2
    '- - - | adjective - Gen': 0.21
    '- - - | adjective - Nom': 0.12
    '- - - | adverb + -': 0.07
    '- - - | adverb - -': -0.11
    '- - - | demonstrative + Acc': 0.13
    '- - - | free_relative + -': -0.46
    '- - - | free_relative - -': 0.19
    '- - - | imperative + -': -0.51
    '- - - | imperative - -': 0.32
    '- - - | imperfect + -': -0.17
    '- - - | inna + -': -0.1
    '- - - | inna - -': -0.11
    '- - - | name + -': 0.14
    '- - - | name + Acc': 0.29
    '- - - | name + Gen': 0.36
    '- - - | name + Nom': -0.28
    '- - - | noun + Acc': 0.32
    '- - - | noun + Nom': -0.23
    '- - - | noun - Gen': 0.12
    '- - - | noun - Nom': 0.09
    '- - - | numeral + Acc': 0.26
    '- - - | numeral + Nom': -0.2
    '- - - | perfect - -': -0.23
    '- - - | preposition + -': 0.43
    '- - - | pronoun + -': -0.1
    '- - - | relative + Nom': -0.09
    '- ADJ + | - + -': 0.11
    '- ADJ + | adverb + -': 0.14
    '- ADJ + | inna + -': 0.09
    '- ADJ + | inna - -': 0.15
    '- ADJ + | noun + Acc': -0.18
    '- ADJ + | noun + Nom': -0.41
    '- ADJ + | noun - Nom': 0.08
    '- ADJ + | perfect - -': -0.11
    '- ADJ + | punctuation + -': 0.11
    '- ADJ - | - + -': 0.3
    '- ADJ - | - - -': 0.12
    '- ADJ - | adjective + -': -0.12
    '- ADJ - | adjective + Gen': 0.18
    '- ADJ - | adjective - Acc': -0.13
    '- ADJ - | adjective - Gen': -0.17
    '- ADJ - | adjective - Nom': -0.21
    '- ADJ - | adverb + -': 0.11
    '- ADJ - | adverb - -': 0.21
    '- ADJ - | coordinator + -': 0.14
    '- ADJ - | demonstrative + Acc': -0.1
    '- ADJ - | free_relative - -': -0.11
    '- ADJ - | imperative + -': 0.28
    '- ADJ - | imperative - -': -0.28
    '- ADJ - | inna + -': -0.11
    '- ADJ - | inna - -': -0.1
    '- ADJ - | kana + -': 0.2
    '- ADJ - | name + -': 0.16
    '- ADJ - | name + Nom': 0.1
    '- ADJ - | name - -': -0.08
    '- ADJ - | name - Acc': -0.08
    '- ADJ - | noun + Acc': -0.26
    '- ADJ - | noun + Nom': 0.53
    '- ADJ - | noun - -': 0.14
    '- ADJ - | noun - Acc': 0.21
    '- ADJ - | noun - Gen': -0.26
    '- ADJ - | noun - Nom': -0.1
    '- ADJ - | numeral + Nom': 0.26
    '- ADJ - | numeral - Gen': -0.09
    '- ADJ - | perfect + -': 0.21
    '- ADJ - | preposition + -': -0.42
    '- ADJ - | preposition - -': 0.07
    '- ADJ - | punctuation + -': -0.11
    '- ADJ - | relative - -': -0.09
    '- ADV - | - + -': -0.27
    '- ADV - | - - -': 0.09
    '- ADV - | adjective + Acc': 0.1
    '- ADV - | adjective + Nom': -0.15
    '- ADV - | adjective - Acc': -0.1
    '- ADV - | demonstrative + Acc': -0.09
    '- ADV - | digits + -': 0.11
    '- ADV - | free_relative + -': 0.09
    '- ADV - | imperfect + -': 0.28
    '- ADV - | imperfect - -': -0.11
    '- ADV - | inna - -': 0.11
    '- ADV - | name + Gen': -0.08
    '- ADV - | noun + Acc': -0.53
    '- ADV - | noun + Gen': 0.15
    '- ADV - | noun + Nom': 0.29
    '- ADV - | noun - Acc': -0.11
    '- ADV - | noun - Gen': 0.33
    '- ADV - | perfect + -': 0.35
    '- ADV - | preposition + -': 0.1
    '- ADV - | preposition - -': 0.15
    '- ADV - | punctuation + -': -0.24
    '- INTJ - | noun + Nom': -0.07
    '- INTJ - | noun - Gen': 0.12
    '- NOUN + | - - -': -0.13
    '- NOUN + | adjective + Gen': -0.22
    '- NOUN + | adjective - Acc': -0.07
    '- NOUN + | adjective - Gen': 0.09
    '- NOUN + | adjective - Nom': 0.14
    '- NOUN + | adverb + -': 0.14
    '- NOUN + | coordinator + -': -0.12
    '- NOUN + | demonstrative + Nom': 0.07
    '- NOUN + | digits + -': -0.18
    '- NOUN + | imperfect - -': -0.12
    '- NOUN + | inna + -': -0.14
    '- NOUN + | inna - -': 0.09
    '- NOUN + | name + -': 0.14
    '- NOUN + | name + Acc': -0.23
    '- NOUN + | name + Nom': 0.22
    '- NOUN + | name - Acc': -0.07
    '- NOUN + | name - Gen': 0.09
    '- NOUN + | noun + Acc': -0.32
    '- NOUN + | noun + Gen': 0.12
    '- NOUN + | noun + Nom': 0.27
    '- NOUN + | noun - Gen': -0.31
    '- NOUN + | noun - Nom': 0.45
    '- NOUN + | numeral + Acc': -0.17
    '- NOUN + | numeral + Nom': -0.18
    '- NOUN + | perfect + -': 0.2
    '- NOUN + | perfect - -': -0.15
    '- NOUN + | relative + -': -0.07
    '- NOUN - | - + -': 0.18
    '- NOUN - | adjective + Gen': -0.08
    '- NOUN - | adjective + Nom': -0.17
    '- NOUN - | adjective - Acc': 0.28
    '- NOUN - | adjective - Gen': 0.09
    '- NOUN - | adjective - Nom': -0.2
    '- NOUN - | adverb + -': -0.07
    '- NOUN - | coordinator + -': 0.12
    '- NOUN - | demonstrative + Acc': 0.14
    '- NOUN - | demonstrative + Gen': -0.15
    '- NOUN - | demonstrative + Nom': 0.23
    '- NOUN - | demonstrative - Acc': 0.14
    '- NOUN - | demonstrative - Nom': -0.18
    '- NOUN - | digits + -': -0.31
    '- NOUN - | free_relative + -': 0.29
    '- NOUN - | free_relative - -': -0.14
    '- NOUN - | imperative + -': 0.45
    '- NOUN - | imperative - -': -0.37
    '- NOUN - | imperfect - -': 0.15
    '- NOUN - | inna + -': -0.15
    '- NOUN - | name + -': -0.12
    '- NOUN - | name + Acc': 0.11
    '- NOUN - | name + Gen': 0.11
    '- NOUN - | name + Nom': 0.17
    '- NOUN - | name - -': 0.07
    '- NOUN - | noun + Acc': -0.31
    '- NOUN - | noun + Gen': 0.11
    '- NOUN - | noun + Nom': 0.32
    '- NOUN - | noun - -': -0.11
    '- NOUN - | noun - Acc': 0.2
    '- NOUN - | noun - Gen': -0.17
    '- NOUN - | numeral + Acc': 0.33
    '- NOUN - | numeral + Gen': -0.07
    '- NOUN - | numeral + Nom': -0.13
    '- NOUN - | numeral - Acc': -0.09
    '- NOUN - | numeral - Gen': 0.15
    '- NOUN - | numeral - Nom': -0.21
    '- NOUN - | perfect + -': 0.18
    '- NOUN - | perfect - -': 0.07
    '- NOUN - | preposition - -': -0.22
    '- NOUN - | pronoun - -': 0.07
    '- NOUN - | punctuation + -': 0.14
    '- NOUN - | relative + Gen': -0.1
    '- NOUN - | relative - -': 0.09
    '- NUM + | imperfect + -': 0.08
    '- NUM + | noun + Acc': -0.08
    '- NUM + | noun + Nom': 0.08
    '- NUM - | adjective + Acc': 0.28
    '- NUM - | adjective + Gen': -0.08
    '- NUM - | adjective + Nom': 0.33
    '- NUM - | free_relative + -': 0.1
    '- NUM - | imperfect + -': 0.28
    '- NUM - | inna + -': 0.09
    '- NUM - | kana + -': -0.08
    '- NUM - | kana - -': -0.09
    '- NUM - | noun + Acc': -0.25
    '- NUM - | noun + Gen': -0.28
    '- NUM - | noun + Nom': 0.22
    '- NUM - | noun - Acc': 0.18
    '- NUM - | noun - Gen': 0.11
    '- NUM - | noun - Nom': -0.24
    '- NUM - | numeral + Acc': -0.25
    '- NUM - | numeral + Gen': 0.1
    '- NUM - | numeral + Nom': 0.08
    '- NUM - | numeral - Acc': -0.12
    '- NUM - | numeral - Nom': 0.09
    '- NUM - | perfect - -': -0.2
    '- NUM - | preposition + -': -0.15
    '- NUM - | preposition - -': 0.09
    '- NUM - | pronoun - -': -0.18
    '- NUM - | punctuation + -': -0.12
    '- PROPN - | - + -': 0.17
    '- PROPN - | adjective + Acc': -0.15
    '- PROPN - | adjective + Gen': -0.11
    '- PROPN - | adjective + Nom': 0.12
    '- PROPN - | adjective - Acc': 0.23
    '- PROPN - | adjective - Nom': -0.16
    '- PROPN - | adverb + -': -0.15
    '- PROPN - | adverb - -': -0.08
    '- PROPN - | coordinator + -': 0.08
    '- PROPN - | demonstrative + Acc': -0.28
    '- PROPN - | demonstrative + Nom': 0.18
    '- PROPN - | demonstrative - Gen': 0.12
    '- PROPN - | free_relative - -': 0.16
    '- PROPN - | imperfect + -': 0.39
    '- PROPN - | imperfect - -': 0.15
    '- PROPN - | kana + -': 0.08
    '- PROPN - | kana - -': -0.15
    '- PROPN - | name + -': -0.46
    '- PROPN - | name + Acc': -0.07
    '- PROPN - | name + Gen': -0.29
    '- PROPN - | name + Nom': 0.33
    '- PROPN - | name - -': -0.07
    '- PROPN - | name - Acc': 0.17
    '- PROPN - | name - Gen': -0.28
    '- PROPN - | name - Nom': 0.1
    '- PROPN - | noun + Acc': -0.41
    '- PROPN - | noun + Gen': -0.07
    '- PROPN - | noun + Nom': 0.32
    '- PROPN - | noun - Acc': 0.2
    '- PROPN - | noun - Gen': -0.17
    '- PROPN - | noun - Nom': 0.09
    '- PROPN - | numeral + Acc': 0.15
    '- PROPN - | numeral + Gen': -0.09
    '- PROPN - | numeral - Gen': 0.11
    '- PROPN - | perfect + -': 0.3
    '- PROPN - | perfect - -': 0.11
    '- PROPN - | pronoun + -': 0.14
    '- PROPN - | punctuation + -': 0.08
    '- VERB + | - + -': -0.14
    '- VERB + | - - -': 0.26
    '- VERB + | adjective + Gen': 0.15
    '- VERB + | adjective + Nom': -0.15
    '- VERB + | adverb + -': -0.15
    '- VERB + | demonstrative + Acc': -0.12
    '- VERB + | digits + -': 0.28
    '- VERB + | free_relative + -': 0.28
    '- VERB + | free_relative - -': -0.12
    '- VERB + | imperative + -': -0.11
    '- VERB + | imperfect - -': -0.14
    '- VERB + | inna + -': 0.12
    '- VERB + | inna - -': -0.21
    '- VERB + | name + -': -0.12
    '- VERB + | name + Acc': 0.07
    '- VERB + | name + Gen': 0.09
    '- VERB + | name + Nom': -0.21
    '- VERB + | noun + Acc': -0.08
    '- VERB + | noun + Gen': 0.68
    '- VERB + | noun + Nom': -0.29
    '- VERB + | noun - Acc': 0.07
    '- VERB + | noun - Nom': 0.1
    '- VERB + | numeral + Nom': 0.07
    '- VERB + | perfect + -': 0.28
    '- VERB + | perfect - -': -0.13
    '- VERB + | preposition + -': -0.17
    '- VERB + | preposition - -': 0.26
    '- VERB + | pronoun - -': -0.07
    '- VERB + | punctuation + -': 0.16
    '- VERB - | - + -': -0.11
    '- VERB - | - - -': -0.16
    '- VERB - | adjective + Acc': -0.49
    '- VERB - | adjective + Gen': 0.18
    '- VERB - | adjective + Nom': 0.3
    '- VERB - | adjective - Acc': 0.09
    '- VERB - | adjective - Gen': 0.15
    '- VERB - | adverb + -': -0.19
    '- VERB - | coordinator + -': -0.23
    '- VERB - | demonstrative + Gen': 0.11
    '- VERB - | digits + -': 0.09
    '- VERB - | free_relative + -': 0.21
    '- VERB - | free_relative - -': -0.21
    '- VERB - | imperative + -': 0.21
    '- VERB - | imperative - -': -0.16
    '- VERB - | imperfect - -': -0.35
    '- VERB - | inna + -': 0.28
    '- VERB - | inna - -': 0.07
    '- VERB - | kana + -': 0.09
    '- VERB - | kana - -': 0.1
    '- VERB - | name + -': 0.07
    '- VERB - | name + Nom': -0.18
    '- VERB - | name - Gen': 0.31
    '- VERB - | noun + -': 0.19
    '- VERB - | noun + Acc': -0.31
    '- VERB - | noun + Gen': 0.74
    '- VERB - | noun - Acc': 0.25
    '- VERB - | noun - Nom': -0.13
    '- VERB - | numeral + Acc': -0.35
    '- VERB - | numeral + Nom': 0.27
    '- VERB - | numeral - Gen': -0.12
    '- VERB - | perfect + -': 0.33
    '- VERB - | perfect - -': 0.12
    '- VERB - | preposition - -': 0.15
    '- VERB - | pronoun + -': 0.1
    '- VERB - | pronoun - -': -0.07
    '- VERB - | punctuation + -': -0.27
    '- X - | - + -': 0.14
    '- X - | adjective + Acc': 0.09
    '- X - | name + -': -0.21
    '- X - | name + Gen': -0.24
    '- X - | perfect + -': 0.16
    '- X - | preposition + -': 0.12
    close PUNCT - | - + -: -0.6
    close PUNCT - | - - -: -0.13
    close PUNCT - | adjective + Acc: -0.18
    close PUNCT - | adjective + Nom: 0.23
    close PUNCT - | adjective - Gen: -0.07
    close PUNCT - | adverb + -: 0.2
    close PUNCT - | imperfect + -: 0.15
    close PUNCT - | inna + -: 0.13
    close PUNCT - | name + -: 0.17
    close PUNCT - | name + Nom: 0.07
    close PUNCT - | name - -: 0.12
    close PUNCT - | noun + Acc: -0.25
    close PUNCT - | noun + Gen: 0.09
    close PUNCT - | noun + Nom: 0.11
    close PUNCT - | noun - Gen: -0.12
    close PUNCT - | numeral + Acc: -0.14
    close PUNCT - | numeral + Nom: 0.14
    close PUNCT - | perfect + -: 0.13
    close PUNCT - | preposition + -: -0.09
    colon PUNCT - | - + -: -0.14
    colon PUNCT - | adjective + Acc: 0.21
    colon PUNCT - | adjective + Gen: 0.1
    colon PUNCT - | adjective + Nom: -0.1
    colon PUNCT - | free_relative + -: -0.16
    colon PUNCT - | free_relative - -: 0.14
    colon PUNCT - | imperative + -: -0.27
    colon PUNCT - | noun + Acc: 0.09
    colon PUNCT - | noun + Gen: 0.24
    colon PUNCT - | noun + Nom: -0.19
    colon PUNCT - | perfect + -: 0.26
    colon PUNCT - | preposition + -: 0.16
    colon PUNCT - | preposition - -: -0.14
    comma PUNCT - | - + -: 0.21
    comma PUNCT - | - - -: -0.09
    comma PUNCT - | adjective + Acc: -0.78
    comma PUNCT - | adjective + Gen: 0.15
    comma PUNCT - | adjective + Nom: 0.54
    comma PUNCT - | adjective - Gen: 0.09
    comma PUNCT - | adjective - Nom: 0.1
    comma PUNCT - | adverb + -: 0.14
    comma PUNCT - | adverb - -: -0.07
    comma PUNCT - | demonstrative - Nom: -0.09
    comma PUNCT - | free_relative + -: 0.1
    comma PUNCT - | free_relative - -: 0.15
    comma PUNCT - | imperative + -: 0.18
    comma PUNCT - | imperative - -: 0.09
    comma PUNCT - | imperfect + -: 0.09
    comma PUNCT - | inna + -: -0.09
    comma PUNCT - | inna - -: -0.11
    comma PUNCT - | name + Nom: 0.11
    comma PUNCT - | name - Gen: 0.16
    comma PUNCT - | noun + Acc: -0.57
    comma PUNCT - | noun + Gen: 0.23
    comma PUNCT - | noun + Nom: 0.27
    comma PUNCT - | noun - Acc: -0.1
    comma PUNCT - | noun - Gen: 0.51
    comma PUNCT - | noun - Nom: -0.35
    comma PUNCT - | numeral + Acc: 0.09
    comma PUNCT - | numeral + Gen: -0.15
    comma PUNCT - | numeral + Nom: 0.07
    comma PUNCT - | preposition + -: -0.11
    comma PUNCT - | preposition - -: -0.07
    comma PUNCT - | pronoun - -: -0.1
    dash PUNCT - | adjective + Acc: 0.14
    dash PUNCT - | adjective + Gen: -0.19
    dash PUNCT - | imperative + -: 0.08
    dash PUNCT - | imperfect + -: 0.09
    dash PUNCT - | name + Gen: 0.07
    dash PUNCT - | name + Nom: -0.16
    dash PUNCT - | noun + Acc: 0.67
    dash PUNCT - | noun + Gen: 0.27
    dash PUNCT - | noun + Nom: -0.49
    dash PUNCT - | perfect + -: -0.53
    dash PUNCT - | perfect - -: 0.14
    few NUM - | adjective + Gen: 0.12
    few NUM - | adverb + -: -0.08
    few NUM - | name - Nom: -0.07
    few NUM - | noun + Acc: 0.32
    few NUM - | noun + Gen: -0.34
    few NUM - | numeral + Gen: -0.08
    few NUM - | perfect + -: 0.08
    number NUM - | adjective + Nom: 0.09
    number NUM - | name + -: 0.22
    number NUM - | name + Gen: -0.15
    number NUM - | noun + -: -0.08
    number NUM - | noun + Acc: 0.34
    number NUM - | noun + Gen: -0.31
    number NUM - | numeral + Acc: 0.42
    number NUM - | numeral + Gen: -0.44
    number NUM - | perfect + -: -0.14
    open PUNCT - | adjective + Acc: 0.28
    open PUNCT - | adjective + Gen: -0.2
    open PUNCT - | adjective + Nom: -0.13
    open PUNCT - | adjective - Gen: 0.16
    open PUNCT - | free_relative + -: 0.07
    open PUNCT - | free_relative - -: -0.15
    open PUNCT - | imperative + -: -0.12
    open PUNCT - | name + -: -0.11
    open PUNCT - | name + Nom: -0.09
    open PUNCT - | noun + -: 0.12
    open PUNCT - | noun + Acc: 0.45
    open PUNCT - | noun + Gen: -0.1
    open PUNCT - | noun + Nom: -0.1
    open PUNCT - | noun - Gen: -0.52
    open PUNCT - | noun - Nom: 0.37
    open PUNCT - | numeral + Acc: 0.18
    open PUNCT - | numeral + Nom: -0.14
    open PUNCT - | preposition + -: -0.15
    open PUNCT - | preposition - -: 0.15
    quote PUNCT - | - + -: 0.09
    quote PUNCT - | adjective + Acc: 0.27
    quote PUNCT - | adjective + Gen: 0.07
    quote PUNCT - | adjective + Nom: -0.08
    quote PUNCT - | adverb + -: 0.18
    quote PUNCT - | demonstrative + Acc: 0.07
    quote PUNCT - | demonstrative + Nom: -0.07
    quote PUNCT - | name + -: -0.24
    quote PUNCT - | name + Nom: 0.33
    quote PUNCT - | name - Gen: -0.18
    quote PUNCT - | noun + Acc: -0.17
    quote PUNCT - | noun + Gen: -0.26
    quote PUNCT - | noun + Nom: -0.14
    quote PUNCT - | noun - Acc: -0.2
    quote PUNCT - | noun - Gen: 0.2
    quote PUNCT - | noun - Nom: 0.22
    quote PUNCT - | perfect + -: 0.23
    quote PUNCT - | perfect - -: -0.07
    quote PUNCT - | preposition + -: 0.07
    stop PUNCT - | - + -: -0.07
    stop PUNCT - | adjective + Acc: 0.07
    stop PUNCT - | adjective + Gen: -0.48
    stop PUNCT - | adjective + Nom: -0.09
    stop PUNCT - | name + Gen: 0.32
    stop PUNCT - | name + Nom: -0.35
    stop PUNCT - | noun + Acc: 0.08
    stop PUNCT - | noun + Gen: 0.09
    stop PUNCT - | noun + Nom: 0.34
    stop PUNCT - | noun - Acc: 0.07
    stop PUNCT - | noun - Gen: -0.24
    stop PUNCT - | noun - Nom: 0.1
    stop PUNCT - | perfect - -: 0.07
    tens NUM - | adjective + Acc: -0.17
    tens NUM - | adjective + Gen: 0.07
    tens NUM - | name + -: 0.07
    tens NUM - | name + Gen: -0.12
    tens NUM - | noun + -: -0.07
    tens NUM - | noun + Acc: -0.58
    tens NUM - | noun + Gen: 0.4
    tens NUM - | noun + Nom: 0.5
    tens NUM - | noun - Nom: 0.08
    tens NUM - | numeral + Acc: -0.69
    tens NUM - | numeral + Gen: 0.51
    tens NUM - | numeral + Nom: 0.15
    unit SYM - | adjective + Acc: 0.15
    unit SYM - | adjective + Nom: -0.13
    unit SYM - | noun + Acc: -0.08
    unit SYM - | preposition + -: -0.11
    year NUM - | adjective + Acc: -0.13
    year NUM - | adjective + Gen: 0.07
    year NUM - | adjective - Acc: -0.14
    year NUM - | adjective - Gen: 0.09
    year NUM - | name + Acc: -0.11
    year NUM - | noun + Acc: -0.33
    year NUM - | noun + Gen: 0.28
    year NUM - | noun - Acc: 0.21
    year NUM - | noun - Nom: -0.08
    year NUM - | perfect + -: 0.17
    أَثْنَاءَ ADP - | noun + Gen: 0.11
    أَلَا PART - | imperfect + -: 0.09
    أَلَّا SCONJ - | imperfect + -: 0.21
    أَمَامَ ADP - | adjective + Gen: -0.17
    أَمَامَ ADP - | noun + Gen: 0.1
    أَمَّا CCONJ - | - + -: -0.11
    أَمَّا CCONJ - | adjective + Nom: -0.09
    أَمَّا CCONJ - | free_relative + -: -0.08
    أَمَّا CCONJ - | imperfect + -: 0.11
    أَمَّا CCONJ - | kana + -: 0.12
    أَمَّا CCONJ - | noun + Acc: 0.09
    أَمَّا CCONJ - | noun + Gen: 0.08
    أَمَّا CCONJ - | noun + Nom: -0.21
    أَمْ CCONJ - | adjective + Acc: -0.11
    أَمْ CCONJ - | adjective + Nom: -0.15
    أَمْ CCONJ - | imperfect + -: 0.08
    أَمْ CCONJ - | noun + Gen: 0.1
    أَنَا PRON - | adverb + -: -0.12
    أَنَا PRON - | imperfect + -: -0.12
    أَنَا PRON - | name - Gen: 0.07
    أَنَا PRON - | name - Nom: -0.14
    أَنَا PRON - | noun + Acc: -0.27
    أَنَّ SCONJ + | adjective + Acc: 0.16
    أَنَّ SCONJ + | adjective + Gen: 0.11
    أَنَّ SCONJ + | adverb + -: 0.24
    أَنَّ SCONJ + | imperfect + -: 0.12
    أَنَّ SCONJ + | name - Gen: -0.07
    أَنَّ SCONJ + | noun + Acc: -0.07
    أَنَّ SCONJ + | noun + Gen: 0.09
    أَنَّ SCONJ + | noun - Gen: 0.07
    أَنَّ SCONJ + | perfect + -: -0.52
    أَنَّ SCONJ - | - + -: -0.1
    أَنَّ SCONJ - | demonstrative + Acc: -0.17
    أَنَّ SCONJ - | free_relative + -: -0.08
    أَنَّ SCONJ - | imperfect + -: 0.17
    أَنَّ SCONJ - | kana + -: 0.14
    أَنَّ SCONJ - | name + -: 0.1
    أَنَّ SCONJ - | noun + Gen: 0.3
    أَنَّ SCONJ - | noun + Nom: 0.2
    أَنَّ SCONJ - | noun - Gen: -0.24
    أَنَّ SCONJ - | numeral + Gen: 0.07
    أَنَّ SCONJ - | preposition + -: -0.29
    أَنْ SCONJ - | demonstrative + Gen: 0.12
    أَنْ SCONJ - | free_relative + -: 0.08
    أَنْ SCONJ - | imperfect + -: -0.45
    أَنْ SCONJ - | kana + -: -0.22
    أَنْ SCONJ - | noun + Nom: 0.09
    أَنْ SCONJ - | perfect + -: 0.36
    أَنْ SCONJ - | preposition + -: 0.23
    أَنْتَ PRON - | adjective + Nom: -0.07
    أَنْتَ PRON - | numeral + Acc: 0.08
    أَنْتَ PRON - | numeral + Nom: -0.08
    أَوْ CCONJ - | - + -: 0.2
    أَوْ CCONJ - | adjective + Gen: -0.26
    أَوْ CCONJ - | adverb + -: 0.09
    أَوْ CCONJ - | noun + Gen: -0.45
    أَوْ CCONJ - | numeral + Gen: 0.08
    أَوْ CCONJ - | numeral + Nom: -0.07
    أَوْ CCONJ - | perfect + -: 0.07
    أَوْ CCONJ - | preposition + -: 0.24
    أَيُّمَا PRON - | noun + Gen: -0.28
    أَيُّمَا PRON - | noun + Nom: 0.17
    أَيْ PART - | adjective + Acc: 0.09
    أَيْ PART - | adjective + Gen: -0.34
    أَيْ PART - | adjective + Nom: 0.12
    أَيْ PART - | coordinator + -: -0.12
    أَيْ PART - | noun + Acc: 0.15
    أَيْ PART - | noun + Gen: -0.7
    أَيْ PART - | noun + Nom: 0.55
    أَيْ PART - | perfect + -: 0.07
    أَيْ PART - | preposition + -: 0.24
    أَيْ PART - | relative + -: -0.09
    إِذَا SCONJ - | adverb + -: 0.14
    إِذَا SCONJ - | noun + Acc: 0.09
    إِذَا SCONJ - | perfect + -: -0.51
    إِذَنْ PART - | noun + Nom: 0.13
    إِذْ SCONJ - | noun + Acc: 0.12
    إِذْ SCONJ - | noun + Nom: 0.1
    إِذْ SCONJ - | perfect + -: -0.24
    إِلَى ADP + | noun + Nom: -0.09
    إِلَى ADP + | noun - Gen: 0.18
    إِلَى ADP + | noun - Nom: -0.16
    إِلَى ADP + | numeral + Acc: 0.09
    إِلَى ADP + | numeral + Nom: -0.09
    إِلَى ADP + | perfect + -: -0.08
    إِلَى ADP + | pronoun + -: -0.12
    إِلَى ADP - | - + -: 0.17
    إِلَى ADP - | adjective + Acc: -0.07
    إِلَى ADP - | adjective + Gen: 0.23
    إِلَى ADP - | adverb + -: 0.08
    إِلَى ADP - | inna + -: -0.21
    إِلَى ADP - | noun + Acc: -0.1
    إِلَى ADP - | noun + Gen: -0.13
    إِلَّا PART - | adjective + Acc: 0.12
    إِلَّا PART - | adjective + Nom: -0.16
    إِلَّا PART - | adverb + -: -0.08
    إِلَّا PART - | name - Gen: 0.09
    إِلَّا PART - | noun + Acc: -0.08
    إِلَّا PART - | noun + Nom: 0.08
    إِلَّا PART - | noun - Gen: -0.08
    إِلَّا PART - | noun - Nom: -0.07
    إِلَّا PART - | perfect + -: 0.17
    إِمَّا CCONJ - | adjective + Gen: 0.14
    إِمَّا CCONJ - | adjective + Nom: -0.2
    إِنَّ SCONJ + | adjective + Acc: 0.19
    إِنَّ SCONJ + | adjective + Nom: -0.32
    إِنَّ SCONJ + | free_relative - -: -0.09
    إِنَّ SCONJ + | imperfect + -: 0.08
    إِنَّ SCONJ + | noun + Acc: 0.2
    إِنَّ SCONJ + | noun + Nom: -0.52
    إِنَّ SCONJ + | noun - Gen: 0.09
    إِنَّ SCONJ + | perfect + -: 0.26
    إِنَّ SCONJ + | preposition + -: 0.09
    إِنَّ SCONJ - | name + Acc: 0.07
    إِنَّ SCONJ - | noun + Gen: 0.08
    إِنَّ SCONJ - | noun + Nom: 0.12
    إِنَّ SCONJ - | preposition + -: -0.35
    إِنَّ SCONJ - | punctuation + -: -0.11
    إِنَّمَا SCONJ - | adjective + Gen: 0.11
    إِنْ SCONJ - | imperfect + -: 0.12
    إِنْ SCONJ - | noun + Nom: 0.09
    إِنْ SCONJ - | perfect + -: -0.31
    إِنْ SCONJ - | preposition + -: 0.07
    إِنْ SCONJ - | punctuation + -: 0.11
    الَّذِي PRON - | adjective + Nom: 0.17
    الَّذِي PRON - | imperative + -: 0.09
    الَّذِي PRON - | imperfect + -: -0.28
    الَّذِي PRON - | kana + -: 0.1
    الَّذِي PRON - | name + Nom: -0.11
    الَّذِي PRON - | noun + Acc: 0.15
    الَّذِي PRON - | noun + Nom: 0.34
    الَّذِي PRON - | noun - Gen: 0.09
    الَّذِي PRON - | perfect + -: -0.53
    بَعْدَ ADP + | noun + Nom: -0.1
    بَعْدَ ADP - | - + -: -0.4
    بَعْدَ ADP - | digits + -: 0.09
    بَعْدَ ADP - | inna + -: 0.34
    بَعْدَ ADP - | numeral + Acc: -0.09
    بَعْدَ ADP - | punctuation + -: 0.21
    بَلْ CCONJ - | adjective + Acc: 0.09
    بَلْ CCONJ - | free_relative + -: 0.07
    بَلْ CCONJ - | imperfect + -: -0.15
    بَلْ CCONJ - | preposition + -: -0.07
    بَيْدَ SCONJ - | inna + -: -0.13
    بَيْنَ ADP + | adjective + Nom: -0.07
    بَيْنَ ADP + | noun + Acc: 0.28
    بَيْنَ ADP + | noun + Gen: 0.07
    بَيْنَ ADP + | noun + Nom: -0.47
    بَيْنَ ADP + | noun - Acc: -0.14
    بَيْنَ ADP + | noun - Gen: 0.11
    بَيْنَ ADP + | perfect + -: 0.09
    بَيْنَ ADP + | preposition - -: -0.08
    بَيْنَ ADP - | adjective + Gen: 0.1
    بَيْنَ ADP - | inna - -: 0.13
    بَيْنَ ADP - | name + Gen: 0.15
    بَيْنَ ADP - | noun + Gen: -0.27
    بَيْنَ ADP - | noun - Gen: 0.11
    بُعَيْدَ ADP - | noun + Gen: 0.14
    بِ ADP + | - + -: 0.24
    بِ ADP + | adjective + Acc: 0.33
    بِ ADP + | adjective + Nom: -0.34
    بِ ADP + | name + -: 0.12
    بِ ADP + | numeral + Acc: -0.25
    بِ ADP + | numeral + Gen: -0.14
    بِ ADP + | numeral + Nom: 0.29
    بِ ADP + | perfect - -: -0.12
    بِ ADP - | adverb + -: -0.08
    بِ ADP - | noun + Gen: 0.12
    تُجَاهَ ADP - | adjective + Gen: 0.22
    تُجَاهَ ADP - | name + Gen: 0.12
    تُجَاهَ ADP - | noun + Gen: -0.32
    ثَمَّةَ ADV - | noun + Acc: 0.09
    ثَمَّةَ ADV - | noun + Gen: 0.08
    ثَمَّةَ ADV - | noun + Nom: -0.21
    ثُمَّ CCONJ - | adjective + Gen: 0.16
    ثُمَّ CCONJ - | adjective + Nom: -0.1
    ثُمَّ CCONJ - | free_relative + -: 0.09
    ثُمَّ CCONJ - | imperative + -: -0.26
    ثُمَّ CCONJ - | inna - -: -0.07
    ثُمَّ CCONJ - | noun + Acc: 0.41
    ثُمَّ CCONJ - | noun + Gen: 0.27
    ثُمَّ CCONJ - | noun + Nom: -0.24
    ثُمَّ CCONJ - | perfect + -: -0.41
    ثُمَّ CCONJ - | punctuation + -: 0.15
    حَتَّى ADP - | adjective + Gen: 0.12
    حَتَّى ADP - | adverb + -: 0.55
    حَتَّى ADP - | imperfect + -: -0.62
    حَتَّى ADP - | noun + Gen: 0.49
    حَتَّى ADP - | noun + Nom: -0.55
    حَتَّى ADP - | perfect + -: -0.28
    حَوَالَيْ ADP - | noun + Gen: -0.12
    حَوْلَ ADP - | adjective + Gen: 0.07
    حَوْلَ ADP - | name + Gen: -0.08
    حَوْلَ ADP - | noun + Gen: 0.19
    حَيْثُ ADV - | noun + Acc: 0.24
    حَيْثُ ADV - | perfect + -: -0.3
    خَلْفَ ADP + | noun + Acc: 0.07
    خَلْفَ ADP + | noun + Nom: -0.17
    خِلَالَ ADP + | preposition + -: 0.08
    خِلَالَ ADP - | noun + Gen: 0.08
    دُونَ ADP - | - + -: -0.17
    ذٰلِكَ DET - | - - -: 0.07
    ذٰلِكَ DET - | adjective + Acc: -0.23
    ذٰلِكَ DET - | adjective + Gen: 0.12
    ذٰلِكَ DET - | adjective + Nom: 0.26
    ذٰلِكَ DET - | adjective - Gen: 0.14
    ذٰلِكَ DET - | adverb + -: -0.11
    ذٰلِكَ DET - | demonstrative - Gen: -0.1
    ذٰلِكَ DET - | demonstrative - Nom: 0.14
    ذٰلِكَ DET - | imperfect + -: -0.11
    ذٰلِكَ DET - | name + Nom: -0.12
    ذٰلِكَ DET - | noun + Acc: 0.15
    ذٰلِكَ DET - | noun + Gen: 0.28
    ذٰلِكَ DET - | noun + Nom: -0.15
    ذٰلِكَ DET - | noun - Nom: -0.15
    ذٰلِكَ DET - | numeral + Acc: 0.11
    ذٰلِكَ DET - | numeral + Nom: -0.11
    ذٰلِكَ DET - | perfect + -: -0.16
    رُبَّمَا PART - | coordinator + -: -0.08
    رُبَّمَا PART - | noun + Nom: 0.08
    سِوَى ADP + | adjective + Nom: -0.12
    سِوَى ADP - | preposition + -: -0.18
    ضِدَّ ADP - | adjective + Gen: 0.07
    ضِدَّ ADP - | noun + Gen: -0.09
    ضِمْنَ ADP + | imperfect - -: 0.11
    عَبْرَ ADP + | noun + Acc: 0.08
    عَبْرَ ADP + | noun + Nom: -0.11
    عَبْرَ ADP - | noun + Gen: -0.07
    عَدَا ADP - | noun + Gen: 0.08
    عَلَى ADP + | - - -: -0.14
    عَلَى ADP + | adjective + Acc: -0.3
    عَلَى ADP + | adjective + Nom: 0.21
    عَلَى ADP + | coordinator + -: -0.16
    عَلَى ADP + | noun + Acc: 0.26
    عَلَى ADP + | noun + Gen: 0.15
    عَلَى ADP + | noun - Acc: 0.08
    عَلَى ADP + | perfect + -: -0.12
    عَلَى ADP - | adverb + -: 0.08
    عَلَى ADP - | free_relative + -: -0.07
    عَلَى ADP - | imperfect + -: 0.14
    عَلَى ADP - | inna + -: 0.09
    عَلَى ADP - | noun + Gen: -0.23
    عَلَى ADP - | perfect + -: 0.14
    عَلَى ADP - | preposition + -: 0.34
    عَمَّا PRON - | - + -: -0.11
    عَنْ ADP + | noun + Nom: -0.12
    عَنْ ADP - | adjective + Gen: 0.07
    عَنْ ADP - | imperfect + -: 0.09
    عَنْ ADP - | name + Gen: -0.37
    عَنْ ADP - | perfect + -: 0.08
    عَنْ ADP - | preposition + -: 0.12
    عِنْدَ ADP + | adjective + Nom: 0.08
    عِنْدَ ADP + | noun + Acc: 0.15
    عِنْدَ ADP + | noun + Nom: -0.35
    عِنْدَمَا SCONJ - | imperfect + -: -0.09
    عِنْدَمَا SCONJ - | perfect + -: 0.14
    فَوْقَ ADP - | noun + Gen: 0.07
    فِي ADP + | - + -: 0.15
    فِي ADP + | adjective + Acc: -0.1
    فِي ADP + | adjective + Gen: 0.07
    فِي ADP + | demonstrative + Acc: 0.09
    فِي ADP + | name + Nom: -0.1
    فِي ADP + | noun + Acc: 0.46
    فِي ADP + | noun + Gen: 0.12
    فِي ADP + | noun + Nom: -0.12
    فِي ADP + | noun - Nom: -0.07
    فِي ADP + | numeral + Acc: 0.23
    فِي ADP + | numeral + Nom: -0.18
    فِي ADP + | perfect + -: 0.25
    فِي ADP + | preposition + -: 0.07
    فِي ADP + | preposition - -: 0.09
    فِي ADP - | - + -: -0.15
    فِي ADP - | adjective + Gen: 0.14
    فِي ADP - | demonstrative + Gen: -0.09
    فِي ADP - | kana + -: 0.1
    فِي ADP - | name + -: 0.08
    فِي ADP - | name + Gen: -0.18
    فِي ADP - | name - Gen: -0.1
    فِي ADP - | noun + Gen: -0.76
    فِي ADP - | perfect + -: 0.15
    قَبْلَ ADP - | - + -: -0.09
    قَبْلَ ADP - | - - -: -0.07
    قَبْلَ ADP - | adjective + Gen: 0.17
    قَبْلَ ADP - | demonstrative + Gen: 0.07
    قَبْلَ ADP - | digits + -: -0.07
    قَبْلَ ADP - | noun + Gen: 0.08
    قَبْلَ ADP - | punctuation + -: 0.18
    قَدْ PART - | imperfect + -: 0.2
    قَدْ PART - | noun + Gen: 0.17
    قَدْ PART - | noun + Nom: 0.17
    قَدْ PART - | perfect + -: -0.7
    قَلَّمَا PART - | kana + -: 0.09
    كَذٰلِكَ ADV - | noun + Nom: -0.16
    كَذٰلِكَ ADV - | perfect + -: 0.08
    كَمَا SCONJ - | imperfect + -: 0.24
    كَمَا SCONJ - | name + Nom: -0.14
    كَمَا SCONJ - | noun + Nom: 0.17
    كَمَا SCONJ - | perfect + -: -0.28
    كَمْ ADV - | adjective + Acc: 0.11
    كَمْ ADV - | noun + Acc: -0.19
    كَمْ ADV - | noun + Nom: 0.1
    كَمْ ADV - | perfect + -: -0.1
    كَيْ SCONJ - | imperative + -: -0.07
    كَيْ SCONJ - | perfect + -: 0.07
    كَيْفَ ADV - | imperfect + -: -0.16
    كَيْفَ ADV - | noun + Acc: 0.17
    كِلَا DET + | noun + Nom: 0.11
    كِلَا DET + | perfect + -: -0.15
    كِلَا DET - | noun + Gen: -0.11
    كِلَا DET - | preposition + -: 0.08
    لَا PART - | adjective + Acc: 0.28
    لَا PART - | adjective - Gen: 0.18
    لَا PART - | coordinator + -: 0.12
    لَا PART - | imperfect + -: -0.73
    لَا PART - | name + Nom: -0.09
    لَا PART - | noun + Gen: 0.11
    لَا PART - | noun + Nom: -0.66
    لَا PART - | noun - Gen: -0.21
    لَا PART - | numeral + Acc: -0.2
    لَا PART - | numeral + Gen: 0.12
    لَا PART - | perfect + -: 1.09
    لَدَى ADP + | demonstrative + Gen: -0.07
    لَدَى ADP + | noun + Acc: 0.25
    لَدَى ADP + | noun + Gen: 0.17
    لَدَى ADP + | noun + Nom: -0.58
    لَدَى ADP + | noun - Gen: -0.08
    لَدَى ADP - | noun + Gen: -0.09
    لَمَّا SCONJ - | - + -: -0.16
    لَمَّا SCONJ - | imperfect + -: 0.12
    لَمَّا SCONJ - | kana + -: 0.21
    لَمْ PART - | kana + -: -0.14
    لَمْ PART - | name + Nom: -0.1
    لَمْ PART - | noun + Gen: -0.11
    لَمْ PART - | perfect + -: 0.15
    لَوْ SCONJ - | adjective + Acc: -0.09
    لَوْ SCONJ - | noun + Gen: 0.09
    لَوْ SCONJ - | noun + Nom: 0.15
    لَوْ SCONJ - | perfect + -: -0.32
    لَوْلَا SCONJ - | imperfect + -: 0.08
    لَوْلَا SCONJ - | noun + Nom: -0.15
    لَيْتَ SCONJ - | name + Acc: -0.09
    لَيْتَ SCONJ - | noun + Acc: 0.09
    لِ ADP + | - + -: 0.07
    لِ ADP + | adjective + Acc: -0.07
    لِ ADP + | adjective - Acc: -0.08
    لِ ADP + | demonstrative + Nom: -0.15
    لِ ADP + | noun + Acc: -0.34
    لِ ADP + | noun + Gen: 0.07
    لِ ADP + | noun + Nom: 0.1
    لِ ADP + | noun - Nom: -0.14
    لِ ADP + | numeral + Acc: 0.12
    لِ ADP + | numeral + Nom: -0.15
    لِ ADP + | perfect - -: 0.14
    لِ ADP + | preposition + -: -0.1
    لِ ADP - | noun + Gen: 0.27
    لِأَنَّ SCONJ + | imperfect + -: -0.14
    لِأَنَّ SCONJ + | noun + Acc: 0.25
    لِأَنَّ SCONJ + | noun + Nom: -0.32
    لِأَنَّ SCONJ + | perfect + -: 0.19
    لِأَنَّ SCONJ - | noun + Acc: -0.15
    لِمَ PRON - | imperfect + -: 0.12
    لِمَاذَا ADV - | imperfect + -: -0.09
    لٰكِنَّ SCONJ + | imperfect + -: -0.2
    لٰكِنَّ SCONJ - | - + -: 0.08
    لٰكِنَّ SCONJ - | imperfect + -: 0.09
    لٰكِنَّ SCONJ - | name + Acc: -0.07
    لٰكِنَّ SCONJ - | noun + Acc: -0.07
    لٰكِنَّ SCONJ - | preposition + -: -0.1
    لٰكِنْ CCONJ - | - + -: -0.08
    لٰكِنْ CCONJ - | kana + -: -0.09
    لٰكِنْ CCONJ - | noun + Nom: 0.14
    لٰكِنْ CCONJ - | preposition + -: -0.09
    مَا PART - | - + -: 0.18
    مَا PART - | adjective + Acc: -0.1
    مَا PART - | adverb + -: 0.09
    مَا PART - | imperative + -: 0.07
    مَا PART - | imperfect + -: 0.26
    مَا PART - | kana + -: -0.29
    مَا PART - | noun + Gen: 0.17
    مَا PART - | noun + Nom: -0.1
    مَا PART - | perfect + -: -0.28
    مَا PART - | perfect - -: 0.07
    مَا PART - | preposition + -: -0.07
    مَا PRON - | kana + -: 0.15
    مَا PRON - | name + Acc: -0.07
    مَا PRON - | name + Nom: 0.09
    مَا PRON - | noun + Acc: 0.09
    مَا PRON - | noun + Nom: 0.1
    مَا PRON - | perfect + -: -0.31
    مَا PRON - | preposition + -: -0.18
    مَعَ ADP + | adjective + Nom: 0.09
    مَعَ ADP + | adverb + -: -0.09
    مَعَ ADP + | noun + Acc: -0.35
    مَعَ ADP + | noun + Gen: 0.15
    مَعَ ADP + | noun + Nom: 0.13
    مَعَ ADP + | noun - Gen: -0.09
    مَعَ ADP + | perfect + -: -0.07
    مَعَ ADP - | adjective + Gen: -0.19
    مَعَ ADP - | name + Gen: 0.07
    مَعَ ADP - | noun + Gen: 0.37
    مَعَ ADP - | perfect + -: -0.07
    مَنْ PRON - | adjective + Nom: 0.23
    مَنْ PRON - | adverb + -: 0.11
    مَنْ PRON - | coordinator + -: 0.3
    مَنْ PRON - | digits + -: 0.14
    مَنْ PRON - | imperative + -: 0.12
    مَنْ PRON - | imperfect + -: -0.67
    مَنْ PRON - | inna + -: 0.17
    مَنْ PRON - | noun + Acc: 0.18
    مَنْ PRON - | noun + Nom: 0.33
    مَنْ PRON - | noun - Gen: -0.09
    مَنْ PRON - | perfect + -: -0.45
    مَنْ PRON - | preposition + -: 0.55
    مَنْ PRON - | punctuation + -: 0.12
    مُنْذُ ADP - | adjective + Gen: 0.12
    مُنْذُ ADP - | adverb + -: -0.11
    مُنْذُ ADP - | noun + Gen: -0.09
    مُنْذُ ADP - | numeral + Gen: 0.07
    مِمَّا PRON - | noun + Acc: 0.07
    مِنْ ADP + | - + -: -0.07
    مِنْ ADP + | adjective + Nom: -0.19
    مِنْ ADP + | noun + Acc: -0.13
    مِنْ ADP + | noun + Gen: 0.25
    مِنْ ADP + | noun + Nom: 0.1
    مِنْ ADP + | noun - Acc: 0.13
    مِنْ ADP + | noun - Gen: -0.3
    مِنْ ADP + | noun - Nom: 0.18
    مِنْ ADP + | numeral + Acc: 0.15
    مِنْ ADP + | numeral + Nom: -0.19
    مِنْ ADP + | perfect + -: -0.1
    مِنْ ADP + | punctuation + -: -0.09
    مِنْ ADP - | - + -: 0.14
    مِنْ ADP - | adjective + Gen: -0.38
    مِنْ ADP - | adverb + -: -0.64
    مِنْ ADP - | coordinator + -: -0.17
    مِنْ ADP - | digits + -: -0.14
    مِنْ ADP - | imperfect + -: 0.86
    مِنْ ADP - | inna + -: -0.17
    مِنْ ADP - | name + -: 0.12
    مِنْ ADP - | name + Gen: -0.15
    مِنْ ADP - | noun + Acc: 0.08
    مِنْ ADP - | noun + Gen: -0.27
    مِنْ ADP - | numeral + Gen: -0.12
    مِنْ ADP - | perfect + -: 0.19
    مِنْ ADP - | preposition + -: 0.31
    مِنْ ADP - | punctuation + -: -0.17
    نَحْوَ ADP + | punctuation + -: 0.15
    نَحْوَ ADP - | digits + -: 0.2
    نَحْوَ ADP - | numeral + Gen: 0.09
    هَلْ PART - | imperfect + -: -0.1
    هَلْ PART - | noun + Nom: -0.12
    هَلْ PART - | perfect + -: 0.1
    هُنَاكَ ADV - | adjective + Nom: -0.22
    هُنَاكَ ADV - | free_relative + -: -0.15
    هُنَاكَ ADV - | name + Nom: 0.08
    هُنَاكَ ADV - | noun + Acc: 0.58
    هُنَاكَ ADV - | noun + Gen: 0.28
    هُنَاكَ ADV - | noun + Nom: -0.72
    هُنَاكَ ADV - | perfect + -: 0.09
    هُنَاكَ ADV - | preposition + -: 0.15
    هُوَ PRON - | adjective + Acc: 0.5
    هُوَ PRON - | adjective + Gen: 0.09
    هُوَ PRON - | adjective + Nom: -0.59
    هُوَ PRON - | demonstrative + Acc: 0.12
    هُوَ PRON - | kana + -: -0.12
    هُوَ PRON - | name + -: -0.17
    هُوَ PRON - | noun + Acc: 0.46
    هُوَ PRON - | noun + Gen: 0.32
    هُوَ PRON - | noun + Nom: -0.59
    هُوَ PRON - | noun - Nom: 0.08
    هُوَ PRON - | perfect + -: 0.33
    هٰذَا DET - | adjective + Gen: 0.08
    هٰذَا DET - | adjective + Nom: 0.09
    هٰذَا DET - | adjective - Gen: -0.07
    هٰذَا DET - | adverb + -: -0.1
    هٰذَا DET - | imperfect + -: 0.1
    هٰذَا DET - | noun + Acc: 0.39
    هٰذَا DET - | noun + Gen: -0.3
    هٰذَا DET - | noun + Nom: -0.32
    هٰذَا DET - | noun - Gen: 0.2
    هٰذَا DET - | perfect + -: 0.17
    هٰذَا DET - | preposition + -: -0.12
    هٰذَا DET - | pronoun + -: -0.08
    وَرَاءَ ADP + | noun + Acc: 0.07
    وَرَاءَ ADP + | noun + Nom: -0.07
    يَا PART - | noun + Acc: 0.2
    يَا PART - | noun + Nom: -0.32
    يَا PART - | perfect + -: 0.08
  pair particle | tag Voice Person:
    '- | - - -': 0.23
    '- | adjective Pass -': -0.17
    '- | adverb - -': -0.24
    '- | demonstrative - -': 0.14
    '- | digits - -': -0.21
    '- | free_relative - -': 0.18
    '- | imperative Act 2': -0.26
    '- | imperfect Act 1': 0.22
    '- | imperfect Act 2': 0.62
    '- | imperfect Act 3': -0.23
    '- | imperfect Pass 1': 0.17
    '- | imperfect Pass 2': -0.13
    '- | imperfect Pass 3': -0.17
    '- | kana Act 1': -0.15
    '- | kana Act 3': 0.23
    '- | name - -': 0.17
    '- | perfect Act 1': -0.21
    '- | perfect Act 2': 0.32
    '- | perfect Act 3': 0.28
    '- | perfect Pass 1': 0.17
    '- | perfect Pass 2': 0.07
    '- | perfect Pass 3': 0.3
    '- | preposition - -': -0.24
    '- | pronoun - 1': -0.35
    '- | pronoun - 3': 0.25
    '- | punctuation - -': -0.43
    close | - - -: -0.69
    close | adjective - -: 0.12
    close | adverb - -: 0.2
    close | imperfect Act 2: 0.18
    close | inna - -: 0.13
    close | name - -: 0.29
    close | perfect Act 1: 0.18
    close | preposition - -: -0.09
    colon | - - -: -0.14
    colon | adjective - -: 0.18
    colon | imperative Act 2: -0.27
    colon | imperfect Act 3: -0.1
    colon | imperfect Pass 3: 0.07
    colon | noun - -: 0.13
    colon | perfect Act 1: -0.2
    colon | perfect Act 2: 0.08
    colon | perfect Act 3: 0.28
    comma | - - -: 0.11
    comma | adjective - -: -0.21
    comma | adjective Act -: 0.23
    comma | adjective Pass -: 0.13
    comma | free_relative - -: 0.23
    comma | imperative Act 2: 0.23
    comma | imperfect Act 1: -0.1
    comma | imperfect Act 2: 0.17
    comma | imperfect Act 3: 0.07
    comma | imperfect Pass 3: -0.11
    comma | inna - -: -0.21
    comma | kana Act 2: -0.09
    comma | name - -: 0.21
    comma | noun - -: -0.07
    comma | perfect Act 1: 0.49
    comma | perfect Act 2: 0.24
    comma | perfect Act 3: -0.31
    comma | perfect Pass 3: -0.17
    comma | preposition - -: -0.2
    dash | adjective - -: 0.12
    dash | adjective Act -: -0.18
    dash | imperative Act 2: 0.08
    dash | imperfect Act 1: 0.09
    dash | noun - -: 0.32
    dash | perfect Act 1: 0.38
    dash | perfect Act 3: -0.7
    few | adjective - -: 0.18
    few | adverb - -: -0.08
    few | name - -: -0.07
    few | noun - -: -0.09
    few | perfect Act 3: 0.08
    number | name - -: 0.08
    number | perfect Act 3: -0.14
    open | - - -: -0.1
    open | adjective - -: 0.08
    open | imperative Act 2: -0.07
    open | imperfect Act 3: 0.1
    open | imperfect Pass 3: -0.12
    open | name - -: -0.07
    open | noun - -: 0.25
    open | perfect Act 3: 0.28
    open | perfect Pass 3: -0.27
    quote | - - -: 0.09
    quote | adjective - -: 0.21
    quote | adverb - -: 0.18
    quote | imperfect Act 2: 0.18
    quote | imperfect Act 3: -0.22
    quote | imperfect Pass 3: 0.07
    quote | name - -: -0.07
    quote | noun - -: -0.53
    quote | perfect Act 1: 0.16
    quote | preposition - -: 0.11
    stop | - - -: -0.07
    stop | adjective - -: -0.48
    stop | imperfect Act 2: -0.15
    stop | imperfect Act 3: 0.15
    stop | noun - -: 0.42
    stop | perfect Pass 3: 0.15
    tens | adjective - -: -0.13
    tens | numeral - -: -0.11
    unit | preposition - -: -0.11
    year | perfect Act 3: 0.07
    year | perfect Pass 3: 0.08
    أَثْنَاءَ | noun - -: 0.11
    أَلَّا | imperfect Act 1: -0.15
    أَلَّا | imperfect Act 3: 0.23
    أَلَّا | imperfect Pass 3: 0.15
    أَمَامَ | adjective - -: -0.14
    أَمَامَ | noun - -: 0.1
    أَمَّا | free_relative - -: -0.08
    أَمَّا | imperfect Act 3: 0.08
    أَمَّا | kana Act 2: 0.12
    أَمَّا | noun - -: -0.07
    أَمْ | adjective - -: -0.2
    أَمْ | noun - -: 0.21
    أَنَا | adjective - -: 0.12
    أَنَا | adverb - -: -0.12
    أَنَا | imperfect Act 1: -0.21
    أَنَا | noun - -: -0.21
    أَنَا | perfect Act 3: 0.07
    أَنَّ | - - -: -0.1
    أَنَّ | adjective - -: 0.23
    أَنَّ | adverb - -: 0.24
    أَنَّ | demonstrative - -: -0.12
    أَنَّ | free_relative - -: -0.08
    أَنَّ | imperfect Act 3: 0.26
    أَنَّ | imperfect Pass 3: 0.1
    أَنَّ | kana Act 1: 0.09
    أَنَّ | noun - -: 0.31
    أَنَّ | perfect Act 1: -0.33
    أَنَّ | perfect Act 2: -0.28
    أَنَّ | perfect Act 3: -0.07
    أَنَّ | preposition - -: -0.29
    أَنْ | demonstrative - -: 0.12
    أَنْ | free_relative - -: 0.08
    أَنْ | imperfect Act 1: -0.3
    أَنْ | imperfect Act 2: -0.73
    أَنْ | imperfect Act 3: 0.27
    أَنْ | imperfect Pass 1: 0.23
    أَنْ | imperfect Pass 3: 0.1
    أَنْ | kana Act 1: -0.18
    أَنْ | noun - -: 0.15
    أَنْ | perfect Act 2: 0.21
    أَنْ | perfect Act 3: 0.14
    أَنْ | preposition - -: 0.23
    أَنْتَ | adjective Act -: -0.12
    أَنْتَ | imperfect Act 2: -0.09
    أَنْتَ | noun - -: 0.1
    أَوْ | - - -: 0.2
    أَوْ | adjective - -: -0.07
    أَوْ | adverb - -: 0.09
    أَوْ | imperfect Act 2: -0.45
    أَوْ | imperfect Act 3: 0.44
    أَوْ | noun - -: -0.39
    أَوْ | perfect Act 1: -0.07
    أَوْ | perfect Act 3: 0.15
    أَوْ | preposition - -: 0.24
    أَيُّمَا | noun - -: -0.12
    أَيْ | adjective - -: -0.12
    أَيْ | adjective Act -: -0.07
    أَيْ | coordinator - -: -0.12
    أَيْ | imperfect Act 2: -0.07
    أَيْ | imperfect Act 3: 0.11
    أَيْ | preposition - -: 0.24
    أَيْ | relative - -: -0.09
    أَيْنَ | perfect Act 1: 0.08
    أَيْنَ | perfect Act 2: -0.24
    أَيْنَ | perfect Pass 3: 0.11
    إِذَا | adverb - -: 0.14
    إِذَا | kana Act 1: 0.23
    إِذَا | kana Act 2: -0.26
    إِذَا | noun - -: 0.21
    إِذَا | perfect Act 1: 0.21
    إِذَا | perfect Act 2: -0.22
    إِذَا | perfect Act 3: -0.34
    إِذَا | perfect Pass 3: -0.12
    إِذَنْ | noun - -: 0.13
    إِذْ | imperfect Act 2: 0.07
    إِذْ | imperfect Act 3: 0.09
    إِذْ | imperfect Pass 3: -0.15
    إِذْ | noun - -: 0.24
    إِذْ | perfect Act 3: -0.24
    إِلَى | - - -: 0.17
    إِلَى | adjective - -: 0.23
    إِلَى | adverb - -: 0.08
    إِلَى | inna - -: -0.21
    إِلَى | noun - -: -0.15
    إِلَى | pronoun - 3: -0.12
    إِلَّا | adjective - -: -0.09
    إِلَّا | adverb - -: -0.08
    إِلَّا | name - -: 0.15
    إِلَّا | noun - -: -0.18
    إِلَّا | perfect Act 1: -0.14
    إِلَّا | perfect Act 2: 0.14
    إِلَّا | perfect Act 3: 0.21
    إِنَّ | imperfect Act 1: 0.08
    إِنَّ | imperfect Act 2: 0.09
    إِنَّ | imperfect Act 3: 0.2
    إِنَّ | imperfect Pass 3: -0.25
    إِنَّ | name - -: 0.09
    إِنَّ | perfect Act 3: 0.31
    إِنَّ | preposition - -: -0.26
    إِنَّ | punctuation - -: -0.11
    إِنَّمَا | adjective Act -: 0.11
    إِنَّمَا | imperfect Act 2: -0.14
    إِنَّمَا | imperfect Act 3: 0.26
    إِنَّمَا | imperfect Pass 3: -0.14
    إِنَّمَا | noun - -: -0.11
    إِنَّمَا | perfect Act 3: -0.15
    إِنْ | noun - -: 0.09
    إِنْ | perfect Act 1: 0.1
    إِنْ | perfect Act 2: -0.28
    إِنْ | perfect Act 3: -0.2
    إِنْ | preposition - -: 0.07
    إِنْ | punctuation - -: 0.11
    الَّذِي | adjective - -: 0.16
    الَّذِي | imperative Act 2: 0.09
    الَّذِي | imperfect Act 1: 0.39
    الَّذِي | imperfect Act 2: 0.18
    الَّذِي | imperfect Act 3: -0.41
    الَّذِي | imperfect Pass 3: -0.28
    الَّذِي | name - -: -0.12
    الَّذِي | noun - -: 0.55
    الَّذِي | perfect Act 2: -0.11
    الَّذِي | perfect Act 3: -0.12
    الَّذِي | perfect Pass 3: -0.28
    الْ | name - -: 0.08
    بَعْدَ | - - -: -0.4
    بَعْدَ | digits - -: 0.09
    بَعْدَ | inna - -: 0.34
    بَعْدَ | numeral - -: -0.1
    بَعْدَ | punctuation - -: 0.17
    بَعْدَمَا | perfect Act 1: 0.21
    بَعْدَمَا | perfect Act 2: 0.13
    بَعْدَمَا | perfect Act 3: -0.41
    بَعْدَمَا | perfect Pass 3: 0.1
    بَلْ | adjective - -: 0.09
    بَلْ | free_relative - -: 0.07
    بَلْ | imperfect Act 3: -0.2
    بَلْ | preposition - -: -0.07
    بَيْدَ | inna - -: -0.13
    بَيْنَ | inna - -: 0.13
    بَيْنَ | name - -: 0.21
    بَيْنَ | noun - -: -0.31
    بَيْنَ | perfect Act 1: -0.08
    بَيْنَ | perfect Act 3: 0.15
    بَيْنَ | preposition - -: -0.13
    بُعَيْدَ | noun - -: 0.14
    بِ | - - -: 0.24
    بِ | adverb - -: -0.08
    بِ | imperfect Act 2: -0.07
    بِ | imperfect Act 3: 0.14
    بِ | name - -: 0.12
    بِ | noun - -: 0.1
    بِ | numeral - -: -0.07
    بِ | perfect Act 1: 0.11
    بِ | perfect Act 3: -0.14
    تُجَاهَ | adjective - -: 0.22
    تُجَاهَ | name - -: 0.12
    تُجَاهَ | noun - -: -0.32
    ثُمَّ | adjective - -: 0.11
    ثُمَّ | free_relative - -: 0.09
    ثُمَّ | imperative Act 2: -0.26
    ثُمَّ | imperfect Act 2: 0.16
    ثُمَّ | inna - -: -0.07
    ثُمَّ | noun - -: 0.38
    ثُمَّ | perfect Act 1: -0.42
    ثُمَّ | perfect Act 2: 0.16
    ثُمَّ | punctuation - -: 0.15
    حَتَّى | adjective - -: 0.12
    حَتَّى | adverb - -: 0.55
    حَتَّى | imperfect Act 1: -0.09
    حَتَّى | imperfect Act 2: -0.33
    حَتَّى | imperfect Act 3: 0.19
    حَتَّى | imperfect Pass 3: -0.44
    حَتَّى | noun - -: 0.12
    حَتَّى | perfect Act 1: -0.24
    حَوَالَيْ | noun - -: -0.12
    حَوْلَ | name - -: -0.08
    حَوْلَ | noun - -: 0.19
    حَيْثُ | imperfect Act 3: 0.14
    حَيْثُ | imperfect Pass 3: -0.17
    حَيْثُ | noun - -: 0.28
    حَيْثُ | perfect Act 1: 0.12
    حَيْثُ | perfect Act 3: -0.4
    خِلَالَ | adjective - -: 0.07
    خِلَالَ | noun - -: 0.08
    خِلَالَ | preposition - -: 0.08
    دُونَ | - - -: -0.17
    ذَا | noun - -: 0.08
    ذٰلِكَ | adjective - -: 0.23
    ذٰلِكَ | adjective Act -: 0.11
    ذٰلِكَ | adjective Pass -: -0.07
    ذٰلِكَ | adverb - -: -0.11
    ذٰلِكَ | imperfect Pass 3: -0.14
    ذٰلِكَ | noun - -: 0.16
    ذٰلِكَ | perfect Act 2: -0.15
    رُبَّمَا | coordinator - -: -0.08
    رُبَّمَا | noun - -: 0.08
    سَوْفَ | imperfect Act 2: 0.2
    سَوْفَ | imperfect Act 3: -0.27
    سَوْفَ | imperfect Pass 3: 0.08
    سِوَى | adjective - -: -0.07
    سِوَى | preposition - -: -0.18
    ضِدَّ | adjective - -: 0.07
    ضِدَّ | noun - -: -0.09
    ضِمْنَ | imperfect Act 3: 0.11
    عَدَا | noun - -: 0.08
    عَلَى | - - -: -0.24
    عَلَى | adjective - -: -0.12
    عَلَى | adverb - -: 0.1
    عَلَى | coordinator - -: -0.16
    عَلَى | free_relative - -: -0.07
    عَلَى | imperfect Act 2: 0.1
    عَلَى | imperfect Act 3: -0.24
    عَلَى | imperfect Pass 3: 0.32
    عَلَى | inna - -: 0.12
    عَلَى | name - -: 0.14
    عَلَى | noun - -: 0.08
    عَلَى | perfect Act 3: -0.16
    عَلَى | perfect Pass 3: 0.14
    عَلَى | preposition - -: 0.34
    عَمَّا | - - -: -0.11
    عَنْ | adjective - -: 0.12
    عَنْ | name - -: -0.35
    عَنْ | perfect Act 3: 0.13
    عَنْ | preposition - -: 0.09
    عِنْدَ | adjective - -: 0.17
    عِنْدَ | noun - -: -0.2
    عِنْدَمَا | imperfect Act 1: -0.09
    عِنْدَمَا | imperfect Act 3: -0.09
    عِنْدَمَا | perfect Act 3: 0.07
    فَوْقَ | noun - -: 0.07
    فِي | adjective - -: 0.16
    فِي | adjective Act -: -0.09
    فِي | kana Act 3: 0.1
    فِي | name - -: -0.24
    فِي | noun - -: -0.34
    فِي | perfect Act 1: 0.1
    فِي | perfect Act 3: 0.31
    فِي | preposition - -: 0.2
    قَبْلَ | - - -: -0.15
    قَبْلَ | adjective - -: 0.1
    قَبْلَ | demonstrative - -: 0.07
    قَبْلَ | digits - -: -0.07
    قَبْلَ | noun - -: 0.08
    قَبْلَ | punctuation - -: 0.18
    قَدْ | imperfect Act 1: 0.28
    قَدْ | imperfect Act 2: -0.09
    قَدْ | imperfect Act 3: -0.3
    قَدْ | imperfect Pass 3: 0.34
    قَدْ | kana Act 1: 0.16
    قَدْ | kana Act 2: -0.09
    قَدْ | kana Act 3: -0.08
    قَدْ | noun - -: 0.34
    قَدْ | perfect Act 2: 0.32
    قَدْ | perfect Act 3: -0.54
    قَدْ | perfect Pass 3: -0.33
    كَأَنَّ | noun - -: 0.07
    كَذٰلِكَ | noun - -: -0.19
    كَذٰلِكَ | perfect Act 3: 0.08
    كَمَا | imperfect Act 1: 0.08
    كَمَا | imperfect Act 2: 0.23
    كَمَا | imperfect Act 3: 0.08
    كَمَا | imperfect Pass 1: 0.16
    كَمَا | imperfect Pass 3: -0.28
    كَمَا | name - -: -0.14
    كَمَا | noun - -: 0.19
    كَمَا | perfect Act 1: 0.51
    كَمَا | perfect Act 2: 0.23
    كَمَا | perfect Act 3: -0.45
    كَمَا | perfect Pass 3: -0.54
    كَمْ | adjective - -: 0.11
    كَمْ | imperfect Act 3: -0.15
    كَمْ | noun - -: -0.08
    كَمْ | perfect Act 1: 0.11
    كَمْ | perfect Act 2: -0.21
    كَيْ | imperative Act 2: -0.07
    كَيْ | perfect Act 3: 0.07
    كَيْفَ | imperfect Act 1: -0.09
    كَيْفَ | imperfect Act 2: -0.16
    كَيْفَ | imperfect Act 3: 0.14
    كَيْفَ | noun - -: 0.11
    كَيْفَ | perfect Act 1: 0.09
    كَيْفَ | perfect Act 2: -0.21
    كَيْفَ | perfect Act 3: 0.07
    كُلَّمَا | perfect Act 1: -0.17
    كُلَّمَا | perfect Act 2: 0.15
    كُلَّمَا | perfect Act 3: 0.07
    كِلَا | noun - -: -0.1
    كِلَا | perfect Act 3: -0.15
    كِلَا | preposition - -: 0.08
    لَا | - - -: 0.1
    لَا | adjective - -: 0.35
    لَا | coordinator - -: 0.12
    لَا | imperfect Act 1: -0.27
    لَا | imperfect Act 2: -0.32
    لَا | imperfect Act 3: 0.14
    لَا | imperfect Pass 3: -0.21
    لَا | name - -: -0.18
    لَا | noun - -: -0.67
    لَا | perfect Act 3: 0.95
    لَا | perfect Pass 3: 0.26
    لَدَى | noun - -: -0.38
    لَعَلَّ | perfect Act 2: -0.18
    لَعَلَّ | perfect Act 3: 0.11
    لَمَّا | - - -: -0.16
    لَمَّا | imperfect Act 2: 0.08
    لَمَّا | kana Act 3: 0.15
    لَمَّا | perfect Act 1: -0.24
    لَمَّا | perfect Act 2: 0.26
    لَمَّا | perfect Pass 3: 0.11
    لَمْ | imperfect Act 1: -0.23
    لَمْ | imperfect Act 2: -0.07
    لَمْ | imperfect Act 3: -0.23
    لَمْ | imperfect Pass 1: 0.15
    لَمْ | imperfect Pass 3: 0.32
    لَمْ | kana Act 2: 0.29
    لَمْ | kana Act 3: -0.4
    لَمْ | name - -: -0.11
    لَمْ | noun - -: -0.11
    لَمْ | perfect Act 3: 0.15
    لَنْ | imperfect Act 2: 0.18
    لَنْ | imperfect Act 3: -0.45
    لَنْ | imperfect Pass 3: 0.39
    لَوْ | noun - -: 0.1
    لَوْ | perfect Act 3: -0.07
    لَوْ | perfect Pass 3: -0.17
    لَوْلَا | imperfect Act 3: 0.08
    لَوْلَا | noun - -: -0.1
    لَيْتَ | name - -: -0.09
    لَيْتَ | noun - -: 0.09
    لِ | - - -: 0.1
    لِ | adjective - -: -0.11
    لِ | demonstrative - -: -0.15
    لِ | name - -: 0.12
    لِ | noun - -: -0.08
    لِ | perfect Act 3: 0.14
    لِ | perfect Pass 3: 0.07
    لِ | preposition - -: -0.1
    لِأَنَّ | imperfect Act 1: -0.23
    لِأَنَّ | imperfect Act 2: 0.11
    لِأَنَّ | noun - -: -0.18
    لِأَنَّ | perfect Act 2: -0.08
    لِأَنَّ | perfect Pass 3: 0.08
    لِمَ | imperfect Act 3: 0.09
    لِمَاذَا | imperfect Act 2: -0.07
    لِمَاذَا | perfect Act 1: 0.15
    لِمَاذَا | perfect Act 2: -0.15
    لٰكِنَّ | - - -: 0.08
    لٰكِنَّ | imperfect Act 1: -0.17
    لٰكِنَّ | imperfect Act 2: -0.15
    لٰكِنَّ | imperfect Act 3: 0.17
    لٰكِنَّ | noun - -: -0.1
    لٰكِنَّ | perfect Act 1: -0.18
    لٰكِنَّ | perfect Act 3: 0.17
    لٰكِنَّ | preposition - -: -0.1
    لٰكِنْ | - - -: -0.08
    لٰكِنْ | imperfect Act 3: -0.09
    لٰكِنْ | kana Act 3: -0.09
    لٰكِنْ | noun - -: 0.14
    لٰكِنْ | perfect Pass 3: -0.09
    لٰكِنْ | preposition - -: -0.09
    مَا | - - -: 0.26
    مَا | imperative Act 2: 0.07
    مَا | imperfect Act 1: 0.3
    مَا | imperfect Act 2: -0.45
    مَا | imperfect Act 3: 0.42
    مَا | kana Act 1: -0.15
    مَا | noun - -: 0.25
    مَا | perfect Act 1: -0.31
    مَا | perfect Act 2: -0.21
    مَا | perfect Pass 3: -0.16
    مَا | preposition - -: -0.28
    مَاذَا | imperfect Act 2: -0.14
    مَاذَا | imperfect Act 3: 0.14
    مَتَى | perfect Act 1: 0.16
    مَتَى | perfect Act 2: -0.21
    مَعَ | adjective - -: -0.13
    مَعَ | adverb - -: -0.09
    مَعَ | imperfect Act 3: -0.09
    مَعَ | name - -: 0.19
    مَعَ | noun - -: 0.23
    مَعَ | perfect Act 3: -0.13
    مَنْ | adjective - -: 0.21
    مَنْ | adverb - -: 0.11
    مَنْ | coordinator - -: 0.3
    مَنْ | digits - -: 0.14
    مَنْ | imperative Act 2: 0.12
    مَنْ | imperfect Act 1: 0.2
    مَنْ | imperfect Act 3: -0.83
    مَنْ | inna - -: 0.17
    مَنْ | noun - -: 0.4
    مَنْ | perfect Act 2: -0.19
    مَنْ | perfect Act 3: -0.21
    مَنْ | perfect Pass 3: -0.33
    مَنْ | preposition - -: 0.56
    مَنْ | punctuation - -: 0.12
    مَهْمَا | perfect Act 3: -0.09
    مُنْذُ | adjective - -: 0.12
    مُنْذُ | adverb - -: -0.11
    مِمَّا | imperfect Act 3: -0.09
    مِمَّا | imperfect Pass 3: 0.09
    مِمَّا | kana Act 1: -0.12
    مِمَّا | noun - -: 0.16
    مِمَّا | perfect Act 1: -0.17
    مِمَّا | perfect Pass 3: 0.08
    مِمَّنْ | perfect Act 3: 0.13
    مِمَّنْ | perfect Pass 3: -0.13
    مِنْ | adjective - -: -0.47
    مِنْ | adjective Act -: 0.16
    مِنْ | adverb - -: -0.64
    مِنْ | coordinator - -: -0.17
    مِنْ | digits - -: -0.14
    مِنْ | imperative Act 2: -0.09
    مِنْ | imperfect Act 3: 0.73
    مِنْ | imperfect Pass 3: 0.2
    مِنْ | inna - -: -0.11
    مِنْ | name - -: -0.07
    مِنْ | noun - -: -0.16
    مِنْ | numeral - -: -0.15
    مِنْ | perfect Act 2: 0.09
    مِنْ | perfect Act 3: 0.23
    مِنْ | perfect Pass 3: -0.13
    مِنْ | preposition - -: 0.28
    مِنْ | punctuation - -: -0.28
    نَحْوَ | digits - -: 0.2
    نَحْوَ | numeral - -: 0.09
    نَحْوَ | punctuation - -: 0.15
    هَلْ | adjective - -: -0.13
    هَلْ | imperfect Act 3: -0.08
    هَلْ | imperfect Pass 2: -0.14
    هَلْ | perfect Act 1: 0.33
    هَلْ | perfect Act 2: -0.42
    هَلْ | perfect Act 3: 0.22
    هُنَا | imperfect Act 1: -0.07
    هُنَا | imperfect Act 2: 0.11
    هُنَا | imperfect Pass 1: 0.07
    هُنَا | imperfect Pass 3: -0.15
    هُنَاكَ | adjective - -: -0.2
    هُنَاكَ | free_relative - -: -0.15
    هُنَاكَ | name - -: 0.08
    هُنَاكَ | perfect Act 3: 0.09
    هُنَاكَ | preposition - -: 0.15
    هُوَ | adjective - -: -0.25
    هُوَ | adjective Act -: 0.17
    هُوَ | demonstrative - -: 0.08
    هُوَ | imperfect Act 3: -0.2
    هُوَ | imperfect Pass 3: 0.15
    هُوَ | kana Act 3: -0.12
    هُوَ | name - -: -0.12
    هُوَ | perfect Act 3: 0.3
    هٰذَا | adjective - -: 0.07
    هٰذَا | adverb - -: -0.1
    هٰذَا | noun - -: -0.15
    هٰذَا | preposition - -: -0.12
    يَا | noun - -: -0.19
    يَا | perfect Pass 3: 0.08
  pair role state | tag state plain:
    '- - | - - +': -0.17
    '- - | - - -': -0.07
    '- - | - suffixed +': -0.09
    '- - | adjective construct +': 0.2
    '- - | adjective definite +': -0.4
    '- - | adjective definite -': 0.09
    '- - | adjective indefinite +': 0.32
    '- - | adjective indefinite -': 0.45
    '- - | adverb - +': 0.19
    '- - | adverb - -': -0.1
    '- - | demonstrative definite +': -0.15
    '- - | demonstrative definite -': 0.13
    '- - | digits - +': 0.26
    '- - | free_relative - +': -0.24
    '- - | free_relative - -': 0.07
    '- - | imperative - +': -0.35
    '- - | imperative - -': 0.16
    '- - | imperative suffixed +': -0.09
    '- - | imperative suffixed -': 0.1
    '- - | imperfect - +': -0.09
    '- - | imperfect - -': -0.08
    '- - | imperfect suffixed -': 0.12
    '- - | inna suffixed +': -0.24
    '- - | kana - +': -0.07
    '- - | name definite -': 0.3
    '- - | noun construct +': -0.11
    '- - | noun construct -': 0.1
    '- - | noun definite +': -0.42
    '- - | noun definite -': 0.15
    '- - | noun indefinite +': 0.32
    '- - | noun indefinite -': 0.2
    '- - | noun suffixed +': -0.29
    '- - | noun suffixed -': -0.31
    '- - | numeral construct +': -0.26
    '- - | numeral definite +': -0.24
    '- - | numeral indefinite +': 0.32
    '- - | numeral suffixed +': 0.07
    '- - | perfect - +': -0.23
    '- - | perfect - -': -0.21
    '- - | perfect suffixed -': 0.11
    '- - | preposition - +': 0.26
    '- - | preposition - -': 0.14
    '- - | preposition suffixed +': -0.51
    '- - | preposition suffixed -': 0.1
    '- - | pronoun definite +': -0.13
    '- - | pronoun definite -': -0.1
    '- - | punctuation - +': 0.4
    '- - | relative definite +': -0.17
    '- construct | - - +': -0.17
    '- construct | - - -': 0.08
    '- construct | adjective construct +': 0.67
    '- construct | adjective construct -': 0.09
    '- construct | adjective definite +': 0.17
    '- construct | adjective indefinite +': 0.15
    '- construct | coordinator - +': 0.21
    '- construct | digits - +': -0.39
    '- construct | free_relative - +': 0.28
    '- construct | imperfect suffixed +': -0.09
    '- construct | inna - +': 0.12
    '- construct | inna suffixed -': -0.09
    '- construct | kana - +': 0.12
    '- construct | name construct +': 0.29
    '- construct | name definite -': 0.08
    '- construct | noun construct +': -0.47
    '- construct | noun definite +': -0.22
    '- construct | noun definite -': -0.16
    '- construct | noun indefinite +': 0.65
    '- construct | noun suffixed +': -0.22
    '- construct | noun suffixed -': 0.08
    '- construct | numeral construct -': 0.09
    '- construct | numeral indefinite +': 0.1
    '- construct | perfect - +': 0.08
    '- construct | preposition - +': 0.21
    '- construct | preposition suffixed +': -0.24
    '- construct | pronoun definite -': 0.08
    '- construct | punctuation - +': -0.28
    '- definite | - - +': 0.1
    '- definite | - suffixed +': -0.15
    '- definite | adjective construct +': 0.07
    '- definite | adjective construct -': -0.32
    '- definite | adjective definite +': -0.15
    '- definite | adjective definite -': -0.14
    '- definite | adjective indefinite +': -0.22
    '- definite | adverb - +': -0.26
    '- definite | coordinator - +': 0.13
    '- definite | demonstrative definite -': 0.08
    '- definite | digits - +': -0.17
    '- definite | free_relative - +': 0.12
    '- definite | free_relative - -': 0.07
    '- definite | imperative - +': 0.31
    '- definite | imperative - -': -0.16
    '- definite | imperative suffixed +': 0.09
    '- definite | imperfect - +': -0.43
    '- definite | imperfect suffixed +': 0.08
    '- definite | inna - +': -0.09
    '- definite | inna - -': -0.07
    '- definite | inna suffixed +': 0.14
    '- definite | kana - -': -0.24
    '- definite | name construct +': -0.08
    '- definite | name construct -': 0.11
    '- definite | noun construct +': 0.09
    '- definite | noun definite +': 0.17
    '- definite | noun indefinite -': 0.32
    '- definite | noun suffixed +': 0.15
    '- definite | numeral construct +': 0.07
    '- definite | numeral definite +': -0.08
    '- definite | numeral indefinite +': 0.07
    '- definite | numeral indefinite -': 0.11
    '- definite | perfect - +': 0.08
    '- definite | perfect - -': 0.28
    '- definite | preposition - +': -0.21
    '- definite | preposition suffixed +': -0.1
    '- definite | preposition suffixed -': -0.14
    '- definite | pronoun definite -': -0.24
    '- indefinite | - - +': -0.17
    '- indefinite | - - -': 0.11
    '- indefinite | adjective construct +': 0.08
    '- indefinite | adjective construct -': 0.12
    '- indefinite | adjective definite +': 0.21
    '- indefinite | adjective definite -': -0.29
    '- indefinite | adjective indefinite +': -0.26
    '- indefinite | adjective indefinite -': -0.23
    '- indefinite | adjective suffixed +': -0.07
    '- indefinite | adjective suffixed -': 0.07
    '- indefinite | adverb - +': -0.48
    '- indefinite | adverb - -': 0.2
    '- indefinite | coordinator - +': -0.16
    '- indefinite | demonstrative definite +': 0.14
    '- indefinite | demonstrative definite -': -0.07
    '- indefinite | digits - +': 0.07
    '- indefinite | imperative - +': 0.23
    '- indefinite | imperative - -': -0.23
    '- indefinite | imperative suffixed -': -0.17
    '- indefinite | imperfect - -': 0.16
    '- indefinite | imperfect suffixed +': -0.07
    '- indefinite | imperfect suffixed -': 0.09
    '- indefinite | inna - +': -0.35
    '- indefinite | inna - -': -0.33
    '- indefinite | inna suffixed +': -0.14
    '- indefinite | name construct +': 0.09
    '- indefinite | name definite +': 0.18
    '- indefinite | name definite -': -0.07
    '- indefinite | noun construct +': -0.36
    '- indefinite | noun construct -': 0.08
    '- indefinite | noun definite +': 0.89
    '- indefinite | noun definite -': -0.12
    '- indefinite | noun indefinite +': 0.15
    '- indefinite | noun indefinite -': 0.18
    '- indefinite | noun suffixed +': 0.17
    '- indefinite | noun suffixed -': 0.22
    '- indefinite | numeral construct -': -0.1
    '- indefinite | numeral indefinite -': -0.16
    '- indefinite | perfect - +': 0.14
    '- indefinite | perfect suffixed +': -0.15
    '- indefinite | perfect suffixed -': -0.15
    '- indefinite | preposition - +': 0.11
    '- indefinite | preposition - -': -0.09
    '- indefinite | preposition suffixed +': 0.36
    '- indefinite | preposition suffixed -': 0.11
    '- indefinite | pronoun definite -': -0.1
    '- indefinite | relative definite +': 0.09
    '- suffixed | - - -': 0.15
    '- suffixed | adjective construct +': 0.11
    '- suffixed | adjective construct -': -0.13
    '- suffixed | adjective definite +': -0.17
    '- suffixed | adjective definite -': 0.13
    '- suffixed | adjective indefinite +': -0.07
    '- suffixed | adjective indefinite -': 0.27
    '- suffixed | adjective suffixed +': 0.08
    '- suffixed | adverb - +': 0.12
    '- suffixed | coordinator - +': -0.41
    '- suffixed | free_relative - +': 0.44
    '- suffixed | free_relative - -': -0.22
    '- suffixed | imperfect - -': 0.18
    '- suffixed | imperfect suffixed +': 0.27
    '- suffixed | imperfect suffixed -': -0.15
    '- suffixed | inna - -': -0.14
    '- suffixed | kana - +': 0.23
    '- suffixed | kana - -': 0.11
    '- suffixed | noun construct +': 0.14
    '- suffixed | noun construct -': 0.07
    '- suffixed | noun definite +': 0.09
    '- suffixed | noun definite -': -0.09
    '- suffixed | noun indefinite +': -0.32
    '- suffixed | noun suffixed +': -0.07
    '- suffixed | noun suffixed -': -0.29
    '- suffixed | numeral definite +': -0.11
    '- suffixed | perfect - -': -0.25
    '- suffixed | perfect suffixed +': 0.36
    '- suffixed | perfect suffixed -': 0.14
    '- suffixed | preposition - +': -0.21
    '- suffixed | preposition - -': 0.28
    '- suffixed | preposition suffixed +': 0.21
    '- suffixed | preposition suffixed -': -0.12
    '- suffixed | pronoun definite -': -0.18
    '- suffixed | punctuation - +': -0.13
    '- suffixed | relative definite +': -0.1
    action construct | - - +: -0.12
    action construct | - - -: 0.09
    action construct | adjective construct +: -0.15
    action construct | adjective definite +: 0.12
    action construct | adjective suffixed +: 0.11
    action construct | demonstrative definite +: -0.12
    action construct | digits - +: 0.14
    action construct | imperfect - +: -0.11
    action construct | inna - +: -0.1
    action construct | name construct +: -0.07
    action construct | noun construct +: -0.36
    action construct | noun construct -: -0.23
    action construct | noun indefinite +: 0.46
    action construct | noun suffixed +: 0.17
    action construct | numeral construct +: -0.11
    action construct | numeral definite +: 0.21
    action construct | numeral indefinite +: 0.14
    action construct | perfect - +: -0.12
    action construct | preposition - +: 0.17
    action construct | preposition - -: 0.07
    action construct | preposition suffixed +: -0.11
    action construct | punctuation - +: 0.08
    action definite | - - +: -0.15
    action definite | - - -: -0.13
    action definite | adjective construct +: 0.12
    action definite | adjective construct -: 0.14
    action definite | adjective definite +: -0.12
    action definite | adjective definite -: 0.12
    action definite | adjective indefinite +: -0.14
    action definite | adjective indefinite -: -0.07
    action definite | adverb - +: 0.23
    action definite | imperative - -: -0.08
    action definite | imperfect - +: 0.07
    action definite | imperfect - -: 0.07
    action definite | noun construct +: -0.17
    action definite | noun construct -: 0.2
    action definite | noun definite +: 0.21
    action definite | noun indefinite +: -0.16
    action definite | noun indefinite -: -0.17
    action definite | noun suffixed -: -0.15
    action definite | perfect - +: 0.13
    action definite | perfect - -: 0.14
    action definite | perfect suffixed -: 0.08
    action definite | preposition - +: 0.31
    action definite | punctuation - +: -0.23
    action indefinite | adjective construct +: 0.15
    action indefinite | adjective definite +: 0.07
    action indefinite | adjective indefinite +: -0.22
    action indefinite | adjective indefinite -: 0.11
    action indefinite | adjective suffixed +: -0.11
    action indefinite | coordinator - +: -0.07
    action indefinite | demonstrative definite +: 0.12
    action indefinite | digits - +: 0.12
    action indefinite | free_relative - +: 0.08
    action indefinite | imperative - +: 0.07
    action indefinite | imperfect - +: 0.07
    action indefinite | inna - +: 0.07
    action indefinite | name definite +: 0.12
    action indefinite | name definite -: 0.11
    action indefinite | noun construct +: 0.11
    action indefinite | noun definite +: 0.12
    action indefinite | noun definite -: -0.36
    action indefinite | noun indefinite +: 0.8
    action indefinite | noun indefinite -: -0.14
    action indefinite | noun suffixed +: 0.24
    action indefinite | noun suffixed -: -0.12
    action indefinite | numeral indefinite +: -0.14
    action indefinite | perfect - -: -0.07
    action indefinite | preposition - +: -0.34
    action indefinite | preposition suffixed +: 0.12
    action indefinite | punctuation - +: -0.12
    action suffixed | adjective indefinite +: -0.2
    action suffixed | adjective indefinite -: -0.16
    action suffixed | adverb - +: 0.15
    action suffixed | inna - +: 0.14
    action suffixed | kana - +: -0.08
    action suffixed | noun construct +: -0.41
    action suffixed | noun construct -: -0.36
    action suffixed | noun indefinite +: 0.41
    action suffixed | noun indefinite -: 0.52
    action suffixed | noun suffixed -: 0.07
    action suffixed | perfect suffixed -: -0.19
    action suffixed | preposition - +: -0.23
    action suffixed | preposition suffixed +: 0.09
    action suffixed | punctuation - +: 0.1
    circumstances - | noun suffixed +: 0.09
    circumstances - | preposition - +: -0.07
    circumstances construct | - - +: -0.32
    circumstances construct | adjective definite +: 0.17
    circumstances construct | adjective indefinite +: -0.08
    circumstances construct | free_relative - +: -0.12
    circumstances construct | imperfect - +: 0.1
    circumstances construct | noun construct +: -0.24
    circumstances construct | noun indefinite +: 0.12
    circumstances construct | noun suffixed +: -0.08
    circumstances construct | perfect - +: 0.1
    circumstances definite | free_relative - +: 0.09
    circumstances definite | noun definite +: -0.07
    circumstances indefinite | - - +: 0.07
    circumstances indefinite | free_relative - +: 0.07
    circumstances indefinite | free_relative - -: -0.17
    circumstances indefinite | inna - +: 0.08
    circumstances indefinite | noun construct -: -0.07
    circumstances indefinite | noun definite +: -0.1
    circumstances indefinite | noun indefinite +: 0.2
    circumstances indefinite | punctuation - +: -0.08
    circumstances suffixed | noun definite +: 0.17
    circumstances suffixed | noun indefinite +: 0.24
    descriptive construct | - - +: -0.12
    descriptive construct | adjective definite +: -0.08
    descriptive construct | adjective indefinite +: -0.07
    descriptive construct | demonstrative definite +: 0.1
    descriptive construct | free_relative - +: 0.07
    descriptive construct | imperfect - +: -0.15
    descriptive construct | imperfect suffixed +: 0.09
    descriptive construct | inna - +: -0.27
    descriptive construct | name definite +: -0.27
    descriptive construct | noun construct +: -0.28
    descriptive construct | noun indefinite +: 0.8
    descriptive construct | noun suffixed -: 0.17
    descriptive construct | numeral construct +: 0.12
    descriptive construct | numeral indefinite +: 0.19
    descriptive definite | - - +: 0.27
    descriptive definite | adjective definite +: -0.08
    descriptive definite | adjective indefinite +: 0.16
    descriptive definite | adverb - +: -0.12
    descriptive definite | digits - +: 0.14
    descriptive definite | imperative - -: 0.12
    descriptive definite | imperative suffixed +: 0.07
    descriptive definite | imperfect - +: -0.07
    descriptive definite | inna - -: 0.27
    descriptive definite | noun construct +: 0.11
    descriptive definite | noun construct -: -0.18
    descriptive definite | noun definite -: -0.29
    descriptive definite | noun suffixed +: -0.09
    descriptive definite | numeral construct +: -0.07
    descriptive definite | numeral definite +: 0.12
    descriptive definite | perfect - -: -0.12
    descriptive definite | perfect suffixed +: 0.07
    descriptive definite | preposition - +: -0.21
    descriptive definite | preposition suffixed +: 0.15
    descriptive definite | relative definite +: -0.1
    descriptive indefinite | - - +: 0.33
    descriptive indefinite | adjective construct +: -0.12
    descriptive indefinite | adjective indefinite +: -0.48
    descriptive indefinite | coordinator - +: 0.14
    descriptive indefinite | demonstrative definite +: 0.07
    descriptive indefinite | free_relative - +: -0.07
    descriptive indefinite | imperfect - +: -0.27
    descriptive indefinite | imperfect - -: -0.09
    descriptive indefinite | imperfect suffixed +: -0.09
    descriptive indefinite | inna - +: 0.54
    descriptive indefinite | inna - -: -0.09
    descriptive indefinite | inna suffixed +: 0.08
    descriptive indefinite | kana - +: -0.15
    descriptive indefinite | name definite +: 0.12
    descriptive indefinite | name definite -: -0.12
    descriptive indefinite | noun construct +: 0.25
    descriptive indefinite | noun definite +: 0.39
    descriptive indefinite | noun indefinite +: -0.1
    descriptive indefinite | noun suffixed -: -0.31
    descriptive indefinite | numeral indefinite +: -0.26
    descriptive indefinite | perfect - +: 0.26
    descriptive indefinite | perfect suffixed +: -0.1
    descriptive indefinite | preposition suffixed +: 0.11
    descriptive indefinite | pronoun definite +: -0.08
    descriptive indefinite | punctuation - +: 0.37
    descriptive suffixed | - - +: -0.1
    descriptive suffixed | - - -: -0.16
    descriptive suffixed | adjective definite +: -0.24
    descriptive suffixed | imperfect - +: 0.21
    descriptive suffixed | inna - -: 0.12
    descriptive suffixed | noun construct +: 0.16
    descriptive suffixed | noun definite -: -0.09
    descriptive suffixed | noun indefinite +: 0.23
    descriptive suffixed | noun indefinite -: 0.18
    descriptive suffixed | noun suffixed -: 0.07
    descriptive suffixed | perfect - +: -0.22
    descriptive suffixed | perfect - -: -0.09
    descriptive suffixed | perfect suffixed -: -0.09
    descriptive suffixed | preposition - +: -0.2
    descriptive suffixed | punctuation - +: -0.08
    elative construct | adjective construct -: -0.08
    elative construct | adjective indefinite +: 0.18
    elative construct | free_relative - +: 0.1
    elative construct | inna - +: 0.09
    elative construct | name definite +: 0.18
    elative construct | noun definite +: 0.33
    elative construct | noun indefinite +: -0.62
    elative construct | noun indefinite -: -0.09
    elative construct | noun suffixed +: -0.17
    elative construct | preposition - +: 0.1
    elative construct | punctuation - +: -0.21
    elative definite | - - +: -0.15
    elative definite | adjective indefinite +: -0.08
    elative definite | noun construct +: -0.14
    elative definite | noun definite -: -0.15
    elative definite | perfect - +: 0.1
    elative definite | preposition - +: 0.08
    elative definite | punctuation - +: -0.07
    elative definite | relative definite +: 0.19
    elative indefinite | - - +: -0.11
    elative indefinite | adjective indefinite -: -0.1
    elative indefinite | adverb - +: 0.08
    elative indefinite | free_relative - +: -0.12
    elative indefinite | imperfect - -: 0.08
    elative indefinite | inna - +: 0.09
    elative indefinite | noun construct +: -0.18
    elative indefinite | noun construct -: 0.07
    elative indefinite | noun definite -: 0.14
    elative indefinite | noun indefinite -: 0.07
    elative indefinite | noun suffixed +: 0.1
    elative indefinite | preposition - +: -0.18
    elative indefinite | preposition suffixed +: -0.07
    elative indefinite | punctuation - +: 0.1
    elative suffixed | inna suffixed -: 0.08
    elative suffixed | noun construct +: -0.33
    elative suffixed | noun definite +: -0.22
    elative suffixed | noun indefinite +: -0.12
    human - | noun construct -: -0.15
    human - | noun definite +: -0.18
    human - | noun indefinite -: 0.11
    human - | preposition - +: 0.13
    human construct | - - +: 0.23
    human construct | - - -: 0.1
    human construct | adjective construct +: 0.14
    human construct | adjective definite +: -0.17
    human construct | digits - +: 0.07
    human construct | free_relative - +: 0.14
    human construct | imperfect - +: 0.09
    human construct | imperfect - -: 0.08
    human construct | name construct +: -0.28
    human construct | name definite +: -0.19
    human construct | noun construct -: 0.07
    human construct | noun definite +: -0.51
    human construct | noun definite -: 0.08
    human construct | noun indefinite +: 0.55
    human construct | noun suffixed +: 0.28
    human construct | numeral indefinite +: 0.15
    human construct | preposition - +: 0.16
    human construct | punctuation - +: 0.12
    human definite | - - +: 0.28
    human definite | - - -: -0.17
    human definite | adjective construct +: -0.29
    human definite | adjective definite +: 0.2
    human definite | adjective definite -: 0.38
    human definite | adjective indefinite +: 0.13
    human definite | adjective indefinite -: -0.07
    human definite | adjective suffixed +: 0.12
    human definite | coordinator - +: -0.12
    human definite | free_relative - +: -0.07
    human definite | free_relative - -: 0.2
    human definite | imperative - +: 0.09
    human definite | imperative - -: 0.2
    human definite | imperfect - +: 0.14
    human definite | imperfect suffixed +: -0.09
    human definite | inna - +: -0.15
    human definite | kana - -: 0.11
    human definite | name construct +: 0.22
    human definite | name construct -: -0.14
    human definite | name definite +: -0.13
    human definite | name definite -: -0.23
    human definite | noun construct -: -0.2
    human definite | noun definite +: -0.07
    human definite | noun indefinite +: -0.17
    human definite | noun indefinite -: 0.23
    human definite | noun suffixed +: -0.29
    human definite | numeral construct +: -0.07
    human definite | numeral definite +: -0.12
    human definite | numeral indefinite -: 0.07
    human definite | perfect - +: -0.14
    human definite | perfect - -: -0.2
    human definite | perfect suffixed +: 0.07
    human definite | perfect suffixed -: -0.09
    human definite | preposition suffixed +: 0.08
    human indefinite | adjective construct +: -0.2
    human indefinite | adjective definite +: 0.14
    human indefinite | adjective indefinite -: 0.2
    human indefinite | adjective suffixed +: 0.12
    human indefinite | adverb - +: 0.23
    human indefinite | imperative - -: 0.07
    human indefinite | imperfect - +: 0.23
    human indefinite | imperfect - -: 0.18
    human indefinite | imperfect suffixed +: 0.14
    human indefinite | inna - +: 0.12
    human indefinite | kana - +: 0.18
    human indefinite | kana - -: -0.26
    human indefinite | name construct +: 0.13
    human indefinite | name definite +: 0.14
    human indefinite | name definite -: -0.17
    human indefinite | noun construct +: 0.33
    human indefinite | noun construct -: 0.23
    human indefinite | noun definite +: 0.42
    human indefinite | noun indefinite +: -0.69
    human indefinite | noun indefinite -: -0.2
    human indefinite | noun suffixed +: -0.34
    human indefinite | numeral construct +: 0.08
    human indefinite | numeral indefinite +: -0.23
    human indefinite | perfect - +: -0.16
    human indefinite | perfect - -: -0.11
    human indefinite | perfect suffixed -: -0.12
    human indefinite | preposition - +: -0.14
    human indefinite | preposition suffixed +: 0.09
    human indefinite | pronoun definite -: -0.08
    human indefinite | punctuation - +: -0.07
    human suffixed | - - +: -0.07
    human suffixed | adjective construct +: -0.12
    human suffixed | adjective suffixed +: -0.11
    human suffixed | imperfect - +: -0.32
    human suffixed | imperfect suffixed +: -0.11
    human suffixed | kana - +: -0.09
    human suffixed | noun construct +: 0.2
    human suffixed | noun construct -: 0.17
    human suffixed | noun definite +: 0.11
    human suffixed | noun indefinite +: -0.27
    human suffixed | noun indefinite -: -0.17
    human suffixed | noun suffixed +: -0.07
    human suffixed | noun suffixed -: 0.12
    human suffixed | numeral indefinite +: -0.2
    human suffixed | perfect - +: 0.2
    human suffixed | preposition - +: 0.14
    human suffixed | punctuation - +: 0.32
    human suffixed | relative definite +: 0.07
    intensifiers indefinite | adjective indefinite +: -0.1
    intensifiers indefinite | noun definite +: 0.07
    intensifiers indefinite | preposition - +: 0.15
    intensifiers suffixed | noun suffixed +: 0.08
    intensifiers suffixed | perfect - -: -0.08
    kin - | preposition - +: 0.07
    kin construct | - - +: -0.13
    kin construct | adjective construct +: -0.41
    kin construct | demonstrative definite +: 0.08
    kin construct | imperfect - +: 0.11
    kin construct | kana - -: 0.07
    kin construct | name construct +: -0.17
    kin construct | name definite +: -0.16
    kin construct | noun construct +: 0.12
    kin construct | noun indefinite +: 0.48
    kin construct | noun suffixed +: 0.24
    kin construct | numeral indefinite +: -0.11
    kin construct | perfect - +: 0.07
    kin definite | imperfect - +: 0.07
    kin definite | kana - -: -0.14
    kin definite | name definite +: -0.31
    kin definite | noun construct +: -0.1
    kin definite | noun indefinite +: -0.09
    kin definite | noun suffixed +: 0.08
    kin definite | perfect - +: 0.21
    kin indefinite | - - +: 0.09
    kin indefinite | - - -: 0.14
    kin indefinite | imperative - -: -0.2
    kin indefinite | noun indefinite -: -0.18
    kin indefinite | perfect - +: 0.09
    kin suffixed | - - +: 0.11
    kin suffixed | - - -: -0.21
    kin suffixed | adjective definite +: 0.09
    kin suffixed | free_relative - +: -0.11
    kin suffixed | name definite +: 0.08
    kin suffixed | noun construct +: -0.31
    kin suffixed | noun definite +: -0.22
    kin suffixed | noun indefinite +: 0.1
    kin suffixed | perfect - +: -0.12
    manners - | adjective indefinite +: -0.12
    manners - | demonstrative definite +: 0.09
    manners - | noun construct +: 0.17
    manners - | noun definite +: -0.12
    manners - | noun definite -: 0.12
    manners - | noun indefinite +: -0.07
    manners - | numeral definite -: -0.12
    manners - | preposition - +: 0.23
    manners construct | - - +: 0.27
    manners construct | - - -: 0.07
    manners construct | name definite +: -0.09
    manners construct | noun construct +: -0.12
    manners construct | noun construct -: -0.12
    manners construct | noun definite +: 0.29
    manners construct | noun indefinite +: -0.13
    manners construct | punctuation - +: 0.07
    manners definite | imperfect - +: 0.14
    manners definite | imperfect - -: -0.14
    manners definite | name definite +: -0.12
    manners definite | noun construct +: 0.09
    manners definite | noun indefinite -: 0.17
    manners definite | noun suffixed +: 0.07
    manners definite | punctuation - +: -0.08
    manners indefinite | adjective construct +: 0.07
    manners indefinite | adjective indefinite +: 0.08
    manners indefinite | adverb - +: 0.22
    manners indefinite | demonstrative definite -: -0.07
    manners indefinite | imperative suffixed -: -0.08
    manners indefinite | imperfect - -: -0.12
    manners indefinite | inna - +: -0.14
    manners indefinite | inna suffixed -: 0.12
    manners indefinite | noun construct -: -0.09
    manners indefinite | noun definite +: -0.19
    manners indefinite | noun definite -: 0.15
    manners indefinite | noun indefinite +: -0.1
    manners indefinite | noun suffixed +: -0.18
    manners indefinite | numeral indefinite +: 0.07
    manners indefinite | perfect - -: 0.12
    manners indefinite | perfect suffixed +: 0.17
    manners indefinite | perfect suffixed -: 0.08
    manners indefinite | preposition - +: -0.24
    manners indefinite | preposition - -: -0.07
    manners indefinite | preposition suffixed +: 0.08
    manners indefinite | punctuation - +: -0.4
    manners suffixed | preposition - +: 0.24
    manners suffixed | punctuation - +: 0.07
    month construct | adjective definite +: 0.29
    month definite | adjective definite +: -0.42
    month indefinite | adjective definite +: 0.09
    ordinals - | preposition - +: -0.07
    ordinals construct | - - +: 0.1
    ordinals construct | adjective construct +: -0.1
    ordinals construct | noun definite +: -0.3
    ordinals construct | noun indefinite +: -0.46
    ordinals construct | noun suffixed +: -0.09
    ordinals construct | punctuation - +: 0.32
    ordinals definite | - - +: -0.09
    ordinals definite | adjective definite -: -0.12
    ordinals definite | imperative - -: 0.08
    ordinals definite | noun construct -: -0.09
    ordinals definite | noun definite -: 0.16
    ordinals definite | noun suffixed -: 0.09
    ordinals definite | punctuation - +: 0.25
    ordinals indefinite | - - +: -0.09
    ordinals indefinite | adjective indefinite +: 0.07
    ordinals indefinite | adverb - +: -0.17
    ordinals indefinite | noun indefinite +: 0.41
    ordinals indefinite | noun indefinite -: 0.11
    ordinals indefinite | preposition - +: 0.1
    ordinals suffixed | noun definite +: -0.08
    places construct | adjective construct +: -0.31
    places construct | adjective indefinite +: -0.3
    places construct | coordinator - +: -0.15
    places construct | name definite +: -0.28
    places construct | noun construct -: -0.15
    places construct | noun indefinite +: 0.18
    places construct | noun suffixed +: -0.18
    places construct | perfect - +: -0.15
    places construct | punctuation - +: 0.27
    places definite | - - +: -0.09
    places definite | adjective construct +: -0.08
    places definite | adjective definite +: -0.39
    places definite | adjective indefinite -: 0.09
    places definite | coordinator - +: -0.12
    places definite | inna - +: -0.09
    places definite | name definite -: -0.08
    places definite | noun definite +: -0.12
    places definite | perfect - +: -0.07
    places definite | perfect - -: 0.11
    places indefinite | adjective indefinite +: 0.45
    places indefinite | coordinator - +: 0.15
    places indefinite | noun construct +: 0.09
    places indefinite | noun construct -: 0.08
    places indefinite | noun indefinite +: -0.12
    places indefinite | punctuation - +: -0.22
    places suffixed | preposition - +: 0.07
    qualifier construct | adjective definite +: -0.4
    qualifier construct | adjective indefinite +: -0.46
    qualifier construct | demonstrative definite +: -0.14
    qualifier construct | imperfect - +: 0.11
    qualifier construct | inna - +: -0.18
    qualifier construct | name definite +: 0.36
    qualifier construct | noun construct +: 0.23
    qualifier construct | noun definite +: 0.14
    qualifier construct | noun indefinite +: -0.55
    qualifier construct | noun suffixed +: -0.09
    qualifier construct | perfect - +: 0.08
    qualifier definite | noun construct +: -0.08
    qualifier indefinite | adjective definite +: 0.09
    qualifier indefinite | adjective indefinite +: 0.42
    qualifier indefinite | imperfect - +: -0.07
    qualifier indefinite | preposition - +: 0.12
    qualifier suffixed | noun definite -: 0.17
    qualifier suffixed | perfect suffixed +: -0.14
    qualifier suffixed | preposition - +: -0.14
    qualifier suffixed | preposition suffixed +: 0.11
    qualifier suffixed | punctuation - +: -0.16
    quantifier construct | - - +: -0.17
    quantifier construct | adjective construct +: 0.15
    quantifier construct | adjective definite +: 0.21
    quantifier construct | adjective indefinite +: 0.18
    quantifier construct | free_relative - +: -0.14
    quantifier construct | imperfect - -: 0.12
    quantifier construct | name definite +: 0.15
    quantifier construct | noun construct +: 1.05
    quantifier construct | noun definite +: 0.14
    quantifier construct | noun indefinite +: -1.99
    quantifier construct | noun suffixed +: -0.12
    quantifier construct | numeral construct +: 0.08
    quantifier construct | numeral indefinite +: -0.41
    quantifier construct | preposition - +: 0.38
    quantifier construct | preposition suffixed +: 0.63
    quantifier construct | pronoun definite -: 0.12
    quantifier construct | relative definite +: 0.09
    quantifier definite | imperfect - -: -0.09
    quantifier indefinite | - - +: 0.15
    quantifier indefinite | adjective indefinite +: 0.65
    quantifier indefinite | coordinator - +: 0.12
    quantifier indefinite | free_relative - +: -0.07
    quantifier indefinite | imperfect - +: 0.17
    quantifier indefinite | imperfect - -: -0.12
    quantifier indefinite | noun definite +: 0.09
    quantifier indefinite | noun indefinite +: 0.31
    quantifier indefinite | numeral indefinite +: 0.19
    quantifier indefinite | perfect - -: 0.07
    quantifier indefinite | preposition - +: -0.27
    quantifier indefinite | preposition suffixed +: -0.79
    quantifier suffixed | adjective definite +: 0.07
    quantifier suffixed | adjective indefinite +: 0.17
    quantifier suffixed | noun construct +: -0.08
    quantifier suffixed | noun indefinite +: -0.32
    quantifier suffixed | perfect - -: -0.14
    thousands construct | adjective definite +: 0.1
    thousands construct | coordinator - +: 0.07
    thousands construct | name definite +: -0.3
    thousands construct | noun construct +: 0.7
    thousands construct | noun construct -: 0.07
    thousands construct | noun definite +: 0.19
    thousands construct | noun indefinite +: -1.31
    thousands construct | noun suffixed +: 0.41
    thousands construct | numeral construct +: -0.07
    thousands construct | punctuation - +: 0.27
    thousands definite | adjective indefinite +: 0.09
    thousands definite | free_relative - +: 0.07
    thousands definite | inna - +: 0.14
    thousands definite | preposition - +: -0.17
    thousands indefinite | adjective indefinite +: 0.3
    thousands indefinite | coordinator - +: -0.07
    thousands indefinite | noun construct +: 0.12
    thousands indefinite | noun construct -: -0.07
    thousands indefinite | noun definite +: -0.1
    thousands indefinite | noun indefinite +: 0.34
    thousands indefinite | numeral indefinite -: -0.07
    thousands indefinite | perfect - +: 0.08
    thousands indefinite | punctuation - +: -0.27
    thousands suffixed | noun indefinite +: 0.2
    times construct | adjective definite +: 0.07
    times construct | adverb - +: -0.15
    times construct | digits - +: -0.43
    times construct | imperfect - -: -0.27
    times construct | imperfect suffixed +: -0.07
    times construct | inna - +: 0.15
    times construct | kana - +: 0.12
    times construct | noun construct +: 0.15
    times construct | noun definite +: -0.38
    times construct | noun indefinite +: 0.71
    times construct | noun suffixed +: -0.17
    times construct | numeral construct +: -0.12
    times construct | numeral indefinite +: 0.12
    times construct | perfect - +: -0.24
    times definite | - - +: 0.18
    times definite | adjective construct +: -0.22
    times definite | imperative - -: -0.09
    times definite | imperfect - +: -0.07
    times definite | name definite +: -0.08
    times definite | noun construct -: -0.12
    times definite | noun definite -: -0.11
    times definite | noun indefinite +: 0.12
    times definite | noun indefinite -: 0.12
    times definite | perfect - +: -0.09
    times definite | preposition - +: -0.49
    times definite | preposition - -: -0.07
    times definite | preposition suffixed +: -0.13
    times definite | punctuation - +: -0.35
    times indefinite | - - +: 0.12
    times indefinite | adjective construct +: 0.11
    times indefinite | adjective construct -: -0.15
    times indefinite | adjective definite +: 0.14
    times indefinite | adjective indefinite +: -0.29
    times indefinite | adverb - +: 0.17
    times indefinite | digits - +: 0.33
    times indefinite | imperfect - +: -0.2
    times indefinite | imperfect - -: -0.14
    times indefinite | inna - +: -0.32
    times indefinite | kana - +: -0.12
    times indefinite | name definite -: 0.15
    times indefinite | noun construct -: -0.26
    times indefinite | noun definite +: 0.22
    times indefinite | noun indefinite +: -0.18
    times indefinite | noun indefinite -: 0.39
    times indefinite | noun suffixed +: 0.26
    times indefinite | numeral definite +: 0.24
    times indefinite | numeral indefinite +: -0.12
    times indefinite | perfect suffixed +: -0.08
    times indefinite | punctuation - +: -0.17
    times suffixed | - - +: 0.13
    times suffixed | adjective indefinite +: 0.07
    times suffixed | imperfect - +: 0.15
    times suffixed | imperfect - -: -0.07
    times suffixed | name definite +: 0.11
    times suffixed | noun definite +: 0.07
    times suffixed | noun indefinite +: 0.14
    times suffixed | perfect - +: -0.15
    times suffixed | perfect - -: 0.07
    titles construct | adjective definite +: -0.07
    titles construct | name definite +: -0.12
    titles construct | noun definite +: -0.27
    titles construct | noun indefinite +: 0.26
    titles construct | noun suffixed +: -0.12
    titles definite | adjective construct +: -0.16
    titles definite | adjective construct -: -0.15
    titles definite | adjective definite +: 0.17
    titles definite | adjective indefinite +: 0.4
    titles definite | name construct +: 0.12
    titles definite | noun construct +: -0.36
    titles definite | noun indefinite +: -0.09
    titles definite | noun suffixed +: -0.07
    titles definite | numeral construct -: 0.09
    titles definite | numeral indefinite -: -0.09
    titles indefinite | adjective construct +: 0.09
    titles indefinite | noun definite +: 0.24
    titles indefinite | perfect - +: -0.08
    titles indefinite | perfect suffixed +: -0.08
    titles suffixed | coordinator - +: 0.09
    titles suffixed | preposition - +: 0.09
    titles suffixed | pronoun definite -: 0.08
    titles suffixed | punctuation - +: 0.18
    weekdays construct | adjective construct +: -0.13
    weekdays construct | adjective indefinite +: 0.07
    weekdays construct | imperfect - +: -0.14
    weekdays construct | noun construct +: -0.25
    weekdays construct | noun definite +: -0.2
    weekdays construct | noun indefinite +: 0.43
    weekdays construct | noun suffixed +: 0.15
    weekdays definite | noun construct +: -0.15
    weekdays definite | noun construct -: 0.18
    weekdays definite | noun indefinite -: -0.18
    weekdays definite | perfect - -: 0.08
    weekdays definite | perfect suffixed -: -0.14
    weekdays indefinite | adjective construct +: 0.13
    weekdays indefinite | imperfect - +: 0.14
    weekdays indefinite | noun definite +: 0.18
    weekdays indefinite | noun indefinite +: -0.28
    weekdays indefinite | noun suffixed +: -0.15
    weekdays suffixed | imperfect - +: 0.08
    weekdays suffixed | noun indefinite +: -0.13
    weekdays suffixed | preposition - +: -0.09
  pair tag Case | tag Voice:
    '- - | adjective -': 0.23
    '- - | adjective Act': 0.14
    '- - | adverb -': 0.11
    '- - | demonstrative -': 0.15
    '- - | free_relative -': -0.24
    '- - | imperative Act': -0.21
    '- - | imperfect Act': -0.07
    '- - | imperfect Pass': -0.23
    '- - | inna -': -0.26
    '- - | kana Act': -0.48
    '- - | name -': 0.08
    '- - | noun -': 0.27
    '- - | numeral -': 0.07
    '- - | perfect Act': -0.34
    '- - | perfect Pass': -0.1
    '- - | preposition -': 0.67
    '- - | punctuation -': 0.1
    '- - | relative -': -0.09
    adjective - | adjective -: -0.16
    adjective - | imperfect Act: 0.07
    adjective - | preposition -: -0.07
    adjective - | punctuation -: -0.07
    adjective Acc | - -: -0.12
    adjective Acc | adjective Pass: 0.08
    adjective Acc | adverb -: 0.17
    adjective Acc | coordinator -: -0.16
    adjective Acc | demonstrative -: 0.16
    adjective Acc | digits -: 0.1
    adjective Acc | free_relative -: -0.07
    adjective Acc | imperative Act: -0.35
    adjective Acc | imperfect Act: 0.09
    adjective Acc | imperfect Pass: 0.24
    adjective Acc | kana Act: 0.39
    adjective Acc | name -: -0.28
    adjective Acc | numeral -: 0.16
    adjective Acc | perfect Act: -0.07
    adjective Acc | perfect Pass: 0.09
    adjective Acc | pronoun -: 0.14
    adjective Acc | relative -: -0.07
    adjective Gen | - -: 0.24
    adjective Gen | adjective -: -0.1
    adjective Gen | adjective Act: 0.26
    adjective Gen | adverb -: 0.23
    adjective Gen | coordinator -: -0.27
    adjective Gen | demonstrative -: -0.2
    adjective Gen | digits -: 0.21
    adjective Gen | free_relative -: 0.1
    adjective Gen | imperative Act: 0.28
    adjective Gen | inna -: 0.33
    adjective Gen | kana Act: -0.18
    adjective Gen | name -: 0.27
    adjective Gen | noun -: 0.11
    adjective Gen | perfect Act: -0.07
    adjective Gen | perfect Pass: -0.29
    adjective Gen | pronoun -: -0.1
    adjective Gen | punctuation -: -0.12
    adjective Gen | relative -: 0.09
    adjective Nom | - -: -0.1
    adjective Nom | adjective -: 0.27
    adjective Nom | adjective Act: -0.27
    adjective Nom | adjective Pass: -0.17
    adjective Nom | coordinator -: 0.25
    adjective Nom | digits -: -0.15
    adjective Nom | free_relative -: -0.21
    adjective Nom | imperative Act: 0.31
    adjective Nom | imperfect Act: -0.36
    adjective Nom | inna -: -0.31
    adjective Nom | name -: 0.08
    adjective Nom | perfect Act: 0.14
    adjective Nom | perfect Pass: 0.23
    adjective Nom | relative -: -0.07
    adverb - | - -: -0.11
    adverb - | adjective -: -0.07
    adverb - | adjective Act: 0.07
    adverb - | digits -: 0.11
    adverb - | imperfect Act: 0.19
    adverb - | imperfect Pass: -0.22
    adverb - | noun -: 0.13
    adverb - | perfect Act: -0.07
    adverb - | perfect Pass: 0.14
    adverb - | preposition -: 0.23
    adverb - | punctuation -: -0.21
    coordinator - | - -: 0.26
    coordinator - | free_relative -: 0.1
    coordinator - | imperative Act: -0.26
    coordinator - | imperfect Act: 0.09
    coordinator - | imperfect Pass: -0.14
    coordinator - | inna -: -0.12
    coordinator - | noun -: 0.14
    coordinator - | perfect Act: -0.33
    coordinator - | preposition -: 0.15
    coordinator - | punctuation -: 0.15
    demonstrative Acc | - -: 0.14
    demonstrative Acc | noun -: -0.2
    demonstrative Acc | preposition -: -0.17
    demonstrative Acc | punctuation -: 0.17
    demonstrative Acc | relative -: 0.09
    demonstrative Gen | adjective -: 0.26
    demonstrative Gen | adjective Act: 0.08
    demonstrative Gen | adjective Pass: -0.07
    demonstrative Gen | demonstrative -: -0.1
    demonstrative Gen | imperfect Act: 0.07
    demonstrative Gen | imperfect Pass: -0.17
    demonstrative Gen | inna -: -0.08
    demonstrative Gen | noun -: 0.17
    demonstrative Gen | perfect Act: -0.15
    demonstrative Nom | adverb -: -0.17
    demonstrative Nom | demonstrative -: 0.1
    demonstrative Nom | inna -: 0.13
    demonstrative Nom | kana Act: -0.07
    demonstrative Nom | perfect Act: 0.17
    demonstrative Nom | pronoun -: -0.08
    demonstrative Nom | punctuation -: -0.14
    demonstrative Nom | relative -: -0.1
    digits - | adverb -: -0.07
    digits - | numeral -: -0.12
    digits - | perfect Act: 0.09
    free_relative - | adjective -: 0.3
    free_relative - | coordinator -: 0.3
    free_relative - | digits -: 0.14
    free_relative - | imperative Act: 0.12
    free_relative - | imperfect Act: -0.48
    free_relative - | imperfect Pass: -0.16
    free_relative - | inna -: 0.17
    free_relative - | kana Act: 0.07
    free_relative - | noun -: 0.6
    free_relative - | perfect Act: -0.49
    free_relative - | perfect Pass: -0.32
    free_relative - | preposition -: 0.38
    free_relative - | punctuation -: 0.12
    free_relative - | relative -: -0.11
    imperative - | - -: 0.2
    imperative - | demonstrative -: 0.08
    imperative - | imperfect Act: -0.12
    imperative - | name -: -0.07
    imperative - | perfect Act: 0.25
    imperative - | perfect Pass: -0.14
    imperative - | preposition -: -0.39
    imperative - | pronoun -: 0.1
    imperative - | punctuation -: -0.17
    imperfect - | - -: 0.07
    imperfect - | adjective Act: -0.45
    imperfect - | adverb -: -0.3
    imperfect - | demonstrative -: 0.07
    imperfect - | free_relative -: 0.09
    imperfect - | imperative Act: -0.22
    imperfect - | imperfect Act: 0.11
    imperfect - | inna -: 0.08
    imperfect - | kana Act: 0.17
    imperfect - | name -: 0.24
    imperfect - | noun -: -0.17
    imperfect - | numeral -: 0.14
    imperfect - | perfect Act: 0.55
    imperfect - | perfect Pass: 0.1
    imperfect - | preposition -: -0.27
    imperfect - | punctuation -: 0.23
    inna - | adjective -: 0.12
    inna - | adverb -: 0.1
    inna - | demonstrative -: -0.15
    inna - | free_relative -: -0.11
    inna - | imperfect Act: 0.29
    inna - | imperfect Pass: -0.1
    inna - | kana Act: 0.18
    inna - | noun -: 0.23
    inna - | perfect Act: -0.22
    inna - | perfect Pass: 0.14
    inna - | preposition -: -0.55
    kana - | - -: 0.09
    kana - | adjective -: -0.28
    kana - | adjective Act: 0.17
    kana - | adverb -: -0.09
    kana - | free_relative -: -0.11
    kana - | imperative Act: 0.2
    kana - | imperfect Act: -0.49
    kana - | name -: -0.07
    kana - | noun -: 0.24
    kana - | preposition -: 0.21
    name - | - -: 0.09
    name - | adjective Act: -0.17
    name - | adverb -: -0.07
    name - | imperfect Act: 0.09
    name - | imperfect Pass: 0.21
    name - | kana Act: -0.09
    name - | name -: -0.88
    name - | noun -: 0.47
    name - | perfect Act: 0.15
    name - | perfect Pass: 0.29
    name - | pronoun -: 0.08
    name - | punctuation -: -0.11
    name Acc | digits -: -0.07
    name Acc | imperfect Act: 0.07
    name Acc | name -: 0.3
    name Acc | noun -: -0.2
    name Acc | numeral -: -0.34
    name Acc | punctuation -: 0.3
    name Acc | relative -: 0.07
    name Gen | - -: 0.12
    name Gen | adjective -: -0.24
    name Gen | adjective Act: 0.1
    name Gen | adverb -: -0.17
    name Gen | coordinator -: -0.08
    name Gen | demonstrative -: 0.11
    name Gen | digits -: 0.1
    name Gen | free_relative -: 0.13
    name Gen | imperative Act: 0.08
    name Gen | imperfect Pass: -0.15
    name Gen | inna -: -0.14
    name Gen | name -: 0.2
    name Gen | numeral -: 0.32
    name Gen | preposition -: 0.12
    name Gen | punctuation -: -0.18
    name Gen | relative -: -0.12
    name Nom | coordinator -: 0.18
    name Nom | digits -: -0.09
    name Nom | imperfect Act: 0.15
    name Nom | imperfect Pass: 0.14
    name Nom | kana Act: 0.09
    name Nom | noun -: -0.39
    name Nom | numeral -: 0.18
    name Nom | perfect Act: 0.15
    name Nom | perfect Pass: -0.26
    name Nom | preposition -: -0.15
    name Nom | punctuation -: 0.11
    name Nom | relative -: 0.11
    noun - | adjective -: 0.25
    noun - | punctuation -: -0.13
    noun Acc | adjective -: -0.2
    noun Acc | adjective Act: -0.45
    noun Acc | adjective Pass: 0.17
    noun Acc | adverb -: -0.14
    noun Acc | coordinator -: -0.12
    noun Acc | demonstrative -: -0.12
    noun Acc | imperative Act: -0.13
    noun Acc | imperfect Act: -0.14
    noun Acc | imperfect Pass: 0.07
    noun Acc | inna -: -0.41
    noun Acc | kana Act: 0.1
    noun Acc | name -: 0.24
    noun Acc | numeral -: -0.07
    noun Acc | perfect Act: -0.09
    noun Acc | perfect Pass: 0.09
    noun Acc | pronoun -: -0.07
    noun Acc | punctuation -: 0.1
    noun Acc | relative -: 0.08
    noun Gen | adjective Act: 0.2
    noun Gen | adverb -: 0.15
    noun Gen | coordinator -: -0.21
    noun Gen | demonstrative -: 0.44
    noun Gen | digits -: -0.12
    noun Gen | foreign -: -0.07
    noun Gen | free_relative -: 0.21
    noun Gen | imperative Act: 0.26
    noun Gen | imperfect Act: 0.07
    noun Gen | imperfect Pass: 0.39
    noun Gen | inna -: 0.24
    noun Gen | kana Act: 0.15
    noun Gen | noun -: -0.07
    noun Gen | numeral -: -0.08
    noun Gen | perfect Act: 0.09
    noun Gen | punctuation -: -0.25
    noun Nom | - -: 0.12
    noun Nom | adjective -: -0.17
    noun Nom | adjective Act: 0.4
    noun Nom | adjective Pass: -0.32
    noun Nom | coordinator -: 0.32
    noun Nom | demonstrative -: -0.22
    noun Nom | digits -: -0.39
    noun Nom | free_relative -: 0.12
    noun Nom | imperative Act: -0.2
    noun Nom | imperfect Act: -0.11
    noun Nom | imperfect Pass: -0.09
    noun Nom | inna -: 0.12
    noun Nom | kana Act: -0.17
    noun Nom | name -: 0.07
    noun Nom | noun -: 0.09
    noun Nom | perfect Act: 0.15
    noun Nom | perfect Pass: 0.12
    noun Nom | pronoun -: 0.18
    numeral Acc | adjective -: 0.15
    numeral Acc | coordinator -: -0.14
    numeral Acc | imperative Act: -0.12
    numeral Acc | imperfect Act: -0.12
    numeral Acc | imperfect Pass: 0.11
    numeral Acc | kana Act: -0.11
    numeral Acc | numeral -: -0.14
    numeral Acc | preposition -: 0.23
    numeral Gen | - -: -0.08
    numeral Gen | adjective -: 0.21
    numeral Gen | free_relative -: 0.1
    numeral Gen | imperfect Act: 0.23
    numeral Gen | inna -: 0.07
    numeral Gen | noun -: -0.07
    numeral Gen | preposition -: -0.07
    numeral Gen | pronoun -: -0.15
    numeral Gen | punctuation -: 0.11
    numeral Nom | coordinator -: 0.12
    numeral Nom | imperative Act: 0.13
    numeral Nom | imperfect Act: 0.12
    numeral Nom | kana Act: -0.08
    numeral Nom | noun -: -0.2
    numeral Nom | numeral -: 0.12
    numeral Nom | preposition -: -0.23
    numeral Nom | punctuation -: -0.11
    perfect - | - -: 0.23
    perfect - | adjective -: -0.1
    perfect - | adjective Act: -0.34
    perfect - | digits -: 0.18
    perfect - | free_relative -: 0.15
    perfect - | imperative Act: -0.09
    perfect - | imperfect Act: 0.37
    perfect - | name -: -0.14
    perfect - | noun -: -0.17
    perfect - | numeral -: -0.15
    perfect - | perfect Act: -0.07
    perfect - | perfect Pass: 0.07
    perfect - | preposition -: -0.21
    perfect - | punctuation -: 0.24
    preposition - | - -: -0.32
    preposition - | adjective -: 0.26
    preposition - | adverb -: -0.13
    preposition - | coordinator -: -0.27
    preposition - | demonstrative -: -0.15
    preposition - | digits -: 0.1
    preposition - | free_relative -: -0.12
    preposition - | imperative Act: -0.17
    preposition - | imperfect Act: 0.4
    preposition - | imperfect Pass: 0.21
    preposition - | inna -: 0.14
    preposition - | kana Act: 0.12
    preposition - | name -: 0.1
    preposition - | noun -: -0.51
    preposition - | numeral -: -0.18
    preposition - | perfect Act: 0.23
    preposition - | preposition -: 0.37
    preposition - | punctuation -: 0.16
    pronoun - | adjective -: -0.2
    pronoun - | adverb -: -0.18
    pronoun - | demonstrative -: 0.08
    pronoun - | imperfect Act: -0.4
    pronoun - | imperfect Pass: 0.22
    pronoun - | kana Act: -0.12
    pronoun - | name -: -0.12
    pronoun - | perfect Act: 0.39
    punctuation - | - -: -0.55
    punctuation - | adjective -: -0.14
    punctuation - | adjective Pass: 0.15
    punctuation - | adverb -: 0.39
    punctuation - | free_relative -: 0.12
    punctuation - | imperfect Act: 0.26
    punctuation - | inna -: -0.07
    punctuation - | kana Act: -0.08
    punctuation - | name -: 0.11
    punctuation - | noun -: 0.15
    punctuation - | perfect Act: 0.2
    punctuation - | perfect Pass: -0.22
    punctuation - | preposition -: -0.18
    punctuation - | pronoun -: -0.14
    relative - | adjective -: 0.16
    relative - | imperative Act: 0.09
    relative - | imperfect Pass: -0.28
    relative - | kana Act: 0.1
    relative - | name -: -0.12
    relative - | noun -: 0.44
    relative - | perfect Act: -0.12
    relative - | perfect Pass: -0.3
    relative Nom | perfect Act: -0.07
  pair tag state Case | tag state Case conjoined governed:
    '- - - | adjective construct Acc - -': 0.3
    '- - - | adjective construct Nom + -': -0.1
    '- - - | adjective construct Nom - -': -0.09
    '- - - | adjective definite Acc - -': -0.16
    '- - - | adjective definite Gen + -': 0.07
    '- - - | adjective definite Gen - -': -0.27
    '- - - | adjective definite Nom - -': 0.12
    '- - - | adjective indefinite Acc - -': 0.57
    '- - - | adjective indefinite Gen - +': 0.09
    '- - - | adjective indefinite Gen - -': -0.28
    '- - - | adjective indefinite Nom + -': 0.28
    '- - - | adjective indefinite Nom - -': -0.26
    '- - - | adjective suffixed Gen - +': 0.09
    '- - - | adjective suffixed Nom - -': 0.12
    '- - - | adverb - - + -': -0.09
    '- - - | adverb - - - -': 0.21
    '- - - | demonstrative definite Acc - -': 0.13
    '- - - | free_relative - - + +': 0.09
    '- - - | free_relative - - - +': 0.21
    '- - - | free_relative - - - -': -0.43
    '- - - | imperative - - + -': 0.26
    '- - - | imperative - - - -': -0.3
    '- - - | imperative suffixed - - -': -0.12
    '- - - | imperfect - - - -': -0.32
    '- - - | imperfect suffixed - + -': 0.17
    '- - - | imperfect suffixed - - -': 0.07
    '- - - | inna - - + -': -0.11
    '- - - | inna - - - -': -0.14
    '- - - | inna suffixed - - -': -0.08
    '- - - | kana - - - -': -0.45
    '- - - | name definite Acc - -': 0.2
    '- - - | name definite Gen - +': 0.2
    '- - - | name definite Gen - -': 0.22
    '- - - | name definite Nom - -': -0.29
    '- - - | noun construct Acc + -': -0.1
    '- - - | noun construct Acc - -': 0.21
    '- - - | noun construct Gen + +': 0.11
    '- - - | noun construct Gen - +': 0.12
    '- - - | noun definite Acc + -': -0.09
    '- - - | noun definite Acc - -': 0.31
    '- - - | noun definite Gen + +': -0.11
    '- - - | noun definite Gen + -': 0.21
    '- - - | noun definite Gen - -': -0.22
    '- - - | noun definite Nom - -': -0.14
    '- - - | noun indefinite Acc - -': 0.33
    '- - - | noun indefinite Gen + +': -0.07
    '- - - | noun indefinite Gen - +': -0.1
    '- - - | noun indefinite Gen - -': 0.09
    '- - - | noun indefinite Nom + -': 0.23
    '- - - | noun indefinite Nom - -': -0.12
    '- - - | noun suffixed Acc - -': -0.21
    '- - - | noun suffixed Gen + -': -0.18
    '- - - | noun suffixed Gen - -': -0.44
    '- - - | noun suffixed Nom - -': 0.29
    '- - - | numeral construct Nom - -': -0.17
    '- - - | numeral indefinite Acc - -': 0.16
    '- - - | numeral indefinite Gen - -': 0.13
    '- - - | perfect - - + -': -0.18
    '- - - | perfect - - - -': -0.32
    '- - - | perfect suffixed - - -': 0.12
    '- - - | preposition - - - -': 0.41
    '- - - | preposition suffixed - - -': 0.46
    '- - - | pronoun definite - - -': -0.1
    '- - - | punctuation - - - -': 0.1
    '- - - | relative definite - - -': -0.09
    '- - - | relative definite Nom - -': -0.09
    '- suffixed - | perfect - - - -': -0.15
    adjective construct Acc | adjective definite Gen - -: 0.07
    adjective construct Acc | adjective indefinite Gen - -: 0.09
    adjective construct Acc | imperfect - - + -: -0.07
    adjective construct Acc | inna - - - -: 0.09
    adjective construct Acc | name definite - - -: 0.34
    adjective construct Acc | name definite Gen - -: -0.12
    adjective construct Acc | noun construct Gen - -: 0.25
    adjective construct Acc | noun indefinite Gen - -: -0.29
    adjective construct Acc | noun suffixed Gen - -: -0.34
    adjective construct Gen | adjective construct Gen - -: 0.23
    adjective construct Gen | free_relative - - - -: 0.21
    adjective construct Gen | imperfect - - - -: 0.07
    adjective construct Gen | name definite - - -: -0.24
    adjective construct Gen | name definite Gen - -: -0.1
    adjective construct Gen | noun construct Gen - -: -0.15
    adjective construct Gen | noun definite Gen - -: -0.33
    adjective construct Gen | noun suffixed Gen - -: 0.35
    adjective construct Gen | numeral construct Gen - -: 0.08
    adjective construct Gen | perfect - - - -: -0.15
    adjective construct Gen | preposition suffixed - - -: 0.09
    adjective construct Gen | punctuation - - - -: 0.3
    adjective construct Nom | adjective construct Gen - -: -0.26
    adjective construct Nom | adjective definite Gen - -: -0.17
    adjective construct Nom | adjective indefinite Gen - -: 0.15
    adjective construct Nom | free_relative - - - -: -0.07
    adjective construct Nom | name definite Gen - -: -0.07
    adjective construct Nom | noun construct Gen - -: 0.4
    adjective construct Nom | noun construct Nom - -: -0.4
    adjective construct Nom | noun definite Acc - -: -0.12
    adjective construct Nom | noun indefinite Gen - -: 0.32
    adjective construct Nom | preposition - - - -: 0.13
    adjective construct Nom | punctuation - - - -: -0.35
    adjective definite - | adjective indefinite Nom - -: -0.12
    adjective definite - | imperfect - - - -: 0.07
    adjective definite - | noun definite Gen + -: -0.15
    adjective definite - | preposition - - - -: -0.07
    adjective definite - | punctuation - - - -: -0.07
    adjective definite Acc | - - - + -: -0.14
    adjective definite Acc | - suffixed - - -: -0.18
    adjective definite Acc | adjective construct Gen - +: 0.08
    adjective definite Acc | adjective definite - - -: -0.08
    adjective definite Acc | adjective definite Acc + -: -0.35
    adjective definite Acc | adjective definite Gen + -: 0.09
    adjective definite Acc | adjective indefinite Acc + -: -0.15
    adjective definite Acc | adjective indefinite Acc - -: -0.07
    adjective definite Acc | adjective indefinite Nom - -: -0.23
    adjective definite Acc | adverb - - - -: -0.1
    adjective definite Acc | coordinator - - - -: 0.23
    adjective definite Acc | digits - - - -: 0.16
    adjective definite Acc | imperative - - + -: -0.23
    adjective definite Acc | imperative - - - -: 0.09
    adjective definite Acc | imperfect - - + -: -0.28
    adjective definite Acc | imperfect - - - -: 0.2
    adjective definite Acc | imperfect suffixed - - -: 0.08
    adjective definite Acc | inna - - + -: -0.12
    adjective definite Acc | name construct Gen - -: -0.07
    adjective definite Acc | name construct Nom - -: -0.11
    adjective definite Acc | name definite - - -: -0.12
    adjective definite Acc | name definite Gen - +: -0.38
    adjective definite Acc | name definite Gen - -: 0.15
    adjective definite Acc | name definite Nom - -: -0.17
    adjective definite Acc | noun construct Acc + -: 0.24
    adjective definite Acc | noun construct Gen - +: -0.2
    adjective definite Acc | noun construct Gen - -: 0.22
    adjective definite Acc | noun definite Acc + -: -0.14
    adjective definite Acc | noun definite Acc - -: -0.09
    adjective definite Acc | noun definite Gen + -: 0.2
    adjective definite Acc | noun definite Gen - +: -0.24
    adjective definite Acc | noun definite Gen - -: 0.18
    adjective definite Acc | noun definite Nom - -: 0.12
    adjective definite Acc | noun indefinite Acc + -: 0.08
    adjective definite Acc | noun indefinite Acc - -: -0.28
    adjective definite Acc | noun indefinite Gen - +: -0.17
    adjective definite Acc | noun indefinite Gen - -: 0.11
    adjective definite Acc | noun indefinite Nom - -: 0.3
    adjective definite Acc | noun suffixed Acc + -: 0.12
    adjective definite Acc | noun suffixed Acc - -: 0.08
    adjective definite Acc | noun suffixed Gen - +: 0.07
    adjective definite Acc | noun suffixed Gen - -: 0.2
    adjective definite Acc | noun suffixed Nom - -: 0.12
    adjective definite Acc | numeral construct Acc - -: 0.15
    adjective definite Acc | perfect - - + -: -0.11
    adjective definite Acc | perfect - - - -: 0.28
    adjective definite Acc | perfect suffixed - - -: 0.09
    adjective definite Acc | preposition suffixed - - -: 0.38
    adjective definite Acc | pronoun definite - - -: 0.07
    adjective definite Acc | punctuation - - - -: -0.21
    adjective definite Acc | relative definite - - -: -0.2
    adjective definite Gen | - - - - -: -0.1
    adjective definite Gen | adjective construct Acc - -: -0.07
    adjective definite Gen | adjective construct Gen + -: -0.07
    adjective definite Gen | adjective construct Gen - -: 0.12
    adjective definite Gen | adjective construct Nom - -: 0.15
    adjective definite Gen | adjective definite - - -: -0.08
    adjective definite Gen | adjective definite Acc + -: 0.22
    adjective definite Gen | adjective definite Gen + -: -0.21
    adjective definite Gen | adjective definite Gen - +: 0.32
    adjective definite Gen | adjective definite Gen - -: -0.14
    adjective definite Gen | adjective definite Nom + -: 0.25
    adjective definite Gen | adjective definite Nom - -: 0.09
    adjective definite Gen | adjective indefinite Acc + -: -0.14
    adjective definite Gen | adjective indefinite Acc - -: -0.42
    adjective definite Gen | adjective indefinite Gen + +: 0.11
    adjective definite Gen | adjective indefinite Gen - +: -0.07
    adjective definite Gen | adjective indefinite Gen - -: 0.43
    adjective definite Gen | adjective indefinite Nom - -: 0.07
    adjective definite Gen | adjective suffixed Nom - -: -0.09
    adjective definite Gen | adverb - - - -: 0.24
    adjective definite Gen | coordinator - - - -: -0.34
    adjective definite Gen | digits - - - -: -0.08
    adjective definite Gen | free_relative - - - -: -0.16
    adjective definite Gen | imperative - - + -: 0.26
    adjective definite Gen | imperative - - - -: -0.09
    adjective definite Gen | imperfect - - + -: -0.16
    adjective definite Gen | inna suffixed - - -: 0.17
    adjective definite Gen | kana - - - -: -0.13
    adjective definite Gen | name construct - - -: -0.1
    adjective definite Gen | name construct Gen - -: -0.08
    adjective definite Gen | name definite - + -: -0.1
    adjective definite Gen | name definite - - -: -0.19
    adjective definite Gen | name definite Acc - -: 0.12
    adjective definite Gen | name definite Gen - +: 0.27
    adjective definite Gen | name definite Gen - -: 0.42
    adjective definite Gen | name definite Nom - -: 0.13
    adjective definite Gen | noun construct Gen + +: -0.15
    adjective definite Gen | noun construct Gen + -: -0.28
    adjective definite Gen | noun construct Gen - +: -0.18
    adjective definite Gen | noun construct Gen - -: -0.12
    adjective definite Gen | noun construct Nom + -: 0.28
    adjective definite Gen | noun construct Nom - -: 0.12
    adjective definite Gen | noun definite - + -: 0.07
    adjective definite Gen | noun definite Acc + -: 0.18
    adjective definite Gen | noun definite Gen + -: -0.24
    adjective definite Gen | noun definite Gen - -: 0.24
    adjective definite Gen | noun definite Nom + -: 0.14
    adjective definite Gen | noun definite Nom - -: -0.12
    adjective definite Gen | noun indefinite Acc + -: -0.2
    adjective definite Gen | noun indefinite Acc - -: -0.1
    adjective definite Gen | noun indefinite Gen + +: -0.11
    adjective definite Gen | noun indefinite Gen + -: 0.07
    adjective definite Gen | noun indefinite Gen - +: 0.22
    adjective definite Gen | noun indefinite Gen - -: 0.15
    adjective definite Gen | noun indefinite Nom - -: -0.07
    adjective definite Gen | noun suffixed Acc - -: 0.14
    adjective definite Gen | noun suffixed Gen + -: -0.1
    adjective definite Gen | noun suffixed Gen - -: 0.09
    adjective definite Gen | noun suffixed Nom - -: -0.29
    adjective definite Gen | numeral construct Acc - -: -0.38
    adjective definite Gen | numeral construct Nom - -: 0.11
    adjective definite Gen | numeral definite Gen + -: -0.14
    adjective definite Gen | numeral definite Gen - -: -0.19
    adjective definite Gen | numeral definite Nom - -: 0.07
    adjective definite Gen | numeral indefinite Acc - -: 0.09
    adjective definite Gen | numeral indefinite Nom - -: 0.12
    adjective definite Gen | perfect - - - -: -0.15
    adjective definite Gen | preposition - - + -: -0.09
    adjective definite Gen | preposition suffixed - - -: -0.35
    adjective definite Gen | pronoun definite - + -: 0.07
    adjective definite Gen | relative definite - + -: -0.12
    adjective definite Gen | relative definite - - -: 0.09
    adjective definite Nom | - - - + -: 0.21
    adjective definite Nom | - - - - -: 0.12
    adjective definite Nom | adjective construct Acc - -: -0.07
    adjective definite Nom | adjective construct Nom - -: -0.27
    adjective definite Nom | adjective definite Acc - -: 0.1
    adjective definite Nom | adjective definite Gen - +: -0.28
    adjective definite Nom | adjective definite Gen - -: 0.12
    adjective definite Nom | adjective definite Nom + -: -0.07
    adjective definite Nom | adjective indefinite Acc - -: 0.2
    adjective definite Nom | adjective indefinite Gen - +: 0.08
    adjective definite Nom | adjective indefinite Nom - -: 0.1
    adjective definite Nom | adjective suffixed Gen - +: 0.07
    adjective definite Nom | coordinator - - - -: 0.15
    adjective definite Nom | digits - - - -: -0.09
    adjective definite Nom | free_relative - - + -: 0.07
    adjective definite Nom | free_relative - - - +: -0.11
    adjective definite Nom | imperative - - + -: 0.07
    adjective definite Nom | imperative - - - -: 0.09
    adjective definite Nom | imperfect - - + -: 0.21
    adjective definite Nom | imperfect - - - -: -0.1
    adjective definite Nom | imperfect suffixed - + -: -0.12
    adjective definite Nom | inna suffixed - - -: -0.12
    adjective definite Nom | kana - - - -: 0.12
    adjective definite Nom | name construct - - -: 0.09
    adjective definite Nom | name construct Nom - -: 0.07
    adjective definite Nom | name definite - + -: -0.1
    adjective definite Nom | name definite - - -: -0.09
    adjective definite Nom | name definite Acc - -: -0.18
    adjective definite Nom | name definite Nom - -: -0.2
    adjective definite Nom | noun construct Acc - -: -0.17
    adjective definite Nom | noun construct Gen + -: 0.27
    adjective definite Nom | noun construct Nom + -: 0.17
    adjective definite Nom | noun construct Nom - -: 0.12
    adjective definite Nom | noun definite Acc + -: -0.14
    adjective definite Nom | noun definite Acc - -: -0.31
    adjective definite Nom | noun definite Gen + -: 0.29
    adjective definite Nom | noun definite Gen - -: 0.11
    adjective definite Nom | noun definite Nom + -: 0.1
    adjective definite Nom | noun definite Nom - -: 0.14
    adjective definite Nom | noun indefinite Acc - -: -0.21
    adjective definite Nom | noun indefinite Gen - +: -0.07
    adjective definite Nom | noun suffixed Acc - -: -0.42
    adjective definite Nom | numeral construct Nom - -: 0.13
    adjective definite Nom | numeral definite Acc - -: 0.14
    adjective definite Nom | numeral indefinite Acc - -: -0.11
    adjective definite Nom | perfect - - + -: 0.36
    adjective definite Nom | perfect - - - -: -0.21
    adjective definite Nom | perfect suffixed - - -: 0.16
    adjective definite Nom | preposition - - - -: -0.17
    adjective definite Nom | preposition suffixed - - -: -0.07
    adjective definite Nom | relative definite - - -: -0.07
    adjective indefinite - | adjective indefinite Nom - -: -0.07
    adjective indefinite Acc | - - - + -: -0.23
    adjective indefinite Acc | - - - - -: 0.11
    adjective indefinite Acc | adjective construct Acc - -: -0.14
    adjective indefinite Acc | adjective construct Nom - -: 0.07
    adjective indefinite Acc | adjective definite Acc - -: 0.07
    adjective indefinite Acc | adjective indefinite Acc + -: 0.15
    adjective indefinite Acc | adjective indefinite Acc - -: -0.08
    adjective indefinite Acc | adjective indefinite Gen + -: 0.09
    adjective indefinite Acc | adjective indefinite Nom - -: 0.12
    adjective indefinite Acc | adjective suffixed Acc - -: 0.1
    adjective indefinite Acc | adverb - - - -: 0.1
    adjective indefinite Acc | coordinator - - - -: -0.33
    adjective indefinite Acc | demonstrative definite Gen - +: 0.15
    adjective indefinite Acc | digits - - - -: -0.14
    adjective indefinite Acc | free_relative - - - -: -0.09
    adjective indefinite Acc | imperative - - + -: -0.26
    adjective indefinite Acc | imperfect - - + -: -0.47
    adjective indefinite Acc | imperfect - - - -: 0.52
    adjective indefinite Acc | imperfect suffixed - + -: -0.33
    adjective indefinite Acc | imperfect suffixed - - -: 0.43
    adjective indefinite Acc | inna - - + -: 0.17
    adjective indefinite Acc | inna - - - +: -0.18
    adjective indefinite Acc | inna suffixed - + -: -0.08
    adjective indefinite Acc | kana - - + -: 0.21
    adjective indefinite Acc | kana - - - -: 0.23
    adjective indefinite Acc | name definite - - -: -0.28
    adjective indefinite Acc | name definite Acc + -: -0.1
    adjective indefinite Acc | name definite Gen - +: 0.17
    adjective indefinite Acc | name definite Gen - -: -0.12
    adjective indefinite Acc | name definite Nom - -: 0.1
    adjective indefinite Acc | noun construct Acc + -: -0.07
    adjective indefinite Acc | noun construct Gen + -: -0.21
    adjective indefinite Acc | noun construct Nom - -: 0.18
    adjective indefinite Acc | noun definite Gen + -: -0.12
    adjective indefinite Acc | noun definite Gen - +: -0.1
    adjective indefinite Acc | noun indefinite Acc + -: -0.26
    adjective indefinite Acc | noun indefinite Acc - -: -0.15
    adjective indefinite Acc | noun indefinite Gen + -: 0.28
    adjective indefinite Acc | noun indefinite Gen - +: -0.09
    adjective indefinite Acc | noun indefinite Gen - -: -0.07
    adjective indefinite Acc | noun indefinite Nom + -: 0.52
    adjective indefinite Acc | noun indefinite Nom - -: 0.66
    adjective indefinite Acc | noun suffixed Acc + -: 0.24
    adjective indefinite Acc | noun suffixed Acc - -: -0.26
    adjective indefinite Acc | noun suffixed Gen + +: -0.14
    adjective indefinite Acc | noun suffixed Gen + -: 0.07
    adjective indefinite Acc | noun suffixed Nom + -: -0.22
    adjective indefinite Acc | numeral construct Acc - -: -0.08
    adjective indefinite Acc | numeral indefinite Acc - -: 0.09
    adjective indefinite Acc | perfect - - + -: -0.12
    adjective indefinite Acc | perfect - - - -: -0.14
    adjective indefinite Acc | perfect suffixed - + -: -0.23
    adjective indefinite Acc | perfect suffixed - - -: 0.17
    adjective indefinite Acc | preposition - - + -: -0.21
    adjective indefinite Acc | preposition - - - -: -0.08
    adjective indefinite Acc | preposition suffixed - - -: 0.07
    adjective indefinite Acc | pronoun definite - + -: 0.09
    adjective indefinite Gen | - - - + -: 0.29
    adjective indefinite Gen | - - - - +: 0.12
    adjective indefinite Gen | - - - - -: 0.11
    adjective indefinite Gen | adjective construct Acc + -: -0.14
    adjective indefinite Gen | adjective construct Nom + -: -0.12
    adjective indefinite Gen | adjective definite Acc - -: 0.17
    adjective indefinite Gen | adjective definite Gen + +: -0.28
    adjective indefinite Gen | adjective definite Gen + -: -0.07
    adjective indefinite Gen | adjective definite Gen - +: -0.07
    adjective indefinite Gen | adjective definite Nom - -: 0.09
    adjective indefinite Gen | adjective indefinite Acc + -: 0.1
    adjective indefinite Gen | adjective indefinite Acc - -: 0.1
    adjective indefinite Gen | adjective indefinite Gen + -: -0.23
    adjective indefinite Gen | adjective indefinite Gen - +: 0.09
    adjective indefinite Gen | adjective indefinite Gen - -: -0.23
    adjective indefinite Gen | adjective indefinite Nom - -: 0.23
    adjective indefinite Gen | adjective suffixed Nom - -: -0.12
    adjective indefinite Gen | adverb - - - -: -0.08
    adjective indefinite Gen | demonstrative definite Acc - -: -0.07
    adjective indefinite Gen | demonstrative definite Gen - +: -0.09
    adjective indefinite Gen | demonstrative definite Nom + -: -0.17
    adjective indefinite Gen | digits - - - -: 0.22
    adjective indefinite Gen | free_relative - - - +: 0.11
    adjective indefinite Gen | imperfect suffixed - + -: 0.12
    adjective indefinite Gen | imperfect suffixed - - -: -0.2
    adjective indefinite Gen | inna - - - -: 0.17
    adjective indefinite Gen | kana - - - -: -0.13
    adjective indefinite Gen | name definite - - -: 0.21
    adjective indefinite Gen | name definite Gen + -: -0.09
    adjective indefinite Gen | name definite Gen - +: -0.18
    adjective indefinite Gen | name definite Gen - -: -0.1
    adjective indefinite Gen | name definite Nom - -: 0.19
    adjective indefinite Gen | noun construct Acc + -: 0.14
    adjective indefinite Gen | noun construct Acc - -: -0.4
    adjective indefinite Gen | noun construct Gen + -: 0.23
    adjective indefinite Gen | noun construct Gen - +: -0.17
    adjective indefinite Gen | noun construct Gen - -: -0.23
    adjective indefinite Gen | noun construct Nom - -: 0.22
    adjective indefinite Gen | noun definite Acc + -: 0.12
    adjective indefinite Gen | noun definite Acc - -: 0.3
    adjective indefinite Gen | noun definite Nom + -: -0.12
    adjective indefinite Gen | noun definite Nom - -: 0.45
    adjective indefinite Gen | noun indefinite Acc + -: 0.27
    adjective indefinite Gen | noun indefinite Gen + +: -0.07
    adjective indefinite Gen | noun indefinite Gen - -: -0.08
    adjective indefinite Gen | noun indefinite Nom + -: -0.16
    adjective indefinite Gen | noun suffixed Acc - -: 0.33
    adjective indefinite Gen | noun suffixed Gen + -: 0.12
    adjective indefinite Gen | noun suffixed Gen - +: 0.22
    adjective indefinite Gen | noun suffixed Nom + -: -0.12
    adjective indefinite Gen | perfect - - + -: 0.25
    adjective indefinite Gen | perfect - - - -: -0.07
    adjective indefinite Gen | perfect suffixed - - -: -0.13
    adjective indefinite Gen | preposition - - + -: 0.15
    adjective indefinite Gen | preposition - - - -: -0.12
    adjective indefinite Gen | preposition suffixed - + -: 0.18
    adjective indefinite Gen | punctuation - - - -: -0.27
    adjective indefinite Nom | - - - - -: -0.29
    adjective indefinite Nom | adjective construct Nom + -: 0.08
    adjective indefinite Nom | adjective definite Acc - -: -0.09
    adjective indefinite Nom | adjective definite Gen + +: 0.14
    adjective indefinite Nom | adjective definite Gen - +: 0.1
    adjective indefinite Nom | adjective definite Nom - -: -0.19
    adjective indefinite Nom | adjective indefinite Acc + -: 0.22
    adjective indefinite Nom | adjective indefinite Acc - -: 0.39
    adjective indefinite Nom | adjective indefinite Nom + -: -0.4
    adjective indefinite Nom | adjective indefinite Nom - -: 0.21
    adjective indefinite Nom | adjective suffixed Nom + -: 0.08
    adjective indefinite Nom | adverb - - - -: -0.09
    adjective indefinite Nom | coordinator - - - -: 0.18
    adjective indefinite Nom | demonstrative definite Gen - +: -0.18
    adjective indefinite Nom | free_relative - - + -: -0.09
    adjective indefinite Nom | free_relative - - - +: -0.12
    adjective indefinite Nom | imperative - - + -: 0.1
    adjective indefinite Nom | imperative - - - -: 0.17
    adjective indefinite Nom | imperfect - - + -: 0.42
    adjective indefinite Nom | imperfect - - - -: -0.59
    adjective indefinite Nom | imperfect suffixed - + -: 0.26
    adjective indefinite Nom | imperfect suffixed - - -: -0.35
    adjective indefinite Nom | inna - - + -: -0.12
    adjective indefinite Nom | inna - - - -: -0.3
    adjective indefinite Nom | inna suffixed - - -: -0.21
    adjective indefinite Nom | kana - - + -: -0.24
    adjective indefinite Nom | name definite - + -: 0.12
    adjective indefinite Nom | name definite - - -: 0.3
    adjective indefinite Nom | name definite Gen - +: 0.1
    adjective indefinite Nom | name definite Gen - -: 0.1
    adjective indefinite Nom | noun construct Acc + -: 0.07
    adjective indefinite Nom | noun construct Acc - -: 0.2
    adjective indefinite Nom | noun construct Gen + -: 0.12
    adjective indefinite Nom | noun construct Nom + -: -0.24
    adjective indefinite Nom | noun construct Nom - -: 0.08
    adjective indefinite Nom | noun definite Acc - -: 0.12
    adjective indefinite Nom | noun definite Gen + +: 0.09
    adjective indefinite Nom | noun definite Gen - +: 0.07
    adjective indefinite Nom | noun definite Gen - -: -0.1
    adjective indefinite Nom | noun definite Nom + -: -0.36
    adjective indefinite Nom | noun definite Nom - -: 0.09
    adjective indefinite Nom | noun indefinite Acc + -: 0.21
    adjective indefinite Nom | noun indefinite Acc - -: -0.12
    adjective indefinite Nom | noun indefinite Gen + -: 0.3
    adjective indefinite Nom | noun indefinite Gen - +: 0.15
    adjective indefinite Nom | noun indefinite Gen - -: -0.22
    adjective indefinite Nom | noun indefinite Nom + -: -0.28
    adjective indefinite Nom | noun indefinite Nom - -: 0.2
    adjective indefinite Nom | noun suffixed Acc + -: -0.17
    adjective indefinite Nom | noun suffixed Acc - -: 0.1
    adjective indefinite Nom | noun suffixed Gen - +: -0.1
    adjective indefinite Nom | noun suffixed Nom - -: -0.2
    adjective indefinite Nom | numeral indefinite Nom - -: -0.21
    adjective indefinite Nom | perfect - - - -: 0.2
    adjective indefinite Nom | preposition - - + -: -0.08
    adjective indefinite Nom | preposition - - - -: 0.07
    adjective indefinite Nom | preposition suffixed - + -: -0.07
    adjective indefinite Nom | preposition suffixed - - -: 0.09
    adjective indefinite Nom | pronoun definite - + -: -0.13
    adjective indefinite Nom | punctuation - - - -: 0.15
    adjective suffixed Acc | adjective indefinite Nom - -: 0.08
    adjective suffixed Acc | imperfect - - - -: 0.08
    adjective suffixed Acc | noun definite Acc - -: 0.08
    adjective suffixed Acc | noun indefinite Acc - -: -0.21
    adjective suffixed Acc | noun indefinite Nom - -: 0.13
    adjective suffixed Acc | perfect - - + -: 0.11
    adjective suffixed Acc | preposition - - - -: -0.14
    adjective suffixed Gen | digits - - - -: 0.11
    adjective suffixed Gen | imperfect - - - -: -0.09
    adjective suffixed Gen | noun construct Nom - -: -0.12
    adjective suffixed Gen | noun indefinite Nom - -: 0.12
    adjective suffixed Gen | noun suffixed Gen + -: -0.18
    adjective suffixed Gen | perfect - - + -: -0.21
    adjective suffixed Gen | preposition - - - -: 0.1
    adjective suffixed Gen | punctuation - - - -: 0.12
    adjective suffixed Nom | - - - - -: 0.07
    adjective suffixed Nom | adverb - - - -: 0.09
    adjective suffixed Nom | digits - - - -: -0.14
    adjective suffixed Nom | inna suffixed - - +: 0.08
    adjective suffixed Nom | noun construct Nom - -: -0.26
    adjective suffixed Nom | noun definite Nom - -: -0.33
    adjective suffixed Nom | perfect - - + -: -0.14
    adverb - - | - - - + -: 0.07
    adverb - - | - - - - -: -0.15
    adverb - - | adjective definite Gen - -: 0.09
    adverb - - | adjective definite Nom - -: -0.28
    adverb - - | adjective indefinite Acc + -: -0.12
    adverb - - | adjective indefinite Acc - -: 0.21
    adverb - - | adverb - - - -: -0.07
    adverb - - | demonstrative definite Acc - -: -0.09
    adverb - - | digits - - - -: 0.11
    adverb - - | imperfect - - + -: -0.09
    adverb - - | imperfect - - - -: 0.07
    adverb - - | imperfect suffixed - - -: 0.07
    adverb - - | inna - - + -: 0.11
    adverb - - | inna suffixed - - -: -0.16
    adverb - - | name definite Gen - -: -0.08
    adverb - - | name definite Nom - -: 0.08
    adverb - - | noun construct Acc - -: -0.08
    adverb - - | noun construct Gen - -: 0.15
    adverb - - | noun construct Nom + -: 0.14
    adverb - - | noun construct Nom - -: 0.12
    adverb - - | noun definite Acc - -: 0.13
    adverb - - | noun definite Gen - -: -0.08
    adverb - - | noun definite Nom - -: -0.09
    adverb - - | noun indefinite Acc + -: -0.11
    adverb - - | noun indefinite Acc - -: 0.07
    adverb - - | noun indefinite Gen - +: 0.23
    adverb - - | noun indefinite Gen - -: 0.35
    adverb - - | noun indefinite Nom - -: -0.52
    adverb - - | noun suffixed Acc - -: 0.16
    adverb - - | noun suffixed Gen + -: -0.07
    adverb - - | noun suffixed Gen - +: 0.1
    adverb - - | numeral construct Acc - -: 0.07
    adverb - - | perfect suffixed - - -: 0.13
    adverb - - | preposition - - + -: 0.09
    adverb - - | preposition - - - -: 0.15
    adverb - - | punctuation - - - -: -0.21
    coordinator - - | - - - - -: 0.26
    coordinator - - | adjective definite Acc - -: 0.15
    coordinator - - | adjective definite Gen - -: 0.11
    coordinator - - | adjective definite Nom - -: -0.14
    coordinator - - | adjective indefinite Acc - -: -0.07
    coordinator - - | adjective indefinite Gen - -: -0.18
    coordinator - - | free_relative - - - -: 0.1
    coordinator - - | imperative - - - -: -0.23
    coordinator - - | imperfect suffixed - - -: 0.07
    coordinator - - | inna - - + -: -0.07
    coordinator - - | name definite Gen - -: -0.07
    coordinator - - | noun construct Acc - -: 0.25
    coordinator - - | noun construct Gen - -: 0.07
    coordinator - - | noun construct Nom - -: -0.22
    coordinator - - | noun definite Acc - -: 0.11
    coordinator - - | noun definite Gen - -: -0.39
    coordinator - - | noun definite Nom - -: 0.21
    coordinator - - | noun indefinite Nom - -: -0.13
    coordinator - - | noun suffixed Acc - -: 0.1
    coordinator - - | numeral indefinite Nom - -: -0.07
    coordinator - - | perfect - - - -: -0.27
    coordinator - - | perfect suffixed - - -: -0.12
    coordinator - - | preposition suffixed - - -: 0.15
    coordinator - - | punctuation - - - -: 0.15
    demonstrative definite Acc | - - - - -: 0.07
    demonstrative definite Acc | adjective indefinite Nom - -: 0.07
    demonstrative definite Acc | imperfect - - - -: 0.09
    demonstrative definite Acc | noun definite Acc - -: -0.13
    demonstrative definite Acc | noun indefinite Gen - -: 0.07
    demonstrative definite Acc | noun indefinite Nom - -: -0.17
    demonstrative definite Acc | noun suffixed Acc - -: -0.15
    demonstrative definite Acc | noun suffixed Nom - -: 0.15
    demonstrative definite Acc | preposition - - - -: -0.17
    demonstrative definite Acc | punctuation - - - -: 0.17
    demonstrative definite Acc | relative definite - - -: 0.09
    demonstrative definite Gen | adjective construct Acc - -: -0.16
    demonstrative definite Gen | adjective definite Gen - -: 0.19
    demonstrative definite Gen | adjective indefinite Acc - -: 0.07
    demonstrative definite Gen | demonstrative definite Gen + -: -0.1
    demonstrative definite Gen | inna - - - -: -0.08
    demonstrative definite Gen | name definite Nom - -: -0.12
    demonstrative definite Gen | noun construct Gen - +: 0.12
    demonstrative definite Gen | noun construct Nom - -: 0.07
    demonstrative definite Gen | noun definite Acc - -: 0.34
    demonstrative definite Gen | noun definite Gen + -: 0.09
    demonstrative definite Gen | noun definite Gen - -: -0.23
    demonstrative definite Gen | noun definite Nom + -: -0.15
    demonstrative definite Gen | noun definite Nom - -: 0.1
    demonstrative definite Gen | noun indefinite Acc - -: 0.35
    demonstrative definite Gen | noun indefinite Nom - -: -0.14
    demonstrative definite Gen | noun suffixed Gen - -: -0.12
    demonstrative definite Gen | perfect - - - -: -0.21
    demonstrative definite Gen | preposition - - - -: 0.11
    demonstrative definite Gen | preposition suffixed - - -: -0.12
    demonstrative definite Nom | - - - - -: -0.07
    demonstrative definite Nom | adjective construct Gen - +: -0.07
    demonstrative definite Nom | adjective indefinite Acc - -: -0.07
    demonstrative definite Nom | adjective indefinite Nom - -: 0.12
    demonstrative definite Nom | adverb - - - -: -0.17
    demonstrative definite Nom | demonstrative definite Nom + -: 0.14
    demonstrative definite Nom | inna - - - -: 0.13
    demonstrative definite Nom | kana - - - -: -0.07
    demonstrative definite Nom | noun construct Acc - -: -0.21
    demonstrative definite Nom | noun construct Nom - -: 0.2
    demonstrative definite Nom | noun definite Acc - -: 0.21
    demonstrative definite Nom | noun definite Nom - -: -0.1
    demonstrative definite Nom | noun indefinite Acc - -: 0.45
    demonstrative definite Nom | noun indefinite Gen - +: 0.12
    demonstrative definite Nom | noun indefinite Gen - -: 0.22
    demonstrative definite Nom | noun indefinite Nom - -: -0.7
    demonstrative definite Nom | noun suffixed Gen - -: 0.09
    demonstrative definite Nom | perfect - - - -: 0.21
    demonstrative definite Nom | pronoun definite - - -: -0.08
    demonstrative definite Nom | punctuation - - - -: -0.14
    demonstrative definite Nom | relative definite - - -: -0.1
    digits - - | adjective construct Gen - -: 0.07
    digits - - | adjective definite Acc + -: -0.14
    digits - - | adjective definite Acc - -: -0.07
    digits - - | adjective definite Nom - -: 0.12
    digits - - | adjective indefinite Acc - -: -0.17
    digits - - | adjective indefinite Gen - -: 0.24
    digits - - | adverb - - - -: -0.07
    digits - - | name definite - - -: 0.28
    digits - - | name definite Gen - -: -0.3
    digits - - | noun construct - - -: 0.09
    digits - - | noun construct Acc + -: 0.13
    digits - - | noun construct Acc - -: -0.18
    digits - - | noun construct Gen + -: -0.07
    digits - - | noun construct Gen - +: 0.07
    digits - - | noun construct Gen - -: 0.1
    digits - - | noun definite Acc - -: -0.07
    digits - - | noun definite Gen - -: 0.21
    digits - - | noun indefinite - - -: -0.22
    digits - - | noun indefinite Gen - +: -0.21
    digits - - | noun indefinite Gen - -: -0.27
    digits - - | noun indefinite Nom - +: 0.08
    digits - - | noun indefinite Nom - -: 0.54
    digits - - | noun suffixed Acc + -: 0.08
    digits - - | noun suffixed Acc - -: -0.14
    digits - - | noun suffixed Gen - +: 0.12
    digits - - | noun suffixed Gen - -: 0.19
    digits - - | noun suffixed Nom + -: -0.08
    digits - - | numeral construct Acc - -: -0.17
    digits - - | numeral construct Nom - -: 0.15
    digits - - | perfect - - - -: 0.08
    foreign definite - | adjective definite Acc - -: -0.09
    foreign definite - | adjective definite Nom - -: 0.09
    free_relative - - | adjective construct Nom - -: 0.12
    free_relative - - | adjective definite Nom - -: 0.13
    free_relative - - | adjective indefinite Nom - -: 0.14
    free_relative - - | coordinator - - - -: 0.3
    free_relative - - | digits - - - -: 0.14
    free_relative - - | imperative - - - -: 0.12
    free_relative - - | imperfect - - - -: -0.46
    free_relative - - | imperfect suffixed - - -: -0.22
    free_relative - - | inna - - - -: 0.17
    free_relative - - | kana - - - -: 0.07
    free_relative - - | name definite Acc - -: -0.07
    free_relative - - | name definite Nom - -: 0.12
    free_relative - - | noun construct Acc - -: 0.12
    free_relative - - | noun construct Nom - -: 0.12
    free_relative - - | noun definite Acc - -: 0.11
    free_relative - - | noun indefinite Nom - -: 0.23
    free_relative - - | noun suffixed Acc - -: 0.13
    free_relative - - | noun suffixed Gen - +: -0.1
    free_relative - - | noun suffixed Nom - -: 0.12
    free_relative - - | perfect - - + -: 0.08
    free_relative - - | perfect - - - -: -0.53
    free_relative - - | perfect suffixed - - -: -0.35
    free_relative - - | preposition - - - -: 0.58
    free_relative - - | preposition suffixed - - -: -0.16
    free_relative - - | punctuation - - - -: 0.12
    free_relative - - | relative definite - - -: -0.11
    imperative - - | - - - + -: 0.07
    imperative - - | - - - - -: 0.2
    imperative - - | adjective indefinite Acc - -: 0.08
    imperative - - | imperative - - - -: 0.15
    imperative - - | imperfect - - - -: -0.07
    imperative - - | imperfect suffixed - - -: 0.08
    imperative - - | name definite Acc - -: 0.07
    imperative - - | name definite Nom - -: -0.18
    imperative - - | noun construct Acc - -: 0.4
    imperative - - | noun construct Gen - +: 0.09
    imperative - - | noun construct Gen - -: -0.12
    imperative - - | noun definite Acc - -: -0.2
    imperative - - | noun indefinite Acc - -: -0.13
    imperative - - | noun suffixed Acc - -: -0.09
    imperative - - | numeral indefinite Acc - -: -0.09
    imperative - - | perfect - - - -: 0.08
    imperative - - | preposition - - - -: -0.21
    imperative - - | preposition suffixed - - -: -0.35
    imperative suffixed - | imperfect - - - -: -0.11
    imperative suffixed - | noun construct Acc - -: -0.07
    imperative suffixed - | noun indefinite Gen - +: -0.15
    imperative suffixed - | preposition - - - -: 0.08
    imperative suffixed - | punctuation - - - -: -0.24
    imperfect - - | - - - + -: 0.21
    imperfect - - | adjective construct Nom + -: -0.07
    imperfect - - | adjective definite Nom - -: -0.28
    imperfect - - | adjective indefinite Acc - -: -0.64
    imperfect - - | adjective indefinite Gen - +: 0.09
    imperfect - - | adjective indefinite Nom - -: 0.11
    imperfect - - | adjective suffixed Gen - +: -0.07
    imperfect - - | adjective suffixed Nom - -: 0.09
    imperfect - - | free_relative - - - +: -0.2
    imperfect - - | free_relative - - - -: 0.12
    imperfect - - | imperative - - + -: -0.12
    imperfect - - | imperative - - - -: -0.11
    imperfect - - | imperfect - - + -: -0.07
    imperfect - - | imperfect - - - -: 0.26
    imperfect - - | inna - - - -: 0.17
    imperfect - - | inna suffixed - - -: -0.08
    imperfect - - | kana - - - -: 0.09
    imperfect - - | name construct Nom - -: 0.22
    imperfect - - | name definite - - -: 0.08
    imperfect - - | name definite Acc - -: -0.35
    imperfect - - | name definite Gen - +: 0.17
    imperfect - - | name definite Gen - -: 0.08
    imperfect - - | noun construct Acc + -: -0.09
    imperfect - - | noun construct Gen + -: -0.07
    imperfect - - | noun construct Nom + -: -0.12
    imperfect - - | noun definite Acc + -: 0.07
    imperfect - - | noun definite Acc - -: -0.24
    imperfect - - | noun definite Gen + -: 0.08
    imperfect - - | noun definite Gen - -: 0.38
    imperfect - - | noun definite Nom + -: -0.17
    imperfect - - | noun definite Nom - -: -0.07
    imperfect - - | noun indefinite Acc - -: -0.1
    imperfect - - | noun indefinite Gen - -: -0.07
    imperfect - - | noun indefinite Nom + -: 0.17
    imperfect - - | noun indefinite Nom - +: 0.07
    imperfect - - | noun indefinite Nom - -: 0.27
    imperfect - - | noun suffixed Acc - -: -0.15
    imperfect - - | noun suffixed Gen - +: -0.13
    imperfect - - | noun suffixed Gen - -: 0.11
    imperfect - - | noun suffixed Nom - -: -0.25
    imperfect - - | numeral construct Acc - -: 0.15
    imperfect - - | numeral construct Nom - -: 0.07
    imperfect - - | numeral definite Gen - +: -0.12
    imperfect - - | numeral indefinite Acc - -: -0.14
    imperfect - - | numeral indefinite Nom - -: 0.18
    imperfect - - | numeral suffixed Acc - -: 0.1
    imperfect - - | numeral suffixed Nom - -: -0.1
    imperfect - - | perfect - - + -: 0.35
    imperfect - - | perfect - - - -: 0.14
    imperfect - - | preposition suffixed - - -: -0.26
    imperfect - - | pronoun definite - - -: 0.08
    imperfect - - | punctuation - - - -: 0.21
    imperfect suffixed - | - - - - -: -0.08
    imperfect suffixed - | adjective indefinite Nom - -: 0.14
    imperfect suffixed - | adverb - - - -: -0.31
    imperfect suffixed - | free_relative - - + -: -0.15
    imperfect suffixed - | free_relative - - - -: 0.26
    imperfect suffixed - | imperfect suffixed - + -: -0.11
    imperfect suffixed - | name definite - - -: -0.07
    imperfect suffixed - | name definite Nom - -: 0.07
    imperfect suffixed - | noun construct Acc - -: -0.29
    imperfect suffixed - | noun construct Nom - -: 0.15
    imperfect suffixed - | noun definite Acc - -: 0.27
    imperfect suffixed - | noun definite Nom - -: -0.1
    imperfect suffixed - | noun indefinite Acc - -: -0.08
    imperfect suffixed - | noun indefinite Gen - +: 0.15
    imperfect suffixed - | noun indefinite Gen - -: 0.28
    imperfect suffixed - | noun indefinite Nom - -: -0.07
    imperfect suffixed - | noun suffixed Acc - -: -0.18
    imperfect suffixed - | noun suffixed Gen + -: 0.08
    imperfect suffixed - | noun suffixed Gen - +: -0.08
    imperfect suffixed - | noun suffixed Nom - -: 0.07
    imperfect suffixed - | numeral construct Nom - -: 0.14
    imperfect suffixed - | numeral indefinite Acc - -: 0.09
    imperfect suffixed - | numeral indefinite Nom - -: -0.15
    imperfect suffixed - | perfect - - - -: 0.2
    imperfect suffixed - | perfect suffixed - - -: 0.14
    imperfect suffixed - | preposition - - + -: 0.21
    imperfect suffixed - | preposition - - - -: -0.32
    imperfect suffixed - | preposition suffixed - - -: 0.07
    imperfect suffixed - | pronoun definite - + -: -0.07
    inna - - | adjective definite Acc - -: -0.12
    inna - - | adjective indefinite Acc - -: 0.15
    inna - - | demonstrative definite Acc - -: -0.17
    inna - - | imperfect - - - -: 0.24
    inna - - | kana - - - -: 0.18
    inna - - | name definite - - -: 0.1
    inna - - | noun construct Acc - -: -0.17
    inna - - | noun construct Gen - +: -0.15
    inna - - | noun construct Gen - -: 0.12
    inna - - | noun construct Nom - -: 0.08
    inna - - | noun definite Acc - -: -0.2
    inna - - | noun definite Gen - -: 0.21
    inna - - | noun indefinite Acc - -: 0.16
    inna - - | noun indefinite Gen - -: 0.08
    inna - - | noun indefinite Nom - -: 0.21
    inna - - | noun suffixed Acc - -: 0.15
    inna - - | noun suffixed Gen - +: -0.13
    inna - - | preposition - - - -: -0.18
    inna - - | preposition suffixed - - -: -0.57
    inna suffixed - | adjective construct Nom - -: 0.09
    inna suffixed - | adjective indefinite Acc - -: 0.42
    inna suffixed - | adjective indefinite Gen - -: 0.14
    inna suffixed - | adjective indefinite Nom - -: -0.48
    inna suffixed - | adverb - - - -: 0.17
    inna suffixed - | free_relative - - - +: -0.09
    inna suffixed - | name definite Gen - +: -0.07
    inna suffixed - | noun construct - - -: 0.11
    inna suffixed - | noun construct Gen - +: -0.07
    inna suffixed - | noun construct Nom - -: -0.16
    inna suffixed - | noun definite Acc - -: 0.07
    inna suffixed - | noun definite Nom - -: -0.11
    inna suffixed - | noun indefinite - - -: -0.11
    inna suffixed - | noun indefinite Acc - -: 0.34
    inna suffixed - | noun indefinite Gen - +: 0.23
    inna suffixed - | noun indefinite Gen - -: 0.14
    inna suffixed - | noun indefinite Nom - -: -0.4
    inna suffixed - | perfect - - - -: -0.18
    inna suffixed - | preposition - - - -: 0.09
    kana - - | - - - - -: 0.09
    kana - - | adjective construct Acc - -: -0.07
    kana - - | adjective construct Gen - -: -0.07
    kana - - | adjective definite Nom - -: 0.07
    kana - - | adjective indefinite Acc - -: -0.48
    kana - - | adjective indefinite Nom - -: 0.45
    kana - - | adjective suffixed Acc - -: -0.1
    kana - - | adverb - - - -: -0.09
    kana - - | demonstrative definite Acc - -: 0.16
    kana - - | demonstrative definite Nom - -: -0.08
    kana - - | free_relative - - - -: -0.11
    kana - - | imperative - - - -: 0.13
    kana - - | imperfect - - - -: -0.35
    kana - - | imperfect suffixed - - -: -0.18
    kana - - | name definite - - -: 0.15
    kana - - | name definite Gen - -: -0.08
    kana - - | name definite Nom - -: -0.07
    kana - - | noun construct Gen - +: 0.15
    kana - - | noun construct Gen - -: 0.07
    kana - - | noun construct Nom - -: -0.21
    kana - - | noun definite Acc - -: 0.23
    kana - - | noun definite Gen - +: 0.17
    kana - - | noun definite Gen - -: 0.11
    kana - - | noun definite Nom - -: -0.35
    kana - - | noun indefinite Acc - -: -0.61
    kana - - | noun indefinite Nom - -: 1.18
    kana - - | noun suffixed Acc - -: 0.11
    kana - - | noun suffixed Gen - +: -0.09
    kana - - | noun suffixed Nom - -: -0.17
    kana - - | numeral construct Acc - -: 0.1
    kana - - | numeral construct Nom - -: -0.1
    kana - - | numeral indefinite Acc - -: -0.07
    kana - - | numeral suffixed Acc - -: 0.08
    kana - - | perfect - - - -: -0.08
    kana - - | perfect suffixed - - -: 0.07
    kana - - | preposition suffixed - - -: 0.15
    name construct - | adjective definite Gen - -: 0.09
    name construct - | imperfect - - - -: 0.09
    name construct - | name definite - - -: -0.12
    name construct - | name definite Gen - -: -0.25
    name construct - | noun definite Acc + -: -0.09
    name construct - | noun definite Gen + -: 0.09
    name construct - | noun definite Gen - -: 0.12
    name construct - | preposition - - - -: 0.09
    name construct Acc | inna - - - -: 0.08
    name construct Acc | perfect - - - -: 0.11
    name construct Acc | preposition - - - -: -0.07
    name construct Acc | preposition suffixed - - -: 0.16
    name construct Gen | adjective definite Gen - -: 0.16
    name construct Gen | imperfect - - - -: 0.12
    name construct Gen | inna - - - -: -0.12
    name construct Gen | name construct Gen + -: -0.11
    name construct Gen | name construct Gen - -: -0.11
    name construct Gen | name definite - - -: 0.17
    name construct Gen | noun construct Acc - -: -0.07
    name construct Gen | noun construct Gen + -: -0.09
    name construct Gen | noun construct Gen - -: -0.38
    name construct Gen | noun definite Gen + -: -0.17
    name construct Gen | noun definite Gen - -: 0.09
    name construct Gen | noun definite Nom + -: -0.07
    name construct Gen | perfect - - - -: -0.1
    name construct Gen | preposition - - - -: 0.11
    name construct Gen | preposition suffixed - - -: 0.07
    name construct Gen | punctuation - - - -: 0.09
    name construct Nom | demonstrative definite Acc - -: -0.08
    name construct Nom | imperfect suffixed - - -: 0.09
    name construct Nom | inna - - - -: 0.08
    name construct Nom | name construct Gen - -: -0.18
    name construct Nom | name definite Nom + -: -0.09
    name construct Nom | noun construct Gen - -: 0.37
    name construct Nom | noun construct Nom - -: -0.24
    name construct Nom | noun definite Acc - -: -0.23
    name construct Nom | noun definite Gen - -: 0.08
    name construct Nom | noun indefinite Acc - -: -0.29
    name construct Nom | noun indefinite Gen - -: 0.21
    name construct Nom | noun indefinite Nom - -: 0.07
    name construct Nom | noun suffixed Gen - -: -0.13
    name construct Nom | perfect - - - -: 0.12
    name construct Nom | preposition suffixed - - -: -0.35
    name definite - | adjective construct Gen - -: 0.08
    name definite - | adjective definite Acc - -: 0.18
    name definite - | adjective definite Gen + +: 0.07
    name definite - | adjective definite Gen + -: -0.14
    name definite - | adjective definite Gen - -: -0.17
    name definite - | adjective definite Nom - -: -0.1
    name definite - | adjective indefinite Acc - -: -0.15
    name definite - | adjective indefinite Gen + -: -0.18
    name definite - | adjective indefinite Gen - +: -0.11
    name definite - | adjective indefinite Gen - -: -0.12
    name definite - | adjective indefinite Nom - -: 0.18
    name definite - | imperfect - - - -: 0.14
    name definite - | name construct - - -: 0.09
    name definite - | name definite - - -: -0.39
    name definite - | name definite Acc - -: -0.21
    name definite - | name definite Gen + -: -0.1
    name definite - | name definite Gen - +: -0.2
    name definite - | name definite Gen - -: -0.45
    name definite - | name definite Nom + -: 0.18
    name definite - | name definite Nom - -: 0.19
    name definite - | noun construct Acc + -: 0.13
    name definite - | noun construct Acc - -: -0.4
    name definite - | noun construct Gen - +: 0.07
    name definite - | noun construct Nom - -: -0.07
    name definite - | noun definite Acc - -: 0.1
    name definite - | noun definite Gen + +: -0.09
    name definite - | noun definite Gen + -: -0.28
    name definite - | noun definite Gen - +: -0.08
    name definite - | noun definite Nom + -: 0.26
    name definite - | noun indefinite Gen - -: 0.1
    name definite - | noun indefinite Nom - -: 0.58
    name definite - | noun suffixed Acc - -: -0.17
    name definite - | noun suffixed Gen + -: -0.33
    name definite - | noun suffixed Nom + -: 0.14
    name definite - | numeral definite Acc - -: -0.14
    name definite - | perfect - - + -: 0.24
    name definite - | perfect - - - -: 0.15
    name definite - | perfect suffixed - - -: 0.07
    name definite - | preposition - - - -: -0.23
    name definite - | preposition suffixed - - -: 0.15
    name definite - | punctuation - - - -: -0.09
    name definite - | relative definite - + -: 0.09
    name definite - | relative definite - - -: -0.08
    name definite Acc | adjective definite Acc - -: 0.3
    name definite Acc | adjective definite Nom - -: -0.12
    name definite Acc | adjective indefinite Acc - -: -0.12
    name definite Acc | adjective indefinite Nom - -: -0.15
    name definite Acc | digits - - - -: -0.07
    name definite Acc | imperfect - - + -: 0.07
    name definite Acc | imperfect - - - -: 0.09
    name definite Acc | name construct Nom - -: 0.08
    name definite Acc | name definite - - -: -0.14
    name definite Acc | name definite Gen - -: 0.07
    name definite Acc | noun construct Acc + -: 0.11
    name definite Acc | noun construct Acc - -: 0.13
    name definite Acc | noun construct Gen - +: -0.27
    name definite Acc | noun construct Gen - -: -0.15
    name definite Acc | noun construct Nom + -: -0.07
    name definite Acc | noun construct Nom - -: 0.2
    name definite Acc | noun definite Acc + -: -0.24
    name definite Acc | noun definite Gen - +: -0.1
    name definite Acc | noun definite Gen - -: -0.32
    name definite Acc | noun indefinite Acc - -: -0.1
    name definite Acc | noun indefinite Gen - +: 0.09
    name definite Acc | noun indefinite Gen - -: -0.13
    name definite Acc | noun indefinite Nom - -: 0.1
    name definite Acc | noun suffixed Acc + -: 0.08
    name definite Acc | noun suffixed Nom + -: 0.08
    name definite Acc | numeral indefinite Gen - -: -0.07
    name definite Acc | numeral indefinite Nom - -: -0.26
    name definite Acc | perfect - - + -: -0.18
    name definite Acc | perfect - - - -: 0.07
    name definite Acc | preposition - - - -: -0.07
    name definite Acc | preposition suffixed - + -: -0.07
    name definite Acc | punctuation - - - -: 0.3
    name definite Acc | relative definite - - -: 0.07
    name definite Gen | - - - - -: 0.11
    name definite Gen | adjective construct Acc - -: -0.07
    name definite Gen | adjective construct Gen + -: 0.15
    name definite Gen | adjective construct Gen - +: -0.22
    name definite Gen | adjective construct Gen - -: 0.18
    name definite Gen | adjective construct Nom + -: -0.23
    name definite Gen | adjective construct Nom - -: -0.25
    name definite Gen | adjective definite Gen + -: 0.22
    name definite Gen | adjective definite Gen - -: -0.34
    name definite Gen | adjective definite Nom + -: -0.07
    name definite Gen | adjective indefinite Acc + -: 0.09
    name definite Gen | adjective indefinite Acc - -: -0.25
    name definite Gen | adjective indefinite Gen + -: 0.07
    name definite Gen | adjective indefinite Nom + -: -0.07
    name definite Gen | adjective indefinite Nom - -: 0.43
    name definite Gen | adjective suffixed Nom - -: -0.12
    name definite Gen | adverb - - + -: -0.08
    name definite Gen | adverb - - - -: -0.07
    name definite Gen | coordinator - - - -: -0.12
    name definite Gen | demonstrative definite Gen + +: 0.12
    name definite Gen | digits - - - -: 0.1
    name definite Gen | free_relative - - - +: 0.16
    name definite Gen | imperfect - - - -: -0.33
    name definite Gen | imperfect suffixed - - -: 0.09
    name definite Gen | inna suffixed - - -: 0.07
    name definite Gen | kana - - + -: -0.12
    name definite Gen | name construct Nom + -: -0.16
    name definite Gen | name definite - + -: -0.2
    name definite Gen | name definite Acc + -: 0.09
    name definite Gen | name definite Gen - +: -0.23
    name definite Gen | name definite Gen - -: 0.26
    name definite Gen | name definite Nom + -: 0.18
    name definite Gen | noun construct Acc - -: 0.3
    name definite Gen | noun construct Gen + -: 0.14
    name definite Gen | noun construct Gen - +: -0.18
    name definite Gen | noun construct Nom - -: -0.14
    name definite Gen | noun definite Acc + -: 0.22
    name definite Gen | noun definite Gen - +: 0.1
    name definite Gen | noun definite Gen - -: -0.26
    name definite Gen | noun definite Nom - -: 0.25
    name definite Gen | noun indefinite Acc + -: -0.15
    name definite Gen | noun indefinite Acc - -: -0.14
    name definite Gen | noun indefinite Gen + -: -0.12
    name definite Gen | noun indefinite Gen - +: 0.24
    name definite Gen | noun indefinite Gen - -: 0.14
    name definite Gen | noun indefinite Nom + -: 0.29
    name definite Gen | noun indefinite Nom - -: 0.1
    name definite Gen | noun suffixed Gen + -: -0.21
    name definite Gen | noun suffixed Gen - -: 0.12
    name definite Gen | noun suffixed Nom - -: -0.2
    name definite Gen | numeral indefinite Acc - -: 0.16
    name definite Gen | numeral indefinite Gen - +: 0.08
    name definite Gen | numeral indefinite Gen - -: -0.08
    name definite Gen | numeral indefinite Nom - -: 0.15
    name definite Gen | perfect - - + -: 0.09
    name definite Gen | perfect - - - -: 0.12
    name definite Gen | preposition suffixed - - -: 0.14
    name definite Gen | punctuation - - - -: -0.28
    name definite Gen | relative definite - + -: -0.09
    name definite Gen | relative definite - - -: -0.08
    name definite Nom | - - - + -: -0.14
    name definite Nom | adjective construct Acc - -: -0.09
    name definite Nom | adjective construct Nom - -: -0.09
    name definite Nom | adjective definite Gen - -: -0.14
    name definite Nom | adjective definite Nom - -: -0.14
    name definite Nom | adjective indefinite Acc - -: -0.12
    name definite Nom | adjective indefinite Nom - -: 0.31
    name definite Nom | coordinator - - - -: 0.15
    name definite Nom | demonstrative definite Acc - -: -0.09
    name definite Nom | imperfect - - - -: 0.23
    name definite Nom | imperfect suffixed - - -: -0.07
    name definite Nom | inna - - - +: 0.12
    name definite Nom | inna - - - -: -0.28
    name definite Nom | inna suffixed - - -: 0.08
    name definite Nom | name construct Nom - -: 0.15
    name definite Nom | name definite Gen + -: 0.08
    name definite Nom | name definite Gen - +: 0.07
    name definite Nom | name definite Nom + -: -0.18
    name definite Nom | noun construct Acc + -: -0.07
    name definite Nom | noun construct Acc - -: -0.14
    name definite Nom | noun construct Gen + -: 0.1
    name definite Nom | noun construct Gen - +: 0.15
    name definite Nom | noun construct Gen - -: -0.1
    name definite Nom | noun construct Nom + -: -0.12
    name definite Nom | noun definite Acc + -: 0.07
    name definite Nom | noun definite Acc - -: -0.14
    name definite Nom | noun definite Gen + -: 0.18
    name definite Nom | noun definite Gen - +: 0.07
    name definite Nom | noun definite Nom + -: -0.35
    name definite Nom | noun indefinite Acc - -: -0.26
    name definite Nom | noun indefinite Gen - +: -0.15
    name definite Nom | noun indefinite Gen - -: -0.23
    name definite Nom | noun indefinite Nom + -: -0.08
    name definite Nom | noun indefinite Nom - -: -0.07
    name definite Nom | noun suffixed Acc - -: 0.28
    name definite Nom | noun suffixed Gen - -: -0.3
    name definite Nom | noun suffixed Nom + -: 0.1
    name definite Nom | noun suffixed Nom - -: 0.18
    name definite Nom | numeral indefinite Nom - -: 0.08
    name definite Nom | perfect - - - -: -0.12
    name definite Nom | preposition - - - -: 0.1
    name definite Nom | punctuation - - - -: 0.1
    name definite Nom | relative definite - - -: 0.11
    noun construct - | noun indefinite Gen - -: 0.18
    noun construct Acc | - - - - -: -0.32
    noun construct Acc | adjective construct Gen - -: 0.11
    noun construct Acc | adjective definite Acc - -: -0.15
    noun construct Acc | adjective definite Gen - -: 0.67
    noun construct Acc | adjective definite Nom - -: -0.12
    noun construct Acc | adjective indefinite Acc - -: -0.09
    noun construct Acc | adjective indefinite Gen - -: -0.12
    noun construct Acc | adjective indefinite Nom - -: -0.15
    noun construct Acc | adjective suffixed Gen - -: -0.07
    noun construct Acc | coordinator - - - -: -0.15
    noun construct Acc | digits - - - -: -0.46
    noun construct Acc | imperative - - - -: 0.09
    noun construct Acc | imperfect - - + -: -0.27
    noun construct Acc | imperfect - - - -: -0.43
    noun construct Acc | imperfect suffixed - - -: 0.09
    noun construct Acc | inna suffixed - + -: -0.09
    noun construct Acc | inna suffixed - - -: 0.17
    noun construct Acc | kana - - + -: 0.12
    noun construct Acc | kana - - - -: 0.08
    noun construct Acc | name definite - - -: -0.1
    noun construct Acc | name definite Gen - -: 0.31
    noun construct Acc | noun construct Gen - -: 0.14
    noun construct Acc | noun definite Acc - -: -0.16
    noun construct Acc | noun definite Gen - -: 0.26
    noun construct Acc | noun definite Nom - -: -0.2
    noun construct Acc | noun indefinite - - -: -0.1
    noun construct Acc | noun indefinite Gen - -: -0.22
    noun construct Acc | noun suffixed Gen - -: -0.23
    noun construct Acc | numeral construct Gen - -: -0.18
    noun construct Acc | numeral definite Gen - -: 0.23
    noun construct Acc | perfect - - - -: -0.28
    noun construct Acc | preposition - - + -: 0.12
    noun construct Acc | preposition - - - -: -0.21
    noun construct Acc | preposition suffixed - - -: -0.22
    noun construct Acc | punctuation - - - -: 0.32
    noun construct Acc | relative definite - - -: 0.2
    noun construct Gen | - - - + -: 0.16
    noun construct Gen | - - - - -: -0.1
    noun construct Gen | adjective construct Nom - -: -0.13
    noun construct Gen | adjective definite Acc - -: -0.07
    noun construct Gen | adjective definite Gen - -: -0.32
    noun construct Gen | adjective indefinite Gen - -: 0.23
    noun construct Gen | adverb - - - -: -0.09
    noun construct Gen | coordinator - - - -: 0.31
    noun construct Gen | demonstrative definite Gen - +: 0.07
    noun construct Gen | demonstrative definite Gen - -: 0.21
    noun construct Gen | digits - - - -: -0.66
    noun construct Gen | foreign definite - - -: -0.07
    noun construct Gen | free_relative - - - -: 0.2
    noun construct Gen | imperfect - - - -: 0.51
    noun construct Gen | imperfect suffixed - - -: 0.09
    noun construct Gen | inna - - - -: -0.47
    noun construct Gen | inna suffixed - - -: -0.12
    noun construct Gen | kana - - - -: 0.1
    noun construct Gen | name definite - - -: -0.23
    noun construct Gen | name definite Gen - -: -0.21
    noun construct Gen | noun construct Acc - -: -0.47
    noun construct Gen | noun construct Gen + -: -0.15
    noun construct Gen | noun construct Gen - +: 0.32
    noun construct Gen | noun definite Acc - -: -0.29
    noun construct Gen | noun definite Gen - +: 0.11
    noun construct Gen | noun definite Gen - -: -0.32
    noun construct Gen | noun indefinite Gen - +: -0.09
    noun construct Gen | noun suffixed Gen + -: 0.1
    noun construct Gen | noun suffixed Gen - +: 0.15
    noun construct Gen | noun suffixed Gen - -: 0.14
    noun construct Gen | numeral construct Gen + -: 0.09
    noun construct Gen | numeral construct Gen - -: 0.29
    noun construct Gen | numeral definite Gen - -: -0.14
    noun construct Gen | numeral indefinite Gen - -: -0.12
    noun construct Gen | perfect - - - -: 0.14
    noun construct Gen | preposition - - - -: 0.6
    noun construct Gen | preposition suffixed - - -: 0.54
    noun construct Gen | punctuation - - - -: 0.41
    noun construct Gen | relative definite - - -: -0.11
    noun construct Nom | - - - + -: 0.1
    noun construct Nom | - - - - -: -0.22
    noun construct Nom | adjective construct Acc - -: -0.14
    noun construct Nom | adjective construct Gen - -: 0.12
    noun construct Nom | adjective indefinite Gen - -: -0.29
    noun construct Nom | adjective suffixed Gen - -: 0.2
    noun construct Nom | demonstrative definite Gen - -: -0.31
    noun construct Nom | digits - - - -: 0.55
    noun construct Nom | free_relative - - - -: 0.07
    noun construct Nom | imperfect suffixed - - -: -0.16
    noun construct Nom | inna - - - -: 0.07
    noun construct Nom | kana - - + -: 0.07
    noun construct Nom | name construct - - -: 0.07
    noun construct Nom | name definite - - -: 0.1
    noun construct Nom | noun construct Acc - -: -0.29
    noun construct Nom | noun construct Gen - +: -0.15
    noun construct Nom | noun construct Gen - -: 0.17
    noun construct Nom | noun construct Nom + -: -0.14
    noun construct Nom | noun construct Nom - -: -0.28
    noun construct Nom | noun definite Gen - +: 0.08
    noun construct Nom | noun definite Gen - -: -0.17
    noun construct Nom | noun definite Nom - -: -0.25
    noun construct Nom | noun indefinite Acc - -: -0.16
    noun construct Nom | noun indefinite Gen - -: 0.1
    noun construct Nom | noun suffixed Acc - -: -0.15
    noun construct Nom | numeral construct Gen - -: -0.19
    noun construct Nom | numeral definite Gen - -: 0.13
    noun construct Nom | numeral indefinite Gen - -: 0.22
    noun construct Nom | perfect suffixed - - -: 0.09
    noun construct Nom | preposition - - - -: 0.23
    noun construct Nom | pronoun definite - + -: 0.12
    noun construct Nom | punctuation - - - -: -0.55
    noun definite - | adjective definite Acc - -: -0.15
    noun definite - | noun definite Gen + -: -0.09
    noun definite - | noun definite Nom + -: 0.07
    noun definite Acc | adjective construct Acc - -: -0.22
    noun definite Acc | adjective construct Gen - +: 0.08
    noun definite Acc | adjective definite Acc + -: 0.07
    noun definite Acc | adjective definite Acc - -: -0.32
    noun definite Acc | adjective definite Gen + -: 0.12
    noun definite Acc | adjective definite Gen - -: 0.39
    noun definite Acc | adjective definite Nom - -: 0.21
    noun definite Acc | adjective indefinite Acc - -: -0.21
    noun definite Acc | adjective indefinite Nom - -: -0.43
    noun definite Acc | adjective suffixed Nom - -: 0.07
    noun definite Acc | adverb - - + -: -0.29
    noun definite Acc | adverb - - - -: 0.32
    noun definite Acc | coordinator - - - -: 0.23
    noun definite Acc | free_relative - - + -: 0.08
    noun definite Acc | imperative - - + -: -0.2
    noun definite Acc | imperfect - - - -: 0.21
    noun definite Acc | imperfect suffixed - + -: 0.12
    noun definite Acc | imperfect suffixed - - -: -0.09
    noun definite Acc | inna - - - -: 0.11
    noun definite Acc | inna suffixed - - +: -0.07
    noun definite Acc | kana - - + -: 0.29
    noun definite Acc | kana - - - -: 0.1
    noun definite Acc | name construct Nom - -: 0.09
    noun definite Acc | name definite Acc - -: -0.22
    noun definite Acc | name definite Gen - +: 0.07
    noun definite Acc | name definite Gen - -: 0.12
    noun definite Acc | name definite Nom - -: 0.12
    noun definite Acc | noun construct Acc + -: 0.14
    noun definite Acc | noun construct Acc - -: -0.3
    noun definite Acc | noun construct Gen + -: 0.12
    noun definite Acc | noun construct Gen - +: -0.08
    noun definite Acc | noun construct Gen - -: 0.23
    noun definite Acc | noun construct Nom - -: -0.1
    noun definite Acc | noun definite Acc + -: -0.17
    noun definite Acc | noun definite Acc - -: -0.07
    noun definite Acc | noun definite Gen + -: 0.34
    noun definite Acc | noun definite Gen - -: 0.27
    noun definite Acc | noun definite Nom + -: 0.29
    noun definite Acc | noun definite Nom - -: 0.42
    noun definite Acc | noun indefinite Acc + -: 0.09
    noun definite Acc | noun indefinite Acc - -: -0.6
    noun definite Acc | noun indefinite Gen - +: -0.53
    noun definite Acc | noun indefinite Gen - -: 0.49
    noun definite Acc | noun indefinite Nom - +: 0.13
    noun definite Acc | noun suffixed Acc + -: 0.07
    noun definite Acc | noun suffixed Acc - -: -0.22
    noun definite Acc | noun suffixed Gen - +: -0.13
    noun definite Acc | noun suffixed Gen - -: 0.11
    noun definite Acc | noun suffixed Nom - -: 0.25
    noun definite Acc | numeral indefinite Acc - -: -0.08
    noun definite Acc | perfect - - - -: 0.28
    noun definite Acc | perfect suffixed - + -: -0.22
    noun definite Acc | perfect suffixed - - -: 0.09
    noun definite Acc | preposition suffixed - - -: 0.29
    noun definite Acc | pronoun definite - + -: -0.15
    noun definite Acc | relative definite - + -: 0.08
    noun definite Acc | relative definite Acc - -: -0.1
    noun definite Gen | - - - + -: -0.12
    noun definite Gen | - - - - +: -0.07
    noun definite Gen | - - - - -: 0.12
    noun definite Gen | adjective construct Acc - -: -0.15
    noun definite Gen | adjective construct Gen + -: 0.08
    noun definite Gen | adjective construct Gen - -: 0.41
    noun definite Gen | adjective construct Nom + -: -0.24
    noun definite Gen | adjective construct Nom - -: -0.24
    noun definite Gen | adjective definite - - -: -0.12
    noun definite Gen | adjective definite Acc + -: 0.2
    noun definite Gen | adjective definite Gen + +: -0.12
    noun definite Gen | adjective definite Gen + -: -0.07
    noun definite Gen | adjective definite Nom + -: 0.09
    noun definite Gen | adjective definite Nom - -: 0.14
    noun definite Gen | adjective indefinite Acc - -: -0.4
    noun definite Gen | adjective indefinite Gen + -: 0.17
    noun definite Gen | adjective indefinite Gen - +: -0.07
    noun definite Gen | adjective indefinite Gen - -: 0.93
    noun definite Gen | adjective indefinite Nom + -: 0.14
    noun definite Gen | adjective indefinite Nom - -: -0.37
    noun definite Gen | adjective suffixed Acc - -: -0.14
    noun definite Gen | adverb - - + -: 0.07
    noun definite Gen | adverb - - - -: 0.08
    noun definite Gen | coordinator - - - -: -0.36
    noun definite Gen | demonstrative definite Acc + -: 0.11
    noun definite Gen | demonstrative definite Gen - +: -0.12
    noun definite Gen | demonstrative definite Nom + -: -0.15
    noun definite Gen | digits - - - -: -0.1
    noun definite Gen | imperative - - - -: 0.14
    noun definite Gen | imperative suffixed - - -: 0.07
    noun definite Gen | imperfect - - + -: 0.32
    noun definite Gen | imperfect - - - -: -0.4
    noun definite Gen | imperfect suffixed - - -: -0.12
    noun definite Gen | inna - - + -: 0.14
    noun definite Gen | inna - - - +: 0.07
    noun definite Gen | inna suffixed - - -: -0.26
    noun definite Gen | kana - - - -: 0.21
    noun definite Gen | name construct Gen - -: 0.07
    noun definite Gen | name definite - + -: 0.15
    noun definite Gen | name definite - - -: 0.25
    noun definite Gen | name definite Acc + -: 0.09
    noun definite Gen | name definite Acc - -: -0.1
    noun definite Gen | name definite Gen + -: -0.34
    noun definite Gen | name definite Gen - -: 0.12
    noun definite Gen | name definite Nom + -: 0.12
    noun definite Gen | noun construct Acc + -: -0.44
    noun definite Gen | noun construct Acc - -: 0.12
    noun definite Gen | noun construct Gen - +: 0.25
    noun definite Gen | noun construct Nom + -: -0.41
    noun definite Gen | noun definite - + -: -0.07
    noun definite Gen | noun definite Acc + -: 0.08
    noun definite Gen | noun definite Acc - -: 0.65
    noun definite Gen | noun definite Gen + +: 0.12
    noun definite Gen | noun definite Gen + -: -0.69
    noun definite Gen | noun definite Gen - -: -0.21
    noun definite Gen | noun definite Nom + -: 0.51
    noun definite Gen | noun definite Nom - +: 0.08
    noun definite Gen | noun definite Nom - -: 0.35
    noun definite Gen | noun indefinite Acc - -: 0.42
    noun definite Gen | noun indefinite Gen + +: 0.18
    noun definite Gen | noun indefinite Gen + -: 0.1
    noun definite Gen | noun indefinite Gen - +: 0.14
    noun definite Gen | noun indefinite Gen - -: 0.66
    noun definite Gen | noun indefinite Nom - +: 0.12
    noun definite Gen | noun indefinite Nom - -: -0.72
    noun definite Gen | noun suffixed Acc - -: 0.15
    noun definite Gen | noun suffixed Gen + -: -0.12
    noun definite Gen | noun suffixed Gen - +: 0.12
    noun definite Gen | noun suffixed Gen - -: -0.18
    noun definite Gen | noun suffixed Nom + -: -0.24
    noun definite Gen | noun suffixed Nom - -: 0.11
    noun definite Gen | numeral construct Acc - -: 0.12
    noun definite Gen | numeral construct Gen + -: 0.14
    noun definite Gen | numeral construct Gen - +: 0.09
    noun definite Gen | numeral construct Gen - -: 0.08
    noun definite Gen | numeral construct Nom + -: -0.14
    noun definite Gen | numeral construct Nom - -: -0.24
    noun definite Gen | numeral definite Acc - -: 0.1
    noun definite Gen | numeral definite Gen - -: -0.12
    noun definite Gen | numeral definite Nom - -: 0.12
    noun definite Gen | numeral indefinite Acc - -: 0.32
    noun definite Gen | numeral indefinite Gen - +: -0.09
    noun definite Gen | perfect - - + -: 0.46
    noun definite Gen | perfect - - - -: -0.34
    noun definite Gen | preposition - - + -: -0.22
    noun definite Gen | preposition - - - -: -0.28
    noun definite Gen | pronoun definite - + -: -0.12
    noun definite Gen | pronoun definite - - -: 0.14
    noun definite Gen | punctuation - - - -: -0.3
    noun definite Gen | relative definite - - -: 0.16
    noun definite Gen | relative definite Gen - -: -0.1
    noun definite Nom | - - - + -: -0.14
    noun definite Nom | - - - - -: 0.12
    noun definite Nom | adjective construct Acc - -: -0.15
    noun definite Nom | adjective construct Gen - +: -0.07
    noun definite Nom | adjective construct Nom - -: 0.15
    noun definite Nom | adjective definite - - -: 0.07
    noun definite Nom | adjective definite Acc - -: 0.1
    noun definite Nom | adjective definite Gen - -: 0.16
    noun definite Nom | adjective definite Nom + -: -0.14
    noun definite Nom | adjective definite Nom - -: -0.22
    noun definite Nom | adjective indefinite Acc + -: 0.09
    noun definite Nom | adjective indefinite Acc - -: 0.82
    noun definite Nom | adjective indefinite Gen - -: 0.16
    noun definite Nom | adjective indefinite Nom - -: -0.41
    noun definite Nom | adjective suffixed Gen - +: -0.14
    noun definite Nom | adverb - - + -: 0.17
    noun definite Nom | adverb - - - -: -0.21
    noun definite Nom | demonstrative definite Acc - -: -0.09
    noun definite Nom | demonstrative definite Nom - -: 0.15
    noun definite Nom | free_relative - - - -: 0.13
    noun definite Nom | imperative - - - -: 0.09
    noun definite Nom | imperfect - - + -: -0.12
    noun definite Nom | imperfect suffixed - + -: -0.1
    noun definite Nom | inna - - - -: -0.29
    noun definite Nom | inna suffixed - - -: 0.09
    noun definite Nom | kana - - + -: -0.24
    noun definite Nom | kana - - - -: -0.23
    noun definite Nom | name construct - - -: -0.07
    noun definite Nom | name construct Nom - -: -0.08
    noun definite Nom | name definite - + -: -0.12
    noun definite Nom | name definite Acc - -: 0.17
    noun definite Nom | name definite Gen - +: 0.12
    noun definite Nom | name definite Gen - -: 0.07
    noun definite Nom | name definite Nom - -: -0.17
    noun definite Nom | noun construct Acc - -: -0.07
    noun definite Nom | noun construct Gen + +: 0.07
    noun definite Nom | noun construct Gen + -: 0.09
    noun definite Nom | noun construct Gen - +: 0.16
    noun definite Nom | noun construct Gen - -: 0.13
    noun definite Nom | noun construct Nom + -: 0.17
    noun definite Nom | noun definite Acc + -: -0.09
    noun definite Nom | noun definite Acc - -: -0.96
    noun definite Nom | noun definite Gen + -: 0.14
    noun definite Nom | noun definite Gen - +: 0.14
    noun definite Nom | noun definite Gen - -: 0.16
    noun definite Nom | noun indefinite Acc - +: 0.18
    noun definite Nom | noun indefinite Gen - +: -0.24
    noun definite Nom | noun indefinite Gen - -: 0.41
    noun definite Nom | noun suffixed Acc - -: -0.72
    noun definite Nom | noun suffixed Gen - +: 0.23
    noun definite Nom | noun suffixed Gen - -: 0.11
    noun definite Nom | noun suffixed Nom + -: -0.09
    noun definite Nom | noun suffixed Nom - -: 0.34
    noun definite Nom | numeral construct Acc - -: -0.15
    noun definite Nom | numeral construct Nom - -: 0.12
    noun definite Nom | numeral definite Gen - -: 0.09
    noun definite Nom | numeral definite Nom - -: -0.23
    noun definite Nom | numeral indefinite Acc - -: 0.07
    noun definite Nom | perfect - - + -: -0.34
    noun definite Nom | perfect - - - -: 0.09
    noun definite Nom | preposition - - + -: 0.1
    noun definite Nom | preposition suffixed - - -: -0.15
    noun definite Nom | pronoun definite - + -: 0.17
    noun definite Nom | punctuation - - - -: 0.17
    noun indefinite - | adjective indefinite Acc - -: 0.15
    noun indefinite - | adjective indefinite Gen - -: -0.23
    noun indefinite - | adjective indefinite Nom - -: 0.33
    noun indefinite - | noun indefinite Acc - -: -0.17
    noun indefinite - | numeral indefinite Gen - -: -0.08
    noun indefinite - | numeral indefinite Nom - -: 0.08
    noun indefinite - | punctuation - - - -: -0.12
    noun indefinite Acc | - - - - +: 0.09
    noun indefinite Acc | - - - - -: 0.08
    noun indefinite Acc | adjective construct Acc + -: 0.09
    noun indefinite Acc | adjective construct Acc - -: 0.23
    noun indefinite Acc | adjective construct Nom - -: 0.14
    noun indefinite Acc | adjective definite Acc - -: 0.1
    noun indefinite Acc | adjective definite Gen - +: 0.1
    noun indefinite Acc | adjective indefinite Acc - -: -0.37
    noun indefinite Acc | adjective indefinite Gen + -: 0.08
    noun indefinite Acc | adjective indefinite Gen - +: -0.14
    noun indefinite Acc | adjective indefinite Gen - -: 0.08
    noun indefinite Acc | adjective indefinite Nom + -: -0.07
    noun indefinite Acc | adjective indefinite Nom - -: 1.1
    noun indefinite Acc | adjective suffixed Nom + -: -0.14
    noun indefinite Acc | adverb - - - -: -0.29
    noun indefinite Acc | coordinator - - - -: -0.2
    noun indefinite Acc | demonstrative definite Gen - +: -0.27
    noun indefinite Acc | digits - - - -: 0.25
    noun indefinite Acc | free_relative - - + -: 0.12
    noun indefinite Acc | free_relative - - - +: -0.29
    noun indefinite Acc | imperative - - + -: -0.14
    noun indefinite Acc | imperative - - - -: 0.15
    noun indefinite Acc | imperfect - - + -: -0.09
    noun indefinite Acc | imperfect - - - -: 0.12
    noun indefinite Acc | imperfect suffixed - + -: -0.32
    noun indefinite Acc | imperfect suffixed - - -: 0.17
    noun indefinite Acc | inna - - + -: -0.29
    noun indefinite Acc | inna - - - -: -0.43
    noun indefinite Acc | inna suffixed - + -: -0.13
    noun indefinite Acc | inna suffixed - - -: -0.18
    noun indefinite Acc | kana - - + -: -0.15
    noun indefinite Acc | kana - - - -: -0.1
    noun indefinite Acc | name definite - + -: 0.08
    noun indefinite Acc | name definite Acc + -: -0.23
    noun indefinite Acc | name definite Acc - -: 0.11
    noun indefinite Acc | name definite Gen + -: -0.11
    noun indefinite Acc | name definite Gen - -: -0.14
    noun indefinite Acc | name definite Nom - -: 0.09
    noun indefinite Acc | noun construct Acc + -: 0.19
    noun indefinite Acc | noun construct Gen + -: 0.12
    noun indefinite Acc | noun construct Gen - +: -0.09
    noun indefinite Acc | noun construct Nom - -: 0.29
    noun indefinite Acc | noun definite Acc + -: 0.26
    noun indefinite Acc | noun definite Acc - -: 0.26
    noun indefinite Acc | noun definite Gen + +: 0.17
    noun indefinite Acc | noun definite Gen + -: 0.3
    noun indefinite Acc | noun definite Gen - +: -0.14
    noun indefinite Acc | noun definite Nom + -: -0.15
    noun indefinite Acc | noun definite Nom - -: 0.25
    noun indefinite Acc | noun indefinite Acc + -: -0.11
    noun indefinite Acc | noun indefinite Acc - -: -0.19
    noun indefinite Acc | noun indefinite Gen + -: 0.17
    noun indefinite Acc | noun indefinite Nom + -: 0.26
    noun indefinite Acc | noun indefinite Nom - +: 0.09
    noun indefinite Acc | noun indefinite Nom - -: 0.7
    noun indefinite Acc | noun suffixed Acc + -: 0.12
    noun indefinite Acc | noun suffixed Acc - -: 0.17
    noun indefinite Acc | noun suffixed Gen - +: -0.4
    noun indefinite Acc | noun suffixed Nom - -: -0.17
    noun indefinite Acc | numeral construct Acc + -: -0.11
    noun indefinite Acc | numeral construct Acc - -: 0.13
    noun indefinite Acc | numeral construct Gen - +: -0.18
    noun indefinite Acc | numeral definite Acc - -: 0.19
    noun indefinite Acc | numeral indefinite Acc - -: -0.09
    noun indefinite Acc | numeral indefinite Gen - +: 0.08
    noun indefinite Acc | perfect - - + -: -0.34
    noun indefinite Acc | perfect - - - -: 0.08
    noun indefinite Acc | perfect suffixed - - -: -0.26
    noun indefinite Acc | preposition - - - -: -0.28
    noun indefinite Acc | preposition suffixed - + -: -0.07
    noun indefinite Acc | pronoun definite - - -: -0.08
    noun indefinite Acc | punctuation - - - -: -0.2
    noun indefinite Gen | - - - - -: 0.15
    noun indefinite Gen | adjective construct Acc - -: 0.14
    noun indefinite Gen | adjective construct Gen - -: -0.39
    noun indefinite Gen | adjective definite Acc - -: 0.16
    noun indefinite Gen | adjective definite Gen - -: 0.25
    noun indefinite Gen | adjective definite Nom - -: 0.13
    noun indefinite Gen | adjective indefinite - - -: 0.11
    noun indefinite Gen | adjective indefinite Acc - -: 0.57
    noun indefinite Gen | adjective indefinite Gen + -: -0.19
    noun indefinite Gen | adjective indefinite Gen - -: -0.66
    noun indefinite Gen | adjective indefinite Nom - -: 0.59
    noun indefinite Gen | coordinator - - - -: 0.1
    noun indefinite Gen | demonstrative definite Acc - -: 0.18
    noun indefinite Gen | demonstrative definite Gen + -: 0.12
    noun indefinite Gen | demonstrative definite Gen - +: 0.07
    noun indefinite Gen | demonstrative definite Nom + -: -0.08
    noun indefinite Gen | demonstrative definite Nom - -: 0.14
    noun indefinite Gen | imperative - - + -: -0.12
    noun indefinite Gen | imperfect - - + -: -0.08
    noun indefinite Gen | imperfect - - - -: 0.09
    noun indefinite Gen | inna - - - -: 0.44
    noun indefinite Gen | inna suffixed - - -: 0.15
    noun indefinite Gen | kana - - + -: -0.11
    noun indefinite Gen | kana - - - -: -0.15
    noun indefinite Gen | name construct Gen + -: 0.14
    noun indefinite Gen | name construct Nom + -: -0.14
    noun indefinite Gen | name definite Gen - +: -0.07
    noun indefinite Gen | name definite Gen - -: -0.14
    noun indefinite Gen | name definite Nom - -: 0.2
    noun indefinite Gen | noun construct Acc + -: 0.2
    noun indefinite Gen | noun construct Gen + -: 0.14
    noun indefinite Gen | noun construct Gen - +: -0.36
    noun indefinite Gen | noun construct Gen - -: -0.64
    noun indefinite Gen | noun construct Nom - -: 0.51
    noun indefinite Gen | noun definite Acc + -: -0.18
    noun indefinite Gen | noun definite Acc - -: 0.26
    noun indefinite Gen | noun definite Gen + -: 0.34
    noun indefinite Gen | noun definite Gen - -: 0.12
    noun indefinite Gen | noun definite Nom + -: -0.09
    noun indefinite Gen | noun definite Nom - -: 0.31
    noun indefinite Gen | noun indefinite Acc + -: 0.13
    noun indefinite Gen | noun indefinite Acc - -: 0.35
    noun indefinite Gen | noun indefinite Gen + -: -0.68
    noun indefinite Gen | noun indefinite Gen - +: 0.17
    noun indefinite Gen | noun indefinite Gen - -: -0.55
    noun indefinite Gen | noun indefinite Nom + -: 0.29
    noun indefinite Gen | noun suffixed Acc - -: 0.41
    noun indefinite Gen | noun suffixed Gen + -: 0.15
    noun indefinite Gen | noun suffixed Nom + -: -0.27
    noun indefinite Gen | numeral construct Nom + -: -0.12
    noun indefinite Gen | numeral definite Acc - -: 0.07
    noun indefinite Gen | numeral indefinite Gen + -: 0.07
    noun indefinite Gen | numeral indefinite Gen - +: -0.17
    noun indefinite Gen | numeral indefinite Nom + -: -0.07
    noun indefinite Gen | numeral indefinite Nom - -: -0.13
    noun indefinite Gen | perfect - - - -: 0.08
    noun indefinite Gen | perfect suffixed - - -: -0.14
    noun indefinite Gen | preposition suffixed - + -: -0.08
    noun indefinite Gen | preposition suffixed - - -: 0.26
    noun indefinite Gen | pronoun definite - + -: 0.09
    noun indefinite Gen | pronoun definite - - -: -0.14
    noun indefinite Nom | - - - - +: 0.19
    noun indefinite Nom | - - - - -: 0.12
    noun indefinite Nom | adjective definite Acc + -: -0.13
    noun indefinite Nom | adjective indefinite - - -: -0.07
    noun indefinite Nom | adjective indefinite Acc - -: 1.02
    noun indefinite Nom | adjective indefinite Gen - +: 0.16
    noun indefinite Nom | adjective indefinite Gen - -: -0.1
    noun indefinite Nom | adjective indefinite Nom - -: -0.43
    noun indefinite Nom | adjective suffixed Acc - -: 0.09
    noun indefinite Nom | adjective suffixed Nom - -: -0.16
    noun indefinite Nom | adverb - - - -: 0.14
    noun indefinite Nom | coordinator - - - -: 0.24
    noun indefinite Nom | demonstrative definite Acc - -: 0.09
    noun indefinite Nom | free_relative - - + -: -0.2
    noun indefinite Nom | imperative - - + -: -0.07
    noun indefinite Nom | imperative suffixed - + -: -0.2
    noun indefinite Nom | imperfect - - + -: 0.46
    noun indefinite Nom | imperfect - - - -: -0.12
    noun indefinite Nom | imperfect suffixed - + -: 0.19
    noun indefinite Nom | imperfect suffixed - - -: -0.28
    noun indefinite Nom | inna - - - +: -0.07
    noun indefinite Nom | inna - - - -: 0.22
    noun indefinite Nom | inna suffixed - + -: 0.24
    noun indefinite Nom | inna suffixed - - +: -0.12
    noun indefinite Nom | inna suffixed - - -: 0.3
    noun indefinite Nom | kana - - + -: 0.07
    noun indefinite Nom | name definite Nom - -: -0.12
    noun indefinite Nom | noun construct Acc - -: 0.38
    noun indefinite Nom | noun construct Nom + -: 0.07
    noun indefinite Nom | noun construct Nom - -: -0.48
    noun indefinite Nom | noun definite Acc - -: -0.08
    noun indefinite Nom | noun definite Gen + -: 0.32
    noun indefinite Nom | noun definite Gen - -: 0.09
    noun indefinite Nom | noun definite Nom + -: -0.36
    noun indefinite Nom | noun definite Nom - -: 0.2
    noun indefinite Nom | noun indefinite Acc + -: 0.09
    noun indefinite Nom | noun indefinite Acc - -: 0.54
    noun indefinite Nom | noun indefinite Gen + -: 0.2
    noun indefinite Nom | noun indefinite Gen - +: -0.19
    noun indefinite Nom | noun indefinite Nom + -: -0.33
    noun indefinite Nom | noun indefinite Nom - -: -0.24
    noun indefinite Nom | noun suffixed Acc - -: -0.14
    noun indefinite Nom | noun suffixed Gen - +: 0.23
    noun indefinite Nom | numeral construct Gen - +: 0.09
    noun indefinite Nom | numeral indefinite Nom - -: -0.07
    noun indefinite Nom | numeral suffixed Nom - -: -0.09
    noun indefinite Nom | perfect - - + -: 0.32
    noun indefinite Nom | perfect - - - -: 0.18
    noun indefinite Nom | perfect suffixed - + -: 0.08
    noun indefinite Nom | preposition suffixed - + -: 0.12
    noun indefinite Nom | preposition suffixed - - -: -0.36
    noun indefinite Nom | pronoun definite - + -: -0.12
    noun indefinite Nom | punctuation - - - -: 0.19
    noun suffixed Acc | - - - + -: -0.15
    noun suffixed Acc | - - - - +: -0.14
    noun suffixed Acc | - - - - -: 0.14
    noun suffixed Acc | adjective construct Acc - -: 0.07
    noun suffixed Acc | adjective construct Gen - +: -0.12
    noun suffixed Acc | adjective definite Acc - -: -0.1
    noun suffixed Acc | adjective definite Gen - -: -0.51
    noun suffixed Acc | adjective indefinite Acc - -: -0.14
    noun suffixed Acc | adjective indefinite Nom - -: -0.1
    noun suffixed Acc | adverb - - - -: -0.07
    noun suffixed Acc | demonstrative definite Acc - -: 0.16
    noun suffixed Acc | digits - - - -: 0.35
    noun suffixed Acc | free_relative - - - +: -0.12
    noun suffixed Acc | free_relative - - - -: 0.07
    noun suffixed Acc | imperfect - - + -: -0.12
    noun suffixed Acc | imperfect - - - -: 0.07
    noun suffixed Acc | imperfect suffixed - + -: 0.07
    noun suffixed Acc | imperfect suffixed - - -: 0.19
    noun suffixed Acc | inna - - - -: -0.14
    noun suffixed Acc | kana - - + -: -0.07
    noun suffixed Acc | kana - - - -: -0.3
    noun suffixed Acc | name definite - - -: -0.11
    noun suffixed Acc | name definite Acc + -: -0.14
    noun suffixed Acc | name definite Gen - +: -0.09
    noun suffixed Acc | noun construct Acc + -: -0.17
    noun suffixed Acc | noun construct Gen + -: 0.07
    noun suffixed Acc | noun construct Gen - +: 0.08
    noun suffixed Acc | noun construct Gen - -: 0.11
    noun suffixed Acc | noun construct Nom - -: -0.31
    noun suffixed Acc | noun definite Acc + -: 0.17
    noun suffixed Acc | noun definite Acc - -: 0.11
    noun suffixed Acc | noun definite Gen - +: 0.1
    noun suffixed Acc | noun definite Gen - -: -0.07
    noun suffixed Acc | noun definite Nom + -: -0.09
    noun suffixed Acc | noun indefinite Acc - -: -0.59
    noun suffixed Acc | noun indefinite Gen - +: -0.08
    noun suffixed Acc | noun indefinite Gen - -: 0.24
    noun suffixed Acc | noun indefinite Nom + -: 0.12
    noun suffixed Acc | noun indefinite Nom - -: 0.34
    noun suffixed Acc | noun suffixed Acc + -: -0.33
    noun suffixed Acc | noun suffixed Gen - +: -0.14
    noun suffixed Acc | numeral construct Acc - -: 0.09
    noun suffixed Acc | numeral definite Acc - -: -0.11
    noun suffixed Acc | numeral indefinite Acc - -: -0.08
    noun suffixed Acc | perfect - - - -: 0.3
    noun suffixed Acc | perfect suffixed - - -: 0.12
    noun suffixed Acc | preposition suffixed - + -: -0.07
    noun suffixed Acc | preposition suffixed - - -: 0.34
    noun suffixed Acc | punctuation - - - -: 0.15
    noun suffixed Acc | relative definite - - -: 0.1
    noun suffixed Gen | - - - - -: -0.07
    noun suffixed Gen | adjective construct Acc - -: -0.17
    noun suffixed Gen | adjective construct Gen - -: 0.17
    noun suffixed Gen | adjective definite Acc - -: 0.18
    noun suffixed Gen | adjective definite Gen - +: 0.12
    noun suffixed Gen | adjective definite Nom - -: 0.1
    noun suffixed Gen | adjective indefinite Acc + -: -0.17
    noun suffixed Gen | adjective indefinite Acc - -: -0.22
    noun suffixed Gen | adjective indefinite Gen - +: -0.09
    noun suffixed Gen | adjective indefinite Gen - -: 0.21
    noun suffixed Gen | adjective indefinite Nom + -: 0.1
    noun suffixed Gen | adverb - - - -: 0.27
    noun suffixed Gen | coordinator - - - -: -0.3
    noun suffixed Gen | demonstrative definite Acc - -: -0.15
    noun suffixed Gen | demonstrative definite Gen - -: 0.1
    noun suffixed Gen | demonstrative definite Nom + -: -0.12
    noun suffixed Gen | demonstrative definite Nom - -: 0.11
    noun suffixed Gen | digits - - - -: 0.8
    noun suffixed Gen | free_relative - - - -: -0.07
    noun suffixed Gen | imperative - - + -: 0.09
    noun suffixed Gen | imperative - - - -: 0.15
    noun suffixed Gen | inna - - - -: 0.26
    noun suffixed Gen | kana - - - -: 0.22
    noun suffixed Gen | name definite - - -: 0.21
    noun suffixed Gen | name definite Gen + -: 0.07
    noun suffixed Gen | name definite Nom - -: 0.16
    noun suffixed Gen | noun construct Acc + -: 0.14
    noun suffixed Gen | noun construct Acc - -: -0.14
    noun suffixed Gen | noun construct Gen + -: -0.38
    noun suffixed Gen | noun construct Gen - -: -0.1
    noun suffixed Gen | noun construct Nom + -: 0.11
    noun suffixed Gen | noun construct Nom - -: 0.33
    noun suffixed Gen | noun definite Acc - -: -0.14
    noun suffixed Gen | noun definite Gen + -: -0.25
    noun suffixed Gen | noun definite Gen - +: -0.2
    noun suffixed Gen | noun definite Nom + -: -0.07
    noun suffixed Gen | noun definite Nom - -: 0.33
    noun suffixed Gen | noun indefinite Acc - +: 0.08
    noun suffixed Gen | noun indefinite Acc - -: 0.09
    noun suffixed Gen | noun indefinite Gen + -: 0.15
    noun suffixed Gen | noun indefinite Gen - -: 0.09
    noun suffixed Gen | noun indefinite Nom + -: 0.07
    noun suffixed Gen | noun indefinite Nom - -: -0.27
    noun suffixed Gen | noun suffixed Acc - -: -0.28
    noun suffixed Gen | noun suffixed Gen + -: 0.12
    noun suffixed Gen | noun suffixed Gen - -: -0.07
    noun suffixed Gen | noun suffixed Nom - -: 0.11
    noun suffixed Gen | numeral construct Nom - -: -0.17
    noun suffixed Gen | perfect - - - -: -0.13
    noun suffixed Gen | perfect suffixed - + -: -0.14
    noun suffixed Gen | preposition - - - -: -0.1
    noun suffixed Gen | pronoun definite - + -: -0.15
    noun suffixed Gen | pronoun definite - - -: 0.08
    noun suffixed Gen | punctuation - - - -: -0.34
    noun suffixed Nom | - - - + -: 0.1
    noun suffixed Nom | - - - - +: 0.09
    noun suffixed Nom | - - - - -: -0.25
    noun suffixed Nom | adjective construct Gen - +: 0.13
    noun suffixed Nom | adjective definite Gen - -: -0.19
    noun suffixed Nom | adjective definite Nom - -: 0.26
    noun suffixed Nom | adjective indefinite Acc - -: 0.39
    noun suffixed Nom | adjective indefinite Gen - +: 0.13
    noun suffixed Nom | adjective indefinite Nom - -: -0.28
    noun suffixed Nom | adjective suffixed Nom - -: -0.11
    noun suffixed Nom | coordinator - - - -: 0.16
    noun suffixed Nom | demonstrative definite Gen - -: -0.15
    noun suffixed Nom | digits - - - -: -1.11
    noun suffixed Nom | imperative - - - -: -0.07
    noun suffixed Nom | imperfect - - + -: 0.1
    noun suffixed Nom | imperfect - - - -: -0.15
    noun suffixed Nom | imperfect suffixed - + -: -0.07
    noun suffixed Nom | inna - - - -: -0.11
    noun suffixed Nom | kana - - - -: 0.08
    noun suffixed Nom | name definite - - -: 0.11
    noun suffixed Nom | name definite Acc - -: -0.22
    noun suffixed Nom | noun construct Acc + -: -0.12
    noun suffixed Nom | noun construct Gen - +: 0.21
    noun suffixed Nom | noun construct Nom + -: 0.19
    noun suffixed Nom | noun construct Nom - -: -0.18
    noun suffixed Nom | noun definite Acc - -: -0.19
    noun suffixed Nom | noun definite Gen - -: -0.08
    noun suffixed Nom | noun definite Nom + -: 0.18
    noun suffixed Nom | noun definite Nom - -: -0.07
    noun suffixed Nom | noun indefinite Acc - -: 0.17
    noun suffixed Nom | noun indefinite Gen - +: -0.26
    noun suffixed Nom | noun indefinite Nom + -: 0.17
    noun suffixed Nom | noun indefinite Nom - -: 0.24
    noun suffixed Nom | noun suffixed Acc - -: 0.17
    noun suffixed Nom | noun suffixed Gen + -: 0.12
    noun suffixed Nom | noun suffixed Gen - +: 0.16
    noun suffixed Nom | noun suffixed Nom - -: 0.12
    noun suffixed Nom | perfect - - + -: -0.12
    noun suffixed Nom | perfect suffixed - - -: -0.11
    noun suffixed Nom | preposition - - - -: -0.11
    noun suffixed Nom | preposition suffixed - - -: -0.15
    noun suffixed Nom | pronoun definite - + -: 0.21
    noun suffixed Nom | pronoun definite - - -: -0.15
    noun suffixed Nom | punctuation - - - -: 0.15
    noun suffixed Nom | relative definite - - -: -0.07
    numeral construct Acc | adjective definite Gen - -: -0.13
    numeral construct Acc | adjective indefinite Gen - -: 0.16
    numeral construct Acc | adjective suffixed Gen - -: 0.08
    numeral construct Acc | imperfect - - - -: -0.2
    numeral construct Acc | noun construct Acc - -: -0.14
    numeral construct Acc | noun definite Gen - -: 0.28
    numeral construct Acc | noun indefinite Acc - -: -0.1
    numeral construct Acc | noun indefinite Gen - -: -0.53
    numeral construct Acc | noun suffixed Gen - -: 0.16
    numeral construct Acc | preposition - - - -: 0.19
    numeral construct Gen | adjective definite Gen - -: 0.1
    numeral construct Gen | noun construct Gen - -: -0.27
    numeral construct Gen | noun definite Gen - -: 0.1
    numeral construct Gen | noun indefinite Gen - -: -0.09
    numeral construct Gen | numeral indefinite Gen - -: 0.16
    numeral construct Nom | adjective indefinite Gen - -: -0.13
    numeral construct Nom | adjective suffixed Gen - -: -0.15
    numeral construct Nom | noun construct Gen - -: 0.28
    numeral construct Nom | noun definite Gen - -: -0.27
    numeral construct Nom | noun indefinite Gen - -: 0.09
    numeral construct Nom | noun suffixed Gen - -: 0.1
    numeral construct Nom | numeral construct Acc - -: -0.18
    numeral definite Acc | adjective definite Acc - -: 0.16
    numeral definite Acc | adjective indefinite Nom - -: -0.13
    numeral definite Acc | kana - - + -: -0.14
    numeral definite Acc | noun construct Gen - +: 0.09
    numeral definite Acc | noun definite Acc - -: 0.07
    numeral definite Acc | noun definite Gen - +: 0.07
    numeral definite Acc | noun indefinite Gen - +: -0.09
    numeral definite Acc | preposition - - - -: -0.28
    numeral definite Gen | adjective definite Gen - -: -0.27
    numeral definite Gen | adjective definite Nom - -: -0.09
    numeral definite Gen | adjective indefinite Nom - -: 0.1
    numeral definite Gen | free_relative - - - -: 0.07
    numeral definite Gen | imperfect - - - -: 0.11
    numeral definite Gen | inna - - - -: 0.14
    numeral definite Gen | noun construct Acc + -: 0.15
    numeral definite Gen | noun construct Gen + -: -0.12
    numeral definite Gen | noun construct Gen - +: 0.14
    numeral definite Gen | noun construct Nom - -: 0.07
    numeral definite Gen | noun definite Gen - -: 0.12
    numeral definite Gen | perfect - - + -: -0.18
    numeral definite Gen | preposition - - - -: -0.09
    numeral definite Gen | pronoun definite - + -: -0.14
    numeral definite Nom | adjective definite Nom - -: 0.07
    numeral definite Nom | noun definite Gen - +: -0.07
    numeral definite Nom | preposition - - - -: 0.24
    numeral definite Nom | preposition suffixed - - -: -0.07
    numeral indefinite Acc | adjective indefinite Nom - -: 0.09
    numeral indefinite Acc | coordinator - - - -: -0.14
    numeral indefinite Acc | imperative suffixed - - -: -0.15
    numeral indefinite Acc | imperfect - - - -: 0.12
    numeral indefinite Acc | noun construct Acc - -: 0.08
    numeral indefinite Acc | noun definite Acc - -: -0.14
    numeral indefinite Acc | noun definite Nom - -: 0.13
    numeral indefinite Acc | noun indefinite Nom - -: 0.15
    numeral indefinite Acc | noun suffixed Acc - -: -0.17
    numeral indefinite Acc | numeral indefinite Acc + -: -0.17
    numeral indefinite Acc | numeral indefinite Acc - -: -0.18
    numeral indefinite Acc | preposition - - - -: 0.24
    numeral indefinite Gen | adjective indefinite Gen - -: 0.09
    numeral indefinite Gen | imperfect - - + -: 0.09
    numeral indefinite Gen | noun construct Gen - -: -0.07
    numeral indefinite Gen | noun construct Nom - -: 0.08
    numeral indefinite Gen | noun definite Gen + -: 0.16
    numeral indefinite Gen | noun definite Nom + -: -0.18
    numeral indefinite Gen | noun indefinite Nom - -: -0.22
    numeral indefinite Gen | numeral construct Acc + -: 0.08
    numeral indefinite Gen | numeral construct Gen + -: -0.14
    numeral indefinite Gen | numeral indefinite Acc + -: -0.12
    numeral indefinite Gen | perfect - - - -: 0.1
    numeral indefinite Gen | punctuation - - - -: 0.1
    numeral indefinite Nom | - - - - -: -0.08
    numeral indefinite Nom | adjective construct Nom - -: 0.14
    numeral indefinite Nom | adjective indefinite Nom - -: 0.12
    numeral indefinite Nom | coordinator - - - -: 0.12
    numeral indefinite Nom | imperative suffixed - - -: 0.09
    numeral indefinite Nom | imperfect - - + -: -0.14
    numeral indefinite Nom | imperfect - - - -: 0.11
    numeral indefinite Nom | imperfect suffixed - - -: 0.08
    numeral indefinite Nom | kana - - + -: -0.09
    numeral indefinite Nom | noun construct Acc - -: 0.09
    numeral indefinite Nom | noun construct Gen - -: -0.08
    numeral indefinite Nom | noun definite Acc - -: 0.08
    numeral indefinite Nom | noun suffixed Nom - -: -0.08
    numeral indefinite Nom | numeral indefinite Acc - -: 0.11
    numeral indefinite Nom | preposition - - - -: -0.41
    numeral indefinite Nom | pronoun definite - + -: -0.15
    numeral indefinite Nom | punctuation - - - -: -0.11
    numeral suffixed Acc | noun construct Nom - -: 0.14
    numeral suffixed Gen | noun indefinite Acc - -: 0.18
    numeral suffixed Gen | noun indefinite Nom - -: -0.13
    numeral suffixed Nom | imperfect - - - -: 0.08
    numeral suffixed Nom | noun construct Acc - -: -0.12
    numeral suffixed Nom | noun definite Acc - -: -0.09
    perfect - - | - - - + -: -0.22
    perfect - - | - - - - -: 0.3
    perfect - - | adjective construct Nom - -: -0.09
    perfect - - | adjective definite Acc - -: -0.08
    perfect - - | adjective definite Gen - +: -0.13
    perfect - - | adjective definite Gen - -: 0.18
    perfect - - | adjective definite Nom - -: -0.16
    perfect - - | adjective indefinite Acc - -: -0.11
    perfect - - | adjective indefinite Gen - +: 0.09
    perfect - - | adjective indefinite Gen - -: 0.07
    perfect - - | adjective indefinite Nom - -: 0.07
    perfect - - | adjective suffixed Acc - -: 0.11
    perfect - - | demonstrative definite Acc - -: -0.13
    perfect - - | demonstrative definite Gen - -: 0.13
    perfect - - | free_relative - - - -: 0.14
    perfect - - | imperfect - - + -: 0.08
    perfect - - | imperfect - - - -: 0.22
    perfect - - | inna - - + -: 0.08
    perfect - - | name construct Acc - -: 0.11
    perfect - - | name construct Nom - -: -0.16
    perfect - - | name definite Acc - -: 0.12
    perfect - - | name definite Nom - -: -0.15
    perfect - - | noun construct Acc - -: 0.1
    perfect - - | noun construct Gen - +: -0.18
    perfect - - | noun construct Nom - -: -0.28
    perfect - - | noun definite Acc + -: 0.17
    perfect - - | noun definite Gen - +: -0.1
    perfect - - | noun definite Gen - -: 0.28
    perfect - - | noun definite Nom - -: -0.27
    perfect - - | noun indefinite Acc - -: -0.18
    perfect - - | noun indefinite Gen - +: -0.12
    perfect - - | noun indefinite Gen - -: 0.29
    perfect - - | noun indefinite Nom - -: 0.3
    perfect - - | noun suffixed Gen + -: -0.07
    perfect - - | noun suffixed Gen - -: 0.17
    perfect - - | noun suffixed Nom - -: -0.17
    perfect - - | numeral construct Acc - -: -0.34
    perfect - - | numeral construct Nom - -: 0.17
    perfect - - | numeral definite Acc - -: -0.24
    perfect - - | numeral indefinite Nom - -: 0.19
    perfect - - | perfect - - + -: -0.28
    perfect - - | perfect - - - -: 0.32
    perfect - - | perfect suffixed - - -: -0.07
    perfect - - | preposition - - - -: -0.21
    perfect - - | preposition suffixed - - -: -0.11
    perfect - - | pronoun definite - - -: -0.08
    perfect suffixed - | - - - + -: 0.28
    perfect suffixed - | adjective construct Gen - +: -0.12
    perfect suffixed - | adjective construct Nom - -: 0.07
    perfect suffixed - | adjective definite Gen - +: -0.12
    perfect suffixed - | adjective definite Nom - -: 0.08
    perfect suffixed - | adjective indefinite Acc - -: 0.11
    perfect suffixed - | adjective indefinite Gen - +: 0.12
    perfect suffixed - | adjective indefinite Nom - -: -0.34
    perfect suffixed - | demonstrative definite Acc - -: -0.16
    perfect suffixed - | digits - - - -: 0.28
    perfect suffixed - | imperative suffixed - - -: -0.08
    perfect suffixed - | imperfect suffixed - - -: 0.12
    perfect suffixed - | inna suffixed - - +: -0.15
    perfect suffixed - | name construct Nom - -: -0.19
    perfect suffixed - | name definite - - -: -0.07
    perfect suffixed - | name definite Nom - -: -0.07
    perfect suffixed - | noun construct Acc - -: 0.17
    perfect suffixed - | noun construct Gen - +: 0.07
    perfect suffixed - | noun construct Gen - -: 0.09
    perfect suffixed - | noun construct Nom + -: 0.07
    perfect suffixed - | noun construct Nom - -: -0.16
    perfect suffixed - | noun definite Gen - -: 0.18
    perfect suffixed - | noun definite Nom - -: -0.17
    perfect suffixed - | noun indefinite Acc - -: -0.27
    perfect suffixed - | noun indefinite Gen - -: 0.09
    perfect suffixed - | noun suffixed Nom - -: -0.29
    perfect suffixed - | numeral construct Acc - -: -0.2
    perfect suffixed - | numeral construct Nom - -: 0.18
    perfect suffixed - | perfect - - + -: -0.07
    perfect suffixed - | perfect suffixed - + -: -0.07
    perfect suffixed - | punctuation - - - -: 0.23
    preposition - - | - - - + -: -0.07
    preposition - - | - - - - -: -0.35
    preposition - - | adjective definite Gen - -: -0.1
    preposition - - | adjective indefinite Gen - -: 0.58
    preposition - - | adjective suffixed Gen - -: -0.12
    preposition - - | coordinator - - - -: -0.1
    preposition - - | demonstrative definite Gen - -: -0.09
    preposition - - | digits - - - -: 0.1
    preposition - - | free_relative - - - -: -0.17
    preposition - - | imperative - - - -: -0.09
    preposition - - | imperfect - - - -: 0.49
    preposition - - | inna - - + -: 0.13
    preposition - - | inna - - - -: -0.14
    preposition - - | inna suffixed - - -: 0.09
    preposition - - | kana - - - -: 0.1
    preposition - - | name construct - - -: 0.1
    preposition - - | name construct Gen - -: -0.07
    preposition - - | name definite - - -: 0.12
    preposition - - | name definite Gen - +: -0.1
    preposition - - | name definite Gen - -: -0.16
    preposition - - | noun construct Gen - +: 0.12
    preposition - - | noun construct Gen - -: -0.18
    preposition - - | noun construct Nom - -: -0.17
    preposition - - | noun definite Gen + -: 0.11
    preposition - - | noun definite Gen - -: -0.08
    preposition - - | noun definite Nom - -: -0.14
    preposition - - | noun indefinite Acc - -: -0.07
    preposition - - | noun indefinite Gen - -: -0.21
    preposition - - | noun indefinite Nom - -: -0.13
    preposition - - | numeral construct Acc - -: -0.2
    preposition - - | numeral suffixed Gen - -: 0.09
    preposition - - | perfect - - - -: 0.21
    preposition - - | preposition - - - -: 0.47
    preposition - - | preposition suffixed - - -: 0.1
    preposition - - | punctuation - - - -: 0.23
    preposition suffixed - | - - - + -: -0.09
    preposition suffixed - | - - - - -: 0.18
    preposition suffixed - | adjective construct Nom - -: -0.07
    preposition suffixed - | adjective definite Acc - -: 0.22
    preposition suffixed - | adjective definite Nom - -: -0.31
    preposition suffixed - | adjective indefinite Acc + -: -0.11
    preposition suffixed - | adjective indefinite Acc - -: -0.2
    preposition suffixed - | adjective indefinite Gen - -: 0.11
    preposition suffixed - | adjective suffixed Nom - -: 0.1
    preposition suffixed - | adverb - - - -: -0.13
    preposition suffixed - | coordinator - - - -: -0.16
    preposition suffixed - | demonstrative definite Acc - -: 0.12
    preposition suffixed - | demonstrative definite Gen - -: -0.07
    preposition suffixed - | demonstrative definite Nom - -: -0.1
    preposition suffixed - | free_relative - - - -: 0.07
    preposition suffixed - | imperfect - - + -: 0.17
    preposition suffixed - | inna - - - -: 0.14
    preposition suffixed - | name construct - - -: 0.09
    preposition suffixed - | name definite - - -: 0.11
    preposition suffixed - | noun construct Acc + -: 0.07
    preposition suffixed - | noun construct Acc - -: 0.1
    preposition suffixed - | noun construct Gen + -: -0.12
    preposition suffixed - | noun construct Gen - +: -0.1
    preposition suffixed - | noun construct Gen - -: 0.1
    preposition suffixed - | noun construct Nom + -: -0.08
    preposition suffixed - | noun definite Acc - -: 0.31
    preposition suffixed - | noun definite Gen + -: 0.07
    preposition suffixed - | noun definite Gen - +: -0.09
    preposition suffixed - | noun definite Gen - -: 0.2
    preposition suffixed - | noun definite Nom - -: -0.4
    preposition suffixed - | noun indefinite Acc + -: 0.07
    preposition suffixed - | noun indefinite Acc - -: 0.15
    preposition suffixed - | noun indefinite Gen - +: -0.07
    preposition suffixed - | noun indefinite Gen - -: 0.6
    preposition suffixed - | noun indefinite Nom - -: -0.5
    preposition suffixed - | noun suffixed Gen + -: 0.08
    preposition suffixed - | noun suffixed Gen - -: 0.11
    preposition suffixed - | noun suffixed Nom + -: -0.11
    preposition suffixed - | numeral construct Acc - -: 0.29
    preposition suffixed - | numeral construct Nom - -: -0.29
    preposition suffixed - | numeral definite Gen - -: -0.14
    preposition suffixed - | numeral indefinite Acc - -: 0.09
    preposition suffixed - | numeral indefinite Nom - -: -0.1
    preposition suffixed - | perfect - - + -: -0.08
    preposition suffixed - | perfect - - - -: 0.09
    preposition suffixed - | perfect suffixed - - -: 0.12
    preposition suffixed - | preposition - - - -: -0.1
    pronoun definite - | adjective construct Nom - -: 0.22
    pronoun definite - | adjective definite Gen - -: 0.09
    pronoun definite - | adjective definite Nom - -: -0.07
    pronoun definite - | adjective indefinite Acc - -: 0.54
    pronoun definite - | adjective indefinite Nom - -: -0.74
    pronoun definite - | adverb - - - -: -0.18
    pronoun definite - | demonstrative definite Acc - -: 0.12
    pronoun definite - | imperfect - - - -: -0.17
    pronoun definite - | kana - - - -: -0.12
    pronoun definite - | name definite - - -: -0.17
    pronoun definite - | name definite Gen + -: 0.07
    pronoun definite - | name definite Nom + -: -0.14
    pronoun definite - | noun construct Acc - -: -0.1
    pronoun definite - | noun construct Gen - +: 0.18
    pronoun definite - | noun construct Nom - -: -0.21
    pronoun definite - | noun definite Acc - -: -0.07
    pronoun definite - | noun definite Gen - -: 0.07
    pronoun definite - | noun indefinite Acc - -: 0.46
    pronoun definite - | noun indefinite Gen - -: 0.26
    pronoun definite - | noun indefinite Nom - -: -0.51
    pronoun definite - | noun suffixed Gen + -: -0.08
    pronoun definite - | noun suffixed Nom - -: 0.23
    pronoun definite - | numeral construct Nom - -: -0.09
    pronoun definite - | numeral indefinite Acc - -: 0.08
    pronoun definite - | numeral indefinite Nom - -: -0.08
    pronoun definite - | perfect - - - -: 0.38
    punctuation - - | - - - + -: -0.15
    punctuation - - | - - - - +: -0.08
    punctuation - - | - - - - -: -0.48
    punctuation - - | adjective construct Acc - -: 0.27
    punctuation - - | adjective construct Gen + -: -0.12
    punctuation - - | adjective construct Gen - -: -0.3
    punctuation - - | adjective construct Nom + -: 0.2
    punctuation - - | adjective construct Nom - -: 0.19
    punctuation - - | adjective definite Acc - -: 0.08
    punctuation - - | adjective definite Gen + -: 0.2
    punctuation - - | adjective definite Gen - +: 0.08
    punctuation - - | adjective definite Gen - -: -0.26
    punctuation - - | adjective indefinite Acc - -: -0.36
    punctuation - - | adjective indefinite Gen - -: 0.13
    punctuation - - | adjective indefinite Nom + -: 0.15
    punctuation - - | adjective indefinite Nom - -: 0.15
    punctuation - - | adjective suffixed Gen + -: 0.08
    punctuation - - | adjective suffixed Nom + -: -0.21
    punctuation - - | adverb - - + -: -0.07
    punctuation - - | adverb - - - -: 0.44
    punctuation - - | demonstrative definite Acc - -: 0.11
    punctuation - - | demonstrative definite Nom + -: -0.09
    punctuation - - | demonstrative definite Nom - -: -0.15
    punctuation - - | free_relative - - + -: 0.1
    punctuation - - | imperative - - + -: 0.09
    punctuation - - | imperative - - - -: -0.09
    punctuation - - | imperfect - - - -: 0.24
    punctuation - - | name definite - + -: 0.15
    punctuation - - | name definite - - -: -0.1
    punctuation - - | name definite Gen + -: -0.07
    punctuation - - | name definite Gen - -: 0.25
    punctuation - - | name definite Nom - -: -0.19
    punctuation - - | noun construct Acc + +: 0.07
    punctuation - - | noun construct Acc + -: -0.25
    punctuation - - | noun construct Gen + +: -0.07
    punctuation - - | noun construct Gen + -: -0.07
    punctuation - - | noun construct Gen - +: -0.07
    punctuation - - | noun construct Nom + -: 0.18
    punctuation - - | noun definite Acc + -: -0.17
    punctuation - - | noun definite Acc - -: -0.07
    punctuation - - | noun definite Gen + -: 0.29
    punctuation - - | noun definite Gen - +: -0.12
    punctuation - - | noun definite Gen - -: 0.07
    punctuation - - | noun definite Nom + -: -0.22
    punctuation - - | noun definite Nom - -: 0.12
    punctuation - - | noun indefinite - - -: 0.12
    punctuation - - | noun indefinite Acc - +: 0.1
    punctuation - - | noun indefinite Acc - -: -0.07
    punctuation - - | noun indefinite Gen + -: -0.11
    punctuation - - | noun indefinite Gen - -: 0.29
    punctuation - - | noun indefinite Nom - +: 0.07
    punctuation - - | noun indefinite Nom - -: -0.22
    punctuation - - | noun suffixed Acc - -: 0.12
    punctuation - - | noun suffixed Gen + -: 0.07
    punctuation - - | numeral construct Acc - -: 0.17
    punctuation - - | numeral construct Gen - -: -0.2
    punctuation - - | numeral indefinite Acc - -: -0.07
    punctuation - - | numeral indefinite Nom - -: 0.07
    punctuation - - | perfect - - - -: 0.12
    punctuation - - | preposition - - - -: -0.19
    punctuation - - | pronoun definite - + -: -0.1
    relative definite - | adjective indefinite Nom - -: 0.08
    relative definite - | imperative suffixed - - -: 0.09
    relative definite - | imperfect - - - -: -0.4
    relative definite - | imperfect suffixed - - -: 0.13
    relative definite - | kana - - - -: 0.12
    relative definite - | name definite Nom - -: -0.11
    relative definite - | noun construct Nom - -: -0.1
    relative definite - | noun indefinite Nom - -: 0.27
    relative definite - | noun suffixed Nom - -: 0.09
    relative definite - | perfect - - - -: -0.16
    relative definite - | perfect suffixed - - -: -0.32
    relative definite Acc | perfect - - - -: 0.07
    relative definite Acc | perfect suffixed - - -: -0.07
    relative definite Gen | perfect - - - -: -0.1
    relative definite Nom | noun construct Nom - -: 0.11
    relative definite Nom | noun indefinite Acc - -: -0.07
    relative definite Nom | perfect - - - -: -0.11
    relative definite Nom | perfect suffixed - - -: 0.07
  pair tag state | particle pos plain:
    '- - | - - +': -0.1
    '- - | - ADJ -': 0.39
    '- - | - ADV +': 0.33
    '- - | - NOUN +': 0.24
    '- - | - NUM +': 0.07
    '- - | - PROPN -': 0.13
    '- - | - VERB +': -0.85
    '- - | - VERB -': 0.07
    '- - | - X +': 0.14
    '- - | close PUNCT +': -0.1
    '- - | dash PUNCT +': 0.11
    '- - | open PUNCT +': -0.15
    '- - | quote PUNCT +': 0.16
    '- - | أَلَّا SCONJ +': 0.45
    '- - | أَمَّا CCONJ +': -0.11
    '- - | أَمْ CCONJ +': -0.08
    '- - | أَنَا PRON +': -0.12
    '- - | أَوْ CCONJ +': -0.12
    '- - | أَيْ PART +': 0.15
    '- - | أَيْنَ ADV +': -0.11
    '- - | إِذَا SCONJ +': -0.13
    '- - | إِنَّ SCONJ +': -0.18
    '- - | إِنَّ SCONJ -': 0.17
    '- - | إِنْ SCONJ +': 0.18
    '- - | إِنْ SCONJ -': -0.08
    '- - | الَّذِي PRON +': -0.09
    '- - | بَعْدَ ADP +': -0.09
    '- - | بَعْدَ ADP -': -0.18
    '- - | بَيْدَ SCONJ +': -0.13
    '- - | بِ ADP +': 0.17
    '- - | تَحْتَ ADP +': -0.08
    '- - | تَحْتَ ADP -': 0.19
    '- - | ثُمَّ CCONJ +': 0.12
    '- - | حَوْلَ ADP +': 0.11
    '- - | عَلَى ADP +': 0.08
    '- - | عِنْدَ ADP +': 0.2
    '- - | فِي ADP +': 0.14
    '- - | قَدْ PART +': -0.08
    '- - | كَمْ ADV +': -0.08
    '- - | كِلَا DET +': -0.11
    '- - | لَا PART +': -0.42
    '- - | لَدَى ADP +': -0.16
    '- - | لَمَّا SCONJ +': -0.21
    '- - | لَمَّا SCONJ -': -0.13
    '- - | لَمْ PART +': 0.07
    '- - | لٰكِنَّ SCONJ +': -0.08
    '- - | لٰكِنَّ SCONJ -': -0.23
    '- - | لٰكِنْ CCONJ -': 0.2
    '- - | مَا PART +': 0.28
    '- - | مَا PRON -': 0.23
    '- - | مَنْ PRON +': -0.48
    '- - | مِنْ ADP +': 0.58
    '- - | هٰذَا DET +': 0.08
    '- suffixed | - VERB +': -0.17
    adjective construct | - - +: 0.13
    adjective construct | - ADJ +: 0.17
    adjective construct | - NOUN +: -0.12
    adjective construct | - NOUN -: -0.09
    adjective construct | - NUM +: 0.18
    adjective construct | - PROPN +: -0.12
    adjective construct | - VERB +: -0.09
    adjective construct | close PUNCT +: -0.28
    adjective construct | stop PUNCT +: 0.17
    adjective construct | أَنَّ SCONJ +: 0.09
    adjective construct | بَعْدَ ADP +: -0.1
    adjective construct | بِ ADP +: 0.07
    adjective construct | عَلَى ADP +: 0.09
    adjective construct | فِي ADP +: 0.12
    adjective construct | مَا PRON +: -0.07
    adjective construct | مِمَّا PRON +: 0.16
    adjective construct | هَلْ PART +: -0.08
    adjective definite | - - +: 0.39
    adjective definite | - ADJ +: -0.4
    adjective definite | - ADJ -: -0.22
    adjective definite | - ADV +: 0.13
    adjective definite | - NUM +: 0.14
    adjective definite | - PROPN +: -0.17
    adjective definite | - PROPN -: -0.1
    adjective definite | - VERB +: 0.48
    adjective definite | close PUNCT +: 0.15
    adjective definite | colon PUNCT +: -0.07
    adjective definite | comma PUNCT +: -0.11
    adjective definite | dash PUNCT +: 0.07
    adjective definite | أَنْ SCONJ +: -0.38
    adjective definite | أَوْ CCONJ +: -0.1
    adjective definite | أَيْ PART +: -0.08
    adjective definite | إِذَا SCONJ +: -0.07
    adjective definite | إِلَّا PART +: -0.07
    adjective definite | إِنَّ SCONJ -: -0.17
    adjective definite | الَّذِي PRON -: -0.09
    adjective definite | بَيْنَ ADP +: -0.11
    adjective definite | بِ ADP +: -0.24
    adjective definite | ثُمَّ CCONJ +: 0.1
    adjective definite | حَتَّى ADP +: -0.09
    adjective definite | حَوْلَ ADP +: 0.14
    adjective definite | عَبْرَ ADP +: 0.1
    adjective definite | عَلَى ADP +: 0.27
    adjective definite | عَنْ ADP +: -0.13
    adjective definite | عِنْدَ ADP +: -0.15
    adjective definite | فِي ADP +: -0.18
    adjective definite | قَبْلَ ADP +: -0.15
    adjective definite | كَيْفَ ADV +: 0.1
    adjective definite | كِلَا DET +: -0.1
    adjective definite | لَا PART +: 0.1
    adjective definite | لَا PART -: -0.07
    adjective definite | لَمَّا SCONJ +: -0.08
    adjective definite | لَنْ PART +: -0.17
    adjective definite | لِ ADP +: 0.11
    adjective definite | لِ ADP -: 0.07
    adjective definite | مَا PART +: 0.07
    adjective definite | مَا PRON +: -0.07
    adjective definite | مَعَ ADP +: 0.15
    adjective definite | مَنْ PRON +: 0.09
    adjective definite | مِمَّا PRON +: -0.12
    adjective definite | مِنْ ADP +: 0.1
    adjective definite | مِنْ ADP -: -0.1
    adjective indefinite | - - +: -0.07
    adjective indefinite | - ADJ +: 0.34
    adjective indefinite | - ADJ -: -0.1
    adjective indefinite | - ADV -: 0.07
    adjective indefinite | - NOUN +: 0.47
    adjective indefinite | - NUM +: -0.15
    adjective indefinite | - PROPN +: 0.41
    adjective indefinite | - VERB -: -0.39
    adjective indefinite | close PUNCT +: 0.48
    adjective indefinite | colon PUNCT +: -0.08
    adjective indefinite | comma PUNCT +: -0.39
    adjective indefinite | dash PUNCT +: 0.24
    adjective indefinite | number NUM +: -0.15
    adjective indefinite | open PUNCT +: -0.15
    adjective indefinite | quote PUNCT +: 0.09
    adjective indefinite | year NUM +: 0.28
    adjective indefinite | أَمْ CCONJ +: -0.17
    adjective indefinite | أَنَّ SCONJ +: -0.26
    adjective indefinite | أَنْ SCONJ -: 0.1
    adjective indefinite | أَوْ CCONJ +: 0.09
    adjective indefinite | إِذَا SCONJ -: -0.07
    adjective indefinite | إِلَى ADP +: 0.11
    adjective indefinite | إِنَّ SCONJ +: 0.14
    adjective indefinite | إِنَّمَا SCONJ -: -0.08
    adjective indefinite | بَعْدَ ADP +: 0.1
    adjective indefinite | بَيْنَ ADP +: -0.27
    adjective indefinite | ثُمَّ CCONJ +: -0.18
    adjective indefinite | ذٰلِكَ DET +: -0.15
    adjective indefinite | عَلَى ADP +: 0.1
    adjective indefinite | عَنْ ADP +: -0.17
    adjective indefinite | عِنْدَ ADP +: -0.07
    adjective indefinite | فِي ADP +: 0.21
    adjective indefinite | فِي ADP -: -0.16
    adjective indefinite | قَبْلَ ADP +: 0.17
    adjective indefinite | كَمَا SCONJ +: -0.07
    adjective indefinite | كَمْ ADV -: 0.11
    adjective indefinite | كُلَّمَا SCONJ +: -0.11
    adjective indefinite | لَا PART +: 0.2
    adjective indefinite | لَمَّا SCONJ +: 0.15
    adjective indefinite | لَمْ PART +: 0.1
    adjective indefinite | لِ ADP -: 0.1
    adjective indefinite | لٰكِنَّ SCONJ +: -0.16
    adjective indefinite | لٰكِنَّ SCONJ -: -0.13
    adjective indefinite | مَا PRON +: -0.08
    adjective indefinite | مَنْ PRON +: 0.1
    adjective indefinite | مُنْذُ ADP +: -0.08
    adjective indefinite | مِمَّا PRON +: -0.16
    adjective indefinite | هُوَ PRON -: -0.1
    adjective indefinite | وَ CCONJ +: 0.08
    adjective suffixed | - ADJ +: 0.2
    adjective suffixed | - ADV +: 0.14
    adjective suffixed | - NOUN +: -0.44
    adjective suffixed | - PROPN +: 0.08
    adjective suffixed | - VERB -: -0.08
    adjective suffixed | stop PUNCT +: 0.08
    adjective suffixed | أَنَّ SCONJ -: 0.08
    adjective suffixed | بَيْنَ ADP +: -0.14
    adjective suffixed | عَلَى ADP +: 0.08
    adverb - | - - +: -0.53
    adverb - | - ADJ +: -0.09
    adverb - | - NOUN +: -0.18
    adverb - | - NOUN -: 0.3
    adverb - | - PROPN +: 0.08
    adverb - | - VERB +: 0.23
    adverb - | - VERB -: -0.19
    adverb - | comma PUNCT +: 0.42
    adverb - | stop PUNCT +: -0.64
    adverb - | أَنْ SCONJ +: 0.3
    adverb - | إِلَى ADP +: 0.1
    adverb - | إِلَّا PART +: -0.07
    adverb - | بَيْنَ ADP +: 0.09
    adverb - | ثُمَّ CCONJ +: -0.12
    adverb - | فِي ADP +: -0.11
    adverb - | فِي ADP -: 0.18
    adverb - | قَبْلَ ADP +: -0.11
    adverb - | كُلَّمَا SCONJ +: 0.11
    adverb - | لَا PART +: 0.14
    adverb - | لَدَى ADP +: 0.11
    adverb - | لِأَنَّ SCONJ +: 0.07
    adverb - | لِأَنَّ SCONJ -: 0.12
    adverb - | لٰكِنَّ SCONJ +: -0.14
    adverb - | مَا PART +: -0.08
    adverb - | مَنْ PRON +: -0.12
    adverb - | مِنْ ADP +: 0.09
    adverb - | هٰذَا DET +: -0.09
    adverb - | هٰذَا DET -: 0.07
    coordinator - | - ADV +: 0.09
    coordinator - | - VERB +: -0.45
    coordinator - | stop PUNCT +: 0.15
    coordinator - | أَيْ PART +: 0.2
    coordinator - | إِنَّ SCONJ -: -0.07
    coordinator - | مَنْ PRON +: 0.1
    coordinator - | مِنْ ADP +: -0.1
    coordinator - | نَحْوَ ADP +: 0.15
    demonstrative definite | - ADJ +: 0.22
    demonstrative definite | - ADJ -: 0.08
    demonstrative definite | - ADV +: -0.2
    demonstrative definite | - NOUN -: 0.12
    demonstrative definite | بَعْدَ ADP +: -0.12
    demonstrative definite | لِ ADP +: -0.12
    demonstrative definite | هُوَ PRON +: -0.08
    digits - | - NOUN -: 0.14
    digits - | - NUM +: -0.12
    digits - | - VERB +: 0.18
    free_relative - | - - +: 0.28
    free_relative - | - ADJ +: 0.3
    free_relative - | - NOUN +: 0.7
    free_relative - | - NOUN -: -0.14
    free_relative - | - VERB +: -0.9
    free_relative - | - VERB -: 0.08
    free_relative - | close PUNCT +: 0.11
    free_relative - | tens NUM +: 0.14
    free_relative - | أَنَّ SCONJ +: 0.17
    free_relative - | الَّذِي PRON +: -0.11
    free_relative - | بَيْنَ ADP +: 0.26
    free_relative - | ثُمَّ CCONJ +: 0.3
    free_relative - | خِلَالَ ADP +: 0.08
    free_relative - | دُونَ ADP +: 0.13
    free_relative - | عَلَى ADP +: 0.07
    free_relative - | قَبْلَ ADP +: 0.13
    free_relative - | لَا PART +: -0.29
    free_relative - | لَمْ PART +: -0.15
    free_relative - | لِ ADP +: -0.09
    free_relative - | مَا PART +: 0.08
    imperative - | - ADJ +: 0.12
    imperative - | - NOUN -: 0.11
    imperative - | - PROPN +: -0.12
    imperative - | - VERB +: 0.22
    imperative - | open PUNCT +: -0.2
    imperative - | stop PUNCT +: 0.21
    imperative - | أَنْ SCONJ +: 0.14
    imperative - | بَيْنَ ADP +: -0.19
    imperative - | بِ ADP +: -0.3
    imperative - | حَتَّى ADP +: -0.23
    imperative - | عِنْدَ ADP +: -0.09
    imperative - | فِي ADP +: 0.32
    imperative - | لِ ADP +: -0.14
    imperative - | مَعَ ADP +: -0.14
    imperative - | مِنْ ADP +: -0.12
    imperative suffixed | - NOUN -: -0.16
    imperative suffixed | comma PUNCT +: -0.14
    imperative suffixed | stop PUNCT +: -0.09
    imperative suffixed | أَنْ SCONJ +: -0.08
    imperative suffixed | إِلَى ADP +: -0.14
    imperative suffixed | خِلَالَ ADP +: 0.07
    imperative suffixed | ذٰلِكَ DET +: 0.08
    imperative suffixed | عَلَى ADP +: 0.14
    imperfect - | - - +: 0.12
    imperfect - | - ADJ +: -0.22
    imperfect - | - ADJ -: 0.17
    imperfect - | - NOUN +: -0.36
    imperfect - | - NOUN -: -0.1
    imperfect - | - NUM +: 0.3
    imperfect - | - NUM -: -0.12
    imperfect - | - PROPN -: 0.34
    imperfect - | - VERB +: 0.16
    imperfect - | - VERB -: 0.21
    imperfect - | open PUNCT +: -0.14
    imperfect - | stop PUNCT +: 0.22
    imperfect - | أَلَّا SCONJ +: -0.16
    imperfect - | أَنَا PRON +: -0.08
    imperfect - | أَنْ SCONJ +: -0.38
    imperfect - | أَيْ PART +: 0.22
    imperfect - | إِلَى ADP +: -0.44
    imperfect - | بَعْدَ ADP +: 0.32
    imperfect - | بَيْنَ ADP +: -0.11
    imperfect - | بِ ADP +: -0.28
    imperfect - | عَلَى ADP +: 0.15
    imperfect - | فِي ADP +: -0.17
    imperfect - | قَبْلَ ADP +: -0.09
    imperfect - | لَا PART +: 0.16
    imperfect - | لَا PART -: 0.08
    imperfect - | لَمَّا SCONJ +: 0.08
    imperfect - | لَمْ PART -: 0.09
    imperfect - | لِ ADP +: 0.13
    imperfect - | لِأَنَّ SCONJ +: 0.07
    imperfect - | مَا PART +: 0.08
    imperfect - | مَا PRON +: 0.13
    imperfect - | مَا PRON -: -0.08
    imperfect - | مَعَ ADP +: 0.07
    imperfect - | مَنْ PRON -: -0.14
    imperfect - | مِنْ ADP +: 0.2
    imperfect - | هُوَ PRON +: 0.17
    imperfect suffixed | - ADJ +: 0.18
    imperfect suffixed | - ADJ -: 0.09
    imperfect suffixed | - ADV +: -0.31
    imperfect suffixed | - VERB +: 0.2
    imperfect suffixed | quote PUNCT +: 0.12
    imperfect suffixed | stop PUNCT +: -0.1
    imperfect suffixed | أَنَّ SCONJ +: 0.08
    imperfect suffixed | أَنْ SCONJ +: -0.16
    imperfect suffixed | إِلَى ADP +: -0.1
    imperfect suffixed | بَعْدَ ADP +: 0.07
    imperfect suffixed | عَلَى ADP +: 0.08
    imperfect suffixed | لِ ADP +: -0.09
    imperfect suffixed | لِأَنَّ SCONJ +: -0.08
    imperfect suffixed | مَنْ PRON +: 0.28
    imperfect suffixed | مَنْ PRON -: -0.15
    imperfect suffixed | مِنْ ADP +: -0.23
    imperfect suffixed | مِنْ ADP -: 0.15
    imperfect suffixed | هُوَ PRON -: -0.07
    inna - | - NOUN +: 0.29
    inna - | - NOUN -: -0.26
    inna - | - VERB +: 0.43
    inna - | open PUNCT +: 0.07
    inna - | quote PUNCT +: -0.16
    inna - | بَعْدَ ADP +: -0.08
    inna - | بَيْنَ ADP +: -0.07
    inna - | خَلْفَ ADP +: -0.12
    inna - | عَلَى ADP +: -0.13
    inna - | عِنْدَ ADP +: -0.16
    inna - | فِي ADP +: -0.08
    inna - | لِ ADP +: -0.1
    inna - | مَا PART +: -0.16
    inna - | مَا PRON +: -0.08
    inna - | هٰذَا DET +: -0.08
    inna suffixed | - ADJ +: 0.15
    inna suffixed | - ADV +: 0.24
    inna suffixed | - NOUN +: -0.08
    inna suffixed | - NOUN -: 0.18
    inna suffixed | - PROPN -: -0.07
    inna suffixed | - VERB +: -0.27
    inna suffixed | مَنْ PRON -: -0.09
    inna suffixed | مِنْ ADP +: 0.09
    kana - | - - +: 0.17
    kana - | - ADJ +: -0.29
    kana - | - ADV +: -0.09
    kana - | - NOUN +: 0.17
    kana - | - NOUN -: 0.23
    kana - | - PROPN +: -0.07
    kana - | - VERB +: -0.18
    kana - | - VERB -: 0.1
    kana - | عَلَى ADP +: 0.12
    kana - | فِي ADP +: -0.1
    kana - | مَنْ PRON +: -0.11
    kana - | مِنْ ADP +: 0.23
    name construct | - ADJ +: 0.26
    name construct | - NOUN -: -0.11
    name construct | - PROPN +: -0.29
    name construct | - PROPN -: 0.1
    name construct | - VERB +: 0.36
    name construct | - VERB -: 0.08
    name construct | colon PUNCT +: -0.09
    name construct | dash PUNCT +: -0.12
    name construct | stop PUNCT +: 0.18
    name construct | الَّذِي PRON +: 0.08
    name construct | خِلَالَ ADP +: -0.15
    name construct | عَنْ ADP +: 0.07
    name construct | مِنْ ADP +: -0.07
    name definite | - - +: 0.27
    name definite | - ADJ +: -0.32
    name definite | - ADJ -: -0.08
    name definite | - ADV +: -0.12
    name definite | - NOUN +: -0.09
    name definite | - NUM -: 0.17
    name definite | - PROPN +: -0.15
    name definite | - PROPN -: -0.15
    name definite | - VERB +: 0.41
    name definite | - VERB -: 0.17
    name definite | - X +: -0.33
    name definite | colon PUNCT +: 0.15
    name definite | comma PUNCT +: -0.36
    name definite | few NUM +: -0.11
    name definite | open PUNCT +: 0.16
    name definite | stop PUNCT +: 0.13
    name definite | أَنْ SCONJ +: 0.12
    name definite | أَوْ CCONJ +: 0.22
    name definite | إِذَا SCONJ +: 0.12
    name definite | إِلَى ADP +: -0.26
    name definite | إِنَّ SCONJ +: -0.15
    name definite | بَيْنَ ADP +: 0.32
    name definite | بِ ADP +: 0.07
    name definite | ثُمَّ CCONJ +: -0.15
    name definite | ذٰلِكَ DET -: 0.08
    name definite | عَنْ ADP +: -0.14
    name definite | فِي ADP +: -0.14
    name definite | فِي ADP -: -0.12
    name definite | كَذٰلِكَ ADV -: -0.08
    name definite | لَا PART +: 0.09
    name definite | لَمَّا SCONJ +: -0.2
    name definite | لَمْ PART -: -0.09
    name definite | لِ ADP -: 0.07
    name definite | لِأَنَّ SCONJ +: 0.11
    name definite | مَا PART +: 0.07
    name definite | مَا PRON -: 0.16
    name definite | مَنْ PRON +: 0.16
    name definite | هُوَ PRON -: -0.07
    name definite | هٰذَا DET +: -0.09
    noun construct | - - +: -0.23
    noun construct | - ADJ +: 0.19
    noun construct | - ADJ -: 0.09
    noun construct | - ADV +: -0.07
    noun construct | - INTJ +: 0.07
    noun construct | - NOUN +: -0.35
    noun construct | - NOUN -: 0.08
    noun construct | - NUM -: 0.14
    noun construct | - PROPN +: -0.1
    noun construct | - PROPN -: 0.08
    noun construct | - VERB +: 0.19
    noun construct | - VERB -: 0.22
    noun construct | - X +: -0.1
    noun construct | close PUNCT +: 0.12
    noun construct | comma PUNCT +: 0.15
    noun construct | dash PUNCT +: -0.24
    noun construct | open PUNCT +: 0.51
    noun construct | quote PUNCT +: -0.71
    noun construct | stop PUNCT +: 0.45
    noun construct | tens NUM +: -0.35
    noun construct | year NUM +: -0.51
    noun construct | أَنَّ SCONJ +: -0.37
    noun construct | أَنَّ SCONJ -: -0.09
    noun construct | أَنْ SCONJ +: -0.38
    noun construct | إِلَى ADP +: 0.16
    noun construct | الْ PART +: -0.11
    noun construct | بَعْدَ ADP -: 0.07
    noun construct | بَيْنَ ADP +: -0.12
    noun construct | بِ ADP +: -0.14
    noun construct | ثُمَّ CCONJ +: 0.08
    noun construct | خِلَالَ ADP +: -0.14
    noun construct | ضِمْنَ ADP +: -0.07
    noun construct | عَلَى ADP +: -0.08
    noun construct | عَنْ ADP +: 0.1
    noun construct | فِي ADP +: 0.07
    noun construct | قَدْ PART +: 0.07
    noun construct | لَا PART +: 0.29
    noun construct | مَا PART +: -0.43
    noun construct | مَا PRON +: -0.08
    noun construct | مَنْ PRON +: 0.15
    noun construct | مِثْلَمَا SCONJ +: 0.11
    noun construct | مِمَّا PRON +: 0.18
    noun construct | مِنْ ADP +: 0.77
    noun construct | هُوَ PRON -: 0.14
    noun construct | هٰذَا DET +: -0.22
    noun construct | وَ CCONJ +: 0.07
    noun definite | - - +: -0.42
    noun definite | - ADJ +: -0.47
    noun definite | - ADJ -: 0.1
    noun definite | - ADV +: 0.15
    noun definite | - PROPN +: 0.29
    noun definite | - PROPN -: 0.15
    noun definite | - VERB +: 0.25
    noun definite | - VERB -: 0.12
    noun definite | close PUNCT +: -0.15
    noun definite | colon PUNCT +: 0.07
    noun definite | comma PUNCT +: -0.07
    noun definite | dash PUNCT +: -0.07
    noun definite | open PUNCT +: -0.11
    noun definite | stop PUNCT +: -0.09
    noun definite | أَنَّ SCONJ +: -0.14
    noun definite | أَنْ SCONJ +: 0.58
    noun definite | أَنْ SCONJ -: -0.07
    noun definite | إِذَا SCONJ -: -0.09
    noun definite | إِذَنْ PART +: 0.09
    noun definite | إِلَّا PART +: 0.14
    noun definite | إِنَّ SCONJ -: 0.22
    noun definite | إِنْ SCONJ -: -0.1
    noun definite | الَّذِي PRON -: 0.09
    noun definite | بَيْنَ ADP +: 0.27
    noun definite | بِ ADP +: 0.07
    noun definite | تَحْتَ ADP +: -0.09
    noun definite | ثُمَّ CCONJ +: -0.18
    noun definite | حَتَّى ADP +: 0.09
    noun definite | حَوْلَ ADP +: -0.18
    noun definite | سِوَى ADP +: -0.18
    noun definite | عَبْرَ ADP +: -0.1
    noun definite | عَنْ ADP +: 0.17
    noun definite | عِنْدَ ADP +: 0.15
    noun definite | فِي ADP +: 0.09
    noun definite | فِي ADP -: -0.07
    noun definite | كَيْفَ ADV +: -0.1
    noun definite | لَا PART -: 0.09
    noun definite | لَدَى ADP +: -0.11
    noun definite | لَمَّا SCONJ +: 0.13
    noun definite | لَمْ PART -: -0.12
    noun definite | لَنْ PART +: 0.17
    noun definite | لَوْ SCONJ -: -0.08
    noun definite | لِ ADP +: -0.07
    noun definite | لِأَنَّ SCONJ +: -0.17
    noun definite | لٰكِنَّ SCONJ +: 0.07
    noun definite | لٰكِنْ CCONJ +: -0.09
    noun definite | مَعَ ADP +: -0.15
    noun definite | مِمَّا PRON +: 0.12
    noun definite | مِنْ ADP +: -0.28
    noun definite | هُوَ PRON +: 0.17
    noun definite | هُوَ PRON -: -0.07
    noun indefinite | - - +: 0.13
    noun indefinite | - ADJ +: -0.12
    noun indefinite | - ADV +: -0.22
    noun indefinite | - INTJ +: 0.09
    noun indefinite | - NOUN +: 0.83
    noun indefinite | - NOUN -: -0.2
    noun indefinite | - NUM -: -0.32
    noun indefinite | - PROPN +: 0.17
    noun indefinite | - PROPN -: -0.23
    noun indefinite | - VERB -: -0.35
    noun indefinite | - X +: 0.19
    noun indefinite | close PUNCT +: -0.28
    noun indefinite | colon PUNCT +: 0.14
    noun indefinite | dash PUNCT +: -0.14
    noun indefinite | number NUM +: 0.08
    noun indefinite | open PUNCT +: -0.31
    noun indefinite | quote PUNCT +: 0.41
    noun indefinite | stop PUNCT +: -0.23
    noun indefinite | tens NUM +: 0.17
    noun indefinite | year NUM +: 0.08
    noun indefinite | أَمَّا CCONJ -: 0.14
    noun indefinite | أَمْ CCONJ +: 0.14
    noun indefinite | أَنَا PRON -: -0.11
    noun indefinite | أَنَّ SCONJ +: 0.46
    noun indefinite | أَنَّ SCONJ -: -0.17
    noun indefinite | أَنْ SCONJ +: 0.52
    noun indefinite | أَنْ SCONJ -: 0.18
    noun indefinite | إِلَى ADP +: 0.22
    noun indefinite | إِلَّا PART -: 0.09
    noun indefinite | إِنَّ SCONJ +: 0.08
    noun indefinite | إِنَّمَا SCONJ -: 0.08
    noun indefinite | إِنْ SCONJ -: -0.09
    noun indefinite | الْ PART +: 0.11
    noun indefinite | بُعَيْدَ ADP +: 0.1
    noun indefinite | بِ ADP +: 0.33
    noun indefinite | ثُمَّ CCONJ +: 0.28
    noun indefinite | خِلَالَ ADP +: 0.15
    noun indefinite | دُونَ ADP +: -0.12
    noun indefinite | ذٰلِكَ DET +: 0.17
    noun indefinite | ضِمْنَ ADP +: 0.07
    noun indefinite | عَنْ ADP +: 0.24
    noun indefinite | فِي ADP +: -0.11
    noun indefinite | فِي ADP -: 0.25
    noun indefinite | قَبْلَ ADP +: -0.07
    noun indefinite | قَدْ PART +: -0.18
    noun indefinite | قَدْ PART -: 0.08
    noun indefinite | كَمْ ADV +: -0.08
    noun indefinite | لَا PART +: -0.68
    noun indefinite | لَا PART -: -0.17
    noun indefinite | لَدَى ADP +: 0.07
    noun indefinite | لَمَّا SCONJ +: 0.17
    noun indefinite | لَمْ PART +: -0.07
    noun indefinite | لَمْ PART -: -0.17
    noun indefinite | لَنْ PART +: -0.07
    noun indefinite | لَوْ SCONJ -: 0.14
    noun indefinite | لِ ADP -: -0.26
    noun indefinite | لِأَنَّ SCONJ +: -0.29
    noun indefinite | لِأَنَّ SCONJ -: -0.12
    noun indefinite | لٰكِنَّ SCONJ +: 0.07
    noun indefinite | لٰكِنَّ SCONJ -: 0.12
    noun indefinite | مَا PART +: 0.35
    noun indefinite | مَا PRON +: 0.1
    noun indefinite | مَا PRON -: -0.19
    noun indefinite | مَعَ ADP -: -0.1
    noun indefinite | مُنْذُ ADP +: 0.08
    noun indefinite | مِثْلَمَا SCONJ +: -0.11
    noun indefinite | مِمَّا PRON +: -0.18
    noun indefinite | مِنْ ADP +: -0.93
    noun indefinite | نَحْوَ ADP +: 0.18
    noun indefinite | هَلْ PART -: -0.1
    noun indefinite | هُوَ PRON +: -0.17
    noun indefinite | هُوَ PRON -: 0.15
    noun indefinite | هٰذَا DET +: 0.22
    noun indefinite | هٰذَا DET -: -0.14
    noun indefinite | وَ CCONJ +: -0.18
    noun suffixed | - ADJ +: -0.13
    noun suffixed | - ADJ -: 0.09
    noun suffixed | - ADV +: 0.14
    noun suffixed | - NOUN -: 0.12
    noun suffixed | - NUM +: -0.36
    noun suffixed | - VERB +: 0.14
    noun suffixed | - VERB -: -0.14
    noun suffixed | comma PUNCT +: 0.23
    noun suffixed | stop PUNCT +: -0.21
    noun suffixed | tens NUM +: -0.14
    noun suffixed | أَنَّ SCONJ +: -0.07
    noun suffixed | إِذَا SCONJ +: -0.14
    noun suffixed | إِلَى ADP +: 0.27
    noun suffixed | إِنَّ SCONJ -: -0.09
    noun suffixed | إِنْ SCONJ -: -0.27
    noun suffixed | الَّذِي PRON +: -0.07
    noun suffixed | بَيْنَ ADP +: 0.07
    noun suffixed | بِ ADP +: 0.1
    noun suffixed | ثُمَّ CCONJ +: -0.12
    noun suffixed | ضِمْنَ ADP +: 0.11
    noun suffixed | عَلَى ADP +: -0.24
    noun suffixed | عَمَّا PRON +: -0.11
    noun suffixed | عَنْ ADP +: -0.22
    noun suffixed | فِي ADP +: 0.23
    noun suffixed | قَبْلَ ADP +: -0.26
    noun suffixed | لَا PART +: 0.14
    noun suffixed | لَا PART -: 0.15
    noun suffixed | لَدَى ADP -: -0.08
    noun suffixed | لَمَّا SCONJ +: 0.27
    noun suffixed | لِ ADP +: 0.08
    noun suffixed | لٰكِنَّ SCONJ -: 0.12
    noun suffixed | لٰكِنْ CCONJ -: -0.16
    noun suffixed | مَا PART +: -0.22
    noun suffixed | مَا PART -: 0.07
    noun suffixed | مَعَ ADP +: -0.09
    noun suffixed | مَنْ PRON +: 0.15
    numeral construct | - NOUN +: -0.52
    numeral construct | - VERB +: -0.1
    numeral construct | قَبْلَ ADP +: 0.1
    numeral construct | مِنْ ADP +: 0.07
    numeral definite | - NOUN +: 0.28
    numeral definite | - VERB -: -0.15
    numeral definite | comma PUNCT +: -0.07
    numeral definite | عَلَى ADP +: -0.15
    numeral definite | لِأَنَّ SCONJ +: 0.14
    numeral definite | مَنْ PRON +: 0.07
    numeral definite | مِنْ ADP +: -0.07
    numeral definite | هُوَ PRON -: -0.14
    numeral indefinite | - ADJ +: 0.42
    numeral indefinite | - VERB +: 0.33
    numeral indefinite | أَنْ SCONJ +: -0.09
    numeral indefinite | فِي ADP +: -0.09
    numeral indefinite | لِ ADP -: 0.09
    numeral indefinite | مِنْ ADP +: -0.12
    numeral suffixed | - VERB +: 0.12
    perfect - | - - +: 0.14
    perfect - | - ADJ -: -0.17
    perfect - | - ADV +: -0.07
    perfect - | - NOUN -: -0.15
    perfect - | - NUM +: -0.17
    perfect - | - PROPN +: -0.07
    perfect - | - VERB +: 0.16
    perfect - | - VERB -: -0.09
    perfect - | - X +: -0.11
    perfect - | colon PUNCT +: -0.12
    perfect - | comma PUNCT +: 0.11
    perfect - | dash PUNCT +: 0.22
    perfect - | stop PUNCT +: -0.08
    perfect - | أَنَّ SCONJ -: 0.12
    perfect - | أَنْ SCONJ +: 0.22
    perfect - | أَنْ SCONJ -: -0.08
    perfect - | إِلَى ADP +: 0.12
    perfect - | إِلَّا PART +: -0.15
    perfect - | إِلَّا PART -: -0.09
    perfect - | بَعْدَ ADP +: -0.11
    perfect - | بَعْدَ ADP -: -0.07
    perfect - | بَيْنَ ADP +: 0.3
    perfect - | بِ ADP +: 0.14
    perfect - | حَتَّى ADP +: 0.23
    perfect - | خِلَالَ ADP +: -0.12
    perfect - | دُونَ ADP +: -0.07
    perfect - | عَلَى ADP +: -0.22
    perfect - | عِنْدَ ADP +: 0.19
    perfect - | فِي ADP +: -0.2
    perfect - | قَلَّمَا PART +: 0.09
    perfect - | لَا PART -: 0.08
    perfect - | لَمْ PART -: -0.18
    perfect - | لَوْ SCONJ -: -0.14
    perfect - | لِ ADP +: -0.18
    perfect - | لِأَنَّ SCONJ +: -0.07
    perfect - | لٰكِنَّ SCONJ +: 0.1
    perfect - | مَا PART +: -0.08
    perfect - | مَعَ ADP +: -0.09
    perfect - | مَنْ PRON +: 0.22
    perfect - | مُنْذُ ADP +: -0.08
    perfect - | مِنْ ADP +: -0.1
    perfect suffixed | - ADJ -: -0.09
    perfect suffixed | - NOUN +: -0.21
    perfect suffixed | - PROPN +: -0.19
    perfect suffixed | - VERB -: -0.17
    perfect suffixed | close PUNCT +: -0.12
    perfect suffixed | open PUNCT +: 0.08
    perfect suffixed | quote PUNCT +: 0.07
    perfect suffixed | stop PUNCT +: 0.18
    perfect suffixed | tens NUM +: 0.14
    perfect suffixed | year NUM +: 0.11
    perfect suffixed | أَنَّ SCONJ -: -0.24
    perfect suffixed | إِنْ SCONJ -: 0.28
    perfect suffixed | خِلَالَ ADP +: -0.07
    perfect suffixed | ذٰلِكَ DET +: -0.08
    perfect suffixed | فِي ADP +: 0.11
    perfect suffixed | لَا PART +: -0.15
    perfect suffixed | مِنْ ADP +: -0.23
    preposition - | - - +: -0.18
    preposition - | - ADJ +: 0.3
    preposition - | - NOUN +: -0.54
    preposition - | - NOUN -: 0.22
    preposition - | - NUM +: -0.09
    preposition - | - PROPN -: -0.1
    preposition - | - VERB +: 0.67
    preposition - | close PUNCT +: -0.11
    preposition - | stop PUNCT +: 0.4
    preposition - | أَنَّ SCONJ +: -0.18
    preposition - | أَنَّ SCONJ -: 0.13
    preposition - | أَنْ SCONJ +: -0.39
    preposition - | أَيْ PART +: 0.12
    preposition - | بَعْدَ ADP +: 0.23
    preposition - | بَيْنَ ADP +: -0.25
    preposition - | ثُمَّ CCONJ +: -0.17
    preposition - | حَوَالَيْ ADP +: -0.1
    preposition - | خِلَالَ ADP +: 0.26
    preposition - | دُونَ ADP +: -0.09
    preposition - | ذٰلِكَ DET +: -0.1
    preposition - | عَلَى ADP +: -0.1
    preposition - | فَوْقَ ADP +: 0.07
    preposition - | قَبْلَ ADP +: 0.36
    preposition - | لَا PART +: 0.22
    preposition - | لَمْ PART +: 0.12
    preposition - | لٰكِنَّ SCONJ +: 0.08
    preposition - | مَا PART +: -0.2
    preposition - | مَا PART -: -0.07
    preposition - | مَنْ PRON +: -0.17
    preposition - | مِنْ ADP +: 0.17
    preposition - | نَحْوَ ADP +: 0.08
    preposition suffixed | - ADJ +: -0.17
    preposition suffixed | - ADV +: -0.07
    preposition suffixed | - NUM +: -0.12
    preposition suffixed | - PROPN +: 0.27
    preposition suffixed | - VERB +: 0.12
    preposition suffixed | - VERB -: 0.07
    preposition suffixed | - X +: 0.19
    preposition suffixed | close PUNCT +: 0.15
    preposition suffixed | stop PUNCT +: -0.2
    preposition suffixed | أَثْنَاءَ ADP +: 0.16
    preposition suffixed | أَلَّا SCONJ +: -0.09
    preposition suffixed | أَنَّ SCONJ +: 0.2
    preposition suffixed | أَنْ SCONJ +: -0.2
    preposition suffixed | أَوْ CCONJ +: -0.16
    preposition suffixed | أَيْ PART +: 0.13
    preposition suffixed | بَيْنَ ADP -: -0.08
    preposition suffixed | بِ ADP +: 0.09
    preposition suffixed | قَدْ PART -: -0.09
    preposition suffixed | مَنْ PRON +: 0.14
    preposition suffixed | مِنْ ADP +: -0.22
    preposition suffixed | هٰذَا DET +: -0.07
    pronoun definite | - ADJ +: -0.2
    pronoun definite | - ADV +: -0.18
    pronoun definite | - NOUN +: -0.11
    pronoun definite | - NOUN -: 0.13
    pronoun definite | - PROPN +: -0.12
    pronoun definite | - VERB +: 0.12
    pronoun definite | هٰذَا DET +: 0.08
    punctuation - | - ADJ +: -0.23
    punctuation - | - ADJ -: 0.19
    punctuation - | - ADV +: 0.44
    punctuation - | - INTJ +: -0.07
    punctuation - | - NOUN +: 0.26
    punctuation - | - PROPN +: 0.07
    punctuation - | - PROPN -: 0.07
    punctuation - | - VERB +: 0.21
    punctuation - | - X +: 0.07
    punctuation - | أَلَّا SCONJ +: 0.14
    punctuation - | أَنْ SCONJ +: 0.12
    punctuation - | أَيُّمَا PRON +: -0.12
    punctuation - | أَيْ PART +: -0.52
    punctuation - | كَأَنَّ SCONJ +: 0.08
    punctuation - | لَا PART +: -0.14
    punctuation - | لَمَّا SCONJ -: -0.08
    punctuation - | لَوْ SCONJ +: -0.08
    punctuation - | لِ ADP -: 0.07
    punctuation - | لٰكِنْ CCONJ +: -0.09
    punctuation - | مَا PART -: -0.11
    punctuation - | مَا PRON -: 0.09
    punctuation - | مِنْ ADP +: -0.07
    relative definite | - ADJ +: 0.16
    relative definite | - NOUN +: 0.49
    relative definite | - NOUN -: 0.09
    relative definite | - PROPN +: -0.15
    relative definite | - VERB +: -0.68
  pair tag state | tag state plain:
    '- - | adjective construct +': 0.22
    '- - | adjective construct -': -0.09
    '- - | adjective definite +': -0.23
    '- - | adjective definite -': 0.12
    '- - | adjective indefinite -': 0.29
    '- - | adjective suffixed +': 0.12
    '- - | adjective suffixed -': 0.09
    '- - | adverb - +': 0.21
    '- - | adverb - -': -0.11
    '- - | demonstrative definite +': 0.12
    '- - | free_relative - +': -0.43
    '- - | free_relative - -': 0.19
    '- - | imperative - +': -0.3
    '- - | imperative - -': 0.26
    '- - | imperative suffixed +': -0.12
    '- - | imperfect - +': -0.32
    '- - | imperfect suffixed +': 0.07
    '- - | imperfect suffixed -': 0.17
    '- - | inna - +': -0.14
    '- - | inna - -': -0.11
    '- - | inna suffixed +': -0.08
    '- - | kana - +': -0.45
    '- - | name construct +': -0.12
    '- - | name definite +': 0.12
    '- - | name definite -': 0.17
    '- - | noun construct +': 0.17
    '- - | noun construct -': 0.07
    '- - | noun definite +': -0.09
    '- - | noun indefinite +': 0.24
    '- - | noun suffixed +': -0.18
    '- - | noun suffixed -': -0.12
    '- - | numeral construct +': -0.14
    '- - | numeral indefinite +': 0.24
    '- - | perfect - +': -0.32
    '- - | perfect - -': -0.18
    '- - | perfect suffixed +': 0.12
    '- - | preposition - +': 0.41
    '- - | preposition suffixed +': 0.46
    '- - | pronoun definite +': -0.1
    '- - | punctuation - +': 0.1
    '- - | relative definite +': -0.09
    '- suffixed | perfect - +': -0.15
    adjective construct | - - +: 0.07
    adjective construct | adjective construct +: -0.08
    adjective construct | adjective indefinite +: 0.27
    adjective construct | digits - +: 0.09
    adjective construct | free_relative - +: 0.1
    adjective construct | imperfect - +: 0.07
    adjective construct | inna - +: 0.09
    adjective construct | name definite +: -0.14
    adjective construct | noun definite +: -0.32
    adjective construct | numeral construct +: 0.08
    adjective construct | perfect - +: -0.15
    adjective construct | preposition - +: 0.13
    adjective construct | preposition suffixed +: 0.15
    adjective definite | - suffixed +: -0.15
    adjective definite | adjective construct +: -0.08
    adjective definite | adjective definite +: -0.14
    adjective definite | adjective definite -: -0.09
    adjective definite | adjective indefinite -: -0.12
    adjective definite | adjective suffixed -: 0.07
    adjective definite | adverb - +: 0.17
    adjective definite | imperative - +: 0.12
    adjective definite | imperative - -: 0.11
    adjective definite | imperfect - +: 0.09
    adjective definite | imperfect - -: -0.14
    adjective definite | imperfect suffixed +: 0.08
    adjective definite | imperfect suffixed -: -0.07
    adjective definite | inna - -: -0.17
    adjective definite | inna suffixed +: 0.14
    adjective definite | name construct +: -0.12
    adjective definite | name definite +: -0.07
    adjective definite | name definite -: -0.1
    adjective definite | noun construct +: 0.12
    adjective definite | noun construct -: -0.1
    adjective definite | noun definite +: 0.16
    adjective definite | noun definite -: -0.2
    adjective definite | noun indefinite +: -0.12
    adjective definite | noun indefinite -: 0.12
    adjective definite | noun suffixed +: -0.17
    adjective definite | noun suffixed -: 0.2
    adjective definite | numeral construct +: 0.12
    adjective definite | perfect - -: 0.24
    adjective definite | perfect suffixed +: 0.22
    adjective definite | preposition - +: -0.11
    adjective definite | preposition suffixed +: -0.17
    adjective definite | punctuation - +: -0.1
    adjective definite | relative definite -: -0.09
    adjective indefinite | adjective definite +: 0.07
    adjective indefinite | adjective definite -: -0.25
    adjective indefinite | adjective indefinite +: 0.32
    adjective indefinite | adjective indefinite -: -0.1
    adjective indefinite | adjective suffixed -: 0.16
    adjective indefinite | adverb - -: 0.18
    adjective indefinite | coordinator - +: -0.14
    adjective indefinite | demonstrative definite +: -0.07
    adjective indefinite | digits - +: 0.11
    adjective indefinite | free_relative - +: -0.14
    adjective indefinite | imperative - +: 0.17
    adjective indefinite | imperative - -: -0.19
    adjective indefinite | imperative suffixed +: 0.07
    adjective indefinite | imperative suffixed -: -0.09
    adjective indefinite | imperfect - +: -0.1
    adjective indefinite | imperfect - -: -0.11
    adjective indefinite | imperfect suffixed +: -0.13
    adjective indefinite | inna - +: -0.1
    adjective indefinite | inna suffixed +: -0.18
    adjective indefinite | name construct +: 0.09
    adjective indefinite | name definite +: 0.34
    adjective indefinite | noun construct -: -0.1
    adjective indefinite | noun definite +: 0.74
    adjective indefinite | noun definite -: -0.28
    adjective indefinite | noun indefinite -: 0.39
    adjective indefinite | noun suffixed +: 0.07
    adjective indefinite | noun suffixed -: 0.07
    adjective indefinite | numeral construct +: -0.15
    adjective indefinite | perfect suffixed +: 0.07
    adjective indefinite | perfect suffixed -: -0.15
    adjective indefinite | preposition - +: -0.1
    adjective indefinite | preposition - -: -0.15
    adjective indefinite | preposition suffixed +: 0.2
    adjective indefinite | preposition suffixed -: 0.12
    adjective indefinite | pronoun definite -: -0.1
    adjective indefinite | punctuation - +: -0.07
    adjective suffixed | - - +: 0.11
    adjective suffixed | adjective indefinite +: 0.2
    adjective suffixed | adverb - +: 0.14
    adjective suffixed | inna suffixed +: 0.09
    adjective suffixed | inna suffixed -: 0.08
    adjective suffixed | name definite +: 0.08
    adjective suffixed | noun construct +: -0.39
    adjective suffixed | noun definite +: -0.27
    adjective suffixed | noun definite -: 0.14
    adjective suffixed | noun indefinite +: 0.1
    adjective suffixed | noun suffixed -: -0.1
    adjective suffixed | perfect - -: -0.24
    adjective suffixed | punctuation - +: 0.12
    adverb - | - - +: -0.15
    adverb - | - - -: 0.07
    adverb - | adjective definite +: -0.18
    adverb - | adjective indefinite +: 0.18
    adverb - | adverb - +: -0.07
    adverb - | demonstrative definite +: -0.09
    adverb - | digits - +: 0.11
    adverb - | imperfect - +: 0.07
    adverb - | imperfect - -: -0.09
    adverb - | imperfect suffixed +: 0.07
    adverb - | inna - -: 0.11
    adverb - | inna suffixed +: -0.16
    adverb - | noun construct +: 0.1
    adverb - | noun construct -: 0.07
    adverb - | noun indefinite +: -0.32
    adverb - | noun indefinite -: 0.16
    adverb - | noun suffixed +: 0.16
    adverb - | perfect suffixed +: 0.13
    adverb - | preposition - +: 0.15
    adverb - | preposition - -: 0.09
    adverb - | punctuation - +: -0.21
    coordinator - | - - +: 0.26
    coordinator - | adjective definite +: 0.14
    coordinator - | adjective indefinite +: -0.29
    coordinator - | free_relative - +: 0.1
    coordinator - | imperative - +: -0.23
    coordinator - | imperfect suffixed +: 0.07
    coordinator - | inna - -: -0.07
    coordinator - | noun construct +: 0.11
    coordinator - | noun definite +: -0.14
    coordinator - | noun indefinite +: -0.08
    coordinator - | noun suffixed +: 0.21
    coordinator - | perfect - +: -0.27
    coordinator - | perfect suffixed +: -0.12
    coordinator - | preposition suffixed +: 0.15
    coordinator - | punctuation - +: 0.15
    demonstrative definite | - - -: 0.07
    demonstrative definite | adjective construct +: -0.15
    demonstrative definite | adjective construct -: -0.07
    demonstrative definite | adjective definite +: 0.24
    demonstrative definite | adjective indefinite +: 0.17
    demonstrative definite | adverb - +: -0.2
    demonstrative definite | noun construct +: 0.11
    demonstrative definite | noun indefinite -: 0.09
    demonstrative definite | preposition suffixed +: -0.12
    demonstrative definite | pronoun definite +: -0.08
    digits - | adverb - +: -0.07
    digits - | name definite +: -0.07
    digits - | noun construct -: 0.07
    digits - | noun definite +: 0.11
    digits - | noun indefinite -: -0.07
    digits - | noun suffixed -: 0.12
    digits - | numeral construct +: -0.11
    digits - | perfect - +: 0.08
    free_relative - | adjective construct +: 0.12
    free_relative - | adjective definite +: 0.13
    free_relative - | adjective indefinite +: 0.14
    free_relative - | coordinator - +: 0.3
    free_relative - | digits - +: 0.14
    free_relative - | imperative - +: 0.12
    free_relative - | imperfect - +: -0.46
    free_relative - | imperfect suffixed +: -0.22
    free_relative - | inna - +: 0.17
    free_relative - | kana - +: 0.07
    free_relative - | noun construct +: 0.25
    free_relative - | noun definite +: 0.07
    free_relative - | noun indefinite +: 0.21
    free_relative - | noun suffixed +: 0.26
    free_relative - | noun suffixed -: -0.1
    free_relative - | perfect - +: -0.53
    free_relative - | perfect - -: 0.08
    free_relative - | perfect suffixed +: -0.35
    free_relative - | preposition - +: 0.58
    free_relative - | preposition suffixed +: -0.16
    free_relative - | punctuation - +: 0.12
    free_relative - | relative definite +: -0.11
    imperative - | - - +: 0.2
    imperative - | - - -: 0.07
    imperative - | adjective indefinite +: 0.08
    imperative - | imperative - +: 0.15
    imperative - | imperfect - +: -0.07
    imperative - | imperfect suffixed +: 0.08
    imperative - | name definite +: -0.12
    imperative - | noun construct +: 0.29
    imperative - | noun construct -: 0.09
    imperative - | noun definite +: -0.13
    imperative - | noun indefinite +: -0.13
    imperative - | noun suffixed +: -0.09
    imperative - | numeral indefinite +: -0.09
    imperative - | perfect - +: 0.08
    imperative - | preposition - +: -0.21
    imperative - | preposition suffixed +: -0.35
    imperative suffixed | demonstrative definite +: 0.08
    imperative suffixed | imperfect - +: -0.11
    imperative suffixed | noun construct +: -0.07
    imperative suffixed | noun indefinite +: 0.14
    imperative suffixed | noun indefinite -: -0.15
    imperative suffixed | preposition - +: 0.08
    imperative suffixed | punctuation - +: -0.24
    imperfect - | - - -: 0.21
    imperfect - | adjective definite +: -0.21
    imperfect - | adjective indefinite +: -0.43
    imperfect - | adjective indefinite -: 0.12
    imperfect - | adjective suffixed +: 0.09
    imperfect - | adjective suffixed -: -0.07
    imperfect - | demonstrative definite +: 0.11
    imperfect - | free_relative - +: 0.12
    imperfect - | free_relative - -: -0.2
    imperfect - | imperative - +: -0.11
    imperfect - | imperative - -: -0.12
    imperfect - | imperfect - +: 0.26
    imperfect - | imperfect - -: -0.07
    imperfect - | inna - +: 0.17
    imperfect - | inna suffixed +: -0.08
    imperfect - | kana - +: 0.09
    imperfect - | name construct +: 0.2
    imperfect - | name definite +: -0.13
    imperfect - | name definite -: 0.29
    imperfect - | noun definite +: -0.24
    imperfect - | noun indefinite +: 0.17
    imperfect - | noun indefinite -: 0.12
    imperfect - | noun suffixed +: -0.42
    imperfect - | noun suffixed -: -0.07
    imperfect - | numeral construct +: 0.23
    imperfect - | numeral definite -: -0.12
    imperfect - | numeral indefinite +: 0.08
    imperfect - | perfect - +: 0.14
    imperfect - | perfect - -: 0.35
    imperfect - | preposition suffixed +: -0.26
    imperfect - | pronoun definite +: 0.08
    imperfect - | punctuation - +: 0.21
    imperfect suffixed | - - +: -0.08
    imperfect suffixed | adjective definite -: 0.09
    imperfect suffixed | adjective indefinite +: 0.09
    imperfect suffixed | adverb - +: -0.31
    imperfect suffixed | free_relative - +: 0.26
    imperfect suffixed | free_relative - -: -0.15
    imperfect suffixed | imperfect suffixed -: -0.11
    imperfect suffixed | noun definite +: 0.19
    imperfect suffixed | noun indefinite -: 0.09
    imperfect suffixed | noun suffixed +: -0.12
    imperfect suffixed | numeral construct +: 0.1
    imperfect suffixed | numeral indefinite +: -0.08
    imperfect suffixed | perfect - +: 0.2
    imperfect suffixed | perfect suffixed +: 0.14
    imperfect suffixed | preposition - +: -0.32
    imperfect suffixed | preposition - -: 0.21
    imperfect suffixed | preposition suffixed +: 0.07
    imperfect suffixed | pronoun definite -: -0.07
    inna - | adjective definite +: -0.12
    inna - | adjective indefinite +: 0.1
    inna - | demonstrative definite +: -0.12
    inna - | imperfect - +: 0.24
    inna - | kana - +: 0.18
    inna - | noun construct -: -0.15
    inna - | noun indefinite +: 0.33
    inna - | noun suffixed +: 0.17
    inna - | noun suffixed -: -0.1
    inna - | preposition - +: -0.18
    inna - | preposition suffixed +: -0.57
    inna suffixed | adjective construct +: 0.09
    inna suffixed | adverb - +: 0.17
    inna suffixed | free_relative - -: -0.09
    inna suffixed | name definite -: -0.07
    inna suffixed | noun construct +: -0.09
    inna suffixed | noun construct -: -0.07
    inna suffixed | noun indefinite +: -0.09
    inna suffixed | noun indefinite -: 0.23
    inna suffixed | perfect - +: -0.18
    inna suffixed | preposition - +: 0.09
    kana - | - - +: 0.09
    kana - | adjective construct +: -0.1
    kana - | adjective definite +: 0.1
    kana - | adjective indefinite +: -0.12
    kana - | adjective suffixed +: -0.07
    kana - | adverb - +: -0.09
    kana - | free_relative - +: -0.11
    kana - | imperative - +: 0.13
    kana - | imperfect - +: -0.35
    kana - | imperfect suffixed +: -0.18
    kana - | name definite +: -0.07
    kana - | noun construct +: -0.2
    kana - | noun construct -: 0.15
    kana - | noun definite +: -0.1
    kana - | noun definite -: 0.17
    kana - | noun indefinite +: 0.46
    kana - | noun suffixed -: -0.09
    kana - | numeral indefinite +: -0.08
    kana - | perfect - +: -0.08
    kana - | perfect suffixed +: 0.07
    kana - | preposition suffixed +: 0.15
    name construct | adjective definite +: 0.29
    name construct | coordinator - +: 0.08
    name construct | imperfect - +: 0.17
    name construct | imperfect - -: 0.08
    name construct | name construct +: -0.17
    name construct | name definite +: -0.16
    name construct | noun construct +: -0.28
    name construct | noun construct -: 0.08
    name construct | noun definite +: 0.18
    name construct | noun definite -: -0.22
    name construct | noun indefinite +: 0.15
    name construct | noun indefinite -: 0.09
    name construct | noun suffixed +: -0.1
    name construct | perfect - +: 0.11
    name construct | preposition - +: 0.07
    name construct | preposition suffixed +: -0.14
    name construct | punctuation - +: 0.12
    name construct | relative definite +: 0.08
    name definite | - - +: 0.14
    name definite | - - -: -0.1
    name definite | adjective construct +: -0.08
    name definite | adjective construct -: -0.28
    name definite | adjective definite +: -0.38
    name definite | adjective definite -: 0.23
    name definite | adjective indefinite +: 0.09
    name definite | adverb - +: -0.08
    name definite | adverb - -: -0.08
    name definite | demonstrative definite -: 0.08
    name definite | free_relative - -: 0.16
    name definite | imperfect - +: 0.17
    name definite | inna - +: -0.22
    name definite | inna suffixed +: 0.07
    name definite | kana - -: -0.15
    name definite | name construct +: 0.29
    name definite | name definite +: -0.3
    name definite | name definite -: -0.15
    name definite | noun construct +: -0.24
    name definite | noun definite +: -0.14
    name definite | noun definite -: -0.07
    name definite | noun indefinite +: 0.23
    name definite | noun indefinite -: 0.28
    name definite | noun suffixed +: -0.1
    name definite | noun suffixed -: -0.21
    name definite | numeral construct +: 0.08
    name definite | numeral indefinite -: 0.17
    name definite | perfect - +: 0.16
    name definite | perfect suffixed +: 0.12
    name definite | preposition - +: -0.2
    name definite | preposition suffixed +: 0.24
    name definite | preposition suffixed -: -0.11
    name definite | pronoun definite +: 0.11
    name definite | pronoun definite -: -0.07
    noun construct | - - +: -0.41
    noun construct | - - -: 0.23
    noun construct | adjective construct +: -0.07
    noun construct | adjective indefinite +: -0.15
    noun construct | adjective suffixed +: 0.17
    noun construct | adverb - +: -0.07
    noun construct | coordinator - +: 0.19
    noun construct | demonstrative definite +: -0.15
    noun construct | digits - +: -0.66
    noun construct | free_relative - +: 0.17
    noun construct | imperative - +: 0.09
    noun construct | imperfect - -: -0.15
    noun construct | inna - +: -0.27
    noun construct | inna suffixed -: -0.09
    noun construct | kana - +: 0.21
    noun construct | kana - -: 0.24
    noun construct | name construct -: 0.08
    noun construct | name definite +: -0.09
    noun construct | noun definite +: -0.34
    noun construct | noun definite -: 0.23
    noun construct | noun indefinite -: -0.12
    noun construct | noun suffixed -: 0.23
    noun construct | numeral construct +: -0.1
    noun construct | numeral construct -: 0.09
    noun construct | numeral definite +: 0.22
    noun construct | perfect suffixed +: 0.09
    noun construct | perfect suffixed -: 0.09
    noun construct | preposition - +: 0.45
    noun construct | preposition - -: 0.15
    noun construct | preposition suffixed +: 0.26
    noun construct | pronoun definite -: 0.14
    noun construct | punctuation - +: 0.12
    noun definite | - - +: 0.27
    noun definite | - - -: -0.34
    noun definite | adjective construct -: -0.09
    noun definite | adjective definite +: -0.26
    noun definite | adjective definite -: 0.07
    noun definite | adjective indefinite +: -0.07
    noun definite | adjective indefinite -: 0.23
    noun definite | adverb - +: 0.16
    noun definite | coordinator - +: -0.12
    noun definite | free_relative - +: 0.15
    noun definite | imperative - +: 0.26
    noun definite | imperative - -: -0.15
    noun definite | imperative suffixed +: 0.07
    noun definite | imperfect - +: -0.2
    noun definite | imperfect - -: 0.14
    noun definite | imperfect suffixed +: -0.26
    noun definite | inna - +: -0.11
    noun definite | inna - -: 0.32
    noun definite | inna suffixed +: -0.12
    noun definite | kana - +: 0.07
    noun definite | name construct +: 0.12
    noun definite | name definite +: 0.18
    noun definite | name definite -: 0.09
    noun definite | noun definite +: 0.16
    noun definite | noun definite -: 0.07
    noun definite | noun indefinite +: -0.42
    noun definite | noun indefinite -: 0.09
    noun definite | noun suffixed +: -0.21
    noun definite | noun suffixed -: -0.08
    noun definite | numeral construct +: -0.13
    noun definite | numeral construct -: 0.09
    noun definite | numeral indefinite +: 0.21
    noun definite | numeral indefinite -: -0.09
    noun definite | perfect - -: 0.07
    noun definite | perfect suffixed +: 0.12
    noun definite | perfect suffixed -: -0.18
    noun definite | preposition - +: -0.15
    noun definite | preposition - -: -0.11
    noun definite | preposition suffixed +: 0.14
    noun definite | preposition suffixed -: -0.08
    noun definite | pronoun definite +: 0.12
    noun definite | pronoun definite -: -0.09
    noun definite | punctuation - +: -0.13
    noun definite | relative definite -: 0.09
    noun indefinite | - - +: 0.29
    noun indefinite | - - -: 0.09
    noun indefinite | adjective construct +: 0.07
    noun indefinite | adjective construct -: 0.08
    noun indefinite | adjective definite +: 0.6
    noun indefinite | adjective definite -: 0.09
    noun indefinite | adjective indefinite +: -0.34
    noun indefinite | adjective indefinite -: -0.1
    noun indefinite | adjective suffixed -: -0.09
    noun indefinite | adverb - +: -0.2
    noun indefinite | coordinator - +: 0.12
    noun indefinite | demonstrative definite +: 0.4
    noun indefinite | demonstrative definite -: -0.1
    noun indefinite | digits - +: 0.36
    noun indefinite | free_relative - -: -0.22
    noun indefinite | imperative - +: 0.1
    noun indefinite | imperative - -: -0.29
    noun indefinite | imperative suffixed -: -0.2
    noun indefinite | imperfect - +: 0.1
    noun indefinite | imperfect - -: 0.26
    noun indefinite | imperfect suffixed -: -0.12
    noun indefinite | inna - +: 0.13
    noun indefinite | inna - -: -0.33
    noun indefinite | inna suffixed +: 0.23
    noun indefinite | inna suffixed -: 0.09
    noun indefinite | kana - +: -0.24
    noun indefinite | kana - -: -0.19
    noun indefinite | name construct +: 0.13
    noun indefinite | name definite -: -0.23
    noun indefinite | noun definite +: 0.81
    noun indefinite | noun definite -: 0.12
    noun indefinite | noun indefinite +: 0.35
    noun indefinite | noun indefinite -: -0.17
    noun indefinite | noun suffixed +: 0.34
    noun indefinite | noun suffixed -: -0.26
    noun indefinite | numeral construct +: 0.24
    noun indefinite | numeral construct -: -0.18
    noun indefinite | numeral definite +: 0.24
    noun indefinite | numeral indefinite +: -0.25
    noun indefinite | numeral indefinite -: -0.17
    noun indefinite | perfect - +: 0.32
    noun indefinite | perfect suffixed +: -0.34
    noun indefinite | preposition - +: -0.22
    noun indefinite | preposition - -: -0.11
    noun indefinite | preposition suffixed +: -0.12
    noun indefinite | pronoun definite +: -0.17
    noun indefinite | punctuation - +: -0.17
    noun suffixed | - - -: -0.13
    noun suffixed | adjective definite +: -0.09
    noun suffixed | adjective definite -: 0.16
    noun suffixed | adjective indefinite +: -0.14
    noun suffixed | adverb - +: 0.14
    noun suffixed | coordinator - +: -0.12
    noun suffixed | digits - +: -0.18
    noun suffixed | imperfect - -: -0.09
    noun suffixed | imperfect suffixed +: 0.15
    noun suffixed | inna suffixed +: -0.09
    noun suffixed | noun construct +: -0.12
    noun suffixed | noun construct -: 0.08
    noun suffixed | noun definite +: -0.07
    noun suffixed | noun definite -: -0.15
    noun suffixed | noun indefinite -: 0.21
    noun suffixed | noun suffixed +: 0.07
    noun suffixed | numeral construct +: -0.17
    noun suffixed | numeral indefinite +: -0.17
    noun suffixed | perfect - +: 0.17
    noun suffixed | perfect - -: -0.1
    noun suffixed | perfect suffixed -: -0.12
    noun suffixed | preposition - +: -0.14
    noun suffixed | preposition suffixed +: 0.2
    noun suffixed | relative definite +: -0.07
    numeral construct | adjective indefinite +: 0.1
    numeral construct | imperfect - +: -0.14
    numeral construct | noun definite +: 0.1
    numeral construct | noun indefinite +: -0.68
    numeral construct | noun suffixed +: 0.24
    numeral construct | numeral construct +: -0.17
    numeral construct | numeral indefinite +: 0.18
    numeral construct | preposition - +: 0.23
    numeral definite | adjective definite +: -0.12
    numeral definite | free_relative - +: 0.07
    numeral definite | imperfect - +: 0.11
    numeral definite | noun construct -: 0.17
    numeral definite | noun definite +: 0.21
    numeral definite | noun indefinite -: -0.09
    numeral definite | perfect - -: -0.1
    numeral definite | preposition - +: -0.17
    numeral definite | pronoun definite -: -0.14
    numeral definite | punctuation - +: -0.07
    numeral indefinite | - - +: -0.15
    numeral indefinite | adjective construct +: 0.22
    numeral indefinite | adjective indefinite +: 0.28
    numeral indefinite | imperfect - +: 0.26
    numeral indefinite | noun construct +: 0.13
    numeral indefinite | noun indefinite +: 0.07
    numeral indefinite | noun suffixed +: -0.24
    numeral indefinite | preposition - +: -0.19
    numeral indefinite | preposition suffixed -: 0.09
    numeral indefinite | punctuation - +: -0.1
    numeral suffixed | imperfect - +: 0.08
    perfect - | - - +: 0.3
    perfect - | - - -: -0.29
    perfect - | adjective construct +: -0.09
    perfect - | adjective definite +: -0.16
    perfect - | adjective definite -: -0.11
    perfect - | free_relative - +: 0.14
    perfect - | imperfect - +: 0.22
    perfect - | imperfect - -: 0.08
    perfect - | inna - -: 0.12
    perfect - | noun construct +: -0.13
    perfect - | noun construct -: -0.1
    perfect - | noun definite +: -0.16
    perfect - | noun indefinite +: 0.24
    perfect - | noun suffixed -: -0.1
    perfect - | numeral construct +: -0.14
    perfect - | numeral definite +: -0.18
    perfect - | numeral indefinite +: 0.16
    perfect - | perfect - +: 0.32
    perfect - | perfect - -: -0.28
    perfect - | perfect suffixed +: -0.07
    perfect - | preposition - +: -0.21
    perfect - | preposition suffixed +: -0.11
    perfect - | pronoun definite +: -0.08
    perfect suffixed | - - -: 0.21
    perfect suffixed | adjective construct +: 0.11
    perfect suffixed | adjective construct -: -0.12
    perfect suffixed | adjective definite -: -0.12
    perfect suffixed | adjective indefinite +: -0.22
    perfect suffixed | adjective indefinite -: 0.12
    perfect suffixed | demonstrative definite +: -0.07
    perfect suffixed | digits - +: 0.28
    perfect suffixed | imperative suffixed +: -0.08
    perfect suffixed | imperfect suffixed +: 0.12
    perfect suffixed | inna - -: -0.11
    perfect suffixed | inna suffixed -: -0.15
    perfect suffixed | name construct +: -0.17
    perfect suffixed | noun construct +: 0.09
    perfect suffixed | noun construct -: 0.12
    perfect suffixed | noun indefinite +: -0.21
    perfect suffixed | noun suffixed +: -0.21
    perfect suffixed | perfect - -: -0.07
    perfect suffixed | perfect suffixed -: -0.07
    perfect suffixed | punctuation - +: 0.23
    preposition - | - - +: -0.35
    preposition - | - - -: -0.07
    preposition - | adjective definite +: -0.1
    preposition - | adjective indefinite +: 0.58
    preposition - | adjective suffixed +: -0.12
    preposition - | coordinator - +: -0.1
    preposition - | demonstrative definite +: -0.09
    preposition - | digits - +: 0.1
    preposition - | free_relative - +: -0.17
    preposition - | imperative - +: -0.09
    preposition - | imperfect - +: 0.49
    preposition - | inna - +: -0.14
    preposition - | inna - -: 0.13
    preposition - | inna suffixed +: 0.09
    preposition - | kana - +: 0.1
    preposition - | name definite -: -0.1
    preposition - | noun construct +: -0.23
    preposition - | noun construct -: 0.12
    preposition - | noun definite +: -0.16
    preposition - | noun definite -: 0.11
    preposition - | noun indefinite +: -0.23
    preposition - | numeral construct +: -0.16
    preposition - | numeral suffixed +: 0.09
    preposition - | perfect - +: 0.21
    preposition - | preposition - +: 0.47
    preposition - | preposition suffixed +: 0.1
    preposition - | punctuation - +: 0.23
    preposition suffixed | - - +: 0.18
    preposition suffixed | - - -: -0.13
    preposition suffixed | adjective construct +: -0.1
    preposition suffixed | adjective definite +: -0.12
    preposition suffixed | adverb - +: -0.13
    preposition suffixed | coordinator - +: -0.16
    preposition suffixed | free_relative - +: 0.07
    preposition suffixed | imperfect - -: 0.17
    preposition suffixed | inna - +: 0.14
    preposition suffixed | name construct +: 0.09
    preposition suffixed | name definite +: 0.15
    preposition suffixed | noun construct +: 0.11
    preposition suffixed | noun construct -: -0.21
    preposition suffixed | noun indefinite +: -0.2
    preposition suffixed | noun indefinite -: 0.1
    preposition suffixed | noun suffixed +: 0.09
    preposition suffixed | noun suffixed -: 0.08
    preposition suffixed | numeral definite +: -0.07
    preposition suffixed | perfect - +: 0.09
    preposition suffixed | perfect - -: -0.08
    preposition suffixed | perfect suffixed +: 0.12
    preposition suffixed | preposition - +: -0.1
    pronoun definite | adjective construct +: 0.22
    pronoun definite | adjective indefinite +: -0.29
    pronoun definite | adverb - +: -0.18
    pronoun definite | demonstrative definite +: 0.08
    pronoun definite | imperfect - +: -0.17
    pronoun definite | kana - +: -0.12
    pronoun definite | name definite +: -0.17
    pronoun definite | noun construct +: -0.26
    pronoun definite | noun construct -: 0.18
    pronoun definite | noun indefinite +: 0.12
    pronoun definite | noun suffixed +: 0.14
    pronoun definite | perfect - +: 0.38
    punctuation - | - - +: -0.48
    punctuation - | - - -: -0.22
    punctuation - | adjective construct +: 0.18
    punctuation - | adjective construct -: 0.14
    punctuation - | adjective definite +: -0.16
    punctuation - | adjective definite -: 0.19
    punctuation - | adjective indefinite +: -0.17
    punctuation - | adjective indefinite -: 0.07
    punctuation - | adjective suffixed -: -0.13
    punctuation - | adverb - +: 0.44
    punctuation - | adverb - -: -0.07
    punctuation - | free_relative - -: 0.14
    punctuation - | imperative - +: -0.09
    punctuation - | imperative - -: 0.09
    punctuation - | imperfect - +: 0.24
    punctuation - | name definite +: 0.08
    punctuation - | noun construct +: 0.07
    punctuation - | noun construct -: -0.15
    punctuation - | noun definite +: 0.21
    punctuation - | noun definite -: -0.13
    punctuation - | noun suffixed +: 0.12
    punctuation - | noun suffixed -: 0.15
    punctuation - | perfect - +: 0.12
    punctuation - | preposition - +: -0.19
    punctuation - | pronoun definite -: -0.1
    relative definite | adjective indefinite +: 0.08
    relative definite | imperative suffixed +: 0.09
    relative definite | imperfect - +: -0.4
    relative definite | imperfect suffixed +: 0.13
    relative definite | kana - +: 0.12
    relative definite | name definite +: -0.15
    relative definite | noun indefinite +: 0.34
    relative definite | noun suffixed +: 0.17
    relative definite | perfect - +: -0.28
    relative definite | perfect suffixed +: -0.32
  scale:
    rarity: 0.66
  typed reading rarity:
    accepted: 0.68
    rare: 0.7
    spelling: 2.16
  typed word rarity:
    accepted: -1.04
    accepted confusion: -0.93
    accepted letters: -0.12
    rare: -0.57
    rare confusion: -0.66
    rare letters: 0.09
    spelling: -1.6
    spelling confusion: -1.13
    spelling letters: -0.47
  word frame tag Person:
    '- - -': -0.2
    '- demonstrative -': 0.16
    '- free_relative -': 0.08
    '- imperfect 2': -0.16
    '- imperfect 3': -0.1
    '- inna -': -0.1
    '- name -': 0.18
    '- numeral -': -0.14
    '- perfect 1': 0.07
    '- preposition -': -0.08
    '- pronoun 1': -0.4
    impersonal adjective -: 0.35
    impersonal imperative 2: 0.1
    impersonal imperfect 1: 0.14
    impersonal imperfect 2: -0.12
    impersonal imperfect 3: -0.14
    impersonal perfect 1: 0.07
    impersonal perfect 2: -0.16
    impersonal perfect 3: -0.47
    kana kana 2: 0.26
    kana kana 3: -0.28
    measuring imperative 2: 0.09
    measuring imperfect 1: 0.28
    measuring imperfect 2: 0.14
    measuring imperfect 3: -0.09
    measuring perfect 1: 0.54
    measuring perfect 2: 0.08
    passive imperfect 1: 0.74
    passive imperfect 2: -0.21
    passive imperfect 3: -0.2
    passive perfect 1: 0.1
    passive perfect 2: 0.07
    passive perfect 3: -0.15
    reporting imperative 2: 0.3
    reporting imperfect 1: -0.18
    reporting imperfect 2: -0.3
    reporting imperfect 3: 0.42
    reporting noun -: 0.15
    reporting perfect 1: -0.3
    reporting perfect 2: -0.14
    saying adjective -: 0.14
    saying imperative 2: 0.07
    saying imperfect 2: -0.18
    saying imperfect 3: 0.35
    saying noun -: 0.09
    saying perfect 1: -0.11
    saying perfect 2: 0.17
    saying perfect 3: -0.11
    seldom_transitive adjective -: 0.6
    seldom_transitive imperfect 1: -0.38
    seldom_transitive imperfect 2: 0.15
    seldom_transitive imperfect 3: -0.51
    seldom_transitive noun -: 0.21
    seldom_transitive perfect 2: -0.19
    seldom_transitive perfect 3: -0.37
    takes_object imperative 2: -0.11
    takes_object imperfect 1: 0.08
    takes_object imperfect 2: 0.07
    takes_object perfect 1: 0.07
    takes_object perfect 3: 0.35
    two_objects imperative 2: -0.34
    two_objects imperfect 1: 0.23
    two_objects imperfect 2: -0.22
    two_objects imperfect 3: 0.24
    two_objects perfect 1: -0.12
    two_objects perfect 2: -0.24
    two_objects perfect 3: 0.23
  word lemma Voice:
    آجِل -: -0.07
    آسَفَ Act: 0.11
    آلَ Act: 0.07
    آلَمَ Act: -0.14
    آلِيّ -: -0.09
    آمَنَ Act: -0.09
    آن -: 0.46
    أر -: 0.07
    أَب -: -0.36
    أَبَانَ Act: 0.15
    أَبُو -: -0.11
    أَبِيّ -: 0.15
    أَبْعَد -: -0.11
    أَبْقَى Act: -0.18
    أَبْلَغ -: -0.17
    أَبْلَغَ Act: 0.26
    أَبْلَغَ Pass: -0.16
    أَتَمَّ Act: -0.21
    أَتْعَبَ Act: -0.27
    أَتْقَنَ Act: 0.13
    أَتْقَنَ Pass: -0.27
    أَثَارَ Pass: 0.07
    أَثَر -: -0.07
    أَثَم -: 0.11
    أَثَّ Act: -0.09
    أَثِمَ Act: -0.13
    أَثْنَاءَ -: 0.16
    أَجَابَ Act: -0.3
    أَجَدّ -: 0.09
    أَجَل -: -0.1
    أَجَلَ Act: 0.07
    أَجَّلَ Act: 0.18
    أَجَّلَ Pass: -0.15
    أَجْرَى Act: 0.15
    أَجْرَى Pass: -0.13
    أَجْزَى Act: -0.08
    أَجْلَسَ Act: 0.14
    أَجْوَف -: 0.22
    أَحَبَّ Act: -0.42
    أَحَبّ -: 0.21
    أَحَد -: -0.09
    أَحَسَّ Act: -0.12
    أَحْبَطَ Pass: -0.21
    أَحْدَث -: -0.12
    أَحْرَجَ Act: -0.09
    أَحْرَزَ Act: -0.12
    أَحْزَنَ Act: -0.1
    أَحْسَن -: -0.1
    أَحْسَنَ Act: 0.23
    أَحْضَرَ Act: -0.12
    أَحْفَظَ Act: 0.09
    أَحْكَمَ Act: 0.12
    أَحْلَى -: 0.18
    أَحْمَل -: 0.13
    أَخَافَ Pass: 0.12
    أَخَّرَ Act: -0.08
    أَخِير -: 0.13
    أَخِيرًا -: -0.13
    أَخْبَرَ Act: -0.18
    أَخْجَلَ Act: 0.15
    أَخْذ -: 0.09
    أَخْرَجَ Pass: 0.09
    أَخْلَفَ Act: -0.22
    أَدْخَلَ Pass: -0.07
    أَدْرَجَ Pass: -0.1
    أَدْرَكَ Act: -0.08
    أَدْلَى Act: -0.14
    أَدْهَشَ Act: -0.09
    أَذْكَرَ Act: 0.09
    أَرَادَ Pass: 0.22
    أَرَاك -: 0.07
    أَرَّقَ Act: 0.12
    أَرْبَع -: -0.07
    أَرْجَعَ Act: 0.08
    أَرْجُوحَة -: 0.22
    أَرْز -: 0.27
    أَرْطَبَ Act: 0.12
    أَرْهَقَ Act: -0.07
    أَرْوَاق -: -0.08
    أَزَاحَ Pass: -0.13
    أَزْعَجَ Act: -0.13
    أَزْمَة -: -0.08
    أَزْهَرَ Act: -0.09
    أَزْوَر -: 0.14
    أَسَالَ Act: -0.1
    أَسَّسَ Act: 0.15
    أَسَّسَ Pass: -0.15
    أَسِفَ Act: -0.08
    أَسْدَلَ Act: 0.09
    أَسْر -: 0.33
    أَسْقَى Act: 0.11
    أَسْمَعَ Act: 0.14
    أَسْمَى -: -0.08
    أَسْهَرَ Act: 0.09
    أَشَارَ Pass: 0.1
    أَشْبَعَ Act: -0.12
    أَشْبَهَ Act: -0.1
    أَشْحَنَ Act: 0.08
    أَشْرَبَ Act: 0.08
    أَشْرَقَ Act: -0.11
    أَشْعَر -: 0.11
    أَشْكَلَ Act: -0.14
    أَشْهَدَ Act: -0.18
    أَشْهَدَ Pass: 0.07
    أَصَابَ Act: 0.21
    أَصَلَة -: 0.1
    أَصْغَى Act: -0.08
    أَصْغَى Pass: 0.08
    أَصْل -: -0.3
    أَصْلَح -: 0.2
    أَصْلَحَ Act: -0.23
    أَضَاءَ Act: -0.1
    أَضَاعَ Act: 0.2
    أَضْحَكَ Act: -0.14
    أَضْرَبَ Act: -0.14
    أَطَلَّ Act: -0.12
    أَطْرَقَ Act: -0.1
    أَطْعَمَ Act: -0.32
    أَطْلَقَ Act: 0.36
    أَطْلَقَ Pass: -0.1
    أَطْوَل -: -0.11
    أَظْهَرَ Act: 0.13
    أَعَادَ Act: -0.07
    أَعَادَ Pass: -0.12
    أَعَارَ Act: -0.2
    أَعَانَ Act: -0.22
    أَعَدَّ Act: 0.11
    أَعْرَف -: 0.26
    أَعْطَبَ Act: 0.08
    أَعْطَبَ Pass: -0.08
    أَعْقَبَ Act: 0.15
    أَعْلَنَ Act: 0.36
    أَعْلَنَ Pass: -0.29
    أَعْلَى -: -0.14
    أَعْمَر -: 0.1
    أَعْمَرَ Act: -0.15
    أَعْمَلَ Act: 0.13
    أَعْمَى -: 0.28
    أَعْمَى Act: -0.15
    أَغْرَى Act: -0.1
    أَغْضَبَ Act: 0.21
    أَغْلَقَ Act: 0.35
    أَغْلَقَ Pass: -0.3
    أَغْنَى Act: -0.15
    أَفَاتَ Act: -0.07
    أَفَادَ Act: -0.14
    أَفَرَ Act: -0.09
    أَفْرَدَ Pass: -0.29
    أَفْرَزَ Act: -0.08
    أَفْصَح -: -0.09
    أَفْصَحَ Act: 0.09
    أَفْضَلَ Act: 0.41
    أَقَامَ Act: 0.19
    أَقَامَ Pass: -0.22
    أَقَرَّ Act: 0.1
    أَقَلَّ Act: 0.09
    أَقَلّ -: -0.14
    أَقْبَلَ Act: -0.15
    أَقْدَم -: -0.07
    أَقْدَمَ Act: 0.22
    أَقْرَأَ Act: 0.12
    أَقْرَب -: -0.15
    أَقْسَمَ Act: 0.12
    أَقْلَعَ Act: -0.12
    أَقْلَعَ Pass: 0.08
    أَقْنَعَ Act: -0.1
    أَقْوَى -: 0.21
    أَقْوَى Act: 0.14
    أَكَلَ Act: -0.16
    أَكْبَر -: -0.14
    أَكْبَرَ Act: 0.21
    أَكْتَبَ Act: 0.13
    أَكْثَر -: -0.14
    أَكْثَرَ Act: 0.07
    أَكْل -: -0.1
    أَكْمَل -: 0.09
    أَكْمَلَ Act: -0.14
    أَلَا -: 0.09
    أَلَفّ -: 0.08
    أَلَّا -: 0.16
    أَلَّفَ Act: -0.07
    أَلِف -: -0.07
    أَلِفَ Pass: -0.07
    أَلْبَسَ Act: 0.2
    أَلْغَى Pass: -0.15
    أَلْفِين -: 0.07
    أَلْيَس -: 0.09
    أَمَاهَ Act: -0.07
    أَمَة -: -0.21
    أَمَرَ Act: 0.09
    أَمَرّ -: 0.1
    أَمَسّ -: 0.09
    أَمَّ Act: 0.12
    أَمَّنَ Act: 0.17
    أَمِنَ Act: -0.15
    أَمِين -: -0.1
    أَمْ -: 0.08
    أَمْر -: -0.15
    أَمْس -: 0.12
    أَمْسَكَ Act: -0.33
    أَمْسِ -: -0.22
    أَمْضَى Act: -0.07
    أَمْطَرَ Act: -0.19
    أَمْكَنَ Pass: 0.07
    أَمْلَى Act: 0.12
    أَمْنَى Act: -0.08
    أَمْنِيّ -: 0.09
    أَنَا -: -0.36
    أَنَامَ Act: 0.11
    أَنَّ -: 0.12
    أَنْ -: 0.18
    أَنْتَجَ Act: -0.24
    أَنْجَزَ Act: 0.07
    أَنْذَرَ Act: 0.08
    أَنْذَرَ Pass: -0.1
    أَنْشَأَ Act: 0.1
    أَنْشَرَ Act: 0.08
    أَنْصَتَ Act: -0.15
    أَنْضَجَ Act: 0.09
    أَنْعَشَ Act: -0.07
    أَنْعَم -: -0.08
    أَنْفَقَ Act: -0.23
    أَنْفَقَ Pass: 0.14
    أَنْقَى -: 0.12
    أَهَمّ -: -0.1
    أَهْدَأ -: 0.08
    أَهْدَرَ Act: -0.18
    أَهْدَى Act: -0.13
    أَهْرَبَ Act: 0.11
    أَهْل -: -0.12
    أَهْلَكَ Pass: -0.15
    أَهْلِيّ -: 0.09
    أَهْمَلَ Act: -0.1
    أَهْنَأَ Act: -0.1
    أَوَّل -: -0.17
    أَوَّلًا -: -0.35
    أَوَّلَ Act: -0.07
    أَوِدَ Act: 0.07
    أَوْجَبَ Act: -0.08
    أَوْجَدَ Act: 0.15
    أَوْرَقَ Act: -0.1
    أَوْسَع -: -0.16
    أَوْسَعَ Act: 0.23
    أَوْصَى Pass: 0.07
    أَوْضَحَ Act: -0.38
    أَوْفَر -: -0.12
    أَوْفَى Act: 0.15
    أَيَّمَا -: 0.12
    أَيُّمَا -: -0.12
    أَيّ -: 0.33
    أَيْ -: -0.36
    أَيْض -: 0.4
    أَيْضًا -: -0.4
    أَيْقَظَ Act: -0.08
    أَيْقَظَ Pass: 0.08
    أُخُوَّة -: 0.12
    أُخْت -: -0.3
    أُرْجُوحَة -: -0.22
    أُسْرَة -: -0.37
    أُغْنِيَة -: 0.1
    أُغْنِيَّة -: -0.1
    أُمَيَّة -: -0.14
    أُمَّة -: 0.09
    أُمِّيَّة -: 0.14
    أُمّ -: -0.22
    أُمْنِيَّة -: -0.09
    أُورُوبِي -: -0.22
    أُورُوبِّيّ -: 0.22
    إيه -: -0.07
    إِبِل -: -0.38
    إِبْل -: 0.38
    إِدْوَارْدُو -: 0.07
    إِذَا -: -0.28
    إِذَنْ -: 0.28
    إِسْبَانِيَا -: -0.07
    إِسْبَانِيّ -: 0.07
    إِسْكَنْدَرُون -: 0.09
    إِسْلَام -: -0.07
    إِكْسْتَر -: 0.09
    إِنْس -: 0.18
    إِنْسِيّ -: -0.18
    الْآنَ -: -0.48
    اِبْتَسَمَ Act: -0.1
    اِبْتَلَّ Act: -0.09
    اِبْن -: -0.12
    اِبْنَة -: -0.08
    اِتَّبَعَ Act: 0.18
    اِتَّهَمَ Act: 0.11
    اِتَّهَمَ Pass: -0.11
    اِجْتَمَعَ Act: -0.1
    اِجْتَهَدَ Act: -0.12
    اِجْتَهَدَ Pass: 0.12
    اِحْتَاجَ Act: -0.23
    اِحْتَاجَ Pass: 0.25
    اِحْتَكَّ Act: 0.07
    اِحْتَمَلَ Act: -0.2
    اِحْتَمَلَ Pass: 0.2
    اِخْتَارَ Act: -0.29
    اِخْتَارَ Pass: 0.22
    اِخْتَتَمَ Act: 0.15
    اِخْتَتَمَ Pass: -0.15
    اِخْتَلَفَ Act: -0.09
    اِدَّعَى Act: 0.08
    اِدَّعَى Pass: -0.09
    اِسْتَأْذَنَ Act: -0.19
    اِسْتَأْذَنَ Pass: 0.07
    اِسْتَأْمَنَ Pass: -0.14
    اِسْتَبَدَّ Act: -0.09
    اِسْتَبَدَّ Pass: 0.09
    اِسْتَبْدَلَ Act: 0.07
    اِسْتَبْدَلَ Pass: -0.07
    اِسْتَبْرَأَ Act: -0.16
    اِسْتَبْعَدَ Act: 0.17
    اِسْتَبْعَدَ Pass: -0.17
    اِسْتَحَقَّ Pass: 0.12
    اِسْتَحْدَثَ Act: 0.09
    اِسْتَحْدَثَ Pass: -0.09
    اِسْتَحْسَنَ Act: 0.18
    اِسْتَحْسَنَ Pass: -0.21
    اِسْتَخْرَجَ Act: 0.1
    اِسْتَخْرَجَ Pass: -0.1
    اِسْتَدْرَجَ Act: 0.07
    اِسْتَدْرَجَ Pass: -0.07
    اِسْتَشَارَ Act: -0.17
    اِسْتَشْهَدَ Act: -0.09
    اِسْتَشْهَدَ Pass: 0.09
    اِسْتَعْمَلَ Act: -0.09
    اِسْتَعْمَلَ Pass: 0.14
    اِسْتَهْدَفَ Act: 0.09
    اِسْتَهْدَفَ Pass: -0.09
    اِسْم -: -0.09
    اِشْتَبَهَ Act: -0.15
    اِشْتَرَى Act: -0.21
    اِشْتَرَى Pass: 0.19
    اِشْتَهَرَ Act: 0.27
    اِشْتَهَرَ Pass: -0.27
    اِصْطَفَّ Act: -0.09
    اِضْطَرَّ Act: 0.32
    اِضْطَرَّ Pass: -0.36
    اِعْتَبَرَ Act: 0.4
    اِعْتَبَرَ Pass: -0.32
    اِعْتَدَى Act: 0.11
    اِعْتَدَّ Act: -0.13
    اِعْتَقَدَ Act: 0.07
    اِعْتَقَدَ Pass: -0.07
    اِعْتِبَار -: 0.08
    اِعْتِبَارِيّ -: -0.08
    اِفْتَاتَ -: -0.07
    اِفْتَتَحَ Act: 0.24
    اِفْتَتَحَ Pass: -0.24
    اِفْتَقَدَ Act: 0.07
    اِفْتَقَدَ Pass: -0.07
    اِقْتَطَعَ Act: 0.12
    اِقْتَطَعَ Pass: -0.12
    اِكْتَسَبَ Act: 0.09
    اِكْتَشَفَ Act: 0.11
    اِكْتَمَلَ Act: -0.15
    اِلْتَفَتَ Act: 0.15
    اِلْتَفَتَ Pass: -0.15
    اِلْتَقَطَ Act: 0.09
    اِلْتَقَطَ Pass: -0.09
    اِلْتَقَى Act: -0.09
    اِلْتَقَى Pass: 0.09
    اِنْتَابَ Act: 0.07
    اِنْتَبَهَ Act: -0.07
    اِنْتَزَعَ Act: 0.22
    اِنْتَزَعَ Pass: -0.22
    اِنْتَظَرَ Act: -0.57
    اِنْتَظَرَ Pass: 0.34
    اِنْعَقَدَ Act: -0.14
    بَارِي -: -0.07
    بَاسَطَ Act: 0.08
    بَاسِم -: 0.09
    بَاكِي -: 0.1
    بَاهَ Act: -0.07
    بَبَّغَاء -: -0.1
    بَبْغَاء -: 0.1
    بَتَّة -: 0.14
    بَتْرَك -: 0.09
    بَثَّ Act: 0.1
    بَثَّ Pass: -0.15
    بَثّ -: 0.07
    بَحَثَ Act: -0.15
    بَحَثَ Pass: 0.09
    بَحَّار -: 0.11
    بَحَّارَة -: -0.09
    بَحْرَيْن -: -0.09
    بَدَأَ Act: -0.21
    بَدَأَ Pass: 0.17
    بَدَن -: -0.09
    بَدَّلَ Act: -0.12
    بَدِيل -: -0.08
    بَذْرَة -: -0.08
    بَرَدَ Act: -0.09
    بَرَكَة -: 0.18
    بَرَّاد -: 0.07
    بَرُدَ Act: 0.14
    بَرِيد -: 0.22
    بَرّ -: 0.37
    بَرْء -: 0.15
    بَرْد -: -0.22
    بَرْمِيل -: 0.26
    بَرْهَنَ Act: 0.08
    بَطَالَة -: -0.12
    بَطِّيخ -: 0.15
    بَعَثَ Act: -0.31
    بَعَثَ Pass: 0.11
    بَعَّضَ Act: 0.09
    بَعَّضَ Pass: -0.14
    بَعِيد -: -0.18
    بَعْث -: 0.15
    بَعْدُ -: -0.07
    بَعْض -: -0.09
    بَقَر -: -0.08
    بَقِيَ Pass: 0.08
    بَكَرَ Act: 0.08
    بَكَى Act: -0.26
    بَكَّرَ Act: -0.12
    بَلَد -: 0.17
    بَلَدِيّ -: 0.11
    بَلَّلَ Act: 0.09
    بَلَّلَ Pass: -0.09
    بَلِيّ -: -0.11
    بَلّ -: 0.15
    بَلْدَة -: -0.31
    بَنَى -: 0.09
    بَنَى Act: -0.07
    بَنَّاء -: 0.13
    بَهَرَ Act: 0.08
    بَهْز -: -0.28
    بَيَّتَ Act: 0.08
    بَيَّنَ Act: 0.19
    بَيُّوت -: 0.12
    بَيْت -: -0.29
    بَيْع -: -0.08
    بَيْن -: 0.08
    بَيْنَ -: -0.22
    بُرَادَة -: -0.12
    بُرْء -: -0.15
    بُعَيْدَ -: 0.18
    بُلْغَة -: 0.21
    بُنَي -: -0.16
    بُنّ -: 0.15
    بُوتَر -: -0.09
    بُولُس -: 0.08
    بِ -: 0.08
    بِذْرَة -: 0.08
    بِرّ -: -0.34
    بِرْكَة -: -0.18
    بِرْمِيل -: -0.26
    بِطَاقَة -: -0.22
    بِطَالَة -: 0.12
    بِطِّيخ -: -0.15
    بِن -: 0.11
    بِنَاء -: -0.13
    بِنَايَة -: -0.09
    بِي -: -0.2
    بْرُوفِيسُور -: 0.14
    بْيُونْغ -: 0.1
    تَأَكَّدَ Act: -0.09
    تَأَكُّد -: 0.09
    تَأَمَّلَ Pass: -0.14
    تَابَعَ Act: -0.07
    تَاجَرَ Act: 0.14
    تَاجِر -: -0.14
    تَايْلَانْدِيّ -: 0.08
    تَبَادَلَ Act: 0.16
    تَبَادُل -: -0.15
    تَبَنِّي -: 0.09
    تَبَيَّنَ Act: -0.26
    تَبِعَ Act: -0.08
    تَتَمَّرَ Act: -0.15
    تَثَاقَلَ Act: -0.08
    تَجَلَّلَ Act: 0.07
    تَجَمُّع -: 0.16
    تَحَاوَرَ Act: -0.12
    تَحَدَّثَ Act: -0.12
    تَحَرُّك -: 0.08
    تَحَسَّبَ -: -0.08
    تَحَسَّبَ Act: 0.1
    تَحَسُّب -: 0.26
    تَحَقُّق -: 0.18
    تَحَكُّم -: -0.08
    تَخَاصَمَ Act: -0.11
    تَخَرَّجَ Act: -0.15
    تَخَرُّج -: -0.15
    تَخَلُّص -: 0.07
    تَدَخَّلَ Act: 0.14
    تَدَهْوَرَ Act: 0.07
    تَدَهْوُر -: -0.07
    تَدْوِين -: -0.08
    تَذْكَرَة -: 0.38
    تَذْكِرَة -: -0.38
    تَرَاجَعَ Act: -0.14
    تَرَاجُع -: 0.18
    تَرَافَقَ -: -0.09
    تَرَافَقَ Act: 0.17
    تَرَاقَى -: -0.07
    تَرَاكَمَ Act: -0.14
    تَرَبَّى Act: 0.09
    تَرَتَّبَ Act: 0.09
    تَرَسُّل -: 0.07
    تَرَف -: -0.18
    تَرَكَ Act: -0.15
    تَرِف -: 0.18
    تَرْجَمَ Act: 0.17
    تَرْجَمَ Pass: -0.17
    تَرْك -: -0.09
    تَزَبَّبَ Act: -0.15
    تَزَوَّجَ Act: -0.12
    تَزَيُّن -: 0.13
    تَسَبَّبَ Act: 0.2
    تَسَرَّبَ Act: -0.08
    تَسَلَّقَ Act: -0.08
    تَسَلَّمَ Act: -0.12
    تَسَلُّم -: 0.07
    تَشَارَكَ Act: -0.07
    تَشَكُّل -: 0.07
    تَصَالَحَ Act: -0.17
    تَصَالُح -: 0.09
    تَصَدَّرَ Act: 0.12
    تَصَدَّقَ Act: -0.12
    تَصَرَّفَ Act: 0.1
    تَصَرُّف -: -0.1
    تَصَنُّع -: 0.08
    تَصَوَّرَ Act: 0.16
    تَصَوَّرَ Pass: -0.14
    تَصَوُّر -: -0.13
    تَطَابُق -: 0.09
    تَطَلَّبَ Act: 0.09
    تَطَوَّرَ Act: -0.14
    تَطَوَّعَ Act: -0.14
    تَعَارَضَ Act: 0.09
    تَعَب -: -0.47
    تَعَرُّض -: 0.07
    تَعَرُّف -: 0.09
    تَعَطَّلَ Act: -0.18
    تَعَلَّمَ Pass: 0.12
    تَعَلُّم -: -0.29
    تَعَوُّد -: 0.07
    تَعْب -: 0.51
    تَغَزُّل -: 0.09
    تَغَيَّبَ Act: 0.08
    تَغَيَّرَ Act: -0.1
    تَفَادَى -: -0.09
    تَفَادَى Act: 0.09
    تَفَاعُلِيَّة -: -0.07
    تَفَاعُلِيّ -: 0.07
    تَفَتَّحَ Act: 0.1
    تَفَضَّلَ Act: -0.1
    تَفَهَّمَ Act: -0.1
    تَقَدَّمَ -: -0.17
    تَقَدُّم -: 0.12
    تَقَلَّصَ Act: -0.1
    تَقْرِيب -: 0.12
    تَقْرِيبًا -: -0.12
    تَكَلَّمَ Act: -0.12
    تَكَلَّمَ Pass: 0.07
    تَكَلُّف -: -0.08
    تَكَوَّنَ Act: -0.11
    تَكَّ Act: 0.15
    تَلَف -: -0.15
    تَمَاثُل -: -0.07
    تَمَاسَكَ Act: -0.07
    تَمَام -: 0.07
    تَمَامًا -: -0.07
    تَمَثَّلَ Act: 0.14
    تَمَدَّدَ Act: -0.08
    تَمَكَّنَ Act: -0.07
    تَمَلُّك -: 0.1
    تَمَنَّى Act: -0.09
    تَمَنَّى Pass: 0.09
    تَمَوُّر -: 0.1
    تَمَيُّز -: 0.09
    تَمْر -: -0.13
    تَمْرِين -: -0.08
    تَنَصَّتَ Act: 0.09
    تَنَقَّلَ Act: 0.09
    تَنَهَّدَ Act: -0.09
    تَنَوَّعَ Act: -0.07
    تَوَاصُل -: -0.09
    تَوَفَّرَ Act: 0.12
    تَوَفَّى Act: 0.12
    تَوَفَّى Pass: -0.29
    تَوَقَّفَ Act: -0.14
    تُرَبِيّ -: 0.12
    تِبَاع -: 0.12
    تِقْنِيَّة -: -0.07
    تِقْنِيّ -: 0.07
    ثَابِت -: 0.1
    ثَانِي -: 0.14
    ثَانِيَة -: -0.14
    ثَبَتَ Act: -0.13
    ثَعْلَب -: 0.12
    ثَعْلَبَة -: -0.16
    ثَقَبَ Act: -0.1
    ثَمَر -: -0.14
    ثَمَن -: -0.18
    ثَمَّنَ Act: 0.18
    ثَمْر -: 0.14
    ثُقْب -: 0.09
    ثِنْي -: -0.16
    جَائِر -: 0.09
    جَار -: -0.3
    جَارِي -: 0.3
    جَالِس -: 0.07
    جَاهِل -: 0.07
    جَثَمَ Act: -0.07
    جَثَمَ Pass: 0.07
    جَدّ -: -0.49
    جَدْي -: 0.21
    جَذَع -: 0.11
    جَرَب -: 0.12
    جَرَى Act: 0.09
    جَرَّار -: 0.11
    جَرَّبَ Act: -0.22
    جَرَّة -: -0.11
    جَرِبَ Act: 0.09
    جَرِد -: 0.08
    جَرّ -: 0.07
    جَرْبَا -: -0.1
    جَرْد -: -0.08
    جَزَر -: 0.07
    جَزَى Pass: 0.08
    جَزَّأَ Act: 0.4
    جَزِيرَة -: -0.07
    جَعَلَ Act: -0.21
    جَعَلَ Pass: 0.14
    جَفَّ Act: -0.17
    جَفَّ Pass: 0.1
    جَفَّفَ Pass: -0.16
    جَلَسَ Act: -0.21
    جَلَّلَ Act: 0.15
    جَلَّلَ Pass: -0.24
    جَلْسَة -: 0.1
    جَمَعَ Pass: -0.15
    جَمَل -: -0.4
    جَمَّال -: 0.12
    جَنَبَ Act: 0.08
    جَنَّبَ Act: -0.08
    جَنِين -: -0.23
    جَهِلَ Act: -0.07
    جَهْد -: 0.33
    جَوَّزَ Act: -0.09
    جَوْز -: 0.09
    جَوْف -: -0.22
    جُمُعَة -: -0.28
    جُمْعَة -: 0.29
    جُمْلَة -: 0.31
    جُنْدُول -: 0.2
    جُهْد -: -0.44
    جُونْقَلِي -: 0.08
    جِدًّا -: -0.15
    جِدِّيّ -: 0.3
    جِدّ -: 0.28
    جِذْع -: -0.11
    جِرَاحَة -: -0.09
    جِلْسَة -: -0.1
    جِنِين -: 0.23
    حَادِي -: 0.12
    حَادّ -: -0.11
    حَازَ Act: 0.13
    حَاسَبَ Act: 0.07
    حَاطَ Act: 0.11
    حَال -: -0.09
    حَالَ Act: 0.2
    حَاوَرَ Act: 0.1
    حَبَا Act: 0.15
    حَبَكَ Act: 0.21
    حَبَّ Act: 0.12
    حَتَكَ Act: -0.07
    حَتَّ Act: 0.12
    حَثّ -: 0.09
    حَجَا Act: 0.12
    حَجَّ Act: -0.14
    حَدَث -: 0.24
    حَدَثَ Act: 0.16
    حَدَّ Act: 0.16
    حَدَّثَ Act: -0.34
    حَذَر -: -0.41
    حَذَفَ Pass: 0.08
    حَذِر -: 0.07
    حَرَصَ Act: -0.13
    حَرَمَ Act: 0.07
    حَرَمَ Pass: -0.07
    حَرَّكَ Act: -0.12
    حَرَّمَ Act: 0.14
    حَرَّمَ Pass: -0.15
    حَرِجَ Act: 0.09
    حَرِصَ Act: 0.13
    حَرْبِيّ -: -0.08
    حَرْف -: 0.27
    حَزَنَ Act: 0.24
    حَزِنَ Act: -0.27
    حَسَاسِيَّة -: -0.08
    حَسَّاسِيَّة -: 0.08
    حَسَّان -: -0.08
    حَسِبَ Act: 0.38
    حَسِبَ Pass: -0.09
    حَصَاد -: -0.39
    حَصِيَ Act: 0.07
    حَضَرَ Pass: 0.16
    حَطَّ Act: -0.11
    حَفَرَ Act: -0.19
    حَفِظَ Act: -0.2
    حَقَّقَ Act: -0.1
    حَقَّقَ Pass: 0.14
    حَكَم -: -0.13
    حَكَمَ -: -0.14
    حَكَمَ Act: 0.19
    حَلَفَ Act: -0.31
    حَلَّ Act: 0.16
    حَلَّ Pass: -0.13
    حَلْوَانِيّ -: -0.11
    حَلْوَى -: -0.09
    حَم -: -0.23
    حَمَام -: 0.24
    حَمَل -: -0.07
    حَمَلَ Act: -0.22
    حَمَى Act: 0.08
    حَمَّام -: -0.28
    حَمَّلَ Act: 0.08
    حَمْل -: 0.21
    حَنِثَ Act: -0.25
    حَنِثَ Pass: 0.09
    حَوْلَ -: -0.09
    حَيَاة -: -0.18
    حَيَّة -: -0.07
    حَيَّرَ Act: -0.09
    حَيْن -: 0.12
    حُبّ -: -0.21
    حُرّ -: 0.07
    حُفْرَة -: 0.14
    حُلْو -: -0.09
    حُلْوَانِيّ -: 0.11
    حُمُّص -: 0.21
    حِدَة -: 0.07
    حِدَّة -: -0.07
    حِذْر -: 0.32
    حِرْفَة -: -0.27
    حِصَاد -: 0.35
    حِفَاظ -: 0.09
    حِكَّة -: 0.07
    حِلّ -: -0.07
    حِلْف -: 0.14
    حِمَى -: 0.15
    حِمَّص -: -0.24
    حِمْل -: -0.21
    حِين -: 0.13
    خَائِف -: 0.15
    خَارِج -: -0.07
    خَارِجِيّ -: 0.07
    خَازِن -: 0.2
    خَاصَمَ Act: 0.11
    خَافَ Act: -0.15
    خَافَ Pass: 0.12
    خَال -: -0.23
    خَالَعَ Act: 0.09
    خَالَفَ Act: -0.07
    خَالِي -: 0.13
    خَبَر -: -0.09
    خَبَزَ Act: -0.13
    خَتْم -: -0.09
    خَتْن -: 0.14
    خَجِلَ Act: -0.07
    خَرَجَ Act: -0.12
    خَرْج -: 0.34
    خَزَنَ Act: 0.08
    خَزَّنَ Pass: -0.11
    خَسِرَ Act: -0.22
    خَصَمَ Act: 0.17
    خَصَمَ Pass: -0.26
    خَصَّ Act: 0.13
    خَصَّصَ Act: -0.18
    خَصَّصَ Pass: 0.09
    خَصِب -: 0.25
    خَصِيم -: 0.16
    خَضَار -: 0.1
    خَضِر -: 0.12
    خَطَا Act: -0.08
    خَطَر -: -0.07
    خَطَرَ Act: -0.15
    خَطَرَ Pass: 0.08
    خَطَّطَ Act: 0.11
    خَطَّطَ Pass: -0.07
    خَطِر -: 0.09
    خَطّ -: 0.08
    خَفَتَ Act: -0.1
    خَفَضَ Act: -0.1
    خَفَّضَ Act: 0.09
    خَفَّفَ Act: -0.09
    خَفَّفَ Pass: 0.09
    خَلَا Pass: 0.14
    خَلَف -: 0.09
    خَلَقَ -: 0.09
    خَلَقَ Act: 0.1
    خَلَّصَ Act: -0.07
    خَلَّفَ Act: 0.13
    خَلَّى Act: -0.14
    خَلَّى Pass: -0.11
    خَلِيَّة -: 0.12
    خَلِيّ -: 0.08
    خَلْع -: 0.25
    خَلْف -: -0.09
    خَلْفَ -: -0.17
    خَلْق -: 0.37
    خَنَقَ Act: -0.07
    خَنْق -: 0.07
    خَيَّاط -: 0.28
    خَيَّلَ Act: 0.16
    خَيَّلَ Pass: 0.07
    خَيْل -: -0.21
    خُبَر -: 0.09
    خُبْز -: 0.13
    خُسْر -: 0.11
    خُضَار -: -0.1
    خُضْرَة -: -0.12
    خُطْبَة -: -0.07
    خُفّ -: -0.14
    خُلُق -: -0.56
    خُلْع -: -0.25
    خِتَام -: 0.09
    خِزَانَة -: -0.22
    خِصْب -: -0.1
    خِصْبَة -: -0.15
    خِطَاب -: 0.07
    خِطْبَة -: 0.07
    خِلَال -: -0.09
    خِلَالَ -: 0.09
    خِيَاطَة -: -0.28
    دَائِم -: 0.26
    دَائِمًا -: -0.21
    دَانْيِيل -: 0.09
    دَاي -: 0.13
    دَبُور -: -0.07
    دَخَلَ Act: -0.26
    دَخَلَ Pass: 0.26
    دَرَج -: 0.11
    دَرَجَ Act: 0.08
    دَرَجَة -: 0.3
    دَرَّاج -: -0.14
    دَرَّبَ Act: -0.13
    دَرِبَ Act: 0.13
    دَعَا Pass: 0.27
    دَعَّ Act: 0.12
    دَقَّة -: -0.1
    دَقِيق -: -0.07
    دَقِيقَة -: 0.07
    دَلَّلَ Act: 0.09
    دَلّ -: 0.09
    دَمَّرَ Act: 0.14
    دَمَّرَ Pass: -0.14
    دَمِعَة -: 0.11
    دَمِيَ Act: 0.08
    دَمْعَة -: -0.11
    دَهَنَ Act: -0.08
    دَوَّى Act: 0.08
    دَوْرِيَّة -: -0.07
    دَوْرِيّ -: 0.08
    دَوْمًا -: 0.12
    دُبُر -: -0.07
    دُبْر -: 0.14
    دُخَان -: 0.07
    دُرَّاج -: 0.11
    دُرّ -: 0.23
    دُرْج -: -0.41
    دُمْيَة -: -0.08
    دُومَا -: -0.12
    دِرْهَم -: -0.23
    دِقَّة -: 0.1
    دِي -: 0.12
    دِيل -: 0.08
    دِينَا -: 0.09
    ذَا -: 0.08
    ذَات -: -0.17
    ذَاقَ Act: -0.11
    ذَاكِرَة -: -0.14
    ذَبُلَ Act: -0.12
    ذَبْل -: 0.08
    ذَكَرَ Act: 0.12
    ذَكَّرَ Act: -0.09
    ذَكَّرَ Pass: 0.12
    ذَمّ -: 0.12
    ذَهَب -: 0.09
    ذَهَبَ Act: -0.1
    ذَهَبَ Pass: -0.14
    ذُو -: 0.1
    ذِكْر -: -0.12
    ذِمِّيّ -: -0.17
    رَأَسَ Act: -0.11
    رَأَى Pass: -0.11
    رَأْس -: 0.11
    رَائِع -: -0.08
    رَائِعَة -: 0.08
    رَاجِحِي -: -0.2
    رَاجِع -: -0.12
    رَاحَ Act: 0.12
    رَاحِل -: 0.15
    رَاضَ Act: 0.08
    رَافَقَ Act: -0.09
    رَاكِض -: -0.08
    رَامَ Act: 0.16
    رَانَ Act: 0.26
    رَبَّى Act: -0.1
    رَبِيع -: 0.07
    رَبْط -: -0.09
    رَتَّبَ Act: -0.16
    رَجُل -: -0.07
    رَجِل -: 0.14
    رَحَلَ Act: -0.15
    رَدَّ Act: -0.12
    رَدّ -: 0.08
    رَشَد -: 0.26
    رَشَّ Act: -0.14
    رَشَّحَ Act: -0.07
    رَضِيع -: -0.09
    رَضِيَ Act: -0.23
    رَضّ -: 0.08
    رَطَّبَ Act: -0.11
    رَطِبَ Act: 0.09
    رَطْب -: 0.07
    رَطْل -: 0.2
    رَفَضَ Pass: -0.12
    رَفَعَ Act: 0.12
    رَفَعَ Pass: -0.09
    رَفْع -: -0.07
    رَقَعَ Act: 0.1
    رَقَمِيّ -: 0.22
    رَقَّعَ Act: -0.1
    رَقِيَ Act: 0.07
    رَقِيَ Pass: -0.07
    رَقْم -: -0.17
    رَقْمِيّ -: -0.07
    رَكَّبَ Act: 0.15
    رَكُوب -: 0.08
    رَكِبَ Act: -0.17
    رَكِنَ Act: 0.08
    رَمَى Act: -0.2
    رَمَّاح -: 0.09
    رَمَّمَ Act: 0.16
    رَمَّمَ Pass: -0.16
    رَنَا Act: -0.12
    رَنَّ Act: -0.15
    رَهَنَ Act: -0.13
    رَوْق -: 0.08
    رَيَّا -: 0.14
    رَيَّان -: 0.09
    رَيّ -: -0.11
    رُشْد -: -0.26
    رُطَب -: -0.2
    رُكُوب -: -0.08
    رُكْن -: -0.08
    رُمْح -: -0.09
    رُوسِيَا -: -0.23
    رُوسِيّ -: 0.27
    رِجْل -: -0.09
    رِطْل -: -0.2
    رِيَان -: -0.09
    زَارَ Act: -0.21
    زَالَ Act: 0.09
    زَجَّاج -: -0.26
    زَحَفَ Act: 0.09
    زَحْف -: -0.09
    زَرَعَ -: -0.09
    زَرْع -: 0.15
    زَلَّ Act: 0.09
    زَهَرَ Act: 0.09
    زَهْر -: -0.11
    زَوَّدَ Act: -0.09
    زَوْجَة -: -0.09
    زَوْجِيّ -: 0.15
    زَيَّنَ Act: -0.21
    زَيْن -: 0.08
    زُجّ -: 0.24
    زُهُور -: 0.11
    زُوكَرْبِيرْغ -: 0.14
    زِمَام -: 0.08
    سَأَلَ Act: -0.15
    سَاذَج -: -0.14
    سَاذِج -: 0.14
    سَاعَة -: 0.1
    سَافَرَ Act: -0.2
    سَافِر -: 0.17
    سَاقَ Act: 0.07
    سَامِي -: 0.1
    سَامِيّ -: -0.07
    سَاوَرَ Act: 0.09
    سَبَحَ Act: -0.12
    سَبَقَ Act: -0.15
    سَبَّاق -: 0.09
    سَبَّبَ Act: -0.3
    سَبَّبَ Pass: 0.14
    سَبَّحَ Act: 0.12
    سَبْق -: 0.15
    سَتَّار -: 0.15
    سَجَّاد -: 0.12
    سَجَّادَة -: -0.12
    سَجَّلَ Act: -0.16
    سَجْن -: 0.08
    سَحَبَ Act: 0.07
    سَحَر -: 0.25
    سَخَّرَ Act: 0.07
    سَخَّنَ Act: -0.1
    سَخِرَ Act: -0.07
    سَرَحَ Act: 0.21
    سَرَقَ Act: 0.22
    سَرَقَ Pass: -0.22
    سَرَّحَ Act: -0.14
    سَرِبَ Act: 0.08
    سَرِي -: 0.11
    سَرِيع -: 0.07
    سَرِيعًا -: -0.07
    سَطَّرَ Act: 0.09
    سَعَة -: 0.11
    سَعُودِيّ -: 0.17
    سَفَر -: -0.17
    سَفَرَ Act: 0.08
    سَفَرِيّ -: 0.08
    سَفَلَ Act: -0.09
    سَفِلَ Act: 0.09
    سَقَى Act: -0.24
    سَقَّاء -: 0.14
    سَكَتَ Act: -0.1
    سَكَنَ Act: -0.36
    سَكَنَ Pass: 0.08
    سَكَّنَ Act: 0.22
    سَكْت -: 0.08
    سَلَطَة -: -0.2
    سَلَقَ Act: 0.08
    سَلَكَ Act: -0.14
    سَلَمَة -: -0.26
    سَلَّمَ Act: -0.23
    سَلِعَ Act: 0.07
    سَلِمَ Act: 0.08
    سَلْمَة -: 0.07
    سَمَحَ Act: 0.09
    سَمَك -: 0.1
    سَمَّى Act: -0.07
    سَمِعَ Pass: -0.16
    سَمِيك -: -0.13
    سَمِيّ -: 0.13
    سَمّ -: -0.1
    سَنَا -: 0.08
    سَنَام -: -0.16
    سَنَة -: -0.37
    سَنَّ Act: 0.12
    سَنَّ Pass: -0.12
    سَنّ -: 0.24
    سَهَّلَ Act: 0.27
    سَهُلَ Act: -0.11
    سَهِرَ Act: -0.09
    سَهْل -: -0.14
    سَيَّلَ Act: 0.09
    سَيِّدَة -: -0.09
    سُحُب -: -0.1
    سُرِّيّ -: -0.14
    سُرّ -: 0.09
    سُعَال -: -0.14
    سُعُودِيَّة -: -0.07
    سُعُودِيّ -: -0.08
    سُلَّم -: -0.17
    سُلَّمَة -: 0.18
    سُلْطَة -: 0.2
    سُمْك -: -0.07
    سُور -: -0.1
    سُورَة -: 0.1
    سِبَاق -: -0.16
    سِتَار -: -0.15
    سِتّ -: 0.07
    سِجِلّ -: 0.2
    سِجْن -: -0.08
    سِحْر -: -0.21
    سِرِي -: -0.09
    سِعْلَى -: 0.14
    سِقَاء -: -0.14
    سِلْعَة -: -0.07
    سِلْم -: 0.38
    سِوَار -: -0.15
    سِيشِل -: 0.09
    شَاءَ Pass: 0.12
    شَابَّة -: -0.09
    شَاقّ -: 0.16
    شَاهَدَ Act: -0.14
    شَاهِد -: 0.15
    شَبَاب -: -0.18
    شَبَه -: -0.17
    شَبَّ Act: 0.1
    شَبّ -: 0.33
    شَبْع -: 0.16
    شَجَّعَ Act: -0.09
    شَحَنَ Act: -0.1
    شَخْصِيَّة -: -0.09
    شَدَّ Act: -0.08
    شَدّ -: 0.12
    شَرَعَ Act: 0.12
    شَرَقَ Act: 0.11
    شَرَّعَ Act: -0.12
    شَرِير -: 0.08
    شَرِيعَة -: 0.17
    شَرْط -: 0.1
    شَعَرَ Act: 0.16
    شَعَرَ Pass: -0.15
    شَعْر -: -0.32
    شَفَة -: -0.14
    شَفَى Act: 0.07
    شَفَى Pass: -0.07
    شَقَّ Act: -0.09
    شَقِيق -: -0.09
    شَقِيقَة -: 0.09
    شَقّ -: -0.14
    شَكَرَ Pass: -0.14
    شَكَّ Act: 0.07
    شَمْس -: -0.08
    شَمْسِيّ -: 0.08
    شَهَّى Act: -0.08
    شَيَّعَ Pass: -0.09
    شَيْء -: -0.08
    شَيْبَة -: -0.14
    شُرْب -: -0.1
    شُرْطِيّ -: -0.15
    شِبَع -: -0.13
    شِبْه -: 0.17
    شِرِّير -: -0.08
    شِعَار -: 0.15
    شِفْت -: 0.14
    شِقّ -: 0.14
    شِيبَة -: 0.14
    شِيلِي -: -0.12
    شِيلِيّ -: 0.12
    صَاحَ Act: -0.1
    صَاحَبَ Act: 0.19
    صَاحِب -: -0.19
    صَارِي -: 0.19
    صَاع -: -0.11
    صَالَحَ Act: 0.08
    صَبَاح -: -0.15
    صَبَرَ Act: -0.07
    صَبَرَ Pass: 0.07
    صَبَغَ Act: 0.12
    صَبَغَ Pass: -0.12
    صَبّ -: -0.07
    صَبْر -: -0.11
    صَدَّرَ Act: -0.07
    صَدَّرَ Pass: -0.11
    صَدَّقَ Act: 0.19
    صَدَّقَ Pass: -0.17
    صَدِيق -: -0.26
    صَرَفَ Act: 0.21
    صَرَفَ Pass: -0.21
    صَعُبَ Act: 0.08
    صَعِدَ Act: -0.17
    صَعِدَ Pass: 0.17
    صَغُرَ Act: -0.08
    صَفَّ Act: 0.15
    صَفَّ Pass: -0.15
    صَلَاة -: -0.19
    صَلَى Act: 0.08
    صَمْت -: 0.15
    صَنَعَ Act: -0.3
    صَنَعَ Pass: 0.2
    صَوَّتَ Act: 0.22
    صَوَّرَ Pass: -0.07
    صَوْت -: -0.25
    صُبَاح -: 0.16
    صِدِّيق -: 0.18
    صِدِّيقِي -: 0.09
    صِدْق -: 0.09
    صِغَر -: 0.08
    صِلَة -: 0.19
    ضَارّ -: -0.12
    ضَاعَ Act: -0.21
    ضَاعَفَ Act: 0.21
    ضَحِك -: 0.09
    ضَحِكَ Act: -0.18
    ضَرَبَ Act: 0.1
    ضَرَبَ Pass: -0.08
    ضَرَس -: 0.14
    ضَرَّ Act: -0.08
    ضَعْف -: -0.44
    ضَفْدَع -: 0.12
    ضَلَّ Act: -0.08
    ضَمَدَ Act: 0.29
    ضَمَّدَ Act: -0.33
    ضَمِنَ Act: -0.18
    ضُعْف -: 0.31
    ضِرْس -: -0.14
    ضِعْف -: 0.14
    ضِفْدَع -: -0.12
    ضِمْنَ -: 0.11
    طَائِر -: 0.09
    طَابَع -: -0.37
    طَابَقَ Act: -0.09
    طَابِع -: 0.37
    طَارَ Act: -0.09
    طَازَج -: -0.46
    طَازِج -: 0.46
    طَاقَة -: 0.22
    طَالَ Act: 0.12
    طَالِب -: -0.21
    طَالِبَان -: 0.15
    طَبَعَ Pass: -0.08
    طَبَق -: -0.37
    طَبْع -: 0.1
    طَحَنَ Act: 0.19
    طَحَنَ Pass: -0.22
    طَرَحَ Act: 0.07
    طَرَحَ Pass: -0.09
    طَرَف -: -0.08
    طَرَقَ Act: -0.11
    طَرِيق -: 0.13
    طَعِمَ Act: 0.37
    طَعْم -: -0.15
    طَفَل -: 0.08
    طَلَبَ Pass: -0.1
    طَلَق -: 0.15
    طَلَقَة -: 0.24
    طَلَى Act: -0.21
    طَلَى Pass: -0.11
    طَلَّ Act: 0.17
    طَلْق -: -0.15
    طَلْقَة -: -0.24
    طَمُوح -: 0.09
    طَمْأَنَ Act: 0.11
    طَهَا Pass: -0.1
    طَهَى Act: 0.1
    طَوَاف -: -0.09
    طَوَّاف -: 0.09
    طَوَّرَ Act: 0.13
    طَوَّلَ Act: 0.14
    طَوِيل -: 0.4
    طَوِيلًا -: -0.4
    طَيِّب -: -0.15
    طَيْر -: -0.09
    طُعْمَة -: 0.09
    طُمُوح -: -0.12
    طُول -: -0.14
    طِبْق -: 0.37
    طِرْف -: 0.08
    طِفْل -: -0.12
    طِيبَة -: 0.15
    ظَالِم -: 0.18
    ظَاهِر -: 0.07
    ظَلَام -: -0.18
    ظَلَّلَ Pass: -0.21
    ظَهَرَ Act: -0.29
    ظُهْر -: 0.14
    عَاتِق -: 0.24
    عَادَ Pass: -0.22
    عَادِي -: 0.12
    عَادِيّ -: -0.08
    عَاشِر -: 0.12
    عَاصِي -: -0.18
    عَاقِل -: 0.1
    عَام -: 0.07
    عَامَلَ Act: 0.24
    عَامَلَ Pass: -0.15
    عَامِي -: 0.07
    عَامّ -: -0.13
    عَبَدَ Act: -0.17
    عَبَرَ Act: -0.23
    عَبَّدَ Act: 0.16
    عَبَّرَ Act: 0.17
    عَبّ -: 0.14
    عَبْد -: -0.07
    عَبْدُه -: 0.15
    عَتَقَ Act: -0.25
    عَثَرَ Act: 0.07
    عَجَنَ Act: 0.11
    عَجَنَ Pass: -0.11
    عَجَّلَ Act: 0.07
    عَجَّلَ Pass: -0.15
    عَجِبَ Act: -0.14
    عَدَا -: 0.1
    عَدَا Pass: 0.12
    عَدَاء -: 0.14
    عَدَد -: -0.15
    عَدَّ Pass: -0.27
    عَدَّاء -: -0.14
    عَدَّدَ Act: 0.09
    عَدَّى Pass: -0.11
    عَدُوّ -: 0.15
    عَدِيّ -: -0.53
    عَدّ -: 0.21
    عَدْو -: -0.09
    عَرَضَ Act: -0.28
    عَرَضَ Pass: 0.34
    عَرَفَ Act: -0.33
    عَرَفَ Pass: 0.1
    عَرَق -: -0.26
    عَرَّفَ Act: -0.24
    عَزَرَ Act: 0.12
    عَزَى Act: 0.11
    عَزَّرَ Act: -0.14
    عَزَّى Act: -0.11
    عَشَرَة -: -0.09
    عَصَاة -: 0.18
    عَصَرَ Pass: -0.1
    عَصْر -: 0.1
    عَطَش -: -0.08
    عَطَفَ Act: 0.17
    عَطَفَ Pass: -0.17
    عَطَّلَ Act: 0.22
    عَطِر -: 0.11
    عَطِش -: 0.08
    عَقَبَ Act: -0.15
    عَقَدَ Pass: 0.07
    عَقَلَ Pass: -0.12
    عَقَّدَ Act: -0.07
    عَقِب -: 0.09
    عَلَا Act: -0.2
    عَلَا Pass: 0.09
    عَلَقَة -: 0.08
    عَلَم -: 0.2
    عَلَوِيّ -: 0.18
    عَلَّقَ Act: 0.2
    عَلَّمَ Act: -0.24
    عَلِقَ Act: -0.32
    عَلِمَ Act: 0.17
    عَلِمَ Pass: -0.18
    عَلِيّ -: 0.14
    عَمَارَة -: -0.07
    عَمَل -: -0.14
    عَمَّ Act: -0.11
    عَمَّا -: -0.19
    عَمَّرَ Act: 0.21
    عَمَّمَ Act: 0.08
    عَمَّمَ Pass: -0.08
    عَمِيَ Act: 0.09
    عَمْد -: -0.15
    عَوْدًا -: 0.09
    عَيَّنَ Pass: 0.26
    عَيِّنَة -: -0.1
    عَيْشَة -: 0.1
    عَيْن -: -0.11
    عُبَيْد -: -0.11
    عُدَيّ -: 0.43
    عُدَّة -: -0.14
    عُرْف -: 0.17
    عُقَاب -: 0.08
    عُقْب -: -0.09
    عُلْوِيّ -: -0.18
    عُمَان -: -0.09
    عُمَر -: -0.19
    عُمَرِيّ -: 0.13
    عُمُر -: -0.11
    عُمْر -: 0.12
    عُنُق -: -0.09
    عِدَة -: 0.27
    عِرْق -: 0.26
    عِطْر -: -0.11
    عِقَاب -: -0.08
    عِقْد -: -0.11
    عِلْم -: 0.18
    عِمَاد -: 0.15
    عِمَارَة -: 0.07
    عِيشَة -: -0.1
    غَابَ Act: -0.24
    غَاز -: -0.07
    غَازِي -: 0.17
    غَالَ Pass: -0.12
    غَالِيّ -: 0.25
    غَد -: -0.09
    غَدًا -: -0.14
    غَدَا Act: 0.24
    غَرَق -: 0.14
    غَرَّدَ Act: -0.24
    غَرَّمَ Act: -0.08
    غَرِدَ Act: 0.24
    غَرِقَ Act: -0.2
    غَرِيب -: -0.12
    غَزَال -: -0.08
    غَزَلَ Act: -0.09
    غَزَّال -: 0.08
    غَزَّة -: 0.08
    غَزِّيّ -: -0.08
    غَسَلَ Act: 0.27
    غَسَلَ Pass: -0.07
    غَسْل -: -0.47
    غَشَّ Act: -0.16
    غَشِيَ Act: 0.09
    غَصَبَ Pass: -0.14
    غَصْب -: 0.14
    غَضِبَ Act: -0.21
    غَلَى Act: -0.26
    غَمَزَ Act: -0.11
    غَمْز -: 0.11
    غَيْر -: -0.07
    غَيْرُ -: 0.08
    غُرَيْب -: 0.12
    غُرَّة -: -0.15
    غُسْل -: 0.3
    غِرَّة -: 0.15
    غِيَاب -: -0.2
    غِيَابِيّ -: 0.2
    فَاتَ Act: -0.2
    فَاتِك -: 0.1
    فَاجَأَ Act: -0.1
    فَاخِر -: 0.07
    فَارَ Act: -0.18
    فَارَقَ Act: -0.21
    فَارِق -: 0.28
    فَاضَلَ Act: 0.1
    فَتَحَ Pass: -0.35
    فَجّ -: -0.07
    فَجْأَة -: 0.18
    فَجْأَةً -: -0.18
    فَحَصَ Act: -0.17
    فَحْص -: 0.17
    فَخَرَ Act: -0.07
    فَرَح -: 0.11
    فَرَزَ Act: 0.08
    فَرَضَ Act: 0.28
    فَرَضَ Pass: -0.15
    فَرَّدَ Act: 0.17
    فَرَّعَ Act: 0.09
    فَرَّغَ Act: 0.09
    فَرِح -: -0.25
    فَرْض -: -0.1
    فَرْع -: -0.09
    فَرْق -: -0.35
    فَصَلَ Act: 0.15
    فَصْل -: -0.18
    فَضَّلَ Act: -0.46
    فَضَّلَ Pass: 0.26
    فَضْح -: 0.11
    فَطُور -: -0.23
    فَعَلَ Act: -0.14
    فَعَّالِيَّة -: -0.09
    فَقَدَ Pass: -0.26
    فَقْد -: 0.24
    فَقْر -: -0.11
    فَكَّرَ Act: -0.11
    فَكَّرَ Pass: 0.17
    فَلّ -: 0.1
    فَنَاء -: 0.26
    فَهِمَ Pass: -0.11
    فَهْم -: -0.17
    فَوَّرَ Act: 0.09
    فَوَّرَ Pass: 0.09
    فُطْر -: 0.23
    فِجّ -: 0.07
    فِرَاق -: -0.15
    فِرْقَة -: 0.33
    فِقْرَة -: 0.11
    فِلْفِل -: 0.3
    فِلْو -: 0.08
    فِنَاء -: -0.26
    فِي -: 0.09
    قَائِل -: -0.09
    قَائِم -: 0.12
    قَاتَلَ Act: 0.13
    قَاتَلَ Pass: -0.13
    قَادَ Act: -0.1
    قَادَ Pass: 0.07
    قَاسَ Act: -0.16
    قَاسَ Pass: -0.08
    قَالَ -: -0.14
    قَالَ Act: 0.18
    قَالَ Pass: -0.2
    قَامَ Act: -0.14
    قَبَّلَ Act: -0.12
    قَبِلَ Act: 0.12
    قَبِيعَة -: -0.07
    قَبْلَ -: -0.14
    قَبْلُ -: -0.2
    قَتَلَ -: 0.14
    قَتَلَ Act: -0.23
    قَتْل -: 0.07
    قَدَر -: 0.08
    قَدَّ Act: 0.09
    قَدَّرَ Act: 0.24
    قَدَّمَ Pass: -0.17
    قَدّ -: 0.13
    قَرَأَ Act: -0.19
    قَرَأَ Pass: 0.12
    قَرَا Act: 0.08
    قَرَنَ Act: -0.15
    قَرَّ Act: -0.08
    قَرَّبَ Act: -0.24
    قَرُبَ Act: 0.17
    قَرِبَ Act: 0.1
    قَرِيب -: 0.13
    قَرِيبًا -: -0.13
    قَرْن -: 0.14
    قَسَمَ Pass: -0.12
    قَسَمَة -: 0.12
    قَشَرَ Act: 0.19
    قَشَّرَ Act: -0.28
    قَصَدَ Act: -0.15
    قَصَدَ Pass: 0.07
    قَصَفَ Act: -0.11
    قَصَّ Act: -0.16
    قَصْر -: 0.11
    قَصْف -: 0.11
    قَضَى Act: -0.1
    قَطَعَ Act: -0.32
    قَطَفَ Act: 0.15
    قَطَفَ Pass: -0.16
    قَطَّعَ Act: -0.1
    قَطُّ -: -0.12
    قَطّ -: 0.11
    قَطْر -: 0.12
    قَطْع -: 0.22
    قَطْعَة -: 0.14
    قَفَا Act: -0.12
    قَفَّ Act: 0.07
    قَلَا Pass: 0.08
    قَلَبَ Act: 0.12
    قَلَق -: 0.09
    قَلَمَ Act: 0.14
    قَلَى Act: -0.14
    قَلَّدَ Act: 0.23
    قَلَّدَ Pass: -0.28
    قَلَّصَ Act: 0.07
    قَلَّلَ Act: -0.07
    قَلَّمَ Act: -0.19
    قَلَّمَا -: 0.12
    قَلِق -: -0.09
    قَلِيل -: 0.27
    قَلِيلًا -: -0.27
    قَوَى -: 0.09
    قَوَّى Act: -0.18
    قَوِيَ Act: -0.07
    قَوْل -: 0.11
    قَوْم -: -0.09
    قَيَّدَ Act: 0.14
    قَيَّدَ Pass: -0.14
    قَيَّسَ Act: 0.09
    قَيْد -: -0.12
    قَيْل -: 0.21
    قُدُس -: 0.14
    قُدُم -: 0.18
    قُدُمًا -: -0.07
    قُدْس -: -0.14
    قُوت -: -0.18
    قُوَّة -: 0.09
    قِبَل -: 0.36
    قِدْر -: -0.22
    قِرَّة -: 0.08
    قِسْمَة -: -0.12
    قِصَر -: -0.11
    قِطَار -: -0.12
    قِلْي -: 0.14
    قِمَّة -: 0.11
    كَأَنَّ -: 0.08
    كَائِن -: -0.08
    كَانَ Act: -0.29
    كَانَ Pass: 0.23
    كَبُرَ Act: -0.07
    كَتَبَ Act: -0.12
    كَتَبَ Pass: -0.3
    كَتّ -: 0.09
    كَرَم -: -0.09
    كَرَّمَ Act: 0.09
    كَرِيم -: -0.09
    كَرْم -: 0.09
    كَسَبَ Act: 0.16
    كَسَرَ Act: 0.15
    كَسَرَ Pass: -0.32
    كَسَل -: -0.18
    كَسِل -: 0.12
    كَسْب -: -0.07
    كَشَفَ Act: 0.07
    كَشَّاف -: -0.11
    كَشْف -: -0.07
    كَفَى Act: -0.1
    كَفَّ Act: -0.08
    كَفْر -: 0.38
    كَلّ -: 0.09
    كَمَّ Act: 0.07
    كَمّ -: 0.28
    كَنَّ Act: 0.08
    كَنّ -: 0.09
    كَوَى Act: -0.08
    كَوَّنَ Act: 0.1
    كَوْم -: 0.08
    كَوْمَة -: -0.09
    كَوْن -: -0.09
    كَيَّسَ Act: 0.15
    كَيّ -: 0.11
    كَيْس -: 0.14
    كُفْر -: -0.38
    كُمّ -: -0.12
    كُوب -: -0.36
    كُوبَا -: 0.33
    كُورِي -: -0.1
    كُورِيّ -: 0.1
    كُوم -: -0.07
    كِتَاب -: 0.1
    كِشَافَة -: 0.11
    كِلَا -: -0.21
    كِنْت -: 0.08
    كِيس -: -0.33
    كْرِيم -: 0.09
    كْيُو -: 0.07
    لَا -: -0.12
    لَبَن -: -0.19
    لَبِسَ Act: -0.3
    لَجَأَ Act: -0.09
    لَحَمَ Act: 0.09
    لَحْم -: 0.17
    لَدَى -: -0.3
    لَسَعَ Act: -0.11
    لَعِب -: 0.09
    لَعِبَ Pass: 0.09
    لَعِين -: 0.09
    لَعْب -: -0.11
    لَعْبَة -: 0.09
    لَفَتَ Act: 0.14
    لَفَّ Pass: -0.15
    لَفّ -: 0.09
    لَقَاح -: 0.17
    لَقَّحَ Act: 0.1
    لَقَّحَ Pass: -0.1
    لَقِيَ Pass: -0.07
    لَكَمَ Act: 0.08
    لَمَحَ Act: -0.24
    لَمَعَ Act: -0.07
    لَمَّا -: -0.07
    لَمَّحَ Act: 0.24
    لَمَّعَ Act: -0.12
    لَمْ -: -0.22
    لَوَّثَ Act: -0.14
    لَوَّنَ Act: 0.17
    لَوِثَ Act: 0.14
    لَوْ -: -0.2
    لَوْن -: -0.26
    لَيِسَ Act: 0.11
    لَيّ -: 0.13
    لَيْسَ Act: -0.27
    لَيْل -: 0.12
    لَيْلَة -: -0.12
    لَيْمُون -: -0.1
    لُحْمَة -: -0.23
    لُعْبَة -: -0.24
    لُغَة -: -0.2
    لُقْمَة -: -0.11
    لُو -: 0.12
    لِ -: -0.15
    لِأَنَّ -: -0.07
    لِقَاح -: -0.17
    لِمَ -: 0.15
    لٰكِنَّ -: -0.31
    لٰكِنْ -: 0.07
    مَاتَ Act: -0.09
    مَارَ Act: 0.09
    مَارِد -: 0.09
    مَارّ -: 0.1
    مَاسِح -: 0.09
    مَاشِي -: 0.11
    مَاعَ Act: 0.09
    مَالِك -: -0.17
    مَبْلَغ -: -0.09
    مَبْنَى -: 0.13
    مَتَّ Act: 0.14
    مَتْحَف -: -0.12
    مَثَار -: -0.07
    مَجَر -: -0.07
    مَجَرّ -: 0.07
    مَجْمَع -: 0.07
    مَحْضَر -: 0.17
    مَحْفَظَة -: 0.36
    مَخَافَة -: -0.08
    مَخْبَر -: 0.07
    مَخْزَن -: -0.09
    مَدَّ Act: -0.2
    مَدّ -: 0.07
    مَدْخَل -: -0.09
    مَرَج -: 0.12
    مَرَح -: 0.07
    مَرَّ Act: -0.29
    مَرِح -: -0.07
    مَرْبَى -: 0.08
    مَرْتَبَة -: 0.1
    مَرْج -: -0.12
    مَزْح -: 0.23
    مَزْرَع -: 0.11
    مَزْهَرِيَّة -: 0.11
    مَسَحَ Act: -0.16
    مَسَكَ Act: 0.09
    مَسْك -: 0.12
    مَسْكَن -: -0.21
    مَشَطَ Act: 0.2
    مَشَى Act: -0.17
    مَشَّطَ Act: -0.2
    مَشْرَف -: 0.09
    مَشْهَد -: 0.17
    مَصْدَر -: -0.12
    مَصْعَد -: 0.38
    مَصْل -: 0.09
    مَصْنَع -: -0.15
    مَضَاء -: 0.11
    مَضَى Act: -0.08
    مَطَر -: -0.08
    مَعْرِض -: 0.09
    مَعْصَرَة -: -0.1
    مَعْلَم -: 0.2
    مَعْمَل -: -0.08
    مَفْرِق -: 0.07
    مَقَال -: -0.18
    مَقْبِض -: 0.32
    مَقْدِس -: -0.09
    مَقْسَم -: 0.14
    مَقْطَع -: -0.08
    مَكَا Act: -0.08
    مَكَان -: -0.08
    مَكْتُوب -: 0.17
    مَكْرَه -: 0.07
    مَكْنَكَ Act: 0.09
    مَكْنُون -: 0.08
    مَلَأ -: 0.09
    مَلَأَ Act: -0.15
    مَلَك -: -0.14
    مَلَكَ Act: 0.12
    مَلَكَة -: -0.14
    مَلِك -: 0.23
    مَنَاخ -: 0.09
    مَنَحَ Act: 0.22
    مَنَحَ Pass: -0.2
    مَنَعَ Act: 0.16
    مَنَعَ Pass: -0.1
    مَنّ -: 0.23
    مَنْ -: -0.67
    مَنْدِيل -: 0.3
    مَنْزِل -: -0.08
    مَنْظَر -: -0.18
    مَنْفَذ -: -0.08
    مَنْفَس -: 0.18
    مَهَارَة -: 0.09
    مَهَل -: -0.18
    مَهْل -: 0.18
    مَوَّلَ Pass: -0.07
    مَوَّنَ Act: 0.1
    مَوْج -: 0.07
    مَوْجَة -: 0.09
    مَوْرِد -: -0.15
    مَوْطِن -: 0.12
    مَوْقِع -: -0.07
    مَوْلَى -: -0.1
    مَيَّزَ Act: -0.13
    مُؤَخَّر -: 0.07
    مُؤَخَّرًا -: -0.07
    مُبَالَغ -: -0.11
    مُبَالِغ -: 0.09
    مُبَان -: -0.13
    مُبْتَسِم -: 0.09
    مُتَثَاقِل -: 0.08
    مُتَسَلِّق -: -0.09
    مُتَعَلِّم -: -0.07
    مُتَقَارِب -: 0.08
    مُتَقَدِّم -: -0.07
    مُتَنَزَّه -: 0.1
    مُتَنَزِّه -: -0.1
    مُتَنَوِّع -: 0.07
    مُتَوَاصِل -: 0.07
    مُتَّفَق -: -0.1
    مُتَّفِق -: 0.09
    مُتَّقِن -: 0.15
    مُتْحَف -: 0.12
    مُتْعَب -: -0.24
    مُتْعِب -: 0.37
    مُثَقَّل -: 0.11
    مُثَنَاة -: 0.17
    مُثَنَّى -: -0.17
    مُجَمَّع -: -0.07
    مُجْتَمِع -: 0.1
    مُجْزِئ -: 0.15
    مُحَاسَبَة -: 0.1
    مُحَاسِب -: -0.1
    مُحَاضَرَة -: -0.28
    مُحَاضِر -: 0.1
    مُحَدَّد -: -0.08
    مُحَرَّم -: 0.14
    مُحَقَّق -: -0.09
    مُحَمَّر -: 0.11
    مُحَمِّص -: 0.1
    مُحْبِط -: 0.17
    مُحْدَث -: 0.18
    مُحْرَج -: -0.08
    مُحْرِج -: 0.08
    مُحْرِم -: -0.14
    مُحْكَم -: -0.16
    مُخَالَفَة -: -0.11
    مُخَالِف -: 0.18
    مُخَزِّن -: 0.09
    مُخَيَّم -: 0.1
    مُخَيِّم -: -0.1
    مُخْبِر -: -0.07
    مُخْتَرَع -: 0.17
    مُخْتَرِع -: -0.12
    مُخْتَلَف -: 0.13
    مُخْلِص -: -0.11
    مُدَخَّن -: 0.09
    مُدَرَّب -: -0.16
    مُدَرِّب -: 0.18
    مُدَمَّر -: -0.07
    مُدِلّ -: 0.14
    مُدْخَل -: 0.09
    مُدْرَج -: -0.07
    مُذَنَّب -: 0.21
    مُذْنِب -: -0.21
    مُرَاد -: -0.12
    مُرَبَّى -: -0.09
    مُرَشَّح -: 0.09
    مُرَشِّح -: -0.09
    مُرْضِي -: 0.12
    مُرْهَق -: 0.14
    مُرْهِق -: -0.1
    مُزَاح -: -0.15
    مُزَارِع -: -0.11
    مُزَيِّن -: -0.07
    مُزْدَحَم -: 0.09
    مُزْدَحِم -: -0.09
    مُزْعِج -: 0.12
    مُسَافِر -: -0.08
    مُسَرِّع -: 0.08
    مُسَلَّم -: -0.11
    مُسَوَّدَة -: -0.07
    مُسْتَأْجَر -: -0.13
    مُسْتَأْجِر -: 0.13
    مُسْتَأْمِن -: 0.14
    مُسْتَخْدَم -: -0.1
    مُسْتَخْدِم -: 0.14
    مُسْتَخْلَص -: -0.07
    مُسْتَعْجَل -: 0.21
    مُسْتَعْجِل -: -0.19
    مُسْتَوْرَد -: -0.16
    مُسْتَوْرِد -: 0.16
    مُسْتَوْطَنَة -: -0.09
    مُسْتَوْطِن -: 0.09
    مُسْلِم -: 0.12
    مُسْوَدَّة -: 0.07
    مُشَاهَدَة -: -0.18
    مُشَبَّع -: 0.12
    مُشَرَّف -: 0.11
    مُشَكَّل -: -0.07
    مُشْتَبَه -: 0.15
    مُشْرِف -: -0.19
    مُشْكِلَة -: 0.07
    مُصَدِّر -: 0.12
    مُصَلِّي -: -0.09
    مُصَنَّف -: 0.3
    مُصَنِّع -: 0.07
    مُصَنِّف -: -0.3
    مُصَوِّر -: 0.12
    مُضَاء -: -0.11
    مُضَاعَف -: -0.07
    مُضَرَّب -: 0.07
    مُضِيء -: 0.1
    مُطَالَب -: -0.07
    مُطَالِب -: 0.15
    مُطْرِي -: 0.08
    مُطْلَق -: -0.09
    مُظَلِّل -: 0.21
    مُعَارَضَة -: -0.08
    مُعَرَّض -: -0.08
    مُعَظَّم -: -0.16
    مُعَلَّق -: -0.12
    مُعَلِّق -: 0.12
    مُعَلِّم -: -0.23
    مُعَيَّن -: -0.16
    مُعِين -: 0.12
    مُعْتَبَر -: -0.1
    مُعْتَمَد -: 0.1
    مُعْتَمّ -: 0.15
    مُعْتِم -: -0.15
    مُعْظَم -: 0.16
    مُغَنِّي -: 0.15
    مُغْلَق -: -0.13
    مُغْمَض -: 0.09
    مُفَاجِئ -: 0.1
    مُفَارَقَة -: 0.18
    مُفَارِق -: -0.1
    مُفَاوَضَة -: -0.1
    مُفَاوِض -: 0.1
    مُفَرِّق -: -0.07
    مُفَضَّل -: -0.13
    مُفِيد -: 0.2
    مُقَابَلَة -: -0.17
    مُقَابِل -: 0.17
    مُقَاسِم -: -0.14
    مُقَال -: 0.08
    مُقَدَّم -: 0.07
    مُقَدِّم -: -0.12
    مُقَيَّد -: 0.09
    مُقَيِّد -: -0.1
    مُكَيَّف -: 0.32
    مُكَيِّف -: -0.32
    مُكْتَشِف -: -0.07
    مُكْتَمَل -: 0.11
    مُكْتَنَز -: 0.08
    مُكْتَنِز -: -0.08
    مُكْرَه -: -0.07
    مُلَوَّث -: -0.14
    مُلَوِّث -: 0.14
    مُلَوِّحَة -: 0.09
    مُلُوحَة -: -0.15
    مُلِحّ -: 0.2
    مُلْكِيّ -: -0.08
    مُمَسَّك -: 0.2
    مُمِلّ -: -0.08
    مُمْتَحَن -: -0.17
    مُمْتَحِن -: 0.17
    مُنَاخ -: -0.09
    مُنَازَع -: 0.07
    مُنَازِع -: -0.07
    مُنَافِس -: -0.15
    مُنَضِّد -: -0.07
    مُنَظَّم -: -0.27
    مُنَظَّمَة -: 0.08
    مُنَظِّر -: 0.15
    مُنَظِّم -: 0.17
    مُنَفِّذ -: 0.08
    مُنْتَظَر -: 0.36
    مُنْتَظِر -: -0.11
    مُنْتِج -: 0.07
    مُنْجِز -: -0.07
    مُنْخَرِط -: 0.07
    مُنْعَقَد -: 0.14
    مُنْعِش -: 0.07
    مُنْكَر -: -0.09
    مُنْكِر -: 0.14
    مُنْهَك -: -0.28
    مُنْهِك -: 0.28
    مُهْدَر -: 0.15
    مُهْمَل -: 0.13
    مُهْمِل -: -0.07
    مُوجَب -: -0.32
    مُوجِب -: 0.32
    مُودِع -: 0.16
    مُوَاطِن -: -0.12
    مُوَالِي -: 0.11
    مُوَجِّه -: -0.07
    مُوَدِّع -: -0.16
    مُوَرَّد -: -0.07
    مُوَرِّد -: 0.11
    مُوَزَّع -: -0.07
    مُوَزِّع -: 0.07
    مُوَضِّح -: 0.39
    مُوَقَّع -: 0.07
    مِئَة -: -0.09
    مِائَة -: 0.09
    مِثْل -: -0.09
    مِحْفَظَة -: -0.36
    مِدْخَنَة -: -0.12
    مِزْهَرِيَّة -: -0.11
    مِسْطَرَة -: -0.09
    مِصْعَد -: -0.41
    مِعْصَرَة -: 0.1
    مِغْلَق -: 0.09
    مِفْضَل -: 0.08
    مِقْبَس -: 0.14
    مِقْبَض -: -0.32
    مِقْلَى -: 0.11
    مِلَفَّة -: -0.09
    مِلَفّ -: 0.21
    مِلْح -: -0.16
    مِلْك -: -0.31
    مِلْكِيَّة -: 0.12
    مِنْ -: 0.54
    مِنْدِيل -: -0.3
    مِنْقَار -: -0.07
    مِنْه -: 0.12
    نَائِم -: 0.2
    نَاب -: 0.09
    نَاشِئ -: 0.07
    نَافَسَ Act: -0.11
    نَافِذ -: 0.21
    نَافِذَة -: -0.26
    نَافِع -: 0.09
    نَاقِص -: 0.07
    نَامَ Act: -0.54
    نَبَتَ Act: -0.1
    نَبَحَ Act: -0.14
    نَتَجَ Act: 0.18
    نَحَتَ Act: -0.08
    نَحَّاس -: 0.09
    نَحْو -: -0.18
    نَحْوَ -: 0.18
    نَدَم -: 0.15
    نَدِمَ -: -0.09
    نَدِمَ Act: -0.14
    نَزَعَ Act: -0.15
    نَزَلَ Act: -0.42
    نَزَلَ Pass: 0.16
    نَزْع -: 0.07
    نَزْل -: 0.12
    نَسَبَ -: -0.48
    نَسَق -: 0.09
    نَسَّاء -: 0.09
    نَسِيَ Act: 0.1
    نَسِيَ Pass: -0.1
    نَسْخ -: -0.15
    نَسْق -: -0.09
    نَشَأَ Act: -0.11
    نَشَرَ Pass: -0.09
    نَشَطَ Act: 0.26
    نَشَّطَ Act: -0.17
    نَشِيَ Act: -0.08
    نَشْرَة -: 0.07
    نَصَحَ Act: -0.09
    نَصَحَ Pass: 0.09
    نَصَّفَ Act: 0.07
    نَصِيب -: -0.08
    نَضِجَ Act: -0.18
    نَضْج -: 0.28
    نَظَر -: -0.11
    نَظَرَ Act: 0.11
    نَظَّفَ Act: -0.26
    نَظَّمَ Act: 0.09
    نَظَّمَ Pass: -0.14
    نَظُفَ Act: 0.26
    نَظْم -: -0.12
    نَعَلَ Pass: -0.14
    نَغَم -: -0.1
    نَغْم -: 0.1
    نَفَر -: -0.08
    نَفَس -: -0.23
    نَفِسَ Act: 0.16
    نَقَرَ Act: -0.1
    نَقَشَ Pass: -0.1
    نَقَصَ Act: -0.15
    نَقَلَ Act: -0.37
    نَقَلَ Pass: 0.22
    نَقَّى Act: -0.14
    نَمَا Act: 0.17
    نَمَّ Act: 0.12
    نَهَدَ Act: 0.09
    نَوَى Act: -0.2
    نَوَى Pass: 0.15
    نَوَّرَ Act: 0.12
    نَوَّمَ Act: -0.09
    نَوْم -: -0.17
    نَيْل -: 0.23
    نُحَاسِيّ -: -0.09
    نُضْج -: -0.23
    نُطْق -: -0.16
    نُور -: -0.07
    نُورَا -: 0.08
    نِحْلَة -: 0.1
    نِسَاء -: -0.07
    نِسْبَة -: 0.45
    نِصَاب -: 0.08
    نِصْف -: -0.3
    نِطَاق -: 0.16
    نِظَام -: 0.12
    نِيل -: -0.23
    نِيَّة -: 0.07
    نِيّ -: -0.07
    هَابَ Act: 0.22
    هَاتِفِيّ -: 0.14
    هَبَّ Act: -0.16
    هَدَى Act: 0.19
    هَرَب -: 0.08
    هَرَبَ Act: -0.3
    هَرَّبَ Act: 0.12
    هَزّ -: 0.27
    هَلَكَ Act: 0.15
    هَلْ -: -0.1
    هَمَا Act: 0.08
    هَنَأَ Act: 0.09
    هَنْغَارْيَا -: 0.08
    هَيَّبَ Act: 0.14
    هُنْغَارِيّ -: -0.08
    هُوَ -: 0.21
    وَاتَرَ Act: 0.08
    وَاجَهَ Act: -0.09
    وَاجَهَ Pass: 0.15
    وَالِد -: -0.13
    وَتَر -: 0.09
    وَجَبَ Act: 0.18
    وَجَبَ Pass: 0.08
    وَجَدَ Act: -0.34
    وَجَفَ Act: 0.08
    وَجَّهَ Act: 0.27
    وَجْه -: -0.36
    وَحِل -: 0.07
    وَحْد -: -0.17
    وَحْل -: -0.07
    وَدَى Act: 0.13
    وَدَّعَ Act: -0.37
    وَرَشَ Act: 0.14
    وَرْد -: -0.2
    وَرْشَة -: 0.22
    وَسَّعَ Act: -0.28
    وَشَل -: -0.09
    وَصَلَ Act: -0.07
    وَصْل -: 0.14
    وَضَعَ Act: 0.09
    وَضَعَ Pass: -0.22
    وَضُوء -: 0.07
    وَعْد -: 0.09
    وَفَّرَ Act: -0.17
    وَفَّى Act: 0.07
    وَفَّى Pass: -0.12
    وَفِيّ -: -0.09
    وَفْر -: 0.14
    وَفْق -: 0.07
    وَقَصَ Act: 0.13
    وَقَفَ Act: -0.21
    وَقَّعَ Act: 0.07
    وَقَّعَ Pass: -0.09
    وَقُور -: -0.08
    وَقْر -: 0.08
    وَقْف -: 0.12
    وَكَفَ Act: 0.08
    وَكَلَ Act: 0.08
    وَلَايَة -: -0.08
    وَلَد -: -0.09
    وَلَدَ Act: 0.2
    وَلَدَ Pass: -0.24
    وَلَه -: 0.07
    وَلَّدَ Act: -0.14
    وَلَّفَ Act: 0.08
    وَلِيد -: 0.21
    وَلْس -: -0.08
    وَهَبَ Act: 0.07
    وَهْب -: -0.15
    وَهْم -: 0.07
    وُثُوق -: -0.07
    وُرُود -: 0.11
    وُسْع -: 0.09
    وُضُوء -: -0.07
    وِفْق -: -0.15
    وِفْقًا -: 0.09
    وِلَايَة -: 0.08
    يَد -: -0.17
    يَسِير -: -0.07
    يَوْم -: 0.2
    يَوْمِيّ -: -0.17
    يُو -: -0.07
    يُونْغ -: -0.1
    يِن -: 0.1
  word lemma construct:
    آجِل -: -0.07
    آخَر +: 0.45
    آخَر -: -0.33
    آخِر +: -0.46
    آخِر -: 0.44
    آسَفَ -: 0.11
    آل +: -0.07
    آل -: 0.12
    آلَ -: 0.07
    آلَمَ -: -0.12
    آلِيّ -: -0.09
    آمَنَ -: -0.09
    آن -: 0.4
    أر -: 0.07
    أَب +: 0.37
    أَب -: -0.66
    أَبَانَ -: 0.15
    أَبُو -: -0.11
    أَبِيّ -: 0.11
    أَبْرَز +: -0.07
    أَبْرَز -: 0.07
    أَبْعَد -: -0.11
    أَبْقَى -: -0.12
    أَبْلَغ -: -0.17
    أَبْلَغَ -: 0.09
    أَتَمَّ -: -0.18
    أَتْعَبَ -: -0.27
    أَتْقَنَ -: -0.13
    أَثَارَ -: 0.08
    أَثَم -: 0.11
    أَثَّ -: -0.09
    أَثِمَ -: -0.11
    أَثْنَاءَ -: 0.16
    أَجَابَ -: -0.29
    أَجَدّ -: 0.09
    أَجَل -: -0.1
    أَجَلَ -: 0.07
    أَجْزَى -: -0.08
    أَجْل +: -0.12
    أَجْل -: 0.15
    أَجْلَسَ -: 0.14
    أَجْوَف -: 0.17
    أَحَبَّ -: -0.36
    أَحَبّ +: 0.17
    أَحَد +: 0.33
    أَحَد -: -0.42
    أَحْبَطَ -: -0.17
    أَحْدَث -: -0.18
    أَحْرَجَ -: -0.09
    أَحْرَزَ +: -0.1
    أَحْزَنَ -: -0.1
    أَحْسَن +: 0.14
    أَحْسَن -: -0.24
    أَحْسَنَ -: 0.26
    أَحْصَى -: -0.07
    أَحْضَرَ -: -0.12
    أَحْفَظَ -: 0.18
    أَحْكَمَ -: 0.12
    أَحْلَى -: 0.13
    أَحْمَل -: 0.13
    أَخ +: 0.11
    أَخِير -: 0.13
    أَخِيرًا -: -0.13
    أَخْبَرَ -: -0.15
    أَخْجَلَ -: 0.15
    أَخْذ +: -0.07
    أَخْذ -: 0.16
    أَخْلَفَ -: -0.22
    أَدَب +: 0.09
    أَدَب -: -0.09
    أَدْخَلَ -: -0.08
    أَدْرَجَ -: -0.08
    أَدْلَى -: -0.14
    أَدْهَشَ -: -0.09
    أَذْكَرَ -: 0.09
    أَذْهَبَ -: 0.12
    أَرَادَ -: 0.16
    أَرَاك -: 0.07
    أَرَّقَ -: 0.12
    أَرْبَع -: -0.07
    أَرْجَعَ -: 0.08
    أَرْجُوحَة -: 0.22
    أَرْز -: 0.27
    أَرْسَلَ -: -0.07
    أَرْض +: 0.2
    أَرْض -: -0.12
    أَرْطَبَ -: 0.12
    أَرْوَاق +: -0.08
    أَزَاحَ -: -0.13
    أَزْعَجَ -: -0.12
    أَزْمَة -: -0.12
    أَزْهَرَ -: -0.09
    أَزْوَر -: 0.09
    أَسَالَ -: -0.1
    أَسِفَ -: -0.08
    أَسْر -: 0.33
    أَسْقَى -: 0.11
    أَسْمَعَ -: 0.15
    أَسْهَرَ -: 0.09
    أَسْوَأ +: -0.12
    أَسْوَأ -: 0.12
    أَشَارَ -: 0.09
    أَشَدّ +: 0.13
    أَشَدّ -: -0.17
    أَشْبَعَ -: -0.12
    أَشْبَهَ -: -0.1
    أَشْحَنَ -: 0.08
    أَشْرَبَ -: 0.08
    أَشْرَقَ -: -0.11
    أَشْعَر -: 0.11
    أَشْكَلَ -: -0.14
    أَشْهَدَ -: -0.13
    أَصَابَ -: 0.15
    أَصَلَة -: 0.1
    أَصْغَر -: -0.07
    أَصْل +: -0.28
    أَصْلَح +: 0.2
    أَصْلَحَ -: -0.23
    أَضَاءَ -: -0.1
    أَضَاعَ -: 0.2
    أَضْحَكَ -: -0.09
    أَضْرَبَ -: -0.14
    أَطَلَّ -: -0.07
    أَطْرَقَ -: -0.1
    أَطْعَمَ -: -0.29
    أَطْلَقَ -: 0.29
    أَطْوَل +: -0.21
    أَطْوَل -: 0.1
    أَظْهَرَ -: 0.2
    أَعَادَ -: -0.12
    أَعَارَ -: -0.09
    أَعَانَ -: -0.22
    أَعَدَّ -: 0.07
    أَعْرَف +: 0.1
    أَعْرَف -: 0.16
    أَعْقَبَ -: 0.15
    أَعْلَنَ -: 0.09
    أَعْمَر -: 0.1
    أَعْمَرَ -: -0.15
    أَعْمَلَ -: 0.13
    أَعْمَى -: 0.21
    أَغْرَى -: -0.1
    أَغْضَبَ -: 0.21
    أَغْلَب -: 0.09
    أَغْنَى +: -0.15
    أَفَاتَ -: -0.07
    أَفَادَ -: -0.14
    أَفَرَ +: -0.09
    أَفْرَدَ -: -0.24
    أَفْرَزَ -: -0.08
    أَفْصَح +: -0.09
    أَفْصَحَ -: 0.09
    أَفْضَل +: -0.35
    أَفْضَل -: 0.36
    أَفْضَلَ -: 0.41
    أَقَرَّ -: 0.1
    أَقَلَّ -: 0.09
    أَقَلّ +: 0.26
    أَقَلّ -: -0.37
    أَقْبَلَ -: -0.15
    أَقْدَمَ -: 0.22
    أَقْرَأَ -: 0.12
    أَقْرَب +: -0.2
    أَقْسَمَ -: 0.12
    أَقْنَعَ -: -0.07
    أَقْوَى +: -0.18
    أَقْوَى -: 0.49
    أَكَلَ -: -0.16
    أَكْبَر +: -0.12
    أَكْبَرَ -: 0.21
    أَكْتَبَ -: 0.17
    أَكْثَر +: 0.48
    أَكْثَر -: -0.58
    أَكْثَرَ -: 0.07
    أَكْل +: -0.1
    أَكْمَل +: 0.12
    أَكْمَلَ -: -0.14
    أَلَا -: 0.11
    أَلَفّ -: 0.08
    أَلَّا -: 0.16
    أَلَّفَ -: -0.07
    أَلِف -: -0.07
    أَلِفَ -: -0.07
    أَلْبَسَ -: 0.2
    أَلْغَى -: -0.08
    أَلْف -: 0.07
    أَلْفِين -: 0.07
    أَلْقَى -: 0.07
    أَمَاهَ -: -0.07
    أَمَة -: -0.21
    أَمَرَ -: 0.09
    أَمَرّ -: 0.1
    أَمَسّ -: 0.09
    أَمَّ -: 0.07
    أَمَّنَ -: 0.17
    أَمِنَ -: -0.15
    أَمِين -: -0.12
    أَمْ -: 0.08
    أَمْر +: 0.08
    أَمْر -: -0.23
    أَمْس -: 0.12
    أَمْسَكَ -: -0.32
    أَمْسِ -: -0.22
    أَمْطَرَ -: -0.13
    أَمْلَى -: 0.12
    أَمْنَى -: -0.08
    أَمْنِيّ -: 0.09
    أَنَا -: -0.36
    أَنَامَ -: 0.11
    أَنَّ -: 0.12
    أَنْ -: 0.18
    أَنْتَجَ -: -0.2
    أَنْجَزَ -: 0.07
    أَنْشَرَ -: 0.08
    أَنْصَتَ -: -0.13
    أَنْضَجَ -: 0.09
    أَنْعَشَ -: -0.07
    أَنْعَم -: -0.08
    أَنْعَمَ -: 0.09
    أَنْف -: -0.14
    أَنْفَقَ -: -0.12
    أَنْقَى -: 0.14
    أَنْكَرَ -: -0.07
    أَهَمّ +: -0.14
    أَهْدَأ -: 0.08
    أَهْدَرَ -: -0.15
    أَهْدَى -: -0.19
    أَهْرَبَ -: 0.11
    أَهْل +: -0.14
    أَهْلَكَ -: -0.15
    أَهْلِيّ -: 0.09
    أَهْنَأَ -: -0.1
    أَوَّل +: -0.57
    أَوَّل -: 0.4
    أَوَّلًا -: -0.35
    أَوَّلَ -: -0.07
    أَوِدَ -: 0.07
    أَوْجَبَ -: -0.08
    أَوْجَدَ -: 0.15
    أَوْرَدَ -: 0.07
    أَوْسَع -: -0.2
    أَوْسَعَ -: 0.23
    أَوْضَحَ +: -0.15
    أَوْضَحَ -: -0.24
    أَوْفَر -: -0.2
    أَوْفَى -: 0.15
    أَيَّمَا -: 0.12
    أَيُّمَا -: -0.12
    أَيّ +: 0.35
    أَيْ -: -0.36
    أَيْض -: 0.4
    أَيْضًا -: -0.4
    أُخُوَّة -: 0.12
    أُخْت +: 0.09
    أُخْت -: -0.37
    أُذُن +: -0.11
    أُذُن -: 0.08
    أُرْجُوحَة -: -0.22
    أُسْبُوع +: 0.21
    أُسْبُوع -: -0.21
    أُسْتَاذ +: 0.1
    أُسْتَاذ -: -0.1
    أُسْرَة +: 0.22
    أُسْرَة -: -0.54
    أُسْطُوَانَة +: -0.09
    أُسْطُوَانَة -: 0.09
    أُغْنِيَة -: 0.1
    أُغْنِيَّة -: -0.1
    أُمَيَّة -: -0.14
    أُمَّة -: 0.09
    أُمِّيَّة +: 0.14
    أُمّ +: 0.07
    أُمّ -: -0.26
    أُمْنِيَّة -: -0.09
    أُورُوبِي -: -0.22
    أُورُوبِّيّ -: 0.22
    إيه -: -0.07
    إِبِل -: -0.38
    إِبْل -: 0.38
    إِدْوَارْدُو -: 0.07
    إِذَا -: -0.28
    إِذَنْ -: 0.28
    إِسْبَانِيَا -: -0.07
    إِسْبَانِيّ -: 0.07
    إِسْرَائِيل +: 0.08
    إِسْرَائِيل -: -0.08
    إِسْكَنْدَرُون -: 0.09
    إِسْلَام -: -0.07
    إِكْسْتَر -: 0.09
    إِمْكَانِيَّة +: -0.07
    إِمْكَانِيَّة -: 0.07
    إِنْس -: 0.18
    إِنْسَان +: 0.15
    إِنْسَان -: -0.08
    إِنْسِيّ -: -0.18
    إِنْشَاء +: -0.09
    إِنْشَاء -: 0.09
    إِيمِي +: -0.07
    إِيمِي -: 0.07
    الْآنَ -: -0.48
    اِبْتَسَمَ -: -0.09
    اِبْتَلَّ -: -0.09
    اِبْن +: -0.27
    اِبْن -: 0.14
    اِبْنَة -: -0.09
    اِتَّبَعَ -: 0.18
    اِحْتَكَّ -: 0.07
    اِخْتَارَ -: -0.08
    اِخْتَلَفَ -: -0.09
    اِرْتَدَى -: -0.14
    اِرْتِفَاع +: 0.11
    اِرْتِفَاع -: -0.11
    اِسْتَأْذَنَ -: -0.12
    اِسْتَأْمَنَ -: -0.14
    اِسْتَبْرَأَ -: -0.16
    اِسْتَشَارَ -: -0.17
    اِسْتِفْتَاء +: 0.15
    اِسْتِفْتَاء -: -0.15
    اِسْتِكْشَاف +: -0.07
    اِسْتِكْشَاف -: 0.07
    اِسْتِمْرَار +: 0.21
    اِسْتِمْرَار -: -0.21
    اِسْم +: -0.07
    اِشْتَبَهَ -: -0.15
    اِصْطَفَّ -: -0.09
    اِعْتَبَرَ -: 0.1
    اِعْتَدَى -: 0.13
    اِعْتَدَّ -: -0.13
    اِعْتِبَار +: -0.07
    اِعْتِبَار -: 0.15
    اِعْتِبَارِيّ -: -0.08
    اِفْتَاتَ -: -0.07
    اِكْتَشَفَ -: 0.07
    اِكْتَمَلَ -: -0.11
    اِمْرَأَة +: 0.07
    اِمْرَأَة -: -0.12
    اِنْتَابَ -: 0.07
    اِنْتَبَهَ -: -0.07
    اِنْتَظَرَ -: -0.28
    اِنْعَقَدَ -: -0.11
    بَاب +: 0.17
    بَاب -: -0.25
    بَارِي -: -0.07
    بَاسَطَ -: 0.08
    بَاطِن +: -0.07
    بَاطِن -: 0.07
    بَاعَ -: -0.12
    بَاقَة +: -0.09
    بَاقَة -: 0.09
    بَاكِي -: 0.1
    بَاهَ -: -0.07
    بَبَّغَاء -: -0.1
    بَبْغَاء -: 0.1
    بَتَّة -: 0.14
    بَتَّلَ -: 0.08
    بَثَّ -: -0.07
    بَثّ -: 0.07
    بَحَثَ -: -0.07
    بَحَّار -: 0.11
    بَحَّارَة -: -0.09
    بَحْرَيْن -: -0.09
    بَدَل +: -0.11
    بَدَن -: -0.09
    بَدَّلَ -: -0.12
    بَدِيل -: -0.08
    بَذْرَة -: -0.08
    بَرَدَ -: -0.09
    بَرَكَة -: 0.18
    بَرَّاد +: 0.07
    بَرُدَ -: 0.14
    بَرِيد -: 0.22
    بَرّ +: 0.21
    بَرّ -: 0.18
    بَرْء -: 0.15
    بَرْد -: -0.24
    بَرْمِيل -: 0.26
    بَرْنَامَج +: 0.13
    بَرْنَامَج -: -0.13
    بَرْهَنَ -: 0.08
    بَسِيط +: 0.07
    بَسِيط -: -0.1
    بَطَالَة -: -0.12
    بَطِّيخ -: 0.15
    بَعَثَ -: -0.22
    بَعِيد +: 0.18
    بَعِيد -: -0.34
    بَعْث +: 0.15
    بَعْدُ -: -0.07
    بَغْدَاد +: 0.08
    بَغْدَاد -: -0.08
    بَقَر -: -0.08
    بَقِيَ -: 0.09
    بَقِيَّة +: -0.08
    بَقِيَّة -: 0.08
    بَكَرَ -: 0.08
    بَكَى -: -0.23
    بَكَّرَ -: -0.12
    بَكْر +: -0.12
    بَكْر -: 0.1
    بَلَد +: 0.15
    بَلَدِيّ -: 0.11
    بَلِيّ -: -0.11
    بَلّ -: 0.15
    بَلْدَة -: -0.31
    بَنَّاء -: 0.13
    بَهَرَ -: 0.08
    بَهْز -: -0.28
    بَيَّتَ -: 0.08
    بَيَّنَ -: 0.19
    بَيُّوت -: 0.12
    بَيْت +: -0.16
    بَيْت -: -0.12
    بَيْض -: -0.09
    بَيْع +: -0.11
    بَيْن -: 0.08
    بَيْنَ -: -0.22
    بُدّ +: -0.2
    بُدّ -: 0.24
    بُرَادَة +: -0.12
    بُرْء -: -0.15
    بُعَيْدَ -: 0.18
    بُعْد -: 0.07
    بُلْغَة -: 0.16
    بُنَي +: -0.3
    بُنَي -: 0.16
    بُنّ +: 0.08
    بُنّ -: 0.1
    بُوتَر -: -0.09
    بُوغَاز +: -0.07
    بُوغَاز -: 0.07
    بُولُس -: 0.08
    بِ -: 0.08
    بِئْر +: 0.11
    بِئْر -: -0.11
    بِذْرَة -: 0.08
    بِرّ +: -0.22
    بِرّ -: -0.15
    بِرْكَة -: -0.18
    بِرْمِيل -: -0.26
    بِطَاقَة +: -0.12
    بِطَاقَة -: -0.07
    بِطَالَة -: 0.12
    بِطِّيخ -: -0.15
    بِن -: 0.17
    بِنَاء +: -0.18
    بِنَايَة -: -0.09
    بِنْت -: 0.09
    بِي -: -0.2
    بْرُوفِيسُور -: 0.14
    بْيُونْغ -: 0.1
    تَأَكَّدَ -: -0.09
    تَأَكُّد -: 0.09
    تَأَمَّلَ -: -0.1
    تَابَعَ -: -0.07
    تَاجَرَ -: 0.14
    تَاجِر -: -0.11
    تَايْلَانْدِيّ -: 0.08
    تَبَادَلَ -: 0.16
    تَبَادُل +: -0.1
    تَبَيَّنَ -: -0.26
    تَبِعَ -: -0.08
    تَتَمَّرَ -: -0.15
    تَثَاقَلَ -: -0.08
    تَجَلَّلَ -: 0.07
    تَجَمُّع +: 0.09
    تَحَاوَرَ -: -0.12
    تَحَرُّك -: 0.1
    تَحَسُّب +: 0.15
    تَحَسُّب -: 0.12
    تَحَقَّقَ -: -0.11
    تَحَقُّق +: 0.12
    تَحَكُّم -: -0.09
    تَحَمَّلَ -: 0.11
    تَحَمُّل +: -0.08
    تَحْرِيم +: -0.24
    تَحْرِيم -: 0.24
    تَخَاصَمَ -: -0.11
    تَخَرَّجَ -: -0.15
    تَخَلُّص -: 0.07
    تَخْطِيط +: -0.08
    تَخْطِيط -: 0.08
    تَدَخَّلَ -: 0.14
    تَدَخُّل +: -0.08
    تَدَهْوَرَ -: 0.07
    تَدَهْوُر -: -0.07
    تَدْوِين +: -0.08
    تَدْوِينَة +: 0.07
    تَدْوِينَة -: -0.07
    تَذْكَرَة -: 0.38
    تَذْكِرَة -: -0.38
    تَرَاجَعَ -: -0.14
    تَرَاجُع +: 0.18
    تَرَافَقَ -: 0.09
    تَرَاكَمَ -: -0.1
    تَرَبَّى -: 0.09
    تَرَتَّبَ -: 0.09
    تَرَدُّد +: 0.2
    تَرَدُّد -: -0.14
    تَرَف -: -0.18
    تَرَكَ -: -0.15
    تَرِف -: 0.18
    تَزَبَّبَ -: -0.15
    تَزَوَّجَ -: -0.08
    تَزَيُّن +: 0.08
    تَسَبَّبَ -: 0.2
    تَسَرَّبَ -: -0.08
    تَسَلَّقَ -: -0.08
    تَسَلَّمَ -: -0.12
    تَسَلُّم +: 0.07
    تَسْلِيم +: -0.14
    تَسْلِيم -: 0.14
    تَشَارَكَ -: -0.07
    تَشَكُّل +: 0.07
    تَصَالَحَ -: -0.17
    تَصَالُح -: 0.09
    تَصَدَّرَ -: 0.12
    تَصَدَّقَ -: -0.12
    تَصَرَّفَ -: 0.1
    تَصَرُّف +: 0.09
    تَصَرُّف -: -0.19
    تَصَوُّر -: -0.12
    تَصْرِيح +: 0.08
    تَصْرِيح -: -0.08
    تَطَابُق +: 0.09
    تَطَلَّبَ -: 0.09
    تَطَوَّرَ -: -0.14
    تَطَوَّعَ -: -0.11
    تَعَارَضَ -: 0.12
    تَعَب -: -0.42
    تَعَرُّض +: 0.07
    تَعَطَّلَ -: -0.18
    تَعَلُّم +: -0.27
    تَعَوُّد +: 0.07
    تَعْب -: 0.45
    تَغَزُّل +: 0.09
    تَغَيَّبَ -: 0.08
    تَغَيَّرَ -: -0.1
    تَغْيِير +: 0.07
    تَغْيِير -: -0.07
    تَفَاعُلِيَّة -: -0.07
    تَفَاعُلِيّ -: 0.07
    تَفَتَّحَ -: 0.1
    تَفَضَّلَ -: -0.1
    تَفَهَّمَ -: -0.1
    تَفْكِير +: 0.08
    تَفْكِير -: -0.08
    تَقَدَّمَ +: -0.1
    تَقَدَّمَ -: -0.1
    تَقَدُّم +: 0.17
    تَقَدُّم -: -0.09
    تَقَلَّصَ -: -0.1
    تَقْرِيب -: 0.12
    تَقْرِيبًا -: -0.12
    تَكَلُّف -: -0.08
    تَكَوَّنَ -: -0.11
    تَكَّ -: 0.15
    تَلَف -: -0.15
    تَلْمِيع +: 0.1
    تَلْمِيع -: -0.1
    تَمَاثُل -: -0.07
    تَمَام -: 0.07
    تَمَامًا -: -0.07
    تَمَثَّلَ -: 0.14
    تَمَدَّدَ -: -0.08
    تَمَلُّك +: 0.1
    تَمَوُّر -: 0.1
    تَمَيُّز +: 0.09
    تَمْر -: -0.13
    تَمْرِين -: -0.08
    تَنَاوُب +: 0.08
    تَنَاوُب -: -0.08
    تَنَصَّتَ -: 0.09
    تَنَقَّلَ -: 0.09
    تَنَقُّل +: 0.07
    تَنَهَّدَ -: -0.09
    تَنَوَّعَ -: -0.07
    تَوَاصُل -: -0.09
    تَوَفَّرَ -: 0.12
    تَوَفَّى -: -0.18
    تَوَقَّفَ -: -0.14
    تَوَقُّف +: 0.21
    تَوَقُّف -: -0.15
    تَوْفِير +: -0.18
    تَوْفِير -: 0.18
    تُرَبِيّ -: 0.12
    تِبَاع +: 0.12
    تِقْنِيَّة -: -0.07
    تِقْنِيّ -: 0.07
    ثَابِت -: 0.15
    ثَانِي +: 0.09
    ثَانِيَة -: -0.14
    ثَبَتَ -: -0.13
    ثَعْلَبَة +: 0.07
    ثَعْلَبَة -: -0.26
    ثَقَافَة +: 0.07
    ثَقَافَة -: -0.07
    ثَقَبَ -: -0.1
    ثَقِيل +: 0.12
    ثَقِيل -: -0.12
    ثَقْب +: 0.1
    ثَقْب -: -0.09
    ثَمَانٍ -: 0.08
    ثَمَر -: -0.14
    ثَمَن +: -0.28
    ثَمَن -: 0.09
    ثَمَّنَ -: 0.18
    ثَمْر -: 0.14
    ثُقْب -: 0.09
    ثُلَاثِيّ +: 0.07
    ثُلَاثِيّ -: -0.07
    ثِنْي +: -0.16
    جَائِزَة +: -0.12
    جَائِزَة -: 0.12
    جَابِر +: 0.09
    جَابِر -: -0.09
    جَاذِبِيَّة +: 0.07
    جَاذِبِيَّة -: -0.07
    جَار -: -0.35
    جَارِي -: 0.26
    جَانِب +: -0.12
    جَانِب -: 0.12
    جَاهِل -: 0.07
    جَدَا -: 0.07
    جَدِيد +: 0.32
    جَدِيد -: -0.32
    جَدّ +: 0.07
    جَدّ -: -0.54
    جَدْي +: 0.21
    جَذَع -: 0.11
    جَرَى -: 0.09
    جَرَّار -: 0.11
    جَرَّبَ -: -0.21
    جَرَّة -: -0.11
    جَرِبَ -: 0.09
    جَرِد -: 0.08
    جَرّ -: 0.07
    جَرْبَا -: -0.1
    جَرْد -: -0.08
    جَرْف +: -0.08
    جَرْف -: 0.07
    جَزَر +: 0.1
    جَزَى -: 0.08
    جَزَّأَ -: 0.4
    جَزِيرَة +: -0.17
    جَزِيرَة -: 0.1
    جَفَّ -: -0.12
    جَفَّفَ -: -0.1
    جَلَسَ -: -0.21
    جَلَّلَ -: -0.07
    جَلْسَة +: 0.1
    جَمَعَ -: -0.17
    جَمَل -: -0.4
    جَمَّال -: 0.12
    جَمْعِيَّة +: 0.09
    جَمْعِيَّة -: -0.09
    جَنَاح +: -0.1
    جَنَاح -: 0.1
    جَنَبَ -: 0.08
    جَنِين -: -0.23
    جَهِلَ -: -0.07
    جَهْد -: 0.28
    جَوَاز +: -0.15
    جَوَاز -: 0.15
    جَوَّزَ -: -0.09
    جَوْز +: 0.09
    جَوْف -: -0.17
    جُرْح +: -0.11
    جُغْرَافِيّ +: -0.09
    جُمُعَة -: -0.28
    جُمْعَة -: 0.29
    جُمْلَة +: 0.14
    جُمْلَة -: 0.19
    جُمْهُورِيَّة +: -0.08
    جُنْدُول -: 0.15
    جُهْد +: -0.15
    جُهْد -: -0.32
    جُونْقَلِي -: 0.08
    جِدًّا -: -0.15
    جِدِّيّ -: 0.3
    جِدّ -: 0.24
    جِذْع -: -0.11
    جِرَاحَة -: -0.12
    جِلْسَة +: -0.1
    جِنِين -: 0.23
    جِهَاز +: -0.1
    جِهَاز -: 0.1
    جِهَة +: 0.09
    جِيم -: 0.1
    جِيمِي +: -0.09
    حَادِث +: 0.12
    حَادِث -: -0.16
    حَادِي -: 0.12
    حَادّ -: -0.11
    حَازَ -: 0.13
    حَاطَ -: 0.11
    حَافَّة +: -0.07
    حَافِظ +: -0.09
    حَاكِم -: -0.07
    حَال -: -0.14
    حَالَ -: 0.2
    حَالَة +: -0.22
    حَالَة -: 0.22
    حَامِل +: 0.16
    حَامِل -: -0.14
    حَاوَرَ -: 0.12
    حَبَا -: 0.15
    حَبَكَ -: 0.21
    حَبَّ -: 0.12
    حَبْل -: -0.12
    حَتَكَ -: -0.07
    حَتَّ -: 0.12
    حَثّ +: 0.09
    حَجَا -: 0.12
    حَجَر +: 0.09
    حَجَر -: -0.07
    حَجَّ -: -0.14
    حَجّ -: -0.07
    حَدَث +: 0.21
    حَدَثَ -: 0.16
    حَدَّ -: 0.16
    حَدَّثَ -: -0.34
    حَذَر -: -0.41
    حَذِر -: 0.07
    حَرَصَ -: -0.13
    حَرَّكَ -: -0.07
    حَرِجَ -: 0.09
    حَرِصَ -: 0.13
    حَرّ -: -0.07
    حَرْبِيّ -: -0.08
    حَرْف -: 0.27
    حَزَنَ -: 0.24
    حَزِنَ -: -0.27
    حَزْم +: 0.11
    حَزْم -: -0.14
    حَسَاسِيَّة -: -0.08
    حَسَب +: -0.12
    حَسَب -: 0.13
    حَسَبَ -: -0.1
    حَسَن +: 0.11
    حَسَن -: -0.1
    حَسَّاسِيَّة -: 0.08
    حَسِبَ -: 0.29
    حَصَاد -: -0.39
    حَصِيَ -: 0.07
    حَضَرَ -: 0.12
    حَطَّ -: -0.11
    حَفَرَ -: -0.19
    حَفِظَ -: -0.27
    حَفِيد +: -0.1
    حَفِيد -: 0.1
    حَفْر +: 0.09
    حَقِيبَة +: 0.14
    حَقِيبَة -: -0.14
    حَقّ +: -0.25
    حَقّ -: 0.24
    حَكَم +: 0.15
    حَكَم -: -0.25
    حَكَمَ +: -0.1
    حَكَمَ -: 0.2
    حَلَفَ -: -0.25
    حَلّ +: 0.07
    حَلْقَة +: 0.11
    حَلْقَة -: -0.11
    حَلْوَانِيّ -: -0.11
    حَلْوَى -: -0.09
    حَم -: -0.23
    حَمَام -: 0.2
    حَمَل -: -0.07
    حَمَلَ -: -0.29
    حَمَى -: 0.1
    حَمَّام -: -0.24
    حَمَّلَ -: 0.08
    حَمْل -: 0.29
    حَنِثَ -: -0.15
    حَوْلَ -: -0.09
    حَيَاة +: -0.11
    حَيَّة -: -0.07
    حَيَّرَ -: -0.09
    حَيّ +: 0.15
    حَيّ -: -0.18
    حَيْن -: 0.12
    حُبّ -: -0.16
    حُسْن +: -0.26
    حُسْن -: 0.25
    حُفْرَة -: 0.14
    حُكْم +: -0.22
    حُكْم -: 0.25
    حُلْو -: -0.09
    حُلْوَانِيّ -: 0.11
    حُمُّص -: 0.21
    حِدَة -: 0.07
    حِدَّة -: -0.07
    حِذَاء +: 0.07
    حِذَاء -: -0.07
    حِذْر -: 0.28
    حِرْفَة -: -0.27
    حِصَاد +: 0.07
    حِصَاد -: 0.29
    حِفَاظ +: 0.09
    حِكَّة -: 0.07
    حِلّ -: -0.07
    حِلْف -: 0.14
    حِمَار +: 0.1
    حِمَار -: -0.1
    حِمَى -: 0.15
    حِمَّص -: -0.24
    حِمْل -: -0.22
    حِين +: -0.88
    حِين -: 0.96
    خَائِف -: 0.15
    خَارِج -: -0.07
    خَارِجِيّ -: 0.07
    خَازِن -: 0.17
    خَاصَمَ -: 0.11
    خَاصَّة -: -0.07
    خَافَ -: -0.08
    خَال -: -0.23
    خَالَعَ -: 0.09
    خَالَفَ -: -0.07
    خَالِد +: -0.13
    خَالِد -: 0.13
    خَبَر -: -0.07
    خَبَزَ -: -0.13
    خَتْم -: -0.09
    خَتْن -: 0.14
    خَجِلَ -: -0.07
    خَرَجَ -: -0.11
    خَرْج +: 0.16
    خَرْج -: 0.2
    خَزَنَ -: 0.09
    خَزَّنَ -: -0.09
    خَسِرَ -: -0.15
    خَصَمَ -: -0.07
    خَصَّ -: 0.13
    خَصَّصَ -: -0.08
    خَصِب -: 0.25
    خَصِيم -: 0.16
    خَصْم +: 0.12
    خَصْم -: -0.18
    خَضَار -: 0.1
    خَضِر -: 0.12
    خَطَا -: -0.08
    خَطَر +: -0.07
    خَطَر -: -0.07
    خَطِر -: 0.09
    خَفَتَ -: -0.1
    خَفَضَ -: -0.1
    خَفَّضَ -: 0.09
    خَلَا -: 0.18
    خَلَف -: 0.09
    خَلَقَ -: 0.15
    خَلَّصَ -: -0.07
    خَلَّفَ -: 0.13
    خَلَّى -: -0.24
    خَلِيَّة +: 0.13
    خَلِيّ -: 0.08
    خَلْع -: 0.25
    خَلْف -: -0.09
    خَلْفَ -: -0.17
    خَلْق -: 0.33
    خَمِيس +: 0.08
    خَمِيس -: -0.08
    خَمْس -: 0.07
    خَنَقَ -: -0.07
    خَنْق -: 0.07
    خَيَّاط -: 0.28
    خَيَّلَ -: 0.23
    خَيْر -: -0.08
    خَيْل -: -0.21
    خُبْز +: 0.08
    خُسْر +: 0.07
    خُضَار -: -0.1
    خُضْرَة -: -0.12
    خُطَّة +: -0.12
    خُطَّة -: 0.12
    خُطْبَة +: -0.08
    خُفّ -: -0.14
    خُلُق -: -0.56
    خُلْع -: -0.25
    خِتَام -: 0.09
    خِزَانَة -: -0.22
    خِصْب -: -0.1
    خِطَاب -: 0.12
    خِطْبَة +: 0.08
    خِلَال +: -0.1
    خِلَالَ -: 0.09
    خِيَاطَة -: -0.28
    دَائِم -: 0.26
    دَائِمًا -: -0.21
    دَاخِل -: 0.07
    دَار +: -0.12
    دَاي -: 0.13
    دَبُور -: -0.07
    دَجَاج -: -0.09
    دَرَجَ -: 0.08
    دَرَجَة -: 0.27
    دَرَّاج -: -0.14
    دَرَّبَ -: -0.15
    دَرِبَ -: 0.13
    دَرْس +: 0.11
    دَرْس -: -0.11
    دَعَا -: 0.25
    دَعَّ -: 0.12
    دَفْتَر +: 0.13
    دَفْتَر -: -0.21
    دَفْع +: -0.07
    دَقَّة -: -0.1
    دَقِيق -: -0.07
    دَقِيقَة +: 0.24
    دَقِيقَة -: -0.14
    دَلَّلَ -: 0.09
    دَلِيل +: -0.2
    دَلِيل -: 0.2
    دَلّ +: 0.09
    دَمِيَ -: 0.08
    دَمْعَة -: -0.11
    دَهَنَ -: -0.08
    دَوَاء +: 0.18
    دَوَاء -: -0.18
    دَوَّى -: 0.08
    دَوْر +: 0.07
    دَوْر -: -0.09
    دَوْرِيَّة -: -0.07
    دَوْرِيّ -: 0.08
    دَوْمًا -: 0.12
    دَيْر +: -0.1
    دَيْر -: 0.1
    دُبُر -: -0.07
    دُبْر -: 0.14
    دُرَّاج -: 0.11
    دُرّ -: 0.23
    دُرْج -: -0.41
    دُمْيَة -: -0.08
    دُولَار +: 0.09
    دُولَار -: -0.09
    دُومَا -: -0.12
    دِرْهَم -: -0.23
    دِقَّة +: 0.12
    دِي -: 0.12
    دِيل -: 0.08
    دِين +: 0.15
    دِين -: -0.18
    دِينَا -: 0.09
    ذَا -: 0.08
    ذَات +: -0.17
    ذَاقَ -: -0.11
    ذَاكِرَة -: -0.18
    ذَبُلَ -: -0.12
    ذَبْل -: 0.08
    ذَكَرَ -: 0.11
    ذَمّ -: 0.12
    ذَهَبَ -: -0.21
    ذُو +: 0.1
    ذِرَاع +: 0.16
    ذِرَاع -: -0.16
    ذِكْر -: -0.11
    ذِمِّيّ -: -0.17
    رَأَسَ -: -0.11
    رَأَى -: -0.14
    رَأْس +: 0.14
    رَأْي +: 0.12
    رَأْي -: -0.11
    رَائِع -: -0.08
    رَائِعَة -: 0.08
    رَابِع +: -0.07
    رَابِع -: 0.07
    رَاجِحِي -: -0.2
    رَاجِع +: -0.12
    رَاحَ -: 0.12
    رَاحَة -: -0.07
    رَاحِل -: 0.15
    رَاضَ -: 0.08
    رَافَقَ -: -0.09
    رَاكِب +: 0.09
    رَاكِب -: -0.14
    رَاكِض -: -0.08
    رَامَ -: 0.16
    رَانَ -: 0.26
    رَبَطَ -: 0.09
    رَبَّى -: -0.17
    رَبِيع -: 0.12
    رَبْط +: -0.12
    رَتَّبَ -: -0.18
    رَجُل +: 0.29
    رَجُل -: -0.33
    رَجِل -: 0.14
    رَحَلَ -: -0.15
    رَدَّ -: -0.15
    رَدّ -: 0.08
    رَسُول +: -0.09
    رَسُول -: 0.09
    رَسْم +: 0.08
    رَشَد -: 0.26
    رَشَّ -: -0.14
    رَضِيع -: -0.09
    رَضِيَ -: -0.18
    رَطَّبَ -: -0.11
    رَطِبَ -: 0.09
    رَطْب -: 0.07
    رَطْل -: 0.2
    رَغِيف +: 0.14
    رَغِيف -: -0.14
    رَفَعَ -: 0.07
    رَفْض +: 0.1
    رَفْض -: -0.07
    رَفْع +: -0.07
    رَقَبَة +: 0.1
    رَقَبَة -: -0.1
    رَقَعَ -: 0.1
    رَقَمِيّ -: 0.22
    رَقَّعَ -: -0.1
    رَقْم -: -0.16
    رَقْمِيّ -: -0.07
    رَكَّبَ -: 0.16
    رَكُوب +: 0.08
    رَكِبَ -: -0.16
    رَكِنَ -: 0.08
    رَمَى -: -0.2
    رَمَّاح -: 0.09
    رَمْزِيّ -: -0.07
    رَنَا -: -0.12
    رَنَّ -: -0.15
    رَهَنَ -: -0.13
    رَوْق +: 0.08
    رَيَّا -: 0.07
    رَيّ -: -0.15
    رُبْع +: -0.14
    رُبْع -: 0.14
    رُشْد -: -0.26
    رُطَب -: -0.2
    رُكُوب +: -0.08
    رُكْن -: -0.08
    رُمْح -: -0.09
    رُوسِيَا -: -0.23
    رُوسِيّ -: 0.23
    رِجْل +: 0.1
    رِجْل -: -0.21
    رِسَالَة +: 0.19
    رِسَالَة -: -0.19
    رِطْل -: -0.2
    رِوَايَة -: -0.11
    رِيَاضَة +: 0.1
    رِيَاضَة -: -0.1
    رِيَان -: -0.09
    زَاد -: -0.09
    زَادَ -: 0.09
    زَارَ -: -0.21
    زَالَ -: 0.09
    زَجَّاج -: -0.27
    زَحَفَ -: 0.09
    زَحْف +: -0.09
    زَرَعَ -: -0.15
    زَرْع +: 0.14
    زَلَّ -: 0.09
    زَهَرَ -: 0.09
    زَهْر -: -0.11
    زَوَّجَ -: 0.07
    زَوْجَة +: 0.12
    زَوْجَة -: -0.21
    زَوْجِيّ -: 0.15
    زَيَّنَ -: -0.18
    زَيْد +: -0.14
    زَيْد -: 0.14
    زَيْن -: 0.08
    زُجّ -: 0.29
    زُقَاق -: -0.07
    زُهُور -: 0.11
    زُوكَرْبِيرْغ -: 0.14
    زِمَام -: 0.08
    سَأَلَ -: -0.13
    سَائِق +: 0.07
    سَائِق -: -0.07
    سَابِق +: 0.14
    سَاذَج -: -0.14
    سَاذِج -: 0.14
    سَاعَة +: 0.36
    سَاعَة -: -0.28
    سَاعِي +: -0.14
    سَاعِي -: 0.12
    سَافَرَ -: -0.13
    سَافِر +: -0.1
    سَافِر -: 0.27
    سَاقَ -: 0.07
    سَاكِن -: 0.1
    سَامِي -: 0.1
    سَامِيّ -: -0.07
    سَاوَرَ -: 0.09
    سَبَب +: -0.23
    سَبَب -: 0.19
    سَبَحَ -: -0.12
    سَبَقَ -: -0.15
    سَبَّاق +: 0.07
    سَبَّبَ -: -0.18
    سَبَّحَ -: 0.12
    سَبِيل +: -0.09
    سَبِيل -: 0.09
    سَبْق -: 0.15
    سَتَّار -: 0.07
    سَجَّاد -: 0.12
    سَجَّادَة -: -0.12
    سَجَّلَ -: -0.18
    سَجْن -: 0.08
    سَحَبَ -: 0.12
    سَحَر -: 0.25
    سَحْب +: -0.12
    سَحْب -: 0.1
    سَخَّرَ -: 0.07
    سَخَّنَ -: -0.1
    سَخِرَ -: -0.07
    سَرَحَ -: 0.21
    سَرَّحَ -: -0.14
    سَرِبَ -: 0.08
    سَرِي -: 0.11
    سَرِيع +: -0.12
    سَرِيع -: 0.18
    سَرِيعًا -: -0.07
    سَطَّرَ -: 0.09
    سَطْح -: 0.08
    سَطْحِيّ -: -0.08
    سَعَة -: 0.11
    سَعُودِيّ -: 0.17
    سَفَر -: -0.21
    سَفَرَ -: 0.08
    سَفَرِيّ -: 0.08
    سَفَلَ -: -0.09
    سَفِلَ -: 0.09
    سَقَى -: -0.25
    سَقَّاء -: 0.14
    سَكَتَ -: -0.1
    سَكَن +: 0.12
    سَكَن -: -0.15
    سَكَنَ -: -0.28
    سَكَّنَ -: 0.28
    سَلَطَة -: -0.2
    سَلَقَ -: 0.08
    سَلَكَ -: -0.14
    سَلَمَة -: -0.26
    سَلَّمَ -: -0.23
    سَلِعَ -: 0.07
    سَلِمَ -: 0.08
    سَلْمَة -: 0.07
    سَمَاحَة +: -0.21
    سَمَاحَة -: 0.21
    سَمَر -: -0.08
    سَمَك +: 0.17
    سَمَك -: -0.12
    سَمَّى -: -0.12
    سَمِعَ -: -0.15
    سَمِير +: -0.15
    سَمِير -: 0.15
    سَمِيك -: -0.13
    سَمِيّ -: 0.13
    سَمّ -: -0.1
    سَنَا -: 0.12
    سَنَام -: -0.2
    سَنَة +: 0.26
    سَنَة -: -0.57
    سَنّ -: 0.2
    سَهَّلَ -: 0.27
    سَهُلَ -: -0.11
    سَهِرَ -: -0.09
    سَهْل +: -0.12
    سَهْم +: 0.08
    سَهْم -: -0.12
    سَيَّلَ -: 0.09
    سَيِّدَة -: -0.12
    سَيْر -: 0.07
    سُحُب -: -0.1
    سُرِّيّ -: -0.14
    سُعَال -: -0.14
    سُعُودِيَّة -: -0.07
    سُعُودِيّ -: -0.08
    سُلَّم +: 0.07
    سُلَّم -: -0.27
    سُلَّمَة -: 0.18
    سُلْطَة -: 0.2
    سُمْعَة -: -0.1
    سُمْك +: -0.09
    سُور -: -0.1
    سُورَة -: 0.1
    سُورِيّ +: -0.1
    سُورِيّ -: 0.14
    سُوق -: 0.09
    سِبَاق -: -0.12
    سِتَار -: -0.15
    سِتّ -: 0.12
    سِجِلّ +: 0.1
    سِجِلّ -: 0.1
    سِجْن -: -0.08
    سِحْر -: -0.21
    سِرِي -: -0.09
    سِرّ -: 0.11
    سِعْر -: -0.07
    سِعْلَى -: 0.14
    سِقَاء -: -0.14
    سِلْعَة +: -0.07
    سِلْم -: 0.33
    سِوَار -: -0.15
    سِيشِل -: 0.09
    شَاءَ -: 0.08
    شَابَّة -: -0.12
    شَابّ +: 0.21
    شَابّ -: -0.24
    شَاقّ -: 0.16
    شَاهَدَ -: -0.14
    شَاهِد +: 0.07
    شَاهِد -: 0.09
    شَبَاب -: -0.18
    شَبَه -: -0.17
    شَبَّ -: 0.14
    شَبّ -: 0.26
    شَبْع -: 0.13
    شَجَاعَة +: 0.09
    شَجَاعَة -: -0.13
    شَجَرَة +: 0.07
    شَجَرَة -: -0.11
    شَحَنَ -: -0.1
    شَخْص +: 0.12
    شَخْصِيَّة -: -0.09
    شَدَّ -: -0.08
    شَدِيد +: -0.08
    شَدِيد -: 0.08
    شَدّ -: 0.12
    شَرَاب -: -0.07
    شَرَعَ -: 0.12
    شَرَقَ -: 0.11
    شَرَّعَ -: -0.12
    شَرِبَ -: -0.09
    شَرِكَة +: 0.17
    شَرِكَة -: -0.17
    شَرِير -: 0.08
    شَرِيعَة -: 0.17
    شَرْط +: -0.28
    شَرْط -: 0.36
    شَرْق +: -0.12
    شَرْق -: 0.15
    شَعْر +: -0.36
    شَفَة -: -0.14
    شَقَّ -: -0.16
    شَقِيق -: -0.09
    شَقِيقَة -: 0.09
    شَقّ -: -0.14
    شَكَرَ -: -0.12
    شَكَّ -: 0.07
    شَكَّلَ -: 0.1
    شَكْل -: -0.07
    شَمْس -: -0.08
    شَمْسِيّ -: 0.08
    شَمْعَة +: 0.12
    شَمْعَة -: -0.12
    شَهِدَ -: 0.09
    شَهْر +: 0.09
    شَهْرِيّ +: 0.1
    شَهْرِيّ -: -0.15
    شَيْء +: 0.12
    شَيْء -: -0.2
    شَيْبَة -: -0.14
    شَيْخ +: 0.08
    شَيْخ -: -0.08
    شُبَّاك -: -0.07
    شُحّ -: -0.11
    شُرْب +: -0.1
    شُرْطِيّ -: -0.07
    شِبَع -: -0.13
    شِبْه -: 0.22
    شِتَاء +: 0.14
    شِتَاء -: -0.14
    شِرَاء +: -0.27
    شِرَاء -: 0.27
    شِرِّير -: -0.08
    شِعَار -: 0.1
    شِعْر +: 0.12
    شِفْت -: 0.14
    شِقّ -: 0.07
    شِيبَة -: 0.14
    شِيلِي -: -0.12
    شِيلِيّ -: 0.12
    صَاحَ -: -0.1
    صَاحَبَ -: 0.19
    صَاحِب +: -0.18
    صَارِي -: 0.19
    صَاع -: -0.11
    صَافِي +: 0.1
    صَافِي -: -0.1
    صَالَحَ -: 0.08
    صَبَاح -: -0.07
    صَبِيّ -: -0.08
    صَبّ -: -0.07
    صَبْر +: 0.11
    صَبْر -: -0.21
    صَحَّ -: 0.12
    صَدَّرَ -: -0.17
    صَدِيق +: 0.12
    صَدِيق -: -0.36
    صَعُبَ -: 0.08
    صَغُرَ -: -0.08
    صَلَاة -: -0.19
    صَلَاح +: -0.11
    صَلَاح -: 0.11
    صَلَى -: 0.08
    صَمْت -: 0.11
    صَنَعَ -: -0.15
    صَوَّتَ -: 0.25
    صَوَّرَ -: -0.1
    صَوْت +: -0.08
    صَوْت -: -0.13
    صَيْدَلِيَّة +: 0.08
    صَيْدَلِيَّة -: -0.08
    صُبَاح -: 0.16
    صُورَة +: -0.15
    صُورَة -: 0.07
    صِدِّيق -: 0.18
    صِدِّيقِي -: 0.09
    صِدْق -: 0.09
    صِغَر +: 0.08
    صِفَة -: 0.09
    صِلَة -: 0.19
    صِهْر +: 0.1
    صِهْر -: -0.1
    صِيَام +: -0.11
    صِيَام -: 0.11
    ضَارّ -: -0.12
    ضَاعَ -: -0.21
    ضَاعَفَ -: 0.14
    ضَحِكَ -: -0.12
    ضَرَس -: 0.14
    ضَعْف +: -0.23
    ضَعْف -: -0.25
    ضَغْط +: -0.12
    ضَغْط -: 0.07
    ضَفْدَع -: 0.12
    ضَمَدَ -: 0.29
    ضَمَّدَ -: -0.33
    ضَمِنَ -: -0.14
    ضُعْف +: 0.14
    ضُعْف -: 0.18
    ضِرْس -: -0.14
    ضِعْف -: 0.07
    ضِفْدَع -: -0.12
    ضِمْنَ -: 0.11
    ضِيق +: 0.07
    طَائِر -: 0.09
    طَابَع -: -0.37
    طَابَقَ -: -0.09
    طَابِع -: 0.37
    طَارَ -: -0.09
    طَازَج -: -0.46
    طَازِج -: 0.46
    طَاقَة +: 0.12
    طَاقَة -: 0.07
    طَالَ -: 0.12
    طَالِب +: -0.15
    طَالِبَان -: 0.15
    طَاوِلَة +: 0.08
    طَاوِلَة -: -0.08
    طَبَخَ -: -0.08
    طَبَعَ -: -0.08
    طَبَق -: -0.37
    طَبْع +: 0.09
    طَرَف +: -0.17
    طَرَف -: 0.08
    طَرِيق +: 0.22
    طَرِيق -: -0.1
    طَرْد +: 0.08
    طَرْد -: -0.08
    طَعَام +: 0.12
    طَعَام -: -0.12
    طَعِمَ -: 0.37
    طَعْم +: -0.11
    طَفَل -: 0.08
    طَلَبَ -: -0.12
    طَلَق -: 0.15
    طَلَقَة -: 0.24
    طَلَى -: -0.31
    طَلَّ -: 0.17
    طَلْق -: -0.15
    طَلْقَة -: -0.24
    طَمُوح -: 0.09
    طَمْأَنَ -: 0.11
    طَهَا -: -0.1
    طَهَى -: 0.1
    طَوَاف -: -0.09
    طَوَّاف -: 0.09
    طَوَّرَ -: 0.08
    طَوَّلَ -: 0.14
    طَوِيل -: 0.43
    طَوِيلًا -: -0.4
    طَيِّب -: -0.09
    طَيْر -: -0.09
    طُمُوح -: -0.12
    طُول +: -0.22
    طُول -: 0.09
    طِبْق -: 0.35
    طِرْف -: 0.08
    طِفْل +: 0.07
    طِفْل -: -0.19
    طِيبَة +: 0.09
    ظَالِم -: 0.18
    ظَاهِر -: 0.07
    ظَرْف +: 0.11
    ظَرْف -: -0.11
    ظَلَام -: -0.18
    ظَلَّلَ -: -0.21
    ظَهَرَ -: -0.29
    ظَهْر +: -0.1
    ظُهْر +: 0.1
    ظُهْر -: 0.07
    ظِلّ +: 0.09
    ظِلّ -: -0.12
    عَائِد +: 0.08
    عَائِق +: 0.09
    عَاتِق -: 0.24
    عَادَ -: -0.23
    عَادَة +: 0.12
    عَادَة -: -0.14
    عَادِي -: 0.12
    عَادِيّ -: -0.08
    عَازِف +: -0.09
    عَازِف -: 0.09
    عَاشِر +: 0.12
    عَاصِي +: -0.21
    عَاقِل -: 0.1
    عَالَم +: 0.15
    عَالَم -: -0.1
    عَالِم +: -0.18
    عَالِم -: 0.2
    عَام -: 0.07
    عَامَلَ -: 0.1
    عَامّ -: -0.18
    عَبَدَ -: -0.16
    عَبَرَ -: -0.23
    عَبَّدَ -: 0.21
    عَبَّرَ -: 0.17
    عَبّ +: 0.07
    عَبْد +: -0.18
    عَبْد -: 0.14
    عَبْدُه -: 0.15
    عَتَقَ -: -0.25
    عَجِبَ -: -0.14
    عَدَا -: 0.26
    عَدَاء -: 0.14
    عَدَد -: -0.2
    عَدَم +: -0.24
    عَدَم -: 0.17
    عَدَّ -: -0.25
    عَدَّاء -: -0.14
    عَدَّدَ -: 0.09
    عَدَّلَ -: -0.07
    عَدُوّ -: 0.13
    عَدِيد +: 0.07
    عَدِيد -: -0.07
    عَدِيم +: -0.08
    عَدِيم -: 0.08
    عَدِيّ +: -0.54
    عَدّ -: 0.21
    عَدْو -: -0.09
    عَذْب +: -0.11
    عَرَفَ -: -0.21
    عَرَق -: -0.26
    عَرَّفَ -: -0.24
    عَزَرَ -: 0.12
    عَزَى -: 0.11
    عَزَّرَ -: -0.14
    عَزَّى -: -0.11
    عَشَرَة -: -0.09
    عَشْر +: -0.21
    عَشْر -: 0.16
    عَصَاة +: 0.15
    عَصَرَ -: -0.1
    عَصْر +: 0.15
    عَطَش -: -0.08
    عَطَّلَ -: 0.22
    عَطِر -: 0.11
    عَطِش -: 0.08
    عَظْم +: -0.12
    عَظْم -: 0.07
    عَقَبَ -: -0.15
    عَقَلَ -: -0.1
    عَقَّدَ -: -0.07
    عَقِب +: 0.13
    عَلَا -: -0.09
    عَلَامَة -: -0.07
    عَلَقَة -: 0.08
    عَلَم -: 0.21
    عَلَوِيّ -: 0.18
    عَلَّقَ -: 0.23
    عَلَّمَ -: -0.24
    عَلِقَ -: -0.32
    عَلِمَ -: 0.07
    عَلِيّ -: 0.14
    عَمَارَة -: -0.07
    عَمَل +: 0.16
    عَمَل -: -0.28
    عَمَلِيَّة +: -0.07
    عَمَلِيَّة -: 0.1
    عَمَّ -: -0.07
    عَمَّا -: -0.19
    عَمَّار +: -0.09
    عَمَّار -: 0.09
    عَمَّة +: 0.18
    عَمَّة -: -0.17
    عَمَّرَ -: 0.21
    عَمِيَ -: 0.09
    عَمّ +: 0.07
    عَمْد -: -0.15
    عَمْرو +: -0.24
    عَمْرو -: 0.24
    عَوْدًا -: 0.09
    عَيَّنَ -: 0.27
    عَيِّنَة -: -0.1
    عَيْشَة -: 0.1
    عَيْن +: -0.14
    عُبَيْد +: -0.14
    عُدَيّ +: 0.17
    عُدَيّ -: 0.34
    عُدَّة -: -0.14
    عُرْف -: 0.11
    عُضْو -: -0.07
    عُطْل -: -0.09
    عُقَاب -: 0.08
    عُقْب +: -0.13
    عُلْوِيّ -: -0.18
    عُمَان -: -0.09
    عُمَر -: -0.14
    عُمَرِيّ -: 0.1
    عُمُر -: -0.11
    عُمْر +: 0.09
    عُمْر -: 0.07
    عُنُق -: -0.09
    عِدَة -: 0.27
    عِرْق -: 0.26
    عِطْر -: -0.11
    عِقَاب -: -0.08
    عِقْد -: -0.11
    عِلَاج +: 0.09
    عِلَاج -: -0.09
    عِلْم +: 0.17
    عِلْم -: 0.07
    عِمَاد -: 0.15
    عِمَارَة -: 0.07
    عِيشَة -: -0.1
    عِيَادَة +: 0.08
    عِيَادَة -: -0.08
    غَابَ -: -0.24
    غَاز -: -0.07
    غَازِي -: 0.17
    غَالَ -: -0.12
    غَالِي -: -0.12
    غَالِيّ -: 0.25
    غَد -: -0.09
    غَدًا -: -0.14
    غَدَا -: 0.24
    غَرَق -: 0.1
    غَرَّدَ -: -0.24
    غَرَّمَ -: -0.08
    غَرِدَ -: 0.24
    غَرِقَ -: -0.2
    غَرِيب +: 0.21
    غَرِيب -: -0.31
    غَزَال -: -0.08
    غَزَلَ -: -0.09
    غَزَّال -: 0.08
    غَزَّة -: 0.08
    غَزِّيّ +: -0.08
    غَزْو +: -0.07
    غَسَلَ -: 0.15
    غَسْل +: -0.23
    غَسْل -: -0.28
    غَشَّ -: -0.16
    غَشِيَ -: 0.09
    غَصَبَ -: -0.14
    غَصْب -: 0.14
    غَضِبَ -: -0.21
    غَلَى -: -0.26
    غَمَزَ -: -0.11
    غَمْز +: 0.11
    غَنِيّ +: 0.09
    غَنِيّ -: -0.12
    غَيَّرَ -: 0.08
    غَيّ +: -0.28
    غَيّ -: 0.28
    غَيْر +: -0.21
    غَيْر -: 0.12
    غَيْرُ -: 0.08
    غُرَيْب -: 0.1
    غُرَّة -: -0.15
    غُرْفَة +: 0.31
    غُرْفَة -: -0.36
    غُسْل -: 0.28
    غِرَّة -: 0.15
    غِنَى +: -0.07
    غِيَاب -: -0.2
    غِيَابِيّ -: 0.2
    فَاتَ -: -0.2
    فَاجَأَ -: -0.1
    فَاخِر -: 0.07
    فَارَ -: -0.18
    فَارَقَ -: -0.21
    فَارِق +: 0.12
    فَارِق -: 0.17
    فَاضَلَ -: 0.1
    فَاضِل +: -0.17
    فَاضِل -: 0.1
    فَانُوس +: 0.09
    فَانُوس -: -0.09
    فَتَاة +: 0.1
    فَتَاة -: -0.12
    فَتَحَ +: -0.09
    فَتَحَ -: -0.29
    فَتْح +: -0.2
    فَتْح -: 0.22
    فَتْرَة +: -0.13
    فَتْرَة -: 0.13
    فَجّ -: -0.07
    فَجْأَة -: 0.18
    فَجْأَةً -: -0.18
    فَحَصَ -: -0.17
    فَحْص +: 0.1
    فَخَرَ -: -0.07
    فَرَح -: 0.07
    فَرَزَ -: 0.08
    فَرَضَ -: 0.14
    فَرَّدَ -: 0.17
    فَرَّعَ -: 0.09
    فَرَّغَ -: 0.09
    فَرِح -: -0.25
    فَرِيق +: 0.09
    فَرِيق -: -0.09
    فَرْد +: -0.09
    فَرْض +: -0.16
    فَرْع -: -0.09
    فَرْق -: -0.35
    فَصَلَ -: 0.18
    فَصْل +: 0.07
    فَصْل -: -0.27
    فَضَّلَ -: -0.27
    فَضْح -: 0.11
    فَطُور -: -0.23
    فَعَّالِيَّة -: -0.07
    فَقَدَ -: -0.25
    فَقْد +: 0.16
    فَقْد -: 0.09
    فَلّ -: 0.1
    فَنَاء -: 0.26
    فَنِّيّ +: 0.12
    فَنِّيّ -: -0.15
    فَنّ +: 0.07
    فَهْم -: -0.22
    فَوَّرَ -: 0.18
    فُطْر -: 0.21
    فُلَان +: 0.39
    فُلَان -: -0.42
    فُنْدُق +: 0.09
    فُنْدُق -: -0.09
    فِجّ -: 0.07
    فِرَاش -: -0.07
    فِرَاق +: -0.12
    فِرْقَة -: 0.33
    فِعْل +: -0.08
    فِعْل -: 0.14
    فِكْرَة -: -0.07
    فِلْفِل -: 0.3
    فِلْو +: 0.08
    فِنَاء -: -0.26
    فِي -: 0.09
    فِيلْم +: -0.09
    فِيلْم -: 0.09
    قَائِل -: -0.09
    قَائِم -: 0.12
    قَاسَ -: -0.24
    قَاعِدَة +: -0.09
    قَالَ -: -0.12
    قَبَّلَ -: -0.12
    قَبِلَ -: 0.11
    قَبِيعَة +: -0.07
    قَبْل -: -0.07
    قَبْلَ -: -0.14
    قَبْلُ -: -0.2
    قَتَلَ -: -0.15
    قَتْل +: 0.07
    قَدَر -: 0.08
    قَدَم +: 0.17
    قَدَم -: -0.1
    قَدَّ -: 0.09
    قَدَّرَ -: 0.22
    قَدَّمَ -: -0.13
    قَدِيم +: 0.13
    قَدِيم -: -0.13
    قَدّ +: 0.13
    قَرَأَ -: -0.12
    قَرَا -: 0.08
    قَرَنَ -: -0.15
    قَرَّ -: -0.08
    قَرَّبَ -: -0.24
    قَرُبَ -: 0.17
    قَرِبَ -: 0.1
    قَرِيب +: 0.07
    قَرِيبًا -: -0.13
    قَرْض -: -0.08
    قَرْن -: 0.1
    قَرْيَة -: -0.1
    قَسَمَ -: -0.15
    قَسَمَة -: 0.12
    قَشَرَ -: 0.19
    قَشَّرَ -: -0.28
    قَصَفَ -: -0.11
    قَصَّ -: -0.16
    قَصْد +: 0.09
    قَصْد -: -0.09
    قَصْر +: 0.18
    قَصْف +: 0.11
    قَطَعَ -: -0.33
    قَطَّعَ -: -0.1
    قَطُّ -: -0.12
    قَطّ -: 0.11
    قَطْر -: 0.12
    قَطْع +: 0.13
    قَطْعَة -: 0.09
    قَفَا -: -0.1
    قَفَّ -: 0.07
    قَفِيز +: -0.14
    قَفِيز -: 0.14
    قَلَا -: 0.08
    قَلَبَ -: 0.12
    قَلَق -: 0.09
    قَلَم -: -0.12
    قَلَمَ -: 0.14
    قَلَى -: -0.13
    قَلَّدَ -: -0.07
    قَلَّصَ -: 0.07
    قَلَّلَ -: -0.07
    قَلَّمَ -: -0.19
    قَلَّمَا -: 0.12
    قَلِق -: -0.09
    قَلِيل +: 0.21
    قَلِيل -: 0.07
    قَلِيلًا -: -0.27
    قَنَاة +: -0.07
    قَنَاة -: 0.07
    قَهْوَة +: 0.1
    قَهْوَة -: -0.1
    قَوَى -: 0.09
    قَوَّى -: -0.18
    قَوِيَ -: -0.07
    قَوْل +: -0.12
    قَوْل -: 0.24
    قَيَّسَ -: 0.09
    قَيْد +: 0.19
    قَيْد -: -0.27
    قَيْس +: -0.08
    قَيْس -: 0.12
    قَيْل -: 0.21
    قُدُس -: 0.14
    قُدُم -: 0.18
    قُدُمًا -: -0.07
    قُدْس -: -0.14
    قُرْص +: -0.07
    قُوت +: -0.07
    قُوَّة +: 0.09
    قِبَل +: 0.23
    قِبَل -: 0.15
    قِدْر -: -0.17
    قِرَّة -: 0.08
    قِسْمَة -: -0.12
    قِشْر +: 0.11
    قِصَر +: -0.11
    قِطَار -: -0.12
    قِلْي -: 0.14
    قِمَّة +: 0.08
    قِيمَة +: 0.07
    قِيمَة -: -0.12
    كَأَنَّ -: 0.08
    كَائِن -: -0.12
    كَاتِب +: 0.08
    كَاتِب -: -0.07
    كَارِثَة +: 0.12
    كَارِثَة -: -0.12
    كَبُرَ -: -0.07
    كَبِير -: -0.07
    كَتَبَ -: -0.46
    كَتّ +: 0.09
    كَثِير +: 0.09
    كَثِير -: -0.09
    كَثِيف +: -0.1
    كَثِيف -: 0.1
    كَرَم -: -0.12
    كَرَّمَ -: 0.09
    كَرِيم -: -0.09
    كَرْم +: -0.08
    كَرْم -: 0.16
    كَسَبَ -: 0.16
    كَسَرَ -: -0.15
    كَسَل -: -0.18
    كَسِل -: 0.12
    كَسْب -: -0.09
    كَسْر +: 0.11
    كَسْر -: -0.11
    كَشَّاف -: -0.11
    كَشْف +: -0.12
    كَفَى -: -0.1
    كَفَّ -: -0.08
    كَفَّارَة -: -0.08
    كَفْر +: 0.08
    كَفْر -: 0.32
    كَلّ -: 0.09
    كَلْب -: -0.09
    كَمّ +: 0.11
    كَمّ -: 0.18
    كَنَّ -: 0.08
    كَهْرَبَاء +: -0.15
    كَهْرَبَاء -: 0.15
    كَوَّنَ -: 0.1
    كَوْم -: 0.08
    كَوْمَة -: -0.09
    كَوْن -: -0.12
    كَيَّسَ -: 0.15
    كَيْس -: 0.09
    كُفْر +: -0.15
    كُفْر -: -0.3
    كُلّ +: -0.28
    كُلّ -: 0.26
    كُمّ -: -0.12
    كُوب -: -0.3
    كُوبَا +: 0.09
    كُوبَا -: 0.24
    كُورِي -: -0.1
    كُورِيّ -: 0.07
    كُوم -: -0.08
    كِتَاب +: 0.25
    كِتَاب -: -0.12
    كِشَافَة -: 0.11
    كِلَا -: -0.21
    كِنْت -: 0.08
    كِيس -: -0.33
    كْرِيم -: 0.09
    كْيُو -: 0.07
    لَا -: -0.12
    لَبَن +: 0.09
    لَبَن -: -0.27
    لَبِسَ -: -0.31
    لَجَأَ -: -0.09
    لَحَمَ -: 0.09
    لَحْم +: 0.11
    لَحْم -: 0.1
    لَدَى -: -0.3
    لَسَعَ -: -0.11
    لَعِب +: 0.07
    لَعِين -: 0.09
    لَعْب -: -0.08
    لَفَتَ -: 0.14
    لَفَّ -: -0.21
    لَقَاح -: 0.17
    لَقَب +: -0.09
    لَقَب -: 0.09
    لَكَمَ -: 0.08
    لَمَحَ -: -0.24
    لَمَعَ -: -0.07
    لَمَّا -: -0.07
    لَمَّحَ -: 0.24
    لَمَّعَ -: -0.12
    لَمْ -: -0.22
    لَوَّثَ -: -0.14
    لَوَّنَ -: 0.17
    لَوِثَ -: 0.14
    لَوْ -: -0.2
    لَوْح -: -0.08
    لَوْحَة -: 0.08
    لَوْن -: -0.2
    لَيِسَ -: 0.11
    لَيّ +: 0.13
    لَيْسَ -: -0.27
    لَيْل -: 0.12
    لَيْلَة +: 0.14
    لَيْلَة -: -0.26
    لَيْمُون -: -0.1
    لُحْمَة +: -0.21
    لُحْمَة -: -0.1
    لُعْبَة -: -0.29
    لُغَة +: 0.09
    لُغَة -: -0.28
    لُقْمَة -: -0.11
    لُو -: 0.12
    لِ -: -0.15
    لِأَنَّ -: -0.07
    لِحَاف +: 0.08
    لِحَاف -: -0.08
    لِصّ -: -0.14
    لِقَاء +: 0.08
    لِقَاء -: -0.08
    لِقَاح -: -0.17
    لِمَ -: 0.15
    لٰكِنَّ -: -0.31
    لٰكِنْ -: 0.07
    مَاء +: 0.15
    مَاء -: -0.15
    مَائِدَة -: -0.08
    مَارَ -: 0.09
    مَارِد -: 0.09
    مَارّ -: 0.1
    مَاسِح -: 0.09
    مَاشِي -: 0.11
    مَاعَ -: 0.09
    مَال +: 0.11
    مَال -: -0.08
    مَالِك +: -0.22
    مَالِيّ -: -0.09
    مَبْلَغ -: -0.13
    مَبْنَى -: 0.07
    مَتَّ -: 0.14
    مَتْحَف -: -0.12
    مَثَابَة +: -0.08
    مَثَابَة -: 0.08
    مَثَار +: -0.07
    مَجَر -: -0.07
    مَجَرّ -: 0.07
    مَجْمَع -: 0.07
    مَحْصُول +: 0.08
    مَحْصُول -: -0.08
    مَحْضَر -: 0.17
    مَحْفَظَة -: 0.39
    مَخْبَر -: 0.07
    مَخْزَن -: -0.09
    مَدَّ -: -0.13
    مَدَّدَ -: 0.09
    مَدِينَة +: 0.12
    مَدِينَة -: -0.12
    مَدّ +: 0.07
    مَدْرَسَة +: 0.08
    مَدْرَسَة -: -0.09
    مَرَج -: 0.12
    مَرَح -: 0.07
    مَرَّ -: -0.25
    مَرَّة +: 0.47
    مَرَّة -: -0.38
    مَرِح -: -0.07
    مَرْتَبَة -: 0.1
    مَرْج -: -0.12
    مَرْفِق -: -0.09
    مَزْح -: 0.23
    مَزْرَع +: 0.12
    مَزْهَرِيَّة -: 0.11
    مَسَاء +: 0.19
    مَسَاء -: -0.14
    مَسَحَ -: -0.16
    مَسَكَ -: 0.09
    مَسْك -: 0.12
    مَسْكَن -: -0.26
    مَشَطَ -: 0.2
    مَشَى -: -0.2
    مَشَّطَ -: -0.2
    مَشْرَف -: 0.09
    مَشْغُول +: 0.12
    مَشْغُول -: -0.11
    مَشْفَى +: -0.07
    مَشْفَى -: 0.07
    مَشْهَد -: 0.17
    مَصْدَر +: 0.08
    مَصْدَر -: -0.19
    مَصْعَد +: 0.11
    مَصْعَد -: 0.29
    مَصْل -: 0.09
    مَصْنَع -: -0.15
    مَضَاء -: 0.08
    مَطَر +: 0.17
    مَطَر -: -0.25
    مَطْلَب +: 0.15
    مَطْلَب -: -0.15
    مَعْرِض -: 0.12
    مَعْرِفَة -: -0.07
    مَعْصَرَة -: -0.1
    مَعْلَم -: 0.2
    مَعْنَى +: -0.18
    مَعْنَى -: 0.18
    مَفْرِق +: 0.07
    مَقَال -: -0.23
    مَقْبِض +: 0.17
    مَقْبِض -: 0.17
    مَقْتَل +: -0.07
    مَقْتَل -: 0.07
    مَقْدِس -: -0.09
    مَقْسَم -: 0.14
    مَقْطَع -: -0.08
    مَكَا +: -0.08
    مَكَان +: 0.15
    مَكَان -: -0.24
    مَكْتَب +: 0.15
    مَكْتَب -: -0.15
    مَكْتُوب -: 0.17
    مَكْرَه -: 0.07
    مَكْنَكَ -: 0.09
    مَكْنُون +: 0.08
    مَلَأ +: 0.09
    مَلَأَ -: -0.09
    مَلَك +: -0.14
    مَلَكَ -: 0.17
    مَلَكَة +: -0.14
    مَلِك +: 0.27
    مَنَاخ -: 0.09
    مَنّ -: 0.19
    مَنْ -: -0.67
    مَنْبِت +: -0.15
    مَنْبِت -: 0.08
    مَنْدِيل -: 0.3
    مَنْزِل +: 0.23
    مَنْزِل -: -0.3
    مَنْزِلَة +: -0.09
    مَنْزِلَة -: 0.09
    مَنْصِب -: -0.12
    مَنْظَر -: -0.15
    مَنْع -: -0.12
    مَنْفَذ -: -0.08
    مَنْفَس -: 0.18
    مَهَارَة -: 0.09
    مَهَل -: -0.18
    مَهَمَّة -: 0.09
    مَهْر -: 0.1
    مَهْل -: 0.14
    مَوَّنَ -: 0.1
    مَوْج -: 0.07
    مَوْجَة -: 0.09
    مَوْرِد +: 0.07
    مَوْرِد -: -0.21
    مَوْطِن -: 0.12
    مَوْعِد +: -0.15
    مَوْعِد -: 0.15
    مَوْقِع +: -0.19
    مَوْقِع -: 0.13
    مَوْقِف +: 0.09
    مَوْقِف -: -0.14
    مَيَّزَ -: -0.09
    مَيِّت -: 0.09
    مُؤَخَّر +: -0.2
    مُؤَخَّر -: 0.26
    مُؤَخَّرًا -: -0.07
    مُؤَلِّف +: -0.09
    مُؤْلِم +: 0.08
    مُبَارَاة +: 0.07
    مُبَارَاة -: -0.07
    مُبَالَغ -: -0.11
    مُبَالِغ -: 0.09
    مُبَان +: -0.13
    مُبْتَسِم -: 0.09
    مُتَأَخِّر -: -0.07
    مُتَثَاقِل -: 0.08
    مُتَجَاوِز +: 0.07
    مُتَجَاوِز -: -0.11
    مُتَرَابِط +: -0.07
    مُتَسَلِّق -: -0.09
    مُتَعَلِّم -: -0.07
    مُتَقَارِب -: 0.08
    مُتَقَدِّم -: -0.07
    مُتَنَزَّه -: 0.1
    مُتَنَزِّه -: -0.1
    مُتَنَوِّع -: 0.07
    مُتَوَاصِل -: 0.07
    مُتَّفَق -: -0.1
    مُتَّفِق -: 0.09
    مُتَّقِن -: 0.15
    مُتْحَف -: 0.07
    مُتْعَب -: -0.25
    مُتْعِب -: 0.31
    مُثَقَّل -: 0.11
    مُثَنَاة -: 0.17
    مُثَنَّى -: -0.17
    مُجَرَّد +: -0.16
    مُجَرَّد -: 0.16
    مُجَمَّع -: -0.07
    مُجْتَمِع -: 0.1
    مُجْزِئ -: 0.15
    مُحَاسَبَة -: 0.1
    مُحَاسِب -: -0.1
    مُحَاضَرَة -: -0.3
    مُحَاضِر -: 0.07
    مُحَدَّد -: -0.08
    مُحَذِّر +: 0.09
    مُحَذِّر -: -0.09
    مُحَرَّم -: 0.14
    مُحَقَّق -: -0.09
    مُحَمَّد +: -0.15
    مُحَمَّد -: 0.15
    مُحَمَّر -: 0.11
    مُحَمِّص -: 0.1
    مُحْبِط -: 0.17
    مُحْدَث -: 0.14
    مُحْرَج -: -0.08
    مُحْرِج -: 0.08
    مُحْرِم -: -0.14
    مُحْكَم -: -0.16
    مُخَابَرَة +: -0.07
    مُخَابَرَة -: 0.07
    مُخَالَفَة -: -0.11
    مُخَالِف -: 0.18
    مُخَزِّن -: 0.09
    مُخَيَّم -: 0.1
    مُخَيِّم -: -0.1
    مُخْبِر -: -0.07
    مُخْتَرَع -: 0.17
    مُخْتَرِع -: -0.12
    مُخْتَصّ +: 0.07
    مُخْتَصّ -: -0.07
    مُخْتَلَف -: 0.13
    مُخْرِج +: -0.09
    مُخْرِج -: 0.07
    مُخْلِص -: -0.12
    مُدَخَّن -: 0.09
    مُدَرَّب -: -0.16
    مُدَرِّب -: 0.11
    مُدَمَّر -: -0.07
    مُدِلّ -: 0.14
    مُدِير +: -0.14
    مُدِير -: 0.1
    مُدْخَل -: 0.09
    مُدْرَج -: -0.07
    مُذَنَّب -: 0.21
    مُذْنِب -: -0.21
    مُرَاد -: -0.12
    مُرَاسِل +: 0.07
    مُرَاسِل -: -0.07
    مُرَشَّح -: 0.09
    مُرَشِّح -: -0.14
    مُرّ -: -0.07
    مُرْضِي -: 0.12
    مُرْهَق -: 0.14
    مُرْهِق -: -0.1
    مُزَاح -: -0.15
    مُزَارِع -: -0.11
    مُزَيِّن -: -0.07
    مُزْدَحَم -: 0.09
    مُزْدَحِم -: -0.09
    مُزْعِج -: 0.12
    مُسَافِر -: -0.12
    مُسَرِّع -: 0.08
    مُسَلَّم -: -0.15
    مُسَوَّدَة -: -0.07
    مُسِنّ -: -0.08
    مُسْتَأْجَر -: -0.13
    مُسْتَأْجِر -: 0.13
    مُسْتَأْمِن -: 0.14
    مُسْتَثْمِر -: -0.07
    مُسْتَخْدَم -: -0.14
    مُسْتَخْدِم -: 0.14
    مُسْتَخْلَص -: -0.07
    مُسْتَعْجَل -: 0.21
    مُسْتَعْجِل -: -0.19
    مُسْتَوْرَد -: -0.16
    مُسْتَوْرِد -: 0.16
    مُسْتَوْطَنَة -: -0.09
    مُسْتَوْطِن -: 0.09
    مُسْوَدَّة -: 0.07
    مُشَاهَدَة -: -0.12
    مُشَبَّع -: 0.12
    مُشَكَّل -: -0.07
    مُشْتَبَه -: 0.15
    مُشْرِف -: -0.19
    مُصَدِّر -: 0.12
    مُصَلِّي -: -0.09
    مُصَنَّف -: 0.3
    مُصَنِّع -: 0.07
    مُصَنِّف -: -0.3
    مُصَوِّر -: 0.12
    مُضَاء -: -0.11
    مُضَاعَف -: -0.07
    مُضَرَّب -: 0.07
    مُضِيء -: 0.1
    مُطَالَب -: -0.07
    مُطَالِب -: 0.15
    مُطْرِي -: 0.08
    مُطْلَق -: -0.09
    مُظَلِّل -: 0.21
    مُعَارَضَة -: -0.08
    مُعَدَّل +: -0.12
    مُعَدَّل -: 0.12
    مُعَرَّض -: -0.08
    مُعَظَّم -: -0.16
    مُعَلَّق -: -0.12
    مُعَلِّق -: 0.12
    مُعَلِّم +: -0.08
    مُعَلِّم -: -0.16
    مُعَيَّن -: -0.16
    مُعِين -: 0.12
    مُعْتَبَر -: -0.1
    مُعْتَمَد -: 0.1
    مُعْتَمّ -: 0.15
    مُعْتِم -: -0.15
    مُعْظَم +: 0.12
    مُغَنِّي -: 0.15
    مُغْلَق -: -0.13
    مُغْمَض -: 0.09
    مُفَاجِئ -: 0.1
    مُفَارَقَة -: 0.18
    مُفَارِق -: -0.1
    مُفَرِّق -: -0.14
    مُفَضَّل -: -0.13
    مُفِيد -: 0.2
    مُقَابَلَة -: -0.17
    مُقَابِل -: 0.15
    مُقَاسِم -: -0.14
    مُقَاطِع -: 0.08
    مُقَال -: 0.08
    مُقَدَّم -: 0.07
    مُقَدِّم -: -0.12
    مُقَوِّي +: -0.09
    مُقَيَّد -: 0.09
    مُقَيِّد -: -0.1
    مُكَوَّن -: -0.12
    مُكَيَّف -: 0.32
    مُكَيِّف -: -0.32
    مُكْتَشِف -: -0.07
    مُكْتَمَل -: 0.11
    مُكْتَنَز -: 0.08
    مُكْتَنِز -: -0.08
    مُكْرَه -: -0.07
    مُلَوَّث -: -0.14
    مُلَوِّث -: 0.14
    مُلَوِّحَة -: 0.09
    مُلُوحَة -: -0.15
    مُلِحّ -: 0.2
    مُلْصَق +: 0.09
    مُلْصَق -: -0.09
    مُلْكِيّ +: -0.08
    مُمَثِّل +: -0.07
    مُمَثِّل -: 0.07
    مُمَسَّك -: 0.2
    مُمِلّ -: -0.08
    مُمْتَحَن -: -0.17
    مُمْتَحِن -: 0.17
    مُنَاخ -: -0.09
    مُنَازَع -: 0.07
    مُنَازِع -: -0.07
    مُنَافِس -: -0.17
    مُنَضِّد -: -0.07
    مُنَظَّم -: -0.29
    مُنَظَّمَة -: 0.08
    مُنَظِّر -: 0.13
    مُنَظِّم +: -0.07
    مُنَظِّم -: 0.23
    مُنَفِّذ -: 0.08
    مُنْتَج +: 0.07
    مُنْتَج -: -0.09
    مُنْتَظَر -: 0.36
    مُنْتَظِر -: -0.11
    مُنْتِج +: -0.07
    مُنْتِج -: 0.11
    مُنْجِز -: -0.07
    مُنْخَرِط -: 0.07
    مُنْعَقَد -: 0.14
    مُنْعِش -: 0.07
    مُنْكَر -: -0.09
    مُنْكِر -: 0.14
    مُنْهَك -: -0.28
    مُنْهِك -: 0.28
    مُهَنْدِس +: 0.1
    مُهَنْدِس -: -0.1
    مُهِمّ +: 0.07
    مُهِمّ -: -0.11
    مُهْدَر -: 0.15
    مُهْر +: 0.1
    مُهْر -: -0.12
    مُهْمَل -: 0.13
    مُهْمِل -: -0.07
    مُوجَب +: -0.17
    مُوجَب -: -0.17
    مُوجِب -: 0.28
    مُودِع +: 0.08
    مُونْدِيَال +: -0.12
    مُونْدِيَال -: 0.12
    مُوَاطِن -: -0.12
    مُوَجِّه -: -0.07
    مُوَدِّع -: -0.16
    مُوَرَّد -: -0.07
    مُوَرِّد -: 0.11
    مُوَزَّع -: -0.07
    مُوَزِّع -: 0.07
    مُوَضِّح -: 0.35
    مُوَظَّف +: 0.15
    مُوَظَّف -: -0.15
    مُوَقَّع -: 0.07
    مِئَة +: -0.09
    مِثْل +: -0.11
    مِحْفَظَة -: -0.39
    مِدْخَنَة -: -0.12
    مِرْوَحَة -: -0.09
    مِزْهَرِيَّة -: -0.11
    مِسْطَرَة -: -0.09
    مِسْكِين +: 0.08
    مِسْكِين -: -0.08
    مِسْمَار +: 0.11
    مِسْمَار -: -0.11
    مِصْر -: -0.16
    مِصْعَد +: -0.08
    مِصْعَد -: -0.35
    مِعْصَرَة -: 0.1
    مِعْطَف +: 0.11
    مِعْطَف -: -0.11
    مِغْلَق -: 0.09
    مِفْضَل -: 0.08
    مِقْبَس -: 0.14
    مِقْبَض +: -0.1
    مِقْبَض -: -0.24
    مِلَفَّة +: -0.09
    مِلَفّ +: 0.09
    مِلَفّ -: 0.12
    مِلْح -: -0.16
    مِلْك +: -0.07
    مِلْك -: -0.26
    مِلْكِيَّة -: 0.07
    مِلْيُون +: -0.08
    مِلْيُون -: 0.08
    مِنْ -: 0.54
    مِنْدِيل -: -0.3
    مِنْقَار -: -0.07
    مِنْه -: 0.12
    نَائِم -: 0.15
    نَاب -: 0.09
    نَاشِئ -: 0.07
    نَافِذ -: 0.21
    نَافِذَة -: -0.29
    نَافِع +: 0.09
    نَاقِص -: 0.07
    نَامَ -: -0.54
    نَبَتَ -: -0.1
    نَبَحَ -: -0.14
    نَتَجَ -: 0.18
    نَجَاح +: 0.12
    نَجَاح -: -0.12
    نَجْم +: 0.09
    نَجْم -: -0.09
    نَحَتَ -: -0.08
    نَحَّاس -: 0.09
    نَحْو +: -0.17
    نَحْوَ -: 0.18
    نَدَم -: 0.1
    نَدِمَ -: -0.2
    نَزَعَ -: -0.07
    نَزَلَ -: -0.3
    نَزْع +: 0.07
    نَزْل +: 0.12
    نَسَبَ +: -0.13
    نَسَبَ -: -0.33
    نَسَق -: 0.09
    نَسْخ -: -0.15
    نَسْق -: -0.09
    نَشَأَ -: -0.11
    نَشَرَ -: -0.21
    نَشَطَ -: 0.26
    نَشَّطَ -: -0.17
    نَشِيَ -: -0.08
    نَشْرَة -: 0.07
    نَصَّفَ -: 0.07
    نَصِيب +: -0.07
    نَصْرَانِيّ +: 0.15
    نَصْرَانِيّ -: -0.15
    نَضِجَ -: -0.18
    نَضْج -: 0.23
    نَظَر -: -0.16
    نَظَرَ -: 0.11
    نَظَّفَ -: -0.26
    نَظُفَ -: 0.26
    نَظِيف +: 0.07
    نَظِيف -: -0.07
    نَظْم -: -0.12
    نَعَلَ -: -0.12
    نَغَم -: -0.1
    نَغْم -: 0.1
    نَفَر -: -0.11
    نَفَس -: -0.23
    نَفِسَ -: 0.16
    نَفْس +: 0.23
    نَفْس -: -0.17
    نَقَرَ -: -0.1
    نَقَصَ -: -0.12
    نَقَلَ -: -0.17
    نَقَّى -: -0.14
    نَقْص -: -0.07
    نَمَا -: 0.17
    نَمَّ -: 0.15
    نَهَدَ -: 0.09
    نَوَى -: -0.09
    نَوَّرَ -: 0.12
    نَوْم -: -0.17
    نَيْل -: 0.23
    نُحَاسِيّ -: -0.09
    نُسْخَة +: 0.08
    نُصْب -: -0.08
    نُضْج -: -0.23
    نُطْق -: -0.16
    نُور -: -0.07
    نُورَا -: 0.08
    نِحْلَة -: 0.1
    نِسَاء -: -0.07
    نِسْبَة -: 0.46
    نِصَاب -: 0.08
    نِصْف +: -0.22
    نِصْف -: -0.09
    نِطَاق -: 0.14
    نِظَام -: 0.1
    نِهَايَة +: -0.14
    نِهَايَة -: 0.14
    نِيل -: -0.23
    نِيَّة -: 0.07
    نِيّ -: -0.07
    هَابَ -: 0.22
    هَاتِف -: -0.09
    هَاتِفِيّ -: 0.09
    هَبَّ -: -0.16
    هَدَف +: 0.07
    هَدَف -: -0.14
    هَدَى -: 0.19
    هَرَب +: 0.08
    هَرَبَ -: -0.27
    هَرَّبَ -: 0.12
    هَزّ +: 0.18
    هَزّ -: 0.11
    هَلَكَ -: 0.15
    هَلْ -: -0.1
    هَمَا -: 0.08
    هَمّ +: 0.19
    هَمّ -: -0.14
    هَنَأَ -: 0.09
    هَنْغَارْيَا -: 0.08
    هَيَّبَ -: 0.14
    هُنْغَارِيّ -: -0.08
    هُوَ -: 0.21
    هِبَة -: -0.07
    وَاتَرَ -: 0.08
    وَاجِب -: -0.07
    وَاجِد -: -0.07
    وَاحِد +: 0.54
    وَاحِد -: -0.54
    وَالِد -: -0.17
    وَتَر -: 0.09
    وَجَبَ -: 0.24
    وَجَدَ -: -0.39
    وَجَفَ -: 0.08
    وَجَّهَ -: 0.2
    وَجْه +: -0.29
    وَجْه -: -0.12
    وَحِل -: 0.07
    وَحْد -: -0.17
    وَحْل -: -0.07
    وَدَى -: 0.13
    وَدَّعَ -: -0.37
    وَرَشَ -: 0.14
    وَرَق +: 0.08
    وَرَق -: -0.17
    وَرِيث +: -0.07
    وَرِيث -: 0.07
    وَرْد -: -0.26
    وَرْشَة -: 0.23
    وَزْن +: 0.1
    وَسَّعَ -: -0.28
    وَشَل +: -0.09
    وَصَفَ -: 0.09
    وَصِيّ -: -0.07
    وَصْل -: 0.12
    وَضَعَ -: -0.09
    وَضُوء -: 0.07
    وَضْع +: -0.07
    وَضْع -: 0.08
    وَعْد -: 0.09
    وَفَاة -: 0.09
    وَفَّرَ -: -0.12
    وَفِيّ -: -0.09
    وَفْر -: 0.14
    وَفْق -: 0.07
    وَقَصَ -: 0.13
    وَقَفَ -: -0.18
    وَقُور -: -0.08
    وَقْر -: 0.08
    وَقْع +: -0.1
    وَقْع -: 0.11
    وَقْف +: -0.09
    وَقْف -: 0.22
    وَكَفَ -: 0.08
    وَكَلَ -: 0.08
    وَلَايَة -: -0.08
    وَلَد +: 0.12
    وَلَد -: -0.19
    وَلَدَ -: -0.07
    وَلَّدَ -: -0.15
    وَلَّفَ -: 0.12
    وَلِيد -: 0.21
    وَلِيمَة +: 0.14
    وَلِيمَة -: -0.14
    وَلِيّ -: -0.07
    وَلْس -: -0.12
    وَهَبَ -: 0.07
    وَهْب +: -0.15
    وَهْم -: 0.07
    وُثُوق -: -0.07
    وُجُود +: -0.12
    وُجُود -: 0.16
    وُرُود -: 0.11
    وُسْع +: 0.15
    وُضُوء -: -0.07
    وُضُوح +: 0.12
    وُضُوح -: -0.12
    وُقُوع +: -0.15
    وُقُوع -: 0.15
    وِسَادَة +: 0.2
    وِسَادَة -: -0.2
    وِفْق -: -0.15
    وِفْقًا -: 0.09
    وِلَايَة -: 0.08
    يَد -: -0.2
    يَسِير -: -0.07
    يَوْم +: 0.28
    يَوْم -: -0.14
    يَوْمِيّ -: -0.18
    يُو -: -0.07
    يُونْغ -: -0.1
  word lemma pos:
    آجِل NOUN: -0.07
    آخِر NOUN: -0.12
    آسَفَ VERB: 0.11
    آل PROPN: 0.07
    آلَ VERB: 0.07
    آلَمَ VERB: -0.12
    آلِيّ ADJ: -0.09
    آمَنَ VERB: -0.09
    آن NOUN: 0.52
    آن PROPN: -0.08
    أر X: 0.07
    أَب NOUN: -0.36
    أَبَانَ VERB: 0.15
    أَبُو PROPN: -0.17
    أَبِيّ ADJ: 0.15
    أَبْعَد ADJ: -0.11
    أَبْقَى VERB: -0.18
    أَبْلَغ ADJ: -0.17
    أَبْلَغَ VERB: 0.09
    أَبْلَه ADJ: -0.08
    أَبْلَه NOUN: 0.08
    أَبْهَى ADJ: -0.07
    أَبْهَى NOUN: 0.07
    أَتَمَّ VERB: -0.18
    أَتْعَبَ VERB: -0.27
    أَتْقَنَ VERB: -0.13
    أَثَارَ VERB: 0.12
    أَثَر NOUN: -0.07
    أَثَم NOUN: 0.11
    أَثَّ VERB: -0.09
    أَثِمَ VERB: -0.11
    أَثْنَاءَ ADP: 0.16
    أَجَابَ VERB: -0.29
    أَجَدّ ADJ: 0.09
    أَجَل NOUN: -0.1
    أَجَلَ VERB: 0.07
    أَجْزَى VERB: -0.08
    أَجْلَسَ VERB: 0.14
    أَجْنَبِيّ ADJ: -0.22
    أَجْنَبِيّ NOUN: 0.22
    أَجْوَف ADJ: 0.14
    أَجْوَف NOUN: 0.09
    أَحَبَّ VERB: -0.36
    أَحَبّ ADJ: 0.21
    أَحَد NUM: -0.09
    أَحْبَطَ VERB: -0.17
    أَحْدَث ADJ: -0.12
    أَحْرَجَ VERB: -0.09
    أَحْزَنَ VERB: -0.1
    أَحْسَن ADJ: -0.1
    أَحْسَنَ VERB: 0.26
    أَحْصَى VERB: -0.07
    أَحْضَرَ VERB: -0.12
    أَحْفَظَ VERB: 0.18
    أَحْكَمَ VERB: 0.12
    أَحْلَى NOUN: 0.18
    أَحْمَل ADJ: 0.13
    أَخِير ADJ: 0.13
    أَخِيرًا ADV: -0.13
    أَخْبَرَ VERB: -0.15
    أَخْجَلَ VERB: 0.15
    أَخْذ NOUN: 0.09
    أَخْلَفَ VERB: -0.22
    أَدْخَلَ VERB: -0.08
    أَدْرَجَ VERB: -0.08
    أَدْلَى VERB: -0.14
    أَدْهَشَ VERB: -0.09
    أَذْكَرَ VERB: 0.09
    أَذْهَبَ VERB: 0.12
    أَرَادَ VERB: 0.16
    أَرَاك NOUN: 0.07
    أَرَّقَ VERB: 0.12
    أَرْبَع NUM: -0.07
    أَرْجَح ADJ: 0.07
    أَرْجَح NOUN: -0.07
    أَرْجَعَ VERB: 0.08
    أَرْجُوحَة NOUN: 0.22
    أَرْز NOUN: 0.27
    أَرْسَلَ VERB: -0.07
    أَرْطَبَ VERB: 0.12
    أَرْوَاق NOUN: -0.08
    أَزَاحَ VERB: -0.13
    أَزْعَجَ VERB: -0.12
    أَزْمَة NOUN: -0.08
    أَزْهَرَ VERB: -0.09
    أَزْوَر NOUN: 0.09
    أَسَالَ VERB: -0.1
    أَسِفَ VERB: -0.08
    أَسْر NOUN: 0.33
    أَسْقَى VERB: 0.11
    أَسْمَعَ VERB: 0.15
    أَسْمَى NOUN: -0.08
    أَسْهَرَ VERB: 0.09
    أَسْوَأ ADJ: -0.17
    أَسْوَأ NOUN: 0.17
    أَشَارَ VERB: 0.09
    أَشْبَعَ VERB: -0.12
    أَشْبَهَ VERB: -0.1
    أَشْحَنَ VERB: 0.08
    أَشْرَبَ VERB: 0.08
    أَشْرَقَ VERB: -0.11
    أَشْعَر ADJ: 0.11
    أَشْكَلَ VERB: -0.14
    أَشْهَدَ VERB: -0.13
    أَصَابَ VERB: 0.15
    أَصَلَة NOUN: 0.1
    أَصْل NOUN: -0.3
    أَصْلَح ADJ: 0.2
    أَصْلَحَ VERB: -0.23
    أَضَاءَ VERB: -0.1
    أَضَاعَ VERB: 0.2
    أَضْحَكَ VERB: -0.09
    أَضْرَبَ VERB: -0.14
    أَطَلَّ VERB: -0.07
    أَطْرَقَ VERB: -0.1
    أَطْعَمَ VERB: -0.29
    أَطْلَقَ VERB: 0.29
    أَطْوَل ADJ: -0.11
    أَظْهَرَ VERB: 0.2
    أَعَادَ VERB: -0.12
    أَعَارَ VERB: -0.09
    أَعَانَ VERB: -0.22
    أَعَدَّ VERB: 0.07
    أَعْرَف ADJ: 0.26
    أَعْقَبَ VERB: 0.15
    أَعْلَنَ VERB: 0.09
    أَعْلَى ADJ: -0.14
    أَعْمَر NOUN: 0.09
    أَعْمَرَ VERB: -0.15
    أَعْمَلَ VERB: 0.13
    أَعْمَى ADJ: 0.29
    أَعْمَى VERB: -0.15
    أَغْرَى VERB: -0.1
    أَغْضَبَ VERB: 0.21
    أَغْلَب ADJ: 0.07
    أَغْلَب NOUN: -0.07
    أَغْنَى VERB: -0.15
    أَفَاتَ VERB: -0.07
    أَفَادَ VERB: -0.14
    أَفَرَ VERB: -0.09
    أَفْرَدَ VERB: -0.24
    أَفْرَزَ VERB: -0.08
    أَفْصَح ADJ: -0.09
    أَفْصَحَ VERB: 0.09
    أَفْضَل ADJ: -0.14
    أَفْضَل NOUN: 0.12
    أَفْضَلَ VERB: 0.41
    أَقَرَّ VERB: 0.1
    أَقَلَّ VERB: 0.09
    أَقَلّ ADJ: -0.14
    أَقْبَلَ VERB: -0.15
    أَقْدَم ADJ: -0.07
    أَقْدَمَ VERB: 0.22
    أَقْرَأَ VERB: 0.12
    أَقْرَب ADJ: -0.15
    أَقْسَمَ VERB: 0.12
    أَقْنَعَ VERB: -0.07
    أَقْوَى NOUN: 0.15
    أَقْوَى VERB: 0.14
    أَكَادِيمِيّ ADJ: 0.08
    أَكَلَ VERB: -0.16
    أَكْبَر ADJ: -0.14
    أَكْبَرَ VERB: 0.21
    أَكْتَبَ VERB: 0.17
    أَكْثَر NOUN: -0.07
    أَكْثَرَ VERB: 0.07
    أَكْل NOUN: -0.1
    أَكْمَل ADJ: 0.09
    أَكْمَلَ VERB: -0.14
    أَلَا PART: 0.09
    أَلَفّ ADJ: 0.08
    أَلَّا SCONJ: 0.16
    أَلَّفَ VERB: -0.07
    أَلِف NOUN: -0.07
    أَلِفَ VERB: -0.07
    أَلْبَسَ VERB: 0.2
    أَلْغَى VERB: -0.08
    أَلْفِين PROPN: 0.07
    أَلْقَى VERB: 0.07
    أَلْيَس ADJ: 0.09
    أَمَاهَ VERB: -0.07
    أَمَة NOUN: -0.21
    أَمَرَ VERB: 0.09
    أَمَرّ ADJ: 0.1
    أَمَسّ ADJ: 0.09
    أَمَّ VERB: 0.07
    أَمَّنَ VERB: 0.17
    أَمِنَ VERB: -0.15
    أَمِين NOUN: -0.13
    أَمْ CCONJ: 0.08
    أَمْر NOUN: -0.15
    أَمْرِيكِيّ ADJ: 0.07
    أَمْرِيكِيّ NOUN: -0.07
    أَمْس NOUN: 0.12
    أَمْسَكَ VERB: -0.32
    أَمْسِ ADV: -0.22
    أَمْطَرَ VERB: -0.13
    أَمْلَى VERB: 0.12
    أَمْنَى VERB: -0.08
    أَمْنِيّ ADJ: 0.09
    أَنَا PRON: -0.36
    أَنَامَ VERB: 0.11
    أَنَّ SCONJ: 0.12
    أَنْ SCONJ: 0.18
    أَنْتَجَ VERB: -0.2
    أَنْجَزَ VERB: 0.07
    أَنْشَرَ VERB: 0.08
    أَنْصَتَ VERB: -0.13
    أَنْضَجَ VERB: 0.09
    أَنْعَشَ VERB: -0.07
    أَنْعَم ADJ: -0.08
    أَنْعَمَ VERB: 0.09
    أَنْفَقَ VERB: -0.12
    أَنْقَى NOUN: 0.12
    أَنْكَرَ VERB: -0.07
    أَهَمّ ADJ: -0.1
    أَهْدَأ NOUN: 0.08
    أَهْدَرَ VERB: -0.15
    أَهْدَى VERB: -0.19
    أَهْرَبَ VERB: 0.11
    أَهْلَكَ VERB: -0.15
    أَهْنَأَ VERB: -0.1
    أَوَّل ADJ: -0.17
    أَوَّلًا ADV: -0.35
    أَوَّلَ VERB: -0.07
    أَوِدَ VERB: 0.07
    أَوْجَبَ VERB: -0.08
    أَوْجَدَ VERB: 0.15
    أَوْرَدَ VERB: 0.07
    أَوْسَع ADJ: -0.16
    أَوْسَعَ VERB: 0.23
    أَوْضَحَ VERB: -0.35
    أَوْفَر ADJ: -0.12
    أَوْفَى VERB: 0.15
    أَيَّمَا NOUN: 0.12
    أَيُّمَا PRON: -0.12
    أَيّ NOUN: 0.33
    أَيْ PART: -0.36
    أَيْسَر ADJ: -0.08
    أَيْسَر NOUN: 0.08
    أَيْض NOUN: 0.4
    أَيْضًا ADV: -0.4
    أُخُوَّة NOUN: 0.12
    أُخْت NOUN: -0.3
    أُرْجُوحَة NOUN: -0.22
    أُسْتُرَالِيّ ADJ: -0.23
    أُسْتُرَالِيّ NOUN: 0.23
    أُسْرَة NOUN: -0.37
    أُغْنِيَة NOUN: 0.1
    أُغْنِيَّة NOUN: -0.1
    أُمَيَّة PROPN: -0.14
    أُمَّة NOUN: 0.09
    أُمِّيَّة NOUN: 0.14
    أُمّ NOUN: -0.21
    أُمْنِيَّة NOUN: -0.09
    أُورُوبِي ADJ: -0.22
    أُورُوبِّيّ ADJ: 0.22
    إيه X: -0.07
    إِبِل NOUN: -0.38
    إِبْل NOUN: 0.38
    إِدْوَارْدُو PROPN: 0.07
    إِذَا SCONJ: -0.28
    إِذَنْ PART: 0.28
    إِسْبَانِيَا PROPN: -0.07
    إِسْبَانِيّ ADJ: 0.21
    إِسْبَانِيّ NOUN: -0.14
    إِسْكَنْدَرُون PROPN: 0.09
    إِسْلَام NOUN: -0.07
    إِغْرِيقِيّ ADJ: 0.07
    إِغْرِيقِيّ NOUN: -0.07
    إِكْسْتَر PROPN: 0.09
    إِنْس NOUN: 0.18
    إِنْسِيّ ADJ: -0.18
    الْآنَ ADV: -0.48
    اِبْتَسَمَ VERB: -0.09
    اِبْتَلَّ VERB: -0.09
    اِبْن NOUN: -0.28
    اِبْن PROPN: 0.27
    اِبْنَة NOUN: -0.08
    اِتَّبَعَ VERB: 0.18
    اِحْتَكَّ VERB: 0.07
    اِحْتِمَالِيّ ADJ: 0.1
    اِحْتِمَالِيّ NOUN: -0.13
    اِخْتَارَ VERB: -0.08
    اِخْتَلَفَ VERB: -0.09
    اِسْتَأْذَنَ VERB: -0.12
    اِسْتَأْمَنَ VERB: -0.14
    اِسْتَبْرَأَ VERB: -0.16
    اِسْتَشَارَ VERB: -0.17
    اِسْم NOUN: -0.09
    اِشْتَبَهَ VERB: -0.15
    اِصْطَفَّ VERB: -0.09
    اِعْتَبَرَ VERB: 0.1
    اِعْتَدَى VERB: 0.13
    اِعْتَدَّ VERB: -0.13
    اِعْتِبَار NOUN: 0.08
    اِعْتِبَارِيّ ADJ: -0.08
    اِفْتَاتَ VERB: -0.07
    اِكْتَشَفَ VERB: 0.07
    اِكْتَمَلَ VERB: -0.11
    اِنْتَابَ VERB: 0.07
    اِنْتَبَهَ VERB: -0.07
    اِنْتَظَرَ VERB: -0.28
    اِنْعَقَدَ VERB: -0.11
    بَائِع ADJ: 0.13
    بَائِع NOUN: -0.13
    بَارِي NOUN: -0.07
    بَاسَطَ VERB: 0.08
    بَاعَ VERB: -0.12
    بَاكِي NOUN: 0.1
    بَاهَ VERB: -0.07
    بَبَّغَاء NOUN: -0.1
    بَبْغَاء NOUN: 0.1
    بَتَّة NOUN: 0.14
    بَتَّلَ VERB: 0.08
    بَتْرَك NOUN: 0.09
    بَثَّ VERB: -0.07
    بَثّ NOUN: 0.07
    بَحَثَ VERB: -0.07
    بَحَّار NOUN: 0.11
    بَحَّارَة NOUN: -0.09
    بَحْرَيْن PROPN: -0.09
    بَدَن NOUN: -0.09
    بَدَوِيّ ADJ: 0.07
    بَدَوِيّ NOUN: -0.07
    بَدَّلَ VERB: -0.12
    بَدِيل NOUN: -0.13
    بَذْرَة NOUN: -0.08
    بَرَازِيلِيّ ADJ: 0.07
    بَرَازِيلِيّ NOUN: -0.07
    بَرَدَ VERB: -0.09
    بَرَكَة NOUN: 0.18
    بَرَّاد NOUN: 0.07
    بَرُدَ VERB: 0.14
    بَرِيد NOUN: 0.22
    بَرّ NOUN: 0.37
    بَرْء NOUN: 0.15
    بَرْد NOUN: -0.22
    بَرْمِيل NOUN: 0.26
    بَرْهَنَ VERB: 0.08
    بَسِيط ADJ: -0.08
    بَطَالَة NOUN: -0.12
    بَطِّيخ NOUN: 0.15
    بَعَثَ VERB: -0.22
    بَعِيد NOUN: -0.12
    بَعْث NOUN: 0.15
    بَعْدُ ADV: -0.07
    بَعْض ADJ: 0.08
    بَعْض NOUN: -0.18
    بَقَر NOUN: -0.08
    بَقِيَ VERB: 0.09
    بَكَرَ VERB: 0.08
    بَكَى VERB: -0.23
    بَكَّرَ VERB: -0.12
    بَكْر NOUN: -0.12
    بَكْر PROPN: 0.1
    بَلَد NOUN: 0.17
    بَلَدِيّ ADJ: 0.11
    بَلِيّ NOUN: -0.11
    بَلّ NOUN: 0.15
    بَلْدَة NOUN: -0.31
    بَنَّاء ADJ: 0.12
    بَهَرَ VERB: 0.08
    بَهْز PROPN: -0.28
    بَيَّتَ VERB: 0.08
    بَيَّنَ VERB: 0.19
    بَيُّوت NOUN: 0.12
    بَيْت NOUN: -0.26
    بَيْع NOUN: -0.08
    بَيْن NOUN: 0.08
    بَيْنَ ADP: -0.22
    بُرَادَة NOUN: -0.12
    بُرْء NOUN: -0.15
    بُعَيْدَ ADP: 0.18
    بُلْغَة NOUN: 0.21
    بُنَي NOUN: -0.16
    بُنّ NOUN: 0.15
    بُوتَر PROPN: -0.09
    بُولُس PROPN: 0.08
    بِ ADP: 0.08
    بِذْرَة NOUN: 0.08
    بِرّ NOUN: -0.34
    بِرْكَة NOUN: -0.18
    بِرْمِيل NOUN: -0.26
    بِطَاقَة NOUN: -0.22
    بِطَالَة NOUN: 0.12
    بِطِّيخ NOUN: -0.15
    بِن PROPN: 0.11
    بِنَاء NOUN: -0.13
    بِنَايَة NOUN: -0.09
    بِي PROPN: -0.2
    بْرُوفِيسُور NOUN: 0.14
    بْرِيطَانِيّ ADJ: 0.07
    بْرِيطَانِيّ NOUN: -0.07
    بْيُونْغ PROPN: 0.1
    تَأَكَّدَ VERB: -0.09
    تَأَكُّد NOUN: 0.09
    تَأَمَّلَ VERB: -0.1
    تَابَعَ VERB: -0.07
    تَاجَرَ VERB: 0.14
    تَاجِر NOUN: -0.14
    تَالِي ADJ: 0.12
    تَالِي NOUN: -0.12
    تَايْلَانْدِيّ ADJ: 0.08
    تَبَادَلَ VERB: 0.16
    تَبَادُل NOUN: -0.15
    تَبَنِّي NOUN: 0.09
    تَبَيَّنَ VERB: -0.26
    تَبِعَ VERB: -0.08
    تَتَمَّرَ VERB: -0.15
    تَثَاقَلَ VERB: -0.08
    تَجَلَّلَ VERB: 0.07
    تَجَمُّع NOUN: 0.16
    تَحَاوَرَ VERB: -0.12
    تَحَرُّك NOUN: 0.08
    تَحَسُّب NOUN: 0.26
    تَحَقَّقَ VERB: -0.11
    تَحَقُّق NOUN: 0.18
    تَحَكُّم NOUN: -0.08
    تَحَمَّلَ VERB: 0.11
    تَخَاصَمَ VERB: -0.11
    تَخَرَّجَ VERB: -0.15
    تَخَرُّج NOUN: -0.15
    تَخَلُّص NOUN: 0.07
    تَدَخَّلَ VERB: 0.14
    تَدَهْوَرَ VERB: 0.07
    تَدَهْوُر NOUN: -0.07
    تَدْوِين NOUN: -0.08
    تَذْكَرَة NOUN: 0.38
    تَذْكِرَة NOUN: -0.38
    تَرَاجَعَ VERB: -0.14
    تَرَاجُع NOUN: 0.18
    تَرَافَقَ VERB: 0.09
    تَرَاكَمَ VERB: -0.1
    تَرَبَّى VERB: 0.09
    تَرَتَّبَ VERB: 0.09
    تَرَسُّل NOUN: 0.07
    تَرَف NOUN: -0.18
    تَرَكَ VERB: -0.15
    تَرِف ADJ: 0.08
    تَرِف NOUN: 0.08
    تَرْك NOUN: -0.09
    تَزَبَّبَ VERB: -0.15
    تَزَوَّجَ VERB: -0.08
    تَزَيُّن NOUN: 0.13
    تَسَبَّبَ VERB: 0.2
    تَسَرَّبَ VERB: -0.08
    تَسَلَّقَ VERB: -0.08
    تَسَلَّمَ VERB: -0.12
    تَسَلُّم NOUN: 0.07
    تَشَارَكَ VERB: -0.07
    تَشَكُّل NOUN: 0.07
    تَصَالَحَ VERB: -0.17
    تَصَالُح NOUN: 0.09
    تَصَدَّرَ VERB: 0.12
    تَصَدَّقَ VERB: -0.12
    تَصَرَّفَ VERB: 0.1
    تَصَرُّف NOUN: -0.1
    تَصَنُّع NOUN: 0.08
    تَصَوُّر NOUN: -0.13
    تَطَابُق NOUN: 0.09
    تَطَلَّبَ VERB: 0.09
    تَطَوَّرَ VERB: -0.14
    تَطَوَّعَ VERB: -0.11
    تَعَارَضَ VERB: 0.12
    تَعَب NOUN: -0.47
    تَعَرُّض NOUN: 0.07
    تَعَرُّف NOUN: 0.09
    تَعَطَّلَ VERB: -0.18
    تَعَلُّم NOUN: -0.29
    تَعَوُّد NOUN: 0.07
    تَعْب NOUN: 0.51
    تَغَزُّل NOUN: 0.09
    تَغَيَّبَ VERB: 0.08
    تَغَيَّرَ VERB: -0.1
    تَفَاعُلِيَّة NOUN: -0.07
    تَفَاعُلِيّ ADJ: 0.07
    تَفَتَّحَ VERB: 0.1
    تَفَضَّلَ VERB: -0.1
    تَفَهَّمَ VERB: -0.1
    تَقَدَّمَ VERB: -0.17
    تَقَدُّم NOUN: 0.12
    تَقَلَّصَ VERB: -0.1
    تَقْرِيب NOUN: 0.12
    تَقْرِيبًا ADV: -0.12
    تَكَلُّف NOUN: -0.08
    تَكَوَّنَ VERB: -0.11
    تَكَّ VERB: 0.15
    تَلَف NOUN: -0.15
    تَمَاثُل NOUN: -0.07
    تَمَامًا ADV: -0.07
    تَمَثَّلَ VERB: 0.14
    تَمَدَّدَ VERB: -0.08
    تَمَلُّك NOUN: 0.1
    تَمَوُّر NOUN: 0.1
    تَمَيُّز NOUN: 0.09
    تَمْر NOUN: -0.13
    تَمْرِين NOUN: -0.08
    تَنَصَّتَ VERB: 0.09
    تَنَقَّلَ VERB: 0.09
    تَنَهَّدَ VERB: -0.09
    تَنَوَّعَ VERB: -0.07
    تَوَاصُل NOUN: -0.09
    تَوَفَّرَ VERB: 0.12
    تَوَفَّى VERB: -0.18
    تَوَقَّفَ VERB: -0.14
    تُرَبِيّ NOUN: 0.08
    تِبَاع NOUN: 0.12
    تِقْنِيَّة NOUN: -0.07
    تِقْنِيّ ADJ: 0.12
    تِلْفَاز NOUN: -0.17
    تِلْفَاز PROPN: 0.17
    ثَابِت ADJ: 0.1
    ثَانِي ADJ: 0.13
    ثَانِيَة ADJ: -0.16
    ثَبَتَ VERB: -0.13
    ثَرِيّ ADJ: 0.11
    ثَرِيّ NOUN: -0.11
    ثَعْلَب NOUN: 0.12
    ثَعْلَبَة PROPN: -0.16
    ثَقَبَ VERB: -0.1
    ثَمَر NOUN: -0.14
    ثَمَن NOUN: -0.18
    ثَمَّنَ VERB: 0.18
    ثَمْر NOUN: 0.14
    ثُقْب NOUN: 0.09
    ثِنْي NOUN: -0.16
    جَائِر NOUN: 0.09
    جَابِر NOUN: 0.09
    جَابِر PROPN: -0.09
    جَار NOUN: -0.3
    جَارِي ADJ: 0.3
    جَالِس ADJ: -0.12
    جَالِس NOUN: 0.14
    جَاهِل ADJ: 0.07
    جَدَا VERB: 0.07
    جَدِيد ADJ: 0.09
    جَدِيد NOUN: -0.09
    جَدّ NOUN: -0.49
    جَدْي NOUN: 0.21
    جَذَع NOUN: 0.11
    جَرَب NOUN: 0.12
    جَرَى VERB: 0.09
    جَرَّار NOUN: 0.11
    جَرَّبَ VERB: -0.21
    جَرَّة NOUN: -0.11
    جَرِبَ VERB: 0.09
    جَرِد NOUN: 0.08
    جَرِيح ADJ: 0.15
    جَرِيح NOUN: -0.15
    جَرّ NOUN: 0.07
    جَرْبَا PROPN: -0.1
    جَرْد NOUN: -0.08
    جَزَر NOUN: 0.07
    جَزَى VERB: 0.08
    جَزَّأَ VERB: 0.4
    جَزِيرَة NOUN: -0.11
    جَفَّ VERB: -0.12
    جَفَّفَ VERB: -0.1
    جَلَسَ VERB: -0.21
    جَلَّلَ VERB: -0.07
    جَلْسَة NOUN: 0.1
    جَمَعَ VERB: -0.17
    جَمَل NOUN: -0.33
    جَمَل PROPN: -0.07
    جَمَّال NOUN: 0.12
    جَمِيل ADJ: -0.12
    جَمِيل NOUN: 0.12
    جَنَبَ VERB: 0.08
    جَنِين NOUN: -0.23
    جَهِلَ VERB: -0.07
    جَهْد NOUN: 0.33
    جَوَّزَ VERB: -0.09
    جَوْز NOUN: 0.09
    جَوْف NOUN: -0.22
    جُمُعَة NOUN: -0.28
    جُمْعَة NOUN: 0.29
    جُمْلَة NOUN: 0.31
    جُنْدُول NOUN: 0.2
    جُهْد NOUN: -0.44
    جُونْقَلِي PROPN: 0.08
    جِدًّا ADV: -0.15
    جِدِّيّ ADJ: 0.3
    جِدّ NOUN: 0.28
    جِذْع NOUN: -0.11
    جِرَاحَة NOUN: -0.09
    جِلْسَة NOUN: -0.1
    جِنِين PROPN: 0.23
    حَادِي ADJ: 0.12
    حَادّ ADJ: -0.11
    حَارّ ADJ: -0.09
    حَازَ VERB: 0.13
    حَاضِر ADJ: 0.1
    حَاطَ VERB: 0.11
    حَال NOUN: -0.09
    حَالَ VERB: 0.2
    حَامِل ADJ: -0.21
    حَامِل NOUN: 0.23
    حَاوَرَ VERB: 0.12
    حَبَا VERB: 0.15
    حَبَكَ VERB: 0.21
    حَبَّ VERB: 0.12
    حَتَكَ VERB: -0.07
    حَتَّ VERB: 0.12
    حَثّ NOUN: 0.09
    حَجَا VERB: 0.12
    حَجَّ VERB: -0.14
    حَدَث NOUN: 0.24
    حَدَثَ VERB: 0.18
    حَدَّ VERB: 0.16
    حَدَّثَ VERB: -0.34
    حَدِيث ADJ: -0.07
    حَدِيث NOUN: 0.07
    حَذَر NOUN: -0.41
    حَذِر ADJ: 0.07
    حَرَصَ VERB: -0.13
    حَرَّكَ VERB: -0.07
    حَرِجَ VERB: 0.09
    حَرِصَ VERB: 0.13
    حَرْبِيّ ADJ: -0.08
    حَرْف NOUN: 0.27
    حَزَنَ VERB: 0.24
    حَزِنَ VERB: -0.27
    حَسَاسِيَّة NOUN: -0.08
    حَسَبَ VERB: -0.1
    حَسَّاسِيَّة NOUN: 0.08
    حَسَّان PROPN: -0.08
    حَسِبَ VERB: 0.29
    حَصَاد NOUN: -0.39
    حَصِيَ VERB: 0.07
    حَضَرَ VERB: 0.12
    حَطَّ VERB: -0.11
    حَفَرَ VERB: -0.19
    حَفِظَ VERB: -0.27
    حَكَم NOUN: -0.13
    حَكَمَ VERB: 0.09
    حَلَفَ VERB: -0.25
    حَلْوَانِيّ ADJ: -0.11
    حَلْوَى NOUN: -0.09
    حَم NOUN: -0.23
    حَمَاة PROPN: -0.09
    حَمَاس NOUN: 0.2
    حَمَاس PROPN: -0.2
    حَمَام NOUN: 0.24
    حَمَل NOUN: -0.07
    حَمَلَ VERB: -0.29
    حَمَى VERB: 0.1
    حَمَّام NOUN: -0.28
    حَمَّلَ VERB: 0.08
    حَمْل NOUN: 0.21
    حَنِثَ VERB: -0.15
    حَوْلَ ADP: -0.09
    حَيَاة NOUN: -0.4
    حَيَاة PROPN: 0.24
    حَيَّة NOUN: -0.07
    حَيَّرَ VERB: -0.09
    حَيّ ADJ: -0.12
    حَيْن NOUN: 0.12
    حُبّ NOUN: -0.21
    حُرّ ADJ: 0.07
    حُفْرَة NOUN: 0.14
    حُلْو NOUN: -0.09
    حُلْوَانِيّ ADJ: 0.11
    حُمُّص NOUN: 0.21
    حِدَّة NOUN: -0.07
    حِذْر NOUN: 0.32
    حِرَفِيّ ADJ: 0.14
    حِرَفِيّ NOUN: -0.15
    حِرْفَة NOUN: -0.27
    حِصَاد NOUN: 0.35
    حِفَاظ NOUN: 0.09
    حِكَّة NOUN: 0.07
    حِلّ NOUN: -0.07
    حِلْف NOUN: 0.14
    حِمَى NOUN: 0.15
    حِمَّص NOUN: -0.24
    حِمْل NOUN: -0.21
    حِين NOUN: 0.13
    خَائِف ADJ: 0.15
    خَارِج ADJ: 0.07
    خَارِج NOUN: -0.17
    خَارِجِيّ ADJ: 0.07
    خَازِن NOUN: 0.2
    خَاصَمَ VERB: 0.11
    خَافَ VERB: -0.08
    خَال NOUN: -0.23
    خَالَعَ VERB: 0.09
    خَالَفَ VERB: -0.07
    خَالِي ADJ: 0.13
    خَان NOUN: 0.09
    خَان PROPN: -0.09
    خَبَر NOUN: -0.09
    خَبَزَ VERB: -0.13
    خَتْم NOUN: -0.09
    خَتْن NOUN: 0.14
    خَجِلَ VERB: -0.07
    خَرَجَ VERB: -0.11
    خَرْج NOUN: 0.34
    خَزَنَ VERB: 0.09
    خَزَّنَ VERB: -0.09
    خَسِرَ VERB: -0.15
    خَصَمَ VERB: -0.07
    خَصَّ VERB: 0.13
    خَصَّصَ VERB: -0.08
    خَصِب ADJ: 0.21
    خَصِيم NOUN: 0.16
    خَضَار NOUN: 0.1
    خَضِر NOUN: 0.12
    خَطَا VERB: -0.08
    خَطَر NOUN: -0.07
    خَطِر ADJ: 0.09
    خَطّ NOUN: 0.08
    خَفَتَ VERB: -0.1
    خَفَضَ VERB: -0.1
    خَفَّضَ VERB: 0.09
    خَلَا VERB: 0.18
    خَلَف NOUN: 0.09
    خَلَقَ VERB: 0.21
    خَلَّصَ VERB: -0.07
    خَلَّفَ VERB: 0.13
    خَلَّى VERB: -0.24
    خَلِيل NOUN: -0.07
    خَلِيل PROPN: 0.07
    خَلِيَّة NOUN: 0.12
    خَلِيّ ADJ: 0.08
    خَلْع NOUN: 0.25
    خَلْف NOUN: -0.09
    خَلْفَ ADP: -0.17
    خَلْق NOUN: 0.37
    خَنَقَ VERB: -0.07
    خَنْق NOUN: 0.07
    خَيَّاط NOUN: 0.28
    خَيَّلَ VERB: 0.23
    خَيْر ADJ: -0.08
    خَيْر NOUN: 0.15
    خَيْر PROPN: -0.07
    خَيْل NOUN: -0.21
    خُبَر PROPN: 0.09
    خُبْز NOUN: 0.13
    خُسْر NOUN: 0.11
    خُضَار NOUN: -0.1
    خُضْرَة NOUN: -0.12
    خُطْبَة NOUN: -0.07
    خُفّ NOUN: -0.14
    خُلُق NOUN: -0.56
    خُلْع NOUN: -0.25
    خِتَام NOUN: 0.09
    خِزَانَة NOUN: -0.22
    خِصْب NOUN: -0.1
    خِصْبَة NOUN: -0.15
    خِطَاب NOUN: 0.07
    خِطْبَة NOUN: 0.07
    خِلَال NOUN: -0.09
    خِلَالَ ADP: 0.09
    خِيَاطَة NOUN: -0.28
    دَائِم ADJ: 0.26
    دَائِمًا ADV: -0.21
    دَاخِل ADJ: 0.2
    دَاخِل NOUN: -0.18
    دَانْيِيل PROPN: 0.09
    دَاي NOUN: 0.08
    دَبُور NOUN: -0.07
    دَجَاج ADJ: 0.07
    دَجَاج NOUN: -0.14
    دَرَج NOUN: 0.11
    دَرَجَ VERB: 0.08
    دَرَجَة NOUN: 0.3
    دَرَّاج ADJ: -0.14
    دَرَّبَ VERB: -0.15
    دَرِبَ VERB: 0.13
    دَعَا VERB: 0.25
    دَعَّ VERB: 0.12
    دَقَّة NOUN: -0.1
    دَقِيق ADJ: 0.21
    دَقِيق NOUN: -0.33
    دَقِيقَة NOUN: 0.07
    دَلَّلَ VERB: 0.09
    دَلّ NOUN: 0.09
    دَمِعَة NOUN: 0.11
    دَمِيَ VERB: 0.08
    دَمْعَة NOUN: -0.11
    دَهَنَ VERB: -0.08
    دَوَّى VERB: 0.08
    دَوْرِيَّة NOUN: -0.07
    دَوْرِيّ NOUN: 0.09
    دَوْمًا ADV: 0.12
    دَيْر NOUN: -0.1
    دَيْر PROPN: 0.1
    دُبُر NOUN: -0.07
    دُبْر NOUN: 0.14
    دُخَان NOUN: 0.12
    دُرَّاج NOUN: 0.11
    دُرّ NOUN: 0.23
    دُرْج NOUN: -0.41
    دُمْيَة NOUN: -0.08
    دُومَا PROPN: -0.12
    دِرْهَم NOUN: -0.23
    دِقَّة NOUN: 0.1
    دِي PROPN: 0.12
    دِيل PROPN: 0.08
    دِينَا PROPN: 0.09
    ذَا DET: 0.08
    ذَات NOUN: -0.17
    ذَاقَ VERB: -0.11
    ذَاكِرَة NOUN: -0.14
    ذَبُلَ VERB: -0.12
    ذَبْل NOUN: 0.08
    ذَكَرَ VERB: 0.11
    ذَمّ NOUN: 0.12
    ذَهَب NOUN: 0.09
    ذَهَبَ VERB: -0.21
    ذُو NOUN: 0.1
    ذِكْر NOUN: -0.12
    ذِمِّيّ ADJ: -0.17
    رَأَسَ VERB: -0.11
    رَأَى VERB: -0.1
    رَائِع ADJ: -0.08
    رَائِعَة NOUN: 0.08
    رَاجِحِي PROPN: -0.2
    رَاجِع ADJ: -0.12
    رَاحَ VERB: 0.12
    رَاحِل ADJ: 0.15
    رَاضَ VERB: 0.08
    رَاغِب ADJ: 0.08
    رَاغِب NOUN: -0.08
    رَافَقَ VERB: -0.09
    رَاكِض ADJ: -0.08
    رَامَ VERB: 0.16
    رَانَ VERB: 0.26
    رَبَطَ VERB: 0.09
    رَبَّى VERB: -0.18
    رَبِيع NOUN: 0.07
    رَبْط NOUN: -0.09
    رَتَّبَ VERB: -0.18
    رَجُل NOUN: -0.07
    رَجِل ADJ: 0.14
    رَحَلَ VERB: -0.15
    رَدَّ VERB: -0.12
    رَدّ NOUN: 0.08
    رَشَد NOUN: 0.26
    رَشَّ VERB: -0.14
    رَضِيع ADJ: -0.09
    رَضِيَ VERB: -0.18
    رَضّ NOUN: 0.08
    رَطَّبَ VERB: -0.11
    رَطِبَ VERB: 0.09
    رَطْب NOUN: 0.07
    رَطْل NOUN: 0.2
    رَفَعَ VERB: 0.07
    رَفْع NOUN: -0.07
    رَقَعَ VERB: 0.1
    رَقَمِيّ ADJ: 0.22
    رَقَّعَ VERB: -0.1
    رَقْم NOUN: -0.17
    رَقْمِيّ ADJ: -0.07
    رَكَّبَ VERB: 0.16
    رَكُوب NOUN: 0.08
    رَكِبَ VERB: -0.16
    رَكِنَ VERB: 0.08
    رَمَى VERB: -0.2
    رَمَّاح NOUN: 0.09
    رَنَا VERB: -0.12
    رَنَّ VERB: -0.15
    رَهَنَ VERB: -0.13
    رَوْق NOUN: 0.08
    رَيَّا NOUN: 0.14
    رَيّ NOUN: -0.11
    رُشْد NOUN: -0.12
    رُشْد PROPN: -0.14
    رُطَب NOUN: -0.2
    رُكُوب NOUN: -0.08
    رُكْن NOUN: -0.08
    رُمْح NOUN: -0.09
    رُوسِيَا PROPN: -0.23
    رُوسِيّ ADJ: 0.2
    رُوسِيّ NOUN: 0.08
    رِجْل NOUN: -0.09
    رِطْل NOUN: -0.2
    رِيَان PROPN: -0.09
    زَادَ VERB: 0.09
    زَارَ VERB: -0.21
    زَالَ VERB: 0.09
    زَبُون ADJ: 0.21
    زَبُون NOUN: -0.23
    زَجَّاج NOUN: -0.27
    زَحَفَ VERB: 0.09
    زَحْف NOUN: -0.09
    زَرَعَ VERB: -0.15
    زَرْع NOUN: 0.15
    زَلَّ VERB: 0.09
    زَهَرَ VERB: 0.09
    زَهْر NOUN: -0.11
    زَوَّجَ VERB: 0.07
    زَوْجَة NOUN: -0.09
    زَوْجِيّ ADJ: 0.15
    زَيَّنَ VERB: -0.18
    زَيْن PROPN: 0.08
    زُجّ NOUN: 0.24
    زُهُور NOUN: 0.11
    زُوكَرْبِيرْغ PROPN: 0.14
    زِمَام NOUN: 0.08
    سَأَلَ VERB: -0.13
    سَاذَج ADJ: -0.14
    سَاذِج ADJ: 0.14
    سَاعَة NOUN: 0.1
    سَافَرَ VERB: -0.13
    سَافِر ADJ: 0.17
    سَاقَ VERB: 0.07
    سَاكِن ADJ: 0.34
    سَاكِن NOUN: -0.32
    سَامِي ADJ: 0.1
    سَامِيّ NOUN: -0.07
    سَاوَرَ VERB: 0.09
    سَبَحَ VERB: -0.12
    سَبَقَ VERB: -0.15
    سَبَّاق NOUN: 0.09
    سَبَّبَ VERB: -0.18
    سَبَّحَ VERB: 0.12
    سَبْق NOUN: 0.15
    سَتَّار PROPN: 0.15
    سَجَّاد NOUN: 0.12
    سَجَّادَة NOUN: -0.12
    سَجَّلَ VERB: -0.18
    سَجْن NOUN: 0.08
    سَحَبَ VERB: 0.12
    سَحَر NOUN: 0.25
    سَخَّرَ VERB: 0.07
    سَخَّنَ VERB: -0.1
    سَخِرَ VERB: -0.07
    سَرَحَ VERB: 0.21
    سَرَّحَ VERB: -0.14
    سَرِبَ VERB: 0.08
    سَرِي PROPN: 0.11
    سَرِيع ADJ: 0.07
    سَرِيعًا ADV: -0.07
    سَطَّرَ VERB: 0.09
    سَعَة NOUN: 0.11
    سَعُودِيّ NOUN: 0.17
    سَفَر NOUN: -0.17
    سَفَرَ VERB: 0.08
    سَفَرِيّ ADJ: 0.08
    سَفَلَ VERB: -0.09
    سَفِلَ VERB: 0.09
    سَقَى VERB: -0.25
    سَقَّاء NOUN: 0.14
    سَكَتَ VERB: -0.1
    سَكَنَ VERB: -0.28
    سَكَّنَ VERB: 0.28
    سَكْت NOUN: 0.08
    سَلَطَة NOUN: -0.2
    سَلَقَ VERB: 0.08
    سَلَكَ VERB: -0.14
    سَلَمَة PROPN: -0.26
    سَلَّمَ VERB: -0.23
    سَلِعَ VERB: 0.07
    سَلِمَ VERB: 0.08
    سَلْمَة PROPN: 0.07
    سَمَك NOUN: 0.1
    سَمَّى VERB: -0.12
    سَمِعَ VERB: -0.15
    سَمِيك NOUN: -0.13
    سَمِيّ NOUN: 0.13
    سَمّ NOUN: -0.1
    سَنَا NOUN: 0.08
    سَنَام NOUN: -0.16
    سَنَة NOUN: -0.37
    سَنّ NOUN: 0.24
    سَهَّلَ VERB: 0.27
    سَهُلَ VERB: -0.11
    سَهِرَ VERB: -0.09
    سَهْل NOUN: -0.08
    سَيَّلَ VERB: 0.09
    سَيِّدَة NOUN: -0.09
    سَيْف NOUN: 0.07
    سَيْف PROPN: -0.07
    سُحُب NOUN: -0.1
    سُرِّيّ ADJ: -0.14
    سُرّ NOUN: 0.09
    سُعَال NOUN: -0.14
    سُعُودِيَّة PROPN: -0.07
    سُعُودِيّ ADJ: -0.08
    سُلَّم NOUN: -0.17
    سُلَّمَة NOUN: 0.18
    سُلْطَة NOUN: 0.2
    سُمْك NOUN: -0.07
    سُوبَر NOUN: 0.09
    سُوبَر PROPN: -0.09
    سُور NOUN: -0.1
    سُورَة NOUN: 0.1
    سُورِيّ NOUN: 0.09
    سِبَاق NOUN: -0.16
    سِتَار NOUN: -0.15
    سِتِّينِيّ ADJ: 0.08
    سِتِّينِيّ NOUN: -0.08
    سِتّ NUM: 0.07
    سِجِلّ NOUN: 0.2
    سِجْن NOUN: -0.08
    سِحْر NOUN: -0.21
    سِرِي PROPN: -0.09
    سِعْلَى NOUN: 0.14
    سِقَاء NOUN: -0.14
    سِلْعَة NOUN: -0.07
    سِلْم NOUN: 0.38
    سِوَار NOUN: -0.15
    سِوَى ADP: -0.07
    سِوَى NOUN: 0.07
    سِيشِل PROPN: 0.09
    شَاءَ VERB: 0.08
    شَائِع ADJ: 0.17
    شَائِع NOUN: -0.17
    شَابَّة NOUN: -0.09
    شَاقّ NOUN: 0.16
    شَاهَدَ VERB: -0.14
    شَاهِد NOUN: 0.15
    شَبَاب PROPN: -0.18
    شَبَه NOUN: -0.17
    شَبَّ VERB: 0.14
    شَبّ NOUN: 0.33
    شَبْع NOUN: 0.16
    شَحَنَ VERB: -0.1
    شَخْصِيَّة NOUN: -0.09
    شَدَّ VERB: -0.08
    شَدّ NOUN: 0.12
    شَرَعَ VERB: 0.12
    شَرَقَ VERB: 0.11
    شَرَّعَ VERB: -0.12
    شَرِبَ VERB: -0.09
    شَرِيعَة NOUN: 0.17
    شَرْط NOUN: 0.1
    شَعْر NOUN: -0.32
    شَفَة NOUN: -0.14
    شَقَّ VERB: -0.16
    شَقِيق NOUN: -0.16
    شَقِيقَة ADJ: 0.1
    شَقّ NOUN: -0.14
    شَكَرَ VERB: -0.12
    شَكَّ VERB: 0.07
    شَكَّلَ VERB: 0.1
    شَمْس NOUN: -0.08
    شَمْسِيّ ADJ: 0.08
    شَهِدَ VERB: 0.09
    شَيْء NOUN: -0.08
    شَيْبَة PROPN: -0.14
    شُرْب NOUN: -0.1
    شُرْطِيّ NOUN: -0.15
    شِبَع NOUN: -0.13
    شِبْه NOUN: 0.17
    شِرِّير ADJ: -0.08
    شِعَار NOUN: 0.15
    شِفْت NOUN: 0.14
    شِقّ NOUN: 0.14
    شِيبَة PROPN: 0.14
    شِيلِي PROPN: -0.12
    شِيلِيّ NOUN: 0.07
    صَاحَ VERB: -0.1
    صَاحَبَ VERB: 0.19
    صَاحِب NOUN: -0.19
    صَارِي NOUN: 0.19
    صَاع NOUN: -0.11
    صَالَحَ VERB: 0.08
    صَالِح ADJ: -0.09
    صَبَاح NOUN: -0.15
    صَبُور NOUN: 0.09
    صَبُور PROPN: -0.09
    صَبّ NOUN: -0.07
    صَبْر NOUN: -0.11
    صَحَفِيّ ADJ: 0.14
    صَحَفِيّ NOUN: -0.18
    صَحَّ VERB: 0.12
    صَدَّرَ VERB: -0.17
    صَدِيق NOUN: -0.26
    صَعُبَ VERB: 0.08
    صَعْب NOUN: -0.1
    صَغُرَ VERB: -0.08
    صَغِير ADJ: 0.24
    صَغِير NOUN: -0.24
    صَلَاة NOUN: -0.19
    صَلَاح NOUN: -0.11
    صَلَاح PROPN: 0.11
    صَلَى VERB: 0.08
    صَمْت NOUN: 0.15
    صَنَعَ VERB: -0.17
    صَوَّتَ VERB: 0.25
    صَوَّرَ VERB: -0.1
    صَوْت NOUN: -0.25
    صُبَاح NOUN: 0.08
    صُبَاح PROPN: 0.08
    صُحُفِيّ ADJ: -0.1
    صُحُفِيّ NOUN: 0.12
    صِدِّيق NOUN: 0.18
    صِدِّيقِي PROPN: 0.09
    صِدْق NOUN: 0.09
    صِغَر NOUN: 0.08
    صِلَة NOUN: 0.19
    صِينِيّ ADJ: 0.07
    صِينِيّ NOUN: -0.07
    ضَارّ ADJ: -0.12
    ضَاعَ VERB: -0.21
    ضَاعَفَ VERB: 0.14
    ضَاقَ VERB: 0.08
    ضَحِك NOUN: 0.09
    ضَحِكَ VERB: -0.12
    ضَرَس NOUN: 0.14
    ضَعْف NOUN: -0.44
    ضَفْدَع NOUN: 0.12
    ضَمَدَ VERB: 0.29
    ضَمَّدَ VERB: -0.33
    ضَمِنَ VERB: -0.14
    ضُعْف NOUN: 0.31
    ضِرْس NOUN: -0.14
    ضِعْف NOUN: 0.14
    ضِفْدَع NOUN: -0.12
    ضِمْنَ ADP: 0.11
    طَابَع NOUN: -0.37
    طَابَقَ VERB: -0.09
    طَابِع NOUN: 0.37
    طَارَ VERB: -0.09
    طَازَج ADJ: -0.46
    طَازِج ADJ: 0.42
    طَاقَة NOUN: 0.22
    طَالَ VERB: 0.12
    طَالِب NOUN: -0.28
    طَالِبَان PROPN: 0.15
    طَبَخَ VERB: -0.08
    طَبَعَ VERB: -0.08
    طَبَق NOUN: -0.37
    طَبِيعِيّ ADJ: 0.14
    طَبِيعِيّ NOUN: -0.14
    طَبْع NOUN: 0.1
    طَرَف NOUN: -0.08
    طَرِيق NOUN: 0.13
    طَعِمَ VERB: 0.37
    طَعْم NOUN: -0.15
    طَفَل NOUN: 0.08
    طَلَبَ VERB: -0.12
    طَلَق NOUN: 0.15
    طَلَقَة NOUN: 0.24
    طَلَى VERB: -0.31
    طَلَّ VERB: 0.17
    طَلْق NOUN: -0.15
    طَلْقَة NOUN: -0.24
    طَمُوح ADJ: 0.09
    طَمْأَنَ VERB: 0.11
    طَهَا VERB: -0.1
    طَهَى VERB: 0.1
    طَوَاف NOUN: -0.09
    طَوَّاف NOUN: 0.09
    طَوَّرَ VERB: 0.08
    طَوَّلَ VERB: 0.14
    طَوِيل ADJ: 0.41
    طَوِيلًا ADV: -0.4
    طَيِّب ADJ: -0.15
    طَيْر NOUN: -0.09
    طُعْمَة NOUN: 0.09
    طُمُوح NOUN: -0.12
    طُول NOUN: -0.14
    طِبْق NOUN: 0.37
    طِرْف ADJ: 0.08
    طِفْل NOUN: -0.12
    طِيبَة NOUN: 0.09
    ظَالِم NOUN: 0.12
    ظَاهِر ADJ: 0.12
    ظَاهِر NOUN: -0.08
    ظَلَام NOUN: -0.18
    ظَلَّلَ VERB: -0.21
    ظَهَرَ VERB: -0.29
    ظُهْر NOUN: 0.14
    عَاتِق NOUN: 0.24
    عَادَ VERB: -0.23
    عَادِي ADJ: 0.12
    عَادِيّ ADJ: -0.08
    عَاشِر ADJ: 0.12
    عَاصِي ADJ: -0.18
    عَاقِل ADJ: 0.1
    عَالِم ADJ: 0.16
    عَالِم NOUN: -0.15
    عَام NOUN: 0.07
    عَامَلَ VERB: 0.1
    عَامِر ADJ: 0.24
    عَامِر PROPN: -0.24
    عَامِل ADJ: -0.23
    عَامِل NOUN: 0.18
    عَامِي PROPN: 0.07
    عَامّ ADJ: -0.13
    عَبَدَ VERB: -0.16
    عَبَرَ VERB: -0.21
    عَبَّدَ VERB: 0.21
    عَبَّرَ VERB: 0.17
    عَبّ NOUN: 0.14
    عَبْد NOUN: -0.09
    عَبْدُه PROPN: 0.15
    عَتَقَ VERB: -0.25
    عَجُوز ADJ: 0.14
    عَجُوز NOUN: -0.14
    عَجِبَ VERB: -0.14
    عَدَا VERB: 0.18
    عَدَاء NOUN: 0.14
    عَدَد NOUN: -0.15
    عَدَّ VERB: -0.25
    عَدَّاء NOUN: -0.14
    عَدَّدَ VERB: 0.09
    عَدَّلَ VERB: -0.07
    عَدُوّ NOUN: 0.15
    عَدِيد ADJ: 0.08
    عَدِيد NOUN: -0.08
    عَدِيّ ADJ: -0.53
    عَدّ NOUN: 0.21
    عَدْو NOUN: -0.09
    عَرَفَ VERB: -0.21
    عَرَق NOUN: -0.26
    عَرَّفَ VERB: -0.24
    عَزَرَ VERB: 0.12
    عَزَى VERB: 0.11
    عَزَّرَ VERB: -0.14
    عَزَّى VERB: -0.11
    عَشَرَة NOUN: -0.09
    عَصَاة NOUN: 0.18
    عَصَرَ VERB: -0.1
    عَصْر NOUN: 0.1
    عَطَش NOUN: -0.08
    عَطَّلَ VERB: 0.22
    عَطِر ADJ: 0.11
    عَطِش NOUN: 0.08
    عَقَبَ VERB: -0.15
    عَقَلَ VERB: -0.1
    عَقَّدَ VERB: -0.07
    عَقِب NOUN: 0.09
    عَلَا VERB: -0.09
    عَلَقَة NOUN: 0.08
    عَلَم NOUN: 0.2
    عَلَوِيّ ADJ: 0.12
    عَلَّقَ VERB: 0.23
    عَلَّمَ VERB: -0.24
    عَلِقَ VERB: -0.32
    عَلِمَ VERB: 0.07
    عَلِيّ ADJ: 0.15
    عَمَارَة NOUN: -0.07
    عَمَل NOUN: -0.14
    عَمَّ VERB: -0.07
    عَمَّا PRON: -0.19
    عَمَّرَ VERB: 0.21
    عَمِيَ VERB: 0.09
    عَمْد NOUN: -0.15
    عَوْدًا ADV: 0.09
    عَيَّنَ VERB: 0.27
    عَيِّنَة NOUN: -0.1
    عَيْشَة NOUN: 0.1
    عَيْن NOUN: -0.11
    عُبَيْد PROPN: -0.11
    عُدَيّ PROPN: 0.43
    عُدَّة NOUN: -0.14
    عُرْف NOUN: 0.17
    عُقَاب NOUN: 0.08
    عُقْب NOUN: -0.09
    عُلْوِيّ ADJ: -0.18
    عُمَان PROPN: -0.09
    عُمَر PROPN: -0.19
    عُمَرِيّ PROPN: 0.13
    عُمُر NOUN: -0.11
    عُمْر NOUN: 0.16
    عُنُق NOUN: -0.09
    عِدَة NOUN: 0.27
    عِرْق NOUN: 0.26
    عِطْر NOUN: -0.11
    عِقَاب NOUN: -0.08
    عِقْد NOUN: -0.11
    عِلْم NOUN: 0.18
    عِمَاد NOUN: 0.15
    عِيشَة NOUN: -0.1
    غَابَ VERB: -0.24
    غَاز NOUN: -0.07
    غَازِي NOUN: 0.15
    غَالَ VERB: -0.12
    غَالِيّ ADJ: 0.25
    غَد NOUN: -0.09
    غَدًا ADV: -0.14
    غَدَا VERB: 0.24
    غَرَق NOUN: 0.14
    غَرَّدَ VERB: -0.24
    غَرَّمَ VERB: -0.08
    غَرِدَ VERB: 0.24
    غَرِقَ VERB: -0.2
    غَرِيب ADJ: -0.18
    غَرِيب NOUN: 0.07
    غَزَال NOUN: -0.08
    غَزَلَ VERB: -0.09
    غَزَّال NOUN: 0.08
    غَزَّة PROPN: 0.08
    غَزِّيّ ADJ: -0.08
    غَسَلَ VERB: 0.15
    غَسْل NOUN: -0.47
    غَشَّ VERB: -0.16
    غَشِيَ VERB: 0.09
    غَصَبَ VERB: -0.14
    غَصْب NOUN: 0.14
    غَضِبَ VERB: -0.21
    غَلَى VERB: -0.26
    غَمَزَ VERB: -0.11
    غَمْز NOUN: 0.11
    غَنِيّ ADJ: 0.17
    غَنِيّ NOUN: -0.2
    غَوْص ADJ: 0.1
    غَوْص NOUN: -0.1
    غَيَّرَ VERB: 0.08
    غَيْر NOUN: -0.07
    غَيْرُ ADV: 0.08
    غُرَيْب PROPN: 0.12
    غُرَّة NOUN: -0.15
    غُسْل NOUN: 0.3
    غِرَّة NOUN: 0.15
    غِيَاب NOUN: -0.2
    غِيَابِيّ ADJ: 0.2
    فَاتَ VERB: -0.2
    فَاتِك NOUN: 0.1
    فَاجَأَ VERB: -0.1
    فَاخِر ADJ: 0.07
    فَارَ VERB: -0.18
    فَارَقَ VERB: -0.21
    فَارِق NOUN: 0.28
    فَاضَلَ VERB: 0.1
    فَتَحَ VERB: -0.39
    فَجّ NOUN: -0.07
    فَجْأَة NOUN: 0.18
    فَجْأَةً ADV: -0.18
    فَحَصَ VERB: -0.17
    فَحْص NOUN: 0.17
    فَخَرَ VERB: -0.07
    فَرَح NOUN: 0.11
    فَرَزَ VERB: 0.08
    فَرَضَ VERB: 0.1
    فَرَّدَ VERB: 0.17
    فَرَّعَ VERB: 0.09
    فَرَّغَ VERB: 0.09
    فَرِح NOUN: -0.25
    فَرْد ADJ: 0.34
    فَرْد NOUN: -0.37
    فَرْض NOUN: -0.1
    فَرْع NOUN: -0.09
    فَرْق NOUN: -0.35
    فَصَلَ VERB: 0.18
    فَصْل NOUN: -0.18
    فَضَّلَ VERB: -0.27
    فَضْح NOUN: 0.11
    فَطُور NOUN: -0.23
    فَعَّالِيَّة NOUN: -0.09
    فَقَدَ VERB: -0.25
    فَقِير ADJ: 0.1
    فَقِير NOUN: -0.1
    فَقْد NOUN: 0.24
    فَقْر NOUN: -0.11
    فَلّ NOUN: 0.1
    فَنَاء NOUN: 0.26
    فَنِّيّ ADJ: 0.15
    فَنِّيّ NOUN: -0.17
    فَهْم NOUN: -0.17
    فَوَّرَ VERB: 0.18
    فُطْر NOUN: 0.23
    فِجّ ADJ: 0.07
    فِرَاق NOUN: -0.15
    فِرْقَة NOUN: 0.33
    فِقْرَة NOUN: 0.11
    فِلْفِل NOUN: 0.3
    فِلْو NOUN: 0.08
    فِنَاء NOUN: -0.26
    فِي ADP: 0.09
    قَائِد ADJ: 0.08
    قَائِد NOUN: -0.08
    قَائِل ADJ: -0.12
    قَائِم NOUN: 0.08
    قَادِم ADJ: -0.08
    قَادِم NOUN: 0.08
    قَاسَ VERB: -0.24
    قَاعِدَة NOUN: -0.12
    قَاعِدَة PROPN: 0.08
    قَالَ VERB: -0.12
    قَبَّلَ VERB: -0.12
    قَبِلَ VERB: 0.11
    قَبِيعَة NOUN: -0.07
    قَبْلَ ADP: -0.14
    قَبْلُ ADV: -0.2
    قَتَلَ VERB: -0.15
    قَتْل NOUN: 0.07
    قَدَر NOUN: 0.08
    قَدَّ VERB: 0.09
    قَدَّرَ VERB: 0.22
    قَدَّمَ VERB: -0.13
    قَدّ NOUN: 0.13
    قَرَأَ VERB: -0.08
    قَرَا VERB: 0.08
    قَرَنَ VERB: -0.15
    قَرَّ VERB: -0.08
    قَرَّبَ VERB: -0.24
    قَرُبَ VERB: 0.17
    قَرِبَ VERB: 0.1
    قَرِيب ADJ: 0.22
    قَرِيب NOUN: -0.08
    قَرِيبًا ADV: -0.13
    قَرْن NOUN: 0.14
    قَسَمَ VERB: -0.15
    قَسَمَة NOUN: 0.12
    قَشَرَ VERB: 0.19
    قَشَّرَ VERB: -0.28
    قَصَفَ VERB: -0.11
    قَصَّ VERB: -0.16
    قَصْر NOUN: 0.11
    قَصْف NOUN: 0.11
    قَطَعَ VERB: -0.33
    قَطَّعَ VERB: -0.1
    قَطُّ ADV: -0.12
    قَطّ ADJ: 0.11
    قَطْر NOUN: 0.12
    قَطْع NOUN: 0.22
    قَطْعَة NOUN: 0.14
    قَفَا VERB: -0.12
    قَفَّ VERB: 0.07
    قَفْز ADJ: 0.15
    قَفْز NOUN: -0.11
    قَلَا VERB: 0.08
    قَلَبَ VERB: 0.12
    قَلَق NOUN: 0.09
    قَلَمَ VERB: 0.14
    قَلَى VERB: -0.13
    قَلَّدَ VERB: -0.07
    قَلَّصَ VERB: 0.07
    قَلَّلَ VERB: -0.07
    قَلَّمَ VERB: -0.19
    قَلَّمَا PART: 0.12
    قَلِق NOUN: -0.09
    قَلِيل ADJ: 0.09
    قَلِيل NOUN: 0.12
    قَلِيلًا ADV: -0.27
    قَوَى NOUN: 0.09
    قَوَّى VERB: -0.18
    قَوِيَ VERB: -0.07
    قَوِيّ ADJ: -0.09
    قَوْل NOUN: 0.11
    قَوْم NOUN: -0.09
    قَيَّسَ VERB: 0.09
    قَيْد NOUN: -0.12
    قَيْس NOUN: -0.08
    قَيْس PROPN: 0.12
    قَيْل NOUN: 0.21
    قُدُس NOUN: 0.14
    قُدُم NOUN: 0.18
    قُدُمًا ADV: -0.07
    قُدْس PROPN: -0.14
    قُوت NOUN: -0.18
    قُوَّة NOUN: 0.09
    قِبَل NOUN: 0.36
    قِدْر NOUN: -0.22
    قِرَّة NOUN: 0.08
    قِسْمَة NOUN: -0.12
    قِصَر NOUN: -0.11
    قِطَار NOUN: -0.12
    قِلْي NOUN: 0.14
    قِمَّة NOUN: 0.11
    كَأَنَّ SCONJ: 0.08
    كَائِن NOUN: -0.08
    كَاتِب ADJ: 0.1
    كَاتِب NOUN: -0.1
    كَافَّة ADJ: 0.07
    كَبُرَ VERB: -0.07
    كَتَبَ VERB: -0.46
    كَتّ NOUN: 0.09
    كَثِير ADJ: 0.26
    كَثِير NOUN: -0.26
    كَرَم NOUN: -0.13
    كَرَّمَ VERB: 0.09
    كَرِيم NOUN: -0.09
    كَسَبَ VERB: 0.16
    كَسَرَ VERB: -0.15
    كَسَل NOUN: -0.18
    كَسِل NOUN: 0.12
    كَسْب NOUN: -0.07
    كَشَّاف NOUN: -0.11
    كَشْف NOUN: -0.07
    كَفَى VERB: -0.1
    كَفَّ VERB: -0.08
    كَفْء NOUN: 0.09
    كَفْر NOUN: 0.36
    كَلّ NOUN: 0.09
    كَمّ NOUN: 0.28
    كَنَّ VERB: 0.08
    كَنّ NOUN: 0.09
    كَوَّنَ VERB: 0.1
    كَوْم NOUN: 0.08
    كَوْمَة NOUN: -0.09
    كَوْن NOUN: -0.09
    كَيَّسَ VERB: 0.15
    كَيّ NOUN: 0.11
    كَيْس NOUN: 0.14
    كُفْر NOUN: -0.38
    كُمّ NOUN: -0.12
    كُوب NOUN: -0.36
    كُوبَا PROPN: 0.33
    كُورِي PROPN: -0.1
    كُورِيّ NOUN: 0.08
    كُوم PROPN: -0.07
    كِتَاب NOUN: 0.1
    كِشَافَة NOUN: 0.11
    كِلَا DET: -0.21
    كِنْت PROPN: 0.08
    كِيس NOUN: -0.33
    كْرِيم NOUN: 0.09
    كْيُو PROPN: 0.07
    لَا PART: -0.12
    لَبَن NOUN: -0.19
    لَبِسَ VERB: -0.31
    لَجَأَ VERB: -0.09
    لَحَمَ VERB: 0.09
    لَحْم NOUN: 0.16
    لَدَى ADP: -0.3
    لَسَعَ VERB: -0.11
    لَطِيف ADJ: -0.09
    لَعِب NOUN: 0.09
    لَعِين ADJ: 0.09
    لَعْب NOUN: -0.11
    لَعْبَة NOUN: 0.09
    لَفَتَ VERB: 0.14
    لَفَّ VERB: -0.21
    لَفّ NOUN: 0.09
    لَقَاح NOUN: 0.17
    لَكَمَ VERB: 0.08
    لَمَحَ VERB: -0.24
    لَمَعَ VERB: -0.07
    لَمَّا SCONJ: -0.07
    لَمَّحَ VERB: 0.24
    لَمَّعَ VERB: -0.12
    لَمْ PART: -0.22
    لَوَّثَ VERB: -0.14
    لَوَّنَ VERB: 0.17
    لَوِثَ VERB: 0.14
    لَوْ SCONJ: -0.2
    لَوْن NOUN: -0.26
    لَيِسَ VERB: 0.11
    لَيّ NOUN: 0.13
    لَيْثِيّ ADJ: -0.08
    لَيْثِيّ PROPN: 0.08
    لَيْسَ VERB: -0.27
    لَيْل NOUN: 0.12
    لَيْلَة NOUN: -0.12
    لَيْمُون NOUN: -0.1
    لُحْمَة NOUN: -0.23
    لُعْبَة NOUN: -0.24
    لُغَة NOUN: -0.2
    لُقْمَة NOUN: -0.11
    لُو PROPN: 0.12
    لِ ADP: -0.15
    لِأَنَّ SCONJ: -0.07
    لِقَاح NOUN: -0.17
    لِمَ PRON: 0.15
    لٰكِنَّ SCONJ: -0.31
    لٰكِنْ CCONJ: 0.07
    مَا PART: -0.43
    مَا PRON: 0.49
    مَارَ VERB: 0.09
    مَارّ NOUN: 0.1
    مَارْك NOUN: 0.07
    مَارْك PROPN: -0.07
    مَاسِح NOUN: 0.09
    مَاشِي NOUN: 0.08
    مَاضِي NOUN: -0.07
    مَاعَ VERB: 0.09
    مَالِك NOUN: -0.17
    مَبْلَغ NOUN: -0.09
    مَبْنَى NOUN: 0.13
    مَتَّ VERB: 0.14
    مَتْحَف NOUN: -0.12
    مَثَار NOUN: -0.07
    مَجَر NOUN: -0.07
    مَجَرّ NOUN: 0.07
    مَجَّان ADJ: -0.12
    مَجَّان NOUN: 0.12
    مَجْمَع NOUN: 0.07
    مَجْمُوع ADJ: 0.16
    مَجْمُوع NOUN: -0.12
    مَحْضَر NOUN: 0.17
    مَحْفَظَة NOUN: 0.36
    مَخَافَة NOUN: -0.08
    مَخْبَر NOUN: 0.07
    مَخْزَن NOUN: -0.09
    مَدَّ VERB: -0.13
    مَدَّدَ VERB: 0.09
    مَدّ NOUN: 0.07
    مَدْخَل NOUN: -0.09
    مَرَج NOUN: 0.12
    مَرَح NOUN: 0.07
    مَرَّ VERB: -0.21
    مَرِيض ADJ: 0.27
    مَرِيض NOUN: -0.27
    مَرْبَى NOUN: 0.08
    مَرْتَبَة NOUN: 0.1
    مَرْج NOUN: -0.12
    مَزْح NOUN: 0.23
    مَزْرَع NOUN: 0.11
    مَزْهَرِيَّة NOUN: 0.11
    مَسَحَ VERB: -0.16
    مَسَكَ VERB: 0.09
    مَسِيحِيّ NOUN: -0.07
    مَسْؤُول ADJ: 0.1
    مَسْؤُول NOUN: -0.1
    مَسْك NOUN: 0.12
    مَسْكَن NOUN: -0.21
    مَشَطَ VERB: 0.2
    مَشَى VERB: -0.2
    مَشَّطَ VERB: -0.2
    مَشْرَف NOUN: 0.09
    مَشْرُوع ADJ: 0.17
    مَشْرُوع NOUN: -0.17
    مَشْهَد NOUN: 0.17
    مَصْدَر NOUN: -0.12
    مَصْعَد NOUN: 0.38
    مَصْل NOUN: 0.09
    مَصْنَع NOUN: -0.15
    مَضَاء NOUN: 0.11
    مَضْمُون ADJ: -0.08
    مَضْمُون NOUN: 0.08
    مَطَر PROPN: -0.07
    مَطْبُوع ADJ: 0.09
    مَطْبُوع NOUN: -0.09
    مَعْرُوف ADJ: 0.1
    مَعْرُوف NOUN: -0.09
    مَعْرِض NOUN: 0.09
    مَعْصَرَة NOUN: -0.1
    مَعْلَم NOUN: 0.2
    مَعْمَل NOUN: -0.08
    مَفْرِق NOUN: 0.07
    مَقَال NOUN: -0.18
    مَقْبِض NOUN: 0.32
    مَقْدِس PROPN: -0.09
    مَقْسَم NOUN: 0.14
    مَقْطَع NOUN: -0.08
    مَكَا VERB: -0.08
    مَكَان NOUN: -0.08
    مَكْتُوب ADJ: 0.17
    مَكْرَه NOUN: 0.07
    مَكْنَكَ VERB: 0.09
    مَكْنُون NOUN: 0.08
    مَلَأ NOUN: 0.09
    مَلَأَ VERB: -0.09
    مَلَك NOUN: -0.14
    مَلَكَ VERB: 0.17
    مَلَكَة NOUN: -0.14
    مَلِك NOUN: 0.23
    مَنَاخ NOUN: 0.09
    مَنّ NOUN: 0.23
    مَنْ PRON: -0.67
    مَنْدِيل NOUN: 0.3
    مَنْزِل NOUN: -0.08
    مَنْظَر NOUN: -0.18
    مَنْفَذ NOUN: -0.08
    مَنْفَس NOUN: 0.18
    مَهَارَة NOUN: 0.09
    مَهَل NOUN: -0.18
    مَهْل NOUN: 0.18
    مَوَّنَ VERB: 0.1
    مَوْج NOUN: 0.07
    مَوْجَة NOUN: 0.09
    مَوْرِد NOUN: -0.15
    مَوْضُوع ADJ: 0.12
    مَوْضُوع NOUN: -0.12
    مَوْطِن NOUN: 0.12
    مَوْقِع NOUN: -0.07
    مَوْلَى NOUN: -0.1
    مَيَّزَ VERB: -0.09
    مُؤَخَّر ADJ: 0.2
    مُؤَخَّر NOUN: -0.11
    مُؤَخَّرًا ADV: -0.07
    مُؤَشِّر ADJ: 0.07
    مُؤَشِّر NOUN: -0.07
    مُؤْلِم NOUN: 0.08
    مُبَالِغ ADJ: 0.09
    مُبَان ADJ: -0.13
    مُبْتَدِئ ADJ: -0.14
    مُبْتَدِئ NOUN: 0.09
    مُبْتَسِم ADJ: 0.09
    مُتَأَثِّر ADJ: 0.07
    مُتَأَخِّر ADJ: -0.14
    مُتَأَخِّر NOUN: 0.12
    مُتَأَمِّل ADJ: -0.09
    مُتَأَمِّل NOUN: 0.14
    مُتَابِع ADJ: 0.07
    مُتَابِع NOUN: -0.13
    مُتَثَاقِل ADJ: 0.08
    مُتَجَاوِز ADJ: -0.11
    مُتَجَاوِز NOUN: 0.07
    مُتَسَلِّق ADJ: -0.09
    مُتَعَلِّم ADJ: -0.07
    مُتَقَارِب NOUN: 0.08
    مُتَقَدِّم ADJ: -0.07
    مُتَنَزَّه NOUN: 0.1
    مُتَنَزِّه ADJ: -0.1
    مُتَنَوِّع ADJ: 0.07
    مُتَهَالِك ADJ: -0.09
    مُتَهَالِك NOUN: 0.09
    مُتَوَاصِل ADJ: 0.07
    مُتَوَقَّع ADJ: 0.07
    مُتَوَقَّع NOUN: -0.1
    مُتَّجِه ADJ: 0.07
    مُتَّجِه NOUN: -0.07
    مُتَّفَق ADJ: -0.1
    مُتَّفِق ADJ: 0.09
    مُتَّقِن ADJ: 0.15
    مُتْحَف NOUN: 0.12
    مُتْعَب ADJ: -0.12
    مُتْعَب NOUN: -0.11
    مُتْعِب NOUN: 0.37
    مُثَقَّل ADJ: 0.11
    مُثَنَاة NOUN: 0.17
    مُثَنَّى NOUN: -0.2
    مُجَمَّع NOUN: -0.07
    مُجْتَمِع NOUN: 0.1
    مُجْزِئ ADJ: 0.15
    مُحَاسَبَة NOUN: 0.1
    مُحَاسِب NOUN: -0.1
    مُحَاضَرَة NOUN: -0.28
    مُحَاضِر NOUN: 0.1
    مُحَدَّد ADJ: -0.08
    مُحَرَّم ADJ: 0.14
    مُحَقَّق ADJ: -0.09
    مُحَمَّر ADJ: 0.11
    مُحَمِّص ADJ: 0.1
    مُحْبِط ADJ: 0.17
    مُحْتَاج NOUN: -0.1
    مُحْتَرَم ADJ: -0.08
    مُحْدَث ADJ: 0.18
    مُحْرَج ADJ: -0.08
    مُحْرِج ADJ: 0.08
    مُحْرِم ADJ: -0.14
    مُحْكَم ADJ: -0.16
    مُخَالَفَة NOUN: -0.11
    مُخَالِف ADJ: 0.18
    مُخَزِّن ADJ: 0.09
    مُخَيَّم NOUN: 0.1
    مُخَيِّم ADJ: -0.1
    مُخْبِر NOUN: -0.07
    مُخْتَرَع ADJ: 0.09
    مُخْتَرَع NOUN: 0.08
    مُخْتَرِع NOUN: -0.12
    مُخْتَلَف ADJ: 0.13
    مُخْلِص ADJ: -0.11
    مُدَخَّن ADJ: 0.09
    مُدَرَّب ADJ: -0.16
    مُدَرَّج ADJ: 0.1
    مُدَرَّج NOUN: -0.08
    مُدَرِّب ADJ: 0.09
    مُدَمَّر ADJ: -0.07
    مُدِلّ ADJ: 0.14
    مُدْخَل NOUN: 0.09
    مُدْرَج ADJ: -0.07
    مُذَنَّب NOUN: 0.21
    مُذْنِب ADJ: -0.21
    مُرَاد NOUN: -0.07
    مُرَبَّى NOUN: -0.09
    مُرَتَّب ADJ: -0.12
    مُرَتَّب NOUN: 0.09
    مُرَشَّح NOUN: 0.09
    مُرَشِّح NOUN: -0.09
    مُرّ ADJ: -0.28
    مُرّ NOUN: 0.28
    مُرْضِي ADJ: 0.12
    مُرْهَق ADJ: 0.14
    مُرْهِق ADJ: -0.1
    مُزَاح ADJ: -0.15
    مُزَارِع NOUN: -0.11
    مُزَيِّن NOUN: -0.07
    مُزْدَحَم NOUN: 0.09
    مُزْدَحِم ADJ: -0.09
    مُزْعِج ADJ: 0.12
    مُسَافِر ADJ: 0.17
    مُسَافِر NOUN: -0.24
    مُسَجِّل ADJ: 0.13
    مُسَجِّل NOUN: -0.07
    مُسَرِّع NOUN: 0.08
    مُسَلَّم ADJ: -0.11
    مُسَوَّدَة NOUN: -0.07
    مُسْتَأْجِر NOUN: 0.13
    مُسْتَخْدَم NOUN: -0.15
    مُسْتَخْدِم NOUN: 0.14
    مُسْتَخْلَص NOUN: -0.07
    مُسْتَعْجَل ADJ: 0.21
    مُسْتَعْجِل ADJ: -0.19
    مُسْتَوْرَد ADJ: -0.16
    مُسْتَوْرِد ADJ: 0.09
    مُسْتَوْطَنَة NOUN: -0.09
    مُسْتَوْطِن NOUN: 0.09
    مُسْلِم ADJ: 0.33
    مُسْلِم NOUN: -0.23
    مُسْوَدَّة NOUN: 0.07
    مُشَاهَدَة NOUN: -0.18
    مُشَبَّع ADJ: 0.12
    مُشَرَّف PROPN: 0.11
    مُشَكَّل ADJ: -0.07
    مُشْتَبَه ADJ: 0.15
    مُشْرِف NOUN: -0.23
    مُشْكِلَة NOUN: 0.07
    مُصَاب ADJ: 0.13
    مُصَاب NOUN: -0.19
    مُصَدِّر NOUN: 0.07
    مُصَلِّي NOUN: -0.09
    مُصَنَّف ADJ: 0.16
    مُصَنَّف NOUN: 0.15
    مُصَنِّع NOUN: 0.07
    مُصَنِّف NOUN: -0.3
    مُصَوِّر ADJ: 0.15
    مُضَاء ADJ: -0.11
    مُضَاعَف ADJ: -0.07
    مُضَرَّب ADJ: 0.07
    مُضِيء ADJ: 0.1
    مُطَالَب ADJ: -0.07
    مُطَالِب NOUN: 0.15
    مُطْرِي ADJ: 0.08
    مُطْلَق ADJ: -0.09
    مُظَلِّل ADJ: 0.21
    مُعَارَضَة NOUN: -0.08
    مُعَارِض NOUN: 0.1
    مُعَرَّض ADJ: -0.08
    مُعَظَّم ADJ: -0.16
    مُعَلَّق ADJ: -0.12
    مُعَلِّق ADJ: 0.09
    مُعَلِّم NOUN: -0.23
    مُعَيَّن ADJ: -0.16
    مُعِين NOUN: 0.12
    مُعْتَبَر NOUN: -0.15
    مُعْتَمّ ADJ: 0.15
    مُعْتِم ADJ: -0.15
    مُعْظَم NOUN: 0.16
    مُغَنِّي NOUN: 0.15
    مُغْلَق ADJ: -0.13
    مُغْمَض ADJ: 0.09
    مُفَاجِئ ADJ: 0.1
    مُفَارَقَة NOUN: 0.18
    مُفَارِق ADJ: -0.1
    مُفَاوَضَة NOUN: -0.1
    مُفَاوِض NOUN: 0.1
    مُفَرِّق NOUN: -0.07
    مُفَضَّل ADJ: -0.13
    مُفِيد ADJ: 0.14
    مُقَابَلَة NOUN: -0.17
    مُقَابِل ADJ: 0.1
    مُقَابِل NOUN: 0.08
    مُقَاسِم NOUN: -0.14
    مُقَال ADJ: 0.08
    مُقَدَّم NOUN: 0.1
    مُقَدِّم NOUN: -0.1
    مُقَيَّد ADJ: 0.09
    مُقَيِّد ADJ: -0.1
    مُكَيَّف ADJ: 0.07
    مُكَيَّف NOUN: 0.23
    مُكَيِّف ADJ: -0.32
    مُكْتَشِف ADJ: -0.07
    مُكْتَمَل ADJ: 0.11
    مُكْتَنَز ADJ: 0.08
    مُكْتَنِز ADJ: -0.08
    مُكْرَه ADJ: -0.07
    مُلَخَّص ADJ: 0.08
    مُلَخَّص NOUN: -0.08
    مُلَوَّث ADJ: -0.14
    مُلَوِّث ADJ: 0.14
    مُلَوِّحَة NOUN: 0.09
    مُلُوحَة NOUN: -0.15
    مُلِحّ ADJ: 0.2
    مُلْصَق ADJ: 0.07
    مُلْصَق NOUN: -0.07
    مُلْكِيّ ADJ: -0.08
    مُمَثِّل ADJ: 0.15
    مُمَثِّل NOUN: -0.15
    مُمَسَّك NOUN: 0.2
    مُمِلّ ADJ: -0.08
    مُمْتَحَن ADJ: -0.17
    مُمْتَحِن NOUN: 0.17
    مُمْكِن NOUN: -0.1
    مُنَاخ NOUN: -0.09
    مُنَازَع ADJ: 0.07
    مُنَازِع NOUN: -0.08
    مُنَاسِب ADJ: -0.1
    مُنَاسِب NOUN: 0.09
    مُنَافِس NOUN: -0.15
    مُنَضِّد NOUN: -0.07
    مُنَظَّم ADJ: -0.27
    مُنَظَّمَة NOUN: 0.08
    مُنَظِّر NOUN: 0.15
    مُنَظِّم ADJ: 0.18
    مُنَفِّذ NOUN: 0.08
    مُنْتَظَر ADJ: 0.24
    مُنْتَظَر NOUN: 0.15
    مُنْتَظِر NOUN: -0.11
    مُنْجِز ADJ: -0.07
    مُنْخَرِط ADJ: 0.07
    مُنْعَقَد ADJ: 0.14
    مُنْعِش ADJ: 0.07
    مُنْكَر ADJ: -0.09
    مُنْكِر NOUN: 0.14
    مُنْهَك ADJ: -0.28
    مُنْهِك ADJ: 0.28
    مُهْدَر ADJ: 0.15
    مُهْمَل ADJ: 0.13
    مُهْمِل ADJ: -0.07
    مُوجَب NOUN: -0.32
    مُوجِب NOUN: 0.25
    مُودِع ADJ: 0.07
    مُودِع NOUN: 0.09
    مُونْدِيَال NOUN: -0.21
    مُونْدِيَال PROPN: 0.21
    مُوَاطِن NOUN: -0.12
    مُوَالِي NOUN: 0.11
    مُوَجِّه NOUN: -0.07
    مُوَدِّع ADJ: -0.11
    مُوَرَّد ADJ: -0.07
    مُوَرِّد NOUN: 0.11
    مُوَزَّع ADJ: -0.07
    مُوَزِّع NOUN: 0.07
    مُوَضِّح ADJ: 0.22
    مُوَضِّح NOUN: 0.2
    مُوَظَّف ADJ: 0.2
    مُوَظَّف NOUN: -0.2
    مُوَقَّع ADJ: 0.07
    مِئَة NOUN: -0.09
    مِائَة NUM: 0.09
    مِثْل NOUN: -0.09
    مِحْفَظَة NOUN: -0.36
    مِدْخَنَة NOUN: -0.12
    مِزْهَرِيَّة NOUN: -0.11
    مِسْطَرَة NOUN: -0.09
    مِصْرِيّ ADJ: -0.07
    مِصْرِيّ NOUN: 0.07
    مِصْعَد NOUN: -0.41
    مِعْصَرَة NOUN: 0.1
    مِغْلَق NOUN: 0.09
    مِفْضَل NOUN: 0.08
    مِقْبَس NOUN: 0.14
    مِقْبَض NOUN: -0.32
    مِقْلَى NOUN: 0.11
    مِلَفَّة NOUN: -0.09
    مِلَفّ NOUN: 0.21
    مِلْح NOUN: -0.16
    مِلْك NOUN: -0.31
    مِلْكِيَّة NOUN: 0.12
    مِنْ ADP: 0.54
    مِنْدِيل NOUN: -0.3
    مِنْقَار NOUN: -0.07
    مِنْه PROPN: 0.12
    نَائِم ADJ: 0.2
    نَاب NOUN: 0.09
    نَاجِح ADJ: -0.09
    نَاجِح NOUN: 0.09
    نَادِر ADJ: -0.08
    نَادِر NOUN: 0.08
    نَادِم ADJ: 0.09
    نَادِم NOUN: -0.09
    نَاظِر ADJ: 0.14
    نَاظِر NOUN: -0.14
    نَافِذ ADJ: 0.21
    نَافِذَة NOUN: -0.26
    نَامَ VERB: -0.54
    نَبَتَ VERB: -0.1
    نَبَحَ VERB: -0.14
    نَتَجَ VERB: 0.18
    نَحَتَ VERB: -0.08
    نَحَّاس NOUN: 0.09
    نَحْو NOUN: -0.18
    نَحْوَ ADP: 0.18
    نَدَم NOUN: 0.15
    نَدِمَ VERB: -0.2
    نَزَعَ VERB: -0.07
    نَزَلَ VERB: -0.3
    نَزْع NOUN: 0.07
    نَزْل NOUN: 0.12
    نَسَبَ VERB: -0.4
    نَسَق NOUN: 0.09
    نَسْخ PROPN: -0.15
    نَسْق NOUN: -0.09
    نَشَأَ VERB: -0.11
    نَشَرَ VERB: -0.21
    نَشَطَ VERB: 0.26
    نَشَّار PROPN: -0.07
    نَشَّطَ VERB: -0.17
    نَشِيَ VERB: -0.08
    نَشْرَة NOUN: 0.07
    نَصَّفَ VERB: 0.07
    نَصِيب NOUN: -0.08
    نَصْرَانِيّ ADJ: 0.09
    نَصْرَانِيّ NOUN: -0.09
    نَضِجَ VERB: -0.18
    نَضْج NOUN: 0.28
    نَظَر NOUN: -0.11
    نَظَرَ VERB: 0.11
    نَظَّفَ VERB: -0.26
    نَظُفَ VERB: 0.26
    نَظْم NOUN: -0.12
    نَعَلَ VERB: -0.12
    نَغَم NOUN: -0.1
    نَغْم NOUN: 0.1
    نَفَر NOUN: -0.08
    نَفَس NOUN: -0.23
    نَفِسَ VERB: 0.16
    نَقَرَ VERB: -0.1
    نَقَصَ VERB: -0.12
    نَقَلَ VERB: -0.17
    نَقَّى VERB: -0.14
    نَمَا VERB: 0.17
    نَمَّ VERB: 0.15
    نَهَدَ VERB: 0.09
    نَوَّرَ VERB: 0.12
    نَوْم NOUN: -0.17
    نَيْل NOUN: 0.23
    نُحَاسِيّ ADJ: -0.09
    نُضْج NOUN: -0.23
    نُطْق NOUN: -0.16
    نُورَا PROPN: 0.08
    نِحْلَة NOUN: 0.1
    نِسَاء NOUN: -0.07
    نِسْبَة NOUN: 0.45
    نِصَاب NOUN: 0.08
    نِصْف NOUN: -0.3
    نِطَاق NOUN: 0.16
    نِظَام NOUN: 0.12
    نِيل NOUN: -0.23
    نِيَّة NOUN: 0.07
    نِيّ ADJ: -0.07
    هَابَ VERB: 0.22
    هَاتِفِيّ ADJ: 0.14
    هَبَّ VERB: -0.16
    هَدَى VERB: 0.19
    هَرَب NOUN: 0.08
    هَرَبَ VERB: -0.27
    هَرَّبَ VERB: 0.12
    هَزّ NOUN: 0.27
    هَلَكَ VERB: 0.15
    هَلْ PART: -0.1
    هَمَا VERB: 0.08
    هَنَأَ VERB: 0.09
    هَنْغَارْيَا PROPN: 0.08
    هَيَّبَ VERB: 0.14
    هُنْغَارِيّ NOUN: -0.08
    هُوَ PRON: 0.21
    وَاتَرَ VERB: 0.08
    وَاجِب ADJ: 0.27
    وَاجِب NOUN: -0.31
    وَاقِع ADJ: 0.12
    وَاقِع NOUN: -0.12
    وَالِد NOUN: -0.13
    وَتَر NOUN: 0.09
    وَجَبَ VERB: 0.24
    وَجَدَ VERB: -0.37
    وَجَفَ VERB: 0.08
    وَجَّهَ VERB: 0.2
    وَجْه NOUN: -0.36
    وَحِل ADJ: 0.07
    وَحْد NOUN: -0.17
    وَحْل NOUN: -0.07
    وَدَى VERB: 0.13
    وَدَّعَ VERB: -0.37
    وَرَشَ VERB: 0.14
    وَرِيث ADJ: 0.07
    وَرِيث NOUN: -0.07
    وَرْد NOUN: -0.2
    وَرْشَة NOUN: 0.22
    وَسَط ADJ: -0.11
    وَسَّعَ VERB: -0.28
    وَشَل NOUN: -0.09
    وَصَفَ VERB: 0.09
    وَصْل NOUN: 0.14
    وَضَعَ VERB: -0.09
    وَضُوء NOUN: 0.07
    وَعْد NOUN: 0.09
    وَفَّرَ VERB: -0.12
    وَفِيّ ADJ: -0.09
    وَفْر NOUN: 0.14
    وَفْق NOUN: 0.07
    وَقَصَ VERB: 0.13
    وَقَفَ VERB: -0.18
    وَقُور ADJ: -0.08
    وَقْر NOUN: 0.08
    وَقْف NOUN: 0.12
    وَكَفَ VERB: 0.08
    وَكَلَ VERB: 0.08
    وَلَايَة NOUN: -0.08
    وَلَد NOUN: -0.09
    وَلَدَ VERB: -0.07
    وَلَه NOUN: 0.07
    وَلَّدَ VERB: -0.15
    وَلَّفَ VERB: 0.12
    وَلِيد NOUN: 0.21
    وَلْس NOUN: -0.08
    وَهَبَ VERB: 0.07
    وَهْب PROPN: -0.15
    وَهْم NOUN: 0.07
    وُثُوق NOUN: -0.07
    وُرُود NOUN: 0.11
    وُسْع NOUN: 0.09
    وُضُوء NOUN: -0.07
    وِفْق NOUN: -0.15
    وِفْقًا ADV: 0.09
    وِلَايَة NOUN: 0.08
    يَابَانِيّ ADJ: 0.07
    يَابَانِيّ NOUN: -0.07
    يَد NOUN: -0.17
    يَسِير ADJ: -0.07
    يَوْم NOUN: 0.2
    يَوْمِيّ ADJ: -0.17
    يُو PROPN: -0.07
    يُورُو NOUN: -0.26
    يُورُو PROPN: 0.26
    يُونْغ PROPN: -0.1
    يِن NOUN: 0.1
  word lemma stem:
    آجِل آجِل: -0.07
    آسَفَ آسَف: 0.11
    آل آلْ: 0.07
    آلَ َؤُول: 0.07
    آلَمَ ُؤْلِم: -0.1
    آلِيّ آلِيّ: -0.09
    آمَنَ ُؤْمِن: -0.17
    آن آن: 0.52
    آن آنْ: -0.08
    أر أرْ: 0.07
    أَب أَب: -0.33
    أَبُو أَبُو: -0.11
    أَبِيّ أَبِيّ: 0.15
    أَبْعَد أَبْعَد: -0.11
    أَبْعَدَ أَبْعَد: 0.1
    أَبْعَدَ أَبْعَدْ: -0.1
    أَبْقَى أَبْقَيْ: -0.08
    أَبْلَغ أَبْلَغ: -0.17
    أَبْلَغَ أَبْلَغ: 0.2
    أَبْلَغَ أَبْلِغْ: -0.08
    أَبْلَغَ أُبْلِغ: -0.16
    أَبْلَغَ مُبْلِغ: 0.09
    أَتَمَّ ُتِمّ: -0.14
    أَتْعَبَ أَتْعَب: 0.13
    أَتْعَبَ مُتْعِب: -0.18
    أَتْعَبَ ُتْعِب: -0.18
    أَتْقَنَ أَتْقَن: 0.09
    أَتْقَنَ مُتْقَن: -0.27
    أَتْقَنَ مُتْقِن: 0.13
    أَتْقَنَ ُتْقِن: -0.13
    أَثَارَ مُثَار: 0.07
    أَثَر أَثَر: -0.07
    أَثَم أَثَم: 0.11
    أَثَّ آثّ: -0.09
    أَثِمَ أَثِم: -0.13
    أَثْبَتَ ُثْبِت: -0.09
    أَثْمَرَ أَثْمَر: -0.12
    أَثْمَرَ أَثْمَرْ: 0.12
    أَثْنَاءَ أَثْنَاءَ: 0.16
    أَجَابَ ُجِبْ: -0.29
    أَجَدّ أَجَدّ: 0.09
    أَجَل أَجَل: -0.1
    أَجَلَ آجِل: 0.07
    أَجَّلَ أَجَّل: 0.26
    أَجَّلَ أُجِّل: -0.1
    أَجَّلَ ُؤَجِّل: 0.29
    أَجَّلَ ُؤَجِّلْ: -0.23
    أَجْرَى أُجْرِي: -0.19
    أَجْرَى ُجْرَ: 0.07
    أَجْرَى ُجْرِي: 0.08
    أَجْزَى مُجْزِي: -0.08
    أَجْلَسَ ُجْلِس: 0.16
    أَجْمَلَ أَجْمَل: -0.17
    أَجْمَلَ ُجْمِل: 0.17
    أَجْوَف جُوف: 0.22
    أَحَبَّ أَحَبّ: 0.46
    أَحَبَّ أَحِبّ: 0.18
    أَحَبَّ ُحِبّ: -0.88
    أَحَبّ أَحَبّ: 0.21
    أَحَد أَحَد: -0.09
    أَحَدَّ ُحِدّ: -0.09
    أَحَسَّ أَحَسّ: -0.09
    أَحْبَطَ مُحْبَط: -0.21
    أَحْدَث أَحْدَث: -0.12
    أَحْدَثَ مُحْدِث: -0.18
    أَحْرَجَ ُحْرِجْ: -0.09
    أَحْرَقَ أَحْرَق: -0.12
    أَحْرَقَ أَحْرَقْ: 0.11
    أَحْزَنَ ُحْزِن: -0.1
    أَحْسَن أَحْسَن: -0.1
    أَحْسَنَ أَحْسَن: 0.16
    أَحْصَى ُحْصَى: -0.07
    أَحْضَرَ أَحْضَر: -0.25
    أَحْضَرَ أَحْضَرْ: -0.11
    أَحْضَرَ ُحْضِر: 0.16
    أَحْضَرَ ُحْضِرْ: 0.08
    أَحْكَمَ مُحْكِم: 0.12
    أَحْلَى أَحْلًى: 0.1
    أَحْلَى حُلْوَى: 0.09
    أَحْمَل أَحْمَل: 0.13
    أَخَافَ مُخَاف: 0.08
    أَخَذَ أَخَذ: 0.17
    أَخَذَ أَخَذْ: -0.24
    أَخِير أَخِير: 0.13
    أَخِيرًا أَخِيرًا: -0.13
    أَخْبَرَ أَخْبَر: 0.1
    أَخْبَرَ أَخْبَرْ: -0.16
    أَخْبَرَ أَخْبِر: -0.09
    أَخْبَرَ ُخْبِرْ: -0.17
    أَخْجَلَ ُخْجِل: 0.08
    أَخْذ أَخْذ: 0.09
    أَخْرَجَ أَخْرَج: -0.07
    أَخْرَجَ أُخْرِج: 0.09
    أَخْرَجَ ُخْرِجْ: 0.09
    أَخْطَأَ أَخْطَأ: 0.24
    أَخْطَأَ أَخْطَأْ: -0.24
    أَخْلَفَ ُخْلِف: -0.22
    أَدِيس أَدِيس: -0.09
    أَدِيس أَدِيسْ: 0.09
    أَدْخَلَ أَدْخَل: 0.07
    أَدْخَلَ أُدْخِل: -0.07
    أَدْرَجَ ُدْرَجْ: -0.1
    أَدْرَكَ أَدْرَك: 0.15
    أَدْرَكَ أَدْرَكْ: -0.14
    أَدْرَكَ ُدْرِكْ: -0.13
    أَدْلَى مُدْل: -0.14
    أَدْهَشَ أَدْهَش: -0.15
    أَذْكَرَ أَذْكَر: 0.09
    أَرَادَ أُرِيد: 0.19
    أَرَادَ ُرِدْ: 0.17
    أَرَادَ ُرِيد: -0.19
    أَرَّقَ أَرَّق: 0.12
    أَرْبَع أَرْبَع: -0.07
    أَرْجَعَ ُرْجِع: 0.08
    أَرْجُوحَة أَرْجُوح: 0.22
    أَرْدَمَ أَرْدَم: 0.16
    أَرْدَمَ أَرْدِمْ: -0.16
    أَرْز أَرْز: 0.27
    أَرْسَلَ أَرْسَل: 0.07
    أَرْسَلَ أَرْسِلْ: 0.07
    أَرْسَلَ ُرْسِل: -0.24
    أَرْطَبَ ُرْطِب: 0.11
    أَرْغَمَ أَرْغَم: -0.09
    أَرْغَمَ أَرْغَمْ: 0.09
    أَرْكَبَ أَرْكَب: 0.1
    أَرْكَبَ أَرْكَبْ: -0.1
    أَرْوَاق أَرْوَاق: -0.08
    أَزَاحَ مُزَاح: -0.13
    أَزْعَجَ مُزْعِج: -0.12
    أَزْمَة أَزْم: -0.08
    أَزْهَرَ أَزْهَر: -0.19
    أَزْهَرَ أَزْهَرْ: 0.19
    أَزْهَرَ ُزْهِر: -0.09
    أَزْوَر أَزْوَر: 0.14
    أَسَالَ ُسِيل: -0.1
    أَسَّسَ أَسَّس: -0.08
    أَسَّسَ أَسَّسْ: 0.07
    أَسَّسَ أُسِّس: -0.1
    أَسِفَ آسِف: -0.15
    أَسْدَلَ مُسْدِل: 0.09
    أَسْر أَسْر: 0.33
    أَسْرَعَ ُسْرِع: 0.07
    أَسْقَى أَسْقَيْ: 0.11
    أَسْكَتَ أَسْكَت: -0.1
    أَسْمَعَ أَسْمَع: -0.08
    أَسْمَعَ ُسْمِع: 0.13
    أَسْمَى أَسْمَا: -0.08
    أَسْنَدَ أَسْنَد: 0.12
    أَسْنَدَ أَسْنَدْ: -0.12
    أَسْنَدَ ُسْنِد: 0.1
    أَسْهَرَ ُسْهِر: 0.09
    أَسْهَمَ ُسْهِم: 0.22
    أَسْهَمَ ُسْهِمْ: -0.22
    أَشَارَ ُشَار: 0.09
    أَشْبَعَ مُشْبِع: -0.12
    أَشْبَهَ ُشْبِه: -0.1
    أَشْتُون أَشْتُون: 0.07
    أَشْتُون أَشْتُونْ: -0.07
    أَشْحَنَ ُشْحِن: 0.08
    أَشْرَبَ أَشْرَب: 0.08
    أَشْرَقَ ُشْرِق: -0.11
    أَشْعَر أَشْعَر: 0.11
    أَشْعَرَ ُشْعِر: -0.07
    أَشْعَلَ أَشْعَل: 0.12
    أَشْعَلَ ُشْعِل: -0.1
    أَشْكَلَ ُشْكِل: -0.14
    أَشْهَدَ أُشْهِد: 0.07
    أَشْهَدَ ُشْهِدْ: -0.14
    أَصَابَ أُصِيب: -0.12
    أَصَابَ ُصِيب: 0.2
    أَصَلَة أَصَل: 0.1
    أَصْبَحَ أَصْبَح: -0.34
    أَصْبَحَ أَصْبَحْ: -0.11
    أَصْبَحَ ُصْبِح: 0.47
    أَصْدَرَ أَصْدَر: -0.07
    أَصْغَى ُصْغِي: -0.08
    أَصْل أَصْل: -0.3
    أَصْلَح أَصْلَح: 0.2
    أَصْلَحَ أَصْلَح: -0.1
    أَصْلَحَ ُصْلِح: -0.11
    أَضَاءَ مُضِيئ: -0.1
    أَضَاعَ ُضِيع: 0.2
    أَضَافَ أَضِفْ: -0.14
    أَضَافَ ُضِفْ: 0.07
    أَضْرَبَ مُضْرِب: -0.14
    أَطَلَّ ُطِلّ: -0.11
    أَطْرَقَ أَطْرَق: -0.1
    أَطْعَمَ أَطْعَمْ: -0.11
    أَطْعَمَ ُطْعِم: -0.15
    أَطْلَعَ أَطْلَع: 0.1
    أَطْلَعَ أَطْلَعْ: -0.1
    أَطْلَقَ أَطْلَق: 0.12
    أَطْلَقَ أُطْلِق: -0.16
    أَطْلَقَ مُطْلِق: 0.09
    أَطْلَقَ ُطْلَق: 0.07
    أَطْلَقَ ُطْلِق: 0.13
    أَطْوَل أَطْوَل: -0.11
    أَظْهَرَ ُظْهِر: 0.09
    أَعَادَ أُعِيد: -0.12
    أَعَادَ ُعِيد: 0.12
    أَعَارَ ُعِير: -0.15
    أَعَانَ ُعِين: -0.22
    أَعَدَّ أَعَدّ: 0.13
    أَعَدَّ أُعِدّ: 0.13
    أَعَدَّ ُعَدّ: -0.14
    أَعْجَبَ أَعْجَب: -0.26
    أَعْجَبَ ُعْجَب: -0.08
    أَعْجَبَ ُعْجِب: 0.17
    أَعْرَف أَعْرَف: 0.26
    أَعْطَبَ أَعْطَبْ: 0.08
    أَعْطَبَ أُعْطِب: -0.08
    أَعْطَى أَعْط: -0.13
    أَعْطَى ُعْطِي: 0.15
    أَعْقَبَ ُعْقِب: 0.15
    أَعْلَنَ أَعْلَن: -0.36
    أَعْلَنَ أَعْلَنْ: 0.4
    أَعْلَنَ أُعْلِن: -0.1
    أَعْلَنَ مُعْلِن: 0.12
    أَعْلَنَ ُعْلَن: -0.18
    أَعْلَنَ ُعْلِن: 0.23
    أَعْلَى أَعْلَى: -0.21
    أَعْلَى عُلًا: 0.09
    أَعْمَر أَعْمَر: 0.1
    أَعْمَرَ أَعْمَر: -0.15
    أَعْمَلَ مُعْمِل: 0.08
    أَعْمَى أَعْمًى: 0.36
    أَعْمَى أَعْمَى: -0.31
    أَعْمَى عُمْي: 0.08
    أَغْرَى ُغْرِي: -0.1
    أَغْضَبَ أَغْضَب: 0.09
    أَغْضَبَ أَغْضَبْ: -0.09
    أَغْضَبَ ُغْضِب: 0.15
    أَغْلَب غُلْب: 0.09
    أَغْلَقَ أَغْلَق: 0.38
    أَغْلَقَ أَغْلَقْ: -0.12
    أَغْلَقَ أَغْلِقْ: -0.11
    أَغْلَقَ أُغْلِق: -0.18
    أَغْلَقَ ُغْلَق: -0.14
    أَغْلَقَ ُغْلِق: 0.11
    أَغْنَى مُغْنِي: -0.15
    أَفَاتَ ُفِيت: -0.07
    أَفَادَ مُفِيد: -0.2
    أَفَرَ آفِر: -0.09
    أَفْرَدَ ُفْرَد: -0.29
    أَفْرَزَ ُفْرِز: -0.08
    أَفْسَحَ أَفْسَح: 0.1
    أَفْصَح أَفْصَح: -0.09
    أَفْصَحَ أَفْصَح: 0.09
    أَفْضَلَ أَفْضَل: 0.34
    أَفْضَلَ ُفْضِل: 0.09
    أَفْهَمَ أَفْهَم: 0.13
    أَفْهَمَ أَفْهَمْ: -0.09
    أَقَامَ أُقِيم: -0.19
    أَقَامَ ُقِيم: 0.19
    أَقَرَّ ُقِرّ: 0.15
    أَقَلّ أَقَلّ: -0.14
    أَقْبَلَ أَقْبَل: -0.12
    أَقْبَلَ ُقْبِل: -0.07
    أَقْدَم أَقْدَم: -0.07
    أَقْدَمَ أَقْدَم: 0.18
    أَقْرَأَ أَقْرَأ: 0.12
    أَقْرَب أَقْرَب: -0.09
    أَقْرَضَ أَقْرَض: 0.07
    أَقْسَمَ ُقْسِم: 0.08
    أَقْفَلَ أَقْفَل: 0.11
    أَقْفَلَ أَقْفَلْ: -0.11
    أَقْلَعَ ُقْلَع: 0.08
    أَقْلَعَ ُقْلِع: -0.12
    أَقْنَعَ أَقْنَع: 0.14
    أَقْنَعَ أَقْنَعْ: -0.14
    أَقْنَعَ مُقْنِع: -0.07
    أَقْوَى أَقْوًى: 0.41
    أَقْوَى أَقْوَى: -0.3
    أَقْوَى ُقْوِي: 0.18
    أَكَلَ َأْكُل: -0.1
    أَكْبَر أَكْبَر: -0.09
    أَكْبَرَ ُكْبِر: 0.16
    أَكْتَبَ أَكْتَب: 0.13
    أَكْثَر أَكْثَر: -0.14
    أَكْرَمَ أَكْرَم: 0.2
    أَكْرَمَ ُكْرِم: -0.1
    أَكْل أَكْل: -0.1
    أَكْمَل أَكْمَل: 0.09
    أَكْمَلَ أَكْمَل: 0.12
    أَكْمَلَ ُكْمِل: -0.12
    أَكْمَلَ ُكْمِلْ: -0.08
    أَلَا أَلَا: 0.11
    أَلَفّ أَلَفّ: 0.08
    أَلَّا أَلَّا: 0.16
    أَلَّفَ أَلَّف: -0.07
    أَلِف أَلِف: -0.07
    أَلِفَ أُلِف: -0.09
    أَلْبَسَ أَلْبَس: 0.21
    أَلْبَسَ أَلْبَسْ: -0.1
    أَلْبَسَ ُلْبِس: 0.09
    أَلْزَمَ ُلْزِم: -0.1
    أَلْغَى أَلْغَيْ: 0.11
    أَلْغَى أُلْغِي: -0.11
    أَلْفِين أَلْفِينْ: 0.07
    أَلْقَى ُلْق: 0.07
    أَلْقَى ُلْقِ: -0.08
    أَمَاهَ أَمَاه: -0.07
    أَمَة أَم: -0.12
    أَمَة أَمَو: -0.09
    أَمَرَ أَمَر: 0.15
    أَمَرّ أَمَرّ: 0.1
    أَمَسّ أَمَسّ: 0.09
    أَمَلَ آمِل: 0.16
    أَمَلَ مَل: -0.16
    أَمَّ أَمّ: 0.12
    أَمَّنَ ُؤَمِّن: 0.17
    أَمِنَ أَمِن: -0.15
    أَمِين أَمِين: -0.14
    أَمْ أَمْ: 0.08
    أَمْر أَمْر: -0.15
    أَمْس أَمْس: 0.12
    أَمْسَكَ أَمْسَك: 0.26
    أَمْسَكَ أَمْسِك: -0.12
    أَمْسَكَ مُمْسِك: -0.21
    أَمْسَكَ ُمْسِك: -0.28
    أَمْسِ أَمْسِ: -0.22
    أَمْطَرَ ُمْطِرْ: -0.1
    أَمْكَنَ ُمْكِن: -0.15
    أَمْلَى مُمْل: 0.08
    أَمْنَى أَمْنَى: -0.08
    أَمْنِيّ أَمْنِيّ: 0.09
    أَمْهَلَ أَمْهَل: 0.1
    أَمْهَلَ أَمْهَلْ: -0.1
    أَنَا أَنَا: -0.36
    أَنَامَ أَنَام: 0.11
    أَنَّ أَنَّ: -0.15
    أَنَّ أَنَّا: 0.36
    أَنْ أَنْ: 0.18
    أَنْتَجَ أَنْتَج: -0.09
    أَنْتَجَ أَنْتَجْ: 0.09
    أَنْتَجَ ُنْتِج: -0.23
    أَنْجَبَ أَنْجَب: -0.14
    أَنْجَبَ أَنْجَبْ: 0.1
    أَنْجَزَ مُنْجِز: 0.07
    أَنْجَزَ ُنْجِز: -0.1
    أَنْذَرَ أَنْذَر: 0.08
    أَنْذَرَ أُنْذِر: -0.1
    أَنْزَلَ أَنْزَلْ: -0.11
    أَنْشَأَ أُنْشِئ: -0.1
    أَنْشَأَ ُنْشِئ: 0.12
    أَنْشَرَ أَنْشَر: 0.08
    أَنْصَتَ أَنْصَت: 0.11
    أَنْصَتَ ُنْصِت: -0.23
    أَنْضَجَ ُنْضِج: 0.09
    أَنْعَشَ أَنْعَش: -0.1
    أَنْعَشَ أَنْعَشْ: 0.1
    أَنْعَشَ مُنْعِش: -0.07
    أَنْعَم أَنْعَم: -0.08
    أَنْعَمَ أَنْعَم: 0.17
    أَنْعَمَ أَنْعَمْ: -0.13
    أَنْفَقَ أَنْفَق: -0.1
    أَنْفَقَ ُنْفَق: 0.09
    أَنْقَذَ أَنْقَذ: -0.14
    أَنْقَى أَنْقًى: 0.08
    أَنْقَى ُنْقِي: 0.14
    أَهَمّ أَهَمّ: -0.1
    أَهْدَأ أَهْدَأ: 0.08
    أَهْدَأَ أَهْدَأ: -0.11
    أَهْدَرَ مُهْدِر: -0.18
    أَهْدَى ُهْدِي: -0.15
    أَهْرَبَ ُهْرِب: 0.08
    أَهْل أَهْل: -0.12
    أَهْلَكَ أَهْلَك: 0.08
    أَهْلَكَ أُهْلِك: -0.15
    أَهْلَكَ ُهْلِك: -0.15
    أَهْلِيّ أَهْلِيّ: 0.09
    أَهْمَلَ ُهْمَل: 0.11
    أَهْنَأَ أَهْنَأ: -0.1
    أَوَّل أَوَّل: -0.34
    أَوَّل أُولَى: 0.18
    أَوَّلًا أَوَّلًا: -0.35
    أَوَّلَ ُؤَوِّل: -0.07
    أَوِدَ أَوِد: 0.07
    أَوْجَبَ ُوجِب: -0.08
    أَوْجَدَ ُوجِد: 0.12
    أَوْدَى أَوْدِ: 0.09
    أَوْرَعَ أَوْرَع: -0.15
    أَوْرَقَ ُورِق: -0.1
    أَوْسَع أَوْسَع: -0.16
    أَوْسَعَ أَوْسَعْ: 0.1
    أَوْسَعَ ُوسِع: 0.14
    أَوْضَحَ مُوضِح: -0.39
    أَوْضَحَ ُوضِح: -0.07
    أَوْفَر أَوْفَر: -0.12
    أَوْفَى ُوفِي: 0.15
    أَوْقَعَ أَوْقَع: -0.09
    أَوْقَعَ أَوْقَعْ: 0.09
    أَوْقَفَ أَوْقَف: 0.26
    أَوْقَفَ أَوْقَفْ: -0.19
    أَوْقَفَ ُوقِف: -0.12
    أَوْقَفَ ُوقِفْ: 0.07
    أَوْلَجَ أَوْلَج: -0.08
    أَوْلَى أَوْلَ: 0.09
    أَوْلَى أَوْلَى: -0.18
    أَيَّمَا أَيَّمَا: 0.12
    أَيُّمَا أَيَّمَا: 0.11
    أَيُّمَا أَيُّمَا: -0.28
    أَيّ أَيّ: 0.33
    أَيْ أَيْ: -0.36
    أَيْض أَيْض: 0.4
    أَيْضًا أَيْضًا: -0.4
    أَيْقَظَ أَيْقِظْ: 0.08
    أَيْقَظَ أُوقِظ: 0.08
    أَيْقَظَ ُوقِظ: -0.08
    أُخُوَّة أُخُوّ: 0.12
    أُخْت أَخَو: -0.12
    أُخْت أُخْت: -0.18
    أُرْجُوحَة أُرْجُوح: -0.22
    أُسْرَة أُسَر: -0.33
    أُغْنِيَة أُغْنِي: 0.1
    أُغْنِيَّة أُغْنِيّ: -0.1
    أُمَيَّة أُمَيّ: -0.14
    أُمَّة أُمّ: 0.09
    أُمِّيَّة أُمِّيّ: 0.14
    أُمّ أُمّ: -0.22
    أُمْنِيَّة أُمْنِيّ: -0.09
    أُورُوبِي أُورُوبِي: -0.22
    أُورُوبِّيّ أُورُوبِّيّ: 0.22
    أُوسْكَار أُوسْكَار: 0.08
    أُوسْكَار أُوسْكَارْ: -0.08
    إيه إِيهْ: -0.07
    إِبِل إِبِل: -0.38
    إِبْل إِبْل: 0.38
    إِدْوَارْدُو إِدْوَارْدُو: 0.07
    إِذَا إِذَا: -0.28
    إِذَنْ إِذًا: 0.28
    إِسْبَانِيَا إِسْبَانِيَا: -0.07
    إِسْبَانِيّ إِسْبَانِيّ: 0.07
    إِسْكَنْدَرُون إِسْكَنْدَرُونْ: 0.09
    إِسْلَام إِسْلَام: -0.07
    إِنْتِرْنِت إِنْتِرْنِتْ: -0.1
    إِنْس إِنْس: 0.18
    إِنْسِيّ إِنْسِيّ: -0.18
    الْآنَ الْآنَ: -0.48
    اِبْتَسَمَ ابْتَسَم: -0.07
    اِبْتَسَمَ ابْتَسَمْ: 0.07
    اِبْتَسَمَ مُبْتَسِم: -0.1
    اِبْتَكَرَ اِبْتَكَر: -0.1
    اِبْتَلَّ مُبْتَلّ: -0.09
    اِبْن اِبْن: -0.18
    اِبْن اِبْنْ: 0.18
    اِبْن بَن: 0.12
    اِبْن بِن: 0.33
    اِبْن بْن: -0.41
    اِبْنَة اِبْن: -0.08
    اِتَّبَعَ َتَّبِع: 0.09
    اِتَّخَذَ اُتُّخِذ: 0.07
    اِتَّخَذَ اِتَّخَذ: -0.28
    اِتَّخَذَ اِتَّخَذْ: 0.1
    اِتَّخَذَ اِتَّخِذْ: 0.09
    اِتَّخَذَ َتَّخِذ: 0.14
    اِتَّصَلَ اتَّصَل: 0.23
    اِتَّصَلَ اتَّصِل: -0.13
    اِتَّصَلَ اتَّصِلْ: -0.11
    اِتَّصَلَ اِتَّصَل: 0.17
    اِتَّصَلَ اِتَّصِلْ: -0.11
    اِتَّهَمَ َتَّهِم: 0.21
    اِتَّهَمَ ُتَّهَم: -0.11
    اِجْتَهَدَ اُجْتُهِد: 0.09
    اِجْتَهَدَ اِجْتَهِدْ: -0.15
    اِحْتَاجَ َحْتَاج: -0.25
    اِحْتَاجَ ُحْتَاج: 0.25
    اِحْتَضَنَ اِحْتَضَن: 0.11
    اِحْتَضَنَ اِحْتَضَنْ: -0.11
    اِحْتَفَظَ اِحْتَفَظ: 0.08
    اِحْتَفَظَ اِحْتَفِظْ: -0.08
    اِحْتَكَّ َحْتَكّ: 0.07
    اِحْتَمَلَ َحْتَمِل: -0.2
    اِحْتَمَلَ ُحْتَمَل: 0.2
    اِخْتَارَ اخْتَرْ: -0.08
    اِخْتَارَ َخْتَار: -0.22
    اِخْتَارَ ُخْتَار: 0.22
    اِخْتَتَمَ اُخْتُتِم: -0.07
    اِخْتَتَمَ اِخْتَتَمْ: 0.07
    اِخْتَتَمَ َخْتَتِم: 0.08
    اِخْتَتَمَ ُخْتَتَم: -0.08
    اِخْتَلَفَ مُخْتَلِف: -0.09
    اِدَّخَرَ اِدَّخَر: 0.1
    اِدَّخَرَ اِدَّخَرْ: -0.17
    اِدَّعَى َدَّع: 0.08
    اِدَّعَى ُدَّعَى: -0.09
    اِرْتَفَعَ اِرْتَفَع: -0.07
    اِرْتَفَعَ اِرْتَفَعْ: 0.07
    اِسْتَأْذَنَ مُسْتَأْذَن: 0.07
    اِسْتَأْذَنَ مُسْتَأْذِن: -0.19
    اِسْتَأْمَنَ مُسْتَأْمَن: -0.14
    اِسْتَبَدَّ اسْتَبَدّ: -0.11
    اِسْتَبَدَّ اسْتُبِدّ: 0.09
    اِسْتَبْدَلَ اسْتَبْدَلْ: 0.09
    اِسْتَبْدَلَ اسْتُبْدِل: -0.07
    اِسْتَبْرَأَ اِسْتَبْرِئ: -0.16
    اِسْتَبْعَدَ اُسْتُبْعِد: -0.08
    اِسْتَبْعَدَ اِسْتَبْعَد: 0.08
    اِسْتَبْعَدَ َسْتَبْعِدْ: 0.09
    اِسْتَبْعَدَ ُسْتَبْعَد: -0.09
    اِسْتَحَقَّ َسْتَحِقّ: -0.12
    اِسْتَحَقَّ ُسْتَحَقّ: 0.12
    اِسْتَحْدَثَ َسْتَحْدِث: 0.09
    اِسْتَحْدَثَ ُسْتَحْدَث: -0.09
    اِسْتَحْسَنَ َسْتَحْسِن: 0.21
    اِسْتَحْسَنَ ُسْتَحْسَن: -0.21
    اِسْتَخْدَمَ اُسْتُخْدِم: -0.14
    اِسْتَخْدَمَ اِسْتَخْدَم: 0.15
    اِسْتَخْرَجَ َسْتَخْرِج: 0.1
    اِسْتَخْرَجَ ُسْتَخْرَج: -0.1
    اِسْتَدْرَجَ اُسْتُدْرِج: -0.07
    اِسْتَسْلَمَ َسْتَسْلِم: -0.07
    اِسْتَسْلَمَ َسْتَسْلِمْ: 0.07
    اِسْتَشْهَدَ َسْتَشْهِد: -0.09
    اِسْتَشْهَدَ ُسْتَشْهَد: 0.09
    اِسْتَصْغَرَ َسْتَصْغِر: 0.08
    اِسْتَصْغَرَ َسْتَصْغِرْ: -0.08
    اِسْتَعْمَلَ اسْتَعْمَل: 0.1
    اِسْتَعْمَلَ َسْتَعْمِل: 0.07
    اِسْتَعْمَلَ َسْتَعْمِلْ: -0.12
    اِسْتَغْرَقَ اِسْتَغْرَق: -0.14
    اِسْتَغْرَقَ اِسْتَغْرَقْ: 0.14
    اِسْتَقْبَلَ اسْتَقْبَل: -0.24
    اِسْتَقْبَلَ اسْتَقْبَلْ: 0.21
    اِسْتَقْبَلَ اِسْتَقْبَل: 0.14
    اِسْتَقْبَلَ اِسْتَقْبَلْ: -0.1
    اِسْتَهْدَفَ اُسْتُهْدِف: -0.09
    اِسْتَهْدَفَ اِسْتَهْدَف: 0.09
    اِسْتَهْلَكَ َسْتَهْلِك: -0.09
    اِسْم اسْم: -0.09
    اِشْتَبَهَ مُشْتَبِه: -0.15
    اِشْتَرَى اشْتُرِي: 0.09
    اِشْتَعَلَ اِشْتَعَل: -0.12
    اِشْتَعَلَ اِشْتَعِلْ: 0.12
    اِشْتَمَلَ َشْتَمِل: -0.08
    اِشْتَمَلَ َشْتَمِلْ: 0.08
    اِشْتَهَرَ اشْتَهَر: 0.27
    اِشْتَهَرَ اشْتُهِر: -0.27
    اِصْطَحَبَ اِصْطَحَب: 0.09
    اِصْطَحَبَ اِصْطَحَبْ: -0.09
    اِصْطَفَّ اِصْطَفّ: -0.09
    اِضْطَرَّ اضْطَرَرْ: 0.09
    اِضْطَرَّ اضْطُرِرْ: -0.09
    اِضْطَرَّ َضْطَرّ: 0.27
    اِضْطَرَّ ُضْطَرّ: -0.27
    اِعْتَبَرَ مُعْتَبَر: -0.07
    اِعْتَبَرَ مُعْتَبِر: 0.19
    اِعْتَبَرَ َعْتَبِر: 0.27
    اِعْتَبَرَ َعْتَبِرْ: -0.1
    اِعْتَبَرَ ُعْتَبَر: -0.2
    اِعْتَدَى اِعْتَد: 0.11
    اِعْتَدَّ اِعْتَدّ: -0.13
    اِعْتَقَدَ َعْتَقِد: 0.07
    اِعْتَقَدَ ُعْتَقَد: -0.07
    اِعْتَمَدَ اعْتَمَد: 0.14
    اِعْتَمَدَ اعْتَمَدْ: -0.14
    اِعْتِبَار اِعْتِبَار: 0.08
    اِعْتِبَارِيّ اِعْتِبَارِيّ: -0.08
    اِفْتَاتَ اِفْتِيَات: -0.07
    اِفْتَتَحَ اُفْتُتِح: -0.18
    اِفْتَتَحَ اِفْتَتَحْ: 0.2
    اِفْتَقَدَ اِفْتَقَد: 0.1
    اِفْتَقَدَ اِفْتَقَدْ: -0.1
    اِفْتَقَدَ َفْتَقِد: 0.07
    اِفْتَقَدَ ُفْتَقَد: -0.07
    اِقْتَسَمَ اِقْتَسَم: 0.09
    اِكْتَشَفَ اكْتَشَف: 0.14
    اِكْتَشَفَ اكْتَشَفْ: -0.14
    اِكْتَشَفَ مُكْتَشِف: 0.07
    اِكْتَمَلَ مُكْتَمِل: -0.11
    اِلْتَحَقَ اِلْتَحَق: -0.28
    اِلْتَحَقَ اِلْتَحَقْ: 0.14
    اِلْتَحَقَ اِلْتَحِقْ: 0.15
    اِلْتَفَتَ ُلْتَفَت: -0.15
    اِلْتَقَى َلْتَقِ: -0.09
    اِلْتَقَى ُلْتَقَ: 0.09
    اِمْتَحَنَ اِمْتَحَن: 0.11
    اِمْتَحَنَ اِمْتَحَنْ: -0.11
    اِنْتَابَ َنْتَبْ: 0.07
    اِنْتَبَهَ َنْتَبِهْ: -0.07
    اِنْتَزَعَ انْتَزَع: 0.22
    اِنْتَزَعَ انْتُزِع: -0.22
    اِنْتَظَرَ انْتَظَر: 0.11
    اِنْتَظَرَ انْتَظِرْ: -0.11
    اِنْتَظَرَ اِنْتَظَر: 0.27
    اِنْتَظَرَ اِنْتَظَرْ: -0.25
    اِنْتَظَرَ مُنْتَظِر: -0.28
    اِنْتَظَرَ َنْتَظِر: -0.24
    اِنْتَظَرَ َنْتَظِرْ: -0.09
    اِنْتَظَرَ ُنْتَظَر: 0.34
    اِنْتَقَلَ اِنْتَقَل: 0.09
    اِنْتَقَلَ اِنْتَقَلْ: -0.09
    اِنْخَفَضَ انْخَفَض: -0.08
    اِنْخَفَضَ انْخَفَضْ: 0.08
    اِنْصَرَفَ انْصَرَف: 0.14
    اِنْعَقَدَ مُنْعَقِد: -0.11
    اِنْفَتَحَ انْفَتَح: -0.07
    اِنْفَتَحَ انْفَتِحْ: 0.07
    اِنْفَجَرَ اِنْفَجَر: -0.12
    اِنْفَجَرَ اِنْفَجَرْ: 0.12
    اِنْقَطَعَ اِنْقَطَع: -0.09
    اِنْقَطَعَ اِنْقَطَعْ: 0.09
    اِنْكَسَرَ اِنْكَسَر: -0.16
    اِنْكَسَرَ اِنْكَسَرْ: 0.12
    بَارِي بَار: -0.07
    بَاسَطَ بَاسَط: 0.08
    بَاسِم بَاسِم: 0.09
    بَاعَ بِيع: 0.08
    بَاعَ ُبَاع: -0.12
    بَاكِي بَاكِي: 0.1
    بَاهَ بَاه: -0.07
    بَبَّغَاء بَبَّغَاء: -0.1
    بَبْغَاء بَبْغَاء: 0.1
    بَتَّة بَتّ: 0.14
    بَتْرَك بَتْرَك: 0.09
    بَثَّ بُثّ: -0.07
    بَثَّ َبُثّ: 0.09
    بَثَّ ُبَثّ: -0.09
    بَثّ بَثّ: 0.07
    بَحَثَ بَحَثْ: -0.15
    بَحَثَ َبْحَث: -0.1
    بَحَثَ ُبْحَث: 0.1
    بَحَّار بَحَّار: 0.11
    بَحَّارَة بَحَّار: -0.09
    بَحْرَيْن بَحْرَيْن: -0.09
    بَدَأَ بَدَأ: -0.2
    بَدَأَ بَدَأْ: 0.2
    بَدَأَ َبْدَأ: -0.2
    بَدَأَ ُبْدَأ: 0.12
    بَدَن بَدَن: -0.09
    بَدَّلَ بَدَّلْ: -0.17
    بَدِيل بَدِيل: -0.08
    بَذْرَة بَذْر: -0.08
    بَرَدَ َبْرُد: -0.08
    بَرَكَة بَرَك: 0.18
    بَرَّاد بَرَّاد: 0.07
    بَرُدَ بَرُد: 0.08
    بَرِيد بُرُد: 0.22
    بَرّ بَرّ: 0.37
    بَرْء بَرْء: 0.15
    بَرْد بَرْد: -0.22
    بَرْمِيل بَرْمِيل: 0.26
    بَطَالَة بَطَال: -0.12
    بَطِّيخ بَطِّيخ: 0.15
    بَعَثَ بَعَث: -0.24
    بَعَثَ بُعِث: 0.11
    بَعَّضَ بَعَّض: 0.09
    بَعَّضَ مُبَعَّض: -0.14
    بَعُدَ بَعُد: 0.13
    بَعُدَ َبْعُد: -0.13
    بَعِيد بَعِيد: -0.18
    بَعْث بَعْث: 0.15
    بَعْدَ بَعْدِ: 0.08
    بَعْدُ بَعْدُ: -0.07
    بَعْض بَعْض: -0.09
    بَقَر بَقَر: -0.08
    بَقِيَ بَقِي: 0.08
    بَقِيَ ُبْقَى: 0.08
    بَكَرَ بَكَر: 0.09
    بَكَى بَاكِي: -0.1
    بَكَى بَكَ: -0.09
    بَكَّرَ بَكَّر: -0.12
    بَكْر بَكْر: -0.12
    بَكْر بَكْرْ: 0.1
    بَلَد بُلْدَان: 0.17
    بَلَدِيّ بَلَدِيّ: 0.11
    بَلَّلَ مُبَلَّل: -0.09
    بَلَّلَ مُبَلِّل: 0.09
    بَلِيّ بَلِيّ: -0.11
    بَلّ بَلّ: 0.15
    بَلْدَة بَلْد: -0.31
    بَنَى بِنَاي: 0.09
    بَنَى َبْنِي: -0.12
    بَنَّاء بَنَّاء: 0.13
    بَهْز بَهْز: -0.28
    بَيَّنَ بَيَّن: 0.11
    بَيَّنَ ُبَيِّن: 0.09
    بَيُّوت بَيُّوت: 0.12
    بَيْت بَيْت: -0.17
    بَيْت بُيُوت: -0.12
    بَيْع بَيْع: -0.08
    بَيْن بَيْن: 0.08
    بَيْنَ بَيْنِ: -0.12
    بُرَادَة بُرَاد: -0.12
    بُرْء بُرْء: -0.15
    بُعَيْدَ بُعَيْدَ: 0.18
    بُلْغَة بُلْغ: 0.16
    بُنَي بُنَي: -0.16
    بُنّ بُنّ: 0.15
    بُوتَر بُوتَرْ: -0.09
    بُولُس بُولُس: 0.08
    بِ ب: 0.27
    بِ بِ: -0.21
    بِذْرَة بِذْر: 0.08
    بِرّ بِرّ: -0.34
    بِرْكَة بِرْك: -0.18
    بِرْمِيل بِرْمِيل: -0.26
    بِطَاقَة بِطَاق: -0.22
    بِطَالَة بِطَال: 0.12
    بِطِّيخ بِطِّيخ: -0.15
    بِن بِنْ: 0.11
    بِنَاء بِنَاء: -0.13
    بِنَايَة بِنَاي: -0.09
    بِنْت بَن: -0.09
    بِنْت بِن: 0.09
    بِنْيَة بُنَى: -0.16
    بِنْيَة بِنَى: 0.16
    بِي بِي: -0.2
    بْرُوفِيسُور بُرُوفِيسُور: 0.14
    بْيُونْغ بِيُونْغْ: 0.1
    تَأَخَّرَ تَأَخَّر: 0.07
    تَأَخَّرَ تَأَخَّرْ: -0.11
    تَأَكَّدَ تَأَكَّد: 0.21
    تَأَكَّدَ تَأَكَّدْ: -0.29
    تَأَكُّد تَأَكُّد: 0.09
    تَأَمَّلَ َتَأَمَّلْ: 0.14
    تَأَمَّلَ ُتَأَمَّلْ: -0.14
    تَابَعَ تَابَع: 0.16
    تَابَعَ تَابَعْ: -0.13
    تَابَعَ ُتَابِع: -0.09
    تَاجَرَ تَاجَر: 0.14
    تَاجِر تَاجِر: -0.14
    تَايْلَانْدِيّ تَّايْلَانْدِيّ: 0.08
    تَبَادَلَ تَبَادَل: 0.15
    تَبَادُل تَبَادُل: -0.15
    تَبَخَّرَ تَبَخَّر: -0.07
    تَبَخَّرَ تَبَخَّرْ: 0.07
    تَبَرَّعَ تَبَرَّع: -0.08
    تَبَنِّي تَبَنِّي: 0.09
    تَبَيَّنَ تَبَيَّن: -0.26
    تَبِعَ تَبِع: 0.07
    تَتَمَّرَ تَتَمَّر: -0.15
    تَثَاقَلَ مُتَثَاقِل: -0.08
    تَجَلَّلَ تَجَلَّل: 0.07
    تَجَمَّعَ تَجَمَّع: -0.23
    تَجَمَّعَ تَجَمَّعْ: 0.2
    تَجَمُّع تَجَمُّع: 0.16
    تَحَاوَرَ تَحَاوَر: -0.12
    تَحَدَّثَ تَحَدَّثْ: -0.11
    تَحَرُّك تَحَرُّك: 0.08
    تَحَسَّبَ تَحَسَّب: 0.1
    تَحَسَّبَ تَحَسُّب: -0.08
    تَحَسَّنَ تَحَسَّن: -0.2
    تَحَسَّنَ تَحَسَّنْ: 0.15
    تَحَسُّب تَحَسُّب: 0.26
    تَحَقَّقَ تَحَقَّق: -0.14
    تَحَقَّقَ تَحَقَّقْ: 0.11
    تَحَقُّق تَحَقُّق: 0.18
    تَحَكُّم تَحَكُّم: -0.08
    تَحَمَّلَ تَحَمَّل: 0.11
    تَخَاصَمَ تَخَاصَم: -0.11
    تَخَرَّجَ تَخَرَّج: 0.1
    تَخَرَّجَ تَخَرَّجْ: -0.22
    تَخَرُّج تَخَرُّج: -0.15
    تَخَلُّص تَخَلُّص: 0.07
    تَخَيَّلَ تَخَيَّل: 0.13
    تَخَيَّلَ تَخَيَّلْ: -0.21
    تَدَحْرَجَ تَدَحْرَج: -0.11
    تَدَحْرَجَ تَدَحْرَجْ: 0.11
    تَدَخَّلَ تَدَخَّل: 0.14
    تَدَرَّبَ تَدَرَّبْ: -0.13
    تَدَهْوَرَ تَدَهْوَر: 0.07
    تَدَهْوُر تَدَهْوُر: -0.07
    تَدْوِين تَدْوِين: -0.08
    تَذَكَّرَ تَذَكَّرْ: -0.09
    تَذْكَرَة تَذْكَر: 0.26
    تَذْكَرَة تَّذْكَر: 0.15
    تَذْكِرَة تَذْكِر: -0.26
    تَذْكِرَة تَّذْكِر: -0.15
    تَرَاجَعَ تَرَاجَع: -0.21
    تَرَاجَعَ تَرَاجَعْ: 0.07
    تَرَاجُع تَرَاجُع: 0.18
    تَرَافَقَ تَرَافَق: 0.17
    تَرَافَقَ تَرَافُق: -0.09
    تَرَاقَى تَرَاقِي: -0.07
    تَرَاكَمَ تَرَاكَم: -0.12
    تَرَبَّى تَرَبَّى: 0.09
    تَرَتَّبَ تَرَتَّب: 0.09
    تَرَسُّل تَرَسُّل: 0.07
    تَرَف تَرَف: -0.18
    تَرَكَ اتْرُكْ: -0.08
    تَرَكَ تَرَك: 0.18
    تَرَكَ تَرَكْ: -0.3
    تَرَكَ تُرِك: 0.08
    تَرِف تَرِف: 0.18
    تَرْجَمَ تَرْجَمْ: 0.17
    تَرْجَمَ تُرْجِم: -0.17
    تَرْك تَرْك: -0.09
    تَزَبَّبَ تَزَبَّب: -0.15
    تَزَيُّن تَزَيُّن: 0.13
    تَسَبَّبَ تَسَبَّب: 0.2
    تَسَرَّبَ تَسَرَّب: -0.08
    تَسَلَّقَ تَسَلَّق: -0.08
    تَسَلَّمَ تَسَلَّم: -0.07
    تَسَلُّم تَسَلُّم: 0.07
    تَشَارَكَ تَشَارَك: -0.07
    تَشَكُّل تَشَكُّل: 0.07
    تَصَالَحَ تَصَالَح: -0.17
    تَصَالُح تَصَالُح: 0.09
    تَصَدَّرَ تَصَدَّر: 0.12
    تَصَدَّقَ تَصَدَّق: -0.12
    تَصَرَّفَ تَصَرَّف: 0.1
    تَصَرُّف تَصَرُّف: -0.1
    تَصَفَّحَ تَصَفَّحْ: -0.1
    تَصَنُّع تَصَنُّع: 0.08
    تَصَوَّرَ تَصَوَّر: 0.09
    تَصَوَّرَ َتَصَوَّر: 0.14
    تَصَوَّرَ ُتَصَوَّر: -0.14
    تَصَوُّر تَصَوُّر: -0.13
    تَضَايَقَ تَضَايَق: 0.07
    تَضَايَقَ تَضَايَقْ: -0.07
    تَطَابُق تَطَابُق: 0.09
    تَطَلَّبَ تَطَلَّب: 0.09
    تَطَوَّرَ تَطَوَّر: -0.14
    تَطَوَّعَ مُتَطَوِّع: -0.08
    تَعَب تَعَب: -0.36
    تَعَب تَّعَب: -0.14
    تَعَثَّرَ تَعَثَّر: -0.17
    تَعَثَّرَ تَعَثَّرْ: 0.11
    تَعَرُّض تَعَرُّض: 0.07
    تَعَرُّف تَعَرُّف: 0.09
    تَعَطَّلَ تَعَطَّل: -0.24
    تَعَلَّمَ تَعَلَّم: 0.25
    تَعَلَّمَ تَعَلَّمْ: -0.23
    تَعَلَّمَ مُتَعَلِّم: 0.07
    تَعَلَّمَ َتَعَلَّم: -0.1
    تَعَلُّم تَعَلُّم: -0.29
    تَعَوُّد تَعَوُّد: 0.07
    تَعْب تَعْب: 0.4
    تَعْب تَّعْب: 0.14
    تَغَزُّل تَغَزُّل: 0.09
    تَغَيَّبَ تَغَيَّب: 0.08
    تَغَيَّرَ تَغَيَّر: -0.25
    تَغَيَّرَ تَغَيَّرْ: 0.16
    تَفَادَى تَفَادَي: 0.09
    تَفَادَى تَفَادِي: -0.09
    تَفَاعُلِيَّة تَفَاعُلِيّ: -0.07
    تَفَاعُلِيّ تَفَاعُلِيّ: 0.07
    تَفَتَّحَ تَفَتَّحْ: 0.09
    تَفَضَّلَ تَفَضَّل: -0.1
    تَفَقَّدَ تَفَقَّد: 0.11
    تَفَقَّدَ تَفَقَّدْ: -0.09
    تَقَارَبَ مُتَقَارِب: -0.08
    تَقَدَّمَ تَقَدَّم: -0.17
    تَقَدَّمَ تَقَدَّمْ: 0.13
    تَقَدَّمَ تَقَدُّم: -0.17
    تَقَدَّمَ مُتَقَدِّم: 0.07
    تَقَدُّم تَقَدُّم: 0.12
    تَقَلَّصَ تَقَلَّص: -0.1
    تَقْرِيب تَقْرِيب: 0.12
    تَقْرِيبًا تَقْرِيبًا: -0.12
    تَكَلَّمَ تَكَلَّمْ: -0.15
    تَكَلُّف تَكَلُّف: -0.08
    تَكَوَّنَ تَكَوَّنْ: 0.1
    تَكَوَّنَ َتَكَوَّن: -0.15
    تَكَّ َتُكّ: 0.09
    تَلَأْلَأَ تَلَأْلَأ: -0.1
    تَلَأْلَأَ تَلَأْلَأْ: 0.1
    تَلَف تَلَف: -0.15
    تَمَاثُل تَمَاثُل: -0.07
    تَمَام تَمَام: 0.07
    تَمَامًا تَمَامًا: -0.07
    تَمَثَّلَ تَمَثَّل: 0.14
    تَمَخَّضَ تَمَخَّض: -0.17
    تَمَخَّضَ تَمَخَّضْ: 0.17
    تَمَدَّدَ تَمَدَّد: -0.08
    تَمَكَّنَ تَمَكَّن: -0.07
    تَمَلُّك تَمَلُّك: 0.1
    تَمَوُّر تَّمَوُّر: 0.1
    تَمَيُّز تَمَيُّز: 0.09
    تَمْر تُّمُور: -0.1
    تَمْرِين تَمْرِين: -0.08
    تَنَزَّهَ تَنَزَّه: -0.07
    تَنَزَّهَ تَنَزَّهْ: 0.07
    تَنَصَّتَ تَنَصَّت: 0.09
    تَنَقَّلَ تَنَقَّل: 0.09
    تَنَهَّدَ تَنَهَّد: -0.09
    تَنَوَّعَ مُتَنَوِّع: -0.07
    تَوَاجَدَ تَوَاجَد: -0.09
    تَوَاجَدَ تَوَاجَدْ: 0.09
    تَوَاصَلَ تَوَاصَل: 0.09
    تَوَاصَلَ مُتَوَاصِل: -0.07
    تَوَاصُل تَوَاصُل: -0.09
    تَوَسَّعَ تَوَسَّع: -0.09
    تَوَسَّعَ تَوَسَّعْ: 0.09
    تَوَفَّرَ تَوَفَّر: 0.12
    تَوَفَّى تَوَفَّ: 0.07
    تَوَفَّى تُوُفِّي: -0.27
    تَوَقَّعَ تَوَقَّع: 0.17
    تَوَقَّعَ تَوَقَّعْ: -0.17
    تُرَبِيّ تُرَبِيّ: 0.12
    تِبَاع تِبَاع: 0.12
    تِلْفَاز تِلْفَاز: -0.09
    تِلْفَاز تِلْفَازْ: 0.09
    تِلْفَاز تِّلْفَاز: -0.09
    تِلْفَاز تِّلْفَازْ: 0.09
    ثَابِت ثَابِت: 0.1
    ثَانِي ثَان: -0.1
    ثَانِي ثَانِي: 0.27
    ثَانِيَة ثَانِي: -0.14
    ثَبَتَ ثَابِت: -0.14
    ثَبَتَ َثْبُت: 0.09
    ثَعْلَب ثَعْلَب: 0.16
    ثَعْلَبَة ثَعْلَب: -0.16
    ثَقَبَ ثَقَب: -0.1
    ثَلَاثُمِائَة ثَلَاثَمِائ: 0.08
    ثَلَاثُمِائَة ثَلَاثُمِائ: -0.08
    ثَمَر ثَمَر: -0.14
    ثَمَن ثَمَن: -0.18
    ثَمَّنَ ثَمَّن: 0.18
    ثَمْر ثَمْر: 0.14
    ثُقْب ثُقْب: 0.09
    ثِنْي أَثْنَاء: -0.16
    جَائِر جَائِر: 0.09
    جَار جَار: -0.3
    جَارَ جَائِر: -0.09
    جَارِي جَار: 0.26
    جَاهِل جَاهِل: 0.07
    جَاوَرَ جَاوَر: 0.12
    جَاوَرَ جَاوَرْ: -0.12
    جَثَمَ جَثَم: -0.07
    جَثَمَ جُثِم: 0.07
    جَدّ جَدّ: -0.49
    جَدْي جَدْي: 0.21
    جَذَع جَذَع: 0.11
    جَرَب جَرَب: 0.12
    جَرَفَ جَرَف: -0.08
    جَرَفَ جَرَفْ: 0.1
    جَرَى جَرَ: 0.07
    جَرَى َجْرِ: -0.07
    جَرَّ جَرّ: -0.07
    جَرَّار جَرَّار: 0.11
    جَرَّبَ جَرَّب: 0.15
    جَرَّبَ جَرَّبْ: -0.28
    جَرَّبَ جُرِّب: 0.11
    جَرَّة جِرَار: -0.11
    جَرِد جَرِد: 0.08
    جَرّ جَرّ: 0.07
    جَرْبَا جَرْبَا: -0.1
    جَرْد جَرْد: -0.08
    جَزَر جَزَر: 0.07
    جَزَى مَجْزِيّ: 0.08
    جَزَّأَ ُجَزِّئ: 0.4
    جَزِيرَة جُزُر: -0.07
    جَعَلَ جَعَلْ: -0.16
    جَعَلَ َجْعَلْ: -0.08
    جَعَلَ ُجْعَل: 0.09
    جَفَّ جَافّ: -0.09
    جَفَّ جَفَفْ: 0.1
    جَفَّ جَفّ: -0.16
    جَفَّ َجِفّ: -0.13
    جَفَّفَ ُجَفَّف: -0.08
    جَفَّفَ ُجَفِّف: 0.08
    جَلَبَ َجْلُب: 0.18
    جَلَبَ َجْلِب: -0.18
    جَلَسَ جَلَس: 0.24
    جَلَسَ جَلَسْ: -0.24
    جَلَسَ َجْلِس: -0.19
    جَلَّلَ ُجَلَّل: -0.24
    جَلَّلَ ُجَلِّل: 0.15
    جَلْسَة جَلْس: 0.1
    جَمَعَ جَمَع: 0.07
    جَمَعَ جَمَعْ: -0.18
    جَمَعَ َجْمَعْ: 0.1
    جَمَعَ ُجْمَع: -0.2
    جَمَل جَمَل: -0.29
    جَمَل جِمَال: -0.12
    جَمَّال جَمَّال: 0.12
    جَنَبَ َجْنُب: 0.08
    جَنَّبَ ُجَنِّب: -0.08
    جَنِين جَنِين: -0.23
    جَهَّزَ جَهَّز: 0.18
    جَهَّزَ جَهِّزْ: -0.15
    جَهِلَ جَاهِل: -0.07
    جَهْد جَهْد: 0.48
    جَهْد جُهُود: -0.17
    جَوَّزَ جَوَّز: -0.09
    جَوْز جَوْز: 0.09
    جَوْف جَوْف: -0.22
    جُرْح جُرْح: -0.11
    جُمُعَة جُمُع: -0.28
    جُمْعَة جُمْع: 0.29
    جُمْلَة جُمَل: 0.29
    جُنْدُول جُنْدُول: 0.2
    جُهْد جُهُود: 0.13
    جُهْد جُهْد: -0.54
    جُونْقَلِي جُونْقَلِي: 0.08
    جِدًّا جِدًّا: -0.15
    جِدِّيّ جِدِّيّ: 0.3
    جِدّ جِدّ: 0.28
    جِذْع جِذْع: -0.11
    جِرَاحَة جِرَاح: -0.09
    جِلْسَة جِلْس: -0.1
    جِنِين جِنِين: 0.23
    حَاجّ حُجَاج: 0.28
    حَاجّ حُجَّاج: -0.28
    حَادِي حَاد: 0.12
    حَادّ حَادّ: -0.11
    حَازَ َحُزْ: 0.08
    حَاطَ حُطْ: 0.11
    حَافِظ حُفَّاظ: -0.09
    حَال حَال: -0.09
    حَالَ حُلْ: 0.08
    حَاوَرَ ُحَاوِر: 0.1
    حَبَا حَبَا: 0.15
    حَبَكَ َحْبُك: 0.08
    حَبَكَ َحْبِك: 0.14
    حَبَّ حَبّ: 0.12
    حَتَكَ َحْتِك: -0.07
    حَتَّ َحُتّ: 0.12
    حَثَّ حَثّ: -0.08
    حَثَّ حُثّ: 0.08
    حَثّ حَثّ: 0.09
    حَجَا َحْجُ: 0.08
    حَجَزَ اُحْجُزْ: 0.08
    حَجَزَ اِحْجِزْ: -0.08
    حَجَزَ حَجَز: 0.07
    حَجَزَ حَجَزْ: -0.07
    حَجَّ حَجّ: -0.08
    حَجَّ َحُجّ: -0.08
    حَدَث حَدَث: 0.24
    حَدَثَ حَدَث: -0.09
    حَدَثَ حَدَثْ: 0.18
    حَدَثَ َحْدُث: 0.12
    حَدَّ َحُدّ: 0.14
    حَدَّثَ حَدَّثْ: -0.23
    حَدَّدَ حَدَّد: 0.12
    حَدَّدَ حَدِّدْ: -0.22
    حَدَّدَ مُحَدِّد: 0.08
    حَدّ حَدّ: 0.12
    حَذَر حَذَر: -0.41
    حَذَفَ حَذَف: 0.12
    حَذَفَ حَذَفْ: -0.14
    حَذِر حَذِر: 0.07
    حَرَثَ َحْرُث: -0.1
    حَرَثَ َحْرِث: 0.1
    حَرَصَ احْرِصْ: -0.08
    حَرَمَ حَرَم: -0.21
    حَرَمَ حَرَمْ: 0.11
    حَرَمَ حُرِم: -0.07
    حَرَمَ َحْرُم: 0.2
    حَرَّكَ ُحَرِّك: -0.12
    حَرَّمَ حَرَّم: 0.11
    حَرَّمَ ُحَرَّم: -0.15
    حَرِجَ َحْرَجْ: 0.09
    حَرِصَ احْرَصْ: 0.08
    حَرْبِيّ حَرْبِيّ: -0.08
    حَرْف حَرْف: 0.27
    حَزَنَ َحْزُن: 0.15
    حَزِنَ حَزِنْ: -0.15
    حَزِنَ َحْزَنْ: -0.15
    حَسَاسِيَّة حَسَاسِيّ: -0.08
    حَسَن حِسَان: 0.08
    حَسَّاسِيَّة حَسَّاسِيّ: 0.08
    حَسَّان حَسَّان: -0.08
    حَسُنَ حَسُن: 0.09
    حَسُنَ َحْسُن: -0.14
    حَسِبَ حَسِبْ: -0.09
    حَسِبَ َحْسِب: 0.41
    حَسِبَ ُحْسَب: -0.09
    حَصَاد حَصَاد: -0.39
    حَصَدَ َحْصُد: -0.21
    حَصَدَ َحْصُدْ: -0.23
    حَصَدَ َحْصِد: 0.46
    حَصِيَ َحْصَى: 0.07
    حَضَرَ حَضَرْ: -0.17
    حَضَرَ حُضِر: 0.1
    حَضَرَ َحْضُر: 0.24
    حَضَرَ َحْضُرْ: -0.13
    حَطَّ حَطّ: -0.11
    حَفَرَ حَفَر: -0.13
    حَفِظَ حَفِظ: 0.15
    حَفِظَ حَفِظْ: -0.23
    حَفِظَ حُفِظ: 0.1
    حَفِظَ َحْفَظ: -0.07
    حَفِظَ ُحْفَظ: -0.18
    حَقَّقَ حَقَّق: -0.25
    حَقَّقَ حَقَّقْ: 0.17
    حَقَّقَ مُحَقِّق: 0.09
    حَقَّقَ ُحَقِّق: -0.07
    حَكَم حَكَم: -0.13
    حَكَمَ حَكَم: 0.23
    حَكَمَ حُكْم: -0.14
    حَكَمَ َحْكُمْ: -0.11
    حَلَبَ َحْلُب: -0.1
    حَلَبَ َحْلُبْ: -0.1
    حَلَبَ َحْلِبْ: 0.1
    حَلَفَ حَالِف: -0.09
    حَلَفَ حَلَف: -0.14
    حَلَفَ َحْلِف: -0.09
    حَلّ حَلّ: 0.12
    حَلْوَانِيّ حَلْوَانِيّ: -0.11
    حَلْوَى حَلْوَى: -0.09
    حَلْي حُلِيّ: -0.11
    حَم حَم: -0.23
    حَمَام حَمَام: 0.24
    حَمَل حَمَل: -0.07
    حَمَلَ حَمَل: 0.17
    حَمَلَ حَمَلْ: -0.24
    حَمَلَ َحْمِل: -0.13
    حَمَى حَمَا: 0.08
    حَمَّام حَمَّام: -0.28
    حَمَّلَ حَمَّل: 0.09
    حَمْل حَمْل: 0.21
    حَنِثَ حَانِث: -0.15
    حَنِثَ َحْنَث: -0.09
    حَنِثَ ُحْنَث: 0.09
    حَوْلَ حَوْلَ: -0.09
    حَيَاة حَيَا: -0.18
    حَيَّة حَيّ: -0.07
    حَيَّرَ حَيَّر: -0.12
    حَيْن حَيْن: 0.12
    حُبّ حُبّ: -0.21
    حُرّ حُرّ: 0.07
    حُفْرَة حُفَر: 0.08
    حُلْو حُلْو: -0.09
    حُلْوَانِيّ حُلْوَانِيّ: 0.11
    حُمَّى حُمَّى: -0.11
    حُمُّص حُمُّص: 0.21
    حِدَة حِد: 0.07
    حِدَّة حِدّ: -0.07
    حِذْر حِذْر: 0.32
    حِرْفَة حِرَف: -0.27
    حِصَاد حِصَاد: 0.35
    حِفَاظ حِفَاظ: 0.09
    حِكَّة حِكّ: 0.07
    حِلّ حِلّ: -0.07
    حِلْف حِلْف: 0.14
    حِمَى حِمَى: 0.11
    حِمَّص حِمَّص: -0.24
    حِمْل حِمْل: -0.21
    حِين حِين: 0.13
    خَائِف خَائِف: 0.11
    خَارِج خَارِج: -0.07
    خَارِجِيّ خَارِجِيّ: 0.07
    خَازِن خُزَّان: 0.2
    خَاصَمَ ُخَاصِم: 0.11
    خَافَ خَائِف: -0.11
    خَافَ خِفْ: 0.1
    خَافَ َخَاف: -0.16
    خَافَ ُخَاف: 0.12
    خَال خَال: -0.19
    خَالَعَ خَالَعْ: 0.09
    خَالَفَ خَالَف: 0.09
    خَالَفَ خَالَفْ: -0.09
    خَالَفَ مُخَالِف: -0.07
    خَالِي خَالِي: 0.13
    خَان خَان: 0.09
    خَان خَانْ: -0.09
    خَبَر خَبَر: -0.09
    خَبَزَ خَبَز: -0.26
    خَبَزَ خَبَزْ: 0.14
    خَبَّأَ خَبَّأ: 0.11
    خَبَّأَ خَبَّأْ: -0.11
    خَتْم خَتْم: -0.09
    خَتْن أَخْتَان: 0.14
    خَجِلَ خَجِل: 0.09
    خَدَمَ خَدَم: 0.1
    خَدَمَ خَدَمْ: -0.17
    خَرَجَ خَرَجْ: -0.46
    خَرَجَ َخْرُج: 0.28
    خَرَّجَ ُخَرِّج: -0.07
    خَرْج خَرْج: 0.34
    خَزَنَ َخْزُن: 0.08
    خَزَّنَ ُخَزَّن: -0.11
    خَسِرَ خَسِرْ: -0.11
    خَسِرَ َخْسَر: -0.12
    خَصَمَ خُصِم: -0.14
    خَصَمَ َخْصِم: 0.14
    خَصَمَ ُخْصَم: -0.14
    خَصَّ خَصَصْ: 0.13
    خَصَّصَ خَصَّصْ: -0.07
    خَصَّصَ خَصِّصْ: -0.14
    خَصَّصَ ُخَصَّص: 0.07
    خَصَّصَ ُخَصِّص: -0.07
    خَصِب خَصِب: 0.25
    خَصِيم خُصْمَان: 0.16
    خَضَار خَضَار: 0.1
    خَضِر خَضِر: 0.12
    خَطَا خَطَا: -0.08
    خَطَر خَطَر: -0.07
    خَطَرَ خَطَر: -0.18
    خَطَرَ خَطَرْ: 0.12
    خَطَرَ َخْطُرْ: -0.2
    خَطَرَ َخْطِرْ: 0.12
    خَطَرَ ُخْطَرْ: 0.08
    خَطَّطَ خَطَّط: 0.07
    خَطَّطَ خُطِّط: -0.07
    خَطِر خَطِر: 0.09
    خَطّ خَطّ: 0.08
    خَفَضَ َخْفِض: -0.13
    خَفَقَ َخْفِق: -0.11
    خَفَّضَ ُخَفِّض: 0.08
    خَلَا خُلِي: 0.14
    خَلَف خَلَف: 0.09
    خَلَقَ خَلَق: 0.1
    خَلَقَ خَلْق: 0.09
    خَلَّصَ ُخَلِّص: -0.07
    خَلَّفَ ُخَلِّف: 0.1
    خَلَّى خَلَّيْ: -0.14
    خَلَّى خُلِّي: -0.11
    خَلِيَّة خَلِيّ: 0.12
    خَلِيّ خَلِيّ: 0.08
    خَلْع خَلْع: 0.25
    خَلْف خَلْف: -0.09
    خَلْفَ خَلْف: -0.09
    خَلْق خَلْق: 0.37
    خَنَقَ خَنَق: -0.07
    خَنْق خَنْق: 0.07
    خَيَّاط خَيَّاط: 0.28
    خَيَّرَ خَيَّر: 0.16
    خَيَّرَ خَيَّرْ: -0.07
    خَيَّلَ خَيَّل: 0.12
    خَيَّلَ خُيِّل: 0.07
    خَيْل خَيْل: -0.21
    خُبَر خُبَر: 0.09
    خُبْز خُبْز: 0.13
    خُسْر خُسْر: 0.11
    خُضَار خُضَار: -0.1
    خُضْرَة خُضَر: -0.12
    خُطْبَة خُطْب: -0.07
    خُطْوَة خَطَو: 0.24
    خُطْوَة خُطُو: -0.24
    خُفّ خُفّ: -0.14
    خُلُق خُلُق: -0.56
    خُلْع خُلْع: -0.25
    خِتَام خُتُم: 0.09
    خِزَانَة خِزَان: -0.22
    خِصْب خِصْب: -0.1
    خِصْبَة خِصْب: -0.15
    خِطَاب خِطَاب: 0.07
    خِطْبَة خِطْب: 0.07
    خِلَال خِلَال: -0.09
    خِلَالَ خِلَالِ: 0.09
    خِيَاطَة خِيَاط: -0.28
    دَائِم دَائِم: 0.26
    دَائِمًا دَائِمًا: -0.21
    دَار دَار: -0.07
    دَارَ دَار: 0.07
    دَارَ دُرْ: -0.1
    دَارَ َدُرْ: 0.1
    دَافَعَ دَافَعْ: 0.11
    دَانْيِيل دَانْيِيل: 0.13
    دَاي دَّاي: 0.13
    دَبُور دُبُر: -0.07
    دَخَلَ دَخَل: 0.14
    دَخَلَ دَخَلْ: -0.36
    دَخَلَ دُخِل: 0.2
    دَخَلَ َدْخُل: -0.09
    دَرَج دَّرَج: 0.07
    دَرَجَ َدْرُجْ: 0.08
    دَرَجَة دَرَج: 0.09
    دَرَجَة دَّرَج: 0.19
    دَرَسَ دَرَس: 0.1
    دَرَسَ دَرَسْ: -0.17
    دَرَسَ َدْرُس: 0.08
    دَرَى دَرَ: 0.1
    دَرَى َدْرِ: -0.08
    دَرَّاج دَّرَّاج: -0.11
    دَرَّبَ دَرَّبْ: -0.14
    دَرِبَ دَرِب: 0.08
    دَعَا دَعَ: 0.21
    دَعَا َدْعُ: -0.15
    دَعَا ُدْعَ: 0.13
    دَعَا ُدْعَى: 0.09
    دَعَّ دَعّ: 0.12
    دَفَعَ دَفَع: 0.24
    دَفَعَ دَفَعْ: -0.22
    دَفَعَ ُدْفَع: -0.1
    دَقَّ َدُقّ: -0.08
    دَقَّ َدِقّ: 0.08
    دَقَّة دَقّ: -0.1
    دَقِيق دَقِيق: -0.07
    دَقِيقَة دَقِيق: 0.07
    دَلَّ دَلَلْ: -0.09
    دَلَّلَ دَلَّل: 0.09
    دَلّ دَلّ: 0.09
    دَمَعَ دَمَع: -0.16
    دَمَعَ دَمَعْ: 0.16
    دَمَّرَ دَمَّر: 0.07
    دَمَّرَ دَمَّرْ: 0.07
    دَمَّرَ دُمِّر: -0.14
    دَمِعَة دَمِع: 0.11
    دَمِيَ دَمِي: 0.08
    دَمْعَة دَمْع: -0.11
    دَوَّنَ دَوَّن: 0.09
    دَوَّنَ ُدَوِّن: -0.09
    دَوَّى ُدَوّ: 0.08
    دَوْرِيَّة دَوْرِيّ: -0.07
    دَوْرِيّ دَوْرِيّ: 0.08
    دَوْلِيّ دَّوْلِيّ: 0.08
    دَوْمًا دَوْمًا: 0.12
    دَيْن دَيْن: -0.26
    دَيْن دَّيْن: 0.29
    دُبُر دُبُر: -0.07
    دُبْر دُبْر: 0.14
    دُخَان دُّخَان: 0.07
    دُرَّاج دُّرَّاج: 0.11
    دُرّ دُرّ: 0.23
    دُرْج دُرْج: -0.14
    دُرْج دُّرْج: -0.29
    دُمْيَة دُمْي: -0.08
    دُومَا دُومَا: -0.12
    دُوَلِيّ دُّوَلِيّ: -0.08
    دِرْهَم دِرْهَم: -0.23
    دِقَّة دِقّ: 0.1
    دِهَان دِّهَان: 0.1
    دِي دِي: 0.12
    دِيل دِيل: 0.08
    دِين دِين: 0.21
    دِين دِّين: -0.29
    دِينَا دِينَا: 0.09
    ذَا ذَا: 0.08
    ذَات ذَات: -0.17
    ذَاقَ ذُوق: -0.11
    ذَاكَرَ ذَاكَرْ: 0.1
    ذَاكَرَ ُذَاكِر: -0.12
    ذَاكِرَة ذَاكِر: -0.1
    ذَبَلَ ذَبَل: -0.08
    ذَبَلَ ذَبَلْ: 0.12
    ذَبُلَ ذَبُل: -0.12
    ذَبْل ذَبْل: 0.08
    ذَكَرَ ذَكَر: 0.22
    ذَكَرَ ذُكِر: -0.27
    ذَكَرَ َذْكُر: 0.11
    ذَكَرَ َذْكُرْ: -0.31
    ذَكَرَ ُذْكَر: -0.11
    ذَكَرَ ُذْكَرْ: 0.34
    ذَكَّرَ ذَكَّر: 0.15
    ذَكَّرَ ذَكَّرْ: -0.08
    ذَكَّرَ ُذَكَّر: 0.12
    ذَكَّرَ ُذَكِّر: -0.15
    ذَمّ ذَمّ: 0.12
    ذَهَب ذَهَب: 0.09
    ذَهَبَ ذَهَب: 0.41
    ذَهَبَ ذَهَبْ: -0.41
    ذَهَبَ ذُهِب: -0.14
    ذَهَبَ َذْهَبْ: -0.07
    ذُو ذ: -0.08
    ذُو ذَات: 0.17
    ذِكْر ذِكْر: -0.14
    ذِمِّيّ ذِمِّيّ: -0.17
    رَأَسَ رَأَس: -0.11
    رَأْس رَأْس: 0.11
    رَائِع رَائِع: -0.08
    رَائِعَة رَائِع: 0.08
    رَاجَعَ رَاجَع: 0.33
    رَاجَعَ رَاجَعْ: -0.14
    رَاجَعَ رَاجِعْ: -0.14
    رَاجِحِي رَّاجِحِي: -0.2
    رَاجِع رَاجِع: -0.12
    رَاحَ رُحْ: 0.08
    رَاحِل رُحَّل: 0.15
    رَاسَلَ رَاسَل: 0.09
    رَاسَلَ رَاسَلْ: -0.09
    رَاضَ َرُضْ: 0.08
    رَافَقَ رَافَق: 0.17
    رَافَقَ رَافَقْ: -0.15
    رَافَقَ ُرَافِق: -0.09
    رَاقَبَ رَاقَب: 0.18
    رَاقَبَ رَاقَبْ: -0.11
    رَاكِض رَاكِض: -0.08
    رَامَ َرُمْ: 0.16
    رَانَ رَان: 0.14
    رَاوَدَ رَاوَد: -0.09
    رَاوَدَ رَاوِدْ: 0.09
    رَبَطَ اُرْبُط: 0.12
    رَبَطَ اِرْبِط: -0.12
    رَبَطَ رَبَط: 0.14
    رَبَطَ رَبَطْ: -0.1
    رَبَطَ َرْبُط: 0.2
    رَبَطَ َرْبِط: -0.2
    رَبَّى ُرَبَّى: -0.09
    رَبَّى ُرَبِّي: -0.08
    رَبِحَ رَبِح: 0.2
    رَبِحَ رَبِحْ: -0.14
    رَبِيع أَرْبِع: 0.07
    رَبْط رَبْط: -0.09
    رَتَّبَ رَتَّب: 0.17
    رَتَّبَ رَتَّبْ: -0.22
    رَتَّبَ ُرَتِّب: -0.09
    رَجَعَ رَجَع: 0.17
    رَجَعَ رَجَعْ: -0.22
    رَجِل رَجِل: 0.14
    رَحَلَ رَحَل: -0.15
    رَحَّبَ رَحَّب: -0.13
    رَحَّبَ رَحِّبْ: 0.09
    رَدَّ رَدّ: 0.09
    رَدَّ رُدّ: 0.08
    رَدَّ َرُدّ: -0.33
    رَدّ رَدّ: 0.08
    رَسَبَ رَسَب: 0.07
    رَسَبَ رَسَبْ: -0.07
    رَسَمَ َرْسُم: 0.08
    رَسَمَ ُرْسَم: -0.08
    رَشَد رَشَد: 0.26
    رَشَّ َرُشّ: -0.14
    رَشَّحَ رَشَّحْ: -0.1
    رَصَدَ َرْصَد: 0.09
    رَصَدَ َرْصُد: -0.15
    رَضِيع رُّضَّع: -0.14
    رَضِيع رُّضُع: 0.1
    رَضِيَ رَضِي: -0.08
    رَضِيَ َرْضَ: -0.08
    رَضّ رَضّ: 0.08
    رَطَّبَ ُرَطِّب: -0.11
    رَطِبَ رَطِب: 0.09
    رَطْب رَطْب: 0.07
    رَطْل رَطْل: 0.2
    رَفَضَ َرْفُض: 0.14
    رَفَضَ ُرْفَض: -0.14
    رَفَعَ رَفَع: 0.21
    رَفَعَ رَفَعْ: -0.13
    رَفَعَ ُرْفَع: -0.09
    رَفْع رَفْع: -0.07
    رَقَعَ رَقَع: 0.1
    رَقَمِيّ رَّقَمِيّ: 0.17
    رَقَّعَ رَقَّع: -0.1
    رَقِيَ رَقِي: 0.07
    رَقِيَ رُقِي: -0.07
    رَقْم رَّقْم: -0.15
    رَكَضَ رَاكِض: 0.08
    رَكَّبَ رَكَّب: 0.1
    رَكَّبَ ُرَكِّب: 0.12
    رَكَّزَ رَكَّز: -0.07
    رَكَّزَ رَكِّز: 0.07
    رَكُوب رَكُوب: 0.08
    رَكِبَ رَكِب: 0.18
    رَكِبَ رَكِبْ: -0.26
    رَكِبَ َرْكَب: -0.17
    رَكِنَ رَكِن: 0.08
    رَمَى َرْمِ: -0.16
    رَمَّاح رَّمَّاح: 0.09
    رَمَّمَ رَمَّم: 0.1
    رَمَّمَ رُمِّم: -0.1
    رَنَا رَان: -0.14
    رَنَّ َرِنّ: -0.11
    رَهَنَ رَهَن: -0.13
    رَوْق أَرْوَاق: 0.08
    رَيَّا رَيَّا: 0.14
    رَيَّان رَيَّان: 0.09
    رَيّ رَيّ: -0.11
    رُشْد رُشْد: -0.26
    رُطَب رُطَب: -0.2
    رُكُوب رُكُوب: -0.08
    رُكْن رُكْن: -0.08
    رُمْح رِّمَاح: -0.09
    رُوسِيَا رُوسِيَا: -0.23
    رُوسِيّ رُوسِيّ: 0.23
    رِجْل رِجْل: -0.15
    رِطْل رِطْل: -0.2
    رِيَان رِيَان: -0.09
    زَارَ َزُور: -0.14
    زَالَ زُلْ: 0.72
    زَالَ زِلْ: -0.76
    زَالَ َزُلْ: 0.16
    زَجَّاج زَجَّاج: -0.17
    زَجَّاج زَّجَّاج: -0.11
    زَحَفَ زَحَف: 0.09
    زَحْف زَحْف: -0.09
    زَرَعَ زَرْع: -0.09
    زَرَعَ زُرِع: -0.18
    زَرَعَ َزْرَع: 0.12
    زَرَعَ َزْرَعْ: -0.23
    زَرَعَ ُزْرَع: 0.1
    زَرْع زَرْع: 0.15
    زَهَرَ َزْهَر: 0.09
    زَهْر زُهُور: -0.11
    زَوَّجَ زَوَّجْ: 0.09
    زَوَّدَ زَوَّدْ: -0.1
    زَوْجَة زَوْج: -0.09
    زَوْجِيّ زَوْجِيّ: 0.15
    زَيَّنَ زَيَّن: -0.08
    زَيَّنَ ُزَيِّن: -0.13
    زَيْن زَيْن: 0.08
    زَيْنَب زَيْنَب: -0.13
    زَيْنَب زَيْنَبْ: 0.13
    زُجّ زُجّ: -0.07
    زُجّ زِجَاج: 0.22
    زُجّ زِّجَاج: 0.11
    زُهُور زُهُور: 0.11
    زُوكَرْبِيرْغ زُوكَرْبِيرْغْ: 0.14
    زِمَام أَزِمّ: 0.08
    سَأَلَ سَأَل: 0.31
    سَأَلَ سَأَلْ: -0.31
    سَأَلَ سُئِل: 0.09
    سَأَلَ سُئِلْ: -0.09
    سَأَلَ َسْأَل: -0.1
    سَاذَج سَاذَج: -0.14
    سَاذِج سَاذِج: 0.14
    سَارَ َسِير: 0.07
    سَاعَة سَاع: 0.1
    سَاعَدَ سَاعَد: -0.07
    سَاعَدَ سَاعِد: 0.08
    سَافَرَ سَافَر: -0.23
    سَافَرَ سَافَرْ: -0.09
    سَافَرَ سَافِرْ: 0.07
    سَافِر سَافِر: 0.17
    سَامَحَ سَامَح: 0.07
    سَامِي سَّامِي: 0.07
    سَامِيّ سَّامِيّ: -0.07
    سَاوَرَ ُسَاوِر: 0.09
    سَبَحَ َسْبَح: -0.1
    سَبَقَ سَبَق: -0.1
    سَبَقَ َسْبُق: 0.32
    سَبَقَ َسْبُقْ: 0.16
    سَبَقَ َسْبِق: -0.32
    سَبَقَ َسْبِقْ: -0.16
    سَبَّبَ ُسَبَّب: 0.14
    سَبَّبَ ُسَبِّب: -0.34
    سَبَّحَ ُسَبِّح: 0.12
    سَبْق سَبْق: 0.15
    سَتَّار سَتَّار: 0.15
    سَجَّلَ سَجَّلْ: -0.22
    سَجَّلَ ُسَجَّلْ: -0.08
    سَجَّلَ ُسَجِّلْ: 0.08
    سَجْن سَّجْن: 0.08
    سَحَبَ سَحَب: 0.07
    سَحَر سَحَر: 0.23
    سَحْب سَحْب: -0.12
    سَحْب سَّحْب: 0.1
    سَخَنَ سَخَنْ: 0.1
    سَخَّرَ سَخَّر: -0.09
    سَخَّرَ ُسَخِّر: 0.11
    سَخَّنَ سَخَّنْ: -0.1
    سَخِرَ سَخِر: 0.09
    سَخِرَ َسْخَر: -0.11
    سَدَّ َسُدّ: -0.19
    سَدَّ َسِدّ: 0.15
    سَدَّدَ سَدَّد: 0.11
    سَدَّدَ سَدَّدْ: -0.14
    سَرَحَ سَرَحْ: 0.18
    سَرَقَ سَرَق: 0.11
    سَرَقَ سَرَقْ: 0.12
    سَرَقَ سُرِق: -0.22
    سَرَّحَ سَرَّحْ: -0.14
    سَرِبَ َسْرَب: 0.08
    سَرِي سَرِي: 0.11
    سَرِيع سَرِيع: 0.07
    سَرِيعًا سَرِيعًا: -0.07
    سَطَّرَ مُسَطِّر: 0.09
    سَعَة سَع: 0.11
    سَعُودِيّ سَّعُودِيّ: 0.17
    سَفَر سَفَر: -0.17
    سَفَرَ سَفَر: 0.08
    سَفَرِيّ سَفَرِيّ: 0.08
    سَفَلَ سَفَل: -0.09
    سَفِلَ سَفِل: 0.09
    سَقَى سَقَيْ: -0.11
    سَقَّاء سَقَّاؤ: 0.14
    سَكَبَ سَكَب: 0.1
    سَكَبَ سَكَبْ: -0.1
    سَكَتَ سَكَت: -0.14
    سَكَنَ َسْكُن: -0.31
    سَكَنَ ُسْكَن: 0.08
    سَكَّنَ سَكَّن: 0.09
    سَكَّنَ ُسَكِّن: 0.14
    سَكْت سَكْت: 0.08
    سَلَطَة سَّلَط: -0.21
    سَلَقَ َسْلُق: 0.08
    سَلَكَ سَلَكْ: -0.14
    سَلَمَة سَلَم: -0.26
    سَلَّطَ سَلَّطْ: 0.07
    سَلَّطَ سُلِّط: -0.07
    سَلَّمَ سَلَّم: -0.26
    سَلَّمَ سَلَّمْ: -0.15
    سَلِعَ سَلِع: 0.07
    سَلِمَ سَلِم: 0.08
    سَلْمَة سَلْم: 0.07
    سَمَك سَمَك: 0.1
    سَمِعَ سَمِع: 0.56
    سَمِعَ سَمِعْ: -0.51
    سَمِعَ َسْمَع: -0.15
    سَمِعَ َسْمَعْ: 0.11
    سَمِعَ ُسْمَعْ: -0.11
    سَمِيك سَمِيك: -0.13
    سَمِيّ سَمِيّ: 0.13
    سَمّ سَمّ: -0.1
    سَنَا سَنًا: 0.08
    سَنَام أَسْنِم: -0.16
    سَنَة سُن: 0.24
    سَنَة سِن: -0.48
    سَنَة سِّن: -0.14
    سَنَّ َسُنّ: 0.12
    سَنَّ ُسَنّ: -0.12
    سَنّ سَنّ: 0.2
    سَهَّلَ سَهَّل: 0.07
    سَهَّلَ ُسَهِّل: 0.15
    سَهُلَ َسْهُل: -0.11
    سَهِرَ َسْهَر: -0.09
    سَهْل سَهْل: -0.14
    سَيَّلَ ُسَيِّل: 0.09
    سَيِّد سَّيِّد: 0.09
    سَيِّدَة سَّيِّد: -0.09
    سُحُب سُّحُب: -0.1
    سُرِّيّ سُرِّيّ: -0.14
    سُرّ أَسِرّ: 0.09
    سُعَال سُعَال: -0.14
    سُعُودِيَّة سُّعُودِيّ: -0.07
    سُعُودِيّ سُّعُودِيّ: -0.08
    سُلَّم سُّلَّم: -0.13
    سُلَّمَة سُلَّم: 0.18
    سُلْطَة سُلُط: -0.09
    سُلْطَة سُلْط: 0.07
    سُلْطَة سُّلُط: -0.07
    سُلْطَة سُّلْط: 0.27
    سُمْك سُمْك: -0.07
    سُوبَر سُوبَر: 0.09
    سُوبَر سُوبَرْ: -0.09
    سُور سُّور: -0.1
    سُورَة سُّوَر: 0.1
    سِبَاق سِبَاق: -0.1
    سِتَار سِتَار: -0.15
    سِتّ سِتّ: 0.07
    سِجِلّ سِجِلّ: 0.2
    سِجْن سِّجْن: -0.08
    سِحْر سِحْر: -0.18
    سِرِي سِرِي: -0.09
    سِعْلَى سَعَال: 0.14
    سِقَاء سِقَاؤ: -0.14
    سِلْعَة سِلَع: -0.07
    سِلْم سِلْم: 0.26
    سِلْم سِّلْم: 0.13
    سِمَاك أَسْمَاك: 0.08
    سِوَار أَسَاوِر: -0.09
    سِوَى سِوًى: 0.07
    سِوَى سِوَى: -0.07
    سِيشِل سِيشِلْ: 0.09
    شَاءَ شِيء: 0.08
    شَابَّة شَابّ: -0.09
    شَابّ شَابّ: 0.09
    شَابّ شُّبَّان: -0.15
    شَارَكَ شَارَكْ: -0.09
    شَارَكَ ُشَارِك: 0.07
    شَاقّ شَاقّ: 0.16
    شَاهَدَ شَاهَد: 0.23
    شَاهَدَ شَاهَدْ: -0.29
    شَاهِد شَاهِد: 0.16
    شَبَاب شَّبَاب: -0.18
    شَبَكَة شِبَاك: -0.07
    شَبَكَة شِّبَاك: 0.1
    شَبَه شَبَه: -0.17
    شَبَّ َشُبّ: 0.08
    شَبَّ َشِبّ: 0.08
    شَبّ شَّبَاب: 0.18
    شَبّ شُّبَّان: 0.15
    شَبْع شَّبْع: 0.13
    شَجَّعَ شَجَّع: 0.11
    شَحَنَ َشْحَن: -0.08
    شَخْصِيَّة شَخْصِيّ: -0.12
    شَخْصِيّ شَخْصِيّ: 0.07
    شَدَّ شِدّ: -0.12
    شَدَّ َشُدّ: -0.09
    شَدَّ َشِدّ: 0.09
    شَدّ شَدّ: 0.12
    شَرَحَ شَرَح: -0.1
    شَرَعَ َشْرَع: 0.07
    شَرَقَ َشْرُق: 0.11
    شَرَّعَ ُشَرِّع: -0.07
    شَرِبَ شَرِب: 0.24
    شَرِبَ شَرِبْ: -0.17
    شَرِبَ َشْرَب: -0.12
    شَرِير شَّرِير: 0.08
    شَرِيعَة شَّرِيع: 0.17
    شَرْط شَرْط: 0.1
    شَعَرَ شَعَر: 0.21
    شَعَرَ شَعَرْ: -0.17
    شَعَرَ شُعِر: 0.07
    شَعَرَ َشْعُرْ: 0.15
    شَعَرَ ُشْعَر: -0.22
    شَعْر شَعْر: -0.41
    شَعْر شَّعْر: 0.1
    شَفَى شَفَيْ: 0.07
    شَفَى شُفِي: -0.07
    شَقَّ شَاقّ: -0.16
    شَقِيق شَّقِيق: -0.1
    شَقِيقَة شَّقِيق: 0.1
    شَقّ شَقّ: -0.14
    شَكَرَ شَكَر: 0.28
    شَكَرَ شَكَرْ: -0.17
    شَكَرَ شُكِر: -0.11
    شَلَّ َشُلّ: -0.09
    شَمِلَ شَمِل: -0.07
    شَمِلَ شَمِلْ: 0.07
    شَمْس شَّمْس: -0.08
    شَمْسِيّ شَّمْسِيّ: 0.08
    شَهَّى شَهَّي: -0.08
    شَهِدَ شَهِد: -0.07
    شَهِدَ شَهِدْ: 0.07
    شَهِدَ َشْهَد: -0.1
    شَهِدَ َشْهَدْ: 0.15
    شَيَّعَ ُشَيَّع: -0.09
    شَيْء شَيْء: -0.08
    شَيْبَة شَيْب: -0.14
    شُبَّاك شُبَّاك: 0.07
    شُبَّاك شُّبَّاك: -0.1
    شُرْب شُرْب: -0.1
    شُرْطِيّ شُرْطِيّ: -0.13
    شِبَع شِّبَع: -0.13
    شِبْه شِبْه: 0.17
    شِرِّير شِّرِّير: -0.08
    شِعَار شُّعُر: 0.15
    شِعْر شِعْر: 0.3
    شِعْر شِّعْر: -0.24
    شِقّ شِقّ: 0.14
    شِيبَة شِيب: 0.14
    شِيلِي شِّيلِي: -0.12
    شِيلِيّ شِّيلِيّ: 0.12
    صَاحَبَ صَاحَب: 0.19
    صَاحِب صَاحِب: -0.19
    صَادَفَ صَادَف: 0.12
    صَادَفَ صَادَفْ: -0.12
    صَارَ صَار: -0.19
    صَارَ َصُور: 0.18
    صَارِي صَار: 0.19
    صَاع آصُع: -0.11
    صَافَحَ صَافَح: 0.15
    صَافَحَ صَافَحْ: -0.15
    صَالَحَ صَالَح: 0.17
    صَالَحَ صَالَحْ: -0.17
    صَالَحَ ُصَالِح: 0.08
    صَبَاح صَبَاح: -0.16
    صَبَرَ صَبَر: 0.12
    صَبَرَ َصْبِر: -0.07
    صَبَرَ ُصْبَر: 0.07
    صَبَغَ صَبَغ: 0.17
    صَبَغَ صُبِغ: -0.12
    صَبِيّ صَّبِيّ: 0.1
    صَبِيّ صُّبْيَان: 0.26
    صَبِيّ صِّبْي: -0.11
    صَبِيّ صِّبْيَان: -0.29
    صَبّ صَبّ: -0.07
    صَبْر صَبْر: -0.11
    صَحَافَة صَحَاف: -0.07
    صَحَفِيّ صَحَفِيّ: 0.12
    صَحَفِيّ صَّحَفِيّ: -0.18
    صَحَّحَ صَحَّح: -0.09
    صَدَرَ صَدَر: -0.09
    صَدَرَ َصْدُر: 0.07
    صَدَّ صُدّ: 0.09
    صَدَّرَ ُصَدَّر: -0.11
    صَدَّرَ ُصَدِّر: -0.12
    صَدَّقَ صَدَّق: 0.14
    صَدَّقَ صَدَّقْ: -0.1
    صَدَّقَ صُدِّق: -0.14
    صَدَّقَ مُصَدِّق: 0.09
    صَدَّقَ ُصَدِّق: 0.18
    صَدَّقَ ُصَدِّقْ: -0.13
    صَدِيق صَدِيق: -0.17
    صَدِيق صَّدِيق: -0.09
    صَرَفَ صُرِف: -0.14
    صَعِدَ صُعِد: 0.08
    صَعِدَ َصْعَد: -0.08
    صَعِدَ ُصْعَد: 0.08
    صَغُرَ صَغُر: -0.08
    صَفَّ صَفّ: 0.12
    صَفَّ صُفّ: -0.15
    صَفَّقَ صَفَّق: -0.12
    صَلَاة صَلَا: -0.19
    صَلَّى ُصَلِّ: 0.08
    صَلُحَ َصْلُح: -0.09
    صَمَّمَ صَمَّمْ: 0.08
    صَمْت صَمْت: 0.15
    صَنَعَ صَنَع: -0.17
    صَنَعَ صُنِع: 0.16
    صَنَعَ َصْنَع: -0.16
    صَنَعَ ُصْنَع: 0.07
    صَوَّتَ صَوَّت: 0.22
    صَوْت صَوْت: -0.25
    صُبَاح صُبَاح: 0.12
    صُحُفِيّ صُحُفِيّ: -0.14
    صُحُفِيّ صُّحُفِيّ: 0.18
    صُورَة صُوَر: -0.12
    صِحَافَة صِحَاف: 0.07
    صِدِّيق صِدِّيق: 0.09
    صِدِّيق صِّدِّيق: 0.09
    صِدِّيقِي صِدِّيقِي: 0.09
    صِدْق صِدْق: 0.09
    صِغَر صِغَر: 0.08
    صِلَة صِل: 0.19
    ضَارّ ضَارّ: -0.12
    ضَاعَ َضِيع: -0.2
    ضَاعَفَ مُضَاعِف: 0.07
    ضَاعَفَ ُضَاعِف: 0.15
    ضَبَطَ ضَبَط: 0.08
    ضَبَطَ َضْبُط: 0.17
    ضَبَطَ َضْبِط: -0.17
    ضَحِك ضَحِك: 0.09
    ضَحِكَ ضَحِك: -0.13
    ضَحِكَ ضَحِكْ: -0.09
    ضَرَبَ ضَرَبْ: 0.08
    ضَرَبَ ضُرِب: -0.08
    ضَرَس ضَرَس: 0.14
    ضَعْف ضَعْف: -0.44
    ضَفَرَ ضَفَر: -0.1
    ضَفَرَ ضَفَرْ: 0.1
    ضَفْدَع ضَّفْدَع: 0.12
    ضَمَدَ ضَمَد: 0.18
    ضَمَدَ ضَمَدْ: 0.11
    ضَمَّدَ ضَمَّد: -0.33
    ضَمِنَ ضَمِن: -0.14
    ضَيِّق ضَيِّق: -0.11
    ضَيِّق ضَّيِّق: 0.09
    ضُعْف ضُعْف: 0.31
    ضِرْس ضِرْس: -0.14
    ضِعْف ضِعْف: 0.14
    ضِفْدَع ضِّفْدَع: -0.12
    ضِمْنَ ضِمْنَ: 0.11
    ضِيق ضِيق: 0.07
    طَائِر طُّيُور: 0.09
    طَابَع طَابَع: -0.37
    طَابَقَ ُطَابِق: -0.09
    طَابِع طَابِع: 0.37
    طَازَج طَازَج: -0.33
    طَازَج طَّازَج: -0.15
    طَازِج طَازِج: 0.33
    طَازِج طَّازِج: 0.15
    طَاقَة طَاق: 0.22
    طَالَ َطُول: 0.11
    طَالَبَ طَالَبْ: 0.09
    طَالِب طَّالِب: -0.18
    طَالِبَان طَالِبَانْ: 0.07
    طَالِبَان طَّالِبَانْ: 0.09
    طَبَخَ َطْبَخ: 0.37
    طَبَخَ َطْبُخ: -0.34
    طَبَعَ طَبَعْ: 0.07
    طَبَعَ طُبِع: -0.08
    طَبَق طَبَق: -0.22
    طَبَق طَّبَق: -0.17
    طَبَّقَ طَبَّق: 0.14
    طَبْع طَبْع: 0.12
    طَحَنَ طَحَن: 0.11
    طَحَنَ طَحَنْ: -0.11
    طَحَنَ َطْحَن: 0.19
    طَحَنَ ُطْحَن: -0.22
    طَرَحَ طَرَح: 0.1
    طَرَحَ طُرِح: -0.09
    طَرَقَ طَرَقْ: -0.12
    طَرَقَ َطْرُق: 0.1
    طَرَّزَ طَرَّز: -0.11
    طَرَّزَ طَرَّزْ: 0.11
    طَرِيق طُرُق: 0.13
    طَعِمَ طَعِم: 0.1
    طَعِمَ َطْعَم: 0.26
    طَعْم طَعْم: -0.15
    طَلَبَ طَالِب: -0.09
    طَلَبَ طَّالِب: 0.09
    طَلَبَ َطْلُب: -0.07
    طَلَبَ ُطْلَب: -0.1
    طَلَعَ طَلَع: -0.17
    طَلَعَ طَلَعْ: 0.11
    طَلَق طَّلَق: 0.15
    طَلَقَة طَلَق: 0.15
    طَلَقَة طَّلَق: 0.15
    طَلَى طُلِي: -0.11
    طَلَى َطْل: -0.17
    طَلَّ َطُلّ: 0.17
    طَلْق طَّلْق: -0.15
    طَلْقَة طَلْق: -0.15
    طَلْقَة طَّلْق: -0.15
    طَمُوح طَمُوح: 0.09
    طَهَا ُطْهَى: -0.1
    طَهَى َطْهَى: 0.1
    طَوَاف طَوَاف: -0.09
    طَوَّاف طَوَّاف: 0.09
    طَوَّرَ طَوَّرْ: 0.07
    طَوَّرَ ُطَوِّر: 0.09
    طَوَّلَ طَوَّل: 0.14
    طَوِيل طَوِيل: 0.4
    طَوِيلًا طَوِيلًا: -0.4
    طَيِّب طَيِّب: -0.15
    طَيْر طُّيُور: -0.09
    طُعْمَة طُعَم: 0.09
    طُمُوح طُمُوح: -0.09
    طُول طُول: -0.14
    طِبْق طِبْق: 0.22
    طِبْق طِّبْق: 0.17
    طِفْل طِّفْل: -0.09
    طِوَالَ طَوَالَ: -0.38
    طِوَالَ طِوَالَ: 0.38
    طِيبَة طِيب: 0.15
    ظَالِم ظُّلَّام: 0.17
    ظَاهِر ظَاهِر: 0.07
    ظَلَام ظَّلَام: -0.17
    ظَلَّ ظَلَلْ: -0.11
    ظَلَّ ظَلِلْ: 0.11
    ظَلَّلَ مُظَلَّل: -0.21
    ظَهَرَ ظَاهِر: -0.07
    ظَهَرَ ظَهَر: -0.13
    ظَهَرَ َظْهَر: -0.17
    ظَهْر ظَهْر: -0.17
    ظَهْر ظَّهْر: 0.11
    ظُهْر ظُهْر: 0.24
    ظُهْر ظُّهْر: -0.11
    عَاتِق عُتَّق: 0.24
    عَادَ عُود: -0.09
    عَادَ َعُدْ: 0.08
    عَادَ َعُود: 0.07
    عَادَ ُعَدْ: -0.22
    عَادِيّ عَادِيّ: -0.08
    عَارَضَ ُعَارِض: -0.07
    عَاشِر عُشُر: 0.12
    عَاصِي عُصَا: -0.18
    عَاقِل عَاقِل: 0.1
    عَام عَام: 0.07
    عَامَلَ ُعَامَل: -0.15
    عَامَلَ ُعَامِل: 0.19
    عَامِي عَامِي: 0.07
    عَامّ عَامّ: -0.13
    عَبَدَ َعْبُد: -0.23
    عَبَرَ عَبَر: -0.12
    عَبَرَ َعْبُر: -0.12
    عَبَّدَ ُعَبِّد: 0.16
    عَبَّرَ عَبَّرْ: 0.12
    عَبَّرَ ُعَبِّر: 0.12
    عَبّ عَبّ: 0.14
    عَبْد عَبِيد: 0.11
    عَبْد عَبْد: -0.12
    عَبْدُه عَبْدُه: 0.15
    عَتَقَ عَتَق: -0.26
    عَثَرَ عَثَر: 0.27
    عَثَرَ عَثَرْ: -0.21
    عَجَنَ ُعْجَن: -0.11
    عَجَّلَ عَجَّل: 0.23
    عَجَّلَ عَجِّلْ: -0.27
    عَجَّلَ ُعَجَّل: -0.15
    عَجَّلَ ُعَجِّل: 0.07
    عَجِبَ َعْجَب: -0.14
    عَدَا عُدِي: 0.12
    عَدَاء عَدَاء: 0.14
    عَدَد عَدَد: -0.15
    عَدَّ عَدَدْ: -0.09
    عَدَّ عُدّ: 0.16
    عَدَّ ُعَدّ: -0.38
    عَدَّاء عَدَّاء: -0.14
    عَدَّدَ عَدَّد: 0.09
    عَدَّلَ عَدَّل: -0.07
    عَدَّى عُدِّي: -0.11
    عَدُوّ عَدُوّ: 0.09
    عَدِيّ عَدِيّ: -0.53
    عَدّ عَدّ: 0.21
    عَدْو عَدْو: -0.09
    عَذَرَ عَذَر: 0.1
    عَذَرَ عَذَرْ: -0.1
    عَرَضَ عَرَض: -0.15
    عَرَضَ عُرِض: 0.12
    عَرَضَ َعْرِض: -0.11
    عَرَضَ ُعْرَض: 0.21
    عَرَفَ عَرَف: 0.61
    عَرَفَ عَرَفْ: -0.52
    عَرَفَ َعْرِف: -0.48
    عَرَفَ ُعْرَف: 0.14
    عَرَق عَرَق: -0.26
    عَرَّفَ عَرَّف: -0.07
    عَرَّفَ عَرَّفْ: -0.11
    عَزَرَ َعْزِر: 0.12
    عَزَفَ َعْزُف: 0.1
    عَزَفَ َعْزِف: -0.1
    عَزَى عَزَيْ: 0.11
    عَزَّرَ ُعَزِّر: -0.14
    عَزَّى عَزَّيْ: -0.11
    عَشَرَة عَشَر: -0.09
    عَشْر عَشَر: -0.13
    عَشْر عَشْر: 0.07
    عَصَاة عَصَا: 0.18
    عَصَرَ عَصَر: -0.1
    عَصَرَ َعْصِر: 0.1
    عَصَرَ ُعْصَر: -0.1
    عَصْر عَصْر: 0.1
    عَطَش عَطَش: -0.08
    عَطَفَ َعْطِف: 0.17
    عَطَفَ ُعْطَف: -0.17
    عَطَّلَ ُعَطِّل: 0.22
    عَطِر عَطِر: 0.11
    عَطِش عَطِش: 0.08
    عَقَبَ َعْقُب: -0.15
    عَقَدَ عُقِد: 0.07
    عَقَلَ عَاقِل: -0.1
    عَقَلَ َعْقِل: 0.12
    عَقَلَ ُعْقَل: -0.12
    عَقَّدَ ُعَقِّد: -0.07
    عَقِب أَعْقَاب: 0.13
    عَلَا عَلَا: -0.22
    عَلَا عُلِي: 0.09
    عَلَقَة عَلَق: 0.08
    عَلَم عَلَم: 0.2
    عَلَوِيّ عَلَوِيّ: 0.18
    عَلَى عَلَى: 0.21
    عَلَى عَلَي: -0.24
    عَلَّقَ عَلَّقْ: 0.09
    عَلَّقَ عَلِّق: 0.08
    عَلَّمَ عَلَّم: -0.4
    عَلَّمَ ُعَلِّمْ: 0.27
    عَلِقَ عَلِق: -0.21
    عَلِقَ َعْلَقْ: -0.08
    عَلِمَ عَالِم: -0.07
    عَلِمَ عَلِم: 0.3
    عَلِمَ عَلِمْ: -0.26
    عَلِمَ عُلِم: -0.15
    عَلِمَ َعْلَم: 0.21
    عَلِمَ َعْلَمْ: -0.16
    عَلِيّ عَلِيّ: 0.14
    عَمَارَة عَمَار: -0.07
    عَمَل عَمَل: -0.14
    عَمَّ عَمّ: -0.07
    عَمَّا عَمَّا: -0.19
    عَمَّرَ ُعَمِّر: 0.15
    عَمَّمَ ُعَمَّم: -0.08
    عَمَّمَ ُعَمِّم: 0.08
    عَمِلَ عَمِل: 0.19
    عَمِلَ عُمِل: -0.09
    عَمِلَ َعْمَل: -0.28
    عَمِلَ َعْمَلْ: 0.07
    عَمِلَ ُعْمَل: 0.12
    عَمِيَ عَمِي: 0.17
    عَمِيَ َعْمَى: -0.07
    عَمّ عَمّ: 0.07
    عَمْد عَمْد: -0.15
    عَمْرو عَمْرٌو: 0.14
    عَمْرو عَمْرٍو: 0.14
    عَمْرو عَمْرُو: -0.28
    عَوْدًا عَوْدًا: 0.09
    عَيَّنَ عُيِّن: 0.13
    عَيَّنَ ُعَيَّن: 0.14
    عَيِّنَة عَيِّن: -0.1
    عَيْشَة عَيْش: 0.1
    عَيْن عَيْن: -0.11
    عُبَيْد عُبَيْد: -0.11
    عُدَيّ عُدَيّ: 0.43
    عُدَّة عُدّ: -0.14
    عُرْف عُرْف: 0.17
    عُقَاب عُقَاب: 0.08
    عُقْب أَعْقَاب: -0.13
    عُلْوِيّ عُلْوِيّ: -0.18
    عُمَان عُمَان: -0.09
    عُمَر عُمَر: -0.19
    عُمَرِيّ عُمَرِيّ: 0.13
    عُمُر عُمُر: -0.14
    عُمْر عُمْر: 0.14
    عِدَة عِد: 0.27
    عِدَّة عِدَد: 0.15
    عِدَّة عِدّ: -0.14
    عِرْق عِرْق: 0.26
    عِطْر عِطْر: -0.11
    عِقَاب عِقَاب: -0.08
    عِقْد عِقْد: -0.11
    عِلْم عِلْم: 0.18
    عِمَاد عُمُد: 0.15
    عِمَارَة عِمَار: 0.07
    عِيشَة عِيش: -0.1
    غَابَ َغِيب: -0.15
    غَادَرَ غَادَر: 0.1
    غَادَرَ غَادَرْ: -0.1
    غَاز غَاز: -0.07
    غَازِي غَاز: 0.07
    غَالَ ُغَال: -0.12
    غَالِيّ غَالِيّ: 0.25
    غَد غَد: -0.09
    غَدًا غَدًا: -0.14
    غَدَا غَدَا: 0.24
    غَرَسَ غَرَس: 0.12
    غَرَسَ غَرَسْ: -0.08
    غَرَق غَرَق: 0.14
    غَرَّدَ ُغَرِّد: -0.24
    غَرَّمَ غَرَّم: -0.08
    غَرِدَ َغْرَد: 0.24
    غَرِقَ غَرِق: -0.14
    غَرِيب غَرِيب: -0.12
    غَزَال غَزَال: -0.08
    غَزَلَ َغْزِل: -0.09
    غَزَّال غَزَّال: 0.08
    غَزَّة غَزّ: 0.08
    غَزِّيّ غَزِّيّ: -0.08
    غَسَلَ غَسَل: 0.07
    غَسَلَ غُسِل: 0.1
    غَسَلَ َغْسِل: 0.15
    غَسَلَ ُغْسَل: -0.17
    غَسْل غَسْل: -0.47
    غَشَّ َغُشّ: -0.16
    غَشِيَ َغْشَ: 0.09
    غَصَبَ غُصِب: -0.14
    غَصْب غَصْب: 0.14
    غَضِبَ َغْضَب: -0.21
    غَلَبَ غَلَبْ: -0.1
    غَلَى غَالِي: -0.19
    غَمَزَ غَمَز: -0.11
    غَمْز غَمْز: 0.11
    غَيْر غَيْر: -0.07
    غَيْرُ غَيْرُ: 0.08
    غُرَيْب غُرَيْب: 0.12
    غُرَّة غُرّ: -0.15
    غُسْل غُسْل: 0.3
    غِرَّة غِرّ: 0.15
    غِنَى غِنَى: -0.07
    غِيَاب غِيَاب: -0.2
    غِيَابِيّ غِيَابِيّ: 0.2
    فَاتَ فَات: -0.23
    فَاتِك فَاتِك: 0.1
    فَاجَأَ فَاجَأ: -0.1
    فَاجَأَ فَاجَأْ: 0.1
    فَاجَأَ مُفَاجِئ: -0.1
    فَاخِر فَاخِر: 0.07
    فَارَ َفُور: -0.18
    فَارَقَ فَارَق: 0.1
    فَارَقَ فَارَقْ: -0.22
    فَارَقَ مُفَارِق: -0.07
    فَارِق فَارِق: 0.14
    فَارِق فُرَّاق: 0.15
    فَاضَلَ فَاضَل: 0.1
    فَاو فَاو: 0.09
    فَاو فَاوْ: -0.09
    فَتَحَ فَتَح: 0.1
    فَتَحَ فَتَحْ: -0.09
    فَتَحَ فُتِح: -0.19
    فَتَحَ ُفْتَح: -0.14
    فَجّ فَجّ: -0.07
    فَجْأَة فَجْأ: 0.18
    فَجْأَةً فَجْأَةً: -0.18
    فَحَصَ فَحَص: -0.28
    فَحَصَ فَحَصْ: 0.12
    فَحْص فَحْص: 0.17
    فَخَرَ فَاخِر: -0.07
    فَرَح فَرَح: 0.11
    فَرَزَ َفْرِز: 0.08
    فَرَشَ افْرُشْ: -0.08
    فَرَشَ افْرِشْ: 0.08
    فَرَضَ فَرَض: 0.12
    فَرَضَ فَرَضْ: 0.08
    فَرَّ َفِرّ: 0.08
    فَرَّدَ ُفَرِّدْ: 0.12
    فَرَّعَ فَرَّع: 0.09
    فَرَّغَ ُفَرِّغ: 0.09
    فَرِح فَرِح: -0.25
    فَرِحَ فَرِح: 0.22
    فَرِحَ فَرِحْ: -0.23
    فَرْض فَرْض: -0.1
    فَرْع فَرْع: -0.09
    فَرْق فَرْق: -0.33
    فَصَلَ فَصَل: 0.15
    فَصْل فَصْل: -0.18
    فَضَّلَ ُفَضَّل: 0.26
    فَضَّلَ ُفَضِّل: -0.49
    فَضْح فَضْح: 0.11
    فَطُور فَطُور: -0.23
    فَعَلَ فَعَلْ: -0.14
    فَعَّالِيَّة فَعَّالِيّ: -0.09
    فَقَدَ فُقِد: -0.26
    فَقْد فَقْد: 0.24
    فَقْر فَقْر: -0.11
    فَقْرَة فَقَر: -0.07
    فَكَّرَ فَكَّر: 0.16
    فَكَّرَ فَكَّرْ: -0.12
    فَكَّرَ ُفَكَّر: 0.15
    فَكَّرَ ُفَكِّر: -0.15
    فَلّ فَلّ: 0.1
    فَم فَم: 0.07
    فَنَاء فَنَاء: 0.26
    فَهِمَ فَهِم: 0.14
    فَهِمَ فَهِمْ: -0.17
    فَهِمَ َفْهَمْ: 0.07
    فَهِمَ ُفْهَم: -0.13
    فَهْم فَهْم: -0.17
    فَوَّرَ ُفَوَّر: 0.09
    فَوَّرَ ُفَوِّر: 0.09
    فُطْر فُطُور: 0.23
    فُويَاجَر فُويَاجَر: 0.15
    فُويَاجَر فُويَاجَرْ: -0.15
    فِجّ فِجّ: 0.07
    فِرَاق فِرَاق: -0.15
    فِرْقَة فِرَق: 0.33
    فِقْرَة فِقَر: 0.08
    فِلْفِل فِلْفِل: 0.3
    فِلْو فِلْو: 0.08
    فِنَاء فِنَاء: -0.26
    فِي فِي: 0.09
    فِيسْبُوك فِيسْبُوك: 0.12
    فِيسْبُوك فِيسْبُوكْ: -0.12
    قَائِل قَائِل: -0.09
    قَائِم قُوَّم: 0.09
    قَابَلَ قَابَلْ: -0.08
    قَاتَلَ ُقَاتَل: -0.13
    قَاتَلَ ُقَاتِل: 0.13
    قَادَ قِيد: 0.07
    قَادَ َقُدْ: -0.1
    قَارَنَ قَارَن: 0.28
    قَارَنَ قَارِنْ: -0.15
    قَاسَ َقِيس: -0.09
    قَاطَعَ قَاطَع: 0.08
    قَاطَعَ قَاطَعْ: -0.08
    قَاطَعَ ُقَاطِع: -0.09
    قَالَ قَائِل: 0.09
    قَالَ قَال: -0.11
    قَالَ قَوْل: -0.14
    قَالَ قُلْ: 0.12
    قَالَ قِيل: -0.25
    قَالَ َقُلْ: 0.1
    قَبَّلَ قَبَّل: -0.12
    قَبِلَ اقْبَل: -0.2
    قَبِلَ قَبِل: 0.15
    قَبِلَ َقْبَل: 0.16
    قَبِيعَة قَبِيع: -0.07
    قَبْلَ قَبْلَ: -0.31
    قَبْلَ قَبْلِ: 0.21
    قَبْلُ قَبْلُ: -0.2
    قَتَلَ قَتَل: -0.17
    قَتَلَ قَتْل: 0.14
    قَتَلَ قُتِل: -0.08
    قَتَلَ َقْتُل: -0.09
    قَتَلَ ُقْتَل: 0.09
    قَتْل قَتْل: 0.07
    قَدَر قَدَر: 0.08
    قَدَّ َقُدّ: 0.09
    قَدَّرَ قُدِّرْ: 0.07
    قَدَّرَ ُقَدَّر: -0.13
    قَدَّرَ ُقَدِّر: 0.1
    قَدَّمَ قَدَّمْ: -0.23
    قَدَّمَ قَدِّمْ: 0.1
    قَدَّمَ ُقَدَّم: -0.23
    قَدَّمَ ُقَدِّم: 0.17
    قَدّ قَدّ: 0.13
    قَرَأَ قَرَأ: 0.38
    قَرَأَ قَرَأْ: -0.38
    قَرَأَ َقْرَأ: -0.23
    قَرَأَ ُقْرَأ: 0.12
    قَرَا قَرَ: 0.08
    قَرَنَ قَرَن: -0.15
    قَرَّ قَرّ: -0.08
    قَرَّبَ ُقَرِّب: -0.2
    قَرَّرَ قَرَّر: -0.11
    قَرُبَ َقْرُب: 0.2
    قَرِيب قَرِيب: 0.13
    قَرِيبًا قَرِيبًا: -0.13
    قَرْن قَرْن: 0.14
    قَسَمَ قَسَمْ: 0.18
    قَسَمَ قُسِم: -0.12
    قَسَمَ َقْسِم: -0.22
    قَسَمَة قَسَم: 0.12
    قَسَّمَ قَسَّم: 0.09
    قَسَّمَ قَسَّمْ: -0.17
    قَسَّمَ ُقَسِّم: 0.14
    قَشَرَ قَشَر: 0.1
    قَشَرَ قَشَرْ: 0.09
    قَشَّرَ قَشَّر: -0.21
    قَشَّرَ قَشَّرْ: -0.09
    قَصَدَ َقْصِد: -0.19
    قَصَدَ َقْصِدْ: 0.1
    قَصَدَ ُقْصَد: 0.12
    قَصَدَ ُقْصَدْ: -0.1
    قَصَفَ قَصَف: -0.11
    قَصَّ قَصّ: -0.14
    قَصْر قَصْر: 0.11
    قَصْف قَصْف: 0.11
    قَضَى قَضَيْ: -0.09
    قَطَعَ قَطَع: -0.22
    قَطَفَ َقْطِف: 0.15
    قَطَفَ ُقْطَف: -0.17
    قَطَّعَ قَطَّع: -0.1
    قَطُّ قَطُّ: -0.12
    قَطّ قَطّ: 0.11
    قَطْر قِطَار: 0.12
    قَطْع قَطْع: 0.22
    قَطْعَة قَطْع: 0.14
    قَفَا قَفَا: -0.11
    قَفَّ َقُفّ: 0.07
    قَلَا قُلِي: 0.08
    قَلَق قَلَق: 0.09
    قَلَمَ َقْلِم: 0.19
    قَلَى قَلَيْ: -0.1
    قَلَّ قَالّ: 0.07
    قَلَّ قَلَلْ: 0.07
    قَلَّ قَلّ: -0.17
    قَلَّدَ قَلَّدْ: 0.15
    قَلَّدَ قُلِّد: -0.15
    قَلَّدَ ُقَلَّد: -0.21
    قَلَّدَ ُقَلِّدْ: 0.15
    قَلَّصَ ُقَلِّص: 0.07
    قَلَّمَ ُقَلِّم: -0.19
    قَلَّمَا قَلَّمَا: 0.12
    قَلِق قَلِق: -0.09
    قَلِيل قَلِيل: 0.27
    قَلِيلًا قَلِيلًا: -0.27
    قَوَى قَوَى: 0.09
    قَوَّى ُقَوِّي: -0.18
    قَوِيَ َقْوَى: -0.12
    قَوْل قَوْل: 0.11
    قَوْم قَوْم: -0.09
    قَيَّدَ ُقَيَّد: -0.14
    قَيَّدَ ُقَيِّد: 0.14
    قَيَّسَ ُقَيِّس: 0.09
    قَيْد قَيْد: -0.12
    قَيْل قَيْل: 0.21
    قُدُس قُدُس: 0.14
    قُدُم قُدُم: 0.18
    قُدُمًا قُدُمًا: -0.07
    قُدْرَة قُدُر: -0.12
    قُدْس قُدْس: -0.14
    قُوت قُوت: -0.18
    قُوَّة قُوَى: -0.13
    قُوَّة قُوّ: 0.18
    قِبَل قِبَل: 0.36
    قِدْر قِدْر: -0.22
    قِرَّة قِرّ: 0.08
    قِسْمَة قِسْم: -0.12
    قِشْر قِشْر: 0.11
    قِصَر قِصَر: -0.11
    قِطَار قِطَار: -0.12
    قِطْعَة قِطَع: 0.11
    قِطْعَة قِطْع: -0.2
    قِلْي قِلْي: 0.14
    قِمَّة قِمّ: 0.11
    كَأَنَّ كَأَنَّ: 0.08
    كَائِن كَائِن: -0.08
    كَامِيرُون كَامِيرُون: -0.07
    كَامِيرُون كَامِيرُونْ: 0.07
    كَانَ كَائِن: 0.08
    كَانَ كُن: 0.11
    كَانَ كُنْ: -0.33
    كَانَ مَكُون: 0.11
    كَانَ َكُن: 0.27
    كَانَ َكُنْ: -0.27
    كَانَ َكُون: -0.1
    كَبُرَ كَبُر: -0.1
    كَتَبَ كَتَبْ: -0.17
    كَتَبَ مَكْتُوب: -0.17
    كَتَبَ ُكْتَب: -0.21
    كَتَمَ كَتَم: 0.08
    كَتَمَ كَتَمْ: -0.08
    كَتّ كَتّ: 0.09
    كَرَم كَرَم: -0.09
    كَرَّمَ ُكَرِّمْ: -0.1
    كَرُمَ كَرُم: -0.11
    كَرِيم كَرِيم: -0.09
    كَرْم كَرْم: 0.09
    كَسَرَ كَسَرْ: 0.15
    كَسَرَ كُسِر: -0.27
    كَسَل كَسَل: -0.18
    كَسِل كَسِل: 0.12
    كَسْب كَسْب: -0.07
    كَشَفَ كَشَف: 0.07
    كَشَّاف كَشَّاف: -0.11
    كَشْف كَشْف: -0.07
    كَفَى كَافِي: -0.1
    كَفَّ َكُفّ: -0.08
    كَفْر كَفْر: 0.38
    كَلَّفَ كَلَّفْ: 0.09
    كَلَّفَ ُكَلِّف: -0.09
    كَلَّفَ ُكَلِّفْ: 0.08
    كَلَّمَ كَلَّم: 0.26
    كَلَّمَ كَلَّمْ: -0.27
    كَلّ كَلّ: 0.09
    كَمَّ كَمّ: 0.07
    كَمَّلَ كَمَّل: -0.09
    كَمّ كَمّ: 0.28
    كَنّ كَنّ: 0.09
    كَوَى كَوَيْ: -0.08
    كَوْم كَوْم: 0.08
    كَوْمَة كَوْم: -0.09
    كَوْن كَوْن: -0.09
    كَيَّسَ كَيَّس: 0.15
    كَيّ كَيّ: 0.11
    كَيْس كَيْس: 0.14
    كُفْر كُفْر: -0.38
    كُمّ كُمّ: -0.12
    كُوب كُوب: -0.36
    كُوبَا كُوبَا: 0.33
    كُورِي كُورِي: -0.1
    كُورِيّ كُورِيّ: 0.1
    كُوم كُوم: -0.07
    كِتَاب كُتُب: 0.09
    كِشَافَة كِشَاف: 0.11
    كِلَا كِلَيْ: -0.18
    كِنْت كِنْتْ: 0.08
    كِيس كِيس: -0.31
    كْرِيم كِرِيم: 0.09
    كْيُو كِيُو: 0.07
    لَا لَا: -0.12
    لَازَمَ لَازَمْ: -0.09
    لَاعَبَ لَاعَب: 0.09
    لَاعَبَ لَاعَبْ: -0.09
    لَبَن لَبَن: -0.19
    لَبِسَ لَبِس: 0.11
    لَبِسَ لَبِسْ: -0.25
    لَبِسَ َلْبَس: -0.15
    لَبِسَ ُلْبَس: -0.07
    لَحَمَ لَحَم: 0.09
    لَحْم لَحْم: 0.26
    لَحْم لَّحْم: -0.14
    لَدَغَ لَدَغ: -0.09
    لَدَغَ لَدَغْ: 0.09
    لَدَى لَدَي: -0.23
    لَدَى لَدَيْ: -0.08
    لَسَعَ لَسَع: -0.11
    لَعِب أَلْعَاب: 0.33
    لَعِب لَّعِب: -0.16
    لَعِين لَّعِين: 0.09
    لَعْب أَلْعَاب: -0.33
    لَعْب لَّعْب: 0.15
    لَفَتَ لَفَت: 0.1
    لَفَتَ َلْفِت: 0.1
    لَفَّ لَفّ: -0.15
    لَفَّ لُفّ: -0.17
    لَفّ لَفّ: 0.09
    لَقَاح لَّقَاح: 0.17
    لَقَّحَ ُلَقَّح: -0.1
    لَقَّحَ ُلَقِّح: 0.1
    لَقِيَ ُلْقَى: -0.07
    لَكَمَ لَكَم: 0.08
    لَمَحَ لَمَحْ: -0.26
    لَمَسَ َلْمُس: 0.35
    لَمَسَ َلْمِس: -0.29
    لَمَسَ َلْمِسْ: -0.14
    لَمَّا لَمَّا: -0.07
    لَمَّحَ لَمَّحْ: 0.21
    لَمَّعَ لَمَّع: -0.12
    لَمْ لَمْ: -0.22
    لَنْدَن لَنْدَن: 0.15
    لَنْدَن لَنْدَنْ: -0.15
    لَوَّثَ ُلَوِّث: -0.14
    لَوَّنَ لَوَّن: 0.12
    لَوِثَ َلْوَث: 0.14
    لَوْ لَوْ: -0.2
    لَوْح أَلْوَاح: -0.08
    لَوْحَة أَلْوَاح: 0.08
    لَوْن لَوْن: -0.26
    لَيِسَ لَيِس: 0.11
    لَيّ لَيّ: 0.13
    لَيْسَ لَيْس: -0.23
    لَيْل لَيَال: 0.12
    لَيْلَة لَيَال: -0.12
    لَيْمُون لَيْمُون: -0.1
    لُحْمَة لُحْم: -0.36
    لُحْمَة لُّحَم: 0.14
    لُعْبَة لُعْب: -0.14
    لُغَة لُغ: -0.2
    لُقْمَة لُقْم: -0.11
    لُو لُو: 0.12
    لِ ل: -0.24
    لِ لَ: -0.2
    لِ لِ: 0.27
    لِأَنَّ لِأَنَّ: -0.07
    لِقَاء لِقَاء: 0.08
    لِقَاء لِّقَاء: -0.08
    لِقَاح لِّقَاح: -0.17
    لِمَ لِمَ: 0.15
    لٰكِنَّ لٰكِنَّ: -0.31
    لٰكِنْ لٰكِنْ: 0.07
    مَاتَ مُت: 0.35
    مَاتَ مِت: -0.35
    مَارَ مُرْ: 0.09
    مَارِد مُرَّاد: 0.09
    مَارّ مَارّ: 0.1
    مَارْك مَارْك: 0.07
    مَارْك مَارْكْ: -0.07
    مَازَحَ مَازَحْ: -0.1
    مَاسِح مَاسِح: 0.09
    مَاشِي مَاشِي: 0.11
    مَاعَ مِعْ: 0.09
    مَالَ مَال: 0.15
    مَالِك مَالِك: -0.18
    مَالِك مُلَّك: 0.07
    مَبْلَغ مَبْلَغ: -0.09
    مَبْنَى مَبَان: 0.13
    مَتَّ َمُتّ: 0.09
    مَتْحَف مَتْحَف: -0.12
    مَثَار مَثَار: -0.07
    مَثَّلَ مَثَّل: 0.08
    مَثَّلَ ُمَثِّل: -0.17
    مَجَر مَجَر: -0.07
    مَجَرّ مَجَرّ: 0.07
    مَجْمَع مَجْمَع: 0.07
    مَحْضَر مَحَاضِر: 0.17
    مَحْفَظَة مَحْفَظ: 0.36
    مَخَافَة مَخَاف: -0.08
    مَخْبَر مَخْبَر: 0.07
    مَخْزَن مَخْزَن: -0.09
    مَدَحَ مَدَح: 0.2
    مَدَحَ مَدَحْ: -0.2
    مَدَّ مُدّ: -0.08
    مَدّ مَدّ: 0.07
    مَدْخَل مَدْخَل: -0.09
    مَرَج مَرَج: 0.12
    مَرَح مَرَح: 0.07
    مَرَّ مَارّ: -0.1
    مَرَّ مَرّ: -0.15
    مَرَّة مَرّ: 0.1
    مَرِح مَرِح: -0.07
    مَرْبَى مَرْبَى: 0.08
    مَرْتَبَة مَرْتَب: 0.1
    مَرْج مَرْج: -0.12
    مَزْح مِزَاح: 0.23
    مَزْرَع مَزَارِع: 0.11
    مَزْهَرِيَّة مَزْهَرِيّ: 0.11
    مَسَحَ مَاسِح: -0.09
    مَسَكَ َمْسُك: 0.09
    مَسْك مَسْك: 0.12
    مَسْكَن مَسْكَن: -0.21
    مَشَطَ َمْشِط: 0.08
    مَشَى مَاشِي: -0.07
    مَشَى َمْشِي: -0.07
    مَشَّطَ مَشَّط: -0.1
    مَشَّطَ ُمَشِّط: -0.11
    مَشْرَف مَشْرَف: 0.09
    مَشْفَى مَشْفًى: 0.07
    مَشْفَى مَشْفَى: -0.07
    مَشْهَد مَشَاهِد: 0.17
    مَصْدَر مَصْدَر: -0.12
    مَصْعَد مَصْعَد: 0.38
    مَصْل مَصْل: 0.09
    مَصْنَع مَصْنَع: -0.15
    مَضَاء مَضَاء: 0.11
    مَضَى َمْضِ: -0.07
    مَطَر مَطَر: -0.08
    مَطَرَ َمْطُرْ: 0.09
    مَعْرِض مَعْرِض: 0.08
    مَعْصَرَة مَعْصَر: -0.1
    مَعْلَم مَعْلَم: 0.2
    مَعْمَل مَعْمَل: -0.08
    مَعْنَى مَعْنًى: 0.18
    مَعْنَى مَعْنَى: -0.18
    مَفْرِق مَفْرِق: 0.07
    مَقَال مَقَال: -0.18
    مَقْبِض مَقْبِض: 0.32
    مَقْدِس مَقْدِس: -0.09
    مَقْسَم مَقَاسِم: 0.14
    مَقْطَع مَقَاطِع: -0.08
    مَكَا مَاك: -0.08
    مَكَان مَكَان: -0.08
    مَكْتُوب مَكْتُوب: 0.17
    مَكْرَه مَكْرَه: 0.07
    مَكْنَكَ ُمَكْنِك: 0.09
    مَكْنُون مَكَانِين: 0.08
    مَلَأ مَلَأ: 0.09
    مَلَك مَلَك: -0.14
    مَلَكَ مَلَك: 0.21
    مَلَكَ َمْلَك: 0.41
    مَلَكَ َمْلِك: -0.5
    مَلَكَة مَلَك: -0.14
    مَلِك مَلِك: 0.23
    مَنَاخ مَنَاخ: 0.09
    مَنَحَ مَنَح: 0.1
    مَنَحَ مَنَحْ: 0.12
    مَنَحَ مُنِح: -0.12
    مَنَحَ ُمْنَح: -0.08
    مَنَعَ مَنَع: 0.17
    مَنَعَ مَنَعْ: -0.11
    مَنّ مَنّ: 0.23
    مَنْ مَنْ: -0.67
    مَنْدِيل مَنْدِيل: 0.3
    مَنْزِل مَنْزِل: -0.08
    مَنْظَر مَنْظَر: -0.18
    مَنْفَذ مَنْفَذ: -0.08
    مَنْفَس مَنَافِس: 0.18
    مَهَارَة مَهَار: 0.09
    مَهَل مَهَل: -0.18
    مَهْل مَهْل: 0.18
    مَوَّلَ ُمَوَّل: -0.07
    مَوَّلَ ُمَوِّل: 0.07
    مَوَّنَ مَوَّن: 0.07
    مَوَّنَ مَوِّنْ: -0.07
    مَوَّنَ ُمَوِّن: 0.09
    مَوْج أَمْوَاج: -0.09
    مَوْج مَوْج: 0.13
    مَوْجَة أَمْوَاج: 0.09
    مَوْرِد مَوْرِد: -0.15
    مَوْطِن مَوَاطِن: 0.12
    مَوْقِع مَوْقِع: -0.07
    مَيَّزَ ُمَيِّز: -0.13
    مَيِّت أَمْوَات: 0.09
    مُؤَخَّر مُؤَخَّر: 0.07
    مُؤَخَّرًا مُؤَخَّرًا: -0.07
    مُبَالَغ مُبَالَغ: -0.11
    مُبَالِغ مُبَالِغ: 0.09
    مُبَان مُبَان: -0.13
    مُبْتَسِم مُبْتَسِم: 0.09
    مُتَثَاقِل مُتَثَاقِل: 0.08
    مُتَسَلِّق مُتَسَلِّق: -0.09
    مُتَعَلِّم مُتَعَلِّم: -0.07
    مُتَقَارِب مُتَقَارِب: 0.08
    مُتَقَدِّم مُتَقَدِّم: -0.07
    مُتَنَزَّه مُتَنَزَّه: 0.1
    مُتَنَزِّه مُتَنَزِّه: -0.1
    مُتَنَوِّع مُتَنَوِّع: 0.07
    مُتَوَاصِل مُتَوَاصِل: 0.07
    مُتَّفَق مُتَّفَق: -0.1
    مُتَّفِق مُتَّفِق: 0.09
    مُتَّقِن مُتَّقِن: 0.15
    مُتْحَف مُتْحَف: 0.12
    مُتْعَب مُتْعَب: -0.24
    مُتْعِب مُتْعِب: 0.37
    مُثَقَّل مُثَقَّل: 0.11
    مُثَنَاة مُثَنَا: 0.17
    مُثَنَّى مُثَنَّا: -0.17
    مُجَمَّع مُجَمَّع: -0.07
    مُجْتَمِع مُجْتَمِع: 0.1
    مُجْزِئ مُجْزِئ: 0.15
    مُحَاسَبَة مُحَاسَب: 0.1
    مُحَاسِب مُحَاسِب: -0.1
    مُحَاضَرَة مُحَاضَر: -0.28
    مُحَاضِر مُحَاضِر: 0.1
    مُحَدَّد مُحَدَّد: -0.08
    مُحَرَّم مُحَرَّم: 0.14
    مُحَقَّق مُحَقَّق: -0.09
    مُحَمَّر مُحَمَّر: 0.11
    مُحَمِّص مُحَمِّص: 0.1
    مُحْبِط مُحْبِط: 0.17
    مُحْدَث مُحْدَث: 0.18
    مُحْرَج مُحْرَج: -0.08
    مُحْرِج مُحْرِج: 0.08
    مُحْرِم مُحْرِم: -0.14
    مُحْكَم مُحْكَم: -0.16
    مُخَالَفَة مُخَالَف: -0.11
    مُخَالِف مُخَالِف: 0.18
    مُخَزِّن مُخَزِّن: 0.09
    مُخَيَّم مُخَيَّم: 0.1
    مُخَيِّم مُخَيِّم: -0.1
    مُخْبِر مُخْبِر: -0.07
    مُخْتَرَع مُخْتَرَع: 0.17
    مُخْتَرِع مُخْتَرِع: -0.12
    مُخْتَلَف مُخْتَلَف: 0.13
    مُخْلِص مُخْلِص: -0.11
    مُدَخَّن مُدَخَّن: 0.09
    مُدَرَّب مُدَرَّب: -0.16
    مُدَرِّب مُدَرِّب: 0.18
    مُدَمَّر مُدَمَّر: -0.07
    مُدِلّ مُدِلّ: 0.14
    مُدْخَل مُدْخَل: 0.09
    مُدْرَج مُدْرَج: -0.07
    مُذَنَّب مُذَنَّب: 0.21
    مُذْنِب مُذْنِب: -0.21
    مُرَاد مُرَاد: -0.12
    مُرَبَّى مُرَبَّى: -0.08
    مُرَشَّح مُرَشَّح: 0.09
    مُرَشِّح مُرَشِّح: -0.09
    مُرْضِي مُرْض: 0.12
    مُرْهَق مُرْهَق: 0.14
    مُرْهِق مُرْهِق: -0.1
    مُزَاح مُزَاح: -0.15
    مُزَارِع مُزَارِع: -0.11
    مُزَيِّن مُزَيِّن: -0.07
    مُزْدَحَم مُزْدَحَم: 0.09
    مُزْدَحِم مُزْدَحِم: -0.09
    مُزْعِج مُزْعِج: 0.12
    مُسَافِر مُسَافِر: -0.08
    مُسَرِّع مُسَرِّع: 0.08
    مُسَلَّم مُسَلَّم: -0.11
    مُسَوَّدَة مُسَوَّد: -0.07
    مُسْتَأْجَر مُسْتَأْجَر: -0.13
    مُسْتَأْجِر مُسْتَأْجِر: 0.13
    مُسْتَأْمِن مُسْتَأْمِن: 0.14
    مُسْتَخْدَم مُسْتَخْدَم: -0.1
    مُسْتَخْدِم مُسْتَخْدِم: 0.14
    مُسْتَخْلَص مُسْتَخْلَص: -0.07
    مُسْتَعْجَل مُسْتَعْجَل: 0.21
    مُسْتَعْجِل مُسْتَعْجِل: -0.19
    مُسْتَوْرَد مُسْتَوْرَد: -0.16
    مُسْتَوْرِد مُسْتَوْرِد: 0.16
    مُسْتَوْطَنَة مُسْتَوْطَن: -0.09
    مُسْتَوْطِن مُسْتَوْطِن: 0.09
    مُسْلِم مُسْلِم: 0.12
    مُسْوَدَّة مُسْوَدّ: 0.07
    مُشَاهَدَة مُشَاهَد: -0.18
    مُشَبَّع مُشَبَّع: 0.12
    مُشَرَّف مُشَرَّف: 0.11
    مُشَكَّل مُشَكَّل: -0.07
    مُشْتَبَه مُشْتَبَه: 0.15
    مُشْرِف مُشْرِف: -0.19
    مُشْكِلَة مُشْكِل: 0.07
    مُصَدِّر مُصَدِّر: 0.12
    مُصَلِّي مُصَلّ: -0.09
    مُصَنَّف مُصَنَّف: 0.3
    مُصَنِّع مُصَنِّع: 0.07
    مُصَنِّف مُصَنِّف: -0.3
    مُصَوِّر مُصَوِّر: 0.12
    مُضَاء مُضَاء: -0.11
    مُضَاعَف مُضَاعَف: -0.07
    مُضَرَّب مُضَرَّب: 0.07
    مُضِيء مُضِيئ: 0.1
    مُطَالَب مُطَالَب: -0.07
    مُطَالِب مُطَالِب: 0.15
    مُطْرِي مُطْر: 0.08
    مُطْلَق مُطْلَق: -0.09
    مُظَلِّل مُظَلِّل: 0.21
    مُعَارَضَة مُعَارَض: -0.08
    مُعَرَّض مُعَرَّض: -0.08
    مُعَظَّم مُعَظَّم: -0.16
    مُعَلَّق مُعَلَّق: -0.12
    مُعَلِّق مُعَلِّق: 0.12
    مُعَلِّم مُعَلِّم: -0.23
    مُعَيَّن مُعَيَّن: -0.16
    مُعِين مُعِين: 0.12
    مُعْتَبَر مُعْتَبَر: -0.1
    مُعْتَمَد مُعْتَمَد: 0.1
    مُعْتَمّ مُعْتَمّ: 0.15
    مُعْتِم مُعْتِم: -0.15
    مُعْظَم مُعْظَم: 0.16
    مُغَنِّي مُغَنِّي: 0.15
    مُغْلَق مُغْلَق: -0.13
    مُغْمَض مُغْمَض: 0.09
    مُفَاجِئ مُفَاجِئ: 0.1
    مُفَارَقَة مُفَارَق: 0.18
    مُفَارِق مُفَارِق: -0.1
    مُفَاوَضَة مُفَاوَض: -0.1
    مُفَاوِض مُفَاوِض: 0.1
    مُفَرِّق مُفَرِّق: -0.07
    مُفَضَّل مُفَضَّل: -0.13
    مُفِيد مُفِيد: 0.2
    مُقَابَلَة مُقَابَل: -0.17
    مُقَابِل مُقَابِل: 0.17
    مُقَاسِم مُقَاسِم: -0.14
    مُقَال مُقَال: 0.08
    مُقَدَّم مُقَدَّم: 0.07
    مُقَدِّم مُقَدِّم: -0.12
    مُقَيَّد مُقَيَّد: 0.09
    مُقَيِّد مُقَيِّد: -0.1
    مُكَيَّف مُكَيَّف: 0.32
    مُكَيِّف مُكَيِّف: -0.32
    مُكْتَشِف مُكْتَشِف: -0.07
    مُكْتَمَل مُكْتَمَل: 0.11
    مُكْتَنَز مُكْتَنَز: 0.08
    مُكْتَنِز مُكْتَنِز: -0.08
    مُكْرَه مُكْرَه: -0.07
    مُلَوَّث مُلَوَّث: -0.14
    مُلَوِّث مُلَوِّث: 0.14
    مُلَوِّحَة مُلَوِّح: 0.09
    مُلُوحَة مُلُوح: -0.15
    مُلِحّ مُلِحّ: 0.2
    مُلْكِيّ مُلْكِيّ: -0.08
    مُمَسَّك مُمَسَّك: 0.2
    مُمِلّ مُمِلّ: -0.08
    مُمْتَحَن مُمْتَحَن: -0.17
    مُمْتَحِن مُمْتَحِن: 0.17
    مُنَاخ مُنَاخ: -0.09
    مُنَازَع مُنَازَع: 0.07
    مُنَازِع مُنَازِع: -0.07
    مُنَافِس مُنَافِس: -0.15
    مُنَضِّد مُنَضِّد: -0.07
    مُنَظَّم مُنَظَّم: -0.27
    مُنَظَّمَة مُنَظَّم: 0.08
    مُنَظِّر مُنَظِّر: 0.15
    مُنَظِّم مُنَظِّم: 0.17
    مُنَفِّذ مُنَفِّذ: 0.08
    مُنْتَظَر مُنْتَظَر: 0.36
    مُنْتَظِر مُنْتَظِر: -0.11
    مُنْتِج مُنْتِج: 0.07
    مُنْجِز مُنْجِز: -0.07
    مُنْخَرِط مُنْخَرِط: 0.07
    مُنْعَقَد مُنْعَقَد: 0.14
    مُنْعِش مُنْعِش: 0.07
    مُنْكَر مُنْكَر: -0.09
    مُنْكِر مُنْكِر: 0.14
    مُنْهَك مُنْهَك: -0.28
    مُنْهِك مُنْهِك: 0.28
    مُهْدَر مُهْدَر: 0.15
    مُهْمَل مُهْمَل: 0.13
    مُهْمِل مُهْمِل: -0.07
    مُوجَب مُوجَب: -0.32
    مُوجِب مُوجِب: 0.32
    مُودِع مُودِع: 0.16
    مُونْدِيَال مُونْدِيَال: -0.21
    مُونْدِيَال مُونْدِيَالْ: 0.21
    مُوَاطِن مُوَاطِن: -0.12
    مُوَالِي مُوَالِي: 0.11
    مُوَجِّه مُوَجِّه: -0.07
    مُوَدِّع مُوَدِّع: -0.16
    مُوَرَّد مُوَرَّد: -0.07
    مُوَرِّد مُوَرِّد: 0.11
    مُوَزَّع مُوَزَّع: -0.07
    مُوَزِّع مُوَزِّع: 0.07
    مُوَضِّح مُوَضِّح: 0.39
    مُوَقَّع مُوَقَّع: 0.07
    مِئَة مِئ: -0.09
    مِائَة مِئ: 0.09
    مِثْل مِثْل: -0.08
    مِحْفَظَة مِحْفَظ: -0.36
    مِدْخَنَة مِدْخَن: -0.12
    مِزْهَرِيَّة مِزْهَرِيّ: -0.11
    مِسْطَرَة مِسْطَر: -0.09
    مِصْعَد مِصْعَد: -0.41
    مِعْصَرَة مِعْصَر: 0.1
    مِغْلَق مِغْلَق: 0.09
    مِفْضَل مِفْضَل: 0.08
    مِقْبَس مِقْبَس: 0.14
    مِقْبَض مِقْبَض: -0.32
    مِقْلَى مَقَالِي: 0.11
    مِلَفَّة مِلَفّ: -0.09
    مِلَفّ مِلَفّ: 0.21
    مِلْح مِلْح: -0.18
    مِلْك مِلْك: -0.31
    مِلْكِيَّة مِلْكِيّ: 0.12
    مِنْ مِن: -0.17
    مِنْ مِنْ: 0.6
    مِنْدِيل مِنْدِيل: -0.3
    مِنْقَار مَنَاقِير: -0.07
    مِنْه مِنْهْ: 0.12
    مِيلَان مِيلَانْ: -0.08
    مْيُونِيخ مِيُونِيخ: 0.09
    مْيُونِيخ مِيُونِيخْ: -0.09
    نَائِم نُّوَّم: 0.09
    نَاب نَاب: 0.09
    نَابَ نَاب: -0.09
    نَابَ نُبْ: 0.08
    نَاشَدَ نَاشَدْ: 0.09
    نَاشِئ نَاشِئ: 0.07
    نَافِذ نَافِذ: 0.1
    نَافِذ نَّافِذ: 0.12
    نَافِذَة نَافِذ: -0.1
    نَافِذَة نَّافِذ: -0.17
    نَافِع نَافِع: 0.09
    نَاقَشَ نَاقَش: 0.15
    نَاقَشَ نَاقَشْ: -0.11
    نَاقِص نَاقِص: 0.07
    نَالَ َنَلْ: -0.21
    نَالَ َنُلْ: 0.21
    نَامَ نِمْ: -0.15
    نَامَ َنَام: -0.19
    نَامَ َنَمْ: -0.12
    نَاوَلَ نَاوَل: 0.2
    نَاوَلَ نَاوَلْ: -0.1
    نَاوَلَ نَاوِلْ: -0.11
    نَبَتَ نَبَت: -0.1
    نَبَحَ نَبَح: -0.2
    نَبَّهَ نَبَّهْ: -0.08
    نَتَجَ َنْتِج: 0.18
    نَثَرَ َنْثُر: -0.1
    نَثَرَ َنْثِر: 0.1
    نَحَتَ نَحَت: -0.08
    نَحَّاس نَحَّاس: 0.09
    نَحْو نَحْو: -0.18
    نَحْوَ نَحْوَ: 0.18
    نَدَم نَدَم: 0.15
    نَدَّدَ نَدَّد: -0.07
    نَدِمَ نَدَم: -0.09
    نَدِمَ نَدِمْ: -0.14
    نَزَعَ نَزَع: -0.15
    نَزَلَ نَزَل: -0.16
    نَزَلَ نَزَلْ: -0.24
    نَزَلَ نُزِل: 0.09
    نَزْع نَزْع: 0.07
    نَزْل نَزْل: 0.12
    نَسَبَ نَسَب: -0.12
    نَسَبَ نَّسَب: -0.35
    نَسَبَ َنْسُب: -0.15
    نَسَبَ َنْسِب: 0.11
    نَسَق نَّسَق: 0.09
    نَسِيَ َنْسَ: -0.08
    نَسِيَ َنْسَى: 0.09
    نَسْخ نَسْخ: -0.15
    نَسْق نَّسْق: -0.09
    نَشَأَ نَاشِئ: -0.07
    نَشَأَ نَشَأ: -0.11
    نَشَأَ نَشَأْ: 0.11
    نَشَرَ نَشَر: -0.2
    نَشَرَ نَشَرْ: 0.27
    نَشَرَ نُشِر: -0.14
    نَشَرَ َنْشُرْ: -0.15
    نَشَطَ َنْشُط: 0.19
    نَشَّطَ ُنَشِّط: -0.17
    نَشِيَ نَشِي: -0.08
    نَشْرَة نَشْر: 0.07
    نَصَحَ َنْصَح: -0.09
    نَصَحَ ُنْصَح: 0.09
    نَصَّفَ نَصَّف: 0.07
    نَصِيب نَصِيب: -0.08
    نَضْج نَضْج: 0.23
    نَظَر نَظَر: -0.11
    نَظَرَ نَظَر: 0.18
    نَظَّفَ نَظَّفْ: -0.16
    نَظَّفَ ُنَظِّف: -0.15
    نَظَّمَ نُظِّم: -0.14
    نَظُفَ نَظُف: 0.11
    نَظُفَ َنْظُف: 0.15
    نَظْم نَظْم: -0.14
    نَعَلَ ُنْعَل: -0.14
    نَغَم نَغَم: -0.1
    نَغْم نَغْم: 0.1
    نَفَر نَفَر: -0.08
    نَفَس نَفَس: -0.23
    نَفَعَ نَافِع: -0.09
    نَفَعَ نَفَع: -0.09
    نَفَعَ نَفَعْ: 0.09
    نَفِدَ نَفِد: -0.11
    نَفِدَ نَفِدْ: 0.1
    نَفِسَ نَفِس: 0.14
    نَفْس نَفْس: 0.07
    نَقَرَ نَقَر: -0.1
    نَقَشَ نُقِش: -0.1
    نَقَصَ نَاقِص: -0.07
    نَقَعَ نَقَع: 0.1
    نَقَعَ نَقَعْ: -0.1
    نَقَلَ نَقَلْ: -0.12
    نَقَلَ َنْقُل: -0.3
    نَقَلَ ُنْقَل: 0.2
    نَقَّى ُنَقِّي: -0.14
    نَمَا نَمَ: 0.09
    نَمَا َنْمُ: 0.09
    نَمَّ نَمّ: 0.09
    نَهَدَ َنْهَد: 0.09
    نَهَى نَهَيْ: -0.1
    نَوَى َنْوِ: -0.15
    نَوَى ُنْوَ: 0.15
    نَوَّرَ نَوَّر: 0.12
    نَوَّمَ مُنَوِّم: -0.09
    نَوْم نَوْم: -0.08
    نَوْم نَّوْم: -0.09
    نَيْل نَّيْل: 0.23
    نُحَاسِيّ نُحَاسِيّ: -0.09
    نُضْج نُضْج: -0.18
    نُطْق نُطْق: -0.12
    نُور نُور: -0.2
    نُور نُّوَيْر: 0.14
    نُورَا نُورَا: 0.08
    نِحْلَة نِّحْل: 0.1
    نِسْبَة نِسَب: 0.2
    نِسْبَة نِّسَب: 0.35
    نِصَاب نُصُب: 0.08
    نِصْف نِصْف: -0.3
    نِطَاق نُطُق: 0.12
    نِظَام نُظُم: 0.2
    نِيل نِّيل: -0.23
    نِيَّة نِيّ: 0.07
    نِيّ نِيّ: -0.07
    هَابَ هِبْ: 0.22
    هَاتِفِيّ هَاتِفِيّ: 0.14
    هَبَطَ هَبَط: -0.11
    هَبَطَ هَبَطْ: 0.11
    هَبَطَ َهْبِط: -0.08
    هَبَّ هَبّ: -0.14
    هَبَّ َهُبّ: -0.09
    هَدَى َهْدِي: 0.19
    هَرَب هَرَب: 0.08
    هَرَبَ هَرَب: -0.17
    هَرَبَ َهْرُب: -0.14
    هَرَّبَ هَرَّب: 0.1
    هَزّ هَزّ: 0.27
    هَلَكَ َهْلِك: 0.15
    هَلْ هَلْ: -0.1
    هَمَا هَمَا: 0.08
    هَمَسَ هَمَس: -0.1
    هَمَسَ هَمَسْ: 0.1
    هَنَأَ َهْنَأ: 0.1
    هَنَّأَ هَنَّأ: 0.1
    هَنَّأَ هَنَّأْ: -0.1
    هَنْغَارْيَا هَنْغَارْيَا: 0.08
    هَيَّبَ ُهَيِّب: 0.14
    هُنْغَارِيّ هُنْغَارِيّ: -0.08
    هُوَ هُمْ: 0.17
    وَاتَرَ وَاتَر: 0.08
    وَاتْس وَاتْس: 0.09
    وَاتْس وَاتْسْ: -0.09
    وَاجَهَ وُوجِه: 0.1
    وَاجَهَ ُوَاجِه: -0.09
    وَاظَبَ وَاظَب: -0.1
    وَالِد وَالِد: -0.13
    وَتَر وَتَر: 0.09
    وَجَبَ َجِبْ: 0.26
    وَجَبَ ُوجَب: 0.08
    وَجَدَ جِد: 0.09
    وَجَدَ وَجَد: 0.62
    وَجَدَ وَجَدْ: -0.88
    وَجَدَ وُجِد: 0.12
    وَجَدَ َجِد: -0.3
    وَجَدَ َجِدْ: 0.07
    وَجَدَ ُوجَد: -0.15
    وَجَفَ َجِف: 0.08
    وَجَّهَ وَجَّه: 0.28
    وَجْه أَوْجُه: -0.08
    وَجْه وَجْه: -0.3
    وَحِل وَحِل: 0.07
    وَحْد وَحْد: -0.17
    وَحْل وَحْل: -0.07
    وَدَعَ دَعْ: -0.14
    وَدَعَ وَدَعْ: 0.22
    وَدَى َدِي: 0.13
    وَدَّ َوَدّ: -0.16
    وَدَّعَ وَدَّع: -0.21
    وَدَّعَ وَدَّعْ: -0.26
    وَرَدَ وَرَد: -0.17
    وَرَدَ َرِد: 0.21
    وَرَشَ َرِش: 0.14
    وَرْد وَرْد: -0.11
    وَرْد وُرُود: -0.11
    وَرْشَة وَرَش: 0.22
    وَسَّعَ وَسَّع: -0.21
    وَشَل وَشَل: -0.09
    وَصَفَ َصِف: 0.1
    وَصَلَ وَصَل: -0.47
    وَصَلَ وَصَلْ: 0.34
    وَصَلَ َصِلْ: 0.09
    وَصْل وَصْل: 0.14
    وَضَعَ ضَعْ: -0.09
    وَضَعَ وَضَع: 0.1
    وَضَعَ وُضِع: -0.17
    وَضُوء وَضُوء: 0.07
    وَعَدَ وَعَد: -0.35
    وَعَدَ َعِد: 0.27
    وَعْد وَعْد: 0.11
    وَفَّرَ وَفَّر: -0.12
    وَفَّى ُوَفَّ: -0.12
    وَفَّى ُوَفِّ: 0.07
    وَفِيّ وَفِيّ: -0.09
    وَفْر وَفْر: 0.14
    وَفْق وَفْق: 0.07
    وَقَصَ َقِص: 0.08
    وَقَعَ وَقَع: 0.14
    وَقَعَ وَقَعْ: -0.15
    وَقَفَ وَقَف: -0.07
    وَقَفَ َقِف: -0.12
    وَقَّعَ وَقَّع: 0.26
    وَقَّعَ وَقَّعْ: -0.22
    وَقَّعَ وُقِّع: -0.09
    وَقُور وَقُور: -0.08
    وَقْر وُقُور: 0.08
    وَقْف وَقْف: 0.12
    وَكَفَ َكِف: 0.08
    وَكَّلَ وَكَّلْ: -0.1
    وَلَايَة وَلَاي: -0.08
    وَلَد وَلَد: -0.09
    وَلَدَ لِد: 0.09
    وَلَدَ وَلَد: 0.12
    وَلَدَ وُلِد: -0.21
    وَلَدَ وُلِدْ: -0.15
    وَلَدَ ُولَدْ: 0.07
    وَلَه وَلَه: 0.07
    وَلَّدَ ُوَلَّدْ: -0.07
    وَلَّدَ ُوَلِّد: -0.16
    وَلَّفَ وَلَّف: 0.08
    وَلِيد وِلْدَان: 0.21
    وَلِيَ وَلِي: 0.1
    وَلْس وَلْس: -0.08
    وَهَبَ هَب: -0.13
    وَهَبَ وَهَب: 0.13
    وَهَبَ َهَب: 0.09
    وَهْب وَهْب: -0.15
    وَهْم وَهْم: 0.07
    وُثُوق وُثُوق: -0.07
    وُرُود وُرُود: 0.11
    وُسْع وُسْع: 0.09
    وُضُوء وُضُوء: -0.07
    وِفْق وِفْق: -0.15
    وِفْقًا وِفْقًا: 0.09
    وِلَايَة وِلَاي: 0.08
    يَد يَد: -0.17
    يَسِير يَسِير: -0.07
    يَوْم يَوْم: 0.2
    يَوْمِيّ يَوْمِيّ: -0.17
    يُو يُو: -0.07
    يُونْغ يُونْغْ: -0.1
    يِن يِن: 0.1
  word name vowels endings Definite:
    + - - Ind: 0.23
    + - diptote Cons: 0.22
    + - diptote Def: -0.09
    + - diptote Ind: -0.24
    + - diptote,triptote Cons: -0.32
    + - diptote,triptote Def: 0.26
    + - invariable Cons: -0.14
    + - invariable Ind: 0.17
    + - triptote Def: 0.12
    + - triptote Ind: -0.21
    + free diptote Cons: 0.54
    + free diptote Def: -0.24
    + free diptote Ind: -0.07
    + free invariable Def: 0.2
    + free invariable Ind: -0.26
    + free triptote Cons: 0.09
    + free triptote Ind: 0.12
    '- - - -': -0.34
    '- - - Cons': 0.1
    '- - - Def': 0.14
    '- - - Ind': 0.81
    '- - aat Ind': 0.09
    '- - diptote Cons': -0.29
    '- - diptote Def': -0.37
    '- - diptote Ind': 0.31
    '- - dual Cons': 0.24
    '- - dual Ind': -0.13
    '- - five Cons': -0.08
    '- - invariable Cons': 0.11
    '- - triptote Cons': -0.17
    '- - triptote Def': -0.12
    '- - triptote Ind': 0.24
    '- - uun Cons': -0.16
    '- - uun Def': -0.32
    '- - uun Ind': 0.15
    '- free aat Cons': 0.07
    '- free aat Ind': 0.09
    '- free diptote Cons': -0.29
    '- free diptote Ind': 0.29
    '- free dual Cons': -0.31
    '- free dual Def': 0.32
    '- free invariable Def': -0.24
    '- free invariable Ind': 0.08
    '- free triptote Def': 0.11
    '- free triptote Ind': 0.18
    '- free uun Def': -0.24
    '- unknown - -': 0.1
  word particle pos:
    '- ADJ': 0.11
    '- NUM': -0.14
    '- PROPN': 0.18
    '- VERB': -0.12
    '- X': 0.1
    أَثْنَاءَ ADP: 0.16
    أَلَا PART: 0.09
    أَلَّا SCONJ: 0.16
    أَنَا PRON: -0.4
    أَنَّ SCONJ: 0.09
    أَنْ SCONJ: 0.18
    أَيُّمَا PRON: -0.12
    إِذَا SCONJ: -0.28
    إِذَنْ PART: 0.25
    الْ PART: 0.08
    بَعْدَ ADP: 0.07
    بَيْدَ SCONJ: -0.13
    بَيْنَ ADP: -0.1
    بُعَيْدَ ADP: 0.18
    بِ ADP: 0.21
    حَوَالَيْ ADP: -0.15
    خَلْفَ ADP: -0.17
    خِلَالَ ADP: 0.21
    دُونَ ADP: -0.12
    ذَا DET: 0.08
    ذٰلِكَ DET: 0.08
    سِوَى ADP: -0.22
    عَلَى ADP: 0.22
    عَمَّا PRON: -0.19
    فَوْقَ ADP: 0.07
    قَدْ PART: -0.1
    قَلَّمَا PART: 0.12
    كَأَنَّ SCONJ: 0.08
    كَذٰلِكَ ADV: -0.08
    كِلَا DET: -0.21
    لَا PART: -0.12
    لَدَى ADP: -0.3
    لَمَّا SCONJ: 0.16
    لَمْ PART: -0.19
    لَوْ SCONJ: -0.2
    لِ ADP: -0.07
    لِأَنَّ SCONJ: -0.12
    لِمَ PRON: 0.15
    لٰكِنَّ SCONJ: -0.16
    لٰكِنْ CCONJ: -0.11
    مَا PART: -0.12
    مَنْ PRON: 0.18
    مِنْ ADP: -0.29
    نَحْوَ ADP: 0.36
    هَلْ PART: -0.14
    هُنَا ADV: -0.13
  word particle pos proclitic enclitic ending:
    '- ADJ ADP,CCONJ,بِ,وَ none y': -0.15
    '- ADJ ADP,CCONJ,بِ,وَ none ĩ': 0.11
    '- ADJ ADP,بِ PRON y': 0.1
    '- ADJ ADP,بِ none i': 0.2
    '- ADJ ADP,بِ none y': -0.17
    '- ADJ ADP,بِ none ỳ': -0.07
    '- ADJ ADP,لِ none i': -0.07
    '- ADJ ADP,لِ none ĩ': 0.21
    '- ADJ CCONJ,فَ none ã': 0.09
    '- ADJ CCONJ,وَ PRON i': 0.13
    '- ADJ CCONJ,وَ none A': -0.13
    '- ADJ CCONJ,وَ none a': -0.07
    '- ADJ CCONJ,وَ none i': 0.14
    '- ADJ CCONJ,وَ none u': -0.14
    '- ADJ CCONJ,وَ none y': -0.34
    '- ADJ CCONJ,وَ none ũ': 0.32
    '- ADJ CCONJ,وَ none ỳ': 0.07
    '- ADJ PART,لَ none ũ': 0.09
    '- ADJ none PRON i': 0.17
    '- ADJ none PRON u': -0.07
    '- ADJ none none -': 0.57
    '- ADJ none none A': -0.09
    '- ADJ none none a': -0.11
    '- ADJ none none y': 0.29
    '- ADJ none none ĩ': -0.72
    '- ADJ none none ũ': 0.42
    '- ADJ none none ỳ': 0.21
    '- ADV CCONJ,وَ none A': -0.09
    '- ADV CCONJ,وَ none u': 0.09
    '- ADV none none A': 0.48
    '- ADV none none a': 0.74
    '- ADV none none i': -1.05
    '- ADV none none o': -0.08
    '- ADV none none u': -0.3
    '- NOUN ADP,CCONJ,بِ,وَ none y': 0.15
    '- NOUN ADP,CCONJ,كَ,وَ none i': 0.23
    '- NOUN ADP,CCONJ,كَ,وَ none ĩ': -0.22
    '- NOUN ADP,CCONJ,لِ,وَ none i': 0.07
    '- NOUN ADP,CCONJ,لِ,وَ none ĩ': 0.1
    '- NOUN ADP,PART,أَ,لِ none ĩ': 0.07
    '- NOUN ADP,بِ PRON i': -0.24
    '- NOUN ADP,بِ none i': -0.26
    '- NOUN ADP,بِ none y': 0.13
    '- NOUN ADP,بِ none ĩ': 0.2
    '- NOUN ADP,بِ none ỳ': 0.07
    '- NOUN ADP,كَ none i': 0.33
    '- NOUN ADP,كَ none ĩ': -0.25
    '- NOUN ADP,لِ PRON y': 0.1
    '- NOUN ADP,لِ none -': 0.08
    '- NOUN ADP,لِ none a': -0.19
    '- NOUN ADP,لِ none i': -0.16
    '- NOUN ADP,لِ none y': -0.22
    '- NOUN ADP,لِ none ĩ': 0.44
    '- NOUN CCONJ,فَ PRON a': 0.12
    '- NOUN CCONJ,فَ none a': 0.3
    '- NOUN CCONJ,فَ none i': 0.47
    '- NOUN CCONJ,فَ none u': -0.69
    '- NOUN CCONJ,فَ none ũ': 0.25
    '- NOUN CCONJ,وَ PRON a': 0.18
    '- NOUN CCONJ,وَ PRON i': -0.41
    '- NOUN CCONJ,وَ PRON r': -0.08
    '- NOUN CCONJ,وَ PRON t': -0.24
    '- NOUN CCONJ,وَ PRON u': 0.08
    '- NOUN CCONJ,وَ PRON y': 0.16
    '- NOUN CCONJ,وَ none a': -0.18
    '- NOUN CCONJ,وَ none i': -0.15
    '- NOUN CCONJ,وَ none o': 0.08
    '- NOUN CCONJ,وَ none w': 0.07
    '- NOUN CCONJ,وَ none ã': -0.3
    '- NOUN CCONJ,وَ none ũ': 0.67
    '- NOUN PART,أَ none i': 0.16
    '- NOUN PART,لَ none a': 0.26
    '- NOUN PART,لَ none ũ': 0.1
    '- NOUN none PRON A': -0.48
    '- NOUN none PRON a': -0.07
    '- NOUN none PRON b': -0.52
    '- NOUN none PRON d': 0.15
    '- NOUN none PRON i': 0.25
    '- NOUN none PRON m': 0.21
    '- NOUN none PRON n': 0.18
    '- NOUN none PRON r': 0.18
    '- NOUN none PRON s': 0.22
    '- NOUN none PRON t': -0.53
    '- NOUN none PRON u': 0.13
    '- NOUN none PRON w': -0.23
    '- NOUN none PRON y': 0.25
    '- NOUN none PRON z': -0.09
    '- NOUN none PRON ~': -0.43
    '- NOUN none PRON ð': -0.38
    '- NOUN none PRON ŷ': 0.2
    '- NOUN none PRON ʕ': 0.19
    '- NOUN none PRON ḥ': 0.12
    '- NOUN none PRON ṭ': 0.12
    '- NOUN none none -': 0.51
    '- NOUN none none A': -0.2
    '- NOUN none none a': -0.35
    '- NOUN none none w': -0.15
    '- NOUN none none y': -0.21
    '- NOUN none none ã': -0.15
    '- NOUN none none ĩ': -0.59
    '- NOUN none none ũ': 0.82
    '- NOUN none none ỳ': -0.12
    '- NUM CCONJ,وَ none u': -0.12
    '- NUM none PRON a': 0.23
    '- NUM none PRON f': 0.09
    '- NUM none PRON u': -0.24
    '- NUM none none a': -0.1
    '- NUM none none i': -0.26
    '- NUM none none o': -0.09
    '- NUM none none ã': -0.32
    '- NUM none none ĩ': 0.16
    '- NUM none none ũ': 0.3
    '- PROPN ADP,CCONJ,بِ,وَ none ĩ': -0.09
    '- PROPN ADP,بِ none -': 0.07
    '- PROPN ADP,بِ none A': 0.11
    '- PROPN ADP,بِ none a': 0.12
    '- PROPN ADP,بِ none o': -0.14
    '- PROPN ADP,كَ none w': -0.07
    '- PROPN ADP,لِ none -': -0.08
    '- PROPN ADP,لِ none A': -0.1
    '- PROPN ADP,لِ none a': -0.12
    '- PROPN ADP,لِ none i': 0.21
    '- PROPN CCONJ,وَ none -': -0.15
    '- PROPN CCONJ,وَ none o': 0.09
    '- PROPN CCONJ,وَ none u': 0.09
    '- PROPN CCONJ,وَ none y': 0.08
    '- PROPN CCONJ,وَ none ĩ': 0.15
    '- PROPN CCONJ,وَ none ũ': -0.09
    '- PROPN none none -': 0.29
    '- PROPN none none A': -0.23
    '- PROPN none none a': -0.12
    '- PROPN none none i': 0.09
    '- PROPN none none o': -0.12
    '- PROPN none none w': 0.3
    '- PROPN none none y': -0.33
    '- PROPN none none ĩ': -0.12
    '- PROPN none none ũ': -0.15
    '- PROPN none none ỳ': 0.3
    '- VERB ADP,بِ PRON i': 0.08
    '- VERB ADP,بِ none a': 0.08
    '- VERB ADP,بِ none i': 0.34
    '- VERB ADP,بِ none ĩ': 0.14
    '- VERB ADP,لِ none ĩ': -0.09
    '- VERB CCONJ,PART,فَ,لِ PRON o': -0.15
    '- VERB CCONJ,PART,فَ,لِ none o': -0.18
    '- VERB CCONJ,PART,لِ,وَ none o': -0.22
    '- VERB CCONJ,SCONJ,فَ,لِ PRON a': 0.12
    '- VERB CCONJ,SCONJ,فَ,لِ none a': 0.17
    '- VERB CCONJ,SCONJ,لِ,وَ none a': 0.22
    '- VERB CCONJ,فَ PRON a': -0.08
    '- VERB CCONJ,فَ PRON i': 0.07
    '- VERB CCONJ,فَ PRON o': 0.07
    '- VERB CCONJ,فَ PRON u': -0.19
    '- VERB CCONJ,فَ none A': -0.1
    '- VERB CCONJ,فَ none a': -0.38
    '- VERB CCONJ,فَ none o': 0.26
    '- VERB CCONJ,فَ none u': -0.25
    '- VERB CCONJ,فَ none y': -0.15
    '- VERB CCONJ,وَ PRON A': -0.09
    '- VERB CCONJ,وَ PRON i': 0.2
    '- VERB CCONJ,وَ PRON o': -0.36
    '- VERB CCONJ,وَ PRON w': 0.12
    '- VERB CCONJ,وَ none A': 0.16
    '- VERB CCONJ,وَ none a': -0.14
    '- VERB CCONJ,وَ none i': -0.12
    '- VERB CCONJ,وَ none o': -0.26
    '- VERB CCONJ,وَ none u': 0.33
    '- VERB CCONJ,وَ none w': -0.11
    '- VERB CCONJ,وَ none y': -0.09
    '- VERB CCONJ,وَ none ĩ': -0.11
    '- VERB CCONJ,وَ none ỳ': -0.11
    '- VERB PART,أَ PRON a': 0.09
    '- VERB PART,أَ none a': 0.1
    '- VERB PART,أَ none i': -0.11
    '- VERB PART,أَ none o': 0.09
    '- VERB PART,أَ none u': 0.15
    '- VERB PART,سَ none u': -0.22
    '- VERB PART,سَ none y': -0.08
    '- VERB PART,لَ PRON o': 0.12
    '- VERB PART,لَ PRON u': -0.15
    '- VERB PART,لَ PRON w': -0.08
    '- VERB PART,لَ none A': -0.2
    '- VERB PART,لِ none o': 0.08
    '- VERB none PRON A': 0.09
    '- VERB none PRON a': -0.14
    '- VERB none PRON i': 0.27
    '- VERB none PRON o': -0.18
    '- VERB none PRON u': 0.15
    '- VERB none PRON w': 0.12
    '- VERB none none A': 0.26
    '- VERB none none u': 0.21
    '- VERB none none w': -0.12
    '- VERB none none ã': -0.34
    '- VERB none none ĩ': 0.1
    '- VERB none none ũ': 0.26
    '- VERB none none ỳ': -0.49
    '- X none none o': 0.1
    أَثْنَاءَ ADP none none a: 0.16
    أَلَّا SCONJ none none A: 0.23
    أَمَامَ ADP none PRON a: 0.07
    أَمَّا CCONJ CCONJ,وَ none A: 0.09
    أَمَّا CCONJ none none A: -0.15
    أَنَا PRON CCONJ,وَ none A: -0.18
    أَنَا PRON none none A: -0.24
    أَنَّ SCONJ ADP,بِ none a: -0.14
    أَنَّ SCONJ CCONJ,وَ none A: 0.18
    أَنَّ SCONJ CCONJ,وَ none a: -0.1
    أَنَّ SCONJ none none A: 0.24
    أَنْ SCONJ ADP,بِ none o: 0.14
    أَنْ SCONJ ADP,كَ none o: -0.08
    أَنْ SCONJ CCONJ,وَ none o: 0.1
    أَنْتَ PRON CCONJ,وَ none a: -0.12
    أَنْتَ PRON CCONJ,وَ none i: 0.12
    أَنْتَ PRON none none a: 0.11
    أَنْتَ PRON none none i: -0.11
    أَيُّمَا PRON none none A: -0.12
    إِذَا SCONJ CCONJ,وَ none A: -0.09
    إِذَا SCONJ none none A: -0.17
    إِذَنْ PART CCONJ,وَ none A: 0.09
    إِذَنْ PART none none A: 0.17
    إِنَّ SCONJ CCONJ,وَ none a: 0.12
    إِنَّ SCONJ none none a: -0.13
    إِنْ SCONJ CCONJ,وَ none o: -0.12
    إِنْ SCONJ none none o: 0.13
    الْ PART CCONJ,وَ none o: 0.08
    بَعْدَ ADP CCONJ,فَ none a: -0.12
    بَعْدَ ADP CCONJ,وَ none a: -0.12
    بَعْدَ ADP PART,أَ none a: 0.19
    بَعْدَ ADP none PRON a: -0.15
    بَعْدَ ADP none none i: 0.23
    بَيْدَ SCONJ none none a: -0.13
    بَيْنَ ADP none PRON a: -0.07
    بَيْنَ ADP none PRON i: -0.1
    بَيْنَ ADP none none a: 0.33
    بَيْنَ ADP none none i: -0.2
    بُعَيْدَ ADP none none a: 0.18
    بِ ADP CCONJ,PART,أَ,وَ PRON i: 0.1
    بِ ADP PART,أَ PRON b: 0.09
    بِ ADP none PRON b: 0.32
    بِ ADP none PRON i: -0.35
    تَحْتَ ADP CCONJ,فَ none a: 0.19
    تَحْتَ ADP none none a: -0.15
    حَوَالَيْ ADP none none o: -0.15
    حَوْلَ ADP CCONJ,وَ none a: 0.12
    حَوْلَ ADP none PRON a: -0.16
    حَوْلَ ADP none none a: 0.09
    خَلْفَ ADP none PRON f: -0.09
    خِلَالَ ADP none none i: 0.22
    دُونَ ADP none none a: 0.32
    دُونَ ADP none none i: -0.49
    ذَا DET none none A: 0.08
    ذٰلِكَ DET ADP,CCONJ,كَ,وَ none a: 0.08
    سِوَى ADP none none ỳ: -0.18
    ضِمْنَ ADP none PRON a: 0.11
    عَلَى ADP PART,أَ none ỳ: 0.33
    عَلَى ADP none PRON y: -0.12
    عَمَّا PRON none none A: -0.19
    فَوْقَ ADP none none i: 0.07
    فِي ADP CCONJ,وَ PRON y: 0.14
    فِي ADP none PRON y: 0.93
    فِي ADP none none y: -0.93
    قَبْلَ ADP none none a: -0.15
    قَبْلَ ADP none none i: 0.32
    قَدْ PART PART,لَ none o: -0.08
    قَدْ PART none none o: -0.09
    قَلَّمَا PART none none A: 0.12
    كَأَنَّ SCONJ none none a: 0.08
    كَذٰلِكَ ADV CCONJ,وَ none a: -0.08
    كَمْ ADV none none o: -0.16
    كِلَا DET none PRON o: -0.18
    لَا PART ADP,بِ none A: -0.14
    لَا PART CCONJ,PART,أَ,وَ none A: 0.35
    لَا PART PART,أَ none A: -0.28
    لَدَى ADP none PRON y: -0.2
    لَمَّا SCONJ CCONJ,وَ none A: -0.2
    لَمَّا SCONJ none none A: 0.36
    لَمْ PART CCONJ,وَ none o: -0.2
    لَوْ SCONJ CCONJ,فَ none o: -0.08
    لَوْ SCONJ none none o: -0.08
    لِ ADP CCONJ,PART,أَ,وَ none i: 0.33
    لِ ADP none PRON a: -0.3
    لِ ADP none PRON l: -0.17
    لِمَ PRON CCONJ,وَ none a: 0.12
    لٰكِنَّ SCONJ CCONJ,وَ none a: -0.18
    لٰكِنْ CCONJ none none o: -0.15
    مَا PART CCONJ,فَ none A: -0.11
    مَا PART PART,أَ none A: 0.12
    مَا PART PART,لَ none A: -0.38
    مَا PRON ADP,CCONJ,لِ,وَ none A: 0.15
    مَعَ ADP PART,لَ none a: 0.15
    مَعَ ADP none PRON a: -0.09
    مَنْ PRON ADP,بِ none o: -0.09
    مَنْ PRON ADP,لِ none o: -0.17
    مَنْ PRON CCONJ,فَ none o: -0.16
    مَنْ PRON CCONJ,وَ none o: 0.18
    مَنْ PRON none none o: 0.35
    مِنْ ADP CCONJ,فَ none o: 0.16
    مِنْ ADP CCONJ,وَ none o: -0.18
    مِنْ ADP PART,أَ none o: 0.13
    مِنْ ADP PART,لَ none o: 0.17
    مِنْ ADP none PRON n: -0.17
    مِنْ ADP none PRON o: -0.12
    مِنْ ADP none none o: -0.35
    نَحْوَ ADP none PRON a: 0.15
    نَحْوَ ADP none none a: 0.29
    هَلْ PART CCONJ,وَ none o: -0.07
    هُنَا ADV none none A: -0.13
    هُوَ PRON CCONJ,فَ none o: -0.14
    هُوَ PRON PART,أَ none o: 0.15
  word passive_as_a_rule Voice:
    + Pass: -0.94
    '- -': 0.21
    '- Act': -0.22
    '- Pass': 0.61
  word pos VerbForm Voice Derivation:
    ADJ - - -: 0.11
    ADP - - -: -0.08
    CCONJ - - -: -0.17
    DET - - -: -0.1
    NOUN - - Dim: 0.12
    NOUN - - Nisba: 0.07
    NUM - - -: -0.14
    PROPN - - -: 0.13
    PROPN - - Nisba: 0.34
    SCONJ - - -: -0.18
    VERB Fin Act -: -0.15
    VERB Part Pass -: -0.13
    VERB Vnoun - -: 0.33
    X - - -: 0.1
  word tag Case Definite suffixed:
    '- - - +': -0.23
    '- - - -': -0.07
    adjective - Def -: -0.14
    adjective - Ind -: 0.08
    adjective Acc Cons +: 0.16
    adjective Acc Cons -: -0.13
    adjective Gen Cons +: 0.23
    adjective Gen Def -: -0.19
    adjective Gen Ind -: 0.18
    free_relative - - -: 0.08
    imperative - - +: -0.16
    inna - - -: -0.1
    name - Def -: 0.29
    name - Ind -: -0.3
    name Acc Cons -: 0.26
    name Acc Def -: -0.17
    name Gen Cons -: 0.1
    name Gen Def -: -0.11
    name Nom Def -: 0.14
    noun - Cons -: 0.14
    noun Acc Cons +: -0.22
    noun Acc Cons -: -0.17
    noun Gen Cons +: -0.1
    noun Gen Ind -: 0.48
    noun Nom Cons -: -0.2
    noun Nom Ind -: 0.15
    numeral Acc Cons +: 0.26
    numeral Acc Cons -: -0.21
    numeral Acc Ind -: 0.08
    numeral Gen Cons +: 0.14
    numeral Gen Cons -: 0.08
    numeral Gen Def -: -0.24
    numeral Nom Cons +: -0.27
    numeral Nom Cons -: -0.15
    numeral Nom Def -: 0.22
    pronoun - - -: -0.28
  word tag Mood proclitic:
    '- - ADP,كَ': -0.08
    '- - CCONJ,PART,أَ,وَ': 0.39
    '- - CCONJ,فَ': -0.21
    '- - CCONJ,وَ': -0.18
    '- - PART,أَ': -0.16
    '- - PART,لَ': -0.44
    '- - none': 0.12
    adjective - ADP,بِ: 0.24
    adjective - ADP,كَ: 0.2
    adjective - CCONJ,فَ: 0.15
    adjective - PART,أَ: 0.07
    adjective - PART,لَ: 0.13
    adverb - CCONJ,وَ: -0.08
    demonstrative - ADP,CCONJ,كَ,وَ: 0.08
    demonstrative - none: 0.08
    free_relative - ADP,CCONJ,لِ,وَ: 0.15
    free_relative - ADP,بِ: -0.09
    free_relative - ADP,لِ: -0.2
    free_relative - CCONJ,فَ: -0.2
    free_relative - CCONJ,وَ: 0.14
    free_relative - none: 0.23
    imperative Imp CCONJ,فَ: -0.55
    imperative Imp none: 0.08
    imperfect Ind CCONJ,فَ: -0.18
    imperfect Ind CCONJ,وَ: 0.38
    imperfect Ind PART,سَ: -0.36
    imperfect Ind PART,لَ: 0.1
    imperfect Ind SCONJ,لِ: 0.34
    imperfect Ind none: 0.22
    imperfect Jus CCONJ,PART,فَ,لِ: -0.3
    imperfect Jus CCONJ,PART,لِ,وَ: -0.22
    imperfect Jus CCONJ,فَ: 0.15
    imperfect Jus CCONJ,وَ: 0.17
    imperfect Jus PART,لِ: 0.12
    imperfect Jus SCONJ,لِ: 0.36
    imperfect Jus none: -0.25
    imperfect Sub CCONJ,SCONJ,فَ,لِ: 0.21
    imperfect Sub CCONJ,SCONJ,لِ,وَ: 0.15
    imperfect Sub CCONJ,فَ: 0.21
    imperfect Sub CCONJ,وَ: -0.68
    imperfect Sub SCONJ,لِ: -0.49
    imperfect Sub none: -0.36
    inna - ADP,بِ: -0.14
    kana - CCONJ,فَ: -0.14
    kana - none: -0.14
    kana Imp CCONJ,فَ: -0.16
    kana Ind CCONJ,PART,فَ,لِ: 0.12
    kana Ind CCONJ,فَ: 0.09
    kana Ind CCONJ,وَ: 0.1
    kana Ind none: 0.38
    kana Jus CCONJ,PART,فَ,لِ: -0.21
    kana Jus SCONJ,لِ: 0.26
    kana Jus none: 0.09
    kana Sub SCONJ,لِ: -0.32
    kana Sub none: -0.32
    name - ADP,بِ: 0.07
    name - ADP,كَ: 0.12
    name - CCONJ,وَ: 0.09
    name - none: 0.1
    noun - ADP,CCONJ,بِ,وَ: 0.14
    noun - ADP,CCONJ,لِ,وَ: 0.11
    noun - ADP,PART,أَ,لِ: 0.07
    noun - CCONJ,فَ: 0.34
    noun - PART,أَ: 0.13
    noun - PART,لَ: 0.35
    noun - none: -0.1
    numeral - ADP,لِ: -0.12
    numeral - none: -0.11
    perfect - CCONJ,فَ: -0.28
    perfect - PART,أَ: 0.24
    perfect - PART,لَ: -0.28
    perfect - none: 0.09
    preposition - CCONJ,PART,أَ,وَ: 0.44
    preposition - CCONJ,فَ: 0.21
    preposition - CCONJ,وَ: -0.22
    preposition - PART,أَ: 0.69
    preposition - PART,لَ: 0.31
    preposition - none: -0.55
    pronoun - CCONJ,وَ: -0.24
    pronoun - PART,أَ: 0.15
    pronoun - none: -0.18
  word tag Number Gender endings:
    '- Dual Masc -': -0.21
    adjective - - -: 0.54
    adjective Dual Fem dual: -0.29
    adjective Dual Masc dual: -0.09
    adjective Plur Fem aat: -0.5
    adjective Plur Fem diptote: 0.17
    adjective Plur Fem triptote: 0.62
    adjective Plur Fem uun: 0.29
    adjective Plur Masc aat: 0.93
    adjective Plur Masc diptote: -0.37
    adjective Plur Masc uun: -0.72
    adjective Sing Fem aat: 0.36
    adjective Sing Fem diptote: 0.42
    adjective Sing Fem dual: 0.54
    adjective Sing Fem uun: 0.43
    adjective Sing Masc diptote: -0.46
    adjective Sing Masc dual: 0.69
    adjective Sing Masc triptote: -0.14
    adjective Sing Masc uun: 0.82
    demonstrative Dual Masc -: -0.23
    demonstrative Plur - -: -0.76
    demonstrative Plur Fem -: 0.52
    demonstrative Plur Masc -: 0.56
    demonstrative Sing Fem -: 0.2
    demonstrative Sing Masc -: -0.3
    free_relative - - -: 0.08
    imperative Dual - -: -0.23
    imperative Plur Masc -: -0.43
    imperative Sing Fem -: -0.11
    imperative Sing Masc -: 0.3
    imperfect Dual - -: -0.14
    imperfect Dual Masc -: -0.6
    imperfect Plur - -: 0.72
    imperfect Plur Fem -: -0.09
    imperfect Plur Masc -: -0.73
    imperfect Sing - -: 0.07
    imperfect Sing Fem -: 0.35
    inna - - -: -0.1
    kana Dual Fem -: -0.14
    kana Dual Masc -: 0.07
    kana Plur - -: 0.11
    kana Plur Fem -: 0.1
    kana Plur Masc -: -0.48
    kana Sing - -: -0.1
    kana Sing Fem -: 0.23
    kana Sing Masc -: -0.11
    name - - -: 0.23
    name Sing Fem diptote: -0.35
    name Sing Fem invariable: -0.27
    name Sing Fem triptote: 0.33
    name Sing Masc diptote: 0.39
    name Sing Masc invariable: 0.1
    name Sing Masc triptote: -0.22
    noun - - -: 0.49
    noun Dual Fem dual: -0.1
    noun Dual Masc dual: -0.14
    noun Plur Fem diptote: -0.36
    noun Plur Fem triptote: 0.51
    noun Plur Fem uun: -0.4
    noun Plur Masc aat: -0.27
    noun Plur Masc diptote: -0.26
    noun Plur Masc triptote: 0.39
    noun Plur Masc uun: -0.15
    noun Sing Masc diptote: 0.56
    noun Sing Masc five: -0.08
    noun Sing Masc invariable: 0.09
    noun Sing Masc triptote: -0.11
    numeral Plur Fem aat: -0.28
    numeral Plur Fem uun: 0.41
    numeral Plur Masc aat: 0.36
    numeral Plur Masc uun: -0.42
    numeral Sing Masc triptote: -0.14
    perfect Dual - -: -0.12
    perfect Dual Masc -: 0.07
    perfect Plur - -: 0.29
    perfect Plur Fem -: -0.15
    perfect Plur Masc -: -0.72
    perfect Sing Fem -: 0.33
    preposition - - -: -0.08
    pronoun Sing - -: -0.4
    relative Dual Fem -: -0.13
    relative Dual Masc -: -0.23
    relative Plur Fem -: 0.33
    relative Sing Masc -: -0.07
  word tag Voice Measure:
    '- - -': -0.2
    adjective - -: 0.11
    adjective Act 2: 0.8
    adjective Act 4: -0.27
    adjective Act 5: -0.07
    adjective Act 6: -0.18
    adjective Act 7: -0.1
    adjective Act 8: -0.13
    adjective Act Q1: 0.17
    adjective Pass 1: 0.07
    adjective Pass 2: -0.23
    adjective Pass 3: 0.15
    adjective Pass 4: -0.2
    adjective Pass 5: 0.1
    demonstrative - -: 0.16
    free_relative - -: 0.08
    imperative Act 10: -0.29
    imperative Act 2: 0.07
    imperative Act 4: 0.13
    imperative Act 5: -0.22
    imperfect Act 2: 0.17
    imperfect Act 4: 0.23
    imperfect Act 5: -0.34
    imperfect Act 6: -0.33
    imperfect Act 7: -0.15
    imperfect Act 8: -0.27
    imperfect Act Q1: 0.13
    imperfect Pass 2: -0.39
    imperfect Pass 5: 0.17
    imperfect Pass 6: 0.29
    imperfect Pass 7: 0.1
    imperfect Pass 8: 0.13
    inna - -: -0.1
    name - -: 0.18
    noun - 1: 0.42
    noun - 3: 0.17
    noun - 4: 0.1
    noun - 6: -0.29
    noun - 8: -0.1
    numeral - -: -0.14
    perfect Act -: 0.08
    perfect Act 1: 0.12
    perfect Act 10: -0.07
    perfect Act 2: 0.13
    perfect Act 3: 0.1
    perfect Act 4: -0.29
    perfect Act 7: -0.09
    perfect Act Q1: 0.2
    perfect Act Q2: -0.12
    perfect Pass 10: 0.18
    perfect Pass 2: -0.16
    perfect Pass 3: 0.14
    perfect Pass 4: -0.23
    perfect Pass 5: 0.2
    perfect Pass 7: 0.08
    perfect Pass 8: -0.12
    perfect Pass Q1: -0.17
    preposition - -: -0.08
    pronoun - -: -0.28
  word tag Voice Person Gender Number:
    '- - - Masc Dual': -0.21
    adjective - - - -: 0.54
    adjective - - Fem Dual: -0.18
    adjective - - Fem Plur: 0.13
    adjective - - Fem Sing: 0.17
    adjective - - Masc Dual: -0.21
    adjective - - Masc Plur: -0.33
    adjective Act - Fem Dual: -0.13
    adjective Act - Fem Plur: 0.17
    adjective Act - Fem Sing: 0.32
    adjective Act - Masc Plur: -0.27
    adjective Act - Masc Sing: -0.18
    adjective Pass - Fem Sing: 0.14
    adjective Pass - Masc Sing: -0.23
    demonstrative - - - Plur: -0.76
    demonstrative - - Fem Plur: 0.52
    demonstrative - - Fem Sing: 0.2
    demonstrative - - Masc Dual: -0.23
    demonstrative - - Masc Plur: 0.56
    demonstrative - - Masc Sing: -0.3
    free_relative - - - -: 0.08
    imperative Act 2 - Dual: -0.23
    imperative Act 2 Fem Sing: -0.11
    imperative Act 2 Masc Plur: -0.43
    imperative Act 2 Masc Sing: 0.3
    imperfect Act 1 - Plur: 0.42
    imperfect Act 1 - Sing: -0.15
    imperfect Act 2 - Dual: -0.19
    imperfect Act 2 Fem Plur: 0.18
    imperfect Act 2 Masc Plur: -0.13
    imperfect Act 2 Masc Sing: -0.26
    imperfect Act 3 Fem Plur: -0.23
    imperfect Act 3 Fem Sing: 0.41
    imperfect Act 3 Masc Dual: -0.58
    imperfect Act 3 Masc Plur: -0.78
    imperfect Act 3 Masc Sing: 0.12
    imperfect Pass 1 - Plur: 0.3
    imperfect Pass 1 - Sing: 0.5
    imperfect Pass 2 Fem Sing: 0.1
    imperfect Pass 2 Masc Plur: 0.14
    imperfect Pass 2 Masc Sing: -0.42
    imperfect Pass 3 Fem Sing: -0.28
    imperfect Pass 3 Masc Plur: 0.08
    imperfect Pass 3 Masc Sing: -0.07
    inna - - - -: -0.1
    kana Act 1 - Plur: 0.11
    kana Act 1 - Sing: -0.1
    kana Act 2 Fem Sing: -0.09
    kana Act 2 Masc Sing: 0.23
    kana Act 3 Fem Dual: -0.14
    kana Act 3 Fem Sing: 0.24
    kana Act 3 Masc Dual: 0.07
    kana Act 3 Masc Plur: -0.54
    kana Act 3 Masc Sing: -0.21
    name - - - -: 0.23
    name - - Fem Sing: -0.45
    name - - Masc Sing: 0.25
    noun - - - -: 0.49
    noun - - Fem Dual: -0.1
    noun - - Masc Dual: -0.14
    numeral - - Fem Plur: 0.16
    numeral - - Masc Plur: -0.1
    numeral - - Masc Sing: -0.14
    perfect Act 1 - Plur: 0.23
    perfect Act 2 - Dual: -0.12
    perfect Act 2 Fem Sing: -0.65
    perfect Act 2 Masc Sing: 0.11
    perfect Act 3 Fem Plur: -0.21
    perfect Act 3 Fem Sing: 0.4
    perfect Act 3 Masc Plur: -0.5
    perfect Pass 1 - Plur: 0.14
    perfect Pass 2 Masc Sing: 0.15
    perfect Pass 3 Fem Plur: 0.09
    perfect Pass 3 Fem Sing: 0.14
    perfect Pass 3 Masc Plur: -0.48
    perfect Pass 3 Masc Sing: -0.21
    preposition - - - -: -0.08
    pronoun - 1 - Sing: -0.4
    relative - - Fem Dual: -0.13
    relative - - Fem Plur: 0.33
    relative - - Masc Dual: -0.23
    relative - - Masc Sing: -0.07
  word tag enclitic Number:
    '- PRON Dual': -0.23
    adjective PRON Sing: 0.33
    adjective none -: 0.54
    adjective none Dual: -0.28
    adjective none Plur: -0.26
    demonstrative none Dual: -0.3
    demonstrative none Plur: 0.29
    free_relative none -: 0.08
    imperative PRON Plur: -0.13
    imperative PRON Sing: -0.08
    imperative none Dual: -0.27
    imperative none Plur: -0.34
    imperative none Sing: 0.27
    imperfect PRON Dual: -0.25
    imperfect PRON Plur: -0.29
    imperfect PRON Sing: 0.29
    imperfect none Dual: -0.68
    imperfect none Plur: -0.28
    imperfect none Sing: 0.52
    inna none -: -0.1
    kana none Plur: -0.33
    kana none Sing: 0.18
    name none -: 0.23
    name none Sing: -0.1
    noun PRON Dual: -0.4
    noun none -: 0.49
    noun none Dual: 0.07
    numeral PRON Sing: 0.14
    numeral none Plur: 0.08
    numeral none Sing: -0.21
    perfect PRON Dual: -0.11
    perfect none Plur: -0.55
    perfect none Sing: 0.2
    pronoun none Sing: -0.4
    relative none Dual: -0.36
    relative none Plur: 0.22
  word tag endings vowels ends_in_sukun:
    '- - - +': -0.28
    '- - - -': 0.07
    '- - unknown +': 0.1
    adjective - - -: 0.54
    adjective aat - -: 0.46
    adjective diptote - -: -0.3
    adjective dual - -: 0.18
    adjective dual free -: 0.17
    adjective triptote free -: -0.31
    adjective uun - -: -0.07
    adjective uun free -: 0.13
    adverb - - +: -0.16
    demonstrative - - -: 0.16
    free_relative - - +: 0.18
    free_relative - - -: -0.14
    imperative - - +: 0.13
    imperative - - -: -0.32
    imperfect - - +: -0.53
    imperfect - - -: 0.19
    inna - - -: -0.1
    name - - -: 0.23
    name diptote - -: -0.11
    name diptote free -: 0.22
    name invariable - -: 0.07
    name invariable free +: -0.12
    name invariable free -: -0.07
    name triptote - -: -0.17
    name triptote free -: 0.14
    noun - - -: 0.49
    noun aat - -: -0.29
    noun aat free -: 0.22
    noun dual - +: 0.12
    noun dual - -: -0.17
    noun dual free +: -0.24
    noun five - -: -0.08
    noun invariable free -: 0.07
    noun triptote free -: 0.5
    noun uun - -: -0.15
    noun uun free -: -0.32
    numeral aat - -: 0.09
    numeral dual - +: -0.09
    numeral triptote - -: -0.11
    preposition - - +: -0.32
    preposition - - -: 0.22
    pronoun - - -: -0.34
  word tag pos guess:
    '- CCONJ -': -0.13
    '- DET -': -0.24
    '- SCONJ -': -0.11
    '- X -': 0.1
    adjective ADJ yes: 0.54
    adjective NOUN -: 0.07
    demonstrative DET -: 0.16
    free_relative PRON -: 0.08
    imperative VERB -: -0.14
    imperfect VERB -: -0.07
    inna SCONJ -: -0.1
    name PROPN -: -0.1
    name PROPN yes: 0.23
    noun NOUN -: -0.14
    noun NOUN yes: 0.49
    noun VERB -: 0.33
    numeral NUM -: -0.14
    preposition ADP -: -0.08
    pronoun PRON -: -0.28
  word tag proclitic:
    '- ADP,كَ': -0.08
    '- CCONJ,PART,أَ,وَ': 0.39
    '- CCONJ,فَ': -0.21
    '- CCONJ,وَ': -0.18
    '- PART,أَ': -0.16
    '- PART,لَ': -0.44
    '- none': 0.12
    adjective ADP,بِ: 0.24
    adjective ADP,كَ: 0.2
    adjective CCONJ,فَ: 0.15
    adjective PART,أَ: 0.07
    adjective PART,لَ: 0.13
    adverb CCONJ,وَ: -0.08
    demonstrative ADP,CCONJ,كَ,وَ: 0.08
    demonstrative none: 0.08
    free_relative ADP,CCONJ,لِ,وَ: 0.15
    free_relative ADP,بِ: -0.09
    free_relative ADP,لِ: -0.2
    free_relative CCONJ,فَ: -0.2
    free_relative CCONJ,وَ: 0.14
    free_relative none: 0.23
    imperative CCONJ,فَ: -0.55
    imperative none: 0.09
    imperfect CCONJ,PART,فَ,لِ: -0.3
    imperfect CCONJ,PART,لِ,وَ: -0.22
    imperfect CCONJ,SCONJ,فَ,لِ: 0.27
    imperfect CCONJ,SCONJ,لِ,وَ: 0.22
    imperfect CCONJ,فَ: 0.12
    imperfect PART,سَ: -0.36
    imperfect PART,لَ: 0.1
    imperfect PART,لِ: 0.12
    inna ADP,بِ: -0.14
    kana CCONJ,فَ: -0.2
    name ADP,بِ: 0.07
    name ADP,كَ: 0.12
    name CCONJ,وَ: 0.09
    name none: 0.1
    noun ADP,CCONJ,بِ,وَ: 0.14
    noun ADP,CCONJ,لِ,وَ: 0.11
    noun ADP,PART,أَ,لِ: 0.07
    noun CCONJ,فَ: 0.34
    noun PART,أَ: 0.13
    noun PART,لَ: 0.35
    noun none: -0.1
    numeral ADP,لِ: -0.12
    numeral none: -0.11
    perfect CCONJ,فَ: -0.28
    perfect PART,أَ: 0.24
    perfect PART,لَ: -0.28
    perfect none: 0.09
    preposition CCONJ,PART,أَ,وَ: 0.44
    preposition CCONJ,فَ: 0.21
    preposition CCONJ,وَ: -0.22
    preposition PART,أَ: 0.69
    preposition PART,لَ: 0.31
    preposition none: -0.55
    pronoun CCONJ,وَ: -0.24
    pronoun PART,أَ: 0.15
    pronoun none: -0.18
  word tag proclitic Case state:
    '- ADP,كَ - -': -0.08
    '- CCONJ,PART,أَ,وَ - -': 0.39
    '- CCONJ,فَ - -': -0.21
    '- CCONJ,وَ - -': -0.18
    '- PART,أَ - -': -0.16
    '- PART,لَ - -': -0.44
    '- none - -': 0.23
    '- none - suffixed': -0.23
    adjective ADP,CCONJ,بِ,وَ Gen definite: -0.15
    adjective ADP,CCONJ,بِ,وَ Gen indefinite: 0.11
    adjective ADP,بِ Gen construct: -0.16
    adjective ADP,بِ Gen definite: 0.2
    adjective ADP,بِ Gen indefinite: 0.17
    adjective ADP,كَ Gen indefinite: 0.11
    adjective ADP,لِ Gen definite: 0.08
    adjective CCONJ,فَ Acc definite: 0.14
    adjective CCONJ,فَ Nom definite: -0.14
    adjective CCONJ,وَ Acc definite: -0.12
    adjective CCONJ,وَ Acc indefinite: 0.09
    adjective CCONJ,وَ Gen definite: 0.12
    adjective CCONJ,وَ Gen indefinite: -0.15
    adjective CCONJ,وَ Gen suffixed: 0.19
    adjective CCONJ,وَ Nom construct: -0.45
    adjective PART,لَ Nom indefinite: 0.09
    adjective none - definite: -0.14
    adjective none - indefinite: 0.08
    adjective none Acc construct: -0.17
    adjective none Acc suffixed: 0.13
    adjective none Gen construct: 0.14
    adjective none Gen definite: -0.24
    adjective none Gen indefinite: 0.13
    adjective none Nom construct: 0.22
    adverb CCONJ,وَ - -: -0.08
    demonstrative ADP,CCONJ,كَ,وَ Gen definite: 0.17
    demonstrative ADP,CCONJ,كَ,وَ Nom definite: -0.09
    demonstrative ADP,CCONJ,لِ,وَ Gen definite: -0.08
    demonstrative ADP,CCONJ,لِ,وَ Nom definite: 0.08
    demonstrative ADP,بِ Gen definite: -0.15
    demonstrative ADP,بِ Nom definite: 0.15
    demonstrative CCONJ,فَ Nom definite: -0.09
    demonstrative CCONJ,وَ Acc definite: 0.14
    demonstrative CCONJ,وَ Gen definite: 0.13
    demonstrative CCONJ,وَ Nom definite: -0.25
    demonstrative none Acc definite: -0.1
    demonstrative none Nom definite: 0.08
    free_relative ADP,CCONJ,لِ,وَ - -: 0.15
    free_relative ADP,بِ - -: -0.09
    free_relative ADP,لِ - -: -0.2
    free_relative CCONJ,فَ - -: -0.2
    free_relative CCONJ,وَ - -: 0.14
    free_relative none - -: 0.23
    imperative CCONJ,فَ - -: -0.44
    imperative CCONJ,فَ - suffixed: -0.17
    imperative none - -: 0.11
    imperfect CCONJ,PART,فَ,لِ - -: -0.17
    imperfect CCONJ,PART,فَ,لِ - suffixed: -0.15
    imperfect CCONJ,PART,لِ,وَ - -: -0.22
    imperfect CCONJ,SCONJ,فَ,لِ - -: 0.16
    imperfect CCONJ,SCONJ,فَ,لِ - suffixed: 0.12
    imperfect CCONJ,SCONJ,لِ,وَ - -: 0.22
    imperfect CCONJ,فَ - -: 0.18
    imperfect PART,سَ - -: -0.32
    imperfect PART,لَ - -: 0.09
    imperfect PART,لِ - -: 0.08
    inna ADP,بِ - -: -0.14
    kana CCONJ,فَ - -: -0.2
    name ADP,بِ Gen construct: 0.09
    name ADP,كَ Gen definite: 0.12
    name ADP,لِ Gen construct: 0.09
    name CCONJ,وَ - definite: 0.09
    name CCONJ,وَ Acc definite: 0.09
    name CCONJ,وَ Gen definite: -0.1
    name CCONJ,وَ Nom construct: -0.17
    name none - definite: -0.22
    name none Acc construct: 0.26
    name none Acc definite: -0.1
    noun ADP,CCONJ,بِ,وَ Acc construct: 0.07
    noun ADP,CCONJ,بِ,وَ Acc indefinite: 0.08
    noun ADP,CCONJ,بِ,وَ Gen definite: 0.15
    noun ADP,CCONJ,كَ,وَ Gen construct: 0.19
    noun ADP,CCONJ,كَ,وَ Gen indefinite: -0.22
    noun ADP,CCONJ,لِ,وَ Gen construct: 0.15
    noun ADP,CCONJ,لِ,وَ Gen indefinite: 0.1
    noun ADP,CCONJ,لِ,وَ Gen suffixed: -0.14
    noun ADP,PART,أَ,لِ Gen indefinite: 0.07
    noun ADP,بِ Acc indefinite: 0.46
    noun ADP,بِ Gen definite: -0.23
    noun ADP,بِ Gen indefinite: -0.27
    noun ADP,بِ Gen suffixed: -0.2
    noun ADP,بِ Nom indefinite: 0.7
    noun ADP,كَ Gen construct: 0.3
    noun ADP,كَ Gen indefinite: -0.39
    noun ADP,كَ Nom indefinite: 0.14
    noun ADP,لِ Acc indefinite: 0.21
    noun ADP,لِ Gen construct: -0.31
    noun ADP,لِ Gen definite: -0.15
    noun ADP,لِ Gen indefinite: 0.33
    noun ADP,لِ Gen suffixed: 0.1
    noun ADP,لِ Nom definite: 0.13
    noun CCONJ,فَ Acc construct: 0.11
    noun CCONJ,فَ Acc definite: 0.2
    noun CCONJ,فَ Acc indefinite: 0.21
    noun CCONJ,فَ Acc suffixed: 0.12
    noun CCONJ,فَ Gen construct: 0.29
    noun CCONJ,فَ Gen definite: 0.26
    noun CCONJ,فَ Nom construct: -0.2
    noun CCONJ,فَ Nom definite: -0.53
    noun CCONJ,فَ Nom indefinite: -0.09
    noun CCONJ,وَ Acc suffixed: 0.07
    noun CCONJ,وَ Gen construct: -0.13
    noun CCONJ,وَ Gen suffixed: -0.07
    noun CCONJ,وَ Nom definite: -0.1
    noun CCONJ,وَ Nom indefinite: 0.19
    noun CCONJ,وَ Nom suffixed: -0.3
    noun PART,أَ Gen construct: 0.16
    noun PART,لَ Acc construct: 0.22
    noun PART,لَ Acc indefinite: 0.09
    noun PART,لَ Nom indefinite: 0.1
    noun none - construct: 0.14
    noun none Acc construct: -0.24
    noun none Acc indefinite: -0.11
    noun none Acc suffixed: -0.3
    noun none Gen indefinite: 0.48
    noun none Gen suffixed: 0.15
    noun none Nom construct: -0.21
    noun none Nom definite: 0.08
    numeral ADP,لِ Gen definite: -0.12
    numeral CCONJ,وَ Acc indefinite: -0.18
    numeral CCONJ,وَ Gen construct: 0.1
    numeral CCONJ,وَ Gen definite: -0.1
    numeral CCONJ,وَ Gen indefinite: 0.14
    numeral CCONJ,وَ Nom construct: -0.12
    numeral CCONJ,وَ Nom indefinite: 0.09
    numeral none Acc construct: -0.21
    numeral none Acc definite: -0.09
    numeral none Acc indefinite: 0.21
    numeral none Acc suffixed: 0.26
    numeral none Gen definite: -0.07
    numeral none Gen suffixed: 0.14
    numeral none Nom definite: 0.18
    numeral none Nom indefinite: -0.14
    numeral none Nom suffixed: -0.27
    perfect CCONJ,فَ - -: -0.31
    perfect CCONJ,وَ - suffixed: -0.09
    perfect PART,أَ - -: 0.15
    perfect PART,أَ - suffixed: 0.09
    perfect PART,لَ - -: -0.24
    preposition CCONJ,PART,أَ,وَ - -: 0.33
    preposition CCONJ,PART,أَ,وَ - suffixed: 0.14
    preposition CCONJ,فَ - -: 0.27
    preposition CCONJ,وَ - -: -0.22
    preposition PART,أَ - -: 0.62
    preposition PART,أَ - suffixed: 0.09
    preposition PART,لَ - -: 0.31
    preposition none - -: -0.51
    preposition none - suffixed: -0.14
    pronoun CCONJ,وَ - definite: -0.24
    pronoun PART,أَ - definite: 0.15
    pronoun none - definite: -0.18
  word tag role Case state:
    '- - - -': -0.07
    '- - - suffixed': -0.23
    adjective - - definite: -0.14
    adjective - - indefinite: 0.08
    adjective - Acc construct: 0.07
    adjective - Acc suffixed: 0.11
    adjective - Gen construct: 0.15
    adjective - Gen suffixed: -0.09
    adjective - Nom construct: 0.15
    adjective - Nom indefinite: -0.09
    adjective - Nom suffixed: 0.51
    adjective circumstances Acc definite: 0.08
    adjective elative Acc definite: 0.07
    adjective elative Acc indefinite: -0.08
    adjective elative Acc suffixed: -0.11
    adjective elative Gen construct: -0.12
    adjective elative Gen indefinite: -0.09
    adjective elative Gen suffixed: 0.37
    adjective elative Nom construct: -0.35
    adjective elative Nom definite: -0.32
    adjective elative Nom suffixed: -0.45
    adjective human Acc construct: 0.37
    adjective human Acc definite: 0.29
    adjective human Acc indefinite: 0.14
    adjective human Gen construct: 0.26
    adjective human Gen indefinite: 0.35
    adjective human Gen suffixed: -0.07
    adjective human Nom definite: 0.22
    adjective human Nom indefinite: -0.32
    adjective human Nom suffixed: 0.14
    adjective manners Acc definite: -0.23
    adjective manners Acc indefinite: -0.4
    adjective manners Gen construct: 0.26
    adjective manners Nom construct: -0.17
    adjective manners Nom definite: -0.13
    adjective ordinals Acc construct: -0.5
    adjective ordinals Acc definite: -0.48
    adjective ordinals Acc indefinite: 0.12
    adjective ordinals Acc suffixed: 0.08
    adjective ordinals Gen construct: 0.09
    adjective ordinals Gen definite: 0.35
    adjective ordinals Gen indefinite: 0.14
    adjective ordinals Nom construct: -0.12
    adjective ordinals Nom indefinite: 0.3
    adjective ordinals Nom suffixed: -0.14
    adjective places Acc construct: -0.18
    adjective places Acc indefinite: 0.14
    adjective places Gen construct: -0.38
    adjective places Gen definite: -0.71
    adjective places Nom construct: 0.18
    adjective places Nom indefinite: -0.12
    adjective quantifier Acc definite: 0.23
    adjective quantifier Acc indefinite: 0.15
    adjective quantifier Gen construct: -0.18
    adjective quantifier Gen definite: -0.16
    adjective quantifier Gen indefinite: -0.24
    adjective quantifier Nom construct: 0.12
    adjective quantifier Nom indefinite: 0.16
    adjective quantifier Nom suffixed: -0.14
    adjective thousands Gen indefinite: 0.08
    adjective thousands Nom construct: 0.08
    adjective times Acc definite: -0.07
    adjective times Acc indefinite: 0.19
    adjective times Gen definite: -0.23
    adjective times Gen indefinite: 0.14
    adjective titles Gen indefinite: 0.14
    adjective titles Nom indefinite: 0.09
    free_relative - - -: 0.08
    imperative - - -: -0.11
    imperative - - suffixed: -0.13
    imperative human - -: 0.09
    imperfect - - suffixed: -0.16
    imperfect circumstances - -: 0.07
    imperfect circumstances - suffixed: 0.35
    imperfect human - -: -0.07
    imperfect kin - -: 0.07
    imperfect ordinals - -: -0.07
    imperfect weekdays - suffixed: -0.09
    inna - - -: -0.1
    name - - construct: 0.43
    name - Acc construct: 0.23
    name - Acc definite: -0.09
    name - Gen definite: 0.15
    name - Nom definite: 0.1
    name human - construct: -0.15
    name human - definite: -0.37
    name human Acc definite: 0.07
    name human Gen definite: 0.15
    name human Nom construct: -0.1
    name human Nom definite: -0.22
    name kin - construct: -0.27
    name kin - definite: -0.09
    name month - definite: 0.37
    name month Acc definite: 0.08
    name month Gen construct: 0.09
    name month Gen definite: -0.85
    name month Nom definite: 0.15
    name times - definite: -0.08
    name titles - definite: 0.08
    name titles Gen definite: 0.07
    name titles Nom definite: 0.07
    noun - - construct: 0.14
    noun - Acc construct: -0.21
    noun - Acc definite: -0.13
    noun - Acc indefinite: -0.17
    noun - Acc suffixed: -0.11
    noun - Gen construct: 0.09
    noun - Gen indefinite: 0.15
    noun - Gen suffixed: 0.1
    noun - Nom definite: 0.07
    noun action Acc definite: 0.33
    noun action Acc indefinite: -0.23
    noun action Acc suffixed: -0.12
    noun action Gen definite: -0.1
    noun action Gen indefinite: 0.21
    noun action Nom construct: 0.24
    noun action Nom indefinite: 0.4
    noun action Nom suffixed: 0.12
    noun circumstances Acc construct: -0.22
    noun circumstances Acc definite: 0.42
    noun circumstances Acc indefinite: -0.23
    noun circumstances Acc suffixed: -0.07
    noun circumstances Gen suffixed: -0.1
    noun circumstances Nom construct: 0.1
    noun circumstances Nom definite: -0.41
    noun circumstances Nom indefinite: 0.1
    noun descriptive Acc construct: 0.28
    noun descriptive Acc suffixed: -0.07
    noun descriptive Gen definite: 0.13
    noun descriptive Gen indefinite: 0.21
    noun descriptive Nom construct: 0.1
    noun descriptive Nom definite: 0.14
    noun descriptive Nom indefinite: -0.11
    noun descriptive Nom suffixed: 0.21
    noun human Acc construct: 0.15
    noun human Acc definite: -0.07
    noun human Acc suffixed: 0.09
    noun human Gen construct: 0.33
    noun human Gen indefinite: 0.09
    noun human Nom construct: -0.18
    noun human Nom definite: -0.12
    noun human Nom indefinite: -0.29
    noun human Nom suffixed: -0.31
    noun intensifiers Acc construct: -0.07
    noun intensifiers Acc indefinite: 0.14
    noun intensifiers Gen definite: -0.15
    noun intensifiers Nom construct: 0.07
    noun kin Acc construct: 0.57
    noun kin Acc definite: 0.16
    noun kin Acc suffixed: 0.15
    noun kin Gen construct: -0.17
    noun kin Gen definite: -0.15
    noun kin Gen suffixed: -0.28
    noun kin Nom construct: -0.07
    noun kin Nom suffixed: -0.41
    noun manners Acc construct: -0.1
    noun manners Acc indefinite: -0.48
    noun manners Acc suffixed: -0.15
    noun manners Gen construct: 0.25
    noun manners Gen definite: 0.12
    noun manners Gen indefinite: 0.49
    noun manners Nom construct: 0.07
    noun manners Nom definite: 0.32
    noun manners Nom suffixed: 0.3
    noun month Acc construct: -0.16
    noun month Gen construct: 0.39
    noun ordinals Acc construct: 0.1
    noun ordinals Acc definite: 0.1
    noun ordinals Acc indefinite: 0.07
    noun ordinals Gen construct: -0.17
    noun ordinals Gen definite: 0.25
    noun ordinals Gen indefinite: 0.07
    noun ordinals Nom definite: 0.18
    noun places Acc construct: -0.43
    noun places Acc definite: 0.24
    noun places Acc indefinite: 0.11
    noun places Acc suffixed: -0.18
    noun places Gen definite: -0.17
    noun places Gen suffixed: 0.31
    noun places Nom construct: 0.07
    noun places Nom definite: -0.23
    noun places Nom indefinite: 0.28
    noun qualifier Acc indefinite: 0.28
    noun qualifier Acc suffixed: 0.21
    noun qualifier Gen indefinite: 0.17
    noun qualifier Nom construct: -0.6
    noun qualifier Nom definite: -0.08
    noun qualifier Nom indefinite: 0.17
    noun qualifier Nom suffixed: -0.32
    noun quantifier Acc construct: -0.4
    noun quantifier Acc definite: 0.12
    noun quantifier Acc indefinite: 0.11
    noun quantifier Acc suffixed: -0.07
    noun quantifier Gen construct: 0.12
    noun quantifier Gen definite: 0.11
    noun quantifier Gen suffixed: -0.17
    noun quantifier Nom construct: -0.07
    noun quantifier Nom definite: -0.32
    noun quantifier Nom indefinite: 0.3
    noun thousands Acc construct: 0.07
    noun thousands Acc indefinite: 0.24
    noun thousands Gen construct: -0.53
    noun thousands Gen indefinite: -0.07
    noun thousands Gen suffixed: 0.12
    noun thousands Nom construct: 0.34
    noun times Acc construct: -0.17
    noun times Acc definite: -0.6
    noun times Acc indefinite: -0.37
    noun times Gen construct: 0.12
    noun times Gen definite: -0.16
    noun times Gen indefinite: -0.48
    noun times Gen suffixed: 0.38
    noun times Nom definite: 0.46
    noun times Nom indefinite: 0.51
    noun times Nom suffixed: 0.12
    noun titles Acc construct: 0.21
    noun titles Acc definite: 0.24
    noun titles Acc indefinite: 0.24
    noun titles Gen construct: 0.38
    noun titles Gen definite: 0.2
    noun titles Gen indefinite: 0.13
    noun titles Nom construct: -0.65
    noun titles Nom definite: -0.58
    noun titles Nom indefinite: -0.33
    noun titles Nom suffixed: 0.32
    noun weekdays Gen construct: 0.08
    noun weekdays Gen definite: -0.29
    noun weekdays Gen indefinite: -0.08
    noun weekdays Nom definite: 0.41
    numeral - Acc construct: -0.32
    numeral - Acc definite: 0.12
    numeral - Acc indefinite: -0.24
    numeral - Gen construct: 0.11
    numeral - Gen definite: -0.4
    numeral - Gen indefinite: 0.08
    numeral - Nom construct: 0.07
    numeral - Nom definite: 0.16
    numeral - Nom indefinite: 0.28
    numeral quantifier Acc construct: -0.07
    numeral thousands Acc construct: -0.1
    numeral thousands Gen definite: 0.09
    numeral thousands Gen indefinite: 0.1
    numeral thousands Gen suffixed: 0.09
    numeral weekdays Acc construct: 0.34
    numeral weekdays Acc definite: -0.15
    numeral weekdays Acc indefinite: 0.41
    numeral weekdays Acc suffixed: 0.23
    numeral weekdays Gen definite: 0.08
    numeral weekdays Gen indefinite: -0.12
    numeral weekdays Nom construct: -0.32
    numeral weekdays Nom definite: 0.08
    numeral weekdays Nom indefinite: -0.42
    numeral weekdays Nom suffixed: -0.28
    perfect - - suffixed: -0.12
    perfect circumstances - suffixed: -0.12
    perfect manners - -: 0.24
    perfect manners - suffixed: 0.23
    perfect places - -: 0.07
    pronoun - - definite: -0.28
  word tag role state:
    '- - -': -0.07
    '- - suffixed': -0.23
    adjective - construct: 0.4
    adjective - suffixed: 0.51
    adjective elative construct: -0.33
    adjective elative definite: -0.26
    adjective elative indefinite: -0.1
    adjective elative suffixed: -0.23
    adjective human construct: 0.62
    adjective human definite: 0.3
    adjective human indefinite: 0.23
    adjective human suffixed: 0.12
    adjective intensifiers suffixed: 0.09
    adjective manners construct: 0.07
    adjective manners definite: -0.31
    adjective manners indefinite: -0.46
    adjective ordinals construct: -0.47
    adjective ordinals indefinite: 0.47
    adjective places construct: -0.38
    adjective places definite: -0.76
    adjective quantifier definite: 0.1
    adjective quantifier suffixed: -0.14
    adjective thousands construct: 0.08
    adjective thousands indefinite: 0.08
    adjective times definite: -0.3
    adjective times indefinite: 0.32
    adjective titles definite: 0.14
    adjective titles indefinite: 0.21
    demonstrative - definite: 0.16
    free_relative - -: 0.08
    imperative - -: -0.11
    imperative - suffixed: -0.13
    imperative human -: 0.09
    imperfect - suffixed: -0.16
    imperfect circumstances -: 0.07
    imperfect circumstances suffixed: 0.35
    imperfect human -: -0.07
    imperfect kin -: 0.07
    imperfect ordinals -: -0.07
    imperfect weekdays suffixed: -0.09
    inna - -: -0.1
    name - construct: 0.55
    name - definite: 0.2
    name human construct: -0.22
    name human definite: -0.2
    name kin construct: -0.23
    name kin definite: -0.07
    name month construct: 0.15
    name month definite: -0.48
    name titles definite: 0.27
    noun - definite: -0.07
    noun - suffixed: 0.07
    noun action construct: 0.23
    noun action definite: 0.3
    noun action indefinite: 0.32
    noun action suffixed: -0.07
    noun circumstances construct: -0.17
    noun circumstances indefinite: -0.11
    noun circumstances suffixed: -0.15
    noun descriptive construct: 0.36
    noun descriptive definite: 0.18
    noun descriptive suffixed: 0.1
    noun human construct: 0.28
    noun human definite: -0.1
    noun human indefinite: -0.17
    noun human suffixed: -0.3
    noun intensifiers suffixed: -0.12
    noun kin construct: 0.28
    noun kin suffixed: -0.55
    noun manners construct: 0.19
    noun manners definite: 0.33
    noun manners indefinite: -0.13
    noun manners suffixed: 0.07
    noun month construct: 0.26
    noun month indefinite: 0.09
    noun ordinals construct: -0.1
    noun ordinals definite: 0.51
    noun ordinals indefinite: 0.16
    noun places construct: -0.43
    noun places definite: -0.11
    noun places indefinite: 0.4
    noun places suffixed: 0.1
    noun qualifier construct: -0.74
    noun qualifier definite: -0.09
    noun qualifier indefinite: 0.55
    noun qualifier suffixed: -0.23
    noun quantifier construct: -0.38
    noun quantifier definite: -0.14
    noun quantifier indefinite: 0.41
    noun quantifier suffixed: -0.29
    noun thousands construct: -0.35
    noun thousands indefinite: 0.12
    noun thousands suffixed: 0.12
    noun times definite: -0.47
    noun times indefinite: -0.34
    noun times suffixed: 0.55
    noun titles construct: -0.12
    noun titles definite: -0.35
    noun titles suffixed: 0.36
    noun weekdays construct: 0.08
    numeral - construct: -0.18
    numeral - definite: -0.21
    numeral - indefinite: 0.14
    numeral thousands construct: -0.2
    numeral thousands definite: 0.09
    numeral thousands indefinite: 0.13
    numeral thousands suffixed: 0.14
    numeral weekdays indefinite: -0.14
    perfect - suffixed: -0.12
    perfect circumstances suffixed: -0.12
    perfect manners -: 0.24
    perfect manners suffixed: 0.23
    perfect places -: 0.07
    pronoun - definite: -0.28
