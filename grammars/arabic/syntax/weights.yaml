# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  "change":
    "accepted": 0.27
    "accepted confusion": 0.27
    "rare": 1.21
    "rare confusion": 0.54
    "rare letters": 0.67
    "spelling": 0.69
    "spelling confusion": 0.08
    "spelling letters": 0.61
  "change after":
    "ADJ/PRON particle=comma": 0.52
    "ADJ/PRON particle=أَنَّ": 0.07
    "ADJ/PRON particle=حَتَّى": -0.15
    "ADJ/PRON particle=لِأَنَّ": -0.04
    "ADJ/PRON particle=مَعَ": -0.11
    "ADJ/PRON particle=مِنْ": 0.1
    "ADJ/PRON particle=وَ": 0.1
    "ADJ/PRON role=descriptive": -0.24
    "ADJ/PRON role=elative": 0.02
    "ADJ/PRON role=human": -0.12
    "ADJ/PRON role=qualifier": 0.13
    "ADJ/PRON state=construct": -0.5
    "ADJ/PRON state=definite": -0.3
    "ADJ/PRON state=suffixed": 0.08
    "ADJ/PRON tag=adjective": 0.06
    "ADJ/PRON tag=coordinator": 0.1
    "ADJ/PRON tag=inna": 0.03
    "ADJ/PRON tag=noun": -0.83
    "ADJ/PRON tag=preposition": -0.16
    "ADJ/PRON tag=punctuation": 0.53
    "ADJ/none edge": -0.12
    "ADJ/none frame=kana": -0.08
    "ADJ/none frame=passive": 0.02
    "ADJ/none frame=reporting": -0.26
    "ADJ/none frame=seldom_transitive": 0.14
    "ADJ/none frame=takes_object": -0.42
    "ADJ/none particle=colon": 0.02
    "ADJ/none particle=comma": -0.18
    "ADJ/none particle=dash": 0.02
    "ADJ/none particle=quote": 0.02
    "ADJ/none particle=stop": 0.44
    "ADJ/none particle=أَنَّ": -0.06
    "ADJ/none particle=أَوْ": -0.52
    "ADJ/none particle=إِنْ": -0.05
    "ADJ/none particle=بَيْنَ": -0.33
    "ADJ/none particle=ذٰلِكَ": -0.04
    "ADJ/none particle=عَلَى": 0.36
    "ADJ/none particle=عَنْ": 0.36
    "ADJ/none particle=فِي": 0.88
    "ADJ/none particle=لِ": -0.12
    "ADJ/none particle=مَعَ": -0.52
    "ADJ/none particle=مَنْ": -0.22
    "ADJ/none particle=مِنْ": -0.47
    "ADJ/none particle=هُنَاكَ": 0.03
    "ADJ/none particle=هٰذَا": -0.23
    "ADJ/none particle=وَ": 0.72
    "ADJ/none role=action": -0.08
    "ADJ/none role=descriptive": 0.68
    "ADJ/none role=human": -0.11
    "ADJ/none role=manners": -0.19
    "ADJ/none role=qualifier": 0.78
    "ADJ/none role=quantifier": 0.54
    "ADJ/none role=times": -0.06
    "ADJ/none role=titles": 0.28
    "ADJ/none role=weekdays": -0.06
    "ADJ/none state=construct": 0.35
    "ADJ/none state=definite": -0.61
    "ADJ/none state=indefinite": -0.07
    "ADJ/none state=suffixed": -0.58
    "ADJ/none tag=adjective": 0.11
    "ADJ/none tag=adverb": -0.07
    "ADJ/none tag=coordinator": 0.21
    "ADJ/none tag=demonstrative": -0.27
    "ADJ/none tag=free_relative": -0.23
    "ADJ/none tag=imperative": -0.02
    "ADJ/none tag=imperfect": -0.3
    "ADJ/none tag=inna": -0.05
    "ADJ/none tag=kana": -0.08
    "ADJ/none tag=name": 0.18
    "ADJ/none tag=noun": -0.33
    "ADJ/none tag=numeral": -0.05
    "ADJ/none tag=perfect": -0.19
    "ADJ/none tag=preposition": 0.19
    "ADJ/none tag=punctuation": 0.31
    "ADV/none edge": -0.36
    "ADV/none frame=impersonal": -0.02
    "ADV/none frame=kana": -0.36
    "ADV/none frame=passive": -0.04
    "ADV/none frame=reporting": -0.05
    "ADV/none frame=seldom_transitive": -0.02
    "ADV/none frame=takes_object": -0.26
    "ADV/none particle=colon": 0.08
    "ADV/none particle=comma": -0.11
    "ADV/none particle=stop": -0.06
    "ADV/none particle=أَمَامَ": -0.02
    "ADV/none particle=أَنَا": -0.03
    "ADV/none particle=إِلَى": -0.04
    "ADV/none particle=عَلَى": -0.03
    "ADV/none particle=كَمَا": 0.58
    "ADV/none particle=هُوَ": -0.03
    "ADV/none particle=وَ": 0.47
    "ADV/none role=action": 0.06
    "ADV/none role=descriptive": -0.08
    "ADV/none role=human": -0.13
    "ADV/none role=manners": -0.08
    "ADV/none role=quantifier": 0.07
    "ADV/none role=times": -0.03
    "ADV/none state=construct": 0.06
    "ADV/none state=definite": 0.15
    "ADV/none state=indefinite": -0.69
    "ADV/none state=suffixed": -0.24
    "ADV/none tag=adjective": -0.24
    "ADV/none tag=adverb": 0.21
    "ADV/none tag=coordinator": 0.47
    "ADV/none tag=imperfect": -0.45
    "ADV/none tag=kana": -0.36
    "ADV/none tag=name": -0.1
    "ADV/none tag=noun": -0.22
    "ADV/none tag=perfect": 0.05
    "ADV/none tag=preposition": -0.1
    "ADV/none tag=pronoun": -0.05
    "ADV/none tag=punctuation": -0.09
    "INTJ/none particle=comma": -0.07
    "INTJ/none tag=punctuation": -0.07
    "NOUN/PRON edge": -0.17
    "NOUN/PRON frame=impersonal": -0.18
    "NOUN/PRON frame=kana": -0.4
    "NOUN/PRON frame=passive": -0.19
    "NOUN/PRON frame=takes_object": 0.18
    "NOUN/PRON frame=two_objects": 0.02
    "NOUN/PRON particle=colon": -0.05
    "NOUN/PRON particle=quote": 0.13
    "NOUN/PRON particle=أَنَّ": -0.09
    "NOUN/PRON particle=أَوْ": -0.04
    "NOUN/PRON particle=إِلَى": 0.06
    "NOUN/PRON particle=بِ": -0.03
    "NOUN/PRON particle=ثُمَّ": -0.02
    "NOUN/PRON particle=حَتَّى": 0.04
    "NOUN/PRON particle=عَلَى": 0.09
    "NOUN/PRON particle=عَنْ": -0.51
    "NOUN/PRON particle=فِي": 0.22
    "NOUN/PRON particle=لَدَى": -0.03
    "NOUN/PRON particle=لِ": -0.22
    "NOUN/PRON particle=لٰكِنَّ": -0.09
    "NOUN/PRON particle=مَا": 0.05
    "NOUN/PRON particle=مَعَ": -0.32
    "NOUN/PRON particle=مِنْ": 0.59
    "NOUN/PRON particle=هُوَ": -0.02
    "NOUN/PRON particle=وَ": 1.01
    "NOUN/PRON role=action": -0.05
    "NOUN/PRON role=circumstances": -0.05
    "NOUN/PRON role=descriptive": 0.45
    "NOUN/PRON role=elative": -0.12
    "NOUN/PRON role=human": -0.14
    "NOUN/PRON role=kin": -0.03
    "NOUN/PRON role=manners": 0.51
    "NOUN/PRON role=ordinals": 0.1
    "NOUN/PRON role=qualifier": 0.05
    "NOUN/PRON role=quantifier": -0.42
    "NOUN/PRON state=construct": -0.47
    "NOUN/PRON state=definite": 0.75
    "NOUN/PRON state=indefinite": -0.25
    "NOUN/PRON state=suffixed": -0.54
    "NOUN/PRON tag=adjective": -0.06
    "NOUN/PRON tag=coordinator": 0.94
    "NOUN/PRON tag=free_relative": 0.05
    "NOUN/PRON tag=imperative": 0.04
    "NOUN/PRON tag=imperfect": 0.08
    "NOUN/PRON tag=inna": -0.18
    "NOUN/PRON tag=kana": -0.4
    "NOUN/PRON tag=name": -0.46
    "NOUN/PRON tag=noun": -0.3
    "NOUN/PRON tag=preposition": -0.1
    "NOUN/PRON tag=pronoun": -0.02
    "NOUN/PRON tag=punctuation": 0.09
    "NOUN/none edge": -1.33
    "NOUN/none frame=impersonal": 0.2
    "NOUN/none frame=kana": -0.51
    "NOUN/none frame=measuring": -0.29
    "NOUN/none frame=passive": 0.2
    "NOUN/none frame=reporting": -0.19
    "NOUN/none frame=saying": -0.29
    "NOUN/none frame=seldom_transitive": 0.32
    "NOUN/none frame=takes_object": 0.44
    "NOUN/none frame=two_objects": -0.64
    "NOUN/none particle=colon": -0.43
    "NOUN/none particle=comma": -0.21
    "NOUN/none particle=dash": -0.1
    "NOUN/none particle=open": 0.1
    "NOUN/none particle=quote": 0.69
    "NOUN/none particle=stop": 0.34
    "NOUN/none particle=tens": -0.02
    "NOUN/none particle=أَثْنَاءَ": -0.03
    "NOUN/none particle=أَمَامَ": -0.03
    "NOUN/none particle=أَنَا": -0.08
    "NOUN/none particle=أَنَّ": -0.74
    "NOUN/none particle=أَوْ": -0.08
    "NOUN/none particle=أَيْ": -0.22
    "NOUN/none particle=أَيْنَ": 0.27
    "NOUN/none particle=إِلَى": 0.17
    "NOUN/none particle=إِلَّا": -0.32
    "NOUN/none particle=إِمَّا": 0.05
    "NOUN/none particle=إِنَّ": -0.25
    "NOUN/none particle=إِنْ": -0.03
    "NOUN/none particle=الَّذِي": 0.08
    "NOUN/none particle=بَلْ": -0.08
    "NOUN/none particle=بَيْنَ": -0.04
    "NOUN/none particle=بِ": 0.33
    "NOUN/none particle=حَتَّى": 0.19
    "NOUN/none particle=خِلَالَ": -0.21
    "NOUN/none particle=دُونَ": -0.05
    "NOUN/none particle=ذٰلِكَ": 0.07
    "NOUN/none particle=سَوْفَ": 0.04
    "NOUN/none particle=عَبْرَ": -0.12
    "NOUN/none particle=عَلَى": 0.42
    "NOUN/none particle=عَنْ": -0.15
    "NOUN/none particle=عِنْدَ": -0.06
    "NOUN/none particle=عِنْدَمَا": 0.02
    "NOUN/none particle=فَ": -0.24
    "NOUN/none particle=فِي": -0.94
    "NOUN/none particle=قَبْلَ": -0.59
    "NOUN/none particle=قَدْ": 0.03
    "NOUN/none particle=كَمْ": -0.03
    "NOUN/none particle=كَيْفَ": 0.02
    "NOUN/none particle=لَا": 0.19
    "NOUN/none particle=لَدَى": 0.23
    "NOUN/none particle=لِ": -0.41
    "NOUN/none particle=لِأَنَّ": -0.07
    "NOUN/none particle=لٰكِنَّ": 0.29
    "NOUN/none particle=لٰكِنْ": 0.23
    "NOUN/none particle=مَا": 0.13
    "NOUN/none particle=مَعَ": 1.11
    "NOUN/none particle=مَنْ": 0.16
    "NOUN/none particle=مِنْ": 0.3
    "NOUN/none particle=هُنَاكَ": -0.04
    "NOUN/none particle=هُوَ": -0.07
    "NOUN/none particle=هٰذَا": -0.73
    "NOUN/none particle=وَ": 1.26
    "NOUN/none particle=يَا": -0.3
    "NOUN/none role=action": -0.09
    "NOUN/none role=circumstances": -0.02
    "NOUN/none role=descriptive": 0.49
    "NOUN/none role=elative": 0.23
    "NOUN/none role=human": -1.07
    "NOUN/none role=kin": 0.38
    "NOUN/none role=manners": 0.12
    "NOUN/none role=ordinals": 0.15
    "NOUN/none role=places": -0.04
    "NOUN/none role=qualifier": 0.07
    "NOUN/none role=quantifier": -0.9
    "NOUN/none role=titles": 0.33
    "NOUN/none role=weekdays": 0.02
    "NOUN/none state=construct": -0.55
    "NOUN/none state=definite": 0.05
    "NOUN/none state=indefinite": 0.47
    "NOUN/none state=suffixed": -0.1
    "NOUN/none tag=adjective": -0.29
    "NOUN/none tag=adverb": -0.3
    "NOUN/none tag=coordinator": 0.87
    "NOUN/none tag=demonstrative": -0.66
    "NOUN/none tag=digits": -0.02
    "NOUN/none tag=free_relative": 0.2
    "NOUN/none tag=imperative": 0.14
    "NOUN/none tag=imperfect": -0.66
    "NOUN/none tag=inna": -0.78
    "NOUN/none tag=kana": -0.51
    "NOUN/none tag=name": 1.2
    "NOUN/none tag=noun": 0.28
    "NOUN/none tag=numeral": -0.04
    "NOUN/none tag=perfect": -0.07
    "NOUN/none tag=preposition": 0.1
    "NOUN/none tag=pronoun": -0.15
    "NOUN/none tag=punctuation": 0.38
    "NOUN/none tag=relative": 0.08
    "NUM/PRON particle=مَاهُوَ": -0.02
    "NUM/PRON state=definite": -0.02
    "NUM/PRON tag=pronoun": -0.02
    "NUM/none edge": 0.31
    "NUM/none frame=impersonal": -0.04
    "NUM/none frame=seldom_transitive": -0.17
    "NUM/none particle=لِ": -0.03
    "NUM/none particle=مَعَ": -0.03
    "NUM/none particle=هٰذَا": -0.21
    "NUM/none role=quantifier": -0.02
    "NUM/none role=times": 0.26
    "NUM/none state=construct": 0.26
    "NUM/none state=definite": -0.29
    "NUM/none state=suffixed": -0.08
    "NUM/none tag=adjective": -0.03
    "NUM/none tag=demonstrative": -0.21
    "NUM/none tag=imperfect": -0.22
    "NUM/none tag=name": 0.04
    "NUM/none tag=noun": 0.19
    "NUM/none tag=preposition": -0.1
    "PROPN/none frame=kana": -0.05
    "PROPN/none frame=saying": 0.02
    "PROPN/none frame=takes_object": -0.2
    "PROPN/none particle=colon": 0.02
    "PROPN/none particle=comma": 0.42
    "PROPN/none particle=quote": 0.44
    "PROPN/none particle=أَنَّ": 0.09
    "PROPN/none particle=أَوْ": 0.02
    "PROPN/none particle=إِلَى": 0.04
    "PROPN/none particle=عَبْرَ": -0.08
    "PROPN/none particle=عَنْ": -0.24
    "PROPN/none particle=عِنْدَ": -0.02
    "PROPN/none particle=فِي": -0.11
    "PROPN/none particle=لَدَى": 0.16
    "PROPN/none particle=مَعَ": 0.37
    "PROPN/none particle=مِنْ": 0.24
    "PROPN/none particle=هُوَ": -0.05
    "PROPN/none particle=وَ": 0.24
    "PROPN/none role=descriptive": 0.52
    "PROPN/none role=human": 0.23
    "PROPN/none role=manners": 0.05
    "PROPN/none role=times": 0.51
    "PROPN/none role=titles": -0.49
    "PROPN/none state=construct": -0.26
    "PROPN/none state=definite": 0.47
    "PROPN/none state=indefinite": 0.17
    "PROPN/none state=suffixed": 0.48
    "PROPN/none tag=adjective": -0.06
    "PROPN/none tag=adverb": 0.06
    "PROPN/none tag=coordinator": 0.26
    "PROPN/none tag=imperfect": -0.23
    "PROPN/none tag=inna": 0.09
    "PROPN/none tag=kana": -0.05
    "PROPN/none tag=name": -0.07
    "PROPN/none tag=noun": 0.9
    "PROPN/none tag=perfect": 0.02
    "PROPN/none tag=preposition": 0.36
    "PROPN/none tag=pronoun": -0.05
    "PROPN/none tag=punctuation": 0.89
    "VERB/PRON edge": -0.02
    "VERB/PRON frame=kana": 0.04
    "VERB/PRON particle=comma": -0.03
    "VERB/PRON particle=أَنَّ": -0.37
    "VERB/PRON particle=أَنْ": -0.15
    "VERB/PRON particle=الَّذِي": -0.13
    "VERB/PRON particle=دُونَمَا": 0.03
    "VERB/PRON particle=عَلَى": -0.43
    "VERB/PRON particle=عِنْدَمَا": -0.03
    "VERB/PRON particle=لَا": 0.03
    "VERB/PRON particle=لَمْ": -0.03
    "VERB/PRON particle=مَا": -0.29
    "VERB/PRON particle=مَعَ": 0.07
    "VERB/PRON particle=مَنْ": -0.02
    "VERB/PRON particle=مِنْ": 0.06
    "VERB/PRON particle=هُنَا": 0.02
    "VERB/PRON particle=وَ": 0.24
    "VERB/PRON role=action": 0.02
    "VERB/PRON role=descriptive": -0.55
    "VERB/PRON role=human": 0.26
    "VERB/PRON role=manners": 0.03
    "VERB/PRON role=qualifier": 0.08
    "VERB/PRON state=construct": 0.02
    "VERB/PRON state=definite": -0.4
    "VERB/PRON state=indefinite": 0.13
    "VERB/PRON state=suffixed": -0.77
    "VERB/PRON tag=adjective": 0.06
    "VERB/PRON tag=adverb": 0.04
    "VERB/PRON tag=coordinator": 0.25
    "VERB/PRON tag=free_relative": -0.31
    "VERB/PRON tag=inna": -0.37
    "VERB/PRON tag=kana": 0.04
    "VERB/PRON tag=name": -0.13
    "VERB/PRON tag=noun": 0.04
    "VERB/PRON tag=preposition": -0.29
    "VERB/PRON tag=punctuation": -0.03
    "VERB/PRON tag=relative": -0.13
    "VERB/none edge": -0.29
    "VERB/none frame=kana": -0.13
    "VERB/none frame=reporting": 0.13
    "VERB/none frame=saying": 0.23
    "VERB/none particle=colon": 0.02
    "VERB/none particle=comma": -0.74
    "VERB/none particle=dash": 0.24
    "VERB/none particle=open": 0.21
    "VERB/none particle=quote": 0.13
    "VERB/none particle=stop": 0.23
    "VERB/none particle=أَنَا": -0.09
    "VERB/none particle=أَنَّ": -0.26
    "VERB/none particle=أَوْ": 0.11
    "VERB/none particle=أَيْنَ": -0.52
    "VERB/none particle=إِذَا": -0.02
    "VERB/none particle=إِلَى": -0.6
    "VERB/none particle=إِمَّا": -0.29
    "VERB/none particle=إِنَّ": 0.02
    "VERB/none particle=الَّذِي": -0.09
    "VERB/none particle=بَعْدَ": -0.16
    "VERB/none particle=بِ": 0.15
    "VERB/none particle=خِلَالَ": 0.11
    "VERB/none particle=ذٰلِكَ": -0.39
    "VERB/none particle=سَوْفَ": -0.53
    "VERB/none particle=عَلَى": 0.12
    "VERB/none particle=عِنْدَ": 0.04
    "VERB/none particle=عِنْدَمَا": -0.05
    "VERB/none particle=فِي": 0.29
    "VERB/none particle=قَدْ": -1.04
    "VERB/none particle=كَمَا": 0.08
    "VERB/none particle=كَيْ": 0.02
    "VERB/none particle=كَيْفَ": -0.07
    "VERB/none particle=لَا": -0.91
    "VERB/none particle=لَدَى": 0.08
    "VERB/none particle=لَمْ": -0.22
    "VERB/none particle=لَنْ": -0.15
    "VERB/none particle=لِ": 0.04
    "VERB/none particle=مَا": 0.46
    "VERB/none particle=مُنْذُ": -0.13
    "VERB/none particle=مِمَّا": 0.26
    "VERB/none particle=مِنْ": -0.16
    "VERB/none particle=هُنَا": -0.33
    "VERB/none particle=هُنَاكَ": 0.03
    "VERB/none particle=هُوَ": 0.2
    "VERB/none particle=هٰذَا": 0.3
    "VERB/none particle=وَ": 0.71
    "VERB/none role=action": 0.39
    "VERB/none role=elative": 0.2
    "VERB/none role=human": 0.61
    "VERB/none role=kin": 0.02
    "VERB/none role=manners": -0.27
    "VERB/none role=qualifier": 0.23
    "VERB/none role=quantifier": 0.18
    "VERB/none role=times": -0.45
    "VERB/none role=weekdays": 0.02
    "VERB/none state=construct": -0.18
    "VERB/none state=indefinite": 0.03
    "VERB/none state=suffixed": 0.44
    "VERB/none tag=adjective": -0.18
    "VERB/none tag=adverb": -0.82
    "VERB/none tag=coordinator": 0.82
    "VERB/none tag=demonstrative": -0.09
    "VERB/none tag=free_relative": 0.73
    "VERB/none tag=imperfect": 0.52
    "VERB/none tag=inna": -0.24
    "VERB/none tag=kana": -0.13
    "VERB/none tag=noun": -0.21
    "VERB/none tag=numeral": 0.03
    "VERB/none tag=perfect": -0.14
    "VERB/none tag=preposition": -0.2
    "VERB/none tag=pronoun": 0.11
    "VERB/none tag=punctuation": 0.09
    "VERB/none tag=relative": -0.09
    "X/none edge": 0.02
    "أَثْنَاءَ/none/none particle=فِي": -0.06
    "أَثْنَاءَ/none/none role=times": 0.27
    "أَثْنَاءَ/none/none state=definite": 0.27
    "أَثْنَاءَ/none/none tag=noun": 0.27
    "أَثْنَاءَ/none/none tag=preposition": -0.06
    "أَمَامَ/none/none particle=إِلَى": 0.04
    "أَمَامَ/none/none tag=preposition": 0.04
    "أَمَّا/CCONJ/none frame=takes_object": 0.05
    "أَمَّا/CCONJ/none particle=comma": 0.02
    "أَمَّا/CCONJ/none particle=مِنْ": 0.16
    "أَمَّا/CCONJ/none role=descriptive": 0.08
    "أَمَّا/CCONJ/none state=construct": -0.07
    "أَمَّا/CCONJ/none state=suffixed": 0.16
    "أَمَّا/CCONJ/none tag=adjective": -0.15
    "أَمَّا/CCONJ/none tag=imperfect": 0.05
    "أَمَّا/CCONJ/none tag=noun": 0.08
    "أَمَّا/CCONJ/none tag=preposition": 0.16
    "أَمَّا/CCONJ/none tag=punctuation": 0.02
    "أَنَا/CCONJ/none particle=comma": 0.07
    "أَنَا/CCONJ/none particle=هٰذَا": -0.02
    "أَنَا/CCONJ/none role=human": -0.04
    "أَنَا/CCONJ/none role=times": -0.02
    "أَنَا/CCONJ/none role=titles": -0.04
    "أَنَا/CCONJ/none state=definite": -0.07
    "أَنَا/CCONJ/none state=indefinite": -0.02
    "أَنَا/CCONJ/none state=suffixed": 0.02
    "أَنَا/CCONJ/none tag=adjective": 0.05
    "أَنَا/CCONJ/none tag=adverb": -0.02
    "أَنَا/CCONJ/none tag=demonstrative": -0.02
    "أَنَا/CCONJ/none tag=noun": -0.1
    "أَنَا/CCONJ/none tag=preposition": 0.02
    "أَنَا/CCONJ/none tag=punctuation": 0.07
    "أَنَا/none/none edge": 0.04
    "أَنَا/none/none frame=kana": 0.02
    "أَنَا/none/none frame=reporting": 0.04
    "أَنَا/none/none frame=takes_object": 0.06
    "أَنَا/none/none particle=colon": 0.03
    "أَنَا/none/none particle=comma": 0.12
    "أَنَا/none/none particle=أَوْ": 0.02
    "أَنَا/none/none particle=عَلَى": 0.26
    "أَنَا/none/none particle=كَمَا": 0.04
    "أَنَا/none/none particle=هُوَ": 0.04
    "أَنَا/none/none particle=وَ": 0.04
    "أَنَا/none/none role=action": 0.02
    "أَنَا/none/none role=descriptive": 0.02
    "أَنَا/none/none role=human": 0.07
    "أَنَا/none/none role=quantifier": 0.03
    "أَنَا/none/none role=times": 0.02
    "أَنَا/none/none state=construct": 0.04
    "أَنَا/none/none state=definite": 0.31
    "أَنَا/none/none state=indefinite": 0.03
    "أَنَا/none/none state=suffixed": 0.32
    "أَنَا/none/none tag=adjective": 0.05
    "أَنَا/none/none tag=adverb": 0.02
    "أَنَا/none/none tag=coordinator": 0.06
    "أَنَا/none/none tag=imperfect": 0.12
    "أَنَا/none/none tag=kana": 0.02
    "أَنَا/none/none tag=name": 0.06
    "أَنَا/none/none tag=noun": 0.24
    "أَنَا/none/none tag=preposition": 0.27
    "أَنَا/none/none tag=pronoun": 0.04
    "أَنَا/none/none tag=punctuation": 0.14
    "أَنَّ/ADP/PRON frame=takes_object": -0.09
    "أَنَّ/ADP/PRON role=human": 0.08
    "أَنَّ/ADP/PRON state=definite": -0.04
    "أَنَّ/ADP/PRON state=suffixed": 0.13
    "أَنَّ/ADP/PRON tag=adjective": 0.13
    "أَنَّ/ADP/PRON tag=imperfect": -0.12
    "أَنَّ/ADP/PRON tag=noun": -0.04
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.13
    "أَنَّ/CCONJ/PRON particle=comma": -0.05
    "أَنَّ/CCONJ/PRON role=intensifiers": 0.11
    "أَنَّ/CCONJ/PRON role=weekdays": 0.25
    "أَنَّ/CCONJ/PRON state=construct": 0.25
    "أَنَّ/CCONJ/PRON state=definite": -0.17
    "أَنَّ/CCONJ/PRON state=suffixed": 0.13
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.13
    "أَنَّ/CCONJ/PRON tag=noun": -0.19
    "أَنَّ/CCONJ/PRON tag=numeral": 0.25
    "أَنَّ/CCONJ/PRON tag=punctuation": -0.05
    "أَنَّ/none/PRON edge": 0.41
    "أَنَّ/none/PRON frame=saying": 0.49
    "أَنَّ/none/PRON frame=takes_object": -0.1
    "أَنَّ/none/PRON particle=comma": 0.04
    "أَنَّ/none/PRON particle=إِلَى": -0.19
    "أَنَّ/none/PRON particle=حَيْثُ": 0.33
    "أَنَّ/none/PRON particle=ذٰلِكَ": -0.09
    "أَنَّ/none/PRON particle=عَلَى": 0.16
    "أَنَّ/none/PRON particle=كَمَا": -0.65
    "أَنَّ/none/PRON particle=كَيْ": 0.22
    "أَنَّ/none/PRON particle=مِنْ": 0.05
    "أَنَّ/none/PRON particle=هُوَ": -0.21
    "أَنَّ/none/PRON particle=وَ": 0.08
    "أَنَّ/none/PRON role=descriptive": -0.15
    "أَنَّ/none/PRON role=human": 1.14
    "أَنَّ/none/PRON role=manners": -0.06
    "أَنَّ/none/PRON role=qualifier": -0.33
    "أَنَّ/none/PRON role=quantifier": -0.21
    "أَنَّ/none/PRON state=definite": -0.21
    "أَنَّ/none/PRON state=indefinite": -0.06
    "أَنَّ/none/PRON state=suffixed": 0.1
    "أَنَّ/none/PRON tag=adjective": -0.38
    "أَنَّ/none/PRON tag=adverb": 0.33
    "أَنَّ/none/PRON tag=coordinator": 0.08
    "أَنَّ/none/PRON tag=demonstrative": -0.09
    "أَنَّ/none/PRON tag=imperative": -0.11
    "أَنَّ/none/PRON tag=imperfect": 0.22
    "أَنَّ/none/PRON tag=name": -0.06
    "أَنَّ/none/PRON tag=noun": 0.32
    "أَنَّ/none/PRON tag=perfect": 0.27
    "أَنَّ/none/PRON tag=pronoun": -0.21
    "أَنَّ/none/PRON tag=punctuation": 0.05
    "أَنَّ/none/none edge": 1.53
    "أَنَّ/none/none frame=impersonal": -0.71
    "أَنَّ/none/none frame=kana": -0.38
    "أَنَّ/none/none frame=passive": 0.37
    "أَنَّ/none/none frame=reporting": -0.38
    "أَنَّ/none/none frame=saying": 0.17
    "أَنَّ/none/none frame=seldom_transitive": 0.3
    "أَنَّ/none/none frame=takes_object": -1
    "أَنَّ/none/none frame=two_objects": 1.08
    "أَنَّ/none/none particle=comma": 0.87
    "أَنَّ/none/none particle=quote": 0.05
    "أَنَّ/none/none particle=أَيْ": -0.14
    "أَنَّ/none/none particle=إِلَى": -0.26
    "أَنَّ/none/none particle=إِلَّا": -0.13
    "أَنَّ/none/none particle=إِمَّا": -0.02
    "أَنَّ/none/none particle=بِ": 0.36
    "أَنَّ/none/none particle=حَتَّى": 0.31
    "أَنَّ/none/none particle=حَيْثُ": 0.19
    "أَنَّ/none/none particle=خِلَالَ": -0.04
    "أَنَّ/none/none particle=دُونَ": -0.12
    "أَنَّ/none/none particle=عَلَى": -0.55
    "أَنَّ/none/none particle=عَلَّ": -0.23
    "أَنَّ/none/none particle=فِي": 0.19
    "أَنَّ/none/none particle=قَبْلَ": -0.06
    "أَنَّ/none/none particle=كَمَا": 0.13
    "أَنَّ/none/none particle=كَيْفَ": -0.03
    "أَنَّ/none/none particle=لَا": 0.09
    "أَنَّ/none/none particle=لَابُدَّ": -0.17
    "أَنَّ/none/none particle=لَدَى": 0.02
    "أَنَّ/none/none particle=لِ": -0.28
    "أَنَّ/none/none particle=لٰكِنَّ": 0.27
    "أَنَّ/none/none particle=مَا": -0.27
    "أَنَّ/none/none particle=مِنْ": -0.15
    "أَنَّ/none/none particle=هُنَاكَ": 0.04
    "أَنَّ/none/none particle=هُوَ": 0.08
    "أَنَّ/none/none role=action": -0.2
    "أَنَّ/none/none role=descriptive": -0.51
    "أَنَّ/none/none role=manners": 0.15
    "أَنَّ/none/none role=qualifier": -0.03
    "أَنَّ/none/none role=quantifier": 0.19
    "أَنَّ/none/none role=titles": 0.21
    "أَنَّ/none/none state=construct": -0.23
    "أَنَّ/none/none state=definite": 0.74
    "أَنَّ/none/none state=indefinite": 0.17
    "أَنَّ/none/none state=suffixed": 0.77
    "أَنَّ/none/none tag=adjective": 0.17
    "أَنَّ/none/none tag=adverb": -0.37
    "أَنَّ/none/none tag=free_relative": -0.27
    "أَنَّ/none/none tag=imperfect": -0.42
    "أَنَّ/none/none tag=inna": 0.04
    "أَنَّ/none/none tag=kana": -0.38
    "أَنَّ/none/none tag=name": 0.08
    "أَنَّ/none/none tag=noun": 0.83
    "أَنَّ/none/none tag=perfect": 0.27
    "أَنَّ/none/none tag=preposition": -0.56
    "أَنَّ/none/none tag=pronoun": 0.08
    "أَنَّ/none/none tag=punctuation": 0.92
    "أَنْ/ADP/none particle=لٰكِنْ": 0.07
    "أَنْ/ADP/none role=action": -0.02
    "أَنْ/ADP/none state=definite": 0.09
    "أَنْ/ADP/none tag=name": 0.11
    "أَنْ/ADP/none tag=noun": -0.02
    "أَنْ/CCONJ/none edge": 0.09
    "أَنْ/CCONJ/none role=times": -0.13
    "أَنْ/CCONJ/none state=construct": -0.13
    "أَنْ/CCONJ/none state=definite": -0.02
    "أَنْ/CCONJ/none tag=adjective": -0.02
    "أَنْ/CCONJ/none tag=noun": -0.13
    "أَنْتَ/CCONJ/none state=definite": -0.02
    "أَنْتَ/CCONJ/none tag=adjective": -0.02
    "أَنْتَ/CCONJ/none tag=imperfect": 0.45
    "أَنْتَ/none/none particle=وَ": 0.18
    "أَنْتَ/none/none tag=coordinator": 0.18
    "أَوْ/none/none edge": 0.36
    "أَوْ/none/none frame=reporting": -0.02
    "أَوْ/none/none frame=takes_object": -0.15
    "أَوْ/none/none particle=colon": 0.1
    "أَوْ/none/none particle=comma": 0.18
    "أَوْ/none/none particle=stop": 0.03
    "أَوْ/none/none particle=قَبْلَ": -0.02
    "أَوْ/none/none role=action": -0.05
    "أَوْ/none/none role=descriptive": 0.09
    "أَوْ/none/none role=human": -0.07
    "أَوْ/none/none role=qualifier": -0.02
    "أَوْ/none/none state=construct": -0.73
    "أَوْ/none/none state=definite": 0.15
    "أَوْ/none/none state=indefinite": -0.06
    "أَوْ/none/none state=suffixed": -0.13
    "أَوْ/none/none tag=adjective": -0.61
    "أَوْ/none/none tag=imperfect": -0.16
    "أَوْ/none/none tag=noun": -0.11
    "أَوْ/none/none tag=preposition": -0.03
    "أَوْ/none/none tag=punctuation": 0.31
    "أَيْ/CCONJ/none particle=dash": 0.18
    "أَيْ/CCONJ/none role=times": -0.1
    "أَيْ/CCONJ/none state=construct": -0.1
    "أَيْ/CCONJ/none tag=noun": -0.1
    "أَيْ/CCONJ/none tag=punctuation": 0.18
    "أَيْ/none/none frame=takes_object": 0.19
    "أَيْ/none/none particle=comma": -0.02
    "أَيْ/none/none particle=dash": 0.02
    "أَيْ/none/none particle=دُونَ": -0.02
    "أَيْ/none/none particle=لَدَى": -0.2
    "أَيْ/none/none particle=مِنْ": -0.02
    "أَيْ/none/none particle=هُنَاكَ": -0.09
    "أَيْ/none/none particle=وَ": 0.09
    "أَيْ/none/none state=construct": 0.13
    "أَيْ/none/none state=definite": -0.07
    "أَيْ/none/none state=indefinite": -0.03
    "أَيْ/none/none state=suffixed": -0.2
    "أَيْ/none/none tag=adverb": 0.29
    "أَيْ/none/none tag=coordinator": 0.08
    "أَيْ/none/none tag=imperfect": 0.2
    "أَيْ/none/none tag=noun": 0.03
    "أَيْ/none/none tag=preposition": -0.26
    "أَيْنَ/none/none edge": -0.08
    "أَيْنَ/none/none particle=إِلَى": -0.29
    "أَيْنَ/none/none particle=مِنْ": -0.31
    "أَيْنَ/none/none tag=preposition": -0.6
    "إِذَا/CCONJ/none particle=comma": -0.03
    "إِذَا/CCONJ/none particle=لٰكِنَّ": 0.02
    "إِذَا/CCONJ/none role=human": -0.06
    "إِذَا/CCONJ/none role=quantifier": -0.03
    "إِذَا/CCONJ/none state=definite": -0.18
    "إِذَا/CCONJ/none tag=adjective": -0.12
    "إِذَا/CCONJ/none tag=inna": 0.02
    "إِذَا/CCONJ/none tag=noun": -0.05
    "إِذَا/CCONJ/none tag=punctuation": -0.03
    "إِذَا/none/none particle=حَيْثُ": 0.27
    "إِذَا/none/none particle=لِأَنَّ": -0.02
    "إِذَا/none/none particle=لٰكِنَّ": -0.07
    "إِذَا/none/none particle=وَ": 0.2
    "إِذَا/none/none role=descriptive": -0.26
    "إِذَا/none/none state=suffixed": -0.26
    "إِذَا/none/none tag=adverb": 0.27
    "إِذَا/none/none tag=coordinator": 0.2
    "إِذَا/none/none tag=inna": -0.08
    "إِذَا/none/none tag=noun": -0.28
    "إِذْ/none/none particle=حَيْثُ": 0.22
    "إِذْ/none/none tag=adverb": 0.22
    "إِلَى/CCONJ/none tag=imperfect": 0.02
    "إِلَى/CCONJ/none tag=noun": 0.02
    "إِلَى/none/PRON frame=seldom_transitive": 0.04
    "إِلَى/none/PRON frame=takes_object": 0.57
    "إِلَى/none/PRON role=action": 0.03
    "إِلَى/none/PRON role=human": 0.07
    "إِلَى/none/PRON state=construct": 0.03
    "إِلَى/none/PRON state=definite": 0.17
    "إِلَى/none/PRON tag=name": 0.03
    "إِلَى/none/PRON tag=noun": 0.17
    "إِلَى/none/PRON tag=perfect": 0.56
    "إِلَى/none/none frame=passive": -0.43
    "إِلَى/none/none frame=seldom_transitive": -0.48
    "إِلَى/none/none frame=takes_object": 0.49
    "إِلَى/none/none particle=بِ": 0.09
    "إِلَى/none/none role=action": -0.04
    "إِلَى/none/none role=descriptive": -0.03
    "إِلَى/none/none role=human": -0.05
    "إِلَى/none/none role=manners": -0.06
    "إِلَى/none/none role=times": 0.25
    "إِلَى/none/none state=construct": -0.29
    "إِلَى/none/none state=definite": 0.57
    "إِلَى/none/none state=indefinite": -0.04
    "إِلَى/none/none state=suffixed": 0.06
    "إِلَى/none/none tag=adjective": -0.07
    "إِلَى/none/none tag=imperfect": 0.34
    "إِلَى/none/none tag=name": -0.14
    "إِلَى/none/none tag=noun": 0.42
    "إِلَى/none/none tag=perfect": -0.13
    "إِلَى/none/none tag=preposition": 0.09
    "إِلَّا/CCONJ/none state=indefinite": -0.05
    "إِلَّا/CCONJ/none tag=adjective": -0.05
    "إِلَّا/none/none frame=passive": 0.36
    "إِلَّا/none/none frame=seldom_transitive": -0.5
    "إِلَّا/none/none frame=takes_object": 0.23
    "إِلَّا/none/none particle=بِ": -0.16
    "إِلَّا/none/none particle=ذٰلِكَ": 0.17
    "إِلَّا/none/none particle=هٰذَا": 0.07
    "إِلَّا/none/none role=quantifier": -0.07
    "إِلَّا/none/none role=times": -0.12
    "إِلَّا/none/none state=definite": 0.23
    "إِلَّا/none/none state=suffixed": -0.15
    "إِلَّا/none/none tag=adjective": 0.23
    "إِلَّا/none/none tag=demonstrative": 0.24
    "إِلَّا/none/none tag=imperfect": 0.09
    "إِلَّا/none/none tag=noun": -0.23
    "إِلَّا/none/none tag=preposition": -0.16
    "إِمَّا/CCONJ/none particle=مِنْ": -0.32
    "إِمَّا/CCONJ/none state=construct": 0.07
    "إِمَّا/CCONJ/none state=suffixed": -0.32
    "إِمَّا/CCONJ/none tag=adjective": 0.07
    "إِمَّا/CCONJ/none tag=preposition": -0.32
    "إِمَّا/none/none edge": 0.55
    "إِمَّا/none/none frame=kana": -0.61
    "إِمَّا/none/none frame=takes_object": -0.39
    "إِمَّا/none/none particle=comma": 0.29
    "إِمَّا/none/none particle=وَ": 0.07
    "إِمَّا/none/none role=action": -0.23
    "إِمَّا/none/none role=descriptive": -0.2
    "إِمَّا/none/none role=quantifier": -0.15
    "إِمَّا/none/none role=times": -0.53
    "إِمَّا/none/none state=construct": 0.04
    "إِمَّا/none/none state=definite": 0.13
    "إِمَّا/none/none state=indefinite": -0.76
    "إِمَّا/none/none state=suffixed": -0.42
    "إِمَّا/none/none tag=adjective": 0.03
    "إِمَّا/none/none tag=coordinator": 0.07
    "إِمَّا/none/none tag=imperfect": -0.39
    "إِمَّا/none/none tag=kana": -0.61
    "إِمَّا/none/none tag=name": 0.16
    "إِمَّا/none/none tag=noun": -1.26
    "إِمَّا/none/none tag=punctuation": 0.29
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.22
    "إِنَّ/CCONJ/PRON particle=comma": 0.03
    "إِنَّ/CCONJ/PRON role=weekdays": -0.45
    "إِنَّ/CCONJ/PRON state=construct": -0.45
    "إِنَّ/CCONJ/PRON state=suffixed": -0.22
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.22
    "إِنَّ/CCONJ/PRON tag=numeral": -0.45
    "إِنَّ/CCONJ/PRON tag=punctuation": 0.03
    "إِنَّ/none/PRON edge": -0.67
    "إِنَّ/none/PRON frame=reporting": 0.28
    "إِنَّ/none/PRON frame=saying": -0.36
    "إِنَّ/none/PRON frame=takes_object": 0.06
    "إِنَّ/none/PRON particle=colon": -0.03
    "إِنَّ/none/PRON particle=comma": 0.03
    "إِنَّ/none/PRON particle=أَوْ": 0.05
    "إِنَّ/none/PRON particle=أَيْ": 0.05
    "إِنَّ/none/PRON particle=إِلَى": -0.46
    "إِنَّ/none/PRON particle=إِلَّا": -1.03
    "إِنَّ/none/PRON particle=بَعْدَ": 0.05
    "إِنَّ/none/PRON particle=حَيْثُ": -0.72
    "إِنَّ/none/PRON particle=ذٰلِكَ": 0.06
    "إِنَّ/none/PRON particle=عَلَى": 0.1
    "إِنَّ/none/PRON particle=كَمَا": 0.56
    "إِنَّ/none/PRON particle=كَيْ": 0.04
    "إِنَّ/none/PRON particle=مَا": 0.13
    "إِنَّ/none/PRON particle=مِنْ": 0.28
    "إِنَّ/none/PRON particle=هُوَ": 0.21
    "إِنَّ/none/PRON role=circumstances": 0.04
    "إِنَّ/none/PRON role=descriptive": 0.1
    "إِنَّ/none/PRON role=human": -0.07
    "إِنَّ/none/PRON role=manners": 0.04
    "إِنَّ/none/PRON role=qualifier": 0.1
    "إِنَّ/none/PRON role=quantifier": 0.1
    "إِنَّ/none/PRON state=construct": 0.3
    "إِنَّ/none/PRON state=definite": 0.62
    "إِنَّ/none/PRON state=indefinite": 0.06
    "إِنَّ/none/PRON state=suffixed": 0.41
    "إِنَّ/none/PRON tag=adjective": 0.32
    "إِنَّ/none/PRON tag=adverb": -0.7
    "إِنَّ/none/PRON tag=coordinator": 0.06
    "إِنَّ/none/PRON tag=demonstrative": 0.06
    "إِنَّ/none/PRON tag=free_relative": 0.13
    "إِنَّ/none/PRON tag=imperative": 0.07
    "إِنَّ/none/PRON tag=imperfect": 0.17
    "إِنَّ/none/PRON tag=name": 0.1
    "إِنَّ/none/PRON tag=noun": 0.35
    "إِنَّ/none/PRON tag=perfect": -0.24
    "إِنَّ/none/PRON tag=preposition": -0.03
    "إِنَّ/none/PRON tag=pronoun": 0.21
    "إِنَّ/none/none edge": -0.91
    "إِنَّ/none/none frame=impersonal": 0.11
    "إِنَّ/none/none frame=kana": 0.04
    "إِنَّ/none/none frame=passive": -0.15
    "إِنَّ/none/none frame=reporting": 1.05
    "إِنَّ/none/none frame=saying": -0.17
    "إِنَّ/none/none frame=seldom_transitive": -0.3
    "إِنَّ/none/none frame=takes_object": 0.34
    "إِنَّ/none/none particle=comma": -0.68
    "إِنَّ/none/none particle=أَيْ": 0.12
    "إِنَّ/none/none particle=إِذْ": -0.47
    "إِنَّ/none/none particle=إِلَى": 0.03
    "إِنَّ/none/none particle=إِلَّا": -1.28
    "إِنَّ/none/none particle=إِمَّا": 0.1
    "إِنَّ/none/none particle=بَعْدَ": 0.04
    "إِنَّ/none/none particle=بِ": -0.38
    "إِنَّ/none/none particle=حَتَّى": -1.02
    "إِنَّ/none/none particle=حَيْثُ": -0.96
    "إِنَّ/none/none particle=ذٰلِكَ": 0.04
    "إِنَّ/none/none particle=عَلَى": 0.25
    "إِنَّ/none/none particle=فِي": 0.3
    "إِنَّ/none/none particle=كَمَا": 1.18
    "إِنَّ/none/none particle=كَيْفَ": 0.02
    "إِنَّ/none/none particle=لَابُدَّ": 0.08
    "إِنَّ/none/none particle=لِ": 0.31
    "إِنَّ/none/none particle=لٰكِنَّ": -0.16
    "إِنَّ/none/none particle=مَا": 0.36
    "إِنَّ/none/none particle=مِنْ": 0.26
    "إِنَّ/none/none particle=هُوَ": 0.52
    "إِنَّ/none/none particle=وَ": 0.02
    "إِنَّ/none/none role=action": 0.2
    "إِنَّ/none/none role=descriptive": -0.38
    "إِنَّ/none/none role=human": -0.12
    "إِنَّ/none/none role=manners": -0.62
    "إِنَّ/none/none role=quantifier": -0.09
    "إِنَّ/none/none role=times": 0.02
    "إِنَّ/none/none role=titles": -0.19
    "إِنَّ/none/none state=construct": 0.6
    "إِنَّ/none/none state=definite": 0.68
    "إِنَّ/none/none state=indefinite": -0.16
    "إِنَّ/none/none state=suffixed": 0.22
    "إِنَّ/none/none tag=adjective": 0.05
    "إِنَّ/none/none tag=adverb": -0.91
    "إِنَّ/none/none tag=coordinator": 0.02
    "إِنَّ/none/none tag=demonstrative": 0.04
    "إِنَّ/none/none tag=free_relative": 0.36
    "إِنَّ/none/none tag=imperfect": 0.8
    "إِنَّ/none/none tag=inna": -0.15
    "إِنَّ/none/none tag=kana": 0.04
    "إِنَّ/none/none tag=name": -0.03
    "إِنَّ/none/none tag=noun": 0.56
    "إِنَّ/none/none tag=perfect": 0.1
    "إِنَّ/none/none tag=preposition": -0.21
    "إِنَّ/none/none tag=pronoun": 0.52
    "إِنَّ/none/none tag=punctuation": -0.68
    "إِنْ/CCONJ/none edge": -0.1
    "إِنْ/CCONJ/none particle=dash": 0.03
    "إِنْ/CCONJ/none role=descriptive": 0.1
    "إِنْ/CCONJ/none state=definite": -0.06
    "إِنْ/CCONJ/none tag=adverb": -0.51
    "إِنْ/CCONJ/none tag=name": -0.38
    "إِنْ/CCONJ/none tag=noun": 0.31
    "إِنْ/CCONJ/none tag=punctuation": 0.04
    "الَّذِي/none/none particle=stop": 0.4
    "الَّذِي/none/none role=descriptive": 0.19
    "الَّذِي/none/none role=human": -0.26
    "الَّذِي/none/none state=definite": -0.42
    "الَّذِي/none/none state=suffixed": 0.19
    "الَّذِي/none/none tag=noun": -0.23
    "الَّذِي/none/none tag=punctuation": 0.39
    "الْ/none/none particle=open": 0.04
    "الْ/none/none state=construct": 0.02
    "الْ/none/none tag=noun": 0.02
    "الْ/none/none tag=punctuation": 0.05
    "بَيْنَ/none/none role=human": 0.09
    "بَيْنَ/none/none state=definite": 0.09
    "بَيْنَ/none/none tag=name": 0.09
    "بِ/none/PRON particle=يَا": 0.02
    "بِ/none/PRON role=action": 0.03
    "بِ/none/PRON state=suffixed": 0.05
    "بِ/none/PRON tag=noun": 0.05
    "بِ/none/none particle=quote": 0.09
    "بِ/none/none role=action": 0.17
    "بِ/none/none state=definite": 0.04
    "بِ/none/none state=suffixed": 0.17
    "بِ/none/none tag=name": 0.04
    "بِ/none/none tag=noun": 0.17
    "بِ/none/none tag=punctuation": 0.09
    "ثَمَّةَ/none/none role=action": 0.02
    "ثَمَّةَ/none/none state=definite": 0.02
    "ثَمَّةَ/none/none tag=noun": 0.02
    "حَتَّى/CCONJ/none frame=takes_object": 0.05
    "حَتَّى/CCONJ/none role=action": 0.03
    "حَتَّى/CCONJ/none state=definite": 0.07
    "حَتَّى/CCONJ/none tag=noun": 0.07
    "حَتَّى/CCONJ/none tag=perfect": 0.05
    "حَوَالَيْ/none/none tag=imperfect": 0.03
    "دُونَ/none/none state=construct": 0.12
    "دُونَ/none/none tag=noun": 0.11
    "ذٰلِكَ/ADP/none edge": -0.06
    "ذٰلِكَ/ADP/none particle=comma": 0.12
    "ذٰلِكَ/ADP/none particle=stop": -0.02
    "ذٰلِكَ/ADP/none particle=وَ": 0.05
    "ذٰلِكَ/ADP/none role=manners": -0.05
    "ذٰلِكَ/ADP/none state=definite": -0.11
    "ذٰلِكَ/ADP/none state=indefinite": 0.06
    "ذٰلِكَ/ADP/none tag=coordinator": 0.05
    "ذٰلِكَ/ADP/none tag=imperfect": -0.17
    "ذٰلِكَ/ADP/none tag=noun": -0.05
    "ذٰلِكَ/ADP/none tag=punctuation": 0.1
    "ذٰلِكَ/CCONJ/none particle=مَعَ": -0.04
    "ذٰلِكَ/CCONJ/none state=suffixed": -0.04
    "ذٰلِكَ/CCONJ/none tag=preposition": -0.04
    "ذٰلِكَ/none/none frame=takes_object": -0.1
    "ذٰلِكَ/none/none tag=imperfect": -0.1
    "عَبْرَ/none/none role=action": 0.02
    "عَبْرَ/none/none state=suffixed": 0.02
    "عَبْرَ/none/none tag=noun": 0.02
    "عَلَى/none/none edge": -0.07
    "عَلَى/none/none frame=impersonal": 0.18
    "عَلَى/none/none frame=takes_object": -0.43
    "عَلَى/none/none particle=comma": -0.05
    "عَلَى/none/none particle=quote": 0.15
    "عَلَى/none/none particle=لٰكِنَّ": 0.16
    "عَلَى/none/none role=action": -0.02
    "عَلَى/none/none role=descriptive": -0.02
    "عَلَى/none/none role=human": -0.04
    "عَلَى/none/none role=times": -0.02
    "عَلَى/none/none state=construct": -0.07
    "عَلَى/none/none state=definite": -0.18
    "عَلَى/none/none state=indefinite": -0.03
    "عَلَى/none/none state=suffixed": -0.04
    "عَلَى/none/none tag=adjective": -0.05
    "عَلَى/none/none tag=imperfect": -0.29
    "عَلَى/none/none tag=inna": 0.16
    "عَلَى/none/none tag=noun": -0.26
    "عَلَى/none/none tag=perfect": -0.02
    "عَلَى/none/none tag=punctuation": 0.1
    "عَنْ/CCONJ/none particle=لِ": 0.02
    "عَنْ/CCONJ/none state=suffixed": 0.02
    "عَنْ/CCONJ/none tag=preposition": 0.02
    "عَنْ/none/PRON tag=noun": 0.02
    "عَنْ/none/none role=descriptive": 0.35
    "عَنْ/none/none role=human": 0.05
    "عَنْ/none/none role=manners": 0.41
    "عَنْ/none/none state=construct": 0.05
    "عَنْ/none/none state=definite": 0.76
    "عَنْ/none/none tag=noun": 0.81
    "عِنْدَمَا/none/none role=descriptive": 0.17
    "عِنْدَمَا/none/none role=human": 0.18
    "عِنْدَمَا/none/none state=construct": 0.18
    "عِنْدَمَا/none/none state=definite": 0.17
    "عِنْدَمَا/none/none tag=noun": 0.35
    "فِي/CCONJ/PRON role=human": 0.04
    "فِي/CCONJ/PRON state=indefinite": 0.04
    "فِي/CCONJ/PRON tag=noun": 0.04
    "فِي/none/PRON particle=comma": 0.12
    "فِي/none/PRON state=construct": 0.04
    "فِي/none/PRON tag=adjective": 0.05
    "فِي/none/PRON tag=punctuation": 0.12
    "فِي/none/none particle=comma": 0.28
    "فِي/none/none particle=dash": 0.15
    "فِي/none/none role=manners": 0.31
    "فِي/none/none state=construct": 0.31
    "فِي/none/none tag=noun": 0.31
    "فِي/none/none tag=punctuation": 0.43
    "قَدْ/none/none particle=قَدْ": 0.02
    "كَأَنَّ/CCONJ/none particle=comma": 0.07
    "كَأَنَّ/CCONJ/none role=action": 0.13
    "كَأَنَّ/CCONJ/none state=definite": 0.13
    "كَأَنَّ/CCONJ/none tag=noun": 0.13
    "كَأَنَّ/CCONJ/none tag=punctuation": 0.07
    "كَأَنَّ/none/none edge": 0.02
    "كَأَنَّ/none/none particle=comma": 0.02
    "كَأَنَّ/none/none particle=حَيْثُ": 0.03
    "كَأَنَّ/none/none role=quantifier": 0.02
    "كَأَنَّ/none/none state=definite": 0.04
    "كَأَنَّ/none/none state=suffixed": 0.04
    "كَأَنَّ/none/none tag=adverb": 0.03
    "كَأَنَّ/none/none tag=noun": 0.06
    "كَأَنَّ/none/none tag=punctuation": 0.02
    "كَمَا/none/none particle=مِنْ": -0.23
    "كَمَا/none/none state=suffixed": -0.23
    "كَمَا/none/none tag=preposition": -0.23
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.04
    "كُلَّمَا/CCONJ/none tag=perfect": 0.04
    "لَا/CCONJ/none edge": 0.09
    "لَا/CCONJ/none particle=comma": -0.5
    "لَا/CCONJ/none particle=stop": 0.02
    "لَا/CCONJ/none role=human": 0.02
    "لَا/CCONJ/none state=definite": 0.05
    "لَا/CCONJ/none state=indefinite": 0.15
    "لَا/CCONJ/none state=suffixed": 0.03
    "لَا/CCONJ/none tag=adjective": 0.17
    "لَا/CCONJ/none tag=noun": 0.05
    "لَا/CCONJ/none tag=punctuation": -0.47
    "لَا/PART/none frame=passive": 0.02
    "لَا/PART/none frame=seldom_transitive": 0.06
    "لَا/PART/none frame=takes_object": 0.08
    "لَا/PART/none particle=بِ": 0.02
    "لَا/PART/none particle=ذٰلِكَ": -0.27
    "لَا/PART/none particle=هٰذَا": 0.09
    "لَا/PART/none role=quantifier": 0.05
    "لَا/PART/none role=times": 0.02
    "لَا/PART/none state=definite": -0.16
    "لَا/PART/none state=suffixed": 0.02
    "لَا/PART/none tag=adjective": -0.28
    "لَا/PART/none tag=demonstrative": -0.17
    "لَا/PART/none tag=imperfect": 0.16
    "لَا/PART/none tag=noun": 0.29
    "لَا/PART/none tag=preposition": 0.02
    "لَا/none/none edge": -0.33
    "لَا/none/none particle=comma": -0.11
    "لَا/none/none particle=أَنَّ": -0.04
    "لَا/none/none particle=ذٰلِكَ": -0.06
    "لَا/none/none particle=كَيْ": -0.1
    "لَا/none/none particle=لٰكِنْ": -0.09
    "لَا/none/none role=action": 0.12
    "لَا/none/none role=human": -0.16
    "لَا/none/none role=quantifier": 0.03
    "لَا/none/none role=times": -0.02
    "لَا/none/none state=construct": -0.03
    "لَا/none/none state=definite": -0.47
    "لَا/none/none state=suffixed": 0.18
    "لَا/none/none tag=demonstrative": -0.06
    "لَا/none/none tag=imperfect": 0.02
    "لَا/none/none tag=inna": -0.04
    "لَا/none/none tag=name": -0.22
    "لَا/none/none tag=noun": -0.05
    "لَا/none/none tag=punctuation": -0.11
    "لَدَى/none/none frame=impersonal": 0.1
    "لَدَى/none/none frame=kana": 0.04
    "لَدَى/none/none particle=أَنَّ": 0.07
    "لَدَى/none/none role=descriptive": 0.04
    "لَدَى/none/none state=definite": 0.25
    "لَدَى/none/none state=suffixed": 0.04
    "لَدَى/none/none tag=adjective": 0.24
    "لَدَى/none/none tag=imperfect": 0.1
    "لَدَى/none/none tag=inna": 0.07
    "لَدَى/none/none tag=kana": 0.04
    "لَدَى/none/none tag=noun": 0.06
    "لَمَّا/CCONJ/none frame=takes_object": 0.17
    "لَمَّا/CCONJ/none tag=perfect": 0.17
    "لِ/none/PRON role=descriptive": 0.02
    "لِ/none/PRON role=human": 0.02
    "لِ/none/PRON role=quantifier": 0.02
    "لِ/none/PRON state=construct": 0.1
    "لِ/none/PRON state=suffixed": 0.02
    "لِ/none/PRON tag=adjective": 0.05
    "لِ/none/PRON tag=noun": 0.08
    "لِأَنَّ/CCONJ/none state=indefinite": 0.45
    "لِأَنَّ/CCONJ/none tag=adjective": 0.45
    "لِأَنَّ/PART/PRON tag=adverb": 0.03
    "لِأَنَّ/none/PRON frame=reporting": -0.04
    "لِأَنَّ/none/PRON particle=عَنْ": -0.02
    "لِأَنَّ/none/PRON role=action": -0.05
    "لِأَنَّ/none/PRON role=descriptive": 0.12
    "لِأَنَّ/none/PRON role=human": 0.33
    "لِأَنَّ/none/PRON role=manners": -0.09
    "لِأَنَّ/none/PRON role=quantifier": 0.33
    "لِأَنَّ/none/PRON role=times": 0.15
    "لِأَنَّ/none/PRON state=construct": -0.48
    "لِأَنَّ/none/PRON state=definite": 1.12
    "لِأَنَّ/none/PRON state=indefinite": -0.11
    "لِأَنَّ/none/PRON state=suffixed": -0.17
    "لِأَنَّ/none/PRON tag=adjective": -0.03
    "لِأَنَّ/none/PRON tag=adverb": -0.08
    "لِأَنَّ/none/PRON tag=imperfect": -0.04
    "لِأَنَّ/none/PRON tag=noun": 0.44
    "لِأَنَّ/none/PRON tag=preposition": -0.02
    "لِأَنَّ/none/none frame=takes_object": -0.08
    "لِأَنَّ/none/none role=descriptive": -0.17
    "لِأَنَّ/none/none role=human": -0.39
    "لِأَنَّ/none/none role=quantifier": 0.09
    "لِأَنَّ/none/none state=construct": 0.8
    "لِأَنَّ/none/none state=definite": 0.4
    "لِأَنَّ/none/none state=suffixed": -0.5
    "لِأَنَّ/none/none tag=adjective": 0.37
    "لِأَنَّ/none/none tag=imperfect": -0.08
    "لِأَنَّ/none/none tag=noun": 0.33
    "لِذَا/none/none role=action": -0.35
    "لِذَا/none/none state=definite": -0.35
    "لِذَا/none/none tag=noun": -0.35
    "لِمَاذَا/none/none edge": -0.03
    "لٰكِنَّ/CCONJ/PRON particle=comma": 0.53
    "لٰكِنَّ/CCONJ/PRON tag=punctuation": 0.53
    "لٰكِنَّ/none/none particle=وَ": 0.04
    "لٰكِنَّ/none/none role=human": -0.02
    "لٰكِنَّ/none/none state=construct": -0.02
    "لٰكِنَّ/none/none state=definite": -0.02
    "لٰكِنَّ/none/none tag=adjective": -0.02
    "لٰكِنَّ/none/none tag=coordinator": 0.04
    "لٰكِنَّ/none/none tag=noun": -0.02
    "لٰكِنْ/CCONJ/none edge": -0.02
    "لٰكِنْ/CCONJ/none role=human": -0.02
    "لٰكِنْ/CCONJ/none state=definite": -0.07
    "لٰكِنْ/CCONJ/none state=suffixed": -0.03
    "لٰكِنْ/CCONJ/none tag=adjective": -0.05
    "لٰكِنْ/CCONJ/none tag=noun": -0.05
    "مَا/ADP/none particle=وَ": 0.2
    "مَا/ADP/none role=action": 0.16
    "مَا/ADP/none state=suffixed": 0.16
    "مَا/ADP/none tag=coordinator": 0.2
    "مَا/ADP/none tag=noun": 0.16
    "مَا/CCONJ/none edge": 0.2
    "مَا/CCONJ/none particle=comma": -0.08
    "مَا/CCONJ/none state=construct": 0.07
    "مَا/CCONJ/none state=definite": 0.27
    "مَا/CCONJ/none tag=adjective": 0.07
    "مَا/CCONJ/none tag=noun": 0.27
    "مَا/CCONJ/none tag=punctuation": -0.08
    "مَا/none/none edge": 0.08
    "مَا/none/none frame=reporting": -0.11
    "مَا/none/none frame=takes_object": -0.13
    "مَا/none/none particle=comma": -0.15
    "مَا/none/none particle=فَ": 0.04
    "مَا/none/none particle=لٰكِنْ": -0.16
    "مَا/none/none particle=مِنْ": -0.13
    "مَا/none/none particle=وَ": 0.34
    "مَا/none/none role=qualifier": 0.1
    "مَا/none/none role=quantifier": -0.09
    "مَا/none/none state=construct": -0.14
    "مَا/none/none state=definite": 0.16
    "مَا/none/none state=suffixed": -0.12
    "مَا/none/none tag=adjective": 0.02
    "مَا/none/none tag=coordinator": 0.38
    "مَا/none/none tag=imperfect": -0.25
    "مَا/none/none tag=name": 0.3
    "مَا/none/none tag=noun": -0.29
    "مَا/none/none tag=preposition": -0.13
    "مَا/none/none tag=punctuation": -0.15
    "مَاذَا/none/none edge": -0.14
    "مَعَ/none/PRON frame=takes_object": 0.03
    "مَعَ/none/PRON tag=imperfect": 0.03
    "مَعَ/none/none role=human": 0.29
    "مَعَ/none/none state=definite": 0.29
    "مَعَ/none/none tag=noun": 0.29
    "مِمَّ/none/none edge": 0.02
    "مِنْ/CCONJ/PRON state=definite": -0.07
    "مِنْ/CCONJ/PRON tag=noun": -0.07
    "مِنْ/none/PRON role=elative": -0.31
    "مِنْ/none/PRON state=construct": -0.31
    "مِنْ/none/PRON tag=adjective": -0.31
    "مِنْ/none/none frame=impersonal": 0.05
    "مِنْ/none/none tag=imperfect": 0.05
    "هُنَاكَ/none/none particle=quote": 0.1
    "هُنَاكَ/none/none tag=punctuation": 0.1
    "هُوَ/CCONJ/none particle=comma": -0.03
    "هُوَ/CCONJ/none role=quantifier": -0.17
    "هُوَ/CCONJ/none role=times": -0.37
    "هُوَ/CCONJ/none state=definite": -0.09
    "هُوَ/CCONJ/none state=indefinite": -0.37
    "هُوَ/CCONJ/none tag=adjective": -0.05
    "هُوَ/CCONJ/none tag=name": 0.13
    "هُوَ/CCONJ/none tag=noun": -0.54
    "هُوَ/CCONJ/none tag=punctuation": -0.03
    "هُوَ/none/none frame=takes_object": 0.42
    "هُوَ/none/none particle=مِنْ": 0.02
    "هُوَ/none/none state=construct": 0.18
    "هُوَ/none/none state=definite": 0.5
    "هُوَ/none/none state=suffixed": 0.27
    "هُوَ/none/none tag=adjective": 0.18
    "هُوَ/none/none tag=imperfect": 0.43
    "هُوَ/none/none tag=noun": 0.76
    "هُوَ/none/none tag=preposition": 0.02
    "هٰذَا/ADP/none role=descriptive": -0.24
    "هٰذَا/ADP/none role=human": -0.02
    "هٰذَا/ADP/none state=construct": -0.03
    "هٰذَا/ADP/none state=definite": -0.24
    "هٰذَا/ADP/none state=indefinite": -0.02
    "هٰذَا/ADP/none tag=adjective": -0.05
    "هٰذَا/ADP/none tag=noun": -0.24
    "هٰذَا/CCONJ/none role=human": 0.02
    "هٰذَا/CCONJ/none state=construct": -0.11
    "هٰذَا/CCONJ/none state=definite": -0.06
    "هٰذَا/CCONJ/none state=suffixed": 0.02
    "هٰذَا/CCONJ/none tag=noun": -0.14
    "هٰذَا/none/none frame=saying": -0.02
    "هٰذَا/none/none frame=takes_object": 0.09
    "هٰذَا/none/none particle=مِنْ": -0.1
    "هٰذَا/none/none particle=وَ": 0.18
    "هٰذَا/none/none role=action": 0.11
    "هٰذَا/none/none state=construct": 0.39
    "هٰذَا/none/none state=definite": -0.02
    "هٰذَا/none/none tag=coordinator": 0.18
    "هٰذَا/none/none tag=imperfect": 0.07
    "هٰذَا/none/none tag=noun": 0.36
    "هٰذَا/none/none tag=preposition": -0.13
    "هٰكَذَا/CCONJ/none role=descriptive": 0.06
    "هٰكَذَا/CCONJ/none role=human": 0.33
    "هٰكَذَا/CCONJ/none state=suffixed": 0.33
    "هٰكَذَا/CCONJ/none tag=noun": 0.33
    "هٰكَذَا/none/none particle=وَ": 0.18
    "هٰكَذَا/none/none tag=coordinator": 0.18
    "وَ/none/none state=definite": 0.03
    "وَ/none/none tag=noun": 0.04
    "وَرَاءَ/none/none particle=مِنْ": -0.05
    "وَرَاءَ/none/none tag=preposition": -0.05
    "يَا/none/none particle=dash": 0.02
    "يَا/none/none role=action": 0.05
    "يَا/none/none state=suffixed": 0.05
    "يَا/none/none tag=noun": 0.06
    "يَا/none/none tag=punctuation": 0.02
  "change before":
    "ADJ/PRON frame=kana": -0.04
    "ADJ/PRON particle=comma": -0.12
    "ADJ/PRON particle=أَوْ": -0.11
    "ADJ/PRON particle=إِلَى": -0.57
    "ADJ/PRON particle=الَّذِي": 0.13
    "ADJ/PRON particle=عَلَى": 0.05
    "ADJ/PRON particle=فِي": 0.02
    "ADJ/PRON particle=هُوَ": -0.02
    "ADJ/PRON particle=وَ": 0.11
    "ADJ/PRON role=action": 0.15
    "ADJ/PRON role=descriptive": 0.02
    "ADJ/PRON role=manners": 0.07
    "ADJ/PRON state=construct": -0.24
    "ADJ/PRON state=definite": 0.05
    "ADJ/PRON state=indefinite": 0.06
    "ADJ/PRON state=suffixed": 0.51
    "ADJ/PRON tag=adjective": 0.07
    "ADJ/PRON tag=kana": -0.04
    "ADJ/PRON tag=name": 0.02
    "ADJ/PRON tag=noun": 0.19
    "ADJ/PRON tag=preposition": -0.49
    "ADJ/PRON tag=pronoun": -0.02
    "ADJ/PRON tag=punctuation": -0.12
    "ADJ/PRON tag=relative": 0.13
    "ADJ/none frame=impersonal": 0.04
    "ADJ/none frame=kana": -0.56
    "ADJ/none frame=measuring": -0.14
    "ADJ/none frame=passive": -0.03
    "ADJ/none frame=seldom_transitive": -0.06
    "ADJ/none frame=takes_object": 0.28
    "ADJ/none particle=colon": -0.05
    "ADJ/none particle=comma": -0.38
    "ADJ/none particle=quote": -0.02
    "ADJ/none particle=stop": 0.12
    "ADJ/none particle=أَنَّ": -0.07
    "ADJ/none particle=أَوْ": 0.42
    "ADJ/none particle=إِلَى": -0.5
    "ADJ/none particle=الَّذِي": 0.4
    "ADJ/none particle=حَوْلَ": 0.03
    "ADJ/none particle=حَيْثُ": -0.09
    "ADJ/none particle=ذٰلِكَ": -0.07
    "ADJ/none particle=سَوْفَ": -0.09
    "ADJ/none particle=عَلَى": -0.09
    "ADJ/none particle=عَنْ": -0.07
    "ADJ/none particle=عِنْدَمَا": -0.02
    "ADJ/none particle=فِي": 0.17
    "ADJ/none particle=قَدْ": -0.08
    "ADJ/none particle=كَمَا": -0.08
    "ADJ/none particle=لِ": -0.09
    "ADJ/none particle=لٰكِنْ": -0.02
    "ADJ/none particle=مِمَّا": -0.02
    "ADJ/none particle=مِنْ": 0.68
    "ADJ/none particle=هُنَاكَ": -0.02
    "ADJ/none particle=هُوَ": -0.06
    "ADJ/none particle=وَ": 0.12
    "ADJ/none role=action": 0.15
    "ADJ/none role=descriptive": 0.27
    "ADJ/none role=human": 0.18
    "ADJ/none role=manners": -0.13
    "ADJ/none role=places": -0.04
    "ADJ/none role=qualifier": -0.33
    "ADJ/none role=quantifier": -0.13
    "ADJ/none role=weekdays": -0.03
    "ADJ/none state=construct": -0.05
    "ADJ/none state=definite": 0.64
    "ADJ/none state=indefinite": -0.34
    "ADJ/none state=suffixed": -0.96
    "ADJ/none tag=adjective": -0.07
    "ADJ/none tag=adverb": -0.22
    "ADJ/none tag=coordinator": 0.54
    "ADJ/none tag=demonstrative": -0.07
    "ADJ/none tag=free_relative": -0.03
    "ADJ/none tag=imperfect": 0.11
    "ADJ/none tag=inna": -0.1
    "ADJ/none tag=kana": -0.56
    "ADJ/none tag=name": 0.19
    "ADJ/none tag=noun": -0.18
    "ADJ/none tag=numeral": -0.12
    "ADJ/none tag=perfect": -0.05
    "ADJ/none tag=preposition": 0.1
    "ADJ/none tag=pronoun": -0.06
    "ADJ/none tag=punctuation": -0.34
    "ADJ/none tag=relative": 0.4
    "ADV/none frame=kana": -0.7
    "ADV/none frame=reporting": -0.02
    "ADV/none frame=seldom_transitive": 0.55
    "ADV/none frame=takes_object": -0.13
    "ADV/none frame=two_objects": -0.17
    "ADV/none particle=comma": -0.26
    "ADV/none particle=stop": -0.19
    "ADV/none particle=أَنَا": 0.08
    "ADV/none particle=أَنَّ": -0.06
    "ADV/none particle=أَيْ": -0.02
    "ADV/none particle=إِذَا": 0.02
    "ADV/none particle=سَوْفَ": -0.04
    "ADV/none particle=عَلَى": -0.07
    "ADV/none particle=فِي": 0.07
    "ADV/none particle=لَا": 0.25
    "ADV/none particle=لَمْ": 0.02
    "ADV/none particle=لِأَنَّ": 0.62
    "ADV/none particle=مِنْ": -0.07
    "ADV/none role=action": -0.4
    "ADV/none role=descriptive": 0.06
    "ADV/none role=human": -0.18
    "ADV/none role=manners": -0.02
    "ADV/none role=quantifier": -0.07
    "ADV/none state=construct": 0.1
    "ADV/none state=definite": -0.03
    "ADV/none state=indefinite": 0.04
    "ADV/none state=suffixed": -0.1
    "ADV/none tag=adjective": 0.04
    "ADV/none tag=imperfect": -0.34
    "ADV/none tag=inna": 0.56
    "ADV/none tag=kana": -0.7
    "ADV/none tag=name": -0.04
    "ADV/none tag=noun": -0.58
    "ADV/none tag=numeral": 0.08
    "ADV/none tag=perfect": 0.53
    "ADV/none tag=preposition": -0.07
    "ADV/none tag=pronoun": 0.08
    "ADV/none tag=punctuation": -0.45
    "INTJ/none particle=stop": -0.07
    "INTJ/none tag=punctuation": -0.07
    "NOUN/PRON frame=kana": 0.02
    "NOUN/PRON frame=reporting": 0.36
    "NOUN/PRON frame=takes_object": -0.04
    "NOUN/PRON particle=comma": -0.11
    "NOUN/PRON particle=stop": 0.45
    "NOUN/PRON particle=أَوْ": 0.13
    "NOUN/PRON particle=إِذَا": -0.03
    "NOUN/PRON particle=إِلَى": 0.16
    "NOUN/PRON particle=الَّذِي": 0.02
    "NOUN/PRON particle=بَلْ": -0.31
    "NOUN/PRON particle=بَيْنَ": -0.13
    "NOUN/PRON particle=حَتَّى": -0.05
    "NOUN/PRON particle=حَوْلَ": -0.06
    "NOUN/PRON particle=حَيْثُ": -0.13
    "NOUN/PRON particle=ذٰلِكَ": -0.08
    "NOUN/PRON particle=عَبْرَ": -0.02
    "NOUN/PRON particle=عَلَى": -0.02
    "NOUN/PRON particle=عَنْ": -0.04
    "NOUN/PRON particle=فِي": 0.22
    "NOUN/PRON particle=قَبْلَ": -0.03
    "NOUN/PRON particle=كَمَا": -0.04
    "NOUN/PRON particle=لَمْ": -0.09
    "NOUN/PRON particle=لَوْ": 0.32
    "NOUN/PRON particle=لِأَنَّ": -0.05
    "NOUN/PRON particle=لٰكِنْ": -0.07
    "NOUN/PRON particle=مِنْ": 0.28
    "NOUN/PRON particle=هَلْ": -0.03
    "NOUN/PRON particle=هُوَ": -0.31
    "NOUN/PRON particle=هٰذَا": -0.02
    "NOUN/PRON role=action": 0.51
    "NOUN/PRON role=descriptive": -0.14
    "NOUN/PRON role=elative": 0.04
    "NOUN/PRON role=human": 0.1
    "NOUN/PRON role=manners": -0.15
    "NOUN/PRON role=quantifier": -0.07
    "NOUN/PRON role=times": 0.07
    "NOUN/PRON role=titles": -0.23
    "NOUN/PRON state=construct": -0.25
    "NOUN/PRON state=definite": -0.1
    "NOUN/PRON state=suffixed": -0.43
    "NOUN/PRON tag=adjective": 0.06
    "NOUN/PRON tag=adverb": -0.39
    "NOUN/PRON tag=coordinator": -0.19
    "NOUN/PRON tag=demonstrative": -0.1
    "NOUN/PRON tag=imperfect": 0.16
    "NOUN/PRON tag=inna": -0.05
    "NOUN/PRON tag=kana": 0.02
    "NOUN/PRON tag=name": -0.27
    "NOUN/PRON tag=noun": -0.17
    "NOUN/PRON tag=perfect": 0.04
    "NOUN/PRON tag=preposition": 0.29
    "NOUN/PRON tag=pronoun": -0.31
    "NOUN/PRON tag=punctuation": 0.35
    "NOUN/PRON tag=relative": 0.02
    "NOUN/none edge": -0.5
    "NOUN/none frame=impersonal": -0.11
    "NOUN/none frame=kana": 0.06
    "NOUN/none frame=passive": -0.09
    "NOUN/none frame=reporting": -0.39
    "NOUN/none frame=seldom_transitive": -0.37
    "NOUN/none frame=takes_object": 0.48
    "NOUN/none frame=two_objects": 0.72
    "NOUN/none particle=close": 0.1
    "NOUN/none particle=colon": 0.03
    "NOUN/none particle=comma": -0.14
    "NOUN/none particle=dash": 0.07
    "NOUN/none particle=few": -0.11
    "NOUN/none particle=open": 0.09
    "NOUN/none particle=quote": 0.64
    "NOUN/none particle=stop": -0.38
    "NOUN/none particle=أَنَا": -0.1
    "NOUN/none particle=أَنَّ": 0.09
    "NOUN/none particle=أَنْتَ": 0.25
    "NOUN/none particle=أَوْ": -0.75
    "NOUN/none particle=أَيْ": -0.13
    "NOUN/none particle=إِذَا": -0.16
    "NOUN/none particle=إِلَى": 0.52
    "NOUN/none particle=إِنَّ": 0.07
    "NOUN/none particle=الَّذِي": -0.02
    "NOUN/none particle=بَعْدَ": 0.02
    "NOUN/none particle=بَيْنَ": -0.24
    "NOUN/none particle=بِ": 0.06
    "NOUN/none particle=ثُمَّ": 0.09
    "NOUN/none particle=حَوْلَ": -0.04
    "NOUN/none particle=حَيْثُ": -0.06
    "NOUN/none particle=ذٰلِكَ": -0.1
    "NOUN/none particle=سَوْفَ": 0.23
    "NOUN/none particle=ضِدَّ": -0.3
    "NOUN/none particle=عَبْرَ": -0.28
    "NOUN/none particle=عَلَى": 0.04
    "NOUN/none particle=عَنْ": 0.3
    "NOUN/none particle=عِنْدَ": 0.24
    "NOUN/none particle=فِي": 0.42
    "NOUN/none particle=قَبْلَ": -0.02
    "NOUN/none particle=قَدْ": -0.12
    "NOUN/none particle=كَمَا": 0.03
    "NOUN/none particle=كَمْ": 0.11
    "NOUN/none particle=كَيْ": -0.26
    "NOUN/none particle=لَا": -0.4
    "NOUN/none particle=لَدَى": -0.18
    "NOUN/none particle=لَنْ": -0.04
    "NOUN/none particle=لَوْ": -0.56
    "NOUN/none particle=لِ": -0.13
    "NOUN/none particle=لِأَنَّ": -0.37
    "NOUN/none particle=لٰكِنْ": -0.18
    "NOUN/none particle=مَا": -0.36
    "NOUN/none particle=مَعَ": -0.5
    "NOUN/none particle=مِنْ": 0.53
    "NOUN/none particle=هُوَ": 0.28
    "NOUN/none particle=هٰذَا": -0.14
    "NOUN/none particle=وَ": 0.52
    "NOUN/none particle=يَا": -0.13
    "NOUN/none role=action": 0.77
    "NOUN/none role=circumstances": 0.04
    "NOUN/none role=descriptive": 0.31
    "NOUN/none role=elative": -0.04
    "NOUN/none role=human": -0.28
    "NOUN/none role=kin": -0.07
    "NOUN/none role=manners": 0.02
    "NOUN/none role=qualifier": -0.56
    "NOUN/none role=quantifier": -0.25
    "NOUN/none role=times": -0.1
    "NOUN/none role=titles": -0.13
    "NOUN/none role=weekdays": 0.02
    "NOUN/none state=construct": 0.06
    "NOUN/none state=definite": 0.21
    "NOUN/none state=indefinite": 0.39
    "NOUN/none state=suffixed": -0.04
    "NOUN/none tag=adjective": -0.37
    "NOUN/none tag=adverb": -0.72
    "NOUN/none tag=coordinator": -0.12
    "NOUN/none tag=demonstrative": -0.23
    "NOUN/none tag=digits": -0.11
    "NOUN/none tag=free_relative": -0.36
    "NOUN/none tag=imperfect": 0.65
    "NOUN/none tag=inna": -0.21
    "NOUN/none tag=kana": 0.06
    "NOUN/none tag=name": 0.78
    "NOUN/none tag=noun": 0.19
    "NOUN/none tag=numeral": -0.39
    "NOUN/none tag=perfect": 0.02
    "NOUN/none tag=preposition": 0.43
    "NOUN/none tag=pronoun": 0.43
    "NOUN/none tag=punctuation": 0.41
    "NOUN/none tag=relative": -0.02
    "NUM/PRON particle=يَا": -0.02
    "NUM/none frame=passive": -0.17
    "NUM/none particle=close": 0.04
    "NUM/none particle=colon": 0.26
    "NUM/none particle=stop": -0.02
    "NUM/none particle=أَنَّ": -0.02
    "NUM/none particle=مِنْ": -0.02
    "NUM/none particle=هٰذَا": -0.08
    "NUM/none role=elative": -0.04
    "NUM/none role=human": 0.27
    "NUM/none role=times": -0.02
    "NUM/none state=construct": -0.31
    "NUM/none state=definite": 0.19
    "NUM/none state=suffixed": -0.04
    "NUM/none tag=adjective": -0.04
    "NUM/none tag=demonstrative": -0.08
    "NUM/none tag=imperfect": -0.17
    "NUM/none tag=inna": -0.02
    "NUM/none tag=punctuation": 0.29
    "PROPN/none frame=kana": 0.14
    "PROPN/none frame=passive": -0.05
    "PROPN/none particle=close": 0.08
    "PROPN/none particle=colon": 0.02
    "PROPN/none particle=comma": 0.15
    "PROPN/none particle=open": 0.06
    "PROPN/none particle=quote": 0.06
    "PROPN/none particle=stop": 0.7
    "PROPN/none particle=year": -0.05
    "PROPN/none particle=إِلَى": -0.03
    "PROPN/none particle=الَّذِي": 0.05
    "PROPN/none particle=حَيْثُ": 0.19
    "PROPN/none particle=عَلَى": 0.31
    "PROPN/none particle=عِنْدَمَا": 0.02
    "PROPN/none particle=كَيْ": 0.37
    "PROPN/none particle=لَا": 0.05
    "PROPN/none particle=مِنْ": 0.02
    "PROPN/none particle=هُوَ": -0.03
    "PROPN/none particle=وَ": 0.25
    "PROPN/none role=action": -0.1
    "PROPN/none role=descriptive": -0.1
    "PROPN/none role=human": -0.82
    "PROPN/none role=manners": -0.28
    "PROPN/none role=ordinals": 0.03
    "PROPN/none role=qualifier": -0.02
    "PROPN/none role=quantifier": 0.04
    "PROPN/none role=times": 0.22
    "PROPN/none state=construct": 0.03
    "PROPN/none state=indefinite": -0.16
    "PROPN/none state=suffixed": -0.07
    "PROPN/none tag=adjective": -0.42
    "PROPN/none tag=adverb": 0.19
    "PROPN/none tag=coordinator": 0.26
    "PROPN/none tag=digits": -0.05
    "PROPN/none tag=imperfect": 0.03
    "PROPN/none tag=kana": 0.14
    "PROPN/none tag=name": 0.13
    "PROPN/none tag=noun": 0.07
    "PROPN/none tag=perfect": -0.05
    "PROPN/none tag=preposition": 0.31
    "PROPN/none tag=pronoun": -0.03
    "PROPN/none tag=punctuation": 1.08
    "PROPN/none tag=relative": 0.05
    "VERB/PRON frame=kana": 0.02
    "VERB/PRON frame=seldom_transitive": -0.19
    "VERB/PRON frame=takes_object": -0.5
    "VERB/PRON particle=comma": 0.05
    "VERB/PRON particle=stop": 0.02
    "VERB/PRON particle=أَنَّ": -0.11
    "VERB/PRON particle=أَوْ": 0.03
    "VERB/PRON particle=إِلَى": 0.35
    "VERB/PRON particle=بَعْدَ": 0.03
    "VERB/PRON particle=عَلَى": -0.12
    "VERB/PRON particle=فِي": -0.44
    "VERB/PRON particle=لَا": 0.03
    "VERB/PRON particle=لَوْ": 0.03
    "VERB/PRON particle=لِ": 0.02
    "VERB/PRON particle=هُوَ": -0.08
    "VERB/PRON particle=وَ": 0.03
    "VERB/PRON role=action": 0.37
    "VERB/PRON role=circumstances": 0.25
    "VERB/PRON role=descriptive": 0.05
    "VERB/PRON role=elative": -0.28
    "VERB/PRON role=human": 0.1
    "VERB/PRON role=manners": -0.02
    "VERB/PRON role=qualifier": -0.43
    "VERB/PRON role=quantifier": 0.03
    "VERB/PRON role=times": 0.15
    "VERB/PRON state=construct": -0.41
    "VERB/PRON state=definite": 0.05
    "VERB/PRON state=indefinite": -0.09
    "VERB/PRON state=suffixed": -0.06
    "VERB/PRON tag=adjective": -0.34
    "VERB/PRON tag=adverb": 0.04
    "VERB/PRON tag=coordinator": 0.06
    "VERB/PRON tag=imperfect": -0.75
    "VERB/PRON tag=inna": -0.11
    "VERB/PRON tag=kana": 0.02
    "VERB/PRON tag=name": 0.02
    "VERB/PRON tag=noun": 0.11
    "VERB/PRON tag=perfect": 0.08
    "VERB/PRON tag=preposition": -0.15
    "VERB/PRON tag=pronoun": -0.08
    "VERB/PRON tag=punctuation": 0.09
    "VERB/none frame=impersonal": -0.1
    "VERB/none frame=kana": 0.14
    "VERB/none frame=passive": 0.03
    "VERB/none frame=seldom_transitive": 0.26
    "VERB/none frame=takes_object": -0.62
    "VERB/none particle=colon": 0.24
    "VERB/none particle=comma": -0.34
    "VERB/none particle=quote": 0.48
    "VERB/none particle=stop": 0.09
    "VERB/none particle=أَمَامَ": -0.19
    "VERB/none particle=أَنَّ": -0.77
    "VERB/none particle=إِلَى": -0.19
    "VERB/none particle=إِلَّا": 0.4
    "VERB/none particle=إِنَّ": -0.04
    "VERB/none particle=بَعْدَ": -0.29
    "VERB/none particle=بَيْنَ": 0.1
    "VERB/none particle=ذٰلِكَ": -0.15
    "VERB/none particle=عَلَى": 0.34
    "VERB/none particle=عَنْ": -1.01
    "VERB/none particle=فِي": 0.09
    "VERB/none particle=كَمْ": 0.07
    "VERB/none particle=كَيْ": -0.06
    "VERB/none particle=لَا": 0.06
    "VERB/none particle=لِ": 0.09
    "VERB/none particle=لِأَنَّ": 0.07
    "VERB/none particle=مَا": -0.05
    "VERB/none particle=مَعَ": 0.02
    "VERB/none particle=مِنْ": 0.11
    "VERB/none particle=هُنَاكَ": 0.02
    "VERB/none particle=هُوَ": -0.12
    "VERB/none particle=هٰذَا": -0.44
    "VERB/none particle=وَ": -0.49
    "VERB/none role=action": 0.48
    "VERB/none role=circumstances": -0.08
    "VERB/none role=descriptive": 0.66
    "VERB/none role=human": 0.07
    "VERB/none role=intensifiers": -0.22
    "VERB/none role=kin": -0.09
    "VERB/none role=manners": -0.17
    "VERB/none role=qualifier": 0.03
    "VERB/none role=quantifier": 0.06
    "VERB/none role=times": -0.04
    "VERB/none role=titles": -0.03
    "VERB/none role=weekdays": -0.1
    "VERB/none state=construct": -0.02
    "VERB/none state=definite": -0.39
    "VERB/none state=indefinite": -0.46
    "VERB/none state=suffixed": 0.18
    "VERB/none tag=adjective": 0.69
    "VERB/none tag=adverb": -1.15
    "VERB/none tag=coordinator": -0.49
    "VERB/none tag=demonstrative": -0.58
    "VERB/none tag=free_relative": -0.05
    "VERB/none tag=imperative": 0.08
    "VERB/none tag=imperfect": -0.37
    "VERB/none tag=inna": -0.75
    "VERB/none tag=kana": 0.14
    "VERB/none tag=name": -0.52
    "VERB/none tag=noun": 0.05
    "VERB/none tag=numeral": -0.1
    "VERB/none tag=perfect": -0.05
    "VERB/none tag=preposition": -0.88
    "VERB/none tag=pronoun": -0.12
    "VERB/none tag=punctuation": 0.46
    "X/none edge": 0.02
    "أَثْنَاءَ/none/none particle=هٰذَا": -0.06
    "أَثْنَاءَ/none/none state=definite": -0.06
    "أَثْنَاءَ/none/none state=indefinite": 0.26
    "أَثْنَاءَ/none/none tag=demonstrative": -0.06
    "أَثْنَاءَ/none/none tag=numeral": 0.27
    "أَمَامَ/none/none state=definite": 0.04
    "أَمَامَ/none/none tag=noun": 0.03
    "أَمَّا/CCONJ/none particle=أَنَّ": 0.21
    "أَمَّا/CCONJ/none role=action": 0.02
    "أَمَّا/CCONJ/none role=human": 0.08
    "أَمَّا/CCONJ/none state=construct": 0.02
    "أَمَّا/CCONJ/none state=indefinite": 0.08
    "أَمَّا/CCONJ/none state=suffixed": -0.15
    "أَمَّا/CCONJ/none tag=inna": 0.21
    "أَمَّا/CCONJ/none tag=noun": -0.04
    "أَنَا/CCONJ/none frame=takes_object": -0.03
    "أَنَا/CCONJ/none particle=quote": -0.02
    "أَنَا/CCONJ/none particle=عَلَى": -0.02
    "أَنَا/CCONJ/none particle=مِنْ": -0.03
    "أَنَا/CCONJ/none role=descriptive": 0.07
    "أَنَا/CCONJ/none role=human": -0.03
    "أَنَا/CCONJ/none state=construct": -0.02
    "أَنَا/CCONJ/none state=definite": 0.07
    "أَنَا/CCONJ/none state=suffixed": 0.04
    "أَنَا/CCONJ/none tag=imperative": -0.04
    "أَنَا/CCONJ/none tag=noun": 0.09
    "أَنَا/CCONJ/none tag=preposition": -0.05
    "أَنَا/CCONJ/none tag=punctuation": -0.02
    "أَنَا/none/none frame=impersonal": 0.04
    "أَنَا/none/none frame=kana": 0.02
    "أَنَا/none/none frame=passive": 0.02
    "أَنَا/none/none frame=seldom_transitive": 0.02
    "أَنَا/none/none frame=takes_object": 0.33
    "أَنَا/none/none particle=colon": 0.03
    "أَنَا/none/none particle=إِذَا": 0.03
    "أَنَا/none/none particle=عَلَى": 0.02
    "أَنَا/none/none particle=فِي": 0.07
    "أَنَا/none/none particle=لَا": 0.04
    "أَنَا/none/none particle=مِنْ": 0.04
    "أَنَا/none/none role=action": 0.04
    "أَنَا/none/none role=descriptive": 0.05
    "أَنَا/none/none role=human": 0.08
    "أَنَا/none/none role=quantifier": 0.04
    "أَنَا/none/none state=construct": 0.13
    "أَنَا/none/none state=definite": 0.18
    "أَنَا/none/none state=suffixed": 0.05
    "أَنَا/none/none tag=adjective": 0.07
    "أَنَا/none/none tag=imperfect": 0.45
    "أَنَا/none/none tag=kana": 0.02
    "أَنَا/none/none tag=noun": 0.29
    "أَنَا/none/none tag=perfect": 0.03
    "أَنَا/none/none tag=preposition": 0.15
    "أَنَا/none/none tag=punctuation": 0.03
    "أَنَّ/ADP/PRON frame=kana": -0.09
    "أَنَّ/ADP/PRON particle=stop": 0.13
    "أَنَّ/ADP/PRON particle=لَا": -0.08
    "أَنَّ/ADP/PRON tag=kana": -0.09
    "أَنَّ/ADP/PRON tag=punctuation": 0.13
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.22
    "أَنَّ/CCONJ/PRON particle=هُوَ": -0.15
    "أَنَّ/CCONJ/PRON role=human": 0.12
    "أَنَّ/CCONJ/PRON state=construct": 0.3
    "أَنَّ/CCONJ/PRON state=definite": -0.15
    "أَنَّ/CCONJ/PRON state=indefinite": 0.11
    "أَنَّ/CCONJ/PRON tag=adjective": 0.02
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.26
    "أَنَّ/CCONJ/PRON tag=noun": 0.39
    "أَنَّ/CCONJ/PRON tag=perfect": -0.37
    "أَنَّ/CCONJ/PRON tag=pronoun": -0.15
    "أَنَّ/none/PRON edge": -0.06
    "أَنَّ/none/PRON frame=kana": -0.22
    "أَنَّ/none/PRON frame=reporting": 0.31
    "أَنَّ/none/PRON frame=seldom_transitive": 0.37
    "أَنَّ/none/PRON frame=takes_object": -0.32
    "أَنَّ/none/PRON frame=two_objects": 0.03
    "أَنَّ/none/PRON particle=comma": -0.12
    "أَنَّ/none/PRON particle=فِي": -0.11
    "أَنَّ/none/PRON particle=قَدْ": -0.1
    "أَنَّ/none/PRON particle=لَا": -0.14
    "أَنَّ/none/PRON particle=لَنْ": 0.27
    "أَنَّ/none/PRON particle=مِنْ": -0.11
    "أَنَّ/none/PRON particle=هُوَ": 0.02
    "أَنَّ/none/PRON role=action": -0.05
    "أَنَّ/none/PRON role=descriptive": -0.13
    "أَنَّ/none/PRON role=human": 0.02
    "أَنَّ/none/PRON role=times": 0.02
    "أَنَّ/none/PRON role=titles": -0.07
    "أَنَّ/none/PRON state=construct": 0.18
    "أَنَّ/none/PRON state=definite": 0.21
    "أَنَّ/none/PRON state=indefinite": -0.07
    "أَنَّ/none/PRON state=suffixed": -0.25
    "أَنَّ/none/PRON tag=adverb": 0.08
    "أَنَّ/none/PRON tag=imperfect": 0.74
    "أَنَّ/none/PRON tag=kana": -0.22
    "أَنَّ/none/PRON tag=name": -0.07
    "أَنَّ/none/PRON tag=noun": 0.33
    "أَنَّ/none/PRON tag=perfect": -0.1
    "أَنَّ/none/PRON tag=preposition": -0.22
    "أَنَّ/none/PRON tag=pronoun": 0.02
    "أَنَّ/none/PRON tag=punctuation": -0.12
    "أَنَّ/none/none frame=impersonal": 2.01
    "أَنَّ/none/none frame=kana": -0.06
    "أَنَّ/none/none frame=passive": -0.12
    "أَنَّ/none/none frame=reporting": -0.23
    "أَنَّ/none/none frame=saying": -0.1
    "أَنَّ/none/none frame=seldom_transitive": -0.25
    "أَنَّ/none/none frame=takes_object": -0.52
    "أَنَّ/none/none frame=two_objects": -0.09
    "أَنَّ/none/none particle=quote": 0.05
    "أَنَّ/none/none particle=عَلَى": -0.15
    "أَنَّ/none/none particle=عِنْدَمَا": 0.02
    "أَنَّ/none/none particle=فِي": -0.18
    "أَنَّ/none/none particle=لَا": -0.14
    "أَنَّ/none/none particle=لَدَى": -0.38
    "أَنَّ/none/none particle=لَمْ": 0.26
    "أَنَّ/none/none particle=لِ": 0.3
    "أَنَّ/none/none particle=مَعَ": 0.47
    "أَنَّ/none/none particle=هُنَاكَ": -0.13
    "أَنَّ/none/none particle=هٰذَا": -0.3
    "أَنَّ/none/none role=action": -0.56
    "أَنَّ/none/none role=descriptive": 0.39
    "أَنَّ/none/none role=human": -0.49
    "أَنَّ/none/none role=manners": -0.02
    "أَنَّ/none/none role=quantifier": -0.21
    "أَنَّ/none/none role=times": 0.05
    "أَنَّ/none/none role=titles": 0.21
    "أَنَّ/none/none state=construct": -0.49
    "أَنَّ/none/none state=definite": 0.32
    "أَنَّ/none/none state=indefinite": 0.17
    "أَنَّ/none/none state=suffixed": -0.17
    "أَنَّ/none/none tag=adjective": 0.68
    "أَنَّ/none/none tag=adverb": -0.13
    "أَنَّ/none/none tag=demonstrative": -0.3
    "أَنَّ/none/none tag=imperative": 0.06
    "أَنَّ/none/none tag=imperfect": 1.09
    "أَنَّ/none/none tag=kana": -0.06
    "أَنَّ/none/none tag=noun": -0.79
    "أَنَّ/none/none tag=numeral": 0.23
    "أَنَّ/none/none tag=perfect": 0.64
    "أَنَّ/none/none tag=preposition": 0.06
    "أَنَّ/none/none tag=punctuation": 0.07
    "أَنْ/ADP/none particle=فِي": 0.07
    "أَنْ/ADP/none particle=لَا": -0.02
    "أَنْ/ADP/none particle=هٰذَا": 0.11
    "أَنْ/ADP/none state=definite": 0.11
    "أَنْ/ADP/none tag=demonstrative": 0.11
    "أَنْ/ADP/none tag=preposition": 0.07
    "أَنْ/CCONJ/none frame=takes_object": -0.02
    "أَنْ/CCONJ/none state=construct": 0.05
    "أَنْ/CCONJ/none state=definite": 0.03
    "أَنْ/CCONJ/none tag=imperfect": -0.15
    "أَنْ/CCONJ/none tag=noun": 0.09
    "أَنْتَ/CCONJ/none particle=فِي": -0.03
    "أَنْتَ/CCONJ/none state=suffixed": 0.45
    "أَنْتَ/CCONJ/none tag=noun": 0.45
    "أَنْتَ/CCONJ/none tag=preposition": -0.03
    "أَنْتَ/none/none state=suffixed": 0.18
    "أَنْتَ/none/none tag=noun": 0.18
    "أَوْ/none/none frame=kana": -0.03
    "أَوْ/none/none frame=passive": 0.04
    "أَوْ/none/none frame=seldom_transitive": -0.04
    "أَوْ/none/none frame=takes_object": -0.14
    "أَوْ/none/none particle=colon": 0.03
    "أَوْ/none/none particle=comma": 0.27
    "أَوْ/none/none particle=أَنَّ": 0.06
    "أَوْ/none/none particle=عَلَى": -0.02
    "أَوْ/none/none role=descriptive": -0.04
    "أَوْ/none/none role=manners": -0.19
    "أَوْ/none/none state=construct": -0.15
    "أَوْ/none/none state=definite": -0.14
    "أَوْ/none/none state=suffixed": -0.07
    "أَوْ/none/none tag=adjective": 0.03
    "أَوْ/none/none tag=imperfect": -0.17
    "أَوْ/none/none tag=inna": 0.06
    "أَوْ/none/none tag=kana": -0.03
    "أَوْ/none/none tag=noun": -0.35
    "أَوْ/none/none tag=preposition": -0.02
    "أَوْ/none/none tag=punctuation": 0.3
    "أَيْ/CCONJ/none particle=quote": 0.18
    "أَيْ/CCONJ/none state=construct": -0.1
    "أَيْ/CCONJ/none tag=noun": -0.1
    "أَيْ/CCONJ/none tag=punctuation": 0.18
    "أَيْ/none/none frame=takes_object": 0.38
    "أَيْ/none/none particle=dash": 0.27
    "أَيْ/none/none particle=quote": 0.02
    "أَيْ/none/none particle=tens": -0.02
    "أَيْ/none/none particle=أَنَّ": -0.07
    "أَيْ/none/none role=action": 0.2
    "أَيْ/none/none role=human": -0.18
    "أَيْ/none/none role=times": -0.22
    "أَيْ/none/none state=construct": -0.42
    "أَيْ/none/none state=definite": 0.36
    "أَيْ/none/none state=suffixed": 0.17
    "أَيْ/none/none tag=digits": -0.02
    "أَيْ/none/none tag=imperfect": 0.38
    "أَيْ/none/none tag=inna": -0.07
    "أَيْ/none/none tag=name": 0.36
    "أَيْ/none/none tag=noun": -0.25
    "أَيْ/none/none tag=punctuation": 0.29
    "أَيْنَ/none/none frame=seldom_transitive": -0.29
    "أَيْنَ/none/none frame=takes_object": -0.39
    "أَيْنَ/none/none tag=imperative": -0.31
    "أَيْنَ/none/none tag=imperfect": -0.29
    "أَيْنَ/none/none tag=perfect": -0.08
    "إِذَا/CCONJ/none frame=kana": -0.02
    "إِذَا/CCONJ/none frame=takes_object": -0.08
    "إِذَا/CCONJ/none particle=لَمْ": -0.03
    "إِذَا/CCONJ/none role=quantifier": -0.07
    "إِذَا/CCONJ/none state=construct": -0.07
    "إِذَا/CCONJ/none state=suffixed": -0.09
    "إِذَا/CCONJ/none tag=kana": -0.02
    "إِذَا/CCONJ/none tag=noun": -0.07
    "إِذَا/CCONJ/none tag=perfect": -0.06
    "إِذَا/none/none frame=kana": 0.28
    "إِذَا/none/none frame=takes_object": -0.22
    "إِذَا/none/none particle=لَمْ": 0.02
    "إِذَا/none/none role=quantifier": 0.05
    "إِذَا/none/none state=construct": 0.05
    "إِذَا/none/none state=suffixed": -0.2
    "إِذَا/none/none tag=kana": 0.28
    "إِذَا/none/none tag=noun": 0.05
    "إِذَا/none/none tag=perfect": -0.25
    "إِذْ/none/none frame=kana": 0.22
    "إِذْ/none/none tag=kana": 0.22
    "إِلَى/CCONJ/none state=construct": 0.02
    "إِلَى/CCONJ/none state=definite": 0.02
    "إِلَى/CCONJ/none tag=noun": 0.03
    "إِلَى/none/PRON frame=passive": 0.07
    "إِلَى/none/PRON particle=stop": -0.03
    "إِلَى/none/PRON particle=tens": 0.02
    "إِلَى/none/PRON particle=مِنْ": 0.07
    "إِلَى/none/PRON particle=هُوَ": 0.56
    "إِلَى/none/PRON role=action": 0.04
    "إِلَى/none/PRON role=human": -0.05
    "إِلَى/none/PRON state=construct": 0.05
    "إِلَى/none/PRON state=definite": 0.55
    "إِلَى/none/PRON state=suffixed": 0.03
    "إِلَى/none/PRON tag=digits": 0.02
    "إِلَى/none/PRON tag=imperfect": 0.07
    "إِلَى/none/PRON tag=noun": 0.06
    "إِلَى/none/PRON tag=preposition": 0.07
    "إِلَى/none/PRON tag=pronoun": 0.56
    "إِلَى/none/PRON tag=punctuation": -0.03
    "إِلَى/none/none frame=passive": 0.13
    "إِلَى/none/none frame=takes_object": -0.12
    "إِلَى/none/none particle=stop": 0.02
    "إِلَى/none/none particle=tens": -0.15
    "إِلَى/none/none particle=أَنَّ": 0.17
    "إِلَى/none/none particle=أَيْنَ": -0.05
    "إِلَى/none/none particle=مِنْ": 0.09
    "إِلَى/none/none particle=هُنَا": -0.03
    "إِلَى/none/none particle=هُوَ": 0.02
    "إِلَى/none/none role=action": 0.32
    "إِلَى/none/none role=descriptive": -0.02
    "إِلَى/none/none role=human": 0.49
    "إِلَى/none/none role=manners": 0.89
    "إِلَى/none/none role=places": -0.02
    "إِلَى/none/none state=construct": 0.25
    "إِلَى/none/none state=definite": 0.6
    "إِلَى/none/none state=indefinite": 0.09
    "إِلَى/none/none state=suffixed": -0.46
    "إِلَى/none/none tag=adjective": 0.19
    "إِلَى/none/none tag=adverb": -0.08
    "إِلَى/none/none tag=demonstrative": -0.02
    "إِلَى/none/none tag=digits": -0.15
    "إِلَى/none/none tag=imperfect": 0.14
    "إِلَى/none/none tag=inna": 0.17
    "إِلَى/none/none tag=name": -0.02
    "إِلَى/none/none tag=noun": 0.27
    "إِلَى/none/none tag=perfect": -0.12
    "إِلَى/none/none tag=preposition": 0.09
    "إِلَى/none/none tag=pronoun": 0.02
    "إِلَى/none/none tag=punctuation": 0.02
    "إِلَّا/CCONJ/none particle=مَا": -0.05
    "إِلَّا/CCONJ/none tag=free_relative": -0.05
    "إِلَّا/none/none particle=stop": 0.15
    "إِلَّا/none/none particle=إِلَى": -0.4
    "إِلَّا/none/none particle=لَوْ": -0.1
    "إِلَّا/none/none particle=هُوَ": 0.39
    "إِلَّا/none/none role=descriptive": 0.07
    "إِلَّا/none/none role=human": -0.44
    "إِلَّا/none/none role=manners": -0.12
    "إِلَّا/none/none state=construct": -0.05
    "إِلَّا/none/none state=definite": 0.21
    "إِلَّا/none/none state=indefinite": -0.07
    "إِلَّا/none/none state=suffixed": 0.43
    "إِلَّا/none/none tag=adjective": -0.19
    "إِلَّا/none/none tag=noun": 0.32
    "إِلَّا/none/none tag=preposition": -0.4
    "إِلَّا/none/none tag=pronoun": 0.39
    "إِلَّا/none/none tag=punctuation": 0.16
    "إِمَّا/CCONJ/none particle=أَنَّ": -0.32
    "إِمَّا/CCONJ/none state=suffixed": 0.07
    "إِمَّا/CCONJ/none tag=inna": -0.32
    "إِمَّا/CCONJ/none tag=noun": 0.08
    "إِمَّا/none/none particle=أَنَا": 0.04
    "إِمَّا/none/none particle=أَنَّ": -0.54
    "إِمَّا/none/none particle=إِذَا": 0.06
    "إِمَّا/none/none particle=عَلَى": 0.04
    "إِمَّا/none/none particle=عَنْ": 0.05
    "إِمَّا/none/none particle=فِي": 0.18
    "إِمَّا/none/none particle=مِنْ": 0.16
    "إِمَّا/none/none role=action": -0.11
    "إِمَّا/none/none role=descriptive": -0.16
    "إِمَّا/none/none role=human": 0.08
    "إِمَّا/none/none role=quantifier": 0.1
    "إِمَّا/none/none state=construct": -1.73
    "إِمَّا/none/none state=definite": 0.44
    "إِمَّا/none/none state=suffixed": 0.06
    "إِمَّا/none/none tag=adjective": -1.09
    "إِمَّا/none/none tag=adverb": 0.13
    "إِمَّا/none/none tag=inna": -0.54
    "إِمَّا/none/none tag=noun": -0.17
    "إِمَّا/none/none tag=preposition": 0.42
    "إِمَّا/none/none tag=pronoun": 0.04
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.42
    "إِنَّ/CCONJ/PRON particle=هُوَ": 0.11
    "إِنَّ/CCONJ/PRON state=construct": -0.32
    "إِنَّ/CCONJ/PRON state=definite": 0.11
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.45
    "إِنَّ/CCONJ/PRON tag=noun": -0.32
    "إِنَّ/CCONJ/PRON tag=perfect": 0.03
    "إِنَّ/CCONJ/PRON tag=pronoun": 0.11
    "إِنَّ/none/PRON edge": 0.03
    "إِنَّ/none/PRON frame=impersonal": -0.22
    "إِنَّ/none/PRON frame=kana": 0.24
    "إِنَّ/none/PRON frame=measuring": 0.03
    "إِنَّ/none/PRON frame=passive": 0.08
    "إِنَّ/none/PRON frame=reporting": 0.1
    "إِنَّ/none/PRON frame=seldom_transitive": -0.06
    "إِنَّ/none/PRON frame=takes_object": -0.16
    "إِنَّ/none/PRON particle=comma": 0.06
    "إِنَّ/none/PRON particle=quote": 0.03
    "إِنَّ/none/PRON particle=أَنَا": 0.06
    "إِنَّ/none/PRON particle=إِذَا": 0.05
    "إِنَّ/none/PRON particle=عِنْدَمَا": 0.03
    "إِنَّ/none/PRON particle=فِي": 0.04
    "إِنَّ/none/PRON particle=قَدْ": 0.1
    "إِنَّ/none/PRON particle=لَا": -0.91
    "إِنَّ/none/PRON particle=لَنْ": -0.28
    "إِنَّ/none/PRON particle=لِ": 0.04
    "إِنَّ/none/PRON particle=مِنْ": -0.04
    "إِنَّ/none/PRON particle=هُنَاكَ": 0.05
    "إِنَّ/none/PRON role=action": -0.26
    "إِنَّ/none/PRON role=descriptive": 0.03
    "إِنَّ/none/PRON role=elative": -0.22
    "إِنَّ/none/PRON role=titles": 0.03
    "إِنَّ/none/PRON state=construct": 0.46
    "إِنَّ/none/PRON state=definite": 0.12
    "إِنَّ/none/PRON state=indefinite": 0.07
    "إِنَّ/none/PRON state=suffixed": -0.39
    "إِنَّ/none/PRON tag=adjective": -0.07
    "إِنَّ/none/PRON tag=adverb": -0.05
    "إِنَّ/none/PRON tag=imperfect": -0.19
    "إِنَّ/none/PRON tag=kana": 0.24
    "إِنَّ/none/PRON tag=name": 0.04
    "إِنَّ/none/PRON tag=noun": 0.07
    "إِنَّ/none/PRON tag=perfect": 0.18
    "إِنَّ/none/PRON tag=preposition": 0.04
    "إِنَّ/none/PRON tag=pronoun": 0.06
    "إِنَّ/none/PRON tag=punctuation": 0.09
    "إِنَّ/none/none frame=impersonal": 0.11
    "إِنَّ/none/none frame=kana": -0.73
    "إِنَّ/none/none frame=passive": 0.08
    "إِنَّ/none/none frame=reporting": 0.02
    "إِنَّ/none/none frame=seldom_transitive": 0.05
    "إِنَّ/none/none frame=takes_object": 0.19
    "إِنَّ/none/none frame=two_objects": 0.02
    "إِنَّ/none/none particle=بِ": 0.24
    "إِنَّ/none/none particle=عَلَى": 0.13
    "إِنَّ/none/none particle=عِنْدَمَا": 0.18
    "إِنَّ/none/none particle=فِي": 0.07
    "إِنَّ/none/none particle=لَا": 0.43
    "إِنَّ/none/none particle=لَدَى": 0.09
    "إِنَّ/none/none particle=لَمْ": -0.3
    "إِنَّ/none/none particle=لِ": -0.4
    "إِنَّ/none/none particle=مَا": 0.02
    "إِنَّ/none/none particle=مَعَ": 0.02
    "إِنَّ/none/none particle=هُنَاكَ": 0.06
    "إِنَّ/none/none particle=هٰذَا": 0.19
    "إِنَّ/none/none role=action": 0.15
    "إِنَّ/none/none role=descriptive": -0.19
    "إِنَّ/none/none role=human": 0.31
    "إِنَّ/none/none role=manners": 0.12
    "إِنَّ/none/none role=qualifier": 0.04
    "إِنَّ/none/none role=quantifier": -0.4
    "إِنَّ/none/none role=times": -0.02
    "إِنَّ/none/none role=titles": -0.21
    "إِنَّ/none/none state=construct": -0.03
    "إِنَّ/none/none state=definite": -0.23
    "إِنَّ/none/none state=indefinite": 0.12
    "إِنَّ/none/none state=suffixed": -0.43
    "إِنَّ/none/none tag=adjective": -0.61
    "إِنَّ/none/none tag=adverb": 0.06
    "إِنَّ/none/none tag=demonstrative": 0.2
    "إِنَّ/none/none tag=free_relative": 0.02
    "إِنَّ/none/none tag=imperfect": 0.17
    "إِنَّ/none/none tag=kana": -0.73
    "إِنَّ/none/none tag=name": 0.13
    "إِنَّ/none/none tag=noun": -0.46
    "إِنَّ/none/none tag=numeral": 0.07
    "إِنَّ/none/none tag=perfect": 0.05
    "إِنَّ/none/none tag=preposition": 0.14
    "إِنْ/CCONJ/none frame=takes_object": 0.12
    "إِنْ/CCONJ/none particle=quote": 0.03
    "إِنْ/CCONJ/none particle=لَابُدَّ": 0.22
    "إِنْ/CCONJ/none particle=لَنْ": 0.04
    "إِنْ/CCONJ/none role=human": -0.38
    "إِنْ/CCONJ/none state=construct": -0.56
    "إِنْ/CCONJ/none state=definite": -0.56
    "إِنْ/CCONJ/none state=suffixed": 0.21
    "إِنْ/CCONJ/none tag=noun": -1.03
    "إِنْ/CCONJ/none tag=perfect": 0.11
    "إِنْ/CCONJ/none tag=punctuation": 0.03
    "الَّذِي/none/none frame=passive": -0.27
    "الَّذِي/none/none frame=takes_object": 0.19
    "الَّذِي/none/none particle=comma": 0.4
    "الَّذِي/none/none particle=tens": 0.12
    "الَّذِي/none/none particle=مِنْ": -0.26
    "الَّذِي/none/none state=suffixed": 0.18
    "الَّذِي/none/none tag=digits": 0.12
    "الَّذِي/none/none tag=imperfect": -0.27
    "الَّذِي/none/none tag=perfect": 0.17
    "الَّذِي/none/none tag=preposition": -0.25
    "الَّذِي/none/none tag=punctuation": 0.4
    "الْ/none/none role=human": 0.02
    "الْ/none/none role=month": 0.03
    "الْ/none/none state=definite": 0.06
    "الْ/none/none tag=name": 0.06
    "الْ/none/none tag=punctuation": 0.02
    "بَيْنَ/none/none role=human": 0.09
    "بَيْنَ/none/none state=definite": 0.09
    "بَيْنَ/none/none tag=name": 0.09
    "بِ/none/PRON particle=comma": 0.02
    "بِ/none/PRON role=descriptive": 0.02
    "بِ/none/PRON state=definite": 0.05
    "بِ/none/PRON tag=name": 0.03
    "بِ/none/PRON tag=noun": 0.02
    "بِ/none/PRON tag=punctuation": 0.02
    "بِ/none/none particle=quote": 0.09
    "بِ/none/none state=definite": 0.17
    "بِ/none/none tag=coordinator": 0.02
    "بِ/none/none tag=name": 0.17
    "بِ/none/none tag=noun": 0.02
    "بِ/none/none tag=punctuation": 0.1
    "ثَمَّةَ/none/none particle=وَ": 0.02
    "ثَمَّةَ/none/none tag=coordinator": 0.02
    "حَتَّى/CCONJ/none frame=takes_object": 0.08
    "حَتَّى/CCONJ/none state=construct": 0.03
    "حَتَّى/CCONJ/none state=suffixed": 0.03
    "حَتَّى/CCONJ/none tag=imperfect": 0.05
    "حَتَّى/CCONJ/none tag=noun": 0.03
    "حَتَّى/CCONJ/none tag=perfect": 0.03
    "حَوَالَيْ/none/none particle=مِنْ": 0.03
    "حَوَالَيْ/none/none tag=preposition": 0.03
    "دُونَ/none/none state=definite": 0.12
    "دُونَ/none/none tag=name": 0.12
    "ذٰلِكَ/ADP/none frame=impersonal": -0.06
    "ذٰلِكَ/ADP/none frame=seldom_transitive": 0.13
    "ذٰلِكَ/ADP/none particle=comma": -0.05
    "ذٰلِكَ/ADP/none particle=بَلْ": -0.17
    "ذٰلِكَ/ADP/none particle=سَوْفَ": -0.02
    "ذٰلِكَ/ADP/none particle=لِ": -0.02
    "ذٰلِكَ/ADP/none role=action": 0.06
    "ذٰلِكَ/ADP/none state=construct": 0.06
    "ذٰلِكَ/ADP/none state=suffixed": -0.02
    "ذٰلِكَ/ADP/none tag=coordinator": -0.17
    "ذٰلِكَ/ADP/none tag=imperfect": 0.08
    "ذٰلِكَ/ADP/none tag=noun": 0.05
    "ذٰلِكَ/ADP/none tag=preposition": -0.02
    "ذٰلِكَ/ADP/none tag=punctuation": -0.05
    "ذٰلِكَ/CCONJ/none tag=imperfect": -0.04
    "ذٰلِكَ/none/none particle=فِي": -0.1
    "ذٰلِكَ/none/none tag=preposition": -0.1
    "عَبْرَ/none/none role=human": 0.02
    "عَبْرَ/none/none state=definite": 0.02
    "عَبْرَ/none/none tag=noun": 0.02
    "عَلَى/none/none particle=أَنَّ": 0.52
    "عَلَى/none/none particle=بِ": -0.28
    "عَلَى/none/none role=action": -0.15
    "عَلَى/none/none role=descriptive": -0.04
    "عَلَى/none/none role=elative": -0.02
    "عَلَى/none/none role=human": -0.09
    "عَلَى/none/none role=kin": -0.03
    "عَلَى/none/none state=construct": -0.18
    "عَلَى/none/none state=definite": -0.35
    "عَلَى/none/none state=indefinite": -0.08
    "عَلَى/none/none state=suffixed": -0.32
    "عَلَى/none/none tag=adjective": -0.03
    "عَلَى/none/none tag=inna": 0.52
    "عَلَى/none/none tag=name": -0.05
    "عَلَى/none/none tag=noun": -0.57
    "عَلَى/none/none tag=preposition": -0.28
    "عَنْ/CCONJ/none frame=takes_object": 0.02
    "عَنْ/CCONJ/none tag=imperfect": 0.02
    "عَنْ/none/none frame=impersonal": 0.35
    "عَنْ/none/none frame=kana": 0.46
    "عَنْ/none/none tag=kana": 0.46
    "عَنْ/none/none tag=perfect": 0.35
    "عِنْدَمَا/none/none frame=impersonal": 0.17
    "عِنْدَمَا/none/none frame=kana": 0.18
    "عِنْدَمَا/none/none tag=kana": 0.18
    "عِنْدَمَا/none/none tag=perfect": 0.17
    "فِي/CCONJ/PRON particle=stop": 0.04
    "فِي/CCONJ/PRON tag=punctuation": 0.04
    "فِي/none/PRON role=action": 0.04
    "فِي/none/PRON state=construct": 0.16
    "فِي/none/PRON tag=noun": 0.16
    "فِي/none/none particle=quote": 0.15
    "فِي/none/none particle=مَا": 0.31
    "فِي/none/none state=definite": 0.27
    "فِي/none/none tag=free_relative": 0.31
    "فِي/none/none tag=name": 0.28
    "فِي/none/none tag=punctuation": 0.15
    "قَدْ/none/none state=construct": 0.02
    "قَدْ/none/none tag=noun": 0.02
    "كَأَنَّ/CCONJ/none frame=impersonal": 0.03
    "كَأَنَّ/CCONJ/none frame=takes_object": 0.13
    "كَأَنَّ/CCONJ/none role=quantifier": 0.04
    "كَأَنَّ/CCONJ/none state=construct": 0.04
    "كَأَنَّ/CCONJ/none tag=imperfect": 0.16
    "كَأَنَّ/CCONJ/none tag=noun": 0.04
    "كَأَنَّ/none/none frame=impersonal": 0.04
    "كَأَنَّ/none/none frame=takes_object": 0.05
    "كَأَنَّ/none/none state=construct": 0.04
    "كَأَنَّ/none/none state=definite": 0.02
    "كَأَنَّ/none/none tag=imperfect": 0.1
    "كَأَنَّ/none/none tag=name": 0.02
    "كَأَنَّ/none/none tag=noun": 0.04
    "كَمَا/none/none frame=takes_object": -0.23
    "كَمَا/none/none tag=imperfect": -0.23
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.04
    "كُلَّمَا/CCONJ/none tag=perfect": 0.04
    "لَا/CCONJ/none frame=impersonal": 0.02
    "لَا/CCONJ/none frame=kana": 0.12
    "لَا/CCONJ/none frame=seldom_transitive": 0.02
    "لَا/CCONJ/none particle=comma": 0.07
    "لَا/CCONJ/none particle=سَوْفَ": 0.03
    "لَا/CCONJ/none particle=فِي": -0.49
    "لَا/CCONJ/none particle=مَا": 0.03
    "لَا/CCONJ/none particle=هُنَاكَ": 0.02
    "لَا/CCONJ/none state=construct": 0.02
    "لَا/CCONJ/none tag=adverb": 0.02
    "لَا/CCONJ/none tag=free_relative": 0.03
    "لَا/CCONJ/none tag=imperfect": 0.04
    "لَا/CCONJ/none tag=kana": 0.12
    "لَا/CCONJ/none tag=noun": 0.03
    "لَا/CCONJ/none tag=preposition": -0.49
    "لَا/CCONJ/none tag=punctuation": 0.08
    "لَا/PART/none particle=stop": 0.19
    "لَا/PART/none particle=لَوْ": 0.06
    "لَا/PART/none particle=هُوَ": -0.54
    "لَا/PART/none role=descriptive": 0.09
    "لَا/PART/none role=human": 0.09
    "لَا/PART/none role=manners": 0.02
    "لَا/PART/none state=construct": 0.12
    "لَا/PART/none state=definite": -0.52
    "لَا/PART/none state=indefinite": 0.05
    "لَا/PART/none state=suffixed": 0.11
    "لَا/PART/none tag=adjective": 0.02
    "لَا/PART/none tag=noun": 0.28
    "لَا/PART/none tag=pronoun": -0.54
    "لَا/PART/none tag=punctuation": 0.19
    "لَا/none/none frame=kana": -0.07
    "لَا/none/none frame=seldom_transitive": -0.22
    "لَا/none/none particle=stop": 0.05
    "لَا/none/none particle=أَنَا": 0.03
    "لَا/none/none particle=أَنَّ": -0.04
    "لَا/none/none particle=إِذَا": 0.06
    "لَا/none/none particle=فِي": -0.13
    "لَا/none/none particle=لَمْ": 0.02
    "لَا/none/none particle=لِ": -0.07
    "لَا/none/none particle=مِنْ": -0.69
    "لَا/none/none particle=هُوَ": 0.03
    "لَا/none/none role=action": -0.04
    "لَا/none/none role=manners": -0.06
    "لَا/none/none state=construct": -0.03
    "لَا/none/none state=definite": 0.13
    "لَا/none/none state=suffixed": -0.14
    "لَا/none/none tag=imperfect": -0.22
    "لَا/none/none tag=inna": -0.04
    "لَا/none/none tag=kana": -0.07
    "لَا/none/none tag=name": 0.11
    "لَا/none/none tag=noun": -0.07
    "لَا/none/none tag=preposition": -0.89
    "لَا/none/none tag=pronoun": 0.05
    "لَا/none/none tag=punctuation": 0.05
    "لَدَى/none/none frame=takes_object": 0.04
    "لَدَى/none/none role=action": 0.07
    "لَدَى/none/none role=times": 0.1
    "لَدَى/none/none state=construct": 0.07
    "لَدَى/none/none state=definite": 0.1
    "لَدَى/none/none state=suffixed": 0.24
    "لَدَى/none/none tag=adverb": 0.04
    "لَدَى/none/none tag=imperfect": 0.05
    "لَدَى/none/none tag=noun": 0.41
    "لَمَّا/CCONJ/none frame=takes_object": 0.18
    "لَمَّا/CCONJ/none tag=perfect": 0.18
    "لِ/none/PRON frame=takes_object": 0.03
    "لِ/none/PRON particle=أَنَا": 0.02
    "لِ/none/PRON particle=فِي": 0.02
    "لِ/none/PRON state=construct": 0.02
    "لِ/none/PRON state=definite": 0.04
    "لِ/none/PRON state=indefinite": 0.02
    "لِ/none/PRON tag=adjective": 0.03
    "لِ/none/PRON tag=noun": 0.03
    "لِ/none/PRON tag=perfect": 0.03
    "لِ/none/PRON tag=preposition": 0.02
    "لِ/none/PRON tag=pronoun": 0.02
    "لِأَنَّ/CCONJ/none frame=kana": 0.45
    "لِأَنَّ/CCONJ/none tag=kana": 0.45
    "لِأَنَّ/PART/PRON particle=لَا": 0.03
    "لِأَنَّ/none/PRON frame=impersonal": -0.16
    "لِأَنَّ/none/PRON frame=kana": -0.14
    "لِأَنَّ/none/PRON frame=passive": -0.19
    "لِأَنَّ/none/PRON frame=seldom_transitive": -0.11
    "لِأَنَّ/none/PRON frame=takes_object": -0.07
    "لِأَنَّ/none/PRON particle=فِي": -0.12
    "لِأَنَّ/none/PRON particle=مَا": -0.03
    "لِأَنَّ/none/PRON particle=مِنْ": -0.04
    "لِأَنَّ/none/PRON role=elative": 0.32
    "لِأَنَّ/none/PRON role=quantifier": 0.39
    "لِأَنَّ/none/PRON role=times": 0.15
    "لِأَنَّ/none/PRON state=construct": 0.15
    "لِأَنَّ/none/PRON state=definite": 0.72
    "لِأَنَّ/none/PRON state=suffixed": 0.11
    "لِأَنَّ/none/PRON tag=adjective": 0.32
    "لِأَنَّ/none/PRON tag=free_relative": -0.03
    "لِأَنَّ/none/PRON tag=imperfect": -0.53
    "لِأَنَّ/none/PRON tag=kana": -0.14
    "لِأَنَّ/none/PRON tag=noun": 0.87
    "لِأَنَّ/none/PRON tag=perfect": -0.06
    "لِأَنَّ/none/PRON tag=preposition": -0.16
    "لِأَنَّ/none/none particle=أَنَا": 0.09
    "لِأَنَّ/none/none particle=إِذَا": -0.36
    "لِأَنَّ/none/none particle=فِي": -0.17
    "لِأَنَّ/none/none particle=لَمْ": 0.53
    "لِأَنَّ/none/none particle=هٰذَا": -0.07
    "لِأَنَّ/none/none role=descriptive": -0.05
    "لِأَنَّ/none/none role=quantifier": -0.11
    "لِأَنَّ/none/none state=construct": 0.25
    "لِأَنَّ/none/none state=definite": -0.07
    "لِأَنَّ/none/none state=indefinite": 0.44
    "لِأَنَّ/none/none tag=adjective": 0.85
    "لِأَنَّ/none/none tag=demonstrative": -0.07
    "لِأَنَّ/none/none tag=noun": -0.26
    "لِأَنَّ/none/none tag=preposition": -0.17
    "لِأَنَّ/none/none tag=pronoun": 0.09
    "لِذَا/none/none frame=impersonal": -0.35
    "لِذَا/none/none tag=imperfect": -0.35
    "لِمَاذَا/none/none tag=perfect": -0.03
    "لٰكِنَّ/CCONJ/PRON state=construct": 0.53
    "لٰكِنَّ/CCONJ/PRON tag=noun": 0.53
    "لٰكِنَّ/none/none particle=قَدْ": -0.03
    "لٰكِنَّ/none/none role=manners": 0.05
    "لٰكِنَّ/none/none state=definite": 0.05
    "لٰكِنَّ/none/none tag=noun": 0.05
    "لٰكِنْ/CCONJ/none frame=impersonal": -0.02
    "لٰكِنْ/CCONJ/none frame=seldom_transitive": -0.03
    "لٰكِنْ/CCONJ/none particle=قَدْ": 0.02
    "لٰكِنْ/CCONJ/none particle=هُنَاكَ": -0.02
    "لٰكِنْ/CCONJ/none role=manners": -0.05
    "لٰكِنْ/CCONJ/none state=definite": -0.05
    "لٰكِنْ/CCONJ/none tag=adverb": -0.02
    "لٰكِنْ/CCONJ/none tag=imperfect": -0.05
    "لٰكِنْ/CCONJ/none tag=noun": -0.06
    "مَا/ADP/none frame=takes_object": 0.2
    "مَا/ADP/none state=definite": 0.16
    "مَا/ADP/none tag=name": 0.16
    "مَا/ADP/none tag=perfect": 0.2
    "مَا/CCONJ/none frame=takes_object": 0.07
    "مَا/CCONJ/none particle=stop": 0.2
    "مَا/CCONJ/none particle=مِنْ": 0.27
    "مَا/CCONJ/none state=definite": -0.08
    "مَا/CCONJ/none tag=imperative": 0.07
    "مَا/CCONJ/none tag=noun": -0.08
    "مَا/CCONJ/none tag=preposition": 0.27
    "مَا/CCONJ/none tag=punctuation": 0.2
    "مَا/none/none edge": 0.06
    "مَا/none/none frame=takes_object": -0.17
    "مَا/none/none particle=close": -0.09
    "مَا/none/none particle=stop": 0.05
    "مَا/none/none particle=حَوْلَ": -0.15
    "مَا/none/none particle=مِنْ": 0.22
    "مَا/none/none role=action": -0.15
    "مَا/none/none role=descriptive": -0.11
    "مَا/none/none role=weekdays": -0.05
    "مَا/none/none state=construct": -0.21
    "مَا/none/none state=definite": 0.12
    "مَا/none/none state=suffixed": -0.04
    "مَا/none/none tag=adjective": -0.14
    "مَا/none/none tag=imperative": 0.04
    "مَا/none/none tag=imperfect": -0.22
    "مَا/none/none tag=name": 0.11
    "مَا/none/none tag=noun": -0.05
    "مَا/none/none tag=numeral": -0.05
    "مَا/none/none tag=preposition": 0.09
    "مَا/none/none tag=punctuation": -0.04
    "مَاذَا/none/none frame=takes_object": -0.14
    "مَاذَا/none/none tag=imperfect": -0.14
    "مَعَ/none/PRON role=times": 0.03
    "مَعَ/none/PRON state=suffixed": 0.03
    "مَعَ/none/PRON tag=noun": 0.03
    "مَعَ/none/none role=descriptive": 0.29
    "مَعَ/none/none state=construct": 0.29
    "مَعَ/none/none tag=noun": 0.29
    "مِمَّ/none/none edge": 0.02
    "مِنْ/CCONJ/PRON particle=مِنْ": -0.07
    "مِنْ/CCONJ/PRON tag=preposition": -0.07
    "مِنْ/none/PRON state=indefinite": -0.31
    "مِنْ/none/PRON tag=noun": -0.31
    "مِنْ/none/none role=human": 0.05
    "مِنْ/none/none state=definite": 0.05
    "مِنْ/none/none tag=noun": 0.05
    "هُنَاكَ/none/none state=definite": 0.1
    "هُنَاكَ/none/none tag=name": 0.1
    "هُوَ/CCONJ/none frame=kana": -0.17
    "هُوَ/CCONJ/none frame=reporting": -0.03
    "هُوَ/CCONJ/none frame=takes_object": -0.02
    "هُوَ/CCONJ/none particle=خِلَالَ": 0.13
    "هُوَ/CCONJ/none particle=مِنْ": -0.37
    "هُوَ/CCONJ/none state=construct": -0.02
    "هُوَ/CCONJ/none state=suffixed": -0.02
    "هُوَ/CCONJ/none tag=imperfect": -0.06
    "هُوَ/CCONJ/none tag=kana": -0.17
    "هُوَ/CCONJ/none tag=noun": -0.02
    "هُوَ/CCONJ/none tag=preposition": -0.24
    "هُوَ/none/none particle=colon": 0.5
    "هُوَ/none/none particle=stop": 0.42
    "هُوَ/none/none role=action": 0.18
    "هُوَ/none/none role=quantifier": 0.26
    "هُوَ/none/none state=construct": 0.44
    "هُوَ/none/none state=definite": 0.02
    "هُوَ/none/none tag=adjective": 0.27
    "هُوَ/none/none tag=noun": 0.2
    "هُوَ/none/none tag=punctuation": 0.92
    "هٰذَا/ADP/none frame=impersonal": -0.02
    "هٰذَا/ADP/none frame=kana": -0.24
    "هٰذَا/ADP/none frame=takes_object": -0.03
    "هٰذَا/ADP/none tag=imperfect": -0.02
    "هٰذَا/ADP/none tag=kana": -0.24
    "هٰذَا/ADP/none tag=perfect": -0.03
    "هٰذَا/CCONJ/none frame=kana": 0.03
    "هٰذَا/CCONJ/none particle=مَا": -0.11
    "هٰذَا/CCONJ/none role=quantifier": -0.07
    "هٰذَا/CCONJ/none state=construct": -0.07
    "هٰذَا/CCONJ/none tag=free_relative": -0.11
    "هٰذَا/CCONJ/none tag=kana": 0.03
    "هٰذَا/CCONJ/none tag=noun": -0.07
    "هٰذَا/none/none particle=مَا": 0.1
    "هٰذَا/none/none role=quantifier": 0.07
    "هٰذَا/none/none state=construct": 0.08
    "هٰذَا/none/none state=definite": 0.3
    "هٰذَا/none/none tag=free_relative": 0.1
    "هٰذَا/none/none tag=noun": 0.39
    "هٰكَذَا/CCONJ/none frame=kana": 0.39
    "هٰكَذَا/CCONJ/none frame=takes_object": -0.06
    "هٰكَذَا/CCONJ/none tag=imperfect": -0.06
    "هٰكَذَا/CCONJ/none tag=kana": 0.39
    "هٰكَذَا/none/none frame=kana": 0.19
    "هٰكَذَا/none/none tag=kana": 0.19
    "وَ/none/none state=construct": 0.02
    "وَ/none/none tag=noun": 0.03
    "وَرَاءَ/none/none particle=هٰذَا": -0.05
    "وَرَاءَ/none/none state=definite": -0.05
    "وَرَاءَ/none/none tag=demonstrative": -0.05
    "يَا/none/none particle=stop": 0.02
    "يَا/none/none state=definite": 0.05
    "يَا/none/none tag=name": 0.05
    "يَا/none/none tag=punctuation": 0.02
  "change commoner":
    "accepted confusion -1": -0.14
    "accepted confusion -2": 1.31
    "accepted confusion 0": 0.57
    "accepted confusion 1": -0.22
    "accepted confusion 2": -1.19
    "accepted confusion 3": 0.04
    "accepted confusion 4": -0.12
    "rare confusion -1": 0.35
    "rare confusion -2": 0.52
    "rare confusion 0": -0.14
    "rare confusion 1": -0.42
    "rare confusion 2": -0.58
    "rare confusion 3": 1.06
    "rare confusion 4": -0.26
    "rare letters -1": -0.04
    "rare letters -2": 0.18
    "rare letters 0": 1.04
    "rare letters 1": 0.16
    "rare letters 2": -0.3
    "rare letters 3": -0.25
    "rare letters 4": -0.12
    "spelling confusion -1": 1.03
    "spelling confusion -2": 1.38
    "spelling confusion 1": -1.59
    "spelling confusion 2": -0.9
    "spelling confusion 3": -0.67
    "spelling confusion 4": 0.8
    "spelling letters -1": 0.49
    "spelling letters -2": 0.34
    "spelling letters 0": 0.85
    "spelling letters 1": -0.11
    "spelling letters 2": -0.02
    "spelling letters 3": -0.65
    "spelling letters 4": -0.3
  "change cost":
    "accepted": 1.14
    "rare": 1.42
    "spelling": 1.15
  "change edits":
    "accepted confusion 1": -0.05
    "accepted confusion 2": 0.32
    "rare confusion 1": -0.12
    "rare confusion 2": 0.66
    "rare letters 1": 0.26
    "rare letters 2": 0.41
    "spelling confusion 1": -0.65
    "spelling confusion 2": 0.73
    "spelling letters 1": 0.28
    "spelling letters 10": 0.04
    "spelling letters 11": 0.06
    "spelling letters 2": 0.16
    "spelling letters 3": 0.04
    "spelling letters 9": 0.02
  "change gap":
    "rare confusion first": -0.68
    "rare confusion later": 0.53
    "rare letters first": -0.31
    "rare letters later": 0.58
    "spelling confusion first": -2.53
    "spelling confusion later": 1.12
    "spelling letters first": -1.33
    "spelling letters later": 1.39
  "change length":
    "accepted confusion 2": 0.67
    "accepted confusion 3": 0.69
    "accepted confusion 4": -0.13
    "accepted confusion 5": -0.22
    "accepted confusion 6": -0.29
    "accepted confusion 7": -0.22
    "accepted confusion 8": -0.24
    "rare confusion 3": 1.08
    "rare confusion 4": 0.36
    "rare confusion 5": 0.14
    "rare confusion 6": -0.93
    "rare confusion 7": 0.05
    "rare confusion 8": -0.15
    "rare letters 2": 0.5
    "rare letters 3": 0.82
    "rare letters 4": 0.91
    "rare letters 5": 0.09
    "rare letters 6": -0.17
    "rare letters 7": -1.08
    "rare letters 8": -0.4
    "spelling confusion 2": 2.06
    "spelling confusion 3": 0.12
    "spelling confusion 4": 0.89
    "spelling confusion 5": -0.73
    "spelling confusion 6": -0.35
    "spelling confusion 7": -0.53
    "spelling confusion 8": -1.37
    "spelling letters 2": 1.25
    "spelling letters 3": 0.85
    "spelling letters 4": 0.52
    "spelling letters 5": 0.03
    "spelling letters 6": 0.26
    "spelling letters 7": -0.7
    "spelling letters 8": -1.61
  "change past a confusion":
    "rare": 0.24
    "spelling": -0.37
  "change place":
    "rare confusion first": -0.82
    "rare confusion later": 1.35
    "rare letters first": -0.6
    "rare letters later": 1.27
    "spelling confusion first": -0.35
    "spelling confusion later": 0.43
    "spelling letters first": -0.34
    "spelling letters later": 0.95
  "change reading rarity":
    "accepted": -0.87
    "rare": -1.17
    "spelling": -0.6
  "change slips":
    "accepted confusion few": 0.14
    "accepted confusion many": -0.18
    "accepted confusion none": 0.86
    "accepted confusion some": -0.36
    "accepted confusion unknown": -0.18
    "accepted few": 0.14
    "accepted many": -0.18
    "accepted none": 0.86
    "accepted some": -0.36
    "accepted unknown": -0.18
    "rare confusion few": 0.43
    "rare confusion many": 0.17
    "rare confusion none": 0.26
    "rare confusion some": 0.25
    "rare confusion unknown": -0.57
    "rare few": 0.03
    "rare letters few": -0.4
    "rare letters many": 0.58
    "rare letters none": 1.08
    "rare letters some": -0.79
    "rare letters unknown": 0.21
    "rare many": 0.74
    "rare none": 1.34
    "rare some": -0.54
    "rare unknown": -0.36
    "spelling confusion few": 0.39
    "spelling confusion many": 0.73
    "spelling confusion none": -0.2
    "spelling confusion some": 0.42
    "spelling confusion unknown": -1.26
    "spelling few": -0.18
    "spelling letters few": -0.56
    "spelling letters many": -0.35
    "spelling letters none": 1.11
    "spelling letters some": -0.72
    "spelling letters unknown": 1.13
    "spelling many": 0.38
    "spelling none": 0.91
    "spelling some": -0.3
    "spelling unknown": -0.13
  "change to":
    "rare confusion ADJ/none": -0.54
    "rare confusion ADV/none": -0.03
    "rare confusion INTJ/none": -0.07
    "rare confusion NOUN/PRON": -0.12
    "rare confusion NOUN/none": 0.15
    "rare confusion NUM/PRON": -0.03
    "rare confusion NUM/none": 0.2
    "rare confusion PROPN/none": -0.36
    "rare confusion VERB/PRON": 0.15
    "rare confusion أَثْنَاءَ/none/none": -0.06
    "rare confusion أَنَا/CCONJ/none": -0.15
    "rare confusion أَنَا/none/none": 0.03
    "rare confusion أَنَّ/CCONJ/PRON": 0.33
    "rare confusion أَنَّ/none/PRON": 0.73
    "rare confusion أَنْ/CCONJ/none": -0.08
    "rare confusion أَنْتَ/CCONJ/none": 0.42
    "rare confusion أَنْتَ/none/none": 0.17
    "rare confusion أَيْنَ/none/none": -0.67
    "rare confusion إِذَا/none/none": -0.03
    "rare confusion إِمَّا/none/none": 0.06
    "rare confusion إِنَّ/CCONJ/PRON": -0.64
    "rare confusion إِنَّ/none/PRON": -0.26
    "rare confusion إِنْ/CCONJ/none": -0.09
    "rare confusion ذٰلِكَ/ADP/none": -0.33
    "rare confusion ذٰلِكَ/CCONJ/none": -0.04
    "rare confusion ذٰلِكَ/none/none": -0.1
    "rare confusion لَا/CCONJ/none": 0.18
    "rare confusion لَا/none/none": 0.14
    "rare confusion لِأَنَّ/CCONJ/none": 0.45
    "rare confusion لِأَنَّ/none/PRON": -0.07
    "rare confusion لِأَنَّ/none/none": 0.61
    "rare confusion لٰكِنَّ/CCONJ/PRON": 0.53
    "rare confusion لٰكِنْ/CCONJ/none": -0.13
    "rare confusion مَا/none/none": 0.02
    "rare confusion مَاذَا/none/none": -0.14
    "rare confusion هُوَ/CCONJ/none": -0.05
    "rare confusion هُوَ/none/none": 0.42
    "rare confusion هٰذَا/ADP/none": -0.05
    "rare confusion هٰذَا/CCONJ/none": -0.19
    "rare confusion هٰذَا/none/none": 0.14
    "rare confusion يَا/none/none": 0.02
    "rare letters ADJ/PRON": 0.03
    "rare letters ADJ/none": -0.11
    "rare letters ADV/none": -0.27
    "rare letters NOUN/PRON": -0.44
    "rare letters NOUN/none": -0.46
    "rare letters NUM/none": -0.38
    "rare letters PROPN/none": 0.15
    "rare letters VERB/PRON": -0.59
    "rare letters VERB/none": -0.16
    "rare letters أَنَّ/none/PRON": 0.17
    "rare letters أَنَّ/none/none": 0.16
    "rare letters أَوْ/none/none": -0.41
    "rare letters إِذَا/CCONJ/none": 0.03
    "rare letters إِنَّ/none/PRON": 0.17
    "rare letters إِنَّ/none/none": 0.13
    "rare letters بِ/none/none": 0.06
    "rare letters حَتَّى/CCONJ/none": 0.11
    "rare letters ذٰلِكَ/ADP/none": 0.21
    "rare letters عَنْ/none/PRON": 0.02
    "rare letters عَنْ/none/none": 0.81
    "rare letters عِنْدَمَا/none/none": 0.35
    "rare letters فِي/none/PRON": 0.05
    "rare letters فِي/none/none": 0.59
    "rare letters كُلَّمَا/CCONJ/none": 0.04
    "rare letters لَمَّا/CCONJ/none": 0.18
    "rare letters لِ/none/PRON": 0.14
    "rare letters لٰكِنْ/CCONJ/none": 0.02
    "rare letters مَا/ADP/none": 0.2
    "rare letters مِنْ/none/none": 0.06
    "rare letters هُنَاكَ/none/none": 0.1
    "rare letters هُوَ/CCONJ/none": -0.54
    "rare letters هُوَ/none/none": 0.22
    "rare letters هٰذَا/CCONJ/none": 0.02
    "rare letters هٰذَا/none/none": -0.08
    "spelling confusion ADJ/PRON": -0.44
    "spelling confusion ADJ/none": -0.93
    "spelling confusion ADV/none": -0.51
    "spelling confusion NOUN/PRON": -0.41
    "spelling confusion NOUN/none": -0.55
    "spelling confusion PROPN/none": 0.4
    "spelling confusion VERB/PRON": -0.26
    "spelling confusion VERB/none": -0.12
    "spelling confusion أَمَامَ/none/PRON": -0.02
    "spelling confusion أَنَا/CCONJ/none": 0.05
    "spelling confusion أَنَا/none/none": 0.5
    "spelling confusion أَنَّ/ADP/PRON": 0.41
    "spelling confusion أَنَّ/none/PRON": -0.09
    "spelling confusion أَنَّ/none/none": 0.9
    "spelling confusion أَوْ/none/none": -0.64
    "spelling confusion أَيْ/CCONJ/none": 0.08
    "spelling confusion أَيْ/none/none": -0.17
    "spelling confusion أَيْنَمَا/none/none": -0.02
    "spelling confusion إِذَا/CCONJ/none": -0.22
    "spelling confusion إِذَا/none/none": -0.17
    "spelling confusion إِذْ/none/none": 0.22
    "spelling confusion إِلَى/none/PRON": 0.73
    "spelling confusion إِلَى/none/none": 0.58
    "spelling confusion إِلَّا/CCONJ/none": -0.04
    "spelling confusion إِلَّا/none/none": 0.47
    "spelling confusion إِمَّا/CCONJ/none": -0.25
    "spelling confusion إِمَّا/none/none": -1.32
    "spelling confusion إِنَّ/none/none": -0.31
    "spelling confusion الَّذِي/none/none": -0.03
    "spelling confusion لَا/PART/none": -0.08
    "spelling confusion لَا/none/none": -0.61
    "spelling confusion لِأَنَّ/PART/PRON": 0.04
    "spelling confusion لِأَنَّ/none/PRON": 1.25
    "spelling confusion لِمَاذَا/none/none": -0.03
    "spelling confusion مَا/CCONJ/none": 0.26
    "spelling confusion مَا/none/none": 0.38
    "spelling confusion مَعَ/none/PRON": 0.08
    "spelling confusion هُوَ/CCONJ/none": 0.13
    "spelling confusion هُوَ/none/none": 0.48
    "spelling confusion هٰذَا/none/none": -0.06
    "spelling confusion هٰكَذَا/CCONJ/none": 0.27
    "spelling confusion هٰكَذَا/none/none": 0.18
    "spelling confusion وَرَاءَ/none/none": -0.05
    "spelling letters ADJ/PRON": 0.06
    "spelling letters ADJ/none": 0.29
    "spelling letters ADV/none": 0.03
    "spelling letters NOUN/PRON": -0.6
    "spelling letters NOUN/none": -0.4
    "spelling letters NUM/none": 0.07
    "spelling letters PROPN/none": 1.24
    "spelling letters VERB/PRON": -0.47
    "spelling letters VERB/none": -0.25
    "spelling letters X/none": 0.02
    "spelling letters أَنَا/CCONJ/none": 0.02
    "spelling letters أَنَا/none/none": 0.51
    "spelling letters أَنَّ/ADP/PRON": -0.44
    "spelling letters أَنَّ/none/PRON": -0.47
    "spelling letters أَنَّ/none/none": -0.45
    "spelling letters أَوْ/none/none": -0.12
    "spelling letters أَيْ/none/none": 0.22
    "spelling letters إِذَا/CCONJ/none": 0.03
    "spelling letters إِذَا/none/none": 0.28
    "spelling letters إِلَى/CCONJ/none": 0.04
    "spelling letters إِلَى/none/PRON": 0.03
    "spelling letters إِلَى/none/none": 0.03
    "spelling letters إِلَّا/none/none": 0.1
    "spelling letters إِنَّ/none/PRON": 0.02
    "spelling letters إِنَّ/none/none": 0.19
    "spelling letters إِنْ/CCONJ/none": 0.03
    "spelling letters الَّذِي/none/none": 0.19
    "spelling letters الْ/none/none": 0.05
    "spelling letters بَيْنَ/none/none": 0.09
    "spelling letters بِ/none/PRON": 0.03
    "spelling letters بِ/none/none": 0.23
    "spelling letters حَوَالَيْ/none/none": 0.03
    "spelling letters دُونَ/none/none": 0.11
    "spelling letters عَبْرَ/none/none": 0.02
    "spelling letters عَلَى/none/none": -0.02
    "spelling letters فِي/none/none": 0.15
    "spelling letters كَمَا/none/none": -0.23
    "spelling letters لَا/CCONJ/none": 0.16
    "spelling letters لَا/PART/none": 0.1
    "spelling letters لَا/none/none": 0.22
    "spelling letters لِأَنَّ/none/PRON": -0.93
    "spelling letters مَا/ADP/none": 0.16
    "spelling letters مَا/none/none": 0.15
    "spelling letters مَعَ/none/PRON": -0.05
    "spelling letters مِمَّ/none/none": 0.02
    "spelling letters مِنْ/CCONJ/PRON": -0.07
    "spelling letters هُوَ/none/none": 0.02
    "spelling letters هٰذَا/ADP/none": -0.24
    "spelling letters هٰذَا/CCONJ/none": 0.04
    "spelling letters هٰكَذَا/CCONJ/none": 0.06
    "spelling letters وَ/none/none": 0.07
    "spelling letters يَا/none/none": 0.07
  "change word rarity":
    "accepted": 1.18
    "accepted confusion": 1.18
    "rare": 1.13
    "rare confusion": 0.82
    "rare letters": 0.32
    "spelling": 1.02
    "spelling confusion": 0.72
    "spelling letters": 0.3
  "distance":
    "adjective 1": -0.07
    "adjective 2": 0.12
    "adjective 3": 0.43
    "adjective_after_name 1": 0.24
    "adjective_after_name 2": -0.19
    "adjective_after_name 3": 0.11
    "adjective_after_name 4": 0.21
    "adjective_as_predicate 1": -0.28
    "adjective_as_predicate 2": -0.06
    "adjective_as_predicate 3": 0.4
    "adjective_as_predicate 4": 0.36
    "adjective_as_predicate 9": 0.21
    "adjective_of_construct 3": 0.25
    "adjective_of_construct 4": 0.2
    "adjective_of_construct 6": -0.16
    "apposition 1": 0.11
    "apposition 2": 0.18
    "clause_as_subject 2": -0.07
    "condition 2": 0.21
    "construct 2": 0.59
    "coordinated_verb 2": -0.06
    "coordinated_verb 3": 0.18
    "coordinated_verb 4": 0.07
    "coordinated_verb_after_particle 2": 0.08
    "coordinated_verb_after_particle 3": 0.07
    "coordinated_verb_after_particle 6": 0.07
    "coordinated_verb_after_particle 9": 0.09
    "coordination 1": -0.3
    "coordination 2": 0.07
    "coordination 3": 0.22
    "coordination 4": 0.22
    "coordination 9": 0.27
    "coordination_after_particle 2": 0.07
    "coordination_after_particle 3": -0.23
    "coordination_after_particle 4": 0.2
    "coordination_after_particle 6": 0.22
    "counted_otherwise 1": 0.14
    "counted_plural 1": -0.23
    "demonstrative 1": -0.12
    "demonstrative_of_time 1": -0.19
    "denial 1": 0.12
    "distant_adjective 1": -0.43
    "distant_adjective 2": -0.35
    "distant_adjective 3": 0.49
    "distant_adjective 4": 0.47
    "distant_adjective 6": 0.31
    "first_of_teens 1": 0.11
    "late_demonstrative 1": 0.19
    "late_demonstrative 2": -0.17
    "late_demonstrative 3": 0.06
    "late_noun_of_inna 2": -0.35
    "late_noun_of_inna 4": 0.41
    "late_topic 1": -0.27
    "late_topic 3": 0.18
    "late_topic 4": 0.26
    "name_in_apposition 1": 0.12
    "name_in_apposition 2": 0.31
    "name_in_apposition 4": 0.17
    "name_in_apposition 6": 0.15
    "noun_as_adjective 2": 0.17
    "noun_of_inna 1": -0.25
    "noun_of_inna 2": -0.09
    "numeral_as_adjective 1": -0.06
    "object 2": -0.42
    "object 3": -0.21
    "object 4": 0.36
    "object 6": 0.44
    "object 9": 0.14
    "object_of_action 2": 0.27
    "object_of_any_verb 1": 0.36
    "object_of_any_verb 2": 0.09
    "object_of_any_verb 4": -0.12
    "object_of_any_verb 6": -0.07
    "perfect_after_particle 1": -0.54
    "perfect_after_particle 2": 0.23
    "phrase_as_predicate 1": -0.58
    "phrase_as_predicate 3": 0.5
    "phrase_as_predicate 4": 0.1
    "predicate 1": -0.38
    "predicate 2": 0.15
    "predicate 3": 0.18
    "predicate 4": 0.09
    "predicate 6": 0.19
    "predicate 9": 0.21
    "predicate_of_inna 1": -0.57
    "predicate_of_inna 2": 0.24
    "predicate_of_inna 3": 0.24
    "predicate_of_inna 4": -0.08
    "predicate_of_inna 9": 0.3
    "predicate_of_kana 1": -0.12
    "predicate_of_kana 2": -0.13
    "predicate_of_kana 3": 0.3
    "predicate_of_kana 6": -0.14
    "predicate_of_kana 9": 0.2
    "preposition 1": -0.28
    "preposition 2": -0.1
    "preposition_with_clause 1": 0.17
    "prohibition 1": 0.21
    "qualifier 1": -0.17
    "qualifier 2": 0.28
    "qualifier 3": 0.06
    "qualifier 4": 0.15
    "relative 1": -0.66
    "relative 3": -0.07
    "relative 4": 0.23
    "relative 6": 0.62
    "relative 9": 0.08
    "relative_as_subject 1": 0.08
    "same_subject 2": -0.07
    "same_subject 4": 0.1
    "same_subject 6": 0.23
    "same_subject 9": 0.18
    "second_object 1": 0.32
    "second_object 3": -0.17
    "second_object 4": -0.16
    "second_object 6": 0.13
    "shared_genitive 1": 0.18
    "specification 1": 0.07
    "specification 2": 0.06
    "subject 1": -0.11
    "subject 2": -0.72
    "subject 3": 0.6
    "subject 4": 0.71
    "subject 6": 0.35
    "subject 9": 0.17
    "subject_after_object 1": -0.42
    "subject_after_object 2": 0.41
    "subject_after_object 3": 0.53
    "subject_after_object 4": 0.4
    "subject_before 1": -0.51
    "subject_before 2": -0.23
    "subject_before 3": 0.15
    "subject_before 4": 0.12
    "subject_before 6": 0.78
    "subject_before 9": 0.09
    "subject_in_inna 1": -0.37
    "subject_in_inna 2": 0.27
    "subject_in_inna 4": 0.13
    "subject_of_masculine_verb 1": 0.32
    "subject_of_masculine_verb 4": 0.07
    "subjunctive 1": -0.3
    "subjunctive_after_until 1": -0.13
    "teens 1": -0.16
    "title_in_apposition 2": 0.12
    "title_in_apposition 3": -0.14
    "title_in_apposition 4": 0.07
    "verb_after_when 1": 0.08
    "verb_as_predicate 1": 0.12
    "verb_as_predicate 2": -0.13
    "verb_as_predicate 6": 0.08
    "vocative 1": -0.09
    "without 1": -0.07
  "edit":
    "alef_maqsura": -1.05
    "alef_maqsura accepted": -0.93
    "alef_maqsura rare": 0.15
    "alef_maqsura spelling": -0.26
    "bare_seat accepted": -0.19
    "bare_seat rare": 0.18
    "broken_plural": 1.02
    "broken_plural rare": -0.21
    "broken_plural spelling": 1.23
    "dots": 0.43
    "dots rare": -0.06
    "dots spelling": 0.49
    "final_a": 0.16
    "final_a accepted": 0.25
    "final_a rare": 0.14
    "final_a spelling": -0.23
    "ha_for_ta_marbuta": -0.51
    "ha_for_ta_marbuta accepted": -0.35
    "ha_for_ta_marbuta rare": -0.52
    "ha_for_ta_marbuta spelling": 0.36
    "hamza_beside_seat": -0.3
    "hamza_beside_seat spelling": -0.3
    "hamza_on_alef": 0.58
    "hamza_on_alef accepted": -0.19
    "hamza_on_alef rare": 0.76
    "hamza_on_long_vowel": -0.12
    "hamza_on_long_vowel accepted": 0.02
    "hamza_on_long_vowel rare": 0.02
    "hamza_on_long_vowel spelling": -0.16
    "hamza_seat": -0.3
    "hamza_seat accepted": -0.24
    "hamza_seat spelling": -0.07
    "held_key": -0.16
    "held_key rare": -0.12
    "held_key spelling": -0.04
    "hidden_lost_space": 0.06
    "hidden_lost_space rare": -0.39
    "hidden_lost_space spelling": 0.45
    "insertion": 0.53
    "insertion rare": 0.29
    "insertion spelling": 0.24
    "joined_particle": 1.12
    "joined_particle accepted": -0.06
    "joined_particle rare": 0.53
    "joined_particle spelling": 0.65
    "joined_phrase": -0.73
    "joined_phrase accepted": -0.72
    "lost_space": 1.27
    "lost_space rare": 0.87
    "lost_space spelling": 0.4
    "missing_consonant": 0.22
    "missing_consonant rare": 0.45
    "missing_consonant spelling": -0.23
    "missing_final_hamza": -0.41
    "missing_final_hamza accepted": -0.69
    "missing_final_hamza rare": 0.32
    "missing_final_hamza spelling": -0.04
    "missing_hamza": 0.18
    "missing_hamza accepted": 0.05
    "missing_hamza rare": 0.3
    "missing_hamza spelling": -0.16
    "missing_long_vowel": -0.09
    "missing_long_vowel rare": -0.29
    "missing_long_vowel spelling": 0.2
    "missing_silent_alef": -0.34
    "missing_silent_alef accepted": 0.02
    "missing_silent_alef rare": -0.05
    "missing_silent_alef spelling": -0.31
    "needless_hamza": 0.85
    "needless_hamza accepted": 0.2
    "needless_hamza rare": 0.32
    "needless_hamza spelling": 0.32
    "needless_long_vowel": 0.13
    "needless_long_vowel rare": -0.13
    "needless_long_vowel spelling": 0.26
    "needless_silent_alef": -0.25
    "needless_silent_alef accepted": -0.34
    "needless_silent_alef rare": -0.05
    "needless_silent_alef spelling": 0.14
    "neighbouring_key rare": -0.08
    "neighbouring_key spelling": 0.09
    "nunation_as_nun": 0.04
    "nunation_as_nun accepted": 0.41
    "nunation_as_nun rare": -0.07
    "nunation_as_nun spelling": -0.3
    "nunation_opens_ta_marbuta": 0.83
    "nunation_opens_ta_marbuta accepted": 0.75
    "nunation_opens_ta_marbuta spelling": 0.08
    "sound_alike": 1.03
    "sound_alike accepted": 1.46
    "sound_alike rare": -0.72
    "sound_alike spelling": 0.29
    "sound_plural": 0.51
    "sound_plural rare": 0.13
    "sound_plural spelling": 0.38
    "substitution": 0.78
    "substitution rare": 0.42
    "substitution spelling": 0.36
    "ta_marbuta": 0.47
    "ta_marbuta accepted": 0.66
    "ta_marbuta rare": 0.37
    "ta_marbuta spelling": -0.57
    "transposition": -0.22
    "transposition rare": 0.17
    "transposition spelling": -0.4
    "verb_vowel": -0.71
    "verb_vowel rare": -0.36
    "verb_vowel spelling": -0.35
    "written_dagger_alef": 0.71
    "written_dagger_alef accepted": 0.48
    "written_dagger_alef rare": -0.1
    "written_dagger_alef spelling": 0.33
  "edit from":
    "alef_maqsura accepted ADJ/none": -0.42
    "alef_maqsura accepted NOUN/none": 0.15
    "alef_maqsura accepted PROPN/none": -0.14
    "alef_maqsura accepted VERB/PRON": -0.03
    "alef_maqsura accepted VERB/none": -0.1
    "alef_maqsura accepted إِلَى/none/PRON": -0.6
    "alef_maqsura accepted عَلَى/none/PRON": -0.29
    "alef_maqsura accepted لَدَى/none/PRON": 0.49
    "alef_maqsura rare NOUN/none": -0.08
    "alef_maqsura rare VERB/none": 0.23
    "alef_maqsura spelling guess/none": -0.26
    "bare_seat accepted VERB/none": -0.21
    "bare_seat rare VERB/none": 0.11
    "bare_seat rare guess/none": 0.06
    "final_a accepted ADJ/none": -0.49
    "final_a accepted ADV/none": 0.07
    "final_a accepted NOUN/none": 0.04
    "final_a accepted NUM/none": 0.04
    "final_a accepted PROPN/none": 0.11
    "final_a accepted VERB/none": -0.03
    "final_a accepted إِلَّا/none/none": 0.5
    "final_a rare VERB/none": -0.03
    "final_a rare guess/none": 0.17
    "final_a spelling guess/none": -0.23
    "ha_for_ta_marbuta accepted ADJ/PRON": -0.11
    "ha_for_ta_marbuta accepted NOUN/PRON": -1.04
    "ha_for_ta_marbuta accepted NOUN/none": 0.75
    "ha_for_ta_marbuta accepted NUM/PRON": -0.05
    "ha_for_ta_marbuta accepted VERB/PRON": -0.02
    "ha_for_ta_marbuta accepted VERB/none": -0.02
    "ha_for_ta_marbuta accepted guess/none": 0.12
    "ha_for_ta_marbuta rare ADJ/PRON": 0.2
    "ha_for_ta_marbuta rare NOUN/PRON": -0.22
    "ha_for_ta_marbuta rare VERB/PRON": -0.17
    "ha_for_ta_marbuta rare guess/none": -0.33
    "ha_for_ta_marbuta spelling guess/none": 0.36
    "hamza_on_alef accepted ADJ/none": 0.17
    "hamza_on_alef accepted NOUN/none": 0.17
    "hamza_on_alef accepted PROPN/none": 0.13
    "hamza_on_alef accepted VERB/none": -1.03
    "hamza_on_alef accepted X/none": 0.38
    "hamza_on_alef rare VERB/none": -0.27
    "hamza_on_alef rare guess/none": 1.03
    "hamza_on_long_vowel accepted VERB/none": 0.02
    "hamza_on_long_vowel rare VERB/none": 0.02
    "hamza_on_long_vowel spelling guess/none": -0.16
    "hamza_seat accepted ADJ/none": 0.11
    "hamza_seat accepted NOUN/PRON": 0.37
    "hamza_seat accepted NOUN/none": -0.02
    "hamza_seat accepted PROPN/none": 0.08
    "hamza_seat accepted VERB/PRON": 0.19
    "hamza_seat accepted VERB/none": -0.16
    "hamza_seat accepted X/none": 0.51
    "hamza_seat accepted أَنَّ/CCONJ/none": 0.07
    "hamza_seat accepted أَنَّ/none/PRON": -0.49
    "hamza_seat accepted أَنَّ/none/none": -0.98
    "hamza_seat accepted أَنْ/CCONJ/none": -0.63
    "hamza_seat accepted إِمَّا/CCONJ/none": 0.16
    "hamza_seat accepted إِمَّا/none/none": 0.24
    "hamza_seat accepted إِنَّ/CCONJ/PRON": -0.17
    "hamza_seat accepted إِنَّ/none/PRON": 0.06
    "hamza_seat accepted إِنَّ/none/none": 0.78
    "hamza_seat accepted إِنْ/CCONJ/none": 0.02
    "hamza_seat accepted لَا/PART/none": -0.38
    "hamza_seat rare NOUN/none": -0.05
    "hamza_seat rare VERB/none": -0.07
    "hamza_seat rare guess/none": 0.13
    "hamza_seat spelling guess/none": -0.07
    "joined_particle accepted ADV/none": 0.95
    "joined_particle accepted NOUN/PRON": 0.03
    "joined_particle accepted NOUN/none": -0.22
    "joined_particle accepted لَاسِيَّمَا/CCONJ/none": -0.49
    "joined_particle accepted مَاهُوَ/none/none": -0.37
    "joined_particle accepted مَاهِيَ/CCONJ/none": 0.2
    "joined_particle accepted مَاهِيَ/none/none": -0.17
    "joined_particle rare VERB/none": 0.06
    "joined_particle rare guess/none": 0.46
    "joined_particle spelling guess/none": 0.65
    "joined_phrase accepted لَابُدَّ/none/none": -0.72
    "missing_final_hamza accepted NOUN/none": -1.13
    "missing_final_hamza accepted NUM/none": 0.27
    "missing_final_hamza accepted VERB/none": 0.16
    "missing_final_hamza rare VERB/none": 0.31
    "missing_final_hamza spelling guess/none": -0.04
    "missing_hamza accepted ADJ/none": 0.19
    "missing_hamza accepted NOUN/PRON": 0.18
    "missing_hamza accepted NOUN/none": 0.5
    "missing_hamza accepted NUM/none": 0.28
    "missing_hamza accepted PROPN/none": 0.77
    "missing_hamza accepted VERB/PRON": 0.04
    "missing_hamza accepted VERB/none": -1.68
    "missing_hamza accepted guess/none": 0.03
    "missing_hamza accepted الْ/none/none": -0.27
    "missing_hamza rare ADJ/none": -0.15
    "missing_hamza rare VERB/PRON": -0.5
    "missing_hamza rare VERB/none": 0.65
    "missing_hamza rare guess/none": 0.3
    "missing_hamza spelling guess/none": -0.16
    "missing_silent_alef accepted ADJ/none": 0.31
    "missing_silent_alef accepted NOUN/none": -0.34
    "missing_silent_alef accepted VERB/none": 0.05
    "missing_silent_alef rare NOUN/none": -0.04
    "missing_silent_alef rare VERB/none": -0.05
    "missing_silent_alef rare guess/none": 0.04
    "missing_silent_alef spelling guess/none": -0.31
    "needless_hamza accepted NOUN/PRON": 0.04
    "needless_hamza accepted NOUN/none": 0.05
    "needless_hamza accepted PROPN/none": 0.03
    "needless_hamza accepted VERB/PRON": -0.24
    "needless_hamza accepted VERB/none": 0.28
    "needless_hamza accepted كَأَنَّ/none/PRON": 0.02
    "needless_hamza rare PROPN/none": 0.03
    "needless_hamza rare guess/none": 0.29
    "needless_hamza spelling guess/none": 0.32
    "needless_silent_alef accepted VERB/none": -0.35
    "needless_silent_alef rare VERB/none": -0.05
    "needless_silent_alef spelling guess/none": 0.14
    "nunation_as_nun accepted ADJ/none": 0.21
    "nunation_as_nun accepted NOUN/PRON": 0.26
    "nunation_as_nun accepted NOUN/none": 0.25
    "nunation_as_nun accepted PROPN/none": 0.36
    "nunation_as_nun accepted VERB/none": -0.68
    "nunation_as_nun rare VERB/none": 0.19
    "nunation_as_nun rare guess/none": -0.24
    "nunation_as_nun spelling guess/none": -0.3
    "nunation_opens_ta_marbuta accepted ADJ/none": 0.35
    "nunation_opens_ta_marbuta accepted NOUN/none": 0.4
    "nunation_opens_ta_marbuta spelling guess/none": 0.08
    "sound_alike accepted ADJ/none": 0.21
    "sound_alike accepted NOUN/PRON": 0.47
    "sound_alike accepted NOUN/none": 0.63
    "sound_alike accepted VERB/PRON": 0.18
    "sound_alike accepted VERB/none": -0.37
    "sound_alike accepted X/none": 0.24
    "sound_alike accepted أَمَّا/CCONJ/none": 0.07
    "sound_alike rare NOUN/none": -0.21
    "sound_alike rare VERB/none": -0.49
    "sound_alike spelling guess/none": 0.29
    "ta_marbuta accepted ADJ/none": 0.05
    "ta_marbuta accepted NOUN/none": 0.16
    "ta_marbuta accepted VERB/none": 0.45
    "ta_marbuta rare VERB/none": 0.04
    "ta_marbuta rare guess/none": 0.33
    "ta_marbuta spelling guess/none": -0.57
    "written_dagger_alef accepted ADJ/none": 0.48
    "written_dagger_alef rare NOUN/PRON": -0.31
    "written_dagger_alef rare VERB/none": -0.1
    "written_dagger_alef rare guess/none": 0.31
    "written_dagger_alef spelling guess/none": 0.33
  "edit letters":
    "accepted -  ": -0.78
    "accepted - ء": -0.69
    "accepted - ا": 0.02
    "accepted ء أ": -0.21
    "accepted ء ئ": -0.45
    "accepted آ أ": 0.08
    "accepted آ إ": 0.08
    "accepted آ ا": -0.08
    "accepted أ ء": 0.05
    "accepted أ آ": -0.41
    "accepted أ ؤ": -1.32
    "accepted أ إ": -1.2
    "accepted أ ئ": 0.02
    "accepted أ ا": 0.28
    "accepted أ اء": 0.02
    "accepted ؤ أ": 0.5
    "accepted ؤ ئ": 0.16
    "accepted ؤ و": 0.04
    "accepted إ آ": 0.06
    "accepted إ أ": 1.8
    "accepted ئ ء": 0.11
    "accepted ئ أ": 0.17
    "accepted ئ ؤ": 0.13
    "accepted ا -": 0.14
    "accepted ا آ": -0.58
    "accepted ا أ": 0.41
    "accepted ا إ": 0.21
    "accepted ا ة": 0.85
    "accepted ا ى": 0.12
    "accepted ة ا": -0.3
    "accepted ة ت": 0.19
    "accepted ة ه": 0.12
    "accepted ت ة": 0.35
    "accepted ت ط": -0.16
    "accepted تا ة": 0.75
    "accepted ث ت": 0.14
    "accepted ث س": 0.09
    "accepted ح ه": 0.29
    "accepted د ض": 0.05
    "accepted ذ د": 0.23
    "accepted س ث": 0.03
    "accepted س ص": 0.3
    "accepted ص س": 0.1
    "accepted ض د": 0.22
    "accepted ض ظ": -1.27
    "accepted ظ ض": -0.31
    "accepted غ ج": 0.26
    "accepted غ ق": 0.13
    "accepted ق غ": 0.07
    "accepted ق ك": 0.04
    "accepted م ن": 0.95
    "accepted ن -": 2.02
    "accepted ن ا": -1.61
    "accepted ه ة": -0.35
    "accepted ه ح": 0.19
    "accepted و ؤ": -0.39
    "accepted ى ا": -0.73
    "accepted ى ة": 0.3
    "accepted ى ي": -0.3
    "accepted ي ئ": 0.15
    "accepted ي ى": -0.63
    "rare -  ": 1
    "rare - ء": -0.19
    "rare - ئ": -0.27
    "rare - ا": 0.16
    "rare - ت": 0.09
    "rare - ج": 0.02
    "rare - د": 0.24
    "rare - ر": 0.02
    "rare - ك": 0.02
    "rare - ل": 0.22
    "rare - ن": 0.21
    "rare - ه": 0.05
    "rare - و": -0.24
    "rare - ى": 0.03
    "rare - ي": -0.28
    "rare آ أ": 0.62
    "rare آ إ": 0.06
    "rare آ ا": 0.08
    "rare أ ؤ": -0.04
    "rare أ إ": -0.11
    "rare أ ا": 0.04
    "rare أ اء": 0.02
    "rare إ آ": 0.09
    "rare إ ا": 0.21
    "rare ئ ء": 0.13
    "rare ئ ق": 0.2
    "rare ا -": 0.29
    "rare ا آ": -0.1
    "rare ا أ": -0.27
    "rare ا إ": 0.66
    "rare ا ة": 0.08
    "rare ا ت": 0.03
    "rare ا ل": -0.47
    "rare ا و": 0.04
    "rare ا ى": -0.12
    "rare ائ -": 0.02
    "rare ان نا": 0.1
    "rare ب -": -0.59
    "rare ب ن": 0.03
    "rare ة ا": 0.09
    "rare ة ت": -0.13
    "rare ة ه": 0.18
    "rare ت -": 0.31
    "rare ت ب": 0.19
    "rare ت ة": 0.32
    "rare ت ث": -0.02
    "rare تراقيا رقى": 0.02
    "rare تقضية قضاء": 0.07
    "rare ث ب": 0.02
    "rare ث ت": 0.07
    "rare ج خ": 0.04
    "rare ح ك": 0.06
    "rare د -": 0.38
    "rare د ذ": -0.36
    "rare د ك": 0.05
    "rare ذ د": 0.09
    "rare ذ ز": 0.03
    "rare ذل لذ": 0.18
    "rare ز د": 0.03
    "rare س -": 0.29
    "rare س ي": 0.31
    "rare ش -": 0.04
    "rare ص س": -0.18
    "rare صعدين أصعدة": 0.08
    "rare صو وص": 0.09
    "rare ض ظ": -0.47
    "rare ظ ز": 0.05
    "rare ظ ض": -0.23
    "rare ف -": 0.02
    "rare ف ل": 0.05
    "rare ق ث": 0.02
    "rare ك م": 0.02
    "rare كو وك": 0.04
    "rare ل -": -0.1
    "rare لع عل": -0.35
    "rare م -": 0.04
    "rare م ن": 0.05
    "rare ن -": 1.22
    "rare ن ا": -1.25
    "rare ه -": -0.35
    "rare ه ة": -0.52
    "rare ه ح": 0.03
    "rare ه ف": 0.04
    "rare و -": -0.61
    "rare و ؤ": 0.06
    "rare و ت": 0.02
    "rare وه هو": 0.05
    "rare ى ئ": 0.11
    "rare ى ا": 0.08
    "rare ى ي": -0.4
    "rare ي -": 0.05
    "rare ي ا": 0.02
    "rare ي ب": 0.08
    "rare ي ذ": 0.02
    "rare ي ن": -0.47
    "rare ي و": 0.06
    "rare ي ى": 0.05
    "rare ين -": 0.04
    "spelling -  ": 1.49
    "spelling - ء": -0.04
    "spelling - أ": -0.19
    "spelling - إ": 0.71
    "spelling - ئ": 0.03
    "spelling - ا": 0.14
    "spelling - ب": 0.02
    "spelling - ة": -0.52
    "spelling - ت": -0.72
    "spelling - ج": 0.23
    "spelling - ح": -0.22
    "spelling - خ": 0.19
    "spelling - د": -0.31
    "spelling - ذ": -0.17
    "spelling - ر": -0.46
    "spelling - ص": 0.12
    "spelling - ط": 0.02
    "spelling - ع": 0.21
    "spelling - ف": 0.07
    "spelling - ق": 0.17
    "spelling - ك": 0.09
    "spelling - ل": 0.02
    "spelling - م": -0.19
    "spelling - ن": 0.04
    "spelling - ه": 0.28
    "spelling - و": 0.08
    "spelling - ى": 0.05
    "spelling - ي": -0.38
    "spelling ء -": -0.4
    "spelling ء أ": -0.16
    "spelling ء ؤ": 0.08
    "spelling ء ئ": -0.46
    "spelling آ -": 0.09
    "spelling آ أ": 0.69
    "spelling آ ت": 0.04
    "spelling آ ع": 0.07
    "spelling أ -": 0.22
    "spelling أ آ": -0.7
    "spelling أ ؤ": 0.05
    "spelling أ إ": 0.21
    "spelling أ ئ": -0.02
    "spelling أ ا": 0.31
    "spelling أعا ع": 0.17
    "spelling أعام عمائ": 0.04
    "spelling أعام معامي": 0.04
    "spelling أقرا قوار": 0.12
    "spelling ؤ أ": 0.05
    "spelling ؤ ئ": 0.08
    "spelling ؤ و": -0.1
    "spelling إ -": 0.17
    "spelling إ أ": 0.18
    "spelling إ ا": 0.03
    "spelling إ ى": 0.02
    "spelling ئ -": -0.61
    "spelling ئ ء": -0.35
    "spelling ئ أ": -0.3
    "spelling ئ ؤ": -0.06
    "spelling ئ ق": -0.23
    "spelling ئ م": 0.06
    "spelling ئ ي": 0.13
    "spelling ئ يء": -0.16
    "spelling ا -": -0.41
    "spelling ا آ": 0.11
    "spelling ا أ": -0.03
    "spelling ا إ": -0.25
    "spelling ا ئ": -0.22
    "spelling ا ة": 0.11
    "spelling ا ت": 0.19
    "spelling ا ر": 0.03
    "spelling ا ل": -0.48
    "spelling ا م": 0.03
    "spelling ا و": 0.03
    "spelling ا ى": -0.04
    "spelling اب باء": 0.05
    "spelling ات -": 0.12
    "spelling ات تا": 0.03
    "spelling اج جا": 0.09
    "spelling ار را": 0.03
    "spelling الين ل": 0.1
    "spelling ام ما": -0.3
    "spelling ان نا": 0.02
    "spelling اه ها": -0.16
    "spelling او -": 0.21
    "spelling او وا": -0.06
    "spelling اي -": 0.03
    "spelling اي يا": -0.15
    "spelling ايلي ل": 0.02
    "spelling ب -": 0.17
    "spelling ب ا": 0.07
    "spelling ب ت": 0.02
    "spelling ب ط": 0.09
    "spelling ب ع": 0.06
    "spelling ب ل": 0.61
    "spelling ب ن": 0.11
    "spelling ب ي": 0.32
    "spelling بحوثات أبحاث": 0.25
    "spelling بس سب": 0.02
    "spelling بط طب": 0.37
    "spelling ة -": 0.06
    "spelling ة ا": 0.11
    "spelling ة ه": -0.27
    "spelling ة ى": -0.44
    "spelling ت ا": 0.07
    "spelling ت ب": 0.31
    "spelling ت ة": -0.3
    "spelling ت ث": -0.21
    "spelling ت د": 0.04
    "spelling ت ر": 0.21
    "spelling ت س": 0.29
    "spelling ت ط": 0.05
    "spelling ت ع": -0.06
    "spelling ت ك": 0.02
    "spelling ت ي": 0.47
    "spelling تآث آثا": 0.02
    "spelling تآثي آثا": 0.08
    "spelling تا ة": 0.08
    "spelling تسماح سماحة": 0.02
    "spelling تش شتا": 0.1
    "spelling تشاجرة أشجار": 0.22
    "spelling تشاجرة شجر": 0.05
    "spelling تعزي ع": 0.02
    "spelling تعزيزة عز": 0.11
    "spelling تو وت": 0.09
    "spelling تواصي وص": 0.04
    "spelling تواصيل وصلات": 0.04
    "spelling توصا وص": 0.02
    "spelling توصا وصو": 0.18
    "spelling توصال صلة": 0.02
    "spelling ث -": 0.03
    "spelling ث ت": 0.02
    "spelling ث س": 0.07
    "spelling ث ك": 0.12
    "spelling ث ي": 0.06
    "spelling ج -": 0.16
    "spelling ج ت": 0.04
    "spelling ج ح": -0.03
    "spelling ج ض": 0.03
    "spelling جت تج": 0.09
    "spelling ح -": -0.41
    "spelling ح ء": -0.35
    "spelling حا اح": -0.21
    "spelling حوالين أحوال": 0.2
    "spelling خ -": 0.1
    "spelling خ ر": 0.06
    "spelling د -": 0.1
    "spelling د ج": 0.03
    "spelling د ذ": 0.02
    "spelling د ر": 0.04
    "spelling ذ -": 0.03
    "spelling ذ ئ": -0.1
    "spelling ذ د": 0.26
    "spelling ذ ن": 0.03
    "spelling ذ و": 0.04
    "spelling ر -": -0.42
    "spelling ر ا": 0.19
    "spelling ر ث": 0.05
    "spelling ر ز": 0.03
    "spelling ر س": 0.28
    "spelling ر ل": 0.02
    "spelling ر م": 0.05
    "spelling ر ن": 0.02
    "spelling ر و": -0.63
    "spelling ر ى": 0.27
    "spelling را ار": -0.78
    "spelling رق قر": -0.21
    "spelling ري ير": 0.02
    "spelling س -": 0.41
    "spelling س ا": 0.04
    "spelling س ب": -0.71
    "spelling س ت": 0.02
    "spelling س ح": 0.21
    "spelling س ش": 0.22
    "spelling س ص": 0.03
    "spelling س ط": 0.05
    "spelling س ي": -0.42
    "spelling سك كس": 0.08
    "spelling سم مس": 0.14
    "spelling ش -": 0.06
    "spelling ش ب": 0.02
    "spelling ش ت": 0.09
    "spelling ش س": 0.69
    "spelling ص س": 0.12
    "spelling صا اص": -0.31
    "spelling ض -": 0.05
    "spelling ض ؤ": 0.02
    "spelling ض س": 0.04
    "spelling ض ص": 0.03
    "spelling ض ظ": -0.59
    "spelling ض ه": 0.02
    "spelling ط ظ": -0.22
    "spelling ط ل": 0.09
    "spelling طو وط": 0.27
    "spelling ع -": 0.15
    "spelling ع ا": 0.03
    "spelling ع ة": -0.29
    "spelling ع د": 0.04
    "spelling ع س": -0.94
    "spelling ع ك": 0.02
    "spelling ع ه": 0.05
    "spelling عا اع": 0.02
    "spelling عش شع": -0.08
    "spelling عشو أعشا": 0.04
    "spelling عل لع": 0.04
    "spelling غ -": 0.09
    "spelling غ ح": 0.02
    "spelling غ ر": 0.08
    "spelling غ س": 0.03
    "spelling غ ق": 0.04
    "spelling ف -": 0.24
    "spelling ف ة": 0.02
    "spelling ف ر": 0.07
    "spelling ق -": 0.14
    "spelling ق ر": 0.08
    "spelling ق غ": 0.33
    "spelling ق ف": -0.68
    "spelling ق ك": 0.11
    "spelling ك -": -0.48
    "spelling ك ق": 0.13
    "spelling ك م": 0.03
    "spelling كت تك": -0.05
    "spelling ل -": 0.2
    "spelling ل ا": -0.22
    "spelling ل ب": 0.04
    "spelling ل ر": 0.25
    "spelling ل م": 0.04
    "spelling ل ي": -0.14
    "spelling لا ال": 0.07
    "spelling لم مل": -0.12
    "spelling م -": 1.05
    "spelling م ا": 0.24
    "spelling م ن": -0.03
    "spelling م و": 0.05
    "spelling م ي": 0.03
    "spelling ما ام": -0.71
    "spelling مه هم": 0.02
    "spelling مهامت هم": 0.03
    "spelling مهامت هموم": 0.03
    "spelling ن -": 1.56
    "spelling ن ا": -1.9
    "spelling ن ب": 0.19
    "spelling ن ت": -0.34
    "spelling ن ج": 0.07
    "spelling ن ل": 0.02
    "spelling ن م": -0.3
    "spelling ن ي": 0.05
    "spelling نت تن": 0.11
    "spelling نس سن": 0.02
    "spelling ه -": 0.13
    "spelling ه ا": 0.06
    "spelling ه ة": 0.36
    "spelling ه ت": 0.68
    "spelling ه ح": 0.1
    "spelling ه ع": 0.03
    "spelling ه و": -0.43
    "spelling ه ي": 0.02
    "spelling هم مه": 0.51
    "spelling و -": 0.63
    "spelling و ؤ": -0.06
    "spelling و ا": 0.06
    "spelling و ة": 0.14
    "spelling و د": 0.07
    "spelling و ر": 0.02
    "spelling و ف": 0.09
    "spelling و م": -0.57
    "spelling و ن": 0.03
    "spelling و ي": -0.4
    "spelling وا -": 0.02
    "spelling وا او": 0.4
    "spelling واص صا": 0.02
    "spelling وبات ب": 0.24
    "spelling وحة اح": 0.15
    "spelling ى ا": -0.11
    "spelling ى ة": 0.14
    "spelling ى د": -0.3
    "spelling ى ي": -0.14
    "spelling ىء ئ": -0.29
    "spelling ي -": -0.58
    "spelling ي ئ": 0.04
    "spelling ي ب": -0.8
    "spelling ي ت": 0.31
    "spelling ي ع": 0.02
    "spelling ي ل": 0.05
    "spelling ي ن": -0.23
    "spelling ي و": 0.02
    "spelling ي ى": -0.13
    "spelling يا اي": -0.35
    "spelling يل لي": -0.16
    "spelling يم مي": -0.06
  "edit to":
    "alef_maqsura ADJ/PRON": -0.5
    "alef_maqsura ADJ/none": 0.71
    "alef_maqsura NOUN/none": -0.54
    "alef_maqsura NUM/none": 0.23
    "alef_maqsura PROPN/none": -0.33
    "alef_maqsura VERB/PRON": -0.06
    "alef_maqsura VERB/none": 0.02
    "alef_maqsura إِلَى/none/PRON": 0.03
    "alef_maqsura إِلَى/none/none": -0.71
    "alef_maqsura إِنَّ/none/PRON": -0.03
    "alef_maqsura الَّذِي/none/none": 0.16
    "alef_maqsura حَتَّى/CCONJ/none": 0.11
    "alef_maqsura عَلَى/none/none": -0.28
    "alef_maqsura لَدَى/none/none": 0.49
    "alef_maqsura مِنْ/none/PRON": -0.33
    "alef_maqsura هُوَ/CCONJ/none": -0.03
    "alef_maqsura هُوَ/none/none": 0.02
    "bare_seat ADJ/none": 0.06
    "bare_seat NOUN/PRON": 0.03
    "bare_seat NOUN/none": -0.06
    "bare_seat PROPN/none": 0.1
    "bare_seat VERB/PRON": 0.06
    "bare_seat VERB/none": -0.21
    "final_a ADV/none": 0.16
    "final_a NOUN/none": 0.49
    "final_a PROPN/none": 0.02
    "final_a VERB/PRON": 0.08
    "final_a VERB/none": -0.51
    "final_a أَنَا/none/none": 0.03
    "final_a إِذَا/none/none": -0.26
    "final_a إِلَى/none/none": 0.5
    "final_a بِ/none/PRON": 0.04
    "final_a عَلَى/none/none": -0.13
    "final_a لِذَا/none/none": -0.35
    "final_a مِنْ/none/PRON": 0.02
    "final_a هٰذَا/none/none": 0.05
    "ha_for_ta_marbuta ADJ/none": -0.35
    "ha_for_ta_marbuta NOUN/none": -0.17
    "ha_for_ta_marbuta NUM/none": -0.05
    "ha_for_ta_marbuta PROPN/none": -0.25
    "ha_for_ta_marbuta VERB/none": 0.29
    "ha_for_ta_marbuta ثَمَّةَ/none/none": 0.02
    "hamza_on_alef ADJ/none": -0.15
    "hamza_on_alef ADV/none": -0.15
    "hamza_on_alef NOUN/PRON": -0.15
    "hamza_on_alef NOUN/none": 0.6
    "hamza_on_alef PROPN/none": 0.33
    "hamza_on_alef VERB/none": -0.43
    "hamza_on_alef أَنَا/none/none": 0.05
    "hamza_on_alef أَنْ/ADP/none": -0.02
    "hamza_on_alef أَيْ/none/none": 0.36
    "hamza_on_alef إِمَّا/none/none": 0.06
    "hamza_on_alef إِنَّ/none/none": 0.07
    "hamza_on_long_vowel NOUN/none": -0.27
    "hamza_on_long_vowel VERB/none": 0.16
    "hamza_seat ADJ/none": 1.15
    "hamza_seat NOUN/PRON": -0.3
    "hamza_seat NOUN/none": 0.54
    "hamza_seat PROPN/none": 0.27
    "hamza_seat VERB/PRON": 0.1
    "hamza_seat VERB/none": -1.06
    "hamza_seat أَمَامَ/none/none": 0.04
    "hamza_seat أَمَّا/CCONJ/none": 0.16
    "hamza_seat أَنَا/none/none": 0.03
    "hamza_seat أَنَّ/ADP/PRON": -0.17
    "hamza_seat أَنَّ/CCONJ/PRON": -0.17
    "hamza_seat أَنَّ/none/PRON": 0.07
    "hamza_seat أَنَّ/none/none": 0.8
    "hamza_seat أَيْ/none/none": 0.27
    "hamza_seat إِذَا/CCONJ/none": 0.02
    "hamza_seat إِذَا/none/none": -0.03
    "hamza_seat إِلَّا/none/none": -0.38
    "hamza_seat إِمَّا/none/none": 0.11
    "hamza_seat إِنَّ/none/PRON": -0.49
    "hamza_seat إِنَّ/none/none": -0.98
    "hamza_seat إِنْ/CCONJ/none": -0.56
    "hamza_seat لِأَنَّ/none/PRON": 0.27
    "joined_particle أَوْ/none/none": 0.95
    "joined_particle قَدْ/none/none": 0.02
    "joined_particle لَا/CCONJ/none": -0.44
    "joined_particle لَا/none/none": -0.6
    "joined_particle مَا/CCONJ/none": 0.46
    "joined_particle مَا/none/none": -0.34
    "joined_particle هُوَ/CCONJ/none": 0.13
    "joined_particle هُوَ/none/none": 0.91
    "joined_particle يَا/none/none": 0.02
    "joined_phrase لَا/none/none": -0.73
    "missing_final_hamza NOUN/none": -0.83
    "missing_final_hamza PROPN/none": 0.04
    "missing_final_hamza VERB/none": 0.16
    "missing_final_hamza أَثْنَاءَ/none/none": 0.27
    "missing_final_hamza وَرَاءَ/none/none": -0.05
    "missing_hamza ADJ/PRON": 0.27
    "missing_hamza ADJ/none": -0.6
    "missing_hamza ADV/none": -0.43
    "missing_hamza INTJ/none": -0.07
    "missing_hamza NOUN/PRON": -0.31
    "missing_hamza NOUN/none": -0.48
    "missing_hamza NUM/PRON": -0.03
    "missing_hamza NUM/none": 0.05
    "missing_hamza PROPN/none": 0.11
    "missing_hamza VERB/PRON": 0.08
    "missing_hamza VERB/none": -0.99
    "missing_hamza أَثْنَاءَ/none/none": 0.21
    "missing_hamza أَنَا/CCONJ/none": -0.08
    "missing_hamza أَنَا/none/none": 0.97
    "missing_hamza أَنَّ/ADP/PRON": 0.15
    "missing_hamza أَنَّ/CCONJ/PRON": 0.33
    "missing_hamza أَنَّ/none/PRON": 0.33
    "missing_hamza أَنَّ/none/none": 0.59
    "missing_hamza أَنْ/ADP/none": 0.18
    "missing_hamza أَنْ/CCONJ/none": -0.07
    "missing_hamza أَنْتَ/CCONJ/none": 0.42
    "missing_hamza أَنْتَ/none/none": 0.17
    "missing_hamza أَوْ/none/none": -0.76
    "missing_hamza أَيْ/CCONJ/none": 0.08
    "missing_hamza أَيْ/none/none": -0.13
    "missing_hamza أَيْنَ/none/none": -0.67
    "missing_hamza أَيْنَمَا/none/none": -0.02
    "missing_hamza إِذَا/CCONJ/none": -0.19
    "missing_hamza إِذَا/none/none": 0.11
    "missing_hamza إِذْ/none/none": 0.22
    "missing_hamza إِلَى/CCONJ/none": 0.04
    "missing_hamza إِلَى/none/PRON": 0.76
    "missing_hamza إِلَى/none/none": 0.6
    "missing_hamza إِلَّا/CCONJ/none": -0.04
    "missing_hamza إِلَّا/none/none": 0.57
    "missing_hamza إِمَّا/CCONJ/none": -0.25
    "missing_hamza إِمَّا/none/none": -1.32
    "missing_hamza إِنَّ/CCONJ/PRON": -0.63
    "missing_hamza إِنَّ/none/PRON": -0.06
    "missing_hamza إِنَّ/none/none": -0.3
    "missing_hamza إِنْ/CCONJ/none": -0.06
    "missing_hamza الْ/none/none": 0.02
    "missing_hamza كَأَنَّ/CCONJ/none": 0.2
    "missing_hamza كَأَنَّ/none/none": 0.16
    "missing_hamza كَمَا/none/none": -0.24
    "missing_hamza لَا/PART/none": 0.02
    "missing_hamza لِ/none/PRON": 0.02
    "missing_hamza لِأَنَّ/CCONJ/none": 0.45
    "missing_hamza لِأَنَّ/PART/PRON": 0.09
    "missing_hamza لِأَنَّ/none/none": 0.62
    "missing_hamza مَا/CCONJ/none": 0.04
    "missing_hamza مَا/none/none": 0.02
    "missing_silent_alef NOUN/none": -0.49
    "missing_silent_alef PROPN/none": 0.04
    "missing_silent_alef VERB/none": 0.08
    "missing_silent_alef يَا/none/none": 0.02
    "needless_hamza ADJ/none": -0.56
    "needless_hamza ADV/none": -0.02
    "needless_hamza NOUN/PRON": 0.19
    "needless_hamza NOUN/none": -0.11
    "needless_hamza NUM/none": 0.38
    "needless_hamza PROPN/none": 0.06
    "needless_hamza VERB/PRON": -0.24
    "needless_hamza VERB/none": 0.35
    "needless_hamza إِلَّا/none/none": 0.15
    "needless_hamza الْ/none/none": 0.03
    "needless_hamza بِ/none/PRON": 0.03
    "needless_hamza لَا/PART/none": 0.19
    "needless_hamza لَا/none/none": 0.17
    "needless_hamza مَا/ADP/none": 0.16
    "needless_hamza يَا/none/none": 0.05
    "needless_silent_alef NOUN/none": 0.14
    "needless_silent_alef VERB/none": -0.35
    "needless_silent_alef هُوَ/CCONJ/none": -0.05
    "nunation_as_nun ADJ/none": -0.06
    "nunation_as_nun ADV/none": 0.07
    "nunation_as_nun NOUN/PRON": 0.26
    "nunation_as_nun NOUN/none": -1
    "nunation_as_nun PROPN/none": -0.02
    "nunation_as_nun VERB/none": 0.14
    "nunation_as_nun بِ/none/none": 0.02
    "nunation_as_nun فِي/none/PRON": 0.13
    "nunation_as_nun لَا/CCONJ/none": 0.12
    "nunation_as_nun لَا/none/none": 0.14
    "nunation_as_nun لِمَاذَا/none/none": -0.03
    "nunation_as_nun مَاذَا/none/none": -0.14
    "nunation_as_nun مَعَ/none/PRON": 0.08
    "nunation_as_nun مَعَ/none/none": 0.29
    "nunation_opens_ta_marbuta ADJ/none": 0.35
    "nunation_opens_ta_marbuta NOUN/none": 0.48
    "sound_alike ADJ/PRON": 0.02
    "sound_alike ADJ/none": 0.3
    "sound_alike ADV/none": -0.05
    "sound_alike NOUN/PRON": -0.13
    "sound_alike NOUN/none": 0.25
    "sound_alike NUM/none": -0.21
    "sound_alike PROPN/none": 0.07
    "sound_alike VERB/PRON": 0.06
    "sound_alike VERB/none": -0.79
    "sound_alike أَنَا/CCONJ/none": 0.12
    "sound_alike أَنَا/none/none": 0.32
    "sound_alike أَنَّ/none/none": 0.35
    "sound_alike إِنَّ/none/none": 0.37
    "sound_alike ثَمَّةَ/none/none": 0.02
    "sound_alike عَنْ/CCONJ/none": 0.02
    "sound_alike هُوَ/none/none": 0.26
    "ta_marbuta ADJ/PRON": -0.21
    "ta_marbuta ADJ/none": 0.5
    "ta_marbuta NOUN/PRON": 0.09
    "ta_marbuta NOUN/none": -0.34
    "ta_marbuta NUM/none": -0.21
    "ta_marbuta PROPN/none": 0.45
    "ta_marbuta VERB/PRON": 0.2
    "ta_marbuta VERB/none": 0.04
    "ta_marbuta فِي/CCONJ/PRON": 0.04
    "ta_marbuta هٰذَا/none/none": -0.11
    "written_dagger_alef ذٰلِكَ/ADP/none": -0.31
    "written_dagger_alef ذٰلِكَ/CCONJ/none": -0.04
    "written_dagger_alef ذٰلِكَ/none/none": -0.1
    "written_dagger_alef لٰكِنَّ/CCONJ/PRON": 0.53
    "written_dagger_alef لٰكِنَّ/none/PRON": 0.02
    "written_dagger_alef لٰكِنْ/CCONJ/none": -0.12
    "written_dagger_alef هٰذَا/ADP/none": -0.28
    "written_dagger_alef هٰذَا/CCONJ/none": -0.15
    "written_dagger_alef هٰذَا/none/none": 0.62
    "written_dagger_alef هٰكَذَا/CCONJ/none": 0.33
    "written_dagger_alef هٰكَذَا/none/none": 0.19
  "inflection":
    "wrong_case": 1.43
    "wrong_case Acc Gen": 0.11
    "wrong_case Acc Nom": 0.1
    "wrong_case Gen Acc": 0.53
    "wrong_case Gen Nom": 0.6
    "wrong_case Nom Acc": -0.13
    "wrong_case Nom Gen": 0.22
    "wrong_gender": 2.64
    "wrong_gender Fem Masc": 1.26
    "wrong_gender Masc Fem": 1.39
    "wrong_mood": 1
    "wrong_mood Enr Ind": -0.3
    "wrong_mood Ind Jus": 0.75
    "wrong_mood Ind Sub": 0.41
    "wrong_mood Jus Ind": 0.44
    "wrong_mood Jus Sub": 0.07
    "wrong_mood Sub Ind": -0.38
    "wrong_number": 0.77
    "wrong_number Dual Plur": -0.43
    "wrong_number Dual Sing": 0.17
    "wrong_number Plur Sing": 0.05
    "wrong_number Sing Plur": 0.99
  "inflection after":
    "wrong_case Acc edge": -0.17
    "wrong_case Acc frame=impersonal": -0.16
    "wrong_case Acc frame=kana": -0.85
    "wrong_case Acc frame=measuring": 0.2
    "wrong_case Acc frame=passive": 0.12
    "wrong_case Acc frame=reporting": -0.55
    "wrong_case Acc frame=saying": -0.22
    "wrong_case Acc frame=seldom_transitive": 0.44
    "wrong_case Acc frame=takes_object": -0.44
    "wrong_case Acc frame=two_objects": -0.73
    "wrong_case Acc particle=colon": 0.02
    "wrong_case Acc particle=comma": 0.16
    "wrong_case Acc particle=number": 0.22
    "wrong_case Acc particle=quote": 0.34
    "wrong_case Acc particle=stop": 0.02
    "wrong_case Acc particle=tens": 0.32
    "wrong_case Acc particle=أَنَا": 0.03
    "wrong_case Acc particle=أَنَّ": 0.17
    "wrong_case Acc particle=أَوْ": -0.34
    "wrong_case Acc particle=أَيْ": 0.05
    "wrong_case Acc particle=إِلَى": 0.02
    "wrong_case Acc particle=إِلَّا": 0.05
    "wrong_case Acc particle=إِمَّا": 0.08
    "wrong_case Acc particle=الَّذِي": 0.03
    "wrong_case Acc particle=بَعْدَ": 0.02
    "wrong_case Acc particle=بِ": 0.48
    "wrong_case Acc particle=حَيْثُ": 0.1
    "wrong_case Acc particle=خِلَالَ": 0.02
    "wrong_case Acc particle=ذٰلِكَ": 0.17
    "wrong_case Acc particle=عَلَى": -0.63
    "wrong_case Acc particle=عَنْ": 0.02
    "wrong_case Acc particle=عِنْدَ": 0.17
    "wrong_case Acc particle=فِي": 0.08
    "wrong_case Acc particle=قَبْلَ": 0.02
    "wrong_case Acc particle=كَمْ": -0.1
    "wrong_case Acc particle=لَا": 0.23
    "wrong_case Acc particle=لَدَى": -0.66
    "wrong_case Acc particle=لِ": -0.4
    "wrong_case Acc particle=لِأَنَّ": 0.28
    "wrong_case Acc particle=لٰكِنْ": 0.26
    "wrong_case Acc particle=مَا": 0.02
    "wrong_case Acc particle=مَاهُوَ": 0.03
    "wrong_case Acc particle=مَعَ": 0.04
    "wrong_case Acc particle=مِنْ": 0.28
    "wrong_case Acc particle=هُنَاكَ": -0.34
    "wrong_case Acc particle=هُنَالِكَ": 0.36
    "wrong_case Acc particle=هُوَ": -0.4
    "wrong_case Acc particle=هٰذَا": 0.53
    "wrong_case Acc particle=وَ": -0.13
    "wrong_case Acc particle=يَا": 0.2
    "wrong_case Acc role=action": -0.23
    "wrong_case Acc role=descriptive": -1.13
    "wrong_case Acc role=elative": 0.14
    "wrong_case Acc role=human": -1.45
    "wrong_case Acc role=kin": 0.5
    "wrong_case Acc role=manners": -0.19
    "wrong_case Acc role=ordinals": -0.52
    "wrong_case Acc role=qualifier": 0.32
    "wrong_case Acc role=quantifier": 0.4
    "wrong_case Acc role=times": -0.4
    "wrong_case Acc role=titles": -0.32
    "wrong_case Acc role=weekdays": 0.04
    "wrong_case Acc state=construct": -0.05
    "wrong_case Acc state=definite": 0.15
    "wrong_case Acc state=indefinite": 0.12
    "wrong_case Acc tag=adjective": 0.53
    "wrong_case Acc tag=adverb": 0.56
    "wrong_case Acc tag=coordinator": -0.46
    "wrong_case Acc tag=demonstrative": 0.7
    "wrong_case Acc tag=digits": 0.54
    "wrong_case Acc tag=imperative": 0.06
    "wrong_case Acc tag=imperfect": -1.05
    "wrong_case Acc tag=inna": 0.45
    "wrong_case Acc tag=kana": -0.85
    "wrong_case Acc tag=name": 0.2
    "wrong_case Acc tag=noun": 0.18
    "wrong_case Acc tag=numeral": 0.32
    "wrong_case Acc tag=perfect": -1.35
    "wrong_case Acc tag=preposition": -0.51
    "wrong_case Acc tag=pronoun": -0.34
    "wrong_case Acc tag=punctuation": 0.55
    "wrong_case Acc tag=relative": 0.03
    "wrong_case Gen edge": 0.37
    "wrong_case Gen frame=kana": 0.14
    "wrong_case Gen frame=passive": 0.04
    "wrong_case Gen frame=reporting": 0.07
    "wrong_case Gen frame=seldom_transitive": 0.23
    "wrong_case Gen frame=takes_object": -0.65
    "wrong_case Gen frame=two_objects": 0.04
    "wrong_case Gen particle=comma": 0.07
    "wrong_case Gen particle=quote": 0.2
    "wrong_case Gen particle=أَوْ": 0.02
    "wrong_case Gen particle=أَيْ": -0.04
    "wrong_case Gen particle=إِلَى": -0.12
    "wrong_case Gen particle=إِلَّا": 0.02
    "wrong_case Gen particle=بِ": 0.19
    "wrong_case Gen particle=خِلَالَ": -0.53
    "wrong_case Gen particle=عَلَى": -0.14
    "wrong_case Gen particle=عَنْ": -0.05
    "wrong_case Gen particle=فِي": 0.33
    "wrong_case Gen particle=قَبْلَ": 0.13
    "wrong_case Gen particle=مَعَ": -0.39
    "wrong_case Gen particle=وَ": 0.05
    "wrong_case Gen role=action": 0.29
    "wrong_case Gen role=elative": 0.02
    "wrong_case Gen role=human": 0.2
    "wrong_case Gen role=qualifier": -0.21
    "wrong_case Gen role=quantifier": -0.41
    "wrong_case Gen role=thousands": -0.05
    "wrong_case Gen role=times": -0.16
    "wrong_case Gen role=titles": 0.09
    "wrong_case Gen role=weekdays": 0.23
    "wrong_case Gen state=construct": 0.17
    "wrong_case Gen state=definite": 0.24
    "wrong_case Gen state=indefinite": -0.35
    "wrong_case Gen state=suffixed": 0.28
    "wrong_case Gen tag=adjective": -0.12
    "wrong_case Gen tag=adverb": 0.05
    "wrong_case Gen tag=coordinator": 0.07
    "wrong_case Gen tag=imperfect": 0.38
    "wrong_case Gen tag=kana": 0.14
    "wrong_case Gen tag=name": 0.09
    "wrong_case Gen tag=noun": -0.22
    "wrong_case Gen tag=numeral": 0.43
    "wrong_case Gen tag=perfect": -0.59
    "wrong_case Gen tag=preposition": -0.57
    "wrong_case Gen tag=punctuation": 0.27
    "wrong_case Nom edge": 0.48
    "wrong_case Nom frame=impersonal": -0.82
    "wrong_case Nom frame=kana": 0.33
    "wrong_case Nom frame=measuring": 0.15
    "wrong_case Nom frame=passive": 0.23
    "wrong_case Nom frame=reporting": 0.51
    "wrong_case Nom frame=seldom_transitive": -1.06
    "wrong_case Nom frame=two_objects": 0.58
    "wrong_case Nom particle=colon": 0.07
    "wrong_case Nom particle=comma": 0.3
    "wrong_case Nom particle=quote": 0.14
    "wrong_case Nom particle=stop": 0.08
    "wrong_case Nom particle=أَنَّ": 0.07
    "wrong_case Nom particle=أَوْ": 0.26
    "wrong_case Nom particle=إِلَّا": -0.18
    "wrong_case Nom particle=الَّذِي": 0.03
    "wrong_case Nom particle=بِ": -0.03
    "wrong_case Nom particle=ذٰلِكَ": -0.37
    "wrong_case Nom particle=عَلَى": 0.3
    "wrong_case Nom particle=عَنْ": 0.05
    "wrong_case Nom particle=عِنْدَ": 0.16
    "wrong_case Nom particle=فِي": 0.23
    "wrong_case Nom particle=كَأَنَّ": -0.13
    "wrong_case Nom particle=كَمْ": 0.05
    "wrong_case Nom particle=لَا": -1.06
    "wrong_case Nom particle=لَدَى": -0.24
    "wrong_case Nom particle=لِ": -0.63
    "wrong_case Nom particle=لٰكِنَّ": 0.07
    "wrong_case Nom particle=مِنْ": 0.17
    "wrong_case Nom particle=هُنَاكَ": -0.02
    "wrong_case Nom particle=هُوَ": 0.16
    "wrong_case Nom particle=هٰذَا": -0.05
    "wrong_case Nom particle=وَ": 0.02
    "wrong_case Nom role=action": 0.47
    "wrong_case Nom role=circumstances": 0.05
    "wrong_case Nom role=descriptive": -0.48
    "wrong_case Nom role=elative": 0.21
    "wrong_case Nom role=human": 0.47
    "wrong_case Nom role=kin": 0.04
    "wrong_case Nom role=manners": 0.33
    "wrong_case Nom role=ordinals": -0.1
    "wrong_case Nom role=qualifier": 0.02
    "wrong_case Nom role=quantifier": 0.12
    "wrong_case Nom role=times": 0.18
    "wrong_case Nom role=titles": -0.04
    "wrong_case Nom state=construct": 0.78
    "wrong_case Nom state=definite": 0.07
    "wrong_case Nom state=indefinite": -0.17
    "wrong_case Nom state=suffixed": -0.27
    "wrong_case Nom tag=adjective": 0.26
    "wrong_case Nom tag=adverb": 0.14
    "wrong_case Nom tag=coordinator": 0.29
    "wrong_case Nom tag=demonstrative": -0.42
    "wrong_case Nom tag=imperfect": -0.33
    "wrong_case Nom tag=inna": 0.02
    "wrong_case Nom tag=kana": 0.33
    "wrong_case Nom tag=name": 0.54
    "wrong_case Nom tag=noun": -0.51
    "wrong_case Nom tag=numeral": 0.38
    "wrong_case Nom tag=perfect": -0.12
    "wrong_case Nom tag=preposition": 0.05
    "wrong_case Nom tag=pronoun": 0.17
    "wrong_case Nom tag=punctuation": 0.58
    "wrong_case Nom tag=relative": 0.03
    "wrong_gender Fem edge": -0.12
    "wrong_gender Fem frame=impersonal": 0.02
    "wrong_gender Fem frame=kana": -0.06
    "wrong_gender Fem frame=passive": -0.13
    "wrong_gender Fem frame=reporting": 0.08
    "wrong_gender Fem frame=saying": 0.02
    "wrong_gender Fem frame=seldom_transitive": 0.14
    "wrong_gender Fem frame=takes_object": 0.13
    "wrong_gender Fem frame=two_objects": 0.04
    "wrong_gender Fem particle=close": 0.07
    "wrong_gender Fem particle=colon": 0.12
    "wrong_gender Fem particle=comma": 0.12
    "wrong_gender Fem particle=quote": 0.06
    "wrong_gender Fem particle=stop": -0.2
    "wrong_gender Fem particle=أَنَا": 0.02
    "wrong_gender Fem particle=أَنَّ": -0.1
    "wrong_gender Fem particle=أَنْ": 0.06
    "wrong_gender Fem particle=أَنْتَ": 0.03
    "wrong_gender Fem particle=أَوْ": 0.22
    "wrong_gender Fem particle=أَيْ": 0.02
    "wrong_gender Fem particle=أَيْنَ": -0.58
    "wrong_gender Fem particle=أَيْنَمَا": 0.02
    "wrong_gender Fem particle=إِذَا": 0.41
    "wrong_gender Fem particle=إِذْ": 0.02
    "wrong_gender Fem particle=إِلَى": 0.2
    "wrong_gender Fem particle=إِلَّا": 0.12
    "wrong_gender Fem particle=إِنَّ": 0.25
    "wrong_gender Fem particle=إِنْ": 0.03
    "wrong_gender Fem particle=بَيْنَ": 0.09
    "wrong_gender Fem particle=بَيْنَمَا": -0.59
    "wrong_gender Fem particle=بِ": 0.04
    "wrong_gender Fem particle=ثُمَّ": 0.03
    "wrong_gender Fem particle=حَيْثُ": 0.25
    "wrong_gender Fem particle=خِلَالَ": 0.04
    "wrong_gender Fem particle=ذٰلِكَ": 0.29
    "wrong_gender Fem particle=رُبَّمَا": 0.05
    "wrong_gender Fem particle=سَوْفَ": 0.13
    "wrong_gender Fem particle=عَلَى": 0.18
    "wrong_gender Fem particle=عَنْ": 0.02
    "wrong_gender Fem particle=عِنْدَمَا": 0.18
    "wrong_gender Fem particle=فِي": -0.44
    "wrong_gender Fem particle=فِيمَا": 0.06
    "wrong_gender Fem particle=قَدْ": -0.77
    "wrong_gender Fem particle=كَمَا": 0.13
    "wrong_gender Fem particle=كَيْ": -0.39
    "wrong_gender Fem particle=كَيْفَ": 0.1
    "wrong_gender Fem particle=كُلَّمَا": 0.02
    "wrong_gender Fem particle=لَا": 0.88
    "wrong_gender Fem particle=لَدَى": 0.02
    "wrong_gender Fem particle=لَمْ": 0.17
    "wrong_gender Fem particle=لَنْ": 0.31
    "wrong_gender Fem particle=لَوْ": -0.24
    "wrong_gender Fem particle=لِ": 0.03
    "wrong_gender Fem particle=لِأَنَّ": -0.43
    "wrong_gender Fem particle=لٰكِنَّ": -0.5
    "wrong_gender Fem particle=لٰكِنْ": 0.15
    "wrong_gender Fem particle=مَا": -0.14
    "wrong_gender Fem particle=مَعَ": -0.48
    "wrong_gender Fem particle=مَنْ": 0.04
    "wrong_gender Fem particle=مِمَّا": 0.32
    "wrong_gender Fem particle=مِنْ": 0.61
    "wrong_gender Fem particle=هُنَا": 0.06
    "wrong_gender Fem particle=هُنَاكَ": 0.49
    "wrong_gender Fem particle=هُوَ": 0.48
    "wrong_gender Fem particle=هٰذَا": 0.47
    "wrong_gender Fem particle=هٰكَذَا": 0.04
    "wrong_gender Fem particle=وَ": 0.09
    "wrong_gender Fem particle=يَا": 0.04
    "wrong_gender Fem role=action": 1.1
    "wrong_gender Fem role=circumstances": 0.05
    "wrong_gender Fem role=descriptive": -0.97
    "wrong_gender Fem role=elative": 0.06
    "wrong_gender Fem role=human": 0.99
    "wrong_gender Fem role=kin": 0.05
    "wrong_gender Fem role=manners": 0.49
    "wrong_gender Fem role=month": 0.57
    "wrong_gender Fem role=ordinals": 0.09
    "wrong_gender Fem role=places": 0.03
    "wrong_gender Fem role=qualifier": 0.36
    "wrong_gender Fem role=quantifier": 0.45
    "wrong_gender Fem role=thousands": 0.12
    "wrong_gender Fem role=times": 0.57
    "wrong_gender Fem role=titles": 0.38
    "wrong_gender Fem role=weekdays": 0.04
    "wrong_gender Fem state=construct": -0.41
    "wrong_gender Fem state=definite": -0.38
    "wrong_gender Fem state=indefinite": 0.44
    "wrong_gender Fem state=suffixed": -0.1
    "wrong_gender Fem tag=adjective": -0.75
    "wrong_gender Fem tag=adverb": -0.56
    "wrong_gender Fem tag=coordinator": 0.36
    "wrong_gender Fem tag=demonstrative": 0.76
    "wrong_gender Fem tag=free_relative": 0.25
    "wrong_gender Fem tag=imperfect": 0.47
    "wrong_gender Fem tag=inna": -0.77
    "wrong_gender Fem tag=kana": -0.06
    "wrong_gender Fem tag=name": 0.71
    "wrong_gender Fem tag=noun": -0.98
    "wrong_gender Fem tag=numeral": 0.22
    "wrong_gender Fem tag=perfect": -0.08
    "wrong_gender Fem tag=preposition": 0.35
    "wrong_gender Fem tag=pronoun": 0.53
    "wrong_gender Fem tag=punctuation": 0.18
    "wrong_gender Masc edge": 0.24
    "wrong_gender Masc frame=kana": 0.28
    "wrong_gender Masc frame=measuring": 0.06
    "wrong_gender Masc frame=passive": -0.09
    "wrong_gender Masc frame=reporting": 0.31
    "wrong_gender Masc frame=seldom_transitive": 0.19
    "wrong_gender Masc frame=takes_object": 0.33
    "wrong_gender Masc frame=two_objects": 0.04
    "wrong_gender Masc particle=comma": -1.04
    "wrong_gender Masc particle=quote": 0.1
    "wrong_gender Masc particle=stop": 0.18
    "wrong_gender Masc particle=year": 0.04
    "wrong_gender Masc particle=أَنَا": 0.05
    "wrong_gender Masc particle=أَنَّ": -0.63
    "wrong_gender Masc particle=أَنْ": 0.07
    "wrong_gender Masc particle=أَنْتَ": 0.02
    "wrong_gender Masc particle=أَوْ": 0.15
    "wrong_gender Masc particle=أَيْنَ": 0.02
    "wrong_gender Masc particle=إِذَا": 0.81
    "wrong_gender Masc particle=إِلَى": -0.21
    "wrong_gender Masc particle=إِنَّ": 0.15
    "wrong_gender Masc particle=إِنْ": 0.02
    "wrong_gender Masc particle=الَّذِي": 0.72
    "wrong_gender Masc particle=بِ": 0.33
    "wrong_gender Masc particle=ثُمَّ": 0.04
    "wrong_gender Masc particle=حَتَّى": -0.2
    "wrong_gender Masc particle=حَيْثُ": 0.13
    "wrong_gender Masc particle=خِلَالَ": 0.07
    "wrong_gender Masc particle=ذٰلِكَ": 0.11
    "wrong_gender Masc particle=رُبَّمَا": 0.04
    "wrong_gender Masc particle=سَوْفَ": 0.19
    "wrong_gender Masc particle=عَلَى": -0.17
    "wrong_gender Masc particle=عَنْ": 0.06
    "wrong_gender Masc particle=عِنْدَ": -0.38
    "wrong_gender Masc particle=عِنْدَمَا": 0.14
    "wrong_gender Masc particle=فِي": 0.2
    "wrong_gender Masc particle=قَدْ": -0.89
    "wrong_gender Masc particle=كَأَنَّ": 0.06
    "wrong_gender Masc particle=كَمَا": 0.16
    "wrong_gender Masc particle=كَيْ": 0.2
    "wrong_gender Masc particle=كَيْفَ": 0.05
    "wrong_gender Masc particle=لَا": 0.36
    "wrong_gender Masc particle=لَمْ": -0.26
    "wrong_gender Masc particle=لَنْ": 0.02
    "wrong_gender Masc particle=لَوْ": 0.03
    "wrong_gender Masc particle=لِ": 0.27
    "wrong_gender Masc particle=لِأَنَّ": -0.29
    "wrong_gender Masc particle=لٰكِنَّ": 0.06
    "wrong_gender Masc particle=لٰكِنْ": 0.03
    "wrong_gender Masc particle=مَا": -0.33
    "wrong_gender Masc particle=مَعَ": 0.03
    "wrong_gender Masc particle=مِثْلَمَا": 0.03
    "wrong_gender Masc particle=مِمَّا": -0.57
    "wrong_gender Masc particle=مِنْ": -0.87
    "wrong_gender Masc particle=هَلْ": 0.45
    "wrong_gender Masc particle=هُنَاكَ": 0.02
    "wrong_gender Masc particle=هُوَ": -0.17
    "wrong_gender Masc particle=هٰذَا": 0.06
    "wrong_gender Masc particle=وَ": 0.08
    "wrong_gender Masc role=action": -0.73
    "wrong_gender Masc role=circumstances": 0.02
    "wrong_gender Masc role=descriptive": 0.87
    "wrong_gender Masc role=elative": 0.09
    "wrong_gender Masc role=human": -0.5
    "wrong_gender Masc role=kin": 0.04
    "wrong_gender Masc role=manners": 0.57
    "wrong_gender Masc role=month": 0.08
    "wrong_gender Masc role=qualifier": 0.22
    "wrong_gender Masc role=quantifier": 0.05
    "wrong_gender Masc role=times": -0.6
    "wrong_gender Masc role=titles": -0.35
    "wrong_gender Masc state=construct": 0.87
    "wrong_gender Masc state=definite": -0.52
    "wrong_gender Masc state=indefinite": 0.15
    "wrong_gender Masc state=suffixed": -0.13
    "wrong_gender Masc tag=adjective": 0.25
    "wrong_gender Masc tag=adverb": 0.74
    "wrong_gender Masc tag=coordinator": 0.29
    "wrong_gender Masc tag=demonstrative": 0.17
    "wrong_gender Masc tag=digits": 0.04
    "wrong_gender Masc tag=free_relative": -0.91
    "wrong_gender Masc tag=imperative": 0.16
    "wrong_gender Masc tag=imperfect": 0.69
    "wrong_gender Masc tag=inna": -0.66
    "wrong_gender Masc tag=kana": 0.28
    "wrong_gender Masc tag=name": 0.35
    "wrong_gender Masc tag=noun": -0.67
    "wrong_gender Masc tag=numeral": 0.04
    "wrong_gender Masc tag=perfect": -0.23
    "wrong_gender Masc tag=preposition": -0.83
    "wrong_gender Masc tag=pronoun": -0.1
    "wrong_gender Masc tag=punctuation": -0.74
    "wrong_gender Masc tag=relative": 0.72
    "wrong_mood Ind edge": 0.47
    "wrong_mood Ind frame=passive": 0.1
    "wrong_mood Ind frame=seldom_transitive": -0.1
    "wrong_mood Ind frame=takes_object": 0.12
    "wrong_mood Ind particle=comma": -0.05
    "wrong_mood Ind particle=quote": 0.02
    "wrong_mood Ind particle=year": 0.23
    "wrong_mood Ind particle=أَنَّ": 0.02
    "wrong_mood Ind particle=أَنْ": -0.65
    "wrong_mood Ind particle=الَّذِي": 0.11
    "wrong_mood Ind particle=سَوْفَ": -0.15
    "wrong_mood Ind particle=عِنْدَمَا": -0.2
    "wrong_mood Ind particle=لَا": 0.46
    "wrong_mood Ind particle=لَمْ": 0.2
    "wrong_mood Ind particle=مِنْ": 0.02
    "wrong_mood Ind particle=هُنَا": -0.38
    "wrong_mood Ind particle=هٰذَا": 0.07
    "wrong_mood Ind particle=وَ": 0.07
    "wrong_mood Ind role=descriptive": -0.08
    "wrong_mood Ind role=human": -0.4
    "wrong_mood Ind role=manners": 0.15
    "wrong_mood Ind state=construct": 0.04
    "wrong_mood Ind state=definite": 0.05
    "wrong_mood Ind state=suffixed": -0.55
    "wrong_mood Ind tag=adjective": -0.1
    "wrong_mood Ind tag=adverb": -0.37
    "wrong_mood Ind tag=coordinator": 0.07
    "wrong_mood Ind tag=demonstrative": 0.07
    "wrong_mood Ind tag=digits": 0.23
    "wrong_mood Ind tag=imperfect": 0.13
    "wrong_mood Ind tag=inna": 0.02
    "wrong_mood Ind tag=noun": -0.55
    "wrong_mood Ind tag=preposition": 0.02
    "wrong_mood Ind tag=punctuation": -0.02
    "wrong_mood Ind tag=relative": 0.11
    "wrong_mood Jus edge": 0.61
    "wrong_mood Jus frame=kana": 0.07
    "wrong_mood Jus frame=takes_object": -0.35
    "wrong_mood Jus frame=two_objects": 0.02
    "wrong_mood Jus particle=comma": 0.11
    "wrong_mood Jus particle=quote": -0.6
    "wrong_mood Jus particle=stop": 0.02
    "wrong_mood Jus particle=أَنَا": 0.03
    "wrong_mood Jus particle=أَنَّ": 0.04
    "wrong_mood Jus particle=أَوْ": 0.02
    "wrong_mood Jus particle=الَّذِي": 0.08
    "wrong_mood Jus particle=ذٰلِكَ": 0.02
    "wrong_mood Jus particle=سَوْفَ": 0.02
    "wrong_mood Jus particle=عِنْدَمَا": 0.02
    "wrong_mood Jus particle=قَدْ": 0.17
    "wrong_mood Jus particle=لَا": -0.28
    "wrong_mood Jus particle=لَمْ": -0.63
    "wrong_mood Jus particle=مَا": 0.31
    "wrong_mood Jus particle=مَنْ": 0.02
    "wrong_mood Jus particle=مِمَّا": 0.02
    "wrong_mood Jus particle=مِنْ": 0.1
    "wrong_mood Jus particle=هُوَ": 0.03
    "wrong_mood Jus particle=هٰذَا": 0.02
    "wrong_mood Jus particle=يَا": 0.02
    "wrong_mood Jus role=descriptive": 0.05
    "wrong_mood Jus role=human": 0.16
    "wrong_mood Jus role=manners": 0.04
    "wrong_mood Jus role=times": 0.02
    "wrong_mood Jus state=construct": 0.13
    "wrong_mood Jus state=definite": 0.5
    "wrong_mood Jus state=indefinite": 0.14
    "wrong_mood Jus state=suffixed": 0.17
    "wrong_mood Jus tag=adjective": 0.17
    "wrong_mood Jus tag=adverb": 0.09
    "wrong_mood Jus tag=coordinator": 0.02
    "wrong_mood Jus tag=demonstrative": 0.04
    "wrong_mood Jus tag=free_relative": 0.37
    "wrong_mood Jus tag=imperfect": -0.32
    "wrong_mood Jus tag=inna": 0.06
    "wrong_mood Jus tag=kana": 0.07
    "wrong_mood Jus tag=name": 0.03
    "wrong_mood Jus tag=noun": 0.45
    "wrong_mood Jus tag=preposition": 0.13
    "wrong_mood Jus tag=pronoun": 0.06
    "wrong_mood Jus tag=punctuation": -0.46
    "wrong_mood Jus tag=relative": 0.08
    "wrong_mood Sub edge": 0.12
    "wrong_mood Sub frame=kana": 0.04
    "wrong_mood Sub frame=seldom_transitive": -0.25
    "wrong_mood Sub frame=takes_object": 0.11
    "wrong_mood Sub particle=comma": 0.05
    "wrong_mood Sub particle=أَنَّ": -0.28
    "wrong_mood Sub particle=الَّذِي": 0.07
    "wrong_mood Sub particle=كَيْ": -0.02
    "wrong_mood Sub particle=لَمْ": 0.03
    "wrong_mood Sub particle=لَنْ": -0.03
    "wrong_mood Sub particle=لِأَنَّ": 0.02
    "wrong_mood Sub particle=مَا": 0.04
    "wrong_mood Sub particle=هُوَ": 0.02
    "wrong_mood Sub role=descriptive": 0.03
    "wrong_mood Sub role=human": 0.16
    "wrong_mood Sub role=manners": 0.03
    "wrong_mood Sub state=construct": 0.06
    "wrong_mood Sub state=definite": 0.41
    "wrong_mood Sub state=indefinite": 0.04
    "wrong_mood Sub state=suffixed": 0.07
    "wrong_mood Sub tag=adjective": 0.06
    "wrong_mood Sub tag=free_relative": 0.05
    "wrong_mood Sub tag=imperfect": -0.11
    "wrong_mood Sub tag=inna": -0.25
    "wrong_mood Sub tag=kana": 0.04
    "wrong_mood Sub tag=name": 0.03
    "wrong_mood Sub tag=noun": 0.32
    "wrong_mood Sub tag=preposition": 0.02
    "wrong_mood Sub tag=pronoun": 0.02
    "wrong_mood Sub tag=punctuation": 0.08
    "wrong_mood Sub tag=relative": 0.07
    "wrong_number Plur edge": -0.3
    "wrong_number Plur frame=kana": 0.06
    "wrong_number Plur frame=passive": 0.05
    "wrong_number Plur frame=seldom_transitive": 0.04
    "wrong_number Plur frame=takes_object": 0.08
    "wrong_number Plur particle=close": 0.03
    "wrong_number Plur particle=comma": 0.22
    "wrong_number Plur particle=أَنَّ": 0.02
    "wrong_number Plur particle=إِلَى": 0.02
    "wrong_number Plur particle=عَلَى": 0.04
    "wrong_number Plur particle=عَنْ": -0.33
    "wrong_number Plur particle=فِي": 0.18
    "wrong_number Plur particle=مَعَ": 0.04
    "wrong_number Plur particle=مِنْ": 0.04
    "wrong_number Plur particle=هُوَ": 0.02
    "wrong_number Plur role=action": 0.14
    "wrong_number Plur role=descriptive": 0.09
    "wrong_number Plur role=human": -0.72
    "wrong_number Plur role=manners": 0.06
    "wrong_number Plur role=quantifier": 0.04
    "wrong_number Plur role=times": 0.02
    "wrong_number Plur state=construct": 0.28
    "wrong_number Plur state=definite": 0.34
    "wrong_number Plur state=indefinite": 0.02
    "wrong_number Plur state=suffixed": 0.17
    "wrong_number Plur tag=adjective": 0.3
    "wrong_number Plur tag=imperfect": -0.39
    "wrong_number Plur tag=inna": 0.04
    "wrong_number Plur tag=kana": 0.06
    "wrong_number Plur tag=name": 0.12
    "wrong_number Plur tag=noun": 0.24
    "wrong_number Plur tag=perfect": 0.07
    "wrong_number Plur tag=preposition": 0.03
    "wrong_number Plur tag=pronoun": 0.03
    "wrong_number Plur tag=punctuation": 0.29
    "wrong_number Sing edge": 0.58
    "wrong_number Sing frame=kana": -0.05
    "wrong_number Sing frame=seldom_transitive": 0.03
    "wrong_number Sing frame=takes_object": 0.13
    "wrong_number Sing particle=open": 0.02
    "wrong_number Sing particle=stop": -0.21
    "wrong_number Sing particle=أَمَامَ": 0.03
    "wrong_number Sing particle=أَنَا": 0.04
    "wrong_number Sing particle=أَنَّ": 0.29
    "wrong_number Sing particle=أَنْ": 0.02
    "wrong_number Sing particle=أَوْ": 0.18
    "wrong_number Sing particle=أَيْنَ": 0.02
    "wrong_number Sing particle=أَيْنَمَا": 0.11
    "wrong_number Sing particle=إِذَا": 0.14
    "wrong_number Sing particle=إِنَّ": 0.07
    "wrong_number Sing particle=الَّذِي": -0.16
    "wrong_number Sing particle=ذٰلِكَ": 0.1
    "wrong_number Sing particle=ضِدَّ": 0.05
    "wrong_number Sing particle=عَلَى": -0.13
    "wrong_number Sing particle=عَنْ": -0.14
    "wrong_number Sing particle=قَدْ": -0.23
    "wrong_number Sing particle=كَيْ": 0.09
    "wrong_number Sing particle=لَا": 0.12
    "wrong_number Sing particle=لَمْ": 0.07
    "wrong_number Sing particle=لَنْ": 0.05
    "wrong_number Sing particle=لَوْ": 0.06
    "wrong_number Sing particle=لِأَنَّ": 0.07
    "wrong_number Sing particle=لٰكِنْ": -0.48
    "wrong_number Sing particle=مَا": -0.13
    "wrong_number Sing particle=مَاذَا": 0.02
    "wrong_number Sing particle=مَعَ": 0.03
    "wrong_number Sing particle=مِمَّنْ": 0.02
    "wrong_number Sing particle=مِنْ": 0.09
    "wrong_number Sing particle=هُوَ": 0.12
    "wrong_number Sing particle=وَ": 0.03
    "wrong_number Sing role=action": -0.02
    "wrong_number Sing role=circumstances": 0.04
    "wrong_number Sing role=descriptive": -0.55
    "wrong_number Sing role=human": 0.61
    "wrong_number Sing role=manners": -0.35
    "wrong_number Sing role=month": 0.07
    "wrong_number Sing role=quantifier": -0.26
    "wrong_number Sing role=times": 0.03
    "wrong_number Sing role=titles": 0.04
    "wrong_number Sing state=construct": 0.53
    "wrong_number Sing state=definite": -1.18
    "wrong_number Sing state=indefinite": -0.31
    "wrong_number Sing state=suffixed": 0.02
    "wrong_number Sing tag=adjective": -0.18
    "wrong_number Sing tag=adverb": 0.12
    "wrong_number Sing tag=coordinator": 0.22
    "wrong_number Sing tag=demonstrative": 0.1
    "wrong_number Sing tag=free_relative": -0.11
    "wrong_number Sing tag=imperfect": -0.13
    "wrong_number Sing tag=inna": 0.44
    "wrong_number Sing tag=kana": -0.05
    "wrong_number Sing tag=name": 0.22
    "wrong_number Sing tag=noun": -1.07
    "wrong_number Sing tag=perfect": 0.31
    "wrong_number Sing tag=preposition": -0.05
    "wrong_number Sing tag=pronoun": 0.16
    "wrong_number Sing tag=punctuation": -0.17
    "wrong_number Sing tag=relative": -0.16
  "inflection before":
    "wrong_case Acc edge": 0.13
    "wrong_case Acc frame=impersonal": 0.39
    "wrong_case Acc frame=kana": -0.58
    "wrong_case Acc frame=measuring": 0.02
    "wrong_case Acc frame=passive": -0.46
    "wrong_case Acc frame=reporting": 0.26
    "wrong_case Acc frame=saying": 0.14
    "wrong_case Acc frame=seldom_transitive": -0.49
    "wrong_case Acc frame=takes_object": 0.7
    "wrong_case Acc frame=two_objects": 0.09
    "wrong_case Acc particle=close": 0.16
    "wrong_case Acc particle=colon": 0.14
    "wrong_case Acc particle=comma": -0.38
    "wrong_case Acc particle=few": 0.43
    "wrong_case Acc particle=number": 0.08
    "wrong_case Acc particle=open": 0.2
    "wrong_case Acc particle=quote": 0.21
    "wrong_case Acc particle=stop": 0.36
    "wrong_case Acc particle=tens": 0.02
    "wrong_case Acc particle=year": 0.24
    "wrong_case Acc particle=أَنَّ": 1
    "wrong_case Acc particle=أَنْ": -0.32
    "wrong_case Acc particle=أَنْتَ": -0.6
    "wrong_case Acc particle=أَوْ": -0.62
    "wrong_case Acc particle=أَيْ": -0.11
    "wrong_case Acc particle=إِذَا": 0.04
    "wrong_case Acc particle=إِلَى": 0.3
    "wrong_case Acc particle=إِمَّا": 0.11
    "wrong_case Acc particle=الَّذِي": 0.38
    "wrong_case Acc particle=بَيْنَ": 0.43
    "wrong_case Acc particle=بِ": -0.49
    "wrong_case Acc particle=تَحْتَ": 0.38
    "wrong_case Acc particle=حَيْثُ": 0.03
    "wrong_case Acc particle=خِلَالَ": 0.06
    "wrong_case Acc particle=ذٰلِكَ": -0.15
    "wrong_case Acc particle=طِوَالَ": 0.06
    "wrong_case Acc particle=عَبْرَ": 0.04
    "wrong_case Acc particle=عَلَى": 0.13
    "wrong_case Acc particle=عِنْدَ": -0.48
    "wrong_case Acc particle=فَ": -0.22
    "wrong_case Acc particle=فِي": 0.23
    "wrong_case Acc particle=قَدْ": -0.09
    "wrong_case Acc particle=كَمَا": -0.08
    "wrong_case Acc particle=كَيْ": -0.37
    "wrong_case Acc particle=لَا": -0.53
    "wrong_case Acc particle=لَدَى": -0.38
    "wrong_case Acc particle=لِ": 0.42
    "wrong_case Acc particle=لِأَنَّ": -0.91
    "wrong_case Acc particle=لٰكِنَّ": 0.08
    "wrong_case Acc particle=مَا": 0.44
    "wrong_case Acc particle=مَعَ": 0.13
    "wrong_case Acc particle=مَنْ": -0.46
    "wrong_case Acc particle=مِمَّا": -0.09
    "wrong_case Acc particle=مِنْ": -0.34
    "wrong_case Acc particle=هُوَ": 0.11
    "wrong_case Acc particle=هٰذَا": 0.07
    "wrong_case Acc particle=وَ": 0.63
    "wrong_case Acc particle=يَا": -0.36
    "wrong_case Acc role=action": -1.09
    "wrong_case Acc role=descriptive": -0.17
    "wrong_case Acc role=elative": -0.46
    "wrong_case Acc role=human": 0.77
    "wrong_case Acc role=kin": 0.05
    "wrong_case Acc role=manners": -0.38
    "wrong_case Acc role=month": 0.42
    "wrong_case Acc role=ordinals": 0.05
    "wrong_case Acc role=places": 0.07
    "wrong_case Acc role=qualifier": -0.69
    "wrong_case Acc role=quantifier": -0.12
    "wrong_case Acc role=times": 0.59
    "wrong_case Acc role=weekdays": 0.03
    "wrong_case Acc state=construct": 0.3
    "wrong_case Acc state=definite": 0.05
    "wrong_case Acc state=indefinite": -0.86
    "wrong_case Acc state=suffixed": -0.12
    "wrong_case Acc tag=adjective": -0.66
    "wrong_case Acc tag=adverb": 0.33
    "wrong_case Acc tag=coordinator": -0.21
    "wrong_case Acc tag=demonstrative": -0.08
    "wrong_case Acc tag=digits": 0.76
    "wrong_case Acc tag=free_relative": -0.1
    "wrong_case Acc tag=imperfect": 0.38
    "wrong_case Acc tag=inna": 0.15
    "wrong_case Acc tag=kana": -0.58
    "wrong_case Acc tag=noun": 0.27
    "wrong_case Acc tag=numeral": 0.39
    "wrong_case Acc tag=perfect": 0.17
    "wrong_case Acc tag=preposition": 0.52
    "wrong_case Acc tag=pronoun": -0.48
    "wrong_case Acc tag=punctuation": 0.7
    "wrong_case Acc tag=relative": 0.38
    "wrong_case Gen edge": 0.02
    "wrong_case Gen frame=kana": 0.38
    "wrong_case Gen frame=passive": -0.43
    "wrong_case Gen frame=reporting": 0.02
    "wrong_case Gen frame=saying": 0.28
    "wrong_case Gen frame=seldom_transitive": 0.32
    "wrong_case Gen frame=takes_object": 0.13
    "wrong_case Gen particle=comma": 0.9
    "wrong_case Gen particle=few": -0.63
    "wrong_case Gen particle=stop": -0.19
    "wrong_case Gen particle=أَنَّ": 0.06
    "wrong_case Gen particle=أَوْ": 0.05
    "wrong_case Gen particle=أَيْ": -0.2
    "wrong_case Gen particle=إِلَى": -0.23
    "wrong_case Gen particle=الَّذِي": -0.23
    "wrong_case Gen particle=بَلْ": 0.05
    "wrong_case Gen particle=بَيْنَ": 0.13
    "wrong_case Gen particle=حَتَّى": 0.08
    "wrong_case Gen particle=دُونَ": 0.02
    "wrong_case Gen particle=عَلَى": 0.22
    "wrong_case Gen particle=عَنْ": -0.44
    "wrong_case Gen particle=فِي": 0.03
    "wrong_case Gen particle=قَبْلَ": 0.02
    "wrong_case Gen particle=لَا": -0.47
    "wrong_case Gen particle=لَمْ": 0.14
    "wrong_case Gen particle=لِأَنَّ": 0.05
    "wrong_case Gen particle=مَعَ": 0.32
    "wrong_case Gen particle=مُنْذُ": 0.03
    "wrong_case Gen particle=مِنْ": -0.21
    "wrong_case Gen particle=هُوَ": 0.02
    "wrong_case Gen particle=هٰذَا": 0.14
    "wrong_case Gen particle=وَ": -0.33
    "wrong_case Gen role=descriptive": 0.06
    "wrong_case Gen role=human": 0.51
    "wrong_case Gen role=manners": -0.42
    "wrong_case Gen role=places": 0.09
    "wrong_case Gen role=qualifier": 0.02
    "wrong_case Gen role=quantifier": 0.14
    "wrong_case Gen role=times": -0.86
    "wrong_case Gen state=construct": 0.31
    "wrong_case Gen state=indefinite": -0.2
    "wrong_case Gen state=suffixed": 0.13
    "wrong_case Gen tag=adjective": 0.16
    "wrong_case Gen tag=adverb": 0.05
    "wrong_case Gen tag=coordinator": -0.23
    "wrong_case Gen tag=demonstrative": 0.14
    "wrong_case Gen tag=digits": -0.63
    "wrong_case Gen tag=imperfect": 0.05
    "wrong_case Gen tag=inna": 0.11
    "wrong_case Gen tag=kana": 0.38
    "wrong_case Gen tag=name": 0.26
    "wrong_case Gen tag=noun": -0.41
    "wrong_case Gen tag=numeral": 0.06
    "wrong_case Gen tag=perfect": 0.31
    "wrong_case Gen tag=pronoun": 0.02
    "wrong_case Gen tag=punctuation": 0.73
    "wrong_case Gen tag=relative": -0.23
    "wrong_case Nom edge": -0.26
    "wrong_case Nom frame=kana": 0.14
    "wrong_case Nom frame=seldom_transitive": 0.12
    "wrong_case Nom frame=takes_object": 0.19
    "wrong_case Nom particle=comma": -0.29
    "wrong_case Nom particle=quote": 0.07
    "wrong_case Nom particle=stop": 0.31
    "wrong_case Nom particle=أَمَامَ": 0.06
    "wrong_case Nom particle=أَنَا": 0.02
    "wrong_case Nom particle=أَنَّ": 0.28
    "wrong_case Nom particle=أَنْ": 0.02
    "wrong_case Nom particle=أَنْتَ": 0.19
    "wrong_case Nom particle=أَوْ": -0.18
    "wrong_case Nom particle=إِذَا": 0.03
    "wrong_case Nom particle=إِلَى": -0.29
    "wrong_case Nom particle=الَّذِي": -0.3
    "wrong_case Nom particle=بَيْنَ": 0.24
    "wrong_case Nom particle=بِ": 0.25
    "wrong_case Nom particle=حَيْثُ": -0.1
    "wrong_case Nom particle=دُونَ": 0.09
    "wrong_case Nom particle=ذٰلِكَ": 0.03
    "wrong_case Nom particle=سَوْفَ": 0.02
    "wrong_case Nom particle=طِوَالَ": 0.04
    "wrong_case Nom particle=عَبْرَ": 0.02
    "wrong_case Nom particle=عَلَى": -0.15
    "wrong_case Nom particle=عَنْ": 0.16
    "wrong_case Nom particle=عِنْدَ": 0.11
    "wrong_case Nom particle=عِنْدَمَا": 0.02
    "wrong_case Nom particle=فِي": -0.29
    "wrong_case Nom particle=قَبْلَ": 0.03
    "wrong_case Nom particle=قَدْ": 0.02
    "wrong_case Nom particle=كَمَا": 0.08
    "wrong_case Nom particle=كَيْ": 0.02
    "wrong_case Nom particle=لَا": 0.37
    "wrong_case Nom particle=لَمْ": -0.28
    "wrong_case Nom particle=لِ": 0.03
    "wrong_case Nom particle=لِأَنَّ": 0.12
    "wrong_case Nom particle=مَا": 0.08
    "wrong_case Nom particle=مَعَ": 0.1
    "wrong_case Nom particle=مِنْ": -0.76
    "wrong_case Nom particle=هُنَاكَ": 0.02
    "wrong_case Nom particle=هُوَ": 0.16
    "wrong_case Nom particle=هٰذَا": 0.12
    "wrong_case Nom particle=وَ": -0.22
    "wrong_case Nom particle=وَرَاءَ": 0.05
    "wrong_case Nom particle=يَا": 0.64
    "wrong_case Nom role=action": -0.19
    "wrong_case Nom role=descriptive": 0.51
    "wrong_case Nom role=elative": 0.08
    "wrong_case Nom role=human": -0.97
    "wrong_case Nom role=kin": 0.26
    "wrong_case Nom role=manners": 0.4
    "wrong_case Nom role=qualifier": 0.28
    "wrong_case Nom role=quantifier": -0.29
    "wrong_case Nom role=times": -0.46
    "wrong_case Nom state=construct": 0.39
    "wrong_case Nom state=definite": -1.52
    "wrong_case Nom state=indefinite": 0.11
    "wrong_case Nom state=suffixed": 0.88
    "wrong_case Nom tag=adjective": 0.27
    "wrong_case Nom tag=adverb": -0.38
    "wrong_case Nom tag=coordinator": -0.4
    "wrong_case Nom tag=demonstrative": 0.15
    "wrong_case Nom tag=free_relative": 0.08
    "wrong_case Nom tag=imperfect": 0.3
    "wrong_case Nom tag=inna": 0.4
    "wrong_case Nom tag=kana": 0.14
    "wrong_case Nom tag=name": 0.69
    "wrong_case Nom tag=noun": -0.76
    "wrong_case Nom tag=numeral": -0.74
    "wrong_case Nom tag=perfect": 0.28
    "wrong_case Nom tag=preposition": -0.26
    "wrong_case Nom tag=pronoun": 0.38
    "wrong_case Nom tag=punctuation": 0.1
    "wrong_case Nom tag=relative": -0.3
    "wrong_gender Fem edge": -0.59
    "wrong_gender Fem frame=impersonal": -0.22
    "wrong_gender Fem frame=kana": 0.21
    "wrong_gender Fem frame=measuring": 0.07
    "wrong_gender Fem frame=passive": 0.11
    "wrong_gender Fem frame=reporting": -0.26
    "wrong_gender Fem frame=saying": 0.04
    "wrong_gender Fem frame=seldom_transitive": 0.42
    "wrong_gender Fem frame=takes_object": -0.05
    "wrong_gender Fem frame=two_objects": -0.54
    "wrong_gender Fem particle=close": 0.43
    "wrong_gender Fem particle=colon": 0.23
    "wrong_gender Fem particle=comma": 0.33
    "wrong_gender Fem particle=dash": 0.02
    "wrong_gender Fem particle=quote": 0.07
    "wrong_gender Fem particle=stop": -1
    "wrong_gender Fem particle=tens": 0.06
    "wrong_gender Fem particle=year": 0.1
    "wrong_gender Fem particle=أَنَّ": 0.57
    "wrong_gender Fem particle=أَنْ": 0.05
    "wrong_gender Fem particle=أَوْ": 0.14
    "wrong_gender Fem particle=أَيْنَ": 0.03
    "wrong_gender Fem particle=إِذَا": 0.03
    "wrong_gender Fem particle=إِلَى": -0.14
    "wrong_gender Fem particle=إِلَّا": 0.06
    "wrong_gender Fem particle=إِنَّ": 0.14
    "wrong_gender Fem particle=الَّذِي": 0.17
    "wrong_gender Fem particle=بَعْدَ": 0.02
    "wrong_gender Fem particle=بَيْنَ": 0.16
    "wrong_gender Fem particle=بِ": 0.18
    "wrong_gender Fem particle=حَتَّى": 0.02
    "wrong_gender Fem particle=حَوْلَ": 0.12
    "wrong_gender Fem particle=خِلَالَ": -0.13
    "wrong_gender Fem particle=ذٰلِكَ": 0.12
    "wrong_gender Fem particle=سَوْفَ": 0.04
    "wrong_gender Fem particle=طِوَالَ": 0.1
    "wrong_gender Fem particle=عَبْرَ": 0.05
    "wrong_gender Fem particle=عَلَى": -0.26
    "wrong_gender Fem particle=عَنْ": -0.09
    "wrong_gender Fem particle=عِنْدَ": 0.04
    "wrong_gender Fem particle=عِنْدَمَا": -0.64
    "wrong_gender Fem particle=فِي": -0.66
    "wrong_gender Fem particle=قَبْلَ": 0.02
    "wrong_gender Fem particle=قَدْ": 0.19
    "wrong_gender Fem particle=كَمَا": 0.06
    "wrong_gender Fem particle=كَيْ": 0.02
    "wrong_gender Fem particle=كَيْفَ": 0.05
    "wrong_gender Fem particle=كُلَّمَا": -0.13
    "wrong_gender Fem particle=لَا": 0.08
    "wrong_gender Fem particle=لَدَى": 0.21
    "wrong_gender Fem particle=لَمْ": 0.09
    "wrong_gender Fem particle=لِ": -0.61
    "wrong_gender Fem particle=لِأَنَّ": 0.02
    "wrong_gender Fem particle=لٰكِنْ": 0.03
    "wrong_gender Fem particle=مَا": 0.18
    "wrong_gender Fem particle=مَعَ": 0.35
    "wrong_gender Fem particle=مَنْ": 0.2
    "wrong_gender Fem particle=مُنْذُ": -0.18
    "wrong_gender Fem particle=مِمَّا": 0.02
    "wrong_gender Fem particle=مِنْ": 0.1
    "wrong_gender Fem particle=هُنَاكَ": -0.12
    "wrong_gender Fem particle=هُوَ": 0.19
    "wrong_gender Fem particle=هٰذَا": -0.11
    "wrong_gender Fem particle=وَ": 0.13
    "wrong_gender Fem role=action": 0.2
    "wrong_gender Fem role=circumstances": 0.12
    "wrong_gender Fem role=descriptive": -0.26
    "wrong_gender Fem role=elative": 0.13
    "wrong_gender Fem role=human": 1.54
    "wrong_gender Fem role=intensifiers": -0.62
    "wrong_gender Fem role=kin": 0.16
    "wrong_gender Fem role=manners": 0.28
    "wrong_gender Fem role=ordinals": 0.02
    "wrong_gender Fem role=places": -0.27
    "wrong_gender Fem role=qualifier": 0.14
    "wrong_gender Fem role=quantifier": 0.28
    "wrong_gender Fem role=titles": 0.19
    "wrong_gender Fem role=weekdays": 0.16
    "wrong_gender Fem state=construct": 0.57
    "wrong_gender Fem state=definite": 0.08
    "wrong_gender Fem state=indefinite": 0.21
    "wrong_gender Fem state=suffixed": 1.08
    "wrong_gender Fem tag=adjective": 0.31
    "wrong_gender Fem tag=adverb": -0.2
    "wrong_gender Fem tag=coordinator": 0.29
    "wrong_gender Fem tag=digits": 0.16
    "wrong_gender Fem tag=free_relative": 0.39
    "wrong_gender Fem tag=imperative": 0.02
    "wrong_gender Fem tag=imperfect": -0.05
    "wrong_gender Fem tag=inna": 0.74
    "wrong_gender Fem tag=kana": 0.21
    "wrong_gender Fem tag=name": 0.76
    "wrong_gender Fem tag=noun": -1
    "wrong_gender Fem tag=numeral": 0.88
    "wrong_gender Fem tag=perfect": -0.28
    "wrong_gender Fem tag=preposition": -0.66
    "wrong_gender Fem tag=pronoun": 0.2
    "wrong_gender Fem tag=punctuation": 0.09
    "wrong_gender Fem tag=relative": 0.17
    "wrong_gender Masc edge": -0.65
    "wrong_gender Masc frame=impersonal": 0.41
    "wrong_gender Masc frame=kana": -0.33
    "wrong_gender Masc frame=measuring": 0.11
    "wrong_gender Masc frame=passive": -0.6
    "wrong_gender Masc frame=reporting": 0.21
    "wrong_gender Masc frame=saying": -0.49
    "wrong_gender Masc frame=seldom_transitive": -0.12
    "wrong_gender Masc frame=takes_object": 0.38
    "wrong_gender Masc frame=two_objects": 0.07
    "wrong_gender Masc particle=colon": 0.02
    "wrong_gender Masc particle=comma": -0.03
    "wrong_gender Masc particle=quote": 0.12
    "wrong_gender Masc particle=stop": 0.46
    "wrong_gender Masc particle=tens": 0.05
    "wrong_gender Masc particle=أَنَا": 0.05
    "wrong_gender Masc particle=أَنْ": 0.04
    "wrong_gender Masc particle=أَوْ": 0.25
    "wrong_gender Masc particle=إِذَا": 0.02
    "wrong_gender Masc particle=إِلَى": 0.23
    "wrong_gender Masc particle=إِلَّا": 0.08
    "wrong_gender Masc particle=إِنَّ": 0.13
    "wrong_gender Masc particle=الَّذِي": 0.17
    "wrong_gender Masc particle=بَعْدَ": 0.06
    "wrong_gender Masc particle=بَيْنَ": -0.07
    "wrong_gender Masc particle=بِ": 0.37
    "wrong_gender Masc particle=تَحْتَ": 0.03
    "wrong_gender Masc particle=حَتَّى": 0.02
    "wrong_gender Masc particle=حَوْلَ": 0.1
    "wrong_gender Masc particle=خِلَالَ": 0.02
    "wrong_gender Masc particle=ذٰلِكَ": 0.04
    "wrong_gender Masc particle=طِوَالَ": 0.13
    "wrong_gender Masc particle=عَلَى": -0.41
    "wrong_gender Masc particle=عَنْ": -0.87
    "wrong_gender Masc particle=فِي": 0.18
    "wrong_gender Masc particle=قَبْلَ": 0.02
    "wrong_gender Masc particle=قَدْ": 0.07
    "wrong_gender Masc particle=كَمَا": 0.02
    "wrong_gender Masc particle=لَا": 0.14
    "wrong_gender Masc particle=لَدَى": 0.15
    "wrong_gender Masc particle=لَمْ": 0.03
    "wrong_gender Masc particle=لَوْ": 0.02
    "wrong_gender Masc particle=لِ": -0.26
    "wrong_gender Masc particle=لِأَنَّ": 0.07
    "wrong_gender Masc particle=لٰكِنَّ": 0.04
    "wrong_gender Masc particle=لٰكِنْ": 0.02
    "wrong_gender Masc particle=مَا": -0.36
    "wrong_gender Masc particle=مَعَ": 0.46
    "wrong_gender Masc particle=مُنْذُ": 0.12
    "wrong_gender Masc particle=مِمَّا": 0.03
    "wrong_gender Masc particle=مِنْ": -0.74
    "wrong_gender Masc particle=هَلْ": 0.02
    "wrong_gender Masc particle=هُنَاكَ": 0.07
    "wrong_gender Masc particle=هُوَ": 0.22
    "wrong_gender Masc particle=هٰذَا": 0.37
    "wrong_gender Masc particle=وَ": 0.36
    "wrong_gender Masc role=action": -1.04
    "wrong_gender Masc role=circumstances": 0.13
    "wrong_gender Masc role=descriptive": 0.46
    "wrong_gender Masc role=elative": 0.08
    "wrong_gender Masc role=human": -1.31
    "wrong_gender Masc role=intensifiers": 0.2
    "wrong_gender Masc role=kin": -0.38
    "wrong_gender Masc role=manners": -0.09
    "wrong_gender Masc role=ordinals": 0.02
    "wrong_gender Masc role=places": 0.1
    "wrong_gender Masc role=qualifier": -0.17
    "wrong_gender Masc role=quantifier": 0.49
    "wrong_gender Masc role=times": -0.69
    "wrong_gender Masc role=titles": -0.34
    "wrong_gender Masc role=weekdays": -0.18
    "wrong_gender Masc state=construct": -0.32
    "wrong_gender Masc state=definite": 0.31
    "wrong_gender Masc state=indefinite": 0.69
    "wrong_gender Masc state=suffixed": -0.26
    "wrong_gender Masc tag=adjective": -0.2
    "wrong_gender Masc tag=adverb": 0.28
    "wrong_gender Masc tag=coordinator": 0.61
    "wrong_gender Masc tag=demonstrative": 0.42
    "wrong_gender Masc tag=digits": 0.05
    "wrong_gender Masc tag=free_relative": -0.32
    "wrong_gender Masc tag=imperfect": 0.08
    "wrong_gender Masc tag=inna": 0.25
    "wrong_gender Masc tag=kana": -0.33
    "wrong_gender Masc tag=name": 0.55
    "wrong_gender Masc tag=noun": -0.34
    "wrong_gender Masc tag=numeral": -0.26
    "wrong_gender Masc tag=perfect": 0.05
    "wrong_gender Masc tag=preposition": -0.44
    "wrong_gender Masc tag=pronoun": 0.27
    "wrong_gender Masc tag=punctuation": 0.59
    "wrong_gender Masc tag=relative": 0.17
    "wrong_mood Ind frame=takes_object": 0.11
    "wrong_mood Ind particle=colon": 0.02
    "wrong_mood Ind particle=stop": 0.16
    "wrong_mood Ind particle=أَنَّ": -1.28
    "wrong_mood Ind particle=أَنْ": -0.22
    "wrong_mood Ind particle=إِلَى": 0.02
    "wrong_mood Ind particle=عَلَى": -0.08
    "wrong_mood Ind particle=فِي": 0.02
    "wrong_mood Ind particle=لَا": 0.04
    "wrong_mood Ind particle=مَا": 0.14
    "wrong_mood Ind particle=مَعَ": 0.03
    "wrong_mood Ind particle=مِنْ": 0.32
    "wrong_mood Ind role=action": 0.06
    "wrong_mood Ind role=human": 0.19
    "wrong_mood Ind role=manners": 0.18
    "wrong_mood Ind role=quantifier": -0.45
    "wrong_mood Ind role=times": 0.07
    "wrong_mood Ind state=construct": 0.12
    "wrong_mood Ind state=definite": 1.04
    "wrong_mood Ind state=indefinite": -0.19
    "wrong_mood Ind state=suffixed": -0.49
    "wrong_mood Ind tag=adverb": -0.24
    "wrong_mood Ind tag=free_relative": 0.14
    "wrong_mood Ind tag=imperfect": 0.06
    "wrong_mood Ind tag=inna": -1.28
    "wrong_mood Ind tag=name": 0.15
    "wrong_mood Ind tag=noun": 0.5
    "wrong_mood Ind tag=perfect": 0.1
    "wrong_mood Ind tag=preposition": 0.31
    "wrong_mood Ind tag=punctuation": 0.19
    "wrong_mood Jus frame=reporting": 0.02
    "wrong_mood Jus frame=takes_object": 0.06
    "wrong_mood Jus particle=comma": 0.07
    "wrong_mood Jus particle=quote": -0.62
    "wrong_mood Jus particle=stop": 0.31
    "wrong_mood Jus particle=أَنَّ": 0.25
    "wrong_mood Jus particle=إِلَى": 0.14
    "wrong_mood Jus particle=إِنَّ": 0.15
    "wrong_mood Jus particle=بِ": 0.02
    "wrong_mood Jus particle=ذٰلِكَ": -0.22
    "wrong_mood Jus particle=عَلَى": 0.11
    "wrong_mood Jus particle=عَنْ": 0.05
    "wrong_mood Jus particle=فِي": 0.11
    "wrong_mood Jus particle=لَدَى": -0.13
    "wrong_mood Jus particle=لِ": 0.1
    "wrong_mood Jus particle=مَا": -0.38
    "wrong_mood Jus particle=مَعَ": 0.05
    "wrong_mood Jus particle=مُنْذُ": -0.05
    "wrong_mood Jus particle=مِنْ": 0.07
    "wrong_mood Jus particle=هُنَاكَ": 0.02
    "wrong_mood Jus particle=هٰذَا": 0.14
    "wrong_mood Jus particle=وَ": 0.03
    "wrong_mood Jus role=action": 0.27
    "wrong_mood Jus role=circumstances": 0.02
    "wrong_mood Jus role=descriptive": 0.11
    "wrong_mood Jus role=human": 0.49
    "wrong_mood Jus role=intensifiers": 0.04
    "wrong_mood Jus role=places": 0.03
    "wrong_mood Jus role=quantifier": 0.07
    "wrong_mood Jus role=times": 0.12
    "wrong_mood Jus state=construct": 0.49
    "wrong_mood Jus state=definite": 0.02
    "wrong_mood Jus state=indefinite": 0.1
    "wrong_mood Jus state=suffixed": -0.21
    "wrong_mood Jus tag=adjective": 0.09
    "wrong_mood Jus tag=adverb": 0.05
    "wrong_mood Jus tag=coordinator": 0.03
    "wrong_mood Jus tag=demonstrative": -0.08
    "wrong_mood Jus tag=free_relative": -0.38
    "wrong_mood Jus tag=imperfect": 0.1
    "wrong_mood Jus tag=inna": 0.4
    "wrong_mood Jus tag=name": 0.06
    "wrong_mood Jus tag=noun": 0.17
    "wrong_mood Jus tag=preposition": 0.5
    "wrong_mood Jus tag=punctuation": -0.23
    "wrong_mood Sub particle=stop": -0.38
    "wrong_mood Sub particle=أَنَّ": 0.05
    "wrong_mood Sub particle=إِلَى": 0.03
    "wrong_mood Sub particle=بِ": 0.02
    "wrong_mood Sub particle=عَبْرَ": 0.03
    "wrong_mood Sub particle=عَلَى": 0.05
    "wrong_mood Sub particle=عَنْ": 0.03
    "wrong_mood Sub particle=فِي": 0.06
    "wrong_mood Sub particle=مَا": 0.08
    "wrong_mood Sub particle=مَعَ": 0.02
    "wrong_mood Sub particle=مِنْ": 0.09
    "wrong_mood Sub particle=هُنَاكَ": 0.02
    "wrong_mood Sub particle=وَ": 0.02
    "wrong_mood Sub role=action": 0.04
    "wrong_mood Sub role=descriptive": -0.14
    "wrong_mood Sub role=human": 0.05
    "wrong_mood Sub role=places": 0.02
    "wrong_mood Sub role=quantifier": 0.02
    "wrong_mood Sub role=times": 0.06
    "wrong_mood Sub state=construct": 0.17
    "wrong_mood Sub state=definite": 0.16
    "wrong_mood Sub state=indefinite": -0.08
    "wrong_mood Sub state=suffixed": 0.12
    "wrong_mood Sub tag=adjective": 0.03
    "wrong_mood Sub tag=adverb": 0.03
    "wrong_mood Sub tag=coordinator": 0.02
    "wrong_mood Sub tag=free_relative": 0.08
    "wrong_mood Sub tag=inna": 0.06
    "wrong_mood Sub tag=name": 0.02
    "wrong_mood Sub tag=noun": 0.24
    "wrong_mood Sub tag=preposition": 0.34
    "wrong_mood Sub tag=punctuation": -0.37
    "wrong_number Plur frame=impersonal": 0.15
    "wrong_number Plur frame=kana": 0.09
    "wrong_number Plur frame=measuring": 0.04
    "wrong_number Plur frame=passive": 0.04
    "wrong_number Plur frame=reporting": -0.41
    "wrong_number Plur frame=seldom_transitive": 0.18
    "wrong_number Plur frame=takes_object": -0.16
    "wrong_number Plur frame=two_objects": 0.05
    "wrong_number Plur particle=comma": 0.06
    "wrong_number Plur particle=stop": 0.03
    "wrong_number Plur particle=أَنَّ": 0.02
    "wrong_number Plur particle=حَوْلَ": -0.44
    "wrong_number Plur particle=عَلَى": 0.03
    "wrong_number Plur particle=فِي": 0.04
    "wrong_number Plur particle=قَدْ": 0.03
    "wrong_number Plur particle=لَا": 0.04
    "wrong_number Plur particle=مَا": 0.04
    "wrong_number Plur particle=مِنْ": 0.07
    "wrong_number Plur particle=هُوَ": 0.07
    "wrong_number Plur role=action": 0.07
    "wrong_number Plur role=descriptive": 0.07
    "wrong_number Plur role=human": -0.58
    "wrong_number Plur role=manners": 0.03
    "wrong_number Plur role=quantifier": 0.02
    "wrong_number Plur role=times": 0.07
    "wrong_number Plur state=construct": 0.18
    "wrong_number Plur state=definite": 0.14
    "wrong_number Plur state=indefinite": 0.09
    "wrong_number Plur state=suffixed": -1.04
    "wrong_number Plur tag=adjective": 0.03
    "wrong_number Plur tag=adverb": 0.02
    "wrong_number Plur tag=free_relative": 0.04
    "wrong_number Plur tag=imperfect": -0.2
    "wrong_number Plur tag=inna": 0.02
    "wrong_number Plur tag=kana": 0.09
    "wrong_number Plur tag=noun": 0.36
    "wrong_number Plur tag=numeral": 0.02
    "wrong_number Plur tag=perfect": 0.17
    "wrong_number Plur tag=preposition": -0.28
    "wrong_number Plur tag=pronoun": 0.07
    "wrong_number Plur tag=punctuation": 0.1
    "wrong_number Sing frame=passive": -0.04
    "wrong_number Sing frame=reporting": -0.36
    "wrong_number Sing frame=seldom_transitive": 0.1
    "wrong_number Sing frame=takes_object": 0.36
    "wrong_number Sing particle=comma": 0.02
    "wrong_number Sing particle=stop": 0.08
    "wrong_number Sing particle=أَمَامَ": 0.03
    "wrong_number Sing particle=أَنَّ": 0.04
    "wrong_number Sing particle=إِذَا": 0.03
    "wrong_number Sing particle=إِلَى": 0.35
    "wrong_number Sing particle=إِنَّ": 0.04
    "wrong_number Sing particle=الَّذِي": 0.05
    "wrong_number Sing particle=بِ": 0.13
    "wrong_number Sing particle=حَوْلَ": 0.05
    "wrong_number Sing particle=دُونَ": 0.02
    "wrong_number Sing particle=ذٰلِكَ": -0.45
    "wrong_number Sing particle=سَوْفَ": 0.02
    "wrong_number Sing particle=عَبْرَ": 0.05
    "wrong_number Sing particle=عَلَى": -0.17
    "wrong_number Sing particle=عَنْ": 0.08
    "wrong_number Sing particle=فِي": -1.03
    "wrong_number Sing particle=قَدْ": 0.02
    "wrong_number Sing particle=لَا": 0.13
    "wrong_number Sing particle=لَدَى": 0.21
    "wrong_number Sing particle=لِ": 0.03
    "wrong_number Sing particle=مَا": 0.12
    "wrong_number Sing particle=مَاهِيَ": 0.05
    "wrong_number Sing particle=مَعَ": 0.07
    "wrong_number Sing particle=مِنْ": 0.31
    "wrong_number Sing particle=هُوَ": 0.02
    "wrong_number Sing particle=هٰذَا": 0.25
    "wrong_number Sing particle=وَ": 0.08
    "wrong_number Sing role=action": 0.14
    "wrong_number Sing role=descriptive": -0.19
    "wrong_number Sing role=elative": -0.44
    "wrong_number Sing role=human": -1.25
    "wrong_number Sing role=manners": -0.35
    "wrong_number Sing role=quantifier": 0.09
    "wrong_number Sing role=times": -0.54
    "wrong_number Sing role=titles": 0.06
    "wrong_number Sing state=construct": 0.58
    "wrong_number Sing state=definite": -1.4
    "wrong_number Sing state=indefinite": -0.03
    "wrong_number Sing state=suffixed": -0.69
    "wrong_number Sing tag=adjective": -1.07
    "wrong_number Sing tag=adverb": 0.08
    "wrong_number Sing tag=coordinator": 0.08
    "wrong_number Sing tag=demonstrative": -0.2
    "wrong_number Sing tag=free_relative": 0.12
    "wrong_number Sing tag=imperfect": 0.49
    "wrong_number Sing tag=inna": 0.09
    "wrong_number Sing tag=name": 0.14
    "wrong_number Sing tag=noun": 0.24
    "wrong_number Sing tag=perfect": -0.36
    "wrong_number Sing tag=preposition": 0.16
    "wrong_number Sing tag=pronoun": 0.07
    "wrong_number Sing tag=punctuation": 0.11
    "wrong_number Sing tag=relative": 0.05
  "inflection behind":
    "wrong_case": 1.2
    "wrong_gender": 0.24
    "wrong_mood": -0.08
    "wrong_number": 0.42
  "inflection of":
    "wrong_case Acc Gen proclitic=CCONJ": -0.13
    "wrong_case Acc Gen proclitic=none": 0.23
    "wrong_case Acc Gen role=action": -0.24
    "wrong_case Acc Gen role=circumstances": 0.1
    "wrong_case Acc Gen role=descriptive": 0.21
    "wrong_case Acc Gen role=human": -0.11
    "wrong_case Acc Gen role=manners": 0.63
    "wrong_case Acc Gen role=ordinals": 0.02
    "wrong_case Acc Gen role=places": 0.03
    "wrong_case Acc Gen role=qualifier": 0.97
    "wrong_case Acc Gen role=quantifier": -0.47
    "wrong_case Acc Gen role=thousands": 0.18
    "wrong_case Acc Gen role=times": 0.79
    "wrong_case Acc Gen state=construct": 0.29
    "wrong_case Acc Gen state=indefinite": 0.22
    "wrong_case Acc Gen state=suffixed": -0.4
    "wrong_case Acc Gen tag=adjective": 0.61
    "wrong_case Acc Gen tag=noun": 0.62
    "wrong_case Acc Gen tag=numeral": -1.13
    "wrong_case Acc Nom proclitic=CCONJ": -0.04
    "wrong_case Acc Nom proclitic=none": 0.14
    "wrong_case Acc Nom role=action": -0.59
    "wrong_case Acc Nom role=circumstances": 0.27
    "wrong_case Acc Nom role=descriptive": -0.32
    "wrong_case Acc Nom role=human": 0.96
    "wrong_case Acc Nom role=kin": -0.16
    "wrong_case Acc Nom role=manners": 0.08
    "wrong_case Acc Nom role=ordinals": 0.18
    "wrong_case Acc Nom role=places": -0.37
    "wrong_case Acc Nom role=qualifier": 0.14
    "wrong_case Acc Nom role=quantifier": -0.91
    "wrong_case Acc Nom role=thousands": -0.57
    "wrong_case Acc Nom role=times": 0.67
    "wrong_case Acc Nom role=titles": -0.88
    "wrong_case Acc Nom role=weekdays": -0.33
    "wrong_case Acc Nom state=construct": 0.42
    "wrong_case Acc Nom state=definite": -1.2
    "wrong_case Acc Nom state=indefinite": 0.53
    "wrong_case Acc Nom state=suffixed": 0.35
    "wrong_case Acc Nom tag=adjective": 0.46
    "wrong_case Acc Nom tag=noun": -0.05
    "wrong_case Acc Nom tag=numeral": -0.32
    "wrong_case Gen Acc proclitic=ADP": 1.02
    "wrong_case Gen Acc proclitic=CCONJ": 0.06
    "wrong_case Gen Acc proclitic=none": -0.55
    "wrong_case Gen Acc role=action": 0.13
    "wrong_case Gen Acc role=descriptive": 0.1
    "wrong_case Gen Acc role=kin": -0.11
    "wrong_case Gen Acc role=manners": 0.05
    "wrong_case Gen Acc role=qualifier": 0.07
    "wrong_case Gen Acc role=quantifier": 0.04
    "wrong_case Gen Acc state=construct": 0.37
    "wrong_case Gen Acc state=definite": 0.4
    "wrong_case Gen Acc state=indefinite": 0.25
    "wrong_case Gen Acc state=suffixed": -0.48
    "wrong_case Gen Acc tag=adjective": 0.13
    "wrong_case Gen Acc tag=noun": 0.4
    "wrong_case Gen Nom proclitic=ADP": 1.15
    "wrong_case Gen Nom proclitic=CCONJ": -0.82
    "wrong_case Gen Nom proclitic=none": 0.27
    "wrong_case Gen Nom role=action": 0.15
    "wrong_case Gen Nom role=descriptive": 0.1
    "wrong_case Gen Nom role=human": 0.32
    "wrong_case Gen Nom role=kin": -0.25
    "wrong_case Gen Nom role=manners": 0.04
    "wrong_case Gen Nom role=quantifier": 0.04
    "wrong_case Gen Nom role=times": 0.02
    "wrong_case Gen Nom state=construct": 0.43
    "wrong_case Gen Nom state=definite": 0.46
    "wrong_case Gen Nom state=indefinite": 0.18
    "wrong_case Gen Nom state=suffixed": -0.47
    "wrong_case Gen Nom tag=adjective": 0.09
    "wrong_case Gen Nom tag=noun": 0.51
    "wrong_case Nom Acc frame=reporting": 0.02
    "wrong_case Nom Acc frame=seldom_transitive": 0.02
    "wrong_case Nom Acc proclitic=CCONJ": 0.1
    "wrong_case Nom Acc proclitic=none": -0.23
    "wrong_case Nom Acc role=action": 0.52
    "wrong_case Nom Acc role=circumstances": 0.23
    "wrong_case Nom Acc role=descriptive": -0.84
    "wrong_case Nom Acc role=human": -0.27
    "wrong_case Nom Acc role=kin": 0.17
    "wrong_case Nom Acc role=manners": -0.08
    "wrong_case Nom Acc role=month": 0.04
    "wrong_case Nom Acc role=ordinals": 0.34
    "wrong_case Nom Acc role=places": 0.29
    "wrong_case Nom Acc role=qualifier": 0.89
    "wrong_case Nom Acc role=quantifier": 0.54
    "wrong_case Nom Acc role=times": -0.53
    "wrong_case Nom Acc role=titles": 0.24
    "wrong_case Nom Acc role=weekdays": 0.68
    "wrong_case Nom Acc state=construct": -0.21
    "wrong_case Nom Acc state=definite": 0.59
    "wrong_case Nom Acc state=indefinite": -0.44
    "wrong_case Nom Acc state=suffixed": -0.08
    "wrong_case Nom Acc tag=adjective": -1.02
    "wrong_case Nom Acc tag=noun": 0.02
    "wrong_case Nom Acc tag=numeral": 0.82
    "wrong_case Nom Acc tag=relative": 0.05
    "wrong_case Nom Gen proclitic=CCONJ": -0.31
    "wrong_case Nom Gen proclitic=none": 0.53
    "wrong_case Nom Gen role=circumstances": -0.02
    "wrong_case Nom Gen role=descriptive": 0.61
    "wrong_case Nom Gen role=human": -0.59
    "wrong_case Nom Gen role=kin": -0.02
    "wrong_case Nom Gen role=manners": -0.2
    "wrong_case Nom Gen role=quantifier": 0.02
    "wrong_case Nom Gen role=weekdays": 0.03
    "wrong_case Nom Gen state=construct": 0.39
    "wrong_case Nom Gen state=definite": 0.29
    "wrong_case Nom Gen state=indefinite": -0.23
    "wrong_case Nom Gen state=suffixed": -0.23
    "wrong_case Nom Gen tag=adjective": -0.37
    "wrong_case Nom Gen tag=noun": 0.49
    "wrong_case Nom Gen tag=numeral": 0.1
    "wrong_gender Fem Masc frame=impersonal": -0.12
    "wrong_gender Fem Masc frame=kana": -0.11
    "wrong_gender Fem Masc frame=measuring": -0.05
    "wrong_gender Fem Masc frame=passive": -0.42
    "wrong_gender Fem Masc frame=reporting": 1
    "wrong_gender Fem Masc frame=saying": 0.03
    "wrong_gender Fem Masc frame=seldom_transitive": -0.16
    "wrong_gender Fem Masc frame=takes_object": 0.41
    "wrong_gender Fem Masc frame=two_objects": -0.76
    "wrong_gender Fem Masc proclitic=ADP": -0.11
    "wrong_gender Fem Masc proclitic=CCONJ": 0.15
    "wrong_gender Fem Masc proclitic=PART": 0.38
    "wrong_gender Fem Masc proclitic=SCONJ": 0.17
    "wrong_gender Fem Masc proclitic=none": 0.66
    "wrong_gender Fem Masc role=human": 0.03
    "wrong_gender Fem Masc role=ordinals": -0.42
    "wrong_gender Fem Masc role=places": 0.12
    "wrong_gender Fem Masc role=quantifier": 0.12
    "wrong_gender Fem Masc role=times": 0.02
    "wrong_gender Fem Masc state=construct": 0.17
    "wrong_gender Fem Masc state=definite": 0.47
    "wrong_gender Fem Masc state=indefinite": 0.15
    "wrong_gender Fem Masc state=suffixed": -0.88
    "wrong_gender Fem Masc tag=adjective": 1.02
    "wrong_gender Fem Masc tag=demonstrative": 0.51
    "wrong_gender Fem Masc tag=imperfect": 0.02
    "wrong_gender Fem Masc tag=kana": -0.11
    "wrong_gender Fem Masc tag=numeral": -1.33
    "wrong_gender Fem Masc tag=perfect": 0.34
    "wrong_gender Fem Masc tag=relative": 0.82
    "wrong_gender Masc Fem frame=impersonal": 1.68
    "wrong_gender Masc Fem frame=kana": -0.11
    "wrong_gender Masc Fem frame=measuring": 0.5
    "wrong_gender Masc Fem frame=passive": -1.38
    "wrong_gender Masc Fem frame=reporting": 0.2
    "wrong_gender Masc Fem frame=saying": 0.25
    "wrong_gender Masc Fem frame=seldom_transitive": -0.38
    "wrong_gender Masc Fem frame=takes_object": 0.66
    "wrong_gender Masc Fem frame=two_objects": -0.44
    "wrong_gender Masc Fem proclitic=ADP": 0.49
    "wrong_gender Masc Fem proclitic=CCONJ": 0.24
    "wrong_gender Masc Fem proclitic=PART": 0.12
    "wrong_gender Masc Fem proclitic=SCONJ": 0.26
    "wrong_gender Masc Fem proclitic=none": 0.28
    "wrong_gender Masc Fem role=circumstances": 0.03
    "wrong_gender Masc Fem role=elative": 0.99
    "wrong_gender Masc Fem role=human": -0.28
    "wrong_gender Masc Fem role=manners": -0.2
    "wrong_gender Masc Fem role=ordinals": 0.49
    "wrong_gender Masc Fem role=places": 0.08
    "wrong_gender Masc Fem role=quantifier": 0.18
    "wrong_gender Masc Fem role=times": 0.38
    "wrong_gender Masc Fem state=construct": -0.05
    "wrong_gender Masc Fem state=definite": 0.89
    "wrong_gender Masc Fem state=indefinite": -0.21
    "wrong_gender Masc Fem state=suffixed": -0.53
    "wrong_gender Masc Fem tag=adjective": 1.36
    "wrong_gender Masc Fem tag=demonstrative": 0.75
    "wrong_gender Masc Fem tag=imperfect": 0.21
    "wrong_gender Masc Fem tag=kana": -0.11
    "wrong_gender Masc Fem tag=name": 0.02
    "wrong_gender Masc Fem tag=numeral": 0.16
    "wrong_gender Masc Fem tag=perfect": 0.16
    "wrong_gender Masc Fem tag=relative": -1.15
    "wrong_mood Enr Ind frame=impersonal": -0.3
    "wrong_mood Enr Ind proclitic=none": -0.3
    "wrong_mood Enr Ind state=suffixed": -0.3
    "wrong_mood Enr Ind tag=imperfect": -0.3
    "wrong_mood Ind Jus frame=impersonal": 0.14
    "wrong_mood Ind Jus frame=kana": 0.22
    "wrong_mood Ind Jus frame=measuring": 0.09
    "wrong_mood Ind Jus frame=passive": 0.21
    "wrong_mood Ind Jus frame=reporting": -0.42
    "wrong_mood Ind Jus frame=saying": 0.04
    "wrong_mood Ind Jus frame=seldom_transitive": 0.32
    "wrong_mood Ind Jus frame=takes_object": 0.27
    "wrong_mood Ind Jus frame=two_objects": -0.5
    "wrong_mood Ind Jus proclitic=CCONJ": 0.19
    "wrong_mood Ind Jus proclitic=PART": 0.13
    "wrong_mood Ind Jus proclitic=none": 0.44
    "wrong_mood Ind Jus state=suffixed": 0.18
    "wrong_mood Ind Jus tag=imperfect": 0.53
    "wrong_mood Ind Jus tag=kana": 0.22
    "wrong_mood Ind Sub frame=kana": 0.06
    "wrong_mood Ind Sub frame=passive": 0.06
    "wrong_mood Ind Sub frame=reporting": 0.06
    "wrong_mood Ind Sub frame=seldom_transitive": 0.12
    "wrong_mood Ind Sub frame=takes_object": 0.29
    "wrong_mood Ind Sub proclitic=CCONJ": -0.15
    "wrong_mood Ind Sub proclitic=PART": 0.2
    "wrong_mood Ind Sub proclitic=none": 0.36
    "wrong_mood Ind Sub state=suffixed": 0.04
    "wrong_mood Ind Sub tag=imperfect": 0.36
    "wrong_mood Ind Sub tag=kana": 0.06
    "wrong_mood Jus Ind frame=impersonal": -0.55
    "wrong_mood Jus Ind frame=kana": 0.18
    "wrong_mood Jus Ind frame=passive": 0.07
    "wrong_mood Jus Ind frame=saying": 0.26
    "wrong_mood Jus Ind frame=seldom_transitive": 0.59
    "wrong_mood Jus Ind frame=takes_object": -0.26
    "wrong_mood Jus Ind proclitic=CCONJ": -0.33
    "wrong_mood Jus Ind proclitic=none": 0.78
    "wrong_mood Jus Ind state=suffixed": -0.47
    "wrong_mood Jus Ind tag=imperfect": 0.26
    "wrong_mood Jus Ind tag=kana": 0.18
    "wrong_mood Jus Sub frame=kana": 0.02
    "wrong_mood Jus Sub frame=passive": 0.06
    "wrong_mood Jus Sub frame=saying": 0.02
    "wrong_mood Jus Sub frame=seldom_transitive": 0.03
    "wrong_mood Jus Sub frame=takes_object": 0.14
    "wrong_mood Jus Sub proclitic=none": 0.07
    "wrong_mood Jus Sub tag=imperfect": 0.05
    "wrong_mood Jus Sub tag=kana": 0.02
    "wrong_mood Sub Ind frame=impersonal": 0.19
    "wrong_mood Sub Ind frame=kana": -0.28
    "wrong_mood Sub Ind frame=passive": 0.04
    "wrong_mood Sub Ind frame=reporting": 0.03
    "wrong_mood Sub Ind frame=seldom_transitive": -0.3
    "wrong_mood Sub Ind frame=takes_object": -0.27
    "wrong_mood Sub Ind frame=two_objects": 0.23
    "wrong_mood Sub Ind proclitic=CCONJ": -0.43
    "wrong_mood Sub Ind proclitic=SCONJ": 0.03
    "wrong_mood Sub Ind state=suffixed": 0.02
    "wrong_mood Sub Ind tag=imperfect": -0.1
    "wrong_mood Sub Ind tag=kana": -0.28
    "wrong_number Dual Plur proclitic=none": -0.43
    "wrong_number Dual Plur state=definite": -0.43
    "wrong_number Dual Plur tag=relative": -0.43
    "wrong_number Dual Sing proclitic=none": 0.17
    "wrong_number Dual Sing state=definite": 0.17
    "wrong_number Dual Sing tag=relative": 0.17
    "wrong_number Plur Sing frame=kana": -0.55
    "wrong_number Plur Sing frame=measuring": 0.02
    "wrong_number Plur Sing frame=passive": 0.26
    "wrong_number Plur Sing frame=reporting": -0.16
    "wrong_number Plur Sing frame=saying": 0.05
    "wrong_number Plur Sing frame=seldom_transitive": -0.73
    "wrong_number Plur Sing frame=takes_object": 0.98
    "wrong_number Plur Sing frame=two_objects": 0.1
    "wrong_number Plur Sing proclitic=ADP": 0.04
    "wrong_number Plur Sing proclitic=CCONJ": -0.44
    "wrong_number Plur Sing proclitic=PART": 0.09
    "wrong_number Plur Sing proclitic=SCONJ": 0.14
    "wrong_number Plur Sing proclitic=none": 0.23
    "wrong_number Plur Sing state=definite": 0.46
    "wrong_number Plur Sing state=suffixed": -0.09
    "wrong_number Plur Sing tag=demonstrative": 0.25
    "wrong_number Plur Sing tag=imperfect": 0.02
    "wrong_number Plur Sing tag=kana": -0.55
    "wrong_number Plur Sing tag=perfect": 0.13
    "wrong_number Plur Sing tag=relative": 0.22
    "wrong_number Sing Plur proclitic=ADP": 0.24
    "wrong_number Sing Plur proclitic=CCONJ": 0.37
    "wrong_number Sing Plur proclitic=none": 0.37
    "wrong_number Sing Plur state=definite": 0.99
    "wrong_number Sing Plur tag=demonstrative": 0.88
    "wrong_number Sing Plur tag=relative": 0.1
  "inflection of a change":
    "wrong_case": -0.02
    "wrong_gender": 0.54
    "wrong_mood": -0.86
    "wrong_number": -0.02
  "inflection rarity":
    "wrong_case": 0.34
    "wrong_gender": 0.28
    "wrong_mood": 0.41
    "wrong_number": 0.51
  "inflection slips":
    "wrong_case Acc Gen few": 0.02
    "wrong_case Acc Gen many": 0.53
    "wrong_case Acc Gen none": -0.31
    "wrong_case Acc Gen some": 0.59
    "wrong_case Acc Gen unknown": -0.72
    "wrong_case Acc Nom few": 0.03
    "wrong_case Acc Nom many": 0.2
    "wrong_case Acc Nom none": 0.55
    "wrong_case Acc Nom some": 0.43
    "wrong_case Acc Nom unknown": -1.11
    "wrong_case Gen Acc few": 0.17
    "wrong_case Gen Acc many": -0.28
    "wrong_case Gen Acc none": 0.16
    "wrong_case Gen Acc some": 0.3
    "wrong_case Gen Acc unknown": 0.18
    "wrong_case Gen Nom few": 0.2
    "wrong_case Gen Nom many": 0.03
    "wrong_case Gen Nom none": -0.11
    "wrong_case Gen Nom some": 0.24
    "wrong_case Gen Nom unknown": 0.24
    "wrong_case Nom Acc few": -0.18
    "wrong_case Nom Acc many": -0.02
    "wrong_case Nom Acc none": 0.58
    "wrong_case Nom Acc some": -0.68
    "wrong_case Nom Acc unknown": 0.16
    "wrong_case Nom Gen few": 0.22
    "wrong_case Nom Gen many": -0.24
    "wrong_case Nom Gen none": 0.38
    "wrong_case Nom Gen some": -0.09
    "wrong_case Nom Gen unknown": -0.04
    "wrong_case few": 0.46
    "wrong_case many": 0.2
    "wrong_case none": 1.25
    "wrong_case some": 0.8
    "wrong_case unknown": -1.29
    "wrong_gender Fem Masc few": 0.74
    "wrong_gender Fem Masc many": 0.72
    "wrong_gender Fem Masc none": 0.91
    "wrong_gender Fem Masc some": 0.41
    "wrong_gender Fem Masc unknown": -1.52
    "wrong_gender Masc Fem few": 0.33
    "wrong_gender Masc Fem many": 0.07
    "wrong_gender Masc Fem none": 0.64
    "wrong_gender Masc Fem some": 0.7
    "wrong_gender Masc Fem unknown": -0.35
    "wrong_gender few": 1.07
    "wrong_gender many": 0.79
    "wrong_gender none": 1.55
    "wrong_gender some": 1.11
    "wrong_gender unknown": -1.87
    "wrong_mood Enr Ind some": -0.3
    "wrong_mood Ind Jus few": 0.14
    "wrong_mood Ind Jus many": 0.43
    "wrong_mood Ind Jus none": 0.54
    "wrong_mood Ind Jus some": 0.98
    "wrong_mood Ind Jus unknown": -1.34
    "wrong_mood Ind Sub few": 0.06
    "wrong_mood Ind Sub many": 0.24
    "wrong_mood Ind Sub none": 0.11
    "wrong_mood Ind Sub some": 0.16
    "wrong_mood Ind Sub unknown": -0.16
    "wrong_mood Jus Ind few": 0.19
    "wrong_mood Jus Ind many": -0.34
    "wrong_mood Jus Ind none": 0.25
    "wrong_mood Jus Ind unknown": 0.34
    "wrong_mood Jus Sub many": 0.13
    "wrong_mood Jus Sub none": -0.11
    "wrong_mood Jus Sub some": 0.08
    "wrong_mood Jus Sub unknown": -0.05
    "wrong_mood Sub Ind few": -0.1
    "wrong_mood Sub Ind many": -0.09
    "wrong_mood Sub Ind none": 0.02
    "wrong_mood Sub Ind some": -0.6
    "wrong_mood Sub Ind unknown": 0.39
    "wrong_mood few": 0.3
    "wrong_mood many": 0.36
    "wrong_mood none": 0.81
    "wrong_mood some": 0.34
    "wrong_mood unknown": -0.83
    "wrong_number Dual Plur few": 0.07
    "wrong_number Dual Plur many": -0.16
    "wrong_number Dual Plur some": -0.34
    "wrong_number Dual Sing few": 0.07
    "wrong_number Dual Sing many": 0.07
    "wrong_number Dual Sing some": 0.02
    "wrong_number Plur Sing few": 0.04
    "wrong_number Plur Sing many": -0.43
    "wrong_number Plur Sing none": -0.23
    "wrong_number Plur Sing some": 0.64
    "wrong_number Plur Sing unknown": 0.03
    "wrong_number Sing Plur few": 0.33
    "wrong_number Sing Plur many": 0.74
    "wrong_number Sing Plur none": 0.22
    "wrong_number Sing Plur some": 0.12
    "wrong_number Sing Plur unknown": -0.41
    "wrong_number few": 0.5
    "wrong_number many": 0.22
    "wrong_number some": 0.44
    "wrong_number unknown": -0.38
  "joining":
    "clitic_apart": -0.67
    "clitic_apart accepted": -1.9
    "clitic_apart rare": -0.08
    "clitic_apart spelling": 1.31
    "split_word": 1.48
    "split_word accepted": 1.48
  "joining clitic":
    "ال": 0.71
    "ب": -0.53
    "ل": 0.58
    "و": -1.41
  "joining of":
    "clitic_apart الْ/none/none": 0.71
    "clitic_apart بِ/none/none": -0.53
    "clitic_apart لِ/none/none": 0.58
    "clitic_apart وَ/none/none": -1.41
    "split_word NOUN/none": 0.43
    "split_word PROPN/none": 0.22
    "split_word VERB/none": 0.47
    "split_word guess/none": 0.24
    "split_word كَيْ/ADP/none": 0.18
    "split_word لَا/none/none": -0.13
    "split_word هُوَ/none/none": 0.03
  "joining slips":
    "clitic_apart few": -1.17
    "clitic_apart many": 0.41
    "clitic_apart none": 0.03
    "clitic_apart some": -0.21
    "clitic_apart unknown": 0.28
    "split_word few": 0.12
    "split_word many": 0.68
    "split_word none": 0.05
    "split_word some": 0.6
    "split_word unknown": 0.03
  "joining to":
    "clitic_apart ADJ/PRON": -0.3
    "clitic_apart ADJ/none": -1.14
    "clitic_apart ADV/none": -0.78
    "clitic_apart NOUN/PRON": 0.55
    "clitic_apart NOUN/none": -1.24
    "clitic_apart NUM/none": -0.12
    "clitic_apart PROPN/none": 0.75
    "clitic_apart VERB/PRON": 0.17
    "clitic_apart VERB/none": -0.8
    "clitic_apart guess/none": 2.76
    "clitic_apart أَمَّا/CCONJ/none": -0.07
    "clitic_apart أَنَّ/CCONJ/PRON": -0.16
    "clitic_apart أَنَّ/none/PRON": 0.02
    "clitic_apart أَنْ/CCONJ/none": 0.61
    "clitic_apart أَنْتَ/CCONJ/none": 0.45
    "clitic_apart أَيْ/CCONJ/none": -0.1
    "clitic_apart أَيْنَ/CCONJ/none": -0.04
    "clitic_apart إِذَا/CCONJ/none": -0.22
    "clitic_apart إِلَى/CCONJ/none": -0.02
    "clitic_apart إِمَّا/CCONJ/none": -0.24
    "clitic_apart إِنَّ/CCONJ/PRON": -0.08
    "clitic_apart إِنْ/CCONJ/none": -0.82
    "clitic_apart الَّذِي/CCONJ/none": 0.45
    "clitic_apart بَعْدَ/CCONJ/PRON": -0.11
    "clitic_apart بَعْدَ/CCONJ/none": -0.09
    "clitic_apart بَيْنَ/CCONJ/none": -0.07
    "clitic_apart بَيْنَمَا/CCONJ/none": 0.64
    "clitic_apart بِ/CCONJ/PRON": -0.06
    "clitic_apart حَتَّى/CCONJ/none": -0.06
    "clitic_apart ذٰلِكَ/ADP/none": -0.59
    "clitic_apart ذٰلِكَ/CCONJ/none": -0.37
    "clitic_apart سَوْفَ/CCONJ/none": -0.05
    "clitic_apart عَلَى/CCONJ/PRON": -0.12
    "clitic_apart عَلَى/CCONJ/none": -0.34
    "clitic_apart عَنْ/CCONJ/none": -0.11
    "clitic_apart فِي/CCONJ/none": 0.07
    "clitic_apart قَدْ/CCONJ/none": -0.09
    "clitic_apart كَأَنَّ/CCONJ/PRON": -0.04
    "clitic_apart كَمَا/CCONJ/none": -0.02
    "clitic_apart كَيْفَ/CCONJ/none": -0.02
    "clitic_apart كُلَّمَا/CCONJ/none": 0.04
    "clitic_apart لَا/ADP/none": -0.02
    "clitic_apart لَا/CCONJ/none": -0.11
    "clitic_apart لَمَّا/CCONJ/none": 0.17
    "clitic_apart لَمْ/CCONJ/none": -0.02
    "clitic_apart لِ/CCONJ/PRON": -0.16
    "clitic_apart لٰكِنَّ/CCONJ/PRON": -0.18
    "clitic_apart لٰكِنْ/CCONJ/none": -0.57
    "clitic_apart مَا/ADP/none": -0.13
    "clitic_apart مَا/CCONJ/none": 0.42
    "clitic_apart مَاذَا/CCONJ/none": -0.02
    "clitic_apart مَاهِيَ/CCONJ/none": 0.35
    "clitic_apart مَعَ/CCONJ/none": -0.06
    "clitic_apart مَنْ/ADP/none": -0.12
    "clitic_apart مِنْ/CCONJ/PRON": 0.74
    "clitic_apart مِنْ/CCONJ/none": 0.84
    "clitic_apart هُنَا/CCONJ/none": -0.05
    "clitic_apart هُنَاكَ/CCONJ/none": 0.37
    "clitic_apart هُوَ/CCONJ/none": 0.54
    "clitic_apart هٰذَا/CCONJ/none": -1.1
    "clitic_apart هٰكَذَا/CCONJ/none": 0.21
    "split_word ADJ/none": 0.18
    "split_word NOUN/PRON": 0.19
    "split_word NOUN/none": 0.17
    "split_word PROPN/none": 0.67
    "split_word VERB/none": 0.28
  "link Case | conjoined":
    "adjective - | -": 0.42
    "adjective Gen | -": -0.08
    "adjective_after_name Gen | -": 0.05
    "adjective_after_name Nom | -": 0.17
    "adjective_as_predicate Nom | -": 0.13
    "adjective_of_construct Acc | -": 0.12
    "adjective_of_construct Gen | -": 0.14
    "adjective_of_construct Nom | -": -0.1
    "adverbial_construct  | +": 0.19
    "apposition - | -": 0.14
    "apposition Acc | -": 0.05
    "apposition Gen | -": 0.09
    "apposition Nom | -": 0.08
    "clause_as_object - | -": 0.12
    "condition - | -": 0.22
    "construct - | -": 0.1
    "construct Acc | -": 0.09
    "construct Gen | -": -0.05
    "construct Nom | -": 0.07
    "construct_with_clause Acc | -": 0.05
    "construct_with_clause Gen | -": -0.12
    "construct_with_clause Nom | -": 0.21
    "coordinated_verb - | +": 0.14
    "coordinated_verb_after_particle - | -": 0.29
    "coordination Gen | +": 0.13
    "coordination_after_particle Gen | -": -0.12
    "coordination_after_particle Nom | -": 0.37
    "counted_otherwise Gen | -": 0.17
    "counted_otherwise Nom | -": -0.06
    "counted_plural Acc | -": -0.15
    "counted_plural Gen | -": -0.11
    "counted_singular Acc | -": -0.11
    "counted_singular Gen | -": -0.05
    "demonstrative Acc | -": -0.09
    "demonstrative Nom | -": -0.11
    "demonstrative_of_time Acc | -": -0.19
    "denial - | -": 0.12
    "distant_adjective - | -": 0.09
    "distant_adjective Nom | -": -0.1
    "first_of_teens Acc | -": 0.11
    "joined_particle_of_mood  | +": 0.08
    "joined_particle_of_mood  | -": -0.09
    "joined_preposition  | +": 0.22
    "joined_preposition  | -": -0.3
    "late_demonstrative - | -": 0.09
    "late_demonstrative Acc | -": -0.06
    "late_topic - | -": -0.08
    "late_topic Gen | -": 0.15
    "manner  | +": 0.08
    "manner  | -": 0.08
    "name_in_apposition Acc | -": 0.13
    "name_in_apposition Gen | -": 0.28
    "name_in_apposition Nom | -": 0.14
    "noun_as_adjective - | -": 0.08
    "noun_as_adjective Acc | -": 0.24
    "noun_as_adjective Gen | -": -0.07
    "noun_of_inna - | -": -0.29
    "numeral_as_adjective Acc | -": -0.15
    "numeral_as_adjective Nom | -": 0.09
    "object - | -": 0.15
    "object_of_action Acc | -": 0.09
    "object_of_action Nom | -": 0.25
    "object_of_any_verb - | -": 0.24
    "perfect_after_particle - | -": -0.44
    "phrase_as_predicate - | -": -0.11
    "predicate - | -": -0.18
    "predicate Nom | -": 0.3
    "predicate_of_kana - | -": 0.05
    "predicate_of_kana Acc | -": -0.19
    "predicate_of_kana Nom | -": 0.15
    "preposition - | -": -0.3
    "preposition_with_clause - | -": 0.17
    "prohibition - | -": 0.21
    "qualifier - | -": 0.08
    "qualifier Acc | -": 0.18
    "qualifier Nom | -": -0.08
    "relative - | +": -0.13
    "relative - | -": 0.06
    "relative Acc | +": -0.21
    "relative Gen | +": -0.06
    "relative Gen | -": 0.06
    "relative Nom | +": 0.32
    "relative Nom | -": -0.15
    "relative_as_subject - | -": 0.08
    "same_subject - | -": 0.08
    "second_object - | -": 0.13
    "shared_genitive Acc | +": 0.1
    "shared_genitive Gen | +": 0.18
    "shared_genitive Nom | +": -0.05
    "specification Acc | -": -0.07
    "specification Gen | -": 0.11
    "specification Nom | -": 0.15
    "subject - | -": 0.16
    "subject_after_object - | -": -0.06
    "subject_before - | +": -0.08
    "subject_before Acc | +": 0.25
    "subject_before Acc | -": -0.56
    "subject_before Gen | +": 0.52
    "subject_before Gen | -": 0.34
    "subject_before Nom | -": -0.34
    "subject_in_inna - | -": -0.09
    "subject_of_masculine_verb - | -": 0.36
    "subjunctive - | -": -0.34
    "subjunctive_after_until - | -": -0.13
    "teens Acc | -": 0.05
    "teens Gen | -": -0.12
    "teens Nom | -": -0.15
    "time_and_place  | +": 0.16
    "title_in_apposition - | -": 0.16
    "title_in_apposition Acc | -": 0.13
    "title_in_apposition Nom | -": -0.17
    "topic  | +": -0.09
    "topic  | -": 0.16
    "topic_of_quotation  | -": 0.09
    "topic_with_conjunction  | +": 0.18
    "verb_after_when - | -": 0.08
    "vocative - | -": -0.09
    "without - | -": -0.07
  "link Number human | Number Gender":
    "adjective - - | Dual Masc": 0.12
    "adjective - - | Plur Masc": 0.08
    "adjective - - | Sing Fem": -0.13
    "adjective - - | Sing Masc": 0.27
    "adjective Dual + | Dual Masc": 0.27
    "adjective Dual - | - -": 0.06
    "adjective Dual - | Dual Masc": -0.29
    "adjective Plur + | Plur Fem": 0.22
    "adjective Plur + | Plur Masc": -0.3
    "adjective Plur - | - -": -0.12
    "adjective Plur - | Plur Fem": 0.35
    "adjective Plur - | Plur Masc": 0.54
    "adjective Plur - | Sing Fem": -0.89
    "adjective Plur - | Sing Masc": 0.15
    "adjective Sing + | - -": 0.14
    "adjective Sing + | Sing Masc": 0.09
    "adjective Sing - | - -": 0.38
    "adjective Sing - | Dual Masc": 0.1
    "adjective Sing - | Sing Fem": -0.33
    "adjective Sing - | Sing Masc": 0.33
    "adjective_after_name - - | Sing Masc": 0.17
    "adjective_after_name Plur - | Plur Masc": 0.07
    "adjective_after_name Plur - | Sing Fem": -0.27
    "adjective_after_name Sing - | Sing Fem": -0.14
    "adjective_after_name Sing - | Sing Masc": 0.41
    "adjective_as_predicate - - | Sing Fem": -0.13
    "adjective_as_predicate - - | Sing Masc": 0.28
    "adjective_as_predicate Dual + | Dual Masc": -0.14
    "adjective_as_predicate Dual - | Dual Fem": 0.08
    "adjective_as_predicate Dual - | Dual Masc": -0.07
    "adjective_as_predicate Dual - | Sing Masc": -0.13
    "adjective_as_predicate Plur + | Plur Fem": -0.16
    "adjective_as_predicate Plur + | Plur Masc": 0.05
    "adjective_as_predicate Plur - | Plur Fem": 0.12
    "adjective_as_predicate Plur - | Plur Masc": 0.12
    "adjective_as_predicate Plur - | Sing Fem": -0.16
    "adjective_as_predicate Plur - | Sing Masc": 0.28
    "adjective_as_predicate Sing + | Plur Masc": -0.05
    "adjective_as_predicate Sing + | Sing Masc": 0.17
    "adjective_as_predicate Sing - | - -": 0.08
    "adjective_as_predicate Sing - | Sing Fem": -0.13
    "adjective_as_predicate Sing - | Sing Masc": 0.13
    "adjective_of_construct Plur + | Plur Masc": -0.08
    "adjective_of_construct Plur - | Plur Masc": 0.13
    "adjective_of_construct Plur - | Sing Fem": 0.17
    "adjective_of_construct Sing + | Plur Masc": -0.07
    "adjective_of_construct Sing - | Plur Masc": 0.11
    "adjective_of_construct Sing - | Sing Fem": -0.07
    "adjective_of_construct Sing - | Sing Masc": 0.27
    "apposition - - | Dual Masc": -0.06
    "apposition - - | Sing Masc": -0.07
    "apposition Plur + | Sing Fem": 0.11
    "apposition Plur + | Sing Masc": -0.14
    "apposition Plur - | Plur Masc": -0.31
    "apposition Plur - | Sing Fem": -0.25
    "apposition Sing + | - -": 0.08
    "apposition Sing + | Sing Fem": 0.17
    "apposition Sing - | - -": -0.2
    "apposition Sing - | Plur Fem": 0.12
    "apposition Sing - | Plur Masc": 0.26
    "apposition Sing - | Sing Fem": 0.3
    "apposition Sing - | Sing Masc": 0.24
    "clause_as_object Sing - | - -": 0.08
    "condition - - | Plur Masc": 0.08
    "condition - - | Sing Fem": 0.13
    "condition - - | Sing Masc": 0.12
    "condition Sing - | Sing Fem": -0.12
    "construct - - | Sing Masc": 0.07
    "construct Dual + | - -": -0.07
    "construct Dual + | Sing Fem": 0.09
    "construct Dual - | Plur Masc": 0.29
    "construct Dual - | Sing Masc": -0.17
    "construct Plur + | - -": 0.07
    "construct Plur + | Plur Fem": -0.07
    "construct Plur + | Plur Masc": 0.15
    "construct Plur + | Sing Fem": -0.2
    "construct Plur + | Sing Masc": 0.1
    "construct Plur - | - -": 0.25
    "construct Plur - | Dual Fem": 0.12
    "construct Plur - | Dual Masc": 0.14
    "construct Plur - | Plur Fem": -0.43
    "construct Plur - | Plur Masc": -0.61
    "construct Plur - | Sing Fem": 0.27
    "construct Plur - | Sing Masc": 0.4
    "construct Sing + | - -": 0.17
    "construct Sing + | Dual Masc": 0.29
    "construct Sing + | Plur Fem": -0.35
    "construct Sing + | Sing Fem": 0.25
    "construct Sing - | - -": 0.38
    "construct Sing - | Dual Fem": 0.08
    "construct Sing - | Dual Masc": 0.17
    "construct Sing - | Plur Fem": -0.48
    "construct Sing - | Plur Masc": -0.38
    "construct Sing - | Sing Fem": 0.07
    "construct_with_clause Plur - | Sing Fem": 0.09
    "construct_with_clause Plur - | Sing Masc": 0.21
    "construct_with_clause Sing - | - -": -0.33
    "construct_with_clause Sing - | Plur -": 0.07
    "construct_with_clause Sing - | Sing -": 0.09
    "construct_with_clause Sing - | Sing Masc": -0.07
    "coordinated_verb Plur - | Plur Masc": -0.08
    "coordinated_verb Plur - | Sing Masc": 0.1
    "coordinated_verb Sing - | Sing Fem": -0.1
    "coordinated_verb Sing - | Sing Masc": 0.18
    "coordinated_verb_after_particle Sing - | Sing -": 0.07
    "coordinated_verb_after_particle Sing - | Sing Fem": 0.08
    "coordinated_verb_after_particle Sing - | Sing Masc": 0.12
    "coordination - - | Plur Masc": 0.09
    "coordination - - | Sing Masc": 0.11
    "coordination Dual + | Sing Fem": 0.14
    "coordination Dual + | Sing Masc": -0.09
    "coordination Dual - | Dual Fem": -0.14
    "coordination Dual - | Plur Fem": 0.07
    "coordination Dual - | Sing Fem": -0.22
    "coordination Dual - | Sing Masc": -0.19
    "coordination Plur + | - -": 0.06
    "coordination Plur + | Dual Masc": 0.15
    "coordination Plur + | Plur Masc": -0.34
    "coordination Plur + | Sing Masc": 0.24
    "coordination Plur - | - -": -0.34
    "coordination Plur - | Dual Fem": 0.11
    "coordination Plur - | Dual Masc": 0.09
    "coordination Plur - | Plur Fem": -0.13
    "coordination Plur - | Plur Masc": -0.14
    "coordination Plur - | Sing Fem": -0.27
    "coordination Plur - | Sing Masc": 0.45
    "coordination Sing + | Dual Masc": 0.11
    "coordination Sing + | Sing Fem": 0.35
    "coordination Sing + | Sing Masc": -0.05
    "coordination Sing - | - -": 0.21
    "coordination Sing - | Plur Masc": 0.2
    "coordination Sing - | Sing Fem": -0.12
    "coordination Sing - | Sing Masc": 0.14
    "coordination_after_particle Plur + | Plur Fem": 0.07
    "coordination_after_particle Plur + | Sing Masc": 0.11
    "coordination_after_particle Plur - | Plur Fem": -0.12
    "coordination_after_particle Plur - | Plur Masc": 0.08
    "coordination_after_particle Plur - | Sing Fem": -0.07
    "coordination_after_particle Plur - | Sing Masc": 0.09
    "coordination_after_particle Sing + | Plur Masc": 0.08
    "coordination_after_particle Sing + | Sing Fem": 0.1
    "coordination_after_particle Sing + | Sing Masc": -0.24
    "coordination_after_particle Sing - | Plur Fem": 0.06
    "coordination_after_particle Sing - | Plur Masc": 0.08
    "coordination_after_particle Sing - | Sing Fem": 0.1
    "counted_after_digits - - | - -": -0.07
    "counted_after_digits - - | Plur Fem": -0.26
    "counted_after_digits - - | Sing Fem": 0.59
    "counted_after_digits - - | Sing Masc": -0.23
    "counted_otherwise Sing - | Sing Fem": 0.12
    "counted_plural Sing - | Plur Fem": -0.18
    "counted_plural Sing - | Plur Masc": -0.07
    "counted_singular - - | Sing Fem": -0.24
    "counted_singular - - | Sing Masc": 0.24
    "counted_singular Sing - | Sing Fem": -0.1
    "demonstrative Dual - | Dual Masc": -0.08
    "demonstrative Plur - | Plur Fem": 0.3
    "demonstrative Plur - | Plur Masc": 0.17
    "demonstrative Sing - | Plur Fem": -0.54
    "demonstrative Sing - | Plur Masc": -0.23
    "demonstrative Sing - | Sing Fem": -0.35
    "demonstrative Sing - | Sing Masc": 0.54
    "demonstrative_of_time Plur - | Sing Fem": -0.09
    "demonstrative_of_time Sing - | Sing Masc": -0.16
    "denial - - | Sing Fem": 0.12
    "denial - - | Sing Masc": -0.08
    "distant_adjective - - | Sing Fem": -0.12
    "distant_adjective - - | Sing Masc": 0.11
    "distant_adjective Dual + | Dual Masc": 0.07
    "distant_adjective Plur + | Plur Masc": -0.38
    "distant_adjective Plur - | Plur Masc": 0.27
    "distant_adjective Plur - | Sing Fem": -0.21
    "distant_adjective Sing + | Sing Fem": 0.07
    "distant_adjective Sing + | Sing Masc": -0.05
    "distant_adjective Sing - | Plur Masc": 0.07
    "distant_adjective Sing - | Sing Fem": -0.14
    "distant_adjective Sing - | Sing Masc": 0.33
    "exception - - | - -": 0.08
    "exception - - | Plur Masc": 0.09
    "exception - - | Sing Masc": -0.1
    "first_of_teens Sing - | Dual Masc": 0.15
    "first_of_teens Sing - | Sing Fem": -0.07
    "free_relative  | Plur Masc": -0.05
    "free_relative  | Sing Fem": 0.14
    "free_relative  | Sing Masc": -0.1
    "joined_particle_of_mood  | Plur Masc": -0.1
    "joined_particle_of_mood  | Sing -": 0.08
    "joined_particle_of_mood  | Sing Fem": 0.26
    "joined_particle_of_mood  | Sing Masc": -0.28
    "joined_preposition  | Dual Fem": -0.1
    "joined_preposition  | Dual Masc": -0.07
    "joined_preposition  | Plur Fem": -0.22
    "joined_preposition  | Plur Masc": -0.42
    "joined_preposition  | Sing Fem": 0.3
    "jussive - - | Plur Fem": 0.07
    "jussive - - | Plur Masc": -0.17
    "jussive - - | Sing Fem": 0.1
    "jussive - - | Sing Masc": -0.08
    "late_demonstrative Sing + | Sing Fem": -0.06
    "late_demonstrative Sing - | Sing Fem": -0.18
    "late_demonstrative Sing - | Sing Masc": 0.3
    "late_noun_of_inna - - | Plur Fem": 0.48
    "late_noun_of_inna - - | Plur Masc": -0.2
    "late_noun_of_inna - - | Sing Fem": -0.12
    "late_noun_of_inna - - | Sing Masc": -0.1
    "late_topic - - | Dual Fem": 0.21
    "late_topic - - | Dual Masc": -0.14
    "late_topic - - | Plur Fem": 0.09
    "late_topic - - | Plur Masc": -0.2
    "late_topic - - | Sing Fem": -0.14
    "late_topic - - | Sing Masc": 0.1
    "late_topic Dual - | Sing Masc": 0.08
    "late_topic Plur + | Sing Masc": -0.07
    "late_topic Plur - | Sing Fem": -0.2
    "late_topic Plur - | Sing Masc": 0.33
    "late_topic Sing + | Dual Masc": -0.06
    "late_topic Sing + | Sing Masc": -0.09
    "late_topic Sing - | Dual Masc": -0.13
    "late_topic Sing - | Plur Fem": 0.14
    "late_topic Sing - | Plur Masc": 0.1
    "late_topic Sing - | Sing Fem": 0.1
    "manner  | - -": 0.07
    "manner  | Dual Fem": -0.1
    "manner  | Dual Masc": 0.07
    "manner  | Plur Fem": 0.49
    "manner  | Plur Masc": 0.71
    "manner  | Sing Fem": 0.14
    "manner  | Sing Masc": -0.4
    "name_in_apposition - - | - -": 0.14
    "name_in_apposition - - | Sing Masc": 0.07
    "name_in_apposition Plur - | Sing Masc": -0.09
    "name_in_apposition Sing + | Sing Fem": -0.08
    "name_in_apposition Sing + | Sing Masc": 0.18
    "name_in_apposition Sing - | - -": 0.13
    "name_in_apposition Sing - | Sing Masc": 0.17
    "noun_as_adjective - - | Plur Masc": -0.07
    "noun_as_adjective - - | Sing Fem": 0.09
    "noun_as_adjective Plur + | Plur Masc": -0.2
    "noun_as_adjective Plur - | Sing Fem": -0.43
    "noun_as_adjective Sing + | Sing Fem": 0.09
    "noun_as_adjective Sing + | Sing Masc": 0.23
    "noun_as_adjective Sing - | Plur Masc": -0.1
    "noun_as_adjective Sing - | Sing Fem": 0.18
    "noun_as_adjective Sing - | Sing Masc": 0.34
    "noun_of_inna - - | - -": -0.11
    "noun_of_inna - - | Dual Fem": -0.1
    "noun_of_inna - - | Dual Masc": -0.12
    "noun_of_inna - - | Plur Masc": 0.1
    "noun_of_inna - - | Sing Fem": 0.14
    "noun_of_inna - - | Sing Masc": -0.3
    "numeral_as_adjective Sing + | Sing Fem": -0.17
    "numeral_as_adjective Sing - | Dual Masc": 0.19
    "numeral_as_adjective Sing - | Plur Fem": 0.09
    "numeral_as_adjective Sing - | Plur Masc": 0.14
    "numeral_as_adjective Sing - | Sing Masc": -0.26
    "object Dual - | - -": -0.14
    "object Dual - | Plur Masc": -0.15
    "object Dual - | Sing Fem": 0.06
    "object Dual - | Sing Masc": -0.09
    "object Plur - | - -": -0.07
    "object Plur - | Plur Fem": -0.19
    "object Plur - | Plur Masc": -0.15
    "object Plur - | Sing Fem": -0.59
    "object Plur - | Sing Masc": -0.42
    "object Sing - | - -": 0.41
    "object Sing - | Dual Masc": 0.13
    "object Sing - | Plur Fem": 0.24
    "object Sing - | Plur Masc": 0.29
    "object Sing - | Sing Fem": 0.24
    "object Sing - | Sing Masc": 0.07
    "object_of_action Plur + | Plur Masc": 0.06
    "object_of_action Plur - | Plur Masc": -0.19
    "object_of_action Plur - | Sing Masc": 0.06
    "object_of_action Sing - | Plur Fem": -0.23
    "object_of_action Sing - | Sing Fem": 0.42
    "object_of_any_verb Dual - | Sing Masc": 0.07
    "object_of_any_verb Plur - | Plur Fem": 0.07
    "object_of_any_verb Sing - | Plur Fem": 0.09
    "object_of_any_verb Sing - | Plur Masc": 0.33
    "object_of_any_verb Sing - | Sing Fem": 0.07
    "object_of_any_verb Sing - | Sing Masc": -0.12
    "only - - | Sing Fem": 0.21
    "only - - | Sing Masc": -0.25
    "perfect_after_particle - - | Plur Masc": -0.32
    "perfect_after_particle - - | Sing Fem": -0.06
    "perfect_after_particle - - | Sing Masc": -0.15
    "phrase_as_predicate Plur - | - -": -0.06
    "phrase_as_predicate Sing - | - -": -0.27
    "phrase_as_predicate Sing - | Plur Masc": -0.05
    "phrase_as_predicate Sing - | Sing Fem": 0.34
    "predicate - - | Plur Fem": -0.1
    "predicate - - | Sing Masc": 0.48
    "predicate Plur + | Plur Masc": -0.12
    "predicate Plur + | Sing Fem": 0.12
    "predicate Plur + | Sing Masc": 0.18
    "predicate Plur - | Plur Masc": 0.12
    "predicate Plur - | Sing Masc": 0.3
    "predicate Sing + | Plur Fem": 0.08
    "predicate Sing + | Plur Masc": 0.3
    "predicate Sing + | Sing Fem": 0.17
    "predicate Sing + | Sing Masc": -0.28
    "predicate Sing - | - -": -0.07
    "predicate Sing - | Dual Masc": -0.32
    "predicate Sing - | Plur Fem": 0.18
    "predicate Sing - | Plur Masc": 0.17
    "predicate Sing - | Sing Fem": -0.39
    "predicate Sing - | Sing Masc": -0.23
    "predicate_of_inna - - | Plur Fem": 0.12
    "predicate_of_inna - - | Plur Masc": 0.1
    "predicate_of_inna - - | Sing Masc": -0.1
    "predicate_of_kana Plur - | Plur Masc": -0.35
    "predicate_of_kana Plur - | Sing Masc": 0.12
    "predicate_of_kana Sing - | Dual Masc": 0.21
    "predicate_of_kana Sing - | Plur Fem": 0.29
    "predicate_of_kana Sing - | Plur Masc": 0.23
    "predicate_of_kana Sing - | Sing Fem": 0.16
    "predicate_of_kana Sing - | Sing Masc": -0.29
    "preposition - - | - -": 0.29
    "preposition - - | Dual Fem": -0.31
    "preposition - - | Plur -": -0.24
    "preposition - - | Plur Fem": -0.06
    "preposition - - | Plur Masc": -0.12
    "preposition - - | Sing -": 0.24
    "preposition - - | Sing Fem": 0.08
    "preposition - - | Sing Masc": -0.31
    "preposition_with_clause - - | - -": 0.17
    "prohibition - - | Plur Masc": -0.27
    "prohibition - - | Sing -": 0.15
    "prohibition - - | Sing Masc": 0.31
    "qualifier - - | Sing Masc": -0.48
    "qualifier Plur - | Sing Fem": -0.49
    "qualifier Plur - | Sing Masc": 0.14
    "qualifier Sing + | Sing Fem": 0.19
    "qualifier Sing + | Sing Masc": 0.24
    "qualifier Sing - | Plur Fem": -0.11
    "qualifier Sing - | Plur Masc": 0.14
    "qualifier Sing - | Sing Fem": 0.26
    "qualifier Sing - | Sing Masc": 0.05
    "relative - - | Sing Masc": 0.3
    "relative Plur + | Plur Fem": 0.3
    "relative Plur + | Plur Masc": -0.26
    "relative Plur - | Plur Fem": 0.14
    "relative Plur - | Plur Masc": -0.28
    "relative Plur - | Sing Fem": -0.41
    "relative Plur - | Sing Masc": 0.09
    "relative Sing + | Plur Masc": 0.27
    "relative Sing + | Sing Fem": 0.3
    "relative Sing + | Sing Masc": -0.6
    "relative Sing - | Plur Masc": 0.19
    "relative Sing - | Sing Fem": -0.08
    "relative Sing - | Sing Masc": 0.22
    "relative_as_subject Plur - | Plur Masc": -0.15
    "relative_as_subject Plur - | Sing Fem": 0.2
    "relative_as_subject Sing - | Sing Fem": -0.07
    "relative_as_subject Sing - | Sing Masc": 0.14
    "same_subject Dual - | Dual Masc": -0.07
    "same_subject Plur - | Plur Masc": -0.2
    "same_subject Sing - | Sing Fem": 0.08
    "same_subject Sing - | Sing Masc": 0.06
    "second_object Plur - | Sing Fem": -0.07
    "second_object Plur - | Sing Masc": -0.05
    "second_object Sing - | - -": -0.1
    "second_object Sing - | Plur Fem": 0.33
    "second_object Sing - | Sing Fem": 0.24
    "shared_genitive Plur - | Plur Fem": -0.14
    "shared_genitive Plur - | Plur Masc": -0.07
    "shared_genitive Sing + | Sing Masc": 0.09
    "shared_genitive Sing - | Plur Fem": 0.09
    "shared_genitive Sing - | Sing Fem": 0.11
    "shared_genitive Sing - | Sing Masc": 0.07
    "specification Sing - | Plur Fem": 0.07
    "specification Sing - | Plur Masc": 0.06
    "specification Sing - | Sing Fem": -0.09
    "specification Sing - | Sing Masc": 0.18
    "subject Sing + | Sing Masc": 0.06
    "subject Sing - | - -": -0.12
    "subject Sing - | Dual Fem": 0.13
    "subject Sing - | Dual Masc": -0.19
    "subject Sing - | Plur Fem": -0.3
    "subject Sing - | Plur Masc": -0.12
    "subject Sing - | Sing Fem": -0.14
    "subject Sing - | Sing Masc": 0.24
    "subject_after_object Sing + | Sing Masc": -0.14
    "subject_after_object Sing - | - -": 0.14
    "subject_after_object Sing - | Dual Masc": -0.2
    "subject_after_object Sing - | Plur Fem": -0.23
    "subject_after_object Sing - | Plur Masc": -0.32
    "subject_after_object Sing - | Sing Masc": 0.3
    "subject_before - - | Dual Masc": 0.09
    "subject_before - - | Plur Fem": 0.07
    "subject_before - - | Plur Masc": -0.41
    "subject_before - - | Sing Fem": 0.22
    "subject_before Dual - | Dual Masc": -0.38
    "subject_before Dual - | Sing Masc": -0.12
    "subject_before Plur + | Plur Masc": -0.52
    "subject_before Plur - | Plur Fem": 0.17
    "subject_before Plur - | Plur Masc": 0.23
    "subject_before Plur - | Sing Fem": -0.33
    "subject_before Sing + | Dual Masc": -0.11
    "subject_before Sing + | Plur Masc": -0.15
    "subject_before Sing + | Sing Fem": 0.18
    "subject_before Sing - | Dual Masc": 0.17
    "subject_before Sing - | Plur Masc": -0.3
    "subject_before Sing - | Sing -": -0.34
    "subject_before Sing - | Sing Masc": 0.37
    "subject_in_inna - - | Dual Masc": -0.17
    "subject_in_inna - - | Plur Masc": -0.12
    "subject_of_masculine_verb Sing - | Plur Fem": 0.22
    "subject_of_masculine_verb Sing - | Sing Fem": 0.18
    "subjunctive - - | Plur Masc": -0.07
    "subjunctive - - | Sing Masc": -0.13
    "subjunctive_after_until - - | Sing -": -0.08
    "subjunctive_after_until - - | Sing Fem": 0.15
    "subjunctive_after_until - - | Sing Masc": -0.2
    "teens Dual - | Sing Fem": 0.15
    "teens Dual - | Sing Masc": -0.15
    "teens Sing - | Sing Fem": 0.06
    "teens Sing - | Sing Masc": -0.21
    "time_and_place  | Dual Fem": -0.15
    "time_and_place  | Plur Fem": 0.46
    "time_and_place  | Plur Masc": 0.5
    "time_and_place  | Sing Fem": 0.15
    "time_and_place  | Sing Masc": -0.3
    "title_in_apposition - - | Plur Fem": 0.11
    "title_in_apposition - - | Plur Masc": -0.05
    "title_in_apposition - - | Sing Fem": -0.09
    "title_in_apposition - - | Sing Masc": -0.56
    "title_in_apposition Dual + | Sing Masc": 0.06
    "title_in_apposition Dual - | Sing Fem": -0.22
    "title_in_apposition Dual - | Sing Masc": 0.13
    "title_in_apposition Plur + | Plur Masc": 0.05
    "title_in_apposition Plur + | Sing Masc": 0.07
    "title_in_apposition Plur - | Plur Masc": 0.07
    "title_in_apposition Plur - | Sing Fem": -0.12
    "title_in_apposition Plur - | Sing Masc": 0.33
    "title_in_apposition Sing + | - -": -0.07
    "title_in_apposition Sing + | Dual Masc": 0.1
    "title_in_apposition Sing + | Plur Masc": -0.08
    "title_in_apposition Sing - | Dual Fem": -0.05
    "title_in_apposition Sing - | Plur Fem": -0.06
    "title_in_apposition Sing - | Sing Fem": 0.41
    "title_in_apposition Sing - | Sing Masc": 0.17
    "topic  | Dual Masc": 0.11
    "topic  | Plur Fem": 0.48
    "topic  | Sing Masc": -0.06
    "topic_of_quotation  | - -": 0.09
    "topic_of_quotation  | Plur Fem": 0.24
    "topic_of_quotation  | Plur Masc": 0.12
    "topic_of_quotation  | Sing Fem": -0.37
    "topic_of_quotation  | Sing Masc": 0.08
    "topic_with_conjunction  | Plur Masc": 0.12
    "topic_with_conjunction  | Sing Fem": 0.15
    "verb_after_when - - | Sing Fem": 0.12
    "verb_as_predicate Plur - | Plur Masc": -0.17
    "verb_as_predicate Plur - | Sing Fem": 0.07
    "verb_as_predicate Plur - | Sing Masc": 0.08
    "verb_as_predicate Sing - | Dual Masc": 0.08
    "verb_as_predicate Sing - | Plur -": 0.14
    "verb_as_predicate Sing - | Plur Masc": 0.06
    "verb_as_predicate Sing - | Sing -": -0.18
    "verb_as_predicate Sing - | Sing Fem": -0.1
    "verb_as_predicate Sing - | Sing Masc": 0.14
    "vocative - - | Sing Masc": -0.15
    "without - - | Sing Fem": -0.07
  "link frame tag |":
    "adjective - adjective | ": 0.34
    "adjective - name | ": 0.35
    "adjective - noun | ": -0.35
    "adjective - numeral | ": 0.31
    "adjective seldom_transitive adjective | ": 0.13
    "adjective_after_name - adjective | ": 0.11
    "adjective_after_name - name | ": 0.2
    "adjective_after_name - noun | ": -0.1
    "adjective_after_name - numeral | ": 0.09
    "adjective_as_predicate - adjective | ": 0.14
    "adjective_as_predicate - demonstrative | ": -0.12
    "adjective_as_predicate - free_relative | ": 0.27
    "adjective_as_predicate - name | ": 0.38
    "adjective_as_predicate - noun | ": 0.05
    "adjective_as_predicate - numeral | ": 0.12
    "adjective_as_predicate - pronoun | ": -0.65
    "adjective_as_predicate - relative | ": 0.14
    "adjective_of_construct - adjective | ": 0.09
    "adjective_of_construct - name | ": -0.06
    "adjective_of_construct - noun | ": 0.07
    "adjective_of_construct - numeral | ": 0.24
    "apposition - name | ": 0.08
    "apposition - noun | ": 0.07
    "apposition - numeral | ": 0.17
    "clause_as_object takes_object perfect | ": 0.09
    "clause_as_subject - imperfect | ": -0.09
    "clause_as_subject impersonal imperfect | ": -0.23
    "clause_as_subject impersonal perfect | ": -0.12
    "clause_as_subject kana kana | ": -0.06
    "clause_as_subject measuring imperfect | ": 0.12
    "clause_as_subject passive imperfect | ": -0.33
    "clause_as_subject passive perfect | ": 0.23
    "clause_as_subject reporting imperfect | ": 0.2
    "clause_as_subject reporting perfect | ": 0.21
    "clause_as_subject saying imperfect | ": 0.09
    "clause_as_subject takes_object imperfect | ": 0.21
    "clause_as_subject takes_object perfect | ": -0.13
    "condition - - | ": 0.21
    "condition - free_relative | ": 0.1
    "condition reporting imperative | ": -0.13
    "construct - adjective | ": 0.1
    "construct - name | ": 0.46
    "construct - numeral | ": -0.18
    "construct reporting adjective | ": -0.15
    "construct_with_clause - adjective | ": 0.08
    "coordinated_verb - imperfect | ": -0.06
    "coordinated_verb kana kana | ": 0.13
    "coordinated_verb measuring imperfect | ": 0.12
    "coordinated_verb passive imperfect | ": 0.12
    "coordinated_verb seldom_transitive imperfect | ": -0.09
    "coordinated_verb takes_object imperfect | ": -0.07
    "coordinated_verb_after_particle impersonal imperfect | ": 0.09
    "coordinated_verb_after_particle reporting imperfect | ": 0.07
    "coordinated_verb_after_particle takes_object imperfect | ": 0.08
    "coordination - adjective | ": 0.18
    "coordination - demonstrative | ": 0.27
    "coordination - name | ": 0.26
    "coordination - numeral | ": -0.24
    "coordination saying noun | ": 0.06
    "coordination_after_particle - adjective | ": 0.3
    "coordination_after_particle - demonstrative | ": 0.09
    "coordination_after_particle - name | ": 0.14
    "coordination_after_particle - noun | ": -0.17
    "counted_otherwise - numeral | ": 0.14
    "counted_plural - numeral | ": -0.23
    "counted_singular - numeral | ": -0.12
    "demonstrative - demonstrative | ": -0.12
    "demonstrative_of_time - noun | ": -0.19
    "denial - - | ": 0.12
    "first_of_teens - numeral | ": 0.11
    "free_relative  | ": 0.07
    "joined_preposition  | ": -0.17
    "late_topic - adverb | ": -0.47
    "late_topic - free_relative | ": -0.14
    "late_topic - inna | ": -0.08
    "late_topic - noun | ": 0.17
    "late_topic - preposition | ": 0.14
    "manner  | ": 0.15
    "name_in_apposition - adjective | ": 0.3
    "name_in_apposition - name | ": 0.17
    "name_in_apposition - noun | ": 0.14
    "noun_as_adjective - adjective | ": 0.28
    "noun_as_adjective - noun | ": -0.06
    "noun_as_adjective - numeral | ": -0.07
    "noun_of_inna - inna | ": -0.29
    "numeral_as_adjective - noun | ": -0.06
    "object impersonal imperfect | ": 1.02
    "object impersonal perfect | ": 0.5
    "object measuring imperfect | ": -0.47
    "object measuring perfect | ": -0.12
    "object reporting perfect | ": 0.18
    "object saying perfect | ": 0.61
    "object seldom_transitive imperfect | ": 0.47
    "object takes_object imperfect | ": -0.32
    "object takes_object perfect | ": -0.2
    "object two_objects imperfect | ": -0.44
    "object two_objects perfect | ": -0.46
    "object_of_action - adjective | ": 0.13
    "object_of_action - noun | ": 0.14
    "object_of_action - numeral | ": -0.09
    "object_of_any_verb - imperfect | ": 0.09
    "object_of_any_verb - perfect | ": 0.08
    "object_of_any_verb impersonal imperfect | ": 0.06
    "object_of_any_verb impersonal perfect | ": 0.12
    "object_of_any_verb seldom_transitive imperfect | ": -0.12
    "object_of_any_verb seldom_transitive perfect | ": 0.14
    "perfect_after_particle - - | ": -0.44
    "phrase_as_predicate kana kana | ": -0.11
    "predicate - adjective | ": 0.15
    "predicate - demonstrative | ": -0.17
    "predicate - free_relative | ": 0.26
    "predicate - name | ": 0.27
    "predicate - noun | ": 0.11
    "predicate - pronoun | ": -0.55
    "predicate - relative | ": 0.29
    "predicate two_objects noun | ": -0.16
    "predicate_of_kana kana kana | ": 0.05
    "preposition - preposition | ": -0.3
    "preposition_with_clause - preposition | ": 0.17
    "prohibition - - | ": 0.21
    "qualifier - adjective | ": 0.1
    "qualifier - name | ": 0.15
    "qualifier - noun | ": -0.12
    "qualifier - numeral | ": 0.1
    "relative - demonstrative | ": -0.07
    "relative - foreign | ": 0.05
    "relative - name | ": 0.3
    "relative - noun | ": -0.38
    "relative - numeral | ": 0.07
    "relative_as_subject - relative | ": 0.08
    "same_subject - perfect | ": 0.17
    "same_subject impersonal imperfect | ": 0.26
    "same_subject passive perfect | ": 0.06
    "same_subject reporting imperfect | ": -0.2
    "same_subject reporting perfect | ": 0.17
    "same_subject saying perfect | ": 0.1
    "same_subject seldom_transitive perfect | ": -0.14
    "same_subject takes_object perfect | ": -0.1
    "same_subject two_objects perfect | ": -0.11
    "second_object impersonal imperfect | ": 0.1
    "second_object measuring perfect | ": 0.12
    "second_object passive imperfect | ": -0.21
    "second_object reporting imperfect | ": -0.07
    "second_object reporting perfect | ": -0.39
    "second_object takes_object imperfect | ": 0.56
    "second_object takes_object perfect | ": 0.24
    "second_object two_objects perfect | ": -0.15
    "shared_genitive - numeral | ": 0.09
    "specification - adjective | ": 0.12
    "subject - imperfect | ": -0.2
    "subject impersonal imperfect | ": -0.47
    "subject impersonal perfect | ": -0.08
    "subject kana kana | ": -0.21
    "subject measuring perfect | ": 0.2
    "subject passive imperfect | ": 0.15
    "subject reporting imperfect | ": 0.12
    "subject reporting perfect | ": -0.07
    "subject saying imperfect | ": 0.15
    "subject seldom_transitive imperfect | ": -0.07
    "subject seldom_transitive perfect | ": 0.1
    "subject two_objects imperfect | ": 0.17
    "subject two_objects perfect | ": 0.31
    "subject_after_object - perfect | ": 0.28
    "subject_after_object impersonal imperfect | ": -0.68
    "subject_after_object impersonal perfect | ": -0.77
    "subject_after_object measuring imperfect | ": 0.42
    "subject_after_object measuring perfect | ": 0.12
    "subject_after_object passive imperfect | ": -0.07
    "subject_after_object passive perfect | ": 0.27
    "subject_after_object reporting imperfect | ": 0.45
    "subject_after_object reporting perfect | ": -0.42
    "subject_after_object saying imperfect | ": 0.16
    "subject_after_object saying perfect | ": -0.32
    "subject_after_object seldom_transitive imperfect | ": -0.1
    "subject_after_object seldom_transitive perfect | ": -0.33
    "subject_after_object takes_object imperfect | ": 0.33
    "subject_after_object takes_object perfect | ": 0.27
    "subject_after_object two_objects imperfect | ": 0.11
    "subject_after_object two_objects perfect | ": 0.42
    "subject_before - adjective | ": 0.14
    "subject_before - demonstrative | ": 0.21
    "subject_before - digits | ": 0.28
    "subject_before - foreign | ": 0.12
    "subject_before - free_relative | ": -0.29
    "subject_before - name | ": -0.09
    "subject_before - noun | ": -0.12
    "subject_before - numeral | ": 0.08
    "subject_before - pronoun | ": -0.23
    "subject_before reporting adjective | ": 0.13
    "subject_of_masculine_verb impersonal imperfect | ": -0.15
    "subject_of_masculine_verb kana kana | ": 0.11
    "subject_of_masculine_verb takes_object perfect | ": 0.21
    "subject_of_masculine_verb two_objects imperfect | ": -0.07
    "subjunctive - - | ": -0.34
    "subjunctive_after_until - preposition | ": -0.13
    "teens - numeral | ": -0.15
    "time_and_place  | ": 0.07
    "title_in_apposition - adjective | ": 0.12
    "title_in_apposition - name | ": -0.12
    "title_in_apposition - numeral | ": 0.1
    "topic  | ": 0.08
    "topic_of_quotation  | ": 0.09
    "topic_with_conjunction  | ": 0.18
    "verb_after_when - - | ": 0.08
    "verb_as_predicate kana kana | ": -0.12
    "verb_as_predicate two_objects imperfect | ": 0.07
    "verb_as_predicate two_objects perfect | ": 0.06
    "vocative - - | ": -0.09
    "without - - | ": -0.07
  "link frame | human definite":
    "adjective - | + +": 0.43
    "adjective - | + -": -0.06
    "adjective - | - +": 0.26
    "adjective - | - -": -0.32
    "adjective seldom_transitive | - -": 0.13
    "adjective_after_name - | + +": 0.11
    "adjective_after_name - | + -": 0.07
    "adjective_after_name - | - -": 0.15
    "adjective_as_predicate - | + +": 0.13
    "adjective_as_predicate - | + -": 0.21
    "adjective_as_predicate - | - +": -0.05
    "adjective_as_predicate - | - -": 0.06
    "adjective_of_construct - | - +": -0.07
    "adjective_of_construct - | - -": 0.29
    "apposition - | + +": -0.15
    "apposition - | - +": 0.28
    "clause_as_object reporting | - -": 0.09
    "clause_as_object takes_object | - -": 0.09
    "clause_as_subject - | - -": -0.06
    "clause_as_subject impersonal | - -": -0.33
    "clause_as_subject kana | - -": -0.06
    "clause_as_subject measuring | - -": 0.12
    "clause_as_subject passive | - -": -0.12
    "clause_as_subject reporting | - -": 0.34
    "clause_as_subject saying | - -": 0.13
    "condition - | - -": 0.29
    "condition reporting | - -": -0.13
    "construct - | + +": 0.11
    "construct - | + -": 0.46
    "construct - | - +": -0.08
    "construct reporting | - +": -0.2
    "construct reporting | - -": 0.08
    "coordinated_verb - | - -": -0.06
    "coordinated_verb kana | - -": 0.13
    "coordinated_verb measuring | - -": 0.12
    "coordinated_verb passive | - -": 0.12
    "coordinated_verb seldom_transitive | - -": -0.09
    "coordinated_verb takes_object | - -": -0.07
    "coordinated_verb_after_particle impersonal | - -": 0.09
    "coordinated_verb_after_particle reporting | - -": 0.07
    "coordinated_verb_after_particle takes_object | - -": 0.08
    "coordination - | + +": 0.32
    "coordination - | - +": 0.15
    "coordination saying | - +": 0.06
    "coordination_after_particle - | + +": -0.1
    "coordination_after_particle - | + -": 0.06
    "coordination_after_particle - | - +": 0.26
    "coordination_after_particle two_objects | - +": 0.08
    "counted_after_digits - | - +": 0.29
    "counted_after_digits - | - -": -0.11
    "counted_otherwise - | + -": 0.12
    "counted_otherwise - | - -": 0.06
    "counted_plural - | + -": -0.14
    "counted_plural - | - -": -0.11
    "counted_singular - | + -": -0.27
    "counted_singular - | - -": 0.07
    "date - | - +": -0.07
    "date - | - -": 0.11
    "demonstrative - | + +": 0.13
    "demonstrative - | - +": -0.23
    "demonstrative_of_time - | - +": -0.19
    "denial - | - -": 0.16
    "distant_adjective - | + -": 0.1
    "distant_adjective - | - +": -0.18
    "distant_adjective - | - -": 0.28
    "exception - | + +": 0.07
    "exception - | + -": -0.06
    "first_of_teens - | - +": 0.12
    "free_relative  | - +": 0.07
    "joined_preposition  | + +": -0.06
    "joined_preposition  | + -": -0.1
    "joined_preposition  | - -": -0.09
    "late_demonstrative - | - +": 0.05
    "late_noun_of_inna - | + -": -0.12
    "late_noun_of_inna - | - +": 0.05
    "late_noun_of_inna - | - -": 0.1
    "late_topic - | + +": 0.42
    "late_topic - | + -": 0.31
    "late_topic - | - +": -0.26
    "late_topic - | - -": -0.08
    "manner  | + -": 0.53
    "name_in_apposition - | + +": 0.31
    "name_in_apposition - | + -": 0.08
    "name_in_apposition - | - +": 0.26
    "name_in_apposition - | - -": -0.07
    "noun_as_adjective - | + +": 0.06
    "noun_as_adjective - | + -": 0.1
    "noun_of_inna - | + -": -0.06
    "noun_of_inna - | - +": -0.32
    "numeral_as_adjective - | - -": -0.06
    "object impersonal | - +": 0.8
    "object impersonal | - -": 0.75
    "object measuring | + +": -0.14
    "object measuring | + -": -0.1
    "object measuring | - +": 0.19
    "object measuring | - -": -0.58
    "object reporting | + +": 0.14
    "object reporting | + -": 0.41
    "object reporting | - +": -0.4
    "object reporting | - -": 0.11
    "object saying | + -": 0.09
    "object saying | - +": 0.3
    "object saying | - -": 0.3
    "object seldom_transitive | + +": 0.17
    "object seldom_transitive | + -": 0.13
    "object seldom_transitive | - +": 0.29
    "object takes_object | + +": 0.14
    "object takes_object | + -": 0.43
    "object takes_object | - +": -0.3
    "object takes_object | - -": -0.48
    "object two_objects | + +": -0.43
    "object two_objects | - +": -0.38
    "object two_objects | - -": -0.12
    "object_of_action - | + +": 0.07
    "object_of_action - | + -": 0.14
    "object_of_action - | - +": -0.15
    "object_of_action - | - -": 0.31
    "object_of_any_verb - | + -": 0.21
    "object_of_any_verb - | - +": 0.2
    "object_of_any_verb - | - -": -0.2
    "object_of_any_verb impersonal | - -": 0.15
    "object_of_any_verb seldom_transitive | + +": 0.14
    "object_of_any_verb seldom_transitive | - +": 0.12
    "object_of_any_verb seldom_transitive | - -": -0.18
    "only - | + +": -0.07
    "only - | - +": 0.07
    "only - | - -": -0.08
    "perfect_after_particle - | - -": -0.44
    "phrase_as_predicate kana | - +": 0.1
    "phrase_as_predicate kana | - -": -0.18
    "predicate - | + +": -0.09
    "predicate - | + -": -0.07
    "predicate - | - +": 0.17
    "predicate - | - -": 0.09
    "predicate two_objects | - -": -0.16
    "predicate_of_inna - | + +": 0.16
    "predicate_of_inna - | + -": -0.56
    "predicate_of_inna - | - +": 0.63
    "predicate_of_inna - | - -": -0.15
    "predicate_of_kana - | + -": -0.07
    "predicate_of_kana kana | + -": -0.45
    "predicate_of_kana kana | - +": 0.53
    "predicate_of_kana kana | - -": -0.1
    "preposition - | + +": 0.06
    "preposition - | + -": 0.42
    "preposition - | - +": -0.28
    "preposition - | - -": -0.29
    "preposition_with_clause - | - -": 0.17
    "prohibition - | - -": 0.17
    "qualifier - | - +": 0.08
    "relative - | - +": -0.05
    "relative_as_subject - | - -": 0.08
    "same_subject - | - -": 0.08
    "same_subject impersonal | - -": 0.28
    "same_subject saying | - -": 0.15
    "same_subject seldom_transitive | - -": -0.13
    "second_object impersonal | - +": 0.13
    "second_object measuring | - +": 0.08
    "second_object passive | + -": -0.28
    "second_object passive | - +": -0.05
    "second_object passive | - -": 0.07
    "second_object reporting | + -": -0.12
    "second_object reporting | - +": 0.07
    "second_object reporting | - -": -0.42
    "second_object takes_object | + -": 0.05
    "second_object takes_object | - +": 0.24
    "second_object takes_object | - -": 0.44
    "second_object two_objects | + +": -0.09
    "second_object two_objects | + -": 0.08
    "second_object two_objects | - +": 0.08
    "second_object two_objects | - -": -0.17
    "shared_genitive - | + -": 0.12
    "shared_genitive - | - -": 0.11
    "specification - | + -": 0.12
    "subject - | + +": -0.11
    "subject - | + -": -0.07
    "subject - | - +": 0.05
    "subject - | - -": -0.15
    "subject impersonal | + +": -0.07
    "subject impersonal | - -": -0.46
    "subject kana | + +": 0.09
    "subject kana | + -": 0.09
    "subject kana | - +": -0.45
    "subject kana | - -": 0.07
    "subject measuring | + +": 0.08
    "subject measuring | + -": 0.1
    "subject measuring | - +": -0.26
    "subject measuring | - -": 0.37
    "subject passive | + +": 0.16
    "subject passive | + -": 0.24
    "subject passive | - +": -0.06
    "subject passive | - -": -0.22
    "subject reporting | + +": -0.13
    "subject reporting | + -": -0.22
    "subject reporting | - +": 0.12
    "subject reporting | - -": 0.2
    "subject saying | + +": 0.11
    "subject saying | + -": 0.1
    "subject saying | - +": -0.09
    "subject saying | - -": 0.07
    "subject seldom_transitive | + +": 0.13
    "subject takes_object | + +": -0.56
    "subject takes_object | + -": 0.3
    "subject takes_object | - +": 0.2
    "subject takes_object | - -": 0.22
    "subject two_objects | - +": 0.11
    "subject two_objects | - -": 0.34
    "subject_after_object - | + -": -0.12
    "subject_after_object - | - +": -0.17
    "subject_after_object - | - -": 0.49
    "subject_after_object impersonal | + +": -0.14
    "subject_after_object impersonal | - +": -0.82
    "subject_after_object impersonal | - -": -0.49
    "subject_after_object measuring | + +": 0.09
    "subject_after_object measuring | + -": 0.2
    "subject_after_object measuring | - +": 0.14
    "subject_after_object measuring | - -": 0.17
    "subject_after_object passive | + +": 0.23
    "subject_after_object passive | + -": 0.12
    "subject_after_object passive | - +": -0.07
    "subject_after_object reporting | + +": -0.11
    "subject_after_object reporting | + -": -0.07
    "subject_after_object reporting | - +": 0.26
    "subject_after_object reporting | - -": -0.14
    "subject_after_object saying | + +": -0.07
    "subject_after_object saying | + -": -0.21
    "subject_after_object saying | - +": 0.19
    "subject_after_object saying | - -": -0.12
    "subject_after_object seldom_transitive | + +": -0.14
    "subject_after_object seldom_transitive | - -": -0.24
    "subject_after_object takes_object | + -": 0.08
    "subject_after_object takes_object | - +": 0.15
    "subject_after_object takes_object | - -": 0.42
    "subject_after_object two_objects | + +": 0.14
    "subject_after_object two_objects | - +": 0.11
    "subject_after_object two_objects | - -": 0.43
    "subject_before - | - -": -0.05
    "subject_before reporting | - -": 0.13
    "subject_of_masculine_verb impersonal | - +": -0.08
    "subject_of_masculine_verb impersonal | - -": -0.07
    "subject_of_masculine_verb takes_object | - +": 0.13
    "subject_of_masculine_verb takes_object | - -": 0.2
    "subject_of_masculine_verb two_objects | - -": -0.07
    "subjunctive - | - -": -0.34
    "subjunctive_after_until - | - -": -0.13
    "teens - | - -": -0.16
    "time_and_place  | + -": 0.28
    "time_and_place  | - +": 0.15
    "time_and_place  | - -": -0.09
    "title_in_apposition - | + +": -0.18
    "title_in_apposition - | + -": -0.24
    "title_in_apposition - | - +": 0.2
    "title_in_apposition - | - -": 0.36
    "topic  | + +": 0.13
    "topic  | + -": 0.16
    "topic  | - +": -0.13
    "topic  | - -": 0.15
    "topic_of_quotation  | - +": 0.07
    "topic_with_conjunction  | + -": 0.09
    "topic_with_conjunction  | - +": 0.16
    "verb_after_when - | - -": 0.08
    "verb_as_predicate kana | - -": -0.12
    "verb_as_predicate passive | - -": 0.08
    "verb_as_predicate two_objects | - -": 0.12
    "vocative - | - -": -0.15
    "without - | - -": -0.07
  "link particle |":
    "adjective_after_name - | ": 0.17
    "adjective_as_predicate - | ": 0.31
    "adjective_as_predicate الَّذِي | ": 0.14
    "adjective_as_predicate ذٰلِكَ | ": 0.06
    "adjective_as_predicate مَا | ": 0.15
    "adjective_as_predicate مَنْ | ": 0.13
    "adjective_as_predicate هُوَ | ": -0.66
    "adjective_as_predicate هٰذَا | ": -0.16
    "adjective_of_construct - | ": 0.17
    "apposition - | ": 0.18
    "clause_as_object - | ": 0.12
    "condition - | ": -0.07
    "condition إِنْ | ": 0.21
    "condition مَنْ | ": 0.1
    "coordinated_verb - | ": 0.14
    "coordinated_verb_after_particle - | ": 0.29
    "coordination - | ": 0.29
    "coordination ذٰلِكَ | ": 0.12
    "coordination هٰذَا | ": 0.16
    "coordination_after_particle - | ": 0.2
    "counted_after_digits few | ": -0.37
    "counted_after_digits number | ": -0.58
    "counted_after_digits tens | ": 0.65
    "counted_after_digits year | ": 0.21
    "counted_otherwise - | ": 0.14
    "counted_plural - | ": -0.23
    "counted_singular - | ": -0.12
    "counted_singular number | ": 0.67
    "counted_singular tens | ": -0.49
    "demonstrative ذٰلِكَ | ": 0.16
    "demonstrative هٰذَا | ": -0.25
    "demonstrative_of_time - | ": -0.19
    "denial لَا | ": 0.12
    "first_of_teens - | ": 0.11
    "free_relative  | ": 0.07
    "joined_preposition  | ": -0.17
    "late_demonstrative - | ": 0.05
    "late_noun_of_inna إِنَّ | ": 0.07
    "late_topic - | ": 0.19
    "late_topic أَثْنَاءَ | ": 0.17
    "late_topic أَنَّ | ": -0.08
    "late_topic إِلَى | ": 0.1
    "late_topic بَعْدَ | ": 0.08
    "late_topic بَيْنَ | ": -0.26
    "late_topic بِ | ": 0.24
    "late_topic ثَمَّةَ | ": -0.18
    "late_topic حَتَّى | ": 0.15
    "late_topic خِلَالَ | ": 0.18
    "late_topic دُونَ | ": 0.07
    "late_topic سِوَى | ": -0.08
    "late_topic عَلَى | ": 0.07
    "late_topic عَنْ | ": 0.06
    "late_topic عِنْدَ | ": -0.18
    "late_topic قَبْلَ | ": 0.16
    "late_topic لَدَى | ": -0.17
    "late_topic مَا | ": -0.14
    "late_topic مَعَ | ": 0.1
    "late_topic مُنْذُ | ": 0.1
    "late_topic مِنْ | ": -0.12
    "late_topic نَحْوَ | ": 0.06
    "late_topic هُنَاكَ | ": -0.36
    "manner  | ": 0.15
    "name_in_apposition - | ": 0.43
    "noun_of_inna إِنَّ | ": -0.1
    "noun_of_inna لَعَلَّ | ": -0.08
    "noun_of_inna لٰكِنَّ | ": -0.13
    "numeral_as_adjective - | ": -0.06
    "object - | ": 0.15
    "object_of_action - | ": 0.17
    "object_of_any_verb - | ": 0.24
    "perfect_after_particle أَنْ | ": 0.12
    "perfect_after_particle إِذَا | ": -0.27
    "perfect_after_particle إِنْ | ": -0.55
    "perfect_after_particle لَمَّا | ": 0.15
    "perfect_after_particle لَوْ | ": -0.21
    "phrase_as_predicate - | ": -0.11
    "predicate - | ": 0.34
    "predicate أَنَا | ": -0.17
    "predicate أَنْتَ | ": -0.06
    "predicate الَّذِي | ": 0.29
    "predicate ذٰلِكَ | ": 0.07
    "predicate مَنْ | ": 0.2
    "predicate هُوَ | ": -0.44
    "predicate هٰذَا | ": -0.24
    "predicate_of_inna أَنَّ | ": 0.32
    "predicate_of_inna لَعَلَّ | ": -0.17
    "predicate_of_inna لَيْتَ | ": 0.08
    "predicate_of_inna لِأَنَّ | ": -0.42
    "predicate_of_inna لٰكِنَّ | ": 0.15
    "preposition بَعْدَ | ": 0.1
    "preposition بَيْنَ | ": 0.08
    "preposition بِ | ": 0.08
    "preposition تَحْتَ | ": 0.12
    "preposition حَتَّى | ": 0.55
    "preposition حَوَالَيْ | ": -0.22
    "preposition حَوْلَ | ": -0.05
    "preposition خِلَالَ | ": 0.12
    "preposition عَلَى | ": -0.23
    "preposition عَنْ | ": -0.13
    "preposition فَوْقَ | ": 0.08
    "preposition فِي | ": -0.36
    "preposition قَبْلَ | ": 0.25
    "preposition لِ | ": 0.29
    "preposition مَعَ | ": 0.22
    "preposition مُنْذُ | ": 0.18
    "preposition مِنْ | ": -0.85
    "preposition نَحْوَ | ": 0.22
    "preposition_with_clause بَعْدَ | ": -0.25
    "preposition_with_clause بِ | ": -0.08
    "preposition_with_clause حَتَّى | ": 0.36
    "preposition_with_clause دُونَ | ": 0.15
    "preposition_with_clause عَلَى | ": 0.17
    "preposition_with_clause قَبْلَ | ": -0.09
    "preposition_with_clause مُنْذُ | ": -0.07
    "prohibition لَا | ": 0.21
    "qualifier - | ": 0.06
    "relative tens | ": -0.05
    "relative year | ": 0.08
    "relative_as_subject الَّذِي | ": 0.08
    "same_subject - | ": 0.07
    "second_object - | ": 0.13
    "shared_genitive - | ": 0.18
    "specification - | ": 0.12
    "subject - | ": 0.16
    "subject_after_object - | ": -0.06
    "subject_before few | ": 0.14
    "subject_before tens | ": 0.12
    "subject_before year | ": 0.13
    "subject_before أَنَا | ": -0.36
    "subject_before ذٰلِكَ | ": 0.33
    "subject_before فِيمَا | ": 0.4
    "subject_before مَا | ": 0.12
    "subject_before مَنْ | ": -0.55
    "subject_before مِمَّا | ": -0.1
    "subject_before هُوَ | ": 0.07
    "subject_before هٰذَا | ": -0.08
    "subject_in_inna أَنَّ | ": -0.2
    "subject_in_inna إِنَّ | ": 0.2
    "subject_in_inna لِأَنَّ | ": 0.06
    "subject_in_inna لٰكِنَّ | ": 0.05
    "subject_of_masculine_verb - | ": 0.36
    "subjunctive أَلَّا | ": 0.21
    "subjunctive أَنْ | ": -0.52
    "subjunctive_after_until حَتَّى | ": -0.13
    "teens - | ": -0.16
    "time_and_place  | ": 0.07
    "title_in_apposition - | ": 0.08
    "topic  | ": 0.08
    "topic_of_quotation  | ": 0.09
    "topic_with_conjunction  | ": 0.18
    "verb_after_when لَوْ | ": 0.08
    "vocative يَا | ": -0.09
    "without لَا | ": -0.07
  "link role |":
    "adjective - | ": -0.11
    "adjective action | ": -0.23
    "adjective circumstances | ": -0.25
    "adjective descriptive | ": -0.5
    "adjective elative | ": 0.16
    "adjective human | ": 0.25
    "adjective kin | ": 0.09
    "adjective manners | ": 0.47
    "adjective month | ": -0.2
    "adjective places | ": 0.32
    "adjective qualifier | ": 0.48
    "adjective quantifier | ": 0.84
    "adjective thousands | ": 0.08
    "adjective times | ": -0.65
    "adjective weekdays | ": 0.52
    "adjective_after_name - | ": 0.12
    "adjective_as_predicate action | ": 0.34
    "adjective_as_predicate human | ": 0.11
    "adjective_as_predicate manners | ": 0.07
    "adjective_as_predicate month | ": 0.1
    "adjective_as_predicate quantifier | ": -0.1
    "adjective_as_predicate times | ": 0.07
    "adjective_as_predicate titles | ": -0.22
    "adjective_of_construct - | ": -0.06
    "adjective_of_construct action | ": 0.54
    "adjective_of_construct circumstances | ": 0.06
    "adjective_of_construct descriptive | ": -0.13
    "adjective_of_construct elative | ": 0.11
    "adjective_of_construct human | ": 0.18
    "adjective_of_construct intensifiers | ": -0.07
    "adjective_of_construct places | ": 0.1
    "adjective_of_construct qualifier | ": -0.05
    "adjective_of_construct quantifier | ": 0.2
    "adjective_of_construct thousands | ": 0.3
    "adjective_of_construct titles | ": -0.32
    "apposition - | ": 0.21
    "apposition action | ": 0.12
    "apposition circumstances | ": 0.08
    "apposition descriptive | ": 0.12
    "apposition human | ": 0.24
    "apposition manners | ": 0.1
    "apposition ordinals | ": 0.07
    "apposition places | ": -0.11
    "apposition times | ": -0.4
    "apposition titles | ": -0.12
    "apposition weekdays | ": -0.15
    "clause_as_object - | ": 0.12
    "condition - | ": 0.21
    "construct - | ": 0.45
    "construct action | ": 0.15
    "construct circumstances | ": -0.15
    "construct descriptive | ": 0.37
    "construct elative | ": -0.08
    "construct human | ": 0.2
    "construct kin | ": 0.07
    "construct month | ": 0.46
    "construct ordinals | ": -0.55
    "construct places | ": -0.81
    "construct qualifier | ": -0.73
    "construct quantifier | ": -0.72
    "construct thousands | ": -0.4
    "construct titles | ": -0.2
    "construct weekdays | ": -0.21
    "construct_with_clause circumstances | ": 0.07
    "coordinated_verb - | ": 0.15
    "coordinated_verb_after_particle - | ": 0.29
    "coordination action | ": -0.07
    "coordination circumstances | ": 0.15
    "coordination kin | ": 0.14
    "coordination manners | ": 0.14
    "coordination ordinals | ": 0.3
    "coordination places | ": 0.16
    "coordination qualifier | ": 0.08
    "coordination quantifier | ": 0.15
    "coordination thousands | ": 0.1
    "coordination times | ": 0.07
    "coordination titles | ": -0.16
    "coordination_after_particle - | ": 0.27
    "coordination_after_particle action | ": -0.05
    "coordination_after_particle circumstances | ": -0.19
    "coordination_after_particle descriptive | ": 0.14
    "coordination_after_particle human | ": 0.1
    "coordination_after_particle intensifiers | ": -0.06
    "coordination_after_particle kin | ": 0.08
    "coordination_after_particle manners | ": 0.12
    "coordination_after_particle places | ": -0.13
    "coordination_after_particle qualifier | ": 0.19
    "coordination_after_particle quantifier | ": 0.22
    "coordination_after_particle times | ": -0.22
    "coordination_after_particle titles | ": -0.1
    "counted_otherwise - | ": 0.14
    "counted_plural - | ": -0.23
    "demonstrative - | ": -0.12
    "demonstrative_of_time times | ": -0.19
    "denial - | ": 0.12
    "distant_adjective action | ": 0.31
    "distant_adjective descriptive | ": -0.24
    "distant_adjective intensifiers | ": 0.08
    "distant_adjective manners | ": 0.14
    "distant_adjective places | ": 0.11
    "distant_adjective qualifier | ": -0.14
    "distant_adjective quantifier | ": 0.32
    "distant_adjective times | ": -0.21
    "distant_adjective titles | ": -0.17
    "distant_adjective weekdays | ": 0.1
    "first_of_teens - | ": 0.11
    "free_relative  | ": 0.07
    "joined_preposition  | ": -0.17
    "late_demonstrative - | ": -0.24
    "late_demonstrative action | ": 0.2
    "late_demonstrative quantifier | ": 0.12
    "late_topic - | ": 0.19
    "late_topic action | ": 0.31
    "late_topic descriptive | ": 0.06
    "late_topic human | ": -0.24
    "late_topic manners | ": -0.12
    "late_topic quantifier | ": -0.55
    "late_topic titles | ": 0.09
    "manner  | ": 0.15
    "name_in_apposition - | ": 0.34
    "name_in_apposition human | ": 0.12
    "name_in_apposition kin | ": 0.12
    "name_in_apposition titles | ": -0.13
    "noun_as_adjective - | ": -0.05
    "noun_as_adjective action | ": -0.11
    "noun_as_adjective circumstances | ": -0.07
    "noun_as_adjective descriptive | ": 0.21
    "noun_as_adjective elative | ": -0.07
    "noun_as_adjective manners | ": 0.06
    "noun_as_adjective month | ": 0.12
    "noun_as_adjective thousands | ": 0.09
    "noun_as_adjective times | ": 0.1
    "noun_of_inna - | ": -0.29
    "numeral_as_adjective action | ": 0.14
    "numeral_as_adjective human | ": -0.06
    "numeral_as_adjective kin | ": 0.21
    "numeral_as_adjective times | ": -0.3
    "object - | ": 0.21
    "object circumstances | ": -0.05
    "object kin | ": -0.07
    "object manners | ": -0.39
    "object_of_action - | ": 0.33
    "object_of_action action | ": -0.15
    "object_of_action circumstances | ": 0.06
    "object_of_action descriptive | ": 0.1
    "object_of_action elative | ": 0.12
    "object_of_action human | ": 0.06
    "object_of_action kin | ": 0.06
    "object_of_action manners | ": -0.26
    "object_of_action weekdays | ": -0.09
    "object_of_any_verb - | ": 0.24
    "perfect_after_particle - | ": -0.44
    "phrase_as_predicate - | ": -0.11
    "predicate - | ": 0.12
    "predicate action | ": 0.28
    "predicate circumstances | ": 0.09
    "predicate descriptive | ": -0.3
    "predicate elative | ": -0.27
    "predicate human | ": 0.27
    "predicate month | ": 0.14
    "predicate ordinals | ": -0.14
    "predicate quantifier | ": -0.15
    "predicate titles | ": -0.07
    "predicate weekdays | ": 0.19
    "preposition - | ": -0.3
    "preposition_with_clause - | ": 0.17
    "prohibition - | ": 0.21
    "qualifier action | ": 0.13
    "qualifier descriptive | ": -0.08
    "qualifier elative | ": -0.23
    "qualifier human | ": 0.22
    "qualifier kin | ": 0.1
    "qualifier manners | ": 0.08
    "qualifier qualifier | ": -0.07
    "qualifier times | ": -0.17
    "qualifier titles | ": 0.1
    "relative - | ": -0.28
    "relative action | ": 0.2
    "relative circumstances | ": 0.15
    "relative human | ": -0.31
    "relative manners | ": 0.07
    "relative places | ": 0.08
    "relative qualifier | ": 0.18
    "relative quantifier | ": 0.24
    "relative times | ": -0.12
    "relative_as_subject - | ": 0.08
    "same_subject - | ": 0.07
    "same_subject manners | ": -0.1
    "second_object - | ": 0.11
    "second_object circumstances | ": 0.08
    "shared_genitive - | ": 0.12
    "shared_genitive action | ": -0.13
    "shared_genitive descriptive | ": 0.12
    "shared_genitive human | ": 0.18
    "specification elative | ": 0.12
    "subject - | ": 0.07
    "subject human | ": 0.06
    "subject kin | ": -0.1
    "subject manners | ": 0.26
    "subject_after_object human | ": -0.14
    "subject_before - | ": -0.14
    "subject_before action | ": -0.12
    "subject_before circumstances | ": 0.06
    "subject_before descriptive | ": -0.2
    "subject_before elative | ": -0.1
    "subject_before human | ": -0.21
    "subject_before intensifiers | ": 0.09
    "subject_before kin | ": -0.12
    "subject_before manners | ": 0.29
    "subject_before month | ": -0.09
    "subject_before ordinals | ": 0.07
    "subject_before places | ": 0.1
    "subject_before qualifier | ": -0.14
    "subject_before quantifier | ": 0.12
    "subject_before thousands | ": 0.06
    "subject_before times | ": 0.52
    "subject_before titles | ": 0.14
    "subject_of_masculine_verb - | ": 0.36
    "subjunctive - | ": -0.34
    "subjunctive_after_until - | ": -0.13
    "teens - | ": -0.12
    "time_and_place  | ": 0.07
    "title_in_apposition - | ": 0.22
    "title_in_apposition action | ": -0.05
    "title_in_apposition descriptive | ": -0.14
    "title_in_apposition elative | ": -0.09
    "title_in_apposition human | ": 0.1
    "title_in_apposition kin | ": 0.06
    "title_in_apposition manners | ": -0.2
    "title_in_apposition month | ": -0.17
    "title_in_apposition thousands | ": 0.09
    "title_in_apposition times | ": -0.07
    "title_in_apposition titles | ": -0.1
    "topic  | ": 0.08
    "topic_of_quotation  | ": 0.09
    "topic_with_conjunction  | ": 0.18
    "verb_after_when - | ": 0.08
    "vocative - | ": -0.09
    "without - | ": -0.07
  "link tag state |":
    "adjective adjective definite | ": 0.19
    "adjective adjective indefinite | ": 0.28
    "adjective name definite | ": 0.35
    "adjective noun indefinite | ": -0.47
    "adjective noun suffixed | ": 0.26
    "adjective numeral definite | ": 0.12
    "adjective numeral indefinite | ": 0.2
    "adjective_after_name adjective indefinite | ": 0.08
    "adjective_after_name name definite | ": 0.2
    "adjective_after_name noun indefinite | ": 0.07
    "adjective_after_name noun suffixed | ": -0.19
    "adjective_after_name numeral indefinite | ": 0.07
    "adjective_as_predicate adjective construct | ": 0.08
    "adjective_as_predicate adjective definite | ": 0.09
    "adjective_as_predicate demonstrative definite | ": -0.12
    "adjective_as_predicate free_relative - | ": 0.27
    "adjective_as_predicate name definite | ": 0.36
    "adjective_as_predicate noun construct | ": 0.21
    "adjective_as_predicate noun definite | ": 0.15
    "adjective_as_predicate noun suffixed | ": -0.22
    "adjective_as_predicate numeral construct | ": 0.07
    "adjective_as_predicate pronoun definite | ": -0.65
    "adjective_as_predicate relative definite | ": 0.14
    "adjective_of_construct adjective construct | ": 0.09
    "adjective_of_construct name construct | ": -0.06
    "adjective_of_construct noun construct | ": 0.07
    "adjective_of_construct numeral construct | ": 0.24
    "apposition adjective definite | ": -0.06
    "apposition noun suffixed | ": 0.1
    "apposition numeral construct | ": 0.11
    "clause_as_object perfect - | ": 0.14
    "clause_as_subject imperfect - | ": -0.06
    "clause_as_subject kana - | ": -0.06
    "clause_as_subject perfect - | ": 0.08
    "condition - - | ": 0.21
    "condition free_relative - | ": 0.1
    "condition imperative suffixed | ": -0.08
    "construct adjective construct | ": 0.07
    "construct name construct | ": 0.46
    "construct numeral construct | ": -0.18
    "construct_with_clause adjective construct | ": 0.08
    "coordinated_verb kana - | ": 0.13
    "coordinated_verb_after_particle imperfect - | ": 0.29
    "coordination adjective definite | ": 0.12
    "coordination adjective suffixed | ": 0.1
    "coordination demonstrative definite | ": 0.27
    "coordination name definite | ": 0.23
    "coordination noun construct | ": -0.38
    "coordination noun suffixed | ": 0.3
    "coordination numeral construct | ": -0.32
    "coordination numeral indefinite | ": 0.12
    "coordination_after_particle adjective definite | ": 0.15
    "coordination_after_particle adjective indefinite | ": 0.17
    "coordination_after_particle demonstrative definite | ": 0.09
    "coordination_after_particle name definite | ": 0.12
    "coordination_after_particle noun construct | ": -0.19
    "coordination_after_particle noun definite | ": 0.27
    "coordination_after_particle noun indefinite | ": -0.23
    "coordination_after_particle noun suffixed | ": -0.06
    "counted_otherwise numeral construct | ": 0.14
    "counted_plural numeral construct | ": -0.23
    "counted_singular numeral construct | ": -0.1
    "counted_singular numeral indefinite | ": -0.06
    "demonstrative demonstrative definite | ": -0.12
    "demonstrative_of_time noun definite | ": -0.19
    "denial - - | ": 0.12
    "distant_adjective noun indefinite | ": 0.18
    "first_of_teens numeral construct | ": 0.11
    "free_relative  | ": 0.07
    "joined_preposition  | ": -0.17
    "late_demonstrative noun construct | ": -0.14
    "late_demonstrative noun definite | ": 0.2
    "late_topic adjective definite | ": 0.15
    "late_topic adverb - | ": -0.47
    "late_topic free_relative - | ": -0.14
    "late_topic inna suffixed | ": -0.08
    "late_topic noun construct | ": -0.23
    "late_topic noun definite | ": 0.05
    "late_topic noun indefinite | ": 0.19
    "late_topic noun suffixed | ": 0.3
    "late_topic preposition - | ": 0.28
    "late_topic preposition suffixed | ": -0.12
    "manner  | ": 0.15
    "name_in_apposition adjective definite | ": 0.23
    "name_in_apposition adjective indefinite | ": 0.07
    "name_in_apposition name definite | ": 0.19
    "name_in_apposition noun construct | ": 0.17
    "name_in_apposition noun definite | ": -0.22
    "name_in_apposition noun indefinite | ": 0.18
    "noun_as_adjective adjective definite | ": 0.33
    "noun_as_adjective adjective suffixed | ": -0.1
    "noun_as_adjective noun definite | ": -0.07
    "noun_as_adjective noun suffixed | ": -0.08
    "noun_of_inna inna - | ": -0.29
    "numeral_as_adjective noun indefinite | ": -0.06
    "object imperative - | ": 0.07
    "object perfect - | ": 0.12
    "object_of_action adjective suffixed | ": 0.13
    "object_of_action noun construct | ": 0.29
    "object_of_action numeral suffixed | ": -0.09
    "object_of_any_verb perfect - | ": 0.28
    "perfect_after_particle - - | ": -0.44
    "phrase_as_predicate kana - | ": -0.1
    "predicate adjective definite | ": 0.35
    "predicate adjective suffixed | ": -0.29
    "predicate demonstrative definite | ": -0.17
    "predicate free_relative - | ": 0.26
    "predicate name definite | ": 0.26
    "predicate pronoun definite | ": -0.55
    "predicate relative definite | ": 0.29
    "predicate_of_inna inna - | ": 0.21
    "predicate_of_inna inna suffixed | ": -0.21
    "predicate_of_kana kana suffixed | ": 0.07
    "preposition preposition - | ": -0.3
    "preposition_with_clause preposition - | ": 0.17
    "prohibition - - | ": 0.21
    "qualifier adjective construct | ": -0.06
    "qualifier adjective definite | ": 0.12
    "qualifier name definite | ": 0.15
    "qualifier noun construct | ": 0.24
    "qualifier noun definite | ": 0.2
    "qualifier noun indefinite | ": -0.59
    "qualifier noun suffixed | ": 0.15
    "qualifier numeral indefinite | ": 0.07
    "relative adjective construct | ": -0.21
    "relative adjective definite | ": 0.18
    "relative demonstrative definite | ": -0.07
    "relative foreign definite | ": 0.05
    "relative name definite | ": 0.29
    "relative noun construct | ": -0.2
    "relative noun definite | ": -0.18
    "relative_as_subject relative definite | ": 0.08
    "second_object imperfect - | ": -0.13
    "second_object imperfect suffixed | ": 0.46
    "second_object perfect - | ": -0.61
    "second_object perfect suffixed | ": 0.48
    "shared_genitive numeral construct | ": 0.09
    "specification adjective definite | ": 0.11
    "specification adjective suffixed | ": 0.07
    "subject kana - | ": -0.2
    "subject kana suffixed | ": -0.07
    "subject perfect - | ": 0.1
    "subject perfect suffixed | ": 0.3
    "subject_after_object imperfect - | ": 0.17
    "subject_after_object imperfect suffixed | ": -0.08
    "subject_after_object perfect - | ": -0.08
    "subject_before adjective construct | ": 0.08
    "subject_before adjective definite | ": 0.1
    "subject_before adjective suffixed | ": 0.08
    "subject_before demonstrative definite | ": 0.21
    "subject_before digits - | ": 0.28
    "subject_before foreign definite | ": 0.12
    "subject_before free_relative - | ": -0.29
    "subject_before name construct | ": -0.23
    "subject_before noun construct | ": -0.17
    "subject_before noun definite | ": -0.2
    "subject_before noun indefinite | ": 0.05
    "subject_before noun suffixed | ": 0.07
    "subject_before numeral construct | ": 0.08
    "subject_before numeral definite | ": 0.11
    "subject_before numeral indefinite | ": -0.06
    "subject_before pronoun definite | ": -0.23
    "subject_of_masculine_verb imperfect - | ": 0.05
    "subject_of_masculine_verb imperfect suffixed | ": -0.12
    "subject_of_masculine_verb kana - | ": 0.11
    "subject_of_masculine_verb perfect - | ": 0.32
    "subjunctive - - | ": -0.34
    "subjunctive_after_until preposition - | ": -0.13
    "teens numeral construct | ": -0.15
    "time_and_place  | ": 0.07
    "title_in_apposition adjective construct | ": -0.09
    "title_in_apposition adjective definite | ": 0.18
    "title_in_apposition adjective indefinite | ": 0.06
    "title_in_apposition name construct | ": -0.35
    "title_in_apposition name definite | ": 0.1
    "title_in_apposition noun definite | ": -0.09
    "title_in_apposition noun indefinite | ": 0.07
    "title_in_apposition numeral construct | ": 0.1
    "topic  | ": 0.08
    "topic_of_quotation  | ": 0.09
    "topic_with_conjunction  | ": 0.18
    "verb_after_when - - | ": 0.08
    "verb_as_predicate kana - | ": -0.12
    "verb_as_predicate perfect - | ": 0.14
    "vocative - - | ": -0.09
    "without - - | ": -0.07
  "link tag state | tag state":
    "adjective adjective definite | adjective definite": 0.19
    "adjective adjective indefinite | adjective indefinite": 0.28
    "adjective name definite | adjective definite": 0.38
    "adjective noun definite | name definite": 0.12
    "adjective noun indefinite | adjective indefinite": -0.47
    "adjective noun suffixed | adjective definite": 0.26
    "adjective numeral definite | adjective definite": 0.12
    "adjective numeral indefinite | adjective indefinite": 0.16
    "adjective_after_name adjective indefinite | adjective indefinite": 0.08
    "adjective_after_name name definite | adjective definite": 0.2
    "adjective_after_name noun indefinite | adjective indefinite": 0.07
    "adjective_after_name noun suffixed | adjective definite": -0.19
    "adjective_after_name numeral indefinite | adjective indefinite": 0.07
    "adjective_as_predicate adjective definite | adjective construct": -0.1
    "adjective_as_predicate adjective definite | adjective definite": 0.06
    "adjective_as_predicate adjective definite | adjective indefinite": 0.13
    "adjective_as_predicate demonstrative definite | adjective definite": 0.09
    "adjective_as_predicate demonstrative definite | adjective indefinite": -0.24
    "adjective_as_predicate free_relative - | adjective construct": 0.07
    "adjective_as_predicate free_relative - | adjective definite": 0.13
    "adjective_as_predicate free_relative - | adjective indefinite": 0.08
    "adjective_as_predicate name construct | adjective indefinite": 0.09
    "adjective_as_predicate name definite | adjective definite": 0.1
    "adjective_as_predicate name definite | adjective indefinite": 0.34
    "adjective_as_predicate noun construct | adjective definite": -0.05
    "adjective_as_predicate noun construct | adjective indefinite": 0.35
    "adjective_as_predicate noun construct | adjective suffixed": -0.05
    "adjective_as_predicate noun definite | adjective construct": 0.18
    "adjective_as_predicate noun definite | adjective definite": -0.16
    "adjective_as_predicate noun definite | adjective indefinite": 0.12
    "adjective_as_predicate noun suffixed | adjective definite": -0.24
    "adjective_as_predicate pronoun definite | adjective construct": 0.2
    "adjective_as_predicate pronoun definite | adjective definite": 0.12
    "adjective_as_predicate pronoun definite | adjective indefinite": -0.84
    "adjective_of_construct name construct | adjective definite": -0.06
    "adjective_of_construct noun construct | adjective definite": -0.08
    "adjective_of_construct noun construct | adjective indefinite": 0.12
    "adjective_of_construct numeral construct | adjective indefinite": 0.22
    "adverbial_construct  | adjective construct": 0.21
    "adverbial_construct  | adjective indefinite": 0.15
    "adverbial_construct  | noun construct": -0.24
    "apposition adjective definite | numeral definite": -0.1
    "apposition noun construct | noun definite": 0.1
    "apposition noun construct | numeral definite": -0.07
    "apposition noun definite | numeral definite": -0.11
    "apposition noun suffixed | noun definite": 0.1
    "apposition numeral construct | noun definite": 0.11
    "clause_as_object perfect - | inna suffixed": 0.09
    "clause_as_subject imperfect - | - -": -0.06
    "clause_as_subject imperfect - | inna -": -0.13
    "clause_as_subject imperfect - | inna suffixed": 0.1
    "clause_as_subject kana - | - -": -0.06
    "clause_as_subject perfect - | - -": -0.15
    "clause_as_subject perfect - | inna -": 0.33
    "clause_as_subject perfect - | inna suffixed": -0.09
    "condition - - | imperfect -": 0.21
    "condition free_relative - | imperfect suffixed": 0.11
    "condition imperative suffixed | kana -": -0.13
    "construct adjective construct | adjective indefinite": 0.25
    "construct adjective construct | demonstrative definite": 0.12
    "construct adjective construct | digits -": 0.1
    "construct adjective construct | name definite": -0.23
    "construct adjective construct | noun construct": 0.16
    "construct adjective construct | noun definite": -0.23
    "construct adjective construct | noun indefinite": -0.09
    "construct name construct | digits -": 0.09
    "construct name construct | name construct": -0.25
    "construct name construct | name definite": -0.06
    "construct name construct | noun construct": 0.22
    "construct name construct | noun definite": 0.25
    "construct name construct | noun indefinite": 0.3
    "construct noun construct | adjective construct": -0.07
    "construct noun construct | adjective definite": 0.05
    "construct noun construct | adjective indefinite": 0.47
    "construct noun construct | adjective suffixed": 0.1
    "construct noun construct | demonstrative definite": -0.18
    "construct noun construct | digits -": -0.19
    "construct noun construct | free_relative -": 0.1
    "construct noun construct | name definite": -0.09
    "construct noun construct | noun definite": -0.08
    "construct noun construct | noun indefinite": -0.16
    "construct noun construct | noun suffixed": 0.09
    "construct noun construct | numeral construct": -0.17
    "construct noun construct | numeral definite": 0.11
    "construct numeral construct | adjective definite": -0.15
    "construct numeral construct | adjective indefinite": 0.2
    "construct numeral construct | noun construct": -0.38
    "construct numeral construct | noun definite": 0.17
    "construct numeral construct | noun indefinite": -0.07
    "construct numeral construct | noun suffixed": 0.11
    "construct numeral construct | numeral construct": -0.11
    "construct_with_clause adjective construct | imperfect -": 0.08
    "construct_with_clause noun construct | - -": -0.07
    "construct_with_clause noun construct | adverb -": -0.21
    "construct_with_clause noun construct | imperfect -": 0.34
    "construct_with_clause noun construct | inna -": -0.06
    "construct_with_clause noun construct | kana -": 0.1
    "construct_with_clause noun construct | perfect -": -0.12
    "coordinated_verb imperfect - | imperfect suffixed": -0.08
    "coordinated_verb imperfect - | kana -": 0.06
    "coordinated_verb kana - | imperfect -": 0.13
    "coordinated_verb_after_particle imperfect - | imperfect -": 0.23
    "coordinated_verb_after_particle imperfect - | imperfect suffixed": 0.07
    "coordination adjective construct | noun construct": 0.08
    "coordination adjective construct | noun suffixed": -0.08
    "coordination adjective definite | adjective construct": -0.08
    "coordination adjective definite | adjective definite": -0.06
    "coordination adjective definite | name construct": -0.07
    "coordination adjective definite | name definite": -0.14
    "coordination adjective definite | noun construct": 0.05
    "coordination adjective definite | noun definite": -0.18
    "coordination adjective definite | noun indefinite": 0.48
    "coordination adjective definite | noun suffixed": 0.09
    "coordination adjective indefinite | adjective definite": 0.1
    "coordination adjective indefinite | adjective indefinite": -0.29
    "coordination adjective indefinite | adjective suffixed": 0.06
    "coordination adjective indefinite | demonstrative definite": 0.12
    "coordination adjective indefinite | noun construct": 0.2
    "coordination adjective indefinite | noun definite": 0.34
    "coordination adjective indefinite | noun indefinite": -0.15
    "coordination adjective indefinite | noun suffixed": -0.28
    "coordination adjective suffixed | adjective suffixed": 0.12
    "coordination adjective suffixed | noun suffixed": -0.11
    "coordination demonstrative definite | demonstrative definite": 0.07
    "coordination demonstrative definite | noun indefinite": 0.12
    "coordination name construct | noun construct": -0.15
    "coordination name construct | noun definite": -0.18
    "coordination name construct | noun indefinite": 0.23
    "coordination name definite | adjective construct": -0.24
    "coordination name definite | adjective definite": 0.17
    "coordination name definite | adjective indefinite": 0.21
    "coordination name definite | name construct": 0.07
    "coordination name definite | name definite": -0.06
    "coordination name definite | noun construct": 0.52
    "coordination name definite | noun suffixed": -0.19
    "coordination noun construct | demonstrative definite": 0.21
    "coordination noun construct | name construct": 0.06
    "coordination noun construct | name definite": -0.23
    "coordination noun construct | noun construct": -0.67
    "coordination noun construct | noun definite": -0.1
    "coordination noun construct | noun indefinite": 0.14
    "coordination noun construct | noun suffixed": 0.12
    "coordination noun construct | numeral indefinite": -0.07
    "coordination noun definite | adjective construct": 0.14
    "coordination noun definite | adjective definite": -0.27
    "coordination noun definite | adjective indefinite": 0.21
    "coordination noun definite | name construct": -0.08
    "coordination noun definite | name definite": 0.11
    "coordination noun definite | noun construct": 0.16
    "coordination noun definite | noun definite": -0.21
    "coordination noun definite | noun indefinite": 0.21
    "coordination noun definite | numeral construct": 0.17
    "coordination noun indefinite | adjective construct": -0.07
    "coordination noun indefinite | adjective definite": 0.14
    "coordination noun indefinite | adjective indefinite": -0.23
    "coordination noun indefinite | demonstrative definite": 0.2
    "coordination noun indefinite | name construct": 0.15
    "coordination noun indefinite | name definite": 0.12
    "coordination noun indefinite | noun construct": 0.3
    "coordination noun indefinite | noun definite": 0.19
    "coordination noun indefinite | noun indefinite": -0.6
    "coordination noun indefinite | noun suffixed": 0.16
    "coordination noun indefinite | numeral construct": 0.07
    "coordination noun indefinite | numeral indefinite": 0.12
    "coordination noun suffixed | adjective construct": 0.08
    "coordination noun suffixed | adjective definite": -0.07
    "coordination noun suffixed | demonstrative definite": 0.09
    "coordination noun suffixed | name construct": -0.08
    "coordination noun suffixed | noun construct": 0.07
    "coordination noun suffixed | noun definite": 0.15
    "coordination noun suffixed | noun indefinite": 0.24
    "coordination noun suffixed | noun suffixed": -0.09
    "coordination numeral construct | noun construct": -0.17
    "coordination numeral construct | noun indefinite": -0.15
    "coordination numeral construct | numeral construct": -0.15
    "coordination numeral definite | noun construct": -0.07
    "coordination numeral definite | noun indefinite": 0.07
    "coordination numeral indefinite | noun definite": 0.09
    "coordination numeral indefinite | numeral construct": -0.09
    "coordination_after_particle adjective definite | adjective definite": 0.12
    "coordination_after_particle adjective definite | noun construct": 0.11
    "coordination_after_particle adjective definite | noun definite": -0.12
    "coordination_after_particle adjective indefinite | noun construct": 0.08
    "coordination_after_particle adjective indefinite | noun indefinite": 0.05
    "coordination_after_particle demonstrative definite | noun indefinite": 0.09
    "coordination_after_particle name definite | name definite": 0.08
    "coordination_after_particle noun construct | adjective definite": -0.05
    "coordination_after_particle noun construct | noun construct": -0.32
    "coordination_after_particle noun construct | noun definite": 0.08
    "coordination_after_particle noun definite | adjective definite": -0.11
    "coordination_after_particle noun definite | name definite": -0.09
    "coordination_after_particle noun definite | noun construct": 0.35
    "coordination_after_particle noun definite | noun definite": 0.07
    "coordination_after_particle noun definite | noun indefinite": -0.1
    "coordination_after_particle noun definite | noun suffixed": 0.22
    "coordination_after_particle noun indefinite | adjective indefinite": -0.25
    "coordination_after_particle noun indefinite | noun construct": 0.1
    "coordination_after_particle noun indefinite | noun definite": 0.17
    "coordination_after_particle noun indefinite | noun indefinite": -0.3
    "coordination_after_particle noun suffixed | noun construct": 0.09
    "coordination_after_particle noun suffixed | noun definite": -0.1
    "coordination_after_particle noun suffixed | noun indefinite": 0.07
    "coordination_after_particle noun suffixed | noun suffixed": -0.09
    "counted_after_digits digits - | adjective definite": -0.12
    "counted_after_digits digits - | adjective indefinite": 0.21
    "counted_after_digits digits - | noun definite": 0.13
    "counted_after_digits digits - | noun indefinite": -0.32
    "counted_after_digits digits - | noun suffixed": 0.28
    "counted_otherwise numeral construct | numeral construct": 0.12
    "counted_plural numeral construct | adjective indefinite": -0.28
    "counted_plural numeral construct | noun construct": 0.35
    "counted_plural numeral construct | noun indefinite": -0.32
    "counted_plural numeral construct | numeral construct": -0.09
    "counted_plural numeral construct | numeral indefinite": 0.09
    "counted_singular digits - | adjective indefinite": 0.1
    "counted_singular digits - | noun construct": 0.21
    "counted_singular digits - | noun indefinite": -0.09
    "counted_singular digits - | numeral construct": -0.1
    "counted_singular numeral construct | noun indefinite": -0.1
    "counted_singular numeral indefinite | noun indefinite": -0.09
    "date digits - | name definite": -0.09
    "date digits - | noun construct": 0.08
    "demonstrative demonstrative definite | adjective definite": 0.24
    "demonstrative demonstrative definite | name definite": 0.08
    "demonstrative demonstrative definite | noun definite": -0.39
    "demonstrative_of_time noun definite | demonstrative definite": -0.19
    "denial - - | adjective construct": 0.11
    "distant_adjective noun construct | adjective definite": -0.22
    "distant_adjective noun construct | adjective indefinite": 0.24
    "distant_adjective noun definite | name definite": 0.08
    "distant_adjective noun indefinite | adjective indefinite": 0.18
    "exception - - | adjective definite": 0.06
    "exception - - | noun indefinite": -0.07
    "exception - - | noun suffixed": -0.11
    "first_of_teens numeral construct | adjective definite": 0.12
    "free_relative  | relative definite": 0.07
    "joined_particle_of_mood  | imperfect -": 0.12
    "joined_particle_of_mood  | kana -": -0.12
    "joined_preposition  | adjective construct": -0.09
    "joined_preposition  | adjective definite": 0.07
    "joined_preposition  | adjective indefinite": 0.34
    "joined_preposition  | adjective suffixed": 0.06
    "joined_preposition  | free_relative -": -0.2
    "joined_preposition  | name construct": 0.2
    "joined_preposition  | noun indefinite": -0.06
    "joined_preposition  | noun suffixed": -0.14
    "joined_preposition  | numeral construct": -0.08
    "joined_preposition  | numeral definite": -0.09
    "jussive - - | imperfect -": 0.06
    "jussive - - | kana -": -0.09
    "late_demonstrative noun construct | demonstrative definite": -0.14
    "late_demonstrative noun definite | demonstrative definite": 0.2
    "late_noun_of_inna inna - | noun construct": 0.27
    "late_noun_of_inna inna - | noun indefinite": -0.18
    "late_noun_of_inna inna - | numeral construct": -0.13
    "late_topic adjective definite | noun definite": 0.07
    "late_topic adjective definite | noun indefinite": 0.08
    "late_topic adjective definite | noun suffixed": -0.11
    "late_topic adjective definite | numeral construct": 0.07
    "late_topic adjective suffixed | noun construct": -0.07
    "late_topic adverb - | adjective definite": -0.17
    "late_topic adverb - | noun construct": 0.23
    "late_topic adverb - | noun indefinite": -0.54
    "late_topic free_relative - | noun construct": -0.08
    "late_topic inna suffixed | adjective indefinite": -0.06
    "late_topic inna suffixed | noun indefinite": -0.1
    "late_topic name definite | adjective construct": -0.06
    "late_topic name definite | adjective definite": 0.06
    "late_topic name definite | adjective indefinite": 0.07
    "late_topic name definite | adjective suffixed": -0.11
    "late_topic name definite | noun indefinite": 0.16
    "late_topic name definite | noun suffixed": -0.07
    "late_topic noun construct | adjective indefinite": 0.29
    "late_topic noun construct | noun construct": 0.16
    "late_topic noun construct | noun definite": -0.17
    "late_topic noun construct | noun indefinite": -0.12
    "late_topic noun construct | noun suffixed": -0.21
    "late_topic noun construct | numeral indefinite": -0.19
    "late_topic noun definite | adjective definite": 0.07
    "late_topic noun definite | adjective suffixed": 0.07
    "late_topic noun definite | name definite": -0.07
    "late_topic noun definite | noun construct": 0.26
    "late_topic noun definite | noun indefinite": 0.06
    "late_topic noun definite | noun suffixed": -0.33
    "late_topic noun indefinite | adjective definite": -0.07
    "late_topic noun indefinite | name definite": 0.09
    "late_topic noun indefinite | noun construct": 0.22
    "late_topic noun indefinite | noun definite": 0.12
    "late_topic noun indefinite | noun suffixed": -0.17
    "late_topic noun suffixed | noun construct": 0.12
    "late_topic noun suffixed | noun definite": -0.11
    "late_topic noun suffixed | noun indefinite": 0.26
    "late_topic preposition - | adjective definite": 0.22
    "late_topic preposition - | adjective suffixed": -0.2
    "late_topic preposition - | noun construct": -0.14
    "late_topic preposition - | noun definite": 0.19
    "late_topic preposition - | noun indefinite": 0.23
    "late_topic preposition - | noun suffixed": 0.26
    "late_topic preposition - | numeral construct": -0.2
    "late_topic preposition - | numeral definite": 0.09
    "late_topic preposition - | numeral indefinite": -0.11
    "late_topic preposition suffixed | adjective construct": -0.12
    "late_topic preposition suffixed | adjective definite": -0.19
    "late_topic preposition suffixed | noun definite": 0.23
    "late_topic preposition suffixed | noun indefinite": -0.21
    "late_topic preposition suffixed | noun suffixed": 0.3
    "late_topic preposition suffixed | numeral construct": 0.09
    "late_topic preposition suffixed | numeral indefinite": -0.06
    "manner  | adjective indefinite": -0.21
    "manner  | noun indefinite": 0.23
    "name_in_apposition adjective definite | name definite": 0.09
    "name_in_apposition adjective definite | noun construct": 0.11
    "name_in_apposition name definite | name construct": 0.14
    "name_in_apposition name definite | noun construct": 0.12
    "name_in_apposition noun construct | name definite": 0.09
    "name_in_apposition noun construct | noun construct": 0.08
    "name_in_apposition noun definite | noun construct": -0.2
    "name_in_apposition noun definite | noun indefinite": -0.11
    "name_in_apposition noun indefinite | name definite": 0.12
    "name_in_apposition noun indefinite | noun definite": 0.07
    "noun_as_adjective adjective definite | noun definite": 0.33
    "noun_as_adjective adjective suffixed | noun definite": -0.1
    "noun_as_adjective noun definite | noun definite": -0.07
    "noun_as_adjective noun suffixed | noun definite": -0.08
    "noun_of_inna inna - | adjective definite": 0.06
    "noun_of_inna inna - | adjective indefinite": 0.1
    "noun_of_inna inna - | demonstrative definite": -0.11
    "noun_of_inna inna - | free_relative -": -0.12
    "noun_of_inna inna - | name definite": -0.17
    "noun_of_inna inna - | noun construct": -0.19
    "noun_of_inna inna - | noun definite": -0.23
    "noun_of_inna inna - | noun indefinite": 0.27
    "noun_of_inna inna - | noun suffixed": 0.14
    "numeral_as_adjective noun indefinite | numeral indefinite": -0.06
    "object imperative - | adjective indefinite": 0.08
    "object imperative - | name definite": 0.07
    "object imperative - | noun indefinite": 0.32
    "object imperative - | noun suffixed": -0.36
    "object imperfect - | adjective construct": -0.09
    "object imperfect - | adjective definite": 0.15
    "object imperfect - | adjective indefinite": 0.23
    "object imperfect - | demonstrative definite": 0.09
    "object imperfect - | digits -": -0.26
    "object imperfect - | name construct": -0.16
    "object imperfect - | noun construct": -0.11
    "object imperfect - | noun definite": 0.06
    "object imperfect - | noun indefinite": -0.2
    "object imperfect - | numeral construct": 0.12
    "object imperfect - | numeral definite": -0.08
    "object imperfect - | numeral indefinite": 0.22
    "object perfect - | adjective construct": 0.15
    "object perfect - | adjective definite": 0.12
    "object perfect - | adjective indefinite": 0.07
    "object perfect - | adjective suffixed": 0.14
    "object perfect - | demonstrative definite": -0.28
    "object perfect - | digits -": 0.05
    "object perfect - | free_relative -": 0.1
    "object perfect - | name construct": 0.18
    "object perfect - | noun construct": 0.11
    "object perfect - | noun definite": -0.08
    "object perfect - | noun indefinite": -0.1
    "object perfect - | numeral construct": -0.08
    "object perfect - | numeral definite": 0.23
    "object perfect - | numeral indefinite": -0.06
    "object_of_action adjective indefinite | adjective definite": 0.07
    "object_of_action adjective indefinite | noun construct": 0.08
    "object_of_action adjective indefinite | noun definite": -0.06
    "object_of_action adjective indefinite | noun indefinite": -0.07
    "object_of_action adjective suffixed | noun construct": 0.08
    "object_of_action noun construct | noun construct": 0.05
    "object_of_action noun construct | noun definite": 0.07
    "object_of_action noun construct | noun suffixed": 0.21
    "object_of_action noun suffixed | adjective definite": 0.08
    "object_of_action noun suffixed | noun construct": 0.06
    "object_of_action noun suffixed | noun indefinite": 0.12
    "object_of_action noun suffixed | noun suffixed": -0.37
    "object_of_action noun suffixed | numeral construct": 0.08
    "object_of_action numeral suffixed | noun definite": -0.09
    "object_of_any_verb imperfect - | adjective indefinite": -0.12
    "object_of_any_verb imperfect - | noun definite": 0.22
    "object_of_any_verb imperfect - | noun suffixed": 0.1
    "object_of_any_verb imperfect - | numeral indefinite": -0.07
    "object_of_any_verb perfect - | adjective construct": 0.09
    "object_of_any_verb perfect - | noun construct": 0.23
    "object_of_any_verb perfect - | noun suffixed": 0.09
    "object_of_any_verb perfect - | numeral construct": -0.12
    "only - - | adjective definite": -0.16
    "only - - | adjective indefinite": -0.12
    "only - - | noun definite": 0.07
    "only - - | noun suffixed": 0.11
    "perfect_after_particle - - | kana -": -0.09
    "perfect_after_particle - - | perfect -": -0.57
    "perfect_after_particle - - | perfect suffixed": 0.21
    "phrase_as_predicate kana - | adjective indefinite": -0.07
    "phrase_as_predicate kana - | adverb -": -0.22
    "phrase_as_predicate kana - | name definite": 0.1
    "phrase_as_predicate kana - | noun construct": 0.14
    "phrase_as_predicate kana - | preposition suffixed": -0.16
    "predicate adjective construct | name definite": 0.11
    "predicate adjective construct | noun construct": -0.14
    "predicate adjective construct | noun indefinite": 0.09
    "predicate adjective definite | noun construct": 0.06
    "predicate adjective definite | noun definite": 0.09
    "predicate adjective definite | noun indefinite": 0.32
    "predicate adjective definite | noun suffixed": -0.07
    "predicate adjective suffixed | name definite": -0.07
    "predicate adjective suffixed | noun construct": -0.28
    "predicate adjective suffixed | noun definite": -0.07
    "predicate adjective suffixed | noun suffixed": 0.07
    "predicate demonstrative definite | noun construct": 0.2
    "predicate demonstrative definite | noun definite": 0.1
    "predicate demonstrative definite | noun indefinite": -0.33
    "predicate demonstrative definite | noun suffixed": -0.15
    "predicate free_relative - | noun construct": 0.1
    "predicate free_relative - | noun indefinite": 0.14
    "predicate name construct | noun construct": -0.07
    "predicate name definite | name definite": -0.18
    "predicate name definite | noun construct": 0.43
    "predicate name definite | noun definite": 0.19
    "predicate name definite | noun indefinite": 0.07
    "predicate name definite | noun suffixed": -0.09
    "predicate noun construct | name construct": -0.08
    "predicate noun construct | noun construct": 0.24
    "predicate noun construct | noun definite": -0.21
    "predicate noun construct | noun indefinite": 0.1
    "predicate noun definite | noun construct": -0.27
    "predicate noun definite | noun definite": 0.12
    "predicate noun definite | noun indefinite": -0.18
    "predicate noun definite | noun suffixed": 0.12
    "predicate noun definite | numeral construct": 0.12
    "predicate noun suffixed | name definite": 0.11
    "predicate noun suffixed | noun definite": -0.18
    "predicate noun suffixed | noun indefinite": 0.14
    "predicate noun suffixed | noun suffixed": -0.09
    "predicate numeral construct | noun construct": 0.06
    "predicate pronoun definite | noun indefinite": -0.67
    "predicate pronoun definite | noun suffixed": 0.32
    "predicate pronoun definite | numeral construct": -0.12
    "predicate relative definite | noun construct": -0.09
    "predicate relative definite | noun indefinite": 0.22
    "predicate relative definite | noun suffixed": 0.14
    "predicate relative definite | numeral suffixed": 0.07
    "predicate_of_inna inna - | adjective construct": -0.16
    "predicate_of_inna inna - | adjective definite": 0.18
    "predicate_of_inna inna - | adjective indefinite": -0.58
    "predicate_of_inna inna - | name definite": 0.08
    "predicate_of_inna inna - | noun construct": 0.14
    "predicate_of_inna inna - | noun definite": 0.35
    "predicate_of_inna inna - | noun indefinite": -0.05
    "predicate_of_inna inna - | noun suffixed": 0.35
    "predicate_of_inna inna - | numeral construct": 0.1
    "predicate_of_inna inna - | numeral definite": 0.07
    "predicate_of_inna inna - | numeral indefinite": 0.08
    "predicate_of_inna inna suffixed | adjective construct": 0.08
    "predicate_of_inna inna suffixed | adjective definite": 0.12
    "predicate_of_inna inna suffixed | adjective indefinite": -0.22
    "predicate_of_inna inna suffixed | name definite": -0.07
    "predicate_of_inna inna suffixed | noun construct": 0.13
    "predicate_of_inna inna suffixed | noun definite": -0.12
    "predicate_of_inna inna suffixed | noun indefinite": -0.2
    "predicate_of_kana kana - | adjective construct": -0.23
    "predicate_of_kana kana - | adjective indefinite": -0.61
    "predicate_of_kana kana - | demonstrative definite": 0.07
    "predicate_of_kana kana - | digits -": -0.08
    "predicate_of_kana kana - | free_relative -": -0.12
    "predicate_of_kana kana - | name definite": 0.2
    "predicate_of_kana kana - | noun construct": 0.23
    "predicate_of_kana kana - | noun definite": 0.17
    "predicate_of_kana kana - | noun suffixed": 0.2
    "predicate_of_kana kana - | numeral indefinite": 0.12
    "predicate_of_kana kana suffixed | noun construct": 0.07
    "preposition preposition - | adjective construct": -0.1
    "preposition preposition - | adjective indefinite": 0.23
    "preposition preposition - | demonstrative definite": -0.21
    "preposition preposition - | digits -": 0.09
    "preposition preposition - | free_relative -": -0.32
    "preposition preposition - | name construct": 0.06
    "preposition preposition - | name definite": -0.07
    "preposition preposition - | noun definite": -0.27
    "preposition preposition - | noun suffixed": 0.1
    "preposition preposition - | numeral construct": 0.1
    "preposition preposition - | numeral definite": 0.07
    "preposition_with_clause preposition - | - -": -0.06
    "preposition_with_clause preposition - | adverb -": 0.14
    "preposition_with_clause preposition - | inna -": -0.19
    "preposition_with_clause preposition - | preposition -": 0.31
    "prohibition - - | imperfect -": 0.25
    "prohibition - - | imperfect suffixed": -0.1
    "qualifier adjective construct | adjective construct": -0.05
    "qualifier adjective definite | adjective construct": 0.07
    "qualifier adjective definite | noun construct": -0.08
    "qualifier adjective definite | noun suffixed": 0.14
    "qualifier adjective indefinite | noun construct": -0.12
    "qualifier name definite | adjective construct": 0.18
    "qualifier name definite | noun suffixed": -0.07
    "qualifier noun construct | adjective construct": 0.18
    "qualifier noun construct | noun construct": 0.12
    "qualifier noun definite | adjective construct": 0.27
    "qualifier noun definite | noun construct": 0.05
    "qualifier noun definite | noun suffixed": -0.19
    "qualifier noun indefinite | adjective construct": -0.2
    "qualifier noun indefinite | noun construct": -0.58
    "qualifier noun indefinite | noun suffixed": 0.13
    "qualifier numeral indefinite | adjective construct": 0.07
    "relative adjective construct | relative definite": -0.21
    "relative adjective definite | relative definite": 0.18
    "relative demonstrative definite | relative definite": -0.07
    "relative foreign definite | relative definite": 0.05
    "relative name definite | relative definite": 0.29
    "relative noun construct | relative definite": -0.2
    "relative noun definite | relative definite": -0.18
    "relative_as_subject relative definite | imperfect suffixed": 0.23
    "relative_as_subject relative definite | kana -": 0.06
    "relative_as_subject relative definite | perfect -": -0.14
    "relative_as_subject relative definite | perfect suffixed": 0.07
    "same_subject imperfect - | imperfect -": -0.28
    "same_subject imperfect - | kana -": 0.15
    "same_subject imperfect - | perfect -": 0.24
    "same_subject imperfect - | perfect suffixed": 0.15
    "same_subject imperfect suffixed | imperfect suffixed": 0.11
    "same_subject perfect - | imperfect -": 0.06
    "same_subject perfect - | kana -": 0.1
    "same_subject perfect - | perfect -": -0.07
    "same_subject perfect - | perfect suffixed": -0.06
    "same_subject perfect suffixed | kana -": 0.07
    "same_subject perfect suffixed | perfect suffixed": -0.09
    "second_object imperfect - | adjective construct": -0.19
    "second_object imperfect - | adjective indefinite": -0.12
    "second_object imperfect - | noun definite": -0.29
    "second_object imperfect - | noun indefinite": 0.17
    "second_object imperfect - | noun suffixed": 0.19
    "second_object imperfect suffixed | noun construct": 0.24
    "second_object imperfect suffixed | noun definite": 0.31
    "second_object imperfect suffixed | noun suffixed": 0.06
    "second_object perfect - | noun construct": -0.23
    "second_object perfect - | noun definite": 0.15
    "second_object perfect - | noun indefinite": -0.6
    "second_object perfect suffixed | adjective construct": 0.19
    "second_object perfect suffixed | noun construct": 0.22
    "second_object perfect suffixed | noun definite": 0.05
    "second_object perfect suffixed | noun indefinite": 0.17
    "second_object perfect suffixed | noun suffixed": 0.12
    "shared_genitive adjective construct | noun construct": 0.1
    "shared_genitive noun construct | adjective construct": 0.1
    "shared_genitive noun construct | noun construct": -0.05
    "shared_genitive numeral construct | numeral construct": 0.09
    "specification adjective definite | noun indefinite": 0.11
    "specification adjective suffixed | noun indefinite": 0.07
    "subject imperfect - | adjective construct": 0.15
    "subject imperfect - | adjective suffixed": 0.05
    "subject imperfect - | demonstrative definite": 0.14
    "subject imperfect - | free_relative -": -0.05
    "subject imperfect - | noun definite": -0.17
    "subject imperfect - | noun indefinite": -0.08
    "subject imperfect - | noun suffixed": -0.17
    "subject imperfect - | numeral construct": -0.13
    "subject imperfect suffixed | adjective definite": 0.07
    "subject imperfect suffixed | demonstrative definite": -0.16
    "subject imperfect suffixed | name construct": 0.08
    "subject imperfect suffixed | name definite": -0.14
    "subject imperfect suffixed | noun construct": 0.07
    "subject imperfect suffixed | noun definite": -0.1
    "subject imperfect suffixed | noun indefinite": 0.16
    "subject imperfect suffixed | noun suffixed": 0.06
    "subject kana - | adjective construct": 0.12
    "subject kana - | adjective definite": -0.22
    "subject kana - | adjective indefinite": 0.26
    "subject kana - | demonstrative definite": -0.12
    "subject kana - | name definite": -0.33
    "subject kana - | noun construct": -0.15
    "subject kana - | noun definite": 0.17
    "subject kana - | noun indefinite": 0.16
    "subject kana - | numeral construct": -0.17
    "subject kana suffixed | noun construct": -0.07
    "subject perfect - | adjective definite": 0.22
    "subject perfect - | demonstrative definite": -0.2
    "subject perfect - | digits -": -0.14
    "subject perfect - | free_relative -": 0.06
    "subject perfect - | name construct": -0.07
    "subject perfect - | name definite": 0.08
    "subject perfect - | noun construct": 0.17
    "subject perfect - | noun definite": -0.15
    "subject perfect - | noun indefinite": -0.05
    "subject perfect - | noun suffixed": -0.1
    "subject perfect - | numeral construct": 0.07
    "subject perfect - | numeral indefinite": 0.13
    "subject perfect - | relative definite": 0.08
    "subject perfect suffixed | adjective indefinite": 0.21
    "subject perfect suffixed | demonstrative definite": 0.08
    "subject perfect suffixed | digits -": 0.07
    "subject perfect suffixed | name definite": 0.17
    "subject perfect suffixed | noun definite": -0.28
    "subject perfect suffixed | noun suffixed": 0.17
    "subject_after_object imperfect - | adjective definite": -0.15
    "subject_after_object imperfect - | adjective indefinite": 0.21
    "subject_after_object imperfect - | name construct": 0.07
    "subject_after_object imperfect - | noun definite": 0.1
    "subject_after_object imperfect - | noun indefinite": 0.22
    "subject_after_object imperfect - | noun suffixed": -0.1
    "subject_after_object imperfect - | numeral construct": 0.14
    "subject_after_object imperfect - | numeral definite": 0.09
    "subject_after_object imperfect - | numeral indefinite": -0.1
    "subject_after_object imperfect suffixed | adjective indefinite": 0.07
    "subject_after_object imperfect suffixed | name construct": -0.12
    "subject_after_object imperfect suffixed | noun construct": -0.18
    "subject_after_object imperfect suffixed | noun definite": -0.1
    "subject_after_object imperfect suffixed | noun indefinite": 0.28
    "subject_after_object imperfect suffixed | noun suffixed": 0.07
    "subject_after_object imperfect suffixed | numeral indefinite": -0.08
    "subject_after_object perfect - | adjective construct": 0.09
    "subject_after_object perfect - | adjective indefinite": 0.24
    "subject_after_object perfect - | name definite": 0.14
    "subject_after_object perfect - | noun construct": -0.07
    "subject_after_object perfect - | noun indefinite": -0.29
    "subject_after_object perfect - | noun suffixed": 0.07
    "subject_after_object perfect - | numeral indefinite": -0.09
    "subject_after_object perfect - | numeral suffixed": -0.11
    "subject_after_object perfect suffixed | adjective definite": 0.09
    "subject_after_object perfect suffixed | adjective indefinite": 0.22
    "subject_after_object perfect suffixed | name construct": -0.17
    "subject_after_object perfect suffixed | name definite": -0.14
    "subject_after_object perfect suffixed | noun indefinite": 0.12
    "subject_after_object perfect suffixed | noun suffixed": -0.07
    "subject_before adjective construct | imperfect -": -0.07
    "subject_before adjective construct | imperfect suffixed": 0.09
    "subject_before adjective construct | kana -": 0.08
    "subject_before adjective definite | imperfect -": -0.45
    "subject_before adjective definite | imperfect suffixed": -0.06
    "subject_before adjective definite | kana -": 0.38
    "subject_before adjective definite | perfect -": 0.2
    "subject_before adjective definite | perfect suffixed": 0.22
    "subject_before adjective indefinite | imperfect -": -0.21
    "subject_before adjective indefinite | imperfect suffixed": 0.11
    "subject_before adjective indefinite | kana -": 0.09
    "subject_before adjective indefinite | perfect -": 0.12
    "subject_before adjective indefinite | perfect suffixed": 0.08
    "subject_before adjective suffixed | imperfect -": 0.09
    "subject_before adjective suffixed | perfect -": -0.06
    "subject_before demonstrative definite | imperfect -": -0.12
    "subject_before demonstrative definite | kana -": 0.18
    "subject_before demonstrative definite | perfect -": 0.18
    "subject_before digits - | imperfect -": 0.07
    "subject_before digits - | kana -": 0.09
    "subject_before digits - | perfect -": 0.09
    "subject_before foreign definite | imperfect -": 0.07
    "subject_before free_relative - | imperfect -": -0.14
    "subject_before free_relative - | imperfect suffixed": -0.07
    "subject_before free_relative - | kana -": 0.15
    "subject_before free_relative - | perfect -": -0.17
    "subject_before name construct | imperfect -": -0.22
    "subject_before name construct | perfect -": -0.07
    "subject_before name definite | imperfect -": 0.29
    "subject_before name definite | kana -": -0.15
    "subject_before name definite | perfect -": -0.24
    "subject_before name definite | perfect suffixed": 0.15
    "subject_before noun construct | imperfect suffixed": -0.21
    "subject_before noun construct | kana -": -0.08
    "subject_before noun construct | perfect -": -0.18
    "subject_before noun construct | perfect suffixed": 0.1
    "subject_before noun definite | kana -": -0.14
    "subject_before noun definite | perfect -": -0.23
    "subject_before noun definite | perfect suffixed": 0.07
    "subject_before noun indefinite | imperfect -": 0.07
    "subject_before noun indefinite | kana -": -0.23
    "subject_before noun indefinite | perfect -": 0.12
    "subject_before noun indefinite | perfect suffixed": -0.12
    "subject_before noun suffixed | imperfect -": 0.12
    "subject_before noun suffixed | imperfect suffixed": -0.06
    "subject_before noun suffixed | kana -": -0.14
    "subject_before noun suffixed | perfect -": 0.14
    "subject_before numeral construct | imperfect suffixed": 0.07
    "subject_before numeral construct | kana -": 0.09
    "subject_before numeral construct | perfect -": -0.07
    "subject_before numeral definite | imperfect -": 0.12
    "subject_before numeral definite | kana -": -0.07
    "subject_before numeral definite | perfect -": 0.08
    "subject_before numeral indefinite | kana -": -0.06
    "subject_before pronoun definite | imperfect -": -0.34
    "subject_before pronoun definite | kana -": -0.09
    "subject_before pronoun definite | perfect -": 0.3
    "subject_before pronoun definite | perfect suffixed": -0.08
    "subject_in_inna inna suffixed | imperfect -": 0.26
    "subject_in_inna inna suffixed | perfect -": -0.23
    "subject_in_inna inna suffixed | perfect suffixed": -0.12
    "subject_of_masculine_verb imperfect suffixed | adjective indefinite": -0.07
    "subject_of_masculine_verb imperfect suffixed | noun suffixed": -0.1
    "subject_of_masculine_verb perfect - | noun definite": 0.17
    "subjunctive - - | imperfect -": -0.1
    "subjunctive - - | imperfect suffixed": -0.12
    "subjunctive - - | kana -": -0.23
    "subjunctive_after_until preposition - | imperfect -": 0.09
    "subjunctive_after_until preposition - | perfect -": -0.12
    "subjunctive_after_until preposition - | perfect suffixed": -0.12
    "teens numeral construct | numeral construct": -0.15
    "time_and_place  | adjective construct": -0.1
    "time_and_place  | adjective definite": 0.42
    "time_and_place  | adjective indefinite": 0.25
    "time_and_place  | noun construct": -0.36
    "time_and_place  | noun definite": -0.07
    "time_and_place  | noun indefinite": 0.16
    "time_and_place  | noun suffixed": 0.08
    "time_and_place  | numeral construct": 0.3
    "time_and_place  | numeral definite": -0.16
    "time_and_place  | numeral indefinite": 0.16
    "title_in_apposition adjective construct | noun definite": -0.07
    "title_in_apposition adjective definite | noun definite": 0.07
    "title_in_apposition adjective definite | noun indefinite": 0.07
    "title_in_apposition adjective indefinite | noun construct": 0.15
    "title_in_apposition adjective indefinite | noun indefinite": -0.12
    "title_in_apposition name construct | adjective definite": 0.09
    "title_in_apposition name construct | noun construct": -0.27
    "title_in_apposition name construct | noun definite": 0.11
    "title_in_apposition name construct | noun indefinite": -0.28
    "title_in_apposition name definite | adjective construct": -0.07
    "title_in_apposition name definite | adjective definite": -0.15
    "title_in_apposition name definite | adjective suffixed": 0.06
    "title_in_apposition name definite | noun construct": -0.17
    "title_in_apposition name definite | noun definite": 0.12
    "title_in_apposition name definite | noun indefinite": 0.58
    "title_in_apposition name definite | noun suffixed": -0.05
    "title_in_apposition name definite | numeral construct": -0.09
    "title_in_apposition noun construct | adjective construct": -0.11
    "title_in_apposition noun construct | adjective indefinite": -0.13
    "title_in_apposition noun construct | noun construct": 0.18
    "title_in_apposition noun construct | noun definite": -0.31
    "title_in_apposition noun construct | noun indefinite": 0.1
    "title_in_apposition noun construct | numeral construct": 0.08
    "title_in_apposition noun construct | numeral indefinite": 0.07
    "title_in_apposition noun definite | adjective construct": -0.09
    "title_in_apposition noun definite | adjective indefinite": 0.08
    "title_in_apposition noun definite | noun construct": -0.05
    "title_in_apposition noun definite | noun definite": -0.29
    "title_in_apposition noun definite | noun indefinite": 0.18
    "title_in_apposition noun definite | noun suffixed": 0.15
    "title_in_apposition noun definite | numeral construct": -0.09
    "title_in_apposition noun indefinite | adjective definite": 0.1
    "title_in_apposition noun indefinite | noun construct": -0.12
    "title_in_apposition noun indefinite | noun definite": 0.08
    "title_in_apposition noun suffixed | adjective indefinite": -0.12
    "title_in_apposition noun suffixed | noun construct": 0.15
    "title_in_apposition noun suffixed | noun suffixed": -0.07
    "topic  | adjective construct": 0.22
    "topic  | adjective definite": 0.33
    "topic  | adjective indefinite": 0.08
    "topic  | adjective suffixed": -0.22
    "topic  | demonstrative definite": -0.08
    "topic  | name definite": -0.26
    "topic  | noun construct": 0.09
    "topic  | noun definite": -0.06
    "topic  | numeral construct": -0.14
    "topic  | numeral indefinite": 0.15
    "topic  | relative definite": -0.06
    "topic_of_quotation  | adjective definite": -0.06
    "topic_of_quotation  | adjective indefinite": -0.05
    "topic_of_quotation  | name definite": 0.17
    "topic_of_quotation  | noun definite": 0.06
    "topic_of_quotation  | noun indefinite": 0.09
    "topic_with_conjunction  | adjective definite": 0.14
    "topic_with_conjunction  | adjective indefinite": -0.11
    "topic_with_conjunction  | demonstrative definite": -0.17
    "topic_with_conjunction  | name definite": 0.09
    "topic_with_conjunction  | noun construct": 0.12
    "topic_with_conjunction  | noun indefinite": 0.1
    "topic_with_conjunction  | noun suffixed": 0.1
    "verb_after_when - - | imperfect -": 0.08
    "verb_as_predicate kana - | imperative -": 0.12
    "verb_as_predicate kana - | kana -": -0.1
    "verb_as_predicate kana - | perfect -": -0.16
    "verb_as_predicate kana - | perfect suffixed": 0.07
    "verb_as_predicate perfect - | imperfect -": 0.09
    "vocative - - | noun construct": -0.22
    "vocative - - | noun indefinite": 0.07
    "without - - | adjective indefinite": 0.06
    "without - - | noun construct": 0.07
    "without - - | noun indefinite": -0.22
  "link |":
    "adjective_after_name  | ": 0.17
    "adjective_as_predicate  | ": 0.12
    "adjective_of_construct  | ": 0.17
    "apposition  | ": 0.18
    "clause_as_object  | ": 0.12
    "condition  | ": 0.22
    "coordinated_verb  | ": 0.14
    "coordinated_verb_after_particle  | ": 0.29
    "coordination  | ": 0.34
    "coordination_after_particle  | ": 0.24
    "counted_otherwise  | ": 0.14
    "counted_plural  | ": -0.23
    "demonstrative  | ": -0.12
    "demonstrative_of_time  | ": -0.19
    "denial  | ": 0.12
    "first_of_teens  | ": 0.11
    "free_relative  | ": 0.07
    "joined_preposition  | ": -0.17
    "late_demonstrative  | ": 0.05
    "late_topic  | ": 0.07
    "manner  | ": 0.15
    "name_in_apposition  | ": 0.43
    "noun_of_inna  | ": -0.29
    "numeral_as_adjective  | ": -0.06
    "object  | ": 0.15
    "object_of_action  | ": 0.17
    "object_of_any_verb  | ": 0.24
    "perfect_after_particle  | ": -0.44
    "phrase_as_predicate  | ": -0.11
    "predicate  | ": 0.17
    "preposition  | ": -0.3
    "preposition_with_clause  | ": 0.17
    "prohibition  | ": 0.21
    "qualifier  | ": 0.06
    "relative  | ": -0.05
    "relative_as_subject  | ": 0.08
    "same_subject  | ": 0.07
    "second_object  | ": 0.13
    "shared_genitive  | ": 0.18
    "specification  | ": 0.12
    "subject  | ": 0.16
    "subject_after_object  | ": -0.06
    "subject_of_masculine_verb  | ": 0.36
    "subjunctive  | ": -0.34
    "subjunctive_after_until  | ": -0.13
    "teens  | ": -0.16
    "time_and_place  | ": 0.07
    "title_in_apposition  | ": 0.08
    "topic  | ": 0.08
    "topic_of_quotation  | ": 0.09
    "topic_with_conjunction  | ": 0.18
    "verb_after_when  | ": 0.08
    "vocative  | ": -0.09
    "without  | ": -0.07
  "link | Case conjoined":
    "adjective  | - -": -0.14
    "adjective_after_name  | Acc -": 0.07
    "adjective_after_name  | Nom -": 0.17
    "adjective_as_predicate  | Nom -": 0.12
    "adjective_of_construct  | Acc -": 0.12
    "adjective_of_construct  | Gen -": 0.17
    "adjective_of_construct  | Nom -": -0.1
    "adverbial_construct  | Acc +": 0.19
    "apposition  | - -": -0.07
    "apposition  | Acc -": 0.05
    "apposition  | Gen -": 0.18
    "clause_as_object  | - -": 0.12
    "condition  | - -": 0.22
    "construct  | - -": -0.06
    "coordinated_verb  | - +": 0.14
    "coordinated_verb_after_particle  | - -": 0.29
    "coordination  | - +": -0.21
    "coordination  | Acc +": 0.15
    "coordination  | Nom +": 0.05
    "coordination_after_particle  | Gen -": -0.11
    "coordination_after_particle  | Nom -": 0.37
    "counted_after_digits  | - -": -0.08
    "counted_otherwise  | Gen -": 0.14
    "counted_plural  | Gen -": -0.23
    "date  | - -": 0.27
    "date  | Gen -": -0.23
    "demonstrative  | Acc -": -0.09
    "demonstrative  | Nom -": -0.11
    "demonstrative_of_time  | Acc -": -0.19
    "denial  | Acc -": 0.12
    "distant_adjective  | Acc -": -0.06
    "distant_adjective  | Nom -": -0.1
    "first_of_teens  | Acc -": 0.11
    "joined_particle_of_mood  | - +": 0.08
    "joined_particle_of_mood  | - -": -0.09
    "joined_preposition  | - +": 0.09
    "joined_preposition  | - -": -0.31
    "joined_preposition  | Gen +": 0.15
    "joined_preposition  | Gen -": -0.14
    "late_topic  | - -": -0.05
    "late_topic  | Nom -": 0.11
    "manner  | Acc +": 0.08
    "manner  | Acc -": 0.08
    "name_in_apposition  | - -": 0.12
    "name_in_apposition  | Gen -": 0.16
    "name_in_apposition  | Nom -": 0.22
    "noun_as_adjective  | Acc -": 0.32
    "noun_as_adjective  | Nom -": -0.13
    "noun_of_inna  | Acc -": -0.27
    "numeral_as_adjective  | Acc -": -0.15
    "numeral_as_adjective  | Nom -": 0.14
    "object  | - -": 0.17
    "object  | Acc -": 0.14
    "object_of_action  | Acc -": 0.17
    "object_of_any_verb  | Acc -": 0.28
    "perfect_after_particle  | - -": -0.44
    "phrase_as_predicate  | - -": -0.28
    "phrase_as_predicate  | Gen -": 0.23
    "predicate  | - -": -0.2
    "predicate  | Nom -": 0.3
    "predicate_of_kana  | - -": -0.09
    "predicate_of_kana  | Acc -": 0.1
    "preposition  | Gen -": -0.33
    "preposition_with_clause  | - -": 0.17
    "prohibition  | - -": 0.21
    "qualifier  | Acc -": 0.21
    "qualifier  | Nom -": -0.11
    "relative  | - +": -0.06
    "relative  | Nom -": 0.07
    "relative_as_subject  | - -": 0.08
    "same_subject  | - -": 0.08
    "second_object  | Acc -": 0.15
    "shared_genitive  | Acc +": 0.1
    "shared_genitive  | Gen +": 0.18
    "shared_genitive  | Nom +": -0.05
    "specification  | Acc -": 0.12
    "subject  | - -": 0.22
    "subject  | Nom -": 0.1
    "subject_after_object  | Nom -": -0.07
    "subject_before  | - +": 0.56
    "subject_before  | - -": -0.34
    "subject_in_inna  | - -": -0.09
    "subject_of_masculine_verb  | Nom -": 0.36
    "subjunctive  | - -": -0.34
    "subjunctive_after_until  | - -": -0.13
    "teens  | Acc -": -0.16
    "time_and_place  | Acc +": 0.16
    "title_in_apposition  | Acc -": 0.11
    "title_in_apposition  | Gen -": 0.16
    "title_in_apposition  | Nom -": -0.21
    "topic  | - -": 0.11
    "topic  | Nom +": -0.12
    "topic  | Nom -": 0.11
    "topic_of_quotation  | Nom -": 0.07
    "topic_with_conjunction  | Nom +": 0.18
    "verb_after_when  | - -": 0.08
    "vocative  | Nom -": -0.07
    "without  | Gen -": -0.07
  "link | particle":
    "adjective_after_name  | -": 0.17
    "adjective_as_predicate  | -": 0.12
    "adjective_of_construct  | -": 0.17
    "apposition  | -": 0.18
    "clause_as_object  | أَنَّ": 0.13
    "clause_as_subject  | أَنْ": -0.22
    "clause_as_subject  | إِنَّ": 0.17
    "condition  | -": 0.22
    "construct  | number": 0.1
    "construct  | tens": 0.06
    "construct  | year": -0.29
    "construct  | ذٰلِكَ": -0.06
    "construct  | مَا": -0.12
    "construct  | مَنْ": 0.21
    "construct  | هٰذَا": -0.07
    "construct_with_clause  | -": 0.15
    "construct_with_clause  | أَنَّ": -0.06
    "construct_with_clause  | أَنْ": -0.07
    "coordinated_verb  | -": 0.14
    "coordinated_verb_after_particle  | -": 0.29
    "coordination  | -": 0.15
    "coordination  | ذٰلِكَ": 0.48
    "coordination  | هٰذَا": 0.2
    "coordination_after_particle  | -": 0.24
    "counted_otherwise  | -": 0.14
    "counted_plural  | -": -0.23
    "demonstrative  | -": -0.12
    "demonstrative_of_time  | هٰذَا": -0.22
    "denial  | -": 0.12
    "first_of_teens  | -": 0.11
    "free_relative  | الَّذِي": 0.07
    "joined_preposition  | -": -0.07
    "joined_preposition  | ذٰلِكَ": 0.14
    "joined_preposition  | مَنْ": -0.2
    "joined_preposition  | هٰذَا": -0.18
    "late_demonstrative  | ذٰلِكَ": 0.18
    "late_demonstrative  | هٰذَا": -0.1
    "late_topic  | -": 0.07
    "manner  | -": 0.15
    "name_in_apposition  | -": 0.43
    "noun_of_inna  | -": -0.17
    "noun_of_inna  | مَنْ": -0.07
    "noun_of_inna  | هٰذَا": -0.11
    "numeral_as_adjective  | -": -0.06
    "object  | -": 0.16
    "object  | few": -0.08
    "object  | number": -0.24
    "object  | year": 0.13
    "object  | ذٰلِكَ": -0.34
    "object  | هٰذَا": 0.16
    "object_of_action  | -": 0.17
    "object_of_any_verb  | -": 0.22
    "perfect_after_particle  | -": -0.44
    "phrase_as_predicate  | -": 0.22
    "phrase_as_predicate  | إِلَى": 0.2
    "phrase_as_predicate  | عَلَى": 0.07
    "phrase_as_predicate  | فِي": -0.1
    "phrase_as_predicate  | لَدَى": -0.06
    "phrase_as_predicate  | لِ": -0.22
    "phrase_as_predicate  | مِنْ": -0.12
    "phrase_as_predicate  | هُنَاكَ": -0.22
    "predicate  | -": 0.17
    "predicate_of_kana  | -": 0.12
    "predicate_of_kana  | number": -0.12
    "predicate_of_kana  | مَنْ": -0.08
    "predicate_of_kana  | هٰذَا": 0.11
    "preposition  | -": -0.13
    "preposition  | number": -0.07
    "preposition  | tens": 0.14
    "preposition  | ذٰلِكَ": -0.12
    "preposition  | مَنْ": -0.29
    "preposition  | هٰذَا": -0.09
    "preposition_with_clause  | -": 0.17
    "preposition_with_clause  | أَنَّ": -0.23
    "preposition_with_clause  | أَنْ": -0.06
    "preposition_with_clause  | بَعْدَ": 0.12
    "preposition_with_clause  | بَيْنَ": -0.1
    "preposition_with_clause  | حَوَالَيْ": -0.14
    "preposition_with_clause  | خِلَالَ": 0.09
    "preposition_with_clause  | دُونَ": 0.15
    "preposition_with_clause  | قَبْلَ": 0.12
    "prohibition  | -": 0.21
    "qualifier  | -": 0.06
    "relative  | الَّذِي": -0.05
    "relative_as_subject  | -": 0.08
    "same_subject  | -": 0.07
    "second_object  | -": 0.13
    "shared_genitive  | -": 0.18
    "specification  | -": 0.12
    "subject  | -": 0.18
    "subject  | few": -0.13
    "subject  | number": 0.07
    "subject  | tens": -0.07
    "subject  | الَّذِي": 0.15
    "subject  | ذٰلِكَ": 0.18
    "subject  | مَنْ": 0.08
    "subject  | هٰذَا": -0.35
    "subject_after_object  | -": -0.06
    "subject_of_masculine_verb  | -": 0.32
    "subject_of_masculine_verb  | ذٰلِكَ": 0.09
    "subjunctive  | -": -0.34
    "subjunctive_after_until  | -": -0.13
    "teens  | -": -0.16
    "time_and_place  | -": 0.07
    "title_in_apposition  | -": 0.08
    "topic  | -": 0.09
    "topic  | الَّذِي": -0.06
    "topic  | ذٰلِكَ": -0.09
    "topic_of_quotation  | -": 0.09
    "topic_with_conjunction  | -": 0.32
    "topic_with_conjunction  | ذٰلِكَ": -0.19
    "verb_after_when  | -": 0.08
    "vocative  | -": -0.09
    "without  | -": -0.07
  "link | role state":
    "adjective  | - definite": 0.23
    "adjective  | - indefinite": -0.72
    "adjective  | elative definite": 0.31
    "adjective  | elative indefinite": 1.29
    "adjective  | human definite": 0.42
    "adjective  | human indefinite": -0.05
    "adjective  | manners definite": 0.1
    "adjective  | manners indefinite": -0.07
    "adjective  | ordinals indefinite": 0.36
    "adjective  | places definite": -0.16
    "adjective  | places indefinite": 0.1
    "adjective  | quantifier definite": 0.3
    "adjective  | quantifier indefinite": -0.32
    "adjective  | times definite": -0.24
    "adjective  | times indefinite": 0.07
    "adjective_after_name  | - definite": -0.09
    "adjective_after_name  | elative definite": 0.09
    "adjective_after_name  | elative indefinite": 0.07
    "adjective_after_name  | human definite": 0.11
    "adjective_after_name  | human indefinite": 0.07
    "adjective_after_name  | manners definite": -0.06
    "adjective_as_predicate  | - construct": 0.23
    "adjective_as_predicate  | - definite": -0.09
    "adjective_as_predicate  | - indefinite": -0.19
    "adjective_as_predicate  | - suffixed": 0.12
    "adjective_as_predicate  | elative construct": 0.14
    "adjective_as_predicate  | elative definite": -0.07
    "adjective_as_predicate  | human definite": 0.13
    "adjective_as_predicate  | human indefinite": 0.2
    "adjective_as_predicate  | manners indefinite": 0.17
    "adjective_as_predicate  | places definite": -0.1
    "adjective_of_construct  | - indefinite": 0.56
    "adjective_of_construct  | elative indefinite": -0.39
    "adjective_of_construct  | human definite": 0.08
    "adjective_of_construct  | manners definite": -0.18
    "adjective_of_construct  | places definite": 0.13
    "adjective_of_construct  | times definite": 0.07
    "adverbial_construct  | elative construct": 0.21
    "adverbial_construct  | elative indefinite": 0.15
    "adverbial_construct  | qualifier construct": -0.24
    "apposition  | - definite": 0.18
    "apposition  | action definite": 0.43
    "apposition  | descriptive definite": -0.21
    "apposition  | human definite": -0.23
    "apposition  | quantifier definite": -0.07
    "apposition  | times definite": 0.31
    "apposition  | titles definite": 0.11
    "apposition  | weekdays definite": -0.27
    "clause_as_object  | - suffixed": 0.09
    "clause_as_subject  | - -": 0.09
    "condition  | - -": 0.11
    "condition  | - suffixed": 0.15
    "construct  | - construct": 0.07
    "construct  | - indefinite": 0.07
    "construct  | - suffixed": 0.26
    "construct  | action construct": -0.1
    "construct  | action definite": -0.53
    "construct  | action indefinite": -0.35
    "construct  | action suffixed": -0.27
    "construct  | circumstances construct": 0.4
    "construct  | circumstances definite": -0.09
    "construct  | circumstances indefinite": 0.12
    "construct  | descriptive construct": 0.28
    "construct  | descriptive definite": -0.4
    "construct  | descriptive indefinite": -0.21
    "construct  | descriptive suffixed": 0.24
    "construct  | elative construct": -0.36
    "construct  | elative indefinite": -0.35
    "construct  | elative suffixed": 0.15
    "construct  | human indefinite": 0.59
    "construct  | human suffixed": -0.15
    "construct  | intensifiers construct": -0.12
    "construct  | kin construct": -0.08
    "construct  | kin definite": 0.2
    "construct  | kin indefinite": 0.09
    "construct  | manners construct": 0.1
    "construct  | manners definite": 0.23
    "construct  | manners indefinite": 0.43
    "construct  | manners suffixed": -0.09
    "construct  | month definite": -0.12
    "construct  | ordinals construct": -0.05
    "construct  | ordinals definite": 0.51
    "construct  | ordinals indefinite": -0.12
    "construct  | places construct": -0.35
    "construct  | places definite": -0.97
    "construct  | places indefinite": 0.22
    "construct  | qualifier construct": 0.61
    "construct  | qualifier definite": 0.06
    "construct  | qualifier indefinite": 0.23
    "construct  | qualifier suffixed": -0.07
    "construct  | quantifier definite": 0.25
    "construct  | quantifier indefinite": 0.49
    "construct  | quantifier suffixed": 0.15
    "construct  | thousands construct": -0.16
    "construct  | thousands definite": 0.16
    "construct  | thousands indefinite": -0.1
    "construct  | times construct": -0.05
    "construct  | times definite": 0.4
    "construct  | times indefinite": -0.35
    "construct  | times suffixed": 0.09
    "construct  | titles construct": 0.18
    "construct  | titles definite": -0.07
    "construct  | titles indefinite": -0.06
    "construct  | weekdays construct": -0.17
    "construct  | weekdays definite": 0.11
    "construct  | weekdays indefinite": -0.23
    "construct  | weekdays suffixed": 0.09
    "construct_with_clause  | - suffixed": 0.07
    "coordinated_verb  | - -": 0.16
    "coordinated_verb_after_particle  | - -": 0.23
    "coordinated_verb_after_particle  | - suffixed": 0.07
    "coordination  | - construct": 0.15
    "coordination  | - definite": 0.1
    "coordination  | - indefinite": -0.06
    "coordination  | - suffixed": 0.17
    "coordination  | action construct": -0.15
    "coordination  | action definite": 0.18
    "coordination  | action suffixed": -0.12
    "coordination  | descriptive construct": -0.27
    "coordination  | descriptive definite": 0.34
    "coordination  | descriptive suffixed": -0.24
    "coordination  | elative construct": 0.06
    "coordination  | elative suffixed": 0.06
    "coordination  | human construct": 0.06
    "coordination  | human definite": 0.07
    "coordination  | human suffixed": 0.34
    "coordination  | kin construct": 0.09
    "coordination  | places construct": -0.08
    "coordination  | places definite": -0.14
    "coordination  | qualifier construct": -0.06
    "coordination  | qualifier suffixed": -0.18
    "coordination  | quantifier construct": 0.07
    "coordination  | quantifier definite": 0.13
    "coordination  | thousands construct": 0.15
    "coordination  | thousands indefinite": 0.14
    "coordination  | times construct": 0.05
    "coordination  | times indefinite": 0.07
    "coordination  | titles construct": -0.09
    "coordination_after_particle  | - construct": -0.1
    "coordination_after_particle  | - definite": 0.28
    "coordination_after_particle  | - indefinite": 0.06
    "coordination_after_particle  | - suffixed": -0.12
    "coordination_after_particle  | action construct": 0.39
    "coordination_after_particle  | action indefinite": -0.14
    "coordination_after_particle  | action suffixed": 0.15
    "coordination_after_particle  | circumstances indefinite": -0.12
    "coordination_after_particle  | human definite": -0.15
    "coordination_after_particle  | human indefinite": -0.1
    "coordination_after_particle  | kin suffixed": 0.07
    "coordination_after_particle  | places suffixed": 0.1
    "coordination_after_particle  | qualifier construct": 0.08
    "coordination_after_particle  | times indefinite": -0.11
    "coordination_after_particle  | titles construct": 0.11
    "counted_after_digits  | - construct": 0.31
    "counted_after_digits  | - definite": 0.06
    "counted_after_digits  | - indefinite": -0.49
    "counted_after_digits  | - suffixed": 0.2
    "counted_after_digits  | action indefinite": 0.12
    "counted_after_digits  | action suffixed": 0.09
    "counted_after_digits  | descriptive indefinite": 0.32
    "counted_after_digits  | human indefinite": -0.2
    "counted_after_digits  | manners definite": -0.12
    "counted_after_digits  | ordinals indefinite": 0.12
    "counted_after_digits  | thousands construct": -0.29
    "counted_after_digits  | thousands indefinite": -0.17
    "counted_after_digits  | times construct": 0.08
    "counted_after_digits  | times definite": 0.09
    "counted_after_digits  | times indefinite": 0.13
    "counted_after_digits  | titles construct": 0.23
    "counted_otherwise  | - construct": 0.15
    "counted_otherwise  | - indefinite": -0.12
    "counted_otherwise  | times indefinite": 0.12
    "counted_plural  | - construct": 0.11
    "counted_plural  | - indefinite": -0.1
    "counted_plural  | human construct": 0.15
    "counted_plural  | human indefinite": -0.3
    "counted_plural  | thousands construct": -0.15
    "counted_plural  | thousands indefinite": 0.15
    "counted_plural  | times construct": 0.17
    "counted_plural  | times indefinite": -0.26
    "counted_plural  | titles construct": 0.07
    "counted_plural  | titles indefinite": -0.07
    "counted_singular  | - indefinite": 0.07
    "counted_singular  | descriptive indefinite": -0.14
    "counted_singular  | human indefinite": -0.1
    "counted_singular  | thousands construct": 0.14
    "counted_singular  | thousands indefinite": 0.24
    "counted_singular  | times indefinite": -0.38
    "date  | month construct": 0.12
    "date  | month definite": -0.12
    "demonstrative  | - definite": -0.1
    "demonstrative  | descriptive definite": -0.24
    "demonstrative  | human definite": 0.13
    "demonstrative  | manners definite": 0.15
    "demonstrative_of_time  | - definite": -0.19
    "denial  | - construct": 0.17
    "distant_adjective  | - indefinite": 0.32
    "distant_adjective  | elative definite": 0.08
    "distant_adjective  | human indefinite": 0.1
    "distant_adjective  | manners definite": 0.22
    "distant_adjective  | manners indefinite": -0.14
    "distant_adjective  | ordinals definite": -0.11
    "distant_adjective  | ordinals indefinite": 0.07
    "distant_adjective  | places definite": 0.07
    "distant_adjective  | quantifier definite": -0.26
    "distant_adjective  | times definite": -0.18
    "exception  | - definite": -0.07
    "exception  | - suffixed": -0.11
    "exception  | human definite": 0.07
    "exception  | human indefinite": -0.06
    "exception  | manners definite": 0.12
    "first_of_teens  | - construct": -0.14
    "first_of_teens  | ordinals definite": 0.12
    "first_of_teens  | weekdays construct": 0.15
    "free_relative  | - definite": 0.07
    "joined_preposition  | - -": -0.23
    "joined_preposition  | - construct": 0.15
    "joined_preposition  | - indefinite": 0.2
    "joined_preposition  | - suffixed": -0.18
    "joined_preposition  | action construct": -0.17
    "joined_preposition  | action definite": 0.15
    "joined_preposition  | action indefinite": 0.11
    "joined_preposition  | circumstances construct": -0.07
    "joined_preposition  | circumstances indefinite": 0.07
    "joined_preposition  | circumstances suffixed": -0.08
    "joined_preposition  | descriptive construct": 0.07
    "joined_preposition  | descriptive definite": 0.09
    "joined_preposition  | descriptive indefinite": -0.39
    "joined_preposition  | descriptive suffixed": -0.09
    "joined_preposition  | elative construct": -0.1
    "joined_preposition  | human construct": 0.31
    "joined_preposition  | human indefinite": -0.32
    "joined_preposition  | human suffixed": 0.12
    "joined_preposition  | kin construct": 0.11
    "joined_preposition  | kin definite": -0.14
    "joined_preposition  | manners construct": -0.17
    "joined_preposition  | manners indefinite": 0.06
    "joined_preposition  | ordinals construct": -0.09
    "joined_preposition  | ordinals indefinite": 0.09
    "joined_preposition  | places construct": 0.06
    "joined_preposition  | places indefinite": -0.06
    "joined_preposition  | qualifier construct": -0.06
    "joined_preposition  | qualifier suffixed": 0.17
    "joined_preposition  | quantifier construct": -0.19
    "joined_preposition  | quantifier indefinite": 0.07
    "joined_preposition  | times definite": -0.08
    "joined_preposition  | times indefinite": -0.16
    "joined_preposition  | titles construct": -0.12
    "joined_preposition  | titles indefinite": 0.12
    "jussive  | - -": -0.06
    "jussive  | manners -": 0.07
    "late_demonstrative  | - definite": 0.05
    "late_noun_of_inna  | - construct": 0.17
    "late_noun_of_inna  | - definite": 0.06
    "late_noun_of_inna  | - indefinite": -0.14
    "late_noun_of_inna  | action construct": 0.15
    "late_noun_of_inna  | action indefinite": 0.08
    "late_noun_of_inna  | descriptive definite": 0.14
    "late_noun_of_inna  | human indefinite": -0.15
    "late_noun_of_inna  | quantifier construct": -0.07
    "late_noun_of_inna  | thousands construct": -0.13
    "late_noun_of_inna  | times definite": -0.15
    "late_topic  | - construct": 0.26
    "late_topic  | - definite": 0.24
    "late_topic  | - indefinite": -0.27
    "late_topic  | - suffixed": -0.35
    "late_topic  | action definite": -0.23
    "late_topic  | action indefinite": -0.08
    "late_topic  | action suffixed": 0.21
    "late_topic  | circumstances indefinite": -0.29
    "late_topic  | circumstances suffixed": 0.08
    "late_topic  | descriptive construct": 0.14
    "late_topic  | descriptive definite": 0.16
    "late_topic  | descriptive suffixed": 0.08
    "late_topic  | elative construct": 0.07
    "late_topic  | elative suffixed": -0.12
    "late_topic  | human construct": 0.11
    "late_topic  | human definite": 0.35
    "late_topic  | human indefinite": 0.14
    "late_topic  | manners definite": -0.18
    "late_topic  | manners indefinite": 0.21
    "late_topic  | month definite": 0.06
    "late_topic  | ordinals definite": -0.07
    "late_topic  | ordinals suffixed": -0.15
    "late_topic  | qualifier construct": -0.43
    "late_topic  | qualifier suffixed": -0.15
    "late_topic  | quantifier construct": -0.12
    "late_topic  | quantifier indefinite": -0.07
    "late_topic  | thousands construct": 0.15
    "late_topic  | thousands indefinite": 0.09
    "late_topic  | times indefinite": 0.09
    "late_topic  | titles construct": 0.12
    "late_topic  | weekdays construct": -0.15
    "manner  | - indefinite": 0.21
    "manner  | descriptive indefinite": 0.48
    "manner  | elative indefinite": -0.14
    "manner  | human indefinite": 0.24
    "manner  | manners indefinite": -0.84
    "manner  | ordinals indefinite": -0.15
    "manner  | places indefinite": 0.06
    "manner  | quantifier indefinite": -0.14
    "manner  | thousands indefinite": -0.07
    "manner  | titles indefinite": 0.14
    "name_in_apposition  | - construct": 0.09
    "name_in_apposition  | - definite": 0.26
    "name_in_apposition  | human definite": 0.13
    "name_in_apposition  | kin construct": 0.1
    "name_in_apposition  | kin indefinite": -0.11
    "name_in_apposition  | titles definite": 0.13
    "noun_as_adjective  | human indefinite": -0.13
    "noun_as_adjective  | titles definite": 0.08
    "noun_as_adjective  | titles indefinite": 0.23
    "noun_of_inna  | - -": -0.12
    "noun_of_inna  | - construct": 0.25
    "noun_of_inna  | - indefinite": 0.12
    "noun_of_inna  | - suffixed": 0.07
    "noun_of_inna  | action indefinite": 0.14
    "noun_of_inna  | descriptive construct": -0.35
    "noun_of_inna  | descriptive definite": -0.24
    "noun_of_inna  | descriptive suffixed": 0.1
    "noun_of_inna  | elative construct": -0.14
    "noun_of_inna  | elative indefinite": -0.09
    "noun_of_inna  | elative suffixed": -0.08
    "noun_of_inna  | human indefinite": -0.06
    "noun_of_inna  | places construct": 0.09
    "noun_of_inna  | places definite": -0.14
    "noun_of_inna  | quantifier construct": -0.06
    "noun_of_inna  | titles construct": -0.12
    "noun_of_inna  | titles indefinite": 0.16
    "numeral_as_adjective  | - indefinite": -0.26
    "numeral_as_adjective  | thousands indefinite": 0.14
    "numeral_as_adjective  | weekdays indefinite": 0.19
    "object  | - -": -0.06
    "object  | - construct": -0.1
    "object  | - indefinite": -0.23
    "object  | - suffixed": -0.06
    "object  | action construct": -0.12
    "object  | action indefinite": -0.07
    "object  | action suffixed": 0.06
    "object  | circumstances construct": -0.07
    "object  | circumstances indefinite": -0.12
    "object  | descriptive construct": 0.14
    "object  | descriptive definite": 0.1
    "object  | descriptive indefinite": 0.14
    "object  | descriptive suffixed": -0.44
    "object  | elative construct": -0.05
    "object  | elative definite": 0.07
    "object  | elative indefinite": -0.09
    "object  | human construct": 0.36
    "object  | human indefinite": 0.27
    "object  | human suffixed": -0.15
    "object  | intensifiers construct": -0.07
    "object  | kin construct": 0.27
    "object  | kin definite": -0.1
    "object  | manners construct": 0.12
    "object  | manners definite": 0.06
    "object  | manners suffixed": -0.13
    "object  | ordinals definite": -0.11
    "object  | places suffixed": 0.11
    "object  | qualifier suffixed": 0.33
    "object  | quantifier definite": 0.52
    "object  | quantifier indefinite": 0.05
    "object  | quantifier suffixed": 0.21
    "object  | thousands construct": -0.29
    "object  | times definite": -0.06
    "object  | times indefinite": 0.15
    "object  | times suffixed": -0.05
    "object  | titles construct": 0.21
    "object  | titles definite": -0.06
    "object  | titles indefinite": -0.07
    "object  | weekdays construct": 0.1
    "object  | weekdays definite": 0.08
    "object  | weekdays indefinite": 0.09
    "object_of_action  | - definite": -0.21
    "object_of_action  | - indefinite": 0.28
    "object_of_action  | - suffixed": 0.1
    "object_of_action  | action construct": 0.2
    "object_of_action  | action definite": 0.18
    "object_of_action  | action indefinite": -0.11
    "object_of_action  | action suffixed": -0.28
    "object_of_action  | descriptive definite": 0.07
    "object_of_action  | human construct": 0.14
    "object_of_action  | human indefinite": -0.07
    "object_of_action  | kin construct": 0.08
    "object_of_action  | manners suffixed": -0.09
    "object_of_action  | quantifier construct": -0.07
    "object_of_any_verb  | - definite": 0.17
    "object_of_any_verb  | - suffixed": 0.22
    "object_of_any_verb  | action definite": 0.06
    "object_of_any_verb  | action indefinite": -0.2
    "object_of_any_verb  | action suffixed": -0.09
    "object_of_any_verb  | descriptive construct": 0.13
    "object_of_any_verb  | descriptive definite": -0.07
    "object_of_any_verb  | descriptive indefinite": 0.09
    "object_of_any_verb  | human definite": 0.14
    "object_of_any_verb  | human indefinite": 0.08
    "object_of_any_verb  | manners indefinite": -0.22
    "object_of_any_verb  | quantifier construct": -0.1
    "only  | - definite": 0.1
    "only  | - indefinite": 0.08
    "only  | - suffixed": 0.11
    "only  | human definite": -0.07
    "only  | manners definite": -0.12
    "only  | manners indefinite": -0.15
    "perfect_after_particle  | - -": -0.6
    "perfect_after_particle  | - suffixed": 0.18
    "phrase_as_predicate  | - -": -0.15
    "phrase_as_predicate  | - construct": 0.1
    "phrase_as_predicate  | - definite": 0.26
    "phrase_as_predicate  | - suffixed": -0.19
    "phrase_as_predicate  | action definite": -0.14
    "phrase_as_predicate  | descriptive definite": -0.07
    "predicate  | - construct": 0.17
    "predicate  | - definite": 0.18
    "predicate  | - indefinite": -0.15
    "predicate  | action construct": 0.12
    "predicate  | action definite": -0.07
    "predicate  | action suffixed": 0.21
    "predicate  | circumstances suffixed": -0.15
    "predicate  | descriptive construct": -0.26
    "predicate  | descriptive indefinite": -0.15
    "predicate  | descriptive suffixed": -0.07
    "predicate  | human construct": -0.12
    "predicate  | human definite": 0.07
    "predicate  | human indefinite": -0.1
    "predicate  | kin construct": 0.2
    "predicate  | kin definite": -0.23
    "predicate  | manners construct": 0.07
    "predicate  | manners indefinite": 0.07
    "predicate  | manners suffixed": 0.09
    "predicate  | ordinals definite": -0.08
    "predicate  | qualifier construct": 0.09
    "predicate  | quantifier construct": 0.08
    "predicate  | quantifier indefinite": -0.14
    "predicate  | thousands suffixed": 0.07
    "predicate  | times construct": -0.11
    "predicate  | times indefinite": 0.15
    "predicate  | titles definite": -0.3
    "predicate  | titles indefinite": -0.05
    "predicate  | weekdays definite": 0.09
    "predicate  | weekdays indefinite": 0.06
    "predicate_of_inna  | - construct": 0.2
    "predicate_of_inna  | - definite": 0.37
    "predicate_of_inna  | - indefinite": -0.44
    "predicate_of_inna  | - suffixed": 0.22
    "predicate_of_inna  | action construct": 0.26
    "predicate_of_inna  | action indefinite": -0.14
    "predicate_of_inna  | circumstances construct": -0.11
    "predicate_of_inna  | descriptive construct": 0.35
    "predicate_of_inna  | elative construct": -0.08
    "predicate_of_inna  | elative indefinite": -0.07
    "predicate_of_inna  | human construct": 0.23
    "predicate_of_inna  | human definite": 0.16
    "predicate_of_inna  | human indefinite": -0.56
    "predicate_of_inna  | manners indefinite": -0.08
    "predicate_of_inna  | ordinals construct": -0.07
    "predicate_of_inna  | places indefinite": 0.11
    "predicate_of_inna  | qualifier construct": -0.36
    "predicate_of_inna  | quantifier indefinite": 0.18
    "predicate_of_inna  | quantifier suffixed": 0.15
    "predicate_of_inna  | times construct": -0.15
    "predicate_of_inna  | times definite": -0.09
    "predicate_of_inna  | times indefinite": 0.12
    "predicate_of_inna  | titles indefinite": -0.07
    "predicate_of_kana  | - -": -0.2
    "predicate_of_kana  | - construct": 0.24
    "predicate_of_kana  | - definite": 0.45
    "predicate_of_kana  | - indefinite": -0.23
    "predicate_of_kana  | - suffixed": 0.17
    "predicate_of_kana  | action construct": 0.46
    "predicate_of_kana  | action definite": 0.06
    "predicate_of_kana  | action indefinite": 0.33
    "predicate_of_kana  | circumstances construct": 0.06
    "predicate_of_kana  | descriptive construct": -0.33
    "predicate_of_kana  | descriptive definite": 0.08
    "predicate_of_kana  | descriptive indefinite": -0.15
    "predicate_of_kana  | elative construct": 0.12
    "predicate_of_kana  | elative definite": -0.12
    "predicate_of_kana  | elative indefinite": -0.18
    "predicate_of_kana  | human construct": -0.21
    "predicate_of_kana  | human indefinite": -0.23
    "predicate_of_kana  | ordinals construct": -0.22
    "predicate_of_kana  | ordinals definite": -0.08
    "predicate_of_kana  | qualifier construct": 0.06
    "predicate_of_kana  | quantifier construct": 0.12
    "predicate_of_kana  | titles construct": -0.14
    "predicate_of_kana  | weekdays construct": -0.17
    "predicate_of_kana  | weekdays indefinite": 0.09
    "preposition  | - -": -0.21
    "preposition  | - construct": -0.15
    "preposition  | - definite": -0.1
    "preposition  | - suffixed": -0.23
    "preposition  | action construct": 0.1
    "preposition  | action definite": 0.15
    "preposition  | action indefinite": 0.05
    "preposition  | action suffixed": -0.08
    "preposition  | circumstances indefinite": 0.12
    "preposition  | descriptive construct": 0.33
    "preposition  | descriptive definite": 0.43
    "preposition  | descriptive indefinite": -0.28
    "preposition  | descriptive suffixed": 0.09
    "preposition  | elative construct": 0.15
    "preposition  | elative definite": -0.09
    "preposition  | elative indefinite": -0.17
    "preposition  | human construct": 0.12
    "preposition  | human definite": -0.06
    "preposition  | human indefinite": 0.27
    "preposition  | human suffixed": 0.2
    "preposition  | intensifiers indefinite": -0.06
    "preposition  | kin indefinite": -0.13
    "preposition  | kin suffixed": -0.14
    "preposition  | manners construct": -0.09
    "preposition  | manners indefinite": 0.21
    "preposition  | month construct": 0.33
    "preposition  | month definite": -0.31
    "preposition  | places construct": -0.08
    "preposition  | places indefinite": 0.08
    "preposition  | quantifier construct": -0.15
    "preposition  | quantifier suffixed": 0.12
    "preposition  | thousands construct": -0.08
    "preposition  | thousands suffixed": 0.11
    "preposition  | times construct": -0.06
    "preposition  | times definite": -0.53
    "preposition  | times indefinite": -0.08
    "preposition  | titles construct": 0.1
    "preposition  | titles indefinite": -0.12
    "preposition  | titles suffixed": 0.18
    "preposition_with_clause  | - -": 0.18
    "prohibition  | - -": 0.25
    "prohibition  | - suffixed": -0.1
    "qualifier  | - construct": 0.15
    "qualifier  | elative construct": 0.18
    "qualifier  | manners construct": -0.14
    "qualifier  | ordinals construct": 0.1
    "qualifier  | places construct": 0.11
    "qualifier  | qualifier construct": -0.47
    "qualifier  | qualifier indefinite": 0.14
    "qualifier  | qualifier suffixed": 0.3
    "qualifier  | quantifier construct": 0.09
    "qualifier  | quantifier suffixed": -0.21
    "relative  | - definite": -0.05
    "relative_as_subject  | - -": -0.09
    "relative_as_subject  | - suffixed": 0.28
    "same_subject  | - suffixed": 0.08
    "second_object  | - construct": 0.15
    "second_object  | - definite": 0.21
    "second_object  | - suffixed": 0.24
    "second_object  | action indefinite": 0.22
    "second_object  | action suffixed": 0.1
    "second_object  | descriptive definite": 0.16
    "second_object  | descriptive indefinite": -0.11
    "second_object  | elative construct": -0.11
    "second_object  | human construct": 0.18
    "second_object  | human definite": -0.07
    "second_object  | human indefinite": -0.41
    "second_object  | manners indefinite": -0.1
    "second_object  | ordinals definite": -0.18
    "second_object  | quantifier construct": -0.07
    "second_object  | times indefinite": -0.07
    "shared_genitive  | - construct": 0.18
    "shared_genitive  | action construct": -0.14
    "shared_genitive  | descriptive construct": 0.11
    "shared_genitive  | human construct": 0.08
    "shared_genitive  | titles construct": 0.09
    "specification  | - indefinite": -0.2
    "specification  | action indefinite": -0.05
    "specification  | descriptive indefinite": 0.32
    "specification  | human indefinite": 0.07
    "subject  | - -": -0.12
    "subject  | - construct": -0.22
    "subject  | - definite": -0.23
    "subject  | - indefinite": 0.42
    "subject  | - suffixed": -0.05
    "subject  | action definite": -0.1
    "subject  | action indefinite": 0.12
    "subject  | action suffixed": 0.16
    "subject  | circumstances definite": 0.08
    "subject  | circumstances indefinite": -0.06
    "subject  | descriptive construct": 0.12
    "subject  | descriptive definite": 0.1
    "subject  | descriptive indefinite": 0.09
    "subject  | descriptive suffixed": 0.19
    "subject  | elative construct": 0.18
    "subject  | elative indefinite": -0.32
    "subject  | human construct": 0.24
    "subject  | human definite": -0.09
    "subject  | human indefinite": -0.15
    "subject  | human suffixed": -0.18
    "subject  | kin construct": 0.17
    "subject  | kin definite": 0.07
    "subject  | manners construct": 0.07
    "subject  | manners definite": -0.15
    "subject  | manners indefinite": 0.28
    "subject  | ordinals definite": 0.12
    "subject  | qualifier suffixed": -0.26
    "subject  | quantifier definite": -0.3
    "subject  | quantifier indefinite": -0.15
    "subject  | thousands indefinite": 0.09
    "subject  | times definite": 0.21
    "subject  | times indefinite": 0.1
    "subject  | titles construct": 0.17
    "subject  | titles definite": -0.19
    "subject  | titles indefinite": 0.06
    "subject  | titles suffixed": -0.1
    "subject  | weekdays construct": -0.16
    "subject  | weekdays definite": 0.21
    "subject_after_object  | - construct": 0.12
    "subject_after_object  | - definite": -0.17
    "subject_after_object  | - suffixed": 0.28
    "subject_after_object  | action construct": -0.27
    "subject_after_object  | action definite": 0.12
    "subject_after_object  | action indefinite": 0.28
    "subject_after_object  | action suffixed": -0.54
    "subject_after_object  | circumstances construct": 0.1
    "subject_after_object  | circumstances definite": -0.1
    "subject_after_object  | circumstances suffixed": 0.07
    "subject_after_object  | descriptive construct": -0.4
    "subject_after_object  | descriptive suffixed": 0.11
    "subject_after_object  | elative construct": 0.05
    "subject_after_object  | elative definite": -0.15
    "subject_after_object  | elative indefinite": -0.09
    "subject_after_object  | human construct": 0.09
    "subject_after_object  | human definite": -0.05
    "subject_after_object  | human suffixed": 0.14
    "subject_after_object  | kin construct": -0.28
    "subject_after_object  | kin indefinite": 0.06
    "subject_after_object  | manners indefinite": 0.24
    "subject_after_object  | ordinals construct": -0.06
    "subject_after_object  | ordinals definite": 0.17
    "subject_after_object  | ordinals indefinite": 0.12
    "subject_after_object  | qualifier construct": 0.12
    "subject_after_object  | qualifier suffixed": -0.18
    "subject_after_object  | quantifier construct": 0.15
    "subject_after_object  | quantifier definite": -0.38
    "subject_after_object  | quantifier suffixed": -0.2
    "subject_after_object  | thousands construct": 0.19
    "subject_after_object  | thousands indefinite": 0.07
    "subject_after_object  | times construct": 0.45
    "subject_after_object  | times definite": 0.32
    "subject_after_object  | times indefinite": 0.21
    "subject_after_object  | times suffixed": 0.08
    "subject_after_object  | titles construct": -0.21
    "subject_after_object  | titles definite": 0.06
    "subject_after_object  | titles indefinite": -0.07
    "subject_after_object  | weekdays definite": 0.1
    "subject_after_object  | weekdays indefinite": -0.3
    "subject_after_object  | weekdays suffixed": -0.11
    "subject_before  | - -": -0.1
    "subject_before  | - suffixed": 0.12
    "subject_before  | circumstances -": -0.17
    "subject_before  | kin -": 0.14
    "subject_before  | manners suffixed": 0.14
    "subject_before  | ordinals suffixed": 0.07
    "subject_in_inna  | - -": 0.07
    "subject_in_inna  | - suffixed": -0.08
    "subject_in_inna  | manners -": -0.07
    "subject_of_masculine_verb  | - construct": 0.1
    "subject_of_masculine_verb  | - definite": 0.14
    "subject_of_masculine_verb  | - indefinite": 0.09
    "subject_of_masculine_verb  | descriptive definite": 0.14
    "subject_of_masculine_verb  | times construct": -0.07
    "subjunctive  | - -": -0.27
    "subjunctive  | - suffixed": -0.12
    "subjunctive_after_until  | - suffixed": -0.12
    "subjunctive_after_until  | manners -": -0.08
    "teens  | - construct": -0.16
    "time_and_place  | circumstances construct": -0.07
    "time_and_place  | circumstances definite": 0.48
    "time_and_place  | places construct": -0.28
    "time_and_place  | places definite": 0.3
    "time_and_place  | places indefinite": 0.2
    "time_and_place  | places suffixed": -0.06
    "time_and_place  | times construct": -0.15
    "time_and_place  | times definite": -0.25
    "time_and_place  | times indefinite": 0.2
    "time_and_place  | times suffixed": 0.15
    "time_and_place  | weekdays construct": 0.3
    "time_and_place  | weekdays definite": -0.13
    "time_and_place  | weekdays indefinite": 0.16
    "title_in_apposition  | - construct": 0.06
    "title_in_apposition  | - definite": 0.05
    "title_in_apposition  | - suffixed": 0.17
    "title_in_apposition  | action construct": 0.17
    "title_in_apposition  | action definite": 0.22
    "title_in_apposition  | action indefinite": 0.09
    "title_in_apposition  | circumstances definite": -0.07
    "title_in_apposition  | descriptive definite": -0.36
    "title_in_apposition  | descriptive indefinite": 0.12
    "title_in_apposition  | elative construct": -0.14
    "title_in_apposition  | elative indefinite": 0.17
    "title_in_apposition  | human construct": -0.05
    "title_in_apposition  | human definite": -0.12
    "title_in_apposition  | human indefinite": 0.22
    "title_in_apposition  | human suffixed": -0.16
    "title_in_apposition  | kin construct": 0.06
    "title_in_apposition  | kin indefinite": -0.08
    "title_in_apposition  | manners construct": 0.07
    "title_in_apposition  | manners indefinite": 0.1
    "title_in_apposition  | ordinals construct": -0.14
    "title_in_apposition  | ordinals definite": -0.12
    "title_in_apposition  | places definite": 0.1
    "title_in_apposition  | places indefinite": -0.06
    "title_in_apposition  | quantifier construct": 0.12
    "title_in_apposition  | times definite": 0.22
    "title_in_apposition  | titles construct": -0.58
    "title_in_apposition  | titles definite": -0.07
    "title_in_apposition  | weekdays construct": -0.06
    "topic  | - construct": 0.14
    "topic  | - indefinite": 0.07
    "topic  | - suffixed": -0.14
    "topic  | action definite": 0.17
    "topic  | action indefinite": -0.24
    "topic  | action suffixed": 0.33
    "topic  | circumstances construct": -0.12
    "topic  | circumstances definite": -0.14
    "topic  | circumstances indefinite": 0.12
    "topic  | circumstances suffixed": -0.13
    "topic  | descriptive construct": 0.08
    "topic  | descriptive definite": -0.1
    "topic  | descriptive indefinite": -0.12
    "topic  | descriptive suffixed": 0.23
    "topic  | elative definite": -0.14
    "topic  | elative indefinite": -0.12
    "topic  | elative suffixed": -0.23
    "topic  | human definite": 0.28
    "topic  | human indefinite": 0.13
    "topic  | human suffixed": -0.1
    "topic  | kin construct": 0.05
    "topic  | kin definite": 0.15
    "topic  | kin suffixed": -0.05
    "topic  | manners indefinite": 0.12
    "topic  | month definite": 0.05
    "topic  | ordinals suffixed": 0.06
    "topic  | places construct": -0.17
    "topic  | places definite": -0.27
    "topic  | places indefinite": 0.12
    "topic  | qualifier construct": 0.24
    "topic  | qualifier definite": -0.1
    "topic  | quantifier construct": -0.07
    "topic  | quantifier indefinite": 0.3
    "topic  | thousands construct": 0.27
    "topic  | times construct": -0.14
    "topic  | times definite": -0.23
    "topic  | titles construct": -0.16
    "topic  | titles definite": 0.21
    "topic  | weekdays definite": -0.07
    "topic_of_quotation  | - definite": -0.22
    "topic_of_quotation  | - indefinite": 0.06
    "topic_of_quotation  | - suffixed": 0.08
    "topic_of_quotation  | action definite": 0.12
    "topic_of_quotation  | action indefinite": 0.06
    "topic_of_quotation  | action suffixed": 0.14
    "topic_of_quotation  | descriptive indefinite": -0.09
    "topic_of_quotation  | elative construct": 0.07
    "topic_of_quotation  | human definite": 0.23
    "topic_of_quotation  | human suffixed": -0.21
    "topic_of_quotation  | manners indefinite": -0.07
    "topic_of_quotation  | ordinals construct": -0.06
    "topic_of_quotation  | qualifier construct": -0.08
    "topic_with_conjunction  | - construct": 0.1
    "topic_with_conjunction  | - definite": 0.16
    "topic_with_conjunction  | action construct": 0.09
    "topic_with_conjunction  | action definite": -0.06
    "topic_with_conjunction  | action indefinite": 0.07
    "topic_with_conjunction  | action suffixed": 0.1
    "topic_with_conjunction  | descriptive definite": -0.14
    "topic_with_conjunction  | elative construct": -0.09
    "topic_with_conjunction  | human construct": 0.09
    "topic_with_conjunction  | human definite": -0.07
    "topic_with_conjunction  | qualifier suffixed": 0.07
    "topic_with_conjunction  | thousands construct": -0.07
    "topic_with_conjunction  | thousands indefinite": -0.07
    "topic_with_conjunction  | times construct": -0.07
    "verb_after_when  | - -": 0.08
    "verb_as_predicate  | - suffixed": 0.07
    "vocative  | - construct": -0.15
    "vocative  | human construct": -0.07
    "vocative  | human indefinite": 0.07
    "without  | - construct": 0.07
    "without  | - indefinite": -0.1
    "without  | descriptive indefinite": -0.07
  "link | tag state":
    "adjective  | adjective definite": 0.33
    "adjective  | adjective indefinite": -0.31
    "adjective  | name definite": 0.13
    "adjective_after_name  | adjective indefinite": 0.2
    "adjective_as_predicate  | adjective construct": 0.29
    "adjective_as_predicate  | adjective suffixed": 0.13
    "adjective_of_construct  | adjective definite": -0.07
    "adjective_of_construct  | adjective indefinite": 0.28
    "adverbial_construct  | adjective construct": 0.21
    "adverbial_construct  | adjective indefinite": 0.15
    "adverbial_construct  | noun construct": -0.24
    "apposition  | noun definite": 0.3
    "apposition  | numeral definite": -0.27
    "clause_as_object  | inna suffixed": 0.09
    "clause_as_subject  | - -": -0.22
    "clause_as_subject  | inna -": 0.26
    "condition  | imperfect -": 0.22
    "condition  | imperfect suffixed": 0.15
    "condition  | kana -": -0.13
    "construct  | adjective construct": -0.06
    "construct  | adjective indefinite": 0.58
    "construct  | adjective suffixed": 0.1
    "construct  | demonstrative definite": -0.1
    "construct  | digits -": -0.07
    "construct  | free_relative -": 0.09
    "construct  | name construct": -0.13
    "construct  | name definite": -0.26
    "construct  | noun indefinite": -0.12
    "construct  | noun suffixed": 0.14
    "construct  | numeral construct": -0.23
    "construct  | numeral definite": 0.16
    "construct  | numeral indefinite": 0.05
    "construct  | numeral suffixed": 0.09
    "construct_with_clause  | - -": -0.07
    "construct_with_clause  | adverb -": -0.21
    "construct_with_clause  | imperfect -": 0.4
    "construct_with_clause  | inna -": -0.06
    "construct_with_clause  | kana -": 0.1
    "construct_with_clause  | perfect -": -0.12
    "coordinated_verb  | imperfect -": 0.13
    "coordinated_verb  | kana -": 0.06
    "coordinated_verb_after_particle  | imperfect -": 0.23
    "coordinated_verb_after_particle  | imperfect suffixed": 0.07
    "coordination  | adjective construct": -0.15
    "coordination  | adjective definite": 0.11
    "coordination  | adjective suffixed": 0.24
    "coordination  | demonstrative definite": 0.62
    "coordination  | name construct": 0.07
    "coordination  | name definite": -0.14
    "coordination  | noun definite": 0.12
    "coordination  | noun indefinite": 0.16
    "coordination  | noun suffixed": -0.08
    "coordination  | numeral indefinite": 0.07
    "coordination_after_particle  | adjective indefinite": -0.14
    "coordination_after_particle  | noun construct": 0.36
    "coordination_after_particle  | noun definite": 0.07
    "coordination_after_particle  | noun indefinite": -0.16
    "coordination_after_particle  | noun suffixed": 0.18
    "counted_after_digits  | adjective definite": -0.12
    "counted_after_digits  | adjective indefinite": 0.21
    "counted_after_digits  | noun definite": 0.13
    "counted_after_digits  | noun indefinite": -0.32
    "counted_after_digits  | noun suffixed": 0.28
    "counted_otherwise  | numeral construct": 0.12
    "counted_plural  | adjective indefinite": -0.28
    "counted_plural  | noun construct": 0.35
    "counted_plural  | noun indefinite": -0.32
    "counted_plural  | numeral construct": -0.09
    "counted_plural  | numeral indefinite": 0.09
    "counted_singular  | adjective indefinite": 0.14
    "counted_singular  | noun construct": 0.21
    "counted_singular  | noun indefinite": -0.23
    "counted_singular  | numeral construct": -0.1
    "date  | name definite": -0.12
    "date  | noun construct": 0.08
    "demonstrative  | adjective definite": 0.24
    "demonstrative  | name definite": 0.08
    "demonstrative  | noun definite": -0.39
    "demonstrative_of_time  | demonstrative definite": -0.19
    "denial  | adjective construct": 0.11
    "distant_adjective  | adjective definite": -0.22
    "distant_adjective  | adjective indefinite": 0.35
    "distant_adjective  | name definite": 0.12
    "exception  | adjective definite": 0.06
    "exception  | noun indefinite": -0.07
    "exception  | noun suffixed": -0.11
    "first_of_teens  | adjective definite": 0.12
    "free_relative  | relative definite": 0.07
    "joined_particle_of_mood  | imperfect -": 0.12
    "joined_particle_of_mood  | kana -": -0.12
    "joined_preposition  | adjective construct": -0.09
    "joined_preposition  | adjective definite": 0.07
    "joined_preposition  | adjective indefinite": 0.34
    "joined_preposition  | adjective suffixed": 0.06
    "joined_preposition  | free_relative -": -0.2
    "joined_preposition  | name construct": 0.2
    "joined_preposition  | noun indefinite": -0.06
    "joined_preposition  | noun suffixed": -0.14
    "joined_preposition  | numeral construct": -0.08
    "joined_preposition  | numeral definite": -0.09
    "jussive  | imperfect -": 0.06
    "jussive  | kana -": -0.09
    "late_demonstrative  | demonstrative definite": 0.05
    "late_noun_of_inna  | noun construct": 0.27
    "late_noun_of_inna  | noun indefinite": -0.18
    "late_noun_of_inna  | numeral construct": -0.13
    "late_topic  | adjective construct": -0.06
    "late_topic  | adjective definite": -0.12
    "late_topic  | adjective indefinite": 0.2
    "late_topic  | adjective suffixed": -0.25
    "late_topic  | noun construct": 0.32
    "late_topic  | noun definite": 0.25
    "late_topic  | noun indefinite": -0.19
    "late_topic  | noun suffixed": -0.15
    "late_topic  | numeral construct": -0.05
    "late_topic  | numeral definite": 0.09
    "late_topic  | numeral indefinite": -0.27
    "manner  | adjective indefinite": -0.21
    "manner  | noun indefinite": 0.23
    "name_in_apposition  | name construct": 0.14
    "name_in_apposition  | name definite": 0.3
    "name_in_apposition  | noun construct": 0.1
    "name_in_apposition  | noun definite": 0.13
    "name_in_apposition  | noun indefinite": -0.11
    "noun_of_inna  | adjective definite": 0.06
    "noun_of_inna  | adjective indefinite": 0.1
    "noun_of_inna  | demonstrative definite": -0.11
    "noun_of_inna  | free_relative -": -0.12
    "noun_of_inna  | name definite": -0.17
    "noun_of_inna  | noun construct": -0.19
    "noun_of_inna  | noun definite": -0.23
    "noun_of_inna  | noun indefinite": 0.27
    "noun_of_inna  | noun suffixed": 0.14
    "numeral_as_adjective  | numeral indefinite": -0.06
    "object  | adjective construct": 0.11
    "object  | adjective definite": 0.23
    "object  | adjective indefinite": 0.25
    "object  | adjective suffixed": 0.18
    "object  | demonstrative definite": -0.14
    "object  | digits -": -0.15
    "object  | free_relative -": 0.08
    "object  | name construct": 0.05
    "object  | noun definite": 0.06
    "object  | noun indefinite": -0.14
    "object  | noun suffixed": -0.21
    "object  | numeral definite": 0.14
    "object  | numeral indefinite": 0.11
    "object_of_action  | adjective definite": 0.15
    "object_of_action  | noun construct": 0.21
    "object_of_action  | noun definite": -0.08
    "object_of_action  | noun indefinite": 0.1
    "object_of_action  | noun suffixed": -0.2
    "object_of_action  | numeral construct": 0.12
    "object_of_any_verb  | adjective construct": 0.09
    "object_of_any_verb  | adjective indefinite": -0.14
    "object_of_any_verb  | name definite": 0.09
    "object_of_any_verb  | noun construct": 0.21
    "object_of_any_verb  | noun definite": 0.17
    "object_of_any_verb  | noun suffixed": 0.18
    "object_of_any_verb  | numeral construct": -0.15
    "object_of_any_verb  | numeral indefinite": -0.07
    "only  | adjective definite": -0.16
    "only  | adjective indefinite": -0.12
    "only  | noun definite": 0.07
    "only  | noun suffixed": 0.11
    "perfect_after_particle  | kana -": -0.09
    "perfect_after_particle  | perfect -": -0.57
    "perfect_after_particle  | perfect suffixed": 0.21
    "phrase_as_predicate  | adjective indefinite": -0.07
    "phrase_as_predicate  | adverb -": -0.22
    "phrase_as_predicate  | name definite": 0.1
    "phrase_as_predicate  | noun construct": 0.14
    "phrase_as_predicate  | preposition suffixed": -0.16
    "predicate  | name definite": -0.07
    "predicate  | noun construct": 0.21
    "predicate  | noun indefinite": -0.16
    "predicate  | noun suffixed": 0.2
    "predicate  | numeral suffixed": 0.07
    "predicate_of_inna  | adjective construct": -0.07
    "predicate_of_inna  | adjective definite": 0.28
    "predicate_of_inna  | adjective indefinite": -0.69
    "predicate_of_inna  | noun construct": 0.23
    "predicate_of_inna  | noun definite": 0.24
    "predicate_of_inna  | noun indefinite": -0.2
    "predicate_of_inna  | noun suffixed": 0.35
    "predicate_of_inna  | numeral construct": 0.1
    "predicate_of_inna  | numeral definite": 0.07
    "predicate_of_inna  | numeral indefinite": 0.08
    "predicate_of_kana  | adjective construct": -0.23
    "predicate_of_kana  | adjective indefinite": -0.61
    "predicate_of_kana  | demonstrative definite": 0.07
    "predicate_of_kana  | digits -": -0.08
    "predicate_of_kana  | free_relative -": -0.12
    "predicate_of_kana  | name definite": 0.2
    "predicate_of_kana  | noun construct": 0.26
    "predicate_of_kana  | noun definite": 0.17
    "predicate_of_kana  | noun suffixed": 0.2
    "predicate_of_kana  | numeral indefinite": 0.12
    "preposition  | adjective construct": -0.1
    "preposition  | adjective indefinite": 0.23
    "preposition  | demonstrative definite": -0.21
    "preposition  | digits -": 0.09
    "preposition  | free_relative -": -0.32
    "preposition  | name construct": 0.06
    "preposition  | name definite": -0.07
    "preposition  | noun definite": -0.27
    "preposition  | noun suffixed": 0.1
    "preposition  | numeral construct": 0.1
    "preposition  | numeral definite": 0.07
    "preposition_with_clause  | - -": -0.06
    "preposition_with_clause  | adverb -": 0.14
    "preposition_with_clause  | inna -": -0.19
    "preposition_with_clause  | preposition -": 0.31
    "prohibition  | imperfect -": 0.25
    "prohibition  | imperfect suffixed": -0.1
    "qualifier  | adjective construct": 0.34
    "qualifier  | noun construct": -0.47
    "qualifier  | noun indefinite": 0.14
    "qualifier  | noun suffixed": 0.08
    "relative  | relative definite": -0.05
    "relative_as_subject  | imperfect suffixed": 0.23
    "relative_as_subject  | kana -": 0.06
    "relative_as_subject  | perfect -": -0.14
    "relative_as_subject  | perfect suffixed": 0.07
    "same_subject  | imperfect -": -0.12
    "same_subject  | imperfect suffixed": 0.1
    "same_subject  | kana -": 0.23
    "same_subject  | perfect -": 0.12
    "second_object  | adjective indefinite": -0.17
    "second_object  | noun construct": 0.2
    "second_object  | noun definite": 0.17
    "second_object  | noun indefinite": -0.25
    "second_object  | noun suffixed": 0.34
    "shared_genitive  | noun construct": 0.07
    "shared_genitive  | numeral construct": 0.13
    "specification  | noun indefinite": 0.12
    "subject  | adjective construct": 0.23
    "subject  | adjective indefinite": 0.33
    "subject  | demonstrative definite": -0.16
    "subject  | digits -": -0.14
    "subject  | noun definite": -0.34
    "subject  | noun indefinite": 0.16
    "subject  | noun suffixed": -0.13
    "subject  | numeral construct": -0.14
    "subject  | numeral indefinite": 0.13
    "subject  | relative definite": 0.15
    "subject_after_object  | adjective construct": 0.09
    "subject_after_object  | adjective definite": -0.1
    "subject_after_object  | adjective indefinite": 0.58
    "subject_after_object  | adjective suffixed": 0.08
    "subject_after_object  | name construct": -0.15
    "subject_after_object  | noun construct": -0.17
    "subject_after_object  | noun definite": -0.06
    "subject_after_object  | noun indefinite": 0.07
    "subject_after_object  | noun suffixed": -0.1
    "subject_after_object  | numeral construct": 0.12
    "subject_after_object  | numeral definite": 0.14
    "subject_after_object  | numeral indefinite": -0.26
    "subject_after_object  | numeral suffixed": -0.11
    "subject_before  | imperfect -": -0.24
    "subject_before  | imperfect suffixed": -0.07
    "subject_before  | perfect -": 0.1
    "subject_before  | perfect suffixed": 0.29
    "subject_in_inna  | imperfect -": 0.26
    "subject_in_inna  | perfect -": -0.23
    "subject_in_inna  | perfect suffixed": -0.12
    "subject_of_masculine_verb  | demonstrative definite": 0.06
    "subject_of_masculine_verb  | noun definite": 0.21
    "subject_of_masculine_verb  | noun indefinite": 0.09
    "subjunctive  | imperfect -": -0.1
    "subjunctive  | imperfect suffixed": -0.12
    "subjunctive  | kana -": -0.23
    "subjunctive_after_until  | imperfect -": 0.09
    "subjunctive_after_until  | perfect -": -0.12
    "subjunctive_after_until  | perfect suffixed": -0.12
    "teens  | numeral construct": -0.16
    "time_and_place  | adjective construct": -0.1
    "time_and_place  | adjective definite": 0.42
    "time_and_place  | adjective indefinite": 0.25
    "time_and_place  | noun construct": -0.36
    "time_and_place  | noun definite": -0.07
    "time_and_place  | noun indefinite": 0.16
    "time_and_place  | noun suffixed": 0.08
    "time_and_place  | numeral construct": 0.3
    "time_and_place  | numeral definite": -0.16
    "time_and_place  | numeral indefinite": 0.16
    "title_in_apposition  | adjective construct": -0.27
    "title_in_apposition  | adjective indefinite": -0.1
    "title_in_apposition  | adjective suffixed": 0.06
    "title_in_apposition  | noun indefinite": 0.56
    "title_in_apposition  | numeral construct": -0.07
    "title_in_apposition  | numeral indefinite": 0.09
    "topic  | adjective construct": 0.22
    "topic  | adjective definite": 0.33
    "topic  | adjective indefinite": 0.08
    "topic  | adjective suffixed": -0.22
    "topic  | demonstrative definite": -0.08
    "topic  | name definite": -0.26
    "topic  | noun construct": 0.09
    "topic  | noun definite": -0.06
    "topic  | numeral construct": -0.14
    "topic  | numeral indefinite": 0.15
    "topic  | relative definite": -0.06
    "topic_of_quotation  | adjective definite": -0.06
    "topic_of_quotation  | adjective indefinite": -0.05
    "topic_of_quotation  | name definite": 0.17
    "topic_of_quotation  | noun definite": 0.06
    "topic_of_quotation  | noun indefinite": 0.09
    "topic_with_conjunction  | adjective definite": 0.14
    "topic_with_conjunction  | adjective indefinite": -0.11
    "topic_with_conjunction  | demonstrative definite": -0.17
    "topic_with_conjunction  | name definite": 0.09
    "topic_with_conjunction  | noun construct": 0.12
    "topic_with_conjunction  | noun indefinite": 0.1
    "topic_with_conjunction  | noun suffixed": 0.1
    "verb_after_when  | imperfect -": 0.08
    "verb_as_predicate  | imperative -": 0.12
    "verb_as_predicate  | imperfect -": 0.09
    "verb_as_predicate  | kana -": -0.1
    "verb_as_predicate  | perfect -": -0.1
    "verb_as_predicate  | perfect suffixed": 0.07
    "vocative  | noun construct": -0.22
    "vocative  | noun indefinite": 0.07
    "without  | adjective indefinite": 0.06
    "without  | noun construct": 0.07
    "without  | noun indefinite": -0.22
  "need":
    "no_condition": 0.29
    "no_object": -0.22
    "no_predicate_of_inna": -0.18
    "no_predicate_of_kana": -0.07
    "no_subject": -0.54
    "no_subject_before": -0.42
    "open_name": -0.19
    "stray_name": -0.21
  "paid":
    "dependent Case": -0.55
    "dependent Gender": -1.03
    "dependent Mood": -1.51
    "dependent Number": 0.37
    "head Case": -0.38
    "head Gender": -1.07
    "head Mood": 0.04
    "head Number": 0.23
  "paid by":
    "adjective dependent Case": 0.17
    "adjective dependent Gender": -1.53
    "adjective dependent spelling": 0.2
    "adjective head Case": 0.56
    "adjective head Gender": 0.02
    "adjective head spelling": 0.54
    "adjective_after_name dependent Case": 0.33
    "adjective_after_name dependent Gender": 0.06
    "adjective_after_name dependent spelling": -0.09
    "adjective_after_name head Case": 0.02
    "adjective_as_predicate dependent Case": 0.63
    "adjective_as_predicate dependent Gender": -1.24
    "adjective_as_predicate dependent spelling": 0.41
    "adjective_as_predicate head Gender": 0.06
    "adjective_as_predicate head spelling": 0.06
    "adjective_of_construct dependent Case": 0.1
    "adjective_of_construct dependent Gender": 0.17
    "adjective_of_construct dependent spelling": -0.21
    "adverbial_construct dependent Case": 0.66
    "apposition dependent Case": 0.02
    "apposition dependent spelling": 0.12
    "apposition head Case": 0.05
    "apposition head spelling": 0.76
    "clause_as_subject dependent spelling": -0.4
    "clause_as_subject head spelling": 0.27
    "condition head spelling": 0.03
    "construct dependent Case": 0.11
    "construct dependent spelling": -0.34
    "construct head spelling": 0.87
    "construct_with_clause dependent spelling": 0.04
    "construct_with_clause head spelling": 0.42
    "coordinated_verb dependent Mood": -0.19
    "coordinated_verb head Mood": 0.04
    "coordinated_verb head spelling": -0.17
    "coordinated_verb_after_particle dependent spelling": 0.05
    "coordination dependent Case": -1.71
    "coordination dependent spelling": -1.34
    "coordination head Case": 0.19
    "coordination head spelling": -0.66
    "coordination_after_particle dependent Case": -0.93
    "coordination_after_particle dependent spelling": 0.54
    "coordination_after_particle head Case": -0.73
    "coordination_after_particle head spelling": 0.54
    "counted_otherwise dependent Case": 0.23
    "counted_plural dependent Case": -0.13
    "counted_plural head Gender": 0.16
    "counted_plural head spelling": -0.2
    "counted_singular dependent Case": -0.33
    "counted_singular dependent spelling": -0.29
    "counted_singular head spelling": -0.02
    "demonstrative dependent Gender": 0.05
    "demonstrative dependent spelling": -0.05
    "demonstrative head Gender": -0.91
    "demonstrative head Number": 0.11
    "demonstrative head spelling": 0.23
    "demonstrative_of_time head spelling": 0.53
    "denial dependent spelling": 0.08
    "denial head spelling": 0.1
    "distant_adjective dependent Case": -0.21
    "distant_adjective dependent Gender": 0.95
    "distant_adjective dependent spelling": 0.58
    "distant_adjective head Case": 0.08
    "distant_adjective head spelling": 0.04
    "exception dependent Case": -0.36
    "exception dependent spelling": -0.34
    "exception head spelling": 0.29
    "first_of_teens dependent Case": 0.16
    "free_relative dependent spelling": 0.4
    "inna_after_saying dependent spelling": -1.27
    "inna_after_saying head spelling": -0.02
    "inna_opens_clause dependent spelling": -2.84
    "joined_particle_of_mood dependent spelling": -0.41
    "joined_preposition dependent spelling": -0.4
    "jussive dependent Mood": -0.63
    "jussive dependent spelling": -0.15
    "late_demonstrative dependent Gender": -0.72
    "late_noun_of_inna dependent Case": -0.72
    "late_noun_of_inna dependent spelling": 0.26
    "late_noun_of_inna head spelling": -0.11
    "late_topic dependent Case": -0.53
    "late_topic dependent spelling": -0.11
    "late_topic head spelling": 0.3
    "manner dependent Case": 1.73
    "manner dependent spelling": -0.5
    "name_in_apposition dependent Case": 0.12
    "name_in_apposition dependent spelling": 0.44
    "name_in_apposition head Case": 0.28
    "noun_as_adjective dependent Case": -0.08
    "noun_as_adjective dependent spelling": -0.56
    "noun_as_adjective head Case": -0.61
    "noun_as_adjective head spelling": -0.3
    "noun_of_inna dependent Case": 0.39
    "noun_of_inna dependent spelling": 0.15
    "noun_of_inna head spelling": 0.24
    "numeral_as_adjective dependent Case": -0.1
    "numeral_as_adjective head Case": 0.02
    "numeral_as_adjective head spelling": -0.29
    "object dependent Case": -0.11
    "object dependent spelling": -0.29
    "object head spelling": 0.52
    "object_of_action dependent Case": 0.53
    "object_of_action dependent spelling": 1.11
    "object_of_action head spelling": 0.71
    "object_of_any_verb dependent Case": 0.15
    "object_of_any_verb dependent spelling": 0.13
    "object_of_any_verb head spelling": -0.53
    "only dependent Case": -0.18
    "only head spelling": -0.49
    "perfect_after_particle dependent spelling": 0.4
    "perfect_after_particle head spelling": 2.38
    "phrase_as_predicate dependent spelling": 0.17
    "phrase_as_predicate head spelling": 0.67
    "predicate dependent Case": 1.08
    "predicate dependent spelling": -0.28
    "predicate head spelling": 1.05
    "predicate_of_inna dependent Case": -1.08
    "predicate_of_inna dependent spelling": -0.19
    "predicate_of_inna head spelling": 1.39
    "predicate_of_kana dependent Case": -0.15
    "predicate_of_kana dependent spelling": -0.2
    "predicate_of_kana head spelling": 0.79
    "preposition dependent Case": -0.75
    "preposition dependent spelling": -0.55
    "preposition head spelling": 1.9
    "preposition_with_clause dependent spelling": -0.11
    "preposition_with_clause head spelling": 0.64
    "prohibition dependent Mood": -0.25
    "prohibition dependent spelling": -0.13
    "qualifier dependent Case": -0.23
    "qualifier dependent spelling": -0.47
    "qualifier head Case": -0.2
    "qualifier head spelling": -0.19
    "relative dependent Gender": -0.06
    "relative dependent Number": 0.32
    "relative dependent spelling": -0.42
    "relative head Case": -0.21
    "relative head Gender": 0.15
    "relative head Number": 0.03
    "relative head spelling": 0.07
    "relative_as_subject dependent Gender": 0.1
    "relative_as_subject head spelling": -0.03
    "same_subject dependent Gender": 0.04
    "same_subject head spelling": 0.02
    "second_object dependent Case": -0.6
    "second_object dependent spelling": -0.75
    "second_object head spelling": -0.05
    "shared_genitive head spelling": -0.11
    "specification dependent Case": -0.32
    "specification dependent spelling": -0.04
    "specification head spelling": -0.26
    "subject dependent Case": 0.75
    "subject dependent Gender": 0.51
    "subject dependent spelling": 0.08
    "subject head Gender": -0.72
    "subject head spelling": 0.06
    "subject_after_object dependent Case": -0.15
    "subject_after_object dependent Gender": 0.57
    "subject_after_object dependent spelling": -0.07
    "subject_after_object head Gender": -0.41
    "subject_after_object head spelling": -0.82
    "subject_before dependent Gender": 0.07
    "subject_before dependent Number": 0.04
    "subject_before dependent spelling": 0.25
    "subject_before head Gender": 0.54
    "subject_before head Number": 0.08
    "subject_before head spelling": -0.32
    "subject_in_inna dependent spelling": 0.44
    "subject_in_inna head spelling": -0.74
    "subject_of_masculine_verb head spelling": 0.02
    "subjunctive dependent Mood": -0.43
    "subjunctive dependent spelling": -0.62
    "subjunctive head spelling": 0.25
    "subjunctive_after_until head spelling": 0.08
    "time_and_place dependent Case": 0.65
    "time_and_place dependent spelling": 0.85
    "title_in_apposition dependent Case": -0.4
    "title_in_apposition dependent spelling": 1.48
    "title_in_apposition head Case": 0.17
    "title_in_apposition head spelling": 0.55
    "topic dependent Case": 0.85
    "topic dependent spelling": -0.29
    "topic_of_quotation dependent Case": 0.08
    "topic_of_quotation dependent spelling": 0.1
    "topic_with_conjunction dependent Case": -0.48
    "topic_with_conjunction dependent spelling": -0.2
    "verb_as_predicate dependent spelling": -0.85
    "verb_as_predicate head spelling": 0.22
    "vocative dependent Case": 0.2
    "vocative dependent spelling": -0.31
    "vocative head spelling": 0.05
  "pair frame suffixed | tag Case state governed":
    "- + | - - - -": -0.16
    "- + | adjective Acc construct -": -0.07
    "- + | adjective Acc definite -": 0.1
    "- + | adjective Acc indefinite -": -0.11
    "- + | adjective Gen definite +": 0.19
    "- + | adjective Gen definite -": -0.27
    "- + | adjective Gen indefinite -": 0.26
    "- + | adjective Gen suffixed -": 0.12
    "- + | adjective Nom construct -": 0.08
    "- + | adjective Nom indefinite -": -0.15
    "- + | adverb - - -": 0.28
    "- + | coordinator - - -": -0.2
    "- + | demonstrative Acc definite -": 0.11
    "- + | demonstrative Gen definite -": -0.11
    "- + | digits - - -": -0.11
    "- + | free_relative - - +": -0.16
    "- + | free_relative - - -": 0.31
    "- + | imperfect - - -": 0.12
    "- + | imperfect - suffixed -": 0.07
    "- + | inna - - -": 0.3
    "- + | inna - suffixed +": 0.07
    "- + | kana - - -": 0.15
    "- + | name - definite -": 0.2
    "- + | name Acc definite -": -0.05
    "- + | name Gen definite -": 0.05
    "- + | name Nom definite -": 0.06
    "- + | noun - construct -": 0.1
    "- + | noun - indefinite -": -0.1
    "- + | noun Acc construct -": -0.17
    "- + | noun Acc definite -": 0.24
    "- + | noun Acc indefinite +": 0.06
    "- + | noun Acc indefinite -": 0.24
    "- + | noun Acc suffixed -": -0.13
    "- + | noun Gen construct +": -0.08
    "- + | noun Gen construct -": -0.12
    "- + | noun Gen definite -": -0.12
    "- + | noun Gen indefinite +": -0.14
    "- + | noun Gen indefinite -": 0.65
    "- + | noun Gen suffixed +": 0.11
    "- + | noun Gen suffixed -": 0.14
    "- + | noun Nom construct -": -0.29
    "- + | noun Nom definite -": -0.33
    "- + | noun Nom indefinite +": 0.14
    "- + | noun Nom indefinite -": -0.13
    "- + | numeral Acc construct -": 0.23
    "- + | numeral Acc definite -": -0.08
    "- + | numeral Acc indefinite -": -0.08
    "- + | numeral Gen definite -": -0.12
    "- + | numeral Nom construct -": -0.23
    "- + | perfect - - -": -0.13
    "- + | perfect - suffixed -": -0.1
    "- + | preposition - - -": -0.09
    "- + | preposition - suffixed -": 0.32
    "- + | relative - definite -": -0.09
    "- - | - - - +": 0.09
    "- - | - - - -": -0.33
    "- - | adjective - definite -": -0.1
    "- - | adjective Acc construct -": -0.12
    "- - | adjective Acc definite -": -0.07
    "- - | adjective Gen construct +": 0.07
    "- - | adjective Gen definite -": -0.15
    "- - | adjective Gen indefinite +": 0.1
    "- - | adjective Gen indefinite -": -0.05
    "- - | adjective Gen suffixed -": 0.13
    "- - | adjective Nom construct -": -0.23
    "- - | adjective Nom suffixed -": -0.2
    "- - | adverb - - +": 0.08
    "- - | coordinator - - -": 0.08
    "- - | demonstrative Nom definite +": 0.08
    "- - | demonstrative Nom definite -": 0.1
    "- - | digits - - -": 0.12
    "- - | imperative - - -": -0.06
    "- - | imperfect - - -": -0.11
    "- - | imperfect - suffixed -": -0.14
    "- - | inna - - +": -0.11
    "- - | inna - - -": -0.48
    "- - | kana - - -": -0.33
    "- - | name - construct -": -0.12
    "- - | name - definite -": -0.2
    "- - | name Acc construct -": 0.16
    "- - | name Acc definite -": 0.12
    "- - | name Gen construct +": 0.17
    "- - | name Gen construct -": 0.07
    "- - | name Gen definite +": -0.2
    "- - | name Gen definite -": -0.1
    "- - | name Nom construct -": 0.21
    "- - | name Nom definite -": 0.12
    "- - | noun - definite -": -0.14
    "- - | noun Acc construct -": -0.27
    "- - | noun Acc definite -": -0.08
    "- - | noun Acc indefinite +": 0.57
    "- - | noun Acc suffixed -": 0.24
    "- - | noun Gen construct +": -0.18
    "- - | noun Gen construct -": -0.07
    "- - | noun Gen definite -": -0.13
    "- - | noun Gen indefinite -": 0.15
    "- - | noun Gen suffixed +": 0.09
    "- - | noun Gen suffixed -": 0.06
    "- - | noun Nom definite -": 0.27
    "- - | noun Nom indefinite +": 0.4
    "- - | noun Nom indefinite -": 0.12
    "- - | noun Nom suffixed -": 0.11
    "- - | numeral Acc construct -": -0.15
    "- - | numeral Acc definite -": 0.14
    "- - | numeral Acc indefinite -": 0.07
    "- - | numeral Gen definite +": -0.09
    "- - | numeral Gen definite -": -0.05
    "- - | numeral Gen indefinite -": 0.15
    "- - | numeral Gen suffixed -": 0.09
    "- - | numeral Nom construct -": -0.13
    "- - | numeral Nom definite -": 0.17
    "- - | numeral Nom indefinite -": -0.11
    "- - | preposition - - -": -0.18
    "- - | preposition - suffixed -": 0.18
    "- - | pronoun - definite -": -0.05
    "- - | punctuation - - -": -0.14
    "- - | relative - definite -": 0.07
    "impersonal + | name - definite -": -0.08
    "impersonal + | name Nom construct -": -0.17
    "impersonal + | name Nom definite -": -0.1
    "impersonal + | noun Acc suffixed -": 0.07
    "impersonal + | noun Nom construct -": -0.18
    "impersonal + | noun Nom suffixed -": -0.15
    "impersonal + | numeral Acc indefinite -": 0.08
    "impersonal + | preposition - - -": 0.18
    "impersonal + | preposition - suffixed -": -0.08
    "impersonal - | - - - -": -0.2
    "impersonal - | adjective Acc indefinite -": -0.21
    "impersonal - | adjective Gen definite +": -0.06
    "impersonal - | adjective Nom indefinite -": 0.06
    "impersonal - | adverb - - -": -0.07
    "impersonal - | inna - - -": 0.09
    "impersonal - | name Nom definite -": 0.14
    "impersonal - | noun Acc construct -": 0.26
    "impersonal - | noun Acc definite -": 0.14
    "impersonal - | noun Acc indefinite -": 0.16
    "impersonal - | noun Acc suffixed -": 0.46
    "impersonal - | noun Gen construct -": -0.05
    "impersonal - | noun Gen definite +": -0.06
    "impersonal - | noun Gen suffixed +": 0.07
    "impersonal - | noun Nom construct -": -0.48
    "impersonal - | noun Nom definite -": -0.36
    "impersonal - | noun Nom indefinite -": 0.32
    "impersonal - | noun Nom suffixed -": -0.65
    "impersonal - | perfect - - -": 0.27
    "impersonal - | perfect - suffixed -": 0.13
    "impersonal - | preposition - suffixed -": -0.05
    "impersonal - | pronoun - definite -": -0.07
    "impersonal - | punctuation - - -": 0.22
    "kana + | noun Acc construct -": 0.07
    "kana + | noun Nom construct -": -0.07
    "kana - | adjective Acc indefinite -": -0.43
    "kana - | adjective Gen construct -": -0.06
    "kana - | adjective Gen indefinite -": 0.16
    "kana - | adjective Nom definite -": -0.07
    "kana - | adjective Nom indefinite -": 0.25
    "kana - | adverb - - -": -0.12
    "kana - | demonstrative Acc definite -": 0.07
    "kana - | demonstrative Nom definite -": -0.07
    "kana - | free_relative - - -": -0.07
    "kana - | imperative - - -": 0.16
    "kana - | imperfect - - -": -0.15
    "kana - | name - definite -": -0.08
    "kana - | name Acc definite -": 0.12
    "kana - | name Nom definite -": -0.16
    "kana - | noun Acc construct -": 0.07
    "kana - | noun Acc definite -": 0.12
    "kana - | noun Acc indefinite -": -0.23
    "kana - | noun Gen construct +": 0.12
    "kana - | noun Gen indefinite +": 0.15
    "kana - | noun Gen indefinite -": 0.2
    "kana - | noun Nom construct -": -0.15
    "kana - | noun Nom definite -": -0.16
    "kana - | noun Nom indefinite -": 0.24
    "kana - | noun Nom suffixed -": -0.06
    "kana - | numeral Acc construct -": 0.14
    "kana - | numeral Nom construct -": -0.17
    "kana - | perfect - suffixed -": 0.07
    "kana - | preposition - - -": 0.11
    "measuring + | demonstrative Gen definite -": 0.07
    "measuring + | demonstrative Nom definite -": -0.12
    "measuring + | inna - - -": 0.07
    "measuring + | noun Acc definite -": 0.08
    "measuring + | noun Nom construct -": 0.12
    "measuring + | noun Nom definite -": 0.1
    "measuring - | - - - -": 0.15
    "measuring - | adjective Acc construct -": 0.1
    "measuring - | adjective Acc definite -": -0.13
    "measuring - | adjective Nom construct -": -0.05
    "measuring - | adjective Nom definite -": 0.1
    "measuring - | inna - - -": -0.15
    "measuring - | name - definite -": -0.05
    "measuring - | noun Acc construct -": 0.05
    "measuring - | noun Acc definite -": -0.2
    "measuring - | noun Acc indefinite -": -0.34
    "measuring - | noun Acc suffixed -": 0.4
    "measuring - | noun Gen construct +": 0.09
    "measuring - | noun Gen construct -": -0.06
    "measuring - | noun Gen indefinite +": -0.09
    "measuring - | noun Gen indefinite -": 0.07
    "measuring - | noun Nom construct -": -0.12
    "measuring - | noun Nom definite -": 0.14
    "measuring - | noun Nom indefinite -": 0.25
    "measuring - | noun Nom suffixed -": -0.34
    "measuring - | numeral Acc construct -": -0.16
    "measuring - | numeral Acc definite -": -0.13
    "measuring - | numeral Nom construct -": 0.2
    "measuring - | numeral Nom definite -": 0.13
    "measuring - | numeral Nom indefinite -": 0.08
    "measuring - | perfect - suffixed -": -0.13
    "measuring - | preposition - - -": 0.19
    "passive - | adjective Acc construct -": -0.09
    "passive - | adjective Acc indefinite -": 0.12
    "passive - | adjective Gen construct +": -0.07
    "passive - | adjective Nom indefinite -": -0.34
    "passive - | adverb - - -": -0.17
    "passive - | coordinator - - -": -0.1
    "passive - | demonstrative Gen definite +": -0.1
    "passive - | demonstrative Nom definite -": -0.15
    "passive - | digits - - -": 0.22
    "passive - | free_relative - - +": -0.12
    "passive - | free_relative - - -": 0.05
    "passive - | imperative - - -": -0.08
    "passive - | imperfect - - -": -0.06
    "passive - | inna - suffixed -": 0.26
    "passive - | name - definite -": 0.41
    "passive - | name Acc definite -": -0.1
    "passive - | name Gen definite +": 0.09
    "passive - | name Gen definite -": 0.14
    "passive - | name Nom construct -": 0.12
    "passive - | noun Acc construct -": -0.4
    "passive - | noun Acc definite -": -0.14
    "passive - | noun Acc indefinite -": 0.18
    "passive - | noun Acc suffixed -": -0.12
    "passive - | noun Gen definite +": -0.13
    "passive - | noun Gen definite -": 0.16
    "passive - | noun Gen indefinite +": 0.1
    "passive - | noun Gen indefinite -": 0.28
    "passive - | noun Gen suffixed +": -0.29
    "passive - | noun Gen suffixed -": 0.08
    "passive - | noun Nom construct -": 0.58
    "passive - | noun Nom definite -": 0.28
    "passive - | noun Nom indefinite -": -0.29
    "passive - | noun Nom suffixed -": -0.14
    "passive - | numeral Acc definite -": -0.15
    "passive - | numeral Acc indefinite -": 0.07
    "passive - | numeral Gen construct +": -0.14
    "passive - | numeral Nom construct -": -0.15
    "passive - | numeral Nom indefinite -": 0.1
    "passive - | perfect - - -": -0.17
    "passive - | preposition - - -": 0.18
    "passive - | preposition - suffixed -": -0.32
    "passive - | pronoun - definite -": 0.07
    "passive - | punctuation - - -": -0.17
    "reporting + | adjective Acc indefinite -": 0.19
    "reporting + | adjective Nom indefinite -": -0.12
    "reporting + | free_relative - - -": -0.14
    "reporting + | noun Acc construct -": 0.14
    "reporting + | noun Acc indefinite -": -0.08
    "reporting + | noun Gen definite +": 0.15
    "reporting + | noun Gen indefinite -": 0.06
    "reporting + | noun Nom indefinite -": 0.14
    "reporting + | perfect - - -": -0.12
    "reporting + | preposition - - -": 0.1
    "reporting - | - - - -": 0.1
    "reporting - | adjective Acc construct -": 0.07
    "reporting - | adjective Acc definite -": 0.23
    "reporting - | adjective Acc indefinite -": -0.07
    "reporting - | adjective Nom construct -": -0.06
    "reporting - | adjective Nom indefinite -": 0.17
    "reporting - | adverb - - -": -0.08
    "reporting - | demonstrative Acc definite -": 0.08
    "reporting - | demonstrative Nom definite -": -0.13
    "reporting - | free_relative - - -": -0.14
    "reporting - | imperfect - - -": 0.11
    "reporting - | imperfect - suffixed -": 0.08
    "reporting - | inna - - +": 0.07
    "reporting - | inna - suffixed -": -0.22
    "reporting - | name - definite -": -0.07
    "reporting - | name Acc definite -": -0.18
    "reporting - | name Gen definite +": -0.11
    "reporting - | name Gen definite -": -0.07
    "reporting - | name Nom definite -": -0.25
    "reporting - | noun Acc construct -": 0.06
    "reporting - | noun Acc definite -": -0.17
    "reporting - | noun Acc indefinite -": 0.3
    "reporting - | noun Acc suffixed -": -0.14
    "reporting - | noun Gen construct +": 0.12
    "reporting - | noun Gen construct -": 0.09
    "reporting - | noun Gen definite +": -0.07
    "reporting - | noun Gen indefinite +": -0.13
    "reporting - | noun Gen indefinite -": 0.12
    "reporting - | noun Gen suffixed -": -0.07
    "reporting - | noun Nom construct -": -0.1
    "reporting - | noun Nom definite -": -0.07
    "reporting - | noun Nom indefinite -": -0.65
    "reporting - | noun Nom suffixed -": 0.37
    "reporting - | numeral Nom construct -": -0.09
    "reporting - | perfect - - -": 0.12
    "reporting - | preposition - - -": -0.15
    "reporting - | preposition - suffixed -": -0.3
    "reporting - | punctuation - - -": -0.12
    "saying + | preposition - - -": 0.1
    "saying - | - - - -": 0.11
    "saying - | adjective Acc indefinite -": 0.17
    "saying - | adjective Nom construct -": 0.12
    "saying - | adjective Nom definite -": 0.14
    "saying - | adverb - - -": -0.09
    "saying - | demonstrative Acc definite -": -0.1
    "saying - | demonstrative Nom definite -": 0.1
    "saying - | name - definite -": -0.08
    "saying - | name Nom construct -": 0.06
    "saying - | name Nom definite -": -0.17
    "saying - | noun Acc definite -": 0.2
    "saying - | noun Acc indefinite -": 0.28
    "saying - | noun Acc suffixed -": -0.14
    "saying - | noun Gen construct +": 0.09
    "saying - | noun Gen indefinite -": 0.1
    "saying - | noun Nom construct -": 0.13
    "saying - | noun Nom definite -": -0.24
    "saying - | noun Nom indefinite -": -0.51
    "saying - | noun Nom suffixed -": 0.14
    "saying - | perfect - - -": -0.12
    "saying - | preposition - - -": 0.14
    "seldom_transitive + | noun Acc definite -": 0.07
    "seldom_transitive + | noun Acc suffixed -": -0.08
    "seldom_transitive + | noun Nom suffixed -": 0.08
    "seldom_transitive + | preposition - - -": -0.06
    "seldom_transitive + | preposition - suffixed -": 0.14
    "seldom_transitive - | - - - -": -0.09
    "seldom_transitive - | adjective Gen indefinite +": 0.08
    "seldom_transitive - | adjective Gen indefinite -": 0.08
    "seldom_transitive - | adjective Nom definite -": -0.22
    "seldom_transitive - | adjective Nom indefinite -": 0.14
    "seldom_transitive - | adverb - - -": 0.09
    "seldom_transitive - | demonstrative Acc definite -": 0.2
    "seldom_transitive - | demonstrative Gen definite +": 0.12
    "seldom_transitive - | demonstrative Nom definite +": -0.12
    "seldom_transitive - | demonstrative Nom definite -": -0.18
    "seldom_transitive - | free_relative - - -": -0.06
    "seldom_transitive - | imperfect - - -": -0.11
    "seldom_transitive - | inna - - -": 0.1
    "seldom_transitive - | name - definite -": -0.08
    "seldom_transitive - | name Nom definite -": 0.18
    "seldom_transitive - | noun Acc construct -": -0.07
    "seldom_transitive - | noun Acc definite -": 0.07
    "seldom_transitive - | noun Acc indefinite -": 0.05
    "seldom_transitive - | noun Acc suffixed -": 0.07
    "seldom_transitive - | noun Gen construct +": -0.32
    "seldom_transitive - | noun Gen definite +": -0.07
    "seldom_transitive - | noun Gen definite -": 0.27
    "seldom_transitive - | noun Gen indefinite -": 0.12
    "seldom_transitive - | noun Nom construct -": -0.26
    "seldom_transitive - | noun Nom definite -": -0.21
    "seldom_transitive - | noun Nom indefinite -": 0.07
    "seldom_transitive - | noun Nom suffixed -": -0.22
    "seldom_transitive - | numeral Acc construct -": -0.14
    "seldom_transitive - | numeral Acc indefinite -": -0.13
    "seldom_transitive - | numeral Nom construct -": 0.22
    "seldom_transitive - | perfect - - -": 0.1
    "seldom_transitive - | perfect - suffixed -": 0.09
    "seldom_transitive - | preposition - - -": -0.35
    "seldom_transitive - | preposition - suffixed -": -0.2
    "seldom_transitive - | pronoun - definite -": -0.06
    "takes_object + | - - - -": 0.23
    "takes_object + | adjective Acc definite -": -0.15
    "takes_object + | adjective Gen definite +": -0.1
    "takes_object + | adjective Gen indefinite +": 0.09
    "takes_object + | coordinator - - -": -0.11
    "takes_object + | demonstrative Nom definite -": 0.08
    "takes_object + | digits - - -": 0.12
    "takes_object + | free_relative - - -": 0.07
    "takes_object + | imperative - suffixed -": -0.07
    "takes_object + | imperfect - - -": -0.16
    "takes_object + | inna - - -": -0.08
    "takes_object + | inna - suffixed +": -0.07
    "takes_object + | name - definite -": 0.07
    "takes_object + | name Gen definite +": 0.07
    "takes_object + | name Gen definite -": 0.09
    "takes_object + | name Nom construct -": -0.08
    "takes_object + | name Nom definite -": -0.21
    "takes_object + | noun Acc construct -": 0.12
    "takes_object + | noun Acc definite -": 0.19
    "takes_object + | noun Acc indefinite -": -0.34
    "takes_object + | noun Acc suffixed -": -0.14
    "takes_object + | noun Gen construct +": 0.07
    "takes_object + | noun Gen definite +": -0.05
    "takes_object + | noun Gen definite -": 0.24
    "takes_object + | noun Gen indefinite +": 0.09
    "takes_object + | noun Gen indefinite -": 0.19
    "takes_object + | noun Gen suffixed +": -0.14
    "takes_object + | noun Gen suffixed -": 0.07
    "takes_object + | noun Nom construct -": -0.17
    "takes_object + | noun Nom definite -": -0.28
    "takes_object + | noun Nom indefinite -": 0.06
    "takes_object + | noun Nom suffixed -": 0.14
    "takes_object + | numeral Nom indefinite -": -0.16
    "takes_object + | perfect - - -": 0.06
    "takes_object + | perfect - suffixed -": 0.07
    "takes_object + | pronoun - definite -": -0.07
    "takes_object - | - - - +": -0.15
    "takes_object - | - - - -": 0.25
    "takes_object - | adjective Acc construct -": -0.12
    "takes_object - | adjective Acc indefinite -": 0.46
    "takes_object - | adjective Acc suffixed -": 0.08
    "takes_object - | adjective Gen definite -": -0.09
    "takes_object - | adjective Gen indefinite +": 0.2
    "takes_object - | adjective Gen indefinite -": -0.1
    "takes_object - | adjective Nom definite -": -0.21
    "takes_object - | adjective Nom suffixed -": -0.06
    "takes_object - | coordinator - - -": 0.14
    "takes_object - | demonstrative Acc definite -": -0.21
    "takes_object - | demonstrative Nom definite +": 0.06
    "takes_object - | digits - - -": -0.32
    "takes_object - | free_relative - - -": 0.14
    "takes_object - | imperative - - -": -0.1
    "takes_object - | imperfect - - -": 0.27
    "takes_object - | inna - - -": 0.24
    "takes_object - | kana - - -": 0.11
    "takes_object - | name - definite -": -0.35
    "takes_object - | name Acc definite -": -0.1
    "takes_object - | name Gen definite -": 0.14
    "takes_object - | name Nom construct -": -0.34
    "takes_object - | noun Acc construct -": -0.06
    "takes_object - | noun Acc definite -": -0.37
    "takes_object - | noun Acc indefinite -": -0.09
    "takes_object - | noun Acc suffixed -": -0.53
    "takes_object - | noun Gen construct +": 0.2
    "takes_object - | noun Gen construct -": -0.27
    "takes_object - | noun Gen definite +": 0.15
    "takes_object - | noun Gen definite -": 0.13
    "takes_object - | noun Gen indefinite -": 0.23
    "takes_object - | noun Gen suffixed -": -0.14
    "takes_object - | noun Nom definite -": 0.21
    "takes_object - | noun Nom indefinite +": 0.06
    "takes_object - | noun Nom indefinite -": 0.23
    "takes_object - | noun Nom suffixed -": 0.39
    "takes_object - | numeral Acc indefinite -": -0.05
    "takes_object - | numeral Gen construct +": 0.07
    "takes_object - | numeral Nom indefinite -": 0.14
    "takes_object - | numeral Nom suffixed -": -0.13
    "takes_object - | perfect - - -": 0.28
    "takes_object - | perfect - suffixed -": -0.08
    "takes_object - | preposition - - -": 0.26
    "takes_object - | preposition - suffixed -": 0.07
    "takes_object - | punctuation - - -": 0.24
    "two_objects + | adjective Acc construct -": 0.09
    "two_objects + | free_relative - - -": 0.14
    "two_objects + | inna - - -": -0.07
    "two_objects + | name Nom definite -": 0.09
    "two_objects + | noun Acc definite -": -0.16
    "two_objects + | noun Gen definite +": -0.15
    "two_objects + | noun Gen indefinite +": -0.11
    "two_objects + | noun Gen suffixed -": -0.12
    "two_objects + | noun Nom definite -": -0.2
    "two_objects + | preposition - - -": -0.14
    "two_objects + | preposition - suffixed -": -0.1
    "two_objects + | punctuation - - -": 0.14
    "two_objects - | - - - -": 0.19
    "two_objects - | adjective Acc definite -": -0.21
    "two_objects - | adjective Acc indefinite -": -0.21
    "two_objects - | adverb - - -": 0.08
    "two_objects - | demonstrative Acc definite -": -0.14
    "two_objects - | demonstrative Nom definite -": 0.12
    "two_objects - | name Nom construct -": 0.12
    "two_objects - | name Nom definite -": 0.12
    "two_objects - | noun Acc construct -": -0.12
    "two_objects - | noun Acc indefinite -": 0.24
    "two_objects - | noun Acc suffixed -": -0.27
    "two_objects - | noun Gen construct +": 0.05
    "two_objects - | noun Nom construct -": 0.21
    "two_objects - | noun Nom definite -": -0.33
    "two_objects - | noun Nom indefinite -": 0.26
    "two_objects - | noun Nom suffixed -": 0.45
    "two_objects - | numeral Acc definite -": 0.08
    "two_objects - | perfect - - -": -0.09
    "two_objects - | preposition - - -": -0.1
    "two_objects - | preposition - suffixed -": 0.25
    "two_objects - | punctuation - - -": -0.09
  "pair frame | particle":
    "- | -": 0.32
    "- | close": 0.22
    "- | comma": -0.26
    "- | few": -0.1
    "- | number": 0.23
    "- | open": 0.18
    "- | quote": -0.08
    "- | stop": -0.3
    "- | tens": -0.09
    "- | أَلَّا": 0.29
    "- | أَمَامَ": -0.16
    "- | أَمَّا": -0.1
    "- | أَنَا": -0.18
    "- | أَنَّ": -0.1
    "- | أَنْ": 0.07
    "- | أَيَا": 0.07
    "- | أَيُّمَا": -0.08
    "- | إِذَا": -0.25
    "- | إِذَنْ": 0.17
    "- | إِلَى": 0.32
    "- | إِنَّ": -0.07
    "- | إِنْ": -0.07
    "- | بَعْدَ": -0.2
    "- | بَلْ": -0.08
    "- | بَيْنَ": 0.05
    "- | بِ": 0.26
    "- | تَحْتَ": 0.21
    "- | حَوَالَيْ": -0.2
    "- | حَوْلَ": -0.05
    "- | خِلَالَ": 0.15
    "- | دُونَ": 0.21
    "- | ذٰلِكَ": 0.27
    "- | سِوَى": -0.16
    "- | ضِمْنَ": 0.16
    "- | عَلَى": -0.21
    "- | عَنْ": -0.07
    "- | فَوْقَ": 0.08
    "- | فِي": -0.12
    "- | قَدْ": -0.17
    "- | كَذٰلِكَ": -0.09
    "- | كَمْ": -0.21
    "- | لَا": -0.17
    "- | لَعَلَّ": -0.08
    "- | لَمْ": -0.17
    "- | لَنْ": -0.17
    "- | لَيْتَ": 0.08
    "- | لِ": 0.08
    "- | لِأَنَّ": -0.09
    "- | لِمَ": 0.13
    "- | لٰكِنَّ": -0.21
    "- | مَا": -0.07
    "- | مَعَ": -0.16
    "- | مَنْ": 0.27
    "- | مُنْذُ": 0.14
    "- | مِنْ": -0.36
    "- | نَحْوَ": 0.31
    "- | هَلْ": -0.17
    "- | هُنَا": -0.06
    "- | هُوَ": 0.05
    "impersonal | -": -0.28
    "impersonal | quote": 0.15
    "impersonal | stop": 0.08
    "impersonal | أَنَّ": 0.09
    "impersonal | أَنْ": -0.2
    "impersonal | بَعْدَ": 0.11
    "impersonal | بِ": -0.08
    "impersonal | فِي": -0.09
    "impersonal | مِنْ": 0.18
    "impersonal | هُوَ": -0.07
    "kana | -": -0.14
    "kana | عَلَى": 0.11
    "kana | فِي": 0.07
    "kana | مَنْ": -0.07
    "measuring | -": 0.17
    "measuring | number": -0.23
    "measuring | tens": 0.21
    "measuring | أَمَامَ": 0.26
    "measuring | أَنَّ": -0.07
    "measuring | أَنْ": 0.15
    "measuring | ذٰلِكَ": 0.15
    "passive | -": 0.06
    "passive | close": -0.17
    "passive | comma": -0.05
    "passive | dash": 0.17
    "passive | open": -0.41
    "passive | quote": 0.3
    "passive | tens": 0.18
    "passive | أَلَّا": -0.06
    "passive | أَنَّ": 0.23
    "passive | أَوْ": -0.1
    "passive | أَيْ": 0.14
    "passive | إِلَى": -0.11
    "passive | إِلَّا": -0.14
    "passive | بَيْنَ": 0.09
    "passive | بِ": 0.09
    "passive | تَحْتَ": -0.15
    "passive | حَتَّى": 0.07
    "passive | خِلَالَ": -0.1
    "passive | ذٰلِكَ": -0.07
    "passive | ضِمْنَ": -0.15
    "passive | عَلَى": 0.14
    "passive | عَنْ": -0.14
    "passive | فِي": 0.12
    "passive | قَبْلَ": -0.07
    "passive | لَوْ": -0.22
    "passive | مَا": 0.05
    "passive | مَعَ": 0.12
    "passive | مُنْذُ": 0.09
    "passive | مِمَّنْ": -0.15
    "passive | مِنْ": -0.15
    "passive | هُنَاكَ": -0.07
    "passive | هُوَ": 0.07
    "passive | هٰذَا": -0.19
    "reporting | -": -0.15
    "reporting | comma": 0.14
    "reporting | dash": -0.19
    "reporting | open": 0.1
    "reporting | quote": -0.12
    "reporting | أَنَّ": -0.2
    "reporting | أَنْ": 0.1
    "reporting | إِذَا": -0.09
    "reporting | إِلَى": -0.25
    "reporting | بَعْدَ": -0.15
    "reporting | بِ": 0.07
    "reporting | خِلَالَ": 0.06
    "reporting | عَنْ": 0.12
    "reporting | فِي": -0.13
    "reporting | قَبْلَ": -0.07
    "reporting | لَنْ": 0.09
    "reporting | لِ": -0.23
    "reporting | مَا": -0.15
    "reporting | مَعَ": -0.1
    "reporting | مَنْ": -0.12
    "reporting | مِنْ": 0.24
    "saying | colon": 0.08
    "saying | عَنْ": 0.16
    "saying | مَعَ": 0.1
    "seldom_transitive | -": -0.07
    "seldom_transitive | إِلَى": 0.06
    "seldom_transitive | إِنْ": -0.09
    "seldom_transitive | بَعْدَ": -0.09
    "seldom_transitive | بِ": 0.07
    "seldom_transitive | عَلَى": -0.3
    "seldom_transitive | فِي": -0.16
    "seldom_transitive | مَا": -0.06
    "seldom_transitive | مَعَ": 0.07
    "seldom_transitive | مِنْ": -0.06
    "seldom_transitive | هٰذَا": 0.07
    "takes_object | -": 0.21
    "takes_object | colon": -0.07
    "takes_object | comma": 0.17
    "takes_object | dash": 0.08
    "takes_object | open": 0.12
    "takes_object | quote": -0.26
    "takes_object | stop": 0.17
    "takes_object | tens": -0.29
    "takes_object | أَمَامَ": -0.1
    "takes_object | أَنَّ": 0.11
    "takes_object | أَيْ": 0.09
    "takes_object | إِذَا": 0.08
    "takes_object | إِلَى": -0.09
    "takes_object | إِلَّا": 0.17
    "takes_object | إِنْ": 0.15
    "takes_object | بَعْدَ": 0.08
    "takes_object | بَيْنَ": -0.06
    "takes_object | بِ": -0.14
    "takes_object | ذٰلِكَ": -0.24
    "takes_object | عَلَى": 0.47
    "takes_object | فِي": 0.18
    "takes_object | قَبْلَ": 0.07
    "takes_object | لَنْ": 0.08
    "takes_object | مَنْ": 0.09
    "takes_object | مُنْذُ": -0.21
    "takes_object | مِمَّنْ": 0.13
    "takes_object | مِنْ": 0.09
    "takes_object | هَلْ": 0.07
    "takes_object | هُنَاكَ": 0.07
    "takes_object | هُوَ": -0.09
    "takes_object | هٰذَا": 0.2
    "two_objects | -": 0.05
    "two_objects | أَنَّ": -0.07
    "two_objects | بَعْدَ": 0.09
    "two_objects | بِ": -0.15
    "two_objects | حَتَّى": -0.07
    "two_objects | لَا": 0.07
    "two_objects | لِ": 0.21
    "two_objects | مَا": 0.12
    "two_objects | مَنْ": 0.14
    "two_objects | مِنْ": -0.23
  "pair particle pos suffixed | tag plain Case":
    "- - - | - + -": -0.18
    "- - - | - - -": -0.14
    "- - - | adjective + Acc": 0.11
    "- - - | adjective + Gen": -0.56
    "- - - | adjective + Nom": 0.41
    "- - - | adjective - Acc": -0.05
    "- - - | adjective - Gen": 0.07
    "- - - | adjective - Nom": 0.08
    "- - - | adverb + -": -0.11
    "- - - | demonstrative + Gen": -0.08
    "- - - | demonstrative + Nom": 0.08
    "- - - | demonstrative - Gen": -0.07
    "- - - | free_relative + -": -0.14
    "- - - | free_relative - -": 0.26
    "- - - | imperative + -": -0.05
    "- - - | imperfect + -": -0.17
    "- - - | imperfect - -": 0.07
    "- - - | kana + -": 0.08
    "- - - | name + Acc": 0.33
    "- - - | name + Gen": 0.45
    "- - - | name + Nom": -0.24
    "- - - | name - Gen": 0.08
    "- - - | name - Nom": -0.15
    "- - - | noun + Gen": -0.42
    "- - - | noun - Acc": -0.2
    "- - - | noun - Nom": 0.35
    "- - - | numeral + Acc": 0.16
    "- - - | numeral + Gen": -0.07
    "- - - | numeral + Nom": -0.1
    "- - - | perfect + -": 0.24
    "- - - | perfect - -": -0.17
    "- - - | preposition + -": 0.16
    "- - - | preposition - -": -0.1
    "- - - | pronoun - -": 0.07
    "- ADJ + | adjective - Gen": 0.07
    "- ADJ + | adverb + -": 0.07
    "- ADJ + | noun + Acc": 0.3
    "- ADJ + | noun + Nom": -0.52
    "- ADJ + | noun - Nom": 0.09
    "- ADJ + | preposition + -": 0.15
    "- ADJ + | punctuation + -": 0.08
    "- ADJ - | - + -": 0.08
    "- ADJ - | - - -": 0.1
    "- ADJ - | adjective + -": -0.07
    "- ADJ - | adjective + Acc": -0.22
    "- ADJ - | adjective + Gen": 0.23
    "- ADJ - | adjective + Nom": -0.09
    "- ADJ - | adjective - Acc": -0.21
    "- ADJ - | adjective - Gen": -0.15
    "- ADJ - | adverb + -": 0.11
    "- ADJ - | coordinator + -": 0.2
    "- ADJ - | demonstrative + Acc": -0.15
    "- ADJ - | demonstrative + Gen": 0.07
    "- ADJ - | demonstrative - Gen": -0.07
    "- ADJ - | demonstrative - Nom": 0.12
    "- ADJ - | digits + -": 0.09
    "- ADJ - | free_relative + -": 0.14
    "- ADJ - | free_relative - -": -0.08
    "- ADJ - | imperative + -": 0.08
    "- ADJ - | imperfect - -": -0.26
    "- ADJ - | inna + -": -0.07
    "- ADJ - | inna - -": -0.32
    "- ADJ - | kana + -": 0.18
    "- ADJ - | kana - -": 0.07
    "- ADJ - | name + Acc": 0.14
    "- ADJ - | name + Gen": -0.15
    "- ADJ - | name + Nom": 0.32
    "- ADJ - | name - -": -0.05
    "- ADJ - | name - Acc": -0.06
    "- ADJ - | name - Gen": 0.05
    "- ADJ - | name - Nom": 0.09
    "- ADJ - | noun + Acc": -0.33
    "- ADJ - | noun + Gen": 0.06
    "- ADJ - | noun + Nom": 0.32
    "- ADJ - | noun - -": 0.07
    "- ADJ - | noun - Acc": 0.23
    "- ADJ - | noun - Gen": -0.31
    "- ADJ - | numeral + Acc": 0.07
    "- ADJ - | numeral + Gen": 0.07
    "- ADJ - | numeral - Nom": 0.11
    "- ADJ - | perfect + -": 0.17
    "- ADJ - | perfect - -": -0.24
    "- ADJ - | preposition + -": -0.35
    "- ADJ - | preposition - -": 0.06
    "- ADJ - | relative + -": 0.08
    "- ADJ - | relative - -": -0.08
    "- ADV - | - + -": 0.12
    "- ADV - | adjective + Acc": 0.17
    "- ADV - | adjective + Nom": -0.11
    "- ADV - | adjective - Acc": -0.1
    "- ADV - | adverb + -": -0.06
    "- ADV - | demonstrative + Acc": -0.08
    "- ADV - | demonstrative - Gen": 0.09
    "- ADV - | digits + -": 0.1
    "- ADV - | imperfect + -": 0.1
    "- ADV - | name + Acc": -0.06
    "- ADV - | name + Gen": -0.1
    "- ADV - | name + Nom": 0.12
    "- ADV - | noun + Acc": -0.32
    "- ADV - | noun - Nom": 0.11
    "- ADV - | numeral + Acc": -0.11
    "- ADV - | perfect + -": 0.31
    "- ADV - | perfect - -": -0.05
    "- ADV - | preposition + -": 0.1
    "- ADV - | preposition - -": 0.07
    "- ADV - | punctuation + -": -0.09
    "- INTJ - | noun + Nom": -0.14
    "- NOUN + | - + -": -0.11
    "- NOUN + | - - -": -0.09
    "- NOUN + | adjective + Acc": -0.11
    "- NOUN + | adjective + Gen": -0.32
    "- NOUN + | adjective + Nom": 0.33
    "- NOUN + | adjective - Gen": 0.14
    "- NOUN + | adverb + -": 0.17
    "- NOUN + | coordinator + -": -0.15
    "- NOUN + | demonstrative + Acc": 0.06
    "- NOUN + | demonstrative + Gen": -0.14
    "- NOUN + | demonstrative - Nom": -0.09
    "- NOUN + | digits + -": -0.19
    "- NOUN + | free_relative + -": 0.21
    "- NOUN + | free_relative - -": -0.08
    "- NOUN + | imperative + -": -0.09
    "- NOUN + | imperfect + -": 0.16
    "- NOUN + | imperfect - -": -0.11
    "- NOUN + | inna - -": 0.18
    "- NOUN + | kana + -": 0.13
    "- NOUN + | kana - -": 0.12
    "- NOUN + | name + -": 0.07
    "- NOUN + | name + Acc": -0.15
    "- NOUN + | name + Gen": -0.05
    "- NOUN + | name + Nom": 0.17
    "- NOUN + | noun + Acc": -0.17
    "- NOUN + | noun + Gen": -0.1
    "- NOUN + | noun - Acc": -0.06
    "- NOUN + | noun - Gen": -0.28
    "- NOUN + | noun - Nom": 0.38
    "- NOUN + | numeral + Acc": -0.11
    "- NOUN + | perfect + -": 0.11
    "- NOUN + | perfect - -": -0.15
    "- NOUN + | preposition - -": 0.07
    "- NOUN + | punctuation + -": 0.05
    "- NOUN + | relative + -": -0.12
    "- NOUN - | - + -": 0.17
    "- NOUN - | - - -": -0.2
    "- NOUN - | adjective + -": -0.1
    "- NOUN - | adjective + Acc": -0.06
    "- NOUN - | adjective + Gen": -0.11
    "- NOUN - | adjective + Nom": -0.14
    "- NOUN - | adjective - Acc": 0.35
    "- NOUN - | adjective - Gen": 0.08
    "- NOUN - | adjective - Nom": -0.14
    "- NOUN - | demonstrative + Gen": -0.15
    "- NOUN - | demonstrative + Nom": 0.26
    "- NOUN - | demonstrative - Acc": 0.12
    "- NOUN - | demonstrative - Gen": 0.11
    "- NOUN - | demonstrative - Nom": -0.3
    "- NOUN - | digits + -": -0.19
    "- NOUN - | free_relative + -": 0.19
    "- NOUN - | free_relative - -": -0.24
    "- NOUN - | imperative + -": 0.2
    "- NOUN - | imperative - -": -0.31
    "- NOUN - | imperfect + -": -0.09
    "- NOUN - | imperfect - -": 0.18
    "- NOUN - | inna + -": -0.14
    "- NOUN - | inna - -": -0.14
    "- NOUN - | kana + -": -0.14
    "- NOUN - | kana - -": -0.18
    "- NOUN - | name + -": -0.11
    "- NOUN - | name + Acc": 0.15
    "- NOUN - | name + Gen": -0.14
    "- NOUN - | name + Nom": 0.27
    "- NOUN - | name - Acc": -0.08
    "- NOUN - | name - Gen": 0.11
    "- NOUN - | noun + -": -0.15
    "- NOUN - | noun + Acc": -0.24
    "- NOUN - | noun + Nom": 0.32
    "- NOUN - | noun - -": -0.07
    "- NOUN - | noun - Acc": 0.28
    "- NOUN - | noun - Gen": -0.22
    "- NOUN - | numeral + Acc": 0.27
    "- NOUN - | numeral + Gen": -0.11
    "- NOUN - | numeral + Nom": -0.06
    "- NOUN - | numeral - Acc": -0.09
    "- NOUN - | numeral - Gen": 0.2
    "- NOUN - | numeral - Nom": -0.21
    "- NOUN - | perfect + -": 0.11
    "- NOUN - | perfect - -": 0.3
    "- NOUN - | preposition + -": -0.1
    "- NOUN - | preposition - -": -0.17
    "- NOUN - | pronoun - -": -0.06
    "- NOUN - | punctuation + -": -0.07
    "- NOUN - | relative + -": -0.1
    "- NOUN - | relative - -": 0.08
    "- NUM + | name + Nom": 0.07
    "- NUM + | noun + Acc": -0.12
    "- NUM + | noun + Nom": 0.12
    "- NUM - | adjective + Acc": 0.14
    "- NUM - | adjective + Gen": -0.22
    "- NUM - | adverb + -": -0.15
    "- NUM - | imperative + -": -0.1
    "- NUM - | imperfect + -": 0.12
    "- NUM - | inna + -": 0.08
    "- NUM - | name + Acc": 0.14
    "- NUM - | name + Gen": 0.08
    "- NUM - | noun + Acc": -0.24
    "- NUM - | noun + Gen": -0.22
    "- NUM - | noun + Nom": 0.29
    "- NUM - | noun - Gen": 0.17
    "- NUM - | noun - Nom": -0.16
    "- NUM - | numeral + Acc": -0.12
    "- NUM - | numeral - Acc": -0.17
    "- NUM - | numeral - Nom": 0.09
    "- NUM - | perfect + -": 0.17
    "- NUM - | preposition + -": -0.13
    "- PROPN - | - + -": 0.06
    "- PROPN - | adjective + Gen": -0.22
    "- PROPN - | adjective + Nom": 0.11
    "- PROPN - | adjective - Acc": 0.22
    "- PROPN - | adjective - Gen": 0.07
    "- PROPN - | adjective - Nom": -0.13
    "- PROPN - | adverb + -": -0.18
    "- PROPN - | coordinator + -": 0.17
    "- PROPN - | demonstrative + Acc": -0.19
    "- PROPN - | demonstrative + Nom": 0.15
    "- PROPN - | demonstrative - Gen": 0.12
    "- PROPN - | demonstrative - Nom": -0.07
    "- PROPN - | free_relative - -": 0.18
    "- PROPN - | imperative + -": 0.07
    "- PROPN - | imperfect - -": 0.14
    "- PROPN - | inna + -": -0.18
    "- PROPN - | inna - -": 0.24
    "- PROPN - | kana + -": -0.07
    "- PROPN - | kana - -": -0.15
    "- PROPN - | name + -": -0.6
    "- PROPN - | name + Acc": -0.12
    "- PROPN - | name + Gen": -0.23
    "- PROPN - | name + Nom": 0.34
    "- PROPN - | name - -": -0.11
    "- PROPN - | name - Acc": 0.07
    "- PROPN - | name - Gen": -0.36
    "- PROPN - | noun + -": -0.07
    "- PROPN - | noun + Acc": -0.42
    "- PROPN - | noun + Gen": 0.14
    "- PROPN - | noun + Nom": 0.23
    "- PROPN - | noun - Acc": 0.17
    "- PROPN - | noun - Gen": -0.12
    "- PROPN - | noun - Nom": 0.07
    "- PROPN - | numeral + Acc": 0.23
    "- PROPN - | numeral - Nom": 0.07
    "- PROPN - | perfect + -": 0.27
    "- PROPN - | perfect - -": 0.07
    "- PROPN - | preposition - -": 0.11
    "- PROPN - | pronoun + -": 0.07
    "- PROPN - | punctuation + -": 0.14
    "- PROPN - | relative + -": 0.19
    "- VERB + | - - -": 0.3
    "- VERB + | adjective + Acc": 0.19
    "- VERB + | adjective + Gen": 0.15
    "- VERB + | adjective + Nom": -0.1
    "- VERB + | adverb + -": -0.06
    "- VERB + | coordinator + -": -0.07
    "- VERB + | demonstrative + Acc": 0.09
    "- VERB + | demonstrative + Gen": 0.07
    "- VERB + | digits + -": 0.16
    "- VERB + | free_relative + -": 0.2
    "- VERB + | free_relative - -": -0.14
    "- VERB + | imperative + -": -0.07
    "- VERB + | imperfect + -": 0.11
    "- VERB + | imperfect - -": -0.11
    "- VERB + | inna + -": 0.07
    "- VERB + | inna - -": -0.21
    "- VERB + | kana + -": 0.1
    "- VERB + | name + Acc": 0.07
    "- VERB + | name + Gen": 0.12
    "- VERB + | name + Nom": -0.29
    "- VERB + | name - Gen": 0.12
    "- VERB + | noun + Gen": 0.36
    "- VERB + | noun + Nom": -0.49
    "- VERB + | noun - Nom": 0.1
    "- VERB + | numeral + Acc": 0.08
    "- VERB + | numeral + Nom": -0.12
    "- VERB + | perfect + -": 0.17
    "- VERB + | preposition + -": -0.07
    "- VERB + | preposition - -": 0.14
    "- VERB + | pronoun - -": -0.11
    "- VERB + | punctuation + -": 0.09
    "- VERB - | - + -": 0.14
    "- VERB - | adjective + Acc": -0.27
    "- VERB - | adjective + Gen": 0.2
    "- VERB - | adjective + Nom": 0.2
    "- VERB - | adjective - Gen": -0.06
    "- VERB - | adjective - Nom": -0.12
    "- VERB - | adverb + -": -0.07
    "- VERB - | coordinator + -": -0.19
    "- VERB - | demonstrative + Gen": 0.19
    "- VERB - | demonstrative + Nom": -0.21
    "- VERB - | demonstrative - Gen": 0.06
    "- VERB - | demonstrative - Nom": -0.07
    "- VERB - | digits + -": -0.15
    "- VERB - | free_relative - -": -0.1
    "- VERB - | imperative - -": 0.07
    "- VERB - | imperfect + -": 0.08
    "- VERB - | imperfect - -": 0.21
    "- VERB - | inna + -": 0.2
    "- VERB - | inna - -": 0.13
    "- VERB - | name + -": -0.13
    "- VERB - | name + Acc": -0.12
    "- VERB - | name + Gen": 0.39
    "- VERB - | name + Nom": -0.15
    "- VERB - | name - Gen": 0.16
    "- VERB - | noun + -": 0.09
    "- VERB - | noun + Gen": 0.72
    "- VERB - | noun + Nom": -0.23
    "- VERB - | noun - Acc": 0.3
    "- VERB - | noun - Nom": -0.07
    "- VERB - | numeral + Acc": -0.32
    "- VERB - | numeral + Gen": 0.11
    "- VERB - | numeral + Nom": 0.22
    "- VERB - | numeral - Gen": -0.12
    "- VERB - | perfect + -": 0.28
    "- VERB - | perfect - -": 0.1
    "- VERB - | preposition + -": -0.14
    "- VERB - | preposition - -": 0.12
    "- VERB - | pronoun + -": 0.12
    "- VERB - | pronoun - -": 0.08
    "- VERB - | punctuation + -": -0.3
    "- X - | - + -": 0.17
    "- X - | name + -": -0.12
    "- X - | name + Gen": -0.29
    "- X - | perfect + -": 0.15
    "- X - | preposition + -": 0.12
    "- X - | punctuation + -": 0.14
    "close PUNCT - | - + -": -0.44
    "close PUNCT - | adjective + Acc": -0.12
    "close PUNCT - | adjective + Nom": 0.27
    "close PUNCT - | adverb + -": 0.09
    "close PUNCT - | imperfect + -": 0.08
    "close PUNCT - | inna + -": 0.07
    "close PUNCT - | name - -": 0.12
    "close PUNCT - | name - Nom": 0.07
    "close PUNCT - | noun + Acc": -0.06
    "close PUNCT - | noun + Gen": 0.05
    "close PUNCT - | noun + Nom": 0.07
    "close PUNCT - | noun - Acc": 0.08
    "close PUNCT - | noun - Gen": -0.09
    "close PUNCT - | numeral + Acc": -0.14
    "close PUNCT - | numeral + Nom": 0.12
    "close PUNCT - | perfect + -": 0.14
    "close PUNCT - | preposition + -": -0.07
    "colon PUNCT - | - + -": -0.23
    "colon PUNCT - | adjective + Acc": 0.24
    "colon PUNCT - | adjective + Nom": -0.15
    "colon PUNCT - | demonstrative + Nom": -0.09
    "colon PUNCT - | free_relative + -": -0.18
    "colon PUNCT - | free_relative - -": 0.06
    "colon PUNCT - | imperative + -": -0.28
    "colon PUNCT - | name + Acc": 0.07
    "colon PUNCT - | name + Nom": -0.15
    "colon PUNCT - | noun + Acc": -0.1
    "colon PUNCT - | noun + Gen": 0.35
    "colon PUNCT - | noun + Nom": -0.13
    "colon PUNCT - | perfect + -": 0.2
    "colon PUNCT - | preposition + -": 0.18
    "comma PUNCT - | - + -": 0.35
    "comma PUNCT - | - - -": 0.09
    "comma PUNCT - | adjective + Acc": -0.74
    "comma PUNCT - | adjective + Gen": 0.15
    "comma PUNCT - | adjective + Nom": 0.51
    "comma PUNCT - | adjective - Gen": -0.08
    "comma PUNCT - | adjective - Nom": 0.12
    "comma PUNCT - | adverb + -": 0.09
    "comma PUNCT - | free_relative + -": -0.07
    "comma PUNCT - | free_relative - -": 0.14
    "comma PUNCT - | imperative + -": 0.11
    "comma PUNCT - | imperfect + -": 0.14
    "comma PUNCT - | imperfect - -": 0.07
    "comma PUNCT - | inna + -": -0.15
    "comma PUNCT - | inna - -": -0.22
    "comma PUNCT - | name + Gen": 0.12
    "comma PUNCT - | name - Gen": 0.11
    "comma PUNCT - | name - Nom": -0.06
    "comma PUNCT - | noun + Acc": -0.37
    "comma PUNCT - | noun + Gen": 0.23
    "comma PUNCT - | noun + Nom": 0.19
    "comma PUNCT - | noun - Acc": -0.22
    "comma PUNCT - | noun - Gen": 0.62
    "comma PUNCT - | noun - Nom": -0.48
    "comma PUNCT - | numeral + Acc": 0.08
    "comma PUNCT - | numeral + Gen": -0.12
    "comma PUNCT - | perfect + -": -0.07
    "comma PUNCT - | perfect - -": -0.12
    "comma PUNCT - | preposition + -": -0.19
    "comma PUNCT - | preposition - -": -0.16
    "comma PUNCT - | pronoun - -": -0.16
    "dash PUNCT - | adjective + Gen": -0.12
    "dash PUNCT - | imperative + -": 0.12
    "dash PUNCT - | name + -": 0.07
    "dash PUNCT - | name + Acc": 0.08
    "dash PUNCT - | name + Gen": 0.19
    "dash PUNCT - | name + Nom": -0.26
    "dash PUNCT - | noun + Acc": 0.56
    "dash PUNCT - | noun + Gen": 0.17
    "dash PUNCT - | noun + Nom": -0.36
    "dash PUNCT - | noun - Gen": -0.05
    "dash PUNCT - | perfect + -": -0.39
    "dash PUNCT - | perfect - -": 0.11
    "few NUM - | adjective + Gen": 0.07
    "few NUM - | name + Gen": -0.07
    "few NUM - | noun + Acc": 0.23
    "few NUM - | noun + Gen": -0.29
    "few NUM - | numeral + Gen": -0.09
    "number NUM - | adjective + Nom": 0.08
    "number NUM - | adverb + -": -0.09
    "number NUM - | name + -": 0.11
    "number NUM - | name + Gen": -0.07
    "number NUM - | noun + Acc": 0.47
    "number NUM - | noun + Gen": -0.41
    "number NUM - | numeral + Acc": 0.34
    "number NUM - | numeral + Gen": -0.33
    "number NUM - | perfect + -": -0.08
    "open PUNCT - | - + -": -0.23
    "open PUNCT - | adjective + Acc": 0.17
    "open PUNCT - | adjective + Nom": -0.23
    "open PUNCT - | adjective - Gen": 0.13
    "open PUNCT - | adjective - Nom": -0.08
    "open PUNCT - | adverb + -": 0.08
    "open PUNCT - | coordinator + -": -0.08
    "open PUNCT - | free_relative + -": 0.24
    "open PUNCT - | free_relative - -": -0.16
    "open PUNCT - | imperative + -": -0.19
    "open PUNCT - | noun + -": 0.08
    "open PUNCT - | noun + Acc": 0.3
    "open PUNCT - | noun + Gen": -0.15
    "open PUNCT - | noun + Nom": -0.13
    "open PUNCT - | noun - Gen": -0.43
    "open PUNCT - | noun - Nom": 0.39
    "open PUNCT - | numeral + Acc": 0.12
    "open PUNCT - | numeral + Gen": 0.1
    "open PUNCT - | numeral + Nom": -0.19
    "open PUNCT - | perfect + -": 0.21
    "open PUNCT - | perfect - -": -0.06
    "open PUNCT - | preposition + -": -0.13
    "open PUNCT - | preposition - -": 0.16
    "quote PUNCT - | - + -": 0.08
    "quote PUNCT - | adjective + -": 0.08
    "quote PUNCT - | adjective + Acc": 0.34
    "quote PUNCT - | adjective + Gen": 0.33
    "quote PUNCT - | adjective + Nom": -0.4
    "quote PUNCT - | demonstrative + Gen": 0.07
    "quote PUNCT - | demonstrative + Nom": -0.08
    "quote PUNCT - | imperfect + -": -0.19
    "quote PUNCT - | inna + -": -0.08
    "quote PUNCT - | name + -": -0.15
    "quote PUNCT - | name + Acc": 0.07
    "quote PUNCT - | name + Gen": -0.07
    "quote PUNCT - | name + Nom": 0.27
    "quote PUNCT - | name - Gen": -0.11
    "quote PUNCT - | noun + Acc": -0.17
    "quote PUNCT - | noun + Gen": -0.1
    "quote PUNCT - | noun + Nom": -0.24
    "quote PUNCT - | noun - Acc": -0.24
    "quote PUNCT - | noun - Gen": 0.26
    "quote PUNCT - | noun - Nom": 0.22
    "quote PUNCT - | perfect + -": 0.26
    "quote PUNCT - | perfect - -": -0.1
    "quote PUNCT - | preposition + -": 0.06
    "stop PUNCT - | - + -": -0.18
    "stop PUNCT - | adjective + Acc": 0.16
    "stop PUNCT - | adjective + Gen": -0.4
    "stop PUNCT - | adjective + Nom": 0.09
    "stop PUNCT - | inna + -": 0.14
    "stop PUNCT - | name + Acc": -0.06
    "stop PUNCT - | name + Gen": 0.26
    "stop PUNCT - | name + Nom": -0.19
    "stop PUNCT - | noun + Acc": 0.09
    "stop PUNCT - | noun + Nom": 0.17
    "stop PUNCT - | noun - Gen": -0.19
    "stop PUNCT - | noun - Nom": 0.07
    "stop PUNCT - | pronoun + -": -0.14
    "tens NUM - | adjective + Acc": -0.09
    "tens NUM - | imperative + -": 0.07
    "tens NUM - | name + -": 0.08
    "tens NUM - | name + Gen": -0.14
    "tens NUM - | noun + -": -0.08
    "tens NUM - | noun + Acc": -0.64
    "tens NUM - | noun + Gen": 0.43
    "tens NUM - | noun + Nom": 0.51
    "tens NUM - | noun - Acc": 0.08
    "tens NUM - | noun - Gen": -0.14
    "tens NUM - | numeral + Acc": -0.61
    "tens NUM - | numeral + Gen": 0.48
    "tens NUM - | numeral + Nom": 0.15
    "tens NUM - | perfect + -": 0.08
    "unit SYM - | adjective + Acc": 0.14
    "unit SYM - | adjective + Nom": -0.14
    "unit SYM - | free_relative + -": 0.08
    "unit SYM - | preposition + -": -0.08
    "year NUM - | adjective + Acc": -0.07
    "year NUM - | adjective - Acc": -0.15
    "year NUM - | adjective - Gen": 0.12
    "year NUM - | name + Acc": -0.15
    "year NUM - | name + Gen": 0.07
    "year NUM - | name + Nom": 0.08
    "year NUM - | noun + Acc": -0.26
    "year NUM - | noun + Gen": 0.2
    "year NUM - | noun + Nom": -0.08
    "year NUM - | noun - Acc": 0.21
    "year NUM - | noun - Gen": -0.07
    "year NUM - | noun - Nom": -0.09
    "year NUM - | perfect + -": 0.23
    "أَلَّا SCONJ - | imperfect + -": 0.21
    "أَمَامَ ADP - | adjective + Gen": -0.12
    "أَمَامَ ADP - | noun + Gen": 0.12
    "أَمَّا CCONJ - | - + -": -0.07
    "أَمَّا CCONJ - | adjective + Gen": 0.09
    "أَمَّا CCONJ - | adjective + Nom": -0.12
    "أَمَّا CCONJ - | free_relative + -": -0.15
    "أَمَّا CCONJ - | noun + Gen": 0.12
    "أَمَّا CCONJ - | noun + Nom": -0.24
    "أَمَّا CCONJ - | preposition + -": 0.11
    "أَمْ CCONJ - | adjective + Gen": 0.07
    "أَمْ CCONJ - | adjective + Nom": -0.06
    "أَمْ CCONJ - | imperfect + -": -0.07
    "أَمْ CCONJ - | noun + Gen": 0.05
    "أَنَا PRON - | imperfect - -": -0.15
    "أَنَا PRON - | name - Gen": 0.15
    "أَنَا PRON - | name - Nom": -0.15
    "أَنَا PRON - | noun + Nom": -0.06
    "أَنَا PRON - | numeral + Nom": -0.12
    "أَنَا PRON - | perfect - -": 0.08
    "أَنَّ SCONJ + | adjective + Acc": 0.11
    "أَنَّ SCONJ + | adverb + -": 0.2
    "أَنَّ SCONJ + | imperfect + -": 0.07
    "أَنَّ SCONJ + | kana + -": -0.07
    "أَنَّ SCONJ + | noun + Gen": 0.12
    "أَنَّ SCONJ + | noun + Nom": 0.07
    "أَنَّ SCONJ + | perfect + -": -0.51
    "أَنَّ SCONJ - | adverb + -": -0.14
    "أَنَّ SCONJ - | kana + -": 0.09
    "أَنَّ SCONJ - | name + -": 0.07
    "أَنَّ SCONJ - | name + Acc": -0.05
    "أَنَّ SCONJ - | noun + Nom": 0.12
    "أَنَّ SCONJ - | preposition + -": -0.15
    "أَنْ SCONJ - | adverb + -": 0.14
    "أَنْ SCONJ - | imperfect + -": -0.33
    "أَنْ SCONJ - | kana + -": -0.2
    "أَنْ SCONJ - | noun + Acc": 0.08
    "أَنْ SCONJ - | noun + Gen": 0.08
    "أَنْ SCONJ - | noun + Nom": 0.07
    "أَنْ SCONJ - | perfect + -": 0.07
    "أَنْ SCONJ - | preposition + -": 0.13
    "أَوْ CCONJ - | - + -": 0.09
    "أَوْ CCONJ - | adjective + Acc": -0.05
    "أَوْ CCONJ - | adjective + Gen": -0.14
    "أَوْ CCONJ - | adjective + Nom": 0.17
    "أَوْ CCONJ - | imperfect + -": 0.07
    "أَوْ CCONJ - | kana + -": 0.15
    "أَوْ CCONJ - | name + Gen": -0.1
    "أَوْ CCONJ - | name + Nom": 0.06
    "أَوْ CCONJ - | noun + Gen": -0.35
    "أَوْ CCONJ - | noun + Nom": 0.12
    "أَوْ CCONJ - | perfect + -": 0.1
    "أَوْ CCONJ - | preposition + -": 0.14
    "أَيَا PART - | kana + -": 0.07
    "أَيُّمَا PRON - | noun + Gen": -0.28
    "أَيُّمَا PRON - | noun + Nom": 0.14
    "أَيْ PART - | adjective + Acc": 0.06
    "أَيْ PART - | adjective + Gen": -0.19
    "أَيْ PART - | adjective + Nom": 0.12
    "أَيْ PART - | coordinator + -": -0.12
    "أَيْ PART - | imperative + -": -0.08
    "أَيْ PART - | noun + Acc": 0.33
    "أَيْ PART - | noun + Gen": -0.62
    "أَيْ PART - | noun + Nom": 0.38
    "أَيْ PART - | perfect + -": 0.23
    "أَيْ PART - | preposition + -": 0.13
    "إِذَا SCONJ - | adverb + -": 0.06
    "إِذَا SCONJ - | perfect + -": -0.27
    "إِذَنْ PART - | noun + Nom": 0.08
    "إِذْ SCONJ - | noun + Acc": 0.17
    "إِذْ SCONJ - | noun + Nom": 0.12
    "إِذْ SCONJ - | perfect + -": -0.29
    "إِلَى ADP + | noun + Acc": 0.14
    "إِلَى ADP + | noun + Nom": -0.14
    "إِلَى ADP + | noun - Gen": 0.13
    "إِلَى ADP + | noun - Nom": -0.13
    "إِلَى ADP - | - + -": 0.3
    "إِلَى ADP - | inna + -": -0.27
    "إِلَى ADP - | noun + Acc": -0.07
    "إِلَى ADP - | preposition + -": 0.06
    "إِلَّا PART - | - - -": -0.08
    "إِلَّا PART - | adjective + Acc": 0.17
    "إِلَّا PART - | adjective + Nom": -0.26
    "إِلَّا PART - | noun + Acc": -0.08
    "إِلَّا PART - | noun + Nom": 0.23
    "إِلَّا PART - | perfect + -": 0.07
    "إِمَّا CCONJ - | adjective + Nom": -0.15
    "إِنَّ SCONJ + | adjective + Acc": 0.25
    "إِنَّ SCONJ + | adjective + Nom": -0.27
    "إِنَّ SCONJ + | adverb + -": -0.11
    "إِنَّ SCONJ + | free_relative - -": -0.09
    "إِنَّ SCONJ + | noun + Acc": 0.21
    "إِنَّ SCONJ + | noun + Nom": -0.36
    "إِنَّ SCONJ + | perfect + -": 0.23
    "إِنَّ SCONJ + | preposition + -": 0.09
    "إِنَّ SCONJ - | adverb + -": -0.09
    "إِنَّ SCONJ - | demonstrative + Acc": -0.08
    "إِنَّ SCONJ - | free_relative + -": -0.07
    "إِنَّ SCONJ - | imperfect + -": 0.08
    "إِنَّ SCONJ - | noun + Acc": 0.1
    "إِنَّ SCONJ - | noun + Gen": 0.09
    "إِنَّ SCONJ - | preposition + -": -0.17
    "إِنَّمَا SCONJ - | adjective + Gen": 0.14
    "إِنَّمَا SCONJ - | adjective + Nom": -0.08
    "إِنَّمَا SCONJ - | noun + Gen": -0.14
    "إِنَّمَا SCONJ - | noun + Nom": 0.07
    "إِنَّمَا SCONJ - | perfect + -": -0.08
    "إِنْ SCONJ - | adverb + -": 0.09
    "إِنْ SCONJ - | demonstrative + Nom": 0.08
    "إِنْ SCONJ - | noun + Gen": 0.09
    "إِنْ SCONJ - | perfect + -": -0.54
    "إِنْ SCONJ - | preposition + -": 0.23
    "الَّذِي PRON - | adjective + Acc": 0.08
    "الَّذِي PRON - | adjective + Nom": 0.14
    "الَّذِي PRON - | imperative + -": 0.09
    "الَّذِي PRON - | imperfect + -": -0.3
    "الَّذِي PRON - | kana + -": 0.15
    "الَّذِي PRON - | name + Acc": -0.07
    "الَّذِي PRON - | noun + Acc": 0.08
    "الَّذِي PRON - | noun + Nom": 0.24
    "الَّذِي PRON - | noun - Gen": 0.06
    "الَّذِي PRON - | numeral + Nom": 0.07
    "الَّذِي PRON - | perfect + -": -0.41
    "بَعْدَ ADP + | noun + Acc": 0.06
    "بَعْدَ ADP + | noun + Nom": -0.15
    "بَعْدَ ADP - | - + -": -0.52
    "بَعْدَ ADP - | adjective + Gen": 0.08
    "بَعْدَ ADP - | inna + -": 0.14
    "بَعْدَ ADP - | noun + Gen": 0.05
    "بَعْدَ ADP - | punctuation + -": 0.21
    "بَلْ CCONJ - | imperfect + -": -0.12
    "بَلْ CCONJ - | noun + Acc": 0.07
    "بَلْ CCONJ - | noun + Nom": -0.08
    "بَلْ CCONJ - | preposition + -": -0.08
    "بَيْنَ ADP + | adjective + Nom": -0.14
    "بَيْنَ ADP + | noun + Acc": 0.21
    "بَيْنَ ADP + | noun + Gen": 0.06
    "بَيْنَ ADP + | noun + Nom": -0.28
    "بَيْنَ ADP + | noun - Acc": -0.14
    "بَيْنَ ADP + | noun - Gen": 0.14
    "بَيْنَ ADP + | numeral + Nom": -0.07
    "بَيْنَ ADP + | perfect + -": 0.15
    "بَيْنَ ADP + | preposition + -": -0.13
    "بَيْنَ ADP - | adjective + Gen": 0.2
    "بَيْنَ ADP - | inna - -": 0.15
    "بَيْنَ ADP - | name + Gen": 0.17
    "بَيْنَ ADP - | noun + Gen": -0.27
    "بَيْنَ ADP - | noun - Gen": 0.08
    "بِ ADP + | - + -": 0.29
    "بِ ADP + | adjective + Acc": 0.16
    "بِ ADP + | adjective + Nom": -0.23
    "بِ ADP + | name + -": 0.14
    "بِ ADP + | noun + Acc": -0.13
    "بِ ADP + | noun + Gen": 0.08
    "بِ ADP + | numeral + Gen": -0.12
    "بِ ADP + | punctuation + -": -0.07
    "بِ ADP - | adverb + -": -0.08
    "بِ ADP - | noun + Gen": 0.08
    "تَحْتَ ADP - | adjective + Gen": 0.08
    "تُجَاهَ ADP - | adjective + Gen": 0.2
    "تُجَاهَ ADP - | noun + Gen": -0.29
    "ثَمَّةَ ADV - | adjective + Acc": 0.07
    "ثَمَّةَ ADV - | noun + Acc": 0.07
    "ثَمَّةَ ADV - | noun + Nom": -0.18
    "ثُمَّ CCONJ - | - + -": 0.15
    "ثُمَّ CCONJ - | adjective + Acc": 0.08
    "ثُمَّ CCONJ - | adjective + Gen": 0.14
    "ثُمَّ CCONJ - | adjective + Nom": -0.12
    "ثُمَّ CCONJ - | free_relative + -": 0.09
    "ثُمَّ CCONJ - | imperfect + -": 0.1
    "ثُمَّ CCONJ - | noun + Acc": 0.18
    "ثُمَّ CCONJ - | noun + Gen": 0.39
    "ثُمَّ CCONJ - | noun + Nom": -0.22
    "ثُمَّ CCONJ - | perfect + -": -0.42
    "ثُمَّ CCONJ - | preposition + -": -0.09
    "ثُمَّ CCONJ - | punctuation + -": 0.07
    "حَتَّى ADP - | - + -": 0.09
    "حَتَّى ADP - | adverb + -": 0.39
    "حَتَّى ADP - | imperfect + -": -0.49
    "حَتَّى ADP - | inna + -": -0.09
    "حَتَّى ADP - | noun + Gen": 0.49
    "حَتَّى ADP - | noun + Nom": -0.41
    "حَتَّى ADP - | perfect + -": -0.23
    "حَوَالَيْ ADP - | digits + -": -0.11
    "حَوَالَيْ ADP - | noun + Gen": -0.13
    "حَوْلَ ADP - | adjective + Gen": 0.18
    "حَوْلَ ADP - | name + Gen": -0.07
    "حَوْلَ ADP - | noun + Gen": -0.17
    "حَيْثُ ADV - | noun + Acc": 0.22
    "حَيْثُ ADV - | perfect + -": -0.26
    "خِلَالَ ADP + | noun + Acc": -0.09
    "خِلَالَ ADP + | noun + Nom": 0.09
    "خِلَالَ ADP - | adjective + Gen": 0.09
    "خِلَالَ ADP - | noun + Gen": 0.05
    "دُونَ ADP - | - + -": 0.15
    "دُونَ ADP - | noun + Gen": -0.09
    "ذٰلِكَ DET - | adjective + Acc": -0.2
    "ذٰلِكَ DET - | adjective + Gen": 0.1
    "ذٰلِكَ DET - | adjective + Nom": 0.1
    "ذٰلِكَ DET - | adjective - Gen": 0.08
    "ذٰلِكَ DET - | imperfect + -": 0.07
    "ذٰلِكَ DET - | inna + -": 0.12
    "ذٰلِكَ DET - | name + Nom": -0.15
    "ذٰلِكَ DET - | noun + Acc": 0.05
    "ذٰلِكَ DET - | noun + Gen": 0.21
    "ذٰلِكَ DET - | noun + Nom": -0.13
    "ذٰلِكَ DET - | noun - Nom": -0.15
    "ذٰلِكَ DET - | preposition + -": -0.08
    "ذٰلِكَ DET - | preposition - -": 0.06
    "رُبَّمَا PART - | coordinator + -": -0.06
    "رُبَّمَا PART - | noun + Nom": 0.06
    "سَوْفَ PART - | imperfect + -": -0.09
    "سِوَى ADP + | adjective + Acc": 0.08
    "سِوَى ADP + | adjective + Nom": -0.15
    "سِوَى ADP - | preposition + -": -0.16
    "ضِدَّ ADP - | adjective + Gen": 0.09
    "ضِدَّ ADP - | noun + Gen": -0.09
    "ضِمْنَ ADP + | imperfect - -": 0.11
    "عَبْرَ ADP + | noun + Acc": 0.06
    "عَبْرَ ADP + | noun + Nom": -0.06
    "عَبْرَ ADP - | noun + Gen": -0.07
    "عَدَا ADP - | noun + Gen": 0.07
    "عَلَى ADP + | - + -": -0.12
    "عَلَى ADP + | adjective + Acc": -0.32
    "عَلَى ADP + | adjective + Nom": 0.28
    "عَلَى ADP + | coordinator + -": -0.13
    "عَلَى ADP + | inna + -": 0.12
    "عَلَى ADP + | name + Acc": -0.06
    "عَلَى ADP + | name + Gen": 0.09
    "عَلَى ADP + | name - Acc": 0.07
    "عَلَى ADP + | noun + Acc": 0.08
    "عَلَى ADP + | noun + Gen": 0.16
    "عَلَى ADP + | noun - Acc": 0.07
    "عَلَى ADP + | noun - Gen": 0.12
    "عَلَى ADP + | noun - Nom": -0.17
    "عَلَى ADP + | perfect + -": -0.14
    "عَلَى ADP + | perfect - -": -0.08
    "عَلَى ADP - | adjective + Gen": 0.06
    "عَلَى ADP - | adverb + -": 0.06
    "عَلَى ADP - | free_relative + -": -0.17
    "عَلَى ADP - | perfect + -": 0.14
    "عَلَى ADP - | preposition + -": 0.34
    "عَنْ ADP + | adjective + Acc": -0.07
    "عَنْ ADP + | noun + Acc": 0.16
    "عَنْ ADP + | noun + Nom": -0.16
    "عَنْ ADP - | adjective + Gen": 0.13
    "عَنْ ADP - | name + Gen": -0.14
    "عَنْ ADP - | noun + Gen": -0.1
    "عِنْدَ ADP + | free_relative + -": 0.06
    "عِنْدَ ADP + | imperfect + -": -0.07
    "عِنْدَ ADP + | noun + Acc": 0.07
    "عِنْدَ ADP + | noun + Gen": 0.12
    "عِنْدَ ADP + | noun + Nom": -0.18
    "عِنْدَ ADP + | perfect + -": 0.07
    "عِنْدَ ADP + | preposition + -": -0.06
    "فَوْقَ ADP - | noun + Gen": 0.08
    "فِي ADP + | - + -": 0.14
    "فِي ADP + | adjective + Acc": -0.24
    "فِي ADP + | adjective + Gen": 0.12
    "فِي ADP + | adjective + Nom": 0.17
    "فِي ADP + | demonstrative + Nom": 0.09
    "فِي ADP + | imperfect + -": -0.06
    "فِي ADP + | name + -": 0.07
    "فِي ADP + | name + Nom": -0.11
    "فِي ADP + | noun + Acc": 0.06
    "فِي ADP + | noun - Acc": 0.07
    "فِي ADP + | noun - Nom": -0.07
    "فِي ADP + | perfect + -": 0.15
    "فِي ADP + | preposition + -": 0.06
    "فِي ADP + | preposition - -": 0.08
    "فِي ADP - | demonstrative + Gen": -0.09
    "فِي ADP - | name + -": 0.15
    "فِي ADP - | name + Gen": -0.21
    "فِي ADP - | noun + Gen": -0.15
    "فِي ADP - | preposition + -": -0.15
    "قَبْلَ ADP - | - + -": -0.05
    "قَبْلَ ADP - | - - -": -0.08
    "قَبْلَ ADP - | adjective + Gen": 0.05
    "قَبْلَ ADP - | noun + Gen": 0.21
    "قَبْلَ ADP - | preposition - -": -0.09
    "قَدْ PART - | imperfect + -": 0.24
    "قَدْ PART - | noun + Gen": 0.18
    "قَدْ PART - | perfect + -": -0.64
    "كَذٰلِكَ ADV - | imperfect + -": 0.07
    "كَذٰلِكَ ADV - | noun + Acc": -0.07
    "كَذٰلِكَ ADV - | noun + Nom": -0.23
    "كَذٰلِكَ ADV - | perfect + -": 0.17
    "كَمَا SCONJ - | name + Nom": -0.13
    "كَمَا SCONJ - | noun + Gen": 0.09
    "كَمَا SCONJ - | noun + Nom": 0.17
    "كَمَا SCONJ - | noun - Nom": 0.07
    "كَمَا SCONJ - | perfect + -": -0.25
    "كَمَا SCONJ - | perfect - -": -0.07
    "كَمْ ADV - | imperfect + -": -0.09
    "كَمْ ADV - | perfect + -": -0.12
    "كَيْ SCONJ - | imperative + -": -0.09
    "كَيْ SCONJ - | perfect + -": 0.05
    "كَيْفَ ADV - | - + -": 0.09
    "كَيْفَ ADV - | inna + -": -0.09
    "كَيْفَ ADV - | perfect + -": -0.08
    "لَا PART - | adjective + Acc": 0.05
    "لَا PART - | adjective - Gen": 0.13
    "لَا PART - | imperfect + -": -0.33
    "لَا PART - | kana + -": -0.12
    "لَا PART - | name + Nom": -0.11
    "لَا PART - | noun + Acc": 0.21
    "لَا PART - | noun + Nom": -0.34
    "لَا PART - | noun - Gen": -0.18
    "لَا PART - | perfect + -": 0.58
    "لَا PART - | punctuation + -": 0.08
    "لَدَى ADP + | demonstrative + Gen": -0.07
    "لَدَى ADP + | demonstrative + Nom": 0.06
    "لَدَى ADP + | noun + Acc": 0.11
    "لَدَى ADP + | noun + Gen": 0.1
    "لَدَى ADP + | noun + Nom": -0.2
    "لَدَى ADP + | noun - Gen": -0.07
    "لَعَلَّ SCONJ - | adjective + Acc": -0.08
    "لَمَّا SCONJ - | - + -": -0.15
    "لَمَّا SCONJ - | perfect + -": 0.18
    "لَمْ PART - | - + -": -0.13
    "لَمْ PART - | kana + -": -0.09
    "لَمْ PART - | noun + Gen": -0.07
    "لَمْ PART - | perfect + -": 0.07
    "لَوْ SCONJ - | imperfect + -": 0.08
    "لَوْ SCONJ - | noun + Gen": 0.08
    "لَوْ SCONJ - | noun + Nom": 0.09
    "لَوْ SCONJ - | perfect + -": -0.36
    "لَيْتَ SCONJ + | adjective + Nom": 0.08
    "لِ ADP + | - + -": -0.14
    "لِ ADP + | adjective + Acc": 0.1
    "لِ ADP + | adjective + Nom": -0.12
    "لِ ADP + | inna + -": 0.12
    "لِ ADP + | noun + Acc": -0.27
    "لِ ADP + | noun + Gen": 0.17
    "لِ ADP + | noun + Nom": -0.06
    "لِ ADP + | noun - Acc": 0.07
    "لِ ADP + | noun - Nom": -0.14
    "لِ ADP + | perfect + -": 0.11
    "لِ ADP + | preposition + -": -0.05
    "لِ ADP - | noun + Gen": 0.21
    "لِأَنَّ SCONJ + | imperfect + -": -0.06
    "لِأَنَّ SCONJ + | noun + Acc": 0.24
    "لِأَنَّ SCONJ + | noun + Nom": -0.34
    "لِأَنَّ SCONJ + | perfect + -": 0.14
    "لِأَنَّ SCONJ - | name + Acc": -0.15
    "لِأَنَّ SCONJ - | noun + Acc": 0.07
    "لِمَ PRON - | - + -": 0.13
    "لٰكِنَّ SCONJ + | name + Acc": 0.07
    "لٰكِنَّ SCONJ + | name + Nom": -0.07
    "لٰكِنَّ SCONJ + | noun + Nom": 0.08
    "لٰكِنَّ SCONJ + | perfect + -": -0.17
    "لٰكِنَّ SCONJ - | noun + Acc": -0.1
    "لٰكِنْ CCONJ - | noun - Gen": -0.08
    "مَا PART - | adjective + Acc": -0.1
    "مَا PART - | imperfect + -": 0.14
    "مَا PART - | perfect + -": 0.21
    "مَا PART - | preposition + -": -0.12
    "مَا PRON - | - + -": 0.17
    "مَا PRON - | adjective + Nom": 0.14
    "مَا PRON - | name + Acc": -0.07
    "مَا PRON - | name + Nom": -0.07
    "مَا PRON - | noun + Acc": 0.08
    "مَا PRON - | noun + Nom": 0.06
    "مَا PRON - | perfect + -": -0.5
    "مَا PRON - | preposition + -": -0.22
    "مَعَ ADP - | adjective + Gen": -0.23
    "مَعَ ADP - | name + Gen": 0.1
    "مَعَ ADP - | noun + Acc": -0.07
    "مَعَ ADP - | noun + Gen": 0.28
    "مَعَ ADP - | noun + Nom": -0.08
    "مَعَ ADP - | perfect + -": -0.07
    "مَنْ PRON - | adjective + Nom": 0.13
    "مَنْ PRON - | coordinator + -": 0.31
    "مَنْ PRON - | digits + -": 0.09
    "مَنْ PRON - | imperfect + -": -0.58
    "مَنْ PRON - | inna + -": 0.08
    "مَنْ PRON - | noun + Acc": 0.12
    "مَنْ PRON - | noun + Nom": 0.22
    "مَنْ PRON - | noun - Gen": -0.16
    "مَنْ PRON - | perfect + -": -0.27
    "مَنْ PRON - | preposition + -": 0.56
    "مَنْ PRON - | pronoun + -": -0.1
    "مُنْذُ ADP - | adverb + -": -0.07
    "مُنْذُ ADP - | numeral + Acc": -0.12
    "مُنْذُ ADP - | numeral + Gen": 0.2
    "مِمَّا PRON - | perfect + -": -0.1
    "مِنْ ADP + | adjective + Acc": 0.15
    "مِنْ ADP + | adjective + Nom": -0.36
    "مِنْ ADP + | noun + Acc": -0.23
    "مِنْ ADP + | noun + Nom": 0.35
    "مِنْ ADP + | noun - Acc": 0.07
    "مِنْ ADP + | noun - Gen": -0.35
    "مِنْ ADP + | noun - Nom": 0.14
    "مِنْ ADP + | numeral + Acc": 0.1
    "مِنْ ADP + | numeral + Nom": -0.1
    "مِنْ ADP + | punctuation + -": -0.09
    "مِنْ ADP - | adjective + Gen": -0.47
    "مِنْ ADP - | adverb + -": -0.29
    "مِنْ ADP - | coordinator + -": -0.11
    "مِنْ ADP - | demonstrative + Gen": -0.09
    "مِنْ ADP - | digits + -": -0.09
    "مِنْ ADP - | free_relative + -": -0.08
    "مِنْ ADP - | imperfect + -": 0.61
    "مِنْ ADP - | inna + -": -0.08
    "مِنْ ADP - | name + -": 0.09
    "مِنْ ADP - | name + Gen": -0.07
    "مِنْ ADP - | noun + -": 0.08
    "مِنْ ADP - | noun + Gen": -0.38
    "مِنْ ADP - | noun - Gen": 0.16
    "مِنْ ADP - | perfect + -": 0.14
    "مِنْ ADP - | preposition + -": 0.41
    "مِنْ ADP - | pronoun + -": 0.1
    "نَحْوَ ADP + | punctuation + -": 0.14
    "نَحْوَ ADP - | digits + -": 0.21
    "هَلْ PART - | adjective + Acc": -0.06
    "هَلْ PART - | noun + Nom": -0.15
    "هُنَا ADV - | preposition + -": -0.11
    "هُنَاكَ ADV - | adjective + Nom": -0.25
    "هُنَاكَ ADV - | noun + Acc": 0.21
    "هُنَاكَ ADV - | noun + Gen": 0.16
    "هُنَاكَ ADV - | noun + Nom": -0.25
    "هُنَاكَ ADV - | perfect + -": 0.09
    "هُوَ PRON - | adjective + Acc": 0.58
    "هُوَ PRON - | adjective + Gen": 0.14
    "هُوَ PRON - | adjective + Nom": -0.72
    "هُوَ PRON - | demonstrative + Acc": 0.1
    "هُوَ PRON - | imperfect + -": -0.09
    "هُوَ PRON - | noun + Acc": 0.23
    "هُوَ PRON - | noun + Gen": 0.2
    "هُوَ PRON - | noun + Nom": -0.47
    "هُوَ PRON - | noun - Gen": -0.07
    "هُوَ PRON - | noun - Nom": 0.07
    "هُوَ PRON - | perfect + -": 0.28
    "هٰذَا DET - | adjective + Gen": 0.07
    "هٰذَا DET - | adjective + Nom": 0.2
    "هٰذَا DET - | adverb + -": -0.11
    "هٰذَا DET - | noun + Acc": 0.17
    "هٰذَا DET - | noun + Gen": -0.14
    "هٰذَا DET - | noun + Nom": -0.21
    "هٰذَا DET - | noun - Gen": 0.17
    "هٰذَا DET - | perfect + -": 0.07
    "هٰذَا DET - | preposition + -": -0.14
    "يَا PART - | noun + Nom": -0.07
    "يَا PART - | perfect + -": 0.09
  "pair particle | tag Voice Person":
    "- | - - -": 0.23
    "- | adjective - -": -0.07
    "- | adjective Act -": 0.08
    "- | adjective Pass -": -0.08
    "- | adverb - -": -0.23
    "- | coordinator - -": 0.06
    "- | demonstrative - -": 0.06
    "- | digits - -": -0.24
    "- | free_relative - -": 0.3
    "- | imperative Act 2": -0.07
    "- | imperfect Act 1": 0.44
    "- | imperfect Act 2": 0.1
    "- | imperfect Act 3": -0.2
    "- | imperfect Pass 1": 0.29
    "- | imperfect Pass 3": -0.14
    "- | inna - -": -0.09
    "- | kana Act 1": -0.08
    "- | kana Act 2": 0.08
    "- | kana Act 3": 0.06
    "- | noun - -": -0.07
    "- | perfect Act 1": -0.06
    "- | perfect Act 2": 0.39
    "- | perfect Act 3": 0.23
    "- | perfect Pass 1": 0.06
    "- | perfect Pass 3": 0.17
    "- | preposition - -": -0.36
    "- | pronoun - 3": 0.14
    "- | punctuation - -": -0.14
    "- | relative - -": 0.08
    "close | - - -": -0.49
    "close | adjective - -": 0.09
    "close | adverb - -": 0.09
    "close | imperfect Act 1": -0.07
    "close | imperfect Act 3": 0.14
    "close | inna - -": 0.07
    "close | name - -": 0.19
    "close | perfect Act 2": 0.12
    "close | perfect Act 3": 0.15
    "close | perfect Pass 3": -0.12
    "close | preposition - -": -0.07
    "colon | - - -": -0.23
    "colon | adjective - -": 0.15
    "colon | free_relative - -": -0.07
    "colon | imperative Act 2": -0.28
    "colon | imperfect Act 2": -0.06
    "colon | imperfect Pass 3": 0.08
    "colon | noun - -": 0.12
    "colon | perfect Act 1": -0.3
    "colon | perfect Act 2": 0.06
    "colon | perfect Act 3": 0.33
    "colon | perfect Pass 3": 0.09
    "colon | preposition - -": 0.11
    "comma | - - -": 0.38
    "comma | adjective - -": -0.24
    "comma | adjective Act -": 0.18
    "comma | adjective Pass -": 0.1
    "comma | adverb - -": 0.09
    "comma | free_relative - -": 0.06
    "comma | imperative Act 2": 0.1
    "comma | imperfect Act 3": 0.26
    "comma | imperfect Pass 1": 0.08
    "comma | imperfect Pass 3": -0.05
    "comma | inna - -": -0.33
    "comma | name - -": 0.26
    "comma | perfect Act 1": 0.15
    "comma | perfect Act 3": -0.15
    "comma | perfect Pass 1": 0.07
    "comma | perfect Pass 3": -0.15
    "comma | preposition - -": -0.33
    "comma | pronoun - 1": -0.06
    "comma | pronoun - 3": -0.11
    "dash | adjective - -": -0.09
    "dash | adjective Act -": -0.09
    "dash | imperative Act 2": 0.12
    "dash | name - -": 0.08
    "dash | noun - -": 0.23
    "dash | perfect Act 1": 0.19
    "dash | perfect Act 3": -0.45
    "few | adjective - -": 0.07
    "number | adjective - -": 0.15
    "number | adverb - -": -0.09
    "number | perfect Act 3": -0.08
    "open | - - -": -0.27
    "open | adjective - -": 0.07
    "open | adverb - -": 0.08
    "open | coordinator - -": -0.08
    "open | free_relative - -": 0.06
    "open | imperative Act 2": -0.19
    "open | imperfect Act 3": 0.12
    "open | imperfect Pass 3": -0.15
    "open | inna - -": 0.08
    "open | noun - -": 0.07
    "open | perfect Act 3": 0.36
    "open | perfect Pass 3": -0.26
    "quote | - - -": 0.08
    "quote | adjective - -": 0.21
    "quote | adjective Act -": 0.12
    "quote | imperfect Act 1": -0.17
    "quote | imperfect Act 3": -0.15
    "quote | imperfect Pass 3": 0.15
    "quote | inna - -": -0.08
    "quote | kana Act 1": -0.06
    "quote | kana Act 2": 0.08
    "quote | name - -": 0.06
    "quote | noun - -": -0.43
    "quote | perfect Act 3": 0.12
    "quote | perfect Pass 3": 0.1
    "quote | preposition - -": 0.06
    "stop | - - -": -0.18
    "stop | adjective - -": -0.17
    "stop | imperfect Act 2": -0.15
    "stop | imperfect Act 3": 0.15
    "stop | inna - -": 0.14
    "stop | noun - -": 0.2
    "stop | perfect Act 3": -0.15
    "stop | perfect Pass 3": 0.19
    "stop | pronoun - 1": -0.14
    "tens | adjective - -": -0.07
    "tens | imperative Act 2": 0.07
    "tens | perfect Act 3": 0.08
    "unit | free_relative - -": 0.08
    "unit | preposition - -": -0.08
    "year | adjective - -": -0.1
    "year | noun - -": -0.12
    "year | perfect Act 3": 0.14
    "year | perfect Pass 3": 0.09
    "أَلَّا | imperfect Act 3": 0.12
    "أَلَّا | imperfect Pass 3": 0.07
    "أَمَامَ | adjective - -": -0.12
    "أَمَامَ | noun - -": 0.12
    "أَمَّا | - - -": -0.07
    "أَمَّا | free_relative - -": -0.15
    "أَمَّا | noun - -": -0.09
    "أَمَّا | preposition - -": 0.11
    "أَمْ | adjective - -": -0.06
    "أَمْ | imperfect Act 1": -0.07
    "أَمْ | noun - -": 0.05
    "أَنَا | adjective - -": 0.07
    "أَنَا | imperfect Act 1": -0.19
    "أَنَا | noun - -": -0.14
    "أَنَا | numeral - -": -0.09
    "أَنَا | perfect Act 3": 0.07
    "أَنَّ | adjective - -": 0.26
    "أَنَّ | adjective Act -": -0.08
    "أَنَّ | adjective Pass -": -0.07
    "أَنَّ | imperfect Act 3": -0.07
    "أَنَّ | imperfect Pass 3": 0.12
    "أَنَّ | noun - -": 0.14
    "أَنَّ | perfect Act 2": -0.07
    "أَنَّ | perfect Act 3": -0.37
    "أَنَّ | perfect Pass 3": 0.11
    "أَنَّ | preposition - -": -0.19
    "أَنْ | adverb - -": 0.14
    "أَنْ | imperfect Act 1": -0.15
    "أَنْ | imperfect Act 2": -0.08
    "أَنْ | imperfect Act 3": -0.2
    "أَنْ | imperfect Pass 1": 0.15
    "أَنْ | imperfect Pass 3": -0.05
    "أَنْ | kana Act 3": -0.2
    "أَنْ | noun - -": 0.21
    "أَنْ | perfect Pass 3": 0.16
    "أَنْ | preposition - -": 0.13
    "أَوْ | - - -": 0.09
    "أَوْ | adjective - -": -0.07
    "أَوْ | imperfect Pass 3": 0.08
    "أَوْ | kana Act 3": 0.15
    "أَوْ | noun - -": -0.33
    "أَوْ | perfect Act 3": 0.1
    "أَوْ | preposition - -": 0.14
    "أَيَا | kana Act 3": 0.07
    "أَيُّمَا | noun - -": -0.12
    "أَيْ | adjective Act -": -0.11
    "أَيْ | coordinator - -": -0.12
    "أَيْ | imperative Act 2": -0.08
    "أَيْ | imperfect Act 2": -0.1
    "أَيْ | imperfect Act 3": 0.21
    "أَيْ | imperfect Pass 3": -0.17
    "أَيْ | name - -": 0.09
    "أَيْ | noun - -": 0.07
    "أَيْ | perfect Act 3": 0.16
    "أَيْ | perfect Pass 3": 0.08
    "أَيْ | preposition - -": 0.13
    "أَيْنَ | perfect Act 2": -0.17
    "أَيْنَ | perfect Act 3": 0.17
    "إِذَا | adverb - -": 0.06
    "إِذَا | perfect Act 3": -0.23
    "إِذَنْ | noun - -": 0.08
    "إِذْ | imperfect Act 3": 0.07
    "إِذْ | imperfect Pass 3": -0.09
    "إِذْ | noun - -": 0.29
    "إِذْ | perfect Act 3": -0.29
    "إِلَى | - - -": 0.3
    "إِلَى | inna - -": -0.27
    "إِلَى | preposition - -": 0.06
    "إِلَّا | - - -": -0.08
    "إِلَّا | adjective - -": -0.1
    "إِلَّا | imperfect Act 2": -0.12
    "إِلَّا | imperfect Act 3": 0.12
    "إِلَّا | perfect Act 3": 0.08
    "إِمَّا | adjective - -": -0.07
    "إِنَّ | adverb - -": -0.21
    "إِنَّ | demonstrative - -": -0.08
    "إِنَّ | free_relative - -": -0.14
    "إِنَّ | imperfect Act 3": 0.21
    "إِنَّ | imperfect Pass 3": -0.12
    "إِنَّ | noun - -": 0.13
    "إِنَّ | perfect Act 1": 0.11
    "إِنَّ | perfect Act 3": 0.16
    "إِنَّ | preposition - -": -0.07
    "إِنَّمَا | adjective Act -": 0.1
    "إِنَّمَا | imperfect Act 3": 0.17
    "إِنَّمَا | imperfect Pass 3": -0.14
    "إِنَّمَا | noun - -": -0.06
    "إِنَّمَا | perfect Act 3": -0.08
    "إِنْ | adjective - -": 0.08
    "إِنْ | adverb - -": 0.09
    "إِنْ | demonstrative - -": 0.08
    "إِنْ | imperfect Act 3": 0.07
    "إِنْ | noun - -": 0.14
    "إِنْ | perfect Act 3": -0.39
    "إِنْ | perfect Pass 3": -0.18
    "إِنْ | preposition - -": 0.23
    "الَّذِي | adjective - -": 0.21
    "الَّذِي | imperative Act 2": 0.09
    "الَّذِي | imperfect Act 1": 0.15
    "الَّذِي | imperfect Act 2": 0.18
    "الَّذِي | imperfect Act 3": -0.29
    "الَّذِي | imperfect Pass 3": -0.18
    "الَّذِي | kana Act 1": 0.08
    "الَّذِي | kana Act 3": 0.07
    "الَّذِي | name - -": -0.08
    "الَّذِي | noun - -": 0.35
    "الَّذِي | numeral - -": 0.07
    "الَّذِي | perfect Act 2": -0.06
    "الَّذِي | perfect Act 3": -0.13
    "الَّذِي | perfect Pass 1": -0.17
    "الَّذِي | perfect Pass 3": -0.12
    "بَعْدَ | - - -": -0.52
    "بَعْدَ | adjective - -": 0.08
    "بَعْدَ | inna - -": 0.14
    "بَعْدَ | name - -": -0.08
    "بَعْدَ | punctuation - -": 0.17
    "بَعْدَمَا | perfect Act 3": -0.27
    "بَعْدَمَا | perfect Pass 3": 0.27
    "بَلْ | imperfect Act 3": -0.14
    "بَلْ | noun - -": 0.06
    "بَلْ | preposition - -": -0.08
    "بَيْنَ | adjective - -": 0.15
    "بَيْنَ | inna - -": 0.08
    "بَيْنَ | name - -": 0.21
    "بَيْنَ | noun - -": -0.21
    "بَيْنَ | perfect Act 3": 0.15
    "بَيْنَ | preposition - -": -0.17
    "بِ | - - -": 0.29
    "بِ | adverb - -": -0.08
    "بِ | name - -": 0.14
    "بِ | numeral - -": -0.12
    "بِ | punctuation - -": -0.07
    "تَحْتَ | adjective - -": 0.08
    "تُجَاهَ | adjective - -": 0.2
    "تُجَاهَ | noun - -": -0.29
    "ثَمَّةَ | adjective - -": 0.07
    "ثَمَّةَ | noun - -": -0.07
    "ثُمَّ | - - -": 0.15
    "ثُمَّ | adjective - -": 0.13
    "ثُمَّ | free_relative - -": 0.09
    "ثُمَّ | imperfect Act 3": 0.14
    "ثُمَّ | noun - -": 0.18
    "ثُمَّ | perfect Act 3": -0.45
    "ثُمَّ | preposition - -": -0.09
    "ثُمَّ | punctuation - -": 0.07
    "حَتَّى | - - -": 0.09
    "حَتَّى | adverb - -": 0.39
    "حَتَّى | imperfect Act 1": -0.08
    "حَتَّى | imperfect Act 3": 0.12
    "حَتَّى | imperfect Pass 3": -0.52
    "حَتَّى | inna - -": -0.09
    "حَتَّى | noun - -": 0.22
    "حَتَّى | perfect Pass 3": -0.27
    "حَوَالَيْ | digits - -": -0.11
    "حَوَالَيْ | noun - -": -0.13
    "حَوْلَ | adjective - -": 0.18
    "حَوْلَ | name - -": -0.07
    "حَوْلَ | noun - -": -0.17
    "حَيْثُ | imperfect Act 2": -0.07
    "حَيْثُ | imperfect Act 3": 0.22
    "حَيْثُ | imperfect Pass 3": -0.12
    "حَيْثُ | noun - -": 0.23
    "حَيْثُ | perfect Act 3": -0.32
    "خِلَالَ | adjective - -": 0.09
    "خِلَالَ | noun - -": 0.05
    "دُونَ | - - -": 0.15
    "دُونَ | noun - -": -0.09
    "ذٰلِكَ | adjective - -": 0.06
    "ذٰلِكَ | imperfect Act 1": 0.07
    "ذٰلِكَ | imperfect Act 3": 0.06
    "ذٰلِكَ | imperfect Pass 3": -0.06
    "ذٰلِكَ | inna - -": 0.12
    "ذٰلِكَ | kana Act 1": -0.09
    "ذٰلِكَ | name - -": -0.12
    "ذٰلِكَ | perfect Act 1": 0.15
    "ذٰلِكَ | perfect Act 2": -0.15
    "ذٰلِكَ | perfect Act 3": 0.1
    "ذٰلِكَ | perfect Pass 3": -0.11
    "رُبَّمَا | coordinator - -": -0.06
    "رُبَّمَا | noun - -": 0.06
    "سَوْفَ | imperfect Act 3": -0.1
    "سِوَى | preposition - -": -0.16
    "ضِدَّ | adjective - -": 0.09
    "ضِدَّ | noun - -": -0.09
    "ضِمْنَ | imperfect Act 3": 0.08
    "عَبْرَ | noun - -": -0.07
    "عَدَا | noun - -": 0.07
    "عَلَى | - - -": -0.16
    "عَلَى | adjective - -": 0.08
    "عَلَى | adjective Act -": -0.08
    "عَلَى | adverb - -": 0.1
    "عَلَى | coordinator - -": -0.13
    "عَلَى | free_relative - -": -0.17
    "عَلَى | imperfect Act 3": -0.29
    "عَلَى | imperfect Pass 3": 0.29
    "عَلَى | inna - -": 0.16
    "عَلَى | noun - -": 0.07
    "عَلَى | perfect Act 3": -0.16
    "عَلَى | perfect Pass 3": 0.12
    "عَلَى | preposition - -": 0.34
    "عَنْ | adjective - -": 0.12
    "عَنْ | adjective Pass -": -0.06
    "عَنْ | name - -": -0.14
    "عَنْ | noun - -": -0.06
    "عِنْدَ | free_relative - -": 0.06
    "عِنْدَ | imperfect Act 3": -0.07
    "عِنْدَ | perfect Act 3": 0.07
    "عِنْدَ | preposition - -": -0.06
    "عِنْدَمَا | imperfect Act 2": 0.13
    "عِنْدَمَا | imperfect Act 3": -0.09
    "عِنْدَمَا | perfect Act 1": 0.05
    "عِنْدَمَا | perfect Act 3": -0.14
    "عِنْدَمَا | perfect Pass 3": 0.08
    "فَوْقَ | noun - -": 0.08
    "فِي | - - -": 0.08
    "فِي | adjective - -": 0.08
    "فِي | adjective Act -": -0.11
    "فِي | imperfect Act 1": -0.06
    "فِي | name - -": -0.14
    "فِي | noun - -": -0.07
    "فِي | perfect Act 3": 0.15
    "فِيمَا | imperfect Act 3": 0.11
    "فِيمَا | imperfect Pass 3": -0.11
    "قَبْلَ | - - -": -0.17
    "قَبْلَ | adjective - -": 0.05
    "قَبْلَ | noun - -": 0.21
    "قَبْلَ | preposition - -": -0.13
    "قَدْ | imperfect Act 1": 0.1
    "قَدْ | imperfect Act 3": -0.21
    "قَدْ | imperfect Pass 3": 0.38
    "قَدْ | noun - -": 0.22
    "قَدْ | perfect Act 1": -0.21
    "قَدْ | perfect Act 3": -0.34
    "قَدْ | perfect Pass 3": -0.07
    "كَأَنَّ | noun - -": 0.07
    "كَذٰلِكَ | imperfect Act 3": 0.07
    "كَذٰلِكَ | noun - -": -0.3
    "كَذٰلِكَ | perfect Act 3": 0.17
    "كَمَا | imperfect Act 3": 0.32
    "كَمَا | imperfect Pass 3": -0.35
    "كَمَا | name - -": -0.13
    "كَمَا | noun - -": 0.34
    "كَمَا | perfect Act 1": 0.15
    "كَمَا | perfect Act 3": -0.15
    "كَمَا | perfect Pass 3": -0.32
    "كَمْ | imperfect Act 3": -0.09
    "كَمْ | perfect Act 1": -0.15
    "كَيْ | imperative Act 2": -0.09
    "كَيْ | imperfect Act 3": -0.15
    "كَيْ | imperfect Pass 3": 0.15
    "كَيْ | perfect Act 3": 0.05
    "كَيْفَ | - - -": 0.09
    "كَيْفَ | imperfect Act 2": -0.15
    "كَيْفَ | imperfect Act 3": 0.2
    "كَيْفَ | inna - -": -0.09
    "كَيْفَ | perfect Act 3": -0.08
    "كُلَّمَا | perfect Act 1": -0.07
    "كُلَّمَا | perfect Act 3": 0.07
    "لَا | adjective - -": 0.13
    "لَا | imperfect Act 1": -0.13
    "لَا | imperfect Act 2": -0.33
    "لَا | imperfect Act 3": 0.29
    "لَا | imperfect Pass 3": -0.27
    "لَا | kana Act 3": -0.12
    "لَا | name - -": -0.12
    "لَا | noun - -": -0.23
    "لَا | perfect Act 3": 0.47
    "لَا | perfect Pass 3": 0.15
    "لَا | punctuation - -": 0.08
    "لَدَى | noun - -": -0.07
    "لَعَلَّ | adjective - -": -0.08
    "لَمَّا | - - -": -0.15
    "لَمَّا | perfect Act 3": 0.18
    "لَمْ | - - -": -0.13
    "لَمْ | imperfect Act 2": -0.1
    "لَمْ | imperfect Act 3": -0.23
    "لَمْ | imperfect Pass 3": 0.27
    "لَمْ | kana Act 3": -0.09
    "لَمْ | noun - -": -0.07
    "لَمْ | perfect Act 1": -0.07
    "لَمْ | perfect Act 2": 0.07
    "لَمْ | perfect Act 3": 0.07
    "لَنْ | imperfect Act 2": 0.07
    "لَنْ | imperfect Act 3": -0.32
    "لَنْ | imperfect Pass 3": 0.28
    "لَوْ | imperfect Act 3": 0.08
    "لَوْ | noun - -": 0.18
    "لَوْ | perfect Act 1": -0.05
    "لَوْ | perfect Act 3": -0.32
    "لَيْتَ | adjective - -": 0.08
    "لِ | - - -": -0.18
    "لِ | inna - -": 0.16
    "لِ | perfect Act 3": 0.15
    "لِ | preposition - -": -0.05
    "لِأَنَّ | name - -": -0.15
    "لِأَنَّ | perfect Act 3": 0.11
    "لِمَ | - - -": 0.13
    "لِمَاذَا | perfect Act 2": -0.15
    "لِمَاذَا | perfect Act 3": 0.15
    "لٰكِنَّ | imperfect Act 3": 0.07
    "لٰكِنَّ | perfect Act 3": -0.19
    "لٰكِنْ | perfect Act 3": 0.05
    "لٰكِنْ | perfect Pass 3": -0.07
    "مَا | - - -": 0.15
    "مَا | adjective - -": 0.07
    "مَا | imperfect Act 2": -0.08
    "مَا | imperfect Act 3": 0.24
    "مَا | name - -": -0.12
    "مَا | noun - -": 0.21
    "مَا | perfect Act 2": -0.13
    "مَا | perfect Pass 3": -0.17
    "مَا | preposition - -": -0.33
    "مَتَى | perfect Act 2": -0.17
    "مَتَى | perfect Act 3": 0.17
    "مَعَ | adjective - -": -0.29
    "مَعَ | imperfect Act 3": -0.07
    "مَعَ | name - -": 0.15
    "مَعَ | noun - -": 0.21
    "مَعَ | perfect Act 3": -0.14
    "مَنْ | adjective - -": 0.09
    "مَنْ | coordinator - -": 0.31
    "مَنْ | demonstrative - -": 0.09
    "مَنْ | digits - -": 0.09
    "مَنْ | imperfect Act 1": 0.08
    "مَنْ | imperfect Act 3": -0.64
    "مَنْ | inna - -": 0.08
    "مَنْ | noun - -": 0.21
    "مَنْ | perfect Act 3": -0.15
    "مَنْ | perfect Pass 3": -0.18
    "مَنْ | preposition - -": 0.56
    "مَنْ | pronoun - 3": -0.1
    "مُنْذُ | adverb - -": -0.07
    "مُنْذُ | numeral - -": 0.08
    "مُنْذُ | perfect Act 1": -0.06
    "مُنْذُ | perfect Act 3": 0.06
    "مِمَّا | noun - -": 0.07
    "مِمَّا | perfect Act 3": -0.14
    "مِمَّنْ | perfect Act 3": 0.1
    "مِمَّنْ | perfect Pass 3": -0.15
    "مِنْ | adjective - -": -0.53
    "مِنْ | adverb - -": -0.29
    "مِنْ | coordinator - -": -0.11
    "مِنْ | demonstrative - -": -0.09
    "مِنْ | digits - -": -0.09
    "مِنْ | free_relative - -": -0.08
    "مِنْ | imperfect Act 3": 0.48
    "مِنْ | imperfect Pass 3": 0.17
    "مِنْ | inna - -": -0.08
    "مِنْ | noun - -": -0.26
    "مِنْ | perfect Act 3": 0.14
    "مِنْ | preposition - -": 0.43
    "مِنْ | pronoun - 3": 0.1
    "مِنْ | punctuation - -": -0.07
    "نَحْوَ | digits - -": 0.21
    "نَحْوَ | punctuation - -": 0.14
    "هَلْ | imperfect Act 2": -0.09
    "هَلْ | imperfect Pass 3": 0.12
    "هَلْ | noun - -": -0.07
    "هَلْ | perfect Act 1": 0.06
    "هَلْ | perfect Act 2": -0.11
    "هَلْ | perfect Act 3": 0.08
    "هُنَا | imperfect Act 1": -0.12
    "هُنَا | imperfect Act 2": 0.1
    "هُنَا | imperfect Pass 1": 0.12
    "هُنَا | imperfect Pass 3": -0.14
    "هُنَا | preposition - -": -0.11
    "هُنَاكَ | adjective - -": -0.2
    "هُنَاكَ | noun - -": 0.11
    "هُنَاكَ | perfect Act 3": 0.09
    "هُوَ | adjective - -": -0.12
    "هُوَ | adjective Act -": 0.08
    "هُوَ | imperfect Act 3": -0.15
    "هُوَ | noun - -": -0.16
    "هُوَ | perfect Act 3": 0.28
    "هٰذَا | adjective - -": 0.12
    "هٰذَا | adverb - -": -0.11
    "هٰذَا | noun - -": -0.08
    "هٰذَا | preposition - -": -0.14
    "وَقْتَمَا | imperfect Act 2": -0.07
    "وَقْتَمَا | imperfect Act 3": 0.07
    "يَا | noun - -": -0.09
    "يَا | perfect Pass 3": 0.09
  "pair role state | tag state plain":
    "- - | - - +": -0.12
    "- - | - - -": -0.14
    "- - | adjective construct +": 0.13
    "- - | adjective definite +": -0.43
    "- - | adjective indefinite +": 0.06
    "- - | adjective suffixed +": 0.14
    "- - | adjective suffixed -": -0.14
    "- - | adverb - +": 0.14
    "- - | adverb - -": 0.09
    "- - | demonstrative definite +": -0.21
    "- - | digits - +": 0.09
    "- - | free_relative - +": -0.41
    "- - | free_relative - -": 0.2
    "- - | imperative - +": -0.2
    "- - | imperative - -": 0.12
    "- - | imperfect - -": 0.07
    "- - | imperfect suffixed +": -0.12
    "- - | imperfect suffixed -": 0.1
    "- - | inna suffixed +": -0.3
    "- - | kana - +": -0.1
    "- - | name construct +": 0.15
    "- - | name construct -": 0.07
    "- - | name definite +": -0.07
    "- - | name definite -": 0.38
    "- - | noun construct +": -0.11
    "- - | noun construct -": 0.16
    "- - | noun definite +": -0.14
    "- - | noun indefinite +": 0.14
    "- - | noun indefinite -": 0.22
    "- - | noun suffixed +": -0.25
    "- - | noun suffixed -": -0.12
    "- - | numeral construct +": -0.15
    "- - | numeral construct -": -0.11
    "- - | numeral definite +": -0.12
    "- - | numeral indefinite +": 0.21
    "- - | numeral indefinite -": 0.09
    "- - | perfect - +": -0.14
    "- - | perfect - -": -0.37
    "- - | perfect suffixed -": 0.2
    "- - | preposition - +": 0.41
    "- - | preposition suffixed +": -0.27
    "- - | preposition suffixed -": -0.05
    "- - | pronoun definite +": -0.15
    "- - | pronoun definite -": -0.09
    "- - | punctuation - +": 0.3
    "- - | relative definite +": -0.16
    "- construct | - - +": -0.22
    "- construct | - - -": 0.08
    "- construct | adjective construct +": 0.41
    "- construct | adjective construct -": 0.15
    "- construct | adjective definite +": 0.12
    "- construct | adjective indefinite +": 0.56
    "- construct | adjective suffixed +": 0.08
    "- construct | coordinator - +": 0.09
    "- construct | demonstrative definite -": -0.07
    "- construct | digits - +": -0.29
    "- construct | free_relative - +": 0.34
    "- construct | imperfect - +": -0.29
    "- construct | imperfect - -": -0.12
    "- construct | imperfect suffixed +": -0.06
    "- construct | name construct +": 0.15
    "- construct | name construct -": -0.16
    "- construct | name definite +": 0.13
    "- construct | name definite -": 0.09
    "- construct | noun construct +": -0.2
    "- construct | noun definite +": -0.3
    "- construct | noun indefinite +": 0.59
    "- construct | noun indefinite -": -0.08
    "- construct | noun suffixed +": -0.05
    "- construct | noun suffixed -": 0.12
    "- construct | numeral construct -": 0.13
    "- construct | numeral indefinite +": -0.13
    "- construct | perfect - +": 0.14
    "- construct | preposition - +": -0.08
    "- construct | preposition suffixed +": -0.24
    "- construct | preposition suffixed -": 0.15
    "- construct | punctuation - +": -0.15
    "- definite | - - +": 0.42
    "- definite | - - -": -0.08
    "- definite | adjective construct +": 0.14
    "- definite | adjective construct -": -0.15
    "- definite | adjective definite +": -0.13
    "- definite | adjective definite -": -0.2
    "- definite | adjective indefinite +": -0.42
    "- definite | adjective indefinite -": 0.06
    "- definite | adjective suffixed +": -0.06
    "- definite | adverb - +": -0.09
    "- definite | coordinator - +": 0.11
    "- definite | demonstrative definite -": 0.09
    "- definite | digits - +": -0.17
    "- definite | free_relative - -": 0.07
    "- definite | imperative - -": -0.11
    "- definite | imperative suffixed +": 0.08
    "- definite | imperfect - +": -0.35
    "- definite | imperfect suffixed +": 0.07
    "- definite | imperfect suffixed -": -0.11
    "- definite | inna - +": -0.12
    "- definite | inna - -": -0.05
    "- definite | inna suffixed -": 0.21
    "- definite | kana - +": -0.07
    "- definite | kana - -": -0.09
    "- definite | name construct -": 0.08
    "- definite | name definite +": 0.05
    "- definite | name definite -": -0.17
    "- definite | noun construct +": -0.06
    "- definite | noun construct -": -0.09
    "- definite | noun definite -": 0.17
    "- definite | noun indefinite +": 0.07
    "- definite | noun indefinite -": 0.19
    "- definite | numeral construct +": -0.09
    "- definite | numeral definite +": -0.11
    "- definite | numeral indefinite +": 0.23
    "- definite | numeral suffixed +": 0.07
    "- definite | perfect - +": 0.23
    "- definite | perfect - -": 0.2
    "- definite | perfect suffixed -": -0.1
    "- definite | preposition - +": -0.13
    "- definite | preposition - -": 0.09
    "- definite | preposition suffixed -": -0.06
    "- definite | pronoun definite -": -0.18
    "- definite | relative definite +": -0.08
    "- indefinite | - - +": 0.16
    "- indefinite | - - -": -0.14
    "- indefinite | adjective construct +": -0.06
    "- indefinite | adjective definite +": 0.26
    "- indefinite | adjective definite -": -0.16
    "- indefinite | adjective indefinite +": -0.18
    "- indefinite | adjective indefinite -": -0.13
    "- indefinite | adjective suffixed +": -0.14
    "- indefinite | adjective suffixed -": 0.06
    "- indefinite | adverb - +": -0.16
    "- indefinite | demonstrative definite +": 0.1
    "- indefinite | demonstrative definite -": 0.08
    "- indefinite | free_relative - -": -0.26
    "- indefinite | imperative - +": 0.14
    "- indefinite | imperative suffixed +": -0.16
    "- indefinite | imperfect - +": 0.27
    "- indefinite | imperfect - -": -0.08
    "- indefinite | imperfect suffixed +": -0.1
    "- indefinite | imperfect suffixed -": 0.17
    "- indefinite | inna - +": -0.29
    "- indefinite | inna - -": -0.22
    "- indefinite | inna suffixed -": -0.14
    "- indefinite | kana - +": 0.22
    "- indefinite | kana - -": -0.22
    "- indefinite | name construct +": 0.15
    "- indefinite | name definite +": 0.1
    "- indefinite | name definite -": 0.26
    "- indefinite | noun construct +": -0.32
    "- indefinite | noun definite +": 0.33
    "- indefinite | noun definite -": -0.21
    "- indefinite | noun indefinite +": 0.33
    "- indefinite | noun suffixed +": 0.18
    "- indefinite | noun suffixed -": -0.12
    "- indefinite | numeral construct +": 0.24
    "- indefinite | numeral construct -": -0.11
    "- indefinite | numeral indefinite +": 0.05
    "- indefinite | numeral indefinite -": -0.12
    "- indefinite | perfect - +": 0.12
    "- indefinite | perfect - -": 0.06
    "- indefinite | perfect suffixed +": 0.27
    "- indefinite | perfect suffixed -": -0.06
    "- indefinite | preposition - -": -0.07
    "- indefinite | punctuation - +": -0.07
    "- suffixed | - - +": 0.34
    "- suffixed | - - -": 0.24
    "- suffixed | adjective construct +": 0.16
    "- suffixed | adjective construct -": -0.08
    "- suffixed | adjective definite +": -0.24
    "- suffixed | adjective definite -": 0.1
    "- suffixed | adjective indefinite +": 0.14
    "- suffixed | adjective indefinite -": 0.22
    "- suffixed | adjective suffixed -": 0.12
    "- suffixed | adverb - +": 0.12
    "- suffixed | coordinator - +": -0.31
    "- suffixed | demonstrative definite +": 0.12
    "- suffixed | free_relative - +": 0.41
    "- suffixed | free_relative - -": -0.29
    "- suffixed | imperfect suffixed +": 0.09
    "- suffixed | inna - +": 0.09
    "- suffixed | kana - +": 0.12
    "- suffixed | kana - -": 0.05
    "- suffixed | name construct +": -0.17
    "- suffixed | name definite +": 0.09
    "- suffixed | name definite -": 0.11
    "- suffixed | noun construct +": -0.11
    "- suffixed | noun construct -": 0.16
    "- suffixed | noun definite +": 0.16
    "- suffixed | noun definite -": -0.15
    "- suffixed | noun indefinite +": 0.18
    "- suffixed | noun indefinite -": -0.05
    "- suffixed | noun suffixed +": 0.12
    "- suffixed | noun suffixed -": -0.45
    "- suffixed | numeral definite +": -0.2
    "- suffixed | perfect - -": -0.11
    "- suffixed | perfect suffixed +": 0.12
    "- suffixed | preposition - +": -0.25
    "- suffixed | preposition - -": 0.21
    "- suffixed | preposition suffixed +": 0.26
    "- suffixed | pronoun definite +": -0.07
    "- suffixed | pronoun definite -": -0.2
    "- suffixed | relative definite +": -0.16
    "action construct | - - +": -0.14
    "action construct | adjective construct +": -0.25
    "action construct | adjective definite +": -0.08
    "action construct | adjective indefinite +": 0.44
    "action construct | adjective suffixed +": 0.09
    "action construct | digits - +": 0.16
    "action construct | imperfect - +": -0.11
    "action construct | inna - +": -0.07
    "action construct | inna - -": 0.07
    "action construct | name construct +": -0.08
    "action construct | name definite -": 0.09
    "action construct | noun construct +": -0.25
    "action construct | noun construct -": -0.11
    "action construct | noun definite +": -0.07
    "action construct | noun indefinite +": 0.32
    "action construct | noun indefinite -": 0.15
    "action construct | noun suffixed +": 0.08
    "action construct | numeral construct +": -0.21
    "action construct | numeral definite +": 0.16
    "action definite | - - +": -0.07
    "action definite | - - -": -0.08
    "action definite | adjective definite +": -0.11
    "action definite | adjective indefinite +": 0.06
    "action definite | imperfect - +": 0.27
    "action definite | noun construct +": -0.32
    "action definite | noun construct -": 0.18
    "action definite | noun definite +": 0.17
    "action definite | noun indefinite +": -0.1
    "action definite | noun indefinite -": -0.41
    "action definite | perfect - +": 0.26
    "action definite | perfect - -": 0.24
    "action definite | punctuation - +": -0.16
    "action indefinite | - - +": 0.07
    "action indefinite | adjective construct +": -0.07
    "action indefinite | adjective definite +": 0.1
    "action indefinite | adjective indefinite +": -0.2
    "action indefinite | demonstrative definite +": 0.12
    "action indefinite | digits - +": 0.22
    "action indefinite | free_relative - +": 0.12
    "action indefinite | imperative - +": 0.07
    "action indefinite | inna - -": -0.07
    "action indefinite | inna suffixed +": 0.11
    "action indefinite | noun definite +": 0.05
    "action indefinite | noun definite -": -0.14
    "action indefinite | noun indefinite +": 0.54
    "action indefinite | noun indefinite -": -0.06
    "action indefinite | noun suffixed +": 0.27
    "action indefinite | noun suffixed -": -0.07
    "action indefinite | numeral indefinite +": 0.08
    "action indefinite | perfect - +": -0.15
    "action indefinite | perfect - -": -0.12
    "action indefinite | perfect suffixed +": 0.06
    "action indefinite | preposition - +": -0.49
    "action indefinite | preposition suffixed +": 0.22
    "action indefinite | punctuation - +": 0.13
    "action suffixed | - - +": -0.09
    "action suffixed | - - -": -0.1
    "action suffixed | adjective definite +": 0.12
    "action suffixed | adjective indefinite +": -0.28
    "action suffixed | adjective indefinite -": -0.09
    "action suffixed | adverb - +": 0.12
    "action suffixed | imperfect - +": 0.09
    "action suffixed | inna - +": 0.14
    "action suffixed | inna - -": 0.1
    "action suffixed | name definite +": 0.15
    "action suffixed | noun construct +": -0.43
    "action suffixed | noun construct -": -0.34
    "action suffixed | noun definite +": -0.15
    "action suffixed | noun indefinite -": 0.39
    "action suffixed | noun suffixed +": -0.16
    "action suffixed | noun suffixed -": 0.1
    "action suffixed | perfect suffixed -": -0.1
    "circumstances - | noun suffixed +": 0.07
    "circumstances construct | - - +": -0.27
    "circumstances construct | adjective indefinite +": 0.14
    "circumstances construct | free_relative - +": -0.07
    "circumstances construct | inna - +": 0.1
    "circumstances construct | noun construct +": -0.24
    "circumstances construct | noun indefinite +": 0.16
    "circumstances construct | noun suffixed +": -0.13
    "circumstances construct | preposition - +": 0.06
    "circumstances definite | free_relative - +": 0.09
    "circumstances definite | preposition - +": -0.09
    "circumstances indefinite | adjective indefinite +": -0.2
    "circumstances indefinite | free_relative - +": 0.07
    "circumstances indefinite | free_relative - -": -0.2
    "circumstances indefinite | name definite -": -0.05
    "circumstances indefinite | noun construct +": 0.07
    "circumstances indefinite | noun construct -": -0.12
    "circumstances indefinite | noun definite -": -0.13
    "circumstances indefinite | noun suffixed +": 0.17
    "circumstances indefinite | perfect - +": 0.12
    "circumstances indefinite | preposition - +": -0.12
    "circumstances indefinite | preposition suffixed +": -0.12
    "circumstances indefinite | punctuation - +": -0.09
    "circumstances suffixed | inna suffixed -": -0.08
    "circumstances suffixed | noun definite +": -0.09
    "circumstances suffixed | punctuation - +": -0.05
    "descriptive construct | - - +": -0.22
    "descriptive construct | adjective indefinite +": 0.18
    "descriptive construct | free_relative - +": 0.11
    "descriptive construct | imperfect - +": -0.14
    "descriptive construct | inna - +": -0.12
    "descriptive construct | name definite +": -0.21
    "descriptive construct | noun construct +": -0.07
    "descriptive construct | noun indefinite +": 0.59
    "descriptive construct | noun suffixed -": 0.07
    "descriptive definite | - - +": 0.22
    "descriptive definite | adjective construct +": 0.09
    "descriptive definite | adjective definite +": -0.06
    "descriptive definite | adjective definite -": 0.08
    "descriptive definite | adverb - +": -0.2
    "descriptive definite | coordinator - +": 0.12
    "descriptive definite | digits - +": 0.12
    "descriptive definite | imperfect - +": -0.18
    "descriptive definite | inna - +": -0.06
    "descriptive definite | inna - -": 0.15
    "descriptive definite | inna suffixed +": -0.09
    "descriptive definite | kana - +": 0.15
    "descriptive definite | name definite +": -0.22
    "descriptive definite | noun construct +": 0.19
    "descriptive definite | noun definite -": -0.3
    "descriptive definite | noun indefinite +": 0.18
    "descriptive definite | numeral definite +": 0.12
    "descriptive definite | perfect - +": 0.09
    "descriptive definite | preposition - +": -0.16
    "descriptive definite | preposition suffixed +": 0.19
    "descriptive definite | punctuation - +": 0.07
    "descriptive indefinite | - - +": 0.1
    "descriptive indefinite | adjective construct +": -0.07
    "descriptive indefinite | adjective indefinite +": -0.59
    "descriptive indefinite | adverb - +": 0.09
    "descriptive indefinite | coordinator - +": 0.14
    "descriptive indefinite | demonstrative definite +": 0.13
    "descriptive indefinite | free_relative - +": -0.09
    "descriptive indefinite | imperfect - +": -0.19
    "descriptive indefinite | imperfect - -": -0.1
    "descriptive indefinite | inna - +": 0.28
    "descriptive indefinite | inna - -": -0.07
    "descriptive indefinite | inna suffixed +": 0.08
    "descriptive indefinite | kana - +": -0.14
    "descriptive indefinite | name definite -": -0.15
    "descriptive indefinite | noun construct +": 0.13
    "descriptive indefinite | noun definite +": 0.16
    "descriptive indefinite | noun indefinite +": -0.09
    "descriptive indefinite | noun indefinite -": 0.16
    "descriptive indefinite | noun suffixed +": 0.22
    "descriptive indefinite | perfect - +": 0.12
    "descriptive indefinite | perfect suffixed +": -0.17
    "descriptive indefinite | preposition - +": 0.07
    "descriptive indefinite | preposition suffixed +": 0.12
    "descriptive indefinite | punctuation - +": 0.09
    "descriptive suffixed | - - +": -0.19
    "descriptive suffixed | adjective definite +": -0.23
    "descriptive suffixed | adjective indefinite +": 0.1
    "descriptive suffixed | imperfect - +": 0.17
    "descriptive suffixed | imperfect - -": 0.08
    "descriptive suffixed | inna - +": 0.08
    "descriptive suffixed | noun construct +": 0.09
    "descriptive suffixed | noun definite +": 0.05
    "descriptive suffixed | noun definite -": -0.12
    "descriptive suffixed | noun indefinite +": 0.07
    "descriptive suffixed | noun indefinite -": 0.21
    "descriptive suffixed | noun suffixed -": 0.11
    "descriptive suffixed | perfect - +": -0.09
    "descriptive suffixed | perfect - -": -0.15
    "descriptive suffixed | punctuation - +": -0.09
    "elative construct | adjective definite +": -0.07
    "elative construct | digits - +": -0.07
    "elative construct | name definite +": 0.14
    "elative construct | noun construct +": 0.07
    "elative construct | noun definite +": 0.34
    "elative construct | noun indefinite +": -0.34
    "elative construct | noun suffixed +": -0.17
    "elative construct | preposition - +": 0.12
    "elative construct | punctuation - +": -0.28
    "elative definite | adjective indefinite +": -0.14
    "elative definite | free_relative - -": -0.07
    "elative definite | noun definite -": -0.11
    "elative definite | noun indefinite +": 0.09
    "elative definite | relative definite +": 0.12
    "elative indefinite | adjective indefinite +": 0.32
    "elative indefinite | free_relative - +": 0.1
    "elative indefinite | noun construct +": -0.09
    "elative indefinite | noun definite +": 0.09
    "elative indefinite | noun indefinite -": -0.07
    "elative indefinite | perfect - +": 0.11
    "elative indefinite | preposition - +": -0.41
    "elative indefinite | preposition suffixed +": -0.13
    "elative indefinite | punctuation - +": 0.2
    "elative suffixed | imperfect - +": -0.07
    "elative suffixed | noun construct +": -0.27
    "elative suffixed | noun definite +": -0.15
    "elative suffixed | noun definite -": 0.09
    "elative suffixed | noun indefinite +": 0.07
    "elative suffixed | perfect - +": 0.07
    "human - | noun suffixed +": -0.06
    "human construct | - - +": 0.1
    "human construct | - - -": 0.06
    "human construct | adjective construct +": 0.11
    "human construct | adjective definite +": -0.24
    "human construct | adjective definite -": 0.08
    "human construct | adjective indefinite +": 0.38
    "human construct | coordinator - +": 0.08
    "human construct | demonstrative definite +": -0.07
    "human construct | digits - +": 0.14
    "human construct | inna - +": -0.12
    "human construct | name construct +": -0.46
    "human construct | name construct -": 0.09
    "human construct | name definite +": -0.1
    "human construct | noun definite +": -0.23
    "human construct | noun indefinite -": 0.07
    "human construct | noun suffixed +": 0.28
    "human construct | preposition - +": 0.13
    "human construct | punctuation - +": 0.39
    "human definite | - - +": -0.06
    "human definite | adjective construct +": -0.11
    "human definite | adjective definite +": 0.1
    "human definite | adjective definite -": 0.33
    "human definite | adjective indefinite +": 0.21
    "human definite | adverb - +": -0.07
    "human definite | coordinator - +": -0.14
    "human definite | free_relative - -": 0.21
    "human definite | imperfect - -": 0.24
    "human definite | imperfect suffixed +": -0.11
    "human definite | inna - +": -0.09
    "human definite | inna suffixed +": 0.07
    "human definite | inna suffixed -": -0.16
    "human definite | kana - -": -0.09
    "human definite | name construct +": 0.32
    "human definite | name construct -": -0.12
    "human definite | name definite +": -0.44
    "human definite | name definite -": -0.17
    "human definite | noun construct +": 0.12
    "human definite | noun construct -": -0.17
    "human definite | noun definite +": 0.17
    "human definite | noun definite -": 0.11
    "human definite | noun indefinite -": 0.28
    "human definite | noun suffixed +": -0.06
    "human definite | noun suffixed -": -0.19
    "human definite | numeral indefinite -": 0.07
    "human definite | perfect - +": -0.13
    "human definite | perfect suffixed +": 0.05
    "human definite | perfect suffixed -": -0.05
    "human definite | preposition - +": 0.1
    "human definite | punctuation - +": -0.26
    "human definite | relative definite +": 0.12
    "human indefinite | adjective construct +": -0.06
    "human indefinite | adjective definite +": 0.18
    "human indefinite | adjective indefinite +": -0.08
    "human indefinite | adjective indefinite -": 0.11
    "human indefinite | adverb - +": 0.12
    "human indefinite | coordinator - +": -0.06
    "human indefinite | imperfect - +": 0.21
    "human indefinite | imperfect - -": 0.11
    "human indefinite | imperfect suffixed +": 0.07
    "human indefinite | kana - -": 0.07
    "human indefinite | name construct +": 0.14
    "human indefinite | name definite +": 0.25
    "human indefinite | name definite -": -0.29
    "human indefinite | noun construct +": -0.06
    "human indefinite | noun construct -": 0.07
    "human indefinite | noun definite +": 0.26
    "human indefinite | noun indefinite +": -0.35
    "human indefinite | noun indefinite -": -0.15
    "human indefinite | numeral indefinite +": -0.06
    "human indefinite | perfect suffixed +": -0.16
    "human indefinite | preposition - +": 0.08
    "human indefinite | preposition suffixed +": -0.07
    "human indefinite | pronoun definite -": -0.12
    "human suffixed | - - +": -0.18
    "human suffixed | - - -": 0.08
    "human suffixed | adjective construct +": -0.07
    "human suffixed | adjective definite +": -0.22
    "human suffixed | adjective indefinite +": 0.07
    "human suffixed | imperfect - +": -0.08
    "human suffixed | name definite +": -0.17
    "human suffixed | noun definite +": 0.1
    "human suffixed | noun definite -": -0.11
    "human suffixed | noun suffixed +": 0.08
    "human suffixed | noun suffixed -": 0.2
    "human suffixed | numeral indefinite +": -0.15
    "human suffixed | preposition - +": 0.09
    "human suffixed | punctuation - +": 0.32
    "human suffixed | relative definite +": 0.08
    "intensifiers construct | noun definite +": -0.12
    "intensifiers indefinite | coordinator - +": -0.06
    "intensifiers indefinite | preposition - +": 0.08
    "kin - | name definite +": -0.14
    "kin - | noun construct +": 0.06
    "kin construct | adjective construct +": -0.58
    "kin construct | adjective indefinite +": 0.22
    "kin construct | kana - -": 0.07
    "kin construct | name construct +": -0.16
    "kin construct | name definite +": 0.05
    "kin construct | noun construct +": 0.27
    "kin construct | noun definite +": 0.06
    "kin construct | noun indefinite +": 0.1
    "kin construct | noun suffixed +": 0.16
    "kin definite | kana - -": -0.07
    "kin definite | name construct +": -0.08
    "kin definite | name definite +": -0.18
    "kin definite | noun suffixed +": -0.07
    "kin definite | perfect - +": 0.09
    "kin indefinite | adjective indefinite +": 0.09
    "kin indefinite | imperative - -": -0.17
    "kin suffixed | - - -": -0.09
    "kin suffixed | noun construct +": 0.08
    "kin suffixed | noun indefinite +": -0.12
    "manners - | name definite +": -0.1
    "manners - | noun construct +": 0.13
    "manners - | noun construct -": -0.08
    "manners - | noun definite -": 0.09
    "manners - | noun indefinite +": -0.1
    "manners - | noun indefinite -": 0.14
    "manners - | numeral definite -": -0.09
    "manners - | preposition - +": 0.3
    "manners construct | - - +": 0.07
    "manners construct | adjective definite +": -0.18
    "manners construct | free_relative - +": -0.11
    "manners construct | noun construct +": -0.17
    "manners construct | noun construct -": -0.05
    "manners construct | noun definite +": 0.22
    "manners construct | noun indefinite +": 0.12
    "manners construct | noun suffixed +": 0.07
    "manners construct | punctuation - +": 0.09
    "manners definite | adjective definite +": 0.06
    "manners definite | adjective definite -": 0.12
    "manners definite | imperfect - -": -0.13
    "manners definite | name construct +": -0.07
    "manners definite | noun construct +": -0.1
    "manners definite | noun construct -": -0.05
    "manners definite | noun definite -": -0.12
    "manners definite | noun indefinite +": -0.12
    "manners definite | noun indefinite -": 0.11
    "manners definite | noun suffixed +": 0.07
    "manners definite | perfect - +": 0.07
    "manners definite | punctuation - +": -0.07
    "manners indefinite | - - -": -0.09
    "manners indefinite | adjective indefinite +": 0.15
    "manners indefinite | adverb - +": 0.08
    "manners indefinite | demonstrative definite -": -0.09
    "manners indefinite | free_relative - -": 0.07
    "manners indefinite | imperfect suffixed -": -0.08
    "manners indefinite | inna - +": -0.07
    "manners indefinite | inna suffixed -": 0.13
    "manners indefinite | name definite +": 0.06
    "manners indefinite | name definite -": -0.11
    "manners indefinite | noun construct +": 0.09
    "manners indefinite | noun construct -": 0.15
    "manners indefinite | noun definite +": -0.2
    "manners indefinite | noun definite -": 0.12
    "manners indefinite | noun indefinite +": -0.15
    "manners indefinite | noun suffixed +": -0.15
    "manners indefinite | perfect suffixed -": 0.08
    "manners indefinite | preposition - +": -0.18
    "manners indefinite | punctuation - +": -0.24
    "month construct | adjective definite +": 0.22
    "month construct | noun definite +": 0.09
    "month definite | adjective definite +": -0.35
    "month indefinite | adjective definite +": 0.07
    "ordinals construct | free_relative - +": -0.06
    "ordinals construct | noun construct +": -0.06
    "ordinals construct | noun definite +": 0.07
    "ordinals construct | noun indefinite +": -0.48
    "ordinals construct | preposition - +": -0.1
    "ordinals construct | punctuation - +": 0.1
    "ordinals definite | adjective definite -": -0.12
    "ordinals definite | imperfect - +": 0.12
    "ordinals definite | noun construct +": 0.06
    "ordinals definite | noun definite +": -0.08
    "ordinals definite | noun definite -": 0.16
    "ordinals definite | noun suffixed -": 0.15
    "ordinals definite | numeral indefinite +": 0.07
    "ordinals definite | perfect - +": -0.12
    "ordinals definite | perfect - -": -0.15
    "ordinals definite | preposition - +": -0.09
    "ordinals definite | punctuation - +": 0.14
    "ordinals indefinite | adverb - +": -0.15
    "ordinals indefinite | imperfect - +": 0.09
    "ordinals indefinite | noun construct +": 0.09
    "ordinals indefinite | noun indefinite +": 0.25
    "ordinals indefinite | noun indefinite -": 0.07
    "ordinals indefinite | preposition - +": 0.23
    "places construct | - - +": 0.14
    "places construct | adjective construct +": -0.34
    "places construct | adjective definite +": -0.09
    "places construct | adjective indefinite +": -0.4
    "places construct | coordinator - +": -0.07
    "places construct | digits - +": -0.14
    "places construct | imperfect - +": 0.08
    "places construct | name construct +": 0.1
    "places construct | name definite +": -0.26
    "places construct | noun construct +": -0.11
    "places construct | noun construct -": -0.12
    "places construct | noun indefinite +": 0.21
    "places construct | noun suffixed +": -0.07
    "places construct | perfect - +": -0.12
    "places construct | preposition - +": 0.07
    "places construct | punctuation - +": 0.21
    "places definite | - - +": -0.1
    "places definite | adjective construct +": -0.18
    "places definite | adjective definite +": -0.29
    "places definite | adjective indefinite +": 0.07
    "places definite | adjective indefinite -": 0.05
    "places definite | coordinator - +": -0.09
    "places definite | inna - +": -0.12
    "places definite | name definite -": -0.07
    "places definite | noun construct +": -0.12
    "places definite | noun definite +": -0.08
    "places definite | noun suffixed +": -0.07
    "places definite | perfect - +": -0.14
    "places indefinite | adjective indefinite +": 0.49
    "places indefinite | coordinator - +": 0.11
    "places indefinite | digits - +": 0.14
    "places indefinite | imperfect - +": -0.08
    "places indefinite | noun construct +": 0.08
    "places indefinite | noun construct -": 0.08
    "places indefinite | noun indefinite +": 0.06
    "places indefinite | preposition - +": 0.14
    "places indefinite | punctuation - +": -0.21
    "places suffixed | - - +": 0.07
    "qualifier construct | adjective construct +": 0.32
    "qualifier construct | adjective definite +": -0.19
    "qualifier construct | adjective indefinite +": -0.88
    "qualifier construct | name definite +": 0.2
    "qualifier construct | noun construct +": 0.11
    "qualifier construct | noun definite +": 0.1
    "qualifier construct | noun indefinite +": -0.36
    "qualifier construct | noun suffixed +": 0.07
    "qualifier definite | noun construct +": -0.13
    "qualifier indefinite | - - +": 0.08
    "qualifier indefinite | adjective indefinite +": 0.48
    "qualifier indefinite | imperfect - +": -0.08
    "qualifier suffixed | noun definite -": 0.17
    "qualifier suffixed | perfect suffixed +": -0.11
    "qualifier suffixed | preposition suffixed +": 0.08
    "quantifier construct | - - +": -0.09
    "quantifier construct | adjective construct +": 0.14
    "quantifier construct | adjective definite +": 0.06
    "quantifier construct | adjective indefinite +": -0.35
    "quantifier construct | free_relative - +": -0.12
    "quantifier construct | imperfect - -": 0.1
    "quantifier construct | noun construct +": 0.24
    "quantifier construct | noun definite +": 0.21
    "quantifier construct | noun indefinite +": -0.95
    "quantifier construct | noun suffixed +": 0.07
    "quantifier construct | numeral construct +": -0.06
    "quantifier construct | numeral indefinite +": -0.07
    "quantifier construct | preposition - +": 0.33
    "quantifier construct | preposition suffixed +": 0.07
    "quantifier construct | pronoun definite -": 0.08
    "quantifier definite | preposition - +": 0.07
    "quantifier indefinite | adjective indefinite +": 0.67
    "quantifier indefinite | coordinator - +": 0.07
    "quantifier indefinite | free_relative - +": -0.14
    "quantifier indefinite | imperfect - +": 0.07
    "quantifier indefinite | imperfect - -": -0.1
    "quantifier indefinite | kana - +": -0.12
    "quantifier indefinite | noun construct +": -0.07
    "quantifier indefinite | noun definite +": 0.08
    "quantifier indefinite | noun indefinite +": 0.14
    "quantifier indefinite | preposition - +": -0.13
    "quantifier indefinite | preposition suffixed +": -0.21
    "quantifier indefinite | pronoun definite -": 0.07
    "quantifier suffixed | adjective definite +": 0.13
    "quantifier suffixed | adjective indefinite +": 0.07
    "quantifier suffixed | name definite +": 0.09
    "quantifier suffixed | noun indefinite +": -0.18
    "quantifier suffixed | perfect - -": -0.08
    "thousands construct | adjective construct +": 0.07
    "thousands construct | adjective indefinite +": 0.05
    "thousands construct | name definite +": -0.3
    "thousands construct | noun construct +": 0.79
    "thousands construct | noun construct -": 0.06
    "thousands construct | noun definite +": 0.09
    "thousands construct | noun indefinite +": -1.12
    "thousands construct | noun suffixed +": 0.29
    "thousands construct | numeral construct +": -0.11
    "thousands construct | punctuation - +": 0.21
    "thousands definite | inna - +": 0.16
    "thousands indefinite | adjective indefinite +": 0.08
    "thousands indefinite | noun construct +": 0.13
    "thousands indefinite | noun construct -": -0.06
    "thousands indefinite | noun definite +": -0.07
    "thousands indefinite | noun indefinite +": 0.42
    "thousands indefinite | noun suffixed +": -0.07
    "thousands indefinite | numeral indefinite -": -0.11
    "thousands indefinite | perfect - +": 0.14
    "thousands indefinite | punctuation - +": -0.21
    "thousands suffixed | name definite +": 0.07
    "thousands suffixed | noun indefinite +": 0.11
    "times construct | adjective construct +": 0.06
    "times construct | adjective definite +": 0.13
    "times construct | adjective indefinite +": 0.15
    "times construct | adverb - +": -0.21
    "times construct | demonstrative definite +": 0.09
    "times construct | digits - +": -0.31
    "times construct | imperfect - +": 0.27
    "times construct | imperfect - -": -0.28
    "times construct | inna - +": -0.12
    "times construct | kana - +": 0.1
    "times construct | noun construct +": 0.22
    "times construct | noun definite +": -0.48
    "times construct | noun indefinite +": 0.17
    "times construct | numeral indefinite +": 0.17
    "times construct | perfect - +": -0.09
    "times construct | preposition - +": -0.08
    "times definite | - - +": 0.14
    "times definite | adjective construct +": -0.15
    "times definite | adjective definite -": 0.09
    "times definite | adjective indefinite +": -0.21
    "times definite | imperfect - +": -0.09
    "times definite | kana - -": 0.09
    "times definite | noun definite -": -0.09
    "times definite | noun indefinite +": 0.14
    "times definite | noun indefinite -": 0.12
    "times definite | perfect - +": -0.27
    "times definite | perfect - -": -0.06
    "times definite | preposition - +": -0.43
    "times definite | punctuation - +": -0.31
    "times indefinite | - - +": 0.12
    "times indefinite | adjective construct -": -0.14
    "times indefinite | adjective indefinite +": -0.26
    "times indefinite | demonstrative definite +": -0.09
    "times indefinite | digits - +": 0.27
    "times indefinite | imperfect - +": -0.38
    "times indefinite | imperfect - -": 0.3
    "times indefinite | kana - +": -0.11
    "times indefinite | name definite +": 0.08
    "times indefinite | noun construct +": 0.08
    "times indefinite | noun construct -": -0.3
    "times indefinite | noun definite +": 0.23
    "times indefinite | noun indefinite +": -0.26
    "times indefinite | noun indefinite -": 0.29
    "times indefinite | noun suffixed -": 0.06
    "times indefinite | numeral definite +": 0.22
    "times indefinite | numeral indefinite +": -0.27
    "times indefinite | perfect - -": -0.06
    "times indefinite | preposition - +": -0.06
    "times suffixed | adjective definite +": 0.11
    "times suffixed | imperfect - -": -0.09
    "times suffixed | perfect - -": 0.09
    "times suffixed | preposition - +": 0.08
    "times suffixed | pronoun definite +": 0.07
    "titles construct | adjective definite +": -0.11
    "titles construct | adjective indefinite +": 0.06
    "titles construct | name construct +": 0.15
    "titles construct | name definite +": -0.07
    "titles construct | noun definite +": -0.17
    "titles construct | noun indefinite +": 0.06
    "titles construct | noun suffixed +": -0.07
    "titles construct | preposition - +": 0.08
    "titles construct | punctuation - +": 0.07
    "titles definite | adjective construct +": 0.22
    "titles definite | adjective construct -": -0.1
    "titles definite | adjective indefinite +": 0.2
    "titles definite | adverb - +": 0.06
    "titles definite | name construct +": 0.16
    "titles definite | noun construct +": -0.2
    "titles definite | noun construct -": 0.14
    "titles definite | noun indefinite +": -0.34
    "titles definite | noun indefinite -": -0.07
    "titles definite | perfect - +": -0.12
    "titles indefinite | adjective construct +": 0.13
    "titles indefinite | adjective definite +": 0.06
    "titles indefinite | name definite +": -0.07
    "titles indefinite | noun construct +": 0.15
    "titles indefinite | noun definite +": 0.14
    "titles indefinite | preposition - +": -0.08
    "titles indefinite | punctuation - +": -0.07
    "titles suffixed | adjective definite +": 0.09
    "titles suffixed | noun suffixed +": 0.09
    "titles suffixed | pronoun definite -": 0.09
    "titles suffixed | punctuation - +": 0.11
    "weekdays construct | noun construct +": -0.29
    "weekdays construct | noun definite +": -0.09
    "weekdays construct | noun indefinite +": 0.15
    "weekdays definite | noun construct -": 0.2
    "weekdays definite | noun indefinite -": -0.2
    "weekdays indefinite | noun definite +": 0.09
    "weekdays suffixed | preposition - +": -0.07
  "pair tag Case | tag Voice":
    "- - | - -": -0.25
    "- - | adjective -": 0.15
    "- - | adjective Act": -0.14
    "- - | adjective Pass": -0.07
    "- - | adverb -": 0.16
    "- - | coordinator -": -0.18
    "- - | demonstrative -": 0.05
    "- - | free_relative -": 0.09
    "- - | imperative Act": -0.06
    "- - | imperfect Act": 0.06
    "- - | imperfect Pass": -0.2
    "- - | inna -": -0.07
    "- - | kana Act": -0.32
    "- - | name -": 0.15
    "- - | noun -": 0.15
    "- - | perfect Act": -0.24
    "- - | preposition -": 0.48
    "- - | punctuation -": 0.16
    "- - | relative -": -0.09
    "adjective - | adjective -": -0.07
    "adjective - | noun -": -0.07
    "adjective - | preposition -": -0.07
    "adjective - | relative -": 0.06
    "adjective Acc | - -": 0.18
    "adjective Acc | adjective -": -0.14
    "adjective Acc | demonstrative -": 0.1
    "adjective Acc | digits -": 0.14
    "adjective Acc | free_relative -": -0.15
    "adjective Acc | imperfect Pass": 0.17
    "adjective Acc | inna -": 0.08
    "adjective Acc | kana Act": 0.23
    "adjective Acc | name -": -0.18
    "adjective Acc | noun -": -0.07
    "adjective Acc | numeral -": 0.31
    "adjective Acc | perfect Act": -0.25
    "adjective Acc | relative -": -0.22
    "adjective Gen | - -": 0.07
    "adjective Gen | adjective Act": 0.13
    "adjective Gen | adjective Pass": -0.12
    "adjective Gen | adverb -": 0.09
    "adjective Gen | coordinator -": -0.27
    "adjective Gen | demonstrative -": -0.1
    "adjective Gen | digits -": 0.14
    "adjective Gen | free_relative -": 0.1
    "adjective Gen | imperative Act": 0.07
    "adjective Gen | inna -": 0.05
    "adjective Gen | kana Act": 0.1
    "adjective Gen | name -": 0.21
    "adjective Gen | noun -": 0.1
    "adjective Gen | numeral -": -0.1
    "adjective Gen | perfect Pass": -0.06
    "adjective Gen | preposition -": -0.1
    "adjective Gen | relative -": -0.15
    "adjective Nom | - -": -0.17
    "adjective Nom | adjective Act": 0.12
    "adjective Nom | adjective Pass": -0.08
    "adjective Nom | adverb -": 0.06
    "adjective Nom | coordinator -": 0.36
    "adjective Nom | digits -": -0.14
    "adjective Nom | free_relative -": 0.13
    "adjective Nom | imperfect Act": -0.41
    "adjective Nom | imperfect Pass": 0.13
    "adjective Nom | inna -": -0.36
    "adjective Nom | kana Act": -0.14
    "adjective Nom | numeral -": 0.07
    "adjective Nom | perfect Pass": 0.16
    "adjective Nom | pronoun -": 0.05
    "adjective Nom | relative -": 0.18
    "adverb - | - -": 0.23
    "adverb - | adjective -": -0.07
    "adverb - | digits -": 0.1
    "adverb - | imperfect Act": 0.21
    "adverb - | imperfect Pass": -0.14
    "adverb - | kana Act": -0.08
    "adverb - | noun -": -0.14
    "adverb - | numeral -": -0.11
    "adverb - | perfect Act": -0.07
    "adverb - | perfect Pass": 0.09
    "adverb - | preposition -": 0.15
    "adverb - | punctuation -": -0.06
    "coordinator - | - -": 0.27
    "coordinator - | free_relative -": 0.09
    "coordinator - | imperfect Pass": 0.05
    "coordinator - | inna -": -0.09
    "coordinator - | kana Act": 0.15
    "coordinator - | noun -": -0.07
    "coordinator - | perfect Act": -0.34
    "coordinator - | preposition -": -0.07
    "coordinator - | punctuation -": 0.07
    "demonstrative Acc | adjective -": 0.07
    "demonstrative Acc | inna -": 0.12
    "demonstrative Acc | noun -": -0.06
    "demonstrative Acc | preposition -": -0.2
    "demonstrative Acc | punctuation -": 0.2
    "demonstrative Gen | - -": -0.06
    "demonstrative Gen | adjective -": 0.22
    "demonstrative Gen | adverb -": -0.09
    "demonstrative Gen | imperfect Act": 0.13
    "demonstrative Gen | imperfect Pass": -0.06
    "demonstrative Gen | inna -": -0.06
    "demonstrative Gen | kana Act": -0.09
    "demonstrative Gen | name -": -0.17
    "demonstrative Gen | noun -": 0.19
    "demonstrative Gen | perfect Pass": -0.11
    "demonstrative Gen | punctuation -": -0.06
    "demonstrative Nom | adjective -": -0.08
    "demonstrative Nom | adverb -": -0.07
    "demonstrative Nom | name -": 0.09
    "demonstrative Nom | noun -": -0.23
    "demonstrative Nom | perfect Act": 0.08
    "demonstrative Nom | punctuation -": -0.15
    "digits - | imperative Act": 0.07
    "digits - | noun -": -0.1
    "digits - | numeral -": -0.08
    "digits - | perfect Act": 0.12
    "digits - | perfect Pass": 0.09
    "free_relative - | - -": 0.17
    "free_relative - | adjective -": 0.23
    "free_relative - | coordinator -": 0.31
    "free_relative - | demonstrative -": 0.09
    "free_relative - | digits -": 0.09
    "free_relative - | imperfect Act": -0.35
    "free_relative - | imperfect Pass": -0.13
    "free_relative - | inna -": 0.08
    "free_relative - | noun -": 0.42
    "free_relative - | perfect Act": -0.4
    "free_relative - | perfect Pass": -0.4
    "free_relative - | preposition -": 0.39
    "free_relative - | pronoun -": -0.1
    "imperative - | - -": 0.2
    "imperative - | adjective -": 0.16
    "imperative - | digits -": 0.07
    "imperative - | imperative Act": 0.07
    "imperative - | name -": -0.06
    "imperative - | noun -": 0.17
    "imperative - | perfect Act": -0.12
    "imperative - | perfect Pass": -0.14
    "imperative - | preposition -": -0.27
    "imperative - | punctuation -": -0.23
    "imperfect - | adjective -": -0.1
    "imperfect - | adjective Act": -0.31
    "imperfect - | adverb -": -0.11
    "imperfect - | demonstrative -": 0.11
    "imperfect - | digits -": -0.13
    "imperfect - | free_relative -": 0.07
    "imperfect - | imperative Act": -0.15
    "imperfect - | imperfect Act": 0.07
    "imperfect - | kana Act": 0.09
    "imperfect - | name -": 0.07
    "imperfect - | noun -": -0.38
    "imperfect - | numeral -": 0.13
    "imperfect - | perfect Act": 0.57
    "imperfect - | perfect Pass": 0.08
    "imperfect - | preposition -": -0.15
    "imperfect - | punctuation -": 0.15
    "inna - | adjective -": 0.23
    "inna - | adjective Act": -0.08
    "inna - | adjective Pass": -0.07
    "inna - | adverb -": -0.14
    "inna - | demonstrative -": -0.08
    "inna - | free_relative -": -0.14
    "inna - | imperative Act": 0.08
    "inna - | imperfect Act": 0.06
    "inna - | kana Act": 0.07
    "inna - | name -": -0.17
    "inna - | noun -": 0.19
    "inna - | perfect Act": -0.33
    "inna - | perfect Pass": 0.14
    "inna - | preposition -": -0.24
    "kana - | adjective -": -0.31
    "kana - | adjective Act": 0.05
    "kana - | adjective Pass": 0.07
    "kana - | adverb -": -0.12
    "kana - | free_relative -": -0.07
    "kana - | imperative Act": 0.16
    "kana - | imperfect Act": -0.33
    "kana - | imperfect Pass": 0.15
    "kana - | name -": -0.11
    "kana - | noun -": 0.19
    "kana - | preposition -": 0.12
    "name - | - -": -0.06
    "name - | adjective -": -0.17
    "name - | adjective Act": -0.15
    "name - | demonstrative -": 0.08
    "name - | imperfect Pass": 0.12
    "name - | inna -": 0.09
    "name - | kana Act": -0.22
    "name - | name -": -0.49
    "name - | noun -": 0.28
    "name - | perfect Pass": 0.34
    "name - | preposition -": -0.1
    "name - | pronoun -": 0.07
    "name - | relative -": 0.13
    "name Acc | - -": -0.2
    "name Acc | adjective -": 0.05
    "name Acc | coordinator -": -0.05
    "name Acc | demonstrative -": -0.12
    "name Acc | digits -": 0.09
    "name Acc | free_relative -": 0.07
    "name Acc | imperfect Act": 0.07
    "name Acc | kana Act": 0.07
    "name Acc | name -": -0.15
    "name Acc | noun -": 0.11
    "name Acc | numeral -": -0.23
    "name Acc | perfect Act": -0.09
    "name Acc | preposition -": 0.05
    "name Acc | pronoun -": -0.09
    "name Acc | punctuation -": 0.31
    "name Acc | relative -": 0.09
    "name Gen | - -": 0.1
    "name Gen | adjective -": -0.06
    "name Gen | adjective Act": 0.07
    "name Gen | adverb -": -0.09
    "name Gen | digits -": 0.08
    "name Gen | free_relative -": 0.08
    "name Gen | imperative Act": 0.11
    "name Gen | imperfect Act": -0.12
    "name Gen | inna -": -0.3
    "name Gen | noun -": -0.06
    "name Gen | numeral -": 0.24
    "name Gen | perfect Act": 0.1
    "name Gen | perfect Pass": 0.11
    "name Gen | preposition -": 0.26
    "name Gen | punctuation -": -0.28
    "name Nom | - -": 0.18
    "name Nom | adjective -": 0.06
    "name Nom | adverb -": -0.12
    "name Nom | coordinator -": 0.23
    "name Nom | demonstrative -": 0.05
    "name Nom | digits -": -0.16
    "name Nom | imperfect Pass": 0.14
    "name Nom | inna -": 0.21
    "name Nom | kana Act": -0.07
    "name Nom | name -": -0.07
    "name Nom | noun -": -0.27
    "name Nom | numeral -": 0.19
    "name Nom | perfect Pass": -0.08
    "name Nom | preposition -": -0.15
    "name Nom | punctuation -": 0.2
    "noun - | adjective -": 0.07
    "noun - | punctuation -": -0.06
    "noun Acc | adjective -": -0.12
    "noun Acc | adjective Pass": 0.23
    "noun Acc | adverb -": -0.11
    "noun Acc | coordinator -": -0.16
    "noun Acc | demonstrative -": -0.28
    "noun Acc | digits -": -0.07
    "noun Acc | imperative Act": 0.09
    "noun Acc | imperfect Act": -0.11
    "noun Acc | imperfect Pass": -0.11
    "noun Acc | inna -": -0.23
    "noun Acc | kana Act": 0.16
    "noun Acc | name -": 0.34
    "noun Acc | perfect Act": 0.1
    "noun Acc | perfect Pass": 0.13
    "noun Acc | preposition -": -0.26
    "noun Acc | pronoun -": -0.22
    "noun Acc | punctuation -": 0.13
    "noun Acc | relative -": 0.15
    "noun Gen | - -": -0.15
    "noun Gen | adjective -": 0.12
    "noun Gen | adjective Act": 0.11
    "noun Gen | adverb -": -0.07
    "noun Gen | coordinator -": -0.42
    "noun Gen | demonstrative -": 0.4
    "noun Gen | free_relative -": 0.07
    "noun Gen | imperfect Act": 0.14
    "noun Gen | imperfect Pass": 0.27
    "noun Gen | inna -": 0.2
    "noun Gen | kana Act": 0.06
    "noun Gen | name -": 0.09
    "noun Gen | perfect Act": 0.08
    "noun Gen | pronoun -": -0.14
    "noun Gen | punctuation -": -0.19
    "noun Gen | relative -": -0.07
    "noun Nom | - -": 0.06
    "noun Nom | adjective -": -0.38
    "noun Nom | adjective Act": 0.1
    "noun Nom | adjective Pass": -0.18
    "noun Nom | adverb -": 0.21
    "noun Nom | coordinator -": 0.54
    "noun Nom | demonstrative -": -0.21
    "noun Nom | digits -": -0.33
    "noun Nom | free_relative -": 0.06
    "noun Nom | imperative Act": -0.27
    "noun Nom | imperfect Pass": -0.21
    "noun Nom | kana Act": -0.27
    "noun Nom | name -": -0.3
    "noun Nom | noun -": 0.06
    "noun Nom | perfect Act": 0.18
    "noun Nom | perfect Pass": 0.13
    "noun Nom | preposition -": 0.05
    "noun Nom | pronoun -": 0.18
    "noun Nom | punctuation -": -0.09
    "numeral Acc | - -": -0.09
    "numeral Acc | adjective -": -0.07
    "numeral Acc | imperative Act": -0.18
    "numeral Acc | inna -": -0.11
    "numeral Acc | kana Act": -0.07
    "numeral Acc | noun -": 0.06
    "numeral Acc | numeral -": -0.24
    "numeral Acc | preposition -": 0.16
    "numeral Acc | pronoun -": 0.15
    "numeral Acc | punctuation -": -0.14
    "numeral Gen | - -": -0.07
    "numeral Gen | adverb -": -0.15
    "numeral Gen | imperfect Pass": -0.07
    "numeral Gen | inna -": 0.2
    "numeral Gen | perfect Act": 0.08
    "numeral Gen | preposition -": -0.16
    "numeral Gen | punctuation -": 0.17
    "numeral Nom | - -": 0.11
    "numeral Nom | imperative Act": 0.07
    "numeral Nom | imperfect Act": 0.2
    "numeral Nom | kana Act": 0.07
    "numeral Nom | name -": 0.2
    "numeral Nom | noun -": -0.23
    "numeral Nom | numeral -": 0.08
    "numeral Nom | preposition -": -0.16
    "numeral Nom | pronoun -": -0.09
    "numeral Nom | punctuation -": -0.1
    "perfect - | - -": 0.28
    "perfect - | adjective -": -0.07
    "perfect - | adverb -": 0.05
    "perfect - | coordinator -": -0.09
    "perfect - | imperative Act": -0.1
    "perfect - | imperfect Act": 0.24
    "perfect - | name -": -0.06
    "perfect - | noun -": -0.12
    "perfect - | numeral -": -0.21
    "perfect - | perfect Act": 0.11
    "perfect - | perfect Pass": -0.14
    "perfect - | preposition -": -0.09
    "perfect - | punctuation -": 0.28
    "preposition - | adjective Act": -0.16
    "preposition - | coordinator -": -0.22
    "preposition - | demonstrative -": -0.12
    "preposition - | digits -": 0.16
    "preposition - | free_relative -": -0.25
    "preposition - | imperfect Act": 0.22
    "preposition - | inna -": 0.1
    "preposition - | name -": 0.11
    "preposition - | noun -": -0.34
    "preposition - | numeral -": -0.14
    "preposition - | perfect Act": 0.3
    "preposition - | perfect Pass": -0.15
    "preposition - | preposition -": 0.36
    "pronoun - | adjective -": -0.1
    "pronoun - | adjective Act": 0.08
    "pronoun - | imperfect Act": -0.3
    "pronoun - | noun -": -0.23
    "pronoun - | numeral -": -0.09
    "pronoun - | perfect Act": 0.34
    "punctuation - | - -": -0.49
    "punctuation - | adjective Act": 0.14
    "punctuation - | adjective Pass": 0.1
    "punctuation - | adverb -": 0.29
    "punctuation - | coordinator -": -0.08
    "punctuation - | free_relative -": 0.09
    "punctuation - | imperative Act": -0.2
    "punctuation - | imperfect Pass": 0.09
    "punctuation - | inna -": -0.09
    "punctuation - | name -": 0.49
    "punctuation - | noun -": 0.08
    "punctuation - | perfect Act": 0.15
    "punctuation - | perfect Pass": -0.1
    "punctuation - | preposition -": -0.24
    "punctuation - | pronoun -": -0.29
    "relative - | adjective -": 0.21
    "relative - | imperative Act": 0.09
    "relative - | imperfect Act": -0.07
    "relative - | imperfect Pass": -0.17
    "relative - | kana Act": 0.15
    "relative - | name -": -0.08
    "relative - | noun -": 0.35
    "relative - | numeral -": 0.07
    "relative - | perfect Act": -0.14
    "relative - | perfect Pass": -0.21
  "pair tag state Case | tag state Case conjoined governed":
    "- - - | - - - + -": -0.21
    "- - - | - - - - -": -0.11
    "- - - | adjective construct Acc - -": 0.09
    "- - - | adjective construct Nom - -": 0.14
    "- - - | adjective definite Acc - -": -0.21
    "- - - | adjective definite Gen + +": 0.06
    "- - - | adjective definite Gen - -": -0.24
    "- - - | adjective definite Nom - -": 0.11
    "- - - | adjective indefinite Acc + -": -0.07
    "- - - | adjective indefinite Acc - -": 0.39
    "- - - | adjective indefinite Gen - -": -0.35
    "- - - | adjective indefinite Nom + -": 0.1
    "- - - | adjective indefinite Nom - -": -0.06
    "- - - | adverb - - - -": 0.16
    "- - - | coordinator - - - -": -0.18
    "- - - | demonstrative definite Gen - -": -0.08
    "- - - | demonstrative definite Nom - -": 0.15
    "- - - | free_relative - - + +": 0.09
    "- - - | free_relative - - + -": 0.11
    "- - - | free_relative - - - +": 0.06
    "- - - | free_relative - - - -": -0.15
    "- - - | imperative - - - -": -0.1
    "- - - | imperfect - - + -": -0.12
    "- - - | imperfect - - - -": -0.2
    "- - - | imperfect suffixed - + -": 0.15
    "- - - | kana - - - -": -0.29
    "- - - | name construct Nom + -": -0.14
    "- - - | name definite - - -": -0.06
    "- - - | name definite Acc - -": 0.28
    "- - - | name definite Gen - +": 0.15
    "- - - | name definite Gen - -": 0.26
    "- - - | name definite Nom - -": -0.39
    "- - - | noun construct Acc - -": 0.11
    "- - - | noun construct Gen + +": 0.15
    "- - - | noun construct Gen + -": -0.05
    "- - - | noun construct Gen - +": 0.09
    "- - - | noun construct Gen - -": -0.15
    "- - - | noun construct Nom + -": 0.07
    "- - - | noun construct Nom - -": 0.12
    "- - - | noun definite Acc + -": -0.06
    "- - - | noun definite Acc - -": 0.35
    "- - - | noun definite Gen + +": -0.06
    "- - - | noun definite Gen + -": 0.1
    "- - - | noun definite Gen - -": -0.19
    "- - - | noun definite Nom - -": -0.06
    "- - - | noun indefinite Acc + -": -0.13
    "- - - | noun indefinite Acc - -": 0.36
    "- - - | noun indefinite Gen + +": -0.1
    "- - - | noun indefinite Gen - +": -0.14
    "- - - | noun indefinite Gen - -": -0.15
    "- - - | noun indefinite Nom + -": 0.15
    "- - - | noun suffixed Acc + -": -0.1
    "- - - | noun suffixed Acc - -": -0.22
    "- - - | noun suffixed Gen + -": -0.28
    "- - - | noun suffixed Gen - +": 0.07
    "- - - | noun suffixed Gen - -": -0.51
    "- - - | noun suffixed Nom + -": 0.32
    "- - - | noun suffixed Nom - -": 0.37
    "- - - | numeral construct Acc - -": 0.08
    "- - - | numeral construct Gen - -": -0.07
    "- - - | numeral construct Nom - -": -0.14
    "- - - | perfect - - + -": -0.18
    "- - - | perfect - - - -": -0.3
    "- - - | perfect suffixed - + -": 0.07
    "- - - | perfect suffixed - - -": 0.48
    "- - - | preposition - - + -": -0.15
    "- - - | preposition - - - -": 0.36
    "- - - | preposition suffixed - - -": 0.32
    "- - - | pronoun definite - + -": 0.07
    "- - - | pronoun definite - - -": -0.1
    "- - - | punctuation - - - -": 0.16
    "- - - | relative definite - - -": -0.09
    "adjective construct Acc | adjective definite Gen - -": 0.12
    "adjective construct Acc | imperfect - - + -": -0.09
    "adjective construct Acc | name definite - - -": 0.28
    "adjective construct Acc | name definite Gen - +": 0.08
    "adjective construct Acc | name definite Gen - -": -0.17
    "adjective construct Acc | noun construct Gen - -": 0.19
    "adjective construct Acc | noun definite Gen - -": 0.17
    "adjective construct Acc | noun definite Nom - -": -0.07
    "adjective construct Acc | noun indefinite Gen - -": -0.3
    "adjective construct Acc | noun suffixed Gen - -": -0.52
    "adjective construct Gen | adjective construct Gen - -": 0.17
    "adjective construct Gen | adjective definite Gen - -": -0.1
    "adjective construct Gen | adjective indefinite Gen - -": 0.23
    "adjective construct Gen | demonstrative definite Gen - -": 0.12
    "adjective construct Gen | free_relative - - - -": 0.09
    "adjective construct Gen | imperfect - - + -": 0.07
    "adjective construct Gen | name definite - - -": -0.23
    "adjective construct Gen | name definite Gen - -": -0.07
    "adjective construct Gen | noun construct Gen + -": 0.1
    "adjective construct Gen | noun definite Gen - -": -0.46
    "adjective construct Gen | noun indefinite Gen - -": -0.15
    "adjective construct Gen | noun suffixed Gen - -": 0.37
    "adjective construct Gen | perfect - - - -": -0.08
    "adjective construct Gen | perfect suffixed - - -": 0.07
    "adjective construct Gen | punctuation - - - -": 0.17
    "adjective construct Nom | - - - - -": -0.08
    "adjective construct Nom | adjective construct Gen - -": -0.18
    "adjective construct Nom | adjective definite Gen - -": -0.07
    "adjective construct Nom | free_relative - - - -": -0.16
    "adjective construct Nom | name definite - - -": 0.08
    "adjective construct Nom | name definite Gen - -": -0.13
    "adjective construct Nom | noun construct Gen - -": 0.2
    "adjective construct Nom | noun construct Nom - -": -0.41
    "adjective construct Nom | noun definite Gen - -": 0.11
    "adjective construct Nom | noun indefinite Gen - -": 0.32
    "adjective construct Nom | noun suffixed Gen - -": 0.13
    "adjective construct Nom | preposition - - - -": 0.07
    "adjective construct Nom | punctuation - - - -": -0.33
    "adjective definite - | adjective definite Gen - -": 0.07
    "adjective definite - | adjective indefinite Nom - -": -0.11
    "adjective definite - | noun definite Gen + -": -0.15
    "adjective definite - | noun definite Gen - +": -0.07
    "adjective definite - | preposition - - - -": -0.07
    "adjective definite - | relative definite - - -": 0.06
    "adjective definite Acc | - - - + -": -0.09
    "adjective definite Acc | - - - - -": -0.1
    "adjective definite Acc | adjective construct Acc - -": 0.12
    "adjective definite Acc | adjective construct Nom - -": -0.07
    "adjective definite Acc | adjective definite - - -": -0.07
    "adjective definite Acc | adjective definite Acc + -": -0.33
    "adjective definite Acc | adjective definite Acc - -": -0.18
    "adjective definite Acc | adjective definite Gen + -": 0.07
    "adjective definite Acc | adjective definite Gen - +": 0.1
    "adjective definite Acc | adjective definite Nom - -": 0.1
    "adjective definite Acc | adjective indefinite Acc + -": -0.15
    "adjective definite Acc | adjective indefinite Gen - -": 0.09
    "adjective definite Acc | adjective indefinite Nom - -": -0.12
    "adjective definite Acc | adverb - - - -": 0.07
    "adjective definite Acc | coordinator - - - -": 0.21
    "adjective definite Acc | digits - - - -": 0.15
    "adjective definite Acc | free_relative - - - +": 0.12
    "adjective definite Acc | free_relative - - - -": -0.07
    "adjective definite Acc | imperative - - + -": -0.11
    "adjective definite Acc | imperative - - - -": 0.07
    "adjective definite Acc | imperfect - - + -": -0.43
    "adjective definite Acc | imperfect - - - -": 0.11
    "adjective definite Acc | inna - - + -": -0.13
    "adjective definite Acc | inna - - - -": 0.2
    "adjective definite Acc | name construct Gen - +": 0.07
    "adjective definite Acc | name definite - + -": 0.08
    "adjective definite Acc | name definite - - -": -0.13
    "adjective definite Acc | name definite Acc + -": -0.08
    "adjective definite Acc | name definite Acc - -": -0.12
    "adjective definite Acc | name definite Gen - +": -0.29
    "adjective definite Acc | name definite Gen - -": 0.15
    "adjective definite Acc | name definite Nom - -": -0.07
    "adjective definite Acc | noun construct Acc + -": 0.26
    "adjective definite Acc | noun construct Acc - -": 0.07
    "adjective definite Acc | noun construct Gen - +": -0.2
    "adjective definite Acc | noun construct Gen - -": 0.14
    "adjective definite Acc | noun construct Nom - -": 0.14
    "adjective definite Acc | noun definite Acc + -": -0.07
    "adjective definite Acc | noun definite Gen + -": 0.06
    "adjective definite Acc | noun definite Gen - +": -0.21
    "adjective definite Acc | noun definite Nom - -": 0.12
    "adjective definite Acc | noun indefinite Acc + -": 0.08
    "adjective definite Acc | noun indefinite Acc - -": 0.07
    "adjective definite Acc | noun indefinite Gen - +": -0.12
    "adjective definite Acc | noun indefinite Gen - -": 0.17
    "adjective definite Acc | noun indefinite Nom - -": 0.11
    "adjective definite Acc | noun suffixed Acc - -": 0.09
    "adjective definite Acc | noun suffixed Gen - -": 0.1
    "adjective definite Acc | numeral construct Acc - -": 0.09
    "adjective definite Acc | numeral construct Gen - -": 0.08
    "adjective definite Acc | perfect - - + -": -0.23
    "adjective definite Acc | perfect - - - -": 0.12
    "adjective definite Acc | preposition - - + -": 0.06
    "adjective definite Acc | preposition - - - -": 0.07
    "adjective definite Acc | preposition suffixed - - -": 0.32
    "adjective definite Acc | pronoun definite - + -": 0.07
    "adjective definite Acc | punctuation - - - -": -0.16
    "adjective definite Acc | relative definite - - -": -0.22
    "adjective definite Gen | - - - + -": 0.21
    "adjective definite Gen | - - - - -": -0.11
    "adjective definite Gen | adjective construct Acc - -": -0.15
    "adjective definite Gen | adjective construct Gen + -": -0.12
    "adjective definite Gen | adjective construct Gen - +": 0.09
    "adjective definite Gen | adjective construct Gen - -": 0.15
    "adjective definite Gen | adjective construct Nom - -": 0.12
    "adjective definite Gen | adjective definite - - -": -0.07
    "adjective definite Gen | adjective definite Acc + -": 0.17
    "adjective definite Gen | adjective definite Gen + -": -0.15
    "adjective definite Gen | adjective definite Gen - +": 0.1
    "adjective definite Gen | adjective definite Gen - -": -0.17
    "adjective definite Gen | adjective definite Nom + -": 0.22
    "adjective definite Gen | adjective indefinite Acc + -": -0.06
    "adjective definite Gen | adjective indefinite Acc - -": -0.07
    "adjective definite Gen | adjective indefinite Gen + +": 0.07
    "adjective definite Gen | adjective indefinite Gen - -": 0.2
    "adjective definite Gen | adjective indefinite Nom - -": -0.07
    "adjective definite Gen | adjective suffixed Nom - -": -0.07
    "adjective definite Gen | coordinator - - - -": -0.33
    "adjective definite Gen | digits - - - -": -0.09
    "adjective definite Gen | free_relative - - + -": -0.08
    "adjective definite Gen | free_relative - - - +": -0.08
    "adjective definite Gen | imperative - - + -": 0.07
    "adjective definite Gen | imperative - - - -": -0.14
    "adjective definite Gen | imperfect - - - -": 0.27
    "adjective definite Gen | inna - - + -": -0.14
    "adjective definite Gen | inna - - - -": -0.08
    "adjective definite Gen | inna suffixed - - -": 0.24
    "adjective definite Gen | kana - - - -": -0.08
    "adjective definite Gen | name construct Gen - -": -0.1
    "adjective definite Gen | name definite - + -": -0.07
    "adjective definite Gen | name definite - - -": -0.25
    "adjective definite Gen | name definite Acc - -": 0.21
    "adjective definite Gen | name definite Gen + -": 0.09
    "adjective definite Gen | name definite Gen - +": 0.26
    "adjective definite Gen | name definite Gen - -": 0.24
    "adjective definite Gen | name definite Nom + -": 0.08
    "adjective definite Gen | name definite Nom - -": 0.17
    "adjective definite Gen | noun construct Gen + +": -0.16
    "adjective definite Gen | noun construct Gen + -": -0.17
    "adjective definite Gen | noun construct Gen - +": -0.05
    "adjective definite Gen | noun construct Gen - -": -0.12
    "adjective definite Gen | noun construct Nom + -": 0.25
    "adjective definite Gen | noun definite Acc + -": 0.39
    "adjective definite Gen | noun definite Gen + -": -0.06
    "adjective definite Gen | noun definite Gen - +": -0.23
    "adjective definite Gen | noun definite Gen - -": 0.21
    "adjective definite Gen | noun definite Nom + -": 0.18
    "adjective definite Gen | noun definite Nom - -": -0.11
    "adjective definite Gen | noun indefinite Acc + -": -0.3
    "adjective definite Gen | noun indefinite Acc - -": -0.44
    "adjective definite Gen | noun indefinite Gen + +": -0.13
    "adjective definite Gen | noun indefinite Gen + -": 0.17
    "adjective definite Gen | noun indefinite Gen - +": 0.17
    "adjective definite Gen | noun indefinite Gen - -": 0.13
    "adjective definite Gen | noun indefinite Nom + -": -0.12
    "adjective definite Gen | noun suffixed Acc - -": 0.08
    "adjective definite Gen | noun suffixed Gen - +": 0.11
    "adjective definite Gen | noun suffixed Gen - -": 0.11
    "adjective definite Gen | noun suffixed Nom + -": -0.14
    "adjective definite Gen | noun suffixed Nom - -": -0.18
    "adjective definite Gen | numeral construct Acc - -": -0.33
    "adjective definite Gen | numeral construct Nom - -": 0.16
    "adjective definite Gen | numeral definite Gen + -": -0.07
    "adjective definite Gen | numeral definite Gen - -": -0.14
    "adjective definite Gen | numeral indefinite Acc - -": 0.08
    "adjective definite Gen | perfect - - + -": 0.08
    "adjective definite Gen | perfect - - - -": 0.09
    "adjective definite Gen | perfect suffixed - - -": -0.06
    "adjective definite Gen | preposition - - - +": -0.09
    "adjective definite Gen | preposition - - - -": 0.07
    "adjective definite Gen | preposition suffixed - - -": -0.32
    "adjective definite Gen | pronoun definite - + -": 0.08
    "adjective definite Gen | pronoun definite - - -": -0.09
    "adjective definite Gen | punctuation - - - -": -0.06
    "adjective definite Gen | relative definite - + -": -0.12
    "adjective definite Nom | - - - - -": 0.07
    "adjective definite Nom | adjective construct Acc - -": -0.15
    "adjective definite Nom | adjective construct Nom - -": -0.07
    "adjective definite Nom | adjective definite Acc - -": 0.18
    "adjective definite Nom | adjective definite Gen + -": 0.11
    "adjective definite Nom | adjective definite Gen - +": -0.07
    "adjective definite Nom | adjective definite Gen - -": 0.2
    "adjective definite Nom | adjective definite Nom + -": -0.15
    "adjective definite Nom | adjective definite Nom - -": 0.06
    "adjective definite Nom | adjective indefinite Acc - -": -0.15
    "adjective definite Nom | adjective suffixed Gen - +": 0.07
    "adjective definite Nom | coordinator - - - -": 0.14
    "adjective definite Nom | digits - - - -": -0.14
    "adjective definite Nom | free_relative - - + -": 0.18
    "adjective definite Nom | free_relative - - - +": -0.11
    "adjective definite Nom | imperfect - - + -": 0.24
    "adjective definite Nom | imperfect - - - -": -0.15
    "adjective definite Nom | imperfect suffixed - + -": -0.11
    "adjective definite Nom | imperfect suffixed - - -": -0.22
    "adjective definite Nom | inna - - - -": -0.14
    "adjective definite Nom | name construct Nom - -": -0.18
    "adjective definite Nom | name definite - + -": -0.09
    "adjective definite Nom | name definite - - -": -0.15
    "adjective definite Nom | name definite Acc - -": 0.12
    "adjective definite Nom | name definite Nom + -": -0.06
    "adjective definite Nom | noun construct Acc - -": -0.18
    "adjective definite Nom | noun construct Gen + -": 0.12
    "adjective definite Nom | noun construct Nom + -": 0.11
    "adjective definite Nom | noun definite Acc + -": -0.09
    "adjective definite Nom | noun definite Acc - -": -0.2
    "adjective definite Nom | noun definite Gen + -": 0.28
    "adjective definite Nom | noun definite Gen - -": 0.12
    "adjective definite Nom | noun definite Nom + -": -0.08
    "adjective definite Nom | noun indefinite Acc + -": 0.08
    "adjective definite Nom | noun indefinite Acc - -": -0.09
    "adjective definite Nom | noun indefinite Gen + -": 0.06
    "adjective definite Nom | noun indefinite Nom - -": 0.21
    "adjective definite Nom | noun suffixed Acc - -": -0.43
    "adjective definite Nom | noun suffixed Nom + -": -0.07
    "adjective definite Nom | perfect - - + -": 0.09
    "adjective definite Nom | perfect - - - -": -0.23
    "adjective definite Nom | perfect suffixed - - -": 0.14
    "adjective definite Nom | preposition - - - -": -0.1
    "adjective definite Nom | preposition suffixed - - -": -0.17
    "adjective definite Nom | pronoun definite - + -": -0.07
    "adjective definite Nom | pronoun definite - - -": 0.14
    "adjective definite Nom | punctuation - - - -": 0.17
    "adjective definite Nom | relative definite - - -": 0.12
    "adjective indefinite - | adjective indefinite Nom - -": -0.07
    "adjective indefinite Acc | - - - + -": 0.12
    "adjective indefinite Acc | - - - - -": 0.3
    "adjective indefinite Acc | adjective construct Acc - -": -0.31
    "adjective indefinite Acc | adjective construct Gen - +": -0.09
    "adjective indefinite Acc | adjective definite Acc + -": -0.1
    "adjective indefinite Acc | adjective definite Acc - -": 0.07
    "adjective indefinite Acc | adjective definite Gen + -": -0.11
    "adjective indefinite Acc | adjective definite Nom + -": 0.08
    "adjective indefinite Acc | adjective indefinite Acc - -": 0.05
    "adjective indefinite Acc | adjective indefinite Gen + -": 0.23
    "adjective indefinite Acc | adjective indefinite Gen - -": 0.05
    "adjective indefinite Acc | adjective indefinite Nom - -": 0.1
    "adjective indefinite Acc | coordinator - - - -": -0.17
    "adjective indefinite Acc | demonstrative definite Nom + -": 0.08
    "adjective indefinite Acc | free_relative - - + -": -0.16
    "adjective indefinite Acc | free_relative - - - +": -0.22
    "adjective indefinite Acc | free_relative - - - -": 0.08
    "adjective indefinite Acc | imperfect - - + -": -0.22
    "adjective indefinite Acc | imperfect - - - -": 0.35
    "adjective indefinite Acc | imperfect suffixed - - -": 0.35
    "adjective indefinite Acc | inna suffixed - + -": -0.14
    "adjective indefinite Acc | inna suffixed - - -": 0.14
    "adjective indefinite Acc | kana - - + -": 0.15
    "adjective indefinite Acc | kana - - - -": 0.05
    "adjective indefinite Acc | name definite - + -": 0.07
    "adjective indefinite Acc | name definite - - -": -0.24
    "adjective indefinite Acc | name definite Nom - -": 0.12
    "adjective indefinite Acc | noun construct Acc + -": -0.32
    "adjective indefinite Acc | noun construct Acc - -": 0.09
    "adjective indefinite Acc | noun construct Gen + -": -0.29
    "adjective indefinite Acc | noun construct Gen - +": -0.16
    "adjective indefinite Acc | noun construct Gen - -": -0.06
    "adjective indefinite Acc | noun definite Acc - -": 0.09
    "adjective indefinite Acc | noun definite Gen + +": -0.06
    "adjective indefinite Acc | noun definite Gen + -": -0.1
    "adjective indefinite Acc | noun definite Gen - -": 0.06
    "adjective indefinite Acc | noun definite Nom - -": -0.15
    "adjective indefinite Acc | noun indefinite Acc + -": -0.16
    "adjective indefinite Acc | noun indefinite Gen + -": 0.23
    "adjective indefinite Acc | noun indefinite Nom - -": 0.15
    "adjective indefinite Acc | noun suffixed Acc - -": -0.1
    "adjective indefinite Acc | noun suffixed Gen + -": 0.08
    "adjective indefinite Acc | noun suffixed Gen - +": -0.14
    "adjective indefinite Acc | numeral construct Acc + -": -0.07
    "adjective indefinite Acc | numeral construct Acc - -": 0.15
    "adjective indefinite Acc | numeral construct Nom - -": -0.13
    "adjective indefinite Acc | perfect - - + -": -0.36
    "adjective indefinite Acc | perfect - - - -": -0.1
    "adjective indefinite Acc | perfect suffixed - - -": 0.15
    "adjective indefinite Acc | preposition - - + -": 0.07
    "adjective indefinite Acc | preposition - - - -": -0.14
    "adjective indefinite Acc | preposition suffixed - + -": 0.1
    "adjective indefinite Acc | pronoun definite - + -": 0.08
    "adjective indefinite Acc | punctuation - - - -": 0.08
    "adjective indefinite Gen | - - - + -": 0.15
    "adjective indefinite Gen | - - - - +": 0.08
    "adjective indefinite Gen | - - - - -": -0.06
    "adjective indefinite Gen | adjective construct Acc + -": -0.14
    "adjective indefinite Gen | adjective construct Gen + -": 0.15
    "adjective indefinite Gen | adjective construct Nom - -": 0.09
    "adjective indefinite Gen | adjective definite Gen + +": -0.2
    "adjective indefinite Gen | adjective definite Gen + -": 0.09
    "adjective indefinite Gen | adjective definite Gen - +": -0.08
    "adjective indefinite Gen | adjective indefinite Acc + -": 0.23
    "adjective indefinite Gen | adjective indefinite Acc - -": 0.23
    "adjective indefinite Gen | adjective indefinite Gen + -": -0.35
    "adjective indefinite Gen | adjective indefinite Gen - -": 0.08
    "adjective indefinite Gen | adjective indefinite Nom - -": 0.07
    "adjective indefinite Gen | adjective suffixed Nom - -": -0.08
    "adjective indefinite Gen | adverb - - - -": 0.12
    "adjective indefinite Gen | demonstrative definite Acc - -": -0.11
    "adjective indefinite Gen | demonstrative definite Nom + -": -0.18
    "adjective indefinite Gen | digits - - - -": 0.21
    "adjective indefinite Gen | free_relative - - + -": 0.15
    "adjective indefinite Gen | free_relative - - - +": 0.09
    "adjective indefinite Gen | imperative - - - -": 0.09
    "adjective indefinite Gen | imperfect - - + -": -0.14
    "adjective indefinite Gen | imperfect - - - -": -0.06
    "adjective indefinite Gen | imperfect suffixed - + -": 0.08
    "adjective indefinite Gen | imperfect suffixed - - -": -0.42
    "adjective indefinite Gen | inna - - - -": 0.05
    "adjective indefinite Gen | inna suffixed - - -": 0.05
    "adjective indefinite Gen | kana - - + -": 0.11
    "adjective indefinite Gen | kana - - - -": 0.06
    "adjective indefinite Gen | name definite - - -": 0.29
    "adjective indefinite Gen | name definite Acc - -": -0.09
    "adjective indefinite Gen | name definite Gen - +": -0.16
    "adjective indefinite Gen | name definite Gen - -": -0.07
    "adjective indefinite Gen | name definite Nom - -": 0.12
    "adjective indefinite Gen | noun construct Acc + -": 0.24
    "adjective indefinite Gen | noun construct Acc - -": -0.45
    "adjective indefinite Gen | noun construct Gen + -": 0.17
    "adjective indefinite Gen | noun construct Gen - +": -0.07
    "adjective indefinite Gen | noun construct Gen - -": -0.07
    "adjective indefinite Gen | noun construct Nom + -": 0.12
    "adjective indefinite Gen | noun construct Nom - -": 0.23
    "adjective indefinite Gen | noun definite Acc + -": 0.07
    "adjective indefinite Gen | noun definite Acc - -": 0.26
    "adjective indefinite Gen | noun definite Gen + -": -0.1
    "adjective indefinite Gen | noun definite Gen - +": -0.05
    "adjective indefinite Gen | noun definite Gen - -": 0.11
    "adjective indefinite Gen | noun definite Nom + -": -0.15
    "adjective indefinite Gen | noun definite Nom - -": 0.41
    "adjective indefinite Gen | noun indefinite Acc + -": 0.17
    "adjective indefinite Gen | noun indefinite Acc - -": -0.18
    "adjective indefinite Gen | noun indefinite Gen + +": -0.11
    "adjective indefinite Gen | noun indefinite Gen + -": -0.12
    "adjective indefinite Gen | noun indefinite Gen - +": 0.07
    "adjective indefinite Gen | noun indefinite Gen - -": -0.14
    "adjective indefinite Gen | noun indefinite Nom + -": -0.07
    "adjective indefinite Gen | noun indefinite Nom - -": 0.23
    "adjective indefinite Gen | noun suffixed Acc - -": 0.22
    "adjective indefinite Gen | noun suffixed Gen - +": 0.18
    "adjective indefinite Gen | noun suffixed Nom - -": 0.11
    "adjective indefinite Gen | perfect - - + -": 0.21
    "adjective indefinite Gen | perfect - - - -": -0.06
    "adjective indefinite Gen | perfect suffixed - - -": -0.15
    "adjective indefinite Gen | preposition - - + -": -0.2
    "adjective indefinite Gen | preposition - - - -": -0.15
    "adjective indefinite Gen | preposition suffixed - + -": 0.16
    "adjective indefinite Gen | preposition suffixed - - -": -0.06
    "adjective indefinite Gen | punctuation - - - -": -0.09
    "adjective indefinite Nom | - - - + -": -0.4
    "adjective indefinite Nom | adjective construct Gen - +": 0.09
    "adjective indefinite Nom | adjective definite Gen + +": 0.18
    "adjective indefinite Nom | adjective definite Nom + -": 0.07
    "adjective indefinite Nom | adjective definite Nom - -": -0.17
    "adjective indefinite Nom | adjective indefinite Acc + -": 0.13
    "adjective indefinite Nom | adjective indefinite Acc - -": 0.08
    "adjective indefinite Nom | adjective indefinite Gen - -": 0.18
    "adjective indefinite Nom | adjective indefinite Nom + -": -0.23
    "adjective indefinite Nom | coordinator - - - -": 0.25
    "adjective indefinite Nom | demonstrative definite Gen - +": -0.1
    "adjective indefinite Nom | demonstrative definite Nom + -": 0.14
    "adjective indefinite Nom | free_relative - - - -": 0.12
    "adjective indefinite Nom | imperfect - - + -": 0.33
    "adjective indefinite Nom | imperfect - - - -": -0.44
    "adjective indefinite Nom | inna - - - -": -0.21
    "adjective indefinite Nom | inna suffixed - - -": -0.21
    "adjective indefinite Nom | kana - - + -": -0.17
    "adjective indefinite Nom | name definite - - -": 0.15
    "adjective indefinite Nom | name definite Gen - +": 0.09
    "adjective indefinite Nom | noun construct Acc - -": 0.33
    "adjective indefinite Nom | noun construct Gen + -": 0.07
    "adjective indefinite Nom | noun construct Gen - +": 0.21
    "adjective indefinite Nom | noun construct Nom + -": -0.18
    "adjective indefinite Nom | noun definite Acc + -": 0.06
    "adjective indefinite Nom | noun definite Acc - -": -0.07
    "adjective indefinite Nom | noun definite Gen + -": 0.21
    "adjective indefinite Nom | noun definite Gen - +": -0.14
    "adjective indefinite Nom | noun definite Gen - -": -0.14
    "adjective indefinite Nom | noun definite Nom + -": -0.17
    "adjective indefinite Nom | noun indefinite Gen + -": 0.2
    "adjective indefinite Nom | noun indefinite Gen - +": 0.17
    "adjective indefinite Nom | noun indefinite Gen - -": -0.08
    "adjective indefinite Nom | noun indefinite Nom - -": 0.06
    "adjective indefinite Nom | noun suffixed Acc - -": 0.07
    "adjective indefinite Nom | noun suffixed Nom + -": -0.23
    "adjective indefinite Nom | noun suffixed Nom - -": -0.16
    "adjective indefinite Nom | numeral construct Gen - +": -0.09
    "adjective indefinite Nom | numeral indefinite Acc - -": -0.07
    "adjective indefinite Nom | perfect - - + -": 0.11
    "adjective indefinite Nom | perfect suffixed - + -": -0.13
    "adjective indefinite Nom | perfect suffixed - - -": 0.18
    "adjective indefinite Nom | preposition - - - -": -0.05
    "adjective indefinite Nom | pronoun definite - + -": -0.15
    "adjective indefinite Nom | pronoun definite - - -": 0.12
    "adjective indefinite Nom | punctuation - - - -": -0.07
    "adjective suffixed Acc | noun definite Acc - -": 0.08
    "adjective suffixed Acc | perfect - - + -": 0.08
    "adjective suffixed Acc | preposition - - - -": -0.15
    "adjective suffixed Gen | adjective suffixed Gen + -": 0.12
    "adjective suffixed Gen | adverb - - - -": 0.07
    "adjective suffixed Gen | digits - - - -": 0.09
    "adjective suffixed Gen | imperfect - - - -": -0.07
    "adjective suffixed Gen | noun construct Acc - -": -0.08
    "adjective suffixed Gen | noun construct Nom - -": -0.14
    "adjective suffixed Gen | noun definite Gen - +": 0.09
    "adjective suffixed Gen | noun suffixed Gen + -": -0.15
    "adjective suffixed Gen | perfect - - + -": -0.14
    "adjective suffixed Gen | preposition - - - -": 0.22
    "adjective suffixed Gen | punctuation - - - -": 0.08
    "adjective suffixed Nom | digits - - - -": -0.09
    "adjective suffixed Nom | imperfect - - - -": 0.08
    "adjective suffixed Nom | inna - - - -": -0.07
    "adjective suffixed Nom | noun construct Acc - -": 0.08
    "adjective suffixed Nom | noun construct Nom - -": -0.28
    "adjective suffixed Nom | noun definite Nom + -": 0.09
    "adjective suffixed Nom | noun definite Nom - -": -0.2
    "adjective suffixed Nom | noun indefinite Acc - -": 0.08
    "adjective suffixed Nom | preposition - - - -": 0.07
    "adverb - - | - - - - -": 0.18
    "adverb - - | adjective construct Acc - -": 0.08
    "adverb - - | adjective definite Nom - -": -0.29
    "adverb - - | adjective indefinite Acc + -": -0.1
    "adverb - - | adjective indefinite Acc - -": 0.21
    "adverb - - | adjective indefinite Nom - -": -0.11
    "adverb - - | adverb - - - -": -0.06
    "adverb - - | demonstrative definite Acc - -": -0.08
    "adverb - - | demonstrative definite Gen - +": 0.09
    "adverb - - | digits - - - -": 0.1
    "adverb - - | free_relative - - - -": -0.09
    "adverb - - | imperfect - - - -": 0.12
    "adverb - - | imperfect suffixed - - -": 0.06
    "adverb - - | inna - - + -": 0.15
    "adverb - - | inna - - - +": -0.09
    "adverb - - | inna suffixed - - -": -0.09
    "adverb - - | kana - - - -": -0.08
    "adverb - - | name definite Acc - -": -0.06
    "adverb - - | name definite Gen - -": -0.1
    "adverb - - | name definite Nom - -": 0.12
    "adverb - - | noun construct Acc - -": -0.11
    "adverb - - | noun construct Gen + -": 0.06
    "adverb - - | noun construct Gen - +": -0.11
    "adverb - - | noun construct Nom + -": 0.08
    "adverb - - | noun construct Nom - -": -0.12
    "adverb - - | noun definite Acc - -": -0.08
    "adverb - - | noun definite Gen + -": 0.07
    "adverb - - | noun definite Gen - +": -0.12
    "adverb - - | noun indefinite Acc - -": 0.09
    "adverb - - | noun indefinite Gen - +": 0.16
    "adverb - - | noun indefinite Gen - -": 0.24
    "adverb - - | noun indefinite Nom - -": -0.32
    "adverb - - | noun suffixed Acc - -": 0.07
    "adverb - - | noun suffixed Nom - -": -0.12
    "adverb - - | numeral definite Acc - -": -0.11
    "adverb - - | perfect - - + -": -0.06
    "adverb - - | preposition - - + -": 0.1
    "adverb - - | preposition - - - -": 0.14
    "adverb - - | preposition suffixed - + -": -0.06
    "adverb - - | preposition suffixed - - -": -0.08
    "adverb - - | punctuation - - - -": -0.06
    "coordinator - - | - - - - -": 0.26
    "coordinator - - | adjective construct Acc - -": 0.13
    "coordinator - - | adjective definite Acc - -": 0.07
    "coordinator - - | adjective definite Nom - -": -0.07
    "coordinator - - | adjective indefinite Acc - -": -0.2
    "coordinator - - | adjective indefinite Nom - -": 0.07
    "coordinator - - | free_relative - - - -": 0.09
    "coordinator - - | kana - - - -": 0.15
    "coordinator - - | name definite Gen - -": -0.06
    "coordinator - - | name definite Nom - -": 0.06
    "coordinator - - | noun construct Acc - -": 0.29
    "coordinator - - | noun construct Gen - +": 0.1
    "coordinator - - | noun construct Gen - -": 0.21
    "coordinator - - | noun construct Nom - -": -0.47
    "coordinator - - | noun definite Acc - -": 0.06
    "coordinator - - | noun definite Gen - -": -0.2
    "coordinator - - | noun definite Nom - -": 0.12
    "coordinator - - | noun indefinite Acc - -": -0.12
    "coordinator - - | noun indefinite Gen - +": -0.06
    "coordinator - - | noun indefinite Gen - -": -0.21
    "coordinator - - | noun indefinite Nom - -": 0.19
    "coordinator - - | noun suffixed Gen - -": 0.15
    "coordinator - - | noun suffixed Nom - -": -0.08
    "coordinator - - | perfect - - - -": -0.14
    "coordinator - - | perfect suffixed - - -": -0.21
    "coordinator - - | preposition - - - -": -0.16
    "coordinator - - | preposition suffixed - - -": 0.14
    "coordinator - - | punctuation - - - -": 0.07
    "demonstrative definite Acc | adjective indefinite Nom - -": 0.1
    "demonstrative definite Acc | inna - - - -": 0.12
    "demonstrative definite Acc | noun construct Acc - -": 0.12
    "demonstrative definite Acc | noun definite Acc - -": -0.15
    "demonstrative definite Acc | noun definite Nom - -": 0.09
    "demonstrative definite Acc | noun indefinite Acc - -": 0.12
    "demonstrative definite Acc | noun indefinite Nom - -": -0.23
    "demonstrative definite Acc | noun suffixed Acc - -": -0.15
    "demonstrative definite Acc | noun suffixed Nom - -": 0.15
    "demonstrative definite Acc | preposition - - - -": -0.2
    "demonstrative definite Acc | punctuation - - - -": 0.2
    "demonstrative definite Gen | adjective construct Acc - -": -0.09
    "demonstrative definite Gen | adjective definite Gen - -": 0.22
    "demonstrative definite Gen | adverb - - - -": -0.09
    "demonstrative definite Gen | imperfect - - - -": 0.12
    "demonstrative definite Gen | inna - - - -": -0.06
    "demonstrative definite Gen | kana - - - -": -0.09
    "demonstrative definite Gen | name definite Nom - -": -0.15
    "demonstrative definite Gen | noun construct Gen - +": 0.22
    "demonstrative definite Gen | noun construct Gen - -": -0.07
    "demonstrative definite Gen | noun construct Nom - -": 0.08
    "demonstrative definite Gen | noun definite Acc - -": 0.14
    "demonstrative definite Gen | noun definite Gen + -": 0.08
    "demonstrative definite Gen | noun definite Gen - -": -0.23
    "demonstrative definite Gen | noun definite Nom + -": -0.15
    "demonstrative definite Gen | noun definite Nom - -": 0.1
    "demonstrative definite Gen | noun indefinite Acc - -": 0.18
    "demonstrative definite Gen | perfect - - - -": -0.07
    "demonstrative definite Gen | preposition - - + -": 0.06
    "demonstrative definite Gen | preposition - - - -": 0.1
    "demonstrative definite Gen | preposition suffixed - - -": -0.14
    "demonstrative definite Gen | punctuation - - - -": -0.06
    "demonstrative definite Nom | adjective definite Nom - -": 0.07
    "demonstrative definite Nom | adjective indefinite Acc - -": -0.25
    "demonstrative definite Nom | adjective indefinite Nom - -": 0.17
    "demonstrative definite Nom | adverb - - - -": -0.07
    "demonstrative definite Nom | noun construct Acc - -": -0.24
    "demonstrative definite Nom | noun construct Gen - +": -0.17
    "demonstrative definite Nom | noun construct Nom - -": 0.16
    "demonstrative definite Nom | noun definite Nom - -": -0.14
    "demonstrative definite Nom | noun indefinite Acc - -": 0.26
    "demonstrative definite Nom | noun indefinite Gen - +": 0.17
    "demonstrative definite Nom | noun indefinite Gen - -": 0.37
    "demonstrative definite Nom | noun indefinite Nom - -": -0.56
    "demonstrative definite Nom | noun suffixed Gen - -": 0.07
    "demonstrative definite Nom | noun suffixed Nom - -": -0.12
    "demonstrative definite Nom | perfect - - - -": 0.11
    "demonstrative definite Nom | punctuation - - - -": -0.15
    "digits - - | adjective construct Acc - -": -0.09
    "digits - - | adjective construct Gen - -": 0.09
    "digits - - | adjective definite Acc + -": -0.15
    "digits - - | adjective definite Gen + -": 0.08
    "digits - - | adjective definite Gen - -": -0.1
    "digits - - | adjective indefinite Acc - -": -0.1
    "digits - - | adjective indefinite Gen - -": 0.21
    "digits - - | imperative - - - -": 0.07
    "digits - - | name definite - - -": 0.18
    "digits - - | name definite Acc - -": -0.14
    "digits - - | name definite Gen - -": -0.18
    "digits - - | name definite Nom - -": 0.08
    "digits - - | noun construct - - -": 0.07
    "digits - - | noun construct Acc + -": 0.12
    "digits - - | noun construct Acc - -": -0.2
    "digits - - | noun construct Gen + -": -0.17
    "digits - - | noun construct Gen - +": 0.06
    "digits - - | noun construct Nom - -": 0.11
    "digits - - | noun definite Acc - -": -0.11
    "digits - - | noun definite Gen - -": 0.13
    "digits - - | noun definite Nom - -": 0.07
    "digits - - | noun indefinite - - -": -0.2
    "digits - - | noun indefinite Acc - +": 0.08
    "digits - - | noun indefinite Gen - +": -0.32
    "digits - - | noun indefinite Gen - -": -0.21
    "digits - - | noun indefinite Nom - -": 0.44
    "digits - - | noun suffixed Acc + -": 0.09
    "digits - - | noun suffixed Acc - -": -0.12
    "digits - - | noun suffixed Gen - +": 0.08
    "digits - - | noun suffixed Gen - -": 0.28
    "digits - - | noun suffixed Nom + -": -0.09
    "digits - - | noun suffixed Nom - -": -0.17
    "digits - - | numeral construct Acc - -": -0.14
    "digits - - | numeral construct Nom - -": 0.16
    "digits - - | perfect - - - -": 0.21
    "foreign definite - | adjective definite Acc - -": -0.07
    "foreign definite - | adjective definite Gen - -": 0.07
    "foreign definite - | adjective indefinite Acc - -": 0.08
    "foreign definite - | adjective indefinite Gen - -": -0.08
    "foreign definite - | noun construct Gen - +": -0.06
    "foreign definite - | noun indefinite Gen - +": 0.06
    "free_relative - - | - - - - -": 0.17
    "free_relative - - | adjective construct Nom - -": 0.07
    "free_relative - - | adjective definite Nom - -": 0.13
    "free_relative - - | adjective indefinite Nom - -": 0.07
    "free_relative - - | coordinator - - - -": 0.31
    "free_relative - - | digits - - - -": 0.09
    "free_relative - - | imperfect - - - -": -0.34
    "free_relative - - | imperfect suffixed - - -": -0.17
    "free_relative - - | name definite Acc - -": -0.07
    "free_relative - - | name definite Nom - -": -0.07
    "free_relative - - | noun construct Acc - -": 0.24
    "free_relative - - | noun construct Gen - +": -0.16
    "free_relative - - | noun construct Nom - -": 0.15
    "free_relative - - | noun definite Acc - -": 0.06
    "free_relative - - | noun definite Nom - -": 0.07
    "free_relative - - | noun indefinite Acc - -": -0.08
    "free_relative - - | noun indefinite Nom - -": 0.16
    "free_relative - - | perfect - - - -": -0.61
    "free_relative - - | perfect suffixed - - -": -0.24
    "free_relative - - | preposition - - - -": 0.33
    "free_relative - - | preposition suffixed - - -": 0.09
    "free_relative - - | pronoun definite - - -": -0.1
    "imperative - - | - - - - -": 0.15
    "imperative - - | adjective indefinite Acc - -": 0.08
    "imperative - - | digits - - - -": 0.07
    "imperative - - | imperative - - + -": 0.07
    "imperative - - | name definite Nom - -": -0.1
    "imperative - - | noun construct Acc - -": 0.34
    "imperative - - | noun construct Gen - -": -0.14
    "imperative - - | noun suffixed Acc - -": -0.11
    "imperative - - | perfect - - - -": -0.06
    "imperative - - | perfect suffixed - - -": -0.19
    "imperative - - | preposition - - - -": 0.14
    "imperative - - | preposition suffixed - - -": -0.46
    "imperative - - | punctuation - - - -": -0.17
    "imperative suffixed - | punctuation - - - -": -0.07
    "imperfect - - | - - - - +": -0.08
    "imperfect - - | adjective construct Nom - -": -0.12
    "imperfect - - | adjective definite Acc - -": -0.07
    "imperfect - - | adjective definite Gen - -": -0.08
    "imperfect - - | adjective definite Nom - -": -0.3
    "imperfect - - | adjective indefinite Acc - -": -0.38
    "imperfect - - | adjective indefinite Gen - +": 0.07
    "imperfect - - | adjective indefinite Nom - -": 0.17
    "imperfect - - | adjective suffixed Nom - -": 0.08
    "imperfect - - | demonstrative definite Acc - -": 0.06
    "imperfect - - | demonstrative definite Gen - +": 0.11
    "imperfect - - | demonstrative definite Gen - -": 0.09
    "imperfect - - | demonstrative definite Nom - +": -0.1
    "imperfect - - | demonstrative definite Nom - -": -0.11
    "imperfect - - | digits - - - -": -0.13
    "imperfect - - | free_relative - - - +": -0.1
    "imperfect - - | free_relative - - - -": 0.15
    "imperfect - - | imperative - - - -": -0.15
    "imperfect - - | imperfect - - + -": -0.1
    "imperfect - - | imperfect - - - -": 0.07
    "imperfect - - | inna - - - +": 0.08
    "imperfect - - | inna - - - -": 0.12
    "imperfect - - | inna suffixed - - -": -0.09
    "imperfect - - | name construct Acc - -": -0.21
    "imperfect - - | name construct Nom - -": 0.11
    "imperfect - - | name definite - - -": -0.06
    "imperfect - - | name definite Acc - -": -0.13
    "imperfect - - | name definite Gen - +": 0.18
    "imperfect - - | name definite Gen - -": 0.18
    "imperfect - - | name definite Nom - -": 0.1
    "imperfect - - | noun construct Acc - -": -0.25
    "imperfect - - | noun construct Nom + -": -0.18
    "imperfect - - | noun construct Nom - -": 0.15
    "imperfect - - | noun definite Acc - -": -0.3
    "imperfect - - | noun definite Gen + -": 0.07
    "imperfect - - | noun definite Gen - +": -0.1
    "imperfect - - | noun definite Gen - -": 0.29
    "imperfect - - | noun definite Nom + -": -0.07
    "imperfect - - | noun indefinite Gen - -": 0.08
    "imperfect - - | noun indefinite Nom - +": 0.07
    "imperfect - - | noun indefinite Nom - -": 0.18
    "imperfect - - | noun suffixed Acc - -": -0.06
    "imperfect - - | noun suffixed Gen - +": -0.23
    "imperfect - - | noun suffixed Gen - -": 0.14
    "imperfect - - | noun suffixed Nom - -": -0.34
    "imperfect - - | numeral construct Acc - -": 0.13
    "imperfect - - | numeral definite Acc - -": -0.13
    "imperfect - - | numeral definite Gen - +": -0.09
    "imperfect - - | numeral definite Nom - -": 0.13
    "imperfect - - | numeral indefinite Nom - -": 0.18
    "imperfect - - | perfect - - + -": 0.33
    "imperfect - - | perfect - - - -": 0.35
    "imperfect - - | preposition suffixed - - -": -0.12
    "imperfect - - | pronoun definite - - -": 0.12
    "imperfect - - | punctuation - - - -": 0.1
    "imperfect suffixed - | - - - + -": 0.12
    "imperfect suffixed - | - - - - -": 0.07
    "imperfect suffixed - | adverb - - - -": -0.18
    "imperfect suffixed - | demonstrative definite Gen - -": 0.07
    "imperfect suffixed - | demonstrative definite Nom - -": -0.12
    "imperfect suffixed - | free_relative - - + -": -0.14
    "imperfect suffixed - | free_relative - - - -": 0.17
    "imperfect suffixed - | inna - - + -": -0.12
    "imperfect suffixed - | inna suffixed - - +": 0.09
    "imperfect suffixed - | kana - - - -": 0.05
    "imperfect suffixed - | name construct Nom - -": -0.08
    "imperfect suffixed - | name definite - - -": -0.05
    "imperfect suffixed - | name definite Gen - -": 0.09
    "imperfect suffixed - | name definite Nom - -": -0.05
    "imperfect suffixed - | noun construct Acc - -": 0.12
    "imperfect suffixed - | noun construct Nom - -": -0.18
    "imperfect suffixed - | noun definite Acc - -": 0.29
    "imperfect suffixed - | noun definite Gen - +": 0.15
    "imperfect suffixed - | noun definite Gen - -": 0.09
    "imperfect suffixed - | noun definite Nom - -": -0.3
    "imperfect suffixed - | noun indefinite Acc - -": -0.28
    "imperfect suffixed - | noun indefinite Gen - -": 0.14
    "imperfect suffixed - | noun indefinite Nom - -": 0.14
    "imperfect suffixed - | noun suffixed Acc - -": -0.16
    "imperfect suffixed - | numeral indefinite Acc - -": 0.08
    "imperfect suffixed - | numeral indefinite Nom - -": -0.12
    "imperfect suffixed - | perfect - - + -": -0.06
    "imperfect suffixed - | preposition - - + -": 0.14
    "imperfect suffixed - | preposition - - - -": -0.26
    "imperfect suffixed - | preposition suffixed - - -": 0.06
    "imperfect suffixed - | pronoun definite - + -": -0.11
    "imperfect suffixed - | punctuation - - - -": 0.06
    "inna - - | adjective indefinite Acc - -": 0.06
    "inna - - | adverb - - - -": -0.23
    "inna - - | demonstrative definite Acc - -": -0.11
    "inna - - | free_relative - - - -": -0.12
    "inna - - | imperfect - - - -": 0.09
    "inna - - | kana - - - -": 0.14
    "inna - - | name definite - - -": 0.07
    "inna - - | name definite Acc - -": -0.21
    "inna - - | noun construct Acc - -": -0.12
    "inna - - | noun definite Acc - -": -0.12
    "inna - - | noun definite Gen - -": 0.09
    "inna - - | noun indefinite Acc - -": 0.21
    "inna - - | noun indefinite Nom - -": 0.16
    "inna - - | noun suffixed Acc - -": 0.14
    "inna - - | perfect - - - -": 0.09
    "inna - - | preposition - - - -": -0.05
    "inna - - | preposition suffixed - - -": -0.27
    "inna suffixed - | adjective construct Nom - -": 0.14
    "inna suffixed - | adjective definite Nom - -": 0.08
    "inna suffixed - | adjective indefinite Acc - -": 0.35
    "inna suffixed - | adjective indefinite Nom - -": -0.35
    "inna suffixed - | adverb - - - -": 0.07
    "inna suffixed - | free_relative - - - +": -0.09
    "inna suffixed - | kana - - - -": -0.07
    "inna suffixed - | name definite Acc - -": 0.07
    "inna suffixed - | name definite Nom - -": -0.07
    "inna suffixed - | noun construct - - -": 0.1
    "inna suffixed - | noun construct Acc - -": 0.07
    "inna suffixed - | noun construct Nom - -": -0.09
    "inna suffixed - | noun definite Acc - -": 0.09
    "inna suffixed - | noun definite Nom - -": -0.09
    "inna suffixed - | noun indefinite - - -": -0.1
    "inna suffixed - | noun indefinite Acc - -": 0.27
    "inna suffixed - | noun indefinite Gen - -": 0.14
    "inna suffixed - | noun indefinite Nom - -": -0.33
    "inna suffixed - | perfect - - - -": -0.38
    "inna suffixed - | preposition - - - -": 0.07
    "kana - - | adjective construct Gen - -": -0.06
    "kana - - | adjective definite Nom - -": -0.07
    "kana - - | adjective indefinite Acc - -": -0.43
    "kana - - | adjective indefinite Gen - -": 0.16
    "kana - - | adjective indefinite Nom - -": 0.25
    "kana - - | adverb - - - -": -0.12
    "kana - - | demonstrative definite Acc - -": 0.07
    "kana - - | demonstrative definite Nom - -": -0.07
    "kana - - | free_relative - - - -": -0.07
    "kana - - | imperative - - - -": 0.16
    "kana - - | imperfect - - - -": -0.15
    "kana - - | name definite - - -": -0.08
    "kana - - | name definite Acc - -": 0.12
    "kana - - | name definite Nom - -": -0.16
    "kana - - | noun construct Acc - -": 0.07
    "kana - - | noun construct Gen + -": -0.09
    "kana - - | noun construct Gen - +": 0.12
    "kana - - | noun construct Gen - -": 0.09
    "kana - - | noun construct Nom + -": 0.09
    "kana - - | noun construct Nom - -": -0.2
    "kana - - | noun definite Acc - -": 0.12
    "kana - - | noun definite Nom - -": -0.16
    "kana - - | noun indefinite Acc - -": -0.23
    "kana - - | noun indefinite Gen - +": 0.15
    "kana - - | noun indefinite Gen - -": 0.2
    "kana - - | noun indefinite Nom - -": 0.24
    "kana - - | noun suffixed Nom - -": -0.06
    "kana - - | numeral construct Acc - -": 0.14
    "kana - - | numeral construct Nom - -": -0.17
    "kana - - | perfect suffixed - - -": 0.07
    "kana - - | preposition - - - -": 0.07
    "kana suffixed - | noun construct Acc - -": 0.07
    "kana suffixed - | noun construct Nom - -": -0.07
    "name construct - | kana - - + -": -0.08
    "name construct - | name definite - - -": -0.12
    "name construct - | noun indefinite Gen - -": 0.06
    "name construct Acc | inna suffixed - - -": -0.14
    "name construct Acc | name construct Acc + -": 0.09
    "name construct Acc | name definite Gen - -": -0.06
    "name construct Acc | noun construct Gen - -": 0.09
    "name construct Acc | noun indefinite Acc - -": 0.05
    "name construct Acc | preposition - - - -": -0.14
    "name construct Acc | preposition suffixed - - -": 0.19
    "name construct Acc | punctuation - - - -": 0.1
    "name construct Gen | adjective definite Gen + -": 0.08
    "name construct Gen | adjective definite Gen - -": 0.07
    "name construct Gen | digits - - - -": 0.09
    "name construct Gen | imperfect - - - -": 0.11
    "name construct Gen | inna - - - -": -0.09
    "name construct Gen | name construct Gen + -": -0.11
    "name construct Gen | name construct Gen - -": -0.12
    "name construct Gen | noun construct Gen + -": -0.15
    "name construct Gen | noun construct Gen - -": -0.43
    "name construct Gen | noun construct Nom + -": 0.11
    "name construct Gen | noun construct Nom - -": -0.18
    "name construct Gen | noun definite Gen + -": -0.31
    "name construct Gen | noun definite Gen - +": 0.12
    "name construct Gen | noun definite Gen - -": 0.15
    "name construct Gen | noun definite Nom - -": 0.13
    "name construct Gen | noun indefinite Gen + -": 0.11
    "name construct Gen | noun indefinite Gen - -": 0.23
    "name construct Gen | preposition - - - -": 0.14
    "name construct Gen | preposition suffixed - - -": 0.06
    "name construct Gen | punctuation - - - -": 0.07
    "name construct Nom | - - - - -": -0.05
    "name construct Nom | imperfect - - - -": -0.15
    "name construct Nom | inna - - - -": 0.13
    "name construct Nom | inna suffixed - - -": 0.1
    "name construct Nom | name construct - - -": -0.08
    "name construct Nom | name construct Nom - -": 0.07
    "name construct Nom | name definite - - -": -0.13
    "name construct Nom | name definite Acc - -": -0.07
    "name construct Nom | noun construct Gen - -": 0.33
    "name construct Nom | noun construct Nom - -": -0.23
    "name construct Nom | noun definite Acc - -": -0.17
    "name construct Nom | noun definite Gen - -": 0.15
    "name construct Nom | noun indefinite Acc - -": -0.17
    "name construct Nom | noun indefinite Gen - -": 0.09
    "name construct Nom | noun indefinite Nom - -": -0.18
    "name construct Nom | perfect - - - -": 0.09
    "name construct Nom | preposition suffixed - - -": -0.36
    "name construct Nom | punctuation - - - -": 0.17
    "name definite - | - - - - -": -0.06
    "name definite - | adjective construct Gen - +": 0.1
    "name definite - | adjective construct Gen - -": 0.11
    "name definite - | adjective definite Acc - -": 0.14
    "name definite - | adjective definite Gen + -": -0.32
    "name definite - | adjective definite Gen - -": -0.28
    "name definite - | adjective definite Nom + -": 0.21
    "name definite - | adjective definite Nom - -": 0.13
    "name definite - | adjective indefinite Acc + -": 0.08
    "name definite - | adjective indefinite Acc - -": -0.36
    "name definite - | adjective indefinite Gen + -": -0.26
    "name definite - | adjective indefinite Gen - -": -0.21
    "name definite - | adjective indefinite Nom + -": 0.14
    "name definite - | adjective indefinite Nom - -": 0.27
    "name definite - | adjective suffixed Nom - -": -0.07
    "name definite - | demonstrative definite Acc - -": 0.08
    "name definite - | inna - - - -": 0.07
    "name definite - | kana - - + -": -0.07
    "name definite - | kana - - - -": -0.07
    "name definite - | name construct Nom - -": -0.14
    "name definite - | name definite - - -": -0.42
    "name definite - | name definite Acc + -": 0.07
    "name definite - | name definite Acc - -": -0.37
    "name definite - | name definite Gen + -": -0.17
    "name definite - | name definite Gen - +": -0.18
    "name definite - | name definite Gen - -": -0.27
    "name definite - | name definite Nom + -": 0.24
    "name definite - | name definite Nom - -": 0.38
    "name definite - | noun construct Acc + -": 0.24
    "name definite - | noun construct Acc - -": -0.15
    "name definite - | noun construct Gen + -": -0.17
    "name definite - | noun construct Gen - -": 0.1
    "name definite - | noun construct Nom - -": -0.12
    "name definite - | noun definite Acc - -": 0.23
    "name definite - | noun definite Gen + -": -0.07
    "name definite - | noun definite Gen - +": 0.1
    "name definite - | noun definite Gen - -": 0.13
    "name definite - | noun definite Nom + -": 0.21
    "name definite - | noun definite Nom - -": -0.07
    "name definite - | noun indefinite Acc - -": -0.17
    "name definite - | noun indefinite Gen - +": 0.14
    "name definite - | noun indefinite Gen - -": 0.24
    "name definite - | noun indefinite Nom - -": 0.29
    "name definite - | noun suffixed Acc + -": 0.19
    "name definite - | noun suffixed Acc - -": -0.47
    "name definite - | noun suffixed Gen + -": -0.41
    "name definite - | noun suffixed Gen - -": 0.08
    "name definite - | noun suffixed Nom + -": 0.17
    "name definite - | numeral indefinite Nom + -": 0.07
    "name definite - | perfect - - + -": 0.15
    "name definite - | perfect - - - -": 0.08
    "name definite - | perfect suffixed - + -": -0.09
    "name definite - | perfect suffixed - - -": 0.12
    "name definite - | preposition - - - -": -0.1
    "name definite - | pronoun definite - - -": 0.07
    "name definite - | relative definite - + -": 0.09
    "name definite Acc | - - - - -": -0.23
    "name definite Acc | adjective definite Acc + -": 0.07
    "name definite Acc | adjective definite Acc - -": 0.21
    "name definite Acc | adjective definite Nom - -": -0.15
    "name definite Acc | adjective indefinite Acc - -": 0.1
    "name definite Acc | adjective indefinite Gen - -": -0.08
    "name definite Acc | adjective indefinite Nom - -": -0.2
    "name definite Acc | coordinator - - - -": -0.07
    "name definite Acc | demonstrative definite Acc - -": -0.12
    "name definite Acc | digits - - - -": 0.09
    "name definite Acc | free_relative - - - -": 0.07
    "name definite Acc | imperfect - - - -": 0.07
    "name definite Acc | inna - - - -": 0.12
    "name definite Acc | kana - - - -": 0.07
    "name definite Acc | name definite Acc + -": -0.26
    "name definite Acc | name definite Gen - +": -0.17
    "name definite Acc | name definite Nom + -": 0.1
    "name definite Acc | noun construct Acc - -": 0.2
    "name definite Acc | noun construct Gen + -": 0.07
    "name definite Acc | noun construct Gen - +": -0.26
    "name definite Acc | noun construct Gen - -": -0.07
    "name definite Acc | noun construct Nom + -": -0.06
    "name definite Acc | noun definite Acc + -": -0.18
    "name definite Acc | noun definite Acc - -": 0.17
    "name definite Acc | noun definite Gen + -": 0.17
    "name definite Acc | noun definite Gen - +": 0.19
    "name definite Acc | noun definite Gen - -": -0.14
    "name definite Acc | noun definite Nom + -": -0.1
    "name definite Acc | noun indefinite Gen - -": -0.15
    "name definite Acc | noun indefinite Nom - -": -0.05
    "name definite Acc | noun suffixed Acc - -": 0.15
    "name definite Acc | numeral indefinite Nom - -": -0.25
    "name definite Acc | perfect - - + -": -0.08
    "name definite Acc | preposition - - - -": -0.13
    "name definite Acc | preposition suffixed - - -": 0.07
    "name definite Acc | pronoun definite - + -": -0.09
    "name definite Acc | punctuation - - - -": 0.22
    "name definite Acc | relative definite - - -": 0.09
    "name definite Gen | adjective construct Acc - -": -0.09
    "name definite Gen | adjective construct Gen + -": 0.11
    "name definite Gen | adjective construct Gen - +": -0.1
    "name definite Gen | adjective construct Gen - -": 0.14
    "name definite Gen | adjective construct Nom + -": -0.3
    "name definite Gen | adjective construct Nom - -": -0.23
    "name definite Gen | adjective definite Gen + -": 0.12
    "name definite Gen | adjective definite Nom + -": -0.11
    "name definite Gen | adjective indefinite Acc - -": -0.25
    "name definite Gen | adjective indefinite Gen + -": 0.14
    "name definite Gen | adjective indefinite Gen - -": 0.14
    "name definite Gen | adjective indefinite Nom + -": -0.09
    "name definite Gen | adjective indefinite Nom - -": 0.38
    "name definite Gen | adjective suffixed Nom - -": -0.11
    "name definite Gen | adverb - - - -": -0.09
    "name definite Gen | demonstrative definite Acc - -": -0.12
    "name definite Gen | demonstrative definite Gen + +": 0.12
    "name definite Gen | demonstrative definite Nom + +": -0.07
    "name definite Gen | demonstrative definite Nom - -": 0.1
    "name definite Gen | free_relative - - - +": 0.18
    "name definite Gen | free_relative - - - -": -0.12
    "name definite Gen | imperfect - - - -": -0.29
    "name definite Gen | imperfect suffixed - - -": 0.08
    "name definite Gen | inna - - - -": -0.23
    "name definite Gen | name construct Gen - -": 0.09
    "name definite Gen | name construct Nom + -": -0.16
    "name definite Gen | name construct Nom - -": 0.27
    "name definite Gen | name definite - + -": -0.15
    "name definite Gen | name definite - - -": -0.09
    "name definite Gen | name definite Acc + -": 0.17
    "name definite Gen | name definite Acc - -": 0.17
    "name definite Gen | name definite Gen + -": -0.08
    "name definite Gen | name definite Gen - -": -0.07
    "name definite Gen | name definite Nom + -": 0.21
    "name definite Gen | name definite Nom - -": -0.21
    "name definite Gen | noun construct Acc + -": -0.08
    "name definite Gen | noun construct Acc - -": 0.17
    "name definite Gen | noun construct Gen + -": 0.28
    "name definite Gen | noun construct Gen - +": -0.17
    "name definite Gen | noun construct Gen - -": -0.24
    "name definite Gen | noun construct Nom + -": -0.06
    "name definite Gen | noun construct Nom - -": 0.1
    "name definite Gen | noun definite - - -": -0.07
    "name definite Gen | noun definite Acc + -": 0.2
    "name definite Gen | noun definite Acc - -": -0.17
    "name definite Gen | noun definite Gen - -": -0.19
    "name definite Gen | noun definite Nom + -": -0.07
    "name definite Gen | noun definite Nom - -": 0.22
    "name definite Gen | noun indefinite - + -": -0.08
    "name definite Gen | noun indefinite Acc + -": -0.14
    "name definite Gen | noun indefinite Acc - -": -0.17
    "name definite Gen | noun indefinite Gen + -": -0.05
    "name definite Gen | noun indefinite Gen - +": 0.21
    "name definite Gen | noun indefinite Gen - -": 0.27
    "name definite Gen | noun indefinite Nom + -": 0.09
    "name definite Gen | noun indefinite Nom - -": 0.12
    "name definite Gen | noun suffixed Gen + -": -0.11
    "name definite Gen | noun suffixed Nom - -": -0.08
    "name definite Gen | numeral indefinite Acc - -": 0.09
    "name definite Gen | numeral indefinite Nom - -": 0.13
    "name definite Gen | perfect - - + -": 0.1
    "name definite Gen | perfect - - - -": 0.17
    "name definite Gen | preposition - - + -": 0.09
    "name definite Gen | preposition - - - -": -0.11
    "name definite Gen | preposition suffixed - - -": 0.27
    "name definite Gen | punctuation - - - -": -0.33
    "name definite Gen | relative definite - + -": -0.09
    "name definite Gen | relative definite - - -": 0.1
    "name definite Nom | - - - + -": -0.1
    "name definite Nom | - - - - -": 0.32
    "name definite Nom | adjective definite Gen - +": 0.12
    "name definite Nom | adjective definite Gen - -": -0.21
    "name definite Nom | adjective definite Nom - -": -0.13
    "name definite Nom | adjective indefinite Gen - -": 0.06
    "name definite Nom | adjective indefinite Nom - -": 0.08
    "name definite Nom | adjective suffixed Nom - -": 0.08
    "name definite Nom | adverb - - - -": -0.12
    "name definite Nom | coordinator - - - -": 0.2
    "name definite Nom | digits - - - -": -0.16
    "name definite Nom | imperfect - - - -": 0.2
    "name definite Nom | inna - - - +": 0.14
    "name definite Nom | inna - - - -": -0.17
    "name definite Nom | inna suffixed - + -": 0.08
    "name definite Nom | kana - - - -": -0.12
    "name definite Nom | name construct Nom - -": 0.14
    "name definite Nom | name definite - + -": 0.09
    "name definite Nom | name definite Gen + -": 0.15
    "name definite Nom | name definite Gen - +": 0.1
    "name definite Nom | name definite Gen - -": -0.12
    "name definite Nom | name definite Nom + -": -0.23
    "name definite Nom | noun construct Acc - -": -0.21
    "name definite Nom | noun construct Gen + +": 0.06
    "name definite Nom | noun construct Gen - +": 0.21
    "name definite Nom | noun construct Nom - -": 0.07
    "name definite Nom | noun definite Acc - -": -0.1
    "name definite Nom | noun definite Gen + -": 0.32
    "name definite Nom | noun definite Gen - +": -0.12
    "name definite Nom | noun definite Gen - -": -0.19
    "name definite Nom | noun definite Nom + -": -0.33
    "name definite Nom | noun definite Nom - -": -0.13
    "name definite Nom | noun indefinite Acc - -": -0.26
    "name definite Nom | noun indefinite Gen - +": -0.24
    "name definite Nom | noun indefinite Gen - -": -0.05
    "name definite Nom | noun indefinite Nom + -": -0.13
    "name definite Nom | noun indefinite Nom - -": 0.16
    "name definite Nom | noun suffixed Acc - -": 0.07
    "name definite Nom | noun suffixed Gen - -": -0.28
    "name definite Nom | noun suffixed Nom - -": 0.29
    "name definite Nom | numeral indefinite Acc - -": 0.13
    "name definite Nom | numeral indefinite Nom - -": 0.07
    "name definite Nom | perfect - - + -": -0.06
    "name definite Nom | perfect - - - -": -0.11
    "name definite Nom | preposition - - - -": 0.12
    "name definite Nom | preposition suffixed - + -": -0.06
    "name definite Nom | punctuation - - - -": 0.12
    "noun construct - | name definite Gen - -": 0.06
    "noun construct - | noun construct Gen - -": -0.09
    "noun construct - | noun indefinite Gen - -": 0.18
    "noun construct Acc | - - - - -": -0.21
    "noun construct Acc | adjective definite Acc - -": -0.14
    "noun construct Acc | adjective definite Gen - -": 0.55
    "noun construct Acc | adjective definite Nom - -": -0.15
    "noun construct Acc | adjective indefinite Acc - -": -0.07
    "noun construct Acc | adjective indefinite Gen - -": -0.06
    "noun construct Acc | adjective indefinite Nom - -": -0.14
    "noun construct Acc | adjective suffixed Gen - -": 0.07
    "noun construct Acc | demonstrative definite Gen - +": -0.1
    "noun construct Acc | demonstrative definite Gen - -": -0.12
    "noun construct Acc | digits - - - -": -0.45
    "noun construct Acc | imperfect - - + -": -0.28
    "noun construct Acc | imperfect - - - -": -0.44
    "noun construct Acc | imperfect suffixed - - -": 0.11
    "noun construct Acc | inna - - - -": -0.05
    "noun construct Acc | inna suffixed - + -": -0.07
    "noun construct Acc | inna suffixed - - -": 0.15
    "noun construct Acc | name construct Gen - -": 0.06
    "noun construct Acc | name definite - - -": -0.07
    "noun construct Acc | name definite Gen - -": 0.26
    "noun construct Acc | name definite Nom - -": 0.07
    "noun construct Acc | noun definite Acc - -": -0.08
    "noun construct Acc | noun definite Gen - -": 0.09
    "noun construct Acc | noun definite Nom - -": -0.1
    "noun construct Acc | noun indefinite - - -": -0.07
    "noun construct Acc | noun indefinite Acc - -": 0.06
    "noun construct Acc | noun indefinite Gen - +": 0.07
    "noun construct Acc | noun indefinite Gen - -": -0.15
    "noun construct Acc | noun suffixed Gen - -": -0.27
    "noun construct Acc | numeral construct Gen - -": -0.14
    "noun construct Acc | numeral definite Gen - -": 0.29
    "noun construct Acc | perfect - - - -": 0.07
    "noun construct Acc | preposition - - - -": -0.22
    "noun construct Acc | punctuation - - - -": 0.34
    "noun construct Acc | relative definite - - -": 0.26
    "noun construct Gen | - - - + -": 0.07
    "noun construct Gen | - - - - -": -0.32
    "noun construct Gen | adjective construct Gen - -": -0.17
    "noun construct Gen | adjective construct Nom - -": -0.14
    "noun construct Gen | adjective definite Acc - -": -0.1
    "noun construct Gen | adjective definite Gen - -": -0.2
    "noun construct Gen | adjective indefinite Gen - -": 0.64
    "noun construct Gen | adverb - - - -": -0.11
    "noun construct Gen | coordinator - - - -": 0.13
    "noun construct Gen | demonstrative definite Gen - +": 0.06
    "noun construct Gen | demonstrative definite Gen - -": 0.27
    "noun construct Gen | digits - - - -": -0.45
    "noun construct Gen | foreign definite - - -": -0.09
    "noun construct Gen | free_relative - - - -": 0.06
    "noun construct Gen | imperfect - - - -": 0.45
    "noun construct Gen | inna - - + -": 0.07
    "noun construct Gen | inna - - - -": -0.48
    "noun construct Gen | inna suffixed - - -": -0.12
    "noun construct Gen | name construct - - -": 0.07
    "noun construct Gen | name construct Gen - -": -0.23
    "noun construct Gen | name definite - - -": -0.06
    "noun construct Gen | name definite Gen - +": 0.09
    "noun construct Gen | name definite Gen - -": -0.2
    "noun construct Gen | noun construct - - -": -0.07
    "noun construct Gen | noun construct Acc - -": -0.49
    "noun construct Gen | noun construct Gen + -": -0.17
    "noun construct Gen | noun construct Gen - +": 0.48
    "noun construct Gen | noun definite Acc - -": -0.28
    "noun construct Gen | noun definite Gen - +": 0.09
    "noun construct Gen | noun definite Gen - -": -0.22
    "noun construct Gen | noun indefinite Gen + -": 0.05
    "noun construct Gen | noun indefinite Gen - +": -0.39
    "noun construct Gen | noun suffixed Gen - +": 0.07
    "noun construct Gen | noun suffixed Gen - -": 0.18
    "noun construct Gen | numeral construct Gen - -": 0.24
    "noun construct Gen | numeral definite Gen - -": -0.22
    "noun construct Gen | numeral indefinite Gen - -": -0.15
    "noun construct Gen | preposition - - - -": 0.32
    "noun construct Gen | preposition suffixed - - -": 0.13
    "noun construct Gen | punctuation - - - -": 0.14
    "noun construct Gen | relative definite - - -": -0.15
    "noun construct Nom | - - - - -": -0.12
    "noun construct Nom | adjective construct Acc - -": -0.21
    "noun construct Nom | adjective construct Gen - -": 0.08
    "noun construct Nom | adjective construct Nom + -": 0.08
    "noun construct Nom | adjective definite Gen - -": -0.17
    "noun construct Nom | adjective indefinite Gen - -": -0.27
    "noun construct Nom | adjective suffixed Gen - -": 0.08
    "noun construct Nom | demonstrative definite Gen - -": -0.37
    "noun construct Nom | digits - - - -": 0.39
    "noun construct Nom | free_relative - - - -": 0.07
    "noun construct Nom | imperfect suffixed - - -": -0.15
    "noun construct Nom | inna - - - -": 0.08
    "noun construct Nom | kana - - + -": 0.15
    "noun construct Nom | name construct - - -": -0.19
    "noun construct Nom | name construct Gen - -": 0.05
    "noun construct Nom | name definite - - -": 0.43
    "noun construct Nom | name definite Gen - -": -0.25
    "noun construct Nom | noun construct Acc - -": -0.06
    "noun construct Nom | noun construct Gen - +": -0.06
    "noun construct Nom | noun construct Gen - -": -0.05
    "noun construct Nom | noun construct Nom + -": -0.21
    "noun construct Nom | noun construct Nom - -": -0.27
    "noun construct Nom | noun definite - - -": -0.07
    "noun construct Nom | noun definite Gen - +": 0.12
    "noun construct Nom | noun definite Gen - -": -0.2
    "noun construct Nom | noun definite Nom - -": -0.17
    "noun construct Nom | noun indefinite Acc - -": 0.06
    "noun construct Nom | noun indefinite Gen - +": 0.12
    "noun construct Nom | noun indefinite Gen - -": 0.12
    "noun construct Nom | noun suffixed Gen - -": 0.14
    "noun construct Nom | numeral construct Gen - -": -0.28
    "noun construct Nom | numeral definite Gen - -": 0.07
    "noun construct Nom | numeral indefinite Gen - -": 0.23
    "noun construct Nom | perfect - - - -": -0.09
    "noun construct Nom | preposition - - - -": 0.2
    "noun construct Nom | preposition suffixed - - -": -0.07
    "noun construct Nom | punctuation - - - -": -0.37
    "noun construct Nom | relative definite - - -": -0.07
    "noun definite - | adjective definite Acc - -": -0.11
    "noun definite - | adjective definite Gen - -": 0.07
    "noun definite - | name definite - - -": -0.07
    "noun definite - | noun definite Gen + -": -0.1
    "noun definite - | noun definite Nom + -": 0.07
    "noun definite - | noun suffixed Gen + -": -0.05
    "noun definite - | noun suffixed Nom + -": 0.05
    "noun definite Acc | - - - + -": -0.14
    "noun definite Acc | - - - - -": 0.23
    "noun definite Acc | adjective definite Acc + -": 0.12
    "noun definite Acc | adjective definite Acc - -": -0.42
    "noun definite Acc | adjective definite Gen - -": 0.15
    "noun definite Acc | adjective definite Nom - -": 0.17
    "noun definite Acc | adjective indefinite Acc - -": 0.16
    "noun definite Acc | adjective indefinite Gen - -": 0.15
    "noun definite Acc | adjective indefinite Nom - -": -0.36
    "noun definite Acc | adverb - - + -": -0.27
    "noun definite Acc | adverb - - - -": 0.29
    "noun definite Acc | coordinator - - - -": -0.1
    "noun definite Acc | free_relative - - - -": 0.07
    "noun definite Acc | imperfect - - + -": -0.14
    "noun definite Acc | imperfect - - - -": 0.15
    "noun definite Acc | imperfect suffixed - - -": -0.12
    "noun definite Acc | inna suffixed - - -": 0.06
    "noun definite Acc | name definite - - -": -0.24
    "noun definite Acc | name definite Gen - +": -0.09
    "noun definite Acc | name definite Nom - -": 0.14
    "noun definite Acc | noun construct Acc + -": 0.23
    "noun definite Acc | noun construct Acc - -": -0.34
    "noun definite Acc | noun construct Gen - -": 0.12
    "noun definite Acc | noun construct Nom - -": -0.16
    "noun definite Acc | noun definite Acc + -": 0.1
    "noun definite Acc | noun definite Acc - -": -0.15
    "noun definite Acc | noun definite Gen + -": 0.28
    "noun definite Acc | noun definite Gen - +": 0.08
    "noun definite Acc | noun definite Nom + -": 0.09
    "noun definite Acc | noun definite Nom - -": 0.26
    "noun definite Acc | noun indefinite Acc - +": 0.07
    "noun definite Acc | noun indefinite Acc - -": 0.17
    "noun definite Acc | noun indefinite Gen - +": -0.38
    "noun definite Acc | noun indefinite Gen - -": 0.53
    "noun definite Acc | noun indefinite Nom - -": -0.23
    "noun definite Acc | noun suffixed Acc + -": 0.07
    "noun definite Acc | noun suffixed Gen + -": 0.08
    "noun definite Acc | noun suffixed Gen - +": -0.06
    "noun definite Acc | numeral indefinite Nom - -": -0.15
    "noun definite Acc | perfect - - + -": -0.1
    "noun definite Acc | perfect - - - -": 0.1
    "noun definite Acc | perfect suffixed - + -": -0.17
    "noun definite Acc | perfect suffixed - - -": -0.13
    "noun definite Acc | preposition - - - -": -0.06
    "noun definite Acc | preposition suffixed - - -": 0.24
    "noun definite Acc | punctuation - - - -": -0.27
    "noun definite Acc | relative definite - + -": 0.08
    "noun definite Gen | - - - + -": -0.11
    "noun definite Gen | - - - - -": 0.22
    "noun definite Gen | adjective construct Gen + -": 0.17
    "noun definite Gen | adjective construct Gen - -": 0.4
    "noun definite Gen | adjective construct Nom + -": -0.28
    "noun definite Gen | adjective construct Nom - -": -0.26
    "noun definite Gen | adjective definite - - -": -0.1
    "noun definite Gen | adjective definite Acc + -": 0.21
    "noun definite Gen | adjective definite Acc - -": 0.39
    "noun definite Gen | adjective definite Gen + +": -0.1
    "noun definite Gen | adjective definite Gen - +": -0.06
    "noun definite Gen | adjective definite Nom - -": 0.15
    "noun definite Gen | adjective indefinite Acc - -": -0.14
    "noun definite Gen | adjective indefinite Gen + -": 0.12
    "noun definite Gen | adjective indefinite Gen - +": -0.17
    "noun definite Gen | adjective indefinite Gen - -": 0.61
    "noun definite Gen | adjective indefinite Nom - -": -0.11
    "noun definite Gen | adjective suffixed Acc - -": -0.15
    "noun definite Gen | adjective suffixed Nom - -": 0.07
    "noun definite Gen | adverb - - - -": 0.1
    "noun definite Gen | coordinator - - - -": -0.26
    "noun definite Gen | demonstrative definite Gen - +": -0.15
    "noun definite Gen | digits - - - -": -0.12
    "noun definite Gen | foreign definite - - -": 0.06
    "noun definite Gen | imperfect - - + -": 0.21
    "noun definite Gen | imperfect - - - -": -0.21
    "noun definite Gen | imperfect suffixed - - -": 0.21
    "noun definite Gen | inna - - - +": 0.07
    "noun definite Gen | inna - - - -": 0.09
    "noun definite Gen | inna suffixed - + -": -0.19
    "noun definite Gen | inna suffixed - - -": -0.28
    "noun definite Gen | kana - - + -": 0.09
    "noun definite Gen | kana - - - -": 0.31
    "noun definite Gen | name construct Acc - -": -0.06
    "noun definite Gen | name construct Gen + -": -0.05
    "noun definite Gen | name definite - + -": -0.14
    "noun definite Gen | name definite - - -": 0.09
    "noun definite Gen | name definite Acc + -": -0.14
    "noun definite Gen | name definite Gen + -": -0.2
    "noun definite Gen | name definite Gen - -": 0.1
    "noun definite Gen | name definite Nom + -": 0.17
    "noun definite Gen | name definite Nom - -": 0.14
    "noun definite Gen | noun construct - - -": 0.06
    "noun definite Gen | noun construct Acc + -": -0.36
    "noun definite Gen | noun construct Gen + +": 0.2
    "noun definite Gen | noun construct Gen + -": -0.14
    "noun definite Gen | noun construct Gen - +": 0.23
    "noun definite Gen | noun construct Gen - -": 0.12
    "noun definite Gen | noun construct Nom + -": -0.38
    "noun definite Gen | noun construct Nom - -": -0.07
    "noun definite Gen | noun definite - + -": -0.1
    "noun definite Gen | noun definite Acc + -": -0.06
    "noun definite Gen | noun definite Acc - -": 0.58
    "noun definite Gen | noun definite Gen + +": 0.1
    "noun definite Gen | noun definite Gen + -": -0.61
    "noun definite Gen | noun definite Gen - +": 0.18
    "noun definite Gen | noun definite Nom + -": 0.14
    "noun definite Gen | noun definite Nom - -": 0.09
    "noun definite Gen | noun indefinite Acc + -": 0.22
    "noun definite Gen | noun indefinite Acc - +": 0.23
    "noun definite Gen | noun indefinite Acc - -": -0.2
    "noun definite Gen | noun indefinite Gen + -": -0.3
    "noun definite Gen | noun indefinite Gen - +": -0.07
    "noun definite Gen | noun indefinite Gen - -": 0.21
    "noun definite Gen | noun indefinite Nom + -": 0.36
    "noun definite Gen | noun indefinite Nom - +": 0.14
    "noun definite Gen | noun indefinite Nom - -": -0.14
    "noun definite Gen | noun suffixed Acc + -": 0.1
    "noun definite Gen | noun suffixed Acc - -": 0.06
    "noun definite Gen | noun suffixed Gen + -": -0.08
    "noun definite Gen | noun suffixed Gen - +": -0.14
    "noun definite Gen | noun suffixed Gen - -": -0.18
    "noun definite Gen | noun suffixed Nom + -": -0.24
    "noun definite Gen | noun suffixed Nom - -": 0.14
    "noun definite Gen | numeral construct Acc - -": 0.16
    "noun definite Gen | numeral construct Gen + -": 0.11
    "noun definite Gen | numeral construct Nom + -": -0.15
    "noun definite Gen | numeral construct Nom - -": -0.11
    "noun definite Gen | numeral definite Acc - -": 0.08
    "noun definite Gen | numeral definite Gen - -": -0.14
    "noun definite Gen | numeral definite Nom - -": 0.12
    "noun definite Gen | numeral indefinite Nom - -": 0.07
    "noun definite Gen | perfect - - + -": 0.28
    "noun definite Gen | perfect - - - -": -0.16
    "noun definite Gen | perfect suffixed - - -": 0.18
    "noun definite Gen | preposition - - + -": -0.23
    "noun definite Gen | preposition - - - -": -0.34
    "noun definite Gen | pronoun definite - + -": -0.11
    "noun definite Gen | pronoun definite - - -": -0.09
    "noun definite Gen | punctuation - - - -": -0.17
    "noun definite Gen | relative definite - - -": 0.06
    "noun definite Nom | - - - + -": 0.1
    "noun definite Nom | adjective construct Acc - -": -0.26
    "noun definite Nom | adjective construct Gen - +": -0.07
    "noun definite Nom | adjective construct Nom - -": 0.08
    "noun definite Nom | adjective definite Acc - -": -0.14
    "noun definite Nom | adjective definite Gen - -": 0.09
    "noun definite Nom | adjective definite Nom + -": -0.09
    "noun definite Nom | adjective definite Nom - -": -0.33
    "noun definite Nom | adjective indefinite Gen - +": 0.09
    "noun definite Nom | adjective indefinite Gen - -": 0.11
    "noun definite Nom | adjective indefinite Nom - -": -0.14
    "noun definite Nom | adjective suffixed Gen - +": -0.14
    "noun definite Nom | adverb - - + -": 0.16
    "noun definite Nom | adverb - - - -": -0.22
    "noun definite Nom | coordinator - - - -": 0.2
    "noun definite Nom | demonstrative definite Gen - +": 0.12
    "noun definite Nom | demonstrative definite Nom - -": 0.1
    "noun definite Nom | digits - - - -": 0.14
    "noun definite Nom | foreign definite - - -": -0.07
    "noun definite Nom | free_relative - - - -": 0.1
    "noun definite Nom | imperative - - + -": -0.12
    "noun definite Nom | imperfect - - + -": 0.23
    "noun definite Nom | imperfect - - - -": -0.21
    "noun definite Nom | imperfect suffixed - - -": -0.07
    "noun definite Nom | inna - - + -": 0.1
    "noun definite Nom | inna - - - -": -0.1
    "noun definite Nom | inna suffixed - + -": 0.08
    "noun definite Nom | inna suffixed - - -": -0.06
    "noun definite Nom | kana - - + -": -0.21
    "noun definite Nom | kana - - - -": -0.22
    "noun definite Nom | name construct Gen - -": 0.08
    "noun definite Nom | name construct Nom - -": 0.14
    "noun definite Nom | name definite - - -": 0.21
    "noun definite Nom | name definite Acc - -": 0.07
    "noun definite Nom | name definite Gen - +": 0.28
    "noun definite Nom | name definite Gen - -": 0.07
    "noun definite Nom | name definite Nom - -": -0.36
    "noun definite Nom | noun construct Acc + -": -0.09
    "noun definite Nom | noun construct Acc - -": -0.05
    "noun definite Nom | noun construct Gen + -": 0.05
    "noun definite Nom | noun construct Gen - -": 0.07
    "noun definite Nom | noun construct Nom + -": 0.31
    "noun definite Nom | noun definite Acc - -": -0.62
    "noun definite Nom | noun definite Gen - +": 0.26
    "noun definite Nom | noun definite Gen - -": 0.09
    "noun definite Nom | noun definite Nom + -": 0.18
    "noun definite Nom | noun definite Nom - -": -0.11
    "noun definite Nom | noun indefinite Acc - +": 0.08
    "noun definite Nom | noun indefinite Acc - -": -0.59
    "noun definite Nom | noun indefinite Gen - +": -0.07
    "noun definite Nom | noun indefinite Gen - -": 0.59
    "noun definite Nom | noun indefinite Nom - -": -0.21
    "noun definite Nom | noun suffixed Acc - -": -0.18
    "noun definite Nom | noun suffixed Gen - +": 0.23
    "noun definite Nom | noun suffixed Nom + -": -0.13
    "noun definite Nom | noun suffixed Nom - -": 0.06
    "noun definite Nom | numeral construct Acc - -": -0.33
    "noun definite Nom | numeral construct Nom - -": 0.15
    "noun definite Nom | numeral definite Gen - -": 0.06
    "noun definite Nom | numeral definite Nom - -": -0.06
    "noun definite Nom | numeral indefinite Acc - -": 0.2
    "noun definite Nom | numeral indefinite Nom - -": -0.09
    "noun definite Nom | perfect - - + -": 0.11
    "noun definite Nom | perfect - - - -": 0.06
    "noun definite Nom | perfect suffixed - + -": 0.08
    "noun definite Nom | preposition - - - -": 0.08
    "noun definite Nom | pronoun definite - + -": 0.07
    "noun definite Nom | punctuation - - - -": 0.25
    "noun indefinite - | adjective indefinite Acc - -": 0.1
    "noun indefinite - | adjective indefinite Gen - -": -0.15
    "noun indefinite - | adjective indefinite Nom - -": 0.1
    "noun indefinite - | noun construct Nom - -": 0.07
    "noun indefinite - | noun definite Acc - -": -0.09
    "noun indefinite - | noun indefinite Acc - -": -0.07
    "noun indefinite - | noun indefinite Nom - -": -0.07
    "noun indefinite - | numeral indefinite Nom - -": 0.05
    "noun indefinite Acc | adjective construct Acc - -": 0.26
    "noun indefinite Acc | adjective definite Gen - -": -0.11
    "noun indefinite Acc | adjective indefinite Acc + -": 0.08
    "noun indefinite Acc | adjective indefinite Acc - -": -0.1
    "noun indefinite Acc | adjective indefinite Gen - +": -0.15
    "noun indefinite Acc | adjective indefinite Gen - -": 0.09
    "noun indefinite Acc | adjective indefinite Nom - -": 0.15
    "noun indefinite Acc | adjective suffixed Nom - -": 0.1
    "noun indefinite Acc | coordinator - - - -": -0.07
    "noun indefinite Acc | demonstrative definite Acc + -": 0.08
    "noun indefinite Acc | demonstrative definite Acc - -": 0.09
    "noun indefinite Acc | demonstrative definite Gen - +": -0.19
    "noun indefinite Acc | demonstrative definite Nom + -": -0.12
    "noun indefinite Acc | digits - - - -": 0.27
    "noun indefinite Acc | free_relative - - + -": 0.15
    "noun indefinite Acc | free_relative - - - +": -0.12
    "noun indefinite Acc | imperative - - - -": 0.09
    "noun indefinite Acc | imperfect - - + -": 0.07
    "noun indefinite Acc | imperfect suffixed - + -": -0.1
    "noun indefinite Acc | imperfect suffixed - - -": 0.06
    "noun indefinite Acc | inna - - + -": -0.15
    "noun indefinite Acc | inna - - - -": -0.24
    "noun indefinite Acc | inna suffixed - + -": 0.09
    "noun indefinite Acc | inna suffixed - - -": -0.15
    "noun indefinite Acc | kana - - + -": -0.07
    "noun indefinite Acc | kana - - - -": 0.27
    "noun indefinite Acc | name definite Gen - -": -0.09
    "noun indefinite Acc | name definite Nom - -": 0.08
    "noun indefinite Acc | noun construct Acc + -": 0.14
    "noun indefinite Acc | noun construct Acc - -": -0.16
    "noun indefinite Acc | noun construct Gen + -": 0.17
    "noun indefinite Acc | noun construct Gen - +": -0.17
    "noun indefinite Acc | noun construct Nom + -": 0.06
    "noun indefinite Acc | noun definite Acc - -": 0.17
    "noun indefinite Acc | noun definite Gen + -": 0.2
    "noun indefinite Acc | noun definite Gen - +": -0.43
    "noun indefinite Acc | noun definite Nom + -": 0.07
    "noun indefinite Acc | noun definite Nom - -": 0.18
    "noun indefinite Acc | noun indefinite Acc + -": -0.06
    "noun indefinite Acc | noun indefinite Acc - -": 0.28
    "noun indefinite Acc | noun indefinite Gen + -": 0.3
    "noun indefinite Acc | noun indefinite Gen - +": 0.09
    "noun indefinite Acc | noun indefinite Nom + -": 0.09
    "noun indefinite Acc | noun indefinite Nom - -": 0.35
    "noun indefinite Acc | noun suffixed Acc - -": -0.07
    "noun indefinite Acc | noun suffixed Gen + -": 0.06
    "noun indefinite Acc | noun suffixed Gen - +": -0.35
    "noun indefinite Acc | numeral construct Acc + -": -0.08
    "noun indefinite Acc | numeral construct Acc - -": 0.09
    "noun indefinite Acc | numeral construct Nom + -": 0.08
    "noun indefinite Acc | numeral definite Acc - -": 0.12
    "noun indefinite Acc | numeral indefinite Acc - -": -0.15
    "noun indefinite Acc | perfect - - - -": -0.2
    "noun indefinite Acc | perfect suffixed - + -": 0.13
    "noun indefinite Acc | perfect suffixed - - -": 0.17
    "noun indefinite Acc | preposition - - + -": -0.13
    "noun indefinite Acc | preposition - - - -": -0.32
    "noun indefinite Acc | preposition suffixed - + -": -0.14
    "noun indefinite Acc | preposition suffixed - - -": 0.08
    "noun indefinite Acc | pronoun definite - + -": -0.19
    "noun indefinite Acc | punctuation - - - -": 0.07
    "noun indefinite Gen | - - - + -": -0.17
    "noun indefinite Gen | - - - - +": -0.08
    "noun indefinite Gen | - - - - -": 0.28
    "noun indefinite Gen | adjective construct Gen - -": -0.31
    "noun indefinite Gen | adjective definite Acc - -": 0.18
    "noun indefinite Gen | adjective definite Gen - -": 0.27
    "noun indefinite Gen | adjective definite Nom - -": 0.17
    "noun indefinite Gen | adjective indefinite Acc + -": 0.09
    "noun indefinite Gen | adjective indefinite Acc - -": 0.35
    "noun indefinite Gen | adjective indefinite Gen + -": -0.18
    "noun indefinite Gen | adjective indefinite Gen - +": 0.1
    "noun indefinite Gen | adjective indefinite Gen - -": -0.67
    "noun indefinite Gen | adjective indefinite Nom - -": 0.43
    "noun indefinite Gen | adverb - - - -": -0.3
    "noun indefinite Gen | coordinator - - - -": -0.2
    "noun indefinite Gen | demonstrative definite Acc - -": 0.06
    "noun indefinite Gen | demonstrative definite Gen + -": 0.15
    "noun indefinite Gen | demonstrative definite Gen - +": 0.18
    "noun indefinite Gen | demonstrative definite Nom + -": -0.19
    "noun indefinite Gen | demonstrative definite Nom - -": 0.2
    "noun indefinite Gen | digits - - - -": 0.07
    "noun indefinite Gen | imperative - - + -": -0.17
    "noun indefinite Gen | imperative - - - -": 0.07
    "noun indefinite Gen | imperfect - - + -": 0.07
    "noun indefinite Gen | imperfect - - - -": -0.05
    "noun indefinite Gen | inna - - + -": -0.1
    "noun indefinite Gen | inna - - - -": 0.48
    "noun indefinite Gen | inna suffixed - + -": 0.13
    "noun indefinite Gen | inna suffixed - - -": 0.21
    "noun indefinite Gen | kana - - + -": -0.13
    "noun indefinite Gen | kana - - - -": -0.23
    "noun indefinite Gen | name construct Gen + -": 0.15
    "noun indefinite Gen | name construct Nom + -": -0.15
    "noun indefinite Gen | name construct Nom - -": 0.22
    "noun indefinite Gen | name definite - - -": 0.09
    "noun indefinite Gen | name definite Acc + -": 0.06
    "noun indefinite Gen | name definite Acc - -": 0.15
    "noun indefinite Gen | name definite Gen - +": -0.15
    "noun indefinite Gen | name definite Gen - -": -0.16
    "noun indefinite Gen | name definite Nom - -": 0.2
    "noun indefinite Gen | noun construct Acc + -": 0.17
    "noun indefinite Gen | noun construct Acc - -": 0.21
    "noun indefinite Gen | noun construct Gen + -": 0.14
    "noun indefinite Gen | noun construct Gen - +": -0.14
    "noun indefinite Gen | noun construct Gen - -": -0.61
    "noun indefinite Gen | noun construct Nom + -": -0.07
    "noun indefinite Gen | noun construct Nom - -": 0.48
    "noun indefinite Gen | noun definite Acc + -": -0.26
    "noun indefinite Gen | noun definite Acc - -": 0.09
    "noun indefinite Gen | noun definite Gen + -": 0.23
    "noun indefinite Gen | noun definite Gen - +": 0.15
    "noun indefinite Gen | noun definite Gen - -": 0.15
    "noun indefinite Gen | noun definite Nom - -": 0.28
    "noun indefinite Gen | noun indefinite Acc - -": 0.34
    "noun indefinite Gen | noun indefinite Gen + +": 0.08
    "noun indefinite Gen | noun indefinite Gen + -": -0.46
    "noun indefinite Gen | noun indefinite Gen - +": 0.28
    "noun indefinite Gen | noun indefinite Gen - -": -0.45
    "noun indefinite Gen | noun indefinite Nom + +": 0.09
    "noun indefinite Gen | noun indefinite Nom - -": 0.28
    "noun indefinite Gen | noun suffixed Acc - -": 0.48
    "noun indefinite Gen | noun suffixed Nom + -": -0.14
    "noun indefinite Gen | noun suffixed Nom - -": 0.06
    "noun indefinite Gen | numeral construct Acc + -": -0.09
    "noun indefinite Gen | numeral construct Gen + -": 0.11
    "noun indefinite Gen | numeral construct Nom + -": -0.05
    "noun indefinite Gen | numeral construct Nom - -": 0.1
    "noun indefinite Gen | numeral definite Acc - -": 0.06
    "noun indefinite Gen | numeral indefinite Gen + -": 0.07
    "noun indefinite Gen | numeral indefinite Gen - +": -0.12
    "noun indefinite Gen | numeral indefinite Nom + -": -0.11
    "noun indefinite Gen | numeral indefinite Nom - -": -0.2
    "noun indefinite Gen | perfect - - + -": -0.06
    "noun indefinite Gen | perfect - - - -": 0.23
    "noun indefinite Gen | perfect suffixed - - -": -0.24
    "noun indefinite Gen | preposition - - - -": -0.07
    "noun indefinite Gen | preposition suffixed - - -": 0.22
    "noun indefinite Nom | - - - - -": -0.13
    "noun indefinite Nom | adjective construct Nom + -": -0.08
    "noun indefinite Nom | adjective definite Acc + -": -0.15
    "noun indefinite Nom | adjective definite Acc - -": 0.09
    "noun indefinite Nom | adjective indefinite - - -": -0.07
    "noun indefinite Nom | adjective indefinite Acc - -": 0.43
    "noun indefinite Nom | adjective indefinite Gen + -": 0.07
    "noun indefinite Nom | adjective indefinite Gen - -": -0.12
    "noun indefinite Nom | adjective indefinite Nom + -": 0.12
    "noun indefinite Nom | adjective suffixed Nom - -": -0.15
    "noun indefinite Nom | adverb - - - -": 0.09
    "noun indefinite Nom | coordinator - - - -": 0.35
    "noun indefinite Nom | free_relative - - + -": -0.24
    "noun indefinite Nom | free_relative - - - +": -0.1
    "noun indefinite Nom | free_relative - - - -": 0.14
    "noun indefinite Nom | imperfect - - - -": 0.13
    "noun indefinite Nom | imperfect suffixed - + -": 0.1
    "noun indefinite Nom | inna - - + -": -0.15
    "noun indefinite Nom | inna - - - +": -0.14
    "noun indefinite Nom | inna - - - -": 0.07
    "noun indefinite Nom | inna suffixed - + -": -0.14
    "noun indefinite Nom | inna suffixed - - -": 0.22
    "noun indefinite Nom | kana - - - -": -0.34
    "noun indefinite Nom | name definite - + -": 0.1
    "noun indefinite Nom | name definite - - -": -0.15
    "noun indefinite Nom | name definite Acc - -": -0.1
    "noun indefinite Nom | name definite Gen - +": -0.13
    "noun indefinite Nom | name definite Gen - -": -0.06
    "noun indefinite Nom | name definite Nom + -": -0.09
    "noun indefinite Nom | name definite Nom - -": -0.06
    "noun indefinite Nom | noun construct Acc + -": 0.1
    "noun indefinite Nom | noun construct Acc - -": -0.09
    "noun indefinite Nom | noun construct Gen - +": -0.21
    "noun indefinite Nom | noun construct Nom + -": 0.07
    "noun indefinite Nom | noun construct Nom - -": -0.08
    "noun indefinite Nom | noun definite Acc - -": -0.2
    "noun indefinite Nom | noun definite Gen - +": 0.23
    "noun indefinite Nom | noun definite Nom + -": -0.16
    "noun indefinite Nom | noun definite Nom - -": -0.07
    "noun indefinite Nom | noun indefinite Acc - -": 0.19
    "noun indefinite Nom | noun indefinite Gen - +": -0.22
    "noun indefinite Nom | noun indefinite Nom + -": -0.3
    "noun indefinite Nom | noun indefinite Nom - -": -0.08
    "noun indefinite Nom | noun suffixed Acc - -": 0.06
    "noun indefinite Nom | noun suffixed Gen - +": 0.26
    "noun indefinite Nom | numeral construct Acc - -": 0.07
    "noun indefinite Nom | numeral indefinite Nom - -": 0.09
    "noun indefinite Nom | perfect - - + -": 0.15
    "noun indefinite Nom | perfect - - - -": 0.23
    "noun indefinite Nom | perfect suffixed - - -": -0.12
    "noun indefinite Nom | preposition - - + -": 0.09
    "noun indefinite Nom | preposition - - - -": 0.18
    "noun indefinite Nom | preposition suffixed - - -": -0.34
    "noun indefinite Nom | pronoun definite - + -": 0.05
    "noun indefinite Nom | punctuation - - - -": -0.2
    "noun suffixed Acc | - - - + -": -0.27
    "noun suffixed Acc | - - - - -": 0.29
    "noun suffixed Acc | adjective definite Acc - -": -0.17
    "noun suffixed Acc | adjective definite Gen - -": -0.14
    "noun suffixed Acc | adjective indefinite Gen - +": -0.16
    "noun suffixed Acc | adverb - - - -": -0.09
    "noun suffixed Acc | digits - - - -": 0.35
    "noun suffixed Acc | free_relative - - - +": -0.12
    "noun suffixed Acc | free_relative - - - -": 0.13
    "noun suffixed Acc | imperfect - - - -": 0.17
    "noun suffixed Acc | imperfect suffixed - + -": 0.15
    "noun suffixed Acc | inna - - - -": -0.11
    "noun suffixed Acc | kana - - + -": 0.07
    "noun suffixed Acc | kana - - - -": -0.09
    "noun suffixed Acc | name definite Gen - -": 0.08
    "noun suffixed Acc | name definite Nom - -": -0.05
    "noun suffixed Acc | noun construct Acc + -": -0.26
    "noun suffixed Acc | noun construct Acc - -": 0.09
    "noun suffixed Acc | noun construct Gen - +": -0.21
    "noun suffixed Acc | noun construct Nom - -": -0.07
    "noun suffixed Acc | noun definite Acc - -": 0.14
    "noun suffixed Acc | noun definite Gen - +": 0.21
    "noun suffixed Acc | noun definite Gen - -": -0.15
    "noun suffixed Acc | noun definite Nom + -": -0.13
    "noun suffixed Acc | noun definite Nom - -": -0.21
    "noun suffixed Acc | noun indefinite Acc - -": -0.41
    "noun suffixed Acc | noun indefinite Gen - +": 0.1
    "noun suffixed Acc | noun indefinite Gen - -": 0.07
    "noun suffixed Acc | noun indefinite Nom - -": -0.24
    "noun suffixed Acc | noun suffixed Acc + -": -0.17
    "noun suffixed Acc | noun suffixed Acc - -": -0.05
    "noun suffixed Acc | noun suffixed Gen + -": 0.07
    "noun suffixed Acc | noun suffixed Gen - +": -0.11
    "noun suffixed Acc | noun suffixed Nom - -": 0.08
    "noun suffixed Acc | numeral definite Acc - -": -0.15
    "noun suffixed Acc | perfect - - + -": 0.1
    "noun suffixed Acc | perfect - - - -": 0.47
    "noun suffixed Acc | perfect suffixed - - -": 0.12
    "noun suffixed Acc | preposition suffixed - - -": 0.35
    "noun suffixed Gen | - - - + -": -0.16
    "noun suffixed Gen | - - - - -": -0.17
    "noun suffixed Gen | adjective construct Acc - -": -0.07
    "noun suffixed Gen | adjective definite Acc - -": 0.1
    "noun suffixed Gen | adjective definite Gen - +": 0.15
    "noun suffixed Gen | adjective indefinite Acc - -": -0.15
    "noun suffixed Gen | adjective indefinite Gen - +": -0.05
    "noun suffixed Gen | adjective indefinite Nom - -": 0.07
    "noun suffixed Gen | adverb - - - -": 0.1
    "noun suffixed Gen | coordinator - - - -": -0.2
    "noun suffixed Gen | demonstrative definite Gen + -": 0.09
    "noun suffixed Gen | demonstrative definite Nom + -": -0.09
    "noun suffixed Gen | digits - - - -": 0.68
    "noun suffixed Gen | imperfect - - - -": 0.14
    "noun suffixed Gen | inna - - - -": 0.24
    "noun suffixed Gen | kana - - + -": -0.12
    "noun suffixed Gen | kana - - - -": 0.1
    "noun suffixed Gen | name definite - - -": -0.06
    "noun suffixed Gen | name definite Gen - +": 0.08
    "noun suffixed Gen | name definite Gen - -": -0.14
    "noun suffixed Gen | name definite Nom - -": 0.3
    "noun suffixed Gen | noun construct Acc + -": 0.15
    "noun suffixed Gen | noun construct Acc - -": -0.23
    "noun suffixed Gen | noun construct Gen + -": -0.21
    "noun suffixed Gen | noun construct Gen - +": -0.05
    "noun suffixed Gen | noun construct Gen - -": -0.22
    "noun suffixed Gen | noun construct Nom + -": 0.12
    "noun suffixed Gen | noun construct Nom - -": 0.21
    "noun suffixed Gen | noun definite Acc - -": -0.41
    "noun suffixed Gen | noun definite Gen + -": -0.27
    "noun suffixed Gen | noun definite Gen - +": -0.21
    "noun suffixed Gen | noun definite Nom + -": -0.11
    "noun suffixed Gen | noun definite Nom - -": 0.24
    "noun suffixed Gen | noun indefinite Acc + -": 0.11
    "noun suffixed Gen | noun indefinite Acc - +": 0.06
    "noun suffixed Gen | noun indefinite Acc - -": 0.07
    "noun suffixed Gen | noun indefinite Gen + -": 0.12
    "noun suffixed Gen | noun indefinite Gen - +": -0.2
    "noun suffixed Gen | noun indefinite Nom - +": 0.11
    "noun suffixed Gen | noun indefinite Nom - -": 0.23
    "noun suffixed Gen | noun suffixed Acc - -": -0.08
    "noun suffixed Gen | noun suffixed Gen + +": -0.1
    "noun suffixed Gen | noun suffixed Gen - +": 0.2
    "noun suffixed Gen | noun suffixed Gen - -": 0.06
    "noun suffixed Gen | noun suffixed Nom + -": -0.12
    "noun suffixed Gen | numeral construct Acc - -": 0.1
    "noun suffixed Gen | numeral construct Nom - -": -0.07
    "noun suffixed Gen | perfect - - - -": -0.15
    "noun suffixed Gen | perfect suffixed - + -": -0.1
    "noun suffixed Gen | preposition - - - -": 0.07
    "noun suffixed Gen | preposition suffixed - - -": 0.17
    "noun suffixed Gen | pronoun definite - + -": -0.14
    "noun suffixed Gen | pronoun definite - - -": 0.15
    "noun suffixed Gen | punctuation - - - -": -0.14
    "noun suffixed Gen | relative definite - - -": -0.06
    "noun suffixed Nom | - - - + -": 0.23
    "noun suffixed Nom | - - - - +": 0.06
    "noun suffixed Nom | - - - - -": -0.14
    "noun suffixed Nom | adjective definite Acc - -": 0.13
    "noun suffixed Nom | adjective definite Gen - -": -0.42
    "noun suffixed Nom | adjective definite Nom - -": 0.24
    "noun suffixed Nom | adjective indefinite Acc - -": 0.18
    "noun suffixed Nom | adjective indefinite Gen - +": 0.12
    "noun suffixed Nom | adjective indefinite Nom - -": -0.11
    "noun suffixed Nom | adverb - - - -": 0.18
    "noun suffixed Nom | coordinator - - - -": 0.15
    "noun suffixed Nom | demonstrative definite Gen - -": -0.14
    "noun suffixed Nom | digits - - - -": -1.03
    "noun suffixed Nom | free_relative - - - -": 0.08
    "noun suffixed Nom | imperative - - - -": -0.15
    "noun suffixed Nom | imperfect - - - -": -0.14
    "noun suffixed Nom | imperfect suffixed - + -": -0.15
    "noun suffixed Nom | inna - - + -": 0.14
    "noun suffixed Nom | kana - - + -": 0.17
    "noun suffixed Nom | kana - - - -": 0.14
    "noun suffixed Nom | name definite - - -": 0.14
    "noun suffixed Nom | name definite Acc - -": -0.14
    "noun suffixed Nom | name definite Gen - +": 0.06
    "noun suffixed Nom | name definite Nom - -": -0.06
    "noun suffixed Nom | noun construct Acc - -": 0.12
    "noun suffixed Nom | noun construct Gen - +": 0.06
    "noun suffixed Nom | noun construct Nom + -": 0.14
    "noun suffixed Nom | noun construct Nom - -": -0.07
    "noun suffixed Nom | noun definite Acc - -": 0.18
    "noun suffixed Nom | noun definite Gen - -": -0.07
    "noun suffixed Nom | noun definite Nom + -": 0.34
    "noun suffixed Nom | noun definite Nom - -": -0.05
    "noun suffixed Nom | noun indefinite Acc - -": 0.23
    "noun suffixed Nom | noun indefinite Gen - -": -0.07
    "noun suffixed Nom | noun indefinite Nom + -": 0.08
    "noun suffixed Nom | noun indefinite Nom - -": 0.1
    "noun suffixed Nom | noun suffixed Acc - -": 0.18
    "noun suffixed Nom | noun suffixed Gen - +": 0.15
    "noun suffixed Nom | numeral definite Acc - -": 0.07
    "noun suffixed Nom | numeral indefinite Acc - -": -0.16
    "noun suffixed Nom | perfect - - + -": -0.09
    "noun suffixed Nom | perfect - - - -": -0.15
    "noun suffixed Nom | perfect suffixed - - -": -0.17
    "noun suffixed Nom | preposition - - - -": -0.17
    "noun suffixed Nom | preposition suffixed - - -": -0.28
    "noun suffixed Nom | pronoun definite - + -": 0.14
    "noun suffixed Nom | pronoun definite - - -": -0.19
    "noun suffixed Nom | punctuation - - - -": 0.12
    "numeral construct Acc | adjective definite Gen - -": -0.15
    "numeral construct Acc | adjective indefinite Gen - -": 0.07
    "numeral construct Acc | adjective suffixed Gen - -": 0.11
    "numeral construct Acc | noun construct Acc - -": -0.14
    "numeral construct Acc | noun definite Gen - -": 0.4
    "numeral construct Acc | noun indefinite Acc - -": -0.1
    "numeral construct Acc | noun indefinite Gen - -": -0.38
    "numeral construct Acc | numeral construct Gen - -": -0.07
    "numeral construct Acc | numeral definite Gen - -": -0.12
    "numeral construct Acc | preposition - - - -": 0.06
    "numeral construct Gen | adjective construct Gen - -": 0.07
    "numeral construct Gen | adjective indefinite Gen - -": -0.07
    "numeral construct Gen | noun construct Gen - -": -0.19
    "numeral construct Gen | numeral indefinite Gen - -": 0.09
    "numeral construct Gen | punctuation - - - -": 0.07
    "numeral construct Nom | adjective indefinite Gen - -": -0.09
    "numeral construct Nom | adjective suffixed Gen - -": -0.13
    "numeral construct Nom | noun construct - - -": -0.15
    "numeral construct Nom | noun construct Gen - -": 0.29
    "numeral construct Nom | noun definite Gen - -": -0.22
    "numeral construct Nom | noun indefinite Gen - -": -0.09
    "numeral construct Nom | numeral construct Acc - -": -0.15
    "numeral construct Nom | numeral definite Gen - -": 0.12
    "numeral definite Acc | adjective definite Acc - -": 0.07
    "numeral definite Acc | adjective indefinite Nom - -": -0.15
    "numeral definite Acc | inna - - - -": -0.11
    "numeral definite Acc | noun definite Gen + +": 0.12
    "numeral definite Acc | noun definite Gen - -": 0.08
    "numeral definite Acc | noun indefinite Gen - +": -0.07
    "numeral definite Acc | preposition - - - -": -0.2
    "numeral definite Gen | adjective definite Gen - -": -0.24
    "numeral definite Gen | adjective indefinite Nom - -": 0.07
    "numeral definite Gen | adverb - - - -": -0.15
    "numeral definite Gen | inna - - - -": 0.2
    "numeral definite Gen | name definite - + -": -0.09
    "numeral definite Gen | noun construct Gen + -": -0.07
    "numeral definite Gen | noun construct Gen - +": 0.14
    "numeral definite Gen | noun definite Gen + +": -0.12
    "numeral definite Gen | noun definite Gen - +": 0.08
    "numeral definite Gen | noun definite Gen - -": 0.09
    "numeral definite Gen | noun indefinite Acc - -": 0.1
    "numeral definite Gen | noun indefinite Gen + -": 0.07
    "numeral definite Gen | noun indefinite Gen - -": -0.07
    "numeral definite Gen | preposition - - - -": -0.07
    "numeral definite Gen | punctuation - - - -": -0.1
    "numeral definite Nom | adjective definite Nom - -": 0.12
    "numeral definite Nom | name definite - + -": 0.09
    "numeral definite Nom | noun definite Gen - +": -0.13
    "numeral definite Nom | preposition - - - -": 0.17
    "numeral indefinite Acc | - - - - -": -0.05
    "numeral indefinite Acc | adjective indefinite Acc - -": -0.06
    "numeral indefinite Acc | imperative suffixed - - -": -0.18
    "numeral indefinite Acc | noun definite Acc - -": -0.15
    "numeral indefinite Acc | noun definite Nom - -": 0.09
    "numeral indefinite Acc | noun indefinite Acc - -": 0.06
    "numeral indefinite Acc | noun indefinite Nom - -": 0.09
    "numeral indefinite Acc | numeral indefinite Acc + -": -0.15
    "numeral indefinite Acc | preposition - - - -": 0.25
    "numeral indefinite Acc | pronoun definite - + -": 0.15
    "numeral indefinite Acc | punctuation - - - -": -0.12
    "numeral indefinite Gen | adjective indefinite Gen - -": 0.16
    "numeral indefinite Gen | name definite Acc - -": 0.09
    "numeral indefinite Gen | noun definite Gen + -": 0.09
    "numeral indefinite Gen | noun definite Nom + -": -0.16
    "numeral indefinite Gen | noun indefinite Acc - -": -0.07
    "numeral indefinite Gen | noun suffixed Acc - -": -0.07
    "numeral indefinite Gen | numeral construct Gen + -": -0.14
    "numeral indefinite Gen | numeral indefinite Acc + -": -0.14
    "numeral indefinite Gen | perfect - - - -": 0.09
    "numeral indefinite Gen | preposition - - - -": -0.1
    "numeral indefinite Gen | punctuation - - - -": 0.21
    "numeral indefinite Nom | - - - - -": 0.09
    "numeral indefinite Nom | imperfect - - - -": 0.1
    "numeral indefinite Nom | noun construct Acc - -": 0.07
    "numeral indefinite Nom | noun construct Gen - -": -0.07
    "numeral indefinite Nom | numeral indefinite Nom + -": 0.1
    "numeral indefinite Nom | preposition - - - -": -0.31
    "numeral indefinite Nom | pronoun definite - + -": -0.09
    "numeral indefinite Nom | punctuation - - - -": -0.15
    "numeral suffixed Nom | name definite Nom - -": 0.07
    "numeral suffixed Nom | noun construct Acc - -": -0.13
    "perfect - - | - - - + -": 0.08
    "perfect - - | - - - - -": 0.16
    "perfect - - | adjective construct Acc - -": -0.05
    "perfect - - | adjective construct Gen - +": -0.13
    "perfect - - | adjective construct Nom - -": 0.07
    "perfect - - | adjective definite Gen - +": -0.11
    "perfect - - | adjective definite Nom - -": -0.05
    "perfect - - | adjective indefinite Gen + -": -0.1
    "perfect - - | adjective indefinite Gen - +": 0.17
    "perfect - - | adjective indefinite Nom + -": -0.12
    "perfect - - | adjective indefinite Nom - -": 0.15
    "perfect - - | demonstrative definite Acc - -": -0.12
    "perfect - - | demonstrative definite Gen - +": -0.06
    "perfect - - | demonstrative definite Gen - -": 0.09
    "perfect - - | demonstrative definite Nom - -": -0.07
    "perfect - - | digits - - - -": -0.08
    "perfect - - | free_relative - - - -": -0.08
    "perfect - - | imperfect - - + -": 0.24
    "perfect - - | imperfect - - - -": 0.22
    "perfect - - | name construct Acc - -": 0.16
    "perfect - - | name construct Nom - -": -0.24
    "perfect - - | name definite - - -": -0.05
    "perfect - - | name definite Acc - -": -0.18
    "perfect - - | name definite Gen - -": 0.2
    "perfect - - | noun construct Gen + -": 0.07
    "perfect - - | noun construct Gen - +": -0.06
    "perfect - - | noun construct Gen - -": -0.17
    "perfect - - | noun construct Nom - -": -0.1
    "perfect - - | noun definite Acc - -": 0.09
    "perfect - - | noun definite Gen - -": 0.28
    "perfect - - | noun definite Nom - -": -0.23
    "perfect - - | noun indefinite Acc + -": 0.13
    "perfect - - | noun indefinite Acc - +": 0.11
    "perfect - - | noun indefinite Gen + -": 0.12
    "perfect - - | noun indefinite Gen - +": -0.1
    "perfect - - | noun indefinite Gen - -": 0.69
    "perfect - - | noun indefinite Nom + -": -0.06
    "perfect - - | noun indefinite Nom - -": -0.21
    "perfect - - | noun suffixed Acc + -": 0.07
    "perfect - - | noun suffixed Gen + -": -0.14
    "perfect - - | noun suffixed Gen - +": -0.12
    "perfect - - | noun suffixed Nom + -": 0.07
    "perfect - - | numeral construct Acc - -": -0.32
    "perfect - - | numeral construct Gen - +": -0.07
    "perfect - - | numeral construct Nom - -": 0.2
    "perfect - - | numeral definite Acc - -": -0.07
    "perfect - - | numeral indefinite Nom - -": 0.1
    "perfect - - | numeral suffixed Nom - -": -0.13
    "perfect - - | perfect - - + -": -0.32
    "perfect - - | perfect - - - -": 0.3
    "perfect - - | preposition suffixed - - -": -0.12
    "perfect - - | punctuation - - - -": 0.18
    "perfect suffixed - | - - - + -": 0.18
    "perfect suffixed - | - - - - -": -0.11
    "perfect suffixed - | adjective construct Acc - -": 0.09
    "perfect suffixed - | adjective definite Acc - -": -0.12
    "perfect suffixed - | adjective definite Gen - +": -0.1
    "perfect suffixed - | adjective definite Nom - -": 0.07
    "perfect suffixed - | adjective indefinite Acc - -": 0.2
    "perfect suffixed - | adjective indefinite Gen - +": 0.07
    "perfect suffixed - | adjective indefinite Nom - -": -0.1
    "perfect suffixed - | adverb - - - -": 0.12
    "perfect suffixed - | coordinator - - - -": -0.07
    "perfect suffixed - | demonstrative definite Nom - -": 0.08
    "perfect suffixed - | digits - - - -": 0.16
    "perfect suffixed - | imperative suffixed - - -": -0.07
    "perfect suffixed - | imperfect - - + -": -0.11
    "perfect suffixed - | imperfect - - - -": -0.1
    "perfect suffixed - | inna - - - -": 0.09
    "perfect suffixed - | inna suffixed - - +": -0.17
    "perfect suffixed - | name construct Nom - -": -0.13
    "perfect suffixed - | name definite Gen - +": 0.07
    "perfect suffixed - | name definite Nom - -": -0.13
    "perfect suffixed - | noun construct Acc - -": 0.11
    "perfect suffixed - | noun construct Gen - +": 0.07
    "perfect suffixed - | noun construct Nom + -": 0.08
    "perfect suffixed - | noun construct Nom - -": -0.09
    "perfect suffixed - | noun definite Acc - -": -0.09
    "perfect suffixed - | noun definite Gen - +": -0.17
    "perfect suffixed - | noun definite Gen - -": 0.18
    "perfect suffixed - | noun indefinite Acc - -": -0.17
    "perfect suffixed - | noun indefinite Gen - -": 0.07
    "perfect suffixed - | noun indefinite Nom - -": 0.05
    "perfect suffixed - | noun suffixed Gen - +": -0.14
    "perfect suffixed - | noun suffixed Gen - -": -0.12
    "perfect suffixed - | preposition - - - -": 0.15
    "perfect suffixed - | preposition suffixed - - -": -0.1
    "perfect suffixed - | punctuation - - - -": 0.11
    "preposition - - | - - - + -": -0.08
    "preposition - - | adjective construct Gen - -": -0.14
    "preposition - - | adjective indefinite Gen - -": 0.23
    "preposition - - | adverb - - - -": 0.06
    "preposition - - | coordinator - - - -": -0.11
    "preposition - - | demonstrative definite Gen - -": -0.21
    "preposition - - | digits - - - -": 0.09
    "preposition - - | free_relative - - - -": -0.32
    "preposition - - | imperfect - - - -": 0.11
    "preposition - - | imperfect suffixed - - -": 0.11
    "preposition - - | inna - - + -": 0.15
    "preposition - - | inna - - - -": -0.19
    "preposition - - | name construct - - -": 0.06
    "preposition - - | name definite - - -": 0.19
    "preposition - - | name definite Gen - -": -0.17
    "preposition - - | noun construct Acc - -": -0.14
    "preposition - - | noun construct Gen - +": 0.2
    "preposition - - | noun construct Nom - -": -0.27
    "preposition - - | noun definite Gen + -": 0.08
    "preposition - - | noun definite Gen - -": -0.26
    "preposition - - | noun definite Nom - -": -0.14
    "preposition - - | noun indefinite - - -": 0.12
    "preposition - - | noun indefinite Nom - -": -0.06
    "preposition - - | noun suffixed Acc - -": 0.08
    "preposition - - | noun suffixed Gen - -": 0.07
    "preposition - - | numeral construct Acc - -": -0.12
    "preposition - - | numeral construct Gen - -": 0.1
    "preposition - - | numeral definite Gen - -": 0.07
    "preposition - - | preposition - - - -": 0.38
    "preposition - - | preposition suffixed - - -": 0.16
    "preposition - - | punctuation - - - -": 0.18
    "preposition suffixed - | - - - + -": -0.09
    "preposition suffixed - | - - - - -": 0.15
    "preposition suffixed - | adjective construct Nom - -": -0.11
    "preposition suffixed - | adjective definite Acc - -": 0.2
    "preposition suffixed - | adjective definite Gen - -": 0.06
    "preposition suffixed - | adjective definite Nom - -": -0.41
    "preposition suffixed - | adjective indefinite Acc - -": -0.35
    "preposition suffixed - | adjective indefinite Gen - +": 0.09
    "preposition suffixed - | adjective indefinite Gen - -": 0.18
    "preposition suffixed - | adjective indefinite Nom - -": 0.07
    "preposition suffixed - | coordinator - - - -": -0.13
    "preposition suffixed - | demonstrative definite Acc - -": 0.08
    "preposition suffixed - | demonstrative definite Gen - -": -0.07
    "preposition suffixed - | demonstrative definite Nom - -": 0.08
    "preposition suffixed - | digits - - - -": 0.07
    "preposition suffixed - | free_relative - - - -": 0.08
    "preposition suffixed - | imperfect - - + -": 0.11
    "preposition suffixed - | imperfect - - - -": -0.06
    "preposition suffixed - | inna - - - -": 0.16
    "preposition suffixed - | name definite - - -": 0.19
    "preposition suffixed - | name definite Acc + -": 0.07
    "preposition suffixed - | name definite Acc - -": -0.08
    "preposition suffixed - | name definite Gen - -": 0.09
    "preposition suffixed - | name definite Nom - -": -0.1
    "preposition suffixed - | noun construct Acc + -": 0.07
    "preposition suffixed - | noun construct Gen - -": 0.09
    "preposition suffixed - | noun construct Nom + -": -0.16
    "preposition suffixed - | noun construct Nom - -": -0.17
    "preposition suffixed - | noun definite Acc - -": 0.3
    "preposition suffixed - | noun definite Gen - -": 0.18
    "preposition suffixed - | noun definite Nom + -": -0.12
    "preposition suffixed - | noun definite Nom - -": -0.33
    "preposition suffixed - | noun indefinite Acc + -": 0.12
    "preposition suffixed - | noun indefinite Acc - -": -0.08
    "preposition suffixed - | noun indefinite Gen - +": -0.06
    "preposition suffixed - | noun indefinite Gen - -": 0.41
    "preposition suffixed - | noun indefinite Nom - -": -0.14
    "preposition suffixed - | noun suffixed Acc - -": -0.09
    "preposition suffixed - | noun suffixed Gen + -": 0.07
    "preposition suffixed - | noun suffixed Gen - -": 0.08
    "preposition suffixed - | noun suffixed Nom + -": -0.13
    "preposition suffixed - | noun suffixed Nom - -": 0.07
    "preposition suffixed - | numeral construct Acc - -": 0.14
    "preposition suffixed - | numeral construct Nom - -": -0.18
    "preposition suffixed - | numeral definite Gen - -": -0.12
    "preposition suffixed - | numeral indefinite Acc - -": 0.06
    "preposition suffixed - | numeral indefinite Nom - -": -0.06
    "preposition suffixed - | perfect - - - -": 0.22
    "preposition suffixed - | preposition - - - -": -0.2
    "preposition suffixed - | preposition suffixed - - -": 0.05
    "preposition suffixed - | punctuation - - - -": -0.12
    "pronoun definite - | adjective construct Nom - -": 0.17
    "pronoun definite - | adjective indefinite Acc - -": 0.58
    "pronoun definite - | adjective indefinite Gen - -": 0.14
    "pronoun definite - | adjective indefinite Nom - -": -0.88
    "pronoun definite - | demonstrative definite Acc - -": 0.1
    "pronoun definite - | imperfect - - + -": -0.15
    "pronoun definite - | imperfect - - - -": -0.13
    "pronoun definite - | name definite Gen + -": 0.15
    "pronoun definite - | name definite Nom + -": -0.15
    "pronoun definite - | noun construct Nom - -": -0.14
    "pronoun definite - | noun indefinite Acc - -": 0.23
    "pronoun definite - | noun indefinite Gen - -": 0.24
    "pronoun definite - | noun indefinite Nom - -": -0.58
    "pronoun definite - | noun suffixed Gen + -": -0.07
    "pronoun definite - | noun suffixed Nom + -": 0.07
    "pronoun definite - | noun suffixed Nom - -": 0.23
    "pronoun definite - | numeral construct Nom - -": -0.12
    "pronoun definite - | perfect - - + -": 0.08
    "pronoun definite - | perfect - - - -": 0.32
    "punctuation - - | - - - + +": 0.09
    "punctuation - - | - - - + -": -0.07
    "punctuation - - | - - - - -": -0.52
    "punctuation - - | adjective construct Acc + -": 0.09
    "punctuation - - | adjective construct Acc - -": 0.18
    "punctuation - - | adjective construct Gen + -": -0.07
    "punctuation - - | adjective construct Gen - +": 0.09
    "punctuation - - | adjective construct Gen - -": -0.08
    "punctuation - - | adjective construct Nom + -": 0.07
    "punctuation - - | adjective construct Nom - -": 0.07
    "punctuation - - | adjective definite - - -": 0.08
    "punctuation - - | adjective definite Acc - -": 0.14
    "punctuation - - | adjective definite Gen + +": -0.17
    "punctuation - - | adjective definite Gen + -": 0.17
    "punctuation - - | adjective definite Gen - -": -0.1
    "punctuation - - | adjective definite Nom - -": -0.14
    "punctuation - - | adjective indefinite Acc - -": -0.32
    "punctuation - - | adjective indefinite Gen - -": 0.21
    "punctuation - - | adjective indefinite Nom + -": 0.14
    "punctuation - - | adjective suffixed Gen - -": -0.05
    "punctuation - - | adjective suffixed Nom + -": -0.15
    "punctuation - - | adverb - - - -": 0.29
    "punctuation - - | coordinator - - - -": -0.08
    "punctuation - - | demonstrative definite Gen - -": 0.11
    "punctuation - - | demonstrative definite Nom + -": -0.09
    "punctuation - - | demonstrative definite Nom - -": -0.17
    "punctuation - - | imperative - - - -": -0.19
    "punctuation - - | imperfect - - + -": 0.09
    "punctuation - - | imperfect - - - -": 0.15
    "punctuation - - | imperfect suffixed - - -": -0.07
    "punctuation - - | inna - - + +": -0.09
    "punctuation - - | inna - - + -": -0.1
    "punctuation - - | inna - - - -": 0.14
    "punctuation - - | name construct - + -": 0.07
    "punctuation - - | name construct - - -": -0.07
    "punctuation - - | name construct Gen - -": 0.16
    "punctuation - - | name construct Nom - -": 0.22
    "punctuation - - | name definite - + -": 0.1
    "punctuation - - | name definite Acc - -": 0.22
    "punctuation - - | name definite Gen - +": -0.08
    "punctuation - - | name definite Gen - -": 0.26
    "punctuation - - | name definite Nom + -": 0.05
    "punctuation - - | name definite Nom - -": -0.38
    "punctuation - - | noun construct Acc + -": -0.19
    "punctuation - - | noun construct Acc - -": 0.06
    "punctuation - - | noun construct Gen - +": -0.13
    "punctuation - - | noun construct Gen - -": -0.16
    "punctuation - - | noun construct Nom + -": 0.09
    "punctuation - - | noun definite Acc + -": -0.06
    "punctuation - - | noun definite Acc - -": -0.09
    "punctuation - - | noun definite Gen + +": 0.17
    "punctuation - - | noun definite Gen + -": 0.42
    "punctuation - - | noun definite Gen - -": 0.06
    "punctuation - - | noun definite Nom + -": -0.4
    "punctuation - - | noun indefinite Acc + -": -0.15
    "punctuation - - | noun indefinite Acc - +": 0.07
    "punctuation - - | noun indefinite Acc - -": -0.06
    "punctuation - - | noun indefinite Gen + -": -0.18
    "punctuation - - | noun indefinite Gen - +": 0.21
    "punctuation - - | noun indefinite Gen - -": 0.44
    "punctuation - - | noun indefinite Nom + -": 0.22
    "punctuation - - | noun indefinite Nom - -": -0.33
    "punctuation - - | noun suffixed Acc - -": 0.07
    "punctuation - - | noun suffixed Gen + +": -0.09
    "punctuation - - | noun suffixed Gen + -": 0.2
    "punctuation - - | noun suffixed Gen - -": 0.12
    "punctuation - - | noun suffixed Nom + -": -0.14
    "punctuation - - | noun suffixed Nom - -": -0.21
    "punctuation - - | numeral construct Acc - -": 0.16
    "punctuation - - | numeral construct Nom - -": -0.14
    "punctuation - - | numeral indefinite Acc - -": -0.11
    "punctuation - - | numeral indefinite Nom - -": 0.11
    "punctuation - - | perfect - - + -": -0.22
    "punctuation - - | perfect - - - -": 0.17
    "punctuation - - | perfect suffixed - + -": 0.06
    "punctuation - - | preposition - - - -": -0.19
    "punctuation - - | pronoun definite - + -": -0.16
    "punctuation - - | pronoun definite - - -": -0.14
    "relative definite - | adjective indefinite Acc - -": 0.08
    "relative definite - | imperfect - - - -": -0.42
    "relative definite - | imperfect suffixed - - -": 0.13
    "relative definite - | kana - - - -": 0.15
    "relative definite - | name definite Acc - -": -0.07
    "relative definite - | noun construct Gen - +": 0.06
    "relative definite - | noun construct Nom - -": -0.09
    "relative definite - | noun indefinite Nom - -": 0.22
    "relative definite - | noun suffixed Nom - -": 0.14
    "relative definite - | numeral suffixed Nom - -": 0.07
    "relative definite - | perfect - - - -": -0.17
    "relative definite - | perfect suffixed - - -": -0.32
  "pair tag state | particle pos plain":
    "- - | - - +": -0.12
    "- - | - ADJ -": 0.28
    "- - | - ADV +": -0.08
    "- - | - NOUN +": 0.18
    "- - | - PROPN -": 0.07
    "- - | - VERB +": -0.44
    "- - | - VERB -": -0.2
    "- - | - X +": 0.17
    "- - | close PUNCT +": -0.09
    "- - | dash PUNCT +": 0.15
    "- - | open PUNCT +": -0.14
    "- - | quote PUNCT +": 0.09
    "- - | stop PUNCT +": 0.1
    "- - | أَلَّا SCONJ +": 0.15
    "- - | أَمَّا CCONJ +": -0.08
    "- - | أَمْ CCONJ +": -0.06
    "- - | أَوْ CCONJ +": -0.12
    "- - | الَّذِي PRON +": -0.09
    "- - | بَعْدَ ADP +": 0.09
    "- - | بَعْدَ ADP -": -0.15
    "- - | بِ ADP +": 0.12
    "- - | تَحْتَ ADP -": 0.14
    "- - | دُونَ ADP +": -0.08
    "- - | عَدَا ADP +": 0.07
    "- - | عَلَى ADP +": 0.13
    "- - | عِنْدَ ADP +": 0.09
    "- - | لَا PART +": -0.12
    "- - | لَا PART -": -0.08
    "- - | لَمَّا SCONJ +": -0.06
    "- - | لَمَّا SCONJ -": -0.09
    "- - | لٰكِنَّ SCONJ +": -0.07
    "- - | مَا PRON -": 0.15
    "- - | مَنْ PRON +": -0.21
    "- - | مَنْ PRON -": 0.11
    "- - | مِنْ ADP +": 0.4
    "- - | مِنْ ADP -": -0.11
    "- - | هُنَاكَ ADV +": 0.23
    "- - | هُوَ PRON -": 0.07
    "- - | هٰذَا DET +": 0.08
    "adjective construct | - ADJ +": 0.12
    "adjective construct | - NOUN +": -0.24
    "adjective construct | - NUM +": 0.12
    "adjective construct | - PROPN +": -0.17
    "adjective construct | - PROPN -": 0.08
    "adjective construct | - VERB +": 0.16
    "adjective construct | close PUNCT +": -0.29
    "adjective construct | open PUNCT +": 0.08
    "adjective construct | quote PUNCT +": 0.06
    "adjective construct | tens NUM +": -0.07
    "adjective construct | year NUM +": 0.06
    "adjective construct | فِي ADP +": 0.07
    "adjective construct | مَا PRON +": -0.09
    "adjective construct | مَنْ PRON +": 0.1
    "adjective construct | مِنْ ADP +": 0.06
    "adjective construct | هَلْ PART +": -0.08
    "adjective construct | هٰذَا DET +": 0.09
    "adjective definite | - - +": 0.28
    "adjective definite | - ADJ +": -0.35
    "adjective definite | - ADV +": 0.08
    "adjective definite | - NOUN +": 0.1
    "adjective definite | - NOUN -": -0.05
    "adjective definite | - NUM +": 0.1
    "adjective definite | - PROPN -": -0.11
    "adjective definite | - VERB +": 0.2
    "adjective definite | - VERB -": -0.24
    "adjective definite | close PUNCT +": 0.14
    "adjective definite | colon PUNCT +": -0.17
    "adjective definite | open PUNCT +": 0.08
    "adjective definite | stop PUNCT +": -0.17
    "adjective definite | أَمَامَ ADP +": -0.14
    "adjective definite | أَنْ SCONJ +": -0.41
    "adjective definite | أَيَا PART +": 0.07
    "adjective definite | إِذَا SCONJ +": -0.1
    "adjective definite | إِلَّا PART +": -0.08
    "adjective definite | إِنَّ SCONJ +": 0.27
    "adjective definite | إِنَّ SCONJ -": -0.17
    "adjective definite | إِنْ SCONJ -": 0.08
    "adjective definite | الَّذِي PRON +": -0.12
    "adjective definite | الَّذِي PRON -": -0.08
    "adjective definite | بِ ADP +": -0.12
    "adjective definite | حَتَّى ADP +": -0.06
    "adjective definite | حَوْلَ ADP +": 0.15
    "adjective definite | عَلَى ADP +": 0.38
    "adjective definite | عَنْ ADP +": -0.3
    "adjective definite | فِي ADP +": -0.06
    "adjective definite | قَبْلَ ADP +": -0.24
    "adjective definite | لَمْ PART +": 0.06
    "adjective definite | لَنْ PART +": -0.1
    "adjective definite | لِ ADP -": 0.08
    "adjective definite | مَا PART +": 0.12
    "adjective definite | مَا PRON +": -0.17
    "adjective definite | مَا PRON -": -0.12
    "adjective definite | مَعَ ADP +": 0.23
    "adjective definite | مَنْ PRON +": 0.22
    "adjective definite | مَنْ PRON -": 0.12
    "adjective definite | مِمَّا PRON +": -0.15
    "adjective definite | مِنْ ADP +": -0.08
    "adjective definite | مِنْ ADP -": -0.19
    "adjective definite | هُوَ PRON -": 0.08
    "adjective indefinite | - - +": 0.18
    "adjective indefinite | - ADJ +": 0.28
    "adjective indefinite | - ADJ -": -0.2
    "adjective indefinite | - ADV +": 0.1
    "adjective indefinite | - NOUN +": 0.41
    "adjective indefinite | - NOUN -": -0.06
    "adjective indefinite | - PROPN +": 0.3
    "adjective indefinite | - PROPN -": 0.06
    "adjective indefinite | - VERB +": 0.07
    "adjective indefinite | close PUNCT +": 0.39
    "adjective indefinite | colon PUNCT +": -0.12
    "adjective indefinite | comma PUNCT +": -0.17
    "adjective indefinite | dash PUNCT +": 0.2
    "adjective indefinite | open PUNCT +": -0.21
    "adjective indefinite | quote PUNCT +": 0.12
    "adjective indefinite | stop PUNCT +": -0.18
    "adjective indefinite | year NUM +": 0.24
    "adjective indefinite | أَلَّا SCONJ +": 0.05
    "adjective indefinite | أَمْ CCONJ +": 0.08
    "adjective indefinite | أَنَا PRON -": 0.12
    "adjective indefinite | أَنَّ SCONJ +": -0.33
    "adjective indefinite | أَنَّ SCONJ -": 0.06
    "adjective indefinite | أَنْ SCONJ +": 0.23
    "adjective indefinite | أَنْ SCONJ -": 0.08
    "adjective indefinite | إِذَا SCONJ -": 0.07
    "adjective indefinite | إِلَى ADP +": -0.08
    "adjective indefinite | إِنَّ SCONJ +": 0.08
    "adjective indefinite | بَعْدَ ADP +": 0.12
    "adjective indefinite | بَلْ CCONJ +": -0.13
    "adjective indefinite | بِ ADP +": -0.12
    "adjective indefinite | حَتَّى ADP +": -0.1
    "adjective indefinite | حَوْلَ ADP +": -0.09
    "adjective indefinite | حَيْثُ ADV +": -0.08
    "adjective indefinite | ذٰلِكَ DET +": -0.15
    "adjective indefinite | عَلَى ADP +": -0.1
    "adjective indefinite | عَنْ ADP +": 0.12
    "adjective indefinite | فِي ADP +": -0.05
    "adjective indefinite | كُلَّمَا SCONJ +": -0.09
    "adjective indefinite | لَا PART +": -0.08
    "adjective indefinite | لَا PART -": 0.06
    "adjective indefinite | لَعَلَّ SCONJ +": -0.11
    "adjective indefinite | لِ ADP -": 0.23
    "adjective indefinite | لِأَنَّ SCONJ +": 0.07
    "adjective indefinite | لٰكِنَّ SCONJ -": -0.14
    "adjective indefinite | مَا PART -": -0.15
    "adjective indefinite | مَا PRON +": 0.1
    "adjective indefinite | مَا PRON -": -0.13
    "adjective indefinite | مَعَ ADP +": -0.22
    "adjective indefinite | مَنْ PRON +": 0.07
    "adjective indefinite | مَهْمَا SCONJ +": -0.07
    "adjective indefinite | مِنْ ADP -": -0.07
    "adjective indefinite | هُوَ PRON -": -0.15
    "adjective indefinite | وَ CCONJ +": 0.09
    "adjective suffixed | - ADJ +": 0.09
    "adjective suffixed | - ADJ -": 0.07
    "adjective suffixed | - ADV +": 0.07
    "adjective suffixed | - NOUN +": -0.3
    "adjective suffixed | - NOUN -": 0.16
    "adjective suffixed | - VERB -": -0.08
    "adjective suffixed | quote PUNCT +": -0.05
    "adjective suffixed | stop PUNCT +": 0.08
    "adjective suffixed | أَنَّ SCONJ +": -0.07
    "adjective suffixed | بَيْنَ ADP +": -0.15
    "adjective suffixed | عَلَى ADP +": -0.06
    "adjective suffixed | مُنْذُ ADP +": 0.09
    "adjective suffixed | مِنْ ADP +": 0.15
    "adverb - | - ADJ -": -0.06
    "adverb - | - ADV +": -0.06
    "adverb - | - NOUN +": -0.22
    "adverb - | - NOUN -": 0.09
    "adverb - | - NUM +": -0.11
    "adverb - | - VERB +": 0.11
    "adverb - | - VERB -": -0.09
    "adverb - | close PUNCT +": 0.08
    "adverb - | comma PUNCT +": 0.21
    "adverb - | stop PUNCT +": -0.26
    "adverb - | أَثْنَاءَ ADP -": 0.09
    "adverb - | أَنَّ SCONJ +": -0.07
    "adverb - | أَنَّ SCONJ -": -0.09
    "adverb - | أَنْ SCONJ +": 0.15
    "adverb - | إِلَى ADP +": 0.08
    "adverb - | إِلَّا PART +": -0.13
    "adverb - | بِ ADP +": -0.08
    "adverb - | عَلَى ADP +": 0.1
    "adverb - | عَنْ ADP +": -0.05
    "adverb - | قَبْلَ ADP +": -0.11
    "adverb - | كُلَّمَا SCONJ +": 0.09
    "adverb - | لَا PART +": 0.18
    "adverb - | لَدَى ADP +": 0.07
    "adverb - | لَمَّا SCONJ +": 0.09
    "adverb - | لَوْ SCONJ +": -0.15
    "adverb - | لِ ADP -": -0.06
    "adverb - | لِأَنَّ SCONJ +": 0.07
    "adverb - | لِأَنَّ SCONJ -": 0.08
    "adverb - | لٰكِنَّ SCONJ +": -0.09
    "adverb - | مَا PRON +": -0.08
    "adverb - | مَعَ ADP +": -0.07
    "adverb - | مِنْ ADP +": 0.14
    "adverb - | هٰذَا DET +": -0.08
    "adverb - | هٰذَا DET -": 0.09
    "coordinator - | - NOUN +": -0.1
    "coordinator - | - NOUN -": 0.12
    "coordinator - | - VERB +": -0.14
    "coordinator - | - VERB -": -0.12
    "coordinator - | close PUNCT +": -0.08
    "coordinator - | stop PUNCT +": 0.16
    "coordinator - | أَيْ PART +": 0.09
    "coordinator - | لَوْ SCONJ +": 0.15
    "coordinator - | مَنْ PRON +": 0.09
    "coordinator - | مِنْ ADP +": -0.16
    "coordinator - | نَحْوَ ADP +": 0.14
    "demonstrative definite | - ADJ +": 0.16
    "demonstrative definite | - ADV +": -0.15
    "demonstrative definite | - NOUN +": -0.14
    "demonstrative definite | - NOUN -": 0.07
    "demonstrative definite | - PROPN +": -0.09
    "demonstrative definite | - VERB +": 0.14
    "demonstrative definite | أَنَّ SCONJ +": 0.12
    "demonstrative definite | أَنْ SCONJ +": -0.12
    "demonstrative definite | أَيْ PART +": 0.09
    "demonstrative definite | لِ ADP +": -0.14
    "demonstrative definite | لِ ADP -": 0.06
    "digits - | - NUM +": -0.08
    "digits - | - PROPN +": -0.07
    "digits - | - VERB +": 0.27
    "digits - | كَمْ ADV +": -0.09
    "free_relative - | - - +": 0.27
    "free_relative - | - ADJ +": 0.23
    "free_relative - | - NOUN +": 0.55
    "free_relative - | - NOUN -": -0.17
    "free_relative - | - VERB +": -0.97
    "free_relative - | close PUNCT +": 0.05
    "free_relative - | quote PUNCT +": -0.07
    "free_relative - | أَنَّ SCONJ +": 0.08
    "free_relative - | بَعْدَ ADP +": -0.12
    "free_relative - | بَيْنَ ADP +": 0.16
    "free_relative - | ثُمَّ CCONJ +": 0.31
    "free_relative - | دُونَ ADP +": 0.17
    "free_relative - | ذٰلِكَ DET +": 0.09
    "free_relative - | عَلَى ADP +": 0.2
    "free_relative - | لَمْ PART +": -0.14
    "free_relative - | مِنْ ADP +": -0.08
    "free_relative - | هُوَ PRON +": -0.1
    "imperative - | - ADJ +": 0.16
    "imperative - | - NOUN -": 0.14
    "imperative - | - PROPN +": -0.06
    "imperative - | - VERB +": -0.17
    "imperative - | - VERB -": 0.07
    "imperative - | - X +": 0.09
    "imperative - | open PUNCT +": -0.17
    "imperative - | tens NUM +": 0.07
    "imperative - | أَنْ SCONJ +": 0.07
    "imperative - | حَتَّى ADP +": -0.15
    "imperative - | لِ ADP +": -0.26
    "imperative suffixed | comma PUNCT +": -0.07
    "imperative suffixed | إِلَى ADP +": -0.07
    "imperative suffixed | خِلَالَ ADP +": 0.07
    "imperfect - | - ADJ +": -0.32
    "imperfect - | - ADJ -": 0.21
    "imperfect - | - ADV +": 0.05
    "imperfect - | - NOUN +": -0.29
    "imperfect - | - NOUN -": -0.24
    "imperfect - | - NUM +": 0.2
    "imperfect - | - NUM -": -0.09
    "imperfect - | - PROPN -": 0.21
    "imperfect - | - VERB +": 0.09
    "imperfect - | - VERB -": 0.17
    "imperfect - | comma PUNCT +": 0.07
    "imperfect - | number NUM +": -0.09
    "imperfect - | open PUNCT +": -0.1
    "imperfect - | stop PUNCT +": 0.16
    "imperfect - | أَلَّا SCONJ +": -0.09
    "imperfect - | أَنَّ SCONJ -": 0.08
    "imperfect - | أَنْ SCONJ -": -0.08
    "imperfect - | أَيْ PART +": 0.18
    "imperfect - | إِلَّا PART +": -0.07
    "imperfect - | إِنَّ SCONJ +": 0.09
    "imperfect - | إِنْ SCONJ +": -0.12
    "imperfect - | بَعْدَ ADP +": 0.39
    "imperfect - | بَيْنَ ADP +": -0.07
    "imperfect - | بِ ADP +": -0.12
    "imperfect - | ذٰلِكَ DET +": 0.12
    "imperfect - | ضِمْنَ ADP +": -0.15
    "imperfect - | عَبْرَ ADP +": -0.07
    "imperfect - | عَلَى ADP +": -0.12
    "imperfect - | فِي ADP +": -0.12
    "imperfect - | مَنْ PRON +": 0.11
    "imperfect - | مَنْ PRON -": -0.1
    "imperfect - | مِنْ ADP +": 0.05
    "imperfect - | هُنَا ADV +": -0.07
    "imperfect - | هُوَ PRON +": 0.12
    "imperfect suffixed | - - +": 0.07
    "imperfect suffixed | - ADJ +": 0.08
    "imperfect suffixed | - ADV +": -0.18
    "imperfect suffixed | - NOUN -": 0.16
    "imperfect suffixed | - VERB +": 0.21
    "imperfect suffixed | - VERB -": -0.06
    "imperfect suffixed | أَنَّ SCONJ -": 0.09
    "imperfect suffixed | إِلَى ADP +": -0.06
    "imperfect suffixed | إِنَّ SCONJ -": -0.12
    "imperfect suffixed | إِنْ SCONJ -": 0.12
    "imperfect suffixed | عَلَى ADP +": 0.15
    "imperfect suffixed | عَنْ ADP +": -0.07
    "imperfect suffixed | فِي ADP +": 0.13
    "imperfect suffixed | لِ ADP +": -0.1
    "imperfect suffixed | مَنْ PRON +": 0.14
    "imperfect suffixed | مَنْ PRON -": -0.14
    "imperfect suffixed | مِنْ ADP +": -0.28
    "imperfect suffixed | مِنْ ADP -": 0.14
    "imperfect suffixed | هُوَ PRON -": -0.11
    "inna - | - ADJ +": 0.2
    "inna - | - NOUN +": 0.08
    "inna - | - PROPN +": -0.17
    "inna - | - VERB +": 0.12
    "inna - | quote PUNCT +": -0.09
    "inna - | عَلَى ADP +": -0.15
    "inna - | عِنْدَ ADP +": -0.07
    "inna - | مَنْ PRON +": -0.07
    "inna - | مِنْ ADP +": -0.09
    "inna - | هُنَاكَ ADV +": -0.23
    "inna - | هٰذَا DET +": -0.08
    "inna suffixed | - ADJ +": 0.15
    "inna suffixed | - ADV +": 0.2
    "inna suffixed | - VERB +": -0.34
    "inna suffixed | مَنْ PRON -": -0.09
    "inna suffixed | هُنَا ADV +": -0.11
    "kana - | - ADJ +": -0.31
    "kana - | - ADV +": -0.12
    "kana - | - NOUN -": 0.27
    "kana - | - PROPN +": -0.17
    "kana - | - VERB +": 0.11
    "kana - | عَلَى ADP +": 0.11
    "kana - | فِي ADP +": 0.07
    "kana - | مَنْ PRON +": -0.07
    "name construct | - - +": -0.06
    "name construct | - ADJ +": 0.1
    "name construct | - ADJ -": 0.17
    "name construct | - NOUN +": -0.07
    "name construct | - NOUN -": 0.06
    "name construct | - PROPN +": -0.27
    "name construct | - PROPN -": -0.1
    "name construct | - VERB +": 0.11
    "name construct | stop PUNCT +": 0.27
    "name construct | خِلَالَ ADP +": -0.14
    "name construct | مِنْ ADP +": -0.08
    "name definite | - - +": 0.09
    "name definite | - ADJ +": -0.23
    "name definite | - ADV +": -0.16
    "name definite | - NOUN +": 0.05
    "name definite | - NUM +": 0.15
    "name definite | - NUM -": 0.08
    "name definite | - PROPN +": -0.24
    "name definite | - PROPN -": -0.25
    "name definite | - VERB +": 0.15
    "name definite | - VERB -": 0.19
    "name definite | - X +": -0.24
    "name definite | close PUNCT +": 0.2
    "name definite | colon PUNCT +": 0.24
    "name definite | comma PUNCT +": -0.39
    "name definite | dash PUNCT +": 0.06
    "name definite | few NUM +": -0.08
    "name definite | open PUNCT +": 0.07
    "name definite | tens NUM +": -0.06
    "name definite | أَمْ CCONJ +": -0.07
    "name definite | أَنَّ SCONJ +": -0.07
    "name definite | أَنَّ SCONJ -": 0.17
    "name definite | أَنْ SCONJ +": 0.12
    "name definite | أَوْ CCONJ +": 0.26
    "name definite | إِذَا SCONJ +": 0.05
    "name definite | إِلَى ADP +": -0.13
    "name definite | إِنَّ SCONJ +": -0.15
    "name definite | إِنَّ SCONJ -": 0.08
    "name definite | إِنْ SCONJ -": 0.09
    "name definite | الَّذِي PRON +": 0.12
    "name definite | بَعْدَ ADP +": 0.12
    "name definite | بَيْنَ ADP +": 0.3
    "name definite | بِ ADP +": 0.1
    "name definite | ثُمَّ CCONJ +": -0.1
    "name definite | حَيْثُ ADV +": -0.08
    "name definite | خِلَالَ ADP +": 0.14
    "name definite | دُونَ ADP +": -0.06
    "name definite | عَنْ ADP +": -0.26
    "name definite | فِي ADP +": -0.14
    "name definite | فِي ADP -": -0.06
    "name definite | لَا PART +": 0.06
    "name definite | لَمَّا SCONJ +": -0.23
    "name definite | لَمْ PART -": -0.17
    "name definite | مَا PRON -": 0.18
    "name definite | مَعَ ADP +": 0.09
    "name definite | مِنْ ADP +": 0.09
    "name definite | هَلْ PART +": 0.08
    "name definite | هُوَ PRON +": 0.07
    "name definite | هُوَ PRON -": -0.09
    "noun construct | - - +": -0.57
    "noun construct | - ADJ +": 0.41
    "noun construct | - ADJ -": 0.14
    "noun construct | - ADV +": -0.16
    "noun construct | - INTJ +": 0.06
    "noun construct | - NOUN +": -0.28
    "noun construct | - PROPN +": -0.08
    "noun construct | - PROPN -": 0.16
    "noun construct | - VERB +": 0.11
    "noun construct | - VERB -": -0.1
    "noun construct | close PUNCT +": 0.29
    "noun construct | dash PUNCT +": -0.5
    "noun construct | number NUM +": 0.05
    "noun construct | open PUNCT +": 0.61
    "noun construct | quote PUNCT +": -0.39
    "noun construct | stop PUNCT +": 0.12
    "noun construct | tens NUM +": -0.33
    "noun construct | year NUM +": -0.4
    "noun construct | أَنَّ SCONJ +": -0.25
    "noun construct | أَنْ SCONJ +": -0.32
    "noun construct | أَوْ CCONJ +": 0.08
    "noun construct | أَيْ PART +": 0.11
    "noun construct | إِلَى ADP +": 0.09
    "noun construct | إِلَّا PART +": 0.11
    "noun construct | إِنَّ SCONJ +": -0.07
    "noun construct | الْ PART +": -0.14
    "noun construct | بِ ADP +": -0.07
    "noun construct | خِلَالَ ADP +": -0.14
    "noun construct | ضِمْنَ ADP +": -0.07
    "noun construct | عَلَى ADP +": -0.11
    "noun construct | لَا PART +": 0.53
    "noun construct | لَمْ PART +": -0.13
    "noun construct | لِأَنَّ SCONJ +": -0.07
    "noun construct | مَا PART +": -0.17
    "noun construct | مَا PRON +": -0.06
    "noun construct | مَنْ PRON +": 0.15
    "noun construct | مِثْلَمَا SCONJ +": 0.1
    "noun construct | مِنْ ADP +": 0.51
    "noun construct | هُوَ PRON -": 0.08
    "noun construct | هٰذَا DET +": -0.15
    "noun construct | هٰذَا DET -": -0.07
    "noun definite | - - +": -0.21
    "noun definite | - ADJ +": -0.52
    "noun definite | - ADJ -": 0.14
    "noun definite | - ADV +": 0.14
    "noun definite | - NOUN -": -0.14
    "noun definite | - PROPN +": 0.21
    "noun definite | - PROPN -": 0.05
    "noun definite | - VERB +": 0.19
    "noun definite | - VERB -": 0.28
    "noun definite | close PUNCT +": -0.2
    "noun definite | colon PUNCT +": 0.12
    "noun definite | comma PUNCT +": -0.1
    "noun definite | dash PUNCT +": -0.15
    "noun definite | open PUNCT +": -0.08
    "noun definite | أَمَامَ ADP +": 0.14
    "noun definite | أَنَّ SCONJ +": -0.07
    "noun definite | أَنَّ SCONJ -": 0.07
    "noun definite | أَنْ SCONJ +": 0.47
    "noun definite | أَنْ SCONJ -": -0.07
    "noun definite | أَوْ CCONJ +": -0.08
    "noun definite | إِذَا SCONJ +": 0.2
    "noun definite | إِلَى ADP +": -0.15
    "noun definite | إِلَّا PART +": 0.17
    "noun definite | إِنَّ SCONJ +": -0.11
    "noun definite | إِنَّ SCONJ -": 0.15
    "noun definite | إِنْ SCONJ -": -0.06
    "noun definite | الَّذِي PRON +": 0.12
    "noun definite | الَّذِي PRON -": 0.08
    "noun definite | بَعْدَ ADP +": 0.11
    "noun definite | بَيْنَ ADP +": 0.23
    "noun definite | بِ ADP +": 0.05
    "noun definite | تَحْتَ ADP +": -0.08
    "noun definite | حَتَّى ADP +": 0.07
    "noun definite | حَوْلَ ADP +": -0.21
    "noun definite | حَيْثُ ADV +": 0.07
    "noun definite | سِوَى ADP +": -0.16
    "noun definite | عَنْ ADP +": 0.32
    "noun definite | فِي ADP +": 0.06
    "noun definite | قَبْلَ ADP +": 0.12
    "noun definite | لَدَى ADP +": -0.07
    "noun definite | لَمْ PART +": -0.12
    "noun definite | لَنْ PART +": 0.1
    "noun definite | لِأَنَّ SCONJ +": -0.16
    "noun definite | لٰكِنَّ SCONJ -": -0.07
    "noun definite | مَا PART +": 0.14
    "noun definite | مَا PRON +": -0.09
    "noun definite | مَعَ ADP +": -0.16
    "noun definite | مَنْ PRON +": 0.21
    "noun definite | مِمَّا PRON +": 0.15
    "noun definite | مِنْ ADP +": -0.24
    "noun definite | مِنْ ADP -": 0.08
    "noun definite | هُوَ PRON +": -0.06
    "noun definite | هُوَ PRON -": -0.08
    "noun indefinite | - - +": 0.34
    "noun indefinite | - ADJ +": -0.23
    "noun indefinite | - ADJ -": 0.32
    "noun indefinite | - ADV +": -0.14
    "noun indefinite | - NOUN +": 0.53
    "noun indefinite | - NOUN -": -0.09
    "noun indefinite | - NUM +": 0.13
    "noun indefinite | - NUM -": -0.14
    "noun indefinite | - PROPN +": 0.16
    "noun indefinite | - PROPN -": -0.19
    "noun indefinite | - VERB +": 0.28
    "noun indefinite | - VERB -": -0.2
    "noun indefinite | - X +": 0.09
    "noun indefinite | close PUNCT +": -0.38
    "noun indefinite | comma PUNCT +": 0.3
    "noun indefinite | number NUM +": 0.12
    "noun indefinite | open PUNCT +": -0.32
    "noun indefinite | quote PUNCT +": 0.26
    "noun indefinite | stop PUNCT +": -0.18
    "noun indefinite | tens NUM +": 0.12
    "noun indefinite | year NUM +": 0.09
    "noun indefinite | أَمَامَ ADP +": -0.07
    "noun indefinite | أَنَا PRON -": -0.12
    "noun indefinite | أَنَّ SCONJ +": 0.46
    "noun indefinite | أَنَّ SCONJ -": -0.29
    "noun indefinite | أَنْ SCONJ +": 0.12
    "noun indefinite | أَيْ PART +": -0.16
    "noun indefinite | إِلَى ADP +": 0.19
    "noun indefinite | إِلَّا PART +": -0.06
    "noun indefinite | إِنَّ SCONJ +": 0.06
    "noun indefinite | إِنَّ SCONJ -": -0.16
    "noun indefinite | الْ PART +": 0.1
    "noun indefinite | بَعْدَ ADP +": -0.27
    "noun indefinite | بَيْنَ ADP +": -0.38
    "noun indefinite | بِ ADP +": 0.28
    "noun indefinite | ثُمَّ CCONJ +": 0.1
    "noun indefinite | حَتَّى ADP +": 0.1
    "noun indefinite | حَيْثُ ADV +": 0.08
    "noun indefinite | خِلَالَ ADP +": 0.1
    "noun indefinite | ذٰلِكَ DET +": 0.15
    "noun indefinite | ضِمْنَ ADP +": 0.11
    "noun indefinite | عَلَى ADP +": -0.1
    "noun indefinite | عَنْ ADP +": 0.21
    "noun indefinite | عِنْدَ ADP +": -0.09
    "noun indefinite | فِي ADP +": 0.22
    "noun indefinite | فِي ADP -": 0.06
    "noun indefinite | فِيمَا PRON +": -0.09
    "noun indefinite | كَمْ ADV +": -0.12
    "noun indefinite | لَا PART +": -0.7
    "noun indefinite | لَا PART -": -0.14
    "noun indefinite | لَمَّا SCONJ +": 0.17
    "noun indefinite | لَمْ PART +": 0.13
    "noun indefinite | لَنْ PART +": -0.14
    "noun indefinite | لَوْ SCONJ -": 0.08
    "noun indefinite | لَيْتَ SCONJ -": 0.08
    "noun indefinite | لِ ADP -": -0.19
    "noun indefinite | لِأَنَّ SCONJ +": -0.07
    "noun indefinite | لِأَنَّ SCONJ -": -0.08
    "noun indefinite | لٰكِنَّ SCONJ -": 0.14
    "noun indefinite | مَا PART +": 0.26
    "noun indefinite | مَا PRON +": 0.17
    "noun indefinite | مَا PRON -": -0.2
    "noun indefinite | مَعَ ADP +": 0.1
    "noun indefinite | مَنْ PRON +": -0.1
    "noun indefinite | مَنْ PRON -": -0.09
    "noun indefinite | مِثْلَمَا SCONJ +": -0.1
    "noun indefinite | مِنْ ADP +": -0.68
    "noun indefinite | نَحْوَ ADP +": 0.12
    "noun indefinite | هَلْ PART -": -0.12
    "noun indefinite | هُوَ PRON -": 0.05
    "noun indefinite | هٰذَا DET +": 0.23
    "noun indefinite | وَ CCONJ +": -0.12
    "noun suffixed | - - +": -0.07
    "noun suffixed | - ADJ +": -0.18
    "noun suffixed | - ADJ -": 0.13
    "noun suffixed | - ADV +": 0.17
    "noun suffixed | - NUM +": -0.14
    "noun suffixed | - VERB +": 0.2
    "noun suffixed | close PUNCT +": -0.07
    "noun suffixed | open PUNCT +": -0.11
    "noun suffixed | tens NUM +": -0.16
    "noun suffixed | أَوْ CCONJ +": -0.06
    "noun suffixed | إِذَا SCONJ +": -0.21
    "noun suffixed | إِذَا SCONJ -": -0.12
    "noun suffixed | إِلَى ADP +": 0.26
    "noun suffixed | إِنَّ SCONJ +": 0.09
    "noun suffixed | إِنَّ SCONJ -": 0.15
    "noun suffixed | إِنْ SCONJ +": -0.09
    "noun suffixed | إِنْ SCONJ -": -0.22
    "noun suffixed | الَّذِي PRON +": -0.12
    "noun suffixed | بَعْدَ ADP +": -0.12
    "noun suffixed | بَيْنَ ADP +": 0.06
    "noun suffixed | بِ ADP +": 0.06
    "noun suffixed | ثُمَّ CCONJ +": -0.09
    "noun suffixed | حَوْلَ ADP +": 0.12
    "noun suffixed | ضِمْنَ ADP +": 0.08
    "noun suffixed | عَنْ ADP +": -0.17
    "noun suffixed | فِي ADP +": -0.14
    "noun suffixed | فِيمَا PRON +": 0.09
    "noun suffixed | قَدْ PART -": -0.11
    "noun suffixed | لَا PART +": 0.19
    "noun suffixed | لَمَّا SCONJ +": 0.08
    "noun suffixed | لَمْ PART -": 0.11
    "noun suffixed | مَا PART -": 0.15
    "noun suffixed | مَا PRON -": -0.08
    "noun suffixed | مَنْ PRON +": 0.14
    "noun suffixed | مَهْمَا SCONJ +": 0.07
    "noun suffixed | هٰذَا DET +": -0.09
    "numeral construct | - - +": -0.09
    "numeral construct | - ADJ +": -0.16
    "numeral construct | - NOUN +": -0.42
    "numeral construct | - NUM +": -0.1
    "numeral construct | - NUM -": 0.09
    "numeral construct | - VERB +": 0.08
    "numeral construct | stop PUNCT +": 0.08
    "numeral construct | قَبْلَ ADP +": 0.08
    "numeral definite | - ADJ +": -0.16
    "numeral definite | - ADV +": -0.15
    "numeral definite | - NOUN +": 0.23
    "numeral definite | - NOUN -": 0.08
    "numeral definite | إِنَّ SCONJ +": -0.07
    "numeral definite | عَلَى ADP +": -0.14
    "numeral definite | لِأَنَّ SCONJ +": 0.16
    "numeral indefinite | - - +": 0.09
    "numeral indefinite | - ADJ +": 0.22
    "numeral indefinite | - NOUN +": 0.09
    "numeral indefinite | - NUM -": -0.22
    "numeral indefinite | - PROPN +": 0.18
    "numeral indefinite | stop PUNCT +": -0.08
    "numeral indefinite | قَبْلَ ADP +": -0.05
    "numeral indefinite | هُوَ PRON -": 0.08
    "numeral suffixed | - PROPN +": 0.07
    "perfect - | - - +": 0.13
    "perfect - | - ADJ +": 0.11
    "perfect - | - ADJ -": -0.27
    "perfect - | - ADV +": -0.1
    "perfect - | - NOUN +": -0.14
    "perfect - | - NOUN -": 0.13
    "perfect - | - NUM +": -0.21
    "perfect - | - VERB +": 0.36
    "perfect - | close PUNCT +": -0.1
    "perfect - | colon PUNCT +": -0.11
    "perfect - | comma PUNCT +": 0.07
    "perfect - | dash PUNCT +": 0.24
    "perfect - | number NUM +": -0.1
    "perfect - | stop PUNCT +": 0.07
    "perfect - | إِلَى ADP +": -0.06
    "perfect - | إِلَّا PART +": 0.07
    "perfect - | بَعْدَ ADP +": -0.3
    "perfect - | بَعْدَ ADP -": -0.07
    "perfect - | بَيْنَ ADP +": 0.07
    "perfect - | بِ ADP +": -0.09
    "perfect - | حَتَّى ADP +": 0.07
    "perfect - | خِلَالَ ADP +": -0.08
    "perfect - | ذٰلِكَ DET +": -0.06
    "perfect - | ضِمْنَ ADP +": 0.08
    "perfect - | عَلَى ADP +": 0.22
    "perfect - | عِنْدَ ADP +": 0.09
    "perfect - | فِي ADP +": -0.19
    "perfect - | كَمَا SCONJ +": -0.08
    "perfect - | لَا PART -": 0.18
    "perfect - | لَنْ PART +": 0.08
    "perfect - | لَوْ SCONJ -": -0.15
    "perfect - | لِ ADP +": 0.07
    "perfect - | مَا PART -": 0.08
    "perfect - | مَا PRON +": -0.14
    "perfect - | مَنْ PRON +": 0.07
    "perfect - | مِنْ ADP +": -0.09
    "perfect - | هَلْ PART -": 0.07
    "perfect - | هٰذَا DET +": -0.09
    "perfect suffixed | - ADJ +": 0.18
    "perfect suffixed | - ADJ -": -0.09
    "perfect suffixed | - ADV +": 0.12
    "perfect suffixed | - NOUN +": -0.13
    "perfect suffixed | - NOUN -": -0.06
    "perfect suffixed | - PROPN +": -0.12
    "perfect suffixed | - PROPN -": 0.07
    "perfect suffixed | - VERB -": -0.15
    "perfect suffixed | close PUNCT +": -0.07
    "perfect suffixed | open PUNCT +": 0.15
    "perfect suffixed | tens NUM +": 0.16
    "perfect suffixed | أَنَّ SCONJ -": -0.17
    "perfect suffixed | أَوْ CCONJ +": -0.07
    "perfect suffixed | إِلَى ADP +": -0.12
    "perfect suffixed | إِنْ SCONJ -": 0.09
    "perfect suffixed | بِ ADP +": -0.08
    "perfect suffixed | خِلَالَ ADP +": -0.07
    "perfect suffixed | عَنْ ADP +": 0.12
    "perfect suffixed | فِي ADP +": 0.29
    "perfect suffixed | لَا PART +": -0.15
    "perfect suffixed | لِ ADP +": 0.1
    "perfect suffixed | مُنْذُ ADP +": -0.09
    "perfect suffixed | هٰذَا DET +": 0.13
    "preposition - | - - +": -0.42
    "preposition - | - ADJ +": 0.14
    "preposition - | - ADJ -": 0.08
    "preposition - | - ADV +": 0.09
    "preposition - | - NOUN +": -0.34
    "preposition - | - NOUN -": 0.28
    "preposition - | - VERB +": 0.14
    "preposition - | number NUM +": -0.07
    "preposition - | quote PUNCT +": 0.08
    "preposition - | stop PUNCT +": 0.17
    "preposition - | tens NUM +": 0.14
    "preposition - | أَثْنَاءَ ADP -": -0.09
    "preposition - | أَنَّ SCONJ +": -0.23
    "preposition - | أَنَّ SCONJ -": 0.15
    "preposition - | أَنْ SCONJ +": -0.06
    "preposition - | أَيْ PART +": 0.2
    "preposition - | بَعْدَ ADP +": 0.12
    "preposition - | ثُمَّ CCONJ +": -0.11
    "preposition - | حَوَالَيْ ADP +": -0.28
    "preposition - | خِلَالَ ADP +": 0.18
    "preposition - | دُونَ ADP +": 0.18
    "preposition - | ذٰلِكَ DET +": -0.12
    "preposition - | عَلَى ADP +": -0.23
    "preposition - | قَبْلَ ADP +": 0.22
    "preposition - | لَمْ PART +": 0.17
    "preposition - | مَا PART -": -0.08
    "preposition - | مَنْ PRON +": -0.29
    "preposition - | مِنْ ADP +": 0.29
    "preposition - | هٰذَا DET +": -0.09
    "preposition suffixed | - - +": 0.14
    "preposition suffixed | - ADJ +": -0.43
    "preposition suffixed | - ADJ -": 0.14
    "preposition suffixed | - ADV +": 0.08
    "preposition suffixed | - NOUN +": 0.07
    "preposition suffixed | - NOUN -": -0.22
    "preposition suffixed | - NUM +": -0.16
    "preposition suffixed | - PROPN +": 0.13
    "preposition suffixed | - PROPN -": 0.07
    "preposition suffixed | - VERB +": 0.17
    "preposition suffixed | - VERB -": 0.05
    "preposition suffixed | - X +": 0.17
    "preposition suffixed | close PUNCT +": 0.14
    "preposition suffixed | comma PUNCT +": -0.09
    "preposition suffixed | stop PUNCT +": -0.21
    "preposition suffixed | أَنَّ SCONJ +": 0.21
    "preposition suffixed | أَنْ SCONJ +": -0.24
    "preposition suffixed | أَوْ CCONJ +": -0.13
    "preposition suffixed | أَيْ PART +": 0.14
    "preposition suffixed | حَوَالَيْ ADP +": 0.07
    "preposition suffixed | حَوْلَ ADP +": -0.16
    "preposition suffixed | حَوْلَ ADP -": 0.11
    "preposition suffixed | دُونَ ADP +": 0.06
    "preposition suffixed | فِي ADP +": -0.08
    "preposition suffixed | كَمْ ADV +": -0.09
    "preposition suffixed | مَنْ PRON +": 0.08
    "preposition suffixed | مِنْ ADP +": -0.12
    "preposition suffixed | هٰذَا DET +": 0.09
    "pronoun definite | - ADJ +": -0.11
    "pronoun definite | - NOUN +": -0.23
    "pronoun definite | - NUM +": -0.09
    "pronoun definite | - VERB +": 0.29
    "pronoun definite | - VERB -": -0.08
    "punctuation - | - ADJ +": -0.17
    "punctuation - | - ADV +": 0.29
    "punctuation - | - INTJ +": -0.14
    "punctuation - | - NOUN +": 0.11
    "punctuation - | - NOUN -": 0.12
    "punctuation - | - PROPN +": 0.3
    "punctuation - | - PROPN -": 0.21
    "punctuation - | - VERB +": 0.2
    "punctuation - | أَلَّا SCONJ +": 0.15
    "punctuation - | أَنَا PRON +": -0.14
    "punctuation - | أَنَا PRON -": -0.06
    "punctuation - | أَنَّ SCONJ +": 0.21
    "punctuation - | أَنَّ SCONJ -": -0.15
    "punctuation - | أَنْ SCONJ +": -0.09
    "punctuation - | أَنْ SCONJ -": 0.17
    "punctuation - | أَيُّمَا PRON +": -0.08
    "punctuation - | أَيْ PART +": -0.37
    "punctuation - | إِذَا SCONJ -": -0.13
    "punctuation - | إِذَنْ PART -": 0.13
    "punctuation - | إِنَّ SCONJ +": -0.13
    "punctuation - | إِنَّ SCONJ -": -0.08
    "punctuation - | إِنْ SCONJ +": 0.13
    "punctuation - | إِنْ SCONJ -": 0.08
    "punctuation - | بَعْدَ ADP +": -0.09
    "punctuation - | ثُمَّ CCONJ +": -0.08
    "punctuation - | لَا PART +": -0.15
    "punctuation - | لَوْ SCONJ -": -0.09
    "punctuation - | لٰكِنْ CCONJ +": -0.06
    "punctuation - | مَا PART +": 0.05
    "punctuation - | مَا PART -": -0.15
    "punctuation - | مَا PRON +": -0.05
    "punctuation - | مَا PRON -": 0.07
    "punctuation - | مَنْ PRON +": 0.06
    "punctuation - | مِنْ ADP +": -0.06
    "punctuation - | هُوَ PRON -": -0.11
    "relative definite | - ADJ +": 0.21
    "relative definite | - NOUN +": 0.37
    "relative definite | - NOUN -": 0.06
    "relative definite | - NUM +": 0.07
    "relative definite | - PROPN +": -0.08
    "relative definite | - VERB +": -0.6
  "pair tag state | tag state plain":
    "- - | - - +": -0.11
    "- - | - - -": -0.21
    "- - | adjective construct +": 0.21
    "- - | adjective definite +": -0.28
    "- - | adjective definite -": 0.08
    "- - | adjective indefinite -": 0.05
    "- - | adverb - +": 0.16
    "- - | coordinator - +": -0.18
    "- - | demonstrative definite +": 0.08
    "- - | free_relative - +": -0.15
    "- - | free_relative - -": 0.26
    "- - | imperative - +": -0.1
    "- - | imperfect - +": -0.2
    "- - | imperfect - -": -0.12
    "- - | imperfect suffixed -": 0.15
    "- - | kana - +": -0.29
    "- - | name construct +": 0.09
    "- - | name construct -": -0.11
    "- - | name definite -": 0.19
    "- - | noun construct +": 0.17
    "- - | noun construct -": 0.21
    "- - | noun indefinite +": 0.13
    "- - | noun indefinite -": -0.22
    "- - | noun suffixed +": -0.3
    "- - | numeral construct +": -0.12
    "- - | numeral indefinite +": 0.12
    "- - | perfect - +": -0.3
    "- - | perfect - -": -0.18
    "- - | perfect suffixed +": 0.48
    "- - | perfect suffixed -": 0.07
    "- - | preposition - +": 0.36
    "- - | preposition - -": -0.15
    "- - | preposition suffixed +": 0.32
    "- - | pronoun definite +": -0.1
    "- - | pronoun definite -": 0.07
    "- - | punctuation - +": 0.16
    "- - | relative definite +": -0.09
    "adjective construct | - - +": -0.08
    "adjective construct | adjective indefinite +": 0.23
    "adjective construct | demonstrative definite +": 0.12
    "adjective construct | imperfect - +": 0.08
    "adjective construct | name definite +": -0.23
    "adjective construct | name definite -": 0.08
    "adjective construct | noun definite +": -0.27
    "adjective construct | noun indefinite +": -0.09
    "adjective construct | perfect - +": -0.08
    "adjective construct | perfect suffixed +": 0.07
    "adjective construct | preposition - +": 0.08
    "adjective construct | punctuation - +": -0.15
    "adjective definite | - - -": 0.1
    "adjective definite | adjective construct +": -0.05
    "adjective definite | adjective definite +": -0.14
    "adjective definite | adjective indefinite +": -0.23
    "adjective definite | adjective indefinite -": -0.06
    "adjective definite | adjective suffixed -": 0.1
    "adjective definite | adverb - +": 0.06
    "adjective definite | digits - +": -0.09
    "adjective definite | imperative - +": -0.07
    "adjective definite | imperfect - +": 0.22
    "adjective definite | imperfect - -": -0.19
    "adjective definite | imperfect suffixed +": -0.13
    "adjective definite | imperfect suffixed -": -0.11
    "adjective definite | inna - -": -0.24
    "adjective definite | inna suffixed +": 0.29
    "adjective definite | name construct +": -0.24
    "adjective definite | name definite +": 0.15
    "adjective definite | name definite -": -0.1
    "adjective definite | noun construct +": 0.07
    "adjective definite | noun definite +": 0.23
    "adjective definite | noun definite -": -0.16
    "adjective definite | noun indefinite +": -0.06
    "adjective definite | noun suffixed +": -0.22
    "adjective definite | noun suffixed -": 0.15
    "adjective definite | numeral indefinite +": 0.14
    "adjective definite | perfect - -": -0.07
    "adjective definite | perfect suffixed +": 0.07
    "adjective definite | preposition - +": 0.06
    "adjective definite | preposition suffixed +": -0.22
    "adjective definite | pronoun definite -": 0.08
    "adjective definite | relative definite +": -0.12
    "adjective definite | relative definite -": -0.08
    "adjective indefinite | - - +": 0.24
    "adjective indefinite | - - -": -0.09
    "adjective indefinite | adjective construct +": -0.15
    "adjective indefinite | adjective definite +": 0.07
    "adjective indefinite | adjective definite -": -0.1
    "adjective indefinite | adjective indefinite +": 0.34
    "adjective indefinite | adjective indefinite -": -0.19
    "adjective indefinite | adjective suffixed -": 0.1
    "adjective indefinite | demonstrative definite +": -0.15
    "adjective indefinite | demonstrative definite -": 0.06
    "adjective indefinite | digits - +": 0.21
    "adjective indefinite | free_relative - +": 0.18
    "adjective indefinite | free_relative - -": -0.1
    "adjective indefinite | imperative - +": 0.09
    "adjective indefinite | imperfect - +": -0.1
    "adjective indefinite | imperfect suffixed +": -0.14
    "adjective indefinite | imperfect suffixed -": 0.09
    "adjective indefinite | inna - +": -0.23
    "adjective indefinite | inna suffixed -": -0.12
    "adjective indefinite | kana - +": 0.15
    "adjective indefinite | kana - -": 0.07
    "adjective indefinite | name construct +": 0.06
    "adjective indefinite | name definite +": 0.26
    "adjective indefinite | noun definite +": 0.51
    "adjective indefinite | noun definite -": -0.29
    "adjective indefinite | noun indefinite +": -0.06
    "adjective indefinite | noun indefinite -": 0.33
    "adjective indefinite | noun suffixed +": 0.13
    "adjective indefinite | numeral indefinite +": -0.07
    "adjective indefinite | perfect - +": -0.1
    "adjective indefinite | perfect - -": -0.07
    "adjective indefinite | perfect suffixed +": 0.18
    "adjective indefinite | perfect suffixed -": -0.12
    "adjective indefinite | preposition - +": -0.23
    "adjective indefinite | preposition - -": -0.1
    "adjective indefinite | preposition suffixed +": -0.1
    "adjective indefinite | preposition suffixed -": 0.22
    "adjective indefinite | punctuation - +": -0.1
    "adjective suffixed | adjective indefinite +": 0.09
    "adjective suffixed | adjective suffixed -": 0.12
    "adjective suffixed | adverb - +": 0.07
    "adjective suffixed | inna - +": -0.07
    "adjective suffixed | noun construct +": -0.4
    "adjective suffixed | noun construct -": 0.07
    "adjective suffixed | noun definite +": -0.13
    "adjective suffixed | noun definite -": 0.18
    "adjective suffixed | noun indefinite +": 0.2
    "adjective suffixed | noun suffixed -": -0.15
    "adjective suffixed | perfect - -": -0.11
    "adjective suffixed | preposition - +": 0.14
    "adjective suffixed | punctuation - +": 0.09
    "adverb - | - - +": 0.18
    "adverb - | adjective construct +": 0.08
    "adverb - | adjective definite +": -0.25
    "adverb - | adjective indefinite +": 0.15
    "adverb - | adjective indefinite -": -0.06
    "adverb - | adverb - +": -0.06
    "adverb - | demonstrative definite +": -0.08
    "adverb - | demonstrative definite -": 0.09
    "adverb - | digits - +": 0.1
    "adverb - | free_relative - +": -0.09
    "adverb - | imperfect - +": 0.12
    "adverb - | imperfect suffixed +": 0.06
    "adverb - | inna suffixed +": -0.09
    "adverb - | kana - +": -0.08
    "adverb - | noun construct +": -0.23
    "adverb - | noun definite -": -0.06
    "adverb - | noun indefinite +": -0.06
    "adverb - | noun indefinite -": 0.16
    "adverb - | numeral definite +": -0.11
    "adverb - | perfect - -": -0.06
    "adverb - | preposition - +": 0.14
    "adverb - | preposition - -": 0.1
    "adverb - | preposition suffixed +": -0.08
    "adverb - | preposition suffixed -": -0.06
    "adverb - | punctuation - +": -0.06
    "coordinator - | - - +": 0.26
    "coordinator - | adjective construct +": 0.08
    "coordinator - | adjective indefinite +": -0.12
    "coordinator - | free_relative - +": 0.09
    "coordinator - | kana - +": 0.15
    "coordinator - | noun construct +": 0.07
    "coordinator - | noun construct -": 0.1
    "coordinator - | noun indefinite +": -0.19
    "coordinator - | noun suffixed +": 0.05
    "coordinator - | perfect - +": -0.14
    "coordinator - | perfect suffixed +": -0.21
    "coordinator - | preposition - +": -0.16
    "coordinator - | preposition suffixed +": 0.14
    "coordinator - | punctuation - +": 0.07
    "demonstrative definite | adjective construct +": -0.09
    "demonstrative definite | adjective definite +": 0.33
    "demonstrative definite | adverb - +": -0.15
    "demonstrative definite | imperfect - +": 0.12
    "demonstrative definite | inna - +": 0.12
    "demonstrative definite | name definite +": -0.09
    "demonstrative definite | noun construct +": 0.06
    "demonstrative definite | noun definite +": -0.24
    "demonstrative definite | noun indefinite +": 0.05
    "demonstrative definite | noun indefinite -": 0.12
    "demonstrative definite | preposition - +": -0.08
    "demonstrative definite | preposition - -": 0.06
    "demonstrative definite | preposition suffixed +": -0.14
    "digits - | adjective definite +": -0.07
    "digits - | adjective indefinite +": 0.05
    "digits - | imperative - +": 0.07
    "digits - | name definite +": -0.07
    "digits - | noun construct +": -0.08
    "digits - | noun definite +": 0.11
    "digits - | noun indefinite +": -0.05
    "digits - | noun indefinite -": -0.12
    "digits - | noun suffixed -": 0.08
    "digits - | numeral construct +": -0.05
    "digits - | perfect - +": 0.21
    "foreign definite | noun construct -": -0.06
    "foreign definite | noun indefinite -": 0.06
    "free_relative - | - - +": 0.17
    "free_relative - | adjective construct +": 0.07
    "free_relative - | adjective definite +": 0.13
    "free_relative - | adjective indefinite +": 0.07
    "free_relative - | coordinator - +": 0.31
    "free_relative - | demonstrative definite +": 0.09
    "free_relative - | digits - +": 0.09
    "free_relative - | imperfect - +": -0.34
    "free_relative - | imperfect suffixed +": -0.17
    "free_relative - | noun construct +": 0.35
    "free_relative - | noun construct -": -0.12
    "free_relative - | noun definite +": 0.13
    "free_relative - | noun suffixed +": 0.11
    "free_relative - | perfect - +": -0.61
    "free_relative - | perfect suffixed +": -0.24
    "free_relative - | preposition - +": 0.33
    "free_relative - | preposition suffixed +": 0.09
    "free_relative - | pronoun definite +": -0.1
    "imperative - | - - +": 0.15
    "imperative - | adjective indefinite +": 0.08
    "imperative - | digits - +": 0.07
    "imperative - | imperative - -": 0.07
    "imperative - | name definite +": -0.06
    "imperative - | noun construct +": 0.2
    "imperative - | noun indefinite +": -0.06
    "imperative - | noun suffixed +": -0.11
    "imperative - | perfect - +": -0.06
    "imperative - | perfect suffixed +": -0.19
    "imperative - | preposition - +": 0.14
    "imperative - | preposition suffixed +": -0.46
    "imperative - | punctuation - +": -0.17
    "imperative suffixed | punctuation - +": -0.07
    "imperfect - | - - -": -0.06
    "imperfect - | adjective construct +": -0.07
    "imperfect - | adjective definite +": -0.38
    "imperfect - | adjective indefinite +": -0.23
    "imperfect - | adjective indefinite -": 0.07
    "imperfect - | adjective suffixed +": 0.12
    "imperfect - | demonstrative definite +": 0.1
    "imperfect - | digits - +": -0.13
    "imperfect - | free_relative - +": 0.15
    "imperfect - | free_relative - -": -0.1
    "imperfect - | imperative - +": -0.15
    "imperfect - | imperfect - +": 0.07
    "imperfect - | imperfect - -": -0.1
    "imperfect - | inna - +": 0.12
    "imperfect - | inna - -": 0.08
    "imperfect - | inna suffixed +": -0.09
    "imperfect - | name construct +": -0.09
    "imperfect - | name definite -": 0.18
    "imperfect - | noun construct -": -0.2
    "imperfect - | noun definite +": -0.17
    "imperfect - | noun definite -": -0.1
    "imperfect - | noun indefinite +": 0.23
    "imperfect - | noun indefinite -": 0.19
    "imperfect - | noun suffixed +": -0.38
    "imperfect - | noun suffixed -": -0.18
    "imperfect - | numeral construct +": 0.1
    "imperfect - | numeral definite -": -0.09
    "imperfect - | numeral indefinite +": 0.12
    "imperfect - | perfect - +": 0.35
    "imperfect - | perfect - -": 0.33
    "imperfect - | preposition suffixed +": -0.12
    "imperfect - | pronoun definite +": 0.12
    "imperfect - | punctuation - +": 0.1
    "imperfect suffixed | - - +": 0.07
    "imperfect suffixed | - - -": 0.12
    "imperfect suffixed | adverb - +": -0.18
    "imperfect suffixed | free_relative - +": 0.17
    "imperfect suffixed | free_relative - -": -0.14
    "imperfect suffixed | inna - -": -0.12
    "imperfect suffixed | inna suffixed -": 0.09
    "imperfect suffixed | kana - +": 0.05
    "imperfect suffixed | name construct +": -0.08
    "imperfect suffixed | noun construct +": -0.05
    "imperfect suffixed | noun definite +": 0.06
    "imperfect suffixed | noun definite -": 0.14
    "imperfect suffixed | noun suffixed +": -0.09
    "imperfect suffixed | perfect - -": -0.06
    "imperfect suffixed | preposition - +": -0.26
    "imperfect suffixed | preposition - -": 0.14
    "imperfect suffixed | preposition suffixed +": 0.06
    "imperfect suffixed | pronoun definite -": -0.11
    "imperfect suffixed | punctuation - +": 0.06
    "inna - | adjective indefinite +": 0.06
    "inna - | adverb - +": -0.23
    "inna - | demonstrative definite +": -0.08
    "inna - | free_relative - +": -0.12
    "inna - | imperfect - +": 0.09
    "inna - | kana - +": 0.14
    "inna - | name definite +": -0.17
    "inna - | noun construct +": -0.12
    "inna - | noun indefinite +": 0.33
    "inna - | noun suffixed +": 0.14
    "inna - | numeral construct +": 0.08
    "inna - | perfect - +": 0.09
    "inna - | preposition - +": -0.05
    "inna - | preposition suffixed +": -0.27
    "inna suffixed | adjective construct +": 0.14
    "inna suffixed | adjective definite +": 0.08
    "inna suffixed | adverb - +": 0.07
    "inna suffixed | free_relative - -": -0.09
    "inna suffixed | kana - +": -0.07
    "inna suffixed | noun construct +": 0.05
    "inna suffixed | noun indefinite +": -0.08
    "inna suffixed | perfect - +": -0.38
    "inna suffixed | preposition - +": 0.07
    "kana - | adjective definite +": -0.07
    "kana - | adjective indefinite +": -0.14
    "kana - | adverb - +": -0.12
    "kana - | free_relative - +": -0.07
    "kana - | imperative - +": 0.16
    "kana - | imperfect - +": -0.15
    "kana - | name construct +": -0.09
    "kana - | name definite +": -0.1
    "kana - | noun construct +": -0.06
    "kana - | noun construct -": 0.12
    "kana - | noun indefinite +": 0.1
    "kana - | noun indefinite -": 0.15
    "kana - | perfect suffixed +": 0.07
    "kana - | preposition - +": 0.07
    "name construct | - - -": 0.07
    "name construct | adjective construct -": 0.09
    "name construct | adjective definite +": 0.1
    "name construct | adjective definite -": 0.08
    "name construct | digits - +": 0.09
    "name construct | kana - -": -0.08
    "name construct | name construct +": -0.16
    "name construct | name definite +": -0.15
    "name construct | noun construct +": -0.32
    "name construct | noun construct -": -0.05
    "name construct | noun definite +": 0.24
    "name construct | noun definite -": -0.14
    "name construct | noun indefinite +": 0.07
    "name construct | noun indefinite -": 0.2
    "name construct | noun suffixed +": 0.08
    "name construct | perfect - +": 0.08
    "name construct | preposition suffixed +": -0.15
    "name construct | punctuation - +": 0.36
    "name definite | - - +": 0.07
    "name definite | - - -": -0.09
    "name definite | adjective construct -": -0.17
    "name definite | adjective definite +": -0.17
    "name definite | adjective definite -": 0.12
    "name definite | adverb - +": -0.18
    "name definite | coordinator - +": 0.12
    "name definite | digits - +": -0.11
    "name definite | free_relative - -": 0.18
    "name definite | imperfect - -": 0.14
    "name definite | inna - +": -0.21
    "name definite | inna - -": 0.14
    "name definite | inna suffixed -": 0.12
    "name definite | kana - +": -0.07
    "name definite | kana - -": -0.07
    "name definite | name construct +": 0.47
    "name definite | name construct -": -0.12
    "name definite | name definite +": -0.51
    "name definite | name definite -": -0.17
    "name definite | noun definite +": -0.08
    "name definite | noun definite -": 0.07
    "name definite | noun indefinite +": 0.18
    "name definite | noun suffixed +": -0.11
    "name definite | noun suffixed -": -0.24
    "name definite | numeral indefinite +": 0.13
    "name definite | numeral indefinite -": 0.11
    "name definite | perfect - +": 0.14
    "name definite | perfect - -": 0.08
    "name definite | perfect suffixed +": 0.12
    "name definite | perfect suffixed -": -0.05
    "name definite | preposition - +": -0.1
    "name definite | preposition - -": 0.13
    "name definite | preposition suffixed +": 0.33
    "name definite | preposition suffixed -": -0.06
    "name definite | pronoun definite +": 0.07
    "name definite | pronoun definite -": -0.09
    "name definite | punctuation - +": -0.07
    "name definite | relative definite +": 0.12
    "noun construct | - - +": -0.53
    "noun construct | - - -": 0.07
    "noun construct | adjective construct +": -0.17
    "noun construct | adjective construct -": 0.1
    "noun construct | adjective indefinite +": 0.34
    "noun construct | adjective suffixed +": 0.15
    "noun construct | adverb - +": -0.12
    "noun construct | coordinator - +": 0.08
    "noun construct | demonstrative definite +": -0.17
    "noun construct | digits - +": -0.5
    "noun construct | free_relative - +": 0.1
    "noun construct | imperfect - -": -0.26
    "noun construct | imperfect suffixed +": -0.06
    "noun construct | inna - +": -0.39
    "noun construct | inna - -": 0.07
    "noun construct | kana - +": 0.1
    "noun construct | kana - -": 0.15
    "noun construct | name construct +": -0.05
    "noun construct | name definite +": -0.05
    "noun construct | name definite -": 0.16
    "noun construct | noun construct +": -0.07
    "noun construct | noun construct -": -0.16
    "noun construct | noun definite +": -0.26
    "noun construct | noun definite -": 0.27
    "noun construct | noun indefinite +": -0.09
    "noun construct | noun indefinite -": -0.15
    "noun construct | noun suffixed -": 0.14
    "noun construct | numeral construct +": -0.17
    "noun construct | numeral definite +": 0.11
    "noun construct | perfect - +": 0.06
    "noun construct | preposition - +": 0.25
    "noun construct | preposition - -": 0.06
    "noun construct | preposition suffixed -": 0.1
    "noun construct | pronoun definite -": 0.08
    "noun construct | punctuation - +": 0.07
    "noun definite | - - +": 0.52
    "noun definite | - - -": -0.15
    "noun definite | adjective construct +": 0.11
    "noun definite | adjective construct -": -0.14
    "noun definite | adjective definite +": -0.27
    "noun definite | adjective indefinite +": 0.11
    "noun definite | adjective indefinite -": 0.14
    "noun definite | adjective suffixed +": -0.07
    "noun definite | adjective suffixed -": -0.06
    "noun definite | adverb - +": 0.17
    "noun definite | adverb - -": -0.07
    "noun definite | coordinator - +": -0.15
    "noun definite | digits - +": 0.06
    "noun definite | free_relative - +": 0.19
    "noun definite | imperative - -": -0.09
    "noun definite | imperfect - +": -0.28
    "noun definite | imperfect - -": 0.31
    "noun definite | inna - -": 0.21
    "noun definite | inna suffixed +": -0.28
    "noun definite | inna suffixed -": -0.07
    "noun definite | kana - +": 0.06
    "noun definite | kana - -": -0.09
    "noun definite | name construct +": 0.06
    "noun definite | name construct -": 0.09
    "noun definite | name definite +": 0.16
    "noun definite | noun construct +": -0.26
    "noun definite | noun construct -": -0.07
    "noun definite | noun definite +": 0.12
    "noun definite | noun definite -": 0.14
    "noun definite | noun indefinite +": -0.17
    "noun definite | noun indefinite -": 0.07
    "noun definite | noun suffixed -": -0.11
    "noun definite | numeral indefinite +": 0.08
    "noun definite | perfect - -": 0.28
    "noun definite | perfect suffixed +": 0.11
    "noun definite | perfect suffixed -": -0.12
    "noun definite | preposition - +": -0.28
    "noun definite | preposition - -": -0.14
    "noun definite | preposition suffixed +": 0.28
    "noun definite | pronoun definite +": -0.06
    "noun definite | pronoun definite -": -0.08
    "noun definite | punctuation - +": -0.21
    "noun definite | relative definite +": 0.12
    "noun definite | relative definite -": 0.08
    "noun indefinite | - - +": 0.21
    "noun indefinite | - - -": -0.15
    "noun indefinite | adjective construct -": -0.06
    "noun indefinite | adjective definite +": 0.55
    "noun indefinite | adjective indefinite +": -0.3
    "noun indefinite | adjective indefinite -": 0.17
    "noun indefinite | adverb - +": -0.14
    "noun indefinite | coordinator - +": 0.09
    "noun indefinite | demonstrative definite +": 0.33
    "noun indefinite | demonstrative definite -": -0.07
    "noun indefinite | digits - +": 0.34
    "noun indefinite | free_relative - -": -0.27
    "noun indefinite | imperative - +": 0.14
    "noun indefinite | imperative - -": -0.23
    "noun indefinite | imperfect - +": 0.07
    "noun indefinite | imperfect - -": 0.15
    "noun indefinite | imperfect suffixed +": 0.06
    "noun indefinite | inna - +": 0.27
    "noun indefinite | inna - -": -0.39
    "noun indefinite | inna suffixed +": 0.27
    "noun indefinite | inna suffixed -": 0.07
    "noun indefinite | kana - +": -0.3
    "noun indefinite | kana - -": -0.23
    "noun indefinite | name construct +": 0.22
    "noun indefinite | name definite -": -0.19
    "noun indefinite | noun construct +": -0.17
    "noun indefinite | noun definite +": 0.27
    "noun indefinite | noun definite -": 0.1
    "noun indefinite | noun indefinite +": 0.51
    "noun indefinite | noun indefinite -": -0.17
    "noun indefinite | noun suffixed +": 0.51
    "noun indefinite | noun suffixed -": -0.17
    "noun indefinite | numeral construct +": 0.29
    "noun indefinite | numeral definite +": 0.22
    "noun indefinite | numeral indefinite +": -0.18
    "noun indefinite | numeral indefinite -": -0.12
    "noun indefinite | perfect - +": 0.23
    "noun indefinite | perfect - -": 0.07
    "noun indefinite | perfect suffixed +": -0.2
    "noun indefinite | perfect suffixed -": 0.16
    "noun indefinite | preposition - +": -0.15
    "noun indefinite | preposition suffixed +": -0.08
    "noun indefinite | preposition suffixed -": -0.16
    "noun indefinite | pronoun definite -": -0.05
    "noun indefinite | punctuation - +": -0.16
    "noun suffixed | - - +": -0.11
    "noun suffixed | - - -": -0.09
    "noun suffixed | adjective definite +": -0.12
    "noun suffixed | adjective definite -": 0.15
    "noun suffixed | adjective indefinite -": -0.08
    "noun suffixed | adverb - +": 0.17
    "noun suffixed | coordinator - +": -0.15
    "noun suffixed | demonstrative definite +": -0.09
    "noun suffixed | digits - +": -0.19
    "noun suffixed | free_relative - +": 0.21
    "noun suffixed | free_relative - -": -0.08
    "noun suffixed | imperative - +": -0.09
    "noun suffixed | imperfect - +": 0.2
    "noun suffixed | imperfect - -": -0.11
    "noun suffixed | imperfect suffixed +": 0.07
    "noun suffixed | inna - +": 0.12
    "noun suffixed | inna - -": 0.15
    "noun suffixed | kana - +": 0.13
    "noun suffixed | kana - -": 0.12
    "noun suffixed | noun construct +": -0.14
    "noun suffixed | noun construct -": -0.23
    "noun suffixed | noun definite +": -0.14
    "noun suffixed | noun definite -": -0.1
    "noun suffixed | noun indefinite +": 0.05
    "noun suffixed | noun indefinite -": 0.26
    "noun suffixed | noun suffixed +": 0.14
    "noun suffixed | noun suffixed -": 0.11
    "noun suffixed | numeral definite +": -0.08
    "noun suffixed | numeral indefinite +": -0.12
    "noun suffixed | perfect - +": 0.14
    "noun suffixed | perfect suffixed -": -0.09
    "noun suffixed | preposition - +": -0.11
    "noun suffixed | preposition suffixed +": 0.25
    "noun suffixed | relative definite +": -0.12
    "numeral construct | adjective construct +": 0.07
    "numeral construct | adjective definite +": -0.15
    "numeral construct | adjective indefinite +": -0.07
    "numeral construct | noun construct +": -0.15
    "numeral construct | noun definite +": 0.17
    "numeral construct | noun indefinite +": -0.47
    "numeral construct | noun suffixed +": 0.11
    "numeral construct | numeral construct +": -0.23
    "numeral construct | numeral construct -": 0.09
    "numeral construct | numeral indefinite +": 0.13
    "numeral construct | preposition - +": 0.06
    "numeral construct | punctuation - +": 0.11
    "numeral definite | adjective definite +": -0.12
    "numeral definite | adverb - +": -0.15
    "numeral definite | inna - +": 0.08
    "numeral definite | noun construct -": 0.07
    "numeral definite | noun definite +": 0.21
    "numeral definite | preposition - +": -0.07
    "numeral indefinite | adjective indefinite +": 0.18
    "numeral indefinite | imperative suffixed +": -0.16
    "numeral indefinite | imperfect - +": 0.06
    "numeral indefinite | name definite +": 0.18
    "numeral indefinite | noun construct +": 0.1
    "numeral indefinite | noun definite -": -0.08
    "numeral indefinite | noun indefinite +": 0.09
    "numeral indefinite | noun suffixed +": -0.07
    "numeral indefinite | numeral construct -": -0.09
    "numeral indefinite | numeral indefinite -": -0.13
    "numeral indefinite | perfect - +": 0.11
    "numeral indefinite | preposition - +": -0.1
    "numeral indefinite | pronoun definite -": 0.08
    "numeral indefinite | punctuation - +": -0.11
    "numeral suffixed | name definite +": 0.07
    "perfect - | - - +": 0.16
    "perfect - | - - -": 0.08
    "perfect - | adjective construct -": -0.13
    "perfect - | adjective definite +": -0.06
    "perfect - | adjective definite -": -0.11
    "perfect - | adjective indefinite +": 0.08
    "perfect - | demonstrative definite +": -0.15
    "perfect - | digits - +": -0.08
    "perfect - | free_relative - +": -0.08
    "perfect - | imperfect - +": 0.22
    "perfect - | imperfect - -": 0.24
    "perfect - | name definite +": -0.06
    "perfect - | noun construct +": -0.22
    "perfect - | noun definite +": 0.05
    "perfect - | noun indefinite -": 0.16
    "perfect - | noun suffixed -": -0.12
    "perfect - | numeral construct +": -0.16
    "perfect - | numeral construct -": -0.07
    "perfect - | numeral definite +": -0.07
    "perfect - | numeral indefinite +": 0.07
    "perfect - | numeral suffixed +": -0.11
    "perfect - | perfect - +": 0.3
    "perfect - | perfect - -": -0.32
    "perfect - | preposition suffixed +": -0.12
    "perfect - | punctuation - +": 0.18
    "perfect suffixed | - - +": -0.11
    "perfect suffixed | - - -": 0.18
    "perfect suffixed | adjective construct +": 0.09
    "perfect suffixed | adjective definite -": -0.1
    "perfect suffixed | adjective indefinite +": 0.12
    "perfect suffixed | adjective indefinite -": 0.07
    "perfect suffixed | adverb - +": 0.12
    "perfect suffixed | coordinator - +": -0.07
    "perfect suffixed | demonstrative definite +": 0.13
    "perfect suffixed | digits - +": 0.16
    "perfect suffixed | imperative suffixed +": -0.07
    "perfect suffixed | imperfect - +": -0.1
    "perfect suffixed | imperfect - -": -0.11
    "perfect suffixed | inna - +": 0.09
    "perfect suffixed | inna suffixed -": -0.17
    "perfect suffixed | name construct +": -0.1
    "perfect suffixed | name definite +": -0.05
    "perfect suffixed | name definite -": 0.07
    "perfect suffixed | noun construct -": 0.15
    "perfect suffixed | noun definite +": 0.06
    "perfect suffixed | noun definite -": -0.14
    "perfect suffixed | noun indefinite +": -0.1
    "perfect suffixed | noun suffixed +": -0.1
    "perfect suffixed | noun suffixed -": -0.08
    "perfect suffixed | preposition - +": 0.15
    "perfect suffixed | preposition suffixed +": -0.1
    "perfect suffixed | punctuation - +": 0.11
    "preposition - | - - -": -0.08
    "preposition - | adjective construct +": -0.16
    "preposition - | adjective definite -": 0.08
    "preposition - | adjective indefinite +": 0.22
    "preposition - | adverb - +": 0.06
    "preposition - | coordinator - +": -0.11
    "preposition - | demonstrative definite +": -0.21
    "preposition - | digits - +": 0.09
    "preposition - | free_relative - +": -0.32
    "preposition - | imperfect - +": 0.11
    "preposition - | imperfect suffixed +": 0.11
    "preposition - | inna - +": -0.19
    "preposition - | inna - -": 0.15
    "preposition - | name construct +": 0.06
    "preposition - | noun construct +": -0.12
    "preposition - | noun construct -": 0.2
    "preposition - | noun definite +": -0.32
    "preposition - | noun definite -": 0.08
    "preposition - | noun suffixed +": 0.14
    "preposition - | numeral definite +": 0.07
    "preposition - | preposition - +": 0.38
    "preposition - | preposition suffixed +": 0.16
    "preposition - | punctuation - +": 0.18
    "preposition suffixed | - - +": 0.15
    "preposition suffixed | - - -": -0.09
    "preposition suffixed | adjective construct +": -0.11
    "preposition suffixed | adjective definite +": -0.19
    "preposition suffixed | adjective definite -": 0.09
    "preposition suffixed | adjective indefinite +": -0.18
    "preposition suffixed | adjective indefinite -": 0.09
    "preposition suffixed | coordinator - +": -0.13
    "preposition suffixed | demonstrative definite +": 0.09
    "preposition suffixed | digits - +": 0.07
    "preposition suffixed | free_relative - +": 0.08
    "preposition suffixed | imperfect - +": -0.06
    "preposition suffixed | imperfect - -": 0.11
    "preposition suffixed | inna - +": 0.16
    "preposition suffixed | name definite +": 0.15
    "preposition suffixed | name definite -": 0.07
    "preposition suffixed | noun construct +": -0.11
    "preposition suffixed | noun definite +": 0.1
    "preposition suffixed | noun definite -": -0.19
    "preposition suffixed | noun indefinite +": 0.1
    "preposition suffixed | noun indefinite -": 0.06
    "preposition suffixed | noun suffixed -": -0.07
    "preposition suffixed | numeral definite +": -0.12
    "preposition suffixed | perfect - +": 0.22
    "preposition suffixed | preposition - +": -0.2
    "preposition suffixed | preposition suffixed +": 0.05
    "preposition suffixed | punctuation - +": -0.12
    "pronoun definite | adjective construct +": 0.17
    "pronoun definite | adjective indefinite +": -0.24
    "pronoun definite | imperfect - +": -0.13
    "pronoun definite | imperfect - -": -0.15
    "pronoun definite | name definite +": -0.06
    "pronoun definite | noun construct +": -0.18
    "pronoun definite | noun indefinite +": -0.23
    "pronoun definite | noun suffixed +": 0.23
    "pronoun definite | numeral construct +": -0.09
    "pronoun definite | perfect - +": 0.32
    "pronoun definite | perfect - -": 0.08
    "punctuation - | - - +": -0.52
    "punctuation - | adjective construct +": 0.14
    "punctuation - | adjective construct -": 0.17
    "punctuation - | adjective definite +": -0.07
    "punctuation - | adjective indefinite +": -0.09
    "punctuation - | adjective indefinite -": 0.12
    "punctuation - | adjective suffixed +": -0.05
    "punctuation - | adjective suffixed -": -0.15
    "punctuation - | adverb - +": 0.29
    "punctuation - | coordinator - +": -0.08
    "punctuation - | free_relative - -": 0.07
    "punctuation - | imperative - +": -0.19
    "punctuation - | imperfect - +": 0.15
    "punctuation - | imperfect - -": 0.09
    "punctuation - | imperfect suffixed +": -0.07
    "punctuation - | inna - +": 0.14
    "punctuation - | inna - -": -0.19
    "punctuation - | name construct +": 0.23
    "punctuation - | name construct -": 0.15
    "punctuation - | name definite +": 0.1
    "punctuation - | name definite -": 0.06
    "punctuation - | noun construct +": 0.11
    "punctuation - | noun construct -": -0.13
    "punctuation - | noun definite -": 0.12
    "punctuation - | noun indefinite +": -0.07
    "punctuation - | noun indefinite -": 0.12
    "punctuation - | noun suffixed -": 0.1
    "punctuation - | perfect - +": 0.17
    "punctuation - | perfect - -": -0.22
    "punctuation - | perfect suffixed -": 0.06
    "punctuation - | preposition - +": -0.19
    "punctuation - | pronoun definite +": -0.14
    "punctuation - | pronoun definite -": -0.16
    "relative definite | adjective indefinite +": 0.13
    "relative definite | imperfect - +": -0.42
    "relative definite | imperfect suffixed +": 0.13
    "relative definite | kana - +": 0.15
    "relative definite | name definite +": -0.08
    "relative definite | noun construct +": -0.07
    "relative definite | noun construct -": 0.06
    "relative definite | noun indefinite +": 0.26
    "relative definite | noun suffixed +": 0.14
    "relative definite | numeral suffixed +": 0.07
    "relative definite | perfect - +": -0.17
    "relative definite | perfect suffixed +": -0.32
  "typed reading rarity":
    "accepted": 0.11
    "rare": -0.13
    "spelling": 1.13
  "typed word rarity":
    "accepted": -0.62
    "accepted confusion": -0.62
    "rare": -0.16
    "rare confusion": -0.44
    "rare letters": 0.28
    "spelling": -1.01
    "spelling confusion": -0.63
    "spelling letters": -0.38
  "word frame tag Person":
    "- coordinator -": -0.07
    "- free_relative -": 0.1
    "- imperative 2": 0.29
    "- imperfect 1": 0.17
    "- imperfect 2": -0.44
    "- inna -": -0.15
    "- name -": 0.15
    "- noun -": -0.08
    "- numeral -": -0.16
    "- perfect 1": -0.06
    "- perfect 2": -0.15
    "- preposition -": -0.08
    "- pronoun 1": -0.23
    "impersonal adjective -": 0.19
    "impersonal imperative 2": 0.09
    "impersonal imperfect 3": -0.18
    "impersonal noun -": 0.07
    "impersonal perfect 1": 0.31
    "impersonal perfect 3": -0.62
    "kana kana 1": -0.14
    "kana kana 2": 0.2
    "kana kana 3": -0.14
    "measuring adjective -": 0.14
    "measuring imperfect 1": 0.08
    "measuring imperfect 2": -0.09
    "measuring perfect 1": 0.23
    "measuring perfect 3": 0.29
    "passive imperfect 1": 0.72
    "passive imperfect 3": -0.2
    "passive perfect 1": 0.1
    "passive perfect 3": -0.05
    "reporting adjective -": -0.05
    "reporting imperfect 1": -0.21
    "reporting imperfect 2": -0.17
    "reporting imperfect 3": 0.1
    "reporting perfect 1": -0.41
    "reporting perfect 2": -0.17
    "reporting perfect 3": -0.07
    "saying imperfect 2": -0.14
    "saying imperfect 3": 0.46
    "saying noun -": 0.16
    "saying perfect 1": -0.31
    "saying perfect 2": 0.28
    "saying perfect 3": -0.09
    "seldom_transitive adjective -": 0.43
    "seldom_transitive imperative 2": -0.09
    "seldom_transitive imperfect 2": -0.23
    "seldom_transitive imperfect 3": -0.38
    "seldom_transitive noun -": 0.24
    "seldom_transitive perfect 1": 0.15
    "seldom_transitive perfect 2": -0.29
    "seldom_transitive perfect 3": -0.36
    "takes_object imperative 2": -0.3
    "takes_object imperfect 1": 0.12
    "takes_object imperfect 2": 0.17
    "takes_object imperfect 3": 0.15
    "takes_object perfect 3": 0.33
    "two_objects adjective -": 0.27
    "two_objects noun -": -0.13
    "two_objects perfect 1": -0.14
    "two_objects perfect 3": 0.23
  "word lemma Voice":
    "آسَفَ Act": 0.09
    "آسِف -": -0.09
    "آلَمَ Act": -0.08
    "آلَمَ Pass": 0.08
    "آمَنَ Act": -0.08
    "آن -": 0.34
    "أَب -": -0.21
    "أَبِيه -": 0.11
    "أَبْلَغَ Act": 0.11
    "أَبْلَغَ Pass": -0.15
    "أَتَمَّ Act": -0.13
    "أَتْقَنَ Pass": -0.07
    "أَثَر -": -0.06
    "أَثَّ Act": -0.08
    "أَثِمَ Act": -0.08
    "أَجَابَ Act": -0.16
    "أَجَلّ -": 0.11
    "أَجَّلَ Act": 0.07
    "أَجَّلَ Pass": -0.07
    "أَجْرَى Act": 0.05
    "أَجْرَى Pass": -0.05
    "أَجْل -": -0.11
    "أَجْوَف -": 0.17
    "أَحَبَّ Act": -0.14
    "أَحَبّ -": 0.14
    "أَحَدَّ Act": -0.07
    "أَحَلَّ Act": -0.05
    "أَحْدَث -": 0.07
    "أَحْدَثَ Act": -0.09
    "أَخ -": -0.1
    "أَخَذَ Act": -0.11
    "أَخِي -": 0.1
    "أَخْبَرَ Act": -0.1
    "أَخْذ -": 0.12
    "أَدَاء -": -0.07
    "أَدْخَلَ Act": 0.05
    "أَدْخَلَ Pass": -0.07
    "أَدْرَى Pass": 0.08
    "أَدْلَى Act": -0.14
    "أَذِنَ Act": -0.08
    "أَرَادَ Act": -0.14
    "أَرَادَ Pass": 0.2
    "أَرْجَاء -": -0.07
    "أَرْض -": 0.06
    "أَرْضِيّ -": -0.06
    "أَرْوَاق -": -0.07
    "أَزْوَر -": 0.17
    "أَسَاس -": -0.06
    "أَسَاسًا -": 0.06
    "أَسَّ Act": -0.07
    "أَسَّسَ Act": 0.16
    "أَسَّسَ Pass": -0.16
    "أَسْعَدَ Act": 0.1
    "أَسْلَمَ -": 0.07
    "أَسْمَى -": -0.07
    "أَشْكَلَ Act": -0.15
    "أَشْهَدَ Act": -0.15
    "أَصَرَّ Act": 0.08
    "أَصْبَحَ Act": -0.14
    "أَصْبَحَ Pass": 0.11
    "أَصْل -": -0.2
    "أَضَافَ Act": -0.09
    "أَطَلَّ Act": -0.13
    "أَطَلَّ Pass": 0.07
    "أَطْلَقَ Act": 0.32
    "أَطْلَقَ Pass": -0.19
    "أَظْهَر -": -0.07
    "أَظْهَرَ Act": 0.09
    "أَعَادَ Pass": -0.1
    "أَعَدَّ Act": 0.12
    "أَعَدَّ Pass": -0.15
    "أَعْتَقَ Act": -0.07
    "أَعْرَف -": 0.17
    "أَعْطَبَ Act": 0.07
    "أَعْطَبَ Pass": -0.07
    "أَعْلَم -": 0.18
    "أَعْلَمَ Act": -0.11
    "أَعْلَنَ Act": 0.15
    "أَعْلَنَ Pass": -0.15
    "أَعْمَر -": 0.18
    "أَعْمَرَ Act": -0.15
    "أَعْمَلَ Act": 0.15
    "أَعْمَى -": 0.17
    "أَعْمَى Act": -0.17
    "أَغْلَب -": 0.12
    "أَغْنَى Act": -0.14
    "أَفَادَ Pass": -0.05
    "أَفَرَ Act": -0.07
    "أَفْرَجَ Act": 0.07
    "أَفْرَدَ Pass": -0.27
    "أَفْضَلَ Act": 0.33
    "أَقْوَى -": 0.07
    "أَكْبَر -": -0.13
    "أَكْبَرَ Act": 0.13
    "أَكْل -": -0.13
    "أَلَّا -": 0.21
    "أَلِفَ Pass": -0.07
    "أَلْزَمَ Act": -0.08
    "أَلْفِين -": 0.07
    "أَلْقَى Act": 0.07
    "أَمَاهَ Act": -0.07
    "أَمَة -": -0.28
    "أَمَرّ -": 0.13
    "أَمَّ Act": 0.08
    "أَمَّ Pass": -0.09
    "أَمَّنَ Act": 0.08
    "أَمِنَ Act": -0.14
    "أَمْ -": 0.09
    "أَمْر -": -0.21
    "أَمْس -": 0.08
    "أَمْسِ -": -0.11
    "أَمْكَنَ Act": -0.17
    "أَمْكَنَ Pass": 0.09
    "أَمْنَى Act": -0.11
    "أَنَا -": -0.1
    "أَنَّ -": 0.14
    "أَنْ -": -0.09
    "أَنْشَأَ Act": 0.15
    "أَنْشَأَ Pass": -0.26
    "أَنْفَقَ Act": -0.08
    "أَنْكَرَ Pass": -0.06
    "أَنْهَى Act": 0.06
    "أَهَمّ -": -0.09
    "أَهَّلَ Act": 0.14
    "أَهْدَرَ Act": -0.17
    "أَهْل -": -0.13
    "أَهْلَكَ Pass": -0.12
    "أَوَّلًا -": -0.15
    "أَوَّلَ Act": -0.06
    "أَوْجَدَ Act": 0.08
    "أَوْجَه -": 0.07
    "أَوْدَى Act": -0.07
    "أَوْسَعَ Act": 0.12
    "أَوْضَحَ Act": -0.45
    "أَوْفَى Act": 0.09
    "أَوْقَفَ Act": 0.1
    "أَوْقَفَ Pass": -0.07
    "أَوْلَى -": -0.13
    "أَوْلَى Act": 0.06
    "أَوْلَى Pass": 0.09
    "أَيَا -": 0.07
    "أَيَّمَا -": 0.08
    "أَيُّمَا -": -0.08
    "أَيّ -": 0.39
    "أَيْ -": -0.43
    "أَيْض -": 0.41
    "أَيْضًا -": -0.41
    "أُذُن -": 0.08
    "أُسْتُرَالِيّ -": 0.07
    "أُسْتُرَالْيَا -": -0.07
    "أُمَيَّة -": -0.15
    "أُمَّة -": 0.18
    "أُمِّيَّة -": 0.15
    "أُمّ -": -0.16
    "أُودِي -": 0.07
    "أُورُوبِي -": -0.23
    "أُورُوبِّيّ -": 0.23
    "إِبِل -": -0.4
    "إِبْل -": 0.36
    "إِدْوَارْدُو -": 0.07
    "إِذَا -": -0.22
    "إِذَنْ -": 0.22
    "إِسْبَانِيَا -": -0.09
    "إِسْبَانِيّ -": 0.09
    "إِسْكَنْدَرُون -": 0.09
    "إِسْلَام -": -0.1
    "إِكْسْتَر -": 0.1
    "إِنَّ -": 0.28
    "إِنْ -": -0.28
    "إِنْتَرْنِت -": 0.06
    "إِنْتِرْنِت -": -0.06
    "إِنْس -": 0.15
    "إِنْسَان -": 0.08
    "إِنْسِيّ -": -0.15
    "إِنْكْلِيزِيَّة -": -0.12
    "إِنْكْلِيزِيّ -": 0.12
    "الْآنَ -": -0.35
    "اِبْن -": -0.34
    "اِتَّبَعَ Act": 0.1
    "اِتَّهَمَ Act": 0.17
    "اِتَّهَمَ Pass": -0.17
    "اِثْنَانِ -": -0.12
    "اِثْنَيْن -": 0.12
    "اِجْتَهَدَ Act": -0.07
    "اِجْتَهَدَ Pass": 0.07
    "اِحْتَكَّ Act": 0.08
    "اِحْتَلَّ Act": 0.07
    "اِحْتَلَّ Pass": -0.07
    "اِحْتَمَلَ Act": -0.16
    "اِحْتَمَلَ Pass": 0.16
    "اِخْتَارَ Act": -0.23
    "اِخْتَارَ Pass": 0.21
    "اِخْتَتَمَ Act": 0.07
    "اِخْتَتَمَ Pass": -0.07
    "اِدَّعَى Pass": -0.05
    "اِسْتَأْذَنَ Act": -0.11
    "اِسْتَأْمَنَ Pass": -0.15
    "اِسْتَبَدَّ Act": -0.11
    "اِسْتَبَدَّ Pass": 0.08
    "اِسْتَبْدَلَ Act": 0.07
    "اِسْتَبْدَلَ Pass": -0.07
    "اِسْتَبْرَأَ Act": -0.21
    "اِسْتَبْعَدَ Act": 0.11
    "اِسْتَبْعَدَ Pass": -0.11
    "اِسْتَحْدَثَ Act": 0.07
    "اِسْتَحْدَثَ Pass": -0.07
    "اِسْتَخْدَمَ Act": 0.18
    "اِسْتَخْدَمَ Pass": -0.18
    "اِسْتَدْرَجَ Act": 0.08
    "اِسْتَدْرَجَ Pass": -0.08
    "اِسْتَهْدَفَ Act": 0.07
    "اِسْتَهْدَفَ Pass": -0.07
    "اِسْم -": -0.08
    "اِشْتَبَهَ Act": -0.08
    "اِشْتَرَى Act": -0.16
    "اِشْتَرَى Pass": 0.07
    "اِشْتَهَرَ Act": 0.29
    "اِشْتَهَرَ Pass": -0.29
    "اِعْتَبَرَ Act": 0.39
    "اِعْتَبَرَ Pass": -0.34
    "اِعْتَدَى Pass": 0.08
    "اِعْتَدَّ Act": -0.15
    "اِفْتَتَحَ Act": 0.14
    "اِفْتَتَحَ Pass": -0.14
    "اِفْتَقَدَ Act": 0.07
    "اِفْتَقَدَ Pass": -0.07
    "اِكْتَشَفَ Act": 0.07
    "اِلْتَفَتَ Act": 0.15
    "اِلْتَفَتَ Pass": -0.15
    "اِنْتَزَعَ Act": 0.25
    "اِنْتَزَعَ Pass": -0.25
    "اِنْعَقَدَ Act": -0.12
    "اِهْتَمَّ Act": -0.09
    "بَارَ Act": -0.08
    "بَارُون -": 0.07
    "بَارِي -": -0.07
    "بَاسِم -": 0.08
    "بَاعَ Act": -0.13
    "بَاهَ Act": -0.09
    "بَتَات -": 0.08
    "بَتَاتًا -": -0.08
    "بَتَّة -": 0.14
    "بَثَّ Act": 0.08
    "بَثَّ Pass": -0.14
    "بَثّ -": 0.06
    "بَحْرَيْن -": -0.06
    "بَدَل -": -0.12
    "بَرُدَ Act": 0.07
    "بَرِيَّة -": 0.07
    "بَرِّيّ -": -0.07
    "بَرّ -": 0.21
    "بَرْء -": 0.16
    "بَرْد -": 0.09
    "بَرْهَنَ Act": 0.11
    "بَشَّرَ Act": -0.06
    "بَطَالَة -": -0.1
    "بَعَثَ Act": -0.2
    "بَعَّ Act": 0.13
    "بَعَّضَ Pass": -0.1
    "بَعُدَ Act": -0.11
    "بَعْث -": 0.13
    "بَعْدَ -": 0.06
    "بَعْدُ -": -0.12
    "بَقِيَ Act": -0.09
    "بَلَد -": 0.07
    "بَلَدِيَّة -": -0.11
    "بَلَدِيّ -": 0.11
    "بَلِيّ -": -0.12
    "بَلْدَة -": -0.07
    "بَنَّاء -": 0.07
    "بَهَزَ Act": 0.08
    "بَهْز -": -0.27
    "بَوَّرَ Act": 0.08
    "بَيَّنَ Act": 0.09
    "بَيْنَ -": -0.08
    "بُرْء -": -0.16
    "بُعْد -": 0.14
    "بُنَي -": -0.1
    "بُنّ -": 0.16
    "بِ -": 0.07
    "بِرّ -": -0.17
    "بِطَاقَة -": -0.06
    "بِطَالَة -": 0.1
    "بِلِّي -": 0.08
    "بِن -": 0.19
    "بِنَاء -": -0.07
    "بِنْت -": 0.08
    "بِي -": -0.23
    "بِيب -": 0.07
    "بِيَانُو -": -0.07
    "بْرُوفِيسُور -": 0.15
    "بْيُونْغ -": 0.09
    "تَأَمَّلَ Act": 0.14
    "تَأَمَّلَ Pass": -0.14
    "تَبَادَلَ Act": 0.07
    "تَبَادُل -": -0.09
    "تَبِعَة -": -0.07
    "تَتَمَّرَ Act": -0.14
    "تَجَاوَزَ Act": 0.12
    "تَجَاوُز -": -0.08
    "تَجَلَّلَ Act": 0.07
    "تَحَاوَرَ Act": -0.13
    "تَحَدَّثَ Act": -0.06
    "تَحَدَّدَ Act": 0.06
    "تَحَدُّث -": 0.09
    "تَحَسَّبَ -": -0.07
    "تَحَقَّقَ Act": 0.06
    "تَحَقَّقَ Pass": -0.13
    "تَحَقُّق -": 0.11
    "تَحَمَّلَ Act": 0.09
    "تَحَمُّل -": -0.07
    "تَحْتَ -": 0.14
    "تَخَلُّص -": 0.07
    "تَدَوَّرَ Act": 0.09
    "تَرَافَقَ -": -0.06
    "تَرَافَقَ Act": 0.07
    "تَرَتَّبَ Act": 0.14
    "تَرَكَ -": -0.12
    "تَرَكَ Act": 0.18
    "تَرْجَمَ Act": 0.15
    "تَرْجَمَ Pass": -0.15
    "تَرْك -": -0.2
    "تَزَبَّبَ Act": -0.14
    "تَسَلَّمَ Act": -0.07
    "تَسَلُّم -": 0.07
    "تَشَارَكَ Act": -0.07
    "تَشَبُّه -": 0.07
    "تَصَوَّرَ Act": 0.14
    "تَصَوَّرَ Pass": -0.14
    "تَطَابُق -": 0.07
    "تَطَوَّرَ Act": -0.08
    "تَطَوُّر -": 0.07
    "تَعَاقُب -": 0.06
    "تَعَاوَنَ Act": -0.08
    "تَعَب -": -0.17
    "تَعَرَّضَ Act": -0.06
    "تَعَرَّفَ Act": -0.07
    "تَعَرُّض -": 0.06
    "تَعَطُّل -": -0.09
    "تَعْب -": 0.17
    "تَفَاعُلِيَّة -": -0.05
    "تَفَاعُلِيّ -": 0.05
    "تَفَرُّد -": 0.17
    "تَقَبَّلَ Act": -0.07
    "تَقَدَّمَ -": -0.15
    "تَقَدُّم -": 0.08
    "تَقَرَّرَ Act": 0.07
    "تَقَلَّدَ Act": 0.16
    "تَقِيّ -": 0.08
    "تَقْرِيب -": 0.08
    "تَقْرِيبًا -": -0.08
    "تَكَّ Act": 0.1
    "تَلِفَ Act": -0.07
    "تَمَاثُل -": -0.07
    "تَمَثَّلَ Act": 0.14
    "تَمَيُّز -": 0.07
    "تَمَّ Act": 0.13
    "تَنَاوَلَ Act": -0.15
    "تَنَاوُل -": 0.15
    "تَنَعُّل -": 0.07
    "تَنُوفَة -": -0.06
    "تَوَفَّى Pass": -0.15
    "تَوَقَّفَ Act": -0.09
    "تَوَّجَ Act": 0.07
    "تَوَّجَ Pass": -0.07
    "ثَبَتَ Act": -0.1
    "ثَبَّتَ Act": 0.1
    "ثَعْلَب -": 0.14
    "ثَعْلَبَة -": -0.14
    "جَان -": -0.09
    "جَثَمَ Act": -0.11
    "جَثَمَ Pass": 0.11
    "جَدَا Act": 0.07
    "جَدّ -": -0.2
    "جَدْي -": 0.06
    "جَرْبَا -": -0.1
    "جَزَر -": 0.09
    "جَزَمَ Act": -0.08
    "جَزَّأَ Act": 0.46
    "جَزِيرَة -": -0.09
    "جَعَلَ Act": -0.14
    "جَعْل -": 0.09
    "جَلَّ Act": 0.09
    "جَلَّلَ Act": 0.15
    "جَلَّلَ Pass": -0.25
    "جَمَل -": -0.27
    "جَنِين -": -0.22
    "جَهْد -": 0.15
    "جَوَّزَ Act": -0.11
    "جَوِيَ Act": 0.09
    "جَوْز -": 0.11
    "جَوْف -": -0.17
    "جُغْرَافِيَا -": 0.06
    "جُغْرَافِيّ -": -0.06
    "جُمْلَة -": 0.32
    "جُمْلَةً -": -0.06
    "جُنْدُول -": 0.17
    "جُهْد -": -0.15
    "جُونْقَلِي -": 0.07
    "جِدًّا -": -0.1
    "جِدِّيَّة -": -0.07
    "جِدِّيّ -": 0.12
    "جِدّ -": 0.12
    "جِنِين -": 0.22
    "حَادِي -": 0.07
    "حَادّ -": -0.07
    "حَارِث -": 0.06
    "حَارِثَة -": -0.06
    "حَافَة -": 0.1
    "حَافَّة -": -0.1
    "حَاكَمَ Act": 0.14
    "حَاكِم -": -0.14
    "حَال -": -0.09
    "حَالِك -": 0.09
    "حَاوَرَ Act": 0.09
    "حَتَكَ Act": -0.08
    "حَجّ -": -0.12
    "حَدَث -": 0.18
    "حَدَثَ Act": 0.15
    "حَدَّثَ Act": -0.3
    "حَدَّدَ Act": -0.1
    "حَذَفَ Act": 0.07
    "حَذْف -": -0.07
    "حَرَصَ Act": -0.09
    "حَرَمَ Act": 0.15
    "حَرَمَ Pass": -0.08
    "حَرَّة -": -0.1
    "حَرَّمَ Act": 0.1
    "حَرَّمَ Pass": -0.14
    "حَرِب -": 0.07
    "حَرِصَ Act": 0.09
    "حَرِيّ -": 0.12
    "حَرّ -": 0.17
    "حَرْبِيّ -": -0.05
    "حَرْف -": 0.15
    "حَزَنَ Act": 0.07
    "حَزِنَ Act": -0.12
    "حَسَب -": -0.07
    "حَسَن -": -0.07
    "حَسَّنَ Act": -0.07
    "حَسِبَ Act": 0.12
    "حَصَاد -": -0.08
    "حَضَر -": 0.09
    "حَضَرَ Act": -0.17
    "حَضَرَ Pass": 0.09
    "حَقَّقَ Act": -0.12
    "حَقَّقَ Pass": 0.08
    "حَكَمَ -": -0.07
    "حَكَمَ Act": 0.09
    "حَلَفَ Act": -0.26
    "حَلَفَ Pass": 0.12
    "حَلَّ Act": 0.05
    "حَلّ -": 0.12
    "حَمَام -": 0.07
    "حَمَل -": -0.07
    "حَمَلَ Act": -0.09
    "حَمَى Act": 0.07
    "حَمَّام -": -0.07
    "حَمَّة -": 0.09
    "حَمَّلَ Act": 0.08
    "حَمْل -": 0.07
    "حَنِثَ Act": -0.28
    "حَنِثَ Pass": 0.15
    "حَيَاتِيّ -": 0.07
    "حَيَّا Act": 0.1
    "حَيَّة -": -0.09
    "حَيّ -": -0.06
    "حُرِّيَّة -": -0.12
    "حُكْم -": -0.07
    "حُمَّى -": -0.07
    "حِجَا -": 0.08
    "حِدَة -": 0.1
    "حِدَّة -": -0.1
    "حِرْفَة -": -0.15
    "حِصَاد -": 0.08
    "حِفَاظ -": 0.08
    "حِكَّة -": 0.08
    "حِلّ -": -0.05
    "حِلْف -": 0.15
    "حِلْيَة -": -0.12
    "خَالِع -": 0.08
    "خَدَعَ Act": -0.07
    "خَدَعَ Pass": 0.07
    "خَرَجَ Act": -0.12
    "خَرْج -": 0.18
    "خَطَّاب -": -0.05
    "خَطَّطَ Act": 0.06
    "خَطَّطَ Pass": -0.06
    "خَفَّ Act": 0.07
    "خَلَا Act": 0.11
    "خَلَا Pass": 0.12
    "خَلَف -": -0.07
    "خَلَفَ Act": -0.1
    "خَلَّصَ Act": -0.07
    "خَلَّفَ Act": 0.09
    "خَلَّفَ Pass": 0.06
    "خَلَّى Act": -0.21
    "خَلَّى Pass": -0.05
    "خَلِيَّة -": 0.12
    "خَلِيّ -": 0.09
    "خَلْع -": 0.23
    "خَلْق -": 0.18
    "خَلْوَة -": -0.11
    "خَنَقَ Act": -0.15
    "خَنْق -": 0.15
    "خَيَّلَ Act": 0.1
    "خَيْل -": -0.1
    "خُطْبَة -": -0.07
    "خُفّ -": -0.15
    "خُلُق -": -0.14
    "خُلْع -": -0.23
    "خِطَاب -": 0.11
    "خِطْبَة -": 0.07
    "دَا -": 0.09
    "دَار -": -0.12
    "دَانْيِيل -": 0.07
    "دَخَلَ Act": -0.2
    "دَخْل -": 0.17
    "دَرَى Act": -0.08
    "دَعَا Act": -0.14
    "دَعَا Pass": 0.18
    "دَفَعَ Act": 0.09
    "دَفَعَ Pass": -0.1
    "دَفْع -": -0.08
    "دَمَّرَ Act": 0.14
    "دَمَّرَ Pass": -0.14
    "دَوْرِيَّة -": -0.07
    "دَوْرِيّ -": 0.07
    "دَوْلِيّ -": 0.08
    "دَيْن -": 0.08
    "دُبُر -": -0.11
    "دُبْر -": 0.11
    "دُخَان -": 0.07
    "دُرّ -": 0.12
    "دُونَ -": -0.08
    "دُوَلِيّ -": -0.08
    "دِرْهَم -": -0.12
    "دِين -": -0.08
    "دِيَة -": -0.09
    "ذَات -": -0.1
    "ذَكَرَ Act": 0.07
    "ذَكَّرَ Act": 0.08
    "ذَمِيَ Act": 0.07
    "ذَمّ -": 0.08
    "ذَهَب -": 0.09
    "ذَهَبَ Pass": -0.15
    "ذُو -": 0.1
    "ذِمِّيّ -": -0.14
    "رَأَسَ Act": -0.17
    "رَأَى Act": 0.07
    "رَأَى Pass": -0.07
    "رَأْس -": 0.17
    "رَاجِحِي -": -0.14
    "رَاجِحِيّ -": 0.05
    "رَانَ Act": 0.11
    "رَبَطَ Act": 0.07
    "رَبْط -": -0.07
    "رَتَّبَ Act": -0.15
    "رَجَا -": 0.07
    "رَجَعَ Act": -0.11
    "رَجَعَ Pass": 0.09
    "رَجُل -": 0.05
    "رَحِم -": 0.08
    "رَحِمَ Act": -0.08
    "رَسَمَ Act": 0.13
    "رَسَمَ Pass": -0.09
    "رَسْمِيًّا -": -0.13
    "رَسْمِيّ -": 0.13
    "رَشَد -": 0.27
    "رَضِيَ Act": -0.12
    "رَضّ -": 0.12
    "رَطْب -": 0.07
    "رَفَضَ Act": 0.06
    "رَفَعَ Act": 0.11
    "رَفَعَ Pass": -0.14
    "رَفْض -": -0.06
    "رَقِيَ Act": 0.06
    "رَقِيَ Pass": -0.06
    "رَكَّ Act": 0.09
    "رَكَّبَ Act": 0.1
    "رَكُوب -": 0.08
    "رَكِبَ Act": -0.1
    "رَكِنَ Act": 0.09
    "رَمَى Act": -0.11
    "رَمَّ Act": 0.09
    "رَنَا Act": -0.15
    "رَهَنَ Act": -0.11
    "رَوْق -": 0.07
    "رَيَّا -": 0.07
    "رَيَّان -": 0.09
    "رُشْد -": -0.27
    "رُطَب -": -0.14
    "رُكُوب -": -0.08
    "رُكْن -": -0.09
    "رُوحَانِيَّة -": -0.06
    "رُوحَانِيّ -": 0.06
    "رُوسِيَا -": -0.13
    "رُوسِيّ -": 0.16
    "رِجْل -": -0.17
    "رِيَان -": -0.09
    "زَارَ Act": -0.29
    "زَبَّبَ Act": 0.09
    "زَجَّاج -": -0.07
    "زَرَعَ -": -0.07
    "زَرَى Act": 0.15
    "زَرْع -": 0.09
    "زَعَمَ Act": 0.06
    "زَعَمَ Pass": -0.06
    "زَوَّجَ Act": -0.1
    "زَوْج -": 0.07
    "زَيْنَة -": 0.09
    "زُجّ -": 0.07
    "زُوكَرْبِيرْغ -": 0.14
    "زِينَة -": -0.09
    "سَابِر -": -0.07
    "سَافَرَ Act": -0.11
    "سَافِر -": 0.11
    "سَاقَ Act": 0.06
    "سَامِي -": 0.07
    "سَامِيّ -": -0.07
    "سَبَقَ Act": -0.08
    "سَبَّحَ Act": -0.08
    "سَبْق -": 0.08
    "سَجَّلَ Act": 0.07
    "سَجَّلَ Pass": -0.13
    "سَجْن -": 0.09
    "سَحَبَ Act": 0.1
    "سَحَر -": 0.08
    "سَحْب -": -0.1
    "سَرَحَ Act": 0.21
    "سَرَقَ Act": 0.15
    "سَرَقَ Pass": -0.15
    "سَرَّحَ Act": -0.13
    "سَرِي -": 0.13
    "سَرِيَّة -": 0.07
    "سَعُودِيّ -": 0.09
    "سَعِدَ Act": -0.1
    "سَعْي -": -0.09
    "سَفَلَ Act": -0.16
    "سَفِلَ Act": 0.08
    "سَقَّاء -": 0.11
    "سَكَنَ Act": -0.29
    "سَكَّنَ Act": 0.21
    "سَلَف -": -0.06
    "سَلَفًا -": 0.06
    "سَلَمَة -": -0.3
    "سَلَّطَ Act": 0.07
    "سَلَّطَ Pass": -0.07
    "سَلَّمَ Act": -0.34
    "سَلَّمَ Pass": 0.15
    "سَلِعَ Act": 0.07
    "سَلِيَ Act": -0.07
    "سَلْمَة -": 0.1
    "سَمَا Act": 0.11
    "سَمَك -": 0.14
    "سَمَّاك -": 0.06
    "سَمَّى Pass": -0.15
    "سَمّ -": -0.14
    "سَنَام -": -0.15
    "سَنَّ Act": 0.12
    "سَنَّ Pass": -0.12
    "سَوَّقَ Act": -0.06
    "سَيِّد -": 0.07
    "سَيِّدَة -": -0.07
    "سُرِّيّ -": -0.14
    "سُفْل -": 0.08
    "سُكَّر -": 0.24
    "سُكْر -": -0.27
    "سُلَّم -": 0.07
    "سُلَّمَة -": 0.21
    "سُمْك -": -0.05
    "سِتّ -": 0.06
    "سِجِلّ -": 0.05
    "سِجْن -": -0.09
    "سِحْر -": -0.08
    "سِرِي -": -0.07
    "سِرّ -": 0.16
    "سِقَاء -": -0.12
    "سِلْعَة -": -0.07
    "سِلْم -": 0.21
    "سْتُون -": -0.06
    "شَاءَ Pass": 0.08
    "شَابَهَ Act": -0.07
    "شَارَكَ Act": 0.07
    "شَاهَدَ Act": -0.11
    "شَاهِد -": 0.14
    "شَبَكَة -": -0.06
    "شَبَه -": -0.17
    "شَتَرَ Act": 0.08
    "شَجَّعَ Act": -0.08
    "شَجَّعَ Pass": 0.08
    "شَخَّصَ Act": 0.07
    "شَخَّصَ Pass": -0.07
    "شَخْصِيَّة -": -0.13
    "شَخْصِيّ -": 0.13
    "شَدَّ Act": -0.07
    "شَدّ -": 0.12
    "شَرَّعَ Act": -0.07
    "شَرِير -": 0.07
    "شَرِيعَة -": 0.14
    "شَرّ -": 0.06
    "شَعَرَ Act": 0.22
    "شَعَرَ Pass": -0.23
    "شَعْر -": -0.22
    "شَقّ -": -0.15
    "شَهَّى Act": -0.07
    "شَهِدَ Act": 0.15
    "شَهِيّ -": 0.07
    "شَهْر -": -0.07
    "شَيَّعَ Pass": -0.07
    "شَيْء -": -0.08
    "شَيْبَة -": -0.15
    "شَيْن -": 0.07
    "شُبَّاك -": 0.06
    "شِبْه -": 0.17
    "شِرِّير -": -0.07
    "شِعَار -": 0.12
    "شِعْر -": 0.06
    "شِقّ -": 0.15
    "شِيبَة -": 0.15
    "شِيلِي -": -0.14
    "شِيلِيّ -": 0.14
    "شِين -": -0.07
    "صَاحَبَ Act": 0.06
    "صَاحِب -": -0.06
    "صَاع -": -0.06
    "صَبَاحِيّ -": -0.06
    "صَبَّ Pass": -0.09
    "صَبِيّ -": 0.07
    "صَبّ -": -0.07
    "صَبْر -": -0.14
    "صَبْرَا -": 0.14
    "صَحَافَة -": -0.07
    "صَحَفِيّ -": 0.16
    "صَدَّقَ Act": 0.15
    "صَدَّقَ Pass": -0.26
    "صَدِيق -": -0.12
    "صَعِدَ Act": -0.06
    "صَعِدَ Pass": 0.06
    "صَفَّ Act": 0.2
    "صَفَّ Pass": -0.27
    "صَفَّى Act": 0.08
    "صَفّ -": 0.17
    "صَلَاة -": -0.17
    "صَمْت -": 0.08
    "صَنَعَ Act": 0.09
    "صَنَّفَ Act": -0.09
    "صَنْع -": -0.11
    "صَوَّتَ Act": 0.14
    "صَوْت -": -0.15
    "صَيْف -": 0.08
    "صَيْفِيّ -": -0.08
    "صُحُفِيّ -": -0.16
    "صُدْغ -": -0.09
    "صُدْغِيّ -": 0.09
    "صُورَة -": -0.06
    "صِحَافَة -": 0.07
    "صِدِّيق -": 0.07
    "صِدْق -": 0.12
    "صِقِلِّيَّة -": 0.07
    "صِقِلِّيّ -": -0.07
    "صِلَة -": 0.17
    "صِمَّة -": -0.08
    "ضَارّ -": -0.07
    "ضَرَبَ Act": 0.07
    "ضَرَبَ Pass": -0.1
    "ضَعْف -": -0.17
    "ضَمِنَ Act": -0.11
    "ضُعْف -": 0.15
    "ضِمْنَ -": 0.11
    "طَابَقَ Act": -0.07
    "طَاقَة -": 0.06
    "طَالَبَ Act": 0.05
    "طَالِب -": -0.05
    "طَرَحَ Act": 0.08
    "طَرَحَ Pass": -0.08
    "طَرَقَ Act": -0.12
    "طَرِيق -": 0.12
    "طَلَب -": 0.06
    "طَلَبَ Act": -0.05
    "طَلَبَ Pass": -0.06
    "طَلَقَة -": 0.22
    "طَلْقَة -": -0.22
    "طَوَّرَ Act": 0.06
    "طَوَّرَ Pass": -0.06
    "ظَالِم -": 0.07
    "ظَفِرَ Act": -0.07
    "ظَلَام -": -0.07
    "ظَنَّ Act": -0.07
    "ظَهَرَ Act": -0.13
    "ظُهْر -": 0.07
    "عَاتِق -": 0.24
    "عَادَ Act": 0.06
    "عَادَ Pass": -0.09
    "عَاصِي -": -0.25
    "عَاقَبَ Act": -0.06
    "عَالِم -": -0.06
    "عَام -": 0.05
    "عَامّ -": -0.05
    "عَبَدَ Act": -0.2
    "عَبَّدَ Act": 0.16
    "عَبّ -": 0.17
    "عَبْد -": -0.14
    "عَبْدُه -": 0.24
    "عَتَقَ Act": -0.17
    "عَجَل -": 0.14
    "عَجَّلَ Pass": -0.11
    "عَدَد -": -0.07
    "عَدَلَ Act": 0.08
    "عَدَّ Pass": -0.14
    "عَدَّلَ Act": -0.12
    "عَدِيّ -": -0.54
    "عَدّ -": 0.15
    "عَرَضَ Act": -0.1
    "عَرَضَ Pass": 0.13
    "عَرَفَ Pass": -0.13
    "عَرَّفَ Act": -0.09
    "عَرْضَة -": -0.07
    "عَزَرَ Act": 0.11
    "عَزَّرَ Act": -0.15
    "عَشَرَة -": -0.07
    "عَشْر -": 0.1
    "عَصَاة -": 0.25
    "عَطَفَ Act": 0.22
    "عَطَفَ Pass": -0.22
    "عَطَّلَ Act": 0.07
    "عَفْوًا -": -0.07
    "عَقَدَ Pass": 0.09
    "عَقَّدَ Act": -0.07
    "عَلَا Act": -0.17
    "عَلَم -": 0.1
    "عَلَّمَ Act": -0.14
    "عَلِمَ -": -0.11
    "عَلِيّ -": 0.07
    "عَمَارَة -": -0.07
    "عَمَل -": -0.1
    "عَمَلِيّ -": -0.08
    "عَمَّان -": 0.13
    "عَمَّرَ Act": 0.12
    "عَمِلَ Act": 0.09
    "عَمِلَ Pass": -0.09
    "عَمْد -": -0.08
    "عَيَّنَ Act": 0.08
    "عَيِّنَة -": -0.08
    "عُبَيْد -": -0.15
    "عُتِيّ -": 0.08
    "عُثّ -": 0.08
    "عُدَيّ -": 0.45
    "عُدَّة -": -0.11
    "عُرْضَة -": 0.07
    "عُمَان -": -0.14
    "عُمَر -": -0.24
    "عُمَرِيّ -": 0.14
    "عُمُر -": -0.16
    "عُمْر -": 0.23
    "عِدَة -": 0.17
    "عِلْم -": 0.16
    "عِمَاد -": 0.08
    "عِمَارَة -": 0.07
    "غَارِب -": -0.09
    "غَزَّة -": 0.08
    "غَزِّيّ -": -0.08
    "غَسَلَ Act": -0.07
    "غَصَبَ Pass": -0.15
    "غَصْب -": 0.15
    "غَلَبَ Act": -0.12
    "غَمَزَ Act": -0.1
    "غَمْز -": 0.1
    "غَيَّرَ Act": 0.08
    "غَيْر -": -0.14
    "غُرَّة -": -0.14
    "غُسْل -": 0.07
    "غِرَّة -": 0.14
    "فَارَقَ Act": -0.14
    "فَارِق -": 0.14
    "فَتَحَ Act": 0.07
    "فَتَحَ Pass": -0.18
    "فَتَقَ Act": 0.05
    "فَتْح -": -0.06
    "فَتْق -": -0.05
    "فَجّ -": -0.07
    "فَحَصَ Act": -0.1
    "فَحْص -": 0.1
    "فَرَج -": -0.07
    "فَرَضَ Act": 0.12
    "فَرَّ Act": 0.1
    "فَرَّجَ Act": -0.08
    "فَرَّدَ Act": 0.07
    "فَرْض -": -0.12
    "فَرْق -": -0.29
    "فَصَلَ Act": 0.21
    "فَصْل -": -0.21
    "فَضَّلَ Act": -0.32
    "فَطُور -": 0.06
    "فَعَلَ -": 0.08
    "فَعَّالِيَّة -": -0.07
    "فَقَدَ Act": 0.23
    "فَقَدَ Pass": -0.28
    "فَقْد -": 0.12
    "فَقْرَة -": -0.07
    "فَلَا -": 0.08
    "فَم -": 0.11
    "فَنَاء -": 0.14
    "فَهِمَ Pass": -0.2
    "فُؤَاد -": -0.08
    "فُؤَادِي -": 0.08
    "فُطْر -": -0.06
    "فِجّ -": 0.07
    "فِرْقَة -": 0.22
    "فِقْرَة -": 0.07
    "فِنَاء -": -0.14
    "قَائِم -": 0.06
    "قَاتَلَ Act": 0.15
    "قَاتَلَ Pass": -0.15
    "قَاسَ Pass": -0.14
    "قَالَ -": 0.12
    "قَالَ Act": -0.05
    "قَالَ Pass": -0.13
    "قَبْل -": -0.07
    "قَبْلَ -": -0.17
    "قَبْلُ -": -0.12
    "قَتَلَ -": 0.06
    "قَتَلَ Pass": -0.07
    "قَدَّرَ Act": 0.16
    "قَدَّرَ Pass": -0.16
    "قَدَّمَ Act": 0.32
    "قَدَّمَ Pass": -0.22
    "قَدْ -": -0.14
    "قَرَنَ Act": -0.15
    "قَرَّاب -": 0.08
    "قَرَّرَ Act": -0.09
    "قَرْن -": 0.15
    "قَسَمَ Act": -0.2
    "قَسَّمَ Act": 0.1
    "قَصَدَ Act": 0.1
    "قَصَدَ Pass": -0.1
    "قَصَرَ Act": -0.12
    "قَصَّرَ Act": 0.08
    "قَطَر -": -0.08
    "قَطَعَ Act": -0.41
    "قَطْر -": 0.07
    "قَطْع -": 0.31
    "قَلَق -": 0.1
    "قَلَّ Act": 0.19
    "قَلَّدَ Act": 0.22
    "قَلَّدَ Pass": -0.27
    "قَلِق -": -0.1
    "قَوَى -": 0.11
    "قَوَّى Act": -0.15
    "قَوْل -": -0.12
    "قَوْم -": -0.09
    "قَيَّدَ Act": 0.24
    "قَيَّدَ Pass": -0.14
    "قَيَّسَ Act": 0.09
    "قَيِّم -": -0.12
    "قَيْد -": -0.15
    "قَيْل -": 0.13
    "قُدُس -": 0.17
    "قُدْس -": -0.17
    "قُرَشِيّ -": -0.12
    "قُرْب -": 0.09
    "قُرْبَان -": -0.08
    "قُطْر -": 0.08
    "قُنّ -": 0.06
    "قُوت -": -0.12
    "قِبَل -": 0.2
    "قِرْش -": 0.12
    "قِطَار -": -0.07
    "قِطْعَة -": 0.17
    "قِنّ -": -0.06
    "قِيمَة -": 0.12
    "كَاتِب -": -0.09
    "كَانَ Act": -0.26
    "كَانَ Pass": 0.12
    "كَبُرَ Act": -0.08
    "كَتَبَ Act": 0.15
    "كَتَبَ Pass": -0.28
    "كَرَم -": 0.07
    "كَرَّام -": 0.07
    "كَرِيم -": -0.12
    "كَرْم -": -0.07
    "كَسَبَ Act": 0.07
    "كَسَرَ Pass": -0.15
    "كَسْب -": -0.12
    "كَشَفَ Act": 0.05
    "كَشْف -": -0.05
    "كَفَّار -": 0.09
    "كَفَّارَة -": -0.09
    "كَفْر -": 0.36
    "كَلّ -": 0.09
    "كَمّ -": 0.12
    "كَمْ -": 0.08
    "كَوَّبَ Act": -0.07
    "كَوَّنَ Act": 0.09
    "كَوْم -": 0.07
    "كَوْمَة -": -0.08
    "كُفْر -": -0.36
    "كُوب -": -0.15
    "كُوبَا -": 0.15
    "كِتَاب -": 0.16
    "كْيُو -": 0.07
    "لَأْم -": 0.07
    "لَا -": -0.16
    "لَاس -": -0.08
    "لَبِسَ Pass": -0.08
    "لَحِقَ Act": -0.06
    "لَحْم -": 0.19
    "لَزِمَ Act": 0.08
    "لَعِب -": 0.17
    "لَعْب -": -0.28
    "لَفَتَ Act": 0.1
    "لَقِيَ Act": -0.12
    "لَكَمَ Act": 0.08
    "لَمَّا -": -0.24
    "لَمْ -": -0.13
    "لَوْ -": -0.16
    "لَيِسَ Act": 0.07
    "لَيّ -": 0.09
    "لَيْتَ -": 0.08
    "لَيْسَ Act": -0.1
    "لُحْمَة -": -0.28
    "لُو -": 0.12
    "لِ -": -0.1
    "لِمَ -": 0.13
    "لٰكِنْ -": -0.15
    "مَا -": 0.14
    "مَات -": 0.1
    "مَاتَ Act": -0.17
    "مَارِد -": 0.09
    "مَاشِي -": 0.09
    "مَاشِيَة -": -0.09
    "مَال -": 0.06
    "مَالَ Act": 0.08
    "مَالِك -": -0.16
    "مَبْنَى -": 0.14
    "مَتَّ Act": 0.06
    "مَتْحَف -": -0.15
    "مَثَّلَ Act": -0.05
    "مَجَر -": -0.08
    "مَجَرّ -": 0.08
    "مَحْفَظَة -": 0.17
    "مَخْبَر -": 0.08
    "مَخْرَج -": 0.07
    "مَرَّ Act": -0.08
    "مَسَحَ Act": -0.09
    "مَظْلِمَة -": -0.06
    "مَعْذُور -": -0.09
    "مَعْلَم -": 0.12
    "مَقْدِس -": -0.08
    "مَقْسَم -": 0.15
    "مَكَا Act": -0.08
    "مَكْنَكَ Act": 0.13
    "مَلَك -": -0.15
    "مَلَكَ Act": 0.07
    "مَلَكَة -": -0.12
    "مَلِك -": 0.31
    "مَلِكَة -": 0.07
    "مَنَاعِيّ -": -0.05
    "مَنَحَ Act": 0.15
    "مَنَحَ Pass": -0.05
    "مَنْ -": -0.59
    "مَنْح -": -0.12
    "مَنْعَى -": 0.05
    "مَنْفَس -": 0.07
    "مَهَارَة -": 0.07
    "مَهَمَّة -": -0.07
    "مَوَّلَ Act": 0.07
    "مَوَّلَ Pass": -0.07
    "مَوْجَة -": 0.07
    "مَوْجِيّ -": 0.08
    "مَوْطِن -": 0.06
    "مَوْقِع -": -0.16
    "مَوْلَاة -": -0.15
    "مَوْلَى -": -0.09
    "مَيَّزَ Act": -0.07
    "مُؤَخَّر -": 0.06
    "مُؤَخَّرًا -": -0.06
    "مُؤَلَّف -": 0.07
    "مُؤَلِّف -": -0.07
    "مُبَان -": -0.14
    "مُتَسَوِّق -": 0.08
    "مُتْحَف -": 0.15
    "مُتْعَب -": -0.1
    "مُتْعِب -": 0.12
    "مُتْقَن -": 0.06
    "مُثَنَاة -": 0.17
    "مُثَنَّى -": -0.17
    "مُجْزِئ -": 0.15
    "مُحَاضَرَة -": -0.1
    "مُحَاضِر -": 0.1
    "مُحَرَّم -": 0.14
    "مُحْرِم -": -0.16
    "مُخَالَفَة -": -0.08
    "مُخَالِف -": 0.08
    "مُخَلِّص -": 0.07
    "مُخَيَّم -": 0.06
    "مُخَيِّم -": -0.06
    "مُخْبِر -": -0.08
    "مُخْرِج -": -0.08
    "مُخْلِص -": -0.07
    "مُدَرَّج -": 0.07
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.14
    "مُدْرَج -": -0.07
    "مُرَاد -": -0.12
    "مُرَشَّح -": 0.08
    "مُرَشِّح -": -0.08
    "مُرّ -": 0.13
    "مُسَلَّم -": -0.14
    "مُسَوَّدَة -": -0.08
    "مُسْتَأْجَر -": -0.13
    "مُسْتَأْجِر -": 0.1
    "مُسْتَأْمِن -": 0.15
    "مُسْتَخْدَم -": -0.12
    "مُسْتَخْدِم -": 0.12
    "مُسْتَخْلَص -": -0.07
    "مُسْتَخْلِص -": 0.07
    "مُسْتَوْرَد -": -0.09
    "مُسْتَوْرِد -": 0.09
    "مُسْلِم -": 0.07
    "مُسْوَدَّة -": 0.08
    "مُشَاهَدَة -": -0.07
    "مُشَاهِد -": 0.07
    "مُشْتَبَه -": 0.15
    "مُشْتَبِه -": -0.07
    "مُصَنَّف -": 0.34
    "مُصَنِّف -": -0.27
    "مُصِرّ -": 0.1
    "مُظْلِم -": 0.06
    "مُعَتَّق -": 0.09
    "مُعَظَّم -": -0.09
    "مُعَلِّم -": -0.12
    "مُعَيَّن -": -0.08
    "مُعْتَبَر -": -0.06
    "مُعْتِق -": -0.09
    "مُعْظَم -": 0.09
    "مُغَنِّي -": 0.14
    "مُغْلَق -": -0.08
    "مُفَاجَأَة -": -0.09
    "مُفَاد -": 0.05
    "مُفَارَقَة -": 0.21
    "مُفَارِق -": -0.21
    "مُفَاوَضَة -": -0.12
    "مُفَاوِض -": 0.12
    "مُقَاسِم -": -0.15
    "مُقَيَّد -": 0.11
    "مُقَيِّد -": -0.11
    "مُكَاتَبَة -": -0.08
    "مُكَاتِب -": 0.08
    "مُكِبّ -": 0.07
    "مُكْتَشِف -": -0.07
    "مُكْتَنَز -": 0.08
    "مُكْتَنِز -": -0.08
    "مُلْكِيّ -": -0.07
    "مُمَثِّل -": -0.08
    "مُنَازَع -": 0.06
    "مُنَازِع -": -0.07
    "مُنَافِس -": -0.07
    "مُنَضَّد -": 0.07
    "مُنَضِّد -": -0.08
    "مُنَظَّم -": -0.15
    "مُنَظِّم -": 0.08
    "مُنَوِّم -": 0.07
    "مُنْخَرِط -": 0.07
    "مُنْعَقَد -": 0.15
    "مُنْعَقِد -": -0.07
    "مُنْفَق -": 0.08
    "مُنْكَر -": -0.07
    "مُنْكِر -": 0.12
    "مُهِمَّة -": 0.07
    "مُهْتَمّ -": 0.09
    "مُهْدَر -": 0.15
    "مُوجَب -": -0.29
    "مُوجِب -": 0.29
    "مُوَاطِن -": -0.06
    "مُوَالِي -": 0.15
    "مُوَجِّه -": -0.08
    "مُوَرَّد -": -0.07
    "مُوَضِّح -": 0.41
    "مُوَقَّع -": 0.09
    "مُوَقِّع -": 0.08
    "مِئَة -": -0.07
    "مِائَة -": 0.07
    "مِثْل -": -0.13
    "مِحْفَظَة -": -0.17
    "مِصْر -": -0.18
    "مِغْلَق -": 0.08
    "مِكَبّ -": -0.07
    "مِلَاك -": 0.06
    "مِلَفَّة -": -0.08
    "مِلَفّ -": 0.08
    "مِلْك -": -0.24
    "مِنْ -": 0.54
    "مِنْه -": 0.12
    "نَائِم -": 0.09
    "نَابَ Act": -0.1
    "نَاسَا -": -0.08
    "نَامَ Act": -0.09
    "نَحْو -": -0.21
    "نَحْوَ -": 0.21
    "نَدَم -": 0.07
    "نَدِمَ -": -0.07
    "نَزَعَ Act": -0.15
    "نَزَعَ Pass": 0.08
    "نَزَلَ Act": -0.18
    "نَزَلَ Pass": 0.07
    "نَزْع -": 0.07
    "نَزْل -": 0.07
    "نَسَاء -": 0.07
    "نَسَبَ -": -0.39
    "نَسَق -": 0.09
    "نَسَّاء -": 0.08
    "نَسْق -": -0.09
    "نَشَأَ Act": 0.15
    "نَشَرَ Pass": -0.07
    "نَشِيَ Act": -0.07
    "نَشْرَة -": 0.07
    "نَصَحَ Act": -0.08
    "نَصَحَ Pass": 0.08
    "نَصَّفَ Act": 0.08
    "نَظَر -": -0.06
    "نَظَرَ Act": 0.06
    "نَظَّمَ Act": 0.1
    "نَظَّمَ Pass": -0.12
    "نَظْم -": -0.08
    "نَعَلَ Pass": -0.14
    "نَعِير -": -0.06
    "نَفَر -": -0.12
    "نَقَلَ Act": -0.1
    "نَمَا Act": 0.12
    "نَوَى Act": -0.12
    "نَوَى Pass": 0.12
    "نَوَّرَ Act": 0.08
    "نَوَّمَ Act": -0.07
    "نَوَّهَ Act": -0.06
    "نَوَّهَ Pass": 0.06
    "نَوْم -": -0.09
    "نَيْل -": 0.22
    "نُصْب -": -0.07
    "نُمُوّ -": -0.06
    "نِسَاء -": -0.07
    "نِسْبَة -": 0.37
    "نِصَاب -": 0.07
    "نِصْف -": -0.1
    "نِظَام -": 0.11
    "نِيل -": -0.22
    "هَبَّ Act": 0.08
    "هَدَف -": -0.07
    "هَدَفَ Act": 0.07
    "هَزَّ Act": 0.05
    "هَزّ -": 0.14
    "هَلَكَ Act": 0.09
    "هَنْغَارْيَا -": 0.08
    "هُنْغَارِيّ -": -0.08
    "هُوَ -": 0.12
    "وَاجَهَ Pass": 0.08
    "وَارِث -": -0.08
    "وَبِر -": -0.06
    "وَجَبَ Act": 0.11
    "وَجَدَ Act": -0.09
    "وَجَدَ Pass": -0.12
    "وَجَّهَ Act": 0.22
    "وَجْه -": -0.36
    "وَحِل -": 0.08
    "وَحْد -": -0.05
    "وَحْل -": -0.08
    "وَدَج -": -0.12
    "وَرَدَ Act": -0.07
    "وَرْشَة -": 0.27
    "وَزَّعَ Act": 0.12
    "وَزَّعَ Pass": -0.17
    "وَسَّعَ Act": -0.18
    "وَصَفَ Act": -0.09
    "وَصَلَ Act": 0.09
    "وَصْف -": -0.08
    "وَعَدَ Act": 0.21
    "وَفَّى Act": 0.12
    "وَفَّى Pass": -0.12
    "وَفْق -": 0.08
    "وَقَعَ Act": -0.06
    "وَقَى Act": -0.08
    "وَقَّعَ Pass": -0.08
    "وَقْع -": 0.14
    "وَكَالَة -": -0.06
    "وَلَايَة -": -0.11
    "وَلَد -": 0.1
    "وَلَدَ Act": 0.23
    "وَلَدَ Pass": -0.25
    "وَلَه -": 0.06
    "وَلَّدَ Pass": -0.07
    "وَلِيّ -": -0.12
    "وَنّ -": -0.05
    "وِفْق -": -0.12
    "وِفْقًا -": 0.05
    "وِكَالَة -": 0.06
    "وِلَايَة -": 0.11
    "يَوْم -": 0.17
    "يَوْمِيّ -": -0.17
    "يُو -": -0.07
    "يُونْغ -": -0.09
    "يِن -": 0.12
  "word lemma construct":
    "آخَر +": 0.09
    "آخَر -": -0.08
    "آخِر +": -0.23
    "آخِر -": 0.23
    "آسَفَ -": 0.09
    "آسِف -": -0.13
    "آمَنَ -": -0.08
    "آن -": 0.32
    "أَب -": -0.2
    "أَبِيه -": 0.11
    "أَبْرَز +": -0.12
    "أَبْرَز -": 0.07
    "أَبْعَدَ -": 0.06
    "أَتَمَّ -": -0.13
    "أَتْقَنَ -": -0.07
    "أَثَر +": 0.08
    "أَثَر -": -0.14
    "أَثَّ -": -0.08
    "أَثِمَ -": -0.08
    "أَثِينَا +": -0.07
    "أَثِينَا -": 0.07
    "أَجَابَ -": -0.16
    "أَجَلّ +": 0.11
    "أَجْل +": -0.11
    "أَجْوَف -": 0.17
    "أَحَبَّ -": -0.14
    "أَحَبّ +": 0.11
    "أَحَد +": -0.09
    "أَحَد -": 0.09
    "أَحَدَّ -": -0.07
    "أَحَلَّ -": -0.05
    "أَحْدَث +": 0.14
    "أَحْدَث -": -0.07
    "أَحْدَثَ -": -0.09
    "أَخ -": -0.15
    "أَخَذَ -": -0.12
    "أَخِي +": 0.1
    "أَخْبَرَ -": -0.1
    "أَخْذ +": 0.11
    "أَدَاء -": -0.07
    "أَدْرَى -": 0.08
    "أَدْلَى -": -0.14
    "أَذِنَ -": -0.08
    "أَرَادَ -": 0.07
    "أَرْبَع +": -0.05
    "أَرْجَاء +": -0.07
    "أَرْض +": 0.15
    "أَرْض -": -0.07
    "أَرْضِيّ -": -0.06
    "أَرْوَاق +": -0.07
    "أَزْمَة -": -0.06
    "أَزْوَر -": 0.12
    "أَسَاس -": -0.06
    "أَسَاسًا -": 0.06
    "أَسَّ +": -0.07
    "أَسْعَدَ -": 0.1
    "أَسْلَمَ -": 0.07
    "أَسْمَى -": -0.07
    "أَسْوَأ +": -0.07
    "أَسْوَأ -": 0.07
    "أَشْكَلَ -": -0.15
    "أَشْهَدَ -": -0.15
    "أَصَابَ -": 0.07
    "أَصَرَّ -": 0.08
    "أَصْل +": -0.16
    "أَضَافَ -": -0.09
    "أَطَلَّ -": -0.07
    "أَطْلَقَ -": 0.15
    "أَطْوَل +": -0.12
    "أَطْوَل -": 0.12
    "أَظْهَر -": -0.07
    "أَظْهَرَ -": 0.09
    "أَعْتَقَ -": -0.07
    "أَعْرَف +": 0.13
    "أَعْلَم -": 0.16
    "أَعْلَمَ -": -0.11
    "أَعْمَر +": 0.15
    "أَعْمَرَ -": -0.15
    "أَعْمَلَ -": 0.15
    "أَغْلَب -": 0.12
    "أَغْنَى +": -0.14
    "أَفَادَ -": -0.09
    "أَفَرَ -": -0.07
    "أَفْرَجَ -": 0.08
    "أَفْرَدَ -": -0.25
    "أَفْضَل +": -0.31
    "أَفْضَل -": 0.29
    "أَفْضَلَ -": 0.35
    "أَقَلّ -": 0.06
    "أَقْوَى -": 0.15
    "أَكْبَر +": -0.24
    "أَكْبَر -": 0.12
    "أَكْبَرَ -": 0.13
    "أَكْثَر +": 0.52
    "أَكْثَر -": -0.48
    "أَكْل +": -0.13
    "أَلَّا -": 0.21
    "أَلِفَ -": -0.07
    "أَلْزَمَ -": -0.08
    "أَلْف -": 0.07
    "أَلْفِين -": 0.07
    "أَلْقَى -": 0.13
    "أَمَاهَ -": -0.07
    "أَمَة -": -0.28
    "أَمَرّ -": 0.13
    "أَمَّنَ -": 0.08
    "أَمِنَ -": -0.14
    "أَمْ -": 0.09
    "أَمْر -": -0.22
    "أَمْس +": 0.08
    "أَمْسِ -": -0.11
    "أَمْكَنَ -": -0.1
    "أَمْنَى -": -0.11
    "أَنَا -": -0.1
    "أَنَّ -": 0.14
    "أَنْ -": -0.09
    "أَنْشَأَ -": -0.15
    "أَنْف +": 0.06
    "أَنْف -": -0.12
    "أَنْفَقَ -": -0.08
    "أَنْكَرَ -": -0.06
    "أَنْهَى -": 0.07
    "أَهَّلَ -": 0.14
    "أَهْدَرَ -": -0.15
    "أَهْل +": -0.16
    "أَهْلَكَ -": -0.09
    "أَوَّل +": -0.3
    "أَوَّل -": 0.24
    "أَوَّلًا -": -0.15
    "أَوَّلَ -": -0.05
    "أَوْجَدَ -": 0.08
    "أَوْدَى -": -0.07
    "أَوْسَعَ -": 0.12
    "أَوْضَحَ +": -0.18
    "أَوْضَحَ -": -0.27
    "أَوْفَى -": 0.09
    "أَيَا -": 0.07
    "أَيُّمَا -": -0.08
    "أَيّ +": 0.42
    "أَيْ -": -0.43
    "أَيْض -": 0.41
    "أَيْضًا -": -0.41
    "أُذُن -": 0.08
    "أُسْتُرَالِيّ -": 0.07
    "أُسْتُرَالْيَا -": -0.07
    "أُمَيَّة -": -0.15
    "أُمَّة -": 0.18
    "أُمِّيَّة +": 0.15
    "أُمّ +": -0.13
    "أُودِي -": 0.07
    "أُورُوبِي -": -0.23
    "أُورُوبِّيّ -": 0.23
    "إِبِل -": -0.4
    "إِبْل -": 0.36
    "إِتْمَام +": -0.05
    "إِتْمَام -": 0.05
    "إِدْوَارْدُو -": 0.07
    "إِذَا -": -0.22
    "إِذَاعَة +": -0.07
    "إِذَاعَة -": 0.07
    "إِذَنْ -": 0.22
    "إِسْبَانِيَا -": -0.09
    "إِسْبَانِيّ -": 0.09
    "إِسْرَائِيل +": 0.07
    "إِسْرَائِيل -": -0.07
    "إِسْكَنْدَرُون -": 0.09
    "إِسْلَام -": -0.1
    "إِكْسْتَر -": 0.1
    "إِنَّ -": 0.28
    "إِنْ -": -0.28
    "إِنْتَرْنِت -": 0.06
    "إِنْتِرْنِت -": -0.06
    "إِنْس -": 0.15
    "إِنْسَان -": 0.06
    "إِنْسِيّ -": -0.17
    "إِنْكْلِيزِيَّة -": -0.12
    "إِنْكْلِيزِيّ -": 0.12
    "الْآنَ -": -0.35
    "اِبْن +": -0.37
    "اِتَّبَعَ -": 0.1
    "اِثْنَانِ -": -0.12
    "اِثْنَيْن -": 0.12
    "اِحْتَكَّ -": 0.08
    "اِدَّعَى -": -0.05
    "اِرْتِفَاع +": 0.09
    "اِرْتِفَاع -": -0.09
    "اِسْتَأْذَنَ -": -0.09
    "اِسْتَأْمَنَ -": -0.15
    "اِسْتَبْرَأَ -": -0.21
    "اِسْتِحْضَار +": -0.07
    "اِسْتِحْضَار -": 0.07
    "اِسْتِفْتَاء +": 0.13
    "اِسْتِفْتَاء -": -0.13
    "اِسْتِكْشَاف +": -0.09
    "اِسْتِكْشَاف -": 0.09
    "اِسْم +": -0.12
    "اِشْتَبَهَ -": -0.08
    "اِشْتَرَى -": -0.08
    "اِعْتَبَرَ -": 0.06
    "اِعْتَدَى -": 0.15
    "اِعْتَدَّ -": -0.15
    "اِعْتِبَار +": -0.07
    "اِعْتِبَار -": 0.11
    "اِقْتِصَاد +": 0.07
    "اِقْتِصَاد -": -0.07
    "اِكْتَشَفَ -": 0.07
    "اِكْتِشَاف +": -0.06
    "اِكْتِشَاف -": 0.06
    "اِمْرَأَة +": 0.09
    "اِمْرَأَة -": -0.09
    "اِنْدِلَاع +": -0.07
    "اِنْدِلَاع -": 0.07
    "اِنْعَقَدَ -": -0.08
    "اِهْتَمَّ -": -0.09
    "بَارَ -": -0.08
    "بَارُون -": 0.07
    "بَارِي -": -0.07
    "بَاسِم -": 0.08
    "بَاعَ -": -0.11
    "بَاهَ -": -0.09
    "بَتَات -": 0.08
    "بَتَاتًا -": -0.08
    "بَتَّة -": 0.14
    "بَثَّ -": -0.06
    "بَحْرَيْن -": -0.06
    "بَدَل +": -0.08
    "بَدْء +": -0.08
    "بَدْء -": 0.08
    "بَرُدَ -": 0.07
    "بَرِيَّة +": 0.07
    "بَرِّيّ -": -0.07
    "بَرّ +": 0.21
    "بَرْء -": 0.16
    "بَرْد +": 0.09
    "بَرْهَنَ -": 0.15
    "بَشَّار +": -0.07
    "بَشَّار -": 0.07
    "بَشَّرَ -": -0.06
    "بَطَالَة -": -0.1
    "بَعَثَ -": -0.2
    "بَعَّ -": 0.13
    "بَعَّضَ -": -0.08
    "بَعُدَ -": -0.11
    "بَعِيد +": 0.09
    "بَعِيد -": -0.09
    "بَعْث +": 0.13
    "بَعْدَ -": 0.06
    "بَعْدُ -": -0.12
    "بَعْض +": 0.15
    "بَعْض -": -0.15
    "بَكْر +": -0.14
    "بَكْر -": 0.1
    "بَلَد +": 0.2
    "بَلَد -": -0.12
    "بَلَدِيَّة -": -0.07
    "بَلَدِيّ -": 0.07
    "بَلِيّ -": -0.12
    "بَلْدَة +": -0.06
    "بَنَّاء -": 0.07
    "بَهَزَ -": 0.08
    "بَهْز -": -0.27
    "بَوَّرَ -": 0.08
    "بَيَّنَ -": 0.09
    "بَيْت +": 0.07
    "بَيْت -": -0.07
    "بَيْنَ -": -0.08
    "بُحَيْرَة +": -0.07
    "بُحَيْرَة -": 0.07
    "بُدّ +": -0.05
    "بُرْء -": -0.16
    "بُعْد -": 0.1
    "بُنَي +": -0.15
    "بُنّ -": 0.16
    "بُوغَاز +": -0.07
    "بُوغَاز -": 0.07
    "بِ -": 0.07
    "بِئْر +": 0.15
    "بِئْر -": -0.15
    "بِرّ +": -0.17
    "بِطَاقَة +": -0.06
    "بِطَالَة -": 0.1
    "بِلِّي -": 0.08
    "بِن -": 0.2
    "بِنَاء +": -0.05
    "بِنْت +": 0.08
    "بِي -": -0.23
    "بِيَانُو -": -0.07
    "بْرُوفِيسُور -": 0.15
    "بْيُونْغ -": 0.09
    "تَأَخُّر -": 0.08
    "تَبَادَلَ -": 0.07
    "تَبَادُل +": -0.07
    "تَبِعَة -": -0.07
    "تَتَمَّرَ -": -0.14
    "تَتْوِيج +": -0.06
    "تَتْوِيج -": 0.06
    "تَجَاوَزَ -": 0.12
    "تَجَاوُز +": -0.12
    "تَجَلَّلَ -": 0.07
    "تَحَاوَرَ -": -0.13
    "تَحَدَّثَ -": -0.06
    "تَحَدَّدَ -": 0.06
    "تَحَرُّك +": -0.06
    "تَحَرُّك -": 0.06
    "تَحَقَّقَ -": -0.07
    "تَحَقُّق +": 0.11
    "تَحَكُّم -": -0.06
    "تَحَمَّلَ -": 0.09
    "تَحَمُّل +": -0.07
    "تَحْتَ -": 0.14
    "تَحْرِيم +": -0.21
    "تَحْرِيم -": 0.21
    "تَخَلُّص -": 0.07
    "تَدَوَّرَ -": 0.09
    "تَدْوِينَة +": 0.07
    "تَدْوِينَة -": -0.07
    "تَرَاقَى -": -0.07
    "تَرَتَّبَ -": 0.14
    "تَرَكَ -": 0.12
    "تَرْك +": -0.09
    "تَرْك -": -0.12
    "تَزَبَّبَ -": -0.14
    "تَسَلَّمَ -": -0.07
    "تَسَلُّم +": 0.07
    "تَشَارَكَ -": -0.07
    "تَشَبُّه +": 0.07
    "تَصَرُّف +": 0.06
    "تَصَرُّف -": -0.1
    "تَطَابُق +": 0.07
    "تَطَوَّرَ -": -0.08
    "تَطَوُّر +": 0.07
    "تَعَاقُب +": 0.06
    "تَعَاوَنَ -": -0.08
    "تَعَب -": -0.17
    "تَعَرَّضَ -": -0.06
    "تَعَرَّفَ -": -0.07
    "تَعَرُّض +": 0.06
    "تَعَطُّل +": -0.09
    "تَعَهُّد +": 0.06
    "تَعَهُّد -": -0.06
    "تَعْب -": 0.17
    "تَفَاعُلِيّ -": 0.05
    "تَفَرُّد +": 0.17
    "تَقَبَّلَ -": -0.07
    "تَقَدَّمَ -": -0.15
    "تَقَرَّرَ -": 0.07
    "تَقَلَّدَ -": 0.16
    "تَقِيّ -": 0.08
    "تَقْدِير +": -0.07
    "تَقْدِير -": 0.07
    "تَقْرِيب -": 0.08
    "تَقْرِيبًا -": -0.08
    "تَكَّ -": 0.1
    "تَلِفَ -": -0.07
    "تَمَاثُل -": -0.07
    "تَمَثَّلَ -": 0.14
    "تَمَيُّز +": 0.07
    "تَمَّ -": 0.13
    "تَنَاوَلَ -": -0.15
    "تَنَاوُل -": 0.09
    "تَنَعُّل +": 0.07
    "تَنُوفَة -": -0.06
    "تَوَفَّى -": -0.15
    "تَوَقَّفَ -": -0.09
    "تَوَقُّف +": 0.09
    "تَوْصِيَة +": 0.08
    "تَوْصِيَة -": -0.08
    "تَوْفِير +": -0.14
    "تَوْفِير -": 0.14
    "تِشْرِين +": -0.08
    "تِشْرِين -": 0.08
    "ثَانِي +": -0.06
    "ثَبَتَ -": -0.1
    "ثَبَّتَ -": 0.1
    "ثَعْلَب +": 0.12
    "ثَعْلَبَة -": -0.17
    "ثَقَافَة +": 0.07
    "ثَقَافَة -": -0.07
    "ثَمَانٍ +": -0.12
    "ثَمَانٍ -": 0.12
    "ثَمَّ -": 0.05
    "ثَوْب +": -0.07
    "ثُلَاثِيّ +": 0.05
    "ثُلَاثِيّ -": -0.05
    "جَائِزَة +": -0.23
    "جَائِزَة -": 0.18
    "جَابِر +": 0.15
    "جَابِر -": -0.15
    "جَاذِبِيَّة +": 0.08
    "جَاذِبِيَّة -": -0.08
    "جَان -": -0.09
    "جَانِب +": -0.07
    "جَانِب -": 0.07
    "جَدَا -": 0.07
    "جَدِيد +": 0.17
    "جَدِيد -": -0.17
    "جَدّ -": -0.2
    "جَدْي +": 0.06
    "جَرْبَا -": -0.1
    "جَزَر -": 0.05
    "جَزَّأَ -": 0.46
    "جَزِيرَة +": -0.12
    "جَزِيرَة -": 0.05
    "جَسَد +": -0.05
    "جَعَلَ -": -0.11
    "جَعْفَر +": -0.09
    "جَعْفَر -": 0.09
    "جَعْل +": 0.09
    "جَلَّ -": 0.09
    "جَلَّلَ -": -0.11
    "جَمَل -": -0.27
    "جَمِيل +": 0.11
    "جَمِيل -": -0.11
    "جَمْع +": -0.08
    "جَمْع -": 0.08
    "جَنِين -": -0.22
    "جَهْد -": 0.15
    "جَوَّزَ -": -0.11
    "جَوِيَ -": 0.09
    "جَوْز +": 0.11
    "جَوْف -": -0.17
    "جُغْرَافِيَا +": 0.06
    "جُغْرَافِيّ +": -0.07
    "جُمْلَة +": 0.12
    "جُمْلَة -": 0.2
    "جُمْلَةً -": -0.06
    "جُنْدُول -": 0.17
    "جُهْد -": -0.15
    "جُونْقَلِي -": 0.05
    "جِدًّا -": -0.1
    "جِدَّة +": -0.07
    "جِدَّة -": 0.08
    "جِدِّيَّة -": -0.07
    "جِدِّيّ -": 0.12
    "جِدّ -": 0.12
    "جِنِين -": 0.22
    "جِهَاز +": 0.05
    "جِهَاز -": -0.05
    "جِهَة +": 0.06
    "جِهَة -": -0.06
    "جِيم +": -0.07
    "جِيم -": 0.07
    "حَادِي -": 0.07
    "حَادّ -": -0.07
    "حَارِث +": 0.06
    "حَارِثَة -": -0.06
    "حَافَة +": 0.06
    "حَافَّة +": -0.12
    "حَافِظ +": -0.08
    "حَاكَمَ -": 0.14
    "حَاكِم -": -0.09
    "حَال -": -0.09
    "حَالَة +": -0.18
    "حَالَة -": 0.15
    "حَالِك +": 0.09
    "حَاوَرَ -": 0.09
    "حَتَكَ -": -0.08
    "حَجَر +": 0.14
    "حَجَر -": -0.11
    "حَجّ -": -0.12
    "حَدَث +": 0.07
    "حَدَث -": 0.12
    "حَدَثَ -": 0.15
    "حَدَّثَ -": -0.3
    "حَدَّدَ -": -0.06
    "حَدِيث +": -0.16
    "حَدِيث -": 0.16
    "حَذَفَ -": 0.07
    "حَذْف +": -0.07
    "حَرَصَ -": -0.09
    "حَرَمَ -": 0.07
    "حَرَّة -": -0.1
    "حَرَّمَ -": -0.05
    "حَرِب -": 0.07
    "حَرِصَ -": 0.09
    "حَرِيّ -": 0.12
    "حَرّ -": 0.14
    "حَرْبِيّ -": -0.05
    "حَرْف -": 0.15
    "حَزَنَ -": 0.07
    "حَزِنَ -": -0.12
    "حَزْم +": 0.14
    "حَزْم -": -0.14
    "حَسَب +": -0.16
    "حَسَب -": 0.09
    "حَسَن -": -0.1
    "حَسَّان +": -0.06
    "حَسَّان -": 0.05
    "حَسَّنَ -": -0.07
    "حَسِبَ -": 0.12
    "حَصَاد -": -0.08
    "حَضَرَ -": -0.09
    "حَقّ +": -0.1
    "حَقّ -": 0.1
    "حَكَمَ +": -0.07
    "حَكَمَ -": 0.16
    "حَلَفَ -": -0.15
    "حَلّ +": -0.07
    "حَلّ -": 0.21
    "حَمَام +": 0.07
    "حَمَل -": -0.07
    "حَمَلَ -": -0.09
    "حَمَى -": 0.07
    "حَمَّاد +": -0.07
    "حَمَّاد -": 0.07
    "حَمَّام +": -0.07
    "حَمَّة +": 0.09
    "حَمَّلَ -": 0.08
    "حَمْل -": 0.07
    "حَنِثَ -": -0.15
    "حَيَاة -": -0.07
    "حَيَاتِيّ -": 0.07
    "حَيَّا -": 0.1
    "حَيَّة -": -0.09
    "حَيّ -": -0.06
    "حُرِّيَّة -": -0.12
    "حُمَّى +": -0.07
    "حِجَا +": 0.08
    "حِدَة -": 0.1
    "حِدَّة -": -0.1
    "حِرْفَة -": -0.15
    "حِصَاد +": 0.07
    "حِفَاظ +": 0.08
    "حِكَّة -": 0.08
    "حِلّ -": -0.05
    "حِلْف +": 0.11
    "حِلْيَة +": -0.12
    "حِين +": -0.27
    "حِين -": 0.27
    "خَاصَّة +": 0.06
    "خَالِع -": 0.08
    "خَرَجَ -": -0.12
    "خَرْج +": 0.18
    "خَطَر +": -0.05
    "خَطَّاب -": -0.05
    "خَفَّ -": 0.07
    "خَلَا -": 0.23
    "خَلَف -": -0.07
    "خَلَفَ -": -0.1
    "خَلَّصَ -": -0.07
    "خَلَّفَ -": 0.14
    "خَلَّى -": -0.24
    "خَلِيَّة +": 0.15
    "خَلْع -": 0.23
    "خَلْق -": 0.14
    "خَلْوَة -": -0.11
    "خَنَقَ -": -0.15
    "خَنْسَاء +": 0.08
    "خَنْسَاء -": -0.08
    "خَنْق -": 0.15
    "خَيَّلَ -": 0.1
    "خَيْل -": -0.12
    "خُرُوج +": -0.08
    "خُرُوج -": 0.08
    "خُطْبَة +": -0.07
    "خُفّ -": -0.15
    "خُلُق -": -0.14
    "خُلْع -": -0.23
    "خُوذَة +": -0.05
    "خُوذَة -": 0.05
    "خِطَاب -": 0.11
    "خِطْبَة +": 0.07
    "دَا -": 0.09
    "دَاخِل +": 0.06
    "دَاخِل -": -0.06
    "دَار +": -0.12
    "دَخَلَ -": -0.2
    "دَخْل +": 0.17
    "دَرَى -": -0.08
    "دَرْس +": 0.09
    "دَرْس -": -0.07
    "دَعَا -": 0.05
    "دَفَعَ -": 0.06
    "دَفْع +": -0.11
    "دَلِيل +": -0.12
    "دَلِيل -": 0.12
    "دَوَاء +": 0.07
    "دَوَاء -": -0.07
    "دَوْر +": 0.11
    "دَوْر -": -0.16
    "دَوْرِيَّة -": -0.07
    "دَوْرِيّ -": 0.07
    "دَوْلِيّ -": 0.08
    "دَيْن -": 0.08
    "دُبُر -": -0.11
    "دُبْر -": 0.11
    "دُخَان -": 0.07
    "دُرّ -": 0.12
    "دُولَار +": 0.13
    "دُولَار -": -0.13
    "دُونَ -": -0.08
    "دُوَلِيّ -": -0.08
    "دِرْهَم -": -0.15
    "دِقَّة +": 0.09
    "دِقَّة -": -0.09
    "دِين -": -0.08
    "دِيَة +": -0.07
    "ذَات +": -0.1
    "ذَكَرَ -": 0.06
    "ذَكَّرَ -": 0.08
    "ذَمِيَ -": 0.07
    "ذَمّ -": 0.08
    "ذَهَب +": 0.09
    "ذَهَبَ -": -0.09
    "ذُو +": 0.1
    "ذِرَاع +": 0.08
    "ذِرَاع -": -0.08
    "ذِكْر -": -0.07
    "ذِمِّيّ -": -0.14
    "رَأَسَ -": -0.17
    "رَأْس +": 0.27
    "رَأْس -": -0.11
    "رَائِع -": -0.08
    "رَاجِحِي -": -0.14
    "رَاجِحِيّ -": 0.05
    "رَانَ -": 0.11
    "رَبَطَ -": 0.07
    "رَبْط +": -0.07
    "رَتَّبَ -": -0.14
    "رَجَا +": 0.07
    "رَجُل +": 0.22
    "رَجُل -": -0.14
    "رَحِم -": 0.08
    "رَحِمَ -": -0.08
    "رَسُول +": -0.09
    "رَسُول -": 0.09
    "رَسْمِيًّا -": -0.13
    "رَسْمِيّ -": 0.13
    "رَشَد -": 0.27
    "رَضِيَ -": -0.12
    "رَضّ +": 0.12
    "رَطْب -": 0.07
    "رَفَضَ -": 0.06
    "رَفْض -": -0.06
    "رَقَبَة +": 0.15
    "رَقَبَة -": -0.15
    "رَكَّ -": 0.09
    "رَكَّبَ -": 0.1
    "رَكُوب +": 0.08
    "رَكِبَ -": -0.1
    "رَكِنَ -": 0.09
    "رَمَى -": -0.11
    "رَمَّ -": 0.09
    "رَنَا -": -0.15
    "رَهَنَ -": -0.11
    "رَوْق +": 0.07
    "رَيَّا -": 0.07
    "رُشْد -": -0.27
    "رُطَب -": -0.14
    "رُكُوب +": -0.08
    "رُكْن -": -0.09
    "رُوحَانِيَّة -": -0.06
    "رُوحَانِيّ -": 0.06
    "رُوسِيَا -": -0.1
    "رُوسِيّ -": 0.13
    "رِجْل +": 0.06
    "رِجْل -": -0.22
    "رِيح -": -0.08
    "رِيَاضَة +": 0.09
    "رِيَاضَة -": -0.09
    "زَارَ -": -0.29
    "زَبَّبَ -": 0.14
    "زَجَّاج -": -0.12
    "زَرَعَ -": -0.09
    "زَرَى -": 0.15
    "زَرْع -": 0.09
    "زَوَّجَ -": -0.1
    "زَوْج -": 0.07
    "زَيْد +": -0.15
    "زَيْد -": 0.15
    "زَيْنَة -": 0.09
    "زُجّ -": 0.07
    "زُوكَرْبِيرْغ -": 0.14
    "زِينَة -": -0.09
    "سَائِر +": -0.06
    "سَائِر -": 0.06
    "سَابِر -": -0.07
    "سَافَرَ -": -0.11
    "سَافِر -": 0.07
    "سَاقَ -": 0.06
    "سَامِي -": 0.07
    "سَامِيّ -": -0.07
    "سَبَب +": 0.11
    "سَبَب -": -0.15
    "سَبَقَ -": -0.08
    "سَبَّاق -": -0.06
    "سَبْق -": 0.08
    "سَجَّلَ -": -0.05
    "سَجْن -": 0.09
    "سَحَبَ -": 0.1
    "سَحَر -": 0.08
    "سَحْب +": -0.06
    "سَرَحَ -": 0.21
    "سَرَّحَ -": -0.13
    "سَرِي -": 0.13
    "سَرِيع +": -0.09
    "سَرِيع -": 0.09
    "سَعَى -": 0.09
    "سَعُودِيّ -": 0.09
    "سَعِدَ -": -0.1
    "سَعْي -": -0.09
    "سَفَلَ -": -0.16
    "سَفِلَ -": 0.08
    "سَقَّاء -": 0.11
    "سَكَنَ -": -0.29
    "سَكَّنَ -": 0.24
    "سَلَف +": -0.06
    "سَلَفًا -": 0.06
    "سَلَمَة -": -0.3
    "سَلَّمَ -": -0.21
    "سَلِعَ -": 0.07
    "سَلِيَ -": -0.07
    "سَلْمَة -": 0.1
    "سَمَا -": 0.11
    "سَمَاحَة +": -0.16
    "سَمَاحَة -": 0.16
    "سَمَك +": 0.14
    "سَمَّاك +": 0.06
    "سَمَّى -": -0.11
    "سَمِير +": -0.12
    "سَمِير -": 0.12
    "سَمّ -": -0.14
    "سَنَام +": 0.11
    "سَنَام -": -0.24
    "سَنَة +": 0.18
    "سَنَة -": -0.23
    "سَهْم +": 0.08
    "سَهْم -": -0.12
    "سَوَّقَ -": -0.06
    "سَيِّد -": 0.07
    "سَيِّدَة -": -0.07
    "سَيْر +": -0.08
    "سُرَاقَة -": -0.06
    "سُرِّيّ -": -0.14
    "سُكَّر -": 0.24
    "سُكْر -": -0.27
    "سُلَّم -": 0.07
    "سُلَّمَة -": 0.21
    "سُمْك +": -0.05
    "سُورِيّ +": -0.09
    "سُورِيّ -": 0.09
    "سِتّ +": -0.12
    "سِتّ -": 0.17
    "سِجِلّ -": 0.05
    "سِجْن -": -0.09
    "سِحْر -": -0.08
    "سِرِي -": -0.07
    "سِرّ +": 0.09
    "سِرّ -": 0.08
    "سِقَاء -": -0.12
    "سِلْعَة +": -0.07
    "سِلْم -": 0.17
    "سِيَاسَة +": 0.05
    "سِيَاسَة -": -0.05
    "سْتُون -": -0.06
    "شَاءَ -": 0.08
    "شَابَهَ -": -0.07
    "شَارَكَ -": 0.07
    "شَاهَدَ -": -0.11
    "شَاهِد -": 0.12
    "شَبَكَة +": -0.06
    "شَبَه -": -0.17
    "شَتَرَ -": 0.08
    "شَجَرَة +": 0.14
    "شَجَرَة -": -0.14
    "شَخْصِيَّة -": -0.12
    "شَخْصِيّ -": 0.13
    "شَدَّ -": -0.07
    "شَدِيد +": -0.09
    "شَدِيد -": 0.09
    "شَدّ -": 0.12
    "شَرَعَ -": 0.07
    "شَرَّعَ -": -0.07
    "شَرِير -": 0.07
    "شَرِيعَة -": 0.14
    "شَرّ +": 0.06
    "شَرْط +": -0.09
    "شَرْق +": -0.07
    "شَرْق -": 0.11
    "شَعْر +": -0.31
    "شَعْر -": 0.1
    "شَقِيق -": 0.07
    "شَقّ -": -0.15
    "شَكَّلَ -": 0.08
    "شَكْل +": 0.12
    "شَكْل -": -0.1
    "شَهَّى -": -0.07
    "شَهِدَ -": 0.15
    "شَهِيّ -": 0.07
    "شَهْر +": -0.12
    "شَيْبَة -": -0.15
    "شَيْن +": 0.07
    "شُبَّاك +": 0.06
    "شِبْه -": 0.17
    "شِرَاء +": -0.14
    "شِرَاء -": 0.14
    "شِرِّير -": -0.07
    "شِعَار -": 0.12
    "شِعْر +": 0.12
    "شِعْر -": -0.06
    "شِقّ -": 0.11
    "شِيبَة -": 0.15
    "شِيلِي -": -0.14
    "شِيلِيّ -": 0.14
    "شِين +": 0.05
    "شِين -": -0.11
    "صَاحَبَ -": 0.06
    "صَاحِب +": -0.06
    "صَاع -": -0.06
    "صَبَاحِيّ -": -0.06
    "صَبَّ -": -0.07
    "صَبْر -": -0.14
    "صَبْرَا -": 0.14
    "صَحَافَة -": -0.07
    "صَحَفِيّ -": 0.16
    "صَدَّقَ -": -0.15
    "صَدِيق -": -0.15
    "صَفَّ -": -0.08
    "صَفَّى -": 0.08
    "صَفِيَّة +": 0.15
    "صَفِيَّة -": -0.15
    "صَفّ -": 0.12
    "صَلَاة -": -0.17
    "صَمْت -": 0.08
    "صَنَعَ -": 0.07
    "صَنَّفَ -": -0.09
    "صَنْع +": -0.16
    "صَنْع -": 0.06
    "صَوَّتَ -": 0.15
    "صَوْت +": -0.07
    "صَوْت -": -0.07
    "صَيْف -": 0.08
    "صَيْفِيّ -": -0.08
    "صُحُفِيّ -": -0.16
    "صُدْغ -": -0.09
    "صُدْغِيّ -": 0.09
    "صُنْع +": 0.05
    "صُنْع -": -0.06
    "صِحَافَة -": 0.07
    "صِدِّيق -": 0.07
    "صِدْق -": 0.12
    "صِرَاع +": 0.07
    "صِرَاع -": -0.07
    "صِقِلِّيَّة -": 0.07
    "صِقِلِّيّ -": -0.07
    "صِلَة -": 0.17
    "صِمَّة -": -0.08
    "ضَارّ -": -0.07
    "ضَعْف +": -0.17
    "ضَمِنَ -": -0.07
    "ضُعْف +": 0.09
    "ضُعْف -": 0.07
    "ضِعْف +": 0.08
    "ضِعْف -": -0.07
    "ضِمْنَ -": 0.11
    "طَابَقَ -": -0.07
    "طَاقَة +": 0.06
    "طَالَبَ -": 0.05
    "طَالِب -": -0.07
    "طَبِيعِيّ +": 0.06
    "طَبِيعِيّ -": -0.06
    "طَرَف +": -0.11
    "طَرَف -": 0.07
    "طَرَقَ -": -0.12
    "طَرِيق +": 0.12
    "طَرْد +": 0.08
    "طَرْد -": -0.08
    "طَلَب +": 0.07
    "طَلَبَ -": -0.1
    "طَلَقَة -": 0.22
    "طَلْقَة -": -0.22
    "ظَالِم -": 0.07
    "ظَفِرَ -": -0.07
    "ظَلَام -": -0.07
    "ظَنَّ -": -0.07
    "ظَهَرَ -": -0.13
    "ظُهْر -": 0.06
    "عَاتِق -": 0.24
    "عَادَة +": 0.07
    "عَادَة -": -0.07
    "عَاصِي +": -0.25
    "عَاقَبَ -": -0.06
    "عَالَم +": 0.19
    "عَالَم -": -0.23
    "عَالِم +": -0.21
    "عَالِم -": 0.15
    "عَام -": 0.07
    "عَامّ -": -0.11
    "عَبَدَ -": -0.2
    "عَبَّدَ -": 0.21
    "عَبّ +": 0.17
    "عَبْد +": -0.24
    "عَبْد -": 0.07
    "عَبْدُه -": 0.21
    "عَتَقَ -": -0.17
    "عَجَل +": 0.09
    "عَجَّلَ -": -0.14
    "عَدَد +": 0.08
    "عَدَد -": -0.15
    "عَدَلَ -": 0.08
    "عَدَم +": -0.1
    "عَدَم -": 0.05
    "عَدَّ -": -0.08
    "عَدَّلَ -": -0.12
    "عَدِيّ +": -0.56
    "عَدّ +": 0.15
    "عَرَفَ -": -0.11
    "عَرَفَة +": 0.09
    "عَرَفَة -": -0.09
    "عَرَّفَ -": -0.09
    "عَرْضَة -": -0.07
    "عَزَرَ -": 0.11
    "عَزَّرَ -": -0.15
    "عَشَرَة -": -0.07
    "عَشْر -": 0.12
    "عَصَاة +": 0.25
    "عَصْر +": 0.08
    "عَصْر -": -0.08
    "عَطَّلَ -": 0.07
    "عَظْم +": -0.07
    "عَظْم -": 0.07
    "عَفْوًا -": -0.07
    "عَقَدَ -": 0.07
    "عَقَّدَ -": -0.07
    "عَقِب +": 0.12
    "عَقِب -": -0.08
    "عَلَا -": -0.17
    "عَلَاء +": -0.07
    "عَلَاء -": 0.07
    "عَلَم +": -0.09
    "عَلَم -": 0.18
    "عَلَّمَ -": -0.14
    "عَلِمَ -": -0.07
    "عَمَارَة -": -0.07
    "عَمَل +": 0.09
    "عَمَل -": -0.18
    "عَمَلِيّ -": -0.08
    "عَمَّار +": -0.06
    "عَمَّار -": 0.06
    "عَمَّان -": 0.13
    "عَمَّة +": 0.11
    "عَمَّة -": -0.11
    "عَمَّرَ -": 0.12
    "عَمِيل +": 0.06
    "عَمِيل -": -0.06
    "عَمْد -": -0.08
    "عَمْرو +": -0.19
    "عَمْرو -": 0.19
    "عَيَّنَ -": 0.1
    "عَيِّنَة -": -0.08
    "عُبَيْد +": -0.15
    "عُتِيّ -": 0.08
    "عُثّ +": 0.08
    "عُدَيّ +": 0.15
    "عُدَيّ -": 0.38
    "عُدَّة -": -0.11
    "عُرْضَة -": 0.07
    "عُقْب +": -0.12
    "عُقْب -": 0.08
    "عُمَان -": -0.14
    "عُمَر -": -0.21
    "عُمَرِيّ -": 0.08
    "عُمُر -": -0.17
    "عُمْر +": 0.15
    "عُمْر -": 0.11
    "عُنْقُود +": 0.07
    "عُنْقُود -": -0.07
    "عِدَة -": 0.17
    "عِلْم +": 0.17
    "عِمَاد -": 0.08
    "عِمَارَة -": 0.07
    "غَارِب -": -0.09
    "غَزَّة -": 0.08
    "غَزِّيّ +": -0.08
    "غَسَلَ -": -0.07
    "غَصَبَ -": -0.15
    "غَصْب -": 0.15
    "غَلَبَ -": -0.12
    "غَمَزَ -": -0.1
    "غَمْز +": 0.1
    "غَيَّرَ -": 0.13
    "غَيّ +": -0.28
    "غَيّ -": 0.28
    "غَيْر +": -0.32
    "غَيْر -": 0.17
    "غُرَّة -": -0.14
    "غُسْل +": 0.07
    "غِرَّة -": 0.14
    "فَارَقَ -": -0.14
    "فَارِق -": 0.14
    "فَاضِل +": -0.16
    "فَاضِل -": 0.16
    "فَتَحَ -": -0.07
    "فَتَقَ -": 0.05
    "فَتْح +": -0.09
    "فَتْرَة +": -0.09
    "فَتْرَة -": 0.09
    "فَتْق -": -0.05
    "فَجّ -": -0.07
    "فَحَصَ -": -0.1
    "فَحْص +": 0.1
    "فَرَج -": -0.07
    "فَرَضَ -": 0.12
    "فَرَّ -": 0.1
    "فَرَّجَ -": -0.08
    "فَرَّدَ -": 0.07
    "فَرْد -": -0.1
    "فَرْض +": -0.16
    "فَرْق +": -0.08
    "فَرْق -": -0.21
    "فَصَلَ -": 0.21
    "فَصْل -": -0.21
    "فَضَّلَ -": -0.32
    "فَطُور -": 0.06
    "فَعَالِيَّة -": 0.07
    "فَعَلَ -": 0.12
    "فَعَّالِيَّة -": -0.07
    "فَقْد +": 0.07
    "فَقْرَة -": -0.07
    "فَلَا -": 0.08
    "فَم -": 0.11
    "فَنَاء -": 0.14
    "فَهِمَ -": -0.14
    "فَهْم +": 0.12
    "فَهْم -": -0.07
    "فُؤَاد -": -0.08
    "فُؤَادِي -": 0.08
    "فُطْر +": 0.08
    "فُطْر -": -0.14
    "فُلَان +": 0.45
    "فُلَان -": -0.48
    "فُنْدُق +": 0.09
    "فُنْدُق -": -0.09
    "فِجّ -": 0.07
    "فِرْقَة -": 0.17
    "فِعْل +": -0.12
    "فِعْل -": 0.1
    "فِقْرَة +": 0.07
    "فِنَاء -": -0.14
    "فِيلْم +": -0.14
    "فِيلْم -": 0.14
    "قَاسَ -": -0.14
    "قَالَ -": -0.07
    "قَبْل -": -0.07
    "قَبْلَ -": -0.17
    "قَبْلُ -": -0.12
    "قَدَّمَ -": 0.11
    "قَدْ -": -0.14
    "قَرَنَ -": -0.15
    "قَرَّاب -": 0.08
    "قَرَّرَ -": -0.07
    "قَرْن +": 0.15
    "قَسَمَ -": -0.2
    "قَسَّمَ -": 0.12
    "قَصَرَ -": -0.12
    "قَصَّرَ -": 0.08
    "قَطَر -": -0.08
    "قَطَعَ +": 0.07
    "قَطَعَ -": -0.47
    "قَطْر -": 0.07
    "قَطْع +": 0.14
    "قَطْع -": 0.17
    "قَفِيز +": -0.15
    "قَفِيز -": 0.15
    "قَلَق -": 0.1
    "قَلَّ -": 0.19
    "قَلَّدَ -": -0.16
    "قَلِق -": -0.1
    "قَلِيل +": 0.07
    "قَلِيل -": -0.07
    "قَوَى -": 0.08
    "قَوَّى -": -0.15
    "قَوْل +": -0.18
    "قَوْل -": 0.08
    "قَوْم +": -0.07
    "قَيَّدَ -": 0.12
    "قَيَّسَ -": 0.09
    "قَيِّم -": -0.12
    "قَيْد +": 0.13
    "قَيْد -": -0.26
    "قَيْس +": -0.09
    "قَيْس -": 0.14
    "قَيْل -": 0.1
    "قُدُس -": 0.17
    "قُدْس -": -0.17
    "قُرَشِيّ -": -0.16
    "قُرْب +": 0.09
    "قُرْبَان -": -0.08
    "قُرْص +": -0.09
    "قُرْص -": 0.09
    "قُنّ -": 0.06
    "قُوت +": -0.08
    "قُوت -": -0.06
    "قُوَّة -": 0.06
    "قِبَل +": 0.16
    "قِرْش -": 0.08
    "قِطَار -": -0.07
    "قِطْعَة +": 0.07
    "قِطْعَة -": 0.12
    "قِنّ -": -0.06
    "قِيمَة +": 0.1
    "كَاتِب -": -0.09
    "كَارِثَة +": 0.06
    "كَارِثَة -": -0.06
    "كَانَ -": -0.14
    "كَبُرَ -": -0.08
    "كَبِير +": 0.15
    "كَبِير -": -0.15
    "كَتَبَ -": -0.08
    "كَرَم -": 0.07
    "كَرَّام +": 0.07
    "كَرِيم -": -0.12
    "كَرْم +": -0.07
    "كَسَبَ -": 0.07
    "كَسَرَ -": -0.17
    "كَسْب -": -0.12
    "كَسْر +": 0.09
    "كَسْر -": -0.11
    "كَشَفَ -": 0.05
    "كَشْف +": -0.1
    "كَفَّار -": 0.09
    "كَفَّارَة -": -0.09
    "كَفْر +": 0.1
    "كَفْر -": 0.32
    "كَلِمَة +": 0.1
    "كَلِمَة -": -0.1
    "كَلّ -": 0.09
    "كَمّ -": 0.12
    "كَمْ -": 0.08
    "كَوَّبَ +": -0.07
    "كَوَّنَ -": 0.09
    "كَوْم -": 0.07
    "كَوْمَة -": -0.08
    "كُفْر +": -0.14
    "كُفْر -": -0.3
    "كُلّ +": -0.15
    "كُلّ -": 0.21
    "كُوب -": -0.15
    "كُوبَا -": 0.15
    "كِتَاب +": 0.15
    "كِير +": 0.07
    "كِير -": -0.07
    "كْيُو -": 0.07
    "لَأْم -": 0.07
    "لَا -": -0.16
    "لَاس -": -0.08
    "لَحْم +": 0.13
    "لَحْم -": 0.08
    "لَزِمَ -": 0.08
    "لَعِب +": -0.07
    "لَعِب -": 0.23
    "لَعْب +": -0.07
    "لَعْب -": -0.23
    "لَفَتَ -": 0.1
    "لَقَب +": -0.07
    "لَقَب -": 0.07
    "لَقِيَ -": -0.12
    "لَكَمَ -": 0.08
    "لَمَّا -": -0.24
    "لَمْ -": -0.13
    "لَوْ -": -0.16
    "لَيِسَ -": 0.07
    "لَيّ +": 0.09
    "لَيْتَ -": 0.08
    "لَيْسَ -": -0.1
    "لَيْلَة +": 0.16
    "لَيْلَة -": -0.2
    "لُحْمَة +": -0.17
    "لُحْمَة -": -0.17
    "لُغَة +": 0.14
    "لُغَة -": -0.18
    "لُو -": 0.08
    "لِ -": -0.1
    "لِمَ -": 0.13
    "لٰكِنْ -": -0.15
    "مَا -": 0.14
    "مَات -": 0.1
    "مَاتَ -": -0.12
    "مَارِد -": 0.09
    "مَاشِي -": 0.09
    "مَاشِيَة -": -0.09
    "مَال -": 0.06
    "مَالَ -": 0.08
    "مَالِك +": -0.12
    "مَبْنَى -": 0.14
    "مَتَّ -": 0.06
    "مَتْحَف -": -0.15
    "مَثَار +": -0.07
    "مَثَار -": 0.07
    "مَثَّلَ -": -0.05
    "مَجَر -": -0.08
    "مَجَرّ -": 0.08
    "مَجِيء +": -0.11
    "مَجِيء -": 0.11
    "مَحَبَّة +": 0.09
    "مَحْفَظَة -": 0.17
    "مَحْمُود +": -0.09
    "مَحْمُود -": 0.09
    "مَخْبَر -": 0.08
    "مَخْرَج -": 0.07
    "مَدِينَة +": 0.08
    "مَدِينَة -": -0.12
    "مَرَض +": 0.06
    "مَرَض -": -0.06
    "مَرَّة +": 0.3
    "مَرَّة -": -0.3
    "مَرْحَلَة +": 0.07
    "مَرْحَلَة -": -0.07
    "مَشْرُوع +": -0.08
    "مَشْرُوع -": 0.08
    "مَصْدَر -": -0.08
    "مَطْلَب +": 0.12
    "مَطْلَب -": -0.12
    "مَظْلِمَة -": -0.06
    "مَعْذُور -": -0.09
    "مَعْرِفَة +": -0.07
    "مَعْرِفَة -": 0.07
    "مَعْلَم -": 0.12
    "مَعْلُومَة +": 0.07
    "مَعْلُومَة -": -0.07
    "مَعْنَى +": -0.13
    "مَعْنَى -": 0.13
    "مَقَال -": -0.09
    "مَقْتَل +": -0.09
    "مَقْتَل -": 0.09
    "مَقْدِس -": -0.08
    "مَقْسَم -": 0.15
    "مَكَا +": -0.08
    "مَكَان +": 0.09
    "مَكَان -": -0.09
    "مَكْنَكَ -": 0.13
    "مَلَك +": -0.15
    "مَلَكَ -": 0.07
    "مَلَكَة +": -0.15
    "مَلِك +": 0.33
    "مَلْبَس +": -0.06
    "مَلْبَس -": 0.06
    "مَنَاعِيّ -": -0.05
    "مَنَحَ -": 0.12
    "مَنْ -": -0.59
    "مَنْبِت +": -0.15
    "مَنْبِت -": 0.15
    "مَنْح +": -0.08
    "مَنْع +": 0.07
    "مَنْع -": -0.09
    "مَنْعَى +": 0.05
    "مَنْفَس -": 0.07
    "مَهَارَة -": 0.07
    "مَهَمَّة +": -0.07
    "مَوْجَة -": 0.07
    "مَوْجِيّ -": 0.08
    "مَوْطِن -": 0.06
    "مَوْقِع +": -0.12
    "مَوْلَاة +": -0.15
    "مَوْلَى -": -0.09
    "مَيَّزَ -": -0.07
    "مَيِّت -": 0.07
    "مُؤَخَّر +": -0.16
    "مُؤَخَّر -": 0.21
    "مُؤَخَّرًا -": -0.06
    "مُؤَسِّس +": -0.07
    "مُؤَسِّس -": 0.07
    "مُؤَلَّف -": 0.07
    "مُؤَلِّف -": -0.07
    "مُبَان +": -0.14
    "مُتَجَاوِز -": -0.09
    "مُتَرَابِط +": -0.09
    "مُتَرَابِط -": 0.09
    "مُتَسَوِّق -": 0.08
    "مُتْحَف -": 0.15
    "مُتْعَب -": -0.1
    "مُتْعِب -": 0.11
    "مُتْقَن -": 0.06
    "مُثَنَاة -": 0.17
    "مُثَنَّى -": -0.17
    "مُجَرَّد +": -0.07
    "مُجَرَّد -": 0.07
    "مُجْزِئ -": 0.15
    "مُحَاضَرَة -": -0.14
    "مُحَاضِر -": 0.06
    "مُحَذِّر +": 0.07
    "مُحَذِّر -": -0.07
    "مُحَرَّم -": 0.14
    "مُحَمَّد +": -0.17
    "مُحَمَّد -": 0.17
    "مُحْرِم -": -0.16
    "مُخَالَفَة -": -0.08
    "مُخَالِف -": 0.08
    "مُخَلِّص -": 0.07
    "مُخَيَّم -": 0.06
    "مُخَيِّم -": -0.06
    "مُخْبِر -": -0.08
    "مُخْرِج +": -0.07
    "مُخْلِص -": -0.07
    "مُدَرَّج -": 0.07
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.14
    "مُدِير +": -0.06
    "مُدِير -": 0.06
    "مُدْرَج -": -0.07
    "مُرَاد -": -0.12
    "مُرَاسِل +": 0.05
    "مُرَاسِل -": -0.05
    "مُرَشَّح -": 0.08
    "مُرَشِّح -": -0.08
    "مُرّ -": 0.09
    "مُسَلَّم -": -0.14
    "مُسَلْسَل +": -0.06
    "مُسَوَّدَة -": -0.08
    "مُسْتَأْجَر -": -0.13
    "مُسْتَأْجِر -": 0.1
    "مُسْتَأْمِن -": 0.15
    "مُسْتَخْدَم -": -0.15
    "مُسْتَخْدِم -": 0.12
    "مُسْتَخْلَص -": -0.07
    "مُسْتَخْلِص -": 0.07
    "مُسْتَشْفَى +": -0.05
    "مُسْتَشْفَى -": 0.05
    "مُسْتَوْرَد -": -0.09
    "مُسْتَوْرِد -": 0.09
    "مُسْلِم +": 0.14
    "مُسْوَدَّة -": 0.08
    "مُشَاهَدَة -": -0.07
    "مُشَاهِد -": 0.07
    "مُشْتَبَه -": 0.15
    "مُشْتَبِه -": -0.07
    "مُشْكِلَة +": 0.16
    "مُشْكِلَة -": -0.12
    "مُصَنَّف -": 0.34
    "مُصَنِّف -": -0.27
    "مُصِرّ -": 0.1
    "مُظْلِم -": 0.06
    "مُعَانَاة +": 0.09
    "مُعَانَاة -": -0.09
    "مُعَتَّق -": 0.09
    "مُعَظَّم -": -0.09
    "مُعَلِّم -": -0.12
    "مُعَيَّن -": -0.08
    "مُعْتَبَر -": -0.06
    "مُعْتِق -": -0.09
    "مُعْظَم -": 0.07
    "مُغَنِّي -": 0.1
    "مُغْلَق -": -0.08
    "مُفَاجَأَة -": -0.09
    "مُفَاد -": 0.05
    "مُفَارَقَة -": 0.21
    "مُفَارِق -": -0.21
    "مُفَاوَضَة -": -0.08
    "مُفَاوِض +": 0.08
    "مُفَرِّق +": 0.09
    "مُفَرِّق -": -0.06
    "مُقَابِل -": 0.09
    "مُقَاسِم -": -0.15
    "مُقَيَّد -": 0.11
    "مُقَيِّد -": -0.11
    "مُكَاتَبَة -": -0.08
    "مُكَاتِب -": 0.08
    "مُكِبّ -": 0.07
    "مُكْتَشِف -": -0.07
    "مُكْتَنَز -": 0.08
    "مُكْتَنِز -": -0.08
    "مُلْصَق +": 0.07
    "مُلْصَق -": -0.07
    "مُلْكِيّ +": -0.07
    "مُمَثِّل +": -0.07
    "مُنَازَع -": 0.06
    "مُنَازِع -": -0.07
    "مُنَافِس -": -0.07
    "مُنَاقَشَة +": -0.07
    "مُنَاقَشَة -": 0.07
    "مُنَضَّد -": 0.07
    "مُنَضِّد -": -0.08
    "مُنَظَّم -": -0.15
    "مُنَظَّمَة -": 0.1
    "مُنَظِّم -": 0.1
    "مُنَوِّم -": 0.07
    "مُنْتَج +": 0.08
    "مُنْتَج -": -0.13
    "مُنْتِج +": -0.08
    "مُنْتِج -": 0.13
    "مُنْخَرِط -": 0.07
    "مُنْعَقَد -": 0.15
    "مُنْعَقِد -": -0.07
    "مُنْفَق -": 0.08
    "مُنْكَر -": -0.07
    "مُنْكِر -": 0.12
    "مُهِمّ +": 0.15
    "مُهِمّ -": -0.18
    "مُهْتَمّ -": 0.09
    "مُهْدَر -": 0.15
    "مُوجَب +": -0.15
    "مُوجَب -": -0.15
    "مُوجِب +": 0.1
    "مُوجِب -": 0.21
    "مُونْدِيَال +": -0.1
    "مُونْدِيَال -": 0.1
    "مُوَاطِن -": -0.06
    "مُوَالِي +": 0.15
    "مُوَجِّه -": -0.08
    "مُوَرَّد -": -0.07
    "مُوَضِّح +": 0.14
    "مُوَضِّح -": 0.3
    "مُوَظَّف +": 0.05
    "مُوَظَّف -": -0.05
    "مُوَفَّق +": -0.07
    "مُوَفَّق -": 0.07
    "مُوَقَّع +": 0.09
    "مُوَقِّع -": 0.08
    "مِئَة +": -0.07
    "مِائَة +": 0.07
    "مِتْرُو +": 0.07
    "مِتْرُو -": -0.07
    "مِثْل +": -0.1
    "مِحْفَظَة -": -0.17
    "مِسْكِين +": 0.06
    "مِسْكِين -": -0.06
    "مِصْر -": -0.19
    "مِطْحَنَة +": 0.06
    "مِطْحَنَة -": -0.06
    "مِكَبّ -": -0.07
    "مِلَاك +": 0.06
    "مِلَفَّة +": -0.08
    "مِلَفّ +": 0.08
    "مِلْك +": -0.11
    "مِلْك -": -0.18
    "مِلْيَار +": -0.08
    "مِلْيَار -": 0.08
    "مِنْ -": 0.54
    "مِنْه -": 0.12
    "نَائِم -": 0.09
    "نَابَ -": -0.1
    "نَاسَا -": -0.08
    "نَاظِر -": -0.07
    "نَامَ -": -0.09
    "نَتِيجَة +": -0.08
    "نَتِيجَة -": 0.08
    "نَجَاح +": 0.07
    "نَجَاح -": -0.07
    "نَجَاسَة -": -0.09
    "نَجْم +": 0.12
    "نَجْم -": -0.12
    "نَحْو +": -0.18
    "نَحْوَ -": 0.21
    "نَدَم -": 0.07
    "نَدِمَ -": -0.07
    "نَزَعَ -": -0.07
    "نَزَلَ -": -0.12
    "نَزْع +": 0.07
    "نَزْل +": 0.07
    "نَسَاء -": 0.07
    "نَسَبَ +": -0.12
    "نَسَبَ -": -0.3
    "نَسَق -": 0.09
    "نَسَّاء -": 0.08
    "نَسْق -": -0.09
    "نَشَأَ -": 0.15
    "نَشِيَ -": -0.07
    "نَشْرَة -": 0.07
    "نَصَّفَ -": 0.08
    "نَصِيب +": -0.13
    "نَصِيب -": 0.13
    "نَصْرَانِيّ +": 0.07
    "نَصْرَانِيّ -": -0.07
    "نَظَرَ -": 0.06
    "نَظِيف +": 0.05
    "نَظِيف -": -0.05
    "نَظْم -": -0.12
    "نَعَلَ -": -0.1
    "نَعِير -": -0.06
    "نَفَر -": -0.12
    "نَقَلَ -": -0.08
    "نَقْص -": -0.06
    "نَمَا -": 0.12
    "نَوَّرَ -": 0.08
    "نَوَّمَ -": -0.07
    "نَيْل -": 0.22
    "نُصْب -": -0.07
    "نُمُوّ -": -0.06
    "نِسَاء +": -0.09
    "نِسْبَة -": 0.36
    "نِصَاب -": 0.07
    "نِصْف +": -0.17
    "نِطَاق +": 0.08
    "نِظَام +": 0.05
    "نِظَام -": 0.06
    "نِكَاح +": -0.08
    "نِكَاح -": 0.08
    "نِهَائِيّ +": 0.06
    "نِهَائِيّ -": -0.06
    "نِيل -": -0.22
    "نِيَّة +": 0.08
    "نِيَّة -": -0.08
    "هَاتِف +": -0.05
    "هَاتِف -": 0.05
    "هَادِي +": -0.09
    "هَادِي -": 0.09
    "هَامِش +": -0.05
    "هَامِش -": 0.05
    "هَبَّ -": 0.08
    "هَدَف +": -0.07
    "هَدَفَ -": 0.07
    "هَزَّ -": 0.05
    "هَزّ +": 0.12
    "هَلَكَ -": 0.09
    "هَنْغَارْيَا -": 0.06
    "هُنْغَارِيّ -": -0.08
    "هُوَ -": 0.12
    "هِبَة +": 0.12
    "هِبَة -": -0.12
    "وَاجَهَ -": 0.08
    "وَاحِد +": 0.13
    "وَاحِد -": -0.13
    "وَارِث -": -0.08
    "وَبِر -": -0.06
    "وَجَبَ -": 0.15
    "وَجَدَ -": -0.18
    "وَجَّهَ -": 0.22
    "وَجْه +": -0.29
    "وَجْه -": -0.09
    "وَحِل -": 0.08
    "وَحْد -": -0.05
    "وَحْل -": -0.08
    "وَدَج -": -0.12
    "وَرَدَ -": -0.07
    "وَرْشَة -": 0.28
    "وَزِير +": 0.07
    "وَزِير -": -0.07
    "وَسَّعَ -": -0.18
    "وَصَفَ -": -0.07
    "وَصَلَ -": 0.14
    "وَصْف -": -0.08
    "وَعَدَ -": 0.21
    "وَفْق -": 0.08
    "وَقَعَ -": -0.06
    "وَقَى -": -0.08
    "وَقْع -": 0.14
    "وَكَالَة +": -0.06
    "وَلَايَة -": -0.11
    "وَلَد +": 0.07
    "وَلَه -": 0.12
    "وَلَّدَ -": -0.07
    "وَلِيّ -": -0.12
    "وَلْس +": 0.07
    "وَلْس -": -0.07
    "وَنّ -": -0.05
    "وَهْب +": -0.15
    "وَهْب -": 0.11
    "وُجُود +": -0.14
    "وُجُود -": 0.09
    "وُسْع +": 0.08
    "وُضُوح +": 0.09
    "وُضُوح -": -0.09
    "وُقُوع +": -0.09
    "وُقُوع -": 0.09
    "وِسَاطَة +": -0.05
    "وِسَاطَة -": 0.05
    "وِفْق -": -0.12
    "وِفْقًا -": 0.05
    "وِلَايَة -": 0.11
    "يَاسْمِين +": 0.05
    "يَاسْمِين -": -0.05
    "يَوْم +": 0.26
    "يَوْم -": -0.1
    "يَوْمِيّ -": -0.17
    "يُو -": -0.07
    "يُونْغ -": -0.09
    "يِن -": 0.07
  "word lemma pos":
    "آسَفَ VERB": 0.09
    "آسِف NOUN": -0.09
    "آمَنَ VERB": -0.08
    "آن NOUN": 0.42
    "آن PROPN": -0.09
    "أَب NOUN": -0.21
    "أَبِيه PROPN": 0.11
    "أَبْعَدَ VERB": 0.06
    "أَتَمَّ VERB": -0.13
    "أَتْقَنَ VERB": -0.07
    "أَثَر NOUN": -0.06
    "أَثَّ VERB": -0.08
    "أَثِمَ VERB": -0.08
    "أَجَابَ VERB": -0.16
    "أَجَلّ ADJ": 0.11
    "أَجْل NOUN": -0.11
    "أَجْوَف NOUN": 0.17
    "أَحَبَّ VERB": -0.14
    "أَحَبّ ADJ": 0.14
    "أَحَدَّ VERB": -0.07
    "أَحَلَّ VERB": -0.05
    "أَحْدَث ADJ": 0.07
    "أَحْدَثَ VERB": -0.09
    "أَخ NOUN": -0.1
    "أَخَذَ VERB": -0.12
    "أَخِي NOUN": 0.1
    "أَخْبَرَ VERB": -0.1
    "أَخْذ NOUN": 0.12
    "أَدَاء NOUN": -0.07
    "أَدْرَى VERB": 0.08
    "أَدْلَى VERB": -0.14
    "أَذِنَ VERB": -0.08
    "أَرَادَ VERB": 0.07
    "أَرْجَاء NOUN": -0.07
    "أَرْجَح ADJ": 0.07
    "أَرْجَح NOUN": -0.07
    "أَرْض NOUN": 0.06
    "أَرْضِيّ ADJ": -0.06
    "أَرْوَاق NOUN": -0.07
    "أَزْوَر ADJ": 0.08
    "أَزْوَر NOUN": 0.08
    "أَسَاس NOUN": -0.06
    "أَسَاسًا ADV": 0.06
    "أَسَّ VERB": -0.07
    "أَسْعَدَ VERB": 0.1
    "أَسْلَمَ VERB": 0.07
    "أَسْمَى NOUN": -0.07
    "أَسْوَأ ADJ": -0.1
    "أَسْوَأ NOUN": 0.1
    "أَشْكَلَ VERB": -0.15
    "أَشْهَدَ VERB": -0.15
    "أَصَابَ VERB": 0.07
    "أَصَرَّ VERB": 0.08
    "أَصْل NOUN": -0.2
    "أَضَافَ VERB": -0.09
    "أَطَلَّ VERB": -0.07
    "أَطْلَقَ VERB": 0.15
    "أَظْهَر ADJ": -0.07
    "أَظْهَرَ VERB": 0.09
    "أَعْتَقَ VERB": -0.07
    "أَعْرَف ADJ": 0.17
    "أَعْلَم ADJ": 0.18
    "أَعْلَمَ VERB": -0.11
    "أَعْمَر ADJ": 0.07
    "أَعْمَر NOUN": 0.12
    "أَعْمَرَ VERB": -0.15
    "أَعْمَلَ VERB": 0.15
    "أَعْمَى NOUN": 0.11
    "أَعْمَى VERB": -0.17
    "أَغْلَب NOUN": 0.12
    "أَغْنَى VERB": -0.14
    "أَفَادَ VERB": -0.09
    "أَفَرَ VERB": -0.07
    "أَفْرَجَ VERB": 0.08
    "أَفْرَدَ VERB": -0.25
    "أَفْضَل ADJ": -0.12
    "أَفْضَل NOUN": 0.1
    "أَفْضَلَ VERB": 0.35
    "أَقْصَى ADJ": -0.07
    "أَقْصَى NOUN": 0.07
    "أَقْوَى NOUN": 0.1
    "أَكَادِيمِيّ ADJ": 0.1
    "أَكْبَر ADJ": -0.08
    "أَكْبَرَ VERB": 0.13
    "أَكْثَر ADJ": -0.15
    "أَكْثَر NOUN": 0.2
    "أَكْل NOUN": -0.13
    "أَلَّا SCONJ": 0.21
    "أَلِفَ VERB": -0.07
    "أَلْزَمَ VERB": -0.08
    "أَلْفِين PROPN": 0.07
    "أَلْقَى VERB": 0.13
    "أَمَاهَ VERB": -0.07
    "أَمَة NOUN": -0.28
    "أَمَرّ ADJ": 0.13
    "أَمَّنَ VERB": 0.08
    "أَمِنَ VERB": -0.14
    "أَمْ CCONJ": 0.09
    "أَمْر NOUN": -0.21
    "أَمْس NOUN": 0.08
    "أَمْسِ ADV": -0.11
    "أَمْكَنَ VERB": -0.1
    "أَمْنَى VERB": -0.11
    "أَنَا PRON": -0.1
    "أَنَّ SCONJ": 0.14
    "أَنْ SCONJ": -0.09
    "أَنْشَأَ VERB": -0.15
    "أَنْفَقَ VERB": -0.08
    "أَنْكَرَ VERB": -0.06
    "أَنْهَى VERB": 0.07
    "أَهَمّ ADJ": -0.09
    "أَهَّلَ VERB": 0.14
    "أَهْدَرَ VERB": -0.15
    "أَهْل ADJ": -0.06
    "أَهْل NOUN": -0.08
    "أَهْلَكَ VERB": -0.09
    "أَوَّلًا ADV": -0.15
    "أَوَّلَ VERB": -0.05
    "أَوْجَدَ VERB": 0.08
    "أَوْجَه ADJ": 0.07
    "أَوْدَى VERB": -0.07
    "أَوْسَعَ VERB": 0.12
    "أَوْضَحَ VERB": -0.41
    "أَوْفَى VERB": 0.09
    "أَوْلَى NOUN": -0.13
    "أَوْلَى VERB": 0.15
    "أَيَا PART": 0.07
    "أَيَّمَا NOUN": 0.08
    "أَيُّمَا PRON": -0.08
    "أَيّ NOUN": 0.39
    "أَيْ PART": -0.43
    "أَيْض NOUN": 0.41
    "أَيْضًا ADV": -0.41
    "أُذُن NOUN": 0.08
    "أُسْتُرَالِيّ NOUN": 0.1
    "أُسْتُرَالْيَا PROPN": -0.07
    "أُمَيَّة PROPN": -0.15
    "أُمَّة NOUN": 0.18
    "أُمِّيَّة NOUN": 0.15
    "أُمّ NOUN": -0.2
    "أُودِي PROPN": 0.07
    "أُورُوبِي ADJ": -0.23
    "أُورُوبِّيّ ADJ": 0.23
    "إِبِل NOUN": -0.4
    "إِبْل NOUN": 0.36
    "إِدْوَارْدُو PROPN": 0.07
    "إِذَا SCONJ": -0.22
    "إِذَنْ PART": 0.22
    "إِسْبَانِيَا PROPN": -0.09
    "إِسْبَانِيّ ADJ": 0.21
    "إِسْبَانِيّ NOUN": -0.14
    "إِسْكَنْدَرُون PROPN": 0.09
    "إِسْلَام NOUN": -0.07
    "إِكْسْتَر PROPN": 0.1
    "إِنَّ SCONJ": 0.28
    "إِنْ SCONJ": -0.28
    "إِنْتَرْنِت NOUN": 0.06
    "إِنْتِرْنِت PROPN": -0.06
    "إِنْس NOUN": 0.15
    "إِنْسَان NOUN": 0.08
    "إِنْسِيّ ADJ": -0.15
    "إِنْكْلِيزِيَّة NOUN": -0.12
    "إِنْكْلِيزِيّ ADJ": 0.12
    "الْآنَ ADV": -0.35
    "اِبْن NOUN": -0.41
    "اِبْن PROPN": 0.18
    "اِتَّبَعَ VERB": 0.1
    "اِثْنَانِ NUM": -0.12
    "اِثْنَيْن NOUN": 0.12
    "اِحْتَكَّ VERB": 0.08
    "اِدَّعَى VERB": -0.05
    "اِسْتَأْذَنَ VERB": -0.09
    "اِسْتَأْمَنَ VERB": -0.15
    "اِسْتَبْرَأَ VERB": -0.21
    "اِسْم NOUN": -0.08
    "اِشْتَبَهَ VERB": -0.08
    "اِشْتَرَى VERB": -0.08
    "اِعْتَبَرَ VERB": 0.06
    "اِعْتَدَى VERB": 0.15
    "اِعْتَدَّ VERB": -0.15
    "اِكْتَشَفَ VERB": 0.07
    "اِنْعَقَدَ VERB": -0.08
    "اِهْتَمَّ VERB": -0.09
    "بَارَ VERB": -0.08
    "بَارُون PROPN": 0.07
    "بَارِي NOUN": -0.07
    "بَاسِم PROPN": 0.08
    "بَاعَ VERB": -0.11
    "بَاهَ VERB": -0.09
    "بَتَات ADJ": 0.08
    "بَتَاتًا ADV": -0.08
    "بَتَّة NOUN": 0.14
    "بَثَّ VERB": -0.06
    "بَثّ NOUN": 0.06
    "بَحْرَيْن PROPN": -0.06
    "بَدَل NOUN": -0.12
    "بَدِيل ADJ": -0.06
    "بَدِيل NOUN": 0.06
    "بَرَازِيلِيّ ADJ": 0.05
    "بَرَازِيلِيّ NOUN": -0.05
    "بَرُدَ VERB": 0.07
    "بَرِيَّة NOUN": 0.07
    "بَرِّيّ ADJ": -0.07
    "بَرّ NOUN": 0.21
    "بَرْء NOUN": 0.16
    "بَرْد NOUN": 0.09
    "بَرْهَنَ VERB": 0.15
    "بَشَّرَ VERB": -0.06
    "بَطَالَة NOUN": -0.1
    "بَعَثَ VERB": -0.2
    "بَعَّ VERB": 0.13
    "بَعَّضَ VERB": -0.08
    "بَعُدَ VERB": -0.11
    "بَعْث NOUN": 0.13
    "بَعْدَ ADP": 0.06
    "بَعْدُ ADV": -0.12
    "بَعْض ADJ": -0.07
    "بَعْض NOUN": 0.07
    "بَكْر NOUN": -0.14
    "بَكْر PROPN": 0.1
    "بَلَد NOUN": 0.07
    "بَلَدِيَّة NOUN": -0.11
    "بَلَدِيّ ADJ": 0.11
    "بَلِيّ NOUN": -0.12
    "بَلْدَة NOUN": -0.07
    "بَلْقَانِيّ ADJ": -0.06
    "بَلْقَانِيّ NOUN": 0.06
    "بَنَّاء NOUN": 0.07
    "بَهَزَ VERB": 0.08
    "بَهْز PROPN": -0.27
    "بَوَّرَ VERB": 0.08
    "بَيَّنَ VERB": 0.09
    "بَيْنَ ADP": -0.08
    "بُرْء NOUN": -0.16
    "بُعْد NOUN": 0.14
    "بُنَي NOUN": -0.1
    "بُنّ NOUN": 0.16
    "بِ ADP": 0.07
    "بِرّ NOUN": -0.17
    "بِطَاقَة NOUN": -0.06
    "بِطَالَة NOUN": 0.1
    "بِلِّي NOUN": 0.08
    "بِن PROPN": 0.19
    "بِنَاء NOUN": -0.07
    "بِنْت NOUN": 0.08
    "بِي PROPN": -0.23
    "بِيب PROPN": 0.07
    "بِيَانُو NOUN": -0.07
    "بْرُوفِيسُور NOUN": 0.15
    "بْرِيطَانِيّ ADJ": 0.07
    "بْرِيطَانِيّ NOUN": -0.07
    "بْيُونْغ PROPN": 0.09
    "تَبَادَلَ VERB": 0.07
    "تَبَادُل NOUN": -0.09
    "تَبِعَة NOUN": -0.07
    "تَتَمَّرَ VERB": -0.14
    "تَجَاوَزَ VERB": 0.12
    "تَجَاوُز NOUN": -0.08
    "تَجَلَّلَ VERB": 0.07
    "تَحَاوَرَ VERB": -0.13
    "تَحَدَّثَ VERB": -0.06
    "تَحَدَّدَ VERB": 0.06
    "تَحَدُّث NOUN": 0.09
    "تَحَقَّقَ VERB": -0.07
    "تَحَقُّق NOUN": 0.11
    "تَحَمَّلَ VERB": 0.09
    "تَحَمُّل NOUN": -0.07
    "تَحْتَ ADP": 0.14
    "تَخَلُّص NOUN": 0.07
    "تَدَوَّرَ VERB": 0.09
    "تَرَاقَى VERB": -0.07
    "تَرَتَّبَ VERB": 0.14
    "تَرَكَ VERB": 0.12
    "تَرْك NOUN": -0.2
    "تَزَبَّبَ VERB": -0.14
    "تَسَلَّمَ VERB": -0.07
    "تَسَلُّم NOUN": 0.07
    "تَشَارَكَ VERB": -0.07
    "تَشَبُّه NOUN": 0.07
    "تَطَابُق NOUN": 0.07
    "تَطَوَّرَ VERB": -0.08
    "تَطَوُّر NOUN": 0.07
    "تَعَاقُب NOUN": 0.06
    "تَعَاوَنَ VERB": -0.08
    "تَعَب NOUN": -0.17
    "تَعَرَّضَ VERB": -0.06
    "تَعَرَّفَ VERB": -0.07
    "تَعَرُّض NOUN": 0.06
    "تَعَطُّل NOUN": -0.09
    "تَعْب NOUN": 0.17
    "تَفَاعُلِيَّة NOUN": -0.05
    "تَفَاعُلِيّ ADJ": 0.05
    "تَفَرُّد NOUN": 0.17
    "تَقَبَّلَ VERB": -0.07
    "تَقَدَّمَ VERB": -0.17
    "تَقَدُّم NOUN": 0.08
    "تَقَرَّرَ VERB": 0.07
    "تَقَلَّدَ VERB": 0.16
    "تَقِيّ PROPN": 0.08
    "تَقْرِيب NOUN": 0.08
    "تَقْرِيبًا ADV": -0.08
    "تَكَّ VERB": 0.1
    "تَلِفَ VERB": -0.07
    "تَمَاثُل NOUN": -0.07
    "تَمَثَّلَ VERB": 0.14
    "تَمَيُّز NOUN": 0.07
    "تَمَّ VERB": 0.13
    "تَنَاوَلَ VERB": -0.15
    "تَنَاوُل NOUN": 0.15
    "تَنَعُّل NOUN": 0.07
    "تَنُوفَة NOUN": -0.06
    "تَوَفَّى VERB": -0.15
    "تَوَقَّفَ VERB": -0.09
    "ثَالِث ADJ": -0.1
    "ثَالِث NOUN": 0.1
    "ثَبَتَ VERB": -0.1
    "ثَبَّتَ VERB": 0.1
    "ثَرِيّ ADJ": 0.07
    "ثَرِيّ NOUN": -0.07
    "ثَعْلَب NOUN": 0.14
    "ثَعْلَبَة PROPN": -0.14
    "جَابِر NOUN": 0.15
    "جَابِر PROPN": -0.15
    "جَان PROPN": -0.09
    "جَانِي ADJ": 0.09
    "جَدَا VERB": 0.07
    "جَدّ NOUN": -0.2
    "جَدْي NOUN": 0.06
    "جَرْبَا PROPN": -0.1
    "جَزَر NOUN": 0.09
    "جَزَّأَ VERB": 0.46
    "جَزِيرَة NOUN": -0.09
    "جَعَلَ VERB": -0.11
    "جَعْل NOUN": 0.09
    "جَلَّ VERB": 0.09
    "جَلَّلَ VERB": -0.11
    "جَمَل NOUN": -0.12
    "جَمَل PROPN": -0.15
    "جَمِيل ADJ": -0.15
    "جَمِيل NOUN": 0.11
    "جَنِين NOUN": -0.22
    "جَهْد NOUN": 0.15
    "جَوَّزَ VERB": -0.11
    "جَوِيَ VERB": 0.09
    "جَوْز NOUN": 0.11
    "جَوْف NOUN": -0.17
    "جُغْرَافِيَا NOUN": 0.06
    "جُغْرَافِيّ ADJ": -0.06
    "جُمْلَة NOUN": 0.32
    "جُمْلَةً ADV": -0.06
    "جُنْدُول NOUN": 0.17
    "جُنْدِيّ ADJ": 0.06
    "جُنْدِيّ NOUN": -0.06
    "جُهْد NOUN": -0.15
    "جُونْقَلِي PROPN": 0.07
    "جِدًّا ADV": -0.1
    "جِدِّيَّة NOUN": -0.07
    "جِدِّيّ ADJ": 0.12
    "جِدّ NOUN": 0.12
    "جِنِين PROPN": 0.22
    "حَادِي ADJ": 0.07
    "حَادّ ADJ": -0.07
    "حَارِث NOUN": 0.06
    "حَارِثَة PROPN": -0.06
    "حَارِس ADJ": 0.06
    "حَافَة NOUN": 0.1
    "حَافَّة NOUN": -0.1
    "حَافِظ NOUN": -0.08
    "حَاكَمَ VERB": 0.14
    "حَاكِم NOUN": -0.14
    "حَال NOUN": -0.09
    "حَالِك NOUN": 0.09
    "حَاوَرَ VERB": 0.09
    "حَبِيب PROPN": -0.07
    "حَتَكَ VERB": -0.08
    "حَجّ NOUN": -0.12
    "حَدَث NOUN": 0.18
    "حَدَثَ VERB": 0.15
    "حَدَّثَ VERB": -0.3
    "حَدَّدَ VERB": -0.06
    "حَدِيث ADJ": 0.11
    "حَدِيث NOUN": -0.11
    "حَذَفَ VERB": 0.07
    "حَذْف NOUN": -0.07
    "حَرَصَ VERB": -0.09
    "حَرَمَ VERB": 0.07
    "حَرَّة NOUN": -0.1
    "حَرَّمَ VERB": -0.05
    "حَرِب ADJ": 0.07
    "حَرِصَ VERB": 0.09
    "حَرِيّ ADJ": 0.12
    "حَرّ NOUN": 0.17
    "حَرْبِيّ ADJ": -0.05
    "حَرْف NOUN": 0.15
    "حَزَنَ VERB": 0.07
    "حَزِنَ VERB": -0.12
    "حَسَب NOUN": -0.07
    "حَسَن ADJ": 0.06
    "حَسَن PROPN": -0.17
    "حَسَّنَ VERB": -0.07
    "حَسِبَ VERB": 0.12
    "حَصَاد NOUN": -0.08
    "حَضَر NOUN": 0.09
    "حَضَرَ VERB": -0.09
    "حَقّ NOUN": 0.05
    "حَكَمَ VERB": 0.07
    "حَكِيم PROPN": -0.07
    "حَلَفَ VERB": -0.15
    "حَلّ NOUN": 0.12
    "حَمَاة NOUN": 0.07
    "حَمَاة PROPN": -0.07
    "حَمَاس NOUN": 0.14
    "حَمَاس PROPN": -0.14
    "حَمَام NOUN": 0.07
    "حَمَل NOUN": -0.07
    "حَمَلَ VERB": -0.09
    "حَمَى VERB": 0.07
    "حَمَّام NOUN": -0.07
    "حَمَّة NOUN": 0.09
    "حَمَّلَ VERB": 0.08
    "حَمْل NOUN": 0.07
    "حَنِثَ VERB": -0.15
    "حَيَاة NOUN": -0.07
    "حَيَاة PROPN": 0.07
    "حَيَاتِيّ ADJ": 0.07
    "حَيَوَان ADJ": 0.07
    "حَيَوَان NOUN": -0.07
    "حَيَّا VERB": 0.1
    "حَيَّة NOUN": -0.09
    "حَيّ ADJ": -0.23
    "حَيّ NOUN": 0.17
    "حُرِّيَّة NOUN": -0.12
    "حُكْم NOUN": -0.07
    "حُمَّى NOUN": -0.07
    "حِجَا NOUN": 0.08
    "حِدَة ADJ": 0.1
    "حِدَّة NOUN": -0.1
    "حِرْفَة NOUN": -0.15
    "حِصَاد NOUN": 0.08
    "حِفَاظ NOUN": 0.08
    "حِكَّة NOUN": 0.08
    "حِلّ NOUN": -0.05
    "حِلْف NOUN": 0.15
    "حِلْيَة NOUN": -0.12
    "خَالِد ADJ": 0.09
    "خَالِد PROPN": -0.09
    "خَالِع NOUN": 0.08
    "خَرَجَ VERB": -0.12
    "خَرْج NOUN": 0.18
    "خَطَّاب NOUN": -0.05
    "خَفَّ VERB": 0.07
    "خَلَا VERB": 0.23
    "خَلَف NOUN": 0.11
    "خَلَف PROPN": -0.17
    "خَلَفَ VERB": -0.1
    "خَلَّصَ VERB": -0.07
    "خَلَّفَ VERB": 0.14
    "خَلَّى VERB": -0.24
    "خَلِيل NOUN": -0.09
    "خَلِيل PROPN": 0.09
    "خَلِيَّة NOUN": 0.12
    "خَلِيّ ADJ": 0.09
    "خَلْع NOUN": 0.23
    "خَلْق NOUN": 0.18
    "خَلْوَة NOUN": -0.11
    "خَنَقَ VERB": -0.15
    "خَنْق NOUN": 0.15
    "خَيَّلَ VERB": 0.1
    "خَيْل NOUN": -0.1
    "خُطْبَة NOUN": -0.07
    "خُفّ NOUN": -0.15
    "خُلُق NOUN": -0.14
    "خُلْع NOUN": -0.23
    "خِطَاب NOUN": 0.11
    "خِطْبَة NOUN": 0.07
    "دَا PROPN": 0.09
    "دَار NOUN": -0.12
    "دَانْيِيل PROPN": 0.07
    "دَخَلَ VERB": -0.2
    "دَخْل NOUN": 0.17
    "دَرَى VERB": -0.08
    "دَعَا VERB": 0.05
    "دَفَعَ VERB": 0.06
    "دَفْع NOUN": -0.08
    "دَوْرِيَّة NOUN": -0.07
    "دَوْرِيّ NOUN": 0.07
    "دَوْلِيّ ADJ": 0.08
    "دَيْن NOUN": 0.08
    "دُبُر NOUN": -0.11
    "دُبْر NOUN": 0.11
    "دُخَان NOUN": 0.07
    "دُرّ NOUN": 0.12
    "دُونَ ADP": -0.08
    "دُوَلِيّ ADJ": -0.08
    "دِبْلُومَاسِيّ ADJ": 0.1
    "دِبْلُومَاسِيّ NOUN": -0.1
    "دِرْهَم NOUN": -0.12
    "دِين NOUN": -0.08
    "دِيَة NOUN": -0.09
    "ذَات NOUN": -0.1
    "ذَكَرَ VERB": 0.06
    "ذَكَّرَ VERB": 0.08
    "ذَمِيَ VERB": 0.07
    "ذَمّ NOUN": 0.08
    "ذَهَب NOUN": 0.09
    "ذَهَبَ VERB": -0.09
    "ذُو NOUN": 0.1
    "ذِمِّيّ ADJ": -0.14
    "رَأَسَ VERB": -0.17
    "رَأْس NOUN": 0.17
    "رَاجِحِي PROPN": -0.14
    "رَاجِحِيّ PROPN": 0.05
    "رَاغِب ADJ": 0.08
    "رَاغِب NOUN": -0.08
    "رَانَ VERB": 0.11
    "رَبَطَ VERB": 0.07
    "رَبْط NOUN": -0.07
    "رَتَّبَ VERB": -0.14
    "رَجَا NOUN": 0.07
    "رَجُل NOUN": 0.05
    "رَحِم NOUN": 0.08
    "رَحِمَ VERB": -0.08
    "رَسْمِيًّا ADV": -0.13
    "رَسْمِيّ ADJ": 0.13
    "رَشَد NOUN": 0.27
    "رَضِيَ VERB": -0.12
    "رَضّ NOUN": 0.12
    "رَطْب NOUN": 0.07
    "رَفَضَ VERB": 0.06
    "رَفْض NOUN": -0.06
    "رَكَّ VERB": 0.09
    "رَكَّبَ VERB": 0.1
    "رَكُوب NOUN": 0.08
    "رَكِبَ VERB": -0.1
    "رَكِنَ VERB": 0.09
    "رَمَى VERB": -0.11
    "رَمَّ VERB": 0.09
    "رَنَا VERB": -0.15
    "رَهَنَ VERB": -0.11
    "رَوْق NOUN": 0.07
    "رَيَّا NOUN": 0.07
    "رُشْد PROPN": -0.23
    "رُطَب NOUN": -0.14
    "رُكُوب NOUN": -0.08
    "رُكْن NOUN": -0.09
    "رُوحَانِيَّة NOUN": -0.06
    "رُوحَانِيّ ADJ": 0.06
    "رُوسِيَا PROPN": -0.13
    "رُوسِيّ ADJ": 0.13
    "رِجْل NOUN": -0.17
    "رِيَان PROPN": -0.09
    "زَارَ VERB": -0.29
    "زَبَّبَ VERB": 0.14
    "زَجَّاج NOUN": -0.07
    "زَرَعَ VERB": -0.09
    "زَرَى VERB": 0.15
    "زَرْع NOUN": 0.09
    "زَوَّجَ VERB": -0.1
    "زَوْج NOUN": 0.07
    "زَيْنَة PROPN": 0.09
    "زُجّ NOUN": 0.07
    "زُوكَرْبِيرْغ PROPN": 0.14
    "زِينَة NOUN": -0.09
    "سَابِر ADJ": -0.07
    "سَافَرَ VERB": -0.11
    "سَافِر ADJ": 0.11
    "سَاقَ VERB": 0.06
    "سَاكِن ADJ": 0.09
    "سَاكِن NOUN": -0.12
    "سَالِف NOUN": -0.07
    "سَامِي ADJ": 0.07
    "سَامِيّ NOUN": -0.07
    "سَبَقَ VERB": -0.08
    "سَبْق NOUN": 0.08
    "سَجَّلَ VERB": -0.05
    "سَجْن NOUN": 0.09
    "سَحَبَ VERB": 0.1
    "سَحَر NOUN": 0.08
    "سَحْب NOUN": -0.1
    "سَرَحَ VERB": 0.21
    "سَرَّحَ VERB": -0.13
    "سَرِي PROPN": 0.13
    "سَرِيَّة NOUN": 0.07
    "سَعَى VERB": 0.09
    "سَعُودِيّ NOUN": 0.09
    "سَعِدَ VERB": -0.1
    "سَعِيد ADJ": 0.12
    "سَعِيد PROPN": -0.12
    "سَعْي NOUN": -0.09
    "سَفَلَ VERB": -0.16
    "سَفِلَ VERB": 0.08
    "سَقَّاء NOUN": 0.11
    "سَكَنَ VERB": -0.29
    "سَكَّنَ VERB": 0.24
    "سَلَف NOUN": -0.06
    "سَلَفًا ADV": 0.06
    "سَلَمَة PROPN": -0.3
    "سَلَّمَ VERB": -0.21
    "سَلِعَ VERB": 0.07
    "سَلِيم ADJ": 0.1
    "سَلِيم NOUN": -0.06
    "سَلِيَ VERB": -0.07
    "سَلْمَة PROPN": 0.1
    "سَمَا VERB": 0.11
    "سَمَك NOUN": 0.14
    "سَمَّاك NOUN": 0.06
    "سَمَّى VERB": -0.11
    "سَمِير NOUN": -0.08
    "سَمِير PROPN": 0.08
    "سَمّ NOUN": -0.14
    "سَنَام NOUN": -0.15
    "سَوَّقَ VERB": -0.06
    "سَيِّد NOUN": 0.07
    "سَيِّدَة NOUN": -0.11
    "سُرِّيّ ADJ": -0.14
    "سُفْل NOUN": 0.08
    "سُكَّر NOUN": 0.24
    "سُكْر NOUN": -0.27
    "سُلَّم NOUN": 0.07
    "سُلَّمَة NOUN": 0.21
    "سُمْك NOUN": -0.05
    "سُوبَر NOUN": 0.1
    "سُوبَر PROPN": -0.1
    "سِتّ NUM": 0.06
    "سِجِلّ NOUN": 0.05
    "سِجْن NOUN": -0.09
    "سِحْر NOUN": -0.08
    "سِرِي PROPN": -0.07
    "سِرّ NOUN": 0.16
    "سِقَاء NOUN": -0.12
    "سِلْعَة NOUN": -0.07
    "سِلْم NOUN": 0.21
    "سِوَى ADP": -0.06
    "سْتُون PROPN": -0.06
    "شَاءَ VERB": 0.08
    "شَابَهَ VERB": -0.07
    "شَارَكَ VERB": 0.07
    "شَافِعِيّ ADJ": 0.08
    "شَافِعِيّ NOUN": -0.08
    "شَاهَدَ VERB": -0.11
    "شَاهِد NOUN": 0.14
    "شَبَكَة NOUN": -0.06
    "شَبَه NOUN": -0.17
    "شَتَرَ VERB": 0.08
    "شَخْصِيَّة NOUN": -0.13
    "شَخْصِيّ ADJ": 0.13
    "شَدَّ VERB": -0.07
    "شَدّ NOUN": 0.12
    "شَرَعَ VERB": 0.07
    "شَرَّعَ VERB": -0.07
    "شَرِيعَة NOUN": 0.14
    "شَرّ NOUN": 0.06
    "شَعْر NOUN": -0.22
    "شَقِيق ADJ": 0.1
    "شَقِيق NOUN": -0.07
    "شَقّ NOUN": -0.15
    "شَكَّلَ VERB": 0.08
    "شَهَّى VERB": -0.07
    "شَهِدَ VERB": 0.15
    "شَهِيّ ADJ": 0.07
    "شَهْر NOUN": -0.07
    "شَيْء NOUN": -0.08
    "شَيْبَة PROPN": -0.15
    "شَيْن NOUN": 0.07
    "شُبَّاك NOUN": 0.06
    "شِبْه NOUN": 0.17
    "شِرِّير ADJ": -0.07
    "شِعَار NOUN": 0.12
    "شِعْر NOUN": 0.06
    "شِقّ NOUN": 0.15
    "شِيبَة PROPN": 0.15
    "شِيلِي PROPN": -0.14
    "شِيلِيّ ADJ": 0.08
    "شِيلِيّ NOUN": 0.07
    "شِين NOUN": 0.05
    "شِين PROPN": -0.11
    "صَاحَبَ VERB": 0.06
    "صَاحِب NOUN": -0.06
    "صَاع NOUN": -0.06
    "صَالِح ADJ": -0.14
    "صَالِح NOUN": 0.13
    "صَبَاح NOUN": 0.06
    "صَبَاحِيّ ADJ": -0.06
    "صَبَّ VERB": -0.07
    "صَبِيّ NOUN": 0.07
    "صَبّ NOUN": -0.07
    "صَبْر NOUN": -0.14
    "صَبْرَا PROPN": 0.14
    "صَحَافَة NOUN": -0.07
    "صَحَفِيّ NOUN": 0.16
    "صَدَّقَ VERB": -0.12
    "صَدِيق NOUN": -0.12
    "صَفَّ VERB": -0.08
    "صَفَّى VERB": 0.08
    "صَفِيَّة NOUN": 0.15
    "صَفِيَّة PROPN": -0.15
    "صَفّ NOUN": 0.17
    "صَلَاة NOUN": -0.17
    "صَمْت NOUN": 0.08
    "صَنَعَ VERB": 0.07
    "صَنَّفَ VERB": -0.09
    "صَنْع NOUN": -0.11
    "صَوَّتَ VERB": 0.15
    "صَوْت NOUN": -0.15
    "صَيْف NOUN": 0.08
    "صَيْفِيّ ADJ": -0.08
    "صُحُفِيّ ADJ": -0.09
    "صُحُفِيّ NOUN": -0.07
    "صُدْغ NOUN": -0.09
    "صُدْغِيّ ADJ": 0.09
    "صُورَة NOUN": -0.06
    "صِحَافَة NOUN": 0.07
    "صِدِّيق PROPN": 0.07
    "صِدْق NOUN": 0.12
    "صِقِلِّيَّة PROPN": 0.07
    "صِلَة NOUN": 0.17
    "صِمَّة NOUN": -0.08
    "صِينِيّ ADJ": 0.11
    "صِينِيّ NOUN": -0.11
    "ضَارّ ADJ": -0.07
    "ضَرُورِيّ ADJ": 0.08
    "ضَرُورِيّ NOUN": -0.08
    "ضَعْف NOUN": -0.17
    "ضَمِنَ VERB": -0.07
    "ضُعْف NOUN": 0.15
    "ضِمْنَ ADP": 0.11
    "طَابَقَ VERB": -0.07
    "طَاقَة NOUN": 0.06
    "طَالَبَ VERB": 0.05
    "طَالِب ADJ": -0.08
    "طَرَقَ VERB": -0.12
    "طَرِيق NOUN": 0.12
    "طَلَب NOUN": 0.06
    "طَلَبَ VERB": -0.1
    "طَلَقَة NOUN": 0.22
    "طَلْقَة NOUN": -0.22
    "ظَالِم ADJ": 0.07
    "ظَاهِر ADJ": 0.08
    "ظَاهِر NOUN": -0.08
    "ظَفِرَ VERB": -0.07
    "ظَلَام NOUN": -0.07
    "ظَنَّ VERB": -0.07
    "ظَهَرَ VERB": -0.13
    "ظُهْر NOUN": 0.07
    "عَاتِق NOUN": 0.24
    "عَادِل ADJ": -0.09
    "عَادِل PROPN": 0.09
    "عَاصِي ADJ": -0.25
    "عَاقَبَ VERB": -0.06
    "عَالِم ADJ": 0.1
    "عَالِم NOUN": -0.14
    "عَام NOUN": 0.05
    "عَامِر ADJ": 0.17
    "عَامِر PROPN": -0.17
    "عَامِل ADJ": -0.15
    "عَامِل NOUN": 0.08
    "عَامّ ADJ": -0.05
    "عَبَدَ VERB": -0.2
    "عَبَّدَ VERB": 0.21
    "عَبّ NOUN": 0.17
    "عَبْد NOUN": -0.38
    "عَبْد PROPN": 0.27
    "عَبْدُه PROPN": 0.24
    "عَتَقَ VERB": -0.17
    "عَجَل NOUN": 0.14
    "عَجَّلَ VERB": -0.14
    "عَدَد NOUN": -0.07
    "عَدَلَ VERB": 0.08
    "عَدَّ VERB": -0.08
    "عَدَّلَ VERB": -0.12
    "عَدِيد ADJ": 0.23
    "عَدِيد NOUN": -0.23
    "عَدِيّ ADJ": -0.54
    "عَدّ NOUN": 0.15
    "عَرَفَ VERB": -0.11
    "عَرَّفَ VERB": -0.09
    "عَرْضَة NOUN": -0.07
    "عَزَرَ VERB": 0.11
    "عَزَّرَ VERB": -0.15
    "عَشَرَة NOUN": -0.07
    "عَشْر NUM": 0.1
    "عَصَاة NOUN": 0.25
    "عَطَّلَ VERB": 0.07
    "عَفْوًا ADV": -0.07
    "عَقَدَ VERB": 0.07
    "عَقَّدَ VERB": -0.07
    "عَلَا VERB": -0.17
    "عَلَاء NOUN": -0.07
    "عَلَاء PROPN": 0.07
    "عَلَم NOUN": 0.1
    "عَلَّمَ VERB": -0.14
    "عَلِمَ VERB": -0.09
    "عَلِيّ ADJ": 0.08
    "عَمَارَة NOUN": -0.07
    "عَمَل NOUN": -0.1
    "عَمَلِيّ ADJ": -0.08
    "عَمَّان PROPN": 0.13
    "عَمَّرَ VERB": 0.12
    "عَمْد NOUN": -0.08
    "عَيَّنَ VERB": 0.1
    "عَيِّنَة NOUN": -0.08
    "عُبَيْد PROPN": -0.15
    "عُتِيّ NOUN": 0.08
    "عُثّ NOUN": 0.08
    "عُدَيّ PROPN": 0.45
    "عُدَّة NOUN": -0.11
    "عُرْضَة NOUN": 0.07
    "عُضَال ADJ": -0.06
    "عُضَال NOUN": 0.06
    "عُمَان PROPN": -0.14
    "عُمَر PROPN": -0.24
    "عُمَرِيّ PROPN": 0.14
    "عُمُر NOUN": -0.16
    "عُمْر NOUN": 0.2
    "عِدَة NOUN": 0.17
    "عِلْم NOUN": 0.16
    "عِمَاد NOUN": 0.08
    "عِمَارَة NOUN": 0.07
    "غَارِب NOUN": -0.09
    "غَزَّة PROPN": 0.08
    "غَزِّيّ ADJ": -0.08
    "غَسَلَ VERB": -0.07
    "غَصَبَ VERB": -0.15
    "غَصْب NOUN": 0.15
    "غَلَبَ VERB": -0.12
    "غَمَزَ VERB": -0.1
    "غَمْز NOUN": 0.1
    "غَيَّرَ VERB": 0.13
    "غَيْر NOUN": -0.14
    "غُرَّة NOUN": -0.14
    "غُسْل NOUN": 0.07
    "غُولْف NOUN": -0.07
    "غُولْف PROPN": 0.07
    "غِرَّة NOUN": 0.14
    "فَارَقَ VERB": -0.14
    "فَارِق NOUN": 0.14
    "فَتَحَ VERB": -0.07
    "فَتَقَ VERB": 0.05
    "فَتْح NOUN": -0.09
    "فَتْق NOUN": -0.05
    "فَجّ NOUN": -0.07
    "فَحَصَ VERB": -0.1
    "فَحْص NOUN": 0.1
    "فَرَج NOUN": -0.07
    "فَرَضَ VERB": 0.12
    "فَرَّ VERB": 0.1
    "فَرَّجَ VERB": -0.08
    "فَرَّدَ VERB": 0.07
    "فَرْد ADJ": 0.13
    "فَرْد NOUN": -0.18
    "فَرْض NOUN": -0.12
    "فَرْق NOUN": -0.29
    "فَصَلَ VERB": 0.21
    "فَصْل NOUN": -0.21
    "فَضَّلَ VERB": -0.32
    "فَضْل NOUN": 0.1
    "فَضْل PROPN": -0.12
    "فَطُور NOUN": 0.06
    "فَعَلَ VERB": 0.12
    "فَعَّالِيَّة NOUN": -0.07
    "فَقْد NOUN": 0.12
    "فَقْرَة NOUN": -0.07
    "فَلَا NOUN": 0.08
    "فَم NOUN": 0.11
    "فَنَاء NOUN": 0.14
    "فَهِمَ VERB": -0.14
    "فُؤَاد NOUN": -0.08
    "فُؤَادِي PROPN": 0.08
    "فُطْر NOUN": -0.06
    "فِجّ ADJ": 0.07
    "فِرْقَة NOUN": 0.22
    "فِقْرَة NOUN": 0.07
    "فِنَاء NOUN": -0.14
    "قَائِل ADJ": -0.15
    "قَائِل NOUN": 0.11
    "قَادَ VERB": 0.08
    "قَاسَ VERB": -0.14
    "قَالَ VERB": -0.07
    "قَبْل NOUN": -0.07
    "قَبْلَ ADP": -0.17
    "قَبْلُ ADV": -0.12
    "قَدَّمَ VERB": 0.11
    "قَدِيم ADJ": 0.08
    "قَدِيم NOUN": -0.08
    "قَدْ PART": -0.14
    "قَرَنَ VERB": -0.15
    "قَرَّاب NOUN": 0.08
    "قَرَّرَ VERB": -0.07
    "قَرْن NOUN": 0.15
    "قَسَمَ VERB": -0.2
    "قَسَّمَ VERB": 0.12
    "قَصَرَ VERB": -0.12
    "قَصَّرَ VERB": 0.08
    "قَطَر PROPN": -0.08
    "قَطَعَ VERB": -0.41
    "قَطْر NOUN": 0.07
    "قَطْع NOUN": 0.31
    "قَفْز ADJ": 0.07
    "قَفْز NOUN": -0.07
    "قَلَق NOUN": 0.1
    "قَلَّ VERB": 0.19
    "قَلَّدَ VERB": -0.16
    "قَلِق ADJ": -0.11
    "قَلِيل ADJ": 0.06
    "قَلِيل NOUN": -0.06
    "قَوَى NOUN": 0.11
    "قَوَّى VERB": -0.15
    "قَوْل NOUN": -0.12
    "قَوْم NOUN": -0.09
    "قَيَّدَ VERB": 0.12
    "قَيَّسَ VERB": 0.09
    "قَيِّم NOUN": -0.12
    "قَيْد NOUN": -0.15
    "قَيْس PROPN": 0.09
    "قَيْل NOUN": 0.13
    "قُدُس NOUN": 0.17
    "قُدْس PROPN": -0.17
    "قُرَشِيّ PROPN": -0.07
    "قُرْب NOUN": 0.09
    "قُرْبَان NOUN": -0.08
    "قُطْر NOUN": 0.08
    "قُنّ NOUN": 0.06
    "قُوت NOUN": -0.12
    "قِبَل NOUN": 0.2
    "قِرْش NOUN": 0.12
    "قِطَار NOUN": -0.07
    "قِطْعَة NOUN": 0.17
    "قِنّ NOUN": -0.06
    "قِيمَة NOUN": 0.12
    "كَاتِب NOUN": -0.09
    "كَافَّة ADJ": 0.07
    "كَافَّة NOUN": -0.07
    "كَانَ VERB": -0.14
    "كَبُرَ VERB": -0.08
    "كَبِير ADJ": -0.13
    "كَبِير NOUN": 0.13
    "كَتَبَ VERB": -0.08
    "كَثِير ADJ": 0.1
    "كَثِير NOUN": -0.1
    "كَرَم PROPN": 0.07
    "كَرَّام NOUN": 0.07
    "كَرِيم NOUN": -0.12
    "كَرْم NOUN": -0.07
    "كَسَبَ VERB": 0.07
    "كَسَرَ VERB": -0.17
    "كَسْب NOUN": -0.12
    "كَشَفَ VERB": 0.05
    "كَشْف NOUN": -0.05
    "كَفَّار ADJ": 0.09
    "كَفَّارَة NOUN": -0.09
    "كَفْء ADJ": -0.08
    "كَفْء NOUN": 0.08
    "كَفْر NOUN": 0.34
    "كَلّ NOUN": 0.09
    "كَمّ NOUN": 0.12
    "كَمْ ADV": 0.08
    "كَوَّبَ VERB": -0.07
    "كَوَّنَ VERB": 0.09
    "كَوْم NOUN": 0.07
    "كَوْمَة NOUN": -0.08
    "كُفْر NOUN": -0.36
    "كُوب NOUN": -0.15
    "كُوبَا PROPN": 0.15
    "كِتَاب NOUN": 0.16
    "كْيُو PROPN": 0.07
    "لَأْم NOUN": 0.07
    "لَا PART": -0.16
    "لَاس PROPN": -0.08
    "لَحْم NOUN": 0.19
    "لَزِمَ VERB": 0.08
    "لَعِب NOUN": 0.17
    "لَعْب NOUN": -0.28
    "لَفَتَ VERB": 0.1
    "لَقِيَ VERB": -0.12
    "لَكَمَ VERB": 0.08
    "لَمَّا SCONJ": -0.24
    "لَمْ PART": -0.13
    "لَوْ SCONJ": -0.16
    "لَيِسَ VERB": 0.07
    "لَيّ NOUN": 0.09
    "لَيْتَ SCONJ": 0.08
    "لَيْثِيّ PROPN": 0.07
    "لَيْسَ VERB": -0.1
    "لُحْمَة NOUN": -0.28
    "لُو PROPN": 0.12
    "لِ ADP": -0.1
    "لِمَ PRON": 0.13
    "لٰكِنْ CCONJ": -0.15
    "مَا PART": -0.18
    "مَا PRON": 0.32
    "مَات PROPN": 0.1
    "مَاتَ VERB": -0.12
    "مَاشِي ADJ": 0.09
    "مَاشِيَة NOUN": -0.09
    "مَاضِي ADJ": 0.06
    "مَاضِي NOUN": -0.06
    "مَال NOUN": 0.06
    "مَالَ VERB": 0.08
    "مَالِك NOUN": -0.16
    "مَبِيع ADJ": -0.08
    "مَبِيع NOUN": 0.08
    "مَبْنَى NOUN": 0.14
    "مَتَّ VERB": 0.06
    "مَتْحَف NOUN": -0.15
    "مَثَّلَ VERB": -0.05
    "مَجَرّ NOUN": 0.08
    "مَجْمُوع ADJ": 0.12
    "مَجْمُوع NOUN": -0.11
    "مَحْفَظَة NOUN": 0.17
    "مَخْبَر NOUN": 0.08
    "مَخْرَج NOUN": 0.07
    "مَدِينَة NOUN": -0.09
    "مَسِيحِيّ ADJ": 0.06
    "مَسِيحِيّ NOUN": -0.09
    "مَسْخُوط ADJ": 0.14
    "مَسْخُوط NOUN": -0.14
    "مَشْرُوع ADJ": 0.12
    "مَشْرُوع NOUN": -0.12
    "مَشْهُور ADJ": 0.1
    "مَشْهُور NOUN": -0.1
    "مَطْبُوع ADJ": 0.1
    "مَطْبُوع NOUN": -0.1
    "مَظْلِمَة NOUN": -0.06
    "مَعْذُور ADJ": -0.09
    "مَعْرُوف ADJ": 0.08
    "مَعْرُوف NOUN": -0.08
    "مَعْلَم NOUN": 0.12
    "مَقْدِس PROPN": -0.08
    "مَقْسَم NOUN": 0.15
    "مَكَا VERB": -0.08
    "مَكْنَكَ VERB": 0.13
    "مَلَك NOUN": -0.15
    "مَلَكَ VERB": 0.07
    "مَلَكَة NOUN": -0.12
    "مَلِك NOUN": 0.31
    "مَلِكَة NOUN": 0.07
    "مَنَاعِيّ ADJ": -0.05
    "مَنَحَ VERB": 0.12
    "مَنْ PRON": -0.59
    "مَنْح NOUN": -0.12
    "مَنْعَى NOUN": 0.05
    "مَنْفَس NOUN": 0.07
    "مَهَارَة NOUN": 0.07
    "مَهَمَّة NOUN": -0.07
    "مَوْجَة NOUN": 0.07
    "مَوْجِيّ ADJ": 0.08
    "مَوْصُوف ADJ": 0.1
    "مَوْصُوف NOUN": -0.15
    "مَوْضُوع ADJ": 0.06
    "مَوْضُوع NOUN": -0.06
    "مَوْطِن NOUN": 0.06
    "مَوْقِع NOUN": -0.16
    "مَوْلَاة NOUN": -0.15
    "مَوْلَى PROPN": -0.09
    "مَوْلُود ADJ": 0.05
    "مَوْلُود NOUN": -0.05
    "مَيَّزَ VERB": -0.07
    "مُؤَخَّر ADJ": 0.06
    "مُؤَخَّرًا ADV": -0.06
    "مُؤَسِّس ADJ": 0.07
    "مُؤَسِّس NOUN": -0.08
    "مُؤَلِّف NOUN": -0.07
    "مُبَاشِر ADJ": -0.08
    "مُبَان ADJ": -0.14
    "مُتَجَاوِز ADJ": -0.09
    "مُتَسَوِّق ADJ": 0.08
    "مُتَوَقَّع ADJ": 0.1
    "مُتَوَقَّع NOUN": -0.1
    "مُتَّجِه ADJ": 0.07
    "مُتَّجِه NOUN": -0.07
    "مُتْحَف NOUN": 0.15
    "مُتْعَب ADJ": 0.07
    "مُتْعَب NOUN": -0.16
    "مُتْعِب NOUN": 0.12
    "مُتْقَن NOUN": 0.06
    "مُثَنَاة NOUN": 0.17
    "مُثَنَّى NOUN": -0.2
    "مُجْزِئ ADJ": 0.15
    "مُحَاضَرَة NOUN": -0.1
    "مُحَاضِر NOUN": 0.1
    "مُحَرَّم ADJ": 0.14
    "مُحْرِم ADJ": -0.16
    "مُخَالَفَة NOUN": -0.08
    "مُخَالِف ADJ": 0.08
    "مُخَلِّص NOUN": 0.07
    "مُخَيَّم NOUN": 0.06
    "مُخَيِّم ADJ": -0.06
    "مُخْبِر NOUN": -0.08
    "مُخْرِج NOUN": -0.08
    "مُخْلِص ADJ": -0.07
    "مُدَمَّر ADJ": -0.07
    "مُدَمِّر ADJ": 0.07
    "مُدِلّ ADJ": 0.14
    "مُدْرَج ADJ": -0.07
    "مُرَاد ADJ": -0.08
    "مُرَاد NOUN": -0.07
    "مُرَشَّح NOUN": 0.08
    "مُرَشِّح NOUN": -0.08
    "مُرّ NOUN": 0.09
    "مُسَجِّل NOUN": -0.08
    "مُسَلَّم ADJ": -0.15
    "مُسَوَّدَة NOUN": -0.08
    "مُسْتَأْجَر ADJ": -0.13
    "مُسْتَأْجِر NOUN": 0.1
    "مُسْتَأْمِن ADJ": 0.15
    "مُسْتَخْدَم ADJ": 0.07
    "مُسْتَخْدَم NOUN": -0.2
    "مُسْتَخْدِم ADJ": 0.07
    "مُسْتَخْدِم NOUN": 0.08
    "مُسْتَخْلَص NOUN": -0.07
    "مُسْتَخْلِص ADJ": 0.07
    "مُسْتَهْلِك ADJ": 0.08
    "مُسْتَهْلِك NOUN": -0.08
    "مُسْتَوْرَد ADJ": -0.09
    "مُسْتَوْرِد ADJ": 0.09
    "مُسْلِم ADJ": 0.34
    "مُسْلِم NOUN": -0.26
    "مُسْوَدَّة NOUN": 0.08
    "مُشَاهَدَة NOUN": -0.07
    "مُشَاهِد NOUN": 0.07
    "مُشْتَبَه ADJ": 0.15
    "مُشْتَبِه ADJ": -0.07
    "مُصَنَّف ADJ": 0.15
    "مُصَنَّف NOUN": 0.2
    "مُصَنِّف NOUN": -0.27
    "مُصِرّ ADJ": 0.1
    "مُظْلِم ADJ": 0.06
    "مُعَتَّق ADJ": 0.09
    "مُعَظَّم ADJ": -0.09
    "مُعَلِّم NOUN": -0.12
    "مُعَيَّن ADJ": -0.08
    "مُعْتَبَر NOUN": -0.06
    "مُعْتِق NOUN": -0.09
    "مُعْظَم NOUN": 0.09
    "مُغَنِّي NOUN": 0.14
    "مُغْلَق ADJ": -0.08
    "مُفَاجَأَة NOUN": -0.09
    "مُفَاد NOUN": 0.05
    "مُفَارَقَة NOUN": 0.21
    "مُفَارِق ADJ": -0.21
    "مُفَاوَضَة NOUN": -0.12
    "مُفَاوِض NOUN": 0.12
    "مُقَاسِم NOUN": -0.15
    "مُقَرَّر ADJ": 0.07
    "مُقَرَّر NOUN": -0.07
    "مُقَيَّد ADJ": 0.11
    "مُقَيِّد ADJ": -0.11
    "مُكَاتَبَة NOUN": -0.08
    "مُكِبّ ADJ": 0.07
    "مُكْتَشِف ADJ": -0.07
    "مُكْتَنَز ADJ": 0.08
    "مُكْتَنِز ADJ": -0.08
    "مُلْكِيّ ADJ": -0.07
    "مُمَثِّل ADJ": 0.16
    "مُمَثِّل NOUN": -0.24
    "مُمْكِن ADJ": 0.15
    "مُمْكِن NOUN": -0.17
    "مُنَازَع ADJ": 0.06
    "مُنَازِع NOUN": -0.07
    "مُنَافِس NOUN": -0.07
    "مُنَضَّد ADJ": 0.07
    "مُنَضِّد NOUN": -0.08
    "مُنَظَّم ADJ": -0.15
    "مُنَظِّم ADJ": 0.12
    "مُنَوِّم NOUN": 0.07
    "مُنْخَرِط ADJ": 0.07
    "مُنْعَقَد ADJ": 0.15
    "مُنْعَقِد ADJ": -0.07
    "مُنْفَق ADJ": 0.08
    "مُنْكَر ADJ": -0.07
    "مُنْكِر NOUN": 0.15
    "مُهِمَّة NOUN": 0.07
    "مُهِمّ ADJ": -0.12
    "مُهِمّ NOUN": 0.08
    "مُهْتَمّ ADJ": 0.09
    "مُهْدَر ADJ": 0.15
    "مُوجَب NOUN": -0.29
    "مُوجِب ADJ": 0.14
    "مُوجِب NOUN": 0.17
    "مُونْدِيَال NOUN": -0.17
    "مُونْدِيَال PROPN": 0.17
    "مُوَاطِن NOUN": -0.06
    "مُوَالِي NOUN": 0.15
    "مُوَجِّه NOUN": -0.08
    "مُوَرَّد ADJ": -0.07
    "مُوَضِّح ADJ": 0.21
    "مُوَضِّح NOUN": 0.23
    "مُوَقَّع ADJ": 0.09
    "مُوَقِّع ADJ": 0.08
    "مِئَة NOUN": -0.07
    "مِائَة NUM": 0.07
    "مِثْل NOUN": -0.13
    "مِحْفَظَة NOUN": -0.17
    "مِصْر NOUN": -0.08
    "مِصْر PROPN": -0.1
    "مِغْلَق NOUN": 0.08
    "مِكَبّ NOUN": -0.07
    "مِلَاك NOUN": 0.06
    "مِلَفَّة NOUN": -0.08
    "مِلَفّ NOUN": 0.08
    "مِلْك NOUN": -0.24
    "مِنْ ADP": 0.54
    "مِنْه PROPN": 0.12
    "نَائِم ADJ": 0.09
    "نَابَ VERB": -0.1
    "نَاسَا PROPN": -0.08
    "نَاظِر ADJ": 0.19
    "نَاظِر NOUN": -0.23
    "نَامَ VERB": -0.09
    "نَحْو NOUN": -0.21
    "نَحْوَ ADP": 0.21
    "نَدَم NOUN": 0.07
    "نَدِمَ VERB": -0.07
    "نَزَعَ VERB": -0.07
    "نَزَلَ VERB": -0.12
    "نَزْع NOUN": 0.07
    "نَزْل NOUN": 0.07
    "نَسَاء NOUN": 0.07
    "نَسَبَ VERB": -0.37
    "نَسَق NOUN": 0.09
    "نَسَّاء NOUN": 0.08
    "نَسْق NOUN": -0.09
    "نَشَأَ VERB": 0.15
    "نَشِيَ VERB": -0.07
    "نَشْرَة NOUN": 0.07
    "نَصَّفَ VERB": 0.08
    "نَظَر NOUN": -0.06
    "نَظَرَ VERB": 0.06
    "نَظْم NOUN": -0.08
    "نَعَلَ VERB": -0.1
    "نَعِير NOUN": -0.06
    "نَفَر NOUN": -0.12
    "نَقَلَ VERB": -0.08
    "نَمَا VERB": 0.12
    "نَوَّرَ VERB": 0.08
    "نَوَّمَ VERB": -0.07
    "نَوْم NOUN": -0.09
    "نَيْل NOUN": 0.22
    "نُصْب NOUN": -0.07
    "نُمُوّ NOUN": -0.06
    "نِسَاء NOUN": -0.07
    "نِسْبَة NOUN": 0.37
    "نِصَاب NOUN": 0.07
    "نِصْف NOUN": -0.1
    "نِظَام NOUN": 0.11
    "نِيل NOUN": -0.22
    "هَبَّ VERB": 0.08
    "هَدَف NOUN": -0.07
    "هَدَفَ VERB": 0.07
    "هَزَّ VERB": 0.05
    "هَزّ NOUN": 0.14
    "هَلَكَ VERB": 0.09
    "هَنْغَارْيَا PROPN": 0.08
    "هُوَ PRON": 0.12
    "هِبَة NOUN": -0.18
    "هِبَة PROPN": 0.18
    "وَاجَهَ VERB": 0.08
    "وَاجِب ADJ": 0.12
    "وَاجِب NOUN": -0.12
    "وَارِث NOUN": -0.08
    "وَاقِع ADJ": 0.1
    "وَاقِع NOUN": -0.06
    "وَبِر NOUN": -0.06
    "وَجَبَ VERB": 0.15
    "وَجَدَ VERB": -0.18
    "وَجَّهَ VERB": 0.22
    "وَجْه NOUN": -0.36
    "وَحِل ADJ": 0.08
    "وَحْد NOUN": -0.05
    "وَحْل NOUN": -0.08
    "وَدَج NOUN": -0.12
    "وَرَدَ VERB": -0.07
    "وَرْشَة NOUN": 0.27
    "وَسَّعَ VERB": -0.18
    "وَصَلَ VERB": 0.14
    "وَصْف NOUN": -0.08
    "وَعَدَ VERB": 0.21
    "وَفْق NOUN": 0.08
    "وَقَعَ VERB": -0.06
    "وَقَى VERB": -0.08
    "وَقْع NOUN": 0.14
    "وَكَالَة NOUN": -0.06
    "وَلَايَة NOUN": -0.11
    "وَلَد NOUN": 0.1
    "وَلَه NOUN": 0.06
    "وَلَّدَ VERB": -0.07
    "وَلِيّ NOUN": -0.12
    "وَنّ NOUN": -0.05
    "وِفْق NOUN": -0.12
    "وِفْقًا ADV": 0.05
    "وِكَالَة NOUN": 0.06
    "وِلَايَة NOUN": 0.11
    "يَاسْمِين NOUN": 0.05
    "يَاسْمِين PROPN": -0.05
    "يَوْم NOUN": 0.17
    "يَوْمِيّ ADJ": -0.17
    "يُو PROPN": -0.07
    "يُورُو NOUN": -0.21
    "يُورُو PROPN": 0.21
    "يُونْغ PROPN": -0.09
    "يِن NOUN": 0.12
  "word lemma stem":
    "آسَفَ آسَف": 0.09
    "آسِف آسِف": -0.09
    "آلَمَ ُؤْلَم": 0.08
    "آلَمَ ُؤْلِم": -0.08
    "آمَنَ ُؤْمِن": -0.08
    "آن آن": 0.42
    "آن آنْ": -0.09
    "أَب أَب": -0.21
    "أَبِيه أَبِيهْ": 0.07
    "أَبْلَغَ أَبْلَغ": 0.12
    "أَبْلَغَ أُبْلِغ": -0.15
    "أَتَمَّ ُتِمّ": -0.13
    "أَتْقَنَ مُتْقَن": -0.07
    "أَثَر أَثَر": -0.06
    "أَثَّ آثّ": -0.08
    "أَثَّرَ أَثَّر": 0.06
    "أَثَّرَ ُؤَثِّر": -0.07
    "أَثِمَ أَثِم": -0.08
    "أَجَابَ ُجِبْ": -0.16
    "أَجَلّ أَجَلّ": 0.11
    "أَجَّلَ ُؤَجَّل": -0.07
    "أَجَّلَ ُؤَجِّل": 0.22
    "أَجَّلَ ُؤَجِّلْ": -0.16
    "أَجْرَى أُجْرِي": -0.11
    "أَجْل أَجْل": -0.11
    "أَجْوَف جُوف": 0.17
    "أَحَبَّ أَحَبّ": 0.2
    "أَحَبَّ ُحِبّ": -0.32
    "أَحَبّ أَحَبّ": 0.14
    "أَحَدَّ ُحِدّ": -0.07
    "أَحَلَّ ُحِلّ": -0.05
    "أَحْدَث أَحْدَث": 0.07
    "أَحْدَثَ أَحْدَث": -0.07
    "أَخ أَخ": -0.1
    "أَخَذَ أَخَذْ": -0.15
    "أَخِي أَخِي": 0.1
    "أَخْبَرَ أَخْبَرْ": -0.15
    "أَخْذ أَخْذ": 0.12
    "أَدِيس أَدِيس": -0.09
    "أَدِيس أَدِيسْ": 0.09
    "أَدْخَلَ أَدْخَل": 0.05
    "أَدْخَلَ أُدْخِل": -0.07
    "أَدْرَى أُدْرِي": 0.08
    "أَدْلَى مُدْل": -0.14
    "أَذِنَ أَذِن": -0.08
    "أَرَادَ أُرِيد": 0.15
    "أَرَادَ ُرِيد": -0.15
    "أَرْجَاء أَرْجَاء": -0.07
    "أَرْدَمَ أَرْدَم": 0.14
    "أَرْدَمَ أَرْدِمْ": -0.14
    "أَرْض أَرْض": 0.06
    "أَرْضِيّ أَرْضِيّ": -0.06
    "أَرْوَاق أَرْوَاق": -0.07
    "أَزْوَر أَزْوَر": 0.17
    "أَسَاس أَسَاس": -0.06
    "أَسَاسًا أَسَاسًا": 0.06
    "أَسَّ آسّ": -0.07
    "أَسَّسَ أَسَّسْ": 0.11
    "أَسَّسَ أُسِّس": -0.16
    "أَسْعَدَ ُسْعِد": 0.1
    "أَسْلَمَ إِسْلَام": 0.07
    "أَسْمَى أَسْمَا": -0.07
    "أَشْبَهَ ُشْبِه": -0.07
    "أَشْعَرَ أَشْعَر": 0.09
    "أَشْعَرَ ُشْعِر": -0.07
    "أَشْكَلَ ُشْكِل": -0.15
    "أَشْهَدَ ُشْهِدْ": -0.15
    "أَصَابَ ُصَبْ": 0.07
    "أَصَرَّ مُصِرّ": 0.08
    "أَصْبَحَ أَصْبَح": -0.13
    "أَصْبَحَ أُصْبِح": 0.11
    "أَصْل أَصْل": -0.2
    "أَضَافَ أَضِفْ": -0.07
    "أَطَلَّ ُطَلّ": 0.07
    "أَطَلَّ ُطِلّ": -0.13
    "أَطْلَقَ أَطْلَق": 0.17
    "أَطْلَقَ أُطْلِق": -0.15
    "أَطْلَقَ ُطْلِق": 0.14
    "أَظْهَر أَظْهَر": -0.07
    "أَظْهَرَ أَظْهَر": 0.11
    "أَعَادَ أُعِيد": -0.1
    "أَعَادَ ُعِيد": 0.1
    "أَعَدَّ ُعَدّ": -0.15
    "أَعَدَّ ُعِدّ": 0.12
    "أَعْتَقَ ُعْتِق": -0.07
    "أَعْرَف أَعْرَف": 0.17
    "أَعْطَبَ أَعْطَب": 0.07
    "أَعْطَبَ أُعْطِب": -0.07
    "أَعْلَم أَعْلَم": 0.09
    "أَعْلَم عَلْمَاء": 0.08
    "أَعْلَمَ أَعْلَم": -0.15
    "أَعْلَنَ أَعْلَنْ": 0.09
    "أَعْلَنَ أُعْلِن": -0.09
    "أَعْلَنَ ُعْلَن": -0.07
    "أَعْلَنَ ُعْلِن": 0.07
    "أَعْلَى عُلَا": 0.08
    "أَعْمَر أَعْمَر": 0.18
    "أَعْمَرَ أَعْمَر": -0.15
    "أَعْمَلَ أَعْمَل": 0.15
    "أَعْمَى أَعْمًى": 0.26
    "أَعْمَى أَعْمَى": -0.26
    "أَغْلَب غُلْب": 0.12
    "أَغْلَقَ أَغْلَق": 0.16
    "أَغْلَقَ أَغْلَقْ": -0.16
    "أَغْنَى مُغْنِي": -0.14
    "أَفَادَ مُفَاد": -0.05
    "أَفَرَ آفِر": -0.07
    "أَفْرَجَ ُفْرِج": 0.07
    "أَفْرَدَ ُفْرَد": -0.27
    "أَفْضَلَ أَفْضَل": 0.25
    "أَفْضَلَ ُفْضِل": 0.09
    "أَقْوَى أَقْوًى": 0.1
    "أَقْوَى أَقْوَى": -0.1
    "أَقْوَى ُقْوِي": 0.12
    "أَكْبَر أَكْبَر": -0.13
    "أَكْبَرَ أَكْبَر": 0.13
    "أَكْل أَكْل": -0.13
    "أَلَّا أَلَّا": 0.21
    "أَلِفَ أُلِف": -0.07
    "أَلْزَمَ ُلْزِم": -0.08
    "أَلْفِين أَلْفِينْ": 0.07
    "أَلْقَى أَلْق": -0.14
    "أَلْقَى أَلْقَ": 0.14
    "أَلْقَى ُلْق": 0.07
    "أَمَاهَ أَمَاه": -0.07
    "أَمَة أَم": -0.21
    "أَمَة أَمَو": -0.07
    "أَمَرّ أَمَرّ": 0.13
    "أَمَلَ آمِل": 0.07
    "أَمَلَ مَل": -0.07
    "أَمَّ أَمّ": 0.08
    "أَمَّ مَأْمُوم": -0.09
    "أَمَّنَ ُؤَمِّن": 0.08
    "أَمِنَ أَمِن": -0.14
    "أَمْ أَمْ": 0.09
    "أَمْر أَمْر": -0.21
    "أَمْس أَمْس": 0.08
    "أَمْسَكَ أَمْسَك": 0.2
    "أَمْسَكَ أَمْسِك": -0.23
    "أَمْسِ أَمْسِ": -0.11
    "أَمْكَنَ ُمْكِن": -0.19
    "أَمْنَى أَمْنَى": -0.11
    "أَنَا أَنَا": -0.1
    "أَنَّ أَنَّا": 0.1
    "أَنْ أَنْ": -0.09
    "أَنْتَ أَنْتَ": 0.09
    "أَنْتَ أَنْتِ": -0.09
    "أَنْشَأَ أُنْشِئ": -0.15
    "أَنْشَأَ ُنْشَأ": -0.15
    "أَنْشَأَ ُنْشِئ": 0.15
    "أَنْعَمَ أَنْعَم": 0.12
    "أَنْعَمَ أَنْعَمْ": -0.15
    "أَنْفَقَ أَنْفَق": -0.08
    "أَنْفَقَ مُنْفِق": -0.08
    "أَنْكَرَ مُنْكَر": -0.06
    "أَنْهَى ُنْهِي": 0.06
    "أَهَمّ أَهَمّ": -0.09
    "أَهَّلَ أَهَّل": 0.14
    "أَهْدَرَ مُهْدِر": -0.17
    "أَهْل أَهْل": -0.13
    "أَهْلَكَ أَهْلَك": 0.12
    "أَهْلَكَ أُهْلِك": -0.12
    "أَهْلَكَ ُهْلِك": -0.09
    "أَوَّل أَوَّل": -0.17
    "أَوَّل أُولَى": 0.12
    "أَوَّلًا أَوَّلًا": -0.15
    "أَوَّلَ ُؤَوِّل": -0.05
    "أَوْجَدَ ُوجِد": 0.08
    "أَوْجَه أَوْجَه": 0.07
    "أَوْدَى ُودِي": -0.07
    "أَوْرَعَ أَوْرَع": -0.08
    "أَوْسَعَ ُوسِع": 0.12
    "أَوْضَحَ مُوضِح": -0.41
    "أَوْفَى ُوفِ": -0.05
    "أَوْفَى ُوفِي": 0.15
    "أَوْقَفَ أُوقِف": -0.07
    "أَوْقَفَ ُوقِف": 0.09
    "أَوْلَى أَوْلَى": -0.12
    "أَوْلَى مُولَى": 0.09
    "أَيَا أَيَا": 0.07
    "أَيَّمَا أَيَّمَا": 0.08
    "أَيُّمَا أَيَّمَا": 0.15
    "أَيُّمَا أَيُّمَا": -0.28
    "أَيُّمَا أَيِّمَا": 0.07
    "أَيّ أَيّ": 0.39
    "أَيْ أَيْ": -0.43
    "أَيْض أَيْض": 0.41
    "أَيْضًا أَيْضًا": -0.41
    "أُذُن أُذُن": 0.08
    "أُسْتُرَالِيّ أُسْتُرَالِيّ": 0.07
    "أُسْتُرَالْيَا أُسْتُرَالْيَا": -0.07
    "أُمَيَّة أُمَيّ": -0.15
    "أُمَّة أُمّ": 0.18
    "أُمِّيَّة أُمِّيّ": 0.15
    "أُمّ أُمّ": -0.16
    "أُودِي أُودِي": 0.07
    "أُورُوبِي أُورُوبِي": -0.23
    "أُورُوبِّيّ أُورُوبِّيّ": 0.23
    "إِبِل إِبِل": -0.4
    "إِبْل إِبْل": 0.36
    "إِدْوَارْدُو إِدْوَارْدُو": 0.07
    "إِذَا إِذَا": -0.22
    "إِذَنْ إِذًا": 0.22
    "إِسْبَانِيَا إِسْبَانِيَا": -0.09
    "إِسْبَانِيّ إِسْبَانِيّ": 0.09
    "إِسْكَنْدَرُون إِسْكَنْدَرُونْ": 0.09
    "إِسْلَام إِسْلَام": -0.1
    "إِكْسْتَر إِكْسِتَرْ": 0.08
    "إِنَّ إِنَّ": 0.28
    "إِنْ إِنْ": -0.28
    "إِنْتَر إِنْتَر": 0.09
    "إِنْتَر إِنْتَرْ": -0.09
    "إِنْتَرْنِت إِنْتَرْنِت": 0.06
    "إِنْتِرْنِت إِنْتِرْنِت": 0.06
    "إِنْتِرْنِت إِنْتِرْنِتْ": -0.12
    "إِنْس إِنْس": 0.15
    "إِنْسَان نَاس": 0.08
    "إِنْسِيّ إِنْسِيّ": -0.15
    "إِنْكْلِيزِيَّة إِنْكِلِيزِيّ": -0.12
    "إِنْكْلِيزِيّ إِنْكِلِيزِيّ": 0.12
    "الْآنَ الْآنَ": -0.35
    "اِئْتَمَنَ اِئْتَمَن": -0.08
    "اِبْن اِبْن": -0.18
    "اِبْن اِبْنْ": 0.18
    "اِبْن بَن": -0.09
    "اِبْن بِن": 0.21
    "اِبْن بْن": -0.4
    "اِتَّهَمَ َتَّهِم": 0.16
    "اِتَّهَمَ ُتَّهَم": -0.16
    "اِثْنَانِ اثْن": -0.12
    "اِثْنَيْن اثْنَيْن": 0.12
    "اِجْتَهَدَ اِجْتَهَد": 0.11
    "اِجْتَهَدَ اِجْتَهِدْ": -0.15
    "اِجْتَهَدَ َجْتَهِد": 0.09
    "اِجْتَهَدَ َجْتَهِدْ": -0.15
    "اِحْتَكَّ َحْتَكّ": 0.08
    "اِحْتَلَّ اُحْتُلّ": -0.07
    "اِحْتَلَّ اِحْتَلّ": 0.07
    "اِحْتَمَلَ َحْتَمِل": -0.2
    "اِحْتَمَلَ َحْتَمِلْ": 0.07
    "اِحْتَمَلَ ُحْتَمَل": 0.12
    "اِحْتَمَلَ ُحْتَمَلْ": 0.07
    "اِخْتَارَ َخْتَار": -0.21
    "اِخْتَارَ ُخْتَار": 0.21
    "اِخْتَتَمَ اِخْتَتَمْ": 0.07
    "اِخْتَتَمَ َخْتَتِم": 0.07
    "اِخْتَتَمَ ُخْتَتَم": -0.07
    "اِدَّعَى ُدَّعَى": -0.09
    "اِسْتَأْذَنَ مُسْتَأْذِن": -0.11
    "اِسْتَأْمَنَ مُسْتَأْمَن": -0.15
    "اِسْتَبَدَّ اسْتَبَدّ": -0.11
    "اِسْتَبَدَّ اسْتُبِدّ": 0.08
    "اِسْتَبْدَلَ اسْتَبْدَل": 0.07
    "اِسْتَبْدَلَ اسْتُبْدِل": -0.07
    "اِسْتَبْرَأَ اِسْتَبْرِئ": -0.21
    "اِسْتَبْعَدَ اُسْتُبْعِد": -0.07
    "اِسْتَبْعَدَ اِسْتَبْعَد": 0.07
    "اِسْتَحْدَثَ َسْتَحْدِث": 0.07
    "اِسْتَحْدَثَ ُسْتَحْدَث": -0.07
    "اِسْتَخْدَمَ اُسْتُخْدِم": -0.14
    "اِسْتَخْدَمَ اِسْتَخْدَم": 0.12
    "اِسْتَخْلَفَ َسْتَخْلِف": -0.09
    "اِسْتَخْلَفَ َسْتَخْلِفْ": 0.09
    "اِسْتَدْرَجَ اُسْتُدْرِج": -0.08
    "اِسْتَدْرَجَ اِسْتَدْرَج": 0.08
    "اِسْتَهْدَفَ اُسْتُهْدِف": -0.07
    "اِسْتَهْدَفَ اِسْتَهْدَف": 0.07
    "اِسْم اسْم": -0.08
    "اِشْتَبَهَ مُشْتَبِه": -0.08
    "اِشْتَرَى اُشْتُرِي": 0.07
    "اِشْتَرَى اِشْتَرَيْ": -0.07
    "اِشْتَرَى َشْتَرِ": -0.08
    "اِشْتَهَرَ اشْتَهَر": 0.29
    "اِشْتَهَرَ اشْتُهِر": -0.29
    "اِعْتَبَرَ اُعْتُبِر": -0.14
    "اِعْتَبَرَ اِعْتَبَر": 0.14
    "اِعْتَبَرَ مُعْتَبِر": 0.1
    "اِعْتَبَرَ َعْتَبِر": 0.22
    "اِعْتَبَرَ ُعْتَبَر": -0.24
    "اِعْتَدَى اُعْتُدِي": 0.08
    "اِعْتَدَّ اِعْتَدّ": -0.15
    "اِفْتَتَحَ اُفْتُتِح": -0.14
    "اِفْتَتَحَ اِفْتَتَحْ": 0.09
    "اِفْتَرَضَ اُفْتُرِضْ": 0.07
    "اِفْتَرَضَ اِفْتَرَضْ": -0.07
    "اِفْتَرَضَ َفْتَرِض": 0.08
    "اِفْتَرَضَ ُفْتَرَض": -0.08
    "اِفْتَقَدَ َفْتَقِد": 0.07
    "اِفْتَقَدَ ُفْتَقَد": -0.07
    "اِقْتَرَبَ اِقْتَرَب": 0.16
    "اِقْتَرَبَ اِقْتَرَبْ": -0.16
    "اِكْتَشَفَ مُكْتَشِف": 0.07
    "اِلْتَفَتَ َلْتَفِت": 0.12
    "اِلْتَفَتَ ُلْتَفَت": -0.15
    "اِنْتَزَعَ انْتَزَع": 0.25
    "اِنْتَزَعَ انْتُزِع": -0.25
    "اِنْتَظَرَ اِنْتَظَر": 0.16
    "اِنْتَظَرَ اِنْتَظَرْ": -0.16
    "اِنْعَقَدَ مُنْعَقِد": -0.08
    "اِهْتَمَّ مُهْتَمّ": -0.09
    "بَارَ َبُور": -0.08
    "بَارُون بَارُونْ": 0.07
    "بَارِي بَار": -0.07
    "بَاسِم بَاسِم": 0.08
    "بَاعَ بِعْ": -0.13
    "بَاهَ بَاه": -0.09
    "بَتَات بَتَات": 0.08
    "بَتَاتًا بَتَاتًا": -0.08
    "بَتَّة بَتّ": 0.14
    "بَثَّ بُثّ": -0.06
    "بَثَّ َبُثّ": 0.08
    "بَثَّ ُبَثّ": -0.08
    "بَثّ بَثّ": 0.06
    "بَحَثَ بَحَث": 0.12
    "بَحَثَ بَحَثْ": -0.07
    "بَحَثَ بُحِث": -0.07
    "بَحْرَيْن بَحْرَيْن": -0.06
    "بَدَأَ بَدَأ": -0.12
    "بَدَأَ بَدَأْ": 0.12
    "بَدَل بَدَل": -0.12
    "بَرَدَ َبْرُد": -0.07
    "بَرُدَ َبْرُد": 0.07
    "بَرِيَّة بَرِيّ": 0.07
    "بَرِّيّ بَرِّيّ": -0.07
    "بَرّ بَرّ": 0.21
    "بَرْء بَرْء": 0.16
    "بَرْد بَرْد": 0.09
    "بَرْهَنَ بَرْهَن": 0.11
    "بَشَّرَ بَشَّر": -0.06
    "بَطَالَة بَطَال": -0.1
    "بَعَثَ بَعَث": -0.2
    "بَعَّ بَعّ": 0.13
    "بَعَّضَ مُبَعَّض": -0.1
    "بَعُدَ بَعُد": -0.07
    "بَعْث بَعْث": 0.13
    "بَعْدَ بَعْدَ": 0.06
    "بَعْدُ بَعْدُ": -0.12
    "بَكْر بَكْر": -0.14
    "بَكْر بَكْرْ": 0.1
    "بَلَد بَلَد": -0.08
    "بَلَد بُلْدَان": 0.16
    "بَلَدِيَّة بَلَدِيّ": -0.11
    "بَلَدِيّ بَلَدِيّ": 0.11
    "بَلَغَ بَلَغْ": 0.07
    "بَلِيّ بَلِيّ": -0.12
    "بَلْدَة بَلْد": -0.07
    "بَنَّاء بَنَّاء": 0.07
    "بَهَزَ بَهَز": 0.08
    "بَهْز بَهْز": -0.27
    "بَوَّرَ ُبَوِّر": 0.08
    "بَيْنَ بَيْنَ": 0.11
    "بَيْنَ بَيْنِ": -0.2
    "بُرْء بُرْء": -0.16
    "بُعْد بُعْد": 0.14
    "بُنَي بُنَي": -0.1
    "بُنّ بُنّ": 0.16
    "بِ ب": 0.23
    "بِ بِ": -0.2
    "بِرّ بِرّ": -0.17
    "بِطَاقَة بِطَاق": -0.06
    "بِطَالَة بِطَال": 0.1
    "بِلِّي بِلِّي": 0.08
    "بِن بِنْ": 0.19
    "بِنَاء بِنَاء": -0.07
    "بِنْت بِنْت": 0.08
    "بِنْيَة بُنَى": -0.14
    "بِنْيَة بِنَى": 0.14
    "بِي بِي": -0.23
    "بِيب بِيب": 0.07
    "بِيَانُو بِيب": -0.07
    "بْرُوفِيسُور بُرُوفِيسُور": 0.15
    "بْيُونْغ بِيُونْغْ": 0.09
    "تَأَخَّرَ تَأَخَّر": 0.11
    "تَأَخَّرَ تَأَخَّرْ": -0.15
    "تَأَمَّلَ َتَأَمَّل": 0.14
    "تَأَمَّلَ ُتَأَمَّلْ": -0.14
    "تَبَادَلَ تَبَادَل": 0.07
    "تَبَادُل تَبَادُل": -0.09
    "تَبِعَ تَبِع": 0.07
    "تَبِعَة تَبِع": -0.07
    "تَتَمَّرَ تَتَمَّر": -0.14
    "تَجَاوَزَ تَجَاوَز": 0.08
    "تَجَاوُز تَجَاوُز": -0.08
    "تَجَلَّلَ تَجَلَّل": 0.07
    "تَحَاوَرَ تَحَاوَر": -0.13
    "تَحَدَّثَ تَحَدَّث": 0.07
    "تَحَدَّثَ تَحَدَّثْ": -0.15
    "تَحَدَّدَ تَحَدَّد": 0.06
    "تَحَدُّث تَحَدُّث": 0.09
    "تَحَسَّبَ تَحَسُّب": -0.07
    "تَحَقَّقَ تَحَقَّق": 0.06
    "تَحَقَّقَ تُحُقِّق": -0.13
    "تَحَقُّق تَحَقُّق": 0.11
    "تَحَمَّلَ تَحَمَّل": 0.09
    "تَحَمُّل تَحَمُّل": -0.07
    "تَحْتَ تَحْتَ": 0.14
    "تَخَرَّجَ تَخَرَّج": 0.11
    "تَخَرَّجَ تَخَرَّجْ": -0.15
    "تَخَلُّص تَخَلُّص": 0.07
    "تَدَوَّرَ تَدَوَّر": 0.09
    "تَرَافَقَ تَرَافَق": 0.07
    "تَرَافَقَ تَرَافُق": -0.06
    "تَرَتَّبَ تَرَتَّب": 0.14
    "تَرَكَ تَرَك": 0.15
    "تَرَكَ تَرْك": -0.12
    "تَرَكَ تُرِك": 0.09
    "تَرَكَ َتْرُك": 0.05
    "تَرَكَ ُتْرَك": -0.05
    "تَرْجَمَ تَرْجَمْ": 0.15
    "تَرْجَمَ تُرْجِم": -0.15
    "تَرْك تَرْك": -0.2
    "تَزَبَّبَ تَزَبَّب": -0.14
    "تَزَوَّجَ تَزَوَّج": 0.08
    "تَزَوَّجَ تَزَوَّجْ": -0.11
    "تَسَلَّمَ تَسَلَّم": -0.07
    "تَسَلُّم تَسَلُّم": 0.07
    "تَشَارَكَ تَشَارَك": -0.07
    "تَشَبُّه تَشَبُّه": 0.07
    "تَصَوَّرَ َتَصَوَّر": 0.14
    "تَصَوَّرَ ُتَصَوَّر": -0.14
    "تَطَابُق تَطَابُق": 0.07
    "تَطَوَّرَ تَطَوَّر": -0.08
    "تَطَوُّر تَطَوُّر": 0.07
    "تَعَاقُب تَعَاقُب": 0.06
    "تَعَاوَنَ تَعَاوَن": -0.08
    "تَعَب تَّعَب": -0.17
    "تَعَرَّضَ تَعَرَّض": -0.06
    "تَعَرَّفَ تَعَرَّف": -0.07
    "تَعَرُّض تَعَرُّض": 0.06
    "تَعَطُّل تَعَطُّل": -0.09
    "تَعْب تَّعْب": 0.17
    "تَفَاعُلِيَّة تَفَاعُلِيّ": -0.05
    "تَفَاعُلِيّ تَفَاعُلِيّ": 0.05
    "تَفَرُّد تَفَرُّد": 0.17
    "تَقَبَّلَ تَقَبَّل": -0.07
    "تَقَدَّمَ تَقَدُّم": -0.15
    "تَقَدُّم تَقَدُّم": 0.08
    "تَقَرَّرَ تَقَرَّر": 0.07
    "تَقَلَّدَ تَقَلَّد": 0.16
    "تَقِيّ تَقِيّ": 0.08
    "تَقْرِيب تَقْرِيب": 0.08
    "تَقْرِيبًا تَقْرِيبًا": -0.08
    "تَكَوَّنَ َتَكَوَّن": -0.1
    "تَكَّ َتُكّ": 0.09
    "تَلِفَ تَلِف": -0.07
    "تَمَاثُل تَمَاثُل": -0.07
    "تَمَثَّلَ تَمَثَّل": 0.14
    "تَمَيُّز تَمَيُّز": 0.07
    "تَمَّ َتِمّ": 0.13
    "تَنَاوَلَ تَنَاوَل": -0.19
    "تَنَاوُل تَنَاوُل": 0.15
    "تَنَعُّل تَنَعُّل": 0.07
    "تَنُوفَة تَنُوف": -0.06
    "تَوَفَّى تُوُفِّي": -0.15
    "تَوَقَّفَ تَوَقَّف": -0.09
    "تَوَّجَ تَوَّج": 0.07
    "تَوَّجَ تُوِّج": -0.07
    "ثَبَتَ ثَبَت": -0.1
    "ثَبَّتَ ثَبَّت": 0.1
    "ثَعْلَب ثَعْلَب": 0.14
    "ثَعْلَبَة ثَعْلَب": -0.14
    "جَان جَانْ": -0.09
    "جَثَمَ جَثَم": -0.11
    "جَثَمَ جُثِم": 0.11
    "جَدَا جَدَا": 0.07
    "جَدّ جَدّ": -0.2
    "جَدْي جَدْي": 0.06
    "جَرْبَا جَرْبَا": -0.1
    "جَزَر جَزَر": 0.09
    "جَزَمَ جَزَم": -0.08
    "جَزَّأَ ُجَزِّئ": 0.43
    "جَزِيرَة جُزُر": -0.09
    "جَعَلَ جَعَل": 0.23
    "جَعَلَ جَعَلْ": -0.33
    "جَعْل جَعْل": 0.09
    "جَلَّلَ ُجَلَّل": -0.25
    "جَلَّلَ ُجَلِّل": 0.08
    "جَلَّلَ ُجَلِّلْ": 0.08
    "جَمَل جَمَل": -0.27
    "جَنِين جَنِين": -0.22
    "جَهْد جَهْد": 0.16
    "جَوَّزَ جَوَّز": -0.11
    "جَوِيَ َجْوَ": 0.09
    "جَوْز جَوْز": 0.11
    "جَوْف جَوْف": -0.17
    "جُغْرَافِيَا جُغْرَافِيَا": 0.06
    "جُغْرَافِيّ جُغْرَافِيّ": -0.06
    "جُمْلَة جُمَل": 0.27
    "جُمْلَة جُمْل": 0.06
    "جُمْلَةً جُمْلَةً": -0.06
    "جُنْدُول جُنْدُول": 0.17
    "جُهْد جُهْد": -0.16
    "جُونْقَلِي جُونْقَلِي": 0.07
    "جِدًّا جِدًّا": -0.1
    "جِدِّيَّة جِدِّيّ": -0.07
    "جِدِّيّ جِدِّيّ": 0.12
    "جِدّ جِدّ": 0.12
    "جِنِين جِنِين": 0.22
    "حَادِي حَاد": 0.07
    "حَادّ حَادّ": -0.07
    "حَارِث حَارِث": 0.06
    "حَارِثَة حَارِث": -0.06
    "حَافَة حَاف": 0.1
    "حَافَّة حَافّ": -0.1
    "حَافِظ حُفَّاظ": -0.08
    "حَاكَمَ حَاكَم": 0.14
    "حَاكِم حَاكِم": -0.14
    "حَال حَال": -0.09
    "حَالِك حَالِك": 0.09
    "حَاوَرَ ُحَاوِر": 0.09
    "حَبَسَ َحْبِس": 0.15
    "حَبَسَ َحْبِسْ": -0.15
    "حَتَكَ َحْتِك": -0.08
    "حَجّ حَجّ": -0.12
    "حَدَث حَدَث": 0.18
    "حَدَثَ حَدَث": -0.21
    "حَدَثَ حَدَثْ": 0.31
    "حَدَّثَ حَدَّث": -0.3
    "حَدَّدَ ُحَدِّد": -0.06
    "حَدّ حَدّ": 0.05
    "حَذَفَ حَذَف": 0.07
    "حَذْف حَذْف": -0.07
    "حَرَصَ احْرِصْ": -0.09
    "حَرَمَ حَرَم": 0.06
    "حَرَمَ حُرِم": -0.08
    "حَرَّة حَرّ": -0.1
    "حَرَّمَ ُحَرَّم": -0.14
    "حَرَّمَ ُحَرِّم": 0.05
    "حَرِب حَرِب": 0.07
    "حَرِصَ احْرَصْ": 0.09
    "حَرِيّ حَرِيّ": 0.12
    "حَرّ حَرّ": 0.17
    "حَرْبِيّ حَرْبِيّ": -0.05
    "حَرْف حَرْف": 0.15
    "حَزَنَ َحْزُن": 0.07
    "حَزِنَ َحْزَنْ": -0.12
    "حَسَب حَسَب": -0.07
    "حَسَن حَسَن": -0.08
    "حَسَّنَ ُحَسِّن": -0.07
    "حَسِبَ حَسِب": 0.12
    "حَصَاد حَصَاد": -0.08
    "حَصَدَ َحْصُد": -0.15
    "حَصَدَ َحْصُدْ": -0.16
    "حَصَدَ َحْصِد": 0.29
    "حَضَر حَضَر": 0.09
    "حَضَرَ حَضَرْ": -0.07
    "حَضَرَ َحْضُر": -0.09
    "حَضَرَ ُحْضَر": 0.09
    "حَفِظَ حَفِظ": 0.15
    "حَفِظَ حَفِظْ": -0.15
    "حَقَّقَ ُحَقَّق": 0.08
    "حَقَّقَ ُحَقِّق": -0.12
    "حَكَمَ حَكَم": 0.09
    "حَكَمَ حُكْم": -0.07
    "حَلَفَ حَلَف": -0.15
    "حَلَفَ َحْلِف": -0.12
    "حَلَفَ ُحْلَف": 0.12
    "حَلَّ َحُلّ": 0.05
    "حَلّ حَلّ": 0.18
    "حَمَام حَمَام": 0.07
    "حَمَل حَمَل": -0.07
    "حَمَى حَمَى": 0.07
    "حَمَّام حَمَّام": -0.07
    "حَمَّة حَمّ": 0.09
    "حَمْل حَمْل": 0.07
    "حَنِثَ حَانِث": -0.15
    "حَنِثَ َحْنَث": -0.15
    "حَنِثَ ُحْنَث": 0.15
    "حَيَاتِيّ حَيَاتِيّ": 0.07
    "حَيَّا حَيَّا": 0.1
    "حَيَّة حَيّ": -0.09
    "حَيّ حَيّ": -0.06
    "حُرِّيَّة حُرِّيّ": -0.12
    "حُكْم حُكْم": -0.07
    "حُمَّى حُمَّى": -0.07
    "حِجَا حِجَا": 0.08
    "حِدَة حِد": 0.1
    "حِدَّة حِدّ": -0.1
    "حِرْفَة حِرَف": -0.15
    "حِصَاد حِصَاد": 0.08
    "حِفَاظ حِفَاظ": 0.08
    "حِكَّة حِكّ": 0.08
    "حِلّ حِلّ": -0.05
    "حِلْف حِلْف": 0.15
    "حِلْيَة حِلْي": -0.12
    "خَافَ خِفْ": 0.09
    "خَالِع خَالِع": 0.08
    "خَدَعَ َخْدَع": -0.07
    "خَدَعَ ُخْدَع": 0.07
    "خَرَجَ خَرَج": -0.2
    "خَرَجَ َخْرُج": 0.07
    "خَرْج خَرْج": 0.18
    "خَطَّاب خَطَّاب": -0.05
    "خَطَّطَ خَطَّط": 0.06
    "خَطَّطَ خُطِّط": -0.06
    "خَفَّ خَفّ": 0.07
    "خَلَا خَلَوْ": 0.11
    "خَلَا خُلِي": 0.12
    "خَلَف خَلَف": -0.07
    "خَلَفَ َخْلُف": -0.1
    "خَلَّصَ ُخَلِّص": -0.07
    "خَلَّفَ ُخَلِّف": 0.09
    "خَلَّى خَلَّيْ": -0.21
    "خَلَّى خُلِّي": -0.05
    "خَلِيَّة خَلِيّ": 0.12
    "خَلِيّ خَلِيّ": 0.09
    "خَلْع خَلْع": 0.23
    "خَلْق خَلْق": 0.18
    "خَلْوَة خَلْو": -0.11
    "خَنَقَ خَنَق": -0.15
    "خَنْق خَنْق": 0.15
    "خَيَّلَ خَيَّل": 0.1
    "خَيْل خَيْل": -0.1
    "خُطْبَة خُطْب": -0.07
    "خُفّ خُفّ": -0.15
    "خُلُق خُلُق": -0.14
    "خُلْع خُلْع": -0.23
    "خِطَاب خِطَاب": 0.11
    "خِطْبَة خِطْب": 0.07
    "دَا د": 0.09
    "دَار دُور": -0.07
    "دَارَ َدُور": -0.09
    "دَانْيِيل دَانْيِيل": 0.07
    "دَخَلَ دَخَل": -0.17
    "دَخْل دَخْل": 0.17
    "دَرَى َدْرِي": -0.08
    "دَعَا َدْعُ": -0.14
    "دَعَا ُدْعَ": 0.1
    "دَعَا ُدْعَى": 0.09
    "دَفَعَ دَفَع": 0.14
    "دَفَعَ دَفَعْ": -0.12
    "دَفَعَ َدْفَع": 0.07
    "دَفَعَ ُدْفَع": -0.1
    "دَفْع دَفْع": -0.06
    "دَفْع دَّفْع": -0.06
    "دَمَّرَ دَمَّر": 0.09
    "دَمَّرَ دَمَّرْ": 0.06
    "دَمَّرَ دُمِّر": -0.14
    "دَوْرِيَّة دَوْرِيّ": -0.07
    "دَوْرِيّ دَوْرِيّ": 0.07
    "دَوْلِيّ دَوْلِيّ": 0.07
    "دَيْن دَّيْن": 0.08
    "دُبُر دُبُر": -0.11
    "دُبْر دُبْر": 0.11
    "دُخَان دُّخَان": 0.07
    "دُرّ دُرّ": 0.12
    "دُونَ دُونَ": -0.08
    "دُوَلِيّ دُوَلِيّ": -0.07
    "دِرْهَم دِرْهَم": -0.12
    "دِين دِّين": -0.08
    "دِيَة دِي": -0.09
    "ذَات ذَات": -0.1
    "ذَكَر ذَكَر": -0.07
    "ذَكَرَ ذَكَر": 0.33
    "ذَكَرَ ذَكَرْ": -0.15
    "ذَكَرَ ذُكِر": -0.19
    "ذَكَرَ َذْكُر": 0.07
    "ذَكَرَ َذْكُرْ": -0.25
    "ذَكَرَ ُذْكَر": -0.07
    "ذَكَرَ ُذْكَرْ": 0.25
    "ذَكَّرَ ذَكَّر": 0.08
    "ذَمِيَ ذَمِي": 0.07
    "ذَمّ ذَمّ": 0.08
    "ذَهَب ذَهَب": 0.09
    "ذَهَبَ ذَهَب": 0.17
    "ذَهَبَ ذَهَبْ": -0.15
    "ذَهَبَ ذُهِب": -0.15
    "ذُو ذَات": 0.1
    "ذِمِّيّ ذِمِّيّ": -0.14
    "رَأَسَ رَأَس": -0.17
    "رَأَى َرَى": 0.07
    "رَأَى ُرَى": -0.07
    "رَأْس رَأْس": 0.17
    "رَاجِحِي رَّاجِحِي": -0.14
    "رَاجِحِيّ رَّاجِحِيّ": 0.05
    "رَانَ رَان": 0.11
    "رَبَطَ رَبَط": 0.07
    "رَبْط رَبْط": -0.07
    "رَتَّبَ ُرَتِّب": -0.15
    "رَجَا أَرْجَاء": 0.07
    "رَجَعَ َرْجِع": -0.11
    "رَجَعَ ُرْجَع": 0.09
    "رَجُل رَجُل": 0.12
    "رَجُل رَّجُل": -0.1
    "رَحِم رَحِم": 0.08
    "رَحِمَ رَحِم": -0.08
    "رَدَّ رَدّ": 0.08
    "رَدَّ َرُدّ": -0.07
    "رَسَمَ َرْسُم": 0.09
    "رَسَمَ ُرْسَم": -0.09
    "رَسْمِيًّا رَسْمِيًّا": -0.13
    "رَسْمِيّ رَسْمِيّ": 0.13
    "رَشَد رَشَد": 0.27
    "رَصَدَ َرْصَد": 0.08
    "رَصَدَ َرْصُد": -0.08
    "رَضِيَ رَضِي": -0.12
    "رَضّ رَضّ": 0.12
    "رَطْب رَطْب": 0.07
    "رَفَضَ رَفَض": 0.06
    "رَفَعَ َرْفَع": 0.14
    "رَفَعَ ُرْفَع": -0.14
    "رَفْض رَفْض": -0.06
    "رَقِيَ رَقِي": 0.06
    "رَقِيَ رُقِي": -0.06
    "رَكَّ َرُكّ": 0.09
    "رَكَّبَ رَكَّب": 0.1
    "رَكُوب رَكُوب": 0.08
    "رَكِبَ رَكِبْ": -0.13
    "رَكِنَ رَكِن": 0.09
    "رَمَى َرْمِ": -0.11
    "رَمَّ َرِمّ": 0.09
    "رَنَا رَان": -0.15
    "رَهَنَ رَهَن": -0.11
    "رَوْق أَرْوَاق": 0.07
    "رَيَّا رَيَّا": 0.07
    "رَيَّان رَيَّان": 0.09
    "رُشْد رُشْد": -0.27
    "رُطَب رُطَب": -0.14
    "رُكُوب رُكُوب": -0.08
    "رُكْن رُكْن": -0.09
    "رُوحَانِيَّة رُّوحَانِيّ": -0.06
    "رُوحَانِيّ رُّوحَانِيّ": 0.06
    "رُوسِيَا رُوسِيَا": -0.13
    "رُوسِيّ رُوسِيّ": 0.13
    "رِجْل رِجْل": -0.2
    "رِجْل رِّجْل": 0.08
    "رِيَان رِيَان": -0.09
    "زَارَ زُرْ": -0.15
    "زَارَ َزُور": -0.17
    "زَبَّبَ ُزَبِّبْ": 0.09
    "زَجَّاج زَّجَّاج": -0.12
    "زَرَعَ زَرْع": -0.07
    "زَرَعَ َزْرَع": 0.14
    "زَرَعَ َزْرَعْ": -0.16
    "زَرَى زَرَ": 0.15
    "زَرْع زَرْع": 0.09
    "زَعَمَ َزْعُم": 0.06
    "زَعَمَ ُزْعَم": -0.06
    "زَوَّجَ زَوَّج": -0.12
    "زَوْج زَوْج": 0.07
    "زَيْنَب زَيْنَب": -0.12
    "زَيْنَب زَيْنَبْ": 0.12
    "زَيْنَة زَّيْن": 0.09
    "زُجّ زُجّ": -0.07
    "زُجّ زِّجَاج": 0.12
    "زُوكَرْبِيرْغ زُوكَرْبِيرْغ": 0.07
    "زُوكَرْبِيرْغ زُوكَرْبِيرْغْ": 0.09
    "زِينَة زِّين": -0.09
    "سَأَلَ سُئِل": 0.07
    "سَأَلَ سُئِلْ": -0.07
    "سَابِر سَابِر": -0.07
    "سَافَرَ سَافَر": -0.11
    "سَافِر سَافِر": 0.11
    "سَاقَ َسُوق": 0.06
    "سَامِي سَّامِي": 0.07
    "سَامِيّ سَّامِيّ": -0.07
    "سَبَقَ سَبَق": -0.08
    "سَبَقَ َسْبُقْ": 0.09
    "سَبَقَ َسْبِقْ": -0.09
    "سَبَّحَ ُسَبِّح": -0.08
    "سَبْق سَبْق": 0.08
    "سَجَّلَ سُجِّل": -0.07
    "سَجَّلَ ُسَجَّلْ": -0.07
    "سَجَّلَ ُسَجِّلْ": 0.07
    "سَجْن سَّجْن": 0.09
    "سَحَبَ سَحَب": 0.1
    "سَحَر سَّحَر": 0.08
    "سَحْب سَحْب": -0.1
    "سَدَّ َسُدّ": -0.06
    "سَدَّ َسِدّ": 0.06
    "سَرَحَ سَرَح": 0.12
    "سَرَحَ سَرَحْ": 0.11
    "سَرَقَ سَرَق": 0.15
    "سَرَقَ سُرِق": -0.15
    "سَرَّحَ سَرَّحْ": -0.13
    "سَرِي سَرِي": 0.13
    "سَرِيَّة سَرِيّ": 0.07
    "سَعُودِيّ سَّعُودِيّ": 0.09
    "سَعِدَ َسْعَد": -0.1
    "سَفَلَ سَفَل": -0.16
    "سَفِلَ سَفِل": 0.08
    "سَقَّاء سَقَّاؤ": 0.11
    "سَكَنَ سَكَن": -0.14
    "سَكَنَ َسْكُن": -0.16
    "سَكَّنَ سَكَّن": 0.09
    "سَكَّنَ ُسَكِّن": 0.13
    "سَلَف سَلَف": -0.06
    "سَلَفًا سَلَفًا": 0.06
    "سَلَمَة سَلَم": -0.3
    "سَلَّطَ سَلَّط": 0.07
    "سَلَّطَ سُلِّط": -0.07
    "سَلَّمَ سَلَّم": -0.4
    "سَلَّمَ سُلِّم": 0.12
    "سَلَّمَ مُسَلِّم": 0.08
    "سَلِعَ سَلِع": 0.07
    "سَلِيَ سَلِي": -0.07
    "سَلْمَة سَلْم": 0.1
    "سَمَا سَمَا": 0.11
    "سَمَك سَمَك": 0.14
    "سَمَّاك سَمَّاك": 0.06
    "سَمَّى سَمَّ": 0.15
    "سَمَّى سَمَّا": -0.11
    "سَمَّى سُمّ": -0.15
    "سَمِعَ سَمِع": 0.23
    "سَمِعَ سَمِعْ": -0.29
    "سَمّ سَمّ": -0.14
    "سَنَام أَسْنِم": -0.15
    "سَنَّ َسُنّ": 0.12
    "سَنَّ ُسَنّ": -0.12
    "سَوَّقَ ُسَوِّق": -0.06
    "سَيِّد سَّيِّد": 0.07
    "سَيِّدَة سَّيِّد": -0.07
    "سُرِّيّ سُرِّيّ": -0.14
    "سُفْل سُفْل": 0.08
    "سُكَّر سُكَّر": 0.19
    "سُكَّر سُّكَّر": 0.14
    "سُكْر سُكْر": -0.22
    "سُكْر سُّكْر": -0.14
    "سُلَّم سُلَّم": 0.07
    "سُلَّمَة سُلَّم": 0.21
    "سُلْطَة سُلُط": -0.1
    "سُلْطَة سُلْط": 0.09
    "سُمْك سُمْك": -0.05
    "سُوبَر سُوبَر": 0.1
    "سُوبَر سُوبَرْ": -0.1
    "سِبَاق سِّبَاق": -0.07
    "سِتّ سِتّ": 0.06
    "سِجِلّ سِجِلّ": 0.05
    "سِجْن سِّجْن": -0.09
    "سِحْر سِّحْر": -0.08
    "سِرِي سِرِي": -0.07
    "سِرّ سِرّ": 0.16
    "سِقَاء سِقَاؤ": -0.12
    "سِلْعَة سِلَع": -0.07
    "سِلْم سِلْم": 0.21
    "سِمَاك أَسْمَاك": 0.07
    "سِمَاك سِمَاك": -0.06
    "سِوَى سِوَى": -0.06
    "سْتُوكْهُولْم سْتُوكْهُولْم": 0.07
    "سْتُوكْهُولْم سْتُوكْهُولْمْ": -0.07
    "سْتُون سْتُونْ": -0.06
    "شَاءَ شِيء": 0.08
    "شَابَهَ ُشَابِه": -0.07
    "شَارَفَ شَارَف": -0.05
    "شَارَفَ شَارَفْ": 0.05
    "شَارَكَ ُشَارِك": 0.07
    "شَاهَدَ شَاهَد": 0.08
    "شَاهَدَ شَاهَدْ": -0.19
    "شَاهِد شَاهِد": 0.11
    "شَبَكَة شِبَاك": -0.06
    "شَبَه شَبَه": -0.17
    "شَتَرَ َشْتِرْ": 0.08
    "شَجَّعَ شَجَّع": -0.08
    "شَجَّعَ شُجِّع": 0.08
    "شَخَّصَ ُشَخَّص": -0.07
    "شَخَّصَ ُشَخِّص": 0.07
    "شَخْصِيَّة شَخْصِيّ": -0.13
    "شَخْصِيّ شَخْصِيّ": 0.13
    "شَدَّ شِدّ": -0.07
    "شَدَّ َشُدّ": -0.09
    "شَدَّ َشِدّ": 0.09
    "شَدّ شَدّ": 0.12
    "شَرَّعَ ُشَرِّع": -0.07
    "شَرِير شَّرِير": 0.07
    "شَرِيعَة شَّرِيع": 0.14
    "شَرّ شَرّ": 0.06
    "شَعَرَ شُعِر": 0.07
    "شَعَرَ َشْعُر": 0.16
    "شَعَرَ َشْعُرْ": 0.17
    "شَعَرَ ُشْعَر": -0.28
    "شَعْر شَعْر": -0.25
    "شَقّ شَقّ": -0.15
    "شَكَرَ شَكَر": 0.16
    "شَكَرَ شَكَرْ": -0.16
    "شَمِلَ شَمِل": -0.05
    "شَهَّى شَهَّي": -0.07
    "شَهِدَ َشْهَدْ": 0.15
    "شَهِيّ شَهِيّ": 0.07
    "شَهْر شَهْر": -0.07
    "شَيَّعَ ُشَيَّع": -0.07
    "شَيْء شَيْء": -0.08
    "شَيْبَة شَيْب": -0.15
    "شَيْن شَيْن": 0.07
    "شُبَّاك شُبَّاك": 0.06
    "شِبْه شِبْه": 0.17
    "شِرِّير شِّرِّير": -0.07
    "شِعَار شُّعُر": 0.12
    "شِعْر شِعْر": 0.22
    "شِعْر شِّعْر": -0.15
    "شِقّ شِقّ": 0.15
    "شِيبَة شِيب": 0.15
    "شِيلِي شِّيلِي": -0.14
    "شِيلِيّ شِّيلِيّ": 0.14
    "شِين شِين": 0.05
    "شِين شِينْ": -0.11
    "صَاحَبَ صَاحَب": 0.06
    "صَاحِب صَاحِب": -0.06
    "صَاع آصُع": -0.06
    "صَبَاح صَّبَاح": 0.06
    "صَبَاحِيّ صَّبَاحِيّ": -0.06
    "صَبَّ ُصَبّ": -0.09
    "صَبِيّ صَبِيّ": 0.07
    "صَبِيّ صُّبْيَان": 0.13
    "صَبِيّ صِّبْيَان": -0.13
    "صَبّ صَبّ": -0.07
    "صَبْر صَبْر": -0.14
    "صَبْرَا صَبْرَا": 0.14
    "صَحَافَة صَحَاف": -0.07
    "صَحَفِيّ صَحَفِيّ": 0.16
    "صَحَّحَ صَحَّح": -0.08
    "صَدَّقَ صُدِّق": -0.16
    "صَدَّقَ مُصَدَّق": -0.11
    "صَدَّقَ مُصَدِّق": 0.12
    "صَدِيق صَدِيق": -0.12
    "صَرَّحَ صَرَّح": -0.07
    "صَعِدَ صَعِد": -0.06
    "صَعِدَ صُعِد": 0.06
    "صَفَّ صَفّ": 0.2
    "صَفَّ صُفّ": -0.27
    "صَفَّى صَفَّ": 0.08
    "صَفّ صَفّ": 0.17
    "صَلَاة صَلَا": -0.17
    "صَمْت صَمْت": 0.08
    "صَنَعَ صُنِع": 0.06
    "صَنَعَ َصْنَع": 0.05
    "صَنَعَ ُصْنَع": -0.09
    "صَنَّفَ مُصَنِّف": -0.09
    "صَنْع صَنْع": -0.11
    "صَوَّتَ صَوَّت": 0.14
    "صَوْت صَوْت": -0.15
    "صَيْف صَّيْف": 0.08
    "صَيْفِيّ صَّيْفِيّ": -0.08
    "صُحُفِيّ صُحُفِيّ": -0.16
    "صُدْغ صُدْغ": -0.09
    "صُدْغِيّ صُدْغِيّ": 0.09
    "صُورَة صُوَر": -0.06
    "صِحَافَة صِحَاف": 0.07
    "صِدِّيق صِدِّيق": 0.07
    "صِدْق صِدْق": 0.12
    "صِقِلِّيَّة صِقِلِّيّ": 0.07
    "صِقِلِّيّ صِقِلِّيّ": -0.07
    "صِلَة صِل": 0.17
    "صِمَّة صِمّ": -0.08
    "ضَارّ ضَارّ": -0.07
    "ضَرَبَ ضَرَب": 0.1
    "ضَرَبَ ضُرِب": -0.1
    "ضَعْف ضَعْف": -0.17
    "ضَمِنَ ضَمِن": -0.11
    "ضُعْف ضُعْف": 0.15
    "ضِمْنَ ضِمْنَ": 0.11
    "طَابَقَ ُطَابِق": -0.07
    "طَاقَة طَاق": 0.06
    "طَالَبَ طَالَبْ": 0.07
    "طَالِب طَالِب": -0.05
    "طَبَعَ طَبَعْ": 0.07
    "طَرَحَ طَرَح": 0.08
    "طَرَحَ طُرِح": -0.08
    "طَرَقَ طَرَق": -0.12
    "طَرِيق طُرُق": 0.12
    "طَلَب طَلَب": 0.06
    "طَلَبَ طَلَب": -0.06
    "طَلَبَ ُطْلَب": -0.06
    "طَلَقَة طَلَق": 0.14
    "طَلَقَة طَّلَق": 0.14
    "طَلْقَة طَلْق": -0.14
    "طَلْقَة طَّلْق": -0.14
    "طَوَّرَ طُوِّر": -0.06
    "طِوَالَ طَوَالَ": 0.11
    "طِوَالَ طِوَالَ": -0.11
    "ظَالِم ظُلَّام": 0.07
    "ظَفِرَ ظَفِر": -0.07
    "ظَلَام ظَلَام": -0.07
    "ظَنَّ ظَنّ": 0.07
    "ظَنَّ َظُنّ": -0.14
    "ظَهَرَ ظَهَر": -0.09
    "ظُهْر ظُهْر": 0.12
    "عَاتِق عُتَّق": 0.24
    "عَادَ َعُدْ": 0.11
    "عَادَ ُعَدْ": -0.16
    "عَاصِي عُصَا": -0.25
    "عَاقَبَ ُعَاقِب": -0.06
    "عَالِم عُلَمَاء": -0.08
    "عَام عَام": 0.05
    "عَامّ عَامّ": -0.05
    "عَبَدَ َعْبُد": -0.2
    "عَبَرَ عَبَر": -0.07
    "عَبَّدَ ُعَبِّد": 0.11
    "عَبّ عَبّ": 0.17
    "عَبْد عَبِيد": 0.15
    "عَبْد عَبْد": -0.26
    "عَبْدُه عَبْدُه": 0.24
    "عَتَقَ عَتَق": -0.27
    "عَتَقَ َعْتِق": 0.07
    "عَجَل عَجَل": 0.14
    "عَجَّلَ عَجَّل": 0.15
    "عَجَّلَ عَجِّلْ": -0.28
    "عَجَّلَ ُعَجَّل": -0.11
    "عَجَّلَ ُعَجِّلْ": 0.07
    "عَدَد عَدَد": -0.07
    "عَدَلَ عَدَل": 0.08
    "عَدَّ ُعَدّ": -0.14
    "عَدَّلَ عَدَّل": -0.12
    "عَدِيّ عَدِيّ": -0.54
    "عَدّ عَدّ": 0.15
    "عَرَضَ عَرَض": -0.05
    "عَرَضَ َعْرِض": -0.1
    "عَرَضَ ُعْرَض": 0.12
    "عَرَفَ عَرَف": 0.32
    "عَرَفَ عَرَفْ": -0.21
    "عَرَفَ َعْرِف": -0.1
    "عَرَفَ ُعْرَف": -0.13
    "عَرَّفَ عَرَّف": -0.09
    "عَرْضَة عَرْض": -0.07
    "عَزَرَ َعْزِر": 0.11
    "عَزَّرَ ُعَزِّر": -0.15
    "عَشَرَة عَشَر": -0.07
    "عَشْر عَشْر": 0.09
    "عَصَاة عَصَا": 0.25
    "عَطَفَ َعْطِف": 0.2
    "عَطَفَ ُعْطَف": -0.22
    "عَطَّلَ ُعَطِّل": 0.09
    "عَفَا عَفَ": 0.09
    "عَفْوًا عَفْوًا": -0.07
    "عَقَدَ ُعْقَد": 0.09
    "عَقَّدَ ُعَقِّد": -0.07
    "عَقِب أَعْقَاب": 0.12
    "عَقِب عَقِب": -0.08
    "عَلَا عَلَا": -0.17
    "عَلَم عَلَم": 0.1
    "عَلَى عَلَي": -0.07
    "عَلَّمَ عَلَّم": -0.16
    "عَلِمَ عَلِم": 0.22
    "عَلِمَ عَلِمْ": -0.18
    "عَلِمَ عُلِم": -0.09
    "عَلِمَ عِلْم": -0.11
    "عَلِمَ َعْلَمْ": -0.12
    "عَلِمَ ُعْلَمْ": 0.09
    "عَلِيّ عَلِيّ": 0.07
    "عَمَارَة عَمَار": -0.07
    "عَمَل عَمَل": -0.1
    "عَمَلِيّ عَمَلِيّ": -0.08
    "عَمَّان عَمَّان": 0.13
    "عَمَّرَ ُعَمِّر": 0.12
    "عَمِلَ عَمِل": 0.31
    "عَمِلَ عُمِل": -0.17
    "عَمِلَ َعْمَل": -0.23
    "عَمِلَ ُعْمَل": 0.09
    "عَمْد عَمْد": -0.08
    "عَمْرو عَمْرٌو": 0.14
    "عَمْرو عَمْرٍو": 0.08
    "عَمْرو عَمْرُو": -0.38
    "عَمْرو عَمْرِوْ": 0.07
    "عَيَّنَ عُيِّن": 0.06
    "عَيِّنَة عَيِّن": -0.08
    "عُبَيْد عُبَيْد": -0.15
    "عُتِيّ عُتِيّ": 0.08
    "عُثّ عُثّ": 0.08
    "عُدَيّ عُدَيّ": 0.45
    "عُدَّة عُدّ": -0.12
    "عُرْضَة عُرْض": 0.07
    "عُقْب أَعْقَاب": -0.12
    "عُقْب عُقْب": 0.08
    "عُمَان عُمَان": -0.14
    "عُمَر عُمَر": -0.24
    "عُمَرِيّ عُمَرِيّ": 0.14
    "عُمُر عُمُر": -0.17
    "عُمْر عُمْر": 0.24
    "عِدَة عِد": 0.17
    "عِلْم عِلْم": 0.16
    "عِمَاد عُمُد": 0.08
    "عِمَارَة عِمَار": 0.07
    "غَادَرَ غَادَر": -0.08
    "غَارِب غَارِب": -0.09
    "غَزَّة غَزّ": 0.08
    "غَزِّيّ غَزِّيّ": -0.08
    "غَسَلَ غَسَل": -0.07
    "غَصَبَ غُصِب": -0.15
    "غَصْب غَصْب": 0.15
    "غَلَبَ غَلَب": -0.12
    "غَمَزَ غَمَز": -0.1
    "غَمْز غَمْز": 0.1
    "غَيَّرَ غَيَّر": 0.13
    "غَيْر غَيْر": -0.14
    "غُرَّة غُرّ": -0.14
    "غُسْل غُسْل": 0.07
    "غُولْف غُولْف": -0.07
    "غُولْف غُولْفْ": 0.07
    "غِرَّة غِرّ": 0.14
    "فَارَقَ فَارَقْ": -0.14
    "فَارِق فَارِق": 0.14
    "فَاو فَاو": 0.09
    "فَاو فَاوْ": -0.09
    "فَتَحَ فَتَح": 0.06
    "فَتَحَ فُتِح": -0.18
    "فَتَقَ فَتَق": 0.05
    "فَتْح فَتْح": -0.06
    "فَتْق فَتْق": -0.05
    "فَجّ فَجّ": -0.07
    "فَحَصَ فَحَص": -0.1
    "فَحْص فَحْص": 0.1
    "فَرَج فَرَج": -0.07
    "فَرَضَ فَرَض": 0.07
    "فَرَضَ فَرَضْ": 0.07
    "فَرَّ َفِرّ": 0.1
    "فَرَّجَ ُفَرِّج": -0.08
    "فَرَّدَ ُفَرِّدْ": 0.06
    "فَرَّقَ فَرَّق": 0.08
    "فَرْض فَرْض": -0.12
    "فَرْق فَرْق": -0.29
    "فَصَلَ فَصَل": 0.21
    "فَصْل فَصْل": -0.21
    "فَضَّلَ ُفَضِّل": -0.33
    "فَطُور فَطُور": 0.06
    "فَعَلَ فِعْل": 0.08
    "فَعَّالِيَّة فَعَّالِيّ": -0.07
    "فَقَدَ فَقَد": 0.37
    "فَقَدَ فَقَدْ": -0.17
    "فَقَدَ فُقِد": -0.28
    "فَقْد فَقْد": 0.12
    "فَقْرَة فَقَر": -0.07
    "فَلَا فَلًا": 0.08
    "فَم فَم": 0.11
    "فَنَاء فَنَاء": 0.14
    "فَهِمَ فَهِمْ": -0.15
    "فَهِمَ َفْهَم": 0.23
    "فَهِمَ ُفْهَم": -0.23
    "فُؤَاد فُؤَاد": -0.08
    "فُؤَادِي فُؤَادِي": 0.08
    "فُطْر فُطُور": -0.06
    "فُويَاجَر فُويَاجَر": 0.07
    "فُويَاجَر فُويَاجَرْ": -0.07
    "فِجّ فِجّ": 0.07
    "فِرْقَة فِرَق": 0.22
    "فِقْرَة فِقْر": 0.07
    "فِنَاء فِنَاء": -0.14
    "فِيسْبُوك فِيسْبُوك": 0.09
    "فِيسْبُوك فِيسْبُوكْ": -0.09
    "قَابَلَ قَابَل": 0.14
    "قَابَلَ قَابَلْ": -0.14
    "قَاتَلَ ُقَاتَل": -0.15
    "قَاتَلَ ُقَاتِل": 0.15
    "قَاسَ قِيس": -0.14
    "قَالَ قَال": -0.09
    "قَالَ قَوْل": 0.12
    "قَالَ قِيل": -0.13
    "قَبِلَ اقْبَل": -0.17
    "قَبِلَ قَبِل": 0.26
    "قَبِلَ قَبِلْ": -0.14
    "قَبْل قَبْل": -0.07
    "قَبْلَ قَبْلَ": -0.17
    "قَبْلُ قَبْلُ": -0.12
    "قَتَلَ قَتَل": -0.05
    "قَتَلَ قَتْل": 0.06
    "قَتَلَ َقْتُل": 0.09
    "قَتَلَ ُقْتَل": -0.09
    "قَدَّرَ قَدَّر": 0.09
    "قَدَّرَ قُدِّر": -0.1
    "قَدَّرَ ُقَدَّر": -0.07
    "قَدَّرَ ُقَدِّر": 0.07
    "قَدَّمَ قَدَّمْ": -0.09
    "قَدَّمَ ُقَدَّم": -0.26
    "قَدَّمَ ُقَدِّم": 0.34
    "قَدْ قَدْ": -0.14
    "قَرَأَ قَرَأ": 0.64
    "قَرَأَ قَرَأْ": -0.64
    "قَرَنَ قَرَن": -0.15
    "قَرَّاب قَرَّاب": 0.08
    "قَرَّرَ ُقَرِّر": -0.07
    "قَرُبَ قَرُب": -0.09
    "قَرْن قَرْن": 0.15
    "قَسَمَ َقْسِم": -0.15
    "قَسَّمَ ُقَسِّم": 0.1
    "قَصَدَ َقْصِدْ": 0.1
    "قَصَدَ ُقْصَدْ": -0.1
    "قَصَرَ قَصَر": -0.12
    "قَصَّرَ قَصَّر": 0.08
    "قَطَر قَطَر": -0.08
    "قَطَعَ قَطَع": -0.41
    "قَطْر قِطَار": 0.07
    "قَطْع قَطْع": 0.31
    "قَلَق قَلَق": 0.1
    "قَلَّ قَالّ": 0.09
    "قَلَّ َقِلّ": 0.08
    "قَلَّدَ قَلَّدْ": 0.12
    "قَلَّدَ قُلِّد": -0.15
    "قَلَّدَ ُقَلَّد": -0.22
    "قَلَّدَ ُقَلِّدْ": 0.1
    "قَلِق قَلِق": -0.1
    "قَوَى قَوَى": 0.11
    "قَوَّى ُقَوِّي": -0.15
    "قَوْل قَوْل": -0.12
    "قَيَّدَ قَيَّد": 0.12
    "قَيَّدَ ُقَيَّد": -0.14
    "قَيَّدَ ُقَيِّد": 0.14
    "قَيَّسَ قَيَّس": 0.09
    "قَيِّم قَيِّم": -0.12
    "قَيْد قَيْد": -0.15
    "قَيْل قَيْل": 0.13
    "قُدُس قُدُس": 0.17
    "قُدْس قُدْس": -0.17
    "قُرَشِيّ قُرَشِيّ": -0.12
    "قُرْب قُرْب": 0.09
    "قُرْبَان قَرَابِين": -0.08
    "قُطْر قُطْر": 0.08
    "قُنّ قُنّ": 0.06
    "قُوت قُوت": -0.12
    "قُوَّة قُوَى": -0.15
    "قُوَّة قُوّ": 0.12
    "قِبَل قِبَل": 0.2
    "قِرْش قِرْش": 0.12
    "قِطَار قِطَار": -0.07
    "قِطْعَة قِطَع": 0.17
    "قِنّ قِنّ": -0.06
    "قِيمَة قِيَم": 0.16
    "كَاتِب كُتَّاب": -0.09
    "كَامِيرُون كَامِيرُون": -0.07
    "كَامِيرُون كَامِيرُونْ": 0.07
    "كَانَ َكُن": 0.09
    "كَانَ َكُنْ": -0.17
    "كَانَ َكُون": -0.13
    "كَانَ ُكَنْ": 0.09
    "كَبُرَ كَبُر": -0.08
    "كَتَبَ كَتَب": -0.14
    "كَتَبَ َكْتُب": 0.29
    "كَتَبَ ُكْتَب": -0.29
    "كَرَم كَرَم": 0.07
    "كَرَّام كَرَّام": 0.07
    "كَرِيم كِرَام": -0.12
    "كَرْم كَرْم": -0.07
    "كَسَبَ كَسَب": 0.07
    "كَسَرَ كُسِر": -0.15
    "كَسْب كَسْب": -0.12
    "كَشَفَ كَشَف": 0.05
    "كَشْف كَشْف": -0.05
    "كَفَّار كَفَّار": 0.09
    "كَفَّارَة كَفَّار": -0.09
    "كَفْر كَفْر": 0.36
    "كَلّ كَلّ": 0.09
    "كَمّ كَمّ": 0.12
    "كَمْ كَمْ": 0.08
    "كَوَّبَ مُكَوِّب": -0.07
    "كَوَّنَ ُكَوِّن": 0.09
    "كَوْم كَوْم": 0.07
    "كَوْمَة كَوْم": -0.08
    "كُفْر كُفْر": -0.36
    "كُوب كُوب": -0.15
    "كُوبَا كُوبَا": 0.15
    "كِتَاب كُتُب": 0.14
    "كْيُو كِيُو": 0.07
    "لَأْم لَّأْم": 0.07
    "لَا لَا": -0.16
    "لَاس لَاس": -0.08
    "لَبِسَ لَبِس": -0.07
    "لَبِسَ لُبِس": 0.07
    "لَبِسَ َلْبَس": 0.12
    "لَبِسَ ُلْبَس": -0.15
    "لَحِقَ لَحِق": -0.06
    "لَحْم لَحْم": 0.19
    "لَزِمَ َلْزَم": 0.08
    "لَعِب أَلْعَاب": 0.23
    "لَعِب لَعِب": -0.07
    "لَعْب أَلْعَاب": -0.23
    "لَعْب لَعْب": -0.07
    "لَفَتَ َلْفِت": 0.1
    "لَقِيَ َلْقَ": -0.07
    "لَقِيَ َلْقَى": -0.05
    "لَكَمَ لَكَم": 0.08
    "لَمَّا لَمَّا": -0.24
    "لَمْ لَمْ": -0.13
    "لَوْ لَوْ": -0.16
    "لَيِسَ لَيِس": 0.07
    "لَيّ لَيّ": 0.09
    "لَيْتَ لَيْتَ": 0.08
    "لَيْسَ لَيْس": -0.1
    "لُحْمَة لُحْم": -0.28
    "لُو لُو": 0.12
    "لِ ل": -0.14
    "لِ لَ": -0.12
    "لِ لِ": 0.14
    "لِمَ لِمَ": 0.13
    "لٰكِنْ لٰكِنْ": -0.15
    "مَا مَا": 0.14
    "مَات مَاتْ": 0.1
    "مَاتَ مَات": -0.1
    "مَاتَ مُت": 0.27
    "مَاتَ مِت": -0.33
    "مَارِد مُرَّاد": 0.09
    "مَاشِي مَاشِي": 0.09
    "مَاشِيَة مَاشِي": -0.09
    "مَال مَال": 0.06
    "مَالَ مَال": 0.08
    "مَالِك مَالِك": -0.2
    "مَالِك مُلَّاك": -0.06
    "مَالِك مُلَّك": 0.1
    "مَبْنَى مَبَان": 0.14
    "مَتَّ مَتّ": 0.06
    "مَتْحَف مَتْحَف": -0.15
    "مَثَّلَ ُمَثِّل": -0.16
    "مَجَر مَجَر": -0.08
    "مَجَرّ مَجَرّ": 0.08
    "مَحْفَظَة مَحْفَظ": 0.17
    "مَخْبَر مَخْبَر": 0.08
    "مَخْرَج مَخْرَج": 0.07
    "مَرَّ مَرّ": -0.13
    "مَظْلِمَة مَظْلِم": -0.06
    "مَعْذُور مَعْذُور": -0.09
    "مَعْلَم مَعْلَم": 0.12
    "مَعْنَى مَعْنًى": 0.13
    "مَعْنَى مَعْنَى": -0.13
    "مَقْدِس مَقْدِس": -0.08
    "مَقْسَم مَقَاسِم": 0.15
    "مَكَا مَاك": -0.08
    "مَكْنَكَ ُمَكْنِك": 0.13
    "مَلَك مَلَك": -0.15
    "مَلَكَ مَالِك": 0.08
    "مَلَكَ َمْلَك": 0.07
    "مَلَكَ َمْلِك": -0.13
    "مَلَكَة مَلَك": -0.12
    "مَلِك مَلِك": 0.31
    "مَلِكَة مَلِك": 0.07
    "مَنَاعِيّ مَنَاعِيّ": -0.05
    "مَنَحَ مَنَح": 0.07
    "مَنَحَ َمْنَح": 0.05
    "مَنَحَ ُمْنَح": -0.05
    "مَنْ مَنْ": -0.59
    "مَنْح مَنْح": -0.12
    "مَنْعَى مَنَاعِي": 0.05
    "مَنْفَس مَنَافِس": 0.07
    "مَهَارَة مَهَار": 0.07
    "مَهَمَّة مَهَمّ": -0.07
    "مَوَّلَ ُمَوَّل": -0.07
    "مَوَّلَ ُمَوِّل": 0.07
    "مَوَّنَ مَوَّن": 0.05
    "مَوَّنَ مَوِّنْ": -0.09
    "مَوْج أَمْوَاج": -0.07
    "مَوْج مَوْج": 0.08
    "مَوْجَة أَمْوَاج": 0.07
    "مَوْجِيّ مَوْجِيّ": 0.08
    "مَوْطِن مَوَاطِن": 0.06
    "مَوْقِع مَوْقِع": -0.16
    "مَوْلَاة مَوَالِي": -0.15
    "مَوْلَى مَوْلَى": -0.09
    "مَيَّزَ ُمَيِّز": -0.07
    "مَيِّت أَمْوَات": 0.07
    "مُؤَخَّر مُؤَخَّر": 0.06
    "مُؤَخَّرًا مُؤَخَّرًا": -0.06
    "مُؤَلَّف مُؤَلَّف": 0.07
    "مُؤَلِّف مُؤَلِّف": -0.07
    "مُبَان مُبَان": -0.14
    "مُتَسَوِّق مُتَسَوِّق": 0.08
    "مُتْحَف مُتْحَف": 0.15
    "مُتْعَب مُتْعَب": -0.1
    "مُتْعِب مُتْعِب": 0.12
    "مُتْقَن مُتْقَن": 0.06
    "مُثَنَاة مُثَنَا": 0.17
    "مُثَنَّى مُثَنَّا": -0.17
    "مُجْزِئ مُجْزِئ": 0.15
    "مُحَاضَرَة مُحَاضَر": -0.1
    "مُحَاضِر مُحَاضِر": 0.1
    "مُحَرَّم مُحَرَّم": 0.14
    "مُحْرِم مُحْرِم": -0.16
    "مُخَالَفَة مُخَالَف": -0.08
    "مُخَالِف مُخَالِف": 0.08
    "مُخَلِّص مُخَلِّص": 0.07
    "مُخَيَّم مُخَيَّم": 0.06
    "مُخَيِّم مُخَيِّم": -0.06
    "مُخْبِر مُخْبِر": -0.08
    "مُخْرِج مُخْرِج": -0.08
    "مُخْلِص مُخْلِص": -0.07
    "مُدَرَّج مُدَرَّج": 0.07
    "مُدَمَّر مُدَمَّر": -0.07
    "مُدَمِّر مُدَمِّر": 0.07
    "مُدِلّ مُدِلّ": 0.14
    "مُدْرَج مُدْرَج": -0.07
    "مُرَاد مُرَاد": -0.12
    "مُرَشَّح مُرَشَّح": 0.08
    "مُرَشِّح مُرَشِّح": -0.08
    "مُرّ مُرّ": 0.13
    "مُسَلَّم مُسَلَّم": -0.14
    "مُسَوَّدَة مُسَوَّد": -0.08
    "مُسْتَأْجَر مُسْتَأْجَر": -0.13
    "مُسْتَأْجِر مُسْتَأْجِر": 0.1
    "مُسْتَأْمِن مُسْتَأْمِن": 0.15
    "مُسْتَخْدَم مُسْتَخْدَم": -0.12
    "مُسْتَخْدِم مُسْتَخْدِم": 0.12
    "مُسْتَخْلَص مُسْتَخْلَص": -0.07
    "مُسْتَخْلِص مُسْتَخْلِص": 0.07
    "مُسْتَوْرَد مُسْتَوْرَد": -0.09
    "مُسْتَوْرِد مُسْتَوْرِد": 0.09
    "مُسْلِم مُسْلِم": 0.07
    "مُسْوَدَّة مُسْوَدّ": 0.08
    "مُشَاهَدَة مُشَاهَد": -0.07
    "مُشَاهِد مُشَاهِد": 0.07
    "مُشْتَبَه مُشْتَبَه": 0.15
    "مُشْتَبِه مُشْتَبِه": -0.07
    "مُصَنَّف مُصَنَّف": 0.34
    "مُصَنِّف مُصَنِّف": -0.27
    "مُصِرّ مُصِرّ": 0.1
    "مُظْلِم مُظْلِم": 0.06
    "مُعَتَّق مُعَتَّق": 0.09
    "مُعَظَّم مُعَظَّم": -0.09
    "مُعَلِّم مُعَلِّم": -0.12
    "مُعَيَّن مُعَيَّن": -0.08
    "مُعْتَبَر مُعْتَبَر": -0.06
    "مُعْتِق مُعْتِق": -0.09
    "مُعْظَم مُعْظَم": 0.09
    "مُغَنِّي مُغَنِّي": 0.14
    "مُغْلَق مُغْلَق": -0.08
    "مُفَاجَأَة مُفَاجَأ": -0.09
    "مُفَاد مُفَاد": 0.05
    "مُفَارَقَة مُفَارَق": 0.21
    "مُفَارِق مُفَارِق": -0.21
    "مُفَاوَضَة مُفَاوَض": -0.12
    "مُفَاوِض مُفَاوِض": 0.12
    "مُقَاسِم مُقَاسِم": -0.15
    "مُقَيَّد مُقَيَّد": 0.11
    "مُقَيِّد مُقَيِّد": -0.11
    "مُكَاتَبَة مُكَاتَب": -0.08
    "مُكَاتِب مُكَاتِب": 0.08
    "مُكِبّ مُكِبّ": 0.07
    "مُكْتَشِف مُكْتَشِف": -0.07
    "مُكْتَنَز مُكْتَنَز": 0.08
    "مُكْتَنِز مُكْتَنِز": -0.08
    "مُلْكِيّ مُلْكِيّ": -0.07
    "مُمَثِّل مُمَثِّل": -0.08
    "مُنَازَع مُنَازَع": 0.06
    "مُنَازِع مُنَازِع": -0.07
    "مُنَافِس مُنَافِس": -0.07
    "مُنَضَّد مُنَضَّد": 0.07
    "مُنَضِّد مُنَضِّد": -0.08
    "مُنَظَّم مُنَظَّم": -0.15
    "مُنَظِّم مُنَظِّم": 0.08
    "مُنَوِّم مُنَوِّم": 0.07
    "مُنْخَرِط مُنْخَرِط": 0.07
    "مُنْعَقَد مُنْعَقَد": 0.15
    "مُنْعَقِد مُنْعَقِد": -0.07
    "مُنْفَق مُنْفَق": 0.08
    "مُنْكَر مُنْكَر": -0.07
    "مُنْكِر مُنْكِر": 0.12
    "مُهِمَّة مُهِمّ": 0.07
    "مُهْتَمّ مُهْتَمّ": 0.09
    "مُهْدَر مُهْدَر": 0.15
    "مُوجَب مُوجَب": -0.29
    "مُوجِب مُوجِب": 0.29
    "مُونْدِيَال مُونْدِيَال": -0.17
    "مُونْدِيَال مُونْدِيَالْ": 0.17
    "مُوَاطِن مُوَاطِن": -0.06
    "مُوَالِي مُوَالِي": 0.15
    "مُوَجِّه مُوَجِّه": -0.08
    "مُوَرَّد مُوَرَّد": -0.07
    "مُوَضِّح مُوَضِّح": 0.41
    "مُوَقَّع مُوَقَّع": 0.09
    "مُوَقِّع مُوَقِّع": 0.08
    "مِئَة مِئ": -0.07
    "مِائَة مِئ": 0.07
    "مِثْل مِثْل": -0.13
    "مِحْفَظَة مِحْفَظ": -0.17
    "مِصْر مِصْر": -0.18
    "مِغْلَق مِغْلَق": 0.08
    "مِكَبّ مِكَبّ": -0.07
    "مِلَاك مِلَاك": 0.06
    "مِلَفَّة مِلَفّ": -0.08
    "مِلَفّ مِلَفّ": 0.08
    "مِلْك مِلْك": -0.24
    "مِنْ مِن": -0.07
    "مِنْ مِنْ": 0.6
    "مِنْه مِنْهْ": 0.12
    "نَائِم نُّوَّم": 0.09
    "نَابَ نَاب": -0.1
    "نَاسَا نَاسَا": -0.08
    "نَامَ َنَمْ": -0.09
    "نَحْو نَحْو": -0.21
    "نَحْوَ نَحْوَ": 0.21
    "نَدَم نَدَم": 0.07
    "نَدِمَ نَدَم": -0.07
    "نَزَعَ نَزَع": -0.15
    "نَزَعَ نُزِع": 0.08
    "نَزَلَ نَزَل": -0.18
    "نَزَلَ نُزِل": 0.07
    "نَزْع نَزْع": 0.07
    "نَزْل نَزْل": 0.07
    "نَسَاء نَّسَاء": 0.07
    "نَسَبَ نَسَب": -0.14
    "نَسَبَ نَّسَب": -0.35
    "نَسَق نَّسَق": 0.09
    "نَسَّاء نَّسَّاء": 0.08
    "نَسْق نَّسْق": -0.09
    "نَشَأَ َنْشَأ": 0.15
    "نَشَرَ نُشِر": -0.07
    "نَشِيَ نَشِي": -0.07
    "نَشْرَة نَشْر": 0.07
    "نَصَحَ َنْصَح": -0.08
    "نَصَحَ ُنْصَح": 0.08
    "نَصَّفَ نَصَّف": 0.08
    "نَظَر نَظَر": -0.11
    "نَظَرَ نَظَر": 0.12
    "نَظَرَ َنْظُر": -0.08
    "نَظَّمَ نَظَّم": 0.11
    "نَظَّمَ نُظِّم": -0.14
    "نَظْم نَظْم": -0.08
    "نَعَلَ ُنْعَل": -0.14
    "نَعِير نَّعِير": -0.06
    "نَفَر نَفَر": -0.12
    "نَقَلَ نَقَل": -0.05
    "نَمَا َنْمُ": 0.09
    "نَوَى َنْوِ": -0.12
    "نَوَى ُنْوَ": 0.12
    "نَوَّرَ نَوَّر": 0.08
    "نَوَّمَ مُنَوِّم": -0.07
    "نَوَّهَ نَوَّه": -0.06
    "نَوَّهَ نُوِّه": 0.06
    "نَوْم نَّوْم": -0.09
    "نَيْل نَّيْل": 0.22
    "نُصْب نُصْب": -0.07
    "نُمُوّ نُمُوّ": -0.06
    "نُور نُور": -0.08
    "نُور نُّوَيْر": 0.06
    "نِسَاء نِّسَاء": -0.11
    "نِسْبَة نِسَب": 0.11
    "نِسْبَة نِّسَب": 0.35
    "نِصَاب نُصُب": 0.07
    "نِصْف نِصْف": -0.1
    "نِظَام نُظُم": 0.14
    "نِيل نِّيل": -0.22
    "هَبَّ هَبّ": 0.08
    "هَدَف هَدَف": -0.07
    "هَدَفَ هَدَف": 0.07
    "هَزَّ هَزّ": 0.05
    "هَزّ هَزّ": 0.14
    "هَلَكَ َهْلِك": 0.09
    "هَنْغَارْيَا هَنْغَارْيَا": 0.08
    "هُنْغَارِيّ هُنْغَارِيّ": -0.08
    "هُوَ هُمْ": 0.12
    "وَاجَهَ وُوجِه": 0.08
    "وَارِث وَرَث": -0.08
    "وَبِر وَبِر": -0.06
    "وَجَبَ َجِبْ": 0.14
    "وَجَدَ وَجَد": 0.29
    "وَجَدَ وَجَدْ": -0.32
    "وَجَدَ وُجِد": -0.05
    "وَجَدَ ُوجَد": -0.08
    "وَجَّهَ وَجَّه": 0.22
    "وَجْه أَوْجُه": -0.09
    "وَجْه وَجْه": -0.29
    "وَحِل وَحِل": 0.08
    "وَحْد وَحْد": -0.05
    "وَحْل وَحْل": -0.08
    "وَدَج وَدَج": -0.12
    "وَرَدَ وَرَد": -0.15
    "وَرَدَ َرِد": 0.07
    "وَرْشَة وَرَش": 0.27
    "وَزَّعَ ُوَزَّع": -0.17
    "وَزَّعَ ُوَزِّع": 0.12
    "وَسَّعَ وَسَّع": -0.07
    "وَسَّعَ ُوَسِّع": -0.12
    "وَصَفَ وَصَف": -0.1
    "وَصَلَ َصِل": 0.12
    "وَصْف وَصْف": -0.08
    "وَضَعَ وَضَع": 0.16
    "وَضَعَ وَضَعْ": -0.17
    "وَعَدَ َعِد": 0.21
    "وَفَّى ُوَفَّ": -0.12
    "وَفَّى ُوَفِّ": 0.12
    "وَفْق وَفْق": 0.08
    "وَقَعَ وَقَع": -0.06
    "وَقَفَ وَقَف": -0.07
    "وَقَفَ وَقَفْ": 0.07
    "وَقَى َقِي": -0.08
    "وَقَّعَ وُقِّع": -0.08
    "وَقْع وَقْع": 0.14
    "وَكَالَة وَكَال": -0.06
    "وَلَايَة وَلَاي": -0.11
    "وَلَد وَلَد": 0.1
    "وَلَدَ وَلَد": 0.23
    "وَلَدَ وُلِد": -0.17
    "وَلَدَ وُلِدْ": -0.17
    "وَلَدَ ُولَدْ": 0.07
    "وَلَه وَلَه": 0.06
    "وَلَّدَ ُوَلَّدْ": -0.07
    "وَلِيّ وَلِيّ": -0.12
    "وَنّ وَنّ": -0.05
    "وِفْق وِفْق": -0.12
    "وِفْقًا وِفْقًا": 0.05
    "وِكَالَة وِكَال": 0.06
    "وِلَايَة وِلَاي": 0.11
    "يَاسْمِين يَاسْمِين": 0.05
    "يَاسْمِين يَاسْمِينْ": -0.05
    "يَوْم يَوْم": 0.17
    "يَوْمِيّ يَوْمِيّ": -0.17
    "يُو يُو": -0.07
    "يُونْغ يُونْغْ": -0.09
    "يِن يِن": 0.12
  "word name vowels endings Definite":
    "+ - - Ind": 0.3
    "+ - diptote Cons": 0.11
    "+ - diptote Def": -0.07
    "+ - diptote Ind": -0.2
    "+ - diptote,triptote Cons": -0.18
    "+ - diptote,triptote Def": 0.14
    "+ - invariable Cons": -0.08
    "+ - invariable Ind": 0.21
    "+ - triptote Ind": -0.21
    "+ free diptote Cons": 0.49
    "+ free diptote Def": -0.22
    "+ free diptote Ind": -0.07
    "+ free invariable Def": 0.28
    "+ free invariable Ind": -0.37
    "+ free triptote Cons": 0.07
    "+ free triptote Def": 0.09
    "+ free triptote Ind": 0.07
    "- - - -": -0.35
    "- - - Cons": 0.11
    "- - - Def": 0.18
    "- - - Ind": 0.71
    "- - aat Cons": 0.11
    "- - aat Def": 0.05
    "- - aat Ind": -0.08
    "- - diptote Cons": -0.26
    "- - diptote Def": -0.24
    "- - diptote Ind": 0.22
    "- - dual Def": 0.05
    "- - dual Ind": -0.07
    "- - five Cons": -0.15
    "- - triptote Cons": -0.18
    "- - triptote Def": -0.32
    "- - triptote Ind": 0.21
    "- - uun Cons": -0.39
    "- - uun Def": -0.21
    "- free aat Cons": -0.05
    "- free aat Ind": 0.15
    "- free diptote Cons": -0.27
    "- free diptote Ind": 0.27
    "- free dual Cons": -0.29
    "- free dual Def": 0.17
    "- free dual Ind": 0.12
    "- free invariable Cons": 0.09
    "- free invariable Def": -0.14
    "- free invariable Ind": -0.09
    "- free triptote Cons": 0.27
    "- free triptote Def": -0.16
    "- free triptote Ind": 0.36
    "- free uun Def": -0.15
    "- free uun Ind": -0.16
    "- unknown - -": 0.2
  "word particle pos":
    "- ADJ": 0.05
    "- ADV": 0.12
    "- INTJ": -0.1
    "- NUM": -0.16
    "- PROPN": 0.15
    "- X": 0.2
    "أَلَّا SCONJ": 0.21
    "أَمَّا CCONJ": -0.1
    "أَنَا PRON": -0.23
    "أَنَّ SCONJ": 0.07
    "أَنْ SCONJ": 0.06
    "أَيَا PART": 0.07
    "أَيُّمَا PRON": -0.08
    "أَيْ PART": 0.1
    "إِذَا SCONJ": -0.22
    "إِذَنْ PART": 0.17
    "إِنَّ SCONJ": -0.06
    "إِنْ SCONJ": 0.06
    "بَعْدَ ADP": -0.18
    "بَلْ CCONJ": -0.08
    "بَيْنَ ADP": 0.06
    "بِ ADP": 0.14
    "تَحْتَ ADP": 0.12
    "حَوَالَيْ ADP": -0.22
    "حَوْلَ ADP": -0.05
    "خِلَالَ ADP": 0.06
    "دُونَ ADP": 0.15
    "سِوَى ADP": -0.16
    "ضِمْنَ ADP": 0.08
    "عَلَى ADP": 0.3
    "فَوْقَ ADP": 0.08
    "قَبْلَ ADP": -0.06
    "قَدْ PART": -0.22
    "كَذٰلِكَ ADV": -0.09
    "كَمْ ADV": -0.16
    "لَا PART": -0.07
    "لَعَلَّ SCONJ": -0.08
    "لَمْ PART": -0.17
    "لَوْ SCONJ": -0.16
    "لَيْتَ SCONJ": 0.08
    "لِمَ PRON": 0.17
    "لٰكِنَّ SCONJ": -0.21
    "مَا PART": 0.24
    "مَا PRON": -0.34
    "مَنْ PRON": 0.28
    "مِنْ ADP": -0.3
    "نَحْوَ ADP": 0.32
    "هَلْ PART": -0.11
    "هُنَا ADV": -0.11
  "word particle pos proclitic enclitic ending":
    "- ADJ ADP,CCONJ,بِ,وَ none y": -0.07
    "- ADJ ADP,CCONJ,بِ,وَ none ĩ": 0.13
    "- ADJ ADP,CCONJ,كَ,وَ none i": -0.13
    "- ADJ ADP,بِ PRON y": 0.06
    "- ADJ ADP,بِ none a": -0.09
    "- ADJ ADP,بِ none i": 0.41
    "- ADJ ADP,بِ none y": -0.15
    "- ADJ ADP,بِ none ĩ": 0.12
    "- ADJ ADP,كَ none a": 0.09
    "- ADJ ADP,لِ PRON i": -0.06
    "- ADJ ADP,لِ none a": 0.1
    "- ADJ ADP,لِ none i": 0.09
    "- ADJ ADP,لِ none ĩ": 0.18
    "- ADJ CCONJ,فَ none a": 0.16
    "- ADJ CCONJ,فَ none ĩ": -0.05
    "- ADJ CCONJ,وَ none A": -0.1
    "- ADJ CCONJ,وَ none i": 0.09
    "- ADJ CCONJ,وَ none y": -0.29
    "- ADJ none PRON i": 0.33
    "- ADJ none PRON u": -0.06
    "- ADJ none PRON y": -0.08
    "- ADJ none none -": 0.52
    "- ADJ none none A": -0.32
    "- ADJ none none a": -0.12
    "- ADJ none none i": -0.07
    "- ADJ none none o": 0.07
    "- ADJ none none ĩ": -0.59
    "- ADJ none none ũ": 0.35
    "- ADV none none A": 0.66
    "- ADV none none a": 0.56
    "- ADV none none i": -1.03
    "- ADV none none o": -0.15
    "- ADV none none u": -0.3
    "- ADV none none ã": 0.09
    "- INTJ none none o": -0.1
    "- NOUN ADP,CCONJ,بِ,وَ PRON i": -0.08
    "- NOUN ADP,CCONJ,بِ,وَ none i": 0.16
    "- NOUN ADP,CCONJ,بِ,وَ none y": 0.07
    "- NOUN ADP,CCONJ,بِ,وَ none ĩ": -0.11
    "- NOUN ADP,CCONJ,فَ,كَ none ĩ": 0.08
    "- NOUN ADP,CCONJ,كَ,وَ none i": 0.28
    "- NOUN ADP,CCONJ,كَ,وَ none ĩ": -0.15
    "- NOUN ADP,CCONJ,لِ,وَ PRON i": -0.15
    "- NOUN ADP,CCONJ,لِ,وَ none ĩ": 0.07
    "- NOUN ADP,PART,أَ,لِ none ĩ": 0.14
    "- NOUN ADP,بِ PRON i": -0.12
    "- NOUN ADP,بِ PRON l": -0.1
    "- NOUN ADP,بِ none i": -0.28
    "- NOUN ADP,بِ none y": 0.1
    "- NOUN ADP,بِ none ĩ": 0.21
    "- NOUN ADP,كَ none i": 0.27
    "- NOUN ADP,كَ none ĩ": -0.3
    "- NOUN ADP,لِ PRON i": -0.08
    "- NOUN ADP,لِ PRON s": 0.09
    "- NOUN ADP,لِ PRON t": 0.08
    "- NOUN ADP,لِ PRON y": 0.12
    "- NOUN ADP,لِ none -": 0.18
    "- NOUN ADP,لِ none a": -0.18
    "- NOUN ADP,لِ none i": -0.34
    "- NOUN ADP,لِ none o": -0.18
    "- NOUN ADP,لِ none y": -0.17
    "- NOUN ADP,لِ none ĩ": 0.5
    "- NOUN CCONJ,فَ PRON a": 0.12
    "- NOUN CCONJ,فَ PRON u": -0.09
    "- NOUN CCONJ,فَ none a": 0.24
    "- NOUN CCONJ,فَ none i": 0.34
    "- NOUN CCONJ,فَ none u": -0.25
    "- NOUN CCONJ,فَ none ĩ": -0.11
    "- NOUN CCONJ,وَ PRON A": -0.1
    "- NOUN CCONJ,وَ PRON a": 0.26
    "- NOUN CCONJ,وَ PRON i": -0.32
    "- NOUN CCONJ,وَ PRON t": -0.15
    "- NOUN CCONJ,وَ PRON u": 0.06
    "- NOUN CCONJ,وَ none -": -0.14
    "- NOUN CCONJ,وَ none a": -0.12
    "- NOUN CCONJ,وَ none i": -0.25
    "- NOUN CCONJ,وَ none o": 0.2
    "- NOUN CCONJ,وَ none w": 0.08
    "- NOUN CCONJ,وَ none ã": -0.42
    "- NOUN CCONJ,وَ none ũ": 0.64
    "- NOUN PART,أَ none i": 0.18
    "- NOUN PART,لَ none ĩ": 0.09
    "- NOUN PART,لَ none ũ": 0.14
    "- NOUN none PRON A": -0.14
    "- NOUN none PRON a": -0.27
    "- NOUN none PRON f": 0.17
    "- NOUN none PRON l": 0.08
    "- NOUN none PRON m": 0.1
    "- NOUN none PRON n": 0.12
    "- NOUN none PRON o": -0.07
    "- NOUN none PRON r": 0.33
    "- NOUN none PRON s": 0.18
    "- NOUN none PRON t": 0.11
    "- NOUN none PRON w": -0.18
    "- NOUN none PRON x": -0.14
    "- NOUN none PRON ð": -0.3
    "- NOUN none PRON š": 0.08
    "- NOUN none PRON ŷ": 0.22
    "- NOUN none PRON ǰ": 0.11
    "- NOUN none PRON ʕ": 0.26
    "- NOUN none PRON ḍ": 0.06
    "- NOUN none none -": 0.43
    "- NOUN none none A": -0.32
    "- NOUN none none a": -0.13
    "- NOUN none none i": -0.06
    "- NOUN none none o": -0.31
    "- NOUN none none u": -0.08
    "- NOUN none none w": -0.24
    "- NOUN none none y": -0.27
    "- NOUN none none ã": -0.28
    "- NOUN none none ĩ": -0.46
    "- NOUN none none ũ": 0.72
    "- NOUN none none ỳ": -0.17
    "- NUM ADP,لِ none i": -0.1
    "- NUM CCONJ,وَ none a": -0.06
    "- NUM CCONJ,وَ none i": 0.07
    "- NUM CCONJ,وَ none u": -0.06
    "- NUM none PRON i": 0.09
    "- NUM none PRON u": -0.11
    "- NUM none none a": -0.17
    "- NUM none none i": -0.29
    "- NUM none none u": 0.13
    "- NUM none none ã": -0.29
    "- NUM none none ĩ": 0.18
    "- NUM none none ũ": 0.46
    "- PROPN ADP,بِ none -": 0.07
    "- PROPN ADP,بِ none A": 0.1
    "- PROPN ADP,بِ none a": 0.09
    "- PROPN ADP,بِ none o": -0.1
    "- PROPN ADP,بِ none ĩ": 0.06
    "- PROPN ADP,كَ none w": -0.07
    "- PROPN ADP,لِ none a": -0.19
    "- PROPN ADP,لِ none i": 0.21
    "- PROPN CCONJ,وَ none -": 0.18
    "- PROPN CCONJ,وَ none i": -0.14
    "- PROPN CCONJ,وَ none o": 0.07
    "- PROPN CCONJ,وَ none u": 0.12
    "- PROPN CCONJ,وَ none w": -0.11
    "- PROPN CCONJ,وَ none y": 0.07
    "- PROPN CCONJ,وَ none ĩ": 0.06
    "- PROPN CCONJ,وَ none ũ": -0.11
    "- PROPN none none -": 0.17
    "- PROPN none none A": -0.42
    "- PROPN none none i": 0.1
    "- PROPN none none o": -0.06
    "- PROPN none none w": 0.26
    "- PROPN none none y": -0.16
    "- PROPN none none ĩ": -0.05
    "- PROPN none none ũ": -0.17
    "- PROPN none none ỳ": 0.18
    "- VERB ADP,بِ PRON i": 0.09
    "- VERB ADP,بِ none i": 0.3
    "- VERB ADP,بِ none ĩ": -0.12
    "- VERB ADP,لِ none i": -0.12
    "- VERB ADP,لِ none ĩ": -0.1
    "- VERB CCONJ,فَ PRON a": -0.1
    "- VERB CCONJ,فَ none A": -0.23
    "- VERB CCONJ,فَ none a": -0.18
    "- VERB CCONJ,فَ none o": -0.15
    "- VERB CCONJ,وَ PRON A": -0.06
    "- VERB CCONJ,وَ PRON i": 0.09
    "- VERB CCONJ,وَ PRON u": 0.1
    "- VERB CCONJ,وَ PRON w": 0.08
    "- VERB CCONJ,وَ none a": -0.1
    "- VERB CCONJ,وَ none o": -0.35
    "- VERB CCONJ,وَ none u": 0.47
    "- VERB CCONJ,وَ none y": -0.07
    "- VERB CCONJ,وَ none ĩ": -0.13
    "- VERB CCONJ,وَ none ỳ": -0.09
    "- VERB PART,أَ none A": 0.07
    "- VERB PART,أَ none a": 0.15
    "- VERB PART,سَ none u": -0.08
    "- VERB PART,سَ none y": -0.08
    "- VERB PART,لَ PRON a": 0.08
    "- VERB PART,لَ PRON u": -0.15
    "- VERB PART,لَ none a": 0.07
    "- VERB PART,لَ none o": -0.07
    "- VERB PART,لَ none u": 0.17
    "- VERB PART,لِ none o": 0.11
    "- VERB SCONJ,لِ none a": -0.15
    "- VERB none PRON A": 0.15
    "- VERB none PRON a": -0.17
    "- VERB none PRON i": 0.14
    "- VERB none PRON o": -0.06
    "- VERB none PRON r": -0.07
    "- VERB none PRON u": 0.21
    "- VERB none none A": 0.41
    "- VERB none none o": -0.11
    "- VERB none none w": -0.08
    "- VERB none none y": -0.05
    "- VERB none none ã": -0.31
    "- VERB none none ĩ": 0.33
    "- VERB none none ũ": 0.09
    "- VERB none none ỳ": -0.08
    "- X none none o": 0.2
    "أَلَّا SCONJ none none A": 0.21
    "أَمَّا CCONJ none none A": -0.1
    "أَنَا PRON CCONJ,وَ none A": -0.06
    "أَنَا PRON none none A": -0.18
    "أَنَّ SCONJ ADP,CCONJ,بِ,وَ none a": -0.09
    "أَنَّ SCONJ ADP,بِ none a": 0.06
    "أَنَّ SCONJ CCONJ,وَ none A": 0.06
    "أَنَّ SCONJ CCONJ,وَ none a": -0.07
    "أَنَّ SCONJ none none A": 0.18
    "أَنْ SCONJ ADP,CCONJ,بِ,وَ none o": 0.09
    "أَنْ SCONJ ADP,بِ none o": -0.06
    "أَنْ SCONJ CCONJ,وَ none o": 0.07
    "أَنْتَ PRON CCONJ,وَ none a": -0.1
    "أَنْتَ PRON CCONJ,وَ none i": 0.1
    "أَنْتَ PRON none none a": 0.13
    "أَنْتَ PRON none none i": -0.13
    "أَيَا PART none none A": 0.07
    "أَيُّمَا PRON none none A": -0.08
    "أَيْ PART none none o": 0.1
    "إِذَا SCONJ CCONJ,وَ none A": -0.13
    "إِذَنْ PART CCONJ,وَ none A": 0.13
    "إِنَّ SCONJ CCONJ,فَ none a": -0.08
    "إِنْ SCONJ CCONJ,فَ none o": 0.08
    "بَعْدَ ADP CCONJ,فَ none a": -0.15
    "بَعْدَ ADP CCONJ,وَ none a": -0.07
    "بَعْدَ ADP none PRON a": -0.12
    "بَعْدَ ADP none none i": 0.12
    "بَلْ CCONJ none none o": -0.08
    "بَيْنَ ADP none PRON a": -0.2
    "بَيْنَ ADP none none a": 0.32
    "بَيْنَ ADP none none i": -0.07
    "بِ ADP none PRON b": 0.35
    "بِ ADP none PRON i": -0.3
    "تَحْتَ ADP CCONJ,فَ none a": 0.14
    "تَحْتَ ADP none none a": -0.08
    "حَوَالَيْ ADP none none o": -0.22
    "حَوْلَ ADP CCONJ,وَ none a": 0.1
    "حَوْلَ ADP none none a": -0.15
    "خِلَالَ ADP none none i": 0.09
    "دُونَ ADP none none a": 0.18
    "ذٰلِكَ DET ADP,CCONJ,كَ,وَ none a": 0.09
    "سِوَى ADP none none ỳ": -0.16
    "ضِمْنَ ADP none PRON a": 0.11
    "عَلَى ADP PART,أَ none ỳ": 0.27
    "عَلَى ADP none PRON y": 0.07
    "فَوْقَ ADP none none a": 0.08
    "فِي ADP none PRON y": 0.47
    "فِي ADP none none y": -0.47
    "قَبْلَ ADP none none a": -0.09
    "قَبْلَ ADP none none i": 0.12
    "قَدْ PART CCONJ,فَ none o": -0.14
    "قَدْ PART CCONJ,وَ none o": -0.09
    "كَذٰلِكَ ADV CCONJ,وَ none a": -0.09
    "كَمْ ADV ADP,بِ none o": 0.08
    "كَمْ ADV none none o": -0.23
    "لَا PART CCONJ,PART,أَ,وَ none A": 0.23
    "لَا PART CCONJ,فَ none A": -0.08
    "لَا PART PART,أَ none A": -0.21
    "لَعَلَّ SCONJ none none a": -0.08
    "لَمَّا SCONJ CCONJ,وَ none A": -0.09
    "لَمَّا SCONJ none none A": 0.11
    "لَمْ PART CCONJ,وَ none o": -0.09
    "لَمْ PART none none o": -0.08
    "لَوْ SCONJ CCONJ,وَ none o": -0.09
    "لَيْتَ SCONJ CCONJ,وَ PRON a": 0.08
    "لِ ADP CCONJ,PART,أَ,وَ none i": 0.29
    "لِ ADP CCONJ,وَ PRON a": -0.1
    "لِ ADP CCONJ,وَ PRON l": 0.12
    "لِ ADP none PRON a": -0.27
    "لِ ADP none PRON l": -0.14
    "لِمَ PRON CCONJ,وَ none a": 0.09
    "لِمَ PRON none none a": 0.09
    "لٰكِنَّ SCONJ CCONJ,وَ PRON a": -0.07
    "لٰكِنَّ SCONJ none none a": -0.09
    "لٰكِنْ CCONJ none none o": -0.07
    "مَا PART none none A": 0.3
    "مَا PRON ADP,CCONJ,لِ,وَ none A": 0.09
    "مَا PRON ADP,لِ none A": -0.11
    "مَا PRON CCONJ,فَ none A": -0.12
    "مَا PRON none none A": -0.3
    "مَنْ PRON ADP,لِ none o": -0.2
    "مَنْ PRON CCONJ,فَ none o": -0.17
    "مَنْ PRON CCONJ,وَ none o": 0.19
    "مَنْ PRON none none o": 0.35
    "مِنْ ADP CCONJ,فَ none o": 0.17
    "مِنْ ADP CCONJ,وَ none o": -0.19
    "مِنْ ADP PART,أَ none o": 0.13
    "مِنْ ADP PART,لَ none o": 0.2
    "مِنْ ADP none PRON n": -0.07
    "مِنْ ADP none PRON o": -0.16
    "مِنْ ADP none none o": -0.35
    "نَحْوَ ADP none PRON a": 0.14
    "نَحْوَ ADP none none a": 0.22
    "هَلْ PART CCONJ,وَ none o": -0.08
    "هُنَا ADV none none A": -0.11
    "هُوَ PRON CCONJ,فَ none o": -0.18
    "هُوَ PRON PART,أَ none o": 0.16
  "word passive_as_a_rule Voice":
    "+ Act": 0.16
    "+ Pass": -0.96
    "- -": 0.11
    "- Pass": 0.54
  "word pos VerbForm Voice Derivation":
    "ADJ - - -": 0.05
    "ADP - - -": -0.08
    "CCONJ - - -": -0.17
    "INTJ - - -": -0.1
    "NOUN - - -": -0.1
    "NOUN - - Nisba": 0.09
    "NUM - - -": -0.16
    "PART - - -": -0.08
    "PROPN - - -": 0.09
    "PROPN - - Nisba": 0.36
    "SCONJ - - -": -0.23
    "VERB Vnoun - -": 0.22
    "X - - -": 0.2
  "word tag Case Definite suffixed":
    "adjective - Def -": -0.1
    "adjective Acc Cons +": 0.11
    "adjective Acc Cons -": -0.08
    "adjective Gen Cons +": 0.22
    "adjective Gen Def -": -0.2
    "adjective Gen Ind -": 0.07
    "adjective Nom Cons +": -0.09
    "adjective Nom Cons -": -0.1
    "coordinator - - -": -0.07
    "demonstrative Gen - -": 0.12
    "demonstrative Nom - -": -0.17
    "free_relative - - -": 0.1
    "imperative - - -": -0.08
    "imperfect - - -": -0.1
    "inna - - -": -0.12
    "kana - - -": -0.12
    "name - Cons -": -0.08
    "name - Def -": 0.23
    "name - Ind -": -0.3
    "name Acc Cons -": 0.12
    "name Acc Def -": -0.15
    "name Gen Cons -": 0.14
    "name Gen Def -": -0.08
    "name Gen Ind -": 0.07
    "name Nom Def -": 0.12
    "name Nom Ind -": -0.08
    "noun - Cons -": 0.11
    "noun - Def -": -0.09
    "noun - Ind -": -0.07
    "noun Acc Cons +": -0.11
    "noun Acc Cons -": -0.21
    "noun Acc Ind -": 0.08
    "noun Gen Cons -": -0.09
    "noun Gen Ind -": 0.43
    "noun Nom Cons -": -0.17
    "noun Nom Def -": -0.07
    "noun Nom Ind -": 0.14
    "numeral Acc Cons -": -0.17
    "numeral Acc Def -": -0.07
    "numeral Gen Cons +": 0.09
    "numeral Gen Def -": -0.18
    "numeral Gen Ind -": 0.15
    "numeral Nom Cons +": -0.11
    "numeral Nom Cons -": -0.2
    "numeral Nom Def -": 0.26
    "numeral Nom Ind -": 0.07
    "pronoun - - -": -0.25
  "word tag Mood proclitic":
    "- - ADP,CCONJ,بِ,وَ": 0.09
    "- - ADP,بِ": -0.06
    "- - CCONJ,PART,أَ,وَ": 0.23
    "- - CCONJ,فَ": -0.15
    "- - CCONJ,وَ": -0.34
    "- - PART,أَ": -0.2
    "- - none": 0.13
    "adjective - ADP,بِ": 0.28
    "adjective - ADP,كَ": 0.1
    "adjective - ADP,لِ": 0.05
    "adjective - CCONJ,فَ": 0.12
    "adverb - ADP,بِ": 0.08
    "coordinator - none": -0.07
    "demonstrative - ADP,CCONJ,كَ,وَ": 0.09
    "free_relative - ADP,CCONJ,لِ,وَ": 0.09
    "free_relative - ADP,لِ": -0.28
    "free_relative - CCONJ,فَ": -0.27
    "free_relative - CCONJ,وَ": 0.23
    "free_relative - none": 0.2
    "imperative Imp CCONJ,فَ": -0.32
    "imperative Imp CCONJ,وَ": 0.23
    "imperfect Ind CCONJ,وَ": 0.27
    "imperfect Ind PART,سَ": -0.25
    "imperfect Ind PART,لَ": 0.09
    "imperfect Ind SCONJ,لِ": 0.29
    "imperfect Ind none": 0.56
    "imperfect Jus CCONJ,فَ": 0.09
    "imperfect Jus CCONJ,وَ": 0.14
    "imperfect Jus PART,لِ": 0.11
    "imperfect Jus SCONJ,لِ": 0.28
    "imperfect Jus none": -0.62
    "imperfect Sub CCONJ,وَ": -0.55
    "imperfect Sub SCONJ,لِ": -0.52
    "imperfect Sub none": -0.38
    "inna - ADP,CCONJ,بِ,وَ": -0.09
    "inna - ADP,بِ": 0.06
    "inna - CCONJ,فَ": -0.08
    "inna - none": -0.06
    "kana - CCONJ,وَ": -0.12
    "kana - PART,أَ": 0.11
    "kana Ind PART,سَ": 0.05
    "kana Ind PART,لَ": 0.09
    "kana Ind none": 0.16
    "kana Jus SCONJ,لِ": 0.14
    "kana Jus none": -0.14
    "kana Sub CCONJ,وَ": 0.06
    "kana Sub SCONJ,لِ": -0.24
    "kana Sub none": -0.23
    "name - ADP,بِ": 0.14
    "name - ADP,لِ": 0.05
    "name - CCONJ,وَ": 0.14
    "noun - ADP,CCONJ,بِ,وَ": 0.1
    "noun - ADP,CCONJ,فَ,كَ": 0.08
    "noun - ADP,CCONJ,كَ,وَ": 0.12
    "noun - ADP,CCONJ,لِ,وَ": -0.08
    "noun - ADP,PART,أَ,لِ": 0.14
    "noun - ADP,بِ": 0.07
    "noun - ADP,لِ": 0.06
    "noun - CCONJ,فَ": 0.32
    "noun - PART,أَ": 0.19
    "noun - PART,لَ": 0.29
    "numeral - ADP,لِ": -0.14
    "perfect - CCONJ,فَ": -0.29
    "perfect - PART,أَ": 0.15
    "perfect - PART,لَ": -0.06
    "perfect - none": 0.07
    "preposition - CCONJ,PART,أَ,وَ": 0.39
    "preposition - CCONJ,فَ": 0.08
    "preposition - CCONJ,وَ": -0.15
    "preposition - PART,أَ": 0.41
    "preposition - PART,لَ": 0.2
    "preposition - none": -0.42
    "pronoun - CCONJ,فَ": -0.18
    "pronoun - CCONJ,وَ": -0.06
    "pronoun - PART,أَ": 0.16
    "pronoun - none": -0.16
  "word tag Number Gender endings":
    "adjective - - -": 0.51
    "adjective Dual Masc dual": 0.16
    "adjective Plur Fem aat": -0.43
    "adjective Plur Fem diptote": 0.34
    "adjective Plur Fem triptote": 0.57
    "adjective Plur Fem uun": 0.47
    "adjective Plur Masc aat": 0.85
    "adjective Plur Masc diptote": -0.06
    "adjective Plur Masc triptote": 0.08
    "adjective Plur Masc uun": -0.41
    "adjective Sing Fem diptote": 0.36
    "adjective Sing Fem triptote": -0.06
    "adjective Sing Masc diptote": -0.55
    "adjective Sing Masc invariable": -0.15
    "coordinator - - -": -0.07
    "demonstrative Dual Masc -": -0.15
    "demonstrative Plur - -": -0.28
    "demonstrative Plur Fem -": 0.42
    "demonstrative Plur Masc -": 0.27
    "demonstrative Sing - -": 0.28
    "demonstrative Sing Fem -": 0.07
    "demonstrative Sing Masc -": -0.37
    "free_relative - - -": 0.1
    "imperative Plur Masc -": -0.19
    "imperative Sing Fem -": -0.2
    "imperative Sing Masc -": 0.16
    "imperfect Plur - -": 0.46
    "imperfect Plur Fem -": 0.12
    "imperfect Plur Masc -": -0.77
    "imperfect Sing - -": 0.34
    "imperfect Sing Fem -": 0.12
    "imperfect Sing Masc -": -0.18
    "inna - - -": -0.15
    "kana Plur Fem -": 0.17
    "kana Plur Masc -": -0.52
    "kana Sing - -": -0.11
    "kana Sing Fem -": 0.26
    "kana Sing Masc -": -0.09
    "name - - -": 0.3
    "name Sing Fem diptote": -0.42
    "name Sing Fem invariable": -0.36
    "name Sing Fem triptote": 0.12
    "name Sing Masc diptote": 0.33
    "name Sing Masc diptote,triptote": -0.06
    "name Sing Masc invariable": -0.06
    "name Sing Masc triptote": -0.15
    "noun - - -": 0.39
    "noun Dual Fem dual": -0.12
    "noun Plur Fem diptote": -0.29
    "noun Plur Fem triptote": 0.21
    "noun Plur Fem uun": -0.16
    "noun Plur Masc aat": -0.11
    "noun Plur Masc diptote": -0.28
    "noun Plur Masc triptote": 0.54
    "noun Plur Masc uun": -0.36
    "noun Sing Masc diptote": 0.45
    "noun Sing Masc five": -0.15
    "numeral Plur Fem aat": -0.22
    "numeral Plur Fem uun": 0.42
    "numeral Plur Masc aat": 0.29
    "numeral Plur Masc uun": -0.41
    "numeral Sing Fem triptote": -0.09
    "numeral Sing Masc triptote": -0.14
    "perfect Dual Masc -": 0.09
    "perfect Plur Masc -": -0.78
    "perfect Sing Fem -": 0.28
    "perfect Sing Masc -": -0.12
    "preposition - - -": -0.08
    "pronoun Sing - -": -0.23
    "pronoun Sing Fem -": -0.07
    "relative Dual Masc -": -0.08
    "relative Plur Fem -": 0.44
    "relative Plur Masc -": -0.17
    "relative Sing Fem -": -0.09
  "word tag Voice Measure":
    "adjective - -": 0.11
    "adjective Act 1": 0.4
    "adjective Act 10": -0.15
    "adjective Act 2": 0.1
    "adjective Act 4": -0.43
    "adjective Act 6": 0.09
    "adjective Act 7": -0.12
    "adjective Act 8": 0.09
    "adjective Pass 1": 0.1
    "adjective Pass 10": -0.08
    "adjective Pass 2": -0.16
    "coordinator - -": -0.07
    "free_relative - -": 0.1
    "imperative Act 10": -0.2
    "imperative Act 2": 0.08
    "imperative Act 3": 0.12
    "imperative Act 4": -0.21
    "imperative Act 8": 0.12
    "imperfect Act 4": 0.15
    "imperfect Act 5": -0.46
    "imperfect Act 6": -0.09
    "imperfect Act 8": -0.25
    "imperfect Act Q1": 0.2
    "imperfect Pass 1": 0.1
    "imperfect Pass 2": -0.42
    "imperfect Pass 3": 0.12
    "imperfect Pass 4": -0.25
    "imperfect Pass 5": 0.34
    "imperfect Pass 6": 0.09
    "imperfect Pass 8": 0.21
    "inna - -": -0.15
    "kana Act 4": -0.14
    "name - -": 0.15
    "noun - -": -0.1
    "noun - 1": 0.26
    "noun - 4": 0.15
    "noun - 5": -0.14
    "noun - 6": -0.09
    "noun - 8": -0.1
    "numeral - -": -0.16
    "perfect Act 1": 0.23
    "perfect Act 2": 0.29
    "perfect Act 3": -0.18
    "perfect Act 4": -0.24
    "perfect Act 5": -0.21
    "perfect Act 7": -0.12
    "perfect Act 8": -0.21
    "perfect Act Q1": 0.23
    "perfect Act Q2": -0.16
    "perfect Pass 2": -0.1
    "perfect Pass 3": 0.12
    "perfect Pass 4": -0.4
    "perfect Pass 5": 0.14
    "perfect Pass 7": 0.12
    "perfect Pass Q1": -0.11
    "preposition - -": -0.08
    "pronoun - -": -0.25
  "word tag Voice Person Gender Number":
    "adjective - - - -": 0.51
    "adjective - - Fem Dual": 0.08
    "adjective - - Fem Plur": 0.49
    "adjective - - Fem Sing": 0.07
    "adjective - - Masc Dual": 0.16
    "adjective - - Masc Plur": -0.09
    "adjective - - Masc Sing": -0.15
    "adjective Act - Fem Dual": -0.07
    "adjective Act - Fem Sing": 0.23
    "adjective Act - Masc Sing": -0.2
    "adjective Pass - Fem Plur": 0.08
    "adjective Pass - Fem Sing": 0.1
    "adjective Pass - Masc Sing": -0.16
    "coordinator - - - -": -0.07
    "demonstrative - - - Plur": -0.28
    "demonstrative - - - Sing": 0.28
    "demonstrative - - Fem Plur": 0.42
    "demonstrative - - Fem Sing": 0.07
    "demonstrative - - Masc Dual": -0.15
    "demonstrative - - Masc Plur": 0.27
    "demonstrative - - Masc Sing": -0.37
    "free_relative - - - -": 0.1
    "imperative Act 2 Fem Sing": -0.2
    "imperative Act 2 Masc Plur": -0.19
    "imperative Act 2 Masc Sing": 0.16
    "imperfect Act 1 - Sing": 0.06
    "imperfect Act 2 Fem Sing": 0.08
    "imperfect Act 2 Masc Sing": -0.49
    "imperfect Act 3 Fem Plur": 0.1
    "imperfect Act 3 Fem Sing": 0.21
    "imperfect Act 3 Masc Dual": -0.11
    "imperfect Act 3 Masc Plur": -0.81
    "imperfect Pass 1 - Plur": 0.41
    "imperfect Pass 1 - Sing": 0.4
    "imperfect Pass 3 Fem Sing": -0.24
    "imperfect Pass 3 Masc Dual": 0.11
    "imperfect Pass 3 Masc Plur": 0.14
    "imperfect Pass 3 Masc Sing": -0.09
    "inna - - - -": -0.15
    "kana Act 1 - Sing": -0.11
    "kana Act 2 Masc Sing": 0.2
    "kana Act 3 Fem Plur": 0.17
    "kana Act 3 Fem Sing": 0.26
    "kana Act 3 Masc Plur": -0.52
    "kana Act 3 Masc Sing": -0.13
    "name - - - -": 0.3
    "name - - Fem Sing": -0.52
    "name - - Masc Sing": 0.09
    "noun - - - -": 0.39
    "noun - - Fem Dual": -0.12
    "numeral - - Fem Plur": 0.19
    "numeral - - Fem Sing": -0.09
    "numeral - - Masc Plur": -0.13
    "numeral - - Masc Sing": -0.14
    "perfect Act 1 - Plur": -0.1
    "perfect Act 2 Masc Sing": -0.19
    "perfect Act 3 Fem Sing": 0.21
    "perfect Act 3 Masc Plur": -0.47
    "perfect Act 3 Masc Sing": -0.1
    "perfect Pass 1 - Plur": 0.14
    "perfect Pass 1 - Sing": -0.06
    "perfect Pass 3 Fem Sing": 0.17
    "perfect Pass 3 Masc Plur": -0.28
    "perfect Pass 3 Masc Sing": -0.06
    "preposition - - - -": -0.08
    "pronoun - 1 - Sing": -0.23
    "pronoun - 2 Fem Sing": -0.07
    "pronoun - 2 Masc Sing": 0.07
    "relative - - Fem Plur": 0.44
    "relative - - Fem Sing": -0.09
    "relative - - Masc Dual": -0.08
    "relative - - Masc Plur": -0.17
  "word tag enclitic Number":
    "adjective PRON Plur": 0.13
    "adjective PRON Sing": 0.11
    "adjective none -": 0.51
    "adjective none Dual": 0.16
    "adjective none Plur": 0.28
    "adjective none Sing": -0.17
    "coordinator none -": -0.07
    "demonstrative none Dual": -0.12
    "demonstrative none Plur": 0.41
    "demonstrative none Sing": -0.27
    "free_relative none -": 0.1
    "imperative PRON Plur": 0.07
    "imperative PRON Sing": -0.07
    "imperative none Plur": -0.29
    "imperative none Sing": 0.07
    "imperfect PRON Plur": -0.19
    "imperfect PRON Sing": 0.13
    "imperfect none Plur": -0.36
    "imperfect none Sing": 0.26
    "inna none -": -0.12
    "kana PRON Plur": 0.07
    "kana PRON Sing": -0.07
    "kana none Plur": -0.45
    "kana none Sing": 0.27
    "name none -": 0.3
    "name none Sing": -0.15
    "noun PRON Dual": -0.12
    "noun PRON Sing": -0.09
    "noun none -": 0.39
    "noun none Sing": -0.1
    "numeral PRON Sing": 0.07
    "numeral none Plur": 0.09
    "numeral none Sing": -0.28
    "perfect PRON Plur": -0.18
    "perfect PRON Sing": 0.1
    "perfect none Dual": 0.09
    "perfect none Plur": -0.67
    "perfect none Sing": 0.15
    "pronoun none Sing": -0.28
    "relative none Dual": -0.08
    "relative none Plur": 0.18
    "relative none Sing": -0.17
  "word tag endings vowels ends_in_sukun":
    "- - - +": -0.24
    "- - - -": 0.27
    "- - unknown +": 0.2
    "adjective - - -": 0.51
    "adjective aat - -": 0.24
    "adjective aat free -": -0.14
    "adjective diptote - -": -0.15
    "adjective dual free -": 0.21
    "adjective invariable free -": -0.15
    "adjective uun - -": -0.17
    "adverb - - +": -0.29
    "adverb - - -": 0.12
    "coordinator - - +": -0.12
    "free_relative - - +": 0.28
    "free_relative - - -": -0.31
    "imperative - - +": 0.09
    "imperative - - -": -0.21
    "imperfect - - +": -0.61
    "imperfect - - -": 0.33
    "inna - - -": -0.15
    "kana - - +": -0.07
    "kana - - -": -0.08
    "name - - -": 0.3
    "name diptote - -": -0.14
    "name diptote free -": 0.17
    "name diptote,triptote - -": -0.07
    "name invariable - +": 0.19
    "name invariable - -": -0.06
    "name invariable free +": -0.2
    "name invariable free -": -0.05
    "name triptote - -": -0.2
    "name triptote free -": 0.22
    "noun - - -": 0.39
    "noun aat - -": -0.17
    "noun aat free -": 0.2
    "noun dual - +": -0.21
    "noun dual - -": 0.15
    "noun dual free +": -0.23
    "noun five - -": -0.15
    "noun triptote - -": -0.07
    "noun triptote free -": 0.46
    "noun uun - -": -0.27
    "noun uun free -": -0.3
    "numeral aat - -": 0.07
    "numeral triptote - -": -0.25
    "perfect - - +": 0.07
    "preposition - - +": -0.38
    "preposition - - -": 0.34
    "pronoun - - -": -0.28
  "word tag pos guess":
    "- CCONJ -": -0.14
    "- INTJ -": -0.1
    "- PART -": -0.08
    "- PRON -": 0.09
    "- X -": 0.2
    "adjective ADJ yes": 0.51
    "adjective NOUN -": 0.09
    "coordinator CCONJ -": -0.07
    "free_relative PRON -": 0.1
    "imperative VERB -": -0.1
    "imperfect VERB -": -0.11
    "inna SCONJ -": -0.15
    "kana VERB -": -0.12
    "name PROPN -": -0.14
    "name PROPN yes": 0.3
    "noun NOUN -": -0.15
    "noun NOUN yes": 0.39
    "noun VERB -": 0.22
    "numeral NUM -": -0.16
    "preposition ADP -": -0.08
    "pronoun PRON -": -0.25
  "word tag proclitic":
    "- ADP,CCONJ,بِ,وَ": 0.09
    "- ADP,بِ": -0.06
    "- CCONJ,PART,أَ,وَ": 0.23
    "- CCONJ,فَ": -0.15
    "- CCONJ,وَ": -0.34
    "- PART,أَ": -0.2
    "- none": 0.13
    "adjective ADP,بِ": 0.28
    "adjective ADP,كَ": 0.1
    "adjective ADP,لِ": 0.05
    "adjective CCONJ,فَ": 0.12
    "adverb ADP,بِ": 0.08
    "coordinator none": -0.07
    "demonstrative ADP,CCONJ,كَ,وَ": 0.09
    "free_relative ADP,CCONJ,لِ,وَ": 0.09
    "free_relative ADP,لِ": -0.28
    "free_relative CCONJ,فَ": -0.27
    "free_relative CCONJ,وَ": 0.23
    "free_relative none": 0.2
    "imperative CCONJ,فَ": -0.32
    "imperative CCONJ,وَ": 0.23
    "imperfect CCONJ,وَ": 0.08
    "imperfect PART,سَ": -0.21
    "imperfect PART,لَ": 0.09
    "imperfect PART,لِ": 0.11
    "imperfect SCONJ,لِ": -0.05
    "imperfect none": -0.1
    "inna ADP,CCONJ,بِ,وَ": -0.09
    "inna ADP,بِ": 0.06
    "inna CCONJ,فَ": -0.08
    "inna none": -0.06
    "kana CCONJ,فَ": -0.07
    "kana CCONJ,وَ": -0.1
    "kana PART,أَ": 0.11
    "kana PART,سَ": 0.05
    "kana PART,لَ": 0.09
    "kana SCONJ,لِ": -0.12
    "kana none": -0.11
    "name ADP,بِ": 0.14
    "name ADP,لِ": 0.05
    "name CCONJ,وَ": 0.14
    "noun ADP,CCONJ,بِ,وَ": 0.1
    "noun ADP,CCONJ,فَ,كَ": 0.08
    "noun ADP,CCONJ,كَ,وَ": 0.12
    "noun ADP,CCONJ,لِ,وَ": -0.08
    "noun ADP,PART,أَ,لِ": 0.14
    "noun ADP,بِ": 0.07
    "noun ADP,لِ": 0.06
    "noun CCONJ,فَ": 0.32
    "noun PART,أَ": 0.19
    "noun PART,لَ": 0.29
    "numeral ADP,لِ": -0.14
    "perfect CCONJ,فَ": -0.29
    "perfect PART,أَ": 0.15
    "perfect PART,لَ": -0.06
    "perfect none": 0.07
    "preposition CCONJ,PART,أَ,وَ": 0.39
    "preposition CCONJ,فَ": 0.08
    "preposition CCONJ,وَ": -0.15
    "preposition PART,أَ": 0.41
    "preposition PART,لَ": 0.2
    "preposition none": -0.42
    "pronoun CCONJ,فَ": -0.18
    "pronoun CCONJ,وَ": -0.06
    "pronoun PART,أَ": 0.16
    "pronoun none": -0.16
  "word tag proclitic Case state":
    "- ADP,CCONJ,بِ,وَ - -": 0.09
    "- ADP,بِ - -": -0.06
    "- CCONJ,PART,أَ,وَ - -": 0.23
    "- CCONJ,فَ - -": -0.15
    "- CCONJ,وَ - -": -0.34
    "- PART,أَ - -": -0.2
    "- none - -": 0.13
    "adjective ADP,CCONJ,بِ,وَ Gen definite": -0.07
    "adjective ADP,CCONJ,بِ,وَ Gen indefinite": 0.13
    "adjective ADP,CCONJ,كَ,وَ Gen definite": -0.1
    "adjective ADP,بِ Gen definite": 0.18
    "adjective ADP,بِ Gen suffixed": 0.11
    "adjective ADP,كَ Gen indefinite": 0.1
    "adjective ADP,لِ Gen construct": -0.1
    "adjective ADP,لِ Gen definite": 0.06
    "adjective ADP,لِ Gen indefinite": 0.1
    "adjective ADP,لِ Gen suffixed": -0.06
    "adjective CCONJ,فَ Acc definite": 0.14
    "adjective CCONJ,فَ Gen indefinite": -0.05
    "adjective CCONJ,فَ Nom definite": -0.07
    "adjective CCONJ,وَ Acc definite": -0.14
    "adjective CCONJ,وَ Acc indefinite": 0.1
    "adjective CCONJ,وَ Gen construct": 0.12
    "adjective CCONJ,وَ Gen definite": 0.07
    "adjective CCONJ,وَ Gen indefinite": -0.23
    "adjective CCONJ,وَ Gen suffixed": 0.12
    "adjective CCONJ,وَ Nom construct": -0.41
    "adjective CCONJ,وَ Nom definite": 0.14
    "adjective none - definite": -0.1
    "adjective none Acc construct": -0.13
    "adjective none Acc suffixed": 0.08
    "adjective none Gen definite": -0.24
    "adjective none Gen indefinite": 0.16
    "adjective none Gen suffixed": 0.13
    "adjective none Nom construct": 0.18
    "adjective none Nom definite": -0.06
    "adjective none Nom indefinite": -0.05
    "adjective none Nom suffixed": -0.07
    "adverb ADP,بِ - -": 0.08
    "coordinator none - -": -0.07
    "demonstrative ADP,CCONJ,بِ,وَ Gen definite": -0.07
    "demonstrative ADP,CCONJ,كَ,وَ Gen definite": 0.16
    "demonstrative ADP,CCONJ,كَ,وَ Nom definite": -0.07
    "demonstrative ADP,لِ Gen definite": -0.15
    "demonstrative ADP,لِ Nom definite": 0.1
    "demonstrative CCONJ,فَ Gen definite": 0.09
    "demonstrative CCONJ,فَ Nom definite": -0.1
    "demonstrative CCONJ,وَ Acc definite": 0.16
    "demonstrative CCONJ,وَ Gen definite": 0.2
    "demonstrative CCONJ,وَ Nom definite": -0.34
    "demonstrative none Gen definite": -0.1
    "demonstrative none Nom definite": 0.12
    "free_relative ADP,CCONJ,لِ,وَ - -": 0.09
    "free_relative ADP,لِ - -": -0.28
    "free_relative CCONJ,فَ - -": -0.27
    "free_relative CCONJ,وَ - -": 0.23
    "free_relative none - -": 0.2
    "imperative CCONJ,فَ - -": -0.32
    "imperative CCONJ,وَ - -": 0.23
    "imperfect CCONJ,وَ - suffixed": 0.09
    "imperfect PART,سَ - -": -0.21
    "imperfect PART,لَ - -": 0.09
    "imperfect PART,لِ - -": 0.11
    "imperfect none - -": -0.11
    "inna ADP,CCONJ,بِ,وَ - -": -0.09
    "inna ADP,بِ - -": 0.06
    "inna CCONJ,فَ - -": -0.08
    "kana CCONJ,فَ - -": -0.07
    "kana CCONJ,وَ - -": -0.1
    "kana PART,أَ - -": 0.11
    "kana PART,سَ - -": 0.05
    "kana PART,لَ - -": 0.09
    "kana SCONJ,لِ - -": -0.12
    "kana none - -": -0.11
    "name ADP,بِ Gen construct": 0.12
    "name ADP,بِ Gen definite": 0.07
    "name ADP,لِ Gen construct": 0.12
    "name ADP,لِ Gen definite": -0.05
    "name CCONJ,وَ - definite": -0.05
    "name CCONJ,وَ Acc construct": 0.14
    "name CCONJ,وَ Nom construct": -0.4
    "name CCONJ,وَ Nom definite": 0.23
    "name none - construct": -0.1
    "name none - definite": -0.21
    "name none Gen construct": 0.05
    "name none Nom construct": 0.15
    "name none Nom definite": -0.15
    "noun ADP,CCONJ,بِ,وَ Gen construct": 0.15
    "noun ADP,CCONJ,بِ,وَ Gen definite": 0.07
    "noun ADP,CCONJ,بِ,وَ Gen indefinite": -0.21
    "noun ADP,CCONJ,بِ,وَ Nom indefinite": 0.11
    "noun ADP,CCONJ,فَ,كَ Gen indefinite": 0.08
    "noun ADP,CCONJ,كَ,وَ Gen construct": 0.19
    "noun ADP,CCONJ,كَ,وَ Gen definite": 0.1
    "noun ADP,CCONJ,كَ,وَ Gen indefinite": -0.15
    "noun ADP,CCONJ,لِ,وَ Gen indefinite": 0.07
    "noun ADP,CCONJ,لِ,وَ Gen suffixed": -0.15
    "noun ADP,PART,أَ,لِ Gen indefinite": 0.14
    "noun ADP,بِ Acc indefinite": 0.54
    "noun ADP,بِ Gen definite": -0.13
    "noun ADP,بِ Gen indefinite": -0.17
    "noun ADP,بِ Gen suffixed": -0.12
    "noun ADP,بِ Nom indefinite": 0.47
    "noun ADP,كَ Gen construct": 0.21
    "noun ADP,كَ Gen definite": 0.07
    "noun ADP,كَ Gen indefinite": -0.32
    "noun ADP,لِ Acc indefinite": 0.18
    "noun ADP,لِ Gen construct": -0.36
    "noun ADP,لِ Gen definite": -0.08
    "noun ADP,لِ Gen indefinite": 0.31
    "noun ADP,لِ Gen suffixed": 0.15
    "noun CCONJ,فَ Acc construct": 0.14
    "noun CCONJ,فَ Acc definite": 0.12
    "noun CCONJ,فَ Acc indefinite": -0.07
    "noun CCONJ,فَ Acc suffixed": 0.12
    "noun CCONJ,فَ Gen construct": 0.28
    "noun CCONJ,فَ Nom definite": -0.24
    "noun CCONJ,فَ Nom suffixed": -0.09
    "noun CCONJ,وَ Acc construct": -0.1
    "noun CCONJ,وَ Acc suffixed": 0.24
    "noun CCONJ,وَ Gen construct": -0.21
    "noun CCONJ,وَ Gen suffixed": -0.16
    "noun CCONJ,وَ Nom construct": 0.07
    "noun CCONJ,وَ Nom definite": -0.1
    "noun CCONJ,وَ Nom indefinite": 0.25
    "noun CCONJ,وَ Nom suffixed": -0.17
    "noun PART,أَ Gen construct": 0.18
    "noun PART,لَ Acc indefinite": 0.14
    "noun PART,لَ Nom indefinite": 0.14
    "noun none - construct": 0.11
    "noun none - indefinite": -0.07
    "noun none Acc construct": -0.17
    "noun none Acc suffixed": -0.26
    "noun none Gen construct": -0.1
    "noun none Gen indefinite": 0.42
    "noun none Gen suffixed": 0.23
    "noun none Nom construct": -0.23
    "numeral ADP,لِ Gen definite": -0.09
    "numeral CCONJ,وَ Acc construct": -0.12
    "numeral CCONJ,وَ Acc indefinite": -0.23
    "numeral CCONJ,وَ Gen construct": 0.17
    "numeral CCONJ,وَ Gen definite": -0.07
    "numeral CCONJ,وَ Gen indefinite": 0.16
    "numeral CCONJ,وَ Nom construct": -0.06
    "numeral none Acc construct": -0.12
    "numeral none Acc definite": -0.1
    "numeral none Acc indefinite": 0.15
    "numeral none Gen construct": -0.07
    "numeral none Gen definite": -0.07
    "numeral none Gen indefinite": 0.08
    "numeral none Gen suffixed": 0.09
    "numeral none Nom construct": -0.12
    "numeral none Nom definite": 0.23
    "numeral none Nom suffixed": -0.11
    "perfect CCONJ,فَ - -": -0.21
    "perfect CCONJ,فَ - suffixed": -0.14
    "perfect CCONJ,وَ - -": -0.09
    "perfect CCONJ,وَ - suffixed": 0.1
    "perfect PART,أَ - -": 0.15
    "perfect none - -": 0.09
    "preposition CCONJ,PART,أَ,وَ - -": 0.29
    "preposition CCONJ,PART,أَ,وَ - suffixed": 0.11
    "preposition CCONJ,فَ - -": 0.12
    "preposition CCONJ,وَ - -": -0.17
    "preposition PART,أَ - -": 0.37
    "preposition PART,لَ - -": 0.2
    "preposition none - -": -0.33
    "preposition none - suffixed": -0.14
    "pronoun CCONJ,فَ - definite": -0.18
    "pronoun CCONJ,وَ - definite": -0.06
    "pronoun PART,أَ - definite": 0.16
    "pronoun none - definite": -0.16
  "word tag role Case state":
    "adjective - - definite": -0.1
    "adjective - Acc construct": -0.07
    "adjective - Acc indefinite": -0.07
    "adjective - Gen construct": 0.11
    "adjective - Gen definite": -0.05
    "adjective - Gen suffixed": 0.13
    "adjective - Nom construct": 0.14
    "adjective - Nom indefinite": -0.06
    "adjective - Nom suffixed": 0.33
    "adjective circumstances Acc definite": 0.09
    "adjective circumstances Gen construct": 0.08
    "adjective elative Acc definite": 0.05
    "adjective elative Acc indefinite": -0.09
    "adjective elative Gen definite": 0.14
    "adjective elative Gen suffixed": 0.15
    "adjective elative Nom construct": -0.17
    "adjective elative Nom definite": -0.3
    "adjective elative Nom indefinite": 0.26
    "adjective elative Nom suffixed": -0.32
    "adjective human Acc construct": 0.2
    "adjective human Acc definite": 0.07
    "adjective human Acc indefinite": 0.07
    "adjective human Gen construct": 0.22
    "adjective human Gen definite": -0.13
    "adjective human Gen indefinite": 0.23
    "adjective human Nom construct": 0.09
    "adjective human Nom definite": 0.13
    "adjective human Nom indefinite": -0.1
    "adjective human Nom suffixed": 0.07
    "adjective manners Acc definite": -0.12
    "adjective manners Acc indefinite": -0.35
    "adjective manners Gen construct": 0.21
    "adjective manners Gen definite": -0.08
    "adjective manners Nom construct": -0.23
    "adjective manners Nom indefinite": -0.13
    "adjective ordinals Acc construct": -0.24
    "adjective ordinals Acc definite": -0.35
    "adjective ordinals Acc indefinite": 0.14
    "adjective ordinals Gen construct": -0.24
    "adjective ordinals Gen definite": 0.31
    "adjective ordinals Nom construct": -0.15
    "adjective ordinals Nom definite": 0.06
    "adjective ordinals Nom indefinite": 0.18
    "adjective places Acc construct": -0.1
    "adjective places Acc definite": 0.12
    "adjective places Acc indefinite": 0.21
    "adjective places Gen construct": -0.38
    "adjective places Gen definite": -0.64
    "adjective places Nom definite": -0.23
    "adjective places Nom indefinite": -0.06
    "adjective quantifier Acc construct": 0.12
    "adjective quantifier Acc definite": 0.18
    "adjective quantifier Acc indefinite": 0.14
    "adjective quantifier Gen construct": -0.28
    "adjective quantifier Gen indefinite": -0.21
    "adjective quantifier Nom construct": 0.13
    "adjective quantifier Nom suffixed": -0.17
    "adjective times Acc indefinite": 0.23
    "adjective times Gen construct": -0.05
    "adjective times Gen definite": -0.17
    "adjective times Gen indefinite": 0.06
    "adjective times Nom indefinite": 0.09
    "adjective titles Acc indefinite": 0.08
    "adjective titles Gen definite": 0.07
    "adjective titles Gen indefinite": 0.08
    "adverb manners - -": 0.09
    "coordinator - - -": -0.07
    "demonstrative - Gen definite": 0.12
    "demonstrative - Nom definite": -0.17
    "free_relative - - -": 0.1
    "imperfect - - -": -0.06
    "imperfect weekdays - suffixed": -0.07
    "inna - - -": -0.12
    "kana - - -": -0.12
    "name - - construct": 0.09
    "name - Acc construct": 0.11
    "name - Acc definite": -0.17
    "name - Gen construct": 0.05
    "name - Gen definite": 0.24
    "name - Nom construct": 0.14
    "name human - construct": 0.08
    "name human - definite": -0.53
    "name human Acc definite": 0.18
    "name human Gen definite": 0.16
    "name human Nom construct": -0.32
    "name human Nom definite": -0.06
    "name kin - construct": -0.24
    "name kin Gen definite": -0.14
    "name manners Gen definite": 0.09
    "name manners Nom definite": -0.17
    "name month - definite": 0.33
    "name month Gen construct": 0.14
    "name month Gen definite": -0.68
    "name month Nom definite": 0.16
    "name ordinals - definite": -0.08
    "name times - definite": -0.09
    "name titles Gen definite": 0.07
    "noun - - construct": 0.11
    "noun - - definite": -0.09
    "noun - - indefinite": -0.07
    "noun - Acc construct": -0.17
    "noun - Acc definite": -0.07
    "noun - Acc indefinite": 0.07
    "noun - Acc suffixed": 0.1
    "noun - Gen definite": -0.06
    "noun - Gen indefinite": 0.07
    "noun - Gen suffixed": 0.12
    "noun - Nom suffixed": -0.17
    "noun action Acc construct": -0.13
    "noun action Acc definite": 0.25
    "noun action Acc suffixed": -0.4
    "noun action Gen construct": -0.07
    "noun action Gen definite": -0.1
    "noun action Gen indefinite": 0.21
    "noun action Gen suffixed": -0.08
    "noun action Nom construct": 0.23
    "noun action Nom definite": -0.07
    "noun action Nom indefinite": 0.18
    "noun action Nom suffixed": 0.21
    "noun circumstances Acc construct": -0.07
    "noun circumstances Acc definite": 0.38
    "noun circumstances Gen definite": -0.2
    "noun circumstances Gen indefinite": -0.11
    "noun circumstances Gen suffixed": -0.16
    "noun circumstances Nom construct": -0.12
    "noun circumstances Nom definite": -0.23
    "noun circumstances Nom indefinite": -0.18
    "noun circumstances Nom suffixed": -0.08
    "noun descriptive Acc construct": 0.09
    "noun descriptive Acc indefinite": 0.15
    "noun descriptive Acc suffixed": -0.26
    "noun descriptive Gen definite": 0.09
    "noun descriptive Gen indefinite": 0.19
    "noun descriptive Gen suffixed": -0.28
    "noun descriptive Nom indefinite": -0.32
    "noun descriptive Nom suffixed": 0.55
    "noun human Acc construct": 0.15
    "noun human Acc indefinite": 0.1
    "noun human Gen construct": 0.37
    "noun human Gen definite": 0.16
    "noun human Gen indefinite": -0.12
    "noun human Gen suffixed": 0.1
    "noun human Nom construct": -0.38
    "noun human Nom indefinite": -0.15
    "noun human Nom suffixed": -0.17
    "noun intensifiers Acc construct": -0.07
    "noun intensifiers Gen construct": -0.07
    "noun intensifiers Gen indefinite": -0.07
    "noun intensifiers Nom construct": 0.12
    "noun intensifiers Nom indefinite": 0.06
    "noun kin Acc construct": 0.56
    "noun kin Acc suffixed": 0.05
    "noun kin Gen construct": -0.27
    "noun kin Gen definite": -0.11
    "noun kin Gen suffixed": -0.15
    "noun kin Nom construct": 0.2
    "noun kin Nom definite": 0.11
    "noun kin Nom indefinite": -0.13
    "noun kin Nom suffixed": -0.08
    "noun manners Acc construct": -0.1
    "noun manners Acc definite": -0.05
    "noun manners Acc indefinite": -0.74
    "noun manners Acc suffixed": -0.21
    "noun manners Gen construct": 0.07
    "noun manners Gen definite": 0.2
    "noun manners Gen indefinite": 0.65
    "noun manners Nom construct": 0.15
    "noun manners Nom definite": 0.07
    "noun manners Nom indefinite": 0.51
    "noun manners Nom suffixed": 0.14
    "noun month Acc construct": -0.14
    "noun month Gen construct": 0.32
    "noun ordinals Acc indefinite": 0.07
    "noun ordinals Gen definite": 0.28
    "noun ordinals Gen indefinite": 0.18
    "noun ordinals Nom construct": -0.07
    "noun ordinals Nom indefinite": 0.08
    "noun places Acc construct": -0.23
    "noun places Acc definite": 0.06
    "noun places Acc indefinite": 0.11
    "noun places Acc suffixed": -0.07
    "noun places Gen definite": -0.21
    "noun places Gen indefinite": 0.07
    "noun places Gen suffixed": 0.2
    "noun places Nom construct": -0.07
    "noun places Nom definite": -0.11
    "noun places Nom indefinite": 0.35
    "noun qualifier Acc construct": -0.14
    "noun qualifier Acc suffixed": 0.35
    "noun qualifier Gen construct": -0.29
    "noun qualifier Gen definite": 0.1
    "noun qualifier Gen indefinite": 0.43
    "noun qualifier Gen suffixed": -0.1
    "noun qualifier Nom construct": -0.39
    "noun qualifier Nom definite": -0.1
    "noun qualifier Nom indefinite": 0.12
    "noun qualifier Nom suffixed": -0.31
    "noun quantifier Acc construct": -0.23
    "noun quantifier Acc definite": 0.33
    "noun quantifier Acc indefinite": -0.17
    "noun quantifier Acc suffixed": 0.12
    "noun quantifier Gen construct": -0.17
    "noun quantifier Gen definite": -0.06
    "noun quantifier Gen indefinite": 0.42
    "noun quantifier Nom construct": -0.06
    "noun quantifier Nom definite": -0.32
    "noun quantifier Nom indefinite": 0.15
    "noun quantifier Nom suffixed": -0.08
    "noun thousands Acc indefinite": 0.28
    "noun thousands Gen construct": -0.47
    "noun thousands Gen indefinite": -0.15
    "noun thousands Gen suffixed": 0.11
    "noun thousands Nom construct": 0.27
    "noun thousands Nom indefinite": 0.14
    "noun times Acc construct": -0.14
    "noun times Acc definite": -0.58
    "noun times Acc indefinite": -0.22
    "noun times Acc suffixed": 0.06
    "noun times Gen definite": -0.09
    "noun times Gen indefinite": -0.5
    "noun times Gen suffixed": 0.09
    "noun times Nom definite": 0.46
    "noun times Nom indefinite": 0.42
    "noun times Nom suffixed": 0.1
    "noun titles Acc construct": 0.29
    "noun titles Acc definite": 0.18
    "noun titles Acc indefinite": 0.17
    "noun titles Acc suffixed": 0.1
    "noun titles Gen construct": 0.42
    "noun titles Gen definite": 0.21
    "noun titles Gen indefinite": -0.09
    "noun titles Gen suffixed": 0.24
    "noun titles Nom construct": -0.68
    "noun titles Nom definite": -0.54
    "noun titles Nom indefinite": -0.1
    "noun titles Nom suffixed": 0.07
    "noun weekdays Gen definite": -0.28
    "noun weekdays Nom definite": 0.35
    "numeral - Acc construct": -0.32
    "numeral - Acc indefinite": -0.16
    "numeral - Gen construct": 0.14
    "numeral - Gen definite": -0.41
    "numeral - Nom definite": 0.2
    "numeral - Nom indefinite": 0.21
    "numeral quantifier Acc construct": 0.13
    "numeral quantifier Nom construct": -0.13
    "numeral thousands Acc construct": -0.26
    "numeral thousands Gen definite": 0.15
    "numeral thousands Gen indefinite": 0.16
    "numeral thousands Nom construct": 0.19
    "numeral thousands Nom indefinite": -0.1
    "numeral thousands Nom suffixed": 0.07
    "numeral weekdays Acc construct": 0.39
    "numeral weekdays Acc definite": -0.12
    "numeral weekdays Acc indefinite": 0.21
    "numeral weekdays Gen construct": -0.19
    "numeral weekdays Gen definite": 0.12
    "numeral weekdays Gen suffixed": 0.09
    "numeral weekdays Nom construct": -0.37
    "numeral weekdays Nom definite": 0.07
    "numeral weekdays Nom indefinite": -0.13
    "numeral weekdays Nom suffixed": -0.17
    "perfect manners - -": 0.21
    "perfect manners - suffixed": 0.22
    "pronoun - - definite": -0.25
  "word tag role state":
    "adjective - construct": 0.19
    "adjective - definite": 0.08
    "adjective - indefinite": 0.12
    "adjective - suffixed": 0.42
    "adjective circumstances construct": 0.08
    "adjective circumstances definite": 0.09
    "adjective elative construct": -0.18
    "adjective elative definite": -0.11
    "adjective elative indefinite": 0.08
    "adjective elative suffixed": -0.16
    "adjective human construct": 0.43
    "adjective human definite": 0.1
    "adjective human indefinite": 0.2
    "adjective manners definite": -0.28
    "adjective manners indefinite": -0.52
    "adjective ordinals construct": -0.6
    "adjective ordinals indefinite": 0.27
    "adjective places construct": -0.41
    "adjective places definite": -0.78
    "adjective places indefinite": 0.21
    "adjective quantifier construct": -0.07
    "adjective quantifier definite": 0.1
    "adjective quantifier indefinite": -0.11
    "adjective quantifier suffixed": -0.15
    "adjective times construct": -0.05
    "adjective times definite": -0.2
    "adjective times indefinite": 0.29
    "adjective titles definite": 0.07
    "adjective titles indefinite": 0.2
    "adverb manners -": 0.09
    "coordinator - -": -0.07
    "free_relative - -": 0.1
    "imperfect - -": -0.06
    "imperfect weekdays suffixed": -0.07
    "inna - -": -0.12
    "kana - -": -0.12
    "name - construct": 0.35
    "name - definite": 0.18
    "name human construct": -0.11
    "name human definite": -0.15
    "name kin construct": -0.24
    "name kin definite": -0.14
    "name manners definite": -0.06
    "name month construct": 0.18
    "name month definite": -0.41
    "name ordinals definite": -0.08
    "name times definite": -0.09
    "name titles definite": 0.21
    "noun - definite": -0.06
    "noun - suffixed": 0.06
    "noun action construct": 0.06
    "noun action definite": 0.08
    "noun action indefinite": 0.41
    "noun action suffixed": -0.3
    "noun circumstances construct": -0.16
    "noun circumstances indefinite": -0.22
    "noun circumstances suffixed": -0.21
    "noun descriptive construct": 0.15
    "noun descriptive definite": 0.15
    "noun human construct": 0.18
    "noun human definite": 0.11
    "noun human indefinite": -0.15
    "noun human suffixed": -0.1
    "noun kin construct": 0.09
    "noun kin indefinite": -0.09
    "noun kin suffixed": -0.21
    "noun manners construct": 0.14
    "noun manners definite": 0.19
    "noun manners indefinite": 0.19
    "noun manners suffixed": -0.09
    "noun month construct": 0.17
    "noun month indefinite": 0.07
    "noun ordinals definite": 0.32
    "noun ordinals indefinite": 0.32
    "noun places construct": -0.35
    "noun places definite": -0.28
    "noun places indefinite": 0.5
    "noun places suffixed": 0.15
    "noun qualifier construct": -0.77
    "noun qualifier indefinite": 0.51
    "noun quantifier construct": -0.46
    "noun quantifier definite": -0.12
    "noun quantifier indefinite": 0.42
    "noun quantifier suffixed": 0.1
    "noun thousands construct": -0.41
    "noun thousands indefinite": 0.21
    "noun thousands suffixed": 0.11
    "noun times construct": -0.11
    "noun times definite": -0.35
    "noun times indefinite": -0.36
    "noun times suffixed": 0.28
    "noun titles construct": -0.15
    "noun titles definite": -0.35
    "noun titles suffixed": 0.39
    "noun weekdays definite": -0.06
    "numeral - construct": -0.15
    "numeral - definite": -0.22
    "numeral - indefinite": 0.06
    "numeral thousands construct": -0.16
    "numeral thousands definite": 0.15
    "numeral thousands indefinite": 0.07
    "numeral thousands suffixed": 0.07
    "numeral weekdays construct": -0.17
    "numeral weekdays definite": 0.06
    "numeral weekdays indefinite": 0.13
    "perfect manners -": 0.21
    "perfect manners suffixed": 0.22
    "pronoun - definite": -0.25
