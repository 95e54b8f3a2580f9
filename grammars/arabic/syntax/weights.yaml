# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  "change":
    "accepted": 2.03
    "rare": 0.45
    "spelling": -0.23
  "change after":
    "ADJ/PRON frame=takes_object": 0.02
    "ADJ/PRON particle=حَتَّى": -0.06
    "ADJ/PRON particle=عَلَى": 0.02
    "ADJ/PRON particle=لَدَى": -0.02
    "ADJ/PRON particle=لِ": -0.31
    "ADJ/PRON particle=مَعَ": -0.04
    "ADJ/PRON particle=مَنْ": -0.05
    "ADJ/PRON particle=مِنْ": 0.03
    "ADJ/PRON particle=هُنَاكَ": 0.02
    "ADJ/PRON particle=وَ": 0.04
    "ADJ/PRON role=descriptive": 0.02
    "ADJ/PRON state=construct": 0.08
    "ADJ/PRON state=definite": -0.13
    "ADJ/PRON state=suffixed": -0.31
    "ADJ/PRON tag=adjective": 0.05
    "ADJ/PRON tag=adverb": 0.02
    "ADJ/PRON tag=coordinator": 0.04
    "ADJ/PRON tag=free_relative": -0.05
    "ADJ/PRON tag=imperfect": 0.02
    "ADJ/PRON tag=name": -0.02
    "ADJ/PRON tag=noun": -0.06
    "ADJ/PRON tag=preposition": -0.39
    "ADJ/none edge": 0.18
    "ADJ/none frame=kana": 0.05
    "ADJ/none frame=reporting": -0.08
    "ADJ/none frame=seldom_transitive": 0.41
    "ADJ/none frame=takes_object": 0.02
    "ADJ/none particle=colon": 0.06
    "ADJ/none particle=comma": -0.12
    "ADJ/none particle=dash": 0.4
    "ADJ/none particle=open": 0.04
    "ADJ/none particle=quote": 0.05
    "ADJ/none particle=أَنَّ": 0.02
    "ADJ/none particle=أَوْ": -0.39
    "ADJ/none particle=إِنَّ": -0.14
    "ADJ/none particle=بَيْنَ": -0.08
    "ADJ/none particle=حَتَّى": 0.04
    "ADJ/none particle=حَيْثُ": 0.02
    "ADJ/none particle=ذٰلِكَ": -0.02
    "ADJ/none particle=عَلَى": 0.15
    "ADJ/none particle=عَنْ": -0.04
    "ADJ/none particle=فَ": 0.03
    "ADJ/none particle=فِي": 0.4
    "ADJ/none particle=قَبْلَ": 0.02
    "ADJ/none particle=لَا": -0.19
    "ADJ/none particle=لَدَى": 0.02
    "ADJ/none particle=لِ": -0.09
    "ADJ/none particle=لٰكِنْ": -0.02
    "ADJ/none particle=مَعَ": -0.4
    "ADJ/none particle=مَنْ": -0.11
    "ADJ/none particle=مِنْ": -0.11
    "ADJ/none particle=هُنَا": 0.02
    "ADJ/none particle=هُنَاكَ": -0.06
    "ADJ/none particle=هٰذَا": -0.22
    "ADJ/none particle=وَ": 0.62
    "ADJ/none role=action": -0.28
    "ADJ/none role=descriptive": -0.08
    "ADJ/none role=human": -0.17
    "ADJ/none role=manners": -0.32
    "ADJ/none role=places": 0.04
    "ADJ/none role=qualifier": -0.04
    "ADJ/none role=quantifier": -0.07
    "ADJ/none role=times": 0.21
    "ADJ/none role=weekdays": -0.05
    "ADJ/none state=construct": -0.34
    "ADJ/none state=definite": -0.32
    "ADJ/none state=indefinite": 0.18
    "ADJ/none state=suffixed": -0.88
    "ADJ/none tag=adjective": -0.2
    "ADJ/none tag=coordinator": 0.26
    "ADJ/none tag=demonstrative": -0.24
    "ADJ/none tag=free_relative": -0.11
    "ADJ/none tag=imperfect": 0.24
    "ADJ/none tag=inna": -0.09
    "ADJ/none tag=kana": 0.05
    "ADJ/none tag=name": 0.12
    "ADJ/none tag=noun": -0.58
    "ADJ/none tag=numeral": -0.05
    "ADJ/none tag=perfect": 0.14
    "ADJ/none tag=preposition": -0.07
    "ADJ/none tag=pronoun": 0.03
    "ADJ/none tag=punctuation": 0.45
    "ADV/none edge": -0.47
    "ADV/none frame=kana": -0.12
    "ADV/none frame=reporting": -0.02
    "ADV/none particle=comma": -0.16
    "ADV/none particle=أَمَّا": -0.04
    "ADV/none particle=إِلَى": -0.09
    "ADV/none particle=مِنْ": 0.04
    "ADV/none particle=وَ": -0.5
    "ADV/none role=descriptive": 0.41
    "ADV/none role=human": 0.06
    "ADV/none role=quantifier": -0.06
    "ADV/none role=times": -0.13
    "ADV/none state=construct": -0.04
    "ADV/none state=definite": 0.92
    "ADV/none state=indefinite": -0.51
    "ADV/none state=suffixed": 0.15
    "ADV/none tag=adjective": -0.81
    "ADV/none tag=coordinator": -0.5
    "ADV/none tag=imperfect": -0.02
    "ADV/none tag=kana": -0.12
    "ADV/none tag=name": 0.39
    "ADV/none tag=noun": 1.04
    "ADV/none tag=preposition": -0.06
    "ADV/none tag=punctuation": -0.16
    "NOUN/PRON edge": -0.04
    "NOUN/PRON frame=kana": -0.12
    "NOUN/PRON frame=passive": 0.07
    "NOUN/PRON frame=takes_object": 0.08
    "NOUN/PRON particle=quote": 0.02
    "NOUN/PRON particle=أَمَّا": 0.02
    "NOUN/PRON particle=أَنَّ": -0.02
    "NOUN/PRON particle=عَلَى": 0.13
    "NOUN/PRON particle=عَنْ": -0.33
    "NOUN/PRON particle=فِي": 0.04
    "NOUN/PRON particle=لِ": 0.23
    "NOUN/PRON particle=مَعَ": -0.13
    "NOUN/PRON particle=مَنْ": -0.34
    "NOUN/PRON particle=مِنْ": 0.02
    "NOUN/PRON particle=وَ": -0.11
    "NOUN/PRON role=action": 0.03
    "NOUN/PRON role=descriptive": 0.23
    "NOUN/PRON role=human": -0.44
    "NOUN/PRON role=quantifier": -0.15
    "NOUN/PRON state=construct": -0.25
    "NOUN/PRON state=definite": 0.07
    "NOUN/PRON state=indefinite": -0.22
    "NOUN/PRON state=suffixed": 0.65
    "NOUN/PRON tag=adjective": -0.34
    "NOUN/PRON tag=adverb": 0.02
    "NOUN/PRON tag=coordinator": -0.12
    "NOUN/PRON tag=free_relative": -0.34
    "NOUN/PRON tag=imperfect": 0.08
    "NOUN/PRON tag=inna": -0.02
    "NOUN/PRON tag=kana": -0.12
    "NOUN/PRON tag=name": 0.02
    "NOUN/PRON tag=noun": 0.03
    "NOUN/PRON tag=perfect": -0.02
    "NOUN/PRON tag=preposition": -0.04
    "NOUN/PRON tag=punctuation": 0.03
    "NOUN/none edge": 0.19
    "NOUN/none frame=impersonal": 0.03
    "NOUN/none frame=kana": -0.06
    "NOUN/none frame=passive": 0.39
    "NOUN/none frame=saying": -0.03
    "NOUN/none frame=seldom_transitive": -0.45
    "NOUN/none frame=takes_object": 0.19
    "NOUN/none frame=two_objects": -0.29
    "NOUN/none particle=colon": -0.1
    "NOUN/none particle=comma": 0.18
    "NOUN/none particle=dash": 0.15
    "NOUN/none particle=open": 0.19
    "NOUN/none particle=quote": 0.53
    "NOUN/none particle=stop": -0.04
    "NOUN/none particle=tens": -0.02
    "NOUN/none particle=أَمَامَ": -0.02
    "NOUN/none particle=أَمَّا": -0.02
    "NOUN/none particle=أَنَّ": 0.15
    "NOUN/none particle=أَوْ": 0.54
    "NOUN/none particle=أَيْ": -0.18
    "NOUN/none particle=أَيْنَ": 0.08
    "NOUN/none particle=إِلَى": -0.04
    "NOUN/none particle=إِلَّا": -0.07
    "NOUN/none particle=إِنْ": -0.05
    "NOUN/none particle=الَّتِي": 0.05
    "NOUN/none particle=الَّذِينَ": 0.02
    "NOUN/none particle=الْ": -0.03
    "NOUN/none particle=بَيْنَ": 0.04
    "NOUN/none particle=بِ": -0.07
    "NOUN/none particle=حَتَّى": 0.02
    "NOUN/none particle=خِلَالَ": -0.04
    "NOUN/none particle=ذٰلِكَ": -0.08
    "NOUN/none particle=عَبْرَ": -0.09
    "NOUN/none particle=عَلَى": -0.09
    "NOUN/none particle=عَنْ": 0.12
    "NOUN/none particle=فَ": -0.3
    "NOUN/none particle=فِي": -0.8
    "NOUN/none particle=قَبْلَ": -0.23
    "NOUN/none particle=قَدْ": 0.02
    "NOUN/none particle=كَيْفَ": 0.03
    "NOUN/none particle=لَا": 0.5
    "NOUN/none particle=لَدَى": 0.03
    "NOUN/none particle=لِ": -0.12
    "NOUN/none particle=لِأَنَّ": -0.04
    "NOUN/none particle=لٰكِنْ": 0.03
    "NOUN/none particle=مَا": 0.06
    "NOUN/none particle=مَعَ": 0.2
    "NOUN/none particle=مَنْ": 0.48
    "NOUN/none particle=مِنْ": 0.71
    "NOUN/none particle=هُنَا": 0.03
    "NOUN/none particle=هُنَاكَ": 0.11
    "NOUN/none particle=هُوَ": -0.06
    "NOUN/none particle=هِيَ": -0.44
    "NOUN/none particle=هٰذَا": -0.04
    "NOUN/none particle=هٰذِهِ": -0.07
    "NOUN/none particle=وَ": 0.97
    "NOUN/none role=action": -0.39
    "NOUN/none role=descriptive": 0.89
    "NOUN/none role=elative": 0.12
    "NOUN/none role=human": 0.41
    "NOUN/none role=kin": -0.03
    "NOUN/none role=manners": -0.5
    "NOUN/none role=places": -0.04
    "NOUN/none role=qualifier": 0.22
    "NOUN/none role=quantifier": -0.06
    "NOUN/none role=times": -0.28
    "NOUN/none role=titles": -0.1
    "NOUN/none role=weekdays": 0.03
    "NOUN/none state=construct": -0.24
    "NOUN/none state=definite": -0.1
    "NOUN/none state=indefinite": -0.18
    "NOUN/none state=suffixed": -0.99
    "NOUN/none tag=adjective": -1.17
    "NOUN/none tag=adverb": 0.04
    "NOUN/none tag=coordinator": 1.19
    "NOUN/none tag=demonstrative": -0.19
    "NOUN/none tag=digits": -0.02
    "NOUN/none tag=free_relative": 0.53
    "NOUN/none tag=imperative": -0.04
    "NOUN/none tag=imperfect": 0.02
    "NOUN/none tag=inna": 0.11
    "NOUN/none tag=kana": -0.06
    "NOUN/none tag=name": 0.71
    "NOUN/none tag=noun": 0.32
    "NOUN/none tag=numeral": 0.03
    "NOUN/none tag=perfect": -0.13
    "NOUN/none tag=preposition": -0.38
    "NOUN/none tag=pronoun": -0.5
    "NOUN/none tag=punctuation": 0.91
    "NOUN/none tag=relative": 0.08
    "NUM/none particle=مِنْ": 0.03
    "NUM/none role=times": 0.45
    "NUM/none state=construct": 0.46
    "NUM/none state=definite": -0.02
    "NUM/none tag=imperfect": -0.04
    "NUM/none tag=noun": 0.47
    "NUM/none tag=preposition": 0.02
    "NUM/none tag=pronoun": -0.02
    "PROPN/none edge": 0.07
    "PROPN/none frame=kana": 0.05
    "PROPN/none frame=reporting": 0.08
    "PROPN/none frame=saying": 0.07
    "PROPN/none frame=takes_object": -0.02
    "PROPN/none particle=open": 0.05
    "PROPN/none particle=quote": 0.43
    "PROPN/none particle=أَنَّ": 0.07
    "PROPN/none particle=إِلَى": 0.03
    "PROPN/none particle=عَنْ": 0.03
    "PROPN/none particle=فِي": -0.04
    "PROPN/none particle=مِنْ": 0.12
    "PROPN/none particle=هُنَاكَ": 0.03
    "PROPN/none particle=وَ": 0.03
    "PROPN/none role=descriptive": 0.09
    "PROPN/none role=human": 0.05
    "PROPN/none role=manners": 0.03
    "PROPN/none role=titles": -0.29
    "PROPN/none state=construct": 0.04
    "PROPN/none state=definite": -0.03
    "PROPN/none state=indefinite": -0.05
    "PROPN/none state=suffixed": 0.02
    "PROPN/none tag=adjective": 0.06
    "PROPN/none tag=adverb": 0.03
    "PROPN/none tag=coordinator": 0.03
    "PROPN/none tag=inna": 0.08
    "PROPN/none tag=kana": 0.05
    "PROPN/none tag=name": -0.19
    "PROPN/none tag=noun": 0.09
    "PROPN/none tag=perfect": 0.13
    "PROPN/none tag=preposition": 0.17
    "PROPN/none tag=punctuation": 0.49
    "VERB/PRON edge": 0.03
    "VERB/PRON frame=kana": 0.05
    "VERB/PRON particle=comma": 0.02
    "VERB/PRON particle=أَنَّ": -0.35
    "VERB/PRON particle=إِلَى": 0.02
    "VERB/PRON particle=الَّذِي": -0.06
    "VERB/PRON particle=دُونَمَا": 0.05
    "VERB/PRON particle=عَلَى": -0.38
    "VERB/PRON particle=كَيْ": 0.03
    "VERB/PRON particle=مَعَ": 0.03
    "VERB/PRON particle=مِنْ": 0.03
    "VERB/PRON particle=هُنَا": -0.38
    "VERB/PRON particle=وَ": 0.05
    "VERB/PRON role=action": -0.1
    "VERB/PRON role=descriptive": -0.5
    "VERB/PRON role=human": 0.14
    "VERB/PRON role=qualifier": 0.02
    "VERB/PRON role=quantifier": 0.07
    "VERB/PRON state=construct": 0.04
    "VERB/PRON state=definite": -0.5
    "VERB/PRON state=suffixed": -0.5
    "VERB/PRON tag=adverb": -0.38
    "VERB/PRON tag=coordinator": 0.05
    "VERB/PRON tag=inna": -0.35
    "VERB/PRON tag=kana": 0.05
    "VERB/PRON tag=name": -0.11
    "VERB/PRON tag=noun": -0.29
    "VERB/PRON tag=preposition": -0.29
    "VERB/PRON tag=punctuation": 0.02
    "VERB/PRON tag=relative": -0.06
    "VERB/none edge": -0.06
    "VERB/none frame=kana": 0.05
    "VERB/none frame=reporting": 0.02
    "VERB/none frame=saying": 0.21
    "VERB/none frame=takes_object": 0.15
    "VERB/none particle=colon": 0.04
    "VERB/none particle=comma": -0.43
    "VERB/none particle=open": 0.2
    "VERB/none particle=quote": -0.41
    "VERB/none particle=stop": 0.11
    "VERB/none particle=أَنَا": -0.08
    "VERB/none particle=أَنَّ": -0.69
    "VERB/none particle=أَوْ": 0.02
    "VERB/none particle=أَيْنَ": -0.36
    "VERB/none particle=إِلَى": -0.34
    "VERB/none particle=إِنَّ": 0.07
    "VERB/none particle=إِنْ": 0.04
    "VERB/none particle=الَّتِي": -0.17
    "VERB/none particle=الَّذِي": 0.08
    "VERB/none particle=الَّذِينَ": -0.04
    "VERB/none particle=حَتَّى": -0.5
    "VERB/none particle=ذٰلِكَ": -0.18
    "VERB/none particle=سَوْفَ": -0.29
    "VERB/none particle=عَلَى": 0.04
    "VERB/none particle=عَنْ": -0.03
    "VERB/none particle=فِي": 0.17
    "VERB/none particle=قَدْ": -0.16
    "VERB/none particle=كَيْ": 0.26
    "VERB/none particle=كَيْفَ": -0.06
    "VERB/none particle=لَا": -0.86
    "VERB/none particle=لَدَى": -0.04
    "VERB/none particle=لَمْ": -0.07
    "VERB/none particle=لِ": 0.08
    "VERB/none particle=لِأَنَّ": 0.09
    "VERB/none particle=مَا": -0.04
    "VERB/none particle=مَعَ": 0.04
    "VERB/none particle=مِمَّا": 0.11
    "VERB/none particle=مِنْ": 0.03
    "VERB/none particle=هُمْ": -0.08
    "VERB/none particle=هُنَا": 0.07
    "VERB/none particle=هُنَاكَ": 0.14
    "VERB/none particle=هُوَ": 0.03
    "VERB/none particle=هِيَ": 0.22
    "VERB/none particle=هٰذَا": 0.23
    "VERB/none particle=وَ": 0.2
    "VERB/none role=action": 0.29
    "VERB/none role=descriptive": 0.03
    "VERB/none role=elative": 0.29
    "VERB/none role=human": -0.07
    "VERB/none role=manners": 0.04
    "VERB/none role=qualifier": 0.02
    "VERB/none role=times": 0.17
    "VERB/none state=construct": 0.52
    "VERB/none state=definite": -0.2
    "VERB/none state=indefinite": 0.07
    "VERB/none state=suffixed": 0.73
    "VERB/none tag=adjective": 0.29
    "VERB/none tag=adverb": -0.03
    "VERB/none tag=coordinator": 0.23
    "VERB/none tag=demonstrative": 0.05
    "VERB/none tag=free_relative": 0.08
    "VERB/none tag=imperfect": 0.36
    "VERB/none tag=inna": -0.53
    "VERB/none tag=kana": 0.05
    "VERB/none tag=name": 0.22
    "VERB/none tag=noun": 0.08
    "VERB/none tag=perfect": 0.05
    "VERB/none tag=preposition": -0.56
    "VERB/none tag=pronoun": 0.09
    "VERB/none tag=punctuation": -0.49
    "VERB/none tag=relative": -0.12
    "X/none role=titles": 0.02
    "X/none state=construct": 0.03
    "X/none state=definite": 0.04
    "X/none tag=adjective": 0.03
    "X/none tag=adverb": 0.02
    "X/none tag=name": 0.02
    "X/none tag=noun": 0.03
    "أَثْنَاءَ/none/none particle=فِي": -0.04
    "أَثْنَاءَ/none/none tag=preposition": -0.04
    "أَلَّا/ADP/none particle=لِ": 0.05
    "أَلَّا/ADP/none state=suffixed": 0.05
    "أَلَّا/ADP/none tag=preposition": 0.05
    "أَمَّا/none/none edge": -0.37
    "أَمَّا/none/none frame=kana": 0.23
    "أَمَّا/none/none frame=takes_object": 0.21
    "أَمَّا/none/none particle=comma": -0.07
    "أَمَّا/none/none role=action": -0.11
    "أَمَّا/none/none role=quantifier": 0.21
    "أَمَّا/none/none role=times": 0.29
    "أَمَّا/none/none state=construct": 0.19
    "أَمَّا/none/none state=definite": -0.24
    "أَمَّا/none/none state=indefinite": 0.28
    "أَمَّا/none/none state=suffixed": 0.18
    "أَمَّا/none/none tag=adjective": -0.03
    "أَمَّا/none/none tag=imperfect": 0.21
    "أَمَّا/none/none tag=kana": 0.23
    "أَمَّا/none/none tag=name": -0.05
    "أَمَّا/none/none tag=noun": 0.59
    "أَمَّا/none/none tag=punctuation": -0.07
    "أَنَا/CCONJ/none particle=عَلَى": 0.09
    "أَنَا/CCONJ/none particle=هٰذَا": 0.13
    "أَنَا/CCONJ/none particle=وَ": -1.82
    "أَنَا/CCONJ/none role=descriptive": 0.16
    "أَنَا/CCONJ/none role=human": 0.29
    "أَنَا/CCONJ/none role=times": 0.17
    "أَنَا/CCONJ/none role=titles": 0.16
    "أَنَا/CCONJ/none state=construct": 0.16
    "أَنَا/CCONJ/none state=definite": 0.6
    "أَنَا/CCONJ/none state=indefinite": 0.16
    "أَنَا/CCONJ/none state=suffixed": 0.1
    "أَنَا/CCONJ/none tag=coordinator": -1.82
    "أَنَا/CCONJ/none tag=demonstrative": 0.13
    "أَنَا/CCONJ/none tag=noun": 0.8
    "أَنَا/CCONJ/none tag=preposition": 0.1
    "أَنَا/none/none edge": 0.11
    "أَنَا/none/none frame=impersonal": 0.02
    "أَنَا/none/none frame=kana": 0.15
    "أَنَا/none/none frame=reporting": 0.04
    "أَنَا/none/none frame=saying": 0.02
    "أَنَا/none/none frame=takes_object": 0.06
    "أَنَا/none/none frame=two_objects": 0.06
    "أَنَا/none/none particle=comma": 0.07
    "أَنَا/none/none particle=حَيْثُ": 0.14
    "أَنَا/none/none particle=عَلَى": 0.32
    "أَنَا/none/none particle=كَمَا": 0.09
    "أَنَا/none/none particle=مِنْ": 0.02
    "أَنَا/none/none particle=هُنَاكَ": 0.06
    "أَنَا/none/none particle=وَ": 0.78
    "أَنَا/none/none role=human": 0.02
    "أَنَا/none/none role=quantifier": 0.05
    "أَنَا/none/none role=times": 0.06
    "أَنَا/none/none state=construct": 0.12
    "أَنَا/none/none state=definite": 0.15
    "أَنَا/none/none state=indefinite": 0.02
    "أَنَا/none/none state=suffixed": 0.39
    "أَنَا/none/none tag=adjective": 0.04
    "أَنَا/none/none tag=adverb": 0.21
    "أَنَا/none/none tag=coordinator": 0.78
    "أَنَا/none/none tag=imperfect": 0.14
    "أَنَا/none/none tag=kana": 0.15
    "أَنَا/none/none tag=name": 0.02
    "أَنَا/none/none tag=noun": 0.24
    "أَنَا/none/none tag=perfect": 0.06
    "أَنَا/none/none tag=preposition": 0.35
    "أَنَا/none/none tag=pronoun": 0.02
    "أَنَا/none/none tag=punctuation": 0.07
    "أَنَّ/ADP/PRON frame=takes_object": -0.04
    "أَنَّ/ADP/PRON tag=imperfect": -0.04
    "أَنَّ/ADP/none particle=لٰكِنْ": 0.2
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.17
    "أَنَّ/CCONJ/PRON role=descriptive": 0.02
    "أَنَّ/CCONJ/PRON role=intensifiers": 0.17
    "أَنَّ/CCONJ/PRON role=weekdays": 0.3
    "أَنَّ/CCONJ/PRON state=construct": 0.3
    "أَنَّ/CCONJ/PRON state=definite": -0.13
    "أَنَّ/CCONJ/PRON state=suffixed": 0.17
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.17
    "أَنَّ/CCONJ/PRON tag=noun": -0.15
    "أَنَّ/CCONJ/PRON tag=numeral": 0.3
    "أَنَّ/CCONJ/none edge": 0.02
    "أَنَّ/CCONJ/none particle=comma": 0.02
    "أَنَّ/CCONJ/none tag=punctuation": 0.02
    "أَنَّ/none/PRON edge": 0.73
    "أَنَّ/none/PRON frame=takes_object": -0.07
    "أَنَّ/none/PRON particle=comma": 0.1
    "أَنَّ/none/PRON particle=quote": 0.03
    "أَنَّ/none/PRON particle=إِلَى": -0.09
    "أَنَّ/none/PRON particle=حَيْثُ": 0.81
    "أَنَّ/none/PRON particle=ذٰلِكَ": -0.08
    "أَنَّ/none/PRON particle=كَمَا": -0.54
    "أَنَّ/none/PRON particle=مِنْ": -0.2
    "أَنَّ/none/PRON particle=هُوَ": -0.07
    "أَنَّ/none/PRON particle=هِيَ": -0.07
    "أَنَّ/none/PRON particle=وَ": 0.17
    "أَنَّ/none/PRON role=descriptive": -0.08
    "أَنَّ/none/PRON role=human": 0.39
    "أَنَّ/none/PRON role=qualifier": -0.08
    "أَنَّ/none/PRON role=quantifier": -0.09
    "أَنَّ/none/PRON state=construct": -0.13
    "أَنَّ/none/PRON state=definite": -0.23
    "أَنَّ/none/PRON state=suffixed": -0.28
    "أَنَّ/none/PRON tag=adjective": -0.25
    "أَنَّ/none/PRON tag=adverb": 0.81
    "أَنَّ/none/PRON tag=coordinator": 0.17
    "أَنَّ/none/PRON tag=demonstrative": -0.08
    "أَنَّ/none/PRON tag=imperative": -0.07
    "أَنَّ/none/PRON tag=noun": 0.02
    "أَنَّ/none/PRON tag=preposition": -0.29
    "أَنَّ/none/PRON tag=pronoun": -0.13
    "أَنَّ/none/PRON tag=punctuation": 0.13
    "أَنَّ/none/none edge": 1.31
    "أَنَّ/none/none frame=impersonal": -0.27
    "أَنَّ/none/none frame=passive": -0.02
    "أَنَّ/none/none frame=reporting": -0.37
    "أَنَّ/none/none frame=saying": -0.25
    "أَنَّ/none/none frame=takes_object": -0.17
    "أَنَّ/none/none frame=two_objects": -0.21
    "أَنَّ/none/none particle=comma": 0.72
    "أَنَّ/none/none particle=أَمَّا": -0.03
    "أَنَّ/none/none particle=أَيْ": -0.14
    "أَنَّ/none/none particle=إِلَى": 0.14
    "أَنَّ/none/none particle=بِ": 0.35
    "أَنَّ/none/none particle=حَتَّى": 0.33
    "أَنَّ/none/none particle=حَيْثُ": 0.61
    "أَنَّ/none/none particle=عَلَى": -0.46
    "أَنَّ/none/none particle=عَلَّ": -0.02
    "أَنَّ/none/none particle=فِي": 0.2
    "أَنَّ/none/none particle=كَمَا": -0.49
    "أَنَّ/none/none particle=كَيْفَ": -0.06
    "أَنَّ/none/none particle=لَدَى": 0.09
    "أَنَّ/none/none particle=لِأَنَّ": 0.04
    "أَنَّ/none/none particle=مَا": -0.14
    "أَنَّ/none/none particle=مِنْ": -0.03
    "أَنَّ/none/none particle=هُنَاكَ": 0.03
    "أَنَّ/none/none particle=هُوَ": -0.27
    "أَنَّ/none/none particle=هِيَ": -0.13
    "أَنَّ/none/none particle=وَ": 0.03
    "أَنَّ/none/none role=descriptive": 0.02
    "أَنَّ/none/none role=human": -0.29
    "أَنَّ/none/none role=manners": 0.05
    "أَنَّ/none/none role=qualifier": -0.02
    "أَنَّ/none/none role=quantifier": 0.29
    "أَنَّ/none/none role=times": 0.26
    "أَنَّ/none/none state=construct": 0.12
    "أَنَّ/none/none state=definite": -0.47
    "أَنَّ/none/none state=indefinite": 0.4
    "أَنَّ/none/none state=suffixed": -0.13
    "أَنَّ/none/none tag=adverb": 0.32
    "أَنَّ/none/none tag=coordinator": 0.04
    "أَنَّ/none/none tag=free_relative": -0.14
    "أَنَّ/none/none tag=imperfect": -1.1
    "أَنَّ/none/none tag=name": 0.25
    "أَنَّ/none/none tag=noun": 0.22
    "أَنَّ/none/none tag=perfect": -0.19
    "أَنَّ/none/none tag=preposition": 0.61
    "أَنَّ/none/none tag=pronoun": -0.39
    "أَنَّ/none/none tag=punctuation": 0.72
    "أَنْ/ADP/none edge": 0.06
    "أَنْ/ADP/none particle=comma": 0.02
    "أَنْ/ADP/none particle=quote": 0.03
    "أَنْ/ADP/none particle=الَّذِي": 0.02
    "أَنْ/ADP/none role=quantifier": 0.06
    "أَنْ/ADP/none state=definite": 0.15
    "أَنْ/ADP/none state=suffixed": 0.16
    "أَنْ/ADP/none tag=noun": 0.28
    "أَنْ/ADP/none tag=punctuation": 0.05
    "أَنْ/ADP/none tag=relative": 0.02
    "أَنْ/CCONJ/none role=times": -0.02
    "أَنْ/CCONJ/none state=construct": -0.02
    "أَنْ/CCONJ/none state=definite": -0.02
    "أَنْ/CCONJ/none state=suffixed": -0.09
    "أَنْ/CCONJ/none tag=adjective": -0.02
    "أَنْ/CCONJ/none tag=noun": -0.09
    "أَنْتِ/CCONJ/none state=definite": -0.06
    "أَنْتِ/CCONJ/none tag=adjective": -0.06
    "أَنْتِ/none/none particle=فِي": -0.03
    "أَنْتِ/none/none state=suffixed": -0.03
    "أَنْتِ/none/none tag=preposition": -0.03
    "أَوْ/none/none frame=takes_object": -0.04
    "أَوْ/none/none particle=الَّذِينَ": 0.03
    "أَوْ/none/none particle=قَبْلَ": -0.02
    "أَوْ/none/none role=action": -0.03
    "أَوْ/none/none role=descriptive": -0.08
    "أَوْ/none/none role=human": -0.05
    "أَوْ/none/none state=construct": -0.16
    "أَوْ/none/none state=definite": -0.21
    "أَوْ/none/none state=indefinite": -0.02
    "أَوْ/none/none state=suffixed": -0.11
    "أَوْ/none/none tag=adjective": -0.13
    "أَوْ/none/none tag=noun": -0.37
    "أَوْ/none/none tag=perfect": -0.03
    "أَوْ/none/none tag=preposition": -0.02
    "أَوْ/none/none tag=relative": 0.03
    "أَيْ/CCONJ/none particle=dash": 0.3
    "أَيْ/CCONJ/none tag=punctuation": 0.3
    "أَيْ/none/none frame=takes_object": -0.03
    "أَيْ/none/none particle=dash": 0.04
    "أَيْ/none/none particle=open": 0.23
    "أَيْ/none/none particle=دُونَ": -0.02
    "أَيْ/none/none particle=لَدَى": -0.1
    "أَيْ/none/none particle=هُنَاكَ": -0.05
    "أَيْ/none/none state=construct": 0.21
    "أَيْ/none/none state=definite": -0.03
    "أَيْ/none/none state=indefinite": -0.04
    "أَيْ/none/none state=suffixed": -0.12
    "أَيْ/none/none tag=adjective": -0.02
    "أَيْ/none/none tag=adverb": 0.18
    "أَيْ/none/none tag=noun": 0.16
    "أَيْ/none/none tag=perfect": -0.03
    "أَيْ/none/none tag=preposition": -0.1
    "أَيْ/none/none tag=punctuation": 0.27
    "أَيْنَ/none/none particle=إِلَى": -0.24
    "أَيْنَ/none/none particle=مِنْ": -0.22
    "أَيْنَ/none/none tag=preposition": -0.45
    "أَيْنَمَا/none/none role=human": -0.02
    "أَيْنَمَا/none/none state=definite": -0.02
    "أَيْنَمَا/none/none tag=noun": -0.02
    "إِذَا/CCONJ/none edge": 0.02
    "إِذَا/CCONJ/none particle=comma": 0.35
    "إِذَا/CCONJ/none particle=أَمَّا": 0.03
    "إِذَا/CCONJ/none particle=الَّذِينَ": 0.03
    "إِذَا/CCONJ/none particle=لِأَنَّ": 0.03
    "إِذَا/CCONJ/none particle=لٰكِنْ": 0.06
    "إِذَا/CCONJ/none particle=مَا": 0.04
    "إِذَا/CCONJ/none particle=وَ": -1.48
    "إِذَا/CCONJ/none role=human": 0.4
    "إِذَا/CCONJ/none role=intensifiers": 0.03
    "إِذَا/CCONJ/none role=manners": 0.03
    "إِذَا/CCONJ/none state=construct": 0.14
    "إِذَا/CCONJ/none state=definite": 0.87
    "إِذَا/CCONJ/none state=indefinite": 0.03
    "إِذَا/CCONJ/none state=suffixed": 0.09
    "إِذَا/CCONJ/none tag=adjective": 0.41
    "إِذَا/CCONJ/none tag=coordinator": -1.48
    "إِذَا/CCONJ/none tag=free_relative": 0.04
    "إِذَا/CCONJ/none tag=inna": 0.03
    "إِذَا/CCONJ/none tag=name": 0.05
    "إِذَا/CCONJ/none tag=noun": 0.64
    "إِذَا/CCONJ/none tag=punctuation": 0.35
    "إِذَا/CCONJ/none tag=relative": 0.03
    "إِذَا/none/none edge": -0.02
    "إِذَا/none/none particle=comma": -0.02
    "إِذَا/none/none particle=أَمَّا": -0.03
    "إِذَا/none/none particle=الَّذِينَ": -0.03
    "إِذَا/none/none particle=لِأَنَّ": -0.03
    "إِذَا/none/none particle=لٰكِنْ": -0.06
    "إِذَا/none/none particle=مَا": 0.03
    "إِذَا/none/none particle=وَ": 0.36
    "إِذَا/none/none role=intensifiers": -0.03
    "إِذَا/none/none role=manners": -0.03
    "إِذَا/none/none state=definite": -0.07
    "إِذَا/none/none state=indefinite": -0.03
    "إِذَا/none/none state=suffixed": -0.11
    "إِذَا/none/none tag=adjective": -0.05
    "إِذَا/none/none tag=coordinator": 0.36
    "إِذَا/none/none tag=free_relative": 0.03
    "إِذَا/none/none tag=inna": -0.03
    "إِذَا/none/none tag=name": -0.05
    "إِذَا/none/none tag=noun": -0.08
    "إِذَا/none/none tag=punctuation": -0.02
    "إِذَا/none/none tag=relative": -0.03
    "إِلَى/CCONJ/none frame=seldom_transitive": 0.02
    "إِلَى/CCONJ/none state=construct": 0.02
    "إِلَى/CCONJ/none state=definite": 0.09
    "إِلَى/CCONJ/none tag=imperfect": 0.03
    "إِلَى/CCONJ/none tag=noun": 0.1
    "إِلَى/none/PRON frame=seldom_transitive": 0.02
    "إِلَى/none/PRON frame=takes_object": -0.04
    "إِلَى/none/PRON role=human": 0.11
    "إِلَى/none/PRON state=definite": 0.23
    "إِلَى/none/PRON tag=imperfect": -0.02
    "إِلَى/none/PRON tag=name": 0.02
    "إِلَى/none/PRON tag=noun": 0.22
    "إِلَى/none/none edge": 0.11
    "إِلَى/none/none frame=passive": -0.14
    "إِلَى/none/none frame=seldom_transitive": -0.08
    "إِلَى/none/none frame=takes_object": -0.02
    "إِلَى/none/none particle=مِمَّا": 0.06
    "إِلَى/none/none role=action": 0.06
    "إِلَى/none/none role=human": 0.12
    "إِلَى/none/none role=manners": -0.02
    "إِلَى/none/none state=construct": -0.03
    "إِلَى/none/none state=definite": 0.15
    "إِلَى/none/none state=suffixed": 0.1
    "إِلَى/none/none tag=free_relative": 0.06
    "إِلَى/none/none tag=imperfect": -0.24
    "إِلَى/none/none tag=name": -0.02
    "إِلَى/none/none tag=noun": 0.25
    "إِلَّا/CCONJ/none edge": 0.02
    "إِلَّا/none/none edge": 0.04
    "إِلَّا/none/none frame=passive": 0.12
    "إِلَّا/none/none frame=seldom_transitive": -0.42
    "إِلَّا/none/none particle=stop": 0.02
    "إِلَّا/none/none particle=أَمَّا": 0.03
    "إِلَّا/none/none state=definite": 0.08
    "إِلَّا/none/none tag=adjective": 0.05
    "إِلَّا/none/none tag=imperfect": -0.28
    "إِلَّا/none/none tag=noun": 0.03
    "إِلَّا/none/none tag=punctuation": 0.02
    "إِمَّا/none/none edge": 0.39
    "إِمَّا/none/none frame=kana": -0.42
    "إِمَّا/none/none frame=takes_object": -0.28
    "إِمَّا/none/none particle=comma": 0.15
    "إِمَّا/none/none role=action": 0.09
    "إِمَّا/none/none role=quantifier": -0.27
    "إِمَّا/none/none role=times": -0.37
    "إِمَّا/none/none state=construct": -0.28
    "إِمَّا/none/none state=definite": 0.15
    "إِمَّا/none/none state=indefinite": -0.3
    "إِمَّا/none/none state=suffixed": -0.26
    "إِمَّا/none/none tag=adjective": 0.02
    "إِمَّا/none/none tag=imperfect": -0.28
    "إِمَّا/none/none tag=kana": -0.42
    "إِمَّا/none/none tag=name": 0.04
    "إِمَّا/none/none tag=noun": -0.79
    "إِمَّا/none/none tag=punctuation": 0.15
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.42
    "إِنَّ/CCONJ/PRON role=weekdays": -0.31
    "إِنَّ/CCONJ/PRON state=construct": -0.31
    "إِنَّ/CCONJ/PRON state=suffixed": -0.42
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.42
    "إِنَّ/CCONJ/PRON tag=numeral": -0.31
    "إِنَّ/none/PRON edge": -1.09
    "إِنَّ/none/PRON frame=reporting": 0.07
    "إِنَّ/none/PRON frame=takes_object": 0.07
    "إِنَّ/none/PRON particle=إِلَى": 0.09
    "إِنَّ/none/PRON particle=إِلَّا": -0.92
    "إِنَّ/none/PRON particle=حَيْثُ": -0.97
    "إِنَّ/none/PRON particle=ذٰلِكَ": 0.08
    "إِنَّ/none/PRON particle=كَمَا": 0.58
    "إِنَّ/none/PRON particle=مِنْ": 0.19
    "إِنَّ/none/PRON particle=هُوَ": 0.14
    "إِنَّ/none/PRON particle=هِيَ": 0.11
    "إِنَّ/none/PRON particle=وَ": 0.07
    "إِنَّ/none/PRON role=descriptive": 0.11
    "إِنَّ/none/PRON role=human": -0.31
    "إِنَّ/none/PRON role=manners": 0.02
    "إِنَّ/none/PRON role=qualifier": 0.1
    "إِنَّ/none/PRON role=quantifier": 0.09
    "إِنَّ/none/PRON state=construct": 0.14
    "إِنَّ/none/PRON state=definite": 0.52
    "إِنَّ/none/PRON state=indefinite": 0.02
    "إِنَّ/none/PRON state=suffixed": 0.27
    "إِنَّ/none/PRON tag=adjective": 0.27
    "إِنَّ/none/PRON tag=adverb": -0.93
    "إِنَّ/none/PRON tag=coordinator": 0.07
    "إِنَّ/none/PRON tag=demonstrative": 0.08
    "إِنَّ/none/PRON tag=imperative": 0.07
    "إِنَّ/none/PRON tag=imperfect": 0.1
    "إِنَّ/none/PRON tag=name": 0.07
    "إِنَّ/none/PRON tag=noun": 0.09
    "إِنَّ/none/PRON tag=preposition": 0.3
    "إِنَّ/none/PRON tag=pronoun": 0.25
    "إِنَّا/CCONJ/none state=definite": 0.02
    "إِنَّا/CCONJ/none tag=noun": 0.02
    "إِنَّا/none/none particle=وَ": 0.02
    "إِنَّا/none/none tag=coordinator": 0.02
    "إِنْ/CCONJ/none particle=comma": -0.2
    "إِنْ/CCONJ/none particle=dash": 0.04
    "إِنْ/CCONJ/none role=descriptive": 0.12
    "إِنْ/CCONJ/none state=definite": 0.13
    "إِنْ/CCONJ/none state=suffixed": 0.06
    "إِنْ/CCONJ/none tag=noun": 0.19
    "إِنْ/CCONJ/none tag=punctuation": -0.17
    "إِنْ/none/none edge": -1.54
    "إِنْ/none/none frame=impersonal": 0.3
    "إِنْ/none/none frame=passive": 0.04
    "إِنْ/none/none frame=reporting": 0.36
    "إِنْ/none/none frame=saying": 0.23
    "إِنْ/none/none frame=takes_object": 0.23
    "إِنْ/none/none frame=two_objects": 0.14
    "إِنْ/none/none particle=comma": -0.65
    "إِنْ/none/none particle=أَمَّا": 0.02
    "إِنْ/none/none particle=أَيْ": 0.14
    "إِنْ/none/none particle=إِذْ": -0.53
    "إِنْ/none/none particle=إِلَى": 0.05
    "إِنْ/none/none particle=إِمَّا": 0.02
    "إِنْ/none/none particle=بَعْدَ": 0.02
    "إِنْ/none/none particle=بِ": -0.35
    "إِنْ/none/none particle=حَتَّى": -0.84
    "إِنْ/none/none particle=حَيْثُ": -1.33
    "إِنْ/none/none particle=ذٰلِكَ": 0.04
    "إِنْ/none/none particle=عَلَى": 0.29
    "إِنْ/none/none particle=فِي": 0.13
    "إِنْ/none/none particle=كَمَا": 0.61
    "إِنْ/none/none particle=كَيْفَ": 0.06
    "إِنْ/none/none particle=لِ": 0.17
    "إِنْ/none/none particle=مَا": 0.21
    "إِنْ/none/none particle=مِنْ": 0.17
    "إِنْ/none/none particle=هُوَ": 0.3
    "إِنْ/none/none particle=هِيَ": 0.12
    "إِنْ/none/none role=action": 0.02
    "إِنْ/none/none role=descriptive": 0.05
    "إِنْ/none/none role=human": 0.21
    "إِنْ/none/none role=manners": 0.16
    "إِنْ/none/none role=qualifier": 0.02
    "إِنْ/none/none role=quantifier": -0.18
    "إِنْ/none/none role=times": -0.15
    "إِنْ/none/none state=construct": 0.38
    "إِنْ/none/none state=definite": 0.65
    "إِنْ/none/none state=indefinite": -0.16
    "إِنْ/none/none state=suffixed": 0.26
    "إِنْ/none/none tag=adjective": 0.36
    "إِنْ/none/none tag=adverb": -1.2
    "إِنْ/none/none tag=demonstrative": 0.04
    "إِنْ/none/none tag=free_relative": 0.21
    "إِنْ/none/none tag=imperfect": 1.07
    "إِنْ/none/none tag=name": -0.24
    "إِنْ/none/none tag=noun": 0.29
    "إِنْ/none/none tag=perfect": 0.23
    "إِنْ/none/none tag=preposition": -0.34
    "إِنْ/none/none tag=pronoun": 0.42
    "إِنْ/none/none tag=punctuation": -0.65
    "الَّتِي/none/none particle=open": 0.04
    "الَّتِي/none/none role=human": -0.38
    "الَّتِي/none/none state=definite": -0.34
    "الَّتِي/none/none tag=noun": -0.34
    "الَّتِي/none/none tag=punctuation": 0.04
    "الَّذِي/none/none frame=seldom_transitive": 0.02
    "الَّذِي/none/none particle=أَوْ": 0.07
    "الَّذِي/none/none particle=نَحْنُ": 0.03
    "الَّذِي/none/none role=human": 0.32
    "الَّذِي/none/none state=construct": 0.03
    "الَّذِي/none/none state=definite": 0.06
    "الَّذِي/none/none tag=adjective": 0.02
    "الَّذِي/none/none tag=coordinator": 0.07
    "الَّذِي/none/none tag=imperfect": 0.02
    "الَّذِي/none/none tag=noun": 0.04
    "الَّذِي/none/none tag=pronoun": 0.03
    "الَّذِينَ/CCONJ/none state=definite": 0.17
    "الَّذِينَ/CCONJ/none tag=noun": 0.17
    "الْ/CCONJ/none particle=comma": 0.04
    "الْ/CCONJ/none tag=punctuation": 0.04
    "الْ/none/none role=descriptive": 0.02
    "الْ/none/none role=titles": 0.04
    "الْ/none/none state=construct": 0.05
    "الْ/none/none tag=noun": 0.05
    "بَعْدَ/none/none particle=ذٰلِكَ": 0.03
    "بَعْدَ/none/none state=definite": 0.03
    "بَعْدَ/none/none tag=demonstrative": 0.03
    "بِ/none/PRON state=suffixed": 0.03
    "بِ/none/PRON tag=noun": 0.03
    "بِ/none/none role=descriptive": 0.04
    "بِ/none/none state=construct": 0.04
    "بِ/none/none state=definite": 0.09
    "بِ/none/none tag=name": 0.09
    "بِ/none/none tag=noun": 0.04
    "ذٰلِكَ/ADP/none edge": -0.03
    "ذٰلِكَ/ADP/none frame=takes_object": 0.02
    "ذٰلِكَ/ADP/none frame=two_objects": 0.02
    "ذٰلِكَ/ADP/none particle=مَعَ": 0.03
    "ذٰلِكَ/ADP/none particle=وَ": 0.03
    "ذٰلِكَ/ADP/none state=definite": -0.05
    "ذٰلِكَ/ADP/none state=suffixed": 0.03
    "ذٰلِكَ/ADP/none tag=coordinator": 0.03
    "ذٰلِكَ/ADP/none tag=imperfect": 0.02
    "ذٰلِكَ/ADP/none tag=noun": -0.05
    "ذٰلِكَ/ADP/none tag=perfect": 0.02
    "ذٰلِكَ/ADP/none tag=preposition": 0.03
    "ذٰلِكَ/ADP/none tag=punctuation": -0.03
    "ذٰلِكَ/CCONJ/none particle=مَعَ": -0.04
    "ذٰلِكَ/CCONJ/none state=suffixed": -0.04
    "ذٰلِكَ/CCONJ/none tag=preposition": -0.04
    "ذٰلِكَ/none/none frame=takes_object": -0.08
    "ذٰلِكَ/none/none frame=two_objects": -0.03
    "ذٰلِكَ/none/none tag=imperfect": -0.08
    "ذٰلِكَ/none/none tag=perfect": -0.03
    "عَبْرَ/none/none role=action": 0.03
    "عَبْرَ/none/none state=suffixed": 0.03
    "عَبْرَ/none/none tag=noun": 0.03
    "عَدَا/none/none particle=ذٰلِكَ": 0.02
    "عَدَا/none/none particle=هُنَاكَ": 0.02
    "عَدَا/none/none state=definite": 0.02
    "عَدَا/none/none tag=adverb": 0.02
    "عَدَا/none/none tag=demonstrative": 0.02
    "عَلَى/CCONJ/none role=human": -0.04
    "عَلَى/CCONJ/none state=definite": 0.03
    "عَلَى/CCONJ/none tag=noun": 0.03
    "عَلَى/none/none frame=impersonal": 0.21
    "عَلَى/none/none frame=takes_object": -0.55
    "عَلَى/none/none particle=quote": 0.07
    "عَلَى/none/none particle=لٰكِنْ": 0.21
    "عَلَى/none/none role=action": -0.03
    "عَلَى/none/none state=construct": -0.06
    "عَلَى/none/none state=definite": -0.28
    "عَلَى/none/none state=suffixed": -0.05
    "عَلَى/none/none tag=adjective": -0.07
    "عَلَى/none/none tag=imperfect": -0.27
    "عَلَى/none/none tag=noun": -0.33
    "عَلَى/none/none tag=perfect": -0.07
    "عَلَى/none/none tag=punctuation": 0.07
    "عَنْ/none/none frame=passive": 0.04
    "عَنْ/none/none role=descriptive": 0.13
    "عَنْ/none/none role=manners": 0.51
    "عَنْ/none/none state=definite": 0.64
    "عَنْ/none/none tag=imperfect": 0.04
    "عَنْ/none/none tag=noun": 0.64
    "عِنْدَمَا/none/none role=descriptive": 0.37
    "عِنْدَمَا/none/none state=definite": 0.37
    "عِنْدَمَا/none/none tag=noun": 0.37
    "فِي/none/PRON frame=reporting": 0.13
    "فِي/none/PRON tag=perfect": 0.13
    "فِي/none/none particle=dash": 0.17
    "فِي/none/none tag=punctuation": 0.17
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.09
    "كُلَّمَا/CCONJ/none tag=perfect": 0.09
    "لَا/CCONJ/none edge": -0.11
    "لَا/CCONJ/none frame=takes_object": -0.02
    "لَا/CCONJ/none particle=stop": -0.04
    "لَا/CCONJ/none role=human": -0.04
    "لَا/CCONJ/none state=definite": -0.06
    "لَا/CCONJ/none state=indefinite": 0.02
    "لَا/CCONJ/none tag=imperfect": -0.02
    "لَا/CCONJ/none tag=noun": -0.03
    "لَا/CCONJ/none tag=punctuation": -0.04
    "لَا/PART/none frame=passive": 0.02
    "لَا/PART/none frame=seldom_transitive": 0.09
    "لَا/PART/none role=action": 0.02
    "لَا/PART/none state=suffixed": 0.02
    "لَا/PART/none tag=imperfect": 0.11
    "لَا/PART/none tag=noun": 0.02
    "لَا/none/none particle=كَيْ": -0.3
    "لَا/none/none role=descriptive": 0.02
    "لَا/none/none role=human": 0.03
    "لَا/none/none role=times": -0.07
    "لَا/none/none state=construct": -0.14
    "لَا/none/none state=definite": -0.55
    "لَا/none/none state=suffixed": 0.05
    "لَا/none/none tag=adjective": -0.02
    "لَا/none/none tag=name": -0.3
    "لَا/none/none tag=noun": -0.34
    "لَدَى/none/none frame=impersonal": 0.12
    "لَدَى/none/none frame=kana": 0.1
    "لَدَى/none/none particle=أَنَّ": 0.09
    "لَدَى/none/none role=descriptive": 0.06
    "لَدَى/none/none state=suffixed": 0.06
    "لَدَى/none/none tag=imperfect": 0.12
    "لَدَى/none/none tag=inna": 0.09
    "لَدَى/none/none tag=kana": 0.1
    "لَدَى/none/none tag=noun": 0.06
    "لَمَّا/CCONJ/none frame=takes_object": 0.35
    "لَمَّا/CCONJ/none tag=perfect": 0.35
    "لَمْ/none/none frame=impersonal": 0.03
    "لَمْ/none/none tag=imperfect": 0.03
    "لَوْ/none/none state=definite": 0.05
    "لَوْ/none/none state=suffixed": 0.02
    "لَوْ/none/none tag=adjective": 0.03
    "لَوْ/none/none tag=noun": 0.04
    "لِ/PART/none role=descriptive": 0.03
    "لِ/PART/none role=titles": 0.08
    "لِ/PART/none state=construct": 0.12
    "لِ/PART/none state=definite": 0.09
    "لِ/PART/none tag=name": 0.09
    "لِ/PART/none tag=noun": 0.12
    "لِ/none/PRON particle=comma": 0.02
    "لِ/none/PRON role=human": 0.02
    "لِ/none/PRON state=construct": 0.04
    "لِ/none/PRON state=definite": 0.02
    "لِ/none/PRON state=suffixed": 0.03
    "لِ/none/PRON tag=adjective": 0.02
    "لِ/none/PRON tag=noun": 0.04
    "لِ/none/PRON tag=punctuation": 0.02
    "لِأَنَّ/CCONJ/PRON frame=takes_object": 0.02
    "لِأَنَّ/CCONJ/PRON role=descriptive": 0.02
    "لِأَنَّ/CCONJ/PRON state=definite": 0.03
    "لِأَنَّ/CCONJ/PRON tag=noun": 0.03
    "لِأَنَّ/CCONJ/PRON tag=perfect": 0.02
    "لِأَنَّ/CCONJ/none state=indefinite": 0.44
    "لِأَنَّ/CCONJ/none tag=adjective": 0.44
    "لِأَنَّ/PART/PRON state=suffixed": 0.07
    "لِأَنَّ/PART/PRON tag=noun": 0.07
    "لِأَنَّ/none/PRON frame=reporting": -0.03
    "لِأَنَّ/none/PRON frame=takes_object": -0.03
    "لِأَنَّ/none/PRON particle=عَنْ": -0.02
    "لِأَنَّ/none/PRON role=descriptive": 0.43
    "لِأَنَّ/none/PRON role=manners": -0.02
    "لِأَنَّ/none/PRON state=construct": -0.02
    "لِأَنَّ/none/PRON state=definite": 0.36
    "لِأَنَّ/none/PRON state=indefinite": -0.02
    "لِأَنَّ/none/PRON state=suffixed": -0.2
    "لِأَنَّ/none/PRON tag=adjective": -0.02
    "لِأَنَّ/none/PRON tag=imperfect": -0.03
    "لِأَنَّ/none/PRON tag=noun": 0.19
    "لِأَنَّ/none/PRON tag=perfect": -0.04
    "لِأَنَّ/none/PRON tag=preposition": -0.02
    "لِأَنَّ/none/none frame=takes_object": -0.02
    "لِأَنَّ/none/none role=descriptive": -0.07
    "لِأَنَّ/none/none role=human": -0.09
    "لِأَنَّ/none/none state=construct": -0.07
    "لِأَنَّ/none/none state=indefinite": 0.03
    "لِأَنَّ/none/none state=suffixed": -0.09
    "لِأَنَّ/none/none tag=adjective": 0.03
    "لِأَنَّ/none/none tag=imperfect": -0.02
    "لِأَنَّ/none/none tag=noun": -0.17
    "لٰكِنْ/CCONJ/none edge": -0.03
    "لٰكِنْ/CCONJ/none state=construct": 0.03
    "لٰكِنْ/CCONJ/none tag=adjective": 0.04
    "لٰكِنْ/CCONJ/none tag=noun": -0.03
    "لٰكِنْ/none/none role=human": -0.07
    "لٰكِنْ/none/none state=construct": -0.08
    "لٰكِنْ/none/none state=definite": -0.06
    "لٰكِنْ/none/none tag=adjective": -0.15
    "مَا/ADP/none particle=وَ": 0.02
    "مَا/ADP/none tag=coordinator": 0.02
    "مَا/CCONJ/none particle=comma": 0.03
    "مَا/CCONJ/none state=definite": 0.05
    "مَا/CCONJ/none state=suffixed": 0.02
    "مَا/CCONJ/none tag=name": 0.02
    "مَا/CCONJ/none tag=noun": 0.03
    "مَا/CCONJ/none tag=preposition": 0.02
    "مَا/CCONJ/none tag=punctuation": 0.03
    "مَا/none/none edge": 0.02
    "مَا/none/none frame=kana": 0.03
    "مَا/none/none frame=takes_object": 0.05
    "مَا/none/none role=quantifier": -0.11
    "مَا/none/none state=construct": -0.11
    "مَا/none/none state=definite": -0.04
    "مَا/none/none state=suffixed": 0.03
    "مَا/none/none tag=adjective": 0.04
    "مَا/none/none tag=adverb": 0.02
    "مَا/none/none tag=imperfect": 0.05
    "مَا/none/none tag=kana": 0.03
    "مَا/none/none tag=noun": -0.18
    "مَا/none/none tag=perfect": 0.02
    "مَا/none/none tag=preposition": 0.02
    "مَا/none/none tag=punctuation": 0.02
    "مَعَ/none/PRON particle=لِ": 0.05
    "مَعَ/none/PRON state=construct": 0.02
    "مَعَ/none/PRON state=suffixed": 0.05
    "مَعَ/none/PRON tag=imperfect": 0.03
    "مَعَ/none/PRON tag=noun": 0.02
    "مَعَ/none/PRON tag=preposition": 0.05
    "مَعَ/none/none frame=takes_object": 0.07
    "مَعَ/none/none tag=imperfect": 0.07
    "مَنْ/CCONJ/none state=definite": 0.05
    "مَنْ/CCONJ/none tag=noun": 0.05
    "مَهْمَا/none/none state=definite": 0.04
    "مَهْمَا/none/none tag=adjective": 0.04
    "مِمَّا/none/none role=human": 0.04
    "مِمَّا/none/none state=definite": 0.04
    "مِمَّا/none/none tag=noun": 0.04
    "مِنْ/CCONJ/PRON state=definite": -0.06
    "مِنْ/CCONJ/PRON tag=noun": -0.06
    "هُمْ/none/none particle=مِنْ": 0.02
    "هُمْ/none/none role=human": 0.02
    "هُمْ/none/none state=definite": 0.02
    "هُمْ/none/none tag=noun": 0.02
    "هُمْ/none/none tag=preposition": 0.02
    "هُنَاكَ/none/none particle=quote": 0.13
    "هُنَاكَ/none/none tag=punctuation": 0.13
    "هُوَ/CCONJ/none state=definite": 0.02
    "هُوَ/CCONJ/none tag=name": 0.02
    "هُوَ/none/none role=descriptive": 0.02
    "هُوَ/none/none state=definite": 0.1
    "هُوَ/none/none state=suffixed": 0.02
    "هُوَ/none/none tag=noun": 0.12
    "هِيَ/CCONJ/none state=indefinite": -0.26
    "هِيَ/CCONJ/none tag=noun": -0.26
    "هٰؤُلَاءِ/none/none frame=takes_object": -0.02
    "هٰؤُلَاءِ/none/none tag=imperfect": -0.02
    "هٰذَا/ADP/none edge": 0.03
    "هٰذَا/ADP/none role=descriptive": -0.17
    "هٰذَا/ADP/none role=times": 0.04
    "هٰذَا/ADP/none state=definite": -0.15
    "هٰذَا/ADP/none state=suffixed": 0.04
    "هٰذَا/ADP/none tag=noun": -0.11
    "هٰذَا/CCONJ/none edge": 0.02
    "هٰذَا/CCONJ/none role=descriptive": -0.04
    "هٰذَا/CCONJ/none state=construct": -0.17
    "هٰذَا/CCONJ/none state=definite": -0.06
    "هٰذَا/CCONJ/none tag=noun": -0.23
    "هٰذَا/none/none edge": -0.05
    "هٰذَا/none/none frame=saying": 0.02
    "هٰذَا/none/none particle=أَثْنَاءَ": 0.02
    "هٰذَا/none/none particle=عَلَى": 0.02
    "هٰذَا/none/none particle=فِي": 0.02
    "هٰذَا/none/none particle=وَ": 0.02
    "هٰذَا/none/none role=times": -0.06
    "هٰذَا/none/none state=definite": -0.49
    "هٰذَا/none/none state=indefinite": 0.02
    "هٰذَا/none/none state=suffixed": -0.06
    "هٰذَا/none/none tag=adjective": 0.02
    "هٰذَا/none/none tag=coordinator": 0.02
    "هٰذَا/none/none tag=imperfect": 0.02
    "هٰذَا/none/none tag=noun": -0.55
    "هٰذَا/none/none tag=preposition": 0.06
    "هٰذِهِ/ADP/none frame=takes_object": 0.05
    "هٰذِهِ/ADP/none state=definite": 0.08
    "هٰذِهِ/ADP/none tag=imperfect": 0.05
    "هٰذِهِ/ADP/none tag=noun": 0.08
    "هٰذِهِ/CCONJ/none state=definite": 0.02
    "هٰذِهِ/CCONJ/none tag=noun": 0.03
    "هٰذِهِ/none/none frame=saying": -0.03
    "هٰذِهِ/none/none frame=takes_object": -0.06
    "هٰذِهِ/none/none particle=أَثْنَاءَ": -0.02
    "هٰذِهِ/none/none particle=عَلَى": -0.02
    "هٰذِهِ/none/none particle=فِي": -0.02
    "هٰذِهِ/none/none particle=مِنْ": -0.21
    "هٰذِهِ/none/none state=definite": 0.4
    "هٰذِهِ/none/none state=indefinite": -0.03
    "هٰذِهِ/none/none tag=adjective": -0.03
    "هٰذِهِ/none/none tag=imperfect": -0.09
    "هٰذِهِ/none/none tag=noun": 0.4
    "هٰذِهِ/none/none tag=preposition": -0.27
    "هٰكَذَا/CCONJ/none role=descriptive": 0.15
    "هٰكَذَا/CCONJ/none state=definite": 0.11
    "هٰكَذَا/CCONJ/none tag=noun": 0.11
    "وَ/none/none role=descriptive": 0.02
    "وَ/none/none state=construct": 0.03
    "وَ/none/none state=definite": 0.05
    "وَ/none/none state=suffixed": 0.03
    "وَ/none/none tag=adjective": 0.04
    "وَ/none/none tag=noun": 0.07
    "يَا/none/none particle=هُنَاكَ": 0.04
    "يَا/none/none tag=adverb": 0.04
  "change before":
    "ADJ/PRON particle=stop": 0.05
    "ADJ/PRON particle=أَوْ": -0.04
    "ADJ/PRON particle=عَلَى": 0.02
    "ADJ/PRON particle=فِي": 0.02
    "ADJ/PRON particle=هِيَ": -0.05
    "ADJ/PRON particle=وَ": -0.28
    "ADJ/PRON role=action": -0.14
    "ADJ/PRON state=construct": 0.04
    "ADJ/PRON state=definite": -0.13
    "ADJ/PRON state=suffixed": -0.1
    "ADJ/PRON tag=adjective": -0.08
    "ADJ/PRON tag=coordinator": -0.32
    "ADJ/PRON tag=noun": -0.06
    "ADJ/PRON tag=preposition": 0.06
    "ADJ/PRON tag=pronoun": -0.05
    "ADJ/PRON tag=punctuation": 0.04
    "ADJ/none edge": 0.02
    "ADJ/none frame=impersonal": 0.02
    "ADJ/none frame=kana": -0.24
    "ADJ/none frame=passive": 0.04
    "ADJ/none frame=reporting": 0.09
    "ADJ/none frame=seldom_transitive": -0.2
    "ADJ/none frame=takes_object": 0.3
    "ADJ/none particle=colon": 0.03
    "ADJ/none particle=comma": -0.03
    "ADJ/none particle=open": 0.02
    "ADJ/none particle=quote": 0.03
    "ADJ/none particle=stop": -0.26
    "ADJ/none particle=أَنَّ": -0.22
    "ADJ/none particle=أَوْ": 0.52
    "ADJ/none particle=إِلَى": -0.43
    "ADJ/none particle=الَّتِي": -0.05
    "ADJ/none particle=الَّذِينَ": -0.32
    "ADJ/none particle=بَيْنَ": 0.03
    "ADJ/none particle=حَوْلَ": 0.06
    "ADJ/none particle=حَيْثُ": -0.1
    "ADJ/none particle=سَوْفَ": -0.02
    "ADJ/none particle=عَبْرَ": 0.35
    "ADJ/none particle=عَلَى": 0.06
    "ADJ/none particle=عَنْ": 0.14
    "ADJ/none particle=عِنْدَ": -0.02
    "ADJ/none particle=فِي": -0.18
    "ADJ/none particle=قَدْ": -0.1
    "ADJ/none particle=كُلَّمَا": -0.44
    "ADJ/none particle=لَمْ": 0.02
    "ADJ/none particle=لَنْ": 0.02
    "ADJ/none particle=لِ": -0.08
    "ADJ/none particle=لِأَنَّ": 0.03
    "ADJ/none particle=مَعَ": 0.36
    "ADJ/none particle=مَنْ": 0.04
    "ADJ/none particle=مَهْمَا": 0.06
    "ADJ/none particle=مِنْ": 0.07
    "ADJ/none particle=هُوَ": -0.06
    "ADJ/none particle=هِيَ": -0.14
    "ADJ/none particle=هٰذَا": 0.05
    "ADJ/none particle=هٰذِهِ": -0.14
    "ADJ/none particle=وَرَاءَ": 0.02
    "ADJ/none role=action": 0.21
    "ADJ/none role=descriptive": -0.19
    "ADJ/none role=human": -0.52
    "ADJ/none role=manners": -0.14
    "ADJ/none role=places": -0.04
    "ADJ/none role=qualifier": -0.1
    "ADJ/none role=quantifier": -0.03
    "ADJ/none role=times": 0.03
    "ADJ/none role=titles": 0.45
    "ADJ/none state=construct": -0.08
    "ADJ/none state=definite": -0.17
    "ADJ/none state=indefinite": -0.15
    "ADJ/none state=suffixed": -0.43
    "ADJ/none tag=adjective": -0.04
    "ADJ/none tag=adverb": 0.05
    "ADJ/none tag=coordinator": 0.53
    "ADJ/none tag=demonstrative": -0.08
    "ADJ/none tag=free_relative": 0.04
    "ADJ/none tag=imperfect": 0.06
    "ADJ/none tag=inna": -0.19
    "ADJ/none tag=kana": -0.24
    "ADJ/none tag=name": 0.24
    "ADJ/none tag=noun": 0.09
    "ADJ/none tag=numeral": 0.02
    "ADJ/none tag=perfect": 0.25
    "ADJ/none tag=preposition": 0.41
    "ADJ/none tag=pronoun": -0.19
    "ADJ/none tag=punctuation": -0.21
    "ADJ/none tag=relative": -0.37
    "ADV/none frame=impersonal": 0.05
    "ADV/none frame=kana": -0.51
    "ADV/none frame=reporting": -0.02
    "ADV/none frame=takes_object": -0.05
    "ADV/none particle=إِذَا": 0.03
    "ADV/none particle=عَلَى": -0.02
    "ADV/none role=action": -0.07
    "ADV/none role=human": -0.09
    "ADV/none role=kin": 0.04
    "ADV/none state=construct": -0.03
    "ADV/none state=definite": -0.05
    "ADV/none state=suffixed": -0.14
    "ADV/none tag=imperfect": 0.02
    "ADV/none tag=kana": -0.51
    "ADV/none tag=name": -0.04
    "ADV/none tag=noun": -0.16
    "ADV/none tag=perfect": -0.04
    "ADV/none tag=preposition": -0.03
    "NOUN/PRON particle=comma": 0.03
    "NOUN/PRON particle=quote": 0.05
    "NOUN/PRON particle=stop": -0.05
    "NOUN/PRON particle=إِذَا": -0.02
    "NOUN/PRON particle=بَلْ": -0.33
    "NOUN/PRON particle=بَيْنَ": -0.11
    "NOUN/PRON particle=عَلَى": 0.02
    "NOUN/PRON particle=عِنْدَ": -0.03
    "NOUN/PRON particle=فِي": 0.25
    "NOUN/PRON particle=كَمَا": -0.11
    "NOUN/PRON particle=لَوْ": 0.31
    "NOUN/PRON particle=مَهْمَا": -0.14
    "NOUN/PRON particle=مِنْ": -0.09
    "NOUN/PRON particle=هُمْ": -0.03
    "NOUN/PRON particle=وَ": 0.11
    "NOUN/PRON role=action": -0.13
    "NOUN/PRON role=descriptive": -0.09
    "NOUN/PRON role=human": 0.12
    "NOUN/PRON role=manners": 0.14
    "NOUN/PRON role=quantifier": -0.17
    "NOUN/PRON role=times": 0.02
    "NOUN/PRON role=titles": -0.02
    "NOUN/PRON state=construct": 0.06
    "NOUN/PRON state=definite": -0.76
    "NOUN/PRON state=indefinite": -0.03
    "NOUN/PRON state=suffixed": 0.02
    "NOUN/PRON tag=adjective": -0.24
    "NOUN/PRON tag=coordinator": -0.22
    "NOUN/PRON tag=name": -0.29
    "NOUN/PRON tag=noun": -0.15
    "NOUN/PRON tag=perfect": -0.03
    "NOUN/PRON tag=preposition": 0.05
    "NOUN/PRON tag=pronoun": -0.04
    "NOUN/PRON tag=punctuation": 0.05
    "NOUN/none edge": -0.06
    "NOUN/none frame=impersonal": 0.03
    "NOUN/none frame=kana": 0.08
    "NOUN/none frame=passive": 0.02
    "NOUN/none frame=seldom_transitive": -0.11
    "NOUN/none frame=takes_object": 0.67
    "NOUN/none frame=two_objects": 0.2
    "NOUN/none particle=close": 0.02
    "NOUN/none particle=colon": 0.05
    "NOUN/none particle=comma": 0.1
    "NOUN/none particle=dash": 0.04
    "NOUN/none particle=open": -0.04
    "NOUN/none particle=quote": 0.48
    "NOUN/none particle=stop": 0.25
    "NOUN/none particle=tens": 0.12
    "NOUN/none particle=أَثْنَاءَ": 0.05
    "NOUN/none particle=أَنَّ": 0.09
    "NOUN/none particle=أَوْ": -0.57
    "NOUN/none particle=أَيْ": -0.05
    "NOUN/none particle=إِذَا": 0.02
    "NOUN/none particle=إِلَى": 0.31
    "NOUN/none particle=الَّتِي": -0.02
    "NOUN/none particle=الَّذِي": 0.16
    "NOUN/none particle=الَّذِينَ": 0.13
    "NOUN/none particle=الْ": -0.03
    "NOUN/none particle=بَلْ": 0.17
    "NOUN/none particle=بَيْنَ": 0.07
    "NOUN/none particle=تِلْكَ": -0.24
    "NOUN/none particle=حَوْلَ": -0.08
    "NOUN/none particle=عَبْرَ": -0.46
    "NOUN/none particle=عَلَى": -0.06
    "NOUN/none particle=عَنْ": -0.07
    "NOUN/none particle=عِنْدَ": 0.34
    "NOUN/none particle=عِنْدَمَا": 0.39
    "NOUN/none particle=فِي": 0.2
    "NOUN/none particle=لَا": 0.24
    "NOUN/none particle=لَدَى": -0.16
    "NOUN/none particle=لَنْ": -0.02
    "NOUN/none particle=لَوْ": -0.33
    "NOUN/none particle=لِ": 0.08
    "NOUN/none particle=لِأَنَّ": -0.32
    "NOUN/none particle=لٰكِنْ": -0.03
    "NOUN/none particle=مَعَ": -0.45
    "NOUN/none particle=مَنْ": -0.02
    "NOUN/none particle=مِنْ": 0.16
    "NOUN/none particle=هُنَاكَ": -0.12
    "NOUN/none particle=هُوَ": -0.06
    "NOUN/none particle=هِيَ": 0.09
    "NOUN/none particle=هٰذَا": -0.08
    "NOUN/none particle=وَ": 0.36
    "NOUN/none role=action": -0.28
    "NOUN/none role=elative": -0.23
    "NOUN/none role=human": 0.34
    "NOUN/none role=kin": -0.04
    "NOUN/none role=manners": 0.19
    "NOUN/none role=qualifier": -0.25
    "NOUN/none role=quantifier": 0.13
    "NOUN/none role=times": -0.23
    "NOUN/none role=titles": -0.07
    "NOUN/none state=construct": 0.3
    "NOUN/none state=definite": 0.16
    "NOUN/none state=indefinite": 0.15
    "NOUN/none state=suffixed": -0.25
    "NOUN/none tag=adjective": -1.01
    "NOUN/none tag=adverb": -0.47
    "NOUN/none tag=coordinator": -0.03
    "NOUN/none tag=demonstrative": -0.33
    "NOUN/none tag=digits": 0.12
    "NOUN/none tag=free_relative": -0.02
    "NOUN/none tag=imperfect": 0.61
    "NOUN/none tag=inna": -0.23
    "NOUN/none tag=kana": 0.08
    "NOUN/none tag=name": 1.64
    "NOUN/none tag=noun": 0.1
    "NOUN/none tag=perfect": 0.17
    "NOUN/none tag=preposition": -0.06
    "NOUN/none tag=punctuation": 0.9
    "NOUN/none tag=relative": 0.27
    "NUM/none particle=colon": 0.44
    "NUM/none role=elative": -0.02
    "NUM/none role=human": -0.04
    "NUM/none state=definite": -0.04
    "NUM/none tag=adjective": -0.04
    "NUM/none tag=preposition": 0.02
    "NUM/none tag=punctuation": 0.46
    "PROPN/none frame=kana": 0.05
    "PROPN/none frame=reporting": -0.09
    "PROPN/none frame=takes_object": 0.04
    "PROPN/none particle=close": 0.04
    "PROPN/none particle=colon": 0.07
    "PROPN/none particle=comma": 0.11
    "PROPN/none particle=open": 0.05
    "PROPN/none particle=quote": 0.1
    "PROPN/none particle=stop": 0.08
    "PROPN/none particle=أَنَّ": 0.02
    "PROPN/none particle=الَّذِي": 0.06
    "PROPN/none particle=عِنْدَمَا": 0.03
    "PROPN/none particle=فِي": 0.06
    "PROPN/none role=action": 0.05
    "PROPN/none role=descriptive": 0.39
    "PROPN/none role=human": 0.04
    "PROPN/none role=kin": 0.02
    "PROPN/none role=manners": 0.16
    "PROPN/none state=construct": 0.39
    "PROPN/none state=definite": -0.08
    "PROPN/none state=suffixed": 0.05
    "PROPN/none tag=adjective": 0.15
    "PROPN/none tag=imperfect": -0.08
    "PROPN/none tag=inna": 0.02
    "PROPN/none tag=kana": 0.05
    "PROPN/none tag=name": -0.38
    "PROPN/none tag=noun": 0.58
    "PROPN/none tag=perfect": 0.04
    "PROPN/none tag=preposition": 0.09
    "PROPN/none tag=punctuation": 0.46
    "PROPN/none tag=relative": 0.07
    "VERB/PRON frame=kana": 0.02
    "VERB/PRON frame=takes_object": -0.5
    "VERB/PRON particle=comma": 0.06
    "VERB/PRON particle=stop": 0.02
    "VERB/PRON particle=أَنَّ": -0.04
    "VERB/PRON particle=عَلَى": -0.23
    "VERB/PRON particle=فِي": -0.4
    "VERB/PRON particle=هُوَ": -0.03
    "VERB/PRON particle=وَ": 0.03
    "VERB/PRON role=action": -0.02
    "VERB/PRON role=human": 0.1
    "VERB/PRON role=qualifier": -0.1
    "VERB/PRON role=times": 0.09
    "VERB/PRON state=construct": -0.11
    "VERB/PRON state=definite": 0.05
    "VERB/PRON state=indefinite": 0.08
    "VERB/PRON state=suffixed": -0.22
    "VERB/PRON tag=adjective": 0.05
    "VERB/PRON tag=adverb": -0.35
    "VERB/PRON tag=coordinator": 0.03
    "VERB/PRON tag=imperfect": -0.49
    "VERB/PRON tag=inna": -0.04
    "VERB/PRON tag=kana": 0.02
    "VERB/PRON tag=noun": 0.07
    "VERB/PRON tag=preposition": -0.6
    "VERB/PRON tag=pronoun": -0.03
    "VERB/PRON tag=punctuation": 0.08
    "VERB/none frame=impersonal": -0.09
    "VERB/none frame=kana": 0.02
    "VERB/none frame=seldom_transitive": 0.07
    "VERB/none frame=takes_object": -0.27
    "VERB/none particle=close": 0.02
    "VERB/none particle=colon": 0.22
    "VERB/none particle=comma": -0.06
    "VERB/none particle=quote": -0.4
    "VERB/none particle=stop": 0.36
    "VERB/none particle=أَنَّ": -0.21
    "VERB/none particle=أَوْ": 0.03
    "VERB/none particle=إِلَى": -0.25
    "VERB/none particle=إِلَّا": 0.2
    "VERB/none particle=بَعْدَ": -0.08
    "VERB/none particle=بَيْنَ": -0.52
    "VERB/none particle=بِ": 0.02
    "VERB/none particle=حَوْلَ": 0.02
    "VERB/none particle=عَبْرَ": 0.03
    "VERB/none particle=عَلَى": 0.12
    "VERB/none particle=عَنْ": -0.36
    "VERB/none particle=فِي": 0.36
    "VERB/none particle=قَدْ": 0.06
    "VERB/none particle=كَيْ": -0.04
    "VERB/none particle=لَدَى": 0.04
    "VERB/none particle=لِأَنَّ": 0.29
    "VERB/none particle=مَا": -0.03
    "VERB/none particle=مَعَ": 0.06
    "VERB/none particle=مِنْ": -0.09
    "VERB/none particle=هُنَاكَ": 0.02
    "VERB/none particle=هٰذِهِ": -0.62
    "VERB/none particle=وَ": -0.38
    "VERB/none role=action": 0.02
    "VERB/none role=descriptive": 0.33
    "VERB/none role=elative": 0.06
    "VERB/none role=human": 0.34
    "VERB/none role=kin": -0.04
    "VERB/none role=manners": -0.2
    "VERB/none role=quantifier": 0.28
    "VERB/none role=times": 0.15
    "VERB/none role=weekdays": -0.02
    "VERB/none state=construct": -0.4
    "VERB/none state=definite": 0.15
    "VERB/none state=indefinite": -0.51
    "VERB/none state=suffixed": 0.74
    "VERB/none tag=adjective": 0.74
    "VERB/none tag=adverb": -0.22
    "VERB/none tag=coordinator": -0.36
    "VERB/none tag=demonstrative": -0.61
    "VERB/none tag=free_relative": -0.03
    "VERB/none tag=imperative": 0.02
    "VERB/none tag=imperfect": -0.05
    "VERB/none tag=inna": 0.07
    "VERB/none tag=kana": 0.02
    "VERB/none tag=name": -0.09
    "VERB/none tag=noun": -0.34
    "VERB/none tag=numeral": -0.02
    "VERB/none tag=perfect": -0.24
    "VERB/none tag=preposition": -0.62
    "VERB/none tag=punctuation": 0.14
    "X/none state=construct": 0.03
    "X/none state=definite": 0.04
    "X/none tag=name": 0.04
    "X/none tag=noun": 0.03
    "أَثْنَاءَ/none/none particle=هٰذِهِ": -0.04
    "أَثْنَاءَ/none/none state=definite": -0.04
    "أَثْنَاءَ/none/none tag=demonstrative": -0.04
    "أَلَّا/ADP/none particle=comma": 0.05
    "أَلَّا/ADP/none tag=punctuation": 0.05
    "أَمَّا/none/none particle=أَنَّ": 0.72
    "أَمَّا/none/none particle=إِذَا": -0.11
    "أَمَّا/none/none particle=عَلَى": -0.11
    "أَمَّا/none/none particle=عَنْ": -0.03
    "أَمَّا/none/none particle=فِي": -0.05
    "أَمَّا/none/none particle=مِنْ": -0.05
    "أَمَّا/none/none role=action": 0.19
    "أَمَّا/none/none role=descriptive": -0.15
    "أَمَّا/none/none role=human": -0.08
    "أَمَّا/none/none role=quantifier": -0.08
    "أَمَّا/none/none state=construct": 0.73
    "أَمَّا/none/none state=definite": -0.36
    "أَمَّا/none/none state=suffixed": -0.05
    "أَمَّا/none/none tag=adjective": 0.52
    "أَمَّا/none/none tag=adverb": -0.18
    "أَمَّا/none/none tag=inna": 0.72
    "أَمَّا/none/none tag=noun": -0.2
    "أَمَّا/none/none tag=preposition": -0.24
    "أَنَا/CCONJ/none frame=takes_object": -0.05
    "أَنَا/CCONJ/none frame=two_objects": -0.15
    "أَنَا/CCONJ/none particle=quote": -0.15
    "أَنَا/CCONJ/none particle=عَلَى": -0.15
    "أَنَا/CCONJ/none particle=مِنْ": -0.15
    "أَنَا/CCONJ/none state=suffixed": -0.13
    "أَنَا/CCONJ/none tag=adjective": -0.15
    "أَنَا/CCONJ/none tag=imperative": -0.15
    "أَنَا/CCONJ/none tag=imperfect": 0.11
    "أَنَا/CCONJ/none tag=perfect": -0.15
    "أَنَا/CCONJ/none tag=preposition": -0.29
    "أَنَا/CCONJ/none tag=punctuation": -0.15
    "أَنَا/none/none frame=kana": 0.08
    "أَنَا/none/none frame=passive": 0.06
    "أَنَا/none/none frame=reporting": 0.05
    "أَنَا/none/none frame=takes_object": 0.47
    "أَنَا/none/none frame=two_objects": 0.26
    "أَنَا/none/none particle=quote": 0.14
    "أَنَا/none/none particle=أَنَّ": 0.03
    "أَنَا/none/none particle=إِذَا": 0.03
    "أَنَا/none/none particle=عَلَى": 0.13
    "أَنَا/none/none particle=مِنْ": 0.14
    "أَنَا/none/none particle=هُنَاكَ": 0.02
    "أَنَا/none/none role=action": 0.08
    "أَنَا/none/none role=descriptive": 0.06
    "أَنَا/none/none role=human": 0.12
    "أَنَا/none/none role=quantifier": 0.02
    "أَنَا/none/none state=construct": 0.37
    "أَنَا/none/none state=definite": 0.18
    "أَنَا/none/none state=indefinite": 0.06
    "أَنَا/none/none state=suffixed": 0.17
    "أَنَا/none/none tag=adjective": 0.36
    "أَنَا/none/none tag=adverb": 0.08
    "أَنَا/none/none tag=imperative": 0.13
    "أَنَا/none/none tag=imperfect": 0.5
    "أَنَا/none/none tag=inna": 0.03
    "أَنَا/none/none tag=kana": 0.08
    "أَنَا/none/none tag=noun": 0.39
    "أَنَا/none/none tag=perfect": 0.24
    "أَنَا/none/none tag=preposition": 0.29
    "أَنَا/none/none tag=punctuation": 0.14
    "أَنَّ/ADP/PRON frame=takes_object": 0.02
    "أَنَّ/ADP/PRON particle=لَا": -0.05
    "أَنَّ/ADP/PRON tag=imperfect": 0.03
    "أَنَّ/ADP/none particle=فِي": 0.2
    "أَنَّ/ADP/none tag=preposition": 0.2
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.32
    "أَنَّ/CCONJ/PRON particle=مِنْ": 0.02
    "أَنَّ/CCONJ/PRON state=construct": 0.34
    "أَنَّ/CCONJ/PRON tag=adjective": 0.17
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.33
    "أَنَّ/CCONJ/PRON tag=noun": 0.17
    "أَنَّ/CCONJ/PRON tag=perfect": -0.36
    "أَنَّ/CCONJ/PRON tag=preposition": 0.02
    "أَنَّ/CCONJ/none role=action": 0.02
    "أَنَّ/CCONJ/none state=construct": 0.03
    "أَنَّ/CCONJ/none state=definite": 0.04
    "أَنَّ/CCONJ/none tag=noun": 0.05
    "أَنَّ/none/PRON edge": -0.06
    "أَنَّ/none/PRON frame=kana": -0.2
    "أَنَّ/none/PRON frame=reporting": -0.09
    "أَنَّ/none/PRON frame=seldom_transitive": -0.13
    "أَنَّ/none/PRON frame=takes_object": 0.28
    "أَنَّ/none/PRON frame=two_objects": 0.08
    "أَنَّ/none/PRON particle=فِي": -0.07
    "أَنَّ/none/PRON particle=قَدْ": -0.12
    "أَنَّ/none/PRON particle=لَا": -0.08
    "أَنَّ/none/PRON particle=لَنْ": 0.19
    "أَنَّ/none/PRON particle=مِنْ": 0.29
    "أَنَّ/none/PRON role=descriptive": -0.12
    "أَنَّ/none/PRON role=times": 0.06
    "أَنَّ/none/PRON state=construct": 0.3
    "أَنَّ/none/PRON state=definite": 0.22
    "أَنَّ/none/PRON state=suffixed": -0.14
    "أَنَّ/none/PRON tag=adjective": 0.02
    "أَنَّ/none/PRON tag=imperfect": 0.19
    "أَنَّ/none/PRON tag=kana": -0.2
    "أَنَّ/none/PRON tag=name": -0.06
    "أَنَّ/none/PRON tag=noun": 0.6
    "أَنَّ/none/PRON tag=perfect": -0.18
    "أَنَّ/none/PRON tag=preposition": 0.22
    "أَنَّ/none/none frame=kana": 0.08
    "أَنَّ/none/none frame=passive": -0.23
    "أَنَّ/none/none frame=saying": -0.03
    "أَنَّ/none/none frame=seldom_transitive": 0.11
    "أَنَّ/none/none frame=takes_object": -0.81
    "أَنَّ/none/none frame=two_objects": 0.03
    "أَنَّ/none/none particle=إِنْ": 0.02
    "أَنَّ/none/none particle=عَلَى": 0.04
    "أَنَّ/none/none particle=لَا": -0.02
    "أَنَّ/none/none particle=لَمْ": 0.28
    "أَنَّ/none/none particle=لِ": 0.28
    "أَنَّ/none/none particle=هُنَاكَ": 0.17
    "أَنَّ/none/none particle=هٰذِهِ": -0.05
    "أَنَّ/none/none role=action": 0.14
    "أَنَّ/none/none role=descriptive": 0.03
    "أَنَّ/none/none role=human": -0.43
    "أَنَّ/none/none role=quantifier": 0.11
    "أَنَّ/none/none role=times": 0.08
    "أَنَّ/none/none state=construct": 0.4
    "أَنَّ/none/none state=definite": 0.48
    "أَنَّ/none/none state=indefinite": 0.36
    "أَنَّ/none/none state=suffixed": 0.08
    "أَنَّ/none/none tag=adjective": 0.68
    "أَنَّ/none/none tag=adverb": 0.17
    "أَنَّ/none/none tag=demonstrative": -0.05
    "أَنَّ/none/none tag=imperative": 0.08
    "أَنَّ/none/none tag=imperfect": -0.82
    "أَنَّ/none/none tag=kana": 0.08
    "أَنَّ/none/none tag=name": 0.09
    "أَنَّ/none/none tag=noun": 0.21
    "أَنَّ/none/none tag=numeral": 0.21
    "أَنَّ/none/none tag=perfect": -0.28
    "أَنَّ/none/none tag=preposition": 0.32
    "أَنْ/ADP/none frame=impersonal": 0.15
    "أَنْ/ADP/none frame=measuring": 0.02
    "أَنْ/ADP/none frame=takes_object": 0.12
    "أَنْ/ADP/none role=manners": 0.02
    "أَنْ/ADP/none state=construct": 0.09
    "أَنْ/ADP/none state=definite": 0.04
    "أَنْ/ADP/none tag=adjective": 0.06
    "أَنْ/ADP/none tag=imperfect": 0.3
    "أَنْ/ADP/none tag=noun": 0.06
    "أَنْ/CCONJ/none frame=takes_object": -0.09
    "أَنْ/CCONJ/none state=suffixed": -0.09
    "أَنْ/CCONJ/none tag=imperfect": -0.13
    "أَنْتِ/CCONJ/none particle=فِي": -0.07
    "أَنْتِ/CCONJ/none tag=preposition": -0.07
    "أَنْتِ/none/none frame=two_objects": -0.03
    "أَنْتِ/none/none tag=imperfect": -0.03
    "أَوْ/none/none frame=seldom_transitive": -0.02
    "أَوْ/none/none frame=takes_object": -0.08
    "أَوْ/none/none particle=إِلَى": 0.03
    "أَوْ/none/none particle=مَا": -0.03
    "أَوْ/none/none particle=مِنْ": -0.03
    "أَوْ/none/none role=action": -0.08
    "أَوْ/none/none role=descriptive": -0.02
    "أَوْ/none/none role=human": -0.03
    "أَوْ/none/none state=construct": -0.15
    "أَوْ/none/none state=definite": -0.17
    "أَوْ/none/none state=suffixed": -0.04
    "أَوْ/none/none tag=adjective": -0.05
    "أَوْ/none/none tag=free_relative": -0.03
    "أَوْ/none/none tag=imperfect": -0.06
    "أَوْ/none/none tag=name": -0.04
    "أَوْ/none/none tag=noun": -0.27
    "أَوْ/none/none tag=perfect": -0.05
    "أَيْ/CCONJ/none particle=quote": 0.3
    "أَيْ/CCONJ/none tag=punctuation": 0.3
    "أَيْ/none/none frame=seldom_transitive": 0.02
    "أَيْ/none/none frame=takes_object": 0.25
    "أَيْ/none/none particle=dash": 0.22
    "أَيْ/none/none particle=quote": 0.04
    "أَيْ/none/none particle=أَنَّ": -0.02
    "أَيْ/none/none role=descriptive": -0.03
    "أَيْ/none/none role=human": -0.05
    "أَيْ/none/none role=times": -0.1
    "أَيْ/none/none state=construct": -0.25
    "أَيْ/none/none state=suffixed": -0.03
    "أَيْ/none/none tag=imperative": 0.02
    "أَيْ/none/none tag=imperfect": 0.24
    "أَيْ/none/none tag=inna": -0.02
    "أَيْ/none/none tag=noun": -0.28
    "أَيْ/none/none tag=punctuation": 0.26
    "أَيْنَ/none/none frame=seldom_transitive": -0.24
    "أَيْنَ/none/none frame=takes_object": -0.22
    "أَيْنَ/none/none tag=imperative": -0.22
    "أَيْنَ/none/none tag=imperfect": -0.24
    "أَيْنَمَا/none/none frame=kana": -0.02
    "أَيْنَمَا/none/none tag=kana": -0.02
    "إِذَا/CCONJ/none frame=reporting": 0.02
    "إِذَا/CCONJ/none frame=two_objects": 0.05
    "إِذَا/CCONJ/none particle=لَمْ": 0.03
    "إِذَا/CCONJ/none particle=مَا": 0.17
    "إِذَا/CCONJ/none role=quantifier": -0.11
    "إِذَا/CCONJ/none state=construct": -0.11
    "إِذَا/CCONJ/none state=suffixed": -0.09
    "إِذَا/CCONJ/none tag=free_relative": 0.17
    "إِذَا/CCONJ/none tag=imperfect": 0.02
    "إِذَا/CCONJ/none tag=noun": -0.11
    "إِذَا/CCONJ/none tag=perfect": 0.06
    "إِذَا/none/none frame=reporting": -0.02
    "إِذَا/none/none frame=takes_object": -0.04
    "إِذَا/none/none frame=two_objects": -0.05
    "إِذَا/none/none particle=إِلَى": 0.07
    "إِذَا/none/none particle=لَمْ": -0.03
    "إِذَا/none/none particle=مَا": -0.02
    "إِذَا/none/none role=quantifier": 0.1
    "إِذَا/none/none state=construct": 0.1
    "إِذَا/none/none state=suffixed": 0.07
    "إِذَا/none/none tag=free_relative": -0.02
    "إِذَا/none/none tag=imperfect": -0.02
    "إِذَا/none/none tag=noun": 0.1
    "إِذَا/none/none tag=perfect": -0.09
    "إِذَا/none/none tag=preposition": 0.07
    "إِلَى/CCONJ/none state=construct": 0.05
    "إِلَى/CCONJ/none state=definite": 0.08
    "إِلَى/CCONJ/none tag=adjective": 0.02
    "إِلَى/CCONJ/none tag=noun": 0.1
    "إِلَى/none/PRON frame=passive": 0.09
    "إِلَى/none/PRON particle=مِنْ": 0.11
    "إِلَى/none/PRON role=action": 0.03
    "إِلَى/none/PRON role=human": -0.04
    "إِلَى/none/PRON state=construct": 0.03
    "إِلَى/none/PRON state=definite": -0.03
    "إِلَى/none/PRON state=suffixed": 0.02
    "إِلَى/none/PRON tag=imperfect": 0.09
    "إِلَى/none/PRON tag=preposition": 0.11
    "إِلَى/none/none frame=impersonal": 0.05
    "إِلَى/none/none frame=passive": 0.18
    "إِلَى/none/none particle=أَنَّ": 0.17
    "إِلَى/none/none particle=لَوْ": 0.02
    "إِلَى/none/none particle=مِنْ": 0.09
    "إِلَى/none/none role=action": -0.09
    "إِلَى/none/none state=construct": -0.07
    "إِلَى/none/none state=definite": -0.12
    "إِلَى/none/none state=suffixed": -0.07
    "إِلَى/none/none tag=adjective": -0.03
    "إِلَى/none/none tag=adverb": -0.02
    "إِلَى/none/none tag=imperfect": 0.22
    "إِلَى/none/none tag=inna": 0.17
    "إِلَى/none/none tag=noun": -0.27
    "إِلَى/none/none tag=preposition": 0.09
    "إِلَّا/CCONJ/none frame=takes_object": 0.02
    "إِلَّا/CCONJ/none tag=perfect": 0.02
    "إِلَّا/none/none particle=comma": 0.05
    "إِلَّا/none/none particle=إِلَى": -0.3
    "إِلَّا/none/none particle=لَوْ": -0.12
    "إِلَّا/none/none particle=هُوَ": 0.05
    "إِلَّا/none/none state=definite": 0.08
    "إِلَّا/none/none state=suffixed": 0.14
    "إِلَّا/none/none tag=name": 0.02
    "إِلَّا/none/none tag=noun": 0.15
    "إِلَّا/none/none tag=preposition": -0.3
    "إِلَّا/none/none tag=pronoun": 0.05
    "إِلَّا/none/none tag=punctuation": 0.06
    "إِمَّا/none/none particle=أَنَّ": -0.53
    "إِمَّا/none/none particle=إِذَا": 0.06
    "إِمَّا/none/none particle=عَلَى": 0.09
    "إِمَّا/none/none particle=عَنْ": 0.03
    "إِمَّا/none/none particle=فِي": 0.04
    "إِمَّا/none/none particle=مِنْ": 0.04
    "إِمَّا/none/none role=action": -0.25
    "إِمَّا/none/none role=descriptive": 0.08
    "إِمَّا/none/none role=human": 0.05
    "إِمَّا/none/none role=quantifier": 0.07
    "إِمَّا/none/none state=construct": -1.03
    "إِمَّا/none/none state=definite": 0.26
    "إِمَّا/none/none state=suffixed": 0.04
    "إِمَّا/none/none tag=adjective": -0.75
    "إِمَّا/none/none tag=adverb": 0.12
    "إِمَّا/none/none tag=inna": -0.53
    "إِمَّا/none/none tag=preposition": 0.2
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.31
    "إِنَّ/CCONJ/PRON state=construct": -0.42
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.31
    "إِنَّ/CCONJ/PRON tag=noun": -0.42
    "إِنَّ/none/PRON edge": 0.05
    "إِنَّ/none/PRON frame=impersonal": 0.02
    "إِنَّ/none/PRON frame=kana": 0.17
    "إِنَّ/none/PRON frame=reporting": 0.04
    "إِنَّ/none/PRON frame=seldom_transitive": 0.13
    "إِنَّ/none/PRON frame=takes_object": -0.22
    "إِنَّ/none/PRON frame=two_objects": -0.21
    "إِنَّ/none/PRON particle=عِنْدَمَا": 0.06
    "إِنَّ/none/PRON particle=فِي": 0.07
    "إِنَّ/none/PRON particle=قَدْ": 0.16
    "إِنَّ/none/PRON particle=لَا": -0.72
    "إِنَّ/none/PRON particle=لَمْ": 0.03
    "إِنَّ/none/PRON particle=لَنْ": -0.21
    "إِنَّ/none/PRON particle=مِنْ": -0.29
    "إِنَّ/none/PRON particle=نَحْنُ": 0.06
    "إِنَّ/none/PRON role=descriptive": 0.22
    "إِنَّ/none/PRON role=elative": -0.4
    "إِنَّ/none/PRON state=construct": -0.2
    "إِنَّ/none/PRON state=definite": -0.11
    "إِنَّ/none/PRON state=suffixed": 0.17
    "إِنَّ/none/PRON tag=adjective": -0.36
    "إِنَّ/none/PRON tag=imperfect": -0.25
    "إِنَّ/none/PRON tag=kana": 0.17
    "إِنَّ/none/PRON tag=name": 0.05
    "إِنَّ/none/PRON tag=noun": -0.05
    "إِنَّ/none/PRON tag=perfect": 0.16
    "إِنَّ/none/PRON tag=preposition": -0.23
    "إِنَّ/none/PRON tag=pronoun": 0.06
    "إِنْ/CCONJ/none frame=takes_object": 0.07
    "إِنْ/CCONJ/none particle=quote": 0.04
    "إِنْ/CCONJ/none state=definite": -0.21
    "إِنْ/CCONJ/none state=suffixed": 0.19
    "إِنْ/CCONJ/none tag=imperfect": 0.07
    "إِنْ/CCONJ/none tag=noun": -0.08
    "إِنْ/CCONJ/none tag=punctuation": 0.04
    "إِنْ/none/none frame=impersonal": 0.14
    "إِنْ/none/none frame=kana": -0.75
    "إِنْ/none/none frame=passive": 0.15
    "إِنْ/none/none frame=reporting": 0.02
    "إِنْ/none/none frame=saying": 0.02
    "إِنْ/none/none frame=seldom_transitive": 0.1
    "إِنْ/none/none frame=takes_object": 0.29
    "إِنْ/none/none frame=two_objects": 0.02
    "إِنْ/none/none particle=عَلَى": 0.02
    "إِنْ/none/none particle=فِي": 0.03
    "إِنْ/none/none particle=لَا": 0.02
    "إِنْ/none/none particle=لَدَى": 0.03
    "إِنْ/none/none particle=لَمْ": -0.25
    "إِنْ/none/none particle=لِ": -0.32
    "إِنْ/none/none particle=هُنَاكَ": -0.17
    "إِنْ/none/none particle=هٰذَا": 0.04
    "إِنْ/none/none particle=هٰذِهِ": 0.05
    "إِنْ/none/none role=action": -0.72
    "إِنْ/none/none role=descriptive": 0.04
    "إِنْ/none/none role=human": -0.08
    "إِنْ/none/none role=manners": 0.05
    "إِنْ/none/none role=qualifier": 0.03
    "إِنْ/none/none role=quantifier": 0.03
    "إِنْ/none/none state=construct": 0.09
    "إِنْ/none/none state=definite": -0.38
    "إِنْ/none/none state=indefinite": -0.05
    "إِنْ/none/none state=suffixed": -0.19
    "إِنْ/none/none tag=adjective": -0.56
    "إِنْ/none/none tag=adverb": -0.17
    "إِنْ/none/none tag=demonstrative": 0.09
    "إِنْ/none/none tag=imperative": 0.14
    "إِنْ/none/none tag=imperfect": 0.48
    "إِنْ/none/none tag=kana": -0.75
    "إِنْ/none/none tag=name": 0.18
    "إِنْ/none/none tag=noun": -0.34
    "إِنْ/none/none tag=numeral": 0.1
    "إِنْ/none/none tag=perfect": 0.22
    "إِنْ/none/none tag=preposition": -0.24
    "الَّتِي/none/none frame=passive": 0.03
    "الَّتِي/none/none particle=مِنْ": -0.38
    "الَّتِي/none/none state=construct": 0.04
    "الَّتِي/none/none tag=imperfect": 0.03
    "الَّتِي/none/none tag=noun": 0.04
    "الَّتِي/none/none tag=preposition": -0.38
    "الَّذِي/none/none frame=kana": 0.02
    "الَّذِي/none/none frame=passive": -0.34
    "الَّذِي/none/none frame=seldom_transitive": 0.04
    "الَّذِي/none/none frame=takes_object": 0.17
    "الَّذِي/none/none particle=إِذَا": 0.02
    "الَّذِي/none/none particle=لَدَى": 0.07
    "الَّذِي/none/none particle=مِنْ": 0.16
    "الَّذِي/none/none state=definite": 0.03
    "الَّذِي/none/none state=suffixed": 0.08
    "الَّذِي/none/none tag=imperfect": -0.19
    "الَّذِي/none/none tag=kana": 0.02
    "الَّذِي/none/none tag=noun": 0.03
    "الَّذِي/none/none tag=perfect": 0.07
    "الَّذِي/none/none tag=preposition": 0.23
    "الَّذِينَ/CCONJ/none state=definite": 0.17
    "الَّذِينَ/CCONJ/none tag=noun": 0.17
    "الْ/CCONJ/none state=indefinite": 0.04
    "الْ/CCONJ/none tag=noun": 0.04
    "الْ/none/none state=definite": 0.05
    "الْ/none/none tag=name": 0.05
    "بَعْدَ/none/none role=places": 0.03
    "بَعْدَ/none/none state=definite": 0.03
    "بَعْدَ/none/none tag=noun": 0.03
    "بِ/none/PRON state=definite": 0.03
    "بِ/none/PRON tag=adjective": 0.03
    "بِ/none/none role=titles": 0.05
    "بِ/none/none state=construct": 0.05
    "بِ/none/none state=definite": 0.08
    "بِ/none/none tag=name": 0.08
    "بِ/none/none tag=noun": 0.05
    "ذٰلِكَ/ADP/none frame=impersonal": -0.03
    "ذٰلِكَ/ADP/none particle=بَلْ": -0.02
    "ذٰلِكَ/ADP/none particle=فِي": 0.04
    "ذٰلِكَ/ADP/none state=definite": 0.02
    "ذٰلِكَ/ADP/none tag=coordinator": -0.02
    "ذٰلِكَ/ADP/none tag=noun": 0.02
    "ذٰلِكَ/ADP/none tag=preposition": 0.02
    "ذٰلِكَ/CCONJ/none tag=imperfect": -0.04
    "ذٰلِكَ/CCONJ/none tag=preposition": 0.02
    "ذٰلِكَ/none/none particle=فِي": -0.08
    "ذٰلِكَ/none/none state=definite": -0.03
    "ذٰلِكَ/none/none tag=noun": -0.03
    "ذٰلِكَ/none/none tag=preposition": -0.08
    "عَبْرَ/none/none role=human": 0.03
    "عَبْرَ/none/none state=definite": 0.03
    "عَبْرَ/none/none tag=noun": 0.03
    "عَدَا/none/none role=circumstances": 0.02
    "عَدَا/none/none state=construct": 0.04
    "عَدَا/none/none tag=noun": 0.04
    "عَلَى/CCONJ/none role=descriptive": -0.04
    "عَلَى/CCONJ/none state=definite": 0.03
    "عَلَى/CCONJ/none tag=noun": 0.03
    "عَلَى/none/none frame=takes_object": -0.03
    "عَلَى/none/none particle=أَنَّ": 0.48
    "عَلَى/none/none particle=بِ": -0.4
    "عَلَى/none/none role=action": -0.12
    "عَلَى/none/none role=descriptive": -0.02
    "عَلَى/none/none role=human": -0.05
    "عَلَى/none/none state=definite": -0.24
    "عَلَى/none/none state=indefinite": -0.25
    "عَلَى/none/none state=suffixed": -0.43
    "عَلَى/none/none tag=inna": 0.48
    "عَلَى/none/none tag=name": -0.06
    "عَلَى/none/none tag=noun": -0.44
    "عَلَى/none/none tag=perfect": -0.03
    "عَلَى/none/none tag=preposition": -0.4
    "عَنْ/none/none frame=impersonal": 0.13
    "عَنْ/none/none frame=kana": 0.51
    "عَنْ/none/none state=definite": 0.04
    "عَنْ/none/none tag=kana": 0.51
    "عَنْ/none/none tag=noun": 0.04
    "عَنْ/none/none tag=perfect": 0.13
    "عِنْدَمَا/none/none frame=impersonal": 0.37
    "عِنْدَمَا/none/none tag=perfect": 0.37
    "فِي/none/PRON particle=أَنَّ": 0.13
    "فِي/none/PRON state=suffixed": 0.13
    "فِي/none/PRON tag=inna": 0.13
    "فِي/none/none particle=quote": 0.17
    "فِي/none/none tag=punctuation": 0.17
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.09
    "كُلَّمَا/CCONJ/none tag=perfect": 0.09
    "لَا/CCONJ/none frame=kana": 0.02
    "لَا/CCONJ/none particle=comma": -0.13
    "لَا/CCONJ/none particle=stop": -0.04
    "لَا/CCONJ/none particle=سَوْفَ": -0.03
    "لَا/CCONJ/none role=quantifier": -0.02
    "لَا/CCONJ/none state=construct": -0.03
    "لَا/CCONJ/none state=suffixed": -0.02
    "لَا/CCONJ/none tag=kana": 0.02
    "لَا/CCONJ/none tag=noun": -0.05
    "لَا/CCONJ/none tag=punctuation": -0.16
    "لَا/PART/none particle=أَنَّ": 0.02
    "لَا/PART/none particle=لَوْ": 0.09
    "لَا/PART/none state=suffixed": 0.04
    "لَا/PART/none tag=inna": 0.02
    "لَا/PART/none tag=noun": 0.02
    "لَا/none/none frame=reporting": 0.02
    "لَا/none/none frame=seldom_transitive": -0.3
    "لَا/none/none particle=إِذَا": 0.03
    "لَا/none/none particle=فِي": -0.26
    "لَا/none/none particle=مِنْ": -0.25
    "لَا/none/none role=action": -0.18
    "لَا/none/none state=definite": -0.17
    "لَا/none/none tag=imperfect": -0.27
    "لَا/none/none tag=noun": -0.17
    "لَا/none/none tag=preposition": -0.51
    "لَدَى/none/none frame=takes_object": 0.06
    "لَدَى/none/none role=action": 0.1
    "لَدَى/none/none role=times": 0.12
    "لَدَى/none/none state=construct": 0.09
    "لَدَى/none/none state=definite": 0.12
    "لَدَى/none/none tag=adverb": 0.1
    "لَدَى/none/none tag=imperfect": 0.06
    "لَدَى/none/none tag=noun": 0.23
    "لَمَّا/CCONJ/none frame=takes_object": 0.35
    "لَمَّا/CCONJ/none tag=perfect": 0.35
    "لَمْ/none/none state=definite": 0.03
    "لَمْ/none/none tag=name": 0.03
    "لَوْ/none/none frame=takes_object": 0.02
    "لَوْ/none/none particle=مَا": 0.02
    "لَوْ/none/none state=construct": 0.02
    "لَوْ/none/none tag=free_relative": 0.02
    "لَوْ/none/none tag=noun": 0.03
    "لَوْ/none/none tag=perfect": 0.03
    "لِ/PART/none state=definite": 0.21
    "لِ/PART/none tag=name": 0.21
    "لِ/none/PRON particle=فِي": 0.02
    "لِ/none/PRON state=construct": 0.05
    "لِ/none/PRON state=definite": 0.02
    "لِ/none/PRON tag=noun": 0.07
    "لِ/none/PRON tag=preposition": 0.03
    "لِأَنَّ/CCONJ/PRON frame=impersonal": 0.02
    "لِأَنَّ/CCONJ/PRON frame=takes_object": 0.02
    "لِأَنَّ/CCONJ/PRON tag=imperfect": 0.03
    "لِأَنَّ/CCONJ/none frame=kana": 0.44
    "لِأَنَّ/CCONJ/none tag=kana": 0.44
    "لِأَنَّ/PART/PRON particle=فِي": 0.07
    "لِأَنَّ/PART/PRON tag=preposition": 0.07
    "لِأَنَّ/none/PRON frame=impersonal": -0.03
    "لِأَنَّ/none/PRON frame=kana": -0.02
    "لِأَنَّ/none/PRON frame=takes_object": 0.34
    "لِأَنَّ/none/PRON particle=فِي": -0.17
    "لِأَنَّ/none/PRON particle=مَا": -0.02
    "لِأَنَّ/none/PRON particle=مِنْ": -0.03
    "لِأَنَّ/none/PRON state=suffixed": -0.04
    "لِأَنَّ/none/PRON tag=free_relative": -0.02
    "لِأَنَّ/none/PRON tag=imperfect": 0.31
    "لِأَنَّ/none/PRON tag=kana": -0.02
    "لِأَنَّ/none/PRON tag=preposition": -0.21
    "لِأَنَّ/none/none frame=kana": 0.03
    "لِأَنَّ/none/none particle=إِذَا": -0.09
    "لِأَنَّ/none/none particle=فِي": -0.07
    "لِأَنَّ/none/none state=definite": -0.03
    "لِأَنَّ/none/none tag=kana": 0.03
    "لِأَنَّ/none/none tag=noun": -0.03
    "لِأَنَّ/none/none tag=preposition": -0.07
    "لٰكِنْ/CCONJ/none frame=impersonal": -0.02
    "لٰكِنْ/CCONJ/none particle=قَدْ": 0.07
    "لٰكِنْ/CCONJ/none particle=هُنَاكَ": -0.02
    "لٰكِنْ/CCONJ/none role=manners": -0.02
    "لٰكِنْ/CCONJ/none state=definite": -0.02
    "لٰكِنْ/CCONJ/none tag=adjective": -0.02
    "لٰكِنْ/CCONJ/none tag=adverb": -0.02
    "لٰكِنْ/CCONJ/none tag=imperfect": -0.03
    "لٰكِنْ/none/none particle=قَدْ": -0.16
    "لٰكِنْ/none/none state=definite": 0.02
    "مَا/ADP/none frame=takes_object": 0.03
    "مَا/ADP/none tag=perfect": 0.02
    "مَا/CCONJ/none particle=بَعْدَ": 0.02
    "مَا/CCONJ/none state=construct": 0.03
    "مَا/CCONJ/none state=definite": 0.03
    "مَا/CCONJ/none state=suffixed": 0.03
    "مَا/CCONJ/none tag=adjective": 0.04
    "مَا/CCONJ/none tag=noun": 0.02
    "مَا/CCONJ/none tag=preposition": 0.04
    "مَا/none/none frame=takes_object": 0.04
    "مَا/none/none particle=close": -0.11
    "مَا/none/none particle=أَنَّ": 0.02
    "مَا/none/none particle=حَوْلَ": -0.03
    "مَا/none/none particle=خِلَالَ": 0.05
    "مَا/none/none particle=فِي": 0.04
    "مَا/none/none particle=مِنْ": -0.15
    "مَا/none/none state=construct": 0.07
    "مَا/none/none state=definite": 0.05
    "مَا/none/none state=suffixed": 0.04
    "مَا/none/none tag=adjective": 0.05
    "مَا/none/none tag=adverb": 0.02
    "مَا/none/none tag=imperfect": 0.03
    "مَا/none/none tag=inna": 0.02
    "مَا/none/none tag=noun": 0.05
    "مَا/none/none tag=perfect": 0.02
    "مَا/none/none tag=preposition": -0.05
    "مَا/none/none tag=punctuation": -0.1
    "مَعَ/none/PRON particle=لَا": 0.04
    "مَعَ/none/PRON state=definite": 0.03
    "مَعَ/none/PRON tag=coordinator": 0.02
    "مَعَ/none/PRON tag=noun": 0.04
    "مَعَ/none/none role=times": 0.07
    "مَعَ/none/none state=suffixed": 0.07
    "مَعَ/none/none tag=noun": 0.07
    "مَنْ/CCONJ/none particle=مِنْ": 0.05
    "مَنْ/CCONJ/none tag=preposition": 0.05
    "مَهْمَا/none/none role=human": 0.04
    "مَهْمَا/none/none state=indefinite": 0.04
    "مَهْمَا/none/none tag=noun": 0.04
    "مِمَّا/none/none frame=takes_object": 0.04
    "مِمَّا/none/none tag=imperfect": 0.04
    "مِنْ/CCONJ/PRON particle=مِنْ": -0.06
    "مِنْ/CCONJ/PRON tag=preposition": -0.06
    "هُمْ/none/none state=construct": 0.03
    "هُمْ/none/none state=definite": 0.02
    "هُمْ/none/none tag=noun": 0.05
    "هُنَاكَ/none/none state=definite": 0.13
    "هُنَاكَ/none/none tag=name": 0.13
    "هُوَ/CCONJ/none particle=خِلَالَ": 0.02
    "هُوَ/CCONJ/none tag=preposition": 0.02
    "هُوَ/none/none frame=takes_object": 0.02
    "هُوَ/none/none particle=colon": 0.1
    "هُوَ/none/none tag=imperfect": 0.02
    "هُوَ/none/none tag=punctuation": 0.1
    "هِيَ/CCONJ/none particle=مِنْ": -0.26
    "هِيَ/CCONJ/none tag=preposition": -0.26
    "هٰؤُلَاءِ/none/none role=human": -0.02
    "هٰؤُلَاءِ/none/none state=definite": -0.02
    "هٰؤُلَاءِ/none/none tag=noun": -0.02
    "هٰذَا/ADP/none frame=kana": -0.19
    "هٰذَا/ADP/none particle=هُوَ": 0.04
    "هٰذَا/ADP/none role=quantifier": 0.02
    "هٰذَا/ADP/none state=construct": 0.02
    "هٰذَا/ADP/none state=definite": 0.06
    "هٰذَا/ADP/none tag=kana": -0.19
    "هٰذَا/ADP/none tag=noun": 0.05
    "هٰذَا/ADP/none tag=pronoun": 0.04
    "هٰذَا/CCONJ/none particle=مَا": -0.17
    "هٰذَا/CCONJ/none role=quantifier": -0.05
    "هٰذَا/CCONJ/none state=construct": -0.05
    "هٰذَا/CCONJ/none state=definite": 0.03
    "هٰذَا/CCONJ/none tag=free_relative": -0.17
    "هٰذَا/CCONJ/none tag=noun": -0.03
    "هٰذَا/none/none frame=kana": -0.51
    "هٰذَا/none/none particle=هُوَ": -0.06
    "هٰذَا/none/none role=quantifier": 0.02
    "هٰذَا/none/none role=times": 0.04
    "هٰذَا/none/none state=construct": 0.02
    "هٰذَا/none/none tag=kana": -0.51
    "هٰذَا/none/none tag=noun": 0.08
    "هٰذَا/none/none tag=pronoun": -0.06
    "هٰذِهِ/ADP/none frame=kana": 0.08
    "هٰذِهِ/ADP/none state=definite": 0.05
    "هٰذِهِ/ADP/none tag=kana": 0.08
    "هٰذِهِ/ADP/none tag=noun": 0.05
    "هٰذِهِ/CCONJ/none frame=kana": 0.02
    "هٰذِهِ/CCONJ/none state=definite": 0.02
    "هٰذِهِ/CCONJ/none tag=kana": 0.02
    "هٰذِهِ/CCONJ/none tag=noun": 0.02
    "هٰذِهِ/none/none frame=kana": 0.4
    "هٰذِهِ/none/none role=times": -0.05
    "هٰذِهِ/none/none state=definite": -0.4
    "هٰذِهِ/none/none tag=kana": 0.4
    "هٰذِهِ/none/none tag=noun": -0.4
    "هٰكَذَا/CCONJ/none frame=kana": 0.14
    "هٰكَذَا/CCONJ/none frame=takes_object": -0.04
    "هٰكَذَا/CCONJ/none tag=imperfect": -0.04
    "هٰكَذَا/CCONJ/none tag=kana": 0.14
    "وَ/none/none frame=takes_object": 0.02
    "وَ/none/none state=construct": 0.03
    "وَ/none/none state=definite": 0.03
    "وَ/none/none state=suffixed": 0.02
    "وَ/none/none tag=adjective": 0.02
    "وَ/none/none tag=imperfect": 0.02
    "وَ/none/none tag=noun": 0.05
    "يَا/none/none frame=takes_object": 0.04
    "يَا/none/none tag=perfect": 0.04
  "change cost":
    "accepted": 1.32
    "rare": 1.75
    "spelling": 2.35
  "change length":
    "rare 3": 0.71
    "rare 4": 1.82
    "rare 5": -0.45
    "rare 6": -0.74
    "rare 7": -0.88
    "spelling 3": -1.91
    "spelling 4": 1.45
    "spelling 5": 0.83
    "spelling 6": 0.56
    "spelling 7": -1.15
  "change of letters":
    "rare 0": 1.38
    "rare 1": 0.5
    "rare 2": 0.06
    "rare 3": 0.26
    "spelling 0": 2.82
    "spelling 1": -0.07
    "spelling 2": -0.46
    "spelling 3": -0.06
  "change of several":
    "accepted": 0.54
    "rare": 0.61
    "spelling": 0.4
  "change rank":
    "rare 0": -2.06
    "rare 1": 0.61
    "rare 2": -0.04
    "rare 3": 1.42
    "rare 4": 0.52
    "spelling 0": -2.05
    "spelling 1": -0.08
    "spelling 2": 0.03
    "spelling 3": 1.23
    "spelling 4": 0.65
  "change reading rarity":
    "accepted": -0.27
    "rare": -1.14
    "spelling": -0.38
  "change slips":
    "accepted 0": 2.96
    "accepted 1": -0.4
    "accepted 2": -0.2
    "accepted 3": -0.34
    "rare 0": 1.78
    "rare 1": 0.25
    "rare 2": -0.45
    "rare 3": -1.13
    "spelling 0": 3.21
    "spelling 1": -0.19
    "spelling 2": -1.23
    "spelling 3": -2
  "change word rarity":
    "accepted": 2.64
    "rare": 1.69
    "spelling": 2.16
  "distance":
    "adjective 1": -0.07
    "adjective 2": -0.16
    "adjective 3": 0.25
    "adjective_after_name 1": 0.05
    "adjective_after_name 2": 0.23
    "adjective_after_name 3": 0.09
    "adjective_after_name 4": -0.24
    "adjective_as_predicate 1": -0.15
    "adjective_as_predicate 3": 0.19
    "adjective_as_predicate 6": 0.28
    "adjective_as_predicate 9": 0.17
    "adjective_of_construct 2": -0.18
    "adjective_of_construct 3": 0.33
    "adjective_of_construct 4": -0.12
    "adjective_of_construct 6": 0.15
    "apposition 2": -0.05
    "clause_as_object 1": 0.22
    "clause_as_object 2": 0.15
    "clause_as_object 4": -0.18
    "clause_as_object 6": 0.18
    "clause_as_subject 1": 0.09
    "condition 1": -0.07
    "condition 2": 0.21
    "condition 4": 0.07
    "construct 2": 0.2
    "construct_with_clause 1": 0.08
    "coordinated_verb 3": 0.13
    "coordinated_verb 4": -0.08
    "coordinated_verb_after_particle 6": 0.07
    "coordination 1": -0.43
    "coordination 2": 0.24
    "coordination 3": 0.39
    "coordination 4": 0.06
    "coordination 6": 0.07
    "coordination 9": 0.11
    "coordination_after_particle 2": 0.26
    "coordination_after_particle 3": -0.47
    "coordination_after_particle 4": 0.19
    "coordination_after_particle 6": 0.26
    "counted_after_digits 1": 0.06
    "counted_otherwise 1": 0.25
    "counted_plural 1": -0.17
    "date 1": -0.09
    "demonstrative 1": -0.15
    "denial 1": 0.14
    "distant_adjective 3": -0.09
    "distant_adjective 4": 0.11
    "exception 1": -0.06
    "first_of_teens 1": 0.12
    "inna_after_saying 6": 0.09
    "jussive 1": -0.18
    "late_demonstrative 1": 0.19
    "late_demonstrative 2": -0.16
    "late_noun_of_inna 2": -0.27
    "late_noun_of_inna 3": 0.12
    "late_noun_of_inna 4": 0.13
    "late_noun_of_inna 6": 0.09
    "late_topic 1": -0.06
    "late_topic 2": -0.06
    "late_topic 3": 0.17
    "late_topic 4": 0.15
    "name_in_apposition 1": 0.33
    "name_in_apposition 2": 0.44
    "name_in_apposition 3": -0.26
    "name_in_apposition 6": -0.16
    "noun_of_inna 1": -0.2
    "noun_of_inna 2": -0.09
    "numeral_as_adjective 1": -0.11
    "object 1": -0.14
    "object 2": -0.21
    "object 3": -0.25
    "object 4": 0.22
    "object 6": 0.41
    "object 9": 0.28
    "object_of_action 1": 0.08
    "object_of_action 2": 0.21
    "object_of_action 3": -0.06
    "object_of_action 4": -0.14
    "object_of_any_verb 1": 0.18
    "object_of_any_verb 3": 0.09
    "perfect_after_particle 1": -0.67
    "perfect_after_particle 2": 0.22
    "phrase_as_predicate 1": -0.4
    "phrase_as_predicate 3": 0.19
    "phrase_as_predicate 4": 0.3
    "predicate 1": -0.36
    "predicate 3": 0.37
    "predicate 4": 0.34
    "predicate 6": 0.24
    "predicate_of_inna 1": -0.44
    "predicate_of_inna 2": 0.06
    "predicate_of_inna 3": 0.27
    "predicate_of_inna 4": 0.2
    "predicate_of_inna 6": -0.24
    "predicate_of_inna 9": 0.14
    "predicate_of_kana 1": 0.06
    "predicate_of_kana 2": -0.38
    "predicate_of_kana 3": 0.06
    "predicate_of_kana 4": 0.12
    "predicate_of_kana 6": 0.12
    "predicate_of_kana 9": 0.23
    "preposition 2": -0.06
    "prohibition 1": 0.14
    "qualifier 1": -0.11
    "qualifier 2": 0.22
    "qualifier 3": 0.12
    "qualifier 4": 0.12
    "relative 1": -0.48
    "relative 2": -0.22
    "relative 3": 0.05
    "relative 4": 0.15
    "relative 6": 0.21
    "relative 9": 0.13
    "same_subject 2": 0.07
    "same_subject 3": 0.17
    "same_subject 4": -0.41
    "same_subject 9": 0.44
    "second_object 1": 0.35
    "second_object 2": 0.18
    "second_object 4": -0.18
    "shared_genitive 1": 0.11
    "specification 3": 0.07
    "subject 1": 0.11
    "subject 2": -0.67
    "subject 3": 0.51
    "subject 4": 0.28
    "subject 6": 0.51
    "subject 9": 0.09
    "subject_after_object 1": -0.41
    "subject_after_object 2": 0.64
    "subject_after_object 3": 0.52
    "subject_after_object 4": 0.24
    "subject_before 1": -0.34
    "subject_before 2": -0.07
    "subject_before 4": 0.06
    "subject_before 6": 0.25
    "subject_in_inna 1": -0.67
    "subject_in_inna 2": 0.56
    "subject_in_inna 4": 0.17
    "subject_of_masculine_verb 1": 0.36
    "subject_of_masculine_verb 3": 0.09
    "subject_of_masculine_verb 6": 0.09
    "subjunctive 1": -0.41
    "teens 1": -0.09
    "title_in_apposition 1": 0.06
    "title_in_apposition 2": 0.37
    "title_in_apposition 3": 0.12
    "title_in_apposition 6": -0.09
    "verb_after_when 1": 0.17
    "verb_as_predicate 2": 0.09
    "vocative 1": -0.14
  "edit":
    "alef_maqsura": 0.51
    "alef_maqsura accepted": 0.29
    "alef_maqsura spelling": 0.21
    "bare_seat": 0.27
    "bare_seat rare": 0.07
    "bare_seat spelling": 0.2
    "broken_plural": 0.85
    "broken_plural rare": -0.19
    "broken_plural spelling": 1.04
    "deverbal_noun": 0.02
    "deverbal_noun rare": 0.05
    "deverbal_noun spelling": -0.03
    "dots": 0.4
    "dots rare": 0.27
    "dots spelling": 0.13
    "final_a": 0.78
    "final_a accepted": 0.94
    "final_a rare": -0.04
    "final_a spelling": -0.13
    "ha_for_ta_marbuta": -1.12
    "ha_for_ta_marbuta accepted": -0.22
    "ha_for_ta_marbuta rare": -0.68
    "ha_for_ta_marbuta spelling": -0.22
    "hamza_on_alef": -0.14
    "hamza_on_alef accepted": 0.03
    "hamza_on_alef rare": 0.03
    "hamza_on_alef spelling": -0.19
    "hamza_on_long_vowel": -0.19
    "hamza_on_long_vowel rare": 0.02
    "hamza_on_long_vowel spelling": -0.21
    "hamza_seat": -0.66
    "hamza_seat accepted": 0.06
    "hamza_seat rare": 0.13
    "hamza_seat spelling": -0.85
    "held_key": -0.35
    "held_key rare": -0.02
    "held_key spelling": -0.33
    "insertion": 1.04
    "insertion rare": 0.55
    "insertion spelling": 0.49
    "lost_space": 0.54
    "lost_space rare": 0.73
    "lost_space spelling": -0.2
    "missing_consonant": 0.21
    "missing_consonant rare": 0.13
    "missing_consonant spelling": 0.08
    "missing_final_hamza": 0.1
    "missing_final_hamza spelling": 0.1
    "missing_hamza": -1.52
    "missing_hamza accepted": -0.42
    "missing_hamza rare": -0.29
    "missing_hamza spelling": -0.81
    "missing_long_vowel": -0.39
    "missing_long_vowel rare": 0.39
    "missing_long_vowel spelling": -0.77
    "missing_silent_alef": -0.2
    "missing_silent_alef accepted": 0.02
    "missing_silent_alef rare": 0.09
    "missing_silent_alef spelling": -0.31
    "needless_hamza": 0.62
    "needless_hamza accepted": 0.71
    "needless_hamza rare": 0.11
    "needless_hamza spelling": -0.2
    "needless_long_vowel": 0.74
    "needless_long_vowel rare": 0.1
    "needless_long_vowel spelling": 0.64
    "needless_silent_alef": 0.03
    "needless_silent_alef accepted": 0.02
    "neighbouring_key": 0.5
    "neighbouring_key spelling": 0.5
    "nunation_as_nun": 0.58
    "nunation_as_nun accepted": 0.57
    "nunation_as_nun rare": 0.13
    "nunation_as_nun spelling": -0.12
    "sound_alike": 0.1
    "sound_alike rare": -0.84
    "sound_alike spelling": 0.94
    "sound_plural": 0.53
    "sound_plural spelling": 0.52
    "substitution": 1.25
    "substitution rare": 0.22
    "substitution spelling": 1.03
    "ta_marbuta": 0.5
    "ta_marbuta accepted": 0.57
    "ta_marbuta spelling": -0.07
    "transposition": -0.17
    "transposition rare": 0.38
    "transposition spelling": -0.54
    "verb_vowel": -0.37
    "verb_vowel rare": 0.14
    "verb_vowel spelling": -0.51
    "written_dagger_alef": -0.48
    "written_dagger_alef rare": -0.43
    "written_dagger_alef spelling": -0.04
  "edit from":
    "alef_maqsura accepted ADJ/none": 0.11
    "alef_maqsura accepted NOUN/none": 0.13
    "alef_maqsura accepted PROPN/none": 0.04
    "alef_maqsura accepted VERB/none": 0.07
    "alef_maqsura accepted إِلَى/none/PRON": -0.02
    "alef_maqsura accepted عَلَى/CCONJ/PRON": -0.04
    "alef_maqsura accepted عَلَى/none/PRON": -0.38
    "alef_maqsura accepted لَدَى/none/PRON": 0.37
    "alef_maqsura spelling guess/none": 0.21
    "final_a accepted ADJ/none": 0.45
    "final_a accepted NOUN/none": 0.62
    "final_a accepted NUM/none": 0.02
    "final_a accepted PROPN/none": -0.52
    "final_a accepted VERB/none": 0.21
    "final_a accepted إِلَّا/none/none": 0.02
    "final_a accepted لَا/CCONJ/none": 0.11
    "final_a rare guess/none": -0.04
    "final_a spelling guess/none": -0.13
    "ha_for_ta_marbuta accepted ADJ/PRON": -1.32
    "ha_for_ta_marbuta accepted ADJ/none": 0.56
    "ha_for_ta_marbuta accepted NOUN/PRON": -0.78
    "ha_for_ta_marbuta accepted VERB/PRON": 0.29
    "ha_for_ta_marbuta accepted VERB/none": 1.09
    "ha_for_ta_marbuta accepted X/none": 0.02
    "ha_for_ta_marbuta accepted guess/none": -0.14
    "ha_for_ta_marbuta accepted عَبْرَ/none/PRON": 0.04
    "ha_for_ta_marbuta rare ADJ/PRON": -0.1
    "ha_for_ta_marbuta rare NOUN/PRON": -0.34
    "ha_for_ta_marbuta rare VERB/PRON": -0.12
    "ha_for_ta_marbuta rare guess/none": -0.1
    "ha_for_ta_marbuta spelling guess/none": -0.22
    "hamza_on_alef accepted ADJ/none": 0.05
    "hamza_on_alef accepted NOUN/none": 0.33
    "hamza_on_alef accepted PROPN/none": 0.15
    "hamza_on_alef accepted VERB/none": -0.82
    "hamza_on_alef accepted X/none": 0.26
    "hamza_on_alef accepted أَنَّ/none/none": 0.02
    "hamza_on_alef accepted إِنْ/none/none": 0.02
    "hamza_on_alef rare VERB/none": -0.11
    "hamza_on_alef rare guess/none": 0.13
    "hamza_on_alef spelling guess/none": -0.19
    "hamza_seat accepted ADJ/none": 0.03
    "hamza_seat accepted NOUN/PRON": 0.38
    "hamza_seat accepted NOUN/none": 0.46
    "hamza_seat accepted PROPN/none": 0.02
    "hamza_seat accepted VERB/PRON": 0.08
    "hamza_seat accepted VERB/none": -0.4
    "hamza_seat accepted X/none": 0.24
    "hamza_seat accepted أَمَّا/none/none": 0.04
    "hamza_seat accepted أَنَّ/CCONJ/none": -0.21
    "hamza_seat accepted أَنَّ/none/PRON": -0.74
    "hamza_seat accepted أَنَّ/none/none": -0.46
    "hamza_seat accepted أَنْ/CCONJ/none": 0.13
    "hamza_seat accepted إِلَّا/none/none": 0.02
    "hamza_seat accepted إِمَّا/none/none": 0.24
    "hamza_seat accepted إِنَّ/CCONJ/PRON": -0.13
    "hamza_seat accepted إِنَّ/none/PRON": 0.16
    "hamza_seat accepted إِنْ/CCONJ/none": 0.06
    "hamza_seat accepted إِنْ/none/none": 0.38
    "hamza_seat accepted لَا/PART/none": -0.25
    "hamza_seat rare VERB/none": 0.35
    "hamza_seat rare guess/none": -0.22
    "hamza_seat spelling guess/none": -0.85
    "missing_hamza accepted ADJ/none": 0.24
    "missing_hamza accepted NOUN/PRON": 0.03
    "missing_hamza accepted NOUN/none": 0.31
    "missing_hamza accepted NUM/none": 0.02
    "missing_hamza accepted PROPN/none": 0.12
    "missing_hamza accepted VERB/PRON": -0.22
    "missing_hamza accepted VERB/none": -0.52
    "missing_hamza accepted الْ/none/none": -0.4
    "missing_hamza rare VERB/PRON": -0.32
    "missing_hamza rare VERB/none": -0.16
    "missing_hamza rare guess/none": 0.19
    "missing_hamza spelling guess/none": -0.81
    "missing_silent_alef rare NOUN/none": 0.39
    "missing_silent_alef rare VERB/none": -0.21
    "missing_silent_alef rare guess/none": -0.09
    "missing_silent_alef spelling guess/none": -0.31
    "needless_hamza accepted NOUN/none": 0.11
    "needless_hamza accepted PROPN/none": 0.06
    "needless_hamza accepted VERB/PRON": -0.1
    "needless_hamza accepted VERB/none": 0.51
    "needless_hamza accepted كَأَنَّ/CCONJ/PRON": 0.03
    "needless_hamza accepted كَأَنَّ/none/PRON": 0.1
    "needless_hamza rare NOUN/none": -0.03
    "needless_hamza rare PROPN/none": 0.03
    "needless_hamza rare guess/none": 0.11
    "needless_hamza spelling guess/none": -0.2
    "needless_silent_alef accepted VERB/none": 0.02
    "nunation_as_nun accepted ADJ/none": 0.03
    "nunation_as_nun accepted NOUN/PRON": 0.07
    "nunation_as_nun accepted NOUN/none": 0.32
    "nunation_as_nun accepted PROPN/none": 0.04
    "nunation_as_nun accepted VERB/none": -0.81
    "nunation_as_nun accepted الَّذِينَ/none/none": 0.35
    "nunation_as_nun accepted لَنْ/none/none": 0.06
    "nunation_as_nun accepted لٰكِنْ/none/none": 0.08
    "nunation_as_nun accepted مَنْ/ADP/none": 0.04
    "nunation_as_nun accepted مَنْ/CCONJ/none": 0.1
    "nunation_as_nun accepted مِمَّنْ/none/none": 0.04
    "nunation_as_nun accepted مِنْ/none/none": 0.26
    "nunation_as_nun rare VERB/none": 0.11
    "nunation_as_nun rare guess/none": 0.02
    "nunation_as_nun spelling guess/none": -0.12
    "ta_marbuta accepted ADJ/none": 0.16
    "ta_marbuta accepted NOUN/none": 0.44
    "ta_marbuta accepted VERB/none": -0.03
    "ta_marbuta rare VERB/none": -0.06
    "ta_marbuta rare guess/none": 0.06
    "ta_marbuta spelling guess/none": -0.07
  "edit letters":
    "accepted - ا": 0.02
    "accepted ء ئ": -0.16
    "accepted آ أ": 0.02
    "accepted آ إ": 0.11
    "accepted آ ا": 0.34
    "accepted أ ء": 0.02
    "accepted أ آ": -0.16
    "accepted أ ؤ": -1.16
    "accepted أ إ": -0.95
    "accepted أ ئ": 0.08
    "accepted أ ا": 0.36
    "accepted ؤ ء": 0.04
    "accepted ؤ أ": 0.89
    "accepted ؤ ئ": 0.1
    "accepted إ آ": 0.05
    "accepted إ أ": 1.02
    "accepted ئ ء": 0.05
    "accepted ئ أ": -0.13
    "accepted ئ ؤ": 0.25
    "accepted ا -": 0.02
    "accepted ا آ": -0.56
    "accepted ا أ": 0.05
    "accepted ا إ": 0.09
    "accepted ا ة": 0.32
    "accepted ا ى": -0.13
    "accepted ة ا": 0.58
    "accepted ة ت": 0.25
    "accepted ة ه": 0.35
    "accepted ة ى": 0.07
    "accepted ت ة": -0.03
    "accepted ن -": 0.9
    "accepted ن ا": -0.33
    "accepted ه ة": -0.22
    "accepted ى ا": -0.39
    "accepted ى ة": 0.49
    "accepted ى ي": 0.11
    "accepted ي ى": 0.18
    "rare - ا": 0.09
    "rare آ أ": -0.04
    "rare آ إ": 0.06
    "rare آ ا": 0.15
    "rare أ إ": -0.12
    "rare أ ئ": 0.03
    "rare أ ا": -0.04
    "rare ئ ء": 0.18
    "rare ئ أ": 0.04
    "rare ا أ": -0.62
    "rare ا إ": 0.33
    "rare ا ى": -0.04
    "rare ة ه": 0.06
    "rare ت ة": -0.06
    "rare ن -": 0.13
    "rare ه ة": -0.68
    "spelling - ا": -0.31
    "spelling ء أ": -0.05
    "spelling ء ؤ": 0.12
    "spelling ء إ": 0.03
    "spelling ء ئ": -0.34
    "spelling آ أ": 0.07
    "spelling آ ا": 0.02
    "spelling أ ء": 0.03
    "spelling أ آ": -0.26
    "spelling أ ؤ": 0.08
    "spelling أ إ": -0.19
    "spelling أ ا": -0.2
    "spelling ؤ أ": 0.02
    "spelling ؤ ئ": 0.12
    "spelling إ أ": 0.48
    "spelling إ ا": -0.03
    "spelling ئ ء": -0.57
    "spelling ئ أ": -0.23
    "spelling ئ ؤ": -0.33
    "spelling ا آ": -0.38
    "spelling ا أ": -0.45
    "spelling ا إ": 0.02
    "spelling ا ة": 0.51
    "spelling ا ى": -0.11
    "spelling ة ا": -0.27
    "spelling ة ت": 0.03
    "spelling ة ه": -0.02
    "spelling ة ى": -0.32
    "spelling ت ة": -0.08
    "spelling ن -": 0.28
    "spelling ن ا": -0.4
    "spelling ه ة": -0.22
    "spelling ى ة": 0.05
    "spelling ى ي": 0.06
    "spelling ي ى": 0.15
  "edit to":
    "alef_maqsura ADJ/none": -0.09
    "alef_maqsura NOUN/none": 0.07
    "alef_maqsura PROPN/none": 0.02
    "alef_maqsura VERB/none": 0.32
    "alef_maqsura إِلَى/none/PRON": 0.03
    "alef_maqsura إِلَى/none/none": 0.19
    "alef_maqsura عَلَى/CCONJ/none": -0.04
    "alef_maqsura عَلَى/none/none": -0.38
    "alef_maqsura لَدَى/none/none": 0.37
    "final_a ADJ/none": 0.1
    "final_a NOUN/PRON": 0.02
    "final_a NOUN/none": 1.04
    "final_a NUM/none": 0.03
    "final_a VERB/none": -0.6
    "final_a إِذَا/none/none": -0.02
    "final_a إِلَى/none/none": -0.1
    "final_a إِلَّا/none/none": 0.03
    "final_a بِ/none/PRON": 0.03
    "final_a عَدَا/none/none": 0.04
    "final_a عَلَى/none/none": -0.04
    "final_a مَعَ/none/PRON": 0.08
    "final_a مَهْمَا/none/none": 0.04
    "final_a هٰذَا/none/none": 0.11
    "ha_for_ta_marbuta ADJ/none": -0.43
    "ha_for_ta_marbuta NOUN/none": -0.7
    "ha_for_ta_marbuta PROPN/none": -0.07
    "ha_for_ta_marbuta VERB/none": 0.08
    "hamza_on_alef ADJ/none": -0.4
    "hamza_on_alef ADV/none": -0.12
    "hamza_on_alef NOUN/PRON": -0.03
    "hamza_on_alef NOUN/none": -0.17
    "hamza_on_alef PROPN/none": 0.48
    "hamza_on_alef VERB/none": -0.31
    "hamza_on_alef أَمَّا/none/none": -0.11
    "hamza_on_alef أَنَا/none/none": 0.03
    "hamza_on_alef أَنَّ/none/none": 0.05
    "hamza_on_alef أَوْ/none/none": -0.03
    "hamza_on_alef أَيْ/none/none": 0.23
    "hamza_on_alef إِمَّا/none/none": 0.06
    "hamza_on_alef إِنْ/none/none": 0.11
    "hamza_on_alef لِ/PART/none": 0.05
    "hamza_seat ADJ/none": -0.44
    "hamza_seat NOUN/PRON": -0.57
    "hamza_seat NOUN/none": 0.74
    "hamza_seat VERB/PRON": 0.08
    "hamza_seat VERB/none": -0.37
    "hamza_seat أَمَّا/none/none": 0.24
    "hamza_seat أَنَّ/ADP/PRON": -0.06
    "hamza_seat أَنَّ/CCONJ/PRON": -0.13
    "hamza_seat أَنَّ/CCONJ/none": 0.06
    "hamza_seat أَنَّ/none/PRON": 0.16
    "hamza_seat أَنَّ/none/none": 0.38
    "hamza_seat أَيْ/none/none": 0.22
    "hamza_seat إِلَّا/none/none": -0.25
    "hamza_seat إِمَّا/none/none": 0.04
    "hamza_seat إِنَّ/none/PRON": -0.74
    "hamza_seat إِنْ/CCONJ/none": -0.08
    "hamza_seat إِنْ/none/none": -0.46
    "hamza_seat لَا/PART/none": 0.02
    "hamza_seat لِأَنَّ/none/PRON": 0.47
    "missing_hamza ADJ/PRON": -0.35
    "missing_hamza ADJ/none": 0.09
    "missing_hamza ADV/none": -0.65
    "missing_hamza NOUN/PRON": -0.49
    "missing_hamza NOUN/none": -0.28
    "missing_hamza NUM/none": -0.1
    "missing_hamza PROPN/none": -0.64
    "missing_hamza VERB/PRON": -0.2
    "missing_hamza VERB/none": -0.09
    "missing_hamza X/none": 0.1
    "missing_hamza أَثْنَاءَ/none/none": -0.05
    "missing_hamza أَلَّا/ADP/none": 0.05
    "missing_hamza أَمَّا/none/none": 0.39
    "missing_hamza أَنَا/CCONJ/none": -0.79
    "missing_hamza أَنَا/none/none": 2.26
    "missing_hamza أَنَّ/ADP/PRON": 0.04
    "missing_hamza أَنَّ/ADP/none": 0.2
    "missing_hamza أَنَّ/CCONJ/PRON": 0.47
    "missing_hamza أَنَّ/none/PRON": 0.35
    "missing_hamza أَنَّ/none/none": 0.55
    "missing_hamza أَنْ/ADP/none": 0.38
    "missing_hamza أَنْ/CCONJ/none": -0.12
    "missing_hamza أَنْتِ/CCONJ/none": -0.07
    "missing_hamza أَنْتِ/none/none": -0.03
    "missing_hamza أَوْ/none/none": -0.53
    "missing_hamza أَيَا/CCONJ/none": 0.02
    "missing_hamza أَيْ/CCONJ/none": 0.3
    "missing_hamza أَيْنَ/none/none": -0.45
    "missing_hamza أَيْنَمَا/CCONJ/none": 0.03
    "missing_hamza أَيْنَمَا/none/none": -0.03
    "missing_hamza إِذَا/CCONJ/none": 0.17
    "missing_hamza إِذَا/none/none": 0.02
    "missing_hamza إِلَى/CCONJ/none": 0.15
    "missing_hamza إِلَى/none/PRON": 0.23
    "missing_hamza إِلَى/none/none": 0.15
    "missing_hamza إِلَّا/CCONJ/none": 0.02
    "missing_hamza إِلَّا/none/none": 0.15
    "missing_hamza إِمَّا/none/none": -0.99
    "missing_hamza إِنَّ/CCONJ/PRON": -0.73
    "missing_hamza إِنَّ/none/PRON": -0.36
    "missing_hamza إِنَّا/CCONJ/none": 0.03
    "missing_hamza إِنَّا/none/none": 0.03
    "missing_hamza إِنْ/CCONJ/none": 0.11
    "missing_hamza إِنْ/none/none": -0.7
    "missing_hamza لَا/CCONJ/none": -0.47
    "missing_hamza لَا/PART/none": 0.11
    "missing_hamza لِ/PART/none": 0.15
    "missing_hamza لِأَنَّ/CCONJ/PRON": 0.04
    "missing_hamza لِأَنَّ/CCONJ/none": 0.44
    "missing_hamza لِأَنَّ/PART/PRON": 0.14
    "missing_hamza لِأَنَّ/none/PRON": -0.41
    "missing_hamza لِأَنَّ/none/none": -0.16
    "missing_silent_alef VERB/none": -0.2
    "needless_hamza ADJ/none": -0.07
    "needless_hamza NOUN/PRON": -0.06
    "needless_hamza NOUN/none": -0.28
    "needless_hamza NUM/none": 0.44
    "needless_hamza PROPN/none": 0.08
    "needless_hamza VERB/none": 0.4
    "needless_hamza الَّتِي/none/none": 0.04
    "needless_hamza الْ/none/none": 0.05
    "needless_silent_alef NOUN/none": 0.02
    "nunation_as_nun ADJ/none": 0.08
    "nunation_as_nun NOUN/PRON": 0.07
    "nunation_as_nun NOUN/none": -0.09
    "nunation_as_nun PROPN/none": 0.09
    "nunation_as_nun VERB/none": -0.83
    "nunation_as_nun أَيْ/none/none": 0.03
    "nunation_as_nun إِلَّا/CCONJ/none": 0.02
    "nunation_as_nun إِلَّا/none/none": 0.04
    "nunation_as_nun الَّذِي/none/none": 0.35
    "nunation_as_nun بِ/none/none": 0.13
    "nunation_as_nun لَا/CCONJ/none": 0.02
    "nunation_as_nun لَا/none/none": 0.11
    "nunation_as_nun لَمْ/none/none": 0.03
    "nunation_as_nun لِ/none/PRON": 0.08
    "nunation_as_nun مَا/CCONJ/none": 0.1
    "nunation_as_nun مَا/none/none": 0.26
    "nunation_as_nun مَعَ/none/PRON": 0.02
    "nunation_as_nun مِمَّا/none/none": 0.04
    "ta_marbuta ADJ/PRON": 0.14
    "ta_marbuta ADJ/none": 0.22
    "ta_marbuta NOUN/PRON": 0.26
    "ta_marbuta NOUN/none": -0.35
    "ta_marbuta VERB/PRON": 0.09
    "ta_marbuta VERB/none": 0.24
    "ta_marbuta هٰذِهِ/CCONJ/none": 0.02
    "ta_marbuta هٰذِهِ/none/none": -0.14
  "joining":
    "clitic_apart": -2.01
    "clitic_apart accepted": -2.77
    "clitic_apart rare": 0.25
    "clitic_apart spelling": 0.51
    "repeated_word": 0.89
    "repeated_word accepted": 0.89
    "split_word": -0.23
    "split_word accepted": -0.23
  "joining of":
    "clitic_apart الْ/none/none": 1.06
    "clitic_apart بِ/none/none": 0.03
    "clitic_apart فَ/none/none": 0.05
    "clitic_apart لِ/none/none": 0.42
    "clitic_apart وَ/none/none": -3.57
    "repeated_word NOUN/none": 0.2
    "repeated_word VERB/none": 0.22
    "repeated_word إِنْ/none/none": 0.26
    "repeated_word مِنْ/none/none": 0.21
    "split_word VERB/none": 0.17
    "split_word لَا/none/none": -0.42
  "joining slips":
    "clitic_apart 0": -0.67
    "clitic_apart 1": -1.34
    "repeated_word 0": 0.26
    "repeated_word 1": 0.64
    "split_word 0": 0.17
    "split_word 1": -0.41
  "link Case | conjoined":
    "adjective - | -": 0.43
    "adjective Acc | -": -0.06
    "adjective Nom | -": -0.1
    "adjective_after_name - | -": -0.12
    "adjective_after_name Acc | -": 0.14
    "adjective_after_name Gen | -": -0.15
    "adjective_after_name Nom | -": 0.35
    "adjective_as_predicate - | -": 0.06
    "adjective_as_predicate Nom | -": 0.11
    "adjective_of_construct Acc | -": 0.16
    "adjective_of_construct Gen | -": 0.12
    "adjective_of_construct Nom | -": -0.2
    "adverbial_construct  | -": 0.05
    "apposition Acc | -": 0.14
    "apposition Gen | -": 0.15
    "apposition Nom | -": -0.22
    "clause_as_object - | -": 0.17
    "clause_as_subject - | -": 0.09
    "condition - | -": 0.19
    "construct - | -": 0.09
    "construct Gen | -": -0.1
    "construct Nom | -": 0.11
    "construct_with_clause Gen | -": -0.1
    "construct_with_clause Nom | -": 0.22
    "coordinated_verb_after_particle - | -": 0.07
    "coordination - | +": 0.06
    "coordination Nom | +": -0.21
    "coordination_after_particle Gen | -": -0.19
    "coordination_after_particle Nom | -": 0.28
    "counted_after_digits - | -": 0.06
    "counted_otherwise Gen | -": 0.24
    "counted_plural Acc | -": -0.11
    "counted_singular - | -": 0.17
    "counted_singular Acc | -": -0.21
    "counted_singular Gen | -": -0.07
    "date - | -": -0.09
    "demonstrative Acc | -": -0.05
    "demonstrative Gen | -": 0.06
    "demonstrative Nom | -": -0.13
    "denial - | -": 0.14
    "distant_adjective Acc | -": 0.07
    "exception - | -": -0.06
    "first_of_teens Acc | -": 0.12
    "free_relative  | +": 0.05
    "free_relative  | -": -0.06
    "inna_after_saying - | -": 0.09
    "joined_preposition  | +": 0.26
    "joined_preposition  | -": -0.17
    "jussive - | -": -0.18
    "late_demonstrative Acc | -": -0.13
    "late_demonstrative Nom | -": 0.1
    "late_topic Gen | -": 0.13
    "manner  | -": 0.07
    "name_in_apposition - | -": 0.18
    "name_in_apposition Acc | -": 0.19
    "name_in_apposition Gen | -": 0.13
    "name_in_apposition Nom | -": -0.18
    "noun_as_adjective - | -": -0.13
    "noun_as_adjective Acc | -": 0.24
    "noun_as_adjective Gen | -": -0.11
    "noun_as_adjective Nom | -": -0.11
    "noun_of_inna - | -": -0.24
    "numeral_as_adjective Acc | -": -0.11
    "numeral_as_adjective Gen | -": -0.13
    "numeral_as_adjective Nom | -": 0.14
    "object - | -": 0.18
    "object_of_action Acc | -": 0.18
    "object_of_action Gen | -": -0.05
    "object_of_action Nom | -": 0.14
    "object_of_any_verb - | -": 0.25
    "perfect_after_particle - | -": -0.49
    "phrase_as_predicate - | -": -0.07
    "predicate - | -": -0.08
    "predicate Nom | -": 0.23
    "predicate_of_inna - | -": 0.08
    "predicate_of_kana - | -": 0.14
    "predicate_of_kana Acc | -": -0.06
    "prohibition - | -": 0.14
    "qualifier - | -": 0.07
    "qualifier Acc | -": 0.22
    "qualifier Gen | -": 0.13
    "qualifier Nom | -": -0.16
    "relative Acc | -": -0.06
    "relative Gen | +": -0.19
    "relative Gen | -": -0.28
    "relative Nom | +": 0.16
    "relative Nom | -": 0.11
    "same_subject - | +": -0.23
    "same_subject - | -": 0.23
    "second_object - | -": 0.35
    "shared_genitive Acc | +": 0.09
    "shared_genitive Gen | +": 0.17
    "shared_genitive Nom | +": -0.15
    "specification Acc | -": -0.2
    "specification Gen | -": 0.34
    "subject - | -": 0.14
    "subject_after_object - | -": -0.14
    "subject_before - | +": -0.26
    "subject_before Acc | +": 0.08
    "subject_before Acc | -": -0.55
    "subject_before Gen | +": 0.19
    "subject_before Gen | -": 0.32
    "subject_before Nom | +": 0.27
    "subject_before Nom | -": -0.32
    "subject_in_inna - | -": -0.09
    "subject_of_masculine_verb - | -": 0.37
    "subjunctive - | -": -0.41
    "teens Acc | -": 0.11
    "teens Gen | -": -0.15
    "teens Nom | -": -0.07
    "time_and_place  | +": 0.1
    "time_and_place  | -": 0.05
    "title_in_apposition Gen | -": 0.4
    "topic  | +": -0.1
    "topic  | -": 0.09
    "topic_with_conjunction  | +": 0.05
    "verb_after_when - | -": 0.17
    "verb_as_predicate - | -": 0.09
    "vocative - | -": -0.14
  "link Number human | Number Gender":
    "adjective - - | Dual Masc": 0.09
    "adjective - - | Sing Fem": -0.19
    "adjective - - | Sing Masc": 0.31
    "adjective Dual - | - -": 0.12
    "adjective Plur + | Plur Masc": -0.2
    "adjective Plur - | - -": 0.23
    "adjective Plur - | Plur Fem": 0.26
    "adjective Plur - | Plur Masc": 0.19
    "adjective Plur - | Sing Fem": -0.82
    "adjective Sing + | - -": 0.09
    "adjective Sing + | Sing Fem": 0.14
    "adjective Sing + | Sing Masc": -0.27
    "adjective Sing - | - -": 0.22
    "adjective Sing - | Dual Masc": 0.18
    "adjective Sing - | Plur Fem": 0.09
    "adjective Sing - | Plur Masc": -0.08
    "adjective Sing - | Sing Masc": 0.41
    "adjective_after_name - - | Plur Masc": 0.08
    "adjective_after_name - - | Sing Fem": -0.12
    "adjective_after_name - - | Sing Masc": 0.06
    "adjective_after_name Plur - | Sing Fem": -0.08
    "adjective_after_name Sing + | Sing Masc": 0.13
    "adjective_after_name Sing - | Sing Fem": 0.15
    "adjective_as_predicate - - | Sing Masc": 0.3
    "adjective_as_predicate Dual - | Dual Fem": 0.06
    "adjective_as_predicate Dual - | Dual Masc": -0.06
    "adjective_as_predicate Dual - | Sing Masc": -0.07
    "adjective_as_predicate Plur + | Plur Fem": -0.09
    "adjective_as_predicate Plur - | Plur Masc": -0.09
    "adjective_as_predicate Plur - | Sing Fem": -0.3
    "adjective_as_predicate Plur - | Sing Masc": 0.06
    "adjective_as_predicate Sing + | Sing Fem": 0.08
    "adjective_as_predicate Sing + | Sing Masc": 0.06
    "adjective_as_predicate Sing - | Dual Masc": -0.09
    "adjective_as_predicate Sing - | Plur Masc": -0.08
    "adjective_as_predicate Sing - | Sing Masc": 0.27
    "adjective_of_construct Plur + | Plur Fem": 0.09
    "adjective_of_construct Plur - | Plur Masc": 0.12
    "adjective_of_construct Plur - | Sing Fem": -0.22
    "adjective_of_construct Sing + | Sing Masc": -0.36
    "adjective_of_construct Sing - | - -": 0.09
    "adjective_of_construct Sing - | Dual Masc": 0.09
    "adjective_of_construct Sing - | Plur Masc": 0.07
    "adjective_of_construct Sing - | Sing Fem": -0.29
    "adjective_of_construct Sing - | Sing Masc": 0.47
    "adverbial_construct  | Sing Fem": 0.09
    "apposition - - | - -": -0.17
    "apposition - - | Plur Masc": 0.09
    "apposition - - | Sing Fem": 0.09
    "apposition Dual - | Sing Masc": 0.09
    "apposition Plur - | Plur Masc": -0.15
    "apposition Plur - | Sing Masc": -0.11
    "apposition Sing + | Sing Fem": 0.14
    "apposition Sing + | Sing Masc": -0.15
    "apposition Sing - | - -": -0.11
    "apposition Sing - | Plur Masc": 0.2
    "apposition Sing - | Sing Fem": 0.06
    "apposition Sing - | Sing Masc": 0.13
    "clause_as_object Dual - | - -": 0.19
    "clause_as_object Sing - | - -": 0.14
    "clause_as_subject Sing - | - -": 0.09
    "condition - - | Plur Masc": 0.14
    "condition - - | Sing Fem": 0.2
    "condition - - | Sing Masc": -0.08
    "condition Sing - | Sing Fem": -0.06
    "construct - - | Sing Fem": 0.07
    "construct Dual + | Plur Fem": 0.09
    "construct Dual + | Sing Fem": 0.09
    "construct Dual - | Plur Masc": 0.09
    "construct Dual - | Sing Fem": -0.08
    "construct Dual - | Sing Masc": -0.1
    "construct Plur + | - -": -0.05
    "construct Plur + | Plur Fem": -0.09
    "construct Plur + | Plur Masc": 0.08
    "construct Plur + | Sing Fem": -0.34
    "construct Plur + | Sing Masc": 0.09
    "construct Plur - | - -": -0.27
    "construct Plur - | Dual Fem": 0.17
    "construct Plur - | Plur Fem": -0.11
    "construct Plur - | Plur Masc": -0.24
    "construct Plur - | Sing Fem": 0.42
    "construct Plur - | Sing Masc": 0.49
    "construct Sing + | - -": 0.08
    "construct Sing + | Plur Fem": -0.14
    "construct Sing + | Plur Masc": -0.14
    "construct Sing + | Sing Fem": -0.1
    "construct Sing + | Sing Masc": 0.1
    "construct Sing - | - -": 0.14
    "construct Sing - | Dual Masc": 0.09
    "construct Sing - | Plur Fem": -0.09
    "construct Sing - | Plur Masc": 0.11
    "construct Sing - | Sing Fem": -0.08
    "construct Sing - | Sing Masc": -0.08
    "construct_with_clause Plur - | Sing Masc": 0.16
    "construct_with_clause Sing - | - -": -0.2
    "construct_with_clause Sing - | Plur -": 0.12
    "construct_with_clause Sing - | Sing -": 0.09
    "construct_with_clause Sing - | Sing Fem": -0.15
    "construct_with_clause Sing - | Sing Masc": 0.14
    "coordinated_verb Plur - | Plur Masc": -0.12
    "coordinated_verb Plur - | Sing Masc": 0.06
    "coordinated_verb Sing - | Sing Fem": -0.14
    "coordinated_verb Sing - | Sing Masc": 0.22
    "coordinated_verb_after_particle Sing - | Sing -": 0.07
    "coordination - - | - -": -0.1
    "coordination - - | Plur Fem": 0.23
    "coordination - - | Plur Masc": 0.09
    "coordination - - | Sing Masc": 0.08
    "coordination Dual + | Sing Fem": 0.06
    "coordination Dual + | Sing Masc": -0.09
    "coordination Dual - | Dual Fem": -0.07
    "coordination Dual - | Dual Masc": 0.07
    "coordination Dual - | Plur Fem": 0.09
    "coordination Dual - | Sing Masc": 0.17
    "coordination Plur + | - -": 0.18
    "coordination Plur + | Dual Masc": 0.06
    "coordination Plur + | Plur Fem": 0.09
    "coordination Plur + | Plur Masc": -0.34
    "coordination Plur + | Sing Fem": -0.1
    "coordination Plur + | Sing Masc": 0.14
    "coordination Plur - | - -": 0.08
    "coordination Plur - | Plur Fem": -0.56
    "coordination Plur - | Plur Masc": -0.26
    "coordination Plur - | Sing Fem": 0.17
    "coordination Plur - | Sing Masc": 0.37
    "coordination Sing + | Plur Fem": 0.09
    "coordination Sing + | Plur Masc": -0.08
    "coordination Sing + | Sing Fem": 0.11
    "coordination Sing - | - -": 0.07
    "coordination Sing - | Dual Fem": 0.09
    "coordination Sing - | Plur Fem": -0.16
    "coordination Sing - | Sing Fem": -0.13
    "coordination Sing - | Sing Masc": -0.05
    "coordination_after_particle Dual + | Plur Masc": 0.06
    "coordination_after_particle Dual - | Plur Masc": 0.05
    "coordination_after_particle Plur + | Dual Masc": 0.06
    "coordination_after_particle Plur + | Plur Masc": -0.11
    "coordination_after_particle Plur + | Sing Masc": 0.09
    "coordination_after_particle Plur - | - -": 0.08
    "coordination_after_particle Plur - | Plur Fem": -0.11
    "coordination_after_particle Plur - | Plur Masc": 0.08
    "coordination_after_particle Plur - | Sing Fem": -0.1
    "coordination_after_particle Sing + | Plur Masc": 0.08
    "coordination_after_particle Sing + | Sing Fem": 0.09
    "coordination_after_particle Sing + | Sing Masc": 0.17
    "coordination_after_particle Sing - | Plur Fem": 0.06
    "coordination_after_particle Sing - | Plur Masc": 0.08
    "coordination_after_particle Sing - | Sing Masc": -0.21
    "counted_after_digits - - | Plur Fem": -0.18
    "counted_after_digits - - | Sing Fem": 0.48
    "counted_after_digits - - | Sing Masc": -0.24
    "counted_otherwise Sing - | Sing Fem": 0.21
    "counted_otherwise Sing - | Sing Masc": 0.08
    "counted_plural Sing - | Plur Masc": -0.14
    "counted_singular - - | Sing Fem": 0.18
    "counted_singular - - | Sing Masc": 0.06
    "counted_singular Plur - | Sing Masc": -0.22
    "counted_singular Sing - | Sing Fem": -0.06
    "date - - | Sing Masc": -0.09
    "demonstrative Plur - | Plur Fem": 0.15
    "demonstrative Plur - | Plur Masc": 0.18
    "demonstrative Sing - | - -": 0.09
    "demonstrative Sing - | Plur Fem": -0.28
    "demonstrative Sing - | Plur Masc": -0.25
    "demonstrative Sing - | Sing Fem": -0.18
    "demonstrative Sing - | Sing Masc": 0.12
    "denial - - | Sing Fem": 0.08
    "denial - - | Sing Masc": 0.06
    "distant_adjective - - | Sing Fem": -0.08
    "distant_adjective Plur - | Sing Fem": 0.06
    "distant_adjective Sing - | Sing Masc": 0.07
    "exception - - | Sing Fem": -0.09
    "first_of_teens Sing - | Dual Masc": 0.07
    "first_of_teens Sing - | Sing Fem": -0.07
    "first_of_teens Sing - | Sing Masc": 0.13
    "free_relative  | Plur Fem": 0.09
    "free_relative  | Plur Masc": 0.12
    "free_relative  | Sing Masc": -0.27
    "inna_after_saying Sing - | - -": 0.09
    "joined_particle_of_mood  | Plur Masc": -0.12
    "joined_particle_of_mood  | Sing Fem": 0.26
    "joined_particle_of_mood  | Sing Masc": -0.17
    "joined_preposition  | Dual Fem": -0.22
    "joined_preposition  | Plur Fem": -0.27
    "joined_preposition  | Plur Masc": -0.15
    "joined_preposition  | Sing Fem": 0.24
    "jussive - - | Sing Masc": -0.18
    "late_demonstrative - - | Sing Fem": -0.06
    "late_demonstrative - - | Sing Masc": 0.09
    "late_demonstrative Sing - | Sing Fem": -0.2
    "late_demonstrative Sing - | Sing Masc": 0.2
    "late_noun_of_inna - - | - -": -0.11
    "late_noun_of_inna - - | Plur Fem": 0.23
    "late_noun_of_inna - - | Plur Masc": -0.06
    "late_noun_of_inna - - | Sing Fem": -0.15
    "late_noun_of_inna - - | Sing Masc": 0.09
    "late_topic - - | Dual Masc": -0.26
    "late_topic - - | Plur Fem": 0.34
    "late_topic - - | Plur Masc": -0.09
    "late_topic - - | Sing Fem": 0.08
    "late_topic - - | Sing Masc": -0.13
    "late_topic Plur + | Sing Fem": 0.06
    "late_topic Plur - | Sing Masc": 0.17
    "late_topic Sing + | Sing Fem": -0.16
    "late_topic Sing + | Sing Masc": -0.11
    "late_topic Sing - | - -": -0.09
    "late_topic Sing - | Dual Masc": -0.09
    "late_topic Sing - | Plur Fem": 0.32
    "late_topic Sing - | Plur Masc": 0.22
    "late_topic Sing - | Sing Fem": 0.13
    "late_topic Sing - | Sing Masc": -0.21
    "manner  | Dual Masc": 0.25
    "manner  | Plur Fem": 0.5
    "manner  | Plur Masc": 0.52
    "manner  | Sing Masc": -0.47
    "name_in_apposition Dual - | - -": 0.09
    "name_in_apposition Dual - | Sing Masc": -0.08
    "name_in_apposition Plur - | - -": 0.07
    "name_in_apposition Plur - | Sing Masc": 0.21
    "name_in_apposition Sing + | - -": 0.05
    "name_in_apposition Sing + | Sing Masc": -0.14
    "name_in_apposition Sing - | - -": 0.05
    "name_in_apposition Sing - | Sing Fem": -0.17
    "name_in_apposition Sing - | Sing Masc": 0.39
    "noun_as_adjective - - | Plur Masc": -0.06
    "noun_as_adjective - - | Sing Masc": 0.19
    "noun_as_adjective Plur - | Sing Fem": -0.3
    "noun_as_adjective Sing + | Sing Fem": -0.14
    "noun_as_adjective Sing - | Plur Masc": -0.09
    "noun_as_adjective Sing - | Sing Masc": 0.36
    "noun_of_inna - - | Dual Fem": -0.1
    "noun_of_inna - - | Dual Masc": 0.07
    "noun_of_inna - - | Plur -": -0.08
    "noun_of_inna - - | Plur Fem": 0.28
    "noun_of_inna - - | Sing -": 0.08
    "noun_of_inna - - | Sing Fem": 0.09
    "noun_of_inna - - | Sing Masc": -0.46
    "numeral_as_adjective Sing + | Sing Fem": 0.06
    "numeral_as_adjective Sing + | Sing Masc": -0.06
    "numeral_as_adjective Sing - | Dual Masc": 0.09
    "numeral_as_adjective Sing - | Plur Masc": 0.17
    "numeral_as_adjective Sing - | Sing Fem": -0.14
    "numeral_as_adjective Sing - | Sing Masc": -0.19
    "object Dual - | - -": -0.07
    "object Dual - | Plur Masc": -0.09
    "object Dual - | Sing Fem": 0.11
    "object Dual - | Sing Masc": -0.11
    "object Plur + | Sing Masc": 0.06
    "object Plur - | Plur Fem": -0.45
    "object Plur - | Plur Masc": -0.26
    "object Plur - | Sing Fem": -0.14
    "object Plur - | Sing Masc": -0.23
    "object Sing + | Sing Masc": 0.08
    "object Sing - | - -": 0.13
    "object Sing - | Dual Masc": 0.08
    "object Sing - | Plur Fem": 0.45
    "object Sing - | Plur Masc": 0.24
    "object Sing - | Sing Fem": 0.33
    "object_of_action Dual - | Sing Masc": -0.07
    "object_of_action Plur + | Plur Masc": -0.09
    "object_of_action Plur + | Sing Fem": 0.08
    "object_of_action Plur + | Sing Masc": -0.09
    "object_of_action Plur - | Plur Fem": 0.06
    "object_of_action Plur - | Plur Masc": -0.07
    "object_of_action Plur - | Sing Fem": 0.07
    "object_of_action Plur - | Sing Masc": 0.08
    "object_of_action Sing - | - -": -0.09
    "object_of_action Sing - | Dual Masc": 0.08
    "object_of_action Sing - | Plur Fem": -0.06
    "object_of_action Sing - | Sing Fem": 0.32
    "object_of_action Sing - | Sing Masc": -0.07
    "object_of_any_verb Sing - | Sing Fem": 0.09
    "object_of_any_verb Sing - | Sing Masc": 0.18
    "only - - | Sing Fem": 0.09
    "only - - | Sing Masc": -0.1
    "perfect_after_particle - - | Dual Masc": 0.09
    "perfect_after_particle - - | Plur Masc": -0.25
    "perfect_after_particle - - | Sing -": 0.07
    "perfect_after_particle - - | Sing Fem": -0.29
    "perfect_after_particle - - | Sing Masc": -0.31
    "phrase_as_predicate Plur - | Sing Masc": -0.09
    "phrase_as_predicate Sing - | - -": -0.25
    "phrase_as_predicate Sing - | Plur Masc": 0.09
    "phrase_as_predicate Sing - | Sing Fem": 0.15
    "phrase_as_predicate Sing - | Sing Masc": 0.09
    "predicate - - | Dual Masc": 0.09
    "predicate - - | Plur Fem": -0.06
    "predicate - - | Sing Fem": 0.05
    "predicate - - | Sing Masc": 0.41
    "predicate Dual - | Sing Masc": 0.09
    "predicate Plur + | Plur Fem": 0.09
    "predicate Plur + | Plur Masc": 0.18
    "predicate Plur + | Sing Masc": 0.38
    "predicate Plur - | - -": 0.06
    "predicate Plur - | Plur Masc": 0.16
    "predicate Plur - | Sing Fem": 0.25
    "predicate Plur - | Sing Masc": 0.12
    "predicate Sing + | - -": 0.09
    "predicate Sing + | Sing Masc": -0.15
    "predicate Sing - | - -": -0.08
    "predicate Sing - | Plur Fem": -0.15
    "predicate Sing - | Plur Masc": 0.24
    "predicate Sing - | Sing Fem": 0.09
    "predicate Sing - | Sing Masc": -0.38
    "predicate_of_inna - - | - -": 0.07
    "predicate_of_inna - - | Dual Fem": -0.09
    "predicate_of_inna - - | Dual Masc": 0.12
    "predicate_of_inna - - | Plur Fem": 0.12
    "predicate_of_inna - - | Plur Masc": 0.2
    "predicate_of_inna - - | Sing Fem": 0.16
    "predicate_of_inna - - | Sing Masc": -0.22
    "predicate_of_kana Plur - | Dual Masc": 0.05
    "predicate_of_kana Plur - | Plur Fem": 0.09
    "predicate_of_kana Plur - | Plur Masc": -0.3
    "predicate_of_kana Plur - | Sing Masc": -0.08
    "predicate_of_kana Sing - | - -": -0.05
    "predicate_of_kana Sing - | Plur Fem": 0.11
    "predicate_of_kana Sing - | Plur Masc": 0.09
    "predicate_of_kana Sing - | Sing Fem": 0.4
    "predicate_of_kana Sing - | Sing Masc": -0.08
    "preposition - - | - -": 0.12
    "preposition - - | Dual Fem": -0.22
    "preposition - - | Plur -": -0.16
    "preposition - - | Plur Fem": -0.15
    "preposition - - | Plur Masc": 0.16
    "preposition - - | Sing -": 0.16
    "preposition - - | Sing Fem": 0.21
    "preposition - - | Sing Masc": -0.3
    "prohibition - - | Plur Masc": -0.07
    "prohibition - - | Sing Fem": -0.14
    "prohibition - - | Sing Masc": 0.33
    "qualifier Dual - | Sing Masc": 0.07
    "qualifier Plur + | Sing Fem": 0.09
    "qualifier Plur + | Sing Masc": -0.08
    "qualifier Plur - | Sing Fem": -0.08
    "qualifier Sing + | Sing Fem": 0.05
    "qualifier Sing + | Sing Masc": 0.14
    "qualifier Sing - | Plur Masc": 0.08
    "relative - - | Sing Masc": 0.29
    "relative Plur + | Plur Fem": 0.12
    "relative Plur + | Plur Masc": -0.07
    "relative Plur - | Plur Fem": 0.09
    "relative Plur - | Plur Masc": -0.16
    "relative Plur - | Sing Fem": -0.4
    "relative Sing + | Sing Masc": -0.25
    "relative Sing - | Plur Masc": 0.17
    "relative Sing - | Sing Masc": 0.05
    "relative_as_subject Plur - | Plur Masc": -0.26
    "relative_as_subject Plur - | Sing Fem": 0.3
    "relative_as_subject Sing - | Sing Fem": -0.08
    "relative_as_subject Sing - | Sing Masc": -0.16
    "same_subject Dual - | Dual Masc": -0.16
    "same_subject Dual - | Sing Masc": 0.09
    "same_subject Plur - | Dual Masc": 0.09
    "same_subject Plur - | Plur Masc": -0.37
    "same_subject Plur - | Sing Masc": 0.26
    "same_subject Sing - | Dual Masc": 0.19
    "same_subject Sing - | Plur Masc": -0.11
    "same_subject Sing - | Sing Fem": 0.24
    "second_object Sing - | Sing Fem": 0.18
    "second_object Sing - | Sing Masc": 0.22
    "shared_genitive Dual - | Sing Masc": 0.09
    "shared_genitive Plur - | Plur Fem": -0.08
    "shared_genitive Plur - | Plur Masc": 0.09
    "shared_genitive Plur - | Sing Masc": 0.09
    "shared_genitive Sing - | Sing Fem": 0.09
    "shared_genitive Sing - | Sing Masc": -0.09
    "specification Sing - | Sing Masc": 0.11
    "subject Sing - | - -": 0.4
    "subject Sing - | Dual Masc": 0.1
    "subject Sing - | Plur Fem": -0.36
    "subject Sing - | Plur Masc": 0.1
    "subject Sing - | Sing Fem": -0.28
    "subject Sing - | Sing Masc": 0.2
    "subject_after_object Sing - | - -": 0.16
    "subject_after_object Sing - | Dual Fem": -0.1
    "subject_after_object Sing - | Dual Masc": -0.3
    "subject_after_object Sing - | Plur Fem": -0.29
    "subject_after_object Sing - | Plur Masc": -0.37
    "subject_after_object Sing - | Sing Fem": -0.09
    "subject_after_object Sing - | Sing Masc": 0.26
    "subject_before - - | Dual Masc": 0.31
    "subject_before - - | Plur Masc": -0.05
    "subject_before - - | Sing Fem": 0.27
    "subject_before - - | Sing Masc": 0.09
    "subject_before Dual + | Dual Masc": -0.05
    "subject_before Dual - | Dual Masc": -0.14
    "subject_before Dual - | Sing Fem": 0.09
    "subject_before Dual - | Sing Masc": 0.07
    "subject_before Plur + | Plur Masc": -0.32
    "subject_before Plur - | Plur Masc": -0.14
    "subject_before Plur - | Sing Fem": -0.67
    "subject_before Plur - | Sing Masc": 0.2
    "subject_before Sing + | Sing Fem": 0.15
    "subject_before Sing + | Sing Masc": -0.18
    "subject_before Sing - | Dual Masc": -0.08
    "subject_before Sing - | Sing -": -0.22
    "subject_before Sing - | Sing Masc": 0.14
    "subject_in_inna - - | Dual Masc": -0.16
    "subject_in_inna - - | Plur Masc": -0.22
    "subject_in_inna - - | Sing -": -0.05
    "subject_in_inna - - | Sing Fem": 0.12
    "subject_in_inna - - | Sing Masc": 0.06
    "subject_of_masculine_verb Sing - | Dual Fem": 0.08
    "subject_of_masculine_verb Sing - | Plur Fem": 0.18
    "subject_of_masculine_verb Sing - | Sing Fem": 0.21
    "subjunctive - - | Plur -": -0.14
    "subjunctive - - | Plur Masc": -0.1
    "subjunctive - - | Sing Fem": -0.05
    "subjunctive - - | Sing Masc": -0.07
    "subjunctive_after_until - - | Sing -": -0.09
    "subjunctive_after_until - - | Sing Fem": 0.15
    "subjunctive_after_until - - | Sing Masc": -0.06
    "teens Dual - | Sing Fem": 0.07
    "teens Dual - | Sing Masc": -0.07
    "teens Sing - | Sing Fem": 0.11
    "teens Sing - | Sing Masc": -0.21
    "time_and_place  | Dual Fem": 0.11
    "time_and_place  | Dual Masc": -0.14
    "time_and_place  | Plur Fem": 0.34
    "time_and_place  | Plur Masc": 0.23
    "time_and_place  | Sing Fem": 0.14
    "time_and_place  | Sing Masc": -0.22
    "title_in_apposition - - | Sing Fem": 0.26
    "title_in_apposition - - | Sing Masc": -0.38
    "title_in_apposition Plur - | Sing Masc": 0.18
    "title_in_apposition Sing - | Plur Fem": 0.05
    "title_in_apposition Sing - | Plur Masc": 0.09
    "title_in_apposition Sing - | Sing Masc": 0.39
    "topic  | - -": 0.3
    "topic  | Dual Masc": -0.12
    "topic  | Plur Fem": 0.45
    "topic  | Plur Masc": 0.11
    "topic  | Sing Masc": -0.17
    "topic_of_quotation  | Dual Masc": -0.09
    "topic_of_quotation  | Plur Fem": 0.2
    "topic_of_quotation  | Plur Masc": -0.09
    "topic_of_quotation  | Sing Fem": -0.3
    "topic_of_quotation  | Sing Masc": 0.18
    "topic_with_conjunction  | - -": -0.08
    "topic_with_conjunction  | Plur Masc": 0.21
    "topic_with_conjunction  | Sing Fem": 0.21
    "topic_with_conjunction  | Sing Masc": -0.25
    "verb_after_when - - | Sing -": 0.09
    "verb_after_when - - | Sing Fem": -0.09
    "verb_after_when - - | Sing Masc": 0.17
    "verb_as_predicate Sing - | Sing Masc": 0.09
    "vocative - - | Sing Masc": -0.17
  "link frame tag |":
    "adjective - adjective | ": 0.11
    "adjective - name | ": 0.69
    "adjective - noun | ": -0.3
    "adjective - numeral | ": 0.23
    "adjective seldom_transitive noun | ": 0.07
    "adjective_after_name - adjective | ": 0.16
    "adjective_after_name - name | ": 0.06
    "adjective_after_name - noun | ": -0.05
    "adjective_after_name - numeral | ": 0.05
    "adjective_as_predicate - adjective | ": 0.22
    "adjective_as_predicate - demonstrative | ": -0.1
    "adjective_as_predicate - free_relative | ": 0.3
    "adjective_as_predicate - noun | ": 0.21
    "adjective_as_predicate - pronoun | ": -0.32
    "adjective_as_predicate - relative | ": 0.08
    "adjective_of_construct - adjective | ": -0.11
    "adjective_of_construct - name | ": 0.24
    "adjective_of_construct - noun | ": -0.08
    "adjective_of_construct - numeral | ": 0.23
    "adverbial_construct  | ": 0.05
    "apposition - adjective | ": -0.2
    "apposition - name | ": 0.27
    "apposition - noun | ": -0.08
    "apposition - numeral | ": 0.12
    "apposition reporting adjective | ": 0.09
    "clause_as_object impersonal perfect | ": 0.09
    "clause_as_object measuring imperfect | ": 0.09
    "clause_as_object reporting imperfect | ": -0.09
    "clause_as_object saying perfect | ": -0.09
    "clause_as_object seldom_transitive perfect | ": 0.09
    "clause_as_object takes_object imperfect | ": 0.27
    "clause_as_subject takes_object imperfect | ": 0.09
    "condition - - | ": 0.26
    "condition reporting imperative | ": -0.06
    "construct - adjective | ": 0.13
    "construct - name | ": 0.26
    "construct - noun | ": -0.06
    "construct - numeral | ": -0.28
    "construct impersonal noun | ": 0.09
    "construct reporting adjective | ": -0.1
    "construct reporting noun | ": 0.18
    "construct_with_clause - numeral | ": 0.09
    "coordinated_verb - imperfect | ": 0.07
    "coordinated_verb kana kana | ": 0.09
    "coordinated_verb passive imperfect | ": 0.18
    "coordinated_verb seldom_transitive imperfect | ": -0.16
    "coordinated_verb takes_object imperfect | ": -0.13
    "coordinated_verb_after_particle reporting imperfect | ": 0.07
    "coordination - demonstrative | ": 0.15
    "coordination - name | ": 0.19
    "coordination - noun | ": -0.05
    "coordination - numeral | ": -0.28
    "coordination_after_particle - demonstrative | ": 0.09
    "coordination_after_particle - name | ": 0.24
    "coordination_after_particle - noun | ": -0.14
    "counted_after_digits - digits | ": 0.06
    "counted_otherwise - numeral | ": 0.25
    "counted_plural - numeral | ": -0.17
    "counted_singular - adverb | ": 0.06
    "counted_singular - digits | ": 0.15
    "counted_singular - numeral | ": -0.25
    "date - punctuation | ": -0.09
    "demonstrative - demonstrative | ": -0.15
    "demonstrative_of_time - adjective | ": 0.06
    "demonstrative_of_time - noun | ": -0.07
    "denial - - | ": 0.14
    "distant_adjective - noun | ": 0.06
    "exception - - | ": -0.06
    "first_of_teens - numeral | ": 0.12
    "inna_after_saying saying perfect | ": 0.09
    "joined_preposition  | ": -0.07
    "jussive - - | ": -0.18
    "late_demonstrative - adjective | ": -0.18
    "late_demonstrative - name | ": 0.08
    "late_demonstrative - noun | ": 0.14
    "late_topic - adjective | ": 0.22
    "late_topic - free_relative | ": -0.13
    "late_topic - name | ": -0.3
    "late_topic - noun | ": 0.19
    "late_topic saying noun | ": 0.09
    "manner  | ": 0.08
    "name_in_apposition - adjective | ": 0.26
    "name_in_apposition - name | ": 0.2
    "name_in_apposition - noun | ": -0.07
    "noun_as_adjective - name | ": 0.07
    "noun_as_adjective - noun | ": -0.19
    "noun_as_adjective - numeral | ": 0.09
    "noun_of_inna - inna | ": -0.24
    "numeral_as_adjective - noun | ": -0.11
    "object impersonal imperfect | ": 0.8
    "object impersonal perfect | ": 0.41
    "object measuring imperfect | ": -0.84
    "object measuring perfect | ": -0.17
    "object reporting imperative | ": 0.07
    "object reporting imperfect | ": -0.26
    "object reporting perfect | ": 0.13
    "object saying imperfect | ": 0.17
    "object saying perfect | ": 0.48
    "object seldom_transitive imperfect | ": 0.33
    "object seldom_transitive perfect | ": 0.62
    "object takes_object imperative | ": 0.09
    "object takes_object imperfect | ": -0.22
    "object takes_object perfect | ": -0.2
    "object two_objects imperfect | ": -0.17
    "object two_objects perfect | ": -0.32
    "object_of_action - adjective | ": 0.07
    "object_of_action - noun | ": 0.07
    "object_of_action impersonal noun | ": 0.09
    "object_of_any_verb - perfect | ": 0.09
    "object_of_any_verb seldom_transitive imperfect | ": 0.09
    "object_of_any_verb seldom_transitive perfect | ": 0.09
    "perfect_after_particle - - | ": -0.49
    "phrase_as_predicate kana kana | ": -0.07
    "predicate - adjective | ": 0.19
    "predicate - free_relative | ": 0.21
    "predicate - noun | ": 0.25
    "predicate - numeral | ": 0.09
    "predicate - pronoun | ": -0.58
    "predicate - relative | ": 0.33
    "predicate reporting noun | ": -0.07
    "predicate saying noun | ": -0.25
    "predicate_of_inna - inna | ": 0.08
    "predicate_of_kana - noun | ": -0.06
    "predicate_of_kana kana kana | ": 0.14
    "prohibition - - | ": 0.14
    "qualifier - adjective | ": 0.06
    "qualifier - name | ": 0.36
    "qualifier - noun | ": -0.12
    "relative - adjective | ": 0.26
    "relative - demonstrative | ": -0.15
    "relative - digits | ": -0.05
    "relative - name | ": 0.38
    "relative - noun | ": -0.58
    "same_subject - imperfect | ": -0.09
    "same_subject - perfect | ": 0.19
    "same_subject impersonal imperfect | ": 0.37
    "same_subject impersonal perfect | ": -0.21
    "same_subject kana kana | ": 0.1
    "same_subject measuring imperfect | ": 0.18
    "same_subject measuring perfect | ": 0.06
    "same_subject passive imperfect | ": -0.21
    "same_subject reporting imperfect | ": -0.1
    "same_subject reporting perfect | ": 0.35
    "same_subject saying imperfect | ": 0.07
    "same_subject saying perfect | ": 0.35
    "same_subject seldom_transitive imperfect | ": -0.06
    "same_subject seldom_transitive perfect | ": -0.42
    "same_subject takes_object perfect | ": -0.19
    "same_subject two_objects imperfect | ": 0.09
    "same_subject two_objects perfect | ": -0.19
    "second_object impersonal imperfect | ": 0.09
    "second_object impersonal perfect | ": 0.09
    "second_object passive imperfect | ": 0.09
    "second_object reporting perfect | ": -0.09
    "second_object takes_object imperfect | ": 0.09
    "second_object takes_object perfect | ": 0.08
    "second_object two_objects imperfect | ": 0.09
    "shared_genitive - adjective | ": -0.07
    "shared_genitive - noun | ": 0.14
    "specification - adjective | ": 0.08
    "subject - imperfect | ": 0.15
    "subject - perfect | ": 0.18
    "subject impersonal imperfect | ": -0.06
    "subject kana kana | ": -0.21
    "subject measuring perfect | ": 0.14
    "subject passive imperfect | ": -0.09
    "subject passive perfect | ": -0.12
    "subject reporting imperfect | ": 0.12
    "subject reporting perfect | ": 0.25
    "subject saying imperfect | ": 0.13
    "subject saying perfect | ": 0.18
    "subject seldom_transitive imperfect | ": -0.11
    "subject takes_object imperfect | ": -0.12
    "subject two_objects imperfect | ": 0.14
    "subject two_objects perfect | ": 0.11
    "subject_after_object - imperfect | ": 0.08
    "subject_after_object - perfect | ": 0.3
    "subject_after_object impersonal imperfect | ": -0.56
    "subject_after_object impersonal perfect | ": -0.6
    "subject_after_object measuring imperfect | ": 0.28
    "subject_after_object passive perfect | ": 0.19
    "subject_after_object reporting imperfect | ": 0.42
    "subject_after_object reporting perfect | ": -0.32
    "subject_after_object saying perfect | ": -0.38
    "subject_after_object seldom_transitive imperfect | ": -0.08
    "subject_after_object seldom_transitive perfect | ": -0.23
    "subject_after_object takes_object imperfect | ": 0.15
    "subject_after_object takes_object perfect | ": 0.18
    "subject_after_object two_objects imperfect | ": 0.22
    "subject_after_object two_objects perfect | ": 0.42
    "subject_before - adjective | ": 0.38
    "subject_before - digits | ": 0.05
    "subject_before - free_relative | ": -0.3
    "subject_before - name | ": -0.12
    "subject_before - noun | ": -0.16
    "subject_before - pronoun | ": -0.1
    "subject_before reporting adjective | ": 0.09
    "subject_in_inna - inna | ": -0.09
    "subject_of_masculine_verb impersonal imperfect | ": 0.09
    "subject_of_masculine_verb kana kana | ": 0.09
    "subject_of_masculine_verb passive perfect | ": 0.08
    "subject_of_masculine_verb reporting perfect | ": 0.09
    "subject_of_masculine_verb takes_object imperfect | ": 0.18
    "subject_of_masculine_verb takes_object perfect | ": 0.09
    "subjunctive - - | ": -0.41
    "teens - numeral | ": -0.06
    "time_and_place  | ": 0.08
    "title_in_apposition - adjective | ": 0.18
    "title_in_apposition - name | ": 0.08
    "title_in_apposition - noun | ": 0.25
    "topic  | ": 0.06
    "topic_with_conjunction  | ": 0.05
    "verb_after_when - - | ": 0.17
    "verb_as_predicate kana kana | ": 0.09
    "vocative - - | ": -0.14
  "link frame | human definite":
    "adjective - | + +": 0.35
    "adjective - | + -": -0.16
    "adjective - | - -": -0.15
    "adjective seldom_transitive | - +": 0.07
    "adjective_after_name - | + +": 0.08
    "adjective_after_name - | - -": 0.14
    "adjective_as_predicate - | + +": 0.2
    "adjective_as_predicate - | + -": -0.16
    "adjective_as_predicate - | - +": 0.22
    "adjective_as_predicate - | - -": -0.06
    "adjective_of_construct - | - +": -0.13
    "adjective_of_construct - | - -": 0.16
    "adverbial_construct  | - -": 0.05
    "apposition - | + +": -0.36
    "apposition - | - +": 0.24
    "apposition reporting | - +": 0.09
    "clause_as_object impersonal | - -": 0.09
    "clause_as_object measuring | - -": 0.09
    "clause_as_object reporting | - -": -0.12
    "clause_as_object saying | - -": -0.09
    "clause_as_object seldom_transitive | - -": 0.09
    "clause_as_object takes_object | - -": 0.28
    "clause_as_subject takes_object | - -": 0.09
    "condition - | - -": 0.23
    "condition reporting | - -": -0.06
    "construct - | - -": 0.22
    "construct impersonal | - -": 0.09
    "construct reporting | - +": -0.1
    "construct reporting | - -": 0.18
    "construct seldom_transitive | - +": -0.05
    "construct seldom_transitive | - -": 0.09
    "construct_with_clause - | - -": 0.08
    "coordinated_verb - | - -": 0.07
    "coordinated_verb kana | - -": 0.09
    "coordinated_verb passive | - -": 0.18
    "coordinated_verb seldom_transitive | - -": -0.16
    "coordinated_verb takes_object | - -": -0.13
    "coordinated_verb_after_particle reporting | - -": 0.07
    "coordination - | + +": 0.05
    "coordination - | + -": -0.22
    "coordination - | - -": 0.39
    "coordination impersonal | - +": 0.09
    "coordination impersonal | - -": -0.09
    "coordination_after_particle - | + +": 0.14
    "coordination_after_particle - | + -": 0.09
    "coordination_after_particle - | - +": 0.09
    "coordination_after_particle - | - -": -0.11
    "counted_after_digits - | + -": 0.18
    "counted_after_digits - | - +": 0.22
    "counted_after_digits - | - -": -0.16
    "counted_otherwise - | + -": 0.09
    "counted_otherwise - | - +": 0.09
    "counted_otherwise - | - -": 0.08
    "counted_plural - | + -": -0.09
    "counted_plural - | - -": -0.08
    "counted_singular - | + -": 0.08
    "counted_singular - | - +": 0.08
    "counted_singular - | - -": -0.06
    "date - | - +": -0.24
    "date - | - -": 0.17
    "demonstrative - | + +": -0.08
    "demonstrative - | - +": -0.09
    "denial - | - -": 0.14
    "distant_adjective - | - +": -0.07
    "distant_adjective - | - -": 0.19
    "exception - | + +": 0.08
    "exception - | + -": -0.09
    "exception - | - +": -0.09
    "exception - | - -": 0.06
    "first_of_teens - | - +": 0.11
    "inna_after_saying saying | - -": 0.09
    "joined_preposition  | + +": 0.07
    "joined_preposition  | + -": -0.22
    "joined_preposition  | - +": -0.07
    "jussive - | - -": -0.18
    "late_topic - | + +": 0.26
    "late_topic - | + -": 0.15
    "late_topic - | - -": -0.06
    "late_topic saying | - +": 0.09
    "manner  | + -": 0.25
    "name_in_apposition - | + +": -0.13
    "name_in_apposition - | - +": 0.29
    "name_in_apposition - | - -": 0.23
    "noun_as_adjective - | + +": 0.19
    "noun_as_adjective - | + -": 0.11
    "noun_as_adjective - | - +": -0.14
    "noun_of_inna - | + +": 0.13
    "noun_of_inna - | + -": -0.13
    "noun_of_inna - | - +": -0.39
    "noun_of_inna - | - -": 0.09
    "numeral_as_adjective - | - -": -0.11
    "object impersonal | + -": 0.07
    "object impersonal | - +": 0.71
    "object impersonal | - -": 0.49
    "object measuring | + -": 0.09
    "object measuring | - +": -0.14
    "object measuring | - -": -0.9
    "object reporting | + +": 0.25
    "object reporting | + -": 0.24
    "object reporting | - +": -0.38
    "object saying | + -": 0.18
    "object saying | - +": 0.09
    "object saying | - -": 0.4
    "object seldom_transitive | + +": 0.18
    "object seldom_transitive | - +": 0.44
    "object seldom_transitive | - -": 0.29
    "object takes_object | + -": 0.21
    "object takes_object | - +": -0.14
    "object takes_object | - -": -0.44
    "object two_objects | + +": -0.46
    "object two_objects | - +": -0.1
    "object two_objects | - -": -0.08
    "object_of_action impersonal | - +": 0.09
    "object_of_any_verb - | - -": 0.09
    "object_of_any_verb seldom_transitive | - +": 0.16
    "only - | + +": -0.08
    "only - | - +": 0.09
    "only - | - -": -0.06
    "perfect_after_particle - | - -": -0.49
    "phrase_as_predicate kana | - +": 0.1
    "phrase_as_predicate kana | - -": -0.17
    "predicate - | + +": 0.1
    "predicate - | + -": -0.21
    "predicate - | - +": 0.21
    "predicate - | - -": 0.33
    "predicate reporting | - -": -0.11
    "predicate saying | - +": -0.09
    "predicate saying | - -": -0.17
    "predicate seldom_transitive | - +": 0.1
    "predicate seldom_transitive | - -": -0.09
    "predicate_of_inna - | + +": 0.08
    "predicate_of_inna - | + -": -0.05
    "predicate_of_inna - | - +": 0.42
    "predicate_of_inna - | - -": -0.28
    "predicate_of_kana - | + -": -0.06
    "predicate_of_kana kana | + -": -0.4
    "predicate_of_kana kana | - +": 0.44
    "predicate_of_kana kana | - -": -0.08
    "preposition - | + +": 0.08
    "preposition - | + -": 0.41
    "preposition - | - +": -0.12
    "preposition - | - -": -0.28
    "prohibition - | - -": 0.14
    "qualifier - | - +": 0.12
    "relative - | - +": -0.23
    "relative_as_subject - | + -": -0.08
    "same_subject - | - -": 0.11
    "same_subject impersonal | - -": 0.17
    "same_subject kana | - -": 0.1
    "same_subject measuring | - -": 0.23
    "same_subject passive | + -": -0.07
    "same_subject passive | - -": -0.23
    "same_subject reporting | - -": 0.22
    "same_subject saying | - -": 0.4
    "same_subject seldom_transitive | - -": -0.43
    "same_subject takes_object | - -": -0.2
    "same_subject two_objects | - -": -0.09
    "second_object impersonal | - +": 0.09
    "second_object impersonal | - -": 0.09
    "second_object passive | - +": 0.09
    "second_object reporting | - +": -0.09
    "second_object takes_object | + -": -0.09
    "second_object takes_object | - +": 0.27
    "second_object two_objects | - +": 0.09
    "shared_genitive - | + -": 0.09
    "specification - | - -": 0.08
    "subject - | - +": 0.16
    "subject - | - -": 0.16
    "subject impersonal | - +": 0.32
    "subject impersonal | - -": -0.38
    "subject kana | + +": -0.08
    "subject kana | + -": -0.13
    "subject kana | - +": -0.19
    "subject kana | - -": 0.14
    "subject measuring | - -": 0.19
    "subject passive | + +": -0.06
    "subject passive | + -": 0.2
    "subject passive | - +": 0.25
    "subject passive | - -": -0.51
    "subject reporting | + +": 0.09
    "subject reporting | - -": 0.29
    "subject saying | + -": 0.09
    "subject saying | - -": 0.22
    "subject seldom_transitive | + +": 0.07
    "subject seldom_transitive | - +": -0.21
    "subject takes_object | + +": -0.38
    "subject takes_object | + -": -0.09
    "subject takes_object | - +": -0.15
    "subject takes_object | - -": 0.23
    "subject two_objects | + +": 0.06
    "subject two_objects | - +": -0.14
    "subject two_objects | - -": 0.35
    "subject_after_object - | - -": 0.35
    "subject_after_object impersonal | + -": -0.09
    "subject_after_object impersonal | - +": -0.61
    "subject_after_object impersonal | - -": -0.45
    "subject_after_object measuring | - +": -0.17
    "subject_after_object measuring | - -": 0.41
    "subject_after_object passive | + +": 0.36
    "subject_after_object passive | + -": 0.08
    "subject_after_object passive | - +": -0.1
    "subject_after_object reporting | + +": -0.25
    "subject_after_object reporting | + -": -0.16
    "subject_after_object reporting | - +": 0.17
    "subject_after_object reporting | - -": 0.08
    "subject_after_object saying | + +": -0.09
    "subject_after_object saying | + -": -0.12
    "subject_after_object saying | - +": 0.09
    "subject_after_object saying | - -": -0.29
    "subject_after_object seldom_transitive | + +": -0.25
    "subject_after_object seldom_transitive | - -": -0.2
    "subject_after_object takes_object | + +": -0.26
    "subject_after_object takes_object | + -": -0.21
    "subject_after_object takes_object | - +": 0.37
    "subject_after_object takes_object | - -": 0.17
    "subject_after_object two_objects | + +": 0.11
    "subject_after_object two_objects | - +": 0.15
    "subject_after_object two_objects | - -": 0.41
    "subject_before - | + -": 0.09
    "subject_before - | - -": -0.12
    "subject_before reporting | - -": 0.09
    "subject_in_inna - | - -": -0.09
    "subject_of_masculine_verb impersonal | - +": 0.09
    "subject_of_masculine_verb kana | - +": 0.09
    "subject_of_masculine_verb passive | - -": 0.08
    "subject_of_masculine_verb reporting | - -": 0.09
    "subject_of_masculine_verb saying | - +": -0.09
    "subject_of_masculine_verb saying | - -": 0.09
    "subject_of_masculine_verb takes_object | - +": 0.26
    "subjunctive - | - -": -0.41
    "teens - | - -": -0.09
    "time_and_place  | + +": 0.06
    "time_and_place  | + -": 0.09
    "time_and_place  | - +": 0.06
    "title_in_apposition - | + +": -0.06
    "title_in_apposition - | + -": 0.09
    "title_in_apposition - | - +": 0.07
    "title_in_apposition - | - -": 0.42
    "topic  | + +": 0.05
    "topic  | - +": -0.13
    "topic  | - -": 0.28
    "topic_of_quotation  | + +": 0.08
    "topic_of_quotation  | - +": 0.09
    "topic_of_quotation  | - -": -0.15
    "topic_with_conjunction  | + -": 0.05
    "verb_after_when - | - -": 0.17
    "verb_as_predicate kana | - -": 0.09
    "vocative - | + -": -0.09
    "vocative - | - -": -0.08
  "link particle |":
    "adjective - | ": -0.05
    "adjective_after_name - | ": 0.11
    "adjective_as_predicate - | ": 0.3
    "adjective_as_predicate الَّتِي | ": 0.08
    "adjective_as_predicate فِيمَا | ": 0.09
    "adjective_as_predicate مَا | ": 0.21
    "adjective_as_predicate نَحْنُ | ": -0.09
    "adjective_as_predicate هُوَ | ": -0.17
    "adjective_as_predicate هِيَ | ": -0.16
    "adjective_as_predicate هٰذِهِ | ": -0.09
    "adverbial_construct  | ": 0.05
    "apposition - | ": 0.1
    "clause_as_object - | ": 0.17
    "clause_as_subject - | ": 0.09
    "condition - | ": -0.06
    "condition إِنْ | ": 0.26
    "construct_with_clause - | ": 0.08
    "coordinated_verb_after_particle - | ": 0.07
    "coordination - | ": 0.19
    "coordination هٰذَا | ": 0.17
    "coordination_after_particle - | ": 0.06
    "coordination_after_particle هٰذَا | ": 0.09
    "counted_after_digits few | ": -0.33
    "counted_after_digits number | ": -0.67
    "counted_after_digits tens | ": 0.64
    "counted_after_digits year | ": 0.29
    "counted_otherwise - | ": 0.25
    "counted_plural - | ": -0.17
    "counted_singular - | ": -0.25
    "counted_singular number | ": 0.71
    "counted_singular tens | ": -0.38
    "counted_singular كَمْ | ": 0.06
    "date number | ": -0.09
    "date open | ": -0.09
    "date tens | ": 0.1
    "demonstrative ذٰلِكَ | ": 0.21
    "demonstrative هٰؤُلَاءِ | ": -0.08
    "demonstrative هٰذَا | ": -0.09
    "demonstrative هٰذِهِ | ": -0.22
    "denial لَا | ": 0.14
    "distant_adjective - | ": 0.06
    "exception إِلَّا | ": -0.06
    "first_of_teens - | ": 0.12
    "inna_after_saying - | ": 0.09
    "joined_preposition  | ": -0.07
    "jussive لَمْ | ": -0.18
    "late_noun_of_inna أَنَّ | ": 0.13
    "late_noun_of_inna إِنَّ | ": -0.08
    "late_noun_of_inna لٰكِنَّ | ": -0.06
    "late_topic - | ": 0.13
    "late_topic إِلَى | ": 0.1
    "late_topic بَعْدَ | ": 0.15
    "late_topic بَيْنَ | ": -0.39
    "late_topic بِ | ": 0.17
    "late_topic ثَمَّةَ | ": -0.14
    "late_topic حَوْلَ | ": 0.09
    "late_topic خِلَالَ | ": 0.08
    "late_topic سِوَى | ": -0.07
    "late_topic عَبْرَ | ": -0.09
    "late_topic عَلَى | ": -0.07
    "late_topic عَنْ | ": -0.07
    "late_topic عِنْدَ | ": -0.06
    "late_topic فِي | ": 0.1
    "late_topic قَبْلَ | ": 0.07
    "late_topic لَدَى | ": -0.19
    "late_topic لِ | ": -0.14
    "late_topic مَا | ": -0.13
    "late_topic مَعَ | ": 0.29
    "late_topic مُنْذُ | ": 0.18
    "manner  | ": 0.08
    "name_in_apposition - | ": 0.35
    "noun_of_inna أَنَّ | ": 0.22
    "noun_of_inna إِنَّ | ": -0.36
    "noun_of_inna لَعَلَّ | ": -0.09
    "numeral_as_adjective - | ": -0.11
    "object - | ": 0.18
    "object_of_action - | ": 0.12
    "object_of_any_verb - | ": 0.25
    "perfect_after_particle أَنْ | ": 0.09
    "perfect_after_particle إِذَا | ": -0.34
    "perfect_after_particle إِنْ | ": -0.41
    "perfect_after_particle لَمَّا | ": 0.14
    "perfect_after_particle لَوْ | ": -0.17
    "phrase_as_predicate - | ": -0.07
    "predicate - | ": 0.36
    "predicate أَنَا | ": -0.14
    "predicate أَنْتُمْ | ": -0.08
    "predicate أَنْتِ | ": -0.16
    "predicate الَّتِي | ": 0.2
    "predicate الَّذِي | ": 0.17
    "predicate ذٰلِكَ | ": 0.14
    "predicate مَا | ": 0.07
    "predicate مَنْ | ": 0.16
    "predicate نَحْنُ | ": 0.09
    "predicate هُمْ | ": 0.06
    "predicate هُوَ | ": -0.11
    "predicate هِيَ | ": -0.42
    "predicate هٰذَا | ": -0.1
    "predicate_of_inna أَنَّ | ": 0.44
    "predicate_of_inna إِنَّ | ": -0.24
    "predicate_of_inna لِأَنَّ | ": -0.4
    "predicate_of_kana - | ": 0.12
    "preposition إِلَى | ": 0.07
    "preposition بَيْنَ | ": -0.26
    "preposition بِ | ": 0.09
    "preposition حَتَّى | ": 0.67
    "preposition حَوَالَيْ | ": -0.13
    "preposition حَوْلَ | ": 0.07
    "preposition ضِمْنَ | ": -0.15
    "preposition عَلَى | ": 0.13
    "preposition فِي | ": -0.06
    "preposition لَدَى | ": -0.09
    "preposition لِ | ": 0.26
    "preposition مَعَ | ": -0.18
    "preposition مُنْذُ | ": 0.13
    "preposition مِنْ | ": -0.62
    "preposition نَحْوَ | ": 0.31
    "preposition_with_clause إِلَى | ": -0.07
    "preposition_with_clause بِ | ": -0.09
    "preposition_with_clause دُونَ | ": 0.16
    "preposition_with_clause عَلَى | ": 0.06
    "preposition_with_clause فِي | ": -0.06
    "preposition_with_clause مُنْذُ | ": -0.08
    "prohibition لَا | ": 0.14
    "qualifier - | ": 0.13
    "relative - | ": -0.08
    "relative few | ": -0.05
    "relative أُولٰئِكَ | ": -0.06
    "relative تِلْكَ | ": -0.09
    "relative_as_subject الَّتِي | ": 0.29
    "relative_as_subject الَّذِي | ": -0.75
    "relative_as_subject الَّذِينَ | ": 0.34
    "second_object - | ": 0.35
    "shared_genitive - | ": 0.11
    "specification - | ": 0.08
    "subject - | ": 0.14
    "subject_after_object - | ": -0.14
    "subject_before few | ": 0.17
    "subject_before number | ": -0.16
    "subject_before tens | ": 0.12
    "subject_before أَنَا | ": -0.22
    "subject_before ذٰلِكَ | ": 0.05
    "subject_before فِيمَا | ": 0.24
    "subject_before مَا | ": 0.05
    "subject_before مَنْ | ": -0.32
    "subject_before مِمَّا | ": -0.38
    "subject_before مِمَّنْ | ": -0.07
    "subject_before هُمْ | ": 0.06
    "subject_before هُوَ | ": 0.1
    "subject_before هٰذَا | ": -0.23
    "subject_before هٰذِهِ | ": 0.11
    "subject_in_inna أَنَّ | ": -0.13
    "subject_in_inna إِنَّ | ": 0.05
    "subject_in_inna كَأَنَّ | ": 0.05
    "subject_in_inna لِأَنَّ | ": 0.17
    "subject_in_inna لٰكِنَّ | ": -0.12
    "subject_of_masculine_verb - | ": 0.37
    "subjunctive أَلَّا | ": 0.16
    "subjunctive أَنْ | ": -0.53
    "subjunctive لَنْ | ": -0.07
    "teens - | ": -0.09
    "time_and_place  | ": 0.08
    "title_in_apposition - | ": 0.44
    "topic  | ": 0.06
    "topic_with_conjunction  | ": 0.05
    "verb_after_when إِذَا | ": 0.09
    "verb_after_when لَوْ | ": 0.08
    "verb_as_predicate - | ": 0.09
    "vocative يَا | ": -0.14
  "link role |":
    "adjective - | ": -0.07
    "adjective action | ": -0.41
    "adjective circumstances | ": -0.08
    "adjective descriptive | ": -0.2
    "adjective human | ": -0.18
    "adjective kin | ": 0.15
    "adjective manners | ": 0.21
    "adjective month | ": 0.08
    "adjective places | ": 0.47
    "adjective qualifier | ": 0.47
    "adjective quantifier | ": 0.38
    "adjective thousands | ": 0.14
    "adjective times | ": -0.4
    "adjective titles | ": -0.09
    "adjective weekdays | ": 0.35
    "adjective_after_name - | ": 0.51
    "adjective_after_name action | ": -0.15
    "adjective_after_name descriptive | ": 0.05
    "adjective_after_name human | ": 0.14
    "adjective_after_name month | ": -0.38
    "adjective_after_name places | ": -0.05
    "adjective_as_predicate action | ": 0.22
    "adjective_as_predicate human | ": -0.06
    "adjective_as_predicate manners | ": 0.17
    "adjective_of_construct - | ": -0.13
    "adjective_of_construct action | ": 0.49
    "adjective_of_construct descriptive | ": -0.11
    "adjective_of_construct elative | ": 0.06
    "adjective_of_construct human | ": 0.29
    "adjective_of_construct kin | ": -0.19
    "adjective_of_construct ordinals | ": 0.09
    "adjective_of_construct places | ": 0.11
    "adjective_of_construct qualifier | ": 0.1
    "adjective_of_construct quantifier | ": 0.09
    "adjective_of_construct thousands | ": 0.06
    "adjective_of_construct times | ": -0.23
    "adjective_of_construct titles | ": -0.49
    "adverbial_construct  | ": 0.05
    "apposition - | ": 0.18
    "apposition action | ": 0.39
    "apposition circumstances | ": 0.06
    "apposition descriptive | ": -0.22
    "apposition kin | ": -0.06
    "apposition places | ": -0.07
    "apposition quantifier | ": 0.07
    "apposition times | ": -0.08
    "apposition titles | ": -0.14
    "clause_as_object - | ": 0.09
    "clause_as_object manners | ": 0.18
    "clause_as_subject - | ": 0.09
    "condition - | ": 0.19
    "construct - | ": 0.52
    "construct action | ": 0.38
    "construct descriptive | ": 0.47
    "construct elative | ": -0.13
    "construct human | ": 0.13
    "construct kin | ": -0.08
    "construct month | ": 0.21
    "construct ordinals | ": -0.54
    "construct places | ": -0.48
    "construct qualifier | ": -0.69
    "construct quantifier | ": -0.58
    "construct thousands | ": -0.31
    "construct titles | ": -0.14
    "construct weekdays | ": -0.18
    "construct_with_clause circumstances | ": -0.11
    "construct_with_clause places | ": -0.08
    "construct_with_clause times | ": 0.22
    "construct_with_clause weekdays | ": 0.09
    "coordinated_verb - | ": 0.05
    "coordinated_verb_after_particle - | ": 0.07
    "coordination action | ": -0.19
    "coordination circumstances | ": 0.07
    "coordination descriptive | ": 0.27
    "coordination elative | ": -0.05
    "coordination human | ": 0.19
    "coordination kin | ": 0.14
    "coordination places | ": 0.17
    "coordination qualifier | ": 0.06
    "coordination quantifier | ": -0.07
    "coordination thousands | ": 0.07
    "coordination times | ": 0.27
    "coordination_after_particle - | ": -0.12
    "coordination_after_particle circumstances | ": -0.17
    "coordination_after_particle descriptive | ": 0.23
    "coordination_after_particle human | ": 0.34
    "coordination_after_particle kin | ": 0.08
    "coordination_after_particle places | ": -0.14
    "coordination_after_particle qualifier | ": 0.09
    "coordination_after_particle times | ": -0.09
    "counted_after_digits - | ": 0.06
    "counted_otherwise - | ": 0.25
    "counted_plural - | ": -0.17
    "date - | ": -0.09
    "demonstrative - | ": -0.15
    "denial - | ": 0.14
    "distant_adjective - | ": -0.06
    "distant_adjective action | ": 0.16
    "distant_adjective descriptive | ": 0.08
    "distant_adjective places | ": -0.06
    "distant_adjective qualifier | ": -0.06
    "exception - | ": -0.06
    "first_of_teens - | ": 0.12
    "inna_after_saying - | ": 0.09
    "joined_preposition  | ": -0.07
    "jussive - | ": -0.18
    "late_demonstrative - | ": -0.21
    "late_demonstrative action | ": 0.21
    "late_demonstrative quantifier | ": 0.08
    "late_topic - | ": 0.1
    "late_topic action | ": 0.3
    "late_topic kin | ": -0.11
    "late_topic ordinals | ": 0.08
    "late_topic quantifier | ": -0.2
    "late_topic titles | ": -0.08
    "manner  | ": 0.08
    "name_in_apposition - | ": 0.25
    "name_in_apposition action | ": 0.06
    "name_in_apposition descriptive | ": -0.07
    "name_in_apposition human | ": 0.19
    "name_in_apposition manners | ": 0.09
    "name_in_apposition times | ": 0.17
    "name_in_apposition titles | ": -0.29
    "name_in_apposition weekdays | ": 0.15
    "noun_as_adjective - | ": 0.09
    "noun_as_adjective action | ": -0.12
    "noun_as_adjective circumstances | ": -0.13
    "noun_as_adjective descriptive | ": 0.27
    "noun_as_adjective human | ": -0.13
    "noun_as_adjective kin | ": -0.05
    "noun_as_adjective ordinals | ": -0.07
    "noun_as_adjective thousands | ": 0.09
    "noun_as_adjective times | ": -0.12
    "noun_as_adjective titles | ": -0.05
    "noun_of_inna - | ": -0.24
    "numeral_as_adjective action | ": 0.16
    "numeral_as_adjective human | ": -0.06
    "numeral_as_adjective kin | ": 0.06
    "numeral_as_adjective times | ": -0.19
    "object - | ": 0.27
    "object human | ": 0.13
    "object kin | ": -0.23
    "object manners | ": -0.43
    "object_of_action - | ": 0.28
    "object_of_action descriptive | ": 0.1
    "object_of_action human | ": -0.09
    "object_of_action kin | ": -0.09
    "object_of_action manners | ": -0.09
    "object_of_action ordinals | ": 0.07
    "object_of_any_verb - | ": 0.25
    "perfect_after_particle - | ": -0.49
    "phrase_as_predicate - | ": -0.07
    "predicate - | ": 0.18
    "predicate action | ": -0.09
    "predicate descriptive | ": -0.29
    "predicate elative | ": -0.32
    "predicate human | ": 0.09
    "predicate kin | ": 0.07
    "predicate manners | ": 0.11
    "predicate month | ": -0.09
    "predicate qualifier | ": -0.08
    "predicate quantifier | ": -0.09
    "predicate times | ": 0.09
    "predicate titles | ": -0.05
    "predicate weekdays | ": 0.09
    "predicate_of_inna - | ": 0.08
    "predicate_of_kana - | ": 0.12
    "prohibition - | ": 0.14
    "qualifier - | ": 0.23
    "qualifier action | ": 0.08
    "qualifier descriptive | ": -0.14
    "qualifier elative | ": -0.19
    "qualifier kin | ": 0.06
    "qualifier titles | ": 0.16
    "relative - | ": -0.15
    "relative action | ": 0.15
    "relative circumstances | ": 0.15
    "relative descriptive | ": -0.43
    "relative human | ": -0.28
    "relative manners | ": 0.18
    "relative places | ": 0.13
    "relative qualifier | ": 0.23
    "relative quantifier | ": 0.23
    "relative times | ": -0.17
    "second_object - | ": 0.35
    "shared_genitive - | ": 0.27
    "shared_genitive action | ": -0.18
    "shared_genitive descriptive | ": 0.09
    "shared_genitive elative | ": -0.09
    "specification elative | ": 0.08
    "subject - | ": 0.09
    "subject circumstances | ": 0.09
    "subject manners | ": 0.22
    "subject_after_object - | ": -0.11
    "subject_after_object circumstances | ": -0.07
    "subject_after_object kin | ": -0.09
    "subject_before - | ": -0.32
    "subject_before circumstances | ": 0.14
    "subject_before descriptive | ": -0.16
    "subject_before elative | ": -0.28
    "subject_before human | ": -0.24
    "subject_before intensifiers | ": 0.09
    "subject_before manners | ": 0.29
    "subject_before ordinals | ": 0.09
    "subject_before places | ": 0.19
    "subject_before qualifier | ": -0.06
    "subject_before quantifier | ": 0.31
    "subject_before thousands | ": 0.32
    "subject_before times | ": 0.39
    "subject_before titles | ": -0.17
    "subject_before weekdays | ": 0.28
    "subject_in_inna - | ": -0.09
    "subject_of_masculine_verb - | ": 0.37
    "subjunctive - | ": -0.41
    "teens - | ": -0.06
    "time_and_place  | ": 0.08
    "title_in_apposition - | ": 0.31
    "title_in_apposition action | ": 0.09
    "title_in_apposition descriptive | ": 0.09
    "topic  | ": 0.06
    "topic_with_conjunction  | ": 0.05
    "verb_after_when - | ": 0.17
    "verb_as_predicate - | ": 0.09
    "vocative - | ": -0.14
  "link tag state |":
    "adjective adjective indefinite | ": 0.1
    "adjective adjective suffixed | ": -0.11
    "adjective name definite | ": 0.69
    "adjective noun definite | ": -0.1
    "adjective noun indefinite | ": -0.29
    "adjective numeral definite | ": -0.06
    "adjective numeral indefinite | ": 0.27
    "adjective_after_name adjective definite | ": 0.09
    "adjective_after_name adjective indefinite | ": 0.08
    "adjective_after_name name definite | ": 0.06
    "adjective_after_name noun indefinite | ": 0.07
    "adjective_after_name noun suffixed | ": -0.1
    "adjective_after_name numeral definite | ": 0.05
    "adjective_as_predicate adjective definite | ": 0.22
    "adjective_as_predicate demonstrative definite | ": -0.1
    "adjective_as_predicate free_relative - | ": 0.3
    "adjective_as_predicate noun construct | ": 0.12
    "adjective_as_predicate noun suffixed | ": 0.06
    "adjective_as_predicate pronoun definite | ": -0.32
    "adjective_as_predicate relative definite | ": 0.08
    "adjective_of_construct adjective construct | ": -0.11
    "adjective_of_construct name construct | ": 0.24
    "adjective_of_construct noun construct | ": -0.08
    "adjective_of_construct numeral construct | ": 0.23
    "adverbial_construct  | ": 0.05
    "apposition adjective definite | ": -0.14
    "apposition name construct | ": -0.06
    "apposition name definite | ": 0.31
    "apposition noun construct | ": -0.15
    "apposition numeral definite | ": 0.09
    "clause_as_object imperfect - | ": 0.22
    "clause_as_subject imperfect - | ": 0.09
    "condition - - | ": 0.26
    "condition imperative suffixed | ": -0.06
    "construct adjective construct | ": 0.06
    "construct name construct | ": 0.26
    "construct numeral construct | ": -0.28
    "construct_with_clause numeral construct | ": 0.09
    "coordinated_verb imperfect - | ": -0.05
    "coordinated_verb kana - | ": 0.09
    "coordinated_verb_after_particle imperfect - | ": 0.07
    "coordination adjective construct | ": 0.22
    "coordination adjective definite | ": -0.12
    "coordination adjective indefinite | ": -0.11
    "coordination adjective suffixed | ": 0.17
    "coordination demonstrative definite | ": 0.15
    "coordination name construct | ": -0.15
    "coordination name definite | ": 0.27
    "coordination noun construct | ": -0.35
    "coordination noun definite | ": 0.32
    "coordination noun indefinite | ": 0.23
    "coordination noun suffixed | ": -0.07
    "coordination numeral construct | ": -0.4
    "coordination numeral indefinite | ": 0.07
    "coordination_after_particle adjective definite | ": 0.15
    "coordination_after_particle adjective indefinite | ": -0.11
    "coordination_after_particle demonstrative definite | ": 0.09
    "coordination_after_particle name definite | ": 0.24
    "coordination_after_particle noun construct | ": 0.09
    "coordination_after_particle noun definite | ": 0.29
    "coordination_after_particle noun indefinite | ": -0.37
    "coordination_after_particle noun suffixed | ": -0.2
    "counted_after_digits digits - | ": 0.06
    "counted_otherwise numeral construct | ": 0.25
    "counted_plural numeral construct | ": -0.17
    "counted_singular adverb - | ": 0.06
    "counted_singular digits - | ": 0.15
    "counted_singular numeral construct | ": -0.06
    "counted_singular numeral indefinite | ": -0.2
    "date punctuation - | ": -0.09
    "demonstrative demonstrative definite | ": -0.15
    "demonstrative_of_time adjective definite | ": 0.06
    "demonstrative_of_time noun definite | ": -0.07
    "denial - - | ": 0.14
    "exception - - | ": -0.06
    "first_of_teens numeral construct | ": 0.12
    "inna_after_saying perfect - | ": 0.09
    "joined_preposition  | ": -0.07
    "jussive - - | ": -0.18
    "late_demonstrative adjective construct | ": -0.09
    "late_demonstrative adjective definite | ": -0.09
    "late_demonstrative name definite | ": 0.08
    "late_demonstrative noun definite | ": 0.15
    "late_topic adjective definite | ": 0.06
    "late_topic adjective indefinite | ": 0.18
    "late_topic free_relative - | ": -0.13
    "late_topic name definite | ": -0.3
    "late_topic noun construct | ": -0.08
    "late_topic noun definite | ": 0.14
    "late_topic noun indefinite | ": 0.12
    "late_topic noun suffixed | ": 0.06
    "late_topic preposition - | ": 0.31
    "late_topic preposition suffixed | ": -0.18
    "manner  | ": 0.08
    "name_in_apposition adjective definite | ": 0.09
    "name_in_apposition adjective indefinite | ": 0.18
    "name_in_apposition name definite | ": 0.2
    "name_in_apposition noun construct | ": -0.35
    "name_in_apposition noun indefinite | ": 0.13
    "name_in_apposition noun suffixed | ": 0.17
    "noun_as_adjective adjective definite | ": 0.06
    "noun_as_adjective adjective suffixed | ": -0.07
    "noun_as_adjective name definite | ": 0.07
    "noun_as_adjective noun indefinite | ": -0.13
    "noun_as_adjective noun suffixed | ": -0.14
    "noun_as_adjective numeral indefinite | ": 0.09
    "noun_of_inna inna - | ": -0.24
    "numeral_as_adjective noun indefinite | ": -0.11
    "object imperative - | ": 0.13
    "object imperfect - | ": -0.16
    "object perfect - | ": 0.21
    "object_of_action adjective indefinite | ": 0.1
    "object_of_action adjective suffixed | ": -0.06
    "object_of_action noun construct | ": 0.11
    "object_of_any_verb imperfect - | ": 0.09
    "object_of_any_verb perfect - | ": 0.18
    "perfect_after_particle - - | ": -0.49
    "phrase_as_predicate kana - | ": -0.07
    "predicate adjective definite | ": 0.45
    "predicate adjective suffixed | ": -0.39
    "predicate free_relative - | ": 0.21
    "predicate name construct | ": -0.16
    "predicate name definite | ": 0.14
    "predicate noun construct | ": 0.2
    "predicate numeral construct | ": 0.09
    "predicate pronoun definite | ": -0.58
    "predicate relative definite | ": 0.33
    "predicate_of_inna inna - | ": 0.27
    "predicate_of_inna inna suffixed | ": -0.29
    "predicate_of_kana kana - | ": 0.14
    "predicate_of_kana noun suffixed | ": -0.06
    "prohibition - - | ": 0.14
    "qualifier adjective construct | ": -0.13
    "qualifier adjective definite | ": 0.19
    "qualifier name construct | ": 0.09
    "qualifier name definite | ": 0.3
    "qualifier noun construct | ": 0.21
    "qualifier noun definite | ": 0.14
    "qualifier noun indefinite | ": -0.53
    "qualifier noun suffixed | ": 0.13
    "relative adjective definite | ": 0.25
    "relative demonstrative definite | ": -0.15
    "relative digits - | ": -0.05
    "relative name definite | ": 0.38
    "relative noun construct | ": -0.32
    "relative noun definite | ": -0.36
    "relative noun suffixed | ": 0.2
    "same_subject imperfect - | ": 0.1
    "same_subject imperfect suffixed | ": 0.09
    "same_subject kana - | ": 0.1
    "same_subject perfect - | ": -0.11
    "same_subject perfect suffixed | ": 0.41
    "second_object imperfect - | ": 0.09
    "second_object imperfect suffixed | ": 0.24
    "second_object perfect - | ": -0.09
    "second_object perfect suffixed | ": 0.13
    "shared_genitive adjective construct | ": -0.07
    "shared_genitive noun construct | ": 0.14
    "specification adjective construct | ": 0.07
    "specification adjective definite | ": 0.07
    "specification adjective indefinite | ": -0.06
    "specification adjective suffixed | ": 0.09
    "subject imperfect - | ": 0.08
    "subject imperfect suffixed | ": -0.23
    "subject kana - | ": -0.24
    "subject kana suffixed | ": 0.08
    "subject perfect - | ": 0.1
    "subject perfect suffixed | ": 0.55
    "subject_after_object imperfect suffixed | ": 0.2
    "subject_after_object perfect - | ": -0.12
    "subject_after_object perfect suffixed | ": -0.09
    "subject_before adjective construct | ": 0.11
    "subject_before adjective definite | ": 0.08
    "subject_before adjective indefinite | ": 0.36
    "subject_before adjective suffixed | ": -0.06
    "subject_before digits - | ": 0.05
    "subject_before free_relative - | ": -0.3
    "subject_before name definite | ": -0.15
    "subject_before noun construct | ": -0.1
    "subject_before noun definite | ": -0.08
    "subject_before noun indefinite | ": -0.17
    "subject_before noun suffixed | ": 0.09
    "subject_before numeral construct | ": 0.22
    "subject_before numeral definite | ": -0.13
    "subject_before pronoun definite | ": -0.1
    "subject_in_inna inna suffixed | ": -0.09
    "subject_of_masculine_verb imperfect - | ": 0.26
    "subject_of_masculine_verb kana - | ": 0.09
    "subject_of_masculine_verb perfect - | ": 0.19
    "subjunctive - - | ": -0.41
    "teens numeral construct | ": -0.06
    "time_and_place  | ": 0.08
    "title_in_apposition adjective definite | ": 0.09
    "title_in_apposition adjective indefinite | ": 0.09
    "title_in_apposition name definite | ": 0.08
    "title_in_apposition noun construct | ": 0.09
    "title_in_apposition noun definite | ": 0.17
    "topic  | ": 0.06
    "topic_with_conjunction  | ": 0.05
    "verb_after_when - - | ": 0.17
    "verb_as_predicate kana - | ": 0.09
    "vocative - - | ": -0.14
  "link tag state | tag state":
    "adjective adjective indefinite | adjective indefinite": 0.1
    "adjective adjective suffixed | adjective definite": -0.11
    "adjective name definite | adjective definite": 0.69
    "adjective noun definite | adjective definite": -0.1
    "adjective noun indefinite | adjective indefinite": -0.29
    "adjective numeral definite | adjective definite": -0.06
    "adjective numeral indefinite | adjective indefinite": 0.27
    "adjective_after_name adjective definite | adjective definite": 0.09
    "adjective_after_name adjective indefinite | adjective indefinite": 0.08
    "adjective_after_name name definite | adjective definite": 0.06
    "adjective_after_name noun indefinite | adjective indefinite": 0.07
    "adjective_after_name noun suffixed | adjective definite": -0.1
    "adjective_after_name numeral definite | adjective definite": 0.05
    "adjective_as_predicate adjective definite | adjective definite": 0.22
    "adjective_as_predicate adjective definite | adjective indefinite": 0.06
    "adjective_as_predicate demonstrative definite | adjective indefinite": -0.1
    "adjective_as_predicate free_relative - | adjective construct": 0.09
    "adjective_as_predicate free_relative - | adjective definite": 0.17
    "adjective_as_predicate free_relative - | adjective indefinite": 0.06
    "adjective_as_predicate name definite | adjective construct": -0.07
    "adjective_as_predicate name definite | adjective definite": -0.07
    "adjective_as_predicate name definite | adjective indefinite": 0.12
    "adjective_as_predicate noun construct | adjective definite": 0.09
    "adjective_as_predicate noun definite | adjective definite": -0.11
    "adjective_as_predicate noun definite | adjective suffixed": 0.09
    "adjective_as_predicate noun suffixed | adjective definite": 0.16
    "adjective_as_predicate noun suffixed | adjective indefinite": -0.08
    "adjective_as_predicate pronoun definite | adjective definite": -0.15
    "adjective_as_predicate pronoun definite | adjective indefinite": -0.23
    "adjective_as_predicate relative definite | adjective suffixed": 0.08
    "adjective_of_construct adjective construct | adjective definite": -0.12
    "adjective_of_construct name construct | adjective definite": 0.09
    "adjective_of_construct name construct | adjective indefinite": 0.16
    "adjective_of_construct noun construct | adjective definite": -0.17
    "adjective_of_construct noun construct | adjective indefinite": 0.06
    "adjective_of_construct numeral construct | adjective definite": 0.18
    "adjective_of_construct numeral construct | adjective indefinite": 0.06
    "adverbial_construct  | adjective construct": 0.06
    "apposition adjective definite | noun definite": 0.08
    "apposition adjective definite | numeral definite": -0.23
    "apposition name construct | noun definite": -0.06
    "apposition name definite | noun definite": 0.31
    "apposition noun construct | noun definite": -0.11
    "apposition noun construct | numeral definite": -0.09
    "apposition noun definite | numeral definite": -0.07
    "apposition numeral definite | noun definite": 0.09
    "clause_as_object imperfect - | - -": 0.18
    "clause_as_object imperfect - | inna -": 0.08
    "clause_as_object perfect - | - -": 0.06
    "clause_as_object perfect - | inna -": -0.11
    "clause_as_object perfect - | inna suffixed": 0.09
    "clause_as_object perfect - | punctuation -": 0.09
    "clause_as_subject imperfect - | - -": 0.09
    "condition - - | imperfect -": 0.26
    "condition free_relative - | imperfect -": -0.05
    "condition imperative suffixed | kana -": -0.06
    "construct adjective construct | adjective construct": 0.09
    "construct adjective construct | adjective definite": -0.14
    "construct adjective construct | adjective indefinite": 0.16
    "construct adjective construct | demonstrative definite": 0.05
    "construct adjective construct | digits -": 0.09
    "construct adjective construct | name definite": 0.06
    "construct adjective construct | noun construct": 0.14
    "construct adjective construct | noun definite": -0.2
    "construct adjective construct | noun indefinite": -0.1
    "construct adjective construct | relative definite": 0.09
    "construct name construct | adjective construct": 0.05
    "construct name construct | digits -": -0.09
    "construct name construct | noun construct": -0.13
    "construct name construct | noun definite": 0.23
    "construct name construct | noun indefinite": 0.17
    "construct name construct | noun suffixed": 0.11
    "construct name construct | numeral definite": 0.07
    "construct noun construct | adjective construct": 0.06
    "construct noun construct | adjective definite": 0.12
    "construct noun construct | adjective indefinite": 0.2
    "construct noun construct | adjective suffixed": 0.07
    "construct noun construct | demonstrative definite": -0.1
    "construct noun construct | digits -": -0.09
    "construct noun construct | name definite": -0.18
    "construct noun construct | noun construct": 0.08
    "construct noun construct | noun definite": -0.14
    "construct noun construct | noun indefinite": -0.06
    "construct noun construct | noun suffixed": 0.15
    "construct noun construct | numeral construct": -0.12
    "construct noun construct | numeral definite": 0.13
    "construct noun construct | numeral indefinite": 0.16
    "construct noun construct | relative definite": 0.11
    "construct numeral construct | adjective construct": -0.09
    "construct numeral construct | adjective suffixed": -0.09
    "construct numeral construct | noun definite": 0.17
    "construct numeral construct | noun indefinite": -0.24
    "construct numeral construct | noun suffixed": 0.06
    "construct numeral construct | numeral construct": -0.09
    "construct_with_clause noun construct | imperfect -": 0.2
    "construct_with_clause noun construct | imperfect suffixed": 0.09
    "construct_with_clause noun construct | inna -": -0.21
    "construct_with_clause numeral construct | perfect -": 0.09
    "coordinated_verb imperfect - | imperfect suffixed": -0.09
    "coordinated_verb imperfect - | kana -": 0.06
    "coordinated_verb kana - | imperfect -": 0.09
    "coordinated_verb_after_particle imperfect - | imperfect suffixed": 0.07
    "coordination adjective construct | noun definite": 0.14
    "coordination adjective construct | noun indefinite": 0.09
    "coordination adjective definite | adjective construct": 0.09
    "coordination adjective definite | demonstrative definite": 0.07
    "coordination adjective definite | name definite": -0.08
    "coordination adjective definite | noun construct": -0.15
    "coordination adjective definite | noun definite": -0.14
    "coordination adjective definite | noun indefinite": 0.25
    "coordination adjective indefinite | adjective construct": 0.18
    "coordination adjective indefinite | adjective indefinite": -0.25
    "coordination adjective indefinite | name definite": 0.07
    "coordination adjective indefinite | noun construct": 0.3
    "coordination adjective indefinite | noun definite": -0.19
    "coordination adjective indefinite | noun suffixed": -0.27
    "coordination adjective indefinite | numeral indefinite": 0.05
    "coordination adjective suffixed | adjective suffixed": 0.09
    "coordination adjective suffixed | noun construct": 0.09
    "coordination demonstrative definite | demonstrative definite": -0.09
    "coordination demonstrative definite | noun definite": 0.17
    "coordination demonstrative definite | noun indefinite": 0.09
    "coordination name construct | name construct": -0.09
    "coordination name construct | name definite": 0.09
    "coordination name construct | noun definite": -0.14
    "coordination name construct | noun suffixed": -0.07
    "coordination name definite | adjective indefinite": 0.24
    "coordination name definite | adjective suffixed": 0.09
    "coordination name definite | name definite": -0.41
    "coordination name definite | noun construct": 0.41
    "coordination name definite | noun definite": -0.13
    "coordination name definite | noun suffixed": 0.27
    "coordination noun construct | adjective construct": -0.2
    "coordination noun construct | adjective suffixed": -0.05
    "coordination noun construct | demonstrative definite": 0.33
    "coordination noun construct | name definite": 0.28
    "coordination noun construct | noun construct": -0.77
    "coordination noun construct | noun definite": 0.18
    "coordination noun construct | noun indefinite": 0.3
    "coordination noun construct | noun suffixed": -0.29
    "coordination noun definite | adjective construct": 0.13
    "coordination noun definite | adjective indefinite": 0.17
    "coordination noun definite | adjective suffixed": -0.1
    "coordination noun definite | name definite": 0.1
    "coordination noun definite | noun construct": 0.54
    "coordination noun definite | noun definite": -0.19
    "coordination noun definite | noun indefinite": 0.15
    "coordination noun indefinite | adjective definite": 0.08
    "coordination noun indefinite | adjective indefinite": -0.13
    "coordination noun indefinite | name construct": 0.08
    "coordination noun indefinite | name definite": 0.28
    "coordination noun indefinite | noun construct": 0.33
    "coordination noun indefinite | noun definite": 0.23
    "coordination noun indefinite | noun indefinite": -0.45
    "coordination noun indefinite | noun suffixed": 0.11
    "coordination noun indefinite | numeral construct": 0.09
    "coordination noun indefinite | numeral indefinite": 0.09
    "coordination noun suffixed | adjective suffixed": 0.08
    "coordination noun suffixed | demonstrative definite": 0.09
    "coordination noun suffixed | name definite": -0.28
    "coordination noun suffixed | noun indefinite": 0.1
    "coordination noun suffixed | noun suffixed": -0.09
    "coordination numeral construct | noun definite": -0.07
    "coordination numeral construct | noun indefinite": -0.06
    "coordination numeral construct | noun suffixed": -0.09
    "coordination numeral construct | numeral construct": -0.09
    "coordination numeral construct | numeral indefinite": -0.09
    "coordination numeral indefinite | noun definite": 0.09
    "coordination_after_particle adjective definite | adjective definite": 0.09
    "coordination_after_particle adjective definite | noun construct": 0.06
    "coordination_after_particle adjective indefinite | adjective definite": -0.09
    "coordination_after_particle adjective indefinite | adjective indefinite": -0.15
    "coordination_after_particle adjective indefinite | noun indefinite": 0.08
    "coordination_after_particle adjective indefinite | noun suffixed": 0.09
    "coordination_after_particle demonstrative definite | noun indefinite": 0.09
    "coordination_after_particle name definite | noun construct": 0.16
    "coordination_after_particle name definite | noun indefinite": 0.09
    "coordination_after_particle noun construct | adjective definite": -0.09
    "coordination_after_particle noun construct | adjective suffixed": -0.14
    "coordination_after_particle noun construct | noun definite": 0.19
    "coordination_after_particle noun construct | noun indefinite": 0.05
    "coordination_after_particle noun construct | noun suffixed": 0.13
    "coordination_after_particle noun definite | adjective indefinite": 0.09
    "coordination_after_particle noun definite | adjective suffixed": 0.14
    "coordination_after_particle noun definite | name definite": 0.09
    "coordination_after_particle noun definite | noun construct": 0.07
    "coordination_after_particle noun definite | noun indefinite": -0.09
    "coordination_after_particle noun definite | noun suffixed": 0.08
    "coordination_after_particle noun indefinite | noun indefinite": -0.39
    "coordination_after_particle noun suffixed | name definite": -0.17
    "coordination_after_particle noun suffixed | noun suffixed": -0.11
    "counted_after_digits digits - | adjective indefinite": 0.1
    "counted_after_digits digits - | name definite": 0.09
    "counted_after_digits digits - | noun indefinite": -0.15
    "counted_after_digits digits - | noun suffixed": 0.15
    "counted_after_digits digits - | numeral construct": 0.06
    "counted_after_digits digits - | numeral indefinite": -0.07
    "counted_otherwise numeral construct | noun indefinite": 0.14
    "counted_otherwise numeral construct | noun suffixed": 0.09
    "counted_otherwise numeral construct | numeral construct": 0.06
    "counted_plural numeral construct | adjective indefinite": -0.06
    "counted_plural numeral construct | noun construct": 0.24
    "counted_plural numeral construct | noun indefinite": -0.29
    "counted_singular adverb - | noun indefinite": 0.06
    "counted_singular digits - | adjective indefinite": 0.12
    "counted_singular digits - | name definite": 0.08
    "counted_singular digits - | noun construct": 0.17
    "counted_singular digits - | noun indefinite": -0.06
    "counted_singular digits - | numeral construct": -0.08
    "counted_singular numeral construct | noun indefinite": -0.06
    "counted_singular numeral indefinite | adjective indefinite": -0.09
    "counted_singular numeral indefinite | noun indefinite": -0.11
    "date digits - | name definite": -0.08
    "date digits - | noun construct": 0.08
    "date punctuation - | name definite": -0.18
    "date punctuation - | noun construct": 0.09
    "demonstrative demonstrative definite | adjective definite": 0.19
    "demonstrative demonstrative definite | name definite": 0.09
    "demonstrative demonstrative definite | noun definite": -0.38
    "demonstrative_of_time adjective definite | demonstrative definite": 0.06
    "demonstrative_of_time noun definite | demonstrative definite": -0.07
    "denial - - | adjective construct": 0.25
    "denial - - | noun construct": -0.1
    "distant_adjective noun construct | adjective definite": -0.12
    "distant_adjective noun construct | adjective indefinite": 0.19
    "exception - - | adjective definite": 0.08
    "exception - - | noun suffixed": -0.09
    "first_of_teens numeral construct | adjective definite": 0.11
    "inna_after_saying perfect - | inna -": 0.09
    "joined_particle_of_mood  | imperfect suffixed": 0.06
    "joined_particle_of_mood  | kana -": -0.09
    "joined_preposition  | adjective indefinite": 0.26
    "joined_preposition  | adjective suffixed": 0.06
    "joined_preposition  | demonstrative definite": 0.06
    "joined_preposition  | free_relative -": -0.08
    "joined_preposition  | name construct": 0.1
    "joined_preposition  | name definite": 0.08
    "joined_preposition  | noun construct": -0.16
    "joined_preposition  | noun definite": -0.11
    "joined_preposition  | noun indefinite": 0.1
    "joined_preposition  | noun suffixed": -0.2
    "joined_preposition  | relative definite": 0.06
    "jussive - - | imperfect -": -0.16
    "late_demonstrative adjective construct | demonstrative definite": -0.09
    "late_demonstrative adjective definite | demonstrative definite": -0.09
    "late_demonstrative name definite | demonstrative definite": 0.08
    "late_demonstrative noun definite | demonstrative definite": 0.15
    "late_noun_of_inna inna - | adjective definite": 0.08
    "late_noun_of_inna inna - | noun construct": 0.15
    "late_noun_of_inna inna - | noun definite": -0.08
    "late_noun_of_inna inna - | numeral construct": -0.05
    "late_noun_of_inna inna - | numeral indefinite": -0.09
    "late_topic adjective definite | noun suffixed": -0.09
    "late_topic adjective definite | numeral construct": 0.08
    "late_topic adjective definite | numeral definite": 0.09
    "late_topic adjective indefinite | name definite": 0.09
    "late_topic adjective indefinite | noun definite": 0.09
    "late_topic adjective suffixed | noun construct": -0.07
    "late_topic adjective suffixed | noun indefinite": 0.06
    "late_topic adverb - | noun indefinite": -0.08
    "late_topic free_relative - | noun construct": -0.13
    "late_topic inna suffixed | noun construct": 0.09
    "late_topic inna suffixed | noun indefinite": -0.09
    "late_topic name definite | adjective definite": 0.06
    "late_topic name definite | adjective suffixed": -0.09
    "late_topic name definite | noun construct": -0.07
    "late_topic name definite | noun definite": -0.09
    "late_topic name definite | noun indefinite": -0.07
    "late_topic name definite | noun suffixed": -0.11
    "late_topic name definite | numeral construct": -0.06
    "late_topic noun construct | adjective definite": 0.05
    "late_topic noun construct | adjective indefinite": 0.09
    "late_topic noun construct | adjective suffixed": 0.09
    "late_topic noun construct | noun construct": 0.16
    "late_topic noun construct | noun indefinite": -0.2
    "late_topic noun construct | noun suffixed": -0.2
    "late_topic noun construct | numeral indefinite": -0.12
    "late_topic noun definite | adjective definite": 0.09
    "late_topic noun definite | adjective suffixed": 0.07
    "late_topic noun definite | noun construct": 0.08
    "late_topic noun definite | noun definite": 0.08
    "late_topic noun definite | noun indefinite": 0.19
    "late_topic noun definite | noun suffixed": -0.35
    "late_topic noun indefinite | noun construct": 0.09
    "late_topic noun indefinite | noun suffixed": -0.08
    "late_topic noun indefinite | numeral construct": 0.09
    "late_topic noun suffixed | noun construct": 0.09
    "late_topic noun suffixed | noun suffixed": 0.09
    "late_topic preposition - | adjective construct": 0.13
    "late_topic preposition - | adjective definite": 0.19
    "late_topic preposition - | adjective indefinite": -0.09
    "late_topic preposition - | adjective suffixed": -0.23
    "late_topic preposition - | name construct": 0.09
    "late_topic preposition - | noun construct": 0.12
    "late_topic preposition - | noun definite": 0.06
    "late_topic preposition - | noun indefinite": 0.26
    "late_topic preposition - | noun suffixed": -0.07
    "late_topic preposition - | numeral construct": -0.25
    "late_topic preposition suffixed | adjective construct": -0.07
    "late_topic preposition suffixed | adjective definite": -0.13
    "late_topic preposition suffixed | adjective indefinite": 0.07
    "late_topic preposition suffixed | adjective suffixed": 0.09
    "late_topic preposition suffixed | name definite": 0.09
    "late_topic preposition suffixed | noun construct": -0.35
    "late_topic preposition suffixed | noun definite": 0.07
    "late_topic preposition suffixed | noun indefinite": -0.1
    "late_topic preposition suffixed | noun suffixed": 0.17
    "late_topic preposition suffixed | numeral construct": -0.15
    "late_topic preposition suffixed | numeral indefinite": 0.05
    "manner  | adjective indefinite": -0.19
    "manner  | noun indefinite": 0.25
    "manner  | numeral indefinite": 0.09
    "name_in_apposition adjective definite | noun construct": 0.09
    "name_in_apposition adjective indefinite | name definite": 0.09
    "name_in_apposition adjective indefinite | noun construct": 0.09
    "name_in_apposition name definite | name definite": 0.16
    "name_in_apposition name definite | noun definite": -0.07
    "name_in_apposition name definite | noun indefinite": 0.16
    "name_in_apposition noun construct | name definite": -0.11
    "name_in_apposition noun construct | noun definite": -0.29
    "name_in_apposition noun definite | name construct": 0.09
    "name_in_apposition noun definite | name definite": -0.11
    "name_in_apposition noun indefinite | name definite": 0.13
    "name_in_apposition noun indefinite | noun construct": -0.08
    "name_in_apposition noun indefinite | noun definite": 0.09
    "name_in_apposition noun suffixed | name definite": 0.17
    "noun_as_adjective adjective definite | noun definite": 0.06
    "noun_as_adjective adjective suffixed | noun definite": -0.07
    "noun_as_adjective name definite | noun definite": 0.07
    "noun_as_adjective noun indefinite | noun indefinite": -0.13
    "noun_as_adjective noun suffixed | noun definite": -0.14
    "noun_as_adjective numeral indefinite | noun indefinite": 0.09
    "noun_of_inna inna - | adjective construct": -0.08
    "noun_of_inna inna - | adjective indefinite": 0.19
    "noun_of_inna inna - | adjective suffixed": 0.09
    "noun_of_inna inna - | demonstrative definite": -0.07
    "noun_of_inna inna - | name construct": 0.09
    "noun_of_inna inna - | name definite": -0.1
    "noun_of_inna inna - | noun construct": -0.14
    "noun_of_inna inna - | noun definite": -0.24
    "noun_of_inna inna - | noun indefinite": 0.11
    "noun_of_inna inna - | noun suffixed": -0.06
    "numeral_as_adjective noun indefinite | numeral indefinite": -0.11
    "object imperative - | adjective indefinite": 0.09
    "object imperative - | noun construct": 0.07
    "object imperfect - | adjective indefinite": -0.07
    "object imperfect - | demonstrative definite": -0.17
    "object imperfect - | digits -": -0.29
    "object imperfect - | name construct": -0.06
    "object imperfect - | name definite": -0.13
    "object imperfect - | noun construct": -0.07
    "object imperfect - | noun definite": 0.17
    "object imperfect - | noun indefinite": -0.16
    "object imperfect - | noun suffixed": 0.12
    "object imperfect - | numeral definite": -0.08
    "object imperfect - | numeral indefinite": 0.11
    "object perfect - | adjective definite": 0.32
    "object perfect - | adjective indefinite": 0.27
    "object perfect - | demonstrative definite": -0.06
    "object perfect - | free_relative -": 0.13
    "object perfect - | name construct": 0.09
    "object perfect - | name definite": 0.13
    "object perfect - | noun construct": 0.2
    "object perfect - | noun definite": -0.09
    "object perfect - | noun indefinite": -0.32
    "object perfect - | noun suffixed": -0.18
    "object perfect - | numeral construct": -0.09
    "object perfect - | numeral definite": 0.13
    "object_of_action adjective indefinite | adjective definite": 0.09
    "object_of_action adjective suffixed | adjective definite": -0.1
    "object_of_action adjective suffixed | adjective indefinite": -0.07
    "object_of_action adjective suffixed | noun construct": 0.07
    "object_of_action adjective suffixed | noun definite": 0.07
    "object_of_action adjective suffixed | noun indefinite": -0.07
    "object_of_action adjective suffixed | noun suffixed": 0.07
    "object_of_action noun construct | adjective definite": 0.13
    "object_of_action noun construct | noun construct": -0.06
    "object_of_action noun construct | noun indefinite": -0.09
    "object_of_action noun construct | noun suffixed": 0.13
    "object_of_action noun construct | numeral indefinite": 0.07
    "object_of_action noun suffixed | adjective definite": 0.09
    "object_of_action noun suffixed | adjective indefinite": 0.07
    "object_of_action noun suffixed | name definite": 0.09
    "object_of_action noun suffixed | noun definite": -0.11
    "object_of_action noun suffixed | noun indefinite": 0.23
    "object_of_action noun suffixed | noun suffixed": -0.26
    "object_of_action noun suffixed | numeral construct": 0.07
    "object_of_any_verb imperfect - | demonstrative definite": 0.09
    "object_of_any_verb perfect - | noun construct": 0.09
    "object_of_any_verb perfect - | noun definite": 0.09
    "only - - | adjective definite": -0.08
    "only - - | noun suffixed": 0.09
    "perfect_after_particle - - | kana -": -0.09
    "perfect_after_particle - - | perfect -": -0.33
    "perfect_after_particle - - | perfect suffixed": -0.06
    "phrase_as_predicate kana - | adjective construct": 0.13
    "phrase_as_predicate kana - | adjective indefinite": -0.09
    "phrase_as_predicate kana - | adverb -": -0.15
    "phrase_as_predicate kana - | demonstrative definite": 0.09
    "phrase_as_predicate kana - | name definite": -0.06
    "phrase_as_predicate kana - | noun construct": -0.1
    "phrase_as_predicate kana - | noun definite": 0.07
    "phrase_as_predicate kana - | noun indefinite": 0.16
    "phrase_as_predicate kana - | preposition suffixed": -0.09
    "predicate adjective definite | name definite": 0.09
    "predicate adjective definite | noun definite": 0.09
    "predicate adjective definite | noun indefinite": 0.27
    "predicate adjective definite | numeral indefinite": 0.08
    "predicate adjective suffixed | name definite": -0.09
    "predicate adjective suffixed | noun construct": -0.27
    "predicate adjective suffixed | noun definite": -0.08
    "predicate demonstrative definite | noun construct": 0.24
    "predicate demonstrative definite | noun definite": 0.12
    "predicate demonstrative definite | noun indefinite": -0.19
    "predicate demonstrative definite | noun suffixed": -0.09
    "predicate free_relative - | name definite": 0.07
    "predicate free_relative - | noun construct": 0.06
    "predicate free_relative - | noun definite": -0.06
    "predicate free_relative - | noun indefinite": 0.16
    "predicate name construct | noun construct": -0.07
    "predicate name construct | noun indefinite": -0.09
    "predicate name definite | name definite": -0.16
    "predicate name definite | noun construct": -0.19
    "predicate name definite | noun definite": 0.43
    "predicate name definite | noun indefinite": 0.2
    "predicate name definite | numeral construct": 0.09
    "predicate noun construct | name definite": -0.09
    "predicate noun construct | noun definite": 0.08
    "predicate noun construct | noun indefinite": 0.09
    "predicate noun construct | noun suffixed": 0.17
    "predicate noun construct | numeral construct": -0.07
    "predicate noun construct | numeral indefinite": 0.09
    "predicate noun definite | name definite": -0.25
    "predicate noun definite | noun construct": 0.27
    "predicate noun definite | noun definite": 0.22
    "predicate noun definite | noun indefinite": -0.16
    "predicate noun definite | noun suffixed": -0.16
    "predicate noun suffixed | name definite": 0.09
    "predicate noun suffixed | noun construct": -0.11
    "predicate noun suffixed | noun definite": 0.09
    "predicate noun suffixed | noun indefinite": -0.14
    "predicate numeral construct | numeral construct": 0.09
    "predicate pronoun definite | name definite": -0.31
    "predicate pronoun definite | noun construct": -0.11
    "predicate pronoun definite | noun definite": -0.2
    "predicate pronoun definite | noun indefinite": -0.21
    "predicate pronoun definite | noun suffixed": 0.21
    "predicate pronoun definite | numeral indefinite": -0.16
    "predicate relative definite | name definite": -0.09
    "predicate relative definite | noun indefinite": 0.3
    "predicate relative definite | noun suffixed": 0.18
    "predicate_of_inna inna - | adjective definite": 0.14
    "predicate_of_inna inna - | adjective indefinite": -0.4
    "predicate_of_inna inna - | noun construct": -0.08
    "predicate_of_inna inna - | noun definite": 0.38
    "predicate_of_inna inna - | noun indefinite": 0.27
    "predicate_of_inna inna - | noun suffixed": 0.23
    "predicate_of_inna inna - | numeral indefinite": -0.07
    "predicate_of_inna inna suffixed | adjective definite": 0.09
    "predicate_of_inna inna suffixed | noun definite": -0.26
    "predicate_of_inna inna suffixed | noun indefinite": -0.11
    "predicate_of_kana kana - | adjective construct": -0.12
    "predicate_of_kana kana - | adjective indefinite": -0.69
    "predicate_of_kana kana - | demonstrative definite": 0.12
    "predicate_of_kana kana - | noun construct": 0.23
    "predicate_of_kana kana - | noun definite": 0.16
    "predicate_of_kana kana - | noun indefinite": 0.07
    "predicate_of_kana kana - | noun suffixed": 0.31
    "predicate_of_kana kana - | numeral construct": 0.09
    "predicate_of_kana kana - | numeral indefinite": 0.15
    "predicate_of_kana kana suffixed | adjective construct": -0.08
    "predicate_of_kana kana suffixed | noun construct": 0.08
    "predicate_of_kana noun suffixed | noun indefinite": -0.06
    "preposition preposition - | adjective construct": -0.09
    "preposition preposition - | adjective definite": -0.16
    "preposition preposition - | adjective indefinite": 0.17
    "preposition preposition - | adjective suffixed": 0.16
    "preposition preposition - | digits -": 0.15
    "preposition preposition - | free_relative -": -0.09
    "preposition preposition - | name definite": -0.16
    "preposition preposition - | noun definite": -0.11
    "preposition preposition - | noun indefinite": -0.06
    "preposition preposition - | noun suffixed": 0.18
    "preposition_with_clause preposition - | - -": 0.06
    "preposition_with_clause preposition - | adverb -": -0.21
    "preposition_with_clause preposition - | inna -": -0.05
    "preposition_with_clause preposition - | inna suffixed": 0.09
    "preposition_with_clause preposition - | preposition -": 0.15
    "preposition_with_clause preposition - | preposition suffixed": -0.07
    "prohibition - - | imperfect -": 0.28
    "prohibition - - | imperfect suffixed": -0.16
    "qualifier adjective construct | adjective construct": -0.09
    "qualifier adjective definite | adjective construct": 0.21
    "qualifier adjective definite | noun construct": -0.07
    "qualifier adjective definite | noun suffixed": 0.06
    "qualifier adjective indefinite | noun construct": -0.09
    "qualifier name construct | adjective construct": 0.09
    "qualifier name definite | adjective construct": 0.13
    "qualifier name definite | noun construct": 0.17
    "qualifier name definite | noun indefinite": 0.09
    "qualifier noun construct | adjective construct": 0.12
    "qualifier noun construct | noun construct": 0.05
    "qualifier noun construct | noun suffixed": 0.07
    "qualifier noun definite | adjective construct": 0.22
    "qualifier noun definite | noun construct": -0.11
    "qualifier noun definite | noun indefinite": 0.16
    "qualifier noun definite | noun suffixed": -0.14
    "qualifier noun indefinite | adjective construct": -0.26
    "qualifier noun indefinite | noun construct": -0.48
    "qualifier noun indefinite | noun suffixed": 0.09
    "qualifier noun suffixed | adjective construct": 0.09
    "qualifier noun suffixed | noun suffixed": 0.07
    "relative adjective definite | relative definite": 0.25
    "relative demonstrative definite | relative definite": -0.15
    "relative digits - | relative definite": -0.05
    "relative name definite | relative definite": 0.38
    "relative noun construct | relative definite": -0.32
    "relative noun definite | relative definite": -0.36
    "relative noun suffixed | relative definite": 0.2
    "relative_as_subject relative definite | imperfect -": -0.15
    "relative_as_subject relative definite | imperfect suffixed": 0.21
    "relative_as_subject relative definite | kana -": 0.13
    "relative_as_subject relative definite | perfect -": -0.35
    "relative_as_subject relative definite | perfect suffixed": 0.19
    "same_subject imperfect - | imperfect -": -0.29
    "same_subject imperfect - | perfect -": 0.17
    "same_subject imperfect - | perfect suffixed": 0.21
    "same_subject imperfect suffixed | imperfect -": 0.18
    "same_subject imperfect suffixed | imperfect suffixed": 0.07
    "same_subject imperfect suffixed | kana -": -0.09
    "same_subject kana - | imperfect suffixed": 0.09
    "same_subject kana - | kana -": 0.08
    "same_subject kana - | perfect -": 0.07
    "same_subject kana - | perfect suffixed": -0.08
    "same_subject perfect - | imperfect -": -0.07
    "same_subject perfect - | kana -": 0.3
    "same_subject perfect - | perfect -": -0.22
    "same_subject perfect - | perfect suffixed": 0.05
    "same_subject perfect suffixed | imperfect -": 0.13
    "same_subject perfect suffixed | kana -": 0.09
    "same_subject perfect suffixed | perfect -": 0.21
    "same_subject perfect suffixed | perfect suffixed": 0.06
    "second_object imperfect - | noun suffixed": 0.09
    "second_object imperfect suffixed | adjective definite": 0.09
    "second_object imperfect suffixed | noun definite": 0.18
    "second_object imperfect suffixed | noun indefinite": -0.09
    "second_object imperfect suffixed | noun suffixed": 0.09
    "second_object perfect - | noun definite": -0.09
    "second_object perfect suffixed | adjective indefinite": 0.09
    "second_object perfect suffixed | noun construct": 0.09
    "second_object perfect suffixed | noun definite": 0.09
    "second_object perfect suffixed | noun indefinite": -0.09
    "shared_genitive adjective construct | adjective construct": -0.09
    "shared_genitive noun construct | noun construct": 0.14
    "specification adjective construct | noun indefinite": 0.07
    "specification adjective definite | noun indefinite": 0.07
    "specification adjective indefinite | noun indefinite": -0.06
    "specification adjective suffixed | noun indefinite": 0.09
    "subject imperfect - | adjective definite": 0.34
    "subject imperfect - | adjective indefinite": -0.07
    "subject imperfect - | free_relative -": 0.08
    "subject imperfect - | noun construct": -0.21
    "subject imperfect - | noun suffixed": -0.23
    "subject imperfect - | numeral indefinite": 0.07
    "subject imperfect suffixed | adjective definite": -0.08
    "subject imperfect suffixed | adjective indefinite": 0.08
    "subject imperfect suffixed | demonstrative definite": -0.09
    "subject imperfect suffixed | name definite": -0.18
    "subject imperfect suffixed | noun definite": -0.16
    "subject imperfect suffixed | noun indefinite": 0.06
    "subject imperfect suffixed | noun suffixed": 0.09
    "subject kana - | adjective construct": 0.17
    "subject kana - | adjective indefinite": 0.32
    "subject kana - | demonstrative definite": -0.09
    "subject kana - | digits -": -0.08
    "subject kana - | free_relative -": -0.09
    "subject kana - | noun construct": 0.12
    "subject kana - | noun definite": -0.14
    "subject kana - | noun indefinite": -0.12
    "subject kana - | noun suffixed": -0.07
    "subject kana - | numeral construct": -0.17
    "subject kana - | numeral indefinite": -0.06
    "subject kana suffixed | noun definite": 0.08
    "subject perfect - | adjective construct": -0.12
    "subject perfect - | adjective definite": -0.08
    "subject perfect - | adjective indefinite": 0.11
    "subject perfect - | demonstrative definite": -0.14
    "subject perfect - | digits -": -0.05
    "subject perfect - | name definite": -0.11
    "subject perfect - | noun construct": 0.15
    "subject perfect - | noun definite": -0.21
    "subject perfect - | noun indefinite": 0.12
    "subject perfect - | noun suffixed": 0.29
    "subject perfect - | numeral indefinite": 0.09
    "subject perfect suffixed | demonstrative definite": 0.06
    "subject perfect suffixed | name definite": 0.15
    "subject perfect suffixed | noun construct": 0.2
    "subject perfect suffixed | noun definite": 0.19
    "subject perfect suffixed | noun suffixed": 0.09
    "subject_after_object imperfect - | adjective construct": -0.07
    "subject_after_object imperfect - | adjective definite": -0.27
    "subject_after_object imperfect - | adjective indefinite": 0.16
    "subject_after_object imperfect - | adjective suffixed": -0.18
    "subject_after_object imperfect - | name definite": 0.27
    "subject_after_object imperfect - | noun construct": 0.07
    "subject_after_object imperfect - | noun indefinite": 0.43
    "subject_after_object imperfect - | noun suffixed": -0.24
    "subject_after_object imperfect - | numeral construct": 0.17
    "subject_after_object imperfect - | numeral definite": 0.17
    "subject_after_object imperfect suffixed | adjective construct": 0.09
    "subject_after_object imperfect suffixed | adjective indefinite": 0.18
    "subject_after_object imperfect suffixed | noun definite": 0.09
    "subject_after_object perfect - | adjective definite": 0.13
    "subject_after_object perfect - | adjective indefinite": 0.14
    "subject_after_object perfect - | adjective suffixed": 0.08
    "subject_after_object perfect - | name construct": 0.08
    "subject_after_object perfect - | noun construct": -0.15
    "subject_after_object perfect - | noun indefinite": -0.21
    "subject_after_object perfect - | noun suffixed": 0.1
    "subject_after_object perfect - | numeral construct": 0.16
    "subject_after_object perfect - | numeral indefinite": -0.17
    "subject_after_object perfect - | numeral suffixed": -0.09
    "subject_after_object perfect suffixed | noun definite": -0.18
    "subject_after_object perfect suffixed | noun indefinite": 0.14
    "subject_before adjective construct | imperfect -": 0.18
    "subject_before adjective construct | perfect -": -0.08
    "subject_before adjective definite | imperfect -": 0.08
    "subject_before adjective definite | imperfect suffixed": 0.08
    "subject_before adjective definite | kana -": -0.09
    "subject_before adjective definite | perfect suffixed": 0.18
    "subject_before adjective indefinite | imperfect -": 0.29
    "subject_before adjective indefinite | imperfect suffixed": 0.09
    "subject_before adjective indefinite | kana -": -0.3
    "subject_before adjective indefinite | perfect -": 0.38
    "subject_before adjective indefinite | perfect suffixed": -0.06
    "subject_before adjective suffixed | imperfect -": -0.12
    "subject_before adjective suffixed | perfect -": 0.07
    "subject_before demonstrative definite | imperfect -": 0.05
    "subject_before demonstrative definite | imperfect suffixed": 0.11
    "subject_before demonstrative definite | kana -": -0.19
    "subject_before digits - | imperfect -": 0.18
    "subject_before digits - | kana -": 0.12
    "subject_before digits - | perfect -": -0.17
    "subject_before free_relative - | imperfect -": -0.39
    "subject_before free_relative - | imperfect suffixed": -0.18
    "subject_before free_relative - | kana -": 0.09
    "subject_before name construct | kana -": -0.07
    "subject_before name construct | perfect -": 0.09
    "subject_before name definite | imperfect -": -0.3
    "subject_before name definite | kana -": -0.1
    "subject_before name definite | perfect -": -0.09
    "subject_before name definite | perfect suffixed": 0.19
    "subject_before noun construct | imperfect suffixed": -0.18
    "subject_before noun construct | kana -": -0.14
    "subject_before noun construct | kana suffixed": -0.08
    "subject_before noun construct | perfect -": -0.07
    "subject_before noun definite | imperfect -": -0.21
    "subject_before noun definite | imperfect suffixed": -0.36
    "subject_before noun definite | kana -": 0.26
    "subject_before noun definite | perfect -": 0.05
    "subject_before noun indefinite | imperfect -": -0.43
    "subject_before noun indefinite | imperfect suffixed": 0.19
    "subject_before noun indefinite | kana -": 0.17
    "subject_before noun indefinite | perfect -": -0.16
    "subject_before noun indefinite | perfect suffixed": 0.18
    "subject_before noun suffixed | imperfect -": 0.27
    "subject_before noun suffixed | perfect suffixed": -0.07
    "subject_before numeral construct | imperfect -": 0.1
    "subject_before numeral construct | perfect -": 0.14
    "subject_before numeral definite | imperfect -": -0.06
    "subject_before numeral definite | perfect -": -0.08
    "subject_before numeral indefinite | kana -": -0.12
    "subject_before numeral indefinite | perfect -": 0.12
    "subject_before pronoun definite | imperfect -": -0.16
    "subject_before pronoun definite | kana -": 0.06
    "subject_in_inna inna suffixed | kana -": 0.05
    "subject_in_inna inna suffixed | perfect -": -0.13
    "subject_of_masculine_verb imperfect - | demonstrative definite": 0.09
    "subject_of_masculine_verb imperfect - | noun definite": 0.09
    "subject_of_masculine_verb imperfect - | noun suffixed": 0.09
    "subject_of_masculine_verb kana - | noun suffixed": 0.09
    "subject_of_masculine_verb perfect - | adjective suffixed": -0.09
    "subject_of_masculine_verb perfect - | noun construct": 0.17
    "subject_of_masculine_verb perfect - | noun definite": 0.09
    "subject_of_masculine_verb perfect - | noun indefinite": 0.09
    "subjunctive - - | imperfect -": -0.34
    "subjunctive - - | kana -": -0.07
    "subjunctive_after_until preposition - | imperfect -": 0.08
    "subjunctive_after_until preposition - | perfect -": -0.09
    "teens numeral construct | numeral construct": -0.06
    "time_and_place  | adjective construct": -0.26
    "time_and_place  | adjective definite": 0.38
    "time_and_place  | adjective indefinite": 0.18
    "time_and_place  | noun construct": -0.18
    "time_and_place  | noun definite": -0.14
    "time_and_place  | noun indefinite": 0.16
    "time_and_place  | noun suffixed": 0.11
    "time_and_place  | numeral construct": 0.24
    "time_and_place  | numeral definite": -0.1
    "time_and_place  | numeral suffixed": 0.09
    "title_in_apposition adjective definite | noun construct": 0.09
    "title_in_apposition adjective indefinite | noun construct": 0.09
    "title_in_apposition name definite | adjective construct": -0.09
    "title_in_apposition name definite | adjective indefinite": 0.09
    "title_in_apposition name definite | noun construct": 0.09
    "title_in_apposition name definite | noun definite": -0.15
    "title_in_apposition name definite | noun indefinite": 0.18
    "title_in_apposition noun construct | noun construct": 0.09
    "title_in_apposition noun definite | noun definite": 0.09
    "title_in_apposition noun definite | noun suffixed": 0.09
    "topic  | adjective construct": 0.25
    "topic  | adjective definite": 0.35
    "topic  | adjective indefinite": 0.12
    "topic  | adjective suffixed": -0.09
    "topic  | demonstrative definite": -0.16
    "topic  | name definite": -0.14
    "topic  | noun construct": 0.1
    "topic  | noun definite": -0.08
    "topic  | noun suffixed": -0.14
    "topic  | numeral construct": -0.07
    "topic  | numeral suffixed": -0.09
    "topic  | relative definite": 0.08
    "topic_of_quotation  | adjective definite": -0.1
    "topic_of_quotation  | noun definite": 0.2
    "topic_of_quotation  | noun indefinite": -0.17
    "topic_of_quotation  | noun suffixed": 0.06
    "topic_with_conjunction  | adjective construct": -0.26
    "topic_with_conjunction  | adjective definite": 0.1
    "topic_with_conjunction  | demonstrative definite": -0.17
    "topic_with_conjunction  | name definite": -0.18
    "topic_with_conjunction  | noun construct": 0.17
    "topic_with_conjunction  | noun definite": 0.1
    "topic_with_conjunction  | noun indefinite": 0.23
    "topic_with_conjunction  | noun suffixed": 0.11
    "topic_with_conjunction  | numeral construct": -0.07
    "topic_with_conjunction  | numeral indefinite": -0.05
    "verb_after_when - - | imperfect -": 0.17
    "verb_as_predicate kana - | imperfect -": 0.09
    "vocative - - | noun construct": -0.18
    "without - - | adjective indefinite": 0.09
    "without - - | noun indefinite": -0.09
  "link |":
    "adjective  | ": -0.05
    "adjective_after_name  | ": 0.11
    "adjective_as_predicate  | ": 0.13
    "adverbial_construct  | ": 0.05
    "apposition  | ": 0.1
    "clause_as_object  | ": 0.17
    "clause_as_subject  | ": 0.09
    "condition  | ": 0.19
    "construct_with_clause  | ": 0.08
    "coordinated_verb_after_particle  | ": 0.07
    "coordination  | ": 0.23
    "coordination_after_particle  | ": 0.13
    "counted_after_digits  | ": 0.06
    "counted_otherwise  | ": 0.25
    "counted_plural  | ": -0.17
    "date  | ": -0.09
    "demonstrative  | ": -0.15
    "denial  | ": 0.14
    "distant_adjective  | ": 0.06
    "exception  | ": -0.06
    "first_of_teens  | ": 0.12
    "inna_after_saying  | ": 0.09
    "joined_preposition  | ": -0.07
    "jussive  | ": -0.18
    "late_topic  | ": 0.14
    "manner  | ": 0.08
    "name_in_apposition  | ": 0.35
    "noun_of_inna  | ": -0.24
    "numeral_as_adjective  | ": -0.11
    "object  | ": 0.18
    "object_of_action  | ": 0.12
    "object_of_any_verb  | ": 0.25
    "perfect_after_particle  | ": -0.49
    "phrase_as_predicate  | ": -0.07
    "predicate  | ": 0.17
    "predicate_of_inna  | ": 0.08
    "predicate_of_kana  | ": 0.12
    "prohibition  | ": 0.14
    "qualifier  | ": 0.13
    "relative  | ": -0.23
    "second_object  | ": 0.35
    "shared_genitive  | ": 0.11
    "specification  | ": 0.08
    "subject  | ": 0.14
    "subject_after_object  | ": -0.14
    "subject_before  | ": -0.09
    "subject_in_inna  | ": -0.09
    "subject_of_masculine_verb  | ": 0.37
    "subjunctive  | ": -0.41
    "teens  | ": -0.09
    "time_and_place  | ": 0.08
    "title_in_apposition  | ": 0.44
    "topic  | ": 0.06
    "topic_with_conjunction  | ": 0.05
    "verb_after_when  | ": 0.17
    "verb_as_predicate  | ": 0.09
    "vocative  | ": -0.14
  "link | Case conjoined":
    "adjective  | - -": 0.1
    "adjective  | Nom -": -0.1
    "adjective_after_name  | Acc -": 0.13
    "adjective_after_name  | Gen -": -0.18
    "adjective_after_name  | Nom -": 0.31
    "adjective_as_predicate  | Nom -": 0.13
    "adjective_of_construct  | - -": 0.05
    "adjective_of_construct  | Acc -": 0.16
    "adjective_of_construct  | Gen -": 0.12
    "adjective_of_construct  | Nom -": -0.2
    "adverbial_construct  | Acc -": 0.05
    "apposition  | Acc -": 0.25
    "apposition  | Gen -": 0.1
    "apposition  | Nom -": -0.22
    "clause_as_object  | - -": 0.17
    "clause_as_subject  | - -": 0.09
    "condition  | - -": 0.19
    "construct  | - -": 0.1
    "construct_with_clause  | - -": 0.08
    "coordinated_verb_after_particle  | - -": 0.07
    "coordination  | Nom +": -0.22
    "coordination_after_particle  | Gen -": -0.19
    "coordination_after_particle  | Nom -": 0.28
    "counted_after_digits  | Gen -": 0.06
    "counted_otherwise  | Gen -": 0.25
    "counted_plural  | Gen -": -0.17
    "date  | Gen -": -0.09
    "demonstrative  | Acc -": -0.05
    "demonstrative  | Gen -": 0.06
    "demonstrative  | Nom -": -0.13
    "denial  | Acc -": 0.14
    "distant_adjective  | Acc -": 0.07
    "exception  | Acc -": -0.06
    "first_of_teens  | Acc -": 0.12
    "free_relative  | - +": 0.05
    "free_relative  | - -": -0.06
    "inna_after_saying  | - -": 0.09
    "joined_preposition  | - +": 0.09
    "joined_preposition  | - -": -0.13
    "joined_preposition  | Gen +": 0.17
    "joined_preposition  | Gen -": -0.12
    "jussive  | - -": -0.18
    "late_demonstrative  | Acc -": -0.09
    "late_demonstrative  | Nom -": 0.1
    "late_topic  | Nom -": 0.15
    "manner  | Acc -": 0.07
    "name_in_apposition  | - -": -0.07
    "name_in_apposition  | Gen -": 0.22
    "name_in_apposition  | Nom -": 0.12
    "noun_as_adjective  | Acc -": 0.19
    "noun_as_adjective  | Gen -": -0.09
    "noun_as_adjective  | Nom -": -0.17
    "noun_of_inna  | Acc -": -0.23
    "numeral_as_adjective  | Acc -": -0.11
    "numeral_as_adjective  | Gen -": -0.13
    "numeral_as_adjective  | Nom -": 0.14
    "object  | Acc -": 0.17
    "object_of_action  | Acc -": 0.12
    "object_of_any_verb  | Acc -": 0.25
    "perfect_after_particle  | - -": -0.49
    "phrase_as_predicate  | - -": -0.21
    "phrase_as_predicate  | Gen -": 0.18
    "predicate  | - -": -0.4
    "predicate  | Nom -": 0.27
    "predicate_of_inna  | Nom -": 0.08
    "predicate_of_kana  | Acc -": 0.19
    "prohibition  | - -": 0.14
    "qualifier  | Acc -": 0.27
    "qualifier  | Gen -": 0.09
    "qualifier  | Nom -": -0.16
    "relative  | - +": -0.05
    "relative  | - -": -0.2
    "same_subject  | - +": -0.23
    "same_subject  | - -": 0.23
    "second_object  | Acc -": 0.35
    "shared_genitive  | Acc +": 0.09
    "shared_genitive  | Gen +": 0.17
    "shared_genitive  | Nom +": -0.15
    "specification  | Acc -": 0.08
    "subject  | Nom -": 0.14
    "subject_after_object  | - -": 0.12
    "subject_after_object  | Nom -": -0.15
    "subject_before  | - +": 0.29
    "subject_before  | - -": -0.21
    "subject_in_inna  | - -": -0.09
    "subject_of_masculine_verb  | Nom -": 0.37
    "subjunctive  | - -": -0.41
    "teens  | Acc -": -0.09
    "time_and_place  | Acc +": 0.1
    "time_and_place  | Acc -": 0.05
    "title_in_apposition  | Acc -": 0.11
    "title_in_apposition  | Gen -": 0.36
    "topic  | - +": 0.08
    "topic  | - -": 0.13
    "topic  | Nom +": -0.12
    "topic  | Nom -": 0.1
    "topic_with_conjunction  | Nom +": 0.05
    "verb_after_when  | - -": 0.17
    "verb_as_predicate  | - -": 0.09
    "vocative  | Acc -": -0.06
    "vocative  | Nom -": -0.08
  "link | particle":
    "adjective  | -": -0.05
    "adjective_after_name  | -": 0.11
    "adjective_as_predicate  | -": 0.13
    "adverbial_construct  | -": 0.05
    "apposition  | -": 0.1
    "clause_as_object  | colon": 0.09
    "clause_as_object  | أَنْ": 0.22
    "clause_as_object  | إِنَّ": -0.09
    "clause_as_object  | لِأَنَّ": 0.09
    "clause_as_object  | لٰكِنَّ": 0.09
    "clause_as_subject  | أَنْ": 0.09
    "condition  | -": 0.19
    "construct  | number": 0.1
    "construct  | tens": 0.09
    "construct  | year": -0.29
    "construct  | الَّذِي": 0.18
    "construct  | هٰذَا": -0.16
    "construct_with_clause  | -": 0.27
    "construct_with_clause  | أَنَّ": -0.21
    "coordinated_verb_after_particle  | -": 0.07
    "coordination  | -": 0.07
    "coordination  | ذٰلِكَ": 0.26
    "coordination  | هٰذَا": 0.09
    "coordination  | هٰذِهِ": 0.07
    "coordination_after_particle  | -": 0.13
    "counted_after_digits  | -": 0.06
    "counted_otherwise  | -": 0.25
    "counted_plural  | -": -0.17
    "date  | -": -0.09
    "demonstrative  | -": -0.15
    "denial  | -": 0.14
    "distant_adjective  | -": 0.06
    "exception  | -": -0.06
    "first_of_teens  | -": 0.12
    "free_relative  | الَّتِي": 0.11
    "free_relative  | الَّذِي": -0.06
    "free_relative  | الَّذِينَ": -0.08
    "inna_after_saying  | إِنَّ": 0.09
    "joined_preposition  | -": -0.06
    "joined_preposition  | الَّذِي": 0.06
    "joined_preposition  | ذَا": -0.06
    "joined_preposition  | ذٰلِكَ": 0.29
    "joined_preposition  | مَنْ": -0.13
    "joined_preposition  | هٰذَا": -0.18
    "jussive  | -": -0.18
    "late_demonstrative  | ذٰلِكَ": 0.08
    "late_demonstrative  | هٰذَا": 0.2
    "late_demonstrative  | هٰذِهِ": -0.23
    "late_topic  | -": 0.14
    "manner  | -": 0.08
    "name_in_apposition  | -": 0.35
    "noun_of_inna  | -": -0.19
    "noun_of_inna  | هٰذَا": -0.07
    "numeral_as_adjective  | -": -0.11
    "object  | -": 0.23
    "object  | number": -0.26
    "object  | tens": -0.08
    "object  | year": 0.08
    "object  | ذٰلِكَ": -0.24
    "object  | مَا": 0.07
    "object_of_action  | -": 0.12
    "object_of_any_verb  | -": 0.18
    "object_of_any_verb  | تِلْكَ": 0.09
    "perfect_after_particle  | -": -0.49
    "phrase_as_predicate  | -": 0.11
    "phrase_as_predicate  | إِلَى": 0.09
    "phrase_as_predicate  | بِ": -0.06
    "phrase_as_predicate  | ذٰلِكَ": 0.09
    "phrase_as_predicate  | فِي": -0.09
    "phrase_as_predicate  | لَدَى": -0.09
    "phrase_as_predicate  | لِ": -0.17
    "phrase_as_predicate  | مَعَ": 0.09
    "phrase_as_predicate  | مِنْ": 0.06
    "phrase_as_predicate  | هُنَاكَ": -0.15
    "predicate  | -": 0.17
    "predicate_of_inna  | -": 0.08
    "predicate_of_kana  | -": 0.11
    "predicate_of_kana  | هٰذَا": 0.09
    "preposition  | tens": 0.16
    "preposition  | ذٰلِكَ": -0.08
    "preposition  | مَا": -0.09
    "preposition  | هٰذَا": 0.07
    "preposition_with_clause  | -": -0.21
    "preposition_with_clause  | أَنَّ": -0.05
    "preposition_with_clause  | أَنْ": 0.06
    "preposition_with_clause  | بَيْنَ": -0.14
    "preposition_with_clause  | حَوَالَيْ": -0.13
    "preposition_with_clause  | خِلَالَ": -0.09
    "preposition_with_clause  | دُونَ": 0.24
    "preposition_with_clause  | قَبْلَ": 0.15
    "preposition_with_clause  | لٰكِنَّ": 0.09
    "preposition_with_clause  | نَحْوَ": 0.09
    "prohibition  | -": 0.14
    "qualifier  | -": 0.13
    "relative  | الَّتِي": -0.13
    "relative  | الَّذِي": -0.11
    "second_object  | -": 0.35
    "shared_genitive  | -": 0.11
    "specification  | -": 0.08
    "subject  | -": 0.24
    "subject  | tens": -0.05
    "subject  | year": -0.08
    "subject  | ذٰلِكَ": 0.27
    "subject  | فِيمَا": -0.08
    "subject  | مَنْ": 0.07
    "subject  | هٰذَا": -0.38
    "subject  | هٰذِهِ": -0.11
    "subject_after_object  | -": -0.14
    "subject_before  | -": -0.09
    "subject_in_inna  | -": -0.09
    "subject_of_masculine_verb  | -": 0.31
    "subject_of_masculine_verb  | هٰذِهِ": 0.09
    "subjunctive  | -": -0.41
    "teens  | -": -0.09
    "time_and_place  | -": 0.08
    "title_in_apposition  | -": 0.44
    "topic  | -": 0.09
    "topic  | الَّذِينَ": 0.08
    "topic  | هٰذِهِ": -0.16
    "topic_with_conjunction  | -": 0.16
    "topic_with_conjunction  | ذٰلِكَ": -0.18
    "verb_after_when  | -": 0.17
    "verb_as_predicate  | -": 0.09
    "vocative  | -": -0.14
  "link | role state":
    "adjective  | - definite": 0.1
    "adjective  | - indefinite": -0.29
    "adjective  | elative definite": 0.34
    "adjective  | elative indefinite": 0.86
    "adjective  | human definite": 0.42
    "adjective  | human indefinite": -0.2
    "adjective  | ordinals indefinite": 0.3
    "adjective  | places definite": 0.07
    "adjective  | quantifier definite": 0.12
    "adjective  | quantifier indefinite": -0.46
    "adjective  | times definite": -0.37
    "adjective  | times indefinite": -0.12
    "adjective_after_name  | - definite": 0.15
    "adjective_after_name  | - indefinite": 0.08
    "adjective_after_name  | elative definite": -0.06
    "adjective_after_name  | elative indefinite": 0.07
    "adjective_after_name  | human definite": 0.08
    "adjective_after_name  | ordinals definite": -0.13
    "adjective_after_name  | places definite": -0.05
    "adjective_as_predicate  | - construct": 0.09
    "adjective_as_predicate  | - indefinite": -0.17
    "adjective_as_predicate  | - suffixed": 0.09
    "adjective_as_predicate  | elative construct": 0.12
    "adjective_as_predicate  | elative indefinite": -0.17
    "adjective_as_predicate  | elative suffixed": 0.08
    "adjective_as_predicate  | human construct": -0.12
    "adjective_as_predicate  | human definite": 0.2
    "adjective_as_predicate  | human indefinite": -0.06
    "adjective_as_predicate  | manners definite": 0.09
    "adjective_as_predicate  | ordinals definite": 0.09
    "adjective_as_predicate  | places definite": -0.06
    "adjective_as_predicate  | times indefinite": 0.09
    "adjective_of_construct  | - indefinite": 0.31
    "adjective_of_construct  | elative indefinite": -0.05
    "adjective_of_construct  | manners indefinite": -0.12
    "adjective_of_construct  | ordinals definite": -0.3
    "adjective_of_construct  | quantifier definite": -0.12
    "adverbial_construct  | elative construct": 0.06
    "adverbial_construct  | places indefinite": 0.09
    "apposition  | - definite": 0.12
    "apposition  | action definite": 0.36
    "apposition  | descriptive definite": -0.29
    "apposition  | human definite": -0.4
    "apposition  | times definite": 0.31
    "apposition  | weekdays definite": -0.08
    "clause_as_object  | - -": 0.16
    "clause_as_object  | - suffixed": 0.09
    "clause_as_subject  | - -": 0.09
    "condition  | - -": 0.17
    "construct  | - -": -0.15
    "construct  | - indefinite": 0.11
    "construct  | - suffixed": 0.39
    "construct  | action construct": -0.08
    "construct  | action definite": -0.5
    "construct  | action indefinite": -0.2
    "construct  | action suffixed": -0.06
    "construct  | circumstances construct": 0.21
    "construct  | circumstances definite": -0.18
    "construct  | circumstances indefinite": 0.28
    "construct  | circumstances suffixed": -0.09
    "construct  | descriptive construct": 0.21
    "construct  | descriptive definite": -0.18
    "construct  | descriptive indefinite": 0.21
    "construct  | descriptive suffixed": 0.09
    "construct  | elative construct": -0.08
    "construct  | elative definite": -0.09
    "construct  | elative indefinite": 0.16
    "construct  | human construct": 0.07
    "construct  | human definite": 0.17
    "construct  | human indefinite": 0.34
    "construct  | kin construct": -0.2
    "construct  | kin definite": 0.19
    "construct  | kin indefinite": -0.06
    "construct  | kin suffixed": -0.09
    "construct  | manners indefinite": 0.21
    "construct  | manners suffixed": -0.09
    "construct  | month definite": -0.09
    "construct  | ordinals definite": 0.23
    "construct  | ordinals indefinite": -0.13
    "construct  | places suffixed": -0.09
    "construct  | qualifier construct": 0.51
    "construct  | qualifier definite": 0.07
    "construct  | qualifier suffixed": -0.18
    "construct  | quantifier construct": -0.15
    "construct  | quantifier definite": 0.16
    "construct  | quantifier indefinite": 0.22
    "construct  | thousands construct": -0.16
    "construct  | thousands definite": 0.06
    "construct  | thousands indefinite": -0.09
    "construct  | times construct": 0.1
    "construct  | times definite": 0.29
    "construct  | times indefinite": -0.37
    "construct  | times suffixed": 0.25
    "construct  | titles construct": 0.3
    "construct  | titles indefinite": -0.14
    "construct  | weekdays construct": -0.09
    "construct  | weekdays definite": -0.1
    "construct  | weekdays indefinite": -0.09
    "construct_with_clause  | - suffixed": 0.13
    "coordinated_verb  | - -": 0.1
    "coordinated_verb  | - suffixed": -0.09
    "coordinated_verb_after_particle  | - suffixed": 0.07
    "coordination  | - construct": 0.08
    "coordination  | - indefinite": 0.16
    "coordination  | - suffixed": -0.08
    "coordination  | action construct": -0.09
    "coordination  | action definite": 0.15
    "coordination  | descriptive construct": 0.22
    "coordination  | descriptive definite": 0.26
    "coordination  | descriptive suffixed": 0.07
    "coordination  | elative construct": 0.06
    "coordination  | human construct": -0.09
    "coordination  | human definite": -0.11
    "coordination  | human indefinite": -0.13
    "coordination  | human suffixed": 0.07
    "coordination  | kin construct": 0.09
    "coordination  | manners indefinite": 0.12
    "coordination  | places construct": -0.08
    "coordination  | places definite": -0.05
    "coordination  | qualifier construct": 0.08
    "coordination  | qualifier indefinite": -0.08
    "coordination  | qualifier suffixed": -0.23
    "coordination  | quantifier definite": 0.07
    "coordination  | quantifier indefinite": 0.09
    "coordination  | quantifier suffixed": -0.07
    "coordination  | thousands indefinite": 0.05
    "coordination  | titles definite": 0.09
    "coordination  | titles indefinite": -0.09
    "coordination_after_particle  | - construct": 0.17
    "coordination_after_particle  | - indefinite": -0.09
    "coordination_after_particle  | - suffixed": 0.06
    "coordination_after_particle  | action construct": 0.1
    "coordination_after_particle  | circumstances indefinite": -0.17
    "coordination_after_particle  | kin suffixed": 0.14
    "coordination_after_particle  | qualifier construct": -0.09
    "coordination_after_particle  | qualifier indefinite": 0.09
    "coordination_after_particle  | times indefinite": -0.09
    "coordination_after_particle  | titles construct": 0.09
    "counted_after_digits  | - construct": 0.3
    "counted_after_digits  | - definite": 0.18
    "counted_after_digits  | - indefinite": -0.27
    "counted_after_digits  | - suffixed": 0.07
    "counted_after_digits  | action suffixed": 0.08
    "counted_after_digits  | descriptive definite": -0.06
    "counted_after_digits  | descriptive indefinite": 0.08
    "counted_after_digits  | human indefinite": 0.12
    "counted_after_digits  | manners definite": -0.09
    "counted_after_digits  | quantifier indefinite": 0.09
    "counted_after_digits  | thousands construct": -0.2
    "counted_after_digits  | thousands indefinite": -0.15
    "counted_after_digits  | times construct": 0.07
    "counted_after_digits  | times definite": 0.09
    "counted_after_digits  | titles construct": 0.08
    "counted_otherwise  | - construct": 0.06
    "counted_otherwise  | - suffixed": 0.09
    "counted_otherwise  | human indefinite": 0.09
    "counted_otherwise  | times indefinite": 0.06
    "counted_plural  | - construct": 0.08
    "counted_plural  | - indefinite": -0.08
    "counted_plural  | human construct": 0.25
    "counted_plural  | human indefinite": -0.3
    "counted_plural  | thousands construct": -0.12
    "counted_plural  | thousands indefinite": 0.12
    "counted_plural  | times indefinite": -0.08
    "counted_plural  | titles construct": 0.07
    "counted_plural  | titles indefinite": -0.07
    "counted_singular  | - indefinite": -0.06
    "counted_singular  | descriptive indefinite": -0.17
    "counted_singular  | human indefinite": 0.09
    "counted_singular  | month definite": 0.08
    "counted_singular  | places indefinite": 0.06
    "counted_singular  | thousands construct": 0.07
    "counted_singular  | thousands indefinite": 0.18
    "counted_singular  | times indefinite": -0.22
    "date  | month construct": 0.17
    "date  | month definite": -0.24
    "demonstrative  | descriptive definite": -0.09
    "demonstrative  | human definite": -0.08
    "demonstrative  | manners definite": 0.07
    "denial  | action construct": 0.08
    "denial  | elative construct": 0.08
    "distant_adjective  | - definite": -0.06
    "distant_adjective  | - indefinite": 0.19
    "exception  | - suffixed": -0.09
    "exception  | human definite": 0.08
    "exception  | human indefinite": -0.09
    "exception  | manners indefinite": 0.06
    "first_of_teens  | - construct": -0.06
    "first_of_teens  | ordinals definite": 0.11
    "first_of_teens  | weekdays construct": 0.07
    "inna_after_saying  | - -": 0.09
    "joined_particle_of_mood  | - -": -0.07
    "joined_particle_of_mood  | - suffixed": 0.06
    "joined_preposition  | - -": -0.08
    "joined_preposition  | - construct": 0.14
    "joined_preposition  | - indefinite": 0.23
    "joined_preposition  | - suffixed": -0.28
    "joined_preposition  | action construct": -0.18
    "joined_preposition  | action indefinite": -0.14
    "joined_preposition  | action suffixed": -0.05
    "joined_preposition  | circumstances construct": 0.08
    "joined_preposition  | circumstances indefinite": -0.08
    "joined_preposition  | descriptive construct": 0.19
    "joined_preposition  | descriptive definite": 0.1
    "joined_preposition  | descriptive indefinite": -0.21
    "joined_preposition  | elative construct": -0.18
    "joined_preposition  | elative indefinite": 0.18
    "joined_preposition  | human indefinite": -0.21
    "joined_preposition  | human suffixed": 0.06
    "joined_preposition  | kin construct": -0.07
    "joined_preposition  | kin indefinite": 0.07
    "joined_preposition  | manners construct": -0.24
    "joined_preposition  | manners indefinite": 0.09
    "joined_preposition  | ordinals construct": -0.09
    "joined_preposition  | ordinals indefinite": 0.09
    "joined_preposition  | qualifier construct": -0.07
    "joined_preposition  | qualifier indefinite": 0.07
    "joined_preposition  | qualifier suffixed": 0.12
    "joined_preposition  | quantifier construct": -0.24
    "joined_preposition  | quantifier indefinite": 0.08
    "joined_preposition  | times definite": -0.14
    "joined_preposition  | titles construct": -0.15
    "joined_preposition  | titles indefinite": 0.15
    "jussive  | - -": -0.17
    "late_noun_of_inna  | - construct": 0.15
    "late_noun_of_inna  | - indefinite": -0.21
    "late_noun_of_inna  | action indefinite": 0.14
    "late_noun_of_inna  | descriptive definite": 0.09
    "late_noun_of_inna  | thousands construct": -0.05
    "late_noun_of_inna  | times definite": -0.08
    "late_topic  | - construct": 0.08
    "late_topic  | - definite": 0.35
    "late_topic  | - indefinite": 0.06
    "late_topic  | - suffixed": -0.29
    "late_topic  | action construct": -0.08
    "late_topic  | action definite": -0.1
    "late_topic  | action indefinite": -0.19
    "late_topic  | circumstances definite": -0.06
    "late_topic  | circumstances suffixed": 0.09
    "late_topic  | descriptive construct": 0.19
    "late_topic  | descriptive definite": 0.13
    "late_topic  | descriptive suffixed": 0.15
    "late_topic  | elative construct": 0.09
    "late_topic  | elative indefinite": -0.09
    "late_topic  | elative suffixed": -0.16
    "late_topic  | human definite": 0.12
    "late_topic  | human indefinite": 0.07
    "late_topic  | kin definite": 0.09
    "late_topic  | manners definite": -0.25
    "late_topic  | manners indefinite": 0.17
    "late_topic  | ordinals definite": 0.09
    "late_topic  | ordinals suffixed": -0.07
    "late_topic  | places indefinite": 0.07
    "late_topic  | qualifier construct": -0.18
    "late_topic  | qualifier suffixed": -0.2
    "late_topic  | quantifier construct": -0.13
    "late_topic  | quantifier indefinite": -0.05
    "late_topic  | quantifier suffixed": 0.08
    "late_topic  | titles definite": 0.25
    "late_topic  | titles indefinite": 0.12
    "late_topic  | titles suffixed": -0.09
    "late_topic  | weekdays construct": -0.12
    "manner  | - indefinite": 0.2
    "manner  | action indefinite": 0.15
    "manner  | descriptive indefinite": 0.06
    "manner  | human indefinite": 0.22
    "manner  | manners indefinite": -0.73
    "manner  | qualifier indefinite": 0.09
    "manner  | quantifier indefinite": -0.07
    "manner  | times indefinite": 0.08
    "name_in_apposition  | - construct": 0.09
    "name_in_apposition  | - definite": 0.23
    "name_in_apposition  | kin construct": 0.07
    "name_in_apposition  | kin definite": 0.09
    "name_in_apposition  | kin indefinite": 0.16
    "name_in_apposition  | month definite": -0.11
    "name_in_apposition  | ordinals definite": 0.09
    "name_in_apposition  | titles definite": -0.16
    "noun_as_adjective  | descriptive definite": -0.15
    "noun_as_adjective  | descriptive indefinite": -0.19
    "noun_as_adjective  | human definite": 0.16
    "noun_as_adjective  | human indefinite": 0.06
    "noun_as_adjective  | manners indefinite": 0.15
    "noun_as_adjective  | places indefinite": 0.09
    "noun_of_inna  | - construct": 0.11
    "noun_of_inna  | - definite": -0.25
    "noun_of_inna  | - indefinite": 0.05
    "noun_of_inna  | - suffixed": -0.05
    "noun_of_inna  | action construct": 0.21
    "noun_of_inna  | action definite": -0.09
    "noun_of_inna  | action indefinite": -0.06
    "noun_of_inna  | descriptive construct": -0.17
    "noun_of_inna  | descriptive definite": -0.22
    "noun_of_inna  | descriptive indefinite": 0.09
    "noun_of_inna  | descriptive suffixed": 0.09
    "noun_of_inna  | elative construct": -0.1
    "noun_of_inna  | human construct": -0.15
    "noun_of_inna  | human definite": 0.13
    "noun_of_inna  | human indefinite": -0.07
    "noun_of_inna  | places construct": 0.09
    "noun_of_inna  | quantifier construct": -0.15
    "noun_of_inna  | quantifier indefinite": 0.09
    "noun_of_inna  | times construct": 0.06
    "noun_of_inna  | titles indefinite": 0.13
    "numeral_as_adjective  | - indefinite": -0.35
    "numeral_as_adjective  | thousands indefinite": 0.18
    "numeral_as_adjective  | weekdays indefinite": 0.09
    "object  | - -": -0.15
    "object  | - construct": 0.09
    "object  | action construct": -0.19
    "object  | action suffixed": -0.19
    "object  | circumstances definite": 0.07
    "object  | circumstances indefinite": -0.17
    "object  | descriptive construct": 0.09
    "object  | descriptive indefinite": 0.09
    "object  | descriptive suffixed": -0.07
    "object  | elative construct": 0.14
    "object  | elative definite": 0.14
    "object  | human construct": 0.14
    "object  | human indefinite": 0.18
    "object  | human suffixed": -0.1
    "object  | kin construct": 0.22
    "object  | kin indefinite": 0.09
    "object  | manners construct": 0.07
    "object  | manners indefinite": -0.64
    "object  | manners suffixed": -0.14
    "object  | ordinals definite": -0.23
    "object  | ordinals suffixed": 0.07
    "object  | places indefinite": -0.17
    "object  | qualifier construct": -0.13
    "object  | qualifier suffixed": 0.18
    "object  | quantifier construct": -0.12
    "object  | quantifier definite": 0.28
    "object  | quantifier indefinite": 0.25
    "object  | quantifier suffixed": 0.2
    "object  | thousands construct": -0.08
    "object  | times definite": 0.11
    "object  | times indefinite": -0.07
    "object  | times suffixed": -0.15
    "object  | titles construct": 0.23
    "object  | titles indefinite": 0.11
    "object  | titles suffixed": 0.09
    "object  | weekdays construct": 0.11
    "object  | weekdays definite": 0.09
    "object_of_action  | - construct": 0.09
    "object_of_action  | - indefinite": 0.16
    "object_of_action  | - suffixed": 0.25
    "object_of_action  | action construct": -0.12
    "object_of_action  | action definite": 0.09
    "object_of_action  | action indefinite": -0.07
    "object_of_action  | action suffixed": -0.17
    "object_of_action  | descriptive construct": 0.09
    "object_of_action  | descriptive definite": 0.16
    "object_of_action  | descriptive indefinite": -0.07
    "object_of_action  | elative definite": 0.07
    "object_of_action  | human indefinite": 0.08
    "object_of_action  | manners suffixed": -0.14
    "object_of_action  | quantifier suffixed": -0.07
    "object_of_action  | titles indefinite": -0.05
    "object_of_any_verb  | - definite": 0.16
    "object_of_any_verb  | descriptive construct": 0.09
    "only  | - suffixed": 0.09
    "only  | human definite": -0.08
    "only  | manners indefinite": -0.06
    "perfect_after_particle  | - -": -0.4
    "perfect_after_particle  | - suffixed": -0.06
    "phrase_as_predicate  | - -": -0.14
    "phrase_as_predicate  | - construct": 0.08
    "phrase_as_predicate  | - definite": 0.2
    "phrase_as_predicate  | - suffixed": -0.09
    "phrase_as_predicate  | descriptive definite": -0.09
    "phrase_as_predicate  | human construct": -0.09
    "phrase_as_predicate  | human indefinite": 0.09
    "predicate  | - construct": 0.1
    "predicate  | - indefinite": 0.08
    "predicate  | - suffixed": 0.29
    "predicate  | action construct": 0.16
    "predicate  | action indefinite": 0.17
    "predicate  | circumstances suffixed": -0.09
    "predicate  | descriptive construct": -0.18
    "predicate  | descriptive indefinite": -0.16
    "predicate  | human construct": -0.21
    "predicate  | human definite": 0.29
    "predicate  | human indefinite": -0.1
    "predicate  | human suffixed": -0.1
    "predicate  | kin definite": -0.25
    "predicate  | kin indefinite": -0.09
    "predicate  | manners indefinite": 0.11
    "predicate  | manners suffixed": 0.15
    "predicate  | places construct": 0.09
    "predicate  | quantifier construct": 0.09
    "predicate  | quantifier indefinite": -0.08
    "predicate  | thousands construct": 0.09
    "predicate  | times construct": 0.07
    "predicate  | times indefinite": 0.13
    "predicate  | titles construct": -0.17
    "predicate  | titles definite": -0.09
    "predicate  | titles indefinite": 0.08
    "predicate  | weekdays construct": -0.06
    "predicate_of_inna  | - construct": 0.19
    "predicate_of_inna  | - definite": 0.37
    "predicate_of_inna  | - indefinite": -0.23
    "predicate_of_inna  | - suffixed": 0.18
    "predicate_of_inna  | action construct": 0.08
    "predicate_of_inna  | action indefinite": 0.15
    "predicate_of_inna  | circumstances construct": -0.09
    "predicate_of_inna  | descriptive construct": 0.06
    "predicate_of_inna  | elative definite": 0.09
    "predicate_of_inna  | elative indefinite": -0.31
    "predicate_of_inna  | human construct": 0.09
    "predicate_of_inna  | human definite": 0.08
    "predicate_of_inna  | human indefinite": -0.15
    "predicate_of_inna  | manners indefinite": -0.07
    "predicate_of_inna  | ordinals construct": -0.12
    "predicate_of_inna  | ordinals definite": 0.09
    "predicate_of_inna  | places indefinite": 0.07
    "predicate_of_inna  | qualifier construct": -0.47
    "predicate_of_inna  | quantifier construct": 0.14
    "predicate_of_inna  | quantifier indefinite": 0.18
    "predicate_of_inna  | quantifier suffixed": 0.06
    "predicate_of_inna  | times construct": -0.09
    "predicate_of_inna  | times definite": -0.26
    "predicate_of_kana  | - construct": 0.14
    "predicate_of_kana  | - definite": 0.36
    "predicate_of_kana  | - indefinite": -0.13
    "predicate_of_kana  | - suffixed": 0.32
    "predicate_of_kana  | action construct": 0.48
    "predicate_of_kana  | action definite": 0.09
    "predicate_of_kana  | action indefinite": 0.1
    "predicate_of_kana  | descriptive definite": 0.12
    "predicate_of_kana  | descriptive indefinite": -0.35
    "predicate_of_kana  | elative definite": -0.2
    "predicate_of_kana  | human construct": -0.05
    "predicate_of_kana  | human indefinite": -0.33
    "predicate_of_kana  | month definite": -0.09
    "predicate_of_kana  | ordinals construct": -0.24
    "predicate_of_kana  | ordinals definite": -0.1
    "predicate_of_kana  | qualifier indefinite": 0.09
    "predicate_of_kana  | quantifier construct": -0.09
    "predicate_of_kana  | titles construct": -0.1
    "preposition  | - definite": -0.14
    "preposition  | action construct": 0.15
    "preposition  | action indefinite": 0.09
    "preposition  | action suffixed": 0.05
    "preposition  | circumstances construct": 0.05
    "preposition  | circumstances indefinite": -0.05
    "preposition  | descriptive construct": 0.18
    "preposition  | descriptive definite": 0.33
    "preposition  | descriptive indefinite": 0.08
    "preposition  | elative construct": -0.18
    "preposition  | elative indefinite": -0.14
    "preposition  | elative suffixed": 0.09
    "preposition  | human construct": 0.44
    "preposition  | human definite": -0.11
    "preposition  | human indefinite": -0.13
    "preposition  | kin construct": 0.16
    "preposition  | kin indefinite": -0.16
    "preposition  | manners construct": -0.09
    "preposition  | manners indefinite": 0.2
    "preposition  | month construct": 0.23
    "preposition  | month definite": -0.15
    "preposition  | ordinals construct": -0.12
    "preposition  | places construct": -0.17
    "preposition  | places indefinite": 0.17
    "preposition  | qualifier construct": -0.07
    "preposition  | quantifier construct": -0.26
    "preposition  | quantifier definite": -0.09
    "preposition  | thousands construct": -0.09
    "preposition  | thousands suffixed": 0.09
    "preposition  | times definite": -0.25
    "preposition  | times indefinite": -0.18
    "preposition  | titles construct": -0.11
    "preposition  | titles indefinite": 0.08
    "preposition  | titles suffixed": 0.09
    "prohibition  | - -": 0.28
    "prohibition  | - suffixed": -0.16
    "qualifier  | - construct": 0.09
    "qualifier  | human construct": 0.09
    "qualifier  | manners construct": -0.07
    "qualifier  | ordinals construct": 0.17
    "qualifier  | places construct": 0.09
    "qualifier  | qualifier construct": -0.52
    "qualifier  | qualifier indefinite": 0.24
    "qualifier  | qualifier suffixed": 0.15
    "qualifier  | quantifier construct": 0.14
    "relative  | - definite": -0.23
    "relative_as_subject  | - -": -0.25
    "relative_as_subject  | - suffixed": 0.45
    "relative_as_subject  | human -": -0.08
    "relative_as_subject  | manners -": -0.13
    "relative_as_subject  | weekdays suffixed": -0.09
    "same_subject  | - -": -0.24
    "same_subject  | - suffixed": 0.35
    "same_subject  | circumstances -": 0.08
    "same_subject  | human -": -0.07
    "same_subject  | manners -": 0.17
    "second_object  | - construct": 0.09
    "second_object  | - definite": 0.09
    "second_object  | - indefinite": 0.18
    "second_object  | - suffixed": 0.09
    "second_object  | action definite": 0.09
    "second_object  | action suffixed": 0.09
    "second_object  | elative definite": 0.09
    "second_object  | manners indefinite": -0.18
    "second_object  | titles indefinite": -0.09
    "shared_genitive  | - construct": 0.1
    "shared_genitive  | elative construct": -0.09
    "shared_genitive  | titles construct": 0.09
    "specification  | - indefinite": 0.12
    "specification  | action indefinite": -0.37
    "specification  | descriptive indefinite": 0.37
    "subject  | - -": -0.13
    "subject  | - construct": -0.06
    "subject  | - definite": -0.38
    "subject  | - indefinite": 0.14
    "subject  | - suffixed": 0.28
    "subject  | action construct": -0.23
    "subject  | action definite": 0.12
    "subject  | action suffixed": 0.08
    "subject  | descriptive construct": 0.1
    "subject  | descriptive indefinite": 0.28
    "subject  | descriptive suffixed": -0.18
    "subject  | elative construct": 0.09
    "subject  | elative definite": 0.2
    "subject  | human construct": 0.15
    "subject  | human definite": -0.15
    "subject  | human indefinite": -0.18
    "subject  | human suffixed": -0.16
    "subject  | kin construct": 0.07
    "subject  | kin definite": 0.08
    "subject  | manners definite": 0.06
    "subject  | manners indefinite": 0.13
    "subject  | ordinals construct": 0.08
    "subject  | ordinals definite": 0.14
    "subject  | qualifier construct": 0.09
    "subject  | quantifier construct": 0.12
    "subject  | quantifier definite": -0.06
    "subject  | quantifier indefinite": 0.07
    "subject  | thousands construct": 0.08
    "subject  | times definite": 0.16
    "subject  | times indefinite": 0.23
    "subject  | titles definite": -0.14
    "subject  | titles suffixed": 0.09
    "subject  | weekdays construct": -0.12
    "subject  | weekdays indefinite": 0.09
    "subject_after_object  | - definite": -0.08
    "subject_after_object  | - indefinite": -0.18
    "subject_after_object  | - suffixed": -0.41
    "subject_after_object  | action definite": -0.19
    "subject_after_object  | action indefinite": 0.36
    "subject_after_object  | circumstances construct": 0.15
    "subject_after_object  | circumstances definite": -0.12
    "subject_after_object  | descriptive construct": -0.35
    "subject_after_object  | descriptive definite": 0.43
    "subject_after_object  | descriptive indefinite": 0.16
    "subject_after_object  | descriptive suffixed": 0.26
    "subject_after_object  | elative definite": -0.14
    "subject_after_object  | elative indefinite": -0.09
    "subject_after_object  | human construct": -0.25
    "subject_after_object  | human definite": -0.33
    "subject_after_object  | human indefinite": -0.19
    "subject_after_object  | kin construct": 0.14
    "subject_after_object  | kin definite": -0.09
    "subject_after_object  | kin indefinite": 0.09
    "subject_after_object  | kin suffixed": 0.09
    "subject_after_object  | manners construct": 0.17
    "subject_after_object  | manners definite": 0.1
    "subject_after_object  | manners indefinite": 0.42
    "subject_after_object  | manners suffixed": 0.06
    "subject_after_object  | ordinals construct": 0.23
    "subject_after_object  | ordinals definite": 0.23
    "subject_after_object  | places construct": 0.05
    "subject_after_object  | qualifier construct": -0.09
    "subject_after_object  | quantifier construct": 0.16
    "subject_after_object  | quantifier definite": -0.27
    "subject_after_object  | quantifier suffixed": -0.14
    "subject_after_object  | thousands construct": 0.08
    "subject_after_object  | times construct": 0.24
    "subject_after_object  | times definite": 0.24
    "subject_after_object  | times suffixed": 0.17
    "subject_after_object  | titles construct": -0.21
    "subject_after_object  | titles definite": -0.18
    "subject_after_object  | titles indefinite": -0.06
    "subject_after_object  | weekdays construct": -0.09
    "subject_after_object  | weekdays definite": 0.33
    "subject_after_object  | weekdays suffixed": -0.09
    "subject_before  | - -": -0.12
    "subject_before  | - suffixed": 0.18
    "subject_before  | circumstances -": -0.13
    "subject_before  | human -": 0.09
    "subject_before  | kin -": 0.09
    "subject_before  | manners suffixed": 0.09
    "subject_before  | ordinals -": -0.09
    "subject_before  | ordinals suffixed": -0.09
    "subject_in_inna  | - -": -0.09
    "subject_of_masculine_verb  | - construct": 0.08
    "subject_of_masculine_verb  | - definite": 0.18
    "subject_of_masculine_verb  | - suffixed": 0.07
    "subject_of_masculine_verb  | descriptive construct": 0.09
    "subject_of_masculine_verb  | descriptive definite": 0.09
    "subject_of_masculine_verb  | descriptive indefinite": 0.09
    "subjunctive  | - -": -0.38
    "subjunctive  | kin -": 0.09
    "subjunctive  | ordinals -": -0.09
    "subjunctive_after_until  | - -": 0.09
    "subjunctive_after_until  | manners -": -0.09
    "teens  | - construct": -0.09
    "time_and_place  | circumstances construct": -0.17
    "time_and_place  | circumstances definite": 0.42
    "time_and_place  | circumstances indefinite": -0.08
    "time_and_place  | places construct": -0.19
    "time_and_place  | places definite": 0.06
    "time_and_place  | places indefinite": 0.24
    "time_and_place  | times construct": -0.13
    "time_and_place  | times definite": -0.07
    "time_and_place  | times indefinite": 0.18
    "time_and_place  | times suffixed": 0.09
    "time_and_place  | weekdays construct": 0.24
    "time_and_place  | weekdays definite": -0.11
    "time_and_place  | weekdays suffixed": 0.09
    "title_in_apposition  | - construct": 0.09
    "title_in_apposition  | - definite": -0.14
    "title_in_apposition  | - indefinite": 0.18
    "title_in_apposition  | - suffixed": 0.18
    "title_in_apposition  | action indefinite": 0.09
    "title_in_apposition  | descriptive construct": 0.18
    "title_in_apposition  | elative construct": -0.09
    "title_in_apposition  | human construct": 0.09
    "title_in_apposition  | human suffixed": -0.09
    "title_in_apposition  | qualifier construct": -0.09
    "title_in_apposition  | quantifier construct": 0.09
    "title_in_apposition  | times definite": 0.07
    "topic  | - construct": -0.08
    "topic  | - definite": 0.14
    "topic  | - suffixed": 0.18
    "topic  | action construct": -0.09
    "topic  | action definite": 0.06
    "topic  | action indefinite": -0.11
    "topic  | action suffixed": -0.08
    "topic  | circumstances construct": -0.09
    "topic  | circumstances indefinite": 0.09
    "topic  | circumstances suffixed": -0.09
    "topic  | descriptive construct": 0.1
    "topic  | descriptive definite": -0.2
    "topic  | elative construct": 0.09
    "topic  | elative definite": -0.16
    "topic  | elative indefinite": -0.16
    "topic  | elative suffixed": -0.16
    "topic  | human construct": 0.09
    "topic  | human definite": 0.18
    "topic  | human suffixed": -0.08
    "topic  | kin definite": 0.06
    "topic  | kin suffixed": -0.13
    "topic  | manners construct": 0.09
    "topic  | manners definite": -0.09
    "topic  | manners indefinite": 0.21
    "topic  | month construct": 0.09
    "topic  | month definite": 0.09
    "topic  | ordinals construct": -0.05
    "topic  | places construct": -0.14
    "topic  | places definite": -0.07
    "topic  | qualifier construct": 0.32
    "topic  | qualifier definite": -0.07
    "topic  | quantifier indefinite": 0.15
    "topic  | quantifier suffixed": -0.09
    "topic  | thousands construct": 0.14
    "topic  | times construct": 0.13
    "topic  | times definite": -0.09
    "topic  | times indefinite": 0.11
    "topic  | titles definite": 0.11
    "topic  | weekdays definite": -0.11
    "topic_of_quotation  | - construct": -0.12
    "topic_of_quotation  | - definite": -0.19
    "topic_of_quotation  | - indefinite": -0.23
    "topic_of_quotation  | action construct": 0.14
    "topic_of_quotation  | action definite": 0.05
    "topic_of_quotation  | action indefinite": 0.17
    "topic_of_quotation  | action suffixed": 0.18
    "topic_of_quotation  | descriptive construct": -0.07
    "topic_of_quotation  | descriptive definite": 0.12
    "topic_of_quotation  | human definite": 0.19
    "topic_of_quotation  | human suffixed": -0.13
    "topic_of_quotation  | manners indefinite": -0.07
    "topic_of_quotation  | times definite": 0.09
    "topic_with_conjunction  | - construct": 0.08
    "topic_with_conjunction  | - definite": -0.08
    "topic_with_conjunction  | - suffixed": -0.12
    "topic_with_conjunction  | action construct": 0.06
    "topic_with_conjunction  | action definite": -0.08
    "topic_with_conjunction  | action indefinite": 0.08
    "topic_with_conjunction  | action suffixed": 0.07
    "topic_with_conjunction  | descriptive construct": 0.07
    "topic_with_conjunction  | descriptive definite": -0.08
    "topic_with_conjunction  | descriptive suffixed": 0.09
    "topic_with_conjunction  | elative construct": -0.17
    "topic_with_conjunction  | human construct": 0.05
    "topic_with_conjunction  | manners indefinite": 0.09
    "topic_with_conjunction  | ordinals construct": -0.06
    "topic_with_conjunction  | places definite": 0.05
    "topic_with_conjunction  | qualifier suffixed": 0.15
    "topic_with_conjunction  | quantifier construct": -0.07
    "topic_with_conjunction  | thousands construct": -0.07
    "topic_with_conjunction  | thousands indefinite": -0.05
    "topic_with_conjunction  | times construct": -0.07
    "topic_with_conjunction  | titles suffixed": 0.08
    "verb_after_when  | - -": 0.17
    "verb_as_predicate  | - -": 0.09
    "vocative  | - construct": -0.08
    "vocative  | human construct": -0.1
    "without  | - indefinite": 0.1
    "without  | descriptive indefinite": -0.1
  "link | tag state":
    "adjective  | adjective definite": 0.18
    "adjective  | adjective indefinite": -0.18
    "adjective_after_name  | adjective indefinite": 0.14
    "adjective_as_predicate  | adjective construct": 0.09
    "adjective_as_predicate  | adjective definite": 0.19
    "adjective_as_predicate  | adjective indefinite": -0.15
    "adjective_as_predicate  | adjective suffixed": 0.17
    "adjective_of_construct  | adjective definite": -0.13
    "adjective_of_construct  | adjective indefinite": 0.16
    "adverbial_construct  | adjective construct": 0.06
    "apposition  | noun definite": 0.28
    "apposition  | numeral definite": -0.37
    "clause_as_object  | - -": 0.22
    "clause_as_object  | inna suffixed": 0.09
    "clause_as_object  | punctuation -": 0.09
    "clause_as_subject  | - -": 0.09
    "condition  | imperfect -": 0.21
    "condition  | kana -": -0.06
    "construct  | adjective construct": 0.11
    "construct  | adjective definite": 0.05
    "construct  | adjective indefinite": 0.26
    "construct  | demonstrative definite": -0.07
    "construct  | digits -": -0.12
    "construct  | name construct": -0.06
    "construct  | name definite": -0.09
    "construct  | noun construct": 0.12
    "construct  | noun definite": -0.15
    "construct  | noun indefinite": -0.15
    "construct  | noun suffixed": 0.19
    "construct  | numeral construct": -0.15
    "construct  | numeral definite": 0.18
    "construct  | numeral indefinite": 0.19
    "construct  | relative definite": 0.2
    "construct_with_clause  | imperfect -": 0.2
    "construct_with_clause  | imperfect suffixed": 0.09
    "construct_with_clause  | inna -": -0.21
    "coordinated_verb  | imperfect -": 0.07
    "coordinated_verb  | imperfect suffixed": -0.09
    "coordinated_verb  | kana -": 0.06
    "coordinated_verb_after_particle  | imperfect suffixed": 0.07
    "coordination  | adjective construct": 0.21
    "coordination  | adjective definite": 0.05
    "coordination  | adjective suffixed": 0.08
    "coordination  | demonstrative definite": 0.4
    "coordination  | name definite": -0.06
    "coordination  | noun construct": -0.12
    "coordination  | noun definite": 0.11
    "coordination  | noun indefinite": 0.09
    "coordination  | noun suffixed": -0.15
    "coordination  | numeral indefinite": 0.05
    "coordination_after_particle  | adjective definite": -0.09
    "coordination_after_particle  | adjective indefinite": -0.05
    "coordination_after_particle  | name definite": -0.08
    "coordination_after_particle  | noun construct": 0.19
    "coordination_after_particle  | noun definite": 0.19
    "coordination_after_particle  | noun indefinite": -0.18
    "coordination_after_particle  | noun suffixed": 0.21
    "counted_after_digits  | adjective indefinite": 0.1
    "counted_after_digits  | name definite": 0.09
    "counted_after_digits  | noun indefinite": -0.15
    "counted_after_digits  | noun suffixed": 0.15
    "counted_after_digits  | numeral construct": 0.06
    "counted_after_digits  | numeral indefinite": -0.07
    "counted_otherwise  | noun indefinite": 0.14
    "counted_otherwise  | noun suffixed": 0.09
    "counted_otherwise  | numeral construct": 0.06
    "counted_plural  | adjective indefinite": -0.06
    "counted_plural  | noun construct": 0.24
    "counted_plural  | noun indefinite": -0.29
    "counted_singular  | name definite": 0.08
    "counted_singular  | noun construct": 0.17
    "counted_singular  | noun indefinite": -0.16
    "counted_singular  | numeral construct": -0.08
    "date  | name definite": -0.24
    "date  | noun construct": 0.17
    "demonstrative  | adjective definite": 0.19
    "demonstrative  | name definite": 0.09
    "demonstrative  | noun definite": -0.38
    "denial  | adjective construct": 0.25
    "denial  | noun construct": -0.1
    "distant_adjective  | adjective definite": -0.09
    "distant_adjective  | adjective indefinite": 0.19
    "exception  | adjective definite": 0.08
    "exception  | noun suffixed": -0.09
    "first_of_teens  | adjective definite": 0.11
    "inna_after_saying  | inna -": 0.09
    "joined_particle_of_mood  | imperfect suffixed": 0.06
    "joined_particle_of_mood  | kana -": -0.09
    "joined_preposition  | adjective indefinite": 0.26
    "joined_preposition  | adjective suffixed": 0.06
    "joined_preposition  | demonstrative definite": 0.06
    "joined_preposition  | free_relative -": -0.08
    "joined_preposition  | name construct": 0.1
    "joined_preposition  | name definite": 0.08
    "joined_preposition  | noun construct": -0.16
    "joined_preposition  | noun definite": -0.11
    "joined_preposition  | noun indefinite": 0.1
    "joined_preposition  | noun suffixed": -0.2
    "joined_preposition  | relative definite": 0.06
    "jussive  | imperfect -": -0.16
    "late_noun_of_inna  | adjective definite": 0.08
    "late_noun_of_inna  | noun construct": 0.15
    "late_noun_of_inna  | noun definite": -0.08
    "late_noun_of_inna  | numeral construct": -0.05
    "late_noun_of_inna  | numeral indefinite": -0.09
    "late_topic  | adjective construct": 0.06
    "late_topic  | adjective definite": 0.2
    "late_topic  | adjective indefinite": 0.09
    "late_topic  | name construct": 0.09
    "late_topic  | name definite": 0.11
    "late_topic  | noun construct": 0.06
    "late_topic  | noun definite": 0.13
    "late_topic  | noun indefinite": -0.09
    "late_topic  | noun suffixed": -0.38
    "late_topic  | numeral construct": -0.25
    "late_topic  | numeral definite": 0.09
    "manner  | adjective indefinite": -0.19
    "manner  | noun indefinite": 0.25
    "manner  | numeral indefinite": 0.09
    "name_in_apposition  | name construct": 0.09
    "name_in_apposition  | name definite": 0.24
    "name_in_apposition  | noun construct": 0.07
    "name_in_apposition  | noun definite": -0.24
    "name_in_apposition  | noun indefinite": 0.16
    "noun_of_inna  | adjective construct": -0.08
    "noun_of_inna  | adjective indefinite": 0.19
    "noun_of_inna  | adjective suffixed": 0.09
    "noun_of_inna  | demonstrative definite": -0.07
    "noun_of_inna  | name construct": 0.09
    "noun_of_inna  | name definite": -0.1
    "noun_of_inna  | noun construct": -0.14
    "noun_of_inna  | noun definite": -0.24
    "noun_of_inna  | noun indefinite": 0.11
    "noun_of_inna  | noun suffixed": -0.06
    "numeral_as_adjective  | numeral indefinite": -0.11
    "object  | adjective construct": 0.09
    "object  | adjective definite": 0.25
    "object  | adjective indefinite": 0.17
    "object  | demonstrative definite": -0.21
    "object  | digits -": -0.23
    "object  | free_relative -": 0.09
    "object  | noun construct": 0.12
    "object  | noun definite": 0.1
    "object  | noun indefinite": -0.36
    "object  | noun suffixed": -0.05
    "object  | numeral construct": -0.09
    "object  | numeral indefinite": 0.1
    "object_of_action  | adjective definite": 0.2
    "object_of_action  | name definite": 0.09
    "object_of_action  | noun definite": -0.11
    "object_of_action  | noun suffixed": -0.07
    "object_of_action  | numeral construct": 0.07
    "object_of_action  | numeral indefinite": 0.07
    "object_of_any_verb  | demonstrative definite": 0.09
    "object_of_any_verb  | noun construct": 0.09
    "object_of_any_verb  | noun definite": 0.09
    "only  | adjective definite": -0.08
    "only  | noun suffixed": 0.09
    "perfect_after_particle  | kana -": -0.09
    "perfect_after_particle  | perfect -": -0.33
    "perfect_after_particle  | perfect suffixed": -0.06
    "phrase_as_predicate  | adjective construct": 0.13
    "phrase_as_predicate  | adjective indefinite": -0.09
    "phrase_as_predicate  | adverb -": -0.15
    "phrase_as_predicate  | demonstrative definite": 0.09
    "phrase_as_predicate  | name definite": -0.06
    "phrase_as_predicate  | noun construct": -0.1
    "phrase_as_predicate  | noun definite": 0.07
    "phrase_as_predicate  | noun indefinite": 0.16
    "phrase_as_predicate  | preposition suffixed": -0.09
    "predicate  | name definite": -0.39
    "predicate  | noun construct": -0.14
    "predicate  | noun definite": 0.29
    "predicate  | noun indefinite": 0.07
    "predicate  | noun suffixed": 0.27
    "predicate  | numeral construct": 0.16
    "predicate_of_inna  | adjective definite": 0.23
    "predicate_of_inna  | adjective indefinite": -0.4
    "predicate_of_inna  | noun construct": -0.08
    "predicate_of_inna  | noun definite": 0.1
    "predicate_of_inna  | noun indefinite": 0.13
    "predicate_of_inna  | noun suffixed": 0.23
    "predicate_of_inna  | numeral indefinite": -0.07
    "predicate_of_kana  | adjective construct": -0.19
    "predicate_of_kana  | adjective indefinite": -0.69
    "predicate_of_kana  | demonstrative definite": 0.12
    "predicate_of_kana  | noun construct": 0.26
    "predicate_of_kana  | noun definite": 0.16
    "predicate_of_kana  | noun suffixed": 0.31
    "predicate_of_kana  | numeral construct": 0.09
    "predicate_of_kana  | numeral indefinite": 0.15
    "preposition  | adjective construct": -0.09
    "preposition  | adjective definite": -0.16
    "preposition  | adjective indefinite": 0.17
    "preposition  | adjective suffixed": 0.16
    "preposition  | digits -": 0.15
    "preposition  | free_relative -": -0.09
    "preposition  | name definite": -0.16
    "preposition  | noun definite": -0.11
    "preposition  | noun indefinite": -0.06
    "preposition  | noun suffixed": 0.18
    "preposition_with_clause  | - -": 0.06
    "preposition_with_clause  | adverb -": -0.21
    "preposition_with_clause  | inna -": -0.05
    "preposition_with_clause  | inna suffixed": 0.09
    "preposition_with_clause  | preposition -": 0.15
    "preposition_with_clause  | preposition suffixed": -0.07
    "prohibition  | imperfect -": 0.28
    "prohibition  | imperfect suffixed": -0.16
    "qualifier  | adjective construct": 0.32
    "qualifier  | noun construct": -0.52
    "qualifier  | noun indefinite": 0.24
    "qualifier  | noun suffixed": 0.12
    "relative  | relative definite": -0.23
    "relative_as_subject  | imperfect -": -0.15
    "relative_as_subject  | imperfect suffixed": 0.21
    "relative_as_subject  | kana -": 0.13
    "relative_as_subject  | perfect -": -0.35
    "relative_as_subject  | perfect suffixed": 0.19
    "same_subject  | imperfect -": -0.17
    "same_subject  | imperfect suffixed": 0.14
    "same_subject  | kana -": 0.23
    "same_subject  | perfect -": -0.23
    "same_subject  | perfect suffixed": 0.24
    "second_object  | adjective definite": 0.09
    "second_object  | adjective indefinite": 0.09
    "second_object  | noun construct": 0.09
    "second_object  | noun definite": 0.18
    "second_object  | noun indefinite": -0.18
    "second_object  | noun suffixed": 0.18
    "shared_genitive  | adjective construct": -0.09
    "shared_genitive  | noun construct": 0.18
    "specification  | noun indefinite": 0.08
    "subject  | adjective construct": 0.07
    "subject  | adjective definite": 0.11
    "subject  | adjective indefinite": 0.41
    "subject  | demonstrative definite": -0.13
    "subject  | digits -": -0.13
    "subject  | name definite": -0.14
    "subject  | noun construct": 0.11
    "subject  | noun definite": -0.25
    "subject  | noun indefinite": 0.08
    "subject  | noun suffixed": 0.14
    "subject  | numeral construct": -0.21
    "subject  | numeral indefinite": 0.09
    "subject_after_object  | adjective construct": 0.07
    "subject_after_object  | adjective definite": -0.1
    "subject_after_object  | adjective indefinite": 0.27
    "subject_after_object  | adjective suffixed": -0.1
    "subject_after_object  | name construct": 0.08
    "subject_after_object  | name definite": 0.18
    "subject_after_object  | noun construct": -0.08
    "subject_after_object  | noun definite": -0.13
    "subject_after_object  | noun indefinite": 0.15
    "subject_after_object  | noun suffixed": -0.14
    "subject_after_object  | numeral construct": 0.3
    "subject_after_object  | numeral definite": 0.17
    "subject_after_object  | numeral indefinite": -0.15
    "subject_after_object  | numeral suffixed": -0.09
    "subject_before  | imperfect -": -0.3
    "subject_before  | imperfect suffixed": -0.18
    "subject_before  | kana -": -0.06
    "subject_before  | kana suffixed": -0.08
    "subject_before  | perfect -": 0.09
    "subject_before  | perfect suffixed": 0.26
    "subject_in_inna  | kana -": 0.05
    "subject_in_inna  | perfect -": -0.13
    "subject_of_masculine_verb  | adjective suffixed": -0.09
    "subject_of_masculine_verb  | demonstrative definite": 0.09
    "subject_of_masculine_verb  | noun construct": 0.17
    "subject_of_masculine_verb  | noun definite": 0.18
    "subject_of_masculine_verb  | noun indefinite": 0.09
    "subject_of_masculine_verb  | noun suffixed": 0.18
    "subjunctive  | imperfect -": -0.34
    "subjunctive  | kana -": -0.07
    "subjunctive_after_until  | imperfect -": 0.08
    "subjunctive_after_until  | perfect -": -0.09
    "teens  | numeral construct": -0.09
    "time_and_place  | adjective construct": -0.26
    "time_and_place  | adjective definite": 0.38
    "time_and_place  | adjective indefinite": 0.18
    "time_and_place  | noun construct": -0.18
    "time_and_place  | noun definite": -0.14
    "time_and_place  | noun indefinite": 0.16
    "time_and_place  | noun suffixed": 0.11
    "time_and_place  | numeral construct": 0.24
    "time_and_place  | numeral definite": -0.1
    "time_and_place  | numeral suffixed": 0.09
    "title_in_apposition  | adjective construct": -0.09
    "title_in_apposition  | adjective indefinite": 0.09
    "title_in_apposition  | noun construct": 0.34
    "title_in_apposition  | noun definite": -0.07
    "title_in_apposition  | noun indefinite": 0.18
    "title_in_apposition  | noun suffixed": 0.08
    "topic  | adjective construct": 0.25
    "topic  | adjective definite": 0.35
    "topic  | adjective indefinite": 0.12
    "topic  | adjective suffixed": -0.09
    "topic  | demonstrative definite": -0.16
    "topic  | name definite": -0.14
    "topic  | noun construct": 0.1
    "topic  | noun definite": -0.08
    "topic  | noun suffixed": -0.14
    "topic  | numeral construct": -0.07
    "topic  | numeral suffixed": -0.09
    "topic  | relative definite": 0.08
    "topic_of_quotation  | adjective definite": -0.1
    "topic_of_quotation  | noun definite": 0.2
    "topic_of_quotation  | noun indefinite": -0.17
    "topic_of_quotation  | noun suffixed": 0.06
    "topic_with_conjunction  | adjective construct": -0.26
    "topic_with_conjunction  | adjective definite": 0.1
    "topic_with_conjunction  | demonstrative definite": -0.17
    "topic_with_conjunction  | name definite": -0.18
    "topic_with_conjunction  | noun construct": 0.17
    "topic_with_conjunction  | noun definite": 0.1
    "topic_with_conjunction  | noun indefinite": 0.23
    "topic_with_conjunction  | noun suffixed": 0.11
    "topic_with_conjunction  | numeral construct": -0.07
    "topic_with_conjunction  | numeral indefinite": -0.05
    "verb_after_when  | imperfect -": 0.17
    "verb_as_predicate  | imperfect -": 0.09
    "vocative  | noun construct": -0.18
    "without  | adjective indefinite": 0.09
    "without  | noun indefinite": -0.09
  "need":
    "no_condition": 0.35
    "no_object": -0.28
    "no_predicate_of_inna": -0.07
    "no_predicate_of_kana": -0.27
    "no_subject": -0.54
    "no_subject_before": -0.58
    "stray_genitive_preposition": -0.23
    "stray_name": 0.1
  "pair frame suffixed | tag Case state governed":
    "- + | - - - -": -0.38
    "- + | adjective Acc construct -": -0.2
    "- + | adjective Acc definite -": 0.1
    "- + | adjective Acc suffixed -": 0.08
    "- + | adjective Gen construct -": 0.09
    "- + | adjective Gen definite +": 0.09
    "- + | adjective Gen indefinite +": 0.12
    "- + | adjective Gen indefinite -": 0.27
    "- + | adjective Nom indefinite -": -0.06
    "- + | adverb - - -": 0.27
    "- + | coordinator - - -": -0.16
    "- + | demonstrative Acc definite -": 0.06
    "- + | demonstrative Gen definite -": -0.08
    "- + | demonstrative Nom definite -": -0.09
    "- + | digits - - -": -0.07
    "- + | free_relative - - +": -0.16
    "- + | free_relative - - -": 0.26
    "- + | imperative - - -": -0.09
    "- + | imperfect - - -": 0.07
    "- + | inna - - -": 0.16
    "- + | inna - suffixed -": 0.07
    "- + | kana - - -": 0.18
    "- + | name - definite -": -0.22
    "- + | name Gen construct +": 0.07
    "- + | name Gen definite -": 0.1
    "- + | name Nom definite -": 0.15
    "- + | noun - construct -": 0.09
    "- + | noun - indefinite -": -0.09
    "- + | noun Acc definite -": 0.2
    "- + | noun Acc indefinite +": 0.09
    "- + | noun Acc indefinite -": 0.11
    "- + | noun Acc suffixed -": 0.1
    "- + | noun Gen construct +": -0.12
    "- + | noun Gen construct -": -0.19
    "- + | noun Gen definite +": 0.11
    "- + | noun Gen definite -": 0.14
    "- + | noun Gen indefinite -": 0.41
    "- + | noun Gen suffixed -": -0.17
    "- + | noun Nom construct -": -0.18
    "- + | noun Nom definite -": -0.47
    "- + | noun Nom suffixed -": 0.22
    "- + | numeral Acc construct -": 0.23
    "- + | numeral Acc definite -": -0.09
    "- + | numeral Acc indefinite -": -0.13
    "- + | numeral Gen definite -": -0.08
    "- + | numeral Nom construct -": -0.23
    "- + | numeral Nom indefinite -": 0.05
    "- + | perfect - - -": 0.08
    "- + | preposition - - -": -0.2
    "- + | preposition - suffixed -": 0.32
    "- + | pronoun - definite -": -0.12
    "- + | relative - definite -": -0.08
    "- - | adjective - definite -": 0.07
    "- - | adjective - indefinite -": 0.08
    "- - | adjective Acc construct -": 0.06
    "- - | adjective Acc definite -": -0.08
    "- - | adjective Acc indefinite -": 0.06
    "- - | adjective Gen construct +": -0.23
    "- - | adjective Gen definite +": 0.1
    "- - | adjective Gen indefinite +": 0.27
    "- - | adjective Gen indefinite -": -0.16
    "- - | adjective Gen suffixed +": 0.06
    "- - | adjective Gen suffixed -": 0.05
    "- - | adjective Nom construct -": -0.07
    "- - | adjective Nom indefinite -": 0.08
    "- - | adjective Nom suffixed -": 0.05
    "- - | adverb - - -": -0.16
    "- - | coordinator - - -": 0.08
    "- - | demonstrative Acc definite -": -0.06
    "- - | demonstrative Gen definite +": -0.1
    "- - | demonstrative Gen definite -": 0.2
    "- - | demonstrative Nom definite +": 0.21
    "- - | demonstrative Nom definite -": 0.13
    "- - | digits - - -": -0.13
    "- - | free_relative - - +": -0.15
    "- - | free_relative - - -": 0.1
    "- - | inna - - -": -0.42
    "- - | inna - suffixed -": -0.08
    "- - | kana - - -": -0.32
    "- - | name - construct -": -0.11
    "- - | name - definite -": -0.22
    "- - | name Acc definite -": 0.32
    "- - | name Gen construct -": 0.08
    "- - | name Gen definite +": -0.08
    "- - | name Gen definite -": -0.13
    "- - | name Nom construct -": 0.18
    "- - | name Nom definite -": 0.08
    "- - | noun - construct -": 0.11
    "- - | noun - definite -": 0.11
    "- - | noun - suffixed -": 0.09
    "- - | noun Acc construct +": 0.09
    "- - | noun Acc construct -": -0.34
    "- - | noun Acc definite -": -0.15
    "- - | noun Gen construct +": -0.38
    "- - | noun Gen definite +": -0.17
    "- - | noun Gen definite -": -0.16
    "- - | noun Gen indefinite -": -0.1
    "- - | noun Gen suffixed +": 0.07
    "- - | noun Gen suffixed -": 0.22
    "- - | noun Nom construct -": 0.09
    "- - | noun Nom definite +": 0.09
    "- - | noun Nom definite -": 0.37
    "- - | noun Nom indefinite +": 0.22
    "- - | noun Nom indefinite -": 0.17
    "- - | numeral Acc construct -": -0.11
    "- - | numeral Acc definite -": 0.08
    "- - | numeral Acc indefinite -": 0.11
    "- - | numeral Gen suffixed -": 0.09
    "- - | numeral Nom definite -": 0.22
    "- - | numeral Nom indefinite -": -0.1
    "- - | numeral Nom suffixed -": -0.09
    "- - | perfect - - -": -0.11
    "- - | perfect - suffixed -": -0.11
    "- - | preposition - - -": -0.17
    "- - | preposition - suffixed -": 0.1
    "- - | pronoun - definite -": -0.16
    "- - | punctuation - - -": -0.13
    "- - | relative - definite -": 0.06
    "impersonal + | adjective Acc indefinite -": 0.09
    "impersonal + | adjective Nom indefinite -": -0.09
    "impersonal + | name - definite -": -0.15
    "impersonal + | noun Acc suffixed -": 0.09
    "impersonal + | noun Nom construct -": -0.14
    "impersonal + | noun Nom suffixed -": -0.09
    "impersonal + | numeral Nom indefinite -": 0.09
    "impersonal + | preposition - - -": 0.19
    "impersonal + | preposition - suffixed -": -0.08
    "impersonal - | - - - -": -0.39
    "impersonal - | adjective Acc indefinite -": -0.22
    "impersonal - | adjective Gen construct +": 0.18
    "impersonal - | adjective Gen definite +": -0.11
    "impersonal - | adjective Gen indefinite +": -0.09
    "impersonal - | adverb - - -": 0.1
    "impersonal - | demonstrative Acc definite -": -0.09
    "impersonal - | demonstrative Gen definite -": -0.08
    "impersonal - | demonstrative Nom definite -": 0.09
    "impersonal - | inna - - -": 0.22
    "impersonal - | name - definite -": 0.15
    "impersonal - | name Nom definite -": 0.22
    "impersonal - | noun Acc construct -": 0.34
    "impersonal - | noun Acc definite -": 0.16
    "impersonal - | noun Acc indefinite -": 0.15
    "impersonal - | noun Acc suffixed -": 0.41
    "impersonal - | noun Gen construct +": 0.07
    "impersonal - | noun Gen definite +": -0.15
    "impersonal - | noun Gen indefinite +": -0.13
    "impersonal - | noun Gen indefinite -": 0.09
    "impersonal - | noun Nom construct -": -0.66
    "impersonal - | noun Nom definite -": -0.06
    "impersonal - | noun Nom indefinite -": 0.39
    "impersonal - | noun Nom suffixed -": -0.64
    "impersonal - | perfect - suffixed -": 0.09
    "impersonal - | punctuation - - -": 0.09
    "kana + | noun Acc definite -": -0.08
    "kana + | noun Nom definite -": 0.08
    "kana - | - - - -": -0.08
    "kana - | adjective Acc construct -": -0.16
    "kana - | adjective Acc indefinite -": -0.35
    "kana - | adjective Gen construct +": 0.09
    "kana - | adjective Gen indefinite +": -0.09
    "kana - | adjective Nom construct -": 0.17
    "kana - | adjective Nom definite -": -0.07
    "kana - | adjective Nom indefinite -": 0.32
    "kana - | demonstrative Acc definite -": 0.09
    "kana - | demonstrative Nom definite -": -0.09
    "kana - | imperative - - -": 0.05
    "kana - | imperfect - - -": -0.11
    "kana - | inna - - -": 0.09
    "kana - | name Acc definite -": 0.12
    "kana - | name Gen definite +": -0.06
    "kana - | noun Acc construct -": 0.06
    "kana - | noun Acc definite -": 0.16
    "kana - | noun Acc indefinite -": -0.28
    "kana - | noun Gen construct +": 0.08
    "kana - | noun Gen indefinite +": 0.08
    "kana - | noun Gen indefinite -": 0.09
    "kana - | noun Gen suffixed -": 0.09
    "kana - | noun Nom construct -": -0.12
    "kana - | noun Nom definite -": -0.3
    "kana - | noun Nom indefinite -": 0.26
    "kana - | noun Nom suffixed -": -0.06
    "kana - | numeral Acc construct -": 0.17
    "kana - | numeral Nom construct -": -0.17
    "kana - | perfect - - -": -0.1
    "kana - | perfect - suffixed -": 0.09
    "kana - | punctuation - - -": 0.09
    "measuring + | name Gen definite -": -0.08
    "measuring + | name Nom definite -": 0.08
    "measuring + | noun Nom construct -": 0.19
    "measuring + | noun Nom definite -": 0.08
    "measuring + | perfect - - -": 0.09
    "measuring - | - - - -": 0.17
    "measuring - | adjective Acc construct -": 0.1
    "measuring - | adjective Acc definite -": -0.09
    "measuring - | adjective Acc indefinite -": 0.08
    "measuring - | adjective Acc suffixed -": 0.09
    "measuring - | adjective Nom construct -": -0.12
    "measuring - | adjective Nom definite -": 0.09
    "measuring - | adjective Nom suffixed -": -0.09
    "measuring - | adverb - - -": 0.08
    "measuring - | demonstrative Acc definite -": 0.09
    "measuring - | digits - - -": 0.1
    "measuring - | imperfect - - -": 0.08
    "measuring - | inna - - -": -0.17
    "measuring - | name Acc definite -": -0.17
    "measuring - | name Gen definite +": 0.08
    "measuring - | noun Acc definite -": -0.1
    "measuring - | noun Acc indefinite -": -0.22
    "measuring - | noun Acc suffixed -": 0.2
    "measuring - | noun Gen definite -": 0.09
    "measuring - | noun Gen suffixed -": 0.07
    "measuring - | noun Nom construct -": -0.12
    "measuring - | noun Nom definite -": -0.12
    "measuring - | noun Nom indefinite -": 0.19
    "measuring - | noun Nom suffixed -": -0.23
    "measuring - | numeral Acc construct -": -0.09
    "measuring - | numeral Acc definite -": -0.08
    "measuring - | numeral Nom construct -": 0.09
    "measuring - | numeral Nom definite -": 0.08
    "measuring - | perfect - suffixed -": -0.09
    "measuring - | preposition - - -": 0.13
    "passive - | - - - -": 0.14
    "passive - | adjective Acc construct -": -0.1
    "passive - | adjective Gen construct +": -0.07
    "passive - | adjective Nom definite -": -0.06
    "passive - | adjective Nom indefinite -": -0.09
    "passive - | adverb - - -": -0.3
    "passive - | coordinator - - -": -0.09
    "passive - | demonstrative Gen definite +": -0.09
    "passive - | demonstrative Nom definite -": -0.22
    "passive - | digits - - -": 0.14
    "passive - | free_relative - - +": -0.06
    "passive - | free_relative - - -": 0.06
    "passive - | imperative - - -": -0.08
    "passive - | imperfect - - -": 0.13
    "passive - | imperfect - suffixed -": 0.06
    "passive - | inna - - -": 0.2
    "passive - | name - definite -": 0.18
    "passive - | name Acc definite -": -0.15
    "passive - | name Gen definite +": 0.09
    "passive - | name Gen definite -": 0.18
    "passive - | name Nom definite -": 0.26
    "passive - | noun - indefinite -": -0.06
    "passive - | noun Acc construct -": -0.26
    "passive - | noun Acc definite -": -0.09
    "passive - | noun Acc indefinite -": -0.27
    "passive - | noun Gen construct +": -0.09
    "passive - | noun Gen construct -": -0.07
    "passive - | noun Gen definite +": -0.08
    "passive - | noun Gen definite -": 0.09
    "passive - | noun Gen indefinite -": 0.33
    "passive - | noun Gen suffixed +": -0.14
    "passive - | noun Gen suffixed -": 0.12
    "passive - | noun Nom construct -": 0.43
    "passive - | noun Nom definite -": 0.34
    "passive - | noun Nom indefinite -": -0.27
    "passive - | noun Nom suffixed -": -0.37
    "passive - | numeral Acc construct -": 0.08
    "passive - | numeral Acc definite -": -0.09
    "passive - | numeral Acc indefinite -": 0.08
    "passive - | numeral Nom construct -": -0.06
    "passive - | numeral Nom indefinite -": -0.08
    "passive - | perfect - - -": -0.07
    "passive - | preposition - - -": 0.2
    "passive - | preposition - suffixed -": -0.2
    "passive - | pronoun - definite -": -0.12
    "passive - | punctuation - - -": -0.09
    "passive - | relative - definite -": -0.08
    "reporting + | - - - -": 0.09
    "reporting + | adjective Nom definite -": -0.09
    "reporting + | free_relative - - -": -0.09
    "reporting + | noun Acc indefinite -": -0.06
    "reporting + | noun Nom construct -": 0.09
    "reporting + | noun Nom definite -": 0.06
    "reporting + | noun Nom indefinite -": 0.16
    "reporting + | perfect - - -": -0.09
    "reporting + | punctuation - - -": 0.06
    "reporting - | - - - -": 0.2
    "reporting - | adjective Acc construct -": 0.09
    "reporting - | adjective Acc definite -": 0.14
    "reporting - | adjective Acc indefinite -": -0.24
    "reporting - | adjective Gen definite -": 0.09
    "reporting - | adjective Nom construct -": 0.08
    "reporting - | demonstrative Acc definite -": -0.08
    "reporting - | imperfect - - -": 0.07
    "reporting - | imperfect - suffixed -": -0.06
    "reporting - | inna - - +": 0.1
    "reporting - | inna - suffixed -": -0.06
    "reporting - | name - definite -": -0.07
    "reporting - | name Acc definite -": -0.18
    "reporting - | name Gen definite -": 0.18
    "reporting - | name Nom definite -": -0.28
    "reporting - | noun Acc construct -": -0.21
    "reporting - | noun Acc definite -": 0.1
    "reporting - | noun Acc suffixed -": -0.12
    "reporting - | noun Gen construct -": 0.09
    "reporting - | noun Gen indefinite +": 0.05
    "reporting - | noun Gen suffixed -": -0.09
    "reporting - | noun Nom definite -": -0.19
    "reporting - | noun Nom indefinite -": -0.18
    "reporting - | noun Nom suffixed -": 0.36
    "reporting - | numeral Nom construct -": -0.09
    "reporting - | perfect - - -": 0.17
    "reporting - | preposition - - -": -0.31
    "reporting - | preposition - suffixed -": -0.16
    "saying + | noun Nom construct -": -0.17
    "saying + | perfect - suffixed -": 0.09
    "saying + | preposition - - -": 0.08
    "saying - | - - - -": 0.15
    "saying - | demonstrative Acc definite -": -0.08
    "saying - | demonstrative Nom definite -": 0.08
    "saying - | inna - - -": -0.15
    "saying - | name Gen definite -": -0.09
    "saying - | name Nom definite -": -0.24
    "saying - | noun Acc definite -": 0.06
    "saying - | noun Acc indefinite -": 0.29
    "saying - | noun Acc suffixed -": -0.09
    "saying - | noun Gen construct +": 0.18
    "saying - | noun Gen definite -": 0.07
    "saying - | noun Gen indefinite +": 0.15
    "saying - | noun Gen indefinite -": 0.09
    "saying - | noun Nom construct -": 0.07
    "saying - | noun Nom definite -": -0.06
    "saying - | noun Nom indefinite -": -0.36
    "saying - | noun Nom suffixed -": 0.09
    "saying - | perfect - - -": 0.09
    "saying - | perfect - suffixed -": 0.06
    "saying - | preposition - - -": 0.11
    "saying - | pronoun - definite -": -0.08
    "saying - | punctuation - - -": 0.06
    "seldom_transitive + | adjective Nom indefinite -": 0.09
    "seldom_transitive + | noun Gen construct +": 0.09
    "seldom_transitive + | noun Gen definite +": 0.09
    "seldom_transitive + | noun Gen indefinite +": 0.09
    "seldom_transitive + | noun Nom construct -": -0.09
    "seldom_transitive + | noun Nom definite -": -0.08
    "seldom_transitive + | preposition - - -": 0.05
    "seldom_transitive + | preposition - suffixed -": 0.09
    "seldom_transitive + | punctuation - - -": 0.07
    "seldom_transitive - | adjective Acc definite -": 0.15
    "seldom_transitive - | adjective Acc indefinite -": -0.08
    "seldom_transitive - | adjective Gen construct +": 0.09
    "seldom_transitive - | adjective Gen construct -": 0.09
    "seldom_transitive - | adjective Gen indefinite +": 0.08
    "seldom_transitive - | adjective Nom construct -": -0.09
    "seldom_transitive - | adjective Nom definite -": -0.1
    "seldom_transitive - | adjective Nom indefinite -": 0.08
    "seldom_transitive - | demonstrative Acc definite -": 0.15
    "seldom_transitive - | demonstrative Gen definite +": 0.18
    "seldom_transitive - | demonstrative Gen definite -": 0.08
    "seldom_transitive - | demonstrative Nom definite +": -0.2
    "seldom_transitive - | demonstrative Nom definite -": -0.17
    "seldom_transitive - | free_relative - - +": -0.09
    "seldom_transitive - | inna - suffixed -": 0.09
    "seldom_transitive - | name Acc definite -": 0.09
    "seldom_transitive - | name Nom definite -": -0.08
    "seldom_transitive - | noun Acc construct -": 0.22
    "seldom_transitive - | noun Acc definite -": 0.09
    "seldom_transitive - | noun Acc indefinite -": -0.12
    "seldom_transitive - | noun Acc suffixed -": 0.17
    "seldom_transitive - | noun Gen construct +": -0.23
    "seldom_transitive - | noun Gen definite -": 0.1
    "seldom_transitive - | noun Gen suffixed +": -0.09
    "seldom_transitive - | noun Nom construct -": -0.22
    "seldom_transitive - | noun Nom definite -": -0.21
    "seldom_transitive - | noun Nom indefinite -": 0.15
    "seldom_transitive - | noun Nom suffixed -": -0.09
    "seldom_transitive - | numeral Acc construct -": -0.25
    "seldom_transitive - | numeral Acc indefinite -": -0.06
    "seldom_transitive - | numeral Nom construct -": 0.17
    "seldom_transitive - | numeral Nom indefinite -": -0.06
    "seldom_transitive - | perfect - - -": 0.08
    "seldom_transitive - | preposition - - -": -0.18
    "seldom_transitive - | preposition - suffixed -": -0.17
    "seldom_transitive - | pronoun - definite -": 0.13
    "takes_object + | - - - -": 0.07
    "takes_object + | adjective Acc construct -": 0.09
    "takes_object + | adjective Acc definite -": -0.08
    "takes_object + | adjective Acc indefinite -": 0.08
    "takes_object + | adjective Gen construct +": -0.09
    "takes_object + | adjective Gen definite +": -0.09
    "takes_object + | adjective Nom definite -": 0.12
    "takes_object + | adjective Nom indefinite -": 0.09
    "takes_object + | coordinator - - -": -0.07
    "takes_object + | demonstrative Acc definite -": 0.09
    "takes_object + | digits - - -": 0.07
    "takes_object + | free_relative - - +": 0.09
    "takes_object + | imperative - - -": 0.08
    "takes_object + | imperative - suffixed -": -0.08
    "takes_object + | imperfect - - -": -0.24
    "takes_object + | name Acc definite -": 0.09
    "takes_object + | name Gen definite +": 0.09
    "takes_object + | name Gen definite -": 0.12
    "takes_object + | name Nom definite -": -0.26
    "takes_object + | noun Acc definite -": 0.23
    "takes_object + | noun Acc indefinite -": -0.13
    "takes_object + | noun Acc suffixed -": -0.15
    "takes_object + | noun Gen construct +": 0.09
    "takes_object + | noun Gen construct -": 0.09
    "takes_object + | noun Gen definite +": 0.06
    "takes_object + | noun Gen definite -": 0.12
    "takes_object + | noun Gen indefinite +": 0.11
    "takes_object + | noun Gen indefinite -": 0.2
    "takes_object + | noun Nom construct -": -0.19
    "takes_object + | noun Nom definite -": -0.08
    "takes_object + | noun Nom indefinite -": -0.08
    "takes_object + | noun Nom suffixed -": 0.16
    "takes_object + | numeral Nom indefinite -": -0.11
    "takes_object + | preposition - - -": -0.31
    "takes_object + | preposition - suffixed -": -0.16
    "takes_object - | - - - +": -0.09
    "takes_object - | - - - -": 0.06
    "takes_object - | adjective Acc construct -": -0.17
    "takes_object - | adjective Acc indefinite -": 0.42
    "takes_object - | adjective Gen construct +": 0.07
    "takes_object - | adjective Gen construct -": -0.08
    "takes_object - | adjective Gen indefinite +": 0.08
    "takes_object - | adjective Nom construct -": -0.14
    "takes_object - | adjective Nom definite -": -0.24
    "takes_object - | adjective Nom indefinite -": 0.14
    "takes_object - | adverb - - -": -0.08
    "takes_object - | coordinator - - -": 0.09
    "takes_object - | demonstrative Acc definite -": -0.09
    "takes_object - | demonstrative Gen definite +": 0.09
    "takes_object - | demonstrative Gen definite -": 0.09
    "takes_object - | digits - - -": -0.09
    "takes_object - | free_relative - - -": 0.11
    "takes_object - | imperfect - - -": 0.2
    "takes_object - | inna - - -": 0.08
    "takes_object - | inna - suffixed -": -0.06
    "takes_object - | kana - - -": 0.13
    "takes_object - | name - definite -": -0.21
    "takes_object - | name Acc definite -": -0.19
    "takes_object - | name Gen construct +": 0.08
    "takes_object - | name Gen definite +": -0.07
    "takes_object - | name Gen definite -": 0.11
    "takes_object - | name Nom construct -": 0.08
    "takes_object - | name Nom definite -": -0.12
    "takes_object - | noun - indefinite -": 0.06
    "takes_object - | noun Acc construct -": -0.14
    "takes_object - | noun Acc definite -": -0.31
    "takes_object - | noun Acc indefinite +": 0.09
    "takes_object - | noun Acc indefinite -": 0.1
    "takes_object - | noun Acc suffixed -": -0.41
    "takes_object - | noun Gen construct -": -0.25
    "takes_object - | noun Gen definite +": 0.1
    "takes_object - | noun Gen definite -": 0.14
    "takes_object - | noun Gen suffixed -": 0.16
    "takes_object - | noun Nom construct -": 0.07
    "takes_object - | noun Nom indefinite +": 0.06
    "takes_object - | noun Nom indefinite -": 0.18
    "takes_object - | noun Nom suffixed -": 0.33
    "takes_object - | numeral Acc construct -": -0.12
    "takes_object - | numeral Acc indefinite -": 0.06
    "takes_object - | numeral Acc suffixed -": 0.09
    "takes_object - | numeral Nom construct -": 0.16
    "takes_object - | numeral Nom indefinite -": 0.16
    "takes_object - | numeral Nom suffixed -": -0.09
    "takes_object - | perfect - - -": 0.21
    "takes_object - | preposition - - -": 0.08
    "takes_object - | preposition - suffixed -": 0.27
    "takes_object - | punctuation - - -": 0.11
    "takes_object - | relative - definite -": 0.09
    "two_objects + | adjective Acc construct -": -0.09
    "two_objects + | adjective Acc indefinite -": -0.09
    "two_objects + | adjective Gen construct -": 0.09
    "two_objects + | adjective Nom construct -": 0.09
    "two_objects + | demonstrative Nom definite -": -0.09
    "two_objects + | free_relative - - -": 0.09
    "two_objects + | name Nom definite -": 0.08
    "two_objects + | noun Gen definite +": -0.25
    "two_objects + | noun Gen suffixed +": -0.08
    "two_objects + | noun Gen suffixed -": -0.08
    "two_objects + | noun Nom definite -": -0.13
    "two_objects + | punctuation - - -": 0.07
    "two_objects - | adjective Acc definite -": -0.13
    "two_objects - | adjective Acc indefinite -": -0.13
    "two_objects - | adjective Nom definite -": 0.09
    "two_objects - | demonstrative Acc definite -": -0.06
    "two_objects - | demonstrative Nom definite -": 0.06
    "two_objects - | name - definite -": 0.09
    "two_objects - | name Nom definite -": 0.08
    "two_objects - | noun Acc construct -": -0.18
    "two_objects - | noun Acc indefinite -": 0.21
    "two_objects - | noun Acc suffixed -": -0.07
    "two_objects - | noun Gen definite +": 0.09
    "two_objects - | noun Gen indefinite -": 0.07
    "two_objects - | noun Nom construct -": 0.21
    "two_objects - | noun Nom definite -": -0.19
    "two_objects - | noun Nom indefinite -": 0.23
    "two_objects - | noun Nom suffixed -": 0.17
    "two_objects - | perfect - - -": -0.06
    "two_objects - | preposition - suffixed -": 0.17
  "pair frame | particle":
    "- | -": 0.34
    "- | close": 0.27
    "- | colon": 0.14
    "- | comma": -0.26
    "- | dash": 0.06
    "- | quote": -0.39
    "- | stop": -0.17
    "- | tens": -0.08
    "- | year": -0.07
    "- | أَلَا": -0.09
    "- | أَلَّا": 0.16
    "- | أَمَّا": -0.08
    "- | أَنَا": -0.16
    "- | أَنْ": -0.06
    "- | أَنْتَ": -0.09
    "- | أَنْتِ": -0.09
    "- | أَيُّمَا": -0.07
    "- | أَيْ": -0.21
    "- | إِذَا": -0.25
    "- | إِذَنْ": 0.18
    "- | إِلَى": 0.16
    "- | إِنَّ": -0.2
    "- | إِنْ": 0.08
    "- | بَعْدَ": 0.15
    "- | بَلْ": -0.09
    "- | بَيْدَ": -0.09
    "- | بَيْنَ": -0.39
    "- | بِ": 0.42
    "- | تَحْتَ": 0.09
    "- | ثُمَّ": 0.08
    "- | حَوَالَيْ": -0.13
    "- | حَوْلَ": 0.07
    "- | دُونَ": 0.29
    "- | ذَا": -0.06
    "- | ذٰلِكَ": 0.35
    "- | ضِمْنَ": 0.08
    "- | عَبْرَ": 0.09
    "- | عَلَى": -0.13
    "- | عَلَّ": 0.07
    "- | عَنْ": -0.18
    "- | عِنْدَ": -0.06
    "- | فِي": 0.11
    "- | قَبْلَ": -0.05
    "- | قَدْ": -0.16
    "- | كَذٰلِكَ": -0.16
    "- | كَمْ": -0.17
    "- | لَا": 0.08
    "- | لَدَى": -0.09
    "- | لَعَلَّ": -0.09
    "- | لَمْ": -0.26
    "- | لَنْ": -0.07
    "- | لَوْ": -0.11
    "- | لِ": 0.2
    "- | لِأَنَّ": -0.09
    "- | لِمَ": 0.18
    "- | لٰكِنَّ": -0.07
    "- | مَا": -0.24
    "- | مَعَ": -0.25
    "- | مَنْ": 0.19
    "- | مُنْذُ": 0.06
    "- | مِنْ": -0.39
    "- | نَحْوَ": 0.36
    "- | هَلْ": -0.07
    "- | هُمْ": 0.07
    "- | هُنَا": -0.05
    "- | هٰذَا": 0.14
    "- | وَرَاءَ": -0.09
    "impersonal | -": -0.15
    "impersonal | quote": 0.09
    "impersonal | أَنَّ": 0.22
    "impersonal | أَنْ": -0.39
    "impersonal | بَعْدَ": 0.18
    "impersonal | بِ": -0.08
    "impersonal | ذٰلِكَ": -0.08
    "impersonal | عَبْرَ": -0.09
    "impersonal | عِنْدَ": -0.06
    "impersonal | مِنْ": 0.19
    "kana | -": -0.1
    "kana | quote": 0.09
    "kana | أَنَّ": 0.09
    "kana | عَلَى": 0.07
    "kana | قَدْ": -0.08
    "kana | لَدَى": -0.09
    "measuring | -": 0.09
    "measuring | number": -0.09
    "measuring | tens": 0.19
    "measuring | أَمَامَ": 0.13
    "measuring | أَنَّ": -0.17
    "measuring | أَنْ": 0.17
    "measuring | ذٰلِكَ": 0.08
    "passive | number": 0.18
    "passive | open": -0.22
    "passive | quote": 0.08
    "passive | stop": 0.09
    "passive | أَثْنَاءَ": 0.08
    "passive | أَنَا": -0.08
    "passive | أَنَّ": 0.21
    "passive | أَنْ": -0.14
    "passive | أَنْتَ": -0.13
    "passive | أَوْ": -0.09
    "passive | أَيْ": 0.08
    "passive | إِذَنْ": 0.09
    "passive | إِلَى": -0.19
    "passive | إِلَّا": -0.09
    "passive | الَّتِي": -0.08
    "passive | بَعْدَ": 0.07
    "passive | بَيْنَ": 0.09
    "passive | تَحْتَ": -0.09
    "passive | ذٰلِكَ": -0.15
    "passive | ضِمْنَ": -0.06
    "passive | عَلَى": 0.16
    "passive | قَبْلَ": -0.09
    "passive | لَا": 0.1
    "passive | لَوْ": -0.14
    "passive | لِ": 0.05
    "passive | مَا": 0.16
    "passive | مَنْ": -0.06
    "passive | مِمَّنْ": -0.09
    "passive | مِنْ": -0.1
    "passive | هُوَ": 0.08
    "passive | هٰذَا": -0.13
    "passive | هٰذِهِ": -0.06
    "reporting | -": -0.08
    "reporting | comma": 0.13
    "reporting | dash": -0.16
    "reporting | open": 0.09
    "reporting | أَنْ": 0.17
    "reporting | بَعْدَ": -0.16
    "reporting | عَلَى": 0.08
    "reporting | فِي": -0.2
    "reporting | كَيْفَ": -0.08
    "reporting | لَنْ": 0.07
    "reporting | لِ": -0.28
    "reporting | مَا": -0.1
    "reporting | مِنْ": 0.15
    "reporting | هٰذِهِ": -0.09
    "saying | -": 0.12
    "saying | colon": -0.05
    "saying | quote": 0.09
    "saying | إِنَّ": -0.15
    "saying | إِنْ": 0.15
    "saying | عَنْ": 0.09
    "saying | فِي": -0.07
    "saying | مَعَ": 0.08
    "saying | مِنْ": 0.09
    "saying | هُوَ": -0.08
    "seldom_transitive | comma": 0.07
    "seldom_transitive | أَثْنَاءَ": -0.08
    "seldom_transitive | أَنْتَ": 0.06
    "seldom_transitive | أَنْتِ": 0.08
    "seldom_transitive | بَعْدَ": -0.09
    "seldom_transitive | ضِمْنَ": -0.09
    "seldom_transitive | عَلَى": -0.29
    "seldom_transitive | عَنْ": 0.09
    "seldom_transitive | فِي": -0.15
    "seldom_transitive | لَدَى": 0.09
    "seldom_transitive | لِ": 0.05
    "seldom_transitive | لِأَنَّ": 0.09
    "seldom_transitive | مَا": -0.09
    "seldom_transitive | مَعَ": 0.08
    "seldom_transitive | هٰذِهِ": 0.06
    "seldom_transitive | وَرَاءَ": 0.09
    "takes_object | -": 0.08
    "takes_object | close": -0.21
    "takes_object | colon": -0.07
    "takes_object | comma": 0.09
    "takes_object | dash": 0.09
    "takes_object | number": -0.09
    "takes_object | open": 0.18
    "takes_object | quote": 0.05
    "takes_object | stop": 0.07
    "takes_object | tens": -0.08
    "takes_object | year": 0.07
    "takes_object | أَمَامَ": -0.13
    "takes_object | أَنْ": 0.14
    "takes_object | أَوْ": 0.11
    "takes_object | أَيْ": 0.09
    "takes_object | إِلَى": -0.1
    "takes_object | إِلَّا": 0.18
    "takes_object | إِنْ": 0.17
    "takes_object | الَّتِي": 0.09
    "takes_object | بَيْنَ": -0.09
    "takes_object | بِ": -0.12
    "takes_object | ثُمَّ": -0.09
    "takes_object | دُونَ": -0.05
    "takes_object | ذٰلِكَ": -0.08
    "takes_object | عَلَى": 0.33
    "takes_object | عَنْ": -0.06
    "takes_object | عِنْدَ": 0.09
    "takes_object | فِي": 0.24
    "takes_object | قَبْلَ": 0.1
    "takes_object | لَا": -0.14
    "takes_object | لَمَّا": 0.09
    "takes_object | لَمْ": 0.09
    "takes_object | لِ": -0.18
    "takes_object | مَا": 0.07
    "takes_object | مَعَ": -0.12
    "takes_object | مَنْ": 0.06
    "takes_object | مُنْذُ": -0.06
    "takes_object | مِمَّنْ": 0.09
    "takes_object | مِنْ": 0.1
    "takes_object | هَلْ": 0.07
    "takes_object | هٰذَا": 0.09
    "takes_object | هٰذِهِ": 0.13
    "two_objects | -": 0.08
    "two_objects | quote": 0.06
    "two_objects | إِلَى": 0.09
    "two_objects | إِلَّا": -0.09
    "two_objects | عَنْ": 0.09
    "two_objects | لَوْ": 0.08
    "two_objects | لِ": 0.17
    "two_objects | مَنْ": 0.09
    "two_objects | مِنْ": -0.18
    "two_objects | هٰذَا": -0.09
  "pair particle pos suffixed | tag plain Case":
    "- - - | - + -": -0.11
    "- - - | - - -": -0.18
    "- - - | adjective + Acc": 0.3
    "- - - | adjective + Gen": -0.63
    "- - - | adjective + Nom": 0.49
    "- - - | adjective - Acc": -0.09
    "- - - | adjective - Gen": -0.06
    "- - - | adjective - Nom": 0.37
    "- - - | adverb + -": 0.07
    "- - - | adverb - -": -0.09
    "- - - | demonstrative + Acc": 0.09
    "- - - | demonstrative + Gen": -0.08
    "- - - | demonstrative - Gen": -0.06
    "- - - | free_relative + -": -0.09
    "- - - | free_relative - -": 0.28
    "- - - | imperative + -": 0.05
    "- - - | imperfect + -": -0.31
    "- - - | imperfect - -": -0.05
    "- - - | inna + -": 0.08
    "- - - | kana + -": 0.18
    "- - - | name + -": 0.13
    "- - - | name + Acc": 0.18
    "- - - | name + Gen": 0.26
    "- - - | name + Nom": -0.25
    "- - - | name - Nom": -0.15
    "- - - | noun + Acc": 0.15
    "- - - | noun + Gen": -0.31
    "- - - | noun - Acc": -0.25
    "- - - | noun - Nom": 0.26
    "- - - | numeral + Acc": 0.12
    "- - - | numeral + Gen": -0.07
    "- - - | numeral + Nom": -0.06
    "- - - | perfect - -": -0.24
    "- - - | preposition - -": 0.13
    "- - - | pronoun - -": 0.07
    "- ADJ + | adjective + Nom": -0.05
    "- ADJ + | coordinator + -": 0.09
    "- ADJ + | free_relative + -": 0.07
    "- ADJ + | noun + Acc": 0.28
    "- ADJ + | noun + Nom": -0.11
    "- ADJ + | noun - Nom": 0.2
    "- ADJ + | preposition + -": 0.09
    "- ADJ + | punctuation + -": -0.15
    "- ADJ - | - + -": 0.16
    "- ADJ - | - - -": -0.08
    "- ADJ - | adjective + -": -0.06
    "- ADJ - | adjective + Acc": -0.31
    "- ADJ - | adjective + Gen": 0.25
    "- ADJ - | adjective + Nom": -0.06
    "- ADJ - | adjective - Acc": -0.21
    "- ADJ - | adjective - Nom": 0.26
    "- ADJ - | adverb + -": 0.17
    "- ADJ - | coordinator + -": -0.07
    "- ADJ - | demonstrative + Acc": -0.05
    "- ADJ - | demonstrative + Nom": 0.09
    "- ADJ - | demonstrative - Gen": -0.09
    "- ADJ - | demonstrative - Nom": 0.09
    "- ADJ - | digits + -": 0.14
    "- ADJ - | free_relative + -": 0.19
    "- ADJ - | free_relative - -": -0.1
    "- ADJ - | imperative + -": 0.17
    "- ADJ - | imperfect + -": -0.09
    "- ADJ - | imperfect - -": -0.25
    "- ADJ - | inna + -": -0.25
    "- ADJ - | inna - -": -0.09
    "- ADJ - | kana + -": 0.07
    "- ADJ - | name + -": -0.13
    "- ADJ - | name + Gen": 0.07
    "- ADJ - | name - -": 0.07
    "- ADJ - | name - Gen": 0.21
    "- ADJ - | name - Nom": 0.09
    "- ADJ - | noun + Acc": -0.42
    "- ADJ - | noun + Nom": 0.17
    "- ADJ - | noun - Acc": 0.16
    "- ADJ - | noun - Gen": -0.21
    "- ADJ - | noun - Nom": -0.12
    "- ADJ - | numeral + Acc": -0.06
    "- ADJ - | numeral + Nom": 0.1
    "- ADJ - | numeral - Nom": 0.09
    "- ADJ - | perfect + -": 0.16
    "- ADJ - | perfect - -": 0.31
    "- ADJ - | preposition + -": -0.17
    "- ADJ - | pronoun + -": -0.09
    "- ADJ - | pronoun - -": -0.09
    "- ADJ - | punctuation + -": 0.15
    "- ADJ - | relative + -": 0.26
    "- ADV - | - - -": 0.17
    "- ADV - | adjective + Nom": -0.09
    "- ADV - | demonstrative + Acc": -0.07
    "- ADV - | demonstrative - Gen": 0.07
    "- ADV - | imperfect + -": 0.08
    "- ADV - | kana + -": -0.18
    "- ADV - | name + Nom": 0.09
    "- ADV - | noun + Acc": -0.24
    "- ADV - | noun - Gen": 0.13
    "- ADV - | perfect + -": 0.23
    "- ADV - | preposition - -": 0.09
    "- ADV - | pronoun + -": 0.09
    "- ADV - | punctuation + -": -0.1
    "- INTJ - | noun + Nom": -0.06
    "- NOUN + | - + -": -0.13
    "- NOUN + | - - -": -0.41
    "- NOUN + | adjective + Acc": -0.19
    "- NOUN + | adjective + Gen": 0.09
    "- NOUN + | adjective + Nom": 0.21
    "- NOUN + | adjective - Acc": 0.17
    "- NOUN + | adjective - Gen": 0.17
    "- NOUN + | adjective - Nom": -0.05
    "- NOUN + | adverb + -": 0.15
    "- NOUN + | coordinator + -": -0.19
    "- NOUN + | demonstrative + Acc": 0.08
    "- NOUN + | demonstrative + Gen": -0.08
    "- NOUN + | demonstrative - Gen": 0.09
    "- NOUN + | demonstrative - Nom": -0.09
    "- NOUN + | digits + -": -0.07
    "- NOUN + | free_relative + -": 0.07
    "- NOUN + | imperative + -": -0.09
    "- NOUN + | imperfect + -": 0.16
    "- NOUN + | imperfect - -": 0.09
    "- NOUN + | inna + -": -0.05
    "- NOUN + | inna - -": 0.17
    "- NOUN + | kana - -": 0.09
    "- NOUN + | name + -": -0.2
    "- NOUN + | name + Acc": 0.09
    "- NOUN + | name + Gen": -0.21
    "- NOUN + | name + Nom": 0.2
    "- NOUN + | name - Acc": -0.09
    "- NOUN + | name - Gen": 0.07
    "- NOUN + | noun + Acc": -0.1
    "- NOUN + | noun + Nom": 0.26
    "- NOUN + | noun - Gen": -0.26
    "- NOUN + | noun - Nom": 0.14
    "- NOUN + | numeral + Nom": -0.07
    "- NOUN + | perfect + -": 0.1
    "- NOUN + | perfect - -": -0.19
    "- NOUN + | pronoun + -": -0.12
    "- NOUN + | relative + -": -0.08
    "- NOUN - | - - -": -0.08
    "- NOUN - | adjective + -": 0.18
    "- NOUN - | adjective + Acc": -0.23
    "- NOUN - | adjective + Gen": -0.08
    "- NOUN - | adjective + Nom": -0.08
    "- NOUN - | adjective - Acc": 0.18
    "- NOUN - | adjective - Nom": -0.08
    "- NOUN - | adverb + -": -0.06
    "- NOUN - | adverb - -": -0.06
    "- NOUN - | coordinator + -": 0.18
    "- NOUN - | demonstrative + Gen": -0.13
    "- NOUN - | demonstrative + Nom": 0.31
    "- NOUN - | demonstrative - Gen": 0.09
    "- NOUN - | demonstrative - Nom": -0.07
    "- NOUN - | digits + -": -0.33
    "- NOUN - | free_relative + -": 0.14
    "- NOUN - | free_relative - -": -0.22
    "- NOUN - | imperative + -": 0.07
    "- NOUN - | imperative - -": -0.12
    "- NOUN - | imperfect + -": 0.07
    "- NOUN - | imperfect - -": 0.24
    "- NOUN - | inna + -": -0.06
    "- NOUN - | inna - -": -0.17
    "- NOUN - | kana + -": -0.07
    "- NOUN - | name + -": 0.23
    "- NOUN - | name + Acc": 0.07
    "- NOUN - | name + Gen": -0.09
    "- NOUN - | name + Nom": 0.12
    "- NOUN - | name - -": -0.09
    "- NOUN - | name - Nom": 0.18
    "- NOUN - | noun + Acc": -0.06
    "- NOUN - | noun + Gen": 0.09
    "- NOUN - | noun + Nom": 0.26
    "- NOUN - | noun - -": 0.08
    "- NOUN - | noun - Gen": -0.43
    "- NOUN - | noun - Nom": -0.16
    "- NOUN - | numeral + Acc": 0.17
    "- NOUN - | numeral + Gen": -0.12
    "- NOUN - | numeral + Nom": 0.18
    "- NOUN - | numeral - Acc": -0.19
    "- NOUN - | numeral - Gen": 0.18
    "- NOUN - | numeral - Nom": -0.11
    "- NOUN - | perfect + -": 0.13
    "- NOUN - | perfect - -": 0.06
    "- NOUN - | preposition + -": -0.13
    "- NOUN - | preposition - -": -0.19
    "- NOUN - | pronoun + -": 0.14
    "- NOUN - | punctuation + -": -0.15
    "- NOUN - | relative + -": -0.25
    "- NUM + | noun + Acc": -0.09
    "- NUM + | noun + Gen": 0.09
    "- NUM - | adjective + Acc": 0.05
    "- NUM - | adjective + Gen": -0.2
    "- NUM - | adjective + Nom": 0.07
    "- NUM - | free_relative + -": 0.09
    "- NUM - | imperfect + -": 0.09
    "- NUM - | kana - -": -0.12
    "- NUM - | noun + Nom": -0.06
    "- NUM - | noun - Acc": 0.09
    "- NUM - | noun - Gen": 0.1
    "- NUM - | noun - Nom": -0.09
    "- NUM - | numeral + Acc": -0.06
    "- NUM - | numeral + Nom": 0.09
    "- NUM - | numeral - Acc": -0.06
    "- NUM - | numeral - Nom": 0.06
    "- NUM - | perfect + -": 0.26
    "- NUM - | preposition + -": -0.2
    "- NUM - | pronoun - -": -0.09
    "- NUM - | punctuation + -": -0.09
    "- PROPN - | - + -": 0.22
    "- PROPN - | - - -": 0.12
    "- PROPN - | adjective - Acc": 0.18
    "- PROPN - | adjective - Gen": -0.17
    "- PROPN - | adjective - Nom": -0.14
    "- PROPN - | adverb - -": -0.08
    "- PROPN - | demonstrative + Acc": -0.09
    "- PROPN - | demonstrative + Gen": 0.07
    "- PROPN - | demonstrative + Nom": 0.09
    "- PROPN - | demonstrative - Gen": 0.08
    "- PROPN - | digits + -": -0.11
    "- PROPN - | free_relative - -": 0.17
    "- PROPN - | imperfect + -": 0.09
    "- PROPN - | imperfect - -": 0.22
    "- PROPN - | inna + -": -0.15
    "- PROPN - | inna - -": 0.11
    "- PROPN - | name + -": -0.38
    "- PROPN - | name + Gen": -0.39
    "- PROPN - | name + Nom": 0.29
    "- PROPN - | name - -": -0.09
    "- PROPN - | name - Gen": -0.27
    "- PROPN - | name - Nom": -0.05
    "- PROPN - | noun + -": 0.15
    "- PROPN - | noun + Acc": -0.31
    "- PROPN - | noun + Gen": -0.23
    "- PROPN - | noun + Nom": 0.22
    "- PROPN - | noun - Acc": 0.25
    "- PROPN - | noun - Gen": -0.08
    "- PROPN - | noun - Nom": 0.08
    "- PROPN - | numeral + Acc": 0.22
    "- PROPN - | perfect + -": 0.12
    "- PROPN - | perfect - -": -0.14
    "- PROPN - | preposition + -": -0.06
    "- PROPN - | pronoun - -": 0.09
    "- PROPN - | punctuation + -": 0.1
    "- PROPN - | relative + -": 0.1
    "- VERB + | - + -": -0.06
    "- VERB + | - - -": 0.25
    "- VERB + | adjective + Gen": 0.16
    "- VERB + | adjective + Nom": 0.14
    "- VERB + | adjective - Gen": -0.18
    "- VERB + | adverb + -": 0.09
    "- VERB + | coordinator + -": -0.07
    "- VERB + | demonstrative - Acc": 0.09
    "- VERB + | demonstrative - Nom": -0.09
    "- VERB + | digits + -": 0.07
    "- VERB + | free_relative + -": 0.09
    "- VERB + | imperfect + -": -0.17
    "- VERB + | imperfect - -": -0.08
    "- VERB + | name + -": -0.15
    "- VERB + | name + Acc": 0.09
    "- VERB + | name + Nom": -0.08
    "- VERB + | name - Gen": 0.09
    "- VERB + | name - Nom": -0.08
    "- VERB + | noun + Gen": 0.33
    "- VERB + | noun + Nom": -0.25
    "- VERB + | noun - Gen": 0.17
    "- VERB + | noun - Nom": 0.09
    "- VERB + | perfect + -": 0.14
    "- VERB + | preposition + -": -0.25
    "- VERB + | preposition - -": 0.09
    "- VERB + | punctuation + -": 0.11
    "- VERB - | - + -": 0.18
    "- VERB - | adjective + Acc": -0.13
    "- VERB - | adjective + Gen": 0.13
    "- VERB - | adjective - Acc": 0.09
    "- VERB - | adjective - Gen": 0.23
    "- VERB - | adjective - Nom": -0.06
    "- VERB - | adverb + -": -0.21
    "- VERB - | coordinator + -": -0.06
    "- VERB - | demonstrative + Acc": -0.06
    "- VERB - | demonstrative + Gen": 0.08
    "- VERB - | demonstrative + Nom": -0.12
    "- VERB - | demonstrative - Gen": 0.18
    "- VERB - | demonstrative - Nom": -0.2
    "- VERB - | digits + -": 0.22
    "- VERB - | free_relative - -": -0.14
    "- VERB - | imperative + -": -0.06
    "- VERB - | imperative - -": 0.08
    "- VERB - | imperfect + -": 0.31
    "- VERB - | imperfect - -": 0.06
    "- VERB - | inna + -": 0.2
    "- VERB - | inna - -": 0.18
    "- VERB - | kana + -": 0.13
    "- VERB - | name + Acc": -0.29
    "- VERB - | name + Gen": 0.3
    "- VERB - | name + Nom": -0.15
    "- VERB - | name - Gen": 0.22
    "- VERB - | name - Nom": 0.09
    "- VERB - | noun + Acc": -0.11
    "- VERB - | noun + Gen": 0.49
    "- VERB - | noun + Nom": -0.18
    "- VERB - | noun - Acc": -0.08
    "- VERB - | noun - Gen": -0.06
    "- VERB - | noun - Nom": -0.08
    "- VERB - | numeral + Acc": -0.18
    "- VERB - | numeral + Gen": 0.09
    "- VERB - | perfect + -": 0.31
    "- VERB - | perfect - -": -0.06
    "- VERB - | preposition + -": -0.07
    "- VERB - | preposition - -": -0.09
    "- VERB - | punctuation + -": -0.23
    "- X - | - + -": 0.07
    "- X - | name + Nom": -0.14
    "- X - | punctuation + -": 0.14
    "close PUNCT - | - + -": -0.2
    "close PUNCT - | adjective + Gen": -0.11
    "close PUNCT - | adjective - Acc": 0.08
    "close PUNCT - | adjective - Gen": -0.09
    "close PUNCT - | adjective - Nom": -0.08
    "close PUNCT - | adverb + -": 0.08
    "close PUNCT - | imperfect + -": 0.13
    "close PUNCT - | name + Nom": 0.1
    "close PUNCT - | noun + Acc": -0.19
    "close PUNCT - | noun + Gen": 0.1
    "close PUNCT - | noun - Acc": 0.07
    "close PUNCT - | noun - Nom": 0.1
    "close PUNCT - | numeral + Acc": -0.07
    "close PUNCT - | numeral + Nom": 0.07
    "colon PUNCT - | - + -": -0.24
    "colon PUNCT - | adjective + Acc": 0.07
    "colon PUNCT - | adjective + Gen": 0.09
    "colon PUNCT - | adjective + Nom": -0.16
    "colon PUNCT - | free_relative + -": -0.07
    "colon PUNCT - | free_relative - -": -0.07
    "colon PUNCT - | imperative + -": -0.15
    "colon PUNCT - | name + Nom": 0.09
    "colon PUNCT - | noun + Gen": 0.22
    "colon PUNCT - | noun + Nom": -0.13
    "colon PUNCT - | perfect + -": 0.2
    "colon PUNCT - | preposition + -": 0.07
    "colon PUNCT - | preposition - -": 0.07
    "colon PUNCT - | pronoun + -": -0.09
    "comma PUNCT - | - + -": 0.07
    "comma PUNCT - | adjective + Acc": -0.15
    "comma PUNCT - | adjective + Gen": -0.23
    "comma PUNCT - | adjective + Nom": 0.28
    "comma PUNCT - | adjective - Gen": 0.25
    "comma PUNCT - | adjective - Nom": -0.28
    "comma PUNCT - | adverb + -": 0.14
    "comma PUNCT - | demonstrative - Gen": 0.09
    "comma PUNCT - | demonstrative - Nom": -0.09
    "comma PUNCT - | free_relative + -": 0.06
    "comma PUNCT - | imperative + -": 0.05
    "comma PUNCT - | imperfect + -": -0.09
    "comma PUNCT - | inna + -": -0.1
    "comma PUNCT - | inna - -": -0.07
    "comma PUNCT - | name + Gen": 0.08
    "comma PUNCT - | name - -": 0.08
    "comma PUNCT - | name - Gen": 0.09
    "comma PUNCT - | noun + Acc": -0.34
    "comma PUNCT - | noun + Gen": -0.17
    "comma PUNCT - | noun + Nom": 0.33
    "comma PUNCT - | noun - Acc": -0.08
    "comma PUNCT - | noun - Gen": 0.59
    "comma PUNCT - | noun - Nom": -0.24
    "comma PUNCT - | perfect - -": -0.11
    "comma PUNCT - | preposition + -": -0.06
    "comma PUNCT - | preposition - -": -0.09
    "comma PUNCT - | pronoun + -": -0.09
    "comma PUNCT - | pronoun - -": -0.05
    "dash PUNCT - | - + -": -0.09
    "dash PUNCT - | adjective + Acc": 0.11
    "dash PUNCT - | adjective + Nom": 0.1
    "dash PUNCT - | adjective - Gen": 0.09
    "dash PUNCT - | imperfect + -": 0.09
    "dash PUNCT - | inna + -": 0.09
    "dash PUNCT - | name + Nom": -0.11
    "dash PUNCT - | noun + Acc": 0.38
    "dash PUNCT - | noun + Nom": -0.34
    "dash PUNCT - | noun - Gen": -0.11
    "dash PUNCT - | perfect + -": -0.28
    "dash PUNCT - | perfect - -": 0.09
    "dash PUNCT - | preposition + -": -0.06
    "few NUM - | noun + Acc": 0.18
    "few NUM - | noun + Gen": -0.33
    "few NUM - | noun + Nom": 0.13
    "few NUM - | perfect + -": 0.09
    "number NUM - | adjective + Gen": -0.06
    "number NUM - | adjective + Nom": 0.06
    "number NUM - | name + Acc": 0.09
    "number NUM - | name + Gen": -0.09
    "number NUM - | noun + Acc": 0.38
    "number NUM - | noun + Gen": -0.37
    "number NUM - | numeral + Acc": 0.35
    "number NUM - | numeral + Gen": -0.36
    "number NUM - | perfect + -": -0.07
    "open PUNCT - | - + -": -0.07
    "open PUNCT - | - - -": -0.08
    "open PUNCT - | adjective + Acc": 0.14
    "open PUNCT - | adjective + Gen": -0.17
    "open PUNCT - | adjective - Gen": 0.17
    "open PUNCT - | adjective - Nom": -0.17
    "open PUNCT - | free_relative - -": -0.09
    "open PUNCT - | imperative + -": -0.08
    "open PUNCT - | imperfect + -": 0.09
    "open PUNCT - | inna - -": 0.08
    "open PUNCT - | name + Nom": 0.1
    "open PUNCT - | noun + -": 0.07
    "open PUNCT - | noun + Acc": 0.17
    "open PUNCT - | noun + Gen": -0.13
    "open PUNCT - | noun - Gen": -0.36
    "open PUNCT - | noun - Nom": 0.27
    "open PUNCT - | numeral + Acc": 0.09
    "open PUNCT - | numeral + Nom": -0.09
    "open PUNCT - | perfect + -": -0.15
    "open PUNCT - | perfect - -": 0.05
    "open PUNCT - | preposition - -": 0.09
    "quote PUNCT - | - + -": 0.09
    "quote PUNCT - | adjective + -": 0.05
    "quote PUNCT - | adjective + Acc": 0.13
    "quote PUNCT - | adjective + Gen": 0.4
    "quote PUNCT - | adjective + Nom": -0.17
    "quote PUNCT - | adverb + -": 0.13
    "quote PUNCT - | imperfect + -": -0.1
    "quote PUNCT - | imperfect - -": 0.1
    "quote PUNCT - | inna + -": -0.09
    "quote PUNCT - | name + -": -0.1
    "quote PUNCT - | name + Gen": -0.19
    "quote PUNCT - | name + Nom": 0.09
    "quote PUNCT - | name - Gen": -0.1
    "quote PUNCT - | name - Nom": 0.12
    "quote PUNCT - | noun + Acc": -0.17
    "quote PUNCT - | noun + Gen": -0.18
    "quote PUNCT - | noun - Acc": -0.24
    "quote PUNCT - | noun - Nom": 0.2
    "quote PUNCT - | perfect + -": 0.37
    "quote PUNCT - | preposition + -": -0.09
    "stop PUNCT - | - + -": -0.06
    "stop PUNCT - | adjective + Acc": 0.18
    "stop PUNCT - | adjective + Gen": -0.32
    "stop PUNCT - | adjective + Nom": 0.11
    "stop PUNCT - | imperfect + -": 0.06
    "stop PUNCT - | inna + -": 0.08
    "stop PUNCT - | name + -": 0.08
    "stop PUNCT - | name + Gen": 0.1
    "stop PUNCT - | name + Nom": -0.1
    "stop PUNCT - | noun + Gen": 0.09
    "stop PUNCT - | preposition + -": -0.07
    "stop PUNCT - | pronoun + -": -0.08
    "tens NUM - | adjective + Gen": 0.14
    "tens NUM - | adjective + Nom": -0.05
    "tens NUM - | noun + Acc": -0.58
    "tens NUM - | noun + Gen": 0.4
    "tens NUM - | noun + Nom": 0.18
    "tens NUM - | numeral + Acc": -0.45
    "tens NUM - | numeral + Gen": 0.39
    "tens NUM - | numeral + Nom": 0.08
    "tens NUM - | perfect + -": -0.09
    "unit SYM - | adjective + Acc": 0.09
    "unit SYM - | adjective + Nom": -0.09
    "year NUM - | - + -": -0.09
    "year NUM - | adjective + Acc": -0.12
    "year NUM - | adjective - Acc": -0.08
    "year NUM - | adjective - Gen": 0.08
    "year NUM - | name + Acc": -0.09
    "year NUM - | name + Gen": 0.09
    "year NUM - | noun + Acc": -0.17
    "year NUM - | noun + Gen": 0.19
    "year NUM - | noun - Acc": 0.13
    "year NUM - | noun - Gen": -0.09
    "year NUM - | perfect + -": 0.08
    "year NUM - | preposition - -": 0.09
    "أَلَا PART - | imperfect + -": -0.09
    "أَلَّا SCONJ - | imperfect + -": 0.16
    "أَمَامَ ADP - | adjective + Gen": -0.09
    "أَمَامَ ADP - | noun + Gen": 0.09
    "أَمَّا CCONJ - | adjective + Gen": 0.09
    "أَمَّا CCONJ - | adjective + Nom": -0.09
    "أَمَّا CCONJ - | free_relative + -": -0.17
    "أَمَّا CCONJ - | noun + Gen": 0.09
    "أَمَّا CCONJ - | noun + Nom": -0.09
    "أَمَّا CCONJ - | preposition + -": 0.09
    "أَمْ CCONJ - | imperfect + -": -0.08
    "أَمْ CCONJ - | noun + Gen": 0.09
    "أَنَا PRON - | imperfect + -": -0.08
    "أَنَا PRON - | name + Nom": -0.07
    "أَنَا PRON - | noun + Nom": -0.08
    "أَنَا PRON - | numeral + Acc": 0.06
    "أَنَا PRON - | numeral + Nom": -0.06
    "أَنَّ SCONJ + | adjective + Nom": 0.08
    "أَنَّ SCONJ + | adverb + -": 0.09
    "أَنَّ SCONJ + | name + Nom": 0.08
    "أَنَّ SCONJ + | noun + Acc": 0.06
    "أَنَّ SCONJ + | noun + Nom": 0.12
    "أَنَّ SCONJ + | perfect + -": -0.42
    "أَنَّ SCONJ - | - + -": -0.07
    "أَنَّ SCONJ - | adjective + Nom": -0.09
    "أَنَّ SCONJ - | adverb + -": -0.08
    "أَنَّ SCONJ - | imperfect + -": 0.14
    "أَنَّ SCONJ - | kana + -": 0.07
    "أَنَّ SCONJ - | name + Acc": 0.07
    "أَنَّ SCONJ - | noun + Acc": 0.22
    "أَنَّ SCONJ - | noun + Nom": 0.09
    "أَنَّ SCONJ - | perfect + -": 0.09
    "أَنَّ SCONJ - | preposition + -": -0.22
    "أَنَّ SCONJ - | punctuation + -": 0.08
    "أَنْ SCONJ - | - + -": 0.07
    "أَنْ SCONJ - | adverb + -": 0.08
    "أَنْ SCONJ - | imperfect + -": -0.49
    "أَنْ SCONJ - | kana + -": -0.07
    "أَنْ SCONJ - | noun + Acc": 0.09
    "أَنْ SCONJ - | perfect + -": 0.07
    "أَنْ SCONJ - | preposition + -": 0.22
    "أَنْ SCONJ - | punctuation + -": -0.08
    "أَنْتَ PRON - | noun - Gen": -0.09
    "أَنْتَ PRON - | pronoun - -": -0.08
    "أَنْتِ PRON - | name - Gen": 0.09
    "أَنْتِ PRON - | numeral + Nom": -0.16
    "أَنْتِ PRON - | pronoun - -": 0.08
    "أَوْ CCONJ - | - + -": 0.08
    "أَوْ CCONJ - | adjective + Acc": -0.14
    "أَوْ CCONJ - | adjective + Nom": 0.08
    "أَوْ CCONJ - | kana + -": 0.09
    "أَوْ CCONJ - | name + Gen": -0.08
    "أَوْ CCONJ - | noun + Gen": -0.34
    "أَوْ CCONJ - | noun + Nom": 0.22
    "أَوْ CCONJ - | perfect - -": 0.08
    "أَوْ CCONJ - | preposition + -": 0.09
    "أَيُّمَا PRON - | noun + Gen": -0.13
    "أَيُّمَا PRON - | noun + Nom": 0.06
    "أَيْ PART - | adjective + Acc": -0.09
    "أَيْ PART - | adjective + Gen": -0.17
    "أَيْ PART - | adjective + Nom": 0.06
    "أَيْ PART - | coordinator + -": -0.09
    "أَيْ PART - | imperative + -": -0.08
    "أَيْ PART - | imperfect + -": 0.09
    "أَيْ PART - | name + Nom": 0.09
    "أَيْ PART - | noun + Acc": 0.15
    "أَيْ PART - | noun + Gen": -0.38
    "أَيْ PART - | noun + Nom": 0.15
    "أَيْ PART - | perfect + -": 0.19
    "إِذَا SCONJ - | imperfect + -": 0.09
    "إِذَا SCONJ - | perfect + -": -0.34
    "إِذَا SCONJ - | preposition + -": 0.09
    "إِذَا SCONJ - | pronoun + -": -0.09
    "إِذَنْ PART - | noun + Nom": 0.09
    "إِذَنْ PART - | perfect + -": 0.09
    "إِذَنْ PART - | pronoun + -": 0.09
    "إِذْ SCONJ - | noun + Acc": 0.16
    "إِذْ SCONJ - | perfect + -": -0.16
    "إِلَى ADP + | adjective + Acc": -0.06
    "إِلَى ADP + | adjective + Nom": 0.06
    "إِلَى ADP + | noun + Acc": 0.17
    "إِلَى ADP + | noun + Nom": -0.17
    "إِلَى ADP + | noun - Gen": 0.09
    "إِلَى ADP + | noun - Nom": -0.09
    "إِلَى ADP - | - + -": 0.07
    "إِلَى ADP - | adjective + Gen": 0.09
    "إِلَى ADP - | inna + -": -0.07
    "إِلَى ADP - | name + Gen": -0.13
    "إِلَى ADP - | noun + Gen": 0.1
    "إِلَى ADP - | preposition + -": -0.07
    "إِلَّا PART - | adjective + Acc": 0.08
    "إِلَّا PART - | adjective + Nom": -0.08
    "إِلَّا PART - | noun + Acc": -0.12
    "إِلَّا PART - | noun + Nom": 0.07
    "إِلَّا PART - | noun - Nom": -0.09
    "إِلَّا PART - | perfect + -": 0.11
    "إِنَّ SCONJ + | adjective + Gen": 0.09
    "إِنَّ SCONJ + | adjective + Nom": -0.09
    "إِنَّ SCONJ + | adverb + -": -0.05
    "إِنَّ SCONJ + | free_relative - -": -0.07
    "إِنَّ SCONJ + | noun + Acc": 0.09
    "إِنَّ SCONJ + | noun + Nom": -0.22
    "إِنَّ SCONJ + | noun - Gen": 0.09
    "إِنَّ SCONJ + | perfect + -": 0.13
    "إِنَّ SCONJ + | preposition + -": 0.07
    "إِنَّ SCONJ - | adverb + -": -0.06
    "إِنَّ SCONJ - | demonstrative + Acc": -0.07
    "إِنَّ SCONJ - | free_relative + -": -0.07
    "إِنَّ SCONJ - | imperfect + -": 0.07
    "إِنَّ SCONJ - | kana + -": 0.09
    "إِنَّ SCONJ - | noun + Acc": -0.23
    "إِنَّ SCONJ - | noun + Gen": -0.11
    "إِنَّ SCONJ - | noun - Gen": -0.08
    "إِنَّ SCONJ - | preposition + -": 0.07
    "إِنَّمَا SCONJ - | adjective + Gen": 0.09
    "إِنَّمَا SCONJ - | adjective + Nom": -0.09
    "إِنَّمَا SCONJ - | imperfect + -": 0.09
    "إِنَّمَا SCONJ - | noun + Gen": -0.09
    "إِنَّمَا SCONJ - | noun + Nom": 0.09
    "إِنَّمَا SCONJ - | perfect + -": -0.09
    "إِنْ SCONJ - | adjective + Acc": 0.09
    "إِنْ SCONJ - | adverb + -": 0.06
    "إِنْ SCONJ - | demonstrative + Nom": 0.07
    "إِنْ SCONJ - | kana + -": -0.09
    "إِنْ SCONJ - | noun + Acc": 0.16
    "إِنْ SCONJ - | noun + Gen": 0.24
    "إِنْ SCONJ - | noun + Nom": 0.15
    "إِنْ SCONJ - | noun - Gen": 0.08
    "إِنْ SCONJ - | perfect + -": -0.34
    "إِنْ SCONJ - | preposition + -": 0.08
    "الَّتِي PRON - | adjective + Nom": 0.08
    "الَّتِي PRON - | imperfect + -": -0.34
    "الَّتِي PRON - | kana + -": -0.05
    "الَّتِي PRON - | name + Nom": -0.09
    "الَّتِي PRON - | noun + Acc": 0.08
    "الَّتِي PRON - | noun + Nom": 0.28
    "الَّتِي PRON - | perfect + -": 0.07
    "الَّذِي PRON - | imperfect + -": 0.16
    "الَّذِي PRON - | kana + -": 0.07
    "الَّذِي PRON - | noun + Acc": 0.14
    "الَّذِي PRON - | noun + Nom": 0.17
    "الَّذِي PRON - | perfect + -": -0.48
    "الْ PART - | name + Gen": 0.09
    "الْ PART - | name + Nom": -0.09
    "بَعْدَ ADP + | noun + Acc": 0.09
    "بَعْدَ ADP + | noun + Nom": -0.09
    "بَعْدَ ADP + | punctuation + -": -0.08
    "بَعْدَ ADP - | - + -": -0.23
    "بَعْدَ ADP - | digits + -": 0.06
    "بَعْدَ ADP - | inna + -": 0.18
    "بَعْدَ ADP - | name + -": -0.09
    "بَعْدَ ADP - | preposition + -": 0.09
    "بَعْدَ ADP - | punctuation + -": 0.17
    "بَلْ CCONJ - | - - -": 0.09
    "بَلْ CCONJ - | imperfect + -": -0.11
    "بَلْ CCONJ - | inna - -": -0.09
    "بَلْ CCONJ - | noun + Acc": 0.23
    "بَلْ CCONJ - | noun + Nom": -0.2
    "بَلْ CCONJ - | preposition + -": -0.09
    "بَيْدَ SCONJ - | inna + -": -0.09
    "بَيْنَ ADP + | adjective + Nom": -0.06
    "بَيْنَ ADP + | noun + Nom": -0.15
    "بَيْنَ ADP + | noun - Acc": -0.09
    "بَيْنَ ADP + | noun - Gen": 0.09
    "بَيْنَ ADP + | numeral + Nom": -0.09
    "بَيْنَ ADP + | perfect + -": 0.09
    "بَيْنَ ADP - | adjective + Gen": -0.09
    "بَيْنَ ADP - | free_relative + -": -0.09
    "بَيْنَ ADP - | noun + Gen": -0.13
    "بَيْنَمَا SCONJ - | adjective + Gen": 0.09
    "بَيْنَمَا SCONJ - | adjective + Nom": -0.09
    "بِ ADP + | - + -": 0.1
    "بِ ADP + | adjective + Acc": 0.18
    "بِ ADP + | adjective + Nom": -0.09
    "بِ ADP + | noun + Gen": 0.09
    "بِ ADP + | noun + Nom": -0.13
    "بِ ADP + | numeral + Gen": -0.08
    "بِ ADP + | perfect + -": 0.09
    "بِ ADP + | preposition + -": 0.07
    "بِ ADP + | punctuation + -": 0.09
    "بِ ADP - | adverb + -": -0.09
    "بِ ADP - | noun + Gen": 0.09
    "تَحْتَ ADP - | adjective + Gen": 0.06
    "تُجَاهَ ADP - | adjective + Gen": 0.07
    "تُجَاهَ ADP - | name + Gen": -0.07
    "تِلْكَ DET - | noun + Acc": 0.18
    "تِلْكَ DET - | noun + Gen": -0.19
    "ثَمَّةَ ADV - | noun + Acc": 0.06
    "ثَمَّةَ ADV - | noun + Gen": 0.09
    "ثَمَّةَ ADV - | noun + Nom": -0.14
    "ثُمَّ CCONJ - | - + -": 0.07
    "ثُمَّ CCONJ - | adjective + Acc": 0.09
    "ثُمَّ CCONJ - | adjective + Gen": 0.09
    "ثُمَّ CCONJ - | imperfect + -": 0.1
    "ثُمَّ CCONJ - | name + -": -0.09
    "ثُمَّ CCONJ - | noun + Acc": 0.06
    "ثُمَّ CCONJ - | noun + Gen": 0.22
    "ثُمَّ CCONJ - | noun + Nom": -0.21
    "ثُمَّ CCONJ - | perfect + -": -0.25
    "ثُمَّ CCONJ - | preposition + -": -0.09
    "ثُمَّ CCONJ - | punctuation + -": 0.08
    "حَتَّى ADP - | - + -": 0.09
    "حَتَّى ADP - | imperfect + -": -0.28
    "حَتَّى ADP - | inna + -": -0.09
    "حَتَّى ADP - | noun + Gen": 0.67
    "حَتَّى ADP - | noun + Nom": -0.42
    "حَتَّى ADP - | perfect + -": -0.12
    "حَوَالَيْ ADP - | digits + -": -0.07
    "حَوَالَيْ ADP - | noun + Gen": -0.11
    "حَوْلَ ADP - | noun + Gen": 0.07
    "حَيْثُ ADV - | imperfect + -": 0.06
    "حَيْثُ ADV - | noun + Nom": 0.15
    "حَيْثُ ADV - | perfect + -": -0.2
    "دُونَ ADP - | - + -": 0.25
    "ذَا DET - | inna - -": -0.06
    "ذٰلِكَ DET - | - - -": 0.06
    "ذٰلِكَ DET - | adjective + Acc": -0.07
    "ذٰلِكَ DET - | adverb + -": -0.06
    "ذٰلِكَ DET - | demonstrative - Gen": 0.09
    "ذٰلِكَ DET - | demonstrative - Nom": -0.09
    "ذٰلِكَ DET - | inna + -": 0.09
    "ذٰلِكَ DET - | inna - -": -0.06
    "ذٰلِكَ DET - | name + Gen": 0.08
    "ذٰلِكَ DET - | name + Nom": -0.08
    "ذٰلِكَ DET - | noun + Acc": -0.1
    "ذٰلِكَ DET - | noun + Gen": 0.36
    "ذٰلِكَ DET - | noun - Gen": 0.08
    "ذٰلِكَ DET - | noun - Nom": -0.08
    "ذٰلِكَ DET - | numeral + Acc": 0.08
    "ذٰلِكَ DET - | numeral + Nom": -0.08
    "ذٰلِكَ DET - | perfect + -": -0.08
    "ذٰلِكَ DET - | preposition + -": 0.06
    "سِوَى ADP + | adjective + Acc": 0.07
    "سِوَى ADP + | adjective + Nom": -0.07
    "ضِمْنَ ADP + | imperfect - -": 0.08
    "ضِمْنَ ADP - | noun + Gen": -0.09
    "ضِمْنَ ADP - | punctuation + -": -0.06
    "عَبْرَ ADP + | noun + Nom": -0.09
    "عَبْرَ ADP - | noun - Gen": 0.09
    "عَدَا ADP - | adjective + Gen": -0.1
    "عَدَا ADP - | noun + Gen": 0.1
    "عَلَى ADP + | adjective + Acc": -0.25
    "عَلَى ADP + | adjective + Gen": 0.09
    "عَلَى ADP + | adjective + Nom": 0.09
    "عَلَى ADP + | adverb + -": 0.08
    "عَلَى ADP + | coordinator + -": -0.08
    "عَلَى ADP + | name + Acc": -0.06
    "عَلَى ADP + | name + Gen": 0.23
    "عَلَى ADP + | name + Nom": -0.08
    "عَلَى ADP + | name - Gen": 0.09
    "عَلَى ADP + | noun + Gen": 0.09
    "عَلَى ADP + | noun + Nom": -0.16
    "عَلَى ADP + | noun - Gen": 0.19
    "عَلَى ADP + | noun - Nom": -0.15
    "عَلَى ADP + | perfect - -": -0.07
    "عَلَى ADP - | name + Gen": -0.07
    "عَلَى ADP - | noun + Gen": 0.17
    "عَلَى ADP - | preposition + -": 0.12
    "عَلَّ SCONJ + | preposition + -": 0.07
    "عَنْ ADP + | noun + Acc": 0.17
    "عَنْ ADP + | noun + Gen": 0.09
    "عَنْ ADP + | noun + Nom": -0.26
    "عَنْ ADP - | adjective + Gen": 0.13
    "عَنْ ADP - | name + Gen": -0.06
    "عَنْ ADP - | numeral + Gen": -0.07
    "عِنْدَ ADP + | kana + -": 0.08
    "عِنْدَ ADP + | noun + Nom": -0.06
    "عِنْدَ ADP - | pronoun + -": -0.05
    "عِنْدَمَا SCONJ - | imperfect + -": -0.07
    "عِنْدَمَا SCONJ - | noun + Nom": 0.09
    "فِي ADP + | - + -": 0.09
    "فِي ADP + | imperfect + -": -0.09
    "فِي ADP + | name + Nom": -0.09
    "فِي ADP + | noun + Acc": 0.07
    "فِي ADP + | noun + Nom": 0.21
    "فِي ADP + | noun - Acc": 0.09
    "فِي ADP + | noun - Nom": -0.09
    "فِي ADP + | perfect + -": 0.09
    "فِي ADP + | preposition - -": 0.07
    "فِي ADP - | - + -": -0.06
    "فِي ADP - | name + Gen": 0.1
    "فِي ADP - | name - Gen": -0.12
    "فِي ADP - | noun + Acc": -0.19
    "فِي ADP - | noun + Gen": -0.13
    "فِي ADP - | preposition + -": -0.06
    "فِيمَا PRON - | adjective + Gen": -0.1
    "فِيمَا PRON - | adjective + Nom": 0.1
    "قَبْلَ ADP - | - + -": -0.14
    "قَبْلَ ADP - | - - -": -0.09
    "قَبْلَ ADP - | adjective + Gen": 0.15
    "قَبْلَ ADP - | demonstrative + Gen": 0.07
    "قَبْلَ ADP - | inna + -": 0.14
    "قَبْلَ ADP - | noun + Gen": -0.12
    "قَدْ PART - | imperative + -": 0.09
    "قَدْ PART - | imperfect + -": 0.12
    "قَدْ PART - | noun + Acc": 0.09
    "قَدْ PART - | noun + Gen": 0.12
    "قَدْ PART - | perfect + -": -0.55
    "كَذٰلِكَ ADV - | imperfect + -": 0.06
    "كَذٰلِكَ ADV - | noun + Nom": -0.27
    "كَذٰلِكَ ADV - | perfect + -": 0.09
    "كَمَا SCONJ - | imperfect + -": 0.07
    "كَمَا SCONJ - | name + Nom": -0.07
    "كَمَا SCONJ - | noun + Nom": 0.14
    "كَمَا SCONJ - | perfect + -": -0.14
    "كَمْ ADV - | imperfect + -": -0.09
    "كَمْ ADV - | perfect + -": -0.09
    "كَيْ SCONJ - | imperative + -": -0.12
    "كَيْ SCONJ - | perfect + -": 0.12
    "كَيْفَ ADV - | imperfect + -": -0.06
    "كَيْفَ ADV - | noun + Acc": 0.09
    "كَيْفَ ADV - | noun + Nom": -0.09
    "لَا PART - | adjective + Acc": 0.14
    "لَا PART - | adjective + Gen": -0.07
    "لَا PART - | adjective + Nom": 0.09
    "لَا PART - | adjective - Gen": -0.09
    "لَا PART - | imperfect + -": -0.05
    "لَا PART - | kana + -": -0.2
    "لَا PART - | name + Nom": -0.06
    "لَا PART - | name - Gen": 0.09
    "لَا PART - | noun + Acc": -0.06
    "لَا PART - | noun + Nom": -0.18
    "لَا PART - | perfect + -": 0.39
    "لَا PART - | punctuation + -": 0.08
    "لَدَى ADP + | demonstrative + Gen": -0.11
    "لَدَى ADP + | demonstrative + Nom": 0.11
    "لَدَى ADP + | noun + Acc": 0.19
    "لَدَى ADP + | noun + Gen": 0.07
    "لَدَى ADP + | noun + Nom": -0.25
    "لَدَى ADP - | noun + Gen": -0.09
    "لَعَلَّ SCONJ - | noun + Acc": -0.09
    "لَمَّا SCONJ - | - + -": -0.09
    "لَمَّا SCONJ - | perfect + -": 0.14
    "لَمْ PART - | - + -": -0.09
    "لَمْ PART - | imperfect + -": -0.09
    "لَمْ PART - | noun + Gen": -0.06
    "لَمْ PART - | perfect + -": 0.06
    "لَوْ SCONJ - | imperfect + -": 0.08
    "لَوْ SCONJ - | noun + Acc": 0.09
    "لَوْ SCONJ - | noun + Nom": 0.15
    "لَوْ SCONJ - | perfect + -": -0.38
    "لَوْ SCONJ - | relative + -": -0.08
    "لِ ADP + | - + -": -0.09
    "لِ ADP + | adjective + Nom": -0.07
    "لِ ADP + | adverb + -": -0.09
    "لِ ADP + | demonstrative + Acc": -0.09
    "لِ ADP + | free_relative + -": 0.08
    "لِ ADP + | inna + -": 0.16
    "لِ ADP + | name + Acc": 0.07
    "لِ ADP + | name + Nom": 0.08
    "لِ ADP + | noun + Acc": -0.2
    "لِ ADP + | noun + Gen": 0.07
    "لِ ADP + | noun + Nom": -0.11
    "لِ ADP + | perfect + -": 0.21
    "لِ ADP + | preposition + -": -0.17
    "لِ ADP - | adjective + Gen": 0.09
    "لِ ADP - | noun + Gen": 0.18
    "لِأَنَّ SCONJ + | imperfect + -": -0.09
    "لِأَنَّ SCONJ + | noun + Acc": 0.26
    "لِأَنَّ SCONJ + | noun + Nom": -0.32
    "لِأَنَّ SCONJ + | perfect + -": 0.16
    "لِأَنَّ SCONJ - | adjective + Acc": 0.09
    "لِأَنَّ SCONJ - | noun + Acc": -0.09
    "لِمَ PRON - | - + -": 0.09
    "لِمَ PRON - | imperfect + -": 0.09
    "لٰكِنَّ SCONJ + | adjective + Nom": -0.09
    "لٰكِنَّ SCONJ - | free_relative + -": 0.07
    "لٰكِنْ CCONJ - | imperfect + -": 0.09
    "لٰكِنْ CCONJ - | noun + Nom": 0.09
    "لٰكِنْ CCONJ - | perfect + -": -0.09
    "لٰكِنْ CCONJ - | preposition + -": -0.11
    "مَا PART - | - + -": 0.05
    "مَا PART - | perfect + -": 0.09
    "مَا PRON - | adjective + Acc": -0.06
    "مَا PRON - | adjective + Nom": 0.14
    "مَا PRON - | adverb + -": 0.09
    "مَا PRON - | kana + -": 0.09
    "مَا PRON - | noun + Gen": 0.06
    "مَا PRON - | noun + Nom": 0.07
    "مَا PRON - | noun - Gen": 0.09
    "مَا PRON - | perfect + -": -0.71
    "مَا PRON - | perfect - -": 0.08
    "مَا PRON - | preposition + -": -0.09
    "مَعَ ADP + | imperfect - -": -0.09
    "مَعَ ADP + | noun + Nom": 0.08
    "مَعَ ADP + | perfect + -": -0.08
    "مَعَ ADP - | adjective + Gen": 0.09
    "مَعَ ADP - | noun + Gen": -0.3
    "مَنْ PRON - | - + -": 0.06
    "مَنْ PRON - | adjective + Acc": 0.08
    "مَنْ PRON - | coordinator + -": 0.18
    "مَنْ PRON - | demonstrative + Gen": 0.08
    "مَنْ PRON - | digits + -": 0.06
    "مَنْ PRON - | imperative + -": 0.06
    "مَنْ PRON - | imperfect + -": -0.33
    "مَنْ PRON - | inna + -": 0.09
    "مَنْ PRON - | noun + Acc": 0.09
    "مَنْ PRON - | noun + Nom": 0.18
    "مَنْ PRON - | noun - Gen": -0.07
    "مَنْ PRON - | perfect + -": -0.11
    "مَنْ PRON - | preposition + -": 0.33
    "مَنْ PRON - | pronoun + -": -0.08
    "مَنْ PRON - | punctuation + -": -0.18
    "مُنْذُ ADP - | adverb + -": -0.08
    "مُنْذُ ADP - | noun + Gen": 0.08
    "مُنْذُ ADP - | numeral + Acc": -0.06
    "مُنْذُ ADP - | numeral + Gen": 0.06
    "مِمَّا PRON - | noun + Acc": 0.05
    "مِمَّا PRON - | perfect + -": -0.05
    "مِنْ ADP + | adjective + Acc": -0.06
    "مِنْ ADP + | demonstrative + Acc": 0.09
    "مِنْ ADP + | demonstrative + Nom": -0.09
    "مِنْ ADP + | noun + Acc": -0.14
    "مِنْ ADP + | noun + Gen": 0.07
    "مِنْ ADP + | noun + Nom": 0.18
    "مِنْ ADP + | noun - Acc": 0.09
    "مِنْ ADP + | noun - Gen": -0.31
    "مِنْ ADP + | noun - Nom": 0.17
    "مِنْ ADP + | perfect + -": -0.08
    "مِنْ ADP - | adjective + Gen": -0.25
    "مِنْ ADP - | adverb + -": -0.15
    "مِنْ ADP - | demonstrative + Gen": -0.08
    "مِنْ ADP - | digits + -": -0.06
    "مِنْ ADP - | imperative + -": -0.06
    "مِنْ ADP - | imperfect + -": 0.33
    "مِنْ ADP - | inna + -": -0.09
    "مِنْ ADP - | noun + Acc": -0.09
    "مِنْ ADP - | noun + Gen": -0.4
    "مِنْ ADP - | noun - Gen": 0.07
    "مِنْ ADP - | perfect + -": 0.21
    "مِنْ ADP - | preposition + -": 0.12
    "مِنْ ADP - | pronoun + -": 0.08
    "مِنْ ADP - | punctuation + -": 0.09
    "نَحْنُ PRON - | adjective + Acc": 0.09
    "نَحْنُ PRON - | adjective + Nom": -0.09
    "نَحْنُ PRON - | adverb + -": -0.09
    "نَحْنُ PRON - | name - Gen": 0.09
    "نَحْنُ PRON - | name - Nom": -0.09
    "نَحْنُ PRON - | noun + Nom": 0.09
    "نَحْوَ ADP + | punctuation + -": 0.09
    "نَحْوَ ADP - | digits + -": 0.23
    "نَحْوَ ADP - | noun + Gen": 0.06
    "هَلْ PART - | adjective + Acc": -0.09
    "هَلْ PART - | adjective + Nom": 0.09
    "هَلْ PART - | imperfect + -": -0.16
    "هَلْ PART - | perfect + -": 0.16
    "هُمْ PRON - | demonstrative + Acc": 0.09
    "هُمْ PRON - | kana + -": -0.09
    "هُمْ PRON - | name + Nom": -0.09
    "هُمْ PRON - | noun + Acc": -0.08
    "هُمْ PRON - | noun + Nom": 0.15
    "هُمْ PRON - | numeral + Nom": 0.09
    "هُنَا ADV - | preposition + -": -0.05
    "هُنَاكَ ADV - | adjective + Acc": 0.08
    "هُنَاكَ ADV - | adjective + Nom": -0.08
    "هُنَاكَ ADV - | free_relative + -": -0.09
    "هُنَاكَ ADV - | noun + Acc": 0.14
    "هُنَاكَ ADV - | noun + Gen": 0.21
    "هُنَاكَ ADV - | noun + Nom": -0.3
    "هُنَاكَ ADV - | preposition + -": 0.09
    "هُوَ PRON - | adjective + Acc": 0.2
    "هُوَ PRON - | adjective + Nom": -0.19
    "هُوَ PRON - | demonstrative + Gen": 0.09
    "هُوَ PRON - | demonstrative + Nom": -0.09
    "هُوَ PRON - | name + -": 0.09
    "هُوَ PRON - | name + Nom": -0.09
    "هُوَ PRON - | noun + Acc": 0.06
    "هُوَ PRON - | noun + Nom": -0.09
    "هُوَ PRON - | noun - Gen": -0.08
    "هُوَ PRON - | noun - Nom": 0.08
    "هِيَ PRON - | - + -": 0.09
    "هِيَ PRON - | adjective + Nom": -0.17
    "هِيَ PRON - | imperative + -": 0.08
    "هِيَ PRON - | inna + -": -0.09
    "هِيَ PRON - | noun + Acc": 0.28
    "هِيَ PRON - | noun + Gen": 0.18
    "هِيَ PRON - | noun + Nom": -0.46
    "هِيَ PRON - | perfect + -": 0.18
    "هٰؤُلَاءِ DET - | adjective + Acc": -0.08
    "هٰؤُلَاءِ DET - | adjective + Nom": 0.08
    "هٰذَا DET - | adjective + Gen": 0.06
    "هٰذَا DET - | adjective + Nom": 0.05
    "هٰذَا DET - | adverb + -": -0.09
    "هٰذَا DET - | noun + Acc": 0.19
    "هٰذَا DET - | noun + Gen": -0.13
    "هٰذَا DET - | noun + Nom": -0.14
    "هٰذَا DET - | noun - Gen": 0.09
    "هٰذَا DET - | perfect + -": 0.07
    "هٰذَا DET - | preposition + -": -0.09
    "هٰذِهِ DET - | adjective + Gen": 0.16
    "هٰذِهِ DET - | noun + Acc": 0.05
    "هٰذِهِ DET - | noun + Gen": -0.26
    "يَا PART - | noun + Acc": -0.06
    "يَا PART - | noun + Nom": -0.08
    "يَا PART - | perfect + -": 0.14
  "pair particle | tag Voice Person":
    "- | - - -": 0.08
    "- | adjective - -": -0.09
    "- | adjective Pass -": 0.22
    "- | adverb - -": -0.09
    "- | coordinator - -": -0.07
    "- | digits - -": -0.2
    "- | free_relative - -": 0.23
    "- | imperfect Act 1": 0.49
    "- | imperfect Act 3": -0.16
    "- | imperfect Pass 1": 0.16
    "- | kana Act 1": -0.07
    "- | kana Act 2": 0.08
    "- | name - -": 0.13
    "- | noun - -": 0.14
    "- | numeral - -": 0.08
    "- | perfect Act 2": 0.14
    "- | perfect Act 3": 0.22
    "- | perfect Pass 3": 0.21
    "- | preposition - -": -0.34
    "- | pronoun - 2": -0.09
    "- | pronoun - 3": 0.11
    "- | punctuation - -": -0.24
    "- | relative - -": 0.08
    "close | - - -": -0.2
    "close | adjective - -": -0.15
    "close | adverb - -": 0.08
    "close | imperfect Act 3": 0.18
    "close | name - -": 0.09
    "close | perfect Act 3": -0.06
    "colon | - - -": -0.24
    "colon | free_relative - -": -0.13
    "colon | imperative Act 2": -0.15
    "colon | imperfect Act 2": -0.09
    "colon | imperfect Act 3": 0.09
    "colon | name - -": 0.09
    "colon | noun - -": 0.14
    "colon | perfect Act 1": -0.23
    "colon | perfect Act 3": 0.46
    "colon | preposition - -": 0.13
    "colon | pronoun - 2": -0.09
    "comma | - - -": 0.06
    "comma | adjective - -": -0.22
    "comma | adjective Act -": 0.07
    "comma | adjective Pass -": 0.09
    "comma | adverb - -": 0.14
    "comma | imperative Act 2": 0.05
    "comma | imperfect Act 1": -0.18
    "comma | imperfect Act 2": 0.11
    "comma | imperfect Act 3": 0.1
    "comma | imperfect Pass 1": 0.09
    "comma | imperfect Pass 3": -0.25
    "comma | inna - -": -0.17
    "comma | name - -": 0.27
    "comma | noun - -": 0.28
    "comma | perfect Act 1": 0.34
    "comma | perfect Act 3": -0.12
    "comma | perfect Pass 3": -0.19
    "comma | preposition - -": -0.14
    "comma | pronoun - 1": -0.16
    "dash | - - -": -0.09
    "dash | adjective - -": 0.27
    "dash | imperfect Act 1": 0.09
    "dash | inna - -": 0.09
    "dash | name - -": -0.09
    "dash | noun - -": -0.08
    "dash | perfect Act 3": -0.21
    "dash | preposition - -": -0.06
    "few | noun - -": -0.09
    "few | perfect Act 3": 0.09
    "number | noun - -": 0.07
    "number | perfect Act 3": -0.07
    "open | - - -": -0.15
    "open | free_relative - -": -0.09
    "open | imperative Act 2": -0.08
    "open | imperfect Act 3": 0.13
    "open | imperfect Pass 1": 0.09
    "open | imperfect Pass 3": -0.13
    "open | inna - -": 0.08
    "open | name - -": 0.1
    "open | noun - -": 0.09
    "open | perfect Act 3": 0.07
    "open | perfect Pass 3": -0.2
    "open | preposition - -": 0.09
    "quote | - - -": 0.09
    "quote | adjective - -": 0.27
    "quote | adjective Act -": 0.08
    "quote | adjective Pass -": 0.09
    "quote | adverb - -": 0.13
    "quote | imperfect Act 1": -0.09
    "quote | imperfect Pass 3": 0.12
    "quote | inna - -": -0.09
    "quote | kana Act 1": -0.09
    "quote | kana Act 2": 0.09
    "quote | name - -": -0.14
    "quote | noun - -": -0.55
    "quote | perfect Act 3": 0.35
    "quote | preposition - -": -0.09
    "stop | - - -": -0.06
    "stop | adjective - -": -0.08
    "stop | imperfect Act 1": 0.06
    "stop | imperfect Act 2": -0.09
    "stop | imperfect Act 3": 0.09
    "stop | inna - -": 0.08
    "stop | name - -": 0.08
    "stop | perfect Act 3": -0.05
    "stop | perfect Pass 3": 0.07
    "stop | preposition - -": -0.07
    "stop | pronoun - 1": -0.08
    "tens | adjective - -": 0.09
    "tens | perfect Act 3": -0.09
    "year | - - -": -0.09
    "year | adjective - -": -0.09
    "year | perfect Pass 3": 0.08
    "year | preposition - -": 0.09
    "أَلَا | imperfect Act 3": -0.09
    "أَلَّا | imperfect Act 3": 0.16
    "أَمَامَ | adjective - -": -0.09
    "أَمَامَ | noun - -": 0.09
    "أَمَّا | free_relative - -": -0.17
    "أَمَّا | preposition - -": 0.09
    "أَمْ | imperfect Act 1": -0.08
    "أَمْ | noun - -": 0.09
    "أَنَا | imperfect Act 1": -0.08
    "أَنَا | name - -": -0.07
    "أَنَا | noun - -": -0.08
    "أَنَّ | - - -": -0.07
    "أَنَّ | adjective - -": 0.14
    "أَنَّ | adjective Act -": -0.16
    "أَنَّ | imperfect Act 3": -0.12
    "أَنَّ | imperfect Pass 1": 0.09
    "أَنَّ | imperfect Pass 3": 0.24
    "أَنَّ | name - -": 0.17
    "أَنَّ | noun - -": 0.35
    "أَنَّ | perfect Act 1": -0.09
    "أَنَّ | perfect Act 3": -0.28
    "أَنَّ | perfect Pass 3": 0.08
    "أَنَّ | preposition - -": -0.22
    "أَنَّ | punctuation - -": 0.08
    "أَنْ | - - -": 0.07
    "أَنْ | adverb - -": 0.08
    "أَنْ | imperfect Act 1": -0.17
    "أَنْ | imperfect Act 2": -0.11
    "أَنْ | imperfect Act 3": -0.18
    "أَنْ | imperfect Pass 1": 0.06
    "أَنْ | imperfect Pass 3": -0.07
    "أَنْ | noun - -": 0.09
    "أَنْ | perfect Pass 3": 0.11
    "أَنْ | preposition - -": 0.22
    "أَنْ | punctuation - -": -0.08
    "أَنْتَ | noun - -": -0.09
    "أَنْتَ | pronoun - 3": -0.08
    "أَنْتِ | name - -": 0.09
    "أَنْتِ | numeral - -": -0.16
    "أَنْتِ | pronoun - 3": 0.08
    "أَوْ | - - -": 0.08
    "أَوْ | adjective - -": -0.07
    "أَوْ | kana Act 3": 0.09
    "أَوْ | name - -": -0.08
    "أَوْ | noun - -": -0.16
    "أَوْ | perfect Act 3": 0.14
    "أَوْ | perfect Pass 3": -0.05
    "أَوْ | preposition - -": 0.09
    "أَيُّمَا | noun - -": -0.07
    "أَيْ | adjective - -": -0.12
    "أَيْ | adjective Act -": -0.15
    "أَيْ | adjective Pass -": 0.06
    "أَيْ | coordinator - -": -0.09
    "أَيْ | imperative Act 2": -0.08
    "أَيْ | imperfect Act 2": -0.08
    "أَيْ | imperfect Act 3": 0.17
    "أَيْ | imperfect Pass 1": 0.09
    "أَيْ | imperfect Pass 3": -0.09
    "أَيْ | name - -": 0.09
    "أَيْ | noun - -": -0.05
    "أَيْ | perfect Pass 3": 0.17
    "أَيْنَ | perfect Act 2": -0.06
    "أَيْنَ | perfect Act 3": 0.06
    "إِذَا | imperfect Act 1": 0.09
    "إِذَا | perfect Act 2": 0.08
    "إِذَا | perfect Act 3": -0.23
    "إِذَا | perfect Pass 2": -0.18
    "إِذَا | perfect Pass 3": -0.06
    "إِذَا | preposition - -": 0.09
    "إِذَا | pronoun - 3": -0.09
    "إِذَنْ | noun - -": 0.09
    "إِذَنْ | perfect Act 3": 0.09
    "إِذَنْ | pronoun - 3": 0.09
    "إِذْ | imperfect Act 3": 0.18
    "إِذْ | imperfect Pass 3": -0.18
    "إِذْ | noun - -": 0.16
    "إِذْ | perfect Act 3": -0.24
    "إِذْ | perfect Pass 3": 0.09
    "إِلَى | - - -": 0.07
    "إِلَى | adjective - -": 0.09
    "إِلَى | inna - -": -0.07
    "إِلَى | name - -": -0.13
    "إِلَى | noun - -": 0.1
    "إِلَى | preposition - -": -0.07
    "إِلَّا | imperfect Act 2": -0.08
    "إِلَّا | imperfect Act 3": 0.08
    "إِلَّا | noun - -": -0.11
    "إِلَّا | perfect Act 3": 0.06
    "إِنَّ | adverb - -": -0.11
    "إِنَّ | demonstrative - -": -0.07
    "إِنَّ | free_relative - -": -0.12
    "إِنَّ | imperfect Act 3": 0.22
    "إِنَّ | imperfect Pass 3": -0.14
    "إِنَّ | kana Act 3": 0.09
    "إِنَّ | noun - -": -0.4
    "إِنَّ | perfect Act 1": 0.05
    "إِنَّ | perfect Act 3": 0.09
    "إِنَّ | preposition - -": 0.12
    "إِنَّمَا | adjective Act -": 0.09
    "إِنَّمَا | adjective Pass -": -0.09
    "إِنَّمَا | imperfect Act 1": 0.09
    "إِنَّمَا | imperfect Act 3": 0.09
    "إِنَّمَا | imperfect Pass 3": -0.09
    "إِنَّمَا | perfect Act 3": -0.09
    "إِنْ | adjective - -": 0.09
    "إِنْ | adverb - -": 0.06
    "إِنْ | demonstrative - -": 0.07
    "إِنْ | imperfect Act 2": -0.07
    "إِنْ | imperfect Act 3": 0.09
    "إِنْ | kana Act 3": -0.09
    "إِنْ | noun - -": 0.54
    "إِنْ | perfect Act 3": -0.23
    "إِنْ | perfect Pass 3": -0.13
    "إِنْ | preposition - -": 0.08
    "الَّتِي | adjective - -": 0.08
    "الَّتِي | imperfect Act 2": 0.17
    "الَّتِي | imperfect Act 3": -0.31
    "الَّتِي | imperfect Pass 3": -0.13
    "الَّتِي | kana Act 3": -0.05
    "الَّتِي | name - -": -0.09
    "الَّتِي | noun - -": 0.34
    "الَّتِي | perfect Act 3": 0.11
    "الَّذِي | imperfect Act 1": 0.18
    "الَّذِي | kana Act 3": 0.07
    "الَّذِي | noun - -": 0.3
    "الَّذِي | perfect Act 3": -0.31
    "الَّذِي | perfect Pass 1": -0.13
    "الَّذِي | perfect Pass 3": -0.07
    "الَّذِينَ | imperfect Act 3": -0.06
    "الَّذِينَ | imperfect Pass 3": 0.06
    "الَّذِينَ | perfect Act 3": 0.08
    "الَّذِينَ | perfect Pass 3": -0.08
    "بَعْدَ | - - -": -0.23
    "بَعْدَ | digits - -": 0.06
    "بَعْدَ | inna - -": 0.18
    "بَعْدَ | name - -": -0.09
    "بَعْدَ | preposition - -": 0.09
    "بَعْدَ | punctuation - -": 0.09
    "بَعْدَمَا | perfect Act 2": 0.09
    "بَعْدَمَا | perfect Act 3": -0.16
    "بَعْدَمَا | perfect Pass 3": 0.07
    "بَلْ | - - -": 0.09
    "بَلْ | imperfect Act 3": -0.11
    "بَلْ | inna - -": -0.09
    "بَلْ | noun - -": 0.09
    "بَلْ | preposition - -": -0.09
    "بَيْدَ | inna - -": -0.09
    "بَيْنَ | adjective - -": -0.1
    "بَيْنَ | free_relative - -": -0.09
    "بَيْنَ | noun - -": -0.27
    "بَيْنَ | numeral - -": -0.09
    "بَيْنَ | perfect Act 3": 0.09
    "بِ | - - -": 0.1
    "بِ | adjective - -": 0.09
    "بِ | adverb - -": -0.09
    "بِ | imperfect Act 2": -0.09
    "بِ | imperfect Act 3": 0.09
    "بِ | noun - -": 0.05
    "بِ | numeral - -": -0.08
    "بِ | perfect Act 3": 0.09
    "بِ | preposition - -": 0.07
    "بِ | punctuation - -": 0.09
    "تَحْتَ | adjective - -": 0.06
    "تُجَاهَ | adjective - -": 0.07
    "تُجَاهَ | name - -": -0.07
    "ثُمَّ | - - -": 0.07
    "ثُمَّ | adjective - -": 0.09
    "ثُمَّ | adjective Act -": 0.09
    "ثُمَّ | imperfect Act 2": 0.09
    "ثُمَّ | imperfect Act 3": 0.09
    "ثُمَّ | imperfect Pass 3": -0.08
    "ثُمَّ | name - -": -0.09
    "ثُمَّ | perfect Act 3": -0.36
    "ثُمَّ | perfect Pass 3": 0.16
    "ثُمَّ | preposition - -": -0.09
    "ثُمَّ | punctuation - -": 0.08
    "حَتَّى | - - -": 0.09
    "حَتَّى | imperfect Act 1": -0.09
    "حَتَّى | imperfect Act 3": 0.14
    "حَتَّى | imperfect Pass 3": -0.29
    "حَتَّى | inna - -": -0.09
    "حَتَّى | noun - -": 0.33
    "حَتَّى | perfect Act 3": 0.06
    "حَتَّى | perfect Pass 3": -0.17
    "حَوَالَيْ | digits - -": -0.07
    "حَوَالَيْ | noun - -": -0.11
    "حَوْلَ | noun - -": 0.07
    "حَيْثُ | imperfect Act 3": 0.15
    "حَيْثُ | imperfect Pass 3": -0.07
    "حَيْثُ | noun - -": 0.15
    "حَيْثُ | perfect Act 3": -0.2
    "دُونَ | - - -": 0.25
    "ذَا | inna - -": -0.06
    "ذٰلِكَ | - - -": 0.08
    "ذٰلِكَ | adjective Act -": 0.09
    "ذٰلِكَ | adjective Pass -": -0.18
    "ذٰلِكَ | adverb - -": -0.06
    "ذٰلِكَ | noun - -": 0.17
    "ذٰلِكَ | perfect Act 1": 0.06
    "ذٰلِكَ | perfect Act 2": -0.06
    "ذٰلِكَ | preposition - -": 0.06
    "سَوْفَ | imperfect Act 2": -0.1
    "سَوْفَ | imperfect Act 3": 0.14
    "ضِمْنَ | imperfect Act 3": 0.08
    "ضِمْنَ | noun - -": -0.09
    "ضِمْنَ | punctuation - -": -0.06
    "عَدَا | adjective - -": -0.1
    "عَدَا | noun - -": 0.1
    "عَلَى | adjective Act -": -0.09
    "عَلَى | adverb - -": 0.08
    "عَلَى | coordinator - -": -0.08
    "عَلَى | imperfect Act 3": -0.09
    "عَلَى | imperfect Pass 3": 0.09
    "عَلَى | name - -": 0.1
    "عَلَى | noun - -": 0.12
    "عَلَى | perfect Act 3": -0.07
    "عَلَى | perfect Pass 3": 0.06
    "عَلَى | preposition - -": 0.12
    "عَلَّ | preposition - -": 0.07
    "عَنْ | adjective - -": 0.21
    "عَنْ | adjective Pass -": -0.08
    "عَنْ | name - -": -0.06
    "عَنْ | numeral - -": -0.07
    "عَنْ | perfect Act 3": -0.09
    "عَنْ | perfect Pass 3": 0.09
    "عِنْدَ | kana Act 3": 0.08
    "عِنْدَ | noun - -": -0.06
    "عِنْدَ | pronoun - 3": -0.05
    "عِنْدَمَا | imperfect Act 1": -0.07
    "عِنْدَمَا | imperfect Act 3": -0.1
    "عِنْدَمَا | imperfect Pass 2": 0.09
    "عِنْدَمَا | noun - -": 0.11
    "عِنْدَمَا | perfect Act 1": 0.09
    "عِنْدَمَا | perfect Act 3": -0.08
    "عِنْدَمَا | perfect Pass 3": -0.07
    "فِي | adjective - -": 0.17
    "فِي | adjective Act -": -0.17
    "فِي | adjective Pass -": -0.1
    "فِي | imperfect Act 1": -0.09
    "فِي | name - -": -0.06
    "فِي | noun - -": 0.09
    "فِي | perfect Act 3": 0.09
    "فِيمَا | imperfect Act 3": 0.09
    "فِيمَا | imperfect Pass 3": -0.09
    "فِيمَا | perfect Act 1": -0.08
    "فِيمَا | perfect Pass 1": 0.08
    "قَبْلَ | - - -": -0.22
    "قَبْلَ | adjective - -": 0.15
    "قَبْلَ | demonstrative - -": 0.07
    "قَبْلَ | inna - -": 0.14
    "قَبْلَ | noun - -": -0.12
    "قَدْ | imperative Act 2": 0.09
    "قَدْ | imperfect Act 2": 0.07
    "قَدْ | imperfect Act 3": -0.23
    "قَدْ | imperfect Pass 3": 0.25
    "قَدْ | noun - -": 0.2
    "قَدْ | perfect Act 1": -0.12
    "قَدْ | perfect Act 3": -0.4
    "كَذٰلِكَ | imperfect Act 1": 0.06
    "كَذٰلِكَ | noun - -": -0.3
    "كَذٰلِكَ | perfect Act 3": 0.15
    "كَذٰلِكَ | perfect Pass 3": -0.06
    "كَمَا | imperfect Act 2": 0.05
    "كَمَا | imperfect Act 3": 0.11
    "كَمَا | imperfect Pass 1": 0.07
    "كَمَا | imperfect Pass 3": -0.17
    "كَمَا | name - -": -0.07
    "كَمَا | noun - -": 0.14
    "كَمَا | perfect Act 1": 0.33
    "كَمَا | perfect Act 3": -0.09
    "كَمَا | perfect Pass 3": -0.4
    "كَمْ | imperfect Act 3": -0.09
    "كَمْ | perfect Act 1": -0.09
    "كَيْ | imperative Act 2": -0.12
    "كَيْ | imperfect Act 3": -0.09
    "كَيْ | imperfect Pass 3": 0.09
    "كَيْ | perfect Act 3": 0.12
    "كَيْفَ | imperfect Act 2": -0.08
    "كُلَّمَا | perfect Act 1": -0.05
    "كُلَّمَا | perfect Act 3": 0.05
    "لَا | adjective - -": 0.07
    "لَا | imperfect Act 1": -0.08
    "لَا | imperfect Act 2": -0.08
    "لَا | imperfect Act 3": 0.12
    "لَا | imperfect Pass 3": -0.07
    "لَا | kana Act 3": -0.2
    "لَا | noun - -": -0.26
    "لَا | perfect Act 3": 0.33
    "لَا | perfect Pass 3": 0.08
    "لَا | punctuation - -": 0.08
    "لَدَى | noun - -": -0.09
    "لَعَلَّ | noun - -": -0.09
    "لَمَّا | - - -": -0.09
    "لَمَّا | perfect Act 3": 0.14
    "لَمْ | - - -": -0.09
    "لَمْ | imperfect Act 1": -0.09
    "لَمْ | imperfect Act 2": 0.09
    "لَمْ | imperfect Act 3": -0.24
    "لَمْ | imperfect Pass 1": 0.09
    "لَمْ | imperfect Pass 3": 0.08
    "لَمْ | noun - -": -0.06
    "لَمْ | perfect Act 3": 0.06
    "لَنْ | imperfect Act 3": -0.22
    "لَنْ | imperfect Pass 3": 0.22
    "لَوْ | imperfect Act 2": 0.08
    "لَوْ | noun - -": 0.25
    "لَوْ | perfect Act 3": -0.41
    "لَوْ | perfect Pass 3": 0.09
    "لَوْ | relative - -": -0.08
    "لِ | - - -": -0.09
    "لِ | adverb - -": -0.09
    "لِ | demonstrative - -": -0.09
    "لِ | free_relative - -": 0.08
    "لِ | inna - -": 0.16
    "لِ | name - -": 0.14
    "لِ | noun - -": -0.14
    "لِ | perfect Act 3": 0.21
    "لِ | preposition - -": -0.17
    "لِأَنَّ | adjective - -": 0.09
    "لِأَنَّ | imperfect Act 3": -0.08
    "لِأَنَّ | noun - -": -0.16
    "لِأَنَّ | perfect Act 3": 0.09
    "لِأَنَّ | perfect Pass 3": 0.07
    "لِمَ | - - -": 0.09
    "لِمَ | imperfect Act 3": 0.09
    "لِمَاذَا | perfect Act 2": -0.11
    "لِمَاذَا | perfect Act 3": 0.11
    "لٰكِنَّ | adjective - -": -0.09
    "لٰكِنَّ | free_relative - -": 0.07
    "لٰكِنَّ | imperfect Act 3": 0.09
    "لٰكِنَّ | imperfect Pass 3": -0.09
    "لٰكِنَّ | perfect Act 3": -0.08
    "لٰكِنَّ | perfect Pass 3": 0.08
    "لٰكِنْ | noun - -": 0.09
    "لٰكِنْ | perfect Pass 3": -0.12
    "لٰكِنْ | preposition - -": -0.11
    "مَا | - - -": 0.09
    "مَا | adjective - -": 0.09
    "مَا | adverb - -": 0.09
    "مَا | imperfect Act 1": -0.09
    "مَا | imperfect Act 2": -0.07
    "مَا | imperfect Act 3": 0.06
    "مَا | kana Act 3": 0.09
    "مَا | noun - -": 0.22
    "مَا | perfect Act 2": -0.06
    "مَا | perfect Act 3": -0.37
    "مَا | perfect Pass 3": -0.15
    "مَا | preposition - -": -0.11
    "مَتَى | perfect Act 2": -0.06
    "مَتَى | perfect Act 3": 0.06
    "مَعَ | imperfect Act 3": -0.09
    "مَعَ | noun - -": -0.23
    "مَعَ | perfect Act 3": -0.08
    "مَنْ | - - -": 0.06
    "مَنْ | adjective - -": 0.08
    "مَنْ | coordinator - -": 0.18
    "مَنْ | demonstrative - -": 0.08
    "مَنْ | digits - -": 0.06
    "مَنْ | imperative Act 2": 0.06
    "مَنْ | imperfect Act 3": -0.33
    "مَنْ | inna - -": 0.09
    "مَنْ | noun - -": 0.21
    "مَنْ | perfect Pass 3": -0.15
    "مَنْ | preposition - -": 0.33
    "مَنْ | pronoun - 3": -0.08
    "مَنْ | punctuation - -": -0.18
    "مُنْذُ | adverb - -": -0.08
    "مُنْذُ | noun - -": 0.08
    "مُنْذُ | perfect Act 1": -0.05
    "مُنْذُ | perfect Act 3": 0.05
    "مِمَّا | noun - -": 0.05
    "مِمَّا | perfect Act 3": -0.05
    "مِمَّنْ | perfect Act 3": 0.09
    "مِمَّنْ | perfect Pass 3": -0.09
    "مِنْ | adjective - -": -0.42
    "مِنْ | adjective Act -": 0.15
    "مِنْ | adverb - -": -0.15
    "مِنْ | demonstrative - -": -0.08
    "مِنْ | digits - -": -0.06
    "مِنْ | imperative Act 2": -0.06
    "مِنْ | imperfect Act 3": 0.25
    "مِنْ | imperfect Pass 3": 0.09
    "مِنْ | inna - -": -0.09
    "مِنْ | noun - -": -0.41
    "مِنْ | perfect Act 3": 0.21
    "مِنْ | perfect Pass 3": -0.08
    "مِنْ | preposition - -": 0.12
    "مِنْ | pronoun - 3": 0.08
    "مِنْ | punctuation - -": 0.09
    "نَحْنُ | adverb - -": -0.09
    "نَحْنُ | noun - -": 0.09
    "نَحْوَ | digits - -": 0.23
    "نَحْوَ | noun - -": 0.06
    "نَحْوَ | punctuation - -": 0.09
    "هَلْ | imperfect Act 2": -0.17
    "هَلْ | imperfect Act 3": 0.07
    "هَلْ | imperfect Pass 3": -0.08
    "هَلْ | perfect Act 2": -0.1
    "هَلْ | perfect Act 3": 0.25
    "هُمْ | demonstrative - -": 0.09
    "هُمْ | kana Act 3": -0.09
    "هُمْ | name - -": -0.09
    "هُمْ | noun - -": 0.07
    "هُمْ | numeral - -": 0.09
    "هُنَا | imperfect Act 1": -0.09
    "هُنَا | imperfect Act 2": 0.06
    "هُنَا | imperfect Pass 1": 0.09
    "هُنَا | imperfect Pass 3": -0.06
    "هُنَا | preposition - -": -0.05
    "هُنَاكَ | free_relative - -": -0.09
    "هُنَاكَ | preposition - -": 0.09
    "هُوَ | imperfect Act 3": -0.06
    "هُوَ | imperfect Pass 3": 0.06
    "هِيَ | - - -": 0.09
    "هِيَ | adjective - -": -0.17
    "هِيَ | imperative Act 2": 0.08
    "هِيَ | inna - -": -0.09
    "هِيَ | noun - -": -0.09
    "هِيَ | perfect Act 3": 0.18
    "هٰذَا | adjective - -": 0.08
    "هٰذَا | adverb - -": -0.09
    "هٰذَا | noun - -": 0.05
    "هٰذَا | perfect Act 3": 0.07
    "هٰذَا | preposition - -": -0.09
    "هٰذِهِ | adjective - -": 0.09
    "هٰذِهِ | adjective Act -": 0.09
    "هٰذِهِ | noun - -": -0.18
    "وَقْتَمَا | imperfect Act 2": -0.12
    "وَقْتَمَا | imperfect Act 3": 0.12
    "يَا | noun - -": -0.14
    "يَا | perfect Act 3": 0.09
    "يَا | perfect Pass 3": 0.06
  "pair role state | tag state plain":
    "- - | - - +": -0.16
    "- - | - - -": -0.07
    "- - | adjective construct +": -0.1
    "- - | adjective construct -": 0.23
    "- - | adjective definite +": -0.36
    "- - | adjective indefinite +": 0.34
    "- - | adjective indefinite -": 0.06
    "- - | adjective suffixed +": 0.13
    "- - | adjective suffixed -": -0.13
    "- - | adverb - -": -0.09
    "- - | demonstrative definite +": -0.16
    "- - | digits - +": 0.31
    "- - | free_relative - +": -0.34
    "- - | imperative - +": -0.21
    "- - | imperative - -": 0.08
    "- - | imperfect - +": -0.2
    "- - | imperfect suffixed -": 0.09
    "- - | inna - +": 0.14
    "- - | inna - -": 0.09
    "- - | inna suffixed +": -0.26
    "- - | name construct +": 0.2
    "- - | name definite +": -0.09
    "- - | name definite -": 0.28
    "- - | noun construct +": -0.14
    "- - | noun construct -": 0.27
    "- - | noun definite +": -0.38
    "- - | noun definite -": -0.11
    "- - | noun indefinite +": 0.13
    "- - | noun indefinite -": 0.15
    "- - | noun suffixed +": -0.23
    "- - | noun suffixed -": -0.2
    "- - | numeral construct +": -0.14
    "- - | numeral definite +": -0.13
    "- - | numeral indefinite +": 0.13
    "- - | perfect - +": -0.12
    "- - | perfect - -": -0.25
    "- - | perfect suffixed +": -0.16
    "- - | perfect suffixed -": 0.27
    "- - | preposition - +": 0.11
    "- - | preposition - -": 0.17
    "- - | preposition suffixed +": -0.28
    "- - | preposition suffixed -": 0.09
    "- - | pronoun definite +": -0.2
    "- - | punctuation - +": 0.23
    "- - | relative definite +": -0.06
    "- construct | - - +": -0.16
    "- construct | - - -": 0.09
    "- construct | adjective construct +": 0.06
    "- construct | adjective construct -": 0.09
    "- construct | adjective definite +": -0.13
    "- construct | adjective indefinite +": 0.49
    "- construct | digits - +": -0.45
    "- construct | free_relative - +": 0.12
    "- construct | imperfect - -": -0.13
    "- construct | inna - +": -0.16
    "- construct | name construct +": 0.31
    "- construct | name construct -": -0.09
    "- construct | name definite -": 0.07
    "- construct | noun construct +": -0.17
    "- construct | noun construct -": -0.08
    "- construct | noun definite +": -0.11
    "- construct | noun definite -": 0.12
    "- construct | noun indefinite +": 0.4
    "- construct | noun suffixed +": 0.2
    "- construct | noun suffixed -": 0.09
    "- construct | numeral definite +": 0.14
    "- construct | numeral indefinite +": 0.11
    "- construct | perfect - +": -0.09
    "- construct | perfect - -": -0.07
    "- construct | preposition - +": -0.09
    "- construct | preposition suffixed -": 0.09
    "- construct | punctuation - +": -0.2
    "- construct | relative definite +": 0.2
    "- definite | - - +": 0.18
    "- definite | - - -": 0.17
    "- definite | adjective construct -": -0.12
    "- definite | adjective definite +": -0.19
    "- definite | adjective definite -": 0.14
    "- definite | adjective indefinite +": -0.34
    "- definite | adjective indefinite -": 0.09
    "- definite | adverb - +": -0.16
    "- definite | adverb - -": -0.16
    "- definite | coordinator - +": 0.08
    "- definite | demonstrative definite +": 0.17
    "- definite | demonstrative definite -": 0.09
    "- definite | free_relative - +": 0.16
    "- definite | free_relative - -": 0.17
    "- definite | imperative - +": 0.17
    "- definite | imperfect - -": 0.35
    "- definite | imperfect suffixed +": -0.09
    "- definite | imperfect suffixed -": -0.09
    "- definite | inna - +": -0.07
    "- definite | inna - -": -0.15
    "- definite | inna suffixed -": 0.08
    "- definite | kana - +": -0.08
    "- definite | name construct -": 0.17
    "- definite | name definite +": -0.36
    "- definite | name definite -": -0.3
    "- definite | noun construct +": -0.07
    "- definite | noun definite -": 0.25
    "- definite | noun indefinite +": 0.2
    "- definite | noun indefinite -": 0.12
    "- definite | noun suffixed +": -0.07
    "- definite | numeral construct +": 0.08
    "- definite | numeral indefinite +": -0.08
    "- definite | perfect suffixed -": -0.14
    "- definite | preposition - +": -0.31
    "- definite | pronoun definite +": 0.12
    "- definite | punctuation - +": -0.08
    "- indefinite | - - +": 0.08
    "- indefinite | adjective construct +": -0.29
    "- indefinite | adjective construct -": 0.14
    "- indefinite | adjective definite +": 0.16
    "- indefinite | adjective indefinite +": -0.37
    "- indefinite | adjective indefinite -": 0.07
    "- indefinite | adverb - +": -0.21
    "- indefinite | coordinator - +": -0.07
    "- indefinite | demonstrative definite +": 0.16
    "- indefinite | digits - +": -0.07
    "- indefinite | free_relative - +": -0.07
    "- indefinite | imperative - -": 0.08
    "- indefinite | imperfect - +": 0.26
    "- indefinite | inna - +": 0.14
    "- indefinite | inna - -": -0.06
    "- indefinite | inna suffixed +": 0.13
    "- indefinite | inna suffixed -": -0.08
    "- indefinite | kana - -": -0.27
    "- indefinite | name construct +": -0.16
    "- indefinite | name definite +": 0.49
    "- indefinite | name definite -": 0.28
    "- indefinite | noun construct +": -0.17
    "- indefinite | noun definite +": 0.46
    "- indefinite | noun indefinite -": -0.16
    "- indefinite | noun suffixed +": 0.13
    "- indefinite | numeral construct +": 0.15
    "- indefinite | numeral definite +": 0.06
    "- indefinite | numeral indefinite -": -0.05
    "- indefinite | perfect - +": 0.33
    "- indefinite | perfect - -": 0.28
    "- indefinite | preposition - +": -0.23
    "- indefinite | preposition - -": -0.18
    "- indefinite | preposition suffixed -": -0.09
    "- indefinite | pronoun definite -": -0.17
    "- indefinite | punctuation - +": 0.07
    "- suffixed | - - +": 0.24
    "- suffixed | adjective construct +": 0.09
    "- suffixed | adjective construct -": -0.18
    "- suffixed | adjective definite +": 0.09
    "- suffixed | adjective indefinite +": 0.28
    "- suffixed | adjective indefinite -": 0.09
    "- suffixed | adjective suffixed -": 0.08
    "- suffixed | adverb - +": 0.09
    "- suffixed | coordinator - +": -0.22
    "- suffixed | demonstrative definite +": -0.13
    "- suffixed | free_relative - +": 0.21
    "- suffixed | free_relative - -": -0.06
    "- suffixed | imperative suffixed +": -0.08
    "- suffixed | imperfect - +": -0.23
    "- suffixed | inna suffixed +": 0.07
    "- suffixed | kana - +": 0.09
    "- suffixed | kana - -": 0.09
    "- suffixed | name construct -": 0.07
    "- suffixed | name definite +": -0.13
    "- suffixed | noun construct +": 0.15
    "- suffixed | noun construct -": 0.18
    "- suffixed | noun definite +": 0.18
    "- suffixed | noun definite -": -0.11
    "- suffixed | noun indefinite +": 0.27
    "- suffixed | noun indefinite -": 0.12
    "- suffixed | noun suffixed +": 0.21
    "- suffixed | noun suffixed -": -0.1
    "- suffixed | numeral definite +": -0.17
    "- suffixed | perfect - +": 0.14
    "- suffixed | perfect - -": -0.11
    "- suffixed | perfect suffixed +": 0.28
    "- suffixed | perfect suffixed -": -0.09
    "- suffixed | preposition - +": -0.18
    "- suffixed | preposition - -": 0.16
    "- suffixed | preposition suffixed +": 0.14
    "- suffixed | pronoun definite +": -0.2
    "- suffixed | pronoun definite -": -0.09
    "- suffixed | punctuation - +": 0.1
    "- suffixed | relative definite +": -0.17
    "action construct | - - +": -0.12
    "action construct | adjective construct +": 0.06
    "action construct | adjective definite +": 0.19
    "action construct | adjective indefinite +": 0.49
    "action construct | demonstrative definite +": -0.07
    "action construct | digits - +": 0.05
    "action construct | imperfect - +": -0.09
    "action construct | inna suffixed +": 0.06
    "action construct | noun construct +": -0.38
    "action construct | noun construct -": -0.31
    "action construct | noun indefinite +": 0.47
    "action construct | noun suffixed +": -0.12
    "action construct | numeral construct +": -0.16
    "action construct | numeral definite +": 0.06
    "action construct | perfect - +": -0.08
    "action construct | perfect - -": 0.08
    "action construct | preposition - +": 0.09
    "action construct | preposition - -": 0.09
    "action definite | - - -": -0.08
    "action definite | adjective construct +": 0.09
    "action definite | adjective definite +": -0.3
    "action definite | adjective definite -": -0.09
    "action definite | adjective indefinite +": -0.15
    "action definite | free_relative - +": 0.16
    "action definite | free_relative - -": -0.16
    "action definite | imperfect - +": 0.14
    "action definite | imperfect - -": -0.05
    "action definite | noun construct +": -0.19
    "action definite | noun construct -": 0.31
    "action definite | noun definite +": 0.32
    "action definite | noun definite -": -0.1
    "action definite | noun indefinite -": -0.19
    "action definite | numeral construct -": -0.07
    "action definite | perfect - +": 0.2
    "action definite | perfect - -": 0.21
    "action definite | preposition - +": -0.06
    "action indefinite | - - +": 0.1
    "action indefinite | adjective construct +": 0.11
    "action indefinite | adjective definite +": 0.09
    "action indefinite | adjective indefinite +": -0.5
    "action indefinite | adverb - +": -0.09
    "action indefinite | demonstrative definite +": 0.17
    "action indefinite | digits - +": 0.16
    "action indefinite | free_relative - +": 0.17
    "action indefinite | name construct -": 0.09
    "action indefinite | name definite -": -0.14
    "action indefinite | noun construct +": 0.1
    "action indefinite | noun definite +": -0.08
    "action indefinite | noun definite -": -0.08
    "action indefinite | noun indefinite +": 0.22
    "action indefinite | noun indefinite -": 0.16
    "action indefinite | noun suffixed +": 0.3
    "action indefinite | noun suffixed -": -0.16
    "action indefinite | numeral indefinite +": 0.16
    "action indefinite | perfect - +": 0.1
    "action indefinite | perfect suffixed -": 0.08
    "action indefinite | preposition - +": -0.38
    "action suffixed | - - +": -0.09
    "action suffixed | - - -": -0.09
    "action suffixed | adjective construct -": 0.06
    "action suffixed | adjective definite +": 0.08
    "action suffixed | adjective indefinite +": -0.21
    "action suffixed | adjective indefinite -": 0.07
    "action suffixed | adverb - +": 0.18
    "action suffixed | inna - +": 0.09
    "action suffixed | inna - -": 0.09
    "action suffixed | name definite +": 0.09
    "action suffixed | noun construct +": -0.4
    "action suffixed | noun construct -": -0.3
    "action suffixed | noun indefinite +": -0.05
    "action suffixed | noun indefinite -": 0.26
    "action suffixed | noun suffixed -": 0.09
    "action suffixed | perfect - +": 0.07
    "action suffixed | perfect suffixed +": 0.09
    "action suffixed | perfect suffixed -": -0.09
    "action suffixed | preposition - +": -0.08
    "circumstances - | noun construct +": 0.08
    "circumstances - | preposition - +": -0.05
    "circumstances construct | - - +": -0.06
    "circumstances construct | adjective indefinite +": 0.11
    "circumstances construct | noun construct +": -0.14
    "circumstances construct | noun definite +": -0.09
    "circumstances construct | noun indefinite +": 0.06
    "circumstances construct | preposition - +": 0.13
    "circumstances definite | adjective definite +": 0.13
    "circumstances definite | noun definite +": -0.13
    "circumstances definite | preposition - +": 0.09
    "circumstances definite | pronoun definite +": -0.12
    "circumstances indefinite | adjective indefinite +": -0.21
    "circumstances indefinite | free_relative - -": -0.14
    "circumstances indefinite | inna - +": 0.09
    "circumstances indefinite | noun indefinite +": 0.08
    "circumstances indefinite | noun suffixed -": -0.08
    "circumstances indefinite | perfect - +": 0.16
    "circumstances indefinite | preposition - +": -0.08
    "circumstances indefinite | punctuation - +": -0.09
    "circumstances suffixed | noun construct +": -0.09
    "circumstances suffixed | noun suffixed +": -0.07
    "circumstances suffixed | punctuation - +": -0.14
    "descriptive construct | - - +": -0.09
    "descriptive construct | adjective construct +": 0.32
    "descriptive construct | adjective indefinite +": 0.24
    "descriptive construct | digits - +": 0.08
    "descriptive construct | imperfect - +": -0.09
    "descriptive construct | inna - +": -0.08
    "descriptive construct | name construct +": 0.08
    "descriptive construct | name definite +": -0.67
    "descriptive construct | noun definite +": 0.1
    "descriptive construct | noun indefinite +": 0.58
    "descriptive construct | noun suffixed +": 0.15
    "descriptive construct | numeral definite +": -0.06
    "descriptive construct | preposition - +": 0.08
    "descriptive construct | punctuation - +": -0.19
    "descriptive definite | - - +": 0.09
    "descriptive definite | adjective construct -": -0.06
    "descriptive definite | adjective definite +": -0.13
    "descriptive definite | adjective indefinite -": 0.07
    "descriptive definite | imperfect - +": -0.33
    "descriptive definite | inna - +": -0.12
    "descriptive definite | inna suffixed -": -0.09
    "descriptive definite | name definite +": 0.12
    "descriptive definite | noun construct +": 0.13
    "descriptive definite | noun definite +": -0.12
    "descriptive definite | noun definite -": 0.12
    "descriptive definite | noun indefinite +": 0.07
    "descriptive definite | noun suffixed +": 0.08
    "descriptive definite | noun suffixed -": -0.08
    "descriptive definite | perfect - +": -0.05
    "descriptive definite | perfect - -": -0.07
    "descriptive definite | punctuation - +": 0.33
    "descriptive definite | relative definite +": 0.14
    "descriptive indefinite | - - +": 0.08
    "descriptive indefinite | adjective construct +": -0.07
    "descriptive indefinite | adjective definite +": 0.09
    "descriptive indefinite | adjective indefinite +": -0.29
    "descriptive indefinite | coordinator - +": 0.18
    "descriptive indefinite | imperfect - -": 0.11
    "descriptive indefinite | inna - +": 0.08
    "descriptive indefinite | name definite +": 0.09
    "descriptive indefinite | noun construct -": 0.07
    "descriptive indefinite | noun definite -": -0.38
    "descriptive indefinite | noun suffixed +": 0.16
    "descriptive indefinite | preposition - +": 0.08
    "descriptive indefinite | pronoun definite +": 0.09
    "descriptive indefinite | punctuation - +": 0.07
    "descriptive suffixed | - - +": -0.1
    "descriptive suffixed | - - -": -0.07
    "descriptive suffixed | adjective definite +": -0.16
    "descriptive suffixed | adjective indefinite +": 0.09
    "descriptive suffixed | imperative - +": 0.08
    "descriptive suffixed | imperfect - +": 0.17
    "descriptive suffixed | inna - +": -0.09
    "descriptive suffixed | inna - -": 0.07
    "descriptive suffixed | name definite +": 0.09
    "descriptive suffixed | noun construct -": 0.05
    "descriptive suffixed | noun definite -": -0.05
    "descriptive suffixed | noun indefinite -": 0.09
    "descriptive suffixed | noun suffixed +": -0.07
    "descriptive suffixed | noun suffixed -": 0.17
    "descriptive suffixed | perfect - +": -0.08
    "descriptive suffixed | perfect - -": -0.05
    "descriptive suffixed | punctuation - +": 0.29
    "descriptive suffixed | relative definite +": 0.09
    "elative construct | adjective construct -": -0.09
    "elative construct | adjective definite +": -0.17
    "elative construct | adverb - +": 0.08
    "elative construct | noun definite +": 0.13
    "elative construct | noun indefinite +": -0.06
    "elative construct | noun suffixed +": -0.13
    "elative construct | preposition - +": 0.12
    "elative construct | punctuation - +": -0.18
    "elative definite | - - +": 0.06
    "elative definite | adverb - +": 0.09
    "elative definite | coordinator - +": -0.09
    "elative definite | free_relative - -": -0.06
    "elative definite | inna - +": -0.09
    "elative definite | noun indefinite +": -0.22
    "elative definite | perfect - +": 0.16
    "elative definite | relative definite +": 0.07
    "elative indefinite | - - -": -0.08
    "elative indefinite | adjective definite +": 0.09
    "elative indefinite | adjective indefinite +": 0.09
    "elative indefinite | adjective indefinite -": -0.12
    "elative indefinite | free_relative - +": 0.06
    "elative indefinite | inna suffixed +": 0.08
    "elative indefinite | noun construct +": -0.14
    "elative indefinite | noun indefinite +": -0.06
    "elative indefinite | noun indefinite -": -0.08
    "elative indefinite | noun suffixed +": 0.09
    "elative indefinite | preposition - +": 0.13
    "elative indefinite | preposition suffixed +": -0.08
    "elative indefinite | punctuation - +": 0.27
    "elative suffixed | adjective definite +": -0.09
    "elative suffixed | free_relative - +": 0.07
    "elative suffixed | noun construct +": -0.19
    "elative suffixed | noun definite +": -0.08
    "elative suffixed | noun definite -": 0.09
    "elative suffixed | noun indefinite +": 0.11
    "elative suffixed | preposition - +": -0.07
    "human - | imperfect - +": 0.09
    "human - | name definite +": -0.08
    "human - | noun construct +": 0.06
    "human - | noun construct -": -0.07
    "human - | noun indefinite -": 0.07
    "human - | preposition - +": -0.08
    "human construct | adjective construct +": 0.25
    "human construct | adjective indefinite +": 0.35
    "human construct | demonstrative definite +": -0.09
    "human construct | imperfect - -": 0.09
    "human construct | name construct +": -0.38
    "human construct | name definite +": 0.27
    "human construct | noun construct +": -0.17
    "human construct | noun definite +": -0.25
    "human construct | noun indefinite +": 0.05
    "human construct | noun indefinite -": 0.06
    "human construct | noun suffixed +": 0.1
    "human construct | numeral construct +": -0.09
    "human construct | preposition suffixed +": -0.1
    "human construct | punctuation - +": 0.15
    "human definite | - - +": -0.05
    "human definite | adjective construct -": -0.09
    "human definite | adjective definite +": 0.3
    "human definite | adjective indefinite +": 0.21
    "human definite | adjective indefinite -": 0.09
    "human definite | imperfect - -": 0.05
    "human definite | name definite +": 0.12
    "human definite | name definite -": 0.09
    "human definite | noun construct -": -0.29
    "human definite | noun indefinite +": 0.1
    "human definite | noun suffixed +": -0.09
    "human definite | noun suffixed -": -0.09
    "human definite | perfect - +": -0.07
    "human definite | perfect suffixed +": 0.18
    "human definite | preposition - +": 0.15
    "human definite | preposition suffixed +": 0.07
    "human definite | punctuation - +": 0.07
    "human definite | relative definite +": -0.26
    "human indefinite | - - +": -0.17
    "human indefinite | - - -": -0.09
    "human indefinite | adjective construct +": 0.05
    "human indefinite | adjective indefinite +": -0.28
    "human indefinite | adverb - +": 0.16
    "human indefinite | coordinator - +": -0.12
    "human indefinite | kana - +": -0.09
    "human indefinite | noun construct +": -0.09
    "human indefinite | noun construct -": 0.21
    "human indefinite | noun indefinite +": -0.06
    "human indefinite | noun indefinite -": -0.09
    "human indefinite | noun suffixed +": 0.08
    "human indefinite | numeral indefinite +": -0.06
    "human indefinite | numeral indefinite -": 0.05
    "human indefinite | perfect - +": -0.1
    "human indefinite | perfect - -": -0.14
    "human indefinite | perfect suffixed +": -0.07
    "human indefinite | preposition - +": 0.13
    "human indefinite | preposition suffixed +": 0.1
    "human indefinite | punctuation - +": -0.07
    "human suffixed | - - +": -0.16
    "human suffixed | adjective definite +": 0.05
    "human suffixed | adjective indefinite +": 0.12
    "human suffixed | imperative - +": -0.08
    "human suffixed | imperfect - +": -0.09
    "human suffixed | noun construct +": -0.11
    "human suffixed | noun construct -": -0.09
    "human suffixed | noun definite +": -0.08
    "human suffixed | noun definite -": -0.07
    "human suffixed | noun indefinite +": 0.08
    "human suffixed | numeral indefinite +": -0.09
    "human suffixed | perfect - +": -0.08
    "human suffixed | perfect - -": 0.09
    "human suffixed | preposition - +": -0.09
    "human suffixed | pronoun definite -": 0.09
    "human suffixed | punctuation - +": -0.07
    "intensifiers construct | free_relative - +": 0.09
    "kin - | name definite +": -0.18
    "kin - | preposition - +": 0.09
    "kin construct | adjective construct +": -0.32
    "kin construct | adjective indefinite +": -0.27
    "kin construct | adjective suffixed +": 0.09
    "kin construct | imperfect - +": 0.08
    "kin construct | kana - -": 0.09
    "kin construct | name construct +": -0.11
    "kin construct | name definite +": 0.31
    "kin construct | noun indefinite +": -0.16
    "kin construct | noun suffixed +": 0.19
    "kin definite | adjective construct +": -0.05
    "kin definite | kana - -": -0.09
    "kin definite | name construct +": -0.08
    "kin definite | name definite +": -0.13
    "kin definite | noun construct +": -0.12
    "kin definite | noun indefinite +": 0.09
    "kin definite | perfect - +": 0.27
    "kin indefinite | adjective indefinite +": 0.15
    "kin indefinite | imperative - -": -0.16
    "kin indefinite | name definite +": 0.09
    "kin suffixed | - - -": -0.08
    "kin suffixed | noun construct +": 0.17
    "kin suffixed | noun indefinite +": -0.17
    "manners - | imperfect - +": 0.08
    "manners - | inna suffixed +": 0.09
    "manners - | name definite +": -0.09
    "manners - | noun construct -": -0.18
    "manners - | noun indefinite -": 0.18
    "manners - | preposition - +": 0.1
    "manners construct | - - +": -0.09
    "manners construct | - - -": 0.09
    "manners construct | free_relative - +": -0.08
    "manners construct | name definite +": -0.07
    "manners construct | noun construct +": -0.13
    "manners construct | noun construct -": -0.12
    "manners construct | noun definite +": 0.13
    "manners construct | noun definite -": 0.08
    "manners construct | punctuation - +": 0.17
    "manners definite | - - +": 0.09
    "manners definite | imperfect - -": -0.09
    "manners definite | name definite +": -0.11
    "manners definite | noun construct +": -0.23
    "manners definite | noun indefinite +": 0.05
    "manners definite | noun indefinite -": 0.06
    "manners definite | noun suffixed +": 0.11
    "manners definite | perfect - +": 0.08
    "manners indefinite | - - +": 0.09
    "manners indefinite | - - -": -0.09
    "manners indefinite | adverb - +": 0.09
    "manners indefinite | demonstrative definite -": -0.07
    "manners indefinite | imperfect - +": 0.08
    "manners indefinite | inna - +": -0.09
    "manners indefinite | inna suffixed +": -0.09
    "manners indefinite | kana - +": 0.09
    "manners indefinite | name construct -": -0.06
    "manners indefinite | name definite +": 0.09
    "manners indefinite | noun construct -": 0.14
    "manners indefinite | noun definite +": -0.21
    "manners indefinite | noun indefinite +": -0.2
    "manners indefinite | noun indefinite -": -0.09
    "manners indefinite | noun suffixed +": -0.09
    "manners indefinite | numeral construct +": -0.09
    "manners indefinite | numeral indefinite +": 0.09
    "manners indefinite | perfect suffixed +": 0.09
    "manners indefinite | preposition - +": -0.1
    "manners indefinite | punctuation - +": -0.13
    "manners suffixed | noun construct +": 0.09
    "month construct | adjective definite +": 0.14
    "month construct | punctuation - +": 0.16
    "month definite | adjective definite +": -0.15
    "month definite | name definite +": 0.09
    "month definite | punctuation - +": -0.18
    "ordinals - | preposition - +": -0.09
    "ordinals construct | adjective construct +": -0.06
    "ordinals construct | noun construct +": -0.11
    "ordinals construct | noun definite +": 0.13
    "ordinals construct | noun indefinite +": -0.52
    "ordinals definite | - - +": 0.09
    "ordinals definite | imperfect - +": 0.05
    "ordinals definite | noun construct +": 0.14
    "ordinals definite | noun construct -": -0.09
    "ordinals definite | noun definite +": -0.05
    "ordinals definite | perfect - +": -0.05
    "ordinals definite | punctuation - +": 0.16
    "ordinals indefinite | adverb - +": -0.1
    "ordinals indefinite | imperfect - +": 0.09
    "ordinals indefinite | noun indefinite +": 0.33
    "ordinals indefinite | preposition - +": 0.13
    "ordinals indefinite | punctuation - +": -0.09
    "ordinals suffixed | punctuation - +": -0.09
    "places construct | - - +": 0.07
    "places construct | adjective construct +": -0.23
    "places construct | adjective definite +": -0.09
    "places construct | adjective indefinite +": -0.26
    "places construct | coordinator - +": -0.07
    "places construct | name construct +": -0.05
    "places construct | noun construct +": 0.05
    "places construct | noun suffixed +": -0.07
    "places construct | perfect - +": -0.08
    "places construct | preposition suffixed +": 0.09
    "places construct | punctuation - +": 0.27
    "places definite | adjective indefinite -": 0.09
    "places definite | noun construct +": -0.06
    "places definite | noun indefinite +": 0.06
    "places definite | noun indefinite -": -0.11
    "places definite | noun suffixed -": -0.09
    "places definite | perfect suffixed +": 0.09
    "places indefinite | adjective definite +": 0.09
    "places indefinite | adjective indefinite +": 0.34
    "places indefinite | coordinator - +": 0.07
    "places indefinite | name definite +": 0.09
    "places indefinite | noun construct +": 0.15
    "places indefinite | punctuation - +": -0.28
    "places suffixed | noun suffixed -": -0.09
    "qualifier construct | adjective definite +": -0.07
    "qualifier construct | adjective indefinite +": -0.77
    "qualifier construct | imperfect suffixed +": 0.09
    "qualifier construct | inna - +": -0.09
    "qualifier construct | noun construct +": 0.23
    "qualifier construct | noun indefinite +": -0.07
    "qualifier definite | noun construct +": -0.09
    "qualifier definite | perfect - +": 0.07
    "qualifier indefinite | adjective construct +": 0.07
    "qualifier indefinite | adjective indefinite +": 0.47
    "qualifier indefinite | imperfect - +": -0.08
    "qualifier suffixed | noun construct +": -0.09
    "qualifier suffixed | noun definite -": 0.12
    "qualifier suffixed | perfect suffixed +": -0.08
    "qualifier suffixed | preposition - +": -0.09
    "qualifier suffixed | preposition suffixed +": 0.08
    "quantifier construct | - - +": -0.09
    "quantifier construct | adjective definite +": 0.09
    "quantifier construct | adjective indefinite +": -0.07
    "quantifier construct | free_relative - +": -0.25
    "quantifier construct | noun construct +": 0.22
    "quantifier construct | noun definite +": 0.09
    "quantifier construct | noun indefinite +": -0.75
    "quantifier construct | noun suffixed +": 0.06
    "quantifier construct | numeral construct +": 0.16
    "quantifier construct | numeral indefinite +": -0.09
    "quantifier construct | preposition - +": 0.22
    "quantifier construct | pronoun definite -": 0.09
    "quantifier construct | punctuation - +": 0.05
    "quantifier definite | imperfect - -": -0.09
    "quantifier definite | preposition - +": 0.09
    "quantifier indefinite | - - +": 0.18
    "quantifier indefinite | adjective indefinite +": 0.32
    "quantifier indefinite | coordinator - +": 0.09
    "quantifier indefinite | perfect - +": -0.18
    "quantifier indefinite | punctuation - +": -0.05
    "quantifier suffixed | name definite +": -0.09
    "quantifier suffixed | noun suffixed +": -0.08
    "quantifier suffixed | perfect - +": 0.08
    "quantifier suffixed | perfect - -": -0.08
    "thousands construct | adjective indefinite +": -0.31
    "thousands construct | name definite +": -0.26
    "thousands construct | noun construct +": 0.8
    "thousands construct | noun definite +": 0.17
    "thousands construct | noun definite -": 0.09
    "thousands construct | noun indefinite +": -0.87
    "thousands construct | noun suffixed +": 0.06
    "thousands construct | numeral construct +": -0.09
    "thousands construct | preposition - +": -0.12
    "thousands construct | punctuation - +": 0.16
    "thousands definite | free_relative - +": 0.09
    "thousands definite | inna - +": 0.06
    "thousands definite | preposition - +": -0.09
    "thousands indefinite | adjective indefinite +": 0.11
    "thousands indefinite | noun construct +": 0.09
    "thousands indefinite | noun definite +": -0.08
    "thousands indefinite | noun definite -": -0.09
    "thousands indefinite | noun indefinite +": 0.2
    "thousands indefinite | noun suffixed +": -0.06
    "thousands indefinite | numeral construct +": 0.09
    "thousands indefinite | preposition - +": 0.12
    "thousands indefinite | punctuation - +": -0.16
    "thousands suffixed | noun indefinite +": 0.09
    "times construct | - - +": 0.05
    "times construct | adjective definite +": 0.09
    "times construct | adjective indefinite +": 0.17
    "times construct | demonstrative definite +": 0.09
    "times construct | digits - +": -0.29
    "times construct | free_relative - +": 0.08
    "times construct | imperfect - +": 0.2
    "times construct | imperfect - -": -0.14
    "times construct | inna - +": -0.08
    "times construct | name definite +": 0.07
    "times construct | noun construct +": 0.21
    "times construct | noun definite +": -0.52
    "times construct | numeral construct +": -0.08
    "times construct | numeral definite +": 0.07
    "times construct | numeral indefinite +": 0.18
    "times definite | - - +": 0.12
    "times definite | adjective construct +": -0.08
    "times definite | adjective construct -": 0.09
    "times definite | adjective indefinite +": 0.09
    "times definite | kana - -": 0.09
    "times definite | noun construct +": -0.09
    "times definite | noun construct -": -0.05
    "times definite | noun definite -": -0.07
    "times definite | noun indefinite -": 0.11
    "times definite | perfect - +": -0.09
    "times definite | preposition - +": -0.13
    "times definite | preposition - -": -0.14
    "times definite | punctuation - +": -0.24
    "times indefinite | adjective construct -": -0.09
    "times indefinite | adjective indefinite +": -0.19
    "times indefinite | adverb - +": 0.13
    "times indefinite | demonstrative definite +": -0.09
    "times indefinite | digits - +": 0.27
    "times indefinite | imperfect - +": -0.36
    "times indefinite | imperfect - -": 0.14
    "times indefinite | noun construct +": 0.19
    "times indefinite | noun construct -": -0.22
    "times indefinite | noun definite +": 0.28
    "times indefinite | noun indefinite +": -0.13
    "times indefinite | noun indefinite -": 0.22
    "times indefinite | noun suffixed -": 0.09
    "times indefinite | numeral definite +": 0.09
    "times indefinite | numeral indefinite +": -0.19
    "times indefinite | perfect - +": -0.08
    "times indefinite | punctuation - +": -0.17
    "times suffixed | adjective definite +": 0.09
    "times suffixed | imperfect - +": 0.09
    "times suffixed | perfect - +": -0.09
    "times suffixed | preposition - +": 0.09
    "times suffixed | pronoun definite +": 0.12
    "titles construct | adjective construct +": 0.11
    "titles construct | adjective definite +": -0.22
    "titles construct | adjective indefinite +": 0.25
    "titles construct | name construct +": 0.11
    "titles construct | name definite +": -0.09
    "titles construct | noun construct +": -0.16
    "titles construct | noun definite +": -0.09
    "titles construct | noun suffixed +": -0.15
    "titles construct | preposition - +": 0.06
    "titles construct | preposition - -": 0.07
    "titles definite | adjective construct +": 0.22
    "titles definite | adjective definite +": 0.05
    "titles definite | adjective indefinite +": -0.07
    "titles definite | adverb - +": 0.11
    "titles definite | name construct +": 0.09
    "titles definite | name definite +": -0.2
    "titles definite | noun construct +": -0.08
    "titles definite | noun definite +": -0.05
    "titles definite | perfect - +": -0.08
    "titles indefinite | adjective construct +": 0.09
    "titles indefinite | adjective definite +": 0.15
    "titles indefinite | adjective indefinite +": -0.19
    "titles indefinite | noun construct +": 0.14
    "titles indefinite | noun definite +": 0.18
    "titles indefinite | noun indefinite -": -0.06
    "titles indefinite | noun suffixed +": 0.15
    "titles indefinite | perfect - -": 0.06
    "titles indefinite | perfect suffixed +": -0.09
    "titles indefinite | preposition - +": -0.06
    "titles indefinite | preposition - -": -0.07
    "titles suffixed | noun suffixed +": 0.09
    "titles suffixed | preposition - +": 0.09
    "titles suffixed | punctuation - +": 0.09
    "weekdays construct | adjective construct +": -0.09
    "weekdays construct | adjective suffixed +": -0.09
    "weekdays construct | perfect - +": 0.09
    "weekdays definite | noun indefinite +": -0.07
    "weekdays definite | perfect - +": 0.07
    "weekdays indefinite | imperfect suffixed +": 0.09
    "weekdays suffixed | preposition - +": -0.11
  "pair tag Case | tag Voice":
    "- - | - -": -0.21
    "- - | adjective -": 0.24
    "- - | adjective Act": -0.06
    "- - | adverb -": 0.1
    "- - | coordinator -": -0.13
    "- - | free_relative -": 0.08
    "- - | imperfect Act": -0.07
    "- - | imperfect Pass": -0.14
    "- - | kana Act": -0.19
    "- - | name -": 0.06
    "- - | noun -": 0.48
    "- - | perfect Act": -0.33
    "- - | perfect Pass": -0.15
    "- - | preposition -": 0.37
    "- - | pronoun -": 0.07
    "- - | punctuation -": 0.16
    "- - | relative -": -0.08
    "adjective - | - -": 0.08
    "adjective - | adjective -": -0.15
    "adjective - | noun -": 0.19
    "adjective - | relative -": 0.06
    "adjective Acc | - -": 0.17
    "adjective Acc | adjective Act": -0.18
    "adjective Acc | adjective Pass": 0.09
    "adjective Acc | coordinator -": -0.2
    "adjective Acc | digits -": 0.28
    "adjective Acc | free_relative -": -0.08
    "adjective Acc | imperfect Act": 0.1
    "adjective Acc | imperfect Pass": 0.11
    "adjective Acc | inna -": -0.07
    "adjective Acc | kana Act": 0.25
    "adjective Acc | name -": -0.23
    "adjective Acc | numeral -": 0.18
    "adjective Acc | perfect Act": -0.08
    "adjective Acc | perfect Pass": 0.07
    "adjective Acc | punctuation -": -0.13
    "adjective Acc | relative -": -0.15
    "adjective Gen | adjective -": -0.06
    "adjective Gen | adjective Act": 0.21
    "adjective Gen | adjective Pass": 0.13
    "adjective Gen | adverb -": 0.1
    "adjective Gen | coordinator -": -0.06
    "adjective Gen | demonstrative -": -0.13
    "adjective Gen | digits -": 0.06
    "adjective Gen | free_relative -": 0.28
    "adjective Gen | imperative Act": 0.09
    "adjective Gen | imperfect Pass": -0.11
    "adjective Gen | inna -": -0.06
    "adjective Gen | kana Act": 0.18
    "adjective Gen | name -": 0.12
    "adjective Gen | noun -": -0.06
    "adjective Gen | numeral -": -0.14
    "adjective Gen | perfect Act": 0.09
    "adjective Gen | perfect Pass": -0.14
    "adjective Gen | preposition -": -0.1
    "adjective Gen | punctuation -": -0.1
    "adjective Gen | relative -": -0.06
    "adjective Nom | - -": -0.25
    "adjective Nom | adjective -": 0.07
    "adjective Nom | adjective Pass": -0.09
    "adjective Nom | adverb -": 0.1
    "adjective Nom | coordinator -": 0.16
    "adjective Nom | demonstrative -": 0.12
    "adjective Nom | free_relative -": -0.09
    "adjective Nom | imperative Act": 0.08
    "adjective Nom | imperfect Act": -0.35
    "adjective Nom | imperfect Pass": 0.06
    "adjective Nom | inna -": -0.05
    "adjective Nom | kana Act": -0.33
    "adjective Nom | name -": 0.22
    "adjective Nom | perfect Act": 0.17
    "adjective Nom | perfect Pass": -0.08
    "adjective Nom | preposition -": 0.09
    "adjective Nom | pronoun -": -0.13
    "adjective Nom | punctuation -": 0.08
    "adjective Nom | relative -": 0.24
    "adverb - | - -": 0.16
    "adverb - | adjective -": -0.09
    "adverb - | free_relative -": -0.09
    "adverb - | imperfect Act": 0.07
    "adverb - | kana Act": -0.18
    "adverb - | name -": 0.09
    "adverb - | noun -": -0.18
    "adverb - | perfect Act": 0.18
    "adverb - | perfect Pass": -0.23
    "adverb - | preposition -": 0.12
    "adverb - | pronoun -": 0.09
    "adverb - | punctuation -": -0.1
    "coordinator - | - -": 0.22
    "coordinator - | adjective Act": 0.09
    "coordinator - | imperfect Pass": -0.06
    "coordinator - | inna -": -0.09
    "coordinator - | kana Act": 0.09
    "coordinator - | name -": -0.17
    "coordinator - | perfect Act": -0.23
    "coordinator - | perfect Pass": 0.12
    "coordinator - | preposition -": -0.1
    "coordinator - | punctuation -": 0.08
    "demonstrative Acc | - -": 0.13
    "demonstrative Acc | adjective Act": 0.09
    "demonstrative Acc | name -": -0.09
    "demonstrative Acc | noun -": -0.08
    "demonstrative Acc | perfect Act": 0.08
    "demonstrative Acc | preposition -": -0.09
    "demonstrative Gen | - -": 0.08
    "demonstrative Gen | adjective -": 0.29
    "demonstrative Gen | adjective Act": 0.09
    "demonstrative Gen | adjective Pass": -0.18
    "demonstrative Gen | adverb -": -0.06
    "demonstrative Gen | inna -": -0.2
    "demonstrative Gen | name -": 0.08
    "demonstrative Gen | noun -": 0.3
    "demonstrative Gen | numeral -": -0.08
    "demonstrative Gen | relative -": 0.09
    "demonstrative Nom | - -": -0.13
    "demonstrative Nom | adjective -": -0.09
    "demonstrative Nom | adverb -": -0.09
    "demonstrative Nom | inna -": 0.18
    "demonstrative Nom | noun -": -0.11
    "demonstrative Nom | numeral -": 0.08
    "demonstrative Nom | relative -": -0.09
    "digits - | - -": -0.09
    "digits - | perfect Act": -0.05
    "digits - | perfect Pass": 0.08
    "digits - | preposition -": 0.09
    "free_relative - | - -": 0.1
    "free_relative - | adjective -": 0.17
    "free_relative - | adverb -": 0.09
    "free_relative - | coordinator -": 0.18
    "free_relative - | demonstrative -": 0.08
    "free_relative - | digits -": 0.06
    "free_relative - | imperative Act": 0.06
    "free_relative - | imperfect Act": -0.33
    "free_relative - | inna -": 0.09
    "free_relative - | kana Act": 0.09
    "free_relative - | noun -": 0.43
    "free_relative - | perfect Act": -0.36
    "free_relative - | perfect Pass": -0.3
    "free_relative - | preposition -": 0.24
    "free_relative - | pronoun -": -0.08
    "free_relative - | punctuation -": -0.18
    "imperative - | - -": 0.09
    "imperative - | adjective -": 0.06
    "imperative - | digits -": 0.07
    "imperative - | imperative Act": 0.08
    "imperative - | imperfect Act": -0.12
    "imperative - | kana Act": 0.05
    "imperative - | noun -": 0.17
    "imperative - | perfect Act": -0.21
    "imperative - | perfect Pass": -0.07
    "imperative - | preposition -": -0.09
    "imperative - | punctuation -": -0.16
    "imperfect - | adjective Act": -0.26
    "imperfect - | adjective Pass": -0.09
    "imperfect - | adverb -": -0.12
    "imperfect - | demonstrative -": -0.1
    "imperfect - | imperative Act": -0.17
    "imperfect - | imperfect Act": 0.15
    "imperfect - | inna -": 0.2
    "imperfect - | name -": 0.19
    "imperfect - | noun -": -0.47
    "imperfect - | numeral -": 0.06
    "imperfect - | perfect Act": 0.31
    "imperfect - | punctuation -": 0.2
    "imperfect - | relative -": -0.08
    "inna - | - -": -0.07
    "inna - | adjective -": 0.16
    "inna - | adjective Act": -0.16
    "inna - | adverb -": -0.08
    "inna - | demonstrative -": -0.07
    "inna - | free_relative -": -0.1
    "inna - | imperfect Pass": 0.11
    "inna - | kana Act": 0.16
    "inna - | name -": 0.17
    "inna - | noun -": -0.28
    "inna - | perfect Act": -0.25
    "inna - | perfect Pass": 0.19
    "inna - | preposition -": -0.07
    "kana - | - -": -0.08
    "kana - | adjective -": -0.1
    "kana - | imperative Act": 0.05
    "kana - | imperfect Act": -0.16
    "kana - | imperfect Pass": 0.06
    "kana - | inna -": 0.09
    "kana - | name -": 0.07
    "kana - | punctuation -": 0.09
    "name - | - -": 0.08
    "name - | adjective -": -0.24
    "name - | adjective Pass": 0.18
    "name - | free_relative -": 0.09
    "name - | imperfect Act": 0.11
    "name - | imperfect Pass": 0.06
    "name - | inna -": -0.08
    "name - | kana Act": -0.09
    "name - | name -": -0.35
    "name - | noun -": -0.08
    "name - | preposition -": -0.18
    "name - | relative -": 0.08
    "name Acc | adjective -": 0.12
    "name Acc | demonstrative -": -0.06
    "name Acc | digits -": 0.06
    "name Acc | free_relative -": 0.09
    "name Acc | imperfect Pass": 0.09
    "name Acc | name -": -0.3
    "name Acc | perfect Act": 0.15
    "name Acc | perfect Pass": 0.09
    "name Acc | punctuation -": 0.06
    "name Acc | relative -": -0.09
    "name Gen | - -": 0.28
    "name Gen | adjective -": -0.32
    "name Gen | adjective Pass": 0.09
    "name Gen | coordinator -": -0.22
    "name Gen | demonstrative -": 0.08
    "name Gen | digits -": -0.19
    "name Gen | imperfect Act": -0.27
    "name Gen | inna -": 0.08
    "name Gen | kana Act": 0.14
    "name Gen | name -": -0.14
    "name Gen | noun -": 0.07
    "name Gen | numeral -": 0.32
    "name Gen | preposition -": 0.07
    "name Gen | pronoun -": 0.15
    "name Gen | punctuation -": -0.1
    "name Gen | relative -": 0.07
    "name Nom | adjective -": 0.06
    "name Nom | adjective Act": -0.12
    "name Nom | adverb -": -0.07
    "name Nom | coordinator -": 0.25
    "name Nom | demonstrative -": 0.09
    "name Nom | imperfect Act": 0.22
    "name Nom | imperfect Pass": 0.18
    "name Nom | inna -": -0.11
    "name Nom | kana Act": -0.09
    "name Nom | name -": 0.06
    "name Nom | noun -": -0.2
    "name Nom | numeral -": -0.14
    "name Nom | perfect Act": -0.18
    "name Nom | perfect Pass": 0.16
    "name Nom | preposition -": -0.06
    "name Nom | pronoun -": -0.09
    "name Nom | punctuation -": 0.11
    "name Nom | relative -": 0.07
    "noun - | adjective Act": 0.09
    "noun - | imperfect Act": 0.06
    "noun - | name -": -0.09
    "noun - | noun -": 0.19
    "noun - | perfect Act": 0.09
    "noun - | punctuation -": -0.07
    "noun Acc | - -": -0.36
    "noun Acc | adjective Act": 0.08
    "noun Acc | adverb -": -0.14
    "noun Acc | coordinator -": -0.08
    "noun Acc | demonstrative -": -0.11
    "noun Acc | digits -": -0.11
    "noun Acc | foreign -": 0.07
    "noun Acc | free_relative -": -0.09
    "noun Acc | imperfect Pass": 0.16
    "noun Acc | inna -": -0.34
    "noun Acc | kana Act": 0.13
    "noun Acc | name -": 0.23
    "noun Acc | noun -": 0.1
    "noun Acc | numeral -": 0.05
    "noun Acc | perfect Act": 0.15
    "noun Acc | perfect Pass": 0.16
    "noun Acc | preposition -": -0.1
    "noun Acc | pronoun -": -0.09
    "noun Acc | punctuation -": 0.13
    "noun Gen | - -": -0.14
    "noun Gen | adjective -": 0.07
    "noun Gen | adjective Act": 0.07
    "noun Gen | adjective Pass": -0.05
    "noun Gen | adverb -": 0.08
    "noun Gen | coordinator -": -0.38
    "noun Gen | demonstrative -": 0.32
    "noun Gen | digits -": 0.06
    "noun Gen | foreign -": -0.1
    "noun Gen | free_relative -": -0.07
    "noun Gen | imperative Act": 0.13
    "noun Gen | imperfect Act": 0.19
    "noun Gen | imperfect Pass": -0.07
    "noun Gen | inna -": 0.33
    "noun Gen | kana Act": 0.09
    "noun Gen | name -": 0.11
    "noun Gen | noun -": -0.07
    "noun Gen | numeral -": 0.11
    "noun Gen | perfect Act": 0.13
    "noun Gen | perfect Pass": 0.18
    "noun Gen | punctuation -": -0.16
    "noun Gen | relative -": -0.07
    "noun Nom | - -": 0.1
    "noun Nom | adjective -": -0.12
    "noun Nom | adjective Act": 0.12
    "noun Nom | adjective Pass": -0.09
    "noun Nom | adverb -": 0.13
    "noun Nom | coordinator -": 0.49
    "noun Nom | digits -": -0.45
    "noun Nom | free_relative -": 0.09
    "noun Nom | imperative Act": -0.28
    "noun Nom | imperfect Act": 0.06
    "noun Nom | inna -": -0.06
    "noun Nom | kana Act": -0.23
    "noun Nom | name -": -0.06
    "noun Nom | noun -": 0.14
    "noun Nom | numeral -": -0.06
    "noun Nom | perfect Act": -0.1
    "noun Nom | preposition -": 0.08
    "noun Nom | pronoun -": 0.06
    "noun Nom | relative -": -0.05
    "numeral Acc | - -": -0.18
    "numeral Acc | adjective -": -0.1
    "numeral Acc | imperative Act": -0.06
    "numeral Acc | noun -": 0.06
    "numeral Acc | numeral -": -0.11
    "numeral Acc | perfect Act": 0.09
    "numeral Acc | pronoun -": 0.1
    "numeral Acc | punctuation -": 0.1
    "numeral Gen | adjective -": 0.19
    "numeral Gen | free_relative -": 0.09
    "numeral Gen | imperfect Pass": -0.06
    "numeral Gen | inna -": 0.06
    "numeral Gen | kana Act": -0.12
    "numeral Gen | noun -": 0.05
    "numeral Gen | numeral -": 0.06
    "numeral Gen | preposition -": -0.2
    "numeral Gen | pronoun -": -0.09
    "numeral Nom | - -": 0.16
    "numeral Nom | adjective -": -0.18
    "numeral Nom | imperative Act": 0.06
    "numeral Nom | imperfect Act": 0.2
    "numeral Nom | noun -": -0.08
    "numeral Nom | numeral -": 0.06
    "numeral Nom | perfect Act": 0.17
    "numeral Nom | pronoun -": -0.1
    "numeral Nom | punctuation -": -0.14
    "perfect - | - -": 0.17
    "perfect - | adjective Pass": 0.17
    "perfect - | adverb -": -0.13
    "perfect - | coordinator -": -0.07
    "perfect - | demonstrative -": -0.11
    "perfect - | digits -": 0.07
    "perfect - | free_relative -": 0.07
    "perfect - | imperative Act": 0.06
    "perfect - | imperfect Pass": 0.08
    "perfect - | inna -": -0.07
    "perfect - | kana Act": 0.09
    "perfect - | name -": -0.18
    "perfect - | noun -": 0.22
    "perfect - | numeral -": -0.14
    "perfect - | perfect Act": 0.15
    "perfect - | preposition -": -0.32
    "perfect - | punctuation -": 0.16
    "perfect - | relative -": 0.09
    "preposition - | adjective -": 0.13
    "preposition - | adjective Act": -0.12
    "preposition - | adjective Pass": -0.14
    "preposition - | adverb -": -0.2
    "preposition - | coordinator -": -0.12
    "preposition - | demonstrative -": -0.1
    "preposition - | digits -": 0.15
    "preposition - | imperative Act": -0.06
    "preposition - | imperfect Pass": -0.08
    "preposition - | inna -": 0.18
    "preposition - | kana Act": 0.08
    "preposition - | noun -": -0.42
    "preposition - | numeral -": -0.2
    "preposition - | perfect Act": 0.36
    "preposition - | perfect Pass": -0.08
    "preposition - | preposition -": 0.13
    "preposition - | punctuation -": 0.3
    "pronoun - | - -": 0.09
    "pronoun - | adjective -": -0.17
    "pronoun - | adverb -": -0.09
    "pronoun - | demonstrative -": 0.09
    "pronoun - | imperative Act": 0.08
    "pronoun - | imperfect Act": -0.13
    "pronoun - | imperfect Pass": 0.06
    "pronoun - | inna -": -0.09
    "pronoun - | kana Act": -0.09
    "pronoun - | name -": -0.07
    "pronoun - | noun -": -0.12
    "pronoun - | numeral -": -0.09
    "pronoun - | perfect Act": 0.18
    "punctuation - | - -": -0.43
    "punctuation - | adjective -": 0.09
    "punctuation - | adjective Act": 0.08
    "punctuation - | adjective Pass": 0.17
    "punctuation - | adverb -": 0.33
    "punctuation - | free_relative -": -0.17
    "punctuation - | imperative Act": -0.17
    "punctuation - | imperfect Act": 0.17
    "punctuation - | imperfect Pass": -0.09
    "punctuation - | name -": 0.32
    "punctuation - | perfect Act": 0.19
    "punctuation - | perfect Pass": -0.16
    "punctuation - | preposition -": -0.13
    "punctuation - | pronoun -": -0.28
    "relative - | adjective -": 0.08
    "relative - | imperfect Pass": -0.07
    "relative - | name -": -0.09
    "relative - | noun -": 0.56
    "relative - | perfect Act": -0.19
    "relative - | perfect Pass": -0.24
  "pair tag state Case | tag state Case conjoined governed":
    "- - - | - - - + -": -0.18
    "- - - | adjective construct Acc - -": 0.25
    "- - - | adjective construct Gen - +": -0.06
    "- - - | adjective construct Gen - -": -0.06
    "- - - | adjective construct Nom + -": 0.09
    "- - - | adjective definite Acc - -": -0.16
    "- - - | adjective definite Gen - -": -0.34
    "- - - | adjective definite Nom - -": 0.23
    "- - - | adjective indefinite Acc + -": -0.09
    "- - - | adjective indefinite Acc - -": 0.3
    "- - - | adjective indefinite Gen - +": -0.09
    "- - - | adjective indefinite Gen - -": -0.3
    "- - - | adjective indefinite Nom + -": 0.24
    "- - - | adjective indefinite Nom - -": 0.12
    "- - - | adjective suffixed Gen + -": -0.06
    "- - - | adjective suffixed Gen - +": 0.06
    "- - - | adjective suffixed Gen - -": -0.09
    "- - - | adjective suffixed Nom + -": 0.06
    "- - - | adjective suffixed Nom - -": 0.09
    "- - - | adverb - - + -": -0.09
    "- - - | adverb - - - -": 0.2
    "- - - | coordinator - - - -": -0.13
    "- - - | demonstrative definite Acc - -": 0.09
    "- - - | demonstrative definite Gen + +": -0.06
    "- - - | demonstrative definite Gen - -": -0.08
    "- - - | demonstrative definite Nom - -": 0.05
    "- - - | free_relative - - + +": 0.09
    "- - - | free_relative - - + -": 0.16
    "- - - | free_relative - - - -": -0.21
    "- - - | imperfect - - + -": -0.15
    "- - - | imperfect - - - -": -0.29
    "- - - | imperfect suffixed - + -": 0.09
    "- - - | inna - - - -": 0.08
    "- - - | inna suffixed - - -": -0.09
    "- - - | kana - - - -": -0.19
    "- - - | name definite - - -": 0.13
    "- - - | name definite Acc - -": 0.18
    "- - - | name definite Gen - +": 0.09
    "- - - | name definite Gen - -": 0.33
    "- - - | name definite Nom + -": -0.15
    "- - - | name definite Nom - -": -0.39
    "- - - | noun construct Acc - -": 0.18
    "- - - | noun construct Gen + +": 0.25
    "- - - | noun construct Gen + -": -0.07
    "- - - | noun construct Gen - -": -0.21
    "- - - | noun construct Nom + -": 0.12
    "- - - | noun construct Nom - -": 0.17
    "- - - | noun definite Acc + -": -0.11
    "- - - | noun definite Acc - -": 0.27
    "- - - | noun definite Gen + -": 0.23
    "- - - | noun definite Nom + -": -0.16
    "- - - | noun definite Nom - +": 0.09
    "- - - | noun indefinite Acc - -": 0.31
    "- - - | noun indefinite Gen + +": -0.12
    "- - - | noun indefinite Gen + -": -0.13
    "- - - | noun indefinite Gen - +": -0.12
    "- - - | noun indefinite Gen - -": -0.06
    "- - - | noun indefinite Nom + -": 0.17
    "- - - | noun indefinite Nom - -": -0.18
    "- - - | noun suffixed Acc + -": -0.09
    "- - - | noun suffixed Acc - -": -0.3
    "- - - | noun suffixed Gen - -": -0.47
    "- - - | noun suffixed Nom - -": 0.55
    "- - - | numeral construct Acc - -": 0.09
    "- - - | numeral construct Gen - -": -0.07
    "- - - | numeral construct Nom - -": -0.1
    "- - - | perfect - - + -": -0.25
    "- - - | perfect - - - -": -0.26
    "- - - | perfect suffixed - - -": 0.15
    "- - - | preposition - - - -": 0.13
    "- - - | preposition suffixed - + -": 0.09
    "- - - | preposition suffixed - - -": 0.2
    "- - - | pronoun definite - + -": 0.07
    "- - - | punctuation - - - -": 0.16
    "- - - | relative definite - - -": -0.08
    "adjective construct Acc | adjective definite Gen - -": 0.14
    "adjective construct Acc | adjective indefinite Gen - -": 0.08
    "adjective construct Acc | adverb - - - -": 0.08
    "adjective construct Acc | imperfect - - + -": -0.07
    "adjective construct Acc | name definite Gen - -": -0.09
    "adjective construct Acc | noun construct Gen - +": -0.05
    "adjective construct Acc | noun construct Gen - -": 0.4
    "adjective construct Acc | noun definite Gen - -": -0.2
    "adjective construct Acc | noun definite Nom - -": -0.05
    "adjective construct Acc | noun indefinite Gen - -": -0.33
    "adjective construct Acc | noun suffixed Gen - -": -0.34
    "adjective construct Acc | preposition - - - -": 0.1
    "adjective construct Gen | - - - + -": 0.09
    "adjective construct Gen | - - - - -": 0.09
    "adjective construct Gen | adjective construct Gen + -": -0.09
    "adjective construct Gen | adjective construct Gen - -": 0.19
    "adjective construct Gen | adjective definite Gen - -": -0.17
    "adjective construct Gen | adjective indefinite Gen - -": 0.09
    "adjective construct Gen | demonstrative definite Gen - -": 0.05
    "adjective construct Gen | digits - - - -": 0.09
    "adjective construct Gen | free_relative - - - -": 0.06
    "adjective construct Gen | name definite - - -": -0.11
    "adjective construct Gen | name definite Gen - -": 0.17
    "adjective construct Gen | noun construct Gen - -": -0.22
    "adjective construct Gen | noun definite Gen - -": -0.28
    "adjective construct Gen | noun suffixed Gen - -": 0.31
    "adjective construct Gen | perfect - - - -": -0.07
    "adjective construct Gen | preposition - - - -": 0.12
    "adjective construct Gen | punctuation - - - -": 0.15
    "adjective construct Gen | relative definite - - -": 0.09
    "adjective construct Nom | - - - - -": -0.12
    "adjective construct Nom | adjective construct Gen - -": -0.14
    "adjective construct Nom | adjective definite Gen - -": -0.14
    "adjective construct Nom | free_relative - - - -": -0.08
    "adjective construct Nom | name definite Gen - -": -0.09
    "adjective construct Nom | noun construct Gen - -": 0.22
    "adjective construct Nom | noun construct Nom - -": -0.28
    "adjective construct Nom | noun definite Gen - -": 0.28
    "adjective construct Nom | noun indefinite Gen - -": 0.2
    "adjective construct Nom | noun suffixed Gen - -": 0.08
    "adjective construct Nom | punctuation - - - -": -0.25
    "adjective definite - | - - - - -": 0.08
    "adjective definite - | adjective definite Gen - +": -0.06
    "adjective definite - | adjective definite Gen - -": 0.07
    "adjective definite - | adjective indefinite Nom - -": -0.09
    "adjective definite - | noun definite Acc + -": 0.06
    "adjective definite - | noun definite Gen + -": -0.06
    "adjective definite - | relative definite - - -": 0.06
    "adjective definite Acc | - - - + -": -0.06
    "adjective definite Acc | - - - - -": 0.08
    "adjective definite Acc | adjective construct Acc - -": 0.09
    "adjective definite Acc | adjective construct Gen - +": 0.06
    "adjective definite Acc | adjective definite - - -": -0.06
    "adjective definite Acc | adjective definite Acc + -": -0.23
    "adjective definite Acc | adjective definite Acc - -": -0.21
    "adjective definite Acc | adjective definite Gen - +": 0.22
    "adjective definite Acc | adjective indefinite Acc + -": -0.09
    "adjective definite Acc | adjective indefinite Acc - -": 0.14
    "adjective definite Acc | coordinator - - - -": 0.07
    "adjective definite Acc | digits - - - -": 0.21
    "adjective definite Acc | imperfect - - + -": -0.15
    "adjective definite Acc | imperfect - - - -": 0.2
    "adjective definite Acc | inna - - + -": -0.09
    "adjective definite Acc | inna - - - -": 0.09
    "adjective definite Acc | kana - - + -": 0.09
    "adjective definite Acc | name definite - + -": 0.09
    "adjective definite Acc | name definite Acc - -": -0.05
    "adjective definite Acc | name definite Gen - +": -0.31
    "adjective definite Acc | name definite Gen - -": -0.09
    "adjective definite Acc | name definite Nom - -": -0.08
    "adjective definite Acc | noun construct Gen + -": 0.05
    "adjective definite Acc | noun construct Gen - +": -0.25
    "adjective definite Acc | noun construct Gen - -": 0.12
    "adjective definite Acc | noun construct Nom - -": 0.19
    "adjective definite Acc | noun definite Acc + -": 0.05
    "adjective definite Acc | noun definite Gen - +": -0.2
    "adjective definite Acc | noun definite Nom - -": 0.24
    "adjective definite Acc | noun indefinite Acc + -": 0.07
    "adjective definite Acc | noun indefinite Acc - -": 0.07
    "adjective definite Acc | noun indefinite Gen - -": 0.18
    "adjective definite Acc | noun suffixed Acc - -": 0.07
    "adjective definite Acc | numeral construct Acc - -": 0.1
    "adjective definite Acc | numeral construct Gen - -": 0.08
    "adjective definite Acc | numeral definite Acc + -": -0.09
    "adjective definite Acc | numeral definite Nom - -": 0.09
    "adjective definite Acc | perfect - - - -": 0.11
    "adjective definite Acc | perfect suffixed - - -": 0.09
    "adjective definite Acc | preposition - - - -": -0.08
    "adjective definite Acc | preposition suffixed - - -": 0.33
    "adjective definite Acc | punctuation - - - -": -0.18
    "adjective definite Acc | relative definite - - -": -0.16
    "adjective definite Gen | - - - + -": 0.06
    "adjective definite Gen | - - - - -": 0.08
    "adjective definite Gen | adjective construct Acc - -": -0.06
    "adjective definite Gen | adjective construct Gen - -": 0.12
    "adjective definite Gen | adjective construct Nom - -": 0.05
    "adjective definite Gen | adjective definite - - -": -0.09
    "adjective definite Gen | adjective definite Gen + -": 0.11
    "adjective definite Gen | adjective definite Gen - +": 0.24
    "adjective definite Gen | adjective definite Gen - -": -0.09
    "adjective definite Gen | adjective indefinite Acc + -": -0.08
    "adjective definite Gen | adjective indefinite Acc - -": -0.09
    "adjective definite Gen | adjective indefinite Gen + +": 0.07
    "adjective definite Gen | adjective indefinite Gen - -": 0.23
    "adjective definite Gen | adverb - - - -": -0.1
    "adjective definite Gen | coordinator - - - -": -0.08
    "adjective definite Gen | demonstrative definite Gen - -": -0.09
    "adjective definite Gen | digits - - - -": -0.07
    "adjective definite Gen | free_relative - - + -": -0.08
    "adjective definite Gen | imperative - - - -": 0.09
    "adjective definite Gen | imperfect - - + -": -0.15
    "adjective definite Gen | imperfect - - - -": 0.21
    "adjective definite Gen | imperfect suffixed - - -": 0.09
    "adjective definite Gen | inna - - + -": -0.09
    "adjective definite Gen | inna - - - -": -0.24
    "adjective definite Gen | inna suffixed - - -": 0.21
    "adjective definite Gen | kana - - + -": 0.06
    "adjective definite Gen | kana - - - -": 0.07
    "adjective definite Gen | name construct Gen - +": 0.09
    "adjective definite Gen | name construct Nom - -": 0.09
    "adjective definite Gen | name definite - + -": -0.1
    "adjective definite Gen | name definite - - -": -0.16
    "adjective definite Gen | name definite Acc - -": 0.09
    "adjective definite Gen | name definite Gen + -": 0.09
    "adjective definite Gen | name definite Gen - +": 0.15
    "adjective definite Gen | name definite Gen - -": 0.07
    "adjective definite Gen | name definite Nom - -": -0.11
    "adjective definite Gen | noun construct Acc + -": -0.1
    "adjective definite Gen | noun construct Gen + -": -0.26
    "adjective definite Gen | noun construct Gen - +": 0.11
    "adjective definite Gen | noun construct Nom + -": 0.29
    "adjective definite Gen | noun construct Nom - -": -0.07
    "adjective definite Gen | noun definite Acc + -": 0.09
    "adjective definite Gen | noun definite Gen - +": -0.06
    "adjective definite Gen | noun definite Gen - -": 0.18
    "adjective definite Gen | noun definite Nom + -": 0.13
    "adjective definite Gen | noun definite Nom - -": 0.09
    "adjective definite Gen | noun indefinite Acc + -": -0.22
    "adjective definite Gen | noun indefinite Gen + +": -0.07
    "adjective definite Gen | noun indefinite Gen + -": 0.15
    "adjective definite Gen | noun indefinite Gen - -": 0.17
    "adjective definite Gen | noun indefinite Nom + -": -0.16
    "adjective definite Gen | noun indefinite Nom - -": -0.26
    "adjective definite Gen | noun suffixed Acc + -": 0.09
    "adjective definite Gen | noun suffixed Acc - -": -0.14
    "adjective definite Gen | noun suffixed Gen + -": -0.19
    "adjective definite Gen | noun suffixed Gen - -": 0.09
    "adjective definite Gen | noun suffixed Nom + -": -0.1
    "adjective definite Gen | numeral construct Acc - -": -0.27
    "adjective definite Gen | numeral construct Nom - -": 0.08
    "adjective definite Gen | numeral definite Gen - -": -0.11
    "adjective definite Gen | numeral definite Nom - -": 0.09
    "adjective definite Gen | numeral indefinite Acc - -": 0.07
    "adjective definite Gen | numeral indefinite Nom - -": -0.09
    "adjective definite Gen | perfect - - + -": 0.12
    "adjective definite Gen | perfect - - - -": -0.18
    "adjective definite Gen | perfect suffixed - - -": 0.12
    "adjective definite Gen | preposition - - + -": -0.07
    "adjective definite Gen | preposition - - - +": -0.07
    "adjective definite Gen | preposition suffixed - - -": -0.21
    "adjective definite Gen | pronoun definite - + -": 0.17
    "adjective definite Gen | relative definite - - -": -0.14
    "adjective definite Nom | - - - + -": 0.09
    "adjective definite Nom | - - - - -": -0.05
    "adjective definite Nom | adjective construct Acc - -": -0.19
    "adjective definite Nom | adjective construct Nom + -": 0.09
    "adjective definite Nom | adjective definite - - -": 0.08
    "adjective definite Nom | adjective definite Acc - -": 0.09
    "adjective definite Nom | adjective definite Gen - +": -0.22
    "adjective definite Nom | adjective definite Gen - -": 0.09
    "adjective definite Nom | adjective indefinite Gen + -": 0.05
    "adjective definite Nom | adjective indefinite Nom - -": -0.11
    "adjective definite Nom | adverb - - - -": 0.08
    "adjective definite Nom | demonstrative definite Nom - -": 0.09
    "adjective definite Nom | digits - - - -": -0.13
    "adjective definite Nom | free_relative - - + -": 0.08
    "adjective definite Nom | free_relative - - - +": -0.06
    "adjective definite Nom | free_relative - - - -": 0.06
    "adjective definite Nom | imperfect - - + -": 0.13
    "adjective definite Nom | imperfect - - - -": -0.36
    "adjective definite Nom | imperfect suffixed - + -": -0.09
    "adjective definite Nom | imperfect suffixed - - -": -0.14
    "adjective definite Nom | inna - - + -": 0.09
    "adjective definite Nom | inna - - - -": -0.06
    "adjective definite Nom | inna suffixed - - -": -0.14
    "adjective definite Nom | kana - - + -": -0.14
    "adjective definite Nom | kana - - - -": -0.09
    "adjective definite Nom | name construct Gen - -": -0.09
    "adjective definite Nom | name definite - - -": -0.06
    "adjective definite Nom | name definite Gen - +": 0.09
    "adjective definite Nom | name definite Gen - -": 0.23
    "adjective definite Nom | name definite Nom + -": 0.09
    "adjective definite Nom | name definite Nom - -": -0.13
    "adjective definite Nom | noun construct Acc - -": -0.05
    "adjective definite Nom | noun construct Gen + -": 0.11
    "adjective definite Nom | noun construct Nom + -": 0.15
    "adjective definite Nom | noun definite Acc - -": -0.3
    "adjective definite Nom | noun definite Gen + -": -0.14
    "adjective definite Nom | noun definite Gen - +": 0.14
    "adjective definite Nom | noun definite Gen - -": 0.06
    "adjective definite Nom | noun definite Nom + -": -0.14
    "adjective definite Nom | noun indefinite Acc - -": -0.26
    "adjective definite Nom | noun indefinite Gen - -": -0.09
    "adjective definite Nom | noun indefinite Nom + -": 0.07
    "adjective definite Nom | noun indefinite Nom - -": 0.17
    "adjective definite Nom | noun suffixed Acc - -": -0.33
    "adjective definite Nom | noun suffixed Gen - +": 0.09
    "adjective definite Nom | noun suffixed Gen - -": 0.07
    "adjective definite Nom | numeral definite Gen - -": 0.06
    "adjective definite Nom | numeral definite Nom + -": 0.09
    "adjective definite Nom | numeral definite Nom - -": -0.14
    "adjective definite Nom | numeral indefinite Nom - -": 0.08
    "adjective definite Nom | perfect - - + -": 0.15
    "adjective definite Nom | perfect suffixed - - -": 0.09
    "adjective definite Nom | preposition - - + -": 0.13
    "adjective definite Nom | preposition - - - +": 0.07
    "adjective definite Nom | preposition suffixed - - -": -0.09
    "adjective definite Nom | pronoun definite - + -": -0.09
    "adjective definite Nom | punctuation - - - -": 0.21
    "adjective definite Nom | relative definite - - -": 0.24
    "adjective indefinite - | adjective indefinite Nom - -": -0.11
    "adjective indefinite - | noun construct Gen + -": 0.15
    "adjective indefinite Acc | - - - + -": 0.11
    "adjective indefinite Acc | - - - - -": 0.08
    "adjective indefinite Acc | adjective construct Acc - -": -0.14
    "adjective indefinite Acc | adjective construct Gen - +": -0.21
    "adjective indefinite Acc | adjective definite Acc - -": 0.09
    "adjective indefinite Acc | adjective definite Gen + -": -0.08
    "adjective indefinite Acc | adjective definite Nom - -": 0.09
    "adjective indefinite Acc | adjective indefinite Acc - -": -0.08
    "adjective indefinite Acc | adjective indefinite Gen + -": 0.07
    "adjective indefinite Acc | adverb - - - -": -0.1
    "adjective indefinite Acc | coordinator - - - -": -0.26
    "adjective indefinite Acc | digits - - - -": 0.08
    "adjective indefinite Acc | free_relative - - + -": -0.09
    "adjective indefinite Acc | free_relative - - - +": -0.07
    "adjective indefinite Acc | free_relative - - - -": 0.06
    "adjective indefinite Acc | imperfect suffixed - - -": 0.22
    "adjective indefinite Acc | inna - - - -": -0.21
    "adjective indefinite Acc | inna suffixed - - -": 0.13
    "adjective indefinite Acc | kana - - + -": 0.18
    "adjective indefinite Acc | name construct Gen - +": -0.06
    "adjective indefinite Acc | name definite - + -": 0.07
    "adjective indefinite Acc | name definite Gen - +": 0.08
    "adjective indefinite Acc | name definite Gen - -": -0.08
    "adjective indefinite Acc | name definite Nom - -": 0.17
    "adjective indefinite Acc | noun construct Acc + -": -0.15
    "adjective indefinite Acc | noun construct Acc - +": 0.09
    "adjective indefinite Acc | noun construct Acc - -": 0.2
    "adjective indefinite Acc | noun construct Gen + -": 0.08
    "adjective indefinite Acc | noun construct Gen - +": -0.26
    "adjective indefinite Acc | noun construct Gen - -": -0.06
    "adjective indefinite Acc | noun construct Nom + -": -0.09
    "adjective indefinite Acc | noun definite Acc + -": 0.1
    "adjective indefinite Acc | noun definite Gen + +": -0.07
    "adjective indefinite Acc | noun definite Gen + -": 0.08
    "adjective indefinite Acc | noun definite Gen - +": 0.07
    "adjective indefinite Acc | noun definite Nom + -": 0.09
    "adjective indefinite Acc | noun definite Nom - -": 0.07
    "adjective indefinite Acc | noun indefinite Acc + -": -0.27
    "adjective indefinite Acc | noun indefinite Acc - -": 0.07
    "adjective indefinite Acc | noun indefinite Gen + -": 0.09
    "adjective indefinite Acc | noun indefinite Gen - +": 0.17
    "adjective indefinite Acc | noun indefinite Nom - -": 0.18
    "adjective indefinite Acc | noun suffixed Acc - -": -0.07
    "adjective indefinite Acc | noun suffixed Gen + -": 0.09
    "adjective indefinite Acc | noun suffixed Gen - +": -0.18
    "adjective indefinite Acc | noun suffixed Gen - -": 0.09
    "adjective indefinite Acc | numeral construct Gen - +": 0.08
    "adjective indefinite Acc | numeral construct Nom - -": -0.09
    "adjective indefinite Acc | perfect - - + -": -0.12
    "adjective indefinite Acc | perfect - - - -": -0.23
    "adjective indefinite Acc | perfect suffixed - + -": 0.08
    "adjective indefinite Acc | perfect suffixed - - -": 0.12
    "adjective indefinite Acc | preposition - - + -": 0.07
    "adjective indefinite Acc | preposition - - - -": -0.19
    "adjective indefinite Acc | preposition suffixed - - -": 0.14
    "adjective indefinite Acc | punctuation - - - -": 0.14
    "adjective indefinite Gen | - - - + -": -0.09
    "adjective indefinite Gen | - - - - -": -0.13
    "adjective indefinite Gen | adjective construct Acc + -": -0.05
    "adjective indefinite Gen | adjective construct Acc - -": -0.09
    "adjective indefinite Gen | adjective construct Gen + -": 0.09
    "adjective indefinite Gen | adjective construct Gen - -": -0.05
    "adjective indefinite Gen | adjective construct Nom + -": 0.08
    "adjective indefinite Gen | adjective construct Nom - -": 0.09
    "adjective indefinite Gen | adjective definite Gen - -": 0.08
    "adjective indefinite Gen | adjective indefinite Acc + -": 0.09
    "adjective indefinite Gen | adjective indefinite Acc - -": 0.12
    "adjective indefinite Gen | adjective indefinite Gen + -": -0.26
    "adjective indefinite Gen | adjective indefinite Gen - +": 0.09
    "adjective indefinite Gen | adjective suffixed Acc - -": 0.07
    "adjective indefinite Gen | adjective suffixed Nom - -": -0.07
    "adjective indefinite Gen | adverb - - - -": 0.17
    "adjective indefinite Gen | coordinator - - - -": -0.08
    "adjective indefinite Gen | demonstrative definite Acc - -": -0.05
    "adjective indefinite Gen | free_relative - - + -": 0.18
    "adjective indefinite Gen | free_relative - - - -": 0.09
    "adjective indefinite Gen | imperfect - - + -": -0.14
    "adjective indefinite Gen | imperfect suffixed - - -": -0.16
    "adjective indefinite Gen | inna - - - -": 0.09
    "adjective indefinite Gen | kana - - + -": 0.07
    "adjective indefinite Gen | name construct Gen - -": -0.09
    "adjective indefinite Gen | name definite - + -": -0.09
    "adjective indefinite Gen | name definite Gen - +": -0.08
    "adjective indefinite Gen | name definite Gen - -": 0.22
    "adjective indefinite Gen | name definite Nom - -": -0.08
    "adjective indefinite Gen | noun construct Acc + -": 0.25
    "adjective indefinite Gen | noun construct Acc - -": -0.18
    "adjective indefinite Gen | noun construct Gen + -": 0.37
    "adjective indefinite Gen | noun construct Gen - +": -0.25
    "adjective indefinite Gen | noun construct Gen - -": -0.08
    "adjective indefinite Gen | noun construct Nom - -": 0.08
    "adjective indefinite Gen | noun definite Acc - -": -0.08
    "adjective indefinite Gen | noun definite Gen + +": -0.15
    "adjective indefinite Gen | noun definite Gen + -": -0.09
    "adjective indefinite Gen | noun definite Gen - +": -0.16
    "adjective indefinite Gen | noun definite Gen - -": 0.16
    "adjective indefinite Gen | noun definite Nom - -": 0.29
    "adjective indefinite Gen | noun indefinite Acc + -": 0.09
    "adjective indefinite Gen | noun indefinite Acc - -": -0.1
    "adjective indefinite Gen | noun indefinite Gen + +": -0.1
    "adjective indefinite Gen | noun indefinite Gen - +": 0.09
    "adjective indefinite Gen | noun indefinite Gen - -": -0.25
    "adjective indefinite Gen | noun suffixed Acc - -": 0.09
    "adjective indefinite Gen | noun suffixed Gen - +": 0.16
    "adjective indefinite Gen | noun suffixed Nom - -": -0.09
    "adjective indefinite Gen | numeral definite Gen - -": 0.06
    "adjective indefinite Gen | numeral indefinite Gen + -": 0.05
    "adjective indefinite Gen | numeral indefinite Nom + -": -0.05
    "adjective indefinite Gen | perfect - - + -": 0.06
    "adjective indefinite Gen | preposition - - + -": -0.15
    "adjective indefinite Gen | pronoun definite - + -": -0.09
    "adjective indefinite Gen | pronoun definite - - -": -0.11
    "adjective indefinite Gen | punctuation - - - -": -0.24
    "adjective indefinite Nom | - - - + -": -0.25
    "adjective indefinite Nom | adjective construct Acc - -": 0.09
    "adjective indefinite Nom | adjective construct Nom + -": 0.09
    "adjective indefinite Nom | adjective definite Nom + -": 0.09
    "adjective indefinite Nom | adjective definite Nom - -": -0.15
    "adjective indefinite Nom | adjective indefinite Acc + -": 0.09
    "adjective indefinite Nom | adjective indefinite Acc - -": -0.14
    "adjective indefinite Nom | adjective indefinite Gen + -": 0.15
    "adjective indefinite Nom | adjective indefinite Gen - -": 0.05
    "adjective indefinite Nom | adjective indefinite Nom - -": 0.15
    "adjective indefinite Nom | coordinator - - - -": 0.21
    "adjective indefinite Nom | demonstrative definite Gen - +": -0.06
    "adjective indefinite Nom | demonstrative definite Nom - +": 0.09
    "adjective indefinite Nom | digits - - - -": 0.09
    "adjective indefinite Nom | free_relative - - + -": -0.09
    "adjective indefinite Nom | imperative - - - -": 0.06
    "adjective indefinite Nom | imperfect - - + -": 0.2
    "adjective indefinite Nom | imperfect - - - -": -0.08
    "adjective indefinite Nom | inna - - - -": 0.15
    "adjective indefinite Nom | inna suffixed - - -": -0.09
    "adjective indefinite Nom | kana - - + -": -0.24
    "adjective indefinite Nom | kana - - - -": 0.09
    "adjective indefinite Nom | name definite - + -": 0.09
    "adjective indefinite Nom | name definite Gen - +": 0.16
    "adjective indefinite Nom | name definite Gen - -": 0.09
    "adjective indefinite Nom | name definite Nom - -": 0.09
    "adjective indefinite Nom | noun construct Acc - -": 0.14
    "adjective indefinite Nom | noun construct Nom + -": -0.28
    "adjective indefinite Nom | noun construct Nom - -": 0.05
    "adjective indefinite Nom | noun definite Gen + +": 0.15
    "adjective indefinite Nom | noun definite Gen - -": -0.11
    "adjective indefinite Nom | noun definite Nom + -": -0.17
    "adjective indefinite Nom | noun indefinite Acc - -": -0.12
    "adjective indefinite Nom | noun indefinite Nom + -": 0.05
    "adjective indefinite Nom | noun indefinite Nom - +": 0.07
    "adjective indefinite Nom | noun indefinite Nom - -": 0.22
    "adjective indefinite Nom | noun suffixed Acc - -": 0.12
    "adjective indefinite Nom | noun suffixed Nom + -": -0.22
    "adjective indefinite Nom | numeral construct Gen - +": -0.12
    "adjective indefinite Nom | numeral indefinite Acc - -": -0.09
    "adjective indefinite Nom | numeral indefinite Nom - -": 0.09
    "adjective indefinite Nom | perfect - - + -": 0.06
    "adjective indefinite Nom | perfect - - - -": 0.06
    "adjective indefinite Nom | perfect suffixed - + -": -0.08
    "adjective indefinite Nom | preposition - - - -": 0.1
    "adjective indefinite Nom | preposition suffixed - - -": -0.15
    "adjective indefinite Nom | pronoun definite - + -": -0.08
    "adjective suffixed Acc | adjective indefinite Acc - -": 0.09
    "adjective suffixed Acc | noun definite Acc - -": 0.07
    "adjective suffixed Acc | perfect - - + -": 0.08
    "adjective suffixed Acc | preposition - - - -": 0.09
    "adjective suffixed Acc | punctuation - - - -": -0.23
    "adjective suffixed Gen | adjective definite Acc - -": -0.1
    "adjective suffixed Gen | coordinator - - - -": 0.09
    "adjective suffixed Gen | free_relative - - - -": 0.07
    "adjective suffixed Gen | noun construct Acc - -": 0.07
    "adjective suffixed Gen | noun construct Gen + -": -0.09
    "adjective suffixed Gen | noun definite Gen + -": -0.15
    "adjective suffixed Gen | noun definite Gen - +": 0.09
    "adjective suffixed Gen | noun definite Nom - -": 0.09
    "adjective suffixed Gen | noun indefinite Acc - -": -0.07
    "adjective suffixed Gen | noun indefinite Nom - -": 0.06
    "adjective suffixed Gen | perfect - - + -": -0.09
    "adjective suffixed Gen | preposition - - - -": -0.08
    "adjective suffixed Gen | punctuation - - - -": 0.06
    "adjective suffixed Nom | adjective definite Nom - -": -0.09
    "adjective suffixed Nom | noun construct Gen - +": 0.09
    "adjective suffixed Nom | noun construct Nom + -": 0.09
    "adjective suffixed Nom | noun construct Nom - -": -0.27
    "adjective suffixed Nom | noun definite Nom + -": 0.15
    "adjective suffixed Nom | noun definite Nom - -": -0.15
    "adjective suffixed Nom | noun indefinite Acc - -": 0.16
    "adjective suffixed Nom | noun suffixed Acc - -": 0.07
    "adjective suffixed Nom | perfect - - + -": -0.08
    "adjective suffixed Nom | preposition - - - -": 0.07
    "adverb - - | - - - + -": 0.17
    "adverb - - | adjective definite Acc - -": 0.08
    "adverb - - | adjective definite Nom - -": -0.08
    "adverb - - | adjective indefinite Nom - -": -0.09
    "adverb - - | demonstrative definite Acc - -": -0.07
    "adverb - - | demonstrative definite Gen - +": 0.07
    "adverb - - | free_relative - - - -": -0.09
    "adverb - - | imperfect - - - -": 0.06
    "adverb - - | inna - - + -": 0.09
    "adverb - - | inna - - - +": -0.09
    "adverb - - | inna - - - -": 0.05
    "adverb - - | kana - - - -": -0.18
    "adverb - - | name definite Nom - -": 0.09
    "adverb - - | noun construct Acc - -": -0.16
    "adverb - - | noun construct Gen + -": 0.09
    "adverb - - | noun construct Nom - -": -0.05
    "adverb - - | noun definite Nom - -": -0.1
    "adverb - - | noun indefinite Acc - -": 0.05
    "adverb - - | noun indefinite Gen - -": 0.29
    "adverb - - | noun indefinite Nom - -": -0.42
    "adverb - - | noun suffixed Acc - -": 0.09
    "adverb - - | noun suffixed Gen - +": 0.08
    "adverb - - | preposition - - + -": 0.09
    "adverb - - | preposition - - - -": 0.07
    "adverb - - | pronoun definite - - -": 0.09
    "adverb - - | punctuation - - - -": -0.1
    "coordinator - - | - - - + -": 0.09
    "coordinator - - | - - - - -": 0.14
    "coordinator - - | adjective construct Acc - -": 0.09
    "coordinator - - | adjective indefinite Gen - -": -0.05
    "coordinator - - | adjective suffixed Acc - -": -0.14
    "coordinator - - | adjective suffixed Gen - -": 0.14
    "coordinator - - | imperfect - - - -": -0.08
    "coordinator - - | inna - - + -": -0.09
    "coordinator - - | kana - - - -": 0.09
    "coordinator - - | name definite - - -": -0.09
    "coordinator - - | name definite Gen - -": -0.08
    "coordinator - - | noun construct Acc - -": 0.06
    "coordinator - - | noun construct Gen - +": 0.09
    "coordinator - - | noun construct Gen - -": 0.35
    "coordinator - - | noun construct Nom - -": -0.35
    "coordinator - - | noun definite Gen - -": -0.1
    "coordinator - - | noun definite Nom - -": 0.13
    "coordinator - - | noun indefinite Acc - -": 0.06
    "coordinator - - | noun indefinite Gen - +": -0.09
    "coordinator - - | noun indefinite Gen - -": -0.25
    "coordinator - - | noun indefinite Nom - -": 0.11
    "coordinator - - | noun suffixed Acc - -": 0.11
    "coordinator - - | noun suffixed Nom - -": -0.08
    "coordinator - - | perfect - - - -": -0.05
    "coordinator - - | perfect suffixed - + -": 0.08
    "coordinator - - | perfect suffixed - - -": -0.15
    "coordinator - - | preposition - - - -": -0.18
    "coordinator - - | preposition suffixed - - -": 0.09
    "coordinator - - | punctuation - - - -": 0.08
    "demonstrative definite Acc | - - - - -": 0.13
    "demonstrative definite Acc | adjective definite Nom - -": 0.08
    "demonstrative definite Acc | name definite Nom - -": -0.08
    "demonstrative definite Acc | noun construct Acc - -": 0.09
    "demonstrative definite Acc | noun construct Gen - +": -0.08
    "demonstrative definite Acc | noun construct Nom - -": -0.09
    "demonstrative definite Acc | noun definite Acc - -": -0.05
    "demonstrative definite Acc | noun definite Nom - -": 0.09
    "demonstrative definite Acc | noun indefinite Nom - -": -0.08
    "demonstrative definite Acc | noun suffixed Acc - -": -0.06
    "demonstrative definite Acc | noun suffixed Nom - -": 0.06
    "demonstrative definite Acc | perfect - - - -": 0.08
    "demonstrative definite Acc | preposition - - - -": -0.09
    "demonstrative definite Gen | - - - + -": 0.06
    "demonstrative definite Gen | adjective definite Gen - -": 0.21
    "demonstrative definite Gen | adverb - - - -": -0.06
    "demonstrative definite Gen | inna - - + -": -0.2
    "demonstrative definite Gen | name definite Gen - -": 0.09
    "demonstrative definite Gen | noun construct Acc - -": -0.12
    "demonstrative definite Gen | noun construct Gen - +": 0.18
    "demonstrative definite Gen | noun construct Gen - -": 0.09
    "demonstrative definite Gen | noun definite Acc - -": 0.19
    "demonstrative definite Gen | noun definite Gen + -": 0.08
    "demonstrative definite Gen | noun definite Gen - -": -0.22
    "demonstrative definite Gen | noun definite Nom + -": -0.08
    "demonstrative definite Gen | noun indefinite Acc - -": 0.2
    "demonstrative definite Gen | noun indefinite Nom - -": 0.13
    "demonstrative definite Gen | numeral construct Nom - -": -0.08
    "demonstrative definite Gen | perfect - - - -": -0.06
    "demonstrative definite Gen | preposition - - - -": 0.13
    "demonstrative definite Gen | preposition suffixed - - -": -0.09
    "demonstrative definite Gen | relative definite - - -": 0.09
    "demonstrative definite Nom | - - - - -": -0.13
    "demonstrative definite Nom | adjective indefinite Acc - -": -0.12
    "demonstrative definite Nom | adjective indefinite Nom - -": 0.05
    "demonstrative definite Nom | adverb - - - -": -0.09
    "demonstrative definite Nom | demonstrative definite Gen + -": 0.09
    "demonstrative definite Nom | demonstrative definite Nom + -": -0.09
    "demonstrative definite Nom | inna - - + -": 0.09
    "demonstrative definite Nom | inna - - - -": 0.09
    "demonstrative definite Nom | noun construct Acc - -": -0.16
    "demonstrative definite Nom | noun construct Nom - -": 0.19
    "demonstrative definite Nom | noun definite Acc - -": 0.09
    "demonstrative definite Nom | noun definite Nom - -": -0.08
    "demonstrative definite Nom | noun indefinite Acc - -": 0.15
    "demonstrative definite Nom | noun indefinite Nom - -": -0.29
    "demonstrative definite Nom | noun suffixed Acc - -": 0.09
    "demonstrative definite Nom | noun suffixed Nom - -": -0.09
    "demonstrative definite Nom | numeral construct Acc - -": 0.08
    "demonstrative definite Nom | relative definite - - -": -0.09
    "digits - - | - - - - -": -0.09
    "digits - - | adjective construct Acc - -": -0.12
    "digits - - | adjective definite Acc + -": -0.08
    "digits - - | adjective definite Gen + -": 0.08
    "digits - - | adjective indefinite Gen - -": 0.1
    "digits - - | noun construct Acc + -": 0.09
    "digits - - | noun construct Acc - -": -0.1
    "digits - - | noun construct Gen + -": -0.09
    "digits - - | noun construct Nom - -": 0.1
    "digits - - | noun definite Acc - -": -0.09
    "digits - - | noun definite Nom - -": 0.06
    "digits - - | noun indefinite Acc - -": -0.06
    "digits - - | noun indefinite Gen - +": -0.09
    "digits - - | noun indefinite Gen - -": -0.15
    "digits - - | noun indefinite Nom - -": 0.24
    "digits - - | noun suffixed Acc - -": -0.08
    "digits - - | noun suffixed Gen - +": 0.09
    "digits - - | noun suffixed Gen - -": 0.15
    "digits - - | noun suffixed Nom - -": -0.07
    "digits - - | numeral construct Acc - -": -0.12
    "digits - - | numeral construct Gen - -": 0.06
    "digits - - | numeral construct Nom - -": 0.08
    "digits - - | numeral indefinite Gen - -": -0.07
    "digits - - | preposition - - + -": 0.09
    "free_relative - - | - - - - -": 0.1
    "free_relative - - | adjective construct Acc - -": 0.08
    "free_relative - - | adjective construct Nom - -": 0.09
    "free_relative - - | adjective definite Gen - -": -0.1
    "free_relative - - | adjective definite Nom - -": 0.1
    "free_relative - - | adjective indefinite Acc - -": -0.06
    "free_relative - - | adjective indefinite Nom - -": 0.06
    "free_relative - - | adverb - - - -": 0.09
    "free_relative - - | coordinator - - - -": 0.18
    "free_relative - - | demonstrative definite Gen - -": 0.08
    "free_relative - - | digits - - - -": 0.06
    "free_relative - - | imperative - - - -": 0.06
    "free_relative - - | imperfect - - - -": -0.36
    "free_relative - - | inna - - - -": 0.09
    "free_relative - - | kana - - - -": 0.09
    "free_relative - - | noun construct Nom - -": 0.06
    "free_relative - - | noun definite Gen - -": 0.06
    "free_relative - - | noun definite Nom - -": -0.06
    "free_relative - - | noun indefinite Nom - -": 0.25
    "free_relative - - | noun suffixed Acc - -": 0.09
    "free_relative - - | perfect - - + -": 0.08
    "free_relative - - | perfect - - - -": -0.51
    "free_relative - - | perfect suffixed - - -": -0.3
    "free_relative - - | preposition - - - -": 0.32
    "free_relative - - | preposition suffixed - - -": -0.09
    "free_relative - - | pronoun definite - - -": -0.08
    "free_relative - - | punctuation - - - -": -0.18
    "imperative - - | - - - - -": 0.09
    "imperative - - | adjective construct Gen - -": -0.08
    "imperative - - | adjective indefinite Acc - -": 0.14
    "imperative - - | digits - - - -": 0.07
    "imperative - - | imperative - - + -": 0.08
    "imperative - - | imperfect - - - -": -0.12
    "imperative - - | kana - - - -": 0.05
    "imperative - - | noun construct Acc - -": 0.22
    "imperative - - | noun construct Gen - -": -0.06
    "imperative - - | noun definite Acc - -": -0.09
    "imperative - - | noun definite Gen - -": 0.08
    "imperative - - | noun indefinite Gen - -": -0.09
    "imperative - - | noun suffixed Gen - +": 0.08
    "imperative - - | perfect - - - -": -0.07
    "imperative - - | perfect suffixed - - -": -0.23
    "imperative - - | preposition suffixed - - -": -0.14
    "imperative - - | punctuation - - - -": -0.08
    "imperative suffixed - | punctuation - - - -": -0.08
    "imperfect - - | - - - + -": 0.17
    "imperfect - - | - - - - +": -0.09
    "imperfect - - | - - - - -": -0.19
    "imperfect - - | adjective construct Acc - -": 0.1
    "imperfect - - | adjective construct Gen - +": 0.18
    "imperfect - - | adjective construct Nom - -": -0.2
    "imperfect - - | adjective definite Acc - -": -0.08
    "imperfect - - | adjective definite Gen - +": -0.11
    "imperfect - - | adjective definite Nom - -": -0.12
    "imperfect - - | adjective indefinite Acc - -": -0.26
    "imperfect - - | adjective indefinite Nom - -": 0.1
    "imperfect - - | adjective suffixed Acc - -": 0.09
    "imperfect - - | adjective suffixed Nom - -": -0.18
    "imperfect - - | adverb - - - -": -0.12
    "imperfect - - | demonstrative definite Gen - +": 0.18
    "imperfect - - | demonstrative definite Nom - +": -0.2
    "imperfect - - | demonstrative definite Nom - -": -0.06
    "imperfect - - | free_relative - - - +": -0.06
    "imperfect - - | free_relative - - - -": 0.06
    "imperfect - - | imperative - - - -": -0.17
    "imperfect - - | imperfect - - + -": 0.06
    "imperfect - - | imperfect - - - -": 0.06
    "imperfect - - | inna - - - +": 0.09
    "imperfect - - | inna - - - -": 0.24
    "imperfect - - | inna suffixed - - -": -0.08
    "imperfect - - | name construct Acc - -": -0.06
    "imperfect - - | name construct Gen - +": 0.08
    "imperfect - - | name construct Gen - -": 0.06
    "imperfect - - | name definite Acc - -": -0.22
    "imperfect - - | name definite Gen - -": 0.18
    "imperfect - - | name definite Nom + -": 0.09
    "imperfect - - | name definite Nom - -": 0.13
    "imperfect - - | noun construct Acc + -": -0.12
    "imperfect - - | noun construct Acc - -": -0.13
    "imperfect - - | noun construct Gen - +": -0.12
    "imperfect - - | noun construct Gen - -": -0.09
    "imperfect - - | noun construct Nom + -": -0.13
    "imperfect - - | noun definite Acc - -": -0.27
    "imperfect - - | noun definite Gen + -": 0.06
    "imperfect - - | noun definite Gen - +": -0.06
    "imperfect - - | noun definite Gen - -": 0.36
    "imperfect - - | noun definite Nom + -": -0.06
    "imperfect - - | noun definite Nom - -": -0.1
    "imperfect - - | noun indefinite Acc + -": 0.06
    "imperfect - - | noun indefinite Acc - +": 0.09
    "imperfect - - | noun indefinite Gen + -": 0.07
    "imperfect - - | noun indefinite Gen - -": 0.12
    "imperfect - - | noun indefinite Nom - -": 0.27
    "imperfect - - | noun suffixed Acc - -": -0.17
    "imperfect - - | noun suffixed Gen - +": -0.19
    "imperfect - - | noun suffixed Gen - -": 0.27
    "imperfect - - | noun suffixed Nom - -": -0.25
    "imperfect - - | numeral construct Acc - -": -0.09
    "imperfect - - | numeral construct Nom - -": 0.09
    "imperfect - - | numeral definite Acc - -": -0.08
    "imperfect - - | numeral definite Nom - -": 0.08
    "imperfect - - | numeral indefinite Nom - -": 0.15
    "imperfect - - | perfect - - + -": 0.08
    "imperfect - - | perfect - - - -": 0.23
    "imperfect - - | perfect suffixed - - -": 0.09
    "imperfect - - | preposition - - - -": 0.15
    "imperfect - - | preposition suffixed - - -": -0.12
    "imperfect - - | punctuation - - - -": 0.16
    "imperfect - - | relative definite - - -": -0.08
    "imperfect suffixed - | - - - + -": 0.09
    "imperfect suffixed - | - - - - -": 0.09
    "imperfect suffixed - | adjective construct Nom - -": 0.09
    "imperfect suffixed - | adjective indefinite Acc - -": -0.08
    "imperfect suffixed - | adjective indefinite Nom - -": 0.18
    "imperfect suffixed - | demonstrative definite Acc + -": 0.09
    "imperfect suffixed - | demonstrative definite Nom + -": -0.09
    "imperfect suffixed - | demonstrative definite Nom - -": -0.09
    "imperfect suffixed - | free_relative - - + -": -0.09
    "imperfect suffixed - | free_relative - - - -": 0.09
    "imperfect suffixed - | inna - - + -": -0.07
    "imperfect suffixed - | name definite Acc - -": 0.09
    "imperfect suffixed - | name definite Gen - -": 0.07
    "imperfect suffixed - | name definite Nom + -": -0.08
    "imperfect suffixed - | name definite Nom - -": -0.16
    "imperfect suffixed - | noun construct Nom - -": -0.11
    "imperfect suffixed - | noun definite Acc - -": 0.18
    "imperfect suffixed - | noun definite Gen - -": 0.19
    "imperfect suffixed - | noun definite Nom - -": -0.15
    "imperfect suffixed - | noun indefinite Acc - -": -0.19
    "imperfect suffixed - | noun indefinite Gen - -": 0.2
    "imperfect suffixed - | perfect - - + -": 0.09
    "imperfect suffixed - | perfect - - - -": -0.09
    "imperfect suffixed - | perfect suffixed - - -": 0.06
    "imperfect suffixed - | preposition - - + -": 0.09
    "imperfect suffixed - | preposition - - - -": -0.18
    "inna - - | - - - - -": -0.07
    "inna - - | adjective construct Acc - -": -0.08
    "inna - - | adjective definite Acc - -": -0.09
    "inna - - | adjective indefinite Acc - -": 0.19
    "inna - - | adjective indefinite Nom - -": -0.09
    "inna - - | adjective suffixed Acc - -": 0.09
    "inna - - | adverb - - - -": -0.14
    "inna - - | demonstrative definite Acc - -": -0.07
    "inna - - | imperfect - - - -": 0.2
    "inna - - | kana - - - -": 0.16
    "inna - - | name construct Acc - -": 0.09
    "inna - - | noun construct Acc - -": -0.14
    "inna - - | noun definite Acc - -": -0.17
    "inna - - | noun definite Gen - +": -0.08
    "inna - - | noun definite Gen - -": -0.11
    "inna - - | noun indefinite Acc - -": 0.11
    "inna - - | noun indefinite Nom - -": 0.09
    "inna - - | noun suffixed Acc - -": -0.06
    "inna - - | perfect - - - -": 0.09
    "inna - - | preposition - - - -": -0.08
    "inna - - | preposition suffixed - - -": -0.11
    "inna suffixed - | adjective indefinite Gen - -": 0.09
    "inna suffixed - | adjective indefinite Nom - -": -0.06
    "inna suffixed - | free_relative - - - +": -0.07
    "inna suffixed - | name definite Nom - -": 0.08
    "inna suffixed - | noun construct - - -": 0.09
    "inna suffixed - | noun construct Acc - -": 0.1
    "inna suffixed - | noun construct Nom - -": -0.07
    "inna suffixed - | noun definite Acc - -": 0.26
    "inna suffixed - | noun definite Nom - -": -0.26
    "inna suffixed - | noun indefinite - - -": -0.09
    "inna suffixed - | noun indefinite Acc - -": 0.06
    "inna suffixed - | noun indefinite Gen - +": 0.08
    "inna suffixed - | noun indefinite Nom - -": -0.07
    "inna suffixed - | perfect - - - -": -0.23
    "inna suffixed - | perfect suffixed - - -": 0.09
    "inna suffixed - | preposition - - - -": 0.14
    "kana - - | - - - - -": -0.08
    "kana - - | adjective construct Acc - -": -0.16
    "kana - - | adjective construct Gen - +": 0.09
    "kana - - | adjective construct Nom - -": 0.17
    "kana - - | adjective definite Nom - -": -0.07
    "kana - - | adjective indefinite Acc - -": -0.35
    "kana - - | adjective indefinite Gen - +": -0.09
    "kana - - | adjective indefinite Nom - -": 0.32
    "kana - - | demonstrative definite Acc - -": 0.09
    "kana - - | demonstrative definite Nom - -": -0.09
    "kana - - | imperative - - - -": 0.05
    "kana - - | imperfect - - - -": -0.11
    "kana - - | inna - - - -": 0.09
    "kana - - | name definite Acc - -": 0.12
    "kana - - | name definite Gen - +": -0.06
    "kana - - | noun construct Acc - -": 0.06
    "kana - - | noun construct Gen - +": 0.08
    "kana - - | noun construct Nom - -": -0.14
    "kana - - | noun definite Acc - -": 0.16
    "kana - - | noun definite Nom - -": -0.3
    "kana - - | noun indefinite Acc - -": -0.28
    "kana - - | noun indefinite Gen - +": 0.08
    "kana - - | noun indefinite Gen - -": 0.09
    "kana - - | noun indefinite Nom - -": 0.26
    "kana - - | noun suffixed Gen - -": 0.09
    "kana - - | noun suffixed Nom - -": -0.06
    "kana - - | numeral construct Acc - -": 0.17
    "kana - - | numeral construct Nom - -": -0.17
    "kana - - | perfect - - - -": -0.1
    "kana - - | perfect suffixed - - -": 0.09
    "kana - - | punctuation - - - -": 0.09
    "kana suffixed - | noun definite Acc - -": -0.08
    "kana suffixed - | noun definite Nom - -": 0.08
    "name construct - | noun construct Gen - -": -0.07
    "name construct - | noun definite Gen - -": 0.09
    "name construct - | noun indefinite Gen - -": -0.15
    "name construct Acc | inna - - - -": -0.06
    "name construct Acc | noun construct Gen - -": -0.08
    "name construct Acc | perfect - - - -": 0.09
    "name construct Acc | preposition suffixed - - -": 0.09
    "name construct Gen | - - - + -": 0.09
    "name construct Gen | adjective construct Gen - -": 0.05
    "name construct Gen | demonstrative definite Gen + +": 0.08
    "name construct Gen | digits - - - -": -0.09
    "name construct Gen | imperfect - - - -": 0.07
    "name construct Gen | name construct Gen + -": -0.09
    "name construct Gen | name definite - + -": 0.09
    "name construct Gen | name definite - - -": 0.11
    "name construct Gen | name definite Gen - -": -0.14
    "name construct Gen | name definite Nom - -": -0.09
    "name construct Gen | noun construct Gen - -": -0.08
    "name construct Gen | noun construct Nom - -": -0.09
    "name construct Gen | noun definite Acc + -": 0.09
    "name construct Gen | noun definite Gen + -": -0.23
    "name construct Gen | noun definite Gen - +": 0.18
    "name construct Gen | noun definite Gen - -": 0.14
    "name construct Gen | noun indefinite Gen - +": 0.08
    "name construct Gen | noun indefinite Gen - -": 0.25
    "name construct Gen | numeral definite Gen - -": 0.07
    "name construct Gen | perfect - - - -": -0.22
    "name construct Gen | preposition - - - -": 0.05
    "name construct Gen | preposition suffixed - - -": -0.06
    "name construct Nom | - - - - -": 0.08
    "name construct Nom | noun indefinite Gen - -": 0.09
    "name construct Nom | punctuation - - - -": 0.09
    "name definite - | - - - - -": 0.08
    "name definite - | adjective construct Gen - -": -0.09
    "name definite - | adjective definite Acc - -": 0.32
    "name definite - | adjective definite Gen - -": -0.15
    "name definite - | adjective definite Nom - -": -0.14
    "name definite - | adjective indefinite Gen + -": -0.16
    "name definite - | adjective indefinite Gen - -": -0.17
    "name definite - | adjective indefinite Nom + -": 0.08
    "name definite - | adjective indefinite Nom - -": 0.24
    "name definite - | free_relative - - + -": 0.09
    "name definite - | imperfect - - + -": 0.14
    "name definite - | imperfect suffixed - - -": 0.06
    "name definite - | inna - - - -": -0.08
    "name definite - | kana - - + -": -0.09
    "name definite - | name definite - - -": -0.29
    "name definite - | name definite Acc - -": -0.09
    "name definite - | name definite Gen - -": -0.18
    "name definite - | name definite Nom + -": -0.05
    "name definite - | name definite Nom - -": 0.13
    "name definite - | noun construct Acc + -": 0.09
    "name definite - | noun construct Acc - -": -0.3
    "name definite - | noun construct Gen + -": 0.12
    "name definite - | noun construct Gen - +": 0.07
    "name definite - | noun construct Gen - -": 0.06
    "name definite - | noun construct Nom - -": 0.05
    "name definite - | noun definite Gen + -": -0.18
    "name definite - | noun definite Gen - +": 0.16
    "name definite - | noun definite Gen - -": -0.1
    "name definite - | noun definite Nom + -": 0.23
    "name definite - | noun definite Nom - -": 0.06
    "name definite - | noun indefinite Acc - -": -0.19
    "name definite - | noun indefinite Gen - +": -0.07
    "name definite - | noun indefinite Nom - -": 0.23
    "name definite - | noun suffixed - - -": 0.09
    "name definite - | noun suffixed Acc - -": -0.14
    "name definite - | noun suffixed Gen + -": -0.21
    "name definite - | noun suffixed Gen - +": -0.06
    "name definite - | noun suffixed Gen - -": 0.08
    "name definite - | noun suffixed Nom + -": 0.09
    "name definite - | noun suffixed Nom - -": -0.1
    "name definite - | perfect - - - -": -0.09
    "name definite - | perfect suffixed - - -": 0.08
    "name definite - | preposition - - + -": -0.09
    "name definite - | preposition - - - -": -0.14
    "name definite - | relative definite - - -": 0.08
    "name definite Acc | adjective construct Gen - +": 0.09
    "name definite Acc | adjective definite Acc - -": 0.2
    "name definite Acc | adjective definite Nom - -": -0.09
    "name definite Acc | adjective indefinite Acc + -": 0.09
    "name definite Acc | adjective indefinite Acc - -": -0.09
    "name definite Acc | adjective indefinite Nom - -": -0.09
    "name definite Acc | demonstrative definite Acc - -": -0.06
    "name definite Acc | digits - - - -": 0.06
    "name definite Acc | free_relative - - - -": 0.09
    "name definite Acc | inna - - - -": 0.09
    "name definite Acc | name definite - + -": -0.09
    "name definite Acc | name definite Acc + -": -0.12
    "name definite Acc | name definite Gen - +": -0.11
    "name definite Acc | name definite Gen - -": -0.05
    "name definite Acc | name definite Nom + -": 0.09
    "name definite Acc | name definite Nom - -": -0.11
    "name definite Acc | noun construct Acc + -": 0.09
    "name definite Acc | noun construct Acc - -": 0.09
    "name definite Acc | noun construct Gen - +": -0.18
    "name definite Acc | noun construct Nom + -": -0.09
    "name definite Acc | noun construct Nom - -": -0.08
    "name definite Acc | noun definite Acc + -": -0.06
    "name definite Acc | noun definite Acc - -": 0.11
    "name definite Acc | noun definite Gen - +": 0.09
    "name definite Acc | noun definite Gen - -": -0.08
    "name definite Acc | noun indefinite Gen - +": 0.09
    "name definite Acc | noun indefinite Gen - -": -0.09
    "name definite Acc | noun indefinite Nom - -": 0.09
    "name definite Acc | noun suffixed Gen - +": 0.07
    "name definite Acc | numeral construct Gen - +": 0.09
    "name definite Acc | numeral indefinite Nom - -": -0.14
    "name definite Acc | perfect - - + -": 0.1
    "name definite Acc | perfect suffixed - - -": 0.08
    "name definite Acc | preposition - - - -": -0.16
    "name definite Acc | preposition suffixed - - -": 0.15
    "name definite Acc | punctuation - - - -": 0.06
    "name definite Acc | relative definite - - -": -0.09
    "name definite Gen | - - - + -": 0.06
    "name definite Gen | - - - - -": 0.16
    "name definite Gen | adjective construct Acc - -": -0.13
    "name definite Gen | adjective construct Gen - +": -0.17
    "name definite Gen | adjective construct Gen - -": 0.08
    "name definite Gen | adjective construct Nom + -": -0.23
    "name definite Gen | adjective construct Nom - -": -0.06
    "name definite Gen | adjective definite Acc - -": -0.05
    "name definite Gen | adjective definite Gen - -": 0.05
    "name definite Gen | adjective indefinite Acc + -": 0.09
    "name definite Gen | adjective indefinite Acc - -": -0.09
    "name definite Gen | adjective indefinite Gen - -": 0.16
    "name definite Gen | adjective indefinite Nom - -": 0.19
    "name definite Gen | adjective suffixed Acc - -": -0.09
    "name definite Gen | adjective suffixed Nom - -": -0.08
    "name definite Gen | adverb - - + -": -0.08
    "name definite Gen | adverb - - - -": 0.1
    "name definite Gen | coordinator - - - -": -0.22
    "name definite Gen | demonstrative definite Acc - -": -0.07
    "name definite Gen | demonstrative definite Gen - -": 0.07
    "name definite Gen | digits - - - -": -0.1
    "name definite Gen | free_relative - - - +": 0.09
    "name definite Gen | free_relative - - - -": -0.09
    "name definite Gen | imperfect - - + -": 0.09
    "name definite Gen | imperfect - - - -": -0.33
    "name definite Gen | imperfect suffixed - - -": -0.08
    "name definite Gen | inna - - + -": -0.06
    "name definite Gen | inna - - - -": 0.21
    "name definite Gen | inna suffixed - - -": -0.08
    "name definite Gen | kana - - + -": 0.09
    "name definite Gen | name definite - + -": -0.18
    "name definite Gen | name definite - - -": -0.05
    "name definite Gen | name definite Acc + -": 0.18
    "name definite Gen | name definite Acc - -": -0.07
    "name definite Gen | name definite Gen + -": -0.27
    "name definite Gen | name definite Gen - -": -0.13
    "name definite Gen | name definite Nom + -": -0.13
    "name definite Gen | name definite Nom - -": 0.35
    "name definite Gen | noun construct Acc + -": 0.07
    "name definite Gen | noun construct Acc - -": 0.31
    "name definite Gen | noun construct Gen + -": -0.26
    "name definite Gen | noun construct Gen - +": -0.25
    "name definite Gen | noun construct Gen - -": -0.22
    "name definite Gen | noun construct Nom - -": 0.06
    "name definite Gen | noun definite Acc - -": -0.13
    "name definite Gen | noun definite Gen + -": 0.29
    "name definite Gen | noun definite Gen - +": -0.13
    "name definite Gen | noun definite Gen - -": -0.2
    "name definite Gen | noun definite Nom + -": 0.17
    "name definite Gen | noun definite Nom - -": -0.06
    "name definite Gen | noun indefinite - - -": 0.06
    "name definite Gen | noun indefinite Acc + -": -0.06
    "name definite Gen | noun indefinite Acc - -": -0.17
    "name definite Gen | noun indefinite Gen + -": 0.09
    "name definite Gen | noun indefinite Gen - -": 0.17
    "name definite Gen | noun indefinite Nom - -": 0.13
    "name definite Gen | noun suffixed Acc + -": 0.09
    "name definite Gen | noun suffixed Acc - -": 0.09
    "name definite Gen | noun suffixed Nom - -": -0.17
    "name definite Gen | numeral construct Gen - +": -0.09
    "name definite Gen | numeral indefinite Acc - -": 0.18
    "name definite Gen | numeral indefinite Gen - +": 0.09
    "name definite Gen | numeral indefinite Nom - -": 0.09
    "name definite Gen | perfect - - + -": -0.23
    "name definite Gen | perfect - - - -": 0.4
    "name definite Gen | preposition - - + -": 0.09
    "name definite Gen | preposition - - - -": -0.15
    "name definite Gen | preposition suffixed - - -": 0.27
    "name definite Gen | pronoun definite - + -": 0.15
    "name definite Gen | punctuation - - - -": -0.12
    "name definite Gen | relative definite - - -": 0.07
    "name definite Nom | - - - - -": -0.11
    "name definite Nom | adjective definite Acc - -": -0.05
    "name definite Nom | adjective definite Gen - +": -0.09
    "name definite Nom | adjective definite Nom - -": 0.06
    "name definite Nom | adjective indefinite Acc - -": -0.07
    "name definite Nom | adjective indefinite Gen + +": 0.09
    "name definite Nom | adjective suffixed Nom + -": 0.09
    "name definite Nom | adverb - - - -": -0.07
    "name definite Nom | coordinator - - - -": 0.25
    "name definite Nom | demonstrative definite Nom - -": 0.09
    "name definite Nom | imperfect - - - -": 0.44
    "name definite Nom | imperfect suffixed - - -": -0.09
    "name definite Nom | inna - - - +": 0.09
    "name definite Nom | inna - - - -": -0.24
    "name definite Nom | inna suffixed - + -": 0.08
    "name definite Nom | kana - - - -": -0.09
    "name definite Nom | name construct - - -": -0.09
    "name definite Nom | name construct Acc - -": -0.08
    "name definite Nom | name construct Gen + -": 0.09
    "name definite Nom | name construct Gen - -": 0.09
    "name definite Nom | name definite - + -": 0.09
    "name definite Nom | name definite - - -": -0.18
    "name definite Nom | name definite Acc - -": 0.26
    "name definite Nom | name definite Gen + +": -0.09
    "name definite Nom | name definite Gen + -": 0.09
    "name definite Nom | name definite Gen - +": 0.11
    "name definite Nom | name definite Gen - -": -0.23
    "name definite Nom | name definite Nom - -": 0.07
    "name definite Nom | noun construct Acc + -": -0.09
    "name definite Nom | noun construct Acc - -": -0.05
    "name definite Nom | noun construct Gen + +": 0.08
    "name definite Nom | noun construct Gen + -": 0.18
    "name definite Nom | noun construct Gen - +": -0.06
    "name definite Nom | noun construct Gen - -": -0.07
    "name definite Nom | noun construct Nom - -": -0.28
    "name definite Nom | noun definite Acc - -": -0.11
    "name definite Nom | noun definite Gen - +": 0.08
    "name definite Nom | noun definite Gen - -": -0.14
    "name definite Nom | noun definite Nom + -": -0.25
    "name definite Nom | noun definite Nom - -": 0.34
    "name definite Nom | noun indefinite Acc - -": -0.08
    "name definite Nom | noun indefinite Gen - -": 0.08
    "name definite Nom | noun suffixed Acc - -": 0.11
    "name definite Nom | noun suffixed Gen - +": -0.07
    "name definite Nom | noun suffixed Gen - -": -0.09
    "name definite Nom | numeral indefinite Gen - +": -0.09
    "name definite Nom | numeral indefinite Gen - -": -0.09
    "name definite Nom | perfect - - - -": -0.1
    "name definite Nom | perfect suffixed - - -": 0.08
    "name definite Nom | preposition - - - -": 0.09
    "name definite Nom | preposition suffixed - - -": -0.22
    "name definite Nom | pronoun definite - + -": -0.09
    "name definite Nom | relative definite - - -": 0.07
    "noun construct - | noun construct Gen - -": 0.07
    "noun construct - | noun indefinite Gen - -": 0.14
    "noun construct Acc | - - - - -": -0.16
    "noun construct Acc | adjective construct Acc - -": -0.12
    "noun construct Acc | adjective construct Gen - -": 0.18
    "noun construct Acc | adjective definite Acc - -": -0.08
    "noun construct Acc | adjective definite Gen - -": 0.27
    "noun construct Acc | adjective definite Nom - -": -0.08
    "noun construct Acc | adjective indefinite Gen - -": -0.41
    "noun construct Acc | adjective indefinite Nom - -": -0.09
    "noun construct Acc | adjective suffixed Gen - -": -0.13
    "noun construct Acc | coordinator - - - -": -0.07
    "noun construct Acc | demonstrative definite Gen - +": -0.09
    "noun construct Acc | digits - - - -": -0.4
    "noun construct Acc | foreign definite - - -": 0.07
    "noun construct Acc | imperfect - - + -": -0.14
    "noun construct Acc | imperfect - - - -": -0.14
    "noun construct Acc | imperfect suffixed - - -": 0.07
    "noun construct Acc | inna - - - -": -0.25
    "noun construct Acc | inna suffixed - - -": 0.07
    "noun construct Acc | name definite - - -": 0.18
    "noun construct Acc | name definite Gen + -": -0.11
    "noun construct Acc | name definite Gen - -": 0.08
    "noun construct Acc | noun construct Gen - +": 0.09
    "noun construct Acc | noun construct Gen - -": 0.07
    "noun construct Acc | noun definite Gen - -": 0.19
    "noun construct Acc | noun indefinite - - -": -0.09
    "noun construct Acc | noun indefinite Gen - -": -0.19
    "noun construct Acc | noun suffixed Gen - -": -0.34
    "noun construct Acc | numeral definite Gen - -": 0.23
    "noun construct Acc | numeral indefinite Gen - -": 0.07
    "noun construct Acc | preposition - - + -": 0.09
    "noun construct Acc | preposition - - - -": -0.27
    "noun construct Acc | preposition suffixed - - -": -0.1
    "noun construct Acc | punctuation - - - -": 0.19
    "noun construct Acc | relative definite - - -": 0.17
    "noun construct Gen | - - - - -": -0.11
    "noun construct Gen | adjective definite Acc - -": -0.17
    "noun construct Gen | adjective indefinite Gen - -": 0.37
    "noun construct Gen | adjective suffixed Gen - -": 0.18
    "noun construct Gen | demonstrative definite Gen - -": 0.22
    "noun construct Gen | digits - - - -": -0.29
    "noun construct Gen | foreign definite - - -": -0.1
    "noun construct Gen | free_relative - - - -": 0.09
    "noun construct Gen | imperfect - - - -": 0.23
    "noun construct Gen | imperfect suffixed - - -": 0.09
    "noun construct Gen | inna - - - -": -0.25
    "noun construct Gen | name construct Gen - -": -0.05
    "noun construct Gen | name definite Gen - +": 0.09
    "noun construct Gen | name definite Gen - -": -0.29
    "noun construct Gen | noun construct - - -": 0.05
    "noun construct Gen | noun construct Acc - -": -0.31
    "noun construct Gen | noun construct Gen + -": -0.36
    "noun construct Gen | noun construct Gen - +": 0.37
    "noun construct Gen | noun definite Acc - -": -0.08
    "noun construct Gen | noun definite Gen - +": 0.08
    "noun construct Gen | noun definite Gen - -": -0.4
    "noun construct Gen | noun indefinite Acc - -": -0.08
    "noun construct Gen | noun indefinite Gen + -": 0.14
    "noun construct Gen | noun indefinite Gen - +": -0.18
    "noun construct Gen | noun suffixed Gen + -": 0.09
    "noun construct Gen | numeral construct Gen - -": 0.05
    "noun construct Gen | numeral definite Gen - -": -0.12
    "noun construct Gen | numeral indefinite Gen - -": 0.07
    "noun construct Gen | perfect - - + -": 0.08
    "noun construct Gen | perfect - - - -": -0.07
    "noun construct Gen | preposition - - + -": 0.07
    "noun construct Gen | preposition - - - -": 0.31
    "noun construct Gen | preposition suffixed - + -": 0.09
    "noun construct Gen | preposition suffixed - - -": 0.09
    "noun construct Gen | punctuation - - - -": 0.2
    "noun construct Gen | relative definite - - -": -0.07
    "noun construct Nom | - - - - -": -0.26
    "noun construct Nom | adjective construct Gen - +": 0.09
    "noun construct Nom | adjective construct Gen - -": -0.07
    "noun construct Nom | adjective definite Gen - -": -0.1
    "noun construct Nom | demonstrative definite Gen - -": -0.35
    "noun construct Nom | digits - - - -": 0.19
    "noun construct Nom | free_relative - - - -": -0.09
    "noun construct Nom | imperfect - - - -": -0.09
    "noun construct Nom | imperfect suffixed - - -": -0.06
    "noun construct Nom | inna - - - -": 0.13
    "noun construct Nom | kana - - + -": 0.09
    "noun construct Nom | name construct - - -": -0.07
    "noun construct Nom | name definite - - -": 0.1
    "noun construct Nom | name definite Gen - -": 0.05
    "noun construct Nom | name definite Nom - -": -0.17
    "noun construct Nom | noun construct Acc - -": -0.13
    "noun construct Nom | noun construct Gen - +": -0.07
    "noun construct Nom | noun construct Gen - -": 0.12
    "noun construct Nom | noun construct Nom + -": -0.31
    "noun construct Nom | noun definite Gen - +": 0.08
    "noun construct Nom | noun definite Gen - -": -0.12
    "noun construct Nom | noun suffixed Gen - -": 0.44
    "noun construct Nom | numeral construct Gen - -": -0.19
    "noun construct Nom | numeral definite Gen - -": 0.06
    "noun construct Nom | numeral indefinite Gen - -": 0.09
    "noun construct Nom | preposition - - - -": 0.06
    "noun construct Nom | pronoun definite - + -": 0.09
    "noun construct Nom | punctuation - - - -": -0.43
    "noun definite - | adjective definite Gen - -": 0.09
    "noun definite - | name definite Gen + -": -0.09
    "noun definite - | noun definite - + -": 0.09
    "noun definite Acc | - - - + -": -0.12
    "noun definite Acc | - - - - -": 0.12
    "noun definite Acc | adjective construct Acc - -": 0.06
    "noun definite Acc | adjective definite Acc - -": -0.38
    "noun definite Acc | adjective definite Gen + -": 0.09
    "noun definite Acc | adjective definite Gen - +": 0.06
    "noun definite Acc | adjective definite Gen - -": 0.16
    "noun definite Acc | adjective definite Nom - -": 0.28
    "noun definite Acc | adjective indefinite Acc - -": 0.15
    "noun definite Acc | adjective indefinite Gen - -": -0.07
    "noun definite Acc | adjective indefinite Nom - -": -0.29
    "noun definite Acc | adverb - - + -": -0.14
    "noun definite Acc | coordinator - - - -": -0.06
    "noun definite Acc | digits - - - -": 0.12
    "noun definite Acc | free_relative - - - -": -0.06
    "noun definite Acc | imperfect - - + -": -0.09
    "noun definite Acc | imperfect - - - -": 0.17
    "noun definite Acc | imperfect suffixed - - -": -0.09
    "noun definite Acc | inna - - - -": 0.12
    "noun definite Acc | kana - - + -": 0.09
    "noun definite Acc | kana - - - -": 0.13
    "noun definite Acc | name definite Acc - -": -0.06
    "noun definite Acc | name definite Gen - +": -0.1
    "noun definite Acc | name definite Gen - -": -0.1
    "noun definite Acc | noun construct Acc + -": 0.21
    "noun definite Acc | noun construct Acc - -": -0.33
    "noun definite Acc | noun construct Gen + -": 0.08
    "noun definite Acc | noun construct Gen - -": 0.11
    "noun definite Acc | noun construct Nom + -": 0.05
    "noun definite Acc | noun definite Acc + -": 0.16
    "noun definite Acc | noun definite Acc - -": -0.24
    "noun definite Acc | noun definite Gen + -": 0.09
    "noun definite Acc | noun definite Gen - -": 0.15
    "noun definite Acc | noun definite Nom + -": 0.05
    "noun definite Acc | noun definite Nom - -": 0.14
    "noun definite Acc | noun indefinite Acc - -": -0.07
    "noun definite Acc | noun indefinite Gen - +": -0.25
    "noun definite Acc | noun indefinite Gen - -": 0.2
    "noun definite Acc | noun indefinite Nom - -": -0.24
    "noun definite Acc | noun suffixed Acc - -": 0.06
    "noun definite Acc | noun suffixed Gen + -": 0.09
    "noun definite Acc | noun suffixed Gen - +": 0.07
    "noun definite Acc | noun suffixed Nom + -": 0.08
    "noun definite Acc | noun suffixed Nom - -": 0.09
    "noun definite Acc | numeral construct Acc - -": 0.09
    "noun definite Acc | numeral indefinite Nom - -": -0.11
    "noun definite Acc | perfect - - - -": -0.06
    "noun definite Acc | preposition - - + -": 0.09
    "noun definite Acc | preposition - - - +": 0.09
    "noun definite Acc | preposition - - - -": 0.08
    "noun definite Acc | preposition suffixed - - -": 0.08
    "noun definite Acc | punctuation - - - -": -0.24
    "noun definite Acc | relative definite - - -": -0.1
    "noun definite Gen | - - - + -": -0.06
    "noun definite Gen | - - - - +": -0.08
    "noun definite Gen | - - - - -": -0.16
    "noun definite Gen | adjective construct Gen + -": 0.18
    "noun definite Gen | adjective construct Gen - -": 0.33
    "noun definite Gen | adjective construct Nom + -": -0.18
    "noun definite Gen | adjective construct Nom - -": -0.06
    "noun definite Gen | adjective definite - - -": 0.09
    "noun definite Gen | adjective definite Acc + -": 0.16
    "noun definite Gen | adjective definite Acc - -": 0.38
    "noun definite Gen | adjective definite Gen + -": -0.34
    "noun definite Gen | adjective indefinite Acc + -": 0.06
    "noun definite Gen | adjective indefinite Acc - -": -0.21
    "noun definite Gen | adjective indefinite Gen + -": 0.09
    "noun definite Gen | adjective indefinite Gen - -": 0.5
    "noun definite Gen | adjective indefinite Nom - -": -0.14
    "noun definite Gen | adjective suffixed Gen + -": -0.19
    "noun definite Gen | adjective suffixed Nom + -": 0.09
    "noun definite Gen | adverb - - - +": -0.07
    "noun definite Gen | adverb - - - -": 0.21
    "noun definite Gen | coordinator - - - -": -0.18
    "noun definite Gen | demonstrative definite Gen + +": -0.09
    "noun definite Gen | demonstrative definite Gen - +": -0.18
    "noun definite Gen | demonstrative definite Nom - +": 0.13
    "noun definite Gen | free_relative - - - +": -0.16
    "noun definite Gen | free_relative - - - -": 0.18
    "noun definite Gen | imperfect - - + -": 0.15
    "noun definite Gen | imperfect - - - -": -0.22
    "noun definite Gen | imperfect suffixed - - -": 0.13
    "noun definite Gen | inna - - + -": -0.05
    "noun definite Gen | inna - - - +": 0.08
    "noun definite Gen | inna - - - -": 0.16
    "noun definite Gen | inna suffixed - + -": -0.09
    "noun definite Gen | kana - - + -": -0.16
    "noun definite Gen | kana - - - -": 0.18
    "noun definite Gen | name construct Gen - -": 0.16
    "noun definite Gen | name definite Acc - -": -0.08
    "noun definite Gen | name definite Gen + -": -0.07
    "noun definite Gen | name definite Nom + -": 0.07
    "noun definite Gen | name definite Nom - -": 0.4
    "noun definite Gen | noun construct Acc + -": -0.22
    "noun definite Gen | noun construct Acc - -": -0.14
    "noun definite Gen | noun construct Gen + +": -0.09
    "noun definite Gen | noun construct Gen + -": 0.05
    "noun definite Gen | noun construct Gen - +": 0.13
    "noun definite Gen | noun construct Gen - -": -0.09
    "noun definite Gen | noun construct Nom + -": -0.26
    "noun definite Gen | noun definite Acc - -": 0.52
    "noun definite Gen | noun definite Gen + -": -0.46
    "noun definite Gen | noun definite Gen - +": -0.24
    "noun definite Gen | noun definite Gen - -": 0.12
    "noun definite Gen | noun definite Nom + -": 0.26
    "noun definite Gen | noun indefinite Gen + +": 0.17
    "noun definite Gen | noun indefinite Gen + -": 0.1
    "noun definite Gen | noun indefinite Gen - -": 0.2
    "noun definite Gen | noun suffixed Acc - -": 0.1
    "noun definite Gen | noun suffixed Gen + -": -0.08
    "noun definite Gen | noun suffixed Gen - +": -0.29
    "noun definite Gen | noun suffixed Gen - -": -0.09
    "noun definite Gen | noun suffixed Nom + -": -0.1
    "noun definite Gen | noun suffixed Nom - -": 0.15
    "noun definite Gen | numeral construct Nom + -": -0.07
    "noun definite Gen | numeral construct Nom - -": -0.05
    "noun definite Gen | numeral definite Gen - -": -0.15
    "noun definite Gen | numeral definite Nom - -": 0.09
    "noun definite Gen | numeral indefinite Nom - -": 0.09
    "noun definite Gen | perfect - - + -": 0.33
    "noun definite Gen | perfect - - - -": 0.19
    "noun definite Gen | perfect suffixed - + -": -0.09
    "noun definite Gen | preposition - - + -": -0.3
    "noun definite Gen | preposition - - - +": -0.09
    "noun definite Gen | preposition - - - -": -0.22
    "noun definite Gen | pronoun definite - + -": -0.08
    "noun definite Gen | pronoun definite - - -": -0.06
    "noun definite Gen | punctuation - - - -": -0.11
    "noun definite Nom | - - - + -": 0.17
    "noun definite Nom | - - - - -": 0.15
    "noun definite Nom | adjective construct Acc - -": -0.08
    "noun definite Nom | adjective definite Acc - -": -0.17
    "noun definite Nom | adjective definite Gen - -": 0.09
    "noun definite Nom | adjective definite Nom + -": 0.09
    "noun definite Nom | adjective definite Nom - -": -0.26
    "noun definite Nom | adjective indefinite Acc - -": -0.13
    "noun definite Nom | adjective indefinite Gen - +": 0.09
    "noun definite Nom | adjective indefinite Nom - -": -0.16
    "noun definite Nom | adjective suffixed Nom + -": 0.05
    "noun definite Nom | adjective suffixed Nom - -": 0.09
    "noun definite Nom | adverb - - - +": 0.07
    "noun definite Nom | coordinator - - - -": 0.23
    "noun definite Nom | demonstrative definite Gen + +": 0.18
    "noun definite Nom | demonstrative definite Gen - +": 0.06
    "noun definite Nom | digits - - - -": -0.08
    "noun definite Nom | free_relative - - - -": 0.09
    "noun definite Nom | imperative - - + -": -0.07
    "noun definite Nom | imperfect - - + -": 0.09
    "noun definite Nom | imperfect - - - -": -0.13
    "noun definite Nom | inna - - - -": -0.21
    "noun definite Nom | kana - - - -": -0.28
    "noun definite Nom | name definite - + -": -0.09
    "noun definite Nom | name definite - - -": 0.08
    "noun definite Nom | name definite Gen - +": 0.24
    "noun definite Nom | name definite Gen - -": 0.07
    "noun definite Nom | name definite Nom + -": 0.09
    "noun definite Nom | name definite Nom - -": -0.34
    "noun definite Nom | noun construct Acc - -": 0.08
    "noun definite Nom | noun construct Gen + -": 0.1
    "noun definite Nom | noun construct Gen - +": 0.15
    "noun definite Nom | noun construct Gen - -": 0.11
    "noun definite Nom | noun construct Nom + -": 0.07
    "noun definite Nom | noun construct Nom - -": 0.07
    "noun definite Nom | noun definite Acc + -": -0.09
    "noun definite Nom | noun definite Acc - -": -0.79
    "noun definite Nom | noun definite Gen - +": 0.27
    "noun definite Nom | noun definite Gen - -": 0.11
    "noun definite Nom | noun definite Nom + -": 0.16
    "noun definite Nom | noun indefinite Acc - -": -0.17
    "noun definite Nom | noun indefinite Gen - +": -0.06
    "noun definite Nom | noun indefinite Gen - -": 0.32
    "noun definite Nom | noun indefinite Nom - +": 0.09
    "noun definite Nom | noun indefinite Nom - -": -0.1
    "noun definite Nom | noun suffixed Acc - -": -0.17
    "noun definite Nom | noun suffixed Gen - +": 0.14
    "noun definite Nom | noun suffixed Nom + -": -0.17
    "noun definite Nom | noun suffixed Nom - -": -0.13
    "noun definite Nom | numeral construct Acc - -": -0.09
    "noun definite Nom | numeral indefinite Acc - -": 0.06
    "noun definite Nom | perfect - - + -": -0.18
    "noun definite Nom | perfect - - - -": 0.05
    "noun definite Nom | perfect suffixed - + -": -0.1
    "noun definite Nom | perfect suffixed - - -": 0.08
    "noun definite Nom | preposition - - - -": 0.1
    "noun definite Nom | preposition suffixed - - -": -0.15
    "noun definite Nom | punctuation - - - -": 0.41
    "noun indefinite - | imperfect - - + -": 0.06
    "noun indefinite - | noun construct Gen - -": -0.06
    "noun indefinite - | noun construct Nom - -": 0.06
    "noun indefinite - | noun indefinite Acc - -": 0.06
    "noun indefinite - | noun indefinite Gen - -": -0.06
    "noun indefinite - | noun indefinite Nom - -": -0.09
    "noun indefinite - | punctuation - - - -": -0.09
    "noun indefinite Acc | - - - + -": 0.1
    "noun indefinite Acc | adjective construct Acc - -": 0.08
    "noun indefinite Acc | adjective construct Nom - -": -0.09
    "noun indefinite Acc | adjective definite Gen - +": -0.09
    "noun indefinite Acc | adjective definite Nom - -": 0.09
    "noun indefinite Acc | adjective indefinite Acc - -": 0.07
    "noun indefinite Acc | adjective indefinite Gen - +": -0.06
    "noun indefinite Acc | adjective indefinite Nom - -": 0.24
    "noun indefinite Acc | adjective suffixed Gen - +": -0.09
    "noun indefinite Acc | demonstrative definite Gen - +": -0.16
    "noun indefinite Acc | digits - - - -": 0.16
    "noun indefinite Acc | free_relative - - + -": 0.09
    "noun indefinite Acc | free_relative - - - +": -0.12
    "noun indefinite Acc | free_relative - - - -": 0.1
    "noun indefinite Acc | imperfect - - + -": -0.06
    "noun indefinite Acc | imperfect - - - -": 0.1
    "noun indefinite Acc | imperfect suffixed - + -": -0.09
    "noun indefinite Acc | imperfect suffixed - - -": 0.13
    "noun indefinite Acc | inna - - + -": -0.18
    "noun indefinite Acc | inna - - - +": 0.05
    "noun indefinite Acc | inna - - - -": -0.12
    "noun indefinite Acc | inna suffixed - - -": -0.18
    "noun indefinite Acc | kana - - - -": 0.16
    "noun indefinite Acc | name construct Gen - +": 0.09
    "noun indefinite Acc | name definite Acc - -": 0.09
    "noun indefinite Acc | name definite Gen - +": -0.23
    "noun indefinite Acc | name definite Nom - -": 0.24
    "noun indefinite Acc | noun construct Acc + -": 0.2
    "noun indefinite Acc | noun construct Acc - -": -0.22
    "noun indefinite Acc | noun construct Gen - +": 0.07
    "noun indefinite Acc | noun construct Gen - -": -0.07
    "noun indefinite Acc | noun construct Nom - -": 0.21
    "noun indefinite Acc | noun definite Gen + +": 0.07
    "noun indefinite Acc | noun definite Gen - -": 0.09
    "noun indefinite Acc | noun definite Nom + -": -0.06
    "noun indefinite Acc | noun definite Nom - -": 0.1
    "noun indefinite Acc | noun indefinite Acc + -": -0.16
    "noun indefinite Acc | noun indefinite Acc - -": 0.07
    "noun indefinite Acc | noun indefinite Gen + -": 0.08
    "noun indefinite Acc | noun indefinite Gen - +": 0.07
    "noun indefinite Acc | noun indefinite Nom + -": 0.09
    "noun indefinite Acc | noun indefinite Nom - -": -0.08
    "noun indefinite Acc | noun suffixed Acc - -": -0.09
    "noun indefinite Acc | noun suffixed Gen + -": 0.09
    "noun indefinite Acc | noun suffixed Gen - +": -0.16
    "noun indefinite Acc | noun suffixed Gen - -": 0.09
    "noun indefinite Acc | numeral construct Acc - -": 0.06
    "noun indefinite Acc | numeral indefinite Acc - -": -0.11
    "noun indefinite Acc | perfect - - + -": 0.06
    "noun indefinite Acc | perfect - - - -": -0.13
    "noun indefinite Acc | perfect suffixed - - -": 0.2
    "noun indefinite Acc | preposition - - + -": -0.09
    "noun indefinite Acc | preposition - - - -": -0.36
    "noun indefinite Acc | preposition suffixed - - -": -0.17
    "noun indefinite Acc | pronoun definite - + -": -0.15
    "noun indefinite Acc | punctuation - - - -": 0.13
    "noun indefinite Gen | - - - + -": -0.14
    "noun indefinite Gen | - - - - -": 0.33
    "noun indefinite Gen | adjective construct Acc - -": 0.09
    "noun indefinite Gen | adjective construct Gen - +": 0.09
    "noun indefinite Gen | adjective definite Gen - -": 0.18
    "noun indefinite Gen | adjective definite Nom - -": 0.26
    "noun indefinite Gen | adjective indefinite - - -": 0.15
    "noun indefinite Gen | adjective indefinite Acc - -": 0.17
    "noun indefinite Gen | adjective indefinite Gen + -": -0.06
    "noun indefinite Gen | adjective indefinite Gen - +": 0.06
    "noun indefinite Gen | adjective indefinite Gen - -": -0.73
    "noun indefinite Gen | adjective indefinite Nom - -": 0.23
    "noun indefinite Gen | adverb - - - -": -0.26
    "noun indefinite Gen | coordinator - - - -": 0.07
    "noun indefinite Gen | demonstrative definite Gen + -": 0.18
    "noun indefinite Gen | demonstrative definite Gen - +": 0.21
    "noun indefinite Gen | demonstrative definite Nom + -": -0.18
    "noun indefinite Gen | demonstrative definite Nom - -": 0.21
    "noun indefinite Gen | digits - - - -": -0.09
    "noun indefinite Gen | free_relative - - - +": 0.09
    "noun indefinite Gen | free_relative - - - -": -0.14
    "noun indefinite Gen | imperative - - + -": -0.08
    "noun indefinite Gen | imperative - - - -": 0.11
    "noun indefinite Gen | imperfect - - + -": -0.1
    "noun indefinite Gen | imperfect - - - -": -0.07
    "noun indefinite Gen | imperfect suffixed - + -": 0.09
    "noun indefinite Gen | imperfect suffixed - - -": -0.13
    "noun indefinite Gen | inna - - + -": 0.06
    "noun indefinite Gen | inna - - - -": 0.33
    "noun indefinite Gen | inna suffixed - - -": 0.09
    "noun indefinite Gen | kana - - + -": -0.09
    "noun indefinite Gen | kana - - - -": 0.1
    "noun indefinite Gen | name construct Gen + -": 0.08
    "noun indefinite Gen | name construct Gen - +": -0.07
    "noun indefinite Gen | name construct Gen - -": -0.08
    "noun indefinite Gen | name definite - - -": 0.09
    "noun indefinite Gen | name definite Acc - -": 0.09
    "noun indefinite Gen | name definite Gen + -": 0.25
    "noun indefinite Gen | name definite Gen - +": -0.24
    "noun indefinite Gen | name definite Nom + -": -0.08
    "noun indefinite Gen | name definite Nom - -": 0.14
    "noun indefinite Gen | noun construct Acc + -": -0.09
    "noun indefinite Gen | noun construct Acc - -": 0.21
    "noun indefinite Gen | noun construct Gen + -": 0.09
    "noun indefinite Gen | noun construct Gen - +": -0.2
    "noun indefinite Gen | noun construct Gen - -": -0.54
    "noun indefinite Gen | noun construct Nom + -": 0.06
    "noun indefinite Gen | noun construct Nom - -": 0.29
    "noun indefinite Gen | noun definite Acc + -": -0.07
    "noun indefinite Gen | noun definite Gen + -": 0.18
    "noun indefinite Gen | noun definite Gen - +": -0.08
    "noun indefinite Gen | noun definite Gen - -": 0.14
    "noun indefinite Gen | noun definite Nom + -": -0.14
    "noun indefinite Gen | noun definite Nom - -": 0.21
    "noun indefinite Gen | noun indefinite - - -": -0.06
    "noun indefinite Gen | noun indefinite Acc - -": 0.2
    "noun indefinite Gen | noun indefinite Gen + +": 0.1
    "noun indefinite Gen | noun indefinite Gen - +": -0.22
    "noun indefinite Gen | noun indefinite Gen - -": -0.27
    "noun indefinite Gen | noun indefinite Nom - -": 0.26
    "noun indefinite Gen | noun suffixed Acc - -": 0.16
    "noun indefinite Gen | noun suffixed Gen + -": -0.09
    "noun indefinite Gen | noun suffixed Gen - -": 0.09
    "noun indefinite Gen | noun suffixed Nom - -": 0.25
    "noun indefinite Gen | numeral construct Acc + -": -0.11
    "noun indefinite Gen | numeral construct Gen + -": 0.09
    "noun indefinite Gen | numeral construct Nom - -": 0.09
    "noun indefinite Gen | numeral definite Acc - -": 0.12
    "noun indefinite Gen | numeral indefinite Acc + -": -0.09
    "noun indefinite Gen | numeral indefinite Acc - -": 0.1
    "noun indefinite Gen | numeral indefinite Gen + -": 0.09
    "noun indefinite Gen | numeral indefinite Gen - -": -0.13
    "noun indefinite Gen | perfect - - - -": 0.21
    "noun indefinite Gen | perfect suffixed - - -": -0.26
    "noun indefinite Gen | preposition - - + -": -0.07
    "noun indefinite Gen | preposition suffixed - + -": -0.09
    "noun indefinite Gen | preposition suffixed - - -": 0.26
    "noun indefinite Gen | pronoun definite - + -": 0.08
    "noun indefinite Gen | pronoun definite - - -": 0.14
    "noun indefinite Gen | punctuation - - - -": -0.18
    "noun indefinite Nom | - - - - -": 0.09
    "noun indefinite Nom | adjective construct Nom + -": -0.09
    "noun indefinite Nom | adjective construct Nom - -": -0.15
    "noun indefinite Nom | adjective definite Gen - +": 0.09
    "noun indefinite Nom | adjective indefinite - - -": -0.11
    "noun indefinite Nom | adjective indefinite Acc - -": 0.08
    "noun indefinite Nom | adjective indefinite Nom + -": -0.1
    "noun indefinite Nom | adjective indefinite Nom - -": 0.09
    "noun indefinite Nom | adjective suffixed Gen - +": 0.09
    "noun indefinite Nom | coordinator - - - -": 0.24
    "noun indefinite Nom | demonstrative definite Nom - -": 0.09
    "noun indefinite Nom | digits - - - -": 0.14
    "noun indefinite Nom | free_relative - - + -": -0.09
    "noun indefinite Nom | imperative - - - -": -0.07
    "noun indefinite Nom | imperfect - - + -": 0.3
    "noun indefinite Nom | imperfect - - - -": 0.13
    "noun indefinite Nom | inna - - + -": 0.05
    "noun indefinite Nom | inna - - - +": -0.09
    "noun indefinite Nom | inna suffixed - + -": -0.08
    "noun indefinite Nom | inna suffixed - - -": 0.17
    "noun indefinite Nom | kana - - - -": -0.42
    "noun indefinite Nom | name definite Nom + -": 0.12
    "noun indefinite Nom | name definite Nom - -": -0.09
    "noun indefinite Nom | noun construct Acc - -": 0.22
    "noun indefinite Nom | noun construct Gen - +": -0.06
    "noun indefinite Nom | noun construct Nom + -": 0.09
    "noun indefinite Nom | noun construct Nom - -": -0.12
    "noun indefinite Nom | noun definite Gen + -": -0.06
    "noun indefinite Nom | noun definite Gen - +": -0.13
    "noun indefinite Nom | noun definite Nom + -": -0.12
    "noun indefinite Nom | noun definite Nom - -": -0.13
    "noun indefinite Nom | noun indefinite Acc + -": 0.25
    "noun indefinite Nom | noun indefinite Acc - -": 0.27
    "noun indefinite Nom | noun indefinite Gen - +": 0.06
    "noun indefinite Nom | noun indefinite Gen - -": 0.09
    "noun indefinite Nom | noun indefinite Nom + -": -0.32
    "noun indefinite Nom | noun indefinite Nom - -": -0.41
    "noun indefinite Nom | noun suffixed Acc - -": 0.26
    "noun indefinite Nom | noun suffixed Gen - +": 0.18
    "noun indefinite Nom | numeral indefinite Nom - -": 0.14
    "noun indefinite Nom | perfect - - - -": 0.28
    "noun indefinite Nom | perfect suffixed - + -": 0.08
    "noun indefinite Nom | perfect suffixed - - -": -0.07
    "noun indefinite Nom | preposition - - - -": 0.07
    "noun indefinite Nom | pronoun definite - + -": 0.07
    "noun indefinite Nom | punctuation - - - -": -0.15
    "noun suffixed - | perfect - - - -": 0.09
    "noun suffixed Acc | - - - + -": -0.39
    "noun suffixed Acc | - - - - -": 0.13
    "noun suffixed Acc | adjective definite Acc + -": 0.09
    "noun suffixed Acc | adjective definite Acc - -": -0.16
    "noun suffixed Acc | adjective definite Gen - -": -0.07
    "noun suffixed Acc | adjective indefinite Acc - -": -0.23
    "noun suffixed Acc | adjective indefinite Gen - +": -0.08
    "noun suffixed Acc | adjective indefinite Nom - -": -0.06
    "noun suffixed Acc | adjective suffixed Acc + -": 0.08
    "noun suffixed Acc | demonstrative definite Acc - -": 0.08
    "noun suffixed Acc | digits - - - -": 0.21
    "noun suffixed Acc | free_relative - - - +": -0.18
    "noun suffixed Acc | free_relative - - - -": 0.09
    "noun suffixed Acc | imperfect - - + -": 0.12
    "noun suffixed Acc | imperfect - - - -": 0.16
    "noun suffixed Acc | inna - - - -": 0.1
    "noun suffixed Acc | kana - - + -": -0.09
    "noun suffixed Acc | kana - - - -": -0.17
    "noun suffixed Acc | name definite Acc + -": -0.09
    "noun suffixed Acc | noun construct Acc + -": -0.13
    "noun suffixed Acc | noun construct Acc - -": 0.14
    "noun suffixed Acc | noun construct Gen - +": -0.11
    "noun suffixed Acc | noun construct Nom - -": -0.16
    "noun suffixed Acc | noun definite Gen - +": 0.21
    "noun suffixed Acc | noun definite Gen - -": -0.09
    "noun suffixed Acc | noun definite Nom + -": -0.13
    "noun suffixed Acc | noun definite Nom - -": 0.1
    "noun suffixed Acc | noun indefinite Acc - -": -0.19
    "noun suffixed Acc | noun indefinite Gen + -": 0.09
    "noun suffixed Acc | noun indefinite Gen - -": 0.09
    "noun suffixed Acc | noun suffixed Gen - -": 0.09
    "noun suffixed Acc | noun suffixed Nom - -": 0.09
    "noun suffixed Acc | numeral definite Acc - -": -0.09
    "noun suffixed Acc | perfect - - + -": 0.11
    "noun suffixed Acc | perfect - - - -": 0.29
    "noun suffixed Acc | perfect suffixed - + -": -0.05
    "noun suffixed Acc | preposition - - - -": -0.14
    "noun suffixed Acc | preposition suffixed - + -": -0.07
    "noun suffixed Acc | preposition suffixed - - -": 0.32
    "noun suffixed Gen | - - - + -": -0.13
    "noun suffixed Gen | - - - - -": -0.1
    "noun suffixed Gen | adjective construct Acc - -": -0.2
    "noun suffixed Gen | adjective construct Gen - -": 0.09
    "noun suffixed Gen | adjective construct Nom - -": 0.09
    "noun suffixed Gen | adjective definite Acc - -": 0.09
    "noun suffixed Gen | adjective definite Gen - +": 0.09
    "noun suffixed Gen | adjective definite Gen - -": 0.11
    "noun suffixed Gen | adjective indefinite Acc - -": 0.1
    "noun suffixed Gen | adjective indefinite Gen - +": 0.08
    "noun suffixed Gen | adjective indefinite Gen - -": 0.11
    "noun suffixed Gen | adverb - - - -": 0.25
    "noun suffixed Gen | coordinator - - - -": -0.31
    "noun suffixed Gen | demonstrative definite Gen + -": 0.09
    "noun suffixed Gen | demonstrative definite Gen - +": -0.09
    "noun suffixed Gen | demonstrative definite Nom + -": -0.09
    "noun suffixed Gen | digits - - - -": 0.58
    "noun suffixed Gen | free_relative - - - -": -0.09
    "noun suffixed Gen | imperative - - - -": 0.08
    "noun suffixed Gen | imperfect - - + -": -0.09
    "noun suffixed Gen | imperfect - - - -": 0.15
    "noun suffixed Gen | inna - - + -": 0.16
    "noun suffixed Gen | inna - - - -": -0.12
    "noun suffixed Gen | name definite - - -": -0.26
    "noun suffixed Gen | name definite Gen - -": -0.19
    "noun suffixed Gen | name definite Nom - -": 0.25
    "noun suffixed Gen | noun construct Acc + -": 0.07
    "noun suffixed Gen | noun construct Acc - -": -0.12
    "noun suffixed Gen | noun construct Gen - +": -0.07
    "noun suffixed Gen | noun construct Gen - -": -0.11
    "noun suffixed Gen | noun construct Nom - -": 0.34
    "noun suffixed Gen | noun definite Acc - -": -0.32
    "noun suffixed Gen | noun definite Gen - +": -0.26
    "noun suffixed Gen | noun definite Gen - -": 0.1
    "noun suffixed Gen | noun definite Nom + -": -0.08
    "noun suffixed Gen | noun definite Nom - -": 0.17
    "noun suffixed Gen | noun indefinite Acc - +": 0.09
    "noun suffixed Gen | noun indefinite Acc - -": -0.09
    "noun suffixed Gen | noun indefinite Gen + -": -0.08
    "noun suffixed Gen | noun indefinite Gen - -": 0.16
    "noun suffixed Gen | noun indefinite Nom + -": 0.08
    "noun suffixed Gen | noun indefinite Nom - -": 0.22
    "noun suffixed Gen | noun suffixed Acc - -": 0.05
    "noun suffixed Gen | noun suffixed Gen + +": -0.08
    "noun suffixed Gen | noun suffixed Gen + -": -0.18
    "noun suffixed Gen | noun suffixed Gen - -": -0.08
    "noun suffixed Gen | noun suffixed Nom + -": -0.11
    "noun suffixed Gen | noun suffixed Nom - -": -0.07
    "noun suffixed Gen | numeral construct Acc - -": 0.18
    "noun suffixed Gen | numeral construct Nom - -": -0.07
    "noun suffixed Gen | perfect - - + -": -0.1
    "noun suffixed Gen | perfect - - - -": 0.05
    "noun suffixed Gen | perfect suffixed - + -": -0.18
    "noun suffixed Gen | perfect suffixed - - -": 0.09
    "noun suffixed Gen | preposition - - - -": 0.16
    "noun suffixed Gen | preposition suffixed - - -": 0.2
    "noun suffixed Gen | pronoun definite - + -": -0.08
    "noun suffixed Nom | - - - + -": 0.1
    "noun suffixed Nom | - - - - -": -0.15
    "noun suffixed Nom | adjective construct Gen - +": 0.06
    "noun suffixed Nom | adjective definite Acc - -": 0.09
    "noun suffixed Nom | adjective definite Gen - -": -0.09
    "noun suffixed Nom | adjective definite Nom + -": -0.09
    "noun suffixed Nom | adjective definite Nom - -": 0.31
    "noun suffixed Nom | adjective indefinite Acc - -": 0.2
    "noun suffixed Nom | coordinator - - - -": 0.13
    "noun suffixed Nom | demonstrative definite Gen - +": 0.09
    "noun suffixed Nom | demonstrative definite Gen - -": -0.08
    "noun suffixed Nom | digits - - - -": -0.77
    "noun suffixed Nom | free_relative - - + -": 0.09
    "noun suffixed Nom | free_relative - - - +": 0.09
    "noun suffixed Nom | free_relative - - - -": 0.07
    "noun suffixed Nom | imperative - - - -": -0.16
    "noun suffixed Nom | imperfect - - + -": 0.06
    "noun suffixed Nom | imperfect - - - -": -0.12
    "noun suffixed Nom | kana - - + -": 0.18
    "noun suffixed Nom | kana - - - -": 0.18
    "noun suffixed Nom | name construct Gen - +": 0.07
    "noun suffixed Nom | name definite - - -": 0.08
    "noun suffixed Nom | name definite Acc - -": 0.08
    "noun suffixed Nom | noun construct Acc - -": 0.18
    "noun suffixed Nom | noun construct Nom + -": 0.08
    "noun suffixed Nom | noun construct Nom - -": -0.14
    "noun suffixed Nom | noun definite Acc - -": 0.17
    "noun suffixed Nom | noun definite Gen + -": 0.09
    "noun suffixed Nom | noun definite Gen - +": 0.23
    "noun suffixed Nom | noun definite Gen - -": -0.09
    "noun suffixed Nom | noun definite Nom + -": 0.05
    "noun suffixed Nom | noun definite Nom - -": -0.2
    "noun suffixed Nom | noun indefinite Gen - +": -0.12
    "noun suffixed Nom | noun indefinite Gen - -": -0.08
    "noun suffixed Nom | noun indefinite Nom - -": -0.05
    "noun suffixed Nom | noun suffixed Acc - -": 0.07
    "noun suffixed Nom | noun suffixed Gen - +": 0.09
    "noun suffixed Nom | noun suffixed Gen - -": -0.09
    "noun suffixed Nom | noun suffixed Nom + -": 0.21
    "noun suffixed Nom | numeral indefinite Acc - -": -0.09
    "noun suffixed Nom | perfect - - + -": -0.06
    "noun suffixed Nom | perfect - - - -": -0.23
    "noun suffixed Nom | perfect suffixed - + -": 0.14
    "noun suffixed Nom | perfect suffixed - - -": -0.07
    "noun suffixed Nom | preposition - - - -": -0.19
    "noun suffixed Nom | preposition suffixed - + -": 0.07
    "noun suffixed Nom | preposition suffixed - - -": -0.22
    "noun suffixed Nom | pronoun definite - + -": 0.08
    "noun suffixed Nom | pronoun definite - - -": -0.12
    "noun suffixed Nom | punctuation - - - -": 0.08
    "noun suffixed Nom | relative definite - - -": -0.07
    "numeral construct Acc | adjective construct Gen - -": -0.09
    "numeral construct Acc | noun construct Gen - -": -0.09
    "numeral construct Acc | noun definite Gen - +": 0.09
    "numeral construct Acc | noun definite Gen - -": 0.18
    "numeral construct Acc | noun indefinite - - -": 0.06
    "numeral construct Acc | noun indefinite Acc - -": -0.06
    "numeral construct Acc | noun indefinite Gen - -": -0.22
    "numeral construct Acc | numeral definite Gen - -": -0.07
    "numeral construct Acc | perfect - - + -": -0.07
    "numeral construct Acc | perfect - - - -": 0.09
    "numeral construct Acc | preposition - - - -": -0.08
    "numeral construct Acc | punctuation - - - -": 0.09
    "numeral construct Gen | - - - - -": -0.08
    "numeral construct Gen | noun construct Gen - -": 0.07
    "numeral construct Gen | noun definite Gen - -": 0.1
    "numeral construct Gen | noun indefinite Gen - -": -0.2
    "numeral construct Gen | noun suffixed Gen - -": 0.1
    "numeral construct Nom | adjective indefinite Gen - -": -0.08
    "numeral construct Nom | adjective suffixed Gen - -": -0.09
    "numeral construct Nom | noun construct Gen - -": 0.24
    "numeral construct Nom | noun definite Gen - -": -0.11
    "numeral construct Nom | noun indefinite - - -": -0.06
    "numeral construct Nom | numeral construct Acc - -": -0.07
    "numeral construct Nom | numeral definite Gen - -": 0.07
    "numeral definite Acc | adjective definite Acc - -": 0.09
    "numeral definite Acc | adjective indefinite Nom - -": -0.06
    "numeral definite Acc | noun definite Gen + +": 0.08
    "numeral definite Acc | preposition - - - -": -0.25
    "numeral definite Gen | adjective definite Acc - -": 0.06
    "numeral definite Gen | adjective definite Gen - -": -0.19
    "numeral definite Gen | adjective indefinite Nom - -": 0.06
    "numeral definite Gen | free_relative - - - -": 0.09
    "numeral definite Gen | inna - - - -": 0.06
    "numeral definite Gen | kana - - + -": 0.07
    "numeral definite Gen | noun construct Acc + -": 0.09
    "numeral definite Gen | noun definite Acc - -": 0.09
    "numeral definite Gen | noun definite Gen + +": -0.08
    "numeral definite Gen | noun definite Gen - -": 0.09
    "numeral definite Gen | perfect - - + -": -0.09
    "numeral definite Gen | preposition - - - -": -0.09
    "numeral definite Gen | pronoun definite - + -": -0.09
    "numeral definite Gen | punctuation - - - -": -0.17
    "numeral definite Nom | perfect - - - -": 0.09
    "numeral definite Nom | preposition - - - -": 0.16
    "numeral definite Nom | punctuation - - - -": 0.09
    "numeral indefinite Acc | - - - + -": -0.09
    "numeral indefinite Acc | - - - - -": -0.09
    "numeral indefinite Acc | adjective indefinite Acc - -": -0.08
    "numeral indefinite Acc | imperative suffixed - - -": -0.06
    "numeral indefinite Acc | imperfect - - + -": -0.09
    "numeral indefinite Acc | imperfect - - - -": 0.06
    "numeral indefinite Acc | noun definite Acc - -": -0.08
    "numeral indefinite Acc | numeral indefinite Acc + -": -0.06
    "numeral indefinite Acc | perfect - - + -": 0.07
    "numeral indefinite Acc | preposition - - - -": 0.34
    "numeral indefinite Acc | pronoun definite - + -": 0.1
    "numeral indefinite Gen | - - - - -": 0.09
    "numeral indefinite Gen | adjective indefinite Acc - -": 0.09
    "numeral indefinite Gen | adjective indefinite Gen - -": 0.17
    "numeral indefinite Gen | imperfect - - - -": -0.08
    "numeral indefinite Gen | kana - - + -": -0.18
    "numeral indefinite Gen | noun definite Gen + -": 0.09
    "numeral indefinite Gen | noun definite Gen - +": -0.09
    "numeral indefinite Gen | noun definite Nom + -": -0.09
    "numeral indefinite Gen | noun indefinite Acc - -": -0.08
    "numeral indefinite Gen | noun suffixed Acc - -": -0.06
    "numeral indefinite Gen | numeral construct Nom - -": 0.09
    "numeral indefinite Gen | perfect - - + -": 0.09
    "numeral indefinite Gen | preposition - - - -": -0.12
    "numeral indefinite Gen | punctuation - - - -": 0.08
    "numeral indefinite Nom | - - - + -": 0.09
    "numeral indefinite Nom | - - - - -": 0.08
    "numeral indefinite Nom | adjective indefinite Acc - -": -0.09
    "numeral indefinite Nom | adjective indefinite Nom - -": 0.07
    "numeral indefinite Nom | imperative suffixed - - -": 0.06
    "numeral indefinite Nom | imperfect - - + -": 0.09
    "numeral indefinite Nom | imperfect suffixed - - -": 0.09
    "numeral indefinite Nom | noun construct Nom - -": -0.09
    "numeral indefinite Nom | noun indefinite Acc - -": 0.1
    "numeral indefinite Nom | numeral indefinite Nom + -": 0.06
    "numeral indefinite Nom | perfect - - - -": 0.09
    "numeral indefinite Nom | preposition - - - -": -0.18
    "numeral indefinite Nom | pronoun definite - + -": -0.1
    "numeral indefinite Nom | punctuation - - - -": -0.22
    "numeral suffixed Acc | noun construct Nom - -": 0.09
    "numeral suffixed Gen | noun definite Gen - -": 0.09
    "numeral suffixed Nom | noun construct Acc - -": -0.09
    "numeral suffixed Nom | noun definite Nom - -": -0.09
    "perfect - - | - - - - -": 0.26
    "perfect - - | adjective construct Acc - -": -0.18
    "perfect - - | adjective construct Nom - -": -0.09
    "perfect - - | adjective definite Acc - -": 0.17
    "perfect - - | adjective definite Gen - -": 0.09
    "perfect - - | adjective definite Nom - -": -0.22
    "perfect - - | adjective indefinite Acc + -": 0.09
    "perfect - - | adjective indefinite Acc - -": 0.13
    "perfect - - | adjective indefinite Nom + -": -0.06
    "perfect - - | adjective indefinite Nom - -": 0.11
    "perfect - - | adjective suffixed Nom - -": 0.08
    "perfect - - | adverb - - - -": -0.13
    "perfect - - | demonstrative definite Acc - -": -0.18
    "perfect - - | demonstrative definite Gen - -": 0.08
    "perfect - - | free_relative - - - +": -0.09
    "perfect - - | free_relative - - - -": 0.06
    "perfect - - | imperative - - - -": 0.07
    "perfect - - | imperfect - - - -": 0.32
    "perfect - - | inna - - + -": 0.09
    "perfect - - | inna - - - -": -0.19
    "perfect - - | kana - - - -": 0.09
    "perfect - - | name construct Acc - -": 0.09
    "perfect - - | name construct Gen - -": -0.05
    "perfect - - | name construct Nom - -": 0.08
    "perfect - - | name definite - - -": 0.1
    "perfect - - | name definite Acc - -": -0.25
    "perfect - - | name definite Gen + -": 0.09
    "perfect - - | name definite Gen - +": 0.08
    "perfect - - | name definite Gen - -": 0.12
    "perfect - - | name definite Nom - -": -0.32
    "perfect - - | noun construct Gen - -": -0.25
    "perfect - - | noun construct Nom - -": -0.09
    "perfect - - | noun definite Acc - -": 0.08
    "perfect - - | noun definite Gen - +": -0.06
    "perfect - - | noun definite Gen - -": 0.18
    "perfect - - | noun definite Nom - -": -0.1
    "perfect - - | noun indefinite Acc - -": -0.13
    "perfect - - | noun indefinite Gen + -": 0.06
    "perfect - - | noun indefinite Gen - +": 0.1
    "perfect - - | noun indefinite Gen - -": 0.23
    "perfect - - | noun indefinite Nom - +": 0.06
    "perfect - - | noun suffixed Gen + -": -0.09
    "perfect - - | noun suffixed Gen - +": -0.12
    "perfect - - | noun suffixed Gen - -": 0.16
    "perfect - - | noun suffixed Nom - -": -0.08
    "perfect - - | numeral construct Acc - -": -0.27
    "perfect - - | numeral construct Nom - -": 0.16
    "perfect - - | numeral definite Acc - -": -0.09
    "perfect - - | numeral indefinite Acc - -": 0.14
    "perfect - - | numeral indefinite Nom - -": -0.09
    "perfect - - | numeral suffixed Acc - -": 0.09
    "perfect - - | numeral suffixed Nom - -": -0.09
    "perfect - - | perfect - - + -": -0.11
    "perfect - - | perfect - - - -": 0.32
    "perfect - - | perfect suffixed - - -": 0.09
    "perfect - - | preposition - - + -": -0.09
    "perfect - - | preposition - - - -": -0.11
    "perfect - - | preposition suffixed - - -": -0.09
    "perfect - - | punctuation - - - -": 0.12
    "perfect - - | relative definite - - -": 0.09
    "perfect suffixed - | - - - + -": 0.17
    "perfect suffixed - | - - - - -": -0.13
    "perfect suffixed - | adjective construct Gen - +": -0.09
    "perfect suffixed - | adjective construct Gen - -": 0.09
    "perfect suffixed - | adjective definite Acc - -": -0.08
    "perfect suffixed - | adjective definite Gen - +": -0.09
    "perfect suffixed - | adjective indefinite Acc - -": 0.17
    "perfect suffixed - | adjective indefinite Nom - -": -0.09
    "perfect suffixed - | coordinator - - - -": -0.07
    "perfect suffixed - | demonstrative definite Nom - -": 0.06
    "perfect suffixed - | digits - - - -": 0.07
    "perfect suffixed - | free_relative - - - +": 0.09
    "perfect suffixed - | imperative - - - -": 0.08
    "perfect suffixed - | imperative suffixed - - -": -0.08
    "perfect suffixed - | imperfect - - + -": -0.08
    "perfect suffixed - | imperfect - - - -": -0.17
    "perfect suffixed - | inna - - + -": 0.07
    "perfect suffixed - | name definite - - -": -0.15
    "perfect suffixed - | name definite Gen - +": 0.09
    "perfect suffixed - | name definite Nom - -": 0.1
    "perfect suffixed - | noun construct Gen - +": 0.15
    "perfect suffixed - | noun construct Gen - -": 0.09
    "perfect suffixed - | noun definite Acc - -": 0.09
    "perfect suffixed - | noun definite Gen - +": -0.18
    "perfect suffixed - | noun definite Gen - -": -0.07
    "perfect suffixed - | noun indefinite Gen - +": 0.11
    "perfect suffixed - | noun indefinite Nom - -": 0.14
    "perfect suffixed - | noun suffixed Gen - +": -0.09
    "perfect suffixed - | noun suffixed Gen - -": -0.08
    "perfect suffixed - | noun suffixed Nom + -": 0.09
    "perfect suffixed - | perfect suffixed - + -": -0.09
    "perfect suffixed - | perfect suffixed - - -": 0.08
    "perfect suffixed - | preposition suffixed - - -": -0.14
    "perfect suffixed - | punctuation - - - -": 0.15
    "preposition - - | - - - + -": -0.09
    "preposition - - | adjective construct Gen - -": -0.09
    "preposition - - | adjective definite Gen - -": -0.16
    "preposition - - | adjective indefinite Gen - -": 0.17
    "preposition - - | adjective suffixed Gen - -": 0.16
    "preposition - - | adverb - - - -": -0.21
    "preposition - - | digits - - - -": 0.15
    "preposition - - | free_relative - - - -": -0.09
    "preposition - - | imperative - - - -": -0.06
    "preposition - - | inna - - - -": -0.05
    "preposition - - | inna suffixed - - -": 0.09
    "preposition - - | name construct - - -": 0.09
    "preposition - - | name construct Gen - +": -0.09
    "preposition - - | name construct Gen - -": -0.14
    "preposition - - | name definite - - -": -0.13
    "preposition - - | noun construct Acc - -": -0.28
    "preposition - - | noun construct Gen - +": 0.15
    "preposition - - | noun construct Nom - -": -0.15
    "preposition - - | noun definite Gen - -": -0.09
    "preposition - - | noun definite Nom - -": -0.09
    "preposition - - | noun indefinite Gen - -": -0.06
    "preposition - - | noun indefinite Nom - -": -0.1
    "preposition - - | noun suffixed Gen - -": 0.17
    "preposition - - | noun suffixed Nom - -": -0.11
    "preposition - - | numeral construct Acc - -": -0.06
    "preposition - - | perfect - - - -": 0.09
    "preposition - - | preposition - - - -": 0.16
    "preposition - - | punctuation - - - -": 0.2
    "preposition suffixed - | - - - - -": 0.09
    "preposition suffixed - | adjective construct Gen - +": -0.09
    "preposition suffixed - | adjective construct Nom - -": -0.07
    "preposition suffixed - | adjective definite Acc - -": 0.16
    "preposition suffixed - | adjective definite Nom - -": -0.22
    "preposition suffixed - | adjective indefinite Acc - -": -0.23
    "preposition suffixed - | adjective indefinite Gen - +": 0.09
    "preposition suffixed - | adjective indefinite Gen - -": 0.09
    "preposition suffixed - | adjective indefinite Nom - -": 0.09
    "preposition suffixed - | coordinator - - - -": -0.08
    "preposition suffixed - | demonstrative definite Gen - -": -0.11
    "preposition suffixed - | free_relative - - - -": 0.06
    "preposition suffixed - | imperfect - - - -": -0.09
    "preposition suffixed - | inna - - - -": 0.09
    "preposition suffixed - | inna suffixed - - -": 0.07
    "preposition suffixed - | kana - - - -": 0.08
    "preposition suffixed - | name definite Gen + -": 0.09
    "preposition suffixed - | name definite Gen - -": 0.23
    "preposition suffixed - | name definite Nom - -": -0.1
    "preposition suffixed - | noun construct Acc - -": -0.08
    "preposition suffixed - | noun construct Gen + +": -0.08
    "preposition suffixed - | noun construct Gen + -": -0.05
    "preposition suffixed - | noun construct Gen - -": 0.07
    "preposition suffixed - | noun construct Nom + -": -0.07
    "preposition suffixed - | noun construct Nom - -": -0.26
    "preposition suffixed - | noun definite Acc - -": 0.22
    "preposition suffixed - | noun definite Gen - +": -0.07
    "preposition suffixed - | noun definite Gen - -": 0.09
    "preposition suffixed - | noun definite Nom + -": -0.09
    "preposition suffixed - | noun definite Nom - -": -0.31
    "preposition suffixed - | noun indefinite Acc + -": 0.09
    "preposition suffixed - | noun indefinite Acc - -": 0.15
    "preposition suffixed - | noun indefinite Gen + +": 0.08
    "preposition suffixed - | noun indefinite Gen - -": 0.22
    "preposition suffixed - | noun indefinite Nom - -": -0.2
    "preposition suffixed - | noun suffixed Gen + -": 0.06
    "preposition suffixed - | noun suffixed Gen - -": 0.09
    "preposition suffixed - | noun suffixed Nom + -": -0.06
    "preposition suffixed - | noun suffixed Nom - -": 0.08
    "preposition suffixed - | numeral construct Acc - -": 0.06
    "preposition suffixed - | numeral construct Nom - -": -0.15
    "preposition suffixed - | numeral definite Gen - -": -0.08
    "preposition suffixed - | numeral indefinite Acc - -": -0.05
    "preposition suffixed - | numeral indefinite Nom - -": 0.05
    "preposition suffixed - | perfect - - + -": -0.07
    "preposition suffixed - | perfect - - - -": 0.25
    "preposition suffixed - | perfect suffixed - - -": 0.09
    "preposition suffixed - | preposition - - + -": 0.07
    "preposition suffixed - | preposition - - - -": -0.15
    "preposition suffixed - | preposition suffixed - - -": 0.07
    "preposition suffixed - | punctuation - - - -": 0.11
    "pronoun definite - | - - - - -": 0.09
    "pronoun definite - | adjective construct Acc - -": -0.06
    "pronoun definite - | adjective indefinite Acc - -": 0.3
    "pronoun definite - | adjective indefinite Nom - -": -0.34
    "pronoun definite - | adverb - - - -": -0.09
    "pronoun definite - | demonstrative definite Acc - -": 0.09
    "pronoun definite - | demonstrative definite Gen - -": 0.09
    "pronoun definite - | demonstrative definite Nom - -": -0.09
    "pronoun definite - | imperative - - - -": 0.08
    "pronoun definite - | imperfect - - - -": -0.08
    "pronoun definite - | inna - - - -": -0.09
    "pronoun definite - | kana - - - -": -0.09
    "pronoun definite - | name definite - - -": 0.09
    "pronoun definite - | name definite Gen + -": 0.09
    "pronoun definite - | name definite Gen - +": 0.09
    "pronoun definite - | name definite Nom + -": -0.09
    "pronoun definite - | name definite Nom - -": -0.23
    "pronoun definite - | noun construct Acc - -": 0.12
    "pronoun definite - | noun construct Gen - -": 0.09
    "pronoun definite - | noun construct Nom - -": -0.26
    "pronoun definite - | noun definite Gen - -": 0.09
    "pronoun definite - | noun definite Nom - -": -0.14
    "pronoun definite - | noun indefinite Acc - -": 0.14
    "pronoun definite - | noun indefinite Gen - +": -0.09
    "pronoun definite - | noun indefinite Nom - -": -0.16
    "pronoun definite - | noun suffixed Gen + -": -0.08
    "pronoun definite - | noun suffixed Nom + -": 0.08
    "pronoun definite - | noun suffixed Nom - -": 0.15
    "pronoun definite - | numeral construct Acc - -": 0.06
    "pronoun definite - | numeral indefinite Nom - -": -0.16
    "pronoun definite - | perfect - - - -": 0.18
    "punctuation - - | - - - + -": -0.1
    "punctuation - - | - - - - -": -0.4
    "punctuation - - | adjective construct Acc + -": 0.08
    "punctuation - - | adjective construct Acc - -": 0.17
    "punctuation - - | adjective construct Gen - -": -0.3
    "punctuation - - | adjective construct Nom + -": -0.05
    "punctuation - - | adjective construct Nom - -": 0.12
    "punctuation - - | adjective definite - - -": 0.05
    "punctuation - - | adjective definite Acc - -": 0.2
    "punctuation - - | adjective definite Gen + -": 0.33
    "punctuation - - | adjective definite Gen - -": -0.05
    "punctuation - - | adjective definite Nom + -": -0.26
    "punctuation - - | adjective definite Nom - -": 0.07
    "punctuation - - | adjective indefinite Acc - -": 0.05
    "punctuation - - | adjective indefinite Gen + -": 0.09
    "punctuation - - | adjective indefinite Gen - -": 0.06
    "punctuation - - | adjective indefinite Nom - -": 0.07
    "punctuation - - | adjective suffixed Nom + -": -0.18
    "punctuation - - | adjective suffixed Nom - -": -0.07
    "punctuation - - | adverb - - - -": 0.33
    "punctuation - - | demonstrative definite Gen + -": 0.09
    "punctuation - - | demonstrative definite Nom + -": -0.09
    "punctuation - - | free_relative - - + -": -0.15
    "punctuation - - | imperative - - - -": -0.17
    "punctuation - - | imperfect - - + -": 0.1
    "punctuation - - | imperfect - - - -": 0.1
    "punctuation - - | name construct - - -": -0.06
    "punctuation - - | name construct Gen - +": 0.06
    "punctuation - - | name construct Nom - -": 0.09
    "punctuation - - | name definite - + -": 0.08
    "punctuation - - | name definite - - -": 0.07
    "punctuation - - | name definite Gen - +": -0.06
    "punctuation - - | name definite Gen - -": -0.09
    "punctuation - - | name definite Nom + -": 0.13
    "punctuation - - | name definite Nom - -": 0.08
    "punctuation - - | noun construct - - -": 0.07
    "punctuation - - | noun construct Acc + -": -0.05
    "punctuation - - | noun construct Acc - -": -0.11
    "punctuation - - | noun construct Gen + -": 0.07
    "punctuation - - | noun construct Gen - +": -0.28
    "punctuation - - | noun construct Gen - -": 0.07
    "punctuation - - | noun construct Nom + -": 0.09
    "punctuation - - | noun construct Nom - -": 0.15
    "punctuation - - | noun definite Acc - -": 0.12
    "punctuation - - | noun definite Gen + -": 0.39
    "punctuation - - | noun definite Gen - -": -0.38
    "punctuation - - | noun definite Nom + -": -0.3
    "punctuation - - | noun indefinite Acc + -": -0.1
    "punctuation - - | noun indefinite Acc - -": -0.18
    "punctuation - - | noun indefinite Gen - +": 0.26
    "punctuation - - | noun indefinite Gen - -": 0.08
    "punctuation - - | noun indefinite Nom + -": 0.15
    "punctuation - - | noun suffixed Acc + -": -0.12
    "punctuation - - | noun suffixed Gen + +": -0.13
    "punctuation - - | noun suffixed Gen - +": 0.09
    "punctuation - - | noun suffixed Gen - -": 0.09
    "punctuation - - | noun suffixed Nom - -": -0.22
    "punctuation - - | numeral construct Gen - -": -0.07
    "punctuation - - | numeral suffixed Gen - -": 0.09
    "punctuation - - | numeral suffixed Nom - -": -0.09
    "punctuation - - | perfect - - + -": -0.11
    "punctuation - - | perfect - - - -": 0.05
    "punctuation - - | perfect suffixed - + -": 0.19
    "punctuation - - | preposition - - + -": 0.06
    "punctuation - - | preposition - - - -": -0.2
    "punctuation - - | pronoun definite - + -": -0.05
    "punctuation - - | pronoun definite - - -": -0.25
    "relative definite - | adjective suffixed Nom - -": 0.08
    "relative definite - | imperfect - - - -": -0.22
    "relative definite - | name definite Nom - -": -0.09
    "relative definite - | noun indefinite Acc - -": 0.14
    "relative definite - | noun indefinite Nom - -": 0.3
    "relative definite - | noun suffixed Acc - -": 0.08
    "relative definite - | noun suffixed Nom - -": 0.18
    "relative definite - | perfect - - - -": -0.19
    "relative definite - | perfect suffixed - - -": -0.26
  "pair tag state | particle pos plain":
    "- - | - - +": -0.1
    "- - | - ADJ +": 0.1
    "- - | - ADJ -": 0.13
    "- - | - ADV +": 0.07
    "- - | - ADV -": -0.09
    "- - | - NOUN +": 0.49
    "- - | - NOUN -": 0.1
    "- - | - PROPN +": 0.16
    "- - | - VERB +": -0.6
    "- - | - VERB -": -0.3
    "- - | - X +": 0.07
    "- - | close PUNCT +": -0.08
    "- - | dash PUNCT +": 0.14
    "- - | open PUNCT +": -0.08
    "- - | quote PUNCT +": 0.09
    "- - | stop PUNCT +": 0.08
    "- - | أَلَا PART +": -0.09
    "- - | أَلَّا SCONJ +": 0.09
    "- - | أَنَّ SCONJ +": -0.09
    "- - | أَوْ CCONJ +": -0.09
    "- - | إِذَا SCONJ +": 0.05
    "- - | الَّذِي PRON +": -0.08
    "- - | بِ ADP -": 0.09
    "- - | دُونَ ADP +": -0.07
    "- - | ذَا DET -": -0.06
    "- - | قَبْلَ ADP +": -0.09
    "- - | لَا PART +": 0.09
    "- - | لَمَّا SCONJ -": -0.09
    "- - | لَمْ PART +": -0.09
    "- - | لِ ADP +": 0.06
    "- - | لِ ADP -": 0.09
    "- - | لِمَ PRON +": 0.09
    "- - | لٰكِنَّ SCONJ +": 0.09
    "- - | لٰكِنْ CCONJ +": -0.09
    "- - | مَا PART -": -0.09
    "- - | مَا PRON -": 0.22
    "- - | مَنْ PRON +": -0.25
    "- - | مَنْ PRON -": 0.07
    "- - | مِنْ ADP +": 0.4
    "- - | مِنْ ADP -": -0.07
    "- - | هُمْ PRON -": 0.07
    "- - | هُنَاكَ ADV +": 0.14
    "- - | هٰذَا DET +": 0.07
    "adjective construct | - ADJ +": 0.09
    "adjective construct | - ADJ -": -0.09
    "adjective construct | - NOUN +": -0.2
    "adjective construct | - PROPN +": -0.1
    "adjective construct | - VERB +": -0.11
    "adjective construct | - VERB -": -0.07
    "adjective construct | close PUNCT +": -0.18
    "adjective construct | comma PUNCT +": -0.09
    "adjective construct | quote PUNCT +": 0.16
    "adjective construct | tens NUM +": 0.09
    "adjective construct | أَنْ SCONJ +": 0.09
    "adjective construct | الَّذِي PRON +": 0.09
    "adjective construct | الْ PART -": 0.09
    "adjective construct | بَعْدَ ADP +": -0.09
    "adjective construct | تِلْكَ DET +": 0.05
    "adjective construct | فِي ADP +": 0.09
    "adjective construct | كَيْفَ ADV +": 0.08
    "adjective construct | مِنْ ADP +": 0.12
    "adjective construct | نَحْوَ ADP +": 0.09
    "adjective construct | هَلْ PART +": -0.12
    "adjective definite | - - +": 0.13
    "adjective definite | - ADJ +": -0.24
    "adjective definite | - ADV +": 0.12
    "adjective definite | - NOUN -": -0.3
    "adjective definite | - PROPN +": -0.18
    "adjective definite | - PROPN -": 0.19
    "adjective definite | - VERB +": 0.17
    "adjective definite | - VERB -": 0.24
    "adjective definite | close PUNCT +": 0.09
    "adjective definite | dash PUNCT +": 0.17
    "adjective definite | open PUNCT +": 0.06
    "adjective definite | quote PUNCT +": -0.18
    "adjective definite | stop PUNCT +": -0.05
    "adjective definite | أَمَامَ ADP -": 0.09
    "adjective definite | أَنَّ SCONJ +": 0.1
    "adjective definite | أَنَّ SCONJ -": -0.09
    "adjective definite | أَنْ SCONJ +": -0.05
    "adjective definite | أَنْ SCONJ -": 0.09
    "adjective definite | أَوْ CCONJ +": 0.07
    "adjective definite | إِزَاءَ ADP +": 0.08
    "adjective definite | إِلَى ADP +": 0.17
    "adjective definite | إِنَّ SCONJ +": -0.26
    "adjective definite | إِنْ SCONJ +": 0.09
    "adjective definite | بَيْنَ ADP +": -0.05
    "adjective definite | بِ ADP +": -0.08
    "adjective definite | ثُمَّ CCONJ +": -0.09
    "adjective definite | حَتَّى ADP +": -0.14
    "adjective definite | حَوْلَ ADP +": -0.09
    "adjective definite | حَيْثُ ADV +": -0.12
    "adjective definite | عَلَى ADP +": 0.18
    "adjective definite | فِي ADP +": -0.39
    "adjective definite | لَمَّا SCONJ +": 0.06
    "adjective definite | مَا PRON -": -0.06
    "adjective definite | مَنْ PRON +": 0.06
    "adjective definite | مِنْ ADP +": 0.16
    "adjective definite | نَحْوَ ADP +": 0.07
    "adjective definite | هُوَ PRON -": 0.08
    "adjective indefinite | - ADJ +": -0.11
    "adjective indefinite | - ADJ -": 0.15
    "adjective indefinite | - NOUN +": 0.27
    "adjective indefinite | - PROPN +": 0.29
    "adjective indefinite | - PROPN -": 0.16
    "adjective indefinite | close PUNCT +": 0.37
    "adjective indefinite | comma PUNCT +": -0.15
    "adjective indefinite | dash PUNCT +": -0.07
    "adjective indefinite | stop PUNCT +": -0.2
    "adjective indefinite | tens NUM +": -0.09
    "adjective indefinite | year NUM +": 0.27
    "adjective indefinite | أَنَّ SCONJ +": -0.1
    "adjective indefinite | أَنْ SCONJ +": -0.11
    "adjective indefinite | أَوْ CCONJ +": -0.06
    "adjective indefinite | أَيْ PART +": 0.08
    "adjective indefinite | إِلَى ADP +": 0.1
    "adjective indefinite | إِنَّ SCONJ +": 0.09
    "adjective indefinite | الْ PART +": 0.08
    "adjective indefinite | الْ PART -": -0.09
    "adjective indefinite | بَعْدَ ADP +": 0.14
    "adjective indefinite | بَلْ CCONJ +": -0.09
    "adjective indefinite | تِلْكَ DET +": -0.05
    "adjective indefinite | حَتَّى ADP +": 0.09
    "adjective indefinite | حَيْثُ ADV +": 0.09
    "adjective indefinite | عَلَى ADP +": -0.09
    "adjective indefinite | عَنْ ADP +": -0.09
    "adjective indefinite | عِنْدَمَا SCONJ +": -0.09
    "adjective indefinite | فِي ADP +": -0.07
    "adjective indefinite | لَا PART -": -0.17
    "adjective indefinite | لِأَنَّ SCONJ +": 0.09
    "adjective indefinite | مَا PRON -": -0.16
    "adjective indefinite | مَعَ ADP +": -0.1
    "adjective indefinite | مَنْ PRON +": 0.15
    "adjective indefinite | مَنْ PRON -": 0.09
    "adjective indefinite | مُنْذُ ADP +": 0.08
    "adjective indefinite | مِنْ ADP +": 0.18
    "adjective indefinite | مِنْ ADP -": -0.09
    "adjective indefinite | نَحْوَ ADP +": -0.11
    "adjective indefinite | هُوَ PRON -": -0.17
    "adjective indefinite | هِيَ PRON +": -0.09
    "adjective suffixed | - NOUN +": 0.05
    "adjective suffixed | - NOUN -": 0.18
    "adjective suffixed | - VERB +": -0.09
    "adjective suffixed | - VERB -": -0.09
    "adjective suffixed | comma PUNCT +": -0.21
    "adjective suffixed | بَعْدَ ADP +": 0.09
    "adjective suffixed | ثُمَّ CCONJ +": 0.09
    "adjective suffixed | خِلَالَ ADP +": -0.09
    "adjective suffixed | مَنْ PRON +": 0.07
    "adjective suffixed | مُنْذُ ADP +": 0.06
    "adverb - | - - +": -0.08
    "adverb - | - ADJ +": -0.09
    "adverb - | - NOUN +": -0.32
    "adverb - | - NOUN -": 0.13
    "adverb - | - PROPN +": 0.09
    "adverb - | comma PUNCT +": 0.2
    "adverb - | quote PUNCT +": -0.22
    "adverb - | stop PUNCT +": -0.13
    "adverb - | أَنَّ SCONJ +": 0.09
    "adverb - | أَنَّ SCONJ -": -0.09
    "adverb - | أَنْ SCONJ +": 0.07
    "adverb - | عَلَى ADP +": 0.16
    "adverb - | عَنْ ADP +": 0.1
    "adverb - | فِي ADP +": -0.28
    "adverb - | فِي ADP -": 0.09
    "adverb - | قَبْلَ ADP +": -0.05
    "adverb - | لَا PART +": 0.09
    "adverb - | لَا PART -": 0.08
    "adverb - | لَوْ SCONJ +": -0.07
    "adverb - | لِأَنَّ SCONJ -": 0.09
    "adverb - | لٰكِنَّ SCONJ +": -0.09
    "adverb - | مَا PART -": 0.09
    "adverb - | مَنْ PRON +": -0.09
    "adverb - | مِنْ ADP +": 0.11
    "adverb - | هُمْ PRON +": 0.09
    "adverb - | هٰذَا DET +": -0.07
    "adverb - | هٰذَا DET -": 0.07
    "coordinator - | - PROPN +": -0.17
    "coordinator - | - VERB +": -0.08
    "coordinator - | - VERB -": 0.08
    "coordinator - | stop PUNCT +": 0.08
    "coordinator - | أَيْ PART +": 0.08
    "coordinator - | إِنَّ SCONJ -": -0.09
    "coordinator - | إِنْ SCONJ -": 0.09
    "coordinator - | عَلَى ADP +": -0.09
    "coordinator - | لَمْ PART +": -0.09
    "coordinator - | لَوْ SCONJ +": 0.07
    "coordinator - | لِمَ PRON +": 0.09
    "coordinator - | مِنْ ADP +": -0.09
    "coordinator - | نَحْوَ ADP +": 0.09
    "demonstrative definite | - ADJ +": 0.19
    "demonstrative definite | - ADV +": -0.15
    "demonstrative definite | - NOUN -": 0.09
    "demonstrative definite | أَنَّ SCONJ +": 0.09
    "demonstrative definite | أَنْ SCONJ +": -0.09
    "demonstrative definite | أَيْ PART +": 0.13
    "demonstrative definite | إِنَّ SCONJ -": -0.11
    "demonstrative definite | إِنْ SCONJ -": 0.06
    "demonstrative definite | بَعْدَ ADP +": 0.06
    "demonstrative definite | لِ ADP +": -0.09
    "digits - | - NOUN +": -0.09
    "digits - | - VERB +": 0.11
    "digits - | أَيْ PART +": -0.09
    "digits - | لِ ADP -": 0.09
    "free_relative - | - - +": 0.24
    "free_relative - | - ADJ +": 0.17
    "free_relative - | - ADV +": 0.09
    "free_relative - | - NOUN +": 0.41
    "free_relative - | - VERB +": -0.73
    "free_relative - | - VERB -": 0.08
    "free_relative - | comma PUNCT +": -0.09
    "free_relative - | quote PUNCT +": -0.09
    "free_relative - | tens NUM +": 0.06
    "free_relative - | أَنَّ SCONJ +": 0.09
    "free_relative - | أَيْ PART +": 0.09
    "free_relative - | إِذَا SCONJ +": -0.05
    "free_relative - | بَيْنَ ADP +": 0.07
    "free_relative - | ثُمَّ CCONJ +": 0.18
    "free_relative - | خِلَالَ ADP +": 0.16
    "free_relative - | دُونَ ADP +": 0.09
    "free_relative - | ذٰلِكَ DET +": 0.08
    "free_relative - | عَبْرَ ADP +": 0.09
    "free_relative - | عَلَى ADP +": 0.07
    "free_relative - | لَا PART +": -0.08
    "free_relative - | لَمْ PART +": -0.09
    "free_relative - | لِ ADP +": -0.09
    "free_relative - | هُوَ PRON +": -0.08
    "imperative - | - - +": 0.09
    "imperative - | - ADJ +": 0.06
    "imperative - | - NOUN +": 0.1
    "imperative - | - NOUN -": 0.09
    "imperative - | - VERB +": -0.33
    "imperative - | - VERB -": 0.08
    "imperative - | comma PUNCT +": 0.08
    "imperative - | open PUNCT +": -0.16
    "imperative - | tens NUM +": 0.07
    "imperative - | حَتَّى ADP +": -0.11
    "imperative - | عَلَى ADP +": 0.05
    "imperative - | فِي ADP +": 0.06
    "imperative - | لِ ADP +": -0.15
    "imperative suffixed | comma PUNCT +": -0.08
    "imperfect - | - - +": -0.13
    "imperfect - | - ADJ +": -0.23
    "imperfect - | - ADJ -": 0.12
    "imperfect - | - ADV +": -0.06
    "imperfect - | - NOUN +": -0.28
    "imperfect - | - NOUN -": -0.34
    "imperfect - | - NUM +": 0.12
    "imperfect - | - PROPN +": 0.11
    "imperfect - | - PROPN -": 0.2
    "imperfect - | - VERB -": 0.06
    "imperfect - | - X +": 0.09
    "imperfect - | close PUNCT +": 0.09
    "imperfect - | comma PUNCT +": 0.14
    "imperfect - | أَنَّ SCONJ +": 0.18
    "imperfect - | أَنَّ SCONJ -": 0.09
    "imperfect - | أَنْ SCONJ +": -0.19
    "imperfect - | أَنْ SCONJ -": -0.09
    "imperfect - | إِلَى ADP +": -0.09
    "imperfect - | الَّتِي PRON +": -0.08
    "imperfect - | بَعْدَ ADP +": 0.4
    "imperfect - | بَيْنَ ADP +": -0.09
    "imperfect - | خِلَالَ ADP +": 0.09
    "imperfect - | ذٰلِكَ DET +": 0.08
    "imperfect - | ضِمْنَ ADP +": -0.15
    "imperfect - | عَبْرَ ADP +": -0.09
    "imperfect - | عَلَى ADP +": -0.09
    "imperfect - | عَنْ ADP +": 0.06
    "imperfect - | عِنْدَ ADP +": -0.06
    "imperfect - | كَيْفَ ADV +": -0.08
    "imperfect - | لَا PART -": 0.08
    "imperfect - | لَمْ PART -": 0.09
    "imperfect - | لِ ADP +": -0.09
    "imperfect - | مَنْ PRON +": 0.06
    "imperfect - | مَنْ PRON -": -0.06
    "imperfect - | مِنْ ADP +": 0.2
    "imperfect - | هٰذِهِ DET +": -0.09
    "imperfect suffixed | - - +": 0.09
    "imperfect suffixed | - ADJ +": 0.19
    "imperfect suffixed | - PROPN -": -0.08
    "imperfect suffixed | - VERB -": 0.09
    "imperfect suffixed | comma PUNCT +": -0.07
    "imperfect suffixed | quote PUNCT +": 0.1
    "imperfect suffixed | إِنَّ SCONJ -": -0.07
    "imperfect suffixed | إِنْ SCONJ -": 0.09
    "imperfect suffixed | عَلَى ADP +": 0.09
    "imperfect suffixed | عَنْ ADP +": -0.09
    "imperfect suffixed | لِ ADP +": -0.09
    "imperfect suffixed | مَنْ PRON +": 0.09
    "imperfect suffixed | مَنْ PRON -": -0.09
    "imperfect suffixed | مِنْ ADP +": -0.09
    "imperfect suffixed | مِنْ ADP -": 0.09
    "imperfect suffixed | هٰذَا DET +": -0.09
    "inna - | - ADJ +": 0.17
    "inna - | - NOUN +": -0.26
    "inna - | - NOUN -": -0.08
    "inna - | - PROPN +": 0.09
    "inna - | - VERB +": 0.26
    "inna - | close PUNCT +": 0.08
    "inna - | open PUNCT +": 0.08
    "inna - | quote PUNCT +": -0.09
    "inna - | عِنْدَ ADP +": 0.08
    "inna - | لَا PART +": -0.09
    "inna - | لِ ADP +": -0.06
    "inna - | مِنْ ADP +": -0.19
    "inna - | هُنَاكَ ADV +": -0.14
    "inna - | هٰذَا DET +": -0.07
    "inna suffixed | - ADV +": 0.09
    "inna suffixed | - NOUN -": 0.09
    "inna suffixed | - PROPN +": 0.08
    "inna suffixed | - VERB +": -0.21
    "inna suffixed | أَمَامَ ADP +": 0.07
    "inna suffixed | مَنْ PRON -": -0.07
    "inna suffixed | مِنْ ADP +": 0.07
    "inna suffixed | هُنَا ADV +": -0.05
    "kana - | - ADJ +": -0.1
    "kana - | - NOUN +": -0.13
    "kana - | - NOUN -": 0.19
    "kana - | - PROPN +": 0.12
    "kana - | - PROPN -": -0.06
    "kana - | - VERB +": -0.11
    "kana - | quote PUNCT +": 0.09
    "kana - | أَنَّ SCONJ +": 0.09
    "kana - | عَلَى ADP +": 0.07
    "kana - | قَدْ PART +": -0.08
    "kana - | لَدَى ADP +": -0.09
    "name construct | - ADJ +": 0.05
    "name construct | - NOUN +": 0.13
    "name construct | - NOUN -": 0.18
    "name construct | - NUM +": 0.07
    "name construct | - PROPN +": -0.14
    "name construct | - VERB +": -0.07
    "name construct | - VERB -": -0.09
    "name construct | close PUNCT +": 0.09
    "name construct | colon PUNCT +": -0.08
    "name construct | few NUM +": -0.09
    "name construct | open PUNCT +": 0.09
    "name construct | أَنَّ SCONJ +": -0.07
    "name construct | أَنْ SCONJ +": 0.08
    "name construct | خِلَالَ ADP +": -0.07
    "name construct | ذٰلِكَ DET -": 0.08
    "name construct | عَلَى ADP +": 0.2
    "name construct | فِي ADP +": 0.07
    "name construct | لَا PART -": 0.09
    "name construct | مِنْ ADP +": -0.11
    "name definite | - ADJ +": -0.21
    "name definite | - ADJ -": -0.09
    "name definite | - NOUN +": -0.4
    "name definite | - NOUN -": 0.23
    "name definite | - NUM +": 0.09
    "name definite | - PROPN +": -0.18
    "name definite | - PROPN -": -0.33
    "name definite | - VERB +": 0.3
    "name definite | - X +": -0.1
    "name definite | close PUNCT +": 0.15
    "name definite | colon PUNCT +": 0.24
    "name definite | comma PUNCT +": -0.14
    "name definite | dash PUNCT +": -0.14
    "name definite | open PUNCT +": -0.17
    "name definite | stop PUNCT +": 0.12
    "name definite | أَمْ CCONJ +": -0.08
    "name definite | أَنَّ SCONJ -": 0.09
    "name definite | أَوْ CCONJ +": 0.07
    "name definite | إِذَا SCONJ +": 0.16
    "name definite | إِلَى ADP +": -0.11
    "name definite | إِنَّ SCONJ +": -0.1
    "name definite | إِنْ SCONJ +": 0.09
    "name definite | إِنْ SCONJ -": 0.15
    "name definite | الَّتِي PRON +": 0.15
    "name definite | بَيْنَ ADP +": 0.08
    "name definite | حَتَّى ADP +": -0.09
    "name definite | خِلَالَ ADP +": 0.07
    "name definite | عَلَى ADP +": -0.2
    "name definite | عَنْ ADP +": -0.06
    "name definite | كَذٰلِكَ ADV -": -0.08
    "name definite | لَمَّا SCONJ +": -0.09
    "name definite | لَمْ PART -": -0.09
    "name definite | لِ ADP +": 0.14
    "name definite | لِ ADP -": 0.09
    "name definite | مَا PRON -": 0.09
    "name definite | مَنْ PRON -": 0.09
    "name definite | مُنْذُ ADP +": -0.08
    "name definite | مِنْ ADP +": 0.07
    "name definite | مِنْ ADP -": -0.09
    "name definite | هَلْ PART +": 0.12
    "name definite | هُوَ PRON -": 0.09
    "name definite | هٰذَا DET +": 0.14
    "name definite | هٰذِهِ DET +": -0.06
    "noun construct | - - +": -0.4
    "noun construct | - ADJ +": 0.24
    "noun construct | - NOUN +": -0.1
    "noun construct | - NOUN -": -0.19
    "noun construct | - NUM +": 0.12
    "noun construct | - PROPN +": -0.13
    "noun construct | - VERB +": 0.09
    "noun construct | - VERB -": 0.1
    "noun construct | - X +": -0.06
    "noun construct | close PUNCT +": 0.19
    "noun construct | colon PUNCT +": 0.09
    "noun construct | comma PUNCT +": -0.22
    "noun construct | dash PUNCT +": -0.2
    "noun construct | few NUM +": 0.06
    "noun construct | open PUNCT +": 0.5
    "noun construct | quote PUNCT +": -0.41
    "noun construct | stop PUNCT +": 0.06
    "noun construct | tens NUM +": -0.41
    "noun construct | year NUM +": -0.29
    "noun construct | أَنَّ SCONJ +": -0.32
    "noun construct | أَنْ SCONJ +": -0.32
    "noun construct | أَوْ CCONJ +": -0.07
    "noun construct | الَّذِي PRON +": 0.09
    "noun construct | الْ PART +": -0.1
    "noun construct | بَعْدَ ADP +": 0.07
    "noun construct | بَعْدَ ADP -": 0.09
    "noun construct | بِ ADP +": -0.06
    "noun construct | خِلَالَ ADP +": -0.09
    "noun construct | دُونَ ADP +": 0.05
    "noun construct | عَلَى ADP +": -0.16
    "noun construct | فِي ADP +": 0.17
    "noun construct | قَدْ PART +": -0.09
    "noun construct | لَا PART +": 0.38
    "noun construct | لَمْ PART +": -0.13
    "noun construct | لِ ADP +": -0.05
    "noun construct | مَعَ ADP +": 0.08
    "noun construct | مَعَ ADP -": 0.09
    "noun construct | مِثْلَمَا SCONJ +": 0.09
    "noun construct | مِنْ ADP +": 0.09
    "noun construct | مِنْ ADP -": 0.07
    "noun construct | هُوَ PRON -": 0.09
    "noun construct | هٰذَا DET +": -0.16
    "noun construct | هٰذِهِ DET -": -0.09
    "noun definite | - ADJ +": -0.45
    "noun definite | - ADJ -": 0.14
    "noun definite | - ADV +": 0.14
    "noun definite | - NOUN +": -0.06
    "noun definite | - NUM +": -0.06
    "noun definite | - NUM -": -0.07
    "noun definite | - PROPN +": 0.11
    "noun definite | - VERB +": 0.29
    "noun definite | - VERB -": 0.11
    "noun definite | close PUNCT +": -0.09
    "noun definite | colon PUNCT +": -0.08
    "noun definite | comma PUNCT +": 0.23
    "noun definite | dash PUNCT +": -0.09
    "noun definite | quote PUNCT +": 0.08
    "noun definite | أَمَامَ ADP -": -0.09
    "noun definite | أَنَّ SCONJ +": 0.08
    "noun definite | أَنَّ SCONJ -": 0.08
    "noun definite | أَنْ SCONJ -": -0.08
    "noun definite | إِذَا SCONJ +": -0.09
    "noun definite | إِذَنْ PART +": 0.09
    "noun definite | إِزَاءَ ADP +": -0.08
    "noun definite | إِلَى ADP +": -0.17
    "noun definite | إِنَّ SCONJ +": 0.14
    "noun definite | إِنَّ SCONJ -": -0.05
    "noun definite | إِنْ SCONJ -": 0.05
    "noun definite | الَّتِي PRON +": -0.11
    "noun definite | الَّذِي PRON +": -0.07
    "noun definite | بَعْدَ ADP +": 0.16
    "noun definite | حَتَّى ADP +": 0.14
    "noun definite | حَوْلَ ADP +": 0.09
    "noun definite | ذٰلِكَ DET -": 0.09
    "noun definite | عِنْدَ ADP -": -0.05
    "noun definite | فِي ADP +": 0.29
    "noun definite | فِي ADP -": -0.09
    "noun definite | كَذٰلِكَ ADV -": -0.09
    "noun definite | لَوْ SCONJ -": -0.08
    "noun definite | لِأَنَّ SCONJ +": -0.06
    "noun definite | لٰكِنَّ SCONJ +": -0.09
    "noun definite | لٰكِنَّ SCONJ -": -0.09
    "noun definite | لٰكِنْ CCONJ +": 0.09
    "noun definite | مَا PRON -": -0.09
    "noun definite | مَنْ PRON +": 0.22
    "noun definite | مَنْ PRON -": -0.09
    "noun definite | مِنْ ADP +": -0.38
    "noun definite | هُوَ PRON -": -0.08
    "noun indefinite | - - +": 0.41
    "noun indefinite | - ADJ +": -0.27
    "noun indefinite | - ADJ -": 0.07
    "noun indefinite | - ADV +": -0.11
    "noun indefinite | - NOUN +": 0.32
    "noun indefinite | - NOUN -": -0.22
    "noun indefinite | - NUM +": 0.06
    "noun indefinite | - PROPN +": 0.46
    "noun indefinite | - VERB +": 0.26
    "noun indefinite | - VERB -": -0.07
    "noun indefinite | close PUNCT +": -0.28
    "noun indefinite | colon PUNCT +": -0.08
    "noun indefinite | comma PUNCT +": 0.05
    "noun indefinite | dash PUNCT +": 0.1
    "noun indefinite | open PUNCT +": -0.41
    "noun indefinite | quote PUNCT +": 0.31
    "noun indefinite | stop PUNCT +": -0.27
    "noun indefinite | tens NUM +": 0.16
    "noun indefinite | أَمَامَ ADP +": -0.07
    "noun indefinite | أَمْ CCONJ +": 0.09
    "noun indefinite | أَنَّ SCONJ +": 0.29
    "noun indefinite | أَنَّ SCONJ -": -0.06
    "noun indefinite | أَنْ SCONJ +": 0.23
    "noun indefinite | أَوْ CCONJ +": 0.21
    "noun indefinite | أَيْ PART +": -0.17
    "noun indefinite | بَعْدَ ADP +": -0.05
    "noun indefinite | بَيْنَ ADP +": -0.33
    "noun indefinite | بَيْنَ ADP -": -0.09
    "noun indefinite | بِ ADP +": 0.3
    "noun indefinite | خِلَالَ ADP +": 0.09
    "noun indefinite | ذٰلِكَ DET +": 0.11
    "noun indefinite | عَلَى ADP +": -0.24
    "noun indefinite | عَنْ ADP +": 0.14
    "noun indefinite | فِي ADP +": 0.24
    "noun indefinite | كَمْ ADV +": -0.09
    "noun indefinite | لَا PART +": -0.42
    "noun indefinite | لَدَى ADP +": -0.09
    "noun indefinite | لَمَّا SCONJ +": 0.14
    "noun indefinite | لَمْ PART +": 0.13
    "noun indefinite | لَوْ SCONJ -": 0.05
    "noun indefinite | لِ ADP +": 0.1
    "noun indefinite | لِأَنَّ SCONJ +": -0.09
    "noun indefinite | لِأَنَّ SCONJ -": -0.09
    "noun indefinite | مَا PART +": 0.14
    "noun indefinite | مَا PRON -": -0.08
    "noun indefinite | مَعَ ADP +": -0.08
    "noun indefinite | مَعَ ADP -": -0.09
    "noun indefinite | مِثْلَمَا SCONJ +": -0.09
    "noun indefinite | مِنْ ADP +": -0.37
    "noun indefinite | مِنْ ADP -": -0.07
    "noun indefinite | نَحْوَ ADP +": 0.17
    "noun indefinite | هَلْ PART -": -0.07
    "noun indefinite | هُمَا PRON +": 0.05
    "noun indefinite | هِيَ PRON +": 0.09
    "noun indefinite | هٰذَا DET +": 0.07
    "noun indefinite | هٰذَا DET -": -0.07
    "noun indefinite | هٰذِهِ DET +": 0.09
    "noun indefinite | هٰذِهِ DET -": 0.09
    "noun indefinite | وَرَاءَ ADP +": -0.09
    "noun suffixed | - - +": -0.06
    "noun suffixed | - ADJ +": 0.13
    "noun suffixed | - ADJ -": 0.21
    "noun suffixed | - ADV +": 0.23
    "noun suffixed | - NOUN +": 0.19
    "noun suffixed | - NUM +": -0.07
    "noun suffixed | - PROPN +": -0.08
    "noun suffixed | - VERB +": 0.17
    "noun suffixed | - VERB -": 0.11
    "noun suffixed | close PUNCT +": -0.06
    "noun suffixed | comma PUNCT +": 0.28
    "noun suffixed | open PUNCT +": -0.17
    "noun suffixed | quote PUNCT +": -0.18
    "noun suffixed | stop PUNCT +": 0.2
    "noun suffixed | year NUM +": -0.07
    "noun suffixed | أَنَّ SCONJ +": -0.08
    "noun suffixed | أَنْتَ PRON -": -0.09
    "noun suffixed | أَنْتِ PRON +": -0.09
    "noun suffixed | أَنْتِ PRON -": 0.09
    "noun suffixed | أَوْ CCONJ +": -0.1
    "noun suffixed | إِذَا SCONJ +": -0.16
    "noun suffixed | إِذَا SCONJ -": -0.08
    "noun suffixed | إِلَى ADP +": 0.11
    "noun suffixed | إِنَّ SCONJ +": 0.09
    "noun suffixed | إِنَّ SCONJ -": 0.09
    "noun suffixed | إِنْ SCONJ +": -0.09
    "noun suffixed | إِنْ SCONJ -": -0.3
    "noun suffixed | الَّتِي PRON +": -0.08
    "noun suffixed | بَعْدَ ADP +": -0.23
    "noun suffixed | بِ ADP +": 0.17
    "noun suffixed | ثُمَّ CCONJ +": -0.09
    "noun suffixed | خِلَالَ ADP +": 0.09
    "noun suffixed | ضِمْنَ ADP +": 0.08
    "noun suffixed | عَلَى ADP +": -0.13
    "noun suffixed | عِنْدَ ADP +": -0.09
    "noun suffixed | عِنْدَمَا SCONJ +": 0.09
    "noun suffixed | قَبْلَ ADP +": -0.07
    "noun suffixed | لَا PART +": 0.09
    "noun suffixed | لِأَنَّ SCONJ +": -0.09
    "noun suffixed | لٰكِنَّ SCONJ -": 0.07
    "noun suffixed | لٰكِنْ CCONJ -": -0.07
    "noun suffixed | مَنْ PRON +": 0.07
    "noun suffixed | مِنْ ADP +": -0.05
    "numeral construct | - - +": -0.08
    "numeral construct | - ADJ +": -0.15
    "numeral construct | - NOUN +": -0.14
    "numeral construct | - NOUN -": 0.09
    "numeral construct | - NUM +": -0.09
    "numeral construct | - VERB +": 0.09
    "numeral construct | - VERB -": -0.07
    "numeral construct | stop PUNCT +": 0.09
    "numeral construct | ضِمْنَ ADP +": -0.08
    "numeral definite | - NOUN +": 0.17
    "numeral definite | - NOUN -": 0.09
    "numeral definite | - VERB +": 0.09
    "numeral definite | comma PUNCT +": -0.09
    "numeral definite | عَلَى ADP +": -0.09
    "numeral definite | لِأَنَّ SCONJ +": 0.06
    "numeral definite | مَنْ PRON +": 0.09
    "numeral definite | مِنْ ADP +": -0.09
    "numeral definite | هُمْ PRON -": -0.09
    "numeral indefinite | - - +": 0.08
    "numeral indefinite | - ADJ +": 0.14
    "numeral indefinite | - NOUN +": -0.1
    "numeral indefinite | - NOUN -": -0.09
    "numeral indefinite | - NUM +": 0.09
    "numeral indefinite | - VERB +": 0.17
    "numeral indefinite | stop PUNCT +": -0.09
    "numeral indefinite | ضِمْنَ ADP +": 0.08
    "perfect - | - ADJ +": 0.06
    "perfect - | - ADV +": -0.14
    "perfect - | - NUM +": -0.14
    "perfect - | - PROPN +": -0.35
    "perfect - | - PROPN -": 0.17
    "perfect - | - VERB +": 0.75
    "perfect - | - VERB -": -0.11
    "perfect - | close PUNCT +": -0.36
    "perfect - | colon PUNCT +": -0.09
    "perfect - | comma PUNCT +": 0.12
    "perfect - | dash PUNCT +": 0.09
    "perfect - | open PUNCT +": 0.05
    "perfect - | quote PUNCT +": 0.09
    "perfect - | stop PUNCT +": 0.16
    "perfect - | أَنَّ SCONJ +": -0.18
    "perfect - | أَنَّ SCONJ -": 0.09
    "perfect - | أَنْ SCONJ +": 0.13
    "perfect - | أَنْ SCONJ -": -0.09
    "perfect - | أَنْتَ PRON +": -0.08
    "perfect - | أَنْتِ PRON +": 0.08
    "perfect - | أَيْ PART +": 0.17
    "perfect - | إِذَنْ PART -": 0.09
    "perfect - | إِنَّ SCONJ +": -0.15
    "perfect - | إِنْ SCONJ +": 0.15
    "perfect - | الَّتِي PRON +": 0.09
    "perfect - | بَعْدَ ADP +": -0.32
    "perfect - | بَعْدَ ADP -": -0.09
    "perfect - | بَيْنَ ADP +": 0.09
    "perfect - | بِ ADP +": -0.14
    "perfect - | حَتَّى ADP +": 0.11
    "perfect - | خِلَالَ ADP +": -0.09
    "perfect - | دُونَ ADP +": -0.05
    "perfect - | ذٰلِكَ DET +": -0.2
    "perfect - | عَلَى ADP +": 0.38
    "perfect - | عِنْدَ ADP +": 0.09
    "perfect - | فِي ADP +": -0.22
    "perfect - | لَا PART +": -0.09
    "perfect - | لَا PART -": 0.06
    "perfect - | لَدَى ADP +": 0.09
    "perfect - | لَمَّا SCONJ +": 0.09
    "perfect - | لَمْ PART -": -0.09
    "perfect - | لَوْ SCONJ -": -0.05
    "perfect - | لِأَنَّ SCONJ +": 0.09
    "perfect - | مَا PRON -": -0.09
    "perfect - | مَعَ ADP +": -0.16
    "perfect - | مَنْ PRON +": 0.09
    "perfect - | مِنْ ADP +": -0.15
    "perfect - | هَلْ PART -": 0.07
    "perfect - | هٰذِهِ DET +": 0.07
    "perfect - | وَرَاءَ ADP +": 0.09
    "perfect suffixed | - - +": -0.06
    "perfect suffixed | - ADJ +": 0.1
    "perfect suffixed | - ADJ -": -0.18
    "perfect suffixed | - NOUN +": 0.06
    "perfect suffixed | - PROPN +": -0.05
    "perfect suffixed | - PROPN -": 0.09
    "perfect suffixed | - VERB -": -0.06
    "perfect suffixed | comma PUNCT +": 0.07
    "perfect suffixed | open PUNCT +": 0.17
    "perfect suffixed | stop PUNCT +": -0.09
    "perfect suffixed | year NUM +": 0.07
    "perfect suffixed | إِلَى ADP +": -0.09
    "perfect suffixed | إِنَّ SCONJ -": 0.07
    "perfect suffixed | إِنْ SCONJ -": 0.08
    "perfect suffixed | بِ ADP +": -0.08
    "perfect suffixed | ثُمَّ CCONJ +": -0.09
    "perfect suffixed | عَلَى ADP +": 0.07
    "perfect suffixed | لَا PART +": -0.09
    "perfect suffixed | لَمْ PART -": 0.09
    "perfect suffixed | مَا PRON -": 0.09
    "perfect suffixed | مُنْذُ ADP +": -0.06
    "perfect suffixed | هٰذِهِ DET +": 0.06
    "preposition - | - - +": -0.3
    "preposition - | - ADJ +": 0.31
    "preposition - | - ADV +": -0.21
    "preposition - | - NOUN +": -0.52
    "preposition - | - NOUN -": 0.15
    "preposition - | - PROPN +": -0.09
    "preposition - | - PROPN -": -0.12
    "preposition - | - VERB +": 0.16
    "preposition - | quote PUNCT +": 0.1
    "preposition - | stop PUNCT +": 0.11
    "preposition - | tens NUM +": 0.16
    "preposition - | أَنَّ SCONJ +": -0.05
    "preposition - | أَنْ SCONJ +": 0.06
    "preposition - | أَيْ PART +": 0.09
    "preposition - | إِلَى ADP +": 0.06
    "preposition - | بَيْنَ ADP +": -0.14
    "preposition - | حَوَالَيْ ADP +": -0.13
    "preposition - | خِلَالَ ADP +": -0.09
    "preposition - | دُونَ ADP +": 0.24
    "preposition - | ذٰلِكَ DET +": -0.08
    "preposition - | قَبْلَ ADP +": 0.15
    "preposition - | لَا PART +": 0.08
    "preposition - | لَمْ PART +": 0.09
    "preposition - | لٰكِنَّ SCONJ +": 0.09
    "preposition - | مَا PART -": -0.09
    "preposition - | مَا PRON +": -0.09
    "preposition - | نَحْوَ ADP +": 0.09
    "preposition - | هُمَا PRON +": -0.05
    "preposition - | هُوَ PRON +": 0.08
    "preposition - | هٰذَا DET +": 0.07
    "preposition suffixed | - - +": 0.09
    "preposition suffixed | - ADJ +": -0.19
    "preposition suffixed | - ADV +": 0.08
    "preposition suffixed | - NOUN +": -0.07
    "preposition suffixed | - NUM +": -0.17
    "preposition suffixed | - PROPN +": 0.11
    "preposition suffixed | - PROPN -": 0.09
    "preposition suffixed | - VERB +": 0.31
    "preposition suffixed | - VERB -": -0.09
    "preposition suffixed | - X +": 0.1
    "preposition suffixed | close PUNCT +": 0.09
    "preposition suffixed | quote PUNCT +": 0.09
    "preposition suffixed | stop PUNCT +": -0.08
    "preposition suffixed | أَنَّ SCONJ +": 0.09
    "preposition suffixed | أَنْ SCONJ +": -0.09
    "preposition suffixed | أَوْ CCONJ +": -0.08
    "preposition suffixed | بِ ADP +": 0.07
    "preposition suffixed | حَوْلَ ADP -": 0.07
    "preposition suffixed | عَلَّ SCONJ +": 0.07
    "preposition suffixed | كَمْ ADV +": -0.09
    "preposition suffixed | مَنْ PRON +": 0.06
    "preposition suffixed | مِنْ ADP +": -0.15
    "preposition suffixed | هٰذِهِ DET +": -0.09
    "pronoun definite | - ADJ +": -0.17
    "pronoun definite | - ADV +": -0.09
    "pronoun definite | - NOUN +": -0.06
    "pronoun definite | - NOUN -": -0.09
    "pronoun definite | - NUM +": -0.09
    "pronoun definite | - PROPN +": -0.14
    "pronoun definite | - PROPN -": 0.09
    "pronoun definite | - VERB +": 0.11
    "pronoun definite | أَنَّ SCONJ +": -0.09
    "pronoun definite | أَنْ SCONJ +": 0.09
    "pronoun definite | عَلَى ADP +": 0.06
    "pronoun definite | هٰذَا DET +": 0.09
    "punctuation - | - ADJ +": 0.11
    "punctuation - | - ADJ -": -0.1
    "punctuation - | - ADV +": 0.38
    "punctuation - | - INTJ +": -0.06
    "punctuation - | - NOUN +": -0.07
    "punctuation - | - NOUN -": 0.21
    "punctuation - | - PROPN +": 0.19
    "punctuation - | - PROPN -": 0.18
    "punctuation - | - VERB +": 0.06
    "punctuation - | - VERB -": 0.09
    "punctuation - | أَلَّا SCONJ +": 0.09
    "punctuation - | أَمَّا CCONJ -": -0.08
    "punctuation - | أَنَا PRON +": -0.17
    "punctuation - | أَنَا PRON -": -0.07
    "punctuation - | أَنَّ SCONJ +": 0.17
    "punctuation - | أَنْتِ PRON +": -0.09
    "punctuation - | أَيُّمَا PRON +": -0.07
    "punctuation - | أَيْ PART +": -0.43
    "punctuation - | إِذَا SCONJ -": -0.09
    "punctuation - | إِذَنْ PART -": 0.09
    "punctuation - | إِنَّ SCONJ +": -0.14
    "punctuation - | إِنَّ SCONJ -": 0.08
    "punctuation - | إِنْ SCONJ +": 0.14
    "punctuation - | إِنْ SCONJ -": -0.08
    "punctuation - | بَعْدَ ADP +": -0.13
    "punctuation - | بَيْدَ SCONJ +": -0.09
    "punctuation - | خِلَالَ ADP +": -0.09
    "punctuation - | كَيْفَ ADV +": -0.06
    "punctuation - | لَا PART +": -0.09
    "punctuation - | لَعَلَّ SCONJ -": -0.09
    "punctuation - | لَوْ SCONJ -": -0.08
    "punctuation - | مَا PART -": 0.09
    "punctuation - | مَا PRON -": -0.09
    "punctuation - | مَنْ PRON -": -0.06
    "punctuation - | مِنْ ADP -": 0.06
    "relative definite | - ADJ +": 0.08
    "relative definite | - NOUN +": 0.56
    "relative definite | - PROPN +": -0.09
    "relative definite | - VERB +": -0.53
  "pair tag state | tag state plain":
    "- - | - - -": -0.18
    "- - | adjective construct +": 0.2
    "- - | adjective definite +": -0.26
    "- - | adjective indefinite +": 0.22
    "- - | adjective indefinite -": 0.06
    "- - | adjective suffixed -": 0.06
    "- - | adverb - +": 0.2
    "- - | adverb - -": -0.09
    "- - | coordinator - +": -0.13
    "- - | demonstrative definite +": 0.07
    "- - | demonstrative definite -": -0.06
    "- - | free_relative - +": -0.21
    "- - | free_relative - -": 0.28
    "- - | imperfect - +": -0.29
    "- - | imperfect - -": -0.15
    "- - | imperfect suffixed -": 0.09
    "- - | inna - +": 0.08
    "- - | inna suffixed +": -0.09
    "- - | kana - +": -0.19
    "- - | name definite +": 0.16
    "- - | name definite -": -0.06
    "- - | noun construct +": 0.25
    "- - | noun construct -": 0.22
    "- - | noun definite +": 0.24
    "- - | noun indefinite +": 0.1
    "- - | noun indefinite -": -0.23
    "- - | noun suffixed +": -0.21
    "- - | numeral construct +": -0.07
    "- - | numeral indefinite +": 0.07
    "- - | perfect - +": -0.26
    "- - | perfect - -": -0.25
    "- - | perfect suffixed +": 0.15
    "- - | preposition - +": 0.13
    "- - | preposition suffixed +": 0.2
    "- - | preposition suffixed -": 0.09
    "- - | pronoun definite -": 0.07
    "- - | punctuation - +": 0.16
    "- - | relative definite +": -0.08
    "adjective construct | - - -": 0.09
    "adjective construct | adjective construct +": 0.09
    "adjective construct | adjective construct -": -0.09
    "adjective construct | adjective definite +": -0.14
    "adjective construct | adjective indefinite +": 0.16
    "adjective construct | adverb - +": 0.08
    "adjective construct | demonstrative definite +": 0.05
    "adjective construct | digits - +": 0.09
    "adjective construct | imperfect - -": -0.07
    "adjective construct | name definite +": -0.11
    "adjective construct | noun definite +": -0.22
    "adjective construct | noun indefinite +": -0.1
    "adjective construct | perfect - +": -0.07
    "adjective construct | preposition - +": 0.21
    "adjective construct | relative definite +": 0.09
    "adjective definite | - - +": 0.2
    "adjective definite | - - -": 0.09
    "adjective definite | adjective construct -": 0.15
    "adjective definite | adjective definite +": -0.27
    "adjective definite | adjective definite -": 0.11
    "adjective definite | adjective indefinite +": 0.05
    "adjective definite | adjective indefinite -": -0.08
    "adjective definite | free_relative - +": 0.06
    "adjective definite | imperative - +": 0.09
    "adjective definite | imperfect - +": 0.09
    "adjective definite | imperfect - -": -0.18
    "adjective definite | imperfect suffixed -": -0.09
    "adjective definite | inna - +": -0.24
    "adjective definite | inna - -": -0.09
    "adjective definite | inna suffixed +": 0.08
    "adjective definite | name construct -": 0.09
    "adjective definite | name definite +": -0.2
    "adjective definite | name definite -": 0.1
    "adjective definite | noun construct +": 0.1
    "adjective definite | noun construct -": -0.12
    "adjective definite | noun definite +": 0.18
    "adjective definite | noun definite -": -0.11
    "adjective definite | noun indefinite +": -0.07
    "adjective definite | noun indefinite -": -0.09
    "adjective definite | noun suffixed +": -0.33
    "adjective definite | noun suffixed -": -0.06
    "adjective definite | perfect - +": -0.11
    "adjective definite | perfect - -": 0.29
    "adjective definite | perfect suffixed +": 0.29
    "adjective definite | preposition - +": -0.13
    "adjective definite | preposition - -": 0.07
    "adjective definite | pronoun definite -": 0.08
    "adjective indefinite | - - -": -0.25
    "adjective indefinite | adjective construct +": -0.06
    "adjective indefinite | adjective construct -": 0.05
    "adjective indefinite | adjective definite +": 0.11
    "adjective indefinite | adjective indefinite +": -0.08
    "adjective indefinite | adverb - +": 0.08
    "adjective indefinite | coordinator - +": -0.15
    "adjective indefinite | demonstrative definite +": -0.05
    "adjective indefinite | digits - +": 0.19
    "adjective indefinite | free_relative - +": 0.15
    "adjective indefinite | free_relative - -": -0.07
    "adjective indefinite | imperative - +": 0.06
    "adjective indefinite | imperfect - +": -0.08
    "adjective indefinite | kana - +": 0.09
    "adjective indefinite | name construct +": -0.09
    "adjective indefinite | name construct -": -0.06
    "adjective indefinite | name definite +": 0.37
    "adjective indefinite | name definite -": 0.2
    "adjective indefinite | noun construct +": 0.06
    "adjective indefinite | noun definite +": 0.35
    "adjective indefinite | noun definite -": -0.09
    "adjective indefinite | noun indefinite -": 0.2
    "adjective indefinite | noun suffixed +": 0.09
    "adjective indefinite | noun suffixed -": -0.1
    "adjective indefinite | numeral construct +": -0.09
    "adjective indefinite | numeral definite +": 0.06
    "adjective indefinite | perfect - +": -0.11
    "adjective indefinite | perfect suffixed +": 0.06
    "adjective indefinite | preposition - +": 0.07
    "adjective indefinite | preposition - -": -0.09
    "adjective indefinite | pronoun definite +": -0.09
    "adjective indefinite | pronoun definite -": -0.16
    "adjective indefinite | punctuation - +": -0.08
    "adjective suffixed | adjective definite +": -0.17
    "adjective suffixed | adjective indefinite +": 0.09
    "adjective suffixed | coordinator - +": 0.09
    "adjective suffixed | free_relative - +": 0.07
    "adjective suffixed | noun construct +": -0.2
    "adjective suffixed | noun construct -": 0.09
    "adjective suffixed | noun definite -": 0.09
    "adjective suffixed | noun indefinite +": 0.18
    "adjective suffixed | noun suffixed +": 0.07
    "adjective suffixed | perfect - -": -0.09
    "adjective suffixed | preposition - +": 0.09
    "adjective suffixed | punctuation - +": -0.22
    "adverb - | - - -": 0.17
    "adverb - | adjective indefinite +": -0.09
    "adverb - | demonstrative definite +": -0.07
    "adverb - | demonstrative definite -": 0.07
    "adverb - | free_relative - +": -0.09
    "adverb - | imperfect - +": 0.06
    "adverb - | inna - +": 0.05
    "adverb - | kana - +": -0.18
    "adverb - | name definite +": 0.09
    "adverb - | noun construct +": -0.18
    "adverb - | noun construct -": 0.06
    "adverb - | noun definite +": -0.11
    "adverb - | noun indefinite +": -0.18
    "adverb - | noun suffixed +": 0.14
    "adverb - | noun suffixed -": 0.08
    "adverb - | preposition - +": 0.07
    "adverb - | preposition - -": 0.09
    "adverb - | pronoun definite +": 0.09
    "adverb - | punctuation - +": -0.1
    "coordinator - | - - +": 0.14
    "coordinator - | - - -": 0.09
    "coordinator - | adjective construct +": 0.09
    "coordinator - | imperfect - +": -0.08
    "coordinator - | inna - -": -0.09
    "coordinator - | kana - +": 0.09
    "coordinator - | name definite +": -0.17
    "coordinator - | noun construct +": 0.07
    "coordinator - | noun construct -": 0.09
    "coordinator - | noun definite +": 0.08
    "coordinator - | noun indefinite +": -0.1
    "coordinator - | noun indefinite -": -0.09
    "coordinator - | perfect - +": -0.05
    "coordinator - | perfect suffixed +": -0.15
    "coordinator - | perfect suffixed -": 0.08
    "coordinator - | preposition - +": -0.18
    "coordinator - | preposition suffixed +": 0.09
    "coordinator - | punctuation - +": 0.08
    "demonstrative definite | - - -": 0.06
    "demonstrative definite | adjective definite +": 0.27
    "demonstrative definite | adjective indefinite +": -0.07
    "demonstrative definite | adverb - +": -0.15
    "demonstrative definite | inna - +": 0.09
    "demonstrative definite | inna - -": -0.11
    "demonstrative definite | noun construct -": 0.09
    "demonstrative definite | noun definite +": -0.11
    "demonstrative definite | noun indefinite +": 0.09
    "demonstrative definite | preposition - +": 0.06
    "demonstrative definite | preposition suffixed +": -0.09
    "digits - | - - +": -0.09
    "digits - | adjective construct +": -0.09
    "digits - | adjective indefinite +": 0.09
    "digits - | noun indefinite +": -0.06
    "digits - | noun indefinite -": -0.09
    "digits - | noun suffixed -": 0.09
    "digits - | preposition - -": 0.09
    "free_relative - | - - +": 0.1
    "free_relative - | adjective construct +": 0.17
    "free_relative - | adverb - +": 0.09
    "free_relative - | coordinator - +": 0.18
    "free_relative - | demonstrative definite +": 0.08
    "free_relative - | digits - +": 0.06
    "free_relative - | imperative - +": 0.06
    "free_relative - | imperfect - +": -0.36
    "free_relative - | inna - +": 0.09
    "free_relative - | kana - +": 0.09
    "free_relative - | noun construct +": 0.09
    "free_relative - | noun indefinite +": 0.29
    "free_relative - | noun suffixed +": 0.09
    "free_relative - | perfect - +": -0.51
    "free_relative - | perfect - -": 0.08
    "free_relative - | perfect suffixed +": -0.3
    "free_relative - | preposition - +": 0.32
    "free_relative - | preposition suffixed +": -0.09
    "free_relative - | pronoun definite +": -0.08
    "free_relative - | punctuation - +": -0.18
    "imperative - | - - +": 0.09
    "imperative - | adjective construct +": -0.08
    "imperative - | adjective indefinite +": 0.14
    "imperative - | digits - +": 0.07
    "imperative - | imperative - -": 0.08
    "imperative - | imperfect - +": -0.12
    "imperative - | kana - +": 0.05
    "imperative - | noun construct +": 0.17
    "imperative - | noun indefinite +": -0.09
    "imperative - | noun suffixed -": 0.08
    "imperative - | perfect - +": -0.07
    "imperative - | perfect suffixed +": -0.23
    "imperative - | preposition suffixed +": -0.14
    "imperative - | punctuation - +": -0.08
    "imperative suffixed | punctuation - +": -0.08
    "imperfect - | - - +": -0.19
    "imperfect - | - - -": 0.08
    "imperfect - | adjective construct +": -0.06
    "imperfect - | adjective construct -": 0.18
    "imperfect - | adjective definite +": -0.22
    "imperfect - | adjective definite -": -0.11
    "imperfect - | adjective indefinite +": -0.14
    "imperfect - | adjective suffixed +": -0.09
    "imperfect - | adverb - +": -0.12
    "imperfect - | free_relative - +": 0.06
    "imperfect - | free_relative - -": -0.06
    "imperfect - | imperative - +": -0.17
    "imperfect - | imperfect - +": 0.06
    "imperfect - | imperfect - -": 0.06
    "imperfect - | inna - +": 0.24
    "imperfect - | inna - -": 0.09
    "imperfect - | inna suffixed +": -0.08
    "imperfect - | name construct -": 0.08
    "imperfect - | name definite +": 0.11
    "imperfect - | name definite -": 0.13
    "imperfect - | noun construct +": -0.13
    "imperfect - | noun construct -": -0.27
    "imperfect - | noun definite +": -0.22
    "imperfect - | noun definite -": -0.06
    "imperfect - | noun indefinite +": 0.35
    "imperfect - | noun indefinite -": 0.16
    "imperfect - | noun suffixed +": -0.32
    "imperfect - | noun suffixed -": -0.19
    "imperfect - | numeral indefinite +": 0.11
    "imperfect - | perfect - +": 0.23
    "imperfect - | perfect - -": 0.08
    "imperfect - | perfect suffixed +": 0.09
    "imperfect - | preposition - +": 0.15
    "imperfect - | preposition suffixed +": -0.12
    "imperfect - | punctuation - +": 0.16
    "imperfect - | relative definite +": -0.08
    "imperfect suffixed | - - +": 0.09
    "imperfect suffixed | - - -": 0.09
    "imperfect suffixed | adjective construct +": 0.09
    "imperfect suffixed | adjective indefinite +": 0.11
    "imperfect suffixed | demonstrative definite +": -0.09
    "imperfect suffixed | free_relative - +": 0.09
    "imperfect suffixed | free_relative - -": -0.09
    "imperfect suffixed | inna - -": -0.07
    "imperfect suffixed | name definite -": -0.08
    "imperfect suffixed | noun construct +": -0.1
    "imperfect suffixed | noun definite +": 0.21
    "imperfect suffixed | noun indefinite +": -0.05
    "imperfect suffixed | noun suffixed +": -0.06
    "imperfect suffixed | perfect - +": -0.09
    "imperfect suffixed | perfect - -": 0.09
    "imperfect suffixed | perfect suffixed +": 0.06
    "imperfect suffixed | preposition - +": -0.18
    "imperfect suffixed | preposition - -": 0.09
    "inna - | - - +": -0.07
    "inna - | adjective construct +": -0.08
    "inna - | adjective definite +": -0.09
    "inna - | adjective indefinite +": 0.1
    "inna - | adjective suffixed +": 0.09
    "inna - | adverb - +": -0.14
    "inna - | demonstrative definite +": -0.07
    "inna - | imperfect - +": 0.2
    "inna - | kana - +": 0.16
    "inna - | name construct +": 0.09
    "inna - | noun construct +": -0.14
    "inna - | noun definite +": -0.25
    "inna - | noun definite -": -0.08
    "inna - | noun indefinite +": 0.16
    "inna - | noun suffixed +": -0.06
    "inna - | perfect - +": 0.09
    "inna - | preposition - +": -0.08
    "inna - | preposition suffixed +": -0.11
    "inna suffixed | free_relative - -": -0.07
    "inna suffixed | name definite +": 0.08
    "inna suffixed | noun construct +": 0.08
    "inna suffixed | noun indefinite +": -0.12
    "inna suffixed | noun indefinite -": 0.08
    "inna suffixed | perfect - +": -0.23
    "inna suffixed | perfect suffixed +": 0.09
    "inna suffixed | preposition - +": 0.14
    "kana - | - - +": -0.08
    "kana - | adjective construct -": 0.09
    "kana - | adjective definite +": -0.08
    "kana - | adjective indefinite -": -0.09
    "kana - | imperative - +": 0.05
    "kana - | imperfect - +": -0.11
    "kana - | inna - +": 0.09
    "kana - | name definite +": 0.12
    "kana - | name definite -": -0.06
    "kana - | noun construct +": -0.09
    "kana - | noun construct -": 0.08
    "kana - | noun definite +": -0.17
    "kana - | noun indefinite +": 0.08
    "kana - | noun indefinite -": 0.08
    "kana - | noun suffixed +": 0.05
    "kana - | perfect - +": -0.1
    "kana - | perfect suffixed +": 0.09
    "kana - | punctuation - +": 0.09
    "name construct | - - +": 0.06
    "name construct | - - -": 0.09
    "name construct | adjective construct +": 0.05
    "name construct | demonstrative definite -": 0.08
    "name construct | digits - +": -0.09
    "name construct | imperfect - +": 0.07
    "name construct | inna - +": -0.07
    "name construct | name construct -": -0.09
    "name construct | name definite +": -0.12
    "name construct | name definite -": 0.09
    "name construct | noun construct +": -0.22
    "name construct | noun definite +": 0.23
    "name construct | noun definite -": 0.06
    "name construct | noun indefinite +": 0.17
    "name construct | noun indefinite -": 0.08
    "name construct | numeral definite +": 0.07
    "name construct | perfect - +": -0.13
    "name construct | preposition - +": 0.05
    "name construct | punctuation - +": 0.07
    "name definite | - - +": 0.18
    "name definite | adjective construct +": -0.14
    "name definite | adjective construct -": -0.3
    "name definite | adjective definite +": 0.1
    "name definite | adjective definite -": -0.09
    "name definite | adjective indefinite -": 0.21
    "name definite | adjective suffixed +": -0.17
    "name definite | adjective suffixed -": 0.09
    "name definite | adverb - -": -0.08
    "name definite | demonstrative definite +": 0.08
    "name definite | free_relative - -": 0.17
    "name definite | imperfect - +": 0.16
    "name definite | imperfect - -": 0.22
    "name definite | imperfect suffixed +": -0.12
    "name definite | inna suffixed +": -0.08
    "name definite | inna suffixed -": 0.08
    "name definite | name construct +": -0.08
    "name definite | name construct -": 0.09
    "name definite | name definite +": -0.13
    "name definite | name definite -": -0.39
    "name definite | noun construct +": -0.3
    "name definite | noun construct -": -0.18
    "name definite | noun definite +": -0.23
    "name definite | noun definite -": 0.41
    "name definite | noun indefinite +": 0.1
    "name definite | noun indefinite -": 0.09
    "name definite | noun suffixed +": -0.1
    "name definite | numeral indefinite +": 0.09
    "name definite | perfect - +": 0.09
    "name definite | perfect - -": -0.14
    "name definite | perfect suffixed +": 0.2
    "name definite | preposition - +": -0.26
    "name definite | preposition suffixed +": 0.18
    "name definite | pronoun definite -": 0.09
    "name definite | relative definite +": 0.1
    "noun construct | - - +": -0.44
    "noun construct | adjective construct -": 0.09
    "noun construct | adjective indefinite +": 0.14
    "noun construct | adjective suffixed +": 0.07
    "noun construct | coordinator - +": -0.07
    "noun construct | demonstrative definite +": -0.1
    "noun construct | demonstrative definite -": -0.09
    "noun construct | digits - +": -0.5
    "noun construct | imperfect - -": -0.09
    "noun construct | imperfect suffixed +": 0.1
    "noun construct | inna - +": -0.36
    "noun construct | inna suffixed +": 0.06
    "noun construct | kana - -": 0.13
    "noun construct | name definite +": -0.1
    "noun construct | noun construct -": -0.33
    "noun construct | noun definite +": -0.2
    "noun construct | noun definite -": 0.15
    "noun construct | noun indefinite -": -0.05
    "noun construct | noun suffixed +": 0.13
    "noun construct | noun suffixed -": 0.09
    "noun construct | numeral construct +": -0.12
    "noun construct | numeral definite +": 0.13
    "noun construct | numeral indefinite +": 0.16
    "noun construct | perfect - -": 0.08
    "noun construct | preposition - +": 0.11
    "noun construct | preposition - -": 0.16
    "noun construct | preposition suffixed -": 0.09
    "noun construct | pronoun definite -": 0.09
    "noun construct | relative definite +": 0.11
    "noun definite | - - +": 0.1
    "noun definite | - - -": -0.09
    "noun definite | adjective construct +": 0.25
    "noun definite | adjective definite +": -0.23
    "noun definite | adjective indefinite +": -0.28
    "noun definite | adjective indefinite -": 0.24
    "noun definite | adjective suffixed +": 0.09
    "noun definite | adjective suffixed -": -0.09
    "noun definite | adverb - +": 0.14
    "noun definite | adverb - -": -0.06
    "noun definite | demonstrative definite -": 0.09
    "noun definite | free_relative - +": 0.22
    "noun definite | free_relative - -": -0.16
    "noun definite | imperfect - +": -0.19
    "noun definite | imperfect - -": 0.15
    "noun definite | inna - +": 0.06
    "noun definite | inna suffixed -": -0.09
    "noun definite | kana - +": 0.06
    "noun definite | kana - -": -0.07
    "noun definite | name construct +": 0.16
    "noun definite | noun construct +": -0.24
    "noun definite | noun construct -": 0.17
    "noun definite | noun definite +": 0.08
    "noun definite | noun indefinite +": -0.14
    "noun definite | noun indefinite -": 0.07
    "noun definite | noun suffixed -": -0.25
    "noun definite | numeral construct -": -0.07
    "noun definite | perfect - +": 0.17
    "noun definite | perfect - -": 0.12
    "noun definite | perfect suffixed -": -0.18
    "noun definite | preposition - +": 0.08
    "noun definite | preposition - -": -0.22
    "noun definite | preposition suffixed +": -0.07
    "noun definite | pronoun definite -": -0.08
    "noun definite | relative definite +": -0.16
    "noun indefinite | - - +": 0.37
    "noun indefinite | adjective construct +": -0.07
    "noun indefinite | adjective definite +": 0.49
    "noun indefinite | adjective indefinite +": -0.44
    "noun indefinite | adjective indefinite -": -0.14
    "noun indefinite | adverb - +": -0.19
    "noun indefinite | coordinator - +": 0.29
    "noun indefinite | demonstrative definite +": 0.28
    "noun indefinite | demonstrative definite -": 0.06
    "noun indefinite | digits - +": 0.2
    "noun indefinite | free_relative - -": -0.08
    "noun indefinite | imperative - -": -0.08
    "noun indefinite | imperfect - +": 0.15
    "noun indefinite | imperfect - -": 0.2
    "noun indefinite | inna - +": 0.15
    "noun indefinite | inna - -": -0.09
    "noun indefinite | inna suffixed +": 0.08
    "noun indefinite | inna suffixed -": -0.08
    "noun indefinite | kana - +": -0.16
    "noun indefinite | kana - -": -0.09
    "noun indefinite | name construct +": -0.08
    "noun indefinite | name construct -": 0.1
    "noun indefinite | name definite +": 0.51
    "noun indefinite | name definite -": -0.06
    "noun indefinite | noun construct +": 0.05
    "noun indefinite | noun construct -": 0.1
    "noun indefinite | noun definite +": 0.19
    "noun indefinite | noun definite -": -0.37
    "noun indefinite | noun indefinite +": 0.16
    "noun indefinite | noun indefinite -": -0.14
    "noun indefinite | noun suffixed +": 0.5
    "noun indefinite | numeral construct +": 0.15
    "noun indefinite | numeral definite +": 0.09
    "noun indefinite | numeral indefinite +": -0.08
    "noun indefinite | perfect - +": 0.32
    "noun indefinite | perfect suffixed +": -0.16
    "noun indefinite | perfect suffixed -": 0.08
    "noun indefinite | preposition - +": -0.29
    "noun indefinite | preposition - -": -0.16
    "noun indefinite | preposition suffixed +": 0.1
    "noun indefinite | preposition suffixed -": -0.09
    "noun indefinite | pronoun definite +": 0.14
    "noun indefinite | punctuation - +": -0.2
    "noun suffixed | - - +": -0.13
    "noun suffixed | - - -": -0.41
    "noun suffixed | adjective construct -": 0.06
    "noun suffixed | adjective definite +": 0.3
    "noun suffixed | adjective definite -": 0.09
    "noun suffixed | adjective indefinite +": 0.07
    "noun suffixed | adjective indefinite -": 0.07
    "noun suffixed | adjective suffixed -": 0.08
    "noun suffixed | adverb - +": 0.23
    "noun suffixed | coordinator - +": -0.19
    "noun suffixed | digits - +": -0.07
    "noun suffixed | free_relative - +": 0.07
    "noun suffixed | imperative - +": -0.09
    "noun suffixed | imperfect - +": 0.16
    "noun suffixed | imperfect - -": 0.09
    "noun suffixed | inna - +": -0.05
    "noun suffixed | inna - -": 0.16
    "noun suffixed | kana - -": 0.09
    "noun suffixed | name construct -": 0.07
    "noun suffixed | name definite +": -0.08
    "noun suffixed | name definite -": -0.09
    "noun suffixed | noun construct -": -0.21
    "noun suffixed | noun definite +": -0.14
    "noun suffixed | noun definite -": 0.19
    "noun suffixed | noun indefinite +": 0.19
    "noun suffixed | noun indefinite -": 0.08
    "noun suffixed | noun suffixed +": 0.07
    "noun suffixed | numeral construct +": 0.09
    "noun suffixed | numeral definite +": -0.09
    "noun suffixed | numeral indefinite +": -0.09
    "noun suffixed | perfect - +": 0.13
    "noun suffixed | perfect - -": -0.06
    "noun suffixed | perfect suffixed -": -0.1
    "noun suffixed | preposition - +": -0.27
    "noun suffixed | preposition suffixed +": 0.29
    "noun suffixed | pronoun definite +": -0.12
    "noun suffixed | punctuation - +": 0.08
    "noun suffixed | relative definite +": -0.08
    "numeral construct | - - +": -0.08
    "numeral construct | adjective construct +": -0.09
    "numeral construct | adjective suffixed +": -0.09
    "numeral construct | noun construct +": 0.21
    "numeral construct | noun definite +": 0.17
    "numeral construct | noun definite -": 0.09
    "numeral construct | noun indefinite +": -0.56
    "numeral construct | noun suffixed +": 0.14
    "numeral construct | numeral construct +": -0.09
    "numeral construct | perfect - +": 0.09
    "numeral construct | perfect - -": -0.07
    "numeral construct | preposition - +": -0.08
    "numeral construct | punctuation - +": 0.11
    "numeral definite | free_relative - +": 0.09
    "numeral definite | kana - -": 0.07
    "numeral definite | noun construct -": 0.09
    "numeral definite | noun definite +": 0.17
    "numeral definite | perfect - +": 0.09
    "numeral definite | perfect - -": -0.09
    "numeral definite | preposition - +": -0.18
    "numeral definite | pronoun definite -": -0.09
    "numeral definite | punctuation - +": -0.09
    "numeral indefinite | - - +": 0.08
    "numeral indefinite | adjective indefinite +": 0.14
    "numeral indefinite | imperfect suffixed +": 0.09
    "numeral indefinite | kana - -": -0.18
    "numeral indefinite | noun construct +": -0.05
    "numeral indefinite | noun definite +": -0.08
    "numeral indefinite | noun definite -": -0.09
    "numeral indefinite | noun indefinite +": 0.06
    "numeral indefinite | noun suffixed +": -0.06
    "numeral indefinite | numeral construct +": 0.09
    "numeral indefinite | perfect - +": 0.09
    "numeral indefinite | perfect - -": 0.16
    "numeral indefinite | preposition - +": 0.05
    "numeral indefinite | punctuation - +": -0.11
    "perfect - | - - +": 0.26
    "perfect - | adjective construct +": -0.24
    "perfect - | adjective indefinite +": 0.21
    "perfect - | adjective suffixed +": 0.06
    "perfect - | adverb - +": -0.13
    "perfect - | demonstrative definite +": -0.15
    "perfect - | free_relative - +": 0.06
    "perfect - | free_relative - -": -0.09
    "perfect - | imperative - +": 0.07
    "perfect - | imperfect - +": 0.32
    "perfect - | inna - +": -0.19
    "perfect - | inna - -": 0.09
    "perfect - | kana - +": 0.09
    "perfect - | name construct +": 0.1
    "perfect - | name definite +": -0.41
    "perfect - | name definite -": 0.17
    "perfect - | noun construct +": -0.21
    "perfect - | noun definite +": 0.12
    "perfect - | noun definite -": -0.06
    "perfect - | noun indefinite +": 0.07
    "perfect - | noun indefinite -": 0.24
    "perfect - | noun suffixed +": 0.08
    "perfect - | noun suffixed -": -0.21
    "perfect - | numeral construct +": -0.09
    "perfect - | numeral definite +": -0.09
    "perfect - | perfect - +": 0.32
    "perfect - | perfect - -": -0.11
    "perfect - | perfect suffixed +": 0.09
    "perfect - | preposition - +": -0.11
    "perfect - | preposition - -": -0.09
    "perfect - | preposition suffixed +": -0.09
    "perfect - | punctuation - +": 0.12
    "perfect - | relative definite +": 0.09
    "perfect suffixed | - - +": -0.13
    "perfect suffixed | - - -": 0.17
    "perfect suffixed | adjective construct +": 0.09
    "perfect suffixed | adjective construct -": -0.09
    "perfect suffixed | adjective definite +": -0.05
    "perfect suffixed | adjective definite -": -0.09
    "perfect suffixed | adjective indefinite +": 0.08
    "perfect suffixed | coordinator - +": -0.07
    "perfect suffixed | demonstrative definite +": 0.06
    "perfect suffixed | digits - +": 0.07
    "perfect suffixed | free_relative - -": 0.09
    "perfect suffixed | imperative - +": 0.08
    "perfect suffixed | imperative suffixed +": -0.08
    "perfect suffixed | imperfect - +": -0.17
    "perfect suffixed | imperfect - -": -0.08
    "perfect suffixed | inna - -": 0.07
    "perfect suffixed | name definite +": -0.05
    "perfect suffixed | name definite -": 0.09
    "perfect suffixed | noun construct +": 0.05
    "perfect suffixed | noun construct -": 0.15
    "perfect suffixed | noun definite +": 0.07
    "perfect suffixed | noun definite -": -0.18
    "perfect suffixed | noun indefinite +": 0.15
    "perfect suffixed | noun indefinite -": 0.11
    "perfect suffixed | noun suffixed +": -0.07
    "perfect suffixed | perfect suffixed +": 0.08
    "perfect suffixed | perfect suffixed -": -0.09
    "perfect suffixed | preposition suffixed +": -0.14
    "perfect suffixed | punctuation - +": 0.15
    "preposition - | - - -": -0.09
    "preposition - | adjective construct +": -0.09
    "preposition - | adjective definite +": -0.16
    "preposition - | adjective indefinite +": 0.17
    "preposition - | adjective suffixed +": 0.16
    "preposition - | adverb - +": -0.21
    "preposition - | digits - +": 0.15
    "preposition - | free_relative - +": -0.09
    "preposition - | imperative - +": -0.06
    "preposition - | inna - +": -0.05
    "preposition - | inna suffixed +": 0.09
    "preposition - | name construct -": -0.09
    "preposition - | name definite +": -0.11
    "preposition - | noun construct +": -0.13
    "preposition - | noun construct -": 0.15
    "preposition - | noun definite +": -0.15
    "preposition - | noun indefinite +": -0.08
    "preposition - | noun suffixed +": 0.08
    "preposition - | perfect - +": 0.09
    "preposition - | preposition - +": 0.16
    "preposition - | punctuation - +": 0.2
    "preposition suffixed | - - +": 0.09
    "preposition suffixed | adjective construct +": -0.07
    "preposition suffixed | adjective construct -": -0.09
    "preposition suffixed | adjective definite +": -0.06
    "preposition suffixed | adjective indefinite +": -0.08
    "preposition suffixed | adjective indefinite -": 0.09
    "preposition suffixed | coordinator - +": -0.08
    "preposition suffixed | demonstrative definite +": -0.09
    "preposition suffixed | free_relative - +": 0.06
    "preposition suffixed | imperfect - +": -0.09
    "preposition suffixed | inna - +": 0.09
    "preposition suffixed | inna suffixed +": 0.07
    "preposition suffixed | kana - +": 0.08
    "preposition suffixed | name definite +": 0.11
    "preposition suffixed | name definite -": 0.09
    "preposition suffixed | noun construct +": -0.29
    "preposition suffixed | noun construct -": -0.13
    "preposition suffixed | noun definite -": -0.15
    "preposition suffixed | noun indefinite +": 0.08
    "preposition suffixed | noun indefinite -": 0.22
    "preposition suffixed | noun suffixed +": 0.13
    "preposition suffixed | numeral construct +": -0.09
    "preposition suffixed | numeral definite +": -0.08
    "preposition suffixed | perfect - +": 0.25
    "preposition suffixed | perfect - -": -0.07
    "preposition suffixed | perfect suffixed +": 0.09
    "preposition suffixed | preposition - +": -0.15
    "preposition suffixed | preposition - -": 0.07
    "preposition suffixed | preposition suffixed +": 0.07
    "preposition suffixed | punctuation - +": 0.11
    "pronoun definite | - - +": 0.09
    "pronoun definite | adjective construct +": -0.06
    "pronoun definite | adjective indefinite +": -0.13
    "pronoun definite | adverb - +": -0.09
    "pronoun definite | demonstrative definite +": 0.09
    "pronoun definite | imperative - +": 0.08
    "pronoun definite | imperfect - +": -0.08
    "pronoun definite | inna - +": -0.09
    "pronoun definite | kana - +": -0.09
    "pronoun definite | name definite +": -0.14
    "pronoun definite | name definite -": 0.09
    "pronoun definite | noun construct +": -0.1
    "pronoun definite | noun indefinite -": -0.09
    "pronoun definite | noun suffixed +": 0.15
    "pronoun definite | numeral construct +": 0.09
    "pronoun definite | numeral indefinite +": -0.16
    "pronoun definite | perfect - +": 0.18
    "punctuation - | - - +": -0.4
    "punctuation - | - - -": -0.07
    "punctuation - | adjective definite +": 0.25
    "punctuation - | adjective definite -": 0.08
    "punctuation - | adjective indefinite +": 0.17
    "punctuation - | adjective indefinite -": 0.11
    "punctuation - | adjective suffixed +": -0.07
    "punctuation - | adjective suffixed -": -0.18
    "punctuation - | adverb - +": 0.33
    "punctuation - | free_relative - -": -0.15
    "punctuation - | imperative - +": -0.17
    "punctuation - | imperfect - +": 0.1
    "punctuation - | imperfect - -": 0.1
    "punctuation - | name construct +": 0.07
    "punctuation - | name construct -": 0.06
    "punctuation - | name definite +": 0.08
    "punctuation - | name definite -": 0.14
    "punctuation - | noun construct +": 0.19
    "punctuation - | noun construct -": -0.11
    "punctuation - | noun definite +": -0.27
    "punctuation - | noun indefinite +": -0.08
    "punctuation - | noun indefinite -": 0.23
    "punctuation - | noun suffixed +": -0.15
    "punctuation - | perfect - +": 0.05
    "punctuation - | perfect - -": -0.11
    "punctuation - | perfect suffixed -": 0.19
    "punctuation - | preposition - +": -0.2
    "punctuation - | preposition - -": 0.06
    "punctuation - | pronoun definite +": -0.25
    "punctuation - | pronoun definite -": -0.05
    "relative definite | adjective suffixed +": 0.08
    "relative definite | imperfect - +": -0.22
    "relative definite | name definite +": -0.09
    "relative definite | noun indefinite +": 0.42
    "relative definite | noun suffixed +": 0.25
    "relative definite | perfect - +": -0.19
    "relative definite | perfect suffixed +": -0.26
  "scale":
    "rarity": 0.09
  "typed reading rarity":
    "rare": -0.18
    "spelling": -0.78
  "typed word rarity":
    "accepted": -2.41
    "rare": 0.21
    "spelling": -0.51
  "word frame tag Person":
    "- - -": -0.11
    "- adverb -": -0.08
    "- coordinator -": -0.13
    "- demonstrative -": 0.11
    "- imperative 2": 0.05
    "- imperfect 1": 0.09
    "- imperfect 2": -0.08
    "- imperfect 3": -0.18
    "- inna -": -0.1
    "- name -": 0.26
    "- numeral -": -0.08
    "- perfect 1": -0.06
    "- perfect 2": -0.11
    "- perfect 3": 0.18
    "- preposition -": -0.15
    "- pronoun 1": -0.23
    "- pronoun 2": -0.16
    "- pronoun 3": 0.07
    "impersonal adjective -": 0.06
    "impersonal imperative 2": 0.09
    "impersonal imperfect 1": 0.16
    "impersonal imperfect 3": -0.21
    "impersonal noun -": 0.09
    "impersonal perfect 1": 0.18
    "impersonal perfect 3": -0.4
    "kana kana 1": -0.15
    "kana kana 2": 0.16
    "kana kana 3": -0.11
    "measuring imperfect 1": 0.09
    "measuring imperfect 2": -0.1
    "measuring imperfect 3": 0.19
    "measuring perfect 1": 0.14
    "passive imperfect 1": 0.65
    "passive imperfect 2": 0.09
    "passive imperfect 3": -0.23
    "passive perfect 2": -0.18
    "reporting adjective -": 0.06
    "reporting imperative 2": 0.07
    "reporting imperfect 1": -0.36
    "reporting imperfect 2": -0.25
    "reporting imperfect 3": 0.11
    "reporting noun -": 0.12
    "reporting perfect 1": -0.05
    "reporting perfect 2": 0.06
    "reporting perfect 3": -0.3
    "saying adjective -": 0.12
    "saying imperfect 2": -0.11
    "saying imperfect 3": 0.38
    "saying perfect 1": -0.29
    "saying perfect 2": 0.16
    "seldom_transitive adjective -": 0.65
    "seldom_transitive imperative 2": -0.06
    "seldom_transitive imperfect 1": -0.18
    "seldom_transitive imperfect 3": -0.49
    "seldom_transitive noun -": 0.25
    "seldom_transitive perfect 1": 0.1
    "seldom_transitive perfect 3": -0.21
    "takes_object imperative 2": -0.19
    "takes_object imperfect 1": 0.28
    "takes_object imperfect 2": -0.06
    "takes_object imperfect 3": 0.1
    "takes_object perfect 2": -0.12
    "takes_object perfect 3": 0.25
    "two_objects adjective -": 0.13
    "two_objects imperfect 1": -0.09
    "two_objects imperfect 3": -0.05
    "two_objects perfect 3": 0.15
  "word lemma Voice":
    "آب -": 0.09
    "آبَ Act": -0.09
    "آلَ Act": 0.09
    "آمَرَ Act": -0.08
    "آمَرَ Pass": 0.08
    "آمَنَ Act": -0.12
    "آن -": 0.09
    "آنَسَ Act": -0.09
    "أَب -": -0.07
    "أَبَاحَ Act": 0.06
    "أَبَانَ Act": -0.09
    "أَبَانَ Pass": 0.09
    "أَبُو -": 0.08
    "أَبْلَغَ Act": 0.07
    "أَبْلَغَ Pass": -0.07
    "أَبْهَجَ Act": -0.06
    "أَتَمَّ Act": -0.09
    "أَثِمَ Act": -0.09
    "أَثِمَ Pass": 0.09
    "أَجَابَ Act": -0.11
    "أَجْرَى Act": -0.12
    "أَجْرَى Pass": -0.07
    "أَجْمَل -": 0.09
    "أَجْمَلَ Act": -0.09
    "أَجْوَف -": 0.16
    "أَحَدَّ Act": -0.11
    "أَحَلَّ Act": -0.07
    "أَحْدَث -": 0.08
    "أَحْدَثَ Act": -0.06
    "أَحْسَنَ Act": -0.08
    "أَحْسَنَ Pass": 0.08
    "أَحْلَى -": 0.08
    "أَحْمَد -": -0.09
    "أَخ -": -0.08
    "أَخٍ -": 0.08
    "أَخَذَ Act": 0.05
    "أَخَذَ Pass": -0.08
    "أَخِير -": 0.09
    "أَخِيرًا -": -0.09
    "أَخْرَجَ Act": -0.09
    "أَدْلَى Act": -0.09
    "أَذِنَ Act": -0.15
    "أَرَادَ Act": -0.09
    "أَرَادَ Pass": 0.09
    "أَرْبَع -": -0.12
    "أَرْبَعُون -": 0.09
    "أَرْجَعَ Act": 0.09
    "أَرْوَاق -": -0.1
    "أَزْوَر -": 0.09
    "أَسَاءَ Act": -0.09
    "أَسَاءَ Pass": 0.09
    "أَسَّ Act": -0.11
    "أَسَّسَ Act": 0.1
    "أَسَّسَ Pass": -0.1
    "أَسْرَع -": -0.09
    "أَسْرَعَ Act": 0.09
    "أَسْلَمَ -": 0.07
    "أَسْمَى Act": -0.1
    "أَسْهَمَ Act": 0.09
    "أَشَارَ Pass": 0.08
    "أَشَاعَ Act": 0.07
    "أَشْبَه -": -0.17
    "أَشْبَهَ Act": 0.07
    "أَشْعَر -": 0.09
    "أَشْكَلَ Act": -0.08
    "أَشْهَدَ Act": -0.14
    "أَشْهَرَ Act": 0.09
    "أَصَابَ Pass": 0.06
    "أَصَّلَ Act": 0.08
    "أَصْدَرَ Act": -0.08
    "أَصْل -": -0.25
    "أَطْعَمَ Act": -0.09
    "أَطْلَقَ Act": 0.17
    "أَطْلَقَ Pass": -0.09
    "أَظْهُر -": 0.09
    "أَعَدَّ Act": 0.13
    "أَعَدَّ Pass": -0.17
    "أَعْرَف -": 0.16
    "أَعْلَم -": 0.1
    "أَعْلَنَ Act": -0.08
    "أَعْلَنَ Pass": 0.08
    "أَعْمَر -": 0.19
    "أَعْمَرَ Act": -0.15
    "أَعْمَى -": 0.1
    "أَعْمَى Act": -0.1
    "أَغَنّ -": 0.12
    "أَغْنَى Act": -0.09
    "أَفَاضَ Act": -0.09
    "أَفَرَ Act": -0.12
    "أَفْرَدَ Pass": -0.13
    "أَفْرَغَ Act": -0.07
    "أَفْضَل -": -0.05
    "أَفْضَلَ Act": 0.19
    "أَقَامَ Pass": -0.07
    "أَقْسَمَ Act": 0.09
    "أَقْوَى Act": 0.08
    "أَكَادِيمِيَّة -": -0.06
    "أَكَادِيمِيّ -": 0.06
    "أَكَلَ Act": -0.09
    "أَلَا -": -0.09
    "أَلَّا -": 0.16
    "أَلِف -": -0.06
    "أَلْزَمَ Act": -0.1
    "أَلْقَى Act": 0.08
    "أَمَة -": -0.16
    "أَمَرّ -": 0.06
    "أَمَلَ Act": -0.1
    "أَمَّ Pass": -0.09
    "أَمَّا -": -0.08
    "أَمَّنَ Act": 0.12
    "أَمِنَ Act": -0.09
    "أَمْ -": 0.09
    "أَمْر -": -0.06
    "أَمْس -": -0.17
    "أَمْسِ -": 0.15
    "أَمْنَى Act": -0.09
    "أَنَا -": -0.16
    "أَنَافَ Pass": 0.08
    "أَنَى Act": 0.16
    "أَنَّ -": -0.12
    "أَنِسَ Pass": 0.06
    "أَنْ -": 0.23
    "أَنْتَ -": -0.16
    "أَنْشَأَ Pass": -0.06
    "أَنْطَاكِيَّة -": -0.09
    "أَنْطَاكِيّ -": 0.09
    "أَنْف -": -0.08
    "أَنْفَقَ Act": -0.16
    "أَنْكَرَ Pass": -0.08
    "أَهَمَّ Act": 0.1
    "أَهَمّ -": -0.1
    "أَهَّلَ Act": 0.09
    "أَهْدَرَ Act": -0.18
    "أَهْل -": -0.09
    "أَهْلَكَ Pass": -0.08
    "أَوَد -": 0.09
    "أَوَّل -": -0.13
    "أَوَّلًا -": -0.06
    "أَوَّلَ Act": -0.18
    "أَوْجُه -": 0.09
    "أَوْدَى Act": -0.09
    "أَوْسَى Act": 0.07
    "أَوْشَكَ Act": -0.06
    "أَوْشَكَ Pass": 0.06
    "أَوْضَحَ Act": -0.36
    "أَوْضَحَ Pass": 0.07
    "أَوْفَى Act": 0.11
    "أَوْلَجَ Act": -0.09
    "أَوْلَجَ Pass": 0.09
    "أَوْلَى -": -0.06
    "أَيَّمَا -": 0.07
    "أَيُّمَا -": -0.07
    "أَيّ -": 0.21
    "أَيْ -": -0.21
    "أَيْض -": 0.22
    "أَيْضًا -": -0.22
    "أُذُن -": 0.15
    "أُمَّة -": 0.11
    "أُمّ -": -0.07
    "أُورَاسِيَا -": -0.09
    "أُورَاسِيّ -": 0.09
    "أُورُوبِي -": -0.31
    "أُورُوبِّيّ -": 0.31
    "إِبِل -": -0.24
    "إِبْرَاهِيمِيّ -": -0.09
    "إِبْل -": 0.24
    "إِبْهَام -": -0.07
    "إِجْمَال -": -0.09
    "إِجْمَالًا -": 0.09
    "إِذَا -": -0.26
    "إِذَنْ -": 0.26
    "إِسْلَام -": -0.07
    "إِنَّ -": 0.32
    "إِنْ -": -0.32
    "إِنْس -": 0.11
    "إِنْسَانِيَّة -": 0.07
    "إِنْسَانِيّ -": -0.07
    "إِنْسِيّ -": -0.11
    "إِيرْلَنْدِيّ -": 0.12
    "اللَّه -": 0.21
    "اللّٰه -": -0.21
    "الْآنَ -": -0.09
    "اِبْن -": -0.44
    "اِتَّبَعَ Act": 0.11
    "اِتَّجَهَ Act": 0.11
    "اِتَّهَمَ Act": 0.09
    "اِتَّهَمَ Pass": -0.09
    "اِتِّحَاد -": 0.06
    "اِتِّحَادِيّ -": -0.06
    "اِتِّفَاقِيَّة -": -0.09
    "اِتِّفَاقِيّ -": 0.09
    "اِجْتَهَدَ Act": -0.07
    "اِجْتَهَدَ Pass": 0.07
    "اِحْتَاجَ Act": -0.17
    "اِحْتَاجَ Pass": 0.09
    "اِحْتَكَّ Act": 0.1
    "اِحْتَلَّ Act": 0.1
    "اِحْتَلَّ Pass": -0.1
    "اِحْتَمَلَ Act": -0.14
    "اِحْتَمَلَ Pass": 0.14
    "اِخْتَتَمَ Act": 0.1
    "اِخْتَتَمَ Pass": -0.1
    "اِرْتَقَى Act": -0.09
    "اِسْتَأْذَنَ Act": -0.06
    "اِسْتَأْذَنَ Pass": 0.06
    "اِسْتَأْمَنَ Pass": -0.05
    "اِسْتَبْدَلَ Act": 0.09
    "اِسْتَبْدَلَ Pass": -0.09
    "اِسْتَبْرَأَ Act": -0.23
    "اِسْتَخْدَمَ Act": 0.16
    "اِسْتَخْدَمَ Pass": -0.16
    "اِسْتَخْلَصَ Act": 0.09
    "اِسْتِنَاد -": -0.09
    "اِسْتِنَادًا -": 0.09
    "اِشْتَرَى Act": -0.11
    "اِشْتَرَى Pass": 0.11
    "اِشْتَمَلَ Act": -0.1
    "اِشْتَمَلَ Pass": 0.1
    "اِشْتَهَرَ Act": 0.11
    "اِشْتَهَرَ Pass": -0.11
    "اِعْتَبَرَ Act": 0.26
    "اِعْتَبَرَ Pass": -0.34
    "اِعْتَدَى Pass": 0.08
    "اِعْتَدَّ Act": -0.08
    "اِعْتَقَدَ Act": -0.06
    "اِعْتَقَدَ Pass": 0.06
    "اِفْتَقَدَ Act": 0.12
    "اِفْتَقَدَ Pass": -0.12
    "اِكْتَنَزَ Act": -0.13
    "اِنْتَزَعَ Act": 0.13
    "اِنْتَزَعَ Pass": -0.13
    "اِنْقَطَعَ Act": -0.06
    "اِنْقَطَعَ Pass": 0.06
    "بَاسَ Pass": -0.09
    "بَاعَ Pass": 0.07
    "بَثَّ Act": 0.15
    "بَثَّ Pass": -0.19
    "بَحَثَ Act": 0.09
    "بَحْث -": -0.09
    "بَحْدَلَ Act": 0.08
    "بَحْر -": 0.21
    "بَحْرَيْن -": -0.12
    "بَحْرِيّ -": -0.09
    "بَدَأَ Act": -0.09
    "بَدَأَ Pass": 0.09
    "بَدَل -": -0.09
    "بَرُدَ Act": 0.05
    "بَرِيَّة -": 0.06
    "بَرِّيّ -": -0.06
    "بَرّ -": 0.11
    "بَرْء -": 0.09
    "بَرْهَنَ Act": 0.07
    "بَعَثَ Act": -0.25
    "بَعَثَ Pass": 0.09
    "بَعُدَ Act": -0.09
    "بَعِيد -": -0.06
    "بَعْث -": 0.17
    "بَعْد -": 0.28
    "بَلَد -": 0.2
    "بَلِيَ Act": 0.08
    "بَلِيّ -": -0.08
    "بَلْدَة -": -0.2
    "بَنَى Act": 0.08
    "بَنَّاء -": 0.07
    "بَهِجَ Act": 0.06
    "بَوَّأَ Act": 0.06
    "بَيَّنَ Act": 0.18
    "بَيْد -": 0.09
    "بَيْع -": -0.07
    "بَيْن -": 0.17
    "بَيْنَ -": -0.18
    "بَيْنِيّ -": -0.08
    "بُرْء -": -0.09
    "بُعْد -": -0.13
    "بُنَي -": -0.08
    "بُنّ -": 0.19
    "بِ -": 0.16
    "بِرّ -": -0.09
    "بِن -": 0.29
    "بِنَاء -": -0.07
    "بِي -": -0.16
    "بْرُوفِيسُور -": 0.18
    "بْرِيطَانِيَا -": -0.08
    "بْرِيطَانِيّ -": 0.08
    "بْن -": 0.11
    "بْيُونْغ -": 0.12
    "تَأَمَّلَ Act": 0.1
    "تَأَمَّلَ Pass": -0.09
    "تَأَمُّل -": 0.09
    "تَابَ -": -0.09
    "تَابَعَ Act": -0.07
    "تَابِع -": 0.07
    "تَارِيخ -": 0.08
    "تَارِيخِيّ -": -0.08
    "تَبَادَلَ Act": 0.12
    "تَبَادُل -": -0.12
    "تَبَعِيَّة -": -0.09
    "تَبَعِيّ -": 0.09
    "تَبَوُّء -": -0.06
    "تَبَيَّنَ Act": -0.09
    "تَبِعَ Act": 0.16
    "تَبِعَة -": -0.19
    "تَتَبُّع -": -0.11
    "تَتَمَّرَ Act": -0.09
    "تَجَلَّلَ Act": 0.08
    "تَحَاوَرَ Act": -0.22
    "تَحَاوُر -": 0.09
    "تَحَزُّن -": 0.08
    "تَحَسُّن -": 0.06
    "تَحَقَّقَ Pass": -0.09
    "تَحْدِيد -": 0.08
    "تَخَرَّجَ Act": -0.1
    "تَدَخُّل -": -0.11
    "تَدَهْوَرَ Act": 0.07
    "تَدَهْوُر -": -0.07
    "تَدَوَّرَ Act": 0.09
    "تَرَاقَى -": -0.08
    "تَرَكَ Act": 0.06
    "تَرْجَمَ Act": 0.11
    "تَرْجَمَ Pass": -0.11
    "تَرْحِيب -": 0.07
    "تَرْحِيبِيّ -": -0.07
    "تَرْك -": -0.11
    "تَزَبَّبَ Act": -0.09
    "تَزَوَّجَ Act": -0.09
    "تَسَأَّلَ Act": 0.09
    "تَسَبَّبَ Act": 0.08
    "تَسَلَّمَ Act": -0.09
    "تَشَارَكَ Act": -0.08
    "تَشَبُّه -": 0.11
    "تَشْرِيع -": 0.08
    "تَشْرِيعِيّ -": -0.08
    "تَصَدُّر -": 0.09
    "تَصَوَّرَ Act": 0.09
    "تَصَوَّرَ Pass": -0.09
    "تَطَوَّرَ Act": -0.08
    "تَطَوُّر -": 0.07
    "تَعَادَلَ Act": -0.08
    "تَعَادُل -": 0.08
    "تَعَاقُب -": 0.07
    "تَعَب -": -0.12
    "تَعَمَّرَ Act": 0.07
    "تَعْب -": 0.12
    "تَغَيُّر -": 0.13
    "تَفَاعُلِيَّة -": -0.1
    "تَفَاعُلِيّ -": 0.1
    "تَقَدَّمَ -": -0.13
    "تَقَدُّم -": 0.12
    "تَقَرَّرَ Act": -0.09
    "تَقِيّ -": 0.07
    "تَقْرِيب -": 0.09
    "تَقْرِيبًا -": -0.09
    "تَقْنِيَّة -": -0.07
    "تَقْنِيّ -": 0.07
    "تَكَّ Act": 0.07
    "تَكْلِفَة -": -0.07
    "تَكْلِيف -": 0.07
    "تَمَام -": -0.09
    "تَمَثَّلَ Act": 0.09
    "تَمَرَ Act": 0.09
    "تَمَرَّسَ Act": -0.09
    "تَمَّ Act": 0.09
    "تَمَّام -": 0.09
    "تَنَامٍ -": 0.09
    "تَنَعُّل -": 0.05
    "تَهَدُّد -": 0.09
    "تَوَاصَلَ Act": 0.09
    "تَوَاصُل -": -0.12
    "تَوَفَّى Pass": -0.19
    "تَوَهُّم -": -0.09
    "تَوّ -": 0.09
    "تِين -": 0.09
    "ثَبَتَ Act": -0.16
    "ثَبَتَ Pass": 0.09
    "ثَبَّتَ Act": 0.07
    "جَازَ Act": -0.09
    "جَامِع -": 0.09
    "جَامِعَة -": -0.09
    "جَدّ -": -0.13
    "جَدْي -": 0.09
    "جَرَى Act": 0.18
    "جَرَّاح -": 0.2
    "جَزَمَ Act": -0.08
    "جَزَى Act": 0.09
    "جَزَّأَ Act": 0.29
    "جَزْم -": 0.08
    "جَعَلَ Act": -0.14
    "جَعْل -": 0.05
    "جَلَّلَ Pass": -0.12
    "جَلْد -": 0.26
    "جَمَل -": -0.24
    "جَهْد -": 0.07
    "جَوَّزَ Act": -0.09
    "جَوْز -": 0.09
    "جَوْف -": -0.16
    "جُرْح -": 0.07
    "جُمْلَة -": 0.24
    "جُمْهُورِيَّة -": -0.09
    "جُمْهُورِيّ -": 0.09
    "جُهْد -": -0.07
    "جِدّ -": 0.12
    "جِرَاحَة -": -0.15
    "جِرَاحِيّ -": -0.14
    "جِلْد -": -0.26
    "حَادٍ -": 0.08
    "حَادّ -": -0.08
    "حَافَة -": 0.18
    "حَافَّة -": -0.18
    "حَافِظ -": -0.1
    "حَال -": -0.2
    "حَاوَرَ Act": 0.13
    "حَبَلَ Act": 0.09
    "حَبْل -": -0.09
    "حَتَكَ Act": -0.1
    "حَجّ -": -0.08
    "حَدَثَ Act": 0.24
    "حَدَّ Act": 0.11
    "حَدَّثَ Act": -0.29
    "حَذَّرَ Pass": 0.09
    "حَرَصَ Act": -0.09
    "حَرَمَ Act": 0.17
    "حَرَّمَ Pass": -0.18
    "حَرِصَ Act": 0.09
    "حَرْف -": 0.09
    "حَزِنَ Act": -0.1
    "حَسَب -": -0.08
    "حَسَن -": 0.08
    "حَسَّنَ Act": -0.06
    "حَسِبَ Act": 0.08
    "حَسّ -": -0.08
    "حَضَرَ Act": -0.09
    "حَضَرَ Pass": 0.09
    "حَطَّ Act": -0.09
    "حَطَّ Pass": 0.09
    "حَقَّقَ Act": 0.06
    "حَكَمَ -": -0.06
    "حَكَمَ Act": 0.08
    "حَلَفَ Act": -0.16
    "حَلَّ Act": 0.15
    "حَلّ -": -0.08
    "حَلْوَى -": -0.08
    "حَمَام -": 0.11
    "حَمَل -": -0.09
    "حَمَى Act": 0.08
    "حَمَّام -": -0.11
    "حَمِدَ Act": 0.09
    "حَمْل -": 0.09
    "حَنِثَ Act": -0.14
    "حَوْل -": 0.2
    "حَيَاتِيّ -": 0.08
    "حَيَّا Act": 0.09
    "حَيَّة -": -0.11
    "حُمَّى -": -0.08
    "حِجَا -": 0.08
    "حِدَة -": 0.09
    "حِدَّة -": -0.06
    "حِرْفَة -": -0.09
    "حِفَاظ -": 0.1
    "حِكَّة -": 0.07
    "حِلْف -": 0.16
    "خَاصَّة -": 0.13
    "خَاصّ -": -0.15
    "خَالَعَ Act": 0.09
    "خَرْج -": 0.17
    "خَصَّ Act": 0.09
    "خَصَّصَ Act": 0.09
    "خَصَّصَ Pass": -0.18
    "خَضَعَ Act": -0.06
    "خَضَعَ Pass": 0.06
    "خَطَر -": -0.09
    "خَطَّاب -": -0.09
    "خَطِر -": 0.09
    "خَطْوَة -": 0.19
    "خَفَّ Act": 0.09
    "خَلَا Pass": 0.25
    "خَلَف -": -0.17
    "خَلَفَ Act": -0.16
    "خَلَّفَ Act": 0.11
    "خَلَّى Act": -0.24
    "خَلَّى Pass": -0.09
    "خَلِيَّة -": 0.15
    "خَلْع -": 0.16
    "خَلْف -": 0.17
    "خَلْق -": 0.09
    "خَنَقَ Act": -0.09
    "خَنْق -": 0.09
    "خَيَّلَ Act": 0.05
    "خَيْل -": -0.05
    "خُطْوَة -": -0.19
    "خُفّ -": -0.09
    "خُلُق -": -0.09
    "خُلْع -": -0.16
    "خِطَاب -": 0.09
    "دَخْل -": 0.13
    "دَرَسَ Act": -0.12
    "دَرَّاس -": 0.09
    "دَرْس -": 0.1
    "دَفَعَ Act": 0.12
    "دَفَعَ Pass": -0.12
    "دَفْعَة -": 0.08
    "دَقِيق -": -0.05
    "دَقِيقَة -": 0.05
    "دَلّ -": 0.09
    "دَم -": -0.09
    "دَمِيَ Act": 0.09
    "دَوْرِيَّة -": -0.11
    "دَوْرِيّ -": 0.11
    "دَوْلِيّ -": -0.08
    "دَيْن -": 0.12
    "دُبُر -": -0.09
    "دُبْر -": 0.09
    "دُرّ -": 0.09
    "دُون -": 0.07
    "دُونَ -": -0.07
    "دُوَلِيّ -": 0.08
    "دِرَاسَة -": -0.09
    "دِرْهَم -": -0.09
    "دِين -": -0.12
    "ذَات -": -0.08
    "ذَبَحَ Act": -0.09
    "ذَكَر -": -0.08
    "ذَكَرَ Pass": -0.06
    "ذَمِيَ Act": 0.05
    "ذَمّ -": 0.09
    "ذَهَب -": 0.09
    "ذَهَبَ Pass": -0.05
    "ذُو -": 0.08
    "ذِكْر -": 0.1
    "ذِمِّيّ -": -0.14
    "رَأَسَ Act": -0.2
    "رَأَى Act": 0.07
    "رَأَى Pass": -0.07
    "رَأْس -": 0.2
    "رَانَ Act": 0.09
    "رَبَطَ Act": 0.08
    "رَبْط -": -0.08
    "رَجَعَ Act": -0.09
    "رَجُل -": 0.15
    "رَدَّ Act": -0.06
    "رَشَد -": 0.15
    "رَصَد -": 0.09
    "رَصْد -": -0.09
    "رَطْب -": 0.09
    "رَقَبَ Act": 0.07
    "رَقَبَة -": -0.07
    "رَقِيَ Act": 0.13
    "رَقِيَ Pass": -0.13
    "رَكَّبَ Act": 0.09
    "رَكُوب -": 0.05
    "رَكِبَ Act": -0.09
    "رَكْب -": 0.08
    "رَنَا Act": -0.09
    "رَهَنَ Act": -0.07
    "رَوَى Pass": -0.08
    "رَوِيّ -": 0.08
    "رَيَّا -": 0.11
    "رُشْد -": -0.15
    "رُطَب -": -0.09
    "رُكُوب -": -0.05
    "رُكْبَة -": -0.08
    "رِجْل -": -0.15
    "رِيَان -": -0.11
    "زَارَ Act": -0.09
    "زَالَ Act": -0.05
    "زَالَ Pass": 0.05
    "زَبَّ Act": 0.09
    "زَجَّاج -": -0.07
    "زَحْل -": 0.11
    "زَعَمَ Act": 0.08
    "زَعَمَ Pass": -0.08
    "زَوَّجَ Act": -0.09
    "زُجّ -": 0.07
    "زُحَل -": -0.11
    "زُوكَرْبِيرْغ -": 0.23
    "سَأَلَ Act": -0.09
    "سَأَلَ Pass": 0.09
    "سَاجِد -": 0.08
    "سَافَرَ Act": -0.08
    "سَافِر -": 0.08
    "سَاقَ Act": 0.08
    "سَالِف -": -0.07
    "سَبَب -": -0.11
    "سَبَقَ Act": -0.08
    "سَبْق -": 0.08
    "سَجَدَ Act": -0.08
    "سَجَّلَ Act": 0.09
    "سَجَّلَ Pass": -0.18
    "سَجْن -": 0.07
    "سَحَر -": 0.09
    "سَرَحَ Act": 0.15
    "سَرَقَ Act": 0.05
    "سَرَقَ Pass": -0.05
    "سَرَّاق -": 0.09
    "سَرَّحَ Act": -0.15
    "سَرِي -": 0.06
    "سَعُودِيَّة -": 0.16
    "سَعُودِيّ -": 0.36
    "سَعْي -": -0.09
    "سَفَلَ Act": -0.09
    "سَفِلَ Act": 0.09
    "سَكَنَ Act": -0.14
    "سَكَّنَ Act": 0.09
    "سَكَّنَ Pass": 0.05
    "سَلَا Pass": 0.07
    "سَلَف -": -0.11
    "سَلَفًا -": 0.11
    "سَلَّمَ Act": -0.2
    "سَلَّمَ Pass": 0.06
    "سَلِيَ Act": -0.07
    "سَلْمَة -": -0.16
    "سَمَحَ Act": -0.11
    "سَمَحَ Pass": 0.11
    "سَمَك -": 0.28
    "سَمَّاك -": 0.08
    "سَمِعَ Act": -0.09
    "سَمّ -": -0.27
    "سَمْع -": 0.09
    "سَنَام -": -0.12
    "سَنَة -": -0.09
    "سَنَّ Act": 0.06
    "سَنَّ Pass": -0.06
    "سَهْم -": -0.18
    "سَوَّقَ Act": -0.08
    "سَيِّد -": 0.09
    "سَيِّدَة -": -0.09
    "سَيْطَرَ Act": 0.08
    "سُرِّيّ -": -0.18
    "سُعُودِيّ -": -0.48
    "سُكَّر -": 0.19
    "سُكْر -": -0.19
    "سُكْنَى -": -0.09
    "سُلَاف -": 0.07
    "سُلَّمَة -": 0.16
    "سُمْك -": -0.12
    "سِجِلّ -": 0.09
    "سِجْن -": -0.07
    "سِحْر -": -0.09
    "سِرّ -": 0.15
    "سِقَاء -": -0.09
    "سِلْم -": 0.22
    "سِنّ -": 0.09
    "سِي -": -0.07
    "سِيّ -": 0.07
    "شَاءَ Pass": 0.08
    "شَارَكَ Act": 0.08
    "شَبَه -": -0.12
    "شَخْصِيَّة -": -0.08
    "شَخْصِيّ -": 0.08
    "شَدَّ Act": -0.08
    "شَدَّدَ Act": -0.09
    "شَدَّدَ Pass": 0.09
    "شَدّ -": 0.08
    "شَرَحَ Act": -0.09
    "شَرَحَ Pass": 0.09
    "شَعَرَ Act": 0.15
    "شَعَرَ Pass": -0.14
    "شَعْر -": -0.18
    "شَقّ -": -0.09
    "شَكَّلَ Act": 0.08
    "شَهَّى Act": -0.1
    "شَهِدَ Act": 0.09
    "شَهِيّ -": 0.1
    "شَهْر -": -0.09
    "شَيَّعَ Pass": -0.09
    "شَيْء -": -0.08
    "شَيْبَة -": -0.09
    "شِبْه -": 0.12
    "شِعَار -": 0.09
    "شِقّ -": 0.09
    "شِيبَة -": 0.09
    "صَاحَ Act": 0.09
    "صَبَاح -": -0.05
    "صَبَّ Pass": -0.08
    "صَبِيّ -": 0.11
    "صَبّ -": -0.11
    "صَحَافَة -": 0.09
    "صَحَفِيّ -": 0.06
    "صَحَّ Act": -0.09
    "صَفَّ Act": 0.09
    "صَفَّ Pass": -0.17
    "صَفَّى Act": 0.08
    "صَلَاة -": -0.09
    "صَلْب -": 0.09
    "صَمْت -": 0.09
    "صَنَعَ Act": 0.2
    "صَنْع -": 0.22
    "صُبَاح -": 0.07
    "صُحُفِيّ -": -0.06
    "صُدْغ -": -0.09
    "صُدْغِيّ -": 0.09
    "صُلْب -": -0.09
    "صُنْع -": -0.36
    "صِحَافَة -": -0.09
    "صِلَة -": 0.09
    "صِمَّة -": -0.1
    "ضَمَّ Act": -0.08
    "ضَمِنَ Act": -0.08
    "ضَمّ -": 0.08
    "ضِمْنَ -": 0.08
    "طَالَبَ Act": 0.06
    "طَالِب -": -0.06
    "طَبِيعِيَّة -": 0.09
    "طَبِيعِيّ -": -0.09
    "طَرَقَ Act": -0.11
    "طَرِيق -": 0.11
    "طَعِمَ Act": 0.09
    "طَلَب -": 0.09
    "طَلَبَ Pass": -0.1
    "ظَالِم -": 0.11
    "ظَاهَرَ Act": 0.09
    "ظَلَام -": -0.11
    "ظَنَّ Act": -0.09
    "ظَهَرَ Act": -0.17
    "عَاتِق -": 0.09
    "عَادَ Act": 0.08
    "عَادَ Pass": -0.18
    "عَاشَ Pass": 0.08
    "عَاقَبَ Act": -0.07
    "عَالِم -": -0.11
    "عَامّ -": -0.07
    "عَبَدَ Act": -0.2
    "عَبَرَ Act": -0.09
    "عَبَّدَ Act": 0.15
    "عَبْد -": -0.07
    "عَبْدُه -": 0.21
    "عَبْرَ -": 0.09
    "عَتَقَ Act": -0.09
    "عَتِيّ -": 0.09
    "عَجَّلَ Act": 0.06
    "عَجَّلَ Pass": -0.06
    "عَدَا Pass": 0.19
    "عَدَد -": -0.09
    "عَدَم -": -0.09
    "عَدَّلَ Act": -0.09
    "عَدِمَ Act": 0.09
    "عَدِيَ Act": -0.09
    "عَدِيّ -": -0.39
    "عَدّ -": 0.19
    "عَدْل -": 0.09
    "عَذَرَ Pass": 0.08
    "عَرَضَ Act": -0.16
    "عَرَضَ Pass": 0.1
    "عَرَفَ Act": 0.05
    "عَرَّفَ Act": -0.11
    "عَرِيض -": 0.09
    "عَرِيضَة -": -0.09
    "عَرْض -": 0.09
    "عَرْضَة -": 0.18
    "عَزَرَ Act": 0.07
    "عَزَّرَ Act": -0.07
    "عَزَّزَ Act": -0.09
    "عَزَّزَ Pass": 0.09
    "عَشْر -": 0.16
    "عَطَفَ Act": 0.24
    "عَطَفَ Pass": -0.24
    "عَقَدَ Act": 0.08
    "عَقَلَ Act": -0.06
    "عَقَلَ Pass": 0.06
    "عَقَّدَ Act": -0.09
    "عَقْلَانِيَّة -": 0.09
    "عَقْلَانِيّ -": -0.09
    "عَكَسَ Act": 0.09
    "عَكْس -": -0.09
    "عَلَا -": -0.09
    "عَلَم -": 0.14
    "عَلَى -": 0.06
    "عَلَّمَ Act": -0.16
    "عَلِمَ -": -0.07
    "عَلِمَ Pass": -0.09
    "عَلِيم -": 0.09
    "عَمَارَة -": -0.1
    "عَمَرَ Act": -0.07
    "عَمَّان -": 0.1
    "عَمِلَ Act": 0.1
    "عَمِلَ Pass": -0.1
    "عَمْد -": -0.09
    "عَيِّنَة -": -0.12
    "عَيْن -": 0.12
    "عُبَيْد -": -0.09
    "عُدَيّ -": 0.19
    "عُدَّة -": -0.08
    "عُرْضَة -": -0.18
    "عُشْر -": -0.16
    "عُمَان -": -0.1
    "عُمَر -": -0.1
    "عُمَرِيّ -": 0.08
    "عُمُر -": -0.08
    "عُمْر -": 0.1
    "عُنُق -": -0.15
    "عُنْق -": 0.15
    "عِدَة -": 0.33
    "عِدَّة -": -0.18
    "عِلْم -": 0.11
    "عِمَاد -": 0.09
    "عِمَارَة -": 0.1
    "عِيد -": 0.06
    "غَالَ Pass": -0.08
    "غَرْب -": 0.08
    "غَرْبِيّ -": -0.08
    "غَصَبَ Pass": -0.05
    "غَصْب -": 0.05
    "غَمَزَ Act": -0.09
    "غَمْز -": 0.09
    "غَنَم -": -0.09
    "غَنِمَ Act": 0.09
    "غَيْرُ -": -0.09
    "غِنَاء -": -0.12
    "غْرَانِيتِيّ -": -0.09
    "فَارَقَ Act": -0.09
    "فَارِق -": 0.09
    "فَاضَ Act": 0.09
    "فَاضَلَ Act": 0.07
    "فَاضِل -": -0.07
    "فَتَحَ -": -0.09
    "فَتَحَ Act": 0.1
    "فَتَحَ Pass": -0.09
    "فَتَقَ Act": 0.08
    "فَتْح -": 0.08
    "فَتْق -": -0.08
    "فَحَصَ Act": -0.17
    "فَحْص -": 0.17
    "فَرَح -": -0.09
    "فَرَّدَ Act": 0.09
    "فَرَّغَ Act": 0.07
    "فَرِحَ Act": 0.09
    "فَرْع -": -0.09
    "فَرْق -": -0.3
    "فَصَلَ Act": 0.09
    "فَصْل -": -0.09
    "فَضَّلَ Act": -0.14
    "فَطُور -": 0.08
    "فَعَالِيَّة -": -0.1
    "فَعَلَ Act": -0.09
    "فَعَّالِيَّة -": 0.06
    "فَقَدَ Act": 0.17
    "فَقَدَ Pass": -0.17
    "فَقْرَة -": 0.32
    "فَكَّرَ Act": -0.08
    "فَكَّرَ Pass": 0.08
    "فَلَاة -": -0.09
    "فَنَاء -": 0.09
    "فَهِمَ Act": 0.08
    "فَهِمَ Pass": -0.15
    "فُطْر -": -0.08
    "فِرْقَة -": 0.3
    "فِعْل -": 0.09
    "فِقْرَة -": -0.32
    "فِلْو -": 0.08
    "فِنَاء -": -0.09
    "فِيزِيَائِي -": 0.08
    "فِيزْيَائِيّ -": -0.08
    "قَائِد -": -0.06
    "قَائِل -": -0.12
    "قَاتَلَ Act": 0.08
    "قَاتَلَ Pass": -0.08
    "قَاتِل -": 0.07
    "قَادَ Act": 0.06
    "قَادَ Pass": 0.08
    "قَاسَ Pass": -0.05
    "قَاسَمَ Act": -0.08
    "قَالَ -": -0.09
    "قَالَ Pass": -0.1
    "قَامَ Pass": 0.12
    "قَبِلَ Act": -0.21
    "قَبِلَ Pass": 0.09
    "قَبِيعَة -": -0.09
    "قَبْل -": 0.09
    "قَبْلَ -": -0.15
    "قَبْلُ -": 0.06
    "قَتْل -": 0.09
    "قَدَم -": -0.18
    "قَدَّرَ Act": 0.18
    "قَدَّرَ Pass": -0.18
    "قَدَّمَ Act": 0.31
    "قَدَّمَ Pass": -0.21
    "قَدّ -": 0.08
    "قَدْ -": -0.08
    "قَرَف -": -0.09
    "قَرَنَ Act": -0.07
    "قَرِف -": 0.09
    "قَرْن -": 0.07
    "قَسَمَ Act": -0.1
    "قَسَّمَ Act": 0.1
    "قَصَدَ Act": 0.09
    "قَصَدَ Pass": -0.09
    "قَصَرَ Act": -0.09
    "قَصْر -": 0.08
    "قَطَعَ Act": -0.2
    "قَطْر -": 0.12
    "قَطْع -": 0.15
    "قَلَّ Act": 0.16
    "قَلَّدَ Act": 0.1
    "قَلَّدَ Pass": -0.11
    "قَوَى -": 0.08
    "قَوَّمَ Act": 0.09
    "قَوَّى Act": -0.09
    "قَوْل -": 0.09
    "قَوْم -": -0.09
    "قَيَّدَ Act": 0.16
    "قَيَّدَ Pass": -0.07
    "قَيَّسَ Act": 0.05
    "قَيْد -": -0.17
    "قَيْل -": 0.16
    "قُدُس -": 0.11
    "قُدُم -": 0.09
    "قُدْس -": -0.11
    "قُوت -": -0.09
    "قِتَال -": -0.07
    "قِطَار -": -0.12
    "كَأْس -": 0.09
    "كَابَ Pass": -0.1
    "كَاتِب -": -0.09
    "كَانَ Act": -0.19
    "كَبُرَ Act": -0.06
    "كَتَبَ Act": 0.06
    "كَتَبَ Pass": -0.15
    "كَرَّام -": 0.1
    "كَرِيم -": -0.21
    "كَسَبَ Act": 0.07
    "كَسَرَ Pass": -0.1
    "كَسْب -": -0.07
    "كَفَّار -": 0.06
    "كَفَّارَة -": -0.06
    "كَفْر -": 0.27
    "كَلّ -": 0.09
    "كَمَّلَ Act": 0.06
    "كَمَّلَ Pass": -0.06
    "كَمّ -": 0.09
    "كَوَّمَ Act": 0.12
    "كَوْم -": 0.09
    "كُفْر -": -0.27
    "كُلِّيَّة -": -0.12
    "كُلِّيّ -": 0.09
    "كُوب -": -0.09
    "كُوبَا -": 0.09
    "كُوم -": -0.2
    "كِتَاب -": 0.17
    "كْرِيم -": 0.12
    "لَأْم -": 0.07
    "لَبِسَ Act": 0.09
    "لَبِسَ Pass": -0.09
    "لَحْم -": 0.28
    "لَزَّ Act": 0.14
    "لَزِمَ Act": 0.1
    "لَطِيف -": -0.09
    "لَعَلَّ -": -0.09
    "لَعْل -": 0.09
    "لَقِيَ Act": -0.08
    "لَمَّا -": -0.16
    "لَمْ -": -0.09
    "لَوْ -": -0.16
    "لَيْل -": 0.08
    "لَيْلَة -": -0.08
    "لُحْمَة -": -0.28
    "لُو -": 0.08
    "لِمَ -": 0.09
    "مَا -": 0.16
    "مَائِل -": 0.1
    "مَاتَ Act": 0.13
    "مَاتَ Pass": -0.18
    "مَارِد -": 0.08
    "مَال -": 0.09
    "مَبْنَى -": 0.09
    "مَتَّ Act": 0.08
    "مَثَّلَ Act": -0.09
    "مَجْرَى -": -0.09
    "مَجْمَع -": 0.1
    "مَجْمُوع -": 0.09
    "مَجْمُوعَة -": -0.09
    "مَحَبَّة -": -0.09
    "مَحْفَظَة -": 0.13
    "مَحْمِيّ -": 0.08
    "مَرَسَ Act": 0.09
    "مَرَّ Act": -0.17
    "مَرَّ Pass": 0.06
    "مَرّ -": 0.12
    "مَرْصَد -": -0.07
    "مَرْكَب -": -0.08
    "مَسْؤُول -": -0.09
    "مَصْرَفِيّ -": 0.09
    "مَصْرِفِيّ -": -0.09
    "مَع -": 0.16
    "مَعِيشَة -": -0.08
    "مَعْذُور -": -0.08
    "مَعْرُوف -": -0.09
    "مَعْرِض -": 0.05
    "مَعْلَم -": 0.09
    "مَعْلُوم -": 0.12
    "مَعْلُومَة -": -0.12
    "مَقْدِس -": -0.09
    "مَقْسَم -": 0.08
    "مَكَا Act": -0.12
    "مَكْنَكَ Act": 0.06
    "مَلَك -": -0.09
    "مَلَكَ Act": 0.15
    "مَلَكَة -": -0.2
    "مَلَكِيّ -": -0.09
    "مَلِك -": 0.28
    "مَنَاعَة -": -0.12
    "مَنَعَ Act": -0.09
    "مَنِيّ -": 0.08
    "مَنّ -": 0.09
    "مَنْ -": -0.48
    "مَنْع -": 0.09
    "مَنْعَى -": 0.12
    "مَهَارَة -": 0.1
    "مَهَمَّة -": 0.08
    "مَهْر -": -0.07
    "مَوَّلَ Act": 0.09
    "مَوَّلَ Pass": -0.09
    "مَوْج -": 0.09
    "مَوْقِع -": -0.12
    "مَوْلَاة -": -0.06
    "مَيِّت -": 0.07
    "مُؤَلَّف -": -0.09
    "مُؤَلِّف -": 0.09
    "مُبَان -": -0.09
    "مُبِيح -": -0.06
    "مُتَسَوِّق -": 0.1
    "مُتَّجِه -": -0.11
    "مُثَنَاة -": 0.08
    "مُثَنَّى -": -0.08
    "مُجَزِّئ -": 0.08
    "مُجَمَّع -": -0.1
    "مُحَاضَرَة -": -0.23
    "مُحَاضِر -": 0.23
    "مُحَذِّر -": -0.09
    "مُحَرَّم -": 0.08
    "مُحَصَّن -": -0.08
    "مُحِبّ -": 0.09
    "مُحْرِم -": -0.08
    "مُحْصَن -": 0.08
    "مُخَيَّم -": 0.13
    "مُخَيِّم -": -0.13
    "مُدَرَّج -": 0.11
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.09
    "مُدْرَج -": -0.11
    "مُرَاد -": -0.08
    "مُرَاقَبَة -": -0.13
    "مُرَاقِب -": 0.13
    "مُرَجَّح -": 0.11
    "مُرَجِّح -": -0.11
    "مُرَشَّح -": 0.1
    "مُرَشِّح -": -0.1
    "مُرَكَّب -": 0.09
    "مُرْتَقٍ -": 0.09
    "مُسَاعَدَة -": -0.06
    "مُسَاعِد -": 0.06
    "مُسَبَّب -": 0.09
    "مُسَبِّب -": -0.09
    "مُسَجَّل -": -0.09
    "مُسَجِّل -": 0.09
    "مُسَلَّم -": -0.05
    "مُسَوَّدَة -": -0.1
    "مُسَيْطِر -": -0.08
    "مُسْتَأْجَر -": -0.08
    "مُسْتَأْجِر -": 0.08
    "مُسْتَأْمِن -": 0.05
    "مُسْتَخْدَم -": 0.4
    "مُسْتَخْدِم -": -0.4
    "مُسْتَخْلَص -": -0.13
    "مُسْتَعْمَرَة -": -0.09
    "مُسْتَعْمِر -": 0.09
    "مُسْتَوْرَد -": -0.09
    "مُسْتَوْرِد -": 0.09
    "مُسْتَوْطَنَة -": -0.06
    "مُسْتَوْطِن -": 0.06
    "مُسْلِم -": 0.05
    "مُسْوَدَّة -": 0.1
    "مُشَارَكَة -": -0.06
    "مُشَارِك -": 0.06
    "مُشْتَبَه -": 0.06
    "مُشْتَبِه -": -0.06
    "مُصَنَّف -": 0.15
    "مُصَنِّف -": -0.15
    "مُصِرّ -": 0.17
    "مُعَارَضَة -": -0.13
    "مُعَارِض -": 0.08
    "مُعَظَّم -": -0.09
    "مُعَلِّم -": -0.09
    "مُعَيَّن -": -0.16
    "مُعْتَبِر -": 0.09
    "مُعْظَم -": 0.09
    "مُغَنِّي -": 0.09
    "مُفَاجَأَة -": -0.13
    "مُفَارَقَة -": 0.17
    "مُفَارِق -": -0.17
    "مُفَاوَضَة -": -0.09
    "مُفَاوِض -": 0.09
    "مُقَاطَعَة -": -0.11
    "مُقَاطِع -": 0.11
    "مُقَدَّس -": 0.09
    "مُقَرَّر -": -0.08
    "مُقَرِّر -": 0.08
    "مُقَسَّم -": -0.09
    "مُقَيَّد -": 0.07
    "مُقَيِّد -": -0.07
    "مُكَاتَبَة -": -0.09
    "مُكَاتِب -": 0.09
    "مُكِبّ -": 0.12
    "مُكْتَنَز -": 0.13
    "مُمْكِن -": -0.06
    "مُنَازَع -": 0.09
    "مُنَازِع -": -0.09
    "مُنَاسَبَة -": 0.1
    "مُنَاسِب -": -0.1
    "مُنَاقَشَة -": -0.09
    "مُنَاقِش -": 0.09
    "مُنَضِّد -": -0.1
    "مُنْتَج -": -0.07
    "مُنْتِج -": 0.07
    "مُنْعَقَد -": 0.09
    "مُنْعَقِد -": -0.09
    "مُنْفَق -": 0.07
    "مُنْكِر -": 0.08
    "مُهِمّ -": -0.13
    "مُهْدَر -": 0.18
    "مُهْر -": 0.07
    "مُوجَب -": -0.22
    "مُوجِب -": 0.22
    "مُوَالٍ -": 0.06
    "مُوَجِّه -": -0.1
    "مُوَرَّد -": -0.11
    "مُوَرِّد -": 0.11
    "مُوَضِّح -": 0.3
    "مُوَقَّع -": 0.09
    "مِئَة -": -0.1
    "مِائَة -": 0.1
    "مِحْفَظَة -": -0.13
    "مِرْصَد -": 0.07
    "مِصْر -": -0.17
    "مِكَبّ -": -0.12
    "مِلْك -": -0.26
    "مِلْكِيَّة -": 0.09
    "مِنْ -": 0.42
    "مِنْضَدَة -": 0.1
    "نَابَ Act": -0.06
    "نَابِه -": 0.06
    "نَاظِر -": -0.09
    "نَافِذ -": 0.07
    "نَافِذَة -": -0.07
    "نَافِر -": 0.07
    "نَامَ Act": -0.18
    "نَامَ Pass": 0.1
    "نَجَحَ Act": -0.09
    "نَجَمَ Act": 0.09
    "نَجْم -": -0.09
    "نَحْو -": -0.24
    "نَحْوَ -": 0.24
    "نَخَرَ Act": 0.1
    "نَدَّدَ Act": -0.08
    "نَدَّدَ Pass": 0.08
    "نَزَعَ Act": -0.06
    "نَزْع -": 0.06
    "نَسَب -": -0.28
    "نَسَخَ Act": 0.09
    "نَسَق -": 0.13
    "نَسْق -": -0.13
    "نَشَأَ Act": 0.06
    "نَشَرَ Pass": -0.13
    "نَشَّار -": -0.08
    "نَشْرَة -": 0.1
    "نَصَحَ Act": -0.06
    "نَصَحَ Pass": 0.06
    "نَظَر -": -0.08
    "نَظَرَ Act": 0.16
    "نَظَّمَ Act": 0.07
    "نَظَّمَ Pass": -0.15
    "نَعَلَ Pass": -0.05
    "نَعِير -": -0.08
    "نَفَر -": -0.07
    "نَفُور -": 0.08
    "نَفْرَة -": -0.08
    "نَقَلَ Pass": -0.07
    "نَمَا Act": 0.07
    "نَوَّعَ Act": 0.09
    "نَوْع -": -0.09
    "نَيْزَك -": 0.08
    "نَيْزَكِيّ -": -0.08
    "نَيْل -": 0.25
    "نُجْح -": 0.09
    "نُسْخَة -": -0.09
    "نُطْق -": -0.09
    "نُمُوّ -": -0.07
    "نُور -": 0.09
    "نِسْبَة -": 0.28
    "نِطَاق -": 0.09
    "نِظَام -": 0.05
    "نِيل -": -0.25
    "هَادٍ -": -0.11
    "هَادِي -": 0.11
    "هَبَّ Act": 0.08
    "هَدَف -": -0.06
    "هَدَفَ Act": 0.06
    "هَدَّدَ Act": -0.16
    "هَدَّدَ Pass": 0.07
    "هَزّ -": 0.31
    "هَلَكَ Act": 0.08
    "هَمّ -": 0.09
    "هَيَّبَ Act": 0.08
    "هَيْل -": -0.09
    "هُمْ -": 0.16
    "وَارِث -": -0.08
    "وَاقِع -": -0.09
    "وَبَرِيّ -": 0.09
    "وَتَر -": 0.07
    "وَتِين -": -0.09
    "وَجَبَ Act": 0.09
    "وَجَدَ -": 0.09
    "وَجَدَ Act": 0.09
    "وَجَدَ Pass": -0.09
    "وَجَّهَ Act": 0.18
    "وَجْه -": -0.28
    "وَحِل -": 0.1
    "وَحْد -": -0.14
    "وَحْل -": -0.1
    "وَدَج -": -0.09
    "وَدَى Act": 0.09
    "وَرَم -": -0.07
    "وَرَّمَ Act": 0.07
    "وَرِش -": 0.08
    "وَرْشَة -": -0.08
    "وَزَّعَ Act": 0.09
    "وَزَّعَ Pass": -0.09
    "وَسَّعَ Act": -0.12
    "وَسِعَ Act": 0.09
    "وَصَلَ Act": 0.27
    "وَصْل -": -0.1
    "وَطْء -": -0.09
    "وَعَدَ Act": 0.19
    "وَفَى Pass": 0.09
    "وَفَّى Act": 0.08
    "وَفَّى Pass": -0.09
    "وَفْق -": -0.1
    "وَقَى Act": -0.07
    "وَقَّعَ Act": 0.07
    "وَقَّعَ Pass": -0.11
    "وَقْع -": 0.09
    "وَكَالَة -": -0.08
    "وَلَايَة -": -0.09
    "وَلَد -": 0.15
    "وَلَدَ Act": 0.25
    "وَلَدَ Pass": -0.33
    "وَلَّدَ Pass": -0.07
    "وَلِيَ Act": 0.09
    "وَلِيّ -": -0.14
    "وَهَبَ Act": -0.08
    "وَهْم -": -0.09
    "وُجُود -": -0.09
    "وِفْق -": 0.1
    "وِكَالَة -": 0.08
    "وِلَايَة -": 0.09
    "وِيلْز -": -0.14
    "يَد -": -0.17
    "يَسَّ Act": -0.13
    "يَكُون -": 0.09
    "يَوْم -": 0.11
    "يَوْمِيّ -": -0.11
    "يُوسِي -": -0.07
    "يُونْغ -": -0.12
  "word lemma construct":
    "آب +": 0.09
    "آبَ -": -0.09
    "آخَر +": 0.09
    "آخِر +": -0.2
    "آخِر -": 0.16
    "آلَ -": 0.09
    "آمَنَ -": -0.12
    "آن -": 0.09
    "آنَسَ -": -0.09
    "أَبَاحَ -": 0.06
    "أَبُو -": 0.08
    "أَبْرَز +": -0.07
    "أَبْهَجَ -": -0.06
    "أَتَمَّ -": -0.09
    "أَجَابَ -": -0.11
    "أَجْرَى -": -0.18
    "أَجْمَل +": 0.09
    "أَجْمَلَ -": -0.09
    "أَجْوَف -": 0.16
    "أَحَدَّ -": -0.11
    "أَحَلَّ -": -0.07
    "أَحْدَث +": 0.11
    "أَحْدَثَ -": -0.06
    "أَحْلَى +": 0.08
    "أَحْمَد -": -0.09
    "أَخ -": -0.08
    "أَخٍ +": 0.08
    "أَخِير -": 0.09
    "أَخِيرًا -": -0.09
    "أَخْرَجَ -": -0.09
    "أَخْنَس +": 0.09
    "أَخْنَس -": -0.09
    "أَدَاة +": -0.08
    "أَدَاة -": 0.08
    "أَدْلَى -": -0.09
    "أَذِنَ -": -0.15
    "أَرْبَع +": -0.16
    "أَرْبَعُون -": 0.09
    "أَرْجَعَ -": 0.09
    "أَرْض +": 0.08
    "أَرْض -": -0.08
    "أَرْوَاق +": -0.1
    "أَزْمَة +": 0.07
    "أَزْمَة -": -0.12
    "أَزْوَر +": 0.09
    "أَسَّ +": -0.11
    "أَسْرَع -": -0.09
    "أَسْرَعَ -": 0.09
    "أَسْلَمَ -": 0.07
    "أَسْمَى -": -0.1
    "أَسْهَمَ -": 0.09
    "أَسْوَأ +": -0.17
    "أَسْوَأ -": 0.17
    "أَشَارَ -": 0.08
    "أَشَاعَ -": 0.07
    "أَشْبَه -": -0.17
    "أَشْبَهَ -": 0.07
    "أَشْعَر -": 0.09
    "أَشْكَلَ -": -0.08
    "أَشْمَل +": -0.09
    "أَشْمَل -": 0.09
    "أَشْهَدَ -": -0.09
    "أَشْهَرَ -": 0.09
    "أَصَابَ -": 0.07
    "أَصَّلَ -": 0.08
    "أَصْدَرَ -": -0.08
    "أَصْل +": -0.09
    "أَصْل -": -0.16
    "أَطْعَمَ -": -0.09
    "أَطْلَقَ -": 0.08
    "أَطْوَل +": -0.2
    "أَطْوَل -": 0.2
    "أَظْهُر -": 0.09
    "أَعْرَف +": 0.08
    "أَعْرَف -": 0.08
    "أَعْلَم +": 0.05
    "أَعْلَم -": 0.06
    "أَعْمَر +": 0.13
    "أَعْمَر -": 0.12
    "أَعْمَرَ -": -0.15
    "أَغَنّ -": 0.12
    "أَغُسْطُس +": 0.09
    "أَغُسْطُس -": -0.09
    "أَغْنَى +": -0.09
    "أَفَاضَ -": -0.09
    "أَفَرَ -": -0.12
    "أَفْرَدَ -": -0.13
    "أَفْرَغَ -": -0.07
    "أَفْضَل +": -0.13
    "أَفْضَل -": 0.08
    "أَفْضَلَ -": 0.19
    "أَقَامَ -": -0.07
    "أَقَلّ +": 0.08
    "أَقَلّ -": -0.08
    "أَقْسَمَ -": 0.09
    "أَقْصَى +": -0.09
    "أَقْصَى -": 0.09
    "أَقْوَى -": 0.09
    "أَكَادِيمِيَّة -": -0.06
    "أَكَادِيمِيّ -": 0.06
    "أَكَلَ -": -0.09
    "أَكْبَر +": -0.22
    "أَكْبَر -": 0.2
    "أَكْثَر +": 0.78
    "أَكْثَر -": -0.79
    "أَلَا -": -0.09
    "أَلَّا -": 0.16
    "أَلِف -": -0.06
    "أَلْزَمَ -": -0.1
    "أَلْف +": 0.12
    "أَلْف -": -0.08
    "أَلْقَى -": 0.08
    "أَمَة +": 0.09
    "أَمَة -": -0.24
    "أَمَرّ +": 0.06
    "أَمَلَ -": -0.1
    "أَمَّ -": -0.09
    "أَمَّا -": -0.08
    "أَمَّنَ -": 0.12
    "أَمِنَ -": -0.09
    "أَمِيرْكِيّ +": 0.09
    "أَمِيرْكِيّ -": -0.09
    "أَمِين +": 0.09
    "أَمِين -": -0.09
    "أَمْ -": 0.09
    "أَمْر -": -0.06
    "أَمْس +": -0.08
    "أَمْس -": -0.1
    "أَمْسِ -": 0.15
    "أَمْنَى -": -0.09
    "أَنَا -": -0.16
    "أَنَافَ -": 0.08
    "أَنَى -": 0.16
    "أَنَّ -": -0.12
    "أَنِسَ -": 0.06
    "أَنْ -": 0.23
    "أَنْتَ -": -0.16
    "أَنْشَأَ -": -0.06
    "أَنْطَاكِيَّة +": -0.09
    "أَنْطَاكِيّ -": 0.09
    "أَنْف -": -0.08
    "أَنْفَقَ -": -0.16
    "أَنْكَرَ -": -0.08
    "أَهَمَّ -": 0.1
    "أَهَمّ -": -0.08
    "أَهَّلَ -": 0.09
    "أَهْدَرَ -": -0.18
    "أَهْل +": -0.09
    "أَهْلَكَ -": -0.08
    "أَوَد -": 0.09
    "أَوَّل +": -0.25
    "أَوَّل -": 0.12
    "أَوَّلًا -": -0.06
    "أَوَّلَ -": -0.18
    "أَوْجُه -": 0.09
    "أَوْدَى -": -0.09
    "أَوْسَى -": 0.07
    "أَوْضَحَ +": -0.18
    "أَوْضَحَ -": -0.14
    "أَوْفَى -": 0.11
    "أَوْلَى -": -0.06
    "أَيَّمَا +": 0.07
    "أَيُّمَا -": -0.07
    "أَيّ +": 0.13
    "أَيّ -": 0.09
    "أَيْ -": -0.21
    "أَيْض -": 0.22
    "أَيْضًا -": -0.22
    "أُخْرَى +": 0.09
    "أُخْرَى -": -0.09
    "أُذُن -": 0.15
    "أُمَّة +": 0.09
    "أُمّ +": -0.09
    "أُورَاسِيَا -": -0.09
    "أُورَاسِيّ -": 0.09
    "أُورُوبِي -": -0.31
    "أُورُوبِّيّ -": 0.31
    "إِبِل -": -0.24
    "إِبْرَاهِيمِيّ -": -0.09
    "إِبْل -": 0.24
    "إِبْهَام -": -0.07
    "إِثْر +": -0.07
    "إِثْر -": 0.07
    "إِجْمَال -": -0.09
    "إِجْمَالًا -": 0.09
    "إِذَا -": -0.26
    "إِذَنْ -": 0.26
    "إِسْلَام -": -0.07
    "إِضَافِيّ +": 0.09
    "إِضَافِيّ -": -0.09
    "إِعْدَاد +": -0.13
    "إِعْدَاد -": 0.13
    "إِنَّ -": 0.32
    "إِنْ -": -0.32
    "إِنْس -": 0.11
    "إِنْسَانِيَّة +": 0.07
    "إِنْسَانِيّ -": -0.07
    "إِنْسِيّ -": -0.11
    "إِيرْلَنْدِيّ -": 0.12
    "اللَّه -": 0.21
    "اللّٰه +": -0.21
    "الْآنَ -": -0.09
    "اِبْن +": -0.35
    "اِبْن -": -0.1
    "اِتَّبَعَ -": 0.11
    "اِتَّجَهَ -": 0.11
    "اِتِّجَاه +": 0.09
    "اِتِّجَاه -": -0.09
    "اِتِّحَاد -": 0.06
    "اِتِّحَادِيّ -": -0.06
    "اِتِّفَاقِيَّة +": -0.09
    "اِتِّفَاقِيّ +": 0.09
    "اِحْتَاجَ -": -0.09
    "اِحْتَكَّ -": 0.1
    "اِحْتِمَال +": 0.09
    "اِحْتِمَال -": -0.09
    "اِرْتَقَى -": -0.09
    "اِسْتَأْمَنَ -": -0.05
    "اِسْتَبْرَأَ -": -0.23
    "اِسْتَخْلَصَ -": 0.09
    "اِسْتِحْضَار +": -0.09
    "اِسْتِحْضَار -": 0.09
    "اِسْتِغْلَال +": -0.08
    "اِسْتِغْلَال -": 0.08
    "اِسْتِفْتَاء +": 0.12
    "اِسْتِفْتَاء -": -0.12
    "اِسْتِنَاد -": -0.09
    "اِسْتِنَادًا -": 0.09
    "اِسْم +": -0.09
    "اِسْم -": 0.09
    "اِعْتَبَرَ -": -0.09
    "اِعْتَدَى -": 0.08
    "اِعْتَدَّ -": -0.08
    "اِكْتَنَزَ -": -0.13
    "اِكْتِشَاف +": -0.22
    "اِكْتِشَاف -": 0.22
    "اِمْرَأَة +": 0.09
    "اِمْرَأَة -": -0.09
    "اِنْتِخَاب +": 0.05
    "اِنْتِخَاب -": -0.05
    "بَاسَ -": -0.09
    "بَاعَ -": 0.07
    "بَحَثَ -": 0.09
    "بَحْث -": -0.09
    "بَحْدَلَ -": 0.08
    "بَحْر -": 0.21
    "بَحْرَيْن -": -0.12
    "بَحْرِيّ -": -0.09
    "بَدَل +": -0.09
    "بَرُدَ -": 0.05
    "بَرِيَّة +": 0.06
    "بَرِّيّ -": -0.06
    "بَرّ +": 0.11
    "بَرْء -": 0.09
    "بَرْنَامَج +": 0.12
    "بَرْنَامَج -": -0.12
    "بَرْهَنَ -": 0.07
    "بَعَثَ -": -0.17
    "بَعُدَ -": -0.09
    "بَعِيد +": 0.11
    "بَعِيد -": -0.16
    "بَعْث +": 0.17
    "بَعْد +": 0.09
    "بَعْد -": 0.21
    "بَلَد +": 0.18
    "بَلِيَ -": 0.08
    "بَلِيّ -": -0.08
    "بَلْدَة +": -0.12
    "بَلْدَة -": -0.09
    "بَنَى -": 0.1
    "بَنَّاء -": 0.07
    "بَهِجَ -": 0.06
    "بَوَّأَ -": 0.06
    "بَيَّنَ -": 0.18
    "بَيْد -": 0.09
    "بَيْع +": -0.07
    "بَيْن +": 0.09
    "بَيْن -": 0.08
    "بَيْنَ -": -0.18
    "بَيْنِيّ -": -0.08
    "بُرْء -": -0.09
    "بُرْكَانِيّ +": -0.12
    "بُرْكَانِيّ -": 0.12
    "بُعْد -": -0.13
    "بُنَي +": -0.08
    "بُنّ -": 0.19
    "بُوغَاز +": -0.09
    "بُوغَاز -": 0.09
    "بِ -": 0.16
    "بِرّ +": -0.09
    "بِن -": 0.29
    "بِنَاء -": -0.07
    "بِي -": -0.16
    "بْرُوفِيسُور -": 0.18
    "بْرِيطَانِيَا -": -0.08
    "بْرِيطَانِيّ -": 0.08
    "بْن -": 0.11
    "بْيُونْغ -": 0.12
    "تَأَمُّل +": 0.09
    "تَابَ +": -0.09
    "تَابَعَ -": -0.07
    "تَابِع -": 0.07
    "تَارِيخ +": -0.09
    "تَارِيخ -": 0.17
    "تَارِيخِيّ -": -0.08
    "تَبَادَلَ -": 0.12
    "تَبَادُل +": -0.12
    "تَبَعِيَّة -": -0.09
    "تَبَعِيّ -": 0.09
    "تَبَوُّء -": -0.06
    "تَبَيَّنَ -": -0.09
    "تَبِعَ -": 0.16
    "تَبِعَة -": -0.19
    "تَتَبُّع +": -0.11
    "تَتَمَّرَ -": -0.09
    "تَجَاوُز +": -0.16
    "تَجَاوُز -": 0.16
    "تَجَلَّلَ -": 0.08
    "تَجْرِبَة +": 0.08
    "تَجْرِبَة -": -0.08
    "تَحَالُف +": 0.09
    "تَحَالُف -": -0.09
    "تَحَاوَرَ -": -0.22
    "تَحَاوُر -": 0.09
    "تَحَزُّن +": 0.08
    "تَحَسُّن -": 0.06
    "تَحَقَّقَ -": -0.09
    "تَحْدِيد -": 0.08
    "تَحْرِيم +": -0.09
    "تَحْرِيم -": 0.09
    "تَخَرَّجَ -": -0.1
    "تَدَخُّل -": -0.11
    "تَدَهْوَرَ -": 0.07
    "تَدَهْوُر -": -0.07
    "تَدَوَّرَ -": 0.09
    "تَدْوِينَة +": 0.1
    "تَدْوِينَة -": -0.1
    "تَرَاقَى -": -0.08
    "تَرَكَ -": 0.07
    "تَرْحِيب -": 0.07
    "تَرْحِيبِيّ -": -0.07
    "تَرْك +": -0.07
    "تَرْك -": -0.07
    "تَزَبَّبَ -": -0.09
    "تَزَوَّجَ -": -0.09
    "تَسَأَّلَ -": 0.09
    "تَسَبَّبَ -": 0.08
    "تَسَلَّمَ -": -0.09
    "تَشَارَكَ -": -0.08
    "تَشَبُّه +": 0.11
    "تَشْرِيع -": 0.08
    "تَشْرِيعِيّ -": -0.08
    "تَصَدُّر +": 0.09
    "تَطَوَّرَ -": -0.08
    "تَطَوُّر +": 0.07
    "تَعَادَلَ -": -0.08
    "تَعَادُل -": 0.08
    "تَعَاقُب +": 0.07
    "تَعَب -": -0.12
    "تَعَمَّرَ -": 0.07
    "تَعَهُّد +": 0.1
    "تَعَهُّد -": -0.1
    "تَعْب -": 0.12
    "تَغَيُّر +": 0.13
    "تَفَاعُلِيَّة -": -0.1
    "تَفَاعُلِيّ -": 0.1
    "تَقَدَّمَ -": -0.1
    "تَقَدُّم +": 0.08
    "تَقَرَّرَ -": -0.09
    "تَقِيّ -": 0.07
    "تَقْرِيب -": 0.09
    "تَقْرِيبًا -": -0.09
    "تَقْنِيَّة -": -0.07
    "تَقْنِيّ -": 0.07
    "تَكَّ -": 0.07
    "تَكْلِفَة -": -0.07
    "تَكْلِيف -": 0.07
    "تَمَام -": -0.09
    "تَمَثَّلَ -": 0.09
    "تَمَرَ -": 0.09
    "تَمَرَّسَ -": -0.09
    "تَمَّ -": 0.09
    "تَمَّام -": 0.09
    "تَنَامٍ -": 0.09
    "تَنَعُّل +": 0.05
    "تَهَدُّد +": 0.09
    "تَوَاصَلَ -": 0.09
    "تَوَاصُل -": -0.12
    "تَوَفَّى -": -0.19
    "تَوَهُّم +": -0.09
    "تَوّ -": 0.09
    "تَوْصِيَة +": 0.13
    "تَوْصِيَة -": -0.13
    "تَوْفِير +": -0.21
    "تَوْفِير -": 0.21
    "تِين -": 0.09
    "ثَانِي +": -0.06
    "ثَانِي -": 0.09
    "ثَبَتَ -": -0.07
    "ثَبَّتَ -": 0.07
    "ثَعْلَب +": -0.09
    "ثَعْلَب -": 0.09
    "ثَمَانٍ +": -0.07
    "ثَمَانٍ -": 0.07
    "ثَوْب +": -0.09
    "ثَوْب -": 0.09
    "جَابِر +": 0.07
    "جَابِر -": -0.07
    "جَاذِبِيَّة +": 0.09
    "جَاذِبِيَّة -": -0.09
    "جَازَ -": -0.09
    "جَامِع -": 0.09
    "جَامِعَة -": -0.09
    "جَان +": 0.09
    "جَان -": -0.12
    "جَانِب +": -0.09
    "جَانِب -": 0.09
    "جَدَل +": 0.08
    "جَدَل -": -0.08
    "جَدِيد +": 0.14
    "جَدِيد -": -0.14
    "جَدّ -": -0.13
    "جَدْي -": 0.09
    "جَرَى -": 0.18
    "جَرَّاح +": 0.08
    "جَرَّاح -": 0.13
    "جَزَمَ -": -0.08
    "جَزَى -": 0.09
    "جَزَّأَ -": 0.29
    "جَزِيرَة +": -0.22
    "جَزِيرَة -": 0.21
    "جَزْم +": 0.08
    "جَعَلَ -": -0.14
    "جَعْل +": 0.05
    "جَلَّلَ -": -0.12
    "جَلْد -": 0.26
    "جَمَال +": -0.07
    "جَمَال -": 0.07
    "جَمَل -": -0.24
    "جَمِيل +": 0.05
    "جَمِيل -": -0.05
    "جَمْعِيَّة +": 0.08
    "جَمْعِيَّة -": -0.08
    "جَهْد -": 0.07
    "جَوَاب +": 0.09
    "جَوَاب -": -0.09
    "جَوَّزَ -": -0.09
    "جَوْز +": 0.09
    "جَوْف -": -0.16
    "جُرْح -": 0.07
    "جُزَيْء +": 0.09
    "جُزَيْء -": -0.09
    "جُزْء +": 0.09
    "جُزْء -": -0.09
    "جُمْلَة -": 0.24
    "جُمْهُورِيَّة +": -0.09
    "جُمْهُورِيّ +": 0.09
    "جُهْد -": -0.07
    "جِدّ -": 0.12
    "جِرَاحَة -": -0.15
    "جِرَاحِيّ -": -0.14
    "جِلْد -": -0.26
    "جِنْس +": 0.09
    "جِنْس -": -0.09
    "جِهَة +": 0.09
    "جِهَة -": -0.09
    "حَادٍ -": 0.08
    "حَادّ -": -0.08
    "حَافَة +": 0.14
    "حَافَّة +": -0.19
    "حَافِظ +": -0.1
    "حَال -": -0.2
    "حَالَة +": -0.13
    "حَالَة -": 0.13
    "حَاوَرَ -": 0.13
    "حَبَلَ -": 0.09
    "حَبِيب +": 0.05
    "حَبِيب -": -0.05
    "حَبْل -": -0.09
    "حَتَكَ -": -0.1
    "حَجَر +": 0.09
    "حَجَر -": -0.09
    "حَجّ -": -0.08
    "حَدَثَ -": 0.24
    "حَدَّ -": 0.11
    "حَدَّثَ -": -0.29
    "حَدِيث +": -0.09
    "حَدِيث -": 0.09
    "حَذَّرَ -": 0.09
    "حَرَصَ -": -0.09
    "حَرَكَة +": -0.09
    "حَرَكَة -": 0.09
    "حَرَمَ -": 0.17
    "حَرَّمَ -": -0.17
    "حَرِصَ -": 0.09
    "حَرْف -": 0.09
    "حَزِنَ -": -0.1
    "حَسَب +": -0.08
    "حَسَن +": 0.08
    "حَسَّنَ -": -0.06
    "حَسِبَ -": 0.08
    "حَسّ -": -0.08
    "حَفْل +": 0.07
    "حَفْل -": -0.07
    "حَقَّقَ -": 0.06
    "حَقِيقَة +": 0.08
    "حَقِيقَة -": -0.08
    "حَقّ +": -0.09
    "حَقّ -": 0.09
    "حَكَمَ +": -0.06
    "حَكَمَ -": 0.08
    "حَلَب +": 0.09
    "حَلَب -": -0.09
    "حَلَفَ -": -0.16
    "حَلَّ -": 0.15
    "حَلّ +": -0.08
    "حَلْوَى +": -0.08
    "حَمَاة +": -0.11
    "حَمَاة -": 0.11
    "حَمَام +": 0.11
    "حَمَل -": -0.09
    "حَمَى -": 0.08
    "حَمَّام +": -0.11
    "حَمِدَ -": 0.09
    "حَمْل -": 0.09
    "حَنِثَ -": -0.14
    "حَوْل -": 0.2
    "حَيَاتِيّ -": 0.08
    "حَيَّا -": 0.09
    "حَيَّة -": -0.11
    "حُكُومَة +": -0.1
    "حُكُومَة -": 0.1
    "حُمَّى +": -0.08
    "حِجَا +": 0.08
    "حِدَة -": 0.09
    "حِدَّة -": -0.06
    "حِرْفَة -": -0.09
    "حِفَاظ +": 0.1
    "حِكَّة -": 0.07
    "حِلْف +": 0.09
    "حِلْف -": 0.08
    "حِين +": -0.22
    "حِين -": 0.22
    "خَارِطَة +": -0.08
    "خَارِطَة -": 0.08
    "خَاصَّة +": 0.16
    "خَاصّ -": -0.17
    "خَالَعَ -": 0.09
    "خَامِس +": -0.06
    "خَامِس -": 0.06
    "خَرْج +": 0.17
    "خَصَّ -": 0.09
    "خَصَّصَ -": -0.09
    "خَطَر +": -0.09
    "خَطَّاب -": -0.1
    "خَطِر -": 0.09
    "خَطِير +": 0.09
    "خَطِير -": -0.09
    "خَطّ +": 0.09
    "خَطّ -": -0.09
    "خَطْوَة -": 0.19
    "خَفَّ -": 0.09
    "خَلَا -": 0.25
    "خَلَف -": -0.17
    "خَلَفَ -": -0.16
    "خَلَّفَ -": 0.16
    "خَلَّى -": -0.3
    "خَلِيَّة +": 0.05
    "خَلِيَّة -": 0.11
    "خَلْع -": 0.16
    "خَلْف -": 0.17
    "خَلْق -": 0.09
    "خَنَقَ -": -0.09
    "خَنْق -": 0.09
    "خَيَّلَ -": 0.05
    "خَيْل +": 0.05
    "خَيْل -": -0.09
    "خُرُوج +": -0.08
    "خُرُوج -": 0.08
    "خُطْوَة -": -0.19
    "خُفّ -": -0.09
    "خُلُق -": -0.09
    "خُلْع -": -0.16
    "خِطَاب -": 0.09
    "دَار +": -0.07
    "دَخْل +": 0.13
    "دَرَسَ -": -0.1
    "دَرَّاس -": 0.09
    "دَرْس +": 0.17
    "دَفْع +": -0.08
    "دَفْع -": 0.05
    "دَفْعَة -": 0.08
    "دَقِيق -": -0.05
    "دَقِيقَة -": 0.07
    "دَلِيل +": -0.08
    "دَلِيل -": 0.08
    "دَلّ +": 0.09
    "دَم -": -0.09
    "دَمِيَ -": 0.09
    "دَوَاء +": 0.06
    "دَوَاء -": -0.06
    "دَوْرِيَّة -": -0.11
    "دَوْرِيّ -": 0.11
    "دَوْلِيّ -": -0.08
    "دَيْن +": 0.08
    "دُبُر -": -0.09
    "دُبْر -": 0.09
    "دُرّ -": 0.09
    "دُولَار +": 0.4
    "دُولَار -": -0.4
    "دُون -": 0.06
    "دُونَ -": -0.07
    "دُوَلِيّ -": 0.08
    "دِرَاسَة -": -0.09
    "دِرْهَم -": -0.09
    "دِمَشْق +": 0.07
    "دِمَشْق -": -0.07
    "دِين +": -0.08
    "دِيَة +": -0.09
    "دِيَة -": 0.09
    "ذَات +": -0.08
    "ذَبَحَ -": -0.09
    "ذَكَر +": -0.09
    "ذَمِيَ -": 0.05
    "ذَمّ -": 0.09
    "ذَهَب +": 0.09
    "ذَهَبَ -": -0.09
    "ذُو +": 0.08
    "ذِرَاع +": 0.08
    "ذِرَاع -": -0.08
    "ذِكْر -": 0.1
    "ذِمِّيّ -": -0.14
    "رَأَسَ -": -0.2
    "رَأْس +": 0.14
    "رَأْس -": 0.09
    "رَئِيس +": 0.13
    "رَئِيس -": -0.13
    "رَاحَة +": 0.08
    "رَاحَة -": -0.08
    "رَانَ -": 0.09
    "رَبَطَ -": 0.08
    "رَبْط +": -0.08
    "رَجَعَ -": -0.09
    "رَجُل +": 0.29
    "رَجُل -": -0.14
    "رَدَّ -": -0.06
    "رَشَد -": 0.15
    "رَصَد +": 0.09
    "رَصْد +": -0.09
    "رَطْب -": 0.09
    "رَغْم +": -0.09
    "رَغْم -": 0.09
    "رَقَبَ -": 0.07
    "رَقَبَة -": -0.07
    "رَكَّبَ -": 0.09
    "رَكُوب +": 0.05
    "رَكِبَ -": -0.09
    "رَكْب -": 0.08
    "رَنَا -": -0.09
    "رَهَنَ -": -0.07
    "رَوَى -": -0.08
    "رَوِيّ -": 0.08
    "رَيَّا -": 0.11
    "رُشْد -": -0.15
    "رُطَب -": -0.09
    "رُكُوب +": -0.05
    "رُكْبَة -": -0.08
    "رِجْل -": -0.15
    "رِيَان -": -0.11
    "زَارَ -": -0.09
    "زَبَّ -": 0.09
    "زَجَّاج -": -0.07
    "زَحْل -": 0.11
    "زَوَّجَ -": -0.09
    "زُجّ -": 0.07
    "زُحَل -": -0.11
    "زُوكَرْبِيرْغ -": 0.23
    "سَابِق +": 0.08
    "سَابِق -": -0.08
    "سَاجِد +": 0.08
    "سَاعَة +": 0.08
    "سَاعَة -": -0.08
    "سَافَرَ -": -0.08
    "سَافِر -": 0.08
    "سَاقَ -": 0.08
    "سَاكِن +": -0.09
    "سَاكِن -": 0.09
    "سَالِف -": -0.07
    "سَبَب -": -0.15
    "سَبَقَ -": -0.08
    "سَبِيل +": -0.09
    "سَبِيل -": 0.09
    "سَبْق -": 0.08
    "سَجَدَ -": -0.08
    "سَجَّلَ -": -0.09
    "سَجْن -": 0.07
    "سَحَر -": 0.09
    "سَرَحَ -": 0.15
    "سَرَّاق +": 0.09
    "سَرَّحَ -": -0.15
    "سَرِي -": 0.06
    "سَرِيع +": -0.11
    "سَرِيع -": 0.11
    "سَعَى -": 0.09
    "سَعُودِيَّة -": 0.16
    "سَعُودِيّ -": 0.36
    "سَعْي -": -0.09
    "سَفَلَ -": -0.09
    "سَفِلَ -": 0.09
    "سَكَنَ -": -0.14
    "سَكَّنَ -": 0.14
    "سَلَا -": 0.07
    "سَلَف +": -0.11
    "سَلَفًا -": 0.11
    "سَلَّمَ -": -0.16
    "سَلِيط +": -0.09
    "سَلِيط -": 0.09
    "سَلِيَ -": -0.07
    "سَلْمَة -": -0.16
    "سَمَك +": 0.28
    "سَمَّاك +": 0.08
    "سَمِعَ -": -0.09
    "سَمِير +": -0.08
    "سَمِير -": 0.08
    "سَمّ -": -0.27
    "سَمْع +": 0.09
    "سَنَام -": -0.12
    "سَنَة -": -0.09
    "سَهْم +": 0.1
    "سَهْم -": -0.27
    "سَوَّقَ -": -0.08
    "سَيِّد -": 0.09
    "سَيِّدَة -": -0.09
    "سَيْطَرَ -": 0.08
    "سُؤَال +": 0.09
    "سُؤَال -": -0.09
    "سُرِّيّ -": -0.18
    "سُعُودِيّ -": -0.48
    "سُكَّر -": 0.19
    "سُكْر -": -0.19
    "سُكْنَى -": -0.09
    "سُلَاف -": 0.07
    "سُلَيْمَان +": 0.07
    "سُلَيْمَان -": -0.07
    "سُلَّمَة -": 0.16
    "سُمْك +": -0.12
    "سُورِيّ +": -0.09
    "سُورِيّ -": 0.09
    "سِجِلّ +": 0.09
    "سِجْن -": -0.07
    "سِحْر -": -0.09
    "سِرّ +": 0.07
    "سِرّ -": 0.08
    "سِقَاء -": -0.09
    "سِلْم +": 0.09
    "سِلْم -": 0.13
    "سِنّ -": 0.09
    "سِي -": -0.07
    "سِيّ +": -0.07
    "سِيّ -": 0.11
    "شَاءَ -": 0.08
    "شَارَكَ -": 0.08
    "شَبَه -": -0.12
    "شَجَرَة +": 0.09
    "شَجَرَة -": -0.09
    "شَخْص +": -0.07
    "شَخْص -": 0.07
    "شَخْصِيَّة +": -0.11
    "شَخْصِيّ -": 0.08
    "شَدَّ -": -0.08
    "شَدّ -": 0.08
    "شَرِكَة +": -0.09
    "شَرِكَة -": 0.09
    "شَرْط +": -0.13
    "شَرْط -": 0.13
    "شَعْب +": 0.09
    "شَعْب -": -0.09
    "شَعْر +": -0.2
    "شَقّ -": -0.09
    "شَكَّلَ -": 0.08
    "شَكْل +": 0.06
    "شَكْل -": -0.06
    "شَلَل +": 0.08
    "شَلَل -": -0.08
    "شَهَّى -": -0.1
    "شَهِدَ -": 0.09
    "شَهِيّ -": 0.1
    "شَهْر -": -0.09
    "شَيَّعَ -": -0.07
    "شَيْء +": -0.08
    "شَيْبَة +": -0.09
    "شُحّ +": 0.09
    "شُحّ -": -0.09
    "شِبْه -": 0.12
    "شِعَار -": 0.09
    "شِعْر +": 0.08
    "شِعْر -": -0.12
    "شِقّ -": 0.09
    "شِيبَة -": 0.09
    "صَاحَ -": 0.09
    "صَبَاح +": -0.07
    "صَبَّ -": -0.07
    "صَبِيّ -": 0.11
    "صَبّ +": -0.11
    "صَحَافَة -": 0.09
    "صَحَفِيّ -": 0.06
    "صَحَّ -": -0.09
    "صَفَّ -": -0.08
    "صَفَّى -": 0.08
    "صَلَاة -": -0.09
    "صَلْب +": 0.09
    "صَمْت -": 0.09
    "صَنَعَ -": 0.16
    "صَنْع +": 0.08
    "صَنْع -": 0.15
    "صُبَاح -": 0.07
    "صُحُفِيّ -": -0.06
    "صُدْغ -": -0.09
    "صُدْغِيّ -": 0.09
    "صُلْب +": -0.09
    "صُنْع +": -0.23
    "صُنْع -": -0.15
    "صِحَافَة -": -0.09
    "صِلَة -": 0.09
    "صِمَّة -": -0.1
    "صِيَام +": -0.06
    "صِيَام -": 0.06
    "ضَمَّ -": -0.08
    "ضَمِنَ -": -0.08
    "ضَمّ +": 0.08
    "ضِمْنَ -": 0.08
    "طَالَبَ -": 0.06
    "طَالِب -": -0.06
    "طَبِيعِيَّة +": 0.09
    "طَبِيعِيّ -": -0.09
    "طَرَف +": -0.16
    "طَرَف -": 0.16
    "طَرَقَ -": -0.11
    "طَرِيق +": 0.11
    "طَعِمَ -": 0.09
    "طَلَب -": 0.09
    "طَلَبَ -": -0.09
    "طَلَقَ +": 0.09
    "طَلَقَ -": -0.09
    "ظَالِم -": 0.11
    "ظَاهَرَ -": 0.09
    "ظَلَام -": -0.11
    "ظَنَّ -": -0.09
    "ظَهَرَ -": -0.17
    "ظُهْر +": -0.06
    "عَاتِق -": 0.09
    "عَادَ -": -0.11
    "عَادَة +": 0.08
    "عَادَة -": -0.08
    "عَاشَ -": 0.08
    "عَاقَبَ -": -0.07
    "عَالَم +": 0.25
    "عَالَم -": -0.29
    "عَالَمِيّ +": 0.06
    "عَالَمِيّ -": -0.06
    "عَالِم +": -0.2
    "عَالِم -": 0.06
    "عَام +": -0.09
    "عَام -": 0.15
    "عَامِر +": -0.11
    "عَامِر -": 0.11
    "عَامّ -": -0.07
    "عَبَدَ -": -0.2
    "عَبَرَ -": -0.09
    "عَبَّدَ -": 0.15
    "عَبْد +": -0.07
    "عَبْدُه -": 0.21
    "عَبْرَ -": 0.09
    "عَتَقَ -": -0.09
    "عَتِيّ -": 0.09
    "عَدَا -": 0.19
    "عَدَد -": -0.06
    "عَدَم +": -0.2
    "عَدَم -": 0.12
    "عَدَّلَ -": -0.09
    "عَدِمَ -": 0.09
    "عَدِيَ -": -0.09
    "عَدِيّ +": -0.39
    "عَدّ -": 0.19
    "عَدْل +": 0.09
    "عَذَرَ -": 0.08
    "عَرَضَ -": -0.06
    "عَرَفَ -": 0.09
    "عَرَّفَ -": -0.11
    "عَرِيض -": 0.09
    "عَرِيضَة -": -0.09
    "عَرْض +": 0.08
    "عَرْضَة -": 0.18
    "عَزَرَ -": 0.07
    "عَزَّرَ -": -0.07
    "عَشْر +": 0.18
    "عَقَدَ -": 0.09
    "عَقَّدَ -": -0.09
    "عَقْلَانِيَّة -": 0.09
    "عَقْلَانِيّ -": -0.09
    "عَكَسَ -": 0.09
    "عَكْس -": -0.09
    "عَلَا -": -0.09
    "عَلَم -": 0.14
    "عَلَى -": 0.06
    "عَلَّمَ -": -0.16
    "عَلِمَ -": -0.09
    "عَلِيم -": 0.09
    "عَمَارَة -": -0.1
    "عَمَرَ -": -0.07
    "عَمَل +": 0.13
    "عَمَل -": -0.15
    "عَمَلِيَّة +": -0.06
    "عَمَلِيَّة -": 0.06
    "عَمَّان -": 0.1
    "عَمَّة +": 0.06
    "عَمَّة -": -0.06
    "عَمْد -": -0.09
    "عَيِّنَة -": -0.12
    "عَيْن +": 0.09
    "عُبَيْد +": -0.09
    "عُدَيّ -": 0.19
    "عُدَّة -": -0.08
    "عُرْضَة -": -0.18
    "عُشْر +": -0.16
    "عُمَان -": -0.1
    "عُمَر -": -0.1
    "عُمَرِيّ -": 0.08
    "عُمُر -": -0.08
    "عُمْر +": 0.1
    "عُنُق -": -0.15
    "عُنْق -": 0.15
    "عِدَة +": 0.09
    "عِدَة -": 0.25
    "عِدَّة +": -0.18
    "عِرْق +": -0.07
    "عِرْق -": 0.07
    "عِلْم -": 0.1
    "عِمَاد -": 0.09
    "عِمَارَة -": 0.1
    "عِيد -": 0.06
    "غَالَ -": -0.08
    "غَرَابَة +": 0.09
    "غَرَابَة -": -0.09
    "غَرْب +": 0.08
    "غَرْبِيّ +": -0.08
    "غَصَبَ -": -0.05
    "غَصْب -": 0.05
    "غَمَزَ -": -0.09
    "غَمْز -": 0.09
    "غَنَم +": -0.09
    "غَنِمَ -": 0.09
    "غَيّ +": -0.14
    "غَيّ -": 0.14
    "غَيْر +": -0.18
    "غَيْر -": 0.18
    "غَيْرُ -": -0.09
    "غِنَاء -": -0.12
    "غْرَانِيتِيّ -": -0.09
    "فَارَقَ -": -0.09
    "فَارِق -": 0.09
    "فَاضَ -": 0.09
    "فَاضَلَ -": 0.07
    "فَاضِل +": -0.12
    "فَاضِل -": 0.07
    "فَاكِهَة +": -0.09
    "فَاكِهَة -": 0.09
    "فَتَحَ +": -0.09
    "فَتَقَ -": 0.08
    "فَتْح +": 0.08
    "فَتْق +": 0.06
    "فَتْق -": -0.13
    "فَحَصَ -": -0.17
    "فَحْص +": 0.08
    "فَحْص -": 0.09
    "فَرَح -": -0.09
    "فَرَّدَ -": 0.09
    "فَرَّغَ -": 0.07
    "فَرِحَ -": 0.09
    "فَرِيق +": -0.08
    "فَرِيق -": 0.08
    "فَرْع -": -0.09
    "فَرْق -": -0.3
    "فَصَلَ -": 0.09
    "فَصْل -": -0.09
    "فَضَّلَ -": -0.14
    "فَطُور -": 0.08
    "فَعَالِيَّة +": -0.1
    "فَعَلَ -": -0.09
    "فَعَّالِيَّة +": 0.06
    "فَقْرَة +": 0.21
    "فَقْرَة -": 0.13
    "فَلَاة -": -0.09
    "فَنَاء -": 0.09
    "فَهِمَ -": -0.07
    "فَهْم +": 0.09
    "فَهْم -": -0.09
    "فَيْرُوس +": -0.09
    "فَيْرُوس -": 0.09
    "فُرْصَة +": 0.08
    "فُرْصَة -": -0.08
    "فُطْر -": -0.08
    "فُلَان +": 0.25
    "فُلَان -": -0.25
    "فُنْدُق +": 0.1
    "فُنْدُق -": -0.1
    "فِرْقَة -": 0.3
    "فِعْل +": -0.11
    "فِعْل -": 0.2
    "فِقْرَة +": -0.13
    "فِقْرَة -": -0.25
    "فِلْو +": 0.08
    "فِنَاء -": -0.09
    "فِيزِيَائِي -": 0.08
    "فِيزْيَائِيّ -": -0.08
    "فِيلْم +": -0.09
    "فِيلْم -": 0.09
    "قَائِد -": -0.06
    "قَائِل -": -0.12
    "قَاتِل -": 0.07
    "قَادَ -": 0.14
    "قَاسَ -": -0.05
    "قَاسَمَ -": -0.08
    "قَالَ -": -0.19
    "قَامَ -": 0.12
    "قَبِلَ -": -0.13
    "قَبِيعَة +": -0.09
    "قَبْل +": 0.09
    "قَبْلَ -": -0.15
    "قَبْلُ -": 0.06
    "قَتَلَ -": -0.09
    "قَتْل -": 0.09
    "قَدَم -": -0.18
    "قَدَّمَ -": 0.09
    "قَدّ +": 0.08
    "قَدْ -": -0.08
    "قَرَف -": -0.09
    "قَرَنَ -": -0.07
    "قَرِف -": 0.09
    "قَرْن +": 0.07
    "قَسَمَ -": -0.1
    "قَسَّمَ -": 0.1
    "قَصَرَ -": -0.09
    "قَصْر +": 0.08
    "قَطَعَ -": -0.2
    "قَطْر -": 0.12
    "قَطْع +": 0.07
    "قَطْع -": 0.08
    "قَفِيز +": -0.09
    "قَفِيز -": 0.09
    "قَلَّ -": 0.16
    "قَوَى +": 0.08
    "قَوَّمَ -": 0.09
    "قَوَّى -": -0.09
    "قَوْل +": -0.09
    "قَوْل -": 0.18
    "قَوْم +": -0.1
    "قَيَّدَ -": 0.09
    "قَيَّسَ -": 0.05
    "قَيْد +": 0.09
    "قَيْد -": -0.22
    "قَيْس +": -0.09
    "قَيْس -": 0.09
    "قَيْل -": 0.16
    "قُدُس -": 0.11
    "قُدُم -": 0.09
    "قُدْس -": -0.11
    "قُرْب +": 0.09
    "قُرْب -": -0.09
    "قُوت -": -0.09
    "قُوَّة +": -0.08
    "قُوَّة -": 0.09
    "قِتَال -": -0.07
    "قِطَار -": -0.12
    "كَأْس -": 0.09
    "كَابَ +": -0.1
    "كَاتِب -": -0.09
    "كَارِثَة +": 0.09
    "كَارِثَة -": -0.09
    "كَانَ -": -0.18
    "كَبُرَ -": -0.06
    "كَتَبَ -": -0.08
    "كَرَّام -": 0.1
    "كَرِيم -": -0.21
    "كَرْنَفَال +": -0.09
    "كَرْنَفَال -": 0.09
    "كَسَبَ -": 0.07
    "كَسَرَ -": -0.06
    "كَسْب -": -0.07
    "كَسْر -": -0.05
    "كَفَّار -": 0.06
    "كَفَّارَة -": -0.06
    "كَفْر -": 0.27
    "كَلِمَة +": 0.09
    "كَلِمَة -": -0.09
    "كَلّ -": 0.09
    "كَمّ +": 0.09
    "كَوَّمَ -": 0.12
    "كَوْكَب +": 0.09
    "كَوْكَب -": -0.09
    "كَوْم -": 0.09
    "كُفْر +": -0.09
    "كُفْر -": -0.23
    "كُلِّيَّة +": -0.12
    "كُلِّيّ +": 0.09
    "كُلّ +": -0.19
    "كُلّ -": 0.22
    "كُوب -": -0.09
    "كُوبَا -": 0.09
    "كُوم -": -0.2
    "كِتَاب +": 0.09
    "كِتَاب -": 0.09
    "كِير +": -0.06
    "كِير -": 0.06
    "كْرِيم -": 0.12
    "لَأْم -": 0.07
    "لَحْم +": 0.17
    "لَحْم -": 0.17
    "لَزَّ -": 0.14
    "لَزِمَ -": 0.1
    "لَطِيف -": -0.09
    "لَعَلَّ -": -0.09
    "لَعْل +": 0.09
    "لَقِيَ -": -0.08
    "لَمَّا -": -0.16
    "لَمْ -": -0.09
    "لَوْ -": -0.16
    "لَيْل +": 0.09
    "لَيْلَة -": -0.09
    "لُحْمَة +": -0.17
    "لُحْمَة -": -0.17
    "لُو -": 0.08
    "لِمَ -": 0.09
    "مَا +": 0.09
    "مَا -": 0.06
    "مَائِل -": 0.1
    "مَاتَ -": -0.08
    "مَادَّة +": 0.07
    "مَادَّة -": -0.07
    "مَارِد -": 0.08
    "مَال -": 0.09
    "مَبْنَى -": 0.09
    "مَتَّ -": 0.08
    "مَثَّلَ -": -0.09
    "مَجَاعَة +": 0.09
    "مَجَاعَة -": -0.09
    "مَجَلَّة +": -0.08
    "مَجَلَّة -": 0.08
    "مَجْرَى -": -0.09
    "مَجْمَع +": 0.08
    "مَجْمُوع -": 0.09
    "مَجْمُوعَة -": -0.09
    "مَحَبَّة -": -0.09
    "مَحَطَّة +": 0.06
    "مَحَطَّة -": -0.06
    "مَحْفَظَة -": 0.13
    "مَحْمُود +": -0.1
    "مَحْمُود -": 0.1
    "مَحْمِيّ +": 0.06
    "مَدْرَسَة +": 0.09
    "مَدْرَسَة -": -0.09
    "مَرَسَ -": 0.09
    "مَرَض +": 0.11
    "مَرَض -": -0.11
    "مَرَّ -": -0.12
    "مَرَّة +": 0.37
    "مَرَّة -": -0.37
    "مَرّ -": 0.12
    "مَرْحَلَة +": 0.13
    "مَرْحَلَة -": -0.13
    "مَرْصَد +": -0.07
    "مَرْكَب -": -0.08
    "مَسَاء +": -0.1
    "مَسَاء -": 0.1
    "مَسَافَة +": 0.09
    "مَسَافَة -": -0.09
    "مَسْأَلَة +": -0.06
    "مَسْأَلَة -": 0.06
    "مَسْؤُول -": -0.09
    "مَشْرُوع +": -0.17
    "مَشْرُوع -": 0.17
    "مَشْغُول +": 0.1
    "مَشْغُول -": -0.1
    "مَصْرَفِيّ -": 0.09
    "مَصْرِفِيّ -": -0.09
    "مَطْلَع +": -0.09
    "مَطْلَع -": 0.09
    "مَع -": 0.16
    "مَعِيشَة -": -0.08
    "مَعْذُور -": -0.08
    "مَعْرُوف -": -0.09
    "مَعْرِض -": 0.05
    "مَعْرِفَة +": -0.05
    "مَعْرِفَة -": 0.05
    "مَعْلَم -": 0.09
    "مَعْلُوم -": 0.12
    "مَعْلُومَة -": -0.12
    "مَعْنَى +": -0.09
    "مَعْنَى -": 0.09
    "مَقْدِس -": -0.09
    "مَقْسَم -": 0.08
    "مَكَا +": -0.12
    "مَكْنَكَ -": 0.06
    "مَلَك +": -0.09
    "مَلَكَ -": 0.18
    "مَلَكَة +": -0.2
    "مَلَكِيّ -": -0.09
    "مَلِك +": 0.25
    "مَلْبَس +": -0.11
    "مَلْبَس -": 0.11
    "مَنَاعَة -": -0.12
    "مَنَعَ -": -0.09
    "مَنِيّ +": 0.08
    "مَنّ -": 0.09
    "مَنْ -": -0.48
    "مَنْبِت +": -0.07
    "مَنْبِت -": 0.07
    "مَنْزِلَة +": -0.08
    "مَنْزِلَة -": 0.08
    "مَنْصِب +": 0.09
    "مَنْصِب -": -0.09
    "مَنْع +": 0.09
    "مَنْعَى -": 0.09
    "مَهَارَة -": 0.1
    "مَهَمَّة -": 0.13
    "مَهْر +": -0.07
    "مَوْج -": 0.09
    "مَوْقِع +": -0.26
    "مَوْقِع -": 0.15
    "مَوْلَاة +": -0.06
    "مَيِّت -": 0.07
    "مُؤَخَّر +": -0.15
    "مُؤَخَّر -": 0.15
    "مُؤَسِّس +": -0.06
    "مُؤَسِّس -": 0.05
    "مُؤَلَّف -": -0.09
    "مُؤَلِّف -": 0.09
    "مُبَان +": -0.09
    "مُبِيح -": -0.06
    "مُتَرَابِط +": -0.07
    "مُتَرَابِط -": 0.07
    "مُتَسَوِّق -": 0.1
    "مُتَّجِه -": -0.11
    "مُثَنَاة -": 0.08
    "مُثَنَّى -": -0.08
    "مُجَرَّد +": -0.12
    "مُجَرَّد -": 0.12
    "مُجَزِّئ -": 0.08
    "مُجَمَّع -": -0.1
    "مُحَاضَرَة +": 0.06
    "مُحَاضَرَة -": -0.29
    "مُحَاضِر +": 0.06
    "مُحَاضِر -": 0.18
    "مُحَذِّر -": -0.12
    "مُحَرَّم -": 0.08
    "مُحَصَّن -": -0.08
    "مُحَمَّد +": -0.13
    "مُحَمَّد -": 0.13
    "مُحِبّ -": 0.09
    "مُحْرِم -": -0.08
    "مُحْصَن +": 0.08
    "مُخَيَّم -": 0.13
    "مُخَيِّم -": -0.13
    "مُدَرَّج -": 0.11
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدَوَّن +": -0.09
    "مُدَوَّن -": 0.09
    "مُدِلّ -": 0.09
    "مُدِير +": -0.14
    "مُدِير -": 0.14
    "مُدْرَج -": -0.11
    "مُرَاد -": -0.08
    "مُرَاسِل +": 0.09
    "مُرَاسِل -": -0.09
    "مُرَاقَبَة +": -0.13
    "مُرَاقِب +": 0.07
    "مُرَاقِب -": 0.06
    "مُرَجَّح -": 0.11
    "مُرَجِّح -": -0.11
    "مُرَشَّح -": 0.1
    "مُرَشِّح -": -0.1
    "مُرَكَّب -": 0.09
    "مُرْتَقٍ -": 0.09
    "مُزِيل +": 0.1
    "مُزِيل -": -0.1
    "مُسَابَقَة +": -0.07
    "مُسَابَقَة -": 0.07
    "مُسَاعَدَة -": -0.06
    "مُسَاعِد +": -0.08
    "مُسَاعِد -": 0.13
    "مُسَبَّب -": 0.09
    "مُسَبِّب -": -0.09
    "مُسَجَّل -": -0.09
    "مُسَجِّل -": 0.09
    "مُسَلَّم +": 0.09
    "مُسَلَّم -": -0.15
    "مُسَوَّدَة -": -0.1
    "مُسَيْطِر -": -0.08
    "مُسْبَق +": -0.06
    "مُسْبَق -": 0.06
    "مُسْتَأْجَر -": -0.08
    "مُسْتَأْجِر -": 0.08
    "مُسْتَأْمِن -": 0.05
    "مُسْتَخْدَم +": 0.11
    "مُسْتَخْدَم -": 0.33
    "مُسْتَخْدِم +": -0.11
    "مُسْتَخْدِم -": -0.33
    "مُسْتَخْلَص -": -0.13
    "مُسْتَعْمَرَة -": -0.09
    "مُسْتَعْمِر -": 0.09
    "مُسْتَوْرَد -": -0.09
    "مُسْتَوْرِد -": 0.09
    "مُسْتَوْطَنَة -": -0.06
    "مُسْتَوْطِن -": 0.06
    "مُسْلِم +": 0.09
    "مُسْوَدَّة -": 0.1
    "مُشَارَكَة -": -0.06
    "مُشَارِك -": 0.06
    "مُشْتَبَه -": 0.06
    "مُشْتَبِه -": -0.06
    "مُشْتَرَك +": 0.09
    "مُشْتَرَك -": -0.09
    "مُصَنَّف -": 0.15
    "مُصَنِّف -": -0.15
    "مُصِرّ -": 0.17
    "مُعَارَضَة -": -0.13
    "مُعَارِض -": 0.08
    "مُعَدَّل +": -0.09
    "مُعَدَّل -": 0.09
    "مُعَظَّم -": -0.09
    "مُعَلِّم -": -0.09
    "مُعَيَّن -": -0.16
    "مُعْتَبِر -": 0.09
    "مُعْظَم +": 0.09
    "مُغَنِّي -": 0.09
    "مُفَاجَأَة -": -0.13
    "مُفَارَقَة -": 0.17
    "مُفَارِق -": -0.17
    "مُفَاوَضَة -": -0.13
    "مُفَاوِض -": 0.09
    "مُفَرِّق +": 0.09
    "مُفَرِّق -": -0.09
    "مُقَاطَعَة +": -0.11
    "مُقَاطِع +": 0.11
    "مُقَدَّس -": 0.09
    "مُقَرَّر -": -0.08
    "مُقَرِّر -": 0.08
    "مُقَسَّم -": -0.09
    "مُقَوِّي +": -0.06
    "مُقَوِّي -": 0.06
    "مُقَيَّد -": 0.07
    "مُقَيِّد -": -0.07
    "مُكَاتَبَة -": -0.09
    "مُكَاتِب -": 0.09
    "مُكِبّ -": 0.12
    "مُكْتَنَز -": 0.13
    "مُمْكِن -": -0.06
    "مُنَازَع -": 0.09
    "مُنَازِع -": -0.09
    "مُنَاسَبَة -": 0.1
    "مُنَاسِب -": -0.1
    "مُنَاقَشَة +": -0.11
    "مُنَاقِش -": 0.09
    "مُنَضِّد -": -0.1
    "مُنَظِّم +": -0.09
    "مُنَظِّم -": 0.08
    "مُنْتَج +": 0.11
    "مُنْتَج -": -0.17
    "مُنْتَصَف +": -0.09
    "مُنْتَصَف -": 0.09
    "مُنْتِج +": -0.11
    "مُنْتِج -": 0.17
    "مُنْعَقَد -": 0.09
    "مُنْعَقِد -": -0.09
    "مُنْفَق -": 0.07
    "مُنْكِر -": 0.08
    "مُهِمّ -": -0.13
    "مُهْدَر -": 0.18
    "مُهْر +": 0.07
    "مُوجَب +": -0.09
    "مُوجَب -": -0.13
    "مُوجِب +": 0.09
    "مُوجِب -": 0.13
    "مُوَالٍ +": 0.06
    "مُوَجِّه -": -0.1
    "مُوَرَّد -": -0.11
    "مُوَرِّد -": 0.11
    "مُوَضِّح +": 0.09
    "مُوَضِّح -": 0.22
    "مُوَظَّف +": 0.09
    "مُوَظَّف -": -0.09
    "مُوَقَّع -": 0.09
    "مِئَة +": -0.1
    "مِائَة +": 0.1
    "مِتْرُو +": 0.11
    "مِتْرُو -": -0.11
    "مِثْل +": -0.07
    "مِثْل -": 0.07
    "مِحْفَظَة -": -0.13
    "مِرْصَد +": 0.07
    "مِصْر -": -0.17
    "مِكَبّ -": -0.12
    "مِلْك +": -0.09
    "مِلْك -": -0.19
    "مِلْكِيَّة -": 0.09
    "مِلْيُون +": -0.15
    "مِلْيُون -": 0.15
    "مِنْ -": 0.42
    "مِنْضَدَة -": 0.1
    "نَابَ -": -0.06
    "نَابِه +": 0.06
    "نَاس +": -0.08
    "نَاس -": 0.09
    "نَاصِر -": -0.06
    "نَاظِر -": -0.09
    "نَافِذ -": 0.07
    "نَافِذَة -": -0.07
    "نَافِر -": 0.07
    "نَامَ -": -0.09
    "نَجَاسَة +": -0.09
    "نَجَاسَة -": 0.09
    "نَجَحَ -": -0.09
    "نَجَمَ -": 0.09
    "نَجْم +": 0.12
    "نَجْم -": -0.21
    "نَحْو +": -0.22
    "نَحْوَ -": 0.24
    "نَخَرَ -": 0.1
    "نَزَعَ -": -0.06
    "نَزْع +": 0.06
    "نَسَب +": -0.09
    "نَسَب -": -0.23
    "نَسَخَ -": 0.09
    "نَسَق -": 0.13
    "نَسْق -": -0.13
    "نَشَأَ -": 0.06
    "نَشَرَ -": -0.09
    "نَشَّار -": -0.08
    "نَشْرَة -": 0.1
    "نَصِيب +": -0.06
    "نَصِيب -": 0.06
    "نَظَر +": -0.12
    "نَظَرَ -": 0.16
    "نَظَّمَ -": -0.08
    "نَعَلَ -": -0.05
    "نَعِير -": -0.08
    "نَفَر -": -0.07
    "نَفُور +": 0.08
    "نَفْرَة +": -0.08
    "نَقَلَ -": -0.1
    "نَقْص +": 0.07
    "نَقْص -": -0.07
    "نَمَا -": 0.07
    "نَهْر +": 0.07
    "نَهْر -": -0.07
    "نَوَّعَ -": 0.09
    "نَوْع -": -0.09
    "نَوْم +": -0.11
    "نَوْم -": 0.09
    "نَيْزَك -": 0.08
    "نَيْزَكِيّ -": -0.08
    "نَيْل -": 0.25
    "نُجْح -": 0.09
    "نُسْخَة +": 0.18
    "نُسْخَة -": -0.26
    "نُطْق -": -0.09
    "نُمُوّ -": -0.07
    "نُور +": 0.07
    "نِسْبَة +": 0.09
    "نِسْبَة -": 0.23
    "نِسْيَان +": 0.08
    "نِسْيَان -": -0.08
    "نِطَاق -": 0.09
    "نِظَام +": 0.13
    "نِظَام -": -0.08
    "نِعْمَة +": 0.08
    "نِعْمَة -": -0.08
    "نِقَاش +": 0.08
    "نِقَاش -": -0.08
    "نِكَاح +": -0.09
    "نِكَاح -": 0.09
    "نِهَائِيّ +": 0.11
    "نِهَائِيّ -": -0.11
    "نِيل -": -0.25
    "هَادٍ +": -0.11
    "هَادِي -": 0.11
    "هَامّ +": 0.08
    "هَامّ -": -0.08
    "هَبَّ -": 0.08
    "هَدَف +": -0.06
    "هَدَفَ -": 0.06
    "هَدَّدَ -": -0.09
    "هَزّ +": 0.25
    "هَزّ -": 0.09
    "هَلَكَ -": 0.08
    "هَمّ +": 0.09
    "هَيَّبَ -": 0.08
    "هَيْل -": -0.09
    "هُمْ -": 0.16
    "هِبَة +": 0.09
    "هِبَة -": -0.09
    "وَارِث -": -0.08
    "وَاسِطَة +": -0.09
    "وَاسِطَة -": 0.09
    "وَاقِع -": -0.09
    "وَبَرِيّ -": 0.09
    "وَتَر -": 0.07
    "وَتِين -": -0.09
    "وَجَبَ -": 0.09
    "وَجَدَ +": 0.18
    "وَجَدَ -": -0.09
    "وَجَّهَ -": 0.18
    "وَجْه +": -0.28
    "وَحِل -": 0.1
    "وَحْد -": -0.14
    "وَحْل -": -0.1
    "وَدَج -": -0.09
    "وَدَى -": 0.09
    "وَرَم -": -0.07
    "وَرَّمَ -": 0.07
    "وَرِش -": 0.08
    "وَرْشَة +": -0.1
    "وَسَّعَ -": -0.12
    "وَسِعَ -": 0.09
    "وَصَلَ -": 0.27
    "وَصْل +": -0.1
    "وَضْع +": 0.06
    "وَضْع -": -0.06
    "وَطْء -": -0.09
    "وَعَدَ -": 0.19
    "وَفَى -": 0.09
    "وَفْق +": -0.1
    "وَقَى -": -0.07
    "وَقْت +": 0.18
    "وَقْت -": -0.18
    "وَقْع -": 0.09
    "وَكَالَة +": -0.1
    "وَلَايَة -": -0.09
    "وَلَد +": 0.08
    "وَلَد -": 0.08
    "وَلَدَ -": -0.1
    "وَلَّدَ -": -0.07
    "وَلِيَ -": 0.14
    "وَلِيّ -": -0.14
    "وَهَبَ -": -0.08
    "وَهْم +": -0.09
    "وُجُود +": -0.18
    "وُجُود -": 0.09
    "وِفْق +": 0.1
    "وِكَالَة +": 0.1
    "وِلَايَة -": 0.1
    "وِيلْز -": -0.14
    "يَد -": -0.17
    "يَسَّ +": -0.13
    "يَكُون +": 0.09
    "يَوْم +": 0.19
    "يَوْم -": -0.08
    "يَوْمِيّ -": -0.11
    "يُوسِي -": -0.07
    "يُونْغ +": -0.09
  "word lemma pos":
    "آب PROPN": 0.09
    "آبَ VERB": -0.09
    "آلَ VERB": 0.09
    "آمَنَ VERB": -0.12
    "آن NOUN": 0.09
    "آنَسَ VERB": -0.09
    "أَب NOUN": -0.07
    "أَبَاحَ VERB": 0.06
    "أَبُو PROPN": 0.08
    "أَبْهَجَ VERB": -0.06
    "أَتَمَّ VERB": -0.09
    "أَجَابَ VERB": -0.11
    "أَجْرَى VERB": -0.18
    "أَجْمَل ADJ": 0.09
    "أَجْمَلَ VERB": -0.09
    "أَجْوَف NOUN": 0.16
    "أَحَدَّ VERB": -0.11
    "أَحَلَّ VERB": -0.07
    "أَحْدَث ADJ": 0.08
    "أَحْدَثَ VERB": -0.06
    "أَحْلَى NOUN": 0.08
    "أَحْمَد PROPN": -0.09
    "أَخ NOUN": -0.08
    "أَخٍ NOUN": 0.08
    "أَخِير ADJ": 0.09
    "أَخِيرًا ADV": -0.09
    "أَخْرَجَ VERB": -0.09
    "أَدْلَى VERB": -0.09
    "أَذِنَ VERB": -0.15
    "أَرْبَع NUM": -0.12
    "أَرْبَعُون ADJ": 0.09
    "أَرْجَعَ VERB": 0.09
    "أَرْوَاق NOUN": -0.1
    "أَزْوَر NOUN": 0.09
    "أَسَّ VERB": -0.11
    "أَسْرَع ADJ": -0.09
    "أَسْرَعَ VERB": 0.09
    "أَسْلَمَ VERB": 0.07
    "أَسْمَى VERB": -0.1
    "أَسْهَمَ VERB": 0.09
    "أَشَارَ VERB": 0.08
    "أَشَاعَ VERB": 0.07
    "أَشْبَه ADJ": -0.17
    "أَشْبَهَ VERB": 0.07
    "أَشْعَر ADJ": 0.09
    "أَشْكَلَ VERB": -0.08
    "أَشْهَدَ VERB": -0.09
    "أَشْهَرَ VERB": 0.09
    "أَصَابَ VERB": 0.07
    "أَصَّلَ VERB": 0.08
    "أَصْدَرَ VERB": -0.08
    "أَصْل NOUN": -0.25
    "أَطْعَمَ VERB": -0.09
    "أَطْلَقَ VERB": 0.08
    "أَظْهُر NOUN": 0.09
    "أَعْرَف ADJ": 0.16
    "أَعْلَم ADJ": 0.1
    "أَعْمَر NOUN": 0.19
    "أَعْمَرَ VERB": -0.15
    "أَعْمَى ADJ": 0.1
    "أَعْمَى VERB": -0.1
    "أَغَنّ NOUN": 0.12
    "أَغْنَى VERB": -0.09
    "أَفَاضَ VERB": -0.09
    "أَفَرَ VERB": -0.12
    "أَفْرَدَ VERB": -0.13
    "أَفْرَغَ VERB": -0.07
    "أَفْضَل ADJ": -0.05
    "أَفْضَلَ VERB": 0.19
    "أَقَامَ VERB": -0.07
    "أَقْسَمَ VERB": 0.09
    "أَقْصَى ADJ": -0.09
    "أَقْصَى PROPN": 0.09
    "أَقْوَى VERB": 0.08
    "أَكَادِيمِيَّة NOUN": -0.06
    "أَكَادِيمِيّ ADJ": 0.06
    "أَكَلَ VERB": -0.09
    "أَلَا PART": -0.09
    "أَلَّا SCONJ": 0.16
    "أَلِف NOUN": -0.06
    "أَلْزَمَ VERB": -0.1
    "أَلْقَى VERB": 0.08
    "أَمَة NOUN": -0.16
    "أَمَرّ ADJ": 0.06
    "أَمَلَ VERB": -0.1
    "أَمَّ VERB": -0.09
    "أَمَّا CCONJ": -0.08
    "أَمَّنَ VERB": 0.12
    "أَمِنَ VERB": -0.09
    "أَمْ CCONJ": 0.09
    "أَمْر NOUN": -0.06
    "أَمْس NOUN": -0.17
    "أَمْسِ ADV": 0.15
    "أَمْنَى VERB": -0.09
    "أَنَا PRON": -0.16
    "أَنَافَ VERB": 0.08
    "أَنَى VERB": 0.16
    "أَنَّ SCONJ": -0.12
    "أَنِسَ VERB": 0.06
    "أَنْ SCONJ": 0.23
    "أَنْتَ PRON": -0.16
    "أَنْشَأَ VERB": -0.06
    "أَنْطَاكِيَّة NOUN": -0.09
    "أَنْطَاكِيّ ADJ": 0.09
    "أَنْف NOUN": -0.08
    "أَنْفَقَ VERB": -0.16
    "أَنْكَرَ VERB": -0.08
    "أَهَمَّ VERB": 0.1
    "أَهَمّ ADJ": -0.1
    "أَهَّلَ VERB": 0.09
    "أَهْدَرَ VERB": -0.18
    "أَهْل NOUN": -0.09
    "أَهْلَكَ VERB": -0.08
    "أَوَد NOUN": 0.09
    "أَوَّل ADJ": -0.13
    "أَوَّلًا ADV": -0.06
    "أَوَّلَ VERB": -0.18
    "أَوْجُه NOUN": 0.09
    "أَوْدَى VERB": -0.09
    "أَوْسَى VERB": 0.07
    "أَوْضَحَ VERB": -0.3
    "أَوْفَى VERB": 0.11
    "أَوْلَى ADJ": -0.06
    "أَيَّمَا NOUN": 0.07
    "أَيُّمَا PRON": -0.07
    "أَيّ NOUN": 0.21
    "أَيْ PART": -0.21
    "أَيْض NOUN": 0.22
    "أَيْضًا ADV": -0.22
    "أُذُن NOUN": 0.15
    "أُمَّة NOUN": 0.11
    "أُمّ NOUN": -0.07
    "أُورَاسِيَا PROPN": -0.09
    "أُورَاسِيّ ADJ": 0.09
    "أُورُوبِي ADJ": -0.31
    "أُورُوبِّيّ NOUN": 0.31
    "إِبِل NOUN": -0.24
    "إِبْرَاهِيمِيّ PROPN": -0.09
    "إِبْل NOUN": 0.24
    "إِبْهَام NOUN": -0.07
    "إِجْمَال NOUN": -0.09
    "إِجْمَالًا ADV": 0.09
    "إِذَا SCONJ": -0.26
    "إِذَنْ PART": 0.26
    "إِسْلَام PROPN": -0.07
    "إِنَّ SCONJ": 0.32
    "إِنْ SCONJ": -0.32
    "إِنْس NOUN": 0.11
    "إِنْسَانِيَّة NOUN": 0.07
    "إِنْسَانِيّ ADJ": -0.07
    "إِنْسِيّ ADJ": -0.11
    "إِيرْلَنْدِيّ NOUN": 0.12
    "اللَّه PROPN": 0.21
    "اللّٰه PROPN": -0.21
    "الْآنَ ADV": -0.09
    "اِبْن NOUN": -0.36
    "اِبْن PROPN": -0.09
    "اِتَّبَعَ VERB": 0.11
    "اِتَّجَهَ VERB": 0.11
    "اِتِّحَاد NOUN": 0.06
    "اِتِّحَادِيّ ADJ": -0.06
    "اِتِّفَاقِيَّة NOUN": -0.09
    "اِتِّفَاقِيّ ADJ": 0.09
    "اِحْتَاجَ VERB": -0.09
    "اِحْتَكَّ VERB": 0.1
    "اِرْتَقَى VERB": -0.09
    "اِسْتَأْمَنَ VERB": -0.05
    "اِسْتَبْرَأَ VERB": -0.23
    "اِسْتَخْلَصَ VERB": 0.09
    "اِسْتِنَاد NOUN": -0.09
    "اِسْتِنَادًا ADV": 0.09
    "اِعْتَبَرَ VERB": -0.09
    "اِعْتَدَى VERB": 0.08
    "اِعْتَدَّ VERB": -0.08
    "اِكْتَنَزَ VERB": -0.13
    "بَاسَ VERB": -0.09
    "بَاعَ VERB": 0.07
    "بَحَثَ VERB": 0.09
    "بَحْث NOUN": -0.09
    "بَحْدَلَ VERB": 0.08
    "بَحْر NOUN": 0.21
    "بَحْرَيْن PROPN": -0.12
    "بَحْرِيّ ADJ": -0.09
    "بَدَل NOUN": -0.09
    "بَرُدَ VERB": 0.05
    "بَرِيَّة NOUN": 0.06
    "بَرِّيّ ADJ": -0.06
    "بَرّ NOUN": 0.11
    "بَرْء NOUN": 0.09
    "بَرْهَنَ VERB": 0.07
    "بَعَثَ VERB": -0.17
    "بَعُدَ VERB": -0.09
    "بَعِيد NOUN": -0.06
    "بَعْث NOUN": 0.17
    "بَعْد NOUN": 0.28
    "بَلَد NOUN": 0.2
    "بَلِيَ VERB": 0.08
    "بَلِيّ NOUN": -0.08
    "بَلْدَة NOUN": -0.2
    "بَنَى VERB": 0.1
    "بَنَّاء NOUN": 0.07
    "بَهِجَ VERB": 0.06
    "بَوَّأَ VERB": 0.06
    "بَيَّنَ VERB": 0.18
    "بَيْت NOUN": -0.09
    "بَيْت PROPN": 0.09
    "بَيْد NOUN": 0.09
    "بَيْع NOUN": -0.07
    "بَيْن NOUN": 0.17
    "بَيْنَ ADP": -0.18
    "بَيْنِيّ ADJ": -0.08
    "بُرْء NOUN": -0.09
    "بُعْد NOUN": -0.13
    "بُنَي NOUN": -0.08
    "بُنّ NOUN": 0.19
    "بِ ADP": 0.16
    "بِرّ NOUN": -0.09
    "بِن NOUN": 0.16
    "بِن PROPN": 0.15
    "بِنَاء NOUN": -0.07
    "بِي PROPN": -0.16
    "بْرُوفِيسُور NOUN": 0.18
    "بْرِيطَانِيَا PROPN": -0.08
    "بْرِيطَانِيّ ADJ": 0.08
    "بْن PROPN": 0.11
    "بْيُونْغ PROPN": 0.12
    "تَأَمُّل NOUN": 0.09
    "تَابَ VERB": -0.09
    "تَابَعَ VERB": -0.07
    "تَابِع ADJ": 0.07
    "تَاج NOUN": -0.05
    "تَاج PROPN": 0.05
    "تَارِيخ NOUN": 0.08
    "تَارِيخِيّ ADJ": -0.08
    "تَبَادَلَ VERB": 0.12
    "تَبَادُل NOUN": -0.12
    "تَبَعِيَّة NOUN": -0.09
    "تَبَعِيّ ADJ": 0.09
    "تَبَوُّء NOUN": -0.06
    "تَبَيَّنَ VERB": -0.09
    "تَبِعَ VERB": 0.16
    "تَبِعَة NOUN": -0.19
    "تَتَبُّع NOUN": -0.11
    "تَتَمَّرَ VERB": -0.09
    "تَجَلَّلَ VERB": 0.08
    "تَحَاوَرَ VERB": -0.22
    "تَحَاوُر NOUN": 0.09
    "تَحَزُّن NOUN": 0.08
    "تَحَسُّن NOUN": 0.06
    "تَحَقَّقَ VERB": -0.09
    "تَحْدِيد NOUN": 0.08
    "تَخَرَّجَ VERB": -0.1
    "تَدَخُّل NOUN": -0.11
    "تَدَهْوَرَ VERB": 0.07
    "تَدَهْوُر NOUN": -0.07
    "تَدَوَّرَ VERB": 0.09
    "تَرَاقَى VERB": -0.08
    "تَرَكَ VERB": 0.07
    "تَرْحِيب NOUN": 0.07
    "تَرْحِيبِيّ ADJ": -0.07
    "تَرْك NOUN": -0.11
    "تَزَبَّبَ VERB": -0.09
    "تَزَوَّجَ VERB": -0.09
    "تَسَأَّلَ VERB": 0.09
    "تَسَبَّبَ VERB": 0.08
    "تَسَلَّمَ VERB": -0.09
    "تَشَارَكَ VERB": -0.08
    "تَشَبُّه NOUN": 0.11
    "تَشْرِيع NOUN": 0.08
    "تَشْرِيعِيّ ADJ": -0.08
    "تَصَدُّر NOUN": 0.09
    "تَطَوَّرَ VERB": -0.08
    "تَطَوُّر NOUN": 0.07
    "تَعَادَلَ VERB": -0.08
    "تَعَادُل NOUN": 0.08
    "تَعَاقُب NOUN": 0.07
    "تَعَب NOUN": -0.12
    "تَعَمَّرَ VERB": 0.07
    "تَعْب NOUN": 0.12
    "تَغَيُّر NOUN": 0.13
    "تَفَاعُلِيَّة NOUN": -0.1
    "تَفَاعُلِيّ ADJ": 0.1
    "تَقَدَّمَ VERB": -0.1
    "تَقَدُّم NOUN": 0.12
    "تَقَرَّرَ VERB": -0.09
    "تَقِيّ PROPN": 0.07
    "تَقْرِيب NOUN": 0.09
    "تَقْرِيبًا ADV": -0.09
    "تَقْنِيَّة NOUN": -0.07
    "تَقْنِيّ ADJ": 0.07
    "تَكَّ VERB": 0.07
    "تَكْلِفَة NOUN": -0.07
    "تَكْلِيف NOUN": 0.07
    "تَمَام ADJ": -0.09
    "تَمَثَّلَ VERB": 0.09
    "تَمَرَ VERB": 0.09
    "تَمَرَّسَ VERB": -0.09
    "تَمَّ VERB": 0.09
    "تَمَّام PROPN": 0.09
    "تَنَامٍ NOUN": 0.09
    "تَنَعُّل NOUN": 0.05
    "تَهَدُّد NOUN": 0.09
    "تَوَاصَلَ VERB": 0.09
    "تَوَاصُل NOUN": -0.12
    "تَوَفَّى VERB": -0.19
    "تَوَهُّم NOUN": -0.09
    "تَوّ NOUN": 0.09
    "تِين NOUN": 0.09
    "ثَبَتَ VERB": -0.07
    "ثَبَّتَ VERB": 0.07
    "جَابِر NOUN": 0.07
    "جَابِر PROPN": -0.07
    "جَازَ VERB": -0.1
    "جَامِع ADJ": 0.09
    "جَامِعَة NOUN": -0.09
    "جَدّ NOUN": -0.13
    "جَدْي NOUN": 0.09
    "جَرَى VERB": 0.18
    "جَرَّاح NOUN": 0.2
    "جَزَمَ VERB": -0.08
    "جَزَى VERB": 0.09
    "جَزَّأَ VERB": 0.29
    "جَزِيرَة NOUN": -0.12
    "جَزِيرَة PROPN": 0.09
    "جَزْم NOUN": 0.08
    "جَعَلَ VERB": -0.14
    "جَعْل NOUN": 0.05
    "جَلَّلَ VERB": -0.12
    "جَلْد NOUN": 0.26
    "جَمَال NOUN": -0.07
    "جَمَال PROPN": 0.07
    "جَمَل NOUN": -0.24
    "جَهْد NOUN": 0.07
    "جَوَّزَ VERB": -0.09
    "جَوْز NOUN": 0.09
    "جَوْف NOUN": -0.16
    "جُرْح NOUN": 0.07
    "جُمْلَة NOUN": 0.24
    "جُمْهُورِيَّة NOUN": -0.09
    "جُمْهُورِيّ NOUN": 0.09
    "جُهْد NOUN": -0.07
    "جِدَّة NOUN": 0.09
    "جِدَّة PROPN": -0.13
    "جِدّ NOUN": 0.12
    "جِرَاحَة NOUN": -0.15
    "جِرَاحِيّ ADJ": -0.14
    "جِلْد NOUN": -0.26
    "حَادٍ ADJ": 0.08
    "حَادّ ADJ": -0.08
    "حَافَة NOUN": 0.18
    "حَافَّة NOUN": -0.18
    "حَافِظ NOUN": -0.1
    "حَال NOUN": -0.2
    "حَاوَرَ VERB": 0.13
    "حَبَلَ VERB": 0.09
    "حَبِيب NOUN": 0.05
    "حَبِيب PROPN": -0.05
    "حَبْل NOUN": -0.09
    "حَتَكَ VERB": -0.1
    "حَجّ NOUN": -0.08
    "حَدَثَ VERB": 0.24
    "حَدَّ VERB": 0.11
    "حَدَّثَ VERB": -0.29
    "حَذَّرَ VERB": 0.09
    "حَرَصَ VERB": -0.09
    "حَرَمَ VERB": 0.17
    "حَرَّمَ VERB": -0.17
    "حَرِصَ VERB": 0.09
    "حَرْف NOUN": 0.09
    "حَزِنَ VERB": -0.1
    "حَسَب NOUN": -0.08
    "حَسَن ADJ": 0.08
    "حَسَّنَ VERB": -0.06
    "حَسِبَ VERB": 0.08
    "حَسّ NOUN": -0.08
    "حَقَّقَ VERB": 0.06
    "حَكِيم ADJ": 0.09
    "حَكِيم PROPN": -0.09
    "حَلَب NOUN": 0.1
    "حَلَب PROPN": -0.1
    "حَلَفَ VERB": -0.16
    "حَلَّ VERB": 0.15
    "حَلّ NOUN": -0.08
    "حَلْوَى NOUN": -0.08
    "حَمَام NOUN": 0.11
    "حَمَل NOUN": -0.09
    "حَمَى VERB": 0.08
    "حَمَّام NOUN": -0.11
    "حَمِدَ VERB": 0.09
    "حَمْل NOUN": 0.09
    "حَنِثَ VERB": -0.14
    "حَوْل NOUN": 0.2
    "حَيَاتِيّ ADJ": 0.08
    "حَيَّا VERB": 0.09
    "حَيَّة NOUN": -0.11
    "حُمَّى NOUN": -0.08
    "حِجَا NOUN": 0.08
    "حِدَة ADJ": 0.09
    "حِدَّة NOUN": -0.06
    "حِرْفَة NOUN": -0.09
    "حِفَاظ NOUN": 0.1
    "حِكَّة NOUN": 0.07
    "حِلْف NOUN": 0.16
    "خَاصَّة NOUN": 0.13
    "خَاصّ ADJ": -0.15
    "خَالَعَ VERB": 0.09
    "خَالِد ADJ": 0.09
    "خَالِد PROPN": -0.09
    "خَرْج NOUN": 0.17
    "خَصَّ VERB": 0.09
    "خَصَّصَ VERB": -0.09
    "خَطَر NOUN": -0.09
    "خَطَّاب NOUN": -0.09
    "خَطِر ADJ": 0.09
    "خَطْوَة NOUN": 0.19
    "خَفَّ VERB": 0.09
    "خَلَا VERB": 0.25
    "خَلَف NOUN": -0.17
    "خَلَفَ VERB": -0.16
    "خَلَّفَ VERB": 0.16
    "خَلَّى VERB": -0.3
    "خَلِيل NOUN": -0.09
    "خَلِيل PROPN": 0.09
    "خَلِيَّة NOUN": 0.15
    "خَلْع NOUN": 0.16
    "خَلْف NOUN": 0.17
    "خَلْق NOUN": 0.09
    "خَنَقَ VERB": -0.09
    "خَنْق NOUN": 0.09
    "خَيَّلَ VERB": 0.05
    "خَيْر NOUN": -0.09
    "خَيْر PROPN": 0.09
    "خَيْل NOUN": -0.05
    "خُطْوَة NOUN": -0.19
    "خُفّ NOUN": -0.09
    "خُلُق NOUN": -0.09
    "خُلْع NOUN": -0.16
    "خِطَاب NOUN": 0.09
    "دَخْل NOUN": 0.13
    "دَرَسَ VERB": -0.1
    "دَرَّاس ADJ": 0.09
    "دَرْس NOUN": 0.1
    "دَفْعَة NOUN": 0.08
    "دَقِيق ADJ": -0.05
    "دَقِيقَة NOUN": 0.05
    "دَلّ NOUN": 0.09
    "دَم NOUN": -0.09
    "دَمِيَ VERB": 0.09
    "دَوْرِيَّة NOUN": -0.11
    "دَوْرِيّ NOUN": 0.11
    "دَوْلِيّ ADJ": -0.08
    "دَيْن NOUN": 0.12
    "دُبُر NOUN": -0.09
    "دُبْر NOUN": 0.09
    "دُرّ NOUN": 0.09
    "دُون NOUN": 0.07
    "دُونَ ADP": -0.07
    "دُوَلِيّ ADJ": 0.08
    "دِرَاسَة NOUN": -0.09
    "دِرْهَم NOUN": -0.09
    "دِين NOUN": -0.12
    "ذَات NOUN": -0.08
    "ذَبَحَ VERB": -0.09
    "ذَكَر NOUN": -0.08
    "ذَمِيَ VERB": 0.05
    "ذَمّ NOUN": 0.09
    "ذَهَب NOUN": 0.09
    "ذَهَبَ VERB": -0.09
    "ذُو NOUN": 0.08
    "ذِكْر NOUN": 0.1
    "ذِمِّيّ ADJ": -0.14
    "رَأَسَ VERB": -0.2
    "رَأْس NOUN": 0.14
    "رَأْس PROPN": 0.09
    "رَانَ VERB": 0.09
    "رَبَطَ VERB": 0.08
    "رَبِيع NOUN": 0.1
    "رَبِيع PROPN": -0.08
    "رَبْط NOUN": -0.08
    "رَجَعَ VERB": -0.09
    "رَجُل NOUN": 0.15
    "رَدَّ VERB": -0.06
    "رَشَد NOUN": 0.15
    "رَصَد NOUN": 0.09
    "رَصْد NOUN": -0.09
    "رَطْب NOUN": 0.09
    "رَقَبَ VERB": 0.07
    "رَقَبَة NOUN": -0.07
    "رَكَّبَ VERB": 0.09
    "رَكُوب NOUN": 0.05
    "رَكِبَ VERB": -0.09
    "رَكْب NOUN": 0.08
    "رَنَا VERB": -0.09
    "رَهَنَ VERB": -0.07
    "رَوَى VERB": -0.08
    "رَوِيّ NOUN": 0.08
    "رَيَّا NOUN": 0.11
    "رُشْد NOUN": -0.15
    "رُطَب NOUN": -0.09
    "رُكُوب NOUN": -0.05
    "رُكْبَة NOUN": -0.08
    "رِجْل NOUN": -0.15
    "رِيَان PROPN": -0.11
    "زَارَ VERB": -0.09
    "زَبَّ VERB": 0.09
    "زَجَّاج NOUN": -0.07
    "زَحْل PROPN": 0.11
    "زَوَّجَ VERB": -0.09
    "زُجّ NOUN": 0.07
    "زُحَل PROPN": -0.11
    "زُوكَرْبِيرْغ PROPN": 0.23
    "سَاجِد NOUN": 0.08
    "سَافَرَ VERB": -0.08
    "سَافِر ADJ": 0.08
    "سَاقَ VERB": 0.08
    "سَالِف NOUN": -0.07
    "سَبَب NOUN": -0.11
    "سَبَقَ VERB": -0.08
    "سَبْق NOUN": 0.08
    "سَجَدَ VERB": -0.08
    "سَجَّلَ VERB": -0.09
    "سَجْن NOUN": 0.07
    "سَحَر NOUN": 0.09
    "سَرَحَ VERB": 0.15
    "سَرَّاق NOUN": 0.09
    "سَرَّحَ VERB": -0.15
    "سَرِي PROPN": 0.06
    "سَعَى VERB": 0.09
    "سَعُودِيَّة PROPN": 0.16
    "سَعُودِيّ ADJ": 0.36
    "سَعْي NOUN": -0.09
    "سَفَلَ VERB": -0.09
    "سَفِلَ VERB": 0.09
    "سَكَنَ VERB": -0.14
    "سَكَّنَ VERB": 0.14
    "سَلَا VERB": 0.07
    "سَلَف NOUN": -0.11
    "سَلَفًا ADV": 0.11
    "سَلَّمَ VERB": -0.16
    "سَلِيَ VERB": -0.07
    "سَلْمَة PROPN": -0.16
    "سَمَك NOUN": 0.28
    "سَمَّاك NOUN": 0.08
    "سَمِعَ VERB": -0.09
    "سَمّ NOUN": -0.27
    "سَمْع NOUN": 0.09
    "سَنَام NOUN": -0.12
    "سَنَة NOUN": -0.09
    "سَهْم NOUN": -0.18
    "سَوَّقَ VERB": -0.08
    "سَيِّد NOUN": 0.09
    "سَيِّدَة NOUN": -0.09
    "سَيْطَرَ VERB": 0.08
    "سُرِّيّ ADJ": -0.18
    "سُعُودِيّ ADJ": -0.48
    "سُكَّر NOUN": 0.19
    "سُكْر NOUN": -0.19
    "سُكْنَى NOUN": -0.09
    "سُلَاف NOUN": 0.07
    "سُلَّمَة NOUN": 0.16
    "سُمْك NOUN": -0.12
    "سِجِلّ NOUN": 0.09
    "سِجْن NOUN": -0.07
    "سِحْر NOUN": -0.09
    "سِرّ NOUN": 0.15
    "سِقَاء NOUN": -0.09
    "سِلْم NOUN": 0.22
    "سِنّ NOUN": 0.09
    "سِي PROPN": -0.07
    "سِيّ NOUN": 0.07
    "شَاءَ VERB": 0.08
    "شَارَكَ VERB": 0.08
    "شَبَه NOUN": -0.12
    "شَخْصِيَّة NOUN": -0.08
    "شَخْصِيّ ADJ": 0.08
    "شَدَّ VERB": -0.08
    "شَدّ NOUN": 0.08
    "شَعْر NOUN": -0.18
    "شَقّ NOUN": -0.09
    "شَكَّلَ VERB": 0.08
    "شَهَّى VERB": -0.1
    "شَهِدَ VERB": 0.09
    "شَهِيّ ADJ": 0.1
    "شَهْر NOUN": -0.09
    "شَيَّعَ VERB": -0.07
    "شَيْء NOUN": -0.08
    "شَيْبَة NOUN": -0.09
    "شِبْه NOUN": 0.12
    "شِعَار NOUN": 0.09
    "شِقّ NOUN": 0.09
    "شِيبَة PROPN": 0.09
    "صَاحَ VERB": 0.09
    "صَبَاح NOUN": -0.05
    "صَبَّ VERB": -0.07
    "صَبِيّ NOUN": 0.11
    "صَبّ NOUN": -0.11
    "صَحَافَة NOUN": 0.09
    "صَحَفِيّ NOUN": 0.06
    "صَحَّ VERB": -0.09
    "صَفَّ VERB": -0.08
    "صَفَّى VERB": 0.08
    "صَلَاة NOUN": -0.09
    "صَلْب NOUN": 0.09
    "صَمْت NOUN": 0.09
    "صَنَعَ VERB": 0.16
    "صَنْع NOUN": 0.22
    "صُبَاح PROPN": 0.07
    "صُحُفِيّ ADJ": -0.06
    "صُدْغ NOUN": -0.09
    "صُدْغِيّ ADJ": 0.09
    "صُلْب ADJ": -0.09
    "صُنْع NOUN": -0.36
    "صِحَافَة NOUN": -0.09
    "صِلَة NOUN": 0.09
    "صِمَّة NOUN": -0.1
    "ضَمَّ VERB": -0.08
    "ضَمِنَ VERB": -0.08
    "ضَمّ NOUN": 0.08
    "ضِمْنَ ADP": 0.08
    "طَالَبَ VERB": 0.06
    "طَالِب NOUN": -0.06
    "طَبِيعِيَّة NOUN": 0.09
    "طَبِيعِيّ ADJ": -0.09
    "طَرَقَ VERB": -0.11
    "طَرِيق NOUN": 0.11
    "طَعِمَ VERB": 0.09
    "طَلَب NOUN": 0.09
    "طَلَبَ VERB": -0.09
    "ظَالِم ADJ": 0.11
    "ظَاهَرَ VERB": 0.09
    "ظَلَام NOUN": -0.11
    "ظَنَّ VERB": -0.09
    "ظَهَرَ VERB": -0.17
    "عَاتِق NOUN": 0.09
    "عَادَ VERB": -0.11
    "عَاشَ VERB": 0.08
    "عَاقَبَ VERB": -0.07
    "عَالِم NOUN": -0.11
    "عَامّ ADJ": -0.07
    "عَبَدَ VERB": -0.2
    "عَبَرَ VERB": -0.09
    "عَبَّدَ VERB": 0.15
    "عَبْد NOUN": -0.35
    "عَبْد PROPN": 0.34
    "عَبْدُه PROPN": 0.21
    "عَبْرَ ADP": 0.09
    "عَتَقَ VERB": -0.09
    "عَتِيّ ADJ": 0.09
    "عَدَا VERB": 0.19
    "عَدَد NOUN": -0.09
    "عَدَم NOUN": -0.09
    "عَدَّلَ VERB": -0.09
    "عَدِمَ VERB": 0.09
    "عَدِيَ VERB": -0.09
    "عَدِيّ ADJ": -0.39
    "عَدّ NOUN": 0.19
    "عَدْل NOUN": 0.09
    "عَذَرَ VERB": 0.08
    "عَرَضَ VERB": -0.06
    "عَرَفَ VERB": 0.09
    "عَرَّفَ VERB": -0.11
    "عَرِيض ADJ": 0.09
    "عَرِيضَة NOUN": -0.09
    "عَرْض NOUN": 0.09
    "عَرْضَة NOUN": 0.18
    "عَزَرَ VERB": 0.07
    "عَزَّرَ VERB": -0.07
    "عَشْر NUM": 0.16
    "عَقَدَ VERB": 0.09
    "عَقَّدَ VERB": -0.09
    "عَقْلَانِيَّة NOUN": 0.09
    "عَقْلَانِيّ ADJ": -0.09
    "عَكَسَ VERB": 0.09
    "عَكْس NOUN": -0.09
    "عَلَا PROPN": -0.09
    "عَلَم NOUN": 0.14
    "عَلَى ADP": 0.06
    "عَلَّمَ VERB": -0.16
    "عَلِمَ VERB": -0.09
    "عَلِيم NOUN": 0.09
    "عَمَارَة NOUN": -0.1
    "عَمَرَ VERB": -0.07
    "عَمَّان PROPN": 0.1
    "عَمْد NOUN": -0.09
    "عَيِّنَة NOUN": -0.12
    "عَيْن NOUN": 0.12
    "عُبَيْد PROPN": -0.09
    "عُدَيّ PROPN": 0.19
    "عُدَّة NOUN": -0.08
    "عُرْضَة NOUN": -0.18
    "عُشْر NOUN": -0.16
    "عُمَان PROPN": -0.1
    "عُمَر PROPN": -0.1
    "عُمَرِيّ PROPN": 0.08
    "عُمُر NOUN": -0.08
    "عُمْر NOUN": 0.1
    "عُنُق NOUN": -0.15
    "عُنْق NOUN": 0.15
    "عِدَة NOUN": 0.33
    "عِدَّة ADJ": -0.18
    "عِلْم NOUN": 0.11
    "عِمَاد NOUN": 0.09
    "عِمَارَة NOUN": 0.1
    "عِيد NOUN": 0.06
    "غَالَ VERB": -0.08
    "غَرْب NOUN": 0.08
    "غَرْبِيّ ADJ": -0.08
    "غَصَبَ VERB": -0.05
    "غَصْب NOUN": 0.05
    "غَمَزَ VERB": -0.09
    "غَمْز NOUN": 0.09
    "غَنَم NOUN": -0.09
    "غَنِمَ VERB": 0.09
    "غَيْرُ ADV": -0.09
    "غِنَاء NOUN": -0.12
    "غْرَانِيتِيّ ADJ": -0.09
    "فَارَقَ VERB": -0.09
    "فَارِق NOUN": 0.09
    "فَاضَ VERB": 0.09
    "فَاضَلَ VERB": 0.07
    "فَاضِل ADJ": -0.07
    "فَتَحَ VERB": -0.09
    "فَتَقَ VERB": 0.08
    "فَتْح NOUN": 0.08
    "فَتْق NOUN": -0.08
    "فَحَصَ VERB": -0.17
    "فَحْص NOUN": 0.17
    "فَرَح NOUN": -0.09
    "فَرَّدَ VERB": 0.09
    "فَرَّغَ VERB": 0.07
    "فَرِحَ VERB": 0.09
    "فَرْع NOUN": -0.09
    "فَرْق NOUN": -0.3
    "فَصَلَ VERB": 0.09
    "فَصْل NOUN": -0.09
    "فَضَّلَ VERB": -0.14
    "فَطُور NOUN": 0.08
    "فَعَالِيَّة NOUN": -0.1
    "فَعَلَ VERB": -0.09
    "فَعَّالِيَّة NOUN": 0.06
    "فَقْرَة NOUN": 0.32
    "فَلَاة NOUN": -0.09
    "فَنَاء NOUN": 0.09
    "فَهِمَ VERB": -0.07
    "فُطْر NOUN": -0.08
    "فِرْقَة NOUN": 0.3
    "فِعْل NOUN": 0.09
    "فِقْرَة NOUN": -0.32
    "فِلْو NOUN": 0.08
    "فِنَاء NOUN": -0.09
    "فِيزِيَائِي ADJ": 0.08
    "فِيزْيَائِيّ ADJ": -0.08
    "قَائِد NOUN": -0.06
    "قَائِل ADJ": -0.12
    "قَاتِل NOUN": 0.07
    "قَادَ VERB": 0.14
    "قَاسَ VERB": -0.05
    "قَاسَمَ VERB": -0.08
    "قَاعِدَة NOUN": -0.1
    "قَاعِدَة PROPN": 0.1
    "قَالَ VERB": -0.19
    "قَامَ VERB": 0.12
    "قَبِلَ VERB": -0.13
    "قَبِيعَة NOUN": -0.09
    "قَبْل NOUN": 0.09
    "قَبْلَ ADP": -0.15
    "قَبْلُ ADV": 0.06
    "قَتَلَ VERB": -0.09
    "قَتْل NOUN": 0.09
    "قَدَم NOUN": -0.18
    "قَدَّمَ VERB": 0.09
    "قَدّ NOUN": 0.08
    "قَدْ PART": -0.08
    "قَرَف NOUN": -0.09
    "قَرَنَ VERB": -0.07
    "قَرِف NOUN": 0.09
    "قَرْن NOUN": 0.07
    "قَسَمَ VERB": -0.1
    "قَسَّمَ VERB": 0.1
    "قَصَرَ VERB": -0.09
    "قَصْر NOUN": 0.08
    "قَطَعَ VERB": -0.2
    "قَطْر NOUN": 0.12
    "قَطْع NOUN": 0.15
    "قَلَّ VERB": 0.16
    "قَوَى NOUN": 0.08
    "قَوَّمَ VERB": 0.09
    "قَوَّى VERB": -0.09
    "قَوْل NOUN": 0.09
    "قَوْم NOUN": -0.09
    "قَيَّدَ VERB": 0.09
    "قَيَّسَ VERB": 0.05
    "قَيْد NOUN": -0.17
    "قَيْس NOUN": -0.09
    "قَيْس PROPN": 0.09
    "قَيْل NOUN": 0.16
    "قُدُس ADJ": 0.11
    "قُدُم NOUN": 0.09
    "قُدْس PROPN": -0.11
    "قُوت NOUN": -0.09
    "قِتَال NOUN": -0.07
    "قِطَار NOUN": -0.12
    "كَأْس NOUN": 0.09
    "كَابَ VERB": -0.1
    "كَاتِب NOUN": -0.09
    "كَانَ VERB": -0.18
    "كَبُرَ VERB": -0.06
    "كَتَبَ VERB": -0.08
    "كَرَّام NOUN": 0.1
    "كَرِيم ADJ": -0.21
    "كَسَبَ VERB": 0.07
    "كَسَرَ VERB": -0.06
    "كَسْب NOUN": -0.07
    "كَفَّار ADJ": 0.06
    "كَفَّارَة NOUN": -0.06
    "كَفْر NOUN": 0.23
    "كَفْر PROPN": 0.09
    "كَلّ NOUN": 0.09
    "كَمّ NOUN": 0.09
    "كَوَّمَ VERB": 0.12
    "كَوْم NOUN": 0.09
    "كُفْر NOUN": -0.27
    "كُلِّيَّة NOUN": -0.12
    "كُلِّيّ NOUN": 0.09
    "كُوب NOUN": -0.09
    "كُوبَا PROPN": 0.09
    "كُوم PROPN": -0.2
    "كِتَاب NOUN": 0.17
    "كْرِيم NOUN": 0.12
    "لَأْم NOUN": 0.07
    "لَحْم NOUN": 0.28
    "لَزَّ VERB": 0.14
    "لَزِمَ VERB": 0.1
    "لَطِيف ADJ": -0.09
    "لَعَلَّ SCONJ": -0.09
    "لَعْل NOUN": 0.09
    "لَقِيَ VERB": -0.08
    "لَمَّا SCONJ": -0.16
    "لَمْ PART": -0.09
    "لَوْ SCONJ": -0.16
    "لَيْل NOUN": 0.08
    "لَيْلَة NOUN": -0.08
    "لُحْمَة NOUN": -0.28
    "لُو PROPN": 0.08
    "لِمَ PRON": 0.09
    "مَا NOUN": 0.11
    "مَا PART": 0.21
    "مَا PRON": -0.17
    "مَائِل ADJ": 0.1
    "مَاتَ VERB": -0.08
    "مَارِد ADJ": 0.08
    "مَال NOUN": 0.09
    "مَبْنَى NOUN": 0.09
    "مَتَّ VERB": 0.08
    "مَثَّلَ VERB": -0.09
    "مَجْرَى NOUN": -0.09
    "مَجْمَع NOUN": 0.1
    "مَجْمُوع ADJ": 0.09
    "مَجْمُوعَة NOUN": -0.09
    "مَحَبَّة NOUN": -0.09
    "مَحْفَظَة NOUN": 0.13
    "مَحْمِيّ ADJ": 0.08
    "مَرَسَ VERB": 0.09
    "مَرَّ VERB": -0.12
    "مَرّ NOUN": 0.12
    "مَرْصَد NOUN": -0.07
    "مَرْكَب NOUN": -0.08
    "مَسْؤُول NOUN": -0.09
    "مَصْرَفِيّ ADJ": 0.09
    "مَصْرِفِيّ ADJ": -0.09
    "مَع NOUN": 0.16
    "مَعِيشَة NOUN": -0.08
    "مَعْذُور ADJ": -0.08
    "مَعْرُوف ADJ": -0.09
    "مَعْرِض NOUN": 0.05
    "مَعْلَم NOUN": 0.09
    "مَعْلُوم NOUN": 0.12
    "مَعْلُومَة NOUN": -0.12
    "مَقْدِس PROPN": -0.09
    "مَقْسَم NOUN": 0.08
    "مَكَا VERB": -0.12
    "مَكْنَكَ VERB": 0.06
    "مَلَك NOUN": -0.09
    "مَلَكَ VERB": 0.18
    "مَلَكَة NOUN": -0.2
    "مَلَكِيّ ADJ": -0.09
    "مَلِك NOUN": 0.28
    "مَنَاعَة NOUN": -0.12
    "مَنَعَ VERB": -0.09
    "مَنِيّ NOUN": 0.08
    "مَنّ NOUN": 0.09
    "مَنْ PRON": -0.48
    "مَنْع NOUN": 0.09
    "مَنْعَى NOUN": 0.12
    "مَهَارَة NOUN": 0.1
    "مَهَمَّة NOUN": 0.08
    "مَهْر NOUN": -0.07
    "مَوْج NOUN": 0.09
    "مَوْقِع NOUN": -0.12
    "مَوْلَاة NOUN": -0.06
    "مَوْلَى NOUN": 0.07
    "مَوْلَى PROPN": -0.07
    "مَيِّت NOUN": 0.07
    "مُؤَلَّف ADJ": -0.09
    "مُؤَلِّف NOUN": 0.09
    "مُبَان ADJ": -0.09
    "مُبِيح ADJ": -0.06
    "مُتَسَوِّق ADJ": 0.1
    "مُتَّجِه NOUN": -0.11
    "مُثَنَاة NOUN": 0.08
    "مُثَنَّى NOUN": -0.08
    "مُجَزِّئ ADJ": 0.08
    "مُجَمَّع NOUN": -0.1
    "مُحَاضَرَة NOUN": -0.23
    "مُحَاضِر NOUN": 0.23
    "مُحَذِّر ADJ": -0.09
    "مُحَرَّم ADJ": 0.08
    "مُحَصَّن ADJ": -0.08
    "مُحِبّ ADJ": 0.09
    "مُحْرِم ADJ": -0.08
    "مُحْصَن NOUN": 0.08
    "مُخَيَّم NOUN": 0.13
    "مُخَيِّم ADJ": -0.13
    "مُدَرَّج ADJ": 0.11
    "مُدَمَّر ADJ": -0.07
    "مُدَمِّر ADJ": 0.07
    "مُدِلّ ADJ": 0.09
    "مُدْرَج ADJ": -0.11
    "مُرَاد NOUN": -0.17
    "مُرَاد PROPN": 0.09
    "مُرَاقَبَة NOUN": -0.13
    "مُرَاقِب NOUN": 0.13
    "مُرَجَّح ADJ": 0.11
    "مُرَجِّح NOUN": -0.11
    "مُرَشَّح NOUN": 0.1
    "مُرَشِّح NOUN": -0.1
    "مُرَكَّب ADJ": 0.09
    "مُرْتَقٍ ADJ": 0.09
    "مُسَاعَدَة NOUN": -0.06
    "مُسَاعِد NOUN": 0.06
    "مُسَبَّب NOUN": 0.09
    "مُسَبِّب ADJ": -0.09
    "مُسَجَّل ADJ": -0.09
    "مُسَجِّل ADJ": 0.09
    "مُسَلَّم ADJ": -0.07
    "مُسَوَّدَة NOUN": -0.1
    "مُسَيْطِر ADJ": -0.08
    "مُسْتَأْجَر NOUN": -0.08
    "مُسْتَأْجِر NOUN": 0.08
    "مُسْتَأْمِن ADJ": 0.05
    "مُسْتَخْدَم NOUN": 0.4
    "مُسْتَخْدِم ADJ": -0.4
    "مُسْتَخْلَص NOUN": -0.13
    "مُسْتَعْمَرَة NOUN": -0.09
    "مُسْتَعْمِر NOUN": 0.09
    "مُسْتَوْرَد ADJ": -0.09
    "مُسْتَوْرِد ADJ": 0.09
    "مُسْتَوْطَنَة NOUN": -0.06
    "مُسْتَوْطِن NOUN": 0.06
    "مُسْلِم ADJ": 0.05
    "مُسْوَدَّة NOUN": 0.1
    "مُشَارَكَة NOUN": -0.06
    "مُشَارِك NOUN": 0.06
    "مُشْتَبَه ADJ": 0.06
    "مُشْتَبِه ADJ": -0.06
    "مُصَنَّف ADJ": 0.15
    "مُصَنِّف NOUN": -0.15
    "مُصِرّ ADJ": 0.17
    "مُعَارَضَة NOUN": -0.13
    "مُعَارِض NOUN": 0.08
    "مُعَظَّم ADJ": -0.09
    "مُعَلِّم NOUN": -0.09
    "مُعَيَّن ADJ": -0.16
    "مُعْتَبِر ADJ": 0.09
    "مُعْظَم NOUN": 0.09
    "مُغَنِّي NOUN": 0.09
    "مُفَاجَأَة NOUN": -0.13
    "مُفَارَقَة NOUN": 0.17
    "مُفَارِق ADJ": -0.17
    "مُفَاوَضَة NOUN": -0.09
    "مُفَاوِض NOUN": 0.09
    "مُقَاطَعَة NOUN": -0.11
    "مُقَاطِع NOUN": 0.11
    "مُقَدَّس ADJ": 0.09
    "مُقَرَّر ADJ": -0.08
    "مُقَرِّر NOUN": 0.08
    "مُقَسَّم ADJ": -0.09
    "مُقَيَّد ADJ": 0.07
    "مُقَيِّد ADJ": -0.07
    "مُكَاتَبَة NOUN": -0.09
    "مُكَاتِب ADJ": 0.09
    "مُكِبّ ADJ": 0.12
    "مُكْتَنَز ADJ": 0.13
    "مُمْكِن ADJ": -0.06
    "مُنَازَع ADJ": 0.09
    "مُنَازِع NOUN": -0.09
    "مُنَاسَبَة NOUN": 0.1
    "مُنَاسِب ADJ": -0.1
    "مُنَاقَشَة NOUN": -0.09
    "مُنَاقِش ADJ": 0.09
    "مُنَضِّد NOUN": -0.1
    "مُنْتَج NOUN": -0.07
    "مُنْتِج NOUN": 0.07
    "مُنْعَقَد ADJ": 0.09
    "مُنْعَقِد ADJ": -0.09
    "مُنْفَق ADJ": 0.07
    "مُنْكِر ADJ": 0.08
    "مُهِمّ ADJ": -0.13
    "مُهْدَر ADJ": 0.18
    "مُهْر NOUN": 0.07
    "مُوجَب NOUN": -0.22
    "مُوجِب NOUN": 0.22
    "مُوَالٍ ADJ": 0.06
    "مُوَجِّه NOUN": -0.1
    "مُوَرَّد ADJ": -0.11
    "مُوَرِّد NOUN": 0.11
    "مُوَضِّح ADJ": 0.3
    "مُوَقَّع ADJ": 0.09
    "مِئَة NOUN": -0.1
    "مِائَة NUM": 0.1
    "مِحْفَظَة NOUN": -0.13
    "مِرْصَد NOUN": 0.07
    "مِصْر NOUN": -0.08
    "مِصْر PROPN": -0.09
    "مِكَبّ NOUN": -0.12
    "مِلْك NOUN": -0.26
    "مِلْكِيَّة NOUN": 0.09
    "مِنْ ADP": 0.42
    "مِنْضَدَة NOUN": 0.1
    "نَابَ VERB": -0.06
    "نَابِه ADJ": 0.06
    "نَاصِر PROPN": -0.06
    "نَاظِر NOUN": -0.09
    "نَافِذ ADJ": 0.07
    "نَافِذَة NOUN": -0.07
    "نَافِر ADJ": 0.07
    "نَامَ VERB": -0.09
    "نَجَحَ VERB": -0.09
    "نَجَمَ VERB": 0.09
    "نَجْم NOUN": -0.09
    "نَحْو NOUN": -0.24
    "نَحْوَ ADP": 0.24
    "نَخَرَ VERB": 0.1
    "نَزَعَ VERB": -0.06
    "نَزْع NOUN": 0.06
    "نَسَب NOUN": -0.28
    "نَسَخَ VERB": 0.09
    "نَسَق NOUN": 0.13
    "نَسْق NOUN": -0.13
    "نَشَأَ VERB": 0.06
    "نَشَرَ VERB": -0.09
    "نَشَّار PROPN": -0.08
    "نَشْرَة NOUN": 0.1
    "نَظَر NOUN": -0.08
    "نَظَرَ VERB": 0.16
    "نَظَّمَ VERB": -0.08
    "نَعَلَ VERB": -0.05
    "نَعِير NOUN": -0.08
    "نَفَر NOUN": -0.07
    "نَفُور ADJ": 0.08
    "نَفْرَة NOUN": -0.08
    "نَقَلَ VERB": -0.1
    "نَمَا VERB": 0.07
    "نَوَّعَ VERB": 0.09
    "نَوْع NOUN": -0.09
    "نَيْزَك NOUN": 0.08
    "نَيْزَكِيّ ADJ": -0.08
    "نَيْل NOUN": 0.25
    "نُجْح NOUN": 0.09
    "نُسْخَة NOUN": -0.09
    "نُطْق NOUN": -0.09
    "نُمُوّ NOUN": -0.07
    "نُور PROPN": 0.11
    "نِسْبَة NOUN": 0.28
    "نِطَاق NOUN": 0.09
    "نِظَام NOUN": 0.05
    "نِيل NOUN": -0.25
    "هَادٍ NOUN": -0.11
    "هَادِي PROPN": 0.11
    "هَبَّ VERB": 0.08
    "هَدَف NOUN": -0.06
    "هَدَفَ VERB": 0.06
    "هَدَّدَ VERB": -0.09
    "هَزّ NOUN": 0.31
    "هَلَكَ VERB": 0.08
    "هَمّ NOUN": 0.09
    "هَيَّبَ VERB": 0.08
    "هَيْل NOUN": -0.09
    "هُمْ PRON": 0.16
    "وَاحِد NUM": -0.09
    "وَاحِد PROPN": 0.09
    "وَارِث NOUN": -0.08
    "وَاقِع NOUN": -0.09
    "وَبَرِيّ ADJ": 0.09
    "وَتَر NOUN": 0.07
    "وَتِين ADJ": -0.09
    "وَجَبَ VERB": 0.09
    "وَجَدَ VERB": 0.09
    "وَجَّهَ VERB": 0.18
    "وَجْه NOUN": -0.28
    "وَحِل ADJ": 0.1
    "وَحْد NOUN": -0.14
    "وَحْل NOUN": -0.1
    "وَدَج NOUN": -0.09
    "وَدَى VERB": 0.09
    "وَرَم NOUN": -0.07
    "وَرَّمَ VERB": 0.07
    "وَرِش ADJ": 0.08
    "وَرْشَة NOUN": -0.08
    "وَسَّعَ VERB": -0.12
    "وَسِعَ VERB": 0.09
    "وَصَلَ VERB": 0.27
    "وَصْل NOUN": -0.1
    "وَطْء NOUN": -0.09
    "وَعَدَ VERB": 0.19
    "وَفَى VERB": 0.09
    "وَفْق NOUN": -0.1
    "وَقَى VERB": -0.07
    "وَقْع NOUN": 0.09
    "وَكَالَة NOUN": -0.08
    "وَلَايَة NOUN": -0.09
    "وَلَد NOUN": 0.15
    "وَلَدَ VERB": -0.1
    "وَلَّدَ VERB": -0.07
    "وَلِيَ VERB": 0.14
    "وَلِيّ NOUN": -0.14
    "وَهَبَ VERB": -0.08
    "وَهْم NOUN": -0.09
    "وُجُود NOUN": -0.09
    "وِفْق NOUN": 0.1
    "وِكَالَة NOUN": 0.08
    "وِلَايَة NOUN": 0.09
    "وِيلْز PROPN": -0.14
    "يَد NOUN": -0.17
    "يَسَّ VERB": -0.13
    "يَكُون NOUN": 0.09
    "يَوْم NOUN": 0.11
    "يَوْمِيّ ADJ": -0.11
    "يُورُو NOUN": -0.09
    "يُورُو PROPN": 0.09
    "يُوسِي PROPN": -0.07
    "يُونْغ PROPN": -0.12
  "word lemma stem":
    "آب آب": 0.09
    "آبَ آب": -0.09
    "آلَ َؤُول": 0.09
    "آمَرَ ُؤَامَرْ": 0.08
    "آمَرَ ُؤَامِرْ": -0.08
    "آمَنَ ُؤْمِن": -0.12
    "آن آن": 0.09
    "آنَسَ ُؤْنِس": -0.09
    "أَب أَب": -0.07
    "أَبَاحَ مُبِيح": 0.06
    "أَبَانَ أَبَان": -0.09
    "أَبَانَ ُبَان": 0.09
    "أَبُو أَبُو": 0.08
    "أَبْلَغَ أَبْلَغ": 0.07
    "أَبْلَغَ أُبْلِغ": -0.07
    "أَبْهَجَ ُبْهِج": -0.06
    "أَتَمَّ ُتِمّ": -0.09
    "أَثِمَ أَثِم": -0.09
    "أَثِمَ أُثِم": 0.09
    "أَثْبَتَ أَثْبَت": 0.09
    "أَثْبَتَ أَثْبَتْ": -0.09
    "أَجَابَ ُجِبْ": -0.11
    "أَجَّلَ ُؤَجِّل": 0.11
    "أَجَّلَ ُؤَجِّلْ": -0.08
    "أَجْرَى أُجْرِي": -0.07
    "أَجْرَى ُجْرِي": -0.09
    "أَجْمَل أَجْمَل": 0.09
    "أَجْمَلَ أَجْمَل": -0.09
    "أَجْوَف جُوف": 0.16
    "أَحَبَّ أَحَبّ": 0.05
    "أَحَبَّ ُحِبّ": -0.05
    "أَحَدَّ ُحِدّ": -0.11
    "أَحَلَّ ُحِلّ": -0.07
    "أَحْدَث أَحْدَث": 0.08
    "أَحْدَثَ أَحْدَث": -0.08
    "أَحْسَنَ أَحْسَن": -0.08
    "أَحْسَنَ أُحْسِن": 0.08
    "أَحْلَى حُلْوَى": 0.08
    "أَحْمَد أَحْمَد": -0.09
    "أَخ أَخ": -0.08
    "أَخٍ أَخِي": 0.08
    "أَخَذَ أَخَذ": 0.11
    "أَخَذَ أَخَذْ": -0.06
    "أَخَذَ أُخِذ": -0.08
    "أَخِير أَخِير": 0.09
    "أَخِيرًا أَخِيرًا": -0.09
    "أَخْبَرَ أَخْبَرْ": -0.09
    "أَخْرَجَ ُخْرِج": -0.09
    "أَدْرَكَ أَدْرَك": 0.09
    "أَدْرَكَ ُدْرِك": -0.09
    "أَدْلَى مُدْل": -0.09
    "أَذِنَ أَذِن": -0.15
    "أَرَادَ أُرِيد": 0.09
    "أَرَادَ ُرِيد": -0.09
    "أَرْبَع أَرْبَع": -0.12
    "أَرْبَعُون أَرْبَعُون": 0.09
    "أَرْجَعَ ُرْجِع": 0.09
    "أَرْوَاق أَرْوَاق": -0.1
    "أَزْوَر أَزْوَر": 0.09
    "أَسَاءَ أَسَاء": -0.09
    "أَسَاءَ ُسَاء": 0.09
    "أَسَد أَسَد": -0.09
    "أَسَد أُسْد": 0.07
    "أَسَّ آسّ": -0.11
    "أَسَّسَ أَسَّسْ": 0.1
    "أَسَّسَ أُسِّس": -0.1
    "أَسْرَع أَسْرَع": -0.09
    "أَسْرَعَ أَسْرَع": 0.09
    "أَسْلَمَ إِسْلَام": 0.07
    "أَسْمَى أَسْمَا": -0.1
    "أَسْهَمَ أَسْهَم": 0.09
    "أَشَارَ ُشَار": 0.08
    "أَشَاعَ ُشِيع": 0.07
    "أَشْبَه أَشْبَه": -0.17
    "أَشْبَهَ أَشْبَه": 0.09
    "أَشْبَهَ أَشْبِهْ": 0.08
    "أَشْبَهَ ُشْبِه": -0.11
    "أَشْعَر أَشْعَر": 0.09
    "أَشْعَرَ أَشْعَر": 0.09
    "أَشْعَرَ ُشْعِر": -0.09
    "أَشْكَلَ ُشْكِل": -0.08
    "أَشْهَدَ ُشْهِدْ": -0.09
    "أَشْهَرَ أَشْهَر": 0.09
    "أَصَابَ ُصَبْ": 0.07
    "أَصَّلَ أَصَّل": 0.08
    "أَصْدَرَ ُصْدِر": -0.08
    "أَصْل أَصْل": -0.25
    "أَطْعَمَ أَطْعَم": -0.09
    "أَطْلَقَ أَطْلَق": 0.17
    "أَطْلَقَ أُطْلِق": -0.09
    "أَظْهُر أَظْهُر": 0.09
    "أَعَدَّ ُعَدّ": -0.17
    "أَعَدَّ ُعِدّ": 0.13
    "أَعْرَف أَعْرَف": 0.16
    "أَعْلَم عَلْمَاء": 0.09
    "أَعْلَمَ ُعْلِمْ": 0.09
    "أَعْلَنَ أَعْلَن": -0.1
    "أَعْلَنَ أَعْلَنْ": 0.1
    "أَعْلَنَ ُعْلَن": 0.08
    "أَعْلَنَ ُعْلِن": -0.08
    "أَعْلَى أَعْلَى": -0.09
    "أَعْلَى عُلَا": 0.09
    "أَعْمَر أَعْمَر": 0.19
    "أَعْمَرَ أَعْمَر": -0.15
    "أَعْمَى أَعْمًى": 0.1
    "أَعْمَى أَعْمَى": -0.1
    "أَغَنّ غَنَّاء": 0.12
    "أَغْنَى مُغْنِي": -0.09
    "أَفَاضَ ُفِيض": -0.09
    "أَفَرَ آفِر": -0.12
    "أَفْرَدَ ُفْرَد": -0.13
    "أَفْرَغَ ُفْرِغ": -0.07
    "أَفْضَل أَفْضَل": -0.05
    "أَفْضَلَ أَفْضَل": 0.13
    "أَفْضَلَ ُفْضِل": 0.06
    "أَقَامَ ُقَام": -0.07
    "أَقْسَمَ مُقْسِم": 0.09
    "أَقْوَى ُقْوِي": 0.09
    "أَكَادِيمِيَّة أَكَادِيمِيّ": -0.06
    "أَكَادِيمِيّ أَكَادِيمِيّ": 0.06
    "أَكَلَ أَكَل": -0.09
    "أَلَا أَلَا": -0.09
    "أَلَّا أَلَّا": 0.16
    "أَلِف أَلِف": -0.06
    "أَلْزَمَ ُلْزِم": -0.1
    "أَلْقَى أَلْق": -0.07
    "أَلْقَى أَلْقَ": 0.07
    "أَلْقَى ُلْق": 0.08
    "أَمَة أَم": -0.11
    "أَمَة أَمَو": -0.07
    "أَمَرّ أَمَرّ": 0.06
    "أَمَلَ َأْمَل": -0.1
    "أَمَّ مَأْمُوم": -0.09
    "أَمَّا أَمَّا": -0.08
    "أَمَّنَ ُؤَمِّن": 0.12
    "أَمِنَ أَمِن": -0.09
    "أَمْ أَمْ": 0.09
    "أَمْر أَمْر": -0.06
    "أَمْس أَمْس": -0.17
    "أَمْسَكَ أَمْسَك": 0.08
    "أَمْسَكَ أَمْسِك": -0.08
    "أَمْسِ أَمْسِ": 0.15
    "أَمْكَنَ مُمْكِن": 0.06
    "أَمْكَنَ ُمْكِن": -0.08
    "أَمْنَى أَمْنَى": -0.09
    "أَنَا أَنَا": -0.16
    "أَنَافَ أُنِيف": 0.08
    "أَنَى أَنَ": 0.16
    "أَنَّ أَنَّ": -0.23
    "أَنَّ أَنَّا": 0.16
    "أَنِسَ ُؤْنَس": 0.06
    "أَنْ أَنْ": 0.23
    "أَنْتَ أَنْتَ": -0.16
    "أَنْشَأَ ُنْشَأ": -0.06
    "أَنْطَاكِيَّة أَنْطَاكِيّ": -0.09
    "أَنْطَاكِيّ أَنْطَاكِيّ": 0.09
    "أَنْعَمَ أَنْعَم": 0.08
    "أَنْعَمَ أَنْعَمْ": -0.08
    "أَنْف أُنَيْف": -0.08
    "أَنْفَقَ أَنْفَق": -0.16
    "أَنْفَقَ مُنْفِق": -0.16
    "أَنْفَقَ ُنْفِق": 0.16
    "أَنْكَرَ مُنْكَر": -0.08
    "أَهَمَّ أَهَمّ": 0.1
    "أَهَمّ أَهَمّ": -0.1
    "أَهَّلَ أَهَّل": 0.09
    "أَهْدَرَ مُهْدِر": -0.18
    "أَهْل أَهْل": -0.09
    "أَهْلَكَ أَهْلَك": 0.08
    "أَهْلَكَ أُهْلِك": -0.08
    "أَهْلَكَ ُهْلِك": -0.08
    "أَوَد أَوَد": 0.09
    "أَوَّل أَوَّل": -0.18
    "أَوَّل أُولَى": 0.06
    "أَوَّلًا أَوَّلًا": -0.06
    "أَوَّلَ أَوَّل": -0.09
    "أَوَّلَ ُؤَوِّل": -0.09
    "أَوْجُه أَوْجُه": 0.09
    "أَوْدَى ُودِي": -0.09
    "أَوْسَى ُوسِي": 0.07
    "أَوْشَكَ ُوشَك": 0.06
    "أَوْشَكَ ُوشِك": -0.06
    "أَوْضَحَ مُوضِح": -0.3
    "أَوْضَحَ ُوضَح": 0.07
    "أَوْضَحَ ُوضِح": -0.07
    "أَوْفَى ُوفِ": -0.08
    "أَوْفَى ُوفِي": 0.19
    "أَوْلَجَ أَوْلَج": -0.09
    "أَوْلَجَ أُولِج": 0.09
    "أَوْلَى أَوْلَى": -0.06
    "أَيَّمَا أَيَّمَا": 0.07
    "أَيُّمَا أَيَّمَا": 0.06
    "أَيُّمَا أَيُّمَا": -0.13
    "أَيّ أَيّ": 0.21
    "أَيْ أَيْ": -0.21
    "أَيْض أَيْض": 0.22
    "أَيْضًا أَيْضًا": -0.22
    "أُذُن أُذُن": 0.15
    "أُمَّة أُمّ": 0.11
    "أُمّ أُمّ": -0.07
    "أُورَاسِيَا أُورَاسِيَا": -0.09
    "أُورَاسِيّ أُورَاسِيّ": 0.09
    "أُورُوبِي أُورُوبِي": -0.31
    "أُورُوبِّيّ أُورُوبِّيّ": 0.31
    "إِبِل إِبِل": -0.24
    "إِبْرَاهِيمِيّ إِبْرَاهِيمِيّ": -0.09
    "إِبْل إِبْل": 0.24
    "إِبْهَام إِبْهَام": -0.07
    "إِجْمَال إِجْمَال": -0.09
    "إِجْمَالًا إِجْمَالًا": 0.09
    "إِذَا إِذَا": -0.26
    "إِذَنْ إِذًا": 0.26
    "إِسْلَام إِسْلَام": -0.07
    "إِنَّ إِنَّ": 0.32
    "إِنْ إِنْ": -0.32
    "إِنْس إِنْس": 0.11
    "إِنْسَانِيَّة إِنْسَانِيّ": 0.07
    "إِنْسَانِيّ إِنْسَانِيّ": -0.07
    "إِنْسِيّ إِنْسِيّ": -0.11
    "إِيرْلَنْدِيّ إِيرْلَنْدِيّ": 0.12
    "اللَّه اللَّه": 0.15
    "اللَّه لَّه": 0.1
    "اللّٰه اللّٰه": -0.15
    "اللّٰه لّٰه": -0.1
    "الْآنَ الآنَ": -0.09
    "اِبْن بَن": -0.06
    "اِبْن بِن": 0.24
    "اِبْن بْن": -0.54
    "اِتَّبَعَ َتَّبِعْ": 0.08
    "اِتَّجَهَ مُتَّجِه": 0.11
    "اِتَّهَمَ َتَّهِم": 0.09
    "اِتَّهَمَ ُتَّهَم": -0.09
    "اِتِّحَاد اتِّحَاد": 0.06
    "اِتِّحَادِيّ اتِّحَادِيّ": -0.06
    "اِتِّفَاقِيَّة اِتِّفَاقِيّ": -0.09
    "اِتِّفَاقِيّ اِتِّفَاقِيّ": 0.09
    "اِجْتَهَدَ اِجْتَهَد": 0.11
    "اِجْتَهَدَ اِجْتَهِدْ": -0.11
    "اِجْتَهَدَ َجْتَهِدْ": -0.08
    "اِجْتَهَدَ ُجْتَهَد": 0.07
    "اِحْتَاجَ احْتَاج": -0.09
    "اِحْتَاجَ َحْتَاج": -0.09
    "اِحْتَاجَ ُحْتَاج": 0.09
    "اِحْتَكَّ َحْتَكّ": 0.1
    "اِحْتَلَّ اُحْتُلّ": -0.1
    "اِحْتَلَّ اِحْتَلّ": 0.1
    "اِحْتَمَلَ َحْتَمِل": -0.14
    "اِحْتَمَلَ ُحْتَمَل": 0.14
    "اِخْتَتَمَ اُخْتُتِم": -0.1
    "اِخْتَتَمَ اِخْتَتَمْ": 0.1
    "اِرْتَقَى مُرْتَقِي": -0.09
    "اِسْتَأْذَنَ مُسْتَأْذَن": 0.06
    "اِسْتَأْذَنَ مُسْتَأْذِن": -0.06
    "اِسْتَأْمَنَ مُسْتَأْمَن": -0.05
    "اِسْتَبَدَّ اسْتَبَدّ": -0.08
    "اِسْتَبَدَّ اسْتَبِدّ": 0.08
    "اِسْتَبْدَلَ اسْتَبْدَل": 0.09
    "اِسْتَبْدَلَ اسْتُبْدِل": -0.09
    "اِسْتَبْرَأَ اِسْتَبْرِئ": -0.23
    "اِسْتَخْدَمَ اُسْتُخْدِم": -0.11
    "اِسْتَخْدَمَ اِسْتَخْدَم": 0.11
    "اِسْتَخْدَمَ َسْتَخْدِم": 0.05
    "اِسْتَخْدَمَ ُسْتَخْدَم": -0.05
    "اِسْتَخْلَصَ مُسْتَخْلِص": 0.09
    "اِسْتِنَاد اِسْتِنَاد": -0.09
    "اِسْتِنَادًا اِسْتِنَادًا": 0.09
    "اِشْتَرَى اُشْتُرِي": 0.11
    "اِشْتَرَى اِشْتَرَيْ": -0.11
    "اِشْتَمَلَ َشْتَمِل": -0.1
    "اِشْتَمَلَ ُشْتَمَل": 0.1
    "اِشْتَهَرَ اشْتَهَر": 0.11
    "اِشْتَهَرَ اشْتُهِر": -0.11
    "اِعْتَبَرَ اُعْتُبِر": -0.07
    "اِعْتَبَرَ اِعْتَبِرْ": 0.07
    "اِعْتَبَرَ مُعْتَبَر": -0.26
    "اِعْتَبَرَ مُعْتَبِر": 0.18
    "اِعْتَبَرَ ُعْتَبَر": -0.11
    "اِعْتَبَرَ ُعْتَبَرْ": 0.09
    "اِعْتَدَى اُعْتُدِي": 0.08
    "اِعْتَدَّ اِعْتَدّ": -0.08
    "اِعْتَقَدَ َعْتَقِد": -0.06
    "اِعْتَقَدَ ُعْتَقَد": 0.06
    "اِفْتَرَضَ َفْتَرِض": 0.05
    "اِفْتَرَضَ ُفْتَرَض": -0.05
    "اِفْتَقَدَ َفْتَقِد": 0.12
    "اِفْتَقَدَ ُفْتَقَد": -0.12
    "اِكْتَنَزَ مُكْتَنِز": -0.13
    "اِلْتَفَتَ اُلْتُفِت": 0.09
    "اِلْتَفَتَ اِلْتَفَت": -0.09
    "اِلْتَفَتَ َلْتَفِت": 0.06
    "اِلْتَفَتَ ُلْتَفَت": -0.06
    "اِنْتَزَعَ انْتَزَع": 0.13
    "اِنْتَزَعَ انْتُزِع": -0.13
    "اِنْقَطَعَ َنْقَطِع": -0.06
    "اِنْقَطَعَ ُنْقَطَع": 0.06
    "بَاسَ بِيس": -0.09
    "بَاعَ بِيع": 0.07
    "بَثَّ بُثّ": -0.08
    "بَثَّ َبُثّ": 0.12
    "بَثَّ ُبَثّ": -0.12
    "بَحَثَ بَحَث": 0.17
    "بَحَثَ بَحَثْ": -0.09
    "بَحْث بَحْث": -0.09
    "بَحْدَلَ بَحْدَل": 0.08
    "بَحْر بَحْر": 0.21
    "بَحْرَيْن بَحْرَيْن": -0.12
    "بَحْرِيّ بَحْرِيّ": -0.09
    "بَدَأَ َبْدَأ": -0.11
    "بَدَأَ ُبْدَأ": 0.09
    "بَدَل بَدَل": -0.09
    "بَرَدَ بَرَد": 0.09
    "بَرَدَ َبْرُد": -0.08
    "بَرُدَ َبْرُد": 0.05
    "بَرِيَّة بَرِيّ": 0.06
    "بَرِّيّ بَرِّيّ": -0.06
    "بَرّ بَرّ": 0.11
    "بَرْء بَرْء": 0.09
    "بَرْهَنَ بَرْهَن": 0.07
    "بَعَثَ بَعَث": -0.25
    "بَعَثَ بُعِث": 0.09
    "بَعُدَ بَعُد": -0.09
    "بَعِيد بَعِيد": -0.06
    "بَعْث بَعْث": 0.17
    "بَعْد بَعْد": 0.28
    "بَعْدَ بَعْدِ": -0.06
    "بَلَد بَلَد": 0.1
    "بَلَد بُلْدَان": 0.1
    "بَلِيَ بَلِي": 0.08
    "بَلِيّ بَلِيّ": -0.08
    "بَلْدَة بَلْد": -0.2
    "بَنَى بَنَ": 0.08
    "بَنَّاء بَنَّاء": 0.07
    "بَهِجَ َبْهَج": 0.06
    "بَوَّأَ ُبَوِّئ": 0.06
    "بَيَّنَ بَيَّن": 0.09
    "بَيَّنَ ُبَيِّن": 0.09
    "بَيْد بَيْد": 0.09
    "بَيْع بَيْع": -0.07
    "بَيْن بَيْن": 0.17
    "بَيْنَ بَيْنِ": -0.23
    "بَيْنِيّ بَيْنِيّ": -0.08
    "بُرْء بُرْء": -0.09
    "بُعْد بُعْد": -0.13
    "بُنَي بُنَي": -0.08
    "بُنّ بُنّ": 0.19
    "بِ ب": 0.16
    "بِرّ بِرّ": -0.09
    "بِن بِن": 0.16
    "بِن بِنْ": 0.15
    "بِنَاء بِنَاء": -0.07
    "بِي بِي": -0.16
    "بْرُوفِيسُور بْرُوفِيسُور": 0.18
    "بْرِيطَانِيَا بْرِيطَانِيَا": -0.08
    "بْرِيطَانِيّ بْرِيطَانِيّ": 0.08
    "بْن بْن": 0.11
    "بْيُونْغ بْيُونْغ": 0.12
    "تَأَخَّرَ تَأَخَّر": 0.11
    "تَأَخَّرَ تَأَخَّرْ": -0.11
    "تَأَمَّلَ َتَأَمَّل": 0.09
    "تَأَمَّلَ ُتَأَمَّلْ": -0.09
    "تَأَمُّل تَأَمُّل": 0.09
    "تَابَ تَوْب": -0.09
    "تَابَعَ تَابَع": -0.16
    "تَابَعَ تَابَعْ": 0.09
    "تَابِع تَابِع": 0.07
    "تَارِيخ تَارِيخ": 0.08
    "تَارِيخِيّ تَارِيخِيّ": -0.08
    "تَبَادَلَ تَبَادَل": 0.12
    "تَبَادُل تَبَادُل": -0.12
    "تَبَعِيَّة تَبَعِيّ": -0.09
    "تَبَعِيّ تَبَعِيّ": 0.09
    "تَبَوُّء تَبَوُّئ": -0.06
    "تَبَيَّنَ تَبَيَّن": -0.09
    "تَبِعَ تَبِع": 0.19
    "تَبِعَ َتْبَع": 0.06
    "تَبِعَ َتْبَعْ": -0.08
    "تَبِعَة تَبِع": -0.19
    "تَتَبُّع تَتَبُّع": -0.11
    "تَتَمَّرَ تَتَمَّر": -0.09
    "تَجَلَّلَ تَجَلَّل": 0.08
    "تَحَاوَرَ تَحَاوَر": -0.22
    "تَحَاوُر تَحَاوُر": 0.09
    "تَحَزُّن تَحَزُّن": 0.08
    "تَحَسَّنَ تَحَسَّن": -0.11
    "تَحَسَّنَ تَحَسَّنْ": 0.11
    "تَحَسُّن تَحَسُّن": 0.06
    "تَحَقَّقَ تُحُقِّق": -0.09
    "تَحْدِيد حُدُود": 0.08
    "تَخَرَّجَ تَخَرَّجْ": -0.11
    "تَدَخُّل تَدَخُّل": -0.11
    "تَدَهْوَرَ تَدَهْوَر": 0.07
    "تَدَهْوُر تَدَهْوُر": -0.07
    "تَدَوَّرَ تَدَوَّر": 0.09
    "تَرَاقَى تَرَاقِي": -0.08
    "تَرَكَ تَرَك": 0.06
    "تَرْجَمَ تَرْجَمْ": 0.11
    "تَرْجَمَ تُرْجِم": -0.11
    "تَرْحِيب تَرْحِيب": 0.07
    "تَرْحِيبِيّ تَرْحِيبِيّ": -0.07
    "تَرْك تَرْك": -0.11
    "تَزَبَّبَ تَزَبَّب": -0.09
    "تَزَوَّجَ تَزَوَّجْ": -0.09
    "تَسَأَّلَ تَسَأَّل": 0.09
    "تَسَبَّبَ تَسَبَّب": 0.08
    "تَسَلَّمَ تَسَلَّم": -0.09
    "تَشَارَكَ تَشَارَك": -0.08
    "تَشَبُّه تَشَبُّه": 0.11
    "تَشْرِيع تَشْرِيع": 0.08
    "تَشْرِيعِيّ تَشْرِيعِيّ": -0.08
    "تَصَدُّر تَصَدُّر": 0.09
    "تَصَوَّرَ َتَصَوَّر": 0.09
    "تَصَوَّرَ ُتَصَوَّر": -0.09
    "تَطَوَّرَ تَطَوَّر": -0.08
    "تَطَوُّر تَطَوُّر": 0.07
    "تَعَادَلَ تَعَادَل": -0.08
    "تَعَادُل تَعَادُل": 0.08
    "تَعَاقُب تَعَاقُب": 0.07
    "تَعَب تَّعَب": -0.12
    "تَعَمَّرَ تَعَمَّر": 0.07
    "تَعْب تَّعْب": 0.12
    "تَغَيُّر تَغَيُّر": 0.13
    "تَفَاعُلِيَّة تَفَاعُلِيّ": -0.1
    "تَفَاعُلِيّ تَفَاعُلِيّ": 0.1
    "تَقَدَّمَ تَقَدُّم": -0.13
    "تَقَدُّم تَقَدُّم": 0.12
    "تَقَرَّرَ مُتَقَرِّر": -0.09
    "تَقِيّ تَقِيّ": 0.07
    "تَقْرِيب تَقْرِيب": 0.09
    "تَقْرِيبًا تَقْرِيبًا": -0.09
    "تَقْنِيَّة تَقْنِيّ": -0.07
    "تَقْنِيّ تَقْنِيّ": 0.07
    "تَكَوَّنَ تَكَوَّن": 0.09
    "تَكَوَّنَ َتَكَوَّن": -0.07
    "تَكَّ َتِكّ": 0.05
    "تَكْلِفَة تَكْلِف": -0.07
    "تَكْلِيف تَكْلِف": 0.07
    "تَمَام تَمَام": -0.09
    "تَمَثَّلَ تَمَثَّل": 0.09
    "تَمَخَّضَ تَمَخَّض": -0.14
    "تَمَخَّضَ تَمَخَّضْ": 0.12
    "تَمَرَ َتْمُرْ": 0.09
    "تَمَرَّسَ تَمَرَّس": -0.09
    "تَمَّ َتِمّ": 0.09
    "تَمَّام تَمَّام": 0.09
    "تَنَامٍ تَنَام": 0.09
    "تَنَاوَلَ تَنَاوَل": -0.2
    "تَنَاوَلَ تَنَاوَلْ": 0.17
    "تَنَعُّل تَنَعُّل": 0.05
    "تَهَدُّد تَهَدُّد": 0.09
    "تَوَاصَلَ تَوَاصَل": 0.09
    "تَوَاصُل تَوَاصُل": -0.12
    "تَوَفَّى تُوُفِّي": -0.19
    "تَوَهُّم تَوَهُّم": -0.09
    "تَوّ تَوّ": 0.09
    "تِين تِين": 0.09
    "ثَبَتَ ثَبَت": -0.16
    "ثَبَتَ ثُبِت": 0.09
    "ثَبَّتَ ثَبَّت": 0.07
    "جَازَ َجُزْ": -0.09
    "جَامِع جَامِع": 0.09
    "جَامِعَة جَامِع": -0.09
    "جَدِيد جُدَد": 0.05
    "جَدِيد جُدُد": -0.05
    "جَدّ جَدّ": -0.13
    "جَدْي جَدْي": 0.09
    "جَرَى َجْرِي": 0.16
    "جَرَّاح جَرَّاح": 0.2
    "جَزَمَ جَزَم": -0.08
    "جَزَى َجْزِ": 0.09
    "جَزَّأَ ُجَزِّئ": 0.29
    "جَزْم جَزْم": 0.08
    "جَعَلَ جَعَل": 0.11
    "جَعَلَ جَعَلْ": -0.16
    "جَعَلَ َجْعَل": -0.09
    "جَعْل جَعْل": 0.05
    "جَلَّلَ ُجَلَّل": -0.12
    "جَلْد جَلْد": 0.26
    "جَمَل جَمَل": -0.24
    "جَهْد جَهْد": 0.08
    "جَوَّزَ جَوَّز": -0.09
    "جَوْز جَوْز": 0.09
    "جَوْف جَوْف": -0.16
    "جُرْح جِرَاح": 0.07
    "جُمْلَة جُمَل": 0.24
    "جُمْهُورِيَّة جُمْهُورِيّ": -0.09
    "جُمْهُورِيّ جُمْهُورِيّ": 0.09
    "جُهْد جُهْد": -0.08
    "جِدّ جِدّ": 0.12
    "جِرَاحَة جِرَاح": -0.15
    "جِرَاحِيّ جِرَاحِيّ": -0.14
    "جِلْد جِلْد": -0.26
    "حَادٍ حَاد": 0.08
    "حَادّ حَادّ": -0.08
    "حَافَة حَاف": 0.18
    "حَافَّة حَافّ": -0.18
    "حَافِظ حُفَّاظ": -0.1
    "حَال أَحْوَال": -0.2
    "حَاوَرَ ُحَاوِر": 0.13
    "حَبَسَ َحْبِس": 0.09
    "حَبَسَ َحْبِسْ": -0.09
    "حَبَلَ حَبَل": 0.09
    "حَبْل حَبْل": -0.09
    "حَتَكَ َحْتِك": -0.1
    "حَجّ حَجّ": -0.08
    "حَدَثَ حَدَث": 0.11
    "حَدَثَ حَدَثْ": 0.18
    "حَدَثَ َحْدُث": -0.08
    "حَدَّ َحِدّ": 0.09
    "حَدَّثَ حَدَّث": -0.29
    "حَدّ حَدّ": 0.1
    "حَدّ حُدُود": -0.08
    "حَذَّرَ مُحَذَّر": 0.09
    "حَرَصَ احْرِصْ": -0.09
    "حَرَمَ َحْرُم": 0.09
    "حَرَمَ َحْرِم": 0.09
    "حَرَّمَ ُحَرَّم": -0.18
    "حَرِصَ احْرَصْ": 0.09
    "حَرْف حَرْف": 0.09
    "حَزِنَ َحْزَنْ": -0.1
    "حَسَب حَسَب": -0.08
    "حَسَن حِسَان": 0.08
    "حَسَّنَ ُحَسِّن": -0.06
    "حَسِبَ حَسِب": 0.08
    "حَسّ حَسّ": -0.08
    "حَصَدَ َحْصُدْ": -0.12
    "حَصَدَ َحْصِد": 0.12
    "حَضَرَ حَضَر": -0.09
    "حَضَرَ حُضِر": 0.09
    "حَطَّ َحُطّ": -0.09
    "حَطَّ ُحَطّ": 0.09
    "حَقَّقَ ُحَقِّق": 0.06
    "حَكَمَ حَكَم": 0.08
    "حَكَمَ حُكْم": -0.06
    "حَلَفَ حَلَف": -0.16
    "حَلَّ حَلّ": 0.08
    "حَلَّ َحِلّ": 0.09
    "حَلّ حَلّ": -0.08
    "حَلْوَى حَلْوَى": -0.08
    "حَمَام حَمَام": 0.11
    "حَمَل حَمَل": -0.09
    "حَمَى حَمَى": 0.08
    "حَمَّام حَمَّام": -0.11
    "حَمِدَ َحْمَد": 0.09
    "حَمْل حَمْل": 0.09
    "حَنِثَ حَانِث": -0.14
    "حَوْل أَحْوَال": 0.2
    "حَيَاتِيّ حَيَاتِيّ": 0.08
    "حَيَّا حَيَّا": 0.09
    "حَيَّة حَيّ": -0.11
    "حُمَّى حُمَّى": -0.08
    "حِجَا حِجَا": 0.08
    "حِدَة حِد": 0.09
    "حِدَّة حِدّ": -0.06
    "حِرْفَة حِرَف": -0.09
    "حِفَاظ حِفَاظ": 0.1
    "حِكَّة حِكّ": 0.07
    "حِلْف حِلْف": 0.16
    "خَاصَّة خَاصّ": 0.13
    "خَاصّ خَاصّ": -0.15
    "خَالَعَ خَالَع": 0.09
    "خَرَجَ خَرَج": -0.17
    "خَرَجَ َخْرُج": 0.18
    "خَرْج خَرْج": 0.17
    "خَصَّ خَصَصْ": 0.09
    "خَصَّصَ خَصَّصْ": 0.09
    "خَصَّصَ خُصِّص": -0.18
    "خَضَعَ َخْضَع": -0.06
    "خَضَعَ ُخْضَع": 0.06
    "خَطَر خَطَر": -0.09
    "خَطَّاب خَطَّاب": -0.09
    "خَطِر خَطِر": 0.09
    "خَطْوَة خَطْو": 0.19
    "خَفَّ خَفّ": 0.09
    "خَلَا خُلِي": 0.25
    "خَلَف خَلَف": -0.17
    "خَلَفَ َخْلُف": -0.16
    "خَلَّفَ ُخَلِّف": 0.11
    "خَلَّى خَلَّيْ": -0.24
    "خَلَّى خُلِّي": -0.09
    "خَلِيَّة خَلِيّ": 0.15
    "خَلْع خَلْع": 0.16
    "خَلْف خَلْف": 0.17
    "خَلْق خَلْق": 0.09
    "خَنَقَ خَنَق": -0.09
    "خَنْق خَنْق": 0.09
    "خَيَّلَ خَيَّل": 0.05
    "خَيْل خَيْل": -0.05
    "خُطْوَة خُطْو": -0.19
    "خُفّ خُفّ": -0.09
    "خُلُق خُلُق": -0.09
    "خُلْع خُلْع": -0.16
    "خِطَاب خِطَاب": 0.09
    "خِلَالَ خِلَالَ": -0.09
    "خِلَالَ خِلَالِ": 0.08
    "دَار دَار": -0.07
    "دَارَ دَار": 0.07
    "دَارَ َدُور": -0.09
    "دَخَلَ دَخَل": -0.13
    "دَخَلَ َدْخُل": 0.11
    "دَخْل دَخْل": 0.13
    "دَرَسَ دَرَس": -0.12
    "دَرَّاس دَرَّاس": 0.09
    "دَرْس دَرْس": 0.1
    "دَفَعَ َدْفَع": 0.12
    "دَفَعَ ُدْفَع": -0.12
    "دَفْعَة دَّفْع": 0.08
    "دَقِيق دَّقِيق": -0.05
    "دَقِيقَة دَّقِيق": 0.05
    "دَلّ دَلّ": 0.09
    "دَم دَم": -0.09
    "دَمِيَ دَمِي": 0.09
    "دَوْرِيَّة دَوْرِيّ": -0.11
    "دَوْرِيّ دَوْرِيّ": 0.11
    "دَوْلِيّ دَّوْلِيّ": -0.08
    "دَيْن دَيْن": 0.08
    "دُبُر دُبُر": -0.09
    "دُبْر دُبْر": 0.09
    "دُرّ دُرّ": 0.09
    "دُفْعَة دُّفْع": -0.08
    "دُون دُون": 0.07
    "دُونَ دُونَ": -0.07
    "دُوَلِيّ دُّوَلِيّ": 0.08
    "دِرَاسَة دِرَاس": -0.09
    "دِرْهَم دِرْهَم": -0.09
    "دِين دِين": -0.08
    "ذَات ذَات": -0.08
    "ذَبَحَ ذَّابِح": -0.09
    "ذَكَر ذَكَر": -0.17
    "ذَكَر ذَّكَر": 0.09
    "ذَكَرَ ذَكَر": 0.15
    "ذَكَرَ ذُكِر": -0.19
    "ذَكَرَ َذْكُرْ": -0.15
    "ذَكَرَ ُذْكَرْ": 0.15
    "ذَمِيَ ذَمِي": 0.05
    "ذَمّ ذَمّ": 0.09
    "ذَهَب ذَهَب": 0.09
    "ذَهَبَ ذُهِب": -0.05
    "ذُو ذَات": 0.08
    "ذِكْر ذِكْر": 0.18
    "ذِكْر ذِّكْر": -0.09
    "ذِمِّيّ ذِمِّيّ": -0.14
    "رَأَسَ رَأَس": -0.2
    "رَأَى َرَى": 0.07
    "رَأَى ُرَى": -0.07
    "رَأْس رَأْس": 0.2
    "رَانَ رَان": 0.09
    "رَبَطَ رَبَط": 0.08
    "رَبْط رَبْط": -0.08
    "رَجَعَ َرْجِع": -0.09
    "رَجُل رَجُل": 0.15
    "رَحَّبَ رَحَّب": -0.06
    "رَحَّبَ رَحِّبْ": 0.06
    "رَدَّ َرُدّ": -0.09
    "رَشَد رَشَد": 0.15
    "رَصَد رَصَد": 0.09
    "رَصَدَ َرْصَد": 0.07
    "رَصَدَ َرْصُد": -0.07
    "رَصْد رَصْد": -0.09
    "رَطْب رَطْب": 0.09
    "رَقَبَ رَقَب": 0.07
    "رَقَبَة رَقَب": -0.07
    "رَقِيَ رَقِي": 0.13
    "رَقِيَ رُقِي": -0.13
    "رَكَّبَ رَكَّب": 0.09
    "رَكُوب رَكُوب": 0.05
    "رَكِبَ رَكِبْ": -0.11
    "رَكْب رَّكْب": 0.08
    "رَنَا رَان": -0.09
    "رَهَنَ رَهَن": -0.07
    "رَوَى رُوِي": -0.08
    "رَوِيّ رَوِيّ": 0.08
    "رَيَّا رَيَّا": 0.11
    "رُشْد رُشْد": -0.15
    "رُطَب رُطَب": -0.09
    "رُكُوب رُكُوب": -0.05
    "رُكْبَة رُّكَب": -0.08
    "رِجْل رِجْل": -0.15
    "رِيَان رِيَان": -0.11
    "زَارَ َزُور": -0.09
    "زَالَ َزَال": -0.05
    "زَالَ ُزَال": 0.05
    "زَبَّ َزْبَبْ": 0.09
    "زَجَّاج زَّجَّاج": -0.07
    "زَحْل زَحْل": 0.11
    "زَرَعَ َزْرَع": 0.12
    "زَرَعَ َزْرَعْ": -0.12
    "زَعَمَ َزْعُم": 0.08
    "زَعَمَ ُزْعَم": -0.08
    "زَوَّجَ زَوَّج": -0.09
    "زُجّ زِّجَاج": 0.07
    "زُحَل زُحَل": -0.11
    "زُوكَرْبِيرْغ زُوكَرْبِيرْغ": 0.23
    "سَأَلَ مَسْؤُول": 0.09
    "سَأَلَ َسْأَل": -0.09
    "سَاجِد سُجَّد": 0.08
    "سَاعَدَ سَاعَد": 0.07
    "سَاعَدَ ُسَاعِد": -0.07
    "سَافَرَ سَافَر": -0.17
    "سَافَرَ سَافِرْ": 0.09
    "سَافِر سَافِر": 0.08
    "سَاقَ َسُوق": 0.08
    "سَالِف سُّلَّاف": -0.07
    "سَبَب سَبَب": -0.11
    "سَبَقَ سَبَق": -0.08
    "سَبَقَ َسْبُقْ": 0.09
    "سَبَقَ َسْبِقْ": -0.09
    "سَبَّبَ سَبَّب": 0.11
    "سَبَّبَ ُسَبِّب": -0.08
    "سَبْق سَبْق": 0.08
    "سَجَدَ سَجَد": -0.08
    "سَجَّلَ سُجِّل": -0.12
    "سَجَّلَ ُسَجَّلْ": -0.09
    "سَجَّلَ ُسَجِّلْ": 0.09
    "سَجْن سَّجْن": 0.07
    "سَحَر سَّحَر": 0.09
    "سَرَحَ سَرَح": 0.15
    "سَرَقَ سَرَق": 0.05
    "سَرَقَ سُرِق": -0.05
    "سَرَّاق سَرَّاق": 0.09
    "سَرَّحَ سَرَّحْ": -0.15
    "سَرِي سَرِي": 0.06
    "سَعَى سَعَي": 0.09
    "سَعُودِيَّة سَّعُودِيّ": 0.16
    "سَعُودِيّ سَعُودِيّ": 0.09
    "سَعُودِيّ سَّعُودِيّ": 0.3
    "سَعْي سَعْي": -0.09
    "سَفَلَ سَفَل": -0.09
    "سَفِلَ سَفِل": 0.09
    "سَكَنَ َسْكُن": -0.14
    "سَكَّنَ ُسَكَّن": 0.05
    "سَكَّنَ ُسَكِّن": 0.09
    "سَلَا سُلِي": 0.07
    "سَلَف سَلَف": -0.11
    "سَلَفًا سَلَفًا": 0.11
    "سَلَّمَ سَلَّم": -0.27
    "سَلَّمَ سُلِّم": 0.06
    "سَلَّمَ ُسَلِّم": 0.06
    "سَلِيَ سَلِي": -0.07
    "سَلْمَة سَلْم": -0.16
    "سَمَحَ َسْمَح": -0.11
    "سَمَحَ ُسْمَح": 0.11
    "سَمَك سَمَك": 0.28
    "سَمَّاك سَمَّاك": 0.08
    "سَمِعَ سَمِعْ": -0.07
    "سَمّ سَمّ": -0.27
    "سَمْع سَمْع": 0.09
    "سَنَام أَسْنِم": -0.12
    "سَنَة سِّن": -0.09
    "سَنَّ َسُنّ": 0.06
    "سَنَّ ُسَنّ": -0.06
    "سَهْم أَسْهُم": -0.18
    "سَوَّقَ ُسَوِّق": -0.08
    "سَيِّد سَّيِّد": 0.09
    "سَيِّدَة سَّيِّد": -0.09
    "سَيْطَرَ مُسَيْطِر": 0.08
    "سُرِّيّ سُرِّيّ": -0.18
    "سُعُودِيّ سُعُودِيّ": -0.09
    "سُعُودِيّ سُّعُودِيّ": -0.42
    "سُكَّر سُكَّر": 0.15
    "سُكَّر سُّكَّر": 0.09
    "سُكْر سُكْر": -0.15
    "سُكْر سُّكْر": -0.09
    "سُكْنَى سُّكْنَى": -0.09
    "سُلَاف سُّلَاف": 0.07
    "سُلَّمَة سُلَّم": 0.16
    "سُمْك سُمْك": -0.12
    "سِجِلّ سِجِلّ": 0.09
    "سِجْن سِّجْن": -0.07
    "سِحْر سِّحْر": -0.09
    "سِرّ سِرّ": 0.15
    "سِقَاء سِقَاؤ": -0.09
    "سِلْم سِلْم": 0.22
    "سِمَاك أَسْمَاك": 0.1
    "سِمَاك سِمَاك": -0.08
    "سِنّ سِّنّ": 0.09
    "سِي سِي": -0.07
    "سِيّ سِيّ": 0.07
    "شَاءَ شِيء": 0.08
    "شَارَكَ ُشَارِك": 0.08
    "شَاهَدَ شَاهَد": 0.11
    "شَاهَدَ شَاهَدْ": -0.11
    "شَبَه شَبَه": -0.12
    "شَخْصِيَّة شَخْصِيّ": -0.11
    "شَخْصِيّ شَخْصِيّ": 0.11
    "شَدَّ شِدّ": -0.08
    "شَدَّدَ شَدَّد": -0.09
    "شَدَّدَ شُدِّد": 0.09
    "شَدّ شَدّ": 0.08
    "شَرَحَ َشْرَح": -0.09
    "شَرَحَ ُشْرَح": 0.09
    "شَعَرَ شَعَر": 0.09
    "شَعَرَ َشْعُر": 0.05
    "شَعَرَ ُشْعَر": -0.17
    "شَعْر شَعْر": -0.2
    "شَقّ شَقّ": -0.09
    "شَكَرَ شَكَر": 0.1
    "شَكَرَ شَكَرْ": -0.1
    "شَكَّلَ ُشَكِّل": 0.08
    "شَمِلَ شَمِل": -0.08
    "شَمِلَ شَمِلْ": 0.08
    "شَهَّى شَهَّي": -0.1
    "شَهِدَ َشْهَدْ": 0.13
    "شَهِيّ شَهِيّ": 0.1
    "شَهْر أَشْهُر": -0.09
    "شَيَّعَ ُشَيَّع": -0.09
    "شَيْء شَيْء": -0.08
    "شَيْبَة شَيْب": -0.09
    "شِبْه شِبْه": 0.12
    "شِعَار شُّعُر": 0.09
    "شِعْر شِعْر": 0.08
    "شِعْر شِّعْر": -0.12
    "شِقّ شِقّ": 0.09
    "شِيبَة شِيب": 0.09
    "صَائِم صُّيَّام": 0.09
    "صَائِم صِّيَام": -0.09
    "صَاحَ َصِحْ": 0.09
    "صَبَاح صَبَاح": -0.07
    "صَبَّ ُصَبّ": -0.08
    "صَبِيّ صَبِيّ": 0.11
    "صَبِيّ صُّبْيَان": 0.06
    "صَبِيّ صِّبْيَان": -0.06
    "صَبّ صَبّ": -0.11
    "صَحَافَة صَّحَاف": 0.09
    "صَحَفِيّ صَحَفِيّ": 0.06
    "صَحَّ َصِحّ": -0.09
    "صَفَّ صَفّ": 0.09
    "صَفَّ صُفّ": -0.17
    "صَفَّى صَفَّ": 0.08
    "صَلَاة صَلَا": -0.09
    "صَلْب صَلْب": 0.09
    "صَمْت صَمْت": 0.09
    "صَنَعَ صَنَع": 0.11
    "صَنَعَ صُنِع": 0.06
    "صَنَعَ َصْنَع": 0.09
    "صَنَعَ ُصْنَع": -0.09
    "صَنْع صَنْع": 0.22
    "صُبَاح صُبَاح": 0.07
    "صُحُفِيّ صُحُفِيّ": -0.06
    "صُدْغ صُدْغ": -0.09
    "صُدْغِيّ صُدْغِيّ": 0.09
    "صُلْب صُلْب": -0.09
    "صُنْع صُنْع": -0.36
    "صِحَافَة صِّحَاف": -0.09
    "صِلَة صِل": 0.09
    "صِمَّة صِمّ": -0.1
    "ضَرَبَ ضَرَب": 0.05
    "ضَرَبَ ضُرِب": -0.05
    "ضَمَّ ضَمّ": -0.08
    "ضَمِنَ ضَمِن": -0.08
    "ضَمّ ضَمّ": 0.08
    "ضِمْنَ ضِمْنَ": 0.08
    "طَالَبَ طَالَب": 0.06
    "طَالِب طَالِب": -0.06
    "طَبِيعِيَّة طَبِيعِيّ": 0.09
    "طَبِيعِيّ طَبِيعِيّ": -0.09
    "طَرَقَ طَرَق": -0.11
    "طَرِيق طُرُق": 0.11
    "طَعِمَ َطْعَم": 0.09
    "طَلَب طَلَب": 0.09
    "طَلَبَ طَلَب": -0.12
    "طَلَبَ َطْلُب": 0.13
    "طَلَبَ ُطْلَب": -0.13
    "طِوَالَ طَوَالَ": 0.09
    "طِوَالَ طِوَالَ": -0.09
    "ظَالِم ظُلَّام": 0.11
    "ظَاهَرَ ظَاهَر": 0.09
    "ظَلَام ظَلَام": -0.11
    "ظَنَّ ظَنّ": 0.09
    "ظَنَّ َظُنّ": -0.18
    "ظَهَرَ ظَاهِر": -0.09
    "ظَهَرَ ظَهَر": 0.06
    "ظَهَرَ َظْهَر": -0.14
    "ظَهْر ظَهْر": -0.12
    "ظَهْر ظَّهْر": 0.06
    "ظُهْر ظُهْر": 0.06
    "ظُهْر ظُّهْر": -0.06
    "عَاتِق عُتَّق": 0.09
    "عَادَ َعُدْ": 0.08
    "عَادَ ُعَدْ": -0.18
    "عَاشَ مَعِيش": 0.08
    "عَاقَبَ ُعَاقِب": -0.07
    "عَالِم عُلَمَاء": -0.18
    "عَامّ عَامّ": -0.07
    "عَبَدَ عَبَد": -0.09
    "عَبَدَ َعْبُد": -0.15
    "عَبَرَ عَبَر": -0.09
    "عَبَّدَ ُعَبِّد": 0.15
    "عَبْد عَبِيد": 0.09
    "عَبْد عَبْد": -0.14
    "عَبْدُه عَبْدُه": 0.21
    "عَبْرَ عَبْرَ": 0.09
    "عَتَقَ عَتَق": -0.09
    "عَتِيّ عَتِيّ": 0.09
    "عَجَّلَ عَجَّل": 0.15
    "عَجَّلَ عَجِّلْ": -0.15
    "عَجَّلَ ُعَجَّل": -0.06
    "عَجَّلَ ُعَجِّل": 0.06
    "عَدَا عُدِي": 0.19
    "عَدَد عَدَد": -0.09
    "عَدَم عَدَم": -0.09
    "عَدَّلَ عَدَّل": -0.09
    "عَدِمَ عَدِم": 0.09
    "عَدِيَ عَدِي": -0.09
    "عَدِيّ عَدِيّ": -0.39
    "عَدّ عَدّ": 0.19
    "عَدْل عَدْل": 0.09
    "عَذَرَ مَعْذُور": 0.08
    "عَرَضَ عُرِض": -0.09
    "عَرَضَ َعْرِض": -0.14
    "عَرَضَ ُعْرَض": 0.16
    "عَرَفَ عَرَف": 0.19
    "عَرَفَ عَرَفْ": -0.09
    "عَرَفَ مَعْرُوف": 0.09
    "عَرَفَ َعْرِف": -0.06
    "عَرَفَ ُعْرَف": -0.07
    "عَرَّفَ عَرَّف": -0.11
    "عَرِيض عَرِيض": 0.09
    "عَرِيضَة عَرِيض": -0.09
    "عَرْض عَرْض": 0.09
    "عَرْضَة عَرْض": 0.18
    "عَزَرَ َعْزِر": 0.07
    "عَزَّرَ ُعَزِّر": -0.07
    "عَزَّزَ ُعَزَّز": 0.09
    "عَزَّزَ ُعَزِّز": -0.09
    "عَشْر عَشْر": 0.16
    "عَطَفَ َعْطِف": 0.15
    "عَطَفَ َعْطِفْ": 0.09
    "عَطَفَ ُعْطَف": -0.24
    "عَقَدَ َعْقِد": 0.08
    "عَقَلَ َعْقِل": -0.06
    "عَقَلَ ُعْقَل": 0.06
    "عَقَّدَ ُعَقِّد": -0.09
    "عَقْلَانِيَّة عَقْلَانِيّ": 0.09
    "عَقْلَانِيّ عَقْلَانِيّ": -0.09
    "عَكَسَ عَكَس": 0.09
    "عَكْس عَكْس": -0.09
    "عَلَا عَلَا": -0.09
    "عَلَم عَلَم": 0.14
    "عَلَى عَلَى": 0.09
    "عَلَّمَ عَلَّم": -0.14
    "عَلَّمَ ُعَلِّم": -0.1
    "عَلَّمَ ُعَلِّمْ": 0.08
    "عَلِمَ عَلِم": 0.15
    "عَلِمَ عَلِمْ": -0.12
    "عَلِمَ عُلِم": -0.09
    "عَلِمَ عِلْم": -0.07
    "عَلِمَ َعْلَم": 0.12
    "عَلِمَ َعْلَمْ": -0.16
    "عَلِيم عُلَمَاء": 0.09
    "عَمَارَة عَمَار": -0.1
    "عَمَرَ َعْمُر": -0.07
    "عَمَّان عَمَّان": 0.1
    "عَمِلَ عَمِل": 0.14
    "عَمِلَ عُمِل": -0.15
    "عَمِلَ َعْمَل": -0.06
    "عَمِلَ ُعْمَل": 0.05
    "عَمْد عَمْد": -0.09
    "عَمْرو عَمْرٌو": 0.13
    "عَمْرو عَمْرٍو": -0.13
    "عَيِّنَة عَيِّن": -0.12
    "عَيْن عَيْن": 0.12
    "عُبَيْد عُبَيْد": -0.09
    "عُدَيّ عُدَيّ": 0.19
    "عُدَّة عُدّ": -0.08
    "عُرْضَة عُرْض": -0.18
    "عُشْر عُشْر": -0.16
    "عُمَان عُمَان": -0.1
    "عُمَر عُمَر": -0.1
    "عُمَرِيّ عُمَرِيّ": 0.08
    "عُمُر عُمُر": -0.1
    "عُمْر عُمْر": 0.12
    "عُنُق عُنُق": -0.15
    "عُنْق عُنْق": 0.15
    "عِدَة عِد": 0.33
    "عِدَّة عِدَد": 0.09
    "عِدَّة عِدّ": -0.26
    "عِلْم عِلْم": 0.11
    "عِمَاد عُمُد": 0.09
    "عِمَارَة عِمَار": 0.1
    "عِيد عِيد": 0.06
    "غَادَرَ غَادَر": -0.05
    "غَادَرَ غَادِرْ": 0.05
    "غَالَ ُغَال": -0.08
    "غَرْب غَرْب": 0.08
    "غَرْبِيّ غَرْبِيّ": -0.08
    "غَصَبَ غُصِب": -0.05
    "غَصْب غَصْب": 0.05
    "غَمَزَ غَمَز": -0.09
    "غَمْز غَمْز": 0.09
    "غَنَم غَنَم": -0.09
    "غَنِمَ غَنِم": 0.09
    "غَيَّرَ غَيَّر": 0.09
    "غَيَّرَ ُغَيِّر": -0.13
    "غَيْرُ غَيْرُ": -0.09
    "غِنَاء غِنَاء": -0.12
    "غْرَانِيتِيّ غْرَانِيتِيّ": -0.09
    "فَارَقَ فَارَقْ": -0.09
    "فَارِق فَارِق": 0.09
    "فَاضَ َفِيض": 0.09
    "فَاضَلَ فَاضَل": 0.07
    "فَاضِل فَاضِل": -0.07
    "فَتَحَ فَتَح": 0.1
    "فَتَحَ فَتْح": -0.09
    "فَتَحَ فُتِح": -0.09
    "فَتَقَ فَتَق": 0.08
    "فَتْح فَتْح": 0.08
    "فَتْق فَتْق": -0.08
    "فَحَصَ فَحَص": -0.17
    "فَحْص فَحْص": 0.17
    "فَرَح فَرَح": -0.09
    "فَرَّدَ ُفَرِّد": 0.09
    "فَرَّغَ ُفَرِّغ": 0.07
    "فَرِحَ فَرِح": 0.09
    "فَرْع فَرْع": -0.09
    "فَرْق فَرْق": -0.3
    "فَصَلَ فَصَل": 0.09
    "فَصْل فَصْل": -0.09
    "فَضَّلَ ُفَضِّل": -0.14
    "فَطُور فَطُور": 0.08
    "فَعَالِيَّة فَعَالِيّ": -0.1
    "فَعَلَ فَعَل": -0.09
    "فَعَّالِيَّة فَعَّالِيّ": 0.06
    "فَقَدَ فَقَد": 0.29
    "فَقَدَ فَقَدْ": -0.13
    "فَقَدَ فُقِد": -0.17
    "فَقْرَة فَقْر": 0.32
    "فَكَّرَ ُفَكَّر": 0.08
    "فَكَّرَ ُفَكِّر": -0.08
    "فَلَاة فَلَا": -0.09
    "فَنَاء فَنَاء": 0.09
    "فَهِمَ فَهِمْ": -0.1
    "فَهِمَ َفْهَم": 0.15
    "فَهِمَ ُفْهَم": -0.15
    "فُطْر فُطُور": -0.08
    "فِرْقَة فِرَق": 0.3
    "فِعْل فِعْل": 0.09
    "فِقْرَة فِقْر": -0.32
    "فِلْو فِلْو": 0.08
    "فِنَاء فِنَاء": -0.09
    "فِيزِيَائِي فِيزِيَائِي": 0.08
    "فِيزْيَائِيّ فِيزْيَائِيّ": -0.08
    "قَائِد قَاد": -0.06
    "قَائِل قَائِل": -0.12
    "قَابَلَ قَابَل": 0.13
    "قَابَلَ قَابَلْ": -0.13
    "قَاتَلَ ُقَاتَل": -0.08
    "قَاتَلَ ُقَاتِل": 0.08
    "قَاتِل قُتَّال": 0.07
    "قَادَ قَاد": 0.06
    "قَادَ قِيد": 0.08
    "قَاسَ قِيس": -0.05
    "قَاسَمَ مُقَاسِم": -0.08
    "قَالَ قَائِل": 0.12
    "قَالَ قَوْل": -0.09
    "قَالَ قُلْ": -0.14
    "قَالَ قِلْ": 0.08
    "قَالَ قِيل": -0.16
    "قَامَ ُقَام": 0.07
    "قَبِلَ اقْبَل": -0.16
    "قَبِلَ قَبِل": 0.09
    "قَبِلَ قَبِلْ": -0.09
    "قَبِلَ َقْبَل": -0.06
    "قَبِلَ ُقْبَل": 0.09
    "قَبِيعَة قَبِيع": -0.09
    "قَبْل قَبْل": 0.09
    "قَبْلَ قَبْلَ": -0.16
    "قَبْلُ قَبْلُ": 0.06
    "قَتَلَ قَتَل": -0.15
    "قَتَلَ قُتِل": 0.06
    "قَتَلَ َقْتُل": 0.09
    "قَتَلَ ُقْتَل": -0.09
    "قَتْل قَتْل": 0.09
    "قَدَم قَدَم": -0.18
    "قَدَّرَ قَدَّر": 0.09
    "قَدَّرَ قُدِّر": -0.09
    "قَدَّرَ ُقَدَّر": -0.09
    "قَدَّرَ ُقَدِّر": 0.09
    "قَدَّمَ قُدِّم": 0.09
    "قَدَّمَ ُقَدَّم": -0.28
    "قَدَّمَ ُقَدِّم": 0.31
    "قَدّ قَدّ": 0.08
    "قَدْ قَدْ": -0.08
    "قَرَأَ قَرَأ": 0.35
    "قَرَأَ قَرَأْ": -0.35
    "قَرَف قَرَف": -0.09
    "قَرَنَ قَرَن": -0.07
    "قَرِف قَرِف": 0.09
    "قَرْن قَرْن": 0.07
    "قَسَمَ َقْسِم": -0.1
    "قَسَّمَ ُقَسِّم": 0.1
    "قَصَدَ َقْصِدْ": 0.09
    "قَصَدَ ُقْصَدْ": -0.09
    "قَصَرَ قَصَر": -0.09
    "قَصْر قَصْر": 0.08
    "قَطَعَ قَطَع": -0.2
    "قَطْر قِطَار": 0.12
    "قَطْع قَطْع": 0.15
    "قَلَّ قَلّ": 0.07
    "قَلَّ َقِلّ": 0.09
    "قَلَّدَ ُقَلَّد": -0.1
    "قَوَى قَوَى": 0.08
    "قَوَّمَ قَوَّم": 0.09
    "قَوَّى ُقَوِّي": -0.09
    "قَوْل قَوْل": 0.09
    "قَوْم قَوْم": -0.09
    "قَيَّدَ قَيَّد": 0.09
    "قَيَّدَ ُقَيَّد": -0.07
    "قَيَّدَ ُقَيِّد": 0.07
    "قَيَّسَ قَيَّس": 0.05
    "قَيْد قَيْد": -0.17
    "قَيْل قَيْل": 0.16
    "قُدُس قُدُس": 0.11
    "قُدُم قُدُم": 0.09
    "قُدْس قُدْس": -0.11
    "قُوت قُوت": -0.09
    "قُوَّة قُوَى": -0.08
    "قُوَّة قُوّ": 0.09
    "قِتَال قِتَال": -0.07
    "قِطَار قِطَار": -0.12
    "كَأْس كَأْس": 0.09
    "كَابَ مَكُوب": -0.1
    "كَاتِب كُتَّاب": -0.09
    "كَانَ َكُون": -0.18
    "كَتَبَ كَتَب": -0.09
    "كَتَبَ َكْتُب": 0.15
    "كَتَبَ ُكْتَب": -0.15
    "كَرَّام كَرَّام": 0.1
    "كَرِيم كَرِيم": -0.12
    "كَرِيم كِرَام": -0.1
    "كَسَبَ كَسَب": 0.07
    "كَسَرَ كُسِر": -0.1
    "كَسْب كَسْب": -0.07
    "كَفَّار كَفَّار": 0.06
    "كَفَّارَة كَفَّار": -0.06
    "كَفْر كَفْر": 0.27
    "كَلّ كَلّ": 0.09
    "كَمَّلَ كَمَّل": 0.06
    "كَمَّلَ كُمِّل": -0.06
    "كَمّ كَمّ": 0.09
    "كَوَّمَ كَوَّم": 0.12
    "كَوْم كَوْم": 0.09
    "كُفْر كُفْر": -0.27
    "كُلِّيَّة كُلِّيّ": -0.12
    "كُلِّيّ كُلِّيّ": 0.09
    "كُوب كُوب": -0.09
    "كُوبَا كُوبَا": 0.09
    "كُوم كُوم": -0.2
    "كِتَاب كُتُب": 0.09
    "كِتَاب كِتَاب": 0.09
    "كْرِيم كْرِيم": 0.12
    "لَأْم لَّأْم": 0.07
    "لَبِسَ َلْبَس": 0.09
    "لَبِسَ ُلْبَس": -0.09
    "لَحْم لَحْم": 0.28
    "لَزَّ َلُزّ": 0.14
    "لَزِمَ َلْزَم": 0.1
    "لَطِيف لَطِيف": -0.09
    "لَعَلَّ لَعَلَّ": -0.09
    "لَعِبَ لَعِب": 0.07
    "لَعِبَ َلْعَب": -0.07
    "لَعْل لَعْل": 0.09
    "لَقِيَ َلْقَ": -0.08
    "لَمَّا لَمَّا": -0.16
    "لَمْ لَمْ": -0.09
    "لَوْ لَوْ": -0.16
    "لَيْل لَيَال": 0.08
    "لَيْلَة لَيَال": -0.08
    "لُحْمَة لُحْم": -0.28
    "لُو لُو": 0.08
    "لِ لَ": -0.18
    "لِ لِ": 0.18
    "لِمَ لِمَ": 0.09
    "مَا مَا": 0.16
    "مَائِل مَوَائِل": 0.1
    "مَاتَ مُت": 0.13
    "مَاتَ مِت": -0.18
    "مَارِد مُرَّاد": 0.08
    "مَال مَال": 0.09
    "مَالِك مَالِك": -0.09
    "مَالِك مُلَّك": 0.09
    "مَبْنَى مَبَان": 0.09
    "مَتَّ مَتّ": 0.08
    "مَثَّلَ ُمَثِّل": -0.09
    "مَجْرَى مَجْرَا": -0.09
    "مَجْمَع مَجْمَع": 0.1
    "مَجْمُوع مَجْمُوع": 0.09
    "مَجْمُوعَة مَجْمُوع": -0.09
    "مَحَبَّة مَحَبّ": -0.09
    "مَحْفَظَة مَحْفَظ": 0.13
    "مَحْمِيّ مَحْمِيّ": 0.08
    "مَرَسَ َمْرُس": 0.09
    "مَرَّ مَرّ": -0.17
    "مَرَّ مُرّ": 0.06
    "مَرّ مَرّ": 0.12
    "مَرْصَد مَرْصَد": -0.07
    "مَرْكَب مَرَاكِب": -0.08
    "مَرْكَبَة مَرَاكِب": 0.08
    "مَرْكَبَة مَرْكَب": -0.09
    "مَسْؤُول مَسْؤُول": -0.09
    "مَصْرَفِيّ مَصْرَفِيّ": 0.09
    "مَصْرِفِيّ مَصْرِفِيّ": -0.09
    "مَع مَع": 0.16
    "مَعِيشَة مَعِيش": -0.08
    "مَعْذُور مَعْذُور": -0.08
    "مَعْرُوف مَعْرُوف": -0.09
    "مَعْرِض مَعَارِض": 0.05
    "مَعْلَم مَعْلَم": 0.09
    "مَعْلُوم مَعْلُوم": 0.12
    "مَعْلُومَة مَعْلُوم": -0.12
    "مَعْنَى مَعْنًى": 0.09
    "مَعْنَى مَعْنَى": -0.09
    "مَقْدِس مَقْدِس": -0.09
    "مَقْسَم مَقَاسِم": 0.08
    "مَكَا مَاك": -0.12
    "مَكْنَكَ ُمَكْنِك": 0.06
    "مَلَك مَلَك": -0.09
    "مَلَكَ مَلَك": 0.18
    "مَلَكَ َمْلَك": 0.09
    "مَلَكَ َمْلِك": -0.12
    "مَلَكَة مَلَك": -0.2
    "مَلَكِيّ مَلَكِيّ": -0.09
    "مَلِك مَلِك": 0.28
    "مَنَاعَة مَنَاع": -0.12
    "مَنَعَ مَنَع": -0.09
    "مَنِيّ مَنِيّ": 0.08
    "مَنّ مَنّ": 0.09
    "مَنْ مَنْ": -0.48
    "مَنْع مَنْع": 0.09
    "مَنْعَى مَنَاعِي": 0.12
    "مَهَارَة مَهَار": 0.1
    "مَهَمَّة مَهَمّ": 0.08
    "مَهْر مَهْر": -0.07
    "مَوَّلَ ُمَوَّل": -0.09
    "مَوَّلَ ُمَوِّل": 0.09
    "مَوَّنَ مَوَّن": 0.12
    "مَوَّنَ مَوِّنْ": -0.12
    "مَوْج مَوْج": 0.09
    "مَوْقِع مَوْقِع": -0.12
    "مَوْلَاة مَوَالِي": -0.06
    "مَيِّت أَمْوَات": 0.07
    "مُؤَلَّف مُؤَلَّف": -0.09
    "مُؤَلِّف مُؤَلِّف": 0.09
    "مُبَان مُبَان": -0.09
    "مُبِيح مُبِيح": -0.06
    "مُتَسَوِّق مُتَسَوِّق": 0.1
    "مُتَّجِه مُتَّجِه": -0.11
    "مُثَنَاة مُثَنَا": 0.08
    "مُثَنَّى مُثَنَّا": -0.08
    "مُجَزِّئ مُجَزِّئ": 0.08
    "مُجَمَّع مُجَمَّع": -0.1
    "مُحَاضَرَة مُحَاضَر": -0.23
    "مُحَاضِر مُحَاضِر": 0.23
    "مُحَذِّر مُحَذِّر": -0.09
    "مُحَرَّم مُحَرَّم": 0.08
    "مُحَصَّن مُحَصَّن": -0.08
    "مُحِبّ مُحِبّ": 0.09
    "مُحْرِم مُحْرِم": -0.08
    "مُحْصَن مُحْصَن": 0.08
    "مُخَيَّم مُخَيَّم": 0.13
    "مُخَيِّم مُخَيِّم": -0.13
    "مُدَرَّج مُدَرَّج": 0.11
    "مُدَمَّر مُدَمَّر": -0.07
    "مُدَمِّر مُدَمِّر": 0.07
    "مُدِلّ مُدِلّ": 0.09
    "مُدْرَج مُدْرَج": -0.11
    "مُرَاد مُرَاد": -0.08
    "مُرَاقَبَة مُرَاقَب": -0.13
    "مُرَاقِب مُرَاقِب": 0.13
    "مُرَجَّح مُرَجَّح": 0.11
    "مُرَجِّح مُرَجِّح": -0.11
    "مُرَشَّح مُرَشَّح": 0.1
    "مُرَشِّح مُرَشِّح": -0.1
    "مُرَكَّب مُرَكَّب": 0.09
    "مُرْتَقٍ مُرْتَقِي": 0.09
    "مُسَاعَدَة مُسَاعَد": -0.06
    "مُسَاعِد مُسَاعِد": 0.06
    "مُسَبَّب مُسَبَّب": 0.09
    "مُسَبِّب مُسَبِّب": -0.09
    "مُسَجَّل مُسَجَّل": -0.09
    "مُسَجِّل مُسَجِّل": 0.09
    "مُسَلَّم مُسَلَّم": -0.05
    "مُسَوَّدَة مُسَوَّد": -0.1
    "مُسَيْطِر مُسَيْطِر": -0.08
    "مُسْتَأْجَر مُسْتَأْجَر": -0.08
    "مُسْتَأْجِر مُسْتَأْجِر": 0.08
    "مُسْتَأْمِن مُسْتَأْمِن": 0.05
    "مُسْتَخْدَم مُسْتَخْدَم": 0.4
    "مُسْتَخْدِم مُسْتَخْدِم": -0.4
    "مُسْتَخْلَص مُسْتَخْلَص": -0.13
    "مُسْتَعْمَرَة مُسْتَعْمَر": -0.09
    "مُسْتَعْمِر مُسْتَعْمِر": 0.09
    "مُسْتَوْرَد مُسْتَوْرَد": -0.09
    "مُسْتَوْرِد مُسْتَوْرِد": 0.09
    "مُسْتَوْطَنَة مُسْتَوْطَن": -0.06
    "مُسْتَوْطِن مُسْتَوْطِن": 0.06
    "مُسْلِم مُسْلِم": 0.05
    "مُسْوَدَّة مُسْوَدّ": 0.1
    "مُشَارَكَة مُشَارَك": -0.06
    "مُشَارِك مُشَارِك": 0.06
    "مُشْتَبَه مُشْتَبَه": 0.06
    "مُشْتَبِه مُشْتَبِه": -0.06
    "مُصَنَّف مُصَنَّف": 0.15
    "مُصَنِّف مُصَنِّف": -0.15
    "مُصِرّ مُصِرّ": 0.17
    "مُعَارَضَة مُعَارَض": -0.13
    "مُعَارِض مُعَارِض": 0.08
    "مُعَظَّم مُعَظَّم": -0.09
    "مُعَلِّم مُعَلِّم": -0.09
    "مُعَيَّن مُعَيَّن": -0.16
    "مُعْتَبِر مُعْتَبِر": 0.09
    "مُعْظَم مُعْظَم": 0.09
    "مُغَنِّي مُغَنِّي": 0.09
    "مُفَاجَأَة مُفَاجَأ": -0.13
    "مُفَارَقَة مُفَارَق": 0.17
    "مُفَارِق مُفَارِق": -0.17
    "مُفَاوَضَة مُفَاوَض": -0.09
    "مُفَاوِض مُفَاوِض": 0.09
    "مُقَاطَعَة مُقَاطَع": -0.11
    "مُقَاطِع مُقَاطِع": 0.11
    "مُقَدَّس مُقَدَّس": 0.09
    "مُقَرَّر مُقَرَّر": -0.08
    "مُقَرِّر مُقَرِّر": 0.08
    "مُقَسَّم مُقَسَّم": -0.09
    "مُقَيَّد مُقَيَّد": 0.07
    "مُقَيِّد مُقَيِّد": -0.07
    "مُكَاتَبَة مُكَاتَب": -0.09
    "مُكَاتِب مُكَاتِب": 0.09
    "مُكِبّ مُكِبّ": 0.12
    "مُكْتَنَز مُكْتَنَز": 0.13
    "مُمْكِن مُمْكِن": -0.06
    "مُنَازَع مُنَازَع": 0.09
    "مُنَازِع مُنَازِع": -0.09
    "مُنَاسَبَة مُنَاسَب": 0.1
    "مُنَاسِب مُنَاسِب": -0.1
    "مُنَاقَشَة مُنَاقَش": -0.09
    "مُنَاقِش مُنَاقِش": 0.09
    "مُنَضِّد مُنَضِّد": -0.1
    "مُنْتَج مُنْتَج": -0.07
    "مُنْتِج مُنْتِج": 0.07
    "مُنْعَقَد مُنْعَقَد": 0.09
    "مُنْعَقِد مُنْعَقِد": -0.09
    "مُنْفَق مُنْفَق": 0.07
    "مُنْكِر مُنْكِر": 0.08
    "مُهِمّ مُهِمّ": -0.13
    "مُهْدَر مُهْدَر": 0.18
    "مُهْر مُهْر": 0.07
    "مُوجَب مُوجَب": -0.22
    "مُوجِب مُوجِب": 0.22
    "مُوَالٍ مُوَالِي": 0.06
    "مُوَجِّه مُوَجِّه": -0.1
    "مُوَرَّد مُوَرَّد": -0.11
    "مُوَرِّد مُوَرِّد": 0.11
    "مُوَضِّح مُوَضِّح": 0.3
    "مُوَقَّع مُوَقَّع": 0.09
    "مِئَة مِئ": -0.1
    "مِائَة مِئ": 0.1
    "مِحْفَظَة مِحْفَظ": -0.13
    "مِرْصَد مِرْصَد": 0.07
    "مِصْر مِصْر": -0.17
    "مِكَبّ مِكَبّ": -0.12
    "مِلْك مِلْك": -0.26
    "مِلْكِيَّة مِلْكِيّ": 0.09
    "مِنْ مِن": -0.08
    "مِنْ مِنْ": 0.46
    "مِنْضَدَة مِنْضَد": 0.1
    "نَابَ نَاب": -0.06
    "نَابِه نَابِه": 0.06
    "نَاظِر نَاظِر": -0.09
    "نَافِذ نَّافِذ": 0.07
    "نَافِذَة نَّافِذ": -0.07
    "نَافِر نُفَّر": 0.07
    "نَامَ َنَام": -0.18
    "نَامَ ُنَام": 0.09
    "نَجَحَ نَجَح": -0.09
    "نَجَمَ نَجَم": 0.09
    "نَجْم نَجْم": -0.09
    "نَحْو نَحْو": -0.24
    "نَحْوَ نَحْوَ": 0.24
    "نَخَرَ َنْخِر": 0.09
    "نَدَّدَ نَدَّد": -0.08
    "نَدَّدَ نُدِّد": 0.08
    "نَزَعَ نَزَع": -0.06
    "نَزْع نَزْع": 0.06
    "نَسَب نَسَب": -0.09
    "نَسَب نَّسَب": -0.23
    "نَسَخَ نَسَخ": 0.09
    "نَسَق نَّسَق": 0.13
    "نَسْق نَّسْق": -0.13
    "نَشَأَ نَشَأ": -0.08
    "نَشَأَ نَشَأْ": 0.08
    "نَشَأَ َنْشَأ": 0.06
    "نَشَرَ نُشِر": -0.13
    "نَشَّار نَشَّار": -0.08
    "نَشْرَة نَشْر": 0.1
    "نَصَحَ َنْصَح": -0.06
    "نَصَحَ ُنْصَح": 0.06
    "نَظَر نَظَر": -0.08
    "نَظَرَ نَاظِر": 0.09
    "نَظَرَ نَظَر": 0.18
    "نَظَرَ َنْظُر": -0.09
    "نَظَّمَ نَظَّم": 0.08
    "نَظَّمَ نُظِّم": -0.16
    "نَظْم نَّظْم": 0.08
    "نَعَلَ ُنْعَل": -0.05
    "نَعِير نَّعِير": -0.08
    "نَفَر نَفَر": -0.07
    "نَفُور نَفُور": 0.08
    "نَفْرَة نُفُور": -0.08
    "نَقَلَ نُقِل": -0.09
    "نَمَا نَمَ": 0.07
    "نَوَّعَ نَوَّع": 0.09
    "نَوْع نَوْع": -0.09
    "نَيْزَك نَّيْزَك": 0.08
    "نَيْزَكِيّ نَّيْزَكِيّ": -0.08
    "نَيْل نَّيْل": 0.25
    "نُجْح نُجْح": 0.09
    "نُسْخَة نُسَخ": -0.09
    "نُطْق نُّطْق": -0.09
    "نُمُوّ نُمُوّ": -0.07
    "نُور نُّوَيْر": 0.09
    "نِسْبَة نِسَب": 0.09
    "نِسْبَة نِّسَب": 0.23
    "نِطَاق نُّطُق": 0.09
    "نِظَام نُظُم": 0.13
    "نِظَام نُّظُم": -0.08
    "نِيل نِّيل": -0.25
    "هَادٍ هَادِي": -0.11
    "هَادِي هَادِي": 0.11
    "هَبَّ هَبّ": 0.08
    "هَدَف هَدَف": -0.06
    "هَدَفَ هَدَف": 0.06
    "هَدَّدَ ُهَدَّدْ": 0.07
    "هَدَّدَ ُهَدِّد": -0.16
    "هَزّ هَزّ": 0.31
    "هَلَكَ َهْلِك": 0.08
    "هَمّ هَمّ": 0.09
    "هَيَّبَ ُهَيِّب": 0.08
    "هَيْل هَيْل": -0.09
    "هُمْ هُمْ": 0.16
    "وَارِث وَرَث": -0.08
    "وَاقِع وَاقِع": -0.09
    "وَبَرِيّ وَبَرِيّ": 0.09
    "وَتَر وَتَر": 0.07
    "وَتِين وَتِين": -0.09
    "وَجَبَ َجِبْ": 0.09
    "وَجَدَ وَجَد": 0.21
    "وَجَدَ وَجَدْ": -0.13
    "وَجَدَ وُجُود": 0.09
    "وَجَدَ وُجِد": -0.09
    "وَجَّهَ وَجَّه": 0.18
    "وَجْه أَوْجُه": -0.11
    "وَجْه وَجْه": -0.18
    "وَحِل وَحِل": 0.1
    "وَحْد وَحْد": -0.14
    "وَحْل وَحْل": -0.1
    "وَدَج وَدَج": -0.09
    "وَدَى َدِي": 0.09
    "وَرَدَ وَرَد": -0.08
    "وَرَدَ َرِد": 0.09
    "وَرَم وَرَم": -0.07
    "وَرَّمَ وَرَّم": 0.07
    "وَرِش وَرِش": 0.08
    "وَرْشَة وَرْش": -0.08
    "وَزَّعَ ُوَزَّع": -0.09
    "وَزَّعَ ُوَزِّع": 0.09
    "وَسَّعَ وَسَّع": -0.09
    "وَسِعَ وَسِع": 0.09
    "وَصَلَ وَصَل": 0.1
    "وَصَلَ َصِل": 0.18
    "وَصْل وَصْل": -0.1
    "وَضَعَ وَضَعْ": -0.06
    "وَطْء وَطْء": -0.09
    "وَعَدَ َعِد": 0.19
    "وَفَى ُوفَ": 0.09
    "وَفَّى ُوَفَّ": -0.09
    "وَفَّى ُوَفِّ": 0.08
    "وَفْق وَفْق": -0.1
    "وَقَعَ وَاقِع": 0.09
    "وَقَعَ وَقَع": -0.05
    "وَقَى َقِي": -0.07
    "وَقَّعَ وَقَّع": 0.07
    "وَقَّعَ وُقِّع": -0.11
    "وَقْع وَقْع": 0.09
    "وَكَالَة وَكَال": -0.08
    "وَلَايَة وَلَاي": -0.09
    "وَلَد وَلَد": 0.15
    "وَلَدَ وَلَد": 0.25
    "وَلَدَ وُلِد": -0.25
    "وَلَدَ وُلِدْ": -0.13
    "وَلَدَ ُولَدْ": 0.07
    "وَلَّدَ ُوَلَّدْ": -0.07
    "وَلِيَ وَلِي": 0.09
    "وَلِيّ وَلِيّ": -0.14
    "وَهَبَ وَهَب": -0.08
    "وَهْم وَهْم": -0.09
    "وُجُود وُجُود": -0.09
    "وِفْق وِفْق": 0.1
    "وِكَالَة وِكَال": 0.08
    "وِلَايَة وِلَاي": 0.09
    "وِيلْز وِيلْز": -0.14
    "يَد يَد": -0.17
    "يَسَّ يَاسّ": -0.13
    "يَكُون يَكُون": 0.09
    "يَوْم يَوْم": 0.11
    "يَوْمِيّ يَوْمِيّ": -0.11
    "يُوسِي يُوسِي": -0.07
    "يُونْغ يُونْغ": -0.12
  "word name vowels endings Definite":
    "+ - - Ind": 0.49
    "+ - diptote Cons": 0.15
    "+ - diptote Def": -0.05
    "+ - diptote Ind": -0.11
    "+ - diptote,triptote Cons": -0.1
    "+ - diptote,triptote Def": 0.09
    "+ - invariable Def": -0.05
    "+ - invariable Ind": 0.1
    "+ - triptote Cons": -0.4
    "+ - triptote Ind": 0.14
    "+ free aat Def": 0.08
    "+ free diptote Cons": 0.5
    "+ free diptote Def": -0.25
    "+ free diptote Ind": -0.38
    "+ free invariable Cons": -0.11
    "+ free invariable Def": -0.09
    "+ free invariable Ind": -0.28
    "+ free triptote Def": 0.09
    "- - - -": -0.36
    "- - - Cons": 0.09
    "- - - Ind": 0.79
    "- - aat Cons": 0.09
    "- - aat Def": -0.18
    "- - aat Ind": -0.13
    "- - diptote Cons": -0.28
    "- - diptote Def": -0.52
    "- - diptote Ind": 0.18
    "- - dual Cons": -0.1
    "- - dual Def": 0.14
    "- - five Cons": -0.07
    "- - invariable Cons": 0.09
    "- - invariable Ind": -0.09
    "- - triptote Cons": -0.17
    "- - triptote Def": -0.12
    "- - triptote Ind": 0.13
    "- - uun Cons": -0.35
    "- - uun Def": -0.16
    "- - uun Ind": -0.11
    "- free diptote Cons": -0.19
    "- free diptote Ind": 0.19
    "- free dual Cons": -0.18
    "- free dual Def": 0.09
    "- free invariable Cons": 0.29
    "- free invariable Def": 0.17
    "- free invariable Ind": 0.1
    "- free triptote Cons": 0.16
    "- free triptote Ind": 0.52
    "- free uun Cons": -0.09
    "- unknown - -": 0.1
  "word particle pos":
    "- ADJ": 0.15
    "- ADV": 0.13
    "- INTJ": -0.06
    "- NUM": -0.08
    "- PROPN": 0.26
    "- VERB": 0.09
    "- X": 0.1
    "أَلَا PART": -0.09
    "أَلَّا SCONJ": 0.16
    "أَمَّا CCONJ": -0.08
    "أَنَا PRON": -0.23
    "أَنَّ SCONJ": 0.23
    "أَنْ SCONJ": -0.11
    "أَنْتَ PRON": -0.16
    "أَيُّمَا PRON": -0.07
    "أَيْ PART": -0.07
    "إِذَا SCONJ": -0.26
    "إِذَنْ PART": 0.26
    "إِنَّ SCONJ": -0.27
    "إِنْ SCONJ": 0.27
    "بَعْدَ ADP": 0.18
    "بَلْ CCONJ": -0.09
    "بَيْدَ SCONJ": -0.09
    "بَيْنَ ADP": -0.39
    "بِ ADP": 0.26
    "حَوَالَيْ ADP": -0.13
    "حَوْلَ ADP": 0.07
    "دُونَ ADP": 0.26
    "ذَا DET": -0.06
    "ذٰلِكَ DET": 0.16
    "ضِمْنَ ADP": -0.07
    "عَلَى ADP": 0.29
    "عَلَّ SCONJ": 0.07
    "قَدْ PART": -0.23
    "كَذٰلِكَ ADV": -0.16
    "كَمْ ADV": -0.17
    "كَيْفَ ADV": -0.06
    "لَدَى ADP": -0.09
    "لَعَلَّ SCONJ": -0.09
    "لَمَّا SCONJ": 0.06
    "لَمْ PART": -0.18
    "لَوْ SCONJ": -0.16
    "لِمَ PRON": 0.18
    "لٰكِنَّ SCONJ": -0.07
    "مَا PART": 0.1
    "مَا PRON": -0.28
    "مَعَ ADP": -0.26
    "مَنْ PRON": 0.17
    "مِنْ ADP": -0.26
    "نَحْوَ ADP": 0.38
    "هُمْ PRON": 0.07
    "هُنَا ADV": -0.05
  "word particle pos proclitic enclitic ending":
    "- ADJ ADP,CCONJ,بِ,وَ none ĩ": 0.07
    "- ADJ ADP,CCONJ,كَ,وَ none ĩ": 0.09
    "- ADJ ADP,بِ PRON y": 0.06
    "- ADJ ADP,بِ none a": 0.06
    "- ADJ ADP,بِ none i": 0.28
    "- ADJ ADP,بِ none y": -0.06
    "- ADJ ADP,كَ none a": 0.09
    "- ADJ ADP,كَ none ĩ": -0.06
    "- ADJ ADP,لِ none a": 0.05
    "- ADJ ADP,لِ none i": -0.14
    "- ADJ ADP,لِ none ĩ": -0.09
    "- ADJ CCONJ,فَ none a": 0.06
    "- ADJ CCONJ,فَ none u": -0.06
    "- ADJ CCONJ,وَ PRON i": -0.24
    "- ADJ CCONJ,وَ PRON u": 0.13
    "- ADJ CCONJ,وَ none -": -0.2
    "- ADJ CCONJ,وَ none A": 0.11
    "- ADJ CCONJ,وَ none a": 0.22
    "- ADJ CCONJ,وَ none i": 0.14
    "- ADJ CCONJ,وَ none o": 0.09
    "- ADJ CCONJ,وَ none u": -0.08
    "- ADJ CCONJ,وَ none y": -0.29
    "- ADJ CCONJ,وَ none ã": -0.07
    "- ADJ CCONJ,وَ none ĩ": 0.33
    "- ADJ CCONJ,وَ none ũ": -0.15
    "- ADJ none PRON a": 0.08
    "- ADJ none PRON i": 0.25
    "- ADJ none PRON t": -0.06
    "- ADJ none PRON y": -0.06
    "- ADJ none PRON ~": 0.09
    "- ADJ none none -": 0.6
    "- ADJ none none A": -0.33
    "- ADJ none none a": -0.05
    "- ADJ none none i": -0.08
    "- ADJ none none o": 0.19
    "- ADJ none none u": -0.05
    "- ADJ none none ã": 0.1
    "- ADJ none none ĩ": 0.37
    "- ADJ none none ũ": -0.55
    "- ADJ none none ỳ": -0.23
    "- ADV CCONJ,وَ none A": -0.09
    "- ADV none none A": 0.69
    "- ADV none none a": 0.25
    "- ADV none none i": -0.62
    "- ADV none none u": -0.21
    "- ADV none none ã": 0.08
    "- INTJ none none o": -0.06
    "- NOUN ADP,CCONJ,بِ,وَ none A": 0.06
    "- NOUN ADP,CCONJ,بِ,وَ none i": 0.14
    "- NOUN ADP,CCONJ,كَ,وَ none i": 0.11
    "- NOUN ADP,CCONJ,كَ,وَ none ĩ": -0.09
    "- NOUN ADP,CCONJ,لِ,وَ PRON i": -0.2
    "- NOUN ADP,CCONJ,لِ,وَ none i": -0.08
    "- NOUN ADP,CCONJ,لِ,وَ none ĩ": 0.16
    "- NOUN ADP,بِ PRON h": -0.09
    "- NOUN ADP,بِ PRON i": -0.05
    "- NOUN ADP,بِ PRON o": -0.09
    "- NOUN ADP,بِ none A": 0.09
    "- NOUN ADP,بِ none a": -0.06
    "- NOUN ADP,بِ none i": -0.07
    "- NOUN ADP,بِ none ĩ": 0.1
    "- NOUN ADP,كَ none a": -0.09
    "- NOUN ADP,كَ none i": 0.25
    "- NOUN ADP,كَ none ĩ": -0.28
    "- NOUN ADP,لِ PRON i": -0.22
    "- NOUN ADP,لِ PRON t": 0.09
    "- NOUN ADP,لِ PRON y": 0.09
    "- NOUN ADP,لِ none -": -0.08
    "- NOUN ADP,لِ none a": 0.11
    "- NOUN ADP,لِ none i": -0.23
    "- NOUN ADP,لِ none o": -0.09
    "- NOUN ADP,لِ none y": -0.18
    "- NOUN ADP,لِ none ĩ": 0.46
    "- NOUN ADP,لِ none ỳ": -0.09
    "- NOUN CCONJ,فَ PRON u": 0.06
    "- NOUN CCONJ,فَ none A": -0.08
    "- NOUN CCONJ,فَ none a": 0.17
    "- NOUN CCONJ,فَ none i": 0.42
    "- NOUN CCONJ,فَ none u": -0.38
    "- NOUN CCONJ,فَ none ĩ": 0.14
    "- NOUN CCONJ,وَ PRON a": 0.12
    "- NOUN CCONJ,وَ PRON i": -0.32
    "- NOUN CCONJ,وَ PRON t": -0.09
    "- NOUN CCONJ,وَ PRON u": 0.17
    "- NOUN CCONJ,وَ none -": 0.2
    "- NOUN CCONJ,وَ none A": 0.11
    "- NOUN CCONJ,وَ none a": -0.09
    "- NOUN CCONJ,وَ none i": -0.18
    "- NOUN CCONJ,وَ none u": -0.11
    "- NOUN CCONJ,وَ none w": 0.09
    "- NOUN CCONJ,وَ none y": -0.07
    "- NOUN CCONJ,وَ none ã": -0.39
    "- NOUN CCONJ,وَ none ĩ": 0.45
    "- NOUN CCONJ,وَ none ũ": 0.1
    "- NOUN PART,أَ none i": 0.09
    "- NOUN PART,أَ none ĩ": 0.09
    "- NOUN PART,لَ none u": 0.09
    "- NOUN none PRON a": -0.18
    "- NOUN none PRON d": 0.09
    "- NOUN none PRON i": -0.13
    "- NOUN none PRON l": 0.15
    "- NOUN none PRON m": -0.09
    "- NOUN none PRON n": 0.15
    "- NOUN none PRON o": -0.07
    "- NOUN none PRON r": 0.16
    "- NOUN none PRON s": 0.1
    "- NOUN none PRON t": 0.08
    "- NOUN none PRON w": -0.08
    "- NOUN none PRON y": 0.05
    "- NOUN none PRON ~": 0.27
    "- NOUN none PRON ð": -0.07
    "- NOUN none PRON ŷ": 0.16
    "- NOUN none PRON ʕ": 0.08
    "- NOUN none PRON ḥ": 0.14
    "- NOUN none PRON ṭ": 0.08
    "- NOUN none none -": 0.28
    "- NOUN none none A": -0.63
    "- NOUN none none i": 0.1
    "- NOUN none none o": -0.14
    "- NOUN none none u": -0.28
    "- NOUN none none w": -0.24
    "- NOUN none none y": -0.34
    "- NOUN none none ã": 0.06
    "- NOUN none none ĩ": 0.91
    "- NOUN none none ũ": -0.62
    "- NOUN none none ỳ": -0.07
    "- NUM CCONJ,وَ none a": -0.11
    "- NUM CCONJ,وَ none i": 0.09
    "- NUM CCONJ,وَ none u": -0.05
    "- NUM CCONJ,وَ none ĩ": 0.05
    "- NUM CCONJ,وَ none ũ": -0.05
    "- NUM none PRON a": 0.09
    "- NUM none PRON u": -0.09
    "- NUM none none a": -0.05
    "- NUM none none i": -0.14
    "- NUM none none u": -0.06
    "- NUM none none ã": -0.11
    "- NUM none none ĩ": 0.44
    "- PROPN ADP,CCONJ,بِ,وَ none ĩ": -0.09
    "- PROPN ADP,بِ none A": 0.09
    "- PROPN ADP,بِ none a": -0.07
    "- PROPN ADP,بِ none i": -0.08
    "- PROPN ADP,كَ none a": 0.09
    "- PROPN ADP,لِ none -": 0.09
    "- PROPN ADP,لِ none a": -0.1
    "- PROPN ADP,لِ none i": 0.09
    "- PROPN ADP,لِ none ĩ": 0.15
    "- PROPN CCONJ,وَ none -": 0.18
    "- PROPN CCONJ,وَ none a": -0.14
    "- PROPN CCONJ,وَ none ũ": 0.18
    "- PROPN none none -": 0.29
    "- PROPN none none A": -0.16
    "- PROPN none none o": -0.2
    "- PROPN none none u": -0.09
    "- PROPN none none w": 0.24
    "- PROPN none none y": -0.34
    "- PROPN none none ĩ": 0.15
    "- PROPN none none ũ": -0.08
    "- PROPN none none ỳ": 0.14
    "- VERB ADP,بِ PRON i": 0.09
    "- VERB ADP,بِ none i": 0.06
    "- VERB ADP,لِ PRON i": 0.09
    "- VERB ADP,لِ none a": 0.08
    "- VERB ADP,لِ none i": -0.13
    "- VERB ADP,لِ none ĩ": 0.09
    "- VERB CCONJ,PART,فَ,لِ none o": -0.09
    "- VERB CCONJ,SCONJ,فَ,لِ none a": 0.09
    "- VERB CCONJ,فَ none A": -0.08
    "- VERB CCONJ,فَ none a": -0.33
    "- VERB CCONJ,فَ none o": -0.11
    "- VERB CCONJ,فَ none u": 0.16
    "- VERB CCONJ,وَ PRON A": -0.1
    "- VERB CCONJ,وَ PRON i": 0.22
    "- VERB CCONJ,وَ PRON o": -0.05
    "- VERB CCONJ,وَ PRON u": -0.21
    "- VERB CCONJ,وَ PRON w": 0.08
    "- VERB CCONJ,وَ none A": -0.1
    "- VERB CCONJ,وَ none i": 0.17
    "- VERB CCONJ,وَ none o": -0.32
    "- VERB CCONJ,وَ none u": 0.32
    "- VERB CCONJ,وَ none y": 0.15
    "- VERB CCONJ,وَ none ĩ": -0.09
    "- VERB CCONJ,وَ none ỳ": -0.12
    "- VERB PART,أَ PRON a": 0.07
    "- VERB PART,أَ none A": 0.05
    "- VERB PART,أَ none a": 0.23
    "- VERB PART,سَ none u": -0.11
    "- VERB PART,لَ PRON a": 0.17
    "- VERB PART,لَ PRON o": 0.08
    "- VERB PART,لَ PRON u": -0.09
    "- VERB PART,لَ none a": 0.15
    "- VERB PART,لَ none o": -0.09
    "- VERB PART,لَ none u": 0.09
    "- VERB PART,لِ PRON o": 0.09
    "- VERB PART,لِ none o": 0.07
    "- VERB SCONJ,لِ none a": -0.08
    "- VERB none PRON a": 0.09
    "- VERB none PRON i": 0.26
    "- VERB none PRON o": -0.16
    "- VERB none PRON r": -0.12
    "- VERB none PRON t": 0.06
    "- VERB none PRON y": 0.11
    "- VERB none none A": 0.38
    "- VERB none none a": -0.11
    "- VERB none none i": 0.08
    "- VERB none none u": 0.1
    "- VERB none none w": -0.12
    "- VERB none none y": -0.11
    "- VERB none none ã": -0.2
    "- VERB none none ĩ": 0.42
    "- VERB none none ũ": -0.25
    "- VERB none none ỳ": 0.06
    "- X none none o": 0.1
    "أَلَا PART none none A": -0.09
    "أَلَّا SCONJ none none A": 0.16
    "أَمَّا CCONJ CCONJ,وَ none A": -0.08
    "أَنَا PRON CCONJ,وَ none A": -0.07
    "أَنَا PRON none none A": -0.17
    "أَنَّ SCONJ ADP,بِ none a": 0.13
    "أَنَّ SCONJ CCONJ,وَ none A": 0.07
    "أَنَّ SCONJ none none A": 0.17
    "أَنَّ SCONJ none none a": 0.06
    "أَنْ SCONJ ADP,بِ none o": -0.13
    "أَنْ SCONJ none none o": -0.06
    "أَنْتَ PRON CCONJ,وَ none a": -0.09
    "أَنْتَ PRON none none a": -0.08
    "أَنْتِ PRON CCONJ,وَ none i": 0.09
    "أَنْتِ PRON none none i": -0.1
    "أَيُّمَا PRON none none A": -0.07
    "أَيْ PART none none o": -0.07
    "إِذَا SCONJ CCONJ,فَ none A": -0.09
    "إِذَا SCONJ CCONJ,وَ none A": -0.09
    "إِذَا SCONJ none none A": -0.09
    "إِذَنْ PART CCONJ,فَ none A": 0.09
    "إِذَنْ PART CCONJ,وَ none A": 0.09
    "إِذَنْ PART none none A": 0.09
    "إِنَّ SCONJ none none a": -0.28
    "إِنْ SCONJ none none o": 0.28
    "بَعْدَ ADP none PRON a": -0.08
    "بَعْدَ ADP none none a": 0.23
    "بَلْ CCONJ none none o": -0.09
    "بَيْدَ SCONJ none none a": -0.09
    "بَيْنَ ADP CCONJ,وَ none a": -0.09
    "بَيْنَ ADP none PRON a": -0.15
    "بَيْنَ ADP none PRON i": -0.07
    "بَيْنَ ADP none none a": 0.15
    "بَيْنَ ADP none none i": -0.29
    "بِ ADP CCONJ,PART,أَ,وَ PRON i": 0.09
    "بِ ADP none PRON b": 0.25
    "بِ ADP none PRON i": -0.08
    "حَوَالَيْ ADP none none o": -0.13
    "حَوْلَ ADP CCONJ,وَ none a": 0.07
    "خِلَالَ ADP none none a": 0.06
    "خِلَالَ ADP none none i": -0.09
    "دُونَ ADP none none a": 0.33
    "دُونَ ADP none none i": -0.09
    "ذَا DET ADP,CCONJ,بِ,وَ none A": -0.06
    "ذٰلِكَ DET ADP,CCONJ,كَ,وَ none a": 0.16
    "ضِمْنَ ADP none PRON a": 0.08
    "ضِمْنَ ADP none none a": -0.15
    "عَبْرَ ADP none PRON a": -0.09
    "عَبْرَ ADP none none a": 0.09
    "عَلَى ADP PART,أَ none ỳ": 0.24
    "عَلَى ADP none PRON y": 0.07
    "عَلَّ SCONJ none PRON a": 0.07
    "عِنْدَ ADP CCONJ,فَ none a": -0.05
    "فِي ADP none PRON y": 0.45
    "فِي ADP none none y": -0.45
    "قَبْلَ ADP none none a": -0.16
    "قَبْلَ ADP none none i": 0.15
    "قَدْ PART none none o": -0.23
    "كَذٰلِكَ ADV CCONJ,وَ none a": -0.16
    "كَمْ ADV none none o": -0.17
    "كَيْفَ ADV none none a": -0.06
    "لَا PART CCONJ,PART,أَ,وَ none A": 0.14
    "لَا PART PART,أَ none A": -0.09
    "لَدَى ADP none none ỳ": -0.09
    "لَعَلَّ SCONJ CCONJ,وَ none a": -0.09
    "لَمَّا SCONJ CCONJ,وَ none A": -0.09
    "لَمَّا SCONJ none none A": 0.14
    "لَمْ PART none none o": -0.18
    "لَوْ SCONJ CCONJ,فَ none o": -0.08
    "لَوْ SCONJ CCONJ,وَ none o": -0.08
    "لِ ADP CCONJ,PART,أَ,وَ none i": 0.26
    "لِ ADP none PRON a": -0.26
    "لِمَ PRON none none a": 0.18
    "لٰكِنَّ SCONJ CCONJ,وَ PRON a": -0.09
    "لٰكِنَّ SCONJ CCONJ,وَ none a": 0.07
    "لٰكِنْ CCONJ CCONJ,وَ none o": -0.07
    "مَا PART none none A": 0.12
    "مَا PRON ADP,CCONJ,لِ,وَ none A": 0.09
    "مَا PRON ADP,بِ none A": -0.09
    "مَا PRON ADP,لِ none A": -0.14
    "مَا PRON none none A": -0.18
    "مَعَ ADP none PRON a": -0.09
    "مَعَ ADP none none a": -0.18
    "مَنْ PRON ADP,بِ none o": -0.09
    "مَنْ PRON ADP,لِ none o": -0.13
    "مَنْ PRON CCONJ,فَ none o": -0.09
    "مَنْ PRON CCONJ,وَ none o": 0.19
    "مَنْ PRON none none o": 0.26
    "مِنْ ADP CCONJ,فَ none o": 0.09
    "مِنْ ADP CCONJ,وَ none o": -0.19
    "مِنْ ADP PART,أَ none o": 0.09
    "مِنْ ADP PART,لَ none o": 0.13
    "مِنْ ADP none PRON n": -0.08
    "مِنْ ADP none PRON o": -0.07
    "مِنْ ADP none none o": -0.26
    "نَحْوَ ADP none PRON a": 0.09
    "نَحْوَ ADP none none a": 0.31
    "هُمْ PRON none none o": 0.09
    "هُنَا ADV none none A": -0.05
  "word passive_as_a_rule Voice":
    "+ Act": 0.32
    "+ Pass": -0.95
    "- Pass": 0.37
  "word pos VerbForm Voice Derivation":
    "ADJ - - -": 0.15
    "ADP - - -": -0.15
    "ADV - - -": -0.08
    "CCONJ - - -": -0.17
    "DET - - -": 0.11
    "INTJ - - -": -0.06
    "NOUN - - Nisba": 0.15
    "NUM - - -": -0.08
    "PART - - -": -0.1
    "PRON - - -": -0.11
    "PROPN - - -": 0.21
    "PROPN - - Nisba": 0.2
    "SCONJ - - -": -0.17
    "VERB Part Pass -": 0.06
    "VERB Vnoun - -": 0.44
    "X - - -": 0.1
  "word tag Case Definite suffixed":
    "- - - -": -0.11
    "adjective - Def -": 0.07
    "adjective - Ind -": 0.08
    "adjective Acc Cons +": 0.08
    "adjective Acc Cons -": -0.15
    "adjective Gen Cons +": 0.08
    "adjective Gen Cons -": 0.05
    "adjective Nom Cons -": -0.06
    "adjective Nom Ind -": 0.08
    "adverb - - -": -0.08
    "coordinator - - -": -0.13
    "demonstrative Gen - -": 0.26
    "demonstrative Nom - -": -0.19
    "imperative - - +": -0.07
    "imperative - - -": -0.07
    "inna - - -": -0.09
    "kana - - -": -0.1
    "name - Cons -": -0.11
    "name - Def -": -0.14
    "name - Ind -": -0.31
    "name Acc Cons -": 0.06
    "name Acc Def -": -0.18
    "name Acc Ind -": 0.2
    "name Gen Cons -": 0.08
    "name Gen Ind -": 0.15
    "name Nom Cons -": 0.25
    "name Nom Def -": 0.1
    "noun - Cons +": 0.09
    "noun - Cons -": 0.2
    "noun - Def -": 0.11
    "noun - Ind -": -0.11
    "noun Acc Cons -": -0.25
    "noun Gen Cons -": -0.14
    "noun Gen Ind -": 0.2
    "noun Nom Cons -": -0.11
    "noun Nom Def -": -0.06
    "noun Nom Ind -": 0.27
    "numeral Acc Cons +": 0.09
    "numeral Acc Cons -": -0.12
    "numeral Acc Def -": -0.15
    "numeral Acc Ind -": 0.1
    "numeral Gen Cons +": 0.09
    "numeral Gen Def -": -0.13
    "numeral Nom Cons +": -0.17
    "numeral Nom Def -": 0.29
    "preposition - - +": 0.11
    "preposition - - -": -0.19
    "pronoun - - -": -0.27
  "word tag Mood proclitic":
    "- - ADP,بِ": -0.13
    "- - CCONJ,PART,أَ,وَ": 0.14
    "- - CCONJ,وَ": -0.23
    "- - PART,أَ": -0.09
    "- - none": 0.09
    "adjective - ADP,CCONJ,بِ,وَ": 0.07
    "adjective - ADP,CCONJ,كَ,وَ": 0.09
    "adjective - ADP,بِ": 0.27
    "adjective - ADP,لِ": -0.09
    "adjective - CCONJ,وَ": 0.11
    "adjective - none": 0.14
    "adverb - CCONJ,وَ": -0.22
    "coordinator - none": -0.13
    "demonstrative - ADP,CCONJ,بِ,وَ": -0.06
    "demonstrative - ADP,CCONJ,كَ,وَ": 0.16
    "free_relative - ADP,CCONJ,لِ,وَ": 0.09
    "free_relative - ADP,بِ": -0.16
    "free_relative - ADP,لِ": -0.24
    "free_relative - CCONJ,فَ": -0.09
    "free_relative - CCONJ,وَ": 0.17
    "free_relative - none": 0.14
    "imperative Imp CCONJ,فَ": -0.22
    "imperative Imp CCONJ,وَ": 0.18
    "imperative Imp none": -0.06
    "imperfect Ind CCONJ,وَ": 0.48
    "imperfect Ind PART,سَ": -0.25
    "imperfect Ind PART,لَ": 0.09
    "imperfect Ind SCONJ,لِ": 0.26
    "imperfect Ind none": 0.37
    "imperfect Jus CCONJ,PART,فَ,لِ": -0.09
    "imperfect Jus CCONJ,فَ": 0.06
    "imperfect Jus PART,سَ": 0.15
    "imperfect Jus PART,لِ": 0.15
    "imperfect Jus SCONJ,لِ": 0.29
    "imperfect Jus none": -0.55
    "imperfect Sub CCONJ,SCONJ,فَ,لِ": 0.09
    "imperfect Sub CCONJ,وَ": -0.44
    "imperfect Sub SCONJ,لِ": -0.43
    "imperfect Sub none": -0.44
    "inna - ADP,بِ": 0.13
    "inna - CCONJ,وَ": -0.09
    "inna - none": -0.08
    "kana - PART,أَ": 0.05
    "kana Ind CCONJ,وَ": -0.13
    "kana Jus SCONJ,لِ": 0.09
    "kana Sub CCONJ,وَ": 0.06
    "kana Sub SCONJ,لِ": -0.18
    "kana Sub none": -0.07
    "name - ADP,CCONJ,بِ,وَ": -0.09
    "name - ADP,كَ": 0.09
    "name - ADP,لِ": 0.21
    "name - CCONJ,وَ": 0.18
    "name - none": 0.13
    "noun - ADP,CCONJ,بِ,وَ": 0.15
    "noun - ADP,CCONJ,لِ,وَ": -0.11
    "noun - ADP,كَ": -0.08
    "noun - CCONJ,فَ": 0.27
    "noun - PART,أَ": 0.18
    "noun - PART,لَ": 0.08
    "noun - none": -0.15
    "numeral - CCONJ,وَ": -0.07
    "perfect - CCONJ,فَ": -0.22
    "perfect - PART,أَ": 0.29
    "perfect - PART,لَ": 0.19
    "perfect - none": 0.16
    "preposition - CCONJ,PART,أَ,وَ": 0.34
    "preposition - CCONJ,فَ": 0.06
    "preposition - CCONJ,وَ": -0.21
    "preposition - PART,أَ": 0.32
    "preposition - PART,لَ": 0.13
    "preposition - none": -0.4
    "pronoun - CCONJ,وَ": -0.05
    "pronoun - none": -0.21
  "word tag Number Gender endings":
    "- - - -": -0.11
    "adjective - - -": 0.44
    "adjective Dual Fem dual": -0.14
    "adjective Dual Masc dual": 0.16
    "adjective Plur Fem aat": -0.58
    "adjective Plur Fem diptote": 0.39
    "adjective Plur Fem triptote": 0.61
    "adjective Plur Fem uun": 0.36
    "adjective Plur Masc aat": 0.79
    "adjective Plur Masc diptote": -0.36
    "adjective Plur Masc uun": -0.6
    "adjective Sing Fem diptote": 0.32
    "adjective Sing Fem invariable": 0.19
    "adjective Sing Masc diptote": -0.66
    "adverb - - -": -0.08
    "coordinator - - -": -0.13
    "demonstrative Plur - -": -0.27
    "demonstrative Plur Fem -": 0.36
    "demonstrative Plur Masc -": 0.18
    "demonstrative Sing - -": 0.27
    "demonstrative Sing Fem -": 0.09
    "demonstrative Sing Masc -": -0.41
    "imperative Plur Masc -": -0.12
    "imperative Sing Fem -": -0.24
    "imperative Sing Masc -": 0.22
    "imperfect Plur - -": 0.42
    "imperfect Plur Masc -": -0.71
    "imperfect Sing - -": 0.23
    "imperfect Sing Fem -": 0.29
    "inna - - -": -0.1
    "kana Plur Masc -": -0.45
    "kana Sing - -": -0.15
    "kana Sing Fem -": 0.23
    "kana Sing Masc -": -0.12
    "name - - -": 0.49
    "name Plur Fem aat": 0.09
    "name Sing Fem diptote": 0.13
    "name Sing Fem invariable": -0.12
    "name Sing Fem triptote": -0.08
    "name Sing Masc diptote": -0.11
    "name Sing Masc invariable": -0.27
    "noun - - -": 0.36
    "noun Dual Fem dual": -0.23
    "noun Plur Fem diptote": -0.19
    "noun Plur Fem triptote": 0.32
    "noun Plur Fem uun": -0.17
    "noun Plur Masc aat": -0.33
    "noun Plur Masc diptote": -0.05
    "noun Plur Masc triptote": 0.4
    "noun Sing Fem triptote": -0.14
    "noun Sing Masc diptote": 0.16
    "noun Sing Masc five": -0.07
    "noun Sing Masc invariable": 0.4
    "noun Sing Masc triptote": -0.17
    "numeral Dual Masc dual": 0.08
    "numeral Plur Fem uun": 0.24
    "numeral Plur Masc aat": 0.14
    "numeral Plur Masc uun": -0.37
    "numeral Sing Masc triptote": -0.09
    "perfect Dual Masc -": 0.08
    "perfect Plur - -": 0.06
    "perfect Plur Fem -": 0.09
    "perfect Plur Masc -": -0.58
    "perfect Sing - -": -0.07
    "perfect Sing Fem -": 0.34
    "perfect Sing Masc -": -0.11
    "preposition - - -": -0.15
    "pronoun Plur Masc -": 0.07
    "pronoun Sing - -": -0.23
    "pronoun Sing Masc -": -0.16
    "relative Plur Fem -": 0.29
    "relative Plur Masc -": -0.17
    "relative Sing Fem -": -0.18
    "relative Sing Masc -": 0.07
  "word tag Voice Measure":
    "- - -": -0.11
    "adjective - -": 0.2
    "adjective Act 10": 0.12
    "adjective Act 2": 0.18
    "adjective Act 4": -0.31
    "adjective Act 5": 0.12
    "adjective Act Q1": 0.08
    "adjective Pass 1": 0.16
    "adjective Pass 2": 0.09
    "adjective Pass 5": 0.09
    "adjective Pass 8": -0.19
    "adverb - -": -0.08
    "coordinator - -": -0.13
    "demonstrative - -": 0.11
    "imperative Act 1": -0.23
    "imperative Act 10": -0.17
    "imperative Act 3": 0.14
    "imperative Act 5": 0.08
    "imperative Act Q2": 0.08
    "imperfect Act 4": 0.17
    "imperfect Act 5": -0.41
    "imperfect Act 6": -0.16
    "imperfect Act 7": -0.24
    "imperfect Act 8": -0.09
    "imperfect Act Q1": 0.06
    "imperfect Pass 1": -0.06
    "imperfect Pass 2": -0.37
    "imperfect Pass 3": -0.14
    "imperfect Pass 5": 0.3
    "imperfect Pass 6": 0.16
    "imperfect Pass 7": 0.24
    "imperfect Pass 8": 0.18
    "inna - -": -0.1
    "kana Act 1": -0.06
    "kana Act 4": -0.05
    "name - -": 0.26
    "noun - 1": 0.35
    "noun - 3": 0.09
    "noun - 4": 0.08
    "noun - 8": -0.07
    "numeral - -": -0.08
    "perfect Act 1": 0.17
    "perfect Act 10": -0.09
    "perfect Act 2": 0.11
    "perfect Act 3": -0.13
    "perfect Act 4": -0.1
    "perfect Act 5": -0.08
    "perfect Act 7": -0.09
    "perfect Act 8": -0.15
    "perfect Act Q1": 0.24
    "perfect Act Q2": -0.1
    "perfect Pass 10": 0.06
    "perfect Pass 2": -0.19
    "perfect Pass 4": -0.23
    "perfect Pass 8": 0.19
    "perfect Pass Q1": -0.11
    "perfect Pass Q2": 0.09
    "preposition - -": -0.15
    "pronoun - -": -0.27
  "word tag Voice Person Gender Number":
    "- - - - -": -0.11
    "adjective - - - -": 0.44
    "adjective - - Fem Dual": -0.06
    "adjective - - Fem Plur": 0.35
    "adjective - - Masc Dual": 0.16
    "adjective - - Masc Plur": -0.15
    "adjective - - Masc Sing": -0.22
    "adjective Act - Fem Dual": -0.11
    "adjective Act - Fem Plur": 0.06
    "adjective Act - Fem Sing": 0.23
    "adjective Act - Masc Sing": -0.25
    "adjective Pass - Fem Sing": 0.16
    "adjective Pass - Masc Plur": 0.09
    "adjective Pass - Masc Sing": -0.17
    "adverb - - - -": -0.08
    "coordinator - - - -": -0.13
    "demonstrative - - - Plur": -0.27
    "demonstrative - - - Sing": 0.27
    "demonstrative - - Fem Plur": 0.36
    "demonstrative - - Fem Sing": 0.09
    "demonstrative - - Masc Plur": 0.18
    "demonstrative - - Masc Sing": -0.41
    "imperative Act 2 Fem Sing": -0.24
    "imperative Act 2 Masc Plur": -0.12
    "imperative Act 2 Masc Sing": 0.22
    "imperfect Act 1 - Plur": 0.06
    "imperfect Act 2 Masc Plur": -0.07
    "imperfect Act 2 Masc Sing": -0.31
    "imperfect Act 3 Fem Sing": 0.3
    "imperfect Act 3 Masc Dual": -0.09
    "imperfect Act 3 Masc Plur": -0.68
    "imperfect Pass 1 - Plur": 0.37
    "imperfect Pass 1 - Sing": 0.35
    "imperfect Pass 2 Masc Sing": 0.09
    "imperfect Pass 3 Fem Sing": -0.14
    "imperfect Pass 3 Masc Dual": 0.09
    "imperfect Pass 3 Masc Sing": -0.21
    "inna - - - -": -0.1
    "kana Act 1 - Sing": -0.15
    "kana Act 2 Masc Sing": 0.16
    "kana Act 3 Fem Sing": 0.23
    "kana Act 3 Masc Plur": -0.45
    "kana Act 3 Masc Sing": -0.16
    "name - - - -": 0.49
    "name - - Fem Plur": 0.09
    "noun - - - -": 0.36
    "noun - - Fem Dual": -0.23
    "noun - - Fem Plur": 0.07
    "noun - - Fem Sing": -0.15
    "noun - - Masc Plur": 0.13
    "noun - - Masc Sing": -0.11
    "numeral - - Fem Plur": 0.17
    "numeral - - Masc Dual": 0.08
    "numeral - - Masc Plur": -0.23
    "numeral - - Masc Sing": -0.09
    "perfect Act 3 Fem Plur": 0.09
    "perfect Act 3 Fem Sing": 0.3
    "perfect Act 3 Masc Dual": 0.09
    "perfect Act 3 Masc Plur": -0.47
    "perfect Pass 1 - Plur": 0.1
    "perfect Pass 1 - Sing": -0.1
    "perfect Pass 2 Masc Sing": -0.18
    "perfect Pass 3 Fem Sing": 0.15
    "perfect Pass 3 Masc Plur": -0.21
    "preposition - - - -": -0.15
    "pronoun - 1 - Sing": -0.23
    "pronoun - 2 Masc Sing": -0.16
    "pronoun - 3 Masc Plur": 0.07
    "relative - - Fem Plur": 0.29
    "relative - - Fem Sing": -0.18
    "relative - - Masc Plur": -0.17
    "relative - - Masc Sing": 0.07
  "word tag enclitic Number":
    "- none -": -0.11
    "adjective PRON Plur": 0.07
    "adjective none -": 0.44
    "adjective none Dual": 0.08
    "adjective none Plur": 0.32
    "adjective none Sing": -0.27
    "adverb none -": -0.08
    "coordinator none -": -0.13
    "demonstrative none Plur": 0.29
    "demonstrative none Sing": -0.22
    "imperative PRON Sing": -0.1
    "imperative none Dual": -0.06
    "imperative none Plur": -0.12
    "imperfect PRON Plur": -0.22
    "imperfect PRON Sing": 0.22
    "imperfect none Plur": -0.37
    "imperfect none Sing": 0.28
    "inna none -": -0.09
    "kana none Plur": -0.44
    "kana none Sing": 0.18
    "name none -": 0.49
    "name none Plur": 0.09
    "noun PRON Dual": -0.22
    "noun PRON Plur": 0.37
    "noun none -": 0.36
    "noun none Dual": -0.05
    "numeral none Dual": 0.08
    "numeral none Plur": -0.06
    "numeral none Sing": -0.09
    "perfect PRON Sing": 0.08
    "perfect none Dual": 0.09
    "perfect none Plur": -0.45
    "perfect none Sing": 0.11
    "preposition PRON -": 0.11
    "preposition none -": -0.19
    "pronoun none Plur": 0.07
    "pronoun none Sing": -0.35
    "relative none Plur": 0.1
    "relative none Sing": -0.1
  "word tag endings vowels ends_in_sukun":
    "- - - +": -0.21
    "- - - -": 0.18
    "- - unknown +": 0.1
    "adjective - - -": 0.44
    "adjective aat - -": 0.19
    "adjective aat free -": -0.08
    "adjective diptote - -": -0.36
    "adjective dual free -": 0.09
    "adjective invariable free +": 0.19
    "adjective triptote free -": 0.13
    "adjective uun - -": -0.08
    "adjective uun free -": -0.26
    "adverb - - +": -0.17
    "coordinator - - +": -0.12
    "demonstrative - - -": 0.11
    "free_relative - - +": 0.17
    "free_relative - - -": -0.28
    "imperative - - +": 0.21
    "imperative - - -": -0.28
    "imperfect - - +": -0.64
    "imperfect - - -": 0.35
    "inna - - -": -0.1
    "kana - - -": -0.13
    "name - - -": 0.49
    "name aat free -": 0.09
    "name diptote - -": -0.09
    "name diptote free -": -0.06
    "name invariable - -": 0.06
    "name invariable free +": -0.2
    "name invariable free -": -0.19
    "name triptote - -": -0.08
    "name triptote free -": 0.09
    "noun - - -": 0.36
    "noun aat - -": -0.37
    "noun aat free -": 0.12
    "noun diptote - -": -0.1
    "noun dual - +": -0.17
    "noun dual free +": -0.18
    "noun five - -": -0.07
    "noun invariable free -": 0.4
    "noun triptote free -": 0.59
    "noun uun - -": -0.27
    "noun uun free -": 0.22
    "numeral aat - -": 0.1
    "numeral dual - -": 0.08
    "numeral triptote - -": -0.09
    "numeral uun - -": -0.16
    "preposition - - +": -0.27
    "preposition - - -": 0.12
    "pronoun - - +": 0.07
    "pronoun - - -": -0.35
  "word tag pos guess":
    "- CCONJ -": -0.07
    "- INTJ -": -0.06
    "- PART -": -0.1
    "- PRON -": 0.12
    "- SCONJ -": -0.1
    "- X -": 0.1
    "adjective ADJ yes": 0.44
    "adjective NOUN -": 0.15
    "adjective VERB -": 0.07
    "adverb ADV -": -0.08
    "coordinator CCONJ -": -0.13
    "demonstrative DET -": 0.11
    "imperative VERB -": -0.1
    "inna SCONJ -": -0.1
    "kana VERB -": -0.1
    "name PROPN yes": 0.49
    "noun NOUN -": -0.16
    "noun NOUN yes": 0.36
    "noun VERB -": 0.44
    "numeral NUM -": -0.08
    "perfect VERB -": 0.06
    "preposition ADP -": -0.15
    "pronoun PRON -": -0.27
  "word tag proclitic":
    "- ADP,بِ": -0.13
    "- CCONJ,PART,أَ,وَ": 0.14
    "- CCONJ,وَ": -0.23
    "- PART,أَ": -0.09
    "- none": 0.09
    "adjective ADP,CCONJ,بِ,وَ": 0.07
    "adjective ADP,CCONJ,كَ,وَ": 0.09
    "adjective ADP,بِ": 0.27
    "adjective ADP,لِ": -0.09
    "adjective CCONJ,وَ": 0.11
    "adjective none": 0.14
    "adverb CCONJ,وَ": -0.22
    "coordinator none": -0.13
    "demonstrative ADP,CCONJ,بِ,وَ": -0.06
    "demonstrative ADP,CCONJ,كَ,وَ": 0.16
    "free_relative ADP,CCONJ,لِ,وَ": 0.09
    "free_relative ADP,بِ": -0.16
    "free_relative ADP,لِ": -0.24
    "free_relative CCONJ,فَ": -0.09
    "free_relative CCONJ,وَ": 0.17
    "free_relative none": 0.14
    "imperative CCONJ,فَ": -0.22
    "imperative CCONJ,وَ": 0.18
    "imperative none": -0.06
    "imperfect CCONJ,PART,فَ,لِ": -0.09
    "imperfect CCONJ,SCONJ,فَ,لِ": 0.09
    "imperfect CCONJ,فَ": 0.06
    "imperfect CCONJ,وَ": 0.19
    "imperfect PART,سَ": -0.12
    "imperfect PART,لَ": 0.09
    "imperfect PART,لِ": 0.15
    "imperfect none": -0.19
    "inna ADP,بِ": 0.13
    "inna CCONJ,وَ": -0.09
    "inna none": -0.08
    "kana CCONJ,وَ": -0.09
    "kana PART,أَ": 0.05
    "kana SCONJ,لِ": -0.09
    "name ADP,CCONJ,بِ,وَ": -0.09
    "name ADP,كَ": 0.09
    "name ADP,لِ": 0.21
    "name CCONJ,وَ": 0.18
    "name none": 0.13
    "noun ADP,CCONJ,بِ,وَ": 0.15
    "noun ADP,CCONJ,لِ,وَ": -0.11
    "noun ADP,كَ": -0.08
    "noun CCONJ,فَ": 0.27
    "noun PART,أَ": 0.18
    "noun PART,لَ": 0.08
    "noun none": -0.15
    "numeral CCONJ,وَ": -0.07
    "perfect CCONJ,فَ": -0.22
    "perfect PART,أَ": 0.29
    "perfect PART,لَ": 0.19
    "perfect none": 0.16
    "preposition CCONJ,PART,أَ,وَ": 0.34
    "preposition CCONJ,فَ": 0.06
    "preposition CCONJ,وَ": -0.21
    "preposition PART,أَ": 0.32
    "preposition PART,لَ": 0.13
    "preposition none": -0.4
    "pronoun CCONJ,وَ": -0.05
    "pronoun none": -0.21
  "word tag proclitic Case state":
    "- ADP,بِ - -": -0.13
    "- CCONJ,PART,أَ,وَ - -": 0.14
    "- CCONJ,وَ - -": -0.23
    "- PART,أَ - -": -0.09
    "- none - -": 0.09
    "adjective ADP,CCONJ,بِ,وَ Gen indefinite": 0.07
    "adjective ADP,CCONJ,كَ,وَ Gen indefinite": 0.09
    "adjective ADP,بِ Gen construct": 0.18
    "adjective ADP,بِ Gen definite": 0.17
    "adjective ADP,بِ Gen indefinite": -0.05
    "adjective ADP,بِ Gen suffixed": 0.06
    "adjective ADP,لِ Gen construct": -0.16
    "adjective ADP,لِ Gen definite": -0.14
    "adjective ADP,لِ Gen indefinite": 0.18
    "adjective CCONJ,فَ Acc definite": 0.06
    "adjective CCONJ,فَ Nom definite": -0.06
    "adjective CCONJ,وَ Acc definite": -0.08
    "adjective CCONJ,وَ Acc indefinite": 0.14
    "adjective CCONJ,وَ Acc suffixed": 0.08
    "adjective CCONJ,وَ Gen construct": 0.2
    "adjective CCONJ,وَ Gen definite": 0.12
    "adjective CCONJ,وَ Gen indefinite": -0.07
    "adjective CCONJ,وَ Gen suffixed": -0.24
    "adjective CCONJ,وَ Nom construct": -0.16
    "adjective CCONJ,وَ Nom indefinite": 0.06
    "adjective none - definite": 0.07
    "adjective none - indefinite": 0.08
    "adjective none Acc construct": -0.15
    "adjective none Gen definite": -0.08
    "adjective none Gen indefinite": -0.08
    "adjective none Gen suffixed": 0.19
    "adjective none Nom construct": 0.05
    "adjective none Nom indefinite": 0.07
    "adverb CCONJ,وَ - -": -0.22
    "coordinator none - -": -0.13
    "demonstrative ADP,CCONJ,بِ,وَ Gen definite": -0.06
    "demonstrative ADP,CCONJ,كَ,وَ Gen definite": 0.16
    "demonstrative ADP,بِ Gen definite": 0.1
    "demonstrative ADP,بِ Nom definite": -0.11
    "demonstrative ADP,لِ Gen definite": -0.13
    "demonstrative ADP,لِ Nom definite": 0.13
    "demonstrative CCONJ,فَ Gen definite": 0.09
    "demonstrative CCONJ,فَ Nom definite": -0.09
    "demonstrative CCONJ,وَ Acc definite": 0.09
    "demonstrative CCONJ,وَ Gen definite": 0.34
    "demonstrative CCONJ,وَ Nom definite": -0.37
    "demonstrative none Gen definite": -0.12
    "demonstrative none Nom definite": 0.1
    "free_relative ADP,CCONJ,لِ,وَ - -": 0.09
    "free_relative ADP,بِ - -": -0.16
    "free_relative ADP,لِ - -": -0.24
    "free_relative CCONJ,فَ - -": -0.09
    "free_relative CCONJ,وَ - -": 0.17
    "free_relative none - -": 0.14
    "imperative CCONJ,فَ - -": -0.22
    "imperative CCONJ,وَ - -": 0.18
    "imperative none - suffixed": -0.07
    "imperfect CCONJ,PART,فَ,لِ - -": -0.09
    "imperfect CCONJ,SCONJ,فَ,لِ - -": 0.09
    "imperfect CCONJ,فَ - -": 0.06
    "imperfect CCONJ,وَ - -": 0.16
    "imperfect PART,سَ - -": -0.12
    "imperfect PART,لَ - -": 0.09
    "imperfect PART,لِ - -": 0.07
    "imperfect PART,لِ - suffixed": 0.09
    "imperfect none - -": -0.2
    "inna ADP,بِ - -": 0.13
    "inna CCONJ,وَ - suffixed": -0.09
    "inna none - -": -0.11
    "inna none - suffixed": 0.07
    "kana CCONJ,وَ - -": -0.09
    "kana PART,أَ - -": 0.05
    "kana SCONJ,لِ - -": -0.09
    "name ADP,CCONJ,بِ,وَ Gen definite": -0.09
    "name ADP,كَ Gen definite": 0.09
    "name ADP,لِ Gen construct": 0.09
    "name ADP,لِ Gen definite": 0.13
    "name CCONJ,وَ Gen construct": 0.1
    "name CCONJ,وَ Gen definite": 0.09
    "name CCONJ,وَ Nom definite": 0.08
    "name none - construct": -0.11
    "name none - definite": -0.37
    "name none Acc construct": 0.06
    "name none Acc definite": 0.1
    "name none Gen definite": -0.05
    "name none Nom construct": 0.25
    "noun ADP,CCONJ,بِ,وَ Gen construct": 0.14
    "noun ADP,CCONJ,كَ,وَ Gen construct": 0.11
    "noun ADP,CCONJ,كَ,وَ Gen indefinite": -0.09
    "noun ADP,CCONJ,لِ,وَ Gen construct": -0.08
    "noun ADP,CCONJ,لِ,وَ Gen indefinite": 0.16
    "noun ADP,CCONJ,لِ,وَ Gen suffixed": -0.2
    "noun ADP,بِ Acc construct": 0.09
    "noun ADP,بِ Acc indefinite": 0.19
    "noun ADP,بِ Gen construct": -0.12
    "noun ADP,بِ Gen definite": -0.11
    "noun ADP,بِ Gen indefinite": -0.08
    "noun ADP,بِ Gen suffixed": -0.12
    "noun ADP,بِ Nom definite": 0.09
    "noun ADP,بِ Nom indefinite": 0.22
    "noun ADP,كَ Gen construct": 0.16
    "noun ADP,كَ Gen indefinite": -0.33
    "noun ADP,كَ Nom indefinite": 0.07
    "noun ADP,لِ Gen construct": -0.35
    "noun ADP,لِ Gen indefinite": 0.42
    "noun CCONJ,فَ Acc definite": 0.17
    "noun CCONJ,فَ Gen construct": 0.3
    "noun CCONJ,فَ Gen definite": 0.15
    "noun CCONJ,فَ Gen indefinite": 0.09
    "noun CCONJ,فَ Nom construct": -0.11
    "noun CCONJ,فَ Nom definite": -0.3
    "noun CCONJ,فَ Nom suffixed": 0.06
    "noun CCONJ,وَ - definite": 0.08
    "noun CCONJ,وَ Acc construct": -0.1
    "noun CCONJ,وَ Acc indefinite": -0.19
    "noun CCONJ,وَ Acc suffixed": 0.07
    "noun CCONJ,وَ Gen construct": -0.06
    "noun CCONJ,وَ Gen indefinite": 0.25
    "noun CCONJ,وَ Gen suffixed": -0.2
    "noun CCONJ,وَ Nom construct": -0.06
    "noun CCONJ,وَ Nom definite": -0.14
    "noun CCONJ,وَ Nom indefinite": 0.13
    "noun PART,أَ Gen construct": 0.09
    "noun PART,أَ Gen indefinite": 0.09
    "noun PART,لَ Nom construct": 0.09
    "noun none - construct": 0.2
    "noun none - indefinite": -0.11
    "noun none - suffixed": 0.09
    "noun none Acc construct": -0.3
    "noun none Acc indefinite": 0.05
    "noun none Acc suffixed": -0.05
    "noun none Gen construct": -0.06
    "noun none Gen indefinite": 0.06
    "noun none Gen suffixed": 0.34
    "noun none Nom construct": -0.27
    "noun none Nom indefinite": 0.19
    "numeral CCONJ,وَ Acc construct": -0.11
    "numeral CCONJ,وَ Acc indefinite": -0.15
    "numeral CCONJ,وَ Gen construct": 0.09
    "numeral CCONJ,وَ Gen indefinite": 0.14
    "numeral CCONJ,وَ Nom construct": -0.05
    "numeral CCONJ,وَ Nom definite": 0.09
    "numeral none Acc construct": -0.06
    "numeral none Acc definite": -0.11
    "numeral none Acc indefinite": 0.2
    "numeral none Acc suffixed": 0.09
    "numeral none Gen construct": -0.09
    "numeral none Gen definite": -0.07
    "numeral none Gen suffixed": 0.09
    "numeral none Nom definite": 0.21
    "numeral none Nom suffixed": -0.17
    "perfect CCONJ,فَ - -": -0.2
    "perfect CCONJ,وَ - -": -0.06
    "perfect CCONJ,وَ - suffixed": 0.05
    "perfect PART,أَ - -": 0.23
    "perfect PART,أَ - suffixed": 0.07
    "perfect PART,لَ - suffixed": 0.16
    "perfect none - -": 0.21
    "preposition CCONJ,PART,أَ,وَ - -": 0.26
    "preposition CCONJ,PART,أَ,وَ - suffixed": 0.09
    "preposition CCONJ,فَ - -": 0.06
    "preposition CCONJ,وَ - -": -0.21
    "preposition PART,أَ - -": 0.32
    "preposition PART,لَ - -": 0.13
    "preposition none - -": -0.41
    "pronoun CCONJ,وَ - definite": -0.05
    "pronoun none - definite": -0.21
  "word tag role Case state":
    "- - - -": -0.11
    "adjective - - definite": 0.07
    "adjective - - indefinite": 0.08
    "adjective - Acc construct": 0.06
    "adjective - Acc definite": -0.07
    "adjective - Acc suffixed": 0.13
    "adjective - Gen construct": 0.28
    "adjective - Gen indefinite": -0.1
    "adjective - Nom indefinite": 0.14
    "adjective - Nom suffixed": 0.17
    "adjective circumstances Acc definite": 0.09
    "adjective circumstances Gen construct": 0.09
    "adjective elative Acc construct": 0.12
    "adjective elative Acc definite": 0.06
    "adjective elative Acc indefinite": -0.05
    "adjective elative Gen construct": -0.24
    "adjective elative Gen definite": -0.06
    "adjective elative Gen indefinite": 0.46
    "adjective elative Gen suffixed": 0.09
    "adjective elative Nom construct": -0.12
    "adjective elative Nom indefinite": -0.26
    "adjective elative Nom suffixed": -0.24
    "adjective human Acc construct": -0.05
    "adjective human Acc indefinite": 0.08
    "adjective human Gen construct": 0.2
    "adjective human Gen definite": -0.08
    "adjective human Gen suffixed": -0.12
    "adjective human Nom construct": 0.07
    "adjective human Nom definite": -0.07
    "adjective human Nom indefinite": -0.38
    "adjective human Nom suffixed": 0.07
    "adjective manners Acc indefinite": -0.67
    "adjective manners Gen construct": 0.25
    "adjective manners Gen definite": -0.18
    "adjective manners Gen indefinite": 0.08
    "adjective manners Nom construct": -0.06
    "adjective manners Nom indefinite": 0.24
    "adjective ordinals Acc construct": -0.31
    "adjective ordinals Acc definite": -0.2
    "adjective ordinals Acc indefinite": 0.14
    "adjective ordinals Acc suffixed": 0.07
    "adjective ordinals Gen construct": -0.35
    "adjective ordinals Gen definite": 0.31
    "adjective ordinals Nom construct": 0.09
    "adjective ordinals Nom indefinite": 0.22
    "adjective ordinals Nom suffixed": -0.06
    "adjective places Acc construct": -0.26
    "adjective places Acc definite": 0.26
    "adjective places Acc indefinite": 0.14
    "adjective places Acc suffixed": -0.14
    "adjective places Gen definite": -0.1
    "adjective places Gen indefinite": -0.14
    "adjective places Gen suffixed": 0.14
    "adjective places Nom construct": -0.08
    "adjective places Nom definite": -0.19
    "adjective quantifier Acc definite": 0.17
    "adjective quantifier Acc indefinite": 0.05
    "adjective quantifier Gen construct": -0.13
    "adjective quantifier Gen definite": -0.18
    "adjective quantifier Gen indefinite": -0.34
    "adjective quantifier Nom indefinite": 0.22
    "adjective quantifier Nom suffixed": -0.08
    "adjective times Acc definite": 0.08
    "adjective times Acc indefinite": 0.34
    "adjective times Gen construct": -0.09
    "adjective times Gen definite": -0.2
    "adjective times Gen indefinite": -0.14
    "adjective times Nom indefinite": 0.25
    "adverb - - -": -0.12
    "adverb manners - -": 0.08
    "coordinator - - -": -0.13
    "demonstrative - Gen definite": 0.26
    "demonstrative - Nom definite": -0.19
    "imperative - - -": -0.07
    "imperative - - suffixed": -0.07
    "imperfect - - -": 0.07
    "imperfect - - suffixed": 0.14
    "imperfect human - -": 0.06
    "imperfect kin - -": 0.09
    "imperfect manners - -": -0.26
    "imperfect ordinals - -": -0.09
    "imperfect weekdays - suffixed": -0.11
    "inna - - -": -0.09
    "kana - - -": -0.1
    "name - - construct": 0.09
    "name - - definite": -0.32
    "name - Acc construct": 0.06
    "name - Gen definite": 0.12
    "name - Nom construct": 0.17
    "name - Nom definite": -0.11
    "name human Gen construct": 0.07
    "name human Gen definite": 0.18
    "name human Nom definite": 0.29
    "name kin - construct": -0.16
    "name kin - definite": -0.14
    "name kin Gen construct": -0.06
    "name kin Nom definite": 0.08
    "name manners Acc definite": 0.09
    "name month Gen construct": 0.09
    "name month Gen definite": -0.32
    "name month Nom construct": 0.09
    "name month Nom definite": 0.08
    "name ordinals - construct": -0.06
    "name titles Nom definite": 0.09
    "noun - - construct": 0.2
    "noun - - definite": 0.11
    "noun - - indefinite": -0.11
    "noun - - suffixed": 0.09
    "noun - Acc construct": -0.08
    "noun - Acc definite": -0.06
    "noun - Acc indefinite": 0.07
    "noun - Gen construct": 0.08
    "noun - Gen indefinite": -0.12
    "noun - Gen suffixed": 0.18
    "noun action Acc indefinite": -0.11
    "noun action Acc suffixed": -0.21
    "noun action Gen construct": -0.05
    "noun action Gen definite": -0.15
    "noun action Gen indefinite": 0.11
    "noun action Gen suffixed": 0.12
    "noun action Nom construct": 0.2
    "noun action Nom indefinite": 0.29
    "noun action Nom suffixed": -0.1
    "noun circumstances Acc construct": -0.17
    "noun circumstances Acc definite": 0.4
    "noun circumstances Acc indefinite": -0.22
    "noun circumstances Gen construct": 0.08
    "noun circumstances Gen definite": -0.26
    "noun circumstances Gen suffixed": -0.19
    "noun circumstances Nom definite": -0.27
    "noun circumstances Nom suffixed": -0.09
    "noun descriptive Acc construct": -0.08
    "noun descriptive Acc definite": 0.16
    "noun descriptive Acc indefinite": 0.06
    "noun descriptive Acc suffixed": 0.07
    "noun descriptive Gen construct": 0.11
    "noun descriptive Gen definite": 0.07
    "noun descriptive Gen indefinite": -0.07
    "noun descriptive Gen suffixed": 0.23
    "noun descriptive Nom construct": 0.17
    "noun descriptive Nom definite": -0.12
    "noun descriptive Nom suffixed": 0.21
    "noun human Acc construct": 0.08
    "noun human Acc definite": -0.23
    "noun human Acc indefinite": 0.05
    "noun human Gen construct": 0.27
    "noun human Gen definite": 0.13
    "noun human Gen suffixed": -0.07
    "noun human Nom construct": -0.55
    "noun human Nom definite": 0.07
    "noun human Nom indefinite": -0.28
    "noun human Nom suffixed": -0.44
    "noun kin Acc construct": 0.28
    "noun kin Acc indefinite": 0.09
    "noun kin Gen construct": -0.15
    "noun kin Gen definite": -0.06
    "noun kin Gen suffixed": -0.09
    "noun kin Nom construct": 0.13
    "noun kin Nom definite": 0.06
    "noun manners Acc construct": -0.12
    "noun manners Acc definite": -0.07
    "noun manners Acc indefinite": -0.67
    "noun manners Acc suffixed": -0.27
    "noun manners Gen construct": -0.14
    "noun manners Gen definite": 0.15
    "noun manners Gen indefinite": 0.54
    "noun manners Nom indefinite": 0.25
    "noun manners Nom suffixed": 0.2
    "noun month Acc construct": -0.17
    "noun month Gen construct": 0.3
    "noun places Acc construct": 0.1
    "noun places Acc definite": 0.12
    "noun places Acc indefinite": 0.13
    "noun places Gen construct": -0.12
    "noun places Gen definite": -0.09
    "noun places Gen indefinite": 0.19
    "noun places Gen suffixed": -0.09
    "noun places Nom indefinite": 0.16
    "noun qualifier Acc construct": -0.1
    "noun qualifier Acc indefinite": 0.2
    "noun qualifier Acc suffixed": 0.18
    "noun qualifier Gen construct": -0.23
    "noun qualifier Gen definite": 0.07
    "noun qualifier Gen indefinite": 0.3
    "noun qualifier Gen suffixed": -0.19
    "noun qualifier Nom construct": -0.43
    "noun qualifier Nom definite": -0.07
    "noun quantifier Acc construct": -0.23
    "noun quantifier Acc definite": 0.16
    "noun quantifier Acc indefinite": 0.13
    "noun quantifier Acc suffixed": 0.17
    "noun quantifier Gen construct": -0.16
    "noun quantifier Gen definite": 0.07
    "noun quantifier Gen indefinite": 0.17
    "noun quantifier Gen suffixed": -0.33
    "noun quantifier Nom definite": -0.19
    "noun quantifier Nom indefinite": 0.17
    "noun quantifier Nom suffixed": 0.07
    "noun thousands Acc construct": 0.07
    "noun thousands Acc indefinite": 0.18
    "noun thousands Gen construct": -0.44
    "noun thousands Gen suffixed": 0.09
    "noun thousands Nom construct": 0.14
    "noun times Acc construct": -0.17
    "noun times Acc definite": -0.33
    "noun times Acc indefinite": -0.24
    "noun times Gen construct": 0.09
    "noun times Gen indefinite": -0.48
    "noun times Gen suffixed": 0.25
    "noun times Nom construct": 0.24
    "noun times Nom definite": 0.15
    "noun times Nom indefinite": 0.24
    "noun times Nom suffixed": 0.1
    "noun titles Acc construct": 0.2
    "noun titles Acc definite": 0.25
    "noun titles Acc indefinite": 0.07
    "noun titles Gen construct": 0.29
    "noun titles Gen definite": 0.16
    "noun titles Gen indefinite": 0.09
    "noun titles Gen suffixed": 0.12
    "noun titles Nom construct": -0.5
    "noun titles Nom definite": -0.47
    "noun titles Nom indefinite": 0.09
    "noun titles Nom suffixed": 0.18
    "noun weekdays Acc definite": 0.05
    "noun weekdays Gen definite": -0.29
    "noun weekdays Nom definite": 0.28
    "numeral - Acc construct": -0.22
    "numeral - Acc definite": -0.06
    "numeral - Acc indefinite": -0.06
    "numeral - Gen construct": 0.15
    "numeral - Gen definite": -0.28
    "numeral - Gen indefinite": 0.06
    "numeral - Nom definite": 0.29
    "numeral quantifier Gen construct": -0.09
    "numeral quantifier Gen suffixed": 0.09
    "numeral quantifier Nom construct": 0.12
    "numeral quantifier Nom suffixed": -0.09
    "numeral thousands Acc construct": -0.18
    "numeral thousands Gen definite": 0.06
    "numeral thousands Gen indefinite": 0.07
    "numeral thousands Nom construct": 0.18
    "numeral weekdays Acc construct": 0.38
    "numeral weekdays Acc definite": -0.1
    "numeral weekdays Acc indefinite": 0.15
    "numeral weekdays Acc suffixed": 0.09
    "numeral weekdays Gen construct": -0.16
    "numeral weekdays Gen definite": 0.1
    "numeral weekdays Gen indefinite": -0.09
    "numeral weekdays Nom construct": -0.31
    "numeral weekdays Nom suffixed": -0.09
    "perfect - - suffixed": 0.05
    "perfect circumstances - suffixed": -0.07
    "perfect human - -": -0.05
    "perfect kin - -": -0.18
    "perfect manners - -": 0.27
    "perfect manners - suffixed": 0.17
    "perfect ordinals - suffixed": -0.09
    "preposition - - -": -0.19
    "preposition - - suffixed": 0.11
    "pronoun - - definite": -0.27
  "word tag role state":
    "- - -": -0.11
    "adjective - construct": 0.44
    "adjective - indefinite": 0.14
    "adjective - suffixed": 0.25
    "adjective circumstances construct": 0.09
    "adjective circumstances definite": 0.09
    "adjective elative construct": -0.22
    "adjective elative indefinite": 0.15
    "adjective elative suffixed": -0.13
    "adjective human construct": 0.23
    "adjective human definite": -0.12
    "adjective human indefinite": -0.29
    "adjective manners construct": 0.17
    "adjective manners definite": -0.24
    "adjective manners indefinite": -0.35
    "adjective ordinals construct": -0.5
    "adjective ordinals definite": 0.17
    "adjective ordinals indefinite": 0.25
    "adjective places construct": -0.3
    "adjective quantifier construct": -0.08
    "adjective quantifier indefinite": -0.15
    "adjective quantifier suffixed": -0.08
    "adjective times construct": -0.09
    "adjective times definite": -0.19
    "adjective times indefinite": 0.38
    "adverb - -": -0.12
    "adverb manners -": 0.08
    "coordinator - -": -0.13
    "demonstrative - definite": 0.11
    "imperative - -": -0.07
    "imperative - suffixed": -0.07
    "imperfect - -": 0.07
    "imperfect - suffixed": 0.14
    "imperfect human -": 0.06
    "imperfect kin -": 0.09
    "imperfect manners -": -0.26
    "imperfect ordinals -": -0.09
    "imperfect weekdays suffixed": -0.11
    "inna - -": -0.09
    "kana - -": -0.1
    "name - construct": 0.22
    "name human construct": 0.07
    "name human definite": 0.44
    "name kin construct": -0.21
    "name kin definite": -0.07
    "name manners definite": 0.09
    "name month construct": 0.16
    "name month definite": -0.25
    "name ordinals construct": -0.06
    "name titles definite": 0.09
    "noun - construct": 0.08
    "noun - definite": -0.13
    "noun - indefinite": 0.12
    "noun - suffixed": 0.28
    "noun action construct": 0.07
    "noun action indefinite": 0.32
    "noun action suffixed": -0.14
    "noun circumstances construct": -0.12
    "noun circumstances definite": -0.12
    "noun circumstances indefinite": -0.17
    "noun circumstances suffixed": -0.22
    "noun descriptive construct": 0.31
    "noun descriptive definite": 0.14
    "noun descriptive suffixed": 0.45
    "noun human construct": -0.13
    "noun human indefinite": -0.2
    "noun human suffixed": -0.38
    "noun kin indefinite": 0.11
    "noun kin suffixed": -0.1
    "noun manners construct": -0.22
    "noun manners definite": 0.09
    "noun manners suffixed": -0.09
    "noun month construct": 0.14
    "noun places indefinite": 0.4
    "noun places suffixed": -0.09
    "noun qualifier construct": -0.69
    "noun qualifier indefinite": 0.46
    "noun qualifier suffixed": -0.07
    "noun quantifier construct": -0.37
    "noun quantifier indefinite": 0.46
    "noun quantifier suffixed": -0.07
    "noun thousands construct": -0.34
    "noun thousands indefinite": 0.18
    "noun thousands suffixed": 0.09
    "noun times construct": 0.11
    "noun times definite": -0.21
    "noun times indefinite": -0.51
    "noun times suffixed": 0.28
    "noun titles construct": -0.07
    "noun titles definite": -0.17
    "noun titles indefinite": 0.22
    "noun titles suffixed": 0.26
    "numeral - construct": -0.13
    "numeral thousands definite": 0.06
    "numeral thousands indefinite": 0.06
    "numeral weekdays construct": -0.09
    "numeral weekdays indefinite": 0.09
    "perfect - suffixed": 0.05
    "perfect circumstances suffixed": -0.07
    "perfect human -": -0.05
    "perfect kin -": -0.18
    "perfect manners -": 0.27
    "perfect manners suffixed": 0.17
    "perfect ordinals suffixed": -0.09
    "preposition - -": -0.19
    "preposition - suffixed": 0.11
    "pronoun - definite": -0.27
