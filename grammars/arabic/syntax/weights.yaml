# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  "change":
    "accepted": 0.16
    "accepted confusion": 0.16
    "rare": 1
    "rare confusion": 0.44
    "rare letters": 0.56
    "spelling": 0.91
    "spelling confusion": 0.28
    "spelling letters": 0.63
  "change after":
    "ADJ/PRON particle=comma": 0.49
    "ADJ/PRON particle=حَتَّى": -0.19
    "ADJ/PRON particle=لِأَنَّ": -0.03
    "ADJ/PRON particle=مَعَ": -0.12
    "ADJ/PRON particle=مِنْ": 0.05
    "ADJ/PRON particle=وَ": 0.08
    "ADJ/PRON role=human": -0.23
    "ADJ/PRON role=qualifier": 0.07
    "ADJ/PRON state=construct": 0.02
    "ADJ/PRON state=definite": -0.2
    "ADJ/PRON state=suffixed": 0.07
    "ADJ/PRON tag=adjective": 0.03
    "ADJ/PRON tag=coordinator": 0.08
    "ADJ/PRON tag=inna": -0.03
    "ADJ/PRON tag=noun": -0.19
    "ADJ/PRON tag=preposition": -0.27
    "ADJ/PRON tag=punctuation": 0.49
    "ADJ/none edge": -0.12
    "ADJ/none frame=impersonal": 0.02
    "ADJ/none frame=kana": -0.03
    "ADJ/none frame=passive": 0.03
    "ADJ/none frame=reporting": -0.16
    "ADJ/none frame=seldom_transitive": 0.06
    "ADJ/none frame=takes_object": -0.45
    "ADJ/none frame=two_objects": -0.07
    "ADJ/none particle=colon": 0.03
    "ADJ/none particle=comma": -0.13
    "ADJ/none particle=dash": 0.1
    "ADJ/none particle=stop": 0.41
    "ADJ/none particle=أَنَا": 0.03
    "ADJ/none particle=أَوْ": -0.48
    "ADJ/none particle=إِلَى": 0.04
    "ADJ/none particle=إِنْ": -0.03
    "ADJ/none particle=الَّذِي": 0.02
    "ADJ/none particle=بَيْنَ": -0.38
    "ADJ/none particle=ذٰلِكَ": -0.03
    "ADJ/none particle=عَلَى": 0.34
    "ADJ/none particle=عَنْ": 0.03
    "ADJ/none particle=فِي": 0.9
    "ADJ/none particle=لِ": -0.17
    "ADJ/none particle=مَعَ": -0.61
    "ADJ/none particle=مَنْ": -0.2
    "ADJ/none particle=مِنْ": -0.51
    "ADJ/none particle=هُنَاكَ": 0.05
    "ADJ/none particle=هٰذَا": -0.24
    "ADJ/none particle=وَ": 0.92
    "ADJ/none role=action": 0.11
    "ADJ/none role=descriptive": 0.56
    "ADJ/none role=human": -0.19
    "ADJ/none role=manners": -0.32
    "ADJ/none role=qualifier": 0.79
    "ADJ/none role=quantifier": 0.54
    "ADJ/none role=times": -0.09
    "ADJ/none role=titles": 0.13
    "ADJ/none role=weekdays": -0.06
    "ADJ/none state=construct": 0.34
    "ADJ/none state=definite": -0.77
    "ADJ/none state=indefinite": 0.12
    "ADJ/none state=suffixed": -0.65
    "ADJ/none tag=adjective": -0.02
    "ADJ/none tag=adverb": -0.02
    "ADJ/none tag=coordinator": 0.45
    "ADJ/none tag=demonstrative": -0.27
    "ADJ/none tag=free_relative": -0.21
    "ADJ/none tag=imperfect": -0.42
    "ADJ/none tag=kana": -0.03
    "ADJ/none tag=name": 0.2
    "ADJ/none tag=noun": -0.29
    "ADJ/none tag=numeral": -0.06
    "ADJ/none tag=perfect": -0.16
    "ADJ/none tag=preposition": -0.32
    "ADJ/none tag=pronoun": 0.02
    "ADJ/none tag=punctuation": 0.42
    "ADJ/none tag=relative": 0.02
    "ADV/none edge": -0.32
    "ADV/none frame=impersonal": -0.02
    "ADV/none frame=kana": -0.39
    "ADV/none frame=passive": -0.04
    "ADV/none frame=reporting": -0.07
    "ADV/none frame=takes_object": -0.21
    "ADV/none particle=colon": 0.11
    "ADV/none particle=comma": -0.14
    "ADV/none particle=stop": -0.05
    "ADV/none particle=أَمَامَ": -0.03
    "ADV/none particle=أَمَّا": -0.09
    "ADV/none particle=إِلَى": -0.04
    "ADV/none particle=عَلَى": -0.04
    "ADV/none particle=كَمَا": 0.6
    "ADV/none particle=لٰكِنَّ": -0.02
    "ADV/none particle=لٰكِنْ": -0.02
    "ADV/none particle=هُوَ": -0.02
    "ADV/none particle=وَ": 0.43
    "ADV/none role=action": 0.07
    "ADV/none role=descriptive": -0.07
    "ADV/none role=human": -0.11
    "ADV/none role=manners": -0.09
    "ADV/none role=quantifier": 0.07
    "ADV/none role=times": -0.03
    "ADV/none state=construct": 0.06
    "ADV/none state=definite": 0.06
    "ADV/none state=indefinite": -0.73
    "ADV/none state=suffixed": -0.23
    "ADV/none tag=adjective": -0.28
    "ADV/none tag=adverb": 0.27
    "ADV/none tag=coordinator": 0.43
    "ADV/none tag=imperfect": -0.41
    "ADV/none tag=inna": -0.02
    "ADV/none tag=kana": -0.39
    "ADV/none tag=name": -0.12
    "ADV/none tag=noun": -0.29
    "ADV/none tag=perfect": 0.05
    "ADV/none tag=preposition": -0.11
    "ADV/none tag=pronoun": -0.02
    "ADV/none tag=punctuation": -0.07
    "INTJ/none particle=comma": -0.09
    "INTJ/none tag=punctuation": -0.09
    "NOUN/PRON edge": 0.11
    "NOUN/PRON frame=impersonal": -0.16
    "NOUN/PRON frame=kana": -0.37
    "NOUN/PRON frame=passive": -0.02
    "NOUN/PRON frame=seldom_transitive": -0.02
    "NOUN/PRON frame=takes_object": 0.12
    "NOUN/PRON particle=quote": 0.02
    "NOUN/PRON particle=أَنَّ": -0.15
    "NOUN/PRON particle=إِلَى": 0.07
    "NOUN/PRON particle=حَتَّى": 0.04
    "NOUN/PRON particle=عَلَى": 0.09
    "NOUN/PRON particle=عَنْ": -0.49
    "NOUN/PRON particle=لَدَى": -0.02
    "NOUN/PRON particle=لِ": -0.31
    "NOUN/PRON particle=مَا": 0.05
    "NOUN/PRON particle=مَعَ": 0.07
    "NOUN/PRON particle=مِنْ": 0.55
    "NOUN/PRON particle=هُوَ": -0.02
    "NOUN/PRON particle=وَ": 1.29
    "NOUN/PRON role=action": -0.07
    "NOUN/PRON role=circumstances": -0.03
    "NOUN/PRON role=descriptive": 0.09
    "NOUN/PRON role=elative": -0.12
    "NOUN/PRON role=human": 0.02
    "NOUN/PRON role=kin": -0.02
    "NOUN/PRON role=manners": 0.49
    "NOUN/PRON role=ordinals": 0.09
    "NOUN/PRON role=qualifier": 0.04
    "NOUN/PRON role=quantifier": -0.46
    "NOUN/PRON state=construct": -0.3
    "NOUN/PRON state=definite": 0.33
    "NOUN/PRON state=indefinite": -0.24
    "NOUN/PRON state=suffixed": -0.82
    "NOUN/PRON tag=adjective": -0.15
    "NOUN/PRON tag=coordinator": 1.28
    "NOUN/PRON tag=free_relative": 0.05
    "NOUN/PRON tag=imperative": 0.03
    "NOUN/PRON tag=imperfect": 0.1
    "NOUN/PRON tag=inna": -0.15
    "NOUN/PRON tag=kana": -0.37
    "NOUN/PRON tag=name": -0.57
    "NOUN/PRON tag=noun": -0.58
    "NOUN/PRON tag=pronoun": -0.02
    "NOUN/none edge": -0.45
    "NOUN/none frame=impersonal": 0.28
    "NOUN/none frame=kana": -0.59
    "NOUN/none frame=passive": 0.37
    "NOUN/none frame=reporting": -0.32
    "NOUN/none frame=saying": -0.26
    "NOUN/none frame=seldom_transitive": 0.31
    "NOUN/none frame=takes_object": 0.21
    "NOUN/none frame=two_objects": -0.73
    "NOUN/none particle=colon": -0.56
    "NOUN/none particle=comma": 0.1
    "NOUN/none particle=dash": -0.08
    "NOUN/none particle=open": 0.19
    "NOUN/none particle=quote": 0.69
    "NOUN/none particle=stop": 0.16
    "NOUN/none particle=tens": -0.02
    "NOUN/none particle=أَثْنَاءَ": -0.04
    "NOUN/none particle=أَمَامَ": -0.05
    "NOUN/none particle=أَمَّا": -0.02
    "NOUN/none particle=أَنَا": -0.04
    "NOUN/none particle=أَنَّ": -0.52
    "NOUN/none particle=أَوْ": 0.1
    "NOUN/none particle=أَيْ": -0.34
    "NOUN/none particle=أَيْنَ": 0.29
    "NOUN/none particle=إِلَى": 0.11
    "NOUN/none particle=إِلَّا": -0.38
    "NOUN/none particle=إِنَّ": -0.22
    "NOUN/none particle=إِنْ": -0.08
    "NOUN/none particle=الَّذِي": 0.08
    "NOUN/none particle=بَعْدَ": -0.02
    "NOUN/none particle=بَلْ": -0.14
    "NOUN/none particle=بَيْنَ": -0.1
    "NOUN/none particle=بِ": 0.39
    "NOUN/none particle=حَتَّى": 0.17
    "NOUN/none particle=خِلَالَ": -0.11
    "NOUN/none particle=دُونَ": -0.04
    "NOUN/none particle=ذٰلِكَ": 0.08
    "NOUN/none particle=سَوْفَ": 0.05
    "NOUN/none particle=عَبْرَ": -0.15
    "NOUN/none particle=عَلَى": 0.41
    "NOUN/none particle=عَنْ": -0.04
    "NOUN/none particle=عِنْدَ": -0.1
    "NOUN/none particle=فَ": -0.21
    "NOUN/none particle=فِي": -0.9
    "NOUN/none particle=قَبْلَ": -0.62
    "NOUN/none particle=قَدْ": 0.04
    "NOUN/none particle=كَمْ": -0.03
    "NOUN/none particle=لَا": 0.11
    "NOUN/none particle=لَدَى": 0.24
    "NOUN/none particle=لَعَلَّ": -0.02
    "NOUN/none particle=لِ": -0.38
    "NOUN/none particle=لِأَنَّ": -0.03
    "NOUN/none particle=لٰكِنْ": 0.69
    "NOUN/none particle=مَا": 0.17
    "NOUN/none particle=مَعَ": 0.7
    "NOUN/none particle=مَنْ": 0.19
    "NOUN/none particle=مِنْ": 0.28
    "NOUN/none particle=هُنَاكَ": -0.07
    "NOUN/none particle=هُوَ": -0.43
    "NOUN/none particle=هٰذَا": -0.59
    "NOUN/none particle=وَ": 1.32
    "NOUN/none particle=يَا": -0.43
    "NOUN/none role=action": -0.18
    "NOUN/none role=circumstances": -0.02
    "NOUN/none role=descriptive": 0.37
    "NOUN/none role=elative": 0.25
    "NOUN/none role=human": -0.92
    "NOUN/none role=kin": 0.51
    "NOUN/none role=manners": 0.03
    "NOUN/none role=ordinals": 0.11
    "NOUN/none role=places": -0.05
    "NOUN/none role=qualifier": 0.29
    "NOUN/none role=quantifier": -0.91
    "NOUN/none role=times": -0.45
    "NOUN/none role=titles": 0.29
    "NOUN/none role=weekdays": 0.02
    "NOUN/none state=construct": -0.2
    "NOUN/none state=definite": -0.31
    "NOUN/none state=indefinite": 0.22
    "NOUN/none state=suffixed": -0.2
    "NOUN/none tag=adjective": -0.42
    "NOUN/none tag=adverb": -0.08
    "NOUN/none tag=coordinator": 1.08
    "NOUN/none tag=demonstrative": -0.51
    "NOUN/none tag=digits": -0.02
    "NOUN/none tag=free_relative": 0.22
    "NOUN/none tag=imperative": 0.36
    "NOUN/none tag=imperfect": -0.75
    "NOUN/none tag=inna": -0.78
    "NOUN/none tag=kana": -0.59
    "NOUN/none tag=name": 1.17
    "NOUN/none tag=noun": -0.06
    "NOUN/none tag=numeral": -0.05
    "NOUN/none tag=perfect": -0.03
    "NOUN/none tag=preposition": -0.27
    "NOUN/none tag=pronoun": -0.47
    "NOUN/none tag=punctuation": 0.49
    "NOUN/none tag=relative": 0.08
    "NUM/PRON particle=مَاهُوَ": -0.07
    "NUM/PRON state=construct": -0.02
    "NUM/PRON state=definite": -0.07
    "NUM/PRON tag=noun": -0.02
    "NUM/PRON tag=pronoun": -0.07
    "NUM/none frame=impersonal": -0.04
    "NUM/none frame=seldom_transitive": -0.17
    "NUM/none particle=فِي": -0.02
    "NUM/none particle=لِ": -0.03
    "NUM/none particle=مَعَ": -0.02
    "NUM/none particle=هُوَ": -0.02
    "NUM/none particle=هٰذَا": -0.25
    "NUM/none role=quantifier": -0.03
    "NUM/none role=times": 0.24
    "NUM/none state=construct": 0.22
    "NUM/none state=definite": -0.36
    "NUM/none state=suffixed": -0.07
    "NUM/none tag=adjective": -0.04
    "NUM/none tag=demonstrative": -0.25
    "NUM/none tag=imperfect": -0.22
    "NUM/none tag=noun": 0.17
    "NUM/none tag=preposition": -0.06
    "NUM/none tag=pronoun": -0.02
    "PROPN/none edge": 0.07
    "PROPN/none frame=kana": 0.02
    "PROPN/none frame=passive": 0.02
    "PROPN/none frame=saying": 0.15
    "PROPN/none frame=takes_object": -0.16
    "PROPN/none particle=colon": 0.03
    "PROPN/none particle=comma": 0.42
    "PROPN/none particle=open": 0.05
    "PROPN/none particle=quote": 0.3
    "PROPN/none particle=أَنَّ": 0.1
    "PROPN/none particle=أَوْ": 0.02
    "PROPN/none particle=عَبْرَ": -0.1
    "PROPN/none particle=فِي": -0.24
    "PROPN/none particle=لَدَى": 0.21
    "PROPN/none particle=مَعَ": 0.24
    "PROPN/none particle=مِنْ": 0.14
    "PROPN/none particle=هُوَ": -0.05
    "PROPN/none particle=وَ": 0.23
    "PROPN/none role=action": -0.04
    "PROPN/none role=descriptive": 0.43
    "PROPN/none role=human": 0.14
    "PROPN/none role=manners": 0.03
    "PROPN/none role=times": 0.5
    "PROPN/none role=titles": -0.46
    "PROPN/none state=construct": -0.3
    "PROPN/none state=definite": 0.14
    "PROPN/none state=indefinite": 0.04
    "PROPN/none state=suffixed": 0.56
    "PROPN/none tag=adjective": 0.12
    "PROPN/none tag=adverb": 0.05
    "PROPN/none tag=coordinator": 0.24
    "PROPN/none tag=imperfect": -0.24
    "PROPN/none tag=inna": 0.1
    "PROPN/none tag=kana": 0.02
    "PROPN/none tag=name": -0.45
    "PROPN/none tag=noun": 0.76
    "PROPN/none tag=perfect": 0.25
    "PROPN/none tag=preposition": 0.26
    "PROPN/none tag=pronoun": -0.05
    "PROPN/none tag=punctuation": 0.79
    "VERB/PRON edge": -0.38
    "VERB/PRON frame=kana": 0.03
    "VERB/PRON particle=comma": 0.02
    "VERB/PRON particle=أَنَّ": -0.42
    "VERB/PRON particle=أَنْ": -0.07
    "VERB/PRON particle=الَّذِي": -0.11
    "VERB/PRON particle=دُونَمَا": 0.04
    "VERB/PRON particle=عَلَى": -0.45
    "VERB/PRON particle=فِي": 0.02
    "VERB/PRON particle=لَا": 0.02
    "VERB/PRON particle=مَا": -0.22
    "VERB/PRON particle=مَعَ": 0.04
    "VERB/PRON particle=مَنْ": -0.02
    "VERB/PRON particle=مِنْ": 0.03
    "VERB/PRON particle=هُنَا": 0.02
    "VERB/PRON particle=وَ": 0.26
    "VERB/PRON role=action": 0.11
    "VERB/PRON role=descriptive": -0.56
    "VERB/PRON role=human": 0.27
    "VERB/PRON role=manners": 0.06
    "VERB/PRON role=qualifier": 0.03
    "VERB/PRON role=quantifier": 0.02
    "VERB/PRON state=construct": 0.12
    "VERB/PRON state=definite": -0.36
    "VERB/PRON state=indefinite": 0.15
    "VERB/PRON state=suffixed": -0.76
    "VERB/PRON tag=adjective": 0.05
    "VERB/PRON tag=adverb": 0.04
    "VERB/PRON tag=coordinator": 0.27
    "VERB/PRON tag=free_relative": -0.24
    "VERB/PRON tag=inna": -0.42
    "VERB/PRON tag=kana": 0.03
    "VERB/PRON tag=name": -0.04
    "VERB/PRON tag=noun": 0.14
    "VERB/PRON tag=preposition": -0.35
    "VERB/PRON tag=punctuation": 0.02
    "VERB/PRON tag=relative": -0.11
    "VERB/none edge": -0.15
    "VERB/none frame=impersonal": 0.06
    "VERB/none frame=kana": -0.12
    "VERB/none frame=passive": 0.04
    "VERB/none frame=reporting": 0.07
    "VERB/none frame=takes_object": -0.24
    "VERB/none frame=two_objects": 0.02
    "VERB/none particle=colon": 0.03
    "VERB/none particle=comma": -0.66
    "VERB/none particle=dash": 0.19
    "VERB/none particle=open": 0.22
    "VERB/none particle=quote": 0.12
    "VERB/none particle=stop": 0.29
    "VERB/none particle=أَنَا": -0.19
    "VERB/none particle=أَنَّ": -0.24
    "VERB/none particle=أَوْ": 0.26
    "VERB/none particle=أَيْنَ": -0.49
    "VERB/none particle=إِذَا": -0.02
    "VERB/none particle=إِلَى": -0.56
    "VERB/none particle=إِمَّا": -0.23
    "VERB/none particle=إِنَّ": -0.03
    "VERB/none particle=الَّذِي": 0.04
    "VERB/none particle=بِ": 0.12
    "VERB/none particle=خِلَالَ": -0.02
    "VERB/none particle=ذٰلِكَ": -0.28
    "VERB/none particle=سَوْفَ": -0.59
    "VERB/none particle=عَلَى": 0.12
    "VERB/none particle=عِنْدَمَا": -0.02
    "VERB/none particle=فِي": 0.22
    "VERB/none particle=قَدْ": -1.09
    "VERB/none particle=كَمَا": 0.14
    "VERB/none particle=كَيْ": 0.02
    "VERB/none particle=كَيْفَ": -0.03
    "VERB/none particle=لَا": -1.11
    "VERB/none particle=لَدَى": 0.11
    "VERB/none particle=لَمْ": -0.17
    "VERB/none particle=لَنْ": -0.31
    "VERB/none particle=لِ": 0.04
    "VERB/none particle=مَا": 0.39
    "VERB/none particle=مَعَ": 0.05
    "VERB/none particle=مَنْ": 0.02
    "VERB/none particle=مُنْذُ": -0.11
    "VERB/none particle=مِمَّا": 0.24
    "VERB/none particle=مِنْ": -0.17
    "VERB/none particle=هُنَا": -0.37
    "VERB/none particle=هُنَاكَ": 0.06
    "VERB/none particle=هُوَ": 0.22
    "VERB/none particle=هٰذَا": 0.34
    "VERB/none particle=وَ": 0.71
    "VERB/none role=action": 0.42
    "VERB/none role=elative": 0.23
    "VERB/none role=human": 0.23
    "VERB/none role=kin": 0.02
    "VERB/none role=manners": -0.37
    "VERB/none role=qualifier": 0.26
    "VERB/none role=quantifier": 0.3
    "VERB/none role=times": -0.24
    "VERB/none role=weekdays": 0.02
    "VERB/none state=construct": -0.07
    "VERB/none state=definite": -0.14
    "VERB/none state=indefinite": -0.16
    "VERB/none state=suffixed": 0.36
    "VERB/none tag=adjective": -0.18
    "VERB/none tag=adverb": -0.58
    "VERB/none tag=coordinator": 0.97
    "VERB/none tag=demonstrative": 0.06
    "VERB/none tag=free_relative": 0.65
    "VERB/none tag=imperfect": 0.25
    "VERB/none tag=inna": -0.26
    "VERB/none tag=kana": -0.12
    "VERB/none tag=name": -0.1
    "VERB/none tag=noun": -0.28
    "VERB/none tag=numeral": 0.03
    "VERB/none tag=perfect": -0.33
    "VERB/none tag=preposition": -0.2
    "VERB/none tag=pronoun": 0.02
    "VERB/none tag=punctuation": 0.19
    "VERB/none tag=relative": 0.04
    "X/none edge": 0.03
    "أَثْنَاءَ/none/none particle=فِي": -0.04
    "أَثْنَاءَ/none/none role=times": 0.15
    "أَثْنَاءَ/none/none state=definite": 0.15
    "أَثْنَاءَ/none/none tag=noun": 0.15
    "أَثْنَاءَ/none/none tag=preposition": -0.04
    "أَلَا/CCONJ/none state=indefinite": 0.02
    "أَلَا/CCONJ/none tag=adjective": 0.02
    "أَلَا/none/none frame=seldom_transitive": 0.05
    "أَلَا/none/none frame=takes_object": 0.07
    "أَلَا/none/none particle=ذٰلِكَ": -0.29
    "أَلَا/none/none particle=هٰذَا": 0.11
    "أَلَا/none/none role=quantifier": 0.03
    "أَلَا/none/none role=times": 0.03
    "أَلَا/none/none state=definite": -0.2
    "أَلَا/none/none tag=adjective": -0.31
    "أَلَا/none/none tag=demonstrative": -0.17
    "أَلَا/none/none tag=imperfect": 0.14
    "أَلَا/none/none tag=noun": 0.29
    "أَمَامَ/none/PRON state=definite": -0.03
    "أَمَامَ/none/PRON tag=noun": -0.03
    "أَمَامَ/none/none particle=إِلَى": 0.15
    "أَمَامَ/none/none tag=preposition": 0.15
    "أَمَّا/CCONJ/none particle=comma": 0.04
    "أَمَّا/CCONJ/none particle=مِنْ": 0.18
    "أَمَّا/CCONJ/none state=construct": -0.16
    "أَمَّا/CCONJ/none state=suffixed": 0.18
    "أَمَّا/CCONJ/none tag=noun": -0.16
    "أَمَّا/CCONJ/none tag=preposition": 0.18
    "أَمَّا/CCONJ/none tag=punctuation": 0.04
    "أَمَّا/none/none edge": -0.81
    "أَمَّا/none/none frame=kana": 0.14
    "أَمَّا/none/none frame=takes_object": 0.16
    "أَمَّا/none/none particle=comma": -0.14
    "أَمَّا/none/none particle=وَ": 0.13
    "أَمَّا/none/none role=action": -0.14
    "أَمَّا/none/none role=descriptive": 0.23
    "أَمَّا/none/none role=quantifier": 0.08
    "أَمَّا/none/none role=times": 0.32
    "أَمَّا/none/none state=construct": -0.14
    "أَمَّا/none/none state=definite": -0.16
    "أَمَّا/none/none state=indefinite": 0.5
    "أَمَّا/none/none state=suffixed": 0.07
    "أَمَّا/none/none tag=adjective": -0.04
    "أَمَّا/none/none tag=coordinator": 0.13
    "أَمَّا/none/none tag=imperfect": 0.16
    "أَمَّا/none/none tag=kana": 0.14
    "أَمَّا/none/none tag=name": -0.1
    "أَمَّا/none/none tag=noun": 0.55
    "أَمَّا/none/none tag=punctuation": -0.14
    "أَنَا/CCONJ/none particle=comma": 0.09
    "أَنَا/CCONJ/none particle=هٰذَا": -0.03
    "أَنَا/CCONJ/none role=human": -0.05
    "أَنَا/CCONJ/none role=titles": -0.02
    "أَنَا/CCONJ/none state=construct": 0.02
    "أَنَا/CCONJ/none state=definite": -0.09
    "أَنَا/CCONJ/none state=suffixed": 0.02
    "أَنَا/CCONJ/none tag=adverb": -0.04
    "أَنَا/CCONJ/none tag=demonstrative": -0.03
    "أَنَا/CCONJ/none tag=noun": -0.05
    "أَنَا/CCONJ/none tag=preposition": 0.02
    "أَنَا/CCONJ/none tag=punctuation": 0.09
    "أَنَا/none/none edge": 0.1
    "أَنَا/none/none frame=kana": 0.03
    "أَنَا/none/none frame=reporting": 0.04
    "أَنَا/none/none frame=takes_object": 0.06
    "أَنَا/none/none frame=two_objects": 0.02
    "أَنَا/none/none particle=colon": 0.02
    "أَنَا/none/none particle=comma": 0.13
    "أَنَا/none/none particle=عَلَى": 0.26
    "أَنَا/none/none particle=كَمَا": 0.06
    "أَنَا/none/none particle=هُوَ": 0.03
    "أَنَا/none/none particle=وَ": 0.03
    "أَنَا/none/none role=human": 0.11
    "أَنَا/none/none role=quantifier": 0.04
    "أَنَا/none/none role=times": 0.03
    "أَنَا/none/none state=construct": 0.03
    "أَنَا/none/none state=definite": 0.3
    "أَنَا/none/none state=indefinite": 0.04
    "أَنَا/none/none state=suffixed": 0.32
    "أَنَا/none/none tag=adjective": 0.03
    "أَنَا/none/none tag=adverb": 0.02
    "أَنَا/none/none tag=coordinator": 0.04
    "أَنَا/none/none tag=imperfect": 0.11
    "أَنَا/none/none tag=kana": 0.03
    "أَنَا/none/none tag=name": 0.09
    "أَنَا/none/none tag=noun": 0.22
    "أَنَا/none/none tag=perfect": 0.02
    "أَنَا/none/none tag=preposition": 0.28
    "أَنَا/none/none tag=pronoun": 0.03
    "أَنَا/none/none tag=punctuation": 0.15
    "أَنَّ/ADP/PRON frame=takes_object": -0.15
    "أَنَّ/ADP/PRON role=human": -0.06
    "أَنَّ/ADP/PRON state=definite": -0.06
    "أَنَّ/ADP/PRON tag=imperfect": -0.2
    "أَنَّ/ADP/PRON tag=noun": -0.06
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.14
    "أَنَّ/CCONJ/PRON particle=comma": -0.07
    "أَنَّ/CCONJ/PRON role=intensifiers": 0.1
    "أَنَّ/CCONJ/PRON role=weekdays": 0.22
    "أَنَّ/CCONJ/PRON state=construct": 0.22
    "أَنَّ/CCONJ/PRON state=definite": -0.21
    "أَنَّ/CCONJ/PRON state=suffixed": 0.14
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.14
    "أَنَّ/CCONJ/PRON tag=noun": -0.22
    "أَنَّ/CCONJ/PRON tag=numeral": 0.22
    "أَنَّ/CCONJ/PRON tag=punctuation": -0.07
    "أَنَّ/none/PRON edge": 0.85
    "أَنَّ/none/PRON frame=reporting": 0.02
    "أَنَّ/none/PRON frame=takes_object": -0.14
    "أَنَّ/none/PRON particle=colon": 0.06
    "أَنَّ/none/PRON particle=comma": 0.06
    "أَنَّ/none/PRON particle=إِلَى": -0.16
    "أَنَّ/none/PRON particle=حَيْثُ": 0.4
    "أَنَّ/none/PRON particle=ذٰلِكَ": -0.12
    "أَنَّ/none/PRON particle=عَلَى": 0.2
    "أَنَّ/none/PRON particle=كَمَا": -0.79
    "أَنَّ/none/PRON particle=كَيْ": 0.26
    "أَنَّ/none/PRON particle=مِنْ": 0.05
    "أَنَّ/none/PRON particle=هُوَ": -0.23
    "أَنَّ/none/PRON particle=وَ": 0.08
    "أَنَّ/none/PRON role=descriptive": -0.3
    "أَنَّ/none/PRON role=human": 1.09
    "أَنَّ/none/PRON role=qualifier": -0.31
    "أَنَّ/none/PRON role=quantifier": -0.25
    "أَنَّ/none/PRON state=construct": -0.03
    "أَنَّ/none/PRON state=definite": -0.36
    "أَنَّ/none/PRON state=suffixed": 0.1
    "أَنَّ/none/PRON tag=adjective": -0.35
    "أَنَّ/none/PRON tag=adverb": 0.4
    "أَنَّ/none/PRON tag=coordinator": 0.08
    "أَنَّ/none/PRON tag=demonstrative": -0.12
    "أَنَّ/none/PRON tag=imperative": -0.15
    "أَنَّ/none/PRON tag=imperfect": 0.13
    "أَنَّ/none/PRON tag=noun": 0.07
    "أَنَّ/none/PRON tag=perfect": -0.1
    "أَنَّ/none/PRON tag=preposition": 0.08
    "أَنَّ/none/PRON tag=pronoun": -0.23
    "أَنَّ/none/PRON tag=punctuation": 0.14
    "أَنَّ/none/none edge": 1.7
    "أَنَّ/none/none frame=impersonal": -0.73
    "أَنَّ/none/none frame=passive": 0.4
    "أَنَّ/none/none frame=reporting": -0.53
    "أَنَّ/none/none frame=saying": -0.22
    "أَنَّ/none/none frame=takes_object": -0.77
    "أَنَّ/none/none frame=two_objects": 0.6
    "أَنَّ/none/none particle=colon": 0.09
    "أَنَّ/none/none particle=comma": 0.85
    "أَنَّ/none/none particle=quote": 0.06
    "أَنَّ/none/none particle=أَمَّا": 0.08
    "أَنَّ/none/none particle=أَيْ": -0.17
    "أَنَّ/none/none particle=إِلَّا": -0.18
    "أَنَّ/none/none particle=بِ": 0.3
    "أَنَّ/none/none particle=حَتَّى": 0.46
    "أَنَّ/none/none particle=حَيْثُ": 0.41
    "أَنَّ/none/none particle=خِلَالَ": -0.04
    "أَنَّ/none/none particle=دُونَ": -0.1
    "أَنَّ/none/none particle=عَلَى": -0.65
    "أَنَّ/none/none particle=عَلَّ": -0.33
    "أَنَّ/none/none particle=فَ": 0.02
    "أَنَّ/none/none particle=فِي": 0.2
    "أَنَّ/none/none particle=قَبْلَ": -0.04
    "أَنَّ/none/none particle=كَمَا": 0.03
    "أَنَّ/none/none particle=كَيْفَ": -0.04
    "أَنَّ/none/none particle=لَا": 0.05
    "أَنَّ/none/none particle=لَابُدَّ": -0.18
    "أَنَّ/none/none particle=لَدَى": 0.02
    "أَنَّ/none/none particle=لِ": -0.12
    "أَنَّ/none/none particle=لِأَنَّ": 0.05
    "أَنَّ/none/none particle=لٰكِنْ": 0.37
    "أَنَّ/none/none particle=مَا": -0.37
    "أَنَّ/none/none particle=مِنْ": -0.1
    "أَنَّ/none/none particle=هُنَاكَ": 0.06
    "أَنَّ/none/none particle=هُوَ": 0.03
    "أَنَّ/none/none role=action": -0.22
    "أَنَّ/none/none role=descriptive": -0.33
    "أَنَّ/none/none role=human": 0.09
    "أَنَّ/none/none role=manners": 0.12
    "أَنَّ/none/none role=qualifier": -0.04
    "أَنَّ/none/none role=quantifier": 0.18
    "أَنَّ/none/none role=times": 0.29
    "أَنَّ/none/none state=construct": -0.11
    "أَنَّ/none/none state=definite": 0.73
    "أَنَّ/none/none state=indefinite": 0.18
    "أَنَّ/none/none state=suffixed": 0.7
    "أَنَّ/none/none tag=adjective": 0.2
    "أَنَّ/none/none tag=adverb": -0.18
    "أَنَّ/none/none tag=coordinator": 0.03
    "أَنَّ/none/none tag=free_relative": -0.37
    "أَنَّ/none/none tag=imperfect": -0.63
    "أَنَّ/none/none tag=inna": -0.28
    "أَنَّ/none/none tag=name": 0.29
    "أَنَّ/none/none tag=noun": 0.79
    "أَنَّ/none/none tag=perfect": -0.61
    "أَنَّ/none/none tag=preposition": -0.06
    "أَنَّ/none/none tag=pronoun": 0.03
    "أَنَّ/none/none tag=punctuation": 1
    "أَنْ/ADP/none edge": 0.02
    "أَنْ/ADP/none particle=comma": 0.06
    "أَنْ/ADP/none particle=حَيْثُ": 0.02
    "أَنْ/ADP/none particle=لٰكِنْ": 0.05
    "أَنْ/ADP/none role=action": 0.03
    "أَنْ/ADP/none role=quantifier": 0.02
    "أَنْ/ADP/none state=definite": 0.18
    "أَنْ/ADP/none state=indefinite": 0.58
    "أَنْ/ADP/none state=suffixed": 0.03
    "أَنْ/ADP/none tag=adjective": 0.58
    "أَنْ/ADP/none tag=adverb": 0.02
    "أَنْ/ADP/none tag=name": 0.13
    "أَنْ/ADP/none tag=noun": 0.08
    "أَنْ/ADP/none tag=punctuation": 0.08
    "أَنْ/CCONJ/none edge": 0.2
    "أَنْ/CCONJ/none role=times": -0.08
    "أَنْ/CCONJ/none state=construct": -0.08
    "أَنْ/CCONJ/none tag=noun": -0.07
    "أَنْتَ/CCONJ/none state=definite": -0.04
    "أَنْتَ/CCONJ/none tag=adjective": -0.04
    "أَنْتَ/CCONJ/none tag=imperfect": 0.45
    "أَنْتَ/none/none particle=فِي": -0.02
    "أَنْتَ/none/none particle=وَ": 0.19
    "أَنْتَ/none/none state=suffixed": -0.02
    "أَنْتَ/none/none tag=coordinator": 0.19
    "أَنْتَ/none/none tag=preposition": -0.02
    "أَوْ/none/none edge": 0.35
    "أَوْ/none/none frame=reporting": -0.02
    "أَوْ/none/none frame=takes_object": -0.09
    "أَوْ/none/none particle=colon": 0.07
    "أَوْ/none/none particle=comma": 0.15
    "أَوْ/none/none particle=stop": 0.03
    "أَوْ/none/none particle=قَبْلَ": -0.02
    "أَوْ/none/none role=action": -0.04
    "أَوْ/none/none role=descriptive": 0.12
    "أَوْ/none/none role=human": -0.07
    "أَوْ/none/none role=quantifier": -0.02
    "أَوْ/none/none state=construct": -0.69
    "أَوْ/none/none state=definite": 0.15
    "أَوْ/none/none state=indefinite": -0.06
    "أَوْ/none/none state=suffixed": -0.12
    "أَوْ/none/none tag=adjective": -0.25
    "أَوْ/none/none tag=imperfect": -0.09
    "أَوْ/none/none tag=noun": -0.41
    "أَوْ/none/none tag=perfect": -0.03
    "أَوْ/none/none tag=preposition": -0.02
    "أَوْ/none/none tag=punctuation": 0.26
    "أَيْ/CCONJ/none particle=dash": 0.21
    "أَيْ/CCONJ/none role=times": -0.14
    "أَيْ/CCONJ/none state=construct": -0.14
    "أَيْ/CCONJ/none tag=noun": -0.14
    "أَيْ/CCONJ/none tag=punctuation": 0.21
    "أَيْ/none/none frame=takes_object": 0.16
    "أَيْ/none/none particle=dash": 0.03
    "أَيْ/none/none particle=إِلَى": -0.02
    "أَيْ/none/none particle=لَدَى": -0.21
    "أَيْ/none/none particle=مَعَ": -0.02
    "أَيْ/none/none particle=مِنْ": -0.04
    "أَيْ/none/none particle=هُنَاكَ": -0.09
    "أَيْ/none/none particle=وَ": 0.13
    "أَيْ/none/none state=construct": -0.04
    "أَيْ/none/none state=definite": -0.06
    "أَيْ/none/none state=indefinite": -0.04
    "أَيْ/none/none state=suffixed": -0.21
    "أَيْ/none/none tag=adverb": 0.35
    "أَيْ/none/none tag=coordinator": 0.12
    "أَيْ/none/none tag=imperfect": 0.18
    "أَيْ/none/none tag=noun": -0.14
    "أَيْ/none/none tag=perfect": -0.02
    "أَيْ/none/none tag=preposition": -0.33
    "أَيْ/none/none tag=punctuation": 0.03
    "أَيْنَ/none/none edge": -0.14
    "أَيْنَ/none/none particle=إِلَى": -0.21
    "أَيْنَ/none/none particle=مِنْ": -0.18
    "أَيْنَ/none/none tag=preposition": -0.39
    "إِذَا/CCONJ/none particle=comma": -0.03
    "إِذَا/CCONJ/none particle=لٰكِنْ": 0.03
    "إِذَا/CCONJ/none role=human": -0.07
    "إِذَا/CCONJ/none role=quantifier": -0.03
    "إِذَا/CCONJ/none state=definite": -0.15
    "إِذَا/CCONJ/none tag=adjective": -0.08
    "إِذَا/CCONJ/none tag=noun": -0.06
    "إِذَا/CCONJ/none tag=punctuation": -0.03
    "إِذَا/none/none particle=حَيْثُ": 0.37
    "إِذَا/none/none particle=لٰكِنْ": -0.05
    "إِذَا/none/none particle=وَ": 0.17
    "إِذَا/none/none role=descriptive": -0.14
    "إِذَا/none/none state=suffixed": -0.14
    "إِذَا/none/none tag=adverb": 0.37
    "إِذَا/none/none tag=coordinator": 0.17
    "إِذَا/none/none tag=noun": -0.15
    "إِذْ/none/none particle=حَيْثُ": 0.19
    "إِذْ/none/none tag=adverb": 0.19
    "إِلَامَ/none/none particle=colon": 0.03
    "إِلَامَ/none/none tag=punctuation": 0.03
    "إِلَى/CCONJ/none state=definite": 0.02
    "إِلَى/CCONJ/none tag=imperfect": 0.02
    "إِلَى/CCONJ/none tag=noun": 0.03
    "إِلَى/none/PRON frame=seldom_transitive": 0.08
    "إِلَى/none/PRON frame=takes_object": 0.57
    "إِلَى/none/PRON role=human": 0.06
    "إِلَى/none/PRON state=definite": 0.1
    "إِلَى/none/PRON tag=name": 0.03
    "إِلَى/none/PRON tag=noun": 0.07
    "إِلَى/none/PRON tag=perfect": 0.57
    "إِلَى/none/none frame=passive": -0.37
    "إِلَى/none/none frame=seldom_transitive": -0.4
    "إِلَى/none/none frame=takes_object": 0.61
    "إِلَى/none/none particle=comma": 0.04
    "إِلَى/none/none particle=بُعَيْدَ": -0.03
    "إِلَى/none/none particle=بِ": 0.11
    "إِلَى/none/none role=action": 0.02
    "إِلَى/none/none role=circumstances": -0.12
    "إِلَى/none/none role=elative": -0.02
    "إِلَى/none/none role=human": -0.05
    "إِلَى/none/none role=manners": -0.04
    "إِلَى/none/none role=quantifier": 0.05
    "إِلَى/none/none role=times": 0.08
    "إِلَى/none/none state=construct": -0.18
    "إِلَى/none/none state=definite": 0.51
    "إِلَى/none/none state=suffixed": 0.14
    "إِلَى/none/none tag=adjective": -0.02
    "إِلَى/none/none tag=imperfect": 0.53
    "إِلَى/none/none tag=name": -0.07
    "إِلَى/none/none tag=noun": 0.44
    "إِلَى/none/none tag=perfect": -0.03
    "إِلَى/none/none tag=preposition": 0.08
    "إِلَى/none/none tag=punctuation": 0.05
    "إِلَّا/CCONJ/none state=indefinite": -0.07
    "إِلَّا/CCONJ/none tag=adjective": -0.07
    "إِلَّا/none/none frame=passive": 0.34
    "إِلَّا/none/none frame=seldom_transitive": -0.44
    "إِلَّا/none/none frame=takes_object": 0.24
    "إِلَّا/none/none particle=بِ": -0.19
    "إِلَّا/none/none particle=ذٰلِكَ": 0.18
    "إِلَّا/none/none particle=هٰذَا": 0.14
    "إِلَّا/none/none role=quantifier": -0.06
    "إِلَّا/none/none role=times": -0.16
    "إِلَّا/none/none state=definite": 0.35
    "إِلَّا/none/none state=suffixed": -0.19
    "إِلَّا/none/none tag=adjective": 0.26
    "إِلَّا/none/none tag=demonstrative": 0.32
    "إِلَّا/none/none tag=imperfect": 0.15
    "إِلَّا/none/none tag=noun": -0.23
    "إِلَّا/none/none tag=preposition": -0.19
    "إِمَّا/CCONJ/none particle=مِنْ": -0.33
    "إِمَّا/CCONJ/none state=construct": 0.06
    "إِمَّا/CCONJ/none state=suffixed": -0.33
    "إِمَّا/CCONJ/none tag=noun": 0.06
    "إِمَّا/CCONJ/none tag=preposition": -0.33
    "إِمَّا/none/none edge": 0.56
    "إِمَّا/none/none frame=kana": -0.61
    "إِمَّا/none/none frame=takes_object": -0.31
    "إِمَّا/none/none particle=comma": 0.21
    "إِمَّا/none/none particle=وَ": 0.05
    "إِمَّا/none/none role=action": 0.08
    "إِمَّا/none/none role=descriptive": -0.26
    "إِمَّا/none/none role=quantifier": -0.18
    "إِمَّا/none/none role=times": -0.42
    "إِمَّا/none/none state=construct": 0.08
    "إِمَّا/none/none state=definite": -0.06
    "إِمَّا/none/none state=indefinite": -0.63
    "إِمَّا/none/none state=suffixed": -0.18
    "إِمَّا/none/none tag=adjective": 0.02
    "إِمَّا/none/none tag=coordinator": 0.05
    "إِمَّا/none/none tag=imperfect": -0.31
    "إِمَّا/none/none tag=kana": -0.61
    "إِمَّا/none/none tag=name": 0.07
    "إِمَّا/none/none tag=noun": -0.93
    "إِمَّا/none/none tag=punctuation": 0.21
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.23
    "إِنَّ/CCONJ/PRON particle=comma": 0.05
    "إِنَّ/CCONJ/PRON role=weekdays": -0.45
    "إِنَّ/CCONJ/PRON state=construct": -0.45
    "إِنَّ/CCONJ/PRON state=suffixed": -0.23
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.23
    "إِنَّ/CCONJ/PRON tag=numeral": -0.45
    "إِنَّ/CCONJ/PRON tag=punctuation": 0.05
    "إِنَّ/none/PRON edge": -1.23
    "إِنَّ/none/PRON frame=measuring": 0.02
    "إِنَّ/none/PRON frame=reporting": 0.31
    "إِنَّ/none/PRON frame=saying": 0.14
    "إِنَّ/none/PRON frame=takes_object": 0.08
    "إِنَّ/none/PRON particle=colon": -0.17
    "إِنَّ/none/PRON particle=أَوْ": 0.06
    "إِنَّ/none/PRON particle=أَيْ": 0.05
    "إِنَّ/none/PRON particle=إِلَى": -0.4
    "إِنَّ/none/PRON particle=إِلَّا": -0.91
    "إِنَّ/none/PRON particle=بَعْدَ": 0.05
    "إِنَّ/none/PRON particle=حَيْثُ": -1.27
    "إِنَّ/none/PRON particle=ذٰلِكَ": 0.07
    "إِنَّ/none/PRON particle=عَلَى": 0.19
    "إِنَّ/none/PRON particle=كَمَا": 0.63
    "إِنَّ/none/PRON particle=كَيْ": 0.06
    "إِنَّ/none/PRON particle=مَا": 0.16
    "إِنَّ/none/PRON particle=مِنْ": 0.28
    "إِنَّ/none/PRON particle=هُوَ": 0.25
    "إِنَّ/none/PRON role=circumstances": 0.03
    "إِنَّ/none/PRON role=descriptive": 0.09
    "إِنَّ/none/PRON role=human": -0.11
    "إِنَّ/none/PRON role=qualifier": 0.07
    "إِنَّ/none/PRON role=quantifier": 0.12
    "إِنَّ/none/PRON state=construct": 0.32
    "إِنَّ/none/PRON state=definite": 0.67
    "إِنَّ/none/PRON state=suffixed": 0.44
    "إِنَّ/none/PRON tag=adjective": 0.35
    "إِنَّ/none/PRON tag=adverb": -1.2
    "إِنَّ/none/PRON tag=coordinator": 0.07
    "إِنَّ/none/PRON tag=demonstrative": 0.07
    "إِنَّ/none/PRON tag=free_relative": 0.16
    "إِنَّ/none/PRON tag=imperative": 0.05
    "إِنَّ/none/PRON tag=imperfect": 0.3
    "إِنَّ/none/PRON tag=name": 0.02
    "إِنَّ/none/PRON tag=noun": 0.34
    "إِنَّ/none/PRON tag=perfect": 0.2
    "إِنَّ/none/PRON tag=preposition": 0.12
    "إِنَّ/none/PRON tag=pronoun": 0.25
    "إِنَّ/none/PRON tag=punctuation": -0.17
    "إِنْ/CCONJ/none edge": -0.22
    "إِنْ/CCONJ/none particle=dash": 0.02
    "إِنْ/CCONJ/none role=descriptive": 0.12
    "إِنْ/CCONJ/none state=definite": 0.08
    "إِنْ/CCONJ/none tag=adverb": -0.45
    "إِنْ/CCONJ/none tag=name": -0.41
    "إِنْ/CCONJ/none tag=noun": 0.49
    "إِنْ/CCONJ/none tag=punctuation": 0.02
    "إِنْ/none/none edge": -1.42
    "إِنْ/none/none frame=impersonal": 0.12
    "إِنْ/none/none frame=passive": -0.23
    "إِنْ/none/none frame=reporting": 0.96
    "إِنْ/none/none frame=saying": 0.18
    "إِنْ/none/none frame=takes_object": 0.48
    "إِنْ/none/none frame=two_objects": 0.09
    "إِنْ/none/none particle=comma": -0.71
    "إِنْ/none/none particle=أَمَّا": -0.11
    "إِنْ/none/none particle=أَيْ": 0.16
    "إِنْ/none/none particle=إِذْ": -0.81
    "إِنْ/none/none particle=إِلَى": 0.02
    "إِنْ/none/none particle=إِلَّا": -1.13
    "إِنْ/none/none particle=إِمَّا": 0.02
    "إِنْ/none/none particle=بَعْدَ": 0.03
    "إِنْ/none/none particle=بِ": -0.33
    "إِنْ/none/none particle=حَتَّى": -1.12
    "إِنْ/none/none particle=حَيْثُ": -1.32
    "إِنْ/none/none particle=ذٰلِكَ": 0.07
    "إِنْ/none/none particle=عَلَى": 0.39
    "إِنْ/none/none particle=فِي": 0.34
    "إِنْ/none/none particle=كَمَا": 1.3
    "إِنْ/none/none particle=كَيْفَ": 0.03
    "إِنْ/none/none particle=لَابُدَّ": 0.12
    "إِنْ/none/none particle=لِ": 0.27
    "إِنْ/none/none particle=لٰكِنْ": -0.16
    "إِنْ/none/none particle=مَا": 0.41
    "إِنْ/none/none particle=مِنْ": 0.39
    "إِنْ/none/none particle=هُوَ": 0.56
    "إِنْ/none/none particle=وَ": 0.03
    "إِنْ/none/none role=action": 0.23
    "إِنْ/none/none role=descriptive": -0.47
    "إِنْ/none/none role=elative": 0.09
    "إِنْ/none/none role=human": -0.14
    "إِنْ/none/none role=manners": -0.51
    "إِنْ/none/none role=qualifier": 0.03
    "إِنْ/none/none role=quantifier": -0.16
    "إِنْ/none/none role=times": -0.14
    "إِنْ/none/none state=construct": 0.6
    "إِنْ/none/none state=definite": 0.74
    "إِنْ/none/none state=indefinite": -0.13
    "إِنْ/none/none state=suffixed": 0.42
    "إِنْ/none/none tag=adjective": 0.28
    "إِنْ/none/none tag=adverb": -1.14
    "إِنْ/none/none tag=coordinator": 0.03
    "إِنْ/none/none tag=demonstrative": 0.07
    "إِنْ/none/none tag=free_relative": 0.41
    "إِنْ/none/none tag=imperfect": 1.1
    "إِنْ/none/none tag=name": -0.16
    "إِنْ/none/none tag=noun": 0.57
    "إِنْ/none/none tag=perfect": 0.5
    "إِنْ/none/none tag=pronoun": 0.56
    "إِنْ/none/none tag=punctuation": -0.71
    "الَّذِي/CCONJ/none state=definite": 0.05
    "الَّذِي/CCONJ/none tag=noun": 0.04
    "الَّذِي/none/none particle=stop": 0.46
    "الَّذِي/none/none role=descriptive": 0.07
    "الَّذِي/none/none role=human": -0.28
    "الَّذِي/none/none state=definite": -0.54
    "الَّذِي/none/none state=suffixed": 0.07
    "الَّذِي/none/none tag=noun": -0.46
    "الَّذِي/none/none tag=punctuation": 0.47
    "الْ/none/none state=construct": 0.02
    "الْ/none/none tag=noun": 0.02
    "الْ/none/none tag=punctuation": 0.02
    "بِ/none/PRON particle=يَا": 0.04
    "بِ/none/PRON role=action": 0.03
    "بِ/none/PRON state=suffixed": 0.05
    "بِ/none/PRON tag=noun": 0.05
    "بِ/none/none particle=quote": 0.07
    "بِ/none/none role=action": 0.28
    "بِ/none/none state=construct": 0.03
    "بِ/none/none state=definite": 0.08
    "بِ/none/none state=suffixed": 0.28
    "بِ/none/none tag=name": 0.08
    "بِ/none/none tag=noun": 0.31
    "بِ/none/none tag=punctuation": 0.07
    "ثَمَّةَ/none/none state=definite": 0.02
    "حَتَّى/CCONJ/none frame=takes_object": 0.02
    "حَتَّى/CCONJ/none state=definite": 0.03
    "حَتَّى/CCONJ/none tag=noun": 0.03
    "حَتَّى/CCONJ/none tag=perfect": 0.02
    "حَوَالَيْ/none/none tag=imperfect": 0.08
    "دُونَ/none/none state=construct": 0.21
    "دُونَ/none/none tag=noun": 0.2
    "ذٰلِكَ/ADP/none edge": -0.06
    "ذٰلِكَ/ADP/none particle=comma": 0.09
    "ذٰلِكَ/ADP/none particle=stop": -0.02
    "ذٰلِكَ/ADP/none particle=وَ": 0.14
    "ذٰلِكَ/ADP/none role=manners": -0.04
    "ذٰلِكَ/ADP/none state=definite": -0.18
    "ذٰلِكَ/ADP/none state=indefinite": 0.07
    "ذٰلِكَ/ADP/none tag=coordinator": 0.14
    "ذٰلِكَ/ADP/none tag=imperfect": -0.16
    "ذٰلِكَ/ADP/none tag=noun": -0.11
    "ذٰلِكَ/ADP/none tag=punctuation": 0.07
    "ذٰلِكَ/CCONJ/none particle=مَعَ": -0.03
    "ذٰلِكَ/CCONJ/none state=suffixed": -0.03
    "ذٰلِكَ/CCONJ/none tag=preposition": -0.03
    "ذٰلِكَ/none/none frame=takes_object": -0.11
    "ذٰلِكَ/none/none tag=imperfect": -0.11
    "عَبْرَ/none/none role=action": 0.02
    "عَبْرَ/none/none state=suffixed": 0.02
    "عَبْرَ/none/none tag=noun": 0.02
    "عَلَى/none/none edge": -0.06
    "عَلَى/none/none frame=impersonal": 0.22
    "عَلَى/none/none frame=seldom_transitive": -0.02
    "عَلَى/none/none frame=takes_object": -0.47
    "عَلَى/none/none particle=لٰكِنْ": 0.37
    "عَلَى/none/none role=action": -0.02
    "عَلَى/none/none role=human": -0.03
    "عَلَى/none/none state=construct": -0.05
    "عَلَى/none/none state=definite": -0.12
    "عَلَى/none/none state=indefinite": -0.02
    "عَلَى/none/none state=suffixed": -0.03
    "عَلَى/none/none tag=adjective": -0.02
    "عَلَى/none/none tag=imperfect": -0.27
    "عَلَى/none/none tag=noun": -0.2
    "عَلَى/none/none tag=perfect": -0.02
    "عَنْ/CCONJ/none particle=لِ": 0.03
    "عَنْ/CCONJ/none state=suffixed": 0.03
    "عَنْ/CCONJ/none tag=preposition": 0.03
    "عَنْ/none/none particle=وَ": 0.03
    "عَنْ/none/none role=human": 0.04
    "عَنْ/none/none role=manners": 0.41
    "عَنْ/none/none state=construct": 0.04
    "عَنْ/none/none state=definite": 0.41
    "عَنْ/none/none tag=coordinator": 0.03
    "عَنْ/none/none tag=noun": 0.46
    "عِنْدَمَا/none/none role=human": 0.33
    "عِنْدَمَا/none/none state=construct": 0.33
    "عِنْدَمَا/none/none tag=noun": 0.33
    "فِي/CCONJ/none edge": -0.02
    "فِي/none/PRON particle=comma": 0.17
    "فِي/none/PRON state=construct": 0.05
    "فِي/none/PRON tag=noun": 0.05
    "فِي/none/PRON tag=punctuation": 0.17
    "فِي/none/none particle=comma": 0.35
    "فِي/none/none particle=dash": 0.12
    "فِي/none/none role=manners": 0.37
    "فِي/none/none state=construct": 0.37
    "فِي/none/none tag=noun": 0.36
    "فِي/none/none tag=punctuation": 0.47
    "كَمَا/none/none particle=مِنْ": -0.21
    "كَمَا/none/none state=suffixed": -0.21
    "كَمَا/none/none tag=preposition": -0.21
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.09
    "كُلَّمَا/CCONJ/none tag=perfect": 0.09
    "كُلَّمَا/none/none particle=وَ": 0.02
    "كُلَّمَا/none/none tag=coordinator": 0.02
    "لَا/CCONJ/none edge": 0.06
    "لَا/CCONJ/none particle=comma": -0.54
    "لَا/CCONJ/none role=human": 0.02
    "لَا/CCONJ/none state=definite": 0.03
    "لَا/CCONJ/none state=indefinite": 0.07
    "لَا/CCONJ/none state=suffixed": 0.02
    "لَا/CCONJ/none tag=adjective": 0.09
    "لَا/CCONJ/none tag=noun": 0.04
    "لَا/CCONJ/none tag=punctuation": -0.53
    "لَا/none/none edge": -0.35
    "لَا/none/none particle=comma": -0.14
    "لَا/none/none particle=أَنْ": -0.08
    "لَا/none/none particle=ذٰلِكَ": -0.08
    "لَا/none/none particle=كَيْ": -0.06
    "لَا/none/none particle=لٰكِنْ": -0.11
    "لَا/none/none role=action": 0.09
    "لَا/none/none role=human": -0.2
    "لَا/none/none role=quantifier": 0.03
    "لَا/none/none role=times": -0.02
    "لَا/none/none state=construct": -0.04
    "لَا/none/none state=definite": -0.51
    "لَا/none/none state=suffixed": 0.13
    "لَا/none/none tag=demonstrative": -0.08
    "لَا/none/none tag=imperfect": 0.02
    "لَا/none/none tag=name": -0.24
    "لَا/none/none tag=noun": -0.11
    "لَا/none/none tag=punctuation": -0.14
    "لَدَى/none/none frame=impersonal": 0.14
    "لَدَى/none/none frame=kana": 0.08
    "لَدَى/none/none particle=أَنَّ": 0.13
    "لَدَى/none/none role=descriptive": 0.02
    "لَدَى/none/none state=definite": 0.26
    "لَدَى/none/none state=suffixed": 0.02
    "لَدَى/none/none tag=adjective": 0.25
    "لَدَى/none/none tag=imperfect": 0.14
    "لَدَى/none/none tag=inna": 0.13
    "لَدَى/none/none tag=kana": 0.08
    "لَدَى/none/none tag=noun": 0.03
    "لَمَّا/CCONJ/none frame=takes_object": 0.29
    "لَمَّا/CCONJ/none particle=وَ": 0.03
    "لَمَّا/CCONJ/none tag=coordinator": 0.03
    "لَمَّا/CCONJ/none tag=perfect": 0.29
    "لَمَّا/none/none edge": 0.12
    "لَمَّا/none/none particle=وَ": 0.1
    "لَمَّا/none/none tag=coordinator": 0.1
    "لَمْ/none/none frame=impersonal": 0.02
    "لَمْ/none/none tag=imperfect": 0.02
    "لِ/none/PRON role=descriptive": 0.03
    "لِ/none/PRON role=human": 0.02
    "لِ/none/PRON role=quantifier": 0.03
    "لِ/none/PRON state=construct": 0.09
    "لِ/none/PRON state=suffixed": 0.02
    "لِ/none/PRON tag=adjective": 0.04
    "لِ/none/PRON tag=noun": 0.08
    "لِأَنَّ/PART/PRON tag=adverb": 0.03
    "لِأَنَّ/none/PRON frame=reporting": -0.05
    "لِأَنَّ/none/PRON particle=عَنْ": -0.02
    "لِأَنَّ/none/PRON role=action": -0.06
    "لِأَنَّ/none/PRON role=human": 0.36
    "لِأَنَّ/none/PRON role=manners": -0.11
    "لِأَنَّ/none/PRON role=quantifier": 0.43
    "لِأَنَّ/none/PRON role=times": 0.19
    "لِأَنَّ/none/PRON state=construct": -0.66
    "لِأَنَّ/none/PRON state=definite": 1.14
    "لِأَنَّ/none/PRON state=indefinite": -0.13
    "لِأَنَّ/none/PRON state=suffixed": -0.18
    "لِأَنَّ/none/PRON tag=adjective": -0.03
    "لِأَنَّ/none/PRON tag=adverb": -0.11
    "لِأَنَّ/none/PRON tag=imperfect": -0.05
    "لِأَنَّ/none/PRON tag=noun": 0.26
    "لِأَنَّ/none/PRON tag=preposition": -0.02
    "لِأَنَّ/none/none frame=takes_object": -0.07
    "لِأَنَّ/none/none role=descriptive": -0.26
    "لِأَنَّ/none/none role=human": -0.39
    "لِأَنَّ/none/none role=quantifier": 0.11
    "لِأَنَّ/none/none state=construct": 0.86
    "لِأَنَّ/none/none state=definite": 0.39
    "لِأَنَّ/none/none state=suffixed": -0.42
    "لِأَنَّ/none/none tag=adjective": 0.41
    "لِأَنَّ/none/none tag=imperfect": -0.07
    "لِأَنَّ/none/none tag=noun": 0.42
    "لِذَا/none/none role=action": -0.36
    "لِذَا/none/none state=definite": -0.36
    "لِذَا/none/none tag=noun": -0.36
    "لِمَاذَا/none/none edge": -0.21
    "لٰكِنَّ/CCONJ/PRON particle=comma": 0.52
    "لٰكِنَّ/CCONJ/PRON tag=punctuation": 0.52
    "لٰكِنَّ/none/PRON particle=comma": 0.02
    "لٰكِنَّ/none/PRON tag=punctuation": 0.02
    "لٰكِنْ/CCONJ/none edge": -0.02
    "لٰكِنْ/CCONJ/none role=human": -0.02
    "لٰكِنْ/CCONJ/none state=construct": 0.02
    "لٰكِنْ/CCONJ/none state=definite": -0.09
    "لٰكِنْ/CCONJ/none state=suffixed": -0.03
    "لٰكِنْ/CCONJ/none tag=adjective": -0.06
    "لٰكِنْ/CCONJ/none tag=noun": -0.03
    "لٰكِنْ/none/none particle=وَ": 0.06
    "لٰكِنْ/none/none state=construct": -0.05
    "لٰكِنْ/none/none tag=coordinator": 0.06
    "لٰكِنْ/none/none tag=noun": -0.05
    "مَا/ADP/none role=action": 0.15
    "مَا/ADP/none state=suffixed": 0.15
    "مَا/ADP/none tag=noun": 0.15
    "مَا/CCONJ/none edge": 0.25
    "مَا/CCONJ/none particle=comma": -0.13
    "مَا/CCONJ/none state=construct": 0.12
    "مَا/CCONJ/none state=definite": 0.3
    "مَا/CCONJ/none tag=adjective": 0.12
    "مَا/CCONJ/none tag=noun": 0.3
    "مَا/CCONJ/none tag=punctuation": -0.13
    "مَا/none/none edge": 0.1
    "مَا/none/none frame=reporting": -0.12
    "مَا/none/none frame=takes_object": 0.17
    "مَا/none/none particle=comma": -0.09
    "مَا/none/none particle=بِ": 0.02
    "مَا/none/none particle=فَ": 0.04
    "مَا/none/none particle=لٰكِنْ": -0.2
    "مَا/none/none particle=مِنْ": -0.14
    "مَا/none/none particle=وَ": 0.37
    "مَا/none/none role=quantifier": -0.03
    "مَا/none/none state=construct": -0.15
    "مَا/none/none state=definite": -0.1
    "مَا/none/none state=suffixed": -0.11
    "مَا/none/none tag=adjective": 0.03
    "مَا/none/none tag=coordinator": 0.41
    "مَا/none/none tag=imperative": 0.29
    "مَا/none/none tag=imperfect": -0.24
    "مَا/none/none tag=noun": -0.27
    "مَا/none/none tag=preposition": -0.12
    "مَا/none/none tag=punctuation": -0.09
    "مَاذَا/none/none edge": -0.16
    "مَعَ/none/PRON frame=takes_object": 0.02
    "مَعَ/none/PRON tag=imperfect": 0.02
    "مَعَ/none/none role=human": 0.39
    "مَعَ/none/none state=definite": 0.39
    "مَعَ/none/none tag=noun": 0.39
    "مِمَّ/none/none edge": 0.03
    "مِمَّا/none/none edge": 0.02
    "مِنْ/CCONJ/PRON state=definite": -0.09
    "مِنْ/CCONJ/PRON tag=noun": -0.09
    "مِنْ/none/PRON role=elative": -0.3
    "مِنْ/none/PRON state=construct": -0.3
    "مِنْ/none/PRON tag=adjective": -0.3
    "مِنْ/none/none edge": 0.02
    "مِنْ/none/none frame=impersonal": 0.09
    "مِنْ/none/none tag=imperfect": 0.09
    "هُنَاكَ/none/none particle=quote": 0.02
    "هُنَاكَ/none/none tag=punctuation": 0.02
    "هُوَ/CCONJ/none particle=comma": -0.02
    "هُوَ/CCONJ/none role=quantifier": -0.23
    "هُوَ/CCONJ/none role=times": -0.33
    "هُوَ/CCONJ/none state=definite": -0.11
    "هُوَ/CCONJ/none state=indefinite": -0.33
    "هُوَ/CCONJ/none tag=adjective": -0.09
    "هُوَ/CCONJ/none tag=name": 0.21
    "هُوَ/CCONJ/none tag=noun": -0.56
    "هُوَ/CCONJ/none tag=punctuation": -0.02
    "هُوَ/none/none frame=passive": 0.02
    "هُوَ/none/none frame=takes_object": 0.49
    "هُوَ/none/none state=construct": 0.17
    "هُوَ/none/none state=suffixed": 0.35
    "هُوَ/none/none tag=imperfect": 0.51
    "هُوَ/none/none tag=noun": 0.51
    "هٰذَا/ADP/none role=descriptive": -0.26
    "هٰذَا/ADP/none role=human": -0.02
    "هٰذَا/ADP/none state=construct": -0.02
    "هٰذَا/ADP/none state=definite": -0.26
    "هٰذَا/ADP/none state=indefinite": -0.02
    "هٰذَا/ADP/none tag=adjective": -0.04
    "هٰذَا/ADP/none tag=noun": -0.26
    "هٰذَا/CCONJ/none role=human": 0.03
    "هٰذَا/CCONJ/none state=construct": -0.08
    "هٰذَا/CCONJ/none state=definite": -0.06
    "هٰذَا/CCONJ/none state=suffixed": 0.03
    "هٰذَا/CCONJ/none tag=noun": -0.1
    "هٰذَا/none/none frame=saying": -0.02
    "هٰذَا/none/none frame=takes_object": 0.17
    "هٰذَا/none/none particle=أَثْنَاءَ": -0.03
    "هٰذَا/none/none particle=عَلَى": -0.03
    "هٰذَا/none/none particle=فِي": -0.02
    "هٰذَا/none/none particle=مِنْ": -0.14
    "هٰذَا/none/none particle=وَ": 0.14
    "هٰذَا/none/none role=action": 0.1
    "هٰذَا/none/none role=times": -0.02
    "هٰذَا/none/none state=construct": 0.25
    "هٰذَا/none/none state=definite": -0.04
    "هٰذَا/none/none state=indefinite": 0.11
    "هٰذَا/none/none state=suffixed": -0.02
    "هٰذَا/none/none tag=adjective": 0.12
    "هٰذَا/none/none tag=coordinator": 0.14
    "هٰذَا/none/none tag=imperfect": 0.14
    "هٰذَا/none/none tag=noun": 0.19
    "هٰذَا/none/none tag=preposition": -0.21
    "هٰكَذَا/CCONJ/none role=descriptive": 0.07
    "هٰكَذَا/CCONJ/none role=human": 0.34
    "هٰكَذَا/CCONJ/none state=suffixed": 0.34
    "هٰكَذَا/CCONJ/none tag=noun": 0.33
    "هٰكَذَا/none/none particle=وَ": 0.17
    "هٰكَذَا/none/none tag=coordinator": 0.17
    "وَ/none/none state=definite": 0.02
    "وَ/none/none tag=noun": 0.03
    "وَرَاءَ/none/none particle=مِنْ": -0.07
    "وَرَاءَ/none/none tag=preposition": -0.07
    "يَا/none/none role=action": 0.04
    "يَا/none/none state=suffixed": 0.04
    "يَا/none/none tag=adverb": 0.02
    "يَا/none/none tag=noun": 0.04
  "change before":
    "ADJ/PRON frame=kana": -0.02
    "ADJ/PRON particle=comma": -0.18
    "ADJ/PRON particle=أَوْ": -0.12
    "ADJ/PRON particle=الَّذِي": 0.07
    "ADJ/PRON particle=عَلَى": 0.05
    "ADJ/PRON particle=هُوَ": -0.04
    "ADJ/PRON particle=وَ": 0.08
    "ADJ/PRON role=action": 0.24
    "ADJ/PRON role=descriptive": 0.02
    "ADJ/PRON role=human": 0.02
    "ADJ/PRON state=construct": -0.03
    "ADJ/PRON state=definite": -0.14
    "ADJ/PRON state=suffixed": 0.49
    "ADJ/PRON tag=coordinator": -0.04
    "ADJ/PRON tag=kana": -0.02
    "ADJ/PRON tag=noun": 0.28
    "ADJ/PRON tag=preposition": 0.06
    "ADJ/PRON tag=pronoun": -0.04
    "ADJ/PRON tag=punctuation": -0.18
    "ADJ/PRON tag=relative": 0.07
    "ADJ/none edge": -0.04
    "ADJ/none frame=impersonal": 0.06
    "ADJ/none frame=kana": -0.62
    "ADJ/none frame=passive": -0.02
    "ADJ/none frame=seldom_transitive": -0.07
    "ADJ/none frame=takes_object": 0.37
    "ADJ/none particle=colon": -0.03
    "ADJ/none particle=comma": -0.18
    "ADJ/none particle=stop": -0.1
    "ADJ/none particle=أَمَّا": -0.09
    "ADJ/none particle=أَنَّ": -0.08
    "ADJ/none particle=أَنْ": -0.02
    "ADJ/none particle=أَوْ": 0.36
    "ADJ/none particle=إِلَى": -0.44
    "ADJ/none particle=الَّذِي": 0.45
    "ADJ/none particle=بِ": -0.02
    "ADJ/none particle=حَوْلَ": 0.05
    "ADJ/none particle=حَيْثُ": -0.12
    "ADJ/none particle=ذٰلِكَ": -0.07
    "ADJ/none particle=سَوْفَ": -0.07
    "ADJ/none particle=عَلَى": -0.32
    "ADJ/none particle=عَنْ": -0.06
    "ADJ/none particle=فِي": -0.04
    "ADJ/none particle=قَدْ": -0.06
    "ADJ/none particle=كَمَا": -0.11
    "ADJ/none particle=كَيْ": -0.03
    "ADJ/none particle=لِ": -0.08
    "ADJ/none particle=لٰكِنْ": -0.03
    "ADJ/none particle=مَهْمَا": 0.02
    "ADJ/none particle=مِمَّا": -0.02
    "ADJ/none particle=مِنْ": 0.96
    "ADJ/none particle=هُنَاكَ": -0.04
    "ADJ/none particle=هُوَ": -0.12
    "ADJ/none particle=هٰذَا": -0.02
    "ADJ/none particle=وَ": 0.09
    "ADJ/none role=action": 0.08
    "ADJ/none role=descriptive": 0.19
    "ADJ/none role=human": 0.62
    "ADJ/none role=manners": -0.13
    "ADJ/none role=places": -0.03
    "ADJ/none role=qualifier": -0.29
    "ADJ/none role=quantifier": -0.09
    "ADJ/none role=titles": 0.09
    "ADJ/none role=weekdays": -0.02
    "ADJ/none state=construct": -0.37
    "ADJ/none state=definite": 0.75
    "ADJ/none state=indefinite": -0.13
    "ADJ/none state=suffixed": -1.12
    "ADJ/none tag=adjective": -0.2
    "ADJ/none tag=adverb": -0.22
    "ADJ/none tag=coordinator": 0.45
    "ADJ/none tag=demonstrative": -0.09
    "ADJ/none tag=free_relative": -0.03
    "ADJ/none tag=imperfect": 0.26
    "ADJ/none tag=inna": -0.09
    "ADJ/none tag=kana": -0.62
    "ADJ/none tag=name": 0.46
    "ADJ/none tag=noun": -0.28
    "ADJ/none tag=numeral": -0.13
    "ADJ/none tag=perfect": 0.05
    "ADJ/none tag=preposition": 0.04
    "ADJ/none tag=pronoun": -0.12
    "ADJ/none tag=punctuation": -0.32
    "ADJ/none tag=relative": 0.45
    "ADV/none frame=kana": -0.74
    "ADV/none frame=reporting": -0.03
    "ADV/none frame=seldom_transitive": 0.57
    "ADV/none frame=takes_object": -0.14
    "ADV/none frame=two_objects": -0.24
    "ADV/none particle=comma": -0.22
    "ADV/none particle=stop": -0.19
    "ADV/none particle=أَنَا": 0.08
    "ADV/none particle=أَنَّ": -0.09
    "ADV/none particle=أَيْ": -0.03
    "ADV/none particle=إِذَا": 0.04
    "ADV/none particle=سَوْفَ": -0.05
    "ADV/none particle=عَلَى": -0.08
    "ADV/none particle=فِي": 0.12
    "ADV/none particle=لَا": 0.31
    "ADV/none particle=لِأَنَّ": 0.62
    "ADV/none particle=مِنْ": -0.06
    "ADV/none role=action": -0.35
    "ADV/none role=human": -0.15
    "ADV/none role=manners": -0.02
    "ADV/none role=quantifier": -0.07
    "ADV/none state=construct": -0.06
    "ADV/none state=definite": -0.03
    "ADV/none state=indefinite": 0.04
    "ADV/none state=suffixed": -0.07
    "ADV/none tag=adjective": -0.02
    "ADV/none tag=imperfect": -0.42
    "ADV/none tag=inna": 0.54
    "ADV/none tag=kana": -0.74
    "ADV/none tag=name": -0.04
    "ADV/none tag=noun": -0.57
    "ADV/none tag=numeral": 0.07
    "ADV/none tag=perfect": 0.53
    "ADV/none tag=preposition": -0.03
    "ADV/none tag=pronoun": 0.08
    "ADV/none tag=punctuation": -0.42
    "INTJ/none particle=stop": -0.09
    "INTJ/none tag=punctuation": -0.09
    "NOUN/PRON frame=kana": 0.03
    "NOUN/PRON frame=passive": -0.02
    "NOUN/PRON frame=takes_object": 0.04
    "NOUN/PRON frame=two_objects": 0.38
    "NOUN/PRON particle=comma": -0.13
    "NOUN/PRON particle=open": 0.03
    "NOUN/PRON particle=quote": 0.03
    "NOUN/PRON particle=stop": 0.38
    "NOUN/PRON particle=أَوْ": 0.09
    "NOUN/PRON particle=إِذَا": -0.02
    "NOUN/PRON particle=إِلَى": 0.13
    "NOUN/PRON particle=بَيْنَ": -0.11
    "NOUN/PRON particle=حَتَّى": -0.05
    "NOUN/PRON particle=حَوْلَ": -0.04
    "NOUN/PRON particle=حَيْثُ": -0.13
    "NOUN/PRON particle=ذٰلِكَ": -0.08
    "NOUN/PRON particle=عَبْرَ": -0.02
    "NOUN/PRON particle=عَنْ": -0.03
    "NOUN/PRON particle=عِنْدَ": -0.04
    "NOUN/PRON particle=فِي": 0.25
    "NOUN/PRON particle=قَبْلَ": -0.03
    "NOUN/PRON particle=كَمَا": -0.02
    "NOUN/PRON particle=لَوْ": 0.37
    "NOUN/PRON particle=لِأَنَّ": -0.04
    "NOUN/PRON particle=لٰكِنْ": -0.09
    "NOUN/PRON particle=مَهْمَا": -0.16
    "NOUN/PRON particle=مِنْ": 0.3
    "NOUN/PRON particle=هَلْ": -0.02
    "NOUN/PRON particle=هُوَ": -0.39
    "NOUN/PRON particle=هٰذَا": -0.03
    "NOUN/PRON particle=وَ": -0.08
    "NOUN/PRON role=action": 0.18
    "NOUN/PRON role=descriptive": -0.11
    "NOUN/PRON role=elative": 0.05
    "NOUN/PRON role=human": 0.09
    "NOUN/PRON role=manners": -0.26
    "NOUN/PRON role=quantifier": -0.16
    "NOUN/PRON role=times": 0.06
    "NOUN/PRON role=titles": -0.24
    "NOUN/PRON state=construct": -0.42
    "NOUN/PRON state=definite": 0.14
    "NOUN/PRON state=indefinite": -0.12
    "NOUN/PRON state=suffixed": -0.45
    "NOUN/PRON tag=adjective": 0.47
    "NOUN/PRON tag=adverb": -0.35
    "NOUN/PRON tag=demonstrative": -0.1
    "NOUN/PRON tag=imperfect": -0.12
    "NOUN/PRON tag=inna": -0.06
    "NOUN/PRON tag=kana": 0.03
    "NOUN/PRON tag=name": -0.4
    "NOUN/PRON tag=noun": -0.44
    "NOUN/PRON tag=numeral": 0.02
    "NOUN/PRON tag=perfect": 0.39
    "NOUN/PRON tag=preposition": 0.34
    "NOUN/PRON tag=pronoun": -0.39
    "NOUN/PRON tag=punctuation": 0.3
    "NOUN/none edge": -0.53
    "NOUN/none frame=impersonal": -0.04
    "NOUN/none frame=kana": 0.13
    "NOUN/none frame=passive": -0.09
    "NOUN/none frame=saying": -0.03
    "NOUN/none frame=seldom_transitive": -0.38
    "NOUN/none frame=takes_object": 0.37
    "NOUN/none frame=two_objects": 0.43
    "NOUN/none particle=close": 0.08
    "NOUN/none particle=comma": 0.06
    "NOUN/none particle=dash": 0.03
    "NOUN/none particle=quote": 0.8
    "NOUN/none particle=stop": -0.5
    "NOUN/none particle=أَنَا": -0.08
    "NOUN/none particle=أَنَّ": -0.42
    "NOUN/none particle=أَوْ": -0.83
    "NOUN/none particle=أَيْ": -0.09
    "NOUN/none particle=إِذَا": 0.02
    "NOUN/none particle=إِلَى": 0.39
    "NOUN/none particle=الَّذِي": -0.09
    "NOUN/none particle=بَعْدَ": 0.04
    "NOUN/none particle=بَيْنَ": -0.32
    "NOUN/none particle=بُعَيْدَ": -0.04
    "NOUN/none particle=بِ": 0.23
    "NOUN/none particle=ثُمَّ": 0.1
    "NOUN/none particle=حَوْلَ": -0.07
    "NOUN/none particle=حَيْثُ": -0.12
    "NOUN/none particle=ذٰلِكَ": -0.15
    "NOUN/none particle=سَوْفَ": 0.41
    "NOUN/none particle=عَبْرَ": -0.29
    "NOUN/none particle=عَلَى": -0.02
    "NOUN/none particle=عَنْ": 0.3
    "NOUN/none particle=عِنْدَ": 0.28
    "NOUN/none particle=عِنْدَمَا": 0.25
    "NOUN/none particle=فِي": 0.45
    "NOUN/none particle=قَبْلَ": -0.04
    "NOUN/none particle=قَدْ": -0.12
    "NOUN/none particle=كَمَا": 0.05
    "NOUN/none particle=كَمْ": 0.16
    "NOUN/none particle=كَيْ": -0.2
    "NOUN/none particle=لَا": -0.2
    "NOUN/none particle=لَدَى": -0.21
    "NOUN/none particle=لَنْ": -0.02
    "NOUN/none particle=لَوْ": -0.6
    "NOUN/none particle=لِ": -0.09
    "NOUN/none particle=لِأَنَّ": -0.35
    "NOUN/none particle=لٰكِنْ": -0.24
    "NOUN/none particle=مَا": -0.23
    "NOUN/none particle=مَعَ": -0.47
    "NOUN/none particle=مَهْمَا": 0.03
    "NOUN/none particle=مِنْ": 0.47
    "NOUN/none particle=هُنَاكَ": 0.02
    "NOUN/none particle=هُوَ": 0.15
    "NOUN/none particle=هٰذَا": -0.32
    "NOUN/none particle=وَ": 0.43
    "NOUN/none particle=يَا": -0.07
    "NOUN/none role=action": 0.54
    "NOUN/none role=circumstances": 0.05
    "NOUN/none role=descriptive": -0.03
    "NOUN/none role=elative": 0.02
    "NOUN/none role=human": -0.27
    "NOUN/none role=kin": -0.2
    "NOUN/none role=manners": 0.08
    "NOUN/none role=qualifier": -0.51
    "NOUN/none role=quantifier": -0.16
    "NOUN/none role=times": -0.44
    "NOUN/none role=titles": -0.1
    "NOUN/none state=construct": -0.28
    "NOUN/none state=definite": 0.53
    "NOUN/none state=indefinite": 0.13
    "NOUN/none state=suffixed": 0.05
    "NOUN/none tag=adjective": -0.56
    "NOUN/none tag=adverb": -0.71
    "NOUN/none tag=coordinator": -0.31
    "NOUN/none tag=demonstrative": -0.48
    "NOUN/none tag=free_relative": -0.22
    "NOUN/none tag=imperative": -0.14
    "NOUN/none tag=imperfect": 0.88
    "NOUN/none tag=inna": -0.77
    "NOUN/none tag=kana": 0.13
    "NOUN/none tag=name": 1.12
    "NOUN/none tag=noun": 0.45
    "NOUN/none tag=numeral": -0.35
    "NOUN/none tag=perfect": -0.13
    "NOUN/none tag=preposition": 0.62
    "NOUN/none tag=pronoun": 0.07
    "NOUN/none tag=punctuation": 0.48
    "NOUN/none tag=relative": -0.09
    "NUM/PRON particle=مِنْ": -0.02
    "NUM/PRON particle=يَا": -0.07
    "NUM/PRON tag=preposition": -0.02
    "NUM/none frame=passive": -0.17
    "NUM/none particle=colon": 0.24
    "NUM/none particle=stop": -0.04
    "NUM/none particle=أَنَّ": -0.02
    "NUM/none particle=مِنْ": -0.03
    "NUM/none particle=هٰذَا": -0.06
    "NUM/none role=elative": -0.05
    "NUM/none role=human": -0.04
    "NUM/none state=construct": -0.31
    "NUM/none state=definite": -0.1
    "NUM/none state=suffixed": -0.05
    "NUM/none tag=adjective": -0.05
    "NUM/none tag=demonstrative": -0.06
    "NUM/none tag=imperfect": -0.17
    "NUM/none tag=inna": -0.02
    "NUM/none tag=noun": -0.3
    "NUM/none tag=preposition": -0.02
    "NUM/none tag=punctuation": 0.21
    "PROPN/none frame=kana": 0.05
    "PROPN/none frame=passive": -0.07
    "PROPN/none frame=takes_object": -0.06
    "PROPN/none particle=close": 0.05
    "PROPN/none particle=colon": 0.16
    "PROPN/none particle=comma": 0.26
    "PROPN/none particle=quote": 0.08
    "PROPN/none particle=stop": 0.81
    "PROPN/none particle=year": -0.07
    "PROPN/none particle=الَّذِي": -0.11
    "PROPN/none particle=حَيْثُ": 0.18
    "PROPN/none particle=عَلَى": 0.24
    "PROPN/none particle=عَنْ": 0.06
    "PROPN/none particle=كَيْ": 0.36
    "PROPN/none particle=لَا": 0.04
    "PROPN/none particle=هُوَ": -0.05
    "PROPN/none particle=وَ": 0.2
    "PROPN/none role=action": -0.12
    "PROPN/none role=descriptive": 0.03
    "PROPN/none role=human": -0.71
    "PROPN/none role=manners": -0.28
    "PROPN/none role=qualifier": -0.05
    "PROPN/none role=quantifier": 0.02
    "PROPN/none state=construct": -0.15
    "PROPN/none state=definite": 0.14
    "PROPN/none state=indefinite": -0.25
    "PROPN/none state=suffixed": -0.14
    "PROPN/none tag=adjective": -0.43
    "PROPN/none tag=adverb": 0.19
    "PROPN/none tag=coordinator": 0.22
    "PROPN/none tag=digits": -0.07
    "PROPN/none tag=imperfect": -0.04
    "PROPN/none tag=kana": 0.05
    "PROPN/none tag=name": 0.36
    "PROPN/none tag=noun": -0.18
    "PROPN/none tag=perfect": -0.08
    "PROPN/none tag=preposition": 0.31
    "PROPN/none tag=pronoun": -0.05
    "PROPN/none tag=punctuation": 1.36
    "PROPN/none tag=relative": -0.11
    "VERB/PRON frame=kana": 0.02
    "VERB/PRON frame=seldom_transitive": -0.21
    "VERB/PRON frame=takes_object": -0.53
    "VERB/PRON particle=comma": 0.06
    "VERB/PRON particle=أَنَّ": -0.1
    "VERB/PRON particle=أَوْ": 0.02
    "VERB/PRON particle=إِلَى": 0.41
    "VERB/PRON particle=بَعْدَ": 0.04
    "VERB/PRON particle=عَلَى": -0.13
    "VERB/PRON particle=فِي": -0.42
    "VERB/PRON particle=لَا": 0.03
    "VERB/PRON particle=لَوْ": 0.03
    "VERB/PRON particle=هُوَ": -0.06
    "VERB/PRON particle=وَ": 0.02
    "VERB/PRON role=action": 0.36
    "VERB/PRON role=circumstances": 0.19
    "VERB/PRON role=descriptive": 0.04
    "VERB/PRON role=elative": -0.25
    "VERB/PRON role=human": 0.04
    "VERB/PRON role=qualifier": -0.41
    "VERB/PRON role=quantifier": 0.05
    "VERB/PRON role=times": 0.16
    "VERB/PRON state=construct": -0.46
    "VERB/PRON state=definite": -0.31
    "VERB/PRON state=indefinite": 0.22
    "VERB/PRON state=suffixed": 0.05
    "VERB/PRON tag=adjective": -0.63
    "VERB/PRON tag=adverb": 0.04
    "VERB/PRON tag=coordinator": 0.04
    "VERB/PRON tag=imperfect": -0.79
    "VERB/PRON tag=inna": -0.1
    "VERB/PRON tag=kana": 0.02
    "VERB/PRON tag=name": 0.03
    "VERB/PRON tag=noun": 0.33
    "VERB/PRON tag=perfect": 0.06
    "VERB/PRON tag=preposition": -0.07
    "VERB/PRON tag=pronoun": -0.06
    "VERB/PRON tag=punctuation": 0.08
    "VERB/none frame=impersonal": -0.12
    "VERB/none frame=kana": 0.14
    "VERB/none frame=passive": 0.03
    "VERB/none frame=reporting": 0.03
    "VERB/none frame=seldom_transitive": 0.43
    "VERB/none frame=takes_object": -0.6
    "VERB/none particle=comma": -0.22
    "VERB/none particle=quote": 0.14
    "VERB/none particle=stop": 0.16
    "VERB/none particle=أَمَامَ": -0.12
    "VERB/none particle=أَنَّ": -1.04
    "VERB/none particle=أَوْ": 0.04
    "VERB/none particle=إِلَى": -0.27
    "VERB/none particle=إِلَّا": 0.4
    "VERB/none particle=بَعْدَ": -0.26
    "VERB/none particle=بَيْنَ": 0.1
    "VERB/none particle=ذٰلِكَ": -0.19
    "VERB/none particle=عَلَى": 0.09
    "VERB/none particle=عَنْ": -0.9
    "VERB/none particle=عِنْدَ": 0.02
    "VERB/none particle=فِي": 0.06
    "VERB/none particle=قَدْ": 0.02
    "VERB/none particle=كَمْ": 0.02
    "VERB/none particle=كَيْ": -0.11
    "VERB/none particle=لَا": 0.06
    "VERB/none particle=لِ": -0.1
    "VERB/none particle=لِأَنَّ": 0.03
    "VERB/none particle=مَعَ": 0.14
    "VERB/none particle=مِنْ": 0.38
    "VERB/none particle=هُنَاكَ": 0.08
    "VERB/none particle=هُوَ": -0.13
    "VERB/none particle=هٰذَا": -0.35
    "VERB/none particle=وَ": -0.73
    "VERB/none role=action": 0.28
    "VERB/none role=circumstances": -0.08
    "VERB/none role=descriptive": 0.5
    "VERB/none role=human": 0.31
    "VERB/none role=intensifiers": -0.36
    "VERB/none role=kin": -0.18
    "VERB/none role=manners": -0.08
    "VERB/none role=quantifier": -0.02
    "VERB/none role=times": -0.07
    "VERB/none role=weekdays": -0.02
    "VERB/none state=construct": -0.08
    "VERB/none state=definite": -0.3
    "VERB/none state=indefinite": -0.35
    "VERB/none state=suffixed": 0.16
    "VERB/none tag=adjective": 0.61
    "VERB/none tag=adverb": -0.94
    "VERB/none tag=coordinator": -0.69
    "VERB/none tag=demonstrative": -0.54
    "VERB/none tag=imperative": 0.1
    "VERB/none tag=imperfect": -0.17
    "VERB/none tag=inna": -1.01
    "VERB/none tag=kana": 0.14
    "VERB/none tag=name": -0.14
    "VERB/none tag=noun": -0.11
    "VERB/none tag=numeral": -0.02
    "VERB/none tag=perfect": -0.07
    "VERB/none tag=preposition": -0.84
    "VERB/none tag=pronoun": -0.13
    "VERB/none tag=punctuation": 0.08
    "X/none edge": 0.03
    "أَثْنَاءَ/none/none particle=هٰذَا": -0.04
    "أَثْنَاءَ/none/none state=construct": 0.15
    "أَثْنَاءَ/none/none state=definite": -0.04
    "أَثْنَاءَ/none/none tag=demonstrative": -0.04
    "أَثْنَاءَ/none/none tag=numeral": 0.15
    "أَلَا/CCONJ/none particle=لَمَّا": 0.02
    "أَلَا/none/none particle=stop": 0.19
    "أَلَا/none/none particle=لَوْ": 0.05
    "أَلَا/none/none particle=هُوَ": -0.59
    "أَلَا/none/none role=descriptive": 0.11
    "أَلَا/none/none role=human": 0.07
    "أَلَا/none/none role=manners": 0.03
    "أَلَا/none/none state=construct": 0.12
    "أَلَا/none/none state=definite": -0.56
    "أَلَا/none/none state=indefinite": 0.03
    "أَلَا/none/none state=suffixed": 0.12
    "أَلَا/none/none tag=adjective": 0.03
    "أَلَا/none/none tag=noun": 0.27
    "أَلَا/none/none tag=pronoun": -0.59
    "أَلَا/none/none tag=punctuation": 0.19
    "أَمَامَ/none/PRON tag=adverb": -0.03
    "أَمَامَ/none/none state=definite": 0.14
    "أَمَامَ/none/none tag=noun": 0.14
    "أَمَّا/CCONJ/none particle=أَنَّ": 0.18
    "أَمَّا/CCONJ/none role=action": 0.04
    "أَمَّا/CCONJ/none state=construct": 0.04
    "أَمَّا/CCONJ/none state=suffixed": -0.16
    "أَمَّا/CCONJ/none tag=inna": 0.18
    "أَمَّا/CCONJ/none tag=noun": -0.12
    "أَمَّا/none/none particle=أَنَّ": 0.54
    "أَمَّا/none/none particle=إِذَا": -0.14
    "أَمَّا/none/none particle=عَلَى": -0.14
    "أَمَّا/none/none particle=عَنْ": -0.08
    "أَمَّا/none/none particle=فِي": -0.1
    "أَمَّا/none/none particle=مِنْ": -0.15
    "أَمَّا/none/none role=action": 0.08
    "أَمَّا/none/none role=descriptive": -0.2
    "أَمَّا/none/none role=human": -0.12
    "أَمَّا/none/none role=quantifier": -0.15
    "أَمَّا/none/none state=construct": 0.74
    "أَمَّا/none/none state=definite": -0.46
    "أَمَّا/none/none state=suffixed": -0.03
    "أَمَّا/none/none tag=adjective": 0.46
    "أَمَّا/none/none tag=adverb": -0.31
    "أَمَّا/none/none tag=inna": 0.54
    "أَمَّا/none/none tag=noun": -0.2
    "أَمَّا/none/none tag=preposition": -0.47
    "أَنَا/CCONJ/none frame=two_objects": -0.02
    "أَنَا/CCONJ/none particle=quote": -0.03
    "أَنَا/CCONJ/none particle=مِنْ": -0.02
    "أَنَا/CCONJ/none role=descriptive": 0.09
    "أَنَا/CCONJ/none role=human": -0.06
    "أَنَا/CCONJ/none state=construct": -0.04
    "أَنَا/CCONJ/none state=definite": 0.09
    "أَنَا/CCONJ/none state=suffixed": 0.03
    "أَنَا/CCONJ/none tag=imperative": -0.02
    "أَنَا/CCONJ/none tag=noun": 0.08
    "أَنَا/CCONJ/none tag=perfect": -0.02
    "أَنَا/CCONJ/none tag=preposition": -0.03
    "أَنَا/CCONJ/none tag=punctuation": -0.03
    "أَنَا/none/none frame=impersonal": 0.02
    "أَنَا/none/none frame=kana": 0.02
    "أَنَا/none/none frame=passive": 0.02
    "أَنَا/none/none frame=takes_object": 0.3
    "أَنَا/none/none particle=colon": 0.08
    "أَنَا/none/none particle=أَنَّ": 0.02
    "أَنَا/none/none particle=إِذَا": 0.03
    "أَنَا/none/none particle=فِي": 0.07
    "أَنَا/none/none particle=لَا": 0.05
    "أَنَا/none/none particle=مِنْ": 0.03
    "أَنَا/none/none role=action": 0.06
    "أَنَا/none/none role=descriptive": 0.05
    "أَنَا/none/none role=human": 0.08
    "أَنَا/none/none role=quantifier": 0.04
    "أَنَا/none/none state=construct": 0.18
    "أَنَا/none/none state=definite": 0.21
    "أَنَا/none/none state=suffixed": 0.06
    "أَنَا/none/none tag=adjective": 0.12
    "أَنَا/none/none tag=adverb": 0.04
    "أَنَا/none/none tag=imperfect": 0.36
    "أَنَا/none/none tag=inna": 0.02
    "أَنَا/none/none tag=kana": 0.02
    "أَنَا/none/none tag=noun": 0.32
    "أَنَا/none/none tag=perfect": 0.03
    "أَنَا/none/none tag=preposition": 0.13
    "أَنَا/none/none tag=punctuation": 0.09
    "أَنَّ/ADP/PRON frame=kana": -0.15
    "أَنَّ/ADP/PRON particle=لَا": -0.12
    "أَنَّ/ADP/PRON tag=kana": -0.15
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.2
    "أَنَّ/CCONJ/PRON particle=هُوَ": -0.17
    "أَنَّ/CCONJ/PRON role=human": 0.11
    "أَنَّ/CCONJ/PRON state=construct": 0.32
    "أَنَّ/CCONJ/PRON state=definite": -0.16
    "أَنَّ/CCONJ/PRON state=indefinite": 0.1
    "أَنَّ/CCONJ/PRON tag=adjective": 0.02
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.23
    "أَنَّ/CCONJ/PRON tag=noun": 0.4
    "أَنَّ/CCONJ/PRON tag=perfect": -0.43
    "أَنَّ/CCONJ/PRON tag=pronoun": -0.17
    "أَنَّ/none/PRON edge": -0.09
    "أَنَّ/none/PRON frame=kana": -0.35
    "أَنَّ/none/PRON frame=reporting": 0.32
    "أَنَّ/none/PRON frame=seldom_transitive": 0.2
    "أَنَّ/none/PRON frame=takes_object": -0.42
    "أَنَّ/none/PRON frame=two_objects": 0.04
    "أَنَّ/none/PRON particle=فِي": -0.15
    "أَنَّ/none/PRON particle=قَدْ": -0.13
    "أَنَّ/none/PRON particle=لَا": -0.12
    "أَنَّ/none/PRON particle=لَنْ": 0.08
    "أَنَّ/none/PRON particle=مِنْ": 0.05
    "أَنَّ/none/PRON particle=هُوَ": 0.03
    "أَنَّ/none/PRON role=action": -0.13
    "أَنَّ/none/PRON role=human": 0.07
    "أَنَّ/none/PRON role=times": 0.02
    "أَنَّ/none/PRON state=construct": 0.32
    "أَنَّ/none/PRON state=definite": 0.22
    "أَنَّ/none/PRON state=suffixed": -0.4
    "أَنَّ/none/PRON tag=adjective": -0.16
    "أَنَّ/none/PRON tag=adverb": 0.22
    "أَنَّ/none/PRON tag=imperfect": 0.45
    "أَنَّ/none/PRON tag=kana": -0.35
    "أَنَّ/none/PRON tag=name": -0.21
    "أَنَّ/none/PRON tag=noun": 0.75
    "أَنَّ/none/PRON tag=perfect": -0.11
    "أَنَّ/none/PRON tag=preposition": -0.09
    "أَنَّ/none/PRON tag=pronoun": 0.03
    "أَنَّ/none/none frame=impersonal": 2.13
    "أَنَّ/none/none frame=kana": -0.05
    "أَنَّ/none/none frame=passive": -0.2
    "أَنَّ/none/none frame=reporting": -0.27
    "أَنَّ/none/none frame=saying": -0.11
    "أَنَّ/none/none frame=seldom_transitive": -0.28
    "أَنَّ/none/none frame=takes_object": -0.86
    "أَنَّ/none/none frame=two_objects": -0.1
    "أَنَّ/none/none particle=quote": 0.07
    "أَنَّ/none/none particle=عِنْدَمَا": 0.05
    "أَنَّ/none/none particle=فِي": -0.19
    "أَنَّ/none/none particle=لَا": -0.09
    "أَنَّ/none/none particle=لَمْ": 0.34
    "أَنَّ/none/none particle=لِ": 0.18
    "أَنَّ/none/none particle=مَعَ": 0.34
    "أَنَّ/none/none particle=هُنَاكَ": -0.23
    "أَنَّ/none/none particle=هٰذَا": -0.31
    "أَنَّ/none/none role=action": -0.53
    "أَنَّ/none/none role=human": -0.65
    "أَنَّ/none/none role=manners": -0.02
    "أَنَّ/none/none role=quantifier": -0.3
    "أَنَّ/none/none role=times": 0.09
    "أَنَّ/none/none role=titles": 0.28
    "أَنَّ/none/none state=construct": -0.2
    "أَنَّ/none/none state=definite": 0.12
    "أَنَّ/none/none state=indefinite": 0.27
    "أَنَّ/none/none state=suffixed": -0.15
    "أَنَّ/none/none tag=adjective": 0.63
    "أَنَّ/none/none tag=adverb": -0.23
    "أَنَّ/none/none tag=demonstrative": -0.31
    "أَنَّ/none/none tag=imperative": 0.09
    "أَنَّ/none/none tag=imperfect": 1.34
    "أَنَّ/none/none tag=kana": -0.05
    "أَنَّ/none/none tag=noun": -0.55
    "أَنَّ/none/none tag=numeral": 0.22
    "أَنَّ/none/none tag=perfect": 0.04
    "أَنَّ/none/none tag=preposition": 0.33
    "أَنَّ/none/none tag=punctuation": 0.09
    "أَنْ/ADP/none frame=impersonal": 0.07
    "أَنْ/ADP/none frame=kana": 0.58
    "أَنْ/ADP/none frame=takes_object": 0.1
    "أَنْ/ADP/none particle=فِي": 0.05
    "أَنْ/ADP/none particle=لَا": -0.03
    "أَنْ/ADP/none particle=هٰذَا": 0.13
    "أَنْ/ADP/none role=quantifier": 0.03
    "أَنْ/ADP/none state=construct": 0.05
    "أَنْ/ADP/none state=definite": 0.14
    "أَنْ/ADP/none tag=demonstrative": 0.13
    "أَنْ/ADP/none tag=imperfect": 0.18
    "أَنْ/ADP/none tag=kana": 0.58
    "أَنْ/ADP/none tag=noun": 0.06
    "أَنْ/ADP/none tag=preposition": 0.05
    "أَنْ/CCONJ/none state=construct": 0.11
    "أَنْ/CCONJ/none state=definite": 0.09
    "أَنْ/CCONJ/none tag=imperfect": -0.1
    "أَنْ/CCONJ/none tag=noun": 0.21
    "أَنْتَ/CCONJ/none particle=فِي": -0.05
    "أَنْتَ/CCONJ/none state=suffixed": 0.45
    "أَنْتَ/CCONJ/none tag=noun": 0.45
    "أَنْتَ/CCONJ/none tag=preposition": -0.05
    "أَنْتَ/none/none frame=two_objects": -0.02
    "أَنْتَ/none/none state=suffixed": 0.19
    "أَنْتَ/none/none tag=imperfect": -0.02
    "أَنْتَ/none/none tag=noun": 0.19
    "أَوْ/none/none frame=kana": -0.07
    "أَوْ/none/none frame=passive": 0.06
    "أَوْ/none/none frame=seldom_transitive": -0.02
    "أَوْ/none/none frame=takes_object": -0.11
    "أَوْ/none/none particle=colon": 0.03
    "أَوْ/none/none particle=comma": 0.35
    "أَوْ/none/none particle=أَنَّ": 0.03
    "أَوْ/none/none particle=رُبَّمَا": -0.02
    "أَوْ/none/none particle=عَلَى": -0.03
    "أَوْ/none/none particle=عِنْدَمَا": -0.02
    "أَوْ/none/none particle=مِنْ": 0.05
    "أَوْ/none/none role=action": -0.03
    "أَوْ/none/none role=descriptive": -0.03
    "أَوْ/none/none role=manners": -0.2
    "أَوْ/none/none state=construct": -0.17
    "أَوْ/none/none state=definite": -0.22
    "أَوْ/none/none state=suffixed": -0.06
    "أَوْ/none/none tag=imperfect": -0.08
    "أَوْ/none/none tag=inna": 0.03
    "أَوْ/none/none tag=kana": -0.07
    "أَوْ/none/none tag=noun": -0.41
    "أَوْ/none/none tag=preposition": 0.02
    "أَوْ/none/none tag=punctuation": 0.38
    "أَيْ/CCONJ/none particle=quote": 0.21
    "أَيْ/CCONJ/none state=construct": -0.14
    "أَيْ/CCONJ/none tag=noun": -0.14
    "أَيْ/CCONJ/none tag=punctuation": 0.21
    "أَيْ/none/none frame=takes_object": 0.45
    "أَيْ/none/none particle=quote": 0.03
    "أَيْ/none/none particle=أَنَّ": -0.06
    "أَيْ/none/none role=action": 0.18
    "أَيْ/none/none role=descriptive": -0.03
    "أَيْ/none/none role=human": -0.1
    "أَيْ/none/none role=times": -0.25
    "أَيْ/none/none state=construct": -0.35
    "أَيْ/none/none state=suffixed": 0.14
    "أَيْ/none/none tag=imperfect": 0.44
    "أَيْ/none/none tag=inna": -0.06
    "أَيْ/none/none tag=noun": -0.22
    "أَيْ/none/none tag=punctuation": 0.03
    "أَيْنَ/none/none frame=seldom_transitive": -0.21
    "أَيْنَ/none/none frame=takes_object": -0.32
    "أَيْنَ/none/none tag=imperative": -0.18
    "أَيْنَ/none/none tag=imperfect": -0.21
    "أَيْنَ/none/none tag=perfect": -0.14
    "إِذَا/CCONJ/none frame=kana": -0.02
    "إِذَا/CCONJ/none frame=takes_object": -0.05
    "إِذَا/CCONJ/none particle=لَمْ": -0.03
    "إِذَا/CCONJ/none role=quantifier": -0.08
    "إِذَا/CCONJ/none state=construct": -0.08
    "إِذَا/CCONJ/none state=suffixed": -0.06
    "إِذَا/CCONJ/none tag=kana": -0.02
    "إِذَا/CCONJ/none tag=noun": -0.08
    "إِذَا/CCONJ/none tag=perfect": -0.02
    "إِذَا/none/none frame=kana": 0.39
    "إِذَا/none/none frame=takes_object": -0.1
    "إِذَا/none/none particle=لَمْ": 0.02
    "إِذَا/none/none role=quantifier": 0.05
    "إِذَا/none/none state=construct": 0.05
    "إِذَا/none/none state=suffixed": -0.09
    "إِذَا/none/none tag=kana": 0.39
    "إِذَا/none/none tag=noun": 0.05
    "إِذَا/none/none tag=perfect": -0.14
    "إِذْ/none/none frame=kana": 0.19
    "إِذْ/none/none tag=kana": 0.19
    "إِلَامَ/none/none particle=فِي": 0.03
    "إِلَامَ/none/none tag=preposition": 0.03
    "إِلَى/CCONJ/none state=construct": 0.02
    "إِلَى/CCONJ/none state=definite": 0.03
    "إِلَى/CCONJ/none tag=noun": 0.04
    "إِلَى/none/PRON frame=passive": 0.06
    "إِلَى/none/PRON particle=stop": -0.06
    "إِلَى/none/PRON particle=مِنْ": 0.06
    "إِلَى/none/PRON particle=هُوَ": 0.57
    "إِلَى/none/PRON role=action": 0.06
    "إِلَى/none/PRON role=human": -0.1
    "إِلَى/none/PRON state=construct": 0.09
    "إِلَى/none/PRON state=definite": 0.47
    "إِلَى/none/PRON state=suffixed": 0.03
    "إِلَى/none/PRON tag=imperfect": 0.06
    "إِلَى/none/PRON tag=noun": 0.02
    "إِلَى/none/PRON tag=preposition": 0.06
    "إِلَى/none/PRON tag=pronoun": 0.57
    "إِلَى/none/PRON tag=punctuation": -0.06
    "إِلَى/none/none frame=passive": 0.08
    "إِلَى/none/none frame=takes_object": 0.04
    "إِلَى/none/none particle=stop": 0.02
    "إِلَى/none/none particle=أَنَّ": 0.28
    "إِلَى/none/none particle=أَيْنَ": -0.02
    "إِلَى/none/none particle=مِنْ": 0.06
    "إِلَى/none/none particle=هٰذَا": -0.03
    "إِلَى/none/none role=action": 0.32
    "إِلَى/none/none role=human": 0.6
    "إِلَى/none/none role=manners": 0.74
    "إِلَى/none/none state=construct": 0.24
    "إِلَى/none/none state=definite": 0.72
    "إِلَى/none/none state=indefinite": 0.03
    "إِلَى/none/none state=suffixed": -0.4
    "إِلَى/none/none tag=adjective": 0.31
    "إِلَى/none/none tag=adverb": -0.04
    "إِلَى/none/none tag=demonstrative": -0.05
    "إِلَى/none/none tag=imperfect": 0.08
    "إِلَى/none/none tag=inna": 0.28
    "إِلَى/none/none tag=name": -0.02
    "إِلَى/none/none tag=noun": 0.28
    "إِلَى/none/none tag=perfect": 0.04
    "إِلَى/none/none tag=preposition": 0.06
    "إِلَى/none/none tag=punctuation": 0.02
    "إِلَّا/CCONJ/none particle=لَمَّا": -0.07
    "إِلَّا/none/none particle=stop": 0.19
    "إِلَّا/none/none particle=إِلَى": -0.34
    "إِلَّا/none/none particle=لَوْ": -0.1
    "إِلَّا/none/none particle=هُوَ": 0.45
    "إِلَّا/none/none role=descriptive": 0.14
    "إِلَّا/none/none role=human": -0.46
    "إِلَّا/none/none role=manners": -0.16
    "إِلَّا/none/none state=construct": -0.12
    "إِلَّا/none/none state=definite": 0.26
    "إِلَّا/none/none state=indefinite": -0.06
    "إِلَّا/none/none state=suffixed": 0.48
    "إِلَّا/none/none tag=adjective": -0.2
    "إِلَّا/none/none tag=noun": 0.31
    "إِلَّا/none/none tag=preposition": -0.33
    "إِلَّا/none/none tag=pronoun": 0.45
    "إِلَّا/none/none tag=punctuation": 0.19
    "إِمَّا/CCONJ/none particle=أَنَّ": -0.33
    "إِمَّا/CCONJ/none state=suffixed": 0.06
    "إِمَّا/CCONJ/none tag=inna": -0.33
    "إِمَّا/CCONJ/none tag=noun": 0.06
    "إِمَّا/none/none particle=أَنَّ": -0.4
    "إِمَّا/none/none particle=إِذَا": 0.05
    "إِمَّا/none/none particle=عَلَى": 0.08
    "إِمَّا/none/none particle=عَنْ": 0.04
    "إِمَّا/none/none particle=فِي": 0.08
    "إِمَّا/none/none particle=مِنْ": 0.08
    "إِمَّا/none/none role=action": -0.17
    "إِمَّا/none/none role=descriptive": 0.09
    "إِمَّا/none/none role=human": 0.06
    "إِمَّا/none/none role=quantifier": 0.12
    "إِمَّا/none/none state=construct": -1.4
    "إِمَّا/none/none state=definite": 0.32
    "إِمَّا/none/none state=suffixed": 0.05
    "إِمَّا/none/none tag=adjective": -0.98
    "إِمَّا/none/none tag=adverb": 0.17
    "إِمَّا/none/none tag=inna": -0.4
    "إِمَّا/none/none tag=noun": -0.06
    "إِمَّا/none/none tag=preposition": 0.28
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.4
    "إِنَّ/CCONJ/PRON particle=هُوَ": 0.11
    "إِنَّ/CCONJ/PRON state=construct": -0.34
    "إِنَّ/CCONJ/PRON state=definite": 0.11
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.45
    "إِنَّ/CCONJ/PRON tag=noun": -0.34
    "إِنَّ/CCONJ/PRON tag=perfect": 0.05
    "إِنَّ/CCONJ/PRON tag=pronoun": 0.11
    "إِنَّ/none/PRON edge": 0.03
    "إِنَّ/none/PRON frame=impersonal": -0.36
    "إِنَّ/none/PRON frame=kana": 0.23
    "إِنَّ/none/PRON frame=measuring": 0.03
    "إِنَّ/none/PRON frame=passive": 0.1
    "إِنَّ/none/PRON frame=reporting": 0.15
    "إِنَّ/none/PRON frame=seldom_transitive": 0.17
    "إِنَّ/none/PRON frame=takes_object": -0.31
    "إِنَّ/none/PRON particle=أَنَا": 0.06
    "إِنَّ/none/PRON particle=إِذَا": 0.05
    "إِنَّ/none/PRON particle=عِنْدَمَا": 0.04
    "إِنَّ/none/PRON particle=فِي": 0.05
    "إِنَّ/none/PRON particle=قَدْ": 0.11
    "إِنَّ/none/PRON particle=لَا": -0.99
    "إِنَّ/none/PRON particle=لَنْ": -0.11
    "إِنَّ/none/PRON particle=لِ": 0.08
    "إِنَّ/none/PRON particle=مِنْ": -0.16
    "إِنَّ/none/PRON particle=هُنَاكَ": 0.11
    "إِنَّ/none/PRON role=action": -0.36
    "إِنَّ/none/PRON role=descriptive": 0.03
    "إِنَّ/none/PRON role=elative": -0.33
    "إِنَّ/none/PRON role=human": -0.08
    "إِنَّ/none/PRON state=construct": 0.43
    "إِنَّ/none/PRON state=definite": 0.12
    "إِنَّ/none/PRON state=indefinite": 0.03
    "إِنَّ/none/PRON state=suffixed": -0.35
    "إِنَّ/none/PRON tag=adverb": -0.13
    "إِنَّ/none/PRON tag=imperfect": -0.26
    "إِنَّ/none/PRON tag=kana": 0.23
    "إِنَّ/none/PRON tag=name": 0.07
    "إِنَّ/none/PRON tag=noun": -0.08
    "إِنَّ/none/PRON tag=perfect": 0.18
    "إِنَّ/none/PRON tag=preposition": -0.02
    "إِنَّ/none/PRON tag=pronoun": 0.07
    "إِنْ/CCONJ/none frame=takes_object": 0.13
    "إِنْ/CCONJ/none particle=quote": 0.02
    "إِنْ/CCONJ/none particle=لَابُدَّ": 0.36
    "إِنْ/CCONJ/none particle=لَنْ": 0.02
    "إِنْ/CCONJ/none role=human": -0.41
    "إِنْ/CCONJ/none state=construct": -0.57
    "إِنْ/CCONJ/none state=definite": -0.66
    "إِنْ/CCONJ/none state=suffixed": 0.25
    "إِنْ/CCONJ/none tag=noun": -1.11
    "إِنْ/CCONJ/none tag=perfect": 0.12
    "إِنْ/CCONJ/none tag=punctuation": 0.02
    "إِنْ/none/none frame=impersonal": 0.14
    "إِنْ/none/none frame=kana": -0.65
    "إِنْ/none/none frame=passive": 0.11
    "إِنْ/none/none frame=reporting": 0.02
    "إِنْ/none/none frame=saying": 0.02
    "إِنْ/none/none frame=seldom_transitive": 0.09
    "إِنْ/none/none frame=takes_object": 0.22
    "إِنْ/none/none frame=two_objects": 0.03
    "إِنْ/none/none particle=quote": 0.02
    "إِنْ/none/none particle=بِ": 0.18
    "إِنْ/none/none particle=عَلَى": 0.06
    "إِنْ/none/none particle=عِنْدَمَا": 0.19
    "إِنْ/none/none particle=فِي": 0.12
    "إِنْ/none/none particle=لَا": 0.37
    "إِنْ/none/none particle=لَدَى": 0.09
    "إِنْ/none/none particle=لَمْ": -0.3
    "إِنْ/none/none particle=لِ": -0.46
    "إِنْ/none/none particle=مَا": 0.03
    "إِنْ/none/none particle=مَعَ": 0.02
    "إِنْ/none/none particle=هُنَاكَ": -0.05
    "إِنْ/none/none particle=هٰذَا": 0.06
    "إِنْ/none/none role=action": -0.03
    "إِنْ/none/none role=descriptive": 0.17
    "إِنْ/none/none role=elative": 0.02
    "إِنْ/none/none role=human": 0.2
    "إِنْ/none/none role=manners": 0.2
    "إِنْ/none/none role=qualifier": 0.07
    "إِنْ/none/none role=quantifier": -0.26
    "إِنْ/none/none role=times": -0.07
    "إِنْ/none/none role=titles": -0.29
    "إِنْ/none/none state=construct": 0.15
    "إِنْ/none/none state=definite": -0.13
    "إِنْ/none/none state=indefinite": -0.06
    "إِنْ/none/none state=suffixed": -0.65
    "إِنْ/none/none tag=adjective": -0.77
    "إِنْ/none/none tag=adverb": -0.05
    "إِنْ/none/none tag=demonstrative": 0.08
    "إِنْ/none/none tag=free_relative": 0.03
    "إِنْ/none/none tag=imperfect": 0.21
    "إِنْ/none/none tag=kana": -0.65
    "إِنْ/none/none tag=name": 0.21
    "إِنْ/none/none tag=noun": -0.36
    "إِنْ/none/none tag=numeral": 0.09
    "إِنْ/none/none tag=perfect": 0.42
    "إِنْ/none/none tag=punctuation": 0.02
    "الَّذِي/CCONJ/none state=definite": 0.04
    "الَّذِي/CCONJ/none tag=noun": 0.04
    "الَّذِي/none/none frame=passive": -0.25
    "الَّذِي/none/none frame=takes_object": 0.07
    "الَّذِي/none/none particle=comma": 0.46
    "الَّذِي/none/none particle=مِنْ": -0.28
    "الَّذِي/none/none state=construct": 0.02
    "الَّذِي/none/none state=suffixed": 0.07
    "الَّذِي/none/none tag=imperfect": -0.25
    "الَّذِي/none/none tag=perfect": 0.07
    "الَّذِي/none/none tag=preposition": -0.28
    "الَّذِي/none/none tag=punctuation": 0.46
    "الْ/none/none role=human": 0.03
    "الْ/none/none state=definite": 0.03
    "الْ/none/none tag=name": 0.03
    "بِ/none/PRON particle=comma": 0.04
    "بِ/none/PRON role=descriptive": 0.02
    "بِ/none/PRON state=definite": 0.06
    "بِ/none/PRON tag=name": 0.03
    "بِ/none/PRON tag=noun": 0.02
    "بِ/none/PRON tag=punctuation": 0.04
    "بِ/none/none particle=quote": 0.07
    "بِ/none/none role=titles": 0.06
    "بِ/none/none state=construct": 0.06
    "بِ/none/none state=definite": 0.3
    "بِ/none/none tag=coordinator": 0.02
    "بِ/none/none tag=name": 0.28
    "بِ/none/none tag=noun": 0.08
    "بِ/none/none tag=punctuation": 0.08
    "ثَمَّةَ/none/none particle=وَ": 0.02
    "ثَمَّةَ/none/none tag=coordinator": 0.02
    "حَتَّى/CCONJ/none frame=takes_object": 0.05
    "حَتَّى/CCONJ/none state=suffixed": 0.03
    "حَتَّى/CCONJ/none tag=imperfect": 0.02
    "حَتَّى/CCONJ/none tag=perfect": 0.03
    "حَوَالَيْ/none/none particle=مِنْ": 0.08
    "حَوَالَيْ/none/none tag=preposition": 0.08
    "دُونَ/none/none state=definite": 0.21
    "دُونَ/none/none tag=name": 0.21
    "ذٰلِكَ/ADP/none frame=impersonal": -0.06
    "ذٰلِكَ/ADP/none frame=seldom_transitive": 0.1
    "ذٰلِكَ/ADP/none particle=comma": -0.04
    "ذٰلِكَ/ADP/none particle=بَلْ": -0.16
    "ذٰلِكَ/ADP/none particle=سَوْفَ": -0.02
    "ذٰلِكَ/ADP/none role=action": 0.07
    "ذٰلِكَ/ADP/none state=construct": 0.07
    "ذٰلِكَ/ADP/none tag=coordinator": -0.16
    "ذٰلِكَ/ADP/none tag=imperfect": 0.04
    "ذٰلِكَ/ADP/none tag=noun": 0.07
    "ذٰلِكَ/ADP/none tag=punctuation": -0.04
    "ذٰلِكَ/CCONJ/none tag=imperfect": -0.03
    "ذٰلِكَ/none/none particle=فِي": -0.11
    "ذٰلِكَ/none/none tag=preposition": -0.11
    "عَبْرَ/none/none role=human": 0.02
    "عَبْرَ/none/none state=definite": 0.02
    "عَبْرَ/none/none tag=noun": 0.02
    "عَلَى/none/none particle=أَنَّ": 0.64
    "عَلَى/none/none particle=بِ": -0.37
    "عَلَى/none/none particle=مَا": -0.02
    "عَلَى/none/none role=action": -0.06
    "عَلَى/none/none role=descriptive": -0.05
    "عَلَى/none/none role=human": -0.05
    "عَلَى/none/none role=kin": -0.05
    "عَلَى/none/none state=construct": -0.08
    "عَلَى/none/none state=definite": -0.27
    "عَلَى/none/none state=indefinite": -0.09
    "عَلَى/none/none state=suffixed": -0.39
    "عَلَى/none/none tag=free_relative": -0.02
    "عَلَى/none/none tag=inna": 0.64
    "عَلَى/none/none tag=name": -0.05
    "عَلَى/none/none tag=noun": -0.39
    "عَلَى/none/none tag=preposition": -0.37
    "عَنْ/CCONJ/none frame=takes_object": 0.03
    "عَنْ/CCONJ/none tag=imperfect": 0.03
    "عَنْ/none/none frame=kana": 0.46
    "عَنْ/none/none frame=takes_object": 0.03
    "عَنْ/none/none tag=imperfect": 0.03
    "عَنْ/none/none tag=kana": 0.46
    "عِنْدَمَا/none/none frame=kana": 0.33
    "عِنْدَمَا/none/none tag=kana": 0.33
    "فِي/CCONJ/none state=definite": -0.02
    "فِي/CCONJ/none tag=noun": -0.02
    "فِي/none/PRON role=action": 0.05
    "فِي/none/PRON state=construct": 0.22
    "فِي/none/PRON tag=noun": 0.22
    "فِي/none/none particle=quote": 0.12
    "فِي/none/none particle=مَا": 0.37
    "فِي/none/none state=definite": 0.34
    "فِي/none/none tag=free_relative": 0.37
    "فِي/none/none tag=name": 0.35
    "فِي/none/none tag=punctuation": 0.12
    "كَمَا/none/none frame=takes_object": -0.21
    "كَمَا/none/none tag=imperfect": -0.21
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.09
    "كُلَّمَا/CCONJ/none tag=perfect": 0.09
    "كُلَّمَا/none/none frame=takes_object": 0.02
    "كُلَّمَا/none/none tag=perfect": 0.02
    "لَا/CCONJ/none frame=kana": 0.05
    "لَا/CCONJ/none particle=comma": 0.04
    "لَا/CCONJ/none particle=stop": 0.02
    "لَا/CCONJ/none particle=سَوْفَ": 0.02
    "لَا/CCONJ/none particle=فِي": -0.53
    "لَا/CCONJ/none particle=لَمَّا": 0.02
    "لَا/CCONJ/none tag=imperfect": 0.03
    "لَا/CCONJ/none tag=kana": 0.05
    "لَا/CCONJ/none tag=preposition": -0.53
    "لَا/CCONJ/none tag=punctuation": 0.06
    "لَا/none/none frame=kana": -0.04
    "لَا/none/none frame=seldom_transitive": -0.24
    "لَا/none/none particle=stop": 0.06
    "لَا/none/none particle=أَنَا": 0.03
    "لَا/none/none particle=أَنَّ": -0.08
    "لَا/none/none particle=إِذَا": 0.05
    "لَا/none/none particle=فِي": -0.07
    "لَا/none/none particle=لِ": -0.13
    "لَا/none/none particle=مِنْ": -0.76
    "لَا/none/none particle=هُوَ": 0.02
    "لَا/none/none role=action": -0.05
    "لَا/none/none role=manners": -0.07
    "لَا/none/none state=construct": -0.04
    "لَا/none/none state=definite": 0.09
    "لَا/none/none state=suffixed": -0.21
    "لَا/none/none tag=imperfect": -0.25
    "لَا/none/none tag=inna": -0.08
    "لَا/none/none tag=kana": -0.04
    "لَا/none/none tag=name": 0.08
    "لَا/none/none tag=noun": -0.08
    "لَا/none/none tag=preposition": -0.95
    "لَا/none/none tag=pronoun": 0.05
    "لَا/none/none tag=punctuation": 0.06
    "لَدَى/none/none frame=takes_object": 0.02
    "لَدَى/none/none role=action": 0.14
    "لَدَى/none/none role=times": 0.14
    "لَدَى/none/none state=construct": 0.14
    "لَدَى/none/none state=definite": 0.14
    "لَدَى/none/none state=suffixed": 0.26
    "لَدَى/none/none tag=adverb": 0.08
    "لَدَى/none/none tag=imperfect": 0.03
    "لَدَى/none/none tag=noun": 0.54
    "لَمَّا/CCONJ/none frame=takes_object": 0.32
    "لَمَّا/CCONJ/none tag=perfect": 0.32
    "لَمَّا/none/none frame=takes_object": 0.1
    "لَمَّا/none/none tag=perfect": 0.22
    "لَمْ/none/none state=definite": 0.02
    "لَمْ/none/none tag=name": 0.02
    "لَوْ/none/none state=construct": 0.02
    "لَوْ/none/none tag=noun": 0.02
    "لِ/PART/none role=human": 0.02
    "لِ/PART/none state=definite": 0.02
    "لِ/PART/none tag=name": 0.02
    "لِ/none/PRON frame=takes_object": 0.02
    "لِ/none/PRON particle=أَنَا": 0.03
    "لِ/none/PRON particle=فِي": 0.03
    "لِ/none/PRON state=definite": 0.04
    "لِ/none/PRON state=indefinite": 0.02
    "لِ/none/PRON tag=adjective": 0.02
    "لِ/none/PRON tag=noun": 0.03
    "لِ/none/PRON tag=perfect": 0.02
    "لِ/none/PRON tag=preposition": 0.03
    "لِ/none/PRON tag=pronoun": 0.03
    "لِأَنَّ/PART/PRON particle=لَا": 0.03
    "لِأَنَّ/none/PRON frame=impersonal": -0.15
    "لِأَنَّ/none/PRON frame=kana": -0.27
    "لِأَنَّ/none/PRON frame=passive": -0.28
    "لِأَنَّ/none/PRON frame=seldom_transitive": -0.17
    "لِأَنَّ/none/PRON frame=takes_object": -0.24
    "لِأَنَّ/none/PRON particle=فِي": -0.08
    "لِأَنَّ/none/PRON particle=مَا": -0.03
    "لِأَنَّ/none/PRON particle=مِنْ": -0.05
    "لِأَنَّ/none/PRON role=elative": 0.35
    "لِأَنَّ/none/PRON role=quantifier": 0.44
    "لِأَنَّ/none/PRON role=times": 0.19
    "لِأَنَّ/none/PRON state=construct": 0.19
    "لِأَنَّ/none/PRON state=definite": 0.87
    "لِأَنَّ/none/PRON tag=adjective": 0.35
    "لِأَنَّ/none/PRON tag=free_relative": -0.03
    "لِأَنَّ/none/PRON tag=imperfect": -0.85
    "لِأَنَّ/none/PRON tag=kana": -0.27
    "لِأَنَّ/none/PRON tag=noun": 1.06
    "لِأَنَّ/none/PRON tag=perfect": -0.07
    "لِأَنَّ/none/PRON tag=preposition": -0.14
    "لِأَنَّ/none/none particle=أَنَا": 0.11
    "لِأَنَّ/none/none particle=إِذَا": -0.38
    "لِأَنَّ/none/none particle=فِي": -0.26
    "لِأَنَّ/none/none particle=لَمْ": 0.61
    "لِأَنَّ/none/none particle=هٰذَا": -0.04
    "لِأَنَّ/none/none role=descriptive": -0.02
    "لِأَنَّ/none/none role=quantifier": -0.03
    "لِأَنَّ/none/none state=construct": 0.34
    "لِأَنَّ/none/none state=indefinite": 0.45
    "لِأَنَّ/none/none tag=adjective": 0.84
    "لِأَنَّ/none/none tag=demonstrative": -0.04
    "لِأَنَّ/none/none tag=noun": -0.13
    "لِأَنَّ/none/none tag=preposition": -0.26
    "لِأَنَّ/none/none tag=pronoun": 0.11
    "لِذَا/none/none frame=impersonal": -0.36
    "لِذَا/none/none tag=imperfect": -0.36
    "لِمَاذَا/none/none tag=perfect": -0.21
    "لٰكِنَّ/CCONJ/PRON state=construct": 0.52
    "لٰكِنَّ/CCONJ/PRON tag=noun": 0.52
    "لٰكِنَّ/none/PRON state=construct": 0.02
    "لٰكِنَّ/none/PRON tag=noun": 0.02
    "لٰكِنْ/CCONJ/none frame=impersonal": -0.03
    "لٰكِنْ/CCONJ/none frame=seldom_transitive": -0.03
    "لٰكِنْ/CCONJ/none particle=قَدْ": 0.03
    "لٰكِنْ/CCONJ/none particle=هُنَاكَ": -0.02
    "لٰكِنْ/CCONJ/none role=manners": -0.07
    "لٰكِنْ/CCONJ/none state=definite": -0.07
    "لٰكِنْ/CCONJ/none tag=adverb": -0.02
    "لٰكِنْ/CCONJ/none tag=imperfect": -0.05
    "لٰكِنْ/CCONJ/none tag=noun": -0.07
    "لٰكِنْ/none/none particle=قَدْ": -0.06
    "لٰكِنْ/none/none role=manners": 0.06
    "لٰكِنْ/none/none state=definite": 0.06
    "لٰكِنْ/none/none tag=noun": 0.06
    "مَا/ADP/none state=definite": 0.15
    "مَا/ADP/none tag=name": 0.15
    "مَا/CCONJ/none frame=takes_object": 0.12
    "مَا/CCONJ/none particle=stop": 0.25
    "مَا/CCONJ/none particle=مِنْ": 0.3
    "مَا/CCONJ/none state=definite": -0.13
    "مَا/CCONJ/none tag=imperative": 0.12
    "مَا/CCONJ/none tag=noun": -0.13
    "مَا/CCONJ/none tag=preposition": 0.3
    "مَا/CCONJ/none tag=punctuation": 0.25
    "مَا/none/none edge": 0.05
    "مَا/none/none frame=takes_object": -0.13
    "مَا/none/none particle=close": -0.05
    "مَا/none/none particle=stop": 0.06
    "مَا/none/none particle=حَوْلَ": -0.12
    "مَا/none/none particle=مِنْ": 0.28
    "مَا/none/none role=action": -0.07
    "مَا/none/none role=descriptive": -0.11
    "مَا/none/none role=human": 0.02
    "مَا/none/none role=weekdays": -0.1
    "مَا/none/none state=construct": -0.21
    "مَا/none/none state=definite": 0.08
    "مَا/none/none state=suffixed": -0.07
    "مَا/none/none tag=adjective": -0.13
    "مَا/none/none tag=imperative": 0.04
    "مَا/none/none tag=imperfect": -0.18
    "مَا/none/none tag=noun": 0.02
    "مَا/none/none tag=numeral": -0.1
    "مَا/none/none tag=preposition": 0.18
    "مَاذَا/none/none frame=takes_object": -0.16
    "مَاذَا/none/none tag=imperfect": -0.16
    "مَعَ/none/PRON role=times": 0.02
    "مَعَ/none/PRON state=suffixed": 0.02
    "مَعَ/none/PRON tag=noun": 0.02
    "مَعَ/none/none role=descriptive": 0.39
    "مَعَ/none/none state=construct": 0.39
    "مَعَ/none/none tag=noun": 0.39
    "مِمَّ/none/none edge": 0.03
    "مِمَّا/none/none edge": 0.02
    "مِنْ/CCONJ/PRON particle=مِنْ": -0.09
    "مِنْ/CCONJ/PRON tag=preposition": -0.09
    "مِنْ/none/PRON state=indefinite": -0.3
    "مِنْ/none/PRON tag=noun": -0.3
    "مِنْ/none/none edge": 0.02
    "مِنْ/none/none role=human": 0.09
    "مِنْ/none/none state=definite": 0.09
    "مِنْ/none/none tag=noun": 0.09
    "هُنَاكَ/none/none state=definite": 0.02
    "هُنَاكَ/none/none tag=name": 0.02
    "هُوَ/CCONJ/none frame=kana": -0.23
    "هُوَ/CCONJ/none frame=reporting": -0.03
    "هُوَ/CCONJ/none frame=takes_object": -0.06
    "هُوَ/CCONJ/none particle=خِلَالَ": 0.21
    "هُوَ/CCONJ/none particle=مِنْ": -0.33
    "هُوَ/CCONJ/none state=construct": -0.02
    "هُوَ/CCONJ/none state=suffixed": -0.06
    "هُوَ/CCONJ/none tag=imperfect": -0.09
    "هُوَ/CCONJ/none tag=kana": -0.23
    "هُوَ/CCONJ/none tag=noun": -0.02
    "هُوَ/CCONJ/none tag=preposition": -0.12
    "هُوَ/none/none particle=stop": 0.49
    "هُوَ/none/none particle=وَ": 0.02
    "هُوَ/none/none role=action": 0.16
    "هُوَ/none/none role=quantifier": 0.34
    "هُوَ/none/none state=construct": 0.51
    "هُوَ/none/none tag=adjective": 0.35
    "هُوَ/none/none tag=coordinator": 0.02
    "هُوَ/none/none tag=noun": 0.18
    "هُوَ/none/none tag=punctuation": 0.49
    "هٰذَا/ADP/none frame=impersonal": -0.02
    "هٰذَا/ADP/none frame=kana": -0.26
    "هٰذَا/ADP/none frame=takes_object": -0.02
    "هٰذَا/ADP/none tag=imperfect": -0.02
    "هٰذَا/ADP/none tag=kana": -0.26
    "هٰذَا/ADP/none tag=perfect": -0.02
    "هٰذَا/CCONJ/none frame=kana": 0.03
    "هٰذَا/CCONJ/none particle=مَا": -0.08
    "هٰذَا/CCONJ/none role=quantifier": -0.06
    "هٰذَا/CCONJ/none state=construct": -0.06
    "هٰذَا/CCONJ/none state=definite": 0.02
    "هٰذَا/CCONJ/none tag=free_relative": -0.08
    "هٰذَا/CCONJ/none tag=kana": 0.03
    "هٰذَا/CCONJ/none tag=noun": -0.04
    "هٰذَا/none/none frame=kana": -0.04
    "هٰذَا/none/none particle=مَا": 0.07
    "هٰذَا/none/none particle=هُوَ": -0.02
    "هٰذَا/none/none role=action": 0.02
    "هٰذَا/none/none role=quantifier": 0.06
    "هٰذَا/none/none role=times": -0.02
    "هٰذَا/none/none state=construct": 0.08
    "هٰذَا/none/none state=definite": 0.24
    "هٰذَا/none/none tag=free_relative": 0.07
    "هٰذَا/none/none tag=kana": -0.04
    "هٰذَا/none/none tag=noun": 0.34
    "هٰذَا/none/none tag=pronoun": -0.02
    "هٰكَذَا/CCONJ/none frame=kana": 0.41
    "هٰكَذَا/CCONJ/none frame=takes_object": -0.07
    "هٰكَذَا/CCONJ/none tag=imperfect": -0.07
    "هٰكَذَا/CCONJ/none tag=kana": 0.41
    "هٰكَذَا/none/none frame=kana": 0.17
    "هٰكَذَا/none/none tag=kana": 0.17
    "وَ/none/none state=construct": 0.02
    "وَ/none/none tag=noun": 0.03
    "وَرَاءَ/none/none particle=هٰذَا": -0.07
    "وَرَاءَ/none/none state=definite": -0.07
    "وَرَاءَ/none/none tag=demonstrative": -0.07
    "يَا/none/none state=definite": 0.04
    "يَا/none/none tag=name": 0.04
  "change commoner":
    "accepted confusion -1": -0.25
    "accepted confusion -2": 1.31
    "accepted confusion 0": 0.62
    "accepted confusion 1": -0.55
    "accepted confusion 2": -1
    "accepted confusion 3": -0.09
    "accepted confusion 4": 0.12
    "rare confusion -1": 0.24
    "rare confusion -2": 0.61
    "rare confusion 0": -0.22
    "rare confusion 1": -0.54
    "rare confusion 2": -0.63
    "rare confusion 3": 0.99
    "rare letters -1": -0.15
    "rare letters -2": 0.18
    "rare letters 0": 1.03
    "rare letters 1": 0.21
    "rare letters 2": -0.51
    "rare letters 3": -0.17
    "rare letters 4": -0.03
    "spelling confusion -1": 0.98
    "spelling confusion -2": 1.5
    "spelling confusion 0": 0.05
    "spelling confusion 1": -1.68
    "spelling confusion 2": -0.95
    "spelling confusion 3": -0.47
    "spelling confusion 4": 0.86
    "spelling letters -1": 0.45
    "spelling letters -2": 0.33
    "spelling letters 0": 0.97
    "spelling letters 1": -0.14
    "spelling letters 2": 0.03
    "spelling letters 3": -0.64
    "spelling letters 4": -0.37
  "change cost":
    "accepted": 0.98
    "rare": 1.35
    "spelling": 1.22
  "change edits":
    "accepted confusion 1": 0.09
    "accepted confusion 2": 0.07
    "rare confusion 1": -0.12
    "rare confusion 2": 0.57
    "rare letters 1": 0.04
    "rare letters 2": 0.51
    "spelling confusion 1": -0.54
    "spelling confusion 2": 0.83
    "spelling letters 1": 0.3
    "spelling letters 10": 0.07
    "spelling letters 11": 0.05
    "spelling letters 2": 0.16
    "spelling letters 3": 0.03
    "spelling letters 9": 0.03
  "change gap":
    "rare confusion first": -0.5
    "rare confusion later": 0.42
    "rare letters first": -0.38
    "rare letters later": 0.68
    "spelling confusion first": -2.8
    "spelling confusion later": 1.09
    "spelling letters first": -1.33
    "spelling letters later": 1.42
  "change length":
    "accepted confusion 2": 0.13
    "accepted confusion 3": 0.9
    "accepted confusion 4": -0.09
    "accepted confusion 5": -0.32
    "accepted confusion 6": -0.39
    "accepted confusion 7": -0.04
    "accepted confusion 8": -0.03
    "rare confusion 3": 1.23
    "rare confusion 4": 0.33
    "rare confusion 6": -1.04
    "rare confusion 7": -0.06
    "rare letters 2": 0.53
    "rare letters 3": 0.77
    "rare letters 4": 0.51
    "rare letters 5": 0.33
    "rare letters 6": -0.22
    "rare letters 7": -1.07
    "rare letters 8": -0.31
    "spelling confusion 2": 2.37
    "spelling confusion 3": 0.21
    "spelling confusion 4": 1.18
    "spelling confusion 5": -0.62
    "spelling confusion 6": -0.3
    "spelling confusion 7": -0.76
    "spelling confusion 8": -1.79
    "spelling letters 2": 1.42
    "spelling letters 3": 0.98
    "spelling letters 4": 0.73
    "spelling letters 5": -0.02
    "spelling letters 6": 0.55
    "spelling letters 7": -0.93
    "spelling letters 8": -2.1
  "change past a confusion":
    "rare": 0.33
    "spelling": -0.07
  "change place":
    "rare confusion first": -0.88
    "rare confusion later": 1.33
    "rare letters first": -0.73
    "rare letters later": 1.28
    "spelling confusion first": -0.22
    "spelling confusion later": 0.51
    "spelling letters first": -0.34
    "spelling letters later": 0.97
  "change reading rarity":
    "accepted": -0.88
    "rare": -0.76
    "spelling": -0.54
  "change slips":
    "accepted confusion few": 0.22
    "accepted confusion many": -0.24
    "accepted confusion none": 0.82
    "accepted confusion some": -0.17
    "accepted confusion unknown": -0.47
    "accepted few": 0.22
    "accepted many": -0.24
    "accepted none": 0.82
    "accepted some": -0.17
    "accepted unknown": -0.47
    "rare confusion few": 0.46
    "rare confusion many": -0.04
    "rare confusion none": 0.53
    "rare confusion some": 0.13
    "rare confusion unknown": -0.63
    "rare few": -0.13
    "rare letters few": -0.59
    "rare letters many": 0.62
    "rare letters none": 1.27
    "rare letters some": -0.73
    "rare many": 0.58
    "rare none": 1.79
    "rare some": -0.6
    "rare unknown": -0.65
    "spelling confusion few": 0.42
    "spelling confusion many": 0.64
    "spelling confusion none": 0.05
    "spelling confusion some": 0.29
    "spelling confusion unknown": -1.1
    "spelling few": -0.04
    "spelling letters few": -0.46
    "spelling letters many": -0.09
    "spelling letters none": 1.19
    "spelling letters some": -0.51
    "spelling letters unknown": 0.51
    "spelling many": 0.55
    "spelling none": 1.23
    "spelling some": -0.23
    "spelling unknown": -0.59
  "change to":
    "rare confusion ADJ/none": -0.61
    "rare confusion INTJ/none": -0.09
    "rare confusion NOUN/PRON": 0.12
    "rare confusion NOUN/none": 0.43
    "rare confusion NUM/PRON": -0.1
    "rare confusion PROPN/none": -0.05
    "rare confusion VERB/PRON": -0.11
    "rare confusion VERB/none": -0.08
    "rare confusion أَثْنَاءَ/none/none": -0.04
    "rare confusion أَمَّا/none/none": -0.14
    "rare confusion أَنَا/CCONJ/none": -0.17
    "rare confusion أَنَا/none/none": 0.03
    "rare confusion أَنَّ/CCONJ/PRON": 0.28
    "rare confusion أَنَّ/none/PRON": 0.53
    "rare confusion أَنْ/ADP/none": 0.58
    "rare confusion أَنْ/CCONJ/none": 0.08
    "rare confusion أَنْتَ/CCONJ/none": 0.4
    "rare confusion أَنْتَ/none/none": 0.17
    "rare confusion أَيْنَ/none/none": -0.54
    "rare confusion إِذَا/none/none": -0.04
    "rare confusion إِمَّا/none/none": 0.05
    "rare confusion إِنَّ/CCONJ/PRON": -0.64
    "rare confusion إِنَّ/none/PRON": -0.33
    "rare confusion إِنْ/CCONJ/none": -0.21
    "rare confusion ذٰلِكَ/ADP/none": -0.31
    "rare confusion ذٰلِكَ/CCONJ/none": -0.03
    "rare confusion ذٰلِكَ/none/none": -0.12
    "rare confusion لَا/CCONJ/none": 0.09
    "rare confusion لَا/none/none": 0.12
    "rare confusion لِأَنَّ/none/PRON": -0.11
    "rare confusion لِأَنَّ/none/none": 0.75
    "rare confusion لٰكِنَّ/CCONJ/PRON": 0.52
    "rare confusion لٰكِنْ/CCONJ/none": -0.14
    "rare confusion مَا/none/none": -0.02
    "rare confusion مَاذَا/none/none": -0.08
    "rare confusion هُوَ/CCONJ/none": -0.09
    "rare confusion هُوَ/none/none": 0.49
    "rare confusion هٰذَا/ADP/none": -0.04
    "rare confusion هٰذَا/CCONJ/none": -0.15
    "rare confusion هٰذَا/none/none": 0.05
    "rare letters ADJ/PRON": 0.02
    "rare letters ADJ/none": -0.18
    "rare letters ADV/none": -0.25
    "rare letters NOUN/PRON": -0.27
    "rare letters NOUN/none": -0.44
    "rare letters NUM/none": -0.37
    "rare letters PROPN/none": 0.1
    "rare letters VERB/PRON": -0.61
    "rare letters VERB/none": -0.16
    "rare letters أَنَّ/none/PRON": 0.15
    "rare letters أَنَّ/none/none": 0.27
    "rare letters أَنْ/CCONJ/none": 0.02
    "rare letters أَوْ/none/none": -0.31
    "rare letters إِذَا/CCONJ/none": 0.04
    "rare letters إِنَّ/none/PRON": 0.18
    "rare letters إِنْ/none/none": 0.15
    "rare letters بِ/none/none": 0.04
    "rare letters حَتَّى/CCONJ/none": 0.05
    "rare letters ذٰلِكَ/ADP/none": 0.19
    "rare letters عَنْ/none/none": 0.46
    "rare letters عِنْدَمَا/none/none": 0.33
    "rare letters فِي/none/PRON": 0.06
    "rare letters فِي/none/none": 0.72
    "rare letters كُلَّمَا/CCONJ/none": 0.09
    "rare letters كُلَّمَا/none/none": 0.02
    "rare letters لَمَّا/CCONJ/none": 0.32
    "rare letters لَمَّا/none/none": 0.22
    "rare letters لِ/none/PRON": 0.13
    "rare letters لِمَاذَا/none/none": -0.19
    "rare letters لٰكِنَّ/none/PRON": 0.02
    "rare letters لٰكِنْ/CCONJ/none": 0.04
    "rare letters مَا/none/none": 0.03
    "rare letters مَاذَا/none/none": -0.08
    "rare letters مِنْ/none/none": 0.1
    "rare letters هُنَاكَ/none/none": 0.02
    "rare letters هُوَ/CCONJ/none": -0.56
    "rare letters هُوَ/none/none": 0.19
    "rare letters هٰذَا/CCONJ/none": 0.03
    "rare letters هٰذَا/none/none": -0.12
    "spelling confusion ADJ/PRON": 0.18
    "spelling confusion ADJ/none": -1.13
    "spelling confusion ADV/none": -0.66
    "spelling confusion NOUN/PRON": -0.56
    "spelling confusion NOUN/none": -0.61
    "spelling confusion NUM/none": -0.06
    "spelling confusion PROPN/none": 0.38
    "spelling confusion VERB/PRON": -0.13
    "spelling confusion VERB/none": -0.24
    "spelling confusion أَلَا/CCONJ/none": 0.02
    "spelling confusion أَلَا/none/none": -0.16
    "spelling confusion أَمَامَ/none/PRON": -0.04
    "spelling confusion أَمَّا/CCONJ/none": 0.02
    "spelling confusion أَمَّا/none/none": -0.12
    "spelling confusion أَنَا/CCONJ/none": 0.05
    "spelling confusion أَنَا/none/none": 0.57
    "spelling confusion أَنَّ/ADP/PRON": 0.31
    "spelling confusion أَنَّ/none/none": 1.1
    "spelling confusion أَوْ/none/none": -0.62
    "spelling confusion أَيْ/CCONJ/none": 0.07
    "spelling confusion أَيْ/none/none": -0.02
    "spelling confusion إِذَا/CCONJ/none": -0.2
    "spelling confusion إِذَا/none/none": -0.02
    "spelling confusion إِذْ/none/none": 0.19
    "spelling confusion إِلَى/none/PRON": 0.62
    "spelling confusion إِلَى/none/none": 0.87
    "spelling confusion إِلَّا/CCONJ/none": -0.06
    "spelling confusion إِلَّا/none/none": 0.47
    "spelling confusion إِمَّا/CCONJ/none": -0.28
    "spelling confusion إِمَّا/none/none": -1.1
    "spelling confusion إِنَّ/none/PRON": -0.04
    "spelling confusion إِنْ/none/none": -0.34
    "spelling confusion لَا/none/none": -0.57
    "spelling confusion لِأَنَّ/PART/PRON": 0.05
    "spelling confusion لِأَنَّ/none/PRON": 1.12
    "spelling confusion لِمَاذَا/none/none": -0.02
    "spelling confusion مَا/CCONJ/none": 0.29
    "spelling confusion مَا/none/none": 0.45
    "spelling confusion مَعَ/none/PRON": 0.08
    "spelling confusion هُوَ/CCONJ/none": 0.21
    "spelling confusion هٰذَا/none/none": -0.12
    "spelling confusion هٰكَذَا/CCONJ/none": 0.27
    "spelling confusion هٰكَذَا/none/none": 0.17
    "spelling confusion وَرَاءَ/none/none": -0.07
    "spelling letters ADJ/PRON": -0.06
    "spelling letters ADJ/none": 0.36
    "spelling letters ADV/none": 0.19
    "spelling letters NOUN/PRON": -0.43
    "spelling letters NOUN/none": -0.16
    "spelling letters PROPN/none": 0.91
    "spelling letters VERB/PRON": -0.31
    "spelling letters VERB/none": -0.3
    "spelling letters X/none": 0.03
    "spelling letters أَلَا/none/none": 0.11
    "spelling letters أَنَا/none/none": 0.52
    "spelling letters أَنَّ/ADP/PRON": -0.58
    "spelling letters أَنَّ/none/PRON": -0.49
    "spelling letters أَنَّ/none/none": -0.47
    "spelling letters أَوْ/none/none": -0.17
    "spelling letters أَيْ/none/none": 0.21
    "spelling letters إِذَا/CCONJ/none": 0.03
    "spelling letters إِذَا/none/none": 0.38
    "spelling letters إِلَى/CCONJ/none": 0.06
    "spelling letters إِلَى/none/PRON": 0.03
    "spelling letters إِلَى/none/none": 0.03
    "spelling letters إِلَّا/none/none": 0.16
    "spelling letters إِنَّ/none/PRON": 0.02
    "spelling letters إِنْ/CCONJ/none": 0.02
    "spelling letters إِنْ/none/none": 0.2
    "spelling letters الَّذِي/CCONJ/none": 0.04
    "spelling letters الْ/none/none": 0.03
    "spelling letters بِ/none/PRON": 0.03
    "spelling letters بِ/none/none": 0.33
    "spelling letters حَوَالَيْ/none/none": 0.08
    "spelling letters دُونَ/none/none": 0.2
    "spelling letters عَبْرَ/none/none": 0.02
    "spelling letters عَلَى/CCONJ/none": 0.02
    "spelling letters عَلَى/none/none": -0.02
    "spelling letters فِي/none/none": 0.12
    "spelling letters كَمَا/none/none": -0.21
    "spelling letters لَا/CCONJ/none": 0.11
    "spelling letters لَا/none/none": 0.19
    "spelling letters لَوْ/none/none": 0.03
    "spelling letters لِأَنَّ/none/PRON": -0.97
    "spelling letters مَا/ADP/none": 0.15
    "spelling letters مَا/none/none": 0.17
    "spelling letters مَعَ/none/PRON": -0.07
    "spelling letters مِمَّ/none/none": 0.03
    "spelling letters مِمَّا/none/none": 0.02
    "spelling letters مِنْ/CCONJ/PRON": -0.09
    "spelling letters مِنْ/none/none": 0.02
    "spelling letters هٰذَا/ADP/none": -0.26
    "spelling letters هٰذَا/CCONJ/none": 0.04
    "spelling letters هٰكَذَا/CCONJ/none": 0.07
    "spelling letters وَ/none/none": 0.06
    "spelling letters يَا/none/none": 0.06
  "change word rarity":
    "accepted": 1.17
    "accepted confusion": 1.17
    "rare": 0.85
    "rare confusion": 0.64
    "rare letters": 0.21
    "spelling": 1.01
    "spelling confusion": 0.72
    "spelling letters": 0.29
  "distance":
    "adjective 1": -0.14
    "adjective 2": 0.14
    "adjective 3": 0.48
    "adjective_after_name 1": 0.05
    "adjective_after_name 2": -0.14
    "adjective_after_name 3": 0.28
    "adjective_after_name 4": 0.21
    "adjective_as_predicate 1": -0.4
    "adjective_as_predicate 2": -0.27
    "adjective_as_predicate 3": 0.5
    "adjective_as_predicate 4": 0.54
    "adjective_as_predicate 6": 0.26
    "adjective_as_predicate 9": 0.17
    "adjective_of_construct 3": 0.26
    "apposition 1": 0.3
    "apposition 2": -0.23
    "apposition 3": 0.19
    "clause_as_subject 2": -0.1
    "clause_as_subject 3": 0.05
    "condition 2": 0.23
    "condition 3": -0.07
    "condition 4": 0.07
    "construct 2": 0.55
    "coordinated_verb 1": 0.08
    "coordinated_verb 2": -0.15
    "coordinated_verb 3": 0.2
    "coordinated_verb_after_particle 3": 0.09
    "coordinated_verb_after_particle 6": 0.12
    "coordination 1": -0.47
    "coordination 2": 0.4
    "coordination 3": 0.17
    "coordination 4": 0.15
    "coordination 6": -0.09
    "coordination 9": 0.21
    "coordination_after_particle 2": 0.17
    "coordination_after_particle 3": -0.18
    "coordination_after_particle 6": 0.14
    "counted_otherwise 1": 0.22
    "counted_plural 1": -0.26
    "demonstrative 1": -0.09
    "demonstrative_of_time 1": -0.12
    "denial 1": 0.12
    "distant_adjective 1": -0.22
    "distant_adjective 2": -0.47
    "distant_adjective 3": 0.48
    "distant_adjective 4": 0.38
    "distant_adjective 6": 0.28
    "first_of_teens 1": 0.12
    "inna_after_saying 2": -0.12
    "jussive 1": -0.09
    "late_demonstrative 1": 0.1
    "late_demonstrative 2": -0.12
    "late_noun_of_inna 2": -0.36
    "late_noun_of_inna 3": 0.18
    "late_noun_of_inna 4": 0.39
    "late_topic 1": -0.19
    "late_topic 2": 0.11
    "late_topic 3": 0.14
    "late_topic 4": 0.15
    "name_in_apposition 1": 0.2
    "name_in_apposition 2": 0.33
    "name_in_apposition 3": -0.05
    "name_in_apposition 4": 0.14
    "name_in_apposition 6": -0.11
    "noun_as_adjective 1": -0.07
    "noun_as_adjective 2": 0.4
    "noun_of_inna 1": -0.24
    "noun_of_inna 2": -0.13
    "numeral_as_adjective 1": -0.06
    "object 1": 0.11
    "object 2": -0.38
    "object 3": -0.24
    "object 4": 0.33
    "object 6": 0.3
    "object 9": 0.34
    "object_of_action 1": 0.1
    "object_of_action 2": 0.29
    "object_of_any_verb 1": 0.24
    "object_of_any_verb 2": 0.24
    "object_of_any_verb 4": -0.15
    "perfect_after_particle 1": -0.52
    "perfect_after_particle 2": 0.25
    "phrase_as_predicate 1": -0.58
    "phrase_as_predicate 2": 0.2
    "phrase_as_predicate 3": 0.42
    "phrase_as_predicate 4": 0.06
    "predicate 1": -0.36
    "predicate 2": 0.14
    "predicate 3": 0.32
    "predicate 4": 0.22
    "predicate 6": 0.29
    "predicate 9": 0.06
    "predicate_of_inna 1": -0.51
    "predicate_of_inna 2": 0.29
    "predicate_of_inna 3": 0.11
    "predicate_of_inna 4": -0.11
    "predicate_of_inna 6": 0.09
    "predicate_of_inna 9": 0.25
    "predicate_of_kana 1": -0.13
    "predicate_of_kana 3": 0.15
    "predicate_of_kana 6": -0.15
    "predicate_of_kana 9": 0.22
    "preposition 1": -0.21
    "preposition 2": -0.15
    "preposition_with_clause 1": 0.06
    "prohibition 1": 0.21
    "qualifier 1": -0.12
    "qualifier 2": 0.36
    "relative 1": -0.53
    "relative 3": -0.12
    "relative 4": 0.27
    "relative 6": 0.47
    "relative 9": 0.12
    "relative_as_subject 1": 0.16
    "same_subject 3": 0.14
    "same_subject 4": 0.09
    "same_subject 6": 0.15
    "second_object 1": 0.17
    "second_object 2": 0.05
    "second_object 3": -0.12
    "second_object 4": -0.07
    "second_object 6": 0.13
    "second_object 9": -0.06
    "shared_genitive 1": 0.1
    "specification 1": 0.05
    "specification 2": 0.07
    "subject 1": -0.33
    "subject 2": -0.53
    "subject 3": 0.67
    "subject 4": 0.72
    "subject 6": 0.48
    "subject 9": 0.5
    "subject_after_object 1": -0.29
    "subject_after_object 2": 0.17
    "subject_after_object 3": 0.41
    "subject_after_object 4": 0.12
    "subject_before 1": -0.59
    "subject_before 2": -0.1
    "subject_before 3": 0.42
    "subject_before 4": 0.32
    "subject_before 6": 0.23
    "subject_before 9": -0.07
    "subject_of_masculine_verb 1": 0.19
    "subject_of_masculine_verb 2": 0.1
    "subject_of_masculine_verb 4": 0.1
    "subjunctive 1": -0.33
    "teens 1": -0.13
    "title_in_apposition 1": 0.1
    "title_in_apposition 2": 0.11
    "title_in_apposition 3": -0.24
    "title_in_apposition 4": 0.23
    "verb_after_when 1": 0.09
    "verb_as_predicate 1": 0.2
    "verb_as_predicate 2": -0.28
    "verb_as_predicate 6": 0.08
    "verb_as_predicate 9": 0.08
    "without 1": -0.1
  "edit":
    "alef_maqsura": -0.41
    "alef_maqsura accepted": -0.66
    "alef_maqsura rare": 0.41
    "alef_maqsura spelling": -0.16
    "bare_seat": -0.24
    "bare_seat accepted": -0.31
    "bare_seat rare": 0.09
    "bare_seat spelling": -0.02
    "broken_plural": 1.44
    "broken_plural rare": 0.05
    "broken_plural spelling": 1.38
    "dots": 0.38
    "dots rare": -0.06
    "dots spelling": 0.43
    "final_a": 0.26
    "final_a accepted": 0.12
    "final_a rare": 0.15
    "ha_for_ta_marbuta": -0.46
    "ha_for_ta_marbuta accepted": -0.25
    "ha_for_ta_marbuta rare": -0.53
    "ha_for_ta_marbuta spelling": 0.32
    "hamza_beside_seat": -0.28
    "hamza_beside_seat spelling": -0.28
    "hamza_on_alef": 0.31
    "hamza_on_alef accepted": -0.48
    "hamza_on_alef rare": 0.64
    "hamza_on_alef spelling": 0.15
    "hamza_on_long_vowel": -0.14
    "hamza_on_long_vowel accepted": 0.03
    "hamza_on_long_vowel rare": 0.02
    "hamza_on_long_vowel spelling": -0.19
    "hamza_seat": -0.39
    "hamza_seat accepted": -0.26
    "hamza_seat rare": -0.05
    "hamza_seat spelling": -0.08
    "held_key": -0.06
    "held_key rare": -0.1
    "held_key spelling": 0.04
    "hidden_lost_space": 0.11
    "hidden_lost_space rare": -0.3
    "hidden_lost_space spelling": 0.41
    "insertion": 0.66
    "insertion rare": 0.43
    "insertion spelling": 0.23
    "joined_particle": 0.87
    "joined_particle accepted": -0.03
    "joined_particle rare": 0.51
    "joined_particle spelling": 0.39
    "joined_phrase": -0.9
    "joined_phrase accepted": -0.89
    "joined_phrase spelling": -0.02
    "lost_space": 1.28
    "lost_space rare": 0.51
    "lost_space spelling": 0.76
    "missing_consonant": 0.16
    "missing_consonant rare": 0.39
    "missing_consonant spelling": -0.23
    "missing_final_hamza": -0.57
    "missing_final_hamza accepted": -0.82
    "missing_final_hamza rare": 0.31
    "missing_final_hamza spelling": -0.06
    "missing_hamza": 0.27
    "missing_hamza accepted": -0.05
    "missing_hamza rare": 0.47
    "missing_hamza spelling": -0.15
    "missing_long_vowel": -0.26
    "missing_long_vowel rare": -0.56
    "missing_long_vowel spelling": 0.3
    "missing_silent_alef": -0.03
    "missing_silent_alef accepted": 0.34
    "missing_silent_alef rare": -0.05
    "missing_silent_alef spelling": -0.31
    "needless_hamza": 0.82
    "needless_hamza accepted": 0.13
    "needless_hamza rare": 0.29
    "needless_hamza spelling": 0.4
    "needless_long_vowel": 0.14
    "needless_long_vowel rare": -0.24
    "needless_long_vowel spelling": 0.38
    "needless_silent_alef": -0.23
    "needless_silent_alef accepted": -0.31
    "needless_silent_alef rare": -0.08
    "needless_silent_alef spelling": 0.16
    "neighbouring_key": 0.09
    "neighbouring_key spelling": 0.09
    "nunation_as_nun accepted": 0.48
    "nunation_as_nun rare": -0.11
    "nunation_as_nun spelling": -0.36
    "nunation_opens_ta_marbuta": 0.65
    "nunation_opens_ta_marbuta accepted": 0.5
    "nunation_opens_ta_marbuta spelling": 0.14
    "sound_alike": 0.96
    "sound_alike accepted": 1.58
    "sound_alike rare": -0.77
    "sound_alike spelling": 0.15
    "sound_plural": 0.57
    "sound_plural rare": 0.11
    "sound_plural spelling": 0.45
    "substitution": 0.64
    "substitution rare": 0.51
    "substitution spelling": 0.13
    "ta_marbuta": 0.37
    "ta_marbuta accepted": 0.57
    "ta_marbuta rare": 0.3
    "ta_marbuta spelling": -0.49
    "transposition": -0.34
    "transposition rare": 0.25
    "transposition spelling": -0.59
    "verb_vowel": -0.83
    "verb_vowel rare": -0.41
    "verb_vowel spelling": -0.42
    "written_dagger_alef": 0.71
    "written_dagger_alef accepted": 0.54
    "written_dagger_alef rare": -0.12
    "written_dagger_alef spelling": 0.3
  "edit from":
    "alef_maqsura accepted ADJ/none": -0.52
    "alef_maqsura accepted NOUN/none": 0.3
    "alef_maqsura accepted PROPN/none": -0.23
    "alef_maqsura accepted VERB/PRON": -0.05
    "alef_maqsura accepted VERB/none": -0.27
    "alef_maqsura accepted إِلَى/none/PRON": -0.42
    "alef_maqsura accepted عَلَى/none/PRON": -0.11
    "alef_maqsura accepted لَدَى/none/PRON": 0.63
    "alef_maqsura rare VERB/none": 0.41
    "alef_maqsura spelling guess/none": -0.16
    "bare_seat accepted VERB/none": -0.33
    "bare_seat rare guess/none": 0.08
    "bare_seat spelling guess/none": -0.02
    "final_a accepted ADJ/none": -0.42
    "final_a accepted ADV/none": 0.08
    "final_a accepted NOUN/none": -0.17
    "final_a accepted PROPN/none": 0.06
    "final_a accepted VERB/none": 0.07
    "final_a accepted إِلَّا/none/none": 0.48
    "final_a rare VERB/none": -0.04
    "final_a rare guess/none": 0.19
    "ha_for_ta_marbuta accepted ADJ/PRON": -0.05
    "ha_for_ta_marbuta accepted NOUN/PRON": -1.22
    "ha_for_ta_marbuta accepted NOUN/none": 0.97
    "ha_for_ta_marbuta accepted VERB/PRON": 0.03
    "ha_for_ta_marbuta accepted VERB/none": -0.1
    "ha_for_ta_marbuta accepted guess/none": 0.09
    "ha_for_ta_marbuta accepted عَبْرَ/none/PRON": 0.02
    "ha_for_ta_marbuta rare ADJ/PRON": 0.31
    "ha_for_ta_marbuta rare NOUN/PRON": -0.29
    "ha_for_ta_marbuta rare VERB/PRON": -0.24
    "ha_for_ta_marbuta rare guess/none": -0.32
    "ha_for_ta_marbuta spelling guess/none": 0.32
    "hamza_on_alef accepted ADJ/none": 0.2
    "hamza_on_alef accepted NOUN/none": 0.38
    "hamza_on_alef accepted PROPN/none": 0.11
    "hamza_on_alef accepted VERB/none": -1.18
    "hamza_on_alef rare VERB/none": -0.22
    "hamza_on_alef rare guess/none": 0.86
    "hamza_on_alef spelling guess/none": 0.15
    "hamza_on_long_vowel accepted VERB/none": 0.03
    "hamza_on_long_vowel rare VERB/none": 0.02
    "hamza_on_long_vowel spelling guess/none": -0.19
    "hamza_seat accepted ADJ/none": 0.1
    "hamza_seat accepted NOUN/PRON": 0.2
    "hamza_seat accepted NOUN/none": -0.29
    "hamza_seat accepted PROPN/none": 0.15
    "hamza_seat accepted VERB/PRON": 0.25
    "hamza_seat accepted VERB/none": 0.32
    "hamza_seat accepted X/none": 0.34
    "hamza_seat accepted أَلَا/none/none": -0.31
    "hamza_seat accepted أَمَّا/none/none": 0.11
    "hamza_seat accepted أَنَّ/none/PRON": -0.65
    "hamza_seat accepted أَنَّ/none/none": -0.77
    "hamza_seat accepted أَنْ/CCONJ/none": -0.38
    "hamza_seat accepted إِمَّا/CCONJ/none": 0.04
    "hamza_seat accepted إِمَّا/none/none": 0.12
    "hamza_seat accepted إِنَّ/CCONJ/PRON": -0.21
    "hamza_seat accepted إِنَّ/none/PRON": 0.1
    "hamza_seat accepted إِنْ/CCONJ/none": 0.02
    "hamza_seat accepted إِنْ/none/none": 0.6
    "hamza_seat rare NOUN/none": -0.04
    "hamza_seat rare VERB/none": 0.08
    "hamza_seat rare guess/none": -0.09
    "hamza_seat spelling guess/none": -0.08
    "joined_particle accepted ADV/none": 0.93
    "joined_particle accepted NOUN/PRON": 0.03
    "joined_particle accepted NOUN/none": -0.21
    "joined_particle accepted لَاسِيَّمَا/CCONJ/none": -0.53
    "joined_particle accepted مَاهُوَ/none/none": -0.35
    "joined_particle accepted مَاهِيَ/CCONJ/none": 0.25
    "joined_particle accepted مَاهِيَ/none/none": -0.15
    "joined_particle rare VERB/none": 0.53
    "joined_particle rare guess/none": -0.02
    "joined_particle spelling guess/none": 0.39
    "joined_phrase accepted لَابُدَّ/none/none": -0.89
    "joined_phrase spelling guess/none": -0.02
    "missing_final_hamza accepted NOUN/none": -1.2
    "missing_final_hamza accepted NUM/none": 0.15
    "missing_final_hamza accepted VERB/none": 0.21
    "missing_final_hamza rare VERB/none": 0.3
    "missing_final_hamza spelling guess/none": -0.06
    "missing_hamza accepted ADJ/none": 0.18
    "missing_hamza accepted NOUN/PRON": 0.16
    "missing_hamza accepted NOUN/none": 0.43
    "missing_hamza accepted NUM/none": 0.16
    "missing_hamza accepted PROPN/none": 0.74
    "missing_hamza accepted VERB/PRON": 0.03
    "missing_hamza accepted VERB/none": -1.44
    "missing_hamza accepted الْ/none/none": -0.32
    "missing_hamza rare ADJ/none": -0.1
    "missing_hamza rare VERB/PRON": 0.04
    "missing_hamza rare VERB/none": 0.21
    "missing_hamza rare guess/none": 0.33
    "missing_hamza spelling guess/none": -0.15
    "missing_silent_alef accepted ADJ/none": 0.25
    "missing_silent_alef accepted NOUN/none": 0.12
    "missing_silent_alef accepted VERB/none": -0.04
    "missing_silent_alef rare VERB/none": -0.05
    "missing_silent_alef spelling guess/none": -0.31
    "needless_hamza accepted NOUN/PRON": 0.06
    "needless_hamza accepted NOUN/none": 0.1
    "needless_hamza accepted PROPN/none": 0.03
    "needless_hamza accepted VERB/PRON": -0.23
    "needless_hamza accepted VERB/none": 0.13
    "needless_hamza accepted إِنَّ/CCONJ/PRON": 0.02
    "needless_hamza rare guess/none": 0.29
    "needless_hamza spelling guess/none": 0.4
    "needless_silent_alef accepted VERB/none": -0.31
    "needless_silent_alef rare VERB/none": -0.08
    "needless_silent_alef spelling guess/none": 0.16
    "nunation_as_nun accepted NOUN/PRON": 0.03
    "nunation_as_nun accepted NOUN/none": 0.26
    "nunation_as_nun accepted PROPN/none": 0.43
    "nunation_as_nun accepted VERB/none": -0.28
    "nunation_as_nun accepted مَنْ/ADP/none": 0.03
    "nunation_as_nun rare PROPN/none": -0.02
    "nunation_as_nun rare VERB/none": 0.16
    "nunation_as_nun rare guess/none": -0.25
    "nunation_as_nun spelling guess/none": -0.36
    "nunation_opens_ta_marbuta accepted ADJ/none": 0.31
    "nunation_opens_ta_marbuta accepted NOUN/none": 0.19
    "nunation_opens_ta_marbuta spelling guess/none": 0.14
    "sound_alike accepted ADJ/none": 0.22
    "sound_alike accepted NOUN/PRON": 0.42
    "sound_alike accepted NOUN/none": 0.8
    "sound_alike accepted VERB/PRON": 0.13
    "sound_alike accepted VERB/none": -0.36
    "sound_alike accepted X/none": 0.18
    "sound_alike accepted أَمَّا/CCONJ/none": 0.09
    "sound_alike accepted أَمَّا/none/none": 0.08
    "sound_alike rare NOUN/none": -0.2
    "sound_alike rare VERB/none": -0.45
    "sound_alike rare guess/none": -0.13
    "sound_alike spelling guess/none": 0.15
    "ta_marbuta accepted NOUN/none": 0.32
    "ta_marbuta accepted VERB/none": 0.23
    "ta_marbuta rare VERB/none": 0.06
    "ta_marbuta rare guess/none": 0.24
    "ta_marbuta spelling guess/none": -0.49
    "written_dagger_alef accepted ADJ/none": 0.54
    "written_dagger_alef rare NOUN/PRON": -0.32
    "written_dagger_alef rare VERB/none": -0.11
    "written_dagger_alef rare guess/none": 0.31
    "written_dagger_alef spelling guess/none": 0.3
  "edit letters":
    "accepted -  ": -0.92
    "accepted - ء": -0.82
    "accepted - ا": 0.34
    "accepted ء أ": -0.18
    "accepted ء ئ": -0.48
    "accepted آ أ": -0.28
    "accepted آ إ": 0.09
    "accepted آ ا": 0.02
    "accepted أ ء": 0.03
    "accepted أ آ": -0.34
    "accepted أ ؤ": -1.34
    "accepted أ إ": -0.93
    "accepted أ ئ": 0.06
    "accepted أ ا": 0.09
    "accepted أ اء": 0.03
    "accepted ؤ أ": 0.49
    "accepted ؤ ئ": 0.18
    "accepted إ آ": 0.05
    "accepted إ أ": 1.38
    "accepted إ ا": 0.02
    "accepted ئ ء": 0.13
    "accepted ئ أ": 0.27
    "accepted ئ ؤ": 0.13
    "accepted ا -": 0.23
    "accepted ا آ": -0.59
    "accepted ا أ": 0.38
    "accepted ا إ": 0.17
    "accepted ا ة": 0.66
    "accepted ا ى": 0.14
    "accepted ة ا": -0.23
    "accepted ة ت": 0.26
    "accepted ة ه": 0.16
    "accepted ت ة": 0.15
    "accepted ت ط": -0.23
    "accepted تا ة": 0.5
    "accepted ث ت": 0.19
    "accepted ث س": 0.11
    "accepted ح ه": 0.39
    "accepted د ض": 0.04
    "accepted ذ د": 0.3
    "accepted س ث": 0.04
    "accepted س ص": 0.26
    "accepted ص س": 0.06
    "accepted ض د": 0.08
    "accepted ض ظ": -1.25
    "accepted ظ ذ": 0.02
    "accepted ظ ض": -0.34
    "accepted غ ج": 0.25
    "accepted غ ق": 0.2
    "accepted ق غ": 0.06
    "accepted ق ك": 0.05
    "accepted ك ق": 0.09
    "accepted م ن": 1.08
    "accepted ن -": 1.44
    "accepted ن ا": -0.96
    "accepted ه ة": -0.25
    "accepted ه ح": 0.11
    "accepted و ؤ": -0.34
    "accepted ى ا": -0.67
    "accepted ى ة": 0.22
    "accepted ى ي": -0.39
    "accepted ي ئ": 0.02
    "accepted ي ى": -0.28
    "rare -  ": 0.72
    "rare - ء": -0.19
    "rare - ئ": 0.05
    "rare - ا": -0.04
    "rare - ت": 0.11
    "rare - د": 0.21
    "rare - ر": 0.05
    "rare - ع": 0.02
    "rare - ك": 0.04
    "rare - ل": 0.22
    "rare - ن": 0.12
    "rare - ه": 0.03
    "rare - و": -0.38
    "rare - ى": 0.05
    "rare - ي": -0.23
    "rare آ أ": 0.48
    "rare آ إ": 0.05
    "rare آ ا": 0.03
    "rare أ ؤ": -0.04
    "rare أ إ": -0.1
    "rare أ ئ": 0.02
    "rare أ ا": 0.14
    "rare أ اء": 0.02
    "rare إ آ": 0.11
    "rare إ ا": 0.13
    "rare ئ ء": 0.06
    "rare ا -": 0.11
    "rare ا آ": 0.26
    "rare ا أ": -0.25
    "rare ا إ": 0.46
    "rare ا ة": 0.08
    "rare ا ت": 0.05
    "rare ا ل": -0.44
    "rare ا و": 0.04
    "rare ا ى": -0.12
    "rare ان نا": 0.1
    "rare ب -": -0.63
    "rare ب ن": 0.04
    "rare ة ا": 0.11
    "rare ة ت": -0.16
    "rare ة ه": 0.18
    "rare ت -": 0.31
    "rare ت ب": 0.23
    "rare ت ة": 0.28
    "rare تقضية قضاء": 0.07
    "rare ث ب": 0.03
    "rare ث ت": 0.04
    "rare ح ك": 0.1
    "rare د -": 0.4
    "rare د ذ": -0.27
    "rare د ك": 0.1
    "rare د و": 0.03
    "rare ذ -": 0.16
    "rare ذ د": 0.12
    "rare ذ ز": 0.02
    "rare ذل لذ": 0.17
    "rare ز د": 0.03
    "rare س -": 0.36
    "rare س ي": 0.36
    "rare شل لش": 0.02
    "rare ص س": -0.18
    "rare صعدين أصعدة": 0.07
    "rare صو وص": 0.1
    "rare ض ظ": -0.45
    "rare ظ ز": 0.02
    "rare ظ ض": -0.27
    "rare غ ق": 0.03
    "rare ف -": 0.02
    "rare ف ل": 0.02
    "rare ق ث": 0.02
    "rare ق ه": 0.02
    "rare ك ق": 0.03
    "rare كو وك": 0.04
    "rare ل -": -0.03
    "rare لع عل": -0.29
    "rare م -": 0.03
    "rare م ن": 0.07
    "rare ن -": 1.18
    "rare ن ا": -1.27
    "rare ه -": -0.38
    "rare ه ة": -0.53
    "rare ه ح": 0.03
    "rare ه ف": 0.05
    "rare و -": -0.66
    "rare و ؤ": 0.08
    "rare و ت": 0.02
    "rare وه هو": 0.07
    "rare ى ا": 0.07
    "rare ى ي": -0.1
    "rare ي -": 0.1
    "rare ي ا": 0.03
    "rare ي ب": 0.07
    "rare ي ذ": 0.03
    "rare ي ن": -0.45
    "rare ي و": 0.11
    "rare ي ى": -0.07
    "rare ين -": 0.04
    "spelling -  ": 1.55
    "spelling - ء": -0.06
    "spelling - أ": -0.19
    "spelling - إ": 0.72
    "spelling - ئ": 0.03
    "spelling - ا": 0.21
    "spelling - ب": 0.02
    "spelling - ة": -0.5
    "spelling - ت": -0.77
    "spelling - ج": 0.24
    "spelling - ح": -0.24
    "spelling - خ": 0.23
    "spelling - د": -0.37
    "spelling - ذ": -0.18
    "spelling - ر": -0.44
    "spelling - س": 0.05
    "spelling - ص": 0.03
    "spelling - ع": 0.4
    "spelling - ف": 0.07
    "spelling - ق": 0.29
    "spelling - ك": 0.15
    "spelling - ل": -0.19
    "spelling - م": -0.18
    "spelling - ن": 0.03
    "spelling - ه": 0.17
    "spelling - ى": 0.06
    "spelling - ي": -0.3
    "spelling ء -": -0.4
    "spelling ء أ": -0.17
    "spelling ء ؤ": 0.2
    "spelling ء ئ": -0.66
    "spelling آ -": 0.06
    "spelling آ أ": 0.82
    "spelling آ ت": 0.05
    "spelling آ ع": 0.14
    "spelling أ آ": -0.69
    "spelling أ ؤ": 0.05
    "spelling أ إ": 0.18
    "spelling أ ئ": -0.02
    "spelling أ ا": 0.44
    "spelling أعا ع": 0.12
    "spelling أعام عمائ": 0.03
    "spelling أعام معامي": 0.03
    "spelling أقرا قوار": 0.1
    "spelling ؤ أ": 0.06
    "spelling ؤ ئ": 0.11
    "spelling ؤ و": -0.09
    "spelling إ -": 0.28
    "spelling إ أ": 0.23
    "spelling إ ا": -0.03
    "spelling إ د": 0.08
    "spelling إ ذ": 0.04
    "spelling إ ى": 0.02
    "spelling ئ -": -0.64
    "spelling ئ ء": -0.3
    "spelling ئ أ": -0.36
    "spelling ئ ؤ": -0.05
    "spelling ئ ق": -0.22
    "spelling ئ م": 0.08
    "spelling ئ ي": 0.11
    "spelling ئ يء": -0.19
    "spelling ا -": -0.27
    "spelling ا أ": -0.08
    "spelling ا إ": -0.07
    "spelling ا ئ": -0.13
    "spelling ا ة": 0.48
    "spelling ا ت": 0.2
    "spelling ا ر": 0.05
    "spelling ا ل": -0.49
    "spelling ا م": 0.04
    "spelling ا و": 0.04
    "spelling ا ى": -0.05
    "spelling اب باء": 0.05
    "spelling ات -": 0.15
    "spelling ات تا": 0.03
    "spelling اج جا": 0.11
    "spelling ار را": 0.06
    "spelling الين ل": 0.07
    "spelling ام ما": -0.31
    "spelling ان نا": 0.02
    "spelling اه ها": -0.04
    "spelling او -": 0.21
    "spelling او وا": -0.07
    "spelling اي يا": -0.14
    "spelling ب -": 0.17
    "spelling ب ا": 0.05
    "spelling ب ت": 0.03
    "spelling ب ط": 0.13
    "spelling ب ع": 0.09
    "spelling ب ل": 0.56
    "spelling ب ن": 0.13
    "spelling ب ي": 0.36
    "spelling بحوثات أبحاث": 0.3
    "spelling بس سب": 0.02
    "spelling بط طب": 0.32
    "spelling ة -": 0.09
    "spelling ة ا": 0.08
    "spelling ة ت": -0.03
    "spelling ة ه": -0.41
    "spelling ة ى": -0.52
    "spelling ت -": 0.05
    "spelling ت ا": 0.08
    "spelling ت ب": 0.22
    "spelling ت ة": -0.05
    "spelling ت ث": -0.24
    "spelling ت د": 0.08
    "spelling ت ر": 0.27
    "spelling ت س": 0.35
    "spelling ت ط": 0.05
    "spelling ت ع": -0.04
    "spelling ت ك": 0.03
    "spelling ت ن": 0.04
    "spelling ت ي": 0.47
    "spelling تآثي آثا": 0.05
    "spelling تا ة": 0.14
    "spelling تسماح سماحة": 0.02
    "spelling تش شتا": 0.11
    "spelling تشاجرة أشجار": 0.16
    "spelling تشاجرة شجر": 0.04
    "spelling تعا أع": 0.08
    "spelling تعاي أعيا": 0.05
    "spelling تعاي عيو": 0.39
    "spelling تعزيزة عز": 0.13
    "spelling تو وت": 0.18
    "spelling توصا وصو": 0.14
    "spelling توصال صلة": 0.02
    "spelling ث -": 0.02
    "spelling ث س": 0.05
    "spelling ث ك": 0.13
    "spelling ث ي": 0.07
    "spelling ج -": 0.22
    "spelling ج ت": 0.05
    "spelling ج ح": -0.08
    "spelling ج ض": 0.02
    "spelling جت تج": 0.11
    "spelling ح -": -0.3
    "spelling ح ء": -0.35
    "spelling ح ئ": 0.02
    "spelling ح ب": 0.02
    "spelling ح ج": 0.03
    "spelling ح ن": 0.02
    "spelling ح ه": 0.02
    "spelling حا اح": -0.23
    "spelling حوالين أحوال": 0.28
    "spelling خ -": 0.11
    "spelling خ ر": 0.04
    "spelling د -": 0.06
    "spelling د ج": 0.02
    "spelling د ذ": 0.03
    "spelling د ر": 0.05
    "spelling ذ -": 0.04
    "spelling ذ ئ": -0.1
    "spelling ذ د": 0.27
    "spelling ذ ن": 0.06
    "spelling ذ و": 0.05
    "spelling ر -": -0.42
    "spelling ر ا": 0.19
    "spelling ر ك": 0.11
    "spelling ر ل": 0.03
    "spelling ر م": 0.05
    "spelling ر ن": 0.03
    "spelling ر ه": 0.02
    "spelling ر و": -0.58
    "spelling ر ى": 0.42
    "spelling را ار": -0.87
    "spelling رق قر": -0.18
    "spelling ري ير": 0.02
    "spelling ز -": -0.06
    "spelling س -": 0.44
    "spelling س ا": 0.07
    "spelling س ب": -0.63
    "spelling س ت": 0.03
    "spelling س ث": 0.02
    "spelling س ح": 0.23
    "spelling س ش": 0.09
    "spelling س ص": 0.03
    "spelling س ط": 0.06
    "spelling س ي": -0.43
    "spelling سم مس": 0.14
    "spelling ش -": 0.15
    "spelling ش ت": 0.12
    "spelling ش ر": 0.09
    "spelling ش س": 0.74
    "spelling ش م": 0.06
    "spelling ش ي": 0.02
    "spelling ص س": 0.13
    "spelling صا اص": -0.26
    "spelling ض -": 0.07
    "spelling ض ؤ": 0.02
    "spelling ض س": 0.05
    "spelling ض ص": 0.03
    "spelling ض ظ": -0.47
    "spelling ط ت": 0.02
    "spelling ط ظ": -0.2
    "spelling ط ل": 0.14
    "spelling ع -": 0.14
    "spelling ع ا": 0.04
    "spelling ع ة": -0.25
    "spelling ع د": 0.04
    "spelling ع س": -0.95
    "spelling ع ك": 0.03
    "spelling ع ه": 0.02
    "spelling عا اع": 0.03
    "spelling عش شع": -0.06
    "spelling عشو أعشا": 0.02
    "spelling عل لع": 0.02
    "spelling غ -": 0.02
    "spelling غ ح": 0.03
    "spelling ف -": 0.29
    "spelling ف ر": 0.09
    "spelling ق -": 0.12
    "spelling ق ر": 0.13
    "spelling ق غ": 0.3
    "spelling ق ف": -0.59
    "spelling ق ك": 0.09
    "spelling ق م": 0.02
    "spelling ك -": -0.49
    "spelling ك ق": 0.04
    "spelling كت تك": -0.03
    "spelling ل -": -0.02
    "spelling ل ا": -0.29
    "spelling ل ب": 0.04
    "spelling ل ر": 0.3
    "spelling ل ط": 0.02
    "spelling ل ك": 0.02
    "spelling ل م": 0.04
    "spelling ل ي": -0.2
    "spelling لا ال": 0.03
    "spelling لم مل": -0.22
    "spelling م -": 1.14
    "spelling م ا": 0.1
    "spelling م ن": -0.13
    "spelling م و": 0.05
    "spelling ما ام": -0.74
    "spelling مه هم": 0.03
    "spelling مهامت هم": 0.06
    "spelling مهامت هموم": 0.03
    "spelling ن -": 1.53
    "spelling ن ء": 0.02
    "spelling ن ا": -1.89
    "spelling ن ب": 0.24
    "spelling ن ت": -0.32
    "spelling ن ج": 0.07
    "spelling ن ح": 0.06
    "spelling ن ل": 0.03
    "spelling ن م": -0.3
    "spelling ن ي": 0.07
    "spelling نت تن": 0.09
    "spelling نس سن": 0.02
    "spelling ه -": 0.14
    "spelling ه ا": 0.07
    "spelling ه ة": 0.32
    "spelling ه ت": 0.69
    "spelling ه ح": 0.13
    "spelling ه ع": 0.03
    "spelling ه م": 0.02
    "spelling ه و": -0.33
    "spelling ه ي": 0.03
    "spelling هم مه": 0.53
    "spelling و -": 0.65
    "spelling و ؤ": -0.07
    "spelling و ا": 0.07
    "spelling و ة": 0.17
    "spelling و ت": 0.02
    "spelling و د": 0.07
    "spelling و ر": 0.02
    "spelling و ز": 0.02
    "spelling و ع": 0.03
    "spelling و ف": 0.06
    "spelling و م": -0.6
    "spelling و ي": -0.53
    "spelling وا او": 0.47
    "spelling وبات ب": 0.16
    "spelling وحة اح": 0.15
    "spelling ى ا": -0.08
    "spelling ى ة": 0.09
    "spelling ى د": -0.33
    "spelling ى ي": -0.04
    "spelling ىء ئ": -0.27
    "spelling ي -": -0.55
    "spelling ي ئ": 0.04
    "spelling ي ا": 0.02
    "spelling ي ب": -0.78
    "spelling ي ت": 0.21
    "spelling ي ع": 0.02
    "spelling ي ل": 0.08
    "spelling ي ن": -0.3
    "spelling ي و": -1.04
    "spelling ي ى": -0.12
    "spelling يا اي": -0.34
    "spelling يل لي": -0.15
    "spelling يم مي": -0.11
    "spelling ين ني": 0.06
  "edit to":
    "alef_maqsura ADJ/none": 0.37
    "alef_maqsura NOUN/none": -0.64
    "alef_maqsura VERB/none": 0.13
    "alef_maqsura إِلَى/none/none": -0.5
    "alef_maqsura إِنَّ/none/PRON": -0.03
    "alef_maqsura الَّذِي/none/none": 0.07
    "alef_maqsura حَتَّى/CCONJ/none": 0.05
    "alef_maqsura عَلَى/none/none": -0.11
    "alef_maqsura فِي/CCONJ/none": -0.02
    "alef_maqsura لَدَى/none/none": 0.63
    "alef_maqsura مِنْ/none/PRON": -0.34
    "alef_maqsura هُوَ/CCONJ/none": -0.02
    "bare_seat ADJ/none": -0.03
    "bare_seat NOUN/PRON": 0.03
    "bare_seat NOUN/none": -0.11
    "bare_seat PROPN/none": 0.05
    "bare_seat VERB/PRON": 0.08
    "bare_seat VERB/none": -0.25
    "final_a ADV/none": 0.07
    "final_a NOUN/PRON": 0.03
    "final_a NOUN/none": 0.45
    "final_a PROPN/none": 0.04
    "final_a VERB/none": -0.47
    "final_a أَنَا/none/none": 0.02
    "final_a إِذَا/none/none": -0.14
    "final_a إِلَى/none/none": 0.54
    "final_a بِ/none/PRON": 0.07
    "final_a عَلَى/none/none": -0.08
    "final_a لِذَا/none/none": -0.36
    "final_a مِنْ/none/PRON": 0.04
    "final_a هٰذَا/none/none": 0.05
    "ha_for_ta_marbuta ADJ/none": -0.23
    "ha_for_ta_marbuta NOUN/none": -0.2
    "ha_for_ta_marbuta PROPN/none": -0.22
    "ha_for_ta_marbuta VERB/none": 0.19
    "ha_for_ta_marbuta ثَمَّةَ/none/none": 0.02
    "hamza_on_alef ADJ/none": -0.2
    "hamza_on_alef ADV/none": -0.1
    "hamza_on_alef NOUN/PRON": -0.24
    "hamza_on_alef NOUN/none": 0.77
    "hamza_on_alef PROPN/none": 0.08
    "hamza_on_alef VERB/PRON": 0.02
    "hamza_on_alef VERB/none": -0.19
    "hamza_on_alef أَمَّا/none/none": -0.14
    "hamza_on_alef أَنَا/none/none": 0.11
    "hamza_on_alef أَنَّ/none/none": 0.1
    "hamza_on_alef أَنْ/ADP/none": -0.03
    "hamza_on_alef إِمَّا/none/none": 0.05
    "hamza_on_alef إِنْ/none/none": 0.09
    "hamza_on_long_vowel NOUN/none": -0.29
    "hamza_on_long_vowel VERB/none": 0.15
    "hamza_seat ADJ/none": 1.37
    "hamza_seat NOUN/PRON": -0.42
    "hamza_seat NOUN/none": 0.53
    "hamza_seat PROPN/none": 0.31
    "hamza_seat VERB/PRON": 0.07
    "hamza_seat VERB/none": -1.13
    "hamza_seat أَمَامَ/none/none": 0.15
    "hamza_seat أَمَّا/CCONJ/none": 0.04
    "hamza_seat أَمَّا/none/none": 0.12
    "hamza_seat أَنَا/none/none": 0.02
    "hamza_seat أَنَّ/ADP/PRON": -0.27
    "hamza_seat أَنَّ/CCONJ/PRON": -0.21
    "hamza_seat أَنَّ/none/PRON": 0.11
    "hamza_seat أَنَّ/none/none": 0.65
    "hamza_seat أَنْ/CCONJ/none": 0.02
    "hamza_seat إِذَا/CCONJ/none": 0.03
    "hamza_seat إِذَا/none/none": -0.04
    "hamza_seat إِلَّا/none/none": -0.31
    "hamza_seat إِمَّا/none/none": 0.11
    "hamza_seat إِنَّ/none/PRON": -0.65
    "hamza_seat إِنْ/CCONJ/none": -0.38
    "hamza_seat إِنْ/none/none": -0.77
    "hamza_seat لِأَنَّ/none/PRON": 0.25
    "joined_particle أَوْ/none/none": 0.93
    "joined_particle لَا/CCONJ/none": -0.5
    "joined_particle لَا/none/none": -0.55
    "joined_particle مَا/CCONJ/none": 0.54
    "joined_particle مَا/none/none": -0.28
    "joined_particle هُوَ/CCONJ/none": 0.21
    "joined_particle هُوَ/none/none": 0.51
    "joined_phrase لَا/none/none": -0.9
    "missing_final_hamza NOUN/none": -0.88
    "missing_final_hamza PROPN/none": 0.02
    "missing_final_hamza VERB/none": 0.21
    "missing_final_hamza أَثْنَاءَ/none/none": 0.15
    "missing_final_hamza وَرَاءَ/none/none": -0.07
    "missing_hamza ADJ/PRON": 0.31
    "missing_hamza ADJ/none": -0.72
    "missing_hamza ADV/none": -0.47
    "missing_hamza INTJ/none": -0.09
    "missing_hamza NOUN/PRON": -0.42
    "missing_hamza NOUN/none": -0.56
    "missing_hamza NUM/PRON": -0.09
    "missing_hamza NUM/none": 0.02
    "missing_hamza PROPN/none": 0.25
    "missing_hamza VERB/PRON": -0.17
    "missing_hamza VERB/none": -0.83
    "missing_hamza أَثْنَاءَ/none/none": 0.11
    "missing_hamza أَلَا/CCONJ/none": 0.02
    "missing_hamza أَلَا/none/none": -0.05
    "missing_hamza أَمَامَ/none/PRON": -0.03
    "missing_hamza أَمَّا/CCONJ/none": 0.02
    "missing_hamza أَمَّا/none/none": -0.11
    "missing_hamza أَنَا/CCONJ/none": -0.1
    "missing_hamza أَنَا/none/none": 0.99
    "missing_hamza أَنَّ/CCONJ/PRON": 0.28
    "missing_hamza أَنَّ/none/PRON": 0.16
    "missing_hamza أَنَّ/none/none": 0.84
    "missing_hamza أَنْ/ADP/none": 0.99
    "missing_hamza أَنْ/CCONJ/none": 0.09
    "missing_hamza أَنْتَ/CCONJ/none": 0.4
    "missing_hamza أَنْتَ/none/none": 0.17
    "missing_hamza أَوْ/none/none": -0.78
    "missing_hamza أَيْ/CCONJ/none": 0.07
    "missing_hamza أَيْ/none/none": 0.02
    "missing_hamza أَيْنَ/none/none": -0.54
    "missing_hamza إِذَا/CCONJ/none": -0.16
    "missing_hamza إِذَا/none/none": 0.36
    "missing_hamza إِذْ/none/none": 0.19
    "missing_hamza إِلَامَ/none/none": 0.03
    "missing_hamza إِلَى/CCONJ/none": 0.06
    "missing_hamza إِلَى/none/PRON": 0.65
    "missing_hamza إِلَى/none/none": 0.9
    "missing_hamza إِلَّا/CCONJ/none": -0.06
    "missing_hamza إِلَّا/none/none": 0.64
    "missing_hamza إِمَّا/CCONJ/none": -0.28
    "missing_hamza إِمَّا/none/none": -1.1
    "missing_hamza إِنَّ/CCONJ/PRON": -0.64
    "missing_hamza إِنَّ/none/PRON": -0.17
    "missing_hamza إِنْ/CCONJ/none": -0.19
    "missing_hamza إِنْ/none/none": -0.34
    "missing_hamza كَمَا/none/none": -0.24
    "missing_hamza لِ/PART/none": 0.02
    "missing_hamza لِأَنَّ/PART/PRON": 0.09
    "missing_hamza لِأَنَّ/none/PRON": -0.2
    "missing_hamza لِأَنَّ/none/none": 0.76
    "missing_hamza مَا/CCONJ/none": 0.07
    "missing_hamza مَا/none/none": 0.03
    "missing_silent_alef NOUN/none": 0.02
    "missing_silent_alef PROPN/none": 0.03
    "missing_silent_alef VERB/none": -0.08
    "needless_hamza ADJ/none": -0.42
    "needless_hamza ADV/none": -0.02
    "needless_hamza NOUN/PRON": 0.32
    "needless_hamza NOUN/none": -0.11
    "needless_hamza NUM/none": 0.24
    "needless_hamza PROPN/none": 0.03
    "needless_hamza VERB/PRON": -0.23
    "needless_hamza VERB/none": 0.18
    "needless_hamza أَلَا/none/none": 0.19
    "needless_hamza إِلَامَ/none/none": 0.03
    "needless_hamza إِلَّا/none/none": 0.18
    "needless_hamza الْ/none/none": 0.03
    "needless_hamza بِ/none/PRON": 0.03
    "needless_hamza لَا/none/none": 0.14
    "needless_hamza مَا/ADP/none": 0.15
    "needless_hamza مَا/none/none": 0.02
    "needless_hamza يَا/none/none": 0.04
    "needless_silent_alef NOUN/none": 0.16
    "needless_silent_alef VERB/none": -0.31
    "needless_silent_alef هُوَ/CCONJ/none": -0.09
    "nunation_as_nun ADJ/none": -0.27
    "nunation_as_nun ADV/none": 0.04
    "nunation_as_nun NOUN/PRON": 0.03
    "nunation_as_nun NOUN/none": -0.88
    "nunation_as_nun PROPN/none": 0.04
    "nunation_as_nun VERB/none": 0.2
    "nunation_as_nun بِ/none/none": 0.08
    "nunation_as_nun فِي/none/PRON": 0.17
    "nunation_as_nun لَا/CCONJ/none": 0.05
    "nunation_as_nun لَا/none/none": 0.12
    "nunation_as_nun لَمْ/none/none": 0.02
    "nunation_as_nun لِمَاذَا/none/none": -0.02
    "nunation_as_nun مَاذَا/none/none": -0.08
    "nunation_as_nun مَعَ/none/PRON": 0.08
    "nunation_as_nun مَعَ/none/none": 0.39
    "nunation_opens_ta_marbuta ADJ/none": 0.26
    "nunation_opens_ta_marbuta NOUN/none": 0.38
    "sound_alike ADJ/none": 0.15
    "sound_alike ADV/none": -0.1
    "sound_alike NOUN/PRON": -0.14
    "sound_alike NOUN/none": 0.19
    "sound_alike NUM/none": -0.25
    "sound_alike PROPN/none": 0.05
    "sound_alike VERB/PRON": 0.13
    "sound_alike VERB/none": -0.77
    "sound_alike أَنَا/CCONJ/none": 0.14
    "sound_alike أَنَا/none/none": 0.38
    "sound_alike أَنَّ/none/none": 0.37
    "sound_alike إِنْ/none/none": 0.36
    "sound_alike ثَمَّةَ/none/none": 0.02
    "sound_alike عَنْ/CCONJ/none": 0.03
    "sound_alike عَنْ/none/none": 0.03
    "sound_alike مِنْ/none/none": 0.02
    "sound_alike هُوَ/none/none": 0.34
    "ta_marbuta ADJ/none": 0.39
    "ta_marbuta NOUN/PRON": -0.16
    "ta_marbuta NUM/none": -0.25
    "ta_marbuta PROPN/none": 0.25
    "ta_marbuta VERB/PRON": 0.23
    "ta_marbuta VERB/none": 0.05
    "ta_marbuta إِنْ/none/none": 0.02
    "ta_marbuta هٰذَا/none/none": -0.16
    "written_dagger_alef ذٰلِكَ/ADP/none": -0.29
    "written_dagger_alef ذٰلِكَ/CCONJ/none": -0.03
    "written_dagger_alef ذٰلِكَ/none/none": -0.12
    "written_dagger_alef لٰكِنَّ/CCONJ/PRON": 0.52
    "written_dagger_alef لٰكِنَّ/none/PRON": 0.03
    "written_dagger_alef لٰكِنْ/CCONJ/none": -0.11
    "written_dagger_alef هٰذَا/ADP/none": -0.29
    "written_dagger_alef هٰذَا/CCONJ/none": -0.1
    "written_dagger_alef هٰذَا/none/none": 0.59
    "written_dagger_alef هٰكَذَا/CCONJ/none": 0.34
    "written_dagger_alef هٰكَذَا/none/none": 0.18
  "inflection":
    "wrong_case": 1.35
    "wrong_case Acc Gen": 0.37
    "wrong_case Acc Nom": 0.32
    "wrong_case Gen Acc": 0.53
    "wrong_case Gen Nom": 0.36
    "wrong_case Nom Acc": -0.08
    "wrong_case Nom Gen": -0.15
    "wrong_gender": 2.29
    "wrong_gender Fem Masc": 1.28
    "wrong_gender Masc Fem": 1.01
    "wrong_mood": 0.85
    "wrong_mood Enr Ind": -0.36
    "wrong_mood Ind Jus": 0.82
    "wrong_mood Ind Sub": 0.41
    "wrong_mood Jus Ind": 0.31
    "wrong_mood Jus Sub": 0.16
    "wrong_mood Sub Ind": -0.49
    "wrong_number": 0.89
    "wrong_number Dual Plur": -0.5
    "wrong_number Dual Sing": 0.09
    "wrong_number Plur Sing": 0.07
    "wrong_number Sing Plur": 1.23
  "inflection after":
    "wrong_case Acc edge": 0.91
    "wrong_case Acc frame=impersonal": -0.31
    "wrong_case Acc frame=kana": -1.14
    "wrong_case Acc frame=measuring": 0.02
    "wrong_case Acc frame=passive": -0.38
    "wrong_case Acc frame=reporting": -0.83
    "wrong_case Acc frame=saying": -0.3
    "wrong_case Acc frame=seldom_transitive": 0.77
    "wrong_case Acc frame=takes_object": -0.15
    "wrong_case Acc frame=two_objects": -0.52
    "wrong_case Acc particle=colon": 0.05
    "wrong_case Acc particle=comma": 0.45
    "wrong_case Acc particle=few": 0.02
    "wrong_case Acc particle=number": 0.05
    "wrong_case Acc particle=quote": 0.18
    "wrong_case Acc particle=stop": 0.06
    "wrong_case Acc particle=tens": 0.11
    "wrong_case Acc particle=أَمَّا": -0.26
    "wrong_case Acc particle=أَنَّ": 0.15
    "wrong_case Acc particle=أَوْ": -0.31
    "wrong_case Acc particle=أَيْ": 0.12
    "wrong_case Acc particle=إِلَى": 0.04
    "wrong_case Acc particle=إِلَّا": 0.35
    "wrong_case Acc particle=إِنَّ": 0.06
    "wrong_case Acc particle=الَّذِي": 0.02
    "wrong_case Acc particle=بَعْدَ": 0.03
    "wrong_case Acc particle=بِ": 0.31
    "wrong_case Acc particle=ثَمَّةَ": 0.06
    "wrong_case Acc particle=ثُمَّ": 0.02
    "wrong_case Acc particle=حَيْثُ": 0.09
    "wrong_case Acc particle=خِلَالَ": 0.03
    "wrong_case Acc particle=ذٰلِكَ": 0.23
    "wrong_case Acc particle=عَلَى": -0.58
    "wrong_case Acc particle=عَنْ": 0.04
    "wrong_case Acc particle=عِنْدَ": 0.12
    "wrong_case Acc particle=فِي": -0.09
    "wrong_case Acc particle=قَدْ": 0.02
    "wrong_case Acc particle=كَأَنَّ": 0.02
    "wrong_case Acc particle=كَمْ": -0.2
    "wrong_case Acc particle=لَا": 0.37
    "wrong_case Acc particle=لَدَى": -0.65
    "wrong_case Acc particle=لِ": -0.36
    "wrong_case Acc particle=لِأَنَّ": 0.39
    "wrong_case Acc particle=لٰكِنَّ": 0.02
    "wrong_case Acc particle=لٰكِنْ": 0.42
    "wrong_case Acc particle=مَا": 0.03
    "wrong_case Acc particle=مَاهُوَ": 0.07
    "wrong_case Acc particle=مَعَ": 0.09
    "wrong_case Acc particle=مِنْ": 0.41
    "wrong_case Acc particle=هُنَاكَ": -0.26
    "wrong_case Acc particle=هُنَالِكَ": 0.04
    "wrong_case Acc particle=هُوَ": -0.25
    "wrong_case Acc particle=هٰذَا": 0.65
    "wrong_case Acc particle=وَ": -0.23
    "wrong_case Acc particle=يَا": 0.27
    "wrong_case Acc role=action": -0.14
    "wrong_case Acc role=descriptive": -0.91
    "wrong_case Acc role=elative": 0.04
    "wrong_case Acc role=human": -1.03
    "wrong_case Acc role=intensifiers": 0.02
    "wrong_case Acc role=kin": 0.39
    "wrong_case Acc role=manners": -0.17
    "wrong_case Acc role=ordinals": -0.58
    "wrong_case Acc role=qualifier": 0.44
    "wrong_case Acc role=quantifier": 0.35
    "wrong_case Acc role=times": -0.33
    "wrong_case Acc role=titles": -0.25
    "wrong_case Acc role=weekdays": 0.06
    "wrong_case Acc state=construct": 0.09
    "wrong_case Acc state=definite": 0.51
    "wrong_case Acc state=indefinite": -0.29
    "wrong_case Acc state=suffixed": -0.04
    "wrong_case Acc tag=adjective": 0.19
    "wrong_case Acc tag=adverb": 0.4
    "wrong_case Acc tag=coordinator": -0.51
    "wrong_case Acc tag=demonstrative": 0.88
    "wrong_case Acc tag=digits": 0.19
    "wrong_case Acc tag=free_relative": 0.02
    "wrong_case Acc tag=imperative": 0.07
    "wrong_case Acc tag=imperfect": -0.85
    "wrong_case Acc tag=inna": 0.64
    "wrong_case Acc tag=kana": -1.14
    "wrong_case Acc tag=name": 0.28
    "wrong_case Acc tag=numeral": -0.64
    "wrong_case Acc tag=perfect": -1.57
    "wrong_case Acc tag=preposition": -0.57
    "wrong_case Acc tag=pronoun": -0.17
    "wrong_case Acc tag=punctuation": 0.76
    "wrong_case Acc tag=relative": 0.02
    "wrong_case Gen edge": 0.1
    "wrong_case Gen frame=kana": 0.03
    "wrong_case Gen frame=passive": 0.02
    "wrong_case Gen frame=reporting": 0.03
    "wrong_case Gen frame=seldom_transitive": 0.08
    "wrong_case Gen frame=takes_object": 0.12
    "wrong_case Gen particle=comma": 0.07
    "wrong_case Gen particle=number": 0.1
    "wrong_case Gen particle=quote": 0.04
    "wrong_case Gen particle=أَوْ": 0.03
    "wrong_case Gen particle=إِلَى": -0.05
    "wrong_case Gen particle=إِلَّا": 0.02
    "wrong_case Gen particle=بِ": 0.07
    "wrong_case Gen particle=خِلَالَ": -0.58
    "wrong_case Gen particle=عَلَى": -0.32
    "wrong_case Gen particle=عَنْ": -0.09
    "wrong_case Gen particle=فِي": 0.9
    "wrong_case Gen particle=قَبْلَ": -0.22
    "wrong_case Gen particle=مَعَ": -0.02
    "wrong_case Gen particle=مِنْ": 0.02
    "wrong_case Gen particle=هُنَالِكَ": 0.05
    "wrong_case Gen particle=وَ": 0.05
    "wrong_case Gen role=action": -0.1
    "wrong_case Gen role=descriptive": -0.09
    "wrong_case Gen role=elative": 0.32
    "wrong_case Gen role=human": -0.25
    "wrong_case Gen role=manners": 0.24
    "wrong_case Gen role=quantifier": -0.31
    "wrong_case Gen role=times": 0.1
    "wrong_case Gen role=titles": 0.06
    "wrong_case Gen role=weekdays": 0.15
    "wrong_case Gen state=construct": 0.17
    "wrong_case Gen state=definite": 0.15
    "wrong_case Gen state=indefinite": -0.8
    "wrong_case Gen state=suffixed": 0.2
    "wrong_case Gen tag=adjective": -0.23
    "wrong_case Gen tag=adverb": 0.06
    "wrong_case Gen tag=coordinator": 0.09
    "wrong_case Gen tag=digits": 0.1
    "wrong_case Gen tag=imperfect": 0.2
    "wrong_case Gen tag=kana": 0.03
    "wrong_case Gen tag=name": 0.09
    "wrong_case Gen tag=noun": -0.2
    "wrong_case Gen tag=numeral": -0.04
    "wrong_case Gen tag=perfect": 0.11
    "wrong_case Gen tag=preposition": -0.27
    "wrong_case Gen tag=punctuation": 0.13
    "wrong_case Nom edge": 0.28
    "wrong_case Nom frame=impersonal": 0.02
    "wrong_case Nom frame=kana": 0.25
    "wrong_case Nom frame=measuring": 0.14
    "wrong_case Nom frame=reporting": 0.37
    "wrong_case Nom frame=seldom_transitive": -0.64
    "wrong_case Nom frame=takes_object": -0.15
    "wrong_case Nom frame=two_objects": 0.08
    "wrong_case Nom particle=comma": 0.48
    "wrong_case Nom particle=quote": 0.03
    "wrong_case Nom particle=stop": 0.07
    "wrong_case Nom particle=أَنَّ": 0.02
    "wrong_case Nom particle=أَوْ": 0.12
    "wrong_case Nom particle=إِلَّا": 0.06
    "wrong_case Nom particle=بِ": 0.08
    "wrong_case Nom particle=ذٰلِكَ": -0.36
    "wrong_case Nom particle=عَلَى": 0.18
    "wrong_case Nom particle=عَنْ": 0.03
    "wrong_case Nom particle=فِي": 0.26
    "wrong_case Nom particle=قَبْلَ": 0.02
    "wrong_case Nom particle=كَأَنَّ": -0.15
    "wrong_case Nom particle=لَدَى": -0.23
    "wrong_case Nom particle=لِ": -0.5
    "wrong_case Nom particle=لٰكِنَّ": 0.05
    "wrong_case Nom particle=مَعَ": 0.02
    "wrong_case Nom particle=مِنْ": 0.08
    "wrong_case Nom particle=هُنَاكَ": -0.32
    "wrong_case Nom particle=هُوَ": 0.48
    "wrong_case Nom particle=هٰذَا": 0.06
    "wrong_case Nom particle=وَ": 0.04
    "wrong_case Nom role=action": 0.25
    "wrong_case Nom role=circumstances": 0.02
    "wrong_case Nom role=descriptive": -0.07
    "wrong_case Nom role=elative": 0.17
    "wrong_case Nom role=human": 0.09
    "wrong_case Nom role=manners": 0.16
    "wrong_case Nom role=qualifier": 0.02
    "wrong_case Nom role=quantifier": 0.06
    "wrong_case Nom role=times": 0.13
    "wrong_case Nom state=construct": 0.12
    "wrong_case Nom state=definite": 0.79
    "wrong_case Nom state=indefinite": -1.06
    "wrong_case Nom state=suffixed": -0.35
    "wrong_case Nom tag=adjective": -0.04
    "wrong_case Nom tag=adverb": -0.22
    "wrong_case Nom tag=coordinator": 0.16
    "wrong_case Nom tag=demonstrative": -0.3
    "wrong_case Nom tag=imperfect": -0.03
    "wrong_case Nom tag=inna": -0.09
    "wrong_case Nom tag=kana": 0.25
    "wrong_case Nom tag=name": 0.1
    "wrong_case Nom tag=noun": -0.91
    "wrong_case Nom tag=numeral": 0.13
    "wrong_case Nom tag=perfect": 0.21
    "wrong_case Nom tag=preposition": -0.03
    "wrong_case Nom tag=pronoun": 0.48
    "wrong_case Nom tag=punctuation": 0.59
    "wrong_gender Fem edge": -1.05
    "wrong_gender Fem frame=impersonal": 0.05
    "wrong_gender Fem frame=passive": -0.46
    "wrong_gender Fem frame=reporting": 0.14
    "wrong_gender Fem frame=seldom_transitive": 0.12
    "wrong_gender Fem frame=takes_object": -0.06
    "wrong_gender Fem frame=two_objects": 0.07
    "wrong_gender Fem particle=close": 0.05
    "wrong_gender Fem particle=comma": 0.35
    "wrong_gender Fem particle=quote": 0.06
    "wrong_gender Fem particle=stop": -0.2
    "wrong_gender Fem particle=أَنَا": 0.02
    "wrong_gender Fem particle=أَنْ": 0.1
    "wrong_gender Fem particle=أَوْ": 0.27
    "wrong_gender Fem particle=أَيْ": 0.05
    "wrong_gender Fem particle=أَيْنَمَا": 0.02
    "wrong_gender Fem particle=إِذَا": 0.23
    "wrong_gender Fem particle=إِذْ": 0.03
    "wrong_gender Fem particle=إِلَى": 0.12
    "wrong_gender Fem particle=إِلَّا": 0.02
    "wrong_gender Fem particle=إِنَّ": 0.03
    "wrong_gender Fem particle=إِنْ": 0.06
    "wrong_gender Fem particle=الَّذِي": 0.13
    "wrong_gender Fem particle=بَعْدَ": 0.03
    "wrong_gender Fem particle=بَيْنَ": 0.03
    "wrong_gender Fem particle=بَيْنَمَا": -0.55
    "wrong_gender Fem particle=حَتَّى": 0.02
    "wrong_gender Fem particle=حَيْثُ": 0.17
    "wrong_gender Fem particle=خِلَالَ": 0.02
    "wrong_gender Fem particle=ذٰلِكَ": 0.38
    "wrong_gender Fem particle=رُبَّمَا": 0.03
    "wrong_gender Fem particle=سَوْفَ": 0.22
    "wrong_gender Fem particle=عَلَى": 0.15
    "wrong_gender Fem particle=عَنْ": 0.04
    "wrong_gender Fem particle=عِنْدَمَا": 0.19
    "wrong_gender Fem particle=فِي": -0.41
    "wrong_gender Fem particle=فِيمَا": 0.04
    "wrong_gender Fem particle=قَبْلَ": 0.02
    "wrong_gender Fem particle=قَدْ": -0.64
    "wrong_gender Fem particle=كَمَا": 0.13
    "wrong_gender Fem particle=كَيْ": 0.11
    "wrong_gender Fem particle=كَيْفَ": 0.07
    "wrong_gender Fem particle=لَا": 0.83
    "wrong_gender Fem particle=لَدَى": 0.03
    "wrong_gender Fem particle=لَمَّا": -0.59
    "wrong_gender Fem particle=لَمْ": 0.15
    "wrong_gender Fem particle=لَنْ": 0.04
    "wrong_gender Fem particle=لَوْ": 0.11
    "wrong_gender Fem particle=لِ": 0.05
    "wrong_gender Fem particle=لِأَنَّ": -0.44
    "wrong_gender Fem particle=لٰكِنَّ": 0.05
    "wrong_gender Fem particle=لٰكِنْ": -0.3
    "wrong_gender Fem particle=مَا": 0.46
    "wrong_gender Fem particle=مَعَ": -0.37
    "wrong_gender Fem particle=مَنْ": 0.04
    "wrong_gender Fem particle=مِمَّا": 0.31
    "wrong_gender Fem particle=مِنْ": 0.61
    "wrong_gender Fem particle=هُنَا": 0.07
    "wrong_gender Fem particle=هُنَاكَ": 0.04
    "wrong_gender Fem particle=هُوَ": 0.2
    "wrong_gender Fem particle=هٰذَا": 0.55
    "wrong_gender Fem particle=هٰكَذَا": 0.06
    "wrong_gender Fem particle=وَ": 0.13
    "wrong_gender Fem role=action": 0.9
    "wrong_gender Fem role=circumstances": 0.04
    "wrong_gender Fem role=descriptive": -1.21
    "wrong_gender Fem role=elative": 0.09
    "wrong_gender Fem role=human": 0.97
    "wrong_gender Fem role=kin": 0.05
    "wrong_gender Fem role=manners": 0.6
    "wrong_gender Fem role=month": 0.04
    "wrong_gender Fem role=ordinals": 0.08
    "wrong_gender Fem role=places": 0.02
    "wrong_gender Fem role=qualifier": 0.21
    "wrong_gender Fem role=quantifier": 0.24
    "wrong_gender Fem role=times": 0.46
    "wrong_gender Fem role=titles": 0.07
    "wrong_gender Fem role=weekdays": 0.06
    "wrong_gender Fem state=construct": -0.49
    "wrong_gender Fem state=definite": -0.21
    "wrong_gender Fem state=indefinite": 0.27
    "wrong_gender Fem state=suffixed": -0.05
    "wrong_gender Fem tag=adjective": -0.82
    "wrong_gender Fem tag=adverb": -0.15
    "wrong_gender Fem tag=coordinator": 0.42
    "wrong_gender Fem tag=demonstrative": 0.93
    "wrong_gender Fem tag=free_relative": 0.79
    "wrong_gender Fem tag=imperfect": 0.13
    "wrong_gender Fem tag=inna": -0.35
    "wrong_gender Fem tag=name": 0.03
    "wrong_gender Fem tag=noun": -0.14
    "wrong_gender Fem tag=numeral": 0.13
    "wrong_gender Fem tag=perfect": -0.28
    "wrong_gender Fem tag=preposition": 0.36
    "wrong_gender Fem tag=pronoun": 0.23
    "wrong_gender Fem tag=punctuation": 0.28
    "wrong_gender Fem tag=relative": 0.13
    "wrong_gender Masc edge": 0.22
    "wrong_gender Masc frame=impersonal": 0.02
    "wrong_gender Masc frame=kana": 0.38
    "wrong_gender Masc frame=measuring": 0.05
    "wrong_gender Masc frame=passive": 0.2
    "wrong_gender Masc frame=reporting": 0.02
    "wrong_gender Masc frame=seldom_transitive": 0.02
    "wrong_gender Masc frame=takes_object": 0.37
    "wrong_gender Masc frame=two_objects": 0.05
    "wrong_gender Masc particle=colon": 0.05
    "wrong_gender Masc particle=comma": -1.33
    "wrong_gender Masc particle=open": 0.02
    "wrong_gender Masc particle=quote": 0.06
    "wrong_gender Masc particle=stop": 0.2
    "wrong_gender Masc particle=year": 0.02
    "wrong_gender Masc particle=أَمَّا": 0.04
    "wrong_gender Masc particle=أَنَا": 0.03
    "wrong_gender Masc particle=أَنَّ": -0.42
    "wrong_gender Masc particle=أَنْ": 0.05
    "wrong_gender Masc particle=أَنْتَ": 0.03
    "wrong_gender Masc particle=أَوْ": 0.19
    "wrong_gender Masc particle=أَيْنَ": 0.02
    "wrong_gender Masc particle=إِذَا": 0.25
    "wrong_gender Masc particle=إِذْ": 0.02
    "wrong_gender Masc particle=إِلَى": 0.03
    "wrong_gender Masc particle=إِنَّ": 0.02
    "wrong_gender Masc particle=الَّذِي": 0.31
    "wrong_gender Masc particle=بِ": 0.08
    "wrong_gender Masc particle=ثُمَّ": 0.02
    "wrong_gender Masc particle=حَيْثُ": 0.14
    "wrong_gender Masc particle=خِلَالَ": 0.09
    "wrong_gender Masc particle=ذٰلِكَ": 0.08
    "wrong_gender Masc particle=رُبَّمَا": 0.08
    "wrong_gender Masc particle=سَوْفَ": 0.24
    "wrong_gender Masc particle=عَلَى": -0.15
    "wrong_gender Masc particle=عَنْ": 0.06
    "wrong_gender Masc particle=عِنْدَمَا": 0.08
    "wrong_gender Masc particle=فِي": 0.25
    "wrong_gender Masc particle=قَدْ": -0.66
    "wrong_gender Masc particle=كَمَا": 0.08
    "wrong_gender Masc particle=كَيْ": 0.05
    "wrong_gender Masc particle=كَيْفَ": 0.08
    "wrong_gender Masc particle=لَا": -0.07
    "wrong_gender Masc particle=لَدَى": 0.02
    "wrong_gender Masc particle=لَمَّا": 0.06
    "wrong_gender Masc particle=لَمْ": 0.24
    "wrong_gender Masc particle=لَنْ": 0.07
    "wrong_gender Masc particle=لِ": 0.14
    "wrong_gender Masc particle=لِأَنَّ": -0.25
    "wrong_gender Masc particle=لٰكِنَّ": 0.03
    "wrong_gender Masc particle=لٰكِنْ": 0.06
    "wrong_gender Masc particle=مَا": 0.21
    "wrong_gender Masc particle=مَاذَا": 0.02
    "wrong_gender Masc particle=مَعَ": 0.02
    "wrong_gender Masc particle=مِمَّا": -0.6
    "wrong_gender Masc particle=مِنْ": -0.77
    "wrong_gender Masc particle=هَلْ": 0.03
    "wrong_gender Masc particle=هُنَاكَ": 0.03
    "wrong_gender Masc particle=هُوَ": 0.12
    "wrong_gender Masc particle=هٰذَا": 0.04
    "wrong_gender Masc particle=وَ": 0.11
    "wrong_gender Masc particle=يَا": 0.03
    "wrong_gender Masc role=action": -1.5
    "wrong_gender Masc role=circumstances": 0.02
    "wrong_gender Masc role=descriptive": 0.62
    "wrong_gender Masc role=elative": 0.13
    "wrong_gender Masc role=human": 0.31
    "wrong_gender Masc role=manners": 0.44
    "wrong_gender Masc role=month": 0.03
    "wrong_gender Masc role=ordinals": 0.02
    "wrong_gender Masc role=qualifier": 0.16
    "wrong_gender Masc role=quantifier": 0.15
    "wrong_gender Masc role=times": -0.22
    "wrong_gender Masc state=construct": 0.41
    "wrong_gender Masc state=definite": 0.05
    "wrong_gender Masc state=indefinite": -0.19
    "wrong_gender Masc state=suffixed": -0.41
    "wrong_gender Masc tag=adjective": -0.08
    "wrong_gender Masc tag=adverb": 0.56
    "wrong_gender Masc tag=coordinator": 0.32
    "wrong_gender Masc tag=demonstrative": 0.12
    "wrong_gender Masc tag=digits": 0.02
    "wrong_gender Masc tag=free_relative": -0.39
    "wrong_gender Masc tag=imperative": 0.02
    "wrong_gender Masc tag=imperfect": 0.42
    "wrong_gender Masc tag=inna": -0.61
    "wrong_gender Masc tag=kana": 0.38
    "wrong_gender Masc tag=name": 0.38
    "wrong_gender Masc tag=noun": -0.48
    "wrong_gender Masc tag=numeral": 0.03
    "wrong_gender Masc tag=perfect": 0.39
    "wrong_gender Masc tag=preposition": -0.21
    "wrong_gender Masc tag=pronoun": 0.18
    "wrong_gender Masc tag=punctuation": -0.99
    "wrong_gender Masc tag=relative": 0.31
    "wrong_mood Ind edge": 0.55
    "wrong_mood Ind frame=kana": 0.03
    "wrong_mood Ind frame=passive": 0.09
    "wrong_mood Ind frame=seldom_transitive": -0.11
    "wrong_mood Ind frame=takes_object": 0.06
    "wrong_mood Ind particle=comma": -0.04
    "wrong_mood Ind particle=open": 0.06
    "wrong_mood Ind particle=year": 0.17
    "wrong_mood Ind particle=أَنْ": -0.66
    "wrong_mood Ind particle=سَوْفَ": -0.1
    "wrong_mood Ind particle=عِنْدَمَا": -0.17
    "wrong_mood Ind particle=لَا": 0.38
    "wrong_mood Ind particle=لَمْ": 0.07
    "wrong_mood Ind particle=مِنْ": 0.02
    "wrong_mood Ind particle=هُنَا": -0.42
    "wrong_mood Ind particle=هٰذَا": 0.06
    "wrong_mood Ind particle=وَ": 0.07
    "wrong_mood Ind role=human": -0.39
    "wrong_mood Ind role=manners": 0.21
    "wrong_mood Ind state=construct": -0.05
    "wrong_mood Ind state=suffixed": -0.53
    "wrong_mood Ind tag=adjective": -0.05
    "wrong_mood Ind tag=adverb": -0.42
    "wrong_mood Ind tag=coordinator": 0.07
    "wrong_mood Ind tag=demonstrative": 0.06
    "wrong_mood Ind tag=digits": 0.17
    "wrong_mood Ind tag=imperfect": 0.06
    "wrong_mood Ind tag=kana": 0.03
    "wrong_mood Ind tag=noun": -0.62
    "wrong_mood Ind tag=preposition": 0.03
    "wrong_mood Jus edge": 0.14
    "wrong_mood Jus frame=kana": 0.04
    "wrong_mood Jus frame=takes_object": 0.02
    "wrong_mood Jus particle=comma": 0.11
    "wrong_mood Jus particle=quote": -0.62
    "wrong_mood Jus particle=stop": 0.03
    "wrong_mood Jus particle=أَنَّ": 0.04
    "wrong_mood Jus particle=أَوْ": 0.02
    "wrong_mood Jus particle=الَّذِي": 0.09
    "wrong_mood Jus particle=خِلَالَ": 0.02
    "wrong_mood Jus particle=ذٰلِكَ": 0.03
    "wrong_mood Jus particle=سَوْفَ": 0.03
    "wrong_mood Jus particle=عِنْدَمَا": 0.02
    "wrong_mood Jus particle=قَدْ": 0.15
    "wrong_mood Jus particle=كَمَا": 0.02
    "wrong_mood Jus particle=كَيْفَ": 0.02
    "wrong_mood Jus particle=لَا": 0.27
    "wrong_mood Jus particle=لَمْ": -0.57
    "wrong_mood Jus particle=مَا": 0.08
    "wrong_mood Jus particle=مَنْ": 0.02
    "wrong_mood Jus particle=مِمَّا": 0.03
    "wrong_mood Jus particle=مِنْ": 0.06
    "wrong_mood Jus particle=يَا": 0.04
    "wrong_mood Jus role=descriptive": 0.06
    "wrong_mood Jus role=human": 0.13
    "wrong_mood Jus role=times": 0.02
    "wrong_mood Jus state=construct": 0.12
    "wrong_mood Jus state=definite": 0.43
    "wrong_mood Jus state=indefinite": 0.07
    "wrong_mood Jus state=suffixed": 0.14
    "wrong_mood Jus tag=adjective": 0.12
    "wrong_mood Jus tag=adverb": 0.1
    "wrong_mood Jus tag=coordinator": 0.03
    "wrong_mood Jus tag=demonstrative": 0.04
    "wrong_mood Jus tag=free_relative": 0.14
    "wrong_mood Jus tag=imperfect": 0.03
    "wrong_mood Jus tag=inna": 0.05
    "wrong_mood Jus tag=kana": 0.04
    "wrong_mood Jus tag=name": 0.03
    "wrong_mood Jus tag=noun": 0.38
    "wrong_mood Jus tag=preposition": 0.1
    "wrong_mood Jus tag=pronoun": 0.02
    "wrong_mood Jus tag=punctuation": -0.48
    "wrong_mood Jus tag=relative": 0.09
    "wrong_mood Sub edge": 0.05
    "wrong_mood Sub frame=kana": 0.03
    "wrong_mood Sub frame=takes_object": 0.02
    "wrong_mood Sub particle=comma": 0.03
    "wrong_mood Sub particle=أَنَّ": -0.13
    "wrong_mood Sub particle=الَّذِي": 0.08
    "wrong_mood Sub particle=ذٰلِكَ": 0.02
    "wrong_mood Sub particle=لَا": -0.1
    "wrong_mood Sub particle=لِأَنَّ": 0.03
    "wrong_mood Sub particle=مَا": 0.04
    "wrong_mood Sub role=descriptive": 0.02
    "wrong_mood Sub role=human": 0.15
    "wrong_mood Sub role=manners": 0.02
    "wrong_mood Sub state=construct": 0.08
    "wrong_mood Sub state=definite": 0.36
    "wrong_mood Sub state=indefinite": 0.03
    "wrong_mood Sub state=suffixed": 0.07
    "wrong_mood Sub tag=adjective": 0.07
    "wrong_mood Sub tag=adverb": 0.02
    "wrong_mood Sub tag=demonstrative": 0.02
    "wrong_mood Sub tag=free_relative": 0.05
    "wrong_mood Sub tag=imperfect": 0.05
    "wrong_mood Sub tag=inna": -0.11
    "wrong_mood Sub tag=kana": 0.03
    "wrong_mood Sub tag=name": 0.02
    "wrong_mood Sub tag=noun": 0.27
    "wrong_mood Sub tag=preposition": 0.02
    "wrong_mood Sub tag=punctuation": 0.06
    "wrong_mood Sub tag=relative": 0.08
    "wrong_number Plur edge": 0.09
    "wrong_number Plur frame=kana": 0.06
    "wrong_number Plur frame=passive": 0.03
    "wrong_number Plur frame=reporting": 0.02
    "wrong_number Plur frame=seldom_transitive": 0.03
    "wrong_number Plur frame=takes_object": -0.45
    "wrong_number Plur particle=comma": 0.19
    "wrong_number Plur particle=quote": 0.02
    "wrong_number Plur particle=أَنَّ": 0.02
    "wrong_number Plur particle=عَلَى": 0.03
    "wrong_number Plur particle=عَنْ": -0.34
    "wrong_number Plur particle=فِي": 0.16
    "wrong_number Plur particle=مَعَ": 0.04
    "wrong_number Plur particle=مِنْ": 0.03
    "wrong_number Plur role=action": 0.13
    "wrong_number Plur role=descriptive": 0.11
    "wrong_number Plur role=human": -0.58
    "wrong_number Plur role=manners": 0.04
    "wrong_number Plur role=quantifier": 0.03
    "wrong_number Plur role=times": 0.02
    "wrong_number Plur state=construct": 0.21
    "wrong_number Plur state=definite": 0.35
    "wrong_number Plur state=indefinite": 0.02
    "wrong_number Plur state=suffixed": 0.18
    "wrong_number Plur tag=adjective": 0.26
    "wrong_number Plur tag=imperfect": -0.4
    "wrong_number Plur tag=inna": 0.02
    "wrong_number Plur tag=kana": 0.06
    "wrong_number Plur tag=name": 0.07
    "wrong_number Plur tag=noun": 0.29
    "wrong_number Plur tag=perfect": 0.06
    "wrong_number Plur tag=preposition": -0.02
    "wrong_number Plur tag=pronoun": 0.02
    "wrong_number Plur tag=punctuation": 0.22
    "wrong_number Sing edge": 0.07
    "wrong_number Sing frame=kana": 0.06
    "wrong_number Sing frame=seldom_transitive": 0.06
    "wrong_number Sing frame=takes_object": 0.07
    "wrong_number Sing particle=comma": -0.03
    "wrong_number Sing particle=quote": 0.02
    "wrong_number Sing particle=stop": -0.12
    "wrong_number Sing particle=أَنَا": 0.02
    "wrong_number Sing particle=أَنَّ": 0.32
    "wrong_number Sing particle=أَنْ": 0.02
    "wrong_number Sing particle=أَوْ": 0.05
    "wrong_number Sing particle=أَيْنَ": 0.03
    "wrong_number Sing particle=أَيْنَمَا": 0.12
    "wrong_number Sing particle=إِذَا": 0.05
    "wrong_number Sing particle=إِنَّ": 0.03
    "wrong_number Sing particle=إِنْ": 0.07
    "wrong_number Sing particle=الَّذِي": -0.27
    "wrong_number Sing particle=حَتَّى": 0.02
    "wrong_number Sing particle=ذٰلِكَ": 0.09
    "wrong_number Sing particle=عَلَى": -0.11
    "wrong_number Sing particle=عَنْ": -0.12
    "wrong_number Sing particle=عِنْدَمَا": 0.02
    "wrong_number Sing particle=قَدْ": -0.14
    "wrong_number Sing particle=كَيْ": 0.05
    "wrong_number Sing particle=لَا": 0.2
    "wrong_number Sing particle=لَمْ": 0.12
    "wrong_number Sing particle=لَوْ": 0.07
    "wrong_number Sing particle=لِأَنَّ": 0.1
    "wrong_number Sing particle=لٰكِنْ": -0.47
    "wrong_number Sing particle=مَا": -0.05
    "wrong_number Sing particle=مَاذَا": 0.03
    "wrong_number Sing particle=مَعَ": 0.04
    "wrong_number Sing particle=مَهْمَا": -0.47
    "wrong_number Sing particle=مِمَّنْ": 0.02
    "wrong_number Sing particle=مِنْ": 0.09
    "wrong_number Sing particle=هُوَ": 0.12
    "wrong_number Sing particle=وَ": 0.04
    "wrong_number Sing role=action": 0.02
    "wrong_number Sing role=circumstances": 0.04
    "wrong_number Sing role=descriptive": -0.53
    "wrong_number Sing role=human": 0.45
    "wrong_number Sing role=manners": -0.36
    "wrong_number Sing role=month": 0.07
    "wrong_number Sing role=quantifier": -0.29
    "wrong_number Sing role=times": 0.03
    "wrong_number Sing role=titles": 0.07
    "wrong_number Sing state=construct": 0.66
    "wrong_number Sing state=definite": -0.97
    "wrong_number Sing state=indefinite": 0.06
    "wrong_number Sing state=suffixed": 0.04
    "wrong_number Sing tag=adjective": 0.15
    "wrong_number Sing tag=adverb": 0.13
    "wrong_number Sing tag=coordinator": 0.09
    "wrong_number Sing tag=demonstrative": 0.09
    "wrong_number Sing tag=free_relative": -0.03
    "wrong_number Sing tag=imperfect": 0.15
    "wrong_number Sing tag=inna": 0.44
    "wrong_number Sing tag=kana": 0.06
    "wrong_number Sing tag=name": 0.21
    "wrong_number Sing tag=noun": -0.54
    "wrong_number Sing tag=preposition": -0.07
    "wrong_number Sing tag=pronoun": 0.14
    "wrong_number Sing tag=punctuation": -0.14
    "wrong_number Sing tag=relative": -0.27
  "inflection before":
    "wrong_case Acc edge": -0.09
    "wrong_case Acc frame=impersonal": 0.11
    "wrong_case Acc frame=kana": -0.6
    "wrong_case Acc frame=passive": -0.78
    "wrong_case Acc frame=reporting": 0.23
    "wrong_case Acc frame=saying": 0.05
    "wrong_case Acc frame=seldom_transitive": -0.43
    "wrong_case Acc frame=takes_object": 0.87
    "wrong_case Acc frame=two_objects": 0.18
    "wrong_case Acc particle=close": 0.17
    "wrong_case Acc particle=colon": 0.25
    "wrong_case Acc particle=comma": -0.56
    "wrong_case Acc particle=few": 0.34
    "wrong_case Acc particle=number": 0.08
    "wrong_case Acc particle=open": 0.24
    "wrong_case Acc particle=quote": 0.23
    "wrong_case Acc particle=stop": 0.27
    "wrong_case Acc particle=year": 0.1
    "wrong_case Acc particle=أَمَّا": 0.25
    "wrong_case Acc particle=أَنَّ": 1.08
    "wrong_case Acc particle=أَنْ": -0.25
    "wrong_case Acc particle=أَوْ": -0.73
    "wrong_case Acc particle=أَيْ": -0.18
    "wrong_case Acc particle=إِذَا": 0.08
    "wrong_case Acc particle=إِلَى": 0.58
    "wrong_case Acc particle=إِنْ": 0.02
    "wrong_case Acc particle=الَّذِي": 0.07
    "wrong_case Acc particle=بَلْ": 0.02
    "wrong_case Acc particle=بَيْنَ": 0.35
    "wrong_case Acc particle=بِ": -0.16
    "wrong_case Acc particle=تَحْتَ": 0.26
    "wrong_case Acc particle=حَتَّى": -0.06
    "wrong_case Acc particle=حَوْلَ": 0.02
    "wrong_case Acc particle=حَيْثُ": 0.07
    "wrong_case Acc particle=دُونَ": 0.03
    "wrong_case Acc particle=ذٰلِكَ": -0.2
    "wrong_case Acc particle=سَوْفَ": 0.02
    "wrong_case Acc particle=طِوَالَ": 0.02
    "wrong_case Acc particle=عَبْرَ": 0.04
    "wrong_case Acc particle=عَلَى": 0.22
    "wrong_case Acc particle=عَلَّ": -0.02
    "wrong_case Acc particle=عَنْ": -0.14
    "wrong_case Acc particle=عِنْدَ": 0.03
    "wrong_case Acc particle=فَ": -0.23
    "wrong_case Acc particle=فِي": -0.04
    "wrong_case Acc particle=قَدْ": -0.09
    "wrong_case Acc particle=كَمَا": -0.1
    "wrong_case Acc particle=كَيْ": 0.09
    "wrong_case Acc particle=لَا": -0.58
    "wrong_case Acc particle=لَدَى": -0.41
    "wrong_case Acc particle=لَمَّا": -0.41
    "wrong_case Acc particle=لَوْ": 0.02
    "wrong_case Acc particle=لِ": -0.02
    "wrong_case Acc particle=لِأَنَّ": -0.77
    "wrong_case Acc particle=لٰكِنْ": 0.13
    "wrong_case Acc particle=مَا": 0.47
    "wrong_case Acc particle=مَاذَا": 0.02
    "wrong_case Acc particle=مَعَ": -0.04
    "wrong_case Acc particle=مَنْ": -0.35
    "wrong_case Acc particle=مُنْذُ": 0.1
    "wrong_case Acc particle=مِمَّا": -0.06
    "wrong_case Acc particle=مِنْ": -0.23
    "wrong_case Acc particle=هُنَا": 0.02
    "wrong_case Acc particle=هُوَ": 0.2
    "wrong_case Acc particle=هٰذَا": -0.06
    "wrong_case Acc particle=وَ": 0.55
    "wrong_case Acc particle=يَا": 0.05
    "wrong_case Acc role=action": -0.98
    "wrong_case Acc role=circumstances": 0.02
    "wrong_case Acc role=descriptive": 0.38
    "wrong_case Acc role=elative": -0.33
    "wrong_case Acc role=human": 1.01
    "wrong_case Acc role=kin": 0.13
    "wrong_case Acc role=manners": 0.07
    "wrong_case Acc role=month": 0.14
    "wrong_case Acc role=ordinals": 0.1
    "wrong_case Acc role=places": -0.09
    "wrong_case Acc role=qualifier": -0.8
    "wrong_case Acc role=quantifier": -0.06
    "wrong_case Acc role=times": 0.32
    "wrong_case Acc state=construct": 0.37
    "wrong_case Acc state=definite": 0.05
    "wrong_case Acc state=indefinite": -0.54
    "wrong_case Acc state=suffixed": -0.1
    "wrong_case Acc tag=adjective": -0.79
    "wrong_case Acc tag=adverb": 0.48
    "wrong_case Acc tag=coordinator": -0.38
    "wrong_case Acc tag=demonstrative": -0.26
    "wrong_case Acc tag=digits": 0.53
    "wrong_case Acc tag=free_relative": 0.06
    "wrong_case Acc tag=imperative": 0.02
    "wrong_case Acc tag=imperfect": 0.46
    "wrong_case Acc tag=inna": 0.3
    "wrong_case Acc tag=kana": -0.6
    "wrong_case Acc tag=name": 0.09
    "wrong_case Acc tag=noun": 0.05
    "wrong_case Acc tag=numeral": 0.48
    "wrong_case Acc tag=perfect": -0.43
    "wrong_case Acc tag=preposition": 0.56
    "wrong_case Acc tag=pronoun": 0.2
    "wrong_case Acc tag=punctuation": 0.6
    "wrong_case Acc tag=relative": 0.07
    "wrong_case Gen edge": 0.05
    "wrong_case Gen frame=impersonal": 0.02
    "wrong_case Gen frame=kana": 0.32
    "wrong_case Gen frame=passive": -0.39
    "wrong_case Gen frame=seldom_transitive": 0.2
    "wrong_case Gen frame=takes_object": 0.15
    "wrong_case Gen frame=two_objects": -0.24
    "wrong_case Gen particle=close": 0.1
    "wrong_case Gen particle=comma": 0.79
    "wrong_case Gen particle=few": -0.61
    "wrong_case Gen particle=quote": 0.2
    "wrong_case Gen particle=stop": -0.55
    "wrong_case Gen particle=أَنَّ": 0.04
    "wrong_case Gen particle=أَوْ": 0.04
    "wrong_case Gen particle=أَيْ": -0.2
    "wrong_case Gen particle=إِلَى": 0.04
    "wrong_case Gen particle=الَّذِي": -0.31
    "wrong_case Gen particle=بَيْنَ": 0.02
    "wrong_case Gen particle=حَتَّى": 0.06
    "wrong_case Gen particle=عَلَى": 0.15
    "wrong_case Gen particle=عَنْ": -0.46
    "wrong_case Gen particle=فِي": 0.2
    "wrong_case Gen particle=لَا": -0.59
    "wrong_case Gen particle=لَمْ": 0.05
    "wrong_case Gen particle=لِأَنَّ": 0.06
    "wrong_case Gen particle=مَا": -0.05
    "wrong_case Gen particle=مَعَ": 0.32
    "wrong_case Gen particle=مُنْذُ": 0.02
    "wrong_case Gen particle=مِثْلَمَا": 0.02
    "wrong_case Gen particle=مِنْ": -0.3
    "wrong_case Gen particle=هُوَ": 0.02
    "wrong_case Gen particle=هٰذَا": 0.04
    "wrong_case Gen particle=وَ": 0.31
    "wrong_case Gen role=action": 0.08
    "wrong_case Gen role=descriptive": 0.41
    "wrong_case Gen role=human": 0.07
    "wrong_case Gen role=manners": -0.51
    "wrong_case Gen role=quantifier": 0.02
    "wrong_case Gen role=times": -0.34
    "wrong_case Gen state=construct": 0.43
    "wrong_case Gen state=definite": 0.24
    "wrong_case Gen state=indefinite": -0.51
    "wrong_case Gen state=suffixed": 0.05
    "wrong_case Gen tag=adjective": -0.4
    "wrong_case Gen tag=adverb": 0.08
    "wrong_case Gen tag=coordinator": 0.36
    "wrong_case Gen tag=demonstrative": 0.04
    "wrong_case Gen tag=digits": -0.61
    "wrong_case Gen tag=free_relative": -0.05
    "wrong_case Gen tag=imperfect": -0.07
    "wrong_case Gen tag=inna": 0.1
    "wrong_case Gen tag=kana": 0.32
    "wrong_case Gen tag=name": 0.11
    "wrong_case Gen tag=noun": 0.74
    "wrong_case Gen tag=numeral": 0.03
    "wrong_case Gen tag=perfect": -0.15
    "wrong_case Gen tag=preposition": 0.08
    "wrong_case Gen tag=pronoun": 0.02
    "wrong_case Gen tag=punctuation": 0.55
    "wrong_case Gen tag=relative": -0.31
    "wrong_case Nom edge": 0.06
    "wrong_case Nom frame=impersonal": 0.03
    "wrong_case Nom frame=kana": 0.09
    "wrong_case Nom frame=takes_object": 0.32
    "wrong_case Nom particle=close": 0.02
    "wrong_case Nom particle=comma": -0.3
    "wrong_case Nom particle=quote": 0.02
    "wrong_case Nom particle=stop": 0.32
    "wrong_case Nom particle=أَمَامَ": 0.02
    "wrong_case Nom particle=أَنَّ": 0.17
    "wrong_case Nom particle=أَنْ": 0.14
    "wrong_case Nom particle=أَنْتَ": 0.04
    "wrong_case Nom particle=أَوْ": -0.27
    "wrong_case Nom particle=إِذَا": 0.04
    "wrong_case Nom particle=إِلَى": -0.34
    "wrong_case Nom particle=الَّذِي": -0.51
    "wrong_case Nom particle=بَيْنَ": 0.06
    "wrong_case Nom particle=بِ": 0.07
    "wrong_case Nom particle=حَتَّى": 0.04
    "wrong_case Nom particle=حَيْثُ": -0.03
    "wrong_case Nom particle=دُونَ": 0.06
    "wrong_case Nom particle=عَلَى": 0.14
    "wrong_case Nom particle=عَنْ": 0.17
    "wrong_case Nom particle=عِنْدَ": 0.12
    "wrong_case Nom particle=عِنْدَمَا": 0.03
    "wrong_case Nom particle=فِي": -0.28
    "wrong_case Nom particle=قَدْ": 0.02
    "wrong_case Nom particle=كَمَا": 0.02
    "wrong_case Nom particle=لَا": 0.2
    "wrong_case Nom particle=لِ": 0.02
    "wrong_case Nom particle=لِأَنَّ": 0.02
    "wrong_case Nom particle=مَا": 0.02
    "wrong_case Nom particle=مَعَ": 0.06
    "wrong_case Nom particle=مَهْمَا": 0.12
    "wrong_case Nom particle=مِنْ": -0.51
    "wrong_case Nom particle=هُنَاكَ": 0.03
    "wrong_case Nom particle=هُوَ": 0.14
    "wrong_case Nom particle=هٰذَا": 0.1
    "wrong_case Nom particle=وَ": -0.13
    "wrong_case Nom role=action": 0.16
    "wrong_case Nom role=descriptive": 0.07
    "wrong_case Nom role=elative": 0.14
    "wrong_case Nom role=human": 0.18
    "wrong_case Nom role=manners": 0.07
    "wrong_case Nom role=qualifier": 0.05
    "wrong_case Nom role=quantifier": -0.11
    "wrong_case Nom role=times": -0.35
    "wrong_case Nom state=construct": -0.26
    "wrong_case Nom state=definite": 0.09
    "wrong_case Nom state=indefinite": -0.11
    "wrong_case Nom state=suffixed": 0.22
    "wrong_case Nom tag=adjective": -0.66
    "wrong_case Nom tag=adverb": -0.37
    "wrong_case Nom tag=coordinator": -0.39
    "wrong_case Nom tag=demonstrative": 0.12
    "wrong_case Nom tag=free_relative": 0.02
    "wrong_case Nom tag=imperfect": 0.39
    "wrong_case Nom tag=inna": 0.2
    "wrong_case Nom tag=kana": 0.09
    "wrong_case Nom tag=name": 0.12
    "wrong_case Nom tag=noun": 0.74
    "wrong_case Nom tag=numeral": 0.08
    "wrong_case Nom tag=perfect": 0.09
    "wrong_case Nom tag=preposition": -0.3
    "wrong_case Nom tag=pronoun": 0.17
    "wrong_case Nom tag=punctuation": 0.07
    "wrong_case Nom tag=relative": -0.51
    "wrong_gender Fem edge": 0.04
    "wrong_gender Fem frame=impersonal": -0.1
    "wrong_gender Fem frame=kana": 0.19
    "wrong_gender Fem frame=measuring": 0.08
    "wrong_gender Fem frame=passive": 0.1
    "wrong_gender Fem frame=reporting": -0.22
    "wrong_gender Fem frame=saying": 0.03
    "wrong_gender Fem frame=seldom_transitive": 0.11
    "wrong_gender Fem frame=takes_object": -0.08
    "wrong_gender Fem frame=two_objects": -0.55
    "wrong_gender Fem particle=colon": 0.08
    "wrong_gender Fem particle=comma": 0.45
    "wrong_gender Fem particle=quote": 0.05
    "wrong_gender Fem particle=tens": 0.02
    "wrong_gender Fem particle=year": 0.05
    "wrong_gender Fem particle=أَمَّا": 0.07
    "wrong_gender Fem particle=أَنَّ": 0.44
    "wrong_gender Fem particle=أَنْ": 0.05
    "wrong_gender Fem particle=أَوْ": 0.19
    "wrong_gender Fem particle=أَيْنَ": 0.02
    "wrong_gender Fem particle=إِذَا": 0.02
    "wrong_gender Fem particle=إِلَى": -0.25
    "wrong_gender Fem particle=إِلَّا": 0.06
    "wrong_gender Fem particle=الَّذِي": 0.06
    "wrong_gender Fem particle=بَيْنَ": 0.11
    "wrong_gender Fem particle=بِ": 0.37
    "wrong_gender Fem particle=حَتَّى": 0.02
    "wrong_gender Fem particle=حَوْلَ": 0.11
    "wrong_gender Fem particle=ذٰلِكَ": 0.12
    "wrong_gender Fem particle=سَوْفَ": 0.08
    "wrong_gender Fem particle=طِوَالَ": 0.05
    "wrong_gender Fem particle=عَبْرَ": 0.04
    "wrong_gender Fem particle=عَلَى": -0.75
    "wrong_gender Fem particle=عَنْ": 0.36
    "wrong_gender Fem particle=عِنْدَ": 0.07
    "wrong_gender Fem particle=عِنْدَمَا": -0.66
    "wrong_gender Fem particle=فِي": -0.16
    "wrong_gender Fem particle=قَبْلَ": 0.02
    "wrong_gender Fem particle=قَدْ": 0.11
    "wrong_gender Fem particle=كَمَا": 0.02
    "wrong_gender Fem particle=كَيْ": 0.05
    "wrong_gender Fem particle=كَيْفَ": 0.03
    "wrong_gender Fem particle=كُلَّمَا": -0.32
    "wrong_gender Fem particle=لَا": 0.1
    "wrong_gender Fem particle=لَدَى": 0.2
    "wrong_gender Fem particle=لَمْ": 0.03
    "wrong_gender Fem particle=لِ": -0.45
    "wrong_gender Fem particle=لِأَنَّ": 0.04
    "wrong_gender Fem particle=لٰكِنْ": 0.04
    "wrong_gender Fem particle=مَا": 0.17
    "wrong_gender Fem particle=مَعَ": 0.22
    "wrong_gender Fem particle=مَنْ": 0.05
    "wrong_gender Fem particle=مِمَّا": 0.02
    "wrong_gender Fem particle=مِنْ": -0.33
    "wrong_gender Fem particle=هُنَاكَ": -0.13
    "wrong_gender Fem particle=هُوَ": 0.19
    "wrong_gender Fem particle=هٰذَا": -0.09
    "wrong_gender Fem particle=وَ": -0.23
    "wrong_gender Fem role=action": 0.23
    "wrong_gender Fem role=circumstances": 0.17
    "wrong_gender Fem role=descriptive": 0.24
    "wrong_gender Fem role=elative": 0.19
    "wrong_gender Fem role=human": 1.18
    "wrong_gender Fem role=intensifiers": -0.65
    "wrong_gender Fem role=kin": 0.1
    "wrong_gender Fem role=manners": 0.19
    "wrong_gender Fem role=ordinals": 0.02
    "wrong_gender Fem role=places": 0.1
    "wrong_gender Fem role=qualifier": 0.14
    "wrong_gender Fem role=quantifier": 0.02
    "wrong_gender Fem role=times": -0.03
    "wrong_gender Fem role=titles": 0.13
    "wrong_gender Fem role=weekdays": 0.05
    "wrong_gender Fem state=construct": 0.25
    "wrong_gender Fem state=definite": 0.05
    "wrong_gender Fem state=indefinite": 0.02
    "wrong_gender Fem state=suffixed": 0.89
    "wrong_gender Fem tag=adjective": 0.47
    "wrong_gender Fem tag=adverb": 0.22
    "wrong_gender Fem tag=coordinator": -0.02
    "wrong_gender Fem tag=demonstrative": 0.03
    "wrong_gender Fem tag=digits": 0.08
    "wrong_gender Fem tag=free_relative": 0.23
    "wrong_gender Fem tag=imperfect": -0.02
    "wrong_gender Fem tag=inna": 0.48
    "wrong_gender Fem tag=kana": 0.19
    "wrong_gender Fem tag=name": 0.42
    "wrong_gender Fem tag=noun": -1.06
    "wrong_gender Fem tag=numeral": 0.25
    "wrong_gender Fem tag=perfect": -0.5
    "wrong_gender Fem tag=preposition": -0.35
    "wrong_gender Fem tag=pronoun": 0.2
    "wrong_gender Fem tag=punctuation": 0.59
    "wrong_gender Fem tag=relative": 0.06
    "wrong_gender Masc edge": 0.03
    "wrong_gender Masc frame=impersonal": 0.28
    "wrong_gender Masc frame=kana": -0.4
    "wrong_gender Masc frame=measuring": 0.13
    "wrong_gender Masc frame=passive": -0.61
    "wrong_gender Masc frame=reporting": 0.05
    "wrong_gender Masc frame=saying": -0.58
    "wrong_gender Masc frame=seldom_transitive": -0.06
    "wrong_gender Masc frame=takes_object": 0.66
    "wrong_gender Masc frame=two_objects": 0.03
    "wrong_gender Masc particle=comma": -0.14
    "wrong_gender Masc particle=quote": 0.04
    "wrong_gender Masc particle=stop": 0.52
    "wrong_gender Masc particle=أَلَا": 0.03
    "wrong_gender Masc particle=أَمَّا": 0.05
    "wrong_gender Masc particle=أَنَا": 0.03
    "wrong_gender Masc particle=أَنَّ": 0.09
    "wrong_gender Masc particle=أَنْ": 0.03
    "wrong_gender Masc particle=أَوْ": 0.13
    "wrong_gender Masc particle=إِذَا": 0.02
    "wrong_gender Masc particle=إِلَى": -0.19
    "wrong_gender Masc particle=إِلَّا": 0.07
    "wrong_gender Masc particle=الَّذِي": 0.11
    "wrong_gender Masc particle=بَعْدَ": 0.12
    "wrong_gender Masc particle=بَيْنَ": 0.12
    "wrong_gender Masc particle=بِ": 0.25
    "wrong_gender Masc particle=تَحْتَ": 0.03
    "wrong_gender Masc particle=حَتَّى": 0.03
    "wrong_gender Masc particle=حَوْلَ": 0.09
    "wrong_gender Masc particle=حَيْثُ": 0.03
    "wrong_gender Masc particle=ذٰلِكَ": 0.04
    "wrong_gender Masc particle=طِوَالَ": 0.07
    "wrong_gender Masc particle=عَلَى": -0.21
    "wrong_gender Masc particle=عَنْ": -0.39
    "wrong_gender Masc particle=فِي": 0.45
    "wrong_gender Masc particle=قَدْ": 0.09
    "wrong_gender Masc particle=كَمَا": 0.02
    "wrong_gender Masc particle=لَا": 0.09
    "wrong_gender Masc particle=لَدَى": 0.09
    "wrong_gender Masc particle=لَمْ": 0.02
    "wrong_gender Masc particle=لِ": -0.07
    "wrong_gender Masc particle=لِأَنَّ": 0.05
    "wrong_gender Masc particle=لٰكِنْ": 0.02
    "wrong_gender Masc particle=مَا": -0.55
    "wrong_gender Masc particle=مَاذَا": 0.02
    "wrong_gender Masc particle=مَعَ": 0.29
    "wrong_gender Masc particle=مِمَّا": 0.03
    "wrong_gender Masc particle=مِنْ": -1.02
    "wrong_gender Masc particle=هُنَاكَ": 0.09
    "wrong_gender Masc particle=هُوَ": 0.11
    "wrong_gender Masc particle=هٰذَا": 0.37
    "wrong_gender Masc particle=وَ": 0.42
    "wrong_gender Masc role=action": -1.12
    "wrong_gender Masc role=circumstances": 0.1
    "wrong_gender Masc role=descriptive": -0.15
    "wrong_gender Masc role=elative": 0.09
    "wrong_gender Masc role=human": -0.16
    "wrong_gender Masc role=intensifiers": 0.18
    "wrong_gender Masc role=kin": 0.03
    "wrong_gender Masc role=manners": -0.19
    "wrong_gender Masc role=ordinals": 0.04
    "wrong_gender Masc role=places": 0.14
    "wrong_gender Masc role=qualifier": -0.35
    "wrong_gender Masc role=quantifier": 0.38
    "wrong_gender Masc role=thousands": 0.02
    "wrong_gender Masc role=times": -0.87
    "wrong_gender Masc role=weekdays": 0.02
    "wrong_gender Masc state=construct": -0.31
    "wrong_gender Masc state=definite": 0.12
    "wrong_gender Masc state=indefinite": 0.51
    "wrong_gender Masc state=suffixed": -0.62
    "wrong_gender Masc tag=adjective": -0.55
    "wrong_gender Masc tag=adverb": 0.29
    "wrong_gender Masc tag=coordinator": 0.55
    "wrong_gender Masc tag=demonstrative": 0.41
    "wrong_gender Masc tag=digits": 0.02
    "wrong_gender Masc tag=free_relative": -0.52
    "wrong_gender Masc tag=imperative": 0.03
    "wrong_gender Masc tag=imperfect": -0.28
    "wrong_gender Masc tag=inna": 0.16
    "wrong_gender Masc tag=kana": -0.4
    "wrong_gender Masc tag=name": 0.27
    "wrong_gender Masc tag=noun": -0.08
    "wrong_gender Masc tag=numeral": 0.17
    "wrong_gender Masc tag=perfect": 0.26
    "wrong_gender Masc tag=preposition": -0.31
    "wrong_gender Masc tag=pronoun": 0.15
    "wrong_gender Masc tag=punctuation": 0.46
    "wrong_gender Masc tag=relative": 0.11
    "wrong_mood Ind frame=takes_object": 0.15
    "wrong_mood Ind particle=colon": 0.02
    "wrong_mood Ind particle=stop": 0.12
    "wrong_mood Ind particle=أَنَّ": -1.35
    "wrong_mood Ind particle=أَنْ": -0.22
    "wrong_mood Ind particle=إِلَى": 0.03
    "wrong_mood Ind particle=عَلَى": -0.15
    "wrong_mood Ind particle=لَا": 0.05
    "wrong_mood Ind particle=مَا": 0.08
    "wrong_mood Ind particle=مِنْ": 0.26
    "wrong_mood Ind role=action": 0.09
    "wrong_mood Ind role=human": 0.06
    "wrong_mood Ind role=intensifiers": 0.02
    "wrong_mood Ind role=manners": 0.24
    "wrong_mood Ind role=quantifier": -0.46
    "wrong_mood Ind role=times": 0.07
    "wrong_mood Ind state=construct": 0.23
    "wrong_mood Ind state=definite": 0.95
    "wrong_mood Ind state=indefinite": -0.19
    "wrong_mood Ind state=suffixed": -0.47
    "wrong_mood Ind tag=adverb": -0.25
    "wrong_mood Ind tag=free_relative": 0.08
    "wrong_mood Ind tag=imperfect": 0.08
    "wrong_mood Ind tag=inna": -1.35
    "wrong_mood Ind tag=name": 0.15
    "wrong_mood Ind tag=noun": 0.5
    "wrong_mood Ind tag=perfect": 0.1
    "wrong_mood Ind tag=preposition": 0.15
    "wrong_mood Ind tag=punctuation": 0.14
    "wrong_mood Jus frame=takes_object": 0.02
    "wrong_mood Jus particle=comma": 0.03
    "wrong_mood Jus particle=quote": -0.64
    "wrong_mood Jus particle=stop": 0.08
    "wrong_mood Jus particle=أَنَّ": 0.08
    "wrong_mood Jus particle=إِلَى": 0.13
    "wrong_mood Jus particle=بِ": 0.02
    "wrong_mood Jus particle=ذٰلِكَ": -0.38
    "wrong_mood Jus particle=عَلَى": 0.07
    "wrong_mood Jus particle=عَنْ": 0.03
    "wrong_mood Jus particle=فِي": 0.08
    "wrong_mood Jus particle=لَدَى": -0.18
    "wrong_mood Jus particle=لِ": 0.04
    "wrong_mood Jus particle=مَعَ": 0.03
    "wrong_mood Jus particle=مِنْ": 0.13
    "wrong_mood Jus particle=هُنَاكَ": 0.03
    "wrong_mood Jus particle=هٰذَا": 0.08
    "wrong_mood Jus particle=وَ": 0.03
    "wrong_mood Jus role=action": 0.11
    "wrong_mood Jus role=descriptive": 0.04
    "wrong_mood Jus role=elative": 0.02
    "wrong_mood Jus role=human": 0.29
    "wrong_mood Jus role=manners": 0.03
    "wrong_mood Jus role=quantifier": 0.03
    "wrong_mood Jus role=times": 0.03
    "wrong_mood Jus state=construct": 0.3
    "wrong_mood Jus state=definite": 0.22
    "wrong_mood Jus state=indefinite": 0.04
    "wrong_mood Jus state=suffixed": 0.09
    "wrong_mood Jus tag=adjective": 0.09
    "wrong_mood Jus tag=adverb": 0.06
    "wrong_mood Jus tag=coordinator": 0.03
    "wrong_mood Jus tag=demonstrative": -0.31
    "wrong_mood Jus tag=imperfect": 0.06
    "wrong_mood Jus tag=inna": 0.08
    "wrong_mood Jus tag=name": 0.04
    "wrong_mood Jus tag=noun": 0.86
    "wrong_mood Jus tag=preposition": 0.37
    "wrong_mood Jus tag=punctuation": -0.52
    "wrong_mood Sub frame=takes_object": -0.05
    "wrong_mood Sub particle=أَنَّ": 0.03
    "wrong_mood Sub particle=إِلَى": 0.03
    "wrong_mood Sub particle=بِ": 0.02
    "wrong_mood Sub particle=عَلَى": 0.05
    "wrong_mood Sub particle=عَنْ": 0.04
    "wrong_mood Sub particle=فِي": 0.04
    "wrong_mood Sub particle=لَا": 0.02
    "wrong_mood Sub particle=مَا": 0.02
    "wrong_mood Sub particle=مَعَ": 0.03
    "wrong_mood Sub particle=مِنْ": -0.04
    "wrong_mood Sub particle=هُنَاكَ": 0.02
    "wrong_mood Sub particle=وَ": 0.02
    "wrong_mood Sub role=action": 0.04
    "wrong_mood Sub role=human": 0.04
    "wrong_mood Sub role=manners": 0.02
    "wrong_mood Sub role=quantifier": 0.02
    "wrong_mood Sub state=construct": 0.14
    "wrong_mood Sub state=definite": 0.14
    "wrong_mood Sub state=indefinite": -0.04
    "wrong_mood Sub state=suffixed": 0.12
    "wrong_mood Sub tag=adjective": 0.02
    "wrong_mood Sub tag=adverb": 0.03
    "wrong_mood Sub tag=coordinator": 0.02
    "wrong_mood Sub tag=demonstrative": 0.02
    "wrong_mood Sub tag=free_relative": 0.02
    "wrong_mood Sub tag=inna": 0.03
    "wrong_mood Sub tag=noun": 0.23
    "wrong_mood Sub tag=perfect": -0.06
    "wrong_mood Sub tag=preposition": 0.19
    "wrong_mood Sub tag=punctuation": 0.02
    "wrong_number Plur frame=impersonal": 0.15
    "wrong_number Plur frame=kana": 0.07
    "wrong_number Plur frame=measuring": 0.04
    "wrong_number Plur frame=passive": 0.03
    "wrong_number Plur frame=reporting": -0.53
    "wrong_number Plur frame=seldom_transitive": 0.23
    "wrong_number Plur frame=takes_object": -0.04
    "wrong_number Plur frame=two_objects": 0.03
    "wrong_number Plur particle=comma": 0.06
    "wrong_number Plur particle=stop": 0.02
    "wrong_number Plur particle=أَنَّ": 0.02
    "wrong_number Plur particle=حَوْلَ": -0.43
    "wrong_number Plur particle=عَلَى": 0.03
    "wrong_number Plur particle=فِي": 0.04
    "wrong_number Plur particle=قَدْ": 0.04
    "wrong_number Plur particle=لَا": 0.06
    "wrong_number Plur particle=مَا": 0.02
    "wrong_number Plur particle=مِنْ": 0.03
    "wrong_number Plur particle=هُوَ": 0.02
    "wrong_number Plur role=action": 0.08
    "wrong_number Plur role=descriptive": 0.03
    "wrong_number Plur role=times": 0.04
    "wrong_number Plur state=construct": 0.12
    "wrong_number Plur state=definite": 0.5
    "wrong_number Plur state=suffixed": -1.05
    "wrong_number Plur tag=adjective": 0.04
    "wrong_number Plur tag=coordinator": 0.02
    "wrong_number Plur tag=free_relative": 0.02
    "wrong_number Plur tag=imperfect": -0.18
    "wrong_number Plur tag=inna": 0.02
    "wrong_number Plur tag=kana": 0.07
    "wrong_number Plur tag=noun": 0.6
    "wrong_number Plur tag=numeral": 0.02
    "wrong_number Plur tag=perfect": 0.18
    "wrong_number Plur tag=preposition": -0.3
    "wrong_number Plur tag=pronoun": 0.03
    "wrong_number Plur tag=punctuation": 0.08
    "wrong_number Sing frame=kana": 0.06
    "wrong_number Sing frame=seldom_transitive": 0.05
    "wrong_number Sing frame=takes_object": 0.46
    "wrong_number Sing particle=comma": 0.03
    "wrong_number Sing particle=stop": 0.03
    "wrong_number Sing particle=أَمَامَ": 0.02
    "wrong_number Sing particle=أَنَّ": 0.03
    "wrong_number Sing particle=إِذَا": 0.03
    "wrong_number Sing particle=إِلَى": 0.32
    "wrong_number Sing particle=الَّذِي": 0.03
    "wrong_number Sing particle=بِ": 0.11
    "wrong_number Sing particle=حَوْلَ": 0.04
    "wrong_number Sing particle=دُونَ": 0.02
    "wrong_number Sing particle=ذٰلِكَ": -0.49
    "wrong_number Sing particle=سَوْفَ": 0.03
    "wrong_number Sing particle=عَبْرَ": 0.05
    "wrong_number Sing particle=عَلَى": -0.22
    "wrong_number Sing particle=عَنْ": 0.07
    "wrong_number Sing particle=فِي": -0.9
    "wrong_number Sing particle=لَا": 0.09
    "wrong_number Sing particle=لَدَى": 0.06
    "wrong_number Sing particle=لِ": 0.03
    "wrong_number Sing particle=مَا": 0.08
    "wrong_number Sing particle=مَاهِيَ": 0.05
    "wrong_number Sing particle=مَعَ": 0.11
    "wrong_number Sing particle=مِنْ": 0.32
    "wrong_number Sing particle=هُوَ": 0.03
    "wrong_number Sing particle=هٰذَا": 0.24
    "wrong_number Sing particle=وَ": 0.09
    "wrong_number Sing role=action": 0.16
    "wrong_number Sing role=descriptive": 0.09
    "wrong_number Sing role=elative": -0.45
    "wrong_number Sing role=human": -1.21
    "wrong_number Sing role=kin": 0.02
    "wrong_number Sing role=manners": -0.49
    "wrong_number Sing role=quantifier": 0.11
    "wrong_number Sing role=times": 0.02
    "wrong_number Sing role=titles": 0.13
    "wrong_number Sing state=construct": 0.25
    "wrong_number Sing state=definite": -1.51
    "wrong_number Sing state=indefinite": 0.29
    "wrong_number Sing state=suffixed": -0.49
    "wrong_number Sing tag=adjective": -1.18
    "wrong_number Sing tag=adverb": 0.08
    "wrong_number Sing tag=coordinator": 0.09
    "wrong_number Sing tag=demonstrative": -0.25
    "wrong_number Sing tag=free_relative": 0.08
    "wrong_number Sing tag=imperfect": 0.5
    "wrong_number Sing tag=inna": 0.04
    "wrong_number Sing tag=kana": 0.06
    "wrong_number Sing tag=name": 0.09
    "wrong_number Sing tag=noun": 0.16
    "wrong_number Sing tag=perfect": 0.09
    "wrong_number Sing tag=preposition": 0.05
    "wrong_number Sing tag=pronoun": 0.08
    "wrong_number Sing tag=punctuation": 0.08
    "wrong_number Sing tag=relative": 0.03
  "inflection behind":
    "wrong_case": 1.33
    "wrong_gender": 0.39
    "wrong_mood": -0.15
  "inflection of":
    "wrong_case Acc Gen proclitic=CCONJ": 0.27
    "wrong_case Acc Gen proclitic=none": 0.1
    "wrong_case Acc Gen role=action": 0.25
    "wrong_case Acc Gen role=circumstances": 0.1
    "wrong_case Acc Gen role=human": -0.22
    "wrong_case Acc Gen role=manners": 0.35
    "wrong_case Acc Gen role=ordinals": 0.03
    "wrong_case Acc Gen role=qualifier": 0.73
    "wrong_case Acc Gen role=quantifier": 0.02
    "wrong_case Acc Gen role=thousands": 0.06
    "wrong_case Acc Gen role=times": 0.5
    "wrong_case Acc Gen state=construct": 0.08
    "wrong_case Acc Gen state=indefinite": 0.71
    "wrong_case Acc Gen state=suffixed": -0.42
    "wrong_case Acc Gen tag=adjective": 0.29
    "wrong_case Acc Gen tag=numeral": 0.09
    "wrong_case Acc Nom proclitic=CCONJ": -0.44
    "wrong_case Acc Nom proclitic=none": 0.76
    "wrong_case Acc Nom role=action": 0.1
    "wrong_case Acc Nom role=circumstances": 0.11
    "wrong_case Acc Nom role=descriptive": -0.38
    "wrong_case Acc Nom role=human": -0.05
    "wrong_case Acc Nom role=manners": 0.03
    "wrong_case Acc Nom role=ordinals": 0.1
    "wrong_case Acc Nom role=places": 0.03
    "wrong_case Acc Nom role=qualifier": 0.22
    "wrong_case Acc Nom role=quantifier": 0.14
    "wrong_case Acc Nom role=times": 0.32
    "wrong_case Acc Nom role=titles": -0.14
    "wrong_case Acc Nom state=construct": 0.15
    "wrong_case Acc Nom state=definite": -1.3
    "wrong_case Acc Nom state=indefinite": 1.21
    "wrong_case Acc Nom state=suffixed": 0.27
    "wrong_case Acc Nom tag=adjective": 0.47
    "wrong_case Acc Nom tag=noun": -0.37
    "wrong_case Acc Nom tag=numeral": 0.21
    "wrong_case Gen Acc proclitic=ADP": 0.96
    "wrong_case Gen Acc proclitic=CCONJ": 0.07
    "wrong_case Gen Acc proclitic=none": -0.5
    "wrong_case Gen Acc role=action": 0.11
    "wrong_case Gen Acc role=descriptive": 0.11
    "wrong_case Gen Acc role=human": 0.14
    "wrong_case Gen Acc role=kin": -0.2
    "wrong_case Gen Acc role=manners": 0.06
    "wrong_case Gen Acc role=qualifier": 0.17
    "wrong_case Gen Acc role=quantifier": 0.05
    "wrong_case Gen Acc role=times": 0.02
    "wrong_case Gen Acc state=construct": 0.45
    "wrong_case Gen Acc state=definite": 0.35
    "wrong_case Gen Acc state=indefinite": 0.22
    "wrong_case Gen Acc state=suffixed": -0.5
    "wrong_case Gen Acc tag=adjective": 0.11
    "wrong_case Gen Acc tag=noun": 0.42
    "wrong_case Gen Nom proclitic=ADP": 0.98
    "wrong_case Gen Nom proclitic=CCONJ": -0.88
    "wrong_case Gen Nom proclitic=none": 0.26
    "wrong_case Gen Nom role=action": 0.12
    "wrong_case Gen Nom role=descriptive": 0.1
    "wrong_case Gen Nom role=human": 0.2
    "wrong_case Gen Nom role=kin": -0.29
    "wrong_case Gen Nom role=manners": 0.05
    "wrong_case Gen Nom role=qualifier": 0.05
    "wrong_case Gen Nom role=quantifier": 0.05
    "wrong_case Gen Nom state=construct": 0.27
    "wrong_case Gen Nom state=definite": 0.39
    "wrong_case Gen Nom state=indefinite": 0.29
    "wrong_case Gen Nom state=suffixed": -0.58
    "wrong_case Gen Nom tag=adjective": 0.09
    "wrong_case Gen Nom tag=noun": 0.27
    "wrong_case Nom Acc proclitic=CCONJ": 0.3
    "wrong_case Nom Acc proclitic=none": -0.38
    "wrong_case Nom Acc role=action": 0.99
    "wrong_case Nom Acc role=circumstances": 0.06
    "wrong_case Nom Acc role=descriptive": -0.92
    "wrong_case Nom Acc role=human": -0.98
    "wrong_case Nom Acc role=kin": 0.08
    "wrong_case Nom Acc role=manners": 0.97
    "wrong_case Nom Acc role=ordinals": 0.13
    "wrong_case Nom Acc role=places": 0.37
    "wrong_case Nom Acc role=qualifier": 0.66
    "wrong_case Nom Acc role=quantifier": 0.91
    "wrong_case Nom Acc role=times": -0.34
    "wrong_case Nom Acc role=titles": 0.29
    "wrong_case Nom Acc role=weekdays": 0.54
    "wrong_case Nom Acc state=construct": 0.07
    "wrong_case Nom Acc state=indefinite": -0.29
    "wrong_case Nom Acc state=suffixed": 0.14
    "wrong_case Nom Acc tag=adjective": -0.87
    "wrong_case Nom Acc tag=noun": -0.05
    "wrong_case Nom Acc tag=numeral": 0.84
    "wrong_case Nom Gen proclitic=CCONJ": -0.64
    "wrong_case Nom Gen proclitic=none": 0.49
    "wrong_case Nom Gen role=circumstances": -0.05
    "wrong_case Nom Gen role=descriptive": 0.53
    "wrong_case Nom Gen role=human": 0.06
    "wrong_case Nom Gen role=kin": 0.02
    "wrong_case Nom Gen role=manners": -0.19
    "wrong_case Nom Gen role=qualifier": -0.17
    "wrong_case Nom Gen state=definite": -0.06
    "wrong_case Nom Gen state=indefinite": -0.08
    "wrong_case Nom Gen tag=adjective": -0.28
    "wrong_case Nom Gen tag=noun": 0.7
    "wrong_case Nom Gen tag=numeral": -0.56
    "wrong_gender Fem Masc frame=impersonal": 0.28
    "wrong_gender Fem Masc frame=kana": -0.33
    "wrong_gender Fem Masc frame=measuring": -0.23
    "wrong_gender Fem Masc frame=passive": -0.21
    "wrong_gender Fem Masc frame=reporting": 1.01
    "wrong_gender Fem Masc frame=saying": 0.14
    "wrong_gender Fem Masc frame=seldom_transitive": 0.12
    "wrong_gender Fem Masc frame=takes_object": 0.38
    "wrong_gender Fem Masc frame=two_objects": -1.13
    "wrong_gender Fem Masc proclitic=ADP": -0.15
    "wrong_gender Fem Masc proclitic=CCONJ": 0.27
    "wrong_gender Fem Masc proclitic=PART": 0.28
    "wrong_gender Fem Masc proclitic=SCONJ": 0.11
    "wrong_gender Fem Masc proclitic=none": 0.77
    "wrong_gender Fem Masc role=human": 0.04
    "wrong_gender Fem Masc role=manners": -0.22
    "wrong_gender Fem Masc role=ordinals": 0.06
    "wrong_gender Fem Masc role=places": 0.07
    "wrong_gender Fem Masc role=quantifier": 0.08
    "wrong_gender Fem Masc role=times": 0.02
    "wrong_gender Fem Masc state=construct": 0.28
    "wrong_gender Fem Masc state=definite": 0.22
    "wrong_gender Fem Masc state=indefinite": 0.82
    "wrong_gender Fem Masc state=suffixed": -1.1
    "wrong_gender Fem Masc tag=adjective": 0.75
    "wrong_gender Fem Masc tag=demonstrative": -0.16
    "wrong_gender Fem Masc tag=imperfect": -0.57
    "wrong_gender Fem Masc tag=kana": -0.33
    "wrong_gender Fem Masc tag=numeral": -0.11
    "wrong_gender Fem Masc tag=perfect": 0.6
    "wrong_gender Fem Masc tag=relative": 1.11
    "wrong_gender Masc Fem frame=impersonal": 1.5
    "wrong_gender Masc Fem frame=kana": -0.18
    "wrong_gender Masc Fem frame=measuring": 0.35
    "wrong_gender Masc Fem frame=passive": -2.13
    "wrong_gender Masc Fem frame=reporting": 0.92
    "wrong_gender Masc Fem frame=saying": 0.17
    "wrong_gender Masc Fem frame=seldom_transitive": -0.51
    "wrong_gender Masc Fem frame=takes_object": 0.69
    "wrong_gender Masc Fem frame=two_objects": -0.24
    "wrong_gender Masc Fem proclitic=ADP": 0.58
    "wrong_gender Masc Fem proclitic=CCONJ": -0.02
    "wrong_gender Masc Fem proclitic=PART": 0.34
    "wrong_gender Masc Fem proclitic=SCONJ": 0.12
    "wrong_gender Masc Fem proclitic=none": -0.02
    "wrong_gender Masc Fem role=circumstances": 0.05
    "wrong_gender Masc Fem role=elative": 0.72
    "wrong_gender Masc Fem role=human": 0.58
    "wrong_gender Masc Fem role=manners": 0.53
    "wrong_gender Masc Fem role=ordinals": 0.28
    "wrong_gender Masc Fem role=places": 0.07
    "wrong_gender Masc Fem role=quantifier": 0.13
    "wrong_gender Masc Fem role=times": 0.1
    "wrong_gender Masc Fem state=construct": 0.85
    "wrong_gender Masc Fem state=definite": 0.41
    "wrong_gender Masc Fem state=indefinite": -0.53
    "wrong_gender Masc Fem state=suffixed": -0.63
    "wrong_gender Masc Fem tag=adjective": 1.67
    "wrong_gender Masc Fem tag=demonstrative": 0.28
    "wrong_gender Masc Fem tag=imperfect": -0.07
    "wrong_gender Masc Fem tag=kana": -0.18
    "wrong_gender Masc Fem tag=numeral": 0.08
    "wrong_gender Masc Fem tag=perfect": 0.42
    "wrong_gender Masc Fem tag=relative": -1.2
    "wrong_mood Enr Ind frame=impersonal": -0.36
    "wrong_mood Enr Ind proclitic=none": -0.36
    "wrong_mood Enr Ind state=suffixed": -0.36
    "wrong_mood Enr Ind tag=imperfect": -0.36
    "wrong_mood Ind Jus frame=impersonal": 0.06
    "wrong_mood Ind Jus frame=kana": 0.19
    "wrong_mood Ind Jus frame=measuring": 0.04
    "wrong_mood Ind Jus frame=passive": 0.09
    "wrong_mood Ind Jus frame=reporting": -0.03
    "wrong_mood Ind Jus frame=saying": 0.02
    "wrong_mood Ind Jus frame=seldom_transitive": 0.26
    "wrong_mood Ind Jus frame=takes_object": 0.18
    "wrong_mood Ind Jus frame=two_objects": 0.02
    "wrong_mood Ind Jus proclitic=CCONJ": 0.18
    "wrong_mood Ind Jus proclitic=PART": 0.1
    "wrong_mood Ind Jus proclitic=none": 0.54
    "wrong_mood Ind Jus state=suffixed": 0.12
    "wrong_mood Ind Jus tag=imperfect": 0.63
    "wrong_mood Ind Jus tag=kana": 0.19
    "wrong_mood Ind Sub frame=kana": 0.07
    "wrong_mood Ind Sub frame=passive": 0.05
    "wrong_mood Ind Sub frame=reporting": 0.07
    "wrong_mood Ind Sub frame=seldom_transitive": 0.03
    "wrong_mood Ind Sub frame=takes_object": 0.16
    "wrong_mood Ind Sub proclitic=CCONJ": 0.08
    "wrong_mood Ind Sub proclitic=PART": 0.16
    "wrong_mood Ind Sub proclitic=none": 0.17
    "wrong_mood Ind Sub state=suffixed": 0.04
    "wrong_mood Ind Sub tag=imperfect": 0.34
    "wrong_mood Ind Sub tag=kana": 0.07
    "wrong_mood Jus Ind frame=impersonal": -0.58
    "wrong_mood Jus Ind frame=kana": 0.06
    "wrong_mood Jus Ind frame=passive": 0.04
    "wrong_mood Jus Ind frame=saying": 0.26
    "wrong_mood Jus Ind frame=seldom_transitive": 0.85
    "wrong_mood Jus Ind frame=takes_object": -0.35
    "wrong_mood Jus Ind proclitic=CCONJ": -0.41
    "wrong_mood Jus Ind proclitic=none": 0.73
    "wrong_mood Jus Ind state=suffixed": -0.58
    "wrong_mood Jus Ind tag=imperfect": 0.25
    "wrong_mood Jus Ind tag=kana": 0.06
    "wrong_mood Jus Sub frame=saying": 0.02
    "wrong_mood Jus Sub frame=seldom_transitive": 0.02
    "wrong_mood Jus Sub frame=takes_object": 0.12
    "wrong_mood Jus Sub proclitic=none": 0.16
    "wrong_mood Jus Sub tag=imperfect": 0.15
    "wrong_mood Sub Ind frame=impersonal": 0.17
    "wrong_mood Sub Ind frame=kana": -0.25
    "wrong_mood Sub Ind frame=passive": 0.02
    "wrong_mood Sub Ind frame=reporting": 0.03
    "wrong_mood Sub Ind frame=seldom_transitive": -0.31
    "wrong_mood Sub Ind frame=takes_object": -0.33
    "wrong_mood Sub Ind frame=two_objects": 0.15
    "wrong_mood Sub Ind proclitic=CCONJ": -0.48
    "wrong_mood Sub Ind proclitic=SCONJ": 0.02
    "wrong_mood Sub Ind proclitic=none": -0.03
    "wrong_mood Sub Ind tag=imperfect": -0.24
    "wrong_mood Sub Ind tag=kana": -0.25
    "wrong_number Dual Plur proclitic=none": -0.5
    "wrong_number Dual Plur state=definite": -0.5
    "wrong_number Dual Plur tag=relative": -0.5
    "wrong_number Dual Sing proclitic=none": 0.09
    "wrong_number Dual Sing state=definite": 0.09
    "wrong_number Dual Sing tag=relative": 0.09
    "wrong_number Plur Sing frame=kana": -0.64
    "wrong_number Plur Sing frame=passive": 0.3
    "wrong_number Plur Sing frame=reporting": -0.24
    "wrong_number Plur Sing frame=seldom_transitive": -0.68
    "wrong_number Plur Sing frame=takes_object": 0.89
    "wrong_number Plur Sing frame=two_objects": 0.16
    "wrong_number Plur Sing proclitic=ADP": 0.02
    "wrong_number Plur Sing proclitic=CCONJ": -0.43
    "wrong_number Plur Sing proclitic=PART": 0.07
    "wrong_number Plur Sing proclitic=SCONJ": 0.11
    "wrong_number Plur Sing proclitic=none": 0.29
    "wrong_number Plur Sing state=definite": 0.78
    "wrong_number Plur Sing state=suffixed": -0.16
    "wrong_number Plur Sing tag=demonstrative": 0.08
    "wrong_number Plur Sing tag=imperfect": -0.1
    "wrong_number Plur Sing tag=kana": -0.64
    "wrong_number Plur Sing tag=perfect": 0.03
    "wrong_number Plur Sing tag=relative": 0.7
    "wrong_number Sing Plur proclitic=ADP": 0.22
    "wrong_number Sing Plur proclitic=CCONJ": 0.38
    "wrong_number Sing Plur proclitic=none": 0.63
    "wrong_number Sing Plur state=definite": 1.23
    "wrong_number Sing Plur tag=demonstrative": 1.08
    "wrong_number Sing Plur tag=relative": 0.15
  "inflection of a change":
    "wrong_case": -0.4
    "wrong_gender": -0.14
    "wrong_mood": -1.11
    "wrong_number": -0.2
  "inflection rarity":
    "wrong_case": 0.36
    "wrong_gender": 0.68
    "wrong_mood": 0.6
    "wrong_number": 0.49
  "inflection slips":
    "wrong_case Acc Gen few": -0.58
    "wrong_case Acc Gen many": 0.13
    "wrong_case Acc Gen none": 0.15
    "wrong_case Acc Gen some": 0.39
    "wrong_case Acc Gen unknown": 0.28
    "wrong_case Acc Nom few": -0.2
    "wrong_case Acc Nom many": -0.28
    "wrong_case Acc Nom none": 0.82
    "wrong_case Acc Nom some": -0.09
    "wrong_case Acc Nom unknown": 0.08
    "wrong_case Gen Acc few": 0.2
    "wrong_case Gen Acc many": -0.33
    "wrong_case Gen Acc none": 0.1
    "wrong_case Gen Acc some": 0.32
    "wrong_case Gen Acc unknown": 0.25
    "wrong_case Gen Nom few": 0.21
    "wrong_case Gen Nom many": 0.06
    "wrong_case Gen Nom none": -0.31
    "wrong_case Gen Nom some": 0.29
    "wrong_case Gen Nom unknown": 0.1
    "wrong_case Nom Acc many": 0.12
    "wrong_case Nom Acc none": 0.93
    "wrong_case Nom Acc some": -0.29
    "wrong_case Nom Acc unknown": -0.85
    "wrong_case Nom Gen few": 0.2
    "wrong_case Nom Gen many": 0.06
    "wrong_case Nom Gen none": 0.15
    "wrong_case Nom Gen some": -0.26
    "wrong_case Nom Gen unknown": -0.3
    "wrong_case few": -0.16
    "wrong_case many": -0.24
    "wrong_case none": 1.83
    "wrong_case some": 0.36
    "wrong_case unknown": -0.44
    "wrong_gender Fem Masc few": 0.13
    "wrong_gender Fem Masc many": 0.19
    "wrong_gender Fem Masc none": 0.4
    "wrong_gender Fem Masc some": -0.12
    "wrong_gender Fem Masc unknown": 0.69
    "wrong_gender Masc Fem few": 0.14
    "wrong_gender Masc Fem many": -0.1
    "wrong_gender Masc Fem none": 0.9
    "wrong_gender Masc Fem some": 0.5
    "wrong_gender Masc Fem unknown": -0.44
    "wrong_gender few": 0.27
    "wrong_gender many": 0.09
    "wrong_gender none": 1.3
    "wrong_gender some": 0.38
    "wrong_gender unknown": 0.25
    "wrong_mood Enr Ind some": -0.36
    "wrong_mood Ind Jus few": -0.18
    "wrong_mood Ind Jus many": -0.04
    "wrong_mood Ind Jus none": 0.28
    "wrong_mood Ind Jus some": 0.68
    "wrong_mood Ind Jus unknown": 0.08
    "wrong_mood Ind Sub few": -0.06
    "wrong_mood Ind Sub many": 0.28
    "wrong_mood Ind Sub none": 0.09
    "wrong_mood Ind Sub some": 0.09
    "wrong_mood Ind Sub unknown": 0.02
    "wrong_mood Jus Ind few": 0.25
    "wrong_mood Jus Ind many": -0.39
    "wrong_mood Jus Ind none": 0.26
    "wrong_mood Jus Ind some": 0.12
    "wrong_mood Jus Ind unknown": 0.08
    "wrong_mood Jus Sub few": 0.02
    "wrong_mood Jus Sub many": 0.06
    "wrong_mood Jus Sub none": 0.02
    "wrong_mood Jus Sub some": 0.06
    "wrong_mood Sub Ind few": -0.12
    "wrong_mood Sub Ind none": 0.03
    "wrong_mood Sub Ind some": -0.57
    "wrong_mood Sub Ind unknown": 0.17
    "wrong_mood few": -0.1
    "wrong_mood many": -0.09
    "wrong_mood none": 0.68
    "wrong_mood some": 0.02
    "wrong_mood unknown": 0.35
    "wrong_number Dual Plur many": -0.15
    "wrong_number Dual Plur some": -0.35
    "wrong_number Dual Sing many": 0.06
    "wrong_number Dual Sing some": 0.02
    "wrong_number Plur Sing few": 0.02
    "wrong_number Plur Sing many": -0.47
    "wrong_number Plur Sing none": -0.23
    "wrong_number Plur Sing some": 0.49
    "wrong_number Plur Sing unknown": 0.26
    "wrong_number Sing Plur few": 0.3
    "wrong_number Sing Plur many": 0.68
    "wrong_number Sing Plur none": 0.1
    "wrong_number Sing Plur some": 0.09
    "wrong_number Sing Plur unknown": 0.06
    "wrong_number few": 0.32
    "wrong_number many": 0.12
    "wrong_number none": -0.13
    "wrong_number some": 0.25
    "wrong_number unknown": 0.32
  "joining":
    "clitic_apart": -0.63
    "clitic_apart accepted": -1.84
    "clitic_apart rare": 0.1
    "clitic_apart spelling": 1.11
    "split_word": 1.5
    "split_word accepted": 1.5
  "joining clitic":
    "ال": 0.75
    "ب": -0.34
    "ف": -0.04
    "ل": 0.61
    "و": -1.61
  "joining of":
    "clitic_apart الْ/none/none": 0.75
    "clitic_apart بِ/none/none": -0.34
    "clitic_apart فَ/none/none": -0.04
    "clitic_apart لِ/none/none": 0.61
    "clitic_apart وَ/none/none": -1.61
    "split_word ADJ/none": 0.02
    "split_word NOUN/none": 0.46
    "split_word PROPN/none": 0.18
    "split_word VERB/none": 0.58
    "split_word guess/none": 0.14
    "split_word كَيْ/ADP/none": 0.2
    "split_word لَا/none/none": -0.12
    "split_word هُوَ/none/none": 0.02
  "joining slips":
    "clitic_apart few": -1.16
    "clitic_apart many": 0.46
    "clitic_apart none": -0.02
    "clitic_apart some": -0.17
    "clitic_apart unknown": 0.26
    "split_word few": 0.11
    "split_word many": 0.76
    "split_word none": 0.11
    "split_word some": 0.51
  "joining to":
    "clitic_apart ADJ/PRON": -0.24
    "clitic_apart ADJ/none": -1.29
    "clitic_apart ADV/none": -0.86
    "clitic_apart NOUN/PRON": 0.46
    "clitic_apart NOUN/none": -1.49
    "clitic_apart NUM/none": -0.12
    "clitic_apart PROPN/none": 0.9
    "clitic_apart VERB/PRON": 0.14
    "clitic_apart VERB/none": -1.24
    "clitic_apart guess/none": 2.95
    "clitic_apart أَمَّا/CCONJ/none": -0.08
    "clitic_apart أَنَا/CCONJ/none": 0.02
    "clitic_apart أَنَّ/CCONJ/PRON": -0.24
    "clitic_apart أَنَّ/none/PRON": 0.02
    "clitic_apart أَنْ/CCONJ/none": 0.66
    "clitic_apart أَنْتَ/CCONJ/none": 0.45
    "clitic_apart أَيْ/CCONJ/none": -0.14
    "clitic_apart أَيْنَ/CCONJ/none": -0.04
    "clitic_apart إِذَا/CCONJ/none": -0.2
    "clitic_apart إِلَى/CCONJ/none": -0.03
    "clitic_apart إِمَّا/CCONJ/none": -0.27
    "clitic_apart إِنَّ/CCONJ/PRON": -0.02
    "clitic_apart إِنْ/CCONJ/none": -0.93
    "clitic_apart الَّذِي/CCONJ/none": 0.44
    "clitic_apart بَعْدَ/CCONJ/PRON": -0.12
    "clitic_apart بَعْدَ/CCONJ/none": -0.09
    "clitic_apart بَيْنَ/CCONJ/none": -0.07
    "clitic_apart بَيْنَمَا/CCONJ/none": 0.65
    "clitic_apart بِ/CCONJ/PRON": -0.06
    "clitic_apart حَتَّى/CCONJ/none": -0.06
    "clitic_apart ذٰلِكَ/ADP/none": -0.54
    "clitic_apart ذٰلِكَ/CCONJ/none": -0.21
    "clitic_apart سَوْفَ/CCONJ/none": -0.05
    "clitic_apart عَلَى/CCONJ/PRON": -0.12
    "clitic_apart عَلَى/CCONJ/none": -0.34
    "clitic_apart عَنْ/CCONJ/none": -0.11
    "clitic_apart فِي/CCONJ/none": -0.06
    "clitic_apart قَدْ/CCONJ/none": -0.09
    "clitic_apart كَأَنَّ/CCONJ/PRON": -0.04
    "clitic_apart كَمَا/CCONJ/none": -0.02
    "clitic_apart كَيْفَ/CCONJ/none": -0.02
    "clitic_apart كُلَّمَا/CCONJ/none": 0.09
    "clitic_apart لَا/CCONJ/none": -0.1
    "clitic_apart لَمَّا/CCONJ/none": 0.29
    "clitic_apart لَمْ/CCONJ/none": -0.03
    "clitic_apart لِ/CCONJ/PRON": -0.17
    "clitic_apart لٰكِنَّ/CCONJ/PRON": -0.22
    "clitic_apart لٰكِنْ/CCONJ/none": -0.56
    "clitic_apart مَا/ADP/none": -0.12
    "clitic_apart مَا/CCONJ/none": 0.53
    "clitic_apart مَاذَا/CCONJ/none": -0.02
    "clitic_apart مَاهِيَ/CCONJ/none": 0.3
    "clitic_apart مَعَ/CCONJ/none": -0.06
    "clitic_apart مَنْ/ADP/none": -0.1
    "clitic_apart مِنْ/CCONJ/PRON": 0.86
    "clitic_apart مِنْ/CCONJ/none": 0.87
    "clitic_apart هُنَا/CCONJ/none": -0.04
    "clitic_apart هُنَاكَ/CCONJ/none": 0.36
    "clitic_apart هُوَ/CCONJ/none": 0.57
    "clitic_apart هٰذَا/CCONJ/none": -0.79
    "clitic_apart هٰكَذَا/CCONJ/none": 0.22
    "split_word ADJ/none": 0.2
    "split_word NOUN/PRON": 0.2
    "split_word NOUN/none": 0.2
    "split_word PROPN/none": 0.55
    "split_word VERB/none": 0.36
  "link Case | conjoined":
    "adjective - | -": 0.51
    "adjective Acc | -": -0.14
    "adjective Gen | -": -0.12
    "adjective_after_name - | -": -0.05
    "adjective_after_name Gen | -": 0.15
    "adjective_after_name Nom | -": 0.07
    "adjective_as_predicate - | -": 0.07
    "adjective_of_construct Acc | -": 0.07
    "adjective_of_construct Gen | -": 0.29
    "adjective_of_construct Nom | -": -0.23
    "adverbial_construct  | +": 0.1
    "apposition - | -": -0.06
    "apposition Gen | -": 0.21
    "clause_as_object - | -": 0.09
    "condition - | -": 0.22
    "construct - | -": 0.25
    "construct Gen | -": -0.1
    "construct Nom | -": 0.15
    "construct_with_clause Gen | -": -0.07
    "construct_with_clause Nom | -": 0.32
    "coordinated_verb - | +": 0.14
    "coordinated_verb_after_particle - | -": 0.29
    "coordination Gen | +": 0.09
    "coordination_after_particle - | -": 0.09
    "coordination_after_particle Acc | -": -0.07
    "coordination_after_particle Gen | -": -0.15
    "coordination_after_particle Nom | -": 0.28
    "counted_otherwise Gen | -": 0.21
    "counted_plural Acc | -": -0.23
    "counted_plural Gen | -": -0.15
    "counted_plural Nom | -": 0.12
    "counted_singular Acc | -": -0.12
    "counted_singular Gen | -": 0.07
    "counted_singular Nom | -": -0.1
    "demonstrative Acc | -": -0.07
    "demonstrative Nom | -": -0.09
    "demonstrative_of_time Acc | -": -0.12
    "denial - | -": 0.12
    "distant_adjective Nom | -": -0.18
    "first_of_teens Acc | -": 0.12
    "free_relative  | +": 0.11
    "joined_particle_of_mood  | +": -0.07
    "joined_preposition  | +": 0.23
    "joined_preposition  | -": -0.33
    "jussive - | -": -0.09
    "late_demonstrative Acc | -": 0.06
    "late_demonstrative Gen | -": -0.08
    "late_demonstrative Nom | -": 0.09
    "late_noun_of_inna - | -": 0.09
    "late_topic Gen | -": 0.15
    "manner  | +": 0.09
    "manner  | -": 0.06
    "name_in_apposition Acc | -": 0.2
    "name_in_apposition Gen | -": 0.27
    "name_in_apposition Nom | -": 0.05
    "noun_as_adjective - | -": 0.16
    "noun_as_adjective Acc | -": 0.18
    "noun_as_adjective Gen | -": -0.07
    "noun_of_inna - | -": -0.32
    "numeral_as_adjective Acc | -": -0.14
    "numeral_as_adjective Gen | -": -0.1
    "numeral_as_adjective Nom | -": 0.15
    "object - | -": 0.15
    "object_of_action Gen | -": 0.1
    "object_of_action Nom | -": 0.29
    "object_of_any_verb - | -": 0.26
    "perfect_after_particle - | -": -0.39
    "phrase_as_predicate - | -": -0.08
    "predicate - | -": -0.08
    "predicate Nom | -": 0.24
    "predicate_of_kana - | -": 0.05
    "predicate_of_kana Acc | -": -0.18
    "predicate_of_kana Nom | -": 0.1
    "preposition - | -": -0.26
    "preposition_with_clause - | -": 0.06
    "prohibition - | -": 0.21
    "qualifier Acc | -": 0.22
    "relative - | +": 0.05
    "relative Acc | +": -0.38
    "relative Gen | -": 0.15
    "relative Nom | +": 0.29
    "relative Nom | -": -0.14
    "relative_as_subject - | -": 0.16
    "same_subject - | +": -0.05
    "same_subject - | -": 0.13
    "second_object - | -": 0.09
    "shared_genitive Acc | +": 0.15
    "specification Nom | -": 0.23
    "subject - | -": 0.12
    "subject_after_object - | -": 0.1
    "subject_before Acc | +": 0.27
    "subject_before Acc | -": -0.54
    "subject_before Gen | +": 0.56
    "subject_before Gen | -": 0.23
    "subject_before Nom | -": -0.34
    "subject_in_inna - | -": 0.09
    "subject_of_masculine_verb - | -": 0.35
    "subjunctive - | -": -0.33
    "teens Acc | -": 0.05
    "teens Gen | -": -0.07
    "teens Nom | -": -0.12
    "time_and_place  | -": 0.07
    "title_in_apposition - | -": 0.33
    "title_in_apposition Acc | -": 0.14
    "title_in_apposition Nom | -": -0.36
    "topic  | +": 0.07
    "topic  | -": 0.07
    "topic_with_conjunction  | +": 0.05
    "verb_after_when - | -": 0.09
    "without - | -": -0.1
  "link Number human | Number Gender":
    "adjective - - | Sing Fem": -0.12
    "adjective - - | Sing Masc": 0.35
    "adjective Dual + | Dual Masc": 0.24
    "adjective Dual - | - -": 0.06
    "adjective Dual - | Dual Masc": -0.27
    "adjective Plur + | Plur Fem": 0.2
    "adjective Plur + | Plur Masc": -0.34
    "adjective Plur - | - -": -0.18
    "adjective Plur - | Plur Fem": 0.3
    "adjective Plur - | Plur Masc": 0.52
    "adjective Plur - | Sing Fem": -0.91
    "adjective Sing + | Sing Masc": 0.12
    "adjective Sing - | - -": 0.49
    "adjective Sing - | Dual Masc": 0.11
    "adjective Sing - | Sing Fem": -0.17
    "adjective Sing - | Sing Masc": 0.27
    "adjective_after_name - - | Sing Masc": 0.07
    "adjective_after_name Plur - | Plur Masc": 0.12
    "adjective_after_name Sing + | Sing Fem": 0.07
    "adjective_after_name Sing + | Sing Masc": -0.06
    "adjective_after_name Sing - | - -": -0.07
    "adjective_after_name Sing - | Sing Fem": -0.21
    "adjective_after_name Sing - | Sing Masc": 0.26
    "adjective_as_predicate - - | Sing Masc": 0.17
    "adjective_as_predicate Dual - | Dual Fem": 0.07
    "adjective_as_predicate Dual - | Sing Masc": -0.12
    "adjective_as_predicate Plur + | Plur Fem": -0.12
    "adjective_as_predicate Plur + | Plur Masc": -0.1
    "adjective_as_predicate Plur - | Plur Fem": 0.19
    "adjective_as_predicate Plur - | Plur Masc": 0.1
    "adjective_as_predicate Plur - | Sing Fem": -0.52
    "adjective_as_predicate Plur - | Sing Masc": 0.4
    "adjective_as_predicate Sing + | Sing Masc": 0.22
    "adjective_as_predicate Sing - | Sing Fem": 0.09
    "adjective_of_construct Plur + | Plur Masc": -0.07
    "adjective_of_construct Plur - | Plur Masc": 0.13
    "adjective_of_construct Plur - | Sing Fem": 0.16
    "adjective_of_construct Sing + | Plur Masc": -0.15
    "adjective_of_construct Sing + | Sing Masc": -0.07
    "adjective_of_construct Sing - | Dual Masc": -0.06
    "adjective_of_construct Sing - | Sing Fem": -0.23
    "adjective_of_construct Sing - | Sing Masc": 0.4
    "apposition Plur + | Sing Fem": 0.06
    "apposition Plur + | Sing Masc": -0.08
    "apposition Plur - | Plur Masc": -0.18
    "apposition Sing + | Sing Fem": 0.11
    "apposition Sing + | Sing Masc": -0.11
    "apposition Sing - | - -": -0.06
    "apposition Sing - | Plur Fem": 0.09
    "apposition Sing - | Plur Masc": 0.15
    "apposition Sing - | Sing Fem": 0.1
    "apposition Sing - | Sing Masc": 0.15
    "clause_as_object Sing - | - -": 0.09
    "condition - - | Plur Masc": 0.07
    "condition - - | Sing Fem": 0.12
    "condition - - | Sing Masc": 0.06
    "condition Dual - | Sing Masc": 0.09
    "condition Sing - | Sing Fem": -0.14
    "construct - - | - -": 0.06
    "construct - - | Sing Masc": 0.19
    "construct Dual + | - -": -0.05
    "construct Dual + | Sing Fem": 0.05
    "construct Dual + | Sing Masc": -0.05
    "construct Dual - | - -": -0.12
    "construct Dual - | Plur Masc": 0.14
    "construct Dual - | Sing Fem": 0.25
    "construct Dual - | Sing Masc": -0.09
    "construct Plur + | - -": 0.1
    "construct Plur + | Dual Masc": 0.09
    "construct Plur + | Plur Fem": -0.13
    "construct Plur + | Sing Fem": -0.32
    "construct Plur - | - -": 0.19
    "construct Plur - | Dual Fem": 0.14
    "construct Plur - | Dual Masc": 0.21
    "construct Plur - | Plur Fem": -0.34
    "construct Plur - | Plur Masc": -0.48
    "construct Plur - | Sing Fem": 0.21
    "construct Plur - | Sing Masc": 0.38
    "construct Sing + | - -": 0.24
    "construct Sing + | Dual Masc": 0.29
    "construct Sing + | Plur Fem": -0.21
    "construct Sing + | Sing Fem": 0.19
    "construct Sing - | - -": 0.34
    "construct Sing - | Plur -": -0.07
    "construct Sing - | Plur Fem": -0.42
    "construct Sing - | Plur Masc": -0.42
    "construct Sing - | Sing -": 0.07
    "construct_with_clause Plur - | Sing Fem": 0.08
    "construct_with_clause Plur - | Sing Masc": 0.22
    "construct_with_clause Sing - | - -": -0.27
    "construct_with_clause Sing - | Sing Fem": 0.06
    "coordinated_verb Plur - | Plur Masc": -0.12
    "coordinated_verb Plur - | Sing Masc": 0.09
    "coordinated_verb Sing - | Plur Masc": 0.09
    "coordinated_verb Sing - | Sing Fem": -0.22
    "coordinated_verb Sing - | Sing Masc": 0.29
    "coordinated_verb_after_particle Sing - | Sing -": 0.12
    "coordinated_verb_after_particle Sing - | Sing Masc": 0.09
    "coordination - - | - -": 0.1
    "coordination - - | Dual Masc": -0.07
    "coordination - - | Plur Fem": 0.11
    "coordination - - | Plur Masc": 0.09
    "coordination Dual + | Sing Fem": 0.14
    "coordination Dual + | Sing Masc": -0.18
    "coordination Dual - | - -": 0.1
    "coordination Dual - | Dual Fem": -0.13
    "coordination Dual - | Dual Masc": -0.07
    "coordination Dual - | Plur Fem": 0.13
    "coordination Dual - | Plur Masc": 0.16
    "coordination Dual - | Sing Fem": -0.08
    "coordination Plur + | Dual Masc": 0.16
    "coordination Plur + | Plur Fem": 0.06
    "coordination Plur + | Plur Masc": -0.4
    "coordination Plur + | Sing Fem": -0.24
    "coordination Plur + | Sing Masc": 0.13
    "coordination Plur - | - -": -0.09
    "coordination Plur - | Dual Fem": 0.11
    "coordination Plur - | Dual Masc": 0.09
    "coordination Plur - | Plur Fem": -0.23
    "coordination Plur - | Plur Masc": -0.26
    "coordination Plur - | Sing Fem": -0.06
    "coordination Plur - | Sing Masc": 0.27
    "coordination Sing + | Plur Fem": -0.09
    "coordination Sing + | Plur Masc": 0.06
    "coordination Sing + | Sing Fem": 0.26
    "coordination Sing + | Sing Masc": 0.07
    "coordination Sing - | - -": -0.08
    "coordination Sing - | Dual Masc": 0.08
    "coordination Sing - | Plur Fem": 0.18
    "coordination Sing - | Plur Masc": 0.12
    "coordination Sing - | Sing Fem": -0.22
    "coordination Sing - | Sing Masc": 0.16
    "coordination_after_particle Plur + | Plur Masc": -0.23
    "coordination_after_particle Plur + | Sing Masc": 0.14
    "coordination_after_particle Plur - | Plur Fem": -0.18
    "coordination_after_particle Plur - | Plur Masc": 0.16
    "coordination_after_particle Plur - | Sing Masc": 0.11
    "coordination_after_particle Sing - | Plur Fem": 0.12
    "coordination_after_particle Sing - | Sing Fem": -0.05
    "counted_after_digits - - | Plur Fem": -0.21
    "counted_after_digits - - | Sing Fem": 0.65
    "counted_after_digits - - | Sing Masc": -0.29
    "counted_otherwise Sing - | Sing Fem": 0.08
    "counted_otherwise Sing - | Sing Masc": 0.14
    "counted_plural Sing - | Plur Fem": -0.29
    "counted_singular - - | Sing Fem": -0.28
    "counted_singular - - | Sing Masc": 0.26
    "counted_singular Sing - | Sing Fem": -0.09
    "demonstrative Plur - | Plur Fem": 0.27
    "demonstrative Plur - | Plur Masc": 0.22
    "demonstrative Sing - | Plur Fem": -0.57
    "demonstrative Sing - | Plur Masc": -0.24
    "demonstrative Sing - | Sing Fem": -0.49
    "demonstrative Sing - | Sing Masc": 0.66
    "demonstrative_of_time Sing - | Sing Masc": -0.1
    "denial - - | Sing Fem": 0.15
    "denial - - | Sing Masc": -0.08
    "distant_adjective - - | Sing Fem": -0.15
    "distant_adjective - - | Sing Masc": 0.1
    "distant_adjective Dual + | Dual Masc": 0.07
    "distant_adjective Plur + | Plur Masc": -0.17
    "distant_adjective Plur - | Plur Fem": 0.16
    "distant_adjective Plur - | Plur Masc": 0.19
    "distant_adjective Plur - | Sing Fem": -0.12
    "distant_adjective Sing + | Sing Fem": -0.07
    "distant_adjective Sing - | - -": -0.15
    "distant_adjective Sing - | Plur Masc": 0.14
    "distant_adjective Sing - | Sing Fem": -0.26
    "distant_adjective Sing - | Sing Masc": 0.33
    "exception - - | Sing Fem": -0.1
    "first_of_teens Sing - | Dual Masc": 0.06
    "free_relative  | Dual Masc": -0.08
    "free_relative  | Sing Fem": 0.2
    "free_relative  | Sing Masc": -0.1
    "joined_particle_of_mood  | Plur Masc": -0.14
    "joined_particle_of_mood  | Sing Fem": 0.16
    "joined_particle_of_mood  | Sing Masc": -0.17
    "joined_preposition  | Dual Fem": -0.18
    "joined_preposition  | Dual Masc": -0.1
    "joined_preposition  | Plur Fem": -0.21
    "joined_preposition  | Plur Masc": -0.37
    "joined_preposition  | Sing Fem": 0.28
    "joined_preposition  | Sing Masc": -0.09
    "jussive - - | Plur Fem": 0.12
    "jussive - - | Plur Masc": -0.08
    "jussive - - | Sing Fem": 0.07
    "jussive - - | Sing Masc": -0.1
    "late_demonstrative Sing - | Sing Fem": -0.24
    "late_demonstrative Sing - | Sing Masc": 0.28
    "late_noun_of_inna - - | Plur Fem": 0.47
    "late_noun_of_inna - - | Plur Masc": -0.17
    "late_noun_of_inna - - | Sing Masc": -0.15
    "late_topic - - | - -": 0.13
    "late_topic - - | Dual Fem": 0.29
    "late_topic - - | Dual Masc": -0.18
    "late_topic - - | Plur Fem": 0.15
    "late_topic - - | Plur Masc": -0.34
    "late_topic - - | Sing Fem": 0.12
    "late_topic Plur + | Sing Masc": -0.15
    "late_topic Plur - | Sing Fem": -0.1
    "late_topic Plur - | Sing Masc": 0.28
    "late_topic Sing + | Dual Masc": -0.12
    "late_topic Sing + | Plur Fem": 0.06
    "late_topic Sing - | Dual Masc": -0.07
    "late_topic Sing - | Plur Fem": 0.12
    "late_topic Sing - | Plur Masc": 0.18
    "late_topic Sing - | Sing Fem": 0.14
    "late_topic Sing - | Sing Masc": -0.11
    "manner  | Dual Masc": -0.07
    "manner  | Plur Fem": 0.59
    "manner  | Plur Masc": 0.62
    "manner  | Sing Fem": 0.09
    "manner  | Sing Masc": -0.47
    "name_in_apposition - - | - -": 0.06
    "name_in_apposition - - | Sing Masc": 0.09
    "name_in_apposition Plur + | Sing Masc": -0.07
    "name_in_apposition Sing + | - -": -0.08
    "name_in_apposition Sing + | Sing Fem": 0.09
    "name_in_apposition Sing + | Sing Masc": 0.1
    "name_in_apposition Sing - | - -": 0.13
    "name_in_apposition Sing - | Plur Masc": 0.07
    "name_in_apposition Sing - | Sing Masc": 0.21
    "noun_as_adjective Plur + | Plur Masc": -0.24
    "noun_as_adjective Plur - | Sing Fem": -0.28
    "noun_as_adjective Sing + | Sing Masc": 0.22
    "noun_as_adjective Sing - | Sing Fem": 0.05
    "noun_as_adjective Sing - | Sing Masc": 0.34
    "noun_of_inna - - | - -": -0.05
    "noun_of_inna - - | Dual Fem": -0.08
    "noun_of_inna - - | Dual Masc": -0.24
    "noun_of_inna - - | Plur Masc": 0.1
    "noun_of_inna - - | Sing Fem": 0.18
    "noun_of_inna - - | Sing Masc": -0.32
    "numeral_as_adjective Plur - | Sing Masc": -0.07
    "numeral_as_adjective Sing + | Sing Fem": -0.12
    "numeral_as_adjective Sing - | Dual Masc": 0.22
    "numeral_as_adjective Sing - | Plur Masc": 0.07
    "numeral_as_adjective Sing - | Sing Masc": -0.16
    "object Dual - | - -": -0.07
    "object Dual - | Plur Masc": -0.06
    "object Dual - | Sing Masc": -0.05
    "object Plur - | Plur Fem": -0.37
    "object Plur - | Plur Masc": -0.24
    "object Plur - | Sing Fem": -0.49
    "object Plur - | Sing Masc": -0.34
    "object Sing - | - -": 0.36
    "object Sing - | Dual Masc": 0.15
    "object Sing - | Plur Fem": 0.19
    "object Sing - | Plur Masc": 0.21
    "object Sing - | Sing Fem": 0.26
    "object_of_action Plur + | Sing Fem": 0.06
    "object_of_action Plur - | Plur Masc": -0.1
    "object_of_action Plur - | Sing Fem": 0.1
    "object_of_action Plur - | Sing Masc": 0.08
    "object_of_action Sing - | - -": 0.15
    "object_of_action Sing - | Plur Fem": -0.09
    "object_of_action Sing - | Plur Masc": 0.17
    "object_of_action Sing - | Sing Fem": 0.15
    "object_of_any_verb Sing - | Plur Masc": 0.22
    "object_of_any_verb Sing - | Sing Fem": 0.1
    "only - - | Sing Fem": 0.2
    "only - - | Sing Masc": -0.24
    "perfect_after_particle - - | Plur Masc": -0.24
    "perfect_after_particle - - | Sing Masc": -0.14
    "phrase_as_predicate Plur - | Sing Fem": -0.08
    "phrase_as_predicate Sing - | - -": -0.17
    "phrase_as_predicate Sing - | Sing Fem": 0.28
    "predicate - - | Plur Masc": 0.08
    "predicate - - | Sing Masc": 0.27
    "predicate Plur + | Plur Masc": -0.05
    "predicate Plur + | Sing Fem": 0.08
    "predicate Plur + | Sing Masc": 0.21
    "predicate Plur - | Plur Fem": 0.12
    "predicate Plur - | Plur Masc": 0.08
    "predicate Plur - | Sing Fem": 0.07
    "predicate Plur - | Sing Masc": 0.33
    "predicate Sing + | - -": 0.05
    "predicate Sing + | Dual Masc": -0.06
    "predicate Sing + | Plur Fem": 0.18
    "predicate Sing + | Plur Masc": 0.08
    "predicate Sing + | Sing Fem": 0.08
    "predicate Sing + | Sing Masc": -0.32
    "predicate Sing - | - -": -0.07
    "predicate Sing - | Dual Fem": -0.07
    "predicate Sing - | Dual Masc": -0.24
    "predicate Sing - | Plur Fem": 0.15
    "predicate Sing - | Plur Masc": 0.2
    "predicate Sing - | Sing Fem": -0.32
    "predicate Sing - | Sing Masc": -0.14
    "predicate_of_inna - - | - -": -0.11
    "predicate_of_inna - - | Dual Fem": -0.07
    "predicate_of_inna - - | Dual Masc": 0.13
    "predicate_of_inna - - | Plur Fem": 0.08
    "predicate_of_inna - - | Sing Fem": 0.1
    "predicate_of_inna - - | Sing Masc": -0.08
    "predicate_of_kana Plur - | Dual Masc": 0.07
    "predicate_of_kana Plur - | Plur Masc": -0.29
    "predicate_of_kana Sing - | - -": 0.07
    "predicate_of_kana Sing - | Dual Masc": 0.17
    "predicate_of_kana Sing - | Plur Fem": 0.27
    "predicate_of_kana Sing - | Plur Masc": 0.34
    "predicate_of_kana Sing - | Sing Fem": 0.14
    "predicate_of_kana Sing - | Sing Masc": -0.35
    "preposition - - | - -": 0.17
    "preposition - - | Dual Fem": -0.24
    "preposition - - | Dual Masc": -0.17
    "preposition - - | Plur -": -0.23
    "preposition - - | Sing -": 0.23
    "preposition - - | Sing Fem": 0.12
    "preposition - - | Sing Masc": -0.23
    "preposition_with_clause - - | - -": 0.06
    "prohibition - - | Plur Masc": -0.22
    "prohibition - - | Sing -": 0.07
    "prohibition - - | Sing Fem": -0.12
    "prohibition - - | Sing Masc": 0.48
    "qualifier - - | Sing Fem": 0.07
    "qualifier - - | Sing Masc": -0.49
    "qualifier Plur + | Sing Fem": 0.07
    "qualifier Plur - | Sing Fem": -0.45
    "qualifier Plur - | Sing Masc": 0.14
    "qualifier Sing + | Sing Fem": 0.15
    "qualifier Sing + | Sing Masc": 0.16
    "qualifier Sing - | Plur Fem": -0.07
    "qualifier Sing - | Plur Masc": 0.26
    "qualifier Sing - | Sing Fem": 0.2
    "qualifier Sing - | Sing Masc": 0.07
    "relative - - | Plur Masc": 0.09
    "relative - - | Sing Masc": 0.41
    "relative Plur + | Plur Fem": 0.22
    "relative Plur + | Plur Masc": -0.32
    "relative Plur - | Plur Fem": 0.14
    "relative Plur - | Plur Masc": -0.26
    "relative Plur - | Sing Fem": -0.4
    "relative Sing + | Plur Masc": 0.32
    "relative Sing + | Sing Fem": 0.39
    "relative Sing + | Sing Masc": -0.57
    "relative Sing - | Plur Masc": 0.07
    "relative Sing - | Sing Fem": -0.07
    "relative Sing - | Sing Masc": 0.1
    "relative_as_subject Plur - | Sing Fem": 0.09
    "relative_as_subject Sing - | Sing Masc": 0.12
    "same_subject Dual - | Sing Masc": 0.12
    "same_subject Plur - | Plur Masc": -0.15
    "same_subject Plur - | Sing Masc": 0.14
    "same_subject Sing - | Sing Fem": 0.14
    "second_object Plur - | Sing Fem": -0.05
    "second_object Plur - | Sing Masc": -0.16
    "second_object Sing - | - -": -0.11
    "second_object Sing - | Dual Fem": -0.07
    "second_object Sing - | Plur Fem": 0.19
    "second_object Sing - | Sing Fem": 0.19
    "second_object Sing - | Sing Masc": 0.07
    "shared_genitive Dual - | Sing Masc": 0.06
    "shared_genitive Plur - | Plur Fem": -0.09
    "shared_genitive Plur - | Sing Masc": 0.12
    "shared_genitive Sing - | Plur Masc": -0.06
    "shared_genitive Sing - | Sing Fem": 0.09
    "specification Sing - | Sing Fem": -0.13
    "specification Sing - | Sing Masc": 0.28
    "subject Sing + | Sing Masc": -0.16
    "subject Sing - | - -": -0.07
    "subject Sing - | Dual Fem": -0.08
    "subject Sing - | Dual Masc": -0.14
    "subject Sing - | Plur Fem": -0.47
    "subject Sing - | Plur Masc": -0.27
    "subject Sing - | Sing Fem": -0.12
    "subject Sing - | Sing Masc": 0.34
    "subject_after_object Sing - | - -": 0.17
    "subject_after_object Sing - | Plur Masc": 0.06
    "subject_after_object Sing - | Sing Fem": -0.17
    "subject_after_object Sing - | Sing Masc": 0.3
    "subject_before - - | Dual Masc": 0.32
    "subject_before - - | Plur Fem": 0.08
    "subject_before - - | Plur Masc": -0.41
    "subject_before - - | Sing Fem": 0.29
    "subject_before - - | Sing Masc": 0.1
    "subject_before Dual + | Dual Masc": -0.14
    "subject_before Dual - | Dual Masc": -0.34
    "subject_before Dual - | Sing Masc": -0.17
    "subject_before Plur + | Plur Masc": -0.61
    "subject_before Plur - | Plur -": -0.06
    "subject_before Plur - | Plur Masc": 0.25
    "subject_before Plur - | Sing Fem": -0.49
    "subject_before Sing + | Dual Masc": -0.05
    "subject_before Sing + | Sing Fem": 0.23
    "subject_before Sing + | Sing Masc": 0.06
    "subject_before Sing - | Dual Masc": -0.11
    "subject_before Sing - | Plur Masc": -0.2
    "subject_before Sing - | Sing -": -0.08
    "subject_before Sing - | Sing Masc": 0.38
    "subject_of_masculine_verb Sing - | Plur Fem": 0.24
    "subject_of_masculine_verb Sing - | Sing Fem": 0.15
    "subjunctive - - | Plur Masc": -0.06
    "subjunctive - - | Sing Fem": -0.07
    "subjunctive - - | Sing Masc": -0.12
    "subjunctive_after_until - - | Sing -": -0.08
    "subjunctive_after_until - - | Sing Fem": 0.17
    "subjunctive_after_until - - | Sing Masc": -0.17
    "teens Dual - | Sing Fem": 0.06
    "teens Dual - | Sing Masc": -0.12
    "teens Sing - | Sing Fem": 0.06
    "teens Sing - | Sing Masc": -0.14
    "time_and_place  | Dual Fem": 0.05
    "time_and_place  | Dual Masc": -0.14
    "time_and_place  | Plur Fem": 0.43
    "time_and_place  | Plur Masc": 0.51
    "time_and_place  | Sing Fem": 0.16
    "time_and_place  | Sing Masc": -0.35
    "title_in_apposition - - | Plur Fem": 0.13
    "title_in_apposition - - | Plur Masc": 0.06
    "title_in_apposition - - | Sing Fem": -0.4
    "title_in_apposition - - | Sing Masc": -0.66
    "title_in_apposition Dual - | Sing Fem": -0.18
    "title_in_apposition Dual - | Sing Masc": 0.09
    "title_in_apposition Plur + | Plur Masc": 0.07
    "title_in_apposition Plur + | Sing Fem": -0.14
    "title_in_apposition Plur + | Sing Masc": 0.06
    "title_in_apposition Plur - | Sing Fem": -0.07
    "title_in_apposition Plur - | Sing Masc": 0.36
    "title_in_apposition Sing + | Dual Masc": 0.11
    "title_in_apposition Sing + | Plur Masc": -0.1
    "title_in_apposition Sing + | Sing Fem": 0.12
    "title_in_apposition Sing + | Sing Masc": -0.17
    "title_in_apposition Sing - | Sing Fem": 0.25
    "title_in_apposition Sing - | Sing Masc": 0.47
    "topic  | - -": -0.17
    "topic  | Dual Masc": 0.18
    "topic  | Plur Fem": 0.4
    "topic  | Plur Masc": 0.08
    "topic  | Sing Masc": -0.06
    "topic_of_quotation  | - -": 0.07
    "topic_of_quotation  | Dual Masc": -0.06
    "topic_of_quotation  | Plur Fem": 0.35
    "topic_of_quotation  | Plur Masc": 0.31
    "topic_of_quotation  | Sing Fem": -0.45
    "topic_with_conjunction  | Plur Fem": 0.17
    "topic_with_conjunction  | Plur Masc": 0.29
    "topic_with_conjunction  | Sing Fem": 0.16
    "topic_with_conjunction  | Sing Masc": -0.28
    "verb_after_when - - | Sing -": -0.06
    "verb_after_when - - | Sing Fem": 0.18
    "verb_as_predicate Plur - | Plur Masc": -0.2
    "verb_as_predicate Plur - | Sing Fem": 0.1
    "verb_as_predicate Sing - | Dual Masc": -0.07
    "verb_as_predicate Sing - | Plur Masc": 0.08
    "verb_as_predicate Sing - | Sing -": -0.08
    "verb_as_predicate Sing - | Sing Masc": 0.17
    "vocative - - | Plur Masc": 0.08
    "vocative - - | Sing Masc": -0.11
    "without - - | Sing Fem": -0.07
  "link frame tag |":
    "adjective - adjective | ": 0.21
    "adjective - name | ": 0.44
    "adjective - noun | ": -0.34
    "adjective - numeral | ": 0.21
    "adjective seldom_transitive adjective | ": 0.08
    "adjective_after_name - name | ": 0.12
    "adjective_after_name - numeral | ": 0.09
    "adjective_as_predicate - adjective | ": 0.21
    "adjective_as_predicate - demonstrative | ": -0.15
    "adjective_as_predicate - free_relative | ": 0.23
    "adjective_as_predicate - name | ": 0.41
    "adjective_as_predicate - numeral | ": 0.06
    "adjective_as_predicate - pronoun | ": -0.54
    "adjective_of_construct - adjective | ": 0.14
    "adjective_of_construct - name | ": -0.23
    "adjective_of_construct - numeral | ": 0.22
    "apposition - adjective | ": 0.07
    "apposition - name | ": 0.09
    "apposition - noun | ": 0.08
    "clause_as_subject - imperfect | ": -0.06
    "clause_as_subject impersonal imperfect | ": -0.2
    "clause_as_subject impersonal perfect | ": -0.12
    "clause_as_subject measuring imperfect | ": 0.1
    "clause_as_subject passive imperfect | ": -0.25
    "clause_as_subject passive perfect | ": 0.16
    "clause_as_subject reporting imperfect | ": 0.21
    "clause_as_subject reporting perfect | ": 0.17
    "clause_as_subject takes_object imperfect | ": 0.22
    "clause_as_subject takes_object perfect | ": -0.15
    "condition - - | ": 0.19
    "condition - imperative | ": 0.09
    "condition reporting imperative | ": -0.14
    "construct - adjective | ": 0.09
    "construct - name | ": 0.58
    "construct - numeral | ": -0.11
    "construct reporting adjective | ": -0.12
    "construct seldom_transitive noun | ": 0.09
    "coordinated_verb - imperfect | ": -0.1
    "coordinated_verb kana kana | ": 0.14
    "coordinated_verb passive imperfect | ": 0.2
    "coordinated_verb seldom_transitive imperfect | ": -0.1
    "coordinated_verb takes_object imperfect | ": 0.07
    "coordinated_verb_after_particle reporting imperfect | ": 0.12
    "coordinated_verb_after_particle takes_object imperfect | ": 0.14
    "coordination - demonstrative | ": 0.2
    "coordination - name | ": 0.46
    "coordination - noun | ": -0.08
    "coordination - numeral | ": -0.22
    "coordination reporting noun | ": -0.07
    "coordination_after_particle - adjective | ": 0.14
    "coordination_after_particle - demonstrative | ": 0.07
    "coordination_after_particle - name | ": 0.2
    "coordination_after_particle - noun | ": -0.2
    "counted_otherwise - numeral | ": 0.22
    "counted_plural - numeral | ": -0.26
    "counted_singular - numeral | ": -0.12
    "demonstrative - demonstrative | ": -0.09
    "demonstrative_of_time - noun | ": -0.12
    "denial - - | ": 0.12
    "first_of_teens - numeral | ": 0.12
    "free_relative  | ": 0.08
    "joined_particle_of_mood  | ": -0.06
    "joined_preposition  | ": -0.2
    "jussive - - | ": -0.09
    "late_demonstrative - name | ": 0.07
    "late_noun_of_inna - inna | ": 0.09
    "late_topic - adjective | ": 0.1
    "late_topic - adverb | ": -0.24
    "late_topic - demonstrative | ": -0.07
    "late_topic - free_relative | ": -0.09
    "late_topic - inna | ": -0.09
    "late_topic - noun | ": 0.15
    "late_topic - numeral | ": 0.08
    "late_topic - preposition | ": 0.15
    "manner  | ": 0.11
    "name_in_apposition - adjective | ": 0.14
    "name_in_apposition - name | ": 0.11
    "name_in_apposition - noun | ": 0.3
    "noun_as_adjective - adjective | ": 0.23
    "noun_as_adjective - name | ": 0.06
    "noun_as_adjective - numeral | ": -0.06
    "noun_of_inna - inna | ": -0.32
    "numeral_as_adjective - noun | ": -0.06
    "object impersonal imperfect | ": 0.97
    "object impersonal perfect | ": 0.21
    "object measuring imperfect | ": -0.49
    "object measuring perfect | ": -0.11
    "object reporting imperfect | ": -0.2
    "object reporting perfect | ": 0.17
    "object saying perfect | ": 0.65
    "object seldom_transitive imperfect | ": 0.47
    "object seldom_transitive perfect | ": -0.06
    "object takes_object imperative | ": 0.12
    "object takes_object imperfect | ": -0.27
    "object takes_object perfect | ": -0.14
    "object two_objects perfect | ": -0.29
    "object_of_action - adjective | ": 0.09
    "object_of_action - noun | ": 0.19
    "object_of_any_verb - imperfect | ": 0.32
    "object_of_any_verb - perfect | ": 0.06
    "object_of_any_verb seldom_transitive imperfect | ": 0.09
    "perfect_after_particle - - | ": -0.39
    "phrase_as_predicate kana kana | ": -0.08
    "predicate - adjective | ": 0.1
    "predicate - free_relative | ": 0.22
    "predicate - name | ": 0.21
    "predicate - noun | ": 0.11
    "predicate - pronoun | ": -0.47
    "predicate - relative | ": 0.21
    "predicate two_objects noun | ": -0.16
    "predicate_of_kana kana kana | ": 0.05
    "preposition - preposition | ": -0.26
    "preposition_with_clause - preposition | ": 0.06
    "prohibition - - | ": 0.21
    "qualifier - adjective | ": 0.15
    "qualifier - name | ": 0.2
    "qualifier - noun | ": -0.13
    "relative - adjective | ": -0.07
    "relative - name | ": 0.17
    "relative - noun | ": -0.27
    "relative - numeral | ": 0.13
    "relative_as_subject - relative | ": 0.16
    "same_subject impersonal imperfect | ": 0.14
    "same_subject passive imperfect | ": -0.17
    "same_subject passive perfect | ": 0.07
    "same_subject reporting imperfect | ": 0.08
    "same_subject seldom_transitive perfect | ": 0.09
    "same_subject takes_object imperfect | ": -0.11
    "same_subject takes_object perfect | ": 0.2
    "same_subject two_objects imperfect | ": 0.07
    "same_subject two_objects perfect | ": -0.08
    "second_object impersonal imperfect | ": 0.14
    "second_object passive imperfect | ": -0.1
    "second_object passive perfect | ": -0.17
    "second_object reporting imperfect | ": -0.1
    "second_object reporting perfect | ": -0.12
    "second_object seldom_transitive perfect | ": 0.07
    "second_object takes_object imperfect | ": 0.38
    "second_object takes_object perfect | ": 0.16
    "second_object two_objects perfect | ": -0.23
    "shared_genitive - noun | ": 0.1
    "specification - adjective | ": 0.15
    "subject - imperfect | ": -0.07
    "subject - perfect | ": 0.26
    "subject impersonal imperfect | ": -0.58
    "subject impersonal perfect | ": -0.72
    "subject kana kana | ": -0.19
    "subject measuring imperfect | ": 0.3
    "subject measuring perfect | ": 0.25
    "subject passive imperfect | ": 0.15
    "subject passive perfect | ": 0.18
    "subject reporting imperfect | ": 0.23
    "subject reporting perfect | ": -0.41
    "subject saying imperfect | ": 0.17
    "subject saying perfect | ": -0.37
    "subject seldom_transitive imperfect | ": -0.15
    "subject takes_object imperfect | ": 0.17
    "subject takes_object perfect | ": 0.18
    "subject two_objects imperfect | ": 0.18
    "subject two_objects perfect | ": 0.51
    "subject_after_object - perfect | ": -0.07
    "subject_after_object impersonal imperfect | ": -0.23
    "subject_after_object measuring imperfect | ": 0.05
    "subject_after_object passive imperfect | ": -0.1
    "subject_after_object passive perfect | ": -0.08
    "subject_after_object reporting imperfect | ": -0.11
    "subject_after_object reporting perfect | ": 0.12
    "subject_after_object seldom_transitive imperfect | ": -0.08
    "subject_after_object takes_object imperfect | ": 0.1
    "subject_after_object takes_object perfect | ": 0.2
    "subject_after_object two_objects imperfect | ": 0.11
    "subject_after_object two_objects perfect | ": 0.14
    "subject_before - adjective | ": 0.08
    "subject_before - demonstrative | ": 0.28
    "subject_before - digits | ": 0.33
    "subject_before - free_relative | ": -0.29
    "subject_before - name | ": -0.15
    "subject_before - noun | ": -0.06
    "subject_before - numeral | ": 0.07
    "subject_before - pronoun | ": -0.21
    "subject_before reporting adjective | ": 0.07
    "subject_in_inna - inna | ": 0.09
    "subject_of_masculine_verb - perfect | ": 0.05
    "subject_of_masculine_verb impersonal imperfect | ": -0.06
    "subject_of_masculine_verb kana kana | ": 0.12
    "subject_of_masculine_verb measuring perfect | ": 0.12
    "subject_of_masculine_verb takes_object imperfect | ": 0.06
    "subject_of_masculine_verb takes_object perfect | ": 0.14
    "subject_of_masculine_verb two_objects imperfect | ": -0.14
    "subjunctive - - | ": -0.33
    "teens - numeral | ": -0.14
    "title_in_apposition - adjective | ": 0.29
    "title_in_apposition - name | ": -0.06
    "title_in_apposition - numeral | ": 0.07
    "topic  | ": 0.11
    "topic_with_conjunction  | ": 0.05
    "verb_after_when - - | ": 0.09
    "verb_as_predicate kana kana | ": -0.06
    "verb_as_predicate takes_object imperfect | ": 0.05
    "verb_as_predicate two_objects imperfect | ": -0.06
    "verb_as_predicate two_objects perfect | ": 0.12
    "without - - | ": -0.1
  "link frame | human definite":
    "adjective - | + +": 0.52
    "adjective - | - +": 0.21
    "adjective - | - -": -0.3
    "adjective seldom_transitive | - -": 0.08
    "adjective_after_name - | + +": 0.2
    "adjective_after_name - | + -": 0.07
    "adjective_after_name - | - -": 0.1
    "adjective_as_predicate - | + -": 0.07
    "adjective_as_predicate - | - +": 0.16
    "adjective_of_construct - | + +": -0.11
    "adjective_of_construct - | - +": -0.09
    "adjective_of_construct - | - -": 0.43
    "apposition - | + +": -0.3
    "apposition - | - +": 0.4
    "clause_as_subject impersonal | - -": -0.29
    "clause_as_subject measuring | - -": 0.1
    "clause_as_subject passive | - -": -0.14
    "clause_as_subject reporting | - -": 0.31
    "clause_as_subject saying | - -": 0.08
    "condition - | - -": 0.29
    "condition reporting | - -": -0.14
    "construct - | + +": 0.08
    "construct - | + -": 0.48
    "construct - | - +": -0.13
    "construct reporting | - +": -0.21
    "construct reporting | - -": 0.09
    "construct two_objects | - -": 0.09
    "coordinated_verb - | - -": -0.1
    "coordinated_verb kana | - -": 0.14
    "coordinated_verb passive | - -": 0.2
    "coordinated_verb seldom_transitive | - -": -0.1
    "coordinated_verb takes_object | - -": 0.07
    "coordinated_verb_after_particle reporting | - -": 0.12
    "coordinated_verb_after_particle takes_object | - -": 0.14
    "coordination - | + +": 0.26
    "coordination - | - +": 0.05
    "coordination - | - -": 0.1
    "coordination reporting | - +": -0.07
    "coordination_after_particle - | + +": -0.25
    "coordination_after_particle - | - +": 0.31
    "coordination_after_particle - | - -": 0.05
    "counted_after_digits - | + -": -0.08
    "counted_after_digits - | - +": 0.35
    "counted_after_digits - | - -": -0.08
    "counted_otherwise - | + -": 0.09
    "counted_otherwise - | - -": 0.12
    "counted_plural - | + -": -0.15
    "counted_plural - | - -": -0.12
    "counted_singular - | + -": -0.18
    "date - | - -": 0.08
    "demonstrative - | + +": 0.12
    "demonstrative - | - +": -0.2
    "demonstrative_of_time - | - +": -0.12
    "denial - | - -": 0.12
    "distant_adjective - | + -": 0.17
    "distant_adjective - | - +": -0.16
    "distant_adjective - | - -": 0.1
    "exception - | + +": 0.08
    "exception - | - +": -0.06
    "first_of_teens - | - +": 0.14
    "free_relative  | - +": 0.08
    "joined_particle_of_mood  | - -": -0.06
    "joined_preposition  | + +": -0.07
    "joined_preposition  | + -": -0.14
    "joined_preposition  | - +": -0.05
    "jussive - | - -": -0.09
    "late_noun_of_inna - | - +": 0.09
    "late_topic - | + +": 0.4
    "late_topic - | + -": 0.26
    "late_topic - | - +": -0.13
    "late_topic - | - -": -0.07
    "manner  | + -": 0.5
    "name_in_apposition - | + +": 0.15
    "name_in_apposition - | + -": 0.17
    "name_in_apposition - | - +": 0.27
    "name_in_apposition - | - -": -0.1
    "noun_as_adjective - | + +": 0.16
    "noun_as_adjective - | - -": 0.1
    "noun_of_inna - | - +": -0.39
    "numeral_as_adjective - | - -": -0.06
    "object impersonal | + +": 0.08
    "object impersonal | - +": 0.76
    "object impersonal | - -": 0.43
    "object measuring | + +": -0.22
    "object measuring | - +": 0.19
    "object measuring | - -": -0.63
    "object reporting | + -": 0.33
    "object reporting | - +": -0.28
    "object reporting | - -": 0.06
    "object saying | + +": 0.12
    "object saying | + -": 0.18
    "object saying | - +": 0.29
    "object saying | - -": 0.35
    "object seldom_transitive | + +": 0.08
    "object seldom_transitive | + -": 0.18
    "object seldom_transitive | - +": 0.27
    "object takes_object | + +": 0.14
    "object takes_object | + -": 0.59
    "object takes_object | - +": -0.33
    "object takes_object | - -": -0.39
    "object two_objects | + +": -0.15
    "object two_objects | + -": 0.1
    "object two_objects | - +": -0.11
    "object two_objects | - -": -0.18
    "object_of_action - | - +": 0.08
    "object_of_action - | - -": 0.26
    "object_of_any_verb - | + -": 0.1
    "object_of_any_verb - | - +": 0.13
    "object_of_any_verb - | - -": 0.12
    "object_of_any_verb impersonal | - +": -0.07
    "object_of_any_verb impersonal | - -": 0.09
    "object_of_any_verb seldom_transitive | + +": 0.08
    "object_of_any_verb seldom_transitive | - +": 0.24
    "object_of_any_verb seldom_transitive | - -": -0.22
    "only - | + +": -0.08
    "only - | - +": 0.1
    "only - | - -": -0.08
    "perfect_after_particle - | - -": -0.39
    "phrase_as_predicate kana | + +": -0.06
    "phrase_as_predicate kana | - +": 0.18
    "phrase_as_predicate kana | - -": -0.21
    "predicate - | + +": 0.18
    "predicate - | - +": 0.11
    "predicate - | - -": 0.06
    "predicate reporting | - +": 0.07
    "predicate two_objects | - -": -0.16
    "predicate_of_inna - | + -": -0.36
    "predicate_of_inna - | - +": 0.62
    "predicate_of_inna - | - -": -0.23
    "predicate_of_kana kana | + +": -0.07
    "predicate_of_kana kana | + -": -0.35
    "predicate_of_kana kana | - +": 0.63
    "predicate_of_kana kana | - -": -0.19
    "preposition - | + -": 0.43
    "preposition - | - +": -0.21
    "preposition - | - -": -0.23
    "preposition_with_clause - | - -": 0.06
    "prohibition - | - -": 0.21
    "qualifier - | + -": 0.05
    "relative_as_subject - | - -": 0.16
    "same_subject impersonal | - -": 0.18
    "same_subject passive | - -": -0.1
    "same_subject reporting | - -": 0.12
    "same_subject seldom_transitive | - -": 0.13
    "second_object impersonal | - +": 0.14
    "second_object passive | + -": -0.24
    "second_object reporting | + -": -0.12
    "second_object reporting | - -": -0.17
    "second_object seldom_transitive | - +": 0.07
    "second_object takes_object | - +": 0.17
    "second_object takes_object | - -": 0.37
    "second_object two_objects | + +": -0.21
    "second_object two_objects | + -": 0.14
    "second_object two_objects | - +": -0.14
    "second_object two_objects | - -": -0.07
    "shared_genitive - | + -": 0.2
    "specification - | - -": 0.15
    "subject - | + +": 0.06
    "subject - | - +": -0.07
    "subject - | - -": 0.16
    "subject impersonal | + +": -0.21
    "subject impersonal | - +": -0.48
    "subject impersonal | - -": -0.77
    "subject kana | + +": 0.1
    "subject kana | + -": 0.11
    "subject kana | - +": -0.24
    "subject kana | - -": -0.1
    "subject measuring | + +": 0.15
    "subject measuring | + -": 0.14
    "subject measuring | - -": 0.29
    "subject passive | + +": 0.2
    "subject passive | + -": 0.14
    "subject reporting | + +": -0.09
    "subject reporting | + -": -0.34
    "subject reporting | - +": 0.14
    "subject saying | + +": -0.22
    "subject saying | + -": -0.1
    "subject saying | - +": 0.09
    "subject saying | - -": -0.09
    "subject seldom_transitive | + -": 0.16
    "subject seldom_transitive | - -": -0.23
    "subject takes_object | + +": -0.36
    "subject takes_object | + -": 0.18
    "subject takes_object | - +": 0.28
    "subject takes_object | - -": 0.48
    "subject two_objects | + +": 0.06
    "subject two_objects | + -": -0.06
    "subject two_objects | - +": 0.07
    "subject two_objects | - -": 0.66
    "subject_after_object - | - +": -0.13
    "subject_after_object - | - -": 0.1
    "subject_after_object impersonal | + +": -0.06
    "subject_after_object impersonal | - +": -0.14
    "subject_after_object measuring | - +": -0.07
    "subject_after_object measuring | - -": 0.15
    "subject_after_object passive | + +": 0.12
    "subject_after_object passive | - +": -0.07
    "subject_after_object passive | - -": -0.2
    "subject_after_object seldom_transitive | - -": -0.09
    "subject_after_object takes_object | + +": -0.09
    "subject_after_object takes_object | + -": 0.07
    "subject_after_object takes_object | - +": 0.13
    "subject_after_object takes_object | - -": 0.22
    "subject_after_object two_objects | - +": 0.13
    "subject_after_object two_objects | - -": 0.11
    "subject_before - | + -": 0.14
    "subject_before reporting | - -": 0.05
    "subject_in_inna - | - -": 0.09
    "subject_of_masculine_verb - | - +": 0.05
    "subject_of_masculine_verb impersonal | - +": -0.06
    "subject_of_masculine_verb kana | - +": 0.08
    "subject_of_masculine_verb measuring | - -": 0.09
    "subject_of_masculine_verb reporting | - +": -0.09
    "subject_of_masculine_verb reporting | - -": 0.1
    "subject_of_masculine_verb takes_object | - -": 0.17
    "subject_of_masculine_verb two_objects | - -": -0.14
    "subjunctive - | - -": -0.33
    "teens - | - -": -0.13
    "time_and_place  | + +": 0.07
    "time_and_place  | + -": 0.27
    "time_and_place  | - +": 0.12
    "time_and_place  | - -": -0.09
    "title_in_apposition - | + +": -0.22
    "title_in_apposition - | + -": -0.39
    "title_in_apposition - | - +": 0.2
    "title_in_apposition - | - -": 0.57
    "topic  | + +": 0.28
    "topic  | - +": -0.08
    "topic  | - -": 0.05
    "topic_of_quotation  | + +": -0.07
    "topic_with_conjunction  | + -": 0.14
    "topic_with_conjunction  | - -": 0.12
    "verb_after_when - | - -": 0.09
    "verb_as_predicate kana | - -": -0.06
    "verb_as_predicate two_objects | - -": 0.05
    "vocative - | + +": 0.08
    "vocative - | - -": -0.11
    "without - | - -": -0.1
  "link particle |":
    "adjective_after_name - | ": 0.11
    "adjective_as_predicate - | ": 0.32
    "adjective_as_predicate مَا | ": 0.12
    "adjective_as_predicate مَنْ | ": 0.09
    "adjective_as_predicate هُوَ | ": -0.51
    "adjective_as_predicate هٰذَا | ": -0.15
    "adjective_of_construct - | ": 0.12
    "apposition - | ": 0.2
    "clause_as_object - | ": 0.09
    "condition إِنْ | ": 0.19
    "construct - | ": 0.06
    "coordinated_verb - | ": 0.14
    "coordinated_verb_after_particle - | ": 0.29
    "coordination - | ": 0.2
    "coordination ذٰلِكَ | ": 0.17
    "coordination_after_particle - | ": 0.07
    "coordination_after_particle ذٰلِكَ | ": 0.07
    "counted_after_digits few | ": -0.29
    "counted_after_digits number | ": -0.65
    "counted_after_digits tens | ": 0.55
    "counted_after_digits year | ": 0.22
    "counted_otherwise - | ": 0.22
    "counted_plural - | ": -0.26
    "counted_singular - | ": -0.12
    "counted_singular number | ": 0.66
    "counted_singular tens | ": -0.41
    "demonstrative ذٰلِكَ | ": 0.3
    "demonstrative هٰذَا | ": -0.36
    "demonstrative_of_time - | ": -0.12
    "denial لَا | ": 0.12
    "first_of_teens - | ": 0.12
    "free_relative  | ": 0.08
    "joined_particle_of_mood  | ": -0.06
    "joined_preposition  | ": -0.2
    "jussive لَمْ | ": -0.09
    "late_noun_of_inna أَنَّ | ": 0.09
    "late_noun_of_inna إِنَّ | ": 0.11
    "late_noun_of_inna لِأَنَّ | ": -0.07
    "late_topic - | ": 0.26
    "late_topic أَثْنَاءَ | ": 0.12
    "late_topic أَنَّ | ": -0.09
    "late_topic إِلَى | ": 0.24
    "late_topic بَيْنَ | ": -0.46
    "late_topic بِ | ": 0.14
    "late_topic ثَمَّةَ | ": -0.15
    "late_topic حَتَّى | ": 0.1
    "late_topic ذٰلِكَ | ": -0.15
    "late_topic سِوَى | ": -0.12
    "late_topic ضِمْنَ | ": 0.09
    "late_topic عَلَى | ": 0.17
    "late_topic عَنْ | ": 0.28
    "late_topic عِنْدَ | ": -0.17
    "late_topic فِي | ": -0.14
    "late_topic قَبْلَ | ": 0.23
    "late_topic لَدَى | ": -0.1
    "late_topic مَا | ": -0.09
    "late_topic مَعَ | ": 0.09
    "late_topic مُنْذُ | ": 0.07
    "late_topic مِنْ | ": -0.07
    "late_topic نَحْوَ | ": 0.07
    "late_topic هُنَاكَ | ": -0.14
    "late_topic هٰذَا | ": 0.09
    "manner  | ": 0.11
    "name_in_apposition - | ": 0.41
    "noun_of_inna أَنَّ | ": -0.06
    "noun_of_inna إِنَّ | ": -0.17
    "noun_of_inna كَأَنَّ | ": 0.09
    "noun_of_inna لِأَنَّ | ": -0.11
    "noun_of_inna لٰكِنَّ | ": -0.12
    "numeral_as_adjective - | ": -0.06
    "object - | ": 0.15
    "object_of_action - | ": 0.24
    "object_of_any_verb - | ": 0.26
    "perfect_after_particle أَنْ | ": 0.07
    "perfect_after_particle إِذَا | ": -0.26
    "perfect_after_particle إِنْ | ": -0.38
    "perfect_after_particle لَمَّا | ": 0.14
    "perfect_after_particle لَوْ | ": -0.15
    "phrase_as_predicate - | ": -0.08
    "predicate - | ": 0.28
    "predicate أَنَا | ": -0.14
    "predicate الَّذِي | ": 0.21
    "predicate ذٰلِكَ | ": 0.17
    "predicate مَا | ": 0.09
    "predicate مَنْ | ": 0.09
    "predicate هُوَ | ": -0.38
    "predicate هٰذَا | ": -0.15
    "predicate_of_inna أَنَّ | ": 0.1
    "predicate_of_inna إِنَّ | ": 0.05
    "predicate_of_inna كَأَنَّ | ": 0.09
    "predicate_of_inna لَعَلَّ | ": -0.12
    "predicate_of_inna لَيْتَ | ": 0.08
    "predicate_of_inna لِأَنَّ | ": -0.4
    "predicate_of_inna لٰكِنَّ | ": 0.21
    "preposition إِلَى | ": 0.1
    "preposition الْ | ": -0.09
    "preposition بَعْدَ | ": 0.1
    "preposition بَيْنَ | ": 0.15
    "preposition بِ | ": 0.07
    "preposition تَحْتَ | ": 0.13
    "preposition حَتَّى | ": 0.55
    "preposition حَوَالَيْ | ": -0.17
    "preposition دُونَ | ": -0.1
    "preposition ضِمْنَ | ": -0.12
    "preposition عَلَى | ": -0.18
    "preposition عَنْ | ": -0.11
    "preposition فِي | ": -0.46
    "preposition لِ | ": 0.33
    "preposition مَعَ | ": 0.2
    "preposition مُنْذُ | ": 0.16
    "preposition مِنْ | ": -0.66
    "preposition نَحْوَ | ": 0.23
    "preposition_with_clause إِلَى | ": -0.09
    "preposition_with_clause بَعْدَ | ": -0.07
    "preposition_with_clause بِ | ": -0.07
    "preposition_with_clause حَتَّى | ": 0.34
    "preposition_with_clause عَلَى | ": 0.18
    "preposition_with_clause مُنْذُ | ": -0.07
    "preposition_with_clause مِنْ | ": -0.09
    "prohibition لَا | ": 0.21
    "relative - | ": -0.11
    "relative number | ": 0.11
    "relative tens | ": -0.18
    "relative year | ": 0.13
    "relative_as_subject الَّذِي | ": 0.16
    "same_subject - | ": 0.08
    "second_object - | ": 0.09
    "shared_genitive - | ": 0.1
    "specification - | ": 0.15
    "subject - | ": 0.12
    "subject_after_object - | ": 0.1
    "subject_before few | ": 0.18
    "subject_before tens | ": 0.18
    "subject_before year | ": 0.07
    "subject_before أَنَا | ": -0.14
    "subject_before ذٰلِكَ | ": 0.27
    "subject_before فِيمَا | ": 0.45
    "subject_before مَا | ": 0.14
    "subject_before مَنْ | ": -0.55
    "subject_before مِمَّا | ": -0.12
    "subject_before هُوَ | ": -0.12
    "subject_in_inna أَنَّ | ": 0.09
    "subject_of_masculine_verb - | ": 0.35
    "subjunctive أَلَّا | ": 0.21
    "subjunctive أَنْ | ": -0.46
    "subjunctive لَنْ | ": -0.09
    "teens - | ": -0.13
    "title_in_apposition - | ": 0.11
    "topic  | ": 0.11
    "topic_with_conjunction  | ": 0.05
    "verb_after_when لَوْ | ": 0.08
    "without لَا | ": -0.1
  "link role |":
    "adjective action | ": -0.31
    "adjective circumstances | ": -0.19
    "adjective descriptive | ": -0.48
    "adjective human | ": 0.21
    "adjective kin | ": 0.11
    "adjective manners | ": 0.26
    "adjective month | ": -0.51
    "adjective ordinals | ": 0.09
    "adjective places | ": 0.3
    "adjective qualifier | ": 0.52
    "adjective quantifier | ": 0.59
    "adjective thousands | ": 0.16
    "adjective times | ": -0.61
    "adjective titles | ": -0.11
    "adjective weekdays | ": 0.42
    "adjective_after_name - | ": 0.19
    "adjective_after_name action | ": -0.09
    "adjective_after_name descriptive | ": -0.14
    "adjective_after_name human | ": 0.15
    "adjective_after_name weekdays | ": 0.12
    "adjective_as_predicate action | ": 0.41
    "adjective_as_predicate descriptive | ": -0.07
    "adjective_as_predicate elative | ": 0.06
    "adjective_as_predicate manners | ": 0.07
    "adjective_as_predicate quantifier | ": -0.15
    "adjective_as_predicate titles | ": 0.08
    "adjective_of_construct - | ": -0.06
    "adjective_of_construct action | ": 0.52
    "adjective_of_construct descriptive | ": -0.26
    "adjective_of_construct elative | ": 0.12
    "adjective_of_construct human | ": 0.18
    "adjective_of_construct intensifiers | ": -0.06
    "adjective_of_construct kin | ": 0.05
    "adjective_of_construct manners | ": 0.07
    "adjective_of_construct ordinals | ": 0.11
    "adjective_of_construct places | ": 0.1
    "adjective_of_construct qualifier | ": -0.07
    "adjective_of_construct quantifier | ": 0.18
    "adjective_of_construct thousands | ": 0.08
    "adjective_of_construct times | ": 0.12
    "adjective_of_construct titles | ": -0.42
    "apposition - | ": 0.23
    "apposition action | ": 0.16
    "apposition circumstances | ": 0.14
    "apposition descriptive | ": 0.13
    "apposition human | ": -0.05
    "apposition kin | ": -0.1
    "apposition ordinals | ": 0.12
    "apposition places | ": -0.22
    "apposition quantifier | ": 0.12
    "apposition times | ": -0.32
    "apposition weekdays | ": -0.07
    "clause_as_object - | ": 0.09
    "condition - | ": 0.22
    "construct - | ": 0.45
    "construct action | ": 0.19
    "construct circumstances | ": -0.22
    "construct descriptive | ": 0.21
    "construct elative | ": -0.09
    "construct human | ": 0.16
    "construct kin | ": 0.28
    "construct manners | ": -0.09
    "construct month | ": 0.43
    "construct ordinals | ": -0.52
    "construct places | ": -0.73
    "construct qualifier | ": -0.74
    "construct quantifier | ": -0.79
    "construct thousands | ": -0.39
    "construct titles | ": -0.19
    "construct weekdays | ": -0.11
    "construct_with_clause circumstances | ": 0.1
    "construct_with_clause places | ": -0.07
    "coordinated_verb - | ": 0.1
    "coordinated_verb manners | ": 0.09
    "coordinated_verb_after_particle - | ": 0.29
    "coordination action | ": -0.26
    "coordination circumstances | ": 0.26
    "coordination descriptive | ": 0.33
    "coordination elative | ": -0.25
    "coordination human | ": -0.1
    "coordination kin | ": 0.1
    "coordination manners | ": 0.35
    "coordination ordinals | ": 0.28
    "coordination qualifier | ": 0.23
    "coordination thousands | ": -0.15
    "coordination times | ": 0.21
    "coordination titles | ": -0.12
    "coordination_after_particle - | ": 0.15
    "coordination_after_particle circumstances | ": -0.18
    "coordination_after_particle descriptive | ": 0.08
    "coordination_after_particle human | ": 0.06
    "coordination_after_particle intensifiers | ": -0.07
    "coordination_after_particle manners | ": 0.15
    "coordination_after_particle places | ": -0.17
    "coordination_after_particle qualifier | ": 0.16
    "coordination_after_particle quantifier | ": 0.23
    "coordination_after_particle times | ": -0.26
    "coordination_after_particle titles | ": -0.12
    "counted_otherwise - | ": 0.22
    "counted_plural - | ": -0.26
    "demonstrative - | ": -0.09
    "demonstrative_of_time times | ": -0.12
    "denial - | ": 0.12
    "distant_adjective - | ": -0.25
    "distant_adjective action | ": 0.48
    "distant_adjective descriptive | ": 0.07
    "distant_adjective human | ": 0.14
    "distant_adjective intensifiers | ": 0.05
    "distant_adjective kin | ": -0.13
    "distant_adjective manners | ": 0.09
    "distant_adjective places | ": 0.11
    "distant_adjective qualifier | ": -0.09
    "distant_adjective quantifier | ": 0.45
    "distant_adjective thousands | ": 0.06
    "distant_adjective times | ": -0.06
    "distant_adjective titles | ": -0.19
    "first_of_teens - | ": 0.12
    "free_relative  | ": 0.08
    "joined_particle_of_mood  | ": -0.06
    "joined_preposition  | ": -0.2
    "jussive - | ": -0.09
    "late_demonstrative - | ": -0.17
    "late_demonstrative action | ": 0.24
    "late_demonstrative descriptive | ": -0.07
    "late_demonstrative quantifier | ": 0.05
    "late_noun_of_inna - | ": 0.09
    "late_topic - | ": 0.17
    "late_topic action | ": 0.24
    "late_topic descriptive | ": 0.14
    "late_topic elative | ": 0.08
    "late_topic human | ": -0.17
    "late_topic manners | ": -0.09
    "late_topic ordinals | ": 0.12
    "late_topic qualifier | ": 0.15
    "late_topic quantifier | ": -0.47
    "manner  | ": 0.11
    "name_in_apposition - | ": 0.43
    "name_in_apposition elative | ": -0.07
    "name_in_apposition kin | ": 0.18
    "name_in_apposition titles | ": -0.11
    "noun_as_adjective action | ": 0.08
    "noun_as_adjective descriptive | ": -0.06
    "noun_as_adjective elative | ": -0.06
    "noun_as_adjective human | ": -0.12
    "noun_as_adjective kin | ": 0.06
    "noun_as_adjective manners | ": -0.09
    "noun_as_adjective month | ": 0.1
    "noun_as_adjective ordinals | ": 0.06
    "noun_as_adjective times | ": 0.22
    "noun_of_inna - | ": -0.32
    "numeral_as_adjective action | ": 0.13
    "numeral_as_adjective kin | ": 0.2
    "numeral_as_adjective quantifier | ": 0.09
    "numeral_as_adjective times | ": -0.33
    "object - | ": 0.2
    "object manners | ": -0.46
    "object_of_action - | ": 0.24
    "object_of_action action | ": 0.05
    "object_of_action elative | ": 0.12
    "object_of_action manners | ": -0.05
    "object_of_action titles | ": 0.09
    "object_of_any_verb - | ": 0.26
    "perfect_after_particle - | ": -0.39
    "phrase_as_predicate - | ": -0.08
    "predicate - | ": 0.21
    "predicate action | ": 0.14
    "predicate circumstances | ": 0.13
    "predicate descriptive | ": -0.23
    "predicate elative | ": -0.21
    "predicate human | ": 0.06
    "predicate kin | ": -0.06
    "predicate manners | ": 0.18
    "predicate month | ": 0.1
    "predicate ordinals | ": -0.27
    "predicate quantifier | ": -0.19
    "predicate times | ": 0.21
    "predicate titles | ": -0.08
    "predicate weekdays | ": 0.21
    "preposition - | ": -0.26
    "preposition_with_clause - | ": 0.06
    "prohibition - | ": 0.21
    "qualifier - | ": 0.09
    "qualifier action | ": 0.07
    "qualifier elative | ": -0.17
    "qualifier human | ": 0.09
    "qualifier kin | ": 0.21
    "qualifier quantifier | ": -0.09
    "qualifier times | ": -0.28
    "qualifier titles | ": 0.18
    "relative - | ": -0.27
    "relative action | ": 0.12
    "relative circumstances | ": 0.07
    "relative descriptive | ": -0.07
    "relative human | ": -0.24
    "relative intensifiers | ": -0.06
    "relative manners | ": 0.12
    "relative month | ": 0.1
    "relative places | ": 0.11
    "relative qualifier | ": 0.24
    "relative quantifier | ": 0.15
    "relative times | ": -0.06
    "relative_as_subject - | ": 0.16
    "same_subject - | ": 0.07
    "same_subject circumstances | ": 0.07
    "second_object circumstances | ": 0.08
    "shared_genitive - | ": 0.08
    "shared_genitive action | ": -0.06
    "shared_genitive descriptive | ": 0.09
    "shared_genitive human | ": 0.11
    "specification elative | ": 0.17
    "subject - | ": 0.06
    "subject circumstances | ": -0.05
    "subject human | ": -0.16
    "subject kin | ": 0.12
    "subject manners | ": 0.24
    "subject_after_object - | ": 0.07
    "subject_after_object manners | ": 0.08
    "subject_before - | ": -0.19
    "subject_before action | ": -0.26
    "subject_before circumstances | ": -0.1
    "subject_before descriptive | ": 0.08
    "subject_before elative | ": -0.23
    "subject_before human | ": -0.33
    "subject_before manners | ": 0.45
    "subject_before month | ": 0.1
    "subject_before ordinals | ": 0.1
    "subject_before places | ": 0.06
    "subject_before qualifier | ": -0.12
    "subject_before quantifier | ": -0.07
    "subject_before thousands | ": 0.21
    "subject_before times | ": 0.54
    "subject_before titles | ": 0.23
    "subject_before weekdays | ": 0.2
    "subject_in_inna - | ": 0.09
    "subject_of_masculine_verb - | ": 0.34
    "subjunctive - | ": -0.33
    "teens - | ": -0.1
    "title_in_apposition - | ": 0.18
    "title_in_apposition action | ": -0.1
    "title_in_apposition descriptive | ": -0.16
    "title_in_apposition human | ": -0.22
    "title_in_apposition kin | ": 0.07
    "title_in_apposition month | ": 0.1
    "title_in_apposition places | ": -0.13
    "title_in_apposition quantifier | ": 0.08
    "title_in_apposition titles | ": 0.15
    "topic  | ": 0.11
    "topic_with_conjunction  | ": 0.05
    "verb_after_when - | ": 0.09
    "without - | ": -0.1
  "link tag state |":
    "adjective adjective definite | ": 0.08
    "adjective adjective indefinite | ": 0.19
    "adjective name definite | ": 0.44
    "adjective noun definite | ": -0.1
    "adjective noun indefinite | ": -0.42
    "adjective noun suffixed | ": 0.24
    "adjective numeral indefinite | ": 0.2
    "adjective_after_name adjective definite | ": -0.05
    "adjective_after_name name definite | ": 0.12
    "adjective_after_name noun definite | ": 0.11
    "adjective_after_name noun indefinite | ": 0.07
    "adjective_after_name noun suffixed | ": -0.17
    "adjective_after_name numeral indefinite | ": 0.07
    "adjective_as_predicate adjective definite | ": 0.19
    "adjective_as_predicate demonstrative definite | ": -0.15
    "adjective_as_predicate free_relative - | ": 0.23
    "adjective_as_predicate name definite | ": 0.42
    "adjective_as_predicate noun definite | ": 0.14
    "adjective_as_predicate numeral construct | ": 0.06
    "adjective_as_predicate pronoun definite | ": -0.54
    "adjective_of_construct adjective construct | ": 0.14
    "adjective_of_construct name construct | ": -0.23
    "adjective_of_construct numeral construct | ": 0.22
    "apposition adjective construct | ": 0.1
    "apposition name definite | ": 0.09
    "apposition noun definite | ": -0.07
    "apposition noun suffixed | ": 0.21
    "condition - - | ": 0.19
    "condition imperative - | ": 0.09
    "condition imperative suffixed | ": -0.1
    "construct adjective construct | ": 0.07
    "construct name construct | ": 0.58
    "construct numeral construct | ": -0.11
    "coordinated_verb imperfect - | ": 0.05
    "coordinated_verb kana - | ": 0.14
    "coordinated_verb_after_particle imperfect - | ": 0.29
    "coordination adjective construct | ": -0.28
    "coordination adjective suffixed | ": 0.12
    "coordination demonstrative definite | ": 0.2
    "coordination name construct | ": -0.15
    "coordination name definite | ": 0.51
    "coordination noun construct | ": -0.57
    "coordination noun definite | ": 0.18
    "coordination noun indefinite | ": 0.09
    "coordination noun suffixed | ": 0.24
    "coordination numeral construct | ": -0.25
    "coordination_after_particle adjective construct | ": 0.09
    "coordination_after_particle adjective definite | ": 0.11
    "coordination_after_particle demonstrative definite | ": 0.07
    "coordination_after_particle name definite | ": 0.15
    "coordination_after_particle noun construct | ": -0.3
    "coordination_after_particle noun definite | ": 0.4
    "coordination_after_particle noun indefinite | ": -0.17
    "coordination_after_particle noun suffixed | ": -0.23
    "counted_otherwise numeral construct | ": 0.22
    "counted_plural numeral construct | ": -0.26
    "counted_singular numeral construct | ": -0.1
    "demonstrative demonstrative definite | ": -0.09
    "demonstrative_of_time noun definite | ": -0.12
    "denial - - | ": 0.12
    "distant_adjective noun construct | ": -0.17
    "distant_adjective noun definite | ": 0.07
    "distant_adjective noun indefinite | ": 0.31
    "distant_adjective noun suffixed | ": 0.12
    "first_of_teens numeral construct | ": 0.12
    "free_relative  | ": 0.08
    "joined_particle_of_mood  | ": -0.06
    "joined_preposition  | ": -0.2
    "jussive - - | ": -0.09
    "late_demonstrative name definite | ": 0.07
    "late_demonstrative noun construct | ": -0.14
    "late_demonstrative noun definite | ": 0.15
    "late_noun_of_inna inna - | ": 0.09
    "late_topic adjective definite | ": 0.15
    "late_topic adverb - | ": -0.24
    "late_topic demonstrative definite | ": -0.07
    "late_topic free_relative - | ": -0.09
    "late_topic inna suffixed | ": -0.09
    "late_topic noun construct | ": -0.14
    "late_topic noun definite | ": 0.11
    "late_topic noun indefinite | ": 0.06
    "late_topic noun suffixed | ": 0.27
    "late_topic numeral construct | ": 0.08
    "late_topic preposition - | ": 0.34
    "late_topic preposition suffixed | ": -0.23
    "manner  | ": 0.11
    "name_in_apposition adjective definite | ": 0.11
    "name_in_apposition name definite | ": 0.06
    "name_in_apposition noun construct | ": 0.12
    "name_in_apposition noun definite | ": 0.05
    "name_in_apposition noun indefinite | ": 0.15
    "name_in_apposition noun suffixed | ": 0.1
    "noun_as_adjective adjective definite | ": 0.23
    "noun_as_adjective adjective indefinite | ": 0.08
    "noun_as_adjective adjective suffixed | ": -0.1
    "noun_as_adjective name definite | ": 0.06
    "noun_as_adjective noun definite | ": 0.06
    "noun_as_adjective noun suffixed | ": -0.07
    "noun_as_adjective numeral indefinite | ": -0.06
    "noun_of_inna inna - | ": -0.32
    "numeral_as_adjective noun indefinite | ": -0.06
    "object imperative - | ": 0.16
    "object imperfect - | ": 0.1
    "object perfect - | ": 0.1
    "object_of_action adjective indefinite | ": 0.06
    "object_of_action adjective suffixed | ": 0.08
    "object_of_action noun construct | ": 0.24
    "object_of_action noun suffixed | ": 0.07
    "object_of_any_verb imperfect - | ": 0.34
    "perfect_after_particle - - | ": -0.39
    "phrase_as_predicate kana - | ": -0.08
    "predicate adjective construct | ": 0.09
    "predicate adjective definite | ": 0.3
    "predicate adjective suffixed | ": -0.26
    "predicate free_relative - | ": 0.22
    "predicate name definite | ": 0.18
    "predicate noun construct | ": 0.12
    "predicate noun suffixed | ": -0.06
    "predicate numeral construct | ": -0.09
    "predicate numeral suffixed | ": 0.05
    "predicate pronoun definite | ": -0.47
    "predicate relative definite | ": 0.21
    "predicate_of_inna inna - | ": 0.19
    "predicate_of_inna inna suffixed | ": -0.22
    "predicate_of_kana kana - | ": 0.05
    "preposition preposition - | ": -0.26
    "preposition_with_clause preposition - | ": 0.06
    "prohibition - - | ": 0.21
    "qualifier adjective construct | ": -0.08
    "qualifier adjective definite | ": 0.24
    "qualifier name definite | ": 0.2
    "qualifier noun construct | ": 0.18
    "qualifier noun definite | ": 0.2
    "qualifier noun indefinite | ": -0.49
    "qualifier noun suffixed | ": 0.21
    "relative adjective construct | ": -0.19
    "relative name definite | ": 0.19
    "relative noun construct | ": -0.24
    "relative noun definite | ": -0.21
    "relative noun suffixed | ": 0.19
    "relative numeral construct | ": 0.07
    "relative numeral definite | ": 0.07
    "relative_as_subject relative definite | ": 0.16
    "same_subject perfect - | ": 0.19
    "same_subject perfect suffixed | ": 0.09
    "second_object imperfect - | ": -0.14
    "second_object imperfect suffixed | ": 0.4
    "second_object perfect - | ": -0.5
    "second_object perfect suffixed | ": 0.28
    "shared_genitive noun construct | ": 0.1
    "specification adjective construct | ": 0.07
    "specification adjective definite | ": 0.07
    "subject imperfect - | ": 0.2
    "subject imperfect suffixed | ": -0.08
    "subject kana - | ": -0.17
    "subject kana suffixed | ": -0.07
    "subject_after_object imperfect - | ": -0.13
    "subject_after_object imperfect suffixed | ": 0.06
    "subject_after_object perfect - | ": 0.23
    "subject_after_object perfect suffixed | ": 0.15
    "subject_before adjective construct | ": 0.07
    "subject_before adjective indefinite | ": 0.16
    "subject_before adjective suffixed | ": 0.08
    "subject_before demonstrative definite | ": 0.28
    "subject_before digits - | ": 0.33
    "subject_before free_relative - | ": -0.29
    "subject_before name construct | ": -0.19
    "subject_before name definite | ": -0.11
    "subject_before noun construct | ": -0.11
    "subject_before noun definite | ": -0.17
    "subject_before noun indefinite | ": 0.07
    "subject_before noun suffixed | ": 0.06
    "subject_before numeral construct | ": 0.12
    "subject_before numeral definite | ": -0.12
    "subject_before numeral indefinite | ": 0.1
    "subject_before pronoun definite | ": -0.21
    "subject_in_inna inna suffixed | ": 0.09
    "subject_of_masculine_verb imperfect - | ": 0.17
    "subject_of_masculine_verb imperfect suffixed | ": -0.17
    "subject_of_masculine_verb kana - | ": 0.12
    "subject_of_masculine_verb perfect - | ": 0.28
    "subjunctive - - | ": -0.33
    "teens numeral construct | ": -0.14
    "title_in_apposition adjective construct | ": 0.05
    "title_in_apposition adjective definite | ": 0.32
    "title_in_apposition name construct | ": -0.23
    "title_in_apposition name definite | ": 0.09
    "title_in_apposition noun construct | ": -0.05
    "title_in_apposition noun definite | ": 0.14
    "title_in_apposition noun indefinite | ": -0.2
    "title_in_apposition numeral construct | ": 0.12
    "topic  | ": 0.11
    "topic_with_conjunction  | ": 0.05
    "verb_after_when - - | ": 0.09
    "verb_as_predicate kana - | ": -0.06
    "verb_as_predicate perfect - | ": 0.09
    "without - - | ": -0.1
  "link tag state | tag state":
    "adjective adjective definite | adjective definite": 0.12
    "adjective adjective definite | name definite": -0.07
    "adjective adjective indefinite | adjective indefinite": 0.19
    "adjective name definite | adjective definite": 0.43
    "adjective noun definite | adjective definite": -0.1
    "adjective noun indefinite | adjective indefinite": -0.42
    "adjective noun suffixed | adjective definite": 0.24
    "adjective numeral indefinite | adjective indefinite": 0.16
    "adjective_after_name adjective definite | adjective definite": -0.05
    "adjective_after_name name definite | adjective definite": 0.12
    "adjective_after_name noun definite | adjective definite": 0.11
    "adjective_after_name noun indefinite | adjective indefinite": 0.07
    "adjective_after_name noun suffixed | adjective definite": -0.17
    "adjective_after_name numeral indefinite | adjective indefinite": 0.07
    "adjective_as_predicate adjective definite | adjective construct": -0.18
    "adjective_as_predicate adjective definite | adjective definite": 0.12
    "adjective_as_predicate adjective definite | adjective indefinite": 0.26
    "adjective_as_predicate demonstrative definite | adjective construct": 0.09
    "adjective_as_predicate demonstrative definite | adjective indefinite": -0.3
    "adjective_as_predicate free_relative - | adjective definite": 0.07
    "adjective_as_predicate free_relative - | adjective indefinite": 0.12
    "adjective_as_predicate name definite | adjective definite": 0.09
    "adjective_as_predicate name definite | adjective indefinite": 0.32
    "adjective_as_predicate noun construct | adjective definite": -0.12
    "adjective_as_predicate noun construct | adjective indefinite": 0.12
    "adjective_as_predicate noun definite | adjective construct": 0.14
    "adjective_as_predicate noun definite | adjective indefinite": 0.07
    "adjective_as_predicate noun suffixed | adjective construct": 0.08
    "adjective_as_predicate noun suffixed | adjective indefinite": -0.1
    "adjective_as_predicate pronoun definite | adjective construct": 0.11
    "adjective_as_predicate pronoun definite | adjective definite": 0.14
    "adjective_as_predicate pronoun definite | adjective indefinite": -0.71
    "adjective_of_construct adjective construct | adjective indefinite": 0.11
    "adjective_of_construct name construct | adjective definite": -0.23
    "adjective_of_construct noun construct | adjective definite": -0.09
    "adjective_of_construct noun construct | adjective indefinite": 0.24
    "adjective_of_construct numeral construct | adjective definite": 0.07
    "adjective_of_construct numeral construct | adjective indefinite": 0.15
    "adverbial_construct  | adjective construct": 0.22
    "adverbial_construct  | adjective indefinite": 0.07
    "adverbial_construct  | noun construct": -0.15
    "apposition adjective construct | noun definite": 0.09
    "apposition adjective definite | noun definite": 0.06
    "apposition name definite | noun definite": 0.09
    "apposition noun construct | noun definite": 0.1
    "apposition noun construct | numeral definite": -0.14
    "apposition noun definite | noun definite": -0.06
    "apposition noun definite | numeral definite": -0.08
    "apposition noun suffixed | noun definite": 0.21
    "apposition numeral construct | noun definite": 0.12
    "apposition numeral construct | numeral definite": -0.07
    "clause_as_subject imperfect - | - -": -0.07
    "clause_as_subject imperfect - | inna -": 0.07
    "clause_as_subject perfect - | - -": -0.12
    "clause_as_subject perfect - | inna -": 0.07
    "clause_as_subject perfect - | inna suffixed": 0.1
    "condition - - | imperfect -": 0.15
    "condition free_relative - | imperfect -": -0.06
    "condition free_relative - | imperfect suffixed": 0.07
    "condition imperative - | imperfect -": 0.09
    "condition imperative suffixed | kana -": -0.14
    "construct adjective construct | adjective indefinite": 0.14
    "construct adjective construct | demonstrative definite": 0.07
    "construct adjective construct | digits -": 0.12
    "construct adjective construct | name construct": 0.11
    "construct adjective construct | name definite": -0.33
    "construct adjective construct | noun construct": 0.12
    "construct adjective construct | noun definite": -0.26
    "construct adjective construct | numeral indefinite": 0.05
    "construct name construct | adjective definite": 0.09
    "construct name construct | adjective indefinite": 0.09
    "construct name construct | name construct": -0.15
    "construct name construct | name definite": 0.07
    "construct name construct | noun construct": 0.28
    "construct name construct | noun definite": 0.2
    "construct name construct | noun indefinite": 0.16
    "construct noun construct | adjective construct": -0.09
    "construct noun construct | adjective definite": 0.05
    "construct noun construct | adjective indefinite": 0.42
    "construct noun construct | adjective suffixed": 0.06
    "construct noun construct | demonstrative definite": -0.07
    "construct noun construct | digits -": -0.18
    "construct noun construct | name definite": -0.14
    "construct noun construct | noun definite": -0.07
    "construct noun construct | noun indefinite": -0.17
    "construct noun construct | noun suffixed": 0.1
    "construct noun construct | numeral construct": -0.14
    "construct noun construct | numeral definite": 0.17
    "construct noun construct | numeral indefinite": 0.07
    "construct numeral construct | adjective definite": -0.11
    "construct numeral construct | adjective indefinite": 0.22
    "construct numeral construct | noun construct": -0.27
    "construct numeral construct | noun definite": 0.19
    "construct numeral construct | noun indefinite": -0.22
    "construct numeral construct | noun suffixed": 0.12
    "construct_with_clause noun construct | - -": -0.12
    "construct_with_clause noun construct | adverb -": -0.14
    "construct_with_clause noun construct | imperfect -": 0.33
    "construct_with_clause noun construct | perfect -": -0.14
    "construct_with_clause noun construct | perfect suffixed": 0.08
    "coordinated_verb imperfect - | imperfect -": 0.1
    "coordinated_verb imperfect - | imperfect suffixed": -0.11
    "coordinated_verb imperfect - | kana -": 0.09
    "coordinated_verb kana - | imperfect -": 0.14
    "coordinated_verb_after_particle imperfect - | imperfect -": 0.18
    "coordinated_verb_after_particle imperfect - | imperfect suffixed": 0.12
    "coordination adjective construct | adjective construct": -0.07
    "coordination adjective construct | adjective definite": -0.07
    "coordination adjective construct | noun construct": -0.09
    "coordination adjective construct | noun indefinite": -0.07
    "coordination adjective definite | adjective construct": -0.12
    "coordination adjective definite | adjective definite": -0.34
    "coordination adjective definite | adjective indefinite": -0.05
    "coordination adjective definite | name definite": -0.14
    "coordination adjective definite | noun construct": 0.11
    "coordination adjective definite | noun definite": 0.07
    "coordination adjective definite | noun indefinite": 0.33
    "coordination adjective definite | noun suffixed": 0.28
    "coordination adjective definite | numeral definite": -0.1
    "coordination adjective indefinite | adjective construct": 0.07
    "coordination adjective indefinite | adjective definite": 0.2
    "coordination adjective indefinite | adjective indefinite": -0.22
    "coordination adjective indefinite | demonstrative definite": 0.13
    "coordination adjective indefinite | name definite": -0.05
    "coordination adjective indefinite | noun construct": 0.19
    "coordination adjective indefinite | noun definite": 0.12
    "coordination adjective indefinite | noun indefinite": -0.12
    "coordination adjective indefinite | noun suffixed": -0.12
    "coordination adjective indefinite | numeral construct": -0.08
    "coordination adjective suffixed | adjective suffixed": 0.09
    "coordination adjective suffixed | noun definite": 0.13
    "coordination adjective suffixed | noun suffixed": -0.12
    "coordination demonstrative definite | noun definite": 0.13
    "coordination demonstrative definite | noun indefinite": 0.07
    "coordination name construct | noun construct": -0.09
    "coordination name construct | noun definite": -0.17
    "coordination name construct | noun indefinite": 0.08
    "coordination name definite | adjective definite": 0.2
    "coordination name definite | adjective indefinite": 0.09
    "coordination name definite | name construct": 0.12
    "coordination name definite | name definite": -0.11
    "coordination name definite | noun construct": 0.36
    "coordination name definite | noun definite": -0.07
    "coordination name definite | noun indefinite": 0.13
    "coordination name definite | noun suffixed": 0.08
    "coordination noun construct | adjective indefinite": 0.2
    "coordination noun construct | adjective suffixed": 0.09
    "coordination noun construct | name construct": -0.05
    "coordination noun construct | name definite": -0.18
    "coordination noun construct | noun construct": -0.69
    "coordination noun construct | noun indefinite": 0.32
    "coordination noun construct | noun suffixed": -0.45
    "coordination noun construct | numeral construct": 0.07
    "coordination noun construct | numeral definite": 0.06
    "coordination noun definite | adjective construct": 0.18
    "coordination noun definite | adjective definite": -0.09
    "coordination noun definite | adjective indefinite": 0.12
    "coordination noun definite | demonstrative definite": 0.09
    "coordination noun definite | noun construct": 0.33
    "coordination noun definite | noun definite": -0.35
    "coordination noun definite | noun suffixed": 0.12
    "coordination noun definite | numeral construct": 0.12
    "coordination noun indefinite | adjective construct": -0.11
    "coordination noun indefinite | adjective definite": 0.17
    "coordination noun indefinite | adjective indefinite": -0.11
    "coordination noun indefinite | demonstrative definite": 0.17
    "coordination noun indefinite | name construct": 0.12
    "coordination noun indefinite | noun construct": 0.23
    "coordination noun indefinite | noun definite": 0.28
    "coordination noun indefinite | noun indefinite": -0.55
    "coordination noun indefinite | noun suffixed": 0.19
    "coordination noun indefinite | numeral indefinite": 0.24
    "coordination noun suffixed | name construct": -0.09
    "coordination noun suffixed | name definite": 0.07
    "coordination noun suffixed | noun construct": 0.2
    "coordination noun suffixed | noun definite": 0.09
    "coordination noun suffixed | noun indefinite": 0.32
    "coordination noun suffixed | noun suffixed": -0.09
    "coordination numeral construct | adjective definite": 0.07
    "coordination numeral construct | noun construct": -0.07
    "coordination numeral construct | noun indefinite": -0.08
    "coordination numeral construct | numeral construct": -0.09
    "coordination numeral construct | numeral indefinite": -0.1
    "coordination numeral definite | noun construct": -0.07
    "coordination numeral indefinite | noun definite": 0.08
    "coordination numeral indefinite | numeral indefinite": -0.07
    "coordination_after_particle adjective definite | adjective definite": -0.09
    "coordination_after_particle adjective definite | noun construct": 0.31
    "coordination_after_particle adjective definite | noun definite": -0.08
    "coordination_after_particle adjective indefinite | adjective indefinite": -0.2
    "coordination_after_particle adjective indefinite | noun construct": -0.21
    "coordination_after_particle adjective indefinite | noun indefinite": 0.2
    "coordination_after_particle adjective indefinite | noun suffixed": 0.09
    "coordination_after_particle demonstrative definite | noun indefinite": 0.07
    "coordination_after_particle name definite | noun suffixed": 0.06
    "coordination_after_particle noun construct | noun construct": -0.29
    "coordination_after_particle noun construct | noun indefinite": 0.12
    "coordination_after_particle noun construct | noun suffixed": -0.09
    "coordination_after_particle noun definite | adjective indefinite": 0.07
    "coordination_after_particle noun definite | noun construct": 0.4
    "coordination_after_particle noun definite | noun definite": 0.06
    "coordination_after_particle noun definite | noun indefinite": -0.09
    "coordination_after_particle noun definite | noun suffixed": 0.09
    "coordination_after_particle noun indefinite | adjective definite": 0.11
    "coordination_after_particle noun indefinite | noun construct": 0.15
    "coordination_after_particle noun indefinite | noun definite": 0.19
    "coordination_after_particle noun indefinite | noun indefinite": -0.46
    "coordination_after_particle noun suffixed | name definite": -0.15
    "coordination_after_particle noun suffixed | noun definite": -0.08
    "coordination_after_particle noun suffixed | noun indefinite": 0.16
    "coordination_after_particle noun suffixed | noun suffixed": -0.24
    "counted_after_digits digits - | adjective definite": -0.14
    "counted_after_digits digits - | adjective indefinite": 0.26
    "counted_after_digits digits - | name definite": 0.12
    "counted_after_digits digits - | noun definite": 0.22
    "counted_after_digits digits - | noun indefinite": -0.35
    "counted_after_digits digits - | noun suffixed": 0.28
    "counted_after_digits digits - | numeral indefinite": -0.07
    "counted_otherwise numeral construct | noun indefinite": 0.1
    "counted_otherwise numeral construct | numeral construct": 0.09
    "counted_plural numeral construct | adjective indefinite": -0.26
    "counted_plural numeral construct | noun construct": 0.27
    "counted_plural numeral construct | noun indefinite": -0.22
    "counted_singular digits - | adjective indefinite": 0.11
    "counted_singular digits - | noun construct": 0.17
    "counted_singular digits - | noun indefinite": -0.06
    "counted_singular digits - | numeral construct": -0.14
    "counted_singular digits - | numeral indefinite": -0.06
    "counted_singular numeral construct | noun indefinite": -0.1
    "counted_singular numeral indefinite | adjective indefinite": 0.09
    "counted_singular numeral indefinite | noun indefinite": -0.1
    "date digits - | noun construct": 0.08
    "date punctuation - | name construct": 0.09
    "date punctuation - | name definite": -0.09
    "demonstrative demonstrative definite | adjective definite": 0.23
    "demonstrative demonstrative definite | name definite": 0.08
    "demonstrative demonstrative definite | noun definite": -0.35
    "demonstrative_of_time noun definite | demonstrative definite": -0.12
    "denial - - | adjective construct": 0.11
    "distant_adjective noun construct | adjective definite": -0.29
    "distant_adjective noun construct | adjective indefinite": 0.06
    "distant_adjective noun definite | adjective definite": 0.07
    "distant_adjective noun indefinite | adjective indefinite": 0.31
    "distant_adjective noun suffixed | adjective definite": 0.12
    "exception - - | adjective definite": 0.12
    "exception - - | noun definite": -0.09
    "exception - - | noun indefinite": -0.07
    "first_of_teens numeral construct | adjective definite": 0.14
    "free_relative  | relative definite": 0.08
    "inna_after_saying perfect - | inna suffixed": -0.07
    "joined_particle_of_mood  | imperfect -": 0.06
    "joined_particle_of_mood  | kana -": -0.1
    "joined_preposition  | adjective construct": -0.06
    "joined_preposition  | adjective indefinite": 0.35
    "joined_preposition  | free_relative -": -0.17
    "joined_preposition  | name construct": 0.24
    "joined_preposition  | name definite": -0.06
    "joined_preposition  | noun definite": -0.1
    "joined_preposition  | noun indefinite": -0.13
    "joined_preposition  | noun suffixed": -0.09
    "joined_preposition  | numeral construct": -0.06
    "joined_preposition  | numeral definite": -0.09
    "jussive - - | kana -": -0.07
    "late_demonstrative name definite | demonstrative definite": 0.07
    "late_demonstrative noun construct | demonstrative definite": -0.14
    "late_demonstrative noun definite | demonstrative definite": 0.15
    "late_noun_of_inna inna - | noun construct": 0.23
    "late_noun_of_inna inna - | noun definite": 0.05
    "late_noun_of_inna inna - | noun indefinite": -0.19
    "late_topic adjective definite | noun definite": 0.07
    "late_topic adjective definite | noun suffixed": -0.1
    "late_topic adjective definite | numeral construct": 0.12
    "late_topic adjective suffixed | noun construct": -0.12
    "late_topic adverb - | adjective definite": -0.18
    "late_topic adverb - | noun construct": 0.21
    "late_topic adverb - | noun indefinite": -0.27
    "late_topic demonstrative definite | noun definite": -0.1
    "late_topic free_relative - | noun construct": -0.09
    "late_topic inna suffixed | adjective construct": -0.08
    "late_topic inna suffixed | noun construct": 0.11
    "late_topic inna suffixed | noun indefinite": -0.14
    "late_topic name definite | adjective construct": -0.08
    "late_topic name definite | adjective suffixed": -0.13
    "late_topic name definite | noun indefinite": 0.07
    "late_topic noun construct | adjective indefinite": 0.15
    "late_topic noun construct | noun construct": 0.28
    "late_topic noun construct | noun definite": -0.12
    "late_topic noun construct | noun indefinite": -0.17
    "late_topic noun construct | noun suffixed": -0.32
    "late_topic noun construct | numeral indefinite": -0.18
    "late_topic noun definite | adjective definite": 0.11
    "late_topic noun definite | adjective indefinite": -0.08
    "late_topic noun definite | adjective suffixed": 0.07
    "late_topic noun definite | noun construct": 0.24
    "late_topic noun definite | noun indefinite": 0.18
    "late_topic noun definite | noun suffixed": -0.36
    "late_topic noun definite | numeral definite": 0.07
    "late_topic noun indefinite | adjective construct": 0.07
    "late_topic noun indefinite | adjective definite": -0.07
    "late_topic noun indefinite | adjective indefinite": 0.08
    "late_topic noun indefinite | adjective suffixed": -0.07
    "late_topic noun indefinite | noun construct": 0.12
    "late_topic noun indefinite | noun definite": 0.2
    "late_topic noun indefinite | noun suffixed": -0.2
    "late_topic noun suffixed | noun construct": 0.12
    "late_topic noun suffixed | noun definite": -0.06
    "late_topic noun suffixed | noun indefinite": 0.16
    "late_topic noun suffixed | noun suffixed": 0.13
    "late_topic preposition - | adjective definite": 0.23
    "late_topic preposition - | adjective indefinite": 0.11
    "late_topic preposition - | adjective suffixed": -0.1
    "late_topic preposition - | name definite": 0.09
    "late_topic preposition - | noun construct": -0.16
    "late_topic preposition - | noun definite": 0.33
    "late_topic preposition - | noun indefinite": 0.12
    "late_topic preposition - | noun suffixed": 0.19
    "late_topic preposition - | numeral construct": -0.14
    "late_topic preposition - | numeral indefinite": 0.07
    "late_topic preposition suffixed | adjective construct": -0.12
    "late_topic preposition suffixed | adjective definite": -0.15
    "late_topic preposition suffixed | name definite": -0.07
    "late_topic preposition suffixed | noun construct": -0.05
    "late_topic preposition suffixed | noun definite": 0.22
    "late_topic preposition suffixed | noun indefinite": -0.21
    "late_topic preposition suffixed | noun suffixed": 0.29
    "late_topic preposition suffixed | numeral construct": -0.07
    "manner  | adjective indefinite": -0.21
    "manner  | noun indefinite": 0.2
    "name_in_apposition adjective definite | name definite": 0.09
    "name_in_apposition name definite | name construct": 0.09
    "name_in_apposition name definite | name definite": -0.05
    "name_in_apposition name definite | noun construct": 0.1
    "name_in_apposition name definite | noun indefinite": -0.07
    "name_in_apposition noun construct | name construct": -0.06
    "name_in_apposition noun construct | name definite": 0.16
    "name_in_apposition noun construct | noun construct": 0.2
    "name_in_apposition noun construct | noun definite": -0.22
    "name_in_apposition noun definite | name definite": 0.08
    "name_in_apposition noun definite | noun construct": -0.07
    "name_in_apposition noun indefinite | name definite": 0.08
    "name_in_apposition noun indefinite | noun definite": 0.07
    "name_in_apposition noun suffixed | name definite": 0.08
    "noun_as_adjective adjective definite | noun definite": 0.23
    "noun_as_adjective adjective indefinite | noun indefinite": 0.08
    "noun_as_adjective adjective suffixed | noun definite": -0.1
    "noun_as_adjective name definite | noun definite": 0.06
    "noun_as_adjective noun definite | noun definite": 0.06
    "noun_as_adjective noun suffixed | noun definite": -0.07
    "noun_as_adjective numeral indefinite | noun indefinite": -0.06
    "noun_of_inna inna - | adjective indefinite": 0.05
    "noun_of_inna inna - | adjective suffixed": 0.08
    "noun_of_inna inna - | demonstrative definite": -0.07
    "noun_of_inna inna - | free_relative -": -0.12
    "noun_of_inna inna - | name definite": -0.2
    "noun_of_inna inna - | noun construct": -0.26
    "noun_of_inna inna - | noun definite": -0.3
    "noun_of_inna inna - | noun indefinite": 0.21
    "noun_of_inna inna - | noun suffixed": 0.1
    "noun_of_inna inna - | numeral construct": 0.11
    "numeral_as_adjective noun indefinite | numeral indefinite": -0.06
    "object imperative - | noun construct": 0.07
    "object imperative - | noun definite": 0.15
    "object imperative - | noun indefinite": 0.14
    "object imperative - | noun suffixed": -0.15
    "object imperative - | numeral construct": 0.09
    "object imperative - | numeral indefinite": -0.09
    "object imperfect - | adjective definite": 0.18
    "object imperfect - | adjective indefinite": 0.07
    "object imperfect - | digits -": -0.25
    "object imperfect - | name construct": -0.08
    "object imperfect - | name definite": 0.19
    "object imperfect - | noun construct": -0.12
    "object imperfect - | noun indefinite": -0.22
    "object imperfect - | noun suffixed": 0.1
    "object imperfect - | numeral construct": 0.06
    "object imperfect - | numeral definite": -0.06
    "object imperfect - | numeral indefinite": 0.14
    "object imperfect - | relative definite": 0.08
    "object perfect - | adjective construct": 0.08
    "object perfect - | adjective definite": 0.06
    "object perfect - | adjective indefinite": 0.14
    "object perfect - | demonstrative definite": -0.21
    "object perfect - | free_relative -": 0.07
    "object perfect - | name construct": 0.18
    "object perfect - | name definite": -0.1
    "object perfect - | noun construct": 0.07
    "object perfect - | noun indefinite": -0.17
    "object perfect - | numeral definite": 0.09
    "object_of_action adjective indefinite | noun construct": 0.07
    "object_of_action noun construct | noun construct": 0.07
    "object_of_action noun suffixed | adjective indefinite": 0.07
    "object_of_action noun suffixed | noun construct": 0.09
    "object_of_action noun suffixed | noun suffixed": -0.05
    "object_of_any_verb imperfect - | noun construct": 0.14
    "object_of_any_verb imperfect - | noun definite": 0.17
    "object_of_any_verb imperfect - | noun indefinite": 0.08
    "object_of_any_verb perfect - | demonstrative definite": 0.09
    "object_of_any_verb perfect - | noun construct": 0.13
    "object_of_any_verb perfect - | noun suffixed": 0.06
    "object_of_any_verb perfect - | numeral construct": -0.2
    "only - - | adjective definite": -0.16
    "only - - | adjective indefinite": -0.07
    "only - - | noun definite": 0.12
    "perfect_after_particle - - | perfect -": -0.48
    "perfect_after_particle - - | perfect suffixed": 0.11
    "phrase_as_predicate kana - | adverb -": -0.21
    "phrase_as_predicate kana - | name definite": 0.12
    "phrase_as_predicate kana - | noun definite": 0.07
    "phrase_as_predicate kana - | preposition -": 0.08
    "phrase_as_predicate kana - | preposition suffixed": -0.19
    "predicate adjective construct | name definite": 0.09
    "predicate adjective construct | noun construct": -0.15
    "predicate adjective construct | noun indefinite": 0.16
    "predicate adjective definite | name definite": 0.2
    "predicate adjective definite | noun definite": 0.07
    "predicate adjective definite | noun indefinite": 0.24
    "predicate adjective definite | noun suffixed": -0.19
    "predicate adjective definite | numeral construct": 0.06
    "predicate adjective suffixed | noun construct": -0.27
    "predicate adjective suffixed | noun definite": -0.09
    "predicate demonstrative definite | name definite": 0.06
    "predicate demonstrative definite | noun construct": 0.25
    "predicate demonstrative definite | noun definite": 0.15
    "predicate demonstrative definite | noun indefinite": -0.42
    "predicate free_relative - | noun indefinite": 0.15
    "predicate name definite | name definite": -0.13
    "predicate name definite | noun construct": 0.29
    "predicate name definite | noun definite": 0.07
    "predicate noun construct | noun construct": 0.05
    "predicate noun construct | noun definite": -0.13
    "predicate noun construct | noun indefinite": 0.14
    "predicate noun construct | noun suffixed": 0.12
    "predicate noun construct | numeral construct": -0.1
    "predicate noun definite | name definite": 0.14
    "predicate noun definite | noun construct": -0.15
    "predicate noun definite | noun indefinite": -0.2
    "predicate noun definite | noun suffixed": 0.11
    "predicate noun suffixed | name definite": -0.08
    "predicate noun suffixed | noun construct": 0.11
    "predicate noun suffixed | noun definite": -0.22
    "predicate numeral construct | noun indefinite": -0.07
    "predicate numeral suffixed | noun definite": 0.05
    "predicate pronoun definite | name definite": -0.1
    "predicate pronoun definite | noun construct": -0.09
    "predicate pronoun definite | noun definite": 0.06
    "predicate pronoun definite | noun indefinite": -0.46
    "predicate pronoun definite | noun suffixed": 0.24
    "predicate pronoun definite | numeral construct": -0.07
    "predicate pronoun definite | numeral indefinite": -0.09
    "predicate relative definite | noun construct": -0.06
    "predicate relative definite | noun indefinite": 0.21
    "predicate relative definite | noun suffixed": 0.07
    "predicate_of_inna inna - | adjective construct": -0.21
    "predicate_of_inna inna - | adjective definite": 0.18
    "predicate_of_inna inna - | adjective indefinite": -0.49
    "predicate_of_inna inna - | noun construct": 0.24
    "predicate_of_inna inna - | noun definite": 0.34
    "predicate_of_inna inna - | noun indefinite": -0.06
    "predicate_of_inna inna - | noun suffixed": 0.33
    "predicate_of_inna inna - | numeral construct": 0.1
    "predicate_of_inna inna - | numeral definite": 0.09
    "predicate_of_inna inna suffixed | adjective construct": 0.15
    "predicate_of_inna inna suffixed | adjective definite": 0.08
    "predicate_of_inna inna suffixed | adjective indefinite": -0.21
    "predicate_of_inna inna suffixed | name definite": -0.09
    "predicate_of_inna inna suffixed | noun definite": -0.08
    "predicate_of_inna inna suffixed | noun indefinite": -0.15
    "predicate_of_kana kana - | adjective construct": -0.24
    "predicate_of_kana kana - | adjective indefinite": -0.62
    "predicate_of_kana kana - | demonstrative definite": 0.08
    "predicate_of_kana kana - | free_relative -": -0.06
    "predicate_of_kana kana - | name definite": 0.09
    "predicate_of_kana kana - | noun construct": 0.26
    "predicate_of_kana kana - | noun definite": 0.19
    "predicate_of_kana kana - | noun suffixed": 0.26
    "preposition preposition - | adjective construct": -0.13
    "preposition preposition - | adjective indefinite": 0.17
    "preposition preposition - | demonstrative definite": -0.07
    "preposition preposition - | free_relative -": -0.18
    "preposition preposition - | noun definite": -0.26
    "preposition preposition - | numeral indefinite": 0.11
    "preposition_with_clause preposition - | - -": -0.17
    "preposition_with_clause preposition - | inna -": -0.14
    "preposition_with_clause preposition - | inna suffixed": 0.07
    "preposition_with_clause preposition - | preposition -": 0.32
    "preposition_with_clause preposition - | preposition suffixed": 0.08
    "prohibition - - | imperfect -": 0.27
    "prohibition - - | imperfect suffixed": -0.07
    "qualifier adjective definite | adjective construct": 0.18
    "qualifier adjective definite | noun suffixed": 0.09
    "qualifier adjective indefinite | noun construct": -0.07
    "qualifier name definite | adjective construct": 0.08
    "qualifier name definite | noun construct": 0.06
    "qualifier noun construct | adjective construct": 0.22
    "qualifier noun construct | noun construct": 0.1
    "qualifier noun construct | noun suffixed": -0.09
    "qualifier noun definite | adjective construct": 0.38
    "qualifier noun definite | noun suffixed": -0.23
    "qualifier noun indefinite | adjective construct": -0.19
    "qualifier noun indefinite | adjective suffixed": 0.07
    "qualifier noun indefinite | noun construct": -0.51
    "qualifier noun indefinite | noun suffixed": 0.14
    "qualifier noun suffixed | adjective construct": 0.08
    "relative adjective construct | relative definite": -0.19
    "relative name definite | relative definite": 0.19
    "relative noun construct | relative definite": -0.24
    "relative noun definite | relative definite": -0.21
    "relative noun suffixed | relative definite": 0.19
    "relative numeral construct | relative definite": 0.07
    "relative numeral definite | relative definite": 0.07
    "relative_as_subject relative definite | imperfect -": 0.14
    "same_subject imperfect - | imperfect -": -0.32
    "same_subject imperfect - | kana -": 0.09
    "same_subject imperfect - | perfect -": 0.24
    "same_subject perfect - | imperfect -": 0.12
    "same_subject perfect - | perfect -": 0.14
    "same_subject perfect suffixed | imperfect -": 0.09
    "second_object imperfect - | adjective construct": -0.23
    "second_object imperfect - | adjective definite": -0.06
    "second_object imperfect - | adjective indefinite": -0.07
    "second_object imperfect - | name definite": 0.09
    "second_object imperfect - | noun construct": -0.05
    "second_object imperfect - | noun definite": -0.33
    "second_object imperfect - | noun indefinite": 0.2
    "second_object imperfect - | noun suffixed": 0.16
    "second_object imperfect suffixed | noun construct": 0.16
    "second_object imperfect suffixed | noun definite": 0.28
    "second_object perfect - | noun construct": -0.06
    "second_object perfect - | noun definite": -0.07
    "second_object perfect - | noun indefinite": -0.44
    "second_object perfect - | noun suffixed": -0.09
    "second_object perfect suffixed | adjective construct": 0.08
    "second_object perfect suffixed | name definite": -0.05
    "second_object perfect suffixed | noun construct": 0.25
    "second_object perfect suffixed | noun definite": 0.11
    "second_object perfect suffixed | noun suffixed": 0.07
    "shared_genitive noun construct | adjective construct": 0.08
    "specification adjective construct | noun indefinite": 0.07
    "specification adjective definite | noun indefinite": 0.07
    "subject imperfect - | adjective construct": 0.08
    "subject imperfect - | name definite": 0.25
    "subject imperfect - | noun definite": -0.08
    "subject imperfect - | noun indefinite": 0.31
    "subject imperfect - | noun suffixed": -0.09
    "subject imperfect - | numeral construct": -0.11
    "subject imperfect - | numeral definite": 0.11
    "subject imperfect - | numeral indefinite": 0.08
    "subject imperfect suffixed | adjective definite": 0.13
    "subject imperfect suffixed | adjective indefinite": 0.1
    "subject imperfect suffixed | free_relative -": -0.07
    "subject imperfect suffixed | name construct": -0.06
    "subject imperfect suffixed | name definite": -0.17
    "subject imperfect suffixed | noun construct": -0.05
    "subject imperfect suffixed | noun definite": -0.2
    "subject imperfect suffixed | noun indefinite": 0.26
    "subject kana - | adjective construct": 0.12
    "subject kana - | adjective definite": -0.17
    "subject kana - | adjective indefinite": 0.46
    "subject kana - | demonstrative definite": -0.09
    "subject kana - | digits -": -0.12
    "subject kana - | free_relative -": 0.05
    "subject kana - | name definite": -0.12
    "subject kana - | noun construct": -0.07
    "subject kana - | noun definite": 0.15
    "subject kana - | noun indefinite": -0.31
    "subject kana - | numeral construct": -0.15
    "subject kana - | numeral indefinite": -0.06
    "subject kana - | relative definite": -0.08
    "subject kana suffixed | noun construct": -0.07
    "subject perfect - | adjective indefinite": 0.1
    "subject perfect - | adjective suffixed": -0.05
    "subject perfect - | demonstrative definite": 0.05
    "subject perfect - | digits -": -0.06
    "subject perfect - | name construct": -0.17
    "subject perfect - | noun construct": 0.1
    "subject perfect - | noun indefinite": -0.15
    "subject perfect - | noun suffixed": -0.06
    "subject perfect - | numeral construct": 0.09
    "subject perfect - | numeral suffixed": -0.12
    "subject perfect - | relative definite": 0.14
    "subject perfect suffixed | adjective definite": 0.08
    "subject perfect suffixed | adjective indefinite": -0.1
    "subject perfect suffixed | digits -": 0.06
    "subject perfect suffixed | name construct": -0.06
    "subject perfect suffixed | noun definite": -0.25
    "subject perfect suffixed | noun indefinite": 0.14
    "subject perfect suffixed | noun suffixed": 0.15
    "subject_after_object imperfect - | adjective construct": 0.05
    "subject_after_object imperfect - | adjective suffixed": 0.05
    "subject_after_object imperfect - | name definite": -0.33
    "subject_after_object imperfect - | noun definite": 0.15
    "subject_after_object imperfect - | noun indefinite": 0.07
    "subject_after_object imperfect - | noun suffixed": -0.07
    "subject_after_object imperfect - | numeral construct": 0.07
    "subject_after_object imperfect - | numeral indefinite": -0.18
    "subject_after_object imperfect suffixed | noun definite": -0.09
    "subject_after_object imperfect suffixed | noun suffixed": 0.09
    "subject_after_object perfect - | adjective indefinite": 0.15
    "subject_after_object perfect - | name definite": 0.12
    "subject_after_object perfect - | noun indefinite": 0.08
    "subject_after_object perfect - | noun suffixed": 0.1
    "subject_after_object perfect - | numeral indefinite": -0.11
    "subject_before adjective construct | imperfect suffixed": 0.09
    "subject_before adjective construct | perfect -": 0.1
    "subject_before adjective definite | imperfect -": -0.15
    "subject_before adjective definite | imperfect suffixed": 0.12
    "subject_before adjective definite | kana -": 0.47
    "subject_before adjective definite | perfect -": -0.35
    "subject_before adjective definite | perfect suffixed": 0.09
    "subject_before adjective indefinite | imperfect -": 0.09
    "subject_before adjective indefinite | imperfect suffixed": 0.1
    "subject_before adjective indefinite | kana -": 0.28
    "subject_before adjective indefinite | perfect -": -0.17
    "subject_before adjective indefinite | perfect suffixed": 0.2
    "subject_before adjective suffixed | perfect -": 0.05
    "subject_before demonstrative definite | perfect -": 0.25
    "subject_before digits - | imperfect -": 0.17
    "subject_before digits - | kana -": 0.15
    "subject_before digits - | perfect -": 0.07
    "subject_before free_relative - | imperfect -": -0.17
    "subject_before free_relative - | imperfect suffixed": -0.28
    "subject_before free_relative - | perfect -": 0.09
    "subject_before free_relative - | perfect suffixed": -0.05
    "subject_before name construct | imperfect -": -0.14
    "subject_before name construct | imperfect suffixed": -0.06
    "subject_before name construct | perfect -": -0.13
    "subject_before name definite | imperfect -": 0.11
    "subject_before name definite | imperfect suffixed": 0.11
    "subject_before name definite | kana -": -0.37
    "subject_before name definite | perfect -": -0.1
    "subject_before name definite | perfect suffixed": 0.27
    "subject_before noun construct | imperfect -": 0.07
    "subject_before noun construct | kana -": -0.14
    "subject_before noun construct | perfect -": -0.18
    "subject_before noun construct | perfect suffixed": 0.15
    "subject_before noun definite | imperfect -": -0.23
    "subject_before noun definite | kana -": 0.06
    "subject_before noun definite | perfect -": 0.05
    "subject_before noun definite | perfect suffixed": -0.17
    "subject_before noun indefinite | imperfect -": -0.16
    "subject_before noun indefinite | imperfect suffixed": 0.11
    "subject_before noun indefinite | kana -": -0.32
    "subject_before noun indefinite | perfect -": 0.39
    "subject_before noun suffixed | imperfect -": 0.1
    "subject_before noun suffixed | imperfect suffixed": -0.1
    "subject_before noun suffixed | kana -": -0.07
    "subject_before noun suffixed | perfect -": 0.07
    "subject_before noun suffixed | perfect suffixed": -0.14
    "subject_before numeral construct | imperfect -": 0.07
    "subject_before numeral definite | kana -": -0.09
    "subject_before numeral indefinite | perfect -": 0.12
    "subject_before pronoun definite | imperfect -": -0.2
    "subject_before pronoun definite | kana -": -0.09
    "subject_before pronoun definite | perfect -": 0.12
    "subject_before pronoun definite | perfect suffixed": -0.07
    "subject_in_inna inna suffixed | imperfect -": 0.09
    "subject_of_masculine_verb imperfect - | noun indefinite": 0.09
    "subject_of_masculine_verb imperfect suffixed | adjective indefinite": -0.14
    "subject_of_masculine_verb kana - | noun definite": 0.08
    "subject_of_masculine_verb perfect - | demonstrative definite": 0.08
    "subject_of_masculine_verb perfect - | noun construct": 0.12
    "subject_of_masculine_verb perfect - | noun indefinite": 0.07
    "subjunctive - - | imperfect -": -0.14
    "subjunctive - - | imperfect suffixed": -0.1
    "subjunctive - - | kana -": -0.12
    "subjunctive_after_until preposition - | imperfect -": 0.15
    "subjunctive_after_until preposition - | perfect -": -0.08
    "subjunctive_after_until preposition - | perfect suffixed": -0.13
    "teens numeral construct | numeral construct": -0.14
    "time_and_place  | adjective construct": -0.13
    "time_and_place  | adjective definite": 0.35
    "time_and_place  | adjective indefinite": 0.28
    "time_and_place  | noun construct": -0.32
    "time_and_place  | noun indefinite": 0.08
    "time_and_place  | noun suffixed": 0.11
    "time_and_place  | numeral construct": 0.32
    "time_and_place  | numeral definite": -0.16
    "time_and_place  | numeral indefinite": 0.23
    "title_in_apposition adjective construct | noun construct": 0.09
    "title_in_apposition adjective construct | noun definite": 0.07
    "title_in_apposition adjective definite | adjective definite": -0.05
    "title_in_apposition adjective definite | noun construct": 0.21
    "title_in_apposition adjective definite | noun definite": 0.12
    "title_in_apposition adjective indefinite | noun construct": 0.17
    "title_in_apposition adjective indefinite | noun indefinite": -0.17
    "title_in_apposition name construct | adjective definite": 0.07
    "title_in_apposition name construct | noun construct": -0.35
    "title_in_apposition name construct | noun definite": 0.12
    "title_in_apposition name construct | noun indefinite": -0.07
    "title_in_apposition name construct | noun suffixed": 0.12
    "title_in_apposition name definite | adjective definite": -0.05
    "title_in_apposition name definite | noun construct": -0.22
    "title_in_apposition name definite | noun definite": -0.07
    "title_in_apposition name definite | noun indefinite": 0.46
    "title_in_apposition name definite | noun suffixed": 0.21
    "title_in_apposition noun construct | adjective construct": -0.23
    "title_in_apposition noun construct | noun construct": 0.35
    "title_in_apposition noun construct | noun definite": -0.36
    "title_in_apposition noun construct | numeral indefinite": 0.07
    "title_in_apposition noun definite | adjective construct": 0.08
    "title_in_apposition noun definite | adjective definite": -0.12
    "title_in_apposition noun definite | noun definite": -0.07
    "title_in_apposition noun definite | noun indefinite": 0.3
    "title_in_apposition noun indefinite | adjective definite": 0.05
    "title_in_apposition noun indefinite | adjective indefinite": -0.17
    "title_in_apposition noun indefinite | noun indefinite": -0.13
    "title_in_apposition noun suffixed | adjective indefinite": -0.12
    "title_in_apposition noun suffixed | noun construct": 0.09
    "title_in_apposition noun suffixed | noun indefinite": 0.09
    "title_in_apposition numeral construct | noun construct": 0.12
    "topic  | adjective construct": 0.11
    "topic  | adjective definite": 0.28
    "topic  | adjective suffixed": -0.07
    "topic  | demonstrative definite": -0.1
    "topic  | name construct": -0.05
    "topic  | name definite": -0.25
    "topic  | noun definite": 0.09
    "topic  | numeral construct": -0.06
    "topic  | numeral indefinite": 0.1
    "topic  | relative definite": -0.09
    "topic_of_quotation  | adjective definite": -0.12
    "topic_of_quotation  | demonstrative definite": -0.07
    "topic_of_quotation  | name definite": 0.07
    "topic_of_quotation  | noun construct": 0.11
    "topic_of_quotation  | noun definite": 0.05
    "topic_with_conjunction  | adjective construct": -0.27
    "topic_with_conjunction  | adjective definite": 0.14
    "topic_with_conjunction  | adjective indefinite": 0.07
    "topic_with_conjunction  | adjective suffixed": -0.07
    "topic_with_conjunction  | demonstrative definite": -0.43
    "topic_with_conjunction  | name construct": -0.08
    "topic_with_conjunction  | name definite": 0.15
    "topic_with_conjunction  | noun construct": 0.13
    "topic_with_conjunction  | noun definite": 0.05
    "topic_with_conjunction  | noun indefinite": 0.23
    "topic_with_conjunction  | noun suffixed": 0.07
    "topic_with_conjunction  | numeral indefinite": -0.07
    "verb_after_when - - | imperfect -": 0.09
    "verb_as_predicate imperfect - | imperfect -": 0.07
    "verb_as_predicate kana - | imperfect -": -0.05
    "verb_as_predicate kana - | perfect -": -0.11
    "verb_as_predicate kana - | perfect suffixed": 0.09
    "verb_as_predicate perfect - | imperfect -": 0.08
    "vocative - - | noun construct": -0.18
    "vocative - - | noun indefinite": 0.07
    "vocative - - | noun suffixed": 0.08
    "without - - | adjective indefinite": 0.05
    "without - - | noun construct": 0.07
    "without - - | noun indefinite": -0.18
  "link |":
    "adjective_after_name  | ": 0.11
    "adjective_as_predicate  | ": 0.12
    "adjective_of_construct  | ": 0.12
    "apposition  | ": 0.2
    "clause_as_object  | ": 0.09
    "condition  | ": 0.22
    "construct  | ": 0.06
    "coordinated_verb  | ": 0.14
    "coordinated_verb_after_particle  | ": 0.29
    "coordination  | ": 0.25
    "coordination_after_particle  | ": 0.1
    "counted_otherwise  | ": 0.22
    "counted_plural  | ": -0.26
    "demonstrative  | ": -0.09
    "demonstrative_of_time  | ": -0.12
    "denial  | ": 0.12
    "first_of_teens  | ": 0.12
    "free_relative  | ": 0.08
    "joined_particle_of_mood  | ": -0.06
    "joined_preposition  | ": -0.2
    "jussive  | ": -0.09
    "late_noun_of_inna  | ": 0.09
    "manner  | ": 0.11
    "name_in_apposition  | ": 0.41
    "noun_of_inna  | ": -0.32
    "numeral_as_adjective  | ": -0.06
    "object  | ": 0.15
    "object_of_action  | ": 0.24
    "object_of_any_verb  | ": 0.26
    "perfect_after_particle  | ": -0.39
    "phrase_as_predicate  | ": -0.08
    "predicate  | ": 0.22
    "preposition  | ": -0.26
    "preposition_with_clause  | ": 0.06
    "prohibition  | ": 0.21
    "relative_as_subject  | ": 0.16
    "same_subject  | ": 0.08
    "second_object  | ": 0.09
    "shared_genitive  | ": 0.1
    "specification  | ": 0.15
    "subject  | ": 0.12
    "subject_after_object  | ": 0.1
    "subject_in_inna  | ": 0.09
    "subject_of_masculine_verb  | ": 0.35
    "subjunctive  | ": -0.33
    "teens  | ": -0.13
    "title_in_apposition  | ": 0.11
    "topic  | ": 0.11
    "topic_with_conjunction  | ": 0.05
    "verb_after_when  | ": 0.09
    "without  | ": -0.1
  "link | Case conjoined":
    "adjective  | - -": -0.18
    "adjective  | Acc -": -0.07
    "adjective  | Gen -": -0.05
    "adjective  | Nom -": 0.07
    "adjective_after_name  | Gen -": 0.08
    "adjective_after_name  | Nom -": 0.05
    "adjective_as_predicate  | Nom -": 0.12
    "adjective_of_construct  | Acc -": 0.07
    "adjective_of_construct  | Gen -": 0.24
    "adjective_of_construct  | Nom -": -0.22
    "adverbial_construct  | Acc +": 0.1
    "apposition  | Gen -": 0.26
    "clause_as_object  | - -": 0.09
    "condition  | - -": 0.22
    "coordinated_verb  | - +": 0.14
    "coordinated_verb_after_particle  | - -": 0.29
    "coordination  | Acc +": 0.15
    "coordination  | Nom +": -0.09
    "coordination_after_particle  | Acc -": -0.08
    "coordination_after_particle  | Gen -": -0.12
    "coordination_after_particle  | Nom -": 0.3
    "counted_after_digits  | - -": -0.12
    "counted_after_digits  | Gen -": 0.08
    "counted_otherwise  | Gen -": 0.22
    "counted_plural  | Gen -": -0.26
    "date  | - -": 0.3
    "date  | Gen -": -0.24
    "demonstrative  | Acc -": -0.07
    "demonstrative  | Nom -": -0.09
    "demonstrative_of_time  | Acc -": -0.12
    "denial  | Acc -": 0.12
    "distant_adjective  | Nom -": -0.18
    "first_of_teens  | Acc -": 0.12
    "free_relative  | - +": 0.11
    "free_relative  | - -": 0.06
    "free_relative  | Nom -": -0.08
    "joined_particle_of_mood  | - +": -0.07
    "joined_preposition  | - +": 0.09
    "joined_preposition  | - -": -0.26
    "joined_preposition  | Gen +": 0.14
    "joined_preposition  | Gen -": -0.18
    "jussive  | - -": -0.09
    "late_demonstrative  | Gen -": -0.08
    "late_demonstrative  | Nom -": 0.12
    "late_noun_of_inna  | Acc -": 0.09
    "late_topic  | Nom -": 0.07
    "manner  | Acc +": 0.09
    "manner  | Acc -": 0.06
    "name_in_apposition  | - -": 0.2
    "name_in_apposition  | Acc -": 0.17
    "name_in_apposition  | Gen -": 0.17
    "noun_as_adjective  | Acc -": 0.35
    "noun_as_adjective  | Nom -": -0.18
    "noun_of_inna  | - -": -0.14
    "noun_of_inna  | Acc -": -0.23
    "numeral_as_adjective  | Acc -": -0.14
    "numeral_as_adjective  | Gen -": -0.12
    "numeral_as_adjective  | Nom -": 0.19
    "object  | - -": 0.15
    "object  | Acc -": 0.14
    "object_of_action  | Acc -": 0.25
    "object_of_any_verb  | - -": -0.07
    "object_of_any_verb  | Acc -": 0.32
    "perfect_after_particle  | - -": -0.39
    "phrase_as_predicate  | - -": -0.23
    "phrase_as_predicate  | Gen -": 0.18
    "predicate  | - -": -0.1
    "predicate  | Nom -": 0.27
    "predicate_of_kana  | - -": -0.14
    "predicate_of_kana  | Acc -": 0.12
    "preposition  | - -": 0.08
    "preposition  | Gen -": -0.29
    "preposition_with_clause  | - -": 0.06
    "prohibition  | - -": 0.21
    "qualifier  | Acc -": 0.26
    "qualifier  | Nom -": -0.06
    "relative  | - +": -0.06
    "relative  | Nom -": 0.08
    "relative_as_subject  | - -": 0.16
    "same_subject  | - +": -0.05
    "same_subject  | - -": 0.13
    "second_object  | Acc -": 0.06
    "shared_genitive  | Acc +": 0.15
    "specification  | Acc -": 0.15
    "subject  | - -": 0.25
    "subject_after_object  | Nom -": 0.1
    "subject_before  | - +": 0.57
    "subject_before  | - -": -0.28
    "subject_in_inna  | - -": 0.09
    "subject_of_masculine_verb  | Nom -": 0.36
    "subjunctive  | - -": -0.33
    "teens  | Acc -": -0.13
    "time_and_place  | Acc -": 0.07
    "title_in_apposition  | Acc -": 0.29
    "title_in_apposition  | Gen -": 0.07
    "title_in_apposition  | Nom -": -0.28
    "topic  | - -": -0.12
    "topic  | Nom +": 0.1
    "topic  | Nom -": 0.11
    "topic_of_quotation  | - -": -0.16
    "topic_of_quotation  | Nom -": 0.08
    "topic_with_conjunction  | - +": 0.1
    "verb_after_when  | - -": 0.09
    "without  | Gen -": -0.1
  "link | particle":
    "adjective_after_name  | -": 0.11
    "adjective_as_predicate  | -": 0.12
    "adjective_of_construct  | -": 0.12
    "apposition  | -": 0.2
    "clause_as_object  | أَنَّ": 0.09
    "clause_as_subject  | أَنَّ": 0.1
    "clause_as_subject  | أَنْ": -0.18
    "condition  | -": 0.22
    "construct  | -": 0.07
    "construct  | few": 0.12
    "construct  | year": -0.27
    "construct  | ذٰلِكَ": -0.08
    "construct  | مَا": -0.07
    "construct  | مَنْ": 0.12
    "construct_with_clause  | -": 0.16
    "construct_with_clause  | أَنْ": -0.12
    "coordinated_verb  | -": 0.14
    "coordinated_verb_after_particle  | -": 0.29
    "coordination  | -": 0.1
    "coordination  | ذٰلِكَ": 0.33
    "coordination  | هٰذَا": 0.1
    "coordination_after_particle  | -": 0.1
    "counted_otherwise  | -": 0.22
    "counted_plural  | -": -0.26
    "demonstrative  | -": -0.09
    "demonstrative_of_time  | ذٰلِكَ": 0.07
    "demonstrative_of_time  | هٰذَا": -0.15
    "denial  | -": 0.12
    "first_of_teens  | -": 0.12
    "free_relative  | الَّذِي": 0.08
    "joined_particle_of_mood  | -": -0.06
    "joined_preposition  | -": -0.1
    "joined_preposition  | ذٰلِكَ": 0.05
    "joined_preposition  | مَا": -0.07
    "joined_preposition  | مَنْ": -0.09
    "joined_preposition  | هٰذَا": -0.07
    "jussive  | -": -0.09
    "late_demonstrative  | ذٰلِكَ": 0.05
    "late_noun_of_inna  | -": 0.09
    "manner  | -": 0.11
    "name_in_apposition  | -": 0.41
    "noun_of_inna  | -": -0.2
    "noun_of_inna  | مَا": -0.09
    "noun_of_inna  | هٰذَا": -0.07
    "numeral_as_adjective  | -": -0.06
    "object  | -": 0.15
    "object  | few": -0.2
    "object  | number": -0.11
    "object  | year": 0.08
    "object  | الَّذِي": 0.08
    "object  | ذٰلِكَ": -0.26
    "object_of_action  | -": 0.24
    "object_of_any_verb  | -": 0.22
    "perfect_after_particle  | -": -0.39
    "phrase_as_predicate  | -": 0.18
    "phrase_as_predicate  | إِلَى": 0.07
    "phrase_as_predicate  | عَلَى": 0.08
    "phrase_as_predicate  | فِي": 0.16
    "phrase_as_predicate  | لَدَى": -0.12
    "phrase_as_predicate  | لِ": -0.29
    "phrase_as_predicate  | مُنْذُ": 0.05
    "phrase_as_predicate  | هُنَاكَ": -0.21
    "predicate  | -": 0.22
    "predicate_of_kana  | number": -0.07
    "predicate_of_kana  | هٰذَا": 0.08
    "preposition  | -": -0.15
    "preposition  | few": -0.09
    "preposition  | number": 0.08
    "preposition  | tens": 0.05
    "preposition  | مَنْ": -0.18
    "preposition_with_clause  | أَنَّ": -0.17
    "preposition_with_clause  | أَنْ": -0.17
    "preposition_with_clause  | بَعْدَ": 0.07
    "preposition_with_clause  | حَوَالَيْ": -0.17
    "preposition_with_clause  | خِلَالَ": 0.1
    "preposition_with_clause  | قَبْلَ": 0.16
    "preposition_with_clause  | لٰكِنَّ": 0.11
    "preposition_with_clause  | نَحْوَ": 0.17
    "prohibition  | -": 0.21
    "relative_as_subject  | -": 0.16
    "same_subject  | -": 0.08
    "second_object  | -": 0.09
    "shared_genitive  | -": 0.1
    "specification  | -": 0.15
    "subject  | -": 0.1
    "subject  | few": -0.07
    "subject  | year": -0.08
    "subject  | الَّذِي": 0.12
    "subject  | ذٰلِكَ": 0.14
    "subject  | فِيمَا": -0.07
    "subject  | مَنْ": 0.1
    "subject  | هٰذَا": -0.1
    "subject_after_object  | -": 0.1
    "subject_in_inna  | -": 0.09
    "subject_of_masculine_verb  | -": 0.31
    "subjunctive  | -": -0.33
    "teens  | -": -0.13
    "title_in_apposition  | -": 0.11
    "topic  | -": 0.12
    "topic  | الَّذِي": -0.09
    "topic  | هٰذَا": -0.1
    "topic_of_quotation  | هٰذَا": -0.07
    "topic_with_conjunction  | -": 0.21
    "topic_with_conjunction  | ذٰلِكَ": -0.33
    "topic_with_conjunction  | هٰذَا": -0.09
    "verb_after_when  | -": 0.09
    "without  | -": -0.1
  "link | role state":
    "adjective  | - definite": 0.2
    "adjective  | - indefinite": -0.77
    "adjective  | elative definite": 0.48
    "adjective  | elative indefinite": 1.19
    "adjective  | human definite": 0.47
    "adjective  | manners definite": 0.18
    "adjective  | ordinals definite": -0.15
    "adjective  | ordinals indefinite": 0.47
    "adjective  | places indefinite": 0.06
    "adjective  | quantifier definite": 0.23
    "adjective  | quantifier indefinite": -0.38
    "adjective  | times definite": -0.27
    "adjective  | times indefinite": 0.12
    "adjective_after_name  | - definite": 0.15
    "adjective_after_name  | human definite": 0.2
    "adjective_after_name  | human indefinite": 0.07
    "adjective_after_name  | places definite": -0.22
    "adjective_after_name  | times definite": -0.07
    "adjective_as_predicate  | - definite": 0.08
    "adjective_as_predicate  | - indefinite": -0.2
    "adjective_as_predicate  | - suffixed": 0.11
    "adjective_as_predicate  | elative construct": 0.17
    "adjective_as_predicate  | elative indefinite": 0.08
    "adjective_as_predicate  | human construct": 0.08
    "adjective_as_predicate  | manners indefinite": 0.12
    "adjective_as_predicate  | ordinals construct": 0.1
    "adjective_as_predicate  | quantifier indefinite": -0.1
    "adjective_as_predicate  | times definite": 0.09
    "adjective_as_predicate  | titles indefinite": 0.08
    "adjective_of_construct  | - definite": -0.14
    "adjective_of_construct  | - indefinite": 0.53
    "adjective_of_construct  | elative definite": 0.12
    "adjective_of_construct  | elative indefinite": -0.12
    "adjective_of_construct  | manners definite": -0.12
    "adjective_of_construct  | places definite": 0.18
    "adjective_of_construct  | times definite": -0.07
    "adverbial_construct  | elative construct": 0.22
    "adverbial_construct  | elative indefinite": 0.07
    "adverbial_construct  | qualifier construct": -0.15
    "apposition  | - definite": 0.31
    "apposition  | action definite": 0.31
    "apposition  | human definite": -0.41
    "apposition  | manners definite": 0.11
    "apposition  | times definite": 0.19
    "apposition  | titles definite": 0.17
    "apposition  | weekdays definite": -0.34
    "clause_as_object  | - -": 0.09
    "clause_as_subject  | - -": -0.06
    "clause_as_subject  | - suffixed": 0.09
    "condition  | - -": 0.1
    "condition  | - suffixed": 0.12
    "construct  | - indefinite": -0.06
    "construct  | - suffixed": 0.29
    "construct  | action construct": -0.17
    "construct  | action definite": -0.54
    "construct  | action indefinite": -0.41
    "construct  | action suffixed": -0.3
    "construct  | circumstances construct": 0.27
    "construct  | circumstances indefinite": -0.06
    "construct  | descriptive construct": 0.45
    "construct  | descriptive definite": -0.34
    "construct  | descriptive suffixed": 0.23
    "construct  | elative construct": -0.14
    "construct  | elative definite": -0.09
    "construct  | elative indefinite": -0.12
    "construct  | elative suffixed": 0.15
    "construct  | human construct": -0.09
    "construct  | human indefinite": 0.52
    "construct  | human suffixed": -0.2
    "construct  | intensifiers construct": -0.08
    "construct  | kin definite": 0.18
    "construct  | kin suffixed": -0.08
    "construct  | manners construct": 0.15
    "construct  | manners definite": 0.13
    "construct  | manners indefinite": 0.44
    "construct  | manners suffixed": -0.2
    "construct  | month definite": -0.09
    "construct  | ordinals construct": -0.15
    "construct  | ordinals definite": 0.52
    "construct  | ordinals indefinite": -0.1
    "construct  | places construct": -0.28
    "construct  | places definite": -0.91
    "construct  | places indefinite": 0.28
    "construct  | qualifier construct": 0.68
    "construct  | qualifier definite": 0.08
    "construct  | qualifier indefinite": 0.29
    "construct  | qualifier suffixed": -0.07
    "construct  | quantifier definite": 0.18
    "construct  | quantifier indefinite": 0.31
    "construct  | quantifier suffixed": 0.17
    "construct  | thousands construct": -0.17
    "construct  | thousands definite": 0.16
    "construct  | times construct": -0.05
    "construct  | times definite": 0.35
    "construct  | times indefinite": -0.28
    "construct  | times suffixed": 0.1
    "construct  | titles construct": 0.21
    "construct  | titles suffixed": 0.05
    "construct  | weekdays construct": -0.07
    "construct  | weekdays definite": 0.07
    "construct  | weekdays indefinite": -0.22
    "construct_with_clause  | - -": -0.12
    "construct_with_clause  | - suffixed": 0.17
    "coordinated_verb  | - -": 0.2
    "coordinated_verb  | - suffixed": -0.11
    "coordinated_verb_after_particle  | - -": 0.18
    "coordinated_verb_after_particle  | - suffixed": 0.12
    "coordination  | - construct": 0.11
    "coordination  | - definite": -0.1
    "coordination  | - suffixed": 0.26
    "coordination  | action construct": -0.07
    "coordination  | action definite": -0.06
    "coordination  | action indefinite": 0.15
    "coordination  | action suffixed": 0.09
    "coordination  | descriptive construct": -0.18
    "coordination  | descriptive definite": 0.32
    "coordination  | descriptive indefinite": -0.12
    "coordination  | descriptive suffixed": -0.34
    "coordination  | elative construct": 0.13
    "coordination  | human construct": 0.17
    "coordination  | human definite": -0.14
    "coordination  | human indefinite": -0.1
    "coordination  | human suffixed": 0.26
    "coordination  | kin construct": 0.08
    "coordination  | manners construct": 0.1
    "coordination  | manners indefinite": -0.1
    "coordination  | places construct": -0.07
    "coordination  | qualifier construct": -0.05
    "coordination  | qualifier suffixed": -0.25
    "coordination  | quantifier construct": -0.07
    "coordination  | quantifier definite": 0.21
    "coordination  | quantifier suffixed": 0.15
    "coordination  | thousands construct": 0.15
    "coordination  | thousands indefinite": 0.14
    "coordination  | titles construct": -0.08
    "coordination  | titles definite": 0.24
    "coordination_after_particle  | - construct": 0.07
    "coordination_after_particle  | - definite": 0.18
    "coordination_after_particle  | - indefinite": 0.23
    "coordination_after_particle  | - suffixed": 0.06
    "coordination_after_particle  | action construct": 0.37
    "coordination_after_particle  | action indefinite": -0.09
    "coordination_after_particle  | circumstances construct": 0.08
    "coordination_after_particle  | circumstances indefinite": -0.15
    "coordination_after_particle  | human definite": -0.06
    "coordination_after_particle  | human indefinite": -0.08
    "coordination_after_particle  | kin suffixed": -0.18
    "coordination_after_particle  | places suffixed": 0.06
    "coordination_after_particle  | qualifier construct": -0.11
    "coordination_after_particle  | times indefinite": -0.12
    "coordination_after_particle  | titles construct": 0.14
    "counted_after_digits  | - construct": 0.39
    "counted_after_digits  | - definite": 0.12
    "counted_after_digits  | - indefinite": -0.5
    "counted_after_digits  | - suffixed": 0.2
    "counted_after_digits  | action indefinite": 0.08
    "counted_after_digits  | action suffixed": 0.09
    "counted_after_digits  | descriptive definite": 0.07
    "counted_after_digits  | descriptive indefinite": 0.32
    "counted_after_digits  | human indefinite": -0.24
    "counted_after_digits  | manners definite": -0.09
    "counted_after_digits  | ordinals indefinite": 0.17
    "counted_after_digits  | thousands construct": -0.33
    "counted_after_digits  | thousands indefinite": -0.2
    "counted_after_digits  | times definite": 0.09
    "counted_after_digits  | times indefinite": 0.16
    "counted_after_digits  | titles construct": 0.11
    "counted_otherwise  | - construct": 0.12
    "counted_otherwise  | - indefinite": -0.08
    "counted_otherwise  | times indefinite": 0.14
    "counted_plural  | human construct": 0.14
    "counted_plural  | human indefinite": -0.25
    "counted_plural  | thousands construct": -0.12
    "counted_plural  | thousands indefinite": 0.07
    "counted_plural  | times construct": 0.09
    "counted_plural  | times indefinite": -0.25
    "counted_plural  | titles construct": 0.08
    "counted_plural  | titles indefinite": -0.08
    "counted_singular  | descriptive indefinite": -0.18
    "counted_singular  | human indefinite": -0.12
    "counted_singular  | thousands indefinite": 0.32
    "counted_singular  | times indefinite": -0.26
    "date  | month construct": 0.16
    "date  | month definite": -0.14
    "demonstrative  | descriptive definite": -0.31
    "demonstrative  | human definite": 0.12
    "demonstrative  | manners definite": 0.14
    "demonstrative_of_time  | - definite": -0.12
    "denial  | action construct": 0.12
    "distant_adjective  | - indefinite": 0.34
    "distant_adjective  | elative indefinite": -0.25
    "distant_adjective  | human indefinite": 0.17
    "distant_adjective  | manners indefinite": -0.12
    "distant_adjective  | ordinals definite": -0.11
    "distant_adjective  | places definite": 0.13
    "distant_adjective  | quantifier definite": -0.21
    "distant_adjective  | times definite": 0.08
    "exception  | - definite": -0.08
    "exception  | - indefinite": -0.09
    "exception  | human definite": 0.08
    "exception  | manners definite": 0.07
    "exception  | manners indefinite": 0.07
    "first_of_teens  | - construct": -0.08
    "first_of_teens  | ordinals definite": 0.14
    "first_of_teens  | weekdays construct": 0.06
    "free_relative  | - definite": 0.08
    "joined_preposition  | - -": -0.17
    "joined_preposition  | - construct": 0.17
    "joined_preposition  | - definite": -0.12
    "joined_preposition  | - indefinite": 0.31
    "joined_preposition  | - suffixed": -0.23
    "joined_preposition  | action construct": -0.28
    "joined_preposition  | action definite": 0.05
    "joined_preposition  | action indefinite": 0.11
    "joined_preposition  | circumstances suffixed": -0.12
    "joined_preposition  | descriptive definite": 0.15
    "joined_preposition  | descriptive indefinite": -0.49
    "joined_preposition  | elative construct": -0.1
    "joined_preposition  | human construct": 0.34
    "joined_preposition  | human definite": -0.18
    "joined_preposition  | human indefinite": -0.41
    "joined_preposition  | human suffixed": 0.17
    "joined_preposition  | kin construct": 0.07
    "joined_preposition  | kin definite": -0.12
    "joined_preposition  | manners definite": -0.07
    "joined_preposition  | manners indefinite": 0.16
    "joined_preposition  | places construct": 0.1
    "joined_preposition  | places indefinite": -0.1
    "joined_preposition  | qualifier construct": -0.14
    "joined_preposition  | qualifier suffixed": 0.17
    "joined_preposition  | quantifier construct": -0.15
    "joined_preposition  | quantifier indefinite": 0.12
    "joined_preposition  | times construct": 0.12
    "joined_preposition  | times indefinite": -0.24
    "joined_preposition  | titles construct": -0.11
    "joined_preposition  | titles indefinite": 0.11
    "jussive  | - -": -0.18
    "jussive  | manners -": 0.14
    "late_noun_of_inna  | - construct": 0.2
    "late_noun_of_inna  | - indefinite": -0.18
    "late_noun_of_inna  | action construct": 0.12
    "late_noun_of_inna  | descriptive definite": 0.15
    "late_noun_of_inna  | quantifier construct": -0.08
    "late_noun_of_inna  | times definite": -0.1
    "late_topic  | - construct": 0.3
    "late_topic  | - definite": 0.37
    "late_topic  | - suffixed": -0.52
    "late_topic  | action construct": -0.21
    "late_topic  | action definite": -0.14
    "late_topic  | action suffixed": 0.37
    "late_topic  | circumstances indefinite": -0.24
    "late_topic  | descriptive construct": 0.26
    "late_topic  | descriptive definite": 0.2
    "late_topic  | descriptive indefinite": -0.23
    "late_topic  | elative construct": -0.07
    "late_topic  | elative suffixed": -0.21
    "late_topic  | human definite": 0.16
    "late_topic  | human suffixed": 0.08
    "late_topic  | kin construct": 0.07
    "late_topic  | kin definite": -0.07
    "late_topic  | manners definite": -0.08
    "late_topic  | manners indefinite": 0.23
    "late_topic  | ordinals suffixed": -0.15
    "late_topic  | places indefinite": 0.08
    "late_topic  | qualifier construct": -0.45
    "late_topic  | qualifier suffixed": -0.09
    "late_topic  | quantifier indefinite": 0.09
    "late_topic  | thousands construct": 0.14
    "late_topic  | times construct": 0.07
    "late_topic  | times definite": -0.12
    "late_topic  | times indefinite": 0.06
    "late_topic  | titles construct": 0.22
    "late_topic  | titles definite": 0.1
    "late_topic  | weekdays construct": -0.12
    "manner  | - indefinite": 0.27
    "manner  | action indefinite": 0.16
    "manner  | circumstances indefinite": 0.12
    "manner  | descriptive indefinite": 0.53
    "manner  | human indefinite": 0.26
    "manner  | manners indefinite": -0.96
    "manner  | ordinals indefinite": -0.23
    "manner  | qualifier indefinite": -0.08
    "manner  | thousands indefinite": -0.07
    "manner  | times indefinite": -0.12
    "manner  | titles indefinite": 0.07
    "name_in_apposition  | - construct": 0.12
    "name_in_apposition  | - definite": 0.27
    "name_in_apposition  | human construct": -0.06
    "name_in_apposition  | human definite": 0.23
    "name_in_apposition  | kin construct": 0.17
    "name_in_apposition  | kin definite": -0.09
    "name_in_apposition  | kin indefinite": -0.1
    "noun_as_adjective  | descriptive definite": -0.16
    "noun_as_adjective  | descriptive indefinite": 0.1
    "noun_as_adjective  | human definite": 0.14
    "noun_as_adjective  | human indefinite": -0.18
    "noun_as_adjective  | ordinals definite": 0.09
    "noun_as_adjective  | titles indefinite": 0.16
    "noun_as_adjective  | weekdays definite": 0.08
    "noun_of_inna  | - -": -0.12
    "noun_of_inna  | - construct": 0.23
    "noun_of_inna  | - definite": -0.07
    "noun_of_inna  | - indefinite": 0.09
    "noun_of_inna  | - suffixed": 0.08
    "noun_of_inna  | descriptive construct": -0.39
    "noun_of_inna  | descriptive definite": -0.25
    "noun_of_inna  | descriptive indefinite": 0.1
    "noun_of_inna  | descriptive suffixed": 0.08
    "noun_of_inna  | elative construct": -0.19
    "noun_of_inna  | elative definite": -0.07
    "noun_of_inna  | elative indefinite": -0.14
    "noun_of_inna  | human definite": -0.12
    "noun_of_inna  | human suffixed": 0.15
    "noun_of_inna  | places construct": 0.09
    "noun_of_inna  | places definite": -0.14
    "noun_of_inna  | quantifier construct": -0.17
    "noun_of_inna  | quantifier indefinite": 0.09
    "noun_of_inna  | weekdays construct": 0.12
    "numeral_as_adjective  | - indefinite": -0.21
    "numeral_as_adjective  | thousands indefinite": 0.05
    "numeral_as_adjective  | weekdays indefinite": 0.22
    "object  | - construct": -0.15
    "object  | - indefinite": -0.27
    "object  | - suffixed": -0.06
    "object  | action construct": -0.21
    "object  | action indefinite": -0.32
    "object  | action suffixed": -0.05
    "object  | circumstances definite": 0.09
    "object  | circumstances indefinite": -0.17
    "object  | descriptive construct": 0.08
    "object  | descriptive definite": 0.2
    "object  | descriptive indefinite": 0.14
    "object  | descriptive suffixed": -0.32
    "object  | elative construct": 0.07
    "object  | elative definite": 0.2
    "object  | elative indefinite": 0.16
    "object  | human construct": 0.51
    "object  | human definite": 0.12
    "object  | human indefinite": 0.33
    "object  | human suffixed": -0.07
    "object  | intensifiers construct": -0.06
    "object  | kin construct": 0.32
    "object  | kin definite": -0.18
    "object  | manners construct": 0.1
    "object  | manners definite": 0.1
    "object  | manners indefinite": -0.09
    "object  | manners suffixed": -0.11
    "object  | ordinals definite": -0.15
    "object  | qualifier construct": -0.11
    "object  | qualifier suffixed": 0.39
    "object  | quantifier construct": -0.07
    "object  | quantifier definite": 0.45
    "object  | quantifier indefinite": 0.09
    "object  | quantifier suffixed": 0.2
    "object  | thousands construct": -0.13
    "object  | times construct": -0.06
    "object  | times definite": -0.07
    "object  | times indefinite": 0.18
    "object  | titles construct": 0.23
    "object  | titles definite": -0.06
    "object  | titles suffixed": 0.08
    "object_of_action  | - definite": -0.08
    "object_of_action  | - indefinite": 0.23
    "object_of_action  | - suffixed": 0.17
    "object_of_action  | action definite": 0.26
    "object_of_action  | action suffixed": -0.15
    "object_of_action  | descriptive construct": 0.1
    "object_of_action  | descriptive suffixed": -0.08
    "object_of_action  | human construct": 0.14
    "object_of_action  | human indefinite": -0.1
    "object_of_any_verb  | - construct": -0.05
    "object_of_any_verb  | - definite": 0.26
    "object_of_any_verb  | action suffixed": -0.07
    "object_of_any_verb  | descriptive construct": 0.09
    "object_of_any_verb  | descriptive indefinite": 0.07
    "object_of_any_verb  | human indefinite": 0.05
    "only  | - definite": 0.12
    "only  | human definite": -0.08
    "only  | manners definite": -0.07
    "only  | manners indefinite": -0.08
    "perfect_after_particle  | - -": -0.48
    "perfect_after_particle  | - suffixed": 0.07
    "phrase_as_predicate  | - definite": 0.23
    "phrase_as_predicate  | - indefinite": 0.12
    "phrase_as_predicate  | - suffixed": -0.23
    "phrase_as_predicate  | descriptive indefinite": -0.08
    "phrase_as_predicate  | human definite": -0.06
    "predicate  | - indefinite": -0.18
    "predicate  | - suffixed": 0.1
    "predicate  | action construct": 0.06
    "predicate  | action definite": -0.14
    "predicate  | action indefinite": 0.18
    "predicate  | action suffixed": 0.3
    "predicate  | circumstances suffixed": -0.15
    "predicate  | descriptive construct": -0.2
    "predicate  | descriptive indefinite": -0.18
    "predicate  | descriptive suffixed": 0.12
    "predicate  | human definite": 0.31
    "predicate  | human indefinite": -0.21
    "predicate  | kin definite": -0.28
    "predicate  | manners construct": -0.06
    "predicate  | manners indefinite": 0.12
    "predicate  | month definite": -0.07
    "predicate  | qualifier construct": -0.11
    "predicate  | quantifier construct": 0.13
    "predicate  | quantifier indefinite": -0.15
    "predicate  | thousands construct": 0.09
    "predicate  | times indefinite": 0.07
    "predicate  | titles construct": 0.15
    "predicate  | titles definite": -0.05
    "predicate  | titles indefinite": 0.05
    "predicate  | weekdays construct": -0.07
    "predicate  | weekdays definite": 0.09
    "predicate_of_inna  | - construct": 0.29
    "predicate_of_inna  | - definite": 0.42
    "predicate_of_inna  | - indefinite": -0.29
    "predicate_of_inna  | - suffixed": 0.19
    "predicate_of_inna  | action construct": 0.18
    "predicate_of_inna  | action indefinite": -0.33
    "predicate_of_inna  | circumstances construct": -0.14
    "predicate_of_inna  | descriptive construct": 0.33
    "predicate_of_inna  | descriptive indefinite": -0.23
    "predicate_of_inna  | elative indefinite": -0.18
    "predicate_of_inna  | human construct": 0.15
    "predicate_of_inna  | human indefinite": -0.38
    "predicate_of_inna  | manners indefinite": -0.12
    "predicate_of_inna  | ordinals construct": -0.06
    "predicate_of_inna  | places indefinite": 0.15
    "predicate_of_inna  | qualifier construct": -0.38
    "predicate_of_inna  | qualifier indefinite": 0.09
    "predicate_of_inna  | quantifier construct": 0.1
    "predicate_of_inna  | quantifier indefinite": 0.21
    "predicate_of_inna  | quantifier suffixed": 0.12
    "predicate_of_inna  | times construct": -0.2
    "predicate_of_inna  | times definite": -0.1
    "predicate_of_inna  | times indefinite": 0.13
    "predicate_of_kana  | - -": -0.1
    "predicate_of_kana  | - construct": 0.27
    "predicate_of_kana  | - definite": 0.52
    "predicate_of_kana  | - indefinite": -0.29
    "predicate_of_kana  | - suffixed": 0.2
    "predicate_of_kana  | action construct": 0.39
    "predicate_of_kana  | action indefinite": 0.18
    "predicate_of_kana  | circumstances construct": 0.06
    "predicate_of_kana  | descriptive construct": -0.17
    "predicate_of_kana  | descriptive definite": 0.09
    "predicate_of_kana  | descriptive indefinite": -0.27
    "predicate_of_kana  | elative definite": -0.08
    "predicate_of_kana  | elative indefinite": -0.21
    "predicate_of_kana  | human construct": -0.18
    "predicate_of_kana  | human definite": -0.06
    "predicate_of_kana  | manners indefinite": -0.07
    "predicate_of_kana  | ordinals construct": -0.27
    "predicate_of_kana  | ordinals definite": -0.08
    "predicate_of_kana  | ordinals indefinite": 0.08
    "predicate_of_kana  | quantifier construct": 0.15
    "predicate_of_kana  | titles construct": -0.15
    "predicate_of_kana  | titles indefinite": -0.09
    "predicate_of_kana  | weekdays construct": -0.15
    "preposition  | - -": -0.12
    "preposition  | - suffixed": -0.29
    "preposition  | action definite": 0.12
    "preposition  | descriptive construct": 0.17
    "preposition  | descriptive definite": 0.41
    "preposition  | descriptive indefinite": -0.17
    "preposition  | descriptive suffixed": 0.09
    "preposition  | elative definite": -0.1
    "preposition  | elative indefinite": -0.18
    "preposition  | human construct": 0.15
    "preposition  | human indefinite": 0.29
    "preposition  | intensifiers indefinite": -0.07
    "preposition  | kin construct": 0.09
    "preposition  | kin indefinite": -0.18
    "preposition  | manners construct": -0.23
    "preposition  | manners indefinite": 0.34
    "preposition  | month construct": 0.34
    "preposition  | month definite": -0.32
    "preposition  | ordinals construct": 0.06
    "preposition  | places construct": -0.13
    "preposition  | places indefinite": 0.13
    "preposition  | quantifier construct": -0.26
    "preposition  | quantifier suffixed": 0.13
    "preposition  | thousands construct": -0.17
    "preposition  | thousands suffixed": 0.08
    "preposition  | times construct": -0.1
    "preposition  | times definite": -0.48
    "preposition  | times indefinite": -0.19
    "preposition  | titles construct": 0.12
    "preposition  | titles definite": -0.12
    "preposition  | titles indefinite": -0.1
    "preposition  | titles suffixed": 0.14
    "preposition_with_clause  | - suffixed": 0.12
    "prohibition  | - -": 0.27
    "prohibition  | - suffixed": -0.07
    "qualifier  | - construct": 0.23
    "qualifier  | elative construct": 0.05
    "qualifier  | human construct": 0.17
    "qualifier  | manners construct": -0.06
    "qualifier  | ordinals construct": 0.12
    "qualifier  | qualifier construct": -0.44
    "qualifier  | qualifier indefinite": 0.14
    "qualifier  | qualifier suffixed": 0.2
    "qualifier  | quantifier construct": 0.16
    "qualifier  | quantifier suffixed": -0.19
    "relative_as_subject  | - -": 0.12
    "same_subject  | - suffixed": 0.1
    "second_object  | - construct": 0.12
    "second_object  | - definite": 0.29
    "second_object  | - indefinite": 0.09
    "second_object  | - suffixed": -0.07
    "second_object  | action definite": 0.05
    "second_object  | action indefinite": 0.17
    "second_object  | action suffixed": 0.17
    "second_object  | descriptive definite": 0.15
    "second_object  | descriptive indefinite": -0.09
    "second_object  | elative construct": -0.11
    "second_object  | human construct": 0.14
    "second_object  | human definite": -0.14
    "second_object  | human indefinite": -0.38
    "second_object  | manners indefinite": -0.05
    "second_object  | ordinals construct": -0.09
    "second_object  | ordinals definite": -0.29
    "second_object  | titles definite": -0.07
    "shared_genitive  | - construct": 0.07
    "shared_genitive  | action construct": -0.08
    "shared_genitive  | titles construct": 0.14
    "specification  | - indefinite": -0.12
    "specification  | action indefinite": 0.15
    "specification  | descriptive indefinite": 0.24
    "subject  | - -": -0.07
    "subject  | - definite": -0.15
    "subject  | - indefinite": 0.15
    "subject  | - suffixed": 0.35
    "subject  | action construct": -0.18
    "subject  | action definite": -0.1
    "subject  | action indefinite": 0.12
    "subject  | action suffixed": -0.23
    "subject  | circumstances construct": 0.21
    "subject  | circumstances definite": -0.21
    "subject  | circumstances indefinite": -0.13
    "subject  | circumstances suffixed": 0.07
    "subject  | descriptive construct": -0.29
    "subject  | descriptive definite": 0.26
    "subject  | descriptive indefinite": 0.21
    "subject  | descriptive suffixed": 0.12
    "subject  | elative construct": 0.12
    "subject  | elative indefinite": -0.17
    "subject  | human construct": 0.33
    "subject  | human definite": -0.27
    "subject  | human indefinite": -0.07
    "subject  | human suffixed": -0.11
    "subject  | intensifiers construct": 0.06
    "subject  | kin definite": 0.07
    "subject  | kin indefinite": 0.11
    "subject  | manners construct": 0.19
    "subject  | manners indefinite": 0.33
    "subject  | ordinals definite": 0.3
    "subject  | qualifier construct": 0.06
    "subject  | qualifier suffixed": -0.34
    "subject  | quantifier construct": 0.05
    "subject  | quantifier definite": -0.48
    "subject  | quantifier indefinite": -0.11
    "subject  | quantifier suffixed": -0.27
    "subject  | thousands construct": 0.14
    "subject  | thousands indefinite": 0.09
    "subject  | times construct": 0.27
    "subject  | times definite": 0.41
    "subject  | times indefinite": 0.21
    "subject  | titles construct": -0.17
    "subject  | titles definite": -0.15
    "subject  | titles indefinite": -0.21
    "subject  | weekdays construct": -0.23
    "subject  | weekdays definite": 0.4
    "subject  | weekdays suffixed": -0.12
    "subject_after_object  | - construct": -0.15
    "subject_after_object  | - definite": -0.14
    "subject_after_object  | - indefinite": 0.09
    "subject_after_object  | - suffixed": -0.1
    "subject_after_object  | action construct": 0.17
    "subject_after_object  | action definite": 0.12
    "subject_after_object  | circumstances suffixed": 0.07
    "subject_after_object  | descriptive definite": -0.12
    "subject_after_object  | descriptive suffixed": 0.06
    "subject_after_object  | elative construct": 0.05
    "subject_after_object  | elative definite": -0.1
    "subject_after_object  | elative suffixed": 0.05
    "subject_after_object  | human construct": 0.07
    "subject_after_object  | qualifier construct": 0.09
    "subject_after_object  | quantifier suffixed": 0.07
    "subject_after_object  | weekdays indefinite": -0.24
    "subject_before  | - suffixed": 0.13
    "subject_before  | circumstances -": -0.24
    "subject_before  | human -": 0.14
    "subject_before  | kin -": 0.07
    "subject_before  | manners suffixed": 0.2
    "subject_in_inna  | - -": 0.09
    "subject_of_masculine_verb  | - construct": 0.25
    "subject_of_masculine_verb  | - indefinite": 0.1
    "subject_of_masculine_verb  | human definite": 0.09
    "subject_of_masculine_verb  | times construct": -0.08
    "subjunctive  | - -": -0.24
    "subjunctive  | - suffixed": -0.1
    "subjunctive_after_until  | - -": 0.12
    "subjunctive_after_until  | - suffixed": -0.13
    "subjunctive_after_until  | manners -": -0.08
    "teens  | - construct": -0.13
    "time_and_place  | circumstances construct": -0.18
    "time_and_place  | circumstances definite": 0.47
    "time_and_place  | circumstances indefinite": -0.1
    "time_and_place  | places construct": -0.23
    "time_and_place  | places definite": 0.17
    "time_and_place  | places indefinite": 0.06
    "time_and_place  | times construct": -0.08
    "time_and_place  | times definite": -0.17
    "time_and_place  | times indefinite": 0.3
    "time_and_place  | times suffixed": 0.12
    "time_and_place  | weekdays construct": 0.34
    "time_and_place  | weekdays definite": -0.14
    "time_and_place  | weekdays indefinite": 0.23
    "title_in_apposition  | - construct": 0.32
    "title_in_apposition  | - definite": -0.21
    "title_in_apposition  | - indefinite": -0.06
    "title_in_apposition  | - suffixed": 0.5
    "title_in_apposition  | action construct": 0.18
    "title_in_apposition  | action definite": 0.23
    "title_in_apposition  | action suffixed": -0.12
    "title_in_apposition  | circumstances definite": -0.07
    "title_in_apposition  | circumstances indefinite": 0.12
    "title_in_apposition  | descriptive construct": -0.07
    "title_in_apposition  | descriptive definite": -0.27
    "title_in_apposition  | descriptive indefinite": -0.11
    "title_in_apposition  | elative indefinite": -0.07
    "title_in_apposition  | human construct": -0.4
    "title_in_apposition  | human definite": -0.18
    "title_in_apposition  | human indefinite": 0.21
    "title_in_apposition  | human suffixed": -0.14
    "title_in_apposition  | manners indefinite": 0.17
    "title_in_apposition  | ordinals construct": -0.14
    "title_in_apposition  | ordinals definite": 0.09
    "title_in_apposition  | places indefinite": -0.05
    "title_in_apposition  | qualifier construct": 0.06
    "title_in_apposition  | quantifier construct": 0.21
    "title_in_apposition  | times construct": 0.09
    "title_in_apposition  | times definite": 0.36
    "title_in_apposition  | titles construct": -0.46
    "title_in_apposition  | titles definite": -0.06
    "title_in_apposition  | weekdays definite": 0.1
    "topic  | - indefinite": 0.1
    "topic  | - suffixed": -0.2
    "topic  | action construct": 0.1
    "topic  | action definite": 0.28
    "topic  | action indefinite": -0.26
    "topic  | action suffixed": 0.18
    "topic  | circumstances construct": -0.07
    "topic  | circumstances definite": -0.14
    "topic  | circumstances indefinite": 0.1
    "topic  | circumstances suffixed": -0.13
    "topic  | descriptive construct": 0.17
    "topic  | descriptive definite": 0.08
    "topic  | descriptive suffixed": 0.23
    "topic  | elative definite": -0.07
    "topic  | elative indefinite": -0.14
    "topic  | elative suffixed": -0.12
    "topic  | human construct": -0.06
    "topic  | human definite": 0.26
    "topic  | human indefinite": 0.1
    "topic  | human suffixed": -0.12
    "topic  | kin definite": 0.13
    "topic  | kin suffixed": 0.14
    "topic  | ordinals definite": -0.12
    "topic  | places construct": -0.17
    "topic  | places definite": -0.21
    "topic  | places indefinite": 0.06
    "topic  | qualifier construct": 0.38
    "topic  | qualifier definite": -0.14
    "topic  | quantifier construct": -0.19
    "topic  | quantifier indefinite": 0.24
    "topic  | thousands construct": 0.28
    "topic  | times construct": -0.12
    "topic  | times definite": -0.24
    "topic  | titles construct": -0.12
    "topic  | titles definite": 0.12
    "topic  | weekdays definite": -0.06
    "topic_of_quotation  | - definite": -0.21
    "topic_of_quotation  | - indefinite": 0.11
    "topic_of_quotation  | - suffixed": 0.08
    "topic_of_quotation  | action construct": 0.1
    "topic_of_quotation  | action definite": 0.13
    "topic_of_quotation  | action indefinite": 0.07
    "topic_of_quotation  | action suffixed": 0.14
    "topic_of_quotation  | descriptive indefinite": -0.07
    "topic_of_quotation  | descriptive suffixed": -0.07
    "topic_of_quotation  | human suffixed": -0.1
    "topic_of_quotation  | kin construct": 0.07
    "topic_of_quotation  | manners indefinite": -0.07
    "topic_of_quotation  | ordinals construct": -0.07
    "topic_of_quotation  | titles construct": 0.06
    "topic_of_quotation  | titles indefinite": -0.06
    "topic_with_conjunction  | - construct": 0.14
    "topic_with_conjunction  | - definite": 0.33
    "topic_with_conjunction  | - indefinite": 0.05
    "topic_with_conjunction  | - suffixed": -0.14
    "topic_with_conjunction  | action definite": -0.07
    "topic_with_conjunction  | action indefinite": 0.16
    "topic_with_conjunction  | action suffixed": 0.08
    "topic_with_conjunction  | descriptive construct": 0.06
    "topic_with_conjunction  | descriptive definite": -0.36
    "topic_with_conjunction  | descriptive suffixed": 0.07
    "topic_with_conjunction  | elative construct": -0.21
    "topic_with_conjunction  | elative suffixed": -0.07
    "topic_with_conjunction  | human indefinite": 0.08
    "topic_with_conjunction  | human suffixed": 0.07
    "topic_with_conjunction  | manners construct": 0.09
    "topic_with_conjunction  | places definite": 0.08
    "topic_with_conjunction  | qualifier suffixed": 0.17
    "topic_with_conjunction  | quantifier definite": -0.07
    "topic_with_conjunction  | quantifier suffixed": -0.15
    "topic_with_conjunction  | thousands construct": -0.15
    "topic_with_conjunction  | thousands indefinite": -0.14
    "topic_with_conjunction  | times construct": -0.14
    "topic_with_conjunction  | titles definite": -0.15
    "topic_with_conjunction  | titles suffixed": 0.07
    "verb_after_when  | - -": 0.09
    "verb_as_predicate  | - -": -0.1
    "verb_as_predicate  | - suffixed": 0.14
    "vocative  | - construct": -0.11
    "vocative  | human construct": -0.07
    "vocative  | human indefinite": 0.07
    "vocative  | kin suffixed": 0.08
    "without  | - construct": 0.07
    "without  | - indefinite": -0.09
    "without  | descriptive indefinite": -0.07
  "link | tag state":
    "adjective  | adjective definite": 0.37
    "adjective  | adjective indefinite": -0.28
    "adjective_after_name  | adjective indefinite": 0.17
    "adjective_as_predicate  | adjective construct": 0.22
    "adjective_as_predicate  | adjective definite": 0.07
    "adjective_as_predicate  | adjective indefinite": -0.07
    "adjective_as_predicate  | adjective suffixed": 0.15
    "adjective_as_predicate  | name definite": 0.07
    "adjective_of_construct  | adjective definite": -0.12
    "adjective_of_construct  | adjective indefinite": 0.4
    "adverbial_construct  | adjective construct": 0.22
    "adverbial_construct  | adjective indefinite": 0.07
    "adverbial_construct  | noun construct": -0.15
    "apposition  | noun definite": 0.35
    "apposition  | numeral definite": -0.32
    "clause_as_object  | inna -": 0.09
    "clause_as_subject  | - -": -0.18
    "clause_as_subject  | inna -": 0.11
    "clause_as_subject  | inna suffixed": 0.09
    "condition  | imperfect -": 0.2
    "condition  | imperfect suffixed": 0.12
    "condition  | kana -": -0.1
    "construct  | adjective definite": 0.11
    "construct  | adjective indefinite": 0.54
    "construct  | adjective suffixed": 0.07
    "construct  | digits -": -0.07
    "construct  | free_relative -": 0.07
    "construct  | name definite": -0.24
    "construct  | noun definite": -0.05
    "construct  | noun indefinite": -0.15
    "construct  | noun suffixed": 0.15
    "construct  | numeral construct": -0.12
    "construct  | numeral definite": 0.21
    "construct  | numeral indefinite": 0.12
    "construct_with_clause  | - -": -0.12
    "construct_with_clause  | adverb -": -0.14
    "construct_with_clause  | imperfect -": 0.35
    "construct_with_clause  | imperfect suffixed": 0.09
    "construct_with_clause  | perfect -": -0.14
    "construct_with_clause  | perfect suffixed": 0.08
    "coordinated_verb  | imperfect -": 0.17
    "coordinated_verb  | imperfect suffixed": -0.11
    "coordinated_verb  | kana -": 0.09
    "coordinated_verb_after_particle  | imperfect -": 0.18
    "coordinated_verb_after_particle  | imperfect suffixed": 0.12
    "coordination  | adjective suffixed": 0.21
    "coordination  | demonstrative definite": 0.44
    "coordination  | name construct": 0.06
    "coordination  | name definite": -0.26
    "coordination  | noun construct": 0.06
    "coordination_after_particle  | adjective definite": 0.06
    "coordination_after_particle  | adjective indefinite": -0.1
    "coordination_after_particle  | noun construct": 0.28
    "coordination_after_particle  | noun indefinite": -0.08
    "counted_after_digits  | adjective definite": -0.14
    "counted_after_digits  | adjective indefinite": 0.26
    "counted_after_digits  | name definite": 0.12
    "counted_after_digits  | noun definite": 0.22
    "counted_after_digits  | noun indefinite": -0.35
    "counted_after_digits  | noun suffixed": 0.28
    "counted_after_digits  | numeral indefinite": -0.07
    "counted_otherwise  | noun indefinite": 0.1
    "counted_otherwise  | numeral construct": 0.09
    "counted_plural  | adjective indefinite": -0.26
    "counted_plural  | noun construct": 0.27
    "counted_plural  | noun indefinite": -0.22
    "counted_singular  | adjective indefinite": 0.2
    "counted_singular  | noun construct": 0.17
    "counted_singular  | noun indefinite": -0.19
    "counted_singular  | numeral construct": -0.18
    "date  | name construct": 0.09
    "date  | name definite": -0.14
    "date  | noun construct": 0.08
    "demonstrative  | adjective definite": 0.23
    "demonstrative  | name definite": 0.08
    "demonstrative  | noun definite": -0.35
    "demonstrative_of_time  | demonstrative definite": -0.12
    "denial  | adjective construct": 0.11
    "distant_adjective  | adjective definite": -0.19
    "distant_adjective  | adjective indefinite": 0.26
    "exception  | adjective definite": 0.12
    "exception  | noun definite": -0.09
    "exception  | noun indefinite": -0.07
    "first_of_teens  | adjective definite": 0.14
    "free_relative  | relative definite": 0.08
    "joined_particle_of_mood  | imperfect -": 0.06
    "joined_particle_of_mood  | kana -": -0.1
    "joined_preposition  | adjective construct": -0.06
    "joined_preposition  | adjective indefinite": 0.35
    "joined_preposition  | free_relative -": -0.17
    "joined_preposition  | name construct": 0.24
    "joined_preposition  | name definite": -0.06
    "joined_preposition  | noun definite": -0.1
    "joined_preposition  | noun indefinite": -0.13
    "joined_preposition  | noun suffixed": -0.09
    "joined_preposition  | numeral construct": -0.06
    "joined_preposition  | numeral definite": -0.09
    "jussive  | kana -": -0.07
    "late_noun_of_inna  | noun construct": 0.23
    "late_noun_of_inna  | noun definite": 0.05
    "late_noun_of_inna  | noun indefinite": -0.19
    "late_topic  | adjective construct": -0.13
    "late_topic  | adjective definite": -0.05
    "late_topic  | adjective indefinite": 0.17
    "late_topic  | adjective suffixed": -0.18
    "late_topic  | noun construct": 0.23
    "late_topic  | noun definite": 0.34
    "late_topic  | noun indefinite": -0.15
    "late_topic  | noun suffixed": -0.19
    "late_topic  | numeral definite": 0.11
    "late_topic  | numeral indefinite": -0.1
    "manner  | adjective indefinite": -0.21
    "manner  | noun indefinite": 0.2
    "name_in_apposition  | name construct": 0.07
    "name_in_apposition  | name definite": 0.34
    "name_in_apposition  | noun construct": 0.17
    "name_in_apposition  | noun definite": -0.09
    "name_in_apposition  | noun indefinite": -0.1
    "noun_as_adjective  | noun definite": 0.08
    "noun_of_inna  | adjective indefinite": 0.05
    "noun_of_inna  | adjective suffixed": 0.08
    "noun_of_inna  | demonstrative definite": -0.07
    "noun_of_inna  | free_relative -": -0.12
    "noun_of_inna  | name definite": -0.2
    "noun_of_inna  | noun construct": -0.26
    "noun_of_inna  | noun definite": -0.3
    "noun_of_inna  | noun indefinite": 0.21
    "noun_of_inna  | noun suffixed": 0.1
    "noun_of_inna  | numeral construct": 0.11
    "numeral_as_adjective  | numeral indefinite": -0.06
    "object  | adjective construct": 0.12
    "object  | adjective definite": 0.18
    "object  | adjective indefinite": 0.15
    "object  | adjective suffixed": 0.08
    "object  | demonstrative definite": -0.16
    "object  | digits -": -0.1
    "object  | free_relative -": 0.11
    "object  | name construct": 0.09
    "object  | name definite": 0.06
    "object  | noun definite": 0.05
    "object  | noun indefinite": -0.25
    "object  | noun suffixed": -0.1
    "object  | numeral construct": 0.15
    "object  | numeral indefinite": 0.07
    "object  | relative definite": 0.08
    "object_of_action  | adjective definite": 0.07
    "object_of_action  | adjective indefinite": 0.07
    "object_of_action  | name definite": 0.09
    "object_of_action  | noun construct": 0.21
    "object_of_action  | noun suffixed": -0.06
    "object_of_any_verb  | demonstrative definite": 0.09
    "object_of_any_verb  | noun construct": 0.27
    "object_of_any_verb  | noun definite": 0.17
    "object_of_any_verb  | noun indefinite": 0.07
    "object_of_any_verb  | noun suffixed": 0.06
    "object_of_any_verb  | numeral construct": -0.2
    "only  | adjective definite": -0.16
    "only  | adjective indefinite": -0.07
    "only  | noun definite": 0.12
    "perfect_after_particle  | perfect -": -0.48
    "perfect_after_particle  | perfect suffixed": 0.11
    "phrase_as_predicate  | adverb -": -0.21
    "phrase_as_predicate  | name definite": 0.12
    "phrase_as_predicate  | noun definite": 0.07
    "phrase_as_predicate  | preposition -": 0.08
    "phrase_as_predicate  | preposition suffixed": -0.19
    "predicate  | noun construct": 0.09
    "predicate  | noun indefinite": -0.1
    "predicate  | noun suffixed": 0.34
    "predicate_of_inna  | adjective definite": 0.24
    "predicate_of_inna  | adjective indefinite": -0.62
    "predicate_of_inna  | name definite": -0.1
    "predicate_of_inna  | noun construct": 0.22
    "predicate_of_inna  | noun definite": 0.25
    "predicate_of_inna  | noun indefinite": -0.18
    "predicate_of_inna  | noun suffixed": 0.33
    "predicate_of_inna  | numeral construct": 0.1
    "predicate_of_inna  | numeral definite": 0.09
    "predicate_of_kana  | adjective construct": -0.24
    "predicate_of_kana  | adjective indefinite": -0.62
    "predicate_of_kana  | demonstrative definite": 0.08
    "predicate_of_kana  | free_relative -": -0.06
    "predicate_of_kana  | name definite": 0.09
    "predicate_of_kana  | noun construct": 0.26
    "predicate_of_kana  | noun definite": 0.19
    "predicate_of_kana  | noun suffixed": 0.26
    "preposition  | adjective construct": -0.13
    "preposition  | adjective indefinite": 0.17
    "preposition  | demonstrative definite": -0.07
    "preposition  | free_relative -": -0.18
    "preposition  | noun definite": -0.26
    "preposition  | numeral indefinite": 0.11
    "preposition_with_clause  | - -": -0.17
    "preposition_with_clause  | inna -": -0.14
    "preposition_with_clause  | inna suffixed": 0.07
    "preposition_with_clause  | preposition -": 0.32
    "preposition_with_clause  | preposition suffixed": 0.08
    "prohibition  | imperfect -": 0.27
    "prohibition  | imperfect suffixed": -0.07
    "qualifier  | adjective construct": 0.36
    "qualifier  | adjective suffixed": 0.06
    "qualifier  | noun construct": -0.44
    "qualifier  | noun indefinite": 0.14
    "qualifier  | noun suffixed": -0.06
    "relative_as_subject  | imperfect -": 0.14
    "same_subject  | imperfect -": -0.11
    "same_subject  | kana -": 0.11
    "same_subject  | perfect -": 0.19
    "same_subject  | perfect suffixed": 0.1
    "second_object  | adjective construct": -0.12
    "second_object  | adjective indefinite": -0.06
    "second_object  | noun construct": 0.28
    "second_object  | noun indefinite": -0.14
    "second_object  | noun suffixed": 0.1
    "shared_genitive  | adjective construct": 0.1
    "shared_genitive  | noun construct": 0.08
    "specification  | noun indefinite": 0.15
    "subject  | adjective construct": 0.21
    "subject  | adjective indefinite": 0.37
    "subject  | digits -": -0.1
    "subject  | name construct": -0.21
    "subject  | noun definite": -0.21
    "subject  | noun indefinite": 0.09
    "subject  | numeral construct": -0.09
    "subject  | numeral definite": 0.16
    "subject  | numeral indefinite": -0.05
    "subject  | numeral suffixed": -0.12
    "subject  | relative definite": 0.12
    "subject_after_object  | adjective construct": 0.09
    "subject_after_object  | adjective indefinite": 0.21
    "subject_after_object  | adjective suffixed": 0.05
    "subject_after_object  | name definite": -0.15
    "subject_after_object  | noun construct": 0.07
    "subject_after_object  | noun indefinite": 0.14
    "subject_after_object  | numeral indefinite": -0.3
    "subject_before  | imperfect -": -0.18
    "subject_before  | imperfect suffixed": 0.11
    "subject_before  | perfect -": 0.12
    "subject_before  | perfect suffixed": 0.15
    "subject_in_inna  | imperfect -": 0.09
    "subject_of_masculine_verb  | demonstrative definite": 0.08
    "subject_of_masculine_verb  | noun construct": 0.18
    "subject_of_masculine_verb  | noun definite": 0.09
    "subject_of_masculine_verb  | noun indefinite": 0.15
    "subjunctive  | imperfect -": -0.14
    "subjunctive  | imperfect suffixed": -0.1
    "subjunctive  | kana -": -0.12
    "subjunctive_after_until  | imperfect -": 0.15
    "subjunctive_after_until  | perfect -": -0.08
    "subjunctive_after_until  | perfect suffixed": -0.13
    "teens  | numeral construct": -0.13
    "time_and_place  | adjective construct": -0.13
    "time_and_place  | adjective definite": 0.35
    "time_and_place  | adjective indefinite": 0.28
    "time_and_place  | noun construct": -0.32
    "time_and_place  | noun indefinite": 0.08
    "time_and_place  | noun suffixed": 0.11
    "time_and_place  | numeral construct": 0.32
    "time_and_place  | numeral definite": -0.16
    "time_and_place  | numeral indefinite": 0.23
    "title_in_apposition  | adjective construct": -0.18
    "title_in_apposition  | adjective definite": -0.09
    "title_in_apposition  | adjective indefinite": -0.26
    "title_in_apposition  | noun construct": 0.07
    "title_in_apposition  | noun definite": -0.12
    "title_in_apposition  | noun indefinite": 0.43
    "title_in_apposition  | noun suffixed": 0.24
    "title_in_apposition  | numeral indefinite": 0.12
    "topic  | adjective construct": 0.11
    "topic  | adjective definite": 0.28
    "topic  | adjective suffixed": -0.07
    "topic  | demonstrative definite": -0.1
    "topic  | name construct": -0.05
    "topic  | name definite": -0.25
    "topic  | noun definite": 0.09
    "topic  | numeral construct": -0.06
    "topic  | numeral indefinite": 0.1
    "topic  | relative definite": -0.09
    "topic_of_quotation  | adjective definite": -0.12
    "topic_of_quotation  | demonstrative definite": -0.07
    "topic_of_quotation  | name definite": 0.07
    "topic_of_quotation  | noun construct": 0.11
    "topic_of_quotation  | noun definite": 0.05
    "topic_with_conjunction  | adjective construct": -0.27
    "topic_with_conjunction  | adjective definite": 0.14
    "topic_with_conjunction  | adjective indefinite": 0.07
    "topic_with_conjunction  | adjective suffixed": -0.07
    "topic_with_conjunction  | demonstrative definite": -0.43
    "topic_with_conjunction  | name construct": -0.08
    "topic_with_conjunction  | name definite": 0.15
    "topic_with_conjunction  | noun construct": 0.13
    "topic_with_conjunction  | noun definite": 0.05
    "topic_with_conjunction  | noun indefinite": 0.23
    "topic_with_conjunction  | noun suffixed": 0.07
    "topic_with_conjunction  | numeral indefinite": -0.07
    "verb_after_when  | imperfect -": 0.09
    "verb_as_predicate  | imperfect -": 0.07
    "verb_as_predicate  | perfect -": -0.11
    "verb_as_predicate  | perfect suffixed": 0.11
    "vocative  | noun construct": -0.18
    "vocative  | noun indefinite": 0.07
    "vocative  | noun suffixed": 0.08
    "without  | adjective indefinite": 0.05
    "without  | noun construct": 0.07
    "without  | noun indefinite": -0.18
  "need":
    "no_condition": 0.11
    "no_object": -0.17
    "no_predicate_of_inna": -0.26
    "no_predicate_of_kana": -0.16
    "no_subject": -0.58
    "no_subject_before": -0.65
    "open_name": -0.32
    "stray_genitive_preposition": -0.08
    "stray_name": -0.16
  "pair frame suffixed | tag Case state governed":
    "- + | - - - +": 0.07
    "- + | - - - -": -0.12
    "- + | adjective Acc definite -": 0.06
    "- + | adjective Gen definite +": 0.19
    "- + | adjective Gen definite -": -0.2
    "- + | adjective Gen indefinite +": 0.1
    "- + | adjective Gen indefinite -": 0.32
    "- + | adjective Gen suffixed -": 0.08
    "- + | adjective Nom construct -": 0.05
    "- + | adjective Nom indefinite -": -0.17
    "- + | adjective Nom suffixed -": 0.11
    "- + | adverb - - -": 0.25
    "- + | coordinator - - -": -0.22
    "- + | demonstrative Acc definite -": 0.16
    "- + | demonstrative Gen definite -": -0.17
    "- + | demonstrative Nom definite -": -0.09
    "- + | digits - - -": -0.06
    "- + | free_relative - - +": -0.17
    "- + | free_relative - - -": 0.21
    "- + | imperfect - - -": 0.3
    "- + | imperfect - suffixed -": 0.06
    "- + | inna - - -": 0.3
    "- + | inna - suffixed +": 0.09
    "- + | name - definite -": 0.12
    "- + | name Acc construct -": -0.07
    "- + | name Gen definite +": 0.12
    "- + | name Nom definite -": 0.1
    "- + | noun - construct -": 0.14
    "- + | noun - indefinite -": -0.14
    "- + | noun Acc construct -": -0.11
    "- + | noun Acc definite -": 0.07
    "- + | noun Acc indefinite +": 0.17
    "- + | noun Acc indefinite -": 0.16
    "- + | noun Gen construct +": -0.22
    "- + | noun Gen construct -": -0.05
    "- + | noun Gen definite +": 0.08
    "- + | noun Gen definite -": -0.12
    "- + | noun Gen indefinite +": -0.27
    "- + | noun Gen indefinite -": 0.7
    "- + | noun Gen suffixed -": -0.1
    "- + | noun Nom construct -": -0.27
    "- + | noun Nom definite -": -0.32
    "- + | noun Nom indefinite +": 0.07
    "- + | noun Nom indefinite -": -0.16
    "- + | noun Nom suffixed -": 0.16
    "- + | numeral Acc construct -": 0.23
    "- + | numeral Acc definite -": -0.08
    "- + | numeral Acc indefinite -": -0.06
    "- + | numeral Gen definite -": -0.12
    "- + | numeral Nom construct -": -0.2
    "- + | numeral Nom indefinite -": -0.08
    "- + | perfect - - -": -0.21
    "- + | perfect - suffixed -": -0.18
    "- + | preposition - - -": -0.13
    "- + | preposition - suffixed -": 0.27
    "- + | relative - definite -": -0.12
    "- - | - - - -": -0.26
    "- - | adjective - definite -": -0.12
    "- - | adjective Acc construct -": -0.18
    "- - | adjective Acc definite -": -0.05
    "- - | adjective Gen construct +": -0.06
    "- - | adjective Gen definite +": -0.12
    "- - | adjective Gen definite -": -0.12
    "- - | adjective Gen suffixed -": 0.16
    "- - | adjective Nom construct -": -0.21
    "- - | adjective Nom suffixed -": -0.21
    "- - | coordinator - - -": 0.11
    "- - | demonstrative Gen definite -": 0.11
    "- - | demonstrative Nom definite -": 0.18
    "- - | free_relative - - -": -0.06
    "- - | imperative - - -": -0.1
    "- - | imperfect - - -": -0.16
    "- - | imperfect - suffixed -": -0.07
    "- - | inna - - +": -0.06
    "- - | inna - - -": -0.5
    "- - | kana - - -": -0.27
    "- - | name - construct -": 0.18
    "- - | name - definite -": -0.23
    "- - | name Acc construct -": 0.14
    "- - | name Acc definite -": 0.09
    "- - | name Gen construct +": 0.19
    "- - | name Gen construct -": 0.09
    "- - | name Gen definite +": -0.19
    "- - | name Nom construct -": 0.08
    "- - | name Nom definite -": 0.14
    "- - | noun - indefinite -": 0.09
    "- - | noun Acc construct -": -0.28
    "- - | noun Acc definite -": -0.06
    "- - | noun Acc indefinite +": 0.5
    "- - | noun Acc indefinite -": -0.11
    "- - | noun Acc suffixed -": 0.12
    "- - | noun Gen construct +": -0.08
    "- - | noun Gen construct -": -0.08
    "- - | noun Gen definite +": -0.09
    "- - | noun Gen definite -": -0.1
    "- - | noun Gen indefinite +": -0.09
    "- - | noun Gen indefinite -": 0.16
    "- - | noun Gen suffixed +": 0.11
    "- - | noun Nom construct -": 0.07
    "- - | noun Nom definite -": 0.28
    "- - | noun Nom indefinite +": 0.32
    "- - | noun Nom indefinite -": 0.08
    "- - | numeral Acc construct -": -0.17
    "- - | numeral Acc definite -": 0.15
    "- - | numeral Acc indefinite -": 0.11
    "- - | numeral Gen construct +": -0.06
    "- - | numeral Gen definite +": -0.12
    "- - | numeral Gen definite -": -0.06
    "- - | numeral Gen indefinite -": 0.12
    "- - | numeral Gen suffixed -": 0.06
    "- - | numeral Nom definite -": 0.15
    "- - | perfect - - -": -0.06
    "- - | preposition - - -": -0.17
    "- - | preposition - suffixed -": 0.14
    "- - | punctuation - - -": -0.23
    "- - | relative - definite -": 0.07
    "impersonal + | adjective Nom indefinite -": -0.15
    "impersonal + | imperfect - suffixed -": 0.08
    "impersonal + | name - definite -": -0.12
    "impersonal + | name Nom construct -": -0.08
    "impersonal + | name Nom definite -": -0.14
    "impersonal + | noun Acc suffixed -": 0.14
    "impersonal + | noun Nom construct -": -0.22
    "impersonal + | noun Nom suffixed -": -0.24
    "impersonal + | preposition - - -": 0.22
    "impersonal - | - - - -": -0.23
    "impersonal - | adverb - - -": -0.1
    "impersonal - | imperfect - - -": -0.07
    "impersonal - | inna - - -": 0.08
    "impersonal - | name - definite -": 0.12
    "impersonal - | noun Acc construct -": 0.32
    "impersonal - | noun Acc definite -": 0.11
    "impersonal - | noun Acc indefinite -": 0.3
    "impersonal - | noun Acc suffixed -": 0.47
    "impersonal - | noun Gen construct +": 0.07
    "impersonal - | noun Gen construct -": -0.09
    "impersonal - | noun Gen definite +": -0.11
    "impersonal - | noun Gen suffixed +": 0.07
    "impersonal - | noun Nom construct -": -0.47
    "impersonal - | noun Nom definite -": -0.24
    "impersonal - | noun Nom indefinite -": 0.36
    "impersonal - | noun Nom suffixed -": -0.57
    "impersonal - | preposition - - -": 0.08
    "impersonal - | preposition - suffixed -": -0.06
    "impersonal - | punctuation - - -": 0.1
    "kana + | noun Nom construct -": -0.07
    "kana - | adjective Acc indefinite -": -0.68
    "kana - | adjective Gen construct -": -0.07
    "kana - | adjective Gen indefinite -": 0.15
    "kana - | adjective Nom indefinite -": 0.44
    "kana - | adverb - - -": -0.08
    "kana - | free_relative - - -": 0.07
    "kana - | imperative - - -": 0.09
    "kana - | imperfect - - -": -0.29
    "kana - | imperfect - suffixed -": -0.09
    "kana - | name Acc definite -": 0.09
    "kana - | name Gen definite +": 0.11
    "kana - | name Nom definite -": -0.12
    "kana - | noun Acc construct -": 0.11
    "kana - | noun Acc definite -": 0.17
    "kana - | noun Acc indefinite -": -0.35
    "kana - | noun Acc suffixed -": 0.06
    "kana - | noun Gen construct +": 0.1
    "kana - | noun Gen definite +": -0.05
    "kana - | noun Gen indefinite +": 0.09
    "kana - | noun Gen indefinite -": 0.15
    "kana - | noun Nom construct -": -0.05
    "kana - | noun Nom definite -": -0.21
    "kana - | noun Nom indefinite -": 0.41
    "kana - | noun Nom suffixed -": -0.1
    "kana - | numeral Acc construct -": 0.17
    "kana - | numeral Nom construct -": -0.18
    "measuring + | noun Nom construct -": 0.22
    "measuring + | noun Nom definite -": 0.08
    "measuring - | - - - -": 0.16
    "measuring - | adjective Acc construct -": 0.09
    "measuring - | adjective Acc definite -": -0.17
    "measuring - | adjective Nom definite -": 0.18
    "measuring - | demonstrative Acc definite -": 0.12
    "measuring - | digits - - -": 0.12
    "measuring - | imperfect - - -": 0.08
    "measuring - | inna - - -": -0.16
    "measuring - | name Acc definite -": -0.11
    "measuring - | name Nom definite -": 0.12
    "measuring - | noun Acc construct -": 0.12
    "measuring - | noun Acc definite -": -0.13
    "measuring - | noun Acc indefinite -": -0.34
    "measuring - | noun Acc suffixed -": 0.32
    "measuring - | noun Gen construct +": 0.09
    "measuring - | noun Gen construct -": -0.09
    "measuring - | noun Gen indefinite +": -0.09
    "measuring - | noun Gen indefinite -": 0.07
    "measuring - | noun Nom definite -": 0.11
    "measuring - | noun Nom indefinite -": 0.08
    "measuring - | noun Nom suffixed -": -0.3
    "measuring - | numeral Acc construct -": -0.14
    "measuring - | numeral Acc definite -": -0.11
    "measuring - | numeral Nom construct -": 0.21
    "measuring - | numeral Nom definite -": 0.11
    "measuring - | perfect - suffixed -": -0.1
    "measuring - | preposition - - -": 0.15
    "passive - | - - - +": 0.15
    "passive - | adjective Acc construct -": -0.08
    "passive - | adjective Acc definite -": 0.07
    "passive - | adjective Acc indefinite -": 0.12
    "passive - | adjective Gen construct +": -0.07
    "passive - | adjective Nom definite -": -0.21
    "passive - | adjective Nom indefinite -": -0.17
    "passive - | adverb - - -": -0.12
    "passive - | coordinator - - -": -0.12
    "passive - | digits - - -": 0.12
    "passive - | free_relative - - +": -0.12
    "passive - | imperative - - -": -0.05
    "passive - | imperfect - suffixed -": 0.08
    "passive - | inna - - +": -0.07
    "passive - | inna - - -": 0.11
    "passive - | inna - suffixed -": 0.25
    "passive - | name - definite -": 0.33
    "passive - | name Acc definite -": -0.17
    "passive - | name Gen definite +": 0.12
    "passive - | name Nom construct -": 0.18
    "passive - | name Nom definite -": 0.21
    "passive - | noun Acc construct -": -0.34
    "passive - | noun Gen construct -": 0.12
    "passive - | noun Gen definite +": -0.2
    "passive - | noun Gen definite -": 0.13
    "passive - | noun Gen indefinite -": 0.28
    "passive - | noun Gen suffixed +": -0.29
    "passive - | noun Nom construct -": 0.53
    "passive - | noun Nom definite -": 0.3
    "passive - | noun Nom indefinite -": -0.22
    "passive - | noun Nom suffixed -": -0.17
    "passive - | numeral Acc definite -": -0.15
    "passive - | numeral Gen construct +": -0.11
    "passive - | numeral Nom construct -": -0.24
    "passive - | numeral Nom indefinite -": 0.06
    "passive - | perfect - - -": -0.07
    "passive - | preposition - - -": 0.2
    "passive - | preposition - suffixed -": -0.28
    "passive - | punctuation - - -": -0.22
    "reporting + | - - - -": 0.09
    "reporting + | adjective Acc indefinite -": 0.14
    "reporting + | adjective Nom indefinite -": -0.08
    "reporting + | free_relative - - -": -0.12
    "reporting + | inna - - -": -0.08
    "reporting + | noun Acc construct -": 0.09
    "reporting + | noun Acc indefinite -": -0.22
    "reporting + | noun Gen indefinite -": 0.07
    "reporting + | noun Nom construct -": 0.08
    "reporting + | noun Nom indefinite -": 0.24
    "reporting + | perfect - - -": -0.13
    "reporting + | preposition - - -": 0.06
    "reporting - | adjective Acc construct -": 0.1
    "reporting - | adjective Acc definite -": 0.24
    "reporting - | adjective Acc indefinite -": -0.07
    "reporting - | adjective Nom construct -": -0.06
    "reporting - | adjective Nom definite -": 0.11
    "reporting - | adjective Nom indefinite -": 0.21
    "reporting - | demonstrative Acc definite -": -0.08
    "reporting - | imperfect - - -": 0.06
    "reporting - | inna - - +": 0.07
    "reporting - | inna - - -": -0.06
    "reporting - | inna - suffixed -": -0.21
    "reporting - | name Acc definite -": -0.18
    "reporting - | name Gen definite +": -0.18
    "reporting - | name Nom construct -": 0.1
    "reporting - | name Nom definite -": -0.45
    "reporting - | noun Acc definite -": -0.14
    "reporting - | noun Acc indefinite -": 0.39
    "reporting - | noun Acc suffixed -": -0.23
    "reporting - | noun Gen construct +": 0.12
    "reporting - | noun Gen indefinite +": -0.2
    "reporting - | noun Gen indefinite -": 0.17
    "reporting - | noun Gen suffixed +": -0.09
    "reporting - | noun Nom construct -": -0.13
    "reporting - | noun Nom definite -": -0.23
    "reporting - | noun Nom indefinite -": -0.43
    "reporting - | noun Nom suffixed -": 0.34
    "reporting - | numeral Acc construct -": 0.08
    "reporting - | numeral Nom construct -": -0.1
    "reporting - | perfect - - -": 0.12
    "reporting - | preposition - - -": -0.26
    "reporting - | preposition - suffixed -": -0.17
    "reporting - | punctuation - - -": 0.09
    "saying + | preposition - - -": 0.12
    "saying - | - - - -": 0.1
    "saying - | adjective Acc indefinite -": 0.08
    "saying - | adjective Nom construct -": 0.11
    "saying - | adjective Nom definite -": 0.15
    "saying - | name - definite -": -0.23
    "saying - | name Nom definite -": -0.2
    "saying - | noun Acc construct -": -0.12
    "saying - | noun Acc definite -": 0.32
    "saying - | noun Acc indefinite -": 0.46
    "saying - | noun Acc suffixed -": -0.06
    "saying - | noun Gen construct +": 0.12
    "saying - | noun Gen indefinite -": 0.14
    "saying - | noun Nom construct -": 0.17
    "saying - | noun Nom definite -": -0.25
    "saying - | noun Nom indefinite -": -0.56
    "saying - | noun Nom suffixed -": 0.2
    "saying - | perfect - - -": -0.08
    "saying - | perfect - suffixed -": -0.13
    "saying - | preposition - - -": 0.07
    "saying - | punctuation - - -": 0.11
    "seldom_transitive + | noun Acc definite -": 0.1
    "seldom_transitive + | noun Acc indefinite -": -0.07
    "seldom_transitive + | noun Nom construct -": -0.08
    "seldom_transitive + | preposition - - -": -0.2
    "seldom_transitive + | preposition - suffixed -": 0.2
    "seldom_transitive - | adjective Acc indefinite -": -0.06
    "seldom_transitive - | adjective Gen indefinite -": 0.09
    "seldom_transitive - | adjective Nom indefinite -": 0.14
    "seldom_transitive - | demonstrative Acc definite -": 0.26
    "seldom_transitive - | demonstrative Gen definite -": 0.07
    "seldom_transitive - | demonstrative Nom definite -": -0.25
    "seldom_transitive - | imperfect - - -": -0.08
    "seldom_transitive - | name Nom definite -": -0.06
    "seldom_transitive - | noun Acc definite -": 0.09
    "seldom_transitive - | noun Acc indefinite +": 0.11
    "seldom_transitive - | noun Acc suffixed -": 0.14
    "seldom_transitive - | noun Gen construct +": -0.28
    "seldom_transitive - | noun Gen definite -": 0.21
    "seldom_transitive - | noun Gen indefinite -": 0.1
    "seldom_transitive - | noun Nom construct -": -0.35
    "seldom_transitive - | noun Nom definite -": -0.13
    "seldom_transitive - | noun Nom indefinite -": -0.06
    "seldom_transitive - | noun Nom suffixed -": -0.18
    "seldom_transitive - | numeral Acc construct -": -0.29
    "seldom_transitive - | numeral Acc indefinite -": -0.12
    "seldom_transitive - | numeral Nom construct -": 0.26
    "seldom_transitive - | perfect - - -": 0.12
    "seldom_transitive - | perfect - suffixed -": 0.09
    "seldom_transitive - | preposition - - -": -0.24
    "seldom_transitive - | preposition - suffixed -": -0.33
    "seldom_transitive - | pronoun - definite -": -0.12
    "takes_object + | - - - -": 0.07
    "takes_object + | adjective Acc construct -": 0.09
    "takes_object + | adjective Acc definite -": -0.14
    "takes_object + | adjective Acc indefinite -": 0.09
    "takes_object + | adjective Gen construct +": 0.08
    "takes_object + | adjective Gen definite +": -0.1
    "takes_object + | adjective Gen indefinite +": 0.08
    "takes_object + | adjective Nom definite -": 0.15
    "takes_object + | adjective Nom indefinite -": 0.07
    "takes_object + | coordinator - - -": -0.08
    "takes_object + | digits - - -": 0.16
    "takes_object + | free_relative - - -": 0.06
    "takes_object + | imperative - suffixed -": -0.12
    "takes_object + | imperfect - - -": -0.21
    "takes_object + | inna - suffixed +": -0.09
    "takes_object + | kana - - -": 0.06
    "takes_object + | name - definite -": 0.12
    "takes_object + | name Acc definite -": 0.08
    "takes_object + | name Gen definite +": 0.08
    "takes_object + | name Nom construct -": -0.14
    "takes_object + | noun Acc construct -": 0.16
    "takes_object + | noun Acc definite -": 0.29
    "takes_object + | noun Acc indefinite -": -0.06
    "takes_object + | noun Acc suffixed -": -0.17
    "takes_object + | noun Gen definite +": 0.05
    "takes_object + | noun Gen definite -": 0.24
    "takes_object + | noun Gen indefinite +": 0.08
    "takes_object + | noun Gen indefinite -": 0.15
    "takes_object + | noun Gen suffixed +": -0.11
    "takes_object + | noun Nom construct -": -0.24
    "takes_object + | noun Nom definite -": -0.3
    "takes_object + | noun Nom indefinite -": -0.11
    "takes_object + | noun Nom suffixed -": 0.17
    "takes_object + | numeral Nom indefinite -": -0.14
    "takes_object + | perfect - - -": 0.12
    "takes_object + | perfect - suffixed -": 0.09
    "takes_object + | preposition - - -": -0.06
    "takes_object + | preposition - suffixed -": -0.07
    "takes_object + | pronoun - definite -": -0.11
    "takes_object + | punctuation - - -": 0.06
    "takes_object - | - - - +": -0.15
    "takes_object - | - - - -": 0.29
    "takes_object - | adjective Acc construct -": -0.16
    "takes_object - | adjective Acc definite -": -0.09
    "takes_object - | adjective Acc indefinite -": 0.38
    "takes_object - | adjective Gen definite +": 0.13
    "takes_object - | adjective Gen definite -": -0.1
    "takes_object - | adjective Gen indefinite +": 0.21
    "takes_object - | adjective Nom construct -": 0.14
    "takes_object - | adjective Nom definite -": -0.27
    "takes_object - | adjective Nom indefinite -": -0.08
    "takes_object - | adverb - - -": -0.13
    "takes_object - | coordinator - - -": 0.12
    "takes_object - | demonstrative Acc definite -": -0.1
    "takes_object - | demonstrative Nom definite -": -0.1
    "takes_object - | digits - - -": -0.34
    "takes_object - | free_relative - - +": 0.12
    "takes_object - | imperfect - - -": 0.12
    "takes_object - | inna - - -": 0.32
    "takes_object - | inna - suffixed -": -0.06
    "takes_object - | kana - - -": 0.07
    "takes_object - | name - definite -": -0.47
    "takes_object - | name Gen construct +": 0.07
    "takes_object - | name Gen definite +": -0.15
    "takes_object - | name Gen definite -": 0.16
    "takes_object - | name Nom construct -": -0.25
    "takes_object - | name Nom definite -": 0.07
    "takes_object - | noun Acc construct -": -0.1
    "takes_object - | noun Acc definite -": -0.42
    "takes_object - | noun Acc indefinite -": -0.11
    "takes_object - | noun Acc suffixed -": -0.56
    "takes_object - | noun Gen construct +": 0.2
    "takes_object - | noun Gen construct -": -0.28
    "takes_object - | noun Gen definite +": 0.26
    "takes_object - | noun Gen definite -": 0.12
    "takes_object - | noun Gen indefinite +": 0.12
    "takes_object - | noun Gen indefinite -": 0.23
    "takes_object - | noun Gen suffixed -": -0.1
    "takes_object - | noun Nom indefinite +": 0.07
    "takes_object - | noun Nom indefinite -": 0.07
    "takes_object - | noun Nom suffixed -": 0.49
    "takes_object - | numeral Acc indefinite -": 0.07
    "takes_object - | numeral Acc suffixed -": 0.06
    "takes_object - | numeral Gen construct +": 0.11
    "takes_object - | numeral Nom construct -": 0.07
    "takes_object - | numeral Nom indefinite -": 0.14
    "takes_object - | numeral Nom suffixed -": -0.12
    "takes_object - | perfect - - -": 0.36
    "takes_object - | perfect - suffixed -": -0.05
    "takes_object - | preposition - - -": 0.36
    "takes_object - | preposition - suffixed -": 0.12
    "takes_object - | punctuation - - -": 0.15
    "two_objects + | adjective Acc indefinite -": 0.07
    "two_objects + | adjective Nom indefinite -": -0.09
    "two_objects + | free_relative - - -": 0.14
    "two_objects + | inna - - -": -0.07
    "two_objects + | name Nom definite -": 0.11
    "two_objects + | noun Acc construct -": 0.06
    "two_objects + | noun Acc definite -": -0.11
    "two_objects + | noun Acc suffixed -": -0.13
    "two_objects + | noun Gen definite +": -0.18
    "two_objects + | noun Gen indefinite +": -0.07
    "two_objects + | noun Nom definite -": -0.11
    "two_objects + | preposition - - -": -0.11
    "two_objects + | preposition - suffixed -": -0.1
    "two_objects + | punctuation - - -": 0.14
    "two_objects - | - - - -": 0.15
    "two_objects - | adjective Acc definite -": -0.18
    "two_objects - | adjective Acc indefinite -": -0.23
    "two_objects - | demonstrative Acc definite -": -0.14
    "two_objects - | demonstrative Nom definite -": 0.14
    "two_objects - | name - definite -": 0.1
    "two_objects - | name Nom definite -": 0.07
    "two_objects - | noun Acc construct -": -0.11
    "two_objects - | noun Acc indefinite -": 0.18
    "two_objects - | noun Acc suffixed -": -0.09
    "two_objects - | noun Nom construct -": 0.26
    "two_objects - | noun Nom definite -": -0.27
    "two_objects - | noun Nom indefinite -": 0.21
    "two_objects - | noun Nom suffixed -": 0.35
    "two_objects - | perfect - - -": -0.12
    "two_objects - | preposition - - -": -0.08
    "two_objects - | preposition - suffixed -": 0.2
    "two_objects - | punctuation - - -": -0.05
  "pair frame | particle":
    "- | -": 0.26
    "- | close": 0.27
    "- | colon": -0.05
    "- | comma": -0.12
    "- | few": -0.06
    "- | number": 0.15
    "- | open": 0.09
    "- | quote": -0.28
    "- | stop": -0.25
    "- | tens": -0.06
    "- | year": -0.07
    "- | أَلَا": -0.15
    "- | أَلَّا": 0.27
    "- | أَمَامَ": -0.28
    "- | أَمَّا": -0.11
    "- | أَنَا": -0.14
    "- | أَنَّ": -0.1
    "- | أَنْ": 0.06
    "- | أَيَا": 0.08
    "- | أَيُّمَا": -0.08
    "- | إِذَا": -0.24
    "- | إِذَنْ": 0.12
    "- | إِلَى": 0.42
    "- | إِلَّا": 0.13
    "- | إِنَّ": -0.14
    "- | إِنْ": -0.08
    "- | الْ": -0.09
    "- | بَعْدَ": -0.09
    "- | بَيْنَ": 0.13
    "- | بِ": 0.22
    "- | تَحْتَ": 0.15
    "- | حَوَالَيْ": -0.17
    "- | ذٰلِكَ": 0.31
    "- | سِوَى": -0.15
    "- | ضِمْنَ": 0.17
    "- | عَبْرَ": 0.09
    "- | عَلَى": -0.29
    "- | عَنْ": -0.11
    "- | قَبْلَ": -0.1
    "- | قَدْ": -0.18
    "- | كَأَنَّ": 0.09
    "- | كَمَا": -0.08
    "- | كَمْ": -0.27
    "- | كَيْ": -0.06
    "- | لَمْ": -0.14
    "- | لَيْتَ": 0.08
    "- | لِ": 0.21
    "- | لِأَنَّ": -0.08
    "- | لِمَ": 0.12
    "- | لٰكِنَّ": -0.17
    "- | لٰكِنْ": -0.11
    "- | مَعَ": -0.12
    "- | مَنْ": 0.16
    "- | مُنْذُ": 0.12
    "- | مِمَّا": -0.06
    "- | مِنْ": -0.34
    "- | نَحْوَ": 0.42
    "- | هَلْ": -0.2
    "- | هُوَ": 0.06
    "- | هٰذَا": -0.05
    "- | هٰكَذَا": 0.08
    "impersonal | -": -0.27
    "impersonal | quote": 0.1
    "impersonal | أَنَّ": 0.08
    "impersonal | أَنْ": -0.23
    "impersonal | بَعْدَ": 0.12
    "impersonal | فِي": -0.08
    "impersonal | مِنْ": 0.26
    "kana | -": -0.14
    "kana | عَلَى": 0.12
    "kana | مَنْ": 0.07
    "kana | مِنْ": -0.07
    "measuring | -": 0.17
    "measuring | number": -0.15
    "measuring | tens": 0.26
    "measuring | أَمَامَ": 0.28
    "measuring | أَنَّ": -0.11
    "measuring | أَنْ": 0.16
    "measuring | بَيْنَ": -0.07
    "measuring | ذٰلِكَ": 0.15
    "passive | close": -0.13
    "passive | comma": -0.15
    "passive | dash": 0.12
    "passive | open": -0.3
    "passive | quote": 0.16
    "passive | stop": 0.05
    "passive | tens": 0.16
    "passive | أَنَّ": 0.25
    "passive | أَنْ": 0.1
    "passive | أَوْ": -0.12
    "passive | أَيْ": 0.2
    "passive | إِلَى": -0.06
    "passive | إِلَّا": -0.12
    "passive | بَعْدَ": -0.06
    "passive | بَيْنَ": 0.09
    "passive | بِ": 0.05
    "passive | تَحْتَ": -0.06
    "passive | حَتَّى": 0.08
    "passive | خِلَالَ": -0.14
    "passive | ضِمْنَ": -0.15
    "passive | عَلَى": 0.21
    "passive | عَنْ": -0.12
    "passive | فِي": 0.15
    "passive | قَبْلَ": -0.08
    "passive | لَا": -0.08
    "passive | لَوْ": -0.26
    "passive | مَنْ": -0.12
    "passive | مُنْذُ": 0.09
    "passive | مِمَّنْ": -0.09
    "passive | مِنْ": -0.14
    "passive | هُنَاكَ": -0.07
    "passive | هٰذَا": -0.11
    "reporting | -": -0.11
    "reporting | comma": 0.17
    "reporting | dash": -0.14
    "reporting | open": 0.15
    "reporting | quote": -0.07
    "reporting | أَنَّ": -0.24
    "reporting | أَنْ": 0.1
    "reporting | إِذَا": -0.09
    "reporting | إِلَى": -0.28
    "reporting | بَعْدَ": -0.1
    "reporting | بِ": 0.16
    "reporting | خِلَالَ": 0.07
    "reporting | ذٰلِكَ": -0.08
    "reporting | عَنْ": 0.2
    "reporting | فِي": -0.15
    "reporting | قَبْلَ": -0.08
    "reporting | لَوْ": 0.08
    "reporting | لِ": -0.31
    "reporting | مَا": -0.07
    "reporting | مَعَ": -0.1
    "reporting | مَنْ": -0.11
    "reporting | مُنْذُ": -0.07
    "reporting | مِنْ": 0.25
    "saying | -": 0.05
    "saying | colon": 0.11
    "saying | أَنْ": 0.08
    "saying | عَنْ": 0.15
    "saying | فِي": -0.08
    "saying | مَعَ": 0.12
    "seldom_transitive | -": -0.16
    "seldom_transitive | أَنَا": -0.1
    "seldom_transitive | بَعْدَ": -0.09
    "seldom_transitive | عَلَى": -0.25
    "seldom_transitive | عَنْ": -0.05
    "seldom_transitive | فِي": -0.22
    "seldom_transitive | مَعَ": 0.07
    "seldom_transitive | مَنْ": 0.08
    "seldom_transitive | مِنْ": -0.05
    "seldom_transitive | نَحْوَ": -0.1
    "seldom_transitive | هٰذَا": 0.11
    "takes_object | -": 0.18
    "takes_object | close": -0.09
    "takes_object | comma": 0.09
    "takes_object | dash": 0.06
    "takes_object | few": 0.06
    "takes_object | stop": 0.07
    "takes_object | tens": -0.33
    "takes_object | year": 0.07
    "takes_object | أَلَّا": -0.06
    "takes_object | أَنَّ": 0.18
    "takes_object | أَيْ": 0.12
    "takes_object | إِذَا": 0.13
    "takes_object | إِلَى": -0.11
    "takes_object | إِلَّا": 0.06
    "takes_object | إِنْ": 0.18
    "takes_object | بَعْدَ": 0.26
    "takes_object | بِ": -0.18
    "takes_object | خِلَالَ": 0.1
    "takes_object | دُونَ": -0.11
    "takes_object | ذٰلِكَ": -0.24
    "takes_object | عَلَى": 0.46
    "takes_object | فِي": 0.21
    "takes_object | قَبْلَ": 0.08
    "takes_object | لَا": -0.06
    "takes_object | لِ": -0.13
    "takes_object | مَا": -0.14
    "takes_object | مَنْ": 0.19
    "takes_object | مُنْذُ": -0.14
    "takes_object | مِمَّا": 0.06
    "takes_object | مِمَّنْ": 0.09
    "takes_object | مِنْ": 0.12
    "takes_object | هَلْ": 0.06
    "takes_object | هُنَاكَ": 0.1
    "takes_object | هُوَ": -0.11
    "takes_object | هٰذَا": 0.08
    "takes_object | هٰكَذَا": -0.08
    "two_objects | أَنَّ": -0.07
    "two_objects | بَعْدَ": 0.06
    "two_objects | بِ": -0.1
    "two_objects | لَا": 0.12
    "two_objects | لِ": 0.23
    "two_objects | مَا": 0.07
    "two_objects | مَنْ": 0.14
    "two_objects | مِنْ": -0.23
  "pair particle pos suffixed | tag plain Case":
    "- - - | - + -": -0.12
    "- - - | - - -": -0.09
    "- - - | adjective + Acc": 0.13
    "- - - | adjective + Gen": -0.59
    "- - - | adjective + Nom": 0.41
    "- - - | adjective - Acc": -0.07
    "- - - | adjective - Nom": 0.15
    "- - - | free_relative + -": -0.08
    "- - - | free_relative - -": 0.2
    "- - - | imperfect + -": -0.07
    "- - - | imperfect - -": -0.06
    "- - - | inna + -": -0.08
    "- - - | kana + -": 0.06
    "- - - | name + Acc": 0.35
    "- - - | name + Gen": 0.42
    "- - - | name + Nom": -0.17
    "- - - | name - Gen": 0.22
    "- - - | name - Nom": -0.06
    "- - - | noun + Acc": 0.16
    "- - - | noun + Gen": -0.37
    "- - - | noun + Nom": -0.07
    "- - - | noun - Acc": -0.28
    "- - - | noun - Nom": 0.26
    "- - - | numeral + Acc": 0.08
    "- - - | numeral + Gen": -0.1
    "- - - | perfect + -": 0.13
    "- - - | perfect - -": -0.08
    "- - - | preposition - -": -0.11
    "- - - | pronoun - -": 0.07
    "- ADJ + | adjective + Acc": 0.08
    "- ADJ + | adjective - Gen": 0.06
    "- ADJ + | noun + Acc": 0.22
    "- ADJ + | noun + Gen": 0.07
    "- ADJ + | noun + Nom": -0.48
    "- ADJ + | noun - Nom": 0.08
    "- ADJ + | perfect - -": -0.06
    "- ADJ + | preposition + -": 0.12
    "- ADJ + | punctuation + -": 0.1
    "- ADJ - | - - -": -0.15
    "- ADJ - | adjective + -": -0.15
    "- ADJ - | adjective + Acc": -0.25
    "- ADJ - | adjective + Gen": 0.23
    "- ADJ - | adjective + Nom": -0.1
    "- ADJ - | adjective - Acc": -0.12
    "- ADJ - | adjective - Gen": -0.14
    "- ADJ - | adverb + -": 0.21
    "- ADJ - | coordinator + -": 0.23
    "- ADJ - | demonstrative + Acc": -0.12
    "- ADJ - | demonstrative + Nom": 0.06
    "- ADJ - | demonstrative - Nom": 0.07
    "- ADJ - | digits + -": 0.06
    "- ADJ - | free_relative - -": -0.15
    "- ADJ - | imperative + -": 0.12
    "- ADJ - | imperative - -": 0.09
    "- ADJ - | imperfect + -": -0.17
    "- ADJ - | imperfect - -": -0.34
    "- ADJ - | inna + -": -0.09
    "- ADJ - | inna - -": -0.1
    "- ADJ - | kana + -": 0.25
    "- ADJ - | kana - -": 0.12
    "- ADJ - | name + -": 0.11
    "- ADJ - | name + Acc": 0.05
    "- ADJ - | name + Gen": -0.08
    "- ADJ - | name - -": 0.11
    "- ADJ - | name - Acc": -0.12
    "- ADJ - | noun + -": 0.08
    "- ADJ - | noun + Acc": -0.33
    "- ADJ - | noun + Gen": 0.21
    "- ADJ - | noun + Nom": 0.24
    "- ADJ - | noun - -": 0.09
    "- ADJ - | noun - Acc": 0.25
    "- ADJ - | noun - Gen": -0.36
    "- ADJ - | numeral + Acc": 0.1
    "- ADJ - | numeral + Gen": 0.07
    "- ADJ - | numeral + Nom": 0.09
    "- ADJ - | numeral - Nom": 0.1
    "- ADJ - | perfect + -": 0.27
    "- ADJ - | perfect - -": -0.12
    "- ADJ - | preposition + -": -0.35
    "- ADJ - | preposition - -": 0.09
    "- ADJ - | pronoun - -": 0.15
    "- ADJ - | punctuation + -": -0.09
    "- ADJ - | relative + -": 0.18
    "- ADJ - | relative - -": -0.07
    "- ADV - | - + -": 0.12
    "- ADV - | adjective + Acc": 0.15
    "- ADV - | adjective + Nom": -0.14
    "- ADV - | demonstrative + Acc": -0.09
    "- ADV - | demonstrative - Gen": 0.08
    "- ADV - | digits + -": 0.14
    "- ADV - | free_relative + -": -0.09
    "- ADV - | imperfect + -": 0.17
    "- ADV - | inna - -": 0.12
    "- ADV - | kana + -": -0.09
    "- ADV - | name + Acc": 0.08
    "- ADV - | name + Gen": -0.1
    "- ADV - | noun + Acc": -0.43
    "- ADV - | noun + Gen": 0.1
    "- ADV - | noun - Nom": 0.06
    "- ADV - | numeral + Acc": -0.11
    "- ADV - | perfect + -": 0.33
    "- ADV - | preposition - -": 0.17
    "- ADV - | punctuation + -": -0.09
    "- INTJ - | noun + Nom": -0.06
    "- NOUN + | - + -": -0.15
    "- NOUN + | - - -": -0.19
    "- NOUN + | adjective + Gen": -0.23
    "- NOUN + | adjective + Nom": 0.34
    "- NOUN + | adjective - Gen": 0.14
    "- NOUN + | adjective - Nom": 0.06
    "- NOUN + | adverb + -": 0.07
    "- NOUN + | coordinator + -": -0.15
    "- NOUN + | demonstrative + Acc": 0.07
    "- NOUN + | demonstrative + Gen": -0.14
    "- NOUN + | digits + -": -0.18
    "- NOUN + | free_relative + -": 0.11
    "- NOUN + | free_relative - -": -0.11
    "- NOUN + | imperfect + -": 0.17
    "- NOUN + | inna + -": 0.07
    "- NOUN + | inna - -": 0.2
    "- NOUN + | kana - -": 0.08
    "- NOUN + | name + -": -0.06
    "- NOUN + | name + Acc": -0.2
    "- NOUN + | name + Nom": 0.27
    "- NOUN + | name - Acc": 0.06
    "- NOUN + | noun + Acc": -0.19
    "- NOUN + | noun + Gen": -0.16
    "- NOUN + | noun + Nom": 0.1
    "- NOUN + | noun - Acc": -0.09
    "- NOUN + | noun - Gen": -0.26
    "- NOUN + | noun - Nom": 0.45
    "- NOUN + | numeral + Acc": -0.08
    "- NOUN + | perfect + -": 0.12
    "- NOUN + | perfect - -": -0.27
    "- NOUN + | preposition + -": 0.09
    "- NOUN + | preposition - -": 0.07
    "- NOUN + | punctuation + -": -0.07
    "- NOUN + | relative + -": -0.16
    "- NOUN - | - + -": 0.13
    "- NOUN - | adjective + Acc": -0.06
    "- NOUN - | adjective + Gen": -0.08
    "- NOUN - | adjective + Nom": -0.11
    "- NOUN - | adjective - Acc": 0.28
    "- NOUN - | adjective - Nom": -0.1
    "- NOUN - | demonstrative + Acc": 0.19
    "- NOUN - | demonstrative + Gen": -0.09
    "- NOUN - | demonstrative + Nom": 0.17
    "- NOUN - | demonstrative - Nom": -0.17
    "- NOUN - | digits + -": -0.22
    "- NOUN - | free_relative + -": 0.25
    "- NOUN - | free_relative - -": -0.3
    "- NOUN - | imperative + -": 0.19
    "- NOUN - | imperative - -": -0.41
    "- NOUN - | imperfect + -": -0.12
    "- NOUN - | imperfect - -": 0.25
    "- NOUN - | inna - -": -0.22
    "- NOUN - | kana + -": -0.12
    "- NOUN - | kana - -": -0.14
    "- NOUN - | name + -": -0.09
    "- NOUN - | name + Acc": -0.17
    "- NOUN - | name + Nom": 0.2
    "- NOUN - | name - -": -0.07
    "- NOUN - | name - Gen": 0.08
    "- NOUN - | noun + -": -0.12
    "- NOUN - | noun + Acc": -0.25
    "- NOUN - | noun + Nom": 0.26
    "- NOUN - | noun - Acc": 0.24
    "- NOUN - | noun - Gen": -0.23
    "- NOUN - | numeral + Acc": 0.26
    "- NOUN - | numeral + Gen": -0.08
    "- NOUN - | numeral - Acc": -0.22
    "- NOUN - | numeral - Gen": 0.21
    "- NOUN - | numeral - Nom": -0.12
    "- NOUN - | perfect + -": 0.12
    "- NOUN - | perfect - -": 0.31
    "- NOUN - | preposition - -": -0.24
    "- NOUN - | pronoun + -": 0.09
    "- NOUN - | pronoun - -": -0.1
    "- NOUN - | punctuation + -": -0.08
    "- NOUN - | relative + -": -0.12
    "- NOUN - | relative - -": 0.07
    "- NUM + | noun + Acc": -0.17
    "- NUM + | noun + Nom": 0.15
    "- NUM - | adjective + Acc": 0.14
    "- NUM - | adjective + Gen": -0.2
    "- NUM - | adjective + Nom": 0.16
    "- NUM - | adverb + -": -0.14
    "- NUM - | free_relative + -": 0.08
    "- NUM - | imperative + -": -0.12
    "- NUM - | imperfect + -": 0.23
    "- NUM - | inna + -": 0.08
    "- NUM - | kana - -": -0.07
    "- NUM - | name + Gen": 0.09
    "- NUM - | noun + Acc": -0.3
    "- NUM - | noun + Gen": -0.23
    "- NUM - | noun + Nom": 0.28
    "- NUM - | noun - Gen": 0.18
    "- NUM - | noun - Nom": -0.12
    "- NUM - | numeral + Acc": -0.1
    "- NUM - | numeral - Acc": -0.1
    "- NUM - | numeral - Gen": -0.12
    "- NUM - | numeral - Nom": 0.07
    "- NUM - | perfect + -": 0.08
    "- NUM - | preposition + -": -0.13
    "- NUM - | preposition - -": 0.08
    "- PROPN - | - + -": 0.19
    "- PROPN - | - - -": -0.06
    "- PROPN - | adjective + Acc": -0.07
    "- PROPN - | adjective + Gen": -0.14
    "- PROPN - | adjective - Acc": 0.24
    "- PROPN - | adjective - Gen": -0.08
    "- PROPN - | adjective - Nom": -0.15
    "- PROPN - | adverb + -": -0.17
    "- PROPN - | coordinator + -": 0.2
    "- PROPN - | demonstrative + Acc": -0.33
    "- PROPN - | demonstrative + Nom": 0.19
    "- PROPN - | demonstrative - Gen": 0.08
    "- PROPN - | free_relative - -": 0.28
    "- PROPN - | imperative + -": 0.1
    "- PROPN - | imperative - -": 0.08
    "- PROPN - | imperfect + -": 0.07
    "- PROPN - | imperfect - -": 0.09
    "- PROPN - | inna + -": -0.23
    "- PROPN - | inna - -": 0.11
    "- PROPN - | kana + -": -0.07
    "- PROPN - | kana - -": -0.11
    "- PROPN - | name + -": -0.45
    "- PROPN - | name + Gen": -0.26
    "- PROPN - | name + Nom": 0.41
    "- PROPN - | name - -": -0.2
    "- PROPN - | name - Gen": -0.4
    "- PROPN - | name - Nom": 0.21
    "- PROPN - | noun + Acc": -0.5
    "- PROPN - | noun + Nom": 0.28
    "- PROPN - | noun - Acc": 0.24
    "- PROPN - | noun - Gen": -0.12
    "- PROPN - | noun - Nom": 0.1
    "- PROPN - | numeral + Acc": 0.19
    "- PROPN - | numeral + Gen": -0.08
    "- PROPN - | numeral - Gen": 0.1
    "- PROPN - | perfect + -": 0.24
    "- PROPN - | preposition + -": 0.07
    "- PROPN - | pronoun - -": -0.1
    "- PROPN - | punctuation + -": 0.16
    "- PROPN - | relative + -": 0.1
    "- VERB + | - - -": 0.18
    "- VERB + | adjective + Acc": 0.27
    "- VERB + | adjective + Gen": 0.15
    "- VERB + | adjective + Nom": -0.21
    "- VERB + | adjective - Gen": 0.07
    "- VERB + | adverb - -": -0.08
    "- VERB + | coordinator + -": -0.08
    "- VERB + | digits + -": 0.16
    "- VERB + | free_relative + -": 0.2
    "- VERB + | free_relative - -": -0.12
    "- VERB + | imperative + -": -0.12
    "- VERB + | imperfect - -": -0.12
    "- VERB + | inna + -": -0.07
    "- VERB + | inna - -": -0.09
    "- VERB + | kana + -": 0.06
    "- VERB + | name + Acc": 0.12
    "- VERB + | name + Nom": -0.1
    "- VERB + | name - Gen": 0.08
    "- VERB + | name - Nom": -0.08
    "- VERB + | noun + Acc": 0.14
    "- VERB + | noun + Gen": 0.42
    "- VERB + | noun + Nom": -0.52
    "- VERB + | noun - Nom": 0.21
    "- VERB + | numeral + Nom": -0.09
    "- VERB + | perfect + -": 0.33
    "- VERB + | perfect - -": -0.14
    "- VERB + | preposition + -": -0.16
    "- VERB + | preposition - -": 0.12
    "- VERB + | pronoun - -": -0.11
    "- VERB + | punctuation + -": 0.16
    "- VERB - | - + -": 0.11
    "- VERB - | - - -": -0.11
    "- VERB - | adjective + Acc": -0.36
    "- VERB - | adjective + Gen": 0.18
    "- VERB - | adjective + Nom": 0.26
    "- VERB - | adjective - Gen": 0.2
    "- VERB - | adjective - Nom": -0.12
    "- VERB - | adverb + -": -0.12
    "- VERB - | adverb - -": 0.08
    "- VERB - | coordinator + -": -0.21
    "- VERB - | demonstrative + Gen": 0.18
    "- VERB - | demonstrative + Nom": -0.19
    "- VERB - | digits + -": -0.11
    "- VERB - | free_relative + -": 0.06
    "- VERB - | imperative - -": 0.12
    "- VERB - | imperfect - -": 0.11
    "- VERB - | inna + -": 0.18
    "- VERB - | inna - -": 0.08
    "- VERB - | kana + -": 0.07
    "- VERB - | name + Acc": -0.07
    "- VERB - | name + Gen": 0.17
    "- VERB - | name + Nom": -0.19
    "- VERB - | name - Gen": 0.14
    "- VERB - | noun + Acc": -0.1
    "- VERB - | noun + Gen": 0.71
    "- VERB - | noun + Nom": -0.15
    "- VERB - | noun - Acc": 0.2
    "- VERB - | noun - Gen": -0.07
    "- VERB - | numeral + Acc": -0.23
    "- VERB - | numeral + Nom": 0.08
    "- VERB - | perfect + -": 0.16
    "- VERB - | perfect - -": 0.07
    "- VERB - | preposition - -": 0.07
    "- VERB - | pronoun + -": 0.13
    "- VERB - | punctuation + -": -0.23
    "- X - | - + -": 0.11
    "- X - | adjective + Gen": -0.08
    "- X - | name + -": -0.12
    "- X - | name + Gen": -0.27
    "- X - | perfect + -": 0.12
    "- X - | preposition + -": 0.12
    "- X - | punctuation + -": 0.14
    "close PUNCT - | - + -": -0.42
    "close PUNCT - | - - -": -0.09
    "close PUNCT - | adjective + Acc": -0.19
    "close PUNCT - | adjective + Gen": -0.12
    "close PUNCT - | adjective + Nom": 0.28
    "close PUNCT - | adverb + -": 0.14
    "close PUNCT - | imperfect + -": 0.17
    "close PUNCT - | inna + -": 0.09
    "close PUNCT - | name - -": 0.07
    "close PUNCT - | name - Nom": 0.05
    "close PUNCT - | noun + Gen": 0.06
    "close PUNCT - | noun - Acc": 0.15
    "close PUNCT - | noun - Gen": -0.05
    "close PUNCT - | noun - Nom": -0.06
    "close PUNCT - | numeral + Acc": -0.14
    "close PUNCT - | numeral + Nom": 0.14
    "close PUNCT - | perfect + -": 0.14
    "close PUNCT - | preposition + -": -0.12
    "colon PUNCT - | - + -": -0.22
    "colon PUNCT - | adjective + Acc": 0.21
    "colon PUNCT - | adjective + Gen": 0.17
    "colon PUNCT - | adjective + Nom": -0.15
    "colon PUNCT - | free_relative + -": -0.15
    "colon PUNCT - | free_relative - -": 0.15
    "colon PUNCT - | imperative + -": -0.28
    "colon PUNCT - | name + Acc": 0.08
    "colon PUNCT - | name + Nom": -0.18
    "colon PUNCT - | noun + Acc": -0.12
    "colon PUNCT - | noun + Gen": 0.42
    "colon PUNCT - | noun + Nom": -0.12
    "colon PUNCT - | perfect + -": 0.29
    "colon PUNCT - | perfect - -": -0.14
    "colon PUNCT - | preposition + -": 0.15
    "colon PUNCT - | preposition - -": -0.08
    "comma PUNCT - | - + -": 0.35
    "comma PUNCT - | - - -": 0.06
    "comma PUNCT - | adjective + Acc": -0.7
    "comma PUNCT - | adjective + Gen": 0.09
    "comma PUNCT - | adjective + Nom": 0.51
    "comma PUNCT - | adjective - Gen": 0.06
    "comma PUNCT - | adverb + -": 0.09
    "comma PUNCT - | demonstrative - Gen": 0.09
    "comma PUNCT - | demonstrative - Nom": -0.11
    "comma PUNCT - | imperative + -": 0.07
    "comma PUNCT - | imperfect + -": 0.1
    "comma PUNCT - | imperfect - -": 0.07
    "comma PUNCT - | inna + -": -0.2
    "comma PUNCT - | inna - -": -0.21
    "comma PUNCT - | name + Acc": 0.09
    "comma PUNCT - | name + Gen": 0.07
    "comma PUNCT - | name - -": 0.09
    "comma PUNCT - | noun + Acc": -0.49
    "comma PUNCT - | noun + Gen": 0.33
    "comma PUNCT - | noun + Nom": 0.2
    "comma PUNCT - | noun - Acc": -0.13
    "comma PUNCT - | noun - Gen": 0.68
    "comma PUNCT - | noun - Nom": -0.6
    "comma PUNCT - | numeral + Gen": -0.15
    "comma PUNCT - | numeral + Nom": 0.15
    "comma PUNCT - | perfect - -": -0.16
    "comma PUNCT - | preposition + -": -0.12
    "comma PUNCT - | pronoun - -": -0.1
    "dash PUNCT - | imperative + -": 0.17
    "dash PUNCT - | imperfect + -": 0.14
    "dash PUNCT - | name + -": 0.05
    "dash PUNCT - | name + Gen": 0.24
    "dash PUNCT - | name + Nom": -0.21
    "dash PUNCT - | noun + Acc": 0.56
    "dash PUNCT - | noun + Gen": 0.29
    "dash PUNCT - | noun + Nom": -0.45
    "dash PUNCT - | noun - Gen": -0.07
    "dash PUNCT - | perfect + -": -0.55
    "dash PUNCT - | perfect - -": 0.14
    "few NUM - | adjective + Gen": 0.1
    "few NUM - | noun + Acc": 0.27
    "few NUM - | noun + Gen": -0.27
    "few NUM - | noun + Nom": -0.11
    "few NUM - | noun - Acc": 0.07
    "few NUM - | numeral + Gen": -0.09
    "number NUM - | adjective + Gen": 0.05
    "number NUM - | name + -": 0.17
    "number NUM - | name + Gen": -0.11
    "number NUM - | noun + -": -0.07
    "number NUM - | noun + Acc": 0.43
    "number NUM - | noun + Gen": -0.46
    "number NUM - | noun + Nom": 0.07
    "number NUM - | numeral + Acc": 0.34
    "number NUM - | numeral + Gen": -0.38
    "number NUM - | perfect + -": -0.09
    "open PUNCT - | - + -": -0.15
    "open PUNCT - | adjective + Acc": 0.36
    "open PUNCT - | adjective + Gen": -0.19
    "open PUNCT - | adjective + Nom": -0.21
    "open PUNCT - | adjective - Gen": 0.13
    "open PUNCT - | adjective - Nom": -0.17
    "open PUNCT - | free_relative + -": 0.21
    "open PUNCT - | free_relative - -": -0.15
    "open PUNCT - | imperative + -": -0.23
    "open PUNCT - | name + Acc": 0.09
    "open PUNCT - | noun + -": 0.08
    "open PUNCT - | noun + Acc": 0.41
    "open PUNCT - | noun + Gen": -0.12
    "open PUNCT - | noun + Nom": -0.26
    "open PUNCT - | noun - Gen": -0.38
    "open PUNCT - | noun - Nom": 0.38
    "open PUNCT - | numeral + Acc": 0.15
    "open PUNCT - | numeral + Gen": 0.06
    "open PUNCT - | numeral + Nom": -0.23
    "open PUNCT - | perfect + -": 0.18
    "open PUNCT - | perfect - -": 0.06
    "open PUNCT - | preposition + -": -0.15
    "open PUNCT - | preposition - -": 0.15
    "quote PUNCT - | - + -": 0.07
    "quote PUNCT - | adjective + -": 0.09
    "quote PUNCT - | adjective + Acc": 0.27
    "quote PUNCT - | adjective + Gen": 0.23
    "quote PUNCT - | adjective + Nom": -0.16
    "quote PUNCT - | adverb + -": 0.1
    "quote PUNCT - | imperfect + -": -0.15
    "quote PUNCT - | inna + -": -0.09
    "quote PUNCT - | name + -": -0.34
    "quote PUNCT - | name + Acc": 0.14
    "quote PUNCT - | name + Nom": 0.29
    "quote PUNCT - | name - Gen": -0.14
    "quote PUNCT - | noun + Acc": -0.23
    "quote PUNCT - | noun + Gen": -0.23
    "quote PUNCT - | noun + Nom": -0.08
    "quote PUNCT - | noun - Acc": -0.26
    "quote PUNCT - | noun - Gen": 0.16
    "quote PUNCT - | noun - Nom": 0.29
    "quote PUNCT - | perfect + -": 0.22
    "quote PUNCT - | perfect - -": -0.13
    "stop PUNCT - | - + -": -0.1
    "stop PUNCT - | adjective + Acc": 0.08
    "stop PUNCT - | adjective + Gen": -0.42
    "stop PUNCT - | demonstrative + Nom": -0.07
    "stop PUNCT - | inna + -": 0.12
    "stop PUNCT - | name + -": 0.12
    "stop PUNCT - | name + Acc": -0.14
    "stop PUNCT - | name + Gen": 0.43
    "stop PUNCT - | name + Nom": -0.33
    "stop PUNCT - | noun + Acc": 0.07
    "stop PUNCT - | noun + Gen": 0.11
    "stop PUNCT - | noun + Nom": 0.17
    "stop PUNCT - | noun - Gen": -0.22
    "stop PUNCT - | noun - Nom": 0.07
    "stop PUNCT - | perfect - -": 0.07
    "stop PUNCT - | pronoun + -": -0.12
    "tens NUM - | adjective + Acc": -0.06
    "tens NUM - | adjective + Gen": 0.07
    "tens NUM - | name + -": 0.08
    "tens NUM - | noun + -": -0.08
    "tens NUM - | noun + Acc": -0.45
    "tens NUM - | noun + Gen": 0.45
    "tens NUM - | noun + Nom": 0.36
    "tens NUM - | noun - Gen": -0.05
    "tens NUM - | numeral + Acc": -0.55
    "tens NUM - | numeral + Gen": 0.43
    "tens NUM - | numeral + Nom": 0.15
    "tens NUM - | perfect + -": -0.05
    "unit SYM - | adjective + Acc": 0.11
    "unit SYM - | adjective + Nom": -0.14
    "unit SYM - | free_relative + -": 0.08
    "year NUM - | adjective - Acc": -0.15
    "year NUM - | adjective - Gen": 0.08
    "year NUM - | name + Acc": -0.15
    "year NUM - | name + Nom": 0.11
    "year NUM - | name - Gen": -0.08
    "year NUM - | noun + Acc": -0.3
    "year NUM - | noun + Gen": 0.24
    "year NUM - | noun - Acc": 0.12
    "year NUM - | perfect + -": 0.12
    "أَلَا PART - | imperfect + -": -0.15
    "أَلَّا SCONJ - | imperfect + -": 0.21
    "أَمَامَ ADP - | adjective + Gen": -0.1
    "أَمَامَ ADP - | noun + Gen": 0.05
    "أَمَّا CCONJ - | adjective + Gen": 0.07
    "أَمَّا CCONJ - | adjective + Nom": -0.11
    "أَمَّا CCONJ - | free_relative + -": -0.27
    "أَمَّا CCONJ - | noun + Gen": 0.07
    "أَمَّا CCONJ - | noun + Nom": -0.17
    "أَمَّا CCONJ - | preposition + -": 0.21
    "أَمْ CCONJ - | adjective + Nom": -0.13
    "أَمْ CCONJ - | noun + Gen": 0.1
    "أَنَا PRON - | adverb + -": -0.05
    "أَنَا PRON - | name - Gen": 0.11
    "أَنَا PRON - | name - Nom": -0.15
    "أَنَا PRON - | numeral + Nom": -0.12
    "أَنَّ SCONJ + | adjective + Acc": 0.17
    "أَنَّ SCONJ + | adjective + Nom": -0.06
    "أَنَّ SCONJ + | adverb + -": 0.22
    "أَنَّ SCONJ + | free_relative + -": 0.09
    "أَنَّ SCONJ + | imperfect + -": 0.06
    "أَنَّ SCONJ + | kana + -": -0.06
    "أَنَّ SCONJ + | noun + Acc": 0.1
    "أَنَّ SCONJ + | noun + Gen": 0.09
    "أَنَّ SCONJ + | perfect + -": -0.45
    "أَنَّ SCONJ + | preposition + -": -0.09
    "أَنَّ SCONJ - | adverb + -": -0.13
    "أَنَّ SCONJ - | imperfect + -": 0.08
    "أَنَّ SCONJ - | name + -": 0.08
    "أَنَّ SCONJ - | name + Acc": -0.11
    "أَنَّ SCONJ - | noun + Gen": 0.07
    "أَنَّ SCONJ - | noun + Nom": 0.07
    "أَنَّ SCONJ - | numeral + Acc": 0.12
    "أَنَّ SCONJ - | preposition + -": -0.14
    "أَنْ SCONJ - | adjective + Nom": 0.08
    "أَنْ SCONJ - | adverb + -": 0.13
    "أَنْ SCONJ - | imperfect + -": -0.37
    "أَنْ SCONJ - | kana + -": -0.12
    "أَنْ SCONJ - | noun + Acc": 0.07
    "أَنْ SCONJ - | noun + Gen": 0.07
    "أَنْ SCONJ - | preposition + -": 0.14
    "أَوْ CCONJ - | - + -": 0.2
    "أَوْ CCONJ - | adjective + Gen": -0.34
    "أَوْ CCONJ - | adjective + Nom": 0.18
    "أَوْ CCONJ - | kana + -": 0.17
    "أَوْ CCONJ - | name + Acc": 0.12
    "أَوْ CCONJ - | name + Gen": -0.12
    "أَوْ CCONJ - | noun + Gen": -0.37
    "أَوْ CCONJ - | noun + Nom": 0.23
    "أَوْ CCONJ - | preposition + -": 0.11
    "أَيُّمَا PRON - | noun + Gen": -0.29
    "أَيُّمَا PRON - | noun + Nom": 0.11
    "أَيْ PART - | adjective + Acc": 0.12
    "أَيْ PART - | adjective + Gen": -0.17
    "أَيْ PART - | coordinator + -": -0.12
    "أَيْ PART - | imperative + -": -0.08
    "أَيْ PART - | noun + Acc": 0.26
    "أَيْ PART - | noun + Gen": -0.57
    "أَيْ PART - | noun + Nom": 0.41
    "أَيْ PART - | perfect + -": 0.34
    "أَيْ PART - | preposition + -": 0.21
    "إِذَا SCONJ - | perfect + -": -0.26
    "إِذَا SCONJ - | preposition + -": 0.07
    "إِذَنْ PART - | perfect + -": 0.08
    "إِذْ SCONJ - | noun + Acc": 0.2
    "إِذْ SCONJ - | noun + Nom": 0.09
    "إِذْ SCONJ - | perfect + -": -0.32
    "إِلَى ADP + | noun + Acc": 0.08
    "إِلَى ADP + | noun + Nom": -0.08
    "إِلَى ADP + | noun - Gen": 0.14
    "إِلَى ADP + | noun - Nom": -0.14
    "إِلَى ADP - | - + -": 0.15
    "إِلَى ADP - | adjective + Acc": -0.07
    "إِلَى ADP - | adjective + Gen": 0.1
    "إِلَى ADP - | inna + -": -0.15
    "إِلَى ADP - | name + -": -0.08
    "إِلَى ADP - | noun + Gen": 0.07
    "إِلَى ADP - | numeral + Gen": -0.08
    "إِلَى ADP - | preposition + -": -0.06
    "إِلَّا PART - | adjective + Acc": 0.11
    "إِلَّا PART - | adjective + Nom": -0.22
    "إِلَّا PART - | noun + Acc": -0.13
    "إِلَّا PART - | noun + Nom": 0.18
    "إِلَّا PART - | perfect + -": 0.15
    "إِنَّ SCONJ + | adjective + Gen": 0.07
    "إِنَّ SCONJ + | adjective + Nom": -0.17
    "إِنَّ SCONJ + | adverb + -": -0.06
    "إِنَّ SCONJ + | free_relative - -": -0.09
    "إِنَّ SCONJ + | noun + Acc": 0.26
    "إِنَّ SCONJ + | noun + Nom": -0.41
    "إِنَّ SCONJ + | perfect + -": 0.22
    "إِنَّ SCONJ + | preposition + -": 0.09
    "إِنَّ SCONJ - | adjective + Acc": -0.14
    "إِنَّ SCONJ - | adverb + -": -0.12
    "إِنَّ SCONJ - | imperfect + -": 0.1
    "إِنَّ SCONJ - | name + -": 0.06
    "إِنَّ SCONJ - | name + Acc": 0.08
    "إِنَّ SCONJ - | noun + Gen": 0.14
    "إِنَّ SCONJ - | preposition + -": -0.12
    "إِنَّمَا SCONJ - | adjective + Gen": 0.1
    "إِنَّمَا SCONJ - | adjective + Nom": -0.1
    "إِنَّمَا SCONJ - | noun + Gen": -0.14
    "إِنَّمَا SCONJ - | noun + Nom": 0.14
    "إِنْ SCONJ - | adverb + -": 0.12
    "إِنْ SCONJ - | perfect + -": -0.38
    "إِنْ SCONJ - | preposition + -": 0.16
    "الَّذِي PRON - | adjective + Acc": 0.14
    "الَّذِي PRON - | imperfect + -": -0.33
    "الَّذِي PRON - | kana + -": 0.11
    "الَّذِي PRON - | name + Acc": -0.07
    "الَّذِي PRON - | name + Nom": 0.05
    "الَّذِي PRON - | noun + Acc": 0.11
    "الَّذِي PRON - | noun + Nom": 0.21
    "الَّذِي PRON - | perfect + -": -0.32
    "بَعْدَ ADP + | noun + Nom": -0.09
    "بَعْدَ ADP - | - + -": -0.42
    "بَعْدَ ADP - | digits + -": 0.06
    "بَعْدَ ADP - | inna + -": 0.28
    "بَعْدَ ADP - | noun + Gen": 0.16
    "بَعْدَ ADP - | punctuation + -": 0.2
    "بَلْ CCONJ - | imperfect + -": -0.14
    "بَلْ CCONJ - | noun + Acc": 0.14
    "بَيْنَ ADP + | adjective + Nom": -0.12
    "بَيْنَ ADP + | digits + -": 0.08
    "بَيْنَ ADP + | noun + Acc": 0.19
    "بَيْنَ ADP + | noun + Nom": -0.32
    "بَيْنَ ADP + | noun - Acc": -0.15
    "بَيْنَ ADP + | noun - Gen": 0.15
    "بَيْنَ ADP + | perfect + -": 0.12
    "بَيْنَ ADP + | preposition + -": -0.12
    "بَيْنَ ADP - | adjective + Gen": 0.18
    "بَيْنَ ADP - | digits + -": 0.07
    "بَيْنَ ADP - | inna - -": 0.12
    "بَيْنَ ADP - | name + Gen": 0.1
    "بَيْنَ ADP - | noun + Gen": -0.21
    "بَيْنَ ADP - | noun - Gen": 0.08
    "بِ ADP + | - + -": 0.26
    "بِ ADP + | adjective + Acc": 0.23
    "بِ ADP + | adjective + Nom": -0.23
    "بِ ADP + | name + -": 0.07
    "بِ ADP + | noun + Acc": -0.06
    "بِ ADP + | noun + Nom": -0.12
    "بِ ADP + | numeral + Gen": -0.12
    "بِ ADP - | adverb + -": -0.07
    "بِ ADP - | noun + Gen": 0.07
    "تَحْتَ ADP - | adjective + Gen": 0.08
    "تَحْتَ ADP - | noun + Gen": 0.07
    "تُجَاهَ ADP - | adjective + Gen": 0.17
    "تُجَاهَ ADP - | name + Gen": 0.12
    "تُجَاهَ ADP - | noun + Gen": -0.33
    "ثَمَّةَ ADV - | noun + Acc": 0.11
    "ثَمَّةَ ADV - | noun + Nom": -0.15
    "ثُمَّ CCONJ - | - + -": 0.11
    "ثُمَّ CCONJ - | adjective + Acc": 0.09
    "ثُمَّ CCONJ - | adjective + Gen": 0.14
    "ثُمَّ CCONJ - | adjective + Nom": -0.1
    "ثُمَّ CCONJ - | noun + Acc": 0.22
    "ثُمَّ CCONJ - | noun + Gen": 0.47
    "ثُمَّ CCONJ - | noun + Nom": -0.42
    "ثُمَّ CCONJ - | perfect + -": -0.29
    "ثُمَّ CCONJ - | punctuation + -": 0.16
    "حَتَّى ADP - | adverb + -": 0.34
    "حَتَّى ADP - | imperfect + -": -0.45
    "حَتَّى ADP - | noun + Gen": 0.47
    "حَتَّى ADP - | noun + Nom": -0.43
    "حَتَّى ADP - | perfect + -": -0.21
    "حَوَالَيْ ADP - | digits + -": -0.11
    "حَوَالَيْ ADP - | noun + Gen": -0.07
    "حَوْلَ ADP - | adjective + Gen": 0.12
    "حَوْلَ ADP - | name + Gen": -0.14
    "حَيْثُ ADV - | imperfect + -": 0.09
    "حَيْثُ ADV - | noun + Acc": 0.24
    "حَيْثُ ADV - | noun + Nom": -0.06
    "حَيْثُ ADV - | perfect + -": -0.32
    "خِلَالَ ADP - | noun + Gen": -0.07
    "دُونَ ADP - | noun + Gen": -0.1
    "ذٰلِكَ DET - | - + -": -0.06
    "ذٰلِكَ DET - | adjective + Acc": -0.25
    "ذٰلِكَ DET - | adjective + Gen": 0.16
    "ذٰلِكَ DET - | adjective + Nom": 0.06
    "ذٰلِكَ DET - | imperfect + -": 0.12
    "ذٰلِكَ DET - | inna + -": 0.11
    "ذٰلِكَ DET - | name + Nom": -0.15
    "ذٰلِكَ DET - | noun + Acc": 0.05
    "ذٰلِكَ DET - | noun + Nom": -0.12
    "ذٰلِكَ DET - | noun - Gen": 0.07
    "ذٰلِكَ DET - | noun - Nom": -0.14
    "ذٰلِكَ DET - | perfect + -": -0.07
    "ذٰلِكَ DET - | preposition + -": -0.08
    "رُبَّمَا PART - | coordinator + -": -0.11
    "رُبَّمَا PART - | noun + Nom": 0.08
    "سَوْفَ PART - | imperfect + -": -0.14
    "سَوْفَ PART - | perfect + -": 0.09
    "سِوَى ADP + | adjective + Acc": 0.12
    "سِوَى ADP + | adjective + Nom": -0.14
    "سِوَى ADP - | preposition + -": -0.15
    "ضِمْنَ ADP + | imperfect - -": 0.12
    "ضِمْنَ ADP - | noun + Gen": -0.09
    "عَبْرَ ADP + | noun + Nom": -0.1
    "عَبْرَ ADP - | adjective + Gen": 0.07
    "عَبْرَ ADP - | noun + Gen": -0.07
    "عَلَى ADP + | - + -": -0.05
    "عَلَى ADP + | adjective + Acc": -0.31
    "عَلَى ADP + | adjective + Nom": 0.27
    "عَلَى ADP + | coordinator + -": -0.09
    "عَلَى ADP + | inna + -": 0.05
    "عَلَى ADP + | name + Nom": -0.05
    "عَلَى ADP + | noun + Gen": 0.22
    "عَلَى ADP + | noun - Acc": 0.07
    "عَلَى ADP + | noun - Gen": 0.11
    "عَلَى ADP + | noun - Nom": -0.17
    "عَلَى ADP + | perfect + -": -0.18
    "عَلَى ADP + | perfect - -": -0.1
    "عَلَى ADP - | - + -": 0.07
    "عَلَى ADP - | adjective + Gen": 0.14
    "عَلَى ADP - | adverb + -": 0.07
    "عَلَى ADP - | free_relative + -": -0.14
    "عَلَى ADP - | name + -": 0.12
    "عَلَى ADP - | name + Gen": -0.2
    "عَلَى ADP - | noun + Gen": -0.08
    "عَلَى ADP - | preposition + -": 0.27
    "عَنْ ADP - | adjective + Gen": 0.09
    "عَنْ ADP - | name + Gen": -0.09
    "عَنْ ADP - | noun + Gen": -0.1
    "عِنْدَ ADP + | free_relative + -": 0.07
    "عِنْدَ ADP + | noun + Acc": 0.12
    "عِنْدَ ADP + | noun + Nom": -0.17
    "عِنْدَ ADP + | preposition + -": -0.07
    "فِي ADP + | - + -": 0.21
    "فِي ADP + | adjective + Acc": -0.17
    "فِي ADP + | adjective + Nom": 0.14
    "فِي ADP + | name + -": 0.07
    "فِي ADP + | name + Nom": -0.13
    "فِي ADP + | noun + Acc": 0.17
    "فِي ADP + | noun + Gen": 0.07
    "فِي ADP + | noun - Acc": 0.09
    "فِي ADP + | noun - Nom": -0.12
    "فِي ADP + | perfect + -": 0.17
    "فِي ADP - | - + -": -0.18
    "فِي ADP - | name + -": 0.12
    "فِي ADP - | name + Gen": -0.19
    "فِي ADP - | name - Gen": -0.09
    "فِي ADP - | noun + Gen": -0.35
    "فِي ADP - | numeral + Gen": 0.11
    "فِي ADP - | preposition - -": 0.08
    "قَبْلَ ADP - | free_relative - -": -0.06
    "قَبْلَ ADP - | preposition - -": -0.08
    "قَدْ PART - | imperfect + -": 0.23
    "قَدْ PART - | noun + Gen": 0.12
    "قَدْ PART - | perfect + -": -0.57
    "كَأَنَّ SCONJ + | adjective + Nom": -0.05
    "كَأَنَّ SCONJ - | noun + Acc": 0.09
    "كَذٰلِكَ ADV - | noun + Acc": -0.07
    "كَذٰلِكَ ADV - | noun + Nom": -0.16
    "كَذٰلِكَ ADV - | perfect + -": 0.09
    "كَمَا SCONJ - | name + Nom": -0.11
    "كَمَا SCONJ - | noun + Gen": 0.15
    "كَمَا SCONJ - | noun + Nom": 0.1
    "كَمَا SCONJ - | perfect + -": -0.25
    "كَمْ ADV - | imperfect + -": -0.09
    "كَمْ ADV - | perfect + -": -0.1
    "كَيْ SCONJ - | imperative + -": -0.09
    "كَيْفَ ADV - | - + -": 0.07
    "كَيْفَ ADV - | inna + -": -0.07
    "كَيْفَ ADV - | noun + Acc": 0.05
    "كَيْفَ ADV - | perfect + -": -0.08
    "لَا PART - | adjective + Acc": 0.07
    "لَا PART - | imperfect + -": -0.28
    "لَا PART - | kana + -": -0.09
    "لَا PART - | name + Nom": -0.14
    "لَا PART - | noun + Acc": 0.17
    "لَا PART - | noun + Gen": 0.07
    "لَا PART - | noun + Nom": -0.31
    "لَا PART - | noun - Gen": -0.07
    "لَا PART - | perfect + -": 0.52
    "لَدَى ADP + | demonstrative + Gen": -0.07
    "لَدَى ADP + | noun + Acc": 0.18
    "لَدَى ADP + | noun + Gen": 0.08
    "لَدَى ADP + | noun + Nom": -0.2
    "لَدَى ADP + | noun - Gen": -0.07
    "لَمَّا SCONJ - | - + -": -0.14
    "لَمَّا SCONJ - | perfect + -": 0.14
    "لَمْ PART - | - + -": -0.1
    "لَمْ PART - | kana + -": -0.07
    "لَمْ PART - | perfect + -": 0.09
    "لَوْ SCONJ - | adjective + Acc": -0.08
    "لَوْ SCONJ - | imperfect + -": 0.08
    "لَوْ SCONJ - | noun + Gen": 0.11
    "لَوْ SCONJ - | noun + Nom": 0.12
    "لَوْ SCONJ - | perfect + -": -0.35
    "لَوْ SCONJ - | relative + -": -0.09
    "لَيْتَ SCONJ + | adjective + Nom": 0.08
    "لِ ADP + | - + -": -0.08
    "لِ ADP + | adjective + Nom": -0.1
    "لِ ADP + | demonstrative + Nom": -0.08
    "لِ ADP + | inna + -": 0.08
    "لِ ADP + | noun + Acc": -0.32
    "لِ ADP + | noun + Gen": 0.08
    "لِ ADP + | noun + Nom": -0.07
    "لِ ADP + | noun - Nom": -0.1
    "لِ ADP + | perfect + -": 0.12
    "لِ ADP + | perfect - -": 0.08
    "لِ ADP + | preposition + -": -0.07
    "لِ ADP - | noun + Gen": 0.26
    "لِأَنَّ SCONJ + | noun + Acc": 0.2
    "لِأَنَّ SCONJ + | noun + Nom": -0.32
    "لِأَنَّ SCONJ - | adjective + Acc": 0.08
    "لِأَنَّ SCONJ - | noun + Acc": -0.12
    "لِمَ PRON - | - + -": 0.09
    "لِمَ PRON - | imperfect + -": 0.09
    "لٰكِنَّ SCONJ + | noun + Nom": 0.16
    "لٰكِنَّ SCONJ + | perfect + -": -0.2
    "لٰكِنَّ SCONJ - | noun - Gen": 0.07
    "لٰكِنْ CCONJ - | noun + Nom": 0.07
    "لٰكِنْ CCONJ - | noun - Gen": -0.07
    "لٰكِنْ CCONJ - | preposition + -": -0.12
    "مَا PART - | imperfect + -": 0.07
    "مَا PART - | noun + Gen": 0.07
    "مَا PART - | noun + Nom": -0.07
    "مَا PART - | perfect + -": 0.34
    "مَا PART - | preposition + -": -0.09
    "مَا PRON - | - + -": 0.14
    "مَا PRON - | name + Acc": -0.14
    "مَا PRON - | noun + Acc": 0.09
    "مَا PRON - | noun + Nom": 0.09
    "مَا PRON - | perfect + -": -0.5
    "مَا PRON - | preposition + -": -0.17
    "مَعَ ADP + | noun - Acc": 0.09
    "مَعَ ADP + | noun - Gen": -0.09
    "مَعَ ADP - | adjective + Gen": -0.24
    "مَعَ ADP - | name + Gen": 0.1
    "مَعَ ADP - | noun + Acc": -0.07
    "مَعَ ADP - | noun + Gen": 0.29
    "مَعَ ADP - | noun + Nom": -0.07
    "مَعَ ADP - | perfect + -": -0.06
    "مَنْ PRON - | adjective + Nom": 0.16
    "مَنْ PRON - | adverb + -": 0.08
    "مَنْ PRON - | coordinator + -": 0.27
    "مَنْ PRON - | digits + -": 0.13
    "مَنْ PRON - | imperative + -": 0.08
    "مَنْ PRON - | imperfect + -": -0.52
    "مَنْ PRON - | inna + -": 0.17
    "مَنْ PRON - | noun + Acc": 0.12
    "مَنْ PRON - | noun + Nom": 0.1
    "مَنْ PRON - | noun - Gen": -0.12
    "مَنْ PRON - | perfect + -": -0.18
    "مَنْ PRON - | preposition + -": 0.41
    "مَنْ PRON - | pronoun + -": -0.16
    "مُنْذُ ADP - | adverb + -": -0.07
    "مُنْذُ ADP - | numeral + Acc": -0.09
    "مُنْذُ ADP - | numeral + Gen": 0.17
    "مِمَّا PRON - | noun + Acc": 0.11
    "مِمَّا PRON - | noun + Nom": 0.06
    "مِمَّا PRON - | perfect + -": -0.17
    "مِنْ ADP + | adjective + Acc": 0.1
    "مِنْ ADP + | adjective + Gen": 0.06
    "مِنْ ADP + | adjective + Nom": -0.39
    "مِنْ ADP + | adjective - Gen": 0.08
    "مِنْ ADP + | noun + Acc": -0.18
    "مِنْ ADP + | noun + Gen": 0.09
    "مِنْ ADP + | noun + Nom": 0.33
    "مِنْ ADP + | noun - Gen": -0.38
    "مِنْ ADP + | noun - Nom": 0.2
    "مِنْ ADP + | numeral + Acc": 0.13
    "مِنْ ADP + | numeral + Nom": -0.17
    "مِنْ ADP + | preposition + -": 0.07
    "مِنْ ADP + | punctuation + -": -0.09
    "مِنْ ADP - | - + -": 0.12
    "مِنْ ADP - | adjective + Gen": -0.4
    "مِنْ ADP - | adverb + -": -0.37
    "مِنْ ADP - | coordinator + -": -0.14
    "مِنْ ADP - | digits + -": -0.13
    "مِنْ ADP - | imperative + -": -0.05
    "مِنْ ADP - | imperfect + -": 0.56
    "مِنْ ADP - | inna + -": -0.17
    "مِنْ ADP - | name + -": 0.06
    "مِنْ ADP - | name + Gen": 0.07
    "مِنْ ADP - | noun + Gen": -0.2
    "مِنْ ADP - | noun - Gen": 0.12
    "مِنْ ADP - | numeral + Gen": -0.18
    "مِنْ ADP - | perfect + -": 0.21
    "مِنْ ADP - | preposition + -": 0.22
    "مِنْ ADP - | pronoun + -": 0.16
    "نَحْوَ ADP + | punctuation + -": 0.11
    "نَحْوَ ADP - | digits + -": 0.17
    "نَحْوَ ADP - | numeral + Gen": 0.14
    "هَلْ PART - | adjective + Acc": -0.08
    "هَلْ PART - | noun + Nom": -0.07
    "هُنَا ADV - | preposition + -": -0.06
    "هُنَاكَ ADV - | adjective + Nom": -0.29
    "هُنَاكَ ADV - | free_relative + -": -0.15
    "هُنَاكَ ADV - | noun + Acc": 0.33
    "هُنَاكَ ADV - | noun + Gen": 0.15
    "هُنَاكَ ADV - | noun + Nom": -0.3
    "هُنَاكَ ADV - | perfect + -": 0.09
    "هُنَاكَ ADV - | preposition + -": 0.15
    "هُوَ PRON - | adjective + Acc": 0.4
    "هُوَ PRON - | adjective + Gen": 0.24
    "هُوَ PRON - | adjective + Nom": -0.6
    "هُوَ PRON - | adverb + -": -0.06
    "هُوَ PRON - | free_relative + -": 0.12
    "هُوَ PRON - | inna + -": -0.09
    "هُوَ PRON - | name + Nom": -0.1
    "هُوَ PRON - | noun + Acc": 0.21
    "هُوَ PRON - | noun + Gen": 0.29
    "هُوَ PRON - | noun + Nom": -0.54
    "هُوَ PRON - | noun - Gen": -0.07
    "هُوَ PRON - | noun - Nom": 0.07
    "هُوَ PRON - | perfect + -": 0.34
    "هُوَ PRON - | preposition + -": -0.09
    "هٰذَا DET - | adjective + Acc": -0.06
    "هٰذَا DET - | adjective + Gen": 0.15
    "هٰذَا DET - | adjective + Nom": 0.13
    "هٰذَا DET - | adjective - Gen": -0.05
    "هٰذَا DET - | adverb + -": -0.14
    "هٰذَا DET - | noun + Acc": 0.18
    "هٰذَا DET - | noun + Gen": -0.11
    "هٰذَا DET - | noun + Nom": -0.23
    "هٰذَا DET - | noun - Gen": 0.15
    "هٰذَا DET - | perfect + -": 0.07
    "هٰذَا DET - | preposition + -": -0.1
    "يَا PART - | perfect + -": 0.08
  "pair particle | tag Voice Person":
    "- | - - -": 0.1
    "- | adjective - -": -0.06
    "- | adjective Act -": 0.2
    "- | adjective Pass -": -0.07
    "- | adverb - -": -0.12
    "- | coordinator - -": 0.09
    "- | digits - -": -0.26
    "- | free_relative - -": 0.22
    "- | imperative Act 2": -0.06
    "- | imperfect Act 1": 0.41
    "- | imperfect Act 2": 0.11
    "- | imperfect Act 3": -0.15
    "- | imperfect Pass 1": 0.17
    "- | name - -": 0.06
    "- | numeral - -": -0.09
    "- | perfect Act 1": 0.09
    "- | perfect Act 2": 0.35
    "- | perfect Act 3": 0.22
    "- | perfect Pass 1": 0.15
    "- | perfect Pass 3": 0.21
    "- | preposition - -": -0.32
    "- | pronoun - 3": 0.08
    "- | punctuation - -": -0.23
    "- | relative - -": 0.12
    "close | - - -": -0.47
    "close | adverb - -": 0.14
    "close | imperfect Act 3": 0.1
    "close | imperfect Pass 3": 0.11
    "close | inna - -": 0.09
    "close | name - -": 0.19
    "close | perfect Act 1": 0.08
    "close | perfect Act 2": 0.08
    "close | perfect Act 3": 0.1
    "close | preposition - -": -0.12
    "colon | - - -": -0.22
    "colon | adjective - -": 0.21
    "colon | imperative Act 2": -0.28
    "colon | name - -": -0.15
    "colon | noun - -": 0.17
    "colon | perfect Act 1": -0.33
    "colon | perfect Act 3": 0.4
    "colon | perfect Pass 3": 0.07
    "comma | - - -": 0.34
    "comma | adjective - -": -0.23
    "comma | adjective Act -": 0.19
    "comma | adverb - -": 0.09
    "comma | free_relative - -": -0.05
    "comma | imperative Act 2": 0.08
    "comma | imperfect Act 1": -0.14
    "comma | imperfect Act 3": 0.23
    "comma | imperfect Pass 1": 0.08
    "comma | imperfect Pass 3": -0.06
    "comma | inna - -": -0.38
    "comma | kana Act 3": -0.09
    "comma | name - -": 0.32
    "comma | perfect Act 3": -0.15
    "comma | perfect Pass 1": 0.06
    "comma | perfect Pass 3": -0.12
    "comma | preposition - -": -0.11
    "comma | pronoun - 1": -0.06
    "dash | adjective Act -": -0.09
    "dash | imperative Act 2": 0.17
    "dash | imperfect Act 1": 0.09
    "dash | noun - -": 0.18
    "dash | perfect Act 1": 0.11
    "dash | perfect Act 3": -0.46
    "few | adjective - -": 0.14
    "few | noun - -": -0.12
    "number | adjective - -": 0.09
    "number | name - -": 0.07
    "number | perfect Act 3": -0.09
    "open | - - -": -0.18
    "open | adjective - -": -0.1
    "open | adjective Act -": -0.07
    "open | free_relative - -": 0.05
    "open | imperative Act 2": -0.23
    "open | imperfect Act 3": 0.17
    "open | imperfect Pass 3": -0.17
    "open | name - -": 0.05
    "open | noun - -": 0.12
    "open | perfect Act 3": 0.36
    "open | perfect Pass 3": -0.2
    "quote | - - -": 0.07
    "quote | adjective - -": 0.3
    "quote | adjective Act -": 0.07
    "quote | adverb - -": 0.1
    "quote | imperfect Act 1": -0.15
    "quote | imperfect Act 3": -0.07
    "quote | imperfect Pass 3": 0.1
    "quote | inna - -": -0.09
    "quote | kana Act 1": -0.08
    "quote | kana Act 2": 0.08
    "quote | noun - -": -0.47
    "quote | perfect Act 3": 0.12
    "stop | - - -": -0.1
    "stop | adjective - -": -0.32
    "stop | imperfect Act 2": -0.15
    "stop | imperfect Act 3": 0.1
    "stop | inna - -": 0.12
    "stop | name - -": 0.1
    "stop | noun - -": 0.25
    "stop | perfect Act 3": -0.1
    "stop | perfect Pass 3": 0.2
    "stop | pronoun - 1": -0.12
    "tens | perfect Act 3": -0.05
    "unit | free_relative - -": 0.08
    "year | adjective - -": -0.12
    "year | perfect Pass 3": 0.08
    "أَلَا | imperfect Act 3": -0.15
    "أَلَّا | imperfect Act 2": 0.07
    "أَلَّا | imperfect Act 3": 0.11
    "أَلَّا | imperfect Pass 3": 0.06
    "أَمَامَ | adjective - -": -0.1
    "أَمَامَ | noun - -": 0.05
    "أَمَّا | free_relative - -": -0.27
    "أَمَّا | preposition - -": 0.21
    "أَمْ | adjective - -": -0.11
    "أَمْ | noun - -": 0.13
    "أَنَا | adverb - -": -0.05
    "أَنَا | numeral - -": -0.12
    "أَنَّ | adjective - -": 0.27
    "أَنَّ | adjective Act -": -0.17
    "أَنَّ | adverb - -": 0.07
    "أَنَّ | imperfect Pass 3": 0.15
    "أَنَّ | kana Act 3": -0.06
    "أَنَّ | noun - -": 0.12
    "أَنَّ | numeral - -": 0.12
    "أَنَّ | perfect Act 2": -0.07
    "أَنَّ | perfect Act 3": -0.45
    "أَنَّ | perfect Pass 3": 0.06
    "أَنَّ | preposition - -": -0.22
    "أَنْ | adjective - -": 0.1
    "أَنْ | adverb - -": 0.13
    "أَنْ | imperfect Act 1": -0.14
    "أَنْ | imperfect Act 2": 0.05
    "أَنْ | imperfect Act 3": -0.26
    "أَنْ | imperfect Pass 1": 0.15
    "أَنْ | imperfect Pass 3": -0.08
    "أَنْ | kana Act 3": -0.12
    "أَنْ | noun - -": 0.18
    "أَنْ | perfect Pass 3": 0.11
    "أَنْ | preposition - -": 0.14
    "أَوْ | - - -": 0.2
    "أَوْ | adjective - -": -0.21
    "أَوْ | imperfect Act 2": -0.05
    "أَوْ | imperfect Act 3": 0.07
    "أَوْ | kana Act 3": 0.17
    "أَوْ | noun - -": -0.32
    "أَوْ | preposition - -": 0.15
    "أَيُّمَا | noun - -": -0.12
    "أَيْ | adjective - -": 0.07
    "أَيْ | adjective Act -": -0.15
    "أَيْ | adjective Pass -": 0.07
    "أَيْ | coordinator - -": -0.12
    "أَيْ | imperative Act 2": -0.08
    "أَيْ | imperfect Act 2": -0.09
    "أَيْ | imperfect Act 3": 0.18
    "أَيْ | imperfect Pass 3": -0.17
    "أَيْ | noun - -": 0.13
    "أَيْ | perfect Act 3": 0.28
    "أَيْ | perfect Pass 3": 0.08
    "أَيْ | preposition - -": 0.21
    "أَيْنَ | perfect Act 2": -0.17
    "أَيْنَ | perfect Act 3": 0.11
    "إِذَا | perfect Act 2": -0.1
    "إِذَا | perfect Act 3": -0.12
    "إِذَا | perfect Pass 3": -0.05
    "إِذَا | preposition - -": 0.07
    "إِذْ | imperfect Act 3": 0.12
    "إِذْ | imperfect Pass 3": -0.12
    "إِذْ | noun - -": 0.32
    "إِذْ | perfect Act 3": -0.32
    "إِلَى | - - -": 0.15
    "إِلَى | inna - -": -0.15
    "إِلَى | noun - -": 0.09
    "إِلَى | numeral - -": -0.08
    "إِلَى | preposition - -": -0.06
    "إِلَّا | adjective - -": -0.12
    "إِلَّا | noun - -": -0.07
    "إِلَّا | perfect Act 3": 0.18
    "إِنَّ | adjective - -": -0.16
    "إِنَّ | adverb - -": -0.18
    "إِنَّ | free_relative - -": -0.11
    "إِنَّ | imperfect Act 1": -0.06
    "إِنَّ | imperfect Act 3": 0.22
    "إِنَّ | imperfect Pass 1": 0.06
    "إِنَّ | imperfect Pass 3": -0.15
    "إِنَّ | name - -": 0.14
    "إِنَّ | noun - -": 0.07
    "إِنَّ | perfect Act 1": 0.06
    "إِنَّ | perfect Act 3": 0.12
    "إِنَّمَا | adjective Act -": 0.08
    "إِنَّمَا | imperfect Act 3": 0.15
    "إِنَّمَا | imperfect Pass 3": -0.15
    "إِنْ | adjective - -": 0.08
    "إِنْ | adverb - -": 0.12
    "إِنْ | noun - -": 0.06
    "إِنْ | perfect Act 3": -0.17
    "إِنْ | perfect Pass 3": -0.2
    "إِنْ | preposition - -": 0.16
    "الَّذِي | adjective - -": 0.22
    "الَّذِي | imperfect Act 1": 0.16
    "الَّذِي | imperfect Act 2": 0.24
    "الَّذِي | imperfect Act 3": -0.32
    "الَّذِي | imperfect Pass 3": -0.17
    "الَّذِي | kana Act 1": 0.05
    "الَّذِي | noun - -": 0.36
    "الَّذِي | perfect Act 1": 0.11
    "الَّذِي | perfect Act 2": 0.14
    "الَّذِي | perfect Act 3": -0.28
    "الَّذِي | perfect Pass 1": -0.07
    "الَّذِي | perfect Pass 3": -0.13
    "بَعْدَ | - - -": -0.42
    "بَعْدَ | digits - -": 0.06
    "بَعْدَ | inna - -": 0.28
    "بَعْدَ | noun - -": 0.07
    "بَعْدَ | punctuation - -": 0.17
    "بَعْدَمَا | perfect Act 3": -0.2
    "بَعْدَمَا | perfect Pass 3": 0.18
    "بَلْ | imperfect Act 3": -0.16
    "بَلْ | noun - -": 0.1
    "بَيْنَ | adjective - -": 0.15
    "بَيْنَ | digits - -": 0.15
    "بَيْنَ | inna - -": 0.08
    "بَيْنَ | name - -": 0.17
    "بَيْنَ | noun - -": -0.26
    "بَيْنَ | perfect Act 3": 0.12
    "بَيْنَ | preposition - -": -0.16
    "بِ | - - -": 0.26
    "بِ | adverb - -": -0.07
    "بِ | name - -": 0.07
    "بِ | noun - -": -0.12
    "بِ | numeral - -": -0.12
    "تَحْتَ | adjective - -": 0.08
    "تَحْتَ | noun - -": 0.07
    "تُجَاهَ | adjective - -": 0.17
    "تُجَاهَ | name - -": 0.12
    "تُجَاهَ | noun - -": -0.33
    "ثُمَّ | - - -": 0.11
    "ثُمَّ | adjective - -": 0.16
    "ثُمَّ | imperfect Pass 3": -0.08
    "ثُمَّ | noun - -": 0.07
    "ثُمَّ | perfect Act 3": -0.31
    "ثُمَّ | punctuation - -": 0.16
    "حَتَّى | adverb - -": 0.34
    "حَتَّى | imperfect Act 1": -0.08
    "حَتَّى | imperfect Pass 3": -0.42
    "حَتَّى | noun - -": 0.18
    "حَتَّى | perfect Pass 3": -0.19
    "حَوَالَيْ | digits - -": -0.11
    "حَوَالَيْ | noun - -": -0.07
    "حَوْلَ | adjective - -": 0.12
    "حَوْلَ | name - -": -0.14
    "حَيْثُ | imperfect Act 3": 0.2
    "حَيْثُ | imperfect Pass 3": -0.06
    "حَيْثُ | noun - -": 0.21
    "حَيْثُ | perfect Act 3": -0.32
    "خِلَالَ | adjective - -": 0.09
    "خِلَالَ | noun - -": -0.1
    "دُونَ | noun - -": -0.1
    "ذٰلِكَ | adjective Act -": 0.09
    "ذٰلِكَ | imperfect Act 1": 0.07
    "ذٰلِكَ | inna - -": 0.06
    "ذٰلِكَ | kana Act 1": -0.09
    "ذٰلِكَ | name - -": -0.06
    "ذٰلِكَ | perfect Act 1": 0.14
    "ذٰلِكَ | perfect Act 2": -0.14
    "ذٰلِكَ | perfect Pass 3": -0.08
    "رُبَّمَا | coordinator - -": -0.11
    "رُبَّمَا | imperfect Act 3": -0.07
    "رُبَّمَا | imperfect Pass 3": 0.07
    "رُبَّمَا | noun - -": 0.11
    "سَوْفَ | imperfect Act 3": -0.1
    "سَوْفَ | perfect Act 3": 0.09
    "سِوَى | preposition - -": -0.15
    "ضِمْنَ | imperfect Act 3": 0.08
    "ضِمْنَ | noun - -": -0.09
    "عَبْرَ | adjective - -": 0.07
    "عَبْرَ | noun - -": -0.07
    "عَلَى | adjective - -": 0.23
    "عَلَى | adjective Act -": -0.12
    "عَلَى | adverb - -": 0.12
    "عَلَى | coordinator - -": -0.09
    "عَلَى | free_relative - -": -0.14
    "عَلَى | imperfect Act 3": -0.31
    "عَلَى | imperfect Pass 3": 0.31
    "عَلَى | inna - -": 0.07
    "عَلَى | name - -": -0.1
    "عَلَى | noun - -": 0.09
    "عَلَى | perfect Act 3": -0.28
    "عَلَى | perfect Pass 3": 0.1
    "عَلَى | preposition - -": 0.27
    "عَنْ | adjective - -": 0.14
    "عَنْ | adjective Pass -": -0.06
    "عَنْ | name - -": -0.07
    "عَنْ | noun - -": -0.07
    "عِنْدَ | free_relative - -": 0.07
    "عِنْدَ | preposition - -": -0.07
    "عِنْدَمَا | imperfect Act 1": -0.06
    "عِنْدَمَا | imperfect Act 2": 0.07
    "عِنْدَمَا | perfect Act 3": -0.15
    "عِنْدَمَا | perfect Pass 3": 0.12
    "فِي | adjective - -": 0.16
    "فِي | adjective Act -": -0.15
    "فِي | adjective Pass -": -0.05
    "فِي | imperfect Act 1": -0.07
    "فِي | name - -": -0.14
    "فِي | noun - -": -0.15
    "فِي | numeral - -": 0.11
    "فِي | perfect Act 3": 0.17
    "فِي | preposition - -": 0.15
    "فِيمَا | imperfect Act 3": 0.11
    "فِيمَا | imperfect Pass 3": -0.11
    "قَبْلَ | free_relative - -": -0.06
    "قَبْلَ | name - -": -0.08
    "قَبْلَ | preposition - -": -0.08
    "قَدْ | imperfect Act 1": 0.11
    "قَدْ | imperfect Act 3": -0.21
    "قَدْ | imperfect Pass 3": 0.39
    "قَدْ | noun - -": 0.14
    "قَدْ | perfect Act 1": -0.24
    "قَدْ | perfect Act 3": -0.3
    "كَأَنَّ | adjective - -": -0.05
    "كَأَنَّ | noun - -": 0.14
    "كَذٰلِكَ | noun - -": -0.18
    "كَذٰلِكَ | perfect Act 3": 0.06
    "كَمَا | imperfect Act 3": 0.29
    "كَمَا | imperfect Pass 1": 0.09
    "كَمَا | imperfect Pass 3": -0.32
    "كَمَا | name - -": -0.11
    "كَمَا | noun - -": 0.28
    "كَمَا | perfect Act 1": 0.14
    "كَمَا | perfect Act 3": -0.21
    "كَمَا | perfect Pass 3": -0.18
    "كَمْ | imperfect Act 3": -0.09
    "كَمْ | perfect Act 1": -0.14
    "كَيْ | imperative Act 2": -0.09
    "كَيْ | imperfect Act 3": -0.14
    "كَيْ | imperfect Pass 3": 0.14
    "كَيْفَ | - - -": 0.07
    "كَيْفَ | imperfect Act 2": -0.15
    "كَيْفَ | imperfect Act 3": 0.18
    "كَيْفَ | inna - -": -0.07
    "كَيْفَ | perfect Act 3": -0.08
    "كُلَّمَا | perfect Act 1": -0.07
    "كُلَّمَا | perfect Act 3": 0.07
    "لَا | adjective - -": 0.05
    "لَا | adjective Act -": 0.08
    "لَا | imperfect Act 1": -0.12
    "لَا | imperfect Act 2": -0.07
    "لَا | imperfect Act 3": 0.21
    "لَا | imperfect Pass 3": -0.27
    "لَا | kana Act 3": -0.09
    "لَا | name - -": -0.14
    "لَا | noun - -": -0.06
    "لَا | perfect Act 3": 0.44
    "لَا | perfect Pass 3": 0.11
    "لَمَّا | - - -": -0.14
    "لَمَّا | perfect Act 3": 0.12
    "لَمْ | - - -": -0.1
    "لَمْ | imperfect Act 1": -0.08
    "لَمْ | imperfect Act 2": -0.07
    "لَمْ | imperfect Act 3": -0.1
    "لَمْ | imperfect Pass 3": 0.12
    "لَمْ | kana Act 3": -0.07
    "لَمْ | perfect Act 1": -0.06
    "لَمْ | perfect Act 2": 0.06
    "لَمْ | perfect Act 3": 0.09
    "لَنْ | imperfect Act 3": -0.43
    "لَنْ | imperfect Pass 3": 0.38
    "لَوْ | noun - -": 0.22
    "لَوْ | perfect Act 1": -0.1
    "لَوْ | perfect Act 3": -0.3
    "لَوْ | relative - -": -0.09
    "لَيْتَ | adjective - -": 0.08
    "لِ | - - -": -0.13
    "لِ | adjective - -": -0.06
    "لِ | inna - -": 0.13
    "لِ | noun - -": -0.19
    "لِ | perfect Act 3": 0.2
    "لِ | preposition - -": -0.07
    "لِأَنَّ | adjective - -": 0.12
    "لِأَنَّ | noun - -": -0.29
    "لِأَنَّ | perfect Act 3": -0.06
    "لِأَنَّ | perfect Pass 3": 0.12
    "لِمَ | - - -": 0.09
    "لِمَاذَا | perfect Act 2": -0.14
    "لِمَاذَا | perfect Act 3": 0.14
    "لٰكِنَّ | imperfect Act 3": 0.08
    "لٰكِنَّ | noun - -": 0.17
    "لٰكِنَّ | perfect Act 3": -0.2
    "لٰكِنْ | imperfect Act 3": -0.06
    "لٰكِنْ | perfect Pass 3": -0.06
    "لٰكِنْ | preposition - -": -0.12
    "مَا | - - -": 0.14
    "مَا | imperfect Act 2": -0.07
    "مَا | imperfect Act 3": 0.09
    "مَا | name - -": -0.14
    "مَا | noun - -": 0.21
    "مَا | perfect Act 2": -0.13
    "مَا | perfect Pass 3": -0.13
    "مَا | preposition - -": -0.26
    "مَتَى | perfect Act 2": -0.17
    "مَتَى | perfect Act 3": 0.17
    "مَعَ | adjective - -": -0.3
    "مَعَ | adjective Pass -": 0.07
    "مَعَ | name - -": 0.14
    "مَعَ | noun - -": 0.22
    "مَعَ | perfect Act 3": -0.12
    "مَنْ | adjective - -": 0.16
    "مَنْ | adverb - -": 0.08
    "مَنْ | coordinator - -": 0.27
    "مَنْ | digits - -": 0.13
    "مَنْ | imperative Act 2": 0.08
    "مَنْ | imperfect Act 1": 0.08
    "مَنْ | imperfect Act 3": -0.59
    "مَنْ | inna - -": 0.17
    "مَنْ | noun - -": 0.12
    "مَنْ | perfect Act 3": -0.08
    "مَنْ | perfect Pass 3": -0.17
    "مَنْ | preposition - -": 0.41
    "مَنْ | pronoun - 3": -0.16
    "مُنْذُ | adverb - -": -0.07
    "مُنْذُ | numeral - -": 0.08
    "مُنْذُ | perfect Act 1": -0.07
    "مُنْذُ | perfect Act 3": 0.07
    "مِمَّا | noun - -": 0.17
    "مِمَّا | perfect Act 3": -0.2
    "مِمَّنْ | perfect Act 3": 0.15
    "مِمَّنْ | perfect Pass 3": -0.15
    "مِنْ | - - -": 0.12
    "مِنْ | adjective - -": -0.43
    "مِنْ | adverb - -": -0.32
    "مِنْ | coordinator - -": -0.18
    "مِنْ | digits - -": -0.13
    "مِنْ | imperative Act 2": -0.05
    "مِنْ | imperfect Act 3": 0.44
    "مِنْ | imperfect Pass 3": 0.15
    "مِنْ | inna - -": -0.17
    "مِنْ | name - -": 0.12
    "مِنْ | noun - -": -0.14
    "مِنْ | numeral - -": -0.23
    "مِنْ | perfect Act 3": 0.26
    "مِنْ | perfect Pass 3": -0.08
    "مِنْ | preposition - -": 0.28
    "مِنْ | pronoun - 3": 0.16
    "نَحْوَ | digits - -": 0.17
    "نَحْوَ | numeral - -": 0.14
    "نَحْوَ | punctuation - -": 0.11
    "هَلْ | imperfect Act 2": -0.17
    "هَلْ | imperfect Act 3": 0.07
    "هَلْ | perfect Act 1": 0.07
    "هَلْ | perfect Act 2": -0.09
    "هَلْ | perfect Act 3": 0.05
    "هُنَا | imperfect Act 1": -0.1
    "هُنَا | imperfect Act 3": 0.09
    "هُنَا | imperfect Pass 1": 0.1
    "هُنَا | imperfect Pass 3": -0.14
    "هُنَا | preposition - -": -0.06
    "هُنَاكَ | adjective - -": -0.29
    "هُنَاكَ | free_relative - -": -0.15
    "هُنَاكَ | noun - -": 0.17
    "هُنَاكَ | perfect Act 3": 0.09
    "هُنَاكَ | preposition - -": 0.15
    "هُوَ | adjective - -": -0.12
    "هُوَ | adjective Pass -": 0.09
    "هُوَ | adverb - -": -0.06
    "هُوَ | free_relative - -": 0.12
    "هُوَ | imperfect Act 3": -0.13
    "هُوَ | imperfect Pass 3": 0.13
    "هُوَ | inna - -": -0.09
    "هُوَ | name - -": -0.12
    "هُوَ | noun - -": -0.14
    "هُوَ | perfect Act 3": 0.34
    "هُوَ | preposition - -": -0.09
    "هٰذَا | adjective - -": 0.15
    "هٰذَا | adverb - -": -0.14
    "هٰذَا | noun - -": -0.07
    "هٰذَا | perfect Act 3": 0.15
    "هٰذَا | preposition - -": -0.1
    "وَقْتَمَا | imperfect Act 2": -0.08
    "وَقْتَمَا | imperfect Act 3": 0.08
    "يَا | noun - -": -0.08
    "يَا | perfect Pass 3": 0.08
  "pair role state | tag state plain":
    "- - | - - -": -0.07
    "- - | adjective definite +": -0.41
    "- - | adjective indefinite -": 0.21
    "- - | adjective suffixed -": -0.14
    "- - | coordinator - +": -0.19
    "- - | demonstrative definite +": -0.16
    "- - | demonstrative definite -": 0.06
    "- - | digits - +": 0.14
    "- - | free_relative - +": -0.39
    "- - | free_relative - -": 0.18
    "- - | imperative - +": -0.17
    "- - | imperative - -": 0.18
    "- - | imperfect - +": -0.15
    "- - | imperfect suffixed +": -0.21
    "- - | imperfect suffixed -": 0.13
    "- - | inna - +": 0.12
    "- - | inna suffixed +": -0.31
    "- - | kana - +": -0.09
    "- - | kana - -": -0.08
    "- - | name construct +": 0.17
    "- - | name definite -": 0.4
    "- - | noun construct +": -0.07
    "- - | noun construct -": 0.15
    "- - | noun definite +": -0.22
    "- - | noun indefinite +": 0.14
    "- - | noun indefinite -": 0.14
    "- - | noun suffixed +": -0.22
    "- - | numeral construct +": -0.05
    "- - | numeral definite +": -0.16
    "- - | numeral indefinite +": 0.11
    "- - | perfect - +": -0.13
    "- - | perfect - -": -0.25
    "- - | perfect suffixed +": -0.1
    "- - | perfect suffixed -": 0.08
    "- - | preposition - +": 0.17
    "- - | preposition - -": 0.21
    "- - | preposition suffixed +": -0.37
    "- - | pronoun definite +": -0.12
    "- - | punctuation - +": 0.32
    "- - | relative definite +": -0.17
    "- construct | - - +": -0.3
    "- construct | adjective construct +": 0.39
    "- construct | adjective construct -": 0.15
    "- construct | adjective definite +": 0.17
    "- construct | adjective indefinite +": 0.53
    "- construct | adjective suffixed +": 0.05
    "- construct | coordinator - +": 0.14
    "- construct | digits - +": -0.34
    "- construct | free_relative - +": 0.51
    "- construct | imperfect - +": -0.26
    "- construct | imperfect - -": -0.15
    "- construct | name construct +": 0.14
    "- construct | name construct -": -0.12
    "- construct | name definite +": 0.06
    "- construct | name definite -": 0.16
    "- construct | noun construct +": -0.29
    "- construct | noun definite +": -0.25
    "- construct | noun definite -": -0.1
    "- construct | noun indefinite +": 0.65
    "- construct | noun indefinite -": -0.13
    "- construct | noun suffixed +": 0.07
    "- construct | noun suffixed -": 0.1
    "- construct | numeral indefinite +": -0.07
    "- construct | perfect - +": 0.17
    "- construct | preposition - +": -0.05
    "- construct | preposition suffixed +": -0.21
    "- construct | preposition suffixed -": 0.08
    "- construct | punctuation - +": -0.21
    "- definite | - - +": 0.3
    "- definite | adjective construct +": 0.1
    "- definite | adjective construct -": -0.3
    "- definite | adjective definite +": -0.15
    "- definite | adjective definite -": -0.25
    "- definite | adjective indefinite +": -0.49
    "- definite | adjective indefinite -": 0.08
    "- definite | adverb - +": -0.17
    "- definite | demonstrative definite +": -0.07
    "- definite | digits - +": -0.31
    "- definite | free_relative - +": 0.12
    "- definite | free_relative - -": 0.09
    "- definite | imperative - -": -0.14
    "- definite | imperfect - +": -0.2
    "- definite | imperfect - -": 0.13
    "- definite | imperfect suffixed -": -0.06
    "- definite | inna - +": -0.14
    "- definite | inna - -": -0.09
    "- definite | inna suffixed +": 0.16
    "- definite | inna suffixed -": 0.1
    "- definite | name construct +": 0.06
    "- definite | name construct -": 0.12
    "- definite | name definite +": 0.06
    "- definite | name definite -": -0.07
    "- definite | noun construct +": -0.07
    "- definite | noun construct -": -0.08
    "- definite | noun indefinite +": 0.07
    "- definite | noun indefinite -": 0.38
    "- definite | noun suffixed +": 0.09
    "- definite | numeral construct +": -0.1
    "- definite | numeral definite +": -0.09
    "- definite | numeral indefinite +": 0.2
    "- definite | numeral indefinite -": 0.14
    "- definite | perfect - -": 0.14
    "- definite | perfect suffixed +": 0.15
    "- definite | preposition - +": -0.13
    "- definite | preposition suffixed +": 0.07
    "- definite | preposition suffixed -": -0.1
    "- definite | pronoun definite -": -0.27
    "- indefinite | - - +": 0.05
    "- indefinite | - - -": -0.1
    "- indefinite | adjective construct +": -0.19
    "- indefinite | adjective construct -": 0.08
    "- indefinite | adjective definite +": 0.33
    "- indefinite | adjective definite -": -0.21
    "- indefinite | adjective indefinite +": -0.21
    "- indefinite | adjective indefinite -": -0.32
    "- indefinite | adjective suffixed +": -0.17
    "- indefinite | adjective suffixed -": 0.12
    "- indefinite | adverb - +": -0.08
    "- indefinite | coordinator - +": 0.06
    "- indefinite | demonstrative definite +": 0.1
    "- indefinite | free_relative - +": 0.12
    "- indefinite | free_relative - -": -0.29
    "- indefinite | imperative - +": 0.05
    "- indefinite | imperative - -": 0.11
    "- indefinite | imperative suffixed +": -0.07
    "- indefinite | imperfect - +": 0.37
    "- indefinite | imperfect - -": 0.1
    "- indefinite | imperfect suffixed +": -0.06
    "- indefinite | imperfect suffixed -": 0.08
    "- indefinite | inna - +": -0.2
    "- indefinite | inna - -": -0.23
    "- indefinite | kana - +": 0.2
    "- indefinite | kana - -": -0.09
    "- indefinite | name construct +": 0.22
    "- indefinite | name definite +": 0.21
    "- indefinite | name definite -": 0.21
    "- indefinite | noun construct +": -0.51
    "- indefinite | noun definite +": 0.39
    "- indefinite | noun definite -": -0.16
    "- indefinite | noun indefinite +": 0.23
    "- indefinite | noun indefinite -": 0.1
    "- indefinite | noun suffixed +": 0.2
    "- indefinite | noun suffixed -": -0.17
    "- indefinite | numeral construct +": 0.11
    "- indefinite | numeral indefinite -": -0.1
    "- indefinite | perfect - +": 0.21
    "- indefinite | perfect suffixed +": 0.12
    "- indefinite | perfect suffixed -": -0.08
    "- indefinite | preposition - +": -0.1
    "- indefinite | preposition suffixed +": 0.1
    "- indefinite | pronoun definite -": 0.08
    "- indefinite | punctuation - +": -0.12
    "- suffixed | - - +": 0.44
    "- suffixed | - - -": 0.24
    "- suffixed | adjective construct +": 0.12
    "- suffixed | adjective definite +": -0.24
    "- suffixed | adjective definite -": 0.14
    "- suffixed | adjective indefinite -": 0.24
    "- suffixed | adjective suffixed +": 0.1
    "- suffixed | adjective suffixed -": 0.1
    "- suffixed | adverb - +": 0.12
    "- suffixed | adverb - -": -0.08
    "- suffixed | coordinator - +": -0.36
    "- suffixed | free_relative - +": 0.3
    "- suffixed | free_relative - -": -0.3
    "- suffixed | imperfect - -": 0.08
    "- suffixed | imperfect suffixed +": 0.11
    "- suffixed | inna - +": -0.09
    "- suffixed | inna suffixed -": 0.06
    "- suffixed | kana - -": 0.08
    "- suffixed | name construct +": -0.2
    "- suffixed | name construct -": -0.08
    "- suffixed | name definite +": 0.12
    "- suffixed | name definite -": 0.15
    "- suffixed | noun construct +": -0.07
    "- suffixed | noun definite -": -0.09
    "- suffixed | noun indefinite +": 0.12
    "- suffixed | noun indefinite -": -0.1
    "- suffixed | noun suffixed +": 0.06
    "- suffixed | noun suffixed -": -0.29
    "- suffixed | numeral definite +": -0.2
    "- suffixed | perfect - +": -0.07
    "- suffixed | perfect - -": -0.05
    "- suffixed | perfect suffixed +": 0.15
    "- suffixed | preposition - +": -0.05
    "- suffixed | preposition - -": 0.2
    "- suffixed | preposition suffixed +": 0.22
    "- suffixed | pronoun definite +": -0.06
    "- suffixed | pronoun definite -": -0.21
    "- suffixed | punctuation - +": 0.05
    "- suffixed | relative definite +": -0.23
    "action construct | - - +": -0.17
    "action construct | adjective construct +": -0.21
    "action construct | adjective definite +": -0.12
    "action construct | adjective indefinite +": 0.41
    "action construct | demonstrative definite +": -0.07
    "action construct | digits - +": 0.1
    "action construct | imperfect - +": -0.11
    "action construct | inna - +": -0.11
    "action construct | inna suffixed +": 0.07
    "action construct | name construct +": -0.05
    "action construct | name definite +": 0.07
    "action construct | noun construct +": -0.22
    "action construct | noun construct -": -0.08
    "action construct | noun definite +": -0.15
    "action construct | noun definite -": 0.09
    "action construct | noun indefinite +": 0.44
    "action construct | noun suffixed +": 0.06
    "action construct | numeral construct +": -0.1
    "action construct | numeral definite +": 0.16
    "action construct | numeral indefinite +": 0.07
    "action construct | preposition - +": 0.17
    "action construct | punctuation - +": 0.17
    "action definite | - - +": -0.14
    "action definite | adverb - +": 0.09
    "action definite | imperfect - +": 0.2
    "action definite | name construct +": 0.12
    "action definite | noun construct +": -0.35
    "action definite | noun construct -": 0.08
    "action definite | noun definite +": 0.05
    "action definite | noun definite -": 0.05
    "action definite | noun indefinite -": -0.25
    "action definite | perfect - +": 0.2
    "action definite | perfect - -": 0.2
    "action definite | preposition - +": 0.09
    "action definite | punctuation - +": -0.12
    "action indefinite | - - +": 0.12
    "action indefinite | adjective definite +": 0.12
    "action indefinite | adjective indefinite +": -0.28
    "action indefinite | adverb - +": -0.11
    "action indefinite | demonstrative definite +": 0.14
    "action indefinite | digits - +": 0.24
    "action indefinite | imperative - +": 0.08
    "action indefinite | imperfect - +": 0.06
    "action indefinite | inna suffixed +": 0.09
    "action indefinite | name definite +": 0.08
    "action indefinite | noun construct +": 0.12
    "action indefinite | noun construct -": -0.06
    "action indefinite | noun definite +": 0.07
    "action indefinite | noun definite -": -0.14
    "action indefinite | noun indefinite +": 0.56
    "action indefinite | noun indefinite -": 0.09
    "action indefinite | noun suffixed +": 0.17
    "action indefinite | noun suffixed -": -0.09
    "action indefinite | perfect - +": -0.17
    "action indefinite | perfect - -": -0.05
    "action indefinite | perfect suffixed -": 0.07
    "action indefinite | preposition - +": -0.33
    "action indefinite | preposition suffixed +": 0.13
    "action indefinite | punctuation - +": -0.07
    "action suffixed | - - -": -0.15
    "action suffixed | adjective definite +": 0.15
    "action suffixed | adjective indefinite +": -0.22
    "action suffixed | adjective indefinite -": -0.1
    "action suffixed | adverb - +": 0.17
    "action suffixed | free_relative - +": 0.07
    "action suffixed | imperfect - +": 0.07
    "action suffixed | inna - +": 0.14
    "action suffixed | inna - -": 0.11
    "action suffixed | kana - +": -0.06
    "action suffixed | name definite +": 0.06
    "action suffixed | noun construct +": -0.55
    "action suffixed | noun construct -": -0.13
    "action suffixed | noun definite +": 0.05
    "action suffixed | noun indefinite +": 0.16
    "action suffixed | noun indefinite -": 0.27
    "action suffixed | noun suffixed +": -0.08
    "action suffixed | noun suffixed -": 0.06
    "action suffixed | perfect - +": 0.2
    "action suffixed | perfect suffixed -": -0.15
    "action suffixed | preposition - +": -0.18
    "action suffixed | preposition suffixed +": -0.09
    "circumstances - | noun construct +": -0.08
    "circumstances - | noun suffixed +": 0.07
    "circumstances - | preposition - +": -0.11
    "circumstances construct | - - +": -0.24
    "circumstances construct | adjective indefinite +": 0.08
    "circumstances construct | free_relative - +": -0.14
    "circumstances construct | inna - +": 0.07
    "circumstances construct | noun construct +": -0.07
    "circumstances construct | noun definite +": -0.09
    "circumstances construct | noun suffixed +": -0.07
    "circumstances construct | perfect - +": 0.07
    "circumstances construct | preposition - +": 0.12
    "circumstances definite | free_relative - +": 0.08
    "circumstances definite | noun definite +": -0.07
    "circumstances definite | preposition - +": -0.08
    "circumstances indefinite | adjective definite -": 0.09
    "circumstances indefinite | free_relative - -": -0.23
    "circumstances indefinite | noun construct -": -0.08
    "circumstances indefinite | noun definite -": -0.21
    "circumstances indefinite | noun indefinite +": 0.15
    "circumstances indefinite | noun suffixed +": 0.06
    "circumstances indefinite | perfect - +": 0.07
    "circumstances indefinite | preposition - +": -0.21
    "circumstances indefinite | preposition suffixed +": -0.12
    "circumstances indefinite | punctuation - +": -0.11
    "circumstances suffixed | adjective indefinite +": 0.08
    "circumstances suffixed | inna suffixed -": -0.12
    "circumstances suffixed | noun definite +": -0.07
    "circumstances suffixed | noun suffixed +": -0.08
    "circumstances suffixed | punctuation - +": -0.09
    "descriptive construct | - - +": -0.12
    "descriptive construct | adjective definite +": -0.12
    "descriptive construct | imperfect - +": -0.14
    "descriptive construct | inna - +": -0.18
    "descriptive construct | name construct +": 0.08
    "descriptive construct | name definite +": -0.38
    "descriptive construct | noun construct +": -0.05
    "descriptive construct | noun indefinite +": 0.67
    "descriptive construct | noun suffixed +": 0.07
    "descriptive construct | punctuation - +": 0.1
    "descriptive definite | - - +": 0.15
    "descriptive definite | adjective definite +": 0.09
    "descriptive definite | adjective indefinite +": 0.09
    "descriptive definite | adverb - +": -0.14
    "descriptive definite | digits - +": 0.21
    "descriptive definite | imperative suffixed +": 0.08
    "descriptive definite | imperfect - +": -0.17
    "descriptive definite | inna - +": -0.07
    "descriptive definite | inna - -": 0.19
    "descriptive definite | inna suffixed +": -0.2
    "descriptive definite | name definite +": -0.28
    "descriptive definite | name definite -": 0.12
    "descriptive definite | noun construct +": 0.22
    "descriptive definite | noun definite +": 0.07
    "descriptive definite | noun definite -": -0.24
    "descriptive definite | noun indefinite +": 0.12
    "descriptive definite | noun suffixed +": -0.08
    "descriptive definite | noun suffixed -": -0.09
    "descriptive definite | numeral definite +": 0.08
    "descriptive definite | perfect - +": 0.12
    "descriptive definite | perfect suffixed +": -0.1
    "descriptive definite | preposition - +": -0.24
    "descriptive definite | preposition suffixed +": 0.23
    "descriptive definite | punctuation - +": 0.16
    "descriptive definite | relative definite +": -0.09
    "descriptive indefinite | - - +": 0.1
    "descriptive indefinite | - - -": 0.1
    "descriptive indefinite | adjective construct +": -0.09
    "descriptive indefinite | adjective indefinite +": -0.52
    "descriptive indefinite | adverb - +": 0.07
    "descriptive indefinite | coordinator - +": 0.11
    "descriptive indefinite | demonstrative definite +": 0.08
    "descriptive indefinite | free_relative - +": -0.09
    "descriptive indefinite | imperfect - +": -0.14
    "descriptive indefinite | imperfect - -": -0.1
    "descriptive indefinite | inna - +": 0.4
    "descriptive indefinite | inna - -": -0.12
    "descriptive indefinite | inna suffixed +": 0.08
    "descriptive indefinite | kana - +": -0.15
    "descriptive indefinite | kana - -": -0.06
    "descriptive indefinite | name definite +": 0.12
    "descriptive indefinite | name definite -": -0.37
    "descriptive indefinite | noun construct +": 0.18
    "descriptive indefinite | noun construct -": 0.17
    "descriptive indefinite | noun definite +": 0.21
    "descriptive indefinite | noun indefinite +": -0.16
    "descriptive indefinite | noun indefinite -": 0.15
    "descriptive indefinite | noun suffixed +": 0.13
    "descriptive indefinite | perfect - +": 0.07
    "descriptive indefinite | perfect suffixed +": -0.09
    "descriptive indefinite | preposition - +": 0.14
    "descriptive suffixed | - - +": -0.2
    "descriptive suffixed | - - -": -0.09
    "descriptive suffixed | adjective definite +": -0.21
    "descriptive suffixed | adjective indefinite +": 0.12
    "descriptive suffixed | imperfect - +": 0.16
    "descriptive suffixed | noun construct +": 0.17
    "descriptive suffixed | noun construct -": 0.09
    "descriptive suffixed | noun definite +": 0.05
    "descriptive suffixed | noun definite -": -0.12
    "descriptive suffixed | noun indefinite -": 0.21
    "descriptive suffixed | noun suffixed +": -0.07
    "descriptive suffixed | noun suffixed -": 0.06
    "descriptive suffixed | perfect - +": -0.11
    "descriptive suffixed | perfect - -": -0.12
    "descriptive suffixed | preposition - +": -0.08
    "descriptive suffixed | punctuation - +": -0.17
    "elative construct | adjective definite +": -0.2
    "elative construct | adjective indefinite +": -0.06
    "elative construct | name definite +": 0.14
    "elative construct | noun construct +": 0.15
    "elative construct | noun definite +": 0.29
    "elative construct | noun indefinite +": -0.23
    "elative construct | noun suffixed +": -0.22
    "elative construct | preposition - +": 0.07
    "elative construct | preposition suffixed +": 0.07
    "elative construct | punctuation - +": -0.33
    "elative definite | adjective indefinite +": 0.1
    "elative definite | free_relative - -": -0.11
    "elative definite | imperfect - +": -0.07
    "elative definite | noun definite -": -0.07
    "elative definite | noun indefinite +": -0.16
    "elative definite | perfect - +": 0.07
    "elative definite | preposition - +": 0.07
    "elative definite | punctuation - +": -0.08
    "elative definite | relative definite +": 0.15
    "elative indefinite | adjective indefinite +": 0.15
    "elative indefinite | free_relative - +": 0.15
    "elative indefinite | noun definite +": 0.06
    "elative indefinite | preposition - +": -0.3
    "elative indefinite | preposition suffixed +": -0.21
    "elative indefinite | punctuation - +": 0.3
    "elative suffixed | imperfect - +": -0.09
    "elative suffixed | noun construct +": -0.23
    "elative suffixed | noun definite +": -0.25
    "elative suffixed | noun definite -": 0.12
    "elative suffixed | perfect - +": 0.08
    "human - | imperfect - +": 0.07
    "human - | noun suffixed +": -0.07
    "human construct | - - +": 0.08
    "human construct | adjective construct +": 0.33
    "human construct | adjective definite +": -0.28
    "human construct | adjective definite -": 0.06
    "human construct | adjective indefinite +": 0.27
    "human construct | coordinator - +": 0.09
    "human construct | demonstrative definite +": -0.1
    "human construct | digits - +": 0.21
    "human construct | free_relative - -": 0.08
    "human construct | name construct +": -0.12
    "human construct | name construct -": 0.09
    "human construct | name definite +": -0.2
    "human construct | noun construct +": -0.12
    "human construct | noun definite +": -0.35
    "human construct | noun indefinite +": 0.06
    "human construct | noun indefinite -": 0.08
    "human construct | noun suffixed +": 0.17
    "human construct | numeral construct +": -0.07
    "human construct | punctuation - +": 0.26
    "human definite | - - +": -0.09
    "human definite | adjective construct +": -0.19
    "human definite | adjective definite -": 0.37
    "human definite | adjective indefinite +": 0.28
    "human definite | coordinator - +": -0.15
    "human definite | free_relative - -": 0.2
    "human definite | imperfect - -": 0.1
    "human definite | imperfect suffixed +": -0.11
    "human definite | inna - +": -0.1
    "human definite | inna suffixed -": -0.12
    "human definite | kana - -": -0.12
    "human definite | name construct +": 0.34
    "human definite | name construct -": -0.12
    "human definite | name definite +": -0.2
    "human definite | name definite -": -0.31
    "human definite | noun construct +": 0.1
    "human definite | noun construct -": -0.12
    "human definite | noun definite +": 0.19
    "human definite | noun definite -": 0.18
    "human definite | noun indefinite +": -0.1
    "human definite | noun indefinite -": 0.18
    "human definite | noun suffixed +": -0.14
    "human definite | noun suffixed -": -0.15
    "human definite | perfect - -": 0.07
    "human definite | perfect suffixed +": 0.17
    "human definite | perfect suffixed -": -0.12
    "human definite | preposition - +": 0.1
    "human definite | preposition - -": -0.05
    "human definite | preposition suffixed +": 0.12
    "human definite | pronoun definite -": 0.08
    "human definite | punctuation - +": -0.27
    "human definite | relative definite +": 0.09
    "human indefinite | adjective construct +": 0.09
    "human indefinite | adjective definite +": 0.15
    "human indefinite | adjective indefinite +": -0.14
    "human indefinite | adjective indefinite -": 0.23
    "human indefinite | adjective suffixed +": 0.07
    "human indefinite | adverb - +": 0.14
    "human indefinite | coordinator - +": 0.11
    "human indefinite | imperative - +": 0.08
    "human indefinite | inna - -": -0.1
    "human indefinite | name definite +": 0.11
    "human indefinite | noun construct -": 0.14
    "human indefinite | noun definite +": 0.2
    "human indefinite | noun definite -": -0.08
    "human indefinite | noun indefinite +": -0.32
    "human indefinite | noun indefinite -": -0.31
    "human indefinite | noun suffixed -": -0.05
    "human indefinite | perfect - -": 0.09
    "human indefinite | perfect suffixed +": -0.24
    "human indefinite | preposition - +": 0.12
    "human indefinite | pronoun definite -": -0.12
    "human indefinite | punctuation - +": 0.15
    "human suffixed | - - +": -0.09
    "human suffixed | adjective definite +": -0.09
    "human suffixed | adjective indefinite +": 0.06
    "human suffixed | name definite +": -0.14
    "human suffixed | noun construct +": -0.06
    "human suffixed | noun construct -": -0.14
    "human suffixed | noun definite +": 0.09
    "human suffixed | noun definite -": -0.11
    "human suffixed | noun indefinite +": 0.08
    "human suffixed | noun suffixed -": 0.2
    "human suffixed | numeral indefinite +": -0.16
    "human suffixed | perfect - +": -0.08
    "human suffixed | punctuation - +": 0.23
    "human suffixed | relative definite +": 0.12
    "intensifiers construct | noun definite +": -0.08
    "intensifiers indefinite | coordinator - +": -0.07
    "intensifiers indefinite | preposition - +": 0.07
    "kin construct | adjective construct +": -0.52
    "kin construct | adjective indefinite +": 0.25
    "kin construct | demonstrative definite +": 0.07
    "kin construct | kana - -": 0.15
    "kin construct | name construct +": -0.23
    "kin construct | noun construct +": 0.32
    "kin construct | noun indefinite +": 0.23
    "kin construct | noun suffixed +": 0.23
    "kin construct | perfect - +": 0.14
    "kin definite | kana - -": -0.15
    "kin definite | name definite +": -0.5
    "kin definite | noun indefinite +": 0.09
    "kin indefinite | adjective indefinite +": 0.11
    "kin indefinite | imperative - -": -0.24
    "kin indefinite | name construct +": -0.08
    "kin indefinite | noun construct +": 0.07
    "kin suffixed | - - -": -0.18
    "kin suffixed | noun construct +": 0.13
    "kin suffixed | noun indefinite +": -0.1
    "kin suffixed | punctuation - +": 0.09
    "manners - | imperfect - +": 0.08
    "manners - | noun construct +": 0.16
    "manners - | noun construct -": -0.06
    "manners - | noun definite -": 0.09
    "manners - | noun indefinite +": -0.15
    "manners - | noun indefinite -": 0.11
    "manners - | numeral definite -": -0.12
    "manners - | preposition - +": 0.29
    "manners construct | - - +": 0.1
    "manners construct | adjective definite +": -0.17
    "manners construct | coordinator - +": 0.08
    "manners construct | free_relative - +": -0.18
    "manners construct | noun construct +": -0.29
    "manners construct | noun definite +": 0.32
    "manners construct | noun indefinite +": 0.07
    "manners definite | adjective definite -": 0.12
    "manners definite | imperfect - -": -0.14
    "manners definite | name definite +": -0.07
    "manners definite | noun construct +": -0.07
    "manners definite | noun definite -": -0.12
    "manners definite | noun indefinite +": -0.17
    "manners definite | noun indefinite -": 0.07
    "manners definite | noun suffixed +": 0.08
    "manners definite | perfect - +": 0.12
    "manners definite | punctuation - +": -0.06
    "manners indefinite | - - +": 0.17
    "manners indefinite | - - -": -0.09
    "manners indefinite | adjective indefinite +": 0.09
    "manners indefinite | adverb - +": 0.08
    "manners indefinite | demonstrative definite -": -0.08
    "manners indefinite | free_relative - +": 0.06
    "manners indefinite | imperfect - +": 0.11
    "manners indefinite | inna - +": -0.18
    "manners indefinite | inna suffixed -": 0.14
    "manners indefinite | name definite -": -0.12
    "manners indefinite | noun construct +": 0.15
    "manners indefinite | noun construct -": 0.07
    "manners indefinite | noun definite +": -0.21
    "manners indefinite | noun definite -": 0.12
    "manners indefinite | noun indefinite +": -0.18
    "manners indefinite | noun suffixed +": -0.1
    "manners indefinite | preposition - -": -0.08
    "manners indefinite | punctuation - +": -0.28
    "month construct | adjective definite +": 0.24
    "month definite | adjective definite +": -0.36
    "month definite | punctuation - +": -0.09
    "month indefinite | adjective definite +": 0.09
    "ordinals construct | noun construct +": -0.18
    "ordinals construct | noun definite +": 0.15
    "ordinals construct | noun indefinite +": -0.47
    "ordinals construct | noun suffixed +": -0.11
    "ordinals construct | preposition - +": -0.09
    "ordinals definite | - - +": -0.1
    "ordinals definite | adjective definite -": -0.08
    "ordinals definite | free_relative - +": 0.09
    "ordinals definite | noun definite +": -0.08
    "ordinals definite | noun definite -": 0.12
    "ordinals definite | noun indefinite +": 0.12
    "ordinals definite | noun suffixed -": 0.13
    "ordinals definite | numeral indefinite +": 0.07
    "ordinals definite | perfect - -": -0.07
    "ordinals definite | preposition - +": -0.07
    "ordinals definite | punctuation - +": 0.16
    "ordinals indefinite | adverb - +": -0.12
    "ordinals indefinite | imperfect - +": 0.07
    "ordinals indefinite | noun construct +": 0.09
    "ordinals indefinite | noun indefinite +": 0.23
    "ordinals indefinite | noun indefinite -": 0.16
    "ordinals indefinite | preposition - +": 0.17
    "ordinals indefinite | punctuation - +": 0.07
    "places construct | - - +": 0.1
    "places construct | adjective construct +": -0.32
    "places construct | adjective indefinite +": -0.38
    "places construct | coordinator - +": -0.12
    "places construct | digits - +": -0.13
    "places construct | name definite +": -0.15
    "places construct | noun construct +": -0.14
    "places construct | noun construct -": -0.08
    "places construct | noun indefinite +": 0.19
    "places construct | noun suffixed +": -0.08
    "places construct | perfect - +": -0.15
    "places construct | preposition - +": 0.15
    "places construct | punctuation - +": 0.17
    "places definite | - - +": -0.09
    "places definite | adjective construct +": -0.12
    "places definite | adjective definite +": -0.35
    "places definite | adjective indefinite +": 0.05
    "places definite | coordinator - +": -0.08
    "places definite | inna - +": -0.12
    "places definite | noun construct +": -0.11
    "places definite | noun definite +": -0.09
    "places definite | perfect - +": -0.07
    "places indefinite | adjective indefinite +": 0.44
    "places indefinite | coordinator - +": 0.15
    "places indefinite | digits - +": 0.13
    "places indefinite | noun construct +": 0.14
    "places indefinite | punctuation - +": -0.2
    "qualifier construct | adjective construct +": 0.23
    "qualifier construct | adjective definite +": -0.22
    "qualifier construct | adjective indefinite +": -0.85
    "qualifier construct | name definite +": 0.32
    "qualifier construct | noun construct +": 0.25
    "qualifier construct | noun definite +": 0.14
    "qualifier construct | noun indefinite +": -0.54
    "qualifier construct | noun suffixed +": -0.08
    "qualifier definite | noun construct +": -0.09
    "qualifier indefinite | adjective indefinite +": 0.52
    "qualifier indefinite | imperfect - +": -0.11
    "qualifier suffixed | noun definite -": 0.17
    "qualifier suffixed | perfect suffixed +": -0.12
    "qualifier suffixed | preposition suffixed +": 0.12
    "quantifier construct | - - +": -0.17
    "quantifier construct | adjective construct +": 0.08
    "quantifier construct | adjective definite +": 0.17
    "quantifier construct | adjective indefinite +": -0.43
    "quantifier construct | coordinator - +": 0.07
    "quantifier construct | free_relative - +": -0.29
    "quantifier construct | imperfect - -": 0.12
    "quantifier construct | noun construct +": 0.29
    "quantifier construct | noun definite +": 0.18
    "quantifier construct | noun indefinite +": -1.04
    "quantifier construct | numeral construct +": -0.07
    "quantifier construct | preposition - +": 0.42
    "quantifier construct | preposition suffixed +": 0.07
    "quantifier construct | punctuation - +": 0.12
    "quantifier definite | imperfect - -": -0.08
    "quantifier definite | preposition - +": 0.07
    "quantifier indefinite | - - +": 0.18
    "quantifier indefinite | adjective definite +": 0.09
    "quantifier indefinite | adjective indefinite +": 0.62
    "quantifier indefinite | free_relative - +": -0.14
    "quantifier indefinite | imperfect - -": -0.12
    "quantifier indefinite | noun construct +": -0.06
    "quantifier indefinite | noun indefinite +": 0.14
    "quantifier indefinite | noun indefinite -": -0.14
    "quantifier indefinite | numeral indefinite +": 0.09
    "quantifier indefinite | perfect - +": -0.08
    "quantifier indefinite | preposition - +": -0.23
    "quantifier indefinite | preposition suffixed +": -0.14
    "quantifier indefinite | pronoun definite -": 0.09
    "quantifier indefinite | punctuation - +": -0.16
    "quantifier suffixed | adjective definite +": 0.14
    "quantifier suffixed | adjective indefinite +": 0.07
    "quantifier suffixed | name definite +": 0.08
    "quantifier suffixed | noun indefinite +": -0.15
    "quantifier suffixed | perfect - -": -0.08
    "thousands construct | adjective indefinite +": 0.2
    "thousands construct | name definite +": -0.29
    "thousands construct | noun construct +": 0.87
    "thousands construct | noun construct -": 0.07
    "thousands construct | noun definite +": 0.08
    "thousands construct | noun indefinite +": -1.16
    "thousands construct | noun suffixed +": 0.16
    "thousands construct | preposition - +": -0.07
    "thousands construct | punctuation - +": 0.23
    "thousands definite | inna - +": 0.16
    "thousands definite | preposition - +": -0.09
    "thousands indefinite | adjective indefinite +": 0.21
    "thousands indefinite | noun construct +": 0.17
    "thousands indefinite | noun construct -": -0.07
    "thousands indefinite | noun indefinite +": 0.28
    "thousands indefinite | numeral indefinite -": -0.07
    "thousands indefinite | preposition - +": 0.07
    "thousands indefinite | punctuation - +": -0.23
    "thousands suffixed | noun indefinite +": 0.12
    "times construct | adjective construct +": -0.06
    "times construct | adjective definite +": 0.07
    "times construct | adjective indefinite +": 0.15
    "times construct | adverb - +": -0.14
    "times construct | demonstrative definite +": 0.07
    "times construct | digits - +": -0.31
    "times construct | imperfect - +": 0.31
    "times construct | imperfect - -": -0.26
    "times construct | inna - +": -0.09
    "times construct | name definite +": -0.06
    "times construct | noun construct +": 0.33
    "times construct | noun definite +": -0.46
    "times construct | noun indefinite +": 0.07
    "times construct | noun suffixed +": -0.08
    "times construct | numeral definite +": 0.05
    "times construct | numeral indefinite +": 0.13
    "times construct | perfect - +": -0.09
    "times construct | preposition - +": -0.08
    "times definite | - - +": 0.12
    "times definite | adjective construct +": -0.15
    "times definite | adjective indefinite +": -0.15
    "times definite | imperfect - +": -0.07
    "times definite | kana - -": 0.09
    "times definite | noun construct +": 0.1
    "times definite | noun definite +": 0.05
    "times definite | noun definite -": -0.06
    "times definite | noun indefinite -": 0.18
    "times definite | perfect - +": -0.29
    "times definite | perfect - -": -0.11
    "times definite | preposition - +": -0.27
    "times definite | preposition - -": -0.09
    "times definite | preposition suffixed +": -0.07
    "times definite | punctuation - +": -0.27
    "times indefinite | - - +": 0.07
    "times indefinite | adjective construct +": -0.15
    "times indefinite | adjective construct -": -0.15
    "times indefinite | adjective definite +": 0.11
    "times indefinite | adjective indefinite +": -0.17
    "times indefinite | adverb - +": 0.11
    "times indefinite | demonstrative definite +": -0.07
    "times indefinite | digits - +": 0.21
    "times indefinite | imperfect - +": -0.43
    "times indefinite | imperfect - -": 0.26
    "times indefinite | name definite +": 0.1
    "times indefinite | name definite -": 0.07
    "times indefinite | noun construct +": -0.06
    "times indefinite | noun construct -": -0.24
    "times indefinite | noun definite +": 0.28
    "times indefinite | noun indefinite +": -0.27
    "times indefinite | noun indefinite -": 0.19
    "times indefinite | numeral definite +": 0.15
    "times indefinite | numeral indefinite +": -0.21
    "times indefinite | perfect - +": 0.11
    "times indefinite | punctuation - +": -0.07
    "times suffixed | noun definite +": 0.1
    "times suffixed | pronoun definite +": 0.06
    "titles construct | name definite +": -0.07
    "titles construct | noun construct +": -0.14
    "titles construct | noun definite +": -0.16
    "titles construct | noun indefinite +": 0.1
    "titles construct | noun suffixed +": -0.11
    "titles construct | punctuation - +": 0.06
    "titles definite | adjective construct +": 0.13
    "titles definite | adjective construct -": -0.12
    "titles definite | adjective indefinite +": 0.24
    "titles definite | adverb - +": 0.06
    "titles definite | noun construct +": -0.26
    "titles definite | noun construct -": 0.12
    "titles definite | noun definite +": 0.06
    "titles definite | noun indefinite +": -0.15
    "titles definite | noun indefinite -": -0.08
    "titles definite | numeral indefinite -": -0.08
    "titles definite | perfect - +": -0.07
    "titles indefinite | adjective construct +": 0.09
    "titles indefinite | adjective indefinite +": -0.07
    "titles indefinite | kana - -": -0.08
    "titles indefinite | name definite +": -0.14
    "titles indefinite | name definite -": 0.08
    "titles indefinite | noun construct +": 0.12
    "titles indefinite | noun definite +": 0.18
    "titles indefinite | preposition - +": -0.08
    "titles indefinite | punctuation - +": -0.06
    "titles suffixed | coordinator - +": 0.08
    "titles suffixed | noun suffixed +": 0.09
    "titles suffixed | punctuation - +": 0.13
    "weekdays construct | noun construct +": -0.35
    "weekdays construct | noun indefinite +": 0.17
    "weekdays definite | noun construct -": 0.18
    "weekdays definite | noun indefinite -": -0.18
    "weekdays suffixed | preposition - +": -0.07
  "pair tag Case | tag Voice":
    "- - | - -": -0.09
    "- - | adjective -": 0.1
    "- - | adverb -": 0.11
    "- - | coordinator -": -0.27
    "- - | imperative Act": -0.08
    "- - | imperfect Pass": -0.17
    "- - | inna -": -0.12
    "- - | kana Act": -0.18
    "- - | name -": 0.21
    "- - | noun -": 0.14
    "- - | perfect Act": -0.15
    "- - | preposition -": 0.41
    "- - | punctuation -": 0.07
    "- - | relative -": -0.14
    "adjective - | adjective -": -0.12
    "adjective - | preposition -": -0.07
    "adjective Acc | - -": 0.17
    "adjective Acc | adjective -": -0.15
    "adjective Acc | digits -": 0.15
    "adjective Acc | free_relative -": -0.21
    "adjective Acc | imperative Act": 0.07
    "adjective Acc | imperfect Pass": 0.23
    "adjective Acc | inna -": 0.16
    "adjective Acc | kana Act": 0.27
    "adjective Acc | name -": -0.21
    "adjective Acc | noun -": -0.12
    "adjective Acc | numeral -": 0.21
    "adjective Acc | perfect Act": -0.23
    "adjective Acc | preposition -": -0.06
    "adjective Acc | relative -": -0.11
    "adjective Gen | - -": -0.11
    "adjective Gen | adjective Pass": -0.1
    "adjective Gen | adverb -": 0.1
    "adjective Gen | coordinator -": -0.23
    "adjective Gen | demonstrative -": -0.12
    "adjective Gen | digits -": 0.12
    "adjective Gen | free_relative -": 0.14
    "adjective Gen | imperfect Act": -0.12
    "adjective Gen | imperfect Pass": 0.09
    "adjective Gen | kana Act": 0.13
    "adjective Gen | name -": 0.21
    "adjective Gen | noun -": 0.1
    "adjective Gen | numeral -": -0.16
    "adjective Gen | perfect Act": 0.07
    "adjective Gen | preposition -": -0.09
    "adjective Gen | pronoun -": 0.06
    "adjective Gen | relative -": -0.06
    "adjective Nom | - -": -0.17
    "adjective Nom | adjective Act": 0.09
    "adjective Nom | adverb -": 0.16
    "adjective Nom | coordinator -": 0.34
    "adjective Nom | demonstrative -": 0.17
    "adjective Nom | digits -": -0.11
    "adjective Nom | imperative Act": 0.14
    "adjective Nom | imperfect Act": -0.44
    "adjective Nom | imperfect Pass": -0.05
    "adjective Nom | inna -": -0.35
    "adjective Nom | numeral -": 0.24
    "adjective Nom | perfect Act": 0.1
    "adjective Nom | perfect Pass": 0.18
    "adjective Nom | relative -": 0.12
    "adverb - | - -": 0.23
    "adverb - | adjective -": -0.15
    "adverb - | digits -": 0.14
    "adverb - | free_relative -": -0.22
    "adverb - | imperfect Act": 0.26
    "adverb - | imperfect Pass": -0.06
    "adverb - | kana Act": -0.09
    "adverb - | noun -": -0.14
    "adverb - | numeral -": -0.11
    "adverb - | perfect Act": -0.08
    "adverb - | perfect Pass": 0.07
    "adverb - | preposition -": 0.2
    "adverb - | punctuation -": -0.09
    "coordinator - | - -": 0.33
    "coordinator - | adjective -": -0.11
    "coordinator - | imperfect Act": -0.14
    "coordinator - | imperfect Pass": -0.06
    "coordinator - | inna -": -0.09
    "coordinator - | kana Act": 0.17
    "coordinator - | noun -": -0.07
    "coordinator - | perfect Act": -0.33
    "coordinator - | punctuation -": 0.16
    "demonstrative Acc | adjective -": 0.11
    "demonstrative Acc | noun -": -0.1
    "demonstrative Acc | preposition -": -0.07
    "demonstrative Acc | punctuation -": 0.1
    "demonstrative Gen | - -": -0.06
    "demonstrative Gen | adjective -": 0.19
    "demonstrative Gen | adjective Act": 0.09
    "demonstrative Gen | imperfect Act": 0.05
    "demonstrative Gen | inna -": -0.06
    "demonstrative Gen | name -": -0.12
    "demonstrative Gen | noun -": 0.11
    "demonstrative Gen | perfect Pass": -0.08
    "demonstrative Nom | adjective -": -0.21
    "demonstrative Nom | adverb -": -0.1
    "demonstrative Nom | inna -": 0.08
    "demonstrative Nom | name -": 0.09
    "demonstrative Nom | noun -": -0.08
    "demonstrative Nom | perfect Act": 0.15
    "demonstrative Nom | preposition -": -0.1
    "digits - | adjective -": 0.05
    "digits - | adverb -": -0.12
    "digits - | perfect Act": -0.07
    "digits - | perfect Pass": 0.08
    "free_relative - | - -": 0.09
    "free_relative - | adjective -": 0.18
    "free_relative - | adverb -": 0.08
    "free_relative - | coordinator -": 0.27
    "free_relative - | digits -": 0.13
    "free_relative - | imperative Act": 0.08
    "free_relative - | imperfect Act": -0.49
    "free_relative - | inna -": 0.17
    "free_relative - | name -": -0.11
    "free_relative - | noun -": 0.45
    "free_relative - | perfect Act": -0.36
    "free_relative - | perfect Pass": -0.42
    "free_relative - | preposition -": 0.21
    "free_relative - | pronoun -": -0.18
    "imperative - | - -": 0.18
    "imperative - | digits -": 0.09
    "imperative - | imperative Act": 0.12
    "imperative - | inna -": 0.08
    "imperative - | noun -": 0.11
    "imperative - | perfect Act": -0.07
    "imperative - | perfect Pass": -0.14
    "imperative - | preposition -": -0.27
    "imperative - | punctuation -": -0.22
    "imperfect - | adjective -": -0.1
    "imperfect - | adjective Act": -0.28
    "imperfect - | adverb -": -0.15
    "imperfect - | demonstrative -": 0.1
    "imperfect - | free_relative -": 0.1
    "imperfect - | imperative Act": -0.14
    "imperfect - | imperfect Act": 0.09
    "imperfect - | imperfect Pass": -0.11
    "imperfect - | inna -": 0.15
    "imperfect - | kana Act": 0.1
    "imperfect - | name -": 0.06
    "imperfect - | noun -": -0.36
    "imperfect - | perfect Act": 0.37
    "imperfect - | preposition -": -0.17
    "imperfect - | punctuation -": 0.2
    "inna - | adjective -": 0.2
    "inna - | adjective Act": -0.21
    "inna - | adverb -": -0.1
    "inna - | demonstrative -": -0.07
    "inna - | free_relative -": -0.06
    "inna - | imperfect Act": 0.21
    "inna - | kana Act": -0.06
    "inna - | noun -": 0.17
    "inna - | numeral -": 0.12
    "inna - | perfect Act": -0.54
    "inna - | perfect Pass": 0.18
    "inna - | preposition -": -0.26
    "kana - | adjective -": -0.25
    "kana - | adjective Act": 0.06
    "kana - | adjective Pass": 0.07
    "kana - | adverb -": -0.08
    "kana - | free_relative -": 0.07
    "kana - | imperative Act": 0.09
    "kana - | imperfect Act": -0.38
    "kana - | imperfect Pass": 0.07
    "kana - | noun -": 0.21
    "kana - | perfect Act": 0.09
    "name - | - -": -0.08
    "name - | adjective Act": -0.1
    "name - | adverb -": -0.15
    "name - | free_relative -": 0.11
    "name - | imperfect Pass": 0.12
    "name - | inna -": -0.1
    "name - | kana Act": -0.26
    "name - | name -": -0.44
    "name - | noun -": 0.28
    "name - | perfect Act": 0.06
    "name - | perfect Pass": 0.36
    "name - | preposition -": -0.1
    "name - | relative -": 0.1
    "name Acc | - -": -0.1
    "name Acc | adjective -": 0.15
    "name Acc | demonstrative -": -0.07
    "name Acc | digits -": -0.11
    "name Acc | imperfect Act": 0.16
    "name Acc | inna -": 0.06
    "name Acc | kana Act": 0.09
    "name Acc | name -": -0.15
    "name Acc | noun -": 0.05
    "name Acc | numeral -": -0.23
    "name Acc | perfect Act": -0.1
    "name Acc | perfect Pass": 0.12
    "name Acc | preposition -": -0.09
    "name Acc | punctuation -": 0.21
    "name Gen | - -": 0.14
    "name Gen | adjective -": -0.12
    "name Gen | adjective Act": 0.13
    "name Gen | coordinator -": 0.06
    "name Gen | digits -": 0.1
    "name Gen | free_relative -": 0.15
    "name Gen | imperative Act": 0.08
    "name Gen | imperfect Act": -0.14
    "name Gen | inna -": -0.26
    "name Gen | name -": 0.09
    "name Gen | numeral -": 0.22
    "name Gen | perfect Act": 0.06
    "name Gen | preposition -": 0.23
    "name Gen | pronoun -": -0.09
    "name Gen | punctuation -": -0.16
    "name Nom | - -": 0.18
    "name Nom | adjective -": -0.05
    "name Nom | adverb -": -0.06
    "name Nom | coordinator -": 0.17
    "name Nom | digits -": -0.08
    "name Nom | imperative Act": 0.07
    "name Nom | imperfect Pass": 0.08
    "name Nom | inna -": 0.15
    "name Nom | name -": -0.14
    "name Nom | noun -": -0.33
    "name Nom | numeral -": 0.26
    "name Nom | perfect Pass": -0.12
    "name Nom | punctuation -": 0.23
    "noun - | adjective -": 0.11
    "noun - | imperfect Act": 0.08
    "noun - | punctuation -": -0.09
    "noun Acc | - -": -0.16
    "noun Acc | adjective -": -0.08
    "noun Acc | adjective Pass": 0.17
    "noun Acc | coordinator -": -0.12
    "noun Acc | demonstrative -": -0.27
    "noun Acc | foreign -": 0.09
    "noun Acc | imperfect Act": -0.16
    "noun Acc | imperfect Pass": -0.06
    "noun Acc | inna -": -0.24
    "noun Acc | kana Act": 0.15
    "noun Acc | name -": 0.3
    "noun Acc | numeral -": -0.18
    "noun Acc | perfect Pass": 0.15
    "noun Acc | preposition -": -0.22
    "noun Acc | pronoun -": -0.08
    "noun Acc | punctuation -": 0.16
    "noun Acc | relative -": 0.14
    "noun Gen | - -": -0.12
    "noun Gen | adjective -": 0.12
    "noun Gen | adjective Act": 0.32
    "noun Gen | adjective Pass": -0.15
    "noun Gen | adverb -": -0.06
    "noun Gen | coordinator -": -0.43
    "noun Gen | demonstrative -": 0.45
    "noun Gen | imperfect Act": 0.19
    "noun Gen | imperfect Pass": 0.26
    "noun Gen | inna -": 0.2
    "noun Gen | kana Act": 0.22
    "noun Gen | numeral -": -0.06
    "noun Gen | perfect Act": 0.08
    "noun Gen | perfect Pass": 0.15
    "noun Gen | pronoun -": -0.12
    "noun Gen | punctuation -": -0.18
    "noun Gen | relative -": -0.16
    "noun Nom | - -": 0.05
    "noun Nom | adjective -": -0.35
    "noun Nom | adjective Act": -0.07
    "noun Nom | adjective Pass": -0.06
    "noun Nom | adverb -": 0.21
    "noun Nom | coordinator -": 0.59
    "noun Nom | demonstrative -": -0.14
    "noun Nom | digits -": -0.37
    "noun Nom | free_relative -": 0.05
    "noun Nom | imperative Act": -0.34
    "noun Nom | imperfect Pass": -0.2
    "noun Nom | kana Act": -0.5
    "noun Nom | name -": -0.22
    "noun Nom | noun -": 0.09
    "noun Nom | numeral -": 0.22
    "noun Nom | perfect Act": 0.2
    "noun Nom | preposition -": 0.11
    "noun Nom | pronoun -": 0.14
    "noun Nom | punctuation -": -0.07
    "numeral Acc | - -": -0.06
    "numeral Acc | adjective -": -0.1
    "numeral Acc | imperative Act": -0.18
    "numeral Acc | imperfect Act": -0.07
    "numeral Acc | inna -": -0.11
    "numeral Acc | preposition -": 0.24
    "numeral Acc | pronoun -": 0.09
    "numeral Acc | punctuation -": -0.06
    "numeral Gen | - -": -0.07
    "numeral Gen | adjective -": 0.16
    "numeral Gen | adverb -": -0.16
    "numeral Gen | imperfect Act": 0.13
    "numeral Gen | inna -": 0.2
    "numeral Gen | kana Act": -0.13
    "numeral Gen | noun -": -0.05
    "numeral Gen | numeral -": -0.09
    "numeral Gen | preposition -": -0.1
    "numeral Gen | pronoun -": -0.11
    "numeral Gen | punctuation -": 0.15
    "numeral Nom | - -": 0.17
    "numeral Nom | adjective -": 0.06
    "numeral Nom | imperative Act": 0.08
    "numeral Nom | imperfect Act": 0.24
    "numeral Nom | imperfect Pass": -0.11
    "numeral Nom | name -": 0.17
    "numeral Nom | noun -": -0.21
    "numeral Nom | preposition -": -0.2
    "numeral Nom | punctuation -": -0.08
    "perfect - | - -": 0.27
    "perfect - | adjective Act": 0.08
    "perfect - | adverb -": 0.1
    "perfect - | coordinator -": -0.15
    "perfect - | imperative Act": -0.06
    "perfect - | imperfect Act": 0.17
    "perfect - | inna -": -0.15
    "perfect - | numeral -": -0.28
    "perfect - | perfect Act": 0.1
    "perfect - | punctuation -": 0.22
    "preposition - | adjective -": 0.08
    "preposition - | adjective Act": -0.24
    "preposition - | coordinator -": -0.26
    "preposition - | demonstrative -": -0.11
    "preposition - | digits -": 0.16
    "preposition - | free_relative -": -0.2
    "preposition - | imperfect Act": 0.17
    "preposition - | imperfect Pass": 0.06
    "preposition - | inna -": 0.14
    "preposition - | noun -": -0.39
    "preposition - | numeral -": -0.09
    "preposition - | perfect Act": 0.33
    "preposition - | perfect Pass": -0.17
    "preposition - | preposition -": 0.22
    "preposition - | pronoun -": 0.1
    "preposition - | punctuation -": 0.18
    "pronoun - | adjective -": -0.14
    "pronoun - | adjective Pass": 0.09
    "pronoun - | adverb -": -0.11
    "pronoun - | free_relative -": 0.12
    "pronoun - | imperfect Act": -0.12
    "pronoun - | imperfect Pass": 0.13
    "pronoun - | inna -": -0.09
    "pronoun - | name -": -0.1
    "pronoun - | noun -": -0.15
    "pronoun - | numeral -": -0.12
    "pronoun - | perfect Act": 0.38
    "pronoun - | preposition -": -0.09
    "punctuation - | - -": -0.46
    "punctuation - | adjective -": -0.05
    "punctuation - | adjective Act": 0.09
    "punctuation - | adjective Pass": 0.07
    "punctuation - | adverb -": 0.3
    "punctuation - | free_relative -": 0.06
    "punctuation - | imperative Act": -0.17
    "punctuation - | imperfect Act": 0.17
    "punctuation - | imperfect Pass": 0.11
    "punctuation - | inna -": -0.18
    "punctuation - | kana Act": -0.12
    "punctuation - | name -": 0.38
    "punctuation - | noun -": 0.11
    "punctuation - | perfect Act": 0.17
    "punctuation - | perfect Pass": -0.09
    "punctuation - | preposition -": -0.17
    "punctuation - | pronoun -": -0.22
    "relative - | adjective -": 0.22
    "relative - | imperfect Act": -0.1
    "relative - | imperfect Pass": -0.17
    "relative - | kana Act": 0.11
    "relative - | noun -": 0.36
    "relative - | perfect Act": -0.15
    "relative - | perfect Pass": -0.18
  "pair tag state Case | tag state Case conjoined governed":
    "- - - | - - - + -": -0.1
    "- - - | adjective construct Acc - -": 0.1
    "- - - | adjective construct Gen - -": -0.14
    "- - - | adjective construct Nom + -": 0.07
    "- - - | adjective construct Nom - -": 0.09
    "- - - | adjective definite Acc - -": -0.05
    "- - - | adjective definite Gen + +": 0.06
    "- - - | adjective definite Gen - -": -0.29
    "- - - | adjective definite Nom - -": 0.13
    "- - - | adjective indefinite Acc + -": -0.07
    "- - - | adjective indefinite Acc - -": 0.48
    "- - - | adjective indefinite Gen - +": -0.07
    "- - - | adjective indefinite Gen - -": -0.31
    "- - - | adjective indefinite Nom + -": 0.12
    "- - - | adjective suffixed Nom - -": 0.06
    "- - - | adverb - - - -": 0.15
    "- - - | coordinator - - - -": -0.27
    "- - - | free_relative - - + -": 0.09
    "- - - | free_relative - - - -": -0.2
    "- - - | imperative - - - -": -0.11
    "- - - | imperfect - - + -": -0.1
    "- - - | imperfect - - - -": -0.2
    "- - - | imperfect suffixed - + -": 0.07
    "- - - | imperfect suffixed - - -": -0.17
    "- - - | inna - - - -": -0.08
    "- - - | kana - - - -": -0.18
    "- - - | name construct Nom + -": -0.18
    "- - - | name definite Acc - -": 0.3
    "- - - | name definite Gen - +": 0.17
    "- - - | name definite Gen - -": 0.3
    "- - - | name definite Nom + -": 0.12
    "- - - | name definite Nom - -": -0.39
    "- - - | noun construct Acc - -": 0.05
    "- - - | noun construct Gen + +": 0.14
    "- - - | noun construct Gen + -": -0.09
    "- - - | noun construct Gen - +": 0.06
    "- - - | noun construct Gen - -": -0.18
    "- - - | noun construct Nom + -": 0.07
    "- - - | noun construct Nom - -": 0.15
    "- - - | noun definite Acc + -": -0.06
    "- - - | noun definite Acc - -": 0.24
    "- - - | noun definite Gen + +": -0.06
    "- - - | noun definite Gen + -": 0.14
    "- - - | noun definite Gen - -": -0.07
    "- - - | noun definite Nom + -": -0.07
    "- - - | noun definite Nom - -": -0.17
    "- - - | noun indefinite Acc + -": -0.13
    "- - - | noun indefinite Acc - -": 0.44
    "- - - | noun indefinite Gen + +": -0.11
    "- - - | noun indefinite Gen - -": -0.15
    "- - - | noun indefinite Nom + -": 0.14
    "- - - | noun indefinite Nom - -": -0.05
    "- - - | noun suffixed Acc + -": -0.14
    "- - - | noun suffixed Acc - -": -0.17
    "- - - | noun suffixed Gen + -": -0.12
    "- - - | noun suffixed Gen - -": -0.56
    "- - - | noun suffixed Nom + -": 0.22
    "- - - | noun suffixed Nom - -": 0.51
    "- - - | numeral construct Gen - -": -0.1
    "- - - | numeral construct Nom - -": -0.06
    "- - - | perfect - - + -": -0.12
    "- - - | perfect - - - -": -0.22
    "- - - | perfect suffixed - - -": 0.41
    "- - - | preposition - - + -": -0.19
    "- - - | preposition - - - -": 0.37
    "- - - | preposition suffixed - + -": 0.08
    "- - - | preposition suffixed - - -": 0.24
    "- - - | pronoun definite - + -": 0.07
    "- - - | punctuation - - - -": 0.07
    "- - - | relative definite - - -": -0.14
    "adjective construct Acc | adjective definite Gen - -": 0.26
    "adjective construct Acc | adjective indefinite Gen - -": -0.05
    "adjective construct Acc | imperfect - - + -": -0.08
    "adjective construct Acc | name definite - - -": 0.06
    "adjective construct Acc | name definite Gen - +": 0.1
    "adjective construct Acc | name definite Gen - -": -0.12
    "adjective construct Acc | noun construct Gen - +": -0.09
    "adjective construct Acc | noun construct Gen - -": 0.24
    "adjective construct Acc | noun definite Nom - -": -0.06
    "adjective construct Acc | noun indefinite Gen - -": -0.3
    "adjective construct Acc | noun suffixed Gen - -": -0.48
    "adjective construct Gen | adjective construct Gen - -": 0.12
    "adjective construct Gen | adjective definite Gen - -": -0.1
    "adjective construct Gen | adjective indefinite Gen - -": 0.11
    "adjective construct Gen | coordinator - - - -": 0.07
    "adjective construct Gen | demonstrative definite Gen - -": 0.07
    "adjective construct Gen | free_relative - - - -": 0.06
    "adjective construct Gen | imperfect - - - -": 0.06
    "adjective construct Gen | name definite Gen - -": -0.26
    "adjective construct Gen | noun construct Gen - -": -0.18
    "adjective construct Gen | noun definite Gen - +": 0.06
    "adjective construct Gen | noun definite Gen - -": -0.5
    "adjective construct Gen | noun indefinite Gen - -": -0.06
    "adjective construct Gen | noun suffixed Gen - -": 0.3
    "adjective construct Gen | perfect - - - -": -0.09
    "adjective construct Gen | preposition - - - -": 0.05
    "adjective construct Gen | preposition suffixed - - -": 0.12
    "adjective construct Gen | punctuation - - - -": 0.21
    "adjective construct Nom | - - - - -": -0.09
    "adjective construct Nom | adjective construct Gen - -": -0.15
    "adjective construct Nom | adjective definite Gen - -": -0.14
    "adjective construct Nom | free_relative - - - -": -0.09
    "adjective construct Nom | name definite Gen - -": -0.14
    "adjective construct Nom | noun construct Gen - -": 0.24
    "adjective construct Nom | noun construct Nom - -": -0.4
    "adjective construct Nom | noun definite Gen - -": 0.26
    "adjective construct Nom | noun indefinite Gen - -": 0.26
    "adjective construct Nom | noun suffixed Gen - -": 0.12
    "adjective construct Nom | punctuation - - - -": -0.42
    "adjective definite - | adjective indefinite Nom - -": -0.15
    "adjective definite - | noun definite Gen + -": -0.15
    "adjective definite - | noun suffixed Gen - +": 0.11
    "adjective definite - | preposition - - - -": -0.07
    "adjective definite Acc | - - - + -": -0.07
    "adjective definite Acc | adjective construct Gen - +": 0.09
    "adjective definite Acc | adjective construct Nom - -": -0.06
    "adjective definite Acc | adjective definite - - -": -0.07
    "adjective definite Acc | adjective definite Acc + -": -0.23
    "adjective definite Acc | adjective definite Acc - -": -0.14
    "adjective definite Acc | adjective definite Gen - +": 0.19
    "adjective definite Acc | adjective definite Gen - -": 0.08
    "adjective definite Acc | adjective definite Nom - -": 0.07
    "adjective definite Acc | adjective indefinite Acc + -": -0.15
    "adjective definite Acc | adjective indefinite Nom - -": -0.07
    "adjective definite Acc | adverb - - - -": 0.09
    "adjective definite Acc | coordinator - - - -": 0.13
    "adjective definite Acc | digits - - - -": 0.07
    "adjective definite Acc | free_relative - - - -": -0.14
    "adjective definite Acc | imperfect - - + -": -0.41
    "adjective definite Acc | imperfect - - - -": 0.07
    "adjective definite Acc | imperfect suffixed - - -": 0.08
    "adjective definite Acc | inna - - + -": -0.12
    "adjective definite Acc | inna - - - -": 0.27
    "adjective definite Acc | inna suffixed - - -": 0.09
    "adjective definite Acc | name definite Acc + -": -0.12
    "adjective definite Acc | name definite Acc - -": -0.14
    "adjective definite Acc | name definite Gen - +": -0.22
    "adjective definite Acc | name definite Gen - -": 0.09
    "adjective definite Acc | name definite Nom - -": 0.09
    "adjective definite Acc | noun construct Acc + -": 0.32
    "adjective definite Acc | noun construct Acc - -": 0.12
    "adjective definite Acc | noun construct Gen - +": -0.27
    "adjective definite Acc | noun construct Gen - -": 0.2
    "adjective definite Acc | noun definite Acc + -": 0.15
    "adjective definite Acc | noun definite Gen - +": -0.33
    "adjective definite Acc | noun definite Gen - -": -0.05
    "adjective definite Acc | noun indefinite Acc + -": 0.08
    "adjective definite Acc | noun indefinite Acc - -": -0.06
    "adjective definite Acc | noun indefinite Gen - +": -0.11
    "adjective definite Acc | noun indefinite Gen - -": 0.18
    "adjective definite Acc | noun indefinite Nom - -": 0.08
    "adjective definite Acc | noun suffixed Acc + -": 0.09
    "adjective definite Acc | noun suffixed Gen + -": 0.1
    "adjective definite Acc | noun suffixed Gen - -": 0.1
    "adjective definite Acc | noun suffixed Nom - -": 0.07
    "adjective definite Acc | numeral construct Acc - -": 0.1
    "adjective definite Acc | perfect - - + -": -0.24
    "adjective definite Acc | preposition - - - -": 0.1
    "adjective definite Acc | preposition suffixed - - -": 0.25
    "adjective definite Acc | punctuation - - - -": -0.15
    "adjective definite Acc | relative definite - - -": -0.15
    "adjective definite Gen | - - - + -": 0.07
    "adjective definite Gen | - - - - -": -0.11
    "adjective definite Gen | adjective construct Acc - -": -0.1
    "adjective definite Gen | adjective construct Gen + -": -0.11
    "adjective definite Gen | adjective construct Nom - -": 0.14
    "adjective definite Gen | adjective definite - - -": -0.14
    "adjective definite Gen | adjective definite Acc + -": 0.14
    "adjective definite Gen | adjective definite Gen + -": -0.08
    "adjective definite Gen | adjective definite Gen - +": 0.23
    "adjective definite Gen | adjective definite Gen - -": -0.25
    "adjective definite Gen | adjective definite Nom + -": 0.21
    "adjective definite Gen | adjective definite Nom - -": 0.05
    "adjective definite Gen | adjective indefinite Acc + -": -0.07
    "adjective definite Gen | adjective indefinite Acc - -": -0.05
    "adjective definite Gen | adjective indefinite Gen + +": 0.12
    "adjective definite Gen | adjective indefinite Gen + -": 0.1
    "adjective definite Gen | adjective indefinite Gen - +": -0.14
    "adjective definite Gen | adjective indefinite Gen - -": 0.34
    "adjective definite Gen | adjective indefinite Nom - -": -0.11
    "adjective definite Gen | adjective suffixed Nom - -": -0.13
    "adjective definite Gen | adverb - - - -": 0.1
    "adjective definite Gen | coordinator - - - -": -0.32
    "adjective definite Gen | digits - - - -": -0.12
    "adjective definite Gen | free_relative - - + -": -0.08
    "adjective definite Gen | free_relative - - - -": -0.05
    "adjective definite Gen | imperative - - - -": -0.1
    "adjective definite Gen | imperfect - - + -": -0.11
    "adjective definite Gen | imperfect - - - -": 0.2
    "adjective definite Gen | imperfect suffixed - - -": 0.08
    "adjective definite Gen | inna - - + -": -0.07
    "adjective definite Gen | inna suffixed - - -": 0.18
    "adjective definite Gen | kana - - - -": -0.09
    "adjective definite Gen | name construct Gen - -": -0.1
    "adjective definite Gen | name construct Nom - -": 0.09
    "adjective definite Gen | name definite - - -": -0.23
    "adjective definite Gen | name definite Acc - -": 0.16
    "adjective definite Gen | name definite Gen + -": 0.14
    "adjective definite Gen | name definite Gen - +": 0.1
    "adjective definite Gen | name definite Gen - -": 0.28
    "adjective definite Gen | noun construct Acc - -": 0.05
    "adjective definite Gen | noun construct Gen + +": -0.16
    "adjective definite Gen | noun construct Gen + -": -0.18
    "adjective definite Gen | noun construct Gen - +": -0.06
    "adjective definite Gen | noun construct Gen - -": -0.15
    "adjective definite Gen | noun construct Nom + -": 0.14
    "adjective definite Gen | noun definite Acc + -": 0.15
    "adjective definite Gen | noun definite Gen + -": -0.09
    "adjective definite Gen | noun definite Gen - +": -0.12
    "adjective definite Gen | noun definite Gen - -": 0.19
    "adjective definite Gen | noun definite Nom + -": 0.26
    "adjective definite Gen | noun definite Nom - -": -0.06
    "adjective definite Gen | noun indefinite Acc + -": -0.4
    "adjective definite Gen | noun indefinite Acc - -": -0.34
    "adjective definite Gen | noun indefinite Gen + +": -0.12
    "adjective definite Gen | noun indefinite Gen + -": 0.2
    "adjective definite Gen | noun indefinite Gen - +": 0.21
    "adjective definite Gen | noun indefinite Gen - -": 0.24
    "adjective definite Gen | noun indefinite Nom - -": -0.12
    "adjective definite Gen | noun suffixed Acc - -": 0.23
    "adjective definite Gen | noun suffixed Gen - -": 0.17
    "adjective definite Gen | noun suffixed Nom - -": -0.18
    "adjective definite Gen | numeral construct Acc - -": -0.33
    "adjective definite Gen | numeral construct Gen - -": 0.07
    "adjective definite Gen | numeral construct Nom - -": 0.12
    "adjective definite Gen | numeral definite Gen + -": -0.1
    "adjective definite Gen | numeral definite Gen - -": -0.21
    "adjective definite Gen | numeral indefinite Acc - -": 0.06
    "adjective definite Gen | perfect - - + -": 0.13
    "adjective definite Gen | preposition suffixed - - -": -0.14
    "adjective definite Gen | pronoun definite - + -": 0.08
    "adjective definite Gen | pronoun definite - - -": -0.14
    "adjective definite Gen | relative definite - + -": -0.07
    "adjective definite Gen | relative definite - - -": -0.06
    "adjective definite Nom | - - - + -": 0.12
    "adjective definite Nom | - - - - -": -0.07
    "adjective definite Nom | adjective construct Acc - -": -0.12
    "adjective definite Nom | adjective construct Gen - +": -0.05
    "adjective definite Nom | adjective construct Nom - -": -0.09
    "adjective definite Nom | adjective definite - - -": 0.06
    "adjective definite Nom | adjective definite Acc - -": 0.05
    "adjective definite Nom | adjective definite Gen - +": -0.31
    "adjective definite Nom | adjective definite Gen - -": 0.22
    "adjective definite Nom | adjective definite Nom + -": -0.16
    "adjective definite Nom | adjective definite Nom - -": 0.12
    "adjective definite Nom | adjective indefinite Nom - -": -0.1
    "adjective definite Nom | coordinator - - - -": 0.15
    "adjective definite Nom | free_relative - - + -": 0.1
    "adjective definite Nom | free_relative - - - +": -0.15
    "adjective definite Nom | imperfect - - + -": 0.24
    "adjective definite Nom | imperfect - - - -": -0.3
    "adjective definite Nom | imperfect suffixed - + -": -0.06
    "adjective definite Nom | imperfect suffixed - - -": -0.2
    "adjective definite Nom | inna - - - -": -0.15
    "adjective definite Nom | kana - - - -": 0.14
    "adjective definite Nom | name construct Nom - -": -0.21
    "adjective definite Nom | name definite - + -": -0.11
    "adjective definite Nom | name definite - - -": -0.11
    "adjective definite Nom | name definite Acc - -": 0.07
    "adjective definite Nom | name definite Gen - +": 0.14
    "adjective definite Nom | name definite Gen - -": 0.08
    "adjective definite Nom | name definite Nom - -": -0.11
    "adjective definite Nom | noun construct Acc - -": -0.15
    "adjective definite Nom | noun construct Gen + -": 0.15
    "adjective definite Nom | noun construct Gen - +": 0.11
    "adjective definite Nom | noun construct Nom + -": 0.07
    "adjective definite Nom | noun construct Nom - -": 0.12
    "adjective definite Nom | noun definite Acc + -": -0.07
    "adjective definite Nom | noun definite Acc - -": -0.09
    "adjective definite Nom | noun definite Gen + -": 0.25
    "adjective definite Nom | noun definite Gen - +": -0.09
    "adjective definite Nom | noun definite Nom + -": -0.1
    "adjective definite Nom | noun definite Nom - -": 0.07
    "adjective definite Nom | noun indefinite Acc - -": -0.15
    "adjective definite Nom | noun indefinite Gen - +": 0.05
    "adjective definite Nom | noun indefinite Gen - -": 0.07
    "adjective definite Nom | noun indefinite Nom + -": 0.09
    "adjective definite Nom | noun indefinite Nom - -": 0.12
    "adjective definite Nom | noun suffixed Acc - -": -0.45
    "adjective definite Nom | noun suffixed Gen + -": 0.07
    "adjective definite Nom | noun suffixed Nom + -": -0.11
    "adjective definite Nom | noun suffixed Nom - -": -0.08
    "adjective definite Nom | numeral definite Acc - -": 0.11
    "adjective definite Nom | numeral definite Gen + -": 0.06
    "adjective definite Nom | numeral indefinite Acc - -": 0.09
    "adjective definite Nom | perfect - - + -": 0.1
    "adjective definite Nom | perfect suffixed - - -": 0.09
    "adjective definite Nom | preposition - - + -": 0.07
    "adjective definite Nom | preposition - - - -": -0.08
    "adjective definite Nom | preposition suffixed - - -": -0.33
    "adjective definite Nom | pronoun definite - - -": 0.05
    "adjective definite Nom | punctuation - - - -": 0.1
    "adjective definite Nom | relative definite - - -": 0.12
    "adjective indefinite Acc | - - - + -": -0.06
    "adjective indefinite Acc | - - - - -": 0.28
    "adjective indefinite Acc | adjective construct Acc - -": -0.21
    "adjective indefinite Acc | adjective definite Acc + -": -0.05
    "adjective indefinite Acc | adjective definite Gen + +": -0.07
    "adjective indefinite Acc | adjective definite Gen + -": -0.08
    "adjective indefinite Acc | adjective definite Gen - +": -0.15
    "adjective indefinite Acc | adjective definite Gen - -": 0.12
    "adjective indefinite Acc | adjective indefinite Acc + -": -0.06
    "adjective indefinite Acc | adjective indefinite Gen + -": 0.07
    "adjective indefinite Acc | adjective indefinite Gen - -": 0.1
    "adjective indefinite Acc | adjective indefinite Nom - -": 0.1
    "adjective indefinite Acc | adverb - - - -": -0.11
    "adjective indefinite Acc | coordinator - - - -": -0.11
    "adjective indefinite Acc | free_relative - - + -": -0.16
    "adjective indefinite Acc | free_relative - - - +": -0.21
    "adjective indefinite Acc | free_relative - - - -": 0.17
    "adjective indefinite Acc | imperfect - - + -": -0.27
    "adjective indefinite Acc | imperfect - - - -": 0.22
    "adjective indefinite Acc | imperfect suffixed - - -": 0.39
    "adjective indefinite Acc | inna - - - +": 0.12
    "adjective indefinite Acc | inna - - - -": -0.12
    "adjective indefinite Acc | inna suffixed - + -": -0.14
    "adjective indefinite Acc | inna suffixed - - -": 0.07
    "adjective indefinite Acc | kana - - + -": 0.17
    "adjective indefinite Acc | kana - - - -": 0.09
    "adjective indefinite Acc | name definite - - -": -0.18
    "adjective indefinite Acc | name definite Gen - -": -0.07
    "adjective indefinite Acc | name definite Nom - -": 0.08
    "adjective indefinite Acc | noun construct Acc + -": -0.33
    "adjective indefinite Acc | noun construct Gen + -": -0.15
    "adjective indefinite Acc | noun construct Gen - +": -0.08
    "adjective indefinite Acc | noun definite Gen + -": -0.21
    "adjective indefinite Acc | noun definite Gen - +": 0.09
    "adjective indefinite Acc | noun definite Nom - -": -0.13
    "adjective indefinite Acc | noun indefinite Acc - -": 0.14
    "adjective indefinite Acc | noun indefinite Gen + -": 0.21
    "adjective indefinite Acc | noun indefinite Nom + -": 0.08
    "adjective indefinite Acc | noun indefinite Nom - -": 0.21
    "adjective indefinite Acc | noun suffixed Acc - -": -0.14
    "adjective indefinite Acc | noun suffixed Gen - +": -0.22
    "adjective indefinite Acc | numeral construct Acc + -": -0.08
    "adjective indefinite Acc | numeral construct Acc - -": 0.07
    "adjective indefinite Acc | numeral construct Nom + -": 0.08
    "adjective indefinite Acc | numeral construct Nom - -": -0.12
    "adjective indefinite Acc | numeral indefinite Acc - -": 0.08
    "adjective indefinite Acc | perfect - - + -": -0.4
    "adjective indefinite Acc | perfect suffixed - - -": 0.17
    "adjective indefinite Acc | preposition - - - -": -0.17
    "adjective indefinite Acc | preposition suffixed - + -": 0.14
    "adjective indefinite Acc | pronoun definite - + -": 0.14
    "adjective indefinite Acc | pronoun definite - - -": -0.16
    "adjective indefinite Acc | punctuation - - - -": 0.1
    "adjective indefinite Gen | - - - + -": 0.07
    "adjective indefinite Gen | - - - - +": 0.06
    "adjective indefinite Gen | - - - - -": -0.15
    "adjective indefinite Gen | adjective construct Acc + -": -0.13
    "adjective indefinite Gen | adjective construct Gen + -": 0.07
    "adjective indefinite Gen | adjective construct Gen - -": 0.08
    "adjective indefinite Gen | adjective construct Nom + -": 0.07
    "adjective indefinite Gen | adjective definite Gen + +": -0.23
    "adjective indefinite Gen | adjective definite Gen + -": 0.1
    "adjective indefinite Gen | adjective definite Gen - +": -0.14
    "adjective indefinite Gen | adjective definite Gen - -": 0.07
    "adjective indefinite Gen | adjective indefinite Acc + -": 0.24
    "adjective indefinite Gen | adjective indefinite Acc - -": 0.09
    "adjective indefinite Gen | adjective indefinite Gen + -": -0.29
    "adjective indefinite Gen | adjective suffixed Gen - +": 0.07
    "adjective indefinite Gen | adjective suffixed Nom - -": -0.15
    "adjective indefinite Gen | coordinator - - - -": -0.05
    "adjective indefinite Gen | demonstrative definite Acc - -": -0.12
    "adjective indefinite Gen | demonstrative definite Nom + -": -0.11
    "adjective indefinite Gen | digits - - - -": 0.21
    "adjective indefinite Gen | free_relative - - + -": 0.12
    "adjective indefinite Gen | free_relative - - - +": 0.07
    "adjective indefinite Gen | imperative - - - -": 0.08
    "adjective indefinite Gen | imperfect - - + -": -0.15
    "adjective indefinite Gen | imperfect suffixed - - -": -0.32
    "adjective indefinite Gen | inna - - - +": -0.11
    "adjective indefinite Gen | inna suffixed - - +": 0.09
    "adjective indefinite Gen | kana - - + -": 0.08
    "adjective indefinite Gen | kana - - - -": 0.16
    "adjective indefinite Gen | name definite - - -": 0.17
    "adjective indefinite Gen | name definite Acc - -": -0.11
    "adjective indefinite Gen | name definite Gen - +": -0.18
    "adjective indefinite Gen | name definite Gen - -": 0.09
    "adjective indefinite Gen | name definite Nom - -": 0.09
    "adjective indefinite Gen | noun construct Acc + -": 0.19
    "adjective indefinite Gen | noun construct Acc - -": -0.39
    "adjective indefinite Gen | noun construct Gen + -": 0.34
    "adjective indefinite Gen | noun construct Gen - +": -0.2
    "adjective indefinite Gen | noun construct Nom + -": 0.08
    "adjective indefinite Gen | noun construct Nom - -": 0.23
    "adjective indefinite Gen | noun definite Acc - -": 0.27
    "adjective indefinite Gen | noun definite Gen - +": 0.07
    "adjective indefinite Gen | noun definite Gen - -": 0.18
    "adjective indefinite Gen | noun definite Nom + -": -0.09
    "adjective indefinite Gen | noun definite Nom - -": 0.5
    "adjective indefinite Gen | noun indefinite Acc + -": 0.09
    "adjective indefinite Gen | noun indefinite Acc - -": -0.3
    "adjective indefinite Gen | noun indefinite Gen + +": -0.14
    "adjective indefinite Gen | noun indefinite Gen + -": -0.18
    "adjective indefinite Gen | noun indefinite Gen - -": -0.14
    "adjective indefinite Gen | noun indefinite Nom - -": 0.27
    "adjective indefinite Gen | noun suffixed Acc - -": 0.3
    "adjective indefinite Gen | noun suffixed Gen - +": 0.14
    "adjective indefinite Gen | noun suffixed Nom - -": 0.08
    "adjective indefinite Gen | numeral construct Gen - +": 0.09
    "adjective indefinite Gen | perfect - - + -": 0.3
    "adjective indefinite Gen | perfect - - - -": -0.1
    "adjective indefinite Gen | perfect suffixed - - -": -0.1
    "adjective indefinite Gen | preposition - - + -": -0.12
    "adjective indefinite Gen | preposition - - - -": -0.05
    "adjective indefinite Gen | preposition suffixed - - -": -0.12
    "adjective indefinite Gen | pronoun definite - + -": 0.07
    "adjective indefinite Gen | pronoun definite - - -": 0.12
    "adjective indefinite Gen | punctuation - - - -": -0.14
    "adjective indefinite Nom | - - - + -": -0.33
    "adjective indefinite Nom | - - - - -": 0.06
    "adjective indefinite Nom | adjective construct Nom - -": -0.11
    "adjective indefinite Nom | adjective definite Gen + +": 0.21
    "adjective indefinite Nom | adjective definite Nom + -": 0.1
    "adjective indefinite Nom | adjective definite Nom - -": -0.1
    "adjective indefinite Nom | adjective indefinite Acc - -": 0.08
    "adjective indefinite Nom | adjective indefinite Gen - -": 0.22
    "adjective indefinite Nom | adjective indefinite Nom + -": -0.07
    "adjective indefinite Nom | adjective indefinite Nom - -": 0.07
    "adjective indefinite Nom | adverb - - - -": 0.17
    "adjective indefinite Nom | coordinator - - - -": 0.23
    "adjective indefinite Nom | demonstrative definite Nom + -": 0.11
    "adjective indefinite Nom | digits - - - -": -0.06
    "adjective indefinite Nom | imperative - - + -": 0.07
    "adjective indefinite Nom | imperfect - - + -": 0.33
    "adjective indefinite Nom | imperfect - - - -": -0.37
    "adjective indefinite Nom | imperfect suffixed - - -": -0.2
    "adjective indefinite Nom | inna - - - -": -0.21
    "adjective indefinite Nom | inna suffixed - - -": -0.14
    "adjective indefinite Nom | kana - - + -": -0.15
    "adjective indefinite Nom | name definite - + -": 0.12
    "adjective indefinite Nom | name definite - - -": 0.12
    "adjective indefinite Nom | name definite Gen - +": 0.15
    "adjective indefinite Nom | name definite Nom + -": -0.12
    "adjective indefinite Nom | name definite Nom - -": 0.06
    "adjective indefinite Nom | noun construct Acc - -": 0.35
    "adjective indefinite Nom | noun construct Gen + -": 0.11
    "adjective indefinite Nom | noun construct Gen - +": 0.19
    "adjective indefinite Nom | noun construct Nom + -": -0.33
    "adjective indefinite Nom | noun definite Acc - -": -0.07
    "adjective indefinite Nom | noun definite Gen + -": 0.16
    "adjective indefinite Nom | noun definite Gen - +": -0.15
    "adjective indefinite Nom | noun definite Nom + -": -0.23
    "adjective indefinite Nom | noun indefinite Acc - -": -0.09
    "adjective indefinite Nom | noun indefinite Gen + -": 0.09
    "adjective indefinite Nom | noun indefinite Gen - -": -0.15
    "adjective indefinite Nom | noun indefinite Nom - -": 0.07
    "adjective indefinite Nom | noun suffixed Acc - -": 0.08
    "adjective indefinite Nom | noun suffixed Nom + -": -0.18
    "adjective indefinite Nom | noun suffixed Nom - -": -0.12
    "adjective indefinite Nom | numeral construct Gen - +": -0.09
    "adjective indefinite Nom | numeral indefinite Acc - -": -0.14
    "adjective indefinite Nom | perfect suffixed - + -": -0.06
    "adjective indefinite Nom | perfect suffixed - - -": 0.07
    "adjective indefinite Nom | preposition suffixed - - -": 0.07
    "adjective indefinite Nom | pronoun definite - + -": -0.12
    "adjective suffixed Acc | noun construct Nom - -": -0.07
    "adjective suffixed Acc | preposition - - - -": -0.12
    "adjective suffixed Gen | digits - - - -": 0.06
    "adjective suffixed Gen | imperfect - - - -": -0.09
    "adjective suffixed Gen | noun construct Nom - -": -0.12
    "adjective suffixed Gen | noun definite Gen - +": 0.12
    "adjective suffixed Gen | noun suffixed Gen + -": -0.12
    "adjective suffixed Gen | perfect - - + -": -0.17
    "adjective suffixed Gen | preposition - - - -": 0.18
    "adjective suffixed Gen | punctuation - - - -": 0.08
    "adjective suffixed Nom | digits - - - -": -0.1
    "adjective suffixed Nom | imperfect - - - -": 0.07
    "adjective suffixed Nom | inna - - - -": -0.1
    "adjective suffixed Nom | noun construct Nom - -": -0.27
    "adjective suffixed Nom | noun definite Nom + -": 0.08
    "adjective suffixed Nom | noun definite Nom - -": -0.27
    "adjective suffixed Nom | noun indefinite Acc - -": 0.08
    "adjective suffixed Nom | preposition - - - -": 0.07
    "adjective suffixed Nom | punctuation - - - -": 0.06
    "adverb - - | - - - - -": 0.18
    "adverb - - | adjective definite Nom - -": -0.24
    "adverb - - | adjective indefinite Acc - -": 0.17
    "adverb - - | adjective indefinite Nom - -": -0.14
    "adverb - - | demonstrative definite Acc - -": -0.09
    "adverb - - | demonstrative definite Gen - +": 0.08
    "adverb - - | digits - - - -": 0.14
    "adverb - - | free_relative - - - -": -0.22
    "adverb - - | imperfect - - - -": 0.13
    "adverb - - | imperfect suffixed - - -": 0.09
    "adverb - - | inna - - + -": 0.17
    "adverb - - | inna - - - -": 0.06
    "adverb - - | inna suffixed - - -": -0.16
    "adverb - - | kana - - - -": -0.09
    "adverb - - | name definite Acc - -": 0.08
    "adverb - - | name definite Gen - -": -0.1
    "adverb - - | noun construct Acc - -": -0.15
    "adverb - - | noun construct Gen - +": -0.12
    "adverb - - | noun construct Nom + -": 0.1
    "adverb - - | noun construct Nom - -": -0.09
    "adverb - - | noun definite Gen + -": 0.09
    "adverb - - | noun definite Gen - +": -0.06
    "adverb - - | noun indefinite Acc - -": 0.11
    "adverb - - | noun indefinite Gen - -": 0.24
    "adverb - - | noun indefinite Nom - -": -0.43
    "adverb - - | noun suffixed Acc - -": 0.07
    "adverb - - | noun suffixed Gen + -": -0.06
    "adverb - - | noun suffixed Gen - -": 0.07
    "adverb - - | numeral definite Acc - -": -0.11
    "adverb - - | perfect - - - -": -0.08
    "adverb - - | perfect suffixed - - -": 0.1
    "adverb - - | preposition - - + -": 0.23
    "adverb - - | preposition - - - -": 0.07
    "adverb - - | preposition suffixed - + -": -0.06
    "adverb - - | punctuation - - - -": -0.09
    "coordinator - - | - - - - -": 0.29
    "coordinator - - | adjective definite Nom - -": -0.05
    "coordinator - - | adjective indefinite Gen - -": -0.2
    "coordinator - - | imperfect - - - -": -0.1
    "coordinator - - | imperfect suffixed - - -": -0.09
    "coordinator - - | inna - - + -": -0.09
    "coordinator - - | kana - - - -": 0.17
    "coordinator - - | name definite Acc - -": 0.12
    "coordinator - - | name definite Gen - -": -0.16
    "coordinator - - | name definite Nom - -": 0.09
    "coordinator - - | noun construct Acc - -": 0.22
    "coordinator - - | noun construct Gen - +": 0.11
    "coordinator - - | noun construct Gen - -": 0.24
    "coordinator - - | noun construct Nom - -": -0.42
    "coordinator - - | noun definite Acc - -": 0.22
    "coordinator - - | noun definite Gen - -": -0.31
    "coordinator - - | noun definite Nom - -": 0.05
    "coordinator - - | noun indefinite Acc - -": -0.12
    "coordinator - - | noun indefinite Gen - +": -0.12
    "coordinator - - | noun indefinite Gen - -": -0.14
    "coordinator - - | noun indefinite Nom - -": 0.2
    "coordinator - - | noun suffixed Gen - -": 0.25
    "coordinator - - | noun suffixed Nom - -": -0.2
    "coordinator - - | perfect - - - -": -0.18
    "coordinator - - | perfect suffixed - - -": -0.15
    "coordinator - - | preposition - - - -": -0.12
    "coordinator - - | preposition suffixed - - -": 0.11
    "coordinator - - | punctuation - - - -": 0.16
    "demonstrative definite Acc | adjective indefinite Nom - -": 0.11
    "demonstrative definite Acc | noun construct Acc - -": 0.07
    "demonstrative definite Acc | noun construct Nom - -": -0.07
    "demonstrative definite Acc | noun definite Acc - -": -0.1
    "demonstrative definite Acc | noun indefinite Acc - -": 0.12
    "demonstrative definite Acc | noun indefinite Gen - -": 0.06
    "demonstrative definite Acc | noun indefinite Nom - -": -0.21
    "demonstrative definite Acc | noun suffixed Acc - -": -0.15
    "demonstrative definite Acc | noun suffixed Nom - -": 0.12
    "demonstrative definite Acc | preposition - - - -": -0.07
    "demonstrative definite Acc | punctuation - - - -": 0.1
    "demonstrative definite Gen | - - - - -": -0.06
    "demonstrative definite Gen | adjective construct Acc - -": -0.15
    "demonstrative definite Gen | adjective definite Gen - -": 0.25
    "demonstrative definite Gen | imperfect - - - -": 0.07
    "demonstrative definite Gen | name definite Nom - -": -0.15
    "demonstrative definite Gen | noun construct Acc - -": -0.07
    "demonstrative definite Gen | noun construct Gen - +": 0.2
    "demonstrative definite Gen | noun construct Gen - -": -0.07
    "demonstrative definite Gen | noun construct Nom - -": 0.17
    "demonstrative definite Gen | noun definite Acc - -": 0.15
    "demonstrative definite Gen | noun definite Gen + -": 0.14
    "demonstrative definite Gen | noun definite Gen - -": -0.2
    "demonstrative definite Gen | noun definite Nom + -": -0.14
    "demonstrative definite Gen | noun indefinite Acc - -": 0.1
    "demonstrative definite Gen | noun indefinite Nom - -": -0.07
    "demonstrative definite Gen | perfect - - - -": -0.07
    "demonstrative definite Gen | preposition - - - -": 0.1
    "demonstrative definite Gen | preposition suffixed - - -": -0.1
    "demonstrative definite Nom | adjective construct Gen - +": -0.05
    "demonstrative definite Nom | adjective indefinite Acc - -": -0.18
    "demonstrative definite Nom | adjective indefinite Nom - -": 0.06
    "demonstrative definite Nom | adverb - - - -": -0.1
    "demonstrative definite Nom | inna - - - -": 0.08
    "demonstrative definite Nom | noun construct Acc - -": -0.23
    "demonstrative definite Nom | noun construct Gen - +": -0.15
    "demonstrative definite Nom | noun construct Nom - -": 0.21
    "demonstrative definite Nom | noun definite Acc - -": 0.14
    "demonstrative definite Nom | noun definite Nom - -": -0.1
    "demonstrative definite Nom | noun indefinite Acc - -": 0.37
    "demonstrative definite Nom | noun indefinite Gen - +": 0.1
    "demonstrative definite Nom | noun indefinite Gen - -": 0.2
    "demonstrative definite Nom | noun indefinite Nom - -": -0.54
    "demonstrative definite Nom | perfect - - - -": 0.15
    "demonstrative definite Nom | preposition - - - -": -0.06
    "digits - - | adjective definite Acc + -": -0.15
    "digits - - | adjective definite Gen - +": 0.06
    "digits - - | adjective definite Gen - -": -0.1
    "digits - - | adjective indefinite Gen - -": 0.26
    "digits - - | adverb - - - -": -0.12
    "digits - - | name definite - - -": 0.21
    "digits - - | name definite Acc - -": -0.2
    "digits - - | name definite Gen - -": -0.1
    "digits - - | name definite Nom - -": 0.15
    "digits - - | noun construct - - -": 0.06
    "digits - - | noun construct Acc + -": 0.12
    "digits - - | noun construct Acc - -": -0.21
    "digits - - | noun construct Gen + -": -0.12
    "digits - - | noun construct Gen - +": 0.06
    "digits - - | noun construct Nom - -": 0.12
    "digits - - | noun definite Acc - -": -0.09
    "digits - - | noun definite Gen + -": 0.12
    "digits - - | noun definite Gen - -": 0.22
    "digits - - | noun indefinite - - -": -0.2
    "digits - - | noun indefinite Gen - +": -0.22
    "digits - - | noun indefinite Gen - -": -0.24
    "digits - - | noun indefinite Nom - -": 0.38
    "digits - - | noun suffixed Acc - -": -0.12
    "digits - - | noun suffixed Gen - +": 0.08
    "digits - - | noun suffixed Gen - -": 0.28
    "digits - - | noun suffixed Nom - -": -0.17
    "digits - - | numeral construct Acc - -": -0.11
    "digits - - | numeral construct Nom - -": 0.18
    "digits - - | numeral indefinite Acc - -": -0.06
    "digits - - | numeral indefinite Gen - -": -0.07
    "foreign definite - | adjective definite Acc - -": -0.07
    "foreign definite - | adjective definite Gen - -": 0.07
    "foreign definite - | adjective indefinite Acc - -": 0.08
    "foreign definite - | adjective indefinite Gen - -": -0.08
    "free_relative - - | - - - - -": 0.09
    "free_relative - - | adjective construct Nom - -": 0.09
    "free_relative - - | adjective definite Nom - -": 0.12
    "free_relative - - | adverb - - - -": 0.08
    "free_relative - - | coordinator - - - -": 0.27
    "free_relative - - | digits - - - -": 0.13
    "free_relative - - | imperative - - - -": 0.08
    "free_relative - - | imperfect - - - -": -0.32
    "free_relative - - | imperfect suffixed - - -": -0.2
    "free_relative - - | inna - - - -": 0.14
    "free_relative - - | name definite Acc - -": -0.14
    "free_relative - - | noun construct Acc - -": 0.26
    "free_relative - - | noun construct Gen - +": -0.12
    "free_relative - - | noun definite Nom - -": 0.07
    "free_relative - - | noun indefinite Acc - -": 0.05
    "free_relative - - | noun indefinite Nom - -": 0.15
    "free_relative - - | perfect - - - -": -0.49
    "free_relative - - | perfect suffixed - - -": -0.3
    "free_relative - - | preposition - - - -": 0.08
    "free_relative - - | preposition suffixed - - -": 0.15
    "free_relative - - | pronoun definite - - -": -0.18
    "imperative - - | - - - - -": 0.15
    "imperative - - | digits - - - -": 0.09
    "imperative - - | imperative - - + -": 0.12
    "imperative - - | inna - - - -": 0.08
    "imperative - - | name definite Acc - -": -0.06
    "imperative - - | name definite Gen - -": 0.05
    "imperative - - | noun construct Acc - -": 0.36
    "imperative - - | noun construct Gen - -": -0.2
    "imperative - - | noun definite Acc - -": 0.07
    "imperative - - | noun definite Gen - +": 0.12
    "imperative - - | noun definite Gen - -": -0.07
    "imperative - - | noun indefinite Gen - +": -0.07
    "imperative - - | noun indefinite Gen - -": -0.12
    "imperative - - | noun suffixed Gen - +": 0.12
    "imperative - - | numeral construct Acc - -": 0.09
    "imperative - - | numeral indefinite Acc - -": -0.09
    "imperative - - | perfect - - - -": -0.06
    "imperative - - | perfect suffixed - - -": -0.15
    "imperative - - | preposition - - - -": 0.14
    "imperative - - | preposition suffixed - - -": -0.45
    "imperative - - | punctuation - - - -": -0.17
    "imperfect - - | - - - - -": -0.12
    "imperfect - - | adjective construct Acc - -": 0.1
    "imperfect - - | adjective construct Nom - -": -0.14
    "imperfect - - | adjective definite Acc - -": -0.14
    "imperfect - - | adjective definite Nom - -": -0.23
    "imperfect - - | adjective indefinite Acc - -": -0.25
    "imperfect - - | adjective indefinite Gen - +": 0.16
    "imperfect - - | adjective indefinite Nom - -": 0.1
    "imperfect - - | adverb - - + -": 0.08
    "imperfect - - | adverb - - - -": -0.08
    "imperfect - - | demonstrative definite Gen - -": 0.12
    "imperfect - - | demonstrative definite Nom - -": -0.11
    "imperfect - - | free_relative - - - -": 0.08
    "imperfect - - | imperative - - - -": -0.14
    "imperfect - - | imperfect - - + -": -0.13
    "imperfect - - | inna - - - -": 0.21
    "imperfect - - | inna suffixed - - -": -0.09
    "imperfect - - | kana - - - -": 0.07
    "imperfect - - | name construct Acc - -": -0.2
    "imperfect - - | name construct Gen - +": 0.07
    "imperfect - - | name construct Nom - -": 0.18
    "imperfect - - | name definite - - -": -0.11
    "imperfect - - | name definite Acc - -": -0.11
    "imperfect - - | name definite Nom - -": 0.15
    "imperfect - - | noun construct Acc + -": -0.09
    "imperfect - - | noun construct Acc - -": -0.21
    "imperfect - - | noun construct Gen + -": -0.05
    "imperfect - - | noun construct Nom + -": -0.12
    "imperfect - - | noun construct Nom - -": 0.12
    "imperfect - - | noun definite Acc - -": -0.28
    "imperfect - - | noun definite Gen + -": 0.09
    "imperfect - - | noun definite Gen - +": -0.14
    "imperfect - - | noun definite Gen - -": 0.36
    "imperfect - - | noun definite Nom + -": -0.11
    "imperfect - - | noun indefinite Acc + -": 0.14
    "imperfect - - | noun indefinite Acc - -": -0.06
    "imperfect - - | noun indefinite Gen - -": 0.1
    "imperfect - - | noun indefinite Nom + -": 0.07
    "imperfect - - | noun indefinite Nom - +": 0.06
    "imperfect - - | noun indefinite Nom - -": 0.25
    "imperfect - - | noun suffixed Acc - -": -0.12
    "imperfect - - | noun suffixed Gen - +": -0.12
    "imperfect - - | noun suffixed Gen - -": 0.12
    "imperfect - - | noun suffixed Nom - -": -0.24
    "imperfect - - | numeral construct Acc - -": 0.05
    "imperfect - - | numeral definite Acc - -": -0.11
    "imperfect - - | numeral definite Gen - +": -0.09
    "imperfect - - | numeral definite Nom - -": 0.11
    "imperfect - - | numeral indefinite Nom - -": 0.16
    "imperfect - - | perfect - - + -": 0.3
    "imperfect - - | perfect - - - -": 0.24
    "imperfect - - | perfect suffixed - - -": -0.08
    "imperfect - - | preposition suffixed - - -": -0.11
    "imperfect - - | pronoun definite - - -": 0.17
    "imperfect - - | punctuation - - - -": 0.12
    "imperfect suffixed - | - - - - -": 0.12
    "imperfect suffixed - | adjective indefinite Acc - -": 0.09
    "imperfect suffixed - | adverb - - + -": -0.08
    "imperfect suffixed - | adverb - - - -": -0.09
    "imperfect suffixed - | free_relative - - + -": -0.12
    "imperfect suffixed - | free_relative - - - -": 0.14
    "imperfect suffixed - | imperfect suffixed - - -": 0.08
    "imperfect suffixed - | kana - - - -": 0.06
    "imperfect suffixed - | name construct Nom + -": -0.08
    "imperfect suffixed - | name construct Nom - -": -0.06
    "imperfect suffixed - | name definite Nom - -": -0.06
    "imperfect suffixed - | noun construct Acc - -": 0.07
    "imperfect suffixed - | noun construct Nom - -": -0.1
    "imperfect suffixed - | noun definite Acc - -": 0.24
    "imperfect suffixed - | noun definite Gen - -": 0.16
    "imperfect suffixed - | noun definite Nom - -": -0.32
    "imperfect suffixed - | noun indefinite Acc - -": -0.14
    "imperfect suffixed - | noun indefinite Gen + -": 0.08
    "imperfect suffixed - | noun indefinite Gen - -": 0.09
    "imperfect suffixed - | noun indefinite Nom - -": 0.09
    "imperfect suffixed - | noun suffixed Acc - -": -0.1
    "imperfect suffixed - | numeral indefinite Nom - -": -0.09
    "imperfect suffixed - | perfect - - + -": -0.13
    "imperfect suffixed - | perfect suffixed - - -": 0.06
    "imperfect suffixed - | preposition - - + -": 0.12
    "imperfect suffixed - | preposition - - - -": -0.28
    "imperfect suffixed - | pronoun definite - + -": -0.15
    "imperfect suffixed - | punctuation - - - -": 0.11
    "inna - - | adjective definite Acc - -": -0.18
    "inna - - | adjective suffixed Acc - -": 0.08
    "inna - - | adverb - - - -": -0.24
    "inna - - | demonstrative definite Acc - -": -0.07
    "inna - - | free_relative - - - -": -0.06
    "inna - - | imperfect - - - -": 0.17
    "inna - - | name definite - - -": 0.13
    "inna - - | name definite Acc - -": -0.12
    "inna - - | noun construct Acc - -": -0.22
    "inna - - | noun definite Acc - -": -0.14
    "inna - - | noun definite Gen - -": 0.09
    "inna - - | noun indefinite Acc - -": 0.12
    "inna - - | noun indefinite Gen - -": 0.11
    "inna - - | noun indefinite Nom - -": 0.11
    "inna - - | noun suffixed Acc - -": 0.1
    "inna - - | numeral construct Acc - -": 0.11
    "inna - - | preposition suffixed - - -": -0.28
    "inna suffixed - | adjective construct Nom - -": 0.06
    "inna suffixed - | adjective definite Nom - -": 0.08
    "inna suffixed - | adjective indefinite Acc - -": 0.21
    "inna suffixed - | adjective indefinite Gen - -": 0.07
    "inna suffixed - | adjective indefinite Nom - -": -0.31
    "inna suffixed - | adverb - - - -": 0.16
    "inna suffixed - | free_relative - - - +": -0.09
    "inna suffixed - | free_relative - - - -": 0.09
    "inna suffixed - | imperfect - - - -": 0.07
    "inna suffixed - | kana - - - -": -0.06
    "inna suffixed - | noun construct - - -": 0.14
    "inna suffixed - | noun construct Acc - -": 0.2
    "inna suffixed - | noun construct Nom - -": -0.14
    "inna suffixed - | noun definite Acc - -": 0.1
    "inna suffixed - | noun definite Nom - -": -0.15
    "inna suffixed - | noun indefinite - - -": -0.14
    "inna suffixed - | noun indefinite Acc - -": 0.26
    "inna suffixed - | noun indefinite Gen - -": 0.1
    "inna suffixed - | noun indefinite Nom - -": -0.24
    "inna suffixed - | perfect - - - -": -0.35
    "kana - - | adjective construct Gen - -": -0.07
    "kana - - | adjective indefinite Acc - -": -0.68
    "kana - - | adjective indefinite Gen - -": 0.15
    "kana - - | adjective indefinite Nom - -": 0.44
    "kana - - | adverb - - - -": -0.08
    "kana - - | free_relative - - - -": 0.07
    "kana - - | imperative - - - -": 0.09
    "kana - - | imperfect - - - -": -0.29
    "kana - - | imperfect suffixed - - -": -0.09
    "kana - - | name definite Acc - -": 0.09
    "kana - - | name definite Gen - +": 0.11
    "kana - - | name definite Nom - -": -0.12
    "kana - - | noun construct Acc - -": 0.11
    "kana - - | noun construct Gen + -": -0.07
    "kana - - | noun construct Gen - +": 0.1
    "kana - - | noun construct Nom + -": 0.07
    "kana - - | noun construct Nom - -": -0.1
    "kana - - | noun definite Acc - -": 0.17
    "kana - - | noun definite Gen - +": -0.05
    "kana - - | noun definite Nom - -": -0.21
    "kana - - | noun indefinite Acc - -": -0.35
    "kana - - | noun indefinite Gen - +": 0.09
    "kana - - | noun indefinite Gen - -": 0.15
    "kana - - | noun indefinite Nom - -": 0.41
    "kana - - | noun suffixed Acc - -": 0.06
    "kana - - | noun suffixed Nom - -": -0.1
    "kana - - | numeral construct Acc - -": 0.17
    "kana - - | numeral construct Nom - -": -0.18
    "kana - - | preposition - - - -": -0.06
    "kana suffixed - | noun construct Nom - -": -0.07
    "name construct Acc | inna suffixed - - -": -0.08
    "name construct Acc | noun definite Gen + -": -0.1
    "name construct Acc | preposition - - - -": -0.11
    "name construct Acc | preposition suffixed - - -": 0.17
    "name construct Acc | punctuation - - - -": 0.06
    "name construct Gen | adjective definite Gen + -": 0.06
    "name construct Gen | coordinator - - - -": 0.07
    "name construct Gen | digits - - - -": 0.09
    "name construct Gen | free_relative - - - +": 0.08
    "name construct Gen | inna - - - -": -0.15
    "name construct Gen | name construct Gen + -": -0.12
    "name construct Gen | name construct Gen - -": -0.13
    "name construct Gen | name construct Nom + -": 0.08
    "name construct Gen | name construct Nom - -": 0.05
    "name construct Gen | name definite Gen - -": 0.16
    "name construct Gen | noun construct Gen + +": 0.07
    "name construct Gen | noun construct Gen + -": -0.22
    "name construct Gen | noun construct Gen - +": 0.07
    "name construct Gen | noun construct Gen - -": -0.52
    "name construct Gen | noun construct Nom + -": 0.08
    "name construct Gen | noun construct Nom - -": -0.07
    "name construct Gen | noun definite Gen + -": -0.1
    "name construct Gen | noun definite Gen - +": 0.08
    "name construct Gen | noun definite Nom + -": -0.1
    "name construct Gen | noun indefinite Gen - -": 0.21
    "name construct Gen | preposition - - - -": 0.17
    "name construct Gen | punctuation - - - -": 0.07
    "name construct Nom | adjective definite Nom - -": 0.06
    "name construct Nom | imperfect - - - -": -0.08
    "name construct Nom | inna - - - -": 0.21
    "name construct Nom | inna suffixed - - -": 0.08
    "name construct Nom | name construct Gen - -": -0.12
    "name construct Nom | name definite - - -": -0.07
    "name construct Nom | name definite Acc - -": -0.07
    "name construct Nom | name definite Gen - -": -0.21
    "name construct Nom | name definite Nom + -": -0.06
    "name construct Nom | noun construct Gen - -": 0.32
    "name construct Nom | noun construct Nom + -": 0.09
    "name construct Nom | noun construct Nom - -": -0.17
    "name construct Nom | noun definite Acc - -": -0.17
    "name construct Nom | noun definite Gen - +": -0.05
    "name construct Nom | noun definite Gen - -": 0.09
    "name construct Nom | noun definite Nom + -": -0.21
    "name construct Nom | noun definite Nom - -": 0.06
    "name construct Nom | noun indefinite Acc - -": -0.16
    "name construct Nom | noun indefinite Gen - -": -0.05
    "name construct Nom | noun suffixed Nom - -": 0.12
    "name construct Nom | preposition - - - -": -0.05
    "name construct Nom | preposition suffixed - - -": -0.33
    "name construct Nom | punctuation - - - -": 0.28
    "name definite - | - - - - -": -0.06
    "name definite - | adjective construct Gen - -": -0.07
    "name definite - | adjective definite Acc - -": 0.15
    "name definite - | adjective definite Gen + +": 0.08
    "name definite - | adjective definite Gen + -": -0.29
    "name definite - | adjective definite Gen - -": -0.27
    "name definite - | adjective definite Nom + -": 0.15
    "name definite - | adjective definite Nom - -": 0.12
    "name definite - | adjective indefinite Gen + -": -0.2
    "name definite - | adjective indefinite Gen - -": -0.15
    "name definite - | adjective indefinite Nom + -": 0.16
    "name definite - | adjective indefinite Nom - -": 0.06
    "name definite - | adverb - - - -": -0.15
    "name definite - | free_relative - - + -": 0.08
    "name definite - | imperfect - - - -": 0.12
    "name definite - | inna - - - -": -0.14
    "name definite - | kana - - + -": -0.15
    "name definite - | kana - - - -": -0.11
    "name definite - | name definite - - -": -0.32
    "name definite - | name definite Acc - -": -0.39
    "name definite - | name definite Gen + -": -0.16
    "name definite - | name definite Gen - +": -0.2
    "name definite - | name definite Gen - -": -0.29
    "name definite - | name definite Nom + -": 0.25
    "name definite - | name definite Nom - -": 0.34
    "name definite - | noun construct Acc + -": 0.2
    "name definite - | noun construct Acc - -": -0.12
    "name definite - | noun construct Gen - +": 0.17
    "name definite - | noun construct Nom + -": -0.09
    "name definite - | noun construct Nom - -": -0.12
    "name definite - | noun definite Acc - -": 0.17
    "name definite - | noun definite Gen + +": -0.08
    "name definite - | noun definite Gen + -": -0.12
    "name definite - | noun definite Nom + -": 0.24
    "name definite - | noun definite Nom - -": 0.1
    "name definite - | noun indefinite Acc - -": -0.13
    "name definite - | noun indefinite Gen + -": 0.09
    "name definite - | noun indefinite Gen - -": 0.34
    "name definite - | noun indefinite Nom - -": 0.22
    "name definite - | noun suffixed Acc + -": 0.09
    "name definite - | noun suffixed Acc - -": -0.43
    "name definite - | noun suffixed Gen + -": -0.36
    "name definite - | noun suffixed Nom + -": 0.18
    "name definite - | perfect - - + -": 0.18
    "name definite - | perfect - - - -": 0.2
    "name definite - | perfect suffixed - + -": -0.1
    "name definite - | perfect suffixed - - -": 0.15
    "name definite - | preposition - - + -": -0.08
    "name definite - | relative definite - + -": 0.07
    "name definite Acc | - - - + -": -0.1
    "name definite Acc | adjective construct Acc - -": -0.09
    "name definite Acc | adjective definite Acc + -": 0.1
    "name definite Acc | adjective definite Acc - -": 0.25
    "name definite Acc | adjective definite Nom - -": -0.11
    "name definite Acc | adjective indefinite Acc - -": 0.15
    "name definite Acc | adjective indefinite Nom - -": -0.15
    "name definite Acc | demonstrative definite Acc - -": -0.07
    "name definite Acc | digits - - - -": -0.11
    "name definite Acc | imperfect - - - -": 0.18
    "name definite Acc | inna - - - -": 0.17
    "name definite Acc | kana - - - -": 0.09
    "name definite Acc | name definite - - -": -0.15
    "name definite Acc | name definite Acc + -": -0.17
    "name definite Acc | name definite Acc - -": 0.05
    "name definite Acc | name definite Gen + -": -0.05
    "name definite Acc | name definite Gen - +": -0.14
    "name definite Acc | name definite Nom + -": 0.08
    "name definite Acc | name definite Nom - -": -0.06
    "name definite Acc | noun construct Acc - -": 0.24
    "name definite Acc | noun construct Gen + -": -0.07
    "name definite Acc | noun construct Gen - +": -0.12
    "name definite Acc | noun construct Nom - -": 0.09
    "name definite Acc | noun definite Acc + -": -0.2
    "name definite Acc | noun definite Gen + -": 0.1
    "name definite Acc | noun definite Gen - +": 0.08
    "name definite Acc | noun definite Gen - -": -0.07
    "name definite Acc | noun definite Nom + -": -0.07
    "name definite Acc | noun indefinite Acc - -": -0.09
    "name definite Acc | noun indefinite Gen - +": 0.08
    "name definite Acc | noun indefinite Gen - -": -0.1
    "name definite Acc | noun suffixed Acc - -": 0.12
    "name definite Acc | noun suffixed Gen + -": -0.07
    "name definite Acc | noun suffixed Nom - -": 0.12
    "name definite Acc | numeral indefinite Nom - -": -0.26
    "name definite Acc | perfect - - + -": -0.07
    "name definite Acc | preposition - - - -": -0.19
    "name definite Acc | preposition suffixed - + -": -0.07
    "name definite Acc | preposition suffixed - - -": 0.07
    "name definite Acc | punctuation - - - -": 0.18
    "name definite Gen | - - - + -": 0.07
    "name definite Gen | - - - - -": 0.1
    "name definite Gen | adjective construct Gen + -": 0.13
    "name definite Gen | adjective construct Gen - +": -0.15
    "name definite Gen | adjective construct Gen - -": 0.13
    "name definite Gen | adjective construct Nom + -": -0.3
    "name definite Gen | adjective construct Nom - -": -0.18
    "name definite Gen | adjective definite Acc - -": 0.09
    "name definite Gen | adjective definite Gen - -": -0.14
    "name definite Gen | adjective definite Nom + -": -0.07
    "name definite Gen | adjective definite Nom - -": 0.09
    "name definite Gen | adjective indefinite Acc - -": -0.42
    "name definite Gen | adjective indefinite Gen + -": 0.07
    "name definite Gen | adjective indefinite Gen - -": 0.07
    "name definite Gen | adjective indefinite Nom + -": -0.08
    "name definite Gen | adjective indefinite Nom - -": 0.36
    "name definite Gen | demonstrative definite Acc - -": -0.13
    "name definite Gen | demonstrative definite Gen + +": 0.08
    "name definite Gen | free_relative - - - +": 0.14
    "name definite Gen | imperative - - - -": 0.08
    "name definite Gen | imperfect - - - -": -0.2
    "name definite Gen | imperfect suffixed - - -": 0.07
    "name definite Gen | inna - - - -": -0.17
    "name definite Gen | inna suffixed - - -": -0.08
    "name definite Gen | name construct Acc - -": 0.07
    "name definite Gen | name construct Gen - -": 0.09
    "name definite Gen | name construct Nom + -": -0.09
    "name definite Gen | name construct Nom - -": 0.32
    "name definite Gen | name definite - + -": -0.32
    "name definite Gen | name definite Acc + -": 0.1
    "name definite Gen | name definite Acc - -": 0.21
    "name definite Gen | name definite Gen + -": -0.12
    "name definite Gen | name definite Gen - +": -0.22
    "name definite Gen | name definite Gen - -": -0.08
    "name definite Gen | name definite Nom + -": 0.2
    "name definite Gen | noun construct Acc - -": 0.14
    "name definite Gen | noun construct Gen - +": -0.14
    "name definite Gen | noun construct Gen - -": -0.21
    "name definite Gen | noun construct Nom + -": -0.08
    "name definite Gen | noun construct Nom - -": 0.08
    "name definite Gen | noun definite - - -": -0.07
    "name definite Gen | noun definite Acc + -": 0.14
    "name definite Gen | noun definite Acc - -": -0.15
    "name definite Gen | noun definite Gen - +": -0.23
    "name definite Gen | noun definite Gen - -": -0.22
    "name definite Gen | noun definite Nom + -": 0.18
    "name definite Gen | noun definite Nom - -": 0.32
    "name definite Gen | noun indefinite - - -": 0.08
    "name definite Gen | noun indefinite Acc + -": -0.14
    "name definite Gen | noun indefinite Gen + -": -0.09
    "name definite Gen | noun indefinite Gen - +": 0.16
    "name definite Gen | noun indefinite Gen - -": 0.29
    "name definite Gen | noun indefinite Nom + -": 0.14
    "name definite Gen | noun indefinite Nom - -": -0.08
    "name definite Gen | noun suffixed Gen + -": -0.1
    "name definite Gen | noun suffixed Gen - +": -0.07
    "name definite Gen | noun suffixed Gen - -": 0.08
    "name definite Gen | noun suffixed Nom + -": 0.1
    "name definite Gen | noun suffixed Nom - -": -0.15
    "name definite Gen | numeral indefinite Acc - -": 0.07
    "name definite Gen | numeral indefinite Gen - +": 0.1
    "name definite Gen | numeral indefinite Gen - -": -0.07
    "name definite Gen | numeral indefinite Nom - -": 0.12
    "name definite Gen | perfect - - - -": -0.06
    "name definite Gen | perfect suffixed - - -": 0.09
    "name definite Gen | preposition - - + -": 0.05
    "name definite Gen | preposition - - - -": -0.12
    "name definite Gen | preposition suffixed - - -": 0.26
    "name definite Gen | punctuation - - - -": -0.24
    "name definite Gen | relative definite - + -": -0.07
    "name definite Gen | relative definite - - -": 0.09
    "name definite Nom | - - - - -": 0.14
    "name definite Nom | adjective definite Acc - -": -0.05
    "name definite Nom | adjective definite Gen - +": 0.13
    "name definite Nom | adjective definite Gen - -": -0.07
    "name definite Nom | adjective definite Nom - -": -0.21
    "name definite Nom | adjective indefinite Acc - -": -0.11
    "name definite Nom | adjective indefinite Nom - -": 0.1
    "name definite Nom | adverb - - - -": -0.06
    "name definite Nom | coordinator - - - -": 0.15
    "name definite Nom | demonstrative definite Acc - -": -0.11
    "name definite Nom | demonstrative definite Nom - -": 0.09
    "name definite Nom | digits - - - -": -0.08
    "name definite Nom | imperfect - - - -": 0.14
    "name definite Nom | imperfect suffixed - - -": -0.1
    "name definite Nom | inna - - - +": 0.11
    "name definite Nom | inna - - - -": -0.18
    "name definite Nom | inna suffixed - - +": -0.09
    "name definite Nom | name definite - + -": 0.09
    "name definite Nom | name definite - - -": -0.33
    "name definite Nom | name definite Acc + -": 0.07
    "name definite Nom | name definite Gen + -": 0.27
    "name definite Nom | name definite Gen - +": 0.16
    "name definite Nom | name definite Gen - -": 0.09
    "name definite Nom | name definite Nom + -": -0.18
    "name definite Nom | noun construct Acc - -": -0.26
    "name definite Nom | noun construct Gen + -": 0.1
    "name definite Nom | noun construct Gen - +": 0.05
    "name definite Nom | noun construct Nom + -": 0.09
    "name definite Nom | noun definite Acc - -": -0.23
    "name definite Nom | noun definite Gen + -": 0.33
    "name definite Nom | noun definite Gen - +": 0.06
    "name definite Nom | noun definite Gen - -": -0.07
    "name definite Nom | noun definite Nom + -": -0.33
    "name definite Nom | noun definite Nom - -": -0.06
    "name definite Nom | noun indefinite Acc - -": -0.34
    "name definite Nom | noun indefinite Gen - +": -0.08
    "name definite Nom | noun indefinite Gen - -": 0.07
    "name definite Nom | noun indefinite Nom + -": -0.07
    "name definite Nom | noun indefinite Nom - -": -0.05
    "name definite Nom | noun suffixed Acc - -": 0.23
    "name definite Nom | noun suffixed Gen - -": -0.27
    "name definite Nom | noun suffixed Nom + -": 0.1
    "name definite Nom | noun suffixed Nom - -": 0.17
    "name definite Nom | numeral indefinite Acc - -": 0.09
    "name definite Nom | numeral indefinite Nom - -": 0.07
    "name definite Nom | perfect - - - -": -0.29
    "name definite Nom | perfect suffixed - - -": 0.08
    "name definite Nom | preposition - - - -": 0.25
    "name definite Nom | pronoun definite - + -": -0.05
    "name definite Nom | punctuation - - - -": 0.07
    "noun construct - | name definite Gen - -": 0.07
    "noun construct - | noun construct Gen - -": -0.08
    "noun construct - | noun indefinite Gen - -": 0.22
    "noun construct Acc | - - - - -": -0.36
    "noun construct Acc | adjective construct Gen - -": 0.2
    "noun construct Acc | adjective definite Acc - -": -0.14
    "noun construct Acc | adjective definite Gen - -": 0.39
    "noun construct Acc | adjective definite Nom - -": -0.14
    "noun construct Acc | adjective indefinite Acc - -": -0.06
    "noun construct Acc | adjective indefinite Gen - -": -0.12
    "noun construct Acc | adjective indefinite Nom - -": -0.14
    "noun construct Acc | adjective suffixed Gen - -": 0.06
    "noun construct Acc | coordinator - - - -": -0.12
    "noun construct Acc | demonstrative definite Gen - -": -0.13
    "noun construct Acc | digits - - - -": -0.4
    "noun construct Acc | foreign definite - - -": 0.07
    "noun construct Acc | imperfect - - + -": -0.26
    "noun construct Acc | imperfect - - - -": -0.34
    "noun construct Acc | imperfect suffixed - - -": 0.12
    "noun construct Acc | inna - - - -": -0.13
    "noun construct Acc | inna suffixed - + -": -0.07
    "noun construct Acc | inna suffixed - - -": 0.15
    "noun construct Acc | name construct Gen - -": 0.06
    "noun construct Acc | name definite - - -": -0.1
    "noun construct Acc | name definite Gen - -": 0.21
    "noun construct Acc | noun construct Acc + -": 0.1
    "noun construct Acc | noun construct Gen - +": 0.12
    "noun construct Acc | noun definite Gen - -": 0.12
    "noun construct Acc | noun definite Nom - -": -0.06
    "noun construct Acc | noun indefinite - - -": -0.06
    "noun construct Acc | noun indefinite Gen - -": -0.23
    "noun construct Acc | noun suffixed Gen - -": -0.24
    "noun construct Acc | numeral construct Gen - -": -0.28
    "noun construct Acc | numeral definite Gen - -": 0.32
    "noun construct Acc | perfect - - - -": 0.06
    "noun construct Acc | preposition - - - -": -0.29
    "noun construct Acc | preposition suffixed - - -": -0.16
    "noun construct Acc | punctuation - - - -": 0.43
    "noun construct Acc | relative definite - - -": 0.26
    "noun construct Gen | - - - - -": -0.19
    "noun construct Gen | adjective construct Gen - -": -0.3
    "noun construct Gen | adjective construct Nom - -": -0.15
    "noun construct Gen | adjective definite Acc - -": -0.09
    "noun construct Gen | adjective definite Gen - -": -0.06
    "noun construct Gen | adjective indefinite Gen - -": 0.66
    "noun construct Gen | adverb - - - -": -0.12
    "noun construct Gen | coordinator - - - -": 0.25
    "noun construct Gen | demonstrative definite Gen - -": 0.27
    "noun construct Gen | digits - - - -": -0.42
    "noun construct Gen | foreign definite - - -": -0.09
    "noun construct Gen | imperfect - - - -": 0.44
    "noun construct Gen | inna - - + -": 0.09
    "noun construct Gen | inna - - - -": -0.36
    "noun construct Gen | inna suffixed - - -": -0.09
    "noun construct Gen | name construct - - -": 0.09
    "noun construct Gen | name construct Gen - -": -0.07
    "noun construct Gen | name definite - - -": -0.1
    "noun construct Gen | name definite Gen - -": -0.17
    "noun construct Gen | noun construct - - -": -0.08
    "noun construct Gen | noun construct Acc - -": -0.48
    "noun construct Gen | noun construct Gen + -": -0.23
    "noun construct Gen | noun construct Gen - +": 0.31
    "noun construct Gen | noun definite Acc - -": -0.27
    "noun construct Gen | noun definite Gen + -": 0.13
    "noun construct Gen | noun definite Gen - +": 0.21
    "noun construct Gen | noun definite Gen - -": -0.27
    "noun construct Gen | noun indefinite Gen - +": -0.21
    "noun construct Gen | noun indefinite Nom - -": 0.06
    "noun construct Gen | numeral construct Gen - -": 0.28
    "noun construct Gen | numeral definite Gen - -": -0.16
    "noun construct Gen | numeral indefinite Gen - -": -0.1
    "noun construct Gen | perfect - - + -": 0.07
    "noun construct Gen | perfect - - - -": 0.07
    "noun construct Gen | preposition - - - -": 0.49
    "noun construct Gen | preposition suffixed - - -": 0.13
    "noun construct Gen | punctuation - - - -": 0.07
    "noun construct Gen | relative definite - - -": -0.2
    "noun construct Nom | - - - - -": -0.15
    "noun construct Nom | adjective construct Acc - -": -0.14
    "noun construct Nom | adjective construct Gen - -": 0.17
    "noun construct Nom | adjective definite Gen - -": -0.26
    "noun construct Nom | adjective indefinite Gen - -": -0.26
    "noun construct Nom | demonstrative definite Gen - -": -0.25
    "noun construct Nom | digits - - - -": 0.34
    "noun construct Nom | free_relative - - - -": 0.08
    "noun construct Nom | imperfect - - - -": -0.12
    "noun construct Nom | imperfect suffixed - - -": -0.15
    "noun construct Nom | inna - - - -": 0.2
    "noun construct Nom | kana - - + -": 0.21
    "noun construct Nom | name construct Acc - -": -0.07
    "noun construct Nom | name definite - - -": 0.33
    "noun construct Nom | name definite Gen - -": -0.27
    "noun construct Nom | noun construct Acc - -": -0.1
    "noun construct Nom | noun construct Gen - +": -0.1
    "noun construct Nom | noun construct Nom + -": -0.22
    "noun construct Nom | noun construct Nom - -": -0.28
    "noun construct Nom | noun definite - - -": -0.11
    "noun construct Nom | noun definite Gen - -": -0.16
    "noun construct Nom | noun definite Nom - -": -0.17
    "noun construct Nom | noun indefinite Gen - -": 0.09
    "noun construct Nom | noun suffixed Gen - -": 0.27
    "noun construct Nom | numeral construct Gen - -": -0.19
    "noun construct Nom | numeral indefinite Gen - -": 0.26
    "noun construct Nom | perfect - - - -": -0.05
    "noun construct Nom | preposition - - - -": 0.23
    "noun construct Nom | preposition suffixed - - -": -0.05
    "noun construct Nom | punctuation - - - -": -0.46
    "noun construct Nom | relative definite - - -": -0.06
    "noun definite - | adjective definite Acc - -": -0.07
    "noun definite - | adjective definite Gen - -": 0.09
    "noun definite Acc | - - - + -": -0.12
    "noun definite Acc | - - - - -": 0.22
    "noun definite Acc | adjective definite Acc + -": 0.16
    "noun definite Acc | adjective definite Acc - -": -0.33
    "noun definite Acc | adjective definite Gen - -": 0.21
    "noun definite Acc | adjective indefinite Acc - -": 0.1
    "noun definite Acc | adjective indefinite Gen - -": 0.17
    "noun definite Acc | adjective indefinite Nom - -": -0.34
    "noun definite Acc | adverb - - + -": -0.26
    "noun definite Acc | adverb - - - -": 0.16
    "noun definite Acc | coordinator - - - -": -0.06
    "noun definite Acc | digits - - - -": 0.12
    "noun definite Acc | free_relative - - - -": 0.2
    "noun definite Acc | imperfect - - + -": -0.05
    "noun definite Acc | imperfect suffixed - - -": -0.14
    "noun definite Acc | inna - - - -": -0.07
    "noun definite Acc | inna suffixed - - -": 0.13
    "noun definite Acc | kana - - - -": -0.14
    "noun definite Acc | name definite - - -": -0.18
    "noun definite Acc | name definite Acc - -": -0.18
    "noun definite Acc | noun construct Acc + -": 0.24
    "noun definite Acc | noun construct Acc - -": -0.22
    "noun definite Acc | noun construct Gen + +": 0.08
    "noun definite Acc | noun construct Gen - -": 0.18
    "noun definite Acc | noun construct Nom - -": -0.28
    "noun definite Acc | noun definite Acc - -": -0.41
    "noun definite Acc | noun definite Gen + -": 0.16
    "noun definite Acc | noun definite Gen - +": 0.1
    "noun definite Acc | noun definite Gen - -": 0.07
    "noun definite Acc | noun definite Nom + -": 0.19
    "noun definite Acc | noun definite Nom - -": 0.2
    "noun definite Acc | noun indefinite Acc + -": 0.08
    "noun definite Acc | noun indefinite Acc - -": 0.15
    "noun definite Acc | noun indefinite Gen - +": -0.35
    "noun definite Acc | noun indefinite Gen - -": 0.58
    "noun definite Acc | noun indefinite Nom - -": -0.17
    "noun definite Acc | noun suffixed Acc - -": -0.07
    "noun definite Acc | noun suffixed Nom + -": 0.06
    "noun definite Acc | noun suffixed Nom - -": 0.16
    "noun definite Acc | numeral indefinite Nom - -": -0.15
    "noun definite Acc | perfect - - + -": -0.12
    "noun definite Acc | perfect - - - -": 0.12
    "noun definite Acc | perfect suffixed - + -": -0.08
    "noun definite Acc | perfect suffixed - - -": -0.11
    "noun definite Acc | preposition - - - -": -0.1
    "noun definite Acc | preposition suffixed - - -": 0.25
    "noun definite Acc | pronoun definite - + -": -0.11
    "noun definite Acc | pronoun definite - - -": 0.08
    "noun definite Acc | punctuation - - - -": -0.15
    "noun definite Acc | relative definite - - -": 0.07
    "noun definite Gen | - - - + -": -0.1
    "noun definite Gen | - - - - -": 0.05
    "noun definite Gen | adjective construct Acc - -": -0.06
    "noun definite Gen | adjective construct Gen + -": 0.07
    "noun definite Gen | adjective construct Gen - -": 0.39
    "noun definite Gen | adjective construct Nom + -": -0.24
    "noun definite Gen | adjective construct Nom - -": -0.15
    "noun definite Gen | adjective definite - - -": -0.06
    "noun definite Gen | adjective definite Acc + -": 0.1
    "noun definite Gen | adjective definite Acc - -": 0.28
    "noun definite Gen | adjective definite Gen + +": -0.14
    "noun definite Gen | adjective definite Gen + -": -0.15
    "noun definite Gen | adjective definite Nom - -": 0.21
    "noun definite Gen | adjective indefinite Acc + -": 0.09
    "noun definite Gen | adjective indefinite Gen + -": 0.07
    "noun definite Gen | adjective indefinite Gen - +": -0.1
    "noun definite Gen | adjective indefinite Gen - -": 0.57
    "noun definite Gen | adjective indefinite Nom - -": -0.2
    "noun definite Gen | adjective suffixed Acc - -": -0.15
    "noun definite Gen | adjective suffixed Nom + -": 0.08
    "noun definite Gen | adjective suffixed Nom - -": 0.07
    "noun definite Gen | adverb - - + -": 0.07
    "noun definite Gen | adverb - - - -": 0.07
    "noun definite Gen | coordinator - - - -": -0.31
    "noun definite Gen | demonstrative definite Gen - +": -0.15
    "noun definite Gen | digits - - - -": -0.11
    "noun definite Gen | imperative - - + -": -0.06
    "noun definite Gen | imperative - - - -": 0.08
    "noun definite Gen | imperative suffixed - - -": 0.08
    "noun definite Gen | imperfect - - + -": 0.1
    "noun definite Gen | imperfect - - - -": -0.06
    "noun definite Gen | imperfect suffixed - - -": 0.14
    "noun definite Gen | inna - - + -": 0.05
    "noun definite Gen | inna - - - +": 0.07
    "noun definite Gen | inna - - - -": 0.12
    "noun definite Gen | inna suffixed - + -": -0.16
    "noun definite Gen | inna suffixed - - -": -0.36
    "noun definite Gen | kana - - + -": 0.12
    "noun definite Gen | kana - - - -": 0.39
    "noun definite Gen | name construct Gen + -": -0.07
    "noun definite Gen | name construct Gen - -": -0.07
    "noun definite Gen | name construct Nom + -": 0.07
    "noun definite Gen | name definite Acc + -": -0.07
    "noun definite Gen | name definite Acc - -": -0.16
    "noun definite Gen | name definite Gen + -": -0.21
    "noun definite Gen | name definite Gen - +": 0.07
    "noun definite Gen | name definite Gen - -": 0.11
    "noun definite Gen | name definite Nom + -": 0.15
    "noun definite Gen | name definite Nom - -": 0.3
    "noun definite Gen | noun construct - - -": 0.07
    "noun definite Gen | noun construct Acc + -": -0.44
    "noun definite Gen | noun construct Acc - -": -0.07
    "noun definite Gen | noun construct Gen - +": 0.12
    "noun definite Gen | noun construct Gen - -": 0.07
    "noun definite Gen | noun construct Nom + -": -0.33
    "noun definite Gen | noun definite - + -": -0.06
    "noun definite Gen | noun definite Acc + -": 0.12
    "noun definite Gen | noun definite Acc - -": 0.59
    "noun definite Gen | noun definite Gen + +": 0.14
    "noun definite Gen | noun definite Gen + -": -0.68
    "noun definite Gen | noun definite Gen - +": 0.18
    "noun definite Gen | noun definite Gen - -": -0.06
    "noun definite Gen | noun definite Nom + -": 0.26
    "noun definite Gen | noun definite Nom - -": 0.07
    "noun definite Gen | noun indefinite Acc + -": 0.14
    "noun definite Gen | noun indefinite Acc - +": 0.18
    "noun definite Gen | noun indefinite Acc - -": -0.17
    "noun definite Gen | noun indefinite Gen + +": 0.09
    "noun definite Gen | noun indefinite Gen + -": -0.17
    "noun definite Gen | noun indefinite Gen - -": 0.09
    "noun definite Gen | noun indefinite Nom + -": 0.26
    "noun definite Gen | noun indefinite Nom - +": 0.13
    "noun definite Gen | noun suffixed Acc - -": 0.12
    "noun definite Gen | noun suffixed Gen + -": -0.13
    "noun definite Gen | noun suffixed Gen - +": -0.08
    "noun definite Gen | noun suffixed Gen - -": -0.17
    "noun definite Gen | noun suffixed Nom + -": -0.15
    "noun definite Gen | numeral construct Acc - -": 0.09
    "noun definite Gen | numeral construct Gen + -": 0.15
    "noun definite Gen | numeral construct Gen - -": 0.07
    "noun definite Gen | numeral construct Nom + -": -0.15
    "noun definite Gen | numeral construct Nom - -": -0.16
    "noun definite Gen | numeral definite Gen - -": -0.16
    "noun definite Gen | numeral definite Nom - -": 0.16
    "noun definite Gen | numeral indefinite Gen - +": -0.08
    "noun definite Gen | numeral indefinite Nom - -": 0.08
    "noun definite Gen | perfect - - + -": 0.29
    "noun definite Gen | perfect - - - -": -0.1
    "noun definite Gen | perfect suffixed - - -": 0.1
    "noun definite Gen | preposition - - + -": -0.19
    "noun definite Gen | preposition - - - -": -0.34
    "noun definite Gen | preposition suffixed - - -": 0.15
    "noun definite Gen | pronoun definite - + -": -0.08
    "noun definite Gen | punctuation - - - -": -0.23
    "noun definite Gen | relative definite - + -": 0.07
    "noun definite Nom | - - - - -": 0.12
    "noun definite Nom | adjective construct Acc - -": -0.32
    "noun definite Nom | adjective construct Nom + -": 0.05
    "noun definite Nom | adjective construct Nom - -": 0.28
    "noun definite Nom | adjective definite Gen - -": 0.14
    "noun definite Nom | adjective definite Nom - -": -0.33
    "noun definite Nom | adjective indefinite Acc - -": -0.14
    "noun definite Nom | adjective indefinite Gen - +": 0.09
    "noun definite Nom | adjective indefinite Gen - -": 0.12
    "noun definite Nom | adjective indefinite Nom - -": -0.07
    "noun definite Nom | adjective suffixed Gen - +": -0.12
    "noun definite Nom | adverb - - + -": 0.17
    "noun definite Nom | adverb - - - -": -0.1
    "noun definite Nom | coordinator - - - -": 0.17
    "noun definite Nom | demonstrative definite Gen - +": 0.15
    "noun definite Nom | digits - - - -": 0.08
    "noun definite Nom | free_relative - - - -": 0.1
    "noun definite Nom | imperative - - + -": -0.14
    "noun definite Nom | imperfect - - + -": 0.14
    "noun definite Nom | imperfect - - - -": -0.26
    "noun definite Nom | inna - - + -": 0.08
    "noun definite Nom | inna - - - -": -0.21
    "noun definite Nom | inna suffixed - + -": 0.08
    "noun definite Nom | kana - - + -": -0.24
    "noun definite Nom | kana - - - -": -0.29
    "noun definite Nom | name construct Nom - -": 0.12
    "noun definite Nom | name definite - + -": -0.15
    "noun definite Nom | name definite - - -": 0.12
    "noun definite Nom | name definite Gen - +": 0.21
    "noun definite Nom | name definite Gen - -": 0.27
    "noun definite Nom | name definite Nom - -": -0.44
    "noun definite Nom | noun construct Acc - -": 0.07
    "noun definite Nom | noun construct Gen + +": 0.07
    "noun definite Nom | noun construct Gen + -": 0.21
    "noun definite Nom | noun construct Nom + -": 0.17
    "noun definite Nom | noun definite Acc - -": -0.61
    "noun definite Nom | noun definite Gen + -": -0.14
    "noun definite Nom | noun definite Gen - +": 0.2
    "noun definite Nom | noun definite Gen - -": 0.12
    "noun definite Nom | noun definite Nom + -": 0.11
    "noun definite Nom | noun definite Nom - -": 0.06
    "noun definite Nom | noun indefinite Acc - +": 0.07
    "noun definite Nom | noun indefinite Acc - -": -0.59
    "noun definite Nom | noun indefinite Gen - +": -0.06
    "noun definite Nom | noun indefinite Gen - -": 0.4
    "noun definite Nom | noun indefinite Nom - -": -0.19
    "noun definite Nom | noun suffixed Acc - -": -0.18
    "noun definite Nom | noun suffixed Gen - +": 0.15
    "noun definite Nom | noun suffixed Nom + -": -0.18
    "noun definite Nom | noun suffixed Nom - -": -0.07
    "noun definite Nom | numeral construct Acc - -": -0.15
    "noun definite Nom | numeral definite Nom - -": -0.1
    "noun definite Nom | numeral indefinite Acc - -": 0.22
    "noun definite Nom | numeral indefinite Nom - -": -0.09
    "noun definite Nom | perfect - - + -": 0.11
    "noun definite Nom | perfect - - - -": 0.14
    "noun definite Nom | perfect suffixed - - -": 0.08
    "noun definite Nom | preposition - - - -": 0.18
    "noun definite Nom | pronoun definite - + -": 0.11
    "noun definite Nom | punctuation - - - -": 0.35
    "noun indefinite - | adjective indefinite Acc - -": 0.11
    "noun indefinite - | adjective indefinite Gen - -": -0.19
    "noun indefinite - | adjective indefinite Nom - -": 0.14
    "noun indefinite - | imperfect - - + -": 0.08
    "noun indefinite - | noun construct Nom - -": 0.11
    "noun indefinite - | noun definite Acc - -": -0.09
    "noun indefinite - | noun indefinite Acc - -": -0.06
    "noun indefinite - | noun indefinite Nom - -": -0.14
    "noun indefinite - | punctuation - - - -": -0.05
    "noun indefinite Acc | - - - + -": 0.07
    "noun indefinite Acc | adjective construct Acc - -": 0.15
    "noun indefinite Acc | adjective definite Acc - -": 0.11
    "noun indefinite Acc | adjective definite Gen - -": -0.09
    "noun indefinite Acc | adjective indefinite Acc - -": -0.1
    "noun indefinite Acc | adjective indefinite Gen - +": -0.16
    "noun indefinite Acc | adjective indefinite Gen - -": -0.13
    "noun indefinite Acc | adjective indefinite Nom - -": 0.45
    "noun indefinite Acc | adjective suffixed Nom - -": 0.05
    "noun indefinite Acc | coordinator - - - -": 0.07
    "noun indefinite Acc | demonstrative definite Gen - +": -0.25
    "noun indefinite Acc | demonstrative definite Nom + -": -0.09
    "noun indefinite Acc | digits - - - -": 0.22
    "noun indefinite Acc | free_relative - - + -": 0.2
    "noun indefinite Acc | free_relative - - - +": -0.26
    "noun indefinite Acc | free_relative - - - -": -0.11
    "noun indefinite Acc | imperfect - - + -": 0.05
    "noun indefinite Acc | imperfect - - - -": 0.06
    "noun indefinite Acc | imperfect suffixed - + -": -0.14
    "noun indefinite Acc | imperfect suffixed - - -": 0.07
    "noun indefinite Acc | inna - - + -": -0.1
    "noun indefinite Acc | inna - - - -": -0.22
    "noun indefinite Acc | inna suffixed - + -": 0.12
    "noun indefinite Acc | inna suffixed - - -": -0.15
    "noun indefinite Acc | kana - - + -": -0.1
    "noun indefinite Acc | kana - - - -": 0.33
    "noun indefinite Acc | name definite Acc - -": 0.07
    "noun indefinite Acc | name definite Gen - +": 0.14
    "noun indefinite Acc | noun construct Acc + -": 0.1
    "noun indefinite Acc | noun construct Acc - -": -0.1
    "noun indefinite Acc | noun construct Gen - +": -0.12
    "noun indefinite Acc | noun construct Gen - -": -0.1
    "noun indefinite Acc | noun construct Nom + -": 0.06
    "noun indefinite Acc | noun construct Nom - -": -0.06
    "noun indefinite Acc | noun definite Acc - -": 0.07
    "noun indefinite Acc | noun definite Gen + +": 0.06
    "noun indefinite Acc | noun definite Gen + -": 0.16
    "noun indefinite Acc | noun definite Gen - +": -0.34
    "noun indefinite Acc | noun definite Nom + -": 0.07
    "noun indefinite Acc | noun definite Nom - -": 0.15
    "noun indefinite Acc | noun indefinite Acc + -": -0.17
    "noun indefinite Acc | noun indefinite Acc - -": 0.3
    "noun indefinite Acc | noun indefinite Gen + -": 0.24
    "noun indefinite Acc | noun indefinite Gen - +": 0.18
    "noun indefinite Acc | noun indefinite Gen - -": 0.07
    "noun indefinite Acc | noun indefinite Nom - -": 0.35
    "noun indefinite Acc | noun suffixed Acc - -": 0.07
    "noun indefinite Acc | noun suffixed Gen - +": -0.36
    "noun indefinite Acc | noun suffixed Nom - -": -0.18
    "noun indefinite Acc | numeral indefinite Acc - -": -0.14
    "noun indefinite Acc | perfect - - + -": -0.06
    "noun indefinite Acc | perfect - - - -": -0.07
    "noun indefinite Acc | perfect suffixed - + -": 0.07
    "noun indefinite Acc | perfect suffixed - - -": 0.1
    "noun indefinite Acc | preposition - - - -": -0.24
    "noun indefinite Acc | preposition suffixed - + -": -0.16
    "noun indefinite Acc | pronoun definite - + -": -0.14
    "noun indefinite Gen | - - - + -": -0.08
    "noun indefinite Gen | - - - - +": -0.06
    "noun indefinite Gen | - - - - -": 0.3
    "noun indefinite Gen | adjective construct Acc - -": 0.09
    "noun indefinite Gen | adjective construct Gen - -": -0.17
    "noun indefinite Gen | adjective definite Acc - -": 0.17
    "noun indefinite Gen | adjective definite Gen + -": 0.07
    "noun indefinite Gen | adjective definite Gen - -": 0.38
    "noun indefinite Gen | adjective indefinite Acc - -": 0.33
    "noun indefinite Gen | adjective indefinite Gen + -": -0.14
    "noun indefinite Gen | adjective indefinite Gen - +": 0.1
    "noun indefinite Gen | adjective indefinite Gen - -": -0.68
    "noun indefinite Gen | adjective indefinite Nom - -": 0.31
    "noun indefinite Gen | adverb - - - -": -0.18
    "noun indefinite Gen | coordinator - - - -": -0.21
    "noun indefinite Gen | demonstrative definite Acc - -": 0.14
    "noun indefinite Gen | demonstrative definite Gen - +": 0.22
    "noun indefinite Gen | demonstrative definite Nom + -": -0.09
    "noun indefinite Gen | demonstrative definite Nom - -": 0.13
    "noun indefinite Gen | imperative - - + -": -0.21
    "noun indefinite Gen | imperative - - - -": 0.15
    "noun indefinite Gen | imperfect - - + -": 0.09
    "noun indefinite Gen | imperfect - - - -": -0.09
    "noun indefinite Gen | inna - - + -": -0.23
    "noun indefinite Gen | inna - - - -": 0.54
    "noun indefinite Gen | inna suffixed - + -": 0.08
    "noun indefinite Gen | inna suffixed - - -": 0.18
    "noun indefinite Gen | kana - - + -": -0.12
    "noun indefinite Gen | kana - - - -": -0.15
    "noun indefinite Gen | name construct Gen + -": 0.12
    "noun indefinite Gen | name construct Nom + -": -0.12
    "noun indefinite Gen | name construct Nom - -": 0.14
    "noun indefinite Gen | name definite - - -": 0.07
    "noun indefinite Gen | name definite Gen - +": -0.17
    "noun indefinite Gen | name definite Nom - -": 0.21
    "noun indefinite Gen | noun construct Acc + -": 0.1
    "noun indefinite Gen | noun construct Acc - -": 0.32
    "noun indefinite Gen | noun construct Gen + -": 0.08
    "noun indefinite Gen | noun construct Gen - +": 0.07
    "noun indefinite Gen | noun construct Gen - -": -0.55
    "noun indefinite Gen | noun construct Nom + -": -0.12
    "noun indefinite Gen | noun construct Nom - -": 0.34
    "noun indefinite Gen | noun definite Acc + -": -0.27
    "noun indefinite Gen | noun definite Acc - -": 0.17
    "noun indefinite Gen | noun definite Gen + -": 0.22
    "noun indefinite Gen | noun definite Gen - -": 0.1
    "noun indefinite Gen | noun definite Nom - -": 0.29
    "noun indefinite Gen | noun indefinite Acc - -": 0.23
    "noun indefinite Gen | noun indefinite Gen + +": 0.12
    "noun indefinite Gen | noun indefinite Gen + -": -0.3
    "noun indefinite Gen | noun indefinite Gen - +": 0.22
    "noun indefinite Gen | noun indefinite Gen - -": -0.36
    "noun indefinite Gen | noun indefinite Nom - -": 0.33
    "noun indefinite Gen | noun suffixed Acc - -": 0.43
    "noun indefinite Gen | noun suffixed Gen + -": -0.07
    "noun indefinite Gen | noun suffixed Nom + -": -0.15
    "noun indefinite Gen | noun suffixed Nom - -": 0.1
    "noun indefinite Gen | numeral construct Acc + -": -0.12
    "noun indefinite Gen | numeral construct Gen + -": 0.09
    "noun indefinite Gen | numeral definite Acc - -": 0.15
    "noun indefinite Gen | numeral indefinite Gen + -": 0.2
    "noun indefinite Gen | numeral indefinite Gen - +": -0.1
    "noun indefinite Gen | numeral indefinite Gen - -": -0.1
    "noun indefinite Gen | numeral indefinite Nom + -": -0.1
    "noun indefinite Gen | numeral indefinite Nom - -": -0.09
    "noun indefinite Gen | perfect - - + -": 0.08
    "noun indefinite Gen | perfect - - - -": 0.1
    "noun indefinite Gen | perfect suffixed - - -": -0.25
    "noun indefinite Gen | preposition suffixed - - -": 0.16
    "noun indefinite Nom | - - - + -": 0.12
    "noun indefinite Nom | adjective construct Nom + -": -0.15
    "noun indefinite Nom | adjective construct Nom - -": -0.2
    "noun indefinite Nom | adjective definite Acc + -": -0.15
    "noun indefinite Nom | adjective definite Acc - -": 0.09
    "noun indefinite Nom | adjective indefinite Acc - -": 0.38
    "noun indefinite Nom | adjective indefinite Gen - -": -0.15
    "noun indefinite Nom | adjective indefinite Nom - -": -0.09
    "noun indefinite Nom | adjective suffixed Nom - -": -0.14
    "noun indefinite Nom | adverb - - - -": 0.11
    "noun indefinite Nom | coordinator - - - -": 0.33
    "noun indefinite Nom | digits - - - -": 0.07
    "noun indefinite Nom | free_relative - - + -": -0.28
    "noun indefinite Nom | free_relative - - - -": 0.2
    "noun indefinite Nom | imperfect - - + -": 0.09
    "noun indefinite Nom | imperfect - - - -": 0.12
    "noun indefinite Nom | imperfect suffixed - + -": 0.14
    "noun indefinite Nom | inna - - + -": -0.12
    "noun indefinite Nom | inna - - - +": -0.15
    "noun indefinite Nom | inna - - - -": 0.08
    "noun indefinite Nom | inna suffixed - + -": -0.09
    "noun indefinite Nom | inna suffixed - - -": 0.23
    "noun indefinite Nom | kana - - + -": -0.08
    "noun indefinite Nom | kana - - - -": -0.36
    "noun indefinite Nom | name construct Nom - -": -0.08
    "noun indefinite Nom | name definite - - -": -0.08
    "noun indefinite Nom | name definite Gen - +": -0.16
    "noun indefinite Nom | name definite Gen - -": -0.12
    "noun indefinite Nom | name definite Nom + -": -0.07
    "noun indefinite Nom | noun construct Acc - -": 0.09
    "noun indefinite Nom | noun construct Gen - +": -0.14
    "noun indefinite Nom | noun construct Nom + -": 0.14
    "noun indefinite Nom | noun construct Nom - -": -0.11
    "noun indefinite Nom | noun definite Acc - -": -0.22
    "noun indefinite Nom | noun definite Gen + -": 0.09
    "noun indefinite Nom | noun definite Gen - +": 0.17
    "noun indefinite Nom | noun definite Nom + -": -0.1
    "noun indefinite Nom | noun definite Nom - -": -0.1
    "noun indefinite Nom | noun indefinite Acc - -": 0.07
    "noun indefinite Nom | noun indefinite Gen + -": 0.09
    "noun indefinite Nom | noun indefinite Gen - +": -0.22
    "noun indefinite Nom | noun indefinite Nom + -": -0.28
    "noun indefinite Nom | noun indefinite Nom - -": -0.11
    "noun indefinite Nom | noun suffixed Gen - +": 0.34
    "noun indefinite Nom | noun suffixed Nom + -": -0.08
    "noun indefinite Nom | noun suffixed Nom - -": -0.06
    "noun indefinite Nom | numeral construct Acc - -": 0.07
    "noun indefinite Nom | numeral indefinite Nom - -": 0.15
    "noun indefinite Nom | perfect - - + -": 0.08
    "noun indefinite Nom | perfect - - - -": 0.17
    "noun indefinite Nom | perfect suffixed - + -": 0.07
    "noun indefinite Nom | perfect suffixed - - -": -0.13
    "noun indefinite Nom | preposition - - - -": 0.08
    "noun indefinite Nom | preposition suffixed - - -": -0.3
    "noun indefinite Nom | punctuation - - - -": -0.17
    "noun suffixed Acc | - - - + -": -0.29
    "noun suffixed Acc | - - - - -": 0.31
    "noun suffixed Acc | adjective construct Acc - -": 0.09
    "noun suffixed Acc | adjective definite Acc - -": -0.21
    "noun suffixed Acc | adjective definite Gen - -": -0.24
    "noun suffixed Acc | adjective indefinite Gen - +": -0.12
    "noun suffixed Acc | adjective indefinite Nom - -": -0.06
    "noun suffixed Acc | adverb - - - -": -0.07
    "noun suffixed Acc | coordinator - - - -": -0.1
    "noun suffixed Acc | demonstrative definite Acc - -": 0.07
    "noun suffixed Acc | digits - - - -": 0.32
    "noun suffixed Acc | free_relative - - - +": -0.12
    "noun suffixed Acc | imperfect suffixed - + -": 0.15
    "noun suffixed Acc | kana - - + -": 0.14
    "noun suffixed Acc | kana - - - -": -0.17
    "noun suffixed Acc | noun construct Acc + -": -0.29
    "noun suffixed Acc | noun construct Acc - -": 0.13
    "noun suffixed Acc | noun construct Gen - +": -0.16
    "noun suffixed Acc | noun construct Nom - -": -0.18
    "noun suffixed Acc | noun definite Acc + -": 0.07
    "noun suffixed Acc | noun definite Acc - -": 0.2
    "noun suffixed Acc | noun definite Gen - +": 0.3
    "noun suffixed Acc | noun definite Gen - -": -0.12
    "noun suffixed Acc | noun definite Nom + -": -0.08
    "noun suffixed Acc | noun definite Nom - -": -0.07
    "noun suffixed Acc | noun indefinite Acc - -": -0.43
    "noun suffixed Acc | noun indefinite Gen - +": -0.15
    "noun suffixed Acc | noun indefinite Gen - -": 0.1
    "noun suffixed Acc | noun indefinite Nom - -": -0.24
    "noun suffixed Acc | noun suffixed Acc + -": -0.2
    "noun suffixed Acc | noun suffixed Acc - -": 0.08
    "noun suffixed Acc | noun suffixed Nom + -": 0.14
    "noun suffixed Acc | numeral definite Acc - -": -0.12
    "noun suffixed Acc | perfect - - + -": 0.2
    "noun suffixed Acc | perfect - - - -": 0.3
    "noun suffixed Acc | perfect suffixed - + -": -0.13
    "noun suffixed Acc | preposition - - - -": 0.1
    "noun suffixed Acc | preposition suffixed - + -": -0.06
    "noun suffixed Acc | preposition suffixed - - -": 0.28
    "noun suffixed Gen | - - - + -": -0.15
    "noun suffixed Gen | - - - - -": -0.23
    "noun suffixed Gen | adjective construct Acc - -": -0.08
    "noun suffixed Gen | adjective definite Acc - -": 0.12
    "noun suffixed Gen | adjective definite Gen - +": 0.1
    "noun suffixed Gen | adjective definite Nom - -": 0.07
    "noun suffixed Gen | adjective indefinite Acc - -": -0.07
    "noun suffixed Gen | adjective indefinite Gen - -": 0.08
    "noun suffixed Gen | adjective suffixed Nom - -": 0.06
    "noun suffixed Gen | adverb - - - -": 0.07
    "noun suffixed Gen | coordinator - - - -": -0.25
    "noun suffixed Gen | digits - - - -": 0.66
    "noun suffixed Gen | free_relative - - - -": 0.06
    "noun suffixed Gen | imperative - - - -": 0.06
    "noun suffixed Gen | imperfect - - + -": -0.11
    "noun suffixed Gen | imperfect - - - -": 0.24
    "noun suffixed Gen | inna - - + -": 0.07
    "noun suffixed Gen | inna - - - -": 0.22
    "noun suffixed Gen | kana - - + -": -0.09
    "noun suffixed Gen | name construct Acc - -": -0.1
    "noun suffixed Gen | name definite - - -": -0.21
    "noun suffixed Gen | name definite Acc - -": -0.07
    "noun suffixed Gen | name definite Nom - -": 0.28
    "noun suffixed Gen | noun construct Acc + -": 0.22
    "noun suffixed Gen | noun construct Acc - -": -0.41
    "noun suffixed Gen | noun construct Gen + -": -0.13
    "noun suffixed Gen | noun construct Gen - +": -0.12
    "noun suffixed Gen | noun construct Gen - -": -0.16
    "noun suffixed Gen | noun construct Nom + -": 0.09
    "noun suffixed Gen | noun construct Nom - -": 0.3
    "noun suffixed Gen | noun definite Acc - -": -0.42
    "noun suffixed Gen | noun definite Gen + -": -0.33
    "noun suffixed Gen | noun definite Gen - +": -0.07
    "noun suffixed Gen | noun definite Gen - -": 0.14
    "noun suffixed Gen | noun definite Nom + -": -0.07
    "noun suffixed Gen | noun definite Nom - -": 0.28
    "noun suffixed Gen | noun indefinite Acc - +": 0.08
    "noun suffixed Gen | noun indefinite Gen + -": 0.08
    "noun suffixed Gen | noun indefinite Gen - -": 0.08
    "noun suffixed Gen | noun indefinite Nom - +": 0.07
    "noun suffixed Gen | noun indefinite Nom - -": 0.33
    "noun suffixed Gen | noun suffixed Gen + +": -0.08
    "noun suffixed Gen | noun suffixed Gen + -": 0.06
    "noun suffixed Gen | noun suffixed Gen - -": -0.25
    "noun suffixed Gen | noun suffixed Nom + -": -0.11
    "noun suffixed Gen | noun suffixed Nom - -": 0.06
    "noun suffixed Gen | numeral indefinite Acc - -": 0.06
    "noun suffixed Gen | numeral indefinite Nom - -": -0.07
    "noun suffixed Gen | perfect - - + -": -0.08
    "noun suffixed Gen | perfect suffixed - + -": -0.17
    "noun suffixed Gen | preposition - - - -": -0.07
    "noun suffixed Gen | preposition suffixed - - -": 0.12
    "noun suffixed Gen | pronoun definite - + -": -0.17
    "noun suffixed Gen | pronoun definite - - -": 0.12
    "noun suffixed Gen | relative definite - - -": -0.1
    "noun suffixed Nom | - - - + -": 0.14
    "noun suffixed Nom | - - - - -": -0.17
    "noun suffixed Nom | adjective construct Gen - +": 0.05
    "noun suffixed Nom | adjective definite Acc - -": 0.07
    "noun suffixed Nom | adjective definite Gen - -": -0.17
    "noun suffixed Nom | adjective definite Nom - -": 0.28
    "noun suffixed Nom | adjective indefinite Acc - -": 0.2
    "noun suffixed Nom | adjective indefinite Gen - +": 0.16
    "noun suffixed Nom | adjective indefinite Nom - -": -0.07
    "noun suffixed Nom | adverb - - - -": 0.1
    "noun suffixed Nom | coordinator - - - -": 0.21
    "noun suffixed Nom | demonstrative definite Gen - -": -0.14
    "noun suffixed Nom | digits - - - -": -1.01
    "noun suffixed Nom | imperative - - - -": -0.17
    "noun suffixed Nom | imperfect - - + -": 0.06
    "noun suffixed Nom | imperfect - - - -": -0.07
    "noun suffixed Nom | imperfect suffixed - + -": -0.15
    "noun suffixed Nom | kana - - - -": 0.13
    "noun suffixed Nom | name definite - - -": 0.14
    "noun suffixed Nom | name definite Acc - -": -0.14
    "noun suffixed Nom | noun construct Acc - -": 0.25
    "noun suffixed Nom | noun construct Gen + -": 0.09
    "noun suffixed Nom | noun construct Gen - +": 0.07
    "noun suffixed Nom | noun construct Gen - -": 0.07
    "noun suffixed Nom | noun construct Nom + -": 0.17
    "noun suffixed Nom | noun definite Acc - -": 0.06
    "noun suffixed Nom | noun definite Gen - +": -0.08
    "noun suffixed Nom | noun definite Gen - -": -0.07
    "noun suffixed Nom | noun definite Nom + -": 0.24
    "noun suffixed Nom | noun definite Nom - -": -0.19
    "noun suffixed Nom | noun indefinite Acc - -": 0.29
    "noun suffixed Nom | noun indefinite Gen - +": -0.07
    "noun suffixed Nom | noun indefinite Gen - -": -0.08
    "noun suffixed Nom | noun suffixed Acc - -": 0.19
    "noun suffixed Nom | noun suffixed Gen + -": 0.13
    "noun suffixed Nom | noun suffixed Gen - +": 0.14
    "noun suffixed Nom | noun suffixed Nom + -": 0.11
    "noun suffixed Nom | numeral indefinite Acc - -": -0.16
    "noun suffixed Nom | perfect - - + -": -0.09
    "noun suffixed Nom | perfect - - - -": -0.21
    "noun suffixed Nom | perfect suffixed - - -": -0.07
    "noun suffixed Nom | preposition - - + -": 0.06
    "noun suffixed Nom | preposition - - - -": -0.12
    "noun suffixed Nom | preposition suffixed - + -": 0.06
    "noun suffixed Nom | preposition suffixed - - -": -0.23
    "noun suffixed Nom | pronoun definite - + -": 0.11
    "noun suffixed Nom | pronoun definite - - -": -0.11
    "numeral construct Acc | adjective construct Gen - -": -0.11
    "numeral construct Acc | adjective definite Gen - -": -0.14
    "numeral construct Acc | adjective indefinite Gen - -": 0.07
    "numeral construct Acc | adjective suffixed Gen - -": 0.12
    "numeral construct Acc | noun construct Acc - -": -0.14
    "numeral construct Acc | noun construct Gen - -": -0.09
    "numeral construct Acc | noun definite Gen - -": 0.32
    "numeral construct Acc | noun indefinite - - -": 0.07
    "numeral construct Acc | noun indefinite Acc - -": -0.1
    "numeral construct Acc | noun indefinite Gen - -": -0.38
    "numeral construct Acc | perfect - - + -": -0.05
    "numeral construct Acc | preposition - - - -": 0.2
    "numeral construct Acc | punctuation - - - -": 0.07
    "numeral construct Gen | adjective construct Gen - -": 0.08
    "numeral construct Gen | adjective indefinite Gen - -": 0.05
    "numeral construct Gen | name definite Gen - -": 0.09
    "numeral construct Gen | noun construct Gen - -": -0.17
    "numeral construct Gen | noun definite Gen - -": 0.07
    "numeral construct Gen | noun indefinite Gen - -": -0.11
    "numeral construct Gen | noun suffixed Gen - -": 0.06
    "numeral construct Nom | adjective construct Gen - -": 0.07
    "numeral construct Nom | adjective indefinite Gen - -": -0.18
    "numeral construct Nom | adjective suffixed Gen - -": -0.12
    "numeral construct Nom | noun construct - - -": -0.15
    "numeral construct Nom | noun construct Gen - -": 0.37
    "numeral construct Nom | noun definite Gen - -": -0.21
    "numeral construct Nom | numeral construct Acc - -": -0.12
    "numeral definite Acc | adjective definite Acc - -": 0.1
    "numeral definite Acc | adjective indefinite Nom - -": -0.15
    "numeral definite Acc | inna - - - -": -0.11
    "numeral definite Acc | noun construct Gen - +": 0.12
    "numeral definite Acc | noun definite Gen + +": 0.09
    "numeral definite Acc | noun indefinite Gen - +": -0.07
    "numeral definite Acc | preposition - - - -": -0.16
    "numeral definite Gen | adjective definite Gen - -": -0.3
    "numeral definite Gen | adjective indefinite Gen - -": 0.08
    "numeral definite Gen | adverb - - - -": -0.14
    "numeral definite Gen | inna - - - -": 0.2
    "numeral definite Gen | name definite - + -": -0.13
    "numeral definite Gen | noun construct Gen + -": -0.07
    "numeral definite Gen | noun construct Gen - +": 0.16
    "numeral definite Gen | noun definite Gen + +": -0.09
    "numeral definite Gen | noun definite Gen - -": 0.09
    "numeral definite Gen | preposition - - - -": -0.06
    "numeral definite Gen | pronoun definite - + -": -0.11
    "numeral definite Gen | punctuation - - - -": -0.1
    "numeral definite Nom | adjective definite Nom - -": 0.14
    "numeral definite Nom | name definite - + -": 0.13
    "numeral definite Nom | noun construct Gen - +": -0.13
    "numeral definite Nom | noun definite Gen - +": -0.11
    "numeral definite Nom | preposition - - - -": 0.16
    "numeral definite Nom | punctuation - - - -": 0.06
    "numeral indefinite Acc | - - - + -": -0.05
    "numeral indefinite Acc | adjective indefinite Acc - -": -0.06
    "numeral indefinite Acc | imperative suffixed - - -": -0.18
    "numeral indefinite Acc | imperfect - - + -": -0.14
    "numeral indefinite Acc | noun definite Acc - -": -0.11
    "numeral indefinite Acc | noun indefinite Acc - -": 0.09
    "numeral indefinite Acc | preposition - - - -": 0.21
    "numeral indefinite Acc | pronoun definite - + -": 0.09
    "numeral indefinite Acc | punctuation - - - -": -0.11
    "numeral indefinite Gen | - - - - -": -0.07
    "numeral indefinite Gen | adjective indefinite Acc - -": 0.09
    "numeral indefinite Gen | adjective indefinite Gen - -": 0.11
    "numeral indefinite Gen | imperfect - - - -": 0.07
    "numeral indefinite Gen | kana - - + -": -0.08
    "numeral indefinite Gen | noun definite Gen + -": 0.08
    "numeral indefinite Gen | noun definite Nom + -": -0.12
    "numeral indefinite Gen | noun indefinite Acc - -": -0.09
    "numeral indefinite Gen | noun indefinite Nom - -": 0.07
    "numeral indefinite Gen | noun suffixed Acc - -": -0.08
    "numeral indefinite Gen | numeral indefinite Acc + -": -0.09
    "numeral indefinite Gen | numeral indefinite Gen + -": -0.12
    "numeral indefinite Gen | preposition - - - -": -0.12
    "numeral indefinite Gen | punctuation - - - -": 0.23
    "numeral indefinite Nom | - - - + -": 0.05
    "numeral indefinite Nom | - - - - -": 0.12
    "numeral indefinite Nom | adjective indefinite Nom - -": 0.09
    "numeral indefinite Nom | imperative suffixed - - -": 0.08
    "numeral indefinite Nom | imperfect - - + -": 0.08
    "numeral indefinite Nom | imperfect - - - -": 0.09
    "numeral indefinite Nom | noun indefinite Acc - -": -0.08
    "numeral indefinite Nom | numeral indefinite Nom + -": 0.07
    "numeral indefinite Nom | preposition - - - -": -0.34
    "numeral indefinite Nom | punctuation - - - -": -0.17
    "numeral suffixed Nom | noun construct Acc - -": -0.12
    "numeral suffixed Nom | noun definite Acc - -": -0.05
    "numeral suffixed Nom | noun definite Nom - -": 0.05
    "perfect - - | - - - + -": -0.06
    "perfect - - | - - - - -": 0.27
    "perfect - - | adjective construct Acc - -": -0.1
    "perfect - - | adjective construct Gen - +": -0.08
    "perfect - - | adjective construct Nom - -": 0.08
    "perfect - - | adjective definite Gen - -": -0.07
    "perfect - - | adjective indefinite Acc - -": 0.11
    "perfect - - | adjective indefinite Gen - +": 0.1
    "perfect - - | adjective indefinite Nom + -": -0.08
    "perfect - - | adjective indefinite Nom - -": 0.08
    "perfect - - | adjective suffixed Nom - -": -0.07
    "perfect - - | adverb - - - -": 0.05
    "perfect - - | coordinator - - - -": -0.08
    "perfect - - | demonstrative definite Acc - -": -0.07
    "perfect - - | demonstrative definite Nom - -": -0.06
    "perfect - - | digits - - - -": -0.14
    "perfect - - | free_relative - - - -": -0.12
    "perfect - - | imperfect - - + -": 0.17
    "perfect - - | imperfect - - - -": 0.18
    "perfect - - | name construct Acc - -": 0.15
    "perfect - - | name construct Nom - -": -0.21
    "perfect - - | name definite Acc - -": -0.07
    "perfect - - | name definite Gen - +": -0.15
    "perfect - - | name definite Gen - -": 0.18
    "perfect - - | name definite Nom - -": -0.17
    "perfect - - | noun construct Gen - +": -0.05
    "perfect - - | noun construct Gen - -": -0.17
    "perfect - - | noun construct Nom - -": -0.11
    "perfect - - | noun definite Acc - -": 0.09
    "perfect - - | noun definite Gen - -": 0.26
    "perfect - - | noun definite Nom - -": -0.23
    "perfect - - | noun indefinite Acc - +": 0.11
    "perfect - - | noun indefinite Gen + -": 0.19
    "perfect - - | noun indefinite Gen - -": 0.68
    "perfect - - | noun indefinite Nom + -": -0.06
    "perfect - - | noun indefinite Nom - -": -0.26
    "perfect - - | noun suffixed Acc - -": -0.09
    "perfect - - | noun suffixed Gen + -": -0.14
    "perfect - - | noun suffixed Gen - +": -0.24
    "perfect - - | noun suffixed Gen - -": 0.09
    "perfect - - | noun suffixed Nom + -": 0.2
    "perfect - - | numeral construct Acc - -": -0.34
    "perfect - - | numeral construct Nom - -": 0.16
    "perfect - - | numeral definite Acc - -": -0.12
    "perfect - - | numeral indefinite Acc - -": 0.11
    "perfect - - | numeral indefinite Nom - -": -0.07
    "perfect - - | numeral suffixed Nom - -": -0.12
    "perfect - - | perfect - - + -": -0.19
    "perfect - - | perfect - - - -": 0.32
    "perfect - - | perfect suffixed - + -": 0.07
    "perfect - - | perfect suffixed - - -": -0.07
    "perfect - - | preposition - - - -": -0.09
    "perfect - - | preposition suffixed - - -": -0.11
    "perfect - - | punctuation - - - -": 0.15
    "perfect suffixed - | - - - + -": 0.18
    "perfect suffixed - | - - - - -": -0.13
    "perfect suffixed - | adjective definite Acc - -": -0.09
    "perfect suffixed - | adjective definite Gen - +": -0.1
    "perfect suffixed - | adjective definite Nom - -": 0.1
    "perfect suffixed - | adjective indefinite Acc - -": 0.17
    "perfect suffixed - | adjective indefinite Gen - +": 0.11
    "perfect suffixed - | adjective indefinite Nom - -": -0.23
    "perfect suffixed - | adverb - - - -": 0.1
    "perfect suffixed - | coordinator - - - -": -0.08
    "perfect suffixed - | digits - - - -": 0.16
    "perfect suffixed - | free_relative - - - -": 0.06
    "perfect suffixed - | imperative suffixed - - -": -0.12
    "perfect suffixed - | imperfect - - + -": -0.12
    "perfect suffixed - | imperfect - - - -": -0.11
    "perfect suffixed - | inna suffixed - - +": -0.15
    "perfect suffixed - | name construct Nom - -": -0.06
    "perfect suffixed - | name definite Gen - +": 0.08
    "perfect suffixed - | noun construct Acc - -": 0.17
    "perfect suffixed - | noun construct Nom + -": 0.08
    "perfect suffixed - | noun construct Nom - -": -0.18
    "perfect suffixed - | noun definite Gen - +": -0.12
    "perfect suffixed - | noun definite Gen - -": 0.13
    "perfect suffixed - | noun definite Nom + -": 0.1
    "perfect suffixed - | noun definite Nom - -": -0.14
    "perfect suffixed - | noun indefinite Acc - -": -0.17
    "perfect suffixed - | noun indefinite Gen - +": 0.05
    "perfect suffixed - | noun suffixed Acc - -": -0.07
    "perfect suffixed - | noun suffixed Gen - +": -0.11
    "perfect suffixed - | noun suffixed Nom - -": -0.05
    "perfect suffixed - | perfect - - - -": 0.18
    "perfect suffixed - | preposition - - - -": 0.16
    "perfect suffixed - | punctuation - - - -": 0.1
    "preposition - - | - - - - -": -0.12
    "preposition - - | adjective construct Gen - -": -0.13
    "preposition - - | adjective indefinite Gen - -": 0.17
    "preposition - - | coordinator - - - -": -0.14
    "preposition - - | demonstrative definite Gen - -": -0.07
    "preposition - - | free_relative - - + -": -0.06
    "preposition - - | free_relative - - - -": -0.18
    "preposition - - | imperative - - - -": -0.05
    "preposition - - | imperfect - - - -": 0.1
    "preposition - - | imperfect suffixed - - -": 0.08
    "preposition - - | inna - - + -": 0.12
    "preposition - - | inna - - - -": -0.14
    "preposition - - | inna suffixed - - -": 0.07
    "preposition - - | name definite - - -": 0.3
    "preposition - - | name definite Gen - +": -0.09
    "preposition - - | name definite Gen - -": -0.15
    "preposition - - | noun construct Acc - -": -0.14
    "preposition - - | noun construct Gen - +": 0.17
    "preposition - - | noun construct Nom - -": -0.26
    "preposition - - | noun definite Gen + -": 0.08
    "preposition - - | noun definite Gen - -": -0.21
    "preposition - - | noun definite Nom - -": -0.12
    "preposition - - | noun indefinite - - -": 0.05
    "preposition - - | noun indefinite Acc - -": 0.08
    "preposition - - | noun indefinite Nom - -": -0.09
    "preposition - - | noun suffixed Nom - -": -0.09
    "preposition - - | numeral construct Acc - -": -0.09
    "preposition - - | numeral indefinite Gen - -": 0.11
    "preposition - - | perfect - - - -": 0.13
    "preposition - - | perfect suffixed - - -": -0.06
    "preposition - - | preposition - - - -": 0.27
    "preposition - - | preposition suffixed - - -": 0.08
    "preposition - - | pronoun definite - - -": 0.1
    "preposition - - | punctuation - - - -": 0.18
    "preposition suffixed - | - - - + -": -0.12
    "preposition suffixed - | - - - - -": 0.3
    "preposition suffixed - | adjective construct Gen - +": -0.09
    "preposition suffixed - | adjective construct Nom - -": -0.12
    "preposition suffixed - | adjective definite Acc - -": 0.24
    "preposition suffixed - | adjective definite Gen - +": 0.08
    "preposition suffixed - | adjective definite Gen - -": 0.07
    "preposition suffixed - | adjective definite Nom - -": -0.47
    "preposition suffixed - | adjective indefinite Acc - -": -0.31
    "preposition suffixed - | adjective indefinite Gen - +": 0.09
    "preposition suffixed - | adjective indefinite Gen - -": 0.16
    "preposition suffixed - | adjective indefinite Nom - -": 0.09
    "preposition suffixed - | coordinator - - - -": -0.14
    "preposition suffixed - | demonstrative definite Acc - -": 0.08
    "preposition suffixed - | demonstrative definite Gen - -": -0.07
    "preposition suffixed - | demonstrative definite Nom - -": -0.05
    "preposition suffixed - | digits - - - -": 0.12
    "preposition suffixed - | imperfect - - + -": 0.12
    "preposition suffixed - | inna - - - -": 0.1
    "preposition suffixed - | name definite - - -": 0.2
    "preposition suffixed - | name definite Gen - +": 0.07
    "preposition suffixed - | name definite Nom - -": -0.07
    "preposition suffixed - | noun construct Acc + -": 0.07
    "preposition suffixed - | noun construct Acc - -": -0.07
    "preposition suffixed - | noun construct Gen + -": -0.09
    "preposition suffixed - | noun construct Gen - -": 0.14
    "preposition suffixed - | noun construct Nom + -": -0.12
    "preposition suffixed - | noun construct Nom - -": -0.26
    "preposition suffixed - | noun definite Acc + -": -0.11
    "preposition suffixed - | noun definite Acc - -": 0.24
    "preposition suffixed - | noun definite Gen - +": -0.13
    "preposition suffixed - | noun definite Nom - -": -0.17
    "preposition suffixed - | noun indefinite Acc + -": 0.12
    "preposition suffixed - | noun indefinite Acc - +": 0.1
    "preposition suffixed - | noun indefinite Gen + -": 0.07
    "preposition suffixed - | noun indefinite Gen - +": -0.12
    "preposition suffixed - | noun indefinite Gen - -": 0.41
    "preposition suffixed - | noun indefinite Nom - -": -0.2
    "preposition suffixed - | noun suffixed Acc - -": -0.09
    "preposition suffixed - | noun suffixed Gen + -": 0.1
    "preposition suffixed - | noun suffixed Nom + -": -0.1
    "preposition suffixed - | noun suffixed Nom - -": 0.12
    "preposition suffixed - | numeral construct Acc - -": 0.19
    "preposition suffixed - | numeral construct Nom - -": -0.19
    "preposition suffixed - | numeral definite Gen - -": -0.12
    "preposition suffixed - | perfect - - - -": 0.12
    "preposition suffixed - | perfect suffixed - - -": 0.08
    "preposition suffixed - | preposition - - - -": -0.23
    "preposition suffixed - | preposition suffixed - - -": 0.12
    "pronoun definite - | adjective construct Nom - -": 0.11
    "pronoun definite - | adjective definite Nom - -": 0.05
    "pronoun definite - | adjective indefinite Acc - -": 0.4
    "pronoun definite - | adjective indefinite Gen - -": 0.22
    "pronoun definite - | adjective indefinite Nom - -": -0.75
    "pronoun definite - | adverb - - - -": -0.11
    "pronoun definite - | free_relative - - - -": 0.12
    "pronoun definite - | inna - - - -": -0.09
    "pronoun definite - | name definite Gen + -": 0.11
    "pronoun definite - | name definite Nom + -": -0.15
    "pronoun definite - | name definite Nom - -": -0.1
    "pronoun definite - | noun construct Acc - -": -0.12
    "pronoun definite - | noun construct Nom - -": -0.18
    "pronoun definite - | noun definite Acc - -": 0.12
    "pronoun definite - | noun indefinite Acc - -": 0.22
    "pronoun definite - | noun indefinite Gen - -": 0.31
    "pronoun definite - | noun indefinite Nom - -": -0.56
    "pronoun definite - | noun suffixed Gen + -": -0.07
    "pronoun definite - | noun suffixed Nom + -": 0.07
    "pronoun definite - | noun suffixed Nom - -": 0.16
    "pronoun definite - | numeral construct Nom - -": -0.07
    "pronoun definite - | perfect - - - -": 0.38
    "pronoun definite - | preposition - - - -": -0.09
    "punctuation - - | - - - + +": 0.09
    "punctuation - - | - - - + -": -0.06
    "punctuation - - | - - - - +": -0.09
    "punctuation - - | - - - - -": -0.45
    "punctuation - - | adjective construct Acc + -": 0.08
    "punctuation - - | adjective construct Acc - -": 0.2
    "punctuation - - | adjective construct Gen - -": -0.15
    "punctuation - - | adjective construct Nom + -": 0.08
    "punctuation - - | adjective construct Nom - -": 0.15
    "punctuation - - | adjective definite - - -": 0.09
    "punctuation - - | adjective definite Gen + +": -0.15
    "punctuation - - | adjective definite Gen + -": 0.23
    "punctuation - - | adjective definite Gen - -": -0.14
    "punctuation - - | adjective definite Nom + -": -0.1
    "punctuation - - | adjective definite Nom - -": -0.07
    "punctuation - - | adjective indefinite Acc - -": -0.29
    "punctuation - - | adjective indefinite Gen - -": 0.12
    "punctuation - - | adjective indefinite Nom + -": 0.11
    "punctuation - - | adjective indefinite Nom - -": 0.07
    "punctuation - - | adjective suffixed Nom + -": -0.29
    "punctuation - - | adverb - - - -": 0.31
    "punctuation - - | demonstrative definite Acc - -": 0.08
    "punctuation - - | demonstrative definite Gen + -": 0.15
    "punctuation - - | demonstrative definite Nom + -": -0.15
    "punctuation - - | demonstrative definite Nom - -": -0.08
    "punctuation - - | free_relative - - + -": -0.08
    "punctuation - - | free_relative - - - +": 0.09
    "punctuation - - | imperative - - - -": -0.2
    "punctuation - - | imperfect - - - -": 0.24
    "punctuation - - | imperfect suffixed - + -": 0.06
    "punctuation - - | inna - - + +": -0.09
    "punctuation - - | inna - - + -": -0.11
    "punctuation - - | kana - - - -": -0.08
    "punctuation - - | name construct Acc - -": -0.1
    "punctuation - - | name construct Gen - +": 0.08
    "punctuation - - | name construct Gen - -": 0.32
    "punctuation - - | name construct Nom - -": -0.07
    "punctuation - - | name definite - + -": 0.18
    "punctuation - - | name definite - - -": -0.23
    "punctuation - - | name definite Acc - -": 0.34
    "punctuation - - | name definite Gen + -": -0.12
    "punctuation - - | name definite Gen - +": -0.1
    "punctuation - - | name definite Gen - -": 0.32
    "punctuation - - | name definite Nom + -": 0.14
    "punctuation - - | name definite Nom - -": -0.27
    "punctuation - - | noun construct - - -": 0.08
    "punctuation - - | noun construct Acc + -": -0.24
    "punctuation - - | noun construct Acc - -": 0.11
    "punctuation - - | noun construct Gen - +": -0.14
    "punctuation - - | noun construct Gen - -": -0.09
    "punctuation - - | noun construct Nom + -": 0.07
    "punctuation - - | noun construct Nom - -": 0.06
    "punctuation - - | noun definite Acc + -": 0.15
    "punctuation - - | noun definite Acc - -": -0.2
    "punctuation - - | noun definite Gen + +": 0.15
    "punctuation - - | noun definite Gen + -": 0.4
    "punctuation - - | noun definite Gen - -": 0.12
    "punctuation - - | noun definite Nom + -": -0.53
    "punctuation - - | noun indefinite Gen + -": -0.28
    "punctuation - - | noun indefinite Gen - +": 0.13
    "punctuation - - | noun indefinite Gen - -": 0.45
    "punctuation - - | noun indefinite Nom + -": 0.18
    "punctuation - - | noun indefinite Nom - +": 0.07
    "punctuation - - | noun indefinite Nom - -": -0.33
    "punctuation - - | noun suffixed Gen + -": 0.23
    "punctuation - - | noun suffixed Gen - +": 0.05
    "punctuation - - | noun suffixed Gen - -": 0.17
    "punctuation - - | noun suffixed Nom + -": -0.17
    "punctuation - - | noun suffixed Nom - -": -0.22
    "punctuation - - | numeral construct Acc - -": 0.08
    "punctuation - - | numeral construct Gen - -": -0.08
    "punctuation - - | numeral indefinite Acc - -": -0.07
    "punctuation - - | perfect - - + -": -0.12
    "punctuation - - | perfect - - - -": 0.14
    "punctuation - - | perfect suffixed - - -": 0.06
    "punctuation - - | preposition - - + -": 0.05
    "punctuation - - | preposition - - - -": -0.18
    "punctuation - - | preposition suffixed - - -": -0.07
    "punctuation - - | pronoun definite - + -": -0.1
    "punctuation - - | pronoun definite - - -": -0.12
    "relative definite - | adjective indefinite Acc - -": 0.14
    "relative definite - | imperfect - - - -": -0.36
    "relative definite - | imperfect suffixed - - -": 0.05
    "relative definite - | kana - - - -": 0.12
    "relative definite - | name definite Acc - -": -0.07
    "relative definite - | name definite Nom - -": 0.05
    "relative definite - | noun construct Nom - -": -0.06
    "relative definite - | noun indefinite Acc - -": 0.07
    "relative definite - | noun indefinite Nom - -": 0.21
    "relative definite - | noun suffixed Nom - -": 0.07
    "relative definite - | perfect - - - -": -0.2
    "relative definite - | perfect suffixed - - -": -0.17
  "pair tag state | particle pos plain":
    "- - | - - +": -0.15
    "- - | - ADJ -": 0.17
    "- - | - NOUN +": 0.18
    "- - | - PROPN +": 0.11
    "- - | - PROPN -": 0.15
    "- - | - VERB +": -0.39
    "- - | - VERB -": -0.15
    "- - | - X +": 0.15
    "- - | close PUNCT +": -0.09
    "- - | dash PUNCT +": 0.2
    "- - | open PUNCT +": -0.13
    "- - | quote PUNCT +": 0.08
    "- - | stop PUNCT +": -0.06
    "- - | أَلَا PART +": -0.12
    "- - | أَلَّا SCONJ +": 0.15
    "- - | أَمَّا CCONJ +": -0.08
    "- - | أَمْ CCONJ +": -0.11
    "- - | أَوْ CCONJ +": -0.12
    "- - | الَّذِي PRON +": -0.14
    "- - | بَعْدَ ADP +": 0.09
    "- - | بَعْدَ ADP -": -0.15
    "- - | بِ ADP +": 0.12
    "- - | تَحْتَ ADP -": 0.15
    "- - | عِنْدَ ADP +": 0.12
    "- - | قَبْلَ ADP -": -0.09
    "- - | لَا PART +": 0.08
    "- - | لَمْ PART +": -0.09
    "- - | لِ ADP +": -0.07
    "- - | لٰكِنَّ SCONJ +": -0.07
    "- - | مَا PRON -": 0.12
    "- - | مَعَ ADP +": -0.09
    "- - | مَنْ PRON +": -0.2
    "- - | مَنْ PRON -": 0.09
    "- - | مِنْ ADP +": 0.45
    "- - | مِنْ ADP -": -0.09
    "- - | هُنَاكَ ADV +": 0.21
    "- - | هُوَ PRON -": 0.07
    "- - | هٰذَا DET +": 0.07
    "adjective construct | - ADJ +": 0.05
    "adjective construct | - ADJ -": 0.05
    "adjective construct | - NOUN +": -0.22
    "adjective construct | - NOUN -": 0.05
    "adjective construct | - NUM +": 0.16
    "adjective construct | - PROPN +": -0.27
    "adjective construct | - PROPN -": 0.1
    "adjective construct | - VERB +": 0.07
    "adjective construct | close PUNCT +": -0.32
    "adjective construct | open PUNCT +": 0.08
    "adjective construct | quote PUNCT +": 0.14
    "adjective construct | stop PUNCT +": -0.06
    "adjective construct | أَوْ CCONJ +": 0.07
    "adjective construct | بِ ADP +": 0.07
    "adjective construct | مَا PRON +": -0.08
    "adjective construct | مَنْ PRON +": 0.12
    "adjective construct | مِنْ ADP +": 0.07
    "adjective construct | هَلْ PART +": -0.09
    "adjective definite | - - +": 0.17
    "adjective definite | - ADJ +": -0.29
    "adjective definite | - ADJ -": -0.07
    "adjective definite | - ADV +": 0.17
    "adjective definite | - NOUN +": 0.09
    "adjective definite | - NUM +": 0.18
    "adjective definite | - PROPN +": -0.09
    "adjective definite | - PROPN -": -0.08
    "adjective definite | - VERB +": 0.21
    "adjective definite | - VERB -": -0.29
    "adjective definite | colon PUNCT +": -0.06
    "adjective definite | comma PUNCT +": -0.11
    "adjective definite | dash PUNCT +": 0.07
    "adjective definite | number NUM +": -0.05
    "adjective definite | open PUNCT +": 0.06
    "adjective definite | stop PUNCT +": -0.12
    "adjective definite | أَمَامَ ADP +": -0.15
    "adjective definite | أَنَّ SCONJ +": 0.07
    "adjective definite | أَنْ SCONJ +": -0.31
    "adjective definite | أَوْ CCONJ +": 0.07
    "adjective definite | إِذَا SCONJ +": -0.07
    "adjective definite | إِلَى ADP +": 0.06
    "adjective definite | إِلَّا PART +": -0.07
    "adjective definite | إِنَّ SCONJ +": 0.2
    "adjective definite | إِنَّ SCONJ -": -0.12
    "adjective definite | الَّذِي PRON +": -0.05
    "adjective definite | الَّذِي PRON -": -0.07
    "adjective definite | بِ ADP +": -0.19
    "adjective definite | تَحْتَ ADP +": 0.11
    "adjective definite | ثُمَّ CCONJ +": -0.1
    "adjective definite | حَوْلَ ADP +": 0.17
    "adjective definite | عَلَى ADP +": 0.29
    "adjective definite | عَنْ ADP +": -0.15
    "adjective definite | فِي ADP +": -0.12
    "adjective definite | قَبْلَ ADP +": -0.21
    "adjective definite | قَدْ PART +": 0.1
    "adjective definite | لِ ADP +": 0.07
    "adjective definite | لِأَنَّ SCONJ +": 0.08
    "adjective definite | مَا PRON +": -0.1
    "adjective definite | مَا PRON -": -0.14
    "adjective definite | مَعَ ADP +": 0.1
    "adjective definite | مَنْ PRON +": 0.14
    "adjective definite | مَنْ PRON -": 0.09
    "adjective definite | مِمَّا PRON +": -0.14
    "adjective definite | مِنْ ADP +": -0.09
    "adjective definite | مِنْ ADP -": -0.09
    "adjective definite | هُوَ PRON -": 0.08
    "adjective indefinite | - - +": 0.05
    "adjective indefinite | - ADJ +": 0.27
    "adjective indefinite | - ADJ -": -0.22
    "adjective indefinite | - ADV +": 0.07
    "adjective indefinite | - NOUN +": 0.57
    "adjective indefinite | - NOUN -": -0.06
    "adjective indefinite | - PROPN +": 0.34
    "adjective indefinite | - PROPN -": 0.06
    "adjective indefinite | - VERB +": 0.14
    "adjective indefinite | - VERB -": 0.06
    "adjective indefinite | close PUNCT +": 0.39
    "adjective indefinite | colon PUNCT +": -0.15
    "adjective indefinite | comma PUNCT +": -0.09
    "adjective indefinite | dash PUNCT +": 0.17
    "adjective indefinite | number NUM +": -0.07
    "adjective indefinite | open PUNCT +": -0.3
    "adjective indefinite | stop PUNCT +": -0.08
    "adjective indefinite | tens NUM +": 0.05
    "adjective indefinite | year NUM +": 0.21
    "adjective indefinite | أَمْ CCONJ +": 0.08
    "adjective indefinite | أَنَا PRON -": 0.12
    "adjective indefinite | أَنَّ SCONJ +": -0.42
    "adjective indefinite | أَنَّ SCONJ -": 0.14
    "adjective indefinite | أَنْ SCONJ +": 0.05
    "adjective indefinite | أَنْ SCONJ -": 0.11
    "adjective indefinite | أَوْ CCONJ +": -0.05
    "adjective indefinite | أَيْ PART +": 0.06
    "adjective indefinite | بَعْدَ ADP +": 0.07
    "adjective indefinite | بَيْنَ ADP +": -0.08
    "adjective indefinite | حَتَّى ADP +": -0.11
    "adjective indefinite | حَوْلَ ADP +": -0.07
    "adjective indefinite | ذٰلِكَ DET +": -0.15
    "adjective indefinite | ضِمْنَ ADP +": -0.09
    "adjective indefinite | عِنْدَمَا SCONJ +": 0.07
    "adjective indefinite | قَبْلَ ADP +": 0.09
    "adjective indefinite | كَمَا SCONJ +": -0.12
    "adjective indefinite | لَا PART +": -0.1
    "adjective indefinite | لَدَى ADP +": -0.07
    "adjective indefinite | لَعَلَّ SCONJ +": -0.14
    "adjective indefinite | لِ ADP -": 0.12
    "adjective indefinite | لِأَنَّ SCONJ +": 0.1
    "adjective indefinite | لٰكِنَّ SCONJ -": -0.14
    "adjective indefinite | لٰكِنْ CCONJ -": -0.12
    "adjective indefinite | مَا PART +": 0.12
    "adjective indefinite | مَا PART -": -0.07
    "adjective indefinite | مَا PRON -": -0.15
    "adjective indefinite | مَعَ ADP +": -0.14
    "adjective indefinite | هٰذَا DET +": 0.05
    "adjective suffixed | - ADJ -": 0.1
    "adjective suffixed | - NOUN +": -0.33
    "adjective suffixed | - NOUN -": 0.1
    "adjective suffixed | - PROPN +": 0.09
    "adjective suffixed | - VERB -": -0.11
    "adjective suffixed | stop PUNCT +": 0.15
    "adjective suffixed | أَنَّ SCONJ +": -0.1
    "adjective suffixed | بَيْنَ ADP +": -0.15
    "adjective suffixed | مُنْذُ ADP +": 0.12
    "adjective suffixed | مِنْ ADP +": 0.08
    "adverb - | - - +": 0.2
    "adverb - | - ADJ +": -0.15
    "adverb - | - NOUN +": -0.21
    "adverb - | - NUM +": -0.11
    "adverb - | - VERB +": 0.13
    "adverb - | comma PUNCT +": 0.09
    "adverb - | stop PUNCT +": -0.21
    "adverb - | tens NUM +": 0.08
    "adverb - | أَثْنَاءَ ADP -": 0.08
    "adverb - | أَنَّ SCONJ +": -0.07
    "adverb - | أَنْ SCONJ +": 0.07
    "adverb - | إِلَى ADP +": 0.05
    "adverb - | إِلَّا PART +": -0.11
    "adverb - | عَلَى ADP +": 0.15
    "adverb - | عَنْ ADP +": -0.07
    "adverb - | فِي ADP +": -0.22
    "adverb - | فِي ADP -": 0.08
    "adverb - | قَبْلَ ADP +": -0.06
    "adverb - | لَا PART +": 0.17
    "adverb - | لَدَى ADP +": 0.11
    "adverb - | لَمَّا SCONJ +": 0.09
    "adverb - | لَوْ SCONJ +": -0.11
    "adverb - | لِ ADP -": -0.06
    "adverb - | لِأَنَّ SCONJ +": 0.11
    "adverb - | لِأَنَّ SCONJ -": 0.12
    "adverb - | لٰكِنَّ SCONJ +": -0.16
    "adverb - | مَا PART +": -0.09
    "adverb - | مَا PRON +": -0.09
    "adverb - | مَعَ ADP +": -0.06
    "adverb - | مَنْ PRON +": -0.14
    "adverb - | مِنْ ADP +": 0.23
    "adverb - | هٰذَا DET +": -0.09
    "adverb - | هٰذَا DET -": 0.08
    "coordinator - | - ADJ +": -0.11
    "coordinator - | - NOUN +": -0.06
    "coordinator - | - VERB +": -0.28
    "coordinator - | - VERB -": -0.07
    "coordinator - | stop PUNCT +": 0.16
    "coordinator - | أَيْ PART +": 0.18
    "coordinator - | إِنَّ SCONJ -": -0.09
    "coordinator - | لَوْ SCONJ +": 0.11
    "coordinator - | نَحْوَ ADP +": 0.11
    "demonstrative definite | - ADJ +": 0.11
    "demonstrative definite | - ADV +": -0.14
    "demonstrative definite | - NOUN +": -0.18
    "demonstrative definite | - NOUN -": 0.11
    "demonstrative definite | - VERB +": 0.15
    "demonstrative definite | أَنَّ SCONJ +": 0.11
    "demonstrative definite | أَنْ SCONJ +": -0.11
    "demonstrative definite | لِ ADP +": -0.1
    "digits - | - ADJ +": 0.09
    "digits - | - NOUN -": 0.11
    "digits - | - PROPN +": 0.09
    "digits - | كَمْ ADV +": -0.08
    "free_relative - | - - +": 0.27
    "free_relative - | - ADJ +": 0.18
    "free_relative - | - ADV +": 0.08
    "free_relative - | - NOUN +": 0.51
    "free_relative - | - NOUN -": -0.07
    "free_relative - | - PROPN +": -0.11
    "free_relative - | - VERB +": -0.79
    "free_relative - | أَنَّ SCONJ +": 0.17
    "free_relative - | بَعْدَ ADP +": -0.08
    "free_relative - | بَيْنَ ADP +": 0.14
    "free_relative - | ثُمَّ CCONJ +": 0.27
    "free_relative - | عَلَى ADP +": 0.26
    "free_relative - | لَا PART +": -0.14
    "free_relative - | مِنْ ADP +": -0.11
    "free_relative - | هُوَ PRON +": -0.18
    "imperative - | - NOUN +": -0.06
    "imperative - | - NOUN -": 0.19
    "imperative - | - VERB +": -0.18
    "imperative - | - VERB -": 0.12
    "imperative - | - X +": 0.07
    "imperative - | open PUNCT +": -0.21
    "imperative - | tens NUM +": 0.09
    "imperative - | أَنَّ SCONJ +": 0.08
    "imperative - | أَنْ SCONJ +": 0.08
    "imperative - | حَتَّى ADP +": -0.17
    "imperative - | عَلَى ADP +": -0.06
    "imperative - | فِي ADP +": 0.06
    "imperative - | لِ ADP +": -0.26
    "imperative - | مِنْ ADP +": 0.08
    "imperative suffixed | comma PUNCT +": -0.12
    "imperative suffixed | إِلَى ADP +": -0.09
    "imperative suffixed | خِلَالَ ADP +": 0.08
    "imperfect - | - - +": -0.06
    "imperfect - | - ADJ +": -0.31
    "imperfect - | - ADJ -": 0.22
    "imperfect - | - ADV +": -0.06
    "imperfect - | - NOUN +": -0.27
    "imperfect - | - NOUN -": -0.2
    "imperfect - | - NUM +": 0.14
    "imperfect - | - NUM -": -0.09
    "imperfect - | - PROPN -": 0.19
    "imperfect - | - VERB -": 0.1
    "imperfect - | comma PUNCT +": 0.06
    "imperfect - | open PUNCT +": -0.14
    "imperfect - | stop PUNCT +": 0.19
    "imperfect - | أَلَّا SCONJ +": -0.07
    "imperfect - | أَنَّ SCONJ +": 0.12
    "imperfect - | أَنْ SCONJ +": -0.11
    "imperfect - | أَيْ PART +": 0.22
    "imperfect - | إِذَا SCONJ -": -0.09
    "imperfect - | إِلَّا PART +": -0.05
    "imperfect - | بَعْدَ ADP +": 0.44
    "imperfect - | بَيْنَ ADP +": -0.13
    "imperfect - | ضِمْنَ ADP +": -0.18
    "imperfect - | عَبْرَ ADP +": -0.09
    "imperfect - | عَنْ ADP +": 0.09
    "imperfect - | فِي ADP +": -0.24
    "imperfect - | لِ ADP +": -0.07
    "imperfect - | مَنْ PRON +": 0.08
    "imperfect - | مِنْ ADP +": 0.07
    "imperfect - | هُوَ PRON +": 0.17
    "imperfect - | هٰكَذَا ADV -": 0.08
    "imperfect suffixed | - - +": 0.12
    "imperfect suffixed | - ADJ +": 0.12
    "imperfect suffixed | - ADV +": -0.09
    "imperfect suffixed | - NOUN -": 0.15
    "imperfect suffixed | - PROPN -": -0.08
    "imperfect suffixed | - VERB +": 0.24
    "imperfect suffixed | - VERB -": -0.1
    "imperfect suffixed | quote PUNCT +": 0.15
    "imperfect suffixed | إِلَى ADP +": -0.06
    "imperfect suffixed | عَلَى ADP +": 0.15
    "imperfect suffixed | لِ ADP +": -0.16
    "imperfect suffixed | مَنْ PRON +": 0.14
    "imperfect suffixed | مَنْ PRON -": -0.12
    "imperfect suffixed | مِنْ ADP +": -0.28
    "imperfect suffixed | مِنْ ADP -": 0.12
    "imperfect suffixed | هُوَ PRON -": -0.15
    "imperfect suffixed | هٰكَذَا ADV -": -0.08
    "inna - | - ADJ +": 0.18
    "inna - | - NUM +": 0.12
    "inna - | - VERB +": 0.06
    "inna - | open PUNCT +": 0.08
    "inna - | quote PUNCT +": -0.13
    "inna - | عَلَى ADP +": -0.09
    "inna - | عِنْدَ ADP +": -0.12
    "inna - | لَا PART +": -0.09
    "inna - | لِ ADP +": -0.08
    "inna - | هُنَاكَ ADV +": -0.24
    "inna - | هٰذَا DET +": -0.07
    "inna suffixed | - ADJ +": 0.12
    "inna suffixed | - ADV +": 0.22
    "inna suffixed | - NOUN +": 0.12
    "inna suffixed | - VERB +": -0.42
    "inna suffixed | مَنْ PRON +": 0.09
    "inna suffixed | مَنْ PRON -": -0.09
    "inna suffixed | هُنَا ADV +": -0.06
    "kana - | - ADJ +": -0.29
    "kana - | - ADV +": -0.08
    "kana - | - NOUN +": 0.11
    "kana - | - NOUN -": 0.23
    "kana - | - PROPN +": -0.12
    "kana - | - PROPN -": 0.11
    "kana - | عَلَى ADP +": 0.12
    "kana - | لِ ADP +": -0.09
    "kana - | مَنْ PRON +": 0.07
    "kana - | مِنْ ADP +": -0.07
    "kana suffixed | - NOUN +": -0.06
    "name construct | - ADJ +": 0.24
    "name construct | - ADJ -": 0.1
    "name construct | - NOUN +": -0.1
    "name construct | - NOUN -": -0.13
    "name construct | - PROPN +": -0.11
    "name construct | - VERB +": 0.07
    "name construct | close PUNCT +": 0.07
    "name construct | comma PUNCT +": 0.14
    "name construct | stop PUNCT +": 0.2
    "name construct | خِلَالَ ADP +": -0.18
    "name construct | عَنْ ADP +": 0.07
    "name construct | فِي ADP +": 0.17
    "name construct | مَا PRON -": 0.08
    "name construct | مِنْ ADP +": -0.18
    "name definite | - - +": 0.07
    "name definite | - ADJ +": -0.3
    "name definite | - ADJ -": -0.12
    "name definite | - ADV +": -0.1
    "name definite | - NOUN -": 0.07
    "name definite | - NUM +": 0.08
    "name definite | - NUM -": 0.12
    "name definite | - PROPN +": -0.16
    "name definite | - PROPN -": -0.25
    "name definite | - VERB +": 0.23
    "name definite | - VERB -": 0.15
    "name definite | - X +": -0.23
    "name definite | close PUNCT +": 0.14
    "name definite | colon PUNCT +": 0.27
    "name definite | comma PUNCT +": -0.42
    "name definite | few NUM +": -0.06
    "name definite | open PUNCT +": 0.16
    "name definite | quote PUNCT +": -0.09
    "name definite | stop PUNCT +": 0.07
    "name definite | tens NUM +": -0.11
    "name definite | أَمْ CCONJ +": -0.07
    "name definite | أَنَّ SCONJ +": -0.1
    "name definite | أَنَّ SCONJ -": 0.07
    "name definite | أَنْ SCONJ +": 0.17
    "name definite | أَوْ CCONJ +": 0.23
    "name definite | إِذَا SCONJ +": 0.17
    "name definite | إِلَى ADP +": -0.12
    "name definite | إِنَّ SCONJ +": -0.22
    "name definite | الَّذِي PRON +": 0.1
    "name definite | بَعْدَ ADP +": 0.2
    "name definite | بَيْنَ ADP +": 0.27
    "name definite | بِ ADP +": 0.16
    "name definite | ثُمَّ CCONJ +": -0.05
    "name definite | حَيْثُ ADV +": -0.12
    "name definite | خِلَالَ ADP +": 0.13
    "name definite | عَلَى ADP +": -0.06
    "name definite | عَنْ ADP +": -0.15
    "name definite | فِي ADP +": -0.1
    "name definite | فِي ADP -": -0.07
    "name definite | قَدْ PART +": 0.08
    "name definite | لَا PART -": 0.05
    "name definite | لَمَّا SCONJ +": -0.21
    "name definite | لَمْ PART -": -0.08
    "name definite | لِ ADP -": 0.17
    "name definite | مَا PRON -": 0.14
    "name definite | مَعَ ADP +": 0.07
    "name definite | مَنْ PRON -": 0.08
    "name definite | مِنْ ADP -": -0.14
    "name definite | هَلْ PART +": 0.09
    "name definite | هُوَ PRON -": -0.1
    "name definite | هٰذَا DET +": -0.11
    "noun construct | - - +": -0.65
    "noun construct | - ADJ +": 0.41
    "noun construct | - ADJ -": 0.12
    "noun construct | - ADV +": -0.07
    "noun construct | - NOUN +": -0.3
    "noun construct | - NOUN -": 0.1
    "noun construct | - NUM +": 0.09
    "noun construct | - PROPN +": -0.12
    "noun construct | - VERB +": 0.21
    "noun construct | - X +": -0.12
    "noun construct | close PUNCT +": 0.17
    "noun construct | comma PUNCT +": 0.23
    "noun construct | dash PUNCT +": -0.37
    "noun construct | few NUM +": 0.12
    "noun construct | number NUM +": -0.1
    "noun construct | open PUNCT +": 0.59
    "noun construct | quote PUNCT +": -0.52
    "noun construct | stop PUNCT +": 0.07
    "noun construct | tens NUM +": -0.39
    "noun construct | year NUM +": -0.32
    "noun construct | أَنَّ SCONJ +": -0.3
    "noun construct | أَنْ SCONJ +": -0.22
    "noun construct | أَوْ CCONJ +": 0.06
    "noun construct | أَيْ PART +": 0.12
    "noun construct | إِلَى ADP +": 0.14
    "noun construct | إِنَّ SCONJ -": 0.12
    "noun construct | الْ PART +": -0.17
    "noun construct | بِ ADP +": -0.12
    "noun construct | خِلَالَ ADP +": -0.14
    "noun construct | ضِمْنَ ADP +": -0.07
    "noun construct | عَلَى ADP +": -0.23
    "noun construct | كَمَا SCONJ +": 0.07
    "noun construct | لَا PART +": 0.52
    "noun construct | لَدَى ADP +": 0.08
    "noun construct | لَمْ PART +": -0.06
    "noun construct | لَنْ PART +": 0.11
    "noun construct | مَا PART +": -0.17
    "noun construct | مَعَ ADP +": 0.06
    "noun construct | مَنْ PRON +": 0.09
    "noun construct | مِثْلَمَا SCONJ +": 0.06
    "noun construct | مِنْ ADP +": 0.5
    "noun construct | هُوَ PRON -": 0.09
    "noun construct | وَ CCONJ +": 0.07
    "noun definite | - - +": -0.17
    "noun definite | - ADJ +": -0.51
    "noun definite | - ADJ -": 0.17
    "noun definite | - ADV +": 0.11
    "noun definite | - NOUN -": -0.08
    "noun definite | - PROPN -": 0.08
    "noun definite | - VERB +": 0.09
    "noun definite | - VERB -": 0.14
    "noun definite | close PUNCT +": -0.06
    "noun definite | colon PUNCT +": 0.06
    "noun definite | dash PUNCT +": -0.15
    "noun definite | number NUM +": 0.05
    "noun definite | open PUNCT +": -0.06
    "noun definite | stop PUNCT +": 0.05
    "noun definite | أَمَامَ ADP +": 0.15
    "noun definite | أَنَّ SCONJ -": 0.07
    "noun definite | أَنْ SCONJ +": 0.27
    "noun definite | أَوْ CCONJ +": -0.19
    "noun definite | إِذَا SCONJ +": 0.07
    "noun definite | إِلَى ADP +": -0.13
    "noun definite | إِلَّا PART +": 0.14
    "noun definite | إِنَّ SCONJ +": -0.14
    "noun definite | إِنَّ SCONJ -": 0.17
    "noun definite | إِنْ SCONJ -": -0.08
    "noun definite | الَّذِي PRON +": 0.11
    "noun definite | الَّذِي PRON -": 0.07
    "noun definite | بَيْنَ ADP +": 0.24
    "noun definite | بِ ADP +": 0.08
    "noun definite | تَحْتَ ADP +": -0.11
    "noun definite | حَوْلَ ADP +": -0.23
    "noun definite | حَيْثُ ADV +": 0.07
    "noun definite | سِوَى ADP +": -0.15
    "noun definite | عَلَى ADP +": 0.05
    "noun definite | عَنْ ADP +": 0.15
    "noun definite | فِي ADP +": 0.09
    "noun definite | قَبْلَ ADP +": 0.1
    "noun definite | قَدْ PART +": -0.1
    "noun definite | لَا PART +": 0.17
    "noun definite | لَدَى ADP +": -0.06
    "noun definite | لِأَنَّ SCONJ +": -0.28
    "noun definite | لٰكِنَّ SCONJ -": -0.08
    "noun definite | لٰكِنْ CCONJ +": -0.09
    "noun definite | مَا PART +": 0.09
    "noun definite | مَنْ PRON +": 0.17
    "noun definite | مِمَّا PRON +": 0.14
    "noun definite | مِنْ ADP +": -0.2
    "noun definite | هُوَ PRON -": -0.08
    "noun indefinite | - - +": 0.46
    "noun indefinite | - ADJ +": -0.27
    "noun indefinite | - ADJ -": 0.14
    "noun indefinite | - ADV +": -0.05
    "noun indefinite | - NOUN +": 0.49
    "noun indefinite | - NOUN -": -0.18
    "noun indefinite | - NUM +": 0.07
    "noun indefinite | - NUM -": -0.05
    "noun indefinite | - PROPN +": 0.21
    "noun indefinite | - PROPN -": -0.14
    "noun indefinite | - VERB +": 0.2
    "noun indefinite | - VERB -": -0.12
    "noun indefinite | - X +": 0.15
    "noun indefinite | close PUNCT +": -0.28
    "noun indefinite | comma PUNCT +": 0.25
    "noun indefinite | number NUM +": 0.12
    "noun indefinite | open PUNCT +": -0.43
    "noun indefinite | quote PUNCT +": 0.31
    "noun indefinite | stop PUNCT +": -0.26
    "noun indefinite | tens NUM +": 0.19
    "noun indefinite | أَمْ CCONJ +": 0.08
    "noun indefinite | أَنَا PRON -": -0.12
    "noun indefinite | أَنَّ SCONJ +": 0.52
    "noun indefinite | أَنَّ SCONJ -": -0.32
    "noun indefinite | أَنْ SCONJ +": 0.12
    "noun indefinite | أَنْ SCONJ -": -0.06
    "noun indefinite | أَوْ CCONJ +": 0.12
    "noun indefinite | أَيْ PART +": -0.14
    "noun indefinite | إِلَى ADP +": 0.15
    "noun indefinite | إِلَّا PART -": 0.13
    "noun indefinite | إِنَّ SCONJ +": 0.14
    "noun indefinite | إِنَّ SCONJ -": -0.21
    "noun indefinite | الْ PART +": 0.08
    "noun indefinite | بَعْدَ ADP +": -0.21
    "noun indefinite | بَيْنَ ADP +": -0.32
    "noun indefinite | بِ ADP +": 0.22
    "noun indefinite | ثُمَّ CCONJ +": 0.07
    "noun indefinite | حَتَّى ADP +": 0.06
    "noun indefinite | حَيْثُ ADV +": 0.08
    "noun indefinite | خِلَالَ ADP +": 0.14
    "noun indefinite | ذٰلِكَ DET +": 0.19
    "noun indefinite | ضِمْنَ ADP +": 0.07
    "noun indefinite | عَلَى ADP +": -0.15
    "noun indefinite | عَنْ ADP +": 0.2
    "noun indefinite | عِنْدَمَا SCONJ +": -0.07
    "noun indefinite | فِي ADP +": 0.21
    "noun indefinite | فِي ADP -": 0.07
    "noun indefinite | قَبْلَ ADP +": -0.09
    "noun indefinite | كَمْ ADV +": -0.1
    "noun indefinite | لَا PART +": -0.66
    "noun indefinite | لَا PART -": -0.07
    "noun indefinite | لَمَّا SCONJ +": 0.26
    "noun indefinite | لَمْ PART +": 0.06
    "noun indefinite | لَنْ PART +": -0.11
    "noun indefinite | لَوْ SCONJ -": 0.07
    "noun indefinite | لَيْتَ SCONJ -": 0.08
    "noun indefinite | لِ ADP +": 0.06
    "noun indefinite | لِ ADP -": -0.1
    "noun indefinite | لِأَنَّ SCONJ +": -0.11
    "noun indefinite | لِأَنَّ SCONJ -": -0.12
    "noun indefinite | لٰكِنَّ SCONJ -": 0.14
    "noun indefinite | لٰكِنْ CCONJ -": 0.12
    "noun indefinite | مَا PART +": 0.21
    "noun indefinite | مَا PRON +": 0.26
    "noun indefinite | مَا PRON -": -0.27
    "noun indefinite | مَعَ ADP +": 0.09
    "noun indefinite | مَنْ PRON +": -0.23
    "noun indefinite | مَنْ PRON -": -0.09
    "noun indefinite | مِثْلَمَا SCONJ +": -0.06
    "noun indefinite | مِنْ ADP +": -0.62
    "noun indefinite | نَحْوَ ADP +": 0.19
    "noun indefinite | هَلْ PART -": -0.06
    "noun indefinite | هٰذَا DET +": 0.17
    "noun indefinite | هٰذَا DET -": -0.07
    "noun indefinite | وَ CCONJ +": -0.12
    "noun suffixed | - ADJ +": -0.1
    "noun suffixed | - ADJ -": 0.17
    "noun suffixed | - ADV +": 0.1
    "noun suffixed | - NOUN +": 0.12
    "noun suffixed | - NUM +": -0.15
    "noun suffixed | - PROPN +": -0.06
    "noun suffixed | - VERB +": 0.19
    "noun suffixed | - VERB -": -0.16
    "noun suffixed | close PUNCT +": 0.07
    "noun suffixed | comma PUNCT +": 0.08
    "noun suffixed | few NUM +": -0.08
    "noun suffixed | open PUNCT +": -0.12
    "noun suffixed | stop PUNCT +": -0.12
    "noun suffixed | tens NUM +": -0.1
    "noun suffixed | أَنَّ SCONJ +": 0.12
    "noun suffixed | أَنْ SCONJ +": -0.12
    "noun suffixed | أَنْ SCONJ -": 0.07
    "noun suffixed | إِذَا SCONJ +": -0.26
    "noun suffixed | إِلَى ADP +": 0.24
    "noun suffixed | إِنَّ SCONJ +": 0.09
    "noun suffixed | إِنَّ SCONJ -": 0.11
    "noun suffixed | إِنْ SCONJ -": -0.26
    "noun suffixed | الَّذِي PRON +": -0.16
    "noun suffixed | بَعْدَ ADP +": -0.09
    "noun suffixed | بَيْنَ ADP +": 0.07
    "noun suffixed | بِ ADP +": 0.07
    "noun suffixed | ثُمَّ CCONJ +": -0.12
    "noun suffixed | حَوْلَ ADP +": 0.12
    "noun suffixed | ضِمْنَ ADP +": 0.12
    "noun suffixed | عَلَى ADP +": -0.09
    "noun suffixed | عَنْ ADP +": -0.11
    "noun suffixed | فِي ADP +": -0.1
    "noun suffixed | قَبْلَ ADP +": -0.12
    "noun suffixed | قَدْ PART -": -0.09
    "noun suffixed | لَا PART +": 0.21
    "noun suffixed | لَمَّا SCONJ +": 0.09
    "noun suffixed | لَمْ PART -": 0.08
    "noun suffixed | لِأَنَّ SCONJ +": -0.11
    "noun suffixed | مَا PART -": 0.07
    "noun suffixed | مَا PRON -": -0.11
    "noun suffixed | مَنْ PRON +": 0.16
    "noun suffixed | مِمَّا PRON +": -0.06
    "noun suffixed | نَحْوَ ADP +": -0.09
    "numeral construct | - - +": -0.09
    "numeral construct | - ADJ +": -0.11
    "numeral construct | - NOUN +": -0.4
    "numeral construct | - NUM +": -0.1
    "numeral construct | - PROPN +": 0.09
    "numeral construct | stop PUNCT +": 0.07
    "numeral construct | فِي ADP +": 0.14
    "numeral construct | مِنْ ADP +": 0.09
    "numeral definite | - ADJ +": -0.12
    "numeral definite | - ADV +": -0.14
    "numeral definite | - NOUN +": 0.18
    "numeral definite | - NOUN -": 0.08
    "numeral definite | إِنَّ SCONJ +": -0.07
    "numeral definite | عَلَى ADP +": -0.14
    "numeral definite | فِي ADP +": 0.06
    "numeral definite | لِأَنَّ SCONJ +": 0.16
    "numeral definite | هُوَ PRON -": -0.07
    "numeral indefinite | - - +": 0.09
    "numeral indefinite | - ADJ +": 0.29
    "numeral indefinite | - NUM +": 0.09
    "numeral indefinite | - NUM -": -0.14
    "numeral indefinite | - PROPN +": 0.09
    "numeral indefinite | - VERB +": 0.07
    "numeral indefinite | - VERB -": -0.07
    "numeral indefinite | comma PUNCT +": 0.07
    "numeral indefinite | فِي ADP +": -0.14
    "numeral indefinite | مِنْ ADP +": -0.09
    "perfect - | - - +": 0.15
    "perfect - | - ADJ +": 0.07
    "perfect - | - ADV +": -0.07
    "perfect - | - NOUN +": -0.13
    "perfect - | - NOUN -": 0.18
    "perfect - | - NUM +": -0.27
    "perfect - | - PROPN -": -0.06
    "perfect - | - VERB +": 0.45
    "perfect - | - VERB -": -0.1
    "perfect - | colon PUNCT +": -0.08
    "perfect - | comma PUNCT +": 0.05
    "perfect - | dash PUNCT +": 0.18
    "perfect - | few NUM +": -0.07
    "perfect - | number NUM +": -0.1
    "perfect - | open PUNCT +": 0.12
    "perfect - | أَنْ SCONJ +": 0.22
    "perfect - | أَوْ CCONJ +": -0.09
    "perfect - | أَيْ PART +": 0.11
    "perfect - | إِذَا SCONJ -": 0.09
    "perfect - | إِلَى ADP +": -0.14
    "perfect - | إِلَّا PART +": 0.05
    "perfect - | إِلَّا PART -": -0.13
    "perfect - | بَعْدَ ADP +": -0.26
    "perfect - | بَيْنَ ADP +": 0.11
    "perfect - | بِ ADP +": -0.14
    "perfect - | حَتَّى ADP +": 0.21
    "perfect - | دُونَ ADP +": -0.11
    "perfect - | ضِمْنَ ADP +": 0.12
    "perfect - | عَلَى ADP +": 0.16
    "perfect - | لَا PART +": -0.08
    "perfect - | لَا PART -": 0.11
    "perfect - | لَمْ PART -": -0.07
    "perfect - | لَوْ SCONJ -": -0.14
    "perfect - | مَا PRON +": -0.19
    "perfect - | مَعَ ADP +": -0.11
    "perfect - | مَنْ PRON +": 0.09
    "perfect - | مِنْ ADP +": -0.06
    "perfect - | نَحْوَ ADP +": -0.09
    "perfect - | هَلْ PART -": 0.06
    "perfect - | هٰذَا DET +": -0.06
    "perfect suffixed | - - +": -0.06
    "perfect suffixed | - ADV +": 0.1
    "perfect suffixed | - NOUN +": -0.09
    "perfect suffixed | - PROPN -": 0.08
    "perfect suffixed | - VERB -": -0.17
    "perfect suffixed | close PUNCT +": -0.13
    "perfect suffixed | comma PUNCT +": 0.1
    "perfect suffixed | open PUNCT +": 0.16
    "perfect suffixed | tens NUM +": 0.08
    "perfect suffixed | year NUM +": 0.07
    "perfect suffixed | أَنَّ SCONJ -": -0.15
    "perfect suffixed | أَوْ CCONJ +": -0.08
    "perfect suffixed | إِلَى ADP +": -0.14
    "perfect suffixed | إِنْ SCONJ -": 0.18
    "perfect suffixed | بِ ADP +": -0.07
    "perfect suffixed | خِلَالَ ADP +": -0.1
    "perfect suffixed | عَنْ ADP +": 0.09
    "perfect suffixed | فِي ADP +": 0.23
    "perfect suffixed | لَا PART +": -0.11
    "perfect suffixed | لِ ADP +": 0.13
    "perfect suffixed | مُنْذُ ADP +": -0.12
    "perfect suffixed | مِمَّا PRON +": 0.06
    "perfect suffixed | هٰذَا DET +": 0.07
    "preposition - | - - +": -0.42
    "preposition - | - ADJ +": 0.14
    "preposition - | - NOUN +": -0.38
    "preposition - | - NOUN -": 0.24
    "preposition - | - NUM +": 0.05
    "preposition - | - PROPN -": -0.09
    "preposition - | - VERB +": 0.18
    "preposition - | few NUM +": -0.09
    "preposition - | number NUM +": 0.08
    "preposition - | quote PUNCT +": 0.06
    "preposition - | stop PUNCT +": 0.16
    "preposition - | tens NUM +": 0.05
    "preposition - | أَثْنَاءَ ADP -": -0.08
    "preposition - | أَنَّ SCONJ +": -0.17
    "preposition - | أَنَّ SCONJ -": 0.12
    "preposition - | أَنْ SCONJ +": -0.17
    "preposition - | أَيْ PART +": 0.26
    "preposition - | إِلَى ADP +": -0.06
    "preposition - | بَعْدَ ADP +": 0.07
    "preposition - | ثُمَّ CCONJ +": -0.14
    "preposition - | حَوَالَيْ ADP +": -0.17
    "preposition - | حَوْلَ ADP -": 0.08
    "preposition - | خِلَالَ ADP +": 0.1
    "preposition - | عَلَى ADP +": -0.27
    "preposition - | قَبْلَ ADP +": 0.16
    "preposition - | لَا PART +": 0.11
    "preposition - | لَمْ PART +": 0.12
    "preposition - | لٰكِنَّ SCONJ +": 0.11
    "preposition - | مَا PRON -": -0.06
    "preposition - | مَنْ PRON +": -0.18
    "preposition - | مِنْ ADP +": 0.21
    "preposition - | نَحْوَ ADP +": 0.17
    "preposition - | هُوَ PRON +": 0.1
    "preposition suffixed | - - +": 0.2
    "preposition suffixed | - ADJ +": -0.29
    "preposition suffixed | - ADJ -": 0.08
    "preposition suffixed | - ADV +": 0.11
    "preposition suffixed | - NOUN -": -0.25
    "preposition suffixed | - NUM +": -0.16
    "preposition suffixed | - PROPN -": 0.11
    "preposition suffixed | - VERB +": 0.14
    "preposition suffixed | - VERB -": 0.14
    "preposition suffixed | - X +": 0.15
    "preposition suffixed | close PUNCT +": 0.11
    "preposition suffixed | comma PUNCT +": -0.13
    "preposition suffixed | few NUM +": 0.08
    "preposition suffixed | أَنَّ SCONJ +": 0.14
    "preposition suffixed | أَنْ SCONJ +": -0.14
    "preposition suffixed | أَوْ CCONJ +": -0.09
    "preposition suffixed | أَيْ PART +": 0.11
    "preposition suffixed | حَوْلَ ADP +": -0.12
    "preposition suffixed | دُونَ ADP +": 0.05
    "preposition suffixed | كَمْ ADV +": -0.09
    "preposition suffixed | مِنْ ADP +": -0.21
    "pronoun definite | - ADJ +": -0.14
    "pronoun definite | - ADV +": -0.11
    "pronoun definite | - NOUN +": -0.15
    "pronoun definite | - NUM +": -0.12
    "pronoun definite | - PROPN +": -0.1
    "pronoun definite | - VERB +": 0.44
    "pronoun definite | أَنَّ SCONJ +": -0.09
    "pronoun definite | أَنْ SCONJ +": 0.09
    "pronoun definite | مَنْ PRON +": 0.07
    "pronoun definite | مِنْ ADP +": -0.12
    "punctuation - | - ADJ +": -0.15
    "punctuation - | - ADV +": 0.31
    "punctuation - | - INTJ +": -0.09
    "punctuation - | - NOUN -": 0.12
    "punctuation - | - PROPN +": 0.26
    "punctuation - | - PROPN -": 0.18
    "punctuation - | - VERB +": 0.24
    "punctuation - | - VERB -": -0.05
    "punctuation - | أَلَّا SCONJ +": 0.15
    "punctuation - | أَنَا PRON +": -0.12
    "punctuation - | أَنَا PRON -": -0.06
    "punctuation - | أَنَّ SCONJ -": -0.11
    "punctuation - | أَنْ SCONJ +": 0.09
    "punctuation - | أَنْ SCONJ -": 0.09
    "punctuation - | أَيُّمَا PRON +": -0.08
    "punctuation - | أَيْ PART +": -0.38
    "punctuation - | إِذَا SCONJ -": -0.07
    "punctuation - | إِذَنْ PART -": 0.07
    "punctuation - | إِنَّ SCONJ +": -0.13
    "punctuation - | إِنَّ SCONJ -": -0.14
    "punctuation - | إِنْ SCONJ +": 0.13
    "punctuation - | إِنْ SCONJ -": 0.14
    "punctuation - | بَيْنَ ADP +": -0.08
    "punctuation - | كَأَنَّ SCONJ +": 0.09
    "punctuation - | لَا PART +": -0.12
    "punctuation - | لَمَّا SCONJ +": -0.09
    "punctuation - | لَوْ SCONJ -": -0.09
    "punctuation - | لٰكِنْ CCONJ +": -0.06
    "punctuation - | مَا PRON -": 0.12
    "punctuation - | مَنْ PRON +": 0.07
    "punctuation - | مَنْ PRON -": -0.05
    "punctuation - | مِنْ ADP +": -0.07
    "punctuation - | مِنْ ADP -": 0.05
    "relative definite | - ADJ +": 0.22
    "relative definite | - NOUN +": 0.4
    "relative definite | - VERB +": -0.64
  "pair tag state | tag state plain":
    "- - | - - -": -0.1
    "- - | adjective construct +": 0.07
    "- - | adjective definite +": -0.2
    "- - | adjective indefinite +": 0.13
    "- - | adjective suffixed +": 0.06
    "- - | adjective suffixed -": 0.08
    "- - | adverb - +": 0.15
    "- - | coordinator - +": -0.27
    "- - | demonstrative definite +": 0.07
    "- - | free_relative - +": -0.2
    "- - | free_relative - -": 0.2
    "- - | imperative - +": -0.11
    "- - | imperfect - +": -0.2
    "- - | imperfect - -": -0.1
    "- - | imperfect suffixed +": -0.17
    "- - | imperfect suffixed -": 0.07
    "- - | inna - +": -0.08
    "- - | kana - +": -0.18
    "- - | name construct +": 0.07
    "- - | name construct -": -0.15
    "- - | name definite -": 0.3
    "- - | noun construct -": 0.14
    "- - | noun definite -": -0.1
    "- - | noun indefinite +": 0.2
    "- - | noun indefinite -": -0.08
    "- - | noun suffixed +": -0.19
    "- - | noun suffixed -": -0.06
    "- - | numeral construct +": -0.07
    "- - | numeral indefinite +": 0.09
    "- - | perfect - +": -0.22
    "- - | perfect - -": -0.12
    "- - | perfect suffixed +": 0.41
    "- - | preposition - +": 0.37
    "- - | preposition - -": -0.19
    "- - | preposition suffixed +": 0.24
    "- - | preposition suffixed -": 0.08
    "- - | pronoun definite -": 0.07
    "- - | punctuation - +": 0.07
    "- - | relative definite +": -0.14
    "adjective construct | - - +": -0.05
    "adjective construct | adjective indefinite +": 0.07
    "adjective construct | coordinator - +": 0.07
    "adjective construct | demonstrative definite +": 0.07
    "adjective construct | imperfect - +": 0.09
    "adjective construct | name construct +": 0.11
    "adjective construct | name definite +": -0.36
    "adjective construct | name definite -": 0.1
    "adjective construct | noun construct -": -0.06
    "adjective construct | noun definite +": -0.33
    "adjective construct | noun definite -": 0.06
    "adjective construct | noun indefinite -": 0.06
    "adjective construct | numeral indefinite +": 0.05
    "adjective construct | perfect - +": -0.09
    "adjective construct | preposition - +": 0.12
    "adjective construct | preposition suffixed +": 0.15
    "adjective construct | punctuation - +": -0.17
    "adjective definite | - - +": -0.2
    "adjective definite | - - -": 0.07
    "adjective definite | adjective construct +": -0.12
    "adjective definite | adjective construct -": -0.06
    "adjective definite | adjective definite +": -0.15
    "adjective definite | adjective definite -": -0.06
    "adjective definite | adjective indefinite +": -0.07
    "adjective definite | adjective suffixed +": -0.1
    "adjective definite | adverb - +": 0.18
    "adjective definite | digits - +": -0.08
    "adjective definite | free_relative - +": -0.09
    "adjective definite | imperative - +": -0.06
    "adjective definite | imperfect - -": -0.26
    "adjective definite | imperfect suffixed -": -0.06
    "adjective definite | inna - +": 0.05
    "adjective definite | inna - -": -0.17
    "adjective definite | inna suffixed +": 0.28
    "adjective definite | name construct +": -0.2
    "adjective definite | name definite -": -0.06
    "adjective definite | noun construct +": 0.13
    "adjective definite | noun definite +": 0.2
    "adjective definite | noun definite -": -0.23
    "adjective definite | noun indefinite +": -0.15
    "adjective definite | noun indefinite -": 0.18
    "adjective definite | noun suffixed +": -0.12
    "adjective definite | noun suffixed -": 0.11
    "adjective definite | numeral indefinite +": 0.2
    "adjective definite | perfect - +": 0.06
    "adjective definite | perfect suffixed +": 0.12
    "adjective definite | preposition - +": 0.06
    "adjective definite | preposition suffixed +": -0.27
    "adjective definite | pronoun definite -": 0.08
    "adjective definite | punctuation - +": -0.12
    "adjective definite | relative definite +": -0.05
    "adjective definite | relative definite -": -0.07
    "adjective indefinite | - - +": 0.18
    "adjective indefinite | - - -": -0.22
    "adjective indefinite | adjective construct +": -0.21
    "adjective indefinite | adjective construct -": 0.08
    "adjective indefinite | adjective definite +": 0.17
    "adjective indefinite | adjective definite -": -0.26
    "adjective indefinite | adjective indefinite +": 0.28
    "adjective indefinite | adjective indefinite -": -0.14
    "adjective indefinite | adjective suffixed -": 0.12
    "adjective indefinite | adverb - +": 0.09
    "adjective indefinite | coordinator - +": 0.07
    "adjective indefinite | demonstrative definite +": -0.11
    "adjective indefinite | digits - +": 0.2
    "adjective indefinite | free_relative - +": 0.14
    "adjective indefinite | free_relative - -": -0.12
    "adjective indefinite | imperative - +": 0.12
    "adjective indefinite | imperative - -": 0.07
    "adjective indefinite | imperfect - +": -0.14
    "adjective indefinite | imperfect - -": -0.06
    "adjective indefinite | imperfect suffixed +": -0.15
    "adjective indefinite | imperfect suffixed -": 0.08
    "adjective indefinite | inna - +": -0.35
    "adjective indefinite | inna - -": 0.05
    "adjective indefinite | inna suffixed +": -0.08
    "adjective indefinite | kana - +": 0.24
    "adjective indefinite | kana - -": 0.09
    "adjective indefinite | name construct +": 0.1
    "adjective indefinite | name definite +": 0.25
    "adjective indefinite | noun definite +": 0.61
    "adjective indefinite | noun definite -": -0.18
    "adjective indefinite | noun indefinite +": -0.08
    "adjective indefinite | noun indefinite -": 0.28
    "adjective indefinite | noun suffixed +": 0.18
    "adjective indefinite | noun suffixed -": -0.18
    "adjective indefinite | perfect - +": -0.06
    "adjective indefinite | perfect - -": -0.08
    "adjective indefinite | perfect suffixed +": 0.16
    "adjective indefinite | perfect suffixed -": -0.1
    "adjective indefinite | preposition - +": -0.17
    "adjective indefinite | preposition - -": -0.09
    "adjective indefinite | preposition suffixed -": 0.15
    "adjective indefinite | pronoun definite -": 0.1
    "adjective indefinite | punctuation - +": -0.08
    "adjective suffixed | adjective indefinite +": 0.08
    "adjective suffixed | adjective suffixed -": 0.09
    "adjective suffixed | inna - +": -0.1
    "adjective suffixed | name definite +": 0.09
    "adjective suffixed | noun construct +": -0.38
    "adjective suffixed | noun definite +": -0.17
    "adjective suffixed | noun definite -": 0.15
    "adjective suffixed | noun indefinite +": 0.21
    "adjective suffixed | noun suffixed -": -0.12
    "adjective suffixed | perfect - -": -0.15
    "adjective suffixed | preposition - +": 0.09
    "adjective suffixed | punctuation - +": 0.1
    "adverb - | - - +": 0.18
    "adverb - | adjective construct +": 0.07
    "adverb - | adjective definite +": -0.24
    "adverb - | demonstrative definite +": -0.09
    "adverb - | demonstrative definite -": 0.08
    "adverb - | digits - +": 0.14
    "adverb - | free_relative - +": -0.22
    "adverb - | imperfect - +": 0.13
    "adverb - | imperfect suffixed +": 0.09
    "adverb - | inna - +": 0.06
    "adverb - | inna - -": 0.12
    "adverb - | inna suffixed +": -0.16
    "adverb - | kana - +": -0.09
    "adverb - | noun construct +": -0.18
    "adverb - | noun indefinite +": -0.16
    "adverb - | noun suffixed +": 0.05
    "adverb - | numeral definite +": -0.11
    "adverb - | perfect - +": -0.08
    "adverb - | perfect suffixed +": 0.1
    "adverb - | preposition - +": 0.07
    "adverb - | preposition - -": 0.23
    "adverb - | preposition suffixed -": -0.06
    "adverb - | punctuation - +": -0.09
    "coordinator - | - - +": 0.29
    "coordinator - | adjective indefinite +": -0.17
    "coordinator - | imperfect - +": -0.1
    "coordinator - | imperfect suffixed +": -0.09
    "coordinator - | inna - -": -0.09
    "coordinator - | kana - +": 0.17
    "coordinator - | noun construct +": 0.08
    "coordinator - | noun construct -": 0.11
    "coordinator - | noun definite +": -0.07
    "coordinator - | noun indefinite +": -0.1
    "coordinator - | noun indefinite -": -0.12
    "coordinator - | perfect - +": -0.18
    "coordinator - | perfect suffixed +": -0.15
    "coordinator - | preposition - +": -0.12
    "coordinator - | preposition suffixed +": 0.11
    "coordinator - | punctuation - +": 0.16
    "demonstrative definite | - - +": -0.06
    "demonstrative definite | adjective construct +": -0.18
    "demonstrative definite | adjective construct -": -0.05
    "demonstrative definite | adjective definite +": 0.28
    "demonstrative definite | adverb - +": -0.14
    "demonstrative definite | imperfect - +": 0.15
    "demonstrative definite | inna - +": 0.11
    "demonstrative definite | noun construct -": 0.05
    "demonstrative definite | noun definite +": -0.27
    "demonstrative definite | noun indefinite +": 0.07
    "demonstrative definite | noun indefinite -": 0.06
    "demonstrative definite | preposition suffixed +": -0.15
    "digits - | adjective definite +": -0.07
    "digits - | adjective indefinite +": 0.18
    "digits - | adverb - +": -0.12
    "digits - | name definite +": 0.06
    "digits - | noun construct +": -0.1
    "digits - | noun definite +": 0.08
    "digits - | noun definite -": 0.1
    "digits - | noun indefinite -": -0.07
    "digits - | noun suffixed -": 0.08
    "digits - | numeral construct +": 0.08
    "digits - | numeral indefinite +": -0.09
    "free_relative - | - - +": 0.09
    "free_relative - | adjective construct +": 0.09
    "free_relative - | adjective definite +": 0.16
    "free_relative - | adverb - +": 0.08
    "free_relative - | coordinator - +": 0.27
    "free_relative - | digits - +": 0.13
    "free_relative - | imperative - +": 0.08
    "free_relative - | imperfect - +": -0.32
    "free_relative - | imperfect suffixed +": -0.2
    "free_relative - | inna - +": 0.14
    "free_relative - | name definite +": -0.11
    "free_relative - | noun construct +": 0.29
    "free_relative - | noun construct -": -0.12
    "free_relative - | noun definite +": 0.07
    "free_relative - | noun indefinite +": 0.2
    "free_relative - | perfect - +": -0.49
    "free_relative - | perfect suffixed +": -0.3
    "free_relative - | preposition - +": 0.08
    "free_relative - | preposition suffixed +": 0.15
    "free_relative - | pronoun definite +": -0.18
    "imperative - | - - +": 0.15
    "imperative - | digits - +": 0.09
    "imperative - | imperative - -": 0.12
    "imperative - | inna - +": 0.08
    "imperative - | noun construct +": 0.17
    "imperative - | noun definite -": 0.12
    "imperative - | noun indefinite +": -0.15
    "imperative - | noun indefinite -": -0.07
    "imperative - | noun suffixed +": -0.08
    "imperative - | noun suffixed -": 0.12
    "imperative - | numeral construct +": 0.09
    "imperative - | numeral indefinite +": -0.09
    "imperative - | perfect - +": -0.06
    "imperative - | perfect suffixed +": -0.15
    "imperative - | preposition - +": 0.14
    "imperative - | preposition suffixed +": -0.45
    "imperative - | punctuation - +": -0.17
    "imperfect - | - - +": -0.12
    "imperfect - | adjective definite +": -0.34
    "imperfect - | adjective indefinite +": -0.14
    "imperfect - | adjective indefinite -": 0.16
    "imperfect - | adverb - +": -0.08
    "imperfect - | adverb - -": 0.08
    "imperfect - | free_relative - +": 0.08
    "imperfect - | imperative - +": -0.14
    "imperfect - | imperfect - -": -0.13
    "imperfect - | inna - +": 0.21
    "imperfect - | inna suffixed +": -0.09
    "imperfect - | kana - +": 0.07
    "imperfect - | name construct -": 0.07
    "imperfect - | name definite -": 0.12
    "imperfect - | noun construct +": -0.07
    "imperfect - | noun construct -": -0.18
    "imperfect - | noun definite +": -0.16
    "imperfect - | noun definite -": -0.14
    "imperfect - | noun indefinite +": 0.23
    "imperfect - | noun indefinite -": 0.2
    "imperfect - | noun suffixed +": -0.34
    "imperfect - | noun suffixed -": -0.12
    "imperfect - | numeral definite -": -0.09
    "imperfect - | numeral indefinite +": 0.11
    "imperfect - | perfect - +": 0.24
    "imperfect - | perfect - -": 0.3
    "imperfect - | perfect suffixed +": -0.08
    "imperfect - | preposition suffixed +": -0.11
    "imperfect - | pronoun definite +": 0.17
    "imperfect - | punctuation - +": 0.12
    "imperfect suffixed | - - +": 0.12
    "imperfect suffixed | adjective indefinite +": 0.07
    "imperfect suffixed | adverb - +": -0.09
    "imperfect suffixed | adverb - -": -0.08
    "imperfect suffixed | free_relative - +": 0.14
    "imperfect suffixed | free_relative - -": -0.12
    "imperfect suffixed | imperfect suffixed +": 0.08
    "imperfect suffixed | kana - +": 0.06
    "imperfect suffixed | name construct +": -0.06
    "imperfect suffixed | name construct -": -0.08
    "imperfect suffixed | noun construct +": -0.06
    "imperfect suffixed | noun definite +": 0.07
    "imperfect suffixed | noun definite -": 0.08
    "imperfect suffixed | noun indefinite +": 0.06
    "imperfect suffixed | noun suffixed +": -0.06
    "imperfect suffixed | perfect - -": -0.13
    "imperfect suffixed | perfect suffixed +": 0.06
    "imperfect suffixed | preposition - +": -0.28
    "imperfect suffixed | preposition - -": 0.12
    "imperfect suffixed | pronoun definite -": -0.15
    "imperfect suffixed | punctuation - +": 0.11
    "inna - | adjective definite +": -0.18
    "inna - | adjective indefinite +": 0.07
    "inna - | adjective suffixed +": 0.08
    "inna - | adverb - +": -0.24
    "inna - | demonstrative definite +": -0.07
    "inna - | free_relative - +": -0.06
    "inna - | imperfect - +": 0.17
    "inna - | noun construct +": -0.22
    "inna - | noun indefinite +": 0.3
    "inna - | noun suffixed +": 0.1
    "inna - | numeral construct +": 0.11
    "inna - | preposition suffixed +": -0.28
    "inna suffixed | adjective construct +": 0.06
    "inna suffixed | adjective definite +": 0.08
    "inna suffixed | adverb - +": 0.16
    "inna suffixed | free_relative - +": 0.09
    "inna suffixed | free_relative - -": -0.09
    "inna suffixed | imperfect - +": 0.07
    "inna suffixed | kana - +": -0.06
    "inna suffixed | noun construct +": 0.12
    "inna suffixed | noun indefinite +": -0.06
    "inna suffixed | perfect - +": -0.35
    "kana - | adjective definite +": 0.06
    "kana - | adjective indefinite +": -0.27
    "kana - | adverb - +": -0.08
    "kana - | free_relative - +": 0.07
    "kana - | imperative - +": 0.09
    "kana - | imperfect - +": -0.29
    "kana - | imperfect suffixed +": -0.09
    "kana - | name construct +": -0.08
    "kana - | name definite -": 0.11
    "kana - | noun construct -": 0.1
    "kana - | noun definite -": -0.05
    "kana - | noun indefinite +": 0.14
    "kana - | noun indefinite -": 0.09
    "kana - | preposition - +": -0.06
    "kana suffixed | noun construct +": -0.06
    "name construct | adjective construct +": 0.07
    "name construct | adjective definite +": 0.1
    "name construct | adjective definite -": 0.06
    "name construct | adjective indefinite +": 0.09
    "name construct | coordinator - +": 0.1
    "name construct | digits - +": 0.09
    "name construct | free_relative - -": 0.08
    "name construct | name construct +": -0.12
    "name construct | noun construct +": -0.36
    "name construct | noun construct -": 0.05
    "name construct | noun definite +": 0.14
    "name construct | noun definite -": -0.27
    "name construct | noun suffixed +": 0.07
    "name construct | noun suffixed -": 0.07
    "name construct | perfect - +": 0.09
    "name construct | preposition suffixed +": -0.15
    "name construct | punctuation - +": 0.36
    "name definite | - - +": 0.14
    "name definite | - - -": -0.06
    "name definite | adjective construct +": -0.09
    "name definite | adjective construct -": -0.29
    "name definite | adjective definite +": -0.13
    "name definite | adjective definite -": 0.14
    "name definite | adjective indefinite +": -0.1
    "name definite | adjective suffixed +": 0.06
    "name definite | adverb - +": -0.17
    "name definite | coordinator - +": 0.1
    "name definite | demonstrative definite +": -0.11
    "name definite | digits - +": -0.11
    "name definite | free_relative - -": 0.21
    "name definite | imperative - +": 0.08
    "name definite | imperative - -": 0.08
    "name definite | imperfect - +": 0.14
    "name definite | imperfect - -": 0.09
    "name definite | imperfect suffixed +": -0.05
    "name definite | inna - +": -0.28
    "name definite | inna - -": 0.15
    "name definite | kana - +": -0.07
    "name definite | kana - -": -0.11
    "name definite | name construct +": 0.47
    "name definite | name definite +": -0.45
    "name definite | name definite -": -0.3
    "name definite | noun construct -": 0.05
    "name definite | noun definite +": -0.1
    "name definite | noun definite -": 0.11
    "name definite | noun indefinite -": 0.1
    "name definite | noun suffixed -": -0.09
    "name definite | numeral construct +": 0.08
    "name definite | numeral indefinite -": 0.17
    "name definite | perfect - -": 0.07
    "name definite | perfect suffixed +": 0.25
    "name definite | perfect suffixed -": -0.1
    "name definite | preposition suffixed +": 0.33
    "name definite | pronoun definite -": -0.1
    "name definite | relative definite +": 0.1
    "noun construct | - - +": -0.54
    "noun construct | adjective construct +": -0.17
    "noun construct | adjective construct -": 0.08
    "noun construct | adjective definite +": -0.1
    "noun construct | adjective indefinite +": 0.32
    "noun construct | adjective suffixed +": 0.09
    "noun construct | adverb - +": -0.07
    "noun construct | coordinator - +": 0.14
    "noun construct | digits - +": -0.53
    "noun construct | imperfect - -": -0.25
    "noun construct | imperfect suffixed +": 0.06
    "noun construct | inna - +": -0.3
    "noun construct | inna - -": 0.14
    "noun construct | inna suffixed +": 0.07
    "noun construct | kana - -": 0.24
    "noun construct | name definite +": -0.15
    "noun construct | noun construct +": -0.08
    "noun construct | noun construct -": -0.11
    "noun construct | noun definite +": -0.21
    "noun construct | noun definite -": 0.43
    "noun construct | noun indefinite +": -0.07
    "noun construct | noun indefinite -": -0.17
    "noun construct | noun suffixed +": 0.05
    "noun construct | noun suffixed -": 0.12
    "noun construct | numeral construct +": -0.14
    "noun construct | numeral definite +": 0.17
    "noun construct | numeral indefinite +": 0.07
    "noun construct | perfect - +": 0.1
    "noun construct | perfect - -": 0.07
    "noun construct | perfect suffixed +": 0.08
    "noun construct | preposition - +": 0.33
    "noun construct | preposition suffixed +": -0.1
    "noun construct | preposition suffixed -": 0.08
    "noun construct | pronoun definite -": 0.09
    "noun definite | - - +": 0.35
    "noun definite | - - -": -0.13
    "noun definite | adjective construct +": 0.28
    "noun definite | adjective construct -": -0.09
    "noun definite | adjective definite +": -0.29
    "noun definite | adjective indefinite -": 0.15
    "noun definite | adverb - +": 0.13
    "noun definite | coordinator - +": -0.22
    "noun definite | digits - +": 0.05
    "noun definite | free_relative - +": 0.25
    "noun definite | imperative - +": 0.08
    "noun definite | imperative - -": -0.2
    "noun definite | imperative suffixed +": 0.08
    "noun definite | imperfect - +": -0.32
    "noun definite | imperfect - -": 0.2
    "noun definite | inna - +": -0.14
    "noun definite | inna - -": 0.22
    "noun definite | inna suffixed +": -0.23
    "noun definite | inna suffixed -": -0.08
    "noun definite | kana - -": -0.08
    "noun definite | name construct +": 0.1
    "noun definite | name definite +": -0.07
    "noun definite | name definite -": 0.08
    "noun definite | noun construct +": -0.2
    "noun definite | noun definite +": 0.11
    "noun definite | noun definite -": 0.15
    "noun definite | noun indefinite +": -0.14
    "noun definite | noun indefinite -": 0.16
    "noun definite | noun suffixed +": -0.12
    "noun definite | noun suffixed -": -0.24
    "noun definite | numeral construct +": -0.12
    "noun definite | numeral definite +": -0.05
    "noun definite | numeral indefinite +": 0.09
    "noun definite | numeral indefinite -": -0.08
    "noun definite | perfect - -": 0.23
    "noun definite | perfect suffixed -": -0.08
    "noun definite | preposition - +": -0.24
    "noun definite | preposition - -": -0.19
    "noun definite | preposition suffixed +": 0.43
    "noun definite | pronoun definite -": -0.08
    "noun definite | punctuation - +": -0.06
    "noun definite | relative definite +": 0.11
    "noun definite | relative definite -": 0.07
    "noun indefinite | - - +": 0.27
    "noun indefinite | - - -": 0.06
    "noun indefinite | adjective construct +": -0.06
    "noun indefinite | adjective construct -": -0.12
    "noun indefinite | adjective definite +": 0.61
    "noun indefinite | adjective definite -": 0.05
    "noun indefinite | adjective indefinite +": -0.33
    "noun indefinite | adverb - +": -0.06
    "noun indefinite | coordinator - +": 0.17
    "noun indefinite | demonstrative definite +": 0.32
    "noun indefinite | demonstrative definite -": -0.12
    "noun indefinite | digits - +": 0.29
    "noun indefinite | free_relative - -": -0.33
    "noun indefinite | imperative - +": 0.1
    "noun indefinite | imperative - -": -0.25
    "noun indefinite | imperfect - -": 0.29
    "noun indefinite | imperfect suffixed +": 0.07
    "noun indefinite | inna - +": 0.41
    "noun indefinite | inna - -": -0.55
    "noun indefinite | inna suffixed +": 0.26
    "noun indefinite | inna suffixed -": 0.14
    "noun indefinite | kana - +": -0.17
    "noun indefinite | kana - -": -0.29
    "noun indefinite | name construct +": 0.07
    "noun indefinite | name definite +": 0.1
    "noun indefinite | name definite -": -0.14
    "noun indefinite | noun construct +": -0.08
    "noun indefinite | noun construct -": 0.05
    "noun indefinite | noun definite +": 0.25
    "noun indefinite | noun indefinite +": 0.46
    "noun indefinite | noun indefinite -": -0.15
    "noun indefinite | noun suffixed +": 0.33
    "noun indefinite | noun suffixed -": -0.17
    "noun indefinite | numeral construct +": 0.14
    "noun indefinite | numeral definite +": 0.15
    "noun indefinite | numeral indefinite +": -0.07
    "noun indefinite | perfect - +": 0.2
    "noun indefinite | perfect - -": 0.07
    "noun indefinite | perfect suffixed +": -0.21
    "noun indefinite | perfect suffixed -": 0.13
    "noun indefinite | preposition - +": -0.13
    "noun indefinite | preposition suffixed +": -0.09
    "noun indefinite | preposition suffixed -": -0.18
    "noun indefinite | pronoun definite -": -0.11
    "noun indefinite | punctuation - +": -0.15
    "noun suffixed | - - +": -0.11
    "noun suffixed | - - -": -0.19
    "noun suffixed | adjective construct +": 0.11
    "noun suffixed | adjective construct -": 0.05
    "noun suffixed | adjective definite +": -0.14
    "noun suffixed | adjective definite -": 0.1
    "noun suffixed | adjective indefinite +": 0.12
    "noun suffixed | adjective suffixed +": 0.06
    "noun suffixed | adverb - +": 0.1
    "noun suffixed | coordinator - +": -0.15
    "noun suffixed | digits - +": -0.18
    "noun suffixed | free_relative - +": 0.11
    "noun suffixed | free_relative - -": -0.11
    "noun suffixed | imperfect - +": 0.2
    "noun suffixed | imperfect suffixed +": 0.06
    "noun suffixed | inna - +": 0.14
    "noun suffixed | inna - -": 0.15
    "noun suffixed | kana - -": 0.08
    "noun suffixed | noun construct +": -0.08
    "noun suffixed | noun construct -": -0.08
    "noun suffixed | noun definite +": -0.11
    "noun suffixed | noun indefinite +": 0.15
    "noun suffixed | noun suffixed +": 0.1
    "noun suffixed | noun suffixed -": 0.24
    "noun suffixed | numeral definite +": -0.08
    "noun suffixed | numeral indefinite +": -0.12
    "noun suffixed | perfect - +": 0.12
    "noun suffixed | perfect suffixed -": -0.23
    "noun suffixed | preposition - +": -0.06
    "noun suffixed | preposition - -": 0.07
    "noun suffixed | preposition suffixed +": 0.14
    "noun suffixed | relative definite +": -0.16
    "numeral construct | adjective definite +": -0.11
    "numeral construct | adjective indefinite +": -0.06
    "numeral construct | name definite +": 0.09
    "numeral construct | noun construct +": -0.09
    "numeral construct | noun definite +": 0.19
    "numeral construct | noun indefinite +": -0.46
    "numeral construct | noun suffixed +": 0.12
    "numeral construct | numeral construct +": -0.1
    "numeral construct | preposition - +": 0.18
    "numeral construct | punctuation - +": 0.14
    "numeral definite | adjective definite +": -0.12
    "numeral definite | adverb - +": -0.14
    "numeral definite | inna - +": 0.08
    "numeral definite | noun construct -": 0.1
    "numeral definite | noun definite +": 0.16
    "numeral definite | preposition - +": -0.07
    "numeral definite | pronoun definite -": -0.07
    "numeral indefinite | adjective construct +": 0.09
    "numeral indefinite | adjective indefinite +": 0.21
    "numeral indefinite | imperative suffixed +": -0.12
    "numeral indefinite | imperfect - +": 0.16
    "numeral indefinite | name definite +": 0.09
    "numeral indefinite | numeral indefinite -": -0.14
    "numeral indefinite | preposition - +": -0.23
    "numeral indefinite | punctuation - +": -0.07
    "perfect - | - - +": 0.27
    "perfect - | - - -": -0.06
    "perfect - | adjective construct +": -0.06
    "perfect - | adjective construct -": -0.08
    "perfect - | adjective indefinite +": 0.22
    "perfect - | adverb - +": 0.05
    "perfect - | coordinator - +": -0.08
    "perfect - | demonstrative definite +": -0.07
    "perfect - | digits - +": -0.14
    "perfect - | free_relative - +": -0.12
    "perfect - | imperfect - +": 0.18
    "perfect - | imperfect - -": 0.17
    "perfect - | name definite +": -0.07
    "perfect - | name definite -": -0.1
    "perfect - | noun construct +": -0.12
    "perfect - | noun construct -": 0.05
    "perfect - | noun definite -": 0.05
    "perfect - | noun indefinite +": 0.06
    "perfect - | noun indefinite -": 0.18
    "perfect - | noun suffixed -": -0.15
    "perfect - | numeral construct +": -0.17
    "perfect - | numeral definite +": -0.08
    "perfect - | numeral suffixed +": -0.09
    "perfect - | perfect - +": 0.32
    "perfect - | perfect - -": -0.19
    "perfect - | perfect suffixed +": -0.07
    "perfect - | perfect suffixed -": 0.07
    "perfect - | preposition - +": -0.09
    "perfect - | preposition suffixed +": -0.11
    "perfect - | punctuation - +": 0.15
    "perfect suffixed | - - +": -0.13
    "perfect suffixed | - - -": 0.18
    "perfect suffixed | adjective construct +": 0.08
    "perfect suffixed | adjective definite -": -0.1
    "perfect suffixed | adjective indefinite +": -0.09
    "perfect suffixed | adjective indefinite -": 0.11
    "perfect suffixed | adverb - +": 0.1
    "perfect suffixed | coordinator - +": -0.08
    "perfect suffixed | demonstrative definite +": 0.07
    "perfect suffixed | digits - +": 0.16
    "perfect suffixed | free_relative - +": 0.06
    "perfect suffixed | imperative suffixed +": -0.12
    "perfect suffixed | imperfect - +": -0.11
    "perfect suffixed | imperfect - -": -0.12
    "perfect suffixed | inna suffixed -": -0.15
    "perfect suffixed | name construct +": -0.06
    "perfect suffixed | name definite -": 0.08
    "perfect suffixed | noun construct -": 0.11
    "perfect suffixed | noun indefinite +": -0.17
    "perfect suffixed | noun indefinite -": 0.05
    "perfect suffixed | noun suffixed +": -0.1
    "perfect suffixed | noun suffixed -": -0.11
    "perfect suffixed | perfect - +": 0.18
    "perfect suffixed | preposition - +": 0.16
    "perfect suffixed | punctuation - +": 0.1
    "preposition - | - - +": -0.12
    "preposition - | adjective construct +": -0.13
    "preposition - | adjective indefinite +": 0.17
    "preposition - | coordinator - +": -0.14
    "preposition - | demonstrative definite +": -0.07
    "preposition - | free_relative - +": -0.18
    "preposition - | free_relative - -": -0.06
    "preposition - | imperative - +": -0.05
    "preposition - | imperfect - +": 0.1
    "preposition - | imperfect suffixed +": 0.08
    "preposition - | inna - +": -0.14
    "preposition - | inna - -": 0.12
    "preposition - | inna suffixed +": 0.07
    "preposition - | name definite -": -0.09
    "preposition - | noun construct +": -0.08
    "preposition - | noun construct -": 0.17
    "preposition - | noun definite +": -0.26
    "preposition - | noun definite -": 0.08
    "preposition - | numeral construct +": -0.09
    "preposition - | numeral indefinite +": 0.11
    "preposition - | perfect - +": 0.13
    "preposition - | perfect suffixed +": -0.06
    "preposition - | preposition - +": 0.27
    "preposition - | preposition suffixed +": 0.08
    "preposition - | pronoun definite +": 0.1
    "preposition - | punctuation - +": 0.18
    "preposition suffixed | - - +": 0.3
    "preposition suffixed | - - -": -0.12
    "preposition suffixed | adjective construct +": -0.12
    "preposition suffixed | adjective construct -": -0.09
    "preposition suffixed | adjective definite +": -0.18
    "preposition suffixed | adjective definite -": 0.13
    "preposition suffixed | adjective indefinite +": -0.1
    "preposition suffixed | adjective indefinite -": 0.09
    "preposition suffixed | coordinator - +": -0.14
    "preposition suffixed | digits - +": 0.12
    "preposition suffixed | imperfect - -": 0.12
    "preposition suffixed | inna - +": 0.1
    "preposition suffixed | name construct +": -0.09
    "preposition suffixed | name definite +": 0.11
    "preposition suffixed | name definite -": 0.11
    "preposition suffixed | noun construct +": -0.17
    "preposition suffixed | noun construct -": -0.12
    "preposition suffixed | noun definite +": 0.1
    "preposition suffixed | noun definite -": -0.24
    "preposition suffixed | noun indefinite +": 0.08
    "preposition suffixed | noun indefinite -": 0.1
    "preposition suffixed | numeral definite +": -0.12
    "preposition suffixed | perfect - +": 0.12
    "preposition suffixed | perfect suffixed +": 0.08
    "preposition suffixed | preposition - +": -0.23
    "preposition suffixed | preposition suffixed +": 0.12
    "pronoun definite | adjective construct +": 0.11
    "pronoun definite | adjective definite +": 0.1
    "pronoun definite | adjective indefinite +": -0.24
    "pronoun definite | adverb - +": -0.11
    "pronoun definite | free_relative - +": 0.12
    "pronoun definite | inna - +": -0.09
    "pronoun definite | name definite +": -0.12
    "pronoun definite | noun construct +": -0.25
    "pronoun definite | noun definite +": 0.1
    "pronoun definite | noun indefinite +": -0.12
    "pronoun definite | noun suffixed +": 0.16
    "pronoun definite | numeral construct +": -0.07
    "pronoun definite | perfect - +": 0.38
    "pronoun definite | preposition - +": -0.09
    "punctuation - | - - +": -0.45
    "punctuation - | adjective construct +": 0.16
    "punctuation - | adjective construct -": 0.17
    "punctuation - | adjective definite +": -0.07
    "punctuation - | adjective definite -": 0.05
    "punctuation - | adjective indefinite +": -0.16
    "punctuation - | adjective indefinite -": 0.12
    "punctuation - | adjective suffixed -": -0.21
    "punctuation - | adverb - +": 0.31
    "punctuation - | imperative - +": -0.2
    "punctuation - | imperfect - +": 0.24
    "punctuation - | imperfect suffixed -": 0.06
    "punctuation - | inna - -": -0.19
    "punctuation - | kana - +": -0.08
    "punctuation - | name construct +": 0.13
    "punctuation - | name definite +": 0.11
    "punctuation - | name definite -": 0.17
    "punctuation - | noun construct +": 0.15
    "punctuation - | noun construct -": -0.11
    "punctuation - | noun definite -": 0.09
    "punctuation - | noun indefinite +": -0.11
    "punctuation - | noun indefinite -": 0.08
    "punctuation - | noun suffixed -": 0.12
    "punctuation - | perfect - +": 0.14
    "punctuation - | perfect - -": -0.12
    "punctuation - | perfect suffixed +": 0.06
    "punctuation - | preposition - +": -0.18
    "punctuation - | preposition - -": 0.05
    "punctuation - | preposition suffixed +": -0.07
    "punctuation - | pronoun definite +": -0.12
    "punctuation - | pronoun definite -": -0.1
    "relative definite | adjective indefinite +": 0.18
    "relative definite | imperfect - +": -0.36
    "relative definite | imperfect suffixed +": 0.05
    "relative definite | kana - +": 0.12
    "relative definite | noun construct +": -0.06
    "relative definite | noun indefinite +": 0.33
    "relative definite | noun suffixed +": 0.11
    "relative definite | perfect - +": -0.2
    "relative definite | perfect suffixed +": -0.17
  "typed reading rarity":
    "accepted": 0.12
    "rare": 0.05
    "spelling": 1.03
  "typed word rarity":
    "accepted": -0.58
    "accepted confusion": -0.58
    "rare": -0.18
    "rare confusion": -0.44
    "rare letters": 0.26
    "spelling": -1.03
    "spelling confusion": -0.6
    "spelling letters": -0.43
  "word frame tag Person":
    "- - -": -0.08
    "- coordinator -": -0.08
    "- free_relative -": 0.06
    "- imperfect 1": 0.12
    "- imperfect 2": -0.14
    "- imperfect 3": -0.08
    "- inna -": -0.12
    "- name -": 0.15
    "- noun -": -0.09
    "- numeral -": -0.12
    "- perfect 1": 0.07
    "- perfect 2": -0.14
    "- preposition -": -0.1
    "- pronoun 1": -0.22
    "- pronoun 3": -0.05
    "impersonal adjective -": 0.19
    "impersonal imperfect 1": 0.07
    "impersonal imperfect 3": -0.07
    "impersonal noun -": 0.07
    "impersonal perfect 1": 0.3
    "impersonal perfect 3": -0.62
    "kana kana 1": -0.19
    "kana kana 2": 0.15
    "kana kana 3": -0.12
    "measuring imperfect 1": 0.08
    "measuring imperfect 2": -0.07
    "measuring imperfect 3": 0.07
    "measuring perfect 1": 0.1
    "measuring perfect 3": 0.34
    "passive imperfect 1": 0.7
    "passive imperfect 3": -0.13
    "passive perfect 1": 0.12
    "passive perfect 3": -0.09
    "reporting adjective -": -0.1
    "reporting imperative 2": 0.12
    "reporting imperfect 1": -0.3
    "reporting imperfect 2": -0.06
    "reporting imperfect 3": -0.05
    "reporting noun -": 0.1
    "reporting perfect 1": -0.3
    "reporting perfect 2": -0.06
    "reporting perfect 3": -0.14
    "saying adjective -": 0.14
    "saying imperative 2": 0.08
    "saying imperfect 2": -0.12
    "saying imperfect 3": 0.42
    "saying noun -": 0.07
    "saying perfect 1": -0.35
    "saying perfect 2": 0.27
    "saying perfect 3": -0.07
    "seldom_transitive adjective -": 0.41
    "seldom_transitive imperative 2": -0.07
    "seldom_transitive imperfect 1": -0.07
    "seldom_transitive imperfect 2": -0.11
    "seldom_transitive imperfect 3": -0.38
    "seldom_transitive noun -": 0.21
    "seldom_transitive perfect 1": 0.28
    "seldom_transitive perfect 2": -0.3
    "seldom_transitive perfect 3": -0.46
    "takes_object imperative 2": -0.21
    "takes_object imperfect 1": 0.25
    "takes_object imperfect 3": 0.06
    "takes_object perfect 3": 0.33
    "two_objects adjective -": 0.09
    "two_objects imperfect 3": -0.06
    "two_objects noun -": 0.05
    "two_objects perfect 1": -0.24
    "two_objects perfect 3": 0.22
  "word lemma Voice":
    "آجِل -": -0.06
    "آدَ Act": 0.06
    "آسَفَ Act": 0.08
    "آمَنَ Act": -0.08
    "آن -": 0.34
    "آهَ Pass": 0.1
    "أَب -": -0.16
    "أَبِي -": 0.07
    "أَبِيه -": 0.08
    "أَبْجَدِيَّة -": -0.07
    "أَبْجَدِيّ -": 0.07
    "أَبْلَغَ Act": 0.11
    "أَبْلَغَ Pass": -0.16
    "أَتَمَّ Act": -0.14
    "أَثَّ Act": -0.06
    "أَجَابَ Act": -0.14
    "أَجَلَ Act": 0.06
    "أَجَلّ -": 0.09
    "أَجَّلَ Act": 0.15
    "أَجَّلَ Pass": -0.07
    "أَجْرَى Pass": -0.06
    "أَجْل -": -0.18
    "أَجْمَل -": 0.09
    "أَجْمَلَ Act": -0.09
    "أَجْوَف -": 0.18
    "أَحَدَّ Act": -0.07
    "أَحَلَّ Act": -0.06
    "أَخَذَ -": 0.05
    "أَخِير -": 0.09
    "أَخِيرًا -": -0.09
    "أَخْبَرَ Act": -0.1
    "أَخْرَجَ Act": -0.12
    "أَدَّ Act": -0.06
    "أَدْخَلَ Pass": -0.07
    "أَدْرَجَ Pass": -0.06
    "أَدْلَى Act": -0.15
    "أَرَادَ Act": -0.15
    "أَرَادَ Pass": 0.08
    "أَرْبَع -": -0.14
    "أَرْجَعَ Act": 0.08
    "أَرْض -": 0.07
    "أَرْضِيّ -": -0.07
    "أَرْوَاق -": -0.07
    "أَسَاسًا -": 0.06
    "أَسَّ Act": -0.07
    "أَسَّسَ Act": 0.11
    "أَسَّسَ Pass": -0.11
    "أَسْمَى -": -0.07
    "أَشَارَ Pass": 0.05
    "أَشْبَهَ Act": -0.07
    "أَشْعَر -": 0.07
    "أَشْعَرَ Act": 0.06
    "أَشْكَلَ Act": -0.15
    "أَشْهَدَ Act": -0.17
    "أَصَابَ Act": 0.09
    "أَصَّلَ Act": 0.07
    "أَصْبَحَ Act": -0.09
    "أَصْبَحَ Pass": 0.09
    "أَصْدَرَ Act": -0.06
    "أَصْل -": -0.18
    "أَطَلَّ Act": -0.1
    "أَطْلَقَ Act": 0.24
    "أَطْلَقَ Pass": -0.14
    "أَظْهَر -": -0.07
    "أَظْهَرَ Act": 0.15
    "أَعَادَ Act": 0.17
    "أَعَادَ Pass": -0.14
    "أَعَدَّ Act": 0.12
    "أَعَدَّ Pass": -0.09
    "أَعْتَقَ Act": -0.12
    "أَعْرَف -": 0.06
    "أَعْطَبَ Act": 0.07
    "أَعْطَبَ Pass": -0.07
    "أَعْلَم -": 0.2
    "أَعْلَنَ Act": 0.15
    "أَعْلَنَ Pass": -0.15
    "أَعْمَر -": 0.12
    "أَعْمَرَ Act": -0.17
    "أَعْمَلَ Act": 0.05
    "أَعْمَلَ Pass": 0.07
    "أَعْمَى -": 0.16
    "أَعْمَى Act": -0.16
    "أَغْلَب -": 0.13
    "أَغْنَى Act": -0.15
    "أَفَادَ Act": -0.07
    "أَفَادَ Pass": -0.08
    "أَفَرَ Act": -0.07
    "أَفْرَجَ Act": 0.07
    "أَفْرَدَ Pass": -0.27
    "أَفْرَغَ Act": -0.08
    "أَفْضَلَ Act": 0.23
    "أَقْدَمَ Act": 0.09
    "أَقْوَى -": 0.08
    "أَقْوَى Act": 0.17
    "أَكَادِيمِيَّة -": -0.16
    "أَكَادِيمِيّ -": 0.16
    "أَكْبَر -": -0.18
    "أَكْبَرَ Act": 0.18
    "أَكْثَر -": 0.09
    "أَكْثَرَ Act": -0.09
    "أَكْل -": -0.15
    "أَلَا -": -0.15
    "أَلَم -": 0.07
    "أَلَّا -": 0.21
    "أَلَّفَ Act": 0.05
    "أَلِف -": -0.15
    "أَلِفَ Pass": -0.07
    "أَلْزَمَ Act": -0.06
    "أَلْف -": 0.07
    "أَلْمَان -": -0.07
    "أَمَاهَ Act": -0.06
    "أَمَة -": -0.27
    "أَمَرّ -": 0.18
    "أَمَسّ -": 0.14
    "أَمَّ Pass": -0.07
    "أَمَّا -": -0.07
    "أَمَّنَ Act": 0.08
    "أَمِنَ Act": -0.13
    "أَمْ -": 0.13
    "أَمْر -": -0.22
    "أَمْس -": 0.06
    "أَمْسَكَ Act": -0.07
    "أَمْسَكَ Pass": 0.07
    "أَمْسِ -": -0.15
    "أَمْكَنَ Act": -0.08
    "أَمْكَنَ Pass": 0.05
    "أَمْنَى Act": -0.08
    "أَنَا -": -0.1
    "أَنَّ -": 0.1
    "أَنْ -": -0.11
    "أَنْشَأَ Pass": -0.17
    "أَنْفَقَ Act": -0.09
    "أَنْكَرَ Pass": -0.06
    "أَنْهَى Act": 0.06
    "أَهَابَ Pass": 0.15
    "أَهَمَّ Act": 0.09
    "أَهَمّ -": -0.09
    "أَهْدَرَ Act": -0.18
    "أَهْل -": -0.14
    "أَهْلَكَ Pass": -0.1
    "أَوَّل -": -0.14
    "أَوَّلًا -": -0.11
    "أَوْج -": -0.07
    "أَوْجَبَ Act": -0.08
    "أَوْجُه -": 0.11
    "أَوْدَى Act": -0.07
    "أَوْسَعَ Act": 0.08
    "أَوْضَحَ Act": -0.48
    "أَوْفَى Act": 0.12
    "أَوْقَفَ Act": 0.08
    "أَوْقَفَ Pass": -0.08
    "أَوْلَى -": -0.09
    "أَيَّمَا -": 0.08
    "أَيُّمَا -": -0.08
    "أَيّ -": 0.47
    "أَيْ -": -0.5
    "أَيْض -": 0.35
    "أَيْضًا -": -0.35
    "أُمَيَّة -": -0.14
    "أُمَّة -": 0.24
    "أُمِّيَّة -": 0.14
    "أُمّ -": -0.13
    "أُودِي -": 0.07
    "أُورُوبِي -": -0.18
    "أُورُوبِّيّ -": 0.18
    "إيه -": -0.1
    "إِبِل -": -0.41
    "إِبْرَاهِيم -": -0.11
    "إِبْرَاهِيمِيّ -": 0.07
    "إِبْل -": 0.41
    "إِدْوَارْدُو -": 0.07
    "إِذَا -": -0.21
    "إِذَنْ -": 0.21
    "إِسْكَنْدَرُون -": 0.09
    "إِكْسْتَر -": 0.09
    "إِنَّ -": 0.21
    "إِنْ -": -0.21
    "إِنْتَرْنِت -": 0.07
    "إِنْتِرْنِت -": -0.07
    "إِنْس -": 0.15
    "إِنْسَان -": 0.07
    "إِنْسِيّ -": -0.15
    "الْآنَ -": -0.34
    "اِئْتَمَنَ Act": -0.09
    "اِبْن -": -0.41
    "اِبْنَة -": -0.06
    "اِتَّبَعَ Act": 0.1
    "اِتَّهَمَ Act": 0.16
    "اِتَّهَمَ Pass": -0.16
    "اِثْنَانِ -": -0.11
    "اِثْنَيْن -": 0.11
    "اِحْتَكَّ Act": 0.08
    "اِحْتَلَّ Act": 0.07
    "اِحْتَلَّ Pass": -0.07
    "اِحْتَمَلَ Act": -0.11
    "اِحْتَمَلَ Pass": 0.11
    "اِخْتَارَ Act": -0.21
    "اِخْتَارَ Pass": 0.1
    "اِخْتَتَمَ Act": 0.07
    "اِخْتَتَمَ Pass": -0.07
    "اِسْتَأْجَرَ Pass": -0.06
    "اِسْتَأْذَنَ Act": -0.14
    "اِسْتَأْذَنَ Pass": 0.07
    "اِسْتَأْمَنَ Pass": -0.14
    "اِسْتَبْدَلَ Act": 0.07
    "اِسْتَبْدَلَ Pass": -0.07
    "اِسْتَبْرَأَ Act": -0.2
    "اِسْتَبْعَدَ Act": 0.14
    "اِسْتَبْعَدَ Pass": -0.14
    "اِسْتَحْدَثَ Act": 0.08
    "اِسْتَحْدَثَ Pass": -0.08
    "اِسْتَخْدَمَ Act": 0.23
    "اِسْتَخْدَمَ Pass": -0.23
    "اِسْتَدْرَجَ Act": 0.09
    "اِسْتَدْرَجَ Pass": -0.09
    "اِسْتَهْدَفَ Act": 0.07
    "اِسْتَهْدَفَ Pass": -0.07
    "اِشْتَبَهَ Act": -0.15
    "اِشْتَرَى Act": -0.12
    "اِشْتَرَى Pass": 0.12
    "اِشْتَهَرَ Act": 0.29
    "اِشْتَهَرَ Pass": -0.29
    "اِعْتَبَرَ Act": 0.34
    "اِعْتَبَرَ Pass": -0.27
    "اِعْتَدَى Act": 0.07
    "اِعْتَدَى Pass": 0.08
    "اِعْتَدَّ Act": -0.15
    "اِعْتَقَدَ Act": -0.1
    "اِعْتَقَدَ Pass": 0.1
    "اِفْتَقَدَ Act": 0.08
    "اِفْتَقَدَ Pass": -0.08
    "اِلْتَفَتَ Pass": -0.14
    "اِلْتَفَّ Act": 0.08
    "اِنْبَعَثَ Act": -0.07
    "اِنْتَزَعَ Act": 0.2
    "اِنْتَزَعَ Pass": -0.2
    "اِنْعَقَدَ Act": -0.14
    "اِنْعَقَدَ Pass": 0.07
    "اِهْتَمَّ Act": -0.09
    "بَارَ Act": -0.07
    "بَارُون -": 0.07
    "بَارِي -": -0.07
    "بَاعَ Pass": 0.1
    "بَاهَ Act": -0.09
    "بَتَّة -": 0.13
    "بَثَّ Act": 0.09
    "بَثَّ Pass": -0.14
    "بَثّ -": 0.05
    "بَحَثَ Act": 0.07
    "بَحْث -": -0.06
    "بَحْر -": 0.06
    "بَحْرَيْن -": -0.06
    "بَدَل -": -0.1
    "بَرُدَ Act": 0.07
    "بَرّ -": 0.23
    "بَرْء -": 0.15
    "بَرْد -": 0.07
    "بَرْهَنَ Act": 0.12
    "بَشَّرَ Act": -0.07
    "بَطَالَة -": -0.12
    "بَطَل -": -0.07
    "بَعَثَ Act": -0.25
    "بَعَّضَ Pass": -0.09
    "بَعُدَ Act": -0.1
    "بَعْث -": 0.21
    "بَعْدُ -": -0.12
    "بَقِيَ Act": -0.14
    "بَلَد -": 0.06
    "بَلِيّ -": -0.11
    "بَلْدَة -": -0.06
    "بَنَى Act": 0.18
    "بَنَى Pass": 0.06
    "بَهْز -": -0.28
    "بَوَّرَ Act": 0.07
    "بَيَّنَ Act": 0.13
    "بَيْع -": -0.12
    "بُرْء -": -0.15
    "بُعْد -": 0.21
    "بُلْقِينِيّ -": -0.08
    "بُنَي -": -0.12
    "بُنّ -": 0.09
    "بِ -": 0.17
    "بِرّ -": -0.16
    "بِطَاقَة -": -0.07
    "بِطَالَة -": 0.12
    "بِن -": 0.25
    "بِي -": -0.17
    "بِيب -": 0.08
    "بِيَانُو -": -0.08
    "بْرُوفِيسُور -": 0.14
    "بْيُونْغ -": 0.09
    "تَأَمَّلَ Act": 0.13
    "تَأَمَّلَ Pass": -0.13
    "تَبَادَلَ Act": 0.09
    "تَبَادُل -": -0.09
    "تَبَقَّى Act": 0.09
    "تَبَوُّء -": -0.05
    "تَبَيَّنَ Act": -0.09
    "تَتَمَّرَ Act": -0.14
    "تَجَاوَزَ Act": 0.08
    "تَجَاوُز -": -0.08
    "تَجَلَّلَ Act": 0.08
    "تَحَاوَرَ Act": -0.09
    "تَحَدَّثَ Act": -0.1
    "تَحَزُّن -": 0.12
    "تَحَسَّبَ -": -0.07
    "تَحَسَّبَ Act": 0.05
    "تَحَقَّقَ Pass": -0.12
    "تَحَقُّق -": 0.12
    "تَحَمَّلَ Act": 0.08
    "تَحَمُّل -": -0.07
    "تَحْتَ -": 0.15
    "تَخَرَّجَ Act": -0.06
    "تَخَلُّص -": 0.07
    "تَدَهْوُر -": -0.08
    "تَرَافَقَ -": -0.06
    "تَرَاقَى -": -0.07
    "تَرَتَّبَ Act": 0.12
    "تَرَشُّح -": -0.06
    "تَرَعْرَعَ Act": -0.07
    "تَرَعْرُع -": 0.07
    "تَرَكَ Act": 0.12
    "تَرْجَمَ Act": 0.15
    "تَرْجَمَ Pass": -0.15
    "تَرْك -": -0.19
    "تَزَبَّبَ Act": -0.14
    "تَسَلَّمَ Act": -0.06
    "تَسَلُّم -": 0.06
    "تَشَارَكَ Act": -0.07
    "تَشَبُّه -": 0.07
    "تَشَكُّل -": 0.08
    "تَصَوَّرَ Act": 0.15
    "تَصَوَّرَ Pass": -0.15
    "تَطَابُق -": 0.07
    "تَطَوَّرَ Act": -0.09
    "تَعَاقُب -": 0.07
    "تَعَاوَنَ Act": -0.08
    "تَعَب -": -0.16
    "تَعَطُّل -": -0.05
    "تَعْب -": 0.16
    "تَفَرُّد -": 0.17
    "تَقَارُب -": 0.07
    "تَقَدَّمَ -": -0.15
    "تَقَدَّمَ Act": -0.07
    "تَقَدُّم -": 0.13
    "تَقَدُّمِيَّة -": -0.06
    "تَقَدُّمِيّ -": 0.06
    "تَقَلَّدَ Act": 0.07
    "تَقْرِيب -": 0.12
    "تَقْرِيبًا -": -0.12
    "تَلَقَّى Act": -0.07
    "تَلِفَ Act": -0.07
    "تَمَاثَلَ Act": 0.07
    "تَمَاثُل -": -0.07
    "تَمَثَّلَ Act": 0.1
    "تَمَكَّنَ Act": -0.09
    "تَمَيُّز -": 0.07
    "تَمَّ Act": 0.07
    "تَمِرَ Act": 0.08
    "تَنَاوَلَ Act": -0.1
    "تَنَاوُل -": 0.1
    "تَنَعُّل -": 0.09
    "تَهْرِيج -": 0.05
    "تَوَاصُل -": -0.06
    "تَوَفَّى Pass": -0.18
    "تَوَلَّى Act": -0.07
    "تَوَهُّم -": -0.08
    "تَوَّجَ Act": 0.07
    "تَوَّجَ Pass": -0.07
    "تِقْنِيَّة -": -0.12
    "تِقْنِيّ -": 0.12
    "ثَعْلَب -": 0.09
    "ثَعْلَبَة -": -0.09
    "جَثَمَ Act": -0.1
    "جَثَمَ Pass": 0.1
    "جَدّ -": -0.16
    "جَدْي -": 0.12
    "جَرَفَ Act": 0.08
    "جَرَّاح -": 0.12
    "جَرْبَا -": -0.12
    "جَرْف -": -0.08
    "جَزَر -": 0.1
    "جَزَمَ Act": -0.06
    "جَزَّأَ Act": 0.4
    "جَزِيرَة -": -0.1
    "جَزْم -": 0.06
    "جَلَّ Act": 0.09
    "جَلَّلَ Act": 0.12
    "جَلَّلَ Pass": -0.23
    "جَمَل -": -0.24
    "جَنَابَة -": -0.09
    "جَنِين -": -0.17
    "جَهْد -": 0.15
    "جَوَّزَ Act": -0.07
    "جَوْز -": 0.07
    "جَوْف -": -0.18
    "جُرْح -": -0.07
    "جُغْرَافِيَا -": 0.07
    "جُغْرَافِيّ -": -0.07
    "جُمْلَة -": 0.3
    "جُمْلَةً -": -0.06
    "جُنْدُول -": 0.17
    "جُهْد -": -0.15
    "جُونْقَلِي -": 0.07
    "جِدًّا -": -0.16
    "جِدّ -": 0.2
    "جِنِين -": 0.17
    "جِيزَة -": 0.07
    "حَادِي -": 0.08
    "حَادّ -": -0.08
    "حَارِث -": 0.12
    "حَارِثَة -": -0.12
    "حَافَة -": 0.1
    "حَافَّة -": -0.1
    "حَاكَمَ Act": 0.09
    "حَاكِم -": -0.09
    "حَال -": -0.07
    "حَالِك -": 0.07
    "حَتَكَ Act": -0.08
    "حَثّ -": 0.08
    "حَدَث -": 0.27
    "حَدَثَ Act": 0.13
    "حَدَّثَ Act": -0.32
    "حَدّ -": 0.06
    "حَذَفَ Act": 0.08
    "حَذْف -": -0.08
    "حَرَصَ Act": -0.09
    "حَرَمَ Act": 0.12
    "حَرَمَ Pass": -0.07
    "حَرَّة -": -0.14
    "حَرَّمَ Act": 0.08
    "حَرَّمَ Pass": -0.12
    "حَرِصَ Act": 0.09
    "حَرّ -": 0.15
    "حَرْبِيّ -": -0.07
    "حَرْف -": 0.15
    "حَزِنَ Act": -0.14
    "حَسَب -": -0.07
    "حَسَن -": -0.06
    "حَسَّنَ Act": -0.06
    "حَسِبَ Act": 0.07
    "حَصَاد -": -0.07
    "حَضَرَ Act": -0.12
    "حَقَّقَ Act": -0.1
    "حَقَّقَ Pass": 0.08
    "حَكَمَ -": -0.07
    "حَكَمَ Act": 0.11
    "حَلَفَ Act": -0.23
    "حَلَفَ Pass": 0.08
    "حَلَّ Act": 0.08
    "حَلَّ Pass": -0.06
    "حَلّ -": 0.11
    "حَمَام -": 0.07
    "حَمَل -": -0.07
    "حَمَّام -": -0.07
    "حَمَّة -": 0.08
    "حَمْل -": 0.07
    "حَنِثَ Act": -0.15
    "حَيَّا Act": 0.14
    "حَيَّة -": -0.09
    "حُسْن -": 0.05
    "حُلُول -": 0.1
    "حِدَة -": 0.07
    "حِدَّة -": -0.07
    "حِرْفَة -": -0.15
    "حِصَاد -": 0.07
    "حِفَاظ -": 0.07
    "حِكَّة -": 0.09
    "حِلّ -": -0.06
    "حِلْف -": 0.15
    "حِلْيَة -": -0.12
    "خَالِع -": 0.08
    "خَرَجَ Act": -0.14
    "خَرْج -": 0.23
    "خَزَّان -": 0.07
    "خَصَّصَ Pass": -0.08
    "خَطَّاب -": -0.08
    "خَطَّطَ Act": 0.08
    "خَطَّطَ Pass": -0.08
    "خَفَّ Act": 0.06
    "خَلَا Act": 0.07
    "خَلَا Pass": 0.17
    "خَلَفَ Act": -0.09
    "خَلَّصَ Act": -0.07
    "خَلَّفَ Act": 0.09
    "خَلَّى Act": -0.15
    "خَلَّى Pass": -0.08
    "خَلِيَّة -": 0.16
    "خَلْع -": 0.22
    "خَلْق -": 0.12
    "خَلْوَة -": -0.07
    "خَمْس -": 0.07
    "خَمْسَة -": -0.07
    "خَنَقَ Act": -0.14
    "خَنْق -": 0.14
    "خَيَّلَ Act": 0.18
    "خَيْل -": -0.18
    "خُطْبَة -": -0.07
    "خُفّ -": -0.14
    "خُلُق -": -0.12
    "خُلْع -": -0.22
    "خِزَانَة -": -0.07
    "خِطَاب -": 0.13
    "خِطَابَة -": -0.05
    "خِطْبَة -": 0.07
    "خِلَال -": -0.07
    "خِلَالَ -": 0.07
    "دَا -": 0.12
    "دَار -": -0.12
    "دَانْيِيل -": 0.09
    "دَبُور -": -0.07
    "دَخَلَ Act": -0.14
    "دَخْل -": 0.2
    "دَرَسَ Act": -0.1
    "دَرْس -": 0.07
    "دَعَا Pass": 0.07
    "دَفَعَ Act": 0.16
    "دَفَعَ Pass": -0.09
    "دَفْع -": -0.07
    "دَقِيق -": -0.11
    "دَقِيقَة -": 0.11
    "دَمَّرَ Act": 0.14
    "دَمَّرَ Pass": -0.14
    "دَوْلِيّ -": 0.07
    "دَيْن -": 0.08
    "دُبُر -": -0.08
    "دُبْر -": 0.15
    "دُخَان -": 0.07
    "دُوَلِيّ -": -0.07
    "دِين -": -0.08
    "دِيَة -": -0.12
    "ذَات -": -0.09
    "ذَكَر -": -0.06
    "ذَكَرَ Act": 0.18
    "ذَكَرَ Pass": -0.09
    "ذَكَّرَ Act": 0.11
    "ذَمِيَ Act": 0.07
    "ذَهَب -": 0.09
    "ذَهَبَ Pass": -0.14
    "ذُو -": 0.09
    "ذِكْر -": -0.11
    "ذِمِّيّ -": -0.11
    "رَأَسَ Act": -0.2
    "رَأْس -": 0.2
    "رَاجِحِي -": -0.14
    "رَافَقَ Act": 0.06
    "رَانَ Act": 0.07
    "رَبِيع -": 0.14
    "رَتَّبَ Act": -0.12
    "رَجَعَ Act": -0.17
    "رَجَعَ Pass": 0.09
    "رَحِم -": 0.11
    "رَحِمَ Act": -0.11
    "رَدَّ Act": -0.09
    "رَدّ -": -0.06
    "رَسَمَ Act": 0.1
    "رَسَمَ Pass": -0.09
    "رَسْمِيًّا -": -0.09
    "رَسْمِيّ -": 0.09
    "رَشَد -": 0.27
    "رَشَّحَ Act": 0.06
    "رَضِيَ Act": -0.15
    "رَضّ -": 0.07
    "رَطْب -": 0.08
    "رَفَعَ Act": 0.06
    "رَفَعَ Pass": -0.14
    "رَفْع -": 0.07
    "رَقِيَ Act": 0.07
    "رَقِيَ Pass": -0.07
    "رَكُوب -": 0.07
    "رَكِبَ Act": -0.1
    "رَمَّاح -": 0.07
    "رَنَا Act": -0.14
    "رَهَنَ Act": -0.14
    "رَوْق -": 0.07
    "رَيَّا -": 0.08
    "رَيَّان -": 0.09
    "رُشْد -": -0.27
    "رُطَب -": -0.14
    "رُكُوب -": -0.07
    "رُمْح -": -0.07
    "رُوحَانِيَّة -": -0.08
    "رُوحَانِيّ -": 0.08
    "رُوسِيَا -": -0.08
    "رُوسِيّ -": 0.15
    "رِجْل -": -0.15
    "رِيَان -": -0.09
    "زَجَّاج -": -0.1
    "زَحَفَ Act": 0.07
    "زَحْف -": -0.07
    "زَرَعَ -": -0.07
    "زَرَعَ Act": -0.05
    "زَرْع -": 0.12
    "زَعَمَ Pass": -0.07
    "زَيْنَة -": 0.09
    "زُوكَرْبِيرْغ -": 0.14
    "زِينَة -": -0.09
    "سَابِر -": -0.07
    "سَاجِد -": 0.18
    "سَافَرَ Act": -0.09
    "سَافِر -": 0.1
    "سَاقَ Act": 0.07
    "سَالِف -": -0.06
    "سَبَحَ Act": 0.09
    "سَبَقَ Act": -0.06
    "سَبَّبَ Act": -0.08
    "سَبَّحَ Act": -0.12
    "سَجَدَ Act": -0.18
    "سَجَّلَ Act": 0.09
    "سَجَّلَ Pass": -0.13
    "سَجْن -": 0.08
    "سَحَبَ Act": 0.09
    "سَحَر -": 0.08
    "سَحْب -": -0.09
    "سَرَحَ Act": 0.17
    "سَرَقَ Act": 0.11
    "سَرَقَ Pass": -0.11
    "سَرَّاق -": 0.12
    "سَرَّحَ Act": -0.12
    "سَرِي -": 0.16
    "سَرِيَّة -": 0.07
    "سَعُودِيّ -": 0.1
    "سَفَلَ Act": -0.09
    "سَفِلَ Act": 0.09
    "سَقَّاء -": 0.08
    "سَكَنَ Act": -0.16
    "سَكَّنَ Act": 0.12
    "سَلَف -": -0.06
    "سَلَفًا -": 0.06
    "سَلَمَة -": -0.3
    "سَلَّطَ Act": 0.07
    "سَلَّطَ Pass": -0.07
    "سَلَّمَ Act": -0.38
    "سَلَّمَ Pass": 0.14
    "سَمَك -": 0.17
    "سَمَّى Pass": -0.08
    "سَمّ -": -0.13
    "سَنَام -": -0.17
    "سَنَّ Act": 0.13
    "سَنَّ Pass": -0.13
    "سَوَّقَ Act": -0.07
    "سَيِّد -": 0.09
    "سَيِّدَة -": -0.09
    "سُرَاقَة -": -0.12
    "سُرِّيّ -": -0.14
    "سُعُودِيَّة -": -0.06
    "سُكَّر -": 0.23
    "سُكْر -": -0.23
    "سُلَاف -": 0.06
    "سُلَّم -": 0.09
    "سُلَّمَة -": 0.25
    "سُمْك -": -0.06
    "سِتّ -": 0.06
    "سِجْن -": -0.08
    "سِحْر -": -0.08
    "سِرِي -": -0.06
    "سِرّ -": 0.12
    "سِقَاء -": -0.08
    "سِلْم -": 0.23
    "سِيشِل -": 0.08
    "سْتُون -": -0.07
    "شَاءَ Pass": 0.09
    "شَارَكَ Act": 0.07
    "شَاهَدَ Act": -0.11
    "شَاهِد -": 0.1
    "شَبَكَة -": -0.05
    "شَبَه -": -0.17
    "شَجَّة -": -0.12
    "شَخْصِيَّة -": -0.08
    "شَخْصِيّ -": 0.08
    "شَدَّ Act": -0.12
    "شَدّ -": 0.12
    "شَرَعَ Pass": 0.07
    "شَرَّعَ Act": -0.07
    "شَرِير -": 0.07
    "شَرِيعَة -": 0.14
    "شَرّ -": 0.07
    "شَعَرَ Act": 0.24
    "شَعَرَ Pass": -0.3
    "شَعْر -": -0.24
    "شَقّ -": -0.15
    "شَكْل -": 0.05
    "شَلَّ Act": -0.05
    "شَهَّى Act": -0.07
    "شَهِدَ Pass": 0.07
    "شَهِيّ -": 0.07
    "شَهْر -": -0.13
    "شَهْرِيّ -": 0.09
    "شَيَّعَ Pass": -0.07
    "شَيْء -": -0.09
    "شَيْبَة -": -0.15
    "شُبَّاك -": 0.05
    "شِبْه -": 0.17
    "شِرِّير -": -0.07
    "شِعَار -": 0.14
    "شِعْر -": 0.08
    "شِقّ -": 0.15
    "شِيبَة -": 0.15
    "شِيلِي -": -0.15
    "شِيلِيّ -": 0.15
    "صَاحَبَ Act": 0.07
    "صَاحِب -": -0.07
    "صَاع -": -0.12
    "صَبَّ Pass": -0.09
    "صَبِيّ -": 0.07
    "صَبّ -": -0.07
    "صَبْر -": -0.16
    "صَبْرَا -": 0.16
    "صَحَافَة -": -0.07
    "صَحَفِيّ -": 0.15
    "صَدَّقَ Pass": -0.22
    "صَدِيق -": -0.06
    "صَعِدَ Act": -0.07
    "صَعِدَ Pass": 0.07
    "صَفَّ Act": 0.15
    "صَفَّ Pass": -0.22
    "صَفَّى Act": 0.08
    "صَفّ -": 0.16
    "صَلَاة -": -0.15
    "صَمْت -": 0.07
    "صَنَعَ Act": 0.12
    "صَنْع -": -0.08
    "صَوَّتَ Act": 0.07
    "صَوْت -": -0.09
    "صُحُفِيّ -": -0.16
    "صُدْغ -": -0.09
    "صُنْع -": -0.07
    "صُور -": 0.07
    "صُورَة -": -0.07
    "صِحَافَة -": 0.07
    "صِدْق -": 0.12
    "صِقِلِّيَّة -": 0.06
    "صِقِلِّيّ -": -0.06
    "صِلَة -": 0.15
    "صِمَّة -": -0.07
    "ضَرَبَ Act": 0.12
    "ضَرَبَ Pass": -0.12
    "ضَعْف -": -0.14
    "ضَمَّ Act": -0.06
    "ضَمِنَ Act": -0.12
    "ضُعْف -": 0.16
    "ضِمْنَ -": 0.12
    "طَابَقَ Act": -0.07
    "طَاقَة -": 0.07
    "طَرَحَ Act": 0.07
    "طَرَحَ Pass": -0.07
    "طَرَقَ Act": -0.06
    "طَرِيق -": 0.06
    "طَلَب -": 0.08
    "طَلَبَ Act": -0.08
    "طَلَقَة -": 0.23
    "طَلْقَة -": -0.23
    "طَوَّرَ Act": 0.12
    "طَوَّرَ Pass": -0.07
    "ظَالِم -": 0.08
    "ظَاهَرَ Act": 0.07
    "ظَفِرَ Act": -0.06
    "ظَلَام -": -0.08
    "ظَنَّ Act": -0.08
    "ظَهَرَ Act": -0.19
    "ظَهْر -": 0.07
    "ظُهْر -": 0.06
    "عَاتِق -": 0.24
    "عَادَ Act": 0.06
    "عَادَ Pass": -0.21
    "عَاشِر -": -0.07
    "عَاصِي -": -0.21
    "عَاقَبَ Act": -0.07
    "عَالِم -": -0.07
    "عَامّ -": -0.12
    "عَبَدَ Act": -0.15
    "عَبَّدَ Act": 0.23
    "عَبّ -": 0.1
    "عَبْد -": -0.18
    "عَبْدُه -": 0.23
    "عَتَقَ Act": -0.17
    "عَجَل -": 0.07
    "عَجَّلَ Pass": -0.1
    "عَدَد -": -0.09
    "عَدَلَ Act": 0.09
    "عَدَّ Pass": -0.19
    "عَدَّلَ Act": -0.12
    "عَدِيّ -": -0.57
    "عَدّ -": 0.17
    "عَرَضَ Act": -0.12
    "عَرَضَ Pass": 0.11
    "عَرَفَ Act": 0.08
    "عَرَفَ Pass": -0.15
    "عَرَّفَ Act": -0.07
    "عَرْضَة -": -0.09
    "عَزَرَ Act": 0.15
    "عَزَّرَ Act": -0.15
    "عَشَرَة -": -0.07
    "عَشْر -": 0.13
    "عَصَاة -": 0.21
    "عَطَفَ Act": 0.16
    "عَطَفَ Pass": -0.18
    "عَقَدَ Pass": 0.07
    "عَقَّدَ Act": -0.06
    "عَكَسَ Act": 0.08
    "عَكْس -": -0.08
    "عَلَا Act": -0.17
    "عَلَم -": 0.12
    "عَلَّمَ Act": -0.18
    "عَلِمَ Pass": -0.12
    "عَلِيّ -": 0.09
    "عَمَارَة -": -0.07
    "عَمَّان -": 0.14
    "عَمَّرَ Act": 0.17
    "عَمِلَ Act": 0.09
    "عَمِلَ Pass": -0.17
    "عَمْد -": -0.13
    "عَنَّقَ Act": 0.06
    "عَيَّنَ Act": 0.13
    "عَيِّنَة -": -0.07
    "عُبَيْد -": -0.12
    "عُتِيّ -": 0.09
    "عُدَيّ -": 0.51
    "عُدَّة -": -0.12
    "عُرْضَة -": 0.09
    "عُمَان -": -0.14
    "عُمَر -": -0.27
    "عُمَرِيّ -": 0.07
    "عُمُر -": -0.12
    "عُمْر -": 0.21
    "عُنُق -": -0.06
    "عِدَة -": 0.15
    "عِلْم -": 0.14
    "عِمَاد -": 0.13
    "عِمَارَة -": 0.07
    "غَالَ Pass": -0.05
    "غَصَبَ Pass": -0.14
    "غَصْب -": 0.14
    "غَضَب -": -0.07
    "غَضِب -": 0.07
    "غَلَبَ Act": -0.13
    "غَمَزَ Act": -0.15
    "غَمْز -": 0.15
    "غَيَّرَ Act": 0.08
    "غَيْر -": -0.15
    "غُرَّة -": -0.15
    "غِرَّة -": 0.15
    "فَاتَ Act": -0.17
    "فَارَقَ Act": -0.11
    "فَارِق -": 0.11
    "فَتَحَ Pass": -0.21
    "فَجّ -": -0.05
    "فَحَصَ Act": -0.13
    "فَحْص -": 0.12
    "فَرَضَ Act": 0.08
    "فَرَّ Act": 0.09
    "فَرَّجَ Act": -0.07
    "فَرَّدَ Act": 0.07
    "فَرَّغَ Act": 0.08
    "فَرَّقَ Act": 0.09
    "فَرْد -": -0.07
    "فَرْض -": -0.08
    "فَرْق -": -0.32
    "فَصَلَ Act": 0.17
    "فَصْل -": -0.17
    "فَضَّلَ Act": -0.23
    "فَعَّالِيَّة -": -0.07
    "فَقَدَ Act": 0.24
    "فَقَدَ Pass": -0.27
    "فَقْد -": 0.09
    "فَقْرَة -": -0.07
    "فَكَّرَ Act": -0.05
    "فَكَّرَ Pass": 0.05
    "فَم -": 0.08
    "فَنَاء -": 0.14
    "فَهِمَ Act": 0.15
    "فَهِمَ Pass": -0.2
    "فُؤَاد -": -0.07
    "فُؤَادِي -": 0.07
    "فُلَان -": -0.07
    "فِجّ -": 0.05
    "فِرْقَة -": 0.24
    "فِعْل -": 0.09
    "فِقْرَة -": 0.07
    "فِنَاء -": -0.14
    "فِيزِيَائِي -": 0.06
    "فِيزْيَائِيّ -": -0.06
    "قَائِل -": -0.09
    "قَائِم -": 0.07
    "قَاتَلَ Act": 0.14
    "قَاتَلَ Pass": -0.14
    "قَادَ Pass": 0.07
    "قَارَبَ Act": -0.07
    "قَاسَ Pass": -0.13
    "قَالَ Pass": -0.1
    "قَامَ Pass": 0.14
    "قَبِلَ Act": -0.13
    "قَبِلَ Pass": 0.07
    "قَبْل -": -0.07
    "قَبْلُ -": -0.16
    "قَتَلَ -": 0.08
    "قَتَلَ Pass": -0.15
    "قَتْل -": 0.08
    "قَدَّرَ Act": 0.07
    "قَدَّرَ Pass": -0.07
    "قَدَّمَ Act": 0.31
    "قَدَّمَ Pass": -0.2
    "قَدّ -": 0.09
    "قَدْ -": -0.15
    "قَرَنَ Act": -0.14
    "قَرَّاب -": 0.07
    "قَرُبَ Act": -0.09
    "قَرْن -": 0.14
    "قَسَمَ Act": -0.18
    "قَصَدَ Act": 0.08
    "قَصَدَ Pass": -0.08
    "قَصَرَ Act": -0.1
    "قَطَر -": -0.08
    "قَطَعَ -": -0.07
    "قَطَعَ Act": -0.46
    "قَطْر -": 0.08
    "قَطْع -": 0.35
    "قَلَق -": 0.07
    "قَلَّ Act": 0.12
    "قَلَّدَ Act": 0.24
    "قَلَّدَ Pass": -0.25
    "قَلَّلَ Act": -0.05
    "قَلِق -": -0.07
    "قَوَى -": 0.08
    "قَوَّى Act": -0.14
    "قَوِيَ Act": -0.08
    "قَوْم -": -0.07
    "قَيَّدَ Act": 0.22
    "قَيَّدَ Pass": -0.14
    "قَيَّسَ Act": 0.09
    "قَيِّم -": -0.15
    "قَيْد -": -0.17
    "قَيْل -": 0.12
    "قُدُس -": 0.17
    "قُدُمًا -": -0.06
    "قُدْس -": -0.17
    "قُرَشِيّ -": -0.08
    "قُرْب -": 0.09
    "قُرْبَان -": -0.07
    "قُطْر -": 0.08
    "قُنّ -": 0.06
    "قُوت -": -0.12
    "قُوَّة -": 0.06
    "قِبَل -": 0.17
    "قِرْش -": 0.08
    "قِطَار -": -0.08
    "قِطْعَة -": 0.18
    "قِنّ -": -0.06
    "قِيمَة -": 0.07
    "كَأَنَّ -": 0.09
    "كَابَ Pass": -0.05
    "كَانَ Act": -0.17
    "كَانَ Pass": 0.12
    "كَبُرَ Act": -0.15
    "كَتَبَ Act": 0.14
    "كَتَبَ Pass": -0.28
    "كَرْم -": -0.07
    "كَسَبَ Act": 0.06
    "كَسَرَ Act": 0.06
    "كَسَرَ Pass": -0.14
    "كَسْب -": -0.06
    "كَشَفَ Act": 0.07
    "كَشْف -": -0.07
    "كَفَّار -": 0.13
    "كَفَّارَة -": -0.13
    "كَفْر -": 0.36
    "كَلّ -": 0.08
    "كَمَّلَ Act": 0.05
    "كَمَّلَ Pass": -0.05
    "كَمّ -": 0.09
    "كَوَّمَ Act": 0.08
    "كَوْم -": 0.09
    "كَوْمَة -": -0.09
    "كَيّ -": 0.07
    "كَيْ -": -0.06
    "كُرَّاس -": -0.08
    "كُرْسِيّ -": 0.08
    "كُفْر -": -0.36
    "كُلّ -": 0.06
    "كُوب -": -0.17
    "كُوبَا -": 0.17
    "كُوم -": -0.09
    "كِتَاب -": 0.13
    "لَأْم -": 0.08
    "لَاس -": -0.09
    "لَانَ Act": 0.07
    "لَاهَ Act": 0.08
    "لَبِسَ Act": 0.1
    "لَبِسَ Pass": -0.14
    "لَحْم -": 0.2
    "لَزِمَ Act": 0.06
    "لَعِب -": 0.16
    "لَعْب -": -0.26
    "لَفَتَ Act": 0.07
    "لَكَمَ Act": 0.12
    "لَمَّا -": -0.28
    "لَمْ -": -0.15
    "لَهْجَة -": -0.07
    "لَوْ -": -0.17
    "لَيِسَ Act": 0.06
    "لَيّ -": 0.06
    "لَيْتَ -": 0.08
    "لَيْسَ Act": -0.06
    "لَيْل -": 0.09
    "لَيْلَة -": -0.09
    "لُحْمَة -": -0.28
    "لُو -": 0.14
    "لِ -": -0.09
    "لِمَ -": 0.14
    "لِي -": 0.09
    "لٰكِنْ -": -0.15
    "مَا -": 0.23
    "مَاتَ Act": -0.13
    "مَارِد -": 0.09
    "مَال -": 0.1
    "مَالِك -": -0.12
    "مَبْنَى -": 0.15
    "مَتَّ Act": 0.08
    "مَتْحَف -": -0.15
    "مَثَل -": 0.15
    "مَثَّلَ Act": -0.15
    "مَجَر -": -0.08
    "مَجَرّ -": 0.08
    "مَحْفَظَة -": 0.17
    "مَخْبَر -": 0.07
    "مَخْرَج -": 0.08
    "مَرَّ Act": -0.13
    "مَظْلِمَة -": -0.07
    "مَعْلَم -": 0.06
    "مَقْدِس -": -0.08
    "مَقْسَم -": 0.15
    "مَكَا Act": -0.09
    "مَكْنَكَ Act": 0.07
    "مَلَك -": -0.15
    "مَلَكَة -": -0.12
    "مَلِك -": 0.33
    "مَنَحَ Act": 0.15
    "مَنْ -": -0.48
    "مَنْبِت -": -0.06
    "مَنْح -": -0.11
    "مَنْفَس -": 0.09
    "مَهَارَة -": 0.07
    "مَهَمَّة -": -0.06
    "مَوَّلَ Act": 0.09
    "مَوَّلَ Pass": -0.09
    "مَوَّنَ Act": -0.06
    "مَوْج -": 0.05
    "مَوْجَة -": 0.08
    "مَوْطِن -": 0.05
    "مَوْقِع -": -0.08
    "مَوْلَاة -": -0.15
    "مَيَّزَ Act": -0.07
    "مُبَان -": -0.15
    "مُبَرَّر -": -0.06
    "مُبَرِّر -": 0.06
    "مُتْحَف -": 0.15
    "مُثَنَاة -": 0.18
    "مُثَنَّى -": -0.18
    "مُجْتَمَع -": -0.13
    "مُجْتَمِع -": 0.13
    "مُجْزِئ -": 0.15
    "مُحَاضَرَة -": -0.13
    "مُحَاضِر -": 0.13
    "مُحَرَّم -": 0.15
    "مُحْرِم -": -0.15
    "مُخْبِر -": -0.07
    "مُخْتَلَف -": 0.08
    "مُخْتَلِف -": -0.08
    "مُخْرِج -": -0.08
    "مُدَرَّج -": 0.06
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.15
    "مُدْرَج -": -0.06
    "مُرَشَّح -": 0.07
    "مُرَشِّح -": -0.07
    "مُرّ -": 0.09
    "مُسَلَّم -": -0.11
    "مُسَوَّدَة -": -0.08
    "مُسْتَأْجَر -": -0.06
    "مُسْتَأْجِر -": 0.12
    "مُسْتَأْمِن -": 0.14
    "مُسْتَخْدَم -": -0.12
    "مُسْتَخْدِم -": 0.12
    "مُسْتَخْلَص -": -0.07
    "مُسْتَخْلِص -": 0.07
    "مُسْتَوْرَد -": -0.09
    "مُسْتَوْرِد -": 0.09
    "مُسْلِم -": 0.09
    "مُسْوَدَّة -": 0.08
    "مُشْتَبَه -": 0.11
    "مُصَدَّق -": 0.07
    "مُصَنَّف -": 0.34
    "مُصَنِّف -": -0.3
    "مُصِرّ -": 0.14
    "مُظْلِم -": 0.07
    "مُعَارَضَة -": -0.08
    "مُعَارِض -": 0.08
    "مُعَتَّق -": 0.14
    "مُعَظَّم -": -0.09
    "مُعَلِّم -": -0.06
    "مُعَيَّن -": -0.16
    "مُعِين -": 0.12
    "مُعْتَبَر -": -0.09
    "مُعْتِق -": -0.09
    "مُعْظَم -": 0.09
    "مُغَنِّي -": 0.15
    "مُفَاد -": 0.08
    "مُفَارَقَة -": 0.18
    "مُفَارِق -": -0.18
    "مُفَاوَضَة -": -0.09
    "مُفَاوِض -": 0.09
    "مُفِيد -": 0.07
    "مُقَاسِم -": -0.15
    "مُقَدَّس -": 0.06
    "مُقَيَّد -": 0.12
    "مُقَيِّد -": -0.15
    "مُقْتَضَى -": -0.06
    "مُكِبّ -": 0.07
    "مُكْتَنَز -": 0.08
    "مُكْتَنِز -": -0.08
    "مُلْكِيّ -": -0.07
    "مُنَازِع -": -0.06
    "مُنَافِس -": -0.05
    "مُنَضِّد -": -0.08
    "مُنَظَّم -": -0.17
    "مُنَظَّمَة -": 0.1
    "مُنَظِّم -": 0.05
    "مُنَوِّم -": 0.07
    "مُنْبَعَث -": 0.07
    "مُنْتَج -": -0.08
    "مُنْتِج -": 0.08
    "مُنْخَرِط -": 0.07
    "مُنْعَقَد -": 0.15
    "مُنْعَقِد -": -0.08
    "مُنْفَق -": 0.09
    "مُنْكَر -": -0.06
    "مُنْكِر -": 0.12
    "مُهِمَّة -": 0.1
    "مُهِمّ -": -0.06
    "مُهْتَمّ -": 0.09
    "مُهْدَر -": 0.16
    "مُوجَب -": -0.29
    "مُوجِب -": 0.29
    "مُونَة -": 0.06
    "مُوَاطِن -": -0.05
    "مُوَالِي -": 0.15
    "مُوَجِّه -": -0.09
    "مُوَضِّح -": 0.41
    "مُوَقَّع -": 0.08
    "مِئَة -": -0.06
    "مِائَة -": 0.06
    "مِثْل -": -0.15
    "مِحْفَظَة -": -0.17
    "مِصْر -": -0.14
    "مِكَبّ -": -0.07
    "مِلَاك -": 0.06
    "مِلْك -": -0.23
    "مِنْ -": 0.48
    "مِنْه -": 0.09
    "نَائِم -": 0.09
    "نَاسَا -": -0.07
    "نَاظِر -": -0.08
    "نَحْو -": -0.12
    "نَحْوَ -": 0.12
    "نَخَرَ Act": 0.07
    "نَدَم -": 0.08
    "نَدَّدَ Act": -0.05
    "نَدَّدَ Pass": 0.05
    "نَدِمَ -": -0.08
    "نَزَعَ Act": -0.17
    "نَزَعَ Pass": 0.08
    "نَزَلَ Act": -0.11
    "نَزْع -": 0.09
    "نَسَبَ -": -0.39
    "نَسَق -": 0.09
    "نَسَّاء -": 0.07
    "نَسْق -": -0.09
    "نَشَأَ Act": 0.12
    "نَشَرَ Act": 0.06
    "نَشَرَ Pass": -0.11
    "نَشَّار -": -0.05
    "نَشِيَ Act": -0.05
    "نَشْرَة -": 0.08
    "نَصَحَ Act": -0.15
    "نَصَحَ Pass": 0.15
    "نَصَّفَ Act": 0.09
    "نَظَر -": -0.15
    "نَظَرَ Act": 0.16
    "نَظَّمَ Pass": -0.06
    "نَظْم -": -0.11
    "نَعَلَ Pass": -0.14
    "نَفَر -": -0.09
    "نَقَلَ Act": -0.1
    "نَمَا Act": 0.07
    "نَوَى Act": -0.16
    "نَوَى Pass": 0.16
    "نَوَّمَ Act": -0.07
    "نَوْم -": -0.09
    "نَيْل -": 0.21
    "نُصْب -": -0.07
    "نُمُوّ -": -0.07
    "نُور -": 0.06
    "نِسَاء -": -0.14
    "نِسْبَة -": 0.37
    "نِصَاب -": 0.07
    "نِصْف -": -0.13
    "نِظَام -": 0.1
    "نِيل -": -0.21
    "هَبَّ Act": 0.08
    "هَزّ -": 0.21
    "هَلَكَ Act": 0.12
    "هَمّ -": 0.14
    "هَنْغَارْيَا -": 0.08
    "هَيْل -": -0.08
    "هُنْغَارِيّ -": -0.08
    "هُو -": 0.11
    "وَاجَهَ Pass": 0.07
    "وَاصَلَ Pass": 0.05
    "وَبِر -": -0.06
    "وَجَبَ Act": 0.07
    "وَجَبَ Pass": 0.08
    "وَجَدَ Pass": -0.06
    "وَجَّهَ Act": 0.18
    "وَجِيز -": -0.07
    "وَجْه -": -0.32
    "وَحِل -": 0.07
    "وَحْد -": -0.09
    "وَحْل -": -0.07
    "وَدَج -": -0.08
    "وَدَى Act": 0.08
    "وَرِش -": 0.1
    "وَرْشَة -": 0.25
    "وَزَّعَ Act": 0.17
    "وَزَّعَ Pass": -0.17
    "وَسَّعَ Act": -0.16
    "وَصَفَ Act": -0.1
    "وَصَلَ Act": 0.16
    "وَصَّى Pass": 0.09
    "وَصِيّ -": -0.09
    "وَصْل -": -0.06
    "وَضْع -": -0.11
    "وَعَدَ Act": 0.21
    "وَفَاة -": 0.14
    "وَفَى Pass": 0.07
    "وَفَّى Act": 0.12
    "وَفَّى Pass": -0.14
    "وَقَعَ Act": -0.09
    "وَقَّعَ Pass": -0.06
    "وَقْع -": 0.16
    "وَقْف -": -0.07
    "وَكَالَة -": -0.06
    "وَلَايَة -": -0.11
    "وَلَد -": 0.06
    "وَلَدَ Act": 0.2
    "وَلَدَ Pass": -0.28
    "وَلَه -": 0.06
    "وَلِيَ Act": -0.08
    "وَلِيَ Pass": 0.12
    "وَلِيّ -": -0.16
    "وَهْب -": -0.08
    "وُسْع -": 0.09
    "وِفْق -": -0.12
    "وِفْقًا -": 0.08
    "وِكَالَة -": 0.06
    "وِلَايَة -": 0.06
    "يَد -": -0.08
    "يَوْم -": 0.12
    "يَوْمِيّ -": -0.12
    "يُونْغ -": -0.09
    "يِن -": 0.16
  "word lemma construct":
    "آجِل -": -0.06
    "آخِر +": -0.21
    "آخِر -": 0.17
    "آدَ -": 0.06
    "آسَفَ -": 0.08
    "آلِيَّة +": 0.07
    "آلِيَّة -": -0.07
    "آمَنَ -": -0.08
    "آن -": 0.34
    "آهَ -": 0.1
    "أَب +": -0.1
    "أَب -": -0.08
    "أَبِي -": 0.07
    "أَبِيه -": 0.08
    "أَبْجَدِيَّة -": -0.07
    "أَبْجَدِيّ -": 0.07
    "أَبْرَز +": -0.12
    "أَبْرَز -": 0.09
    "أَبْلَغَ -": -0.05
    "أَتَمَّ -": -0.14
    "أَثَّ -": -0.06
    "أَجَابَ -": -0.14
    "أَجَلَ -": 0.06
    "أَجَلّ +": 0.09
    "أَجَّلَ -": 0.09
    "أَجْرَى -": -0.1
    "أَجْل +": -0.18
    "أَجْمَل +": 0.09
    "أَجْمَلَ -": -0.09
    "أَجْوَف -": 0.18
    "أَحَد +": 0.07
    "أَحَد -": -0.07
    "أَحَدَّ -": -0.07
    "أَحَلَّ -": -0.06
    "أَحْدَث +": 0.05
    "أَخِير -": 0.09
    "أَخِيرًا -": -0.09
    "أَخْبَرَ -": -0.1
    "أَخْرَجَ -": -0.08
    "أَدَاء -": -0.08
    "أَدَّ +": -0.07
    "أَدْلَى -": -0.15
    "أَرَادَ -": -0.05
    "أَرْبَع -": -0.1
    "أَرْجَعَ -": 0.08
    "أَرْض +": 0.15
    "أَرْض -": -0.07
    "أَرْضِيّ -": -0.07
    "أَرْوَاق +": -0.07
    "أَزْمَة +": 0.05
    "أَزْمَة -": -0.1
    "أَسَاسًا -": 0.06
    "أَسَّ +": -0.07
    "أَسْمَى -": -0.07
    "أَسْوَأ +": -0.12
    "أَسْوَأ -": 0.12
    "أَشْبَهَ -": -0.07
    "أَشْعَر -": 0.07
    "أَشْعَرَ -": 0.09
    "أَشْكَلَ -": -0.15
    "أَشْهَدَ -": -0.14
    "أَصَابَ -": 0.06
    "أَصَّلَ -": 0.07
    "أَصْدَرَ -": -0.06
    "أَصْل +": -0.16
    "أَطَلَّ -": -0.07
    "أَطْلَقَ -": 0.11
    "أَظْهَر -": -0.07
    "أَظْهَرَ -": 0.15
    "أَعْتَقَ -": -0.12
    "أَعْرَف +": 0.06
    "أَعْلَم -": 0.2
    "أَعْمَر +": 0.07
    "أَعْمَرَ -": -0.17
    "أَعْمَلَ -": 0.12
    "أَغْلَب -": 0.13
    "أَغْنَى +": -0.15
    "أَفَادَ -": -0.14
    "أَفْرَجَ -": 0.07
    "أَفْرَدَ -": -0.24
    "أَفْرَغَ -": -0.08
    "أَفْضَل +": -0.27
    "أَفْضَل -": 0.28
    "أَفْضَلَ -": 0.26
    "أَقْدَمَ -": 0.09
    "أَقْوَى -": 0.21
    "أَكَادِيمِيَّة -": -0.16
    "أَكَادِيمِيّ -": 0.16
    "أَكْبَر +": -0.3
    "أَكْبَر -": 0.14
    "أَكْبَرَ -": 0.18
    "أَكْثَر +": 0.57
    "أَكْثَر -": -0.51
    "أَكْثَرَ -": -0.09
    "أَكْل +": -0.15
    "أَلَا -": -0.15
    "أَلَّا -": 0.21
    "أَلَّفَ -": 0.05
    "أَلِف -": -0.15
    "أَلِفَ -": -0.05
    "أَلْزَمَ -": -0.06
    "أَلْف +": -0.06
    "أَلْف -": 0.1
    "أَلْقَى -": 0.08
    "أَلْمَان -": -0.07
    "أَمَاهَ -": -0.06
    "أَمَة -": -0.27
    "أَمَرّ -": 0.18
    "أَمَسّ -": 0.09
    "أَمَّ -": -0.07
    "أَمَّا -": -0.07
    "أَمَّنَ -": 0.08
    "أَمِنَ -": -0.13
    "أَمْ -": 0.13
    "أَمْر -": -0.26
    "أَمْس +": 0.07
    "أَمْسِ -": -0.15
    "أَمْنَى -": -0.08
    "أَنَا -": -0.1
    "أَنَّ -": 0.1
    "أَنْ -": -0.11
    "أَنْشَأَ -": -0.12
    "أَنْف +": 0.1
    "أَنْف -": -0.14
    "أَنْفَقَ -": -0.09
    "أَنْكَرَ -": -0.06
    "أَنْهَى -": 0.08
    "أَهَابَ -": 0.15
    "أَهَمَّ -": 0.09
    "أَهْدَرَ -": -0.16
    "أَهْل +": -0.14
    "أَهْلَكَ -": -0.12
    "أَوَّل +": -0.37
    "أَوَّل -": 0.25
    "أَوَّلًا -": -0.11
    "أَوْج -": -0.07
    "أَوْجَبَ -": -0.08
    "أَوْجُه -": 0.11
    "أَوْدَى -": -0.07
    "أَوْسَعَ -": 0.08
    "أَوْضَحَ +": -0.21
    "أَوْضَحَ -": -0.28
    "أَوْفَى -": 0.12
    "أَيَّمَا +": 0.08
    "أَيُّمَا -": -0.08
    "أَيّ +": 0.55
    "أَيْ -": -0.5
    "أَيْض -": 0.35
    "أَيْضًا -": -0.35
    "أُسْرَة +": 0.08
    "أُسْرَة -": -0.08
    "أُمَيَّة -": -0.14
    "أُمَّة -": 0.19
    "أُمِّيَّة +": 0.14
    "أُمّ +": -0.13
    "أُودِي -": 0.07
    "أُورُوبِي -": -0.18
    "أُورُوبِّيّ -": 0.18
    "إيه -": -0.1
    "إِبِل -": -0.41
    "إِبْرَاهِيم -": -0.11
    "إِبْرَاهِيمِيّ -": 0.07
    "إِبْل -": 0.41
    "إِتْمَام +": -0.08
    "إِتْمَام -": 0.08
    "إِدْوَارْدُو -": 0.07
    "إِذَا -": -0.21
    "إِذَنْ -": 0.21
    "إِسْرَائِيل +": 0.06
    "إِسْرَائِيل -": -0.06
    "إِسْكَنْدَرُون -": 0.09
    "إِصْبَع +": -0.08
    "إِصْبَع -": 0.08
    "إِعَادَة +": -0.05
    "إِعَادَة -": 0.05
    "إِعْدَاد +": -0.06
    "إِعْدَاد -": 0.06
    "إِغْلَاق +": -0.07
    "إِغْلَاق -": 0.07
    "إِكْسْتَر -": 0.09
    "إِمْكَانِيَّة +": -0.07
    "إِمْكَانِيَّة -": 0.07
    "إِنَّ -": 0.21
    "إِنْ -": -0.21
    "إِنْتَرْنِت -": 0.07
    "إِنْتِرْنِت -": -0.07
    "إِنْجَاز +": -0.08
    "إِنْجَاز -": 0.08
    "إِنْس -": 0.15
    "إِنْسَانِيّ -": -0.05
    "إِنْسِيّ -": -0.15
    "الْآنَ -": -0.34
    "اِئْتَمَنَ -": -0.09
    "اِبْن +": -0.43
    "اِبْنَة -": -0.06
    "اِتَّبَعَ -": 0.1
    "اِتِّفَاق +": 0.07
    "اِتِّفَاق -": -0.07
    "اِثْنَانِ -": -0.11
    "اِثْنَيْن -": 0.11
    "اِحْتَكَّ -": 0.08
    "اِخْتَارَ -": -0.12
    "اِرْتِفَاع +": 0.06
    "اِرْتِفَاع -": -0.06
    "اِسْتَأْجَرَ -": -0.06
    "اِسْتَأْمَنَ -": -0.14
    "اِسْتَبْرَأَ -": -0.2
    "اِسْتِفْتَاء +": 0.07
    "اِسْتِفْتَاء -": -0.07
    "اِسْم +": -0.08
    "اِسْم -": 0.08
    "اِشْتَبَهَ -": -0.15
    "اِعْتَبَرَ -": 0.09
    "اِعْتَدَى -": 0.15
    "اِعْتَدَّ -": -0.15
    "اِعْتِبَار -": 0.07
    "اِقْتِصَاد +": 0.07
    "اِقْتِصَاد -": -0.07
    "اِكْتِشَاف +": -0.05
    "اِكْتِشَاف -": 0.05
    "اِلْتَفَتَ -": -0.08
    "اِلْتَفَّ -": 0.08
    "اِمْرَأَة +": 0.07
    "اِنْبَعَثَ -": -0.07
    "اِنْعَقَدَ -": -0.07
    "اِهْتَمَّ -": -0.09
    "بَارَ -": -0.07
    "بَارُون -": 0.07
    "بَارِي -": -0.07
    "بَاعَ -": 0.1
    "بَاهَ -": -0.09
    "بَتَّة -": 0.13
    "بَثَّ -": -0.05
    "بَثّ -": 0.05
    "بَحْث -": -0.06
    "بَحْر -": 0.06
    "بَحْرَيْن -": -0.06
    "بَدَل +": -0.1
    "بَدْء +": -0.06
    "بَدْء -": 0.06
    "بَرُدَ -": 0.07
    "بَرّ +": 0.23
    "بَرْء -": 0.15
    "بَرْد +": 0.07
    "بَرْهَنَ -": 0.14
    "بَشَّار +": -0.07
    "بَشَّار -": 0.07
    "بَشَّرَ -": -0.07
    "بَطَالَة -": -0.12
    "بَطَل +": -0.07
    "بَعَثَ -": -0.21
    "بَعَّضَ -": -0.09
    "بَعُدَ -": -0.1
    "بَعْث +": 0.21
    "بَعْثَة +": 0.06
    "بَعْثَة -": -0.06
    "بَعْدُ -": -0.12
    "بَعْض +": 0.12
    "بَعْض -": -0.12
    "بَغْدَاد +": 0.08
    "بَغْدَاد -": -0.08
    "بَقِيَ -": -0.09
    "بَكْر +": -0.14
    "بَكْر -": 0.08
    "بَلَد +": 0.11
    "بَلَد -": -0.07
    "بَلِيّ -": -0.11
    "بَلْدَة +": -0.06
    "بَنَى -": 0.24
    "بَهْز -": -0.28
    "بَوَّرَ -": 0.07
    "بَيَّنَ -": 0.13
    "بَيْت +": 0.15
    "بَيْت -": -0.15
    "بَيْع +": -0.12
    "بَيْن +": -0.1
    "بَيْن -": 0.08
    "بُرْء -": -0.15
    "بُعْد +": 0.08
    "بُعْد -": 0.12
    "بُلْقِينِيّ -": -0.08
    "بُنَي +": -0.11
    "بُنّ -": 0.09
    "بِ -": 0.17
    "بِئْر +": 0.15
    "بِئْر -": -0.15
    "بِرّ +": -0.16
    "بِطَاقَة +": -0.07
    "بِطَالَة -": 0.12
    "بِن +": 0.1
    "بِن -": 0.17
    "بِنَاء -": -0.06
    "بِي -": -0.17
    "بِيب +": 0.08
    "بِيَانُو -": -0.08
    "بْرُوفِيسُور -": 0.14
    "بْيُونْغ -": 0.09
    "تَبَادَلَ -": 0.09
    "تَبَادُل +": -0.05
    "تَبَقَّى -": 0.09
    "تَبَوُّء -": -0.05
    "تَبَيَّنَ -": -0.09
    "تَتَمَّرَ -": -0.14
    "تَجَاوَزَ -": 0.08
    "تَجَاوُز +": -0.12
    "تَجَلَّلَ -": 0.08
    "تَحَالُف +": 0.06
    "تَحَالُف -": -0.06
    "تَحَاوَرَ -": -0.09
    "تَحَدَّثَ -": -0.1
    "تَحَزُّن +": 0.12
    "تَحَقَّقَ -": -0.11
    "تَحَقُّق +": 0.12
    "تَحَكُّم -": -0.07
    "تَحَمَّلَ -": 0.08
    "تَحَمُّل +": -0.07
    "تَحْتَ -": 0.15
    "تَحْرِيم +": -0.24
    "تَحْرِيم -": 0.24
    "تَخَرَّجَ -": -0.06
    "تَخَلُّص -": 0.07
    "تَدْوِينَة +": 0.08
    "تَدْوِينَة -": -0.08
    "تَرَافَقَ -": -0.06
    "تَرَاقَى -": -0.07
    "تَرَتَّبَ -": 0.12
    "تَرَشُّح -": -0.06
    "تَرَعْرَعَ -": -0.07
    "تَرَعْرُع -": 0.07
    "تَرَكَ -": 0.19
    "تَرْك -": -0.24
    "تَزَبَّبَ -": -0.14
    "تَسَلَّمَ -": -0.06
    "تَسَلُّم +": 0.06
    "تَشَارَكَ -": -0.07
    "تَشَبُّه +": 0.07
    "تَشَكُّل +": 0.08
    "تَشْكِيل +": -0.06
    "تَشْكِيل -": 0.06
    "تَطَابُق +": 0.07
    "تَطَوَّرَ -": -0.09
    "تَعَاقُب +": 0.07
    "تَعَاوَنَ -": -0.08
    "تَعَب -": -0.16
    "تَعَطُّل +": -0.05
    "تَعَهُّد +": 0.09
    "تَعَهُّد -": -0.09
    "تَعْب -": 0.16
    "تَفَاعُلِيَّة -": -0.08
    "تَفَرُّد +": 0.17
    "تَقَدَّمَ -": -0.2
    "تَقَدُّم +": 0.1
    "تَقَدُّمِيَّة -": -0.06
    "تَقَدُّمِيّ -": 0.06
    "تَقَلَّدَ -": 0.07
    "تَقْرِيب -": 0.12
    "تَقْرِيبًا -": -0.12
    "تَلَقَّى -": -0.07
    "تَلِفَ -": -0.07
    "تَمَاثَلَ -": 0.07
    "تَمَاثُل -": -0.07
    "تَمَثَّلَ -": 0.1
    "تَمَيُّز +": 0.07
    "تَمَّ -": 0.07
    "تَمِرَ -": 0.08
    "تَنَاوَلَ -": -0.1
    "تَنَاوُل +": 0.1
    "تَنَعُّل +": 0.09
    "تَهْرِيج -": 0.05
    "تَوَاصُل -": -0.06
    "تَوَفَّى -": -0.18
    "تَوَهُّم +": -0.08
    "تَوْصِيَة +": 0.08
    "تَوْصِيَة -": -0.08
    "تَوْفِير +": -0.12
    "تَوْفِير -": 0.12
    "تِقْنِيَّة -": -0.12
    "تِقْنِيّ -": 0.09
    "ثَانِي +": -0.06
    "ثَعْلَبَة -": -0.12
    "ثَقَافَة +": 0.07
    "ثَقَافَة -": -0.07
    "ثَمَانٍ +": -0.07
    "ثَمَانٍ -": 0.09
    "ثَوْب +": -0.07
    "جَائِزَة +": -0.22
    "جَائِزَة -": 0.18
    "جَابِر +": 0.12
    "جَابِر -": -0.12
    "جَاذِبِيَّة +": 0.05
    "جَاذِبِيَّة -": -0.05
    "جَدِيد +": 0.13
    "جَدِيد -": -0.13
    "جَدّ -": -0.18
    "جَدْي +": 0.12
    "جَرَفَ -": 0.08
    "جَرَّاح -": 0.12
    "جَرْبَا -": -0.12
    "جَرْف +": -0.08
    "جَزَر +": 0.05
    "جَزَمَ -": -0.06
    "جَزَّأَ -": 0.4
    "جَزِيرَة +": -0.12
    "جَزْم +": 0.06
    "جَعْفَر +": -0.08
    "جَعْفَر -": 0.08
    "جَلَّ -": 0.09
    "جَلَّلَ -": -0.12
    "جَمَل -": -0.24
    "جَمِيل +": 0.11
    "جَمِيل -": -0.11
    "جَمْع +": -0.07
    "جَنَابَة -": -0.09
    "جَنِين -": -0.17
    "جَهْد -": 0.15
    "جَوَّزَ -": -0.07
    "جَوْز +": 0.07
    "جَوْف -": -0.18
    "جُرْح -": -0.07
    "جُغْرَافِيَا +": 0.07
    "جُغْرَافِيّ +": -0.07
    "جُمْلَة +": 0.12
    "جُمْلَة -": 0.19
    "جُمْلَةً -": -0.06
    "جُنْدُول -": 0.15
    "جُهْد -": -0.15
    "جُونْقَلِي -": 0.07
    "جِدًّا -": -0.16
    "جِدَّة +": -0.07
    "جِدَّة -": 0.05
    "جِدّ -": 0.15
    "جِنِين -": 0.17
    "جِنْس +": 0.11
    "جِنْس -": -0.11
    "جِيزَة -": 0.07
    "حَادِي -": 0.08
    "حَادّ -": -0.08
    "حَارِث +": 0.12
    "حَارِثَة +": -0.12
    "حَافَة +": 0.1
    "حَافَّة +": -0.12
    "حَافِظ +": -0.07
    "حَاكَمَ -": 0.09
    "حَاكِم +": -0.07
    "حَال -": -0.07
    "حَالَة +": -0.12
    "حَالَة -": 0.07
    "حَالِك +": 0.07
    "حَتَكَ -": -0.08
    "حَجَر +": 0.12
    "حَجَر -": -0.12
    "حَجّ -": -0.08
    "حَدَث -": 0.24
    "حَدَثَ -": 0.13
    "حَدَّثَ -": -0.32
    "حَدِيث +": -0.16
    "حَدِيث -": 0.16
    "حَذَفَ -": 0.08
    "حَذْف +": -0.08
    "حَرَصَ -": -0.09
    "حَرَّة -": -0.14
    "حَرِصَ -": 0.09
    "حَرّ -": 0.15
    "حَرْبِيّ -": -0.07
    "حَرْف -": 0.15
    "حَزِنَ -": -0.14
    "حَزْم +": 0.07
    "حَزْم -": -0.07
    "حَسَب +": -0.16
    "حَسَب -": 0.09
    "حَسَن +": 0.06
    "حَسَن -": -0.11
    "حَسَّان +": -0.07
    "حَسَّنَ -": -0.06
    "حَسِبَ -": 0.07
    "حَصَاد -": -0.07
    "حَضَرَ -": -0.08
    "حَقّ +": -0.15
    "حَقّ -": 0.14
    "حَكَمَ +": -0.07
    "حَكَمَ -": 0.11
    "حَكِيم +": 0.08
    "حَكِيم -": -0.08
    "حَلَفَ -": -0.15
    "حَلّ +": -0.1
    "حَلّ -": 0.19
    "حَمَام +": 0.07
    "حَمَل -": -0.07
    "حَمَّام +": -0.07
    "حَمَّة +": 0.08
    "حَمْل -": 0.07
    "حَنِثَ -": -0.12
    "حَيَاة +": -0.09
    "حَيَّا -": 0.14
    "حَيَّة -": -0.09
    "حُكْم +": -0.07
    "حُلُول -": 0.1
    "حِدَة -": 0.07
    "حِدَّة -": -0.07
    "حِرْفَة -": -0.15
    "حِصَاد +": 0.07
    "حِفَاظ +": 0.07
    "حِكَّة -": 0.09
    "حِلّ -": -0.06
    "حِلْف +": 0.07
    "حِلْف -": 0.08
    "حِلْيَة +": -0.12
    "حِين +": -0.3
    "حِين -": 0.3
    "خَافَ -": 0.07
    "خَالِع -": 0.08
    "خَبَر +": 0.08
    "خَبَر -": -0.08
    "خَرَجَ -": -0.14
    "خَرْج +": 0.21
    "خَزَّان -": 0.07
    "خَطَر +": -0.07
    "خَطَّاب -": -0.08
    "خَفَّ -": 0.06
    "خَلَا -": 0.23
    "خَلَفَ -": -0.09
    "خَلَّصَ -": -0.07
    "خَلَّفَ -": 0.09
    "خَلَّى -": -0.24
    "خَلِيَّة +": 0.16
    "خَلْع -": 0.22
    "خَلْق -": 0.07
    "خَلْوَة -": -0.07
    "خَمْس -": 0.07
    "خَمْسَة -": -0.07
    "خَنَقَ -": -0.14
    "خَنْسَاء +": 0.08
    "خَنْسَاء -": -0.08
    "خَنْق -": 0.14
    "خَيَّلَ -": 0.18
    "خَيْل -": -0.21
    "خُطْبَة +": -0.07
    "خُفّ -": -0.14
    "خُلُق -": -0.12
    "خُلْع -": -0.22
    "خُوذَة +": -0.07
    "خُوذَة -": 0.07
    "خِزَانَة -": -0.07
    "خِطَاب -": 0.13
    "خِطَابَة -": -0.05
    "خِطْبَة +": 0.07
    "خِلَال +": -0.07
    "خِلَالَ -": 0.07
    "خِنْزِير +": 0.06
    "خِنْزِير -": -0.06
    "دَا -": 0.12
    "دَاخِل +": 0.1
    "دَاخِل -": -0.1
    "دَار +": -0.12
    "دَارَ -": 0.07
    "دَانْيِيل +": 0.05
    "دَبُور -": -0.07
    "دَخَلَ -": -0.14
    "دَخْل +": 0.2
    "دَرَسَ -": -0.07
    "دَرْس +": 0.05
    "دَعَا -": 0.07
    "دَفَعَ -": 0.07
    "دَفْع +": -0.12
    "دَقِيق -": -0.09
    "دَقِيقَة +": 0.13
    "دَلِيل +": -0.21
    "دَلِيل -": 0.21
    "دَوَاء +": 0.08
    "دَوَاء -": -0.08
    "دَوْر +": 0.11
    "دَوْر -": -0.14
    "دَوْلِيّ -": 0.07
    "دَيْر +": -0.07
    "دَيْر -": 0.07
    "دَيْن +": 0.09
    "دُبُر -": -0.08
    "دُبْر -": 0.15
    "دُخَان -": 0.07
    "دُولَار +": 0.1
    "دُولَار -": -0.1
    "دُوَلِيّ -": -0.07
    "دِرْهَم +": 0.09
    "دِرْهَم -": -0.14
    "دِقَّة +": 0.09
    "دِقَّة -": -0.09
    "دِيك +": -0.07
    "دِيك -": 0.07
    "دِين -": -0.08
    "دِيَة +": -0.08
    "ذَات +": -0.09
    "ذَكَر -": -0.06
    "ذَكَرَ -": 0.1
    "ذَكَّرَ -": 0.11
    "ذَمِيَ -": 0.07
    "ذَهَب +": 0.09
    "ذَهَبَ -": -0.09
    "ذُو +": 0.09
    "ذِرَاع +": 0.06
    "ذِرَاع -": -0.06
    "ذِكْر -": -0.11
    "ذِمِّيّ -": -0.11
    "رَأَسَ -": -0.2
    "رَأْس +": 0.28
    "رَأْس -": -0.07
    "رَاجِحِي -": -0.14
    "رَافَقَ -": 0.06
    "رَانَ -": 0.07
    "رَبِيع -": 0.12
    "رَتَّبَ -": -0.12
    "رَجَعَ -": -0.08
    "رَجُل +": 0.33
    "رَجُل -": -0.27
    "رَحِم -": 0.11
    "رَحِمَ -": -0.11
    "رَدَّ -": -0.09
    "رَدّ +": -0.15
    "رَدّ -": 0.07
    "رَسْم +": 0.05
    "رَسْم -": -0.05
    "رَسْمِيًّا -": -0.09
    "رَسْمِيّ -": 0.09
    "رَشَد -": 0.27
    "رَشَّحَ -": 0.06
    "رَضِيَ -": -0.15
    "رَضّ +": 0.07
    "رَطْب -": 0.08
    "رَفَعَ -": -0.07
    "رَفْع +": 0.07
    "رَقَبَة +": 0.12
    "رَقَبَة -": -0.13
    "رَكَّبَ -": 0.1
    "رَكُوب +": 0.07
    "رَكِبَ -": -0.1
    "رَمَّاح -": 0.07
    "رَمْزِيّ -": -0.05
    "رَنَا -": -0.14
    "رَهَنَ -": -0.14
    "رَوْق +": 0.07
    "رَيَّا -": 0.08
    "رُشْد -": -0.27
    "رُطَب -": -0.14
    "رُكُوب +": -0.07
    "رُمْح -": -0.07
    "رُوحَانِيَّة -": -0.08
    "رُوحَانِيّ -": 0.08
    "رُوسِيَا -": -0.08
    "رُوسِيّ +": 0.07
    "رُوسِيّ -": 0.09
    "رِجْل -": -0.17
    "رِيَان -": -0.09
    "زَبَّبَ -": 0.06
    "زَجَّاج -": -0.1
    "زَحَفَ -": 0.07
    "زَحْف +": -0.07
    "زَرَعَ -": -0.12
    "زَرْع -": 0.12
    "زَيْد +": -0.11
    "زَيْد -": 0.11
    "زَيْنَة -": 0.09
    "زُوكَرْبِيرْغ -": 0.14
    "زِينَة -": -0.09
    "سَابِر -": -0.07
    "سَابِق +": 0.08
    "سَاجِد -": 0.16
    "سَافَرَ -": -0.09
    "سَافِر -": 0.08
    "سَاقَ -": 0.07
    "سَالِف -": -0.06
    "سَبَحَ -": 0.09
    "سَبَّحَ -": -0.09
    "سَجَدَ -": -0.18
    "سَجْن -": 0.08
    "سَحَبَ -": 0.09
    "سَحَر -": 0.08
    "سَحْب +": -0.09
    "سَرَحَ -": 0.17
    "سَرَّاق +": 0.12
    "سَرَّحَ -": -0.12
    "سَرِي -": 0.16
    "سَرِيع +": -0.09
    "سَرِيع -": 0.13
    "سَرِيَّة -": 0.07
    "سَعُودِيّ -": 0.1
    "سَفَلَ -": -0.09
    "سَفِلَ -": 0.09
    "سَقَّاء -": 0.08
    "سَكَنَ -": -0.16
    "سَكَّنَ -": 0.16
    "سَلَف +": -0.06
    "سَلَفًا -": 0.06
    "سَلَمَة -": -0.3
    "سَلَّمَ -": -0.28
    "سَمَاحَة +": -0.19
    "سَمَاحَة -": 0.19
    "سَمَك +": 0.17
    "سَمِير +": -0.15
    "سَمِير -": 0.15
    "سَمّ -": -0.13
    "سَنَام +": 0.1
    "سَنَام -": -0.24
    "سَنَة +": 0.14
    "سَنَة -": -0.18
    "سَهْم +": 0.07
    "سَهْم -": -0.12
    "سَوَّقَ -": -0.07
    "سَيِّد -": 0.09
    "سَيِّدَة -": -0.09
    "سَيْر +": -0.08
    "سَيْر -": 0.08
    "سُرَاقَة -": -0.12
    "سُرِّيّ -": -0.14
    "سُعُودِيَّة -": -0.06
    "سُكَّر -": 0.23
    "سُكْر -": -0.23
    "سُلَاف -": 0.06
    "سُلَّم -": 0.09
    "سُلَّمَة -": 0.25
    "سُمْك +": -0.06
    "سُورِيّ +": -0.07
    "سُورِيّ -": 0.07
    "سِتّ +": -0.06
    "سِتّ -": 0.11
    "سِجْن -": -0.08
    "سِحْر -": -0.08
    "سِرِي -": -0.06
    "سِرّ +": 0.09
    "سِقَاء -": -0.08
    "سِلْم -": 0.18
    "سِيشِل -": 0.08
    "سْتُون -": -0.07
    "شَاءَ -": 0.09
    "شَارَكَ -": 0.07
    "شَاهَدَ -": -0.11
    "شَاهِد -": 0.11
    "شَبَكَة +": -0.05
    "شَبَه -": -0.17
    "شَجَرَة +": 0.14
    "شَجَرَة -": -0.14
    "شَجَّة -": -0.12
    "شَخْص -": 0.07
    "شَخْصِيَّة -": -0.12
    "شَخْصِيّ -": 0.14
    "شَدَّ -": -0.12
    "شَدِيد +": -0.06
    "شَدِيد -": 0.06
    "شَدّ -": 0.12
    "شَرَعَ -": 0.07
    "شَرَّعَ -": -0.07
    "شَرِكَة +": 0.07
    "شَرِكَة -": -0.07
    "شَرِير -": 0.07
    "شَرِيعَة -": 0.14
    "شَرّ +": 0.07
    "شَرْط +": -0.11
    "شَرْط -": 0.08
    "شَرْق +": -0.12
    "شَرْق -": 0.15
    "شَعَرَ -": -0.08
    "شَعْر +": -0.28
    "شَعْر -": 0.07
    "شَقّ -": -0.15
    "شَكْل +": 0.12
    "شَكْل -": -0.07
    "شَهَّى -": -0.07
    "شَهِدَ -": 0.14
    "شَهِيّ -": 0.07
    "شَهْر +": -0.09
    "شَهْرِيّ +": 0.09
    "شَيَّعَ -": -0.06
    "شَيْء +": -0.08
    "شَيْبَة -": -0.15
    "شُبَّاك +": 0.05
    "شُحّ -": -0.08
    "شِبْه -": 0.17
    "شِرِّير -": -0.07
    "شِعَار -": 0.14
    "شِعْر +": 0.12
    "شِعْر -": -0.05
    "شِقّ -": 0.12
    "شِيبَة -": 0.15
    "شِيلِي -": -0.15
    "شِيلِيّ -": 0.15
    "صَاحَبَ -": 0.07
    "صَاحِب +": -0.07
    "صَاع -": -0.12
    "صَبَّ -": -0.06
    "صَبِيّ -": 0.07
    "صَبْر -": -0.16
    "صَبْرَا -": 0.16
    "صَحَافَة -": -0.07
    "صَحَفِيّ -": 0.15
    "صَحِيفَة -": 0.06
    "صَدَّقَ -": -0.18
    "صَدِيق -": -0.07
    "صَفَّ -": -0.08
    "صَفَّى -": 0.08
    "صَفِيَّة +": 0.11
    "صَفِيَّة -": -0.11
    "صَفّ -": 0.16
    "صَلَاة -": -0.15
    "صَمْت -": 0.07
    "صَنَعَ -": 0.11
    "صَنْع +": -0.12
    "صَوَّتَ -": 0.09
    "صَوْت -": -0.08
    "صُحُفِيّ -": -0.16
    "صُدْغ -": -0.09
    "صُور -": 0.07
    "صِحَافَة -": 0.07
    "صِحَّة +": 0.07
    "صِحَّة -": -0.07
    "صِدْق -": 0.12
    "صِقِلِّيَّة -": 0.06
    "صِقِلِّيّ -": -0.06
    "صِلَة -": 0.15
    "صِمَّة -": -0.07
    "صِيَام +": -0.09
    "صِيَام -": 0.09
    "ضَعْف +": -0.14
    "ضَمِنَ -": -0.12
    "ضُعْف +": 0.11
    "ضُعْف -": 0.06
    "ضِعْف -": -0.06
    "ضِمْنَ -": 0.12
    "طَابَقَ -": -0.07
    "طَاقَة +": 0.07
    "طَالِب -": -0.09
    "طَبِيعِيّ +": 0.06
    "طَبِيعِيّ -": -0.06
    "طَرَف +": -0.14
    "طَرَف -": 0.1
    "طَرَقَ -": -0.06
    "طَرِيق +": 0.06
    "طَرِيقَة +": 0.07
    "طَرِيقَة -": -0.07
    "طَرْد +": 0.07
    "طَرْد -": -0.07
    "طَلَب +": 0.08
    "طَلَبَ -": -0.08
    "طَلَقَة -": 0.19
    "طَلْقَة -": -0.23
    "طَوِيل +": -0.05
    "طَوِيل -": 0.05
    "ظَالِم -": 0.08
    "ظَاهَرَ -": 0.07
    "ظَفِرَ -": -0.06
    "ظَلَام -": -0.08
    "ظَهَرَ -": -0.19
    "ظَهْر +": 0.09
    "ظُهْر -": 0.09
    "عَاتِق -": 0.24
    "عَادَ -": -0.14
    "عَادَة +": 0.07
    "عَاشِر +": -0.07
    "عَاصِي +": -0.21
    "عَاقَبَ -": -0.07
    "عَالَم +": 0.18
    "عَالَم -": -0.21
    "عَالِم +": -0.14
    "عَالِم -": 0.08
    "عَام -": 0.07
    "عَامِر +": -0.07
    "عَامِر -": 0.07
    "عَامّ -": -0.12
    "عَبَدَ -": -0.15
    "عَبَّدَ -": 0.23
    "عَبْد +": -0.23
    "عَبْدُه -": 0.23
    "عَتَقَ -": -0.17
    "عَجَّلَ -": -0.14
    "عَدَد -": -0.12
    "عَدَلَ -": 0.09
    "عَدَم +": -0.13
    "عَدَم -": 0.08
    "عَدَّ -": -0.15
    "عَدَّلَ -": -0.12
    "عَدِيّ +": -0.57
    "عَدّ +": 0.13
    "عَرَفَ -": -0.06
    "عَرَّفَ -": -0.07
    "عَرْضَة -": -0.09
    "عَزَرَ -": 0.15
    "عَزَّرَ -": -0.15
    "عَشَرَة -": -0.07
    "عَشْر -": 0.13
    "عَصَاة +": 0.21
    "عَقَدَ -": 0.06
    "عَقَّدَ -": -0.06
    "عَقِب +": 0.14
    "عَقِب -": -0.12
    "عَكَسَ -": 0.08
    "عَكْس -": -0.08
    "عَلَا -": -0.17
    "عَلَامَة +": 0.07
    "عَلَامَة -": -0.1
    "عَلَم +": -0.09
    "عَلَم -": 0.21
    "عَلَّمَ -": -0.18
    "عَلِمَ -": -0.12
    "عَلِيّ +": 0.11
    "عَمَارَة -": -0.07
    "عَمَل +": 0.1
    "عَمَل -": -0.12
    "عَمَلِيَّة -": 0.06
    "عَمَّار +": -0.07
    "عَمَّار -": 0.07
    "عَمَّان -": 0.14
    "عَمَّة +": 0.15
    "عَمَّة -": -0.15
    "عَمَّرَ -": 0.17
    "عَمِيل +": 0.07
    "عَمِيل -": -0.07
    "عَمْد -": -0.13
    "عَمْرو +": -0.17
    "عَمْرو -": 0.17
    "عَنَّقَ -": 0.06
    "عَيَّنَ -": 0.11
    "عَيِّنَة -": -0.07
    "عُبَيْد +": -0.15
    "عُتِيّ -": 0.09
    "عُدَيّ +": 0.21
    "عُدَيّ -": 0.38
    "عُدَّة -": -0.12
    "عُرْضَة -": 0.09
    "عُقْب +": -0.14
    "عُقْب -": 0.12
    "عُمَان -": -0.14
    "عُمَر -": -0.24
    "عُمُر -": -0.15
    "عُمْر +": 0.18
    "عُنُق +": -0.06
    "عِدَة -": 0.15
    "عِلْم +": 0.13
    "عِمَاد -": 0.13
    "عِمَارَة -": 0.07
    "غَالَ -": -0.05
    "غَصَبَ -": -0.14
    "غَصْب -": 0.14
    "غَضَب -": -0.07
    "غَضِب -": 0.07
    "غَلَبَ -": -0.13
    "غَمَزَ -": -0.15
    "غَمْز +": 0.12
    "غَيَّرَ -": 0.08
    "غَيّ +": -0.26
    "غَيّ -": 0.26
    "غَيْر +": -0.33
    "غَيْر -": 0.16
    "غُرَّة -": -0.15
    "غِرَّة -": 0.15
    "فَاتَ -": -0.17
    "فَارَقَ -": -0.11
    "فَارِق -": 0.11
    "فَاضِل +": -0.13
    "فَاضِل -": 0.13
    "فَتَحَ -": -0.17
    "فَتْرَة +": -0.07
    "فَتْرَة -": 0.07
    "فَتْق -": -0.09
    "فَجّ -": -0.05
    "فَحَصَ -": -0.12
    "فَحْص +": 0.12
    "فَرَضَ -": 0.08
    "فَرَّ -": 0.09
    "فَرَّجَ -": -0.07
    "فَرَّدَ -": 0.07
    "فَرَّغَ -": 0.08
    "فَرَّقَ -": 0.09
    "فَرْد -": -0.07
    "فَرْض +": -0.08
    "فَرْق +": -0.09
    "فَرْق -": -0.24
    "فَصَلَ -": 0.17
    "فَصْل -": -0.17
    "فَضَّلَ -": -0.23
    "فَعَّالِيَّة -": -0.07
    "فَقْد +": 0.05
    "فَقْرَة -": -0.07
    "فَم -": 0.08
    "فَنَاء -": 0.09
    "فَهْم -": -0.07
    "فُؤَاد -": -0.07
    "فُؤَادِي -": 0.07
    "فُرْصَة +": 0.05
    "فُرْصَة -": -0.05
    "فُطْر +": 0.07
    "فُطْر -": -0.12
    "فُلَان +": 0.45
    "فُلَان -": -0.47
    "فُنْدُق +": 0.09
    "فُنْدُق -": -0.09
    "فِجّ -": 0.05
    "فِرْقَة -": 0.2
    "فِعْل -": 0.11
    "فِقْرَة -": 0.07
    "فِنَاء -": -0.14
    "فِيزِيَائِي -": 0.06
    "فِيزْيَائِيّ -": -0.06
    "قَائِل -": -0.09
    "قَائِم -": 0.07
    "قَادَ -": 0.11
    "قَارَبَ -": -0.07
    "قَاسَ -": -0.13
    "قَالَ -": -0.07
    "قَامَ -": 0.14
    "قَبِلَ -": -0.06
    "قَبْل -": -0.07
    "قَبْلُ -": -0.16
    "قَتَلَ -": -0.08
    "قَتْل -": 0.08
    "قَدَّمَ -": 0.07
    "قَدّ +": 0.09
    "قَدْ -": -0.15
    "قَرَنَ -": -0.14
    "قَرَّاب -": 0.07
    "قَرُبَ -": -0.09
    "قَرْن +": 0.14
    "قَسَمَ -": -0.18
    "قَسَّمَ -": 0.07
    "قَصَرَ -": -0.1
    "قَطَر +": 0.05
    "قَطَر -": -0.13
    "قَطَعَ -": -0.47
    "قَطْر -": 0.08
    "قَطْع +": 0.31
    "قَطْع -": 0.07
    "قَفِيز +": -0.14
    "قَفِيز -": 0.14
    "قَلَق -": 0.07
    "قَلَّ -": 0.12
    "قَلَّدَ -": -0.07
    "قَلَّلَ -": -0.05
    "قَلِق -": -0.07
    "قَوَى -": 0.08
    "قَوَّى -": -0.14
    "قَوِيَ -": -0.08
    "قَوْل +": -0.12
    "قَوْل -": 0.08
    "قَوْم +": -0.07
    "قَيَّدَ -": 0.09
    "قَيَّسَ -": 0.09
    "قَيِّم -": -0.15
    "قَيْد +": 0.15
    "قَيْد -": -0.3
    "قَيْس +": -0.15
    "قَيْس -": 0.19
    "قَيْل -": 0.08
    "قُدُس -": 0.17
    "قُدُمًا -": -0.06
    "قُدْس -": -0.17
    "قُرَشِيّ +": 0.07
    "قُرَشِيّ -": -0.16
    "قُرْب +": 0.09
    "قُرْبَان -": -0.07
    "قُرْص +": -0.09
    "قُرْص -": 0.09
    "قُطْر -": 0.08
    "قُنّ -": 0.06
    "قُوت -": -0.08
    "قُوَّة -": 0.06
    "قِبَل +": 0.07
    "قِبَل -": 0.1
    "قِرْش +": 0.08
    "قِطَار -": -0.08
    "قِطْعَة -": 0.18
    "قِنّ -": -0.06
    "قِيمَة -": 0.07
    "كَأَنَّ -": 0.09
    "كَابَ +": -0.05
    "كَارِثَة +": 0.06
    "كَارِثَة -": -0.06
    "كَبُرَ -": -0.15
    "كَبِير +": 0.16
    "كَبِير -": -0.16
    "كَتَبَ -": -0.07
    "كَرْم +": -0.07
    "كَسَبَ -": 0.06
    "كَسَرَ -": -0.07
    "كَسْب -": -0.06
    "كَسْر -": -0.08
    "كَشَفَ -": 0.07
    "كَشْف +": -0.15
    "كَشْف -": 0.09
    "كَفَّار -": 0.13
    "كَفَّارَة -": -0.13
    "كَفْر -": 0.34
    "كَلّ -": 0.08
    "كَمّ -": 0.09
    "كَوَّمَ -": 0.08
    "كَوْم -": 0.09
    "كَوْمَة -": -0.09
    "كَيّ +": 0.06
    "كَيْ -": -0.06
    "كُرَّاس -": -0.08
    "كُرْسِيّ -": 0.08
    "كُفْر +": -0.13
    "كُفْر -": -0.29
    "كُلّ +": -0.26
    "كُلّ -": 0.33
    "كُوب -": -0.17
    "كُوبَا -": 0.17
    "كُوم -": -0.09
    "كِتَاب +": 0.19
    "لَأْم -": 0.08
    "لَاس -": -0.09
    "لَانَ -": 0.07
    "لَاهَ -": 0.08
    "لَحْم +": 0.16
    "لَزِمَ -": 0.06
    "لَعِب -": 0.19
    "لَعْب -": -0.23
    "لَفَتَ -": 0.07
    "لَقَب +": -0.06
    "لَقَب -": 0.06
    "لَكَمَ -": 0.12
    "لَمَّا -": -0.28
    "لَمْ -": -0.15
    "لَهْجَة +": -0.07
    "لَوْ -": -0.17
    "لَيِسَ -": 0.06
    "لَيّ +": 0.06
    "لَيْتَ -": 0.08
    "لَيْسَ -": -0.06
    "لَيْل -": 0.09
    "لَيْلَة +": 0.15
    "لَيْلَة -": -0.22
    "لُحْمَة +": -0.17
    "لُحْمَة -": -0.17
    "لُغَة +": 0.08
    "لُغَة -": -0.08
    "لُو -": 0.14
    "لِ -": -0.09
    "لِمَ -": 0.14
    "لِي -": 0.09
    "لٰكِنْ -": -0.15
    "مَا -": 0.23
    "مَاتَ -": -0.13
    "مَارِد -": 0.09
    "مَال +": 0.09
    "مَالِك -": -0.05
    "مَبْنَى -": 0.15
    "مَتَّ -": 0.08
    "مَتْحَف -": -0.15
    "مَثَل -": 0.15
    "مَثَّلَ -": -0.12
    "مَجَر -": -0.08
    "مَجَرّ -": 0.08
    "مَجِيء +": -0.11
    "مَجِيء -": 0.11
    "مَجْمُوعَة +": -0.09
    "مَجْمُوعَة -": 0.09
    "مَحْفَظَة -": 0.17
    "مَحْمُود +": -0.09
    "مَحْمُود -": 0.09
    "مَخْبَر -": 0.07
    "مَخْرَج -": 0.08
    "مَرَض +": 0.05
    "مَرَض -": -0.05
    "مَرَّ -": -0.13
    "مَرَّة +": 0.33
    "مَرَّة -": -0.33
    "مَرْئِيّ +": 0.05
    "مَرْئِيّ -": -0.05
    "مَرْحَلَة +": 0.07
    "مَرْحَلَة -": -0.07
    "مَسَاء +": -0.1
    "مَسَاء -": 0.1
    "مَشْرُوع +": -0.12
    "مَشْرُوع -": 0.12
    "مَظْلِمَة -": -0.07
    "مَعْرِفَة +": -0.07
    "مَعْرِفَة -": 0.07
    "مَعْلَم -": 0.06
    "مَعْنَى +": -0.12
    "مَعْنَى -": 0.12
    "مَقْدِس -": -0.08
    "مَقْسَم -": 0.15
    "مَكَا +": -0.09
    "مَكَان +": 0.07
    "مَكَان -": -0.07
    "مَكْنَكَ -": 0.15
    "مَلَك +": -0.15
    "مَلَكَة +": -0.14
    "مَلَكِيّ +": 0.07
    "مَلِك +": 0.36
    "مَلْبَس +": -0.05
    "مَلْبَس -": 0.05
    "مَنَحَ -": 0.11
    "مَنْ -": -0.48
    "مَنْبِت +": -0.1
    "مَنْح +": -0.07
    "مَنْزِلَة +": -0.09
    "مَنْع +": 0.06
    "مَنْفَس -": 0.09
    "مَهَارَة -": 0.07
    "مَهَمَّة +": -0.06
    "مَوَّنَ -": -0.06
    "مَوْج -": 0.05
    "مَوْجَة -": 0.08
    "مَوْطِن -": 0.05
    "مَوْقِع +": -0.09
    "مَوْلَاة +": -0.15
    "مَيَّزَ -": -0.07
    "مُؤَخَّر +": -0.2
    "مُؤَخَّر -": 0.2
    "مُؤَسِّس +": -0.07
    "مُؤَشِّر +": -0.06
    "مُؤَشِّر -": 0.06
    "مُبَارَاة +": 0.06
    "مُبَارَاة -": -0.06
    "مُبَان +": -0.15
    "مُبَرَّر -": -0.06
    "مُبَرِّر -": 0.06
    "مُتَرَابِط +": -0.08
    "مُتَرَابِط -": 0.08
    "مُتْحَف -": 0.15
    "مُثَنَاة -": 0.18
    "مُثَنَّى -": -0.18
    "مُجَرَّد +": -0.12
    "مُجَرَّد -": 0.12
    "مُجَمَّع -": -0.09
    "مُجْتَمَع -": -0.13
    "مُجْتَمِع -": 0.13
    "مُجْزِئ -": 0.15
    "مُحَاضَرَة +": 0.12
    "مُحَاضَرَة -": -0.23
    "مُحَاضِر -": 0.09
    "مُحَذِّر +": 0.07
    "مُحَذِّر -": -0.07
    "مُحَرَّم -": 0.15
    "مُحَمَّد +": -0.16
    "مُحَمَّد -": 0.16
    "مُحْرِم -": -0.15
    "مُخَالَفَة -": -0.07
    "مُخْبِر -": -0.07
    "مُخْرِج +": -0.07
    "مُدَرَّج -": 0.06
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.15
    "مُدِير +": -0.08
    "مُدِير -": 0.06
    "مُدْرَج -": -0.06
    "مُرَاسِل +": 0.09
    "مُرَاسِل -": -0.09
    "مُرَاقَبَة +": -0.09
    "مُرَشَّح -": 0.07
    "مُرَشِّح -": -0.07
    "مُرّ -": 0.09
    "مُزِيل -": -0.08
    "مُسَلَّم -": -0.11
    "مُسَوَّدَة -": -0.08
    "مُسْتَأْجَر -": -0.06
    "مُسْتَأْجِر -": 0.12
    "مُسْتَأْمِن -": 0.14
    "مُسْتَخْدَم -": -0.12
    "مُسْتَخْدِم -": 0.12
    "مُسْتَخْلَص -": -0.07
    "مُسْتَخْلِص -": 0.07
    "مُسْتَشْفَى +": -0.07
    "مُسْتَشْفَى -": 0.07
    "مُسْتَوْرَد -": -0.09
    "مُسْتَوْرِد -": 0.09
    "مُسْوَدَّة -": 0.08
    "مُشْتَبَه -": 0.11
    "مُشْتَرَك +": 0.07
    "مُشْتَرَك -": -0.11
    "مُشْتَرِك +": -0.06
    "مُشْتَرِك -": 0.09
    "مُشْكِلَة +": 0.15
    "مُشْكِلَة -": -0.12
    "مُصَدَّق -": 0.07
    "مُصَنَّف -": 0.34
    "مُصَنِّف -": -0.3
    "مُصِرّ -": 0.14
    "مُظْلِم -": 0.07
    "مُعَارَضَة -": -0.08
    "مُعَارِض -": 0.08
    "مُعَتَّق -": 0.14
    "مُعَظَّم -": -0.09
    "مُعَلِّم -": -0.06
    "مُعَيَّن -": -0.16
    "مُعِين -": 0.12
    "مُعْتَبَر -": -0.12
    "مُعْتِق -": -0.09
    "مُعْظَم -": 0.09
    "مُغَنِّي -": 0.08
    "مُفَاد -": 0.08
    "مُفَارَقَة -": 0.18
    "مُفَارِق -": -0.18
    "مُفَاوِض +": 0.09
    "مُفَرِّق +": 0.08
    "مُفَرِّق -": -0.12
    "مُفِيد -": 0.07
    "مُقَاسِم -": -0.15
    "مُقَدَّس -": 0.06
    "مُقَوِّي +": -0.08
    "مُقَيَّد -": 0.12
    "مُقَيِّد -": -0.15
    "مُقْتَضَى -": -0.06
    "مُكِبّ -": 0.07
    "مُكْتَنَز -": 0.08
    "مُكْتَنِز -": -0.08
    "مُلْصَق +": 0.07
    "مُلْصَق -": -0.11
    "مُلْكِيّ +": -0.07
    "مُمَثِّل +": 0.06
    "مُمَثِّل -": -0.09
    "مُنَازِع -": -0.06
    "مُنَافِس -": -0.09
    "مُنَاقَشَة +": -0.06
    "مُنَاقَشَة -": 0.06
    "مُنَضِّد -": -0.08
    "مُنَظَّم -": -0.17
    "مُنَظَّمَة -": 0.07
    "مُنَظِّم -": 0.1
    "مُنَوِّم -": 0.07
    "مُنْبَعَث -": 0.07
    "مُنْتَج -": -0.11
    "مُنْتِج -": 0.11
    "مُنْخَرِط -": 0.07
    "مُنْعَقَد -": 0.15
    "مُنْعَقِد -": -0.08
    "مُنْفَق -": 0.09
    "مُنْكَر -": -0.06
    "مُنْكِر -": 0.12
    "مُهِمّ +": 0.11
    "مُهِمّ -": -0.16
    "مُهْتَمّ -": 0.09
    "مُهْدَر -": 0.16
    "مُوجَب +": -0.15
    "مُوجَب -": -0.14
    "مُوجِب +": 0.08
    "مُوجِب -": 0.21
    "مُونَة -": 0.06
    "مُونْدِيَال +": -0.11
    "مُونْدِيَال -": 0.11
    "مُوَاطِن -": -0.05
    "مُوَالِي +": 0.15
    "مُوَجِّه -": -0.09
    "مُوَضِّح +": 0.19
    "مُوَضِّح -": 0.24
    "مُوَقَّع -": 0.08
    "مِئَة +": -0.06
    "مِتْرُو +": 0.07
    "مِتْرُو -": -0.07
    "مِثْل +": -0.09
    "مِحْفَظَة -": -0.17
    "مِسْكِين +": 0.12
    "مِسْكِين -": -0.12
    "مِصْر -": -0.16
    "مِطْحَنَة +": 0.08
    "مِطْحَنَة -": -0.08
    "مِكَبّ -": -0.07
    "مِلَاك +": 0.06
    "مِلْك +": -0.13
    "مِلْك -": -0.15
    "مِلْيُون +": -0.06
    "مِلْيُون -": 0.06
    "مِنْ -": 0.48
    "مِنْه -": 0.09
    "نَائِم -": 0.09
    "نَاسَا -": -0.07
    "نَاظِر -": -0.08
    "نَتِيجَة +": -0.05
    "نَتِيجَة -": 0.05
    "نَجَاح +": 0.07
    "نَجَاح -": -0.07
    "نَجْم +": 0.12
    "نَجْم -": -0.12
    "نَحْو +": -0.12
    "نَحْوَ -": 0.12
    "نَخَرَ -": 0.07
    "نَدَم -": 0.08
    "نَدِمَ -": -0.08
    "نَزَعَ -": -0.09
    "نَزَلَ -": -0.06
    "نَزْع +": 0.09
    "نَسَبَ +": -0.13
    "نَسَبَ -": -0.29
    "نَسَق -": 0.09
    "نَسَّاء -": 0.07
    "نَسْق -": -0.09
    "نَشَأَ -": 0.12
    "نَشَرَ -": -0.07
    "نَشَّار -": -0.05
    "نَشِيَ -": -0.05
    "نَشْر +": -0.06
    "نَشْرَة -": 0.08
    "نَصَّفَ -": 0.09
    "نَصِيب +": -0.13
    "نَصِيب -": 0.13
    "نَظَر -": -0.11
    "نَظَرَ -": 0.16
    "نَظْم -": -0.11
    "نَعَلَ -": -0.09
    "نَفَر -": -0.09
    "نَقَلَ -": -0.12
    "نَقْص +": 0.08
    "نَقْص -": -0.08
    "نَمَا -": 0.07
    "نَوَّمَ -": -0.07
    "نَيْل -": 0.21
    "نُصْب -": -0.07
    "نُمُوّ -": -0.07
    "نِسَاء +": -0.07
    "نِسَاء -": -0.06
    "نِسْبَة -": 0.38
    "نِصَاب -": 0.07
    "نِصْف +": -0.14
    "نِظَام +": 0.08
    "نِظَام -": 0.05
    "نِعْمَة +": 0.08
    "نِقَاش +": 0.08
    "نِقَاش -": -0.08
    "نِكَاح +": -0.08
    "نِكَاح -": 0.08
    "نِيل -": -0.21
    "نِيَّة +": 0.16
    "نِيَّة -": -0.16
    "هَبَّ -": 0.08
    "هَزّ +": 0.15
    "هَلَكَ -": 0.12
    "هَمّ -": 0.09
    "هَنْغَارْيَا -": 0.08
    "هَيْل -": -0.08
    "هُنْغَارِيّ -": -0.08
    "وَاجَهَ -": 0.07
    "وَاجِد +": 0.06
    "وَاجِد -": -0.08
    "وَاحِد +": 0.09
    "وَاحِد -": -0.09
    "وَبِر -": -0.06
    "وَجَبَ -": 0.15
    "وَجَدَ -": -0.08
    "وَجَّهَ -": 0.18
    "وَجِيز -": -0.07
    "وَجْه +": -0.26
    "وَجْه -": -0.09
    "وَحِل -": 0.07
    "وَحْد -": -0.09
    "وَحْل -": -0.07
    "وَحْي +": 0.06
    "وَحْي -": -0.06
    "وَدَج -": -0.08
    "وَدَى -": 0.08
    "وَدِيعَة +": 0.08
    "وَدِيعَة -": -0.08
    "وَرِش -": 0.07
    "وَرْشَة -": 0.24
    "وَزِير +": 0.06
    "وَزِير -": -0.06
    "وَسَّعَ -": -0.16
    "وَصَفَ -": -0.1
    "وَصَلَ -": 0.17
    "وَصَّى -": 0.09
    "وَصِيّ -": -0.09
    "وَصْل +": -0.06
    "وَضَعَ -": 0.06
    "وَضْع -": -0.13
    "وَعَدَ -": 0.21
    "وَفَاة -": 0.12
    "وَفَى -": 0.07
    "وَقَعَ -": -0.09
    "وَقْت +": -0.06
    "وَقْت -": 0.06
    "وَقْع -": 0.16
    "وَكَالَة +": -0.06
    "وَلَايَة -": -0.11
    "وَلَد +": 0.1
    "وَلَدَ -": -0.11
    "وَلَه -": 0.06
    "وَلِيَ -": 0.08
    "وَلِيّ -": -0.16
    "وَلْس -": -0.08
    "وَهْب +": -0.12
    "وُجُود +": -0.13
    "وُجُود -": 0.07
    "وُضُوح +": 0.09
    "وُضُوح -": -0.09
    "وِزَارَة +": -0.07
    "وِزَارَة -": 0.07
    "وِفْق -": -0.12
    "وِفْقًا -": 0.08
    "وِكَالَة +": 0.06
    "وِلَايَة -": 0.06
    "يَد -": -0.08
    "يَوْم +": 0.19
    "يَوْم -": -0.07
    "يَوْمِيّ -": -0.12
    "يُونْغ -": -0.09
    "يِن -": 0.12
  "word lemma pos":
    "آجِل NOUN": -0.06
    "آدَ VERB": 0.06
    "آسَفَ VERB": 0.08
    "آمَنَ VERB": -0.08
    "آن NOUN": 0.41
    "آن PROPN": -0.07
    "آهَ VERB": 0.1
    "أَب NOUN": -0.16
    "أَبِي PROPN": 0.07
    "أَبِيه PROPN": 0.08
    "أَبْجَدِيَّة NOUN": -0.07
    "أَبْجَدِيّ ADJ": 0.07
    "أَبْلَغَ VERB": -0.05
    "أَبْلَه ADJ": -0.05
    "أَبْلَه NOUN": 0.05
    "أَبْهَى ADJ": -0.05
    "أَبْهَى NOUN": 0.05
    "أَتَمَّ VERB": -0.14
    "أَثَّ VERB": -0.06
    "أَجَابَ VERB": -0.14
    "أَجَلَ VERB": 0.06
    "أَجَلّ ADJ": 0.09
    "أَجَّلَ VERB": 0.09
    "أَجْرَى VERB": -0.1
    "أَجْل NOUN": -0.18
    "أَجْمَل ADJ": 0.09
    "أَجْمَلَ VERB": -0.09
    "أَجْوَف NOUN": 0.18
    "أَحَدَّ VERB": -0.07
    "أَحَلَّ VERB": -0.06
    "أَحْمَد ADJ": 0.07
    "أَحْمَد PROPN": -0.07
    "أَخِير ADJ": 0.09
    "أَخِيرًا ADV": -0.09
    "أَخْبَرَ VERB": -0.1
    "أَخْرَجَ VERB": -0.08
    "أَدَّ VERB": -0.06
    "أَدْلَى VERB": -0.15
    "أَرَادَ VERB": -0.05
    "أَرْبَع NUM": -0.14
    "أَرْجَعَ VERB": 0.08
    "أَرْض NOUN": 0.07
    "أَرْضِيّ ADJ": -0.07
    "أَرْوَاق NOUN": -0.07
    "أَسَاسًا ADV": 0.06
    "أَسَّ VERB": -0.07
    "أَسْمَى NOUN": -0.07
    "أَسْوَأ ADJ": -0.15
    "أَسْوَأ NOUN": 0.15
    "أَشَارَ VERB": 0.05
    "أَشْبَهَ VERB": -0.07
    "أَشْعَر ADJ": 0.07
    "أَشْعَرَ VERB": 0.09
    "أَشْكَلَ VERB": -0.15
    "أَشْهَدَ VERB": -0.14
    "أَصَابَ VERB": 0.06
    "أَصَّلَ VERB": 0.07
    "أَصْدَرَ VERB": -0.06
    "أَصْل NOUN": -0.18
    "أَطَلَّ VERB": -0.07
    "أَطْلَقَ VERB": 0.11
    "أَظْهَر ADJ": -0.07
    "أَظْهَرَ VERB": 0.15
    "أَعْتَقَ VERB": -0.12
    "أَعْرَف ADJ": 0.06
    "أَعْلَم ADJ": 0.2
    "أَعْمَر NOUN": 0.12
    "أَعْمَرَ VERB": -0.17
    "أَعْمَلَ VERB": 0.12
    "أَعْمَى NOUN": 0.12
    "أَعْمَى VERB": -0.16
    "أَغْلَب NOUN": 0.13
    "أَغْنَى VERB": -0.15
    "أَفَادَ VERB": -0.14
    "أَفَرَ VERB": -0.07
    "أَفْرَجَ VERB": 0.07
    "أَفْرَدَ VERB": -0.24
    "أَفْرَغَ VERB": -0.08
    "أَفْضَلَ VERB": 0.26
    "أَقْدَمَ VERB": 0.09
    "أَقْصَى ADJ": -0.07
    "أَقْصَى NOUN": 0.07
    "أَقْوَى NOUN": 0.07
    "أَقْوَى VERB": 0.17
    "أَكَادِيمِيَّة NOUN": -0.16
    "أَكَادِيمِيّ ADJ": 0.16
    "أَكْبَر ADJ": -0.13
    "أَكْبَرَ VERB": 0.18
    "أَكْثَر NOUN": 0.12
    "أَكْثَرَ VERB": -0.09
    "أَكْل NOUN": -0.15
    "أَلَا PART": -0.15
    "أَلَم NOUN": 0.07
    "أَلَّا SCONJ": 0.21
    "أَلَّفَ VERB": 0.05
    "أَلِف NOUN": -0.15
    "أَلِفَ VERB": -0.05
    "أَلْزَمَ VERB": -0.06
    "أَلْف NUM": 0.07
    "أَلْقَى VERB": 0.08
    "أَلْمَان NOUN": -0.07
    "أَلْمَانِيّ ADJ": 0.06
    "أَمَاهَ VERB": -0.06
    "أَمَة NOUN": -0.27
    "أَمَرّ ADJ": 0.18
    "أَمَسّ ADJ": 0.14
    "أَمَّ VERB": -0.07
    "أَمَّا CCONJ": -0.07
    "أَمَّنَ VERB": 0.08
    "أَمِنَ VERB": -0.13
    "أَمْ CCONJ": 0.13
    "أَمْر NOUN": -0.22
    "أَمْس NOUN": 0.06
    "أَمْسِ ADV": -0.15
    "أَمْنَى VERB": -0.08
    "أَنَا PRON": -0.1
    "أَنَّ SCONJ": 0.1
    "أَنْ SCONJ": -0.11
    "أَنْشَأَ VERB": -0.12
    "أَنْصَارِيّ ADJ": 0.06
    "أَنْصَارِيّ PROPN": -0.06
    "أَنْفَقَ VERB": -0.09
    "أَنْكَرَ VERB": -0.06
    "أَنْهَى VERB": 0.08
    "أَهَابَ VERB": 0.15
    "أَهَمَّ VERB": 0.09
    "أَهَمّ ADJ": -0.09
    "أَهْدَرَ VERB": -0.16
    "أَهْل NOUN": -0.14
    "أَهْلَكَ VERB": -0.12
    "أَوَّل ADJ": -0.14
    "أَوَّلًا ADV": -0.11
    "أَوْج NOUN": -0.07
    "أَوْجَبَ VERB": -0.08
    "أَوْجُه NOUN": 0.11
    "أَوْدَى VERB": -0.07
    "أَوْسَعَ VERB": 0.08
    "أَوْضَحَ VERB": -0.45
    "أَوْفَى VERB": 0.12
    "أَوْلَى NOUN": -0.09
    "أَوْلَى VERB": 0.09
    "أَيَّمَا NOUN": 0.08
    "أَيُّمَا PRON": -0.08
    "أَيّ NOUN": 0.47
    "أَيْ PART": -0.5
    "أَيْض NOUN": 0.35
    "أَيْضًا ADV": -0.35
    "أُسْتُرَالِيّ ADJ": -0.12
    "أُسْتُرَالِيّ NOUN": 0.12
    "أُمَيَّة PROPN": -0.14
    "أُمَّة NOUN": 0.24
    "أُمِّيَّة NOUN": 0.14
    "أُمّ NOUN": -0.17
    "أُودِي PROPN": 0.07
    "أُورُوبِي ADJ": -0.18
    "أُورُوبِّيّ ADJ": 0.18
    "إيه X": -0.1
    "إِبِل NOUN": -0.41
    "إِبْرَاهِيم PROPN": -0.11
    "إِبْرَاهِيمِيّ PROPN": 0.07
    "إِبْل NOUN": 0.41
    "إِدْوَارْدُو PROPN": 0.07
    "إِذَا SCONJ": -0.21
    "إِذَنْ PART": 0.21
    "إِسْبَانِيّ ADJ": 0.14
    "إِسْبَانِيّ NOUN": -0.1
    "إِسْكَنْدَرُون PROPN": 0.09
    "إِكْسْتَر PROPN": 0.09
    "إِنَّ SCONJ": 0.21
    "إِنْ SCONJ": -0.21
    "إِنْتَرْنِت NOUN": 0.07
    "إِنْتِرْنِت PROPN": -0.07
    "إِنْس NOUN": 0.15
    "إِنْسَان NOUN": 0.07
    "إِنْسِيّ ADJ": -0.15
    "الْآنَ ADV": -0.34
    "اِئْتَمَنَ VERB": -0.09
    "اِبْن NOUN": -0.56
    "اِبْن PROPN": 0.26
    "اِبْنَة NOUN": -0.06
    "اِتَّبَعَ VERB": 0.1
    "اِثْنَانِ NUM": -0.11
    "اِثْنَيْن NOUN": 0.11
    "اِحْتَكَّ VERB": 0.08
    "اِحْتِمَالِيّ NOUN": -0.07
    "اِخْتَارَ VERB": -0.12
    "اِسْتَأْجَرَ VERB": -0.06
    "اِسْتَأْمَنَ VERB": -0.14
    "اِسْتَبْرَأَ VERB": -0.2
    "اِشْتَبَهَ VERB": -0.15
    "اِعْتَبَرَ VERB": 0.09
    "اِعْتَدَى VERB": 0.15
    "اِعْتَدَّ VERB": -0.15
    "اِلْتَفَتَ VERB": -0.08
    "اِلْتَفَّ VERB": 0.08
    "اِنْبَعَثَ VERB": -0.07
    "اِنْعَقَدَ VERB": -0.07
    "اِهْتَمَّ VERB": -0.09
    "بَارَ VERB": -0.07
    "بَارُون PROPN": 0.07
    "بَارِي NOUN": -0.07
    "بَاعَ VERB": 0.1
    "بَاهَ VERB": -0.09
    "بَتَّة NOUN": 0.13
    "بَثَّ VERB": -0.05
    "بَثّ NOUN": 0.05
    "بَحْث NOUN": -0.06
    "بَحْر NOUN": 0.06
    "بَحْرَيْن PROPN": -0.06
    "بَدَل NOUN": -0.1
    "بَرَازِيلِيّ ADJ": 0.05
    "بَرَازِيلِيّ NOUN": -0.05
    "بَرُدَ VERB": 0.07
    "بَرّ NOUN": 0.23
    "بَرْء NOUN": 0.15
    "بَرْد NOUN": 0.07
    "بَرْهَنَ VERB": 0.14
    "بَشَّرَ VERB": -0.07
    "بَطَالَة NOUN": -0.12
    "بَطَل NOUN": -0.07
    "بَعَثَ VERB": -0.21
    "بَعَّضَ VERB": -0.09
    "بَعُدَ VERB": -0.1
    "بَعْث NOUN": 0.21
    "بَعْدُ ADV": -0.12
    "بَعْض ADJ": -0.14
    "بَعْض NOUN": 0.14
    "بَقِيَ VERB": -0.09
    "بَكْر NOUN": -0.14
    "بَكْر PROPN": 0.08
    "بَلَد NOUN": 0.06
    "بَلِيّ NOUN": -0.11
    "بَلْدَة NOUN": -0.06
    "بَنَى VERB": 0.24
    "بَهْز PROPN": -0.28
    "بَوَّرَ VERB": 0.07
    "بَيَّنَ VERB": 0.13
    "بَيْع NOUN": -0.12
    "بُرْء NOUN": -0.15
    "بُعْد NOUN": 0.21
    "بُلْقِينِيّ ADJ": -0.08
    "بُنَي NOUN": -0.12
    "بُنّ NOUN": 0.09
    "بِ ADP": 0.17
    "بِرّ NOUN": -0.16
    "بِطَاقَة NOUN": -0.07
    "بِطَالَة NOUN": 0.12
    "بِن PROPN": 0.25
    "بِي PROPN": -0.17
    "بِيب PROPN": 0.08
    "بِيَانُو NOUN": -0.08
    "بْرُوفِيسُور NOUN": 0.14
    "بْرِيطَانِيّ ADJ": 0.1
    "بْرِيطَانِيّ NOUN": -0.1
    "بْيُونْغ PROPN": 0.09
    "تَبَادَلَ VERB": 0.09
    "تَبَادُل NOUN": -0.09
    "تَبَقَّى VERB": 0.09
    "تَبَوُّء NOUN": -0.05
    "تَبَيَّنَ VERB": -0.09
    "تَتَمَّرَ VERB": -0.14
    "تَجَاوَزَ VERB": 0.08
    "تَجَاوُز NOUN": -0.08
    "تَجَلَّلَ VERB": 0.08
    "تَحَاوَرَ VERB": -0.09
    "تَحَدَّثَ VERB": -0.1
    "تَحَزُّن NOUN": 0.12
    "تَحَقَّقَ VERB": -0.11
    "تَحَقُّق NOUN": 0.12
    "تَحَمَّلَ VERB": 0.08
    "تَحَمُّل NOUN": -0.07
    "تَحْتَ ADP": 0.15
    "تَخَرَّجَ VERB": -0.06
    "تَخَلُّص NOUN": 0.07
    "تَدَهْوُر NOUN": -0.08
    "تَرَافَقَ VERB": -0.06
    "تَرَاقَى VERB": -0.07
    "تَرَتَّبَ VERB": 0.12
    "تَرَشُّح NOUN": -0.06
    "تَرَعْرَعَ VERB": -0.07
    "تَرَعْرُع NOUN": 0.07
    "تَرَكَ VERB": 0.19
    "تَرْك NOUN": -0.19
    "تَزَبَّبَ VERB": -0.14
    "تَسَلَّمَ VERB": -0.06
    "تَسَلُّم NOUN": 0.06
    "تَشَارَكَ VERB": -0.07
    "تَشَبُّه NOUN": 0.07
    "تَشَكُّل NOUN": 0.08
    "تَطَابُق NOUN": 0.07
    "تَطَوَّرَ VERB": -0.09
    "تَعَاقُب NOUN": 0.07
    "تَعَاوَنَ VERB": -0.08
    "تَعَب NOUN": -0.16
    "تَعَطُّل NOUN": -0.05
    "تَعْب NOUN": 0.16
    "تَفَرُّد NOUN": 0.17
    "تَقَارُب NOUN": 0.07
    "تَقَدَّمَ VERB": -0.21
    "تَقَدُّم NOUN": 0.13
    "تَقَدُّمِيَّة NOUN": -0.06
    "تَقَدُّمِيّ ADJ": 0.06
    "تَقَلَّدَ VERB": 0.07
    "تَقْرِيب NOUN": 0.12
    "تَقْرِيبًا ADV": -0.12
    "تَلَقَّى VERB": -0.07
    "تَلِفَ VERB": -0.07
    "تَمَاثَلَ VERB": 0.07
    "تَمَاثُل NOUN": -0.07
    "تَمَام ADJ": -0.05
    "تَمَثَّلَ VERB": 0.1
    "تَمَيُّز NOUN": 0.07
    "تَمَّ VERB": 0.07
    "تَمِرَ VERB": 0.08
    "تَنَاوَلَ VERB": -0.1
    "تَنَاوُل NOUN": 0.1
    "تَنَعُّل NOUN": 0.09
    "تَهْرِيج NOUN": 0.05
    "تَوَاصُل NOUN": -0.06
    "تَوَفَّى VERB": -0.18
    "تَوَهُّم NOUN": -0.08
    "تِقْنِيَّة NOUN": -0.12
    "تِقْنِيّ ADJ": 0.12
    "ثَالِث ADJ": -0.07
    "ثَالِث NOUN": 0.07
    "ثَعْلَب NOUN": 0.09
    "ثَعْلَبَة PROPN": -0.09
    "جَابِر NOUN": 0.12
    "جَابِر PROPN": -0.12
    "جَامِع NOUN": -0.08
    "جَدّ NOUN": -0.16
    "جَدْي NOUN": 0.12
    "جَرَفَ VERB": 0.08
    "جَرَّاح NOUN": 0.12
    "جَرْبَا PROPN": -0.12
    "جَرْف NOUN": -0.08
    "جَزَر NOUN": 0.1
    "جَزَمَ VERB": -0.06
    "جَزَّأَ VERB": 0.4
    "جَزِيرَة NOUN": -0.14
    "جَزْم NOUN": 0.06
    "جَلَّ VERB": 0.09
    "جَلَّلَ VERB": -0.12
    "جَمَل NOUN": -0.17
    "جَمَل PROPN": -0.08
    "جَمِيل ADJ": -0.15
    "جَمِيل NOUN": 0.11
    "جَنَابَة NOUN": -0.09
    "جَنِين NOUN": -0.17
    "جَهْد NOUN": 0.15
    "جَوَّزَ VERB": -0.07
    "جَوْز NOUN": 0.07
    "جَوْف NOUN": -0.18
    "جُرْح NOUN": -0.07
    "جُغْرَافِيَا NOUN": 0.07
    "جُغْرَافِيّ ADJ": -0.07
    "جُمْلَة NOUN": 0.3
    "جُمْلَةً ADV": -0.06
    "جُنْدُول NOUN": 0.17
    "جُهْد NOUN": -0.15
    "جُونْقَلِي PROPN": 0.07
    "جِدًّا ADV": -0.16
    "جِدّ NOUN": 0.2
    "جِنِين PROPN": 0.17
    "جِيزَة PROPN": 0.07
    "حَادّ ADJ": -0.08
    "حَارِث NOUN": 0.12
    "حَارِثَة PROPN": -0.12
    "حَافَة NOUN": 0.1
    "حَافَّة NOUN": -0.1
    "حَافِظ NOUN": -0.07
    "حَاكَمَ VERB": 0.09
    "حَاكِم NOUN": -0.15
    "حَال NOUN": -0.07
    "حَتَكَ VERB": -0.08
    "حَثّ NOUN": 0.08
    "حَدَث NOUN": 0.27
    "حَدَثَ VERB": 0.17
    "حَدَّثَ VERB": -0.32
    "حَدِيث ADJ": 0.12
    "حَدِيث NOUN": -0.12
    "حَدّ NOUN": 0.06
    "حَذَفَ VERB": 0.08
    "حَذْف NOUN": -0.08
    "حَرَصَ VERB": -0.09
    "حَرَّة NOUN": -0.14
    "حَرِصَ VERB": 0.09
    "حَرّ NOUN": 0.15
    "حَرْبِيّ ADJ": -0.07
    "حَرْف NOUN": 0.15
    "حَزِنَ VERB": -0.14
    "حَسَب NOUN": -0.07
    "حَسَن PROPN": -0.05
    "حَسَّنَ VERB": -0.06
    "حَسِبَ VERB": 0.07
    "حَصَاد NOUN": -0.07
    "حَضَرَ VERB": -0.08
    "حَكَمَ VERB": 0.06
    "حَكِيم ADJ": 0.12
    "حَكِيم PROPN": -0.15
    "حَلَفَ VERB": -0.15
    "حَلّ NOUN": 0.11
    "حَمَاس NOUN": 0.12
    "حَمَاس PROPN": -0.12
    "حَمَام NOUN": 0.07
    "حَمَل NOUN": -0.07
    "حَمَّام NOUN": -0.07
    "حَمَّة NOUN": 0.08
    "حَمْل NOUN": 0.07
    "حَنِثَ VERB": -0.12
    "حَيَاة NOUN": -0.06
    "حَيَّا VERB": 0.14
    "حَيَّة NOUN": -0.09
    "حَيّ ADJ": -0.12
    "حَيّ NOUN": 0.18
    "حَيّ PROPN": -0.07
    "حُسْن NOUN": 0.05
    "حُلُول NOUN": 0.1
    "حِدَة ADJ": 0.07
    "حِدَّة NOUN": -0.07
    "حِرْفَة NOUN": -0.15
    "حِصَاد NOUN": 0.07
    "حِفَاظ NOUN": 0.07
    "حِكَّة NOUN": 0.09
    "حِلّ NOUN": -0.06
    "حِلْف NOUN": 0.15
    "حِلْيَة NOUN": -0.12
    "خَارِج NOUN": -0.09
    "خَافَ VERB": 0.07
    "خَالِد ADJ": 0.08
    "خَالِد PROPN": -0.08
    "خَان NOUN": 0.09
    "خَان PROPN": -0.09
    "خَرَجَ VERB": -0.08
    "خَرْج NOUN": 0.23
    "خَزَّان NOUN": 0.07
    "خَطَّاب NOUN": -0.08
    "خَفَّ VERB": 0.06
    "خَلَا VERB": 0.23
    "خَلَف NOUN": 0.09
    "خَلَف PROPN": -0.12
    "خَلَفَ VERB": -0.09
    "خَلَّصَ VERB": -0.07
    "خَلَّفَ VERB": 0.09
    "خَلَّى VERB": -0.24
    "خَلِيل NOUN": -0.15
    "خَلِيل PROPN": 0.15
    "خَلِيَّة NOUN": 0.16
    "خَلْع NOUN": 0.22
    "خَلْق NOUN": 0.12
    "خَلْوَة NOUN": -0.07
    "خَمْس NUM": 0.07
    "خَمْسَة NOUN": -0.07
    "خَنَقَ VERB": -0.14
    "خَنْق NOUN": 0.14
    "خَيَّلَ VERB": 0.18
    "خَيْل NOUN": -0.18
    "خُطْبَة NOUN": -0.07
    "خُفّ NOUN": -0.14
    "خُلُق NOUN": -0.12
    "خُلْع NOUN": -0.22
    "خِزَانَة NOUN": -0.07
    "خِطَاب NOUN": 0.13
    "خِطَابَة NOUN": -0.05
    "خِطْبَة NOUN": 0.07
    "خِلَال NOUN": -0.07
    "خِلَالَ ADP": 0.07
    "دَا PROPN": 0.12
    "دَار NOUN": -0.12
    "دَارَ VERB": 0.07
    "دَانْيِيل PROPN": 0.09
    "دَبُور NOUN": -0.07
    "دَخَلَ VERB": -0.14
    "دَخْل NOUN": 0.2
    "دَرَسَ VERB": -0.07
    "دَرْس NOUN": 0.07
    "دَعَا VERB": 0.07
    "دَفَعَ VERB": 0.07
    "دَفْع NOUN": -0.07
    "دَقِيق ADJ": -0.06
    "دَقِيقَة NOUN": 0.11
    "دَوْلِيّ ADJ": 0.07
    "دَيْر NOUN": -0.07
    "دَيْر PROPN": 0.07
    "دَيْن NOUN": 0.08
    "دُبُر NOUN": -0.08
    "دُبْر NOUN": 0.15
    "دُخَان NOUN": 0.07
    "دُوَلِيّ ADJ": -0.07
    "دِين NOUN": -0.08
    "دِيَة NOUN": -0.12
    "ذَات NOUN": -0.09
    "ذَكَر NOUN": -0.06
    "ذَكَرَ VERB": 0.1
    "ذَكَّرَ VERB": 0.11
    "ذَمِيَ VERB": 0.07
    "ذَهَب NOUN": 0.09
    "ذَهَبَ VERB": -0.09
    "ذُو NOUN": 0.09
    "ذِكْر NOUN": -0.11
    "ذِمِّيّ ADJ": -0.11
    "رَأَسَ VERB": -0.2
    "رَأْس NOUN": 0.2
    "رَاجِحِي PROPN": -0.14
    "رَاغِب ADJ": 0.06
    "رَاغِب NOUN": -0.06
    "رَافَقَ VERB": 0.06
    "رَانَ VERB": 0.07
    "رَبِيع NOUN": 0.14
    "رَتَّبَ VERB": -0.12
    "رَجَعَ VERB": -0.08
    "رَحِم NOUN": 0.11
    "رَحِمَ VERB": -0.11
    "رَدَّ VERB": -0.09
    "رَدّ NOUN": -0.06
    "رَسْمِيًّا ADV": -0.09
    "رَسْمِيّ ADJ": 0.09
    "رَشَد NOUN": 0.27
    "رَشَّحَ VERB": 0.06
    "رَضِيَ VERB": -0.15
    "رَضّ NOUN": 0.07
    "رَطْب NOUN": 0.08
    "رَفَعَ VERB": -0.07
    "رَفْع NOUN": 0.07
    "رَكَّبَ VERB": 0.1
    "رَكُوب NOUN": 0.07
    "رَكِبَ VERB": -0.1
    "رَمَّاح NOUN": 0.07
    "رَنَا VERB": -0.14
    "رَهَنَ VERB": -0.14
    "رَوْق NOUN": 0.07
    "رَيَّا NOUN": 0.08
    "رُشْد PROPN": -0.23
    "رُطَب NOUN": -0.14
    "رُكُوب NOUN": -0.07
    "رُمْح NOUN": -0.07
    "رُوحَانِيَّة NOUN": -0.08
    "رُوحَانِيّ ADJ": 0.08
    "رُوسِيَا PROPN": -0.08
    "رُوسِيّ ADJ": 0.08
    "رُوسِيّ NOUN": 0.09
    "رِجْل NOUN": -0.15
    "رِيَان PROPN": -0.09
    "زَبَّبَ VERB": 0.06
    "زَجَّاج NOUN": -0.1
    "زَحَفَ VERB": 0.07
    "زَحْف NOUN": -0.07
    "زَرَعَ VERB": -0.12
    "زَرْع NOUN": 0.12
    "زَيْنَة PROPN": 0.09
    "زُوكَرْبِيرْغ PROPN": 0.14
    "زِينَة NOUN": -0.09
    "سَابِر ADJ": -0.07
    "سَاجِد ADJ": 0.07
    "سَاجِد NOUN": 0.11
    "سَافَرَ VERB": -0.09
    "سَافِر ADJ": 0.1
    "سَاقَ VERB": 0.07
    "سَاكِن ADJ": -0.06
    "سَاكِن NOUN": 0.06
    "سَالِف NOUN": -0.07
    "سَامِيّ ADJ": 0.1
    "سَامِيّ NOUN": -0.12
    "سَبَحَ VERB": 0.09
    "سَبَّحَ VERB": -0.09
    "سَبْعِينِيّ NOUN": -0.06
    "سَجَدَ VERB": -0.18
    "سَجْن NOUN": 0.08
    "سَحَبَ VERB": 0.09
    "سَحَر NOUN": 0.08
    "سَحْب NOUN": -0.09
    "سَرَحَ VERB": 0.17
    "سَرَّاق NOUN": 0.12
    "سَرَّحَ VERB": -0.12
    "سَرِي PROPN": 0.16
    "سَرِيَّة NOUN": 0.07
    "سَعُودِيّ NOUN": 0.1
    "سَعِيد ADJ": 0.08
    "سَعِيد PROPN": -0.08
    "سَفَلَ VERB": -0.09
    "سَفِلَ VERB": 0.09
    "سَقَّاء NOUN": 0.08
    "سَكَنَ VERB": -0.16
    "سَكَّنَ VERB": 0.16
    "سَلَف NOUN": -0.06
    "سَلَفًا ADV": 0.06
    "سَلَمَة PROPN": -0.3
    "سَلَّمَ VERB": -0.28
    "سَلِيم ADJ": 0.07
    "سَلِيم NOUN": -0.12
    "سَمَك NOUN": 0.17
    "سَمِير NOUN": -0.12
    "سَمِير PROPN": 0.12
    "سَمّ NOUN": -0.13
    "سَنَام NOUN": -0.17
    "سَهْل ADJ": 0.08
    "سَهْل NOUN": -0.08
    "سَوَّقَ VERB": -0.07
    "سَيِّد NOUN": 0.09
    "سَيِّدَة NOUN": -0.1
    "سُرَاقَة PROPN": -0.12
    "سُرِّيّ ADJ": -0.14
    "سُعُودِيَّة PROPN": -0.06
    "سُكَّر NOUN": 0.23
    "سُكْر NOUN": -0.23
    "سُلَاف NOUN": 0.06
    "سُلَّم NOUN": 0.09
    "سُلَّمَة NOUN": 0.25
    "سُمْك NOUN": -0.06
    "سُوبَر NOUN": 0.12
    "سُوبَر PROPN": -0.12
    "سِتّ NUM": 0.06
    "سِجْن NOUN": -0.08
    "سِحْر NOUN": -0.08
    "سِرِي PROPN": -0.06
    "سِرّ NOUN": 0.12
    "سِقَاء NOUN": -0.08
    "سِلْم NOUN": 0.23
    "سِوَى ADP": -0.07
    "سِوَى NOUN": 0.05
    "سِيشِل PROPN": 0.08
    "سِيَاسِيّ ADJ": -0.09
    "سِيَاسِيّ NOUN": 0.09
    "سْتُون PROPN": -0.07
    "شَاءَ VERB": 0.09
    "شَارَكَ VERB": 0.07
    "شَارِح ADJ": 0.06
    "شَارِح NOUN": -0.1
    "شَافِعِيّ NOUN": -0.08
    "شَاهَدَ VERB": -0.11
    "شَاهِد NOUN": 0.1
    "شَبَكَة NOUN": -0.05
    "شَبَه NOUN": -0.17
    "شَجَّة NOUN": -0.12
    "شَخْصِيَّة NOUN": -0.08
    "شَخْصِيّ ADJ": 0.08
    "شَدَّ VERB": -0.12
    "شَدّ NOUN": 0.12
    "شَرَعَ VERB": 0.07
    "شَرَّعَ VERB": -0.07
    "شَرِير NOUN": 0.07
    "شَرِيعَة NOUN": 0.14
    "شَرّ NOUN": 0.07
    "شَعَرَ VERB": -0.08
    "شَعْر NOUN": -0.24
    "شَقّ NOUN": -0.15
    "شَكْل NOUN": 0.05
    "شَهَّى VERB": -0.07
    "شَهِدَ VERB": 0.14
    "شَهِيّ ADJ": 0.07
    "شَهْر NOUN": -0.13
    "شَهْرِيّ ADJ": 0.09
    "شَيَّعَ VERB": -0.06
    "شَيْء NOUN": -0.09
    "شَيْبَة PROPN": -0.15
    "شُبَّاك NOUN": 0.05
    "شِبْه NOUN": 0.17
    "شِرِّير ADJ": -0.07
    "شِعَار NOUN": 0.14
    "شِعْر NOUN": 0.08
    "شِقّ NOUN": 0.15
    "شِيبَة PROPN": 0.15
    "شِيلِي PROPN": -0.15
    "شِيلِيّ ADJ": 0.08
    "شِيلِيّ NOUN": 0.07
    "صَاحَبَ VERB": 0.07
    "صَاحِب NOUN": -0.07
    "صَاع NOUN": -0.12
    "صَالِح ADJ": 0.06
    "صَالِح NOUN": -0.1
    "صَبَّ VERB": -0.06
    "صَبِيّ NOUN": 0.07
    "صَبّ NOUN": -0.07
    "صَبْر NOUN": -0.16
    "صَبْرَا PROPN": 0.16
    "صَحَافَة NOUN": -0.07
    "صَحَفِيّ NOUN": 0.1
    "صَدَّقَ VERB": -0.18
    "صَدِيق NOUN": -0.06
    "صَفَّ VERB": -0.08
    "صَفَّى VERB": 0.08
    "صَفِيَّة NOUN": 0.15
    "صَفِيَّة PROPN": -0.15
    "صَفّ NOUN": 0.16
    "صَلَاة NOUN": -0.15
    "صَمْت NOUN": 0.07
    "صَنَعَ VERB": 0.11
    "صَنْع NOUN": -0.08
    "صَوَّتَ VERB": 0.09
    "صَوْت NOUN": -0.09
    "صُحُفِيّ ADJ": -0.1
    "صُحُفِيّ NOUN": -0.06
    "صُدْغ NOUN": -0.09
    "صُنْع NOUN": -0.07
    "صُور PROPN": 0.07
    "صُورَة NOUN": -0.07
    "صِحَافَة NOUN": 0.07
    "صِدْق NOUN": 0.12
    "صِقِلِّيَّة PROPN": 0.06
    "صِقِلِّيّ ADJ": -0.06
    "صِلَة NOUN": 0.15
    "صِمَّة NOUN": -0.07
    "ضَعْف NOUN": -0.14
    "ضَمِنَ VERB": -0.12
    "ضُعْف NOUN": 0.16
    "ضِمْنَ ADP": 0.12
    "طَابَقَ VERB": -0.07
    "طَاقَة NOUN": 0.07
    "طَبِيعِيّ ADJ": -0.06
    "طَبِيعِيّ NOUN": 0.06
    "طَرَقَ VERB": -0.06
    "طَرِيق NOUN": 0.06
    "طَلَب NOUN": 0.08
    "طَلَبَ VERB": -0.08
    "طَلَقَة NOUN": 0.23
    "طَلْقَة NOUN": -0.23
    "ظَالِم ADJ": 0.08
    "ظَاهَرَ VERB": 0.07
    "ظَاهِر NOUN": -0.07
    "ظَفِرَ VERB": -0.06
    "ظَلَام NOUN": -0.08
    "ظَهَرَ VERB": -0.19
    "ظَهْر NOUN": 0.07
    "ظُهْر NOUN": 0.06
    "عَاتِق NOUN": 0.24
    "عَادَ VERB": -0.14
    "عَادِل ADJ": -0.12
    "عَادِل PROPN": 0.07
    "عَاصِي ADJ": -0.21
    "عَاقَبَ VERB": -0.07
    "عَالِم ADJ": -0.12
    "عَامِر ADJ": 0.26
    "عَامِر PROPN": -0.26
    "عَامّ ADJ": -0.12
    "عَبَدَ VERB": -0.15
    "عَبَّدَ VERB": 0.23
    "عَبّ NOUN": 0.1
    "عَبْد NOUN": -0.3
    "عَبْد PROPN": 0.15
    "عَبْدُه PROPN": 0.23
    "عَتَقَ VERB": -0.17
    "عَجَل NOUN": 0.07
    "عَجَّلَ VERB": -0.14
    "عَدَد NOUN": -0.09
    "عَدَلَ VERB": 0.09
    "عَدَّ VERB": -0.15
    "عَدَّلَ VERB": -0.12
    "عَدِيد ADJ": 0.09
    "عَدِيد NOUN": -0.09
    "عَدِيّ ADJ": -0.57
    "عَدّ NOUN": 0.17
    "عَرَفَ VERB": -0.06
    "عَرَّفَ VERB": -0.07
    "عَرْضَة NOUN": -0.09
    "عَزَرَ VERB": 0.15
    "عَزَّرَ VERB": -0.15
    "عَشَرَة NOUN": -0.07
    "عَشْر NUM": 0.13
    "عَصَاة NOUN": 0.21
    "عَقَدَ VERB": 0.06
    "عَقَّدَ VERB": -0.06
    "عَكَسَ VERB": 0.08
    "عَكْس NOUN": -0.08
    "عَلَا VERB": -0.17
    "عَلَم NOUN": 0.12
    "عَلَّمَ VERB": -0.18
    "عَلِمَ VERB": -0.12
    "عَلِيّ ADJ": 0.15
    "عَلِيّ PROPN": -0.06
    "عَمَارَة NOUN": -0.07
    "عَمَّان PROPN": 0.14
    "عَمَّرَ VERB": 0.17
    "عَمْد NOUN": -0.13
    "عَنَّقَ VERB": 0.06
    "عَيَّنَ VERB": 0.11
    "عَيِّنَة NOUN": -0.07
    "عُبَيْد PROPN": -0.12
    "عُتِيّ NOUN": 0.09
    "عُدَيّ PROPN": 0.51
    "عُدَّة NOUN": -0.12
    "عُرْضَة NOUN": 0.09
    "عُمَان PROPN": -0.14
    "عُمَر PROPN": -0.27
    "عُمَرِيّ PROPN": 0.07
    "عُمُر NOUN": -0.12
    "عُمْر NOUN": 0.15
    "عُمْر PROPN": 0.07
    "عُنُق NOUN": -0.06
    "عِدَة NOUN": 0.15
    "عِلْم NOUN": 0.14
    "عِمَاد NOUN": 0.13
    "عِمَارَة NOUN": 0.07
    "غَالَ VERB": -0.05
    "غَصَبَ VERB": -0.14
    "غَصْب NOUN": 0.14
    "غَضَب NOUN": -0.07
    "غَضِب ADJ": 0.07
    "غَلَبَ VERB": -0.13
    "غَمَزَ VERB": -0.15
    "غَمْز NOUN": 0.15
    "غَيَّرَ VERB": 0.08
    "غَيْر NOUN": -0.15
    "غُرَّة NOUN": -0.15
    "غُولْف NOUN": -0.06
    "غُولْف PROPN": 0.06
    "غِرَّة NOUN": 0.15
    "فَاتَ VERB": -0.17
    "فَارَقَ VERB": -0.11
    "فَارِق NOUN": 0.11
    "فَاضِل ADJ": -0.06
    "فَاضِل PROPN": 0.06
    "فَتَحَ VERB": -0.17
    "فَجّ NOUN": -0.05
    "فَحَصَ VERB": -0.12
    "فَحْص NOUN": 0.12
    "فَرَضَ VERB": 0.08
    "فَرَّ VERB": 0.09
    "فَرَّجَ VERB": -0.07
    "فَرَّدَ VERB": 0.07
    "فَرَّغَ VERB": 0.08
    "فَرَّقَ VERB": 0.09
    "فَرْد ADJ": 0.16
    "فَرْد NOUN": -0.23
    "فَرْض NOUN": -0.08
    "فَرْق NOUN": -0.32
    "فَصَلَ VERB": 0.17
    "فَصْل NOUN": -0.17
    "فَضَّلَ VERB": -0.23
    "فَعَّالِيَّة NOUN": -0.07
    "فَقْد NOUN": 0.09
    "فَقْرَة NOUN": -0.07
    "فَم NOUN": 0.08
    "فَنَاء NOUN": 0.14
    "فُؤَاد NOUN": -0.07
    "فُؤَادِي PROPN": 0.07
    "فُلَان NOUN": -0.07
    "فِجّ ADJ": 0.05
    "فِرْقَة NOUN": 0.24
    "فِعْل NOUN": 0.09
    "فِقْرَة NOUN": 0.07
    "فِنَاء NOUN": -0.14
    "فِيزِيَائِي ADJ": 0.06
    "فِيزْيَائِيّ ADJ": -0.06
    "قَائِد NOUN": -0.08
    "قَائِل ADJ": -0.23
    "قَائِل NOUN": 0.15
    "قَائِم ADJ": 0.07
    "قَادَ VERB": 0.15
    "قَارَبَ VERB": -0.07
    "قَاسَ VERB": -0.13
    "قَالَ VERB": -0.07
    "قَامَ VERB": 0.14
    "قَبِلَ VERB": -0.06
    "قَبْل NOUN": -0.07
    "قَبْلُ ADV": -0.16
    "قَتَلَ VERB": -0.08
    "قَتْل NOUN": 0.08
    "قَدَّمَ VERB": 0.07
    "قَدِيم ADJ": -0.09
    "قَدِيم NOUN": 0.09
    "قَدّ NOUN": 0.09
    "قَدْ PART": -0.15
    "قَرَنَ VERB": -0.14
    "قَرَّاب NOUN": 0.07
    "قَرُبَ VERB": -0.09
    "قَرْن NOUN": 0.14
    "قَسَمَ VERB": -0.18
    "قَسَّمَ VERB": 0.07
    "قَصَرَ VERB": -0.1
    "قَطَر PROPN": -0.08
    "قَطَعَ VERB": -0.47
    "قَطْر NOUN": 0.08
    "قَطْع NOUN": 0.35
    "قَفْز ADJ": 0.07
    "قَفْز NOUN": -0.07
    "قَلَق NOUN": 0.07
    "قَلَّ VERB": 0.12
    "قَلَّدَ VERB": -0.07
    "قَلَّلَ VERB": -0.05
    "قَلِق ADJ": -0.07
    "قَوَى NOUN": 0.08
    "قَوَّى VERB": -0.14
    "قَوِيَ VERB": -0.08
    "قَوْم NOUN": -0.07
    "قَيَّدَ VERB": 0.09
    "قَيَّسَ VERB": 0.09
    "قَيِّم NOUN": -0.15
    "قَيْد NOUN": -0.17
    "قَيْس NOUN": -0.15
    "قَيْس PROPN": 0.19
    "قَيْصَر NOUN": -0.08
    "قَيْصَر PROPN": 0.08
    "قَيْل NOUN": 0.12
    "قُدُس NOUN": 0.17
    "قُدُمًا ADV": -0.06
    "قُدْس PROPN": -0.17
    "قُرَشِيّ NOUN": 0.07
    "قُرَشِيّ PROPN": -0.11
    "قُرْب NOUN": 0.09
    "قُرْبَان NOUN": -0.07
    "قُطْر NOUN": 0.08
    "قُنّ NOUN": 0.06
    "قُوت NOUN": -0.12
    "قُوَّة NOUN": 0.06
    "قِبَل NOUN": 0.17
    "قِرْش NOUN": 0.08
    "قِطَار NOUN": -0.08
    "قِطْعَة NOUN": 0.18
    "قِنّ NOUN": -0.06
    "قِيمَة NOUN": 0.07
    "كَأَنَّ SCONJ": 0.09
    "كَابَ VERB": -0.05
    "كَاتِب NOUN": -0.07
    "كَبُرَ VERB": -0.15
    "كَتَبَ VERB": -0.07
    "كَثِير ADJ": 0.18
    "كَثِير NOUN": -0.18
    "كَرْم NOUN": -0.07
    "كَسَبَ VERB": 0.06
    "كَسَرَ VERB": -0.07
    "كَسْب NOUN": -0.06
    "كَشَفَ VERB": 0.07
    "كَشْف NOUN": -0.07
    "كَفَّار ADJ": 0.13
    "كَفَّارَة NOUN": -0.13
    "كَفْء ADJ": -0.07
    "كَفْء NOUN": 0.07
    "كَفْر NOUN": 0.33
    "كَفْر PROPN": 0.08
    "كَلّ NOUN": 0.08
    "كَمّ NOUN": 0.09
    "كَوَّمَ VERB": 0.08
    "كَوْم NOUN": 0.09
    "كَوْمَة NOUN": -0.09
    "كَيّ NOUN": 0.07
    "كَيْ SCONJ": -0.06
    "كُرَّاس NOUN": -0.08
    "كُرْسِيّ NOUN": 0.08
    "كُفْر NOUN": -0.36
    "كُلّ NOUN": 0.06
    "كُوب NOUN": -0.17
    "كُوبَا PROPN": 0.17
    "كُوم PROPN": -0.09
    "كِتَاب NOUN": 0.13
    "كْلَاسِيكِيّ ADJ": -0.06
    "كْلَاسِيكِيّ NOUN": 0.06
    "لَأْم NOUN": 0.08
    "لَاس PROPN": -0.09
    "لَانَ VERB": 0.07
    "لَاهَ VERB": 0.08
    "لَحْم NOUN": 0.2
    "لَزِمَ VERB": 0.06
    "لَعِب NOUN": 0.16
    "لَعْب NOUN": -0.26
    "لَفَتَ VERB": 0.07
    "لَكَمَ VERB": 0.12
    "لَمَّا SCONJ": -0.28
    "لَمْ PART": -0.15
    "لَهْجَة NOUN": -0.07
    "لَوْ SCONJ": -0.17
    "لَيِسَ VERB": 0.06
    "لَيّ NOUN": 0.06
    "لَيْتَ SCONJ": 0.08
    "لَيْسَ VERB": -0.06
    "لَيْل NOUN": 0.09
    "لَيْلَة NOUN": -0.09
    "لُحْمَة NOUN": -0.28
    "لُو PROPN": 0.14
    "لِ ADP": -0.09
    "لِمَ PRON": 0.14
    "لِي PROPN": 0.09
    "لٰكِنْ CCONJ": -0.15
    "مَا PRON": 0.18
    "مَاتَ VERB": -0.13
    "مَارْك NOUN": 0.06
    "مَارْك PROPN": -0.06
    "مَاضِي ADJ": 0.07
    "مَاضِي NOUN": -0.07
    "مَال NOUN": 0.1
    "مَالِك NOUN": -0.12
    "مَبْنَى NOUN": 0.15
    "مَتَّ VERB": 0.08
    "مَتْحَف NOUN": -0.15
    "مَثَل NOUN": 0.15
    "مَثَّلَ VERB": -0.12
    "مَجَر NOUN": -0.08
    "مَجَرّ NOUN": 0.08
    "مَجْمُوع ADJ": 0.08
    "مَجْمُوع NOUN": -0.08
    "مَحْفَظَة NOUN": 0.17
    "مَحْمُود ADJ": -0.09
    "مَحْمُود PROPN": 0.09
    "مَخْبَر NOUN": 0.07
    "مَخْرَج NOUN": 0.08
    "مَدَنِيّ ADJ": 0.09
    "مَدَنِيّ NOUN": -0.09
    "مَرَّ VERB": -0.13
    "مَسِيحِيّ NOUN": -0.07
    "مَسْخُوط ADJ": 0.09
    "مَسْخُوط NOUN": -0.09
    "مَشْرُوع ADJ": 0.12
    "مَشْرُوع NOUN": -0.12
    "مَشْهُور ADJ": 0.06
    "مَشْهُور NOUN": -0.06
    "مَصْنُوع ADJ": -0.05
    "مَصْنُوع NOUN": 0.05
    "مَطْبُوع ADJ": 0.1
    "مَطْبُوع NOUN": -0.1
    "مَظْلِمَة NOUN": -0.07
    "مَعْلَم NOUN": 0.06
    "مَقْدِس PROPN": -0.08
    "مَقْسَم NOUN": 0.15
    "مَكَا VERB": -0.09
    "مَكْنَكَ VERB": 0.15
    "مَلَك NOUN": -0.15
    "مَلَكَة NOUN": -0.12
    "مَلِك NOUN": 0.33
    "مَنَحَ VERB": 0.11
    "مَنْ PRON": -0.48
    "مَنْبِت NOUN": -0.06
    "مَنْح NOUN": -0.11
    "مَنْفَس NOUN": 0.09
    "مَهَارَة NOUN": 0.07
    "مَهَمَّة NOUN": -0.06
    "مَوَّنَ VERB": -0.06
    "مَوْج NOUN": 0.05
    "مَوْجَة NOUN": 0.08
    "مَوْصُوف ADJ": 0.07
    "مَوْصُوف NOUN": -0.07
    "مَوْطِن NOUN": 0.05
    "مَوْقِع NOUN": -0.08
    "مَوْلَاة NOUN": -0.15
    "مَيَّزَ VERB": -0.07
    "مُؤَخَّر ADJ": 0.11
    "مُؤَخَّر NOUN": -0.11
    "مُؤَسِّس NOUN": -0.06
    "مُؤَشِّر ADJ": 0.06
    "مُؤَشِّر NOUN": -0.06
    "مُبَان ADJ": -0.15
    "مُبَرَّر ADJ": -0.06
    "مُبَرِّر NOUN": 0.06
    "مُتَأَثِّر ADJ": 0.07
    "مُتَأَثِّر NOUN": -0.07
    "مُتَفَوِّق ADJ": -0.06
    "مُتَفَوِّق NOUN": 0.06
    "مُتَوَقَّع ADJ": 0.21
    "مُتَوَقَّع NOUN": -0.21
    "مُتَّجِه ADJ": 0.07
    "مُتَّجِه NOUN": -0.07
    "مُتْحَف NOUN": 0.15
    "مُثَنَاة NOUN": 0.18
    "مُثَنَّى NOUN": -0.14
    "مُجْتَمَع NOUN": -0.13
    "مُجْتَمِع NOUN": 0.13
    "مُجْزِئ ADJ": 0.15
    "مُحَاضَرَة NOUN": -0.13
    "مُحَاضِر NOUN": 0.13
    "مُحَرَّم ADJ": 0.15
    "مُحِيط ADJ": 0.1
    "مُحِيط NOUN": -0.1
    "مُحْرِم ADJ": -0.15
    "مُخْبِر NOUN": -0.07
    "مُخْتَلَف ADJ": 0.08
    "مُخْتَلِف ADJ": -0.08
    "مُخْرِج NOUN": -0.08
    "مُدَرَّج ADJ": 0.06
    "مُدَرِّب ADJ": 0.07
    "مُدَرِّب NOUN": -0.07
    "مُدَمَّر ADJ": -0.07
    "مُدَمِّر ADJ": 0.07
    "مُدِلّ ADJ": 0.15
    "مُدْرَج ADJ": -0.06
    "مُرَاد NOUN": -0.09
    "مُرَاد PROPN": 0.12
    "مُرَجِّح NOUN": -0.07
    "مُرَشَّح NOUN": 0.07
    "مُرَشِّح NOUN": -0.07
    "مُرّ NOUN": 0.09
    "مُسَجِّل NOUN": -0.08
    "مُسَلَّم ADJ": -0.06
    "مُسَوَّدَة NOUN": -0.08
    "مُسْتَأْجَر ADJ": -0.06
    "مُسْتَأْجِر NOUN": 0.12
    "مُسْتَأْمِن ADJ": 0.14
    "مُسْتَخْدَم ADJ": -0.12
    "مُسْتَخْدِم ADJ": 0.09
    "مُسْتَخْلَص NOUN": -0.07
    "مُسْتَخْلِص ADJ": 0.07
    "مُسْتَقِيل ADJ": 0.07
    "مُسْتَقِيل NOUN": -0.07
    "مُسْتَوْرَد ADJ": -0.09
    "مُسْتَوْرِد ADJ": 0.09
    "مُسْلِم ADJ": 0.41
    "مُسْلِم NOUN": -0.35
    "مُسْوَدَّة NOUN": 0.08
    "مُشْتَبَه ADJ": 0.11
    "مُصَدَّق ADJ": 0.07
    "مُصَنَّف ADJ": 0.2
    "مُصَنَّف NOUN": 0.16
    "مُصَنِّف NOUN": -0.3
    "مُصِرّ ADJ": 0.14
    "مُظْلِم ADJ": 0.07
    "مُعَارَضَة NOUN": -0.08
    "مُعَارِض ADJ": 0.08
    "مُعَتَّق ADJ": 0.14
    "مُعَظَّم ADJ": -0.09
    "مُعَلِّم NOUN": -0.06
    "مُعَيَّن ADJ": -0.16
    "مُعِين NOUN": 0.12
    "مُعْتَبَر ADJ": -0.05
    "مُعْتِق NOUN": -0.09
    "مُعْظَم NOUN": 0.09
    "مُغَنِّي NOUN": 0.15
    "مُفَاد NOUN": 0.08
    "مُفَارَقَة NOUN": 0.18
    "مُفَارِق ADJ": -0.18
    "مُفَاوَضَة NOUN": -0.09
    "مُفَاوِض NOUN": 0.09
    "مُفِيد ADJ": 0.12
    "مُفْتَرَض ADJ": 0.07
    "مُفْتَرَض NOUN": -0.07
    "مُقَاسِم NOUN": -0.15
    "مُقَدَّس ADJ": 0.06
    "مُقَرَّر ADJ": 0.06
    "مُقَرَّر NOUN": -0.06
    "مُقَيَّد ADJ": 0.12
    "مُقَيِّد ADJ": -0.15
    "مُكِبّ ADJ": 0.07
    "مُكْتَنَز ADJ": 0.08
    "مُكْتَنِز ADJ": -0.08
    "مُلْصَق NOUN": -0.08
    "مُلْكِيّ ADJ": -0.07
    "مُمَثِّل ADJ": 0.17
    "مُمَثِّل NOUN": -0.22
    "مُمْكِن ADJ": 0.1
    "مُمْكِن NOUN": -0.14
    "مُنَازِع NOUN": -0.07
    "مُنَافِس NOUN": -0.05
    "مُنَضِّد NOUN": -0.08
    "مُنَظَّم ADJ": -0.17
    "مُنَظَّمَة NOUN": 0.1
    "مُنَظِّم ADJ": 0.07
    "مُنَوِّم NOUN": 0.07
    "مُنْبَعَث NOUN": 0.07
    "مُنْتَج NOUN": -0.12
    "مُنْخَرِط ADJ": 0.07
    "مُنْعَقَد ADJ": 0.15
    "مُنْعَقِد ADJ": -0.08
    "مُنْفَق ADJ": 0.09
    "مُنْكَر ADJ": -0.06
    "مُنْكِر NOUN": 0.06
    "مُهِمَّة NOUN": 0.1
    "مُهْتَمّ ADJ": 0.09
    "مُهْدَر ADJ": 0.16
    "مُوجَب NOUN": -0.29
    "مُوجِب ADJ": 0.21
    "مُوجِب NOUN": 0.09
    "مُونَة NOUN": 0.06
    "مُونْدِيَال NOUN": -0.12
    "مُونْدِيَال PROPN": 0.12
    "مُوَاطِن NOUN": -0.05
    "مُوَالِي NOUN": 0.11
    "مُوَجِّه NOUN": -0.09
    "مُوَضِّح ADJ": 0.21
    "مُوَضِّح NOUN": 0.24
    "مُوَقَّع ADJ": 0.08
    "مِئَة NOUN": -0.06
    "مِائَة NUM": 0.06
    "مِثْل NOUN": -0.15
    "مِحْفَظَة NOUN": -0.17
    "مِصْر NOUN": -0.08
    "مِصْر PROPN": -0.07
    "مِكَبّ NOUN": -0.07
    "مِلَاك NOUN": 0.06
    "مِلْك NOUN": -0.23
    "مِنْ ADP": 0.48
    "مِنْه PROPN": 0.09
    "نَائِم ADJ": 0.09
    "نَاسَا PROPN": -0.07
    "نَاظِر ADJ": 0.16
    "نَاظِر NOUN": -0.23
    "نَبِيذ ADJ": 0.06
    "نَبِيذ NOUN": -0.06
    "نَحْو NOUN": -0.12
    "نَحْوَ ADP": 0.12
    "نَخَرَ VERB": 0.07
    "نَدَم NOUN": 0.08
    "نَدِمَ VERB": -0.08
    "نَزَعَ VERB": -0.09
    "نَزَلَ VERB": -0.06
    "نَزْع NOUN": 0.09
    "نَسَبَ VERB": -0.37
    "نَسَق NOUN": 0.09
    "نَسَّاء NOUN": 0.07
    "نَسْق NOUN": -0.09
    "نَشَأَ VERB": 0.12
    "نَشَرَ VERB": -0.07
    "نَشِيَ VERB": -0.05
    "نَشْرَة NOUN": 0.08
    "نَصَّفَ VERB": 0.09
    "نَظَر NOUN": -0.15
    "نَظَرَ VERB": 0.16
    "نَظْم NOUN": -0.11
    "نَعَلَ VERB": -0.09
    "نَفَر NOUN": -0.09
    "نَقَلَ VERB": -0.12
    "نَمَا VERB": 0.07
    "نَوَّمَ VERB": -0.07
    "نَوْم NOUN": -0.09
    "نَيْل NOUN": 0.21
    "نُصْب NOUN": -0.07
    "نُمُوّ NOUN": -0.07
    "نُور NOUN": 0.1
    "نِسَاء NOUN": -0.14
    "نِسْبَة NOUN": 0.37
    "نِصَاب NOUN": 0.07
    "نِصْف NOUN": -0.13
    "نِظَام NOUN": 0.1
    "نِيل NOUN": -0.21
    "هَبَّ VERB": 0.08
    "هَزّ NOUN": 0.21
    "هَلَكَ VERB": 0.12
    "هَمّ NOUN": 0.14
    "هَنْغَارْيَا PROPN": 0.08
    "هَيْل NOUN": -0.08
    "هُنْغَارِيّ NOUN": -0.08
    "هُو PROPN": 0.11
    "هِبَة NOUN": -0.23
    "هِبَة PROPN": 0.23
    "وَاجَهَ VERB": 0.07
    "وَاجِب ADJ": 0.06
    "وَاجِب NOUN": -0.06
    "وَاحِد NUM": 0.12
    "وَاحِد PROPN": -0.12
    "وَاقِع ADJ": 0.07
    "وَبِر NOUN": -0.06
    "وَتِين NOUN": -0.07
    "وَجَبَ VERB": 0.15
    "وَجَدَ VERB": -0.08
    "وَجَّهَ VERB": 0.18
    "وَجِيز ADJ": -0.07
    "وَجْه NOUN": -0.32
    "وَحِل ADJ": 0.07
    "وَحْد NOUN": -0.09
    "وَحْل NOUN": -0.07
    "وَدَج NOUN": -0.08
    "وَدَى VERB": 0.08
    "وَرِش ADJ": 0.1
    "وَرْشَة NOUN": 0.25
    "وَسَّعَ VERB": -0.16
    "وَصَفَ VERB": -0.1
    "وَصَلَ VERB": 0.17
    "وَصَّى VERB": 0.09
    "وَصِيّ NOUN": -0.09
    "وَصْل NOUN": -0.06
    "وَضَعَ VERB": 0.11
    "وَضْع NOUN": -0.11
    "وَعَدَ VERB": 0.21
    "وَفَاة NOUN": 0.14
    "وَفَى VERB": 0.07
    "وَقَعَ VERB": -0.09
    "وَقْع NOUN": 0.16
    "وَقْف NOUN": -0.07
    "وَكَالَة NOUN": -0.06
    "وَلَايَة NOUN": -0.11
    "وَلَد NOUN": 0.06
    "وَلَدَ VERB": -0.11
    "وَلَه NOUN": 0.06
    "وَلِيَ VERB": 0.08
    "وَلِيّ NOUN": -0.16
    "وَهْب PROPN": -0.08
    "وُسْع NOUN": 0.09
    "وِفْق NOUN": -0.12
    "وِفْقًا ADV": 0.08
    "وِكَالَة NOUN": 0.06
    "وِلَايَة NOUN": 0.06
    "يَد NOUN": -0.08
    "يَهُودِيّ ADJ": 0.11
    "يَهُودِيّ NOUN": -0.11
    "يَوْم NOUN": 0.12
    "يَوْمِيّ ADJ": -0.12
    "يُورُو NOUN": -0.22
    "يُورُو PROPN": 0.22
    "يُونْغ PROPN": -0.09
    "يِن NOUN": 0.16
  "word lemma stem":
    "آب آب": -0.06
    "آجِل آجِل": -0.06
    "آدَ آد": 0.06
    "آسَفَ آسَف": 0.08
    "آمَنَ ُؤْمِن": -0.08
    "آن آن": 0.41
    "آن آنْ": -0.07
    "آهَ إِيه": 0.1
    "أَب أَب": -0.16
    "أَبِي أَبِي": 0.07
    "أَبِيه أَبِيهْ": 0.08
    "أَبْجَدِيَّة أَبْجَدِيّ": -0.07
    "أَبْجَدِيّ أَبْجَدِيّ": 0.07
    "أَبْلَغَ أَبْلَغ": 0.08
    "أَبْلَغَ أُبْلِغ": -0.16
    "أَتَمَّ ُتِمّ": -0.14
    "أَثَّ آثّ": -0.06
    "أَجَابَ ُجِبْ": -0.14
    "أَجَلَ آجِل": 0.06
    "أَجَلّ أَجَلّ": 0.09
    "أَجَّلَ أَجَّل": 0.09
    "أَجَّلَ ُؤَجَّل": -0.07
    "أَجَّلَ ُؤَجِّل": 0.21
    "أَجَّلَ ُؤَجِّلْ": -0.15
    "أَجْرَى أُجْرِي": -0.1
    "أَجْل أَجْل": -0.18
    "أَجْمَل أَجْمَل": 0.09
    "أَجْمَلَ أَجْمَل": -0.09
    "أَجْوَف جُوف": 0.18
    "أَحَبَّ أَحَبّ": 0.18
    "أَحَبَّ ُحِبّ": -0.24
    "أَحَدَّ ُحِدّ": -0.07
    "أَحَلَّ ُحِلّ": -0.06
    "أَحْسَنَ أَحْسَن": -0.06
    "أَخَذَ أَخَذ": 0.1
    "أَخَذَ أَخَذْ": -0.14
    "أَخَذَ أَخْذ": 0.05
    "أَخِير أَخِير": 0.09
    "أَخِيرًا أَخِيرًا": -0.09
    "أَخْبَرَ أَخْبَرْ": -0.15
    "أَخْبَرَ ُخْبِر": 0.06
    "أَخْرَجَ ُخْرِج": -0.08
    "أَدَّ آدّ": -0.06
    "أَدِيس أَدِيس": -0.09
    "أَدِيس أَدِيسْ": 0.09
    "أَدْخَلَ أُدْخِل": -0.07
    "أَدْرَجَ ُدْرَجْ": -0.07
    "أَدْلَى مُدْل": -0.15
    "أَرَادَ أُرِيد": 0.17
    "أَرَادَ مُرَاد": -0.07
    "أَرَادَ ُرِيد": -0.17
    "أَرْبَع أَرْبَع": -0.14
    "أَرْجَعَ ُرْجِع": 0.08
    "أَرْدَمَ أَرْدَم": 0.15
    "أَرْدَمَ أَرْدِمْ": -0.15
    "أَرْض أَرْض": 0.07
    "أَرْضِيّ أَرْضِيّ": -0.07
    "أَرْوَاق أَرْوَاق": -0.07
    "أَسَاسًا أَسَاسًا": 0.06
    "أَسَّ آسّ": -0.07
    "أَسَّسَ أَسَّسْ": 0.11
    "أَسَّسَ أُسِّس": -0.11
    "أَسْمَى أَسْمَا": -0.07
    "أَشَارَ ُشَار": 0.05
    "أَشْبَهَ ُشْبِه": -0.07
    "أَشْعَر أَشْعَر": 0.07
    "أَشْعَرَ أَشْعَر": 0.14
    "أَشْعَرَ ُشْعِر": -0.07
    "أَشْكَلَ ُشْكِل": -0.15
    "أَشْهَدَ ُشْهِدْ": -0.14
    "أَصَابَ أُصِيب": -0.09
    "أَصَابَ ُصَبْ": 0.06
    "أَصَابَ ُصِيب": 0.09
    "أَصَّلَ أَصَّل": 0.07
    "أَصْبَحَ أَصْبَح": -0.13
    "أَصْدَرَ ُصْدِر": -0.06
    "أَصْل أَصْل": -0.18
    "أَضَافَ أَضِفْ": -0.09
    "أَطَلَّ ُطِلّ": -0.1
    "أَطْعَمَ أَطْعَم": -0.06
    "أَطْلَقَ أَطْلَق": 0.17
    "أَطْلَقَ أُطْلِق": -0.14
    "أَظْهَر أَظْهَر": -0.07
    "أَظْهَرَ أَظْهَر": 0.1
    "أَظْهَرَ ُظْهِر": 0.06
    "أَعَادَ أُعِيد": -0.14
    "أَعَادَ ُعِيد": 0.14
    "أَعَدَّ ُعَدّ": -0.09
    "أَعَدَّ ُعِدّ": 0.12
    "أَعْتَقَ ُعْتِق": -0.08
    "أَعْرَف أَعْرَف": 0.06
    "أَعْطَبَ أَعْطَب": 0.07
    "أَعْطَبَ أُعْطِب": -0.07
    "أَعْلَم أَعْلَم": 0.12
    "أَعْلَم عَلْمَاء": 0.08
    "أَعْلَمَ أَعْلَم": -0.1
    "أَعْلَمَ ُعْلِمْ": 0.09
    "أَعْلَنَ أُعْلِن": -0.1
    "أَعْلَنَ ُعْلَن": -0.06
    "أَعْلَنَ ُعْلِن": 0.1
    "أَعْلَى أَعْلَى": -0.07
    "أَعْلَى عُلَا": 0.07
    "أَعْمَر أَعْمَر": 0.12
    "أَعْمَرَ أَعْمَر": -0.17
    "أَعْمَلَ أَعْمَل": 0.05
    "أَعْمَلَ أُعْمِل": 0.07
    "أَعْمَى أَعْمًى": 0.25
    "أَعْمَى أَعْمَى": -0.25
    "أَغْلَب غُلْب": 0.13
    "أَغْنَى مُغْنِي": -0.15
    "أَفَادَ مُفَاد": -0.08
    "أَفَادَ مُفِيد": -0.07
    "أَفَرَ آفِر": -0.07
    "أَفْرَجَ ُفْرِج": 0.07
    "أَفْرَدَ ُفْرَد": -0.27
    "أَفْرَغَ ُفْرِغ": -0.08
    "أَفْضَلَ أَفْضَل": 0.16
    "أَفْضَلَ ُفْضِل": 0.08
    "أَقْوَى أَقْوًى": 0.08
    "أَقْوَى ُقْوِي": 0.14
    "أَكَادِيمِيَّة أَكَادِيمِيّ": -0.16
    "أَكَادِيمِيّ أَكَادِيمِيّ": 0.16
    "أَكْبَر أَكْبَر": -0.18
    "أَكْبَرَ أَكْبَر": 0.18
    "أَكْثَر أَكْثَر": 0.09
    "أَكْثَرَ أَكْثَر": -0.09
    "أَكْل أَكْل": -0.15
    "أَلَا أَلَا": -0.15
    "أَلَم أَلَم": 0.07
    "أَلَّا أَلَّا": 0.21
    "أَلَّفَ أَلَّف": 0.05
    "أَلِف أَلِف": -0.15
    "أَلِفَ أُلِف": -0.07
    "أَلْزَمَ ُلْزِم": -0.06
    "أَلْف أَلْف": 0.07
    "أَلْقَى أَلْق": -0.14
    "أَلْقَى أَلْقَ": 0.14
    "أَلْمَان أَلْمَان": -0.07
    "أَمَاهَ أَمَاه": -0.06
    "أَمَة أَم": -0.24
    "أَمَرّ أَمَرّ": 0.18
    "أَمَسّ أَمَسّ": 0.14
    "أَمَلَ آمِل": 0.07
    "أَمَلَ مَل": -0.07
    "أَمَّ مَأْمُوم": -0.07
    "أَمَّا أَمَّا": -0.07
    "أَمَّنَ ُؤَمِّن": 0.08
    "أَمِنَ أَمِن": -0.13
    "أَمْ أَمْ": 0.13
    "أَمْر أَمْر": -0.22
    "أَمْس أَمْس": 0.06
    "أَمْسَكَ أَمْسَك": 0.2
    "أَمْسَكَ أَمْسِك": -0.26
    "أَمْسَكَ أُمْسِك": 0.07
    "أَمْسِ أَمْسِ": -0.15
    "أَمْكَنَ ُمْكَن": 0.05
    "أَمْكَنَ ُمْكِن": -0.15
    "أَمْنَى أَمْنَى": -0.08
    "أَنَا أَنَا": -0.1
    "أَنَّ أَنَّا": 0.1
    "أَنْ أَنْ": -0.11
    "أَنْتَ أَنْتَ": 0.06
    "أَنْتَ أَنْتِ": -0.06
    "أَنْشَأَ ُنْشَأ": -0.12
    "أَنْعَمَ أَنْعَم": 0.15
    "أَنْعَمَ أَنْعَمْ": -0.15
    "أَنْفَقَ أَنْفَق": -0.12
    "أَنْفَقَ مُنْفِق": -0.09
    "أَنْفَقَ ُنْفِق": 0.09
    "أَنْكَرَ مُنْكَر": -0.06
    "أَنْهَى ُنْهِي": 0.06
    "أَهَابَ أُهِيب": 0.15
    "أَهَمَّ أَهَمّ": 0.09
    "أَهَمّ أَهَمّ": -0.09
    "أَهْدَرَ مُهْدِر": -0.18
    "أَهْل أَهْل": -0.14
    "أَهْلَكَ أَهْلَك": 0.15
    "أَهْلَكَ أُهْلِك": -0.15
    "أَهْلَكَ ُهْلِك": -0.16
    "أَوَّل أَوَّل": -0.25
    "أَوَّل أُولَى": 0.12
    "أَوَّلًا أَوَّلًا": -0.11
    "أَوْج أَوْج": -0.07
    "أَوْجَبَ ُوجِب": -0.08
    "أَوْجُه أَوْجُه": 0.11
    "أَوْدَى ُودِي": -0.07
    "أَوْرَعَ أَوْرَع": -0.08
    "أَوْسَعَ ُوسِع": 0.08
    "أَوْضَحَ مُوضِح": -0.41
    "أَوْضَحَ ُوضِح": -0.09
    "أَوْفَى ُوفِ": -0.05
    "أَوْفَى ُوفِي": 0.18
    "أَوْقَفَ أُوقِف": -0.08
    "أَوْلَى أَوْلَ": 0.08
    "أَوْلَى أَوْلَى": -0.12
    "أَيَّمَا أَيَّمَا": 0.08
    "أَيُّمَا أَيَّمَا": 0.15
    "أَيُّمَا أَيُّمَا": -0.29
    "أَيُّمَا أَيِّمَا": 0.07
    "أَيّ أَيّ": 0.47
    "أَيْ أَيْ": -0.5
    "أَيْض أَيْض": 0.35
    "أَيْضًا أَيْضًا": -0.35
    "أُمَيَّة أُمَيّ": -0.14
    "أُمَّة أُمّ": 0.24
    "أُمِّيَّة أُمِّيّ": 0.14
    "أُمّ أُمّ": -0.13
    "أُودِي أُودِي": 0.07
    "أُورُوبِي أُورُوبِي": -0.18
    "أُورُوبِّيّ أُورُوبِّيّ": 0.18
    "أُوسْكَار أُوسْكَار": 0.09
    "أُوسْكَار أُوسْكَارْ": -0.09
    "إيه إِيهْ": -0.1
    "إِبِل إِبِل": -0.41
    "إِبْرَاهِيم إِبْرَاهِيم": -0.11
    "إِبْرَاهِيمِيّ إِبْرَاهِيمِيّ": 0.07
    "إِبْل إِبْل": 0.41
    "إِدْوَارْدُو إِدْوَارْدُو": 0.07
    "إِذَا إِذَا": -0.21
    "إِذَنْ إِذًا": 0.21
    "إِسْكَنْدَرُون إِسْكَنْدَرُونْ": 0.09
    "إِكْسْتَر إِكْسِتَر": 0.09
    "إِنَّ إِنَّ": 0.21
    "إِنْ إِنْ": -0.21
    "إِنْتَرْنِت إِنْتَرْنِت": 0.07
    "إِنْتِرْنِت إِنْتِرْنِتْ": -0.08
    "إِنْس إِنْس": 0.15
    "إِنْسَان نَاس": 0.08
    "إِنْسِيّ إِنْسِيّ": -0.15
    "الْآنَ الْآنَ": -0.34
    "اِئْتَمَنَ اِئْتَمَن": -0.12
    "اِبْن اِبْن": -0.26
    "اِبْن اِبْنْ": 0.26
    "اِبْن بَن": -0.11
    "اِبْن بِن": 0.26
    "اِبْن بْن": -0.41
    "اِتَّبَعَ َتَّبِع": 0.06
    "اِتَّهَمَ َتَّهِم": 0.14
    "اِتَّهَمَ ُتَّهَم": -0.14
    "اِثْنَانِ اثْن": -0.11
    "اِثْنَيْن اثْنَيْن": 0.11
    "اِجْتَهَدَ اِجْتَهَد": 0.17
    "اِجْتَهَدَ اِجْتَهِدْ": -0.17
    "اِجْتَهَدَ َجْتَهِد": 0.17
    "اِجْتَهَدَ َجْتَهِدْ": -0.17
    "اِحْتَكَّ َحْتَكّ": 0.08
    "اِحْتَلَّ اُحْتُلّ": -0.07
    "اِحْتَلَّ اِحْتَلّ": 0.07
    "اِحْتَمَلَ َحْتَمِل": -0.11
    "اِحْتَمَلَ ُحْتَمَل": 0.08
    "اِخْتَارَ اخْتَرْ": -0.12
    "اِخْتَارَ َخْتَار": -0.1
    "اِخْتَارَ ُخْتَار": 0.1
    "اِخْتَتَمَ اِخْتَتَمْ": 0.07
    "اِدَّعَى ُدَّعَى": -0.07
    "اِسْتَأْجَرَ مُسْتَأْجَر": -0.06
    "اِسْتَأْذَنَ مُسْتَأْذَن": 0.07
    "اِسْتَأْذَنَ مُسْتَأْذِن": -0.14
    "اِسْتَأْمَنَ مُسْتَأْمَن": -0.14
    "اِسْتَبْدَلَ اسْتَبْدَل": 0.07
    "اِسْتَبْدَلَ اسْتُبْدِل": -0.07
    "اِسْتَبْرَأَ اِسْتَبْرِئ": -0.2
    "اِسْتَبْعَدَ اُسْتُبْعِد": -0.07
    "اِسْتَبْعَدَ اِسْتَبْعَد": 0.07
    "اِسْتَبْعَدَ َسْتَبْعِد": 0.07
    "اِسْتَبْعَدَ ُسْتَبْعَد": -0.07
    "اِسْتَحْدَثَ َسْتَحْدِث": 0.08
    "اِسْتَحْدَثَ ُسْتَحْدَث": -0.08
    "اِسْتَخْدَمَ اُسْتُخْدِم": -0.18
    "اِسْتَخْدَمَ اِسْتَخْدَم": 0.15
    "اِسْتَخْدَمَ َسْتَخْدِم": 0.09
    "اِسْتَخْدَمَ ُسْتَخْدَم": -0.09
    "اِسْتَدْرَجَ اُسْتُدْرِج": -0.09
    "اِسْتَدْرَجَ اِسْتَدْرَج": 0.09
    "اِسْتَلْزَمَ َسْتَلْزِم": -0.11
    "اِسْتَلْزَمَ َسْتَلْزِمْ": 0.11
    "اِسْتَهْدَفَ اُسْتُهْدِف": -0.07
    "اِسْتَهْدَفَ اِسْتَهْدَف": 0.07
    "اِشْتَبَهَ مُشْتَبِه": -0.15
    "اِشْتَرَى اُشْتُرِي": 0.12
    "اِشْتَرَى اِشْتَرَيْ": -0.12
    "اِشْتَهَرَ اشْتَهَر": 0.29
    "اِشْتَهَرَ اشْتُهِر": -0.29
    "اِعْتَبَرَ اُعْتُبِر": -0.14
    "اِعْتَبَرَ اِعْتَبَر": 0.07
    "اِعْتَبَرَ مُعْتَبَر": -0.08
    "اِعْتَبَرَ مُعْتَبِر": 0.17
    "اِعْتَبَرَ َعْتَبِر": 0.09
    "اِعْتَبَرَ ُعْتَبَر": -0.15
    "اِعْتَدَى اُعْتُدِي": 0.08
    "اِعْتَدَى اِعْتَد": 0.07
    "اِعْتَدَّ اِعْتَدّ": -0.15
    "اِعْتَقَدَ َعْتَقِد": -0.13
    "اِعْتَقَدَ ُعْتَقَد": 0.1
    "اِفْتَرَضَ اُفْتُرِضْ": 0.06
    "اِفْتَرَضَ اِفْتَرَضْ": -0.06
    "اِفْتَرَضَ َفْتَرِض": 0.06
    "اِفْتَرَضَ ُفْتَرَض": -0.06
    "اِفْتَقَدَ َفْتَقِد": 0.08
    "اِفْتَقَدَ ُفْتَقَد": -0.08
    "اِلْتَفَتَ اِلْتَفَت": -0.08
    "اِلْتَفَتَ َلْتَفِت": 0.09
    "اِلْتَفَتَ ُلْتَفَت": -0.14
    "اِلْتَفَّ اِلْتَفّ": 0.08
    "اِنْبَعَثَ مُنْبَعِث": -0.07
    "اِنْتَزَعَ انْتَزَع": 0.25
    "اِنْتَزَعَ انْتُزِع": -0.25
    "اِنْعَقَدَ انْعَقَد": -0.07
    "اِنْعَقَدَ انْعُقِد": 0.07
    "اِنْعَقَدَ مُنْعَقِد": -0.07
    "اِهْتَمَّ مُهْتَمّ": -0.09
    "بَارَ َبُور": -0.07
    "بَارُون بَارُونْ": 0.07
    "بَارِي بَار": -0.07
    "بَاعَ بِيع": 0.12
    "بَاهَ بَاه": -0.09
    "بَايْثُون بَايْثُون": 0.06
    "بَايْثُون بَايْثُونْ": -0.06
    "بَتَّة بَتّ": 0.13
    "بَثَّ بُثّ": -0.06
    "بَثَّ َبُثّ": 0.09
    "بَثَّ ُبَثّ": -0.09
    "بَثّ بَثّ": 0.05
    "بَحَثَ بَحَث": 0.12
    "بَحَثَ بَحَثْ": -0.07
    "بَحْث بَحْث": -0.06
    "بَحْر بَحْر": 0.06
    "بَحْرَيْن بَحْرَيْن": -0.06
    "بَدَأَ َبْدَأ": -0.08
    "بَدَل بَدَل": -0.1
    "بَرّ بَرّ": 0.23
    "بَرْء بَرْء": 0.15
    "بَرْد بَرْد": 0.07
    "بَرْهَنَ بَرْهَن": 0.12
    "بَشَّرَ بَشَّر": -0.07
    "بَطَالَة بَطَال": -0.12
    "بَطَل بَطَل": -0.07
    "بَعَثَ بَعَث": -0.25
    "بَعَّضَ مُبَعَّض": -0.09
    "بَعُدَ بَعُد": -0.06
    "بَعْث بَعْث": 0.21
    "بَعْدَ بَعْدَ": 0.05
    "بَعْدُ بَعْدُ": -0.12
    "بَقِيَ َبْقَى": -0.09
    "بَكْر بَكْر": -0.14
    "بَكْر بَكْرْ": 0.08
    "بَلَد بَلَد": -0.09
    "بَلَد بُلْدَان": 0.16
    "بَلَغَ بَلَغ": -0.06
    "بَلِيّ بَلِيّ": -0.11
    "بَلْدَة بَلْد": -0.06
    "بَنَى بَنَ": 0.18
    "بَنَى بُنِي": 0.06
    "بَهْز بَهْز": -0.28
    "بَوَّرَ ُبَوِّر": 0.07
    "بَيَّنَ ُبَيِّن": 0.09
    "بَيْع بَيْع": -0.12
    "بَيْنَ بَيْنِ": -0.13
    "بُرْء بُرْء": -0.15
    "بُعْد بُعْد": 0.21
    "بُلْقِينِيّ بُلْقِينِيّ": -0.08
    "بُنَي بُنَي": -0.12
    "بُنّ بُنّ": 0.09
    "بِ ب": 0.17
    "بِرّ بِرّ": -0.16
    "بِطَاقَة بِطَاق": -0.07
    "بِطَالَة بِطَال": 0.12
    "بِن بِنْ": 0.25
    "بِنْيَة بُنَى": -0.15
    "بِنْيَة بِنَى": 0.15
    "بِي بِي": -0.17
    "بِيب بِيب": 0.08
    "بِيَانُو بِيب": -0.08
    "بْرُوفِيسُور بُرُوفِيسُور": 0.14
    "بْلَاتَر بِلَاتَر": 0.05
    "بْلَاتَر بِلَاتَرْ": -0.05
    "بْيُونْغ بِيُونْغْ": 0.09
    "تَأَخَّرَ تَأَخَّر": 0.18
    "تَأَخَّرَ تَأَخَّرْ": -0.14
    "تَأَمَّلَ َتَأَمَّل": 0.13
    "تَأَمَّلَ ُتَأَمَّلْ": -0.13
    "تَبَادَلَ تَبَادَل": 0.09
    "تَبَادُل تَبَادُل": -0.09
    "تَبَقَّى تَبَقَّى": 0.09
    "تَبَوُّء تَبَوُّئ": -0.05
    "تَبَيَّنَ تَبَيَّن": -0.09
    "تَتَمَّرَ تَتَمَّر": -0.14
    "تَجَاوَزَ تَجَاوَز": 0.08
    "تَجَاوُز تَجَاوُز": -0.08
    "تَجَلَّلَ تَجَلَّل": 0.08
    "تَحَاوَرَ تَحَاوَر": -0.09
    "تَحَدَّثَ تَحَدَّث": -0.1
    "تَحَزُّن تَحَزُّن": 0.12
    "تَحَسَّبَ تَحَسَّب": 0.05
    "تَحَسَّبَ تَحَسُّب": -0.07
    "تَحَقَّقَ تُحُقِّق": -0.12
    "تَحَقُّق تَحَقُّق": 0.12
    "تَحَمَّلَ تَحَمَّل": 0.08
    "تَحَمُّل تَحَمُّل": -0.07
    "تَحْتَ تَحْتَ": 0.15
    "تَخَرَّجَ تَخَرَّج": 0.1
    "تَخَرَّجَ تَخَرَّجْ": -0.15
    "تَخَلُّص تَخَلُّص": 0.07
    "تَدَهْوُر تَدَهْوُر": -0.08
    "تَرَافَقَ تَرَافُق": -0.06
    "تَرَاقَى تَرَاقِي": -0.07
    "تَرَتَّبَ تَرَتَّب": 0.12
    "تَرَشُّح تَرَشُّح": -0.06
    "تَرَعْرَعَ تَرَعْرَع": -0.07
    "تَرَعْرُع تَرَعْرُع": 0.07
    "تَرَكَ تَرَك": 0.12
    "تَرْجَمَ تَرْجَمْ": 0.15
    "تَرْجَمَ تُرْجِم": -0.15
    "تَرْك تَرْك": -0.19
    "تَزَبَّبَ تَزَبَّب": -0.14
    "تَزَوَّجَ تَزَوَّج": 0.11
    "تَزَوَّجَ تَزَوَّجْ": -0.13
    "تَسَلَّمَ تَسَلَّم": -0.06
    "تَسَلُّم تَسَلُّم": 0.06
    "تَشَارَكَ تَشَارَك": -0.07
    "تَشَبُّه تَشَبُّه": 0.07
    "تَشَكُّل تَشَكُّل": 0.08
    "تَصَوَّرَ َتَصَوَّر": 0.15
    "تَصَوَّرَ ُتَصَوَّر": -0.15
    "تَطَابُق تَطَابُق": 0.07
    "تَطَوَّرَ تَطَوَّر": -0.09
    "تَعَاقُب تَعَاقُب": 0.07
    "تَعَاوَنَ تَعَاوَن": -0.08
    "تَعَب تَّعَب": -0.16
    "تَعَطُّل تَعَطُّل": -0.05
    "تَعْب تَّعْب": 0.16
    "تَفَرُّد تَفَرُّد": 0.17
    "تَقَارُب تَقَارُب": 0.07
    "تَقَدَّمَ تَقَدَّم": -0.07
    "تَقَدَّمَ تَقَدُّم": -0.15
    "تَقَدُّم تَقَدُّم": 0.13
    "تَقَدُّمِيَّة تَقَدُّمِيّ": -0.06
    "تَقَدُّمِيّ تَقَدُّمِيّ": 0.06
    "تَقَلَّدَ تَقَلَّد": 0.07
    "تَقْرِيب تَقْرِيب": 0.12
    "تَقْرِيبًا تَقْرِيبًا": -0.12
    "تَلَقَّى تَلَقَّى": -0.07
    "تَلِفَ تَلِف": -0.07
    "تَمَاثَلَ تَمَاثَل": 0.07
    "تَمَاثُل تَمَاثُل": -0.07
    "تَمَثَّلَ تَمَثَّل": 0.1
    "تَمَكَّنَ تَمَكَّن": -0.09
    "تَمَيُّز تَمَيُّز": 0.07
    "تَمَّ َتِمّ": 0.07
    "تَنَاوَلَ تَنَاوَل": -0.1
    "تَنَاوُل تَنَاوُل": 0.1
    "تَنَعُّل تَنَعُّل": 0.09
    "تَهْرِيج تَّهْرِيج": 0.05
    "تَوَاصُل تَوَاصُل": -0.06
    "تَوَفَّى تُوُفِّي": -0.18
    "تَوَهُّم تَوَهُّم": -0.08
    "تَوَّجَ تَوَّج": 0.07
    "تَوَّجَ تُوِّج": -0.07
    "تِقْنِيَّة تِقْنِيّ": -0.12
    "تِقْنِيّ تِقْنِيّ": 0.12
    "ثَعْلَب ثَعْلَب": 0.09
    "ثَعْلَبَة ثَعْلَب": -0.09
    "جَثَمَ جَثَم": -0.1
    "جَثَمَ جُثِم": 0.1
    "جَدّ جَدّ": -0.16
    "جَدْي جَدْي": 0.12
    "جَرَفَ جَرَف": 0.08
    "جَرَّاح جَرَّاح": 0.12
    "جَرْبَا جَرْبَا": -0.12
    "جَرْف جَرْف": -0.08
    "جَزَر جَزَر": 0.1
    "جَزَمَ جَزَم": -0.06
    "جَزَّأَ ُجَزِّئ": 0.4
    "جَزِيرَة جُزُر": -0.1
    "جَزْم جَزْم": 0.06
    "جَعَلَ جَعَل": 0.27
    "جَعَلَ جَعَلْ": -0.33
    "جَلَّلَ ُجَلَّل": -0.26
    "جَلَّلَ ُجَلِّل": 0.12
    "جَمَل جَمَل": -0.24
    "جَنَابَة جَنَاب": -0.09
    "جَنِين جَنِين": -0.17
    "جَهْد جَهْد": 0.15
    "جَوَّزَ جَوَّز": -0.07
    "جَوْز جَوْز": 0.07
    "جَوْف جَوْف": -0.18
    "جُرْح جِرَاح": -0.07
    "جُغْرَافِيَا جُغْرَافِيَا": 0.07
    "جُغْرَافِيّ جُغْرَافِيّ": -0.07
    "جُمْلَة جُمَل": 0.24
    "جُمْلَة جُمْل": 0.06
    "جُمْلَةً جُمْلَةً": -0.06
    "جُنْدُول جُنْدُول": 0.17
    "جُهْد جُهْد": -0.15
    "جُونْقَلِي جُونْقَلِي": 0.07
    "جِدًّا جِدًّا": -0.16
    "جِدّ جِدّ": 0.2
    "جِنِين جِنِين": 0.17
    "جِيزَة جِيز": 0.07
    "حَادِي حَاد": 0.08
    "حَادّ حَادّ": -0.08
    "حَارِث حَارِث": 0.12
    "حَارِثَة حَارِث": -0.12
    "حَافَة حَاف": 0.1
    "حَافَّة حَافّ": -0.1
    "حَافِظ حُفَّاظ": -0.07
    "حَاكَمَ حَاكَم": 0.09
    "حَاكِم حَاكِم": -0.09
    "حَال حَال": -0.07
    "حَالِك حَالِك": 0.07
    "حَبَسَ َحْبِس": 0.15
    "حَبَسَ َحْبِسْ": -0.15
    "حَتَكَ َحْتِك": -0.08
    "حَثَّ حَثّ": -0.07
    "حَثّ حَثّ": 0.08
    "حَدَث حَدَث": 0.27
    "حَدَثَ حَدَث": -0.17
    "حَدَثَ حَدَثْ": 0.27
    "حَدَّثَ حَدَّث": -0.34
    "حَدّ حَدّ": 0.09
    "حَذَفَ حَذَف": 0.08
    "حَذْف حَذْف": -0.08
    "حَرَصَ احْرِصْ": -0.09
    "حَرَمَ حُرِم": -0.07
    "حَرَّة حَرّ": -0.14
    "حَرَّمَ ُحَرَّم": -0.12
    "حَرِصَ احْرَصْ": 0.09
    "حَرّ حَرّ": 0.15
    "حَرْبِيّ حَرْبِيّ": -0.07
    "حَرْف حَرْف": 0.15
    "حَزِنَ َحْزَنْ": -0.17
    "حَسَب حَسَب": -0.07
    "حَسَن حَسَن": -0.05
    "حَسَّنَ ُحَسِّن": -0.06
    "حَسِبَ حَسِب": 0.07
    "حَصَاد حَصَاد": -0.07
    "حَصَدَ َحْصُدْ": -0.17
    "حَصَدَ َحْصِد": 0.17
    "حَضَرَ حَضَر": -0.08
    "حَضَرَ َحْضُر": -0.12
    "حَضَرَ َحْضُرْ": 0.08
    "حَقَّقَ ُحَقَّق": 0.08
    "حَقَّقَ ُحَقِّق": -0.1
    "حَكَمَ حَكَم": 0.1
    "حَكَمَ حُكْم": -0.07
    "حَلَفَ حَلَف": -0.15
    "حَلَفَ َحْلِف": -0.08
    "حَلَفَ ُحْلَف": 0.08
    "حَلَّ حُلّ": -0.06
    "حَلَّ َحُلّ": 0.06
    "حَلّ حَلّ": 0.2
    "حَلّ حُلُول": -0.1
    "حَمَام حَمَام": 0.07
    "حَمَل حَمَل": -0.07
    "حَمَّام حَمَّام": -0.07
    "حَمَّة حَمّ": 0.08
    "حَمْل حَمْل": 0.07
    "حَنِثَ حَانِث": -0.12
    "حَنِثَ َحْنَث": -0.06
    "حَيَّا حَيَّا": 0.14
    "حَيَّة حَيّ": -0.09
    "حُسْن حُسْن": 0.05
    "حُلُول حُلُول": 0.1
    "حِدَة حِد": 0.07
    "حِدَّة حِدّ": -0.07
    "حِرْفَة حِرَف": -0.15
    "حِصَاد حِصَاد": 0.07
    "حِفَاظ حِفَاظ": 0.07
    "حِكَّة حِكّ": 0.09
    "حِلّ حِلّ": -0.06
    "حِلْف حِلْف": 0.15
    "حِلْيَة حِلْي": -0.12
    "خَافَ خِفْ": 0.09
    "خَالِع خَالِع": 0.08
    "خَان خَان": 0.09
    "خَان خَانْ": -0.09
    "خَرَجَ خَرَج": -0.23
    "خَرَجَ َخْرُج": 0.08
    "خَرْج خَرْج": 0.23
    "خَزَّان خَزَّان": 0.07
    "خَصَّصَ خُصِّص": -0.08
    "خَطَّاب خَطَّاب": -0.08
    "خَطَّطَ خَطَّط": 0.08
    "خَطَّطَ خُطِّط": -0.08
    "خَفَّ خَفّ": 0.06
    "خَلَا خَلَوْ": 0.07
    "خَلَا خُلِي": 0.17
    "خَلَفَ َخْلُف": -0.09
    "خَلَّصَ ُخَلِّص": -0.07
    "خَلَّفَ ُخَلِّف": 0.09
    "خَلَّى خَلَّيْ": -0.15
    "خَلَّى خُلِّي": -0.08
    "خَلِيَّة خَلِيّ": 0.16
    "خَلْع خَلْع": 0.22
    "خَلْق خَلْق": 0.12
    "خَلْوَة خَلْو": -0.07
    "خَمْس خَمْس": 0.07
    "خَمْسَة خَمْس": -0.07
    "خَنَقَ خَنَق": -0.14
    "خَنْق خَنْق": 0.14
    "خَيَّلَ خَيَّل": 0.18
    "خَيْل خَيْل": -0.18
    "خُطْبَة خُطْب": -0.07
    "خُفّ خُفّ": -0.14
    "خُلُق خُلُق": -0.12
    "خُلْع خُلْع": -0.22
    "خِزَانَة خِزَان": -0.07
    "خِطَاب خِطَاب": 0.13
    "خِطَابَة خِطَاب": -0.05
    "خِطْبَة خِطْب": 0.07
    "خِلَال خِلَال": -0.07
    "خِلَالَ خِلَالِ": 0.07
    "دَا د": 0.12
    "دَار دَار": -0.05
    "دَار دُور": -0.07
    "دَارَ دَار": 0.05
    "دَانْيِيل دَانْيِيل": 0.13
    "دَبُور دُبُر": -0.07
    "دَخَلَ دَخَل": -0.2
    "دَخْل دَخْل": 0.2
    "دَرَسَ دَرَس": -0.1
    "دَرْس دَرْس": 0.07
    "دَعَا ُدْعَى": 0.07
    "دَفَعَ دَفَع": 0.07
    "دَفَعَ َدْفَع": 0.08
    "دَفَعَ ُدْفَع": -0.09
    "دَفْع دَفْع": -0.07
    "دَقِيق دَقِيق": -0.06
    "دَقِيقَة دَقِيق": 0.06
    "دَمَّرَ دَمَّر": 0.13
    "دَمَّرَ دُمِّر": -0.14
    "دَوْلِيّ دَوْلِيّ": 0.08
    "دَيْن دَّيْن": 0.08
    "دُبُر دُبُر": -0.08
    "دُبْر دُبْر": 0.15
    "دُخَان دُّخَان": 0.07
    "دُوَلِيّ دُوَلِيّ": -0.08
    "دِين دِّين": -0.08
    "دِيَة دِي": -0.12
    "ذَات ذَات": -0.09
    "ذَكَر ذَكَر": -0.09
    "ذَكَرَ ذَكَر": 0.32
    "ذَكَرَ ذُكِر": -0.3
    "ذَكَرَ َذْكُر": 0.1
    "ذَكَرَ َذْكُرْ": -0.24
    "ذَكَرَ ُذْكَر": -0.1
    "ذَكَرَ ُذْكَرْ": 0.24
    "ذَكَّرَ ذَكَّر": 0.11
    "ذَمِيَ ذَمِي": 0.07
    "ذَهَب ذَهَب": 0.09
    "ذَهَبَ ذُهِب": -0.14
    "ذُو ذَات": 0.09
    "ذِكْر ذِكْر": -0.08
    "ذِمِّيّ ذِمِّيّ": -0.11
    "رَأَسَ رَأَس": -0.2
    "رَأْس رَأْس": 0.2
    "رَاجِحِي رَّاجِحِي": -0.14
    "رَافَقَ ُرَافِق": 0.06
    "رَانَ رَان": 0.07
    "رَبِيع أَرْبِع": 0.14
    "رَتَّبَ ُرَتِّب": -0.12
    "رَجَعَ َرْجِع": -0.18
    "رَجَعَ ُرْجَع": 0.09
    "رَجُل رَجُل": 0.08
    "رَحِم رَحِم": 0.11
    "رَحِمَ رَحِم": -0.11
    "رَدَّ َرُدّ": -0.11
    "رَدّ رَدّ": -0.06
    "رَسَمَ َرْسُم": 0.09
    "رَسَمَ ُرْسَم": -0.09
    "رَسْمِيًّا رَسْمِيًّا": -0.09
    "رَسْمِيّ رَسْمِيّ": 0.09
    "رَشَد رَشَد": 0.27
    "رَشَّحَ ُرَشِّح": 0.06
    "رَصَدَ َرْصَد": 0.09
    "رَصَدَ َرْصُد": -0.09
    "رَضِيَ رَضِي": -0.15
    "رَضّ رَضّ": 0.07
    "رَطْب رَطْب": 0.08
    "رَفَعَ رَفَع": -0.07
    "رَفَعَ َرْفَع": 0.14
    "رَفَعَ ُرْفَع": -0.14
    "رَفْع رَفْع": 0.07
    "رَقِيَ رَقِي": 0.07
    "رَقِيَ رُقِي": -0.07
    "رَكُوب رَكُوب": 0.07
    "رَكِبَ رَكِبْ": -0.14
    "رَمَّاح رَّمَّاح": 0.07
    "رَنَا رَان": -0.14
    "رَهَنَ رَهَن": -0.14
    "رَوْق أَرْوَاق": 0.07
    "رَيَّا رَيَّا": 0.08
    "رَيَّان رَيَّان": 0.09
    "رُشْد رُشْد": -0.27
    "رُطَب رُطَب": -0.14
    "رُكُوب رُكُوب": -0.07
    "رُمْح رِّمَاح": -0.07
    "رُوحَانِيَّة رُّوحَانِيّ": -0.08
    "رُوحَانِيّ رُّوحَانِيّ": 0.08
    "رُوسِيَا رُوسِيَا": -0.08
    "رُوسِيّ رُوس": 0.09
    "رُوسِيّ رُوسِيّ": 0.08
    "رِجْل رِجْل": -0.19
    "رِيَان رِيَان": -0.09
    "زَجَّاج زَّجَّاج": -0.1
    "زَحَفَ زَحَف": 0.07
    "زَحْف زَحْف": -0.07
    "زَرَعَ زَرَع": -0.05
    "زَرَعَ زَرْع": -0.07
    "زَرَعَ َزْرَع": 0.17
    "زَرَعَ َزْرَعْ": -0.17
    "زَرْع زَرْع": 0.12
    "زَعَمَ ُزْعَم": -0.07
    "زَيْنَب زَيْنَب": -0.11
    "زَيْنَب زَيْنَبْ": 0.11
    "زَيْنَة زَّيْن": 0.09
    "زُجّ زُجّ": -0.07
    "زُجّ زِّجَاج": 0.1
    "زُوكَرْبِيرْغ زُوكَرْبِيرْغْ": 0.12
    "زِينَة زِّين": -0.09
    "سَأَلَ سُئِل": 0.07
    "سَأَلَ سُئِلْ": -0.07
    "سَابِر سَابِر": -0.07
    "سَاجِد سُجَّد": 0.18
    "سَافَرَ سَافَر": -0.1
    "سَافِر سَافِر": 0.1
    "سَاقَ َسُوق": 0.07
    "سَالِف سُّلَّاف": -0.06
    "سَبَحَ َسْبَح": 0.09
    "سَبَقَ سَبَق": -0.06
    "سَبَقَ َسْبُقْ": 0.07
    "سَبَقَ َسْبِقْ": -0.07
    "سَبَّاق سَبَّاق": -0.07
    "سَبَّاق سَّبَّاق": 0.07
    "سَبَّحَ ُسَبِّح": -0.12
    "سَجَدَ سَجَد": -0.18
    "سَجَّلَ سُجِّل": -0.06
    "سَجَّلَ ُسَجَّلْ": -0.07
    "سَجَّلَ ُسَجِّلْ": 0.07
    "سَجْن سَّجْن": 0.08
    "سَحَبَ سَحَب": 0.09
    "سَحَر سَّحَر": 0.08
    "سَحْب سَحْب": -0.09
    "سَدَّ َسُدّ": -0.05
    "سَدَّ َسِدّ": 0.05
    "سَرَحَ سَرَح": 0.14
    "سَرَقَ سَرَق": 0.11
    "سَرَقَ سُرِق": -0.11
    "سَرَّاق سَرَّاق": 0.12
    "سَرَّحَ سَرَّحْ": -0.12
    "سَرِي سَرِي": 0.16
    "سَرِيَّة سَرِيّ": 0.07
    "سَعُودِيّ سَّعُودِيّ": 0.1
    "سَفَلَ سَفَل": -0.09
    "سَفِلَ سَفِل": 0.09
    "سَقَّاء سَقَّاؤ": 0.08
    "سَكَنَ َسْكُن": -0.16
    "سَكَّنَ ُسَكِّن": 0.12
    "سَلَف سَلَف": -0.06
    "سَلَفًا سَلَفًا": 0.06
    "سَلَمَة سَلَم": -0.3
    "سَلَّطَ سَلَّط": 0.07
    "سَلَّطَ سُلِّط": -0.07
    "سَلَّمَ سَلَّم": -0.41
    "سَلَّمَ سُلِّم": 0.1
    "سَمَك سَمَك": 0.13
    "سَمَّى سَمَّ": 0.08
    "سَمَّى سُمّ": -0.08
    "سَمِعَ سَمِع": 0.15
    "سَمِعَ سَمِعْ": -0.15
    "سَمّ سَمّ": -0.13
    "سَنَام أَسْنِم": -0.17
    "سَنَّ َسُنّ": 0.13
    "سَنَّ ُسَنّ": -0.13
    "سَوَّقَ ُسَوِّق": -0.07
    "سَيِّد سَّيِّد": 0.09
    "سَيِّدَة سَّيِّد": -0.09
    "سُرَاقَة سُرَاق": -0.12
    "سُرِّيّ سُرِّيّ": -0.14
    "سُعُودِيَّة سُّعُودِيّ": -0.06
    "سُكَّر سُكَّر": 0.17
    "سُكَّر سُّكَّر": 0.13
    "سُكْر سُكْر": -0.18
    "سُكْر سُّكْر": -0.13
    "سُلَاف سُّلَاف": 0.06
    "سُلَّم سُلَّم": 0.09
    "سُلَّمَة سُلَّم": 0.25
    "سُلْطَة سُلُط": -0.1
    "سُلْطَة سُلْط": 0.08
    "سُمْك سُمْك": -0.06
    "سُوبَر سُوبَر": 0.12
    "سُوبَر سُوبَرْ": -0.12
    "سِبَاق سِبَاق": 0.05
    "سِبَاق سِّبَاق": -0.07
    "سِتّ سِتّ": 0.06
    "سِجْن سِّجْن": -0.08
    "سِحْر سِّحْر": -0.08
    "سِرِي سِرِي": -0.06
    "سِرّ سِرّ": 0.12
    "سِقَاء سِقَاؤ": -0.08
    "سِلْم سِلْم": 0.23
    "سِوَى سِوًى": 0.05
    "سِوَى سِوَى": -0.07
    "سِيشِل سِيشِلْ": 0.08
    "سْتُوكْهُولْم سْتُوكْهُولْم": 0.07
    "سْتُوكْهُولْم سْتُوكْهُولْمْ": -0.07
    "سْتُون سْتُونْ": -0.07
    "شَاءَ شِيء": 0.09
    "شَارَكَ ُشَارِك": 0.07
    "شَاهَدَ شَاهَد": 0.07
    "شَاهَدَ شَاهَدْ": -0.17
    "شَاهِد شَاهِد": 0.11
    "شَبَكَة شِبَاك": -0.05
    "شَبَه شَبَه": -0.17
    "شَجَّة شَجّ": -0.12
    "شَخْصِيَّة شَخْصِيّ": -0.1
    "شَخْصِيّ شَخْصِيّ": 0.1
    "شَدَّ شِدّ": -0.15
    "شَدَّ َشُدّ": -0.08
    "شَدَّ َشِدّ": 0.08
    "شَدّ شَدّ": 0.12
    "شَرَعَ ُشْرَع": 0.07
    "شَرَّعَ ُشَرِّع": -0.07
    "شَرِير شَّرِير": 0.07
    "شَرِيعَة شَّرِيع": 0.14
    "شَرّ شَرّ": 0.07
    "شَعَرَ َشْعُر": 0.15
    "شَعَرَ َشْعُرْ": 0.08
    "شَعَرَ ُشْعَر": -0.33
    "شَعْر شَعْر": -0.25
    "شَقّ شَقّ": -0.15
    "شَكَرَ شَكَر": 0.14
    "شَكَرَ شَكَرْ": -0.14
    "شَكَّلَ شَكَّل": -0.05
    "شَكَّلَ ُشَكِّل": 0.07
    "شَكْل شَكْل": 0.05
    "شَلَّ َشُلّ": -0.08
    "شَهَّى شَهَّي": -0.07
    "شَهِدَ َشْهَدْ": 0.1
    "شَهِيّ شَهِيّ": 0.07
    "شَهْر شَهْر": -0.09
    "شَهْرِيّ شَهْرِيّ": 0.09
    "شَيَّعَ ُشَيَّع": -0.07
    "شَيْء شَيْء": -0.09
    "شَيْبَة شَيْب": -0.15
    "شُبَّاك شُبَّاك": 0.05
    "شِبْه شِبْه": 0.17
    "شِرِّير شِّرِّير": -0.07
    "شِعَار شُّعُر": 0.14
    "شِعْر شِعْر": 0.21
    "شِعْر شِّعْر": -0.14
    "شِقّ شِقّ": 0.15
    "شِيبَة شِيب": 0.15
    "شِيلِي شِّيلِي": -0.15
    "شِيلِيّ شِّيلِيّ": 0.15
    "صَاحَبَ صَاحَب": 0.07
    "صَاحِب صَاحِب": -0.07
    "صَاع آصُع": -0.12
    "صَبَّ ُصَبّ": -0.09
    "صَبِيّ صَبِيّ": 0.07
    "صَبِيّ صُّبْيَان": 0.13
    "صَبِيّ صِّبْيَان": -0.13
    "صَبّ صَبّ": -0.07
    "صَبْر صَبْر": -0.16
    "صَبْرَا صَبْرَا": 0.16
    "صَحَافَة صَحَاف": -0.07
    "صَحَفِيّ صَحَفِيّ": 0.15
    "صَدَّقَ صُدِّق": -0.15
    "صَدَّقَ مُصَدَّق": -0.07
    "صَدِيق صَدِيق": -0.06
    "صَعِدَ صَعِد": -0.07
    "صَعِدَ صُعِد": 0.07
    "صَفَّ صَفّ": 0.15
    "صَفَّ صُفّ": -0.22
    "صَفَّى صَفَّ": 0.08
    "صَفّ صَفّ": 0.16
    "صَلَاة صَلَا": -0.15
    "صَمْت صَمْت": 0.07
    "صَنَعَ صَنَع": 0.09
    "صَنَعَ صُنِع": 0.07
    "صَنَعَ َصْنَع": 0.05
    "صَنَعَ ُصْنَع": -0.09
    "صَنْع صَنْع": -0.08
    "صَوَّتَ صَوَّت": 0.07
    "صَوْت صَوْت": -0.09
    "صُحُفِيّ صُحُفِيّ": -0.16
    "صُدْغ صُدْغ": -0.09
    "صُنْع صُنْع": -0.07
    "صُور صُور": 0.07
    "صُورَة صُوَر": -0.07
    "صِحَافَة صِحَاف": 0.07
    "صِدْق صِدْق": 0.12
    "صِقِلِّيَّة صِقِلِّيّ": 0.06
    "صِقِلِّيّ صِقِلِّيّ": -0.06
    "صِلَة صِل": 0.15
    "صِمَّة صِمّ": -0.07
    "ضَرَبَ ضَرَب": 0.09
    "ضَرَبَ ضُرِب": -0.12
    "ضَعْف ضَعْف": -0.14
    "ضَمِنَ ضَمِن": -0.12
    "ضُعْف ضُعْف": 0.16
    "ضِمْنَ ضِمْنَ": 0.12
    "طَابَقَ ُطَابِق": -0.07
    "طَاقَة طَاق": 0.07
    "طَرَحَ طَرَح": 0.07
    "طَرَحَ طُرِح": -0.07
    "طَرَقَ طَرَق": -0.06
    "طَرِيق طُرُق": 0.06
    "طَلَب طَلَب": 0.08
    "طَلَبَ طَلَب": -0.17
    "طَلَبَ طُلِب": 0.09
    "طَلَبَ َطْلُب": 0.09
    "طَلَبَ ُطْلَب": -0.09
    "طَلَقَة طَلَق": 0.14
    "طَلَقَة طَّلَق": 0.14
    "طَلْقَة طَلْق": -0.14
    "طَلْقَة طَّلْق": -0.14
    "طَوَّرَ طُوِّر": -0.07
    "طِوَالَ طَوَالَ": 0.13
    "طِوَالَ طِوَالَ": -0.13
    "ظَالِم ظُلَّام": 0.08
    "ظَاهَرَ ظَاهَر": 0.07
    "ظَفِرَ ظَفِر": -0.06
    "ظَلَام ظَلَام": -0.08
    "ظَنَّ ظَنّ": 0.08
    "ظَنَّ َظُنّ": -0.16
    "ظَهَرَ ظَهَر": -0.09
    "ظَهَرَ َظْهَر": -0.08
    "ظُهْر ظُهْر": 0.1
    "عَاتِق عُتَّق": 0.24
    "عَادَ َعُدْ": 0.06
    "عَادَ ُعَدْ": -0.21
    "عَاشِر عُشُر": -0.07
    "عَاصِي عُصَا": -0.21
    "عَاقَبَ ُعَاقِب": -0.07
    "عَالِم عُلَمَاء": -0.08
    "عَامّ عَامّ": -0.12
    "عَبَدَ َعْبُد": -0.19
    "عَبَرَ عَبَر": -0.07
    "عَبَّدَ ُعَبِّد": 0.19
    "عَبّ عَبّ": 0.1
    "عَبْد عَبِيد": 0.12
    "عَبْد عَبْد": -0.28
    "عَبْدُه عَبْدُه": 0.23
    "عَتَقَ عَتَق": -0.26
    "عَتَقَ َعْتِق": 0.08
    "عَجَل عَجَل": 0.07
    "عَجَّلَ عَجَّل": 0.21
    "عَجَّلَ عَجِّلْ": -0.28
    "عَجَّلَ ُعَجَّل": -0.1
    "عَدَد عَدَد": -0.09
    "عَدَلَ عَدَل": 0.09
    "عَدَّ ُعَدّ": -0.19
    "عَدَّلَ عَدَّل": -0.12
    "عَدِيّ عَدِيّ": -0.57
    "عَدّ عَدّ": 0.17
    "عَرَضَ َعْرِض": -0.15
    "عَرَضَ ُعْرَض": 0.14
    "عَرَفَ عَرَف": 0.4
    "عَرَفَ عَرَفْ": -0.22
    "عَرَفَ َعْرِف": -0.06
    "عَرَفَ ُعْرَف": -0.15
    "عَرَّفَ عَرَّف": -0.07
    "عَرْضَة عَرْض": -0.09
    "عَزَرَ َعْزِر": 0.15
    "عَزَّرَ ُعَزِّر": -0.15
    "عَشَرَة عَشَر": -0.07
    "عَشْر عَشْر": 0.12
    "عَصَاة عَصَا": 0.21
    "عَطَفَ َعْطِف": 0.14
    "عَطَفَ ُعْطَف": -0.18
    "عَطَّلَ ُعَطِّل": 0.05
    "عَقَدَ ُعْقَد": 0.07
    "عَقَّدَ ُعَقِّد": -0.06
    "عَقِب أَعْقَاب": 0.14
    "عَقِب عَقِب": -0.12
    "عَكَسَ عَكَس": 0.08
    "عَكْس عَكْس": -0.08
    "عَلَا عَلَا": -0.17
    "عَلَم عَلَم": 0.12
    "عَلَى عَلَى": 0.07
    "عَلَى عَلَي": -0.09
    "عَلَّمَ عَلَّم": -0.15
    "عَلِمَ عَلِم": 0.13
    "عَلِمَ عَلِمْ": -0.17
    "عَلِمَ عُلِم": -0.12
    "عَلِمَ َعْلَمْ": -0.09
    "عَلِيّ عَلِيّ": 0.09
    "عَمَارَة عَمَار": -0.07
    "عَمَّان عَمَّان": 0.14
    "عَمَّرَ ُعَمِّر": 0.12
    "عَمِلَ عَمِل": 0.23
    "عَمِلَ عُمِل": -0.22
    "عَمِلَ َعْمَل": -0.2
    "عَمْد عَمْد": -0.13
    "عَمْرو عَمْرٌو": 0.09
    "عَمْرو عَمْرٍو": 0.1
    "عَمْرو عَمْرُو": -0.18
    "عَمْرو عَمْرِوْ": -0.07
    "عَنَّقَ عَنَّق": 0.06
    "عَيَّنَ عَيَّن": 0.08
    "عَيِّنَة عَيِّن": -0.07
    "عُبَيْد عُبَيْد": -0.12
    "عُتِيّ عُتِيّ": 0.09
    "عُدَيّ عُدَيّ": 0.51
    "عُدَّة عُدّ": -0.12
    "عُرْضَة عُرْض": 0.09
    "عُقْب أَعْقَاب": -0.14
    "عُقْب عُقْب": 0.12
    "عُمَان عُمَان": -0.14
    "عُمَر عُمَر": -0.27
    "عُمَرِيّ عُمَرِيّ": 0.07
    "عُمُر عُمُر": -0.15
    "عُمْر عُمْر": 0.23
    "عُنُق عُنُق": -0.06
    "عِدَة عِد": 0.15
    "عِلْم عِلْم": 0.14
    "عِمَاد عُمُد": 0.13
    "عِمَارَة عِمَار": 0.07
    "غَالَ ُغَال": -0.05
    "غَصَبَ غُصِب": -0.14
    "غَصْب غَصْب": 0.14
    "غَضَب غَضَب": -0.07
    "غَضِب غَضِب": 0.07
    "غَلَبَ غَلَب": -0.13
    "غَمَزَ غَمَز": -0.15
    "غَمْز غَمْز": 0.15
    "غَيَّرَ غَيَّر": 0.15
    "غَيَّرَ ُغَيِّر": -0.08
    "غَيْر غَيْر": -0.15
    "غُرَّة غُرّ": -0.15
    "غُولْف غُولْف": -0.06
    "غُولْف غُولْفْ": 0.06
    "غِرَّة غِرّ": 0.15
    "فَاتَ فَات": -0.14
    "فَارَقَ فَارَقْ": -0.15
    "فَارِق فَارِق": 0.11
    "فَاو فَاو": 0.08
    "فَاو فَاوْ": -0.08
    "فَتَحَ فُتِح": -0.21
    "فَجّ فَجّ": -0.05
    "فَحَصَ فَحَص": -0.12
    "فَحْص فَحْص": 0.12
    "فَرَّ َفِرّ": 0.09
    "فَرَّجَ ُفَرِّج": -0.07
    "فَرَّدَ ُفَرِّد": 0.07
    "فَرَّغَ ُفَرِّغ": 0.08
    "فَرَّقَ فَرَّق": 0.09
    "فَرْض فَرْض": -0.08
    "فَرْق فَرْق": -0.32
    "فَصَلَ فَصَل": 0.17
    "فَصْل فَصْل": -0.17
    "فَضَّلَ ُفَضِّل": -0.23
    "فَعَّالِيَّة فَعَّالِيّ": -0.07
    "فَقَدَ فَقَد": 0.39
    "فَقَدَ فَقَدْ": -0.17
    "فَقَدَ فُقِد": -0.27
    "فَقْد فَقْد": 0.09
    "فَقْرَة فَقَر": -0.07
    "فَكَّرَ ُفَكَّر": 0.05
    "فَكَّرَ ُفَكِّر": -0.05
    "فَم فَم": 0.08
    "فَنَاء فَنَاء": 0.14
    "فَهِمَ فَهِم": 0.09
    "فَهِمَ فَهِمْ": -0.15
    "فَهِمَ َفْهَم": 0.21
    "فَهِمَ ُفْهَم": -0.21
    "فُؤَاد فُؤَاد": -0.07
    "فُؤَادِي فُؤَادِي": 0.07
    "فُلَان فُلَان": -0.07
    "فُويَاجَر فُويَاجَر": 0.08
    "فُويَاجَر فُويَاجَرْ": -0.08
    "فِجّ فِجّ": 0.05
    "فِرْقَة فِرَق": 0.24
    "فِعْل فِعْل": 0.09
    "فِقْرَة فِقْر": 0.07
    "فِنَاء فِنَاء": -0.14
    "فِيزِيَائِي فِيزِيَائِي": 0.06
    "فِيزْيَائِيّ فِيزْيَائِيّ": -0.06
    "قَائِل قَائِل": -0.09
    "قَابَلَ قَابَل": 0.15
    "قَابَلَ قَابَلْ": -0.15
    "قَاتَلَ ُقَاتَل": -0.14
    "قَاتَلَ ُقَاتِل": 0.14
    "قَادَ قِيد": 0.07
    "قَارَبَ ُقَارِب": -0.07
    "قَاسَ قِيس": -0.13
    "قَالَ قَائِل": 0.09
    "قَالَ قَال": -0.07
    "قَالَ قِيل": -0.12
    "قَالَ َقُلْ": 0.07
    "قَامَ قِيم": 0.09
    "قَبِلَ اقْبَل": -0.21
    "قَبِلَ قَبِل": 0.17
    "قَبِلَ قَبِلْ": -0.14
    "قَبِلَ قُبِل": 0.07
    "قَبْل قَبْل": -0.07
    "قَبْلَ قَبْلَ": -0.1
    "قَبْلُ قَبْلُ": -0.16
    "قَتَلَ قَتَل": -0.12
    "قَتَلَ قَتْل": 0.08
    "قَتَلَ َقْتُل": 0.13
    "قَتَلَ ُقْتَل": -0.13
    "قَتْل قَتْل": 0.08
    "قَدَّرَ ُقَدَّر": -0.07
    "قَدَّرَ ُقَدِّر": 0.07
    "قَدَّمَ قَدَّم": 0.07
    "قَدَّمَ ُقَدَّم": -0.2
    "قَدَّمَ ُقَدِّم": 0.27
    "قَدّ قَدّ": 0.09
    "قَدْ قَدْ": -0.15
    "قَرَأَ قَرَأ": 0.46
    "قَرَأَ قَرَأْ": -0.46
    "قَرَنَ قَرَن": -0.14
    "قَرَّاب قَرَّاب": 0.07
    "قَرُبَ قَرُب": -0.09
    "قَرْن قَرْن": 0.14
    "قَسَمَ َقْسِم": -0.14
    "قَصَدَ َقْصِدْ": 0.08
    "قَصَدَ ُقْصَدْ": -0.08
    "قَصَرَ قَصَر": -0.1
    "قَطَر قَطَر": -0.08
    "قَطَعَ قَطَع": -0.47
    "قَطَعَ قَطْع": -0.07
    "قَطْر قِطَار": 0.08
    "قَطْع قَطْع": 0.35
    "قَلَق قَلَق": 0.07
    "قَلَّ قَلَلْ": 0.05
    "قَلَّدَ قَلَّدْ": 0.15
    "قَلَّدَ قُلِّد": -0.15
    "قَلَّدَ ُقَلَّد": -0.18
    "قَلَّدَ ُقَلِّد": 0.12
    "قَلَّلَ قَلَّل": -0.05
    "قَلِق قَلِق": -0.07
    "قَوَى قَوَى": 0.08
    "قَوَّى ُقَوِّي": -0.14
    "قَوِيَ َقْوَى": -0.08
    "قَيَّدَ قَيَّد": 0.09
    "قَيَّدَ ُقَيَّد": -0.14
    "قَيَّدَ ُقَيِّد": 0.14
    "قَيِّم قَيِّم": -0.15
    "قَيْد قَيْد": -0.17
    "قَيْل قَيْل": 0.12
    "قُدُس قُدُس": 0.17
    "قُدُمًا قُدُمًا": -0.06
    "قُدْس قُدْس": -0.17
    "قُرَشِيّ قُرَشِيّ": -0.08
    "قُرْب قُرْب": 0.09
    "قُرْبَان قَرَابِين": -0.07
    "قُطْر قُطْر": 0.08
    "قُنّ قُنّ": 0.06
    "قُوت قُوت": -0.12
    "قُوَّة قُوَى": -0.12
    "قُوَّة قُوّ": 0.12
    "قِبَل قِبَل": 0.17
    "قِرْش قِرْش": 0.08
    "قِطَار قِطَار": -0.08
    "قِطْعَة قِطَع": 0.18
    "قِنّ قِنّ": -0.06
    "قِيمَة قِيَم": 0.07
    "كَأَنَّ كَأَنَّ": 0.09
    "كَابَ مَكُوب": -0.05
    "كَامِيرُون كَامِيرُون": -0.07
    "كَامِيرُون كَامِيرُونْ": 0.07
    "كَانَ َكُن": 0.09
    "كَانَ َكُنْ": -0.17
    "كَانَ ُكَنْ": 0.07
    "كَبُرَ كَبُر": -0.11
    "كَتَبَ كَتَب": -0.13
    "كَتَبَ َكْتُب": 0.28
    "كَتَبَ ُكْتَب": -0.28
    "كَرْم كَرْم": -0.07
    "كَسَبَ كَسَب": 0.06
    "كَسَرَ كَسَر": 0.06
    "كَسَرَ كُسِر": -0.14
    "كَسْب كَسْب": -0.06
    "كَشَفَ كَشَف": 0.07
    "كَشْف كَشْف": -0.07
    "كَفَّار كَفَّار": 0.13
    "كَفَّارَة كَفَّار": -0.13
    "كَفْر كَفْر": 0.36
    "كَلّ كَلّ": 0.08
    "كَمَّلَ كَمَّل": 0.05
    "كَمَّلَ كُمِّل": -0.05
    "كَمّ كَمّ": 0.09
    "كَوْم كَوْم": 0.09
    "كَوْمَة كَوْم": -0.09
    "كَيّ كَيّ": 0.07
    "كَيْ كَيْ": -0.06
    "كُرَّاس كُرَّاس": -0.08
    "كُرْسِيّ كَرَاس": 0.08
    "كُفْر كُفْر": -0.36
    "كُلّ كُلّ": 0.06
    "كُوب كُوب": -0.17
    "كُوبَا كُوبَا": 0.17
    "كُوم كُوم": -0.09
    "كِتَاب كُتُب": 0.13
    "لَأْم لَّأْم": 0.08
    "لَاس لَاس": -0.09
    "لَانَ لَان": 0.07
    "لَاهَ َلِيه": 0.08
    "لَبِسَ َلْبَس": 0.1
    "لَبِسَ ُلْبَس": -0.14
    "لَحْم لَحْم": 0.2
    "لَزِمَ َلْزَم": 0.06
    "لَعِب أَلْعَاب": 0.23
    "لَعِبَ لَعِب": 0.06
    "لَعِبَ َلْعَب": -0.06
    "لَعْب أَلْعَاب": -0.23
    "لَفَتَ َلْفِت": 0.07
    "لَكَمَ لَكَم": 0.12
    "لَمَّا لَمَّا": -0.28
    "لَمْ لَمْ": -0.15
    "لَهْجَة لَهَج": -0.07
    "لَهْو لَّهْو": -0.09
    "لَوْ لَوْ": -0.17
    "لَيِسَ لَيِس": 0.06
    "لَيّ لَيّ": 0.06
    "لَيْتَ لَيْتَ": 0.08
    "لَيْسَ لَيْس": -0.06
    "لَيْل لَيَال": 0.09
    "لَيْلَة لَيَال": -0.09
    "لُحْمَة لُحْم": -0.28
    "لُو لُو": 0.14
    "لِ ل": -0.15
    "لِ لَ": -0.17
    "لِ لِ": 0.18
    "لِمَ لِمَ": 0.14
    "لِي لِي": 0.09
    "لٰكِنْ لٰكِنْ": -0.15
    "مَا مَا": 0.23
    "مَاتَ مُت": 0.26
    "مَاتَ مِت": -0.32
    "مَارِد مُرَّاد": 0.09
    "مَارْك مَارْك": 0.1
    "مَارْك مَارْكْ": -0.1
    "مَال مَال": 0.1
    "مَالِك مَالِك": -0.13
    "مَالِك مُلَّاك": -0.06
    "مَالِك مُلَّك": 0.06
    "مَبْنَى مَبَان": 0.15
    "مَتَّ مَتّ": 0.08
    "مَتْحَف مَتْحَف": -0.15
    "مَثَل مَثَل": 0.15
    "مَثَّلَ ُمَثِّل": -0.17
    "مَجَر مَجَر": -0.08
    "مَجَرّ مَجَرّ": 0.08
    "مَحْفَظَة مَحْفَظ": 0.17
    "مَخْبَر مَخْبَر": 0.07
    "مَخْرَج مَخْرَج": 0.08
    "مَرَّ مَرّ": -0.09
    "مَظْلِمَة مَظْلِم": -0.07
    "مَعْلَم مَعْلَم": 0.06
    "مَعْنَى مَعْنًى": 0.12
    "مَعْنَى مَعْنَى": -0.12
    "مَقْدِس مَقْدِس": -0.08
    "مَقْسَم مَقَاسِم": 0.15
    "مَكَا مَاك": -0.09
    "مَكْنَكَ ُمَكْنِك": 0.07
    "مَلَك مَلَك": -0.15
    "مَلَكَ مَلَك": 0.08
    "مَلَكَ َمْلَك": 0.07
    "مَلَكَ َمْلِك": -0.14
    "مَلَكَة مَلَك": -0.12
    "مَلِك مَلِك": 0.33
    "مَنَحَ مَنَح": 0.07
    "مَنْ مَنْ": -0.48
    "مَنْبِت مَنَابِت": -0.06
    "مَنْح مَنْح": -0.11
    "مَنْفَس مَنَافِس": 0.09
    "مَهَارَة مَهَار": 0.07
    "مَهَمَّة مَهَمّ": -0.06
    "مَوَّلَ ُمَوَّل": -0.09
    "مَوَّلَ ُمَوِّل": 0.09
    "مَوَّنَ مَوِّنْ": -0.09
    "مَوْج أَمْوَاج": -0.08
    "مَوْج مَوْج": 0.12
    "مَوْجَة أَمْوَاج": 0.08
    "مَوْطِن مَوَاطِن": 0.05
    "مَوْقِع مَوْقِع": -0.08
    "مَوْلَاة مَوَالِي": -0.15
    "مَيَّزَ ُمَيِّز": -0.07
    "مُبَان مُبَان": -0.15
    "مُبَرَّر مُبَرَّر": -0.06
    "مُبَرِّر مُبَرِّر": 0.06
    "مُتْحَف مُتْحَف": 0.15
    "مُثَنَاة مُثَنَا": 0.18
    "مُثَنَّى مُثَنَّا": -0.18
    "مُجْتَمَع مُجْتَمَع": -0.13
    "مُجْتَمِع مُجْتَمِع": 0.13
    "مُجْزِئ مُجْزِئ": 0.15
    "مُحَاضَرَة مُحَاضَر": -0.13
    "مُحَاضِر مُحَاضِر": 0.13
    "مُحَرَّم مُحَرَّم": 0.15
    "مُحْرِم مُحْرِم": -0.15
    "مُخْبِر مُخْبِر": -0.07
    "مُخْتَلَف مُخْتَلَف": 0.08
    "مُخْتَلِف مُخْتَلِف": -0.08
    "مُخْرِج مُخْرِج": -0.08
    "مُدَرَّج مُدَرَّج": 0.06
    "مُدَمَّر مُدَمَّر": -0.07
    "مُدَمِّر مُدَمِّر": 0.07
    "مُدِلّ مُدِلّ": 0.15
    "مُدْرَج مُدْرَج": -0.06
    "مُرَشَّح مُرَشَّح": 0.07
    "مُرَشِّح مُرَشِّح": -0.07
    "مُرّ مُرّ": 0.09
    "مُسَلَّم مُسَلَّم": -0.11
    "مُسَوَّدَة مُسَوَّد": -0.08
    "مُسْتَأْجَر مُسْتَأْجَر": -0.06
    "مُسْتَأْجِر مُسْتَأْجِر": 0.12
    "مُسْتَأْمِن مُسْتَأْمِن": 0.14
    "مُسْتَخْدَم مُسْتَخْدَم": -0.12
    "مُسْتَخْدِم مُسْتَخْدِم": 0.12
    "مُسْتَخْلَص مُسْتَخْلَص": -0.07
    "مُسْتَخْلِص مُسْتَخْلِص": 0.07
    "مُسْتَوْرَد مُسْتَوْرَد": -0.09
    "مُسْتَوْرِد مُسْتَوْرِد": 0.09
    "مُسْلِم مُسْلِم": 0.09
    "مُسْوَدَّة مُسْوَدّ": 0.08
    "مُشْتَبَه مُشْتَبَه": 0.11
    "مُصَدَّق مُصَدَّق": 0.07
    "مُصَنَّف مُصَنَّف": 0.34
    "مُصَنِّف مُصَنِّف": -0.3
    "مُصِرّ مُصِرّ": 0.14
    "مُظْلِم مُظْلِم": 0.07
    "مُعَارَضَة مُعَارَض": -0.08
    "مُعَارِض مُعَارِض": 0.08
    "مُعَتَّق مُعَتَّق": 0.14
    "مُعَظَّم مُعَظَّم": -0.09
    "مُعَلِّم مُعَلِّم": -0.06
    "مُعَيَّن مُعَيَّن": -0.16
    "مُعِين مُعِين": 0.12
    "مُعْتَبَر مُعْتَبَر": -0.09
    "مُعْتِق مُعْتِق": -0.09
    "مُعْظَم مُعْظَم": 0.09
    "مُغَنِّي مُغَنِّي": 0.15
    "مُفَاد مُفَاد": 0.08
    "مُفَارَقَة مُفَارَق": 0.18
    "مُفَارِق مُفَارِق": -0.18
    "مُفَاوَضَة مُفَاوَض": -0.09
    "مُفَاوِض مُفَاوِض": 0.09
    "مُفِيد مُفِيد": 0.07
    "مُقَاسِم مُقَاسِم": -0.15
    "مُقَدَّس مُقَدَّس": 0.06
    "مُقَيَّد مُقَيَّد": 0.12
    "مُقَيِّد مُقَيِّد": -0.15
    "مُقْتَضَى مُقْتَضَا": -0.06
    "مُكِبّ مُكِبّ": 0.07
    "مُكْتَنَز مُكْتَنَز": 0.08
    "مُكْتَنِز مُكْتَنِز": -0.08
    "مُلْكِيّ مُلْكِيّ": -0.07
    "مُنَازِع مُنَازِع": -0.06
    "مُنَافِس مُنَافِس": -0.05
    "مُنَضِّد مُنَضِّد": -0.08
    "مُنَظَّم مُنَظَّم": -0.17
    "مُنَظَّمَة مُنَظَّم": 0.1
    "مُنَظِّم مُنَظِّم": 0.05
    "مُنَوِّم مُنَوِّم": 0.07
    "مُنْبَعَث مُنْبَعَث": 0.07
    "مُنْتَج مُنْتَج": -0.08
    "مُنْتِج مُنْتِج": 0.08
    "مُنْخَرِط مُنْخَرِط": 0.07
    "مُنْعَقَد مُنْعَقَد": 0.15
    "مُنْعَقِد مُنْعَقِد": -0.08
    "مُنْفَق مُنْفَق": 0.09
    "مُنْكَر مُنْكَر": -0.06
    "مُنْكِر مُنْكِر": 0.12
    "مُهِمَّة مُهِمّ": 0.1
    "مُهِمّ مُهِمّ": -0.06
    "مُهْتَمّ مُهْتَمّ": 0.09
    "مُهْدَر مُهْدَر": 0.16
    "مُوجَب مُوجَب": -0.29
    "مُوجِب مُوجِب": 0.29
    "مُونَة مُوَن": 0.06
    "مُونْدِيَال مُونْدِيَال": -0.17
    "مُونْدِيَال مُونْدِيَالْ": 0.17
    "مُوَاطِن مُوَاطِن": -0.05
    "مُوَالِي مُوَالِي": 0.15
    "مُوَجِّه مُوَجِّه": -0.09
    "مُوَضِّح مُوَضِّح": 0.41
    "مُوَقَّع مُوَقَّع": 0.08
    "مِئَة مِئ": -0.06
    "مِائَة مِئ": 0.06
    "مِثْل مِثْل": -0.15
    "مِحْفَظَة مِحْفَظ": -0.17
    "مِصْر مِصْر": -0.14
    "مِكَبّ مِكَبّ": -0.07
    "مِلَاك مِلَاك": 0.06
    "مِلْك مِلْك": -0.23
    "مِنْ مِنْ": 0.48
    "مِنْه مِنْهْ": 0.09
    "مْيُونِيخ مِيُونِيخ": 0.05
    "مْيُونِيخ مِيُونِيخْ": -0.05
    "نَائِم نُّوَّم": 0.09
    "نَاسَا نَاسَا": -0.07
    "نَالَ َنَلْ": -0.08
    "نَالَ َنُلْ": 0.08
    "نَحْو نَحْو": -0.12
    "نَحْوَ نَحْوَ": 0.12
    "نَدَم نَدَم": 0.08
    "نَدَّدَ نَدَّد": -0.09
    "نَدَّدَ نُدِّد": 0.05
    "نَدِمَ نَدَم": -0.08
    "نَزَعَ نَزَع": -0.17
    "نَزَعَ نُزِع": 0.08
    "نَزَلَ نَزَل": -0.11
    "نَزْع نَزْع": 0.09
    "نَسَبَ نَسَب": -0.14
    "نَسَبَ نَّسَب": -0.34
    "نَسَق نَّسَق": 0.09
    "نَسَّاء نَّسَّاء": 0.07
    "نَسْق نَّسْق": -0.09
    "نَشَأَ َنْشَأ": 0.12
    "نَشَرَ نُشِر": -0.11
    "نَشَّار نَشَّار": -0.05
    "نَشِيَ نَشِي": -0.05
    "نَشْرَة نَشْر": 0.08
    "نَصَحَ َنْصَح": -0.15
    "نَصَحَ ُنْصَح": 0.15
    "نَصَّفَ نَصَّف": 0.09
    "نَظَر نَظَر": -0.15
    "نَظَرَ نَظَر": 0.24
    "نَظَرَ َنْظُر": -0.08
    "نَظَّمَ نَظَّم": 0.11
    "نَظَّمَ نُظِّم": -0.12
    "نَظَّمَ ُنَظَّم": 0.06
    "نَظَّمَ ُنَظِّم": -0.06
    "نَظْم نَظْم": -0.14
    "نَعَلَ ُنْعَل": -0.14
    "نَفَر نَفَر": -0.09
    "نَقَلَ نُقِل": -0.08
    "نَقَلَ َنْقُل": -0.11
    "نَقَلَ ُنْقَل": 0.08
    "نَمَا نَمَ": 0.07
    "نَوَى َنْوِ": -0.16
    "نَوَى ُنْوَ": 0.16
    "نَوَّمَ مُنَوِّم": -0.07
    "نَوْم نَّوْم": -0.09
    "نَيْل نَّيْل": 0.21
    "نُصْب نُصْب": -0.07
    "نُمُوّ نُمُوّ": -0.07
    "نُور نُّوَيْر": 0.1
    "نِسَاء نِّسَاء": -0.12
    "نِسْبَة نِسَب": 0.1
    "نِسْبَة نِّسَب": 0.34
    "نِصَاب نُصُب": 0.07
    "نِصْف نِصْف": -0.13
    "نِظَام نُظُم": 0.12
    "نِيل نِّيل": -0.21
    "هَبَّ هَبّ": 0.08
    "هَزّ هَزّ": 0.21
    "هَلَكَ َهْلِك": 0.12
    "هَمّ هَمّ": 0.14
    "هَنْغَارْيَا هَنْغَارْيَا": 0.08
    "هَيْل هَيْل": -0.08
    "هُنْغَارِيّ هُنْغَارِيّ": -0.08
    "هُو هُو": 0.11
    "هُوَ هُمَا": -0.09
    "هُوَ هُمْ": 0.07
    "وَاجَهَ وُوجِه": 0.07
    "وَاصَلَ ُوَاصَل": 0.05
    "وَبِر وَبِر": -0.06
    "وَجَبَ َجِبْ": 0.1
    "وَجَبَ ُوجَب": 0.08
    "وَجَدَ وَجَد": 0.18
    "وَجَدَ وَجَدْ": -0.17
    "وَجَدَ وُجِد": -0.06
    "وَجَدَ َجِدْ": -0.07
    "وَجَّهَ وَجَّه": 0.18
    "وَجِيز وَجِيز": -0.07
    "وَجْه أَوْجُه": -0.09
    "وَجْه وَجْه": -0.25
    "وَحِل وَحِل": 0.07
    "وَحْد وَحْد": -0.09
    "وَحْل وَحْل": -0.07
    "وَدَج وَدَج": -0.08
    "وَدَى َدِي": 0.08
    "وَرَدَ وَرَد": -0.06
    "وَرَدَ َرِد": 0.09
    "وَرِش وَرِش": 0.1
    "وَرْشَة وَرَش": 0.25
    "وَزَّعَ ُوَزَّع": -0.17
    "وَزَّعَ ُوَزِّع": 0.17
    "وَسَّعَ وَسَّع": -0.09
    "وَسَّعَ ُوَسِّع": -0.08
    "وَصَفَ وَصَف": -0.15
    "وَصَلَ وَصَل": 0.06
    "وَصَلَ َصِل": 0.12
    "وَصَّى وُصِّي": 0.09
    "وَصِيّ وَصِيّ": -0.09
    "وَصْل وَصْل": -0.06
    "وَضَعَ وَضَع": 0.15
    "وَضَعَ وَضَعْ": -0.17
    "وَضْع وَضْع": -0.11
    "وَعَدَ وَعَد": -0.06
    "وَعَدَ وَعَدْ": 0.06
    "وَعَدَ َعِد": 0.21
    "وَفَاة وَفَا": 0.14
    "وَفَى ُوفَ": 0.07
    "وَفَّى ُوَفَّ": -0.14
    "وَفَّى ُوَفِّ": 0.12
    "وَقَعَ وَقَع": -0.09
    "وَقَفَ وَقَفْ": 0.05
    "وَقَّعَ وُقِّع": -0.06
    "وَقْع وَقْع": 0.16
    "وَقْف وَقْف": -0.07
    "وَكَالَة وَكَال": -0.06
    "وَلَايَة وَلَاي": -0.11
    "وَلَد وَلَد": 0.06
    "وَلَدَ وَلَد": 0.2
    "وَلَدَ وُلِد": -0.23
    "وَلَدَ وُلِدْ": -0.14
    "وَلَدَ ُولَدْ": 0.07
    "وَلَه وَلَه": 0.06
    "وَلَّدَ ُوَلَّدْ": -0.07
    "وَلِيَ وُلِي": 0.09
    "وَلِيَ َلِي": -0.08
    "وَلِيّ وَلِيّ": -0.16
    "وَهْب وَهْب": -0.08
    "وُسْع وُسْع": 0.09
    "وِفْق وِفْق": -0.12
    "وِفْقًا وِفْقًا": 0.08
    "وِكَالَة وِكَال": 0.06
    "وِلَايَة وِلَاي": 0.06
    "يَد يَد": -0.08
    "يَوْم يَوْم": 0.12
    "يَوْمِيّ يَوْمِيّ": -0.12
    "يُونْغ يُونْغْ": -0.09
    "يِن يِن": 0.16
  "word name vowels endings Definite":
    "+ - - Ind": 0.33
    "+ - diptote Cons": 0.12
    "+ - diptote Ind": -0.2
    "+ - diptote,triptote Cons": -0.16
    "+ - diptote,triptote Def": 0.27
    "+ - invariable Cons": -0.13
    "+ - invariable Def": 0.05
    "+ - invariable Ind": 0.15
    "+ - triptote Cons": -0.06
    "+ - triptote Def": 0.08
    "+ - triptote Ind": -0.23
    "+ free diptote Cons": 0.39
    "+ free diptote Def": -0.31
    "+ free invariable Cons": 0.29
    "+ free invariable Def": 0.28
    "+ free invariable Ind": -0.51
    "+ free triptote Cons": 0.12
    "+ free triptote Ind": 0.12
    "- - - -": -0.32
    "- - - Cons": 0.21
    "- - - Def": 0.24
    "- - - Ind": 0.55
    "- - aat Cons": 0.18
    "- - aat Ind": -0.13
    "- - diptote Cons": -0.27
    "- - diptote Def": -0.33
    "- - diptote Ind": 0.25
    "- - dual Cons": -0.08
    "- - five Cons": -0.14
    "- - triptote Cons": -0.17
    "- - triptote Def": -0.31
    "- - triptote Ind": 0.23
    "- - uun Cons": -0.45
    "- - uun Def": -0.21
    "- free aat Cons": 0.07
    "- free diptote Cons": -0.21
    "- free diptote Ind": 0.21
    "- free dual Cons": -0.3
    "- free dual Def": 0.17
    "- free dual Ind": 0.15
    "- free invariable Cons": 0.11
    "- free invariable Def": -0.14
    "- free invariable Ind": -0.07
    "- free triptote Cons": 0.17
    "- free triptote Def": -0.15
    "- free triptote Ind": 0.35
    "- free uun Def": -0.16
    "- free uun Ind": -0.15
    "- unknown - -": 0.14
  "word particle pos":
    "- ADJ": 0.05
    "- ADV": 0.09
    "- INTJ": -0.06
    "- NUM": -0.12
    "- PROPN": 0.15
    "- VERB": 0.06
    "- X": 0.14
    "أَلَا PART": -0.15
    "أَلَّا SCONJ": 0.21
    "أَمَّا CCONJ": -0.11
    "أَنَا PRON": -0.22
    "أَنْ SCONJ": 0.11
    "أَيَا PART": 0.08
    "أَيُّمَا PRON": -0.08
    "أَيْ PART": 0.19
    "إِذَا SCONJ": -0.21
    "إِذَنْ PART": 0.12
    "إِنَّ SCONJ": -0.1
    "إِنْ SCONJ": 0.1
    "بَيْنَ ADP": 0.13
    "بِ ADP": 0.2
    "تَحْتَ ADP": 0.13
    "حَوَالَيْ ADP": -0.17
    "دُونَ ADP": -0.09
    "سِوَى ADP": -0.15
    "عَلَى ADP": 0.29
    "قَبْلَ ADP": -0.15
    "قَدْ PART": -0.23
    "كَأَنَّ SCONJ": 0.09
    "كَمَا SCONJ": -0.08
    "كَمْ ADV": -0.22
    "كَيْ SCONJ": -0.06
    "لَمَّا SCONJ": 0.07
    "لَمْ PART": -0.14
    "لَوْ SCONJ": -0.21
    "لَيْتَ SCONJ": 0.08
    "لِ ADP": -0.1
    "لِأَنَّ SCONJ": -0.11
    "لِمَ PRON": 0.12
    "لٰكِنَّ SCONJ": -0.13
    "لٰكِنْ CCONJ": -0.11
    "مَا PART": 0.19
    "مَا PRON": -0.3
    "مَنْ PRON": 0.23
    "مِنْ ADP": -0.24
    "نَحْوَ ADP": 0.31
    "هَلْ PART": -0.14
    "هُنَا ADV": -0.06
    "هُوَ PRON": -0.05
  "word particle pos proclitic enclitic ending":
    "- ADJ ADP,CCONJ,بِ,وَ none y": -0.12
    "- ADJ ADP,CCONJ,بِ,وَ none ĩ": 0.12
    "- ADJ ADP,CCONJ,كَ,وَ none i": -0.06
    "- ADJ ADP,بِ none a": -0.09
    "- ADJ ADP,بِ none i": 0.33
    "- ADJ ADP,بِ none y": -0.16
    "- ADJ ADP,بِ none ĩ": 0.13
    "- ADJ ADP,بِ none ỳ": -0.05
    "- ADJ ADP,كَ none a": 0.09
    "- ADJ ADP,كَ none ĩ": 0.08
    "- ADJ ADP,لِ none a": 0.15
    "- ADJ ADP,لِ none i": -0.15
    "- ADJ ADP,لِ none ĩ": 0.08
    "- ADJ CCONJ,فَ PRON u": -0.07
    "- ADJ CCONJ,فَ none a": 0.14
    "- ADJ CCONJ,فَ none u": -0.12
    "- ADJ CCONJ,وَ PRON i": 0.09
    "- ADJ CCONJ,وَ none -": 0.07
    "- ADJ CCONJ,وَ none a": -0.06
    "- ADJ CCONJ,وَ none u": -0.07
    "- ADJ CCONJ,وَ none y": -0.2
    "- ADJ CCONJ,وَ none ũ": 0.06
    "- ADJ CCONJ,وَ none ỳ": 0.13
    "- ADJ none PRON a": 0.06
    "- ADJ none PRON i": 0.33
    "- ADJ none PRON y": -0.17
    "- ADJ none none -": 0.39
    "- ADJ none none A": -0.3
    "- ADJ none none i": -0.07
    "- ADJ none none u": 0.05
    "- ADJ none none y": 0.1
    "- ADJ none none ĩ": -0.59
    "- ADJ none none ũ": 0.35
    "- ADV none none A": 0.79
    "- ADV none none a": 0.53
    "- ADV none none i": -1.1
    "- ADV none none o": -0.15
    "- ADV none none u": -0.36
    "- ADV none none ã": 0.14
    "- INTJ none none o": -0.06
    "- NOUN ADP,CCONJ,بِ,وَ none i": 0.17
    "- NOUN ADP,CCONJ,بِ,وَ none y": 0.12
    "- NOUN ADP,CCONJ,بِ,وَ none ĩ": -0.1
    "- NOUN ADP,CCONJ,كَ,وَ none i": 0.33
    "- NOUN ADP,CCONJ,كَ,وَ none ĩ": -0.15
    "- NOUN ADP,CCONJ,لِ,وَ PRON i": -0.09
    "- NOUN ADP,CCONJ,لِ,وَ none ĩ": 0.07
    "- NOUN ADP,PART,أَ,لِ none ĩ": 0.13
    "- NOUN ADP,بِ PRON i": -0.16
    "- NOUN ADP,بِ none -": 0.07
    "- NOUN ADP,بِ none a": -0.06
    "- NOUN ADP,بِ none i": -0.16
    "- NOUN ADP,بِ none y": 0.07
    "- NOUN ADP,بِ none ĩ": 0.23
    "- NOUN ADP,بِ none ỳ": 0.05
    "- NOUN ADP,كَ none i": 0.37
    "- NOUN ADP,كَ none ĩ": -0.43
    "- NOUN ADP,لِ PRON i": -0.17
    "- NOUN ADP,لِ PRON t": 0.15
    "- NOUN ADP,لِ PRON y": 0.05
    "- NOUN ADP,لِ none a": -0.23
    "- NOUN ADP,لِ none i": -0.18
    "- NOUN ADP,لِ none o": -0.12
    "- NOUN ADP,لِ none y": -0.16
    "- NOUN ADP,لِ none ĩ": 0.51
    "- NOUN CCONJ,فَ PRON a": 0.12
    "- NOUN CCONJ,فَ PRON i": 0.08
    "- NOUN CCONJ,فَ PRON u": -0.06
    "- NOUN CCONJ,فَ none A": -0.14
    "- NOUN CCONJ,فَ none a": 0.28
    "- NOUN CCONJ,فَ none i": 0.23
    "- NOUN CCONJ,فَ none u": -0.23
    "- NOUN CCONJ,فَ none ĩ": -0.11
    "- NOUN CCONJ,فَ none ũ": 0.2
    "- NOUN CCONJ,وَ PRON A": -0.12
    "- NOUN CCONJ,وَ PRON a": 0.14
    "- NOUN CCONJ,وَ PRON i": -0.35
    "- NOUN CCONJ,وَ PRON t": -0.15
    "- NOUN CCONJ,وَ PRON u": 0.09
    "- NOUN CCONJ,وَ none -": -0.06
    "- NOUN CCONJ,وَ none a": -0.14
    "- NOUN CCONJ,وَ none i": -0.22
    "- NOUN CCONJ,وَ none o": 0.2
    "- NOUN CCONJ,وَ none w": 0.08
    "- NOUN CCONJ,وَ none y": -0.05
    "- NOUN CCONJ,وَ none ã": -0.46
    "- NOUN CCONJ,وَ none ũ": 0.65
    "- NOUN CCONJ,وَ none ỳ": -0.07
    "- NOUN PART,أَ none i": 0.18
    "- NOUN PART,لَ none ĩ": 0.07
    "- NOUN PART,لَ none ũ": 0.17
    "- NOUN none PRON A": -0.08
    "- NOUN none PRON a": -0.22
    "- NOUN none PRON d": 0.12
    "- NOUN none PRON f": 0.09
    "- NOUN none PRON l": 0.06
    "- NOUN none PRON o": -0.13
    "- NOUN none PRON r": 0.24
    "- NOUN none PRON s": 0.23
    "- NOUN none PRON w": -0.18
    "- NOUN none PRON y": 0.25
    "- NOUN none PRON ð": -0.23
    "- NOUN none PRON ŷ": 0.12
    "- NOUN none PRON ʕ": 0.23
    "- NOUN none PRON ḍ": 0.07
    "- NOUN none none -": 0.38
    "- NOUN none none A": -0.43
    "- NOUN none none a": -0.08
    "- NOUN none none o": -0.29
    "- NOUN none none u": -0.12
    "- NOUN none none w": -0.21
    "- NOUN none none y": -0.21
    "- NOUN none none ã": -0.24
    "- NOUN none none ĩ": -0.46
    "- NOUN none none ũ": 0.72
    "- NOUN none none ỳ": -0.32
    "- NUM ADP,بِ none ĩ": -0.08
    "- NUM ADP,لِ none i": -0.13
    "- NUM ADP,لِ none ĩ": 0.08
    "- NUM CCONJ,وَ none a": -0.15
    "- NUM CCONJ,وَ none i": 0.1
    "- NUM CCONJ,وَ none ĩ": 0.12
    "- NUM CCONJ,وَ none ũ": -0.12
    "- NUM none PRON a": 0.06
    "- NUM none PRON u": -0.12
    "- NUM none none i": -0.3
    "- NUM none none o": -0.08
    "- NUM none none u": 0.06
    "- NUM none none ã": -0.24
    "- NUM none none ũ": 0.48
    "- PROPN ADP,CCONJ,بِ,وَ none ĩ": -0.09
    "- PROPN ADP,بِ none -": 0.2
    "- PROPN ADP,بِ none A": 0.13
    "- PROPN ADP,بِ none o": -0.19
    "- PROPN ADP,كَ none ĩ": 0.08
    "- PROPN ADP,لِ none a": -0.12
    "- PROPN ADP,لِ none i": 0.18
    "- PROPN CCONJ,وَ none i": -0.1
    "- PROPN CCONJ,وَ none u": 0.07
    "- PROPN CCONJ,وَ none y": 0.07
    "- PROPN CCONJ,وَ none ũ": -0.06
    "- PROPN none none -": 0.24
    "- PROPN none none A": -0.43
    "- PROPN none none i": 0.05
    "- PROPN none none w": 0.29
    "- PROPN none none y": -0.34
    "- PROPN none none ũ": -0.12
    "- PROPN none none ỳ": 0.26
    "- VERB ADP,CCONJ,كَ,وَ none i": -0.06
    "- VERB ADP,بِ none i": 0.14
    "- VERB ADP,لِ PRON i": 0.08
    "- VERB ADP,لِ none i": -0.1
    "- VERB CCONJ,PART,فَ,لَ none u": 0.07
    "- VERB CCONJ,فَ PRON a": -0.1
    "- VERB CCONJ,فَ none A": -0.21
    "- VERB CCONJ,فَ none a": -0.27
    "- VERB CCONJ,فَ none o": -0.06
    "- VERB CCONJ,وَ PRON a": -0.17
    "- VERB CCONJ,وَ PRON i": 0.06
    "- VERB CCONJ,وَ PRON u": 0.17
    "- VERB CCONJ,وَ none A": 0.08
    "- VERB CCONJ,وَ none a": -0.05
    "- VERB CCONJ,وَ none i": -0.2
    "- VERB CCONJ,وَ none o": -0.27
    "- VERB CCONJ,وَ none u": 0.42
    "- VERB CCONJ,وَ none y": -0.19
    "- VERB CCONJ,وَ none ĩ": -0.06
    "- VERB CCONJ,وَ none ỳ": -0.12
    "- VERB PART,أَ none A": 0.07
    "- VERB PART,أَ none a": 0.22
    "- VERB PART,سَ none u": -0.11
    "- VERB PART,لَ PRON a": 0.08
    "- VERB PART,لَ PRON o": 0.08
    "- VERB PART,لَ PRON u": -0.15
    "- VERB PART,لَ none a": 0.11
    "- VERB PART,لَ none o": -0.12
    "- VERB PART,لِ none o": 0.21
    "- VERB SCONJ,لِ none a": -0.11
    "- VERB none PRON A": 0.07
    "- VERB none PRON a": -0.15
    "- VERB none PRON i": 0.23
    "- VERB none PRON o": -0.17
    "- VERB none PRON u": 0.22
    "- VERB none PRON w": 0.09
    "- VERB none none A": 0.52
    "- VERB none none o": -0.2
    "- VERB none none w": -0.09
    "- VERB none none y": -0.07
    "- VERB none none ã": -0.16
    "- VERB none none ĩ": 0.22
    "- X none none o": 0.14
    "أَلَا PART none none A": -0.15
    "أَلَّا SCONJ none none A": 0.21
    "أَمَّا CCONJ none none A": -0.08
    "أَنَا PRON CCONJ,وَ none A": -0.06
    "أَنَا PRON none none A": -0.16
    "أَنَّ SCONJ ADP,CCONJ,بِ,وَ none a": -0.09
    "أَنَّ SCONJ ADP,بِ none a": 0.06
    "أَنَّ SCONJ CCONJ,وَ none A": 0.06
    "أَنَّ SCONJ CCONJ,وَ none a": -0.08
    "أَنَّ SCONJ none none A": 0.16
    "أَنْ SCONJ ADP,CCONJ,بِ,وَ none o": 0.09
    "أَنْ SCONJ ADP,بِ none o": -0.06
    "أَنْ SCONJ ADP,كَ none o": -0.09
    "أَنْ SCONJ ADP,لِ none o": 0.11
    "أَنْ SCONJ CCONJ,وَ none o": 0.08
    "أَنْتَ PRON CCONJ,وَ none a": -0.07
    "أَنْتَ PRON CCONJ,وَ none i": 0.07
    "أَيَا PART none none A": 0.08
    "أَيُّمَا PRON none none A": -0.08
    "أَيْ PART none none o": 0.19
    "إِذَا SCONJ CCONJ,وَ none A": -0.07
    "إِذَا SCONJ none none A": -0.12
    "إِذَنْ PART CCONJ,وَ none A": 0.07
    "إِذَنْ PART none none A": 0.12
    "إِنَّ SCONJ CCONJ,وَ none a": -0.08
    "إِنَّ SCONJ none none a": -0.07
    "إِنْ SCONJ CCONJ,وَ none o": 0.08
    "إِنْ SCONJ none none o": 0.07
    "بَعْدَ ADP CCONJ,فَ none a": -0.12
    "بَعْدَ ADP none PRON a": -0.13
    "بَعْدَ ADP none none a": 0.26
    "بَعْدَ ADP none none i": 0.07
    "بَيْنَ ADP none PRON a": -0.21
    "بَيْنَ ADP none none a": 0.35
    "بَيْنَ ADP none none i": -0.08
    "بِ ADP none PRON b": 0.26
    "بِ ADP none PRON i": -0.12
    "تَحْتَ ADP CCONJ,فَ none a": 0.15
    "حَوَالَيْ ADP none none o": -0.17
    "حَوْلَ ADP CCONJ,وَ none a": 0.14
    "حَوْلَ ADP none none a": -0.12
    "خِلَالَ ADP none none i": 0.07
    "دُونَ ADP none none a": 0.25
    "دُونَ ADP none none i": -0.37
    "سِوَى ADP none none ỳ": -0.15
    "ضِمْنَ ADP none PRON a": 0.12
    "ضِمْنَ ADP none none a": -0.12
    "عَلَى ADP PART,أَ none ỳ": 0.28
    "عَلَى ADP none PRON y": 0.07
    "فِي ADP CCONJ,وَ PRON y": 0.08
    "فِي ADP CCONJ,وَ none y": -0.08
    "فِي ADP none PRON y": 0.56
    "فِي ADP none none y": -0.56
    "قَبْلَ ADP CCONJ,وَ none a": -0.09
    "قَبْلَ ADP none PRON a": -0.12
    "قَبْلَ ADP none none a": -0.12
    "قَبْلَ ADP none none i": 0.16
    "قَدْ PART CCONJ,فَ none o": -0.1
    "قَدْ PART CCONJ,وَ none o": -0.14
    "كَأَنَّ SCONJ none none a": 0.09
    "كَمَا SCONJ none none A": -0.08
    "كَمْ ADV none none o": -0.22
    "كَيْ SCONJ none none o": -0.06
    "لَا PART CCONJ,PART,أَ,وَ none A": 0.15
    "لَا PART PART,أَ none A": -0.1
    "لَمَّا SCONJ CCONJ,وَ none A": -0.09
    "لَمَّا SCONJ none none A": 0.18
    "لَمْ PART none none o": -0.1
    "لَوْ SCONJ CCONJ,وَ none o": -0.14
    "لَيْتَ SCONJ CCONJ,وَ PRON a": 0.08
    "لِ ADP CCONJ,PART,أَ,وَ none i": 0.33
    "لِ ADP CCONJ,وَ PRON a": -0.12
    "لِ ADP none PRON a": -0.32
    "لِ ADP none PRON l": -0.15
    "لِأَنَّ SCONJ none none a": -0.11
    "لِمَ PRON none none a": 0.08
    "لٰكِنَّ SCONJ none none a": -0.09
    "لٰكِنْ CCONJ none none o": -0.1
    "مَا PART none none A": 0.15
    "مَا PRON ADP,CCONJ,لِ,وَ none A": 0.09
    "مَا PRON ADP,لِ none A": -0.18
    "مَا PRON CCONJ,فَ none A": -0.16
    "مَا PRON none none A": -0.15
    "مَنْ PRON ADP,لِ none o": -0.09
    "مَنْ PRON CCONJ,فَ none o": -0.21
    "مَنْ PRON CCONJ,وَ none o": 0.17
    "مَنْ PRON none none o": 0.29
    "مِنْ ADP CCONJ,فَ none o": 0.21
    "مِنْ ADP CCONJ,وَ none o": -0.17
    "مِنْ ADP PART,أَ none o": 0.15
    "مِنْ ADP PART,لَ none o": 0.09
    "مِنْ ADP none PRON o": -0.2
    "مِنْ ADP none none o": -0.29
    "نَحْوَ ADP none PRON a": 0.11
    "نَحْوَ ADP none none a": 0.22
    "هَلْ PART CCONJ,وَ none o": -0.06
    "هُنَا ADV none none A": -0.06
    "هُوَ PRON CCONJ,فَ none o": -0.12
    "هُوَ PRON PART,أَ none o": 0.17
  "word passive_as_a_rule Voice":
    "+ Act": 0.23
    "+ Pass": -0.93
    "- -": 0.09
    "- Pass": 0.52
  "word pos VerbForm Voice Derivation":
    "ADJ - - -": 0.05
    "ADP - - -": -0.1
    "CCONJ - - -": -0.21
    "INTJ - - -": -0.06
    "NOUN - - -": -0.1
    "NOUN - - Dim": 0.07
    "NUM - - -": -0.12
    "PRON - - -": -0.07
    "PROPN - - -": 0.08
    "PROPN - - Nisba": 0.34
    "SCONJ - - -": -0.22
    "VERB Vnoun - -": 0.28
    "X - - -": 0.14
  "word tag Case Definite suffixed":
    "- - - -": -0.08
    "adjective - Def -": -0.12
    "adjective Acc Cons -": -0.13
    "adjective Acc Def -": -0.05
    "adjective Gen Cons +": 0.21
    "adjective Gen Cons -": -0.06
    "adjective Gen Def -": -0.17
    "adjective Gen Ind -": 0.1
    "adjective Nom Cons +": -0.09
    "adjective Nom Cons -": -0.12
    "coordinator - - -": -0.08
    "demonstrative Acc - -": 0.05
    "demonstrative Gen - -": 0.07
    "demonstrative Nom - -": -0.11
    "free_relative - - -": 0.06
    "imperative - - -": -0.11
    "imperfect - - -": -0.07
    "inna - - -": -0.11
    "kana - - -": -0.16
    "name - Cons -": 0.17
    "name - Def -": 0.3
    "name - Ind -": -0.41
    "name Acc Cons -": 0.08
    "name Acc Ind -": -0.12
    "name Gen Cons -": 0.21
    "name Gen Def -": -0.11
    "name Nom Cons -": -0.09
    "name Nom Def -": 0.2
    "name Nom Ind -": -0.07
    "noun - Cons -": 0.12
    "noun Acc Cons +": -0.14
    "noun Acc Cons -": -0.25
    "noun Acc Ind -": 0.06
    "noun Gen Cons -": -0.09
    "noun Gen Ind -": 0.41
    "noun Nom Cons -": -0.17
    "noun Nom Ind -": 0.06
    "numeral Acc Cons +": 0.06
    "numeral Acc Cons -": -0.14
    "numeral Acc Def -": -0.1
    "numeral Acc Ind -": 0.09
    "numeral Gen Cons +": 0.06
    "numeral Gen Def -": -0.23
    "numeral Gen Ind -": 0.13
    "numeral Nom Cons +": -0.12
    "numeral Nom Cons -": -0.1
    "numeral Nom Def -": 0.28
    "preposition - - -": -0.08
    "pronoun - - -": -0.24
  "word tag Mood proclitic":
    "- - ADP,CCONJ,بِ,وَ": 0.09
    "- - ADP,بِ": -0.06
    "- - ADP,كَ": -0.09
    "- - ADP,لِ": 0.11
    "- - CCONJ,PART,أَ,وَ": 0.15
    "- - CCONJ,فَ": -0.21
    "- - CCONJ,وَ": -0.32
    "- - PART,أَ": -0.1
    "- - none": 0.1
    "adjective - ADP,CCONJ,كَ,وَ": -0.06
    "adjective - ADP,بِ": 0.31
    "adjective - ADP,كَ": 0.12
    "adverb - CCONJ,وَ": -0.07
    "coordinator - none": -0.08
    "free_relative - ADP,CCONJ,لِ,وَ": 0.09
    "free_relative - ADP,لِ": -0.26
    "free_relative - CCONJ,فَ": -0.34
    "free_relative - CCONJ,وَ": 0.17
    "free_relative - none": 0.2
    "imperative Imp CCONJ,فَ": -0.32
    "imperative Imp CCONJ,وَ": 0.21
    "imperfect Ind CCONJ,PART,فَ,لَ": 0.07
    "imperfect Ind CCONJ,وَ": 0.39
    "imperfect Ind PART,سَ": -0.17
    "imperfect Ind SCONJ,لِ": 0.28
    "imperfect Ind none": 0.45
    "imperfect Jus CCONJ,فَ": 0.13
    "imperfect Jus CCONJ,وَ": 0.09
    "imperfect Jus PART,لِ": 0.21
    "imperfect Jus SCONJ,لِ": 0.31
    "imperfect Jus none": -0.59
    "imperfect Sub CCONJ,وَ": -0.55
    "imperfect Sub SCONJ,لِ": -0.54
    "imperfect Sub none": -0.31
    "inna - ADP,CCONJ,بِ,وَ": -0.09
    "inna - ADP,بِ": 0.06
    "inna - none": -0.07
    "kana - CCONJ,وَ": -0.16
    "kana - PART,أَ": 0.12
    "kana - none": 0.06
    "kana Ind CCONJ,فَ": -0.09
    "kana Ind CCONJ,وَ": -0.05
    "kana Ind PART,سَ": 0.07
    "kana Ind none": 0.07
    "kana Jus SCONJ,لِ": 0.14
    "kana Jus none": -0.1
    "kana Sub CCONJ,وَ": 0.09
    "kana Sub SCONJ,لِ": -0.23
    "kana Sub none": -0.12
    "name - ADP,بِ": 0.18
    "name - ADP,كَ": 0.09
    "name - none": 0.07
    "noun - ADP,CCONJ,بِ,وَ": 0.09
    "noun - ADP,CCONJ,كَ,وَ": 0.18
    "noun - ADP,CCONJ,لِ,وَ": -0.05
    "noun - ADP,PART,أَ,لِ": 0.13
    "noun - ADP,بِ": 0.13
    "noun - CCONJ,فَ": 0.33
    "noun - PART,أَ": 0.19
    "noun - PART,لَ": 0.24
    "numeral - ADP,بِ": -0.08
    "perfect - CCONJ,فَ": -0.28
    "perfect - PART,أَ": 0.26
    "preposition - CCONJ,PART,أَ,وَ": 0.41
    "preposition - CCONJ,فَ": 0.14
    "preposition - CCONJ,وَ": -0.2
    "preposition - PART,أَ": 0.43
    "preposition - PART,لَ": 0.09
    "preposition - none": -0.42
    "pronoun - CCONJ,فَ": -0.12
    "pronoun - CCONJ,وَ": -0.1
    "pronoun - PART,أَ": 0.17
    "pronoun - none": -0.2
  "word tag Number Gender endings":
    "- - - -": -0.08
    "adjective - - -": 0.46
    "adjective Dual Masc dual": 0.17
    "adjective Plur Fem aat": -0.42
    "adjective Plur Fem diptote": 0.33
    "adjective Plur Fem triptote": 0.66
    "adjective Plur Fem uun": 0.44
    "adjective Plur Masc aat": 0.88
    "adjective Plur Masc diptote": -0.06
    "adjective Plur Masc triptote": 0.1
    "adjective Plur Masc uun": -0.41
    "adjective Sing Fem diptote": 0.36
    "adjective Sing Masc diptote": -0.58
    "adjective Sing Masc invariable": -0.17
    "coordinator - - -": -0.08
    "demonstrative Dual Masc -": -0.11
    "demonstrative Plur - -": -0.3
    "demonstrative Plur Fem -": 0.41
    "demonstrative Plur Masc -": 0.17
    "demonstrative Sing - -": 0.3
    "demonstrative Sing Fem -": 0.07
    "demonstrative Sing Masc -": -0.37
    "free_relative - - -": 0.06
    "imperative Plur Masc -": -0.18
    "imperative Sing Fem -": -0.17
    "imperative Sing Masc -": 0.09
    "imperfect Plur - -": 0.4
    "imperfect Plur Fem -": 0.15
    "imperfect Plur Masc -": -0.79
    "imperfect Sing - -": 0.38
    "imperfect Sing Fem -": 0.14
    "imperfect Sing Masc -": -0.16
    "inna - - -": -0.12
    "kana Plur Fem -": 0.12
    "kana Plur Masc -": -0.48
    "kana Sing - -": -0.17
    "kana Sing Fem -": 0.26
    "kana Sing Masc -": -0.07
    "name - - -": 0.33
    "name Sing Fem diptote": -0.46
    "name Sing Fem invariable": -0.35
    "name Sing Fem triptote": 0.21
    "name Sing Masc diptote": 0.36
    "name Sing Masc triptote": -0.21
    "noun - - -": 0.36
    "noun Dual Fem dual": -0.11
    "noun Plur Fem diptote": -0.29
    "noun Plur Fem triptote": 0.24
    "noun Plur Fem uun": -0.21
    "noun Plur Masc diptote": -0.24
    "noun Plur Masc triptote": 0.56
    "noun Plur Masc uun": -0.34
    "noun Sing Fem diptote": 0.11
    "noun Sing Masc diptote": 0.43
    "noun Sing Masc five": -0.14
    "noun Sing Masc invariable": 0.07
    "noun Sing Masc triptote": -0.07
    "numeral Plur Fem aat": -0.22
    "numeral Plur Fem uun": 0.41
    "numeral Plur Masc aat": 0.28
    "numeral Plur Masc uun": -0.36
    "numeral Sing Fem triptote": -0.09
    "numeral Sing Masc triptote": -0.07
    "perfect Dual Masc -": 0.07
    "perfect Plur - -": 0.13
    "perfect Plur Masc -": -0.79
    "perfect Sing - -": -0.06
    "perfect Sing Fem -": 0.23
    "perfect Sing Masc -": -0.18
    "preposition - - -": -0.1
    "pronoun Dual - -": -0.09
    "pronoun Plur Masc -": 0.08
    "pronoun Sing - -": -0.22
    "pronoun Sing Masc -": -0.06
    "relative Dual Masc -": -0.08
    "relative Plur Fem -": 0.36
    "relative Plur Masc -": -0.17
    "relative Sing Fem -": -0.1
  "word tag Voice Measure":
    "- - -": -0.08
    "adjective - -": 0.12
    "adjective Act 1": 0.28
    "adjective Act 10": -0.1
    "adjective Act 2": 0.19
    "adjective Act 3": 0.1
    "adjective Act 4": -0.42
    "adjective Act 5": 0.09
    "adjective Act 7": -0.14
    "adjective Act 8": -0.05
    "adjective Pass 1": 0.23
    "adjective Pass 10": -0.11
    "adjective Pass 2": -0.1
    "coordinator - -": -0.08
    "free_relative - -": 0.06
    "imperative Act 10": -0.11
    "imperative Act 2": 0.12
    "imperative Act 3": 0.17
    "imperative Act 4": -0.33
    "imperfect Act 10": -0.12
    "imperfect Act 3": -0.07
    "imperfect Act 4": 0.22
    "imperfect Act 5": -0.33
    "imperfect Act 6": -0.09
    "imperfect Act 8": -0.21
    "imperfect Act Q1": 0.14
    "imperfect Pass 1": 0.06
    "imperfect Pass 10": 0.09
    "imperfect Pass 2": -0.42
    "imperfect Pass 3": 0.1
    "imperfect Pass 4": -0.21
    "imperfect Pass 5": 0.21
    "imperfect Pass 6": 0.09
    "imperfect Pass 8": 0.18
    "inna - -": -0.12
    "kana Act 1": -0.08
    "kana Act 4": -0.09
    "name - -": 0.15
    "noun - -": -0.1
    "noun - 1": 0.38
    "noun - 4": 0.06
    "noun - 5": -0.12
    "noun - 6": -0.14
    "noun - 8": -0.07
    "numeral - -": -0.12
    "perfect Act 1": 0.26
    "perfect Act 10": -0.11
    "perfect Act 2": 0.3
    "perfect Act 3": -0.2
    "perfect Act 4": -0.3
    "perfect Act 5": -0.12
    "perfect Act 7": -0.12
    "perfect Act 8": -0.21
    "perfect Act Q1": 0.22
    "perfect Act Q2": -0.1
    "perfect Pass 10": 0.1
    "perfect Pass 3": 0.2
    "perfect Pass 4": -0.28
    "perfect Pass 7": 0.12
    "perfect Pass Q1": -0.13
    "preposition - -": -0.1
    "pronoun - -": -0.24
  "word tag Voice Person Gender Number":
    "- - - - -": -0.08
    "adjective - - - -": 0.46
    "adjective - - Fem Dual": 0.07
    "adjective - - Fem Plur": 0.45
    "adjective - - Fem Sing": 0.09
    "adjective - - Masc Dual": 0.17
    "adjective - - Masc Sing": -0.14
    "adjective Act - Fem Dual": -0.07
    "adjective Act - Fem Plur": -0.05
    "adjective Act - Fem Sing": 0.23
    "adjective Act - Masc Sing": -0.13
    "adjective Pass - Fem Sing": 0.21
    "adjective Pass - Masc Sing": -0.19
    "coordinator - - - -": -0.08
    "demonstrative - - - Plur": -0.3
    "demonstrative - - - Sing": 0.3
    "demonstrative - - Fem Plur": 0.41
    "demonstrative - - Fem Sing": 0.07
    "demonstrative - - Masc Dual": -0.11
    "demonstrative - - Masc Plur": 0.17
    "demonstrative - - Masc Sing": -0.37
    "free_relative - - - -": 0.06
    "imperative Act 2 Fem Sing": -0.17
    "imperative Act 2 Masc Plur": -0.18
    "imperative Act 2 Masc Sing": 0.09
    "imperfect Act 1 - Sing": 0.15
    "imperfect Act 2 Masc Sing": -0.3
    "imperfect Act 3 Fem Plur": 0.12
    "imperfect Act 3 Fem Sing": 0.21
    "imperfect Act 3 Masc Dual": -0.14
    "imperfect Act 3 Masc Plur": -0.88
    "imperfect Act 3 Masc Sing": -0.07
    "imperfect Pass 1 - Plur": 0.41
    "imperfect Pass 1 - Sing": 0.36
    "imperfect Pass 3 Fem Sing": -0.27
    "imperfect Pass 3 Masc Dual": 0.14
    "imperfect Pass 3 Masc Plur": 0.22
    "imperfect Pass 3 Masc Sing": -0.1
    "inna - - - -": -0.12
    "kana Act 1 - Sing": -0.17
    "kana Act 2 Masc Sing": 0.15
    "kana Act 3 Fem Plur": 0.12
    "kana Act 3 Fem Sing": 0.26
    "kana Act 3 Masc Plur": -0.48
    "kana Act 3 Masc Sing": -0.12
    "name - - - -": 0.33
    "name - - Fem Sing": -0.52
    "name - - Masc Sing": 0.16
    "noun - - - -": 0.36
    "noun - - Fem Dual": -0.11
    "numeral - - Fem Plur": 0.18
    "numeral - - Fem Sing": -0.09
    "numeral - - Masc Plur": -0.1
    "numeral - - Masc Sing": -0.07
    "perfect Act 1 - Plur": 0.06
    "perfect Act 1 - Sing": -0.06
    "perfect Act 2 Masc Sing": -0.15
    "perfect Act 3 Fem Sing": 0.17
    "perfect Act 3 Masc Plur": -0.48
    "perfect Act 3 Masc Sing": -0.13
    "perfect Pass 1 - Plur": 0.11
    "perfect Pass 3 Fem Sing": 0.17
    "perfect Pass 3 Masc Dual": 0.06
    "perfect Pass 3 Masc Plur": -0.33
    "perfect Pass 3 Masc Sing": -0.1
    "preposition - - - -": -0.1
    "pronoun - 1 - Sing": -0.22
    "pronoun - 3 - Dual": -0.09
    "pronoun - 3 Masc Plur": 0.08
    "relative - - Fem Plur": 0.36
    "relative - - Fem Sing": -0.1
    "relative - - Masc Dual": -0.08
    "relative - - Masc Plur": -0.17
  "word tag enclitic Number":
    "- none -": -0.08
    "adjective PRON Plur": 0.16
    "adjective PRON Sing": 0.05
    "adjective none -": 0.46
    "adjective none Dual": 0.17
    "adjective none Plur": 0.27
    "adjective none Sing": -0.18
    "coordinator none -": -0.08
    "demonstrative none Dual": -0.1
    "demonstrative none Plur": 0.32
    "demonstrative none Sing": -0.22
    "free_relative none -": 0.06
    "imperative PRON Plur": 0.08
    "imperative PRON Sing": -0.07
    "imperative none Plur": -0.27
    "imperfect PRON Plur": -0.13
    "imperfect PRON Sing": 0.11
    "imperfect none Plur": -0.41
    "imperfect none Sing": 0.21
    "inna none -": -0.11
    "kana PRON Plur": 0.05
    "kana PRON Sing": -0.07
    "kana none Plur": -0.44
    "kana none Sing": 0.23
    "name none -": 0.33
    "name none Sing": -0.16
    "noun PRON Dual": -0.14
    "noun PRON Plur": -0.05
    "noun none -": 0.36
    "noun none Sing": -0.11
    "numeral none Plur": 0.12
    "numeral none Sing": -0.18
    "perfect PRON Plur": -0.07
    "perfect PRON Sing": 0.05
    "perfect none Dual": 0.09
    "perfect none Plur": -0.65
    "perfect none Sing": 0.07
    "preposition none -": -0.08
    "pronoun none Dual": -0.09
    "pronoun none Plur": 0.08
    "pronoun none Sing": -0.26
    "relative none Dual": -0.08
    "relative none Plur": 0.13
    "relative none Sing": -0.12
  "word tag endings vowels ends_in_sukun":
    "- - - +": -0.22
    "- - - -": 0.17
    "- - unknown +": 0.14
    "adjective - - -": 0.46
    "adjective aat - -": 0.23
    "adjective aat free -": -0.18
    "adjective diptote - -": -0.2
    "adjective dual - -": 0.1
    "adjective dual free -": 0.16
    "adjective invariable free -": -0.17
    "adjective uun - -": -0.26
    "adjective uun free -": 0.17
    "adverb - - +": -0.35
    "adverb - - -": 0.14
    "free_relative - - +": 0.23
    "free_relative - - -": -0.28
    "imperative - - +": 0.17
    "imperative - - -": -0.34
    "imperfect - - +": -0.66
    "imperfect - - -": 0.35
    "inna - - -": -0.12
    "kana - - +": -0.07
    "kana - - -": -0.12
    "name - - -": 0.33
    "name diptote - -": -0.1
    "name diptote free -": 0.1
    "name diptote,triptote free -": -0.05
    "name invariable free +": -0.08
    "name invariable free -": -0.18
    "name triptote - -": -0.23
    "name triptote free -": 0.15
    "noun - - -": 0.36
    "noun aat - -": -0.13
    "noun aat free -": 0.29
    "noun dual - +": -0.24
    "noun dual - -": 0.13
    "noun dual free +": -0.24
    "noun dual free -": 0.1
    "noun five - -": -0.14
    "noun triptote - -": -0.05
    "noun triptote free -": 0.32
    "noun uun - -": -0.18
    "noun uun free -": -0.39
    "numeral aat - -": 0.06
    "numeral dual - +": -0.08
    "numeral triptote - -": -0.18
    "numeral uun - -": 0.06
    "preposition - - +": -0.33
    "preposition - - -": 0.23
    "pronoun - - +": 0.08
    "pronoun - - -": -0.34
  "word tag pos guess":
    "- CCONJ -": -0.2
    "- INTJ -": -0.06
    "- PRON -": 0.06
    "- SCONJ -": -0.06
    "- X -": 0.14
    "adjective ADJ yes": 0.46
    "coordinator CCONJ -": -0.08
    "free_relative PRON -": 0.06
    "imperative VERB -": -0.11
    "imperfect VERB -": -0.06
    "inna SCONJ -": -0.12
    "kana VERB -": -0.17
    "name PROPN -": -0.16
    "name PROPN yes": 0.33
    "noun NOUN -": -0.14
    "noun NOUN yes": 0.36
    "noun VERB -": 0.28
    "numeral NUM -": -0.12
    "preposition ADP -": -0.1
    "pronoun PRON -": -0.24
  "word tag proclitic":
    "- ADP,CCONJ,بِ,وَ": 0.09
    "- ADP,بِ": -0.06
    "- ADP,كَ": -0.09
    "- ADP,لِ": 0.11
    "- CCONJ,PART,أَ,وَ": 0.15
    "- CCONJ,فَ": -0.21
    "- CCONJ,وَ": -0.32
    "- PART,أَ": -0.1
    "- none": 0.1
    "adjective ADP,CCONJ,كَ,وَ": -0.06
    "adjective ADP,بِ": 0.31
    "adjective ADP,كَ": 0.12
    "adverb CCONJ,وَ": -0.07
    "coordinator none": -0.08
    "free_relative ADP,CCONJ,لِ,وَ": 0.09
    "free_relative ADP,لِ": -0.26
    "free_relative CCONJ,فَ": -0.34
    "free_relative CCONJ,وَ": 0.17
    "free_relative none": 0.2
    "imperative CCONJ,فَ": -0.32
    "imperative CCONJ,وَ": 0.21
    "imperfect CCONJ,PART,فَ,لَ": 0.07
    "imperfect CCONJ,فَ": 0.16
    "imperfect CCONJ,وَ": 0.08
    "imperfect PART,سَ": -0.17
    "imperfect PART,لِ": 0.21
    "imperfect SCONJ,لِ": -0.08
    "imperfect none": -0.13
    "inna ADP,CCONJ,بِ,وَ": -0.09
    "inna ADP,بِ": 0.06
    "inna none": -0.07
    "kana CCONJ,فَ": -0.09
    "kana CCONJ,وَ": -0.12
    "kana PART,أَ": 0.12
    "kana PART,سَ": 0.07
    "kana SCONJ,لِ": -0.1
    "kana none": -0.08
    "name ADP,بِ": 0.18
    "name ADP,كَ": 0.09
    "name none": 0.07
    "noun ADP,CCONJ,بِ,وَ": 0.09
    "noun ADP,CCONJ,كَ,وَ": 0.18
    "noun ADP,CCONJ,لِ,وَ": -0.05
    "noun ADP,PART,أَ,لِ": 0.13
    "noun ADP,بِ": 0.13
    "noun CCONJ,فَ": 0.33
    "noun PART,أَ": 0.19
    "noun PART,لَ": 0.24
    "numeral ADP,بِ": -0.08
    "perfect CCONJ,فَ": -0.28
    "perfect PART,أَ": 0.26
    "preposition CCONJ,PART,أَ,وَ": 0.41
    "preposition CCONJ,فَ": 0.14
    "preposition CCONJ,وَ": -0.2
    "preposition PART,أَ": 0.43
    "preposition PART,لَ": 0.09
    "preposition none": -0.42
    "pronoun CCONJ,فَ": -0.12
    "pronoun CCONJ,وَ": -0.1
    "pronoun PART,أَ": 0.17
    "pronoun none": -0.2
  "word tag proclitic Case state":
    "- ADP,CCONJ,بِ,وَ - -": 0.09
    "- ADP,بِ - -": -0.06
    "- ADP,كَ - -": -0.09
    "- ADP,لِ - -": 0.11
    "- CCONJ,PART,أَ,وَ - -": 0.15
    "- CCONJ,فَ - -": -0.21
    "- CCONJ,وَ - -": -0.32
    "- PART,أَ - -": -0.1
    "- none - -": 0.1
    "adjective ADP,CCONJ,بِ,وَ Gen definite": -0.12
    "adjective ADP,CCONJ,بِ,وَ Gen indefinite": 0.12
    "adjective ADP,CCONJ,كَ,وَ Gen definite": -0.12
    "adjective ADP,بِ Gen definite": 0.16
    "adjective ADP,بِ Gen indefinite": 0.09
    "adjective ADP,كَ Gen indefinite": 0.16
    "adjective CCONJ,فَ Acc definite": 0.14
    "adjective CCONJ,فَ Nom definite": -0.15
    "adjective CCONJ,فَ Nom suffixed": -0.07
    "adjective CCONJ,وَ Acc definite": -0.1
    "adjective CCONJ,وَ Acc indefinite": 0.07
    "adjective CCONJ,وَ Gen construct": 0.12
    "adjective CCONJ,وَ Gen indefinite": -0.23
    "adjective CCONJ,وَ Gen suffixed": 0.13
    "adjective CCONJ,وَ Nom construct": -0.36
    "adjective CCONJ,وَ Nom definite": 0.06
    "adjective CCONJ,وَ Nom indefinite": 0.16
    "adjective none - definite": -0.12
    "adjective none Acc construct": -0.19
    "adjective none Gen construct": -0.08
    "adjective none Gen definite": -0.18
    "adjective none Gen indefinite": 0.13
    "adjective none Gen suffixed": 0.12
    "adjective none Nom construct": 0.12
    "adjective none Nom indefinite": -0.08
    "adjective none Nom suffixed": -0.07
    "adverb CCONJ,وَ - -": -0.07
    "coordinator none - -": -0.08
    "demonstrative ADP,CCONJ,كَ,وَ Gen definite": 0.07
    "demonstrative ADP,لِ Gen definite": -0.07
    "demonstrative CCONJ,وَ Gen definite": 0.23
    "demonstrative CCONJ,وَ Nom definite": -0.27
    "demonstrative none Gen definite": -0.11
    "demonstrative none Nom definite": 0.1
    "free_relative ADP,CCONJ,لِ,وَ - -": 0.09
    "free_relative ADP,لِ - -": -0.26
    "free_relative CCONJ,فَ - -": -0.34
    "free_relative CCONJ,وَ - -": 0.17
    "free_relative none - -": 0.2
    "imperative CCONJ,فَ - -": -0.32
    "imperative CCONJ,وَ - -": 0.21
    "imperative none - -": -0.06
    "imperfect CCONJ,PART,فَ,لَ - -": 0.07
    "imperfect CCONJ,فَ - -": 0.16
    "imperfect CCONJ,وَ - suffixed": 0.1
    "imperfect PART,سَ - -": -0.17
    "imperfect PART,لِ - -": 0.21
    "imperfect none - -": -0.11
    "inna ADP,CCONJ,بِ,وَ - -": -0.09
    "inna ADP,بِ - -": 0.06
    "inna CCONJ,وَ - -": -0.08
    "kana CCONJ,فَ - -": -0.09
    "kana CCONJ,وَ - -": -0.12
    "kana PART,أَ - -": 0.12
    "kana PART,سَ - -": 0.07
    "kana SCONJ,لِ - -": -0.1
    "kana none - -": -0.06
    "name ADP,بِ Gen construct": 0.15
    "name ADP,بِ Gen definite": 0.09
    "name ADP,كَ Gen definite": 0.09
    "name ADP,لِ Gen construct": 0.12
    "name ADP,لِ Gen definite": -0.14
    "name CCONJ,وَ Acc definite": 0.06
    "name CCONJ,وَ Gen definite": -0.1
    "name CCONJ,وَ Nom construct": -0.33
    "name CCONJ,وَ Nom definite": 0.27
    "name none - construct": 0.1
    "name none - definite": -0.26
    "name none Acc definite": -0.06
    "name none Gen construct": 0.11
    "name none Gen definite": 0.07
    "name none Nom construct": 0.11
    "name none Nom definite": -0.15
    "noun ADP,CCONJ,بِ,وَ Gen construct": 0.17
    "noun ADP,CCONJ,بِ,وَ Gen definite": 0.12
    "noun ADP,CCONJ,بِ,وَ Gen indefinite": -0.1
    "noun ADP,CCONJ,كَ,وَ Gen construct": 0.23
    "noun ADP,CCONJ,كَ,وَ Gen definite": 0.12
    "noun ADP,CCONJ,كَ,وَ Gen indefinite": -0.15
    "noun ADP,CCONJ,لِ,وَ Gen indefinite": 0.07
    "noun ADP,CCONJ,لِ,وَ Gen suffixed": -0.09
    "noun ADP,PART,أَ,لِ Gen indefinite": 0.13
    "noun ADP,بِ Acc indefinite": 0.46
    "noun ADP,بِ Gen definite": -0.08
    "noun ADP,بِ Gen indefinite": -0.21
    "noun ADP,بِ Gen suffixed": -0.08
    "noun ADP,بِ Nom indefinite": 0.43
    "noun ADP,كَ Acc indefinite": 0.1
    "noun ADP,كَ Gen construct": 0.31
    "noun ADP,كَ Gen definite": 0.07
    "noun ADP,كَ Gen indefinite": -0.49
    "noun ADP,لِ Acc indefinite": 0.24
    "noun ADP,لِ Gen construct": -0.31
    "noun ADP,لِ Gen definite": -0.19
    "noun ADP,لِ Gen indefinite": 0.34
    "noun ADP,لِ Gen suffixed": 0.06
    "noun CCONJ,فَ Acc construct": 0.16
    "noun CCONJ,فَ Acc definite": 0.13
    "noun CCONJ,فَ Acc suffixed": 0.12
    "noun CCONJ,فَ Gen construct": 0.18
    "noun CCONJ,فَ Gen definite": 0.07
    "noun CCONJ,فَ Gen indefinite": -0.11
    "noun CCONJ,فَ Gen suffixed": 0.08
    "noun CCONJ,فَ Nom definite": -0.21
    "noun CCONJ,فَ Nom indefinite": 0.08
    "noun CCONJ,فَ Nom suffixed": -0.06
    "noun CCONJ,وَ Acc definite": 0.06
    "noun CCONJ,وَ Gen construct": -0.18
    "noun CCONJ,وَ Gen indefinite": 0.11
    "noun CCONJ,وَ Gen suffixed": -0.21
    "noun CCONJ,وَ Nom construct": 0.07
    "noun CCONJ,وَ Nom definite": -0.06
    "noun CCONJ,وَ Nom indefinite": 0.24
    "noun CCONJ,وَ Nom suffixed": -0.06
    "noun PART,أَ Gen construct": 0.18
    "noun PART,لَ Acc indefinite": 0.07
    "noun PART,لَ Nom indefinite": 0.17
    "noun none - construct": 0.12
    "noun none - definite": -0.07
    "noun none Acc construct": -0.22
    "noun none Acc suffixed": -0.18
    "noun none Gen construct": -0.1
    "noun none Gen indefinite": 0.41
    "noun none Gen suffixed": 0.2
    "noun none Nom construct": -0.22
    "noun none Nom indefinite": -0.12
    "numeral ADP,بِ Gen indefinite": -0.08
    "numeral ADP,لِ Gen definite": -0.09
    "numeral ADP,لِ Gen indefinite": 0.08
    "numeral CCONJ,وَ Acc construct": -0.23
    "numeral CCONJ,وَ Acc indefinite": -0.17
    "numeral CCONJ,وَ Gen construct": 0.21
    "numeral CCONJ,وَ Gen indefinite": 0.08
    "numeral CCONJ,وَ Nom indefinite": 0.06
    "numeral none Acc definite": -0.12
    "numeral none Acc indefinite": 0.19
    "numeral none Acc suffixed": 0.06
    "numeral none Gen construct": -0.1
    "numeral none Gen definite": -0.13
    "numeral none Gen indefinite": 0.06
    "numeral none Gen suffixed": 0.06
    "numeral none Nom construct": -0.11
    "numeral none Nom definite": 0.27
    "numeral none Nom suffixed": -0.12
    "perfect CCONJ,فَ - -": -0.2
    "perfect CCONJ,فَ - suffixed": -0.1
    "perfect CCONJ,وَ - -": -0.07
    "perfect CCONJ,وَ - suffixed": -0.07
    "perfect PART,أَ - -": 0.22
    "preposition CCONJ,PART,أَ,وَ - -": 0.33
    "preposition CCONJ,PART,أَ,وَ - suffixed": 0.09
    "preposition CCONJ,فَ - -": 0.17
    "preposition CCONJ,وَ - -": -0.2
    "preposition PART,أَ - -": 0.4
    "preposition PART,لَ - -": 0.09
    "preposition none - -": -0.36
    "preposition none - suffixed": -0.07
    "pronoun CCONJ,فَ - definite": -0.12
    "pronoun CCONJ,وَ - definite": -0.1
    "pronoun PART,أَ - definite": 0.17
    "pronoun none - definite": -0.2
  "word tag role Case state":
    "- - - -": -0.08
    "adjective - - definite": -0.12
    "adjective - Acc construct": 0.17
    "adjective - Acc indefinite": -0.07
    "adjective - Gen construct": 0.06
    "adjective - Nom definite": -0.07
    "adjective - Nom indefinite": -0.07
    "adjective - Nom suffixed": 0.41
    "adjective elative Acc definite": 0.07
    "adjective elative Acc indefinite": -0.11
    "adjective elative Gen construct": -0.11
    "adjective elative Gen definite": 0.15
    "adjective elative Gen suffixed": 0.22
    "adjective elative Nom construct": -0.1
    "adjective elative Nom definite": -0.23
    "adjective elative Nom indefinite": 0.23
    "adjective elative Nom suffixed": -0.37
    "adjective human Acc construct": 0.17
    "adjective human Acc definite": 0.07
    "adjective human Acc indefinite": 0.1
    "adjective human Gen construct": 0.28
    "adjective human Gen definite": -0.12
    "adjective human Gen indefinite": 0.24
    "adjective human Gen suffixed": -0.08
    "adjective human Nom definite": 0.29
    "adjective human Nom indefinite": -0.17
    "adjective human Nom suffixed": 0.06
    "adjective manners Acc definite": -0.17
    "adjective manners Acc indefinite": -0.34
    "adjective manners Gen construct": 0.24
    "adjective manners Gen indefinite": -0.07
    "adjective manners Nom construct": -0.15
    "adjective manners Nom definite": -0.07
    "adjective manners Nom indefinite": -0.09
    "adjective ordinals Acc construct": -0.46
    "adjective ordinals Acc definite": -0.39
    "adjective ordinals Acc indefinite": 0.08
    "adjective ordinals Gen construct": -0.11
    "adjective ordinals Gen definite": 0.28
    "adjective ordinals Gen indefinite": 0.06
    "adjective ordinals Nom construct": -0.09
    "adjective ordinals Nom definite": 0.1
    "adjective ordinals Nom indefinite": 0.29
    "adjective ordinals Nom suffixed": -0.08
    "adjective places Acc construct": -0.15
    "adjective places Acc definite": 0.1
    "adjective places Acc indefinite": 0.14
    "adjective places Gen construct": -0.32
    "adjective places Gen definite": -0.71
    "adjective places Gen indefinite": 0.1
    "adjective places Nom definite": -0.15
    "adjective quantifier Acc construct": 0.05
    "adjective quantifier Acc definite": 0.31
    "adjective quantifier Acc indefinite": 0.08
    "adjective quantifier Gen construct": -0.2
    "adjective quantifier Gen definite": -0.17
    "adjective quantifier Gen indefinite": -0.23
    "adjective quantifier Nom construct": 0.12
    "adjective quantifier Nom suffixed": -0.15
    "adjective times Acc indefinite": 0.37
    "adjective times Gen construct": -0.12
    "adjective times Gen definite": -0.1
    "adjective times Nom indefinite": 0.15
    "adjective titles Acc indefinite": 0.14
    "adjective titles Gen indefinite": 0.17
    "adjective titles Nom indefinite": 0.08
    "adverb - - -": -0.07
    "adverb manners - -": 0.11
    "coordinator - - -": -0.08
    "demonstrative - Acc definite": 0.05
    "demonstrative - Gen definite": 0.07
    "demonstrative - Nom definite": -0.11
    "free_relative - - -": 0.06
    "imperative - - -": -0.1
    "imperfect - - -": -0.11
    "imperfect manners - -": 0.07
    "imperfect weekdays - suffixed": -0.07
    "inna - - -": -0.11
    "kana - - -": -0.16
    "name - - construct": 0.07
    "name - - definite": 0.17
    "name - Acc construct": 0.05
    "name - Acc definite": -0.16
    "name - Gen construct": 0.12
    "name - Gen definite": 0.15
    "name - Nom construct": 0.15
    "name human - definite": -0.46
    "name human Acc definite": 0.2
    "name human Gen construct": -0.06
    "name human Gen definite": 0.19
    "name human Nom construct": -0.31
    "name human Nom definite": -0.1
    "name kin - construct": 0.1
    "name kin - definite": -0.36
    "name kin Gen definite": -0.12
    "name manners Nom definite": -0.07
    "name month - definite": 0.34
    "name month Gen construct": 0.18
    "name month Gen definite": -0.8
    "name month Nom definite": 0.15
    "name ordinals - definite": -0.07
    "name times - definite": -0.07
    "name titles Acc definite": 0.08
    "name titles Gen definite": 0.15
    "noun - - construct": 0.12
    "noun - Acc construct": -0.12
    "noun - Acc definite": -0.07
    "noun - Acc indefinite": 0.1
    "noun - Gen suffixed": 0.07
    "noun - Nom suffixed": -0.17
    "noun action Acc construct": -0.11
    "noun action Acc definite": 0.23
    "noun action Acc indefinite": 0.15
    "noun action Acc suffixed": -0.36
    "noun action Gen construct": -0.12
    "noun action Gen definite": -0.09
    "noun action Gen indefinite": 0.21
    "noun action Gen suffixed": -0.11
    "noun action Nom construct": 0.29
    "noun action Nom suffixed": 0.24
    "noun circumstances Acc construct": -0.18
    "noun circumstances Acc definite": 0.49
    "noun circumstances Gen construct": 0.07
    "noun circumstances Gen definite": -0.16
    "noun circumstances Gen indefinite": -0.17
    "noun circumstances Gen suffixed": -0.18
    "noun circumstances Nom construct": 0.06
    "noun circumstances Nom definite": -0.39
    "noun circumstances Nom indefinite": -0.14
    "noun circumstances Nom suffixed": -0.1
    "noun descriptive Acc construct": 0.09
    "noun descriptive Acc indefinite": 0.21
    "noun descriptive Acc suffixed": -0.18
    "noun descriptive Gen construct": 0.08
    "noun descriptive Gen definite": 0.09
    "noun descriptive Gen indefinite": 0.21
    "noun descriptive Gen suffixed": -0.2
    "noun descriptive Nom definite": -0.09
    "noun descriptive Nom indefinite": -0.38
    "noun descriptive Nom suffixed": 0.41
    "noun human Acc construct": 0.1
    "noun human Acc definite": 0.11
    "noun human Acc suffixed": -0.08
    "noun human Gen construct": 0.38
    "noun human Gen definite": 0.06
    "noun human Gen suffixed": 0.16
    "noun human Nom construct": -0.33
    "noun human Nom indefinite": -0.08
    "noun human Nom suffixed": -0.07
    "noun intensifiers Acc construct": -0.06
    "noun intensifiers Gen construct": -0.08
    "noun intensifiers Nom construct": 0.1
    "noun kin Acc construct": 0.54
    "noun kin Acc suffixed": 0.12
    "noun kin Gen construct": -0.27
    "noun kin Gen definite": -0.13
    "noun kin Gen indefinite": -0.09
    "noun kin Gen suffixed": -0.14
    "noun kin Nom construct": 0.12
    "noun kin Nom definite": 0.13
    "noun kin Nom indefinite": -0.09
    "noun manners Acc construct": -0.09
    "noun manners Acc definite": -0.07
    "noun manners Acc indefinite": -0.64
    "noun manners Acc suffixed": -0.19
    "noun manners Gen definite": 0.1
    "noun manners Gen indefinite": 0.76
    "noun manners Gen suffixed": -0.08
    "noun manners Nom construct": 0.09
    "noun manners Nom definite": 0.14
    "noun manners Nom indefinite": 0.35
    "noun manners Nom suffixed": 0.09
    "noun month Acc construct": -0.14
    "noun month Gen construct": 0.32
    "noun ordinals Acc indefinite": 0.08
    "noun ordinals Gen construct": -0.05
    "noun ordinals Gen definite": 0.29
    "noun ordinals Gen indefinite": 0.25
    "noun ordinals Nom construct": 0.08
    "noun places Acc construct": -0.2
    "noun places Acc definite": 0.07
    "noun places Acc suffixed": -0.06
    "noun places Gen definite": -0.22
    "noun places Gen indefinite": 0.15
    "noun places Gen suffixed": 0.1
    "noun places Nom indefinite": 0.36
    "noun qualifier Acc construct": -0.21
    "noun qualifier Acc suffixed": 0.35
    "noun qualifier Gen construct": -0.23
    "noun qualifier Gen definite": 0.14
    "noun qualifier Gen indefinite": 0.42
    "noun qualifier Gen suffixed": -0.12
    "noun qualifier Nom construct": -0.44
    "noun qualifier Nom definite": -0.14
    "noun qualifier Nom indefinite": 0.14
    "noun qualifier Nom suffixed": -0.22
    "noun quantifier Acc construct": -0.3
    "noun quantifier Acc definite": 0.27
    "noun quantifier Acc indefinite": -0.08
    "noun quantifier Acc suffixed": 0.07
    "noun quantifier Gen construct": -0.22
    "noun quantifier Gen definite": 0.06
    "noun quantifier Gen indefinite": 0.33
    "noun quantifier Gen suffixed": 0.15
    "noun quantifier Nom definite": -0.34
    "noun quantifier Nom indefinite": 0.17
    "noun quantifier Nom suffixed": -0.13
    "noun thousands Acc indefinite": 0.4
    "noun thousands Gen construct": -0.5
    "noun thousands Gen indefinite": -0.14
    "noun thousands Gen suffixed": 0.12
    "noun thousands Nom construct": 0.32
    "noun times Acc construct": -0.1
    "noun times Acc definite": -0.61
    "noun times Acc indefinite": -0.2
    "noun times Acc suffixed": 0.09
    "noun times Gen definite": -0.17
    "noun times Gen indefinite": -0.43
    "noun times Gen suffixed": 0.15
    "noun times Nom construct": 0.06
    "noun times Nom definite": 0.43
    "noun times Nom indefinite": 0.38
    "noun titles Acc construct": 0.12
    "noun titles Acc definite": 0.25
    "noun titles Gen construct": 0.43
    "noun titles Gen definite": 0.21
    "noun titles Gen suffixed": 0.23
    "noun titles Nom construct": -0.62
    "noun titles Nom definite": -0.59
    "noun titles Nom indefinite": -0.09
    "noun titles Nom suffixed": 0.14
    "noun weekdays Gen definite": -0.3
    "noun weekdays Nom definite": 0.43
    "numeral - Acc construct": -0.35
    "numeral - Gen construct": 0.12
    "numeral - Gen definite": -0.43
    "numeral - Gen indefinite": 0.08
    "numeral - Nom construct": 0.1
    "numeral - Nom definite": 0.24
    "numeral - Nom indefinite": 0.17
    "numeral quantifier Gen construct": 0.1
    "numeral quantifier Nom construct": -0.1
    "numeral thousands Acc construct": -0.15
    "numeral thousands Acc indefinite": -0.06
    "numeral thousands Gen construct": -0.06
    "numeral thousands Gen definite": 0.12
    "numeral thousands Gen indefinite": 0.12
    "numeral thousands Nom construct": 0.18
    "numeral weekdays Acc construct": 0.39
    "numeral weekdays Acc definite": -0.16
    "numeral weekdays Acc indefinite": 0.29
    "numeral weekdays Acc suffixed": 0.06
    "numeral weekdays Gen construct": -0.17
    "numeral weekdays Gen definite": 0.09
    "numeral weekdays Gen indefinite": -0.1
    "numeral weekdays Nom construct": -0.33
    "numeral weekdays Nom indefinite": -0.16
    "numeral weekdays Nom suffixed": -0.12
    "perfect kin - -": 0.08
    "perfect manners - -": 0.21
    "perfect manners - suffixed": 0.24
    "preposition - - -": -0.08
    "pronoun - - definite": -0.24
  "word tag role state":
    "- - -": -0.08
    "adjective - construct": 0.23
    "adjective - indefinite": 0.07
    "adjective - suffixed": 0.36
    "adjective elative construct": -0.21
    "adjective elative indefinite": 0.09
    "adjective elative suffixed": -0.15
    "adjective human construct": 0.36
    "adjective human definite": 0.12
    "adjective human indefinite": 0.2
    "adjective manners construct": 0.09
    "adjective manners definite": -0.33
    "adjective manners indefinite": -0.51
    "adjective ordinals construct": -0.57
    "adjective ordinals indefinite": 0.38
    "adjective places construct": -0.44
    "adjective places definite": -0.82
    "adjective places indefinite": 0.21
    "adjective quantifier construct": -0.07
    "adjective quantifier definite": 0.08
    "adjective quantifier indefinite": -0.14
    "adjective quantifier suffixed": -0.08
    "adjective times construct": -0.06
    "adjective times definite": -0.13
    "adjective times indefinite": 0.39
    "adjective titles definite": 0.07
    "adjective titles indefinite": 0.34
    "adverb - -": -0.07
    "adverb manners -": 0.11
    "coordinator - -": -0.08
    "free_relative - -": 0.06
    "imperative - -": -0.1
    "imperfect - -": -0.11
    "imperfect manners -": 0.07
    "imperfect weekdays suffixed": -0.07
    "inna - -": -0.11
    "kana - -": -0.16
    "name - construct": 0.36
    "name - definite": 0.21
    "name human construct": -0.23
    "name human definite": -0.18
    "name kin construct": 0.1
    "name kin definite": -0.44
    "name month construct": 0.23
    "name month definite": -0.49
    "name ordinals definite": -0.07
    "name times definite": -0.07
    "name titles definite": 0.3
    "noun - definite": -0.1
    "noun action construct": 0.06
    "noun action definite": 0.05
    "noun action indefinite": 0.36
    "noun action suffixed": -0.21
    "noun circumstances construct": -0.06
    "noun circumstances indefinite": -0.31
    "noun circumstances suffixed": -0.26
    "noun descriptive construct": 0.2
    "noun descriptive definite": 0.19
    "noun descriptive indefinite": 0.05
    "noun human construct": 0.18
    "noun human definite": 0.12
    "noun human indefinite": -0.14
    "noun human suffixed": -0.06
    "noun kin construct": 0.13
    "noun kin indefinite": -0.18
    "noun kin suffixed": -0.13
    "noun manners construct": 0.09
    "noun manners definite": 0.2
    "noun manners indefinite": 0.28
    "noun manners suffixed": -0.16
    "noun month construct": 0.2
    "noun month indefinite": 0.09
    "noun ordinals definite": 0.33
    "noun ordinals indefinite": 0.35
    "noun places construct": -0.26
    "noun places definite": -0.17
    "noun places indefinite": 0.42
    "noun places suffixed": 0.07
    "noun qualifier construct": -0.79
    "noun qualifier indefinite": 0.51
    "noun quantifier construct": -0.48
    "noun quantifier indefinite": 0.39
    "noun quantifier suffixed": 0.1
    "noun thousands construct": -0.42
    "noun thousands indefinite": 0.25
    "noun thousands suffixed": 0.12
    "noun times definite": -0.44
    "noun times indefinite": -0.36
    "noun times suffixed": 0.23
    "noun titles construct": -0.17
    "noun titles definite": -0.34
    "noun titles indefinite": -0.15
    "noun titles suffixed": 0.4
    "numeral - construct": -0.15
    "numeral - definite": -0.2
    "numeral - indefinite": 0.19
    "numeral thousands construct": -0.09
    "numeral thousands definite": 0.12
    "numeral weekdays construct": -0.1
    "perfect kin -": 0.08
    "perfect manners -": 0.21
    "perfect manners suffixed": 0.24
    "preposition - -": -0.08
    "pronoun - definite": -0.24
